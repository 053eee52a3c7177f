import{createRequire as ue}from"module";var Nt={82761:((a,p,e)=>{e.d(p,{BY:()=>f,IL:()=>s,Kb:()=>h,TM:()=>m,UF:()=>t,jg:()=>l,
kM:()=>u,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},m=Object.keys(o),c=new Map,
b=new Map;for(const w of m){const{aliases:O,digits:d}=o[w];for(const v of[w.replace("-",""),...O])c.set(v,w);w==="blake3"||
w==="blake2b-256"||b.set(d,[...b.get(d)??[],w])}function l(w){return c.get(w.toLowerCase().replace(/[-_ ]/g,""))}function u(w){
return b.get(w)??[]}function f(w){return b.has(w)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function t(w){for(const O of[...w.matchAll(i)].reverse()){const d=(O[1]??"").toLowerCase();if(!(/^b\d$/i.test(O[0])&&!w.
toLowerCase().endsWith(`.${d}`)||n.test(w.slice(O.index))))return l(d)??r[d]}}function s(w,O){const d=/^(?:blake2b|sha3-)/.
exec(w)?.[0];return d?m.find(v=>v.startsWith(d)&&o[v].digits===O):void 0}function h(w,O){return w.includes(O)?w:[...w,O]}}),
88904:((a,p,e)=>{e.d(p,{X:()=>b,_:()=>m});const o=10;class m{signal;deadline=Date.now()+o;constructor(u){this.signal=u}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(u=>setImmediate(u)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function c(l){for(const u of await Promise.allSettled(l))if(u.status==="rejected")throw u.reason}async function b(l,u,f,i){
const r=new Array(l.length);let n=0;const t=async()=>{try{for(;n<l.length;){const s=n++;f.due&&await f.rest(),f.signal.throwIfAborted(),
r[s]=await i(l[s])}}finally{n=l.length}};return await c(Array.from({length:Math.min(u,l.length)},t)),r}}),74296:((a,p,e)=>{
e.d(p,{CA:()=>l,HR:()=>m,eb:()=>o,gJ:()=>u,hD:()=>c});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class m extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function c(f){if(f instanceof
m)return f.finding;throw f}function b(f,i){const r=f?.[i];return typeof r=="string"?r:void 0}function l(f){return b(f,"c\
ode")}function u(f){const i=typeof f?.toString=="function";return b(f,"message")||(i?String(f):"no message")}}),36419:((a,p,e)=>{
e.d(p,{$v:()=>l,Ah:()=>f,BJ:()=>s,D6:()=>b,OO:()=>r,UI:()=>i,by:()=>u,fx:()=>t,g$:()=>w,hF:()=>n,nH:()=>c,sT:()=>O,th:()=>h});
var o=e(24379),m=e(74296);const c=1024,b=1024*c,l={bytes:256*b,of:"a checksum file"},u={bytes:64*c,of:"a line"},f={bytes:b,
of:"a sidecar or .meta file"},i={bytes:4*b,of:"a manifest in YAML"},r={bytes:16*b,of:"a key or signature file"},n={bytes:1024*
b,of:"a file under a signify or legacy minisign signature"},t=64,s=1e6,h=4e6;function w(d,v){const E=`Larger than ${(0,o.
ee)(d.bytes)}, the limit for ${d.of}.`;return new m.HR({code:"limit",message:E,...v})}function O(d){if(!(d<=s))throw new m.
HR({code:"limit",message:`More than ${(0,o.ai)(s)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),24379:((a,p,e)=>{e.d(p,{U9:()=>m,Vo:()=>l,ai:()=>o,ee:()=>c,ml:()=>b,
yU:()=>f});function o(i){return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function m(i,r,n=`${r}s`){return`${o(i)} ${i===
1?r:n}`}function c(i){let r=i;for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(
1)} ${n}`;r/=1024}return`${r.toFixed(1)} TiB`}function b(i,r=80){return i.length>r?`${i.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:i}function l(i){return i.length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const u=5;function f(i,r=i.
length){const n=r-u;return i.slice(0,u).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((a,p,e)=>{e.d(p,{k:()=>o});class o{phase="\
selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(8));get bytes(){return Number(
Atomics.load(this.sharedBytes,0))}addBytes(c){Atomics.add(this.sharedBytes,0,BigInt(c))}expectBytes(c){this.totalBytes=this.
bytes+c}snapshot(){const{phase:c,totalFiles:b,totalBytes:l,bytes:u}=this,f={phase:c,files:Math.min(this.files,b),totalFiles:b,
bytes:u};return l!==void 0&&l>=u?{...f,totalBytes:l}:f}}}),67786:((a,p,e)=>{e.d(p,{Ix:()=>b,OB:()=>l,_O:()=>f,bF:()=>c,gz:()=>o,
hT:()=>m,j$:()=>u});function o(i,r){return{name:i,status:"failed",...r}}function m(i,r){return{name:i,status:"skipped",...r}}
function c(i){return{name:i,status:"passed"}}function b(i){return i.status==="failed"}function l(i,r,n){let t="skipped";
for(const s of r)s.status==="failed"?t="failed":s.status==="passed"&&t==="skipped"&&(t="passed");return n?{path:i,status:t,
size:n.size,digests:n.digests,checks:r}:{path:i,status:t,digests:{},checks:r}}function u(i){return l(i,[m("run",{code:"n\
ot-run",message:"Not checked: fail-fast stopped the run."})])}function f(i,r){return{version:1,mode:i,ok:!1,workingDirectory:r,
counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),81906:((a,p,e)=>{e.
d(p,{AZ:()=>b,aR:()=>c,jS:()=>m,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],m=[".sigstore.json",".sigst\
ore",".bundle"];function c(l){return m.some(u=>l.endsWith(u))}function b(l=""){return o.includes(l)||c(l)}}),91649:((a,p,e)=>{
e.d(p,{P:()=>m});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function m(){const c=new AbortController,b=()=>o.forEach(
u=>process.off(u,l)),l=u=>{b(),c.abort(u)};return o.forEach(u=>process.on(u,l)),{signal:c.signal,release:b}}}),21349:((a,p,e)=>{
e.d(p,{aS:()=>E,rs:()=>w,u5:()=>v});var o=e(73024),m=e.n(o),c=e(76760),b=e.n(c),l=e(74296),u=e(46094),f=e(73286),i=e(97099),
r=e(79112),n=e(15104),t=e(63414),s=e(88751);function h({root:y,disk:g,localTree:D},M){if(!g.kindAt(M))return A=>A===M;const _=g.
absolute(D.spelt(M)),P=(0,i.bx)(M).toLowerCase();return A=>A?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(_,g.absolute(
D.spelt((0,i.jM)(y,".",A))))}function w(y){const{settings:g,localTree:D}=y,{reportFile:M,checksumsFile:_=[],files:P=[],publicKey:A=[],
signature:T}=g;if(M===void 0)return;const S=h(y,D.pathOf(M));if([..._,...P,...A,T,g.privateKey,g.trustedRoot].some($=>$!==
void 0&&S(D.pathOf($.trim()))))throw new l.eb(`report-file would overwrite ${M}, which this run also uses.`)}function O(y,g){
const{files:D,written:M,checksumFiles:_=[]}=y.report;for(let P=g;P;P=(0,t.ED)(P,y.settings.ext)){const A=h(y,P);if(M.some(
A)||_.some(T=>A(T.path))||D.some(T=>A(T.path)||A(T.target)))return!0}return!1}async function d(y,g){const{disk:D,root:M,
report:_,settings:P}=y,A=D.absolute(g);if(y.tree!==y.localTree||D.kindAt(g)!=="file"||(0,f.H)(A))return!1;const{size:T}=(0,o.
statSync)(A),S=C=>C.size===T&&(0,r.SD)(A,(0,c.resolve)(M,C.path));return _.files.some(S)?!0:!P.files||P.mode==="check"||
P.mode==="link"?!1:(0,s.e)(P.files,y,g)}function v(y,g,D){return y.write([{path:g,shown:`the report ${g}`,data:(0,n.l)(D)}])}
async function E(y){const{reportFile:g}=y.settings;if(g===void 0)return;const D=(0,i.Iw)(y.root,".",g);if(y.disk.kindAt(
D)&&(O(y,D)||await d(y,D))){const _=`Cannot write the report ${D}: this run also uses that file.`;throw new l.HR({code:"\
unwritable",message:_})}const M=y.disk.absolute(D);return await v(y.writer,M,y.report),M}}),21136:((a,p,e)=>{e.d(p,{u0:()=>jt,
g7:()=>rs,Yq:()=>Wt});var o=e(73024),m=e(76760),c=e(88904),b=e(74296);const l=20;class u{report;isFatal;errors=0;fatalWarnings=0;constructor(L,I=()=>!1){
this.report=L,this.isFatal=I}get hasError(){return this.errors>0}add(L){L.severity==="error"?this.errors++:this.isFatal(
L)&&this.fatalWarnings++,this.report.problems.push(L)}error(L){this.add({severity:"error",...L})}warn(L){this.add({severity:"\
warning",...L})}raise(L,I){L==="fail"&&this.error(I),L==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(L){
this.report.leftOut.own++<l&&(this.report.ownFiles??=[]).push(L)}}var f=e(24379),i=e(34664),r=e(67786),n=e(46094),t=e(97099),
s=e(6544),h=e(64021),w=e(82139),O=e(43335),d=e(61497),v=e(49248),E=e(61287);function y(x,L,I="."){return[...L].map(R=>(0,t.
jM)(x.root,I,R.replaceAll("\\","/")))}function g(x,L,I=[]){const{unlisted:R}=x.source;if(!R||R.onlyFile)return;for(const{
entries:k,folder:K,path:F}of L){const Z=k.flatMap(({name:V})=>V??[]);for(const V of y(x,Z,K))R.assume(V);const X=Z.length===
0&&I.length===0&&(0,E.KR)(F);X&&R.assume(X)}const B=I.map(k=>k.trim()).filter(k=>!/^[!#]|[*?]|\[.+\]|\/$/.test(k));for(const k of y(
x,B))x.exact(k)||R.assume(k)}var D=e(81120),M=e(98194),_=e(51080),P=e(36419),A=e(57972),T=e(19618),S=e(63414),C=e(82761),
$=e(98679),z=e(78862),W=e(16584);function ee(x,L){const I=new Map;for(const[R,{file:B,entries:k}]of x)if(R.expected.length>
0){const K=I.get(B)??[];I.set(B,K);for(const F of k)K.push(F)}else if(R.kind==="file"&&!R.isDecided){const{code:K,...F}={
...(0,$.up)(k),file:B};K==="unlisted"?R.unlisted=F:(0,W.os)(R,(0,r.gz)("digest",{code:K,...F}))}for(const[R,B]of I){const k=(0,$.
lb)(B);k&&L.warn({...k,file:R})}}const oe=new WeakMap;function ae(x,L,I){if(!L||x.expected.length<2)return;const R=x.expected.
filter(({algorithm:B,file:k})=>{if(L.includes(B)||!isRefused(B))return!0;const K=oe.get(I)??new Set;if(!K.has(B)){const F=`${FACTS[B].
title} digests were not checked, since this machine\u2019s OpenSSL refuses that algorithm.`;I.warn({code:"ignored-line",
message:F,file:k})}return oe.set(I,K.add(B)),!1});R.length>0&&(x.expected=R)}var he=e(71636);class De{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;uncheckable=new Map;constructor(L,I,R){
this.selection=L,this.absolutePaths=I,this.scope=R}expect(L,I,R,B){if(I.lacking!==void 0)return this.cannotExpect(L,I,R,
B);const k={entry:I,algorithm:(0,T.pQ)(I,L.preferred),file:L.info.path},K=L.info.signature?.signer;let F=this.targets.get(
R);return F?F.expected.push(k):this.targets.set(R,F={path:R,kind:B,expected:[k]}),K&&(F.signer=K),F}expectAt(L,I,R){const B=this.
scope.tree.exact(R)?.kind;I.digest!==A._.digest?this.expect(L,I,R,B):this.targets.has(R)||this.targets.set(R,{...(0,W.Sy)(
R,B),checks:[(0,r.hT)("digest")]})}async addNamed(L,I){const{scope:R,selection:B}=this,{reader:k,found:K}=await(0,he.jN)(
L,I,B,R);L.info.reading=k.reading,Ae(R.tree,I,K);const F=[],Z=(V,re)=>{const Ee=re?.caseDiffers?void 0:re,Oe=Ee?.path??this.
placeOfMissing(k,V);if(Oe===L.path)return R.findings.warn({code:"ignored-line",message:"The list\u2019s entry for itself cann\
ot be right, and was skipped.",file:L.info.path,line:V.line});if(!(!B||B.files.has(re?.path??Oe)||B.covers(Oe)||V.cutShort&&
!re)){L.info.notSelected++,this.passedOver.set((0,he.OD)(V.name??"").at(-1)??"",V.name??"");return}const Ue=!Ee&&k.isAmbiguous?.(
V.name??"")&&k.paths(V.name??"").some(st=>R.tree.exact(st)),Re=this.expect(L,V,Oe,Ee?.kind);if(Ee?.rewritten&&le(Re,V),Ue)
return this.refuseAmbiguous(L,V,Re);if(H(L,V,Oe)&&(F.push(V),this.absolutePaths==="stop"&&!Re.isDecided)){const st=`The \
name ${V.name} is absolute, or climbs out of the working directory.`,as={file:L.info.path,line:V.line};(0,W.os)(Re,(0,r.
gz)("absolute-path",{code:"absolute-path",message:st,...as}))}};for(let V=0;V<I.length;V++)Z(I[V],K[V]),(!K[V]||V%4096===
0)&&R.pacer.due&&await R.pacer.rest();const[X]=F;!X||this.absolutePaths!=="warn"||R.findings.warn({code:"absolute-path",
message:`${(0,f.U9)(F.length,"name is","names are")} absolute or outside the working directory, such as ${(0,f.ml)(X.name??
"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:L.info.path,line:X.
line})}cannotExpect(L,I,R,B){const k=this.targets.get(R)??(0,W.Sy)(R,B),K=this.uncheckable.get(k)??{file:L.info.path,entries:[]};
return K.entries.push(I),this.targets.set(R,k),this.uncheckable.set(k,K),k}refuseAmbiguous(L,I,R){const B=`${I.name} is \
not there, and its base name alone is ambiguous.`,k="Run from the folder that the list\u2019s names start in.",K={file:L.
info.path,line:I.line};R.isDecided||(0,W.os)(R,(0,r.gz)("exists",{code:"missing",message:B,hint:k,...K}))}placeOfMissing(L,I){
const{selection:R}=this,{tree:B}=this.scope,k=I.name,[K=k]=L.paths(k);if(!R||R.covers(K))return K;const F=[k,...(0,he.Hz)(
I)].flatMap(Z=>L.paths(Z)).flatMap(Z=>{const X=B.find((0,t.yS)(Z))?.path??(0,t.yS)(Z),V=B.source.hasFolders?Z:(0,t.bx)(Z);
return[Z,(0,t.GG)(X,(0,t.bx)(Z)),Z.normalize(),Z.normalize("NFD"),V,B.source.rewriting?.likelyName(V)??V]});return[...new Set(
F)].find(Z=>R.covers(Z))??K}}function Ae(x,L,I){if(!I.some(B=>B?.respelt))return;const R=new Map;I.forEach((B,k)=>{if(!B||
B.respelt&&!B.rewritten&&!x.source.rewriting)return;const K=B.respelt?L[k]?.name??null:null;R.set(B.path,(R.get(B.path)??
new Set).add(K))}),I.forEach((B,k)=>{const K=B?.respelt?R.get(B.path):void 0;K&&(K.has(null)||K.size>1)&&(I[k]=void 0)})}
function le(x,{name:L}){x.notes=[`Listed as ${L}, which GitHub rewrites to this name.`]}function H(x,L,I){const R=L.name;
return m.win32.isAbsolute(R)&&((0,m.isAbsolute)(R)||!I.endsWith(R))?!0:(0,t._K)(I)&&(0,t.Gz)(x.folder,I)===void 0}function q({
entries:x,info:L},I){x.length>P.BJ&&(0,P.sT)(new Set(x.map(({name:k})=>k)).size);const R=x.filter(({name:k})=>k!==null),
B=x.find(({name:k})=>k===null);if(B&&R.length>0){const k=x.length-R.length-1,K=`A digest without a name, among named ent\
ries${k>0?` (and ${k} more)`:""}.`;I.error({code:"malformed-line",message:K,file:L.path,line:B.line})}return R}async function J(x,L,I,R){
const B=new De(L,I,R),{targets:k}=B,K=[];for(const X of x){if(!L&&X.entries.at(-1)?.gleaned)throw new b.eb(`${X.info.path}\
 is a manifest of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fails as unlis\
ted.`);const re=X.info.origin==="inline"&&(0,E.jA)(X.entries)?[]:q(X,R.findings);re.length>0?await B.addNamed(X,re):K.push(
X)}if(L){const X=x.flatMap(({path:V,info:re})=>[V,re.signature?.file].filter(Ee=>Ee!==void 0));(0,S.ov)(L,{own:X,keep:V=>k.
has(V)})}for(const X of K){if(X.info.reading="no-names",X.info.origin==="inline"){if(!X.whole)return[];for(const[re,Ee]of(0,E.
UB)(X.entries,L))B.expectAt(X,Ee,re);continue}const V=(0,E.et)(R.tree,X,L,x);if(V===void 0)X.info.notSelected=X.entries.
length;else for(const re of X.entries)B.expectAt(X,re,V)}ee(B.uncheckable,R.findings);const F=[...k.values()],Z=`Not lis\
ted in ${(0,f.ml)(x.map(({info:X})=>X.path).join(", "),200)}.`;for(const{path:X,kind:V}of L?.files.values()??[]){if(k.has(
X))continue;const re=B.passedOver.get((0,t.bx)(X)),Ee=re?`The list has ${re}: the same name in another folder.`:void 0;F.
push({...(0,W.Sy)(X,V),unlisted:{message:Z,...Ee&&{hint:Ee}}})}return F}var ne=e(81906),ie=e(67129),fe=e(26961),de=e(70813),
me=e(54985),_e=e(60415),ye=e(10188);function ge(x,L,I,R){if(!I.filename)return;const{value:B,line:k}=I.filename,K=(0,t.bx)(
L.path),F=K.replace(/\b[A-Z0-9]+\b/g,re=>re.toLowerCase());return[B,B.trim()].some(re=>(0,t.p4)(re)===(0,t.p4)(K))||I.lowersCapitals&&
B===F||(x.source.rewriting?x.source.rewriting.storedName(B):(0,ye.JX)(B))===K?{name:"filename",status:"passed",expected:B,
actual:K}:(0,r.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:B,actual:K,hint:"\
The file was renamed, or this .meta belongs to another file.",file:R,line:k})}function be(x,L,I,{tree:R,keyring:B,findings:k}){
const K=(0,_e.By)(L.text,{file:I,firstLine:L.firstLine});if(!(0,W.Z4)(k,x,K.problems))return;const F=B?K.signature:void 0;
if(K.digests.length===0&&!F){const X=K.signature&&"Give public-key, so that its PGPSignature can be checked.",V="The .me\
ta file has no size, digest or signature that can be checked.";if(!K.size)throw new b.HR({code:"no-validators",message:V,
...X&&{hint:X}});k.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:I})}const Z=ge(R,
x,K,I);Z&&(0,W.wf)(x,Z),K.size&&(x.size={...K.size,file:I});for(const X of K.digests)x.expected.push({entry:X,algorithm:(0,T.
pQ)(X,[]),file:I});F?x.signature={data:Buffer.from(F.value,"base64"),file:I}:K.signature&&(0,W.wf)(x,(0,r.hT)("signature",
fe.mI))}var Ie=e(38982);function Me({ext:x,algorithm:L=["sha256"]}){return x?[x]:L.map(I=>`.${I}`)}function Te(x,L){const{
tree:I,findings:R}=x.search,B=Me(L),k=new Set;for(const F of new Set([...x.files.keys()].map(t.yS))){const Z=I.list(F);for(const X of Z instanceof
Map?Z.keys():[]){const V=B.find(Ue=>X.endsWith(Ue)&&X!==Ue);if(!V)continue;const re=(0,t.GG)(F,X),Ee=re.slice(0,-V.length),
Oe=x.files.get(re);if(Oe?.named||I.exact(Ee)||I.exact(re)?.kind==="folder")continue;const Se=x.decidingLine(Ee);(Se?!Se.
excludes:Oe)&&k.add(Ee),Oe&&x.files.delete(re)&&R.leftOutCompanion()}}(0,S.ov)(x);const K=[...x.files.values()].map(({path:F,
kind:Z})=>(0,W.Sy)(F,Z));for(const F of k)x.files.has(F)||K.push((0,W.Sy)(F,void 0));return K}function we(x,L){const I=(0,t.
p4)((0,t.bx)(x.path)),R=L.filter(({name:F})=>F!==null),B=F=>(0,he.Hz)(F).some(Z=>[Z,(0,he.OD)(Z).at(-1)].some(X=>(0,t.p4)(
X??"")===I)),k=R.filter(B);if(k.length===R.length)return L;if(new Set(R.map(({name:F})=>F)).size===1)return(x.notes??=[]).
push(`The sidecar names ${R[0]?.name}.`),L;const K=new Set(k);return L.filter(F=>F.name===null||K.has(F))}async function ze(x,L,I,{
algorithm:R},B){const{text:k,firstLine:K}=L,F=Ee=>Ee===(0,t.bx)(x.path),{entries:Z,problems:X}=await(0,ie.y)(k,{file:I,firstLine:K,
isFile:F});if(!(0,W.Z4)(B,x,X))return;if(Z.length===0)throw new b.HR({code:"nothing-checked",message:"The sidecar has no\
 entries."});const V=we(x,Z);V.length===0&&(x.unlisted={message:`${I} has no entry for this file.`});const re=(0,D.y)(R,
I.slice(x.path.length));for(const Ee of V)x.expected.push({entry:Ee,algorithm:(0,T.pQ)(Ee,re),file:I})}function Qe(x,{signer:L,
identity:I,comment:R}){x.signer=L,x.identity=I,R&&(x.notes??=[]).push(`Trusted comment: ${R}`),(0,W.wf)(x,(0,r.bF)("sign\
ature"))}async function qe(x,L,I,R){const{tree:B,findings:k}=R,K=B.exact(x.path+L);if(!K){if(!(0,ne.AZ)(L)){if(R.keyring?.
isRequired===!1&&I.ext===void 0)return;const Ue=(0,S.ED)(x.path,I.ext),Re=Ue&&B.exact(Ue)&&"This is itself a companion. \
Quote a glob, so that sumgate expands it and not the shell.";x.unlisted??={message:`No sidecar ${(0,t.bx)(x.path)}${L}.`,
...Re&&{hint:Re}};return}const Se=(0,Ie.lv)(B,x.path);throw new b.HR({code:"unsigned",message:`No signature ${(0,t.bx)(x.
path)}${L}.`,...Se&&{hint:Se}})}const F=K.path;if(K.kind!=="file")throw new b.HR((0,de.B)(K.kind));if((0,ne.AZ)(L)){x.signature=
{data:await(0,fe.L6)({tree:B,path:F}),file:F};return}const Z=await B.source.read(F,P.Ah);if(R.keyring?.isBundle(Z)){x.signature=
{data:Z,file:F};return}const X=(0,fe.Oc)(B,F,R.keyring),V=(0,me.a)(Z,X,R),{keyring:re}=V,Ee=await(0,fe.EJ)(Z,F,X,re,P.Ah);
if(!(0,W.Z4)(k,x,Ee.problems)||(L.endsWith(".meta")?be(x,Ee,F,V):await ze(x,Ee,F,I,k),x.isDecided||x.signature))return;const{
signature:Oe}=Ee;if(re&&!Oe){const Se=(0,Ie.lv)(B,F);throw new b.HR({...(0,fe.ad)((0,t.bx)(F),re),...Se&&{hint:Se}})}x.checks?.
some(({name:Se})=>Se==="signature")||(Oe?.status==="passed"?Qe(x,Oe):Oe&&(0,W.wf)(x,(0,r.hT)("signature",fe.mI)))}async function lt(x,L,I){
if(x.kind==="file")for(const R of Me(L))try{await qe(x,R,L,I)}catch(B){const k=(0,b.hD)(B),K=k.code==="unsigned"||k.code===
"bad-signature",F=I.tree.exact(x.path+R)&&{file:x.path+R};(0,W.os)(x,(0,r.gz)(K?"signature":"sidecar",{...F,...k}))}}async function ft(x,L,I,R){
return{targets:await J(x,L,I,R),lists:x,complete:B=>(0,_.rV)(B,R),isCheckable:B=>B.kind==="file"&&(0,W.Qv)(B),*listedOwners(){
for(const{entries:B}of x)for(const{digest:k,name:K}of B)K!==null&&(yield[k,K])},hasNameless:x.some(({info:B})=>B.reading===
"no-names")}}function dt(x,L,I){const{tree:R,pacer:B,findings:k}=I;let K=!1;const F=Me(L);return{targets:Te(x,L),lists:[],
isCheckable:({path:Z,kind:X})=>X==="file"&&F.some(V=>R.exact(Z+V)),async complete(Z){await(0,c.X)(Z,R.source.width,B,async V=>{
R.source.unlisted&&V.kind==="file"&&await(0,_.Aq)(V.path,F,I),await lt(V,L,I)}),await(0,_.rV)(Z,I);const X=K?void 0:(0,_.
_v)(Z,F,R);X&&k.warn({...(0,_.sB)("The sidecar"),file:X}),K||=X!==void 0},listedOwners:()=>[],hasNameless:!0}}var ct=e(70093),
ut=e(96802),Ge=e(66981),Je=e(43197),He=e(5176),Xe=e(64106);const ht="PowerShell cut this name short to fit its table. Us\
e Format-List or Export-Csv.",mt=[],et=["sha256"],gt={mismatch:"size",unwritable:"saved",conflict:"saved","bad-name":"sa\
ved"};function*pt(x){for(const{path:L,expected:I}of x)for(const{entry:R}of I)yield[R.digest,L]}class Et{run;expectations;trusting;hints;listed;constructor(L,I,R,B){
this.run=L,this.expectations=I,this.trusting=R,this.hints=B,B.know(()=>I.listedOwners())}async rows(L){const{run:I,expectations:R}=this,
{attester:B}=this.trusting;await R.complete(L),R.hasNameless&&this.hints.know(()=>pt(L));const k=[],K=[];for(const Oe of L)
Oe.isDecided||this.screen(Oe),Oe.isDecided||(Oe.signature?k:K).push(Oe);const{width:F}=I.tree.source,Z=await(0,c.X)(k,F,
I.pacer,Oe=>this.readSigned(Oe)),X=await(0,Xe.y)(I,K.map(Oe=>this.jobOf(Oe))),V=[];let re=0,Ee=0;for(const Oe of L){const Se=Oe.
isDecided?void 0:Oe.signature?Z[re++]:X[Ee++],Ue=I.tree.source.unlisted&&Se&&!(0,Je.a)(Se)&&Se.code==="missing";Ue&&this.
screenMissing(Object.assign(Oe,{kind:void 0}));const Re=this.rowOf(Oe,Ue?void 0:Se);Re.status==="failed"&&Se&&(0,Je.a)(Se)&&
(await this.hints.explain(Re,Oe.expected,Se),I.pacer.due&&await I.pacer.rest()),V.push(B&&Oe.kind==="file"?await B.complete(
Re):Re)}return V}isListed(L){const{expectations:I}=this;return this.listed??=new Set(I.targets.flatMap(R=>I.isCheckable(
R)?R.path:[])),this.listed.has(L)}jobOf(L){const{path:I,expected:R}=L,B=R.length===0?et:(0,He.w2)(R),k=this.trusting.attester?
(0,C.Kb)(B,"sha256"):B;if(!this.run.tree.source.unlisted)return{path:I,algorithms:k};const K=L.size?.value??R.find(({entry:F})=>F.
size!==void 0)?.entry.size;return{path:I,algorithms:k,size:K}}screen(L){const{kind:I,expected:R}=L,{algorithm:B,onUnlisted:k}=this.
run.settings,K=(0,He.Nk)(R);if(K.length>0)return(0,W.os)(L,...K);if(I===void 0)return this.screenMissing(L);if(I!=="file")
return(0,W.os)(L,(0,r.gz)("readable",(0,de.B)(I)));if((0,W.Qv)(L)){const re=B?(0,He.$L)(R,B):[];re.length>0&&(0,W.os)(L,
...re);return}const F=this.trusting.attester!==void 0;if(!L.unlisted)return F?void 0:(0,W.os)(L);const Z=(0,n.ey)(L.path)&&
"A run that was killed left this behind. Delete it.",X={code:"unlisted",...L.unlisted,...Z&&{hint:Z}},V=this.byPolicy(k,
"listed",X,L);F?(0,W.wf)(L,V):(0,W.os)(L,V)}screenMissing(L){const{tree:I,settings:R}=this.run,[B]=L.expected,k=I.find(L.
path),K=k?.caseDiffers?k.path:void 0,F=K?`${K} differs only in letter case.`:B?.entry.cutShort&&ht,Z=B&&{file:B.file,line:B.
entry.line},X={...s.lV,...F&&{hint:F},...Z},V=K!==void 0&&!this.isListed(K);if((!V||R.onMissing==="fail")&&(0,W.os)(L,this.
byPolicy(R.onMissing,"exists",X,L)),!V)return;const re=`Its real name is ${K}. Correct the name, or set case-match: fals\
e.`,Ee={expected:L.path,actual:K};(0,W.os)(L,(0,r.gz)("case-match",{...X,code:"case-mismatch",message:re,...Ee}))}byPolicy(L,I,R,{
path:B}){return L==="fail"?(0,r.gz)(I,R):(L==="warn"&&this.run.findings.warn({code:R.code,message:`${R.message} Skipped.`,
file:B}),(0,r.hT)(I,R))}async readSigned(L){const{run:I}=this,{keyring:R}=this.trusting,{signature:B}=L;if(!R||!B)throw new Error(
"A signature cannot be checked without a key.");const k=this.jobOf(L),K=new Xe.W(I,k);try{const F=await R.verify(B.data,
K),{file:Z}=B;for(const X of F.warnings??[])I.findings.warn({...X,file:Z});Qe(L,F)}catch(F){const Z=(0,b.hD)(F);if(Z.code!==
"bad-signature")return Z;(0,W.wf)(L,(0,r.gz)("signature",{...Z,file:B.file}))}return K.content&&I.meter.files++,K.content??
(await(0,Xe.y)(I,[k]))[0]}rowOf(L,I){const{path:R,size:B,notes:k,signer:K,identity:F}=L;let Z=L.checks??mt,X;if(I&&(0,Je.
a)(I)){let V=(0,He.TH)(L.expected,I);B&&(V=[(0,He.HP)(B.value,I.size,{file:B.file,line:B.line}),...V]),Z=Z.length===0?V:
yt(Z,V);const re=this.run.tree.source.checkRecord?.(R,I);re&&(Z=[...Z,re]),X=(0,r.OB)(R,Z,I)}else if(I)X=(0,r.OB)(R,[...Z,
(0,r.gz)(gt[I.code]??"readable",I)]);else{if(!L.isDecided)throw new Error(`${R} was not read.`);X=(0,r.OB)(R,[...Z]),X.status===
"passed"&&(X.status="skipped")}return k&&(X.notes=k),K&&(X.signer=K),F&&(X.identity=F),X}}function yt(x,L){const I=x.filter(
({name:B})=>B==="filename"),R=x.filter(({name:B})=>B!=="filename"&&B!=="digest");return[...I,...L,...R]}var tt=e(77598);
function bt(x,L){return(0,tt.hash)("sha256",(0,t.p4)(x),"buffer").readUInt32BE(0)%L+1}function Ot({settings:{shard:x,attestation:L},
report:I},R,B){const k=R.targets;if(!x)return{targets:k,emptyShare:!1};(0,P.sT)(k.length);const K=k.filter(X=>bt(B(X),x.
count)===x.index);I.shard={...x,filesInAllShards:k.length};const F=X=>X.some(V=>L?V.kind==="file":R.isCheckable(V)),Z=K.
length===0?k.length>0:!F(K)&&F(k);return{targets:K,emptyShare:Z}}async function j(x){const{publicKey:L,signer:I,attestation:R}=x.
settings;return!L&&!I&&!R?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(x)}async function U(x,{keyring:L}){const{files:I,
release:R}=x.settings,B=x.tree.source.unlisted?.onlyFile,k=B?[B]:I??(R===void 0?void 0:["**"]);return k&&(0,Ge.AL)(x,k,{},
L?.suffixes)}function N({settings:x,tree:L},I){const{shard:R,failFast:B,absolutePaths:k,algorithm:K,checksumsFile:F}=x;if(R||
B||k==="stop")return;const Z=[];for(const{path:V,kind:re}of I.files.values())re==="file"&&Z.push(V);const[X="sha256"]=(0,D.
y)(K,F?.[0]);L.source.startEarly?.(Z,X)}async function Y(x,L){const{settings:I,tree:R}=x,B=I.checksums!==void 0||I.checksumsFile!==
void 0;if(R.source.unlisted){const K=B?await(0,Ge.qZ)(x,L):[];return g(R,K??[],I.files),{lists:K,selection:await U(x,L)}}
const k=await U(x,L);return k&&B&&N(x,k),{selection:k,lists:B?await(0,Ge.qZ)(x,L):[]}}async function Q({settings:x,findings:L,
tree:I},R,B,k){for(const K of B?.unmatched()??[])L.raise(x.onMissing,(0,S.lX)(I,K));return B&&k.length===0?dt(B,x,R):ft(
k,B,x.absolutePaths,R)}async function G(x,L,I){if(!x.targets.some(({kind:K,unlisted:F})=>!K||F))return;const{explainMisplacedInputs:B}=await e.
e(236).then(e.bind(e,93874)),{pairNearMisses:k}=await e.e(236).then(e.bind(e,12940));await k(x,L,I),B(x,I.tree)}async function ce(x,L){
const I=(0,Ge.Od)(x,L.keyring),{selection:R,lists:B}=await Y(x,I);if(!B)return;const k=await Q(x,I,R,B),K=({path:re})=>R?.
shown(re)??re,{targets:F,emptyShare:Z}=Ot(x,k,K);x.saving?.expect(F.flatMap(({path:re,kind:Ee})=>Ee==="file"?re:[]));const X=new ct.
R(x.tree.source),V=new Et(x,k,L,X);return await(0,ut.g)(x,F,{shown:K},re=>V.rows(re)),await G(k,X,I),{emptyShare:Z}}async function te(x){
const L=await j(x);try{return await ce(x,L)}finally{L.attester?.close()}}const pe={verify:()=>Promise.resolve(te),generate:async()=>(await e.
e(89).then(e.bind(e,21509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.
e(741).then(e.bind(e,27943))).check,add:async()=>(await e.e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).
then(e.bind(e,24052))).link};var Pe=e(21349),ve=e(57759);const $e=[["release",async(x,{settings:L,root:I,report:R,disk:B,
meter:k,pacer:K})=>{const F=await Promise.all([e.e(701),e.e(412),e.e(666)]).then(e.bind(e,57218)),Z=await F.openRelease(
x,L,k,K);return R.release=Z.info,{source:Z,tree:new v.P(Z,I,!L.caseMatch),upload:X=>F.uploadFiles(Z,X,B,k)}}],["url",async(x,{
report:L,meter:I,pacer:R})=>{const B=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:k,tree:K,
shown:F}=B.openUrl(x,R,I);return L.url=F,{source:k,tree:K}}]];async function qt({settings:x,localTree:L,disk:I,writer:R}){
if(x.saveTo===void 0)return;const{Saving:B}=await e.e(657).then(e.bind(e,72330));return new B(L.pathOf(x.saveTo),I,R)}async function es(x){
for(const[L,I]of $e){const R=x.settings[L];if(R===void 0)continue;const{source:B,...k}=await I(R,x);return B.saving=await qt(
x),{...x,...k,saving:B.saving}}return x}const ts=100;function ss(x){const L=(0,m.resolve)(x.workingDirectory??".");let I="\
it is not a folder";try{if((0,o.statSync)(L).isDirectory())return L}catch(R){I=(0,s.rl)(R)}throw new b.eb(`working-direc\
tory ${L} cannot be used: ${I}.`)}function ns(x,L,I){const R=ss(x),B=(0,r._O)(x.mode,R),[k,K]=[new i.k,new c._(L)],F=new d.
m(R,k,K,I.expandGlob),Z=new v.P(F,R,x.mode==="verify"&&!x.caseMatch),X=new u(B,({code:re})=>x.failOnWarning||I.strict===
!0&&re==="ignored-line"),V=new n.JB(L,re=>X.warn(re));return{settings:x,host:I,root:R,signal:L,report:B,findings:X,meter:k,
pacer:K,writer:V,disk:F,tree:Z,localTree:Z}}async function Wt(x,L,I){const{signal:R,onProgress:B,...k}=x,K=(0,O.$i)(k);R?.
throwIfAborted();const F=new AbortController,Z=ns(K,F.signal,L),X=()=>F.abort(R?.reason),V=()=>{try{B?.(Z.meter.snapshot())}catch(Ee){
F.abort(Ee)}};R?.addEventListener("abort",X);const re=B&&setInterval(V,ts);try{const Ee=await I(Z);return V(),F.signal.throwIfAborted(),
Ee}finally{clearInterval(re),R?.removeEventListener("abort",X),await Z.disk.close(),F.abort()}}async function _t(x,L){try{
return await L()}catch(I){if(x.signal.throwIfAborted(),I instanceof b.eb)throw I;const R=`Unexpected error: ${(0,b.gJ)(I)}`;
x.findings.error(I instanceof b.HR?I.finding:{code:"internal",message:R});return}}function is(x,L){const{report:I,findings:R,
settings:B}=x;if(R.fatalWarnings>0){const F=B.failOnWarning?"fail-on-warning":"--strict",Z=`${(0,f.U9)(R.fatalWarnings,"\
warning fails","warnings fail")} the run, because ${F} is set.`;R.error({code:"fail-on-warning",message:Z})}const{passed:k,
skipped:K}=I.counts;if(!(0,h.W)(x)&&k===0&&!L){const F=K>0?`${(0,f.U9)(K,"file was","files were")} skipped`:"no file is \
left";R.error({code:"nothing-checked",message:`Nothing was checked: ${F}.`})}(0,t.$y)(I.files),I.ok=!(0,h.W)(x)}async function os({
report:x},L){x.written=await L.commit(x.files.flatMap(({path:I,status:R})=>R==="passed"?I:[]))}async function jt(x,L={}){
let I,R;const B=async k=>{const{settings:K,report:F}=k;(0,Pe.rs)(k);for(const V of(0,w.Xo)(x,K.mode))k.findings.warn(V);
const Z=await _t(k,async()=>{if((0,h.W)(k))return;const V=await es(k);return I=V.saving,(await pe[K.mode]())(V)});k.disk.
close(),is(k,Z?.emptyShare??!1),F.ok&&await _t(k,async()=>I&&os(k,I)),F.ok=!(0,h.W)(k);const X=await _t(k,()=>(0,Pe.aS)(
k));return F.ok=!(0,h.W)(k),I&&!F.ok&&(F.written=[]),{report:F,reportPath:X}};try{return R=await Wt(x,L,B)}finally{await I?.
end(R?.report.ok??!1)}}async function rs(x,L){return(await jt(x,L)).report}}),51080:((a,p,e)=>{e.d(p,{Aq:()=>n,K:()=>f,_v:()=>s,
gh:()=>i,lU:()=>r,rV:()=>t,sB:()=>h});var o=e(88904),m=e(36419),c=e(81906),b=e(84622),l=e(49248),u=e(16584);const f={limit:m.
$v},i={limit:m.OO};async function r(w,O,d){const v=(d?.suffixes??c.tX).map(E=>O+E);await w.source.unlisted?.discover(v,{
...i,isGuess:!0})}async function n(w,O,{tree:d,keyring:v}){for(const E of O){const y=(0,c.AZ)(E);await d.source.unlisted?.
discover([w+E],y?i:{limit:m.Ah}),v&&!y&&d.exact(w+E)&&await r(d,w+E,v)}}async function t(w,{tree:O,pacer:d}){const{unlisted:v,
width:E}=O.source;if(!v)return;const y=w.filter(g=>g.kind==="file"&&g.unlisted&&!(0,u.Qv)(g));await(0,o.X)(y,E,d,async g=>{
await v.discover([g.path]),g.kind=O.exact(g.path)?.kind})}function s(w,O,{source:d}){if(d.cameInTheClear)return w.filter(
({signer:v,signature:E})=>!v&&!E).flatMap(({path:v})=>O.map(E=>v+E)).find(v=>d.cameInTheClear?.(v))}function h(w){return{
code:"insecure-source",message:`${w} came over plain http without a verified signature, so anyone on the way could have \
changed both digests and files.`,hint:"Use https, require a signature, or keep the digests in the workflow."}}}),81120:((a,p,e)=>{
e.d(p,{X:()=>_,y:()=>y});var o=e(82761),m=e(74296),c=e(97099),b=e(67129),l=e(26961),u=e(49248),f=e(51080),i=e(32806),r=e(
54985),n=e(38982),t=e(46789),s=e(43197),h=e(59173),w=e(70813);async function O(P,A){const T=P.placeOf(A);return await P.
source.unlisted?.discover([T],{...f.K,isGuess:!0}),P.exact(T)}async function d(P,A,{tree:T,findings:S}){const C=await O(
T,P);if(!C)return;const[$]=C.kind==="file"?await T.source.hash([{path:C.path,algorithms:["sha256"]}]):[(0,w.B)(C.kind)];
if($&&!(0,s.a)($))return S.error({...$,file:C.path});$?.digests.sha256!==(0,t.o)("sha256",A)&&S.error({code:"mismatch",message:`\
The ${T.source.unlisted?"server":"release"}'s ${C.path} differs from the one in the working directory.`,hint:"Upload the\
 list that the build wrote.",file:P})}async function v(P,A,{tree:T,keyring:S,findings:C}){const $=S&&await O(T,P);if($)try{
await(0,h.E)(S,await(0,l.L6)({tree:T,path:$.path}),A)}catch(z){const W=(0,m.hD)(z);C.error({...W,message:`The ${T.source.
unlisted?"server":"release"}'s ${$.path}: ${W.message}`})}}const E=128;function y(P=[],A){const T=A===void 0?void 0:(0,o.
UF)((0,c.bx)(A));return T?P.length===0||P.includes(T)?[T,...P]:[...P,T]:P}function g({path:P,tree:A},T){if(P===void 0||!A)
return{folder:"."};if(A.source.unlisted&&A!==T){const C=T.source.unlisted?.onlyFile&&(0,c.v9)(A.root,T.root);return{place:P,
folder:C?T.pathOf(A.root):"."}}const S=A===T?P:T.placeOf(P);return{place:S,folder:(0,c.yS)(S)}}function D(P,[A],T){const S=P.
trim();!A||S.length>c.fN||S.includes(`
`)||T.exact(T.pathOf(S))?.kind==="file"&&(A.hint="This is the path of a file. Give it in checksums-file.")}async function M(P,A,T){
const{tree:S,localTree:C,findings:$,pacer:z}=T,{shown:W,origin:ee,path:oe}=P,ae=await P.read();A.files||S.source.prepareFor?.(
ae.length/E);const he=await(0,i.sl)(P,A.signature,T),De=(0,r.a)(ae,he,T),{keyring:Ae}=De,le=await(0,l.EJ)(ae,W,he,Ae),{text:H,
firstLine:q,signature:J}=le;if(Ae&&!J){const be=P.tree&&oe&&(0,n.lv)(P.tree,oe);throw new m.HR({...(0,l.ad)("this list",
Ae),...be&&{hint:`${be} Name it in signature.`}})}oe&&!J?.signer&&P.tree?.source.cameInTheClear?.(oe)&&$.warn({...(0,f.sB)(
"The list"),file:W}),J?.status==="skipped"&&$.warn({...l.mI,file:W});const ne=ee==="inline",{place:ie,folder:fe}=g(P,S),
de=be=>[fe,"."].some(Ie=>S.exact(S.pathOf(be,Ie))?.kind==="file"),{entries:me,problems:_e}=await(0,b.y)(H,{file:W,firstLine:q,
positional:ne,isFile:de},z);ne&&D(H,_e,C);for(const be of[...le.problems,..._e])$.add(be);const ye=_e.every(be=>be.severity===
"warning");me.length===0&&ye&&$.error({code:"nothing-checked",message:"The list has no entries.",file:W});const{unlisted:ge}=S.
source;return S!==C&&!(ge&&(ge.onlyFile??A.files))&&(ee==="working-directory"&&await d(W,ae,T),J?.file&&J.origin==="work\
ing-directory"&&await v(J.file,ae,De)),{info:{path:W,origin:ee,entries:me.length,notSelected:0,...J&&{signature:J}},path:ie,
folder:fe,entries:me,preferred:y(A.algorithm,oe),whole:ye}}async function _(P,A){const{findings:T}=A,S=await(0,i.l7)(P,A);
let C=!T.hasError;if(P.signature&&S.filter(({origin:z})=>z!=="inline").length>1)throw new m.eb("signature belongs to one\
 checksum file, but checksums-file gives several.");const $=[];for(const z of S)try{$.push(await M(z,P,A))}catch(W){T.error(
{file:z.shown,...(0,m.hD)(W)}),C=!1}return{lists:$,usable:C&&$.length>0&&$.every(({entries:z})=>z.length>0)}}}),32806:((a,p,e)=>{
e.d(p,{l7:()=>y,qA:()=>s,sl:()=>M});var o=e(74296),m=e(36419),c=e(81906),b=e(76156),l=e(74691),u=e(88751),f=e(26961),i=e(
70813),r=e(49248),n=e(51080),t=e(38982);const s="(checksums)",h="(standard input)";async function w(_,P,A){if(A!=="file")
throw new o.HR((0,i.B)(A));return _.source.read(P,m.$v)}async function O(_,P,{pacer:A,findings:T,keyring:S}){const C=await(0,u.
L)(P,{tree:_,pacer:A,findings:T},{input:"checksums-file"}),$=_.source.name,z=ee=>(S?.suffixes??c.tX).some(oe=>ee.endsWith(
oe)&&C.files.has(ee.slice(0,-oe.length))),W=new Map;for(const ee of C.reached.keys()){const oe=C.filesOf(ee).sort().flatMap(
ae=>{const{kind:he,named:De}=C.files.get(ae)??{};if(!he||!De&&z(ae))return[];const Ae=()=>w(_,ae,he);return[{shown:C.shown(
ae),origin:$,path:ae,tree:_,read:Ae}]});W.set(ee.line,oe)}return W}async function d(_,P,A){const{openUrl:T}=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:S,tree:C,shown:$}=T(_.trim(),A),z=S.onlyFile;if(z===void 0)
throw new o.eb(`${$} is a folder, where a file is needed.`);return await S.discover([z],P),{tree:C,path:z,shown:$}}async function v(_,{
pacer:P,findings:A}){const{tree:T,path:S,shown:C}=await d(_,n.K,P),$=T.exact(S)?.kind;return $?[{shown:C,origin:"url",path:S,
tree:T,read:()=>w(T,S,$)}]:(A.error({code:"missing",message:`No checksum file at ${C}.`}),[])}async function E(_,P){const{
localTree:A,tree:T,findings:S}=P,C=await O(A,_,P),$=[...C].flatMap(([W,ee])=>ee.length>0||/[*?]/.test(W)?[]:T.pathOf(W));
await T.source.unlisted?.discover($,n.K);const z=T===A?void 0:await O(T,_,P);return[...C].flatMap(([W,ee])=>{const oe=ee.
length>0?ee:z?.get(W)??[];if(oe.length>0)return oe;const ae=A.find(A.pathOf(W)),he=ae?.caseDiffers?`${ae.path} differs o\
nly in letter case.`:(0,t.sW)(W);return S.error({code:/[*?]/.test(W)||ae?.kind==="folder"?"no-match":"missing",message:`\
No checksum file ${W} ${A.source.where}${z?` or ${T.source.where}`:""}.`,...he&&{hint:he}}),[]})}async function y(_,P){const A=new Map,
{checksums:T,checksumsFile:S=[],stdin:C}=_;T!==void 0&&A.set(s,g(T));const $=S.filter(ee=>!C||ee!=="-");if(C&&$.length<S.
length){const ee=()=>(0,b.Fo)(C,m.$v);A.set(h,{shown:h,origin:"stdin",read:ee})}const z=$.filter(ee=>!(0,l.gU)(ee)),W=z.
length>0?await E(z,P):[];for(const ee of $.filter(l.gU))W.push(...await v(ee,P));for(const ee of W)A.set(ee.shown,ee);return[
...A.values()]}function g(_){return{shown:s,origin:"inline",read:async()=>{if(_.length>m.$v.bytes)throw(0,m.g$)(m.$v);return Buffer.
from(_.endsWith(`
`)?_:`${_}
`)}}}async function D(_,{localTree:P,tree:A,pacer:T}){let S={tree:P,path:P.pathOf(_),shown:P.pathOf(_)};(0,l.gU)(_)?S=await d(
_,n.gh,T):P.exact(S.path)||(S.tree=A,await A.source.unlisted?.discover([S.path],n.gh));const C=S.tree.exact(S.path);if(C)
return{tree:S.tree,path:C.path,demanded:!0};const $=S.tree.source.unlisted?void 0:(0,t.lv)(S.tree,S.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${S.shown} does not exist.`,...$&&{hint:$}})}async function M(_,P,A){const{localTree:T,
keyring:S}=A,{origin:C,path:$}=_;if(C==="inline")return[];if(P!==void 0)return[await D(P,A)];if($===void 0)return[];const W=C===
"url"&&_.tree!==A.tree?[]:(0,f.Oc)(T,$,S),ee=C==="url"&&_.tree||A.tree;if(W.length>0||ee===T)return W;const oe=ee===_.tree?
$:ee.placeOf($);return(S||C==="url")&&await(0,n.lU)(ee,oe,S),(0,f.Oc)(ee,oe,S)}}),54985:((a,p,e)=>{e.d(p,{a:()=>m});var o=e(
81906);function m(c,b,l){return!l.keyring||l.keyring.isRequired||b.some(({path:f})=>(0,o.aR)(f))||l.keyring.isBundle(c)?
l:{...l,keyring:void 0}}}),61287:((a,p,e)=>{e.d(p,{KR:()=>i,UB:()=>f,et:()=>r,jA:()=>u});var o=e(74296),m=e(24379),c=e(97099),
b=e(98194),l=e(49248);function u(n){const t=n.find(({name:s})=>s===null);if(t&&n.some(({name:s})=>s!==null))throw new o.
eb(`checksums mixes named and unnamed digests: line ${t.line} has no name. Use one or the other.`);return t!==void 0}function f(n,t){
const s=[...t?.reached.keys()??[]],h=new Map;for(const O of n)h.set(O.line,[...h.get(O.line)??[],O]);if(!t||s.length!==h.
size)throw new o.eb(`checksums has ${(0,m.U9)(h.size,"unnamed digest")}, but files has ${(0,m.U9)(s.length,"line")}. Giv\
e one digest for each line, or - to skip one.`);const w=[...h.values()];return s.flatMap((O,d)=>{const[v,...E]=t.filesOf(
O),y=t.reached.get(O)?.length===0;if(E.length>0||v===void 0&&!y){const g=(0,m.U9)(v===void 0?0:E.length+1,"file");throw new o.
eb(`With unnamed checksums, each line of files must give one file, but ${O.line} gives ${g}.`)}return v===void 0?[]:(w[d]??
[]).map(g=>[v,g])})}function i(n){const t=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");
return t===n?void 0:t}function r(n,t,s,h){const w=i(t.path),O=w&&(n.exact(w)?.path??w);if(O&&(!s||s.covers(O)))return O;
const[d,...v]=s?.files.keys()??[],E=d!==void 0&&h.some(({path:g})=>i(g)===d);if(!(h.length>1&&O&&(E||n.exact(O)))){if(d!==
void 0&&v.length===0)return d;if(s?.files.size!==0)throw new o.eb(`${(0,c.bx)(t.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((a,p,e)=>{e.d(p,{Pv:()=>t,lv:()=>d,pw:()=>s,py:()=>h,sW:()=>v});
var o=e(81906),m=e(97099),c=e(19618),b=e(49248);const l=255,u=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
f=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,r=2;function n(E){return(0,m.p4)((0,m.bx)(E).slice(0,l)).toLowerCase()}function t(E){
return n(E).replace(u,"/")}function s(E){const y=n(E);return y.replace(f,"").replace(/[^\p{L}\p{N}]/gu,"")||y}function h(E,y){
const[g,D]=[(0,m.bx)(E),(0,m.bx)(y)],M=Math.min(g.length,D.length);let _=0;for(;_<M&&g[_]===D[_];)_++;for(let P=1;_<M&&g.
at(-P)===D.at(-P);P++)_++;return M>=i&&Math.max(g.length,D.length)-_<=r}function w(E){const y=E.replace(/(?<=.)\.[a-z]\w*$/i,
"");return[E,y,y.replace(/\.tar$/,"")].flatMap(g=>[s(g),t(g)])}const O=new WeakMap;function d(E,y){const g=E.list((0,m.yS)(
y));if(!(g instanceof Map))return;const D=[...o.tX,...o.jS];let M=O.get(g);if(!M){O.set(g,M=new Map);for(const P of g.keys()){
const A=D.find(S=>P.toLowerCase().endsWith(S)),T=A&&P.slice(0,-A.length);if(!(!T||g.has(T)&&P.endsWith(A)))for(const S of w(
T))M.set(S,P)}}const _=D.map(P=>(0,m.bx)(y)+P).find(P=>g.has(P))??w((0,m.bx)(y)).map(P=>M.get(P)).find(Boolean);return _&&
`${(0,m.GG)((0,m.yS)(y),_)} may be its signature.`}function v(E){return E.length>=32&&!E.includes(".")&&typeof(0,c.rP)(E.
trim().split(/\s/)[0]??"")!="string"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((a,p,e)=>{e.
d(p,{Hz:()=>i,OD:()=>n,jN:()=>w});var o=e(97099),m=e(98194),c=e(10188),b=e(49248);const l=16,u=8,f={"%0A":`
`,"%0D":"\r","%25":"%"};function i(O){const d=O.spellings??[O.name],v=d.flatMap(E=>[E.replace(/%(?:0A|0D|25)/gi,y=>f[y.toUpperCase()]??
y),E.replaceAll("\\","/")]);return[...new Set([...d,...v])]}function r(O,d,v,E){const y=v.spellings?.[0]??v.name;if(d.isAmbiguous?.(
v.name))return;const g=d.paths(y)[0]??".",D=E?.files.get(g);if(D?.kind)return D;const M=O.find(g,!0);if(M?.path===g)return M;
let _;const P=i(v).flatMap(A=>O.source.rewriting?.spellings(A)??A);for(const A of P)for(const T of d.paths(A)){const S=O.
find(T,!0);if(!S)continue;const C=(A===y||A===v.name)&&(0,o.p4)(S.path)===(0,o.p4)(T);if(!S.caseDiffers)return C?S:{...S,
respelt:!0};_??={...S,respelt:!0}}if(_||O.source.rewriting)return _;for(const A of d.paths(v.name)){const T=(0,c.JX)((0,o.
bx)(A)),S=T&&O.exact((0,o.GG)((0,o.yS)(A),T),!0);if(S)return{...S,respelt:!0,rewritten:!0}}}function n(O){return O.split(
/[\\/]/).filter(d=>d!==""&&d!==".")}function t(O){let d=n(O[0]?.name??"").slice(0,-1);for(const{name:v}of O){const E=n(v??
"").slice(0,-1),y=d.findIndex((g,D)=>g!==E[D]);if(y>=0&&(d=d.slice(0,y)),d.length===0)break}return d.length}function s(O){
const d=new Map;for(const v of O){const E=(0,o.p4)((0,o.bx)(v));d.set(E,(d.get(E)??new Set).add(v))}return d}function*h(O,d,v,E){
const y=[...E?.files.values()??[]].filter(({kind:$})=>$),D=[...new Set([...(E?.patterns??[]).flatMap($=>$.excludes?[]:E?.
files.get($.root)?.named?(0,o.yS)($.root):$.root),...y.map(({path:$})=>(0,o.yS)($))])].slice(0,u),M=t(v);for(let $=M;$>Math.
max(0,M-l);$--)for(const z of new Set([d.folder,".",...D]))yield{reading:"without-shared-folders",paths:ee=>[(0,o.jM)(O,
z,n(ee).slice($).join("/"))]};const _=$=>n($).at(-1)??$,P=s(v.map(({name:$})=>n($??"").join("/"))),A=$=>(P.get((0,o.p4)(
_($)))?.size??0)>1;for(const $ of new Set([d.folder,"."]))yield{reading:"base-name",paths:W=>[(0,o.jM)(O,$,_(W))],isAmbiguous:A};
if(!E)return;const T=s(y.map(({path:$})=>$)),S=new Set(D);for(const[$,[z]]of E.reached)E.files.get($.root)?.named||S.add(
$.root).add(z?(0,o.yS)(z):$.root);const C=$=>[...T.get((0,o.p4)(_($)))??[]];yield{reading:"base-name",paths:$=>[...C($).
slice(0,1),...[...S].map(z=>(0,o.GG)(z,_($)))],isAmbiguous:$=>A($)||(T.get((0,o.p4)(_($)))?.size??0)>1}}async function w(O,d,v,{
tree:E,pacer:y}){const{root:g}=E,D=async W=>{const ee=[];for(const oe of d)ee.push(r(E,W,oe,v)),ee.length%4096===0&&y.due&&
await y.rest();return{reader:W,found:ee}},M=W=>W!==void 0&&W.kind!=="folder"&&W.path!==O.path,_=({found:W},ee)=>{const oe=new Map;
for(const{path:ae,caseDiffers:he}of W.filter(M)){const De=ee&&v?.files.has(ae);oe.set(ae,(he?.5:1)*(De?1.001:1))}return[
...oe.values()].reduce((ae,he)=>ae+he,0)},P=(W,ee)=>{const oe=W.map(ee);return W[oe.indexOf(Math.max(...oe))]},A=[];for(const W of new Set(
[O.folder,"."])){const ee=O.path!==void 0&&A.length===0?"checksum-folder":"working-directory",oe=await D({reading:ee,paths:ae=>[
(0,o.jM)(g,W,ae)]});if(oe.found.every(ae=>M(ae)&&!ae.caseDiffers))return oe;A.push(oe)}let T=P(A,W=>_(W,!1));if(T.found.
some(M)&&E.source.hasFolders)return T;let S=_(T,!0);for(const W of h(g,O,d,v)){const ee=await D(W),oe=_(ee,!0);oe>S&&([T,
S]=[ee,oe])}if(S>0||!v)return T;const C=({reader:W})=>d.filter(({name:ee})=>W.paths(ee??"").some(oe=>v.covers(oe))).length,
$=P(A,C);if(C($)>0)return $;const z=[...h(g,O,d,v)].map(W=>({reader:W,found:[]}));return P([$,...z],C)}}),16584:((a,p,e)=>{
e.d(p,{Qv:()=>l,Sy:()=>m,Z4:()=>u,dV:()=>f,os:()=>b,wf:()=>c});var o=e(67786);function m(i,r){return{path:i,kind:r,expected:[]}}
function c(i,r){(i.checks??=[]).push(r)}function b(i,...r){for(const n of r)c(i,n);i.isDecided=!0}function l(i){return i.
expected.length>0||i.size!==void 0||i.signature!==void 0}function u(i,r,n){for(const{severity:t,...s}of n)t==="warning"?
i.warn(s):b(r,(0,o.gz)("sidecar",s));return!r.isDecided}function f(i,r){return r?.checks?.find(n=>n.code===i)}}),16703:((a,p,e)=>{
e.d(p,{$w:()=>n,VN:()=>l,WZ:()=>f,YN:()=>s,_h:()=>w,ho:()=>r,m3:()=>u,nf:()=>i,rm:()=>t,y1:()=>h});var o=e(73024),m=e.n(
o),c=e(57975),b=e.n(c);const l=(0,c.promisify)(m().close),u=(0,c.promisify)(m().copyFile),f=(0,c.promisify)(m().fsync),i=(0,c.
promisify)(m().link),r=(0,c.promisify)(m().open),n=(0,c.promisify)(m().rename),t=(0,c.promisify)(m().rm),s=(0,c.promisify)(
m().symlink),h=(0,c.promisify)(m().unlink),w=(0,c.promisify)(m().writeFile)}),46094:((a,p,e)=>{e.d(p,{JB:()=>y,ey:()=>d,
rr:()=>h});var o=e(77598),m=e.n(o),c=e(73024),b=e.n(c),l=e(76760),u=e.n(l),f=e(74296),i=e(16703),r=e(12814),n=e(75631),t=e(
6544);const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,h=64,w=["EPERM","EACCES","EBUSY"],O=[10,20,50,100,
200,400,400,800];function d(D){return D.endsWith(".tmp")&&s.test(D)}function v(D){try{return process.kill(D,0)}catch(M){
return(0,f.CA)(M)!=="ESRCH"}}function E(){let D=0;try{D=(0,c.statSync)("/proc/self/ns/pid").ino}catch{}const M=process.getBuiltinModule(
"node:os").hostname();return(0,o.hash)("sha256",`${M} ${D}`,"hex").slice(0,8)}class y{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(M,_){
this.signal=M,this.warn=_}temporaryBeside(M){const _=(0,l.dirname)(M);this.space??=E(),this.sweep(_),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,l.join)(_,`.sumga\
te-${this.space}-${process.pid}-${P}.tmp`)}async rename(M,_){for(let P=0;;P++)try{return await i.$w(M,_)}catch(A){if(!w.
includes((0,f.CA)(A)??""))throw A;if(P>=(this.isPatient?O.length:3))throw this.isPatient=!1,A;await new Promise(T=>setTimeout(
T,O[P]))}}setMode(M,_,P){const A=(0,n.i)(M,_,P);!A||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(A))}async withTemporary(M,_){
const P=this.temporaryBeside(M);try{await _(P)}catch(A){throw await i.y1(P).catch(()=>{}),A}}async fill(M,_,P,A){const T=(0,c.
openSync)(M,"wx",P);let S;try{for await(const C of typeof _=="string"?[_]:_)await S,this.signal?.throwIfAborted(),S=i._h(
T,C),S.catch(()=>{});await S,P!==void 0&&A!==void 0&&this.setMode(T,P,A),await i.WZ(T)}finally{await S?.catch(()=>{}),(0,c.
closeSync)(T)}}async write(M){const[_,...P]=M;if(!_)return this.signal?.throwIfAborted();try{const A=g(_.path,_.shown);this.
swept.has((0,l.dirname)(_.path))||(0,r.w)((0,l.dirname)(_.path)),await this.withTemporary(_.path,async T=>{await this.fill(
T,_.data,A,_.shown),await this.write(P),await this.rename(T,_.path)})}catch(A){throw this.signal?.throwIfAborted(),(0,t.
EU)(`write ${_.shown}`,A)}}sweep(M){if(!this.swept.has(M)){this.swept.add(M);try{for(const _ of(0,c.readdirSync)(M)){const[
,P,A]=s.exec(_)??[];P===this.space&&!v(Number(A))&&(0,c.rmSync)((0,l.join)(M,_))}}catch{}}}}function g(D,M){try{const P=(0,c.
statSync)(D,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&n.b}catch(P){if((0,t.Md)(P))return;throw P}const _=`\
Cannot write ${M}: a folder or a special file has that name.`;throw new f.HR({code:"unwritable",message:_})}}),73286:((a,p,e)=>{
e.d(p,{H:()=>f});var o=e(73024),m=e.n(o),c=e(10662),b=e(30276);const l=256,u=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function f(i){if((0,b.Nn)(i).end!=="file")return!1;try{const{fd:r,stats:n}=(0,c.Tq)(i);try{const t=Buffer.alloc(l),s=t.toString(
"latin1",0,(0,o.readSync)(r,t));return u.test(n.size>l?`${s}\u2026`:s)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),12814:((a,p,e)=>{
e.d(p,{b:()=>r,w:()=>i});var o=e(73024),m=e.n(o),c=e(76760),b=e.n(c),l=e(74296),u=e(16703),f=e(60866);function i(n,t){const s=[];
for(let h=n;!(0,o.existsSync)(h)&&h!==(0,c.dirname)(h);h=(0,c.dirname)(h))s.unshift(h);for(const h of s){try{(0,o.mkdirSync)(
h)}catch(w){if((0,l.CA)(w)==="EEXIST"&&(0,o.statSync)(h).isDirectory())continue;throw w}t?.(h)}}async function r(n){const t=await u.
ho(n,f.H8?"r+":"r");try{await u.WZ(t)}finally{await u.VN(t)}}}),10662:((a,p,e)=>{e.d(p,{Tq:()=>l,gZ:()=>f,jr:()=>u,zO:()=>r});
var o=e(73024),m=e.n(o),c=e(74296);const b=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function l(n){const t=(0,o.openSync)(
n,b);try{const s=(0,o.fstatSync)(t);if(s.isFile())return{fd:t,stats:s};throw new c.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(s){throw(0,o.closeSync)(t),s}}function u({fd:n,stats:t},s){const h=(0,o.fstatSync)(n);if(!(s===t.
size&&h.size===t.size&&h.mtimeMs===t.mtimeMs&&(h.ctimeMs===t.ctimeMs||h.nlink!==t.nlink&&h.nlink>0)))throw new c.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*f(n,t){let s=0;for(;s<=n.stats.size;){const h=(0,o.readSync)(n.fd,t,0,t.length,s);if(h===
0)break;s+=h,yield t.subarray(0,h)}u(n,s)}function i(n,t,s){return new Promise((h,w)=>{(0,o.read)(n,t,0,t.length,s,(O,d)=>O?
w(O):h(t.subarray(0,d)))})}async function*r(n,t,s){const h=l(n);let w=0,O=i(h.fd,t(h.stats.size),0);try{for(;;){const d=await O;
if(s.throwIfAborted(),w+=d.length,d.length===0||w>h.stats.size)break;O=i(h.fd,t(h.stats.size-w),w),O.catch(()=>{}),yield d}
u(h,w)}finally{await O.catch(()=>{}),(0,o.closeSync)(h.fd)}}}),30276:((a,p,e)=>{e.d(p,{DQ:()=>i,L4:()=>u,Ms:()=>l,Nn:()=>f});
var o=e(73024),m=e.n(o),c=e(74296),b=e(6544);const l="No such path.";function u(r,n=!1){return{isLink:n,end:r.isFile()?"\
file":r.isDirectory()?"dir":"other"}}function f(r){let n=!1;try{const t=(0,o.lstatSync)(r);return n=t.isSymbolicLink(),u(
n?(0,o.statSync)(r):t,n)}catch(t){return(0,b.Md)(t)||(0,c.CA)(t)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,b.rl)(t)}}}function i(r,n,t=!1){const{isLink:s,end:h}=n;if(h==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(r==="not-path")return h==="nothing"?"":"Path exists.";if(h==="nothing")return r==="link"&&s?t?"":"Bad link.":l;switch(r){case"\
path":return"";case"file":return h==="file"?"":"Not a file.";case"not-file":return h==="file"?"Is a file.":"";case"dir":
return h==="dir"?"":"Not a directory.";case"not-dir":return h==="dir"?"Is a directory.":"";case"link":return s?"":"Not a\
 link.";case"not-link":return s?"Is a link.":""}}}),97099:((a,p,e)=>{e.d(p,{$y:()=>S,EZ:()=>w,FC:()=>A,GG:()=>E,Gz:()=>M,
H8:()=>l.H8,Iw:()=>n,MT:()=>P,W_:()=>O,_K:()=>D,bx:()=>g,fN:()=>f,jM:()=>t,oi:()=>h,p4:()=>v,sq:()=>l.sq,v9:()=>_,yS:()=>y});
var o=e(73024),m=e.n(o),c=e(76760),b=e.n(c),l=e(60866),u=e(79112);const f=4096,i=32,r=l.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(C,$,z){if(!r.test(z)&&!$.endsWith(".."))return E($,z);if(l.H8)return s(C,(0,l.Ll)(C,(0,l.
Nw)($),z))||".";const ee=/(?:^|\/)\.\.(?:\/|$)/.test(z)&&z.length<=f?d(C,(0,c.resolve)(C,$),z):(0,c.resolve)(C,$,z);return(0,l.
Tq)(C,ee)||"."}function t(C,$,z){return n(C,$,(0,l.Nw)(z))}function s(C,$){const z=(0,l.Tq)(C,$);if($.length>f||!(D(z)||
z.includes("~")))return z;const[W,ee]=[(0,u.nB)((0,l.Ll)(C)),(0,u.nB)($)],oe=(0,l.Tq)(W,ee),ae=(0,l.I5)(oe);if(!ae)return oe;
const[he,De]=[(0,u.ep)(ae),(0,u.ep)(C)],Ae=(0,l.Tq)(De,(0,l.Ll)(he,`./${ee.slice(ae.length)}`));return(0,l.Tq)(W,De)===""&&
!D((0,l.Tq)(he,De))||!D(Ae)?Ae:oe}function h(C){return C.endsWith("..")&&g(C)===".."}function w(C,$){return(l.H8?(0,u.nB)(
(0,l.Ll)(C)):C).split("/").slice(-$.split("/").length)}function O(C,$){const z=(0,u.ep)($),W=(0,l.Tq)((0,u.ep)(C),z);return D(
W)?z:(0,c.resolve)(C,(0,l.Nw)(W))}function d(C,$,z){let W=(0,c.isAbsolute)(z)?c.sep:$,ee=0;for(const oe of z.split("/")){
const ae=(0,c.resolve)(W,oe),he=oe===".."&&++ee<=i&&(0,o.existsSync)(W)&&(0,c.dirname)((0,u.ep)(W));W=he&&he!==(0,u.ep)(
ae)?O(C,he):ae}return W}function v(C){return C.length>f?C:C.normalize("NFC")}function E(C,$){return C==="."?$:C.endsWith(
"/")?C+$:`${C}/${$}`}function y(C){const $=C.lastIndexOf("/");return $<0?".":C.slice(0,Math.max($,l.H8?(0,l.I5)(C).length:
1))}function g(C){return C.slice(C.lastIndexOf("/")+1)}function D(C){return C===".."||C.startsWith("../")||(0,c.isAbsolute)(
C)}function M(C,$){if($===C)return"";if(C===".")return D($)?void 0:$;const z=E(C,"");if(!$.startsWith(z))return;const W=$.
slice(z.length);return D(W)?void 0:W}function _(C,$){return!D(l.H8?s(C,(0,l.Ll)($)):(0,l.Tq)(C,$))}function P(C){const $=(0,c.
resolve)((0,l.JW)(C));return $.endsWith(c.sep)?$:$+c.sep}function A(C,$){return $.startsWith(".")||(0,c.isAbsolute)($)?(0,c.
resolve)(C,$):C+$}const T=/[\ud800-\udfff]/;function S(C){if(!C.some(z=>T.test(z.path)))return C.sort((z,W)=>z.path<W.path?
-1:z.path>W.path?1:0);const $=C.map(z=>({item:z,path:Buffer.from(z.path).toString("latin1")}));return S($).forEach(({item:z},W)=>C[W]=
z),C}}),75631:((a,p,e)=>{e.d(p,{b:()=>u,i:()=>i});var o=e(73024),m=e.n(o),c=e(74296),b=e(60866),l=e(6544);const u=511,f=[
"EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function i(r,n,t){let s;try{typeof r=="number"?(0,o.fchmodSync)(
r,n):(0,o.chmodSync)(r,n)}catch(w){if(!f.includes((0,c.CA)(w)??""))throw w;s=(0,l.rl)(w)}if(b.H8)return;const h=(typeof r==
"number"?(0,o.fstatSync)(r):(0,o.statSync)(r)).mode&4095;if(((h^n)&(s?u|n:u))!==0)return{code:"mode-not-set",message:`${t}\
 has mode ${h.toString(8)}, not ${n.toString(8)}: ${s??"the file system ignores modes"}.`,hint:"On such a mount, the mou\
nt\u2019s own options decide who may read and write."}}}),60866:((a,p,e)=>{e.d(p,{H8:()=>c,I5:()=>i,JW:()=>f,Ll:()=>n,Nw:()=>r,
Tq:()=>t,sq:()=>u});var o=e(76760),m=e.n(o);const c=o.sep==="\\",b=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,l=c?
/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function u(s){return c?s.replaceAll("\\","/"):s}function f(s){return c?u(
s).replace(b,(h,w)=>w?`${w}/`:"//"):s}function i(s){return l.exec(s)?.[0]??""}function r(s){return c&&/^[a-z]:(?![\\/])/i.
test(s)?`./${s}`:s}function n(...s){if(!c)return(0,o.resolve)(...s);const h=f((0,o.resolve)(...s.map(f))),w=i(h);return(w.
startsWith("/")?w.toLowerCase():w.toUpperCase())+h.slice(w.length)}function t(s,h){if(!c)return(0,o.relative)(s,h);const[
w,O]=[n(s),n(h)],d=i(O);if(i(w)!==d)return O;const v=_=>_.slice(d.length).split("/").filter(Boolean),[E,y]=[v(w),v(O)],g=E.
findIndex((_,P)=>_.toLowerCase()!==y[P]?.toLowerCase()),D=g<0?E.length:g,M=[...E.slice(D).fill(".."),...y.slice(D)].join(
"/");return i(M)?`./${M}`:M}}),79112:((a,p,e)=>{e.d(p,{Dl:()=>t,SD:()=>s,TR:()=>h,Ye:()=>f,ep:()=>i,nB:()=>O});var o=e(73024),
m=e.n(o),c=e(76760),b=e.n(c),l=e(60866);const u=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function f(d){try{return o.realpathSync.
native(d)}catch{return(0,o.realpathSync)(d)}}function i(d){try{return f(d)}catch{return d===(0,c.dirname)(d)?d:(0,c.join)(
i((0,c.dirname)(d)),(0,c.basename)(d))}}function r(d){try{const{dev:v,ino:E}=(0,o.lstatSync)(d,{bigint:!0});return E===0n?
void 0:`${v}:${E}`}catch{return}}function n(d){return(0,c.join)(i((0,c.dirname)(d)),(0,c.basename)(d))}function t(d,v){const E=r(
d);return E!==void 0&&E===r(v)||n(d)===n(v)}function s(d,v){return t(d,v)||t(d,i(v))}function h(d,v){const E=g=>(0,c.basename)(
g).normalize().toLowerCase(),y=g=>i((0,c.dirname)(g));return E(d)!==E(v)||!t(y(d),y(v))?!1:t(d,v)||r(d)===void 0}function w(d,v){
const E=r(d+v);if(E===void 0)return v;const y=D=>r(d+D)===E,g=(0,c.basename)(i(d+v));if(!u.test(g)&&y(g))return g;try{const D=(0,o.
readdirSync)(d);return D.some(_=>_.toLowerCase()===v.toLowerCase())?v:D.find(y)??v}catch{return v}}function O(d){if(!d.includes(
"~"))return d;let v=(0,l.I5)(d);for(const E of d.slice(v.length).split("/"))v+=`${u.test(E)?w(v,E):E}/`;return v.slice(0,
-1)}}),6544:((a,p,e)=>{e.d(p,{EU:()=>s,Gd:()=>t,Md:()=>i,kN:()=>l,lV:()=>b,rl:()=>f,uo:()=>u});var o=e(74296),m=e(60866);
const c={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:m.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},b={code:"missing",
message:"No such file."},l={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},u={...l,message:"The name of this folder or link is not valid UTF-8."};function f(h){
const w=(0,o.CA)(h)??"";return Object.hasOwn(c,w)?`${c[w]} (${w})`:(0,o.gJ)(h)}function i(h){const w=(0,o.CA)(h);return w===
"ENOENT"||w==="ENOTDIR"||w==="ENAMETOOLONG"}function r(h){if(typeof h?.syscall!="string")throw h}function n(h){const{code:w,
syscall:O}=h;return w==="EBUSY"?{hint:"End the process that holds it, or wait for it."}:!m.H8||w!=="EPERM"||O!=="rename"?
{}:{hint:"Another process has it open or locked, or it is read-only."}}function t(h){return h instanceof o.HR?h.finding:
(r(h),(0,o.CA)(h)==="ENOENT"?b:{code:"unreadable",message:`Cannot be read: ${f(h)}.`,...n(h)})}function s(h,w){if(w instanceof
o.HR)return w;r(w);const O=`Cannot ${h}: ${f(w)}.`;return new o.HR({code:"unwritable",message:O,...n(w)})}}),31732:((a,p,e)=>{
e.d(p,{LP:()=>b,Pr:()=>f,dy:()=>l,eD:()=>i,o2:()=>u});var o=e(82761);const m=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
c={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function b(r){return(0,o.jg)(
r)!==void 0||m.test(r)}function l(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(c,n))return c[n]??[];
const t=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return t&&b(r)?[Number(t)/4]:[]}function u(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&b(n)?n:void 0}function f(r,n){const t=(0,o.jg)(r);if(!t)return l(r).includes(n)?{lacking:r}:
void 0;const s=o.qY[t].digits===n?t:(0,o.IL)(t,n);return s&&{algorithm:s}}function i(r){const t=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),s=u(`${t.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return h=>{if(s===void 0)return;const w=f(s,h);return w?w.lacking?w:void 0:/^blake(?:2b|3)$/i.test(s)?{lacking:`${s}\
-${h*4}`}:void 0}}}),32852:((a,p,e)=>{e.d(p,{Bx:()=>i,Cn:()=>n,PG:()=>r,gC:()=>t});var o=e(82761),m=e(24379),c=e(31732),
b=e(19618);const l=/^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i,u=/[a-z][-_]?\d|whirlpool|tiger/i,
f=200;function i(s){const h=s.trim().split(/\s+/);return[h[0]??"",h.at(-1)??""]}function r(s){return[s.slice(0,s.length-
i(s)[1].length).trimEnd().replace(/:$/,""),s.slice(0,Math.max(s.lastIndexOf(":"),0))]}function n(s,h){if(s.text[0]!=="#"&&
s.text[0]!==";")return!1;const w=s.text.trimEnd(),O=/^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(w)?.[1]?.length??0;if((0,o.
BY)(O+1))return!1;const d=/^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(w);if(d&&[21,23,
26,27,37,39,42,43,63,85,87].includes(d[1]?.length??0)&&!/^[0-9a-f]+$/i.test(d[1]??"")&&!/[a-z]{9}/.test(d[1]??"")||[...r(
w),w.split(/[\s,|]/,1)[0]??""].some(D=>D.length>1&&h.isFile(D)))return!1;const[E,y]=i(w);if(/^.[^\s#;]/.test(E)&&E!==y&&
!w.includes("=")&&typeof(0,b.rP)(y)!="string"&&!(0,b.yw)(E)){const D=`Taken as a comment, since no file has this name: ${(0,m.
ml)(w)}`;h.report({severity:"warning",code:"ignored-line",message:D,line:s.number})}return!0}class t{scanner;isMention=!1;constructor(h){
this.scanner=h}read(h,w){const O=h.length>f||!u.test(h)||(0,b.XN)(h)?[]:h.replace(/<\/?\w+>/g," ").split(/[\s#;:,*`()[\]=$>|]+/).
map(y=>y.replace(/^[-_]+|[-_.]+$/g,"")).filter(Boolean),d=O.flatMap((y,g)=>/^v?\d+\.\d/.test(O[g+1]??"")?[]:(0,c.o2)(y)??
[]),v=O.every(y=>(0,c.o2)(y)??l.test(y)),E=w==="comment"||/^\$ |:\**\s*$/.test(h);d.length>0&&(v||E)?(this.scanner.label(
d),this.isMention=!v&&!/sums?\b|hash|digest/i.test(h)):this.isMention&&(w==="prose"||h.startsWith("##"))&&(this.scanner.
label([]),this.isMention=!1)}}}),49135:((a,p,e)=>{e.d(p,{e:()=>b,y:()=>l});var o=e(24379),m=e(7068);function c({algorithm:u,
lacking:f,digest:i}){return`${u??f??""} ${i.length}`}function b(u){const{entries:f}=u,i=f.at(-1),r=i?.name;if(!i||!r||!u.
mayBeCut(i.line)||u.isFile(r))return;const n=f.filter(({line:d})=>d!==i.line),t=c(i),s=n.filter(({name:d})=>d?.startsWith(
r)),h=new Set(s.filter(d=>c(d)===t).map(({name:d})=>d)),w=s.find(({name:d})=>!h.has(d));if(!w||s.some(({name:d})=>d===r))
return;const O=`The last name is only the start of ${(0,o.ml)(w.name??"")}. ${m.er}`;u.malformed(i.line,O)}function l(u){
const{entries:f}=u,i=f.at(-1);if(!i||!u.mayBeCut(i.line)||u.origin.positional)return;const r=f.filter(({name:s})=>s!==i.
name);if(r.length===0)return;const n=new Map;for(const{line:s}of f)n.set(s,(n.get(s)??0)+1);const t=n.get(i.line)??0;i.size===
void 0&&r.every(({size:s})=>s!==void 0)?u.malformed(i.line,`The last file has no size, unlike the others. ${m.er}`):r.every(
({line:s})=>(n.get(s)??0)>t)&&u.malformed(i.line,`The last line has fewer digests than the others. ${m.er}`)}}),67876:((a,p,e)=>{
e.d(p,{g:()=>f,j:()=>u});var o=e(4573),m=e.n(o),c=e(74296);const b=8192;function l(i){if(i[0]===255&&i[1]===254)return"l\
e";if(i[0]===254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,b));return r?r.index%2===0?"\
le":"be":void 0}function u(i){const r=i.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const s="The file is in U\
TF-32. Save it as UTF-8.";throw new c.HR({code:"not-a-checksum-file",message:s})}const n=l(i);let t=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(i.toString("latin1"))){const O="The file is partly in UTF-16 and partly not, or it is binary data.",d="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new c.HR({code:"not-a-checksum-file",message:O,hint:d})}
const s=Buffer.from(i.subarray(0,i.length-i.length%2)),h=(n==="be"?s.swap16():s).toString("utf16le"),w=i.length%2===1&&i.
at(-1)!==10;t=Buffer.from(w?`${h}\uFFFD`:h)}return t.toString("hex",0,3)==="efbbbf"?t.subarray(3):t}function f(i){if((0,o.
isUtf8)(i))return i.toString();const r=new TextDecoder("windows-1252"),n=[];for(let t=0;t<i.length;){const s=i.indexOf(10,
t)+1||i.length,h=i.subarray(t,s);n.push((0,o.isUtf8)(h)?h.toString():r.decode(h,{stream:!0})),t=s}return n.join("")}}),57972:((a,p,e)=>{
e.d(p,{$:()=>u,_:()=>l});var o=e(31732),m=e(19618),c=e(7068);const b=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
l={digest:""},u=(f,i)=>{const r=f.text.trimEnd();if(r==="-"&&i.origin.positional)return i.add(f.number,c.Wo,l);const[,n,
t]=b.exec(r)??[];if(n&&t&&(0,o.LP)(n)&&!i.isFile(n))return i.add(f.number,c.Wo,(0,m.rP)(t,n));if(i.isFile(f.text.slice(r.
length+2)))return!1;const s=r.split(/[ \t]+/,9),h=s.map(O=>(0,m.rP)(O)),w=O=>typeof O!="string"&&(s.length===1||(O.algorithm??
O.lacking)!==void 0);if(s.length>8||!h.every(w))return!1;for(const O of h)i.add(f.number,c.Wo,O);return!0}}),85659:((a,p,e)=>{
e.d(p,{G:()=>f});var o=e(82761),m=e(31732),c=e(19618),b=e(7068);const l=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;function u(i){
const r=Math.max(i.lastIndexOf(") ="),i.lastIndexOf(")="));if(!(r<0))return{nameEnd:r,digest:i.slice(i.indexOf("=",r)+1).
trim()}}const f=({text:i,number:r},n)=>{const t=l.exec(i),s=t&&u(i);if(!t||!s)return!1;const[h,w,O,d]=t;if(O&&(0,c.qv)(O)&&
!(0,m.LP)(O)&&d)return!1;const v=i.slice(h.length,s.nameEnd),E=w?(0,b.E6)(v):v;if(E===void 0)return n.malformed(r,b.oo);
const y=(0,c.rP)(s.digest,O),g=E==="-"||E==="stdin"&&!d;return!O&&!g||O&&!(0,o.jg)(O)&&!(0,m.LP)(O)&&!(0,c.qv)(s.digest)?
!1:n.add(r,g?b.Wo:{name:E},y)}}),31370:((a,p,e)=>{e.d(p,{Pq:()=>n,_9:()=>u,eu:()=>f});var o=e(74296),m=e(24379),c=e(19618),
b=e(96638);const l=/^(?:file|path|tarball|.*(?:name|url))$/i;function u(t){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(t.
slice(0,4096))}async function f(t,s,h,w){return(await e.e(623).then(e.bind(e,85806))).readManifest(t,s,h,w)}function i(t){
return t.some(({key:s,value:h})=>typeof h=="string"?l.test(s)&&!/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(h.split(/[./]/,1)[0]??
""):typeof h=="object"&&h!==null)}async function r(t,s,h){for(const{key:w,value:O,lineOffset:d}of t){let v=typeof O=="st\
ring"?(0,c.rP)(O.trim()):`The value of "${(0,m.ml)(w)}" is not a digest in quotes.`;if(typeof v=="string"&&typeof O=="st\
ring"){const{readUntagged:E}=await e.e(623).then(e.bind(e,98929));v=E(O.trim())}h.add(s.number+d,{name:w},v)}return!0}const n=(t,s)=>{
if(!/^[{[]/.test(t.text)||!u(s.text.slice(t.offset,t.offset+4096))||/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(t.text))return!1;
const h=s.takeRest(t);if(t.text.startsWith("["))return f("json",h,t,s);let w;try{w=(0,b.U)(h)}catch(O){return s.malformed(
t.number,(0,o.gJ)(O))}return i(w)?f("json",h,t,s):r(w,t,s)}}),19618:((a,p,e)=>{e.d(p,{$R:()=>y,Ey:()=>s,Om:()=>n,XN:()=>E,
g_:()=>g,pQ:()=>D,qv:()=>r,rP:()=>d,yw:()=>v});var o=e(82761),m=e(24379),c=e(74296),b=e(31732),l=e(98679);const u=/^[0-9a-f]+$/i,
f=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function r(M){return u.test(M)}function n(M){
return M.match(/[^0-9a-f]/giu)?.length??0}function t(M){const _=P=>Math.abs(o.qY[P].digits-M);return o.TM.reduce((P,A)=>_(
A)<_(P)?A:P)}function s(M){const _=Buffer.from(M,"base64"),P=_.toString(/[-_]/.test(M)?"base64url":"base64").replace(/=+$/,
""),A=P.padEnd(Math.ceil(P.length/4)*4,"=");return M===P||M===A?_.toString("hex"):void 0}function h(M,_){if(M==="")return"\
The digest is empty.";if(/\.\.\.$|…$/.test(M))return"The digest was cut short to fit a table. In PowerShell, use Forma\
t-List or Export-Csv.";const P=/[^0-9a-f]/iu.exec(M);if(P)return`The digest has "${P[0]}" at position ${P.index+1}, whic\
h is not a hex digit.`;const{title:A,digits:T}=o.qY[_??t(M.length)];return`The digest has ${M.length} digits; ${A} has ${T}\
.`}function w(M,_){if(!/^[\w+/=-]{8,}$/.test(M))return`This is no ${(0,m.ml)(_)} digest: ${(0,m.ml)(M)}`;const P=(0,b.dy)(
_);return r(M)&&P.length===1&&P[0]!==M.length?`The digest has ${M.length} digits; ${_} has ${P[0]}.`:{digest:M.toLowerCase(),
lacking:_}}function O(M,_){const P=(0,o.jg)(_);if(!P)return w(M,_);if(M.length===o.qY[P].digits&&r(M))return{digest:M.toLowerCase(),
algorithm:P};const A=r(M)?void 0:s(M);return A?.length===o.qY[P].digits?{digest:A,algorithm:P}:M.length>16&&n(M)>M.length/
3&&!/\.\.\.$|…$/.test(M)?`This is no whole ${o.qY[P].title} digest, in hex or in base64: ${(0,m.ml)(M)}`:h(M,P)}function d(M,_){
if(_===void 0&&(0,o.BY)(M.length)&&r(M))return{digest:M.toLowerCase()};const[,P,A]=f.exec(M)??i.exec(M)??[];return P!==void 0&&
A!==void 0&&(0,b.LP)(P)?_===void 0||(0,o.jg)(_)===(0,o.jg)(P)?O(A,P):`The digest is marked both ${(0,m.ml)(_)} and ${P}.`:
_===void 0?h(M,void 0):O(M,_)}function v(M){return/[0-9a-f]{16}/i.test(M)||/^[0-9a-z]{30,}$/i.test(M)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(M)&&(0,b.LP)(M.split(/[-:]/)[0]??"")}function E(M){return M.split(/\s+/).some(v)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(M)||/[a-z0-9+/]{21}=/i.test(M)}function y(M,_){const P=M.length+1+_.length;return P>8&&(0,o.BY)(P)&&r(M)&&r(_)}const g="\
The digest has a space in place of one of its digits.";function D(M,_){const{digest:P,algorithm:A}=M;if(M.lacking!==void 0)
throw new c.HR((0,l.up)([M]));if(A)return A;for(const T of _)if(o.qY[T].digits===P.length)return T;for(const T of _){const S=(0,o.
IL)(T,P.length);if(S)return S}return(0,o.kM)(P.length)[0]}}),7068:((a,p,e)=>{e.d(p,{E6:()=>b,OS:()=>m,Wo:()=>o,er:()=>u,
oo:()=>l});const o={name:null};function m(f){const i=f.trim();return i===f?{name:i}:{name:i||f,spellings:[...new Set([f,
f.trimStart(),i])]}}const c={"\\":"\\",n:`
`,r:"\r"};function b(f){let i=!0;const r=f.replace(/\\(.?)/gs,(n,t)=>(i&&=Object.hasOwn(c,t),c[t]??""));return i?r:void 0}
const l="The line starts with a backslash, but its name has an unknown escape.",u="Was the file cut short?"}),38106:((a,p,e)=>{
e.d(p,{Go:()=>i,NS:()=>f,Vj:()=>w,_6:()=>u});var o=e(19618);const m=8192,c=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
b="The download probably failed. With curl, pass --fail and --location.";function l(d,v){return{code:"not-a-checksum-fil\
e",message:d,hint:v}}function u(d){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(d)}function f(d){return d.startsWith("version https://git-lfs.github.com/spec/")}function i(d){const v=d.slice(0,m);
if(c.test(v))return!1;const E=v.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return v.includes("\0")||E>1&&E>
v.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=/m,"an mtree specifica\
tion"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifest"],[/^SPDXVersion: /m,
"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,"a Gentoo Man\
ifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
t=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,s=/^(?:<!--[^]*?-->\s*)+/;function h(d){
if(n.test(d)&&!t.test(d)&&!u(d))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(d)?"XML with digests":void 0;const v=d.split(
`
`,12).join(`
`);return v.includes("```")?void 0:r.find(([E])=>E.test(v))?.[1]}function w(d){const v=d.slice(0,m).trimStart().replace(
s,"");if(i(d))return l("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const E=/^[0-9a-f]{32,128} /.
test(v)?void 0:h(v);if(E)return l(`This is ${E}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const y=/^\{/.test(v)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(v)&&!O(d);
if(/^<\?xml/.test(v)&&!t.test(v))return l("This is XML, not a checksum file.","Is it the file that you meant?");if(u(v)||
/^<(?:\?xml|Error>)/.test(v)||y)return l("This is a web page or an error response, not a checksum file.",b);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(v))return l("This is a web page\u2019s error text, not a checksum file.",b);if(f(v))return l("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
v))return l("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function O(d){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(d)&&(0,o.XN)(d.replaceAll('"'," "))}}),96638:((a,p,e)=>{
e.d(p,{U:()=>u,a:()=>b});var o=e(74296),m=e(24379),c=e(76978);function b(f,i){let r=i+1;for(;f[r]!=='"';)r+=f[r]==="\\"?
2:1;return r+1}function l(f,i){let r=0;for(let n=i;;n++){const t=f[n];if(t==='"')n=b(f,n)-1;else if(t==="{"||t==="[")r++;else{
if(r===0&&(t===","||t==="}"))return n;(t==="}"||t==="]")&&r--}}}function u(f){try{JSON.parse(f.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,m.ml)((0,o.gJ)(t),160)}.`,{cause:t})}if(!f.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const i=[];let r=0,n=0;for(let t=f.indexOf('"');t>=0;){const s=b(
f,t),h=f.indexOf(":",s)+1,w=l(f,h);r+=(0,c.aq)(f,n,t),n=t;const O=JSON.parse(f.slice(t,s));i.push({key:O,value:JSON.parse(
f.slice(h,w)),lineOffset:r}),t=f.indexOf('"',w)}return i}}),98679:((a,p,e)=>{e.d(p,{ez:()=>f,lb:()=>u,up:()=>l,zM:()=>c});
var o=e(82761),m=e(24379);const c="";function b(i){const r=new Set(i.map(({lacking:n=""})=>(0,m.ml)(n,30)));return r.delete(
c),(0,m.ml)([...r].join(", "),400)}function l(i){const r=b(i),n=i[0]?.line;return r?{code:"wrong-algorithm",message:`The\
 algorithm ${r} is not supported, and the file has no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"\
unlisted",message:"The file is named, but without a digest.",line:n}}function u(i){const r=b(i);if(r)return{code:"ignore\
d-line",message:`Digests in ${r} were not checked, since that is not supported. Their files have others.`,line:i.find(({
lacking:n})=>n)?.line}}function f(i){const r=new Map;for(const s of i)s.lacking===void 0&&r.set(s.name,s);const n=[],t=[];
for(const s of i){const h=s.lacking===void 0?void 0:r.get(s.name);(h?t:n).push(s),h&&s.size!==void 0&&s.size!==h.size&&n.
push({...h,size:s.size,line:s.line})}return{kept:n,covered:t}}}),60415:((a,p,e)=>{e.d(p,{By:()=>y,IN:()=>w,zw:()=>d});var o=e(
74296),m=e(97099),c=e(82761),b=e(24379),l=e(31370),u=e(31732),f=e(19618),i=e(7068),r=e(38106),n=e(96638),t=e(76978),s=e(
87863);const h=["filename","size","builddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];
function w(g){return h.includes(g.toLowerCase())||(0,u.LP)(g)}function O(g){return(0,c.jg)(g)?g.toLowerCase():g.replace(
/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,D=>D.toLowerCase())}function d(g,D){const M=(0,m.$y)(g.map(([_,P])=>({path:_,value:P})));
return D==="json"?(0,s.o$)(M.map(({path:_,value:P})=>[O(_),P])):M.map(({path:_,value:P})=>`${_}=${P}
`).join("")}function v(g){const{text:D,origin:M}=g,_=M.firstLine??1;if((0,l._9)(D))try{return(0,n.U)(D).map(A=>({...A,line:_+
A.lineOffset}))}catch(A){return g.malformed(_,(0,o.gJ)(A)),[]}const P=[];for(let A=g.take();A;A=g.take()){if(A.text.startsWith(
"#"))continue;const T=A.text.indexOf("="),S=A.text.slice(0,T).trim();T>0?P.push({key:S,value:A.text.slice(T+1),line:A.number}):
g.malformed(A.number,`Not a Key=Value line: ${(0,b.ml)(A.text)}`)}return P}function E({key:g,value:D,line:M},_,P){const A=g.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(A)||(0,u.LP)(g)))return;if(typeof D!="string"&&typeof D!=
"number")return`${g} is not text.`;const S=String(D).trim(),C=($,z)=>{if($&&$.value!==z){const W=`${g} is given twice, w\
ith different values.`;P.report({severity:"error",code:"conflict",message:W,line:M})}return{value:z,line:M}};if(A==="fil\
ename")_.filename=C(_.filename,String(D));else if(A==="size"){if(!/^\d{1,15}$/.test(S))return`${g} is not a whole number\
 of bytes.`;_.size=C(_.size,Number(S)),_.lowersCapitals=typeof D=="string"&&(0,l._9)(P.text)}else if(A==="pgpsignature"){
if(S==="")return`${g} is empty.`;_.signature=C(_.signature,S)}else{const $=(0,f.rP)(S,g);if(typeof $=="string")return`${g}\
: ${$}`;P.add(M,i.Wo,$)}}function y(g,D){const M={digests:[],lowersCapitals:!1,problems:[]},_=/"(?:size|filename)"/i.test(
g)?void 0:(0,r.Vj)(g);if(_)return{...M,problems:[{severity:"error",..._,file:D.file}]};(0,t.Ak)(g,D);const P=new t.Lp(g,
D);for(const S of v(P)){const C=E(S,M,P);C&&P.malformed(S.line,C)}const{entries:A,problems:T}=P.finish();return{...M,digests:A,
problems:T}}}),67129:((a,p,e)=>{e.d(p,{y:()=>Ot});var o=e(24379),m=e(32852),c=e(49135),b=e(82761),l=e(19618),u=e(7068);const f=new Uint8Array(
128).map((j,U)=>+!/[0-9a-f]/.test(String.fromCharCode(U))),i=/^(\\?)(\S+)[ \t](.+)$/s;function r(j){return!j.includes(" ")&&
!j.includes("	")?!1:/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s|\s(?:\d+|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i.
test(j)}function n({text:j,number:U},N){const Y=j.indexOf(" ");if(Y<32||!(0,b.BY)(Y)||j[Y+1]!==" ")return!1;let Q=0;for(let ce=0;ce<
Y;ce++)Q|=f[j.charCodeAt(ce)]??1;const G=j.slice(Y+2);return Q||!G||G==="-"||G[0]==="*"||G.length!==G.trim().length||r(G)?
!1:N.add(U,{name:G},{digest:j.slice(0,Y)})}function t(j){const U=j[0];if(U===" "||U==="*"){const Q=j.slice(1),{name:G,spellings:ce}=(0,u.
OS)(Q);return U===" "&&G.startsWith("*")&&G.length>1?{name:G,spellings:[...ce??[G],G.slice(1)]}:{name:G,spellings:ce}}const{
name:N,spellings:Y}=(0,u.OS)(j);return N.length>1&&(U==="U"||U==="?")?{name:N,spellings:[...Y??[N],N.slice(1)]}:{name:N,
spellings:Y}}function s(j,U){const N=(0,l.rP)(j.trimEnd().split(/[ \t]/).at(-1)??"");return typeof N=="string"?!1:N.digest.
length===8?/\.sfv$/i.test(U.origin.file):!/^[ *]/.test(j)}const h=({text:j,number:U},N)=>{const[,Y,Q,G]=i.exec(j)??[];if(Q===
void 0||G===void 0)return!1;const ce=(0,l.rP)(Q);if(typeof ce=="string"||Q.length===8&&s(G,N))return!1;if((0,l.$R)(Q,/^\S*/.
exec(G)?.[0]??""))return N.malformed(U,l.g_);if(G.startsWith("^"))return N.malformed(U,"The ^ mark is shasum\u2019s bits mode\
, which is not supported.");const te=Y&&!N.zeroTerminated?(0,u.E6)(G):G;if(te===void 0)return N.malformed(U,u.oo);const pe=t(
te),Pe=pe.name==="-"&&!pe.spellings?.some(ve=>ve!=="-"&&N.isFile(ve));return N.add(U,Pe?u.Wo:pe,ce)};var w=e(57972),O=e(
85659);const d=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,v=/^CertUtil ?:/i,E=/^\w{3,6} hash of (file )?(.+)$/s,
y=5;function g(j){const U=j.trim().split(" "),N=new Set;for(let G=0;G<Math.min(U.length,y+1);G++)for(const ce of[U.length,
U.length-1]){const te=U.slice(G,ce).join(" ");te&&N.add(te),te.length>1&&te.endsWith(")")&&N.add(te.slice(0,-1))}const Y=U.
findLast(G=>/[.\\/]/.test(G))??U.at(-1)??"",Q=Y.includes("(")?Y:Y.replace(/\)$/,"");return{name:Q,spellings:[...N.add(Q)]}}
function D(j,U){const[,N,Y]=E.exec(j)??[];return Y===void 0?g(U):N?{name:Y,spellings:[N+Y,Y]}:{name:Y}}const M=(j,U)=>{if(v.
test(j.text))return U.malformed(j.number,"A message from certutil without a digest above it.");const N=j.text.trimEnd();
if(!N.endsWith(":")&&!N.endsWith("\uFF1A"))return!1;const Y=N.slice(0,-1).trimEnd(),Q=d.exec(Y),G=v.test(U.peek(1)?.text??
""),ce=U.peek();if(!Q||!ce||!(G||E.test(Y)))return!1;const te=ce.text.replace(/\s/g,"");if(!G&&typeof(0,l.rP)(te)=="stri\
ng")return!1;U.take(),G&&U.take();const pe=D(Y,Y.slice(Q.index+Q[0].length));return U.add(ce.number,pe,(0,l.rP)(te,Q[0]))};
var _=e(74296),P=e(31732),A=e(61811);const T=["path","filepath","relativepath","fullname","filename","file","files","ass\
etname","asset","artifact","artefact","name"],S=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,C=/file|hash|digest|checksum|sum$|value|hex/g;
function $(j,U){const N=j.split(U).map(G=>G.toLowerCase().replace(/[^a-z0-9]/g,"")),Y=T.map(G=>N.indexOf(G)).find(G=>G>=
0),Q=N.flatMap((G,ce)=>{const te=G.replace(C,"");return te===""?/hash|digest|sum/.test(G)?[{index:ce}]:[]:te==="crc"?[{index:ce,
tag:"crc32"}]:(0,P.LP)(te)?[{index:ce,tag:te}]:[]});if(!(Y===void 0||Q.length===0))return{count:N.length,file:Y,digests:Q,
size:N.findIndex(G=>S.test(G)),algorithm:N.findIndex(G=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(G))}}function z(j,U){const[
N="",...Y]=j.map(G=>G.trim());if(!N.startsWith("#"))return N===""&&Y.every(G=>G==="");const Q=G=>(0,l.yw)(G)||/^#?[0-9a-f]{7,8}$/i.
test(G);return/^#\s/.test(N)&&!U.isFile(N)||!(Q(N)||Y.some(Q))}function W(j,U,N,Y){if(j.some(te=>te.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(te))&&Y.malformed(U,"A quoted cell runs on over lines that hold a digest. I\
s a quote unpaired?"),z(j,Y))return;if(j.slice(N.count).some(te=>te.trim())){Y.malformed(U,"The row has more cells than \
the header. Quote a name with commas.");return}const Q=te=>j[te]?.trim()??"",G=(0,A.i)(Q(N.size),U,Y),ce=N.digests.filter(
({index:te})=>Q(te));for(const{index:te,tag:pe}of ce.length>0?ce:N.digests.slice(0,1)){const Pe=(0,l.rP)(Q(te),pe??(Q(N.
algorithm)||void 0));Y.add(U,(0,u.OS)(j[N.file]??""),Pe,G)}}async function ee(j,U,N,Y){const{parse:Q}=await e.e(829).then(
e.bind(e,25175)),G=Y.takeRest(j).replace(/\r\n?/g,`
`);let ce=0;try{Q(G,{delimiter:U,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(te,{lines:pe})=>{const Pe=j.number+ce;return(!(ce===0||$(te.join(`
`),`
`)?.count===N.count)||te.some(l.XN))&&W(te,Pe,N,Y),ce=pe,null}})}catch(te){if(!String(te.code).includes("CSV_"))throw te;
const pe=(0,o.ml)((0,_.gJ)(te).split(":")[0]??"").toLowerCase();Y.malformed(j.number+ce,`The table cannot be read from h\
ere on: ${pe}.`)}return!0}const oe=(j,U)=>{if(/^"?sep=[,;\t]"?\s*$/.test(j.text))return!0;if(j.text.length>4096)return!1;
for(const N of[",",";","	"]){const Y=U.text.slice(j.offset,j.offset+j.indent+j.text.length),Q=j.text.includes(N)&&$(Y,N);
if(Q)return ee(j,N,Q,U)}return!1},ae=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,he=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,
De=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
Ae=new WeakMap;function le(j){if(/^(?:files|md5sum)$/i.test(j))return"md5";const U=j.replace(/^checksums-/i,"");return U!==
j||(0,P.LP)(U)?U:void 0}function H({text:j,number:U},N,Y){const Q=le(N),[,G,ce,te]=he.exec(j.trimEnd())??[];if(Q===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(j)&&Y.malformed(U,`An entry under ${N}, which is no checksum field.`);else if(G===void 0||te===
void 0)Y.malformed(U,`A line under ${N} needs a digest, a size and a name.`);else{const pe=te.split(" "),Pe=/^files$/i.test(
N)&&pe.length===3?pe[2]:te;Y.add(U,{name:Pe},(0,l.rP)(G,Q),{size:Number(ce)})}}const q=(j,U)=>{const[N,Y]=ae.exec(j.text)??
[];if(N===void 0||Y===void 0||(Ae.has(U)||Ae.set(U,De.test(U.text)),!Ae.get(U)))return!1;const Q=j.text.slice(N.length).
trim();if(!/[\s./]/.test(Q)&&(0,l.yw)(Q)&&!/(?:^|-)commit$/i.test(Y))return!1;Q&&le(Y)&&U.malformed(j.number,`${Y} has t\
ext on its own line.`);const ce=te=>te.indent>j.indent;for(let te=U.takeIf(ce);te;te=U.takeIf(ce))H(te,Y,U);return!0},J=/^([A-Za-z][\w-]{1,15}) =/;
function ne(j){if(j.length>256)return!1;const U=j.trim().split(/ +/),N=U.filter(G=>/^(?:[0-9a-f]{2}){1,4}$/i.test(G)),Y=new Set(
N.map(G=>G.length)),Q=U.join("");return N.length>=3&&Y.size<=3&&Q.length>=24&&(0,l.Om)(Q)<=1}function ie({text:j}){return j.
length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(j)}function fe(j){const[U,N]=J.exec(j)??[];return U&&N&&(0,P.
LP)(N)?{tag:N,groups:j.slice(U.length)}:{groups:j}}const de=(j,U)=>{const N=j.text.lastIndexOf(":"),Y=N>0?j.text.slice(0,
N):null;let{tag:Q,groups:G}=fe(j.text.slice(N+1).trim());const ce=Y!==null&&G.trim()==="";if(ce){const ve=fe(U.peek()?.text??
"");Q??=ve.tag,G=ve.groups}if(!ne(G))return!1;ce&&U.take();const te=ve=>ie(ve)&&(Y!==null||ve.indent>j.indent||!ne(ve.text));
for(let ve;G.length<512&&(ve=U.takeIf(te));)G+=ve.text;const pe=Y!==null&&Q===void 0&&(0,P.LP)(Y)&&!U.isFile(Y),Pe=(0,l.
rP)(G.replace(/\s/g,""),pe?Y:Q);return U.add(j.number,Y===null||pe?u.Wo:{name:Y},Pe)};function me({text:j,number:U},N,Y){
const Q=j.split(","),G=N[0]==="size"?Q[0]:void 0;if(Q.length<N.length||G!==void 0&&!/^\d{1,15}$/.test(G)){Y.malformed(U,
`The row does not have the columns ${N.join(",")}.`);return}const ce=(0,u.OS)(Q.slice(N.length-1).join(","));N.slice(0,-1).
forEach((te,pe)=>{if(te==="size")return;const Pe=(0,l.rP)(Q[pe]??"",te);Y.add(U,ce,Pe,G===void 0?{}:{size:Number(G)})})}
const _e=(j,U)=>{if(!j.text.startsWith("%%%% "))return!1;if(j.text.startsWith("%%%% HASHDEEP-"))return!0;const N=j.text.
slice(5).trim().split(","),Y=N.slice(0,-1).filter(G=>G!=="size");if(N.at(-1)!=="filename"||Y.length===0)return U.malformed(
j.number,"A hashdeep header needs an algorithm and ends in filename.");const Q=({text:G})=>!G.startsWith("%%%% ");for(let G=U.
takeIf(Q);G;G=U.takeIf(Q))/^#(?:[#\s]|$)/.test(G.text)||me(G,N,U);return!0};var ye=e(31370);const ge=11;function be(j){const U=Math.
max(j.lastIndexOf(" "),j.lastIndexOf("	"))+1;return[j.slice(0,U).trimEnd(),j.slice(U)]}function Ie(j){if(!j.endsWith(":")||
j.length===1)return{name:j};const U=j.slice(0,-1).trimEnd(),N=/^"(.+)"$|^'(.+)'$/s.exec(U),Y=N?.[1]??N?.[2];return Y?{name:Y,
spellings:[U,Y]}:{name:U}}const Me=({text:j,number:U},N)=>{const[Y,Q]=be(j.trimEnd());let G=Y;const ce=(0,l.rP)(Q);if(typeof ce==
"string"||G==="")return!1;const te=/^\S*/.exec(G)?.[0]??"";if(te.length>=30&&!/[./:]/.test(te)&&(0,l.yw)(te))return!1;if((0,l.
$R)(be(G)[1],Q))return N.malformed(U,l.g_);const pe=[ce];for(;pe.length<ge&&ce.digest.length>8;){const[Pe,ve]=be(G),Ze=/^[0-9a-f]{8}$/i.
test(ve)&&G.endsWith(`  ${ve}`)&&!N.isFile(G)||(0,l.yw)(ve)&&!/[./]/.test(ve),$e=Pe&&Ze&&(0,l.rP)(ve);if(!$e||ve.endsWith(
":"))break;if(typeof $e=="string")return N.malformed(U,$e);pe.unshift($e),G=Pe}for(const Pe of pe)N.add(U,Ie(G),Pe);return!0},
Te=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,we=(j,U)=>{if(!Te.test(j.text))return!1;const N=new Map;let Y=j.number;const Q=({
text:te})=>{const pe=Te.exec(te)?.[1];return pe!==void 0&&!N.has(pe)};for(let te=j;te;te=U.takeIf(Q)){const[pe="",Pe=""]=Te.
exec(te.text)??[],ve=te.indent+pe.length,Be=$e=>$e.indent>=ve&&!Te.test($e.text);let Ze=te.text.slice(pe.length);for(let $e=U.
takeIf(Be);$e;$e=U.takeIf(Be))Ze+=$e.text;N.set(Pe,Ze.trim()),Pe==="Hash"&&(Y=te.number)}const G=N.get("Path"),ce=(0,l.rP)(
N.get("Hash")??"",N.get("Algorithm"));return U.add(Y,G?{name:G}:u.Wo,ce)},ze=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
Qe=/^-[- \t]*$/;function qe(j,U){return ze.test(j.text.trimEnd())&&j.text.includes("Hash")&&Qe.test(U?.text??"")}function lt(j,U,N){
const Y=new Map,Q=U.includes("Path")?U.indexOf("Path"):U.length;let G=j.text.trimEnd();for(const ve of U.slice(0,Q)){const Be=/^\S*/.
exec(G)?.[0]??"";Y.set(ve,Be),G=G.slice(Be.length).trimStart()}for(const ve of U.slice(Q+1).reverse()){const Be=Math.max(
G.lastIndexOf(" "),G.lastIndexOf("	"))+1;Y.set(ve,G.slice(Be)),G=G.slice(0,Be).trimEnd()}if(G&&Q===U.length){N.malformed(
j.number,"The row has more columns than the table.");return}const ce=Y.get("Hash")??"",pe=(0,l.$R)(ce,/^\S*/.exec(G)?.[0]??
"")?l.g_:(0,l.rP)(ce,Y.get("Algorithm")),Pe=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(G);N.add(j.number,G?{name:G}:u.Wo,pe,
Pe?{cutShort:Pe}:{})}const ft=(j,U)=>{if(!/^[AHP]/.test(j.text)||!qe(j,U.peek()))return!1;U.take();const N=j.text.trim().
split(/\s+/),Y=Q=>!qe(Q,U.peek(1));for(let Q=U.takeIf(Y);Q;Q=U.takeIf(Y))/^#(?:\s|$)/.test(Q.text)||lt(Q,N,U);return!0},
dt=[ye.Pq,_e,q,we,ft,M],ct=[O.G,de,w.$,h,oe,Me],ut=65536,Ge=/^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m,Je=[/^version: /m,
/^(?:files:\s*$|path: )/m,/^[ -]{0,8}sha(?:512|2):/m],He=/^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;
function Xe({text:j,origin:U}){const N=j.slice(0,ut);return Ge.test(N)||Je.every(Y=>Y.test(N))?!0:/\.ya?ml$/i.test(U.file)&&
He.test(N)}function ht(j,U){return/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(j.text)?Xe(U)&&(0,ye.eu)("yam\
l",U.takeRest(j),j,U):!1}var mt=e(38106),et=e(76978);const gt=1e4,pt=.005,Et=200,yt=/^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i;
async function tt(j,U,N){for(const Y of j){const Q=Y(U,N);if(Q&&await Q)return!0}return!1}class bt{scanner;labels;loose;isAtTop=!0;strays=0;soundEntries=0;constructor(U){
this.scanner=U,this.labels=new m.gC(U)}async readAll(U){const{scanner:N}=this;let Y=0;for(let Q=N.take();Q;Q=N.take())++Y%
4096===0&&U?.due&&await U.rest(),n(Q,N)?this.soundEntries++:await this.read(Q);return this.loose?.finish(),(0,c.e)(N),N.
finish()}async read(U){const{scanner:N}=this,{entries:Y}=N,Q=Y.length;if((0,m.Cn)(U,N))return/^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.
test(U.text.slice(0,512))&&(this.loose??await this.loadLoose()).readHeading(U)?void 0:(this.labels.read(U.text,"comment"),
this.countStray(U,/^#\d/.test(U.text)?1:pt));const G=this.isAtTop&&Q===0;this.isAtTop=!1,G&&await ht(U,N)||await tt(dt,U,
N)||!yt.test(U.text)&&(this.loose??await this.loadLoose()).read(U)||await tt(ct,U,N)||(this.loose??await this.loadLoose()).
setAside(U);const te=Y.length>Q?Y.at(-1)?.name??"":void 0;te===void 0||te.split(" ",4).length===4&&!N.isFile(te)?this.countStray(
U,1):this.soundEntries+=Y.length-Q}countStray(U,N){if(this.strays+=N*Math.ceil(U.text.length/Et),this.strays<gt||this.strays<
this.soundEntries*20)return;const Y=`This is other text, not a checksum file: up to line ${(0,o.ai)(U.number)}, hardly a\
 line is an entry.`;this.scanner.refuse(Y,"Is it a log, or are the file and its checksum file swapped?")}async loadLoose(){
const U=await e.e(963).then(e.bind(e,64617));return this.loose=new U.LooseReader(this.scanner,this.labels)}}async function Ot(j,U,N){
const Y=(0,mt.Vj)(j);return Y?{entries:[],problems:[{severity:"error",...Y,file:U.file}]}:((0,ye._9)(j)||(0,et.Ak)(j,U),
new bt(new et.Lp(j,U)).readAll(N))}}),76978:((a,p,e)=>{e.d(p,{Ak:()=>i,Lp:()=>f,aq:()=>r});var o=e(74296),m=e(36419),c=e(
24379),b=e(31732),l=e(98679);const u=1e3;class f{text;origin;entries=[];errors=0;refusal;labels=[];meanings=new Map;hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(t,s){
this.text=t,this.origin=s,this.nextNumber=s.firstLine??1;const h=t.endsWith("\0")||t.endsWith(`\0
`);this.lineEnd=h?"\0":t.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(t){return t!==""&&(this.origin.isFile?.(t)??!1)}mayBeCut(t){const s=/[\r\n\0]/.
test(this.text.at(-1)??"");return t===this.nextNumber-1&&(!s||this.origin.positional===!0)}peek(t=0){for(;this.ahead.length<=
t;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[t]}take(){return this.ahead.shift()??this.
readLine()}takeIf(t){const s=this.peek();return s&&t(s)?this.take():void 0}takeRest(t){return this.ahead.length=0,this.position=
this.text.length,this.text.slice(t.offset)}label(t){this.labels=t,this.meanings.clear()}meaningOfLength(t){let s=this.meanings.
get(t);if(s===void 0){const h=this.labels.flatMap(O=>(0,b.Pr)(O,t)??[]);s=(new Set(h.map(({algorithm:O})=>O)).size===1?h[0]:
(0,b.eD)(this.origin.file)(t))??null,this.meanings.set(t,s)}return s}add(t,s,h,w){if(typeof h=="string")return this.malformed(
t,h);if(s.name===""||s.name?.includes("\0"))return this.malformed(t,"The name is empty or holds a NUL character.");if(this.
entries.length>=m.th){const E=`More than ${(0,c.ai)(m.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"\
limit",message:E,file:this.origin.file,line:t})}const d=h.algorithm!==void 0||h.lacking!==void 0?h:this.meaningOfLength(
h.digest.length),v={name:s.name,digest:h.digest,algorithm:d?.algorithm,line:t};return d?.lacking!==void 0&&(v.lacking=d.
lacking,this.hasLacking=!0),s.spellings&&(v.spellings=s.spellings),this.entries.push(w?Object.assign(v,w):v),!0}malformed(t,s){
return this.report({severity:"error",code:"malformed-line",message:s,line:t})}refuse(t,s,h){const w={file:this.origin.file,
...h&&{line:h},...s&&{hint:s}};this.refusal??={severity:"error",code:"not-a-checksum-file",message:t,...w},this.ahead.length=
0,this.position=this.text.length}report(t){return t.severity==="error"&&this.errors++,this.problems.length<u?this.problems.
push({...t,file:this.origin.file}):t.severity==="error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],
problems:[this.refusal]};const t=this.origin.positional&&this.entries[0]?.name===null;if(!this.hasLacking||t)return{entries:this.
entries,problems:this.allProblems()};const{kept:s,covered:h}=(0,l.ez)(this.entries),w=(0,l.lb)(h);return w&&this.report(
{severity:"warning",...w}),{entries:s,problems:this.allProblems()}}allProblems(){const t=this.problems.toSorted((w,O)=>(w.
line??0)-(O.line??0));if(this.undescribed===0)return t;const s=`${(0,c.U9)(this.undescribed,"more line")} cannot be read\
.`,{file:h}=this.origin;return[...t,{severity:"error",code:"malformed-line",message:s,file:h}]}readLine(){const{text:t,lineEnd:s}=this;
for(;this.position<t.length;){const h=this.position;let w;if(typeof s=="string")w=t.indexOf(s,h),w<0&&(w=t.length),this.
position=w+1;else{s.lastIndex=h;const v=s.exec(t);w=v?.index??t.length,this.position=v?s.lastIndex:w}const O=this.nextNumber++,
d=t.slice(h,w).trimStart();if(d)return{text:d,indent:w-h-d.length,number:O,offset:h}}}}function i(n,{file:t,firstLine:s=1}){
const h=m.by.bytes,w=Math.floor(h/3),O=d=>d===10||d===13||d===0;for(let d=w-1;d<n.length;d+=w){let v=d,E=d;for(;v>0&&!O(
n.charCodeAt(v-1));)v--;for(;E<n.length&&E-v<=h&&!O(n.charCodeAt(E));)E++;if(!(Buffer.byteLength(n.slice(v,E))<=h))throw(0,m.
g$)(m.by,{file:t,line:s+r(n,0,v)})}}function r(n,t,s){let h=0;for(let w=t;w<s;w++){const O=n.charCodeAt(w);(O===10||O===
13&&n.charCodeAt(w+1)!==10)&&h++}return h}}),61811:((a,p,e)=>{e.d(p,{i:()=>c,t:()=>m});var o=e(24379);function m(b){const l=b.
replace(/ ?(?:bytes?|B)$/i,""),u=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(l)?l.replace(/\D/g,""):l.replace(/[.,]00?$/,
"");return/^\d{1,15}$/.test(u)?Number(u):void 0}function c(b,l,u){const f=m(b);if(f!==void 0)return{size:f};const i=`The\
 size "${(0,o.ml)(b)}" is not a number of bytes, and was not checked.`;return b&&u.report({severity:"warning",code:"igno\
red-line",message:i,line:l}),{}}}),87863:((a,p,e)=>{e.d(p,{Jc:()=>b,o$:()=>u,ss:()=>f});var o=e(82761);const m={"\\":"\\\\",
"\n":"\\n","\r":"\\r"};function c(i){if(i==="-")return["","./-"];const r=i.replace(/[\\\n\r]/g,n=>m[n]??n);return[r===i?
"":"\\",r]}function b(i,r){const[n,t]=c(r);return`${n}${i}  ${t}
`}function l({name:i,algorithm:r,digest:n}){const[t,s]=c(i);return`${t}${o.qY[r].tag} (${s}) = ${n}
`}function u(i){return`{
${i.map(([n,t])=>`  ${JSON.stringify(n)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function f(i,r){switch(r){case"gnu":return i.map(({digest:n,name:t})=>b(n,t)).join("");case"bsd":return i.map(l).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return u(i.map(({name:n,digest:t})=>[n,t]))}}}),76156:((a,p,e)=>{e.d(p,{Bz:()=>l,Fo:()=>b,hZ:()=>u});
var o=e(36419),m=e(46789),c=e(78862);async function b(f,i){const r=[];let n=0;for await(const t of f){if(n+=t.length,n>i.
bytes)throw(0,o.g$)(i);r.push(t)}return Buffer.concat(r,n)}async function l(f,i){await(0,c.iA)(i);const r=new m.Y(i);for await(const n of f)
r.update(n);return{size:r.size,digests:r.finish()}}async function*u(f,i,r){await(0,c.iA)(i);const n=new m.Y(i);for await(const t of f)
n.update(t),yield t;r({size:n.size,digests:n.finish()})}}),46789:((a,p,e)=>{e.d(p,{Y:()=>m,o:()=>c});var o=e(78862);class m{running;size=0;constructor(l){
this.running=l.map(u=>[u,(0,o.lc)(u).start()])}update(l){this.size+=l.length;for(const[,u]of this.running)u.update(l);return this}finish(){
return Object.fromEntries(this.running.map(([l,u])=>[l,u.digest("hex")]))}}function c(b,l){return(0,o.lc)(b).digestOf(l)}}),
45971:((a,p,e)=>{e.d(p,{zB:()=>oe,OP:()=>Ae});var o=e(36419),m=e(97099),c=e(82761);function b(le){return new SharedArrayBuffer(
le*4)}function l(le,H,q){const J=[];for(let Me=0;Me<le.length;Me+=q){const Te=le.slice(Me,Me+q);J.push(Te.map(we=>we.path).
join("\0"))}const ne=J.reduce((Me,Te)=>Me+Buffer.byteLength(Te),0),ie=Buffer.from(new SharedArrayBuffer(ne)),fe=new Uint32Array(
b(J.length));let de=0;J.forEach((Me,Te)=>fe[Te]=de+=ie.write(Me,de));const me=new Uint32Array(b(le.length)),_e=[],ye=new Map;
let ge,be=0;le.forEach(({algorithms:Me},Te)=>{if(Me!==ge){const we=Me.join();be=ye.get(we)??_e.push(Me)-1,ye.set(we,be),
ge=Me}me[Te]=be});const Ie=new Int32Array(b(1));return{prefix:H,batchSize:q,paths:ie,batchEnds:fe,setOfJob:me,algorithmSets:_e,
nextBatch:Ie}}function u(le){const H=Atomics.add(le.nextBatch,0,1);return H<le.batchEnds.length?H*le.batchSize:void 0}function f({
nextBatch:le,batchEnds:H}){return Math.min(Atomics.exchange(le,0,H.length),H.length)}function i(le,H){const q=H/le.batchSize;
return Buffer.from(le.paths.buffer).toString("utf8",le.batchEnds[q-1]??0,le.batchEnds[q]).split("\0").map((J,ne)=>({path:J,
algorithms:le.algorithmSets[le.setOfJob[H+ne]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(H,q,{
prefix:J,batchSize:ne,helpers:ie}){this.paths=H,this.algorithm=q;const fe=[q];this.table=l(H.sort().map(de=>({path:de,algorithms:fe})),
J,ne);for(const de of ie)de.onReply=me=>{me.type==="batch"&&(this.batches[me.start/ne]=me.results,this.batchesDone++)},de.
send({type:"table",table:this.table})}async end(H){const q=f(this.table);await H.until(()=>this.batchesDone===q)}resultFor({
path:H,algorithms:q}){const{paths:J,algorithm:ne,table:ie}=this;if(q.length!==1||q[0]!==ne)return;for(;J[this.next]!==H&&
(J[this.next]??H)<H;)this.next++;const fe=this.batches[Math.floor(this.next/ie.batchSize)],de=this.next%ie.batchSize,me=J[this.
next]===H&&fe?.digests[de];if(!me)return;const _e={size:fe.sizes[de],digests:{}};return _e.digests[ne]=me,_e}}var n=e(73024),
t=e(10662),s=e(6544),h=e(46789);const w=256*1024;class O{buffer=Buffer.allocUnsafeSlow(w);read(H,q,J,ne){let ie=0,fe="";
try{const de=(0,t.Tq)(H);try{ie=de.stats.size,ie<w?fe=this.hashSmall(de,q):ne&&(fe=this.hashLarge(de,q,ne))}finally{(0,n.
closeSync)(de.fd)}}catch(de){J.findings.push([J.sizes.length,(0,s.Gd)(de)])}J.sizes.push(ie),J.digests.push(fe)}hashSmall(H,q){
let J=0,ne;do ne=(0,n.readSync)(H.fd,this.buffer,J,w-J,J),J+=ne;while(ne>0&&J<H.stats.size);(0,t.jr)(H,J);const ie=new Uint8Array(
this.buffer.buffer,0,J);let fe="";for(const de of q)fe+=(0,h.o)(de,ie);return fe}hashLarge(H,q,J){const ne=new h.Y(q);for(const ie of(0,t.
gZ)(H,this.buffer))ne.update(ie),J(ie.length);return Object.values(ne.finish()).join("")}}const d=1024*1024,v=16,E={crc32:1,
sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,
"sha3-384":13,ripemd160:15,"sha3-512":18};function y(le,H){const q=Array.from({length:H},()=>({cost:0,names:[]}));for(const J of le.
toSorted((ne,ie)=>E[ie]-E[ne])){const ne=q.reduce((ie,fe)=>fe.cost<ie.cost?fe:ie);ne.cost+=E[J],ne.names.push(J)}return q.
map(({names:J})=>J)}function g(le,H){const q={helper:le,chunksDone:0};return le.onReply=J=>{J.type==="chunk-done"&&q.chunksDone++,
J.type==="digests"&&(q.digests=J.digests)},le.send({type:"begin",algorithms:H}),q}class D{threads;meter;pacer;ring=[];buffer;constructor(H,q,J){
this.threads=H,this.meter=q,this.pacer=J}async readInPlace(H,q){const J=new h.Y(q);let ne;try{ne=(0,t.Tq)(H);for(const ie of(0,t.
gZ)(ne,this.buffer??=new Uint8Array(w)))J.update(ie),this.meter.addBytes(ie.length),this.pacer.due&&await this.pacer.rest();
return{size:J.size,digests:J.finish()}}catch(ie){return this.threads.requireAlive(),(0,s.Gd)(ie)}finally{ne&&(0,n.closeSync)(
ne.fd)}}async readAhead(H,q,J=[]){const[ne=[],...ie]=y(q,J.length+1),fe=J.map((we,ze)=>g(we,ie[ze]??[])),de=fe.length>0?
v:2,me=new h.Y(ne);let _e=0,ye=0;const ge=()=>this.ring[_e++%de]??=new Uint8Array(new SharedArrayBuffer(d)),be=()=>fe.every(
we=>ye+1-we.chunksDone<de);let Ie;try{for await(const we of(0,t.zO)(H,ge,this.pacer.signal)){for(const ze of fe)ze.helper.
send({type:"chunk",chunk:we});ye++,me.update(we),this.meter.addBytes(we.length),await this.threads.until(be)}}catch(we){
this.threads.requireAlive(),Ie=(0,s.Gd)(we)}for(const we of fe)we.helper.send({type:"finish"});if(await this.threads.until(
()=>fe.every(we=>we.digests)),Ie)return Ie;const Me=me.finish();for(const we of fe)Object.assign(Me,we.digests);const Te=Object.
fromEntries(q.map(we=>[we,Me[we]]));return{size:me.size,digests:Te}}}var M=e(78862),_=e(76760),P=e(73136),A=e(74296);const T=16;
function S(le){try{return(0,n.readFileSync)(le,"latin1").trim().split(" ").map(Number)}catch{return[]}}function C(le="/s\
ys/fs/cgroup"){const[H=NaN,q=NaN]=[...S(`${le}/cpu.max`),...S(`${le}/cpu/cpu.cfs_quota_us`),...S(`${le}/cpu/cpu.cfs_peri\
od_us`)];return H>0&&q>0?Math.ceil(H/q):1/0}function $(){const le=Number(process.env.SUMGATE_THREADS);if(Number.isInteger(
le)&&le>0)return Math.min(le,T);const H=process.getBuiltinModule("node:os").availableParallelism();return Math.min(H,C(),
T)}class z{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(H){this.signal=H,H.addEventListener("abort",
()=>this.wake?.(),{once:!0})}enlist(H){if(H>this.helpers.length)for(this.allowed??=$()-1;this.helpers.length<Math.min(H,
this.allowed);)this.start();return this.helpers}async until(H){for(;;){if(this.requireAlive(),H())return;await new Promise(
q=>this.wake=q)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(H=>H.terminate())))}start(){const{Worker:H}=process.getBuiltinModule("node:worker_threads"),
q=(0,_.join)((0,_.dirname)((0,P.fileURLToPath)(import.meta.url)),"worker.js"),J=new H(q,{execArgv:[]}),ne={send:ie=>J.postMessage(
ie),onReply:()=>{}};J.on("message",ie=>{ne.onReply(ie),this.wake?.()}),J.on("error",ie=>this.died((0,A.gJ)(ie))),J.on("e\
xit",ie=>this.died(`it exited with code ${ie}`)),this.workers.push(J),this.helpers.push(ne)}died(H){this.death??=new A.HR(
{code:"internal",message:`A hashing worker died: ${H}.`}),this.wake?.()}}const W=128,ee=8,oe=2048,ae=32*o.D6;function he(le,H){
const q={};let J=0;for(const ne of H)q[ne]=le.slice(J,J+=c.qY[ne].digits);return q}function De(le){const H=new Set;let q;
for(const{algorithms:J}of le){if(J!==q)for(const ne of J)H.add(ne);q=J}return[...H]}class Ae{prefix;meter;pacer;threads;smallReader=new O;largeReader;headStart;turn=Promise.
resolve();constructor(H,q,J){this.prefix=H,this.meter=q,this.pacer=J,this.threads=new z(J.signal),this.largeReader=new D(
this.threads,q,J)}prepareFor(H){return this.threads.enlist(Math.floor(H/oe))}startEarly(H,q){const J=this.prepareFor(H.length);
J.length===0||(0,M.H0)(q)||(this.headStart=new r(H,q,{prefix:this.prefix,batchSize:W,helpers:J}))}hash(H){const q=this.turn.
then(()=>this.hashNow(H));return this.turn=q.catch(()=>{}),q}close(){return this.threads.close()}async hashNow(H){await(0,M.
iA)(De(H));const q=new Array(H.length),J=await this.takeHeadStart(H,q),ne=[];return await this.hashSmall(J?.map(ie=>H[ie])??
H,(ie,fe,de)=>{const me=J?.[ie]??ie;de?q[me]=de:ne.push({...H[me],index:me,size:fe})}),ne.length>0&&await this.hashLarge(
ne,q),q}async takeHeadStart(H,q){const{headStart:J,meter:ne}=this;if(!J)return;this.headStart=void 0,await J.end(this.threads);
const ie=[];let fe=0;return H.forEach((de,me)=>{const _e=J.resultFor(de);if(!_e)return void ie.push(me);q[me]=_e,fe+=_e.
size}),ne.files+=H.length-ie.length,ne.addBytes(fe),ie}async hashSmall(H,q){const J=(ie,fe)=>{let de=0;this.unpack(H,ie,
fe,(me,_e,ye)=>{ye&&(de+=_e),q(me,_e,ye)}),this.meter.addBytes(de)},ne=H.length>W?this.prepareFor(H.length):[];await this.
shareOut(H,{helpers:ne,batchSize:W,take:J},async ie=>{const fe={sizes:[],digests:[],findings:[]};for(const de of H.slice(
ie,ie+W))this.smallReader.read((0,m.FC)(this.prefix,de.path),de.algorithms,fe),fe.sizes.length%ee===0&&this.pacer.due&&await this.
pacer.rest();J(ie,fe)})}async hashLarge(H,q){H.sort((ge,be)=>be.size-ge.size);let J=H.reduce((ge,be)=>ge+be.size,0);this.
meter.expectBytes(J);const{largeReader:ne}=this,ie=async(ge,be)=>{q[ge.index]=await be((0,m.FC)(this.prefix,ge.path),ge.
algorithms),this.meter.files++};for(let ge=H[0];ge;ge=H[0]){const be=ge.algorithms.length-1;if(be===0||ge.size<ae||ge.size*
3<J*2)break;const Ie=this.threads.enlist(be).slice(0,be);await ie(ge,(...Me)=>ne.readAhead(...Me,Ie)),J-=ge.size,H.shift()}
const fe=(ge,be)=>this.unpack(H,ge,be,(Ie,Me,Te)=>{Te&&(q[H[Ie].index]=Te)}),de=Math.min(H.length-1,Math.floor(J/ae)),me=H.
length>1?this.threads.enlist(de):[],_e={helpers:me,batchSize:1,take:fe,bytesRead:this.meter.sharedBytes},ye=(...ge)=>me.
length>0?ne.readInPlace(...ge):ne.readAhead(...ge);await this.shareOut(H,_e,ge=>ie(H[ge],ye))}async shareOut(H,q,J){const{
helpers:ne,batchSize:ie,take:fe,bytesRead:de}=q;if(ne.length===0){for(let ye=0;ye<H.length;ye+=ie)await J(ye);return}const me=l(
H,this.prefix,ie);let _e=me.batchEnds.length;for(const ye of ne)ye.onReply=ge=>{ge.type==="batch"&&(fe(ge.start,ge.results),
_e--)},ye.send({type:"table",table:me,bytesRead:de});for(let ye=u(me);ye!==void 0;ye=u(me))await J(ye),_e--,this.threads.
requireAlive();await this.threads.until(()=>_e===0)}unpack(H,q,J,ne){const ie=new Map(J.findings);J.sizes.forEach((fe,de)=>{
const me=J.digests[de],{algorithms:_e}=H[q+de],ye=me?{size:fe,digests:he(me,_e)}:ie.get(de);ye&&this.meter.files++,ne(q+
de,fe,ye)})}}}),78862:((a,p,e)=>{e.d(p,{H0:()=>t,iA:()=>h,lc:()=>s});var o=e(77598),m=e.n(o),c=e(82761),b=e(74296);const l={
blake2b:"blake2b512",blake2s:"blake2s256"};function u(){const{crc32:O}=process.getBuiltinModule("node:zlib");let d=0;return{
update:v=>v.length>0&&(d=O(v,d)),digest:()=>d.toString(16).padStart(8,"0")}}const f={start:u,digestOf(O){const d=u();return d.
update(O),d.digest("hex")}},i=new Map([["crc32",f]]);function r(O){return O==="blake3"||O==="blake2b-256"}function n(O){
const d=l[O]??O;try{(0,o.createHash)(d)}catch{return null}return{start:()=>(0,o.createHash)(d),digestOf:v=>(0,o.hash)(d,
v,"hex")}}function t(O){return r(O)?!1:(i.has(O)||i.set(O,n(O)),i.get(O)===null)}function s(O){const d=i.get(O);if(d)return d;
if(t(O))throw new b.HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${c.qY[O].title}, as it does\
 in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const v=i.get(O);if(!v)throw new Error(`${O}\
 was used before it was prepared.`);return v}async function h(O){for(const d of O){if(r(d)&&!i.has(d)){const{wasmProvider:v}=await e.
e(714).then(e.bind(e,44902));i.set(d,await v(d))}s(d)}}async function w(O){const{digits:d}=FACTS[O],v=ALGORITHMS.filter(
E=>E!==O&&FACTS[E].digits===d&&!t(E));return await h(v),v}}),43197:((a,p,e)=>{e.d(p,{a:()=>o});function o(m){return"dige\
sts"in m}}),5176:((a,p,e)=>{e.d(p,{$L:()=>i,HP:()=>r,Nk:()=>f,TH:()=>t,w2:()=>u});var o=e(82761),m=e(67786),c=e(24379);const b=new Map(
o.TM.map(s=>[s,[s]])),l=new Map(o.TM.map(s=>[s,Object.freeze([Object.freeze((0,m.bF)(s))])]));function u(s){const[h]=s;return!h||
s.length>1?[...new Set(s.map(({algorithm:w})=>w))]:b.get(h.algorithm)??[]}function f(s){return s.length<2?[]:u(s).flatMap(
h=>{const[w,...O]=s.filter(E=>E.algorithm===h),d=O.find(({entry:E})=>E.digest!==w?.entry.digest);if(!w||!d)return[];const v=({
file:E,entry:y})=>`${y.digest} (${E}, line ${y.line})`;return(0,m.gz)(h,{code:"conflict",message:`Two different ${o.qY[h].
title} digests are given: ${v(w)} and ${v(d)}.`,hint:"Was a new list appended to an old one?",file:d.file,line:d.entry.line})})}
function i(s,h=[]){return h.filter(w=>!s.some(O=>O.algorithm===w)).map(w=>{const O=u(s).map(v=>o.qY[v].title),d=O.length>
0?`only ${O.join(", ")} is`:"no digest is";return(0,m.gz)(w,{code:"wrong-algorithm",message:`algorithm demands ${o.qY[w].
title}, but ${d} given for this file.`,...s[0]&&{file:s[0].file,line:s[0].entry.line}})})}function r(s,h,w){const O={expected:String(
s),actual:String(h)};return s===h?{name:"size",status:"passed",...O}:(0,m.gz)("size",{code:"mismatch",message:`The size \
is ${(0,c.U9)(h,"byte")}, not ${(0,c.U9)(s,"byte")}.`,...O,...h<s&&{hint:`The file is cut short by ${(0,c.U9)(s-h,"byte")}\
.`},...w})}function n({entry:s,algorithm:h,file:w},O){const{digest:d,line:v}=s,E=O.digests[h];if(E===d)return(0,m.bF)(h);
const y=`The ${o.qY[h].title} digest does not match.`;return(0,m.gz)(h,{code:"mismatch",message:y,expected:d,actual:E,file:w,
line:v})}function t(s,h){const[w]=s;if(w&&s.length===1&&w.entry.size===void 0)return h.digests[w.algorithm]===w.entry.digest&&
l.get(w.algorithm)||[n(w,h)];const O=[],d=v=>{const E=O.findIndex(({name:y})=>y===v.name);E<0?O.push(v):v.status==="fail\
ed"&&(O[E]=v)};for(const v of s){const{size:E,line:y}=v.entry;E!==void 0&&d(r(E,h.size,{file:v.file,line:y})),d(n(v,h))}
return O}}),64106:((a,p,e)=>{e.d(p,{W:()=>f,y:()=>u});var o=e(82761),m=e(76156),c=e(43197);function b(i){const r=i.host.
subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.meter.totalFiles<=r}function l(i,r,n){const{sha256:t,
...s}=n.digests;return!t||r.algorithms.includes("sha256")||i.tree.source.checkRecord?n:(i.host.subjects?.sha256.set(i.disk.
absolute(r.path),t),{size:n.size,digests:s})}async function u(i,r){const{source:n}=i.tree;return b(i)?(await n.hash(r.map(
s=>({...s,algorithms:(0,o.Kb)(s.algorithms,"sha256")})))).map((s,h)=>(0,c.a)(s)?l(i,r[h],s):s):n.hash(r)}class f{run;job;content;constructor(r,n){
this.run=r,this.job=n}get name(){return this.job.path}read(r){const{run:n,job:t}=this,s=b(n)?(0,o.Kb)(t.algorithms,"sha2\
56"):t.algorithms,h=w=>{this.content=l(n,t,w)};return n.tree.source.stream(t.path,w=>r((0,m.hZ)(w,s,h)),t.size)}}}),70093:((a,p,e)=>{
e.d(p,{R:()=>w});var o=e(82761),m=e(74296),c=e(36419),b=e(24379),l=e(97099),u=e(38106),f=e(46789),i=e(43197);const r={bytes:16*
c.D6,of:"a hint"},n=256*c.D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,s="Check git\u2019s core.autocrlf, and mark the file \
-text in .gitattributes.";function h(O,d,{algorithm:v,entry:E}){const y=d.toString("latin1");if((0,u.NS)(y))return`The f\
ile is a Git LFS pointer${y.includes(E.digest)?" to the right content":""}. Check out with lfs: true.`;const g=M=>M!==y&&
(0,f.o)(v,Buffer.from(M,"latin1"))===E.digest,D=y.replaceAll(`\r
`,`
`);if(g(D))return`Line ends were converted: it matches with LF in place of CRLF. ${s}`;if(g(D.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${s}`;if(g(y.slice(0,y.endsWith(`\r
`)?-2:y.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(g(`${y}
`)||g(`${y}\r
`))return"It matches with one more final newline.";if((0,u._6)(y.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,l.
bx)(O)))return"The file is an HTML page. The download probably failed."}class w{source;bytesLeft=n;readsLeft;owners=new Map;unindexed=[];constructor(d){
this.source=d,this.readsLeft=d.rereads}know(d){this.unindexed.push(d)}async explain(d,v,E){const y=d.checks.filter(A=>A.
code==="mismatch"),g=y.find(({name:A})=>Object.hasOwn(o.qY,A)),D=v.find(({entry:A})=>A.digest===g?.expected);if(!g||!D)return;
const M=y.find(({name:A})=>A==="size")?.hint,_=d.checks.filter(({name:A,status:T})=>T==="passed"&&A in o.qY),P=this.fromDigests(
D,E)??await this.fromReading(d.path,D,E.size)??M??(_.length>0?`${(0,b.U9)(_.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);P&&(g.hint=P)}async digestsOf(d,v){const E=this.readsLeft>
0&&this.source.measure(d);if(!E||!this.spend(E))return[];const[y]=await this.source.hash([{path:d,algorithms:v,size:E}]);
return y&&(0,i.a)(y)?Object.values(y.digests):[]}fromDigests({algorithm:d,entry:v},E){if(E.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(v.digest===(0,f.o)(d,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const g of this.unindexed.splice(0))for(const[
D,M]of g())this.owners.set(D,M);const y=this.owners.get(E.digests[d]??"");return y&&`This is the digest listed for ${y}:\
 the files are swapped or renamed.`}spend(d){return this.readsLeft===0||d>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
d,!0)}async fromReading(d,v,E){const{source:y}=this,{digest:g}=v.entry,D=(0,o.kM)(g.length).filter(T=>T!==v.algorithm),M=E<=
r.bytes;if(!M&&D.length===0||!this.spend(E))return;let _;if(M){const T=await y.read(d,r).catch(m.hD);if(!Buffer.isBuffer(
T))return;const S=h(d,T,v);if(S)return S;_=C=>(0,f.o)(C,T)}else{const[T]=await y.hash([{path:d,algorithms:D}]);_=S=>T&&(0,i.
a)(T)?T.digests[S]:void 0}const P=D.find(T=>_(T)===g);if(!P)return;const A=v.entry.algorithm?"Its tag is wrong.":`Set al\
gorithm: ${P}.`;return`It matches as ${o.qY[P].title}. ${A}`}}}),96802:((a,p,e)=>{e.d(p,{g:()=>u});var o=e(36419),m=e(67786),
c=e(97099),b=e(64021);const l=4096;async function u(f,i,r,n){(0,o.sT)(i.length),(0,c.$y)(i);const{meter:t,settings:s}=f;
t.phase="hashing",t.totalFiles=i.length;const h=()=>s.failFast&&(0,b.W)(f);let w=0;for(;w<i.length&&!h();){const O=r.oneByOne?
1:Math.min(w+1,l),d=s.failFast?i.slice(w,w+O):i,v=await n(d);if(v.length!==d.length)throw new Error("A file was left wit\
hout a verdict.");for(const E of v)if(E.path=r.shown(i[w++]),(0,b.u)(f.report,E),s.failFast&&(0,m.Ix)(E))break;t.files=w}
for(const O of i.slice(w))(0,b.u)(f.report,(0,m.j$)(r.shown(O)))}}),64021:((a,p,e)=>{e.d(p,{W:()=>b,u:()=>l});var o=e(46094),
m=e(61497),c=e(49248);function b({findings:u,report:f}){return u.hasError||u.fatalWarnings>0||f.counts.failed>0}function l(u,f){
u.counts[f.status]++,u.files.push(f)}}),66981:((a,p,e)=>{e.d(p,{AL:()=>l,Od:()=>u,qZ:()=>f});var o=e(81120),m=e(88751),c=e(
98194),b=e(84622);function l(i,r,n,t){const{tree:s,localTree:h,pacer:w,findings:O,host:d}=i,{ext:v,reportFile:E}=i.settings,
y=E&&s===h?s.pathOf(E):void 0;return(0,m.L)(r,{tree:s,pacer:w,findings:O,plainNames:d.plainNames,ext:v,reportPath:y,signatureSuffixes:t},
n)}function u({tree:i,localTree:r,findings:n,pacer:t},s){return{tree:i,localTree:r,findings:n,pacer:t,keyring:s}}async function f(i,r){
const{lists:n,usable:t}=await(0,o.X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=n.map(({info:s})=>s),
t?n:void 0}}),82139:((a,p,e)=>{e.d(p,{Im:()=>b,OX:()=>m,Rv:()=>l,Xo:()=>u,mp:()=>c});var o=e(99269);const m="(not set)",
c="An output or a secret that is not set makes an input empty.";function b(f){return typeof f=="string"?f.trim()==="":f==
null||Array.isArray(f)&&f.length===0}function l(f,i){return o.Ip.filter(({key:r,ifEmpty:n,modes:t})=>n&&f[r]!==void 0&&b(
f[r])&&(!t||t.includes(i)))}function u(f,i){return l(f,i).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];
const t=`${r} is given but empty, so ${n.so}.`,s=`${c} Leave the input out if it is not needed, or set fail-on-warning t\
o stop here.`;return[{code:"empty-input",message:t,hint:s}]})}}),99269:((a,p,e)=>{e.d(p,{FN:()=>l,Ip:()=>O,mc:()=>h});var o=e(
82761),m=e(90438),c=e(74691),b=e(62262);const l={verify:"Check files against expected digests.",generate:"Write a checks\
um file, or a sidecar for each file.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a jo\
b needs.",add:"Copy files into a store, and prove each copy.",link:"Link to a file in a store."};function u(...d){return{
read:b.Yq(d),choices:d,default:d[0],placeholder:"choice"}}function f(d){return{read:b.zM,default:String(d)}}const i=["gn\
u","bsd","bare","json","text"],r=["path","file","dir","link"].flatMap(d=>[d,`not-${d}`]),n=["generate","metadata"],t=["a\
dd","link"],s=["verify",...n],h={mode:{...u("verify","generate","metadata","check","add","link"),description:"What to do\
."},files:{read:b.Mn,many:!0,placeholder:"path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked\
 for"},description:"Paths, folders and globs, one a line. A line that starts with ! excludes."},workingDirectory:{read:b.
Qq,placeholder:"folder",implied:"the current one",description:"The base of every relative path, in the inputs and in the\
 report."},checksums:{read:b.vw,modes:["verify","check",...t],many:!0,placeholder:"text",ifEmpty:{so:"no file is checked\
 against the digests that it should hold"},description:"Expected digests: named, in any dialect, or one a line in the or\
der of files."},checksumsFile:{read:b.Mn,modes:["verify","generate"],many:!0,placeholder:"path",ifEmpty:{so:"no checksum\
 file is read or written"},description:"The checksum files to read (paths or globs), or the one to write."},ext:{read:b.
ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"Suffix of the sideca\
r beside each file. In verify, .meta reads metadata and .asc, .sig, .minisig or .sigstore.json a signature."},algorithm:{
read:b.ab(o.TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",
description:"One or more algorithms. Where digests are expected, each of these is required."},format:{read:b.Yq(i),choices:i,
modes:n,placeholder:"choice",implied:"gnu; in metadata text",description:"The form to write. generate takes all but text\
; metadata takes text or json."},onMissing:{...u("fail","warn","ignore"),modes:["verify"],description:"What to do about \
a file that is named or listed but absent."},onUnlisted:{...u("fail","warn","ignore"),modes:["verify"],description:"What\
 to do about a selected file with no expected digest or no sidecar."},caseMatch:{...f(!0),modes:["verify","check"],description:"\
Require each part of a path to have the letter case that it has on disk."},absolutePaths:{...u("warn","stop","silent"),modes:[
"verify","check"],description:"What to do about absolute files (check), or listed names that are absolute or climb out (\
verify)."},expect:{read:b.ab(r),choices:r,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What ea\
ch path must be. Several may be given."},allowBrokenLinks:{...f(!1),modes:["check"],description:"Let a broken link pass \
as a link."},fields:{read:b.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=va\
lue lines."},git:{...f(!1),modes:["metadata"],description:"Record the branch, commit, origin and version."},buildDate:{...f(
!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:b.Bj,modes:n,
placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Sign with this OpenPGP key, given as text or as a path."},
passphrase:{read:b.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:b.Bv,
modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by its keys is required or checked"},description:"R\
equire a good signature from one of these OpenPGP, minisign, signify or PEM keys, given as text or as paths."},signature:{
read:b.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus a signature\u2019s suffix",description:"Th\
e detached signature of the checksum file."},signer:{read:m.I6,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"id\
entity",implied:"with attestation, the repository",description:"Require a Sigstore signature from one of these: owner/re\
po[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{read:b.Qq,modes:["verify"],placeholder:"url",implied:"\
that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is taken"},description:"The OIDC issuer that vouches for the\
 signer."},attestation:{read:m.se,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"Require a GitHu\
b attestation of each file: provenance, or a predicate\u2019s URI."},trustedRoot:{read:b.Qq,modes:["verify"],placeholder:"\
path",implied:"the public one, built in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s trusted root: a \
file, or latest to fetch the public one."},repoDir:{read:b.Qq,default:".",modes:t,placeholder:"folder",description:"The \
store. It must exist."},entry:{read:b.Qq,modes:t,placeholder:"folder",description:"A folder path inside the store."},asFile:{
read:b.Qq,modes:t,placeholder:"name",implied:"the base name",description:"The name of the file in the store."},fileSize:{
read:b.GJ,modes:t,placeholder:"bytes",description:"The expected size, checked before any digest."},writeGroup:{read:b.Qq,
modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},onExists:{
...u("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"What to do when\
 the name of the link is taken."},duplicateOk:{...f(!0),modes:["link"],description:"Replace an identical file by the lin\
k, and accept a link that is already right."},release:{read:b.Qq,modes:s,placeholder:"tag",ifEmpty:{so:"no release is lo\
oked at, and local files are taken instead"},description:"Work on the assets of this release: a tag, latest, or id:<numb\
er>. Drafts too."},url:{read:c.OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at thi\
s URL or, if it ends in /, the files below it."},saveTo:{read:b.Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"no\
thing is saved"},description:"Keep the downloads of url or release here, if the whole run passes."},repository:{read:b.Jk,
modes:s,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has the release or the att\
estations."},token:{read:b.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with release and att\
estation. Drafts and uploads need contents: write."},upload:{...f(!1),modes:n,description:"Attach what was written to th\
e release."},shard:{read:b.B5,modes:["verify"],placeholder:"n/m",description:"Check only this share of the files, such a\
s 2/8, for a job matrix."},failFast:{...f(!1),description:"Stop at the first failure, and report the rest as skipped."},
failOnError:{...f(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{...f(!1),description:"\
Fail on any warning, such as an input that is written but empty."},summary:{...f(!0),description:"Write the job summary \
or, on the command line, the table."},reportFile:{read:b.Qq,placeholder:"path",implied:"in the Action, a new file under \
RUNNER_TEMP",description:"Where the JSON report goes."}};function w(d){return d.replace(/[A-Z]/g,v=>`-${v.toLowerCase()}`)}
const O=Object.keys(h).map(d=>({...h[d],key:d,name:w(d)}))}),43335:((a,p,e)=>{e.d(p,{uP:()=>w,Im:()=>s.Im,$i:()=>d});var o=e(
74296),m=e(24379),c=e(81906),b=e(90438),l=e(74691);function u(E,y){if(E)throw new o.eb(y)}function f(E){const{ext:y,publicKey:g,
signer:D,issuer:M,attestation:_,trustedRoot:P}=E,A=D??_;u((0,c.AZ)(y)&&!g&&!A,`ext: ${y} checks a signature over each fi\
le, and needs public-key or signer.`),u(M&&!A,"issuer needs signer."),u(P&&!A&&!g,"trusted-root needs signer, attestatio\
n or public-key.");const T=D?.find(S=>"subject"in S&&!S.subject.startsWith("https://github.com/"));u(T&&!M,`signer ${T?.
line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`),u(_&&(0,b.DJ)(E).length===0,"attestatio\
n needs a repository to ask. Give signer as owner/repo, or repository.")}function i(E,y){const{url:g,release:D,saveTo:M,
files:_,checksumsFile:P=[],signature:A=""}=E;for(const S of P)(0,l.gU)(S)&&(0,l.OZ)(S,"A URL in checksums-file");if((0,l.
gU)(A)&&(0,l.OZ)(A,"A URL in signature"),u(_?.some(l.gU),"files takes paths. Give a URL in url."),u(M&&!g&&!D,"save-to n\
eeds url or release."),g===void 0)return;u(D,"Give url or release, not both.");const T=(0,l.Sb)(g);u(!T&&_,"url names on\
e file, so files has nothing to select. For a folder, give url a final /."),u(T&&!y&&!_,"A folder at a URL cannot be lis\
ted. Give checksums-file, checksums or files.")}function r(E){const{checksums:y,checksumsFile:g,ext:D,files:M,release:_,
signature:P}=E,A=y!==void 0||g!==void 0;i(E,A),u(!A&&!M&&!_&&!E.url,"Nothing to verify. Give checksums-file, checksums, \
or files that have sidecars."),u(A&&D&&D!==".sha256","ext chooses sidecars, which are not read when checksums or checksu\
ms-file is given."),u(P&&!g,"signature belongs to a checksums-file. For a signature over each file itself, use ext: .asc\
."),f(E)}function n(E){const{checksumsFile:y,ext:g="",format:D,algorithm:M=[]}=E;u(D==="text",'format cannot be "text" i\
n mode generate. Use gnu, bsd, bare or json.'),u(y?.some(l.gU),"In mode generate, checksums-file is the path to write, n\
ot a URL."),u(y&&y.length>1,"generate writes one checksums-file."),u(y&&g&&g!==".sha256","ext names sidecars, which are \
not written when checksums-file is given."),u(g===".meta",'ext cannot be ".meta" in mode generate. Use mode: metadata.'),
u(c.tX.includes(g),`ext cannot be "${g}" in mode generate: that is the suffix of a signature.`),u(M.length>1&&g&&(D==="b\
are"||D==="json"),`Format ${D} has room for one algorithm. Use bsd, or a sidecar for each algorithm.`)}function t(E){const{
mode:y,files:g,release:D,repository:M,format:_}=E;y==="verify"?r(E):u(!g&&!D,`Mode ${y} needs files.`),y==="generate"&&n(
E),u(y==="metadata"&&_&&_!=="text"&&_!=="json",`format cannot be "${_}" in mode metadata. Use text or json.`),u(E.passphrase&&
!E.privateKey,"passphrase is given, but private-key is empty. Is its secret set for this run?"),u(E.upload&&!D,"upload n\
eeds release."),u(M&&M!==process.env.GITHUB_REPOSITORY&&!D&&!E.attestation,"repository needs release or attestation.")}var s=e(
82139),h=e(99269);function w(E,y){return E.default===void 0?!1:JSON.stringify(y)===JSON.stringify(E.read(E.default,""))}
function O(E,y){const{ext:g,format:D,repository:M}=y;return E==="ext"?g===".sha256":E==="format"?D==="gnu"||D==="text":E===
"repository"&&M===process.env.GITHUB_REPOSITORY}function d(E){for(const _ of Object.keys(E)){if(Object.hasOwn(h.mc,_))continue;
const P=h.Ip.find(T=>T.name.replaceAll("-","")===v(_)),A=P?` Did you mean ${P.key}?`:"";throw new o.eb(`There is no opti\
on "${(0,m.ml)(_)}".${A}`)}if(Array.isArray(E.checksums)&&E.checksums.length===0)throw new o.eb("checksums is an empty l\
ist.");const y={};for(const{key:_,name:P,read:A,default:T}of h.Ip){const S=(0,s.Im)(E[_])?T:E[_];y[_]=S===void 0?void 0:
A(S,P)}const g=y,D=(0,s.Rv)(E,g.mode),M=D.find(({ifEmpty:_})=>_==="refuse");if(M)throw new o.eb(`${M.name} is given but \
empty. ${s.mp}`);for(const _ of h.Ip){const{key:P,name:A,modes:T}=_,S=y[P];if(!(!T||T.includes(g.mode)||S===void 0)&&!w(
_,S)){if(!O(P,g))throw new o.eb(`${A} has no meaning in mode ${g.mode}. It belongs to ${(0,m.Vo)(T)}.`);y[P]=void 0}}try{
t(g)}catch(_){const P=D.map(({name:A})=>` ${A} is given but empty.`);throw _ instanceof o.eb?new o.eb(_.message+P.join("")):
_}return g}function v(E){return E.toLowerCase().replace(/[-_]/g,"")}}),90438:((a,p,e)=>{e.d(p,{DJ:()=>r,I6:()=>b,Re:()=>f,
se:()=>l});var o=e(62262);const m=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
c=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function b(n,t){return(0,o.Mn)(n,t).map(s=>{const h=s.trim(),[,w,
O,d]=m.exec(h)??[];if(w)return{line:h,repository:w,workflow:O,ref:d};if(c.test(h))return{line:h,subject:h};throw(0,o.Qm)(
t,h,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function l(n,t){const s=(0,o.Qq)(n,t);if(s.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(s))return s;throw(0,o.Qm)(t,n,"provenance, or the URI of a predicate")}function u({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function f(n){const t=n.attestation&&u(n);return n.signer??(t?[{line:t,repository:t}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const t=f(n).flatMap(s=>"reposi\
tory"in s?s.repository:[i.exec(s.subject)?.[1]??[],u(n)??[]].flat());return[...new Map(t.map(s=>[s.toLowerCase(),s])).values()]}}),
74691:((a,p,e)=>{e.d(p,{OZ:()=>b,Sb:()=>l,gU:()=>c,kH:()=>u});var o=e(74296),m=e(62262);function c(f){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(f)}function b(f,i){const r=(0,m.Qq)(f instanceof URL?f.href:f,i);if(!/^https?:\/\//i.test(r))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(r))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(r))throw new o.eb(`${i} is not a valid URL.`);return r}function l(f){return new URL(
f).pathname.endsWith("/")}function u(f){return c(f)&&/[@?#]/.test(f)}}),62262:((a,p,e)=>{e.d(p,{B5:()=>h,Bj:()=>b,Bv:()=>f,
GJ:()=>t,Jk:()=>w,Mn:()=>u,OA:()=>v,Qm:()=>c,Qq:()=>l,Yq:()=>r,ab:()=>n,ei:()=>s,vw:()=>d,zM:()=>i});var o=e(74296),m=e(
24379);function c(E,y,g){const M=typeof y=="string"||typeof y=="number"||typeof y=="boolean"?`"${(0,m.ml)(String(y))}"`:
"that value";return new o.eb(`${E} cannot be ${M}. Use ${g}.`)}function b(E,y){if(typeof E!="string"&&typeof E!="number")
throw new o.eb(`${y} must be text.`);if(String(E).includes("\0"))throw new o.eb(`${y} cannot hold a NUL character.`);return String(
E)}function l(E,y){return b(E,y).trim()}function u(E,y){if(Array.isArray(E)){const g=E.map(D=>b(D,y));if(g.includes(""))
throw new o.eb(`${y} cannot hold an empty item.`);return g}return b(E,y).split(/\r?\n/).filter(g=>g.trim()!=="")}function f(E,y){
return Array.isArray(E)?u(E,y):[b(E,y)]}function i(E,y){if(typeof E=="boolean")return E;const g=typeof E=="string"?E.trim():
"";if(["true","True","TRUE"].includes(g))return!0;if(["false","False","FALSE"].includes(g))return!1;throw c(y,E,"true or\
 false")}function r(E){const y=g=>g.trim().toLowerCase().replace(/[-_]/g,"");return(g,D)=>{const M=E.find(_=>typeof g=="\
string"&&y(_)===y(g));if(M===void 0)throw c(D,g,(0,m.Vo)(E));return M}}function n(E){return(y,g)=>{const M=u(y,g).flatMap(
_=>_.split(",")).filter(_=>_.trim()).map(_=>r(E)(_,g));if(M.length===0)throw c(g,y,(0,m.Vo)(E));return[...new Set(M)]}}function t(E,y){
const g=l(E,y);if(/^\d{1,15}$/.test(g))return Number(g);throw c(y,E,"a whole number of bytes")}function s(E,y){const g=l(
E,y);if(g==="."||/[/\\*?\s]/.test(g))throw c(y,E,"a suffix such as .sha256");return/^[a-z0-9]/i.test(g)?`.${g}`:g}function h(E,y){
const[,g=0,D=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(l(E,y))??[];if(Number(g)>=1&&Number(g)<=Number(D))return{index:Number(
g),count:Number(D)};throw c(y,E,"a share such as 2/8, counted from 1")}function w(E,y){const g=l(E,y);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(g))return g;throw c(y,E,"owner/name")}function O(E){return Symbol.iterator in E?[...E]:Object.entries(E)}function d(E,y){
if(typeof E=="string")return E;if(Array.isArray(E))return u(E.map(D=>D===null?"-":D),y).join(`
`);if(typeof E!="object"||E===null)throw c(y,E,"text, an array or an object");return`{${O(E).map(D=>D.map(M=>JSON.stringify(
b(M,y))).join(": ")).join(`,
`)}}`}function v(E,y){return typeof E=="object"&&E!==null&&!Array.isArray(E)?O(E).map(([g,D])=>[l(g,y),b(D,y)]):u(E,y).map(
g=>{const D=g.indexOf("=");if(D<0)throw c(y,g,"tag=value, one a line");return[g.slice(0,D).trim(),g.slice(D+1)]})}}),57789:((a,p,e)=>{
e.d(p,{B2:()=>u,Ig:()=>b,RK:()=>c,bX:()=>m});const o={"\n":"\\n","\r":"\\r","	":"\\t"},m=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function c(f){return f.replace(m,i=>{const r=i.charCodeAt(0),n=r.toString(16);return o[i]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function b(f){return c(f).replaceAll("##[","##\\[")}const l={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function u(f){return c(f).replace(/[&<>"|`[]/g,i=>l[i]??`&#${i.charCodeAt(0)};`)}}),15104:((a,p,e)=>{e.
d(p,{l:()=>m});const o=512;function*m(c){const{files:b,...l}=c;yield`${JSON.stringify(l,null,2).slice(0,-2)},
  "files": [`;for(let u=0;u<b.length;u+=o){const f=JSON.stringify(b.slice(u,u+o)).slice(1,-1);yield`${u>0?",":""}
${f}`}yield`
  ]
}
`}}),87986:((a,p,e)=>{e.d(p,{S:()=>n});var o=e(24379),m=e(57789),c=e(9138),b=e(3086);const l=100,u=60,f=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(s){
this.options=s,this.paint=s.paint??((h,w)=>w)}rows(s,h){for(const w of s){const[O,d]=i[w.status],v=w.size===void 0?"":(0,o.
ee)(w.size),E=(0,m.Ig)(w.path).padEnd(h);let y=w.status==="passed"?(0,c.iS)(w)??"":"";const g=(this.options.width??1/0)-
f.length-E.length-14;y.length>g&&(y=g>8?`${y.slice(0,g-1)}\u2026`:"");const D=`${E}  ${v.padStart(10)}  ${y&&this.paint(
"dim",y)}`;this.lines.push(`${this.paint(d,O)} ${D}`.trimEnd());for(const M of(0,c.lM)(w))this.check(M);w.target&&w.status===
"passed"&&this.detail("store",w.target);for(const M of w.notes??[])this.detail("note",M)}}problem(s){const h=s.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),w=(0,c.CP)(s);this.lines.push(`${h} ${(0,m.Ig)(w?`${w}\
: ${s.message}`:s.message)}`),this.detail("hint",s.hint)}more(s,h){s>0&&this.lines.push(this.paint("dim",`${f}\u2026 and ${(0,o.
ai)(s)} more ${h}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const O of this.options.brief?[]:(0,c.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,m.Ig)(O)}`));const h=this.paint("bold",this.paint(s.ok?"good":"bad",(0,c.WJ)(s)));
this.lines.push(`${h}: ${(0,c.N4)(s)}`);const w=(0,b.R)(s);!w||this.options.brief&&!w.isSigned||this.lines.push(this.paint(
w.isSigned?"good":"dim",(0,m.Ig)(w.text)))}check(s){this.lines.push(`${f}${(0,c.Tq)(s.name)}: ${(0,m.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,c.CP)(s)),this.
detail("hint",s.hint)}detail(s,h){h!==void 0&&this.lines.push(`${f}${this.paint("dim",s.padEnd(8))} ${(0,m.Ig)(h)}`)}}function n(t,s={}){
const{mostFailures:h=1/0,brief:w=!1}=s,O=new r(s),v=(w?["failed"]:["passed","skipped","failed"]).map(y=>({status:y,rows:(0,c.
C)(t,y,y==="failed"?h:l)})),E=v.flatMap(({rows:y})=>y).reduce((y,{path:g})=>Math.max(y,Math.min((0,m.Ig)(g).length,u)),0);
for(const{status:y,rows:g}of v)O.rows(g,E),O.more(t.counts[y]-g.length,y);for(const y of["warning","error"]){const g=t.problems.
filter(M=>M.severity===y),D=g.slice(0,y==="error"?h:l);for(const M of D)O.problem(M);O.more(g.length-D.length,`${y}s`)}return O.
closing(t),`${O.lines.join(`
`)}
`}}),80757:((a,p,e)=>{e.d(p,{v:()=>m});var o=e(24379);function m(){let c={time:Date.now(),bytes:0};return({phase:b,files:l,
totalFiles:u,totalBytes:f,bytes:i})=>{if(b!=="hashing"&&(c={time:Date.now(),bytes:i}),b==="selecting")return"Selecting f\
iles";const r=`${b.charAt(0).toUpperCase()}${b.slice(1)}: ${(0,o.ai)(l)} of ${(0,o.U9)(u,"file")}`;if(b!=="hashing")return r;
const n=Math.round((i-c.bytes)*1e3/Math.max(Date.now()-c.time,1));return`${r}, ${(0,o.ee)(i)}${f===void 0?"":` of ${(0,o.
ee)(f)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((a,p,e)=>{e.d(p,{Tq:()=>f,lM:()=>s,Ix:()=>v,CP:()=>n,C:()=>E,iS:()=>t,N4:()=>r,WJ:()=>i});
var o=e(82761),m=e(24379);const c=5;function b({subject:y,issuer:g,repository:D,workflow:M,ref:_,commit:P}){const A=D===
void 0?`by ${y}, vouched for by ${g}`:`in ${D}`,T=[M&&`workflow ${M}`,_&&`ref ${_}`,P&&`commit ${P}`];return[A,...T.filter(
Boolean)].join(", ")}function l({checksumFiles:y=[],files:g}){const D=new Map,M=(A,T)=>{if(!T)return;const{signedAt:S}=T,
C=`${A} ${b(T)}`,[$,z]=D.get(C)??[S,S];D.set(C,[S<$?S:$,S>z?S:z])};for(const{signature:A}of y)M("Signed",A?.identity);for(const{
identity:A,attestation:T}of g)M("Signed",A),M("Attested",T);const _=[...D].slice(0,c).map(([A,[T,S]])=>T===S?`${A}, at ${T}\
.`:`${A}, from ${T} to ${S}.`),P=D.size-c;return P>0?[..._,`${(0,m.U9)(P,"more signer")} in the JSON report.`]:_}const u={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function f(y){return Object.hasOwn(o.qY,y)?o.qY[y].title:u[y]??y.charAt(0).toUpperCase()+
y.slice(1).replaceAll("-"," ")}function i({mode:y,ok:g}){return`sumgate${y?` ${y}`:""} ${g?"passed":"failed"}`}function r({
counts:y,problems:g}){const D=g.filter(({severity:_})=>_==="error").length,M=g.length-D;return[`${(0,m.ai)(y.passed)} pa\
ssed`,`${(0,m.ai)(y.failed)} failed`,`${(0,m.ai)(y.skipped)} skipped`,...D>0?[(0,m.U9)(D,"error")]:[],...M>0?[(0,m.U9)(M,
"warning")]:[]].join(", ")}function n({file:y,line:g}){return y===void 0||g===void 0?y:`${y}, line ${g}`}function t({digests:y}){
return y.sha256??Object.values(y)[0]}function s(y){const g=y.status==="failed"?"failed":"skipped";return y.checks.filter(
D=>D.status===g&&D.message)}const h={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},w={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function O(y,{release:g,url:D}){const{path:M,origin:_,entries:P,notSelected:A,reading:T,signature:S}=y,
C=(g??D)!==void 0,$=C&&!M.includes("://")?w[_]??"":"",z=T==="checksum-folder"&&C,W=[(0,m.U9)(P,"entry","entries"),A>0&&`${(0,m.
ai)(A)} not selected by files`,T&&!z&&h[T],S&&(S.signer?`signed by ${S.signer}`:"signature not checked"),S?.comment&&`wi\
th the trusted comment \u201C${S.comment}\u201D`];return`${_==="inline"?"Inline checksums":M}${$}: ${W.filter(Boolean).join(
", ")}.`}const d=5;function v(y){const{release:g,url:D,shard:M,leftOut:_,written:P,ownFiles:A=[],checksumFiles:T=[]}=y,S=g?.
uploads.map(({name:$,action:z})=>`${$} (${z})`)??[],C=[_.companions>0&&(0,m.U9)(_.companions,"companion file"),_.own>0&&
`${(0,m.U9)(_.own,"file")} of this run's own (${(0,m.yU)(A,_.own)})`].filter(Boolean);return[g&&`${g.draft?"Draft":"Rele\
ase"} ${g.tag} of ${g.repository}.`,D&&(D.endsWith("/")?`Files below ${D}. A URL cannot be listed, so extra files could \
not be seen.`:`Downloaded ${D}.`),M&&`Shard ${M.index} of ${M.count}: ${(0,m.ai)(y.files.length)} of ${(0,m.U9)(M.filesInAllShards,
"file")}.`,...T.slice(0,d).map($=>O($,y)),T.length>d&&`${(0,m.U9)(T.length-d,"more checksum file")}.`,...l(y),P.length>0&&
`${y.mode==="verify"?"Saved":"Wrote"} ${(0,m.yU)(P)}.`,S.length>0&&`On the release: ${(0,m.yU)(S)}.`,C.length>0&&`Left o\
ut: ${C.join(" and ")}.`,`Working directory: ${y.workingDirectory}`].filter($=>typeof $=="string")}function E(y,g,D){const M=[],
_=Math.min(D,y.counts[g]);for(const P of y.files){if(M.length>=_)break;P.status===g&&M.push(P)}return M}}),3086:((a,p,e)=>{
e.d(p,{R:()=>b});var o=e(24379);function m({problems:l,files:u},...f){const i=({code:r})=>r!==void 0&&f.includes(r);return l.
some(i)||u.some(({checks:r})=>r.some(i))}function c(l){const{files:u,checksumFiles:f=[]}=l,i=new Set(f.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of u)n&&i.add(n);const r=!l.ok&&m(l,"bad-signature","unsigned");if(i.size>0){const n=`${r?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good s\
ignature."}:m(l,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:u.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function b(l){const{mode:u,signer:f,written:i}=l;if(u===
"verify")return c(l);if(!(u!=="generate"&&u!=="metadata"||i.length===0))return{isSigned:!!f,text:f?`Signed with the key ${f}\
.`:"Nothing was signed."}}}),63414:((a,p,e)=>{e.d(p,{ED:()=>i,e3:()=>n,lX:()=>t,ov:()=>r});var o=e(82761),m=e(81906),c=e(
73286),b=e(60866),l=e(49248),u=e(98194);const f=new Set([...o.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...m.tX,".\
sha",".b2",".b2sum",".sfv",".dgst",".digest",".checksum",".meta"]);function i(s,h,w){const O=h&&s.endsWith(h)?h:w?.find(
E=>s.endsWith(E));if(O)return s.slice(0,-O.length);const d=s.lastIndexOf(".");return d>0&&f.has(s.slice(d).toLowerCase())?
s.slice(0,d):void 0}function r(s,h={}){const{tree:w,findings:O,ext:d,reportPath:v,signatureSuffixes:E}=s.search,{own:y=[],
keep:g,companions:D=!0}=h,M=["",...E??m.tX],_=y.flatMap(T=>M.map(S=>T+S));v!==void 0&&(0,c.H)((0,b.Ll)(w.root,v))&&_.push(
v);const P=new Set(_.flatMap(T=>w.waysTo(T))),A=new Set;for(const{path:T,kind:S,named:C,pattern:$}of s.files.values()){if(C||
S!=="file"||g?.(T))continue;const z=P.has(T);if(!z){const W=D?i(T,d,E):void 0;if(!W||W.endsWith("/")||(w.exact(W)?.kind??
"folder")==="folder")continue}s.files.delete(T),z?O.leftOutOwn(T):O.leftOutCompanion(),A.add($)}for(const T of A)s.reached.
get(T)?.some(S=>s.files.has(S))||O.warn({code:"left-out",message:`${T.line} matches only companions or this run's own fi\
les, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}function n({
line:s,glob:h}){return/\{[^{}]*,[^{},]*\}/.test(s)?"Braces are not expanded. Give one pattern a line.":h?.text.split("/").
includes("..")?"Put .. before the first wildcard.":void 0}function t(s,h){const w=n(h),O=s.find(h.root);return{code:"no-\
match",message:`${h.line} matches no file ${s.source.where}.`,...s.source.unlisted&&{hint:"A URL cannot be listed, so a \
glob matches only the entries of a list."},...w&&{hint:w},...O?.caseDiffers&&{hint:`${O.path} differs only in letter cas\
e.`}}}}),96254:((a,p,e)=>{e.d(p,{I:()=>E,hU:()=>y,TN:()=>v,EY:()=>d,h1:()=>h});var o=e(76760),m=e(74296),c=e(97099),b=e(
60866);const l="**",u={dot:!0,nobrace:!0,nocase:c.H8,nocomment:!0,noext:!0,nonegate:!0};async function f(g){if(g===l)return l;
if(/[[\\]/.test(g)){const{Minimatch:M}=await e.e(705).then(e.bind(e,33581)),_=new M(g,u).set[0]?.[0];return _ instanceof
RegExp?_:{test:P=>P===_}}const D=g.replace(/[$()+.\]^{|}]/g,"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(
`^${D}$`,c.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(D,M,_){this.steps=D,this.next=M,this.foldersOnly=
_,this.last=M.has(D.length-1)?D.at(-1):void 0}matches(D,M){return this.last!==void 0&&(M||!this.foldersOnly)&&this.last.
test(D)}enter(D){const M=[...this.next].flatMap(_=>{const P=this.steps[_];return P===l?_:_+1<this.steps.length&&P?.test(
D)?_+1:[]});return M.length>0?r(this.steps,M,this.foldersOnly):void 0}}function r(g,D,M){const _=new Set(D);for(const P of _)
g[P]===l&&_.add(P+1);return new i(g,_,M)}class n{text;start;places=new Map;constructor(D,M){this.text=D,this.start=M}static async compile(D,M){
const _=await Promise.all(D.map(f));return new n(D.join("/")+(M?"/":""),r(_,[0],M))}covers(D){const M=D.lastIndexOf("/"),
_=M<0?this.start:this.placeOf(D.slice(0,M));return _==="whole"||(_?.matches(D.slice(M+1),!1)??!1)}placeOf(D){const M=this.
places.get(D);if(M||this.places.has(D))return M;let _=this.start;for(const P of D.split("/")){if(!(_ instanceof i))break;
_=_.matches(P,!0)?"whole":_.enter(P)}return this.places.set(D,_),_}}function t(g){const D=g.indexOf("[");return/[*?]/.test(
g)||D>=0&&g.lastIndexOf("]")>D+1}function s(g){return g!=="~"&&!g.startsWith("~/")?g:(0,b.JW)(process.getBuiltinModule("\
node:os").homedir())+g.slice(1)}function h(g,D,M=D){const _=g.pathOf(M),A={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:c.
H8&&g.source.hasFolders};return{line:D,absolute:(0,o.isAbsolute)(M),root:_,plain:_,...A}}function w(g){const D=[];for(const M of g)
M===".."&&!["**",".."].includes(D.at(-1)??"..")?D.pop():M!==""&&M!=="."&&D.push(M);return D}async function O(g,D,M){const _=(0,b.
I5)(M)||c.H8&&/^[a-z]:/i.exec(M)?.[0]||"";if(/[*?]/.test(_.replace("//?/","")))throw new m.eb(`${D.line} has a wildcard \
in the name of a server or a share.`);const P=M.slice(_.length).split("/"),A=P.findIndex(t);if(A<0)return D;const T=P.slice(
0,A).map(z=>`${z.replace(/\\(.)/g,"$1")}/`),S=w(P.slice(A)),C=S.at(-1)==="**";for(;S.at(-1)==="**";)S.pop();const $=M.endsWith(
"/")&&!C;return{...D,root:g.pathOf(_+T.join("")||"."),wildcards:!0,recursive:C,glob:S.length>0?await n.compile(S,$):void 0}}
async function d(g,D){const M=A=>{const T=g.pathOf(A);return(0,c.p4)(g.opened(T)?.path??"").toLowerCase()===(0,c.p4)(T).
toLowerCase()};if(M(D))return h(g,D);let _=D.trim(),P=!1;for(;_.startsWith("!")&&!M(_);_=_.slice(1).trim())P=!P;if(!(_===
""||_===D.trim()&&_.startsWith("#")&&!M(_)))return M(_)?{...h(g,D.trim(),_),excludes:P}:(_=s((0,b.JW)(_)),O(g,{...h(g,D.
trim(),_),excludes:P},_))}function v({ignoresCase:g},D){return g?D.toLowerCase():D}function E(g,D){const{root:M,descent:_}=g;
if(!_)return(0,c.Gz)(v(g,M),v(g,D));const P=/^(?:\.\.(?:\/|$))*/.exec(D)?.[0]??"",A=_.length-Math.ceil(P.length/3),T=D.slice(
P.length);if(!(A<0||(0,c._K)(T)))return[..._.slice(0,A),...T===""||T==="."?[]:[T]].join("/")}function y(g,D){const{glob:M,
plain:_,root:P}=g,A=E(g,D);return A!==void 0&&(!M||A!==""&&M.covers(A))?!0:_!==P&&(0,c.Gz)(v(g,_),v(g,D))!==void 0}}),88751:((a,p,e)=>{
e.d(p,{L:()=>O,e:()=>w});var o=e(74296),m=e(36419),c=e(97099),b=e(45971),l=e(96254),u=e(98194),f=e(6544);function i(d){for(let v=d.
parent;v;v=v.parent)if(v.identity===d.identity)return!0;return!1}async function r(d,v){const{tree:E,pacer:y,glob:g,foldersAsThemselves:D,
onFound:M,onLoop:_}=v,P=[{path:d,place:g?.start}];let A=0,T=0;for(let S=P.pop();S;S=P.pop()){(0,m.sT)(++A);let C;try{if(S.
identity=E.enter(S.path),i(S)){_(S.path);continue}C=E.list(S.path)}catch(z){C=(0,o.hD)(z)}if(!(C instanceof Map)){M(S.path,
C);continue}y.due&&await y.rest(),T+=C.size;const{place:$}=S;for(const[z,W]of C){const ee=E.childOf(S.path,z),oe=W==="li\
nk"?E.source.kindAt(ee):W;if(oe===void 0)continue;const ae=!$||$.matches(z,oe==="folder");if(oe!=="folder"){const Ae=oe!==
"file"&&oe.code==="unreadable"&&oe!==f.kN;(ae||Ae&&$?.enter(z))&&M(ee,oe);continue}const he=ae&&!D;ae&&!he&&M(ee,oe);const De=he?
void 0:$?.enter(z);(he||De)&&P.push({path:ee,place:De,parent:S})}}return T}const n=1e3;function t(d,v,{asPaths:E,anyCase:y,
input:g}){const D=v.opened(d.root),M=!y&&!g;d.wildcards||D?.kind==="folder"&&!E||d.excludes?(d.miscased=M&&D?.caseDiffers,
d.root=D?.path??v.spelt(d.root)):D&&(D.caseDiffers?!M:!E)&&(d.root=D.path),(0,c.oi)(d.root)&&(d.descent=(0,c.EZ)(v.root,
d.root))}async function s(d,{tree:v,plainNames:E},y){const{input:g="files"}=y,D=[];for(const M of d){const _=E?(0,l.h1)(
v,M):await(0,l.EY)(v,M);_&&(t(_,v,y),D.push(_))}if(D.every(M=>M.excludes))throw new o.eb(`${g} has only exclusions or co\
mments. Add a path or a glob, such as **.`);return D}async function h(d,{tree:v,pacer:E,findings:y,plainNames:g},{asPaths:D=!1},M,_){
const{root:P,glob:A}=d,T=v.exact(P)?.kind,S=T!=="folder"||D||g;if(!d.wildcards&&S)return _(P,T,!0);if(!T||T==="file"&&A)
return;if(T!=="folder")return _(P,T,!1);const C=await r(P,{tree:v,glob:A,pacer:E,foldersAsThemselves:D&&!d.recursive,onFound:(W,ee)=>_(
W,ee,!1),onLoop:W=>y.warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:W})});
if(!A||D||C>n)return;const $=await v.source.expandGlob?.(P,A.text)??[],z=new Set($.length>0?M:[]);for(const W of $)z.has(
W)||_(W,v.source.kindAt(W),!1)}async function w(d,v,E){const y=new u.L(await s(d,v,{anyCase:!0}),v);return v.tree.waysTo(
E).some(g=>y.covers(g))}async function O(d,v,E={}){const y=new u.L(await s(d,v,E),v),{files:g,patterns:D}=y,M=!E.asPaths&&
!E.input;for(const _ of D){if(_.excludes){for(const A of g.keys())(0,l.hU)(_,A)&&g.delete(A);continue}const P=[];y.reached.
set(_,P),await h(_,v,E,P,(A,T,S)=>{P.push(A),(S||!g.has(A))&&g.set(A,{path:A,kind:T,pattern:_,named:S}),(0,m.sT)(g.size),
M&&g.size%b.zB===0&&v.tree.source.prepareFor?.(g.size)}),_.miscased&&P.length>0&&v.findings.warn({code:"case-mismatch",message:`${_.
line} matches only because this disk ignores letter case.`,hint:`The folder\u2019s real name is ${_.root}.`}),v.pacer.due&&
await v.pacer.rest()}return y}}),98194:((a,p,e)=>{e.d(p,{L:()=>l});var o=e(97099),m=e(60866),c=e(49248),b=e(96254);class l{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(f,i){
this.patterns=f,this.search=i,f.forEach((r,n)=>{const{glob:t,descent:s,root:h}=r;t||s||h==="."||h===(0,m.I5)(h)?this.wild.
push(n):this.lastPlain.set((0,b.TN)(r,h),n)})}decidingLine(f){const i=(0,b.TN)(this.patterns[0],f);let r=this.lastPlain.
get(i)??-1;for(let t=i.indexOf("/",1);t>0&&t<o.fN;t=i.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(i.slice(0,t))??-1);
const n=this.wild.findLast(t=>t>r&&(0,b.hU)(this.patterns[t],f));return this.patterns[n??r]}covers(f){return f.length>128&&
f.split("/").some((n,t)=>n.length>255||t>64)?!0:(this.decidingLine(f)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(f)),(0,o.bx)(f))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,f])=>f.length===0).map(([f])=>f)}shown(f){
return(0,o._K)(f)&&this.decidingLine(f)?.absolute?(0,m.Ll)(this.search.tree.root,f):f}filesOf(f){return(this.reached.get(
f)??[]).filter(i=>this.files.has(i))}}}),59173:((a,p,e)=>{e.d(p,{E:()=>n,Y:()=>r});var o=e(74296),m=e(36419),c=e(67876),
b=e(73997),l=e(52872),u=e(70624);async function f(t,s){const h=t.toString("latin1"),[w,O]=h.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],d=h.replace(/\r?\n/g,O==="LF"?`
`:`\r
`);try{await s(Buffer.from(d,"latin1"))}catch(v){(0,o.hD)(v);return}return`Only the line ends differ: it was signed with\
 ${O} and now has ${w}. If git converted it, mark it -text in .gitattributes.`}async function i(t,s,h,w){const O=d=>t.verify(
s,{...(0,u.ZK)(d),...w});try{return await O(h)}catch(d){const v=(0,o.hD)(d),E=v.code==="bad-signature"&&await f(h,O);throw E?
new o.HR({...v,hint:E}):d}}async function r(t,s){const h=await i(t,s.signature,s.signed,{form:"embedded"});if(s.flaw)throw new o.
HR(s.flaw);return h}async function n(t,s,h,w,O=m.$v){const d=w&&!/^\([a-z ]+\)$/.test(w)?w:void 0,v=()=>i(t,s,h,{form:"d\
ocument",name:d});if(!(0,b.kH)(s))return v();const E=await(0,l.A)();let y;try{y=await E.openSignedText(s,O)}catch(D){return v().
catch(()=>{throw D})}if(!y)return v();const g=await r(t,y);if(!E.isSameText(y.signed,h))throw(0,u.g)(`The signature by ${g.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...g,copy:{text:(0,c.j)(y.signed),envelope:y}}}}),26961:((a,p,e)=>{e.d(p,{mI:()=>_,EJ:()=>M,L6:()=>y,Oc:()=>E,
ad:()=>g});var o=e(74296),m=e(36419),c=e(81906),b=e(67876),l=e(70813),u=e(59173),f=e(24379),i=e(19618),r=e(38106),n=e(67129),
t=e(61394),s=e(73997),h=e(50571);const w=20;function O(P){const A=c.tX.find(S=>P.endsWith(S)),T=A?`, ${P.slice(0,-A.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${T}. The signature goes beside it, or in signature.`})}async function d(P,A,T){const S=(0,s.SD)(P)!==
void 0,C=S?P:(0,b.j)(P);if((0,s.$w)(C))throw O(A);if(!S&&(0,r.Go)(C.toString("latin1",0,8192)))return{text:C};for(const $ of h.
d){const z=await $.unwrap?.(C,T);if(z)return{text:(0,b.j)(z.signed),envelope:z}}if((0,t.YZ)(C))throw O(A);return{text:C}}
async function v({outside:P},A){const T=[];for(const[S,{line:C,text:$,header:z}]of P.entries()){if(T.length>=w){const ae=`${(0,f.
U9)(P.length-S,"more line")} outside the signed block.`;return[...T,{severity:"error",code:"unsigned",message:ae,file:A,
line:C}]}const W=$.slice(0,4096).trim();if(W.startsWith("#")&&!$.includes("\r"))continue;const{entries:ee}=await(0,n.y)(
z?W.replace(/^\w+: ?/,""):W,{file:A});if(z?ee.some(ae=>ae.name!==null&&ae.digest.length>40):ee.length>0||(0,i.XN)($)||/^\w+=/.
test(W))T.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:A,line:C});else if(!z){const ae=`Text outside the signed block was not read: ${(0,f.ml)(W)}`;T.push(
{severity:"warning",code:"ignored-line",message:ae,file:A,line:C})}}return T}function E(P,A,T){return(T?.suffixes??c.tX).
map($=>P.exact(A+$,!0)).flatMap($=>$?[{tree:P,path:$.path}]:[])}async function y({tree:P,path:A}){const T=P.exact(A)?.kind??
"file";if(T!=="file")throw new o.HR((0,l.B)(T));return P.source.read(A,m.OO)}function g(P,A){const{inputs:T=["public-key"],
suffixes:S=c.tX}=A??{};return{code:"unsigned",message:`${T.join(" and ")} ${T.length>1?"are":"is"} given, but ${P} is no\
t signed.`,hint:`It is not clearsigned, and no ${S.join(", ")} file is beside it.`}}async function D(P,A,T){const S=[];for(const $ of P)
try{return{good:await $.verify(A),candidate:$}}catch(z){const W=(0,o.hD)(z);S.push({...W,file:W.code==="bad-signature"?T:
$.where?.file??T})}const C=S.find($=>!$.message.includes("not in public-key"));throw new o.HR(C??S[0]??g(T,A))}async function M(P,A,T,S,C=m.
$v){const{text:$,envelope:z}=await d(P,A,C).catch(he=>{throw new o.HR({...(0,o.hD)(he),file:A})}),W=z?await v(z,A):[],ee=T.
map(he=>({where:{file:he.path,origin:he.tree.source.name},verify:async De=>(0,u.E)(De,await y(he),P,A,C)}));z&&!T[0]?.demanded&&
ee.unshift({verify:he=>(0,u.Y)(he,z)});let oe,ae=$;if(ee[0]&&S){const{good:he,candidate:De}=await D(ee,S,A),{scheme:Ae,signer:le,
identity:H,comment:q,warnings:J=[],copy:ne}=he;oe={status:"passed",scheme:Ae,signer:le,...H&&{identity:H},...q&&{comment:q},
...De.where};for(const ie of J)W.push({severity:"warning",...ie,file:A});ne&&(W.push(...await v(ne.envelope,De.where?.file??
A)),ae=ne.text)}else ee[0]&&(oe={status:"skipped",...ee[0].where});return{text:(0,b.g)(ae),firstLine:z?.firstLine??1,signature:oe,
problems:W}}const _={code:"signature-not-checked",message:"The signature was not checked, because no public-key or signe\
r is given."}}),69492:((a,p,e)=>{e.d(p,{I:()=>r});var o=e(74296),m=e(36419),c=e(70813),b=e(49248),l=e(29344),u=e(50571);
function f(n){const t=u.d.map(s=>[s,s.findKeys(n)]);return new Map(t.filter(([,s])=>s.length>0))}async function i(n,t,s){
const h=n.pathOf(t),w=n.source.kindAt(h);if(w===void 0){const O=s==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);
throw new o.HR({code:"bad-key",message:`${s} is neither a key nor the path of a file${O?`: ${t}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(w!=="file")throw new o.HR((0,c.B)(
w));const O=f(await n.source.read(h,m.OO));if(O.size>0)return O;throw new o.HR({code:"bad-key",message:`No key that ${s}\
 can use is in this file.`})}catch(O){throw new o.HR({...(0,o.hD)(O),file:h})}}async function r(n,t,s){const h=[];for(const O of t){
if(O.length>m.OO.bytes)throw(0,m.g$)(m.OO,{file:s});const d=n.source.kindAt(n.pathOf(O.trim()))!==void 0,v=f(Buffer.from(
d?"":O));h.push(v);const E=(0,l.qn)(O).flatMap(y=>y.split(/\r?\n/).map(g=>g.trim()));for(const y of E.filter(Boolean)){const g=n.
source.kindAt(n.pathOf(y))==="file";(v.size===0||g||/^[\w./\\-]+\.\w{2,8}$/.test(y))&&h.push(await i(n,y,s))}}const w=new Map;
for(const[O,d]of h.flatMap(v=>[...v]))w.set(O,[...w.get(O)??[],...d]);return w}}),84622:((a,p,e)=>{e.d(p,{S:()=>f});var o=e(
74296),m=e(81906),c=e(69492),b=e(70624),l=e(50571),u=e(67137);class f{verifiers;inputs;suffixes;isRequired;trust;constructor(r,{
trust:n,isRequired:t}){this.verifiers=r;const s=n.signers.length>0;this.inputs=[...r.size>0?["public-key"]:[],...s?["sig\
ner"]:[]],this.suffixes=s?[...m.jS,...m.tX]:[...m.tX,...m.jS],this.isRequired=t,this.trust=n}static async load(r,n,t){const s=new Map;
for(const[d,v]of await(0,c.I)(r,n,"public-key"))s.set(d,await d.load(v,t.trust));const h=new f(s,t),[w]=h.warnings,O=[...s.
values()].every(({isEmpty:d})=>d);if(w&&O&&t.trust.signers.length===0)throw new o.HR({...w,code:"bad-key"});return h}get companions(){
return this.isRequired?this.suffixes:this.suffixes.filter(r=>r!==".bundle")}get warnings(){return[...this.verifiers.values()].
flatMap(({warnings:r=[]})=>r)}isBundle(r){return(0,u.yJ)(r)}async verify(r,n){if(r.length===0)throw(0,b.g)("The signatur\
e is empty.");const{verifiers:t,trust:s}=this,h=l.d.find(O=>O.recognises(r,t.has(O)));return(t.get(h)??await h.load([],s)).
verify(r,n)}}}),61394:((a,p,e)=>{e.d(p,{CB:()=>o,Dx:()=>b,YZ:()=>u,zT:()=>l});const o="trusted comment: ",m="dW50cnVzdGV\
kIGNvbW1lbnQ6",c=new RegExp(`^\\s*(?:untrusted comment:|${m})`);function b(f){const i=f.toString("latin1").trimStart();return(i.
startsWith(m)?Buffer.from(i,"base64").toString("latin1"):i).split(/\r?\n/)}function l(f){return c.test(f.toString("latin\
1",0,256))?b(f.subarray(0,16384))[2]?.startsWith(o)?"minisign":"signify":void 0}function u(f){return l(f)!==void 0&&b(f.
subarray(0,16384))[1]?.length===100}}),29344:((a,p,e)=>{e.d(p,{Ey:()=>v,b6:()=>d,qn:()=>E,yM:()=>y});var o=e(67876),m=e(
13634);const c=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,b=/^\s*[\w-]+:/,l=/[^A-Za-z0-9+/=]|=[^=]/,u=/=([A-Za-z0-9+/]{4})$/,
f=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let r;function n(g){const D=r??=Int32Array.
from({length:256},(_,P)=>{let A=P<<16;for(let T=0;T<8;T++)A=A<<1^(A&8388608?25578747:0);return A});let M=11994318;for(let _=0;_<
g.length;_++)M=M<<8&16777215^D[M>>16^g[_]];return M}function t(g){const D=S=>g.split(S).filter(C=>C.trim());let M=D(/[\r\n]/);
M.length===1&&(M=D(/[\r\n]|\\[rn]/));const _=M.length===1,P=M.filter(S=>_||!b.test(S)).flatMap(S=>S.trim().split(/\s+/)),
A=_?i:f,T=P.findIndex(S=>A.test(S)&&!/[^\w+/=]/.test(S));return T>=0?P.slice(T):_?[]:P}function s(g){const D=g.findIndex(
S=>u.test(S)),M=(D<0?g:g.slice(0,D+1)).join(""),_=D<0?void 0:M.slice(-4),P=_?M.slice(0,-5):M,A=Buffer.from(P,"base64"),T=_?
Buffer.from(_,"base64").readUIntBE(0,3)===n(A):f.test(P)&&!l.test(P);return{data:A,damaged:!T}}function h(g,D,M){let _=0;
for(let P=D;P<M;P++)g.charCodeAt(P)===10&&_++;return _}function w(g){const D=[...g.matchAll(c)],M=[],_=[];let[P,A,T]=[0,
0,1];for(const[S,C]of D.entries()){if(C[1]!=="BEGIN")continue;const $=D[S+1],z=g.slice(C.index+C[0].length,$?.index),W=t(
z),ee=$?.[1]==="END",oe=s(W),ae=/^[ \t]*[\r\n]/.test(z),he=f.test(W[0]??"");oe.damaged&&[ee,ae,he].filter(Boolean).length<
2||(T+=h(g,A,C.index),A=C.index,M.push({...oe,line:T}),_.push(g.slice(P,C.index)),P=ee?$.index+$[0].length:C.index+C[0].
length)}return{blocks:M,outside:[..._,g.slice(P)]}}function O(g){const D=(0,m.cO)(g[0]);return D===m.Dk.signature||D===m.
Dk.secretKey||D===m.Dk.publicKey}function d(g){return O(g)?"":(0,o.j)(g).toString("latin1")}function v(g,D){const M=D(g),
_=M.length>0?"":d(g);return _.length>=40&&!/[^\w+/=\s-]/.test(_)?D(Buffer.from(_,"base64")):M}function E(g){return w(g).
outside}function y(g){return v(g,D=>O(D)?[{data:D,damaged:!1}]:w(d(D)).blocks)}}),73997:((a,p,e)=>{e.d(p,{$w:()=>i,Aw:()=>c,
Dt:()=>r,SD:()=>u,kH:()=>f,tl:()=>b,wP:()=>m});var o=e(13634);const m="-----BEGIN PGP SIGNED MESSAGE-----",c="-----BEGIN\
 PGP MESSAGE-----",b="-----BEGIN PGP SIGNATURE-----",l=[3,4,5,6];function u(n){if((n[0]??0)<128)return;const{packets:t}=(0,o.
wb)(n,64),[s]=t,h=s?.body[0]??-1;if(s?.tag===o.Dk.compressed)return h>=0&&h<=3?"message":void 0;if(!(!s||!l.includes(h))){
if(s.tag===o.Dk.onePassSignature)return"message";if(s.tag===o.Dk.signature)return t.some(({tag:w})=>w===o.Dk.literal)?"m\
essage":"signature"}}function f(n){const t=u(n);if(t)return t==="message";const s=n.indexOf("-----BEGIN PGP ");return s>=
0&&(n.includes(m,s)||n.includes(c,s))}function i(n){const t=u(n);return t?t==="signature":n.toString("latin1",0,128).trimStart().
startsWith(b)&&!f(n)}function r(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((a,p,e)=>{e.d(p,{Dk:()=>o,
bs:()=>m,cO:()=>c,wb:()=>l});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,
marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class m{data;offset=0;constructor(f){this.data=f}get left(){return this.
data.length-this.offset}number(f){const i=this.data.readUIntBE(this.offset,f);return this.offset+=f,i}take(f=this.left){
if(f>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=f)}length(f=this.
number(1)){return f<192?f:f===255?this.number(4):(f-192<<8)+this.number(1)+192}}function c(u=0){if(!(u<128))return u&64?
u&63:u>>2&15}function b(u,f){if(!(f&64)){const t=[1,2,4][f&3];return u.take(t&&u.number(t))}const i=[];let r=u.number(1);
for(;r>=224&&r<255;r=u.number(1)){const t=u.take(2**(r&31));if(i.length>1024+u.offset/512)throw new RangeError("Too many\
 parts.");i.push(t)}const n=u.take(u.length(r));return i.length===0?n:Buffer.concat([...i,n])}function l(u,f=1e6){const i=new m(
u),r=[];try{for(let n=0;i.left>0;n++){const t=i.number(1),s=c(t);if(!s||n>=f)return{packets:r,whole:!1};const h=b(i,t);s!==
o.marker&&s!==o.padding&&r.push({tag:s,body:h})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),52872:((a,p,e)=>{e.d(p,{A:()=>b,I:()=>l});var o=e(36419),m=e(29344),c=e(73997);function b(){return e.
e(997).then(e.bind(e,86288))}const l={findKeys:u=>(0,c.Dt)(u)||(0,m.yM)(u).length>0?[u]:[],recognises:()=>!0,async unwrap(u,f=o.
$v){return(0,c.kH)(u)?(await b()).openSignedText(u,f):void 0},load:async u=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(u)}}),62066:((a,p,e)=>{e.d(p,{NT:()=>m,sJ:()=>o,uy:()=>b});function o(l){const u=l.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(u)?l:Buffer.from(u,"base64")}function m(l){const u=l[1]===129?3:2;return l[0]===
48&&l[u-1]===l.length-u&&l[u]===2}function c([l,u=0]){return l===194?u<192?2:u<224?3:6:{136:2,137:3,138:5,139:1}[l??0]}function b(l){
if(l.includes("-----BEGIN PGP "))return!0;const u=c(l);if(u===void 0)return!1;const[f=0,i=0]=l.subarray(u);return f===3?
i===5:f>=4&&f<=6&&i<=1}}),70624:((a,p,e)=>{e.d(p,{ZK:()=>m,a7:()=>l,g:()=>c,mt:()=>b});var o=e(74296);function m(u,f){async function*i(){
yield u}return{name:f,read:r=>r(i())}}function c(u,f){return new o.HR({code:"bad-signature",message:u,...f&&{hint:f}})}function b(u){
return c(`Signed by a key that is not in public-key: ${u.join(", ")}.`,"If the publisher has changed keys, confirm the n\
ew one through another channel first.")}function l(u){return c(`The signature by ${u} does not match: the content was ch\
anged after signing.`)}}),50571:((a,p,e)=>{e.d(p,{d:()=>O});var o=e(29344),m=e(61394);const c=/^RW[Q-T][A-Za-z0-9+/]{53}$/,
b=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function l(d){return(0,o.qn)((0,o.b6)(d)).flatMap(v=>v.
split(/\s+/)).filter(v=>c.test(v)).map(v=>Buffer.from(v,"base64"))}function u(d){const[v,E=""]=b.exec(d.toString("latin1",
0,2048))??[];if(!v)return;const y=d.subarray(v.length),g=y.toString("latin1",0,16);if(!(g.startsWith("trusted comment")||
y.length<=2&&!g.trim()))return{signed:y,firstLine:3,signature:d.subarray(0,v.length),outside:[{line:1,text:E,header:!0}]}}
const f={findKeys:d=>(0,o.Ey)(d,l),recognises:d=>(0,m.zT)(d)!==void 0,unwrap:u,async load(d){const{verifyEd25519:v}=await e.
e(354).then(e.bind(e,46617));return{verify:(E,y)=>v(d,E,y)}}};var i=e(52872),r=e(62066);const n=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function t(d){return[...(0,o.b6)(d).matchAll(n)].map(([,v,E=""])=>{const y=E.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${v}-----
${y}
-----END ${v}-----
`)})}const s={findKeys:d=>(0,o.Ey)(d,t),recognises(d,v){const E=(0,r.sJ)(d);return v?!(0,r.uy)(E):(0,r.NT)(E)},load:async d=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(d)};var h=e(90010);const w={findKeys:d=>s.findKeys(d),recognises:h.c,unwrap:d=>(0,h.
i)(d)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:v})=>v(d)):void 0,load:async(d,v)=>({async verify(E,y){const{
verifyBundles:g}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return g(E,y,d,v)}})},O=[f,w,s,i.I]}),67137:((a,p,e)=>{
e.d(p,{Ge:()=>t,HX:()=>f,KX:()=>r,bn:()=>h,qM:()=>i,t2:()=>n,t_:()=>s,yJ:()=>w});var o=e(36419),m=e(24379),c=e(67876),b=e(
70624),l=e(85294),u=e(90010);const f="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/\
attest write.";function i(O){return(0,b.g)(`The Sigstore bundle is damaged: ${(0,m.ml)(O,200)}.`)}function r(O){return(0,l.
Dc)(O,"base64Signature")!==void 0}function n(O){return(0,l.Dc)(O,"payloadType")!==void 0&&(0,l.Dc)(O,"signatures")!==void 0}
function t(O){if(n(O))return O;if(!r(O))return(0,l.Dc)(O,"dsseEnvelope");const d=(0,l.qF)(Buffer.from((0,l.$6)(O,"base64\
Signature")??"","base64").toString());return n(d)?d:void 0}function s(O){if(O.length>o.OO.bytes)throw(0,o.g$)(o.OO);const d=(0,l.
Lx)((0,c.g)((0,c.j)(O)));if(!d)throw i("it is not JSON, or was cut short");return d.flatMap(v=>{const E=(0,l.gT)(v,"atte\
stations").map(y=>(0,l.Dc)(y,"bundle"));return E.length>0?E:[v]})}function h(O){return(0,l.Dc)(O,"verificationMaterial")!==
void 0||r(O)||n(O)}function w(O){return(0,u.i)(O)&&s(O).some(h)}}),85294:((a,p,e)=>{e.d(p,{$6:()=>m,Dc:()=>o,Lx:()=>l,gT:()=>c,
qF:()=>b});function o(u,...f){let i=u;for(const r of f){if(typeof i!="object"||i===null||!Object.hasOwn(i,r))return;i=i[r]}
return i}function m(u,...f){const i=o(u,...f);return typeof i=="string"?i:void 0}function c(u,...f){const i=o(u,...f);return Array.
isArray(i)?i:[]}function b(u){try{return JSON.parse(u)}catch{return}}function l(u){const f=b(u.trim());if(f!==void 0)return[
f];const i=[];for(const[r]of u.matchAll(/\S[^\n]*/g)){const n=b(r);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),
90010:((a,p,e)=>{e.d(p,{c:()=>o,i:()=>c});function o(b){const l=b.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.
test(l)}const m=['"verificationMaterial"','"base64Signature"','"payloadType"'];function c(b){return o(b)&&m.some(l=>b.includes(
l))}}),61497:((a,p,e)=>{e.d(p,{m:()=>d});var o=e(4573),m=e.n(o),c=e(73024),b=e.n(c),l=e(74296),u=e(36419),f=e(46094),i=e(
10662),r=e(97099),n=e(79112),t=e(6544),s=e(45971);const h=256*u.nH,w={code:"not-a-file",message:"A broken link, not a fi\
le."};function O(v){return v.isFile()?"file":v.isDirectory()?"folder":{code:"not-a-file",message:`A ${v.isFIFO()?"FIFO":
v.isSocket()?"socket":"device"}, not a file.`}}class d{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=f.
ey;hasher;prefix;constructor(E,y,g,D){this.root=E,this.meter=y,this.pacer=g,this.expander=D,this.where=`in ${E}`,this.prefix=
(0,r.MT)(E),this.hasher=new s.OP(this.prefix,y,g)}absolute(E){return(0,r.FC)(this.prefix,E)}list(E){const y=new Map;try{
let g=!1;for(const D of(0,c.readdirSync)(this.absolute(E),{withFileTypes:!0}))y.set(D.name,D.isSymbolicLink()?"link":O(D)),
g||=D.name.includes("\uFFFD");for(const D of g?(0,c.readdirSync)(this.absolute(E),"buffer"):[]){if((0,o.isUtf8)(D))continue;
const M=(0,c.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(E)}/`),D])).isFile();y.set(D.toString(),M?t.kN:t.uo)}}catch(g){
throw new l.HR((0,t.Gd)(g))}return y}kindAt(E){if(E.includes("\0"))return;let y;try{return y=(0,c.lstatSync)(this.absolute(
E),{throwIfNoEntry:!1}),y&&O(y.isSymbolicLink()?(0,c.statSync)(this.absolute(E)):y)}catch(g){return!(0,t.Md)(g)&&(0,l.CA)(
g)!=="ELOOP"?(0,t.Gd)(g):y&&w}}identity(E){try{return(0,n.Ye)(this.absolute(E))}catch(y){throw new l.HR((0,t.Gd)(y))}}async expandGlob(E,y){
return(await this.expander?.(this.absolute(E),y,this.pacer.signal))?.map(D=>(0,r.Iw)(this.root,".",D))}measure(E){try{return(0,c.
statSync)(this.absolute(E)).size}catch{return}}prepareFor(E){this.hasher.prepareFor(E)}startEarly(E,y){this.hasher.startEarly(
E,y)}close(){return this.hasher.close()}async read(E,y){try{const g=(0,i.Tq)(this.absolute(E));try{if(g.stats.size>y.bytes)
throw(0,u.g$)(y);const D=Buffer.allocUnsafe(g.stats.size+1);let M=0,_;do _=(0,c.readSync)(g.fd,D,M,D.length-M,M),M+=_;while(_>
0&&M<g.stats.size);return(0,i.jr)(g,M),D.subarray(0,M)}finally{(0,c.closeSync)(g.fd)}}catch(g){throw new l.HR((0,t.Gd)(g))}}stream(E,y){
return y(this.chunks(E))}hash(E){return this.hasher.hash(E)}async*chunks(E){const y=g=>Buffer.allocUnsafeSlow(Math.min(g+
1,h));try{for await(const g of(0,i.zO)(this.absolute(E),y,this.pacer.signal))this.meter.addBytes(g.length),yield g}catch(g){
throw this.pacer.signal.throwIfAborted(),new l.HR((0,t.Gd)(g))}}}}),57759:((a,p,e)=>{e.d(p,{o:()=>u});var o=e(88904),m=e(
74296),c=e(76156);function b({buffer:f,byteLength:i}){f.byteLength===i&&f.transfer?.(0)}function l(f){const i=f[Symbol.asyncIterator]();
let r;const n=async()=>{r&&b(r);const t=await i.next();return r=t.done?void 0:t.value,t};return{[Symbol.asyncIterator]:()=>({
next:n})}}class u{meter;pacer;width=4;rereads=20;saving;constructor(i,r){this.meter=i,this.pacer=r}stream(i,r,n){const t=s=>this.
fetch(i,s,n);return this.saving?this.saving.keep(i,t,r):t(r)}hash(i){const{meter:r,pacer:n}=this,t=i.reduce((s,h)=>s+(this.
measure(h.path)??h.size??NaN),0);return t>=0&&r.expectBytes(t),(0,o.X)(i,this.width,n,async({path:s,algorithms:h,size:w})=>{
const O=v=>(0,c.Bz)(l(v),h),d=await this.stream(s,O,w).catch(m.hD);return r.files++,d})}}}),10188:((a,p,e)=>{e.d(p,{IO:()=>l,
JX:()=>i,Lu:()=>o,W3:()=>m,em:()=>f,jk:()=>c,n5:()=>u,sh:()=>b});const o=".sumgate-new",m=".sumgate-old";function c(r){return r.
endsWith(o)||r.endsWith(m)}function b(r){return!/^\.{0,2}$|[/\\:\0]/.test(r)}function l(r){const n=r.normalize("NFD").replace(
/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(".")?`default${n}`:n).replace(/\.$/,"")}function u(r){
return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(r)}function f(r){return/^[A-Za-z0-9_.@+~:() -]+$/.test(r)}function i(r){return f(
r)&&/[ ~:()]/.test(r)&&!/^\W|\W$/.test(r)?l(r):void 0}}),70813:((a,p,e)=>{e.d(p,{B:()=>o});function o(m){return m==="fol\
der"?{code:"not-a-file",message:"A folder, not a file."}:m}}),49248:((a,p,e)=>{e.d(p,{P:()=>i});var o=e(74296),m=e(97099),
c=e(60866);const b=-1;function l(r){return r==="."||r.endsWith("/")||(0,m.bx)(r)===".."}function*u(r){const n=(0,c.I5)(r);
n&&(yield n);for(let t=r.indexOf("/",n.length);t>0;t=r.indexOf("/",t+1))yield r.slice(0,t);r!==n&&(yield r)}function f(r){
return(0,m.p4)(r).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,t,s=!1){
this.source=n,this.root=t,this.ignoreCase=s}pathOf(n,t="."){return(0,m.Iw)(this.root,t,n)}childOf(n,t){return(0,m.oi)(n)?
this.pathOf(t,n):(0,m.GG)(n,t)}placeOf(n){return this.source.name==="working-directory"?n:(0,m.bx)(n)}list(n){let t=this.
listings.get(n);if(!t){try{t=this.source.list(n)}catch(s){t=(0,o.hD)(s)}this.listings.set(n,t)}return t}exact(n,t=!1){const s=this.
find(n,t);return s?.caseDiffers?void 0:s}opened(n){const t=this.find(n);return t?.caseDiffers&&!this.source.kindAt(n)?void 0:
t}spelt(n){const t=this.opened(n);if(t)return t.path;let s=n;for(const h of u((0,m.yS)(n))){const w=this.findFolder(h);if(!w||
w.caseDiffers&&!this.source.kindAt(h))break;w.path!==h&&(s=(0,m.GG)(w.path,n.slice(h.length+1)))}return s}enter(n){const t=this.
source.identity(n),s=this.entered.get(t);return s?s.push(n):this.entered.set(t,[n]),t}waysInto(n){const t=this.spelt(n);
try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(s){return(0,o.hD)(s),[t]}}waysTo(n){if(!this.
source.hasFolders||!this.source.kindAt(n))return[n];const t=(0,m.bx)(this.spelt(n));return this.waysInto((0,m.yS)(n)).map(
s=>(0,m.GG)(s,t))}find(n,t=!1){if(l(n)||this.source.unlisted)return this.ask(n,!1);const s=(0,m.yS)(n),h=this.findFolder(
s);if(!h||h.kind==="file")return;const w=(0,m.bx)(n),O=this.list(h.path);if(!(O instanceof Map))return this.ask((0,m.GG)(
h.path,w),h.caseDiffers);const d=O.has(w)?w:this.respell(O,w);if(d===void 0&&t)return;if(d===void 0)return this.ask((0,m.
GG)(h.path,w),h.caseDiffers);const v=d===w&&h.path===s?n:this.childOf(h.path,d),E=h.caseDiffers||d!==w&&!this.ignoreCase&&
(0,m.p4)(d)!==(0,m.p4)(w)&&f(d)===f(w),y=O.get(d);return y===void 0||y==="link"?this.ask(v,E):{path:v,kind:y,caseDiffers:E}}findFolder(n){
const t=this.folders.get(n);if(t||this.folders.has(n))return t;let s;for(const h of u(n))if(this.folders.has(h)||this.folders.
set(h,h===(0,c.I5)(h)?{path:h,kind:"folder"}:this.find(h)),s=this.folders.get(h),!s)break;return this.folders.set(n,s),s}ask(n,t){
const s=this.source.kindAt(n);return s&&{path:n,kind:s,caseDiffers:t}}alike(n,t){const s=f(t),h=/^[ -~]*$/.test(s)?s.length:
b,w=this.foldedNames.get(n)??new Map;let O=w.get(h);if(!O){O=new Map;for(const d of n.keys()){if(h!==b&&d.length!==h)continue;
const v=O.get(f(d));v?v.push(d):O.set(f(d),[d])}this.foldedNames.set(n,w.set(h,O))}return O.get(s)??[]}respell(n,t){const s=this.
alike(n,t),h=(0,m.p4)(t);return s.find(w=>(0,m.p4)(w)===h)??(s.length===1?s[0]:this.source.rewriting?.storedName(t))}}}),
42613:(a=>{a.exports=ue(import.meta.url)("assert")}),20181:(a=>{a.exports=ue(import.meta.url)("buffer")}),35317:(a=>{a.exports=
ue(import.meta.url)("child_process")}),76982:(a=>{a.exports=ue(import.meta.url)("crypto")}),24434:(a=>{a.exports=ue(import.meta.
url)("events")}),79896:(a=>{a.exports=ue(import.meta.url)("fs")}),91943:(a=>{a.exports=ue(import.meta.url)("fs/promises")}),
58611:(a=>{a.exports=ue(import.meta.url)("http")}),65692:(a=>{a.exports=ue(import.meta.url)("https")}),73339:(a=>{a.exports=
ue(import.meta.url)("module")}),69278:(a=>{a.exports=ue(import.meta.url)("net")}),34589:(a=>{a.exports=ue(import.meta.url)(
"node:assert")}),16698:(a=>{a.exports=ue(import.meta.url)("node:async_hooks")}),4573:(a=>{a.exports=ue(import.meta.url)(
"node:buffer")}),31421:(a=>{a.exports=ue(import.meta.url)("node:child_process")}),37540:(a=>{a.exports=ue(import.meta.url)(
"node:console")}),77598:(a=>{a.exports=ue(import.meta.url)("node:crypto")}),53053:(a=>{a.exports=ue(import.meta.url)("no\
de:diagnostics_channel")}),40610:(a=>{a.exports=ue(import.meta.url)("node:dns")}),78474:(a=>{a.exports=ue(import.meta.url)(
"node:events")}),73024:(a=>{a.exports=ue(import.meta.url)("node:fs")}),51455:(a=>{a.exports=ue(import.meta.url)("node:fs\
/promises")}),37067:(a=>{a.exports=ue(import.meta.url)("node:http")}),32467:(a=>{a.exports=ue(import.meta.url)("node:htt\
p2")}),77030:(a=>{a.exports=ue(import.meta.url)("node:net")}),48161:(a=>{a.exports=ue(import.meta.url)("node:os")}),76760:(a=>{
a.exports=ue(import.meta.url)("node:path")}),643:(a=>{a.exports=ue(import.meta.url)("node:perf_hooks")}),1708:(a=>{a.exports=
ue(import.meta.url)("node:process")}),41792:(a=>{a.exports=ue(import.meta.url)("node:querystring")}),57075:(a=>{a.exports=
ue(import.meta.url)("node:stream")}),58500:(a=>{a.exports=ue(import.meta.url)("node:timers/promises")}),41692:(a=>{a.exports=
ue(import.meta.url)("node:tls")}),73136:(a=>{a.exports=ue(import.meta.url)("node:url")}),57975:(a=>{a.exports=ue(import.meta.
url)("node:util")}),73429:(a=>{a.exports=ue(import.meta.url)("node:util/types")}),75919:(a=>{a.exports=ue(import.meta.url)(
"node:worker_threads")}),38522:(a=>{a.exports=ue(import.meta.url)("node:zlib")}),70857:(a=>{a.exports=ue(import.meta.url)(
"os")}),16928:(a=>{a.exports=ue(import.meta.url)("path")}),932:(a=>{a.exports=ue(import.meta.url)("process")}),2203:(a=>{
a.exports=ue(import.meta.url)("stream")}),13193:(a=>{a.exports=ue(import.meta.url)("string_decoder")}),53557:(a=>{a.exports=
ue(import.meta.url)("timers")}),64756:(a=>{a.exports=ue(import.meta.url)("tls")}),52018:(a=>{a.exports=ue(import.meta.url)(
"tty")}),87016:(a=>{a.exports=ue(import.meta.url)("url")}),39023:(a=>{a.exports=ue(import.meta.url)("util")}),89635:((a,p,e)=>{
e.d(p,{L:()=>c});var o=e(70857),m=e(4679);function c(r,n,t){const s=new u(r,n,t);process.stdout.write(s.toString()+o.EOL)}
function b(r,n=""){c(r,{},n)}const l="::";class u{constructor(n,t,s){n||(n="missing.command"),this.command=n,this.properties=
t,this.message=s}toString(){let n=l+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let t=!0;
for(const s in this.properties)if(this.properties.hasOwnProperty(s)){const h=this.properties[s];h&&(t?t=!1:n+=",",n+=`${s}\
=${i(h)}`)}}return n+=`${l}${f(this.message)}`,n}}function f(r){return(0,m.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").
replace(/\n/g,"%0A")}function i(r){return(0,m.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(
/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((a,p,e)=>{e.d(p,{n:()=>l,v:()=>u});var o=e(76982),m=e(79896),c=e(70857),b=e(4679);
function l(f,i){const r=process.env[`GITHUB_${f}`];if(!r)throw new Error(`Unable to find environment variable for file c\
ommand ${f}`);if(!m.existsSync(r))throw new Error(`Missing file at path: ${r}`);m.appendFileSync(r,`${(0,b.E)(i)}${c.EOL}`,
{encoding:"utf8"})}function u(f,i){const r=`ghadelimiter_${o.randomUUID()}`,n=(0,b.E)(i);if(f.includes(r))throw new Error(
`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))throw new Error(`Unexpected input: va\
lue should not contain the delimiter "${r}"`);return`${f}<<${r}${c.EOL}${n}${c.EOL}${r}`}}),4679:((a,p,e)=>{e.d(p,{E:()=>o});
function o(c){return c==null?"":typeof c=="string"||c instanceof String?c:JSON.stringify(c)}function m(c){return Object.
keys(c).length?{title:c.title,file:c.file,line:c.startLine,endLine:c.endLine,col:c.startColumn,endColumn:c.endColumn}:{}}})},
wt={};function se(a){var p=wt[a];if(p!==void 0)return p.exports;var e=wt[a]={exports:{}},o=!0;try{Nt[a].call(e.exports,e,
e.exports,se),o=!1}finally{o&&delete wt[a]}return e.exports}se.m=Nt,typeof se<"u"&&(se.ab=decodeURIComponent(new URL(".",
import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),se.n=a=>{var p=a&&a.__esModule?()=>a.
default:()=>a;return se.d(p,{a:p}),p},(()=>{var a=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,p;se.
t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;
var m=Object.create(null);se.r(m);var c={};p=p||[null,a({}),a([]),a(a)];for(var b=o&2&&e;typeof b=="object"&&!~p.indexOf(
b);b=a(b))Object.getOwnPropertyNames(b).forEach(l=>c[l]=()=>e[l]);return c.default=()=>e,se.d(m,c),m}})(),se.d=(a,p)=>{for(var e in p)
se.o(p,e)&&!se.o(a,e)&&Object.defineProperty(a,e,{enumerable:!0,get:p[e]})},se.f={},se.e=a=>Promise.all(Object.keys(se.f).
reduce((p,e)=>(se.f[e](a,p),p),[])),se.u=a=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",
89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobu\
f-specs.sumgate.js",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.sumgate.js",
412:"shared-http.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"saving.sumgate.js",666:"release.sumga\
te.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.js",705:"min\
imatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",801:"glob.sumgate.js",815:"vendor-\
yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"\
sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed-text.sumgate.js"})[a],se.o=(a,p)=>Object.
prototype.hasOwnProperty.call(a,p),se.r=a=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(a,Symbol.toStringTag,
{value:"Module"}),Object.defineProperty(a,"__esModule",{value:!0})},(()=>{var a={792:0},p=e=>{var{ids:o,modules:m,runtime:c}=e,
b,l,u=0;for(b in m)se.o(m,b)&&(se.m[b]=m[b]);for(c&&c(se);u<o.length;u++)l=o[u],se.o(a,l)&&a[l]&&a[l][0](),a[o[u]]=0};se.
f.j=(e,o)=>{var m=se.o(a,e)?a[e]:void 0;if(m!==0)if(m)o.push(m[1]);else{var c=import("./"+se.u(e)).then(p,b=>{throw a[e]!==
0&&(a[e]=void 0),b}),c=Promise.race([c,new Promise(b=>m=a[e]=[b])]);o.push(m[1]=c)}}})();var ke={};se.d(ke,{TM:()=>Xt.TM,
Lp:()=>Dn,Ip:()=>nt.Ip,OX:()=>Lt.OX,py:()=>Ss,Yv:()=>vt,RM:()=>nn,PO:()=>An});var vt={};se.r(vt),se.d(vt,{UsageError:()=>We.
eb,addFile:()=>vn,checkIsDir:()=>yn,checkIsFile:()=>pn,checkIsLink:()=>On,checkIsNotDir:()=>bn,checkIsNotFile:()=>En,checkIsNotLink:()=>_n,
checkIsNotPath:()=>gn,checkIsPath:()=>mn,checkSha256:()=>ln,checkSummary:()=>Pn,emd5sum:()=>dn,emd5sumCheck:()=>cn,emetadata:()=>un,
emetadataCheck:()=>hn,fileCheck:()=>fn,linkTo:()=>Mn,run:()=>wn});var ls=se(77598),Ke=se(76760),We=se(74296),je=se(24379),
fs=se(67786),ds=se(91649),cs=se(21349),Ne=se(21136),us=se(46094),nt=se(99269),Mt=se(43335),xe=se(57789),hs=se(87986),ms=se(
80757),Le=se(9138),gs=se(3086);const ps=9e5,Pt=50,Es={failed:1e3,skipped:200,passed:500},ys=20,bs=1e3,Ve={passed:"\u2705",
failed:"\u274C",skipped:"\u2796"},Os=["listed","exists","readable","sidecar"];function Ce(a){return(0,xe.B2)((0,je.ml)(a,
bs))}function it(a){return`<code>${Ce(a)}</code>`}function Kt(a){return a?[`\u{1F4A1} ${Ce(a)}`]:[]}function _s(a){const p=(0,Le.
CP)(a);return`<p>${[`${a.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${p?`${it(p)}: `:""}${Ce(a.message)}`,...Kt(a.hint)].
join("<br>")}</p>`}function ws(a){const p=a.status==="failed"?(0,Le.CP)(a):void 0,e=Ce(a.message??""),o=[(a.status==="fa\
iled"?`<b>${e}</b>`:e)+(p?` (${Ce(p)})`:"")];return a.expected!==void 0&&o.push(`<code>expected ${Ce(a.expected)}</code>`),
a.actual!==void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Ce(a.actual)}</code>`),[...o,...Kt(a.hint)].join("<br>")}function vs(a){
const p=a.status==="passed"?(0,Le.iS)(a):void 0;return[...p?[it(p)]:[],...a.target&&a.status==="passed"?[`\u2192 ${it(a.
target)}`]:[],...(0,Le.lM)(a).slice(0,12).map(ws),...(a.notes??[]).map(Ce)].join("<br>")}function Ms(a){const p=[];for(const{
checks:e}of a){let o=0;for(const{name:m}of e)m!=="run"&&(p.includes(m)||p.splice(e.length===1?p.length:o,0,m),o=p.indexOf(
m)+1)}return p}const Ft=3;function Ps({size:a,checks:p}){return a===void 0?"":p.some(({name:o,status:m})=>o==="size"&&m===
"failed")?(0,je.U9)(a,"byte"):(0,je.ee)(a)}function Ds(a,p){const e=p.map(b=>{const l=a.checks.filter(r=>r.name===b),u=l.
find(({status:r})=>r==="failed")??l[0],f=a.size!==void 0&&Os.includes(b),i=u?.status??(f?"passed":void 0);return`<td ali\
gn="center">${i?Ve[i]:""}</td>`}),o=`<td align="right">${Ps(a).replace(" ","&nbsp;")}</td>${e.join("")}`,m=`${Ve[a.status]}\
&nbsp;${it(a.path)}`,c=vs(a);return p.length<=Ft?`<tr><td>${m}</td>${o}<td>${c}</td></tr>`:c?`<tr><td rowspan="2">${m}</\
td>${o}</tr><tr><td colspan="${p.length+1}">${c}</td></tr>`:`<tr><td>${m}</td>${o}</tr>`}class As{blocks=[];room=ps;rowsShown=0;add(p){
this.blocks.push(p),this.room-=Buffer.byteLength(p)}mark(){return this.blocks.length}insert(p,e){this.blocks.splice(p,0,
e)}table(p,e){const o=Ms(p),m=[];let c=this.room;for(const f of p){const i=Ds(f,o);if(c-=Buffer.byteLength(i)+1,c<0)break;
m.push(i)}if(m.length===0)return;this.rowsShown+=m.length;const b=["File","Size",...o.map(Le.Tq)];o.length<=Ft&&b.push("\
Details");const u=["<table>",`<tr>${b.map(f=>`<th>${f}</th>`).join("")}</tr>`,...m,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${u}
</details>`:u)}toString(){return`${this.blocks.join(`

`)}
`}}function Ts(a,p){const{counts:e,problems:o}=a,m=new As;m.add(`## ${a.ok?Ve.passed:Ve.failed} ${(0,Le.WJ)(a)}`),m.add(
`**${(0,Le.N4)(a)}**`);const c=(0,gs.R)(a);c&&m.add(`<p>${c.isSigned?`\u{1F50F} <b>${Ce(c.text)}</b>`:Ce(c.text)}</p>`);
const l=["error","warning"].flatMap(t=>o.filter(({severity:s})=>s===t)).slice(0,Pt).map(_s);o.length>Pt&&l.push(`<p>${(0,je.
U9)(o.length-Pt,"more problem is","more problems are")} in the JSON report.</p>`),l.length>0&&m.add(l.join(`
`));const u=t=>(0,Le.C)(a,t,Es[t]),f=["skipped","passed"],i=f.filter(t=>e[t]<=ys),r=m.mark();m.table([...u("failed"),...i.
flatMap(u)]);for(const t of f.filter(s=>!i.includes(s)))m.table(u(t),`${Ve[t]} ${(0,je.U9)(e[t],"file")} ${t}`);const n=a.
files.length-m.rowsShown;return n>0&&m.insert(r,`${(0,je.ai)(m.rowsShown)} rows are shown and ${(0,je.ai)(n)} left out. \
The JSON report has them all.`),m.add(`<ul>
${(0,Le.Ix)(a).map(t=>`<li>${Ce(t)}</li>`).join(`
`)}
</ul>`),p&&m.add(`<p>To repeat this on your machine:</p>
<pre>${(0,xe.B2)(p)}</pre>`),m.toString()}var zt=se(73024),ot=se(97099),Dt=se(87863);const Ss={ok:"true or false. Set on\
 every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files \
were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON rep\
ort, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},rt=1e5,
Ls=Math.floor(rt/(0,Dt.Jc)("0".repeat(64),"a").length);function At(a,p){let e="";for(const o of a)if(e+=p(o),e.length>rt+
1)return;return e}function Ht(a,p){const e=(0,Ke.resolve)(a.workingDirectory,p),o=process.cwd();return(0,ot.v9)(o,e)?(0,ot.
Iw)(o,".",e):(0,ot.sq)(e)}function Is(a,p){const e=Ht(a,p).replace(xe.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function $s(a,p,e){const{files:o,counts:m,ok:c}=a,b=O=>`,${JSON.stringify(O.path)}:${O.status==="skipped"?null:O.status===
"passed"}`;let l=!0;const u=O=>{if(O.status!=="passed"||O.size===void 0)return"";const d=O.digests.sha256??e.get((0,Ke.resolve)(
a.workingDirectory,O.path));return l&&=d!==void 0,(0,Dt.Jc)(d??"",O.path)},f=At(o,b),i=c?At(o,u):"",r=l?i:void 0,[n]=o.length===
1?o:[],t={ok:String(c),passed:String(m.passed),failed:String(m.failed),skipped:String(m.skipped),results:f===void 0?void 0:
`{${f.slice(1)}}`,report:p,digest:(n&&(0,Le.iS)(n))??"",checksums:r,"base64-subjects":r&&Buffer.from(r).toString("base64"),
written:At(a.written,O=>Is(a,O))?.slice(0,-1)},s=Object.keys(t),h=s.filter(O=>{const d=t[O];return d===void 0||Buffer.byteLength(
d)>rt});return{values:Object.fromEntries(s.map(O=>[O,h.includes(O)?"":t[O]])),tooLong:h}}const Tt=9,Rs=10;function St(a,{
file:p,line:e}){if(p===void 0)return{};const o=Ht(a,p);return(0,zt.existsSync)(o)&&(0,xe.Ig)(o)===o?{file:o,line:e}:{}}function Gt(...a){
return a.flatMap(p=>p?(0,xe.Ig)((0,je.ml)(p,900)):[]).join(`
`)}function xs(a,p){const e=(0,Le.CP)(p),o=Gt(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:o,...St(a,p)}}function Cs(a,p){const e=(0,Le.lM)(p),o=e.findLast(({hint:l})=>l)??e[0],m=Gt(`${p.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),c=St(a,o),b=c.file?
c:St(a,{file:p.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Le.Tq)(o.name)})`,message:m,...b}}function Bs(a){
const p=(c,b)=>a.problems.filter(({severity:l})=>l===c).slice(0,b).map(l=>xs(a,l)),e=(0,Le.C)(a,"failed",Tt).map(c=>Cs(a,
c)),o=[...p("error",Tt),...e].slice(0,Tt),m={level:"error",message:`${(0,Le.WJ)(a)}: ${(0,Le.N4)(a)}.`};return[...p("war\
ning",Rs),...o,...o.length>1?[m]:[]]}var Lt=se(82139),Us=se(74691),ks=se(60866);function Ws(a){return[...Buffer.from(a)].
map(p=>`\\${p.toString(8).padStart(3,"0")}`).join("")}const js={quote(a){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(a)?a:
`'${a.replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(xe.bX,e=>`'$'${Ws(e)}''`)},variable:a=>`"$${a}"`},Ns={
quote(a){return/^[a-z_][\w./\\:-]*$/i.test(a)?a:a.search(xe.bX)<0&&!a.includes("##[")?`'${a.replace(/['\u2018-\u201b]/g,
"$&$&")}'`:`"${a.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,"`$&").replace(xe.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:a=>`\
"$env:${a}"`};function Ks(){const a=process.env.RUNNER_OS;return(a?a==="Windows":ks.H8)?Ns:js}const Fs=4096,zs=16384,Hs=[
"mode","files","summary","reportFile","failOnError"];function Gs(a,p){try{return(0,zt.statSync)((0,Ke.resolve)(a??".",p)).
isFile()}catch{return!1}}function Ys(a,p,e,o){const{key:m,name:c,many:b}=a,l=m==="privateKey"||m==="publicKey";return(l?
!Gs(e.workingDirectory,p.trim()):p.length>Fs||["url","checksumsFile","signature"].includes(m)&&p.split(`
`).some(Us.kH))?[`--${c} ${o.variable(m.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(b&&!l?p.replace(/\r?\n$/,"").split(/\r?\n/):
[p.trim()]).map(i=>i.startsWith("-")?o.quote(`--${c}=${i}`):`--${c} ${o.quote(i)}`)}function Js(a,p){const e=Ks(),o=["su\
mgate",p.mode],m=(p.release??p.attestation)&&(p.repository??process.env.GITHUB_REPOSITORY);for(const u of nt.Ip){const{key:f,
name:i,variable:r,placeholder:n}=u,t=f==="repository"?m:p[f];if(!(r||Hs.includes(f)||t===void 0||(0,Mt.uP)(u,t)))if(!n)o.
push(t?`--${i}`:`--no-${i}`);else{const s=f==="repository"?t:a[f];o.push(...Ys(u,s,p,e))}}for(const{name:u}of(0,Lt.Rv)(a,
p.mode))o.push(`--${u}=`);const c=p.files??[],b=c.some(u=>/^(?:-|true$|false$)/i.test(u)),l=[...o,...(b?["--",...c]:c).map(
e.quote)].join(" ");return l.length<=zs?l:void 0}var Xs=se(89635),It=se(82902);function Zs(){return Object.fromEntries(nt.
Ip.map(({key:a,name:p,ifEmpty:e})=>{const o=process.env[`INPUT_${p.toUpperCase()}`];return[a,e&&o===Lt.OX?void 0:o]}))}function at({
level:a,message:p,title:e,file:o,line:m}){(0,Xs.L)(a,{title:e,file:o,line:m},p)}function Vs(a){const p=Object.entries(a).
map(([e,o])=>(0,It.v)(e,o));(0,It.n)("OUTPUT",p.join(`
`))}function Qs(a){(0,It.n)("STEP_SUMMARY",a)}const qs=3e3,en=200;function Yt(){const a=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ke.join)((0,Ke.resolve)(a),`sumgate-report-${(0,ls.randomBytes)(8).toString(
"hex")}.json`)}function $t(a,p){const{read:e,default:o}=nt.mc[p];try{return e((0,Mt.Im)(a[p])?o:a[p],p)}catch{return}}function tn(){
let a=Date.now();const p=(0,ms.v)();return e=>{const o=p(e);Date.now()-a<qs||(a=Date.now(),process.stdout.write(`${o}
`))}}async function Jt(a){const p=Yt();return(0,cs.u5)(new us.JB,p,a).then(()=>p,()=>"")}async function sn(a,p){const{signal:e,
release:o}=(0,ds.P)();try{const m=(0,Mt.$i)(a),c=m.reportFile??Yt(),b={...a,reportFile:c,signal:e,onProgress:tn()},{report:l,
reportPath:u}=await(0,Ne.u0)(b,p);return{report:l,reportPath:u??await Jt(l),judged:l.problems.every(({code:f})=>f!=="int\
ernal"),repeat:l.ok?void 0:Js(a,m)}}catch(m){let c={code:"internal",message:`Unexpected error: ${(0,We.gJ)(m)}`};m instanceof
We.eb&&(c={code:"usage",message:m.message}),e.aborted&&(c={code:"cancelled",message:"The run was cancelled."});const b=(0,fs.
_O)($t(a,"mode")??null,process.cwd());return b.problems.push({severity:"error",...c}),{report:b,reportPath:await Jt(b),judged:!1}}finally{
o()}}async function nn(){process.exitCode=1;const a=Zs(),p=new Map,{report:e,reportPath:o,judged:m,repeat:c}=await sn(a,
{subjects:{mostFiles:Ls,sha256:p},expandGlob:async(...u)=>(await Promise.all([se.e(701),se.e(119),se.e(705),se.e(690),se.
e(801)]).then(se.bind(se,75410))).expandGlob(...u)});process.stdout.write((0,hs.S)(e,{mostFailures:en})),c&&process.stdout.
write(`To repeat this on your machine:
  ${c}
`),Bs(e).forEach(at);const{values:b,tooLong:l}=$s(e,o,p);if(l.length>0){const u=`Left empty, because an output holds at \
most ${(0,je.ai)(rt)} bytes: ${l.join(", ")}. The file in the report output has everything.`;at({level:"notice",message:u})}
try{process.env.GITHUB_STEP_SUMMARY&&$t(a,"summary")!==!1&&Qs(Ts(e,c))}catch(u){at({level:"warning",message:(0,xe.Ig)(`C\
annot write the job summary: ${(0,We.gJ)(u)}`)})}try{process.env.GITHUB_OUTPUT&&Vs(b)}catch(u){return at({level:"error",
message:(0,xe.Ig)(`Cannot set the outputs: ${(0,We.gJ)(u)}`)})}(e.ok||m&&$t(a,"failOnError")===!1)&&(process.exitCode=0)}
var on=se(19618),Xt=se(82761),rn=se(79112);const Ye={plainNames:!0};function Rt(a,p=a.path){return a.status==="failed"?(0,Le.
lM)(a).map(({message:e})=>`${p}: ${e}`):[]}function Zt(a){return a.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,Le.CP)(p),p.message].filter(Boolean).join(": "))}function xt(a){if(!a.ok)throw new Error([...Zt(a),...a.files.flatMap(
p=>Rt(p))].join(`
`))}function Vt(a){const p=a.workingDirectory,e=b=>(0,Ke.resolve)(p,(0,ot.Iw)(p,".",b)),o=new Map(a.files.map(b=>[e(b.path),
b])),m=new Map([...o].map(([b,l])=>[b.normalize(),l])),c=new Map([...o].map(([b,l])=>[b.normalize().toLowerCase(),l]));return b=>{
const l=e(b),u=o.get(l)??m.get(l.normalize()),f=u?void 0:c.get(l.normalize().toLowerCase());return f&&(0,rn.TR)(e(f.path),
l)?f:u}}function Ct(a){return Array.isArray(a)?a:[a]}function Bt(a,p){return typeof a=="string"&&typeof(0,on.rP)(a.trim(),
p)=="string"?"0".repeat(Xt.qY[p].digits):a}function an(a){if(typeof a!="object"||a===null)return a??void 0;if(Array.isArray(
a))return a.map(e=>Bt(e,"sha256"));const p=Symbol.iterator in a?[...a]:Object.entries(a);return new Map(p.map(([e,o])=>[
e,Bt(o,"sha256")]))}async function ln(a){const{error:p=null,ext:e=".sha256"}=a,o=an(a.checksums),m=o instanceof Map?[...o.
keys()]:void 0,c=a.files===void 0?m:Ct(a.files),b=o===void 0?{ext:e}:{checksums:o},l=await(0,Ne.g7)({...b,files:c,algorithm:"\
sha256",absolutePaths:"silent"},Ye),u=Zt(l);if(u.length>0)throw new Error(u.join(`
`));const f=Vt(l),i=n=>{const t=f(n);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:s})=>s==="missing"||
s==="unlisted"))return t.status==="passed";if(p)throw new Error(Rt(t,n).join(`
`));return p},r=c??l.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,i(n)]))}function Ut(a,p){const e=a?.
checks.find(o=>o.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function fn(a,p={}){const{absolutePaths:e="\
warn",stop:o=!1}=p,m=Ct(a),c=p.md5sums===void 0?void 0:Ct(p.md5sums),b=await(0,Ne.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:m,checksums:c?.map(i=>Bt(i,"md5")),absolutePaths:e},Ye);o&&xt(b);const l=Vt(b),u=m.map((i,r)=>{const n=l(i),t=c?.[r]??
null;return{path:i,absolutePath:(0,Ke.isAbsolute)(i),accessible:Ut(n,"accessible")??!1,caseMatch:Ut(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:Ut(n,"md5")}}),f=[...b.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...b.files.flatMap(i=>Rt(i))];return{ok:b.ok,warnings:f,checks:u}}async function dn(a){const p={mode:"check",
files:[a],algorithm:"md5",absolutePaths:"silent"},e=await(0,Ne.g7)(p,Ye);return xt(e),(0,Dt.Jc)(e.files[0]?.digests.md5,
(0,Ke.basename)(a)).slice(0,-1)}async function cn(a){return(await(0,Ne.g7)({files:[a],ext:".md5",algorithm:"md5"},Ye)).ok}
async function un(a,p={}){const{entries:e,keyphrase:o,...m}=p,c=[],b={...Ye,print:l=>{c.push(l)}};return xt(await(0,Ne.g7)(
{...m,fields:e,passphrase:o,mode:"metadata",files:[a]},b)),c.join("")}async function hn(a,p={}){return(0,Ne.g7)({...p,files:[
a],ext:".meta"},Ye)}var kt=se(30276);function Fe(a,p,e,o=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";
const m=e,c=typeof m?.isFile=="function"&&typeof m.isDirectory=="function"&&!m.isSymbolicLink?.();return(0,kt.DQ)(a,e&&c?
(0,kt.L4)(e):(0,kt.Nn)(p),o)}function mn(a){return Fe("path",a)}function gn(a){return Fe("not-path",a)}function pn(a,p){
return Fe("file",a,p)}function En(a,p){return Fe("not-file",a,p)}function yn(a,p){return Fe("dir",a,p)}function bn(a,p){
return Fe("not-dir",a,p)}function On(a,p){return Fe("link",a,void 0,p?.okBadLink===!0)}function _n(a){return Fe("not-lin\
k",a)}async function wn(a){if(typeof a!="object"||a===null)throw new We.eb("run needs an object of options.");const{onProgress:p}=a;
if(p!==void 0&&typeof p!="function")throw new We.eb("onProgress must be a function.");return(0,Ne.g7)(a)}async function Qt(a,p,e){
const{runOne:o,STEPS:m}=await se.e(962).then(se.bind(se,91053)),c={repo:void 0,...e,file:p};return(0,Ne.Yq)({mode:a,files:"\
."},{},async b=>{const l={};for(const{name:u,status:f,message:i,expected:r,actual:n}of await o(b,c)){const t=r===void 0?
"":` Expected ${r}, found ${n}.`;l[u]=f==="skipped"?null:f==="passed"?"":`${i}${t}`}try{for(const{message:u}of b.report.
problems)e?.onWarning?.(`${p}: ${u}`)}catch(u){l.unexpectedError=`onWarning threw: ${(0,We.gJ)(u)}`}return l}).catch(b=>({
...Object.fromEntries(m[a].map(([l])=>[l,null])),unexpectedError:(0,We.gJ)(b)}))}function vn(a,p){return Qt("add",a,p)}function Mn(a,p){
return Qt("link",a,p)}function Pn(a){return Object.entries(a).flatMap(([p,e])=>e?`${p}: ${(0,xe.RK)(e)}`:[]).join(`
`)}const Dn={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
 absent.",unlisted:"A selected file has no expected digest or no sidecar.",unreadable:"A file or folder cannot be read.",
unwritable:"A file, folder or link cannot be written. What was there is unchanged.","not-a-file":"A folder, broken link,\
 FIFO, socket or device stands where a file is needed.","case-mismatch":"The path differs in letter case from the one on\
 disk.","absolute-path":"A path is absolute, or a listed name climbs out of the working directory.",conflict:"One name h\
as two different digests, or two files have one destination.","wrong-algorithm":"The file has no expected digest in the \
algorithm that `algorithm` demands.","malformed-line":"A line cannot be read as an entry.","not-a-checksum-file":"The ch\
ecksum file is a web page, binary data, a key or a signature.","ignored-line":"A title, a rounded size or a list\u2019s entry\
 for itself was not checked (warning).","near-miss":"An entry was skipped while a file that is probably it lies there (w\
arning).","no-match":"A glob, a folder or an inline digest matches no file.","left-out":"Something that `files` reaches \
was left out (warning).","nothing-checked":"No file passed, or a checksum file has no entries.","no-validators":"A `.met\
a` file has nothing that proves the content.","size-only":"A `.meta` file proves only the size (warning).","bad-signatur\
e":"The signature does not match, or its key or signer is foreign or revoked.",unsigned:"A required signature or attesta\
tion is absent, or an entry stands outside the signed text.","signature-not-checked":"There is a signature but no `publi\
c-key` or `signer` (warning).","broad-signer":"`signer` matches a run of another repository or of a pull request (warnin\
g).","key-expired":"The key has expired since it signed (warning).","key-skipped":"One of several keys cannot be used (w\
arning).","revocation-not-checked":"A revocation cannot be checked or applied (warning).","weak-signature":"A good signa\
ture does not cover line ends, or names another file (warning).","bad-key":"A key or `trusted-root` cannot be read, unlo\
cked or used.","changed-while-reading":"The file changed while it was read.","bad-name":"The file\u2019s name cannot be writt\
en in the chosen format.","mode-not-set":"The file system refused to set permissions (warning).","no-git":"Git details w\
ere asked for but are not available (warning).","unexpected-type":"A path is not what `expect` demands.","bad-parameter":"\
A setting of `add` or `link` cannot be used.",exists:"The name is taken. A warning where `on-exists` deals with it.","no\
-release":"The release cannot be found, or the tag is ambiguous.","still-uploading":"An asset\u2019s upload has not finished.",
"request-failed":"A server or proxy refused a request or did not answer.","insecure-source":"Digests came over plain htt\
p without a verified signature (warning).","upload-failed":"An asset could not be attached to the release.","empty-input":"\
An input is written but empty, so a part of the work is not done (warning).","fail-on-warning":"There is a warning, and \
`fail-on-warning` is set.","not-run":"`fail-fast` stopped the run before this file.",cancelled:"The run was cancelled.",
limit:"The input is past one of the limits.",usage:"An input is wrong.",internal:"A fault in sumgate or its environment,\
 such as a worker thread that died."};async function An(a){await(await Promise.all([se.e(179),se.e(27)]).then(se.bind(se,
78507))).startCli(a)}var Tn=ke.TM,Sn=ke.Lp,Ln=ke.Ip,In=ke.OX,$n=ke.py,Rn=ke.Yv,xn=ke.RM,Cn=ke.PO;export{Tn as ALGORITHMS,Sn as CODES,Ln as INPUT_LIST,In as NOT_WRITTEN,$n as OUTPUTS,Rn as library,xn as startAction,Cn as startCli};
