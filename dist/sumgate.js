import{createRequire as se}from"module";var gt={82761:((a,p,e)=>{e.d(p,{BY:()=>c,IL:()=>t,Kb:()=>h,TM:()=>u,UF:()=>s,jg:()=>m,
kM:()=>d,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},u=Object.keys(o),l=new Map,
b=new Map;for(const w of u){const{aliases:_,digits:f}=o[w];for(const v of[w.replace("-",""),..._])l.set(v,w);b.set(f,[...b.
get(f)??[],w])}function m(w){return l.get(w.toLowerCase().replace(/[-_ ]/g,""))}function d(w){return b.get(w)??[]}function c(w){
return b.has(w)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function s(w){for(const _ of[...w.matchAll(i)].reverse()){const f=(_[1]??"").toLowerCase();if(!(/^b\d$/i.test(_[0])&&!w.
toLowerCase().endsWith(`.${f}`)||n.test(w.slice(_.index))))return m(f)??r[f]}}function t(w,_){const f=/^(?:blake2b|sha3-)/.
exec(w)?.[0];return f?u.find(v=>v.startsWith(f)&&o[v].digits===_):void 0}function h(w,_){return w.includes(_)?w:[...w,_]}}),
88904:((a,p,e)=>{e.d(p,{X:()=>b,_:()=>u});const o=10;class u{signal;deadline=Date.now()+o;constructor(d){this.signal=d}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(d=>setImmediate(d)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function l(m){for(const d of await Promise.allSettled(m))if(d.status==="rejected")throw d.reason}async function b(m,d,c,i){
const r=new Array(m.length);let n=0;const s=async()=>{try{for(;n<m.length;){const t=n++;c.due&&await c.rest(),c.signal.throwIfAborted(),
r[t]=await i(m[t])}}finally{n=m.length}};return await l(Array.from({length:Math.min(d,m.length)},s)),r}}),74296:((a,p,e)=>{
e.d(p,{CA:()=>m,HR:()=>u,eb:()=>o,gJ:()=>d,hD:()=>l});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class u extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function l(c){if(c instanceof
u)return c.finding;throw c}function b(c,i){const r=c?.[i];return typeof r=="string"?r:void 0}function m(c){return b(c,"c\
ode")}function d(c){const i=typeof c?.toString=="function";return b(c,"message")||(i?String(c):"no message")}}),36419:((a,p,e)=>{
e.d(p,{$v:()=>m,Ah:()=>c,BJ:()=>t,D6:()=>b,OO:()=>r,UI:()=>i,by:()=>d,fx:()=>s,g$:()=>w,hF:()=>n,nH:()=>l,sT:()=>_,th:()=>h});
var o=e(24379),u=e(74296);const l=1024,b=1024*l,m={bytes:256*b,of:"a checksum file"},d={bytes:64*l,of:"a line"},c={bytes:b,
of:"a sidecar or .meta file"},i={bytes:4*b,of:"a manifest in YAML"},r={bytes:16*b,of:"a key or signature file"},n={bytes:1024*
b,of:"a file under a signify or legacy minisign signature"},s=64,t=1e6,h=4e6;function w(f,v){const O=`Larger than ${(0,o.
ee)(f.bytes)}, the limit for ${f.of}.`;return new u.HR({code:"limit",message:O,...v})}function _(f){if(!(f<=t))throw new u.
HR({code:"limit",message:`More than ${(0,o.ai)(t)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),11360:((a,p,e)=>{e.d(p,{t:()=>o});function o({buffer:u,byteLength:l}){
u.byteLength===l&&u.transfer?.(0)}}),24379:((a,p,e)=>{e.d(p,{U9:()=>u,Vo:()=>m,ai:()=>o,ee:()=>l,ml:()=>b,yU:()=>c});function o(i){
return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function u(i,r,n=`${r}s`){return`${o(i)} ${i===1?r:n}`}function l(i){let r=i;
for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(1)} ${n}`;r/=1024}return`${r.toFixed(
1)} TiB`}function b(i,r=80){return i.length>r?`${i.slice(0,r).replace(/[\ud800-\udbff]$/,"")}\u2026`:i}function m(i){return i.
length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const d=5;function c(i,r=i.length){const n=r-d;return i.
slice(0,d).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((a,p,e)=>{e.d(p,{k:()=>o});class o{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(l){Atomics.add(this.sharedBytes,
0,BigInt(l))}expectBytes(l){this.totalBytes=this.bytes+l}snapshot(){const{phase:l,totalFiles:b,totalBytes:m,bytes:d}=this,
c={phase:l,files:Math.min(this.files,b),totalFiles:b,bytes:d};return m!==void 0&&m>=d?{...c,totalBytes:m}:c}}}),67786:((a,p,e)=>{
e.d(p,{Ix:()=>b,OB:()=>m,_O:()=>c,bF:()=>l,gz:()=>o,hT:()=>u,j$:()=>d});function o(i,r){return{name:i,status:"failed",...r}}
function u(i,r){return{name:i,status:"skipped",...r}}function l(i){return{name:i,status:"passed"}}function b(i){return i.
status==="failed"}function m(i,r,n){let s="skipped";for(const t of r)t.status==="failed"?s="failed":t.status==="passed"&&
s==="skipped"&&(s="passed");return n?{path:i,status:s,size:n.size,digests:n.digests,checks:r}:{path:i,status:s,digests:{},
checks:r}}function d(i){return m(i,[u("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function c(i,r){
return{version:1,mode:i,ok:!1,workingDirectory:r,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),81906:((a,p,e)=>{e.d(p,{AZ:()=>b,aR:()=>l,jS:()=>u,tX:()=>o});const o=[".asc",".sig",".gpg",".si\
gn",".minisig"],u=[".sigstore.json",".sigstore",".bundle"];function l(m){return u.some(d=>m.endsWith(d))}function b(m=""){
return o.includes(m)||l(m)}}),91649:((a,p,e)=>{e.d(p,{P:()=>u});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function u(){
const l=new AbortController,b=()=>o.forEach(d=>process.off(d,m)),m=d=>{b(),l.abort(d)};return o.forEach(d=>process.on(d,
m)),{signal:l.signal,release:b}}}),21349:((a,p,e)=>{e.d(p,{aS:()=>O,rs:()=>w,u5:()=>v});var o=e(73024),u=e.n(o),l=e(76760),
b=e.n(l),m=e(74296),d=e(46094),c=e(73286),i=e(97099),r=e(79112),n=e(15104),s=e(63414),t=e(88751);function h({root:y,disk:E,
localTree:M},P){if(!E.kindAt(P))return A=>A===P;const g=E.absolute(M.spelt(P)),D=(0,i.bx)(P).toLowerCase();return A=>A?.
slice(-D.length).toLowerCase()===D&&(0,r.SD)(g,E.absolute(M.spelt((0,i.jM)(y,".",A))))}function w(y){const{settings:E,localTree:M}=y,
{reportFile:P,checksumsFile:g=[],files:D=[],publicKey:A=[],signature:S}=E;if(P===void 0)return;const L=h(y,M.pathOf(P));
if([...g,...D,...A,S,E.privateKey,E.trustedRoot].some(B=>B!==void 0&&L(M.pathOf(B.trim()))))throw new m.eb(`report-file \
would overwrite ${P}, which this run also uses.`)}function _(y,E){const{files:M,written:P,checksumFiles:g=[]}=y.report;for(let D=E;D;D=
(0,s.ED)(D,y.settings.ext)){const A=h(y,D);if(P.some(A)||g.some(S=>A(S.path))||M.some(S=>A(S.path)||A(S.target)))return!0}
return!1}async function f(y,E){const{disk:M,root:P,report:g,settings:D}=y,A=M.absolute(E);if(y.tree!==y.localTree||M.kindAt(
E)!=="file"||(0,c.H)(A))return!1;const{size:S}=(0,o.statSync)(A),L=x=>x.size===S&&(0,r.SD)(A,(0,l.resolve)(P,x.path));return g.
files.some(L)?!0:!D.files||D.mode==="check"||D.mode==="link"?!1:(0,t.e)(D.files,y,E)}function v(y,E,M){return y.write([{
path:E,shown:`the report ${E}`,data:(0,n.l)(M)}])}async function O(y){const{reportFile:E}=y.settings;if(E===void 0)return;
const M=(0,i.Iw)(y.root,".",E);if(y.disk.kindAt(M)&&(_(y,M)||await f(y,M))){const g=`Cannot write the report ${M}: this \
run also uses that file.`;throw new m.HR({code:"unwritable",message:g})}const P=y.disk.absolute(M);return await v(y.writer,
P,y.report),P}}),15326:((a,p,e)=>{e.d(p,{u0:()=>mt,g7:()=>ps,Yq:()=>ht});var o=e(73024),u=e(76760),l=e(88904),b=e(74296);
const m=20;class d{report;isFatal;errors=0;fatalWarnings=0;constructor(T,I=()=>!1){this.report=T,this.isFatal=I}get hasError(){
return this.errors>0}add(T){T.severity==="error"?this.errors++:this.isFatal(T)&&this.fatalWarnings++,this.report.problems.
push(T)}error(T){this.add({severity:"error",...T})}warn(T){this.add({severity:"warning",...T})}raise(T,I){T==="fail"&&this.
error(I),T==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(T){this.report.leftOut.
own++<m&&(this.report.ownFiles??=[]).push(T)}}var c=e(24379),i=e(34664),r=e(67786),n=e(46094),s=e(97099),t=e(6544),h=e(64021),
w=e(82139),_=e(43335),f=e(91060),v=e(49248),O=e(61287),y=e(71636);const E=16,M=4;function P(R,T){return I=>(0,s.jM)(R.root,
T,I.replaceAll("\\","/"))}function g(R,{folder:T,entries:I,info:$},C){const k=[...new Set([T,"."])].map(J=>P(R,J)),[N=""]=C,
W=C.some(J=>typeof R.exact(P(R,T)(J))?.kind=="object"),H=C.every(J=>J===N)&&(0,y.OD)(N).at(-2)!==(0,y.OD)($.path).at(-2),
z=W||H?0:(0,y.TG)(I),X=Array.from({length:Math.min(z,M)},(J,ne)=>me=>P(R,T)((0,y.OD)(me).slice(z-ne).join("/")));return W?
k.slice(0,1):[...k,...X]}async function D(R,T,I){for(const $ of T.length>1?I.slice(0,E):[])for(const C of T)if(await R.source.
unlisted?.discover([C($)],{isGuess:!0}),R.exact(C($))?.kind==="file")return C;return T[0]}async function A(R,T,I=[]){const{
unlisted:$}=R.source;if(!$||$.onlyFile)return;const C=I.map(N=>N.trim()).filter(N=>!/^[!#]|[*?]|\[.+\]|\/$/.test(N)),k=new Set(
C.map(s.bx));for(const N of T){const W=[...new Set(N.entries.flatMap(({name:J})=>J??[]))],H=[...W.filter(J=>k.has((0,s.bx)(
J))),...W],z=await D(R,g(R,N,W),H);for(const J of W)$.assume(z(J));const X=W.length===0&&I.length===0&&(0,O.KR)(N.path);
X&&$.assume(X)}for(const N of C.map(P(R,".")))R.exact(N)||$.assume(N)}var S=e(81120),L=e(98194),x=e(51080),B=e(36419),U=e(
57972),j=e(19618),K=e(63414),Z=e(82761),ee=e(98679),oe=e(78862),Y=e(16584);function F(R,T){const I=new Map;for(const[$,{
file:C,entries:k}]of R)if($.expected.length>0){const N=I.get(C)??[];I.set(C,N);for(const W of k)N.push(W)}else if($.kind===
"file"&&!$.isDecided){const{code:N,...W}={...(0,ee.up)(k),file:C};N==="unlisted"?$.unlisted=W:(0,Y.os)($,(0,r.gz)("diges\
t",{code:N,...W}))}for(const[$,C]of I){const k=(0,ee.lb)(C);k&&T.warn({...k,file:$})}}const V=new WeakMap;function G(R,T,I){
if(!T||R.expected.length<2)return;const $=R.expected.filter(({algorithm:C,file:k})=>{if(T.includes(C)||!(0,oe.H0)(C))return!0;
const N=V.get(I)??new Set;if(!N.has(C)){const W=`${Z.qY[C].title} digests were not checked, since this machine\u2019s OpenSSL\
 refuses that algorithm.`;I.warn({code:"ignored-line",message:W,file:k})}return V.set(I,N.add(C)),!1});$.length>0&&(R.expected=
$)}function q(R,T,I,$){const C=T.name,[k=C]=R.paths(C);if(!$||$.covers(k))return k;const N=[C,...(0,y.Hz)(T)].flatMap(W=>R.
paths(W)).flatMap(W=>{const H=I.find((0,s.yS)(W))?.path??(0,s.yS)(W),z=I.source.hasFolders?W:(0,s.bx)(W);return[W,(0,s.GG)(
H,(0,s.bx)(W)),W.normalize(),W.normalize("NFD"),z,I.source.rewriting?.likelyName(z)??z]});return[...new Set(N)].find(W=>$.
covers(W))??k}function te(R,T,I){if(!I.some(C=>C?.respelt))return;const $=new Map;I.forEach((C,k)=>{if(!C||C.respelt&&!C.
rewritten&&!R.source.rewriting)return;const N=C.respelt?T[k]?.name??null:null;$.set(C.path,($.get(C.path)??new Set).add(
N))}),I.forEach((C,k)=>{const N=C?.respelt?$.get(C.path):void 0;N&&(N.has(null)||N.size>1)&&(I[k]=void 0)})}function ie(R,T,I){
const $=T.name;return u.win32.isAbsolute($)&&((0,u.isAbsolute)($)||!I.endsWith($))?!0:(0,s._K)(I)&&(0,s.Gz)(R.folder,I)===
void 0}class re{selection;all=[];unselected=new Map;constructor(T){this.selection=T}add(T,I,$,C){const k=C??this.selection?.
files.get(T),N=this.find(T,k);if(N)return $&&N.expected.push($),N;const W={path:T,kind:I,expected:$?[$]:[],early:k?.early};
return k?k.position=this.all.length:this.unselected.set(T,W),this.all.push(W),W}has(T){return this.find(T,this.selection?.
files.get(T))!==void 0}find(T,I){return I?I.position===void 0?void 0:this.all[I.position]:this.unselected.get(T)}}class fe{selection;absolutePaths;scope;targets;passedOver=new Map;uncheckable=new Map;constructor(T,I,$){
this.selection=T,this.absolutePaths=I,this.scope=$,this.targets=new re(T)}expect(T,I,$,C,k){if(I.lacking!==void 0)return this.
cannotExpect(T,I,$,C);const N={entry:I,algorithm:(0,j.pQ)(I,T.preferred),file:T.info.path},W=T.byDigest?.get(I.digest),H=(W??
T.info.signature)?.signer,z=this.targets.add($,C,N,k);return H&&(z.signer=H),W&&(z.identity=W.identity),z}expectAt(T,I,$){
const C=this.scope.tree.exact($)?.kind;I.digest!==U._.digest?this.expect(T,I,$,C):this.targets.has($)||(0,Y.wf)(this.targets.
add($,C),(0,r.hT)("digest"))}async addNamed(T,I){const{scope:$,selection:C}=this,{reader:k,found:N}=await(0,y.jN)(T,I,C,
$);T.info.reading=k.reading,te($.tree,I,N);const W=[],H=(X,J)=>{const ne=J?.caseDiffers?void 0:J,me=ne&&ge(ne)?ne:void 0,
ye=ne?.path??q(k,X,$.tree,C);if(ye===T.path)return $.findings.warn({code:"ignored-line",message:"The list\u2019s entry for it\
self cannot be right, and was skipped.",file:T.info.path,line:X.line});if(!(!C||me||C.files.has(J?.path??ye)||C.covers(ye)||
X.cutShort&&!J)){T.info.notSelected++,this.passedOver.set((0,y.OD)(X.name??"").at(-1)??"",X.name??"");return}const Re=!ne&&
k.isAmbiguous?.(X.name??"")&&k.paths(X.name??"").some(ke=>$.tree.exact(ke)),Se=this.expect(T,X,ye,ne?.kind,me);if(ne?.rewritten&&
de(Se,X),Re)return this.refuseAmbiguous(T,X,Se);if(ie(T,X,ye)&&(W.push(X),this.absolutePaths==="stop"&&!Se.isDecided)){const ke=`\
The name ${X.name} is absolute, or climbs out of the working directory.`,Es={file:T.info.path,line:X.line};(0,Y.os)(Se,(0,r.
gz)("absolute-path",{code:"absolute-path",message:ke,...Es}))}};for(let X=0;X<I.length;X++)H(I[X],N[X]),(!N[X]||X%4096===
0)&&$.pacer.due&&await $.pacer.rest();const[z]=W;!z||this.absolutePaths!=="warn"||$.findings.warn({code:"absolute-path",
message:`${(0,c.U9)(W.length,"name is","names are")} absolute or outside the working directory, such as ${(0,c.ml)(z.name??
"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:T.info.path,line:z.
line})}cannotExpect(T,I,$,C){const k=this.targets.add($,C),N=this.uncheckable.get(k)??{file:T.info.path,entries:[]};return N.
entries.push(I),this.uncheckable.set(k,N),k}refuseAmbiguous(T,I,$){const C=`${I.name} is not there, and its base name al\
one is ambiguous.`,k="Run from the folder that the list\u2019s names start in.",N={file:T.info.path,line:I.line};$.isDecided||
(0,Y.os)($,(0,r.gz)("exists",{code:"missing",message:C,hint:k,...N}))}}function ge(R){return"pattern"in R}function de(R,{
name:T}){R.notes=[`Listed as ${T}, which GitHub rewrites to this name.`]}function ae({entries:R,info:T},I){R.length>B.BJ&&
(0,B.sT)(new Set(R.map(({name:k})=>k)).size);const $=R.find(({name:k})=>k===null),C=$?R.filter(({name:k})=>k!==null):R;if($&&
C.length>0){const k=R.length-C.length-1,N=`A digest without a name, among named entries${k>0?` (and ${k} more)`:""}.`;I.
error({code:"malformed-line",message:N,file:T.path,line:$.line})}return C}async function ue(R,T,I,$){const C=new fe(T,I,
$),{targets:k}=C,N=[];for(const z of R){if(!T&&z.entries.some(({gleaned:ne})=>ne))throw new b.eb(`${z.info.path} is a ma\
nifest of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fails as unlisted.`);const J=z.
info.origin==="inline"&&(0,O.jA)(z.entries)?[]:ae(z,$.findings);J.length>0?await C.addNamed(z,J):N.push(z)}if(T){const z=R.
flatMap(({path:X,info:J})=>[X,J.signature?.file].filter(ne=>ne!==void 0));(0,K.ov)(T,{own:z,keep:({position:X})=>X!==void 0})}
for(const z of N){if(z.info.reading="no-names",z.info.origin==="inline"){if(!z.whole)return[];for(const[J,ne]of(0,O.UB)(
z.entries,T))C.expectAt(z,ne,J);continue}const X=(0,O.et)($.tree,z,T,R);if(X===void 0)z.info.notSelected=z.entries.length;else
for(const J of z.entries)C.expectAt(z,J,X)}F(C.uncheckable,$.findings);const{all:W}=k,H=`Not listed in ${(0,c.ml)(R.map(
({info:z})=>z.path).join(", "),200)}.`;for(const{path:z,kind:X,position:J}of T?.files.values()??[]){if(J!==void 0)continue;
const ne=C.passedOver.get((0,s.bx)(z)),me=ne?`The list has ${ne}: the same name in another folder.`:void 0;W.push({...(0,Y.
Sy)(z,X),unlisted:{message:H,...me&&{hint:me}}})}return W}var Ee=e(81906),ce=e(51905),he=e(26961),le=e(70813),Pe=e(54985),
St=e(60415),At=e(10188);function Tt(R,T,I,$){if(!I.filename)return;const{value:C,line:k}=I.filename,N=(0,s.bx)(T.path),W=N.
replace(/\b[A-Z0-9]+\b/g,J=>J.toLowerCase());return[C,C.trim()].some(J=>(0,s.p4)(J)===(0,s.p4)(N))||I.lowersCapitals&&C===
W||(R.source.rewriting?R.source.rewriting.storedName(C):(0,At.JX)(C))===N?{name:"filename",status:"passed",expected:C,actual:N}:
(0,r.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:C,actual:N,hint:"The fil\
e was renamed, or this .meta belongs to another file.",file:$,line:k})}function Lt(R,T,I,{tree:$,keyring:C,findings:k}){
const N=(0,St.By)(T.text,{file:I,firstLine:T.firstLine});if(!(0,Y.Z4)(k,R,N.problems))return;const W=C?N.signature:void 0;
if(N.digests.length===0&&!W){const z=N.signature&&"Give public-key, so that its PGPSignature can be checked.",X="The .me\
ta file has no size, digest or signature that can be checked.";if(!N.size)throw new b.HR({code:"no-validators",message:X,
...z&&{hint:z}});k.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:I})}const H=Tt($,
R,N,I);H&&(0,Y.wf)(R,H),N.size&&(R.size={...N.size,file:I});for(const z of N.digests)R.expected.push({entry:z,algorithm:(0,j.
pQ)(z,[]),file:I});W?R.signature={data:Buffer.from(W.value,"base64"),file:I}:N.signature&&(0,Y.wf)(R,(0,r.hT)("signature",
he.mI))}var dt=e(38982);function xe({ext:R,algorithm:T=["sha256"]}){return R?[R]:T.map(I=>`.${I}`)}function It(R,T){const{
tree:I,findings:$}=R.search,C=xe(T),k=new Set;for(const W of new Set([...R.files.keys()].map(s.yS))){const H=I.list(W);for(const z of H instanceof
Map?H.keys():[]){const X=C.find(Ae=>z.endsWith(Ae)&&z!==Ae);if(!X)continue;const J=(0,s.GG)(W,z),ne=J.slice(0,-X.length),
me=R.files.get(J);if(me?.named||I.exact(ne)||I.exact(J)?.kind==="folder")continue;const ye=R.decidingLine(ne);(ye?!ye.excludes:
me)&&k.add(ne),me&&R.files.delete(J)&&$.leftOutCompanion()}}(0,K.ov)(R);const N=[...R.files.values()].map(({path:W,kind:H})=>(0,Y.
Sy)(W,H));for(const W of k)R.files.has(W)||N.push((0,Y.Sy)(W,void 0));return N}function Rt(R,T){const I=(0,s.p4)((0,s.bx)(
R.path)),$=T.filter(({name:W})=>W!==null),C=W=>(0,y.Hz)(W).some(H=>[H,(0,y.OD)(H).at(-1)].some(z=>(0,s.p4)(z??"")===I)),
k=$.filter(C);if(k.length===$.length)return T;if(new Set($.map(({name:W})=>W)).size===1)return(R.notes??=[]).push(`The s\
idecar names ${$[0]?.name}.`),T;const N=new Set(k);return T.filter(W=>W.name===null||N.has(W))}async function $t(R,T,I,{
algorithm:$},C){const{text:k,firstLine:N}=T,W=ne=>ne===(0,s.bx)(R.path),{entries:H,problems:z}=await(0,ce.y)(k,{file:I,firstLine:N,
isFile:W});if(!(0,Y.Z4)(C,R,z))return;if(H.length===0)throw new b.HR({code:"nothing-checked",message:"The sidecar has no\
 entries."});const X=Rt(R,H);X.length===0&&(R.unlisted={message:`${I} has no entry for this file.`});const J=(0,S.y)($,I.
slice(R.path.length));for(const ne of X)R.expected.push({entry:ne,algorithm:(0,j.pQ)(ne,J),file:I})}function ft(R,{signer:T,
identity:I,comment:$}){R.signer=T,R.identity=I,$&&(R.notes??=[]).push(`Trusted comment: ${$}`),(0,Y.wf)(R,(0,r.bF)("sign\
ature"))}async function Ct(R,T,I,$){const{tree:C,findings:k}=$,N=C.exact(R.path+T);if(!N){if(!(0,Ee.AZ)(T)){if($.keyring?.
isRequired===!1&&I.ext===void 0)return;const Ae=(0,K.ED)(R.path,I.ext),Re=$.keyring&&(0,he.Oc)(C,R.path,$.keyring)[0]?.path,
Se=Re?`To check ${(0,s.bx)(Re)} instead, set ext: ${Re.slice(R.path.length)}.`:Ae&&C.exact(Ae)&&"This is itself a compan\
ion. Quote a glob, so that sumgate expands it and not the shell.";R.unlisted??={message:`No sidecar ${(0,s.bx)(R.path)}${T}\
.`,...Se&&{hint:Se}};return}const ye=(0,dt.lv)(C,R.path);throw new b.HR({code:"unsigned",message:`No signature ${(0,s.bx)(
R.path)}${T}.`,...ye&&{hint:ye}})}const W=N.path;if(N.kind!=="file")throw new b.HR((0,le.B)(N.kind));if((0,Ee.AZ)(T)){R.
signature={data:await(0,he.L6)({tree:C,path:W}),file:W};return}const H=await C.source.read(W,B.Ah);if($.keyring?.isBundle(
H)){R.signature={data:H,file:W};return}const z=(0,he.Oc)(C,W,$.keyring),X=(0,Pe.a)(H,z,$),{keyring:J}=X,ne=await(0,he.EJ)(
H,W,z,J,B.Ah);if(!(0,Y.Z4)(k,R,ne.problems)||(T.endsWith(".meta")?Lt(R,ne,W,X):await $t(R,ne,W,I,k),R.isDecided||R.signature))
return;const{signature:me}=ne;if(J&&!me){const ye=(0,dt.lv)(C,W);throw new b.HR({...(0,he.ad)((0,s.bx)(W),J),...ye&&{hint:ye}})}
R.checks?.some(({name:ye})=>ye==="signature")||(me?.status==="passed"?ft(R,me):me&&(0,Y.wf)(R,(0,r.hT)("signature",he.mI)))}
async function xt(R,T,I){if(R.kind==="file")for(const $ of xe(T))try{await Ct(R,$,T,I)}catch(C){const k=(0,b.hD)(C),N=k.
code==="unsigned"||k.code==="bad-signature",W=I.tree.exact(R.path+$)&&{file:R.path+$};(0,Y.os)(R,(0,r.gz)(N?"signature":
"sidecar",{...W,...k}))}}async function Bt(R,T,I,$){return{targets:await ue(R,T,I,$),lists:R,complete:C=>(0,x.rV)(C,$),isCheckable:C=>C.
kind==="file"&&(0,Y.Qv)(C),*listedOwners(){for(const{entries:C}of R)for(const{digest:k,name:N}of C)N!==null&&(yield[k,N])},
hasNameless:R.some(({info:C})=>C.reading==="no-names")}}function Ut(R,T,I){const{tree:$,pacer:C,findings:k}=I,N=I.keyring?.
isRequired===!1&&T.ext===void 0;let W=!1;const H=xe(T);return{targets:It(R,T),lists:[],isCheckable:({path:z,kind:X})=>X===
"file"&&H.some(J=>$.exact(z+J)),async complete(z){await(0,l.X)(z,$.source.width,C,async J=>{$.source.unlisted&&J.kind===
"file"&&await(0,x.Aq)(J.path,H,N,I),await xt(J,T,I)}),await(0,x.rV)(z,I);const X=W?void 0:(0,x._v)(z,H,$);X&&k.warn({...(0,x.
sB)("The sidecar"),file:X}),W||=X!==void 0},listedOwners:()=>[],hasNameless:!0}}var Hn=e(80838),kt=e(70093),jt=e(96802),
Be=e(66981),Fe=e(43197),Ie=e(5176);const Wt="PowerShell cut this name short to fit its table. Use Format-List or Export-\
Csv.";class Nt{run;expectations;needsAttestation;listed;constructor(T,I,$){this.run=T,this.expectations=I,this.needsAttestation=
$}decide(T){const{algorithm:I,onUnlisted:$}=this.run.settings;G(T,I,this.run.findings);const{kind:C,expected:k}=T,N=(0,Ie.
Nk)(k);if(N.length>0)return(0,Y.os)(T,...N);if(C===void 0)return this.decideMissing(T);if(C!=="file")return(0,Y.os)(T,(0,r.
gz)("readable",(0,le.B)(C)));if((0,Y.Qv)(T)){const X=I?(0,Ie.$L)(k,I):[];X.length>0&&(0,Y.os)(T,...X);return}if(!T.unlisted)
return this.needsAttestation?void 0:(0,Y.os)(T);const W=(0,n.ey)(T.path)&&"A run that was killed left this behind. Delet\
e it.",H={code:"unlisted",...T.unlisted,...W&&{hint:W}},z=this.byPolicy($,"listed",H,T);this.needsAttestation?(0,Y.wf)(T,
z):(0,Y.os)(T,z)}decideMissing(T){const{tree:I,settings:$}=this.run,[C]=T.expected,k=I.find(T.path),N=k?.caseDiffers?k.path:
void 0,W=N?`${N} differs only in letter case.`:C?.entry.cutShort&&Wt,H=C&&{file:C.file,line:C.entry.line},X={...I.source.
unlisted?{...t.lV,message:`The server has no such file ${I.source.where}.`}:t.lV,...W&&{hint:W},...H},J=N!==void 0&&!this.
isListed(N);if((!J||$.onMissing==="fail")&&(0,Y.os)(T,this.byPolicy($.onMissing,"exists",X,T)),!J)return;const ne=`Its r\
eal name is ${N}. Correct the name, or set case-match: false.`,me={expected:T.path,actual:N};(0,Y.os)(T,(0,r.gz)("case-m\
atch",{...X,code:"case-mismatch",message:ne,...me}))}byPolicy(T,I,$,{path:C}){return T==="fail"?(0,r.gz)(I,$):(T==="warn"&&
this.run.findings.warn({code:$.code,message:`${$.message} ${I==="listed"&&this.needsAttestation?"Only its attestation is\
 checked":"Skipped"}.`,file:C}),(0,r.hT)(I,$))}isListed(T){const{expectations:I}=this;return this.listed??=new Set(I.targets.
flatMap($=>I.isCheckable($)?$.path:[])),this.listed.has(T)}}var Ue=e(64106);const Kt=["sha256"];class Ft{run;trusting;headStart;constructor(T,I,$){
this.run=T,this.trusting=I,this.headStart=$}async readAll(T){const{run:I,headStart:$}=this;let C=0;for(const J of T)this.
suitsHeadStart(J)?C++:J.early!==void 0&&(J.early=void 0);await $?.finish(C);const[k,N]=[[],[]];for(const J of T)J.early!==
void 0&&!$?.has(J.early,J.path)&&(J.early=void 0),!(J.isDecided||J.early!==void 0)&&(J.signature?k.push(J):N.push(J));const W=await(0,l.
X)(k,I.tree.source.width,I.pacer,J=>this.readSigned(J)),H=await(0,Ue.yQ)(I,N.map(J=>this.jobOf(J)));let[z,X]=[0,0];return({
early:J,expected:ne,signature:me})=>J!==void 0?$?.contentOf(J,ne[0].entry.digest):me?W[z++]:H[X++]}suitsHeadStart({early:T,
expected:I,isDecided:$,signature:C}){const k=I.length===1&&I[0]?.algorithm;return T===void 0||$||C||k!==this.headStart?.
algorithm?!1:k==="sha256"||!(this.trusting.attester??(0,Ue.fN)(this.run))}jobOf(T){const{path:I,expected:$}=T,C=$.length===
0?Kt:(0,Ie.w2)($),k=this.trusting.attester?(0,Z.Kb)(C,"sha256"):C;if(!this.run.tree.source.unlisted)return{path:I,algorithms:k};
const N=T.size?.value??$.find(({entry:W})=>W.size!==void 0)?.entry.size;return{path:I,algorithms:k,size:N}}async readSigned(T){
const{run:I}=this,{keyring:$}=this.trusting,{signature:C}=T;if(!$||!C)throw new Error("A signature cannot be checked wit\
hout a key.");const k=this.jobOf(T),N=new Ue.Wo(I,k);try{const W=await $.verify(C.data,N),{file:H}=C;for(const z of W.warnings??
[])I.findings.warn({...z,file:H});ft(T,W)}catch(W){const H=(0,b.hD)(W);if(H.code!=="bad-signature")return H;(0,Y.wf)(T,(0,r.
gz)("signature",{...H,file:C.file}))}return N.content&&I.meter.files++,N.content??(await(0,Ue.yQ)(I,[k]))[0]}}const zt=[],
Ht={mismatch:"size",unwritable:"saved",conflict:"saved","bad-name":"saved"};function*Gt(R){for(const{path:T,expected:I}of R)
for(const{entry:$}of I)yield[$.digest,T]}class Yt{run;expectations;trusting;hints;screen;reader;constructor(T,I,$,C,k){this.
run=T,this.expectations=I,this.trusting=$,this.hints=C,this.screen=new Nt(T,I,$.attester!==void 0),this.reader=new Ft(T,
$,k),C.know(()=>I.listedOwners())}async rows(T){const{run:I,expectations:$,screen:C}=this,{attester:k}=this.trusting;await $.
complete(T),$.hasNameless&&this.hints.know(()=>Gt(T));for(const H of T)H.isDecided||C.decide(H);const N=await this.reader.
readAll(T),W=[];for(const H of T){const z=H.isDecided?void 0:N(H),X=I.tree.source.unlisted&&z&&!(0,Fe.a)(z)&&z.code==="m\
issing";X&&C.decideMissing(Object.assign(H,{kind:void 0}));const J=this.rowOf(H,X?void 0:z);J.status==="failed"&&z&&(0,Fe.
a)(z)&&(await this.hints.explain(J,H.expected,z),I.pacer.due&&await I.pacer.rest()),W.push(k&&H.kind==="file"?await k.complete(
J):J)}return W}rowOf(T,I){const{path:$,size:C,notes:k,signer:N,identity:W}=T;let H=T.checks??zt,z;if(I&&(0,Fe.a)(I)){let X=(0,Ie.
TH)(T.expected,I);C&&(X=[(0,Ie.HP)(C.value,I.size,{file:C.file,line:C.line}),...X]),H=H.length===0?X:Jt(H,X);const J=this.
run.tree.source.checkRecord?.($,I);J&&(H=[...H,J]),z=(0,r.OB)($,H,I)}else if(I)z=(0,r.OB)($,[...H,(0,r.gz)(Ht[I.code]??"\
readable",I)]);else{if(!T.isDecided)throw new Error(`${$} was not read.`);z=(0,r.OB)($,[...H]),z.status==="passed"&&(z.status=
"skipped")}return k&&(z.notes=k),N&&(z.signer=N),W&&(z.identity=W),z}}function Jt(R,T){const I=R.filter(({name:C})=>C===
"filename"),$=R.filter(({name:C})=>C!=="filename"&&C!=="digest");return[...I,...T,...$]}var Xt=e(77598);function Zt(R,T){
return(0,Xt.hash)("sha256",(0,s.p4)(R),"buffer").readUInt32BE(0)%T+1}function Vt({settings:{shard:R,attestation:T},report:I},$,C){
const k=$.targets;if(!R)return{targets:k,emptyShare:!1};(0,B.sT)(k.length);const N=k.filter(z=>Zt(C(z),R.count)===R.index);
I.shard={...R,filesInAllShards:k.length};const W=z=>z.some(X=>T?X.kind==="file":$.isCheckable(X)),H=N.length===0?k.length>
0:!W(N)&&W(k);return{targets:N,emptyShare:H}}async function Qt(R){const{publicKey:T,signer:I,attestation:$}=R.settings;return!T&&
!I&&!$?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(R)}async function ct(R,{keyring:T},I){const{files:$,release:C}=R.
settings,k=R.tree.source.unlisted?.onlyFile,N=k?[k]:$??(C===void 0?void 0:["**"]),W=xe(R.settings).map(H=>`${H}.bundle`);
return N&&(0,Be.AL)(R,N,{headStart:I},T&&[...T.companions,...W])}function qt({settings:R,tree:T}){const{shard:I,failFast:$,
absolutePaths:C,algorithm:k,checksumsFile:N}=R;if(I||$||C==="stop")return;const[W="sha256"]=(0,S.y)(k,N?.[0]);return T.source.
startEarly?.(W)}async function es(R,T){const{settings:I,tree:$}=R,C=I.checksums!==void 0||I.checksumsFile!==void 0;if($.
source.unlisted){const W=C?await(0,Be.qZ)(R,T):[];return await A($,W??[],I.files),{lists:W,selection:await ct(R,T)}}const k=C?
qt(R):void 0;return{selection:await ct(R,T,k),headStart:k,lists:C?await(0,Be.qZ)(R,T):[]}}async function ts({settings:R,
findings:T,tree:I},$,C,k){for(const N of C?.unmatched()??[])T.raise(R.onMissing,(0,K.lX)(I,N));return C&&k.length===0?Ut(
C,R,$):Bt(k,C,R.absolutePaths,$)}async function ss(R,T,I){if(!R.targets.some(({kind:N,unlisted:W})=>!N||W))return;const{
explainMisplacedInputs:C}=await e.e(236).then(e.bind(e,93874)),{pairNearMisses:k}=await e.e(236).then(e.bind(e,12940));await k(
R,T,I),C(R,I.tree)}async function ns(R,T){const I=(0,Be.Od)(R,T.keyring),{selection:$,lists:C,headStart:k}=await es(R,I);
if(!C)return;const N=await ts(R,I,$,C),W=({path:ne})=>$?.shown(ne)??ne,{targets:H,emptyShare:z}=Vt(R,N,W);R.saving?.expect(
H.flatMap(({path:ne,kind:me})=>me==="file"?ne:[]));const X=new kt.R(R.tree.source),J=new Yt(R,N,T,X,k);return await(0,jt.
g)(R,H,{shown:W},ne=>J.rows(ne)),await ss(N,X,I),{emptyShare:z}}async function is(R){const T=await Qt(R);try{return await ns(
R,T)}finally{T.attester?.close()}}const os={verify:()=>Promise.resolve(is),generate:async()=>(await e.e(89).then(e.bind(
e,21509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.e(741).then(
e.bind(e,27943))).check,add:async()=>(await e.e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).then(e.bind(
e,24052))).link};var ut=e(21349),Gn=e(57759);const rs=[["release",async(R,{settings:T,root:I,report:$,disk:C,meter:k,pacer:N})=>{
const W=await Promise.all([e.e(701),e.e(412),e.e(666)]).then(e.bind(e,57218)),H=await W.openRelease(R,T,k,N);return $.release=
H.info,{source:H,tree:new v.P(H,I,!T.caseMatch),upload:z=>W.uploadFiles(H,z,C,k)}}],["url",async(R,{report:T,meter:I,pacer:$})=>{
const C=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:k,tree:N,shown:W}=C.openUrl(R,$,I);
return T.url=W,{source:k,tree:N}}]];async function as({settings:R,localTree:T,disk:I,writer:$}){if(R.saveTo===void 0)return;
const{Saving:C}=await e.e(657).then(e.bind(e,72330));return new C(T.pathOf(R.saveTo),I,$)}async function ls(R){for(const[
T,I]of rs){const $=R.settings[T];if($===void 0)continue;const{source:C,...k}=await I($,R);return C.saving=await as(R),{...R,
...k,saving:C.saving}}return R}var ds=e(74691);function fs(R,{url:T,signature:I,checksumsFile:$=[]}){const C=[T,I,...$].
flatMap(H=>H&&(0,ds.kH)(H)?new URL(H):[]);if(C.length===0)return;const k=C.flatMap(({password:H,searchParams:z})=>[H,...z.
values()]).filter(({length:H})=>H>=6),N=H=>k.reduce((z,X)=>z.replaceAll(X,"***"),H.replace(/\?[^\s=]+=\S*/g,"?***")),W=[
...R.problems,...R.files.flatMap(({checks:H})=>H)];for(const H of W)H.message&&(H.message=N(H.message))}const cs=100;function us(R){
const T=(0,u.resolve)(R.workingDirectory??".");let I="it is not a folder";try{if((0,o.statSync)(T).isDirectory())return T}catch($){
I=(0,t.rl)($)}throw new b.eb(`working-directory ${T} cannot be used: ${I}.`)}function hs(R,T,I){const $=us(R),C=(0,r._O)(
R.mode,$),[k,N]=[new i.k,new l._(T)],W=new f.m($,k,N,I.expandGlob),H=new v.P(W,$,R.mode==="verify"&&!R.caseMatch),z=new d(
C,({code:J})=>R.failOnWarning||I.strict===!0&&J==="ignored-line"),X=new n.JB(T,J=>z.warn(J));return{settings:R,host:I,root:$,
signal:T,report:C,findings:z,meter:k,pacer:N,writer:X,disk:W,tree:H,localTree:H}}async function ht(R,T,I){const{signal:$,
onProgress:C,...k}=R,N=(0,_.$i)(k);$?.throwIfAborted();const W=new AbortController,H=hs(N,W.signal,T),z=()=>W.abort($?.reason),
X=()=>{try{C?.(H.meter.snapshot())}catch(ne){W.abort(ne)}};$?.addEventListener("abort",z);const J=C&&setInterval(X,cs);try{
const ne=await I(H);return X(),W.signal.throwIfAborted(),ne}finally{clearInterval(J),$?.removeEventListener("abort",z),await H.
disk.close(),W.abort()}}async function ze(R,T){try{return await T()}catch(I){if(R.signal.throwIfAborted(),I instanceof b.
eb)throw I;const $=`Unexpected error: ${(0,b.gJ)(I)}`;R.findings.error(I instanceof b.HR?I.finding:{code:"internal",message:$});
return}}function ms(R,T){const{report:I,findings:$,settings:C}=R;if($.fatalWarnings>0){const W=C.failOnWarning?"fail-on-\
warning":"--strict",H=`${(0,c.U9)($.fatalWarnings,"warning fails","warnings fail")} the run, because ${W} is set.`;$.error(
{code:"fail-on-warning",message:H})}const{passed:k,skipped:N}=I.counts;if(!(0,h.W)(R)&&k===0&&!T){const W=N>0?`${(0,c.U9)(
N,"file was","files were")} skipped`:"no file is left";$.error({code:"nothing-checked",message:`Nothing was checked: ${W}\
.`})}fs(I,C),(0,s.$y)(I.files),I.ok=!(0,h.W)(R)}async function gs({report:R},T){R.written=await T.commit(R.files.flatMap(
({path:I,status:$})=>$==="passed"?I:[]))}async function mt(R,T={}){let I,$;const C=async k=>{const{settings:N,report:W}=k;
(0,ut.rs)(k);for(const X of(0,w.Xo)(R,N.mode))k.findings.warn(X);const H=await ze(k,async()=>{if((0,h.W)(k))return;const X=await ls(
k);return I=X.saving,(await os[N.mode]())(X)});k.disk.close(),ms(k,H?.emptyShare??!1),W.ok&&await ze(k,async()=>I&&gs(k,
I)),W.ok=!(0,h.W)(k);const z=await ze(k,()=>(0,ut.aS)(k));return W.ok=!(0,h.W)(k),I&&!W.ok&&(W.written=[]),{report:W,reportPath:z}};
try{return $=await ht(R,T,C)}finally{await I?.end($?.report.ok??!1)}}async function ps(R,T){return(await mt(R,T)).report}}),
51080:((a,p,e)=>{e.d(p,{Aq:()=>n,K:()=>c,V3:()=>w,_v:()=>t,gh:()=>i,lU:()=>r,rV:()=>s,sB:()=>h});var o=e(88904),u=e(36419),
l=e(81906),b=e(84622),m=e(49248),d=e(16584);const c={limit:u.$v},i={limit:u.OO};async function r(_,f,v){const O=(v?.suffixes??
l.tX).map(y=>f+y);await _.source.unlisted?.discover(O,{...i,isGuess:!0})}async function n(_,f,v,{tree:O,keyring:y}){for(const E of f){
const M=(0,l.AZ)(E);await O.source.unlisted?.discover([_+E],M?i:{limit:u.Ah,isGuess:v}),y&&!M&&O.exact(_+E)&&await r(O,_+
E,y)}}async function s(_,{tree:f,pacer:v}){const{unlisted:O,width:y}=f.source;if(!O)return;const E=_.filter(M=>M.kind===
"file"&&M.unlisted&&!(0,d.Qv)(M));await(0,o.X)(E,y,v,async M=>{await O.discover([M.path]),M.kind=f.exact(M.path)?.kind})}
function t(_,f,{source:v}){if(v.cameInTheClear)return _.filter(({signer:O,signature:y})=>!O&&!y).flatMap(({path:O})=>f.map(
y=>O+y)).find(O=>v.cameInTheClear?.(O))}function h(_){return{code:"insecure-source",message:`${_} came over plain http w\
ithout a verified signature, so anyone on the way could have changed both digests and files.`,hint:"Use https, require a\
 signature, or keep the digests in the workflow."}}function w({source:_}){const f=_.unlisted?.onlyFile;return f&&!/\.[a-z]/i.
test(f)?`If ${f} is a folder, end url in /.`:void 0}}),81120:((a,p,e)=>{e.d(p,{X:()=>A,y:()=>M});var o=e(82761),u=e(74296),
l=e(36419),b=e(11360),m=e(97099),d=e(51905),c=e(26961),i=e(49248),r=e(51080),n=e(32806),s=e(54985),t=e(38982),h=e(46789),
w=e(43197),_=e(59173),f=e(70813);async function v(S,L){const x=S.placeOf(L);return await S.source.unlisted?.discover([x],
{...r.K,isGuess:!0}),S.exact(x)}async function O(S,L,{tree:x,findings:B}){const U=await v(x,S);if(!U)return;const[j]=U.kind===
"file"?await x.source.hash([{path:U.path,algorithms:["sha256"]}]):[(0,f.B)(U.kind)];if(j&&!(0,w.a)(j))return B.error({...j,
file:U.path});j?.digests.sha256!==(0,h.o)("sha256",L)&&B.error({code:"mismatch",message:`The ${x.source.unlisted?"server":
"release"}'s ${U.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:S})}
async function y(S,L,{tree:x,keyring:B,findings:U}){const j=B&&await v(x,S);if(j)try{await(0,_.E)(B,await(0,c.L6)({tree:x,
path:j.path}),L)}catch(K){const Z=(0,u.hD)(K);U.error({...Z,message:`The ${x.source.unlisted?"server":"release"}'s ${j.path}\
: ${Z.message}`})}}const E=128;function M(S=[],L){const x=L===void 0?void 0:(0,o.UF)((0,m.bx)(L));return x?S.length===0||
S.includes(x)?[x,...S]:[...S,x]:S}function P({path:S,tree:L},x){if(S===void 0||!L)return{folder:"."};if(L.source.unlisted&&
L!==x){if(x.source.unlisted&&(0,m.v9)(x.root,L.root)){const j=x.pathOf(L.root);return{place:(0,m.GG)(j,S),folder:j}}const U=x.
source.unlisted?.onlyFile&&(0,m.v9)(L.root,x.root);return{place:S,folder:U?x.pathOf(L.root):"."}}const B=L===x?S:x.placeOf(
S);return{place:B,folder:(0,m.yS)(B)}}function g(S,[L],x){const B=S.trim();!L||B.length>m.fN||B.includes(`
`)||x.exact(x.pathOf(B))?.kind==="file"&&(L.hint="This is the path of a file. Give it in checksums-file.")}async function D(S,L,x){
const{tree:B,localTree:U,findings:j,pacer:K}=x,{shown:Z,origin:ee,path:oe}=S,Y=await S.read();L.files||B.source.prepareFor?.(
Y.length/E);const F=await(0,n.sl)(S,L.signature,x),V=(0,s.a)(Y,F,x),{keyring:G}=V,q=await(0,c.EJ)(Y,Z,F,G),{text:te,firstLine:ie,
signature:re}=q;if(G&&!re){const le=S.tree&&oe&&(0,t.lv)(S.tree,oe);throw new u.HR({...(0,c.ad)("this list",G),...le&&{hint:`${le}\
 Name it in signature.`}})}oe&&!re?.signer&&S.tree?.source.cameInTheClear?.(oe)&&j.warn({...(0,r.sB)("The list"),file:Z}),
re?.status==="skipped"&&j.warn({...c.mI,file:Z});const fe=ee==="inline",{place:ge,folder:de}=P(S,B),ae=le=>[de,"."].some(
Pe=>B.exact(B.pathOf(le,Pe))?.kind==="file"),{entries:ue,problems:Ee}=await(0,d.y)(te,{file:Z,firstLine:ie,positional:fe,
isFile:ae},K);fe&&g(te,Ee,U);for(const le of[...q.problems,...Ee])j.add(le);const ce=Ee.every(le=>le.severity==="warning");
ue.length===0&&ce&&j.error({code:"nothing-checked",message:"The list has no entries.",file:Z});const{unlisted:he}=B.source;
return B!==U&&!(he&&(he.onlyFile??L.files))&&(ee==="working-directory"&&await O(Z,Y,x),re?.file&&re.origin==="working-di\
rectory"&&await y(re.file,Y,V)),Y.length>l.D6&&(0,b.t)(new Uint8Array(Y.buffer)),{info:{path:Z,origin:ee,entries:ue.length,
notSelected:0,...re&&{signature:re}},path:ge,folder:de,entries:ue,preferred:M(L.algorithm,oe),byDigest:q.byDigest,whole:ce}}
async function A(S,L){const{findings:x}=L,B=await(0,n.l7)(S,L);let U=!x.hasError;if(S.signature&&B.filter(({origin:K})=>K!==
"inline").length>1)throw new u.eb("signature belongs to one checksum file, but checksums-file gives several.");const j=[];
for(const K of B)try{j.push(await D(K,S,L))}catch(Z){x.error({file:K.shown,...(0,u.hD)(Z)}),U=!1}return{lists:j,usable:U&&
j.length>0&&j.every(({entries:K})=>K.length>0)}}}),32806:((a,p,e)=>{e.d(p,{l7:()=>y,qA:()=>t,sl:()=>P});var o=e(74296),u=e(
36419),l=e(81906),b=e(76156),m=e(74691),d=e(88751),c=e(26961),i=e(70813),r=e(49248),n=e(51080),s=e(38982);const t="(chec\
ksums)",h="(standard input)";async function w(g,D,A){if(A!=="file")throw new o.HR((0,i.B)(A));return g.source.read(D,u.$v)}
async function _(g,D,{pacer:A,findings:S,keyring:L}){const x=await(0,d.L)(D,{tree:g,pacer:A,findings:S},{input:"checksum\
s-file"}),B=g.source.name,U=K=>(L?.suffixes??l.tX).some(Z=>K.endsWith(Z)&&x.files.has(K.slice(0,-Z.length))),j=new Map;for(const K of x.
reached.keys()){const Z=x.filesOf(K).sort().flatMap(ee=>{const{kind:oe,named:Y}=x.files.get(ee)??{};if(!oe||!Y&&U(ee))return[];
const F=()=>w(g,ee,oe);return[{shown:x.shown(ee),origin:B,path:ee,tree:g,read:F}]});j.set(K.line,Z)}return j}async function f(g,D,A){
const{openUrl:S}=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:L,tree:x,shown:B}=S(g.trim(),
A),U=L.onlyFile;if(U===void 0)throw new o.eb(`${B} is a folder, where a file is needed.`);return await L.discover([U],D),
{tree:x,path:U,shown:B}}async function v(g,{pacer:D,findings:A}){const{tree:S,path:L,shown:x}=await f(g,n.K,D),B=S.exact(
L)?.kind;return B?[{shown:x,origin:"url",path:L,tree:S,read:()=>w(S,L,B)}]:(A.error({code:"missing",message:`No checksum\
 file at ${x}.`}),[])}async function O(g,D){const{localTree:A,tree:S,findings:L}=D,x=await _(A,g,D),B=[...x].flatMap(([j,
K])=>K.length>0||/[*?]/.test(j)?[]:S.pathOf(j));await S.source.unlisted?.discover(B,n.K);const U=S===A?void 0:await _(S,
g,D);return[...x].flatMap(([j,K])=>{const Z=K.length>0?K:U?.get(j)??[];if(Z.length>0)return Z;const ee=A.find(A.pathOf(j)),
oe=ee?.caseDiffers?`${ee.path} differs only in letter case.`:(0,s.sW)(j)??(0,n.V3)(S);return L.error({code:/[*?]/.test(j)||
ee?.kind==="folder"?"no-match":"missing",message:`No checksum file ${j} ${A.source.where}${U?` or ${S.source.where}`:""}\
.`,...oe&&{hint:oe}}),[]})}async function y(g,D){const A=new Map,{checksums:S,checksumsFile:L=[],stdin:x}=g;S!==void 0&&
A.set(t,E(S));const B=L.filter(K=>!x||K!=="-");if(x&&B.length<L.length){const K=()=>(0,b.Fo)(x,u.$v);A.set(h,{shown:h,origin:"\
stdin",read:K})}const U=B.filter(K=>!(0,m.gU)(K)),j=U.length>0?await O(U,D):[];for(const K of B.filter(m.gU))j.push(...await v(
K,D));for(const K of j)A.set(K.shown,K);return[...A.values()]}function E(g){return{shown:t,origin:"inline",read:async()=>{
if(g.length>u.$v.bytes)throw(0,u.g$)(u.$v);return Buffer.from(g.endsWith(`
`)?g:`${g}
`)}}}async function M(g,{localTree:D,tree:A,pacer:S}){let L={tree:D,path:D.pathOf(g),shown:D.pathOf(g)};(0,m.gU)(g)?L=await f(
g,n.gh,S):D.opened(L.path)||(L.tree=A,await A.source.unlisted?.discover([L.path],n.gh));const x=L.tree.opened(L.path);if(x)
return{tree:L.tree,path:x.path,demanded:!0};const B=L.tree.source.unlisted?void 0:(0,s.lv)(L.tree,L.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${L.shown} does not exist.`,...B&&{hint:B}})}async function P(g,D,A){const{localTree:S,
keyring:L}=A,{origin:x,path:B}=g;if(x==="inline")return[];if(D!==void 0)return[await M(D,A)];if(B===void 0)return[];const j=x===
"url"&&g.tree!==A.tree?[]:(0,c.Oc)(S,B,L),K=x==="url"&&g.tree||A.tree;if(K===S||j.some(ee=>!(0,l.aR)(ee.path)))return j;
const Z=K===g.tree?B:K.placeOf(B);return(L||x==="url")&&await(0,n.lU)(K,Z,L),[...j,...(0,c.Oc)(K,Z,L)]}}),54985:((a,p,e)=>{
e.d(p,{a:()=>u});var o=e(81906);function u(l,b,m){return!m.keyring||m.keyring.isRequired||b.some(({path:c})=>(0,o.aR)(c))||
m.keyring.isBundle(l)?m:{...m,keyring:void 0}}}),61287:((a,p,e)=>{e.d(p,{KR:()=>i,UB:()=>c,et:()=>r,jA:()=>d});var o=e(74296),
u=e(24379),l=e(97099),b=e(98194),m=e(49248);function d(n){const s=n.find(({name:t})=>t===null);if(s&&n.some(({name:t})=>t!==
null))throw new o.eb(`checksums mixes named and unnamed digests: line ${s.line} has no name. Use one or the other.`);return s!==
void 0}function c(n,s){const t=[...s?.reached.keys()??[]],h=new Map;for(const _ of n)h.set(_.line,[...h.get(_.line)??[],
_]);if(!s||t.length!==h.size)throw new o.eb(`checksums has ${(0,u.U9)(h.size,"unnamed digest")}, but files has ${(0,u.U9)(
t.length,"line")}. Give one digest for each line, or - to skip one.`);const w=[...h.values()];return t.flatMap((_,f)=>{const[
v,...O]=s.filesOf(_),y=s.reached.get(_)?.length===0;if(O.length>0||v===void 0&&!y){const E=(0,u.U9)(v===void 0?0:O.length+
1,"file");throw new o.eb(`With unnamed checksums, each line of files must give one file, but ${_.line} gives ${E}.`)}return v===
void 0?[]:(w[f]??[]).map(E=>[v,E])})}function i(n){const s=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,
"");return s===n?void 0:s}function r(n,s,t,h){const w=i(s.path),_=w&&(n.exact(w)?.path??w);if(_&&(!t||t.covers(_)))return _;
const[f,...v]=t?.files.keys()??[],O=f!==void 0&&h.some(({path:E})=>i(E)===f);if(!(h.length>1&&_&&(O||n.exact(_)))){if(f!==
void 0&&v.length===0)return f;if(t?.files.size!==0)throw new o.eb(`${(0,l.bx)(s.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((a,p,e)=>{e.d(p,{Pv:()=>s,lv:()=>f,pw:()=>t,py:()=>h,sW:()=>v});
var o=e(81906),u=e(97099),l=e(19618),b=e(49248);const m=255,d=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
c=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,r=/\.t(gz|xz|bz2|zst)$/;function n(O){return(0,u.p4)((0,u.bx)(O).slice(0,
m)).toLowerCase()}function s(O){return n(O).replace(d,"/")}function t(O){const y=n(O);return y.replace(c,"").replace(r,"\
.tar.$1").replace(/[^\p{L}\p{N}]/gu,"")||y}function h(O,y){const[E,M]=[(0,u.bx)(O),(0,u.bx)(y)],P=Math.min(E.length,M.length);
let[g,D]=[0,0];for(;g<P&&E[g]===M[g];)g++;for(;g+D<P&&E.at(-D-1)===M.at(-D-1);)D++;const[A,S]=[E.slice(g,E.length-D),M.slice(
g,M.length-D)],L=A.length===2&&S===`${A[1]}${A[0]}`,x=g>E.lastIndexOf(".")&&E.includes("."),B=L||A.length<2&&S.length<2;
return P>=i&&B&&!x&&!/\d/.test(A+S)}function w(O){const y=O.replace(/(?<=.)\.[a-z]\w*$/i,"");return[O,y,y.replace(/\.tar$/,
"")].flatMap(E=>[t(E),s(E)])}const _=new WeakMap;function f(O,y){const E=O.list((0,u.yS)(y));if(!(E instanceof Map))return;
const M=[...o.tX,...o.jS];let P=_.get(E);if(!P){_.set(E,P=new Map);for(const D of E.keys()){const A=M.find(L=>D.toLowerCase().
endsWith(L)),S=A&&D.slice(0,-A.length);if(!(!S||E.has(S)&&D.endsWith(A)))for(const L of w(S))P.set(L,D)}}const g=M.map(D=>(0,u.
bx)(y)+D).find(D=>E.has(D))??w((0,u.bx)(y)).map(D=>P.get(D)).find(Boolean);return g&&`${(0,u.GG)((0,u.yS)(y),g)} may be \
its signature.`}function v(O){return O.length>=32&&!O.includes(".")&&typeof(0,l.rP)(O.trim().split(/\s/)[0]??"")!="strin\
g"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((a,p,e)=>{e.d(p,{Hz:()=>i,OD:()=>n,TG:()=>s,jN:()=>w});
var o=e(97099),u=e(98194),l=e(10188),b=e(49248);const m=16,d=8,c={"%0A":`
`,"%0D":"\r","%25":"%"};function i(_){const f=_.spellings??[_.name],v=f.flatMap(O=>[O.replace(/%(?:0A|0D|25)/gi,y=>c[y.toUpperCase()]??
y),O.replaceAll("\\","/")]);return[...new Set([...f,...v])]}function r(_,f,v,O){const y=v.spellings?.[0]??v.name;if(f.isAmbiguous?.(
v.name))return;const E=f.folder&&y[0]!=="."&&O?.files.get((0,o.GG)(f.folder,y));if(E&&E.kind)return E;const M=f.paths(y)[0]??
".",P=O?.files.get(M);if(P?.kind)return P;const g=_.find(M,!0);if(g?.path===M)return g;let D;const A=i(v).flatMap(S=>_.source.
rewriting?.spellings(S)??S);for(const S of A)for(const L of f.paths(S)){const x=_.find(L,!0);if(!x)continue;const B=(S===
y||S===v.name)&&(0,o.p4)(x.path)===(0,o.p4)(L);if(!x.caseDiffers)return B?x:{...x,respelt:!0};D??={...x,respelt:!0}}if(D||
_.source.rewriting)return D;for(const S of f.paths(v.name)){const L=(0,l.JX)((0,o.bx)(S)),x=L&&_.exact((0,o.GG)((0,o.yS)(
S),L),!0);if(x)return{...x,respelt:!0,rewritten:!0}}}function n(_){return _.split(/[\\/]/).filter(f=>f!==""&&f!==".")}function s(_){
let f=n(_[0]?.name??"").slice(0,-1);for(const{name:v}of _){const O=n(v??"").slice(0,-1),y=f.findIndex((E,M)=>E!==O[M]);if(y>=
0&&(f=f.slice(0,y)),f.length===0)break}return f.length}function t(_){const f=new Map;for(const v of _){const O=(0,o.p4)(
(0,o.bx)(v));f.set(O,(f.get(O)??new Set).add(v))}return f}function*h(_,f,v,O){const y=[...O?.files.values()??[]].filter(
({kind:B})=>B),M=[...new Set([...(O?.patterns??[]).flatMap(B=>B.excludes?[]:O?.files.get(B.root)?.named?(0,o.yS)(B.root):
B.root),...y.map(({path:B})=>(0,o.yS)(B))])].slice(0,d),P=s(v);for(let B=P;B>Math.max(0,P-m);B--)for(const U of new Set(
[f.folder,".",...M]))yield{reading:"without-shared-folders",paths:K=>[(0,o.jM)(_,U,n(K).slice(B).join("/"))]};const g=B=>n(
B).at(-1)??B,D=t(v.map(({name:B})=>n(B??"").join("/"))),A=B=>(D.get((0,o.p4)(g(B)))?.size??0)>1;for(const B of new Set([
f.folder,"."]))yield{reading:"base-name",paths:j=>[(0,o.jM)(_,B,g(j))],isAmbiguous:A};if(!O)return;const S=t(y.map(({path:B})=>B)),
L=new Set(M);for(const[B,[U]]of O.reached)O.files.get(B.root)?.named||L.add(B.root).add(U?(0,o.yS)(U):B.root);const x=B=>[
...S.get((0,o.p4)(g(B)))??[]];yield{reading:"base-name",paths:B=>[...x(B).slice(0,1),...[...L].map(U=>(0,o.GG)(U,g(B)))],
isAmbiguous:B=>A(B)||(S.get((0,o.p4)(g(B)))?.size??0)>1}}async function w(_,f,v,{tree:O,pacer:y}){const{root:E}=O,M=async j=>{
const K=[];for(const Z of f)K.push(r(O,j,Z,v)),K.length%4096===0&&y.due&&await y.rest();return{reader:j,found:K}},P=j=>j!==
void 0&&j.kind!=="folder"&&j.path!==_.path,g=({found:j},K)=>{const Z=new Map;for(const{path:ee,caseDiffers:oe}of j.filter(
P)){const Y=K&&v?.files.has(ee);Z.set(ee,(oe?.5:1)*(Y?1.001:1))}return[...Z.values()].reduce((ee,oe)=>ee+oe,0)},D=(j,K)=>{
const Z=j.map(K);return j[Z.indexOf(Math.max(...Z))]},A=[];for(const j of new Set([_.folder,"."])){const K=_.path!==void 0&&
A.length===0?"checksum-folder":"working-directory",Z=await M({reading:K,folder:j,paths:ee=>[(0,o.jM)(E,j,ee)]});if(Z.found.
every(ee=>P(ee)&&!ee.caseDiffers))return Z;A.push(Z)}let S=D(A,j=>g(j,!1));if(S.found.some(P)&&O.source.hasFolders)return S;
let L=g(S,!0);for(const j of h(E,_,f,v)){const K=await M(j),Z=g(K,!0);Z>L&&([S,L]=[K,Z])}if(L>0||!v)return S;const x=({reader:j})=>f.
filter(({name:K})=>j.paths(K??"").some(Z=>v.covers(Z))).length,B=D(A,x);if(x(B)>0)return B;const U=[...h(E,_,f,v)].map(j=>({
reader:j,found:[]}));return D([B,...U],x)}}),16584:((a,p,e)=>{e.d(p,{Qv:()=>m,Sy:()=>u,Z4:()=>d,dV:()=>c,os:()=>b,wf:()=>l});
var o=e(67786);function u(i,r){return{path:i,kind:r,expected:[]}}function l(i,r){(i.checks??=[]).push(r)}function b(i,...r){
for(const n of r)l(i,n);i.isDecided=!0}function m(i){return i.expected.length>0||i.size!==void 0||i.signature!==void 0}function d(i,r,n){
for(const{severity:s,...t}of n)s==="warning"?i.warn(t):b(r,(0,o.gz)("sidecar",t));return!r.isDecided}function c(i,r){return r?.
checks?.find(n=>n.code===i)}}),16703:((a,p,e)=>{e.d(p,{$w:()=>n,VN:()=>m,WZ:()=>c,YN:()=>t,_h:()=>w,ho:()=>r,m3:()=>d,nf:()=>i,
rm:()=>s,y1:()=>h});var o=e(73024),u=e.n(o),l=e(57975),b=e.n(l);const m=(0,l.promisify)(u().close),d=(0,l.promisify)(u().
copyFile),c=(0,l.promisify)(u().fsync),i=(0,l.promisify)(u().link),r=(0,l.promisify)(u().open),n=(0,l.promisify)(u().rename),
s=(0,l.promisify)(u().rm),t=(0,l.promisify)(u().symlink),h=(0,l.promisify)(u().unlink),w=(0,l.promisify)(u().writeFile)}),
46094:((a,p,e)=>{e.d(p,{JB:()=>y,ey:()=>f,rr:()=>h});var o=e(77598),u=e.n(o),l=e(73024),b=e.n(l),m=e(76760),d=e.n(m),c=e(
74296),i=e(16703),r=e(12814),n=e(75631),s=e(6544);const t=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,h=64,
w=["EPERM","EACCES","EBUSY"],_=[10,20,50,100,200,400,400,800];function f(M){return M.endsWith(".tmp")&&t.test(M)}function v(M){
try{return process.kill(M,0)}catch(P){return(0,c.CA)(P)!=="ESRCH"}}function O(){let M=0;try{M=(0,l.statSync)("/proc/self\
/ns/pid").ino}catch{}const P=process.getBuiltinModule("node:os").hostname();return(0,o.hash)("sha256",`${P} ${M}`,"hex").
slice(0,8)}class y{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(P,g){this.signal=
P,this.warn=g}temporaryBeside(P){const g=(0,m.dirname)(P);this.space??=O(),this.sweep(g),this.nextName??=(0,o.randomBytes)(
6).readUIntBE(0,6);const D=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,m.join)(g,`.sumgate-${this.space}\
-${process.pid}-${D}.tmp`)}async rename(P,g){for(let D=0;;D++)try{return await i.$w(P,g)}catch(A){if(!w.includes((0,c.CA)(
A)??""))throw A;if(D>=(this.isPatient?_.length:3))throw this.isPatient=!1,A;await new Promise(S=>setTimeout(S,_[D]))}}setMode(P,g,D){
const A=(0,n.i)(P,g,D);!A||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(A))}async withTemporary(P,g){const D=this.
temporaryBeside(P);try{await g(D)}catch(A){throw await i.y1(D).catch(()=>{}),A}}async fill(P,g,D,A){const S=(0,l.openSync)(
P,"wx",D);let L;try{for await(const x of typeof g=="string"?[g]:g)await L,this.signal?.throwIfAborted(),L=i._h(S,x),L.catch(
()=>{});await L,D!==void 0&&A!==void 0&&this.setMode(S,D,A),await i.WZ(S)}finally{await L?.catch(()=>{}),(0,l.closeSync)(
S)}}async write(P){const[g,...D]=P;if(!g)return this.signal?.throwIfAborted();try{const A=E(g.path,g.shown);this.swept.has(
(0,m.dirname)(g.path))||(0,r.w)((0,m.dirname)(g.path)),await this.withTemporary(g.path,async S=>{await this.fill(S,g.data,
A,g.shown),await this.write(D),await this.rename(S,g.path)})}catch(A){throw this.signal?.throwIfAborted(),(0,s.EU)(`writ\
e ${g.shown}`,A)}}sweep(P){if(!this.swept.has(P)){this.swept.add(P);try{for(const g of(0,l.readdirSync)(P)){const[,D,A]=t.
exec(g)??[];D===this.space&&!v(Number(A))&&(0,l.rmSync)((0,m.join)(P,g))}}catch{}}}}function E(M,P){try{const D=(0,l.statSync)(
M,{throwIfNoEntry:!1});if(!D)return;if(D.isFile())return D.mode&n.b}catch(D){if((0,s.Md)(D))return;throw D}const g=`Cann\
ot write ${P}: a folder or a special file has that name.`;throw new c.HR({code:"unwritable",message:g})}}),73286:((a,p,e)=>{
e.d(p,{H:()=>c});var o=e(73024),u=e.n(o),l=e(10662),b=e(30276);const m=256,d=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function c(i){if((0,b.Nn)(i).end!=="file")return!1;try{const{fd:r,stats:n}=(0,l.Tq)(i);try{const s=Buffer.alloc(m),t=s.toString(
"latin1",0,(0,o.readSync)(r,s));return d.test(n.size>m?`${t}\u2026`:t)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),12814:((a,p,e)=>{
e.d(p,{b:()=>r,w:()=>i});var o=e(73024),u=e.n(o),l=e(76760),b=e.n(l),m=e(74296),d=e(16703),c=e(60866);function i(n,s){const t=[];
for(let h=n;!(0,o.existsSync)(h)&&h!==(0,l.dirname)(h);h=(0,l.dirname)(h))t.unshift(h);for(const h of t){try{(0,o.mkdirSync)(
h)}catch(w){if((0,m.CA)(w)==="EEXIST"&&(0,o.statSync)(h).isDirectory())continue;throw w}s?.(h)}}async function r(n){const s=await d.
ho(n,c.H8?"r+":"r");try{await d.WZ(s)}finally{await d.VN(s)}}}),10662:((a,p,e)=>{e.d(p,{Tq:()=>m,gZ:()=>c,jr:()=>d,zO:()=>r});
var o=e(73024),u=e.n(o),l=e(74296);const b=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function m(n){const s=(0,o.openSync)(
n,b);try{const t=(0,o.fstatSync)(s);if(t.isFile())return{fd:s,stats:t};throw new l.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(t){throw(0,o.closeSync)(s),t}}function d({fd:n,stats:s},t){const h=(0,o.fstatSync)(n);if(!(t===s.
size&&h.size===s.size&&h.mtimeMs===s.mtimeMs&&(h.ctimeMs===s.ctimeMs||h.nlink!==s.nlink&&h.nlink>0)))throw new l.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*c(n,s){let t=0;for(;t<=n.stats.size;){const h=(0,o.readSync)(n.fd,s,0,s.length,t);if(h===
0)break;t+=h,yield s.subarray(0,h)}d(n,t)}function i(n,s,t){return new Promise((h,w)=>{(0,o.read)(n,s,0,s.length,t,(_,f)=>_?
w(_):h(s.subarray(0,f)))})}async function*r(n,s,t){const h=m(n);let w=0,_=i(h.fd,s(h.stats.size),0);try{for(;;){const f=await _;
if(t.throwIfAborted(),w+=f.length,f.length===0||w>h.stats.size)break;_=i(h.fd,s(h.stats.size-w),w),_.catch(()=>{}),yield f}
d(h,w)}finally{await _.catch(()=>{}),(0,o.closeSync)(h.fd)}}}),30276:((a,p,e)=>{e.d(p,{DQ:()=>i,L4:()=>d,Ms:()=>m,Nn:()=>c});
var o=e(73024),u=e.n(o),l=e(74296),b=e(6544);const m="No such path.";function d(r,n=!1){return{isLink:n,end:r.isFile()?"\
file":r.isDirectory()?"dir":"other"}}function c(r){let n=!1;try{const s=(0,o.lstatSync)(r);return n=s.isSymbolicLink(),d(
n?(0,o.statSync)(r):s,n)}catch(s){return(0,b.Md)(s)||(0,l.CA)(s)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,b.rl)(s)}}}function i(r,n,s=!1){const{isLink:t,end:h}=n;if(h==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(r==="not-path")return h==="nothing"?"":"Path exists.";if(h==="nothing")return r==="link"&&t?s?"":"Bad link.":m;switch(r){case"\
path":return"";case"file":return h==="file"?"":"Not a file.";case"not-file":return h==="file"?"Is a file.":"";case"dir":
return h==="dir"?"":"Not a directory.";case"not-dir":return h==="dir"?"Is a directory.":"";case"link":return t?"":"Not a\
 link.";case"not-link":return t?"Is a link.":""}}}),97099:((a,p,e)=>{e.d(p,{$y:()=>B,EZ:()=>f,FC:()=>L,GG:()=>E,Gz:()=>D,
H8:()=>m.H8,Iw:()=>n,MT:()=>S,W_:()=>v,_K:()=>g,bx:()=>P,fN:()=>c,jM:()=>s,oi:()=>_,p4:()=>y,sq:()=>m.sq,v9:()=>A,yS:()=>M});
var o=e(73024),u=e.n(o),l=e(76760),b=e.n(l),m=e(60866),d=e(79112);const c=4096,i=32,r=m.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(U,j,K){if(!r.test(K)&&!j.endsWith(".."))return E(j,K);if(m.H8)return w(U,(0,m.Ll)(U,(0,m.
Nw)(j),K))||".";const ee=/(?:^|\/)\.\.(?:\/|$)/.test(K)&&K.length<=c?O(U,(0,l.resolve)(U,j),K):(0,l.resolve)(U,j,K);return(0,m.
Tq)(U,ee)||"."}function s(U,j,K){return n(U,j,(0,m.Nw)(K))}let t;function h(U){try{return(0,d.Ye)(U)}catch{U.startsWith(
"//")&&(t=U);return}}function w(U,j){const K=(0,m.Tq)(U,j);if(j.length>c||!(g(K)||K.includes("~"))||(0,m.I5)(K)===t)return K;
const[Z,ee]=[(0,d.nB)((0,m.Ll)(U)),(0,d.nB)(j)],oe=(0,m.Tq)(Z,ee),Y=(0,m.I5)(oe);if(!Y)return oe;const[F,V]=[h(Y),(0,d.ep)(
U)];if(F===void 0)return oe;const G=(0,m.Tq)(V,(0,m.Ll)(F,`./${ee.slice(Y.length)}`));return(0,m.Tq)(Z,V)===""&&!g((0,m.
Tq)(F,V))||!g(G)?G:oe}function _(U){return U.endsWith("..")&&P(U)===".."}function f(U,j){return(m.H8?(0,d.nB)((0,m.Ll)(U)):
U).split("/").slice(-j.split("/").length)}function v(U,j){const K=(0,d.ep)(j),Z=(0,m.Tq)((0,d.ep)(U),K);return g(Z)?K:(0,l.
resolve)(U,(0,m.Nw)(Z))}function O(U,j,K){let Z=(0,l.isAbsolute)(K)?l.sep:j,ee=0;for(const oe of K.split("/")){const Y=(0,l.
resolve)(Z,oe),F=oe===".."&&++ee<=i&&(0,o.existsSync)(Z)&&(0,l.dirname)((0,d.ep)(Z));Z=F&&F!==(0,d.ep)(Y)?v(U,F):Y}return Z}
function y(U){return U.length>c?U:U.normalize("NFC")}function E(U,j){return U==="."?j:U.endsWith("/")?U+j:`${U}/${j}`}function M(U){
const j=U.lastIndexOf("/");return j<0?".":U.slice(0,Math.max(j,m.H8?(0,m.I5)(U).length:1))}function P(U){return U.slice(
U.lastIndexOf("/")+1)}function g(U){return U===".."||U.startsWith("../")||(0,l.isAbsolute)(U)}function D(U,j){if(j===U)return"";
if(U===".")return g(j)?void 0:j;const K=E(U,"");if(!j.startsWith(K))return;const Z=j.slice(K.length);return g(Z)?void 0:
Z}function A(U,j){return!g(m.H8?w(U,(0,m.Ll)(j)):(0,m.Tq)(U,j))}function S(U){const j=(0,l.resolve)((0,m.JW)(U));return j.
endsWith(l.sep)?j:j+l.sep}function L(U,j){return j.startsWith(".")||(0,l.isAbsolute)(j)?(0,l.resolve)(U,j):U+j}const x=/[\ud800-\udfff]/;
function B(U){if(!U.some(K=>x.test(K.path)))return U.sort((K,Z)=>K.path<Z.path?-1:K.path>Z.path?1:0);const j=U.map(K=>({
item:K,path:Buffer.from(K.path).toString("latin1")}));return B(j).forEach(({item:K},Z)=>U[Z]=K),U}}),75631:((a,p,e)=>{e.
d(p,{b:()=>d,i:()=>i});var o=e(73024),u=e.n(o),l=e(74296),b=e(60866),m=e(6544);const d=511,c=["EPERM","EACCES","ENOTSUP",
"EOPNOTSUPP","ENOSYS","EINVAL"];function i(r,n,s){let t;try{typeof r=="number"?(0,o.fchmodSync)(r,n):(0,o.chmodSync)(r,n)}catch(w){
if(!c.includes((0,l.CA)(w)??""))throw w;t=(0,m.rl)(w)}if(b.H8)return;const h=(typeof r=="number"?(0,o.fstatSync)(r):(0,o.
statSync)(r)).mode&4095;if(((h^n)&(t?d|n:d))!==0)return{code:"mode-not-set",message:`${s} has mode ${h.toString(8)}, not\
 ${n.toString(8)}: ${t??"the file system ignores modes"}.`,hint:"On such a mount, the mount\u2019s own options decide who may\
 read and write."}}}),60866:((a,p,e)=>{e.d(p,{H8:()=>l,I5:()=>i,JW:()=>c,Ll:()=>n,Nw:()=>r,Tq:()=>s,sq:()=>d});var o=e(76760),
u=e.n(o);const l=o.sep==="\\",b=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,m=l?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:
/^\//;function d(t){return l?t.replaceAll("\\","/"):t}function c(t){return l?d(t).replace(b,(h,w)=>w?`${w}/`:"//"):t}function i(t){
return m.exec(t)?.[0]??""}function r(t){return l&&/^[a-z]:(?![\\/])/i.test(t)?`./${t}`:t}function n(...t){if(!l)return(0,o.
resolve)(...t);const h=c((0,o.resolve)(...t.map(c))),w=i(h);return(w.startsWith("/")?w.toLowerCase():w.toUpperCase())+h.
slice(w.length)}function s(t,h){if(!l)return(0,o.relative)(t,h);const[w,_]=[n(t),n(h)],f=i(_);if(i(w)!==f)return _;const v=g=>g.
slice(f.length).split("/").filter(Boolean),[O,y]=[v(w),v(_)],E=O.findIndex((g,D)=>g.toLowerCase()!==y[D]?.toLowerCase()),
M=E<0?O.length:E,P=[...O.slice(M).fill(".."),...y.slice(M)].join("/");return i(P)?`./${P}`:P}}),79112:((a,p,e)=>{e.d(p,{
Dl:()=>s,SD:()=>t,TR:()=>h,Ye:()=>c,ep:()=>i,nB:()=>_});var o=e(73024),u=e.n(o),l=e(76760),b=e.n(l),m=e(60866);const d=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;
function c(f){try{return o.realpathSync.native(f)}catch{return(0,o.realpathSync)(f)}}function i(f){try{return c(f)}catch{
return f===(0,l.dirname)(f)?f:(0,l.join)(i((0,l.dirname)(f)),(0,l.basename)(f))}}function r(f){try{const{dev:v,ino:O}=(0,o.
lstatSync)(f,{bigint:!0});return O===0n?void 0:`${v}:${O}`}catch{return}}function n(f){return(0,l.join)(i((0,l.dirname)(
f)),(0,l.basename)(f))}function s(f,v){const O=r(f);return O!==void 0&&O===r(v)||n(f)===n(v)}function t(f,v){return s(f,
v)||s(f,i(v))}function h(f,v){const O=E=>(0,l.basename)(E).normalize().toLowerCase(),y=E=>i((0,l.dirname)(E));return O(f)!==
O(v)||!s(y(f),y(v))?!1:s(f,v)||r(f)===void 0}function w(f,v){const O=r(f+v);if(O===void 0)return v;const y=M=>r(f+M)===O,
E=(0,l.basename)(i(f+v));if(!d.test(E)&&y(E))return E;try{const M=(0,o.readdirSync)(f);return M.some(g=>g.toLowerCase()===
v.toLowerCase())?v:M.find(y)??v}catch{return v}}function _(f){if(!f.includes("~"))return f;let v=(0,m.I5)(f);for(const O of f.
slice(v.length).split("/"))v+=`${d.test(O)?w(v,O):O}/`;return v.slice(0,-1)}}),6544:((a,p,e)=>{e.d(p,{EU:()=>t,Gd:()=>s,
Md:()=>i,kN:()=>m,lV:()=>b,rl:()=>c,uo:()=>d});var o=e(74296),u=e(60866);const l={EACCES:"permission denied",EPERM:"oper\
ation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"it is a folder",
EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the disk is full",EDQUOT:"\
the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the file system is read-only",ENOTSUP:"\
the file system does not support it",EBUSY:u.H8?"another process has locked it":"it is locked or in use",EMFILE:"too man\
y open files",EIO:"input/output error"},b={code:"missing",message:"No such file."},m={code:"unreadable",message:"The nam\
e is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},d={...m,message:"The nam\
e of this folder or link is not valid UTF-8."};function c(h){const w=(0,o.CA)(h)??"";return Object.hasOwn(l,w)?`${l[w]} \
(${w})`:(0,o.gJ)(h)}function i(h){const w=(0,o.CA)(h);return w==="ENOENT"||w==="ENOTDIR"||w==="ENAMETOOLONG"}function r(h){
if(typeof h?.syscall!="string")throw h}function n(h){const{code:w,syscall:_}=h;return w==="EBUSY"?{hint:"End the process\
 that has locked it, or wait for it."}:!u.H8||w!=="EPERM"||_!=="rename"?{}:{hint:"Another process has it open or locked,\
 or it is read-only."}}function s(h){return h instanceof o.HR?h.finding:(r(h),(0,o.CA)(h)==="ENOENT"?b:{code:"unreadable",
message:`Cannot be read: ${c(h)}.`,...n(h)})}function t(h,w){if(w instanceof o.HR)return w;r(w);const _=`Cannot ${h}: ${c(
w)}.`;return new o.HR({code:"unwritable",message:_,...n(w)})}}),31732:((a,p,e)=>{e.d(p,{LP:()=>b,Pr:()=>c,dy:()=>m,eD:()=>i,
o2:()=>d});var o=e(82761);const u=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
l={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function b(r){return(0,o.jg)(
r)!==void 0||u.test(r)}function m(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(l,n))return l[n]??[];
const s=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return s&&b(r)?[Number(s)/4]:[]}function d(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&b(n)?n:void 0}function c(r,n){const s=(0,o.jg)(r);if(!s)return m(r).includes(n)?{lacking:r}:
void 0;const t=o.qY[s].digits===n?s:(0,o.IL)(s,n);return t&&{algorithm:t}}function i(r){const s=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=d(`${s.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return h=>{if(t===void 0)return;const w=c(t,h);return w?w.lacking?w:void 0:/^blake(?:2b|3)$/i.test(t)?{lacking:`${t}\
-${h*4}`}:void 0}}}),49135:((a,p,e)=>{e.d(p,{e:()=>b,y:()=>m});var o=e(24379),u=e(7068);function l({algorithm:d,lacking:c,
digest:i}){return`${d??c??""} ${i.length}`}function b(d){const{entries:c}=d,i=c.at(-1),r=i?.name;if(!i||!r||!d.mayBeCut(
i.line)||d.isFile(r))return;const n=c.filter(({line:f})=>f!==i.line),s=l(i),t=n.filter(({name:f})=>f?.startsWith(r)),h=new Set(
t.filter(f=>l(f)===s).map(({name:f})=>f)),w=t.find(({name:f})=>!h.has(f));if(!w||t.some(({name:f})=>f===r))return;const _=`\
The last name is only the start of ${(0,o.ml)(w.name??"")}. ${u.er}`;d.malformed(i.line,_)}function m(d){const{entries:c}=d,
i=c.at(-1);if(!i||!d.mayBeCut(i.line)||d.origin.positional)return;const r=c.filter(({name:t})=>t!==i.name);if(r.length===
0)return;const n=new Map;for(const{line:t}of c)n.set(t,(n.get(t)??0)+1);const s=n.get(i.line)??0;i.size===void 0&&r.every(
({size:t})=>t!==void 0)?d.malformed(i.line,`The last file has no size, unlike the others. ${u.er}`):r.every(({line:t})=>(n.
get(t)??0)>s)&&d.malformed(i.line,`The last line has fewer digests than the others. ${u.er}`)}}),67876:((a,p,e)=>{e.d(p,
{g:()=>c,j:()=>d});var o=e(4573),u=e.n(o),l=e(74296);const b=8192;function m(i){if(i[0]===255&&i[1]===254)return"le";if(i[0]===
254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,b));return r?r.index%2===0?"le":"be":void 0}
function d(i){const r=i.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const t="The file is in UTF-32. Save it a\
s UTF-8.";throw new l.HR({code:"not-a-checksum-file",message:t})}const n=m(i);let s=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(i.toString("latin1"))){const _="The file is partly in UTF-16 and partly not, or it is binary data.",f="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new l.HR({code:"not-a-checksum-file",message:_,hint:f})}
const t=Buffer.from(i.subarray(0,i.length-i.length%2)),h=(n==="be"?t.swap16():t).toString("utf16le"),w=i.length%2===1&&i.
at(-1)!==10;s=Buffer.from(w?`${h}\uFFFD`:h)}return s.toString("hex",0,3)==="efbbbf"?s.subarray(3):s}function c(i){if((0,o.
isUtf8)(i))return i.toString();const r=new TextDecoder("windows-1252"),n=[];for(let s=0;s<i.length;){const t=i.indexOf(10,
s)+1||i.length,h=i.subarray(s,t);n.push((0,o.isUtf8)(h)?h.toString():r.decode(h,{stream:!0})),s=t}return n.join("")}}),57972:((a,p,e)=>{
e.d(p,{$:()=>d,_:()=>m});var o=e(31732),u=e(19618),l=e(7068);const b=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
m={digest:""},d=(c,i)=>{const r=c.text.trimEnd();if(r==="-"&&i.origin.positional)return i.add(c.number,l.Wo,m);const[,n,
s]=b.exec(r)??[];if(n&&s&&(0,o.LP)(n)&&!i.isFile(n))return i.add(c.number,l.Wo,(0,u.rP)(s,n));if(i.isFile(c.text.slice(r.
length+2)))return!1;const t=r.split(/[ \t]+/,9),h=t.map(_=>(0,u.rP)(_)),w=_=>typeof _!="string"&&(t.length===1||(_.algorithm??
_.lacking)!==void 0);if(t.length>8||!h.every(w))return!1;for(const _ of h)i.add(c.number,l.Wo,_);return!0}}),19618:((a,p,e)=>{
e.d(p,{$R:()=>E,Ey:()=>t,Om:()=>n,Vu:()=>O,XN:()=>y,g_:()=>M,pQ:()=>P,qv:()=>r,rP:()=>f,yw:()=>v});var o=e(82761),u=e(24379),
l=e(74296),b=e(31732),m=e(98679);const d=/^[0-9a-f]+$/i,c=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;
function r(g){return d.test(g)}function n(g){return g.match(/[^0-9a-f]/giu)?.length??0}function s(g){const D=A=>Math.abs(
o.qY[A].digits-g);return o.TM.reduce((A,S)=>D(S)<D(A)?S:A)}function t(g){const D=Buffer.from(g,"base64"),A=D.toString(/[-_]/.
test(g)?"base64url":"base64").replace(/=+$/,""),S=A.padEnd(Math.ceil(A.length/4)*4,"=");return g===A||g===S?D.toString("\
hex"):void 0}function h(g,D){if(g==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(g))return"The digest was cut \
short to fit a table. In PowerShell, use Format-List or Export-Csv.";const A=/[^0-9a-f]/iu.exec(g);if(A)return`The diges\
t has "${A[0]}" at position ${A.index+1}, which is not a hex digit.`;const{title:S,digits:L}=o.qY[D??s(g.length)];return`\
The digest has ${g.length} digits; ${S} has ${L}.`}function w(g,D){if(!/^[\w+/=-]{8,}$/.test(g))return`This is no ${(0,u.
ml)(D)} digest: ${(0,u.ml)(g)}`;const A=(0,b.dy)(D);return r(g)&&A.length===1&&A[0]!==g.length?`The digest has ${g.length}\
 digits; ${D} has ${A[0]}.`:{digest:g.toLowerCase(),lacking:D}}function _(g,D){const A=(0,o.jg)(D);if(!A)return w(g,D);if(g.
length===o.qY[A].digits&&r(g))return{digest:g.toLowerCase(),algorithm:A};const S=r(g)?void 0:t(g);return S?.length===o.qY[A].
digits?{digest:S,algorithm:A}:g.length>16&&n(g)>g.length/3&&!/\.\.\.$|…$/.test(g)?`This is no whole ${o.qY[A].title} d\
igest, in hex or in base64: ${(0,u.ml)(g)}`:h(g,A)}function f(g,D){if(D===void 0&&(0,o.BY)(g.length)&&r(g))return{digest:g.
toLowerCase()};const[,A,S]=c.exec(g)??i.exec(g)??[];return A!==void 0&&S!==void 0&&(0,b.LP)(A)?D===void 0||(0,o.jg)(D)===
(0,o.jg)(A)?_(S,A):`The digest is marked both ${(0,u.ml)(D)} and ${A}.`:D===void 0?h(g,void 0):_(g,D)}function v(g){return/[0-9a-f]{16}/i.
test(g)||/^[0-9a-z]{30,}$/i.test(g)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(g)&&(0,b.LP)(g.split(/[-:]/)[0]??"")}function O(g){
return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(g)}function y(g){return g.split(/\s+/).some(v)||O(g)||/[a-z0-9+/]{21}=/i.
test(g)}function E(g,D){const A=g.length+1+D.length;return A>8&&(0,o.BY)(A)&&r(g)&&r(D)}const M="The digest has a space \
in place of one of its digits.";function P(g,D){const{digest:A,algorithm:S}=g;if(g.lacking!==void 0)throw new l.HR((0,m.
up)([g]));if(S)return S;for(const L of D)if(o.qY[L].digits===A.length)return L;for(const L of D){const x=(0,o.IL)(L,A.length);
if(x)return x}return(0,o.kM)(A.length)[0]}}),7068:((a,p,e)=>{e.d(p,{E6:()=>b,OS:()=>u,Wo:()=>o,er:()=>d,oo:()=>m});const o={
name:null};function u(c){const i=c.trim();return i===c?{name:i}:{name:i||c,spellings:[...new Set([c,c.trimStart(),i])]}}
const l={"\\":"\\",n:`
`,r:"\r"};function b(c){let i=!0;const r=c.replace(/\\(.?)/gs,(n,s)=>(i&&=Object.hasOwn(l,s),l[s]??""));return i?r:void 0}
const m="The line starts with a backslash, but its name has an unknown escape.",d="Was the file cut short?"}),38106:((a,p,e)=>{
e.d(p,{Go:()=>i,NS:()=>c,Vj:()=>w,_6:()=>d});var o=e(19618);const u=8192,l=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
b="The download probably failed. With curl, pass --fail and --location.";function m(f,v){return{code:"not-a-checksum-fil\
e",message:f,hint:v}}function d(f){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(f)}function c(f){return f.startsWith("version https://git-lfs.github.com/spec/")}function i(f){const v=f.slice(0,u);
if(l.test(v))return!1;const O=v.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return v.includes("\0")||O>1&&O>
v.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
s=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,t=/^(?:<!--[^]*?-->\s*)+/;function h(f){
if(n.test(f)&&!s.test(f)&&!d(f))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(f)?"XML with digests":void 0;const v=f.split(
`
`,12).join(`
`);return v.includes("```")?void 0:r.find(([O])=>O.test(v))?.[1]}function w(f){const v=f.slice(0,u).trimStart().replace(
t,"");if(i(f))return m("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const O=/^[0-9a-f]{32,128} /.
test(v)?void 0:h(v);if(O)return m(`This is ${O}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const y=/^\{/.test(v)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(v)&&!_(f);
if(/^<\?xml/.test(v)&&!s.test(v))return m("This is XML, not a checksum file.","Is it the file that you meant?");if(d(v)||
/^<(?:\?xml|Error>)/.test(v)||y)return m("This is a web page or an error response, not a checksum file.",b);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(v))return m("This is a web page\u2019s error text, not a checksum file.",b);if(c(v))return m("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
v))return m("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function _(f){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(f)&&(0,o.XN)(f.replaceAll('"'," "))}}),96638:((a,p,e)=>{
e.d(p,{U2:()=>c,_9:()=>b,ap:()=>m});var o=e(74296),u=e(24379),l=e(76978);function b(i){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(i.slice(0,4096))}function m(i,r){let n=r+1;for(;i[n]!=='"';)n+=i[n]==="\\"?2:1;return n+1}function d(i,r){let n=0;for(let s=r;;s++){
const t=i[s];if(t==='"')s=m(i,s)-1;else if(t==="{"||t==="[")n++;else{if(n===0&&(t===","||t==="}"))return s;(t==="}"||t===
"]")&&n--}}}function c(i){try{JSON.parse(i.trim())}catch(t){throw new Error(`Not valid JSON: ${(0,u.ml)((0,o.gJ)(t),160)}\
.`,{cause:t})}if(!i.trimStart().startsWith("{"))throw new Error("The JSON is an array. It must be one object, from names\
 to values.");const r=[];let n=0,s=0;for(let t=i.indexOf('"');t>=0;){const h=m(i,t),w=i.indexOf(":",h)+1,_=d(i,w);n+=(0,l.
aq)(i,s,t),s=t;const f=JSON.parse(i.slice(t,h));r.push({key:f,value:JSON.parse(i.slice(w,_)),lineOffset:n}),t=i.indexOf(
'"',_)}return r}}),98679:((a,p,e)=>{e.d(p,{ez:()=>c,lb:()=>d,up:()=>m,zM:()=>l});var o=e(82761),u=e(24379);const l="";function b(i){
const r=new Set(i.map(({lacking:n=""})=>(0,u.ml)(n,30)));return r.delete(l),(0,u.ml)([...r].join(", "),400)}function m(i){
const r=b(i),n=i[0]?.line;return r?{code:"wrong-algorithm",message:`The algorithm ${r} is not supported, and the file ha\
s no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"unlisted",message:"The file is named, but with\
out a digest.",line:n}}function d(i){const r=b(i);if(r)return{code:"ignored-line",message:`Digests in ${r} were not chec\
ked, since that is not supported. Their files have others.`,line:i.find(({lacking:n})=>n)?.line}}function c(i){const r=new Map;
for(const t of i)t.lacking===void 0&&r.set(t.name,t);const n=[],s=[];for(const t of i){const h=t.lacking===void 0?void 0:
r.get(t.name);(h?s:n).push(t),h&&t.size!==void 0&&t.size!==h.size&&n.push({...h,size:t.size,line:t.line})}return{kept:n,
covered:s}}}),60415:((a,p,e)=>{e.d(p,{By:()=>O,IN:()=>h,zw:()=>_});var o=e(74296),u=e(97099),l=e(82761),b=e(24379),m=e(31732),
d=e(19618),c=e(7068),i=e(38106),r=e(96638),n=e(76978),s=e(87863);const t=["filename","size","builddate","pgpkey","pgpsig\
nature","gitbranch","gitcommit","gitoriginurl","gitversion"];function h(y){return t.includes(y.toLowerCase())||(0,m.LP)(
y)}function w(y){return(0,l.jg)(y)?y.toLowerCase():y.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,E=>E.toLowerCase())}function _(y,E){
const M=(0,u.$y)(y.map(([P,g])=>({path:P,value:g})));return E==="json"?(0,s.o$)(M.map(({path:P,value:g})=>[w(P),g])):M.map(
({path:P,value:g})=>`${P}=${g}
`).join("")}function f(y){const{text:E,origin:M}=y,P=M.firstLine??1;if((0,r._9)(E))try{return(0,r.U2)(E).map(D=>({...D,line:P+
D.lineOffset}))}catch(D){return y.malformed(P,(0,o.gJ)(D)),[]}const g=[];for(let D=y.take();D;D=y.take()){if(D.text.startsWith(
"#"))continue;const A=D.text.indexOf("="),S=D.text.slice(0,A).trim();A>0?g.push({key:S,value:D.text.slice(A+1),line:D.number}):
y.malformed(D.number,`Not a Key=Value line: ${(0,b.ml)(D.text)}`)}return g}function v({key:y,value:E,line:M},P,g){const D=y.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(D)||(0,m.LP)(y)))return;if(typeof E!="string"&&typeof E!=
"number")return`${y} is not text.`;const S=String(E).trim(),L=(x,B)=>{if(x&&x.value!==B){const U=`${y} is given twice, w\
ith different values.`;g.report({severity:"error",code:"conflict",message:U,line:M})}return{value:B,line:M}};if(D==="fil\
ename")P.filename=L(P.filename,String(E));else if(D==="size"){if(!/^\d{1,15}$/.test(S))return`${y} is not a whole number\
 of bytes.`;P.size=L(P.size,Number(S)),P.lowersCapitals=typeof E=="string"&&(0,r._9)(g.text)}else if(D==="pgpsignature"){
if(S==="")return`${y} is empty.`;P.signature=L(P.signature,S)}else{const x=(0,d.rP)(S,y);if(typeof x=="string")return`${y}\
: ${x}`;g.add(M,c.Wo,x)}}function O(y,E){const M={digests:[],lowersCapitals:!1,problems:[]},P=/"(?:size|filename)"/i.test(
y)?void 0:(0,i.Vj)(y);if(P)return{...M,problems:[{severity:"error",...P,file:E.file}]};(0,n.Ak)(y,E);const g=new n.Lp(y,
E);for(const S of f(g)){const L=v(S,M,g);L&&g.malformed(S.line,L)}const{entries:D,problems:A}=g.finish();return{...M,digests:D,
problems:A}}}),51905:((a,p,e)=>{e.d(p,{y:()=>w});var o=e(49135),u=e(38106),l=e(96638),b=e(82761);const m=new Uint8Array(
128).map((_,f)=>+!/[0-9a-f]/.test(String.fromCharCode(f))),[d,c]=[32,126],i=/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s/i,
r=/\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i;function n(_){return _!==_.trim()||_.includes("\0")?!1:!i.test(
_)&&!r.test(_)}function s({text:_,number:f,offset:v,indent:O},y){const E=y.text,M=v+O,P=M+_.length;let g=M;for(;g<P&&m[E.
charCodeAt(g)]===0;)g++;const D=g-M;if(D<32||!(0,b.BY)(D)||E[g]!==" "||E[g+1]!==" "&&E[g+1]!=="*")return!1;const A=_.slice(
D+2);if(A===""||A==="-"||E[g+2]==="*"||E[g+2]==="`")return!1;for(g+=2;g<P;g++){const S=E.charCodeAt(g);if(S<=d||S>c)break}
return g<P&&!n(A)?!1:(y.addPlain(f,A,_.slice(0,D)),!0)}var t=e(76978);async function h(_){const f=await e.e(550).then(e.
bind(e,70395));return new f.LineReader(_)}async function w(_,f,v){const O=(0,u.Vj)(_);if(O)return{entries:[],problems:[{
severity:"error",...O,file:f.file}]};(0,l._9)(_)||(0,t.Ak)(_,f);const y=new t.Lp(_,f);let E,M=0;for(let P=y.take();P;P=y.
take())++M%4096===0&&v?.due&&await v.rest(),s(P,y)||await(E??=await h(y)).read(P);return E?.finish(),(0,o.e)(y),y.finish()}}),
76978:((a,p,e)=>{e.d(p,{Ak:()=>i,Lp:()=>c,aq:()=>r});var o=e(74296),u=e(36419),l=e(24379),b=e(31732),m=e(98679);const d=1e3;
class c{text;origin;entries=[];errors=0;refusal;labels=[];meanings=[];hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(s,t){
this.text=s,this.origin=t,this.nextNumber=t.firstLine??1;const h=s.endsWith("\0")||s.endsWith(`\0
`);this.lineEnd=h?"\0":s.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(s){return s!==""&&(this.origin.isFile?.(s)??!1)}mayBeCut(s){const t=/[\r\n\0]/.
test(this.text.at(-1)??"");return s===this.nextNumber-1&&(!t||this.origin.positional===!0)}peek(s=0){for(;this.ahead.length<=
s;){const t=this.readLine();if(!t)return;this.ahead.push(t)}return this.ahead[s]}take(){return this.ahead.length>0?this.
ahead.shift():this.readLine()}takeIf(s){const t=this.peek();return t&&s(t)?this.take():void 0}takeRest(s){return this.ahead.
length=0,this.position=this.text.length,this.text.slice(s.offset)}label(s){this.labels=s,this.meanings=[]}meaningOfLength(s){
let t=this.meanings[s];if(t===void 0){const h=this.labels.flatMap(_=>(0,b.Pr)(_,s)??[]);t=(new Set(h.map(({algorithm:_})=>_)).
size===1?h[0]:(0,b.eD)(this.origin.file)(s))??null,this.meanings[s]=t}return t}add(s,t,h,w){if(typeof h=="string")return this.
malformed(s,h);if(t.name===""||t.name?.includes("\0"))return this.malformed(s,"The name is empty or holds a NUL characte\
r.");const _=h.algorithm!==void 0||h.lacking!==void 0,f=this.addPlain(s,t.name,h.digest,_?h:void 0);return t.spellings&&
(f.spellings=t.spellings),w&&Object.assign(f,w),!0}addPlain(s,t,h,w){if(this.entries.length>=u.th){const v=`More than ${(0,l.
ai)(u.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"limit",message:v,file:this.origin.file,line:s})}
const _=w??this.meaningOfLength(h.length),f={name:t,digest:h,algorithm:_?.algorithm,line:s};return _?.lacking!==void 0&&
(f.lacking=_.lacking,this.hasLacking=!0),this.entries.push(f),f}malformed(s,t){return this.report({severity:"error",code:"\
malformed-line",message:t,line:s})}refuse(s,t,h){const w={file:this.origin.file,...h&&{line:h},...t&&{hint:t}};this.refusal??=
{severity:"error",code:"not-a-checksum-file",message:s,...w},this.ahead.length=0,this.position=this.text.length}report(s){
return s.severity==="error"&&this.errors++,this.problems.length<d?this.problems.push({...s,file:this.origin.file}):s.severity===
"error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],problems:[this.refusal]};const s=this.origin.positional&&
this.entries[0]?.name===null;if(!this.hasLacking||s)return{entries:this.entries,problems:this.allProblems()};const{kept:t,
covered:h}=(0,m.ez)(this.entries),w=(0,m.lb)(h);return w&&this.report({severity:"warning",...w}),{entries:t,problems:this.
allProblems()}}allProblems(){const s=this.problems.toSorted((w,_)=>(w.line??0)-(_.line??0));if(this.undescribed===0)return s;
const t=`${(0,l.U9)(this.undescribed,"more line")} cannot be read.`,{file:h}=this.origin;return[...s,{severity:"error",code:"\
malformed-line",message:t,file:h}]}readLine(){const{text:s,lineEnd:t}=this;for(;this.position<s.length;){const h=this.position;
let w;if(typeof t=="string")w=s.indexOf(t,h),w<0&&(w=s.length),this.position=w+1;else{t.lastIndex=h;const v=t.exec(s);w=
v?.index??s.length,this.position=v?t.lastIndex:w}const _=this.nextNumber++,f=s.slice(h,w).trimStart();if(f)return{text:f,
indent:w-h-f.length,number:_,offset:h}}}}function i(n,{file:s,firstLine:t=1}){const h=u.by.bytes,w=Math.floor(h/3),_=f=>f===
10||f===13||f===0;for(let f=w-1;f<n.length;f+=w){let v=f,O=f;for(;v>0&&!_(n.charCodeAt(v-1));)v--;for(;O<n.length&&O-v<=
h&&!_(n.charCodeAt(O));)O++;if(!(Buffer.byteLength(n.slice(v,O))<=h))throw(0,u.g$)(u.by,{file:s,line:t+r(n,0,v)})}}function r(n,s,t){
let h=0;for(let w=s;w<t;w++){const _=n.charCodeAt(w);(_===10||_===13&&n.charCodeAt(w+1)!==10)&&h++}return h}}),87863:((a,p,e)=>{
e.d(p,{Jc:()=>b,o$:()=>d,ss:()=>c});var o=e(82761);const u={"\\":"\\\\","\n":"\\n","\r":"\\r"};function l(i){if(i==="-")
return["","./-"];const r=i.replace(/[\\\n\r]/g,n=>u[n]??n);return[r===i?"":"\\",r]}function b(i,r){const[n,s]=l(r);return`${n}${i}\
  ${s}
`}function m({name:i,algorithm:r,digest:n}){const[s,t]=l(i);return`${s}${o.qY[r].tag} (${t}) = ${n}
`}function d(i){return`{
${i.map(([n,s])=>`  ${JSON.stringify(n)}: ${JSON.stringify(s)}`).join(`,
`)}
}
`}function c(i,r){switch(r){case"gnu":return i.map(({digest:n,name:s})=>b(n,s)).join("");case"bsd":return i.map(m).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return d(i.map(({name:n,digest:s})=>[n,s]))}}}),76156:((a,p,e)=>{e.d(p,{Bz:()=>m,Fo:()=>b,hZ:()=>d});
var o=e(36419),u=e(46789),l=e(78862);async function b(c,i){const r=[];let n=0;for await(const s of c){if(n+=s.length,n>i.
bytes)throw(0,o.g$)(i);r.push(s)}return Buffer.concat(r,n)}async function m(c,i){await(0,l.iA)(i);const r=new u.Y(i);for await(const n of c)
r.update(n);return{size:r.size,digests:r.finish()}}async function*d(c,i,r){await(0,l.iA)(i);const n=new u.Y(i);for await(const s of c)
n.update(s),yield s;r({size:n.size,digests:n.finish()})}}),46789:((a,p,e)=>{e.d(p,{Y:()=>u,o:()=>l});var o=e(78862);class u{running;size=0;constructor(m){
this.running=m.map(d=>[d,(0,o.lc)(d).start()])}update(m){this.size+=m.length;for(const[,d]of this.running)d.update(m);return this}finish(){
return Object.fromEntries(this.running.map(([m,d])=>[m,d.digest("hex")]))}}function l(b,m){return(0,o.lc)(b).digestOf(m)}}),
80838:((a,p,e)=>{e.d(p,{z:()=>w,H:()=>_});var o=e(82761),u=e(78862),l=e(97099);const b=1024,m=64,[d,c]=[0,1];function i(f,v,O){
const y=2+f,E=new SharedArrayBuffer(y*4+f*o.qY[O].digits/2);return{prefix:v,algorithm:O,batches:Math.ceil(f/m),counters:new Int32Array(
E,0,2),sizes:new Int32Array(E,8,f),digests:new Uint8Array(E,y*4)}}function r({digests:f}){return Buffer.from(f.buffer,f.
byteOffset,f.length)}function*n(f,v,O){const{prefix:y,algorithm:E,counters:M,sizes:P}=f,g=[E],{digits:D}=o.qY[E];let A;for(let S;(S=
Atomics.add(M,d,1))<f.batches;yield){A??=v();const L=S*m,x={sizes:[],digests:[],findings:[]};for(const U of A.slice(L,L+
m))O.read((0,l.FC)(y,U),g,x);x.digests.forEach((U,j)=>{U&&(P[L+j]=x.sizes[j]+1)});const B="0".repeat(D);r(f).write(x.digests.
map(U=>U||B).join(""),L*D/2,"hex"),Atomics.add(M,c,1)}}function s({counters:f,batches:v}){const O=Math.min(Atomics.exchange(
f,d,v),v);return()=>Atomics.load(f,c)===O}var t=e(4897),h=e(76460);const w=2048;class _{algorithm;prefix;means;paths=[];sheets=[];digests=[];informed=0;constructor(v,O,y){
this.algorithm=v,this.prefix=O,this.means=y}add(v){const O=this.paths.push(v);return O%b===0&&O>=w&&this.handOut(),O-1}async finish(v){
const{threads:O,reader:y,meter:E,pacer:M}=this.means;if(this.sheets.length===0)return;const P=v>=this.paths.length*.9;P&&
(await(0,u.iA)([this.algorithm]),this.handOut());for(const[D,A]of P?this.sheets.entries():[]){for(const S=n(A,()=>this.pathsOn(
D),y);!S.next().done;)M.due&&await M.rest();E.files+=A.sizes.length}const g=this.sheets.map(s);await O.until(()=>g.every(
D=>D())),E.files=0;for(const D of this.sheets){const A=D.sizes.filter(Boolean);E.files+=A.length,E.addBytes(A.reduce((S,L)=>S+
L-1,0))}this.digests=this.sheets.map(r)}has(v,O){const y=this.sheets[Math.floor(v/b)];return this.paths[v]===O&&(y?.sizes[v%
b]??0)>0}contentOf(v,O){const[y,E]=[Math.floor(v/b),v%b],M=o.qY[this.algorithm].digits/2,P=this.digests[y].toString("hex",
E*M,(E+1)*M),g=P===O?O:P;return{size:this.sheets[y].sizes[E]-1,digests:this.algorithm==="sha256"?{sha256:g}:{[this.algorithm]:g}}}pathsOn(v){
return this.paths.slice(v*b,(v+1)*b)}handOut(){const{paths:v,sheets:O}=this,y=this.means.threads.enlist(Math.floor(v.length/
w)),E=O.length;for(let M=E*b;M<v.length;M+=b)O.push(i(Math.min(b,v.length-M),this.prefix,this.algorithm));for(let M=y.length>
this.informed?0:E;M<O.length;M++){const P={type:"sheet",sheet:O[M],paths:this.pathsOn(M).join("\0")};for(const g of y.slice(
M<E?this.informed:0))g.send(P)}this.informed=y.length}}}),78862:((a,p,e)=>{e.d(p,{CE:()=>w,H0:()=>s,iA:()=>h,lc:()=>t});
var o=e(77598),u=e.n(o),l=e(82761),b=e(74296);const m={blake2b:"blake2b512",blake2s:"blake2s256"};function d(){const{crc32:_}=process.
getBuiltinModule("node:zlib");let f=0;return{update:v=>v.length>0&&(f=_(v,f)),digest:()=>f.toString(16).padStart(8,"0")}}
const c={start:d,digestOf(_){const f=d();return f.update(_),f.digest("hex")}},i=new Map([["crc32",c]]);function r(_){return _===
"blake3"||_==="blake2b-256"}function n(_){const f=m[_]??_;try{(0,o.createHash)(f)}catch{return null}return{start:()=>(0,o.
createHash)(f),digestOf:v=>(0,o.hash)(f,v,"hex")}}function s(_){return r(_)?!1:(i.has(_)||i.set(_,n(_)),i.get(_)===null)}
function t(_){const f=i.get(_);if(f)return f;if(s(_))throw new b.HR({code:"wrong-algorithm",message:`This machine\u2019s Open\
SSL refuses ${l.qY[_].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const v=i.
get(_);if(!v)throw new Error(`${_} was used before it was prepared.`);return v}async function h(_){for(const f of _){if(r(
f)&&!i.has(f)){const{wasmProvider:v}=await e.e(714).then(e.bind(e,44902));i.set(f,await v(f))}t(f)}}async function w(_){
const{digits:f}=l.qY[_],v=l.TM.filter(O=>O!==_&&l.qY[O].digits===f&&!s(O));return await h(v),v}}),4897:((a,p,e)=>{e.d(p,
{N:()=>c,j:()=>d});var o=e(73024),u=e.n(o),l=e(10662),b=e(6544),m=e(46789);const d=256*1024;class c{buffer=Buffer.allocUnsafeSlow(
d);read(r,n,s,t){let h=0,w="";try{const _=(0,l.Tq)(r);try{h=_.stats.size,h<d?w=this.hashSmall(_,n):t&&(w=this.hashLarge(
_,n,t))}finally{(0,o.closeSync)(_.fd)}}catch(_){s.findings.push([s.sizes.length,(0,b.Gd)(_)])}s.sizes.push(h),s.digests.
push(w)}hashSmall(r,n){let s=0,t;do t=(0,o.readSync)(r.fd,this.buffer,s,d-s,s),s+=t;while(t>0&&s<r.stats.size);(0,l.jr)(
r,s);const h=new Uint8Array(this.buffer.buffer,0,s);let w="";for(const _ of n)w+=(0,m.o)(_,h);return w}hashLarge(r,n,s){
const t=new m.Y(n);for(const h of(0,l.gZ)(r,this.buffer))t.update(h),s(h.length);return Object.values(t.finish()).join("")}}}),
76460:((a,p,e)=>{e.d(p,{Q:()=>n});var o=e(76760),u=e(73136),l=e(74296),b=e(73024);const m=16;function d(s){try{return(0,b.
readFileSync)(s,"latin1").trim().split(" ").map(Number)}catch{return[]}}function c(s="/sys/fs/cgroup"){const[t=NaN,h=NaN]=[
...d(`${s}/cpu.max`),...d(`${s}/cpu/cpu.cfs_quota_us`),...d(`${s}/cpu/cpu.cfs_period_us`)];return t>0&&h>0?Math.ceil(t/h):
1/0}function i(){const s=Number(process.env.SUMGATE_THREADS);if(Number.isInteger(s)&&s>0)return Math.min(s,m);const t=process.
getBuiltinModule("node:os").availableParallelism();return Math.min(t,c(),m)}const r={maxYoungGenerationSizeMb:6};class n{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(t){
this.signal=t,t.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(t){if(t>this.helpers.length)for(this.allowed??=
i()-1;this.helpers.length<Math.min(t,this.allowed);)this.start();return this.helpers}async until(t){for(;;){if(this.requireAlive(),
t())return;await new Promise(h=>this.wake=h)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(t=>t.terminate())))}start(){const{Worker:t}=process.getBuiltinModule("n\
ode:worker_threads"),h=(0,o.join)((0,o.dirname)((0,u.fileURLToPath)(import.meta.url)),"worker.js"),w=new t(h,{execArgv:[],
resourceLimits:r}),_={send:f=>w.postMessage(f),onReply:()=>{}};w.on("message",f=>{_.onReply(f),this.wake?.()}),w.on("err\
or",f=>this.died((0,l.gJ)(f))),w.on("exit",f=>this.died(`it exited with code ${f}`)),this.workers.push(w),this.helpers.push(
_)}died(t){this.death??=new l.HR({code:"internal",message:`A hashing worker died: ${t}.`}),this.wake?.()}}}),43197:((a,p,e)=>{
e.d(p,{a:()=>o});function o(u){return"digests"in u}}),5176:((a,p,e)=>{e.d(p,{$L:()=>i,HP:()=>r,Nk:()=>c,TH:()=>s,w2:()=>d});
var o=e(82761),u=e(67786),l=e(24379);const b=new Map(o.TM.map(t=>[t,[t]])),m=new Map(o.TM.map(t=>[t,Object.freeze([Object.
freeze((0,u.bF)(t))])]));function d(t){const[h]=t;return!h||t.length>1?[...new Set(t.map(({algorithm:w})=>w))]:b.get(h.algorithm)??
[]}function c(t){return t.length<2?[]:d(t).flatMap(h=>{const[w,..._]=t.filter(O=>O.algorithm===h),f=_.find(({entry:O})=>O.
digest!==w?.entry.digest);if(!w||!f)return[];const v=({file:O,entry:y})=>`${y.digest} (${O}, line ${y.line})`;return(0,u.
gz)(h,{code:"conflict",message:`Two different ${o.qY[h].title} digests are given: ${v(w)} and ${v(f)}.`,hint:"Was a new \
list appended to an old one?",file:f.file,line:f.entry.line})})}function i(t,h=[]){return h.filter(w=>!t.some(_=>_.algorithm===
w)).map(w=>{const _=d(t).map(v=>o.qY[v].title),f=_.length>0?`only ${_.join(", ")} is`:"no digest is";return(0,u.gz)(w,{code:"\
wrong-algorithm",message:`algorithm demands ${o.qY[w].title}, but ${f} given for this file.`,...t[0]&&{file:t[0].file,line:t[0].
entry.line}})})}function r(t,h,w){const _={expected:String(t),actual:String(h)};return t===h?{name:"size",status:"passed",
..._}:(0,u.gz)("size",{code:"mismatch",message:`The size is ${(0,l.U9)(h,"byte")}, not ${(0,l.U9)(t,"byte")}.`,..._,...h<
t&&{hint:`The file is cut short by ${(0,l.U9)(t-h,"byte")}.`},...w})}function n({entry:t,algorithm:h,file:w},_){const{digest:f,
line:v}=t,O=_.digests[h];if(O===f)return(0,u.bF)(h);const y=`The ${o.qY[h].title} digest does not match.`;return(0,u.gz)(
h,{code:"mismatch",message:y,expected:f,actual:O,file:w,line:v})}function s(t,h){const[w]=t;if(w&&t.length===1&&w.entry.
size===void 0)return h.digests[w.algorithm]===w.entry.digest&&m.get(w.algorithm)||[n(w,h)];const _=[],f=v=>{const O=_.findIndex(
({name:y})=>y===v.name);O<0?_.push(v):v.status==="failed"&&(_[O]=v)};for(const v of t){const{size:O,line:y}=v.entry;O!==
void 0&&f(r(O,h.size,{file:v.file,line:y})),f(n(v,h))}return _}}),64106:((a,p,e)=>{e.d(p,{Wo:()=>c,fN:()=>b,yQ:()=>d});var o=e(
82761),u=e(76156),l=e(43197);function b(i){const r=i.host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||
i.meter.totalFiles<=r}function m(i,r,n){const{sha256:s,...t}=n.digests;return!s||r.algorithms.includes("sha256")||i.tree.
source.checkRecord?n:(i.host.subjects?.sha256.set(i.disk.absolute(r.path),s),{size:n.size,digests:t})}async function d(i,r){
const{source:n}=i.tree;return b(i)?(await n.hash(r.map(t=>({...t,algorithms:(0,o.Kb)(t.algorithms,"sha256")})))).map((t,h)=>(0,l.
a)(t)?m(i,r[h],t):t):n.hash(r)}class c{run;job;content;constructor(r,n){this.run=r,this.job=n}get name(){return this.job.
path}read(r){const{run:n,job:s}=this,t=b(n)?(0,o.Kb)(s.algorithms,"sha256"):s.algorithms,h=w=>{this.content=m(n,s,w)};return n.
tree.source.stream(s.path,w=>r((0,u.hZ)(w,t,h)),s.size)}}}),70093:((a,p,e)=>{e.d(p,{R:()=>_});var o=e(82761),u=e(74296),
l=e(36419),b=e(24379),m=e(97099),d=e(38106),c=e(46789),i=e(78862),r=e(43197);const n={bytes:16*l.D6,of:"a hint"},s=256*l.
D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,h="Check git\u2019s core.autocrlf, and mark the file -text in .gitattributes.";
function w(f,v,{algorithm:O,entry:y}){const E=v.toString("latin1");if((0,d.NS)(E))return`The file is a Git LFS pointer${E.
includes(y.digest)?" to the right content":""}. Check out with lfs: true.`;const M=g=>g!==E&&(0,c.o)(O,Buffer.from(g,"la\
tin1"))===y.digest,P=E.replaceAll(`\r
`,`
`);if(M(P))return`Line ends were converted: it matches with LF in place of CRLF. ${h}`;if(M(P.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${h}`;if(M(E.slice(0,E.endsWith(`\r
`)?-2:E.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(M(`${E}
`)||M(`${E}\r
`))return"It matches with one more final newline.";if((0,d._6)(E.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,m.
bx)(f)))return"The file is an HTML page. The download probably failed."}class _{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(v){
this.source=v,this.readsLeft=v.rereads}know(v){this.unindexed.push(v)}async explain(v,O,y){const E=v.checks.filter(S=>S.
code==="mismatch"),M=E.find(({name:S})=>Object.hasOwn(o.qY,S)),P=O.find(({entry:S})=>S.digest===M?.expected);if(!M||!P)return;
const g=E.find(({name:S})=>S==="size")?.hint,D=v.checks.filter(({name:S,status:L})=>L==="passed"&&S in o.qY),A=this.fromDigests(
P,y)??await this.fromReading(v.path,P,y.size)??g??(D.length>0?`${(0,b.U9)(D.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);A&&(M.hint=A)}async digestsOf(v,O){const y=this.readsLeft>
0&&this.source.measure(v);if(!y||!this.spend(y))return[];const[E]=await this.source.hash([{path:v,algorithms:O,size:y}]);
return E&&(0,r.a)(E)?Object.values(E.digests):[]}fromDigests({algorithm:v,entry:O},y){if(y.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(O.digest===(0,c.o)(v,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const M of this.unindexed.splice(0))for(const[
P,g]of M())this.owners.set(P,g);const E=this.owners.get(y.digests[v]??"");return E&&`This is the digest listed for ${E}:\
 the files are swapped or renamed.`}spend(v){return this.readsLeft===0||v>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
v,!0)}async fromReading(v,O,y){const{source:E}=this,{digest:M}=O.entry,P=await(0,i.CE)(O.algorithm),g=y<=n.bytes;if(!g&&
P.length===0||!this.spend(y))return;let D;if(g){const L=await E.read(v,n).catch(u.hD);if(!Buffer.isBuffer(L))return;const x=w(
v,L,O);if(x)return x;D=B=>(0,c.o)(B,L)}else{const[L]=await E.hash([{path:v,algorithms:P}]);D=x=>L&&(0,r.a)(L)?L.digests[x]:
void 0}const A=P.find(L=>D(L)===M);if(!A)return;const S=O.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${A}.`;return`\
It matches as ${o.qY[A].title}. ${S}`}}}),96802:((a,p,e)=>{e.d(p,{g:()=>d});var o=e(36419),u=e(67786),l=e(97099),b=e(64021);
const m=4096;async function d(c,i,r,n){(0,o.sT)(i.length),(0,l.$y)(i);const{meter:s,settings:t}=c;s.phase="hashing",s.totalFiles=
i.length;const h=()=>t.failFast&&(0,b.W)(c);let w=0;for(;w<i.length&&!h();){const _=r.oneByOne?1:Math.min(w+1,m),f=t.failFast?
i.slice(w,w+_):i,v=await n(f);if(v.length!==f.length)throw new Error("A file was left without a verdict.");for(const O of v)
if(O.path=r.shown(i[w++]),(0,b.u)(c.report,O),t.failFast&&(0,u.Ix)(O))break;s.files=w}for(const _ of i.slice(w))(0,b.u)(
c.report,(0,u.j$)(r.shown(_)))}}),64021:((a,p,e)=>{e.d(p,{W:()=>b,u:()=>m});var o=e(46094),u=e(91060),l=e(49248);function b({
findings:d,report:c}){return d.hasError||d.fatalWarnings>0||c.counts.failed>0}function m(d,c){d.counts[c.status]++,d.files.
push(c)}}),66981:((a,p,e)=>{e.d(p,{AL:()=>m,Od:()=>d,qZ:()=>c});var o=e(81120),u=e(88751),l=e(98194),b=e(84622);function m(i,r,n,s){
const{tree:t,localTree:h,pacer:w,findings:_,host:f}=i,{ext:v,reportFile:O}=i.settings,y=O&&t===h?t.pathOf(O):void 0;return(0,u.
L)(r,{tree:t,pacer:w,findings:_,plainNames:f.plainNames,ext:v,reportPath:y,signatureSuffixes:s},n)}function d({tree:i,localTree:r,
findings:n,pacer:s},t){return{tree:i,localTree:r,findings:n,pacer:s,keyring:t}}async function c(i,r){const{lists:n,usable:s}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=n.map(({info:t})=>t),s?n:void 0}}),82139:((a,p,e)=>{
e.d(p,{Im:()=>b,OX:()=>u,Rv:()=>m,Xo:()=>d,mp:()=>l});var o=e(99269);const u="(not set)",l="An output or a secret that i\
s not set makes an input empty.";function b(c){return typeof c=="string"?c.trim()==="":c==null||Array.isArray(c)&&c.length===
0}function m(c,i){return o.Ip.filter(({key:r,ifEmpty:n,modes:s})=>n&&c[r]!==void 0&&b(c[r])&&(!s||s.includes(i)))}function d(c,i){
return m(c,i).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const s=`${r} is given but empty, so ${n.so}\
.`,t=`${l} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:s,
hint:t}]})}}),99269:((a,p,e)=>{e.d(p,{FN:()=>m,Ip:()=>_,mc:()=>h});var o=e(82761),u=e(90438),l=e(74691),b=e(62262);const m={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function d(...f){return{read:b.Yq(f),choices:f,default:f[0],placeholder:"\
choice"}}function c(f){return{read:b.zM,default:String(f)}}const i=["gnu","bsd","bare","json","text"],r=["path","file","\
dir","link"].flatMap(f=>[f,`not-${f}`]),n=["generate","metadata"],s=["add","link"],t=["verify",...n],h={mode:{...d("veri\
fy","generate","metadata","check","add","link"),description:"What to do."},files:{read:b.Mn,many:!0,placeholder:"path",ifEmpty:{
so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and globs, one a line.\
 A leading ! excludes."},workingDirectory:{read:b.Qq,placeholder:"folder",implied:"the current one",description:"The bas\
e of relative paths, in inputs and report."},checksums:{read:b.vw,modes:["verify","check",...s],many:!0,placeholder:"tex\
t",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in an\
y dialect, or one a line in the order of files."},checksumsFile:{read:b.Mn,modes:["verify","generate"],many:!0,placeholder:"\
path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or globs), or th\
e one to write."},ext:{read:b.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of each file\u2019s sidecar. In verify, also .meta or a signature\u2019s, such as .asc."},algorithm:{read:b.ab(o.
TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"\
One or more. Where digests are expected, each is required."},format:{read:b.Yq(i),choices:i,modes:n,placeholder:"choice",
implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json\
."},onMissing:{...d("fail","warn","ignore"),modes:["verify"],description:"For a file that is named or listed but absent."},
onUnlisted:{...d("fail","warn","ignore"),modes:["verify"],description:"For a selected file without a digest or sidecar."},
caseMatch:{...c(!0),modes:["verify","check"],description:"Require paths to have the letter case that they have on disk."},
absolutePaths:{...d("warn","stop","silent"),modes:["verify","check"],description:"For absolute files (check), or listed \
names that are absolute or climb out (verify)."},expect:{read:b.ab(r),choices:r,default:"file",modes:["check"],many:!0,placeholder:"\
kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...c(!1),modes:["check"],description:"\
Let a broken link pass as a link."},fields:{read:b.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Fu\
rther fields, as tag=value lines."},git:{...c(!1),modes:["metadata"],description:"Record the branch, commit, origin and \
version."},buildDate:{...c(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},
privateKey:{read:b.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Sign with this OpenPGP key\
, given as text or as a path."},passphrase:{read:b.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"Unlocks the pri\
vate key."},publicKey:{read:b.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by its keys is req\
uired or checked"},description:"Require a signature by one of these OpenPGP, minisign, signify or PEM keys, as text or p\
aths."},signature:{read:b.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus a signature\u2019s suffix",
description:"The detached signature of the checksum file."},signer:{read:u.I6,ifEmpty:"refuse",modes:["verify"],many:!0,
placeholder:"identity",implied:"with attestation, the repository",description:"Require a Sigstore signature from one of \
these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{read:b.Qq,modes:["verify"],placeholder:"\
url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is taken"},description:"The OIDC issuer that v\
ouches for the signer."},attestation:{read:u.se,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"R\
equire a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},trustedRoot:{read:b.Qq,modes:["verify"],
placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s tru\
sted root: a file, or latest to fetch the public one."},repoDir:{read:b.Qq,default:".",modes:s,placeholder:"folder",description:"\
The store. It must exist."},entry:{read:b.Qq,modes:s,placeholder:"folder",description:"A folder path inside the store."},
asFile:{read:b.Qq,modes:s,placeholder:"name",implied:"the base name",description:"The name of the file in the store."},fileSize:{
read:b.GJ,modes:s,placeholder:"bytes",description:"The expected size, checked before any digest."},writeGroup:{read:b.Qq,
modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},onExists:{
...d("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a link whos\
e name is taken."},duplicateOk:{...c(!0),modes:["link"],description:"Replace an identical file by the link, and accept a\
 link that is already right."},release:{read:b.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and lo\
cal files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},url:{read:l.
OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the \
files below it."},saveTo:{read:b.Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"K\
eep the downloads of url or release here, if the whole run passes."},repository:{read:b.Jk,modes:t,placeholder:"owner/na\
me",implied:"GITHUB_REPOSITORY",description:"The repository that has the release or the attestations."},token:{read:b.Qq,
variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with release and attestation. Drafts and uploads n\
eed contents: write."},upload:{...c(!1),modes:n,description:"Attach what was written to the release."},shard:{read:b.B5,
modes:["verify"],placeholder:"n/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{
...c(!1),description:"Stop at the first failure, and report the rest as skipped."},failOnError:{...c(!0),description:"Fa\
il when a check fails. Wrong usage always fails."},failOnWarning:{...c(!1),description:"Fail on any warning, such as an \
empty input."},summary:{...c(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:b.
Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};
function w(f){return f.replace(/[A-Z]/g,v=>`-${v.toLowerCase()}`)}const _=Object.keys(h).map(f=>({...h[f],key:f,name:w(f)}))}),
43335:((a,p,e)=>{e.d(p,{uP:()=>w,Im:()=>t.Im,$i:()=>f});var o=e(74296),u=e(24379),l=e(81906),b=e(90438),m=e(74691);function d(O,y){
if(O)throw new o.eb(y)}function c(O){const{ext:y,publicKey:E,signer:M,issuer:P,attestation:g,trustedRoot:D}=O,A=M??g;d((0,l.
AZ)(y)&&!E&&!A,`ext: ${y} checks a signature over each file, and needs public-key or signer.`),d(P&&!A,"issuer needs sig\
ner."),d(D&&!A&&!E,"trusted-root needs signer, attestation or public-key.");const S=M?.find(L=>"subject"in L&&!L.subject.
startsWith("https://github.com/"));d(S&&!P,`signer ${S?.line} is not on GitHub, and needs issuer, such as https://accoun\
ts.google.com.`),d(g&&(0,b.DJ)(O).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or repos\
itory.")}function i(O,y){const{url:E,release:M,saveTo:P,files:g,checksumsFile:D=[],signature:A=""}=O;for(const L of D)(0,m.
gU)(L)&&(0,m.OZ)(L,"A URL in checksums-file");if((0,m.gU)(A)&&(0,m.OZ)(A,"A URL in signature"),d(g?.some(m.gU),"files ta\
kes paths. Give a URL in url."),d(P&&!E&&!M,"save-to needs url or release."),E===void 0)return;d(M,"Give url or release,\
 not both.");const S=(0,m.Sb)(E);d(!S&&g,"url names one file, so files has nothing to select. For a folder, give url a f\
inal /."),d(S&&!y&&!g,"A folder at a URL cannot be listed. Give checksums-file, checksums or files.")}function r(O){const{
checksums:y,checksumsFile:E,ext:M,files:P,release:g,signature:D}=O,A=y!==void 0||E!==void 0;i(O,A),d(!A&&!P&&!g&&!O.url,
"Nothing to verify. Give checksums-file, checksums, or files that have sidecars."),d(A&&M&&M!==".sha256","ext chooses si\
decars, which are not read when checksums or checksums-file is given."),d(D&&!E,"signature belongs to a checksums-file. \
For a signature over each file itself, use ext: .asc."),c(O)}function n(O){const{checksumsFile:y,ext:E="",format:M,algorithm:P=[]}=O;
d(M==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),d(y?.some(m.gU),"In mode generate,\
 checksums-file is the path to write, not a URL."),d(y&&y.length>1,"generate writes one checksums-file."),d(y&&E&&E!==".\
sha256","ext names sidecars, which are not written when checksums-file is given."),d(E===".meta",'ext cannot be ".meta" \
in mode generate. Use mode: metadata.'),d(l.tX.includes(E),`ext cannot be "${E}" in mode generate: that is the suffix of\
 a signature.`),d(P.length>1&&E&&(M==="bare"||M==="json"),`Format ${M} has room for one algorithm. Use bsd, or a sidecar\
 for each algorithm.`)}function s(O){const{mode:y,files:E,release:M,repository:P,format:g}=O;d((0,m.gU)(O.checksums??"")&&
!/\s/.test(O.checksums?.trim()??""),"checksums takes digests. Give a URL in checksums-file."),y==="verify"?r(O):d(!E&&!M,
`Mode ${y} needs files.`),y==="generate"&&n(O),d(y==="metadata"&&g&&g!=="text"&&g!=="json",`format cannot be "${g}" in m\
ode metadata. Use text or json.`),d(O.passphrase&&!O.privateKey,"passphrase is given, but private-key is empty. Is its s\
ecret set for this run?"),d(O.upload&&!M,"upload needs release."),d(P&&P!==process.env.GITHUB_REPOSITORY&&!M&&!O.attestation,
"repository needs release or attestation.")}var t=e(82139),h=e(99269);function w(O,y){return O.default===void 0?!1:JSON.
stringify(y)===JSON.stringify(O.read(O.default,""))}function _(O,y){const{ext:E,format:M,repository:P}=y;return O==="ext"?
E===".sha256":O==="format"?M==="gnu"||M==="text":O==="repository"&&P===process.env.GITHUB_REPOSITORY}function f(O){for(const g of Object.
keys(O)){if(Object.hasOwn(h.mc,g))continue;const D=h.Ip.find(S=>S.name.replaceAll("-","")===v(g)),A=D?` Did you mean ${D.
key}?`:"";throw new o.eb(`There is no option "${(0,u.ml)(g)}".${A}`)}if(Array.isArray(O.checksums)&&O.checksums.length===
0)throw new o.eb("checksums is an empty list.");const y={};for(const{key:g,name:D,read:A,default:S}of h.Ip){const L=(0,t.
Im)(O[g])?S:O[g];y[g]=L===void 0?void 0:A(L,D)}const E=y,M=(0,t.Rv)(O,E.mode),P=M.find(({ifEmpty:g})=>g==="refuse");if(P)
throw new o.eb(`${P.name} is given but empty. ${t.mp}`);for(const g of h.Ip){const{key:D,name:A,modes:S}=g,L=y[D];if(!(!S||
S.includes(E.mode)||L===void 0)&&!w(g,L)){if(!_(D,E))throw new o.eb(`${A} has no meaning in mode ${E.mode}. It belongs t\
o ${(0,u.Vo)(S)}.`);y[D]=void 0}}try{s(E)}catch(g){const D=M.map(({name:A})=>` ${A} is given but empty.`);throw g instanceof
o.eb?new o.eb(g.message+D.join("")):g}return E}function v(O){return O.toLowerCase().replace(/[-_]/g,"")}}),90438:((a,p,e)=>{
e.d(p,{DJ:()=>r,I6:()=>b,Re:()=>c,se:()=>m});var o=e(62262);const u=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
l=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function b(n,s){return(0,o.Mn)(n,s).map(t=>{const h=t.trim(),[,w,
_,f]=u.exec(h)??[];if(w)return{line:h,repository:w,workflow:_,ref:f};if(l.test(h))return{line:h,subject:h};throw(0,o.Qm)(
s,h,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function m(n,s){const t=(0,o.Qq)(n,s);if(t.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(t))return t;throw(0,o.Qm)(s,n,"provenance, or the URI of a predicate")}function d({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function c(n){const s=n.attestation&&d(n);return n.signer??(s?[{line:s,repository:s}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const s=c(n).flatMap(t=>"reposi\
tory"in t?t.repository:[i.exec(t.subject)?.[1]??[],d(n)??[]].flat());return[...new Map(s.map(t=>[t.toLowerCase(),t])).values()]}}),
74691:((a,p,e)=>{e.d(p,{OZ:()=>b,Sb:()=>m,gU:()=>l,kH:()=>d});var o=e(74296),u=e(62262);function l(c){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(c)}function b(c,i){const r=(0,u.Qq)(c instanceof URL?c.href:c,i);if(!/^https?:\/\//i.test(r))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(r))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(r))throw new o.eb(`${i} is not a valid URL.`);return r}function m(c){return new URL(
c).pathname.endsWith("/")}function d(c){return l(c)&&/[@?#]/.test(c)}}),62262:((a,p,e)=>{e.d(p,{B5:()=>h,Bj:()=>b,Bv:()=>c,
GJ:()=>s,Jk:()=>w,Mn:()=>d,OA:()=>v,Qm:()=>l,Qq:()=>m,Yq:()=>r,ab:()=>n,ei:()=>t,vw:()=>f,zM:()=>i});var o=e(74296),u=e(
24379);function l(O,y,E){const P=typeof y=="string"||typeof y=="number"||typeof y=="boolean"?`"${(0,u.ml)(String(y))}"`:
"that value";return new o.eb(`${O} cannot be ${P}. Use ${E}.`)}function b(O,y){if(typeof O!="string"&&typeof O!="number")
throw new o.eb(`${y} must be text.`);if(String(O).includes("\0"))throw new o.eb(`${y} cannot hold a NUL character.`);return String(
O)}function m(O,y){return b(O,y).trim()}function d(O,y){if(Array.isArray(O)){const E=O.map(M=>b(M,y));if(E.includes(""))
throw new o.eb(`${y} cannot hold an empty item.`);return E}return b(O,y).split(/\r?\n/).filter(E=>E.trim()!=="")}function c(O,y){
return Array.isArray(O)?d(O,y):[b(O,y)]}function i(O,y){if(typeof O=="boolean")return O;const E=typeof O=="string"?O.trim():
"";if(["true","True","TRUE"].includes(E))return!0;if(["false","False","FALSE"].includes(E))return!1;throw l(y,O,"true or\
 false")}function r(O){const y=E=>E.trim().toLowerCase().replace(/[-_]/g,"");return(E,M)=>{const P=O.find(g=>typeof E=="\
string"&&y(g)===y(E));if(P===void 0)throw l(M,E,(0,u.Vo)(O));return P}}function n(O){return(y,E)=>{const P=d(y,E).flatMap(
g=>g.split(",")).filter(g=>g.trim()).map(g=>r(O)(g,E));if(P.length===0)throw l(E,y,(0,u.Vo)(O));return[...new Set(P)]}}function s(O,y){
const E=m(O,y);if(/^\d{1,15}$/.test(E))return Number(E);throw l(y,O,"a whole number of bytes")}function t(O,y){const E=m(
O,y);if(E==="."||/[/\\*?\s]/.test(E))throw l(y,O,"a suffix such as .sha256");return/^[a-z0-9]/i.test(E)?`.${E}`:E}function h(O,y){
const[,E=0,M=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(m(O,y))??[];if(Number(E)>=1&&Number(E)<=Number(M))return{index:Number(
E),count:Number(M)};throw l(y,O,"a share such as 2/8, counted from 1")}function w(O,y){const E=m(O,y);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(E))return E;throw l(y,O,"owner/name")}function _(O){return Symbol.iterator in O?[...O]:Object.entries(O)}function f(O,y){
if(typeof O=="string")return O;if(Array.isArray(O))return d(O.map(M=>M===null?"-":M),y).join(`
`);if(typeof O!="object"||O===null)throw l(y,O,"text, an array or an object");return`{${_(O).map(M=>M.map(P=>JSON.stringify(
b(P,y))).join(": ")).join(`,
`)}}`}function v(O,y){return typeof O=="object"&&O!==null&&!Array.isArray(O)?_(O).map(([E,M])=>[m(E,y),b(M,y)]):d(O,y).map(
E=>{const M=E.indexOf("=");if(M<0)throw l(y,E,"tag=value, one a line");return[E.slice(0,M).trim(),E.slice(M+1)]})}}),57789:((a,p,e)=>{
e.d(p,{B2:()=>d,Ig:()=>b,RK:()=>l,bX:()=>u});const o={"\n":"\\n","\r":"\\r","	":"\\t"},u=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function l(c){return c.replace(u,i=>{const r=i.charCodeAt(0),n=r.toString(16);return o[i]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function b(c){return l(c).replaceAll("##[","##\\[")}const m={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function d(c){return l(c).replace(/[&<>"|`[]/g,i=>m[i]??`&#${i.charCodeAt(0)};`)}}),15104:((a,p,e)=>{e.
d(p,{l:()=>u});const o=512;function*u(l){const{files:b,...m}=l;yield`${JSON.stringify(m,null,2).slice(0,-2)},
  "files": [`;for(let d=0;d<b.length;d+=o){const c=JSON.stringify(b.slice(d,d+o)).slice(1,-1);yield`${d>0?",":""}
${c}`}yield`
  ]
}
`}}),87986:((a,p,e)=>{e.d(p,{S:()=>n});var o=e(24379),u=e(57789),l=e(9138),b=e(3086);const m=100,d=60,c=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((h,w)=>w)}rows(t,h){for(const w of t){const[_,f]=i[w.status],v=w.size===void 0?"":(0,o.
ee)(w.size),O=(0,u.Ig)(w.path).padEnd(h);let y=w.status==="passed"?(0,l.iS)(w)??"":"";const E=(this.options.width??1/0)-
c.length-O.length-14;y.length>E&&(y=E>8?`${y.slice(0,E-1)}\u2026`:"");const M=`${O}  ${v.padStart(10)}  ${y&&this.paint(
"dim",y)}`;this.lines.push(`${this.paint(f,_)} ${M}`.trimEnd());for(const P of(0,l.lM)(w))this.check(P);w.target&&w.status===
"passed"&&this.detail("store",w.target);for(const P of w.notes??[])this.detail("note",P)}}problem(t){const h=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),w=(0,l.CP)(t);this.lines.push(`${h} ${(0,u.Ig)(w?`${w}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,h){t>0&&this.lines.push(this.paint("dim",`${c}\u2026 and ${(0,o.
ai)(t)} more ${h}`))}closing(t){this.lines.length>0&&this.lines.push("");for(const _ of this.options.brief?[]:(0,l.Ix)(t))
this.lines.push(this.paint("dim",`- ${(0,u.Ig)(_)}`));const h=this.paint("bold",this.paint(t.ok?"good":"bad",(0,l.WJ)(t)));
this.lines.push(`${h}: ${(0,l.N4)(t)}`);const w=(0,b.R)(t);!w||this.options.brief&&!w.isSigned||this.lines.push(this.paint(
w.isSigned?"good":"dim",(0,u.Ig)(w.text)))}check(t){this.lines.push(`${c}${(0,l.Tq)(t.name)}: ${(0,u.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,l.CP)(t)),this.
detail("hint",t.hint)}detail(t,h){h!==void 0&&this.lines.push(`${c}${this.paint("dim",t.padEnd(8))} ${(0,u.Ig)(h)}`)}}function n(s,t={}){
const{mostFailures:h=1/0,brief:w=!1}=t,_=new r(t),v=(w?["failed"]:["passed","skipped","failed"]).map(y=>({status:y,rows:(0,l.
C)(s,y,y==="failed"?h:m)})),O=v.flatMap(({rows:y})=>y).reduce((y,{path:E})=>Math.max(y,Math.min((0,u.Ig)(E).length,d)),0);
for(const{status:y,rows:E}of v)_.rows(E,O),_.more(s.counts[y]-E.length,y);for(const y of["warning","error"]){const E=s.problems.
filter(P=>P.severity===y),M=E.slice(0,y==="error"?h:m);for(const P of M)_.problem(P);_.more(E.length-M.length,`${y}s`)}return _.
closing(s),`${_.lines.join(`
`)}
`}}),80757:((a,p,e)=>{e.d(p,{v:()=>u});var o=e(24379);function u(){let l={time:Date.now(),bytes:0};return({phase:b,files:m,
totalFiles:d,totalBytes:c,bytes:i})=>{if(b!=="hashing"&&(l={time:Date.now(),bytes:i}),b==="selecting")return"Selecting f\
iles";const r=`${b.charAt(0).toUpperCase()}${b.slice(1)}: ${(0,o.ai)(m)} of ${(0,o.U9)(d,"file")}`;if(b!=="hashing")return r;
const n=Math.round((i-l.bytes)*1e3/Math.max(Date.now()-l.time,1));return`${r}, ${(0,o.ee)(i)}${c===void 0?"":` of ${(0,o.
ee)(c)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((a,p,e)=>{e.d(p,{Tq:()=>c,lM:()=>t,Ix:()=>v,CP:()=>n,C:()=>O,iS:()=>s,N4:()=>r,WJ:()=>i});
var o=e(82761),u=e(24379);const l=5;function b({subject:y,issuer:E,repository:M,workflow:P,ref:g,commit:D}){const A=M===
void 0?`by ${y}, vouched for by ${E}`:`in ${M}`,S=[P&&`workflow ${P}`,g&&`ref ${g}`,D&&`commit ${D}`];return[A,...S.filter(
Boolean)].join(", ")}function m({checksumFiles:y=[],files:E}){const M=new Map,P=(A,S)=>{if(!S)return;const{signedAt:L}=S,
x=`${A} ${b(S)}`,[B,U]=M.get(x)??[L,L];M.set(x,[L<B?L:B,L>U?L:U])};for(const{signature:A}of y)P("Signed",A?.identity);for(const{
identity:A,attestation:S}of E)P("Signed",A),P("Attested",S);const g=[...M].slice(0,l).map(([A,[S,L]])=>S===L?`${A}, at ${S}\
.`:`${A}, from ${S} to ${L}.`),D=M.size-l;return D>0?[...g,`${(0,u.U9)(D,"more signer")} in the JSON report.`]:g}const d={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function c(y){return Object.hasOwn(o.qY,y)?o.qY[y].title:d[y]??y.charAt(0).toUpperCase()+
y.slice(1).replaceAll("-"," ")}function i({mode:y,ok:E}){return`sumgate${y?` ${y}`:""} ${E?"passed":"failed"}`}function r({
counts:y,problems:E}){const M=E.filter(({severity:g})=>g==="error").length,P=E.length-M;return[`${(0,u.ai)(y.passed)} pa\
ssed`,`${(0,u.ai)(y.failed)} failed`,`${(0,u.ai)(y.skipped)} skipped`,...M>0?[(0,u.U9)(M,"error")]:[],...P>0?[(0,u.U9)(P,
"warning")]:[]].join(", ")}function n({file:y,line:E}){return y===void 0||E===void 0?y:`${y}, line ${E}`}function s({digests:y}){
return y.sha256??Object.values(y)[0]}function t(y){const E=y.status==="failed"?"failed":"skipped";return y.checks.filter(
M=>M.status===E&&M.message)}const h={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},w={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function _(y,{release:E,url:M}){const{path:P,origin:g,entries:D,notSelected:A,reading:S,signature:L}=y,
x=(E??M)!==void 0,B=x&&!P.includes("://")?w[g]??"":"",U=S==="checksum-folder"&&x,j=[(0,u.U9)(D,"entry","entries"),A>0&&`${(0,u.
ai)(A)} not selected by files`,S&&!U&&h[S],L&&(L.signer?`signed by ${L.signer}`:"signature not checked"),L?.comment&&`wi\
th the trusted comment \u201C${L.comment}\u201D`];return`${g==="inline"?"Inline checksums":P}${B}: ${j.filter(Boolean).join(
", ")}.`}const f=5;function v(y){const{release:E,url:M,shard:P,leftOut:g,written:D,ownFiles:A=[],checksumFiles:S=[]}=y,L=E?.
uploads.map(({name:B,action:U})=>`${B} (${U})`)??[],x=[g.companions>0&&(0,u.U9)(g.companions,"companion file"),g.own>0&&
`${(0,u.U9)(g.own,"file")} of this run's own (${(0,u.yU)(A,g.own)})`].filter(Boolean);return[E&&`${E.draft?"Draft":"Rele\
ase"} ${E.tag} of ${E.repository}.`,M&&(M.endsWith("/")?`Files below ${M}. A URL cannot be listed, so extra files could \
not be seen.`:`The file at ${M}.`),P&&`Shard ${P.index} of ${P.count}: ${(0,u.ai)(y.files.length)} of ${(0,u.U9)(P.filesInAllShards,
"file")}.`,...S.slice(0,f).map(B=>_(B,y)),S.length>f&&`${(0,u.U9)(S.length-f,"more checksum file")}.`,...m(y),D.length>0&&
`${y.mode==="verify"?"Saved":"Wrote"} ${(0,u.yU)(D)}.`,L.length>0&&`On the release: ${(0,u.yU)(L)}.`,x.length>0&&`Left o\
ut: ${x.join(" and ")}.`,`Working directory: ${y.workingDirectory}`].filter(B=>typeof B=="string")}function O(y,E,M){const P=[],
g=Math.min(M,y.counts[E]);for(const D of y.files){if(P.length>=g)break;D.status===E&&P.push(D)}return P}}),3086:((a,p,e)=>{
e.d(p,{R:()=>b});var o=e(24379);function u({problems:m,files:d},...c){const i=({code:r})=>r!==void 0&&c.includes(r);return m.
some(i)||d.some(({checks:r})=>r.some(i))}function l(m){const{files:d,checksumFiles:c=[]}=m,i=new Set(c.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of d)n&&i.add(n);const r=!m.ok&&u(m,"bad-signature","unsigned");if(i.size>0){const n=`${r?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good s\
ignature."}:u(m,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:d.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function b(m){const{mode:d,signer:c,written:i}=m;if(d===
"verify")return l(m);if(!(d!=="generate"&&d!=="metadata"||i.length===0))return{isSigned:!!c,text:c?`Signed with the key ${c}\
.`:"Nothing was signed."}}}),63414:((a,p,e)=>{e.d(p,{ED:()=>i,e3:()=>n,lX:()=>s,ov:()=>r});var o=e(82761),u=e(81906),l=e(
73286),b=e(60866),m=e(49248),d=e(98194);const c=new Set([...o.TM.flatMap(t=>[`.${t}`,`.${t}sum`,`.${t}sums`]),...u.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(t,h,w){const _=h&&
t.endsWith(h)?h:w?.find(O=>t.endsWith(O));if(_)return t.slice(0,-_.length);const f=t.lastIndexOf(".");return f>0&&c.has(
t.slice(f).toLowerCase())?t.slice(0,f):void 0}function r(t,h={}){const{tree:w,findings:_,ext:f,reportPath:v,signatureSuffixes:O}=t.
search,{own:y=[],keep:E,companions:M=!0}=h,P=["",...O??u.tX],g=y.flatMap(S=>P.map(L=>S+L));v!==void 0&&(0,l.H)((0,b.Ll)(
w.root,v))&&g.push(v);const D=new Set(g.flatMap(S=>w.waysTo(S))),A=new Set;for(const S of t.files.values()){const{path:L,
kind:x,named:B,pattern:U}=S;if(B||x!=="file"||E?.(S))continue;const j=D.has(L);if(!j){const K=M?i(L,f,O):void 0;if(!K||K.
endsWith("/")||L.endsWith(".bundle")&&w.exact(L+(f??".sha256"))||(w.exact(K)?.kind??"folder")==="folder")continue}t.files.
delete(L),j?_.leftOutOwn(L):_.leftOutCompanion(),A.add(U)}for(const S of A)t.reached.get(S)?.some(L=>t.files.has(L))||_.
warn({code:"left-out",message:`${S.line} matches only companions or this run's own files, which globs and folders leave \
out.`,hint:"Select the files that they belong to, or name each one in full."})}function n({line:t,glob:h}){return/\{[^{}]*,[^{},]*\}/.
test(t)?"Braces are not expanded. Give one pattern a line.":h?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function s(t,h){const w=n(h),_=t.find(h.root);return{code:"no-match",message:`${h.line} matches no file\
 ${t.source.where}.`,...t.source.unlisted&&{hint:"A URL cannot be listed, so a glob matches only the entries of a list."},
...w&&{hint:w},..._?.caseDiffers&&{hint:`${_.path} differs only in letter case.`}}}}),96254:((a,p,e)=>{e.d(p,{I:()=>O,hU:()=>y,
TN:()=>v,EY:()=>f,h1:()=>h});var o=e(76760),u=e(74296),l=e(97099),b=e(60866);const m="**",d={dot:!0,nobrace:!0,nocase:l.
H8,nocomment:!0,noext:!0,nonegate:!0};async function c(E){if(E===m)return m;if(/[[\\]/.test(E)){const{Minimatch:P}=await e.
e(705).then(e.bind(e,33581)),g=new P(E,d).set[0]?.[0];return g instanceof RegExp?g:{test:D=>D===g}}const M=E.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${M}$`,l.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(M,P,g){
this.steps=M,this.next=P,this.foldersOnly=g,this.last=P.has(M.length-1)?M.at(-1):void 0}matches(M,P){return this.last!==
void 0&&(P||!this.foldersOnly)&&this.last.test(M)}enter(M){const P=[...this.next].flatMap(g=>{const D=this.steps[g];return D===
m?g:g+1<this.steps.length&&D?.test(M)?g+1:[]});return P.length>0?r(this.steps,P,this.foldersOnly):void 0}}function r(E,M,P){
const g=new Set(M);for(const D of g)E[D]===m&&g.add(D+1);return new i(E,g,P)}class n{text;start;positions=new Map;constructor(M,P){
this.text=M,this.start=P}static async compile(M,P){const g=await Promise.all(M.map(c));return new n(M.join("/")+(P?"/":""),
r(g,[0],P))}covers(M){const P=M.lastIndexOf("/"),g=P<0?this.start:this.positionOf(M.slice(0,P));return g==="whole"||(g?.
matches(M.slice(P+1),!1)??!1)}positionOf(M){const P=this.positions.get(M);if(P||this.positions.has(M))return P;let g=this.
start;for(const D of M.split("/")){if(!(g instanceof i))break;g=g.matches(D,!0)?"whole":g.enter(D)}return this.positions.
set(M,g),g}}function s(E){const M=E.indexOf("[");return/[*?]/.test(E)||M>=0&&E.lastIndexOf("]")>M+1}function t(E){return E!==
"~"&&!E.startsWith("~/")?E:(0,b.JW)(process.getBuiltinModule("node:os").homedir())+E.slice(1)}function h(E,M,P=M){const g=E.
pathOf(P),A={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:l.H8&&E.source.hasFolders};return{line:M,absolute:(0,o.isAbsolute)(
P),root:g,plain:g,...A}}function w(E){const M=[];for(const P of E)P===".."&&!["**",".."].includes(M.at(-1)??"..")?M.pop():
P!==""&&P!=="."&&M.push(P);return M}async function _(E,M,P){const g=(0,b.I5)(P)||l.H8&&/^[a-z]:/i.exec(P)?.[0]||"";if(/[*?]/.
test(g.replace("//?/","")))throw new u.eb(`${M.line} has a wildcard in the name of a server or a share.`);const D=P.slice(
g.length).split("/"),A=D.findIndex(s);if(A<0)return M;const S=D.slice(0,A).map(U=>`${U.replace(/\\(.)/g,"$1")}/`),L=w(D.
slice(A)),x=L.at(-1)==="**";for(;L.at(-1)==="**";)L.pop();const B=P.endsWith("/")&&!x;return{...M,root:E.pathOf(g+S.join(
"")||"."),wildcards:!0,recursive:x,glob:L.length>0?await n.compile(L,B):void 0}}async function f(E,M){const P=A=>{const S=E.
pathOf(A);return(0,l.p4)(E.opened(S)?.path??"").toLowerCase()===(0,l.p4)(S).toLowerCase()};if(P(M))return h(E,M);let g=M.
trim(),D=!1;for(;g.startsWith("!")&&!P(g);g=g.slice(1).trim())D=!D;if(!(g===""||g===M.trim()&&g.startsWith("#")&&!P(g)))
return P(g)?{...h(E,M.trim(),g),excludes:D}:(g=t((0,b.JW)(g)),_(E,{...h(E,M.trim(),g),excludes:D},g))}function v({ignoresCase:E},M){
return E?M.toLowerCase():M}function O(E,M){const{root:P,descent:g}=E;if(!g)return(0,l.Gz)(v(E,P),v(E,M));const D=/^(?:\.\.(?:\/|$))*/.
exec(M)?.[0]??"",A=g.length-Math.ceil(D.length/3),S=M.slice(D.length);if(!(A<0||(0,l._K)(S)))return[...g.slice(0,A),...S===
""||S==="."?[]:[S]].join("/")}function y(E,M){const{glob:P,plain:g,root:D}=E,A=O(E,M);return A!==void 0&&(!P||A!==""&&P.
covers(A))?!0:g!==D&&(0,l.Gz)(v(E,g),v(E,M))!==void 0}}),88751:((a,p,e)=>{e.d(p,{L:()=>_,e:()=>w});var o=e(74296),u=e(36419),
l=e(97099),b=e(80838),m=e(96254),d=e(98194),c=e(6544);function i(f){for(let v=f.parent;v;v=v.parent)if(v.identity===f.identity)
return!0;return!1}async function r(f,v){const{tree:O,pacer:y,glob:E,foldersAsThemselves:M,onFound:P,onLoop:g}=v,D=[{path:f,
position:E?.start}];let A=0,S=0;for(let L=D.pop();L;L=D.pop()){(0,u.sT)(++A);let x;try{if(L.identity=O.enter(L.path),i(L)){
g(L.path);continue}x=O.list(L.path)}catch(U){x=(0,o.hD)(U)}if(!(x instanceof Map)){P(L.path,x);continue}y.due&&await y.rest(),
S+=x.size,S>(v.mostKept??1/0)&&O.forget(L.path);const{position:B}=L;for(const[U,j]of x){const K=O.childOf(L.path,U),Z=j===
"link"?O.source.kindAt(K):j;if(Z===void 0)continue;const ee=!B||B.matches(U,Z==="folder");if(Z!=="folder"){const F=Z!=="\
file"&&Z.code==="unreadable"&&Z!==c.kN;(ee||F&&B?.enter(U))&&P(K,Z);continue}const oe=ee&&!M;ee&&!oe&&P(K,Z);const Y=oe?
void 0:B?.enter(U);(oe||Y)&&D.push({path:K,position:Y,parent:L})}}return S}const n=1e3;function s(f,v,{asPaths:O,anyCase:y,
input:E}){const M=v.opened(f.root),P=!y&&!E;f.wildcards||M?.kind==="folder"&&!O||f.excludes?(f.miscased=P&&M?.caseDiffers,
f.root=M?.path??v.spelt(f.root)):M&&(M.caseDiffers?!P:!O)&&(f.root=M.path),(0,l.oi)(f.root)&&(f.descent=(0,l.EZ)(v.root,
f.root))}async function t(f,{tree:v,plainNames:O},y){const{input:E="files"}=y,M=[];for(const P of f){const g=O?(0,m.h1)(
v,P):await(0,m.EY)(v,P);g&&(s(g,v,y),M.push(g))}if(M.every(P=>P.excludes))throw new o.eb(`${E} has only exclusions or co\
mments. Add a path or a glob, such as **.`);return M}async function h(f,{tree:v,pacer:O,findings:y,plainNames:E},{asPaths:M=!1,
headStart:P},g,D){const{root:A,glob:S}=f,L=v.exact(A)?.kind,x=L!=="folder"||M||E;if(!f.wildcards&&x)return D(A,L,!0);if(!L||
L==="file"&&S)return;if(L!=="folder")return D(A,L,!1);const B=await r(A,{tree:v,glob:S,pacer:O,foldersAsThemselves:M&&!f.
recursive,mostKept:P&&n,onFound:(K,Z)=>D(K,Z,!1),onLoop:K=>y.warn({code:"left-out",message:"Leads back to a folder above\
 it, so it was not entered again.",file:K})});if(!S||M||B>n)return;const U=await v.source.expandGlob?.(A,S.text)??[],j=new Set(
U.length>0?g:[]);for(const K of U)j.has(K)||D(K,v.source.kindAt(K),!1)}async function w(f,v,O){const y=new d.L(await t(f,
v,{anyCase:!0}),v);return v.tree.waysTo(O).some(E=>y.covers(E))}async function _(f,v,O={}){const y=new d.L(await t(f,v,O),
v),{files:E,patterns:M}=y,{headStart:P}=O,g=!O.asPaths&&!O.input,D=M.findLastIndex(({excludes:A})=>A);for(const[A,S]of M.
entries()){if(S.excludes){for(const B of E.keys())(0,m.hU)(S,B)&&E.delete(B);for(const B of A===D?E.values():[])B.kind===
"file"&&(B.early=P?.add(B.path));continue}const L=[],x=E.size===0;y.reached.set(S,L),await h(S,v,O,L,(B,U,j)=>{L.push(B);
const K=x?void 0:E.get(B);if(K&&!j)return;const Z=!K&&U==="file"&&A>D;E.set(B,{path:B,kind:U,pattern:S,named:j,early:Z?P?.
add(B):K?.early,position:void 0}),(0,u.sT)(E.size),g&&E.size%b.z===0&&v.tree.source.prepareFor?.(E.size)}),S.miscased&&L.
length>0&&v.findings.warn({code:"case-mismatch",message:`${S.line} matches only because this disk ignores letter case.`,
hint:`The folder\u2019s real name is ${S.root}.`}),v.pacer.due&&await v.pacer.rest()}return y}}),98194:((a,p,e)=>{e.d(p,
{L:()=>m});var o=e(97099),u=e(60866),l=e(49248),b=e(96254);class m{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(c,i){
this.patterns=c,this.search=i,c.forEach((r,n)=>{const{glob:s,descent:t,root:h}=r;s||t||h==="."||h===(0,u.I5)(h)?this.wild.
push(n):this.lastPlain.set((0,b.TN)(r,h),n)})}decidingLine(c){const i=(0,b.TN)(this.patterns[0],c);let r=this.lastPlain.
get(i)??-1;for(let s=i.indexOf("/",1);s>0&&s<o.fN;s=i.indexOf("/",s+1))r=Math.max(r,this.lastPlain.get(i.slice(0,s))??-1);
const n=this.wild.findLast(s=>s>r&&(0,b.hU)(this.patterns[s],c));return this.patterns[n??r]}covers(c){return c.length>128&&
c.split("/").some((n,s)=>n.length>255||s>64)?!0:(this.decidingLine(c)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(c)),(0,o.bx)(c))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,c])=>c.length===0).map(([c])=>c)}shown(c){
return(0,o._K)(c)&&this.decidingLine(c)?.absolute?(0,u.Ll)(this.search.tree.root,c):c}filesOf(c){return(this.reached.get(
c)??[]).filter(i=>this.files.has(i))}}}),59173:((a,p,e)=>{e.d(p,{E:()=>n,Y:()=>r});var o=e(74296),u=e(36419),l=e(67876),
b=e(73997),m=e(52872),d=e(70624);async function c(s,t){const h=s.toString("latin1"),[w,_]=h.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],f=h.replace(/\r?\n/g,_==="LF"?`
`:`\r
`);try{await t(Buffer.from(f,"latin1"))}catch(v){(0,o.hD)(v);return}return`Only the line ends differ: it was signed with\
 ${_} and now has ${w}. If git converted it, mark it -text in .gitattributes.`}async function i(s,t,h,w){const _=f=>s.verify(
t,{...(0,d.ZK)(f),...w});try{return await _(h)}catch(f){const v=(0,o.hD)(f),O=v.code==="bad-signature"&&await c(h,_);throw O?
new o.HR({...v,hint:O}):f}}async function r(s,t){const h=await i(s,t.signature,t.signed,{form:"embedded"});if(t.flaw)throw new o.
HR(t.flaw);return h}async function n(s,t,h,w,_=u.$v){const f=w&&!/^\([a-z ]+\)$/.test(w)?w:void 0,v=()=>i(s,t,h,{form:"d\
ocument",name:f});if(!(0,b.kH)(t))return v();const O=await(0,m.A)();let y;try{y=await O.openSignedText(t,_)}catch(M){return v().
catch(()=>{throw M})}if(!y)return v();const E=await r(s,y);if(!O.isSameText(y.signed,h))throw(0,d.g)(`The signature by ${E.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...E,copy:{text:(0,l.j)(y.signed),envelope:y}}}}),26961:((a,p,e)=>{e.d(p,{mI:()=>g,EJ:()=>P,L6:()=>y,Oc:()=>O,
ad:()=>E});var o=e(74296),u=e(36419),l=e(81906),b=e(67876),m=e(70813),d=e(59173),c=e(24379),i=e(19618),r=e(38106),n=e(51905),
s=e(61394),t=e(73997),h=e(17283);const w=20;function _(D){const A=l.tX.find(L=>D.endsWith(L)),S=A?`, ${D.slice(0,-A.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${S}. The signature goes beside it, or in signature.`})}async function f(D,A,S){const L=(0,t.SD)(D)!==
void 0,x=L?D:(0,b.j)(D);if((0,t.$w)(x))throw _(A);if(!L&&(0,r.Go)(x.toString("latin1",0,8192)))return{text:x};for(const B of h.
d){const U=await B.unwrap?.(x,S);if(U)return{text:(0,b.j)(U.signed),envelope:U}}if((0,s.YZ)(x))throw _(A);return{text:x}}
async function v({outside:D},A){const S=[];for(const[L,{line:x,text:B,header:U}]of D.entries()){if(S.length>=w){const ee=`${(0,c.
U9)(D.length-L,"more line")} outside the signed block.`;return[...S,{severity:"error",code:"unsigned",message:ee,file:A,
line:x}]}const j=B.slice(0,4096).trim();if(j.startsWith("#")&&!B.includes("\r"))continue;const{entries:K}=await(0,n.y)(U?
j.replace(/^\w+: ?/,""):j,{file:A});if(U?K.some(ee=>ee.name!==null&&ee.digest.length>40):K.length>0||(0,i.XN)(B)||/^\w+=/.
test(j))S.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:A,line:x});else if(!U){const ee=`Text outside the signed block was not read: ${(0,c.ml)(j)}`;S.push(
{severity:"warning",code:"ignored-line",message:ee,file:A,line:x})}}return S}function O(D,A,S){return(S?.suffixes??l.tX).
map(B=>D.exact(A+B,!0)).flatMap(B=>B?[{tree:D,path:B.path}]:[])}async function y({tree:D,path:A}){const S=D.exact(A)?.kind??
"file";if(S!=="file")throw new o.HR((0,m.B)(S));return D.source.read(A,u.OO)}function E(D,A){const{inputs:S=["public-key"],
suffixes:L=l.tX}=A??{};return{code:"unsigned",message:`${S.join(" and ")} ${S.length>1?"are":"is"} given, but ${D} is no\
t signed.`,hint:`It is not clearsigned, and no ${L.join(", ")} file is beside it.`}}async function M(D,A,S){const L=[];for(const B of D)
try{return{good:await B.verify(A),candidate:B}}catch(U){const j=(0,o.hD)(U);L.push({...j,file:j.code==="bad-signature"?S:
B.where?.file??S})}const x=L.find(B=>!B.message.includes("not in public-key"));throw new o.HR(x??L[0]??E(S,A))}async function P(D,A,S,L,x=u.
$v){const{text:B,envelope:U}=await f(D,A,x).catch(Y=>{throw new o.HR({...(0,o.hD)(Y),file:A})}),j=U?await v(U,A):[],K=S.
map(Y=>({where:{file:Y.path,origin:Y.tree.source.name},verify:async F=>(0,d.E)(F,await y(Y),D,A,x)}));U&&!S[0]?.demanded&&
K.unshift({verify:Y=>(0,d.Y)(Y,U)});let Z,ee,oe=B;if(K[0]&&L){const{good:Y,candidate:F}=await M(K,L,A),{scheme:V,signer:G,
identity:q,comment:te,warnings:ie=[],copy:re}=Y;Z={status:"passed",scheme:V,signer:G,...q&&{identity:q},...te&&{comment:te},
...F.where},ee=Y.byDigest;for(const fe of ie)j.push({severity:"warning",...fe,file:A});re&&(j.push(...await v(re.envelope,
F.where?.file??A)),oe=re.text)}else K[0]&&(Z={status:"skipped",...K[0].where});return{text:(0,b.g)(oe),firstLine:U?.firstLine??
1,signature:Z,byDigest:ee,problems:j}}const g={code:"signature-not-checked",message:"The signature was not checked, beca\
use no public-key or signer is given."}}),69492:((a,p,e)=>{e.d(p,{I:()=>r});var o=e(74296),u=e(36419),l=e(70813),b=e(49248),
m=e(29344),d=e(17283);function c(n){const s=d.d.map(t=>[t,t.findKeys(n)]);return new Map(s.filter(([,t])=>t.length>0))}async function i(n,s,t){
const h=n.pathOf(s),w=n.source.kindAt(h);if(w===void 0){const _=t==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(s);
throw new o.HR({code:"bad-key",message:`${t} is neither a key nor the path of a file${_?`: ${s}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(w!=="file")throw new o.HR((0,l.B)(
w));const _=c(await n.source.read(h,u.OO));if(_.size>0)return _;throw new o.HR({code:"bad-key",message:`No key that ${t}\
 can use is in this file.`})}catch(_){throw new o.HR({...(0,o.hD)(_),file:h})}}async function r(n,s,t){const h=[];for(const _ of s){
if(_.length>u.OO.bytes)throw(0,u.g$)(u.OO,{file:t});const f=n.source.kindAt(n.pathOf(_.trim()))!==void 0,v=c(Buffer.from(
f?"":_));h.push(v);const O=(0,m.qn)(_).flatMap(y=>y.split(/\r?\n/).map(E=>E.trim()));for(const y of O.filter(Boolean)){const E=n.
source.kindAt(n.pathOf(y))==="file";(v.size===0||E||/^[\w./\\-]+\.\w{2,8}$/.test(y))&&h.push(await i(n,y,t))}}const w=new Map;
for(const[_,f]of h.flatMap(v=>[...v]))w.set(_,[...w.get(_)??[],...f]);return w}}),84622:((a,p,e)=>{e.d(p,{S:()=>r});var o=e(
74296),u=e(81906),l=e(69492),b=e(25903),m=e(70624),d=e(17283),c=e(67137),i=e(60263);class r{verifiers;inputs;suffixes;isRequired;trust;constructor(s,{
trust:t,isRequired:h}){this.verifiers=s;const w=t.signers.length>0;this.inputs=[...s.size>0?["public-key"]:[],...w?["sig\
ner"]:[]],this.suffixes=w?[...u.jS,...u.tX]:[...u.tX,...u.jS],this.isRequired=h,this.trust=t}static async load(s,t,h){const w=new Map;
for(const[O,y]of await(0,l.I)(s,t,"public-key"))w.set(O,await O.load(y,h.trust));if(t.length>0&&w.size===0)throw new o.HR(
{code:"bad-key",message:"public-key holds no key, only white space."});const _=new r(w,h),[f]=_.warnings,v=[...w.values()].
every(({isEmpty:O})=>O);if(f&&v&&h.trust.signers.length===0)throw new o.HR({...f,code:"bad-key"});return _}get companions(){
return this.isRequired&&(this.trust.signers.length>0||this.verifiers.has(b.p)||this.verifiers.has(i.x))?this.suffixes:this.
suffixes.filter(t=>t!==".bundle")}get warnings(){return[...this.verifiers.values()].flatMap(({warnings:s=[]})=>s)}isBundle(s){
return(0,c.yJ)(s)}async verify(s,t){if(s.length===0)throw(0,m.g)("The signature is empty.");const{verifiers:h,trust:w}=this,
_=d.d.find(v=>v.recognises(s,h.has(v)));return(h.get(_)??await _.load([],w)).verify(s,t)}}}),61394:((a,p,e)=>{e.d(p,{CB:()=>o,
Dx:()=>b,YZ:()=>d,zT:()=>m});const o="trusted comment: ",u="dW50cnVzdGVkIGNvbW1lbnQ6",l=new RegExp(`^\\s*(?:untrusted com\
ment:|${u})`);function b(c){const i=c.toString("latin1").trimStart();return(i.startsWith(u)?Buffer.from(i,"base64").toString(
"latin1"):i).split(/\r?\n/)}function m(c){return l.test(c.toString("latin1",0,256))?b(c.subarray(0,16384))[2]?.startsWith(
o)?"minisign":"signify":void 0}function d(c){return m(c)!==void 0&&b(c.subarray(0,16384))[1]?.length===100}}),29344:((a,p,e)=>{
e.d(p,{Ey:()=>v,b6:()=>f,qn:()=>O,yM:()=>y});var o=e(67876),u=e(13634);const l=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,
b=/^\s*[\w-]+:/,m=/[^A-Za-z0-9+/=]|=[^=]/,d=/=([A-Za-z0-9+/]{4})$/,c=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let r;function n(E){const M=r??=Int32Array.from({length:256},(g,D)=>{let A=D<<16;for(let S=0;S<8;S++)A=A<<1^(A&8388608?25578747:
0);return A});let P=11994318;for(let g=0;g<E.length;g++)P=P<<8&16777215^M[P>>16^E[g]];return P}function s(E){const M=L=>E.
split(L).filter(x=>x.trim());let P=M(/[\r\n]/);P.length===1&&(P=M(/[\r\n]|\\[rn]/));const g=P.length===1,D=P.filter(L=>g||
!b.test(L)).flatMap(L=>L.trim().split(/\s+/)),A=g?i:c,S=D.findIndex(L=>A.test(L)&&!/[^\w+/=]/.test(L));return S>=0?D.slice(
S):g?[]:D}function t(E){const M=E.findIndex(L=>d.test(L)),P=(M<0?E:E.slice(0,M+1)).join(""),g=M<0?void 0:P.slice(-4),D=g?
P.slice(0,-5):P,A=Buffer.from(D,"base64"),S=g?Buffer.from(g,"base64").readUIntBE(0,3)===n(A):c.test(D)&&!m.test(D);return{
data:A,damaged:!S}}function h(E,M,P){let g=0;for(let D=M;D<P;D++)E.charCodeAt(D)===10&&g++;return g}function w(E){const M=[
...E.matchAll(l)],P=[],g=[];let[D,A,S]=[0,0,1];for(const[L,x]of M.entries()){if(x[1]!=="BEGIN")continue;const B=M[L+1],U=E.
slice(x.index+x[0].length,B?.index),j=s(U),K=B?.[1]==="END",Z=t(j),ee=/^[ \t]*[\r\n]/.test(U),oe=c.test(j[0]??"");Z.damaged&&
[K,ee,oe].filter(Boolean).length<2||(S+=h(E,A,x.index),A=x.index,P.push({...Z,line:S}),g.push(E.slice(D,x.index)),D=K?B.
index+B[0].length:x.index+x[0].length)}return{blocks:P,outside:[...g,E.slice(D)]}}function _(E){const M=(0,u.cO)(E[0]);return M===
u.Dk.signature||M===u.Dk.secretKey||M===u.Dk.publicKey}function f(E){return _(E)?"":(0,o.j)(E).toString("latin1")}function v(E,M){
const P=M(E),g=P.length>0?"":f(E);return g.length>=40&&!/[^\w+/=\s-]/.test(g)?M(Buffer.from(g,"base64")):P}function O(E){
return w(E).outside}function y(E){return v(E,M=>_(M)?[{data:M,damaged:!1}]:w(f(M)).blocks)}}),73997:((a,p,e)=>{e.d(p,{$w:()=>i,
Aw:()=>l,Dt:()=>r,SD:()=>d,kH:()=>c,tl:()=>b,wP:()=>u});var o=e(13634);const u="-----BEGIN PGP SIGNED MESSAGE-----",l="-\
----BEGIN PGP MESSAGE-----",b="-----BEGIN PGP SIGNATURE-----",m=[3,4,5,6];function d(n){if((n[0]??0)<128)return;const{packets:s}=(0,o.
wb)(n,64),[t]=s,h=t?.body[0]??-1;if(t?.tag===o.Dk.compressed)return h>=0&&h<=3?"message":void 0;if(!(!t||!m.includes(h))){
if(t.tag===o.Dk.onePassSignature)return"message";if(t.tag===o.Dk.signature)return s.some(({tag:w})=>w===o.Dk.literal)?"m\
essage":"signature"}}function c(n){const s=d(n);if(s)return s==="message";const t=n.indexOf("-----BEGIN PGP ");return t>=
0&&(n.includes(u,t)||n.includes(l,t))}function i(n){const s=d(n);return s?s==="signature":n.toString("latin1",0,128).trimStart().
startsWith(b)&&!c(n)}function r(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((a,p,e)=>{e.d(p,{Dk:()=>o,
bs:()=>u,cO:()=>l,wb:()=>m});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,
marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class u{data;offset=0;constructor(c){this.data=c}get left(){return this.
data.length-this.offset}number(c){const i=this.data.readUIntBE(this.offset,c);return this.offset+=c,i}take(c=this.left){
if(c>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=c)}length(c=this.
number(1)){return c<192?c:c===255?this.number(4):(c-192<<8)+this.number(1)+192}}function l(d=0){if(!(d<128))return d&64?
d&63:d>>2&15}function b(d,c){if(!(c&64)){const s=[1,2,4][c&3];return d.take(s&&d.number(s))}const i=[];let r=d.number(1);
for(;r>=224&&r<255;r=d.number(1)){const s=d.take(2**(r&31));if(i.length>1024+d.offset/512)throw new RangeError("Too many\
 parts.");i.push(s)}const n=d.take(d.length(r));return i.length===0?n:Buffer.concat([...i,n])}function m(d,c=1e6){const i=new u(
d),r=[];try{for(let n=0;i.left>0;n++){const s=i.number(1),t=l(s);if(!t||n>=c)return{packets:r,whole:!1};const h=b(i,s);t!==
o.marker&&t!==o.padding&&r.push({tag:t,body:h})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),52872:((a,p,e)=>{e.d(p,{A:()=>b,I:()=>m});var o=e(36419),u=e(29344),l=e(73997);function b(){return e.
e(997).then(e.bind(e,86288))}const m={findKeys:d=>(0,l.Dt)(d)||(0,u.yM)(d).length>0?[d]:[],recognises:()=>!0,async unwrap(d,c=o.
$v){return(0,l.kH)(d)?(await b()).openSignedText(d,c):void 0},load:async d=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(d)}}),62066:((a,p,e)=>{e.d(p,{NT:()=>u,sJ:()=>o,uy:()=>b});function o(m){const d=m.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(d)?m:Buffer.from(d,"base64")}function u(m){const d=m[1]===129?3:2;return m[0]===
48&&m[d-1]===m.length-d&&m[d]===2}function l([m,d=0]){return m===194?d<192?2:d<224?3:6:{136:2,137:3,138:5,139:1}[m??0]}function b(m){
if(m.includes("-----BEGIN PGP "))return!0;const d=l(m);if(d===void 0)return!1;const[c=0,i=0]=m.subarray(d);return c===3?
i===5:c>=4&&c<=6&&i<=1}}),25903:((a,p,e)=>{e.d(p,{p:()=>m});var o=e(29344),u=e(62066);const l=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function b(d){return[...(0,o.b6)(d).matchAll(l)].map(([,c,i=""])=>{const r=i.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${c}-----
${r}
-----END ${c}-----
`)})}const m={findKeys:d=>(0,o.Ey)(d,b),recognises(d,c){const i=(0,u.sJ)(d);return c?!(0,u.uy)(i):(0,u.NT)(i)},load:async d=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(d)}}),70624:((a,p,e)=>{e.d(p,{ZK:()=>u,a7:()=>m,g:()=>l,mt:()=>b});var o=e(74296);
function u(d,c){async function*i(){yield d}return{name:c,read:r=>r(i())}}function l(d,c){return new o.HR({code:"bad-sign\
ature",message:d,...c&&{hint:c}})}function b(d){return l(`Signed by a key that is not in public-key: ${d.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function m(d){return l(`The sign\
ature by ${d} does not match: the content was changed after signing.`)}}),17283:((a,p,e)=>{e.d(p,{d:()=>s});var o=e(29344),
u=e(61394);const l=/^RW[Q-T][A-Za-z0-9+/]{53}$/,b=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function m(t){
return(0,o.qn)((0,o.b6)(t)).flatMap(h=>h.split(/\s+/)).filter(h=>l.test(h)).map(h=>Buffer.from(h,"base64"))}function d(t){
const[h,w=""]=b.exec(t.toString("latin1",0,2048))??[];if(!h)return;const _=t.subarray(h.length),f=_.toString("latin1",0,
16);if(!(f.startsWith("trusted comment")||_.length<=2&&!f.trim()))return{signed:_,firstLine:3,signature:t.subarray(0,h.length),
outside:[{line:1,text:w,header:!0}]}}const c={findKeys:t=>(0,o.Ey)(t,m),recognises:t=>(0,u.zT)(t)!==void 0,unwrap:d,async load(t){
const{verifyEd25519:h}=await e.e(354).then(e.bind(e,46617));return{verify:(w,_)=>h(t,w,_)}}};var i=e(52872),r=e(25903),n=e(
60263);const s=[c,n.x,r.p,i.I]}),67137:((a,p,e)=>{e.d(p,{Ge:()=>s,HX:()=>c,KX:()=>r,bn:()=>h,qM:()=>i,t2:()=>n,t_:()=>t,
yJ:()=>w});var o=e(36419),u=e(24379),l=e(67876),b=e(70624),m=e(85294),d=e(90010);const c="Ask the publisher for a Sigsto\
re bundle, as cosign sign-blob --bundle and actions/attest write.";function i(_){return(0,b.g)(`The Sigstore bundle is d\
amaged: ${(0,u.ml)(_,200)}.`)}function r(_){return(0,m.Dc)(_,"base64Signature")!==void 0}function n(_){return(0,m.Dc)(_,
"payloadType")!==void 0&&(0,m.Dc)(_,"signatures")!==void 0}function s(_){if(n(_))return _;if(!r(_))return(0,m.Dc)(_,"dss\
eEnvelope");const f=(0,m.qF)(Buffer.from((0,m.$6)(_,"base64Signature")??"","base64").toString());return n(f)?f:void 0}function t(_){
if(_.length>o.OO.bytes)throw(0,o.g$)(o.OO);const f=(0,m.Lx)((0,l.g)((0,l.j)(_)));if(!f)throw i("it is not JSON, or was c\
ut short");return f.flatMap(v=>{const O=(0,m.gT)(v,"attestations").map(y=>(0,m.Dc)(y,"bundle"));return O.length>0?O:[v]})}
function h(_){return(0,m.Dc)(_,"verificationMaterial")!==void 0||r(_)||n(_)}function w(_){return(0,d.i)(_)&&t(_).some(h)}}),
85294:((a,p,e)=>{e.d(p,{$6:()=>u,Dc:()=>o,Lx:()=>m,gT:()=>l,qF:()=>b});function o(d,...c){let i=d;for(const r of c){if(typeof i!=
"object"||i===null||!Object.hasOwn(i,r))return;i=i[r]}return i}function u(d,...c){const i=o(d,...c);return typeof i=="st\
ring"?i:void 0}function l(d,...c){const i=o(d,...c);return Array.isArray(i)?i:[]}function b(d){try{return JSON.parse(d)}catch{
return}}function m(d){const c=b(d.trim());if(c!==void 0)return[c];const i=[];for(const[r]of d.matchAll(/\S[^\n]*/g)){const n=b(
r);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),90010:((a,p,e)=>{e.d(p,{c:()=>o,i:()=>l});function o(b){
const m=b.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(m)}
const u=['"verificationMaterial"','"base64Signature"','"payloadType"'];function l(b){return o(b)&&u.some(m=>b.includes(m))}}),
60263:((a,p,e)=>{e.d(p,{x:()=>l});var o=e(25903),u=e(90010);const l={findKeys:b=>o.p.findKeys(b),recognises:u.c,unwrap:b=>(0,u.
i)(b)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:m})=>m(b)):void 0,load:async(b,m)=>({async verify(d,c){const{
verifyBundles:i}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return i(d,c,b,m)}})}}),91060:((a,p,e)=>{e.
d(p,{m:()=>oe});var o=e(4573),u=e(73024),l=e(74296),b=e(36419),m=e(46094),d=e(10662),c=e(97099),i=e(79112),r=e(6544),n=e(
82761),s=e(80838);function t(Y){return new SharedArrayBuffer(Y*4)}function h(Y,F,V){const G=[];for(let ce=0;ce<Y.length;ce+=
V){const he=Y.slice(ce,ce+V);G.push(he.map(le=>le.path).join("\0"))}const q=G.reduce((ce,he)=>ce+Buffer.byteLength(he),0),
te=Buffer.from(new SharedArrayBuffer(q)),ie=new Uint32Array(t(G.length));let re=0;G.forEach((ce,he)=>ie[he]=re+=te.write(
ce,re));const fe=new Uint32Array(t(Y.length)),ge=[],de=new Map;let ae,ue=0;Y.forEach(({algorithms:ce},he)=>{if(ce!==ae){
const le=ce.join();ue=de.get(le)??ge.push(ce)-1,de.set(le,ue),ae=ce}fe[he]=ue});const Ee=new Int32Array(t(1));return{prefix:F,
batchSize:V,paths:te,batchEnds:ie,setOfJob:fe,algorithmSets:ge,nextBatch:Ee}}function w(Y){const F=Atomics.add(Y.nextBatch,
0,1);return F<Y.batchEnds.length?F*Y.batchSize:void 0}function _(Y,F){const V=F/Y.batchSize;return Buffer.from(Y.paths.buffer).
toString("utf8",Y.batchEnds[V-1]??0,Y.batchEnds[V]).split("\0").map((G,q)=>({path:G,algorithms:Y.algorithmSets[Y.setOfJob[F+
q]??0]??[]}))}var f=e(46789),v=e(4897);const O=1024*1024,y=16,E={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,
md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function M(Y,F){
const V=Array.from({length:F},()=>({cost:0,names:[]}));for(const G of Y.toSorted((q,te)=>E[te]-E[q])){const q=V.reduce((te,ie)=>ie.
cost<te.cost?ie:te);q.cost+=E[G],q.names.push(G)}return V.map(({names:G})=>G)}function P(Y,F){const V={helper:Y,chunksDone:0};
return Y.onReply=G=>{G.type==="chunk-done"&&V.chunksDone++,G.type==="digests"&&(V.digests=G.digests)},Y.send({type:"begi\
n",algorithms:F}),V}class g{threads;meter;pacer;ring=[];buffer;constructor(F,V,G){this.threads=F,this.meter=V,this.pacer=
G}async readInPlace(F,V){const G=new f.Y(V);let q;try{q=(0,d.Tq)(F);for(const te of(0,d.gZ)(q,this.buffer??=new Uint8Array(
v.j)))G.update(te),this.meter.addBytes(te.length),this.pacer.due&&await this.pacer.rest();return{size:G.size,digests:G.finish()}}catch(te){
return this.threads.requireAlive(),(0,r.Gd)(te)}finally{q&&(0,u.closeSync)(q.fd)}}async readAhead(F,V,G=[]){const[q=[],...te]=M(
V,G.length+1),ie=G.map((le,Pe)=>P(le,te[Pe]??[])),re=ie.length>0?y:2,fe=new f.Y(q);let ge=0,de=0;const ae=()=>this.ring[ge++%
re]??=new Uint8Array(new SharedArrayBuffer(O)),ue=()=>ie.every(le=>de+1-le.chunksDone<re);let Ee;try{for await(const le of(0,d.
zO)(F,ae,this.pacer.signal)){for(const Pe of ie)Pe.helper.send({type:"chunk",chunk:le});de++,fe.update(le),this.meter.addBytes(
le.length),await this.threads.until(ue)}}catch(le){this.threads.requireAlive(),Ee=(0,r.Gd)(le)}for(const le of ie)le.helper.
send({type:"finish"});if(await this.threads.until(()=>ie.every(le=>le.digests)),Ee)return Ee;const ce=fe.finish();for(const le of ie)
Object.assign(ce,le.digests);const he=Object.fromEntries(V.map(le=>[le,ce[le]]));return{size:fe.size,digests:he}}}var D=e(
78862),A=e(76460);const S=128,L=8,x=32*b.D6;function B(Y,F){const V={};let G=0;for(const q of F)V[q]=Y.slice(G,G+=n.qY[q].
digits);return V}function U(Y){const F=new Set;let V;for(const{algorithms:G}of Y){if(G!==V)for(const q of G)F.add(q);V=G}
return[...F]}class j{prefix;meter;pacer;threads;smallReader=new v.N;largeReader;turn=Promise.resolve();constructor(F,V,G){
this.prefix=F,this.meter=V,this.pacer=G,this.threads=new A.Q(G.signal),this.largeReader=new g(this.threads,V,G)}prepareFor(F){
return this.threads.enlist(Math.floor(F/s.z))}startEarly(F){const{prefix:V,threads:G,smallReader:q,meter:te,pacer:ie}=this;
return(0,D.H0)(F)?void 0:new s.H(F,V,{threads:G,reader:q,meter:te,pacer:ie})}hash(F){const V=this.turn.then(()=>this.hashNow(
F));return this.turn=V.catch(()=>{}),V}close(){return this.threads.close()}async hashNow(F){await(0,D.iA)(U(F));const V=new Array(
F.length),G=[];return await this.hashSmall(F,(q,te,ie)=>{ie?V[q]=ie:G.push({...F[q],index:q,size:te})}),G.length>0&&await this.
hashLarge(G,V),V}async hashSmall(F,V){const G=(te,ie)=>{let re=0;this.unpack(F,te,ie,(fe,ge,de)=>{de&&(re+=ge),V(fe,ge,de)}),
this.meter.addBytes(re)},q=F.length>S?this.prepareFor(F.length):[];await this.shareOut(F,{helpers:q,batchSize:S,take:G},
async te=>{const ie={sizes:[],digests:[],findings:[]};for(const re of F.slice(te,te+S))this.smallReader.read((0,c.FC)(this.
prefix,re.path),re.algorithms,ie),ie.sizes.length%L===0&&this.pacer.due&&await this.pacer.rest();G(te,ie)})}async hashLarge(F,V){
F.sort((ae,ue)=>ue.size-ae.size);let G=F.reduce((ae,ue)=>ae+ue.size,0);this.meter.expectBytes(G);const{largeReader:q}=this,
te=async(ae,ue)=>{V[ae.index]=await ue((0,c.FC)(this.prefix,ae.path),ae.algorithms),this.meter.files++};for(let ae=F[0];ae;ae=
F[0]){const ue=ae.algorithms.length-1;if(ue===0||ae.size<x||ae.size*3<G*2)break;const Ee=this.threads.enlist(ue).slice(0,
ue);await te(ae,(...ce)=>q.readAhead(...ce,Ee)),G-=ae.size,F.shift()}const ie=(ae,ue)=>this.unpack(F,ae,ue,(Ee,ce,he)=>{
he&&(V[F[Ee].index]=he)}),re=Math.min(F.length-1,Math.floor(G/x)),fe=F.length>1?this.threads.enlist(re):[],ge={helpers:fe,
batchSize:1,take:ie,bytesRead:this.meter.sharedBytes},de=(...ae)=>fe.length>0?q.readInPlace(...ae):q.readAhead(...ae);await this.
shareOut(F,ge,ae=>te(F[ae],de))}async shareOut(F,V,G){const{helpers:q,batchSize:te,take:ie,bytesRead:re}=V;if(q.length===
0){for(let de=0;de<F.length;de+=te)await G(de);return}const fe=h(F,this.prefix,te);let ge=fe.batchEnds.length;for(const de of q)
de.onReply=ae=>{ae.type==="batch"&&(ie(ae.start,ae.results),ge--)},de.send({type:"table",table:fe,bytesRead:re});for(let de=w(
fe);de!==void 0;de=w(fe))await G(de),ge--,this.threads.requireAlive();await this.threads.until(()=>ge===0)}unpack(F,V,G,q){
const te=new Map(G.findings);G.sizes.forEach((ie,re)=>{const fe=G.digests[re],{algorithms:ge}=F[V+re],de=fe?{size:ie,digests:B(
fe,ge)}:te.get(re);de&&this.meter.files++,q(V+re,ie,de)})}}const K=256*b.nH,Z={code:"not-a-file",message:"A broken link,\
 not a file."};function ee(Y){return Y.isFile()?"file":Y.isDirectory()?"folder":{code:"not-a-file",message:`A ${Y.isFIFO()?
"FIFO":Y.isSocket()?"socket":"device"}, not a file.`}}class oe{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=m.
ey;hasher;prefix;constructor(F,V,G,q){this.root=F,this.meter=V,this.pacer=G,this.expander=q,this.where=`in ${F}`,this.prefix=
(0,c.MT)(F),this.hasher=new j(this.prefix,V,G)}absolute(F){return(0,c.FC)(this.prefix,F)}list(F){const V=new Map;try{let G=!1;
for(const q of(0,u.readdirSync)(this.absolute(F),{withFileTypes:!0}))V.set(q.name,q.isSymbolicLink()?"link":ee(q)),G||=q.
name.includes("\uFFFD");for(const q of G?(0,u.readdirSync)(this.absolute(F),"buffer"):[]){if((0,o.isUtf8)(q))continue;const te=(0,u.
lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(F)}/`),q])).isFile();V.set(q.toString(),te?r.kN:r.uo)}}catch(G){throw new l.
HR((0,r.Gd)(G))}return V}kindAt(F){if(F.includes("\0"))return;let V;try{return V=(0,u.lstatSync)(this.absolute(F),{throwIfNoEntry:!1}),
V&&ee(V.isSymbolicLink()?(0,u.statSync)(this.absolute(F)):V)}catch(G){return!(0,r.Md)(G)&&(0,l.CA)(G)!=="ELOOP"?(0,r.Gd)(
G):V&&Z}}identity(F){try{return(0,i.Ye)(this.absolute(F))}catch(V){throw new l.HR((0,r.Gd)(V))}}async expandGlob(F,V){return(await this.
expander?.(this.absolute(F),V,this.pacer.signal))?.map(q=>(0,c.Iw)(this.root,".",q))}measure(F){try{return(0,u.statSync)(
this.absolute(F)).size}catch{return}}prepareFor(F){this.hasher.prepareFor(F)}startEarly(F){return this.hasher.startEarly(
F)}close(){return this.hasher.close()}async read(F,V){try{const G=(0,d.Tq)(this.absolute(F));try{if(G.stats.size>V.bytes)
throw(0,b.g$)(V);const q=Buffer.allocUnsafe(G.stats.size+1);let te=0,ie;do ie=(0,u.readSync)(G.fd,q,te,q.length-te,te),te+=
ie;while(ie>0&&te<G.stats.size);return(0,d.jr)(G,te),q.subarray(0,te)}finally{(0,u.closeSync)(G.fd)}}catch(G){throw new l.
HR((0,r.Gd)(G))}}stream(F,V){return V(this.chunks(F))}hash(F){return this.hasher.hash(F)}async*chunks(F){const V=G=>Buffer.
allocUnsafeSlow(Math.min(G+1,K));try{for await(const G of(0,d.zO)(this.absolute(F),V,this.pacer.signal))this.meter.addBytes(
G.length),yield G}catch(G){throw this.pacer.signal.throwIfAborted(),new l.HR((0,r.Gd)(G))}}}}),57759:((a,p,e)=>{e.d(p,{o:()=>d});
var o=e(88904),u=e(74296),l=e(76156),b=e(11360);function m(c){const i=c[Symbol.asyncIterator]();let r;const n=async()=>{
r&&(0,b.t)(r);const s=await i.next();return r=s.done?void 0:s.value,s};return{[Symbol.asyncIterator]:()=>({next:n})}}class d{meter;pacer;width=4;rereads=20;saving;constructor(i,r){
this.meter=i,this.pacer=r}stream(i,r,n){const s=t=>this.fetch(i,t,n);return this.saving?this.saving.keep(i,s,r):s(r)}hash(i){
const{meter:r,pacer:n}=this,s=i.reduce((t,h)=>t+(this.measure(h.path)??h.size??NaN),0);return s>=0&&r.expectBytes(s),(0,o.
X)(i,this.width,n,async({path:t,algorithms:h,size:w})=>{const _=v=>(0,l.Bz)(m(v),h),f=await this.stream(t,_,w).catch(u.hD);
return r.files++,f})}}}),10188:((a,p,e)=>{e.d(p,{IO:()=>m,JX:()=>i,Lu:()=>o,W3:()=>u,em:()=>c,jk:()=>l,n5:()=>d,sh:()=>b});
const o=".sumgate-new",u=".sumgate-old";function l(r){return r.endsWith(o)||r.endsWith(u)}function b(r){return!/^\.{0,2}$|[/\\:\0]/.
test(r)}function m(r){const n=r.normalize("NFD").replace(/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(
".")?`default${n}`:n).replace(/\.$/,"")}function d(r){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(r)}function c(r){return/^[A-Za-z0-9_.@+~:() -]+$/.
test(r)}function i(r){return c(r)&&/[ ~:()]/.test(r)&&!/^\W|\W$/.test(r)?m(r):void 0}}),70813:((a,p,e)=>{e.d(p,{B:()=>u});
var o=e(80838);function u(l){return l==="folder"?{code:"not-a-file",message:"A folder, not a file."}:l}}),49248:((a,p,e)=>{
e.d(p,{P:()=>i});var o=e(74296),u=e(97099),l=e(60866);const b=-1;function m(r){return r==="."||r.endsWith("/")||(0,u.bx)(
r)===".."}function*d(r){const n=(0,l.I5)(r);n&&(yield n);for(let s=r.indexOf("/",n.length);s>0;s=r.indexOf("/",s+1))yield r.
slice(0,s);r!==n&&(yield r)}function c(r){return(0,u.p4)(r).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,s,t=!1){
this.source=n,this.root=s,this.ignoreCase=t}pathOf(n,s="."){return(0,u.Iw)(this.root,s,n)}childOf(n,s){return(0,u.oi)(n)?
this.pathOf(s,n):(0,u.GG)(n,s)}placeOf(n){return this.source.name==="working-directory"?n:(0,u.bx)(n)}list(n){let s=this.
listings.get(n);if(!s){try{s=this.source.list(n)}catch(t){s=(0,o.hD)(t)}this.listings.set(n,s)}return s}forget(n){this.listings.
delete(n)}exact(n,s=!1){const t=this.find(n,s);return t?.caseDiffers?void 0:t}opened(n){const s=this.find(n);return s?.caseDiffers&&
!this.source.kindAt(n)?void 0:s}spelt(n){const s=this.opened(n);if(s)return s.path;let t=n;for(const h of d((0,u.yS)(n))){
const w=this.findFolder(h);if(!w||w.caseDiffers&&!this.source.kindAt(h))break;w.path!==h&&(t=(0,u.GG)(w.path,n.slice(h.length+
1)))}return t}enter(n){const s=this.source.identity(n),t=this.entered.get(s);return t?t.push(n):this.entered.set(s,[n]),
s}waysInto(n){const s=this.spelt(n);try{return[...new Set([s,...this.entered.get(this.source.identity(s))??[]])]}catch(t){
return(0,o.hD)(t),[s]}}waysTo(n){if(!this.source.hasFolders||!this.source.kindAt(n))return[n];const s=(0,u.bx)(this.spelt(
n));return this.waysInto((0,u.yS)(n)).map(t=>(0,u.GG)(t,s))}find(n,s=!1){if(m(n)||this.source.unlisted)return this.ask(n,
!1);const t=(0,u.yS)(n),h=this.findFolder(t);if(!h||h.kind==="file")return;const w=(0,u.bx)(n),_=this.list(h.path);if(!(_ instanceof
Map))return this.ask((0,u.GG)(h.path,w),h.caseDiffers);const f=_.has(w)?w:this.respell(_,w);if(f===void 0&&s)return;if(f===
void 0)return this.ask((0,u.GG)(h.path,w),h.caseDiffers);const v=f===w&&h.path===t?n:this.childOf(h.path,f),O=h.caseDiffers||
f!==w&&!this.ignoreCase&&(0,u.p4)(f)!==(0,u.p4)(w)&&c(f)===c(w),y=_.get(f);return y===void 0||y==="link"?this.ask(v,O):{
path:v,kind:y,caseDiffers:O}}findFolder(n){const s=this.folders.get(n);if(s||this.folders.has(n))return s;let t;for(const h of d(
n))if(this.folders.has(h)||this.folders.set(h,h===(0,l.I5)(h)?{path:h,kind:"folder"}:this.find(h)),t=this.folders.get(h),
!t)break;return this.folders.set(n,t),t}ask(n,s){const t=this.source.kindAt(n);return t&&{path:n,kind:t,caseDiffers:s}}alike(n,s){
const t=c(s),h=/^[ -~]*$/.test(t)?t.length:b,w=this.foldedNames.get(n)??new Map;let _=w.get(h);if(!_){_=new Map;for(const f of n.
keys()){if(h!==b&&f.length!==h)continue;const v=_.get(c(f));v?v.push(f):_.set(c(f),[f])}this.foldedNames.set(n,w.set(h,_))}
return _.get(t)??[]}respell(n,s){const t=this.alike(n,s),h=(0,u.p4)(s);return t.find(w=>(0,u.p4)(w)===h)??(t.length===1?
t[0]:this.source.rewriting?.storedName(s))}}}),42613:(a=>{a.exports=se(import.meta.url)("assert")}),20181:(a=>{a.exports=
se(import.meta.url)("buffer")}),35317:(a=>{a.exports=se(import.meta.url)("child_process")}),76982:(a=>{a.exports=se(import.meta.
url)("crypto")}),24434:(a=>{a.exports=se(import.meta.url)("events")}),79896:(a=>{a.exports=se(import.meta.url)("fs")}),91943:(a=>{
a.exports=se(import.meta.url)("fs/promises")}),58611:(a=>{a.exports=se(import.meta.url)("http")}),65692:(a=>{a.exports=se(
import.meta.url)("https")}),73339:(a=>{a.exports=se(import.meta.url)("module")}),69278:(a=>{a.exports=se(import.meta.url)(
"net")}),34589:(a=>{a.exports=se(import.meta.url)("node:assert")}),16698:(a=>{a.exports=se(import.meta.url)("node:async_\
hooks")}),4573:(a=>{a.exports=se(import.meta.url)("node:buffer")}),31421:(a=>{a.exports=se(import.meta.url)("node:child_\
process")}),37540:(a=>{a.exports=se(import.meta.url)("node:console")}),77598:(a=>{a.exports=se(import.meta.url)("node:cr\
ypto")}),53053:(a=>{a.exports=se(import.meta.url)("node:diagnostics_channel")}),40610:(a=>{a.exports=se(import.meta.url)(
"node:dns")}),78474:(a=>{a.exports=se(import.meta.url)("node:events")}),73024:(a=>{a.exports=se(import.meta.url)("node:f\
s")}),51455:(a=>{a.exports=se(import.meta.url)("node:fs/promises")}),37067:(a=>{a.exports=se(import.meta.url)("node:http")}),
32467:(a=>{a.exports=se(import.meta.url)("node:http2")}),77030:(a=>{a.exports=se(import.meta.url)("node:net")}),48161:(a=>{
a.exports=se(import.meta.url)("node:os")}),76760:(a=>{a.exports=se(import.meta.url)("node:path")}),643:(a=>{a.exports=se(
import.meta.url)("node:perf_hooks")}),1708:(a=>{a.exports=se(import.meta.url)("node:process")}),41792:(a=>{a.exports=se(
import.meta.url)("node:querystring")}),57075:(a=>{a.exports=se(import.meta.url)("node:stream")}),58500:(a=>{a.exports=se(
import.meta.url)("node:timers/promises")}),41692:(a=>{a.exports=se(import.meta.url)("node:tls")}),73136:(a=>{a.exports=se(
import.meta.url)("node:url")}),57975:(a=>{a.exports=se(import.meta.url)("node:util")}),73429:(a=>{a.exports=se(import.meta.
url)("node:util/types")}),75919:(a=>{a.exports=se(import.meta.url)("node:worker_threads")}),38522:(a=>{a.exports=se(import.meta.
url)("node:zlib")}),70857:(a=>{a.exports=se(import.meta.url)("os")}),16928:(a=>{a.exports=se(import.meta.url)("path")}),
932:(a=>{a.exports=se(import.meta.url)("process")}),2203:(a=>{a.exports=se(import.meta.url)("stream")}),13193:(a=>{a.exports=
se(import.meta.url)("string_decoder")}),53557:(a=>{a.exports=se(import.meta.url)("timers")}),64756:(a=>{a.exports=se(import.meta.
url)("tls")}),52018:(a=>{a.exports=se(import.meta.url)("tty")}),87016:(a=>{a.exports=se(import.meta.url)("url")}),39023:(a=>{
a.exports=se(import.meta.url)("util")}),89635:((a,p,e)=>{e.d(p,{L:()=>l});var o=e(70857),u=e(4679);function l(r,n,s){const t=new d(
r,n,s);process.stdout.write(t.toString()+o.EOL)}function b(r,n=""){l(r,{},n)}const m="::";class d{constructor(n,s,t){n||
(n="missing.command"),this.command=n,this.properties=s,this.message=t}toString(){let n=m+this.command;if(this.properties&&
Object.keys(this.properties).length>0){n+=" ";let s=!0;for(const t in this.properties)if(this.properties.hasOwnProperty(
t)){const h=this.properties[t];h&&(s?s=!1:n+=",",n+=`${t}=${i(h)}`)}}return n+=`${m}${c(this.message)}`,n}}function c(r){
return(0,u.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function i(r){return(0,u.E)(r).replace(/%/g,
"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((a,p,e)=>{e.d(p,{n:()=>m,
v:()=>d});var o=e(76982),u=e(79896),l=e(70857),b=e(4679);function m(c,i){const r=process.env[`GITHUB_${c}`];if(!r)throw new Error(
`Unable to find environment variable for file command ${c}`);if(!u.existsSync(r))throw new Error(`Missing file at path: ${r}`);
u.appendFileSync(r,`${(0,b.E)(i)}${l.EOL}`,{encoding:"utf8"})}function d(c,i){const r=`ghadelimiter_${o.randomUUID()}`,n=(0,b.
E)(i);if(c.includes(r))throw new Error(`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))
throw new Error(`Unexpected input: value should not contain the delimiter "${r}"`);return`${c}<<${r}${l.EOL}${n}${l.EOL}${r}`}}),
4679:((a,p,e)=>{e.d(p,{E:()=>o});function o(l){return l==null?"":typeof l=="string"||l instanceof String?l:JSON.stringify(
l)}function u(l){return Object.keys(l).length?{title:l.title,file:l.file,line:l.startLine,endLine:l.endLine,col:l.startColumn,
endColumn:l.endColumn}:{}}})},He={};function Q(a){var p=He[a];if(p!==void 0)return p.exports;var e=He[a]={exports:{}},o=!0;
try{gt[a].call(e.exports,e,e.exports,Q),o=!1}finally{o&&delete He[a]}return e.exports}Q.m=gt,typeof Q<"u"&&(Q.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),Q.n=a=>{var p=a&&a.__esModule?
()=>a.default:()=>a;return Q.d(p,{a:p}),p},(()=>{var a=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,
p;Q.t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))
return e;var u=Object.create(null);Q.r(u);var l={};p=p||[null,a({}),a([]),a(a)];for(var b=o&2&&e;typeof b=="object"&&!~p.
indexOf(b);b=a(b))Object.getOwnPropertyNames(b).forEach(m=>l[m]=()=>e[m]);return l.default=()=>e,Q.d(u,l),u}})(),Q.d=(a,p)=>{
for(var e in p)Q.o(p,e)&&!Q.o(a,e)&&Object.defineProperty(a,e,{enumerable:!0,get:p[e]})},Q.f={},Q.e=a=>Promise.all(Object.
keys(Q.f).reduce((p,e)=>(Q.f[e](a,p),p),[])),Q.u=a=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.su\
mgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigsto\
re-protobuf-specs.sumgate.js",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.\
sumgate.js",412:"shared-http.sumgate.js",550:"dialects.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"\
saving.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"\
vendor-undici.sumgate.js",705:"minimatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",
801:"glob.sumgate.js",815:"vendor-yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumga\
te.js",932:"openpgp.sumgate.js",954:"sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed\
-text.sumgate.js"})[a],Q.o=(a,p)=>Object.prototype.hasOwnProperty.call(a,p),Q.r=a=>{typeof Symbol<"u"&&Symbol.toStringTag&&
Object.defineProperty(a,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(a,"__esModule",{value:!0})},(()=>{var a={
792:0},p=e=>{var{ids:o,modules:u,runtime:l}=e,b,m,d=0;for(b in u)Q.o(u,b)&&(Q.m[b]=u[b]);for(l&&l(Q);d<o.length;d++)m=o[d],
Q.o(a,m)&&a[m]&&a[m][0](),a[o[d]]=0};Q.f.j=(e,o)=>{var u=Q.o(a,e)?a[e]:void 0;if(u!==0)if(u)o.push(u[1]);else{var l=import("\
./"+Q.u(e)).then(p,b=>{throw a[e]!==0&&(a[e]=void 0),b}),l=Promise.race([l,new Promise(b=>u=a[e]=[b])]);o.push(u[1]=l)}}})();
var _e={};Q.d(_e,{TM:()=>wt.TM,Lp:()=>xn,Ip:()=>je.Ip,OX:()=>et.OX,py:()=>js,Yv:()=>Ge,RM:()=>hn,PO:()=>Bn});var Ge={};Q.
r(Ge),Q.d(Ge,{UsageError:()=>ve.eb,addFile:()=>Rn,checkIsDir:()=>Sn,checkIsFile:()=>Dn,checkIsLink:()=>Tn,checkIsNotDir:()=>An,
checkIsNotFile:()=>Pn,checkIsNotLink:()=>Ln,checkIsNotPath:()=>Mn,checkIsPath:()=>wn,checkSha256:()=>En,checkSummary:()=>Cn,
emd5sum:()=>bn,emd5sumCheck:()=>On,emetadata:()=>_n,emetadataCheck:()=>vn,fileCheck:()=>yn,linkTo:()=>$n,run:()=>In});var ys=Q(
77598),Te=Q(76760),ve=Q(74296),we=Q(24379),bs=Q(67786),Os=Q(91649),_s=Q(21349),Me=Q(15326),vs=Q(46094),je=Q(99269),Ye=Q(
43335),be=Q(57789),ws=Q(87986),Ms=Q(80757),pe=Q(9138),Ds=Q(3086);const Ps=9e5,Je=50,Ss={failed:1e3,skipped:200,passed:500},
As=20,Ts=1e3,$e={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},Ls=["listed","exists","readable","sidecar"];function Oe(a){
return(0,be.B2)((0,we.ml)(a,Ts))}function We(a){return`<code>${Oe(a)}</code>`}function pt(a){return a?[`\u{1F4A1} ${Oe(a)}`]:
[]}function Is(a){const p=(0,pe.CP)(a);return`<p>${[`${a.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${p?`${We(p)}: `:""}${Oe(
a.message)}`,...pt(a.hint)].join("<br>")}</p>`}function Rs(a){const p=a.status==="failed"?(0,pe.CP)(a):void 0,e=Oe(a.message??
""),o=[(a.status==="failed"?`<b>${e}</b>`:e)+(p?` (${Oe(p)})`:"")];return a.expected!==void 0&&o.push(`<code>expected ${Oe(
a.expected)}</code>`),a.actual!==void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Oe(a.actual)}</code>`),[...o,...pt(a.
hint)].join("<br>")}function $s(a){const p=a.status==="passed"?(0,pe.iS)(a):void 0;return[...p?[We(p)]:[],...a.target&&a.
status==="passed"?[`\u2192 ${We(a.target)}`]:[],...(0,pe.lM)(a).slice(0,12).map(Rs),...(a.notes??[]).map(Oe)].join("<br>")}
function Cs(a){const p=[];for(const{checks:e}of a){let o=0;for(const{name:u}of e)u!=="run"&&(p.includes(u)||p.splice(e.length===
1?p.length:o,0,u),o=p.indexOf(u)+1)}return p}const Et=3;function xs({size:a,checks:p}){return a===void 0?"":p.some(({name:o,
status:u})=>o==="size"&&u==="failed")?(0,we.U9)(a,"byte"):(0,we.ee)(a)}function Bs(a,p){const e=p.map(b=>{const m=a.checks.
filter(r=>r.name===b),d=m.find(({status:r})=>r==="failed")??m[0],c=a.size!==void 0&&Ls.includes(b),i=d?.status??(c?"pass\
ed":void 0);return`<td align="center">${i?$e[i]:""}</td>`}),o=`<td align="right">${xs(a).replace(" ","&nbsp;")}</td>${e.
join("")}`,u=`${$e[a.status]}&nbsp;${We(a.path)}`,l=$s(a);return p.length<=Et?`<tr><td>${u}</td>${o}<td>${l}</td></tr>`:
l?`<tr><td rowspan="2">${u}</td>${o}</tr><tr><td colspan="${p.length+1}">${l}</td></tr>`:`<tr><td>${u}</td>${o}</tr>`}class Us{blocks=[];room=Ps;rowsShown=0;add(p){
this.blocks.push(p),this.room-=Buffer.byteLength(p)}mark(){return this.blocks.length}insert(p,e){this.blocks.splice(p,0,
e)}table(p,e){const o=Cs(p),u=[];let l=this.room;for(const c of p){const i=Bs(c,o);if(l-=Buffer.byteLength(i)+1,l<0)break;
u.push(i)}if(u.length===0)return;this.rowsShown+=u.length;const b=["File","Size",...o.map(pe.Tq)];o.length<=Et&&b.push("\
Details");const d=["<table>",`<tr>${b.map(c=>`<th>${c}</th>`).join("")}</tr>`,...u,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${d}
</details>`:d)}toString(){return`${this.blocks.join(`

`)}
`}}function ks(a,p){const{counts:e,problems:o}=a,u=new Us;u.add(`## ${a.ok?$e.passed:$e.failed} ${(0,pe.WJ)(a)}`),u.add(
`**${(0,pe.N4)(a)}**`);const l=(0,Ds.R)(a);l&&u.add(`<p>${l.isSigned?`\u{1F50F} <b>${Oe(l.text)}</b>`:Oe(l.text)}</p>`);
const m=["error","warning"].flatMap(s=>o.filter(({severity:t})=>t===s)).slice(0,Je).map(Is);o.length>Je&&m.push(`<p>${(0,we.
U9)(o.length-Je,"more problem is","more problems are")} in the JSON report.</p>`),m.length>0&&u.add(m.join(`
`));const d=s=>(0,pe.C)(a,s,Ss[s]),c=["skipped","passed"],i=c.filter(s=>e[s]<=As),r=u.mark();u.table([...d("failed"),...i.
flatMap(d)]);for(const s of c.filter(t=>!i.includes(t)))u.table(d(s),`${$e[s]} ${(0,we.U9)(e[s],"file")} ${s}`);const n=a.
files.length-u.rowsShown;return n>0&&u.insert(r,`${(0,we.ai)(u.rowsShown)} rows are shown and ${(0,we.ai)(n)} left out. \
The JSON report has them all.`),u.add(`<ul>
${(0,pe.Ix)(a).map(s=>`<li>${Oe(s)}</li>`).join(`
`)}
</ul>`),p&&u.add(`<p>To repeat this on your machine:</p>
<pre>${(0,be.B2)(p)}</pre>`),u.toString()}var yt=Q(73024),Xe=Q(97099),Ce=Q(60866),Ze=Q(87863);const js={ok:"true or fals\
e. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How ma\
ny files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the\
 JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one f\
ile.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subje\
cts":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, on\
e a line."},Ne=1e5,Ws=Math.floor(Ne/(0,Ze.Jc)("0".repeat(64),"a").length);function Ve(a,p){let e="";for(const o of a)if(e+=
p(o),e.length>Ne+1)return;return e}function bt(a,p){const e=(0,Ce.Ll)(a.workingDirectory,(0,Ce.Nw)(p)),o=process.cwd();return(0,Xe.
v9)(o,e)?(0,Xe.Iw)(o,".",e):e}function Ns(a,p){const e=bt(a,p).replace(be.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function Ks(a,p,e){const{files:o,counts:u,ok:l}=a,b=f=>`,${JSON.stringify(f.path)}:${f.status==="skipped"?null:f.status===
"passed"}`,m=new Map([...e].map(([f,v])=>[(0,Ce.Ll)(f),v]));let d=!0;const c=f=>{if(f.status!=="passed"||f.size===void 0)
return"";const v=f.digests.sha256??m.get((0,Ce.Ll)(a.workingDirectory,f.path));return d&&=v!==void 0,(0,Ze.Jc)(v??"",f.path)},
i=Ve(o,b),r=l?Ve(o,c):"",n=d?r:void 0,[s]=o.length===1?o:[],t={ok:String(l),passed:String(u.passed),failed:String(u.failed),
skipped:String(u.skipped),results:i===void 0?void 0:`{${i.slice(1)}}`,report:p,digest:(s&&(0,pe.iS)(s))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:Ve(a.written,f=>Ns(a,f))?.slice(0,-1)},h=Object.keys(t),w=h.
filter(f=>{const v=t[f];return v===void 0||Buffer.byteLength(v)>Ne});return{values:Object.fromEntries(h.map(f=>[f,w.includes(
f)?"":t[f]])),tooLong:w}}const Qe=9,Fs=10;function qe(a,{file:p,line:e}){if(p===void 0)return{};const o=bt(a,p);return(0,yt.
existsSync)(o)&&(0,be.Ig)(o)===o?{file:o,line:e}:{}}function Ot(...a){return a.flatMap(p=>p?(0,be.Ig)((0,we.ml)(p,900)):
[]).join(`
`)}function zs(a,p){const e=(0,pe.CP)(p),o=Ot(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:o,...qe(a,p)}}function Hs(a,p){const e=(0,pe.lM)(p),o=e.findLast(({hint:m})=>m)??e[0],u=Ot(`${p.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),l=qe(a,o),b=l.file?
l:qe(a,{file:p.path});return{level:"error",title:`sumgate: ${o.code} (${(0,pe.Tq)(o.name)})`,message:u,...b}}function Gs(a){
const p=(l,b)=>a.problems.filter(({severity:m})=>m===l).slice(0,b).map(m=>zs(a,m)),e=(0,pe.C)(a,"failed",Qe).map(l=>Hs(a,
l)),o=[...p("error",Qe),...e].slice(0,Qe),u={level:"error",message:`${(0,pe.WJ)(a)}: ${(0,pe.N4)(a)}.`};return[...p("war\
ning",Fs),...o,...o.length>1?[u]:[]]}var et=Q(82139),Ys=Q(74691);function Js(a){return[...Buffer.from(a)].map(p=>`\\${p.
toString(8).padStart(3,"0")}`).join("")}const Xs={quote(a){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(a)?a:`'${a.replaceAll(
"'","'\\''").replaceAll("##[","##''[")}'`.replace(be.bX,e=>`'$'${Js(e)}''`)},variable:a=>`"$${a}"`},Zs={quote(a){return/^[a-z_][\w./\\:-]*$/i.
test(a)?a:a.search(be.bX)<0&&!a.includes("##[")?`'${a.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${a.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(be.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:a=>`"$env:${a}"`};function Vs(){const a=process.env.
RUNNER_OS;return(a?a==="Windows":Ce.H8)?Zs:Xs}const Qs=4096,qs=16384,en=["mode","files","summary","reportFile","failOnEr\
ror"];function tn(a,p){try{return(0,yt.statSync)((0,Te.resolve)(a??".",p)).isFile()}catch{return!1}}function sn(a,p,e,o){
const{key:u,name:l,many:b}=a,m=u==="privateKey"||u==="publicKey";return(m?!tn(e.workingDirectory,p.trim()):p.length>Qs||
["url","checksumsFile","signature"].includes(u)&&p.split(`
`).some(Ys.kH))?[`--${l} ${o.variable(u.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(b&&!m?p.replace(/\r?\n$/,"").split(/\r?\n/):
[p.trim()]).map(i=>i.startsWith("-")?o.quote(`--${l}=${i}`):`--${l} ${o.quote(i)}`)}function nn(a,p){const e=Vs(),o=["su\
mgate",p.mode],u=(p.release??p.attestation)&&(p.repository??process.env.GITHUB_REPOSITORY);for(const c of je.Ip){const{key:i,
name:r,variable:n,placeholder:s}=c,t=i==="repository"?u:p[i];if(!(n||en.includes(i)||t===void 0||(0,Ye.uP)(c,t)))if(!s)o.
push(t?`--${r}`:`--no-${r}`);else{const h=i==="repository"?t:a[i];o.push(...sn(c,h,p,e))}}for(const{name:c}of(0,et.Rv)(a,
p.mode))o.push(`--${c}=`);const l=p.files??[],m=l.some(c=>/^(?:-|true$|false$)/i.test(c))?["--",...l]:l,d=[...o,...m.map(
e.quote)].join(" ");return d.length<=qs?d:void 0}var on=Q(89635),tt=Q(82902);function rn(){return Object.fromEntries(je.
Ip.map(({key:a,name:p,ifEmpty:e})=>{const o=process.env[`INPUT_${p.toUpperCase()}`];return[a,e&&o===et.OX?void 0:o]}))}function Ke({
level:a,message:p,title:e,file:o,line:u}){(0,on.L)(a,{title:e,file:o,line:u},p)}function an(a){const p=Object.entries(a).
map(([e,o])=>(0,tt.v)(e,o));(0,tt.n)("OUTPUT",p.join(`
`))}function ln(a){(0,tt.n)("STEP_SUMMARY",a)}const dn=3e3,fn=200;function _t(){const a=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Te.join)((0,Te.resolve)(a),`sumgate-report-${(0,ys.randomBytes)(8).toString(
"hex")}.json`)}function st(a,p){const{read:e,default:o}=je.mc[p];try{return e((0,Ye.Im)(a[p])?o:a[p],p)}catch{return}}function cn(){
let a=Date.now();const p=(0,Ms.v)();return e=>{const o=p(e);Date.now()-a<dn||(a=Date.now(),process.stdout.write(`${o}
`))}}async function vt(a){const p=_t();return(0,_s.u5)(new vs.JB,p,a).then(()=>p,()=>"")}async function un(a,p){const{signal:e,
release:o}=(0,Os.P)();try{const u=(0,Ye.$i)(a),l=u.reportFile??_t(),b={...a,reportFile:l,signal:e,onProgress:cn()},{report:m,
reportPath:d}=await(0,Me.u0)(b,p);return{report:m,reportPath:d??await vt(m),judged:m.problems.every(({code:c})=>c!=="int\
ernal"),repeat:m.ok?void 0:nn(a,u)}}catch(u){let l={code:"internal",message:`Unexpected error: ${(0,ve.gJ)(u)}`};u instanceof
ve.eb&&(l={code:"usage",message:u.message}),e.aborted&&(l={code:"cancelled",message:"The run was cancelled."});const b=(0,bs.
_O)(st(a,"mode")??null,process.cwd());return b.problems.push({severity:"error",...l}),{report:b,reportPath:await vt(b),judged:!1}}finally{
o()}}async function hn(){process.exitCode=1;const a=rn(),p=new Map,{report:e,reportPath:o,judged:u,repeat:l}=await un(a,
{subjects:{mostFiles:Ws,sha256:p},expandGlob:async(...d)=>(await Promise.all([Q.e(701),Q.e(119),Q.e(705),Q.e(690),Q.e(801)]).
then(Q.bind(Q,75410))).expandGlob(...d)});process.stdout.write((0,ws.S)(e,{mostFailures:fn})),l&&process.stdout.write(`T\
o repeat this on your machine:
  ${l}
`),Gs(e).forEach(Ke);const{values:b,tooLong:m}=Ks(e,o,p);if(m.length>0){const d=`Left empty, because an output holds at \
most ${(0,we.ai)(Ne)} bytes: ${m.join(", ")}. The file in the report output has everything.`;Ke({level:"notice",message:d})}
try{process.env.GITHUB_STEP_SUMMARY&&st(a,"summary")!==!1&&ln(ks(e,l))}catch(d){Ke({level:"warning",message:(0,be.Ig)(`C\
annot write the job summary: ${(0,ve.gJ)(d)}`)})}try{process.env.GITHUB_OUTPUT&&an(b)}catch(d){return Ke({level:"error",
message:(0,be.Ig)(`Cannot set the outputs: ${(0,ve.gJ)(d)}`)})}(e.ok||u&&st(a,"failOnError")===!1)&&(process.exitCode=0)}
var mn=Q(19618),wt=Q(82761),gn=Q(79112);const Le={plainNames:!0};function nt(a,p=a.path){return a.status==="failed"?(0,pe.
lM)(a).map(({message:e})=>`${p}: ${e}`):[]}function Mt(a){return a.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,pe.CP)(p),p.message].filter(Boolean).join(": "))}function it(a){if(!a.ok)throw new Error([...Mt(a),...a.files.flatMap(
p=>nt(p))].join(`
`))}function Dt(a){const p=a.workingDirectory,e=b=>(0,Te.resolve)(p,(0,Xe.Iw)(p,".",b)),o=new Map(a.files.map(b=>[e(b.path),
b])),u=new Map([...o].map(([b,m])=>[b.normalize(),m])),l=new Map([...o].map(([b,m])=>[b.normalize().toLowerCase(),m]));return b=>{
const m=e(b),d=o.get(m)??u.get(m.normalize()),c=d?void 0:l.get(m.normalize().toLowerCase());return c&&(0,gn.TR)(e(c.path),
m)?c:d}}function ot(a){return Array.isArray(a)?a:[a]}function rt(a,p){return typeof a=="string"&&typeof(0,mn.rP)(a.trim(),
p)=="string"?"0".repeat(wt.qY[p].digits):a}function pn(a){if(typeof a!="object"||a===null)return a??void 0;if(Array.isArray(
a))return a.map(e=>rt(e,"sha256"));const p=Symbol.iterator in a?[...a]:Object.entries(a);return new Map(p.map(([e,o])=>[
e,rt(o,"sha256")]))}async function En(a){const{error:p=null,ext:e=".sha256"}=a,o=pn(a.checksums),u=o instanceof Map?[...o.
keys()]:void 0,l=a.files===void 0?u:ot(a.files),b=o===void 0?{ext:e}:{checksums:o},m=await(0,Me.g7)({...b,files:l,algorithm:"\
sha256",absolutePaths:"silent"},Le),d=Mt(m);if(d.length>0)throw new Error(d.join(`
`));const c=Dt(m),i=n=>{const s=c(n);if(!s||s.status==="skipped")return null;if(!s.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return s.status==="passed";if(p)throw new Error(nt(s,n).join(`
`));return p},r=l??m.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,i(n)]))}function at(a,p){const e=a?.
checks.find(o=>o.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function yn(a,p={}){const{absolutePaths:e="\
warn",stop:o=!1}=p,u=ot(a),l=p.md5sums===void 0?void 0:ot(p.md5sums),b=await(0,Me.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:u,checksums:l?.map(i=>rt(i,"md5")),absolutePaths:e},Le);o&&it(b);const m=Dt(b),d=u.map((i,r)=>{const n=m(i),s=l?.[r]??
null;return{path:i,absolutePath:(0,Te.isAbsolute)(i),accessible:at(n,"accessible")??!1,caseMatch:at(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:s,md5check:s===null?null:at(n,"md5")}}),c=[...b.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...b.files.flatMap(i=>nt(i))];return{ok:b.ok,warnings:c,checks:d}}async function bn(a){const p={mode:"check",
files:[a],algorithm:"md5",absolutePaths:"silent"},e=await(0,Me.g7)(p,Le);return it(e),(0,Ze.Jc)(e.files[0]?.digests.md5,
(0,Te.basename)(a)).slice(0,-1)}async function On(a){return(await(0,Me.g7)({files:[a],ext:".md5",algorithm:"md5"},Le)).ok}
async function _n(a,p={}){const{entries:e,keyphrase:o,...u}=p,l=[],b={...Le,print:m=>{l.push(m)}};return it(await(0,Me.g7)(
{...u,fields:e,passphrase:o,mode:"metadata",files:[a]},b)),l.join("")}async function vn(a,p={}){return(0,Me.g7)({...p,files:[
a],ext:".meta"},Le)}var lt=Q(30276);function De(a,p,e,o=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";
const u=e,l=typeof u?.isFile=="function"&&typeof u.isDirectory=="function"&&!u.isSymbolicLink?.();return(0,lt.DQ)(a,e&&l?
(0,lt.L4)(e):(0,lt.Nn)(p),o)}function wn(a){return De("path",a)}function Mn(a){return De("not-path",a)}function Dn(a,p){
return De("file",a,p)}function Pn(a,p){return De("not-file",a,p)}function Sn(a,p){return De("dir",a,p)}function An(a,p){
return De("not-dir",a,p)}function Tn(a,p){return De("link",a,void 0,p?.okBadLink===!0)}function Ln(a){return De("not-lin\
k",a)}async function In(a){if(typeof a!="object"||a===null)throw new ve.eb("run needs an object of options.");const{onProgress:p}=a;
if(p!==void 0&&typeof p!="function")throw new ve.eb("onProgress must be a function.");return(0,Me.g7)(a)}async function Pt(a,p,e){
const{runOne:o,STEPS:u}=await Q.e(962).then(Q.bind(Q,91053)),l={repo:void 0,...e,file:p};return(0,Me.Yq)({mode:a,files:"\
."},{},async b=>{const m={};for(const{name:d,status:c,message:i,expected:r,actual:n}of await o(b,l)){const s=r===void 0?
"":` Expected ${r}, found ${n}.`;m[d]=c==="skipped"?null:c==="passed"?"":`${i}${s}`}try{for(const{message:d}of b.report.
problems)e?.onWarning?.(`${p}: ${d}`)}catch(d){m.unexpectedError=`onWarning threw: ${(0,ve.gJ)(d)}`}return m}).catch(b=>({
...Object.fromEntries(u[a].map(([m])=>[m,null])),unexpectedError:(0,ve.gJ)(b)}))}function Rn(a,p){return Pt("add",a,p)}function $n(a,p){
return Pt("link",a,p)}function Cn(a){return Object.entries(a).flatMap(([p,e])=>e?`${p}: ${(0,be.RK)(e)}`:[]).join(`
`)}const xn=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","nothin\
g-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked","broad-signer","key-expired","\
key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","bad-name","mode-not-set","no-g\
it","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-failed","insecure-source","upload\
-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];async function Bn(a){await(await Promise.
all([Q.e(179),Q.e(27)]).then(Q.bind(Q,78507))).startCli(a)}var Un=_e.TM,kn=_e.Lp,jn=_e.Ip,Wn=_e.OX,Nn=_e.py,Kn=_e.Yv,Fn=_e.
RM,zn=_e.PO;export{Un as ALGORITHMS,kn as CODES,jn as INPUT_LIST,Wn as NOT_WRITTEN,Nn as OUTPUTS,Kn as library,Fn as startAction,zn as startCli};
