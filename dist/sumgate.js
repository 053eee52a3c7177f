import{createRequire as se}from"module";var gt={82761:((a,E,e)=>{e.d(E,{BY:()=>l,IL:()=>t,Kb:()=>h,TM:()=>c,UF:()=>s,jg:()=>m,
kM:()=>g,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},c=Object.keys(o),d=new Map,
y=new Map;for(const v of c){const{aliases:b,digits:f}=o[v];for(const _ of[v.replace("-",""),...b])d.set(_,v);y.set(f,[...y.
get(f)??[],v])}function m(v){return d.get(v.toLowerCase().replace(/[-_ ]/g,""))}function g(v){return y.get(v)??[]}function l(v){
return y.has(v)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function s(v){for(const b of[...v.matchAll(i)].reverse()){const f=(b[1]??"").toLowerCase();if(!(/^b\d$/i.test(b[0])&&!v.
toLowerCase().endsWith(`.${f}`)||n.test(v.slice(b.index))))return m(f)??r[f]}}function t(v,b){const f=/^(?:blake2b|sha3-)/.
exec(v)?.[0];return f?c.find(_=>_.startsWith(f)&&o[_].digits===b):void 0}function h(v,b){return v.includes(b)?v:[...v,b]}}),
88904:((a,E,e)=>{e.d(E,{X:()=>y,_:()=>c});const o=10;class c{signal;deadline=Date.now()+o;constructor(g){this.signal=g}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(g=>setImmediate(g)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function d(m){for(const g of await Promise.allSettled(m))if(g.status==="rejected")throw g.reason}async function y(m,g,l,i){
const r=new Array(m.length);let n=0;const s=async()=>{try{for(;n<m.length;){const t=n++;l.due&&await l.rest(),l.signal.throwIfAborted(),
r[t]=await i(m[t])}}finally{n=m.length}};return await d(Array.from({length:Math.min(g,m.length)},s)),r}}),74296:((a,E,e)=>{
e.d(E,{CA:()=>m,HR:()=>c,eb:()=>o,gJ:()=>g,hD:()=>d});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class c extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function d(l){if(l instanceof
c)return l.finding;throw l}function y(l,i){const r=l?.[i];return typeof r=="string"?r:void 0}function m(l){return y(l,"c\
ode")}function g(l){const i=typeof l?.toString=="function";return y(l,"message")||(i?String(l):"no message")}}),36419:((a,E,e)=>{
e.d(E,{$v:()=>m,Ah:()=>l,BJ:()=>t,D6:()=>y,OO:()=>r,UI:()=>i,by:()=>g,fx:()=>s,g$:()=>v,hF:()=>n,nH:()=>d,sT:()=>b,th:()=>h});
var o=e(24379),c=e(74296);const d=1024,y=1024*d,m={bytes:256*y,of:"a checksum file"},g={bytes:64*d,of:"a line"},l={bytes:y,
of:"a sidecar or .meta file"},i={bytes:4*y,of:"a manifest in YAML"},r={bytes:16*y,of:"a key or signature file"},n={bytes:1024*
y,of:"a file under a signify or legacy minisign signature"},s=64,t=1e6,h=4e6;function v(f,_){const M=`Larger than ${(0,o.
ee)(f.bytes)}, the limit for ${f.of}.`;return new c.HR({code:"limit",message:M,..._})}function b(f){if(!(f<=t))throw new c.
HR({code:"limit",message:`More than ${(0,o.ai)(t)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),11360:((a,E,e)=>{e.d(E,{t:()=>o});function o({buffer:c,byteLength:d}){
c.byteLength===d&&c.transfer?.(0)}}),24379:((a,E,e)=>{e.d(E,{U9:()=>c,Vo:()=>m,ai:()=>o,ee:()=>d,ml:()=>y,yU:()=>l});function o(i){
return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function c(i,r,n=`${r}s`){return`${o(i)} ${i===1?r:n}`}function d(i){let r=i;
for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(1)} ${n}`;r/=1024}return`${r.toFixed(
1)} TiB`}function y(i,r=80){return i.length>r?`${i.slice(0,r).replace(/[\ud800-\udbff]$/,"")}\u2026`:i}function m(i){return i.
length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const g=5;function l(i,r=i.length){const n=r-g;return i.
slice(0,g).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((a,E,e)=>{e.d(E,{k:()=>o});class o{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(d){Atomics.add(this.sharedBytes,
0,BigInt(d))}expectBytes(d){this.totalBytes=this.bytes+d}snapshot(){const{phase:d,totalFiles:y,totalBytes:m,bytes:g}=this,
l={phase:d,files:Math.min(this.files,y),totalFiles:y,bytes:g};return m!==void 0&&m>=g?{...l,totalBytes:m}:l}}}),67786:((a,E,e)=>{
e.d(E,{Ix:()=>y,OB:()=>m,_O:()=>l,bF:()=>d,gz:()=>o,hT:()=>c,j$:()=>g});function o(i,r){return{name:i,status:"failed",...r}}
function c(i,r){return{name:i,status:"skipped",...r}}function d(i){return{name:i,status:"passed"}}function y(i){return i.
status==="failed"}function m(i,r,n){let s="skipped";for(const t of r)t.status==="failed"?s="failed":t.status==="passed"&&
s==="skipped"&&(s="passed");return n?{path:i,status:s,size:n.size,digests:n.digests,checks:r}:{path:i,status:s,digests:{},
checks:r}}function g(i){return m(i,[c("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function l(i,r){
return{version:1,mode:i,ok:!1,workingDirectory:r,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),81906:((a,E,e)=>{e.d(E,{AZ:()=>y,aR:()=>d,jS:()=>c,tX:()=>o});const o=[".asc",".sig",".gpg",".si\
gn",".minisig"],c=[".sigstore.json",".sigstore",".bundle"];function d(m){return c.some(g=>m.endsWith(g))}function y(m=""){
return o.includes(m)||d(m)}}),24559:((a,E,e)=>{e.d(E,{a:()=>c});const o=/^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
function c(d){return process.platform==="win32"&&d!=="."&&d!==".."&&(/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(d)||o.test(d))}}),91649:((a,E,e)=>{
e.d(E,{P:()=>c});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function c(){const d=new AbortController,y=()=>o.forEach(
g=>process.off(g,m)),m=g=>{y(),d.abort(g)};return o.forEach(g=>process.on(g,m)),{signal:d.signal,release:y}}}),21349:((a,E,e)=>{
e.d(E,{aS:()=>M,rs:()=>v,u5:()=>_});var o=e(73024),c=e.n(o),d=e(76760),y=e.n(d),m=e(74296),g=e(46094),l=e(73286),i=e(97099),
r=e(79112),n=e(15104),s=e(63414),t=e(88751);function h({root:O,disk:u,localTree:w},D){if(!u.kindAt(D))return S=>S===D;const p=u.
absolute(w.spelt(D)),P=(0,i.bx)(D).toLowerCase();return S=>S?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(p,u.absolute(
w.spelt((0,i.jM)(O,".",S))))}function v(O){const{settings:u,localTree:w}=O,{reportFile:D,checksumsFile:p=[],files:P=[],publicKey:S=[],
signature:A}=u;if(D===void 0)return;const T=h(O,w.pathOf(D));if([...p,...P,...S,A,u.privateKey,u.trustedRoot].some(B=>B!==
void 0&&T(w.pathOf(B.trim()))))throw new m.eb(`report-file would overwrite ${D}, which this run also uses.`)}function b(O,u){
const{files:w,written:D,checksumFiles:p=[]}=O.report;for(let P=u;P;P=(0,s.ED)(P,O.settings.ext)){const S=h(O,P);if(D.some(
S)||p.some(A=>S(A.path))||w.some(A=>S(A.path)||S(A.target)))return!0}return!1}async function f(O,u){const{disk:w,root:D,
report:p,settings:P}=O,S=w.absolute(u);if(O.tree!==O.localTree||w.kindAt(u)!=="file"||(0,l.H)(S))return!1;const A=(0,d.resolve)(
D,P.repoDir);if(A!==D&&(0,i.v9)(A,S))return!0;const{size:T}=(0,o.statSync)(S),C=B=>B.size===T&&(0,r.SD)(S,(0,d.resolve)(
D,B.path));return p.files.some(C)?!0:!P.files||P.mode==="check"||P.mode==="link"?!1:(0,t.e)(P.files,O,u)}function _(O,u,w){
return O.write([{path:u,shown:`the report ${u}`,data:(0,n.l)(w)}])}async function M(O){const{reportFile:u}=O.settings;if(u===
void 0)return;const w=(0,i.Iw)(O.root,".",u);if(O.disk.kindAt(w)&&(b(O,w)||await f(O,w))){const p=`Cannot write the repo\
rt ${w}: this run also uses that file.`;throw new m.HR({code:"unwritable",message:p})}const D=O.disk.absolute(w);return await _(
O.writer,D,O.report),D}}),15326:((a,E,e)=>{e.d(E,{u0:()=>mt,g7:()=>ps,Yq:()=>ht});var o=e(73024),c=e(76760),d=e(88904),y=e(
74296);const m=20;class g{report;isFatal;errors=0;fatalWarnings=0;constructor(L,I=()=>!1){this.report=L,this.isFatal=I}get hasError(){
return this.errors>0}add(L){L.severity==="error"?this.errors++:this.isFatal(L)&&this.fatalWarnings++,this.report.problems.
push(L)}error(L){this.add({severity:"error",...L})}warn(L){this.add({severity:"warning",...L})}raise(L,I){L==="fail"&&this.
error(I),L==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(L){this.report.leftOut.
own++<m&&(this.report.ownFiles??=[]).push(L)}}var l=e(24379),i=e(34664),r=e(67786),n=e(46094),s=e(97099),t=e(6544),h=e(64021),
v=e(82139),b=e(43335),f=e(91060),_=e(49248),M=e(61287),O=e(71636);const u=16,w=4;function D(R,L){return I=>(0,s.jM)(R.root,
L,I.replaceAll("\\","/"))}function p(R,{folder:L,entries:I,info:$},x){const k=[...new Set([L,"."])].map(X=>D(R,X)),[N=""]=x,
W=x.some(X=>typeof R.exact(D(R,L)(X))?.kind=="object"),H=x.every(X=>X===N)&&(0,O.OD)(N).at(-2)!==(0,O.OD)($.path).at(-2),
z=W||H?0:(0,O.TG)(I),Z=Array.from({length:Math.min(z,w)},(X,ne)=>me=>D(R,L)((0,O.OD)(me).slice(z-ne).join("/")));return W?
k.slice(0,1):[...k,...Z]}async function P(R,L,I){for(const $ of L.length>1?I.slice(0,u):[])for(const x of L)if(await R.source.
unlisted?.discover([x($)],{isGuess:!0}),R.exact(x($))?.kind==="file")return x;return L[0]}async function S(R,L,I=[]){const{
unlisted:$}=R.source;if(!$||$.onlyFile)return;const x=I.map(N=>N.trim()).filter(N=>!/^[!#]|[*?]|\[.+\]|\/$/.test(N)),k=new Set(
x.map(s.bx));for(const N of L){const W=[...new Set(N.entries.flatMap(({name:X})=>X??[]))],H=[...W.filter(X=>k.has((0,s.bx)(
X))),...W],z=await P(R,p(R,N,W),H);for(const X of W)$.assume(z(X));const Z=W.length===0&&I.length===0&&(0,M.KR)(N.path);
Z&&$.assume(Z)}for(const N of x.map(D(R,".")))R.exact(N)||$.assume(N)}var A=e(81120),T=e(98194),C=e(51080),B=e(36419),U=e(
57972),j=e(19618),K=e(63414),J=e(82761),ee=e(98679),oe=e(78862),Y=e(16584);function F(R,L){const I=new Map;for(const[$,{
file:x,entries:k}]of R)if($.expected.length>0){const N=I.get(x)??[];I.set(x,N);for(const W of k)N.push(W)}else if($.kind===
"file"&&!$.isDecided){const{code:N,...W}={...(0,ee.up)(k),file:x};N==="unlisted"?$.unlisted=W:(0,Y.os)($,(0,r.gz)("diges\
t",{code:N,...W}))}for(const[$,x]of I){const k=(0,ee.lb)(x);k&&L.warn({...k,file:$})}}const V=new WeakMap;function G(R,L,I){
if(!L||R.expected.length<2)return;const $=R.expected.filter(({algorithm:x,file:k})=>{if(L.includes(x)||!(0,oe.H0)(x))return!0;
const N=V.get(I)??new Set;if(!N.has(x)){const W=`${J.qY[x].title} digests were not checked, since this machine\u2019s OpenSSL\
 refuses that algorithm.`;I.warn({code:"ignored-line",message:W,file:k})}return V.set(I,N.add(x)),!1});$.length>0&&(R.expected=
$)}function q(R,L,I,$){const x=L.name,[k=x]=R.paths(x);if(!$||$.covers(k))return k;const N=[x,...(0,O.Hz)(L)].flatMap(W=>R.
paths(W)).flatMap(W=>{const H=I.find((0,s.yS)(W))?.path??(0,s.yS)(W),z=I.source.hasFolders?W:(0,s.bx)(W);return[W,(0,s.GG)(
H,(0,s.bx)(W)),W.normalize(),W.normalize("NFD"),z,I.source.rewriting?.likelyName(z)??z]});return[...new Set(N)].find(W=>$.
covers(W))??k}function te(R,L,I){if(!I.some(x=>x?.respelt))return;const $=new Map;I.forEach((x,k)=>{if(!x||x.respelt&&!x.
rewritten&&!R.source.rewriting)return;const N=x.respelt?L[k]?.name??null:null;$.set(x.path,($.get(x.path)??new Set).add(
N))}),I.forEach((x,k)=>{const N=x?.respelt?$.get(x.path):void 0;N&&(N.has(null)||N.size>1)&&(I[k]=void 0)})}function ie(R,L,I){
const $=L.name;return c.win32.isAbsolute($)&&((0,c.isAbsolute)($)||!I.endsWith($))?!0:(0,s._K)(I)&&(0,s.Gz)(R.folder,I)===
void 0}class re{selection;all=[];unselected=new Map;constructor(L){this.selection=L}add(L,I,$,x){const k=x??this.selection?.
files.get(L),N=this.find(L,k);if(N)return $&&N.expected.push($),N;const W={path:L,kind:I,expected:$?[$]:[],early:k?.early};
return k?k.position=this.all.length:this.unselected.set(L,W),this.all.push(W),W}has(L){return this.find(L,this.selection?.
files.get(L))!==void 0}find(L,I){return I?I.position===void 0?void 0:this.all[I.position]:this.unselected.get(L)}}class fe{selection;absolutePaths;scope;targets;passedOver=new Map;uncheckable=new Map;constructor(L,I,$){
this.selection=L,this.absolutePaths=I,this.scope=$,this.targets=new re(L)}expect(L,I,$,x,k){if(I.lacking!==void 0)return this.
cannotExpect(L,I,$,x);const N={entry:I,algorithm:(0,j.pQ)(I,L.preferred),file:L.info.path},W=L.byDigest?.get(I.digest),H=(W??
L.info.signature)?.signer,z=this.targets.add($,x,N,k);return H&&(z.signer=H),W&&(z.identity=W.identity),z}expectAt(L,I,$){
const x=this.scope.tree.exact($)?.kind;I.digest!==U._.digest?this.expect(L,I,$,x):this.targets.has($)||(0,Y.wf)(this.targets.
add($,x),(0,r.hT)("digest"))}async addNamed(L,I){const{scope:$,selection:x}=this,{reader:k,found:N}=await(0,O.jN)(L,I,x,
$);L.info.reading=k.reading,te($.tree,I,N);const W=[],H=(Z,X)=>{const ne=X?.caseDiffers?void 0:X,me=ne&&ge(ne)?ne:void 0,
ye=ne?.path??q(k,Z,$.tree,x);if(ye===L.path)return $.findings.warn({code:"ignored-line",message:"The list\u2019s entry for it\
self cannot be right, and was skipped.",file:L.info.path,line:Z.line});if(!(!x||me||x.files.has(X?.path??ye)||x.covers(ye)||
Z.cutShort&&!X)){L.info.notSelected++,this.passedOver.set((0,O.OD)(Z.name??"").at(-1)??"",Z.name??"");return}const $e=!ne&&
k.isAmbiguous?.(Z.name??"")&&k.paths(Z.name??"").some(Ae=>$.tree.exact(Ae)),Se=this.expect(L,Z,ye,ne?.kind,me);if(ne?.rewritten&&
de(Se,Z),$e)return this.refuseAmbiguous(L,Z,Se);if(ie(L,Z,ye)&&(W.push(Z),this.absolutePaths==="stop"&&!Se.isDecided)){const Ae=`\
The name ${Z.name} is absolute, or climbs out of the working directory.`,Es={file:L.info.path,line:Z.line};(0,Y.os)(Se,(0,r.
gz)("absolute-path",{code:"absolute-path",message:Ae,...Es}))}};for(let Z=0;Z<I.length;Z++)H(I[Z],N[Z]),(!N[Z]||Z%4096===
0)&&$.pacer.due&&await $.pacer.rest();const[z]=W;!z||this.absolutePaths!=="warn"||$.findings.warn({code:"absolute-path",
message:`${(0,l.U9)(W.length,"name is","names are")} absolute or outside the working directory, such as ${(0,l.ml)(z.name??
"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:L.info.path,line:z.
line})}cannotExpect(L,I,$,x){const k=this.targets.add($,x),N=this.uncheckable.get(k)??{file:L.info.path,entries:[]};return N.
entries.push(I),this.uncheckable.set(k,N),k}refuseAmbiguous(L,I,$){const x=`${I.name} is not there, and its base name al\
one is ambiguous.`,k="Run from the folder that the list\u2019s names start in.",N={file:L.info.path,line:I.line};$.isDecided||
(0,Y.os)($,(0,r.gz)("exists",{code:"missing",message:x,hint:k,...N}))}}function ge(R){return"pattern"in R}function de(R,{
name:L}){R.notes=[`Listed as ${L}, which GitHub rewrites to this name.`]}function ae({entries:R,info:L},I){R.length>B.BJ&&
(0,B.sT)(new Set(R.map(({name:k})=>k)).size);const $=R.find(({name:k})=>k===null),x=$?R.filter(({name:k})=>k!==null):R;if($&&
x.length>0){const k=R.length-x.length-1,N=`A digest without a name, among named entries${k>0?` (and ${k} more)`:""}.`;I.
error({code:"malformed-line",message:N,file:L.path,line:$.line})}return x}async function ue(R,L,I,$){const x=new fe(L,I,
$),{targets:k}=x,N=[];for(const z of R){if(!L&&z.entries.some(({gleaned:ne})=>ne))throw new y.eb(`${z.info.path} is a ma\
nifest of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fails as unlisted.`);const X=z.
info.origin==="inline"&&(0,M.jA)(z.entries)?[]:ae(z,$.findings);X.length>0?await x.addNamed(z,X):N.push(z)}if(L){const z=R.
flatMap(({path:Z,info:X})=>[Z,X.signature?.file].filter(ne=>ne!==void 0));(0,K.ov)(L,{own:z,keep:({position:Z})=>Z!==void 0})}
for(const z of N){if(z.info.reading="no-names",z.info.origin==="inline"){if(!z.whole)return[];for(const[X,ne]of(0,M.UB)(
z.entries,L))x.expectAt(z,ne,X);continue}const Z=(0,M.et)($.tree,z,L,R);if(Z===void 0)z.info.notSelected=z.entries.length;else
for(const X of z.entries)x.expectAt(z,X,Z)}F(x.uncheckable,$.findings);const{all:W}=k,H=`Not listed in ${(0,l.ml)(R.map(
({info:z})=>z.path).join(", "),200)}.`;for(const{path:z,kind:Z,position:X}of L?.files.values()??[]){if(X!==void 0)continue;
const ne=x.passedOver.get((0,s.bx)(z)),me=ne?`The list has ${ne}: the same name in another folder.`:void 0;W.push({...(0,Y.
Sy)(z,Z),unlisted:{message:H,...me&&{hint:me}}})}return W}var Ee=e(81906),ce=e(51905),he=e(26961),le=e(70813),Pe=e(54985),
St=e(60415),At=e(10188);function Tt(R,L,I,$){if(!I.filename)return;const{value:x,line:k}=I.filename,N=(0,s.bx)(L.path),W=N.
replace(/\b[A-Z0-9]+\b/g,X=>X.toLowerCase());return[x,x.trim()].some(X=>(0,s.p4)(X)===(0,s.p4)(N))||I.lowersCapitals&&x===
W||(R.source.rewriting?R.source.rewriting.storedName(x):(0,At.JX)(x))===N?{name:"filename",status:"passed",expected:x,actual:N}:
(0,r.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:x,actual:N,hint:"The fil\
e was renamed, or this .meta belongs to another file.",file:$,line:k})}function Lt(R,L,I,{tree:$,keyring:x,findings:k}){
const N=(0,St.By)(L.text,{file:I,firstLine:L.firstLine});if(!(0,Y.Z4)(k,R,N.problems))return;const W=x?N.signature:void 0;
if(N.digests.length===0&&!W){const z=N.signature&&"Give public-key, so that its PGPSignature can be checked.",Z="The .me\
ta file has no size, digest or signature that can be checked.";if(!N.size)throw new y.HR({code:"no-validators",message:Z,
...z&&{hint:z}});k.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:I})}const H=Tt($,
R,N,I);H&&(0,Y.wf)(R,H),N.size&&(R.size={...N.size,file:I});for(const z of N.digests)R.expected.push({entry:z,algorithm:(0,j.
pQ)(z,[]),file:I});W?R.signature={data:Buffer.from(W.value,"base64"),file:I}:N.signature&&(0,Y.wf)(R,(0,r.hT)("signature",
he.mI))}var dt=e(38982);function Be({ext:R,algorithm:L=["sha256"]}){return R?[R]:L.map(I=>`.${I}`)}function It(R,L){const{
tree:I,findings:$}=R.search,x=Be(L),k=new Set;for(const W of new Set([...R.files.keys()].map(s.yS))){const H=I.list(W);for(const z of H instanceof
Map?H.keys():[]){const Z=x.find(Te=>z.endsWith(Te)&&z!==Te);if(!Z)continue;const X=(0,s.GG)(W,z),ne=X.slice(0,-Z.length),
me=R.files.get(X);if(me?.named||I.exact(ne)||I.exact(X)?.kind==="folder")continue;const ye=R.decidingLine(ne);(ye?!ye.excludes:
me)&&k.add(ne),me&&R.files.delete(X)&&$.leftOutCompanion()}}(0,K.ov)(R);const N=[...R.files.values()].map(({path:W,kind:H})=>(0,Y.
Sy)(W,H));for(const W of k)R.files.has(W)||N.push((0,Y.Sy)(W,void 0));return N}function Rt(R,L){const I=(0,s.p4)((0,s.bx)(
R.path)),$=L.filter(({name:W})=>W!==null),x=W=>(0,O.Hz)(W).some(H=>[H,(0,O.OD)(H).at(-1)].some(z=>(0,s.p4)(z??"")===I)),
k=$.filter(x);if(k.length===$.length)return L;if(new Set($.map(({name:W})=>W)).size===1)return(R.notes??=[]).push(`The s\
idecar names ${$[0]?.name}.`),L;const N=new Set(k);return L.filter(W=>W.name===null||N.has(W))}async function $t(R,L,I,{
algorithm:$},x){const{text:k,firstLine:N}=L,W=ne=>ne===(0,s.bx)(R.path),{entries:H,problems:z}=await(0,ce.y)(k,{file:I,firstLine:N,
isFile:W});if(!(0,Y.Z4)(x,R,z))return;if(H.length===0)throw new y.HR({code:"nothing-checked",message:"The sidecar has no\
 entries."});const Z=Rt(R,H);Z.length===0&&(R.unlisted={message:`${I} has no entry for this file.`});const X=(0,A.y)($,I.
slice(R.path.length));for(const ne of Z)R.expected.push({entry:ne,algorithm:(0,j.pQ)(ne,X),file:I})}function ft(R,{signer:L,
identity:I,comment:$}){R.signer=L,R.identity=I,$&&(R.notes??=[]).push(`Trusted comment: ${$}`),(0,Y.wf)(R,(0,r.bF)("sign\
ature"))}async function Ct(R,L,I,$){const{tree:x,findings:k}=$,N=x.exact(R.path+L);if(!N){if(!(0,Ee.AZ)(L)){if($.keyring?.
isRequired===!1&&I.ext===void 0)return;const Te=(0,K.ED)(R.path,I.ext),$e=$.keyring&&(0,he.Oc)(x,R.path,$.keyring)[0]?.path,
Se=$e?`To check ${(0,s.bx)($e)} instead, set ext: ${$e.slice(R.path.length)}.`:Te&&x.exact(Te)&&"This is itself a compan\
ion. Quote a glob, so that sumgate expands it and not the shell.",Ae=x.find(R.path+L,!0);R.unlisted??={message:`No sidec\
ar ${(0,s.bx)(R.path)}${L}${Ae?`: ${(0,s.bx)(Ae.path)} differs in letter case`:""}.`,...Se&&{hint:Se}};return}const ye=(0,dt.
lv)(x,R.path);throw new y.HR({code:"unsigned",message:`No signature ${(0,s.bx)(R.path)}${L}.`,...ye&&{hint:ye}})}const W=N.
path;if(N.kind!=="file")throw new y.HR((0,le.B)(N.kind));if((0,Ee.AZ)(L)){R.signature={data:await(0,he.L6)({tree:x,path:W}),
file:W};return}const H=await x.source.read(W,B.Ah);if($.keyring?.isBundle(H)){R.signature={data:H,file:W};return}const z=(0,he.
Oc)(x,W,$.keyring),Z=(0,Pe.a)(H,z,$),{keyring:X}=Z,ne=await(0,he.EJ)(H,W,z,X,B.Ah);if(!(0,Y.Z4)(k,R,ne.problems)||(L.endsWith(
".meta")?Lt(R,ne,W,Z):await $t(R,ne,W,I,k),R.isDecided||R.signature))return;const{signature:me}=ne;if(X&&!me){const ye=(0,dt.
lv)(x,W);throw new y.HR({...(0,he.ad)((0,s.bx)(W),X),...ye&&{hint:ye}})}R.checks?.some(({name:ye})=>ye==="signature")||(me?.
status==="passed"?ft(R,me):me&&(0,Y.wf)(R,(0,r.hT)("signature",he.mI)))}async function xt(R,L,I){if(R.kind==="file")for(const $ of Be(
L))try{await Ct(R,$,L,I)}catch(x){const k=(0,y.hD)(x),N=k.code==="unsigned"||k.code==="bad-signature",W=I.tree.exact(R.path+
$)&&{file:R.path+$};(0,Y.os)(R,(0,r.gz)(N?"signature":"sidecar",{...W,...k}))}}async function Bt(R,L,I,$){return{targets:await ue(
R,L,I,$),lists:R,complete:x=>(0,C.rV)(x,$),isCheckable:x=>x.kind==="file"&&(0,Y.Qv)(x),*listedOwners(){for(const{entries:x}of R)
for(const{digest:k,name:N}of x)N!==null&&(yield[k,N])},hasNameless:R.some(({info:x})=>x.reading==="no-names")}}function Ut(R,L,I){
const{tree:$,pacer:x,findings:k}=I,N=I.keyring?.isRequired===!1&&L.ext===void 0;let W=!1;const H=Be(L);return{targets:It(
R,L),lists:[],isCheckable:({path:z,kind:Z})=>Z==="file"&&H.some(X=>$.exact(z+X)),async complete(z){await(0,d.X)(z,$.source.
width,x,async X=>{$.source.unlisted&&X.kind==="file"&&await(0,C.Aq)(X.path,H,N,I),await xt(X,L,I)}),await(0,C.rV)(z,I);const Z=W?
void 0:(0,C._v)(z,H,$);Z&&k.warn({...(0,C.sB)("The sidecar"),file:Z}),W||=Z!==void 0},listedOwners:()=>[],hasNameless:!0}}
var Hn=e(80838),kt=e(70093),jt=e(96802),Ue=e(66981),Fe=e(43197),Re=e(5176);const Wt="PowerShell cut this name short to f\
it its table. Use Format-List or Export-Csv.";class Nt{run;expectations;needsAttestation;listed;constructor(L,I,$){this.
run=L,this.expectations=I,this.needsAttestation=$}decide(L){const{algorithm:I,onUnlisted:$}=this.run.settings;G(L,I,this.
run.findings);const{kind:x,expected:k}=L,N=(0,Re.Nk)(k);if(N.length>0)return(0,Y.os)(L,...N);if(x===void 0)return this.decideMissing(
L);if(x!=="file")return(0,Y.os)(L,(0,r.gz)("readable",(0,le.B)(x)));if((0,Y.Qv)(L)){const Z=I?(0,Re.$L)(k,I):[];Z.length>
0&&(0,Y.os)(L,...Z);return}if(!L.unlisted)return this.needsAttestation?void 0:(0,Y.os)(L);const W=(0,n.ey)(L.path)&&"A r\
un that was killed left this behind. Delete it.",H={code:"unlisted",...L.unlisted,...W&&{hint:W}},z=this.byPolicy($,"lis\
ted",H,L);this.needsAttestation?(0,Y.wf)(L,z):(0,Y.os)(L,z)}decideMissing(L){const{tree:I,settings:$}=this.run,[x]=L.expected,
k=I.find(L.path),N=k?.caseDiffers?k.path:void 0,W=N?`${N} differs only in letter case.`:x?.entry.cutShort&&Wt,H=x&&{file:x.
file,line:x.entry.line},Z={...I.source.unlisted?{...t.lV,message:`The server has no such file ${I.source.where}.`}:t.lV,
...W&&{hint:W},...H},X=N!==void 0&&!this.isListed(N);if((!X||$.onMissing==="fail")&&(0,Y.os)(L,this.byPolicy($.onMissing,
"exists",Z,L)),!X)return;const ne=`Its real name is ${N}. Correct the name, or set case-match: false.`,me={expected:L.path,
actual:N};(0,Y.os)(L,(0,r.gz)("case-match",{...Z,code:"case-mismatch",message:ne,...me}))}byPolicy(L,I,$,{path:x}){return L===
"fail"?(0,r.gz)(I,$):(L==="warn"&&this.run.findings.warn({code:$.code,message:`${$.message} ${I==="listed"&&this.needsAttestation?
"Only its attestation is checked":"Skipped"}.`,file:x}),(0,r.hT)(I,$))}isListed(L){const{expectations:I}=this;return this.
listed??=new Set(I.targets.flatMap($=>I.isCheckable($)?$.path:[])),this.listed.has(L)}}var ke=e(64106);const Kt=["sha256"];
class Ft{run;trusting;headStart;constructor(L,I,$){this.run=L,this.trusting=I,this.headStart=$}async readAll(L){const{run:I,
headStart:$}=this;let x=0;for(const X of L)this.suitsHeadStart(X)?x++:X.early!==void 0&&(X.early=void 0);await $?.finish(
x);const[k,N]=[[],[]];for(const X of L)X.early!==void 0&&!$?.has(X.early,X.path)&&(X.early=void 0),!(X.isDecided||X.early!==
void 0)&&(X.signature?k.push(X):N.push(X));const W=await(0,d.X)(k,I.tree.source.width,I.pacer,X=>this.readSigned(X)),H=await(0,ke.
yQ)(I,N.map(X=>this.jobOf(X)));let[z,Z]=[0,0];return({early:X,expected:ne,signature:me})=>X!==void 0?$?.contentOf(X,ne[0].
entry.digest):me?W[z++]:H[Z++]}suitsHeadStart({early:L,expected:I,isDecided:$,signature:x}){const k=I.length===1&&I[0]?.
algorithm;return L===void 0||$||x||k!==this.headStart?.algorithm?!1:k==="sha256"||!(this.trusting.attester??(0,ke.fN)(this.
run))}jobOf(L){const{path:I,expected:$}=L,x=$.length===0?Kt:(0,Re.w2)($),k=this.trusting.attester?(0,J.Kb)(x,"sha256"):x;
if(!this.run.tree.source.unlisted)return{path:I,algorithms:k};const N=L.size?.value??$.find(({entry:W})=>W.size!==void 0)?.
entry.size;return{path:I,algorithms:k,size:N}}async readSigned(L){const{run:I}=this,{keyring:$}=this.trusting,{signature:x}=L;
if(!$||!x)throw new Error("A signature cannot be checked without a key.");const k=this.jobOf(L),N=new ke.Wo(I,k);try{const W=await $.
verify(x.data,N),{file:H}=x;for(const z of W.warnings??[])I.findings.warn({...z,file:H});ft(L,W)}catch(W){const H=(0,y.hD)(
W);if(H.code!=="bad-signature")return H;(0,Y.wf)(L,(0,r.gz)("signature",{...H,file:x.file}))}return N.content&&I.meter.files++,
N.content??(await(0,ke.yQ)(I,[k]))[0]}}const zt=[],Ht={mismatch:"size",unwritable:"saved",conflict:"saved","bad-name":"s\
aved"};function*Gt(R){for(const{path:L,expected:I}of R)for(const{entry:$}of I)yield[$.digest,L]}class Yt{run;expectations;trusting;hints;screen;reader;constructor(L,I,$,x,k){
this.run=L,this.expectations=I,this.trusting=$,this.hints=x,this.screen=new Nt(L,I,$.attester!==void 0),this.reader=new Ft(
L,$,k),x.know(()=>I.listedOwners())}async rows(L){const{run:I,expectations:$,screen:x}=this,{attester:k}=this.trusting;await $.
complete(L),$.hasNameless&&this.hints.know(()=>Gt(L));for(const H of L)H.isDecided||x.decide(H);const N=await this.reader.
readAll(L),W=[];for(const H of L){const z=H.isDecided?void 0:N(H),Z=I.tree.source.unlisted&&z&&!(0,Fe.a)(z)&&z.code==="m\
issing";Z&&x.decideMissing(Object.assign(H,{kind:void 0}));const X=this.rowOf(H,Z?void 0:z);X.status==="failed"&&z&&(0,Fe.
a)(z)&&(await this.hints.explain(X,H.expected,z),I.pacer.due&&await I.pacer.rest()),W.push(k&&H.kind==="file"?await k.complete(
X):X)}return W}rowOf(L,I){const{path:$,size:x,notes:k,signer:N,identity:W}=L;let H=L.checks??zt,z;if(I&&(0,Fe.a)(I)){let Z=(0,Re.
TH)(L.expected,I);x&&(Z=[(0,Re.HP)(x.value,I.size,{file:x.file,line:x.line}),...Z]),H=H.length===0?Z:Jt(H,Z);const X=this.
run.tree.source.checkRecord?.($,I);X&&(H=[...H,X]),z=(0,r.OB)($,H,I)}else if(I)z=(0,r.OB)($,[...H,(0,r.gz)(Ht[I.code]??"\
readable",I)]);else{if(!L.isDecided)throw new Error(`${$} was not read.`);z=(0,r.OB)($,[...H]),z.status==="passed"&&(z.status=
"skipped")}return k&&(z.notes=k),N&&(z.signer=N),W&&(z.identity=W),z}}function Jt(R,L){const I=R.filter(({name:x})=>x===
"filename"),$=R.filter(({name:x})=>x!=="filename"&&x!=="digest");return[...I,...L,...$]}var Xt=e(77598);function Zt(R,L){
return(0,Xt.hash)("sha256",(0,s.p4)(R),"buffer").readUInt32BE(0)%L+1}function Vt({settings:{shard:R,attestation:L},report:I},$,x){
const k=$.targets;if(!R)return{targets:k,emptyShare:!1};(0,B.sT)(k.length);const N=k.filter(z=>Zt(x(z),R.count)===R.index);
I.shard={...R,filesInAllShards:k.length};const W=z=>z.some(Z=>L?Z.kind==="file":$.isCheckable(Z)),H=N.length===0?k.length>
0:!W(N)&&W(k);return{targets:N,emptyShare:H}}async function Qt(R){const{publicKey:L,signer:I,attestation:$}=R.settings;return!L&&
!I&&!$?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(R)}async function ct(R,{keyring:L},I){const{files:$,release:x}=R.
settings,k=R.tree.source.unlisted?.onlyFile,N=k?[k]:$??(x===void 0?void 0:["**"]),W=Be(R.settings).map(H=>`${H}.bundle`);
return N&&(0,Ue.AL)(R,N,{headStart:I},L&&[...L.companions,...W])}function qt({settings:R,tree:L}){const{shard:I,failFast:$,
absolutePaths:x,algorithm:k,checksumsFile:N}=R;if(I||$||x==="stop")return;const[W="sha256"]=(0,A.y)(k,N?.[0]);return L.source.
startEarly?.(W)}async function es(R,L){const{settings:I,tree:$}=R,x=I.checksums!==void 0||I.checksumsFile!==void 0;if($.
source.unlisted){const W=x?await(0,Ue.qZ)(R,L):[];return await S($,W??[],I.files),{lists:W,selection:await ct(R,L)}}const k=x?
qt(R):void 0;return{selection:await ct(R,L,k),headStart:k,lists:x?await(0,Ue.qZ)(R,L):[]}}async function ts({settings:R,
findings:L,tree:I},$,x,k){for(const N of x?.unmatched()??[])L.raise(R.onMissing,(0,K.lX)(I,N));return x&&k.length===0?Ut(
x,R,$):Bt(k,x,R.absolutePaths,$)}async function ss(R,L,I){if(!R.targets.some(({kind:N,unlisted:W})=>!N||W))return;const{
explainMisplacedInputs:x}=await e.e(236).then(e.bind(e,93874)),{pairNearMisses:k}=await e.e(236).then(e.bind(e,12940));await k(
R,L,I),x(R,I.tree)}async function ns(R,L){const I=(0,Ue.Od)(R,L.keyring),{selection:$,lists:x,headStart:k}=await es(R,I);
if(!x)return;const N=await ts(R,I,$,x),W=({path:ne})=>$?.shown(ne)??ne,{targets:H,emptyShare:z}=Vt(R,N,W);R.saving?.expect(
H.flatMap(({path:ne,kind:me})=>me==="file"?ne:[]));const Z=new kt.R(R.tree.source),X=new Yt(R,N,L,Z,k);return await(0,jt.
g)(R,H,{shown:W},ne=>X.rows(ne)),await ss(N,Z,I),{emptyShare:z}}async function is(R){const L=await Qt(R);try{return await ns(
R,L)}finally{L.attester?.close()}}const os={verify:()=>Promise.resolve(is),generate:async()=>(await e.e(89).then(e.bind(
e,21509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.e(741).then(
e.bind(e,27943))).check,add:async()=>(await e.e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).then(e.bind(
e,24052))).link};var ut=e(21349),Gn=e(57759);const rs=[["release",async(R,{settings:L,root:I,report:$,disk:x,meter:k,pacer:N})=>{
const W=await Promise.all([e.e(701),e.e(412),e.e(666)]).then(e.bind(e,57218)),H=await W.openRelease(R,L,k,N);return $.release=
H.info,{source:H,tree:new _.P(H,I,!L.caseMatch),upload:z=>W.uploadFiles(H,z,x,k)}}],["url",async(R,{report:L,meter:I,pacer:$})=>{
const x=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:k,tree:N,shown:W}=x.openUrl(R,$,I);
return L.url=W,{source:k,tree:N}}]];async function as({settings:R,localTree:L,disk:I,writer:$}){if(R.saveTo===void 0)return;
const{Saving:x}=await e.e(657).then(e.bind(e,72330));return new x(L.pathOf(R.saveTo),I,$)}async function ls(R){for(const[
L,I]of rs){const $=R.settings[L];if($===void 0)continue;const{source:x,...k}=await I($,R);return x.saving=await as(R),{...R,
...k,saving:x.saving}}return R}var ds=e(74691);function fs(R,{url:L,signature:I,checksumsFile:$=[]}){const x=[L,I,...$].
flatMap(H=>H&&(0,ds.kH)(H)?new URL(H):[]);if(x.length===0)return;const k=x.flatMap(({password:H,searchParams:z})=>[H,...z.
values()]).filter(({length:H})=>H>=6),N=H=>k.reduce((z,Z)=>z.replaceAll(Z,"***"),H.replace(/\?[^\s=]+=\S*/g,"?***")),W=[
...R.problems,...R.files.flatMap(({checks:H})=>H)];for(const H of W)H.message&&(H.message=N(H.message))}const cs=100;function us(R){
const L=(0,c.resolve)(R.workingDirectory??".");let I="it is not a folder";try{if((0,o.statSync)(L).isDirectory())return L}catch($){
I=(0,t.rl)($)}throw new y.eb(`working-directory ${L} cannot be used: ${I}.`)}function hs(R,L,I){const $=us(R),x=(0,r._O)(
R.mode,$),[k,N]=[new i.k,new d._(L)],W=new f.m($,k,N,I.expandGlob),H=new _.P(W,$,R.mode==="verify"&&!R.caseMatch),z=new g(
x,({code:X})=>R.failOnWarning||I.strict===!0&&X==="ignored-line"),Z=new n.JB(L,X=>z.warn(X));return{settings:R,host:I,root:$,
signal:L,report:x,findings:z,meter:k,pacer:N,writer:Z,disk:W,tree:H,localTree:H}}async function ht(R,L,I){const{signal:$,
onProgress:x,...k}=R,N=(0,b.$i)(k);$?.throwIfAborted();const W=new AbortController,H=hs(N,W.signal,L),z=()=>W.abort($?.reason),
Z=()=>{try{x?.(H.meter.snapshot())}catch(ne){W.abort(ne)}};$?.addEventListener("abort",z);const X=x&&setInterval(Z,cs);try{
const ne=await I(H);return Z(),W.signal.throwIfAborted(),ne}finally{clearInterval(X),$?.removeEventListener("abort",z),await H.
disk.close(),W.abort()}}async function ze(R,L){try{return await L()}catch(I){if(R.signal.throwIfAborted(),I instanceof y.
eb)throw I;const $=`Unexpected error: ${(0,y.gJ)(I)}`;R.findings.error(I instanceof y.HR?I.finding:{code:"internal",message:$});
return}}function ms(R,L){const{report:I,findings:$,settings:x}=R;if($.fatalWarnings>0){const W=x.failOnWarning?"fail-on-\
warning":"--strict",H=`${(0,l.U9)($.fatalWarnings,"warning fails","warnings fail")} the run, because ${W} is set.`;$.error(
{code:"fail-on-warning",message:H})}const{passed:k,skipped:N}=I.counts;if(!(0,h.W)(R)&&k===0&&!L){const W=N>0?`${(0,l.U9)(
N,"file was","files were")} skipped`:"no file is left";$.error({code:"nothing-checked",message:`Nothing was checked: ${W}\
.`})}fs(I,x),(0,s.$y)(I.files),I.ok=!(0,h.W)(R)}async function gs({report:R},L){R.written=await L.commit(R.files.flatMap(
({path:I,status:$})=>$==="passed"?I:[]))}async function mt(R,L={}){let I,$;const x=async k=>{const{settings:N,report:W}=k;
(0,ut.rs)(k);for(const Z of(0,v.Xo)(R,N.mode))k.findings.warn(Z);const H=await ze(k,async()=>{if((0,h.W)(k))return;const Z=await ls(
k);return I=Z.saving,(await os[N.mode]())(Z)});k.disk.close(),ms(k,H?.emptyShare??!1),W.ok&&await ze(k,async()=>I&&gs(k,
I)),W.ok=!(0,h.W)(k);const z=await ze(k,()=>(0,ut.aS)(k));return W.ok=!(0,h.W)(k),I&&!W.ok&&(W.written=[]),{report:W,reportPath:z}};
try{return $=await ht(R,L,x)}finally{await I?.end($?.report.ok??!1)}}async function ps(R,L){return(await mt(R,L)).report}}),
51080:((a,E,e)=>{e.d(E,{Aq:()=>n,K:()=>l,V3:()=>v,_v:()=>t,gh:()=>i,lU:()=>r,rV:()=>s,sB:()=>h});var o=e(88904),c=e(36419),
d=e(81906),y=e(84622),m=e(49248),g=e(16584);const l={limit:c.$v},i={limit:c.OO};async function r(b,f,_){const M=(_?.suffixes??
d.tX).map(O=>f+O);await b.source.unlisted?.discover(M,{...i,isGuess:!0})}async function n(b,f,_,{tree:M,keyring:O}){for(const u of f){
const w=(0,d.AZ)(u);await M.source.unlisted?.discover([b+u],w?i:{limit:c.Ah,isGuess:_}),O&&!w&&M.exact(b+u)&&await r(M,b+
u,O)}}async function s(b,{tree:f,pacer:_}){const{unlisted:M,width:O}=f.source;if(!M)return;const u=b.filter(w=>w.kind===
"file"&&w.unlisted&&!(0,g.Qv)(w));await(0,o.X)(u,O,_,async w=>{await M.discover([w.path]),w.kind=f.exact(w.path)?.kind})}
function t(b,f,{source:_}){if(_.cameInTheClear)return b.filter(({signer:M,signature:O})=>!M&&!O).flatMap(({path:M})=>f.map(
O=>M+O)).find(M=>_.cameInTheClear?.(M))}function h(b){return{code:"insecure-source",message:`${b} came over plain http w\
ithout a verified signature, so anyone on the way could have changed both digests and files.`,hint:"Use https, require a\
 signature, or keep the digests in the workflow."}}function v({source:b}){const f=b.unlisted?.onlyFile;return f&&!/\.[a-z]/i.
test(f)?`If ${f} is a folder, end url in /.`:void 0}}),81120:((a,E,e)=>{e.d(E,{X:()=>S,y:()=>w});var o=e(82761),c=e(74296),
d=e(36419),y=e(11360),m=e(97099),g=e(51905),l=e(26961),i=e(49248),r=e(51080),n=e(32806),s=e(54985),t=e(38982),h=e(46789),
v=e(43197),b=e(59173),f=e(70813);async function _(A,T){const C=A.placeOf(T);return await A.source.unlisted?.discover([C],
{...r.K,isGuess:!0}),A.exact(C)}async function M(A,T,{tree:C,findings:B}){const U=await _(C,A);if(!U)return;const[j]=U.kind===
"file"?await C.source.hash([{path:U.path,algorithms:["sha256"]}]):[(0,f.B)(U.kind)];if(j&&!(0,v.a)(j))return B.error({...j,
file:U.path});j?.digests.sha256!==(0,h.o)("sha256",T)&&B.error({code:"mismatch",message:`The ${C.source.unlisted?"server":
"release"}'s ${U.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:A})}
async function O(A,T,{tree:C,keyring:B,findings:U}){const j=B&&await _(C,A);if(j)try{await(0,b.E)(B,await(0,l.L6)({tree:C,
path:j.path}),T)}catch(K){const J=(0,c.hD)(K);U.error({...J,message:`The ${C.source.unlisted?"server":"release"}'s ${j.path}\
: ${J.message}`})}}const u=128;function w(A=[],T){const C=T===void 0?void 0:(0,o.UF)((0,m.bx)(T));return C?A.length===0||
A.includes(C)?[C,...A]:[...A,C]:A}function D({path:A,tree:T},C){if(A===void 0||!T)return{folder:"."};if(T.source.unlisted&&
T!==C){if(C.source.unlisted&&(0,m.v9)(C.root,T.root)){const j=C.pathOf(T.root);return{place:(0,m.GG)(j,A),folder:j}}const U=C.
source.unlisted?.onlyFile&&(0,m.v9)(T.root,C.root);return{place:A,folder:U?C.pathOf(T.root):"."}}const B=T===C?A:C.placeOf(
A);return{place:B,folder:(0,m.yS)(B)}}function p(A,[T],C){const B=A.trim();!T||B.length>m.fN||B.includes(`
`)||C.exact(C.pathOf(B))?.kind==="file"&&(T.hint="This is the path of a file. Give it in checksums-file.")}async function P(A,T,C){
const{tree:B,localTree:U,findings:j,pacer:K}=C,{shown:J,origin:ee,path:oe}=A,Y=await A.read();T.files||B.source.prepareFor?.(
Y.length/u);const F=await(0,n.sl)(A,T.signature,C),V=(0,s.a)(Y,F,C),{keyring:G}=V,q=await(0,l.EJ)(Y,J,F,G),{text:te,firstLine:ie,
signature:re}=q;if(G&&!re){const le=A.tree&&oe&&(0,t.lv)(A.tree,oe);throw new c.HR({...(0,l.ad)("this list",G),...le&&{hint:`${le}\
 Name it in signature.`}})}oe&&!re?.signer&&A.tree?.source.cameInTheClear?.(oe)&&j.warn({...(0,r.sB)("The list"),file:J}),
re?.status==="skipped"&&j.warn({...l.mI,file:J});const fe=ee==="inline",{place:ge,folder:de}=D(A,B),ae=le=>[de,"."].some(
Pe=>B.exact(B.pathOf(le,Pe))?.kind==="file"),{entries:ue,problems:Ee}=await(0,g.y)(te,{file:J,firstLine:ie,positional:fe,
isFile:ae},K);fe&&p(te,Ee,U);for(const le of[...q.problems,...Ee])j.add(le);const ce=Ee.every(le=>le.severity==="warning");
ue.length===0&&ce&&j.error({code:"nothing-checked",message:"The list has no entries.",file:J});const{unlisted:he}=B.source;
return B!==U&&!(he&&(he.onlyFile??T.files))&&(ee==="working-directory"&&await M(J,Y,C),re?.file&&re.origin==="working-di\
rectory"&&await O(re.file,Y,V)),Y.length>d.D6&&(0,y.t)(new Uint8Array(Y.buffer)),{info:{path:J,origin:ee,entries:ue.length,
notSelected:0,...re&&{signature:re}},path:ge,folder:de,entries:ue,preferred:w(T.algorithm,oe),byDigest:q.byDigest,whole:ce}}
async function S(A,T){const{findings:C}=T,B=await(0,n.l7)(A,T);let U=!C.hasError;if(A.signature&&B.filter(({origin:K})=>K!==
"inline").length>1)throw new c.eb("signature belongs to one checksum file, but checksums-file gives several.");const j=[];
for(const K of B)try{j.push(await P(K,A,T))}catch(J){C.error({file:K.shown,...(0,c.hD)(J)}),U=!1}return{lists:j,usable:U&&
j.length>0&&j.every(({entries:K})=>K.length>0)}}}),32806:((a,E,e)=>{e.d(E,{l7:()=>O,qA:()=>t,sl:()=>D});var o=e(74296),c=e(
36419),d=e(81906),y=e(76156),m=e(74691),g=e(88751),l=e(26961),i=e(70813),r=e(49248),n=e(51080),s=e(38982);const t="(chec\
ksums)",h="(standard input)";async function v(p,P,S){if(S!=="file")throw new o.HR((0,i.B)(S));return p.source.read(P,c.$v)}
async function b(p,P,{pacer:S,findings:A,keyring:T}){const C=await(0,g.L)(P,{tree:p,pacer:S,findings:A},{input:"checksum\
s-file"}),B=p.source.name,U=K=>(T?.suffixes??d.tX).some(J=>K.endsWith(J)&&C.files.has(K.slice(0,-J.length))),j=new Map;for(const K of C.
reached.keys()){const J=C.filesOf(K).sort().flatMap(ee=>{const{kind:oe,named:Y}=C.files.get(ee)??{};if(!oe||!Y&&U(ee))return[];
const F=()=>v(p,ee,oe);return[{shown:C.shown(ee),origin:B,path:ee,tree:p,read:F}]});j.set(K.line,J)}return j}async function f(p,P,S){
const{openUrl:A}=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:T,tree:C,shown:B}=A(p.trim(),
S),U=T.onlyFile;if(U===void 0)throw new o.eb(`${B} is a folder, where a file is needed.`);return await T.discover([U],P),
{tree:C,path:U,shown:B}}async function _(p,{pacer:P,findings:S}){const{tree:A,path:T,shown:C}=await f(p,n.K,P),B=A.exact(
T)?.kind;return B?[{shown:C,origin:"url",path:T,tree:A,read:()=>v(A,T,B)}]:(S.error({code:"missing",message:`No checksum\
 file at ${C}.`}),[])}async function M(p,P){const{localTree:S,tree:A,findings:T}=P,C=await b(S,p,P),B=[...C].flatMap(([j,
K])=>K.length>0||/[*?]/.test(j)?[]:A.pathOf(j));await A.source.unlisted?.discover(B,n.K);const U=A===S?void 0:await b(A,
p,P);return[...C].flatMap(([j,K])=>{const J=K.length>0?K:U?.get(j)??[];if(J.length>0)return J;const ee=S.find(S.pathOf(j)),
oe=ee?.caseDiffers?`${ee.path} differs only in letter case.`:(0,s.sW)(j)??(0,n.V3)(A);return T.error({code:/[*?]/.test(j)||
ee?.kind==="folder"?"no-match":"missing",message:`No checksum file ${j} ${S.source.where}${U?` or ${A.source.where}`:""}\
.`,...oe&&{hint:oe}}),[]})}async function O(p,P){const S=new Map,{checksums:A,checksumsFile:T=[],stdin:C}=p;A!==void 0&&
S.set(t,u(A));const B=T.filter(K=>!C||K!=="-");if(C&&B.length<T.length){const K=()=>(0,y.Fo)(C,c.$v);S.set(h,{shown:h,origin:"\
stdin",read:K})}const U=B.filter(K=>!(0,m.gU)(K)),j=U.length>0?await M(U,P):[];for(const K of B.filter(m.gU))j.push(...await _(
K,P));for(const K of j)S.set(K.shown,K);return[...S.values()]}function u(p){return{shown:t,origin:"inline",read:async()=>{
if(p.length>c.$v.bytes)throw(0,c.g$)(c.$v);return Buffer.from(p.endsWith(`
`)?p:`${p}
`)}}}async function w(p,{localTree:P,tree:S,pacer:A}){let T={tree:P,path:P.pathOf(p),shown:P.pathOf(p)};(0,m.gU)(p)?T=await f(
p,n.gh,A):P.opened(T.path)||(T.tree=S,await S.source.unlisted?.discover([T.path],n.gh));const C=T.tree.opened(T.path);if(C)
return{tree:T.tree,path:C.path,demanded:!0};const B=T.tree.source.unlisted?void 0:(0,s.lv)(T.tree,T.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${T.shown} does not exist.`,...B&&{hint:B}})}async function D(p,P,S){const{localTree:A,
keyring:T}=S,{origin:C,path:B}=p;if(C==="inline")return[];if(P!==void 0)return[await w(P,S)];if(B===void 0)return[];const j=C===
"url"&&p.tree!==S.tree?[]:(0,l.Oc)(A,B,T),K=C==="url"&&p.tree||S.tree;if(K===A||j.some(ee=>!(0,d.aR)(ee.path)))return j;
const J=K===p.tree?B:K.placeOf(B);return(T||C==="url")&&await(0,n.lU)(K,J,T),[...j,...(0,l.Oc)(K,J,T)]}}),54985:((a,E,e)=>{
e.d(E,{a:()=>c});var o=e(81906);function c(d,y,m){return!m.keyring||m.keyring.isRequired||y.some(({path:l})=>(0,o.aR)(l))||
m.keyring.isBundle(d)?m:{...m,keyring:void 0}}}),61287:((a,E,e)=>{e.d(E,{KR:()=>i,UB:()=>l,et:()=>r,jA:()=>g});var o=e(74296),
c=e(24379),d=e(97099),y=e(98194),m=e(49248);function g(n){const s=n.find(({name:t})=>t===null);if(s&&n.some(({name:t})=>t!==
null))throw new o.eb(`checksums mixes named and unnamed digests: line ${s.line} has no name. Use one or the other.`);return s!==
void 0}function l(n,s){const t=[...s?.reached.keys()??[]],h=new Map;for(const b of n)h.set(b.line,[...h.get(b.line)??[],
b]);if(!s||t.length!==h.size)throw new o.eb(`checksums has ${(0,c.U9)(h.size,"unnamed digest")}, but files has ${(0,c.U9)(
t.length,"line")}. Give one digest for each line, or - to skip one.`);const v=[...h.values()];return t.flatMap((b,f)=>{const[
_,...M]=s.filesOf(b),O=s.reached.get(b)?.length===0;if(M.length>0||_===void 0&&!O){const u=(0,c.U9)(_===void 0?0:M.length+
1,"file");throw new o.eb(`With unnamed checksums, each line of files must give one file, but ${b.line} gives ${u}.`)}return _===
void 0?[]:(v[f]??[]).map(u=>[_,u])})}function i(n){const s=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,
"");return s===n?void 0:s}function r(n,s,t,h){const v=i(s.path),b=v&&(n.exact(v)?.path??v);if(b&&(!t||t.covers(b)))return b;
const[f,..._]=t?.files.keys()??[],M=f!==void 0&&h.some(({path:u})=>i(u)===f);if(!(h.length>1&&b&&(M||n.exact(b)))){if(f!==
void 0&&_.length===0)return f;if(t?.files.size!==0)throw new o.eb(`${(0,d.bx)(s.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((a,E,e)=>{e.d(E,{Pv:()=>s,lv:()=>f,pw:()=>t,py:()=>h,sW:()=>_});
var o=e(81906),c=e(97099),d=e(19618),y=e(49248);const m=255,g=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
l=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,r=/\.t(gz|xz|bz2|zst)$/;function n(M){return(0,c.p4)((0,c.bx)(M).slice(0,
m)).toLowerCase()}function s(M){return n(M).replace(g,"/")}function t(M){const O=n(M);return O.replace(l,"").replace(r,"\
.tar.$1").replace(/[^\p{L}\p{N}]/gu,"")||O}function h(M,O){const[u,w]=[(0,c.bx)(M),(0,c.bx)(O)],D=Math.min(u.length,w.length);
let[p,P]=[0,0];for(;p<D&&u[p]===w[p];)p++;for(;p+P<D&&u.at(-P-1)===w.at(-P-1);)P++;const[S,A]=[u.slice(p,u.length-P),w.slice(
p,w.length-P)],T=S.length===2&&A===`${S[1]}${S[0]}`,C=p>u.lastIndexOf(".")&&u.includes("."),B=T||S.length<2&&A.length<2;
return D>=i&&B&&!C&&!/\d/.test(S+A)}function v(M){const O=M.replace(/(?<=.)\.[a-z]\w*$/i,"");return[M,O,O.replace(/\.tar$/,
"")].flatMap(u=>[t(u),s(u)])}const b=new WeakMap;function f(M,O){const u=M.list((0,c.yS)(O));if(!(u instanceof Map))return;
const w=[...o.tX,...o.jS];let D=b.get(u);if(!D){b.set(u,D=new Map);for(const P of u.keys()){const S=w.find(T=>P.toLowerCase().
endsWith(T)),A=S&&P.slice(0,-S.length);if(!(!A||u.has(A)&&P.endsWith(S)))for(const T of v(A))D.set(T,P)}}const p=w.map(P=>(0,c.
bx)(O)+P).find(P=>u.has(P))??v((0,c.bx)(O)).map(P=>D.get(P)).find(Boolean);return p&&`${(0,c.GG)((0,c.yS)(O),p)} may be \
its signature.`}function _(M){return M.length>=32&&!M.includes(".")&&typeof(0,d.rP)(M.trim().split(/\s/)[0]??"")!="strin\
g"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((a,E,e)=>{e.d(E,{Hz:()=>i,OD:()=>n,TG:()=>s,jN:()=>v});
var o=e(97099),c=e(98194),d=e(10188),y=e(49248);const m=16,g=8,l={"%0A":`
`,"%0D":"\r","%25":"%"};function i(b){const f=b.spellings??[b.name],_=f.flatMap(M=>[M.replace(/%(?:0A|0D|25)/gi,O=>l[O.toUpperCase()]??
O),M.replaceAll("\\","/")]);return[...new Set([...f,..._])]}function r(b,f,_,M){const O=_.spellings?.[0]??_.name;if(f.isAmbiguous?.(
_.name))return;const u=f.folder&&O[0]!=="."&&M?.files.get((0,o.GG)(f.folder,O));if(u&&u.kind)return u;const w=f.paths(O)[0]??
".",D=M?.files.get(w);if(D?.kind)return D;const p=b.find(w,!0);if(p?.path===w)return p;let P;const S=i(_).flatMap(A=>b.source.
rewriting?.spellings(A)??A);for(const A of S)for(const T of f.paths(A)){const C=b.find(T,!0);if(!C)continue;const B=(A===
O||A===_.name)&&(0,o.p4)(C.path)===(0,o.p4)(T);if(!C.caseDiffers)return B?C:{...C,respelt:!0};P??={...C,respelt:!0}}if(P||
b.source.rewriting)return P;for(const A of f.paths(_.name)){const T=(0,d.JX)((0,o.bx)(A)),C=T&&b.exact((0,o.GG)((0,o.yS)(
A),T),!0);if(C)return{...C,respelt:!0,rewritten:!0}}}function n(b){return b.split(/[\\/]/).filter(f=>f!==""&&f!==".")}function s(b){
let f=n(b[0]?.name??"").slice(0,-1);for(const{name:_}of b){const M=n(_??"").slice(0,-1),O=f.findIndex((u,w)=>u!==M[w]);if(O>=
0&&(f=f.slice(0,O)),f.length===0)break}return f.length}function t(b){const f=new Map;for(const _ of b){const M=(0,o.p4)(
(0,o.bx)(_));f.set(M,(f.get(M)??new Set).add(_))}return f}function*h(b,f,_,M){const O=[...M?.files.values()??[]].filter(
({kind:B})=>B),w=[...new Set([...(M?.patterns??[]).flatMap(B=>B.excludes?[]:M?.files.get(B.root)?.named?(0,o.yS)(B.root):
B.root),...O.map(({path:B})=>(0,o.yS)(B))])].slice(0,g),D=s(_);for(let B=D;B>Math.max(0,D-m);B--)for(const U of new Set(
[f.folder,".",...w]))yield{reading:"without-shared-folders",paths:K=>[(0,o.jM)(b,U,n(K).slice(B).join("/"))]};const p=B=>n(
B).at(-1)??B,P=t(_.map(({name:B})=>n(B??"").join("/"))),S=B=>(P.get((0,o.p4)(p(B)))?.size??0)>1;for(const B of new Set([
f.folder,"."]))yield{reading:"base-name",paths:j=>[(0,o.jM)(b,B,p(j))],isAmbiguous:S};if(!M)return;const A=t(O.map(({path:B})=>B)),
T=new Set(w);for(const[B,[U]]of M.reached)M.files.get(B.root)?.named||T.add(B.root).add(U?(0,o.yS)(U):B.root);const C=B=>[
...A.get((0,o.p4)(p(B)))??[]];yield{reading:"base-name",paths:B=>[...C(B).slice(0,1),...[...T].map(U=>(0,o.GG)(U,p(B)))],
isAmbiguous:B=>S(B)||(A.get((0,o.p4)(p(B)))?.size??0)>1}}async function v(b,f,_,{tree:M,pacer:O}){const{root:u}=M,w=async j=>{
const K=[];for(const J of f)K.push(r(M,j,J,_)),K.length%4096===0&&O.due&&await O.rest();return{reader:j,found:K}},D=j=>j!==
void 0&&j.kind!=="folder"&&j.path!==b.path,p=({found:j},K)=>{const J=new Map;for(const{path:ee,caseDiffers:oe}of j.filter(
D)){const Y=K&&_?.files.has(ee);J.set(ee,(oe?.5:1)*(Y?1.001:1))}return[...J.values()].reduce((ee,oe)=>ee+oe,0)},P=(j,K)=>{
const J=j.map(K);return j[J.indexOf(Math.max(...J))]},S=[];for(const j of new Set([b.folder,"."])){const K=b.path!==void 0&&
S.length===0?"checksum-folder":"working-directory",J=await w({reading:K,folder:j,paths:ee=>[(0,o.jM)(u,j,ee)]});if(J.found.
every(ee=>D(ee)&&!ee.caseDiffers))return J;S.push(J)}let A=P(S,j=>p(j,!1));if(A.found.some(D)&&M.source.hasFolders)return A;
let T=p(A,!0);for(const j of h(u,b,f,_)){const K=await w(j),J=p(K,!0);J>T&&([A,T]=[K,J])}if(T>0||!_)return A;const C=({reader:j})=>f.
filter(({name:K})=>j.paths(K??"").some(J=>_.covers(J))).length,B=P(S,C);if(C(B)>0)return B;const U=[...h(u,b,f,_)].map(j=>({
reader:j,found:[]}));return P([B,...U],C)}}),16584:((a,E,e)=>{e.d(E,{Qv:()=>m,Sy:()=>c,Z4:()=>g,dV:()=>l,os:()=>y,wf:()=>d});
var o=e(67786);function c(i,r){return{path:i,kind:r,expected:[]}}function d(i,r){(i.checks??=[]).push(r)}function y(i,...r){
for(const n of r)d(i,n);i.isDecided=!0}function m(i){return i.expected.length>0||i.size!==void 0||i.signature!==void 0}function g(i,r,n){
for(const{severity:s,...t}of n)s==="warning"?i.warn(t):y(r,(0,o.gz)("sidecar",t));return!r.isDecided}function l(i,r){return r?.
checks?.find(n=>n.code===i)}}),16703:((a,E,e)=>{e.d(E,{$w:()=>n,VN:()=>m,WZ:()=>l,YN:()=>t,_h:()=>v,ho:()=>r,m3:()=>g,nf:()=>i,
rm:()=>s,y1:()=>h});var o=e(73024),c=e.n(o),d=e(57975),y=e.n(d);const m=(0,d.promisify)(c().close),g=(0,d.promisify)(c().
copyFile),l=(0,d.promisify)(c().fsync),i=(0,d.promisify)(c().link),r=(0,d.promisify)(c().open),n=(0,d.promisify)(c().rename),
s=(0,d.promisify)(c().rm),t=(0,d.promisify)(c().symlink),h=(0,d.promisify)(c().unlink),v=(0,d.promisify)(c().writeFile)}),
46094:((a,E,e)=>{e.d(E,{JB:()=>O,ey:()=>f,rr:()=>h});var o=e(77598),c=e.n(o),d=e(73024),y=e.n(d),m=e(76760),g=e.n(m),l=e(
74296),i=e(16703),r=e(12814),n=e(75631),s=e(6544);const t=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,h=64,
v=["EPERM","EACCES","EBUSY"],b=[10,20,50,100,200,400,400,800];function f(w){return w.endsWith(".tmp")&&t.test(w)}function _(w){
try{return process.kill(w,0)}catch(D){return(0,l.CA)(D)!=="ESRCH"}}function M(){let w=0;try{w=(0,d.statSync)("/proc/self\
/ns/pid").ino}catch{}const D=process.getBuiltinModule("node:os").hostname();return(0,o.hash)("sha256",`${D} ${w}`,"hex").
slice(0,8)}class O{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(D,p){this.signal=
D,this.warn=p}temporaryBeside(D){const p=(0,m.dirname)(D);this.space??=M(),this.sweep(p),this.nextName??=(0,o.randomBytes)(
6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,m.join)(p,`.sumgate-${this.space}\
-${process.pid}-${P}.tmp`)}async rename(D,p){for(let P=0;;P++)try{return await i.$w(D,p)}catch(S){if(!v.includes((0,l.CA)(
S)??""))throw S;if(P>=(this.isPatient?b.length:3))throw this.isPatient=!1,S;await new Promise(A=>setTimeout(A,b[P]))}}setMode(D,p,P){
const S=(0,n.i)(D,p,P);!S||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(S))}async withTemporary(D,p){const P=this.
temporaryBeside(D);try{await p(P)}catch(S){throw await i.y1(P).catch(()=>{}),S}}async fill(D,p,P,S){const A=(0,d.openSync)(
D,"wx",P);let T;try{for await(const C of typeof p=="string"?[p]:p)await T,this.signal?.throwIfAborted(),T=i._h(A,C),T.catch(
()=>{});await T,P!==void 0&&S!==void 0&&this.setMode(A,P,S),await i.WZ(A)}finally{await T?.catch(()=>{}),(0,d.closeSync)(
A)}}async write(D){const[p,...P]=D;if(!p)return this.signal?.throwIfAborted();try{const S=u(p.path,p.shown);this.swept.has(
(0,m.dirname)(p.path))||(0,r.w)((0,m.dirname)(p.path)),await this.withTemporary(p.path,async A=>{await this.fill(A,p.data,
S,p.shown),await this.write(P),await this.rename(A,p.path)})}catch(S){throw this.signal?.throwIfAborted(),(0,s.EU)(`writ\
e ${p.shown}`,S)}}sweep(D){if(!this.swept.has(D)){this.swept.add(D);try{for(const p of(0,d.readdirSync)(D)){const[,P,S]=t.
exec(p)??[];P===this.space&&!_(Number(S))&&(0,d.rmSync)((0,m.join)(D,p))}}catch{}}}}function u(w,D){try{const P=(0,d.statSync)(
w,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&n.b}catch(P){if((0,s.Md)(P))return;throw P}const p=`Cann\
ot write ${D}: a folder or a special file has that name.`;throw new l.HR({code:"unwritable",message:p})}}),73286:((a,E,e)=>{
e.d(E,{H:()=>l});var o=e(73024),c=e.n(o),d=e(10662),y=e(30276);const m=256,g=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function l(i){if((0,y.Nn)(i).end!=="file")return!1;try{const{fd:r,stats:n}=(0,d.Tq)(i);try{const s=Buffer.alloc(m),t=s.toString(
"latin1",0,(0,o.readSync)(r,s));return g.test(n.size>m?`${t}\u2026`:t)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),12814:((a,E,e)=>{
e.d(E,{b:()=>r,w:()=>i});var o=e(73024),c=e.n(o),d=e(76760),y=e.n(d),m=e(74296),g=e(16703),l=e(60866);function i(n,s){const t=[];
for(let h=n;!(0,o.existsSync)(h)&&h!==(0,d.dirname)(h);h=(0,d.dirname)(h))t.unshift(h);for(const h of t){try{(0,o.mkdirSync)(
h)}catch(v){if((0,m.CA)(v)==="EEXIST"&&(0,o.statSync)(h).isDirectory())continue;throw v}s?.(h)}}async function r(n){const s=await g.
ho(n,l.H8?"r+":"r");try{await g.WZ(s)}finally{await g.VN(s)}}}),10662:((a,E,e)=>{e.d(E,{Tq:()=>m,gZ:()=>l,jr:()=>g,zO:()=>r});
var o=e(73024),c=e.n(o),d=e(74296);const y=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function m(n){const s=(0,o.openSync)(
n,y);try{const t=(0,o.fstatSync)(s);if(t.isFile())return{fd:s,stats:t};throw new d.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(t){throw(0,o.closeSync)(s),t}}function g({fd:n,stats:s},t){const h=(0,o.fstatSync)(n);if(!(t===s.
size&&h.size===s.size&&h.mtimeMs===s.mtimeMs&&(h.ctimeMs===s.ctimeMs||h.nlink!==s.nlink&&h.nlink>0)))throw new d.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*l(n,s){let t=0;for(;t<=n.stats.size;){const h=(0,o.readSync)(n.fd,s,0,s.length,t);if(h===
0)break;t+=h,yield s.subarray(0,h)}g(n,t)}function i(n,s,t){return new Promise((h,v)=>{(0,o.read)(n,s,0,s.length,t,(b,f)=>b?
v(b):h(s.subarray(0,f)))})}async function*r(n,s,t){const h=m(n);let v=0,b=i(h.fd,s(h.stats.size),0);try{for(;;){const f=await b;
if(t.throwIfAborted(),v+=f.length,f.length===0||v>h.stats.size)break;b=i(h.fd,s(h.stats.size-v),v),b.catch(()=>{}),yield f}
g(h,v)}finally{await b.catch(()=>{}),(0,o.closeSync)(h.fd)}}}),30276:((a,E,e)=>{e.d(E,{DQ:()=>i,L4:()=>g,Ms:()=>m,Nn:()=>l});
var o=e(73024),c=e.n(o),d=e(74296),y=e(6544);const m="No such path.";function g(r,n=!1){return{isLink:n,end:r.isFile()?"\
file":r.isDirectory()?"dir":"other"}}function l(r){let n=!1;try{const s=(0,o.lstatSync)(r);return n=s.isSymbolicLink(),g(
n?(0,o.statSync)(r):s,n)}catch(s){return(0,y.Md)(s)||(0,d.CA)(s)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,y.rl)(s)}}}function i(r,n,s=!1){const{isLink:t,end:h}=n;if(h==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(r==="not-path")return h==="nothing"?"":"Path exists.";if(h==="nothing")return r==="link"&&t?s?"":"Bad link.":m;switch(r){case"\
path":return"";case"file":return h==="file"?"":"Not a file.";case"not-file":return h==="file"?"Is a file.":"";case"dir":
return h==="dir"?"":"Not a directory.";case"not-dir":return h==="dir"?"Is a directory.":"";case"link":return t?"":"Not a\
 link.";case"not-link":return t?"Is a link.":""}}}),97099:((a,E,e)=>{e.d(E,{$y:()=>B,EZ:()=>f,FC:()=>T,GG:()=>u,Gz:()=>P,
H8:()=>m.H8,Iw:()=>n,MT:()=>A,W_:()=>_,_K:()=>p,bx:()=>D,fN:()=>l,jM:()=>s,oi:()=>b,p4:()=>O,sq:()=>m.sq,v9:()=>S,yS:()=>w});
var o=e(73024),c=e.n(o),d=e(76760),y=e.n(d),m=e(60866),g=e(79112);const l=4096,i=32,r=m.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(U,j,K){if(!r.test(K)&&!j.endsWith(".."))return u(j,K);if(m.H8)return v(U,(0,m.Ll)(U,(0,m.
Nw)(j),K))||".";const ee=/(?:^|\/)\.\.(?:\/|$)/.test(K)&&K.length<=l?M(U,(0,d.resolve)(U,j),K):(0,d.resolve)(U,j,K);return(0,m.
Tq)(U,ee)||"."}function s(U,j,K){return n(U,j,(0,m.Nw)(K))}let t;function h(U){try{return(0,g.Ye)(U)}catch{U.startsWith(
"//")&&(t=U);return}}function v(U,j){const K=(0,m.Tq)(U,j);if(j.length>l||!(p(K)||K.includes("~"))||(0,m.I5)(K)===t)return K;
const[J,ee]=[(0,g.nB)((0,m.Ll)(U)),(0,g.nB)(j)],oe=(0,m.Tq)(J,ee),Y=(0,m.I5)(oe);if(!Y)return oe;const[F,V]=[h(Y),(0,g.ep)(
U)];if(F===void 0)return oe;const G=(0,m.Tq)(V,(0,m.Ll)(F,`./${ee.slice(Y.length)}`));return(0,m.Tq)(J,V)===""&&!p((0,m.
Tq)(F,V))||!p(G)?G:oe}function b(U){return U.endsWith("..")&&D(U)===".."}function f(U,j){return(m.H8?(0,g.nB)((0,m.Ll)(U)):
U).split("/").slice(-j.split("/").length)}function _(U,j){const K=(0,g.ep)(j),J=(0,m.Tq)((0,g.ep)(U),K);return p(J)?K:(0,d.
resolve)(U,(0,m.Nw)(J))}function M(U,j,K){let J=(0,d.isAbsolute)(K)?d.sep:j,ee=0;for(const oe of K.split("/")){const Y=(0,d.
resolve)(J,oe),F=oe===".."&&++ee<=i&&(0,o.existsSync)(J)&&(0,d.dirname)((0,g.ep)(J));J=F&&F!==(0,g.ep)(Y)?_(U,F):Y}return J}
function O(U){return U.length>l?U:U.normalize("NFC")}function u(U,j){return U==="."?j:U.endsWith("/")?U+j:`${U}/${j}`}function w(U){
const j=U.lastIndexOf("/");return j<0?".":U.slice(0,Math.max(j,m.H8?(0,m.I5)(U).length:1))}function D(U){return U.slice(
U.lastIndexOf("/")+1)}function p(U){return U===".."||U.startsWith("../")||(0,d.isAbsolute)(U)}function P(U,j){if(j===U)return"";
if(U===".")return p(j)?void 0:j;const K=u(U,"");if(!j.startsWith(K))return;const J=j.slice(K.length);return p(J)?void 0:
J}function S(U,j){return!p(m.H8?v(U,(0,m.Ll)(j)):(0,m.Tq)(U,j))}function A(U){const j=(0,d.resolve)((0,m.JW)(U));return j.
endsWith(d.sep)?j:j+d.sep}function T(U,j){return j.startsWith(".")||(0,d.isAbsolute)(j)?(0,d.resolve)(U,j):U+j}const C=/[\ud800-\udfff]/;
function B(U){if(!U.some(K=>C.test(K.path)))return U.sort((K,J)=>K.path<J.path?-1:K.path>J.path?1:0);const j=U.map(K=>({
item:K,path:Buffer.from(K.path).toString("latin1")}));return B(j).forEach(({item:K},J)=>U[J]=K),U}}),75631:((a,E,e)=>{e.
d(E,{b:()=>g,i:()=>i});var o=e(73024),c=e.n(o),d=e(74296),y=e(60866),m=e(6544);const g=511,l=["EPERM","EACCES","ENOTSUP",
"EOPNOTSUPP","ENOSYS","EINVAL"];function i(r,n,s){let t;try{typeof r=="number"?(0,o.fchmodSync)(r,n):(0,o.chmodSync)(r,n)}catch(v){
if(!l.includes((0,d.CA)(v)??""))throw v;t=(0,m.rl)(v)}if(y.H8)return;const h=(typeof r=="number"?(0,o.fstatSync)(r):(0,o.
statSync)(r)).mode&4095;if(((h^n)&(t?g|n:g))!==0)return{code:"mode-not-set",message:`${s} has mode ${h.toString(8)}, not\
 ${n.toString(8)}: ${t??"the file system ignores modes"}.`,hint:"On such a mount, the mount\u2019s own options decide who may\
 read and write."}}}),60866:((a,E,e)=>{e.d(E,{H8:()=>d,I5:()=>i,JW:()=>l,Ll:()=>n,Nw:()=>r,Tq:()=>s,sq:()=>g});var o=e(76760),
c=e.n(o);const d=o.sep==="\\",y=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,m=d?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:
/^\//;function g(t){return d?t.replaceAll("\\","/"):t}function l(t){return d?g(t).replace(y,(h,v)=>v?`${v}/`:"//"):t}function i(t){
return m.exec(t)?.[0]??""}function r(t){return d&&/^[a-z]:(?![\\/])/i.test(t)?`./${t}`:t}function n(...t){if(!d)return(0,o.
resolve)(...t);const h=l((0,o.resolve)(...t.map(l))),v=i(h);return(v.startsWith("/")?v.toLowerCase():v.toUpperCase())+h.
slice(v.length)}function s(t,h){if(!d)return(0,o.relative)(t,h);const[v,b]=[n(t),n(h)],f=i(b);if(i(v)!==f)return b;const _=p=>p.
slice(f.length).split("/").filter(Boolean),[M,O]=[_(v),_(b)],u=M.findIndex((p,P)=>p.toLowerCase()!==O[P]?.toLowerCase()),
w=u<0?M.length:u,D=[...M.slice(w).fill(".."),...O.slice(w)].join("/");return i(D)?`./${D}`:D}}),79112:((a,E,e)=>{e.d(E,{
Dl:()=>s,SD:()=>t,TR:()=>h,Ye:()=>l,ep:()=>i,nB:()=>b});var o=e(73024),c=e.n(o),d=e(76760),y=e.n(d),m=e(60866);const g=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;
function l(f){try{return o.realpathSync.native(f)}catch{return(0,o.realpathSync)(f)}}function i(f){try{return l(f)}catch{
return f===(0,d.dirname)(f)?f:(0,d.join)(i((0,d.dirname)(f)),(0,d.basename)(f))}}function r(f){try{const{dev:_,ino:M}=(0,o.
lstatSync)(f,{bigint:!0});return M===0n?void 0:`${_}:${M}`}catch{return}}function n(f){return(0,d.join)(i((0,d.dirname)(
f)),(0,d.basename)(f))}function s(f,_){const M=r(f);return M!==void 0&&M===r(_)||n(f)===n(_)}function t(f,_){return s(f,
_)||s(f,i(_))}function h(f,_){const M=u=>(0,d.basename)(u).normalize().toLowerCase(),O=u=>i((0,d.dirname)(u));return M(f)!==
M(_)||!s(O(f),O(_))?!1:s(f,_)||r(f)===void 0}function v(f,_){const M=r(f+_);if(M===void 0)return _;const O=w=>r(f+w)===M,
u=(0,d.basename)(i(f+_));if(!g.test(u)&&O(u))return u;try{const w=(0,o.readdirSync)(f);return w.some(p=>p.toLowerCase()===
_.toLowerCase())?_:w.find(O)??_}catch{return _}}function b(f){if(!f.includes("~"))return f;let _=(0,m.I5)(f);for(const M of f.
slice(_.length).split("/"))_+=`${g.test(M)?v(_,M):M}/`;return _.slice(0,-1)}}),6544:((a,E,e)=>{e.d(E,{EU:()=>t,Gd:()=>s,
Md:()=>i,kN:()=>m,lV:()=>y,rl:()=>l,uo:()=>g});var o=e(74296),c=e(60866);const d={EACCES:"permission denied",EPERM:"oper\
ation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"it is a folder",
EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the disk is full",EDQUOT:"\
the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the file system is read-only",ENOTSUP:"\
the file system does not support it",EBUSY:c.H8?"another process has locked it":"it is locked or in use",EMFILE:"too man\
y open files",EIO:"input/output error"},y={code:"missing",message:"No such file."},m={code:"unreadable",message:"The nam\
e is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},g={...m,message:"The nam\
e of this folder or link is not valid UTF-8."};function l(h){const v=(0,o.CA)(h)??"";return Object.hasOwn(d,v)?`${d[v]} \
(${v})`:(0,o.gJ)(h)}function i(h){const v=(0,o.CA)(h);return v==="ENOENT"||v==="ENOTDIR"||v==="ENAMETOOLONG"}function r(h){
if(typeof h?.syscall!="string")throw h}function n(h){const{code:v,syscall:b}=h;return v==="EBUSY"?{hint:"End the process\
 that has locked it, or wait for it."}:!c.H8||v!=="EPERM"||b!=="rename"?{}:{hint:"Another process has it open or locked,\
 or it is read-only."}}function s(h){return h instanceof o.HR?h.finding:(r(h),(0,o.CA)(h)==="ENOENT"?y:{code:"unreadable",
message:`Cannot be read: ${l(h)}.`,...n(h)})}function t(h,v){if(v instanceof o.HR)return v;r(v);const b=`Cannot ${h}: ${l(
v)}.`;return new o.HR({code:"unwritable",message:b,...n(v)})}}),31732:((a,E,e)=>{e.d(E,{LP:()=>y,Pr:()=>l,dy:()=>m,eD:()=>i,
o2:()=>g});var o=e(82761);const c=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
d={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function y(r){return(0,o.jg)(
r)!==void 0||c.test(r)}function m(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(d,n))return d[n]??[];
const s=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return s&&y(r)?[Number(s)/4]:[]}function g(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&y(n)?n:void 0}function l(r,n){const s=(0,o.jg)(r);if(!s)return m(r).includes(n)?{lacking:r}:
void 0;const t=o.qY[s].digits===n?s:(0,o.IL)(s,n);return t&&{algorithm:t}}function i(r){const s=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=g(`${s.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return h=>{if(t===void 0)return;const v=l(t,h);return v?v.lacking?v:void 0:/^blake(?:2b|3)$/i.test(t)?{lacking:`${t}\
-${h*4}`}:void 0}}}),49135:((a,E,e)=>{e.d(E,{e:()=>y,y:()=>m});var o=e(24379),c=e(7068);function d({algorithm:g,lacking:l,
digest:i}){return`${g??l??""} ${i.length}`}function y(g){const{entries:l}=g,i=l.at(-1),r=i?.name;if(!i||!r||!g.mayBeCut(
i.line)||g.isFile(r))return;const n=l.filter(({line:f})=>f!==i.line),s=d(i),t=n.filter(({name:f})=>f?.startsWith(r)),h=new Set(
t.filter(f=>d(f)===s).map(({name:f})=>f)),v=t.find(({name:f})=>!h.has(f));if(!v||t.some(({name:f})=>f===r))return;const b=`\
The last name is only the start of ${(0,o.ml)(v.name??"")}. ${c.er}`;g.malformed(i.line,b)}function m(g){const{entries:l}=g,
i=l.at(-1);if(!i||!g.mayBeCut(i.line)||g.origin.positional)return;const r=l.filter(({name:t})=>t!==i.name);if(r.length===
0)return;const n=new Map;for(const{line:t}of l)n.set(t,(n.get(t)??0)+1);const s=n.get(i.line)??0;i.size===void 0&&r.every(
({size:t})=>t!==void 0)?g.malformed(i.line,`The last file has no size, unlike the others. ${c.er}`):r.every(({line:t})=>(n.
get(t)??0)>s)&&g.malformed(i.line,`The last line has fewer digests than the others. ${c.er}`)}}),67876:((a,E,e)=>{e.d(E,
{g:()=>l,j:()=>g});var o=e(4573),c=e.n(o),d=e(74296);const y=8192;function m(i){if(i[0]===255&&i[1]===254)return"le";if(i[0]===
254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,y));return r?r.index%2===0?"le":"be":void 0}
function g(i){const r=i.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const t="The file is in UTF-32. Save it a\
s UTF-8.";throw new d.HR({code:"not-a-checksum-file",message:t})}const n=m(i);let s=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(i.toString("latin1"))){const b="The file is partly in UTF-16 and partly not, or it is binary data.",f="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new d.HR({code:"not-a-checksum-file",message:b,hint:f})}
const t=Buffer.from(i.subarray(0,i.length-i.length%2)),h=(n==="be"?t.swap16():t).toString("utf16le"),v=i.length%2===1&&i.
at(-1)!==10;s=Buffer.from(v?`${h}\uFFFD`:h)}return s.toString("hex",0,3)==="efbbbf"?s.subarray(3):s}function l(i){if((0,o.
isUtf8)(i))return i.toString();const r=new TextDecoder("windows-1252"),n=[];for(let s=0;s<i.length;){const t=i.indexOf(10,
s)+1||i.length,h=i.subarray(s,t);n.push((0,o.isUtf8)(h)?h.toString():r.decode(h,{stream:!0})),s=t}return n.join("")}}),57972:((a,E,e)=>{
e.d(E,{$:()=>g,_:()=>m});var o=e(31732),c=e(19618),d=e(7068);const y=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
m={digest:""},g=(l,i)=>{const r=l.text.trimEnd();if(r==="-"&&i.origin.positional)return i.add(l.number,d.Wo,m);const[,n,
s]=y.exec(r)??[];if(n&&s&&(0,o.LP)(n)&&!i.isFile(n))return i.add(l.number,d.Wo,(0,c.rP)(s,n));if(i.isFile(l.text.slice(r.
length+2)))return!1;const t=r.split(/[ \t]+/,9),h=t.map(b=>(0,c.rP)(b)),v=b=>typeof b!="string"&&(t.length===1||(b.algorithm??
b.lacking)!==void 0);if(t.length>8||!h.every(v))return!1;for(const b of h)i.add(l.number,d.Wo,b);return!0}}),19618:((a,E,e)=>{
e.d(E,{$R:()=>u,Ey:()=>t,Om:()=>n,Vu:()=>M,XN:()=>O,g_:()=>w,pQ:()=>D,qv:()=>r,rP:()=>f,yw:()=>_});var o=e(82761),c=e(24379),
d=e(74296),y=e(31732),m=e(98679);const g=/^[0-9a-f]+$/i,l=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;
function r(p){return g.test(p)}function n(p){return p.match(/[^0-9a-f]/giu)?.length??0}function s(p){const P=S=>Math.abs(
o.qY[S].digits-p);return o.TM.reduce((S,A)=>P(A)<P(S)?A:S)}function t(p){const P=Buffer.from(p,"base64"),S=P.toString(/[-_]/.
test(p)?"base64url":"base64").replace(/=+$/,""),A=S.padEnd(Math.ceil(S.length/4)*4,"=");return p===S||p===A?P.toString("\
hex"):void 0}function h(p,P){if(p==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(p))return"The digest was cut \
short to fit a table. In PowerShell, use Format-List or Export-Csv.";const S=/[^0-9a-f]/iu.exec(p);if(S)return`The diges\
t has "${S[0]}" at position ${S.index+1}, which is not a hex digit.`;const{title:A,digits:T}=o.qY[P??s(p.length)];return`\
The digest has ${p.length} digits; ${A} has ${T}.`}function v(p,P){if(!/^[\w+/=-]{8,}$/.test(p))return`This is no ${(0,c.
ml)(P)} digest: ${(0,c.ml)(p)}`;const S=(0,y.dy)(P);return r(p)&&S.length===1&&S[0]!==p.length?`The digest has ${p.length}\
 digits; ${P} has ${S[0]}.`:{digest:p.toLowerCase(),lacking:P}}function b(p,P){const S=(0,o.jg)(P);if(!S)return v(p,P);if(p.
length===o.qY[S].digits&&r(p))return{digest:p.toLowerCase(),algorithm:S};const A=r(p)?void 0:t(p);return A?.length===o.qY[S].
digits?{digest:A,algorithm:S}:p.length>16&&n(p)>p.length/3&&!/\.\.\.$|…$/.test(p)?`This is no whole ${o.qY[S].title} d\
igest, in hex or in base64: ${(0,c.ml)(p)}`:h(p,S)}function f(p,P){if(P===void 0&&(0,o.BY)(p.length)&&r(p))return{digest:p.
toLowerCase()};const[,S,A]=l.exec(p)??i.exec(p)??[];return S!==void 0&&A!==void 0&&(0,y.LP)(S)?P===void 0||(0,o.jg)(P)===
(0,o.jg)(S)?b(A,S):`The digest is marked both ${(0,c.ml)(P)} and ${S}.`:P===void 0?h(p,void 0):b(p,P)}function _(p){return/[0-9a-f]{16}/i.
test(p)||/^[0-9a-z]{30,}$/i.test(p)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(p)&&(0,y.LP)(p.split(/[-:]/)[0]??"")}function M(p){
return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(p)}function O(p){return p.split(/\s+/).some(_)||M(p)||/[a-z0-9+/]{21}=/i.
test(p)}function u(p,P){const S=p.length+1+P.length;return S>8&&(0,o.BY)(S)&&r(p)&&r(P)}const w="The digest has a space \
in place of one of its digits.";function D(p,P){const{digest:S,algorithm:A}=p;if(p.lacking!==void 0)throw new d.HR((0,m.
up)([p]));if(A)return A;for(const T of P)if(o.qY[T].digits===S.length)return T;for(const T of P){const C=(0,o.IL)(T,S.length);
if(C)return C}return(0,o.kM)(S.length)[0]}}),7068:((a,E,e)=>{e.d(E,{E6:()=>y,OS:()=>c,Wo:()=>o,er:()=>g,oo:()=>m});const o={
name:null};function c(l){const i=l.trim();return i===l?{name:i}:{name:i||l,spellings:[...new Set([l,l.trimStart(),i])]}}
const d={"\\":"\\",n:`
`,r:"\r"};function y(l){let i=!0;const r=l.replace(/\\(.?)/gs,(n,s)=>(i&&=Object.hasOwn(d,s),d[s]??""));return i?r:void 0}
const m="The line starts with a backslash, but its name has an unknown escape.",g="Was the file cut short?"}),38106:((a,E,e)=>{
e.d(E,{Go:()=>i,NS:()=>l,Vj:()=>v,_6:()=>g});var o=e(19618);const c=8192,d=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
y="The download probably failed. With curl, pass --fail and --location.";function m(f,_){return{code:"not-a-checksum-fil\
e",message:f,hint:_}}function g(f){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(f)}function l(f){return f.startsWith("version https://git-lfs.github.com/spec/")}function i(f){const _=f.slice(0,c);
if(d.test(_))return!1;const M=_.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return _.includes("\0")||M>1&&M>
_.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
s=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,t=/^(?:<!--[^]*?-->\s*)+/;function h(f){
if(n.test(f)&&!s.test(f)&&!g(f))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(f)?"XML with digests":void 0;const _=f.split(
`
`,12).join(`
`);return _.includes("```")?void 0:r.find(([M])=>M.test(_))?.[1]}function v(f){const _=f.slice(0,c).trimStart().replace(
t,"");if(i(f))return m("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const M=/^[0-9a-f]{32,128} /.
test(_)?void 0:h(_);if(M)return m(`This is ${M}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const O=/^\{/.test(_)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(_)&&!b(f);
if(/^<\?xml/.test(_)&&!s.test(_))return m("This is XML, not a checksum file.","Is it the file that you meant?");if(g(_)||
/^<(?:\?xml|Error>)/.test(_)||O)return m("This is a web page or an error response, not a checksum file.",y);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(_))return m("This is a web page\u2019s error text, not a checksum file.",y);if(l(_))return m("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
_))return m("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function b(f){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(f)&&(0,o.XN)(f.replaceAll('"'," "))}}),96638:((a,E,e)=>{
e.d(E,{U2:()=>l,_9:()=>y,ap:()=>m});var o=e(74296),c=e(24379),d=e(76978);function y(i){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(i.slice(0,4096))}function m(i,r){let n=r+1;for(;i[n]!=='"';)n+=i[n]==="\\"?2:1;return n+1}function g(i,r){let n=0;for(let s=r;;s++){
const t=i[s];if(t==='"')s=m(i,s)-1;else if(t==="{"||t==="[")n++;else{if(n===0&&(t===","||t==="}"))return s;(t==="}"||t===
"]")&&n--}}}function l(i){try{JSON.parse(i.trim())}catch(t){throw new Error(`Not valid JSON: ${(0,c.ml)((0,o.gJ)(t),160)}\
.`,{cause:t})}if(!i.trimStart().startsWith("{"))throw new Error("The JSON is an array. It must be one object, from names\
 to values.");const r=[];let n=0,s=0;for(let t=i.indexOf('"');t>=0;){const h=m(i,t),v=i.indexOf(":",h)+1,b=g(i,v);n+=(0,d.
aq)(i,s,t),s=t;const f=JSON.parse(i.slice(t,h));r.push({key:f,value:JSON.parse(i.slice(v,b)),lineOffset:n}),t=i.indexOf(
'"',b)}return r}}),98679:((a,E,e)=>{e.d(E,{ez:()=>l,lb:()=>g,up:()=>m,zM:()=>d});var o=e(82761),c=e(24379);const d="";function y(i){
const r=new Set(i.map(({lacking:n=""})=>(0,c.ml)(n,30)));return r.delete(d),(0,c.ml)([...r].join(", "),400)}function m(i){
const r=y(i),n=i[0]?.line;return r?{code:"wrong-algorithm",message:`The algorithm ${r} is not supported, and the file ha\
s no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"unlisted",message:"The file is named, but with\
out a digest.",line:n}}function g(i){const r=y(i);if(r)return{code:"ignored-line",message:`Digests in ${r} were not chec\
ked, since that is not supported. Their files have others.`,line:i.find(({lacking:n})=>n)?.line}}function l(i){const r=new Map;
for(const t of i)t.lacking===void 0&&r.set(t.name,t);const n=[],s=[];for(const t of i){const h=t.lacking===void 0?void 0:
r.get(t.name);(h?s:n).push(t),h&&t.size!==void 0&&t.size!==h.size&&n.push({...h,size:t.size,line:t.line})}return{kept:n,
covered:s}}}),60415:((a,E,e)=>{e.d(E,{By:()=>M,IN:()=>h,zw:()=>b});var o=e(74296),c=e(97099),d=e(82761),y=e(24379),m=e(31732),
g=e(19618),l=e(7068),i=e(38106),r=e(96638),n=e(76978),s=e(87863);const t=["filename","size","builddate","pgpkey","pgpsig\
nature","gitbranch","gitcommit","gitoriginurl","gitversion"];function h(O){return t.includes(O.toLowerCase())||(0,m.LP)(
O)}function v(O){return(0,d.jg)(O)?O.toLowerCase():O.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,u=>u.toLowerCase())}function b(O,u){
const w=(0,c.$y)(O.map(([D,p])=>({path:D,value:p})));return u==="json"?(0,s.o$)(w.map(({path:D,value:p})=>[v(D),p])):w.map(
({path:D,value:p})=>`${D}=${p}
`).join("")}function f(O){const{text:u,origin:w}=O,D=w.firstLine??1;if((0,r._9)(u))try{return(0,r.U2)(u).map(P=>({...P,line:D+
P.lineOffset}))}catch(P){return O.malformed(D,(0,o.gJ)(P)),[]}const p=[];for(let P=O.take();P;P=O.take()){if(P.text.startsWith(
"#"))continue;const S=P.text.indexOf("="),A=P.text.slice(0,S).trim();S>0?p.push({key:A,value:P.text.slice(S+1),line:P.number}):
O.malformed(P.number,`Not a Key=Value line: ${(0,y.ml)(P.text)}`)}return p}function _({key:O,value:u,line:w},D,p){const P=O.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(P)||(0,m.LP)(O)))return;if(typeof u!="string"&&typeof u!=
"number")return`${O} is not text.`;const A=String(u).trim(),T=(C,B)=>{if(C&&C.value!==B){const U=`${O} is given twice, w\
ith different values.`;p.report({severity:"error",code:"conflict",message:U,line:w})}return{value:B,line:w}};if(P==="fil\
ename")D.filename=T(D.filename,String(u));else if(P==="size"){if(!/^\d{1,15}$/.test(A))return`${O} is not a whole number\
 of bytes.`;D.size=T(D.size,Number(A)),D.lowersCapitals=typeof u=="string"&&(0,r._9)(p.text)}else if(P==="pgpsignature"){
if(A==="")return`${O} is empty.`;D.signature=T(D.signature,A)}else{const C=(0,g.rP)(A,O);if(typeof C=="string")return`${O}\
: ${C}`;p.add(w,l.Wo,C)}}function M(O,u){const w={digests:[],lowersCapitals:!1,problems:[]},D=/"(?:size|filename)"/i.test(
O)?void 0:(0,i.Vj)(O);if(D)return{...w,problems:[{severity:"error",...D,file:u.file}]};(0,n.Ak)(O,u);const p=new n.Lp(O,
u);for(const A of f(p)){const T=_(A,w,p);T&&p.malformed(A.line,T)}const{entries:P,problems:S}=p.finish();return{...w,digests:P,
problems:S}}}),51905:((a,E,e)=>{e.d(E,{y:()=>v});var o=e(49135),c=e(38106),d=e(96638),y=e(82761);const m=new Uint8Array(
128).map((b,f)=>+!/[0-9a-f]/.test(String.fromCharCode(f))),[g,l]=[32,126],i=/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s/i,
r=/\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i;function n(b){return b!==b.trim()||b.includes("\0")?!1:!i.test(
b)&&!r.test(b)}function s({text:b,number:f,offset:_,indent:M},O){const u=O.text,w=_+M,D=w+b.length;let p=w;for(;p<D&&m[u.
charCodeAt(p)]===0;)p++;const P=p-w;if(P<32||!(0,y.BY)(P)||u[p]!==" "||u[p+1]!==" "&&u[p+1]!=="*")return!1;const S=b.slice(
P+2);if(S===""||S==="-"||u[p+2]==="*"||u[p+2]==="`")return!1;for(p+=2;p<D;p++){const A=u.charCodeAt(p);if(A<=g||A>l)break}
return p<D&&!n(S)?!1:(O.addPlain(f,S,b.slice(0,P)),!0)}var t=e(76978);async function h(b){const f=await e.e(550).then(e.
bind(e,70395));return new f.LineReader(b)}async function v(b,f,_){const M=(0,c.Vj)(b);if(M)return{entries:[],problems:[{
severity:"error",...M,file:f.file}]};(0,d._9)(b)||(0,t.Ak)(b,f);const O=new t.Lp(b,f);let u,w=0;for(let D=O.take();D;D=O.
take())++w%4096===0&&_?.due&&await _.rest(),s(D,O)||await(u??=await h(O)).read(D);return u?.finish(),(0,o.e)(O),O.finish()}}),
76978:((a,E,e)=>{e.d(E,{Ak:()=>i,Lp:()=>l,aq:()=>r});var o=e(74296),c=e(36419),d=e(24379),y=e(31732),m=e(98679);const g=1e3;
class l{text;origin;entries=[];errors=0;refusal;labels=[];meanings=[];hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(s,t){
this.text=s,this.origin=t,this.nextNumber=t.firstLine??1;const h=s.endsWith("\0")||s.endsWith(`\0
`);this.lineEnd=h?"\0":s.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(s){return s!==""&&(this.origin.isFile?.(s)??!1)}mayBeCut(s){const t=/[\r\n\0]/.
test(this.text.at(-1)??"");return s===this.nextNumber-1&&(!t||this.origin.positional===!0)}peek(s=0){for(;this.ahead.length<=
s;){const t=this.readLine();if(!t)return;this.ahead.push(t)}return this.ahead[s]}take(){return this.ahead.length>0?this.
ahead.shift():this.readLine()}takeIf(s){const t=this.peek();return t&&s(t)?this.take():void 0}takeRest(s){return this.ahead.
length=0,this.position=this.text.length,this.text.slice(s.offset)}label(s){this.labels=s,this.meanings=[]}meaningOfLength(s){
let t=this.meanings[s];if(t===void 0){const h=this.labels.flatMap(b=>(0,y.Pr)(b,s)??[]);t=(new Set(h.map(({algorithm:b})=>b)).
size===1?h[0]:(0,y.eD)(this.origin.file)(s))??null,this.meanings[s]=t}return t}add(s,t,h,v){if(typeof h=="string")return this.
malformed(s,h);if(t.name===""||t.name?.includes("\0"))return this.malformed(s,"The name is empty or holds a NUL characte\
r.");const b=h.algorithm!==void 0||h.lacking!==void 0,f=this.addPlain(s,t.name,h.digest,b?h:void 0);return t.spellings&&
(f.spellings=t.spellings),v&&Object.assign(f,v),!0}addPlain(s,t,h,v){if(this.entries.length>=c.th){const _=`More than ${(0,d.
ai)(c.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"limit",message:_,file:this.origin.file,line:s})}
const b=v??this.meaningOfLength(h.length),f={name:t,digest:h,algorithm:b?.algorithm,line:s};return b?.lacking!==void 0&&
(f.lacking=b.lacking,this.hasLacking=!0),this.entries.push(f),f}malformed(s,t){return this.report({severity:"error",code:"\
malformed-line",message:t,line:s})}refuse(s,t,h){const v={file:this.origin.file,...h&&{line:h},...t&&{hint:t}};this.refusal??=
{severity:"error",code:"not-a-checksum-file",message:s,...v},this.ahead.length=0,this.position=this.text.length}report(s){
return s.severity==="error"&&this.errors++,this.problems.length<g?this.problems.push({...s,file:this.origin.file}):s.severity===
"error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],problems:[this.refusal]};const s=this.origin.positional&&
this.entries[0]?.name===null;if(!this.hasLacking||s)return{entries:this.entries,problems:this.allProblems()};const{kept:t,
covered:h}=(0,m.ez)(this.entries),v=(0,m.lb)(h);return v&&this.report({severity:"warning",...v}),{entries:t,problems:this.
allProblems()}}allProblems(){const s=this.problems.toSorted((v,b)=>(v.line??0)-(b.line??0));if(this.undescribed===0)return s;
const t=`${(0,d.U9)(this.undescribed,"more line")} cannot be read.`,{file:h}=this.origin;return[...s,{severity:"error",code:"\
malformed-line",message:t,file:h}]}readLine(){const{text:s,lineEnd:t}=this;for(;this.position<s.length;){const h=this.position;
let v;if(typeof t=="string")v=s.indexOf(t,h),v<0&&(v=s.length),this.position=v+1;else{t.lastIndex=h;const _=t.exec(s);v=
_?.index??s.length,this.position=_?t.lastIndex:v}const b=this.nextNumber++,f=s.slice(h,v).trimStart();if(f)return{text:f,
indent:v-h-f.length,number:b,offset:h}}}}function i(n,{file:s,firstLine:t=1}){const h=c.by.bytes,v=Math.floor(h/3),b=f=>f===
10||f===13||f===0;for(let f=v-1;f<n.length;f+=v){let _=f,M=f;for(;_>0&&!b(n.charCodeAt(_-1));)_--;for(;M<n.length&&M-_<=
h&&!b(n.charCodeAt(M));)M++;if(!(Buffer.byteLength(n.slice(_,M))<=h))throw(0,c.g$)(c.by,{file:s,line:t+r(n,0,_)})}}function r(n,s,t){
let h=0;for(let v=s;v<t;v++){const b=n.charCodeAt(v);(b===10||b===13&&n.charCodeAt(v+1)!==10)&&h++}return h}}),87863:((a,E,e)=>{
e.d(E,{Jc:()=>y,o$:()=>g,ss:()=>l});var o=e(82761);const c={"\\":"\\\\","\n":"\\n","\r":"\\r"};function d(i){if(i==="-")
return["","./-"];const r=i.replace(/[\\\n\r]/g,n=>c[n]??n);return[r===i?"":"\\",r]}function y(i,r){const[n,s]=d(r);return`${n}${i}\
  ${s}
`}function m({name:i,algorithm:r,digest:n}){const[s,t]=d(i);return`${s}${o.qY[r].tag} (${t}) = ${n}
`}function g(i){return`{
${i.map(([n,s])=>`  ${JSON.stringify(n)}: ${JSON.stringify(s)}`).join(`,
`)}
}
`}function l(i,r){switch(r){case"gnu":return i.map(({digest:n,name:s})=>y(n,s)).join("");case"bsd":return i.map(m).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return g(i.map(({name:n,digest:s})=>[n,s]))}}}),76156:((a,E,e)=>{e.d(E,{Bz:()=>m,Fo:()=>y,hZ:()=>g});
var o=e(36419),c=e(46789),d=e(78862);async function y(l,i){const r=[];let n=0;for await(const s of l){if(n+=s.length,n>i.
bytes)throw(0,o.g$)(i);r.push(s)}return Buffer.concat(r,n)}async function m(l,i){await(0,d.iA)(i);const r=new c.Y(i);for await(const n of l)
r.update(n);return{size:r.size,digests:r.finish()}}async function*g(l,i,r){await(0,d.iA)(i);const n=new c.Y(i);for await(const s of l)
n.update(s),yield s;r({size:n.size,digests:n.finish()})}}),46789:((a,E,e)=>{e.d(E,{Y:()=>c,o:()=>d});var o=e(78862);class c{running;size=0;constructor(m){
this.running=m.map(g=>[g,(0,o.lc)(g).start()])}update(m){this.size+=m.length;for(const[,g]of this.running)g.update(m);return this}finish(){
return Object.fromEntries(this.running.map(([m,g])=>[m,g.digest("hex")]))}}function d(y,m){return(0,o.lc)(y).digestOf(m)}}),
80838:((a,E,e)=>{e.d(E,{z:()=>v,H:()=>b});var o=e(82761),c=e(78862),d=e(97099);const y=1024,m=64,[g,l]=[0,1];function i(f,_,M){
const O=2+f,u=new SharedArrayBuffer(O*4+f*o.qY[M].digits/2);return{prefix:_,algorithm:M,batches:Math.ceil(f/m),counters:new Int32Array(
u,0,2),sizes:new Int32Array(u,8,f),digests:new Uint8Array(u,O*4)}}function r({digests:f}){return Buffer.from(f.buffer,f.
byteOffset,f.length)}function*n(f,_,M){const{prefix:O,algorithm:u,counters:w,sizes:D}=f,p=[u],{digits:P}=o.qY[u];let S;for(let A;(A=
Atomics.add(w,g,1))<f.batches;yield){S??=_();const T=A*m,C={sizes:[],digests:[],findings:[]};for(const U of S.slice(T,T+
m))M.read((0,d.FC)(O,U),p,C);C.digests.forEach((U,j)=>{U&&(D[T+j]=C.sizes[j]+1)});const B="0".repeat(P);r(f).write(C.digests.
map(U=>U||B).join(""),T*P/2,"hex"),Atomics.add(w,l,1)}}function s({counters:f,batches:_}){const M=Math.min(Atomics.exchange(
f,g,_),_);return()=>Atomics.load(f,l)===M}var t=e(4897),h=e(76460);const v=2048;class b{algorithm;prefix;means;paths=[];sheets=[];digests=[];informed=0;constructor(_,M,O){
this.algorithm=_,this.prefix=M,this.means=O}add(_){const M=this.paths.push(_);return M%y===0&&M>=v&&this.handOut(),M-1}async finish(_){
const{threads:M,reader:O,meter:u,pacer:w}=this.means;if(this.sheets.length===0)return;const D=_>=this.paths.length*.9;D&&
(await(0,c.iA)([this.algorithm]),this.handOut());for(const[P,S]of D?this.sheets.entries():[]){for(const A=n(S,()=>this.pathsOn(
P),O);!A.next().done;)w.due&&await w.rest();u.files+=S.sizes.length}const p=this.sheets.map(s);await M.until(()=>p.every(
P=>P())),u.files=0;for(const P of this.sheets){const S=P.sizes.filter(Boolean);u.files+=S.length,u.addBytes(S.reduce((A,T)=>A+
T-1,0))}this.digests=this.sheets.map(r)}has(_,M){const O=this.sheets[Math.floor(_/y)];return this.paths[_]===M&&(O?.sizes[_%
y]??0)>0}contentOf(_,M){const[O,u]=[Math.floor(_/y),_%y],w=o.qY[this.algorithm].digits/2,D=this.digests[O].toString("hex",
u*w,(u+1)*w),p=D===M?M:D;return{size:this.sheets[O].sizes[u]-1,digests:this.algorithm==="sha256"?{sha256:p}:{[this.algorithm]:p}}}pathsOn(_){
return this.paths.slice(_*y,(_+1)*y)}handOut(){const{paths:_,sheets:M}=this,O=this.means.threads.enlist(Math.floor(_.length/
v)),u=M.length;for(let w=u*y;w<_.length;w+=y)M.push(i(Math.min(y,_.length-w),this.prefix,this.algorithm));for(let w=O.length>
this.informed?0:u;w<M.length;w++){const D={type:"sheet",sheet:M[w],paths:this.pathsOn(w).join("\0")};for(const p of O.slice(
w<u?this.informed:0))p.send(D)}this.informed=O.length}}}),78862:((a,E,e)=>{e.d(E,{CE:()=>v,H0:()=>s,iA:()=>h,lc:()=>t});
var o=e(77598),c=e.n(o),d=e(82761),y=e(74296);const m={blake2b:"blake2b512",blake2s:"blake2s256"};function g(){const{crc32:b}=process.
getBuiltinModule("node:zlib");let f=0;return{update:_=>_.length>0&&(f=b(_,f)),digest:()=>f.toString(16).padStart(8,"0")}}
const l={start:g,digestOf(b){const f=g();return f.update(b),f.digest("hex")}},i=new Map([["crc32",l]]);function r(b){return b===
"blake3"||b==="blake2b-256"}function n(b){const f=m[b]??b;try{(0,o.createHash)(f)}catch{return null}return{start:()=>(0,o.
createHash)(f),digestOf:_=>(0,o.hash)(f,_,"hex")}}function s(b){return r(b)?!1:(i.has(b)||i.set(b,n(b)),i.get(b)===null)}
function t(b){const f=i.get(b);if(f)return f;if(s(b))throw new y.HR({code:"wrong-algorithm",message:`This machine\u2019s Open\
SSL refuses ${d.qY[b].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const _=i.
get(b);if(!_)throw new Error(`${b} was used before it was prepared.`);return _}async function h(b){for(const f of b){if(r(
f)&&!i.has(f)){const{wasmProvider:_}=await e.e(714).then(e.bind(e,44902));i.set(f,await _(f))}t(f)}}async function v(b){
const{digits:f}=d.qY[b],_=d.TM.filter(M=>M!==b&&d.qY[M].digits===f&&!s(M));return await h(_),_}}),4897:((a,E,e)=>{e.d(E,
{N:()=>l,j:()=>g});var o=e(73024),c=e.n(o),d=e(10662),y=e(6544),m=e(46789);const g=256*1024;class l{buffer=Buffer.allocUnsafeSlow(
g);read(r,n,s,t){let h=0,v="";try{const b=(0,d.Tq)(r);try{h=b.stats.size,h<g?v=this.hashSmall(b,n):t&&(v=this.hashLarge(
b,n,t))}finally{(0,o.closeSync)(b.fd)}}catch(b){s.findings.push([s.sizes.length,(0,y.Gd)(b)])}s.sizes.push(h),s.digests.
push(v)}hashSmall(r,n){let s=0,t;do t=(0,o.readSync)(r.fd,this.buffer,s,g-s,s),s+=t;while(t>0&&s<r.stats.size);(0,d.jr)(
r,s);const h=new Uint8Array(this.buffer.buffer,0,s);let v="";for(const b of n)v+=(0,m.o)(b,h);return v}hashLarge(r,n,s){
const t=new m.Y(n);for(const h of(0,d.gZ)(r,this.buffer))t.update(h),s(h.length);return Object.values(t.finish()).join("")}}}),
76460:((a,E,e)=>{e.d(E,{Q:()=>n});var o=e(76760),c=e(73136),d=e(74296),y=e(73024);const m=16;function g(s){try{return(0,y.
readFileSync)(s,"latin1").trim().split(" ").map(Number)}catch{return[]}}function l(s="/sys/fs/cgroup"){const[t=NaN,h=NaN]=[
...g(`${s}/cpu.max`),...g(`${s}/cpu/cpu.cfs_quota_us`),...g(`${s}/cpu/cpu.cfs_period_us`)];return t>0&&h>0?Math.ceil(t/h):
1/0}function i(){const s=Number(process.env.SUMGATE_THREADS);if(Number.isInteger(s)&&s>0)return Math.min(s,m);const t=process.
getBuiltinModule("node:os").availableParallelism();return Math.min(t,l(),m)}const r={maxYoungGenerationSizeMb:6};class n{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(t){
this.signal=t,t.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(t){if(t>this.helpers.length)for(this.allowed??=
i()-1;this.helpers.length<Math.min(t,this.allowed);)this.start();return this.helpers}async until(t){for(;;){if(this.requireAlive(),
t())return;await new Promise(h=>this.wake=h)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(t=>t.terminate())))}start(){const{Worker:t}=process.getBuiltinModule("n\
ode:worker_threads"),h=(0,o.join)((0,o.dirname)((0,c.fileURLToPath)(import.meta.url)),"worker.js"),v=new t(h,{execArgv:[],
resourceLimits:r}),b={send:f=>v.postMessage(f),onReply:()=>{}};v.on("message",f=>{b.onReply(f),this.wake?.()}),v.on("err\
or",f=>this.died((0,d.gJ)(f))),v.on("exit",f=>this.died(`it exited with code ${f}`)),this.workers.push(v),this.helpers.push(
b)}died(t){this.death??=new d.HR({code:"internal",message:`A hashing worker died: ${t}.`}),this.wake?.()}}}),43197:((a,E,e)=>{
e.d(E,{a:()=>o});function o(c){return"digests"in c}}),5176:((a,E,e)=>{e.d(E,{$L:()=>i,HP:()=>r,Nk:()=>l,TH:()=>s,w2:()=>g});
var o=e(82761),c=e(67786),d=e(24379);const y=new Map(o.TM.map(t=>[t,[t]])),m=new Map(o.TM.map(t=>[t,Object.freeze([Object.
freeze((0,c.bF)(t))])]));function g(t){const[h]=t;return!h||t.length>1?[...new Set(t.map(({algorithm:v})=>v))]:y.get(h.algorithm)??
[]}function l(t){return t.length<2?[]:g(t).flatMap(h=>{const[v,...b]=t.filter(M=>M.algorithm===h),f=b.find(({entry:M})=>M.
digest!==v?.entry.digest);if(!v||!f)return[];const _=({file:M,entry:O})=>`${O.digest} (${M}, line ${O.line})`;return(0,c.
gz)(h,{code:"conflict",message:`Two different ${o.qY[h].title} digests are given: ${_(v)} and ${_(f)}.`,hint:"Was a new \
list appended to an old one?",file:f.file,line:f.entry.line})})}function i(t,h=[]){return h.filter(v=>!t.some(b=>b.algorithm===
v)).map(v=>{const b=g(t).map(_=>o.qY[_].title),f=b.length>0?`only ${b.join(", ")} is`:"no digest is";return(0,c.gz)(v,{code:"\
wrong-algorithm",message:`algorithm demands ${o.qY[v].title}, but ${f} given for this file.`,...t[0]&&{file:t[0].file,line:t[0].
entry.line}})})}function r(t,h,v){const b={expected:String(t),actual:String(h)};return t===h?{name:"size",status:"passed",
...b}:(0,c.gz)("size",{code:"mismatch",message:`The size is ${(0,d.U9)(h,"byte")}, not ${(0,d.U9)(t,"byte")}.`,...b,...h<
t&&{hint:`The file is cut short by ${(0,d.U9)(t-h,"byte")}.`},...v})}function n({entry:t,algorithm:h,file:v},b){const{digest:f,
line:_}=t,M=b.digests[h];if(M===f)return(0,c.bF)(h);const O=`The ${o.qY[h].title} digest does not match.`;return(0,c.gz)(
h,{code:"mismatch",message:O,expected:f,actual:M,file:v,line:_})}function s(t,h){const[v]=t;if(v&&t.length===1&&v.entry.
size===void 0)return h.digests[v.algorithm]===v.entry.digest&&m.get(v.algorithm)||[n(v,h)];const b=[],f=_=>{const M=b.findIndex(
({name:O})=>O===_.name);M<0?b.push(_):_.status==="failed"&&(b[M]=_)};for(const _ of t){const{size:M,line:O}=_.entry;M!==
void 0&&f(r(M,h.size,{file:_.file,line:O})),f(n(_,h))}return b}}),64106:((a,E,e)=>{e.d(E,{Wo:()=>l,fN:()=>y,yQ:()=>g});var o=e(
82761),c=e(76156),d=e(43197);function y(i){const r=i.host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||
i.meter.totalFiles<=r}function m(i,r,n){const{sha256:s,...t}=n.digests;return!s||r.algorithms.includes("sha256")||i.tree.
source.checkRecord?n:(i.host.subjects?.sha256.set(i.disk.absolute(r.path),s),{size:n.size,digests:t})}async function g(i,r){
const{source:n}=i.tree;return y(i)?(await n.hash(r.map(t=>({...t,algorithms:(0,o.Kb)(t.algorithms,"sha256")})))).map((t,h)=>(0,d.
a)(t)?m(i,r[h],t):t):n.hash(r)}class l{run;job;content;constructor(r,n){this.run=r,this.job=n}get name(){return this.job.
path}read(r){const{run:n,job:s}=this,t=y(n)?(0,o.Kb)(s.algorithms,"sha256"):s.algorithms,h=v=>{this.content=m(n,s,v)};return n.
tree.source.stream(s.path,v=>r((0,c.hZ)(v,t,h)),s.size)}}}),70093:((a,E,e)=>{e.d(E,{R:()=>b});var o=e(82761),c=e(74296),
d=e(36419),y=e(24379),m=e(97099),g=e(38106),l=e(46789),i=e(78862),r=e(43197);const n={bytes:16*d.D6,of:"a hint"},s=256*d.
D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,h="Check git\u2019s core.autocrlf, and mark the file -text in .gitattributes.";
function v(f,_,{algorithm:M,entry:O}){const u=_.toString("latin1");if((0,g.NS)(u))return`The file is a Git LFS pointer${u.
includes(O.digest)?" to the right content":""}. Check out with lfs: true.`;const w=p=>p!==u&&(0,l.o)(M,Buffer.from(p,"la\
tin1"))===O.digest,D=u.replaceAll(`\r
`,`
`);if(w(D))return`Line ends were converted: it matches with LF in place of CRLF. ${h}`;if(w(D.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${h}`;if(w(u.slice(0,u.endsWith(`\r
`)?-2:u.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(w(`${u}
`)||w(`${u}\r
`))return"It matches with one more final newline.";if((0,g._6)(u.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,m.
bx)(f)))return"The file is an HTML page. The download probably failed."}class b{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(_){
this.source=_,this.readsLeft=_.rereads}know(_){this.unindexed.push(_)}async explain(_,M,O){const u=_.checks.filter(A=>A.
code==="mismatch"),w=u.find(({name:A})=>Object.hasOwn(o.qY,A)),D=M.find(({entry:A})=>A.digest===w?.expected);if(!w||!D)return;
const p=u.find(({name:A})=>A==="size")?.hint,P=_.checks.filter(({name:A,status:T})=>T==="passed"&&A in o.qY),S=this.fromDigests(
D,O)??await this.fromReading(_.path,D,O.size)??p??(P.length>0?`${(0,y.U9)(P.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);S&&(w.hint=S)}async digestsOf(_,M){const O=this.readsLeft>
0&&this.source.measure(_);if(!O||!this.spend(O))return[];const[u]=await this.source.hash([{path:_,algorithms:M,size:O}]);
return u&&(0,r.a)(u)?Object.values(u.digests):[]}fromDigests({algorithm:_,entry:M},O){if(O.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(M.digest===(0,l.o)(_,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const w of this.unindexed.splice(0))for(const[
D,p]of w())this.owners.set(D,p);const u=this.owners.get(O.digests[_]??"");return u&&`This is the digest listed for ${u}:\
 the files are swapped or renamed.`}spend(_){return this.readsLeft===0||_>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
_,!0)}async fromReading(_,M,O){const{source:u}=this,{digest:w}=M.entry,D=await(0,i.CE)(M.algorithm),p=O<=n.bytes;if(!p&&
D.length===0||!this.spend(O))return;let P;if(p){const T=await u.read(_,n).catch(c.hD);if(!Buffer.isBuffer(T))return;const C=v(
_,T,M);if(C)return C;P=B=>(0,l.o)(B,T)}else{const[T]=await u.hash([{path:_,algorithms:D}]);P=C=>T&&(0,r.a)(T)?T.digests[C]:
void 0}const S=D.find(T=>P(T)===w);if(!S)return;const A=M.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${S}.`;return`\
It matches as ${o.qY[S].title}. ${A}`}}}),96802:((a,E,e)=>{e.d(E,{g:()=>g});var o=e(36419),c=e(67786),d=e(97099),y=e(64021);
const m=4096;async function g(l,i,r,n){(0,o.sT)(i.length),(0,d.$y)(i);const{meter:s,settings:t}=l;s.phase="hashing",s.totalFiles=
i.length;const h=()=>t.failFast&&(0,y.W)(l);let v=0;for(;v<i.length&&!h();){const b=r.oneByOne?1:Math.min(v+1,m),f=t.failFast?
i.slice(v,v+b):i,_=await n(f);if(_.length!==f.length)throw new Error("A file was left without a verdict.");for(const M of _)
if(M.path=r.shown(i[v++]),(0,y.u)(l.report,M),t.failFast&&(0,c.Ix)(M))break;s.files=v}for(const b of i.slice(v))(0,y.u)(
l.report,(0,c.j$)(r.shown(b)))}}),64021:((a,E,e)=>{e.d(E,{W:()=>y,u:()=>m});var o=e(46094),c=e(91060),d=e(49248);function y({
findings:g,report:l}){return g.hasError||g.fatalWarnings>0||l.counts.failed>0}function m(g,l){g.counts[l.status]++,g.files.
push(l)}}),66981:((a,E,e)=>{e.d(E,{AL:()=>m,Od:()=>g,qZ:()=>l});var o=e(81120),c=e(88751),d=e(98194),y=e(84622);function m(i,r,n,s){
const{tree:t,localTree:h,pacer:v,findings:b,host:f}=i,{ext:_,reportFile:M}=i.settings,O=M&&t===h?t.pathOf(M):void 0;return(0,c.
L)(r,{tree:t,pacer:v,findings:b,plainNames:f.plainNames,ext:_,reportPath:O,signatureSuffixes:s},n)}function g({tree:i,localTree:r,
findings:n,pacer:s},t){return{tree:i,localTree:r,findings:n,pacer:s,keyring:t}}async function l(i,r){const{lists:n,usable:s}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=n.map(({info:t})=>t),s?n:void 0}}),82139:((a,E,e)=>{
e.d(E,{Im:()=>y,OX:()=>c,Rv:()=>m,Xo:()=>g,mp:()=>d});var o=e(99269);const c="(not set)",d="An output or a secret that i\
s not set makes an input empty.";function y(l){return typeof l=="string"?l.trim()==="":l==null||Array.isArray(l)&&l.length===
0}function m(l,i){return o.Ip.filter(({key:r,ifEmpty:n,modes:s})=>n&&l[r]!==void 0&&y(l[r])&&(!s||s.includes(i)))}function g(l,i){
return m(l,i).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const s=`${r} is given but empty, so ${n.so}\
.`,t=`${d} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:s,
hint:t}]})}}),99269:((a,E,e)=>{e.d(E,{FN:()=>m,Ip:()=>b,mc:()=>h});var o=e(82761),c=e(90438),d=e(74691),y=e(62262);const m={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function g(...f){return{read:y.Yq(f),choices:f,default:f[0],placeholder:"\
choice"}}function l(f){return{read:y.zM,default:String(f)}}const i=["gnu","bsd","bare","json","text"],r=["path","file","\
dir","link"].flatMap(f=>[f,`not-${f}`]),n=["generate","metadata"],s=["add","link"],t=["verify",...n],h={mode:{...g("veri\
fy","generate","metadata","check","add","link"),description:"What to do."},files:{read:y.Mn,many:!0,placeholder:"path",ifEmpty:{
so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and globs, one a line.\
 A leading ! excludes."},workingDirectory:{read:y.Qq,placeholder:"folder",implied:"the current one",description:"The bas\
e of relative paths, in inputs and report."},checksums:{read:y.vw,modes:["verify","check",...s],many:!0,placeholder:"tex\
t",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in an\
y dialect, or one a line in the order of files."},checksumsFile:{read:y.Mn,modes:["verify","generate"],many:!0,placeholder:"\
path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or globs), or th\
e one to write."},ext:{read:y.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of each file\u2019s sidecar. In verify, also .meta or a signature\u2019s, such as .asc."},algorithm:{read:y.ab(o.
TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"\
One or more. Where digests are expected, each is required."},format:{read:y.Yq(i),choices:i,modes:n,placeholder:"choice",
implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json\
."},onMissing:{...g("fail","warn","ignore"),modes:["verify"],description:"For a file that is named or listed but absent."},
onUnlisted:{...g("fail","warn","ignore"),modes:["verify"],description:"For a selected file without a digest or sidecar."},
caseMatch:{...l(!0),modes:["verify","check"],description:"Require paths to have the letter case that they have on disk."},
absolutePaths:{...g("warn","stop","silent"),modes:["verify","check"],description:"For absolute files (check), or listed \
names that are absolute or climb out (verify)."},expect:{read:y.ab(r),choices:r,default:"file",modes:["check"],many:!0,placeholder:"\
kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...l(!1),modes:["check"],description:"\
Let a broken link pass as a link."},fields:{read:y.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Fu\
rther fields, as tag=value lines."},git:{...l(!1),modes:["metadata"],description:"Record the branch, commit, origin and \
version."},buildDate:{...l(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},
privateKey:{read:y.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Sign with this OpenPGP key\
, given as text or as a path."},passphrase:{read:y.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"Unlocks the pri\
vate key."},publicKey:{read:y.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by its keys is req\
uired or checked"},description:"Require a signature by one of these OpenPGP, minisign, signify or PEM keys, as text or p\
aths."},signature:{read:y.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus a signature\u2019s suffix",
description:"The detached signature of the checksum file."},signer:{read:c.I6,ifEmpty:"refuse",modes:["verify"],many:!0,
placeholder:"identity",implied:"with attestation, the repository",description:"Require a Sigstore signature from one of \
these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{read:y.Qq,modes:["verify"],placeholder:"\
url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is taken"},description:"The OIDC issuer that v\
ouches for the signer."},attestation:{read:c.se,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"R\
equire a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},trustedRoot:{read:y.Qq,modes:["verify"],
placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s tru\
sted root: a file, or latest to fetch the public one."},repoDir:{read:y.Qq,default:".",modes:s,placeholder:"folder",description:"\
The store. It must exist."},entry:{read:y.Qq,modes:s,placeholder:"folder",description:"A folder path inside the store."},
asFile:{read:y.Qq,modes:s,placeholder:"name",implied:"the base name",description:"The name of the file in the store."},fileSize:{
read:y.GJ,modes:s,placeholder:"bytes",description:"The expected size, checked before any digest."},writeGroup:{read:y.Qq,
modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},onExists:{
...g("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a link whos\
e name is taken."},duplicateOk:{...l(!0),modes:["link"],description:"Replace an identical file by the link, and accept a\
 link that is already right."},release:{read:y.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and lo\
cal files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},url:{read:d.
OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the \
files below it."},saveTo:{read:y.Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"K\
eep the downloads of url or release here, if the whole run passes."},repository:{read:y.Jk,modes:t,placeholder:"owner/na\
me",implied:"GITHUB_REPOSITORY",description:"The repository that has the release or the attestations."},token:{read:y.Qq,
variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with release and attestation. Drafts and uploads n\
eed contents: write."},upload:{...l(!1),modes:n,description:"Attach what was written to the release."},shard:{read:y.B5,
modes:["verify"],placeholder:"n/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{
...l(!1),description:"Stop at the first failure, and report the rest as skipped."},failOnError:{...l(!0),description:"Fa\
il when a check fails. Wrong usage always fails."},failOnWarning:{...l(!1),description:"Fail on any warning, such as an \
empty input."},summary:{...l(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:y.
Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};
function v(f){return f.replace(/[A-Z]/g,_=>`-${_.toLowerCase()}`)}const b=Object.keys(h).map(f=>({...h[f],key:f,name:v(f)}))}),
43335:((a,E,e)=>{e.d(E,{uP:()=>f,Im:()=>v.Im,$i:()=>M});var o=e(74296),c=e(24379),d=e(81906),y=e(24559),m=e(90438),g=e(74691);
function l(u,w){if(u)throw new o.eb(w)}function i(u){const{ext:w,publicKey:D,signer:p,issuer:P,attestation:S,trustedRoot:A}=u,
T=p??S;l((0,d.AZ)(w)&&!D&&!T,`ext: ${w} checks a signature over each file, and needs public-key or signer.`),l(P&&!T,"is\
suer needs signer."),l(A&&!T&&!D,"trusted-root needs signer, attestation or public-key.");const C=p?.find(B=>"subject"in
B&&!B.subject.startsWith("https://github.com/"));l(C&&!P,`signer ${C?.line} is not on GitHub, and needs issuer, such as \
https://accounts.google.com.`),l(S&&(0,m.DJ)(u).length===0,"attestation needs a repository to ask. Give signer as owner/\
repo, or repository.")}function r(u,w){const{url:D,release:p,saveTo:P,files:S,checksumsFile:A=[],signature:T=""}=u;for(const B of A)
(0,g.gU)(B)&&(0,g.OZ)(B,"A URL in checksums-file");if((0,g.gU)(T)&&(0,g.OZ)(T,"A URL in signature"),l(S?.some(g.gU),"fil\
es takes paths. Give a URL in url."),l(P&&!D&&!p,"save-to needs url or release."),D===void 0)return;l(p,"Give url or rel\
ease, not both.");const C=(0,g.Sb)(D);l(!C&&S,"url names one file, so files has nothing to select. For a folder, give ur\
l a final /."),l(C&&!w&&!S,"A folder at a URL cannot be listed. Give checksums-file, checksums or files.")}function n(u){
const{checksums:w,checksumsFile:D,ext:p,files:P,release:S,signature:A}=u,T=w!==void 0||D!==void 0;r(u,T),l(!T&&!P&&!S&&!u.
url,"Nothing to verify. Give checksums-file, checksums, or files that have sidecars."),l(T&&p&&p!==".sha256","ext choose\
s sidecars, which are not read when checksums or checksums-file is given."),l(A&&!D,"signature belongs to a checksums-fi\
le. For a signature over each file itself, use ext: .asc."),i(u)}function s(u){const{checksumsFile:w,ext:D="",format:p,algorithm:P=[]}=u;
l(p==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),l(w?.some(g.gU),"In mode generate,\
 checksums-file is the path to write, not a URL."),l(w&&w.length>1,"generate writes one checksums-file."),l(w&&D&&D!==".\
sha256","ext names sidecars, which are not written when checksums-file is given."),l(D===".meta",'ext cannot be ".meta" \
in mode generate. Use mode: metadata.'),l(d.tX.includes(D),`ext cannot be "${D}" in mode generate: that is the suffix of\
 a signature.`),l(P.length>1&&D&&(p==="bare"||p==="json"),`Format ${p} has room for one algorithm. Use bsd, or a sidecar\
 for each algorithm.`)}function t({mode:u,reportFile:w,checksumsFile:D,asFile:p,entry:P}){const S=(C="")=>C.trim().split(
/[\\/]|^[a-z]:/i).slice(-1),T=[...S(w),...S(u==="generate"?D?.[0]:""),...u==="add"?`${P??""}/${p??""}`.split(/[\\/]/).filter(
C=>!C.includes(":")):[]].find(y.a);l(T,`Windows cannot have a file called "${T}".`)}function h(u){const{mode:w,files:D,release:p,
repository:P,format:S}=u;l((0,g.gU)(u.checksums??"")&&!/\s/.test(u.checksums?.trim()??""),"checksums takes digests. Give\
 a URL in checksums-file."),w==="verify"?n(u):l(!D&&!p,`Mode ${w} needs files.`),w==="generate"&&s(u),t(u),l(w==="metada\
ta"&&S&&S!=="text"&&S!=="json",`format cannot be "${S}" in mode metadata. Use text or json.`),l(u.passphrase&&!u.privateKey,
"passphrase is given, but private-key is empty. Is its secret set for this run?"),l(u.upload&&!p,"upload needs release."),
l(P&&P!==process.env.GITHUB_REPOSITORY&&!p&&!u.attestation,"repository needs release or attestation.")}var v=e(82139),b=e(
99269);function f(u,w){return u.default===void 0?!1:JSON.stringify(w)===JSON.stringify(u.read(u.default,""))}function _(u,w){
const{ext:D,format:p,repository:P}=w;return u==="ext"?D===".sha256":u==="format"?p==="gnu"||p==="text":u==="repository"&&
P===process.env.GITHUB_REPOSITORY}function M(u){for(const S of Object.keys(u)){if(Object.hasOwn(b.mc,S))continue;const A=b.
Ip.find(C=>C.name.replaceAll("-","")===O(S)),T=A?` Did you mean ${A.key}?`:"";throw new o.eb(`There is no option "${(0,c.
ml)(S)}".${T}`)}if(Array.isArray(u.checksums)&&u.checksums.length===0)throw new o.eb("checksums is an empty list.");const w={};
for(const{key:S,name:A,read:T,default:C}of b.Ip){const B=(0,v.Im)(u[S])?C:u[S];w[S]=B===void 0?void 0:T(B,A)}const D=w,p=(0,v.
Rv)(u,D.mode),P=p.find(({ifEmpty:S})=>S==="refuse");if(P)throw new o.eb(`${P.name} is given but empty. ${v.mp}`);for(const S of b.
Ip){const{key:A,name:T,modes:C}=S,B=w[A];if(!(!C||C.includes(D.mode)||B===void 0)&&!f(S,B)){if(!_(A,D))throw new o.eb(`${T}\
 has no meaning in mode ${D.mode}. It belongs to ${(0,c.Vo)(C)}.`);w[A]=void 0}}try{h(D)}catch(S){const A=p.map(({name:T})=>`\
 ${T} is given but empty.`);throw S instanceof o.eb?new o.eb(S.message+A.join("")):S}return D}function O(u){return u.toLowerCase().
replace(/[-_]/g,"")}}),90438:((a,E,e)=>{e.d(E,{DJ:()=>r,I6:()=>y,Re:()=>l,se:()=>m});var o=e(62262);const c=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
d=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function y(n,s){return(0,o.Mn)(n,s).map(t=>{const h=t.trim(),[,v,
b,f]=c.exec(h)??[];if(v)return{line:h,repository:v,workflow:b,ref:f};if(d.test(h))return{line:h,subject:h};throw(0,o.Qm)(
s,h,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function m(n,s){const t=(0,o.Qq)(n,s);if(t.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(t))return t;throw(0,o.Qm)(s,n,"provenance, or the URI of a predicate")}function g({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function l(n){const s=n.attestation&&g(n);return n.signer??(s?[{line:s,repository:s}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const s=l(n).flatMap(t=>"reposi\
tory"in t?t.repository:[i.exec(t.subject)?.[1]??[],g(n)??[]].flat());return[...new Map(s.map(t=>[t.toLowerCase(),t])).values()]}}),
74691:((a,E,e)=>{e.d(E,{OZ:()=>y,Sb:()=>m,gU:()=>d,kH:()=>g});var o=e(74296),c=e(62262);function d(l){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(l)}function y(l,i){const r=(0,c.Qq)(l instanceof URL?l.href:l,i);if(!/^https?:\/\//i.test(r))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(r))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(r))throw new o.eb(`${i} is not a valid URL.`);return r}function m(l){return new URL(
l).pathname.endsWith("/")}function g(l){return d(l)&&/[@?#]/.test(l)}}),62262:((a,E,e)=>{e.d(E,{B5:()=>h,Bj:()=>y,Bv:()=>l,
GJ:()=>s,Jk:()=>v,Mn:()=>g,OA:()=>_,Qm:()=>d,Qq:()=>m,Yq:()=>r,ab:()=>n,ei:()=>t,vw:()=>f,zM:()=>i});var o=e(74296),c=e(
24379);function d(M,O,u){const D=typeof O=="string"||typeof O=="number"||typeof O=="boolean"?`"${(0,c.ml)(String(O))}"`:
"that value";return new o.eb(`${M} cannot be ${D}. Use ${u}.`)}function y(M,O){if(typeof M!="string"&&typeof M!="number")
throw new o.eb(`${O} must be text.`);if(String(M).includes("\0"))throw new o.eb(`${O} cannot hold a NUL character.`);return String(
M)}function m(M,O){return y(M,O).trim()}function g(M,O){if(Array.isArray(M)){const u=M.map(w=>y(w,O));if(u.includes(""))
throw new o.eb(`${O} cannot hold an empty item.`);return u}return y(M,O).split(/\r?\n/).filter(u=>u.trim()!=="")}function l(M,O){
return Array.isArray(M)?g(M,O):[y(M,O)]}function i(M,O){if(typeof M=="boolean")return M;const u=typeof M=="string"?M.trim():
"";if(["true","True","TRUE"].includes(u))return!0;if(["false","False","FALSE"].includes(u))return!1;throw d(O,M,"true or\
 false")}function r(M){const O=u=>u.trim().toLowerCase().replace(/[-_]/g,"");return(u,w)=>{const D=M.find(p=>typeof u=="\
string"&&O(p)===O(u));if(D===void 0)throw d(w,u,(0,c.Vo)(M));return D}}function n(M){return(O,u)=>{const D=g(O,u).flatMap(
p=>p.split(",")).filter(p=>p.trim()).map(p=>r(M)(p,u));if(D.length===0)throw d(u,O,(0,c.Vo)(M));return[...new Set(D)]}}function s(M,O){
const u=m(M,O);if(/^\d{1,15}$/.test(u))return Number(u);throw d(O,M,"a whole number of bytes")}function t(M,O){const u=m(
M,O);if(u==="."||/[/\\*?\s]/.test(u))throw d(O,M,"a suffix such as .sha256");return/^[a-z0-9]/i.test(u)?`.${u}`:u}function h(M,O){
const[,u=0,w=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(m(M,O))??[];if(Number(u)>=1&&Number(u)<=Number(w))return{index:Number(
u),count:Number(w)};throw d(O,M,"a share such as 2/8, counted from 1")}function v(M,O){const u=m(M,O);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(u))return u;throw d(O,M,"owner/name")}function b(M){return Symbol.iterator in M?[...M]:Object.entries(M)}function f(M,O){
if(typeof M=="string")return M;if(Array.isArray(M))return g(M.map(w=>w===null?"-":w),O).join(`
`);if(typeof M!="object"||M===null)throw d(O,M,"text, an array or an object");return`{${b(M).map(w=>w.map(D=>JSON.stringify(
y(D,O))).join(": ")).join(`,
`)}}`}function _(M,O){return typeof M=="object"&&M!==null&&!Array.isArray(M)?b(M).map(([u,w])=>[m(u,O),y(w,O)]):g(M,O).map(
u=>{const w=u.indexOf("=");if(w<0)throw d(O,u,"tag=value, one a line");return[u.slice(0,w).trim(),u.slice(w+1)]})}}),57789:((a,E,e)=>{
e.d(E,{B2:()=>g,Ig:()=>y,RK:()=>d,bX:()=>c});const o={"\n":"\\n","\r":"\\r","	":"\\t"},c=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function d(l){return l.replace(c,i=>{const r=i.charCodeAt(0),n=r.toString(16);return o[i]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function y(l){return d(l).replaceAll("##[","##\\[")}const m={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function g(l){return d(l).replace(/[&<>"|`[]/g,i=>m[i]??`&#${i.charCodeAt(0)};`)}}),15104:((a,E,e)=>{e.
d(E,{l:()=>c});const o=512;function*c(d){const{files:y,...m}=d;yield`${JSON.stringify(m,null,2).slice(0,-2)},
  "files": [`;for(let g=0;g<y.length;g+=o){const l=JSON.stringify(y.slice(g,g+o)).slice(1,-1);yield`${g>0?",":""}
${l}`}yield`
  ]
}
`}}),87986:((a,E,e)=>{e.d(E,{S:()=>n});var o=e(24379),c=e(57789),d=e(9138),y=e(3086);const m=100,g=60,l=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((h,v)=>v)}rows(t,h){for(const v of t){const[b,f]=i[v.status],_=v.size===void 0?"":(0,o.
ee)(v.size),M=(0,c.Ig)(v.path).padEnd(h);let O=v.status==="passed"?(0,d.iS)(v)??"":"";const u=(this.options.width??1/0)-
l.length-M.length-14;O.length>u&&(O=u>8?`${O.slice(0,u-1)}\u2026`:"");const w=`${M}  ${_.padStart(10)}  ${O&&this.paint(
"dim",O)}`;this.lines.push(`${this.paint(f,b)} ${w}`.trimEnd());for(const D of(0,d.lM)(v))this.check(D);v.target&&v.status===
"passed"&&this.detail("store",v.target);for(const D of v.notes??[])this.detail("note",D)}}problem(t){const h=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),v=(0,d.CP)(t);this.lines.push(`${h} ${(0,c.Ig)(v?`${v}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,h){t>0&&this.lines.push(this.paint("dim",`${l}\u2026 and ${(0,o.
ai)(t)} more ${h}`))}closing(t){this.lines.length>0&&this.lines.push("");for(const b of this.options.brief?[]:(0,d.Ix)(t))
this.lines.push(this.paint("dim",`- ${(0,c.Ig)(b)}`));const h=this.paint("bold",this.paint(t.ok?"good":"bad",(0,d.WJ)(t)));
this.lines.push(`${h}: ${(0,d.N4)(t)}`);const v=(0,y.R)(t);!v||this.options.brief&&!v.isSigned||this.lines.push(this.paint(
v.isSigned?"good":"dim",(0,c.Ig)(v.text)))}check(t){this.lines.push(`${l}${(0,d.Tq)(t.name)}: ${(0,c.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,d.CP)(t)),this.
detail("hint",t.hint)}detail(t,h){h!==void 0&&this.lines.push(`${l}${this.paint("dim",t.padEnd(8))} ${(0,c.Ig)(h)}`)}}function n(s,t={}){
const{mostFailures:h=1/0,brief:v=!1}=t,b=new r(t),_=(v?["failed"]:["passed","skipped","failed"]).map(O=>({status:O,rows:(0,d.
C)(s,O,O==="failed"?h:m)})),M=_.flatMap(({rows:O})=>O).reduce((O,{path:u})=>Math.max(O,Math.min((0,c.Ig)(u).length,g)),0);
for(const{status:O,rows:u}of _)b.rows(u,M),b.more(s.counts[O]-u.length,O);for(const O of["warning","error"]){const u=s.problems.
filter(D=>D.severity===O),w=u.slice(0,O==="error"?h:m);for(const D of w)b.problem(D);b.more(u.length-w.length,`${O}s`)}return b.
closing(s),`${b.lines.join(`
`)}
`}}),80757:((a,E,e)=>{e.d(E,{v:()=>c});var o=e(24379);function c(){let d={time:Date.now(),bytes:0};return({phase:y,files:m,
totalFiles:g,totalBytes:l,bytes:i})=>{if(y!=="hashing"&&(d={time:Date.now(),bytes:i}),y==="selecting")return"Selecting f\
iles";const r=`${y.charAt(0).toUpperCase()}${y.slice(1)}: ${(0,o.ai)(m)} of ${(0,o.U9)(g,"file")}`;if(y!=="hashing")return r;
const n=Math.round((i-d.bytes)*1e3/Math.max(Date.now()-d.time,1));return`${r}, ${(0,o.ee)(i)}${l===void 0?"":` of ${(0,o.
ee)(l)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((a,E,e)=>{e.d(E,{Tq:()=>l,lM:()=>t,Ix:()=>_,CP:()=>n,C:()=>M,iS:()=>s,N4:()=>r,WJ:()=>i});
var o=e(82761),c=e(24379);const d=5;function y({subject:O,issuer:u,repository:w,workflow:D,ref:p,commit:P}){const S=w===
void 0?`by ${O}, vouched for by ${u}`:`in ${w}`,A=[D&&`workflow ${D}`,p&&`ref ${p}`,P&&`commit ${P}`];return[S,...A.filter(
Boolean)].join(", ")}function m({checksumFiles:O=[],files:u}){const w=new Map,D=(S,A)=>{if(!A)return;const{signedAt:T}=A,
C=`${S} ${y(A)}`,[B,U]=w.get(C)??[T,T];w.set(C,[T<B?T:B,T>U?T:U])};for(const{signature:S}of O)D("Signed",S?.identity);for(const{
identity:S,attestation:A}of u)D("Signed",S),D("Attested",A);const p=[...w].slice(0,d).map(([S,[A,T]])=>A===T?`${S}, at ${A}\
.`:`${S}, from ${A} to ${T}.`),P=w.size-d;return P>0?[...p,`${(0,c.U9)(P,"more signer")} in the JSON report.`]:p}const g={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function l(O){return Object.hasOwn(o.qY,O)?o.qY[O].title:g[O]??O.charAt(0).toUpperCase()+
O.slice(1).replaceAll("-"," ")}function i({mode:O,ok:u}){return`sumgate${O?` ${O}`:""} ${u?"passed":"failed"}`}function r({
counts:O,problems:u}){const w=u.filter(({severity:p})=>p==="error").length,D=u.length-w;return[`${(0,c.ai)(O.passed)} pa\
ssed`,`${(0,c.ai)(O.failed)} failed`,`${(0,c.ai)(O.skipped)} skipped`,...w>0?[(0,c.U9)(w,"error")]:[],...D>0?[(0,c.U9)(D,
"warning")]:[]].join(", ")}function n({file:O,line:u}){return O===void 0||u===void 0?O:`${O}, line ${u}`}function s({digests:O}){
return O.sha256??Object.values(O)[0]}function t(O){const u=O.status==="failed"?"failed":"skipped";return O.checks.filter(
w=>w.status===u&&w.message)}const h={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},v={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function b(O,{release:u,url:w}){const{path:D,origin:p,entries:P,notSelected:S,reading:A,signature:T}=O,
C=(u??w)!==void 0,B=C&&!D.includes("://")?v[p]??"":"",U=A==="checksum-folder"&&C,j=[(0,c.U9)(P,"entry","entries"),S>0&&`${(0,c.
ai)(S)} not selected by files`,A&&!U&&h[A],T&&(T.signer?`signed by ${T.signer}`:"signature not checked"),T?.comment&&`wi\
th the trusted comment \u201C${T.comment}\u201D`];return`${p==="inline"?"Inline checksums":D}${B}: ${j.filter(Boolean).join(
", ")}.`}const f=5;function _(O){const{release:u,url:w,shard:D,leftOut:p,written:P,ownFiles:S=[],checksumFiles:A=[]}=O,T=u?.
uploads.map(({name:B,action:U})=>`${B} (${U})`)??[],C=[p.companions>0&&(0,c.U9)(p.companions,"companion file"),p.own>0&&
`${(0,c.U9)(p.own,"file")} of this run's own (${(0,c.yU)(S,p.own)})`].filter(Boolean);return[u&&`${u.draft?"Draft":"Rele\
ase"} ${u.tag} of ${u.repository}.`,w&&(w.endsWith("/")?`Files below ${w}. A URL cannot be listed, so extra files could \
not be seen.`:`The file at ${w}.`),D&&`Shard ${D.index} of ${D.count}: ${(0,c.ai)(O.files.length)} of ${(0,c.U9)(D.filesInAllShards,
"file")}.`,...A.slice(0,f).map(B=>b(B,O)),A.length>f&&`${(0,c.U9)(A.length-f,"more checksum file")}.`,...m(O),P.length>0&&
`${O.mode==="verify"?"Saved":"Wrote"} ${(0,c.yU)(P)}.`,T.length>0&&`On the release: ${(0,c.yU)(T)}.`,C.length>0&&`Left o\
ut: ${C.join(" and ")}.`,`Working directory: ${O.workingDirectory}`].filter(B=>typeof B=="string")}function M(O,u,w){const D=[],
p=Math.min(w,O.counts[u]);for(const P of O.files){if(D.length>=p)break;P.status===u&&D.push(P)}return D}}),3086:((a,E,e)=>{
e.d(E,{R:()=>y});var o=e(24379);function c({problems:m,files:g},...l){const i=({code:r})=>r!==void 0&&l.includes(r);return m.
some(i)||g.some(({checks:r})=>r.some(i))}function d(m){const{files:g,checksumFiles:l=[]}=m,i=new Set(l.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of g)n&&i.add(n);const r=!m.ok&&c(m,"bad-signature","unsigned");if(i.size>0){const n=`${r?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good s\
ignature."}:c(m,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:g.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function y(m){const{mode:g,signer:l,written:i}=m;if(g===
"verify")return d(m);if(!(g!=="generate"&&g!=="metadata"||i.length===0))return{isSigned:!!l,text:l?`Signed with the key ${l}\
.`:"Nothing was signed."}}}),63414:((a,E,e)=>{e.d(E,{ED:()=>i,e3:()=>n,lX:()=>s,ov:()=>r});var o=e(82761),c=e(81906),d=e(
73286),y=e(60866),m=e(49248),g=e(98194);const l=new Set([...o.TM.flatMap(t=>[`.${t}`,`.${t}sum`,`.${t}sums`]),...c.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(t,h,v){const b=h&&
t.endsWith(h)?h:v?.find(M=>t.endsWith(M));if(b)return t.slice(0,-b.length);const f=t.lastIndexOf(".");return f>0&&l.has(
t.slice(f).toLowerCase())?t.slice(0,f):void 0}function r(t,h={}){const{tree:v,findings:b,ext:f,reportPath:_,signatureSuffixes:M}=t.
search,{own:O=[],keep:u,companions:w=!0}=h,D=["",...M??c.tX],p=O.flatMap(T=>D.map(C=>T+C));_!==void 0&&(0,d.H)((0,y.Ll)(
v.root,_))&&p.push(_);const P=new Set(p.flatMap(T=>v.waysTo(T))),S=T=>f&&T.slice(-f.length).toLowerCase()===f.toLowerCase()&&
v.opened(T.slice(0,-f.length)+f)?.path===T?T.slice(-f.length):f,A=new Set;for(const T of t.files.values()){const{path:C,
kind:B,named:U,pattern:j}=T;if(U||B!=="file"||u?.(T))continue;const K=P.has(C);if(!K){const J=w?i(C,S(C),M):void 0;if(!J||
J.endsWith("/")||C.endsWith(".bundle")&&v.exact(C+(f??".sha256"))||(v.opened(J)?.kind??"folder")==="folder")continue}t.files.
delete(C),K?b.leftOutOwn(C):b.leftOutCompanion(),A.add(j)}for(const T of A)t.reached.get(T)?.some(C=>t.files.has(C))||b.
warn({code:"left-out",message:`${T.line} matches only companions or this run's own files, which globs and folders leave \
out.`,hint:"Select the files that they belong to, or name each one in full."})}function n({line:t,glob:h}){return/\{[^{}]*,[^{},]*\}/.
test(t)?"Braces are not expanded. Give one pattern a line.":h?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function s(t,h){const v=n(h),b=t.find(h.root);return{code:"no-match",message:`${h.line} matches no file\
 ${t.source.where}.`,...t.source.unlisted&&{hint:"A URL cannot be listed, so a glob matches only the entries of a list."},
...v&&{hint:v},...b?.caseDiffers&&{hint:`${b.path} differs only in letter case.`}}}}),96254:((a,E,e)=>{e.d(E,{I:()=>M,hU:()=>O,
TN:()=>_,EY:()=>f,h1:()=>h});var o=e(76760),c=e(74296),d=e(97099),y=e(60866);const m="**",g={dot:!0,nobrace:!0,nocase:d.
H8,nocomment:!0,noext:!0,nonegate:!0};async function l(u){if(u===m)return m;if(/[[\\]/.test(u)){const{Minimatch:D}=await e.
e(705).then(e.bind(e,33581)),p=new D(u,g).set[0]?.[0];return p instanceof RegExp?p:{test:P=>P===p}}const w=u.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${w}$`,d.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(w,D,p){
this.steps=w,this.next=D,this.foldersOnly=p,this.last=D.has(w.length-1)?w.at(-1):void 0}matches(w,D){return this.last!==
void 0&&(D||!this.foldersOnly)&&this.last.test(w)}enter(w){const D=[...this.next].flatMap(p=>{const P=this.steps[p];return P===
m?p:p+1<this.steps.length&&P?.test(w)?p+1:[]});return D.length>0?r(this.steps,D,this.foldersOnly):void 0}}function r(u,w,D){
const p=new Set(w);for(const P of p)u[P]===m&&p.add(P+1);return new i(u,p,D)}class n{text;start;positions=new Map;constructor(w,D){
this.text=w,this.start=D}static async compile(w,D){const p=await Promise.all(w.map(l));return new n(w.join("/")+(D?"/":""),
r(p,[0],D))}covers(w){const D=w.lastIndexOf("/"),p=D<0?this.start:this.positionOf(w.slice(0,D));return p==="whole"||(p?.
matches(w.slice(D+1),!1)??!1)}positionOf(w){const D=this.positions.get(w);if(D||this.positions.has(w))return D;let p=this.
start;for(const P of w.split("/")){if(!(p instanceof i))break;p=p.matches(P,!0)?"whole":p.enter(P)}return this.positions.
set(w,p),p}}function s(u){const w=u.indexOf("[");return/[*?]/.test(u)||w>=0&&u.lastIndexOf("]")>w+1}function t(u){return u!==
"~"&&!u.startsWith("~/")?u:(0,y.JW)(process.getBuiltinModule("node:os").homedir())+u.slice(1)}function h(u,w,D=w){const p=u.
pathOf(D),S={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:d.H8&&u.source.hasFolders};return{line:w,absolute:(0,o.isAbsolute)(
D),root:p,plain:p,...S}}function v(u){const w=[];for(const D of u)D===".."&&!["**",".."].includes(w.at(-1)??"..")?w.pop():
D!==""&&D!=="."&&w.push(D);return w}async function b(u,w,D){const p=(0,y.I5)(D)||d.H8&&/^[a-z]:/i.exec(D)?.[0]||"";if(/[*?]/.
test(p.replace("//?/","")))throw new c.eb(`${w.line} has a wildcard in the name of a server or a share.`);const P=D.slice(
p.length).split("/"),S=P.findIndex(s);if(S<0)return w;const A=P.slice(0,S).map(U=>`${U.replace(/\\(.)/g,"$1")}/`),T=v(P.
slice(S)),C=T.at(-1)==="**";for(;T.at(-1)==="**";)T.pop();const B=D.endsWith("/")&&!C;return{...w,root:u.pathOf(p+A.join(
"")||"."),wildcards:!0,recursive:C,glob:T.length>0?await n.compile(T,B):void 0}}async function f(u,w){const D=S=>{const A=u.
pathOf(S);return(0,d.p4)(u.opened(A)?.path??"").toLowerCase()===(0,d.p4)(A).toLowerCase()};if(D(w))return h(u,w);let p=w.
trim(),P=!1;for(;p.startsWith("!")&&!D(p);p=p.slice(1).trim())P=!P;if(!(p===""||p===w.trim()&&p.startsWith("#")&&!D(p)))
return D(p)?{...h(u,w.trim(),p),excludes:P}:(p=t((0,y.JW)(p)),b(u,{...h(u,w.trim(),p),excludes:P},p))}function _({ignoresCase:u},w){
return u?w.toLowerCase():w}function M(u,w){const{root:D,descent:p}=u;if(!p)return(0,d.Gz)(_(u,D),_(u,w));const P=/^(?:\.\.(?:\/|$))*/.
exec(w)?.[0]??"",S=p.length-Math.ceil(P.length/3),A=w.slice(P.length);if(!(S<0||(0,d._K)(A)))return[...p.slice(0,S),...A===
""||A==="."?[]:[A]].join("/")}function O(u,w){const{glob:D,plain:p,root:P}=u,S=M(u,w);return S!==void 0&&(!D||S!==""&&D.
covers(S))?!0:p!==P&&(0,d.Gz)(_(u,p),_(u,w))!==void 0}}),88751:((a,E,e)=>{e.d(E,{L:()=>b,e:()=>v});var o=e(74296),c=e(36419),
d=e(97099),y=e(80838),m=e(96254),g=e(98194),l=e(6544);function i(f){for(let _=f.parent;_;_=_.parent)if(_.identity===f.identity)
return!0;return!1}async function r(f,_){const{tree:M,pacer:O,glob:u,foldersAsThemselves:w,onFound:D,onLoop:p}=_,P=[{path:f,
position:u?.start}];let S=0,A=0;for(let T=P.pop();T;T=P.pop()){(0,c.sT)(++S);let C;try{if(T.identity=M.enter(T.path),i(T)){
p(T.path);continue}C=M.list(T.path)}catch(U){C=(0,o.hD)(U)}if(!(C instanceof Map)){D(T.path,C);continue}O.due&&await O.rest(),
A+=C.size,A>(_.mostKept??1/0)&&M.forget(T.path);const{position:B}=T;for(const[U,j]of C){const K=M.childOf(T.path,U),J=j===
"link"?M.source.kindAt(K):j;if(J===void 0)continue;const ee=!B||B.matches(U,J==="folder");if(J!=="folder"){const F=J!=="\
file"&&J.code==="unreadable"&&J!==l.kN;(ee||F&&B?.enter(U))&&D(K,J);continue}const oe=ee&&!w;ee&&!oe&&D(K,J);const Y=oe?
void 0:B?.enter(U);(oe||Y)&&P.push({path:K,position:Y,parent:T})}}return A}const n=1e3;function s(f,_,{asPaths:M,anyCase:O,
input:u}){const w=_.opened(f.root),D=!O&&!u;f.wildcards||w?.kind==="folder"&&!M||f.excludes?(f.miscased=D&&w?.caseDiffers,
f.root=w?.path??_.spelt(f.root)):w&&(w.caseDiffers?!D:!M)&&(f.root=w.path),(0,d.oi)(f.root)&&(f.descent=(0,d.EZ)(_.root,
f.root))}async function t(f,{tree:_,plainNames:M},O){const{input:u="files"}=O,w=[];for(const D of f){const p=M?(0,m.h1)(
_,D):await(0,m.EY)(_,D);p&&(s(p,_,O),w.push(p))}if(w.every(D=>D.excludes))throw new o.eb(`${u} has only exclusions or co\
mments. Add a path or a glob, such as **.`);return w}async function h(f,{tree:_,pacer:M,findings:O,plainNames:u},{asPaths:w=!1,
headStart:D},p,P){const{root:S,glob:A}=f,T=_.exact(S)?.kind,C=T!=="folder"||w||u;if(!f.wildcards&&C)return P(S,T,!0);if(!T||
T==="file"&&A)return;if(T!=="folder")return P(S,T,!1);const B=await r(S,{tree:_,glob:A,pacer:M,foldersAsThemselves:w&&!f.
recursive,mostKept:D&&n,onFound:(K,J)=>P(K,J,!1),onLoop:K=>O.warn({code:"left-out",message:"Leads back to a folder above\
 it, so it was not entered again.",file:K})});if(!A||w||B>n)return;const U=await _.source.expandGlob?.(S,A.text)??[],j=new Set(
U.length>0?p:[]);for(const K of U)j.has(K)||P(K,_.source.kindAt(K),!1)}async function v(f,_,M){const O=new g.L(await t(f,
_,{anyCase:!0}),_);return _.tree.waysTo(M).some(u=>O.covers(u))}async function b(f,_,M={}){const O=new g.L(await t(f,_,M),
_),{files:u,patterns:w}=O,{headStart:D}=M,p=!M.asPaths&&!M.input,P=w.findLastIndex(({excludes:S})=>S);for(const[S,A]of w.
entries()){if(A.excludes){for(const B of u.keys())(0,m.hU)(A,B)&&u.delete(B);for(const B of S===P?u.values():[])B.kind===
"file"&&(B.early=D?.add(B.path));continue}const T=[],C=u.size===0;O.reached.set(A,T),await h(A,_,M,T,(B,U,j)=>{T.push(B);
const K=C?void 0:u.get(B);if(K&&!j)return;const J=!K&&U==="file"&&S>P;u.set(B,{path:B,kind:U,pattern:A,named:j,early:J?D?.
add(B):K?.early,position:void 0}),(0,c.sT)(u.size),p&&u.size%y.z===0&&_.tree.source.prepareFor?.(u.size)}),A.miscased&&T.
length>0&&_.findings.warn({code:"case-mismatch",message:`${A.line} matches only because this disk ignores letter case.`,
hint:`The folder\u2019s real name is ${A.root}.`}),_.pacer.due&&await _.pacer.rest()}return O}}),98194:((a,E,e)=>{e.d(E,
{L:()=>m});var o=e(97099),c=e(60866),d=e(49248),y=e(96254);class m{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(l,i){
this.patterns=l,this.search=i,l.forEach((r,n)=>{const{glob:s,descent:t,root:h}=r;s||t||h==="."||h===(0,c.I5)(h)?this.wild.
push(n):this.lastPlain.set((0,y.TN)(r,h),n)})}decidingLine(l){const i=(0,y.TN)(this.patterns[0],l);let r=this.lastPlain.
get(i)??-1;for(let s=i.indexOf("/",1);s>0&&s<o.fN;s=i.indexOf("/",s+1))r=Math.max(r,this.lastPlain.get(i.slice(0,s))??-1);
const n=this.wild.findLast(s=>s>r&&(0,y.hU)(this.patterns[s],l));return this.patterns[n??r]}covers(l){return l.length>128&&
l.split("/").some((n,s)=>n.length>255||s>64)?!0:(this.decidingLine(l)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(l)),(0,o.bx)(l))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,l])=>l.length===0).map(([l])=>l)}shown(l){
return(0,o._K)(l)&&this.decidingLine(l)?.absolute?(0,c.Ll)(this.search.tree.root,l):l}filesOf(l){return(this.reached.get(
l)??[]).filter(i=>this.files.has(i))}}}),59173:((a,E,e)=>{e.d(E,{E:()=>n,Y:()=>r});var o=e(74296),c=e(36419),d=e(67876),
y=e(73997),m=e(52872),g=e(70624);async function l(s,t){const h=s.toString("latin1"),[v,b]=h.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],f=h.replace(/\r?\n/g,b==="LF"?`
`:`\r
`);try{await t(Buffer.from(f,"latin1"))}catch(_){(0,o.hD)(_);return}return`Only the line ends differ: it was signed with\
 ${b} and now has ${v}. If git converted it, mark it -text in .gitattributes.`}async function i(s,t,h,v){const b=f=>s.verify(
t,{...(0,g.ZK)(f),...v});try{return await b(h)}catch(f){const _=(0,o.hD)(f),M=_.code==="bad-signature"&&await l(h,b);throw M?
new o.HR({..._,hint:M}):f}}async function r(s,t){const h=await i(s,t.signature,t.signed,{form:"embedded"});if(t.flaw)throw new o.
HR(t.flaw);return h}async function n(s,t,h,v,b=c.$v){const f=v&&!/^\([a-z ]+\)$/.test(v)?v:void 0,_=()=>i(s,t,h,{form:"d\
ocument",name:f});if(!(0,y.kH)(t))return _();const M=await(0,m.A)();let O;try{O=await M.openSignedText(t,b)}catch(w){return _().
catch(()=>{throw w})}if(!O)return _();const u=await r(s,O);if(!M.isSameText(O.signed,h))throw(0,g.g)(`The signature by ${u.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...u,copy:{text:(0,d.j)(O.signed),envelope:O}}}}),26961:((a,E,e)=>{e.d(E,{mI:()=>p,EJ:()=>D,L6:()=>O,Oc:()=>M,
ad:()=>u});var o=e(74296),c=e(36419),d=e(81906),y=e(67876),m=e(70813),g=e(59173),l=e(24379),i=e(19618),r=e(38106),n=e(51905),
s=e(61394),t=e(73997),h=e(17283);const v=20;function b(P){const S=d.tX.find(T=>P.endsWith(T)),A=S?`, ${P.slice(0,-S.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${A}. The signature goes beside it, or in signature.`})}async function f(P,S,A){const T=(0,t.SD)(P)!==
void 0,C=T?P:(0,y.j)(P);if((0,t.$w)(C))throw b(S);if(!T&&(0,r.Go)(C.toString("latin1",0,8192)))return{text:C};for(const B of h.
d){const U=await B.unwrap?.(C,A);if(U)return{text:(0,y.j)(U.signed),envelope:U}}if((0,s.YZ)(C))throw b(S);return{text:C}}
async function _({outside:P},S){const A=[];for(const[T,{line:C,text:B,header:U}]of P.entries()){if(A.length>=v){const ee=`${(0,l.
U9)(P.length-T,"more line")} outside the signed block.`;return[...A,{severity:"error",code:"unsigned",message:ee,file:S,
line:C}]}const j=B.slice(0,4096).trim();if(j.startsWith("#")&&!B.includes("\r"))continue;const{entries:K}=await(0,n.y)(U?
j.replace(/^\w+: ?/,""):j,{file:S});if(U?K.some(ee=>ee.name!==null&&ee.digest.length>40):K.length>0||(0,i.XN)(B)||/^\w+=/.
test(j))A.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:S,line:C});else if(!U){const ee=`Text outside the signed block was not read: ${(0,l.ml)(j)}`;A.push(
{severity:"warning",code:"ignored-line",message:ee,file:S,line:C})}}return A}function M(P,S,A){return(A?.suffixes??d.tX).
map(B=>P.exact(S+B,!0)).flatMap(B=>B?[{tree:P,path:B.path}]:[])}async function O({tree:P,path:S}){const A=P.exact(S)?.kind??
"file";if(A!=="file")throw new o.HR((0,m.B)(A));return P.source.read(S,c.OO)}function u(P,S){const{inputs:A=["public-key"],
suffixes:T=d.tX}=S??{};return{code:"unsigned",message:`${A.join(" and ")} ${A.length>1?"are":"is"} given, but ${P} is no\
t signed.`,hint:`It is not clearsigned, and no ${T.join(", ")} file is beside it.`}}async function w(P,S,A){const T=[];for(const B of P)
try{return{good:await B.verify(S),candidate:B}}catch(U){const j=(0,o.hD)(U);T.push({...j,file:j.code==="bad-signature"?A:
B.where?.file??A})}const C=T.find(B=>!B.message.includes("not in public-key"));throw new o.HR(C??T[0]??u(A,S))}async function D(P,S,A,T,C=c.
$v){const{text:B,envelope:U}=await f(P,S,C).catch(Y=>{throw new o.HR({...(0,o.hD)(Y),file:S})}),j=U?await _(U,S):[],K=A.
map(Y=>({where:{file:Y.path,origin:Y.tree.source.name},verify:async F=>(0,g.E)(F,await O(Y),P,S,C)}));U&&!A[0]?.demanded&&
K.unshift({verify:Y=>(0,g.Y)(Y,U)});let J,ee,oe=B;if(K[0]&&T){const{good:Y,candidate:F}=await w(K,T,S),{scheme:V,signer:G,
identity:q,comment:te,warnings:ie=[],copy:re}=Y;J={status:"passed",scheme:V,signer:G,...q&&{identity:q},...te&&{comment:te},
...F.where},ee=Y.byDigest;for(const fe of ie)j.push({severity:"warning",...fe,file:S});re&&(j.push(...await _(re.envelope,
F.where?.file??S)),oe=re.text)}else K[0]&&(J={status:"skipped",...K[0].where});return{text:(0,y.g)(oe),firstLine:U?.firstLine??
1,signature:J,byDigest:ee,problems:j}}const p={code:"signature-not-checked",message:"The signature was not checked, beca\
use no public-key or signer is given."}}),69492:((a,E,e)=>{e.d(E,{I:()=>r});var o=e(74296),c=e(36419),d=e(70813),y=e(49248),
m=e(29344),g=e(17283);function l(n){const s=g.d.map(t=>[t,t.findKeys(n)]);return new Map(s.filter(([,t])=>t.length>0))}async function i(n,s,t){
const h=n.pathOf(s),v=n.source.kindAt(h);if(v===void 0){const b=t==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(s);
throw new o.HR({code:"bad-key",message:`${t} is neither a key nor the path of a file${b?`: ${s}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(v!=="file")throw new o.HR((0,d.B)(
v));const b=l(await n.source.read(h,c.OO));if(b.size>0)return b;throw new o.HR({code:"bad-key",message:`No key that ${t}\
 can use is in this file.`})}catch(b){throw new o.HR({...(0,o.hD)(b),file:h})}}async function r(n,s,t){const h=[];for(const b of s){
if(b.length>c.OO.bytes)throw(0,c.g$)(c.OO,{file:t});const f=n.source.kindAt(n.pathOf(b.trim()))!==void 0,_=l(Buffer.from(
f?"":b));h.push(_);const M=(0,m.qn)(b).flatMap(O=>O.split(/\r?\n/).map(u=>u.trim()));for(const O of M.filter(Boolean)){const u=n.
source.kindAt(n.pathOf(O))==="file";(_.size===0||u||/^[\w./\\-]+\.\w{2,8}$/.test(O))&&h.push(await i(n,O,t))}}const v=new Map;
for(const[b,f]of h.flatMap(_=>[..._]))v.set(b,[...v.get(b)??[],...f]);return v}}),84622:((a,E,e)=>{e.d(E,{S:()=>r});var o=e(
74296),c=e(81906),d=e(69492),y=e(25903),m=e(70624),g=e(17283),l=e(67137),i=e(60263);class r{verifiers;inputs;suffixes;isRequired;trust;constructor(s,{
trust:t,isRequired:h}){this.verifiers=s;const v=t.signers.length>0;this.inputs=[...s.size>0?["public-key"]:[],...v?["sig\
ner"]:[]],this.suffixes=v?[...c.jS,...c.tX]:[...c.tX,...c.jS],this.isRequired=h,this.trust=t}static async load(s,t,h){const v=new Map;
for(const[M,O]of await(0,d.I)(s,t,"public-key"))v.set(M,await M.load(O,h.trust));if(t.length>0&&v.size===0)throw new o.HR(
{code:"bad-key",message:"public-key holds no key, only white space."});const b=new r(v,h),[f]=b.warnings,_=[...v.values()].
every(({isEmpty:M})=>M);if(f&&_&&h.trust.signers.length===0)throw new o.HR({...f,code:"bad-key"});return b}get companions(){
return this.isRequired&&(this.trust.signers.length>0||this.verifiers.has(y.p)||this.verifiers.has(i.x))?this.suffixes:this.
suffixes.filter(t=>t!==".bundle")}get warnings(){return[...this.verifiers.values()].flatMap(({warnings:s=[]})=>s)}isBundle(s){
return(0,l.yJ)(s)}async verify(s,t){if(s.length===0)throw(0,m.g)("The signature is empty.");const{verifiers:h,trust:v}=this,
b=g.d.find(_=>_.recognises(s,h.has(_)));return(h.get(b)??await b.load([],v)).verify(s,t)}}}),61394:((a,E,e)=>{e.d(E,{CB:()=>o,
Dx:()=>y,YZ:()=>g,zT:()=>m});const o="trusted comment: ",c="dW50cnVzdGVkIGNvbW1lbnQ6",d=new RegExp(`^\\s*(?:untrusted com\
ment:|${c})`);function y(l){const i=l.toString("latin1").trimStart();return(i.startsWith(c)?Buffer.from(i,"base64").toString(
"latin1"):i).split(/\r?\n/)}function m(l){return d.test(l.toString("latin1",0,256))?y(l.subarray(0,16384))[2]?.startsWith(
o)?"minisign":"signify":void 0}function g(l){return m(l)!==void 0&&y(l.subarray(0,16384))[1]?.length===100}}),29344:((a,E,e)=>{
e.d(E,{Ey:()=>_,b6:()=>f,qn:()=>M,yM:()=>O});var o=e(67876),c=e(13634);const d=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,
y=/^\s*[\w-]+:/,m=/[^A-Za-z0-9+/=]|=[^=]/,g=/=([A-Za-z0-9+/]{4})$/,l=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let r;function n(u){const w=r??=Int32Array.from({length:256},(p,P)=>{let S=P<<16;for(let A=0;A<8;A++)S=S<<1^(S&8388608?25578747:
0);return S});let D=11994318;for(let p=0;p<u.length;p++)D=D<<8&16777215^w[D>>16^u[p]];return D}function s(u){const w=T=>u.
split(T).filter(C=>C.trim());let D=w(/[\r\n]/);D.length===1&&(D=w(/[\r\n]|\\[rn]/));const p=D.length===1,P=D.filter(T=>p||
!y.test(T)).flatMap(T=>T.trim().split(/\s+/)),S=p?i:l,A=P.findIndex(T=>S.test(T)&&!/[^\w+/=]/.test(T));return A>=0?P.slice(
A):p?[]:P}function t(u){const w=u.findIndex(T=>g.test(T)),D=(w<0?u:u.slice(0,w+1)).join(""),p=w<0?void 0:D.slice(-4),P=p?
D.slice(0,-5):D,S=Buffer.from(P,"base64"),A=p?Buffer.from(p,"base64").readUIntBE(0,3)===n(S):l.test(P)&&!m.test(P);return{
data:S,damaged:!A}}function h(u,w,D){let p=0;for(let P=w;P<D;P++)u.charCodeAt(P)===10&&p++;return p}function v(u){const w=[
...u.matchAll(d)],D=[],p=[];let[P,S,A]=[0,0,1];for(const[T,C]of w.entries()){if(C[1]!=="BEGIN")continue;const B=w[T+1],U=u.
slice(C.index+C[0].length,B?.index),j=s(U),K=B?.[1]==="END",J=t(j),ee=/^[ \t]*[\r\n]/.test(U),oe=l.test(j[0]??"");J.damaged&&
[K,ee,oe].filter(Boolean).length<2||(A+=h(u,S,C.index),S=C.index,D.push({...J,line:A}),p.push(u.slice(P,C.index)),P=K?B.
index+B[0].length:C.index+C[0].length)}return{blocks:D,outside:[...p,u.slice(P)]}}function b(u){const w=(0,c.cO)(u[0]);return w===
c.Dk.signature||w===c.Dk.secretKey||w===c.Dk.publicKey}function f(u){return b(u)?"":(0,o.j)(u).toString("latin1")}function _(u,w){
const D=w(u),p=D.length>0?"":f(u);return p.length>=40&&!/[^\w+/=\s-]/.test(p)?w(Buffer.from(p,"base64")):D}function M(u){
return v(u).outside}function O(u){return _(u,w=>b(w)?[{data:w,damaged:!1}]:v(f(w)).blocks)}}),73997:((a,E,e)=>{e.d(E,{$w:()=>i,
Aw:()=>d,Dt:()=>r,SD:()=>g,kH:()=>l,tl:()=>y,wP:()=>c});var o=e(13634);const c="-----BEGIN PGP SIGNED MESSAGE-----",d="-\
----BEGIN PGP MESSAGE-----",y="-----BEGIN PGP SIGNATURE-----",m=[3,4,5,6];function g(n){if((n[0]??0)<128)return;const{packets:s}=(0,o.
wb)(n,64),[t]=s,h=t?.body[0]??-1;if(t?.tag===o.Dk.compressed)return h>=0&&h<=3?"message":void 0;if(!(!t||!m.includes(h))){
if(t.tag===o.Dk.onePassSignature)return"message";if(t.tag===o.Dk.signature)return s.some(({tag:v})=>v===o.Dk.literal)?"m\
essage":"signature"}}function l(n){const s=g(n);if(s)return s==="message";const t=n.indexOf("-----BEGIN PGP ");return t>=
0&&(n.includes(c,t)||n.includes(d,t))}function i(n){const s=g(n);return s?s==="signature":n.toString("latin1",0,128).trimStart().
startsWith(y)&&!l(n)}function r(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((a,E,e)=>{e.d(E,{Dk:()=>o,
bs:()=>c,cO:()=>d,wb:()=>m});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,
marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class c{data;offset=0;constructor(l){this.data=l}get left(){return this.
data.length-this.offset}number(l){const i=this.data.readUIntBE(this.offset,l);return this.offset+=l,i}take(l=this.left){
if(l>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=l)}length(l=this.
number(1)){return l<192?l:l===255?this.number(4):(l-192<<8)+this.number(1)+192}}function d(g=0){if(!(g<128))return g&64?
g&63:g>>2&15}function y(g,l){if(!(l&64)){const s=[1,2,4][l&3];return g.take(s&&g.number(s))}const i=[];let r=g.number(1);
for(;r>=224&&r<255;r=g.number(1)){const s=g.take(2**(r&31));if(i.length>1024+g.offset/512)throw new RangeError("Too many\
 parts.");i.push(s)}const n=g.take(g.length(r));return i.length===0?n:Buffer.concat([...i,n])}function m(g,l=1e6){const i=new c(
g),r=[];try{for(let n=0;i.left>0;n++){const s=i.number(1),t=d(s);if(!t||n>=l)return{packets:r,whole:!1};const h=y(i,s);t!==
o.marker&&t!==o.padding&&r.push({tag:t,body:h})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),52872:((a,E,e)=>{e.d(E,{A:()=>y,I:()=>m});var o=e(36419),c=e(29344),d=e(73997);function y(){return e.
e(997).then(e.bind(e,86288))}const m={findKeys:g=>(0,d.Dt)(g)||(0,c.yM)(g).length>0?[g]:[],recognises:()=>!0,async unwrap(g,l=o.
$v){return(0,d.kH)(g)?(await y()).openSignedText(g,l):void 0},load:async g=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(g)}}),62066:((a,E,e)=>{e.d(E,{NT:()=>c,sJ:()=>o,uy:()=>y});function o(m){const g=m.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(g)?m:Buffer.from(g,"base64")}function c(m){const g=m[1]===129?3:2;return m[0]===
48&&m[g-1]===m.length-g&&m[g]===2}function d([m,g=0]){return m===194?g<192?2:g<224?3:6:{136:2,137:3,138:5,139:1}[m??0]}function y(m){
if(m.includes("-----BEGIN PGP "))return!0;const g=d(m);if(g===void 0)return!1;const[l=0,i=0]=m.subarray(g);return l===3?
i===5:l>=4&&l<=6&&i<=1}}),25903:((a,E,e)=>{e.d(E,{p:()=>m});var o=e(29344),c=e(62066);const d=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function y(g){return[...(0,o.b6)(g).matchAll(d)].map(([,l,i=""])=>{const r=i.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${l}-----
${r}
-----END ${l}-----
`)})}const m={findKeys:g=>(0,o.Ey)(g,y),recognises(g,l){const i=(0,c.sJ)(g);return l?!(0,c.uy)(i):(0,c.NT)(i)},load:async g=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(g)}}),70624:((a,E,e)=>{e.d(E,{ZK:()=>c,a7:()=>m,g:()=>d,mt:()=>y});var o=e(74296);
function c(g,l){async function*i(){yield g}return{name:l,read:r=>r(i())}}function d(g,l){return new o.HR({code:"bad-sign\
ature",message:g,...l&&{hint:l}})}function y(g){return d(`Signed by a key that is not in public-key: ${g.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function m(g){return d(`The sign\
ature by ${g} does not match: the content was changed after signing.`)}}),17283:((a,E,e)=>{e.d(E,{d:()=>s});var o=e(29344),
c=e(61394);const d=/^RW[Q-T][A-Za-z0-9+/]{53}$/,y=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function m(t){
return(0,o.qn)((0,o.b6)(t)).flatMap(h=>h.split(/\s+/)).filter(h=>d.test(h)).map(h=>Buffer.from(h,"base64"))}function g(t){
const[h,v=""]=y.exec(t.toString("latin1",0,2048))??[];if(!h)return;const b=t.subarray(h.length),f=b.toString("latin1",0,
16);if(!(f.startsWith("trusted comment")||b.length<=2&&!f.trim()))return{signed:b,firstLine:3,signature:t.subarray(0,h.length),
outside:[{line:1,text:v,header:!0}]}}const l={findKeys:t=>(0,o.Ey)(t,m),recognises:t=>(0,c.zT)(t)!==void 0,unwrap:g,async load(t){
const{verifyEd25519:h}=await e.e(354).then(e.bind(e,46617));return{verify:(v,b)=>h(t,v,b)}}};var i=e(52872),r=e(25903),n=e(
60263);const s=[l,n.x,r.p,i.I]}),67137:((a,E,e)=>{e.d(E,{Ge:()=>s,HX:()=>l,KX:()=>r,bn:()=>h,qM:()=>i,t2:()=>n,t_:()=>t,
yJ:()=>v});var o=e(36419),c=e(24379),d=e(67876),y=e(70624),m=e(85294),g=e(90010);const l="Ask the publisher for a Sigsto\
re bundle, as cosign sign-blob --bundle and actions/attest write.";function i(b){return(0,y.g)(`The Sigstore bundle is d\
amaged: ${(0,c.ml)(b,200)}.`)}function r(b){return(0,m.Dc)(b,"base64Signature")!==void 0}function n(b){return(0,m.Dc)(b,
"payloadType")!==void 0&&(0,m.Dc)(b,"signatures")!==void 0}function s(b){if(n(b))return b;if(!r(b))return(0,m.Dc)(b,"dss\
eEnvelope");const f=(0,m.qF)(Buffer.from((0,m.$6)(b,"base64Signature")??"","base64").toString());return n(f)?f:void 0}function t(b){
if(b.length>o.OO.bytes)throw(0,o.g$)(o.OO);const f=(0,m.Lx)((0,d.g)((0,d.j)(b)));if(!f)throw i("it is not JSON, or was c\
ut short");return f.flatMap(_=>{const M=(0,m.gT)(_,"attestations").map(O=>(0,m.Dc)(O,"bundle"));return M.length>0?M:[_]})}
function h(b){return(0,m.Dc)(b,"verificationMaterial")!==void 0||r(b)||n(b)}function v(b){return(0,g.i)(b)&&t(b).some(h)}}),
85294:((a,E,e)=>{e.d(E,{$6:()=>c,Dc:()=>o,Lx:()=>m,gT:()=>d,qF:()=>y});function o(g,...l){let i=g;for(const r of l){if(typeof i!=
"object"||i===null||!Object.hasOwn(i,r))return;i=i[r]}return i}function c(g,...l){const i=o(g,...l);return typeof i=="st\
ring"?i:void 0}function d(g,...l){const i=o(g,...l);return Array.isArray(i)?i:[]}function y(g){try{return JSON.parse(g)}catch{
return}}function m(g){const l=y(g.trim());if(l!==void 0)return[l];const i=[];for(const[r]of g.matchAll(/\S[^\n]*/g)){const n=y(
r);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),90010:((a,E,e)=>{e.d(E,{c:()=>o,i:()=>d});function o(y){
const m=y.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(m)}
const c=['"verificationMaterial"','"base64Signature"','"payloadType"'];function d(y){return o(y)&&c.some(m=>y.includes(m))}}),
60263:((a,E,e)=>{e.d(E,{x:()=>d});var o=e(25903),c=e(90010);const d={findKeys:y=>o.p.findKeys(y),recognises:c.c,unwrap:y=>(0,c.
i)(y)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:m})=>m(y)):void 0,load:async(y,m)=>({async verify(g,l){const{
verifyBundles:i}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return i(g,l,y,m)}})}}),91060:((a,E,e)=>{e.
d(E,{m:()=>oe});var o=e(4573),c=e(73024),d=e(74296),y=e(36419),m=e(46094),g=e(10662),l=e(97099),i=e(79112),r=e(6544),n=e(
82761),s=e(80838);function t(Y){return new SharedArrayBuffer(Y*4)}function h(Y,F,V){const G=[];for(let ce=0;ce<Y.length;ce+=
V){const he=Y.slice(ce,ce+V);G.push(he.map(le=>le.path).join("\0"))}const q=G.reduce((ce,he)=>ce+Buffer.byteLength(he),0),
te=Buffer.from(new SharedArrayBuffer(q)),ie=new Uint32Array(t(G.length));let re=0;G.forEach((ce,he)=>ie[he]=re+=te.write(
ce,re));const fe=new Uint32Array(t(Y.length)),ge=[],de=new Map;let ae,ue=0;Y.forEach(({algorithms:ce},he)=>{if(ce!==ae){
const le=ce.join();ue=de.get(le)??ge.push(ce)-1,de.set(le,ue),ae=ce}fe[he]=ue});const Ee=new Int32Array(t(1));return{prefix:F,
batchSize:V,paths:te,batchEnds:ie,setOfJob:fe,algorithmSets:ge,nextBatch:Ee}}function v(Y){const F=Atomics.add(Y.nextBatch,
0,1);return F<Y.batchEnds.length?F*Y.batchSize:void 0}function b(Y,F){const V=F/Y.batchSize;return Buffer.from(Y.paths.buffer).
toString("utf8",Y.batchEnds[V-1]??0,Y.batchEnds[V]).split("\0").map((G,q)=>({path:G,algorithms:Y.algorithmSets[Y.setOfJob[F+
q]??0]??[]}))}var f=e(46789),_=e(4897);const M=1024*1024,O=16,u={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,
md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function w(Y,F){
const V=Array.from({length:F},()=>({cost:0,names:[]}));for(const G of Y.toSorted((q,te)=>u[te]-u[q])){const q=V.reduce((te,ie)=>ie.
cost<te.cost?ie:te);q.cost+=u[G],q.names.push(G)}return V.map(({names:G})=>G)}function D(Y,F){const V={helper:Y,chunksDone:0};
return Y.onReply=G=>{G.type==="chunk-done"&&V.chunksDone++,G.type==="digests"&&(V.digests=G.digests)},Y.send({type:"begi\
n",algorithms:F}),V}class p{threads;meter;pacer;ring=[];buffer;constructor(F,V,G){this.threads=F,this.meter=V,this.pacer=
G}async readInPlace(F,V){const G=new f.Y(V);let q;try{q=(0,g.Tq)(F);for(const te of(0,g.gZ)(q,this.buffer??=new Uint8Array(
_.j)))G.update(te),this.meter.addBytes(te.length),this.pacer.due&&await this.pacer.rest();return{size:G.size,digests:G.finish()}}catch(te){
return this.threads.requireAlive(),(0,r.Gd)(te)}finally{q&&(0,c.closeSync)(q.fd)}}async readAhead(F,V,G=[]){const[q=[],...te]=w(
V,G.length+1),ie=G.map((le,Pe)=>D(le,te[Pe]??[])),re=ie.length>0?O:2,fe=new f.Y(q);let ge=0,de=0;const ae=()=>this.ring[ge++%
re]??=new Uint8Array(new SharedArrayBuffer(M)),ue=()=>ie.every(le=>de+1-le.chunksDone<re);let Ee;try{for await(const le of(0,g.
zO)(F,ae,this.pacer.signal)){for(const Pe of ie)Pe.helper.send({type:"chunk",chunk:le});de++,fe.update(le),this.meter.addBytes(
le.length),await this.threads.until(ue)}}catch(le){this.threads.requireAlive(),Ee=(0,r.Gd)(le)}for(const le of ie)le.helper.
send({type:"finish"});if(await this.threads.until(()=>ie.every(le=>le.digests)),Ee)return Ee;const ce=fe.finish();for(const le of ie)
Object.assign(ce,le.digests);const he=Object.fromEntries(V.map(le=>[le,ce[le]]));return{size:fe.size,digests:he}}}var P=e(
78862),S=e(76460);const A=128,T=8,C=32*y.D6;function B(Y,F){const V={};let G=0;for(const q of F)V[q]=Y.slice(G,G+=n.qY[q].
digits);return V}function U(Y){const F=new Set;let V;for(const{algorithms:G}of Y){if(G!==V)for(const q of G)F.add(q);V=G}
return[...F]}class j{prefix;meter;pacer;threads;smallReader=new _.N;largeReader;turn=Promise.resolve();constructor(F,V,G){
this.prefix=F,this.meter=V,this.pacer=G,this.threads=new S.Q(G.signal),this.largeReader=new p(this.threads,V,G)}prepareFor(F){
return this.threads.enlist(Math.floor(F/s.z))}startEarly(F){const{prefix:V,threads:G,smallReader:q,meter:te,pacer:ie}=this;
return(0,P.H0)(F)?void 0:new s.H(F,V,{threads:G,reader:q,meter:te,pacer:ie})}hash(F){const V=this.turn.then(()=>this.hashNow(
F));return this.turn=V.catch(()=>{}),V}close(){return this.threads.close()}async hashNow(F){await(0,P.iA)(U(F));const V=new Array(
F.length),G=[];return await this.hashSmall(F,(q,te,ie)=>{ie?V[q]=ie:G.push({...F[q],index:q,size:te})}),G.length>0&&await this.
hashLarge(G,V),V}async hashSmall(F,V){const G=(te,ie)=>{let re=0;this.unpack(F,te,ie,(fe,ge,de)=>{de&&(re+=ge),V(fe,ge,de)}),
this.meter.addBytes(re)},q=F.length>A?this.prepareFor(F.length):[];await this.shareOut(F,{helpers:q,batchSize:A,take:G},
async te=>{const ie={sizes:[],digests:[],findings:[]};for(const re of F.slice(te,te+A))this.smallReader.read((0,l.FC)(this.
prefix,re.path),re.algorithms,ie),ie.sizes.length%T===0&&this.pacer.due&&await this.pacer.rest();G(te,ie)})}async hashLarge(F,V){
F.sort((ae,ue)=>ue.size-ae.size);let G=F.reduce((ae,ue)=>ae+ue.size,0);this.meter.expectBytes(G);const{largeReader:q}=this,
te=async(ae,ue)=>{V[ae.index]=await ue((0,l.FC)(this.prefix,ae.path),ae.algorithms),this.meter.files++};for(let ae=F[0];ae;ae=
F[0]){const ue=ae.algorithms.length-1;if(ue===0||ae.size<C||ae.size*3<G*2)break;const Ee=this.threads.enlist(ue).slice(0,
ue);await te(ae,(...ce)=>q.readAhead(...ce,Ee)),G-=ae.size,F.shift()}const ie=(ae,ue)=>this.unpack(F,ae,ue,(Ee,ce,he)=>{
he&&(V[F[Ee].index]=he)}),re=Math.min(F.length-1,Math.floor(G/C)),fe=F.length>1?this.threads.enlist(re):[],ge={helpers:fe,
batchSize:1,take:ie,bytesRead:this.meter.sharedBytes},de=(...ae)=>fe.length>0?q.readInPlace(...ae):q.readAhead(...ae);await this.
shareOut(F,ge,ae=>te(F[ae],de))}async shareOut(F,V,G){const{helpers:q,batchSize:te,take:ie,bytesRead:re}=V;if(q.length===
0){for(let de=0;de<F.length;de+=te)await G(de);return}const fe=h(F,this.prefix,te);let ge=fe.batchEnds.length;for(const de of q)
de.onReply=ae=>{ae.type==="batch"&&(ie(ae.start,ae.results),ge--)},de.send({type:"table",table:fe,bytesRead:re});for(let de=v(
fe);de!==void 0;de=v(fe))await G(de),ge--,this.threads.requireAlive();await this.threads.until(()=>ge===0)}unpack(F,V,G,q){
const te=new Map(G.findings);G.sizes.forEach((ie,re)=>{const fe=G.digests[re],{algorithms:ge}=F[V+re],de=fe?{size:ie,digests:B(
fe,ge)}:te.get(re);de&&this.meter.files++,q(V+re,ie,de)})}}const K=256*y.nH,J={code:"not-a-file",message:"A broken link,\
 not a file."};function ee(Y){return Y.isFile()?"file":Y.isDirectory()?"folder":{code:"not-a-file",message:`A ${Y.isFIFO()?
"FIFO":Y.isSocket()?"socket":"device"}, not a file.`}}class oe{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=m.
ey;hasher;prefix;constructor(F,V,G,q){this.root=F,this.meter=V,this.pacer=G,this.expander=q,this.where=`in ${F}`,this.prefix=
(0,l.MT)(F),this.hasher=new j(this.prefix,V,G)}absolute(F){return(0,l.FC)(this.prefix,F)}list(F){const V=new Map;try{let G=!1;
for(const q of(0,c.readdirSync)(this.absolute(F),{withFileTypes:!0}))V.set(q.name,q.isSymbolicLink()?"link":ee(q)),G||=q.
name.includes("\uFFFD");for(const q of G?(0,c.readdirSync)(this.absolute(F),"buffer"):[]){if((0,o.isUtf8)(q))continue;const te=(0,c.
lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(F)}/`),q])).isFile();V.set(q.toString(),te?r.kN:r.uo)}}catch(G){throw new d.
HR((0,r.Gd)(G))}return V}kindAt(F){if(F.includes("\0"))return;let V;try{return V=(0,c.lstatSync)(this.absolute(F),{throwIfNoEntry:!1}),
V&&ee(V.isSymbolicLink()?(0,c.statSync)(this.absolute(F)):V)}catch(G){return!(0,r.Md)(G)&&(0,d.CA)(G)!=="ELOOP"?(0,r.Gd)(
G):V&&J}}identity(F){try{return(0,i.Ye)(this.absolute(F))}catch(V){throw new d.HR((0,r.Gd)(V))}}async expandGlob(F,V){return(await this.
expander?.(this.absolute(F),V,this.pacer.signal))?.map(q=>(0,l.Iw)(this.root,".",q))}measure(F){try{return(0,c.statSync)(
this.absolute(F)).size}catch{return}}prepareFor(F){this.hasher.prepareFor(F)}startEarly(F){return this.hasher.startEarly(
F)}close(){return this.hasher.close()}async read(F,V){try{const G=(0,g.Tq)(this.absolute(F));try{if(G.stats.size>V.bytes)
throw(0,y.g$)(V);const q=Buffer.allocUnsafe(G.stats.size+1);let te=0,ie;do ie=(0,c.readSync)(G.fd,q,te,q.length-te,te),te+=
ie;while(ie>0&&te<G.stats.size);return(0,g.jr)(G,te),q.subarray(0,te)}finally{(0,c.closeSync)(G.fd)}}catch(G){throw new d.
HR((0,r.Gd)(G))}}stream(F,V){return V(this.chunks(F))}hash(F){return this.hasher.hash(F)}async*chunks(F){const V=G=>Buffer.
allocUnsafeSlow(Math.min(G+1,K));try{for await(const G of(0,g.zO)(this.absolute(F),V,this.pacer.signal))this.meter.addBytes(
G.length),yield G}catch(G){throw this.pacer.signal.throwIfAborted(),new d.HR((0,r.Gd)(G))}}}}),57759:((a,E,e)=>{e.d(E,{o:()=>g});
var o=e(88904),c=e(74296),d=e(76156),y=e(11360);function m(l){const i=l[Symbol.asyncIterator]();let r;const n=async()=>{
r&&(0,y.t)(r);const s=await i.next();return r=s.done?void 0:s.value,s};return{[Symbol.asyncIterator]:()=>({next:n})}}class g{meter;pacer;width=4;rereads=20;saving;constructor(i,r){
this.meter=i,this.pacer=r}stream(i,r,n){const s=t=>this.fetch(i,t,n);return this.saving?this.saving.keep(i,s,r):s(r)}hash(i){
const{meter:r,pacer:n}=this,s=i.reduce((t,h)=>t+(this.measure(h.path)??h.size??NaN),0);return s>=0&&r.expectBytes(s),(0,o.
X)(i,this.width,n,async({path:t,algorithms:h,size:v})=>{const b=_=>(0,d.Bz)(m(_),h),f=await this.stream(t,b,v).catch(c.hD);
return r.files++,f})}}}),10188:((a,E,e)=>{e.d(E,{IO:()=>m,JX:()=>i,Lu:()=>o,W3:()=>c,em:()=>l,jk:()=>d,n5:()=>g,sh:()=>y});
const o=".sumgate-new",c=".sumgate-old";function d(r){return r.endsWith(o)||r.endsWith(c)}function y(r){return!/^\.{0,2}$|[/\\:\0]/.
test(r)}function m(r){const n=r.normalize("NFD").replace(/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(
".")?`default${n}`:n).replace(/\.$/,"")}function g(r){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(r)}function l(r){return/^[A-Za-z0-9_.@+~:() -]+$/.
test(r)}function i(r){return l(r)&&/[ ~:()]/.test(r)&&!/^\W|\W$/.test(r)?m(r):void 0}}),70813:((a,E,e)=>{e.d(E,{B:()=>c});
var o=e(80838);function c(d){return d==="folder"?{code:"not-a-file",message:"A folder, not a file."}:d}}),49248:((a,E,e)=>{
e.d(E,{P:()=>i});var o=e(74296),c=e(97099),d=e(60866);const y=-1;function m(r){return r==="."||r.endsWith("/")||(0,c.bx)(
r)===".."}function*g(r){const n=(0,d.I5)(r);n&&(yield n);for(let s=r.indexOf("/",n.length);s>0;s=r.indexOf("/",s+1))yield r.
slice(0,s);r!==n&&(yield r)}function l(r){return(0,c.p4)(r).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,s,t=!1){
this.source=n,this.root=s,this.ignoreCase=t}pathOf(n,s="."){return(0,c.Iw)(this.root,s,n)}childOf(n,s){return(0,c.oi)(n)?
this.pathOf(s,n):(0,c.GG)(n,s)}placeOf(n){return this.source.name==="working-directory"?n:(0,c.bx)(n)}list(n){let s=this.
listings.get(n);if(!s){try{s=this.source.list(n)}catch(t){s=(0,o.hD)(t)}this.listings.set(n,s)}return s}forget(n){this.listings.
delete(n)}exact(n,s=!1){const t=this.find(n,s);return t?.caseDiffers?void 0:t}opened(n){const s=this.find(n);return s?.caseDiffers&&
!this.source.kindAt(n)?void 0:s}spelt(n){const s=this.opened(n);if(s)return s.path;let t=n;for(const h of g((0,c.yS)(n))){
const v=this.findFolder(h);if(!v||v.caseDiffers&&!this.source.kindAt(h))break;v.path!==h&&(t=(0,c.GG)(v.path,n.slice(h.length+
1)))}return t}enter(n){const s=this.source.identity(n),t=this.entered.get(s);return t?t.push(n):this.entered.set(s,[n]),
s}waysInto(n){const s=this.spelt(n);try{return[...new Set([s,...this.entered.get(this.source.identity(s))??[]])]}catch(t){
return(0,o.hD)(t),[s]}}waysTo(n){if(!this.source.hasFolders||!this.source.kindAt(n))return[n];const s=(0,c.bx)(this.spelt(
n));return this.waysInto((0,c.yS)(n)).map(t=>(0,c.GG)(t,s))}find(n,s=!1){if(m(n)||this.source.unlisted)return this.ask(n,
!1);const t=(0,c.yS)(n),h=this.findFolder(t);if(!h||h.kind==="file")return;const v=(0,c.bx)(n),b=this.list(h.path);if(!(b instanceof
Map))return this.ask((0,c.GG)(h.path,v),h.caseDiffers);const f=b.has(v)?v:this.respell(b,v);if(f===void 0&&s)return;if(f===
void 0)return this.ask((0,c.GG)(h.path,v),h.caseDiffers);const _=f===v&&h.path===t?n:this.childOf(h.path,f),M=h.caseDiffers||
f!==v&&!this.ignoreCase&&(0,c.p4)(f)!==(0,c.p4)(v)&&l(f)===l(v),O=b.get(f);return O===void 0||O==="link"?this.ask(_,M):{
path:_,kind:O,caseDiffers:M}}findFolder(n){const s=this.folders.get(n);if(s||this.folders.has(n))return s;let t;for(const h of g(
n))if(this.folders.has(h)||this.folders.set(h,h===(0,d.I5)(h)?{path:h,kind:"folder"}:this.find(h)),t=this.folders.get(h),
!t)break;return this.folders.set(n,t),t}ask(n,s){const t=this.source.kindAt(n);return t&&{path:n,kind:t,caseDiffers:s}}alike(n,s){
const t=l(s),h=/^[ -~]*$/.test(t)?t.length:y,v=this.foldedNames.get(n)??new Map;let b=v.get(h);if(!b){b=new Map;for(const f of n.
keys()){if(h!==y&&f.length!==h)continue;const _=b.get(l(f));_?_.push(f):b.set(l(f),[f])}this.foldedNames.set(n,v.set(h,b))}
return b.get(t)??[]}respell(n,s){const t=this.alike(n,s),h=(0,c.p4)(s);return t.find(v=>(0,c.p4)(v)===h)??(t.length===1?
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
a.exports=se(import.meta.url)("util")}),89635:((a,E,e)=>{e.d(E,{L:()=>d});var o=e(70857),c=e(4679);function d(r,n,s){const t=new g(
r,n,s);process.stdout.write(t.toString()+o.EOL)}function y(r,n=""){d(r,{},n)}const m="::";class g{constructor(n,s,t){n||
(n="missing.command"),this.command=n,this.properties=s,this.message=t}toString(){let n=m+this.command;if(this.properties&&
Object.keys(this.properties).length>0){n+=" ";let s=!0;for(const t in this.properties)if(this.properties.hasOwnProperty(
t)){const h=this.properties[t];h&&(s?s=!1:n+=",",n+=`${t}=${i(h)}`)}}return n+=`${m}${l(this.message)}`,n}}function l(r){
return(0,c.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function i(r){return(0,c.E)(r).replace(/%/g,
"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((a,E,e)=>{e.d(E,{n:()=>m,
v:()=>g});var o=e(76982),c=e(79896),d=e(70857),y=e(4679);function m(l,i){const r=process.env[`GITHUB_${l}`];if(!r)throw new Error(
`Unable to find environment variable for file command ${l}`);if(!c.existsSync(r))throw new Error(`Missing file at path: ${r}`);
c.appendFileSync(r,`${(0,y.E)(i)}${d.EOL}`,{encoding:"utf8"})}function g(l,i){const r=`ghadelimiter_${o.randomUUID()}`,n=(0,y.
E)(i);if(l.includes(r))throw new Error(`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))
throw new Error(`Unexpected input: value should not contain the delimiter "${r}"`);return`${l}<<${r}${d.EOL}${n}${d.EOL}${r}`}}),
4679:((a,E,e)=>{e.d(E,{E:()=>o});function o(d){return d==null?"":typeof d=="string"||d instanceof String?d:JSON.stringify(
d)}function c(d){return Object.keys(d).length?{title:d.title,file:d.file,line:d.startLine,endLine:d.endLine,col:d.startColumn,
endColumn:d.endColumn}:{}}})},He={};function Q(a){var E=He[a];if(E!==void 0)return E.exports;var e=He[a]={exports:{}},o=!0;
try{gt[a].call(e.exports,e,e.exports,Q),o=!1}finally{o&&delete He[a]}return e.exports}Q.m=gt,typeof Q<"u"&&(Q.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),Q.n=a=>{var E=a&&a.__esModule?
()=>a.default:()=>a;return Q.d(E,{a:E}),E},(()=>{var a=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,
E;Q.t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))
return e;var c=Object.create(null);Q.r(c);var d={};E=E||[null,a({}),a([]),a(a)];for(var y=o&2&&e;typeof y=="object"&&!~E.
indexOf(y);y=a(y))Object.getOwnPropertyNames(y).forEach(m=>d[m]=()=>e[m]);return d.default=()=>e,Q.d(c,d),c}})(),Q.d=(a,E)=>{
for(var e in E)Q.o(E,e)&&!Q.o(a,e)&&Object.defineProperty(a,e,{enumerable:!0,get:E[e]})},Q.f={},Q.e=a=>Promise.all(Object.
keys(Q.f).reduce((E,e)=>(Q.f[e](a,E),E),[])),Q.u=a=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.su\
mgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigsto\
re-protobuf-specs.sumgate.js",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.\
sumgate.js",412:"shared-http.sumgate.js",550:"dialects.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"\
saving.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"\
vendor-undici.sumgate.js",705:"minimatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",
801:"glob.sumgate.js",815:"vendor-yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumga\
te.js",932:"openpgp.sumgate.js",954:"sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed\
-text.sumgate.js"})[a],Q.o=(a,E)=>Object.prototype.hasOwnProperty.call(a,E),Q.r=a=>{typeof Symbol<"u"&&Symbol.toStringTag&&
Object.defineProperty(a,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(a,"__esModule",{value:!0})},(()=>{var a={
792:0},E=e=>{var{ids:o,modules:c,runtime:d}=e,y,m,g=0;for(y in c)Q.o(c,y)&&(Q.m[y]=c[y]);for(d&&d(Q);g<o.length;g++)m=o[g],
Q.o(a,m)&&a[m]&&a[m][0](),a[o[g]]=0};Q.f.j=(e,o)=>{var c=Q.o(a,e)?a[e]:void 0;if(c!==0)if(c)o.push(c[1]);else{var d=import("\
./"+Q.u(e)).then(E,y=>{throw a[e]!==0&&(a[e]=void 0),y}),d=Promise.race([d,new Promise(y=>c=a[e]=[y])]);o.push(c[1]=d)}}})();
var _e={};Q.d(_e,{TM:()=>wt.TM,Lp:()=>xn,Ip:()=>je.Ip,OX:()=>et.OX,py:()=>js,Yv:()=>Ge,RM:()=>hn,PO:()=>Bn});var Ge={};Q.
r(Ge),Q.d(Ge,{UsageError:()=>ve.eb,addFile:()=>Rn,checkIsDir:()=>Sn,checkIsFile:()=>Dn,checkIsLink:()=>Tn,checkIsNotDir:()=>An,
checkIsNotFile:()=>Pn,checkIsNotLink:()=>Ln,checkIsNotPath:()=>Mn,checkIsPath:()=>wn,checkSha256:()=>En,checkSummary:()=>Cn,
emd5sum:()=>bn,emd5sumCheck:()=>On,emetadata:()=>_n,emetadataCheck:()=>vn,fileCheck:()=>yn,linkTo:()=>$n,run:()=>In});var ys=Q(
77598),Le=Q(76760),ve=Q(74296),we=Q(24379),bs=Q(67786),Os=Q(91649),_s=Q(21349),Me=Q(15326),vs=Q(46094),je=Q(99269),Ye=Q(
43335),be=Q(57789),ws=Q(87986),Ms=Q(80757),pe=Q(9138),Ds=Q(3086);const Ps=9e5,Je=50,Ss={failed:1e3,skipped:200,passed:500},
As=20,Ts=1e3,Ce={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},Ls=["listed","exists","readable","sidecar"];function Oe(a){
return(0,be.B2)((0,we.ml)(a,Ts))}function We(a){return`<code>${Oe(a)}</code>`}function pt(a){return a?[`\u{1F4A1} ${Oe(a)}`]:
[]}function Is(a){const E=(0,pe.CP)(a);return`<p>${[`${a.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${E?`${We(E)}: `:""}${Oe(
a.message)}`,...pt(a.hint)].join("<br>")}</p>`}function Rs(a){const E=a.status==="failed"?(0,pe.CP)(a):void 0,e=Oe(a.message??
""),o=[(a.status==="failed"?`<b>${e}</b>`:e)+(E?` (${Oe(E)})`:"")];return a.expected!==void 0&&o.push(`<code>expected ${Oe(
a.expected)}</code>`),a.actual!==void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Oe(a.actual)}</code>`),[...o,...pt(a.
hint)].join("<br>")}function $s(a){const E=a.status==="passed"?(0,pe.iS)(a):void 0;return[...E?[We(E)]:[],...a.target&&a.
status==="passed"?[`\u2192 ${We(a.target)}`]:[],...(0,pe.lM)(a).slice(0,12).map(Rs),...(a.notes??[]).map(Oe)].join("<br>")}
function Cs(a){const E=[];for(const{checks:e}of a){let o=0;for(const{name:c}of e)c!=="run"&&(E.includes(c)||E.splice(e.length===
1?E.length:o,0,c),o=E.indexOf(c)+1)}return E}const Et=3;function xs({size:a,checks:E}){return a===void 0?"":E.some(({name:o,
status:c})=>o==="size"&&c==="failed")?(0,we.U9)(a,"byte"):(0,we.ee)(a)}function Bs(a,E){const e=E.map(y=>{const m=a.checks.
filter(r=>r.name===y),g=m.find(({status:r})=>r==="failed")??m[0],l=a.size!==void 0&&Ls.includes(y),i=g?.status??(l?"pass\
ed":void 0);return`<td align="center">${i?Ce[i]:""}</td>`}),o=`<td align="right">${xs(a).replace(" ","&nbsp;")}</td>${e.
join("")}`,c=`${Ce[a.status]}&nbsp;${We(a.path)}`,d=$s(a);return E.length<=Et?`<tr><td>${c}</td>${o}<td>${d}</td></tr>`:
d?`<tr><td rowspan="2">${c}</td>${o}</tr><tr><td colspan="${E.length+1}">${d}</td></tr>`:`<tr><td>${c}</td>${o}</tr>`}class Us{blocks=[];room=Ps;rowsShown=0;add(E){
this.blocks.push(E),this.room-=Buffer.byteLength(E)}mark(){return this.blocks.length}insert(E,e){this.blocks.splice(E,0,
e)}table(E,e){const o=Cs(E),c=[];let d=this.room;for(const l of E){const i=Bs(l,o);if(d-=Buffer.byteLength(i)+1,d<0)break;
c.push(i)}if(c.length===0)return;this.rowsShown+=c.length;const y=["File","Size",...o.map(pe.Tq)];o.length<=Et&&y.push("\
Details");const g=["<table>",`<tr>${y.map(l=>`<th>${l}</th>`).join("")}</tr>`,...c,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${g}
</details>`:g)}toString(){return`${this.blocks.join(`

`)}
`}}function ks(a,E){const{counts:e,problems:o}=a,c=new Us;c.add(`## ${a.ok?Ce.passed:Ce.failed} ${(0,pe.WJ)(a)}`),c.add(
`**${(0,pe.N4)(a)}**`);const d=(0,Ds.R)(a);d&&c.add(`<p>${d.isSigned?`\u{1F50F} <b>${Oe(d.text)}</b>`:Oe(d.text)}</p>`);
const m=["error","warning"].flatMap(s=>o.filter(({severity:t})=>t===s)).slice(0,Je).map(Is);o.length>Je&&m.push(`<p>${(0,we.
U9)(o.length-Je,"more problem is","more problems are")} in the JSON report.</p>`),m.length>0&&c.add(m.join(`
`));const g=s=>(0,pe.C)(a,s,Ss[s]),l=["skipped","passed"],i=l.filter(s=>e[s]<=As),r=c.mark();c.table([...g("failed"),...i.
flatMap(g)]);for(const s of l.filter(t=>!i.includes(t)))c.table(g(s),`${Ce[s]} ${(0,we.U9)(e[s],"file")} ${s}`);const n=a.
files.length-c.rowsShown;return n>0&&c.insert(r,`${(0,we.ai)(c.rowsShown)} rows are shown and ${(0,we.ai)(n)} left out. \
The JSON report has them all.`),c.add(`<ul>
${(0,pe.Ix)(a).map(s=>`<li>${Oe(s)}</li>`).join(`
`)}
</ul>`),E&&c.add(`<p>To repeat this on your machine:</p>
<pre>${(0,be.B2)(E)}</pre>`),c.toString()}var yt=Q(73024),Xe=Q(97099),xe=Q(60866),Ze=Q(87863);const js={ok:"true or fals\
e. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How ma\
ny files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the\
 JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one f\
ile.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subje\
cts":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, on\
e a line."},Ne=1e5,Ws=Math.floor(Ne/(0,Ze.Jc)("0".repeat(64),"a").length);function Ve(a,E){let e="";for(const o of a)if(e+=
E(o),e.length>Ne+1)return;return e}function bt(a,E){const e=(0,xe.Ll)(a.workingDirectory,(0,xe.Nw)(E)),o=process.cwd();return(0,Xe.
v9)(o,e)?(0,Xe.Iw)(o,".",e):e}function Ns(a,E){const e=bt(a,E).replace(be.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function Ks(a,E,e){const{files:o,counts:c,ok:d}=a,y=f=>`,${JSON.stringify(f.path)}:${f.status==="skipped"?null:f.status===
"passed"}`,m=new Map([...e].map(([f,_])=>[(0,xe.Ll)(f),_]));let g=!0;const l=f=>{if(f.status!=="passed"||f.size===void 0)
return"";const _=f.digests.sha256??m.get((0,xe.Ll)(a.workingDirectory,f.path));return g&&=_!==void 0,(0,Ze.Jc)(_??"",f.path)},
i=Ve(o,y),r=d?Ve(o,l):"",n=g?r:void 0,[s]=o.length===1?o:[],t={ok:String(d),passed:String(c.passed),failed:String(c.failed),
skipped:String(c.skipped),results:i===void 0?void 0:`{${i.slice(1)}}`,report:E,digest:(s&&(0,pe.iS)(s))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:Ve(a.written,f=>Ns(a,f))?.slice(0,-1)},h=Object.keys(t),v=h.
filter(f=>{const _=t[f];return _===void 0||Buffer.byteLength(_)>Ne});return{values:Object.fromEntries(h.map(f=>[f,v.includes(
f)?"":t[f]])),tooLong:v}}const Qe=9,Fs=10;function qe(a,{file:E,line:e}){if(E===void 0)return{};const o=bt(a,E);return(0,yt.
existsSync)(o)&&(0,be.Ig)(o)===o?{file:o,line:e}:{}}function Ot(...a){return a.flatMap(E=>E?(0,be.Ig)((0,we.ml)(E,900)):
[]).join(`
`)}function zs(a,E){const e=(0,pe.CP)(E),o=Ot(e?`${e}: ${E.message}`:E.message,E.hint);return{level:E.severity,title:`su\
mgate: ${E.code}`,message:o,...qe(a,E)}}function Hs(a,E){const e=(0,pe.lM)(E),o=e.findLast(({hint:m})=>m)??e[0],c=Ot(`${E.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),d=qe(a,o),y=d.file?
d:qe(a,{file:E.path});return{level:"error",title:`sumgate: ${o.code} (${(0,pe.Tq)(o.name)})`,message:c,...y}}function Gs(a){
const E=(d,y)=>a.problems.filter(({severity:m})=>m===d).slice(0,y).map(m=>zs(a,m)),e=(0,pe.C)(a,"failed",Qe).map(d=>Hs(a,
d)),o=[...E("error",Qe),...e].slice(0,Qe),c={level:"error",message:`${(0,pe.WJ)(a)}: ${(0,pe.N4)(a)}.`};return[...E("war\
ning",Fs),...o,...o.length>1?[c]:[]]}var et=Q(82139),Ys=Q(74691);function Js(a){return[...Buffer.from(a)].map(E=>`\\${E.
toString(8).padStart(3,"0")}`).join("")}const Xs={quote(a){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(a)?a:`'${a.replaceAll(
"'","'\\''").replaceAll("##[","##''[")}'`.replace(be.bX,e=>`'$'${Js(e)}''`)},variable:a=>`"$${a}"`},Zs={quote(a){return/^[a-z_][\w./\\:-]*$/i.
test(a)?a:a.search(be.bX)<0&&!a.includes("##[")?`'${a.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${a.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(be.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:a=>`"$env:${a}"`};function Vs(){const a=process.env.
RUNNER_OS;return(a?a==="Windows":xe.H8)?Zs:Xs}const Qs=4096,qs=16384,en=["mode","files","summary","reportFile","failOnEr\
ror"];function tn(a,E){try{return(0,yt.statSync)((0,Le.resolve)(a??".",E)).isFile()}catch{return!1}}function sn(a,E,e,o){
const{key:c,name:d,many:y}=a,m=c==="privateKey"||c==="publicKey";return(m?!tn(e.workingDirectory,E.trim()):E.length>Qs||
["url","checksumsFile","signature"].includes(c)&&E.split(`
`).some(Ys.kH))?[`--${d} ${o.variable(c.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(y&&!m?E.replace(/\r?\n$/,"").split(/\r?\n/):
[E.trim()]).map(i=>i.startsWith("-")?o.quote(`--${d}=${i}`):`--${d} ${o.quote(i)}`)}function nn(a,E){const e=Vs(),o=["su\
mgate",E.mode],c=(E.release??E.attestation)&&(E.repository??process.env.GITHUB_REPOSITORY);for(const l of je.Ip){const{key:i,
name:r,variable:n,placeholder:s}=l,t=i==="repository"?c:E[i];if(!(n||en.includes(i)||t===void 0||(0,Ye.uP)(l,t)))if(!s)o.
push(t?`--${r}`:`--no-${r}`);else{const h=i==="repository"?t:a[i];o.push(...sn(l,h,E,e))}}for(const{name:l}of(0,et.Rv)(a,
E.mode))o.push(`--${l}=`);const d=E.files??[],m=d.some(l=>/^(?:-|true$|false$)/i.test(l))?["--",...d]:d,g=[...o,...m.map(
e.quote)].join(" ");return g.length<=qs?g:void 0}var on=Q(89635),tt=Q(82902);function rn(){return Object.fromEntries(je.
Ip.map(({key:a,name:E,ifEmpty:e})=>{const o=process.env[`INPUT_${E.toUpperCase()}`];return[a,e&&o===et.OX?void 0:o]}))}function Ke({
level:a,message:E,title:e,file:o,line:c}){(0,on.L)(a,{title:e,file:o,line:c},E)}function an(a){const E=Object.entries(a).
map(([e,o])=>(0,tt.v)(e,o));(0,tt.n)("OUTPUT",E.join(`
`))}function ln(a){(0,tt.n)("STEP_SUMMARY",a)}const dn=3e3,fn=200;function _t(){const a=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Le.join)((0,Le.resolve)(a),`sumgate-report-${(0,ys.randomBytes)(8).toString(
"hex")}.json`)}function st(a,E){const{read:e,default:o}=je.mc[E];try{return e((0,Ye.Im)(a[E])?o:a[E],E)}catch{return}}function cn(){
let a=Date.now();const E=(0,Ms.v)();return e=>{const o=E(e);Date.now()-a<dn||(a=Date.now(),process.stdout.write(`${o}
`))}}async function vt(a){const E=_t();return(0,_s.u5)(new vs.JB,E,a).then(()=>E,()=>"")}async function un(a,E){const{signal:e,
release:o}=(0,Os.P)();try{const c=(0,Ye.$i)(a),d=c.reportFile??_t(),y={...a,reportFile:d,signal:e,onProgress:cn()},{report:m,
reportPath:g}=await(0,Me.u0)(y,E);return{report:m,reportPath:g??await vt(m),judged:m.problems.every(({code:l})=>l!=="int\
ernal"),repeat:m.ok?void 0:nn(a,c)}}catch(c){let d={code:"internal",message:`Unexpected error: ${(0,ve.gJ)(c)}`};c instanceof
ve.eb&&(d={code:"usage",message:c.message}),e.aborted&&(d={code:"cancelled",message:"The run was cancelled."});const y=(0,bs.
_O)(st(a,"mode")??null,process.cwd());return y.problems.push({severity:"error",...d}),{report:y,reportPath:await vt(y),judged:!1}}finally{
o()}}async function hn(){process.exitCode=1;const a=rn(),E=new Map,{report:e,reportPath:o,judged:c,repeat:d}=await un(a,
{subjects:{mostFiles:Ws,sha256:E},expandGlob:async(...g)=>(await Promise.all([Q.e(701),Q.e(119),Q.e(705),Q.e(690),Q.e(801)]).
then(Q.bind(Q,75410))).expandGlob(...g)});process.stdout.write((0,ws.S)(e,{mostFailures:fn})),d&&process.stdout.write(`T\
o repeat this on your machine:
  ${d}
`),Gs(e).forEach(Ke);const{values:y,tooLong:m}=Ks(e,o,E);if(m.length>0){const g=`Left empty, because an output holds at \
most ${(0,we.ai)(Ne)} bytes: ${m.join(", ")}. The file in the report output has everything.`;Ke({level:"notice",message:g})}
try{process.env.GITHUB_STEP_SUMMARY&&st(a,"summary")!==!1&&ln(ks(e,d))}catch(g){Ke({level:"warning",message:(0,be.Ig)(`C\
annot write the job summary: ${(0,ve.gJ)(g)}`)})}try{process.env.GITHUB_OUTPUT&&an(y)}catch(g){return Ke({level:"error",
message:(0,be.Ig)(`Cannot set the outputs: ${(0,ve.gJ)(g)}`)})}(e.ok||c&&st(a,"failOnError")===!1)&&(process.exitCode=0)}
var mn=Q(19618),wt=Q(82761),gn=Q(79112);const Ie={plainNames:!0};function nt(a,E=a.path){return a.status==="failed"?(0,pe.
lM)(a).map(({message:e})=>`${E}: ${e}`):[]}function Mt(a){return a.problems.filter(({severity:E})=>E==="error").map(E=>[
(0,pe.CP)(E),E.message].filter(Boolean).join(": "))}function it(a){if(!a.ok)throw new Error([...Mt(a),...a.files.flatMap(
E=>nt(E))].join(`
`))}function Dt(a){const E=a.workingDirectory,e=y=>(0,Le.resolve)(E,(0,Xe.Iw)(E,".",y)),o=new Map(a.files.map(y=>[e(y.path),
y])),c=new Map([...o].map(([y,m])=>[y.normalize(),m])),d=new Map([...o].map(([y,m])=>[y.normalize().toLowerCase(),m]));return y=>{
const m=e(y),g=o.get(m)??c.get(m.normalize()),l=g?void 0:d.get(m.normalize().toLowerCase());return l&&(0,gn.TR)(e(l.path),
m)?l:g}}function ot(a){return Array.isArray(a)?a:[a]}function rt(a,E){return typeof a=="string"&&typeof(0,mn.rP)(a.trim(),
E)=="string"?"0".repeat(wt.qY[E].digits):a}function pn(a){if(typeof a!="object"||a===null)return a??void 0;if(Array.isArray(
a))return a.map(e=>rt(e,"sha256"));const E=Symbol.iterator in a?[...a]:Object.entries(a);return new Map(E.map(([e,o])=>[
e,rt(o,"sha256")]))}async function En(a){const{error:E=null,ext:e=".sha256"}=a,o=pn(a.checksums),c=o instanceof Map?[...o.
keys()]:void 0,d=a.files===void 0?c:ot(a.files),y=o===void 0?{ext:e}:{checksums:o},m=await(0,Me.g7)({...y,files:d,algorithm:"\
sha256",absolutePaths:"silent"},Ie),g=Mt(m);if(g.length>0)throw new Error(g.join(`
`));const l=Dt(m),i=n=>{const s=l(n);if(!s||s.status==="skipped")return null;if(!s.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return s.status==="passed";if(E)throw new Error(nt(s,n).join(`
`));return E},r=d??m.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,i(n)]))}function at(a,E){const e=a?.
checks.find(o=>o.name===E)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function yn(a,E={}){const{absolutePaths:e="\
warn",stop:o=!1}=E,c=ot(a),d=E.md5sums===void 0?void 0:ot(E.md5sums),y=await(0,Me.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:c,checksums:d?.map(i=>rt(i,"md5")),absolutePaths:e},Ie);o&&it(y);const m=Dt(y),g=c.map((i,r)=>{const n=m(i),s=d?.[r]??
null;return{path:i,absolutePath:(0,Le.isAbsolute)(i),accessible:at(n,"accessible")??!1,caseMatch:at(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:s,md5check:s===null?null:at(n,"md5")}}),l=[...y.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...y.files.flatMap(i=>nt(i))];return{ok:y.ok,warnings:l,checks:g}}async function bn(a){const E={mode:"check",
files:[a],algorithm:"md5",absolutePaths:"silent"},e=await(0,Me.g7)(E,Ie);return it(e),(0,Ze.Jc)(e.files[0]?.digests.md5,
(0,Le.basename)(a)).slice(0,-1)}async function On(a){return(await(0,Me.g7)({files:[a],ext:".md5",algorithm:"md5"},Ie)).ok}
async function _n(a,E={}){const{entries:e,keyphrase:o,...c}=E,d=[],y={...Ie,print:m=>{d.push(m)}};return it(await(0,Me.g7)(
{...c,fields:e,passphrase:o,mode:"metadata",files:[a]},y)),d.join("")}async function vn(a,E={}){return(0,Me.g7)({...E,files:[
a],ext:".meta"},Ie)}var lt=Q(30276);function De(a,E,e,o=!1){if(typeof E!="string"||E.includes("\0"))return"Not a path.";
const c=e,d=typeof c?.isFile=="function"&&typeof c.isDirectory=="function"&&!c.isSymbolicLink?.();return(0,lt.DQ)(a,e&&d?
(0,lt.L4)(e):(0,lt.Nn)(E),o)}function wn(a){return De("path",a)}function Mn(a){return De("not-path",a)}function Dn(a,E){
return De("file",a,E)}function Pn(a,E){return De("not-file",a,E)}function Sn(a,E){return De("dir",a,E)}function An(a,E){
return De("not-dir",a,E)}function Tn(a,E){return De("link",a,void 0,E?.okBadLink===!0)}function Ln(a){return De("not-lin\
k",a)}async function In(a){if(typeof a!="object"||a===null)throw new ve.eb("run needs an object of options.");const{onProgress:E}=a;
if(E!==void 0&&typeof E!="function")throw new ve.eb("onProgress must be a function.");return(0,Me.g7)(a)}async function Pt(a,E,e){
const{runOne:o,STEPS:c}=await Q.e(962).then(Q.bind(Q,91053)),d={repo:void 0,...e,file:E};return(0,Me.Yq)({mode:a,files:"\
."},{},async y=>{const m={};for(const{name:g,status:l,message:i,expected:r,actual:n}of await o(y,d)){const s=r===void 0?
"":` Expected ${r}, found ${n}.`;m[g]=l==="skipped"?null:l==="passed"?"":`${i}${s}`}try{for(const{message:g}of y.report.
problems)e?.onWarning?.(`${E}: ${g}`)}catch(g){m.unexpectedError=`onWarning threw: ${(0,ve.gJ)(g)}`}return m}).catch(y=>({
...Object.fromEntries(c[a].map(([m])=>[m,null])),unexpectedError:(0,ve.gJ)(y)}))}function Rn(a,E){return Pt("add",a,E)}function $n(a,E){
return Pt("link",a,E)}function Cn(a){return Object.entries(a).flatMap(([E,e])=>e?`${E}: ${(0,be.RK)(e)}`:[]).join(`
`)}const xn=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","nothin\
g-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked","broad-signer","key-expired","\
key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","bad-name","mode-not-set","no-g\
it","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-failed","insecure-source","upload\
-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];async function Bn(a){await(await Promise.
all([Q.e(179),Q.e(27)]).then(Q.bind(Q,78507))).startCli(a)}var Un=_e.TM,kn=_e.Lp,jn=_e.Ip,Wn=_e.OX,Nn=_e.py,Kn=_e.Yv,Fn=_e.
RM,zn=_e.PO;export{Un as ALGORITHMS,kn as CODES,jn as INPUT_LIST,Wn as NOT_WRITTEN,Nn as OUTPUTS,Kn as library,Fn as startAction,zn as startCli};
