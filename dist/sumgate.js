import{createRequire as ue}from"module";var Nt={82761:((a,p,e)=>{e.d(p,{BY:()=>d,IL:()=>s,Kb:()=>u,TM:()=>m,UF:()=>t,jg:()=>l,
kM:()=>c,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},m=Object.keys(o),f=new Map,
b=new Map;for(const v of m){const{aliases:_,digits:g}=o[v];for(const w of[v.replace("-",""),..._])f.set(w,v);b.set(g,[...b.
get(g)??[],v])}function l(v){return f.get(v.toLowerCase().replace(/[-_ ]/g,""))}function c(v){return b.get(v)??[]}function d(v){
return b.has(v)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function t(v){for(const _ of[...v.matchAll(i)].reverse()){const g=(_[1]??"").toLowerCase();if(!(/^b\d$/i.test(_[0])&&!v.
toLowerCase().endsWith(`.${g}`)||n.test(v.slice(_.index))))return l(g)??r[g]}}function s(v,_){const g=/^(?:blake2b|sha3-)/.
exec(v)?.[0];return g?m.find(w=>w.startsWith(g)&&o[w].digits===_):void 0}function u(v,_){return v.includes(_)?v:[...v,_]}}),
88904:((a,p,e)=>{e.d(p,{X:()=>b,_:()=>m});const o=10;class m{signal;deadline=Date.now()+o;constructor(c){this.signal=c}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(c=>setImmediate(c)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function f(l){for(const c of await Promise.allSettled(l))if(c.status==="rejected")throw c.reason}async function b(l,c,d,i){
const r=new Array(l.length);let n=0;const t=async()=>{try{for(;n<l.length;){const s=n++;d.due&&await d.rest(),d.signal.throwIfAborted(),
r[s]=await i(l[s])}}finally{n=l.length}};return await f(Array.from({length:Math.min(c,l.length)},t)),r}}),74296:((a,p,e)=>{
e.d(p,{CA:()=>l,HR:()=>m,eb:()=>o,gJ:()=>c,hD:()=>f});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class m extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function f(d){if(d instanceof
m)return d.finding;throw d}function b(d,i){const r=d?.[i];return typeof r=="string"?r:void 0}function l(d){return b(d,"c\
ode")}function c(d){const i=typeof d?.toString=="function";return b(d,"message")||(i?String(d):"no message")}}),36419:((a,p,e)=>{
e.d(p,{$v:()=>l,Ah:()=>d,BJ:()=>s,D6:()=>b,OO:()=>r,UI:()=>i,by:()=>c,fx:()=>t,g$:()=>v,hF:()=>n,nH:()=>f,sT:()=>_,th:()=>u});
var o=e(24379),m=e(74296);const f=1024,b=1024*f,l={bytes:256*b,of:"a checksum file"},c={bytes:64*f,of:"a line"},d={bytes:b,
of:"a sidecar or .meta file"},i={bytes:4*b,of:"a manifest in YAML"},r={bytes:16*b,of:"a key or signature file"},n={bytes:1024*
b,of:"a file under a signify or legacy minisign signature"},t=64,s=1e6,u=4e6;function v(g,w){const E=`Larger than ${(0,o.
ee)(g.bytes)}, the limit for ${g.of}.`;return new m.HR({code:"limit",message:E,...w})}function _(g){if(!(g<=s))throw new m.
HR({code:"limit",message:`More than ${(0,o.ai)(s)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),24379:((a,p,e)=>{e.d(p,{U9:()=>m,Vo:()=>l,ai:()=>o,ee:()=>f,ml:()=>b,
yU:()=>d});function o(i){return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function m(i,r,n=`${r}s`){return`${o(i)} ${i===
1?r:n}`}function f(i){let r=i;for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(
1)} ${n}`;r/=1024}return`${r.toFixed(1)} TiB`}function b(i,r=80){return i.length>r?`${i.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:i}function l(i){return i.length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const c=5;function d(i,r=i.
length){const n=r-c;return i.slice(0,c).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((a,p,e)=>{e.d(p,{k:()=>o});class o{phase="\
selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(8));get bytes(){return Number(
Atomics.load(this.sharedBytes,0))}addBytes(f){Atomics.add(this.sharedBytes,0,BigInt(f))}expectBytes(f){this.totalBytes=this.
bytes+f}snapshot(){const{phase:f,totalFiles:b,totalBytes:l,bytes:c}=this,d={phase:f,files:Math.min(this.files,b),totalFiles:b,
bytes:c};return l!==void 0&&l>=c?{...d,totalBytes:l}:d}}}),67786:((a,p,e)=>{e.d(p,{Ix:()=>b,OB:()=>l,_O:()=>d,bF:()=>f,gz:()=>o,
hT:()=>m,j$:()=>c});function o(i,r){return{name:i,status:"failed",...r}}function m(i,r){return{name:i,status:"skipped",...r}}
function f(i){return{name:i,status:"passed"}}function b(i){return i.status==="failed"}function l(i,r,n){let t="skipped";
for(const s of r)s.status==="failed"?t="failed":s.status==="passed"&&t==="skipped"&&(t="passed");return n?{path:i,status:t,
size:n.size,digests:n.digests,checks:r}:{path:i,status:t,digests:{},checks:r}}function c(i){return l(i,[m("run",{code:"n\
ot-run",message:"Not checked: fail-fast stopped the run."})])}function d(i,r){return{version:1,mode:i,ok:!1,workingDirectory:r,
counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),81906:((a,p,e)=>{e.
d(p,{AZ:()=>b,aR:()=>f,jS:()=>m,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],m=[".sigstore.json",".sigst\
ore",".bundle"];function f(l){return m.some(c=>l.endsWith(c))}function b(l=""){return o.includes(l)||f(l)}}),91649:((a,p,e)=>{
e.d(p,{P:()=>m});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function m(){const f=new AbortController,b=()=>o.forEach(
c=>process.off(c,l)),l=c=>{b(),f.abort(c)};return o.forEach(c=>process.on(c,l)),{signal:f.signal,release:b}}}),21349:((a,p,e)=>{
e.d(p,{aS:()=>E,rs:()=>v,u5:()=>w});var o=e(73024),m=e.n(o),f=e(76760),b=e.n(f),l=e(74296),c=e(46094),d=e(73286),i=e(97099),
r=e(79112),n=e(15104),t=e(63414),s=e(88751);function u({root:y,disk:h,localTree:D},M){if(!h.kindAt(M))return A=>A===M;const O=h.
absolute(D.spelt(M)),P=(0,i.bx)(M).toLowerCase();return A=>A?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(O,h.absolute(
D.spelt((0,i.jM)(y,".",A))))}function v(y){const{settings:h,localTree:D}=y,{reportFile:M,checksumsFile:O=[],files:P=[],publicKey:A=[],
signature:T}=h;if(M===void 0)return;const S=u(y,D.pathOf(M));if([...O,...P,...A,T,h.privateKey,h.trustedRoot].some($=>$!==
void 0&&S(D.pathOf($.trim()))))throw new l.eb(`report-file would overwrite ${M}, which this run also uses.`)}function _(y,h){
const{files:D,written:M,checksumFiles:O=[]}=y.report;for(let P=h;P;P=(0,t.ED)(P,y.settings.ext)){const A=u(y,P);if(M.some(
A)||O.some(T=>A(T.path))||D.some(T=>A(T.path)||A(T.target)))return!0}return!1}async function g(y,h){const{disk:D,root:M,
report:O,settings:P}=y,A=D.absolute(h);if(y.tree!==y.localTree||D.kindAt(h)!=="file"||(0,d.H)(A))return!1;const{size:T}=(0,o.
statSync)(A),S=R=>R.size===T&&(0,r.SD)(A,(0,f.resolve)(M,R.path));return O.files.some(S)?!0:!P.files||P.mode==="check"||
P.mode==="link"?!1:(0,s.e)(P.files,y,h)}function w(y,h,D){return y.write([{path:h,shown:`the report ${h}`,data:(0,n.l)(D)}])}
async function E(y){const{reportFile:h}=y.settings;if(h===void 0)return;const D=(0,i.Iw)(y.root,".",h);if(y.disk.kindAt(
D)&&(_(y,D)||await g(y,D))){const O=`Cannot write the report ${D}: this run also uses that file.`;throw new l.HR({code:"\
unwritable",message:O})}const M=y.disk.absolute(D);return await w(y.writer,M,y.report),M}}),21136:((a,p,e)=>{e.d(p,{u0:()=>jt,
g7:()=>rs,Yq:()=>Wt});var o=e(73024),m=e(76760),f=e(88904),b=e(74296);const l=20;class c{report;isFatal;errors=0;fatalWarnings=0;constructor(L,I=()=>!1){
this.report=L,this.isFatal=I}get hasError(){return this.errors>0}add(L){L.severity==="error"?this.errors++:this.isFatal(
L)&&this.fatalWarnings++,this.report.problems.push(L)}error(L){this.add({severity:"error",...L})}warn(L){this.add({severity:"\
warning",...L})}raise(L,I){L==="fail"&&this.error(I),L==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(L){
this.report.leftOut.own++<l&&(this.report.ownFiles??=[]).push(L)}}var d=e(24379),i=e(34664),r=e(67786),n=e(46094),t=e(97099),
s=e(6544),u=e(64021),v=e(82139),_=e(43335),g=e(61497),w=e(49248),E=e(61287);function y(C,L,I="."){return[...L].map(x=>(0,t.
jM)(C.root,I,x.replaceAll("\\","/")))}function h(C,L,I=[]){const{unlisted:x}=C.source;if(!x||x.onlyFile)return;for(const{
entries:k,folder:K,path:F}of L){const Z=k.flatMap(({name:V})=>V??[]);for(const V of y(C,Z,K))x.assume(V);const X=Z.length===
0&&I.length===0&&(0,E.KR)(F);X&&x.assume(X)}const B=I.map(k=>k.trim()).filter(k=>!/^[!#]|[*?]|\[.+\]|\/$/.test(k));for(const k of y(
C,B))C.exact(k)||x.assume(k)}var D=e(81120),M=e(98194),O=e(51080),P=e(36419),A=e(57972),T=e(19618),S=e(63414),R=e(82761),
$=e(98679),z=e(78862),W=e(16584);function ee(C,L){const I=new Map;for(const[x,{file:B,entries:k}]of C)if(x.expected.length>
0){const K=I.get(B)??[];I.set(B,K);for(const F of k)K.push(F)}else if(x.kind==="file"&&!x.isDecided){const{code:K,...F}={
...(0,$.up)(k),file:B};K==="unlisted"?x.unlisted=F:(0,W.os)(x,(0,r.gz)("digest",{code:K,...F}))}for(const[x,B]of I){const k=(0,$.
lb)(B);k&&L.warn({...k,file:x})}}const oe=new WeakMap;function re(C,L,I){if(!L||C.expected.length<2)return;const x=C.expected.
filter(({algorithm:B,file:k})=>{if(L.includes(B)||!(0,z.H0)(B))return!0;const K=oe.get(I)??new Set;if(!K.has(B)){const F=`${R.
qY[B].title} digests were not checked, since this machine\u2019s OpenSSL refuses that algorithm.`;I.warn({code:"ignored-\
line",message:F,file:k})}return oe.set(I,K.add(B)),!1});x.length>0&&(C.expected=x)}var he=e(71636);class De{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;uncheckable=new Map;constructor(L,I,x){
this.selection=L,this.absolutePaths=I,this.scope=x}expect(L,I,x,B){if(I.lacking!==void 0)return this.cannotExpect(L,I,x,
B);const k={entry:I,algorithm:(0,T.pQ)(I,L.preferred),file:L.info.path},K=L.info.signature?.signer;let F=this.targets.get(
x);return F?F.expected.push(k):this.targets.set(x,F={path:x,kind:B,expected:[k]}),K&&(F.signer=K),F}expectAt(L,I,x){const B=this.
scope.tree.exact(x)?.kind;I.digest!==A._.digest?this.expect(L,I,x,B):this.targets.has(x)||this.targets.set(x,{...(0,W.Sy)(
x,B),checks:[(0,r.hT)("digest")]})}async addNamed(L,I){const{scope:x,selection:B}=this,{reader:k,found:K}=await(0,he.jN)(
L,I,B,x);L.info.reading=k.reading,Ae(x.tree,I,K);const F=[],Z=(V,ae)=>{const Ee=ae?.caseDiffers?void 0:ae,Oe=Ee?.path??this.
placeOfMissing(k,V);if(Oe===L.path)return x.findings.warn({code:"ignored-line",message:"The list\u2019s entry for itself cann\
ot be right, and was skipped.",file:L.info.path,line:V.line});if(!(!B||B.files.has(ae?.path??Oe)||B.covers(Oe)||V.cutShort&&
!ae)){L.info.notSelected++,this.passedOver.set((0,he.OD)(V.name??"").at(-1)??"",V.name??"");return}const Ue=!Ee&&k.isAmbiguous?.(
V.name??"")&&k.paths(V.name??"").some(st=>x.tree.exact(st)),Re=this.expect(L,V,Oe,Ee?.kind);if(Ee?.rewritten&&le(Re,V),Ue)
return this.refuseAmbiguous(L,V,Re);if(H(L,V,Oe)&&(F.push(V),this.absolutePaths==="stop"&&!Re.isDecided)){const st=`The \
name ${V.name} is absolute, or climbs out of the working directory.`,as={file:L.info.path,line:V.line};(0,W.os)(Re,(0,r.
gz)("absolute-path",{code:"absolute-path",message:st,...as}))}};for(let V=0;V<I.length;V++)Z(I[V],K[V]),(!K[V]||V%4096===
0)&&x.pacer.due&&await x.pacer.rest();const[X]=F;!X||this.absolutePaths!=="warn"||x.findings.warn({code:"absolute-path",
message:`${(0,d.U9)(F.length,"name is","names are")} absolute or outside the working directory, such as ${(0,d.ml)(X.name??
"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:L.info.path,line:X.
line})}cannotExpect(L,I,x,B){const k=this.targets.get(x)??(0,W.Sy)(x,B),K=this.uncheckable.get(k)??{file:L.info.path,entries:[]};
return K.entries.push(I),this.targets.set(x,k),this.uncheckable.set(k,K),k}refuseAmbiguous(L,I,x){const B=`${I.name} is \
not there, and its base name alone is ambiguous.`,k="Run from the folder that the list\u2019s names start in.",K={file:L.
info.path,line:I.line};x.isDecided||(0,W.os)(x,(0,r.gz)("exists",{code:"missing",message:B,hint:k,...K}))}placeOfMissing(L,I){
const{selection:x}=this,{tree:B}=this.scope,k=I.name,[K=k]=L.paths(k);if(!x||x.covers(K))return K;const F=[k,...(0,he.Hz)(
I)].flatMap(Z=>L.paths(Z)).flatMap(Z=>{const X=B.find((0,t.yS)(Z))?.path??(0,t.yS)(Z),V=B.source.hasFolders?Z:(0,t.bx)(Z);
return[Z,(0,t.GG)(X,(0,t.bx)(Z)),Z.normalize(),Z.normalize("NFD"),V,B.source.rewriting?.likelyName(V)??V]});return[...new Set(
F)].find(Z=>x.covers(Z))??K}}function Ae(C,L,I){if(!I.some(B=>B?.respelt))return;const x=new Map;I.forEach((B,k)=>{if(!B||
B.respelt&&!B.rewritten&&!C.source.rewriting)return;const K=B.respelt?L[k]?.name??null:null;x.set(B.path,(x.get(B.path)??
new Set).add(K))}),I.forEach((B,k)=>{const K=B?.respelt?x.get(B.path):void 0;K&&(K.has(null)||K.size>1)&&(I[k]=void 0)})}
function le(C,{name:L}){C.notes=[`Listed as ${L}, which GitHub rewrites to this name.`]}function H(C,L,I){const x=L.name;
return m.win32.isAbsolute(x)&&((0,m.isAbsolute)(x)||!I.endsWith(x))?!0:(0,t._K)(I)&&(0,t.Gz)(C.folder,I)===void 0}function q({
entries:C,info:L},I){C.length>P.BJ&&(0,P.sT)(new Set(C.map(({name:k})=>k)).size);const x=C.filter(({name:k})=>k!==null),
B=C.find(({name:k})=>k===null);if(B&&x.length>0){const k=C.length-x.length-1,K=`A digest without a name, among named ent\
ries${k>0?` (and ${k} more)`:""}.`;I.error({code:"malformed-line",message:K,file:L.path,line:B.line})}return x}async function J(C,L,I,x){
const B=new De(L,I,x),{targets:k}=B,K=[];for(const X of C){if(!L&&X.entries.at(-1)?.gleaned)throw new b.eb(`${X.info.path}\
 is a manifest of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fails as unlis\
ted.`);const ae=X.info.origin==="inline"&&(0,E.jA)(X.entries)?[]:q(X,x.findings);ae.length>0?await B.addNamed(X,ae):K.push(
X)}if(L){const X=C.flatMap(({path:V,info:ae})=>[V,ae.signature?.file].filter(Ee=>Ee!==void 0));(0,S.ov)(L,{own:X,keep:V=>k.
has(V)})}for(const X of K){if(X.info.reading="no-names",X.info.origin==="inline"){if(!X.whole)return[];for(const[ae,Ee]of(0,E.
UB)(X.entries,L))B.expectAt(X,Ee,ae);continue}const V=(0,E.et)(x.tree,X,L,C);if(V===void 0)X.info.notSelected=X.entries.
length;else for(const ae of X.entries)B.expectAt(X,ae,V)}ee(B.uncheckable,x.findings);const F=[...k.values()],Z=`Not lis\
ted in ${(0,d.ml)(C.map(({info:X})=>X.path).join(", "),200)}.`;for(const{path:X,kind:V}of L?.files.values()??[]){if(k.has(
X))continue;const ae=B.passedOver.get((0,t.bx)(X)),Ee=ae?`The list has ${ae}: the same name in another folder.`:void 0;F.
push({...(0,W.Sy)(X,V),unlisted:{message:Z,...Ee&&{hint:Ee}}})}return F}var ne=e(81906),ie=e(67129),de=e(26961),fe=e(70813),
me=e(54985),_e=e(60415),ye=e(10188);function ge(C,L,I,x){if(!I.filename)return;const{value:B,line:k}=I.filename,K=(0,t.bx)(
L.path),F=K.replace(/\b[A-Z0-9]+\b/g,ae=>ae.toLowerCase());return[B,B.trim()].some(ae=>(0,t.p4)(ae)===(0,t.p4)(K))||I.lowersCapitals&&
B===F||(C.source.rewriting?C.source.rewriting.storedName(B):(0,ye.JX)(B))===K?{name:"filename",status:"passed",expected:B,
actual:K}:(0,r.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:B,actual:K,hint:"\
The file was renamed, or this .meta belongs to another file.",file:x,line:k})}function be(C,L,I,{tree:x,keyring:B,findings:k}){
const K=(0,_e.By)(L.text,{file:I,firstLine:L.firstLine});if(!(0,W.Z4)(k,C,K.problems))return;const F=B?K.signature:void 0;
if(K.digests.length===0&&!F){const X=K.signature&&"Give public-key, so that its PGPSignature can be checked.",V="The .me\
ta file has no size, digest or signature that can be checked.";if(!K.size)throw new b.HR({code:"no-validators",message:V,
...X&&{hint:X}});k.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:I})}const Z=ge(x,
C,K,I);Z&&(0,W.wf)(C,Z),K.size&&(C.size={...K.size,file:I});for(const X of K.digests)C.expected.push({entry:X,algorithm:(0,T.
pQ)(X,[]),file:I});F?C.signature={data:Buffer.from(F.value,"base64"),file:I}:K.signature&&(0,W.wf)(C,(0,r.hT)("signature",
de.mI))}var Ie=e(38982);function Me({ext:C,algorithm:L=["sha256"]}){return C?[C]:L.map(I=>`.${I}`)}function Te(C,L){const{
tree:I,findings:x}=C.search,B=Me(L),k=new Set;for(const F of new Set([...C.files.keys()].map(t.yS))){const Z=I.list(F);for(const X of Z instanceof
Map?Z.keys():[]){const V=B.find(Ue=>X.endsWith(Ue)&&X!==Ue);if(!V)continue;const ae=(0,t.GG)(F,X),Ee=ae.slice(0,-V.length),
Oe=C.files.get(ae);if(Oe?.named||I.exact(Ee)||I.exact(ae)?.kind==="folder")continue;const Se=C.decidingLine(Ee);(Se?!Se.
excludes:Oe)&&k.add(Ee),Oe&&C.files.delete(ae)&&x.leftOutCompanion()}}(0,S.ov)(C);const K=[...C.files.values()].map(({path:F,
kind:Z})=>(0,W.Sy)(F,Z));for(const F of k)C.files.has(F)||K.push((0,W.Sy)(F,void 0));return K}function we(C,L){const I=(0,t.
p4)((0,t.bx)(C.path)),x=L.filter(({name:F})=>F!==null),B=F=>(0,he.Hz)(F).some(Z=>[Z,(0,he.OD)(Z).at(-1)].some(X=>(0,t.p4)(
X??"")===I)),k=x.filter(B);if(k.length===x.length)return L;if(new Set(x.map(({name:F})=>F)).size===1)return(C.notes??=[]).
push(`The sidecar names ${x[0]?.name}.`),L;const K=new Set(k);return L.filter(F=>F.name===null||K.has(F))}async function ze(C,L,I,{
algorithm:x},B){const{text:k,firstLine:K}=L,F=Ee=>Ee===(0,t.bx)(C.path),{entries:Z,problems:X}=await(0,ie.y)(k,{file:I,firstLine:K,
isFile:F});if(!(0,W.Z4)(B,C,X))return;if(Z.length===0)throw new b.HR({code:"nothing-checked",message:"The sidecar has no\
 entries."});const V=we(C,Z);V.length===0&&(C.unlisted={message:`${I} has no entry for this file.`});const ae=(0,D.y)(x,
I.slice(C.path.length));for(const Ee of V)C.expected.push({entry:Ee,algorithm:(0,T.pQ)(Ee,ae),file:I})}function Qe(C,{signer:L,
identity:I,comment:x}){C.signer=L,C.identity=I,x&&(C.notes??=[]).push(`Trusted comment: ${x}`),(0,W.wf)(C,(0,r.bF)("sign\
ature"))}async function qe(C,L,I,x){const{tree:B,findings:k}=x,K=B.exact(C.path+L);if(!K){if(!(0,ne.AZ)(L)){if(x.keyring?.
isRequired===!1&&I.ext===void 0)return;const Ue=(0,S.ED)(C.path,I.ext),Re=Ue&&B.exact(Ue)&&"This is itself a companion. \
Quote a glob, so that sumgate expands it and not the shell.";C.unlisted??={message:`No sidecar ${(0,t.bx)(C.path)}${L}.`,
...Re&&{hint:Re}};return}const Se=(0,Ie.lv)(B,C.path);throw new b.HR({code:"unsigned",message:`No signature ${(0,t.bx)(C.
path)}${L}.`,...Se&&{hint:Se}})}const F=K.path;if(K.kind!=="file")throw new b.HR((0,fe.B)(K.kind));if((0,ne.AZ)(L)){C.signature=
{data:await(0,de.L6)({tree:B,path:F}),file:F};return}const Z=await B.source.read(F,P.Ah);if(x.keyring?.isBundle(Z)){C.signature=
{data:Z,file:F};return}const X=(0,de.Oc)(B,F,x.keyring),V=(0,me.a)(Z,X,x),{keyring:ae}=V,Ee=await(0,de.EJ)(Z,F,X,ae,P.Ah);
if(!(0,W.Z4)(k,C,Ee.problems)||(L.endsWith(".meta")?be(C,Ee,F,V):await ze(C,Ee,F,I,k),C.isDecided||C.signature))return;const{
signature:Oe}=Ee;if(ae&&!Oe){const Se=(0,Ie.lv)(B,F);throw new b.HR({...(0,de.ad)((0,t.bx)(F),ae),...Se&&{hint:Se}})}C.checks?.
some(({name:Se})=>Se==="signature")||(Oe?.status==="passed"?Qe(C,Oe):Oe&&(0,W.wf)(C,(0,r.hT)("signature",de.mI)))}async function lt(C,L,I){
if(C.kind==="file")for(const x of Me(L))try{await qe(C,x,L,I)}catch(B){const k=(0,b.hD)(B),K=k.code==="unsigned"||k.code===
"bad-signature",F=I.tree.exact(C.path+x)&&{file:C.path+x};(0,W.os)(C,(0,r.gz)(K?"signature":"sidecar",{...F,...k}))}}async function dt(C,L,I,x){
return{targets:await J(C,L,I,x),lists:C,complete:B=>(0,O.rV)(B,x),isCheckable:B=>B.kind==="file"&&(0,W.Qv)(B),*listedOwners(){
for(const{entries:B}of C)for(const{digest:k,name:K}of B)K!==null&&(yield[k,K])},hasNameless:C.some(({info:B})=>B.reading===
"no-names")}}function ft(C,L,I){const{tree:x,pacer:B,findings:k}=I;let K=!1;const F=Me(L);return{targets:Te(C,L),lists:[],
isCheckable:({path:Z,kind:X})=>X==="file"&&F.some(V=>x.exact(Z+V)),async complete(Z){await(0,f.X)(Z,x.source.width,B,async V=>{
x.source.unlisted&&V.kind==="file"&&await(0,O.Aq)(V.path,F,I),await lt(V,L,I)}),await(0,O.rV)(Z,I);const X=K?void 0:(0,O.
_v)(Z,F,x);X&&k.warn({...(0,O.sB)("The sidecar"),file:X}),K||=X!==void 0},listedOwners:()=>[],hasNameless:!0}}var ct=e(70093),
ut=e(96802),Ge=e(66981),Je=e(43197),He=e(5176),Xe=e(64106);const ht="PowerShell cut this name short to fit its table. Us\
e Format-List or Export-Csv.",mt=[],et=["sha256"],gt={mismatch:"size",unwritable:"saved",conflict:"saved","bad-name":"sa\
ved"};function*pt(C){for(const{path:L,expected:I}of C)for(const{entry:x}of I)yield[x.digest,L]}class Et{run;expectations;trusting;hints;listed;constructor(L,I,x,B){
this.run=L,this.expectations=I,this.trusting=x,this.hints=B,B.know(()=>I.listedOwners())}async rows(L){const{run:I,expectations:x}=this,
{attester:B}=this.trusting;await x.complete(L),x.hasNameless&&this.hints.know(()=>pt(L));const k=[],K=[];for(const Oe of L)
Oe.isDecided||this.screen(Oe),Oe.isDecided||(Oe.signature?k:K).push(Oe);const{width:F}=I.tree.source,Z=await(0,f.X)(k,F,
I.pacer,Oe=>this.readSigned(Oe)),X=await(0,Xe.y)(I,K.map(Oe=>this.jobOf(Oe))),V=[];let ae=0,Ee=0;for(const Oe of L){const Se=Oe.
isDecided?void 0:Oe.signature?Z[ae++]:X[Ee++],Ue=I.tree.source.unlisted&&Se&&!(0,Je.a)(Se)&&Se.code==="missing";Ue&&this.
screenMissing(Object.assign(Oe,{kind:void 0}));const Re=this.rowOf(Oe,Ue?void 0:Se);Re.status==="failed"&&Se&&(0,Je.a)(Se)&&
(await this.hints.explain(Re,Oe.expected,Se),I.pacer.due&&await I.pacer.rest()),V.push(B&&Oe.kind==="file"?await B.complete(
Re):Re)}return V}isListed(L){const{expectations:I}=this;return this.listed??=new Set(I.targets.flatMap(x=>I.isCheckable(
x)?x.path:[])),this.listed.has(L)}jobOf(L){const{path:I,expected:x}=L,B=x.length===0?et:(0,He.w2)(x),k=this.trusting.attester?
(0,R.Kb)(B,"sha256"):B;if(!this.run.tree.source.unlisted)return{path:I,algorithms:k};const K=L.size?.value??x.find(({entry:F})=>F.
size!==void 0)?.entry.size;return{path:I,algorithms:k,size:K}}screen(L){const{algorithm:I,onUnlisted:x}=this.run.settings;
re(L,I,this.run.findings);const{kind:B,expected:k}=L,K=(0,He.Nk)(k);if(K.length>0)return(0,W.os)(L,...K);if(B===void 0)return this.
screenMissing(L);if(B!=="file")return(0,W.os)(L,(0,r.gz)("readable",(0,fe.B)(B)));if((0,W.Qv)(L)){const ae=I?(0,He.$L)(k,
I):[];ae.length>0&&(0,W.os)(L,...ae);return}const F=this.trusting.attester!==void 0;if(!L.unlisted)return F?void 0:(0,W.
os)(L);const Z=(0,n.ey)(L.path)&&"A run that was killed left this behind. Delete it.",X={code:"unlisted",...L.unlisted,...Z&&
{hint:Z}},V=this.byPolicy(x,"listed",X,L);F?(0,W.wf)(L,V):(0,W.os)(L,V)}screenMissing(L){const{tree:I,settings:x}=this.run,
[B]=L.expected,k=I.find(L.path),K=k?.caseDiffers?k.path:void 0,F=K?`${K} differs only in letter case.`:B?.entry.cutShort&&
ht,Z=B&&{file:B.file,line:B.entry.line},X={...s.lV,...F&&{hint:F},...Z},V=K!==void 0&&!this.isListed(K);if((!V||x.onMissing===
"fail")&&(0,W.os)(L,this.byPolicy(x.onMissing,"exists",X,L)),!V)return;const ae=`Its real name is ${K}. Correct the name\
, or set case-match: false.`,Ee={expected:L.path,actual:K};(0,W.os)(L,(0,r.gz)("case-match",{...X,code:"case-mismatch",message:ae,
...Ee}))}byPolicy(L,I,x,{path:B}){return L==="fail"?(0,r.gz)(I,x):(L==="warn"&&this.run.findings.warn({code:x.code,message:`${x.
message} Skipped.`,file:B}),(0,r.hT)(I,x))}async readSigned(L){const{run:I}=this,{keyring:x}=this.trusting,{signature:B}=L;
if(!x||!B)throw new Error("A signature cannot be checked without a key.");const k=this.jobOf(L),K=new Xe.W(I,k);try{const F=await x.
verify(B.data,K),{file:Z}=B;for(const X of F.warnings??[])I.findings.warn({...X,file:Z});Qe(L,F)}catch(F){const Z=(0,b.hD)(
F);if(Z.code!=="bad-signature")return Z;(0,W.wf)(L,(0,r.gz)("signature",{...Z,file:B.file}))}return K.content&&I.meter.files++,
K.content??(await(0,Xe.y)(I,[k]))[0]}rowOf(L,I){const{path:x,size:B,notes:k,signer:K,identity:F}=L;let Z=L.checks??mt,X;
if(I&&(0,Je.a)(I)){let V=(0,He.TH)(L.expected,I);B&&(V=[(0,He.HP)(B.value,I.size,{file:B.file,line:B.line}),...V]),Z=Z.length===
0?V:yt(Z,V);const ae=this.run.tree.source.checkRecord?.(x,I);ae&&(Z=[...Z,ae]),X=(0,r.OB)(x,Z,I)}else if(I)X=(0,r.OB)(x,
[...Z,(0,r.gz)(gt[I.code]??"readable",I)]);else{if(!L.isDecided)throw new Error(`${x} was not read.`);X=(0,r.OB)(x,[...Z]),
X.status==="passed"&&(X.status="skipped")}return k&&(X.notes=k),K&&(X.signer=K),F&&(X.identity=F),X}}function yt(C,L){const I=C.
filter(({name:B})=>B==="filename"),x=C.filter(({name:B})=>B!=="filename"&&B!=="digest");return[...I,...L,...x]}var tt=e(
77598);function bt(C,L){return(0,tt.hash)("sha256",(0,t.p4)(C),"buffer").readUInt32BE(0)%L+1}function Ot({settings:{shard:C,
attestation:L},report:I},x,B){const k=x.targets;if(!C)return{targets:k,emptyShare:!1};(0,P.sT)(k.length);const K=k.filter(
X=>bt(B(X),C.count)===C.index);I.shard={...C,filesInAllShards:k.length};const F=X=>X.some(V=>L?V.kind==="file":x.isCheckable(
V)),Z=K.length===0?k.length>0:!F(K)&&F(k);return{targets:K,emptyShare:Z}}async function j(C){const{publicKey:L,signer:I,
attestation:x}=C.settings;return!L&&!I&&!x?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(C)}async function U(C,{keyring:L}){
const{files:I,release:x}=C.settings,B=C.tree.source.unlisted?.onlyFile,k=B?[B]:I??(x===void 0?void 0:["**"]);return k&&(0,Ge.
AL)(C,k,{},L?.companions)}function N({settings:C,tree:L},I){const{shard:x,failFast:B,absolutePaths:k,algorithm:K,checksumsFile:F}=C;
if(x||B||k==="stop")return;const Z=[];for(const{path:V,kind:ae}of I.files.values())ae==="file"&&Z.push(V);const[X="sha25\
6"]=(0,D.y)(K,F?.[0]);L.source.startEarly?.(Z,X)}async function Y(C,L){const{settings:I,tree:x}=C,B=I.checksums!==void 0||
I.checksumsFile!==void 0;if(x.source.unlisted){const K=B?await(0,Ge.qZ)(C,L):[];return h(x,K??[],I.files),{lists:K,selection:await U(
C,L)}}const k=await U(C,L);return k&&B&&N(C,k),{selection:k,lists:B?await(0,Ge.qZ)(C,L):[]}}async function Q({settings:C,
findings:L,tree:I},x,B,k){for(const K of B?.unmatched()??[])L.raise(C.onMissing,(0,S.lX)(I,K));return B&&k.length===0?ft(
B,C,x):dt(k,B,C.absolutePaths,x)}async function G(C,L,I){if(!C.targets.some(({kind:K,unlisted:F})=>!K||F))return;const{explainMisplacedInputs:B}=await e.
e(236).then(e.bind(e,93874)),{pairNearMisses:k}=await e.e(236).then(e.bind(e,12940));await k(C,L,I),B(C,I.tree)}async function ce(C,L){
const I=(0,Ge.Od)(C,L.keyring),{selection:x,lists:B}=await Y(C,I);if(!B)return;const k=await Q(C,I,x,B),K=({path:ae})=>x?.
shown(ae)??ae,{targets:F,emptyShare:Z}=Ot(C,k,K);C.saving?.expect(F.flatMap(({path:ae,kind:Ee})=>Ee==="file"?ae:[]));const X=new ct.
R(C.tree.source),V=new Et(C,k,L,X);return await(0,ut.g)(C,F,{shown:K},ae=>V.rows(ae)),await G(k,X,I),{emptyShare:Z}}async function te(C){
const L=await j(C);try{return await ce(C,L)}finally{L.attester?.close()}}const pe={verify:()=>Promise.resolve(te),generate:async()=>(await e.
e(89).then(e.bind(e,21509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.
e(741).then(e.bind(e,27943))).check,add:async()=>(await e.e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).
then(e.bind(e,24052))).link};var Pe=e(21349),ve=e(57759);const $e=[["release",async(C,{settings:L,root:I,report:x,disk:B,
meter:k,pacer:K})=>{const F=await Promise.all([e.e(701),e.e(412),e.e(666)]).then(e.bind(e,57218)),Z=await F.openRelease(
C,L,k,K);return x.release=Z.info,{source:Z,tree:new w.P(Z,I,!L.caseMatch),upload:X=>F.uploadFiles(Z,X,B,k)}}],["url",async(C,{
report:L,meter:I,pacer:x})=>{const B=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:k,tree:K,
shown:F}=B.openUrl(C,x,I);return L.url=F,{source:k,tree:K}}]];async function qt({settings:C,localTree:L,disk:I,writer:x}){
if(C.saveTo===void 0)return;const{Saving:B}=await e.e(657).then(e.bind(e,72330));return new B(L.pathOf(C.saveTo),I,x)}async function es(C){
for(const[L,I]of $e){const x=C.settings[L];if(x===void 0)continue;const{source:B,...k}=await I(x,C);return B.saving=await qt(
C),{...C,...k,saving:B.saving}}return C}const ts=100;function ss(C){const L=(0,m.resolve)(C.workingDirectory??".");let I="\
it is not a folder";try{if((0,o.statSync)(L).isDirectory())return L}catch(x){I=(0,s.rl)(x)}throw new b.eb(`working-direc\
tory ${L} cannot be used: ${I}.`)}function ns(C,L,I){const x=ss(C),B=(0,r._O)(C.mode,x),[k,K]=[new i.k,new f._(L)],F=new g.
m(x,k,K,I.expandGlob),Z=new w.P(F,x,C.mode==="verify"&&!C.caseMatch),X=new c(B,({code:ae})=>C.failOnWarning||I.strict===
!0&&ae==="ignored-line"),V=new n.JB(L,ae=>X.warn(ae));return{settings:C,host:I,root:x,signal:L,report:B,findings:X,meter:k,
pacer:K,writer:V,disk:F,tree:Z,localTree:Z}}async function Wt(C,L,I){const{signal:x,onProgress:B,...k}=C,K=(0,_.$i)(k);x?.
throwIfAborted();const F=new AbortController,Z=ns(K,F.signal,L),X=()=>F.abort(x?.reason),V=()=>{try{B?.(Z.meter.snapshot())}catch(Ee){
F.abort(Ee)}};x?.addEventListener("abort",X);const ae=B&&setInterval(V,ts);try{const Ee=await I(Z);return V(),F.signal.throwIfAborted(),
Ee}finally{clearInterval(ae),x?.removeEventListener("abort",X),await Z.disk.close(),F.abort()}}async function _t(C,L){try{
return await L()}catch(I){if(C.signal.throwIfAborted(),I instanceof b.eb)throw I;const x=`Unexpected error: ${(0,b.gJ)(I)}`;
C.findings.error(I instanceof b.HR?I.finding:{code:"internal",message:x});return}}function is(C,L){const{report:I,findings:x,
settings:B}=C;if(x.fatalWarnings>0){const F=B.failOnWarning?"fail-on-warning":"--strict",Z=`${(0,d.U9)(x.fatalWarnings,"\
warning fails","warnings fail")} the run, because ${F} is set.`;x.error({code:"fail-on-warning",message:Z})}const{passed:k,
skipped:K}=I.counts;if(!(0,u.W)(C)&&k===0&&!L){const F=K>0?`${(0,d.U9)(K,"file was","files were")} skipped`:"no file is \
left";x.error({code:"nothing-checked",message:`Nothing was checked: ${F}.`})}(0,t.$y)(I.files),I.ok=!(0,u.W)(C)}async function os({
report:C},L){C.written=await L.commit(C.files.flatMap(({path:I,status:x})=>x==="passed"?I:[]))}async function jt(C,L={}){
let I,x;const B=async k=>{const{settings:K,report:F}=k;(0,Pe.rs)(k);for(const V of(0,v.Xo)(C,K.mode))k.findings.warn(V);
const Z=await _t(k,async()=>{if((0,u.W)(k))return;const V=await es(k);return I=V.saving,(await pe[K.mode]())(V)});k.disk.
close(),is(k,Z?.emptyShare??!1),F.ok&&await _t(k,async()=>I&&os(k,I)),F.ok=!(0,u.W)(k);const X=await _t(k,()=>(0,Pe.aS)(
k));return F.ok=!(0,u.W)(k),I&&!F.ok&&(F.written=[]),{report:F,reportPath:X}};try{return x=await Wt(C,L,B)}finally{await I?.
end(x?.report.ok??!1)}}async function rs(C,L){return(await jt(C,L)).report}}),51080:((a,p,e)=>{e.d(p,{Aq:()=>n,K:()=>d,_v:()=>s,
gh:()=>i,lU:()=>r,rV:()=>t,sB:()=>u});var o=e(88904),m=e(36419),f=e(81906),b=e(84622),l=e(49248),c=e(16584);const d={limit:m.
$v},i={limit:m.OO};async function r(v,_,g){const w=(g?.suffixes??f.tX).map(E=>_+E);await v.source.unlisted?.discover(w,{
...i,isGuess:!0})}async function n(v,_,{tree:g,keyring:w}){for(const E of _){const y=(0,f.AZ)(E);await g.source.unlisted?.
discover([v+E],y?i:{limit:m.Ah}),w&&!y&&g.exact(v+E)&&await r(g,v+E,w)}}async function t(v,{tree:_,pacer:g}){const{unlisted:w,
width:E}=_.source;if(!w)return;const y=v.filter(h=>h.kind==="file"&&h.unlisted&&!(0,c.Qv)(h));await(0,o.X)(y,E,g,async h=>{
await w.discover([h.path]),h.kind=_.exact(h.path)?.kind})}function s(v,_,{source:g}){if(g.cameInTheClear)return v.filter(
({signer:w,signature:E})=>!w&&!E).flatMap(({path:w})=>_.map(E=>w+E)).find(w=>g.cameInTheClear?.(w))}function u(v){return{
code:"insecure-source",message:`${v} came over plain http without a verified signature, so anyone on the way could have \
changed both digests and files.`,hint:"Use https, require a signature, or keep the digests in the workflow."}}}),81120:((a,p,e)=>{
e.d(p,{X:()=>O,y:()=>y});var o=e(82761),m=e(74296),f=e(97099),b=e(67129),l=e(26961),c=e(49248),d=e(51080),i=e(32806),r=e(
54985),n=e(38982),t=e(46789),s=e(43197),u=e(59173),v=e(70813);async function _(P,A){const T=P.placeOf(A);return await P.
source.unlisted?.discover([T],{...d.K,isGuess:!0}),P.exact(T)}async function g(P,A,{tree:T,findings:S}){const R=await _(
T,P);if(!R)return;const[$]=R.kind==="file"?await T.source.hash([{path:R.path,algorithms:["sha256"]}]):[(0,v.B)(R.kind)];
if($&&!(0,s.a)($))return S.error({...$,file:R.path});$?.digests.sha256!==(0,t.o)("sha256",A)&&S.error({code:"mismatch",message:`\
The ${T.source.unlisted?"server":"release"}'s ${R.path} differs from the one in the working directory.`,hint:"Upload the\
 list that the build wrote.",file:P})}async function w(P,A,{tree:T,keyring:S,findings:R}){const $=S&&await _(T,P);if($)try{
await(0,u.E)(S,await(0,l.L6)({tree:T,path:$.path}),A)}catch(z){const W=(0,m.hD)(z);R.error({...W,message:`The ${T.source.
unlisted?"server":"release"}'s ${$.path}: ${W.message}`})}}const E=128;function y(P=[],A){const T=A===void 0?void 0:(0,o.
UF)((0,f.bx)(A));return T?P.length===0||P.includes(T)?[T,...P]:[...P,T]:P}function h({path:P,tree:A},T){if(P===void 0||!A)
return{folder:"."};if(A.source.unlisted&&A!==T){const R=T.source.unlisted?.onlyFile&&(0,f.v9)(A.root,T.root);return{place:P,
folder:R?T.pathOf(A.root):"."}}const S=A===T?P:T.placeOf(P);return{place:S,folder:(0,f.yS)(S)}}function D(P,[A],T){const S=P.
trim();!A||S.length>f.fN||S.includes(`
`)||T.exact(T.pathOf(S))?.kind==="file"&&(A.hint="This is the path of a file. Give it in checksums-file.")}async function M(P,A,T){
const{tree:S,localTree:R,findings:$,pacer:z}=T,{shown:W,origin:ee,path:oe}=P,re=await P.read();A.files||S.source.prepareFor?.(
re.length/E);const he=await(0,i.sl)(P,A.signature,T),De=(0,r.a)(re,he,T),{keyring:Ae}=De,le=await(0,l.EJ)(re,W,he,Ae),{text:H,
firstLine:q,signature:J}=le;if(Ae&&!J){const be=P.tree&&oe&&(0,n.lv)(P.tree,oe);throw new m.HR({...(0,l.ad)("this list",
Ae),...be&&{hint:`${be} Name it in signature.`}})}oe&&!J?.signer&&P.tree?.source.cameInTheClear?.(oe)&&$.warn({...(0,d.sB)(
"The list"),file:W}),J?.status==="skipped"&&$.warn({...l.mI,file:W});const ne=ee==="inline",{place:ie,folder:de}=h(P,S),
fe=be=>[de,"."].some(Ie=>S.exact(S.pathOf(be,Ie))?.kind==="file"),{entries:me,problems:_e}=await(0,b.y)(H,{file:W,firstLine:q,
positional:ne,isFile:fe},z);ne&&D(H,_e,R);for(const be of[...le.problems,..._e])$.add(be);const ye=_e.every(be=>be.severity===
"warning");me.length===0&&ye&&$.error({code:"nothing-checked",message:"The list has no entries.",file:W});const{unlisted:ge}=S.
source;return S!==R&&!(ge&&(ge.onlyFile??A.files))&&(ee==="working-directory"&&await g(W,re,T),J?.file&&J.origin==="work\
ing-directory"&&await w(J.file,re,De)),{info:{path:W,origin:ee,entries:me.length,notSelected:0,...J&&{signature:J}},path:ie,
folder:de,entries:me,preferred:y(A.algorithm,oe),whole:ye}}async function O(P,A){const{findings:T}=A,S=await(0,i.l7)(P,A);
let R=!T.hasError;if(P.signature&&S.filter(({origin:z})=>z!=="inline").length>1)throw new m.eb("signature belongs to one\
 checksum file, but checksums-file gives several.");const $=[];for(const z of S)try{$.push(await M(z,P,A))}catch(W){T.error(
{file:z.shown,...(0,m.hD)(W)}),R=!1}return{lists:$,usable:R&&$.length>0&&$.every(({entries:z})=>z.length>0)}}}),32806:((a,p,e)=>{
e.d(p,{l7:()=>y,qA:()=>s,sl:()=>M});var o=e(74296),m=e(36419),f=e(81906),b=e(76156),l=e(74691),c=e(88751),d=e(26961),i=e(
70813),r=e(49248),n=e(51080),t=e(38982);const s="(checksums)",u="(standard input)";async function v(O,P,A){if(A!=="file")
throw new o.HR((0,i.B)(A));return O.source.read(P,m.$v)}async function _(O,P,{pacer:A,findings:T,keyring:S}){const R=await(0,c.
L)(P,{tree:O,pacer:A,findings:T},{input:"checksums-file"}),$=O.source.name,z=ee=>(S?.suffixes??f.tX).some(oe=>ee.endsWith(
oe)&&R.files.has(ee.slice(0,-oe.length))),W=new Map;for(const ee of R.reached.keys()){const oe=R.filesOf(ee).sort().flatMap(
re=>{const{kind:he,named:De}=R.files.get(re)??{};if(!he||!De&&z(re))return[];const Ae=()=>v(O,re,he);return[{shown:R.shown(
re),origin:$,path:re,tree:O,read:Ae}]});W.set(ee.line,oe)}return W}async function g(O,P,A){const{openUrl:T}=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:S,tree:R,shown:$}=T(O.trim(),A),z=S.onlyFile;if(z===void 0)
throw new o.eb(`${$} is a folder, where a file is needed.`);return await S.discover([z],P),{tree:R,path:z,shown:$}}async function w(O,{
pacer:P,findings:A}){const{tree:T,path:S,shown:R}=await g(O,n.K,P),$=T.exact(S)?.kind;return $?[{shown:R,origin:"url",path:S,
tree:T,read:()=>v(T,S,$)}]:(A.error({code:"missing",message:`No checksum file at ${R}.`}),[])}async function E(O,P){const{
localTree:A,tree:T,findings:S}=P,R=await _(A,O,P),$=[...R].flatMap(([W,ee])=>ee.length>0||/[*?]/.test(W)?[]:T.pathOf(W));
await T.source.unlisted?.discover($,n.K);const z=T===A?void 0:await _(T,O,P);return[...R].flatMap(([W,ee])=>{const oe=ee.
length>0?ee:z?.get(W)??[];if(oe.length>0)return oe;const re=A.find(A.pathOf(W)),he=re?.caseDiffers?`${re.path} differs o\
nly in letter case.`:(0,t.sW)(W);return S.error({code:/[*?]/.test(W)||re?.kind==="folder"?"no-match":"missing",message:`\
No checksum file ${W} ${A.source.where}${z?` or ${T.source.where}`:""}.`,...he&&{hint:he}}),[]})}async function y(O,P){const A=new Map,
{checksums:T,checksumsFile:S=[],stdin:R}=O;T!==void 0&&A.set(s,h(T));const $=S.filter(ee=>!R||ee!=="-");if(R&&$.length<S.
length){const ee=()=>(0,b.Fo)(R,m.$v);A.set(u,{shown:u,origin:"stdin",read:ee})}const z=$.filter(ee=>!(0,l.gU)(ee)),W=z.
length>0?await E(z,P):[];for(const ee of $.filter(l.gU))W.push(...await w(ee,P));for(const ee of W)A.set(ee.shown,ee);return[
...A.values()]}function h(O){return{shown:s,origin:"inline",read:async()=>{if(O.length>m.$v.bytes)throw(0,m.g$)(m.$v);return Buffer.
from(O.endsWith(`
`)?O:`${O}
`)}}}async function D(O,{localTree:P,tree:A,pacer:T}){let S={tree:P,path:P.pathOf(O),shown:P.pathOf(O)};(0,l.gU)(O)?S=await g(
O,n.gh,T):P.exact(S.path)||(S.tree=A,await A.source.unlisted?.discover([S.path],n.gh));const R=S.tree.exact(S.path);if(R)
return{tree:S.tree,path:R.path,demanded:!0};const $=S.tree.source.unlisted?void 0:(0,t.lv)(S.tree,S.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${S.shown} does not exist.`,...$&&{hint:$}})}async function M(O,P,A){const{localTree:T,
keyring:S}=A,{origin:R,path:$}=O;if(R==="inline")return[];if(P!==void 0)return[await D(P,A)];if($===void 0)return[];const W=R===
"url"&&O.tree!==A.tree?[]:(0,d.Oc)(T,$,S),ee=R==="url"&&O.tree||A.tree;if(W.length>0||ee===T)return W;const oe=ee===O.tree?
$:ee.placeOf($);return(S||R==="url")&&await(0,n.lU)(ee,oe,S),(0,d.Oc)(ee,oe,S)}}),54985:((a,p,e)=>{e.d(p,{a:()=>m});var o=e(
81906);function m(f,b,l){return!l.keyring||l.keyring.isRequired||b.some(({path:d})=>(0,o.aR)(d))||l.keyring.isBundle(f)?
l:{...l,keyring:void 0}}}),61287:((a,p,e)=>{e.d(p,{KR:()=>i,UB:()=>d,et:()=>r,jA:()=>c});var o=e(74296),m=e(24379),f=e(97099),
b=e(98194),l=e(49248);function c(n){const t=n.find(({name:s})=>s===null);if(t&&n.some(({name:s})=>s!==null))throw new o.
eb(`checksums mixes named and unnamed digests: line ${t.line} has no name. Use one or the other.`);return t!==void 0}function d(n,t){
const s=[...t?.reached.keys()??[]],u=new Map;for(const _ of n)u.set(_.line,[...u.get(_.line)??[],_]);if(!t||s.length!==u.
size)throw new o.eb(`checksums has ${(0,m.U9)(u.size,"unnamed digest")}, but files has ${(0,m.U9)(s.length,"line")}. Giv\
e one digest for each line, or - to skip one.`);const v=[...u.values()];return s.flatMap((_,g)=>{const[w,...E]=t.filesOf(
_),y=t.reached.get(_)?.length===0;if(E.length>0||w===void 0&&!y){const h=(0,m.U9)(w===void 0?0:E.length+1,"file");throw new o.
eb(`With unnamed checksums, each line of files must give one file, but ${_.line} gives ${h}.`)}return w===void 0?[]:(v[g]??
[]).map(h=>[w,h])})}function i(n){const t=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");
return t===n?void 0:t}function r(n,t,s,u){const v=i(t.path),_=v&&(n.exact(v)?.path??v);if(_&&(!s||s.covers(_)))return _;
const[g,...w]=s?.files.keys()??[],E=g!==void 0&&u.some(({path:h})=>i(h)===g);if(!(u.length>1&&_&&(E||n.exact(_)))){if(g!==
void 0&&w.length===0)return g;if(s?.files.size!==0)throw new o.eb(`${(0,f.bx)(t.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((a,p,e)=>{e.d(p,{Pv:()=>t,lv:()=>g,pw:()=>s,py:()=>u,sW:()=>w});
var o=e(81906),m=e(97099),f=e(19618),b=e(49248);const l=255,c=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
d=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,r=2;function n(E){return(0,m.p4)((0,m.bx)(E).slice(0,l)).toLowerCase()}function t(E){
return n(E).replace(c,"/")}function s(E){const y=n(E);return y.replace(d,"").replace(/[^\p{L}\p{N}]/gu,"")||y}function u(E,y){
const[h,D]=[(0,m.bx)(E),(0,m.bx)(y)],M=Math.min(h.length,D.length);let O=0;for(;O<M&&h[O]===D[O];)O++;for(let P=1;O<M&&h.
at(-P)===D.at(-P);P++)O++;return M>=i&&Math.max(h.length,D.length)-O<=r}function v(E){const y=E.replace(/(?<=.)\.[a-z]\w*$/i,
"");return[E,y,y.replace(/\.tar$/,"")].flatMap(h=>[s(h),t(h)])}const _=new WeakMap;function g(E,y){const h=E.list((0,m.yS)(
y));if(!(h instanceof Map))return;const D=[...o.tX,...o.jS];let M=_.get(h);if(!M){_.set(h,M=new Map);for(const P of h.keys()){
const A=D.find(S=>P.toLowerCase().endsWith(S)),T=A&&P.slice(0,-A.length);if(!(!T||h.has(T)&&P.endsWith(A)))for(const S of v(
T))M.set(S,P)}}const O=D.map(P=>(0,m.bx)(y)+P).find(P=>h.has(P))??v((0,m.bx)(y)).map(P=>M.get(P)).find(Boolean);return O&&
`${(0,m.GG)((0,m.yS)(y),O)} may be its signature.`}function w(E){return E.length>=32&&!E.includes(".")&&typeof(0,f.rP)(E.
trim().split(/\s/)[0]??"")!="string"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((a,p,e)=>{e.
d(p,{Hz:()=>i,OD:()=>n,jN:()=>v});var o=e(97099),m=e(98194),f=e(10188),b=e(49248);const l=16,c=8,d={"%0A":`
`,"%0D":"\r","%25":"%"};function i(_){const g=_.spellings??[_.name],w=g.flatMap(E=>[E.replace(/%(?:0A|0D|25)/gi,y=>d[y.toUpperCase()]??
y),E.replaceAll("\\","/")]);return[...new Set([...g,...w])]}function r(_,g,w,E){const y=w.spellings?.[0]??w.name;if(g.isAmbiguous?.(
w.name))return;const h=g.paths(y)[0]??".",D=E?.files.get(h);if(D?.kind)return D;const M=_.find(h,!0);if(M?.path===h)return M;
let O;const P=i(w).flatMap(A=>_.source.rewriting?.spellings(A)??A);for(const A of P)for(const T of g.paths(A)){const S=_.
find(T,!0);if(!S)continue;const R=(A===y||A===w.name)&&(0,o.p4)(S.path)===(0,o.p4)(T);if(!S.caseDiffers)return R?S:{...S,
respelt:!0};O??={...S,respelt:!0}}if(O||_.source.rewriting)return O;for(const A of g.paths(w.name)){const T=(0,f.JX)((0,o.
bx)(A)),S=T&&_.exact((0,o.GG)((0,o.yS)(A),T),!0);if(S)return{...S,respelt:!0,rewritten:!0}}}function n(_){return _.split(
/[\\/]/).filter(g=>g!==""&&g!==".")}function t(_){let g=n(_[0]?.name??"").slice(0,-1);for(const{name:w}of _){const E=n(w??
"").slice(0,-1),y=g.findIndex((h,D)=>h!==E[D]);if(y>=0&&(g=g.slice(0,y)),g.length===0)break}return g.length}function s(_){
const g=new Map;for(const w of _){const E=(0,o.p4)((0,o.bx)(w));g.set(E,(g.get(E)??new Set).add(w))}return g}function*u(_,g,w,E){
const y=[...E?.files.values()??[]].filter(({kind:$})=>$),D=[...new Set([...(E?.patterns??[]).flatMap($=>$.excludes?[]:E?.
files.get($.root)?.named?(0,o.yS)($.root):$.root),...y.map(({path:$})=>(0,o.yS)($))])].slice(0,c),M=t(w);for(let $=M;$>Math.
max(0,M-l);$--)for(const z of new Set([g.folder,".",...D]))yield{reading:"without-shared-folders",paths:ee=>[(0,o.jM)(_,
z,n(ee).slice($).join("/"))]};const O=$=>n($).at(-1)??$,P=s(w.map(({name:$})=>n($??"").join("/"))),A=$=>(P.get((0,o.p4)(
O($)))?.size??0)>1;for(const $ of new Set([g.folder,"."]))yield{reading:"base-name",paths:W=>[(0,o.jM)(_,$,O(W))],isAmbiguous:A};
if(!E)return;const T=s(y.map(({path:$})=>$)),S=new Set(D);for(const[$,[z]]of E.reached)E.files.get($.root)?.named||S.add(
$.root).add(z?(0,o.yS)(z):$.root);const R=$=>[...T.get((0,o.p4)(O($)))??[]];yield{reading:"base-name",paths:$=>[...R($).
slice(0,1),...[...S].map(z=>(0,o.GG)(z,O($)))],isAmbiguous:$=>A($)||(T.get((0,o.p4)(O($)))?.size??0)>1}}async function v(_,g,w,{
tree:E,pacer:y}){const{root:h}=E,D=async W=>{const ee=[];for(const oe of g)ee.push(r(E,W,oe,w)),ee.length%4096===0&&y.due&&
await y.rest();return{reader:W,found:ee}},M=W=>W!==void 0&&W.kind!=="folder"&&W.path!==_.path,O=({found:W},ee)=>{const oe=new Map;
for(const{path:re,caseDiffers:he}of W.filter(M)){const De=ee&&w?.files.has(re);oe.set(re,(he?.5:1)*(De?1.001:1))}return[
...oe.values()].reduce((re,he)=>re+he,0)},P=(W,ee)=>{const oe=W.map(ee);return W[oe.indexOf(Math.max(...oe))]},A=[];for(const W of new Set(
[_.folder,"."])){const ee=_.path!==void 0&&A.length===0?"checksum-folder":"working-directory",oe=await D({reading:ee,paths:re=>[
(0,o.jM)(h,W,re)]});if(oe.found.every(re=>M(re)&&!re.caseDiffers))return oe;A.push(oe)}let T=P(A,W=>O(W,!1));if(T.found.
some(M)&&E.source.hasFolders)return T;let S=O(T,!0);for(const W of u(h,_,g,w)){const ee=await D(W),oe=O(ee,!0);oe>S&&([T,
S]=[ee,oe])}if(S>0||!w)return T;const R=({reader:W})=>g.filter(({name:ee})=>W.paths(ee??"").some(oe=>w.covers(oe))).length,
$=P(A,R);if(R($)>0)return $;const z=[...u(h,_,g,w)].map(W=>({reader:W,found:[]}));return P([$,...z],R)}}),16584:((a,p,e)=>{
e.d(p,{Qv:()=>l,Sy:()=>m,Z4:()=>c,dV:()=>d,os:()=>b,wf:()=>f});var o=e(67786);function m(i,r){return{path:i,kind:r,expected:[]}}
function f(i,r){(i.checks??=[]).push(r)}function b(i,...r){for(const n of r)f(i,n);i.isDecided=!0}function l(i){return i.
expected.length>0||i.size!==void 0||i.signature!==void 0}function c(i,r,n){for(const{severity:t,...s}of n)t==="warning"?
i.warn(s):b(r,(0,o.gz)("sidecar",s));return!r.isDecided}function d(i,r){return r?.checks?.find(n=>n.code===i)}}),16703:((a,p,e)=>{
e.d(p,{$w:()=>n,VN:()=>l,WZ:()=>d,YN:()=>s,_h:()=>v,ho:()=>r,m3:()=>c,nf:()=>i,rm:()=>t,y1:()=>u});var o=e(73024),m=e.n(
o),f=e(57975),b=e.n(f);const l=(0,f.promisify)(m().close),c=(0,f.promisify)(m().copyFile),d=(0,f.promisify)(m().fsync),i=(0,f.
promisify)(m().link),r=(0,f.promisify)(m().open),n=(0,f.promisify)(m().rename),t=(0,f.promisify)(m().rm),s=(0,f.promisify)(
m().symlink),u=(0,f.promisify)(m().unlink),v=(0,f.promisify)(m().writeFile)}),46094:((a,p,e)=>{e.d(p,{JB:()=>y,ey:()=>g,
rr:()=>u});var o=e(77598),m=e.n(o),f=e(73024),b=e.n(f),l=e(76760),c=e.n(l),d=e(74296),i=e(16703),r=e(12814),n=e(75631),t=e(
6544);const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,u=64,v=["EPERM","EACCES","EBUSY"],_=[10,20,50,100,
200,400,400,800];function g(D){return D.endsWith(".tmp")&&s.test(D)}function w(D){try{return process.kill(D,0)}catch(M){
return(0,d.CA)(M)!=="ESRCH"}}function E(){let D=0;try{D=(0,f.statSync)("/proc/self/ns/pid").ino}catch{}const M=process.getBuiltinModule(
"node:os").hostname();return(0,o.hash)("sha256",`${M} ${D}`,"hex").slice(0,8)}class y{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(M,O){
this.signal=M,this.warn=O}temporaryBeside(M){const O=(0,l.dirname)(M);this.space??=E(),this.sweep(O),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,l.join)(O,`.sumga\
te-${this.space}-${process.pid}-${P}.tmp`)}async rename(M,O){for(let P=0;;P++)try{return await i.$w(M,O)}catch(A){if(!v.
includes((0,d.CA)(A)??""))throw A;if(P>=(this.isPatient?_.length:3))throw this.isPatient=!1,A;await new Promise(T=>setTimeout(
T,_[P]))}}setMode(M,O,P){const A=(0,n.i)(M,O,P);!A||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(A))}async withTemporary(M,O){
const P=this.temporaryBeside(M);try{await O(P)}catch(A){throw await i.y1(P).catch(()=>{}),A}}async fill(M,O,P,A){const T=(0,f.
openSync)(M,"wx",P);let S;try{for await(const R of typeof O=="string"?[O]:O)await S,this.signal?.throwIfAborted(),S=i._h(
T,R),S.catch(()=>{});await S,P!==void 0&&A!==void 0&&this.setMode(T,P,A),await i.WZ(T)}finally{await S?.catch(()=>{}),(0,f.
closeSync)(T)}}async write(M){const[O,...P]=M;if(!O)return this.signal?.throwIfAborted();try{const A=h(O.path,O.shown);this.
swept.has((0,l.dirname)(O.path))||(0,r.w)((0,l.dirname)(O.path)),await this.withTemporary(O.path,async T=>{await this.fill(
T,O.data,A,O.shown),await this.write(P),await this.rename(T,O.path)})}catch(A){throw this.signal?.throwIfAborted(),(0,t.
EU)(`write ${O.shown}`,A)}}sweep(M){if(!this.swept.has(M)){this.swept.add(M);try{for(const O of(0,f.readdirSync)(M)){const[
,P,A]=s.exec(O)??[];P===this.space&&!w(Number(A))&&(0,f.rmSync)((0,l.join)(M,O))}}catch{}}}}function h(D,M){try{const P=(0,f.
statSync)(D,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&n.b}catch(P){if((0,t.Md)(P))return;throw P}const O=`\
Cannot write ${M}: a folder or a special file has that name.`;throw new d.HR({code:"unwritable",message:O})}}),73286:((a,p,e)=>{
e.d(p,{H:()=>d});var o=e(73024),m=e.n(o),f=e(10662),b=e(30276);const l=256,c=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function d(i){if((0,b.Nn)(i).end!=="file")return!1;try{const{fd:r,stats:n}=(0,f.Tq)(i);try{const t=Buffer.alloc(l),s=t.toString(
"latin1",0,(0,o.readSync)(r,t));return c.test(n.size>l?`${s}\u2026`:s)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),12814:((a,p,e)=>{
e.d(p,{b:()=>r,w:()=>i});var o=e(73024),m=e.n(o),f=e(76760),b=e.n(f),l=e(74296),c=e(16703),d=e(60866);function i(n,t){const s=[];
for(let u=n;!(0,o.existsSync)(u)&&u!==(0,f.dirname)(u);u=(0,f.dirname)(u))s.unshift(u);for(const u of s){try{(0,o.mkdirSync)(
u)}catch(v){if((0,l.CA)(v)==="EEXIST"&&(0,o.statSync)(u).isDirectory())continue;throw v}t?.(u)}}async function r(n){const t=await c.
ho(n,d.H8?"r+":"r");try{await c.WZ(t)}finally{await c.VN(t)}}}),10662:((a,p,e)=>{e.d(p,{Tq:()=>l,gZ:()=>d,jr:()=>c,zO:()=>r});
var o=e(73024),m=e.n(o),f=e(74296);const b=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function l(n){const t=(0,o.openSync)(
n,b);try{const s=(0,o.fstatSync)(t);if(s.isFile())return{fd:t,stats:s};throw new f.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(s){throw(0,o.closeSync)(t),s}}function c({fd:n,stats:t},s){const u=(0,o.fstatSync)(n);if(!(s===t.
size&&u.size===t.size&&u.mtimeMs===t.mtimeMs&&(u.ctimeMs===t.ctimeMs||u.nlink!==t.nlink&&u.nlink>0)))throw new f.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*d(n,t){let s=0;for(;s<=n.stats.size;){const u=(0,o.readSync)(n.fd,t,0,t.length,s);if(u===
0)break;s+=u,yield t.subarray(0,u)}c(n,s)}function i(n,t,s){return new Promise((u,v)=>{(0,o.read)(n,t,0,t.length,s,(_,g)=>_?
v(_):u(t.subarray(0,g)))})}async function*r(n,t,s){const u=l(n);let v=0,_=i(u.fd,t(u.stats.size),0);try{for(;;){const g=await _;
if(s.throwIfAborted(),v+=g.length,g.length===0||v>u.stats.size)break;_=i(u.fd,t(u.stats.size-v),v),_.catch(()=>{}),yield g}
c(u,v)}finally{await _.catch(()=>{}),(0,o.closeSync)(u.fd)}}}),30276:((a,p,e)=>{e.d(p,{DQ:()=>i,L4:()=>c,Ms:()=>l,Nn:()=>d});
var o=e(73024),m=e.n(o),f=e(74296),b=e(6544);const l="No such path.";function c(r,n=!1){return{isLink:n,end:r.isFile()?"\
file":r.isDirectory()?"dir":"other"}}function d(r){let n=!1;try{const t=(0,o.lstatSync)(r);return n=t.isSymbolicLink(),c(
n?(0,o.statSync)(r):t,n)}catch(t){return(0,b.Md)(t)||(0,f.CA)(t)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,b.rl)(t)}}}function i(r,n,t=!1){const{isLink:s,end:u}=n;if(u==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(r==="not-path")return u==="nothing"?"":"Path exists.";if(u==="nothing")return r==="link"&&s?t?"":"Bad link.":l;switch(r){case"\
path":return"";case"file":return u==="file"?"":"Not a file.";case"not-file":return u==="file"?"Is a file.":"";case"dir":
return u==="dir"?"":"Not a directory.";case"not-dir":return u==="dir"?"Is a directory.":"";case"link":return s?"":"Not a\
 link.";case"not-link":return s?"Is a link.":""}}}),97099:((a,p,e)=>{e.d(p,{$y:()=>S,EZ:()=>v,FC:()=>A,GG:()=>E,Gz:()=>M,
H8:()=>l.H8,Iw:()=>n,MT:()=>P,W_:()=>_,_K:()=>D,bx:()=>h,fN:()=>d,jM:()=>t,oi:()=>u,p4:()=>w,sq:()=>l.sq,v9:()=>O,yS:()=>y});
var o=e(73024),m=e.n(o),f=e(76760),b=e.n(f),l=e(60866),c=e(79112);const d=4096,i=32,r=l.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(R,$,z){if(!r.test(z)&&!$.endsWith(".."))return E($,z);if(l.H8)return s(R,(0,l.Ll)(R,(0,l.
Nw)($),z))||".";const ee=/(?:^|\/)\.\.(?:\/|$)/.test(z)&&z.length<=d?g(R,(0,f.resolve)(R,$),z):(0,f.resolve)(R,$,z);return(0,l.
Tq)(R,ee)||"."}function t(R,$,z){return n(R,$,(0,l.Nw)(z))}function s(R,$){const z=(0,l.Tq)(R,$);if($.length>d||!(D(z)||
z.includes("~")))return z;const[W,ee]=[(0,c.nB)((0,l.Ll)(R)),(0,c.nB)($)],oe=(0,l.Tq)(W,ee),re=(0,l.I5)(oe);if(!re)return oe;
const[he,De]=[(0,c.ep)(re),(0,c.ep)(R)],Ae=(0,l.Tq)(De,(0,l.Ll)(he,`./${ee.slice(re.length)}`));return(0,l.Tq)(W,De)===""&&
!D((0,l.Tq)(he,De))||!D(Ae)?Ae:oe}function u(R){return R.endsWith("..")&&h(R)===".."}function v(R,$){return(l.H8?(0,c.nB)(
(0,l.Ll)(R)):R).split("/").slice(-$.split("/").length)}function _(R,$){const z=(0,c.ep)($),W=(0,l.Tq)((0,c.ep)(R),z);return D(
W)?z:(0,f.resolve)(R,(0,l.Nw)(W))}function g(R,$,z){let W=(0,f.isAbsolute)(z)?f.sep:$,ee=0;for(const oe of z.split("/")){
const re=(0,f.resolve)(W,oe),he=oe===".."&&++ee<=i&&(0,o.existsSync)(W)&&(0,f.dirname)((0,c.ep)(W));W=he&&he!==(0,c.ep)(
re)?_(R,he):re}return W}function w(R){return R.length>d?R:R.normalize("NFC")}function E(R,$){return R==="."?$:R.endsWith(
"/")?R+$:`${R}/${$}`}function y(R){const $=R.lastIndexOf("/");return $<0?".":R.slice(0,Math.max($,l.H8?(0,l.I5)(R).length:
1))}function h(R){return R.slice(R.lastIndexOf("/")+1)}function D(R){return R===".."||R.startsWith("../")||(0,f.isAbsolute)(
R)}function M(R,$){if($===R)return"";if(R===".")return D($)?void 0:$;const z=E(R,"");if(!$.startsWith(z))return;const W=$.
slice(z.length);return D(W)?void 0:W}function O(R,$){return!D(l.H8?s(R,(0,l.Ll)($)):(0,l.Tq)(R,$))}function P(R){const $=(0,f.
resolve)((0,l.JW)(R));return $.endsWith(f.sep)?$:$+f.sep}function A(R,$){return $.startsWith(".")||(0,f.isAbsolute)($)?(0,f.
resolve)(R,$):R+$}const T=/[\ud800-\udfff]/;function S(R){if(!R.some(z=>T.test(z.path)))return R.sort((z,W)=>z.path<W.path?
-1:z.path>W.path?1:0);const $=R.map(z=>({item:z,path:Buffer.from(z.path).toString("latin1")}));return S($).forEach(({item:z},W)=>R[W]=
z),R}}),75631:((a,p,e)=>{e.d(p,{b:()=>c,i:()=>i});var o=e(73024),m=e.n(o),f=e(74296),b=e(60866),l=e(6544);const c=511,d=[
"EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function i(r,n,t){let s;try{typeof r=="number"?(0,o.fchmodSync)(
r,n):(0,o.chmodSync)(r,n)}catch(v){if(!d.includes((0,f.CA)(v)??""))throw v;s=(0,l.rl)(v)}if(b.H8)return;const u=(typeof r==
"number"?(0,o.fstatSync)(r):(0,o.statSync)(r)).mode&4095;if(((u^n)&(s?c|n:c))!==0)return{code:"mode-not-set",message:`${t}\
 has mode ${u.toString(8)}, not ${n.toString(8)}: ${s??"the file system ignores modes"}.`,hint:"On such a mount, the mou\
nt\u2019s own options decide who may read and write."}}}),60866:((a,p,e)=>{e.d(p,{H8:()=>f,I5:()=>i,JW:()=>d,Ll:()=>n,Nw:()=>r,
Tq:()=>t,sq:()=>c});var o=e(76760),m=e.n(o);const f=o.sep==="\\",b=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,l=f?
/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function c(s){return f?s.replaceAll("\\","/"):s}function d(s){return f?c(
s).replace(b,(u,v)=>v?`${v}/`:"//"):s}function i(s){return l.exec(s)?.[0]??""}function r(s){return f&&/^[a-z]:(?![\\/])/i.
test(s)?`./${s}`:s}function n(...s){if(!f)return(0,o.resolve)(...s);const u=d((0,o.resolve)(...s.map(d))),v=i(u);return(v.
startsWith("/")?v.toLowerCase():v.toUpperCase())+u.slice(v.length)}function t(s,u){if(!f)return(0,o.relative)(s,u);const[
v,_]=[n(s),n(u)],g=i(_);if(i(v)!==g)return _;const w=O=>O.slice(g.length).split("/").filter(Boolean),[E,y]=[w(v),w(_)],h=E.
findIndex((O,P)=>O.toLowerCase()!==y[P]?.toLowerCase()),D=h<0?E.length:h,M=[...E.slice(D).fill(".."),...y.slice(D)].join(
"/");return i(M)?`./${M}`:M}}),79112:((a,p,e)=>{e.d(p,{Dl:()=>t,SD:()=>s,TR:()=>u,Ye:()=>d,ep:()=>i,nB:()=>_});var o=e(73024),
m=e.n(o),f=e(76760),b=e.n(f),l=e(60866);const c=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function d(g){try{return o.realpathSync.
native(g)}catch{return(0,o.realpathSync)(g)}}function i(g){try{return d(g)}catch{return g===(0,f.dirname)(g)?g:(0,f.join)(
i((0,f.dirname)(g)),(0,f.basename)(g))}}function r(g){try{const{dev:w,ino:E}=(0,o.lstatSync)(g,{bigint:!0});return E===0n?
void 0:`${w}:${E}`}catch{return}}function n(g){return(0,f.join)(i((0,f.dirname)(g)),(0,f.basename)(g))}function t(g,w){const E=r(
g);return E!==void 0&&E===r(w)||n(g)===n(w)}function s(g,w){return t(g,w)||t(g,i(w))}function u(g,w){const E=h=>(0,f.basename)(
h).normalize().toLowerCase(),y=h=>i((0,f.dirname)(h));return E(g)!==E(w)||!t(y(g),y(w))?!1:t(g,w)||r(g)===void 0}function v(g,w){
const E=r(g+w);if(E===void 0)return w;const y=D=>r(g+D)===E,h=(0,f.basename)(i(g+w));if(!c.test(h)&&y(h))return h;try{const D=(0,o.
readdirSync)(g);return D.some(O=>O.toLowerCase()===w.toLowerCase())?w:D.find(y)??w}catch{return w}}function _(g){if(!g.includes(
"~"))return g;let w=(0,l.I5)(g);for(const E of g.slice(w.length).split("/"))w+=`${c.test(E)?v(w,E):E}/`;return w.slice(0,
-1)}}),6544:((a,p,e)=>{e.d(p,{EU:()=>s,Gd:()=>t,Md:()=>i,kN:()=>l,lV:()=>b,rl:()=>d,uo:()=>c});var o=e(74296),m=e(60866);
const f={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:m.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},b={code:"missing",
message:"No such file."},l={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},c={...l,message:"The name of this folder or link is not valid UTF-8."};function d(u){
const v=(0,o.CA)(u)??"";return Object.hasOwn(f,v)?`${f[v]} (${v})`:(0,o.gJ)(u)}function i(u){const v=(0,o.CA)(u);return v===
"ENOENT"||v==="ENOTDIR"||v==="ENAMETOOLONG"}function r(u){if(typeof u?.syscall!="string")throw u}function n(u){const{code:v,
syscall:_}=u;return v==="EBUSY"?{hint:"End the process that holds it, or wait for it."}:!m.H8||v!=="EPERM"||_!=="rename"?
{}:{hint:"Another process has it open or locked, or it is read-only."}}function t(u){return u instanceof o.HR?u.finding:
(r(u),(0,o.CA)(u)==="ENOENT"?b:{code:"unreadable",message:`Cannot be read: ${d(u)}.`,...n(u)})}function s(u,v){if(v instanceof
o.HR)return v;r(v);const _=`Cannot ${u}: ${d(v)}.`;return new o.HR({code:"unwritable",message:_,...n(v)})}}),31732:((a,p,e)=>{
e.d(p,{LP:()=>b,Pr:()=>d,dy:()=>l,eD:()=>i,o2:()=>c});var o=e(82761);const m=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
f={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function b(r){return(0,o.jg)(
r)!==void 0||m.test(r)}function l(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(f,n))return f[n]??[];
const t=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return t&&b(r)?[Number(t)/4]:[]}function c(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&b(n)?n:void 0}function d(r,n){const t=(0,o.jg)(r);if(!t)return l(r).includes(n)?{lacking:r}:
void 0;const s=o.qY[t].digits===n?t:(0,o.IL)(t,n);return s&&{algorithm:s}}function i(r){const t=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),s=c(`${t.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return u=>{if(s===void 0)return;const v=d(s,u);return v?v.lacking?v:void 0:/^blake(?:2b|3)$/i.test(s)?{lacking:`${s}\
-${u*4}`}:void 0}}}),32852:((a,p,e)=>{e.d(p,{Bx:()=>i,Cn:()=>n,PG:()=>r,gC:()=>t});var o=e(82761),m=e(24379),f=e(31732),
b=e(19618);const l=/^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i,c=/[a-z][-_]?\d|whirlpool|tiger/i,
d=200;function i(s){const u=s.trim().split(/\s+/);return[u[0]??"",u.at(-1)??""]}function r(s){return[s.slice(0,s.length-
i(s)[1].length).trimEnd().replace(/:$/,""),s.slice(0,Math.max(s.lastIndexOf(":"),0))]}function n(s,u){if(s.text[0]!=="#"&&
s.text[0]!==";")return!1;const v=s.text.trimEnd(),_=/^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(v)?.[1]?.length??0;if((0,o.
BY)(_+1))return!1;const g=/^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(v);if(g&&[21,23,
26,27,37,39,42,43,63,85,87].includes(g[1]?.length??0)&&!/^[0-9a-f]+$/i.test(g[1]??"")&&!/[a-z]{9}/.test(g[1]??"")||[...r(
v),v.split(/[\s,|]/,1)[0]??""].some(D=>D.length>1&&u.isFile(D)))return!1;const[E,y]=i(v);if(/^.[^\s#;]/.test(E)&&E!==y&&
!v.includes("=")&&typeof(0,b.rP)(y)!="string"&&!(0,b.yw)(E)){const D=`Taken as a comment, since no file has this name: ${(0,m.
ml)(v)}`;u.report({severity:"warning",code:"ignored-line",message:D,line:s.number})}return!0}class t{scanner;isMention=!1;constructor(u){
this.scanner=u}read(u,v){const _=u.length>d||!c.test(u)||(0,b.XN)(u)?[]:u.replace(/<\/?\w+>/g," ").split(/[\s#;:,*`()[\]=$>|]+/).
map(y=>y.replace(/^[-_]+|[-_.]+$/g,"")).filter(Boolean),g=_.flatMap((y,h)=>/^v?\d+\.\d/.test(_[h+1]??"")?[]:(0,f.o2)(y)??
[]),w=_.every(y=>(0,f.o2)(y)??l.test(y)),E=v==="comment"||/^\$ |:\**\s*$/.test(u);g.length>0&&(w||E)?(this.scanner.label(
g),this.isMention=!w&&!/sums?\b|hash|digest/i.test(u)):this.isMention&&(v==="prose"||u.startsWith("##"))&&(this.scanner.
label([]),this.isMention=!1)}}}),49135:((a,p,e)=>{e.d(p,{e:()=>b,y:()=>l});var o=e(24379),m=e(7068);function f({algorithm:c,
lacking:d,digest:i}){return`${c??d??""} ${i.length}`}function b(c){const{entries:d}=c,i=d.at(-1),r=i?.name;if(!i||!r||!c.
mayBeCut(i.line)||c.isFile(r))return;const n=d.filter(({line:g})=>g!==i.line),t=f(i),s=n.filter(({name:g})=>g?.startsWith(
r)),u=new Set(s.filter(g=>f(g)===t).map(({name:g})=>g)),v=s.find(({name:g})=>!u.has(g));if(!v||s.some(({name:g})=>g===r))
return;const _=`The last name is only the start of ${(0,o.ml)(v.name??"")}. ${m.er}`;c.malformed(i.line,_)}function l(c){
const{entries:d}=c,i=d.at(-1);if(!i||!c.mayBeCut(i.line)||c.origin.positional)return;const r=d.filter(({name:s})=>s!==i.
name);if(r.length===0)return;const n=new Map;for(const{line:s}of d)n.set(s,(n.get(s)??0)+1);const t=n.get(i.line)??0;i.size===
void 0&&r.every(({size:s})=>s!==void 0)?c.malformed(i.line,`The last file has no size, unlike the others. ${m.er}`):r.every(
({line:s})=>(n.get(s)??0)>t)&&c.malformed(i.line,`The last line has fewer digests than the others. ${m.er}`)}}),67876:((a,p,e)=>{
e.d(p,{g:()=>d,j:()=>c});var o=e(4573),m=e.n(o),f=e(74296);const b=8192;function l(i){if(i[0]===255&&i[1]===254)return"l\
e";if(i[0]===254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,b));return r?r.index%2===0?"\
le":"be":void 0}function c(i){const r=i.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const s="The file is in U\
TF-32. Save it as UTF-8.";throw new f.HR({code:"not-a-checksum-file",message:s})}const n=l(i);let t=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(i.toString("latin1"))){const _="The file is partly in UTF-16 and partly not, or it is binary data.",g="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new f.HR({code:"not-a-checksum-file",message:_,hint:g})}
const s=Buffer.from(i.subarray(0,i.length-i.length%2)),u=(n==="be"?s.swap16():s).toString("utf16le"),v=i.length%2===1&&i.
at(-1)!==10;t=Buffer.from(v?`${u}\uFFFD`:u)}return t.toString("hex",0,3)==="efbbbf"?t.subarray(3):t}function d(i){if((0,o.
isUtf8)(i))return i.toString();const r=new TextDecoder("windows-1252"),n=[];for(let t=0;t<i.length;){const s=i.indexOf(10,
t)+1||i.length,u=i.subarray(t,s);n.push((0,o.isUtf8)(u)?u.toString():r.decode(u,{stream:!0})),t=s}return n.join("")}}),57972:((a,p,e)=>{
e.d(p,{$:()=>c,_:()=>l});var o=e(31732),m=e(19618),f=e(7068);const b=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
l={digest:""},c=(d,i)=>{const r=d.text.trimEnd();if(r==="-"&&i.origin.positional)return i.add(d.number,f.Wo,l);const[,n,
t]=b.exec(r)??[];if(n&&t&&(0,o.LP)(n)&&!i.isFile(n))return i.add(d.number,f.Wo,(0,m.rP)(t,n));if(i.isFile(d.text.slice(r.
length+2)))return!1;const s=r.split(/[ \t]+/,9),u=s.map(_=>(0,m.rP)(_)),v=_=>typeof _!="string"&&(s.length===1||(_.algorithm??
_.lacking)!==void 0);if(s.length>8||!u.every(v))return!1;for(const _ of u)i.add(d.number,f.Wo,_);return!0}}),85659:((a,p,e)=>{
e.d(p,{G:()=>d});var o=e(82761),m=e(31732),f=e(19618),b=e(7068);const l=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;function c(i){
const r=Math.max(i.lastIndexOf(") ="),i.lastIndexOf(")="));if(!(r<0))return{nameEnd:r,digest:i.slice(i.indexOf("=",r)+1).
trim()}}const d=({text:i,number:r},n)=>{const t=l.exec(i),s=t&&c(i);if(!t||!s)return!1;const[u,v,_,g]=t;if(_&&(0,f.qv)(_)&&
!(0,m.LP)(_)&&g)return!1;const w=i.slice(u.length,s.nameEnd),E=v?(0,b.E6)(w):w;if(E===void 0)return n.malformed(r,b.oo);
const y=(0,f.rP)(s.digest,_),h=E==="-"||E==="stdin"&&!g;return!_&&!h||_&&!(0,o.jg)(_)&&!(0,m.LP)(_)&&!(0,f.qv)(s.digest)?
!1:n.add(r,h?b.Wo:{name:E},y)}}),31370:((a,p,e)=>{e.d(p,{Pq:()=>n,_9:()=>c,eu:()=>d});var o=e(74296),m=e(24379),f=e(19618),
b=e(96638);const l=/^(?:file|path|tarball|.*(?:name|url))$/i;function c(t){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(t.
slice(0,4096))}async function d(t,s,u,v){return(await e.e(623).then(e.bind(e,85806))).readManifest(t,s,u,v)}function i(t){
return t.some(({key:s,value:u})=>typeof u=="string"?l.test(s)&&!/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(u.split(/[./]/,1)[0]??
""):typeof u=="object"&&u!==null)}async function r(t,s,u){for(const{key:v,value:_,lineOffset:g}of t){let w=typeof _=="st\
ring"?(0,f.rP)(_.trim()):`The value of "${(0,m.ml)(v)}" is not a digest in quotes.`;if(typeof w=="string"&&typeof _=="st\
ring"){const{readUntagged:E}=await e.e(623).then(e.bind(e,98929));w=E(_.trim())}u.add(s.number+g,{name:v},w)}return!0}const n=(t,s)=>{
if(!/^[{[]/.test(t.text)||!c(s.text.slice(t.offset,t.offset+4096))||/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(t.text))return!1;
const u=s.takeRest(t);if(t.text.startsWith("["))return d("json",u,t,s);let v;try{v=(0,b.U)(u)}catch(_){return s.malformed(
t.number,(0,o.gJ)(_))}return i(v)?d("json",u,t,s):r(v,t,s)}}),19618:((a,p,e)=>{e.d(p,{$R:()=>y,Ey:()=>s,Om:()=>n,XN:()=>E,
g_:()=>h,pQ:()=>D,qv:()=>r,rP:()=>g,yw:()=>w});var o=e(82761),m=e(24379),f=e(74296),b=e(31732),l=e(98679);const c=/^[0-9a-f]+$/i,
d=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function r(M){return c.test(M)}function n(M){
return M.match(/[^0-9a-f]/giu)?.length??0}function t(M){const O=P=>Math.abs(o.qY[P].digits-M);return o.TM.reduce((P,A)=>O(
A)<O(P)?A:P)}function s(M){const O=Buffer.from(M,"base64"),P=O.toString(/[-_]/.test(M)?"base64url":"base64").replace(/=+$/,
""),A=P.padEnd(Math.ceil(P.length/4)*4,"=");return M===P||M===A?O.toString("hex"):void 0}function u(M,O){if(M==="")return"\
The digest is empty.";if(/\.\.\.$|…$/.test(M))return"The digest was cut short to fit a table. In PowerShell, use Forma\
t-List or Export-Csv.";const P=/[^0-9a-f]/iu.exec(M);if(P)return`The digest has "${P[0]}" at position ${P.index+1}, whic\
h is not a hex digit.`;const{title:A,digits:T}=o.qY[O??t(M.length)];return`The digest has ${M.length} digits; ${A} has ${T}\
.`}function v(M,O){if(!/^[\w+/=-]{8,}$/.test(M))return`This is no ${(0,m.ml)(O)} digest: ${(0,m.ml)(M)}`;const P=(0,b.dy)(
O);return r(M)&&P.length===1&&P[0]!==M.length?`The digest has ${M.length} digits; ${O} has ${P[0]}.`:{digest:M.toLowerCase(),
lacking:O}}function _(M,O){const P=(0,o.jg)(O);if(!P)return v(M,O);if(M.length===o.qY[P].digits&&r(M))return{digest:M.toLowerCase(),
algorithm:P};const A=r(M)?void 0:s(M);return A?.length===o.qY[P].digits?{digest:A,algorithm:P}:M.length>16&&n(M)>M.length/
3&&!/\.\.\.$|…$/.test(M)?`This is no whole ${o.qY[P].title} digest, in hex or in base64: ${(0,m.ml)(M)}`:u(M,P)}function g(M,O){
if(O===void 0&&(0,o.BY)(M.length)&&r(M))return{digest:M.toLowerCase()};const[,P,A]=d.exec(M)??i.exec(M)??[];return P!==void 0&&
A!==void 0&&(0,b.LP)(P)?O===void 0||(0,o.jg)(O)===(0,o.jg)(P)?_(A,P):`The digest is marked both ${(0,m.ml)(O)} and ${P}.`:
O===void 0?u(M,void 0):_(M,O)}function w(M){return/[0-9a-f]{16}/i.test(M)||/^[0-9a-z]{30,}$/i.test(M)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(M)&&(0,b.LP)(M.split(/[-:]/)[0]??"")}function E(M){return M.split(/\s+/).some(w)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(M)||/[a-z0-9+/]{21}=/i.test(M)}function y(M,O){const P=M.length+1+O.length;return P>8&&(0,o.BY)(P)&&r(M)&&r(O)}const h="\
The digest has a space in place of one of its digits.";function D(M,O){const{digest:P,algorithm:A}=M;if(M.lacking!==void 0)
throw new f.HR((0,l.up)([M]));if(A)return A;for(const T of O)if(o.qY[T].digits===P.length)return T;for(const T of O){const S=(0,o.
IL)(T,P.length);if(S)return S}return(0,o.kM)(P.length)[0]}}),7068:((a,p,e)=>{e.d(p,{E6:()=>b,OS:()=>m,Wo:()=>o,er:()=>c,
oo:()=>l});const o={name:null};function m(d){const i=d.trim();return i===d?{name:i}:{name:i||d,spellings:[...new Set([d,
d.trimStart(),i])]}}const f={"\\":"\\",n:`
`,r:"\r"};function b(d){let i=!0;const r=d.replace(/\\(.?)/gs,(n,t)=>(i&&=Object.hasOwn(f,t),f[t]??""));return i?r:void 0}
const l="The line starts with a backslash, but its name has an unknown escape.",c="Was the file cut short?"}),38106:((a,p,e)=>{
e.d(p,{Go:()=>i,NS:()=>d,Vj:()=>v,_6:()=>c});var o=e(19618);const m=8192,f=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
b="The download probably failed. With curl, pass --fail and --location.";function l(g,w){return{code:"not-a-checksum-fil\
e",message:g,hint:w}}function c(g){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(g)}function d(g){return g.startsWith("version https://git-lfs.github.com/spec/")}function i(g){const w=g.slice(0,m);
if(f.test(w))return!1;const E=w.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return w.includes("\0")||E>1&&E>
w.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=/m,"an mtree specifica\
tion"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifest"],[/^SPDXVersion: /m,
"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,"a Gentoo Man\
ifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
t=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,s=/^(?:<!--[^]*?-->\s*)+/;function u(g){
if(n.test(g)&&!t.test(g)&&!c(g))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(g)?"XML with digests":void 0;const w=g.split(
`
`,12).join(`
`);return w.includes("```")?void 0:r.find(([E])=>E.test(w))?.[1]}function v(g){const w=g.slice(0,m).trimStart().replace(
s,"");if(i(g))return l("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const E=/^[0-9a-f]{32,128} /.
test(w)?void 0:u(w);if(E)return l(`This is ${E}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const y=/^\{/.test(w)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(w)&&!_(g);
if(/^<\?xml/.test(w)&&!t.test(w))return l("This is XML, not a checksum file.","Is it the file that you meant?");if(c(w)||
/^<(?:\?xml|Error>)/.test(w)||y)return l("This is a web page or an error response, not a checksum file.",b);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(w))return l("This is a web page\u2019s error text, not a checksum file.",b);if(d(w))return l("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
w))return l("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function _(g){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(g)&&(0,o.XN)(g.replaceAll('"'," "))}}),96638:((a,p,e)=>{
e.d(p,{U:()=>c,a:()=>b});var o=e(74296),m=e(24379),f=e(76978);function b(d,i){let r=i+1;for(;d[r]!=='"';)r+=d[r]==="\\"?
2:1;return r+1}function l(d,i){let r=0;for(let n=i;;n++){const t=d[n];if(t==='"')n=b(d,n)-1;else if(t==="{"||t==="[")r++;else{
if(r===0&&(t===","||t==="}"))return n;(t==="}"||t==="]")&&r--}}}function c(d){try{JSON.parse(d.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,m.ml)((0,o.gJ)(t),160)}.`,{cause:t})}if(!d.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const i=[];let r=0,n=0;for(let t=d.indexOf('"');t>=0;){const s=b(
d,t),u=d.indexOf(":",s)+1,v=l(d,u);r+=(0,f.aq)(d,n,t),n=t;const _=JSON.parse(d.slice(t,s));i.push({key:_,value:JSON.parse(
d.slice(u,v)),lineOffset:r}),t=d.indexOf('"',v)}return i}}),98679:((a,p,e)=>{e.d(p,{ez:()=>d,lb:()=>c,up:()=>l,zM:()=>f});
var o=e(82761),m=e(24379);const f="";function b(i){const r=new Set(i.map(({lacking:n=""})=>(0,m.ml)(n,30)));return r.delete(
f),(0,m.ml)([...r].join(", "),400)}function l(i){const r=b(i),n=i[0]?.line;return r?{code:"wrong-algorithm",message:`The\
 algorithm ${r} is not supported, and the file has no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"\
unlisted",message:"The file is named, but without a digest.",line:n}}function c(i){const r=b(i);if(r)return{code:"ignore\
d-line",message:`Digests in ${r} were not checked, since that is not supported. Their files have others.`,line:i.find(({
lacking:n})=>n)?.line}}function d(i){const r=new Map;for(const s of i)s.lacking===void 0&&r.set(s.name,s);const n=[],t=[];
for(const s of i){const u=s.lacking===void 0?void 0:r.get(s.name);(u?t:n).push(s),u&&s.size!==void 0&&s.size!==u.size&&n.
push({...u,size:s.size,line:s.line})}return{kept:n,covered:t}}}),60415:((a,p,e)=>{e.d(p,{By:()=>y,IN:()=>v,zw:()=>g});var o=e(
74296),m=e(97099),f=e(82761),b=e(24379),l=e(31370),c=e(31732),d=e(19618),i=e(7068),r=e(38106),n=e(96638),t=e(76978),s=e(
87863);const u=["filename","size","builddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];
function v(h){return u.includes(h.toLowerCase())||(0,c.LP)(h)}function _(h){return(0,f.jg)(h)?h.toLowerCase():h.replace(
/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,D=>D.toLowerCase())}function g(h,D){const M=(0,m.$y)(h.map(([O,P])=>({path:O,value:P})));
return D==="json"?(0,s.o$)(M.map(({path:O,value:P})=>[_(O),P])):M.map(({path:O,value:P})=>`${O}=${P}
`).join("")}function w(h){const{text:D,origin:M}=h,O=M.firstLine??1;if((0,l._9)(D))try{return(0,n.U)(D).map(A=>({...A,line:O+
A.lineOffset}))}catch(A){return h.malformed(O,(0,o.gJ)(A)),[]}const P=[];for(let A=h.take();A;A=h.take()){if(A.text.startsWith(
"#"))continue;const T=A.text.indexOf("="),S=A.text.slice(0,T).trim();T>0?P.push({key:S,value:A.text.slice(T+1),line:A.number}):
h.malformed(A.number,`Not a Key=Value line: ${(0,b.ml)(A.text)}`)}return P}function E({key:h,value:D,line:M},O,P){const A=h.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(A)||(0,c.LP)(h)))return;if(typeof D!="string"&&typeof D!=
"number")return`${h} is not text.`;const S=String(D).trim(),R=($,z)=>{if($&&$.value!==z){const W=`${h} is given twice, w\
ith different values.`;P.report({severity:"error",code:"conflict",message:W,line:M})}return{value:z,line:M}};if(A==="fil\
ename")O.filename=R(O.filename,String(D));else if(A==="size"){if(!/^\d{1,15}$/.test(S))return`${h} is not a whole number\
 of bytes.`;O.size=R(O.size,Number(S)),O.lowersCapitals=typeof D=="string"&&(0,l._9)(P.text)}else if(A==="pgpsignature"){
if(S==="")return`${h} is empty.`;O.signature=R(O.signature,S)}else{const $=(0,d.rP)(S,h);if(typeof $=="string")return`${h}\
: ${$}`;P.add(M,i.Wo,$)}}function y(h,D){const M={digests:[],lowersCapitals:!1,problems:[]},O=/"(?:size|filename)"/i.test(
h)?void 0:(0,r.Vj)(h);if(O)return{...M,problems:[{severity:"error",...O,file:D.file}]};(0,t.Ak)(h,D);const P=new t.Lp(h,
D);for(const S of w(P)){const R=E(S,M,P);R&&P.malformed(S.line,R)}const{entries:A,problems:T}=P.finish();return{...M,digests:A,
problems:T}}}),67129:((a,p,e)=>{e.d(p,{y:()=>Ot});var o=e(24379),m=e(32852),f=e(49135),b=e(82761),l=e(19618),c=e(7068);const d=new Uint8Array(
128).map((j,U)=>+!/[0-9a-f]/.test(String.fromCharCode(U))),i=/^(\\?)(\S+)[ \t](.+)$/s;function r(j){return!j.includes(" ")&&
!j.includes("	")?!1:/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s|\s(?:\d+|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i.
test(j)}function n({text:j,number:U},N){const Y=j.indexOf(" ");if(Y<32||!(0,b.BY)(Y)||j[Y+1]!==" ")return!1;let Q=0;for(let ce=0;ce<
Y;ce++)Q|=d[j.charCodeAt(ce)]??1;const G=j.slice(Y+2);return Q||!G||G==="-"||G[0]==="*"||G.length!==G.trim().length||r(G)?
!1:N.add(U,{name:G},{digest:j.slice(0,Y)})}function t(j){const U=j[0];if(U===" "||U==="*"){const Q=j.slice(1),{name:G,spellings:ce}=(0,c.
OS)(Q);return U===" "&&G.startsWith("*")&&G.length>1?{name:G,spellings:[...ce??[G],G.slice(1)]}:{name:G,spellings:ce}}const{
name:N,spellings:Y}=(0,c.OS)(j);return N.length>1&&(U==="U"||U==="?")?{name:N,spellings:[...Y??[N],N.slice(1)]}:{name:N,
spellings:Y}}function s(j,U){const N=(0,l.rP)(j.trimEnd().split(/[ \t]/).at(-1)??"");return typeof N=="string"?!1:N.digest.
length===8?/\.sfv$/i.test(U.origin.file):!/^[ *]/.test(j)}const u=({text:j,number:U},N)=>{const[,Y,Q,G]=i.exec(j)??[];if(Q===
void 0||G===void 0)return!1;const ce=(0,l.rP)(Q);if(typeof ce=="string"||Q.length===8&&s(G,N))return!1;if((0,l.$R)(Q,/^\S*/.
exec(G)?.[0]??""))return N.malformed(U,l.g_);if(G.startsWith("^"))return N.malformed(U,"The ^ mark is shasum\u2019s bits mode\
, which is not supported.");const te=Y&&!N.zeroTerminated?(0,c.E6)(G):G;if(te===void 0)return N.malformed(U,c.oo);const pe=t(
te),Pe=pe.name==="-"&&!pe.spellings?.some(ve=>ve!=="-"&&N.isFile(ve));return N.add(U,Pe?c.Wo:pe,ce)};var v=e(57972),_=e(
85659);const g=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,w=/^CertUtil ?:/i,E=/^\w{3,6} hash of (file )?(.+)$/s,
y=5;function h(j){const U=j.trim().split(" "),N=new Set;for(let G=0;G<Math.min(U.length,y+1);G++)for(const ce of[U.length,
U.length-1]){const te=U.slice(G,ce).join(" ");te&&N.add(te),te.length>1&&te.endsWith(")")&&N.add(te.slice(0,-1))}const Y=U.
findLast(G=>/[.\\/]/.test(G))??U.at(-1)??"",Q=Y.includes("(")?Y:Y.replace(/\)$/,"");return{name:Q,spellings:[...N.add(Q)]}}
function D(j,U){const[,N,Y]=E.exec(j)??[];return Y===void 0?h(U):N?{name:Y,spellings:[N+Y,Y]}:{name:Y}}const M=(j,U)=>{if(w.
test(j.text))return U.malformed(j.number,"A message from certutil without a digest above it.");const N=j.text.trimEnd();
if(!N.endsWith(":")&&!N.endsWith("\uFF1A"))return!1;const Y=N.slice(0,-1).trimEnd(),Q=g.exec(Y),G=w.test(U.peek(1)?.text??
""),ce=U.peek();if(!Q||!ce||!(G||E.test(Y)))return!1;const te=ce.text.replace(/\s/g,"");if(!G&&typeof(0,l.rP)(te)=="stri\
ng")return!1;U.take(),G&&U.take();const pe=D(Y,Y.slice(Q.index+Q[0].length));return U.add(ce.number,pe,(0,l.rP)(te,Q[0]))};
var O=e(74296),P=e(31732),A=e(61811);const T=["path","filepath","relativepath","fullname","filename","file","files","ass\
etname","asset","artifact","artefact","name"],S=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,R=/file|hash|digest|checksum|sum$|value|hex/g;
function $(j,U){const N=j.split(U).map(G=>G.toLowerCase().replace(/[^a-z0-9]/g,"")),Y=T.map(G=>N.indexOf(G)).find(G=>G>=
0),Q=N.flatMap((G,ce)=>{const te=G.replace(R,"");return te===""?/hash|digest|sum/.test(G)?[{index:ce}]:[]:te==="crc"?[{index:ce,
tag:"crc32"}]:(0,P.LP)(te)?[{index:ce,tag:te}]:[]});if(!(Y===void 0||Q.length===0))return{count:N.length,file:Y,digests:Q,
size:N.findIndex(G=>S.test(G)),algorithm:N.findIndex(G=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(G))}}function z(j,U){const[
N="",...Y]=j.map(G=>G.trim());if(!N.startsWith("#"))return N===""&&Y.every(G=>G==="");const Q=G=>(0,l.yw)(G)||/^#?[0-9a-f]{7,8}$/i.
test(G);return/^#\s/.test(N)&&!U.isFile(N)||!(Q(N)||Y.some(Q))}function W(j,U,N,Y){if(j.some(te=>te.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(te))&&Y.malformed(U,"A quoted cell runs on over lines that hold a digest. I\
s a quote unpaired?"),z(j,Y))return;if(j.slice(N.count).some(te=>te.trim())){Y.malformed(U,"The row has more cells than \
the header. Quote a name with commas.");return}const Q=te=>j[te]?.trim()??"",G=(0,A.i)(Q(N.size),U,Y),ce=N.digests.filter(
({index:te})=>Q(te));for(const{index:te,tag:pe}of ce.length>0?ce:N.digests.slice(0,1)){const Pe=(0,l.rP)(Q(te),pe??(Q(N.
algorithm)||void 0));Y.add(U,(0,c.OS)(j[N.file]??""),Pe,G)}}async function ee(j,U,N,Y){const{parse:Q}=await e.e(829).then(
e.bind(e,25175)),G=Y.takeRest(j).replace(/\r\n?/g,`
`);let ce=0;try{Q(G,{delimiter:U,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(te,{lines:pe})=>{const Pe=j.number+ce;return(!(ce===0||$(te.join(`
`),`
`)?.count===N.count)||te.some(l.XN))&&W(te,Pe,N,Y),ce=pe,null}})}catch(te){if(!String(te.code).includes("CSV_"))throw te;
const pe=(0,o.ml)((0,O.gJ)(te).split(":")[0]??"").toLowerCase();Y.malformed(j.number+ce,`The table cannot be read from h\
ere on: ${pe}.`)}return!0}const oe=(j,U)=>{if(/^"?sep=[,;\t]"?\s*$/.test(j.text))return!0;if(j.text.length>4096)return!1;
for(const N of[",",";","	"]){const Y=U.text.slice(j.offset,j.offset+j.indent+j.text.length),Q=j.text.includes(N)&&$(Y,N);
if(Q)return ee(j,N,Q,U)}return!1},re=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,he=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,
De=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
Ae=new WeakMap;function le(j){if(/^(?:files|md5sum)$/i.test(j))return"md5";const U=j.replace(/^checksums-/i,"");return U!==
j||(0,P.LP)(U)?U:void 0}function H({text:j,number:U},N,Y){const Q=le(N),[,G,ce,te]=he.exec(j.trimEnd())??[];if(Q===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(j)&&Y.malformed(U,`An entry under ${N}, which is no checksum field.`);else if(G===void 0||te===
void 0)Y.malformed(U,`A line under ${N} needs a digest, a size and a name.`);else{const pe=te.split(" "),Pe=/^files$/i.test(
N)&&pe.length===3?pe[2]:te;Y.add(U,{name:Pe},(0,l.rP)(G,Q),{size:Number(ce)})}}const q=(j,U)=>{const[N,Y]=re.exec(j.text)??
[];if(N===void 0||Y===void 0||(Ae.has(U)||Ae.set(U,De.test(U.text)),!Ae.get(U)))return!1;const Q=j.text.slice(N.length).
trim();if(!/[\s./]/.test(Q)&&(0,l.yw)(Q)&&!/(?:^|-)commit$/i.test(Y))return!1;Q&&le(Y)&&U.malformed(j.number,`${Y} has t\
ext on its own line.`);const ce=te=>te.indent>j.indent;for(let te=U.takeIf(ce);te;te=U.takeIf(ce))H(te,Y,U);return!0},J=/^([A-Za-z][\w-]{1,15}) =/;
function ne(j){if(j.length>256)return!1;const U=j.trim().split(/ +/),N=U.filter(G=>/^(?:[0-9a-f]{2}){1,4}$/i.test(G)),Y=new Set(
N.map(G=>G.length)),Q=U.join("");return N.length>=3&&Y.size<=3&&Q.length>=24&&(0,l.Om)(Q)<=1}function ie({text:j}){return j.
length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(j)}function de(j){const[U,N]=J.exec(j)??[];return U&&N&&(0,P.
LP)(N)?{tag:N,groups:j.slice(U.length)}:{groups:j}}const fe=(j,U)=>{const N=j.text.lastIndexOf(":"),Y=N>0?j.text.slice(0,
N):null;let{tag:Q,groups:G}=de(j.text.slice(N+1).trim());const ce=Y!==null&&G.trim()==="";if(ce){const ve=de(U.peek()?.text??
"");Q??=ve.tag,G=ve.groups}if(!ne(G))return!1;ce&&U.take();const te=ve=>ie(ve)&&(Y!==null||ve.indent>j.indent||!ne(ve.text));
for(let ve;G.length<512&&(ve=U.takeIf(te));)G+=ve.text;const pe=Y!==null&&Q===void 0&&(0,P.LP)(Y)&&!U.isFile(Y),Pe=(0,l.
rP)(G.replace(/\s/g,""),pe?Y:Q);return U.add(j.number,Y===null||pe?c.Wo:{name:Y},Pe)};function me({text:j,number:U},N,Y){
const Q=j.split(","),G=N[0]==="size"?Q[0]:void 0;if(Q.length<N.length||G!==void 0&&!/^\d{1,15}$/.test(G)){Y.malformed(U,
`The row does not have the columns ${N.join(",")}.`);return}const ce=(0,c.OS)(Q.slice(N.length-1).join(","));N.slice(0,-1).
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
N.get("Hash")??"",N.get("Algorithm"));return U.add(Y,G?{name:G}:c.Wo,ce)},ze=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
Qe=/^-[- \t]*$/;function qe(j,U){return ze.test(j.text.trimEnd())&&j.text.includes("Hash")&&Qe.test(U?.text??"")}function lt(j,U,N){
const Y=new Map,Q=U.includes("Path")?U.indexOf("Path"):U.length;let G=j.text.trimEnd();for(const ve of U.slice(0,Q)){const Be=/^\S*/.
exec(G)?.[0]??"";Y.set(ve,Be),G=G.slice(Be.length).trimStart()}for(const ve of U.slice(Q+1).reverse()){const Be=Math.max(
G.lastIndexOf(" "),G.lastIndexOf("	"))+1;Y.set(ve,G.slice(Be)),G=G.slice(0,Be).trimEnd()}if(G&&Q===U.length){N.malformed(
j.number,"The row has more columns than the table.");return}const ce=Y.get("Hash")??"",pe=(0,l.$R)(ce,/^\S*/.exec(G)?.[0]??
"")?l.g_:(0,l.rP)(ce,Y.get("Algorithm")),Pe=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(G);N.add(j.number,G?{name:G}:c.Wo,pe,
Pe?{cutShort:Pe}:{})}const dt=(j,U)=>{if(!/^[AHP]/.test(j.text)||!qe(j,U.peek()))return!1;U.take();const N=j.text.trim().
split(/\s+/),Y=Q=>!qe(Q,U.peek(1));for(let Q=U.takeIf(Y);Q;Q=U.takeIf(Y))/^#(?:\s|$)/.test(Q.text)||lt(Q,N,U);return!0},
ft=[ye.Pq,_e,q,we,dt,M],ct=[_.G,fe,v.$,u,oe,Me],ut=65536,Ge=/^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m,Je=[/^version: /m,
/^(?:files:\s*$|path: )/m,/^[ -]{0,8}sha(?:512|2):/m],He=/^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;
function Xe({text:j,origin:U}){const N=j.slice(0,ut);return Ge.test(N)||Je.every(Y=>Y.test(N))?!0:/\.ya?ml$/i.test(U.file)&&
He.test(N)}function ht(j,U){return/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(j.text)?Xe(U)&&(0,ye.eu)("yam\
l",U.takeRest(j),j,U):!1}var mt=e(38106),et=e(76978);const gt=1e4,pt=.005,Et=200,yt=/^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i;
async function tt(j,U,N){for(const Y of j){const Q=Y(U,N);if(Q&&await Q)return!0}return!1}class bt{scanner;labels;loose;isAtTop=!0;strays=0;soundEntries=0;constructor(U){
this.scanner=U,this.labels=new m.gC(U)}async readAll(U){const{scanner:N}=this;let Y=0;for(let Q=N.take();Q;Q=N.take())++Y%
4096===0&&U?.due&&await U.rest(),n(Q,N)?this.soundEntries++:await this.read(Q);return this.loose?.finish(),(0,f.e)(N),N.
finish()}async read(U){const{scanner:N}=this,{entries:Y}=N,Q=Y.length;if((0,m.Cn)(U,N))return/^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.
test(U.text.slice(0,512))&&(this.loose??await this.loadLoose()).readHeading(U)?void 0:(this.labels.read(U.text,"comment"),
this.countStray(U,/^#\d/.test(U.text)?1:pt));const G=this.isAtTop&&Q===0;this.isAtTop=!1,G&&await ht(U,N)||await tt(ft,U,
N)||!yt.test(U.text)&&(this.loose??await this.loadLoose()).read(U)||await tt(ct,U,N)||(this.loose??await this.loadLoose()).
setAside(U);const te=Y.length>Q?Y.at(-1)?.name??"":void 0;te===void 0||te.split(" ",4).length===4&&!N.isFile(te)?this.countStray(
U,1):this.soundEntries+=Y.length-Q}countStray(U,N){if(this.strays+=N*Math.ceil(U.text.length/Et),this.strays<gt||this.strays<
this.soundEntries*20)return;const Y=`This is other text, not a checksum file: up to line ${(0,o.ai)(U.number)}, hardly a\
 line is an entry.`;this.scanner.refuse(Y,"Is it a log, or are the file and its checksum file swapped?")}async loadLoose(){
const U=await e.e(963).then(e.bind(e,64617));return this.loose=new U.LooseReader(this.scanner,this.labels)}}async function Ot(j,U,N){
const Y=(0,mt.Vj)(j);return Y?{entries:[],problems:[{severity:"error",...Y,file:U.file}]}:((0,ye._9)(j)||(0,et.Ak)(j,U),
new bt(new et.Lp(j,U)).readAll(N))}}),76978:((a,p,e)=>{e.d(p,{Ak:()=>i,Lp:()=>d,aq:()=>r});var o=e(74296),m=e(36419),f=e(
24379),b=e(31732),l=e(98679);const c=1e3;class d{text;origin;entries=[];errors=0;refusal;labels=[];meanings=new Map;hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(t,s){
this.text=t,this.origin=s,this.nextNumber=s.firstLine??1;const u=t.endsWith("\0")||t.endsWith(`\0
`);this.lineEnd=u?"\0":t.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(t){return t!==""&&(this.origin.isFile?.(t)??!1)}mayBeCut(t){const s=/[\r\n\0]/.
test(this.text.at(-1)??"");return t===this.nextNumber-1&&(!s||this.origin.positional===!0)}peek(t=0){for(;this.ahead.length<=
t;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[t]}take(){return this.ahead.shift()??this.
readLine()}takeIf(t){const s=this.peek();return s&&t(s)?this.take():void 0}takeRest(t){return this.ahead.length=0,this.position=
this.text.length,this.text.slice(t.offset)}label(t){this.labels=t,this.meanings.clear()}meaningOfLength(t){let s=this.meanings.
get(t);if(s===void 0){const u=this.labels.flatMap(_=>(0,b.Pr)(_,t)??[]);s=(new Set(u.map(({algorithm:_})=>_)).size===1?u[0]:
(0,b.eD)(this.origin.file)(t))??null,this.meanings.set(t,s)}return s}add(t,s,u,v){if(typeof u=="string")return this.malformed(
t,u);if(s.name===""||s.name?.includes("\0"))return this.malformed(t,"The name is empty or holds a NUL character.");if(this.
entries.length>=m.th){const E=`More than ${(0,f.ai)(m.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"\
limit",message:E,file:this.origin.file,line:t})}const g=u.algorithm!==void 0||u.lacking!==void 0?u:this.meaningOfLength(
u.digest.length),w={name:s.name,digest:u.digest,algorithm:g?.algorithm,line:t};return g?.lacking!==void 0&&(w.lacking=g.
lacking,this.hasLacking=!0),s.spellings&&(w.spellings=s.spellings),this.entries.push(v?Object.assign(w,v):w),!0}malformed(t,s){
return this.report({severity:"error",code:"malformed-line",message:s,line:t})}refuse(t,s,u){const v={file:this.origin.file,
...u&&{line:u},...s&&{hint:s}};this.refusal??={severity:"error",code:"not-a-checksum-file",message:t,...v},this.ahead.length=
0,this.position=this.text.length}report(t){return t.severity==="error"&&this.errors++,this.problems.length<c?this.problems.
push({...t,file:this.origin.file}):t.severity==="error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],
problems:[this.refusal]};const t=this.origin.positional&&this.entries[0]?.name===null;if(!this.hasLacking||t)return{entries:this.
entries,problems:this.allProblems()};const{kept:s,covered:u}=(0,l.ez)(this.entries),v=(0,l.lb)(u);return v&&this.report(
{severity:"warning",...v}),{entries:s,problems:this.allProblems()}}allProblems(){const t=this.problems.toSorted((v,_)=>(v.
line??0)-(_.line??0));if(this.undescribed===0)return t;const s=`${(0,f.U9)(this.undescribed,"more line")} cannot be read\
.`,{file:u}=this.origin;return[...t,{severity:"error",code:"malformed-line",message:s,file:u}]}readLine(){const{text:t,lineEnd:s}=this;
for(;this.position<t.length;){const u=this.position;let v;if(typeof s=="string")v=t.indexOf(s,u),v<0&&(v=t.length),this.
position=v+1;else{s.lastIndex=u;const w=s.exec(t);v=w?.index??t.length,this.position=w?s.lastIndex:v}const _=this.nextNumber++,
g=t.slice(u,v).trimStart();if(g)return{text:g,indent:v-u-g.length,number:_,offset:u}}}}function i(n,{file:t,firstLine:s=1}){
const u=m.by.bytes,v=Math.floor(u/3),_=g=>g===10||g===13||g===0;for(let g=v-1;g<n.length;g+=v){let w=g,E=g;for(;w>0&&!_(
n.charCodeAt(w-1));)w--;for(;E<n.length&&E-w<=u&&!_(n.charCodeAt(E));)E++;if(!(Buffer.byteLength(n.slice(w,E))<=u))throw(0,m.
g$)(m.by,{file:t,line:s+r(n,0,w)})}}function r(n,t,s){let u=0;for(let v=t;v<s;v++){const _=n.charCodeAt(v);(_===10||_===
13&&n.charCodeAt(v+1)!==10)&&u++}return u}}),61811:((a,p,e)=>{e.d(p,{i:()=>f,t:()=>m});var o=e(24379);function m(b){const l=b.
replace(/ ?(?:bytes?|B)$/i,""),c=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(l)?l.replace(/\D/g,""):l.replace(/[.,]00?$/,
"");return/^\d{1,15}$/.test(c)?Number(c):void 0}function f(b,l,c){const d=m(b);if(d!==void 0)return{size:d};const i=`The\
 size "${(0,o.ml)(b)}" is not a number of bytes, and was not checked.`;return b&&c.report({severity:"warning",code:"igno\
red-line",message:i,line:l}),{}}}),87863:((a,p,e)=>{e.d(p,{Jc:()=>b,o$:()=>c,ss:()=>d});var o=e(82761);const m={"\\":"\\\\",
"\n":"\\n","\r":"\\r"};function f(i){if(i==="-")return["","./-"];const r=i.replace(/[\\\n\r]/g,n=>m[n]??n);return[r===i?
"":"\\",r]}function b(i,r){const[n,t]=f(r);return`${n}${i}  ${t}
`}function l({name:i,algorithm:r,digest:n}){const[t,s]=f(i);return`${t}${o.qY[r].tag} (${s}) = ${n}
`}function c(i){return`{
${i.map(([n,t])=>`  ${JSON.stringify(n)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function d(i,r){switch(r){case"gnu":return i.map(({digest:n,name:t})=>b(n,t)).join("");case"bsd":return i.map(l).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return c(i.map(({name:n,digest:t})=>[n,t]))}}}),76156:((a,p,e)=>{e.d(p,{Bz:()=>l,Fo:()=>b,hZ:()=>c});
var o=e(36419),m=e(46789),f=e(78862);async function b(d,i){const r=[];let n=0;for await(const t of d){if(n+=t.length,n>i.
bytes)throw(0,o.g$)(i);r.push(t)}return Buffer.concat(r,n)}async function l(d,i){await(0,f.iA)(i);const r=new m.Y(i);for await(const n of d)
r.update(n);return{size:r.size,digests:r.finish()}}async function*c(d,i,r){await(0,f.iA)(i);const n=new m.Y(i);for await(const t of d)
n.update(t),yield t;r({size:n.size,digests:n.finish()})}}),46789:((a,p,e)=>{e.d(p,{Y:()=>m,o:()=>f});var o=e(78862);class m{running;size=0;constructor(l){
this.running=l.map(c=>[c,(0,o.lc)(c).start()])}update(l){this.size+=l.length;for(const[,c]of this.running)c.update(l);return this}finish(){
return Object.fromEntries(this.running.map(([l,c])=>[l,c.digest("hex")]))}}function f(b,l){return(0,o.lc)(b).digestOf(l)}}),
45971:((a,p,e)=>{e.d(p,{zB:()=>oe,OP:()=>Ae});var o=e(36419),m=e(97099),f=e(82761);function b(le){return new SharedArrayBuffer(
le*4)}function l(le,H,q){const J=[];for(let Me=0;Me<le.length;Me+=q){const Te=le.slice(Me,Me+q);J.push(Te.map(we=>we.path).
join("\0"))}const ne=J.reduce((Me,Te)=>Me+Buffer.byteLength(Te),0),ie=Buffer.from(new SharedArrayBuffer(ne)),de=new Uint32Array(
b(J.length));let fe=0;J.forEach((Me,Te)=>de[Te]=fe+=ie.write(Me,fe));const me=new Uint32Array(b(le.length)),_e=[],ye=new Map;
let ge,be=0;le.forEach(({algorithms:Me},Te)=>{if(Me!==ge){const we=Me.join();be=ye.get(we)??_e.push(Me)-1,ye.set(we,be),
ge=Me}me[Te]=be});const Ie=new Int32Array(b(1));return{prefix:H,batchSize:q,paths:ie,batchEnds:de,setOfJob:me,algorithmSets:_e,
nextBatch:Ie}}function c(le){const H=Atomics.add(le.nextBatch,0,1);return H<le.batchEnds.length?H*le.batchSize:void 0}function d({
nextBatch:le,batchEnds:H}){return Math.min(Atomics.exchange(le,0,H.length),H.length)}function i(le,H){const q=H/le.batchSize;
return Buffer.from(le.paths.buffer).toString("utf8",le.batchEnds[q-1]??0,le.batchEnds[q]).split("\0").map((J,ne)=>({path:J,
algorithms:le.algorithmSets[le.setOfJob[H+ne]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(H,q,{
prefix:J,batchSize:ne,helpers:ie}){this.paths=H,this.algorithm=q;const de=[q];this.table=l(H.sort().map(fe=>({path:fe,algorithms:de})),
J,ne);for(const fe of ie)fe.onReply=me=>{me.type==="batch"&&(this.batches[me.start/ne]=me.results,this.batchesDone++)},fe.
send({type:"table",table:this.table})}async end(H){const q=d(this.table);await H.until(()=>this.batchesDone===q)}resultFor({
path:H,algorithms:q}){const{paths:J,algorithm:ne,table:ie}=this;if(q.length!==1||q[0]!==ne)return;for(;J[this.next]!==H&&
(J[this.next]??H)<H;)this.next++;const de=this.batches[Math.floor(this.next/ie.batchSize)],fe=this.next%ie.batchSize,me=J[this.
next]===H&&de?.digests[fe];if(!me)return;const _e={size:de.sizes[fe],digests:{}};return _e.digests[ne]=me,_e}}var n=e(73024),
t=e(10662),s=e(6544),u=e(46789);const v=256*1024;class _{buffer=Buffer.allocUnsafeSlow(v);read(H,q,J,ne){let ie=0,de="";
try{const fe=(0,t.Tq)(H);try{ie=fe.stats.size,ie<v?de=this.hashSmall(fe,q):ne&&(de=this.hashLarge(fe,q,ne))}finally{(0,n.
closeSync)(fe.fd)}}catch(fe){J.findings.push([J.sizes.length,(0,s.Gd)(fe)])}J.sizes.push(ie),J.digests.push(de)}hashSmall(H,q){
let J=0,ne;do ne=(0,n.readSync)(H.fd,this.buffer,J,v-J,J),J+=ne;while(ne>0&&J<H.stats.size);(0,t.jr)(H,J);const ie=new Uint8Array(
this.buffer.buffer,0,J);let de="";for(const fe of q)de+=(0,u.o)(fe,ie);return de}hashLarge(H,q,J){const ne=new u.Y(q);for(const ie of(0,t.
gZ)(H,this.buffer))ne.update(ie),J(ie.length);return Object.values(ne.finish()).join("")}}const g=1024*1024,w=16,E={crc32:1,
sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,
"sha3-384":13,ripemd160:15,"sha3-512":18};function y(le,H){const q=Array.from({length:H},()=>({cost:0,names:[]}));for(const J of le.
toSorted((ne,ie)=>E[ie]-E[ne])){const ne=q.reduce((ie,de)=>de.cost<ie.cost?de:ie);ne.cost+=E[J],ne.names.push(J)}return q.
map(({names:J})=>J)}function h(le,H){const q={helper:le,chunksDone:0};return le.onReply=J=>{J.type==="chunk-done"&&q.chunksDone++,
J.type==="digests"&&(q.digests=J.digests)},le.send({type:"begin",algorithms:H}),q}class D{threads;meter;pacer;ring=[];buffer;constructor(H,q,J){
this.threads=H,this.meter=q,this.pacer=J}async readInPlace(H,q){const J=new u.Y(q);let ne;try{ne=(0,t.Tq)(H);for(const ie of(0,t.
gZ)(ne,this.buffer??=new Uint8Array(v)))J.update(ie),this.meter.addBytes(ie.length),this.pacer.due&&await this.pacer.rest();
return{size:J.size,digests:J.finish()}}catch(ie){return this.threads.requireAlive(),(0,s.Gd)(ie)}finally{ne&&(0,n.closeSync)(
ne.fd)}}async readAhead(H,q,J=[]){const[ne=[],...ie]=y(q,J.length+1),de=J.map((we,ze)=>h(we,ie[ze]??[])),fe=de.length>0?
w:2,me=new u.Y(ne);let _e=0,ye=0;const ge=()=>this.ring[_e++%fe]??=new Uint8Array(new SharedArrayBuffer(g)),be=()=>de.every(
we=>ye+1-we.chunksDone<fe);let Ie;try{for await(const we of(0,t.zO)(H,ge,this.pacer.signal)){for(const ze of de)ze.helper.
send({type:"chunk",chunk:we});ye++,me.update(we),this.meter.addBytes(we.length),await this.threads.until(be)}}catch(we){
this.threads.requireAlive(),Ie=(0,s.Gd)(we)}for(const we of de)we.helper.send({type:"finish"});if(await this.threads.until(
()=>de.every(we=>we.digests)),Ie)return Ie;const Me=me.finish();for(const we of de)Object.assign(Me,we.digests);const Te=Object.
fromEntries(q.map(we=>[we,Me[we]]));return{size:me.size,digests:Te}}}var M=e(78862),O=e(76760),P=e(73136),A=e(74296);const T=16;
function S(le){try{return(0,n.readFileSync)(le,"latin1").trim().split(" ").map(Number)}catch{return[]}}function R(le="/s\
ys/fs/cgroup"){const[H=NaN,q=NaN]=[...S(`${le}/cpu.max`),...S(`${le}/cpu/cpu.cfs_quota_us`),...S(`${le}/cpu/cpu.cfs_peri\
od_us`)];return H>0&&q>0?Math.ceil(H/q):1/0}function $(){const le=Number(process.env.SUMGATE_THREADS);if(Number.isInteger(
le)&&le>0)return Math.min(le,T);const H=process.getBuiltinModule("node:os").availableParallelism();return Math.min(H,R(),
T)}class z{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(H){this.signal=H,H.addEventListener("abort",
()=>this.wake?.(),{once:!0})}enlist(H){if(H>this.helpers.length)for(this.allowed??=$()-1;this.helpers.length<Math.min(H,
this.allowed);)this.start();return this.helpers}async until(H){for(;;){if(this.requireAlive(),H())return;await new Promise(
q=>this.wake=q)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(H=>H.terminate())))}start(){const{Worker:H}=process.getBuiltinModule("node:worker_threads"),
q=(0,O.join)((0,O.dirname)((0,P.fileURLToPath)(import.meta.url)),"worker.js"),J=new H(q,{execArgv:[]}),ne={send:ie=>J.postMessage(
ie),onReply:()=>{}};J.on("message",ie=>{ne.onReply(ie),this.wake?.()}),J.on("error",ie=>this.died((0,A.gJ)(ie))),J.on("e\
xit",ie=>this.died(`it exited with code ${ie}`)),this.workers.push(J),this.helpers.push(ne)}died(H){this.death??=new A.HR(
{code:"internal",message:`A hashing worker died: ${H}.`}),this.wake?.()}}const W=128,ee=8,oe=2048,re=32*o.D6;function he(le,H){
const q={};let J=0;for(const ne of H)q[ne]=le.slice(J,J+=f.qY[ne].digits);return q}function De(le){const H=new Set;let q;
for(const{algorithms:J}of le){if(J!==q)for(const ne of J)H.add(ne);q=J}return[...H]}class Ae{prefix;meter;pacer;threads;smallReader=new _;largeReader;headStart;turn=Promise.
resolve();constructor(H,q,J){this.prefix=H,this.meter=q,this.pacer=J,this.threads=new z(J.signal),this.largeReader=new D(
this.threads,q,J)}prepareFor(H){return this.threads.enlist(Math.floor(H/oe))}startEarly(H,q){const J=this.prepareFor(H.length);
J.length===0||(0,M.H0)(q)||(this.headStart=new r(H,q,{prefix:this.prefix,batchSize:W,helpers:J}))}hash(H){const q=this.turn.
then(()=>this.hashNow(H));return this.turn=q.catch(()=>{}),q}close(){return this.threads.close()}async hashNow(H){await(0,M.
iA)(De(H));const q=new Array(H.length),J=await this.takeHeadStart(H,q),ne=[];return await this.hashSmall(J?.map(ie=>H[ie])??
H,(ie,de,fe)=>{const me=J?.[ie]??ie;fe?q[me]=fe:ne.push({...H[me],index:me,size:de})}),ne.length>0&&await this.hashLarge(
ne,q),q}async takeHeadStart(H,q){const{headStart:J,meter:ne}=this;if(!J)return;this.headStart=void 0,await J.end(this.threads);
const ie=[];let de=0;return H.forEach((fe,me)=>{const _e=J.resultFor(fe);if(!_e)return void ie.push(me);q[me]=_e,de+=_e.
size}),ne.files+=H.length-ie.length,ne.addBytes(de),ie}async hashSmall(H,q){const J=(ie,de)=>{let fe=0;this.unpack(H,ie,
de,(me,_e,ye)=>{ye&&(fe+=_e),q(me,_e,ye)}),this.meter.addBytes(fe)},ne=H.length>W?this.prepareFor(H.length):[];await this.
shareOut(H,{helpers:ne,batchSize:W,take:J},async ie=>{const de={sizes:[],digests:[],findings:[]};for(const fe of H.slice(
ie,ie+W))this.smallReader.read((0,m.FC)(this.prefix,fe.path),fe.algorithms,de),de.sizes.length%ee===0&&this.pacer.due&&await this.
pacer.rest();J(ie,de)})}async hashLarge(H,q){H.sort((ge,be)=>be.size-ge.size);let J=H.reduce((ge,be)=>ge+be.size,0);this.
meter.expectBytes(J);const{largeReader:ne}=this,ie=async(ge,be)=>{q[ge.index]=await be((0,m.FC)(this.prefix,ge.path),ge.
algorithms),this.meter.files++};for(let ge=H[0];ge;ge=H[0]){const be=ge.algorithms.length-1;if(be===0||ge.size<re||ge.size*
3<J*2)break;const Ie=this.threads.enlist(be).slice(0,be);await ie(ge,(...Me)=>ne.readAhead(...Me,Ie)),J-=ge.size,H.shift()}
const de=(ge,be)=>this.unpack(H,ge,be,(Ie,Me,Te)=>{Te&&(q[H[Ie].index]=Te)}),fe=Math.min(H.length-1,Math.floor(J/re)),me=H.
length>1?this.threads.enlist(fe):[],_e={helpers:me,batchSize:1,take:de,bytesRead:this.meter.sharedBytes},ye=(...ge)=>me.
length>0?ne.readInPlace(...ge):ne.readAhead(...ge);await this.shareOut(H,_e,ge=>ie(H[ge],ye))}async shareOut(H,q,J){const{
helpers:ne,batchSize:ie,take:de,bytesRead:fe}=q;if(ne.length===0){for(let ye=0;ye<H.length;ye+=ie)await J(ye);return}const me=l(
H,this.prefix,ie);let _e=me.batchEnds.length;for(const ye of ne)ye.onReply=ge=>{ge.type==="batch"&&(de(ge.start,ge.results),
_e--)},ye.send({type:"table",table:me,bytesRead:fe});for(let ye=c(me);ye!==void 0;ye=c(me))await J(ye),_e--,this.threads.
requireAlive();await this.threads.until(()=>_e===0)}unpack(H,q,J,ne){const ie=new Map(J.findings);J.sizes.forEach((de,fe)=>{
const me=J.digests[fe],{algorithms:_e}=H[q+fe],ye=me?{size:de,digests:he(me,_e)}:ie.get(fe);ye&&this.meter.files++,ne(q+
fe,de,ye)})}}}),78862:((a,p,e)=>{e.d(p,{CE:()=>v,H0:()=>t,iA:()=>u,lc:()=>s});var o=e(77598),m=e.n(o),f=e(82761),b=e(74296);
const l={blake2b:"blake2b512",blake2s:"blake2s256"};function c(){const{crc32:_}=process.getBuiltinModule("node:zlib");let g=0;
return{update:w=>w.length>0&&(g=_(w,g)),digest:()=>g.toString(16).padStart(8,"0")}}const d={start:c,digestOf(_){const g=c();
return g.update(_),g.digest("hex")}},i=new Map([["crc32",d]]);function r(_){return _==="blake3"||_==="blake2b-256"}function n(_){
const g=l[_]??_;try{(0,o.createHash)(g)}catch{return null}return{start:()=>(0,o.createHash)(g),digestOf:w=>(0,o.hash)(g,
w,"hex")}}function t(_){return r(_)?!1:(i.has(_)||i.set(_,n(_)),i.get(_)===null)}function s(_){const g=i.get(_);if(g)return g;
if(t(_))throw new b.HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${f.qY[_].title}, as it does\
 in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const w=i.get(_);if(!w)throw new Error(`${_}\
 was used before it was prepared.`);return w}async function u(_){for(const g of _){if(r(g)&&!i.has(g)){const{wasmProvider:w}=await e.
e(714).then(e.bind(e,44902));i.set(g,await w(g))}s(g)}}async function v(_){const{digits:g}=f.qY[_],w=f.TM.filter(E=>E!==
_&&f.qY[E].digits===g&&!t(E));return await u(w),w}}),43197:((a,p,e)=>{e.d(p,{a:()=>o});function o(m){return"digests"in m}}),
5176:((a,p,e)=>{e.d(p,{$L:()=>i,HP:()=>r,Nk:()=>d,TH:()=>t,w2:()=>c});var o=e(82761),m=e(67786),f=e(24379);const b=new Map(
o.TM.map(s=>[s,[s]])),l=new Map(o.TM.map(s=>[s,Object.freeze([Object.freeze((0,m.bF)(s))])]));function c(s){const[u]=s;return!u||
s.length>1?[...new Set(s.map(({algorithm:v})=>v))]:b.get(u.algorithm)??[]}function d(s){return s.length<2?[]:c(s).flatMap(
u=>{const[v,..._]=s.filter(E=>E.algorithm===u),g=_.find(({entry:E})=>E.digest!==v?.entry.digest);if(!v||!g)return[];const w=({
file:E,entry:y})=>`${y.digest} (${E}, line ${y.line})`;return(0,m.gz)(u,{code:"conflict",message:`Two different ${o.qY[u].
title} digests are given: ${w(v)} and ${w(g)}.`,hint:"Was a new list appended to an old one?",file:g.file,line:g.entry.line})})}
function i(s,u=[]){return u.filter(v=>!s.some(_=>_.algorithm===v)).map(v=>{const _=c(s).map(w=>o.qY[w].title),g=_.length>
0?`only ${_.join(", ")} is`:"no digest is";return(0,m.gz)(v,{code:"wrong-algorithm",message:`algorithm demands ${o.qY[v].
title}, but ${g} given for this file.`,...s[0]&&{file:s[0].file,line:s[0].entry.line}})})}function r(s,u,v){const _={expected:String(
s),actual:String(u)};return s===u?{name:"size",status:"passed",..._}:(0,m.gz)("size",{code:"mismatch",message:`The size \
is ${(0,f.U9)(u,"byte")}, not ${(0,f.U9)(s,"byte")}.`,..._,...u<s&&{hint:`The file is cut short by ${(0,f.U9)(s-u,"byte")}\
.`},...v})}function n({entry:s,algorithm:u,file:v},_){const{digest:g,line:w}=s,E=_.digests[u];if(E===g)return(0,m.bF)(u);
const y=`The ${o.qY[u].title} digest does not match.`;return(0,m.gz)(u,{code:"mismatch",message:y,expected:g,actual:E,file:v,
line:w})}function t(s,u){const[v]=s;if(v&&s.length===1&&v.entry.size===void 0)return u.digests[v.algorithm]===v.entry.digest&&
l.get(v.algorithm)||[n(v,u)];const _=[],g=w=>{const E=_.findIndex(({name:y})=>y===w.name);E<0?_.push(w):w.status==="fail\
ed"&&(_[E]=w)};for(const w of s){const{size:E,line:y}=w.entry;E!==void 0&&g(r(E,u.size,{file:w.file,line:y})),g(n(w,u))}
return _}}),64106:((a,p,e)=>{e.d(p,{W:()=>d,y:()=>c});var o=e(82761),m=e(76156),f=e(43197);function b(i){const r=i.host.
subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.meter.totalFiles<=r}function l(i,r,n){const{sha256:t,
...s}=n.digests;return!t||r.algorithms.includes("sha256")||i.tree.source.checkRecord?n:(i.host.subjects?.sha256.set(i.disk.
absolute(r.path),t),{size:n.size,digests:s})}async function c(i,r){const{source:n}=i.tree;return b(i)?(await n.hash(r.map(
s=>({...s,algorithms:(0,o.Kb)(s.algorithms,"sha256")})))).map((s,u)=>(0,f.a)(s)?l(i,r[u],s):s):n.hash(r)}class d{run;job;content;constructor(r,n){
this.run=r,this.job=n}get name(){return this.job.path}read(r){const{run:n,job:t}=this,s=b(n)?(0,o.Kb)(t.algorithms,"sha2\
56"):t.algorithms,u=v=>{this.content=l(n,t,v)};return n.tree.source.stream(t.path,v=>r((0,m.hZ)(v,s,u)),t.size)}}}),70093:((a,p,e)=>{
e.d(p,{R:()=>_});var o=e(82761),m=e(74296),f=e(36419),b=e(24379),l=e(97099),c=e(38106),d=e(46789),i=e(78862),r=e(43197);
const n={bytes:16*f.D6,of:"a hint"},t=256*f.D6,s=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,u="Check git\u2019s core.autocrlf, \
and mark the file -text in .gitattributes.";function v(g,w,{algorithm:E,entry:y}){const h=w.toString("latin1");if((0,c.NS)(
h))return`The file is a Git LFS pointer${h.includes(y.digest)?" to the right content":""}. Check out with lfs: true.`;const D=O=>O!==
h&&(0,d.o)(E,Buffer.from(O,"latin1"))===y.digest,M=h.replaceAll(`\r
`,`
`);if(D(M))return`Line ends were converted: it matches with LF in place of CRLF. ${u}`;if(D(M.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${u}`;if(D(h.slice(0,h.endsWith(`\r
`)?-2:h.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(D(`${h}
`)||D(`${h}\r
`))return"It matches with one more final newline.";if((0,c._6)(h.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!s.test((0,l.
bx)(g)))return"The file is an HTML page. The download probably failed."}class _{source;bytesLeft=t;readsLeft;owners=new Map;unindexed=[];constructor(w){
this.source=w,this.readsLeft=w.rereads}know(w){this.unindexed.push(w)}async explain(w,E,y){const h=w.checks.filter(T=>T.
code==="mismatch"),D=h.find(({name:T})=>Object.hasOwn(o.qY,T)),M=E.find(({entry:T})=>T.digest===D?.expected);if(!D||!M)return;
const O=h.find(({name:T})=>T==="size")?.hint,P=w.checks.filter(({name:T,status:S})=>S==="passed"&&T in o.qY),A=this.fromDigests(
M,y)??await this.fromReading(w.path,M,y.size)??O??(P.length>0?`${(0,b.U9)(P.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);A&&(D.hint=A)}async digestsOf(w,E){const y=this.readsLeft>
0&&this.source.measure(w);if(!y||!this.spend(y))return[];const[h]=await this.source.hash([{path:w,algorithms:E,size:y}]);
return h&&(0,r.a)(h)?Object.values(h.digests):[]}fromDigests({algorithm:w,entry:E},y){if(y.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(E.digest===(0,d.o)(w,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const D of this.unindexed.splice(0))for(const[
M,O]of D())this.owners.set(M,O);const h=this.owners.get(y.digests[w]??"");return h&&`This is the digest listed for ${h}:\
 the files are swapped or renamed.`}spend(w){return this.readsLeft===0||w>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
w,!0)}async fromReading(w,E,y){const{source:h}=this,{digest:D}=E.entry,M=await(0,i.CE)(E.algorithm),O=y<=n.bytes;if(!O&&
M.length===0||!this.spend(y))return;let P;if(O){const S=await h.read(w,n).catch(m.hD);if(!Buffer.isBuffer(S))return;const R=v(
w,S,E);if(R)return R;P=$=>(0,d.o)($,S)}else{const[S]=await h.hash([{path:w,algorithms:M}]);P=R=>S&&(0,r.a)(S)?S.digests[R]:
void 0}const A=M.find(S=>P(S)===D);if(!A)return;const T=E.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${A}.`;return`\
It matches as ${o.qY[A].title}. ${T}`}}}),96802:((a,p,e)=>{e.d(p,{g:()=>c});var o=e(36419),m=e(67786),f=e(97099),b=e(64021);
const l=4096;async function c(d,i,r,n){(0,o.sT)(i.length),(0,f.$y)(i);const{meter:t,settings:s}=d;t.phase="hashing",t.totalFiles=
i.length;const u=()=>s.failFast&&(0,b.W)(d);let v=0;for(;v<i.length&&!u();){const _=r.oneByOne?1:Math.min(v+1,l),g=s.failFast?
i.slice(v,v+_):i,w=await n(g);if(w.length!==g.length)throw new Error("A file was left without a verdict.");for(const E of w)
if(E.path=r.shown(i[v++]),(0,b.u)(d.report,E),s.failFast&&(0,m.Ix)(E))break;t.files=v}for(const _ of i.slice(v))(0,b.u)(
d.report,(0,m.j$)(r.shown(_)))}}),64021:((a,p,e)=>{e.d(p,{W:()=>b,u:()=>l});var o=e(46094),m=e(61497),f=e(49248);function b({
findings:c,report:d}){return c.hasError||c.fatalWarnings>0||d.counts.failed>0}function l(c,d){c.counts[d.status]++,c.files.
push(d)}}),66981:((a,p,e)=>{e.d(p,{AL:()=>l,Od:()=>c,qZ:()=>d});var o=e(81120),m=e(88751),f=e(98194),b=e(84622);function l(i,r,n,t){
const{tree:s,localTree:u,pacer:v,findings:_,host:g}=i,{ext:w,reportFile:E}=i.settings,y=E&&s===u?s.pathOf(E):void 0;return(0,m.
L)(r,{tree:s,pacer:v,findings:_,plainNames:g.plainNames,ext:w,reportPath:y,signatureSuffixes:t},n)}function c({tree:i,localTree:r,
findings:n,pacer:t},s){return{tree:i,localTree:r,findings:n,pacer:t,keyring:s}}async function d(i,r){const{lists:n,usable:t}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=n.map(({info:s})=>s),t?n:void 0}}),82139:((a,p,e)=>{
e.d(p,{Im:()=>b,OX:()=>m,Rv:()=>l,Xo:()=>c,mp:()=>f});var o=e(99269);const m="(not set)",f="An output or a secret that i\
s not set makes an input empty.";function b(d){return typeof d=="string"?d.trim()==="":d==null||Array.isArray(d)&&d.length===
0}function l(d,i){return o.Ip.filter(({key:r,ifEmpty:n,modes:t})=>n&&d[r]!==void 0&&b(d[r])&&(!t||t.includes(i)))}function c(d,i){
return l(d,i).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const t=`${r} is given but empty, so ${n.so}\
.`,s=`${f} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:t,
hint:s}]})}}),99269:((a,p,e)=>{e.d(p,{FN:()=>l,Ip:()=>_,mc:()=>u});var o=e(82761),m=e(90438),f=e(74691),b=e(62262);const l={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function c(...g){return{read:b.Yq(g),choices:g,default:g[0],placeholder:"\
choice"}}function d(g){return{read:b.zM,default:String(g)}}const i=["gnu","bsd","bare","json","text"],r=["path","file","\
dir","link"].flatMap(g=>[g,`not-${g}`]),n=["generate","metadata"],t=["add","link"],s=["verify",...n],u={mode:{...c("veri\
fy","generate","metadata","check","add","link"),description:"What to do."},files:{read:b.Mn,many:!0,placeholder:"path",ifEmpty:{
so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and globs, one a line.\
 A line that starts with ! excludes."},workingDirectory:{read:b.Qq,placeholder:"folder",implied:"the current one",description:"\
The base of every relative path, in the inputs and in the report."},checksums:{read:b.vw,modes:["verify","check",...t],many:!0,
placeholder:"text",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected diges\
ts: named, in any dialect, or one a line in the order of files."},checksumsFile:{read:b.Mn,modes:["verify","generate"],many:!0,
placeholder:"path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or \
globs), or the one to write."},ext:{read:b.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<al\
gorithm>",description:"Suffix of the sidecar beside each file. In verify, .meta reads metadata and .asc, .sig, .minisig \
or .sigstore.json a signature."},algorithm:{read:b.ab(o.TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, e\
lse sha256; in metadata md5, sha1 and sha256",description:"One or more algorithms. Where digests are expected, each of t\
hese is required."},format:{read:b.Yq(i),choices:i,modes:n,placeholder:"choice",implied:"gnu; in metadata text",description:"\
The form to write. generate takes all but text; metadata takes text or json."},onMissing:{...c("fail","warn","ignore"),modes:[
"verify"],description:"What to do about a file that is named or listed but absent."},onUnlisted:{...c("fail","warn","ign\
ore"),modes:["verify"],description:"What to do about a selected file with no expected digest or no sidecar."},caseMatch:{
...d(!0),modes:["verify","check"],description:"Require each part of a path to have the letter case that it has on disk."},
absolutePaths:{...c("warn","stop","silent"),modes:["verify","check"],description:"What to do about absolute files (check\
), or listed names that are absolute or climb out (verify)."},expect:{read:b.ab(r),choices:r,default:"file",modes:["chec\
k"],many:!0,placeholder:"kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...d(!1),modes:[
"check"],description:"Let a broken link pass as a link."},fields:{read:b.OA,modes:["metadata"],many:!0,placeholder:"tag=\
value",description:"Further fields, as tag=value lines."},git:{...d(!1),modes:["metadata"],description:"Record the branc\
h, commit, origin and version."},buildDate:{...d(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPO\
CH where that is set."},privateKey:{read:b.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Si\
gn with this OpenPGP key, given as text or as a path."},passphrase:{read:b.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"\
Unlocks the private key."},publicKey:{read:b.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by \
its keys is required or checked"},description:"Require a good signature from one of these OpenPGP, minisign, signify or \
PEM keys, given as text or as paths."},signature:{read:b.Qq,modes:["verify"],placeholder:"path",implied:"the checksum fi\
le plus a signature\u2019s suffix",description:"The detached signature of the checksum file."},signer:{read:m.I6,ifEmpty:"\
refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"with attestation, the repository",description:"Require \
a Sigstore signature from one of these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{
read:b.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is tak\
en"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:m.se,ifEmpty:"refuse",modes:["verify"],
placeholder:"predicate",description:"Require a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},
trustedRoot:{read:b.Qq,modes:["verify"],placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public on\
e is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the public one."},repoDir:{read:b.Qq,
default:".",modes:t,placeholder:"folder",description:"The store. It must exist."},entry:{read:b.Qq,modes:t,placeholder:"\
folder",description:"A folder path inside the store."},asFile:{read:b.Qq,modes:t,placeholder:"name",implied:"the base na\
me",description:"The name of the file in the store."},fileSize:{read:b.GJ,modes:t,placeholder:"bytes",description:"The e\
xpected size, checked before any digest."},writeGroup:{read:b.Qq,modes:["add"],placeholder:"group",description:"The grou\
p, by name or number, of the copy and of new folders."},onExists:{...c("error","skip","replace-file","replace-any","back\
up-file","backup-any"),modes:["link"],description:"What to do when the name of the link is taken."},duplicateOk:{...d(!0),
modes:["link"],description:"Replace an identical file by the link, and accept a link that is already right."},release:{read:b.
Qq,modes:s,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are taken instead"},description:"Work\
 on the assets of this release: a tag, latest, or id:<number>. Drafts too."},url:{read:f.OZ,modes:["verify"],placeholder:"\
url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the files below it."},saveTo:{read:b.
Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"Keep the downloads of url or relea\
se here, if the whole run passes."},repository:{read:b.Jk,modes:s,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"\
The repository that has the release or the attestations."},token:{read:b.Qq,variable:"GITHUB_TOKEN",implied:"github.toke\
n",description:"Used only with release and attestation. Drafts and uploads need contents: write."},upload:{...d(!1),modes:n,
description:"Attach what was written to the release."},shard:{read:b.B5,modes:["verify"],placeholder:"n/m",description:"\
Check only this share of the files, such as 2/8, for a job matrix."},failFast:{...d(!1),description:"Stop at the first f\
ailure, and report the rest as skipped."},failOnError:{...d(!0),description:"Fail when a check fails. Wrong usage always\
 fails."},failOnWarning:{...d(!1),description:"Fail on any warning, such as an input that is written but empty."},summary:{
...d(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:b.Qq,placeholder:"pat\
h",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};function v(g){return g.
replace(/[A-Z]/g,w=>`-${w.toLowerCase()}`)}const _=Object.keys(u).map(g=>({...u[g],key:g,name:v(g)}))}),43335:((a,p,e)=>{
e.d(p,{uP:()=>v,Im:()=>s.Im,$i:()=>g});var o=e(74296),m=e(24379),f=e(81906),b=e(90438),l=e(74691);function c(E,y){if(E)throw new o.
eb(y)}function d(E){const{ext:y,publicKey:h,signer:D,issuer:M,attestation:O,trustedRoot:P}=E,A=D??O;c((0,f.AZ)(y)&&!h&&!A,
`ext: ${y} checks a signature over each file, and needs public-key or signer.`),c(M&&!A,"issuer needs signer."),c(P&&!A&&
!h,"trusted-root needs signer, attestation or public-key.");const T=D?.find(S=>"subject"in S&&!S.subject.startsWith("htt\
ps://github.com/"));c(T&&!M,`signer ${T?.line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`),
c(O&&(0,b.DJ)(E).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or repository.")}function i(E,y){
const{url:h,release:D,saveTo:M,files:O,checksumsFile:P=[],signature:A=""}=E;for(const S of P)(0,l.gU)(S)&&(0,l.OZ)(S,"A \
URL in checksums-file");if((0,l.gU)(A)&&(0,l.OZ)(A,"A URL in signature"),c(O?.some(l.gU),"files takes paths. Give a URL \
in url."),c(M&&!h&&!D,"save-to needs url or release."),h===void 0)return;c(D,"Give url or release, not both.");const T=(0,l.
Sb)(h);c(!T&&O,"url names one file, so files has nothing to select. For a folder, give url a final /."),c(T&&!y&&!O,"A f\
older at a URL cannot be listed. Give checksums-file, checksums or files.")}function r(E){const{checksums:y,checksumsFile:h,
ext:D,files:M,release:O,signature:P}=E,A=y!==void 0||h!==void 0;i(E,A),c(!A&&!M&&!O&&!E.url,"Nothing to verify. Give che\
cksums-file, checksums, or files that have sidecars."),c(A&&D&&D!==".sha256","ext chooses sidecars, which are not read w\
hen checksums or checksums-file is given."),c(P&&!h,"signature belongs to a checksums-file. For a signature over each fi\
le itself, use ext: .asc."),d(E)}function n(E){const{checksumsFile:y,ext:h="",format:D,algorithm:M=[]}=E;c(D==="text",'f\
ormat cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),c(y?.some(l.gU),"In mode generate, checksums-file\
 is the path to write, not a URL."),c(y&&y.length>1,"generate writes one checksums-file."),c(y&&h&&h!==".sha256","ext na\
mes sidecars, which are not written when checksums-file is given."),c(h===".meta",'ext cannot be ".meta" in mode generat\
e. Use mode: metadata.'),c(f.tX.includes(h),`ext cannot be "${h}" in mode generate: that is the suffix of a signature.`),
c(M.length>1&&h&&(D==="bare"||D==="json"),`Format ${D} has room for one algorithm. Use bsd, or a sidecar for each algori\
thm.`)}function t(E){const{mode:y,files:h,release:D,repository:M,format:O}=E;y==="verify"?r(E):c(!h&&!D,`Mode ${y} needs\
 files.`),y==="generate"&&n(E),c(y==="metadata"&&O&&O!=="text"&&O!=="json",`format cannot be "${O}" in mode metadata. Us\
e text or json.`),c(E.passphrase&&!E.privateKey,"passphrase is given, but private-key is empty. Is its secret set for th\
is run?"),c(E.upload&&!D,"upload needs release."),c(M&&M!==process.env.GITHUB_REPOSITORY&&!D&&!E.attestation,"repository\
 needs release or attestation.")}var s=e(82139),u=e(99269);function v(E,y){return E.default===void 0?!1:JSON.stringify(y)===
JSON.stringify(E.read(E.default,""))}function _(E,y){const{ext:h,format:D,repository:M}=y;return E==="ext"?h===".sha256":
E==="format"?D==="gnu"||D==="text":E==="repository"&&M===process.env.GITHUB_REPOSITORY}function g(E){for(const O of Object.
keys(E)){if(Object.hasOwn(u.mc,O))continue;const P=u.Ip.find(T=>T.name.replaceAll("-","")===w(O)),A=P?` Did you mean ${P.
key}?`:"";throw new o.eb(`There is no option "${(0,m.ml)(O)}".${A}`)}if(Array.isArray(E.checksums)&&E.checksums.length===
0)throw new o.eb("checksums is an empty list.");const y={};for(const{key:O,name:P,read:A,default:T}of u.Ip){const S=(0,s.
Im)(E[O])?T:E[O];y[O]=S===void 0?void 0:A(S,P)}const h=y,D=(0,s.Rv)(E,h.mode),M=D.find(({ifEmpty:O})=>O==="refuse");if(M)
throw new o.eb(`${M.name} is given but empty. ${s.mp}`);for(const O of u.Ip){const{key:P,name:A,modes:T}=O,S=y[P];if(!(!T||
T.includes(h.mode)||S===void 0)&&!v(O,S)){if(!_(P,h))throw new o.eb(`${A} has no meaning in mode ${h.mode}. It belongs t\
o ${(0,m.Vo)(T)}.`);y[P]=void 0}}try{t(h)}catch(O){const P=D.map(({name:A})=>` ${A} is given but empty.`);throw O instanceof
o.eb?new o.eb(O.message+P.join("")):O}return h}function w(E){return E.toLowerCase().replace(/[-_]/g,"")}}),90438:((a,p,e)=>{
e.d(p,{DJ:()=>r,I6:()=>b,Re:()=>d,se:()=>l});var o=e(62262);const m=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
f=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function b(n,t){return(0,o.Mn)(n,t).map(s=>{const u=s.trim(),[,v,
_,g]=m.exec(u)??[];if(v)return{line:u,repository:v,workflow:_,ref:g};if(f.test(u))return{line:u,subject:u};throw(0,o.Qm)(
t,u,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function l(n,t){const s=(0,o.Qq)(n,t);if(s.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(s))return s;throw(0,o.Qm)(t,n,"provenance, or the URI of a predicate")}function c({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function d(n){const t=n.attestation&&c(n);return n.signer??(t?[{line:t,repository:t}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const t=d(n).flatMap(s=>"reposi\
tory"in s?s.repository:[i.exec(s.subject)?.[1]??[],c(n)??[]].flat());return[...new Map(t.map(s=>[s.toLowerCase(),s])).values()]}}),
74691:((a,p,e)=>{e.d(p,{OZ:()=>b,Sb:()=>l,gU:()=>f,kH:()=>c});var o=e(74296),m=e(62262);function f(d){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(d)}function b(d,i){const r=(0,m.Qq)(d instanceof URL?d.href:d,i);if(!/^https?:\/\//i.test(r))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(r))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(r))throw new o.eb(`${i} is not a valid URL.`);return r}function l(d){return new URL(
d).pathname.endsWith("/")}function c(d){return f(d)&&/[@?#]/.test(d)}}),62262:((a,p,e)=>{e.d(p,{B5:()=>u,Bj:()=>b,Bv:()=>d,
GJ:()=>t,Jk:()=>v,Mn:()=>c,OA:()=>w,Qm:()=>f,Qq:()=>l,Yq:()=>r,ab:()=>n,ei:()=>s,vw:()=>g,zM:()=>i});var o=e(74296),m=e(
24379);function f(E,y,h){const M=typeof y=="string"||typeof y=="number"||typeof y=="boolean"?`"${(0,m.ml)(String(y))}"`:
"that value";return new o.eb(`${E} cannot be ${M}. Use ${h}.`)}function b(E,y){if(typeof E!="string"&&typeof E!="number")
throw new o.eb(`${y} must be text.`);if(String(E).includes("\0"))throw new o.eb(`${y} cannot hold a NUL character.`);return String(
E)}function l(E,y){return b(E,y).trim()}function c(E,y){if(Array.isArray(E)){const h=E.map(D=>b(D,y));if(h.includes(""))
throw new o.eb(`${y} cannot hold an empty item.`);return h}return b(E,y).split(/\r?\n/).filter(h=>h.trim()!=="")}function d(E,y){
return Array.isArray(E)?c(E,y):[b(E,y)]}function i(E,y){if(typeof E=="boolean")return E;const h=typeof E=="string"?E.trim():
"";if(["true","True","TRUE"].includes(h))return!0;if(["false","False","FALSE"].includes(h))return!1;throw f(y,E,"true or\
 false")}function r(E){const y=h=>h.trim().toLowerCase().replace(/[-_]/g,"");return(h,D)=>{const M=E.find(O=>typeof h=="\
string"&&y(O)===y(h));if(M===void 0)throw f(D,h,(0,m.Vo)(E));return M}}function n(E){return(y,h)=>{const M=c(y,h).flatMap(
O=>O.split(",")).filter(O=>O.trim()).map(O=>r(E)(O,h));if(M.length===0)throw f(h,y,(0,m.Vo)(E));return[...new Set(M)]}}function t(E,y){
const h=l(E,y);if(/^\d{1,15}$/.test(h))return Number(h);throw f(y,E,"a whole number of bytes")}function s(E,y){const h=l(
E,y);if(h==="."||/[/\\*?\s]/.test(h))throw f(y,E,"a suffix such as .sha256");return/^[a-z0-9]/i.test(h)?`.${h}`:h}function u(E,y){
const[,h=0,D=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(l(E,y))??[];if(Number(h)>=1&&Number(h)<=Number(D))return{index:Number(
h),count:Number(D)};throw f(y,E,"a share such as 2/8, counted from 1")}function v(E,y){const h=l(E,y);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(h))return h;throw f(y,E,"owner/name")}function _(E){return Symbol.iterator in E?[...E]:Object.entries(E)}function g(E,y){
if(typeof E=="string")return E;if(Array.isArray(E))return c(E.map(D=>D===null?"-":D),y).join(`
`);if(typeof E!="object"||E===null)throw f(y,E,"text, an array or an object");return`{${_(E).map(D=>D.map(M=>JSON.stringify(
b(M,y))).join(": ")).join(`,
`)}}`}function w(E,y){return typeof E=="object"&&E!==null&&!Array.isArray(E)?_(E).map(([h,D])=>[l(h,y),b(D,y)]):c(E,y).map(
h=>{const D=h.indexOf("=");if(D<0)throw f(y,h,"tag=value, one a line");return[h.slice(0,D).trim(),h.slice(D+1)]})}}),57789:((a,p,e)=>{
e.d(p,{B2:()=>c,Ig:()=>b,RK:()=>f,bX:()=>m});const o={"\n":"\\n","\r":"\\r","	":"\\t"},m=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function f(d){return d.replace(m,i=>{const r=i.charCodeAt(0),n=r.toString(16);return o[i]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function b(d){return f(d).replaceAll("##[","##\\[")}const l={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function c(d){return f(d).replace(/[&<>"|`[]/g,i=>l[i]??`&#${i.charCodeAt(0)};`)}}),15104:((a,p,e)=>{e.
d(p,{l:()=>m});const o=512;function*m(f){const{files:b,...l}=f;yield`${JSON.stringify(l,null,2).slice(0,-2)},
  "files": [`;for(let c=0;c<b.length;c+=o){const d=JSON.stringify(b.slice(c,c+o)).slice(1,-1);yield`${c>0?",":""}
${d}`}yield`
  ]
}
`}}),87986:((a,p,e)=>{e.d(p,{S:()=>n});var o=e(24379),m=e(57789),f=e(9138),b=e(3086);const l=100,c=60,d=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(s){
this.options=s,this.paint=s.paint??((u,v)=>v)}rows(s,u){for(const v of s){const[_,g]=i[v.status],w=v.size===void 0?"":(0,o.
ee)(v.size),E=(0,m.Ig)(v.path).padEnd(u);let y=v.status==="passed"?(0,f.iS)(v)??"":"";const h=(this.options.width??1/0)-
d.length-E.length-14;y.length>h&&(y=h>8?`${y.slice(0,h-1)}\u2026`:"");const D=`${E}  ${w.padStart(10)}  ${y&&this.paint(
"dim",y)}`;this.lines.push(`${this.paint(g,_)} ${D}`.trimEnd());for(const M of(0,f.lM)(v))this.check(M);v.target&&v.status===
"passed"&&this.detail("store",v.target);for(const M of v.notes??[])this.detail("note",M)}}problem(s){const u=s.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),v=(0,f.CP)(s);this.lines.push(`${u} ${(0,m.Ig)(v?`${v}\
: ${s.message}`:s.message)}`),this.detail("hint",s.hint)}more(s,u){s>0&&this.lines.push(this.paint("dim",`${d}\u2026 and ${(0,o.
ai)(s)} more ${u}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const _ of this.options.brief?[]:(0,f.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,m.Ig)(_)}`));const u=this.paint("bold",this.paint(s.ok?"good":"bad",(0,f.WJ)(s)));
this.lines.push(`${u}: ${(0,f.N4)(s)}`);const v=(0,b.R)(s);!v||this.options.brief&&!v.isSigned||this.lines.push(this.paint(
v.isSigned?"good":"dim",(0,m.Ig)(v.text)))}check(s){this.lines.push(`${d}${(0,f.Tq)(s.name)}: ${(0,m.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,f.CP)(s)),this.
detail("hint",s.hint)}detail(s,u){u!==void 0&&this.lines.push(`${d}${this.paint("dim",s.padEnd(8))} ${(0,m.Ig)(u)}`)}}function n(t,s={}){
const{mostFailures:u=1/0,brief:v=!1}=s,_=new r(s),w=(v?["failed"]:["passed","skipped","failed"]).map(y=>({status:y,rows:(0,f.
C)(t,y,y==="failed"?u:l)})),E=w.flatMap(({rows:y})=>y).reduce((y,{path:h})=>Math.max(y,Math.min((0,m.Ig)(h).length,c)),0);
for(const{status:y,rows:h}of w)_.rows(h,E),_.more(t.counts[y]-h.length,y);for(const y of["warning","error"]){const h=t.problems.
filter(M=>M.severity===y),D=h.slice(0,y==="error"?u:l);for(const M of D)_.problem(M);_.more(h.length-D.length,`${y}s`)}return _.
closing(t),`${_.lines.join(`
`)}
`}}),80757:((a,p,e)=>{e.d(p,{v:()=>m});var o=e(24379);function m(){let f={time:Date.now(),bytes:0};return({phase:b,files:l,
totalFiles:c,totalBytes:d,bytes:i})=>{if(b!=="hashing"&&(f={time:Date.now(),bytes:i}),b==="selecting")return"Selecting f\
iles";const r=`${b.charAt(0).toUpperCase()}${b.slice(1)}: ${(0,o.ai)(l)} of ${(0,o.U9)(c,"file")}`;if(b!=="hashing")return r;
const n=Math.round((i-f.bytes)*1e3/Math.max(Date.now()-f.time,1));return`${r}, ${(0,o.ee)(i)}${d===void 0?"":` of ${(0,o.
ee)(d)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((a,p,e)=>{e.d(p,{Tq:()=>d,lM:()=>s,Ix:()=>w,CP:()=>n,C:()=>E,iS:()=>t,N4:()=>r,WJ:()=>i});
var o=e(82761),m=e(24379);const f=5;function b({subject:y,issuer:h,repository:D,workflow:M,ref:O,commit:P}){const A=D===
void 0?`by ${y}, vouched for by ${h}`:`in ${D}`,T=[M&&`workflow ${M}`,O&&`ref ${O}`,P&&`commit ${P}`];return[A,...T.filter(
Boolean)].join(", ")}function l({checksumFiles:y=[],files:h}){const D=new Map,M=(A,T)=>{if(!T)return;const{signedAt:S}=T,
R=`${A} ${b(T)}`,[$,z]=D.get(R)??[S,S];D.set(R,[S<$?S:$,S>z?S:z])};for(const{signature:A}of y)M("Signed",A?.identity);for(const{
identity:A,attestation:T}of h)M("Signed",A),M("Attested",T);const O=[...D].slice(0,f).map(([A,[T,S]])=>T===S?`${A}, at ${T}\
.`:`${A}, from ${T} to ${S}.`),P=D.size-f;return P>0?[...O,`${(0,m.U9)(P,"more signer")} in the JSON report.`]:O}const c={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function d(y){return Object.hasOwn(o.qY,y)?o.qY[y].title:c[y]??y.charAt(0).toUpperCase()+
y.slice(1).replaceAll("-"," ")}function i({mode:y,ok:h}){return`sumgate${y?` ${y}`:""} ${h?"passed":"failed"}`}function r({
counts:y,problems:h}){const D=h.filter(({severity:O})=>O==="error").length,M=h.length-D;return[`${(0,m.ai)(y.passed)} pa\
ssed`,`${(0,m.ai)(y.failed)} failed`,`${(0,m.ai)(y.skipped)} skipped`,...D>0?[(0,m.U9)(D,"error")]:[],...M>0?[(0,m.U9)(M,
"warning")]:[]].join(", ")}function n({file:y,line:h}){return y===void 0||h===void 0?y:`${y}, line ${h}`}function t({digests:y}){
return y.sha256??Object.values(y)[0]}function s(y){const h=y.status==="failed"?"failed":"skipped";return y.checks.filter(
D=>D.status===h&&D.message)}const u={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},v={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function _(y,{release:h,url:D}){const{path:M,origin:O,entries:P,notSelected:A,reading:T,signature:S}=y,
R=(h??D)!==void 0,$=R&&!M.includes("://")?v[O]??"":"",z=T==="checksum-folder"&&R,W=[(0,m.U9)(P,"entry","entries"),A>0&&`${(0,m.
ai)(A)} not selected by files`,T&&!z&&u[T],S&&(S.signer?`signed by ${S.signer}`:"signature not checked"),S?.comment&&`wi\
th the trusted comment \u201C${S.comment}\u201D`];return`${O==="inline"?"Inline checksums":M}${$}: ${W.filter(Boolean).join(
", ")}.`}const g=5;function w(y){const{release:h,url:D,shard:M,leftOut:O,written:P,ownFiles:A=[],checksumFiles:T=[]}=y,S=h?.
uploads.map(({name:$,action:z})=>`${$} (${z})`)??[],R=[O.companions>0&&(0,m.U9)(O.companions,"companion file"),O.own>0&&
`${(0,m.U9)(O.own,"file")} of this run's own (${(0,m.yU)(A,O.own)})`].filter(Boolean);return[h&&`${h.draft?"Draft":"Rele\
ase"} ${h.tag} of ${h.repository}.`,D&&(D.endsWith("/")?`Files below ${D}. A URL cannot be listed, so extra files could \
not be seen.`:`Downloaded ${D}.`),M&&`Shard ${M.index} of ${M.count}: ${(0,m.ai)(y.files.length)} of ${(0,m.U9)(M.filesInAllShards,
"file")}.`,...T.slice(0,g).map($=>_($,y)),T.length>g&&`${(0,m.U9)(T.length-g,"more checksum file")}.`,...l(y),P.length>0&&
`${y.mode==="verify"?"Saved":"Wrote"} ${(0,m.yU)(P)}.`,S.length>0&&`On the release: ${(0,m.yU)(S)}.`,R.length>0&&`Left o\
ut: ${R.join(" and ")}.`,`Working directory: ${y.workingDirectory}`].filter($=>typeof $=="string")}function E(y,h,D){const M=[],
O=Math.min(D,y.counts[h]);for(const P of y.files){if(M.length>=O)break;P.status===h&&M.push(P)}return M}}),3086:((a,p,e)=>{
e.d(p,{R:()=>b});var o=e(24379);function m({problems:l,files:c},...d){const i=({code:r})=>r!==void 0&&d.includes(r);return l.
some(i)||c.some(({checks:r})=>r.some(i))}function f(l){const{files:c,checksumFiles:d=[]}=l,i=new Set(d.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of c)n&&i.add(n);const r=!l.ok&&m(l,"bad-signature","unsigned");if(i.size>0){const n=`${r?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good s\
ignature."}:m(l,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:c.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function b(l){const{mode:c,signer:d,written:i}=l;if(c===
"verify")return f(l);if(!(c!=="generate"&&c!=="metadata"||i.length===0))return{isSigned:!!d,text:d?`Signed with the key ${d}\
.`:"Nothing was signed."}}}),63414:((a,p,e)=>{e.d(p,{ED:()=>i,e3:()=>n,lX:()=>t,ov:()=>r});var o=e(82761),m=e(81906),f=e(
73286),b=e(60866),l=e(49248),c=e(98194);const d=new Set([...o.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...m.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(s,u,v){const _=u&&
s.endsWith(u)?u:v?.find(E=>s.endsWith(E));if(_)return s.slice(0,-_.length);const g=s.lastIndexOf(".");return g>0&&d.has(
s.slice(g).toLowerCase())?s.slice(0,g):void 0}function r(s,u={}){const{tree:v,findings:_,ext:g,reportPath:w,signatureSuffixes:E}=s.
search,{own:y=[],keep:h,companions:D=!0}=u,M=["",...E??m.tX],O=y.flatMap(T=>M.map(S=>T+S));w!==void 0&&(0,f.H)((0,b.Ll)(
v.root,w))&&O.push(w);const P=new Set(O.flatMap(T=>v.waysTo(T))),A=new Set;for(const{path:T,kind:S,named:R,pattern:$}of s.
files.values()){if(R||S!=="file"||h?.(T))continue;const z=P.has(T);if(!z){const W=D?i(T,g,E):void 0;if(!W||W.endsWith("/")||
(v.exact(W)?.kind??"folder")==="folder")continue}s.files.delete(T),z?_.leftOutOwn(T):_.leftOutCompanion(),A.add($)}for(const T of A)
s.reached.get(T)?.some(S=>s.files.has(S))||_.warn({code:"left-out",message:`${T.line} matches only companions or this ru\
n's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}
function n({line:s,glob:u}){return/\{[^{}]*,[^{},]*\}/.test(s)?"Braces are not expanded. Give one pattern a line.":u?.text.
split("/").includes("..")?"Put .. before the first wildcard.":void 0}function t(s,u){const v=n(u),_=s.find(u.root);return{
code:"no-match",message:`${u.line} matches no file ${s.source.where}.`,...s.source.unlisted&&{hint:"A URL cannot be list\
ed, so a glob matches only the entries of a list."},...v&&{hint:v},..._?.caseDiffers&&{hint:`${_.path} differs only in l\
etter case.`}}}}),96254:((a,p,e)=>{e.d(p,{I:()=>E,hU:()=>y,TN:()=>w,EY:()=>g,h1:()=>u});var o=e(76760),m=e(74296),f=e(97099),
b=e(60866);const l="**",c={dot:!0,nobrace:!0,nocase:f.H8,nocomment:!0,noext:!0,nonegate:!0};async function d(h){if(h===l)
return l;if(/[[\\]/.test(h)){const{Minimatch:M}=await e.e(705).then(e.bind(e,33581)),O=new M(h,c).set[0]?.[0];return O instanceof
RegExp?O:{test:P=>P===O}}const D=h.replace(/[$()+.\]^{|}]/g,"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(
`^${D}$`,f.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(D,M,O){this.steps=D,this.next=M,this.foldersOnly=
O,this.last=M.has(D.length-1)?D.at(-1):void 0}matches(D,M){return this.last!==void 0&&(M||!this.foldersOnly)&&this.last.
test(D)}enter(D){const M=[...this.next].flatMap(O=>{const P=this.steps[O];return P===l?O:O+1<this.steps.length&&P?.test(
D)?O+1:[]});return M.length>0?r(this.steps,M,this.foldersOnly):void 0}}function r(h,D,M){const O=new Set(D);for(const P of O)
h[P]===l&&O.add(P+1);return new i(h,O,M)}class n{text;start;places=new Map;constructor(D,M){this.text=D,this.start=M}static async compile(D,M){
const O=await Promise.all(D.map(d));return new n(D.join("/")+(M?"/":""),r(O,[0],M))}covers(D){const M=D.lastIndexOf("/"),
O=M<0?this.start:this.placeOf(D.slice(0,M));return O==="whole"||(O?.matches(D.slice(M+1),!1)??!1)}placeOf(D){const M=this.
places.get(D);if(M||this.places.has(D))return M;let O=this.start;for(const P of D.split("/")){if(!(O instanceof i))break;
O=O.matches(P,!0)?"whole":O.enter(P)}return this.places.set(D,O),O}}function t(h){const D=h.indexOf("[");return/[*?]/.test(
h)||D>=0&&h.lastIndexOf("]")>D+1}function s(h){return h!=="~"&&!h.startsWith("~/")?h:(0,b.JW)(process.getBuiltinModule("\
node:os").homedir())+h.slice(1)}function u(h,D,M=D){const O=h.pathOf(M),A={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:f.
H8&&h.source.hasFolders};return{line:D,absolute:(0,o.isAbsolute)(M),root:O,plain:O,...A}}function v(h){const D=[];for(const M of h)
M===".."&&!["**",".."].includes(D.at(-1)??"..")?D.pop():M!==""&&M!=="."&&D.push(M);return D}async function _(h,D,M){const O=(0,b.
I5)(M)||f.H8&&/^[a-z]:/i.exec(M)?.[0]||"";if(/[*?]/.test(O.replace("//?/","")))throw new m.eb(`${D.line} has a wildcard \
in the name of a server or a share.`);const P=M.slice(O.length).split("/"),A=P.findIndex(t);if(A<0)return D;const T=P.slice(
0,A).map(z=>`${z.replace(/\\(.)/g,"$1")}/`),S=v(P.slice(A)),R=S.at(-1)==="**";for(;S.at(-1)==="**";)S.pop();const $=M.endsWith(
"/")&&!R;return{...D,root:h.pathOf(O+T.join("")||"."),wildcards:!0,recursive:R,glob:S.length>0?await n.compile(S,$):void 0}}
async function g(h,D){const M=A=>{const T=h.pathOf(A);return(0,f.p4)(h.opened(T)?.path??"").toLowerCase()===(0,f.p4)(T).
toLowerCase()};if(M(D))return u(h,D);let O=D.trim(),P=!1;for(;O.startsWith("!")&&!M(O);O=O.slice(1).trim())P=!P;if(!(O===
""||O===D.trim()&&O.startsWith("#")&&!M(O)))return M(O)?{...u(h,D.trim(),O),excludes:P}:(O=s((0,b.JW)(O)),_(h,{...u(h,D.
trim(),O),excludes:P},O))}function w({ignoresCase:h},D){return h?D.toLowerCase():D}function E(h,D){const{root:M,descent:O}=h;
if(!O)return(0,f.Gz)(w(h,M),w(h,D));const P=/^(?:\.\.(?:\/|$))*/.exec(D)?.[0]??"",A=O.length-Math.ceil(P.length/3),T=D.slice(
P.length);if(!(A<0||(0,f._K)(T)))return[...O.slice(0,A),...T===""||T==="."?[]:[T]].join("/")}function y(h,D){const{glob:M,
plain:O,root:P}=h,A=E(h,D);return A!==void 0&&(!M||A!==""&&M.covers(A))?!0:O!==P&&(0,f.Gz)(w(h,O),w(h,D))!==void 0}}),88751:((a,p,e)=>{
e.d(p,{L:()=>_,e:()=>v});var o=e(74296),m=e(36419),f=e(97099),b=e(45971),l=e(96254),c=e(98194),d=e(6544);function i(g){for(let w=g.
parent;w;w=w.parent)if(w.identity===g.identity)return!0;return!1}async function r(g,w){const{tree:E,pacer:y,glob:h,foldersAsThemselves:D,
onFound:M,onLoop:O}=w,P=[{path:g,place:h?.start}];let A=0,T=0;for(let S=P.pop();S;S=P.pop()){(0,m.sT)(++A);let R;try{if(S.
identity=E.enter(S.path),i(S)){O(S.path);continue}R=E.list(S.path)}catch(z){R=(0,o.hD)(z)}if(!(R instanceof Map)){M(S.path,
R);continue}y.due&&await y.rest(),T+=R.size;const{place:$}=S;for(const[z,W]of R){const ee=E.childOf(S.path,z),oe=W==="li\
nk"?E.source.kindAt(ee):W;if(oe===void 0)continue;const re=!$||$.matches(z,oe==="folder");if(oe!=="folder"){const Ae=oe!==
"file"&&oe.code==="unreadable"&&oe!==d.kN;(re||Ae&&$?.enter(z))&&M(ee,oe);continue}const he=re&&!D;re&&!he&&M(ee,oe);const De=he?
void 0:$?.enter(z);(he||De)&&P.push({path:ee,place:De,parent:S})}}return T}const n=1e3;function t(g,w,{asPaths:E,anyCase:y,
input:h}){const D=w.opened(g.root),M=!y&&!h;g.wildcards||D?.kind==="folder"&&!E||g.excludes?(g.miscased=M&&D?.caseDiffers,
g.root=D?.path??w.spelt(g.root)):D&&(D.caseDiffers?!M:!E)&&(g.root=D.path),(0,f.oi)(g.root)&&(g.descent=(0,f.EZ)(w.root,
g.root))}async function s(g,{tree:w,plainNames:E},y){const{input:h="files"}=y,D=[];for(const M of g){const O=E?(0,l.h1)(
w,M):await(0,l.EY)(w,M);O&&(t(O,w,y),D.push(O))}if(D.every(M=>M.excludes))throw new o.eb(`${h} has only exclusions or co\
mments. Add a path or a glob, such as **.`);return D}async function u(g,{tree:w,pacer:E,findings:y,plainNames:h},{asPaths:D=!1},M,O){
const{root:P,glob:A}=g,T=w.exact(P)?.kind,S=T!=="folder"||D||h;if(!g.wildcards&&S)return O(P,T,!0);if(!T||T==="file"&&A)
return;if(T!=="folder")return O(P,T,!1);const R=await r(P,{tree:w,glob:A,pacer:E,foldersAsThemselves:D&&!g.recursive,onFound:(W,ee)=>O(
W,ee,!1),onLoop:W=>y.warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:W})});
if(!A||D||R>n)return;const $=await w.source.expandGlob?.(P,A.text)??[],z=new Set($.length>0?M:[]);for(const W of $)z.has(
W)||O(W,w.source.kindAt(W),!1)}async function v(g,w,E){const y=new c.L(await s(g,w,{anyCase:!0}),w);return w.tree.waysTo(
E).some(h=>y.covers(h))}async function _(g,w,E={}){const y=new c.L(await s(g,w,E),w),{files:h,patterns:D}=y,M=!E.asPaths&&
!E.input;for(const O of D){if(O.excludes){for(const A of h.keys())(0,l.hU)(O,A)&&h.delete(A);continue}const P=[];y.reached.
set(O,P),await u(O,w,E,P,(A,T,S)=>{P.push(A),(S||!h.has(A))&&h.set(A,{path:A,kind:T,pattern:O,named:S}),(0,m.sT)(h.size),
M&&h.size%b.zB===0&&w.tree.source.prepareFor?.(h.size)}),O.miscased&&P.length>0&&w.findings.warn({code:"case-mismatch",message:`${O.
line} matches only because this disk ignores letter case.`,hint:`The folder\u2019s real name is ${O.root}.`}),w.pacer.due&&
await w.pacer.rest()}return y}}),98194:((a,p,e)=>{e.d(p,{L:()=>l});var o=e(97099),m=e(60866),f=e(49248),b=e(96254);class l{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(d,i){
this.patterns=d,this.search=i,d.forEach((r,n)=>{const{glob:t,descent:s,root:u}=r;t||s||u==="."||u===(0,m.I5)(u)?this.wild.
push(n):this.lastPlain.set((0,b.TN)(r,u),n)})}decidingLine(d){const i=(0,b.TN)(this.patterns[0],d);let r=this.lastPlain.
get(i)??-1;for(let t=i.indexOf("/",1);t>0&&t<o.fN;t=i.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(i.slice(0,t))??-1);
const n=this.wild.findLast(t=>t>r&&(0,b.hU)(this.patterns[t],d));return this.patterns[n??r]}covers(d){return d.length>128&&
d.split("/").some((n,t)=>n.length>255||t>64)?!0:(this.decidingLine(d)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(d)),(0,o.bx)(d))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,d])=>d.length===0).map(([d])=>d)}shown(d){
return(0,o._K)(d)&&this.decidingLine(d)?.absolute?(0,m.Ll)(this.search.tree.root,d):d}filesOf(d){return(this.reached.get(
d)??[]).filter(i=>this.files.has(i))}}}),59173:((a,p,e)=>{e.d(p,{E:()=>n,Y:()=>r});var o=e(74296),m=e(36419),f=e(67876),
b=e(73997),l=e(52872),c=e(70624);async function d(t,s){const u=t.toString("latin1"),[v,_]=u.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],g=u.replace(/\r?\n/g,_==="LF"?`
`:`\r
`);try{await s(Buffer.from(g,"latin1"))}catch(w){(0,o.hD)(w);return}return`Only the line ends differ: it was signed with\
 ${_} and now has ${v}. If git converted it, mark it -text in .gitattributes.`}async function i(t,s,u,v){const _=g=>t.verify(
s,{...(0,c.ZK)(g),...v});try{return await _(u)}catch(g){const w=(0,o.hD)(g),E=w.code==="bad-signature"&&await d(u,_);throw E?
new o.HR({...w,hint:E}):g}}async function r(t,s){const u=await i(t,s.signature,s.signed,{form:"embedded"});if(s.flaw)throw new o.
HR(s.flaw);return u}async function n(t,s,u,v,_=m.$v){const g=v&&!/^\([a-z ]+\)$/.test(v)?v:void 0,w=()=>i(t,s,u,{form:"d\
ocument",name:g});if(!(0,b.kH)(s))return w();const E=await(0,l.A)();let y;try{y=await E.openSignedText(s,_)}catch(D){return w().
catch(()=>{throw D})}if(!y)return w();const h=await r(t,y);if(!E.isSameText(y.signed,u))throw(0,c.g)(`The signature by ${h.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...h,copy:{text:(0,f.j)(y.signed),envelope:y}}}}),26961:((a,p,e)=>{e.d(p,{mI:()=>O,EJ:()=>M,L6:()=>y,Oc:()=>E,
ad:()=>h});var o=e(74296),m=e(36419),f=e(81906),b=e(67876),l=e(70813),c=e(59173),d=e(24379),i=e(19618),r=e(38106),n=e(67129),
t=e(61394),s=e(73997),u=e(50571);const v=20;function _(P){const A=f.tX.find(S=>P.endsWith(S)),T=A?`, ${P.slice(0,-A.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${T}. The signature goes beside it, or in signature.`})}async function g(P,A,T){const S=(0,s.SD)(P)!==
void 0,R=S?P:(0,b.j)(P);if((0,s.$w)(R))throw _(A);if(!S&&(0,r.Go)(R.toString("latin1",0,8192)))return{text:R};for(const $ of u.
d){const z=await $.unwrap?.(R,T);if(z)return{text:(0,b.j)(z.signed),envelope:z}}if((0,t.YZ)(R))throw _(A);return{text:R}}
async function w({outside:P},A){const T=[];for(const[S,{line:R,text:$,header:z}]of P.entries()){if(T.length>=v){const re=`${(0,d.
U9)(P.length-S,"more line")} outside the signed block.`;return[...T,{severity:"error",code:"unsigned",message:re,file:A,
line:R}]}const W=$.slice(0,4096).trim();if(W.startsWith("#")&&!$.includes("\r"))continue;const{entries:ee}=await(0,n.y)(
z?W.replace(/^\w+: ?/,""):W,{file:A});if(z?ee.some(re=>re.name!==null&&re.digest.length>40):ee.length>0||(0,i.XN)($)||/^\w+=/.
test(W))T.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:A,line:R});else if(!z){const re=`Text outside the signed block was not read: ${(0,d.ml)(W)}`;T.push(
{severity:"warning",code:"ignored-line",message:re,file:A,line:R})}}return T}function E(P,A,T){return(T?.suffixes??f.tX).
map($=>P.exact(A+$,!0)).flatMap($=>$?[{tree:P,path:$.path}]:[])}async function y({tree:P,path:A}){const T=P.exact(A)?.kind??
"file";if(T!=="file")throw new o.HR((0,l.B)(T));return P.source.read(A,m.OO)}function h(P,A){const{inputs:T=["public-key"],
suffixes:S=f.tX}=A??{};return{code:"unsigned",message:`${T.join(" and ")} ${T.length>1?"are":"is"} given, but ${P} is no\
t signed.`,hint:`It is not clearsigned, and no ${S.join(", ")} file is beside it.`}}async function D(P,A,T){const S=[];for(const $ of P)
try{return{good:await $.verify(A),candidate:$}}catch(z){const W=(0,o.hD)(z);S.push({...W,file:W.code==="bad-signature"?T:
$.where?.file??T})}const R=S.find($=>!$.message.includes("not in public-key"));throw new o.HR(R??S[0]??h(T,A))}async function M(P,A,T,S,R=m.
$v){const{text:$,envelope:z}=await g(P,A,R).catch(he=>{throw new o.HR({...(0,o.hD)(he),file:A})}),W=z?await w(z,A):[],ee=T.
map(he=>({where:{file:he.path,origin:he.tree.source.name},verify:async De=>(0,c.E)(De,await y(he),P,A,R)}));z&&!T[0]?.demanded&&
ee.unshift({verify:he=>(0,c.Y)(he,z)});let oe,re=$;if(ee[0]&&S){const{good:he,candidate:De}=await D(ee,S,A),{scheme:Ae,signer:le,
identity:H,comment:q,warnings:J=[],copy:ne}=he;oe={status:"passed",scheme:Ae,signer:le,...H&&{identity:H},...q&&{comment:q},
...De.where};for(const ie of J)W.push({severity:"warning",...ie,file:A});ne&&(W.push(...await w(ne.envelope,De.where?.file??
A)),re=ne.text)}else ee[0]&&(oe={status:"skipped",...ee[0].where});return{text:(0,b.g)(re),firstLine:z?.firstLine??1,signature:oe,
problems:W}}const O={code:"signature-not-checked",message:"The signature was not checked, because no public-key or signe\
r is given."}}),69492:((a,p,e)=>{e.d(p,{I:()=>r});var o=e(74296),m=e(36419),f=e(70813),b=e(49248),l=e(29344),c=e(50571);
function d(n){const t=c.d.map(s=>[s,s.findKeys(n)]);return new Map(t.filter(([,s])=>s.length>0))}async function i(n,t,s){
const u=n.pathOf(t),v=n.source.kindAt(u);if(v===void 0){const _=s==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);
throw new o.HR({code:"bad-key",message:`${s} is neither a key nor the path of a file${_?`: ${t}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(v!=="file")throw new o.HR((0,f.B)(
v));const _=d(await n.source.read(u,m.OO));if(_.size>0)return _;throw new o.HR({code:"bad-key",message:`No key that ${s}\
 can use is in this file.`})}catch(_){throw new o.HR({...(0,o.hD)(_),file:u})}}async function r(n,t,s){const u=[];for(const _ of t){
if(_.length>m.OO.bytes)throw(0,m.g$)(m.OO,{file:s});const g=n.source.kindAt(n.pathOf(_.trim()))!==void 0,w=d(Buffer.from(
g?"":_));u.push(w);const E=(0,l.qn)(_).flatMap(y=>y.split(/\r?\n/).map(h=>h.trim()));for(const y of E.filter(Boolean)){const h=n.
source.kindAt(n.pathOf(y))==="file";(w.size===0||h||/^[\w./\\-]+\.\w{2,8}$/.test(y))&&u.push(await i(n,y,s))}}const v=new Map;
for(const[_,g]of u.flatMap(w=>[...w]))v.set(_,[...v.get(_)??[],...g]);return v}}),84622:((a,p,e)=>{e.d(p,{S:()=>d});var o=e(
74296),m=e(81906),f=e(69492),b=e(70624),l=e(50571),c=e(67137);class d{verifiers;inputs;suffixes;isRequired;trust;constructor(r,{
trust:n,isRequired:t}){this.verifiers=r;const s=n.signers.length>0;this.inputs=[...r.size>0?["public-key"]:[],...s?["sig\
ner"]:[]],this.suffixes=s?[...m.jS,...m.tX]:[...m.tX,...m.jS],this.isRequired=t,this.trust=n}static async load(r,n,t){const s=new Map;
for(const[g,w]of await(0,f.I)(r,n,"public-key"))s.set(g,await g.load(w,t.trust));const u=new d(s,t),[v]=u.warnings,_=[...s.
values()].every(({isEmpty:g})=>g);if(v&&_&&t.trust.signers.length===0)throw new o.HR({...v,code:"bad-key"});return u}get companions(){
return this.isRequired?this.suffixes:this.suffixes.filter(r=>r!==".bundle")}get warnings(){return[...this.verifiers.values()].
flatMap(({warnings:r=[]})=>r)}isBundle(r){return(0,c.yJ)(r)}async verify(r,n){if(r.length===0)throw(0,b.g)("The signatur\
e is empty.");const{verifiers:t,trust:s}=this,u=l.d.find(_=>_.recognises(r,t.has(_)));return(t.get(u)??await u.load([],s)).
verify(r,n)}}}),61394:((a,p,e)=>{e.d(p,{CB:()=>o,Dx:()=>b,YZ:()=>c,zT:()=>l});const o="trusted comment: ",m="dW50cnVzdGV\
kIGNvbW1lbnQ6",f=new RegExp(`^\\s*(?:untrusted comment:|${m})`);function b(d){const i=d.toString("latin1").trimStart();return(i.
startsWith(m)?Buffer.from(i,"base64").toString("latin1"):i).split(/\r?\n/)}function l(d){return f.test(d.toString("latin\
1",0,256))?b(d.subarray(0,16384))[2]?.startsWith(o)?"minisign":"signify":void 0}function c(d){return l(d)!==void 0&&b(d.
subarray(0,16384))[1]?.length===100}}),29344:((a,p,e)=>{e.d(p,{Ey:()=>w,b6:()=>g,qn:()=>E,yM:()=>y});var o=e(67876),m=e(
13634);const f=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,b=/^\s*[\w-]+:/,l=/[^A-Za-z0-9+/=]|=[^=]/,c=/=([A-Za-z0-9+/]{4})$/,
d=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let r;function n(h){const D=r??=Int32Array.
from({length:256},(O,P)=>{let A=P<<16;for(let T=0;T<8;T++)A=A<<1^(A&8388608?25578747:0);return A});let M=11994318;for(let O=0;O<
h.length;O++)M=M<<8&16777215^D[M>>16^h[O]];return M}function t(h){const D=S=>h.split(S).filter(R=>R.trim());let M=D(/[\r\n]/);
M.length===1&&(M=D(/[\r\n]|\\[rn]/));const O=M.length===1,P=M.filter(S=>O||!b.test(S)).flatMap(S=>S.trim().split(/\s+/)),
A=O?i:d,T=P.findIndex(S=>A.test(S)&&!/[^\w+/=]/.test(S));return T>=0?P.slice(T):O?[]:P}function s(h){const D=h.findIndex(
S=>c.test(S)),M=(D<0?h:h.slice(0,D+1)).join(""),O=D<0?void 0:M.slice(-4),P=O?M.slice(0,-5):M,A=Buffer.from(P,"base64"),T=O?
Buffer.from(O,"base64").readUIntBE(0,3)===n(A):d.test(P)&&!l.test(P);return{data:A,damaged:!T}}function u(h,D,M){let O=0;
for(let P=D;P<M;P++)h.charCodeAt(P)===10&&O++;return O}function v(h){const D=[...h.matchAll(f)],M=[],O=[];let[P,A,T]=[0,
0,1];for(const[S,R]of D.entries()){if(R[1]!=="BEGIN")continue;const $=D[S+1],z=h.slice(R.index+R[0].length,$?.index),W=t(
z),ee=$?.[1]==="END",oe=s(W),re=/^[ \t]*[\r\n]/.test(z),he=d.test(W[0]??"");oe.damaged&&[ee,re,he].filter(Boolean).length<
2||(T+=u(h,A,R.index),A=R.index,M.push({...oe,line:T}),O.push(h.slice(P,R.index)),P=ee?$.index+$[0].length:R.index+R[0].
length)}return{blocks:M,outside:[...O,h.slice(P)]}}function _(h){const D=(0,m.cO)(h[0]);return D===m.Dk.signature||D===m.
Dk.secretKey||D===m.Dk.publicKey}function g(h){return _(h)?"":(0,o.j)(h).toString("latin1")}function w(h,D){const M=D(h),
O=M.length>0?"":g(h);return O.length>=40&&!/[^\w+/=\s-]/.test(O)?D(Buffer.from(O,"base64")):M}function E(h){return v(h).
outside}function y(h){return w(h,D=>_(D)?[{data:D,damaged:!1}]:v(g(D)).blocks)}}),73997:((a,p,e)=>{e.d(p,{$w:()=>i,Aw:()=>f,
Dt:()=>r,SD:()=>c,kH:()=>d,tl:()=>b,wP:()=>m});var o=e(13634);const m="-----BEGIN PGP SIGNED MESSAGE-----",f="-----BEGIN\
 PGP MESSAGE-----",b="-----BEGIN PGP SIGNATURE-----",l=[3,4,5,6];function c(n){if((n[0]??0)<128)return;const{packets:t}=(0,o.
wb)(n,64),[s]=t,u=s?.body[0]??-1;if(s?.tag===o.Dk.compressed)return u>=0&&u<=3?"message":void 0;if(!(!s||!l.includes(u))){
if(s.tag===o.Dk.onePassSignature)return"message";if(s.tag===o.Dk.signature)return t.some(({tag:v})=>v===o.Dk.literal)?"m\
essage":"signature"}}function d(n){const t=c(n);if(t)return t==="message";const s=n.indexOf("-----BEGIN PGP ");return s>=
0&&(n.includes(m,s)||n.includes(f,s))}function i(n){const t=c(n);return t?t==="signature":n.toString("latin1",0,128).trimStart().
startsWith(b)&&!d(n)}function r(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((a,p,e)=>{e.d(p,{Dk:()=>o,
bs:()=>m,cO:()=>f,wb:()=>l});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,
marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class m{data;offset=0;constructor(d){this.data=d}get left(){return this.
data.length-this.offset}number(d){const i=this.data.readUIntBE(this.offset,d);return this.offset+=d,i}take(d=this.left){
if(d>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=d)}length(d=this.
number(1)){return d<192?d:d===255?this.number(4):(d-192<<8)+this.number(1)+192}}function f(c=0){if(!(c<128))return c&64?
c&63:c>>2&15}function b(c,d){if(!(d&64)){const t=[1,2,4][d&3];return c.take(t&&c.number(t))}const i=[];let r=c.number(1);
for(;r>=224&&r<255;r=c.number(1)){const t=c.take(2**(r&31));if(i.length>1024+c.offset/512)throw new RangeError("Too many\
 parts.");i.push(t)}const n=c.take(c.length(r));return i.length===0?n:Buffer.concat([...i,n])}function l(c,d=1e6){const i=new m(
c),r=[];try{for(let n=0;i.left>0;n++){const t=i.number(1),s=f(t);if(!s||n>=d)return{packets:r,whole:!1};const u=b(i,t);s!==
o.marker&&s!==o.padding&&r.push({tag:s,body:u})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),52872:((a,p,e)=>{e.d(p,{A:()=>b,I:()=>l});var o=e(36419),m=e(29344),f=e(73997);function b(){return e.
e(997).then(e.bind(e,86288))}const l={findKeys:c=>(0,f.Dt)(c)||(0,m.yM)(c).length>0?[c]:[],recognises:()=>!0,async unwrap(c,d=o.
$v){return(0,f.kH)(c)?(await b()).openSignedText(c,d):void 0},load:async c=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(c)}}),62066:((a,p,e)=>{e.d(p,{NT:()=>m,sJ:()=>o,uy:()=>b});function o(l){const c=l.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(c)?l:Buffer.from(c,"base64")}function m(l){const c=l[1]===129?3:2;return l[0]===
48&&l[c-1]===l.length-c&&l[c]===2}function f([l,c=0]){return l===194?c<192?2:c<224?3:6:{136:2,137:3,138:5,139:1}[l??0]}function b(l){
if(l.includes("-----BEGIN PGP "))return!0;const c=f(l);if(c===void 0)return!1;const[d=0,i=0]=l.subarray(c);return d===3?
i===5:d>=4&&d<=6&&i<=1}}),70624:((a,p,e)=>{e.d(p,{ZK:()=>m,a7:()=>l,g:()=>f,mt:()=>b});var o=e(74296);function m(c,d){async function*i(){
yield c}return{name:d,read:r=>r(i())}}function f(c,d){return new o.HR({code:"bad-signature",message:c,...d&&{hint:d}})}function b(c){
return f(`Signed by a key that is not in public-key: ${c.join(", ")}.`,"If the publisher has changed keys, confirm the n\
ew one through another channel first.")}function l(c){return f(`The signature by ${c} does not match: the content was ch\
anged after signing.`)}}),50571:((a,p,e)=>{e.d(p,{d:()=>_});var o=e(29344),m=e(61394);const f=/^RW[Q-T][A-Za-z0-9+/]{53}$/,
b=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function l(g){return(0,o.qn)((0,o.b6)(g)).flatMap(w=>w.
split(/\s+/)).filter(w=>f.test(w)).map(w=>Buffer.from(w,"base64"))}function c(g){const[w,E=""]=b.exec(g.toString("latin1",
0,2048))??[];if(!w)return;const y=g.subarray(w.length),h=y.toString("latin1",0,16);if(!(h.startsWith("trusted comment")||
y.length<=2&&!h.trim()))return{signed:y,firstLine:3,signature:g.subarray(0,w.length),outside:[{line:1,text:E,header:!0}]}}
const d={findKeys:g=>(0,o.Ey)(g,l),recognises:g=>(0,m.zT)(g)!==void 0,unwrap:c,async load(g){const{verifyEd25519:w}=await e.
e(354).then(e.bind(e,46617));return{verify:(E,y)=>w(g,E,y)}}};var i=e(52872),r=e(62066);const n=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function t(g){return[...(0,o.b6)(g).matchAll(n)].map(([,w,E=""])=>{const y=E.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${w}-----
${y}
-----END ${w}-----
`)})}const s={findKeys:g=>(0,o.Ey)(g,t),recognises(g,w){const E=(0,r.sJ)(g);return w?!(0,r.uy)(E):(0,r.NT)(E)},load:async g=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(g)};var u=e(90010);const v={findKeys:g=>s.findKeys(g),recognises:u.c,unwrap:g=>(0,u.
i)(g)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:w})=>w(g)):void 0,load:async(g,w)=>({async verify(E,y){const{
verifyBundles:h}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return h(E,y,g,w)}})},_=[d,v,s,i.I]}),67137:((a,p,e)=>{
e.d(p,{Ge:()=>t,HX:()=>d,KX:()=>r,bn:()=>u,qM:()=>i,t2:()=>n,t_:()=>s,yJ:()=>v});var o=e(36419),m=e(24379),f=e(67876),b=e(
70624),l=e(85294),c=e(90010);const d="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/\
attest write.";function i(_){return(0,b.g)(`The Sigstore bundle is damaged: ${(0,m.ml)(_,200)}.`)}function r(_){return(0,l.
Dc)(_,"base64Signature")!==void 0}function n(_){return(0,l.Dc)(_,"payloadType")!==void 0&&(0,l.Dc)(_,"signatures")!==void 0}
function t(_){if(n(_))return _;if(!r(_))return(0,l.Dc)(_,"dsseEnvelope");const g=(0,l.qF)(Buffer.from((0,l.$6)(_,"base64\
Signature")??"","base64").toString());return n(g)?g:void 0}function s(_){if(_.length>o.OO.bytes)throw(0,o.g$)(o.OO);const g=(0,l.
Lx)((0,f.g)((0,f.j)(_)));if(!g)throw i("it is not JSON, or was cut short");return g.flatMap(w=>{const E=(0,l.gT)(w,"atte\
stations").map(y=>(0,l.Dc)(y,"bundle"));return E.length>0?E:[w]})}function u(_){return(0,l.Dc)(_,"verificationMaterial")!==
void 0||r(_)||n(_)}function v(_){return(0,c.i)(_)&&s(_).some(u)}}),85294:((a,p,e)=>{e.d(p,{$6:()=>m,Dc:()=>o,Lx:()=>l,gT:()=>f,
qF:()=>b});function o(c,...d){let i=c;for(const r of d){if(typeof i!="object"||i===null||!Object.hasOwn(i,r))return;i=i[r]}
return i}function m(c,...d){const i=o(c,...d);return typeof i=="string"?i:void 0}function f(c,...d){const i=o(c,...d);return Array.
isArray(i)?i:[]}function b(c){try{return JSON.parse(c)}catch{return}}function l(c){const d=b(c.trim());if(d!==void 0)return[
d];const i=[];for(const[r]of c.matchAll(/\S[^\n]*/g)){const n=b(r);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),
90010:((a,p,e)=>{e.d(p,{c:()=>o,i:()=>f});function o(b){const l=b.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.
test(l)}const m=['"verificationMaterial"','"base64Signature"','"payloadType"'];function f(b){return o(b)&&m.some(l=>b.includes(
l))}}),61497:((a,p,e)=>{e.d(p,{m:()=>g});var o=e(4573),m=e.n(o),f=e(73024),b=e.n(f),l=e(74296),c=e(36419),d=e(46094),i=e(
10662),r=e(97099),n=e(79112),t=e(6544),s=e(45971);const u=256*c.nH,v={code:"not-a-file",message:"A broken link, not a fi\
le."};function _(w){return w.isFile()?"file":w.isDirectory()?"folder":{code:"not-a-file",message:`A ${w.isFIFO()?"FIFO":
w.isSocket()?"socket":"device"}, not a file.`}}class g{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=d.
ey;hasher;prefix;constructor(E,y,h,D){this.root=E,this.meter=y,this.pacer=h,this.expander=D,this.where=`in ${E}`,this.prefix=
(0,r.MT)(E),this.hasher=new s.OP(this.prefix,y,h)}absolute(E){return(0,r.FC)(this.prefix,E)}list(E){const y=new Map;try{
let h=!1;for(const D of(0,f.readdirSync)(this.absolute(E),{withFileTypes:!0}))y.set(D.name,D.isSymbolicLink()?"link":_(D)),
h||=D.name.includes("\uFFFD");for(const D of h?(0,f.readdirSync)(this.absolute(E),"buffer"):[]){if((0,o.isUtf8)(D))continue;
const M=(0,f.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(E)}/`),D])).isFile();y.set(D.toString(),M?t.kN:t.uo)}}catch(h){
throw new l.HR((0,t.Gd)(h))}return y}kindAt(E){if(E.includes("\0"))return;let y;try{return y=(0,f.lstatSync)(this.absolute(
E),{throwIfNoEntry:!1}),y&&_(y.isSymbolicLink()?(0,f.statSync)(this.absolute(E)):y)}catch(h){return!(0,t.Md)(h)&&(0,l.CA)(
h)!=="ELOOP"?(0,t.Gd)(h):y&&v}}identity(E){try{return(0,n.Ye)(this.absolute(E))}catch(y){throw new l.HR((0,t.Gd)(y))}}async expandGlob(E,y){
return(await this.expander?.(this.absolute(E),y,this.pacer.signal))?.map(D=>(0,r.Iw)(this.root,".",D))}measure(E){try{return(0,f.
statSync)(this.absolute(E)).size}catch{return}}prepareFor(E){this.hasher.prepareFor(E)}startEarly(E,y){this.hasher.startEarly(
E,y)}close(){return this.hasher.close()}async read(E,y){try{const h=(0,i.Tq)(this.absolute(E));try{if(h.stats.size>y.bytes)
throw(0,c.g$)(y);const D=Buffer.allocUnsafe(h.stats.size+1);let M=0,O;do O=(0,f.readSync)(h.fd,D,M,D.length-M,M),M+=O;while(O>
0&&M<h.stats.size);return(0,i.jr)(h,M),D.subarray(0,M)}finally{(0,f.closeSync)(h.fd)}}catch(h){throw new l.HR((0,t.Gd)(h))}}stream(E,y){
return y(this.chunks(E))}hash(E){return this.hasher.hash(E)}async*chunks(E){const y=h=>Buffer.allocUnsafeSlow(Math.min(h+
1,u));try{for await(const h of(0,i.zO)(this.absolute(E),y,this.pacer.signal))this.meter.addBytes(h.length),yield h}catch(h){
throw this.pacer.signal.throwIfAborted(),new l.HR((0,t.Gd)(h))}}}}),57759:((a,p,e)=>{e.d(p,{o:()=>c});var o=e(88904),m=e(
74296),f=e(76156);function b({buffer:d,byteLength:i}){d.byteLength===i&&d.transfer?.(0)}function l(d){const i=d[Symbol.asyncIterator]();
let r;const n=async()=>{r&&b(r);const t=await i.next();return r=t.done?void 0:t.value,t};return{[Symbol.asyncIterator]:()=>({
next:n})}}class c{meter;pacer;width=4;rereads=20;saving;constructor(i,r){this.meter=i,this.pacer=r}stream(i,r,n){const t=s=>this.
fetch(i,s,n);return this.saving?this.saving.keep(i,t,r):t(r)}hash(i){const{meter:r,pacer:n}=this,t=i.reduce((s,u)=>s+(this.
measure(u.path)??u.size??NaN),0);return t>=0&&r.expectBytes(t),(0,o.X)(i,this.width,n,async({path:s,algorithms:u,size:v})=>{
const _=w=>(0,f.Bz)(l(w),u),g=await this.stream(s,_,v).catch(m.hD);return r.files++,g})}}}),10188:((a,p,e)=>{e.d(p,{IO:()=>l,
JX:()=>i,Lu:()=>o,W3:()=>m,em:()=>d,jk:()=>f,n5:()=>c,sh:()=>b});const o=".sumgate-new",m=".sumgate-old";function f(r){return r.
endsWith(o)||r.endsWith(m)}function b(r){return!/^\.{0,2}$|[/\\:\0]/.test(r)}function l(r){const n=r.normalize("NFD").replace(
/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(".")?`default${n}`:n).replace(/\.$/,"")}function c(r){
return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(r)}function d(r){return/^[A-Za-z0-9_.@+~:() -]+$/.test(r)}function i(r){return d(
r)&&/[ ~:()]/.test(r)&&!/^\W|\W$/.test(r)?l(r):void 0}}),70813:((a,p,e)=>{e.d(p,{B:()=>o});function o(m){return m==="fol\
der"?{code:"not-a-file",message:"A folder, not a file."}:m}}),49248:((a,p,e)=>{e.d(p,{P:()=>i});var o=e(74296),m=e(97099),
f=e(60866);const b=-1;function l(r){return r==="."||r.endsWith("/")||(0,m.bx)(r)===".."}function*c(r){const n=(0,f.I5)(r);
n&&(yield n);for(let t=r.indexOf("/",n.length);t>0;t=r.indexOf("/",t+1))yield r.slice(0,t);r!==n&&(yield r)}function d(r){
return(0,m.p4)(r).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,t,s=!1){
this.source=n,this.root=t,this.ignoreCase=s}pathOf(n,t="."){return(0,m.Iw)(this.root,t,n)}childOf(n,t){return(0,m.oi)(n)?
this.pathOf(t,n):(0,m.GG)(n,t)}placeOf(n){return this.source.name==="working-directory"?n:(0,m.bx)(n)}list(n){let t=this.
listings.get(n);if(!t){try{t=this.source.list(n)}catch(s){t=(0,o.hD)(s)}this.listings.set(n,t)}return t}exact(n,t=!1){const s=this.
find(n,t);return s?.caseDiffers?void 0:s}opened(n){const t=this.find(n);return t?.caseDiffers&&!this.source.kindAt(n)?void 0:
t}spelt(n){const t=this.opened(n);if(t)return t.path;let s=n;for(const u of c((0,m.yS)(n))){const v=this.findFolder(u);if(!v||
v.caseDiffers&&!this.source.kindAt(u))break;v.path!==u&&(s=(0,m.GG)(v.path,n.slice(u.length+1)))}return s}enter(n){const t=this.
source.identity(n),s=this.entered.get(t);return s?s.push(n):this.entered.set(t,[n]),t}waysInto(n){const t=this.spelt(n);
try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(s){return(0,o.hD)(s),[t]}}waysTo(n){if(!this.
source.hasFolders||!this.source.kindAt(n))return[n];const t=(0,m.bx)(this.spelt(n));return this.waysInto((0,m.yS)(n)).map(
s=>(0,m.GG)(s,t))}find(n,t=!1){if(l(n)||this.source.unlisted)return this.ask(n,!1);const s=(0,m.yS)(n),u=this.findFolder(
s);if(!u||u.kind==="file")return;const v=(0,m.bx)(n),_=this.list(u.path);if(!(_ instanceof Map))return this.ask((0,m.GG)(
u.path,v),u.caseDiffers);const g=_.has(v)?v:this.respell(_,v);if(g===void 0&&t)return;if(g===void 0)return this.ask((0,m.
GG)(u.path,v),u.caseDiffers);const w=g===v&&u.path===s?n:this.childOf(u.path,g),E=u.caseDiffers||g!==v&&!this.ignoreCase&&
(0,m.p4)(g)!==(0,m.p4)(v)&&d(g)===d(v),y=_.get(g);return y===void 0||y==="link"?this.ask(w,E):{path:w,kind:y,caseDiffers:E}}findFolder(n){
const t=this.folders.get(n);if(t||this.folders.has(n))return t;let s;for(const u of c(n))if(this.folders.has(u)||this.folders.
set(u,u===(0,f.I5)(u)?{path:u,kind:"folder"}:this.find(u)),s=this.folders.get(u),!s)break;return this.folders.set(n,s),s}ask(n,t){
const s=this.source.kindAt(n);return s&&{path:n,kind:s,caseDiffers:t}}alike(n,t){const s=d(t),u=/^[ -~]*$/.test(s)?s.length:
b,v=this.foldedNames.get(n)??new Map;let _=v.get(u);if(!_){_=new Map;for(const g of n.keys()){if(u!==b&&g.length!==u)continue;
const w=_.get(d(g));w?w.push(g):_.set(d(g),[g])}this.foldedNames.set(n,v.set(u,_))}return _.get(s)??[]}respell(n,t){const s=this.
alike(n,t),u=(0,m.p4)(t);return s.find(v=>(0,m.p4)(v)===u)??(s.length===1?s[0]:this.source.rewriting?.storedName(t))}}}),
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
e.d(p,{L:()=>f});var o=e(70857),m=e(4679);function f(r,n,t){const s=new c(r,n,t);process.stdout.write(s.toString()+o.EOL)}
function b(r,n=""){f(r,{},n)}const l="::";class c{constructor(n,t,s){n||(n="missing.command"),this.command=n,this.properties=
t,this.message=s}toString(){let n=l+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let t=!0;
for(const s in this.properties)if(this.properties.hasOwnProperty(s)){const u=this.properties[s];u&&(t?t=!1:n+=",",n+=`${s}\
=${i(u)}`)}}return n+=`${l}${d(this.message)}`,n}}function d(r){return(0,m.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").
replace(/\n/g,"%0A")}function i(r){return(0,m.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(
/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((a,p,e)=>{e.d(p,{n:()=>l,v:()=>c});var o=e(76982),m=e(79896),f=e(70857),b=e(4679);
function l(d,i){const r=process.env[`GITHUB_${d}`];if(!r)throw new Error(`Unable to find environment variable for file c\
ommand ${d}`);if(!m.existsSync(r))throw new Error(`Missing file at path: ${r}`);m.appendFileSync(r,`${(0,b.E)(i)}${f.EOL}`,
{encoding:"utf8"})}function c(d,i){const r=`ghadelimiter_${o.randomUUID()}`,n=(0,b.E)(i);if(d.includes(r))throw new Error(
`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))throw new Error(`Unexpected input: va\
lue should not contain the delimiter "${r}"`);return`${d}<<${r}${f.EOL}${n}${f.EOL}${r}`}}),4679:((a,p,e)=>{e.d(p,{E:()=>o});
function o(f){return f==null?"":typeof f=="string"||f instanceof String?f:JSON.stringify(f)}function m(f){return Object.
keys(f).length?{title:f.title,file:f.file,line:f.startLine,endLine:f.endLine,col:f.startColumn,endColumn:f.endColumn}:{}}})},
wt={};function se(a){var p=wt[a];if(p!==void 0)return p.exports;var e=wt[a]={exports:{}},o=!0;try{Nt[a].call(e.exports,e,
e.exports,se),o=!1}finally{o&&delete wt[a]}return e.exports}se.m=Nt,typeof se<"u"&&(se.ab=decodeURIComponent(new URL(".",
import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),se.n=a=>{var p=a&&a.__esModule?()=>a.
default:()=>a;return se.d(p,{a:p}),p},(()=>{var a=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,p;se.
t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;
var m=Object.create(null);se.r(m);var f={};p=p||[null,a({}),a([]),a(a)];for(var b=o&2&&e;typeof b=="object"&&!~p.indexOf(
b);b=a(b))Object.getOwnPropertyNames(b).forEach(l=>f[l]=()=>e[l]);return f.default=()=>e,se.d(m,f),m}})(),se.d=(a,p)=>{for(var e in p)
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
{value:"Module"}),Object.defineProperty(a,"__esModule",{value:!0})},(()=>{var a={792:0},p=e=>{var{ids:o,modules:m,runtime:f}=e,
b,l,c=0;for(b in m)se.o(m,b)&&(se.m[b]=m[b]);for(f&&f(se);c<o.length;c++)l=o[c],se.o(a,l)&&a[l]&&a[l][0](),a[o[c]]=0};se.
f.j=(e,o)=>{var m=se.o(a,e)?a[e]:void 0;if(m!==0)if(m)o.push(m[1]);else{var f=import("./"+se.u(e)).then(p,b=>{throw a[e]!==
0&&(a[e]=void 0),b}),f=Promise.race([f,new Promise(b=>m=a[e]=[b])]);o.push(m[1]=f)}}})();var ke={};se.d(ke,{TM:()=>Xt.TM,
Lp:()=>Dn,Ip:()=>nt.Ip,OX:()=>Lt.OX,py:()=>Ss,Yv:()=>vt,RM:()=>nn,PO:()=>An});var vt={};se.r(vt),se.d(vt,{UsageError:()=>We.
eb,addFile:()=>vn,checkIsDir:()=>yn,checkIsFile:()=>pn,checkIsLink:()=>On,checkIsNotDir:()=>bn,checkIsNotFile:()=>En,checkIsNotLink:()=>_n,
checkIsNotPath:()=>gn,checkIsPath:()=>mn,checkSha256:()=>ln,checkSummary:()=>Pn,emd5sum:()=>fn,emd5sumCheck:()=>cn,emetadata:()=>un,
emetadataCheck:()=>hn,fileCheck:()=>dn,linkTo:()=>Mn,run:()=>wn});var ls=se(77598),Ke=se(76760),We=se(74296),je=se(24379),
ds=se(67786),fs=se(91649),cs=se(21349),Ne=se(21136),us=se(46094),nt=se(99269),Mt=se(43335),xe=se(57789),hs=se(87986),ms=se(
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
"failed")?(0,je.U9)(a,"byte"):(0,je.ee)(a)}function Ds(a,p){const e=p.map(b=>{const l=a.checks.filter(r=>r.name===b),c=l.
find(({status:r})=>r==="failed")??l[0],d=a.size!==void 0&&Os.includes(b),i=c?.status??(d?"passed":void 0);return`<td ali\
gn="center">${i?Ve[i]:""}</td>`}),o=`<td align="right">${Ps(a).replace(" ","&nbsp;")}</td>${e.join("")}`,m=`${Ve[a.status]}\
&nbsp;${it(a.path)}`,f=vs(a);return p.length<=Ft?`<tr><td>${m}</td>${o}<td>${f}</td></tr>`:f?`<tr><td rowspan="2">${m}</\
td>${o}</tr><tr><td colspan="${p.length+1}">${f}</td></tr>`:`<tr><td>${m}</td>${o}</tr>`}class As{blocks=[];room=ps;rowsShown=0;add(p){
this.blocks.push(p),this.room-=Buffer.byteLength(p)}mark(){return this.blocks.length}insert(p,e){this.blocks.splice(p,0,
e)}table(p,e){const o=Ms(p),m=[];let f=this.room;for(const d of p){const i=Ds(d,o);if(f-=Buffer.byteLength(i)+1,f<0)break;
m.push(i)}if(m.length===0)return;this.rowsShown+=m.length;const b=["File","Size",...o.map(Le.Tq)];o.length<=Ft&&b.push("\
Details");const c=["<table>",`<tr>${b.map(d=>`<th>${d}</th>`).join("")}</tr>`,...m,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${c}
</details>`:c)}toString(){return`${this.blocks.join(`

`)}
`}}function Ts(a,p){const{counts:e,problems:o}=a,m=new As;m.add(`## ${a.ok?Ve.passed:Ve.failed} ${(0,Le.WJ)(a)}`),m.add(
`**${(0,Le.N4)(a)}**`);const f=(0,gs.R)(a);f&&m.add(`<p>${f.isSigned?`\u{1F50F} <b>${Ce(f.text)}</b>`:Ce(f.text)}</p>`);
const l=["error","warning"].flatMap(t=>o.filter(({severity:s})=>s===t)).slice(0,Pt).map(_s);o.length>Pt&&l.push(`<p>${(0,je.
U9)(o.length-Pt,"more problem is","more problems are")} in the JSON report.</p>`),l.length>0&&m.add(l.join(`
`));const c=t=>(0,Le.C)(a,t,Es[t]),d=["skipped","passed"],i=d.filter(t=>e[t]<=ys),r=m.mark();m.table([...c("failed"),...i.
flatMap(c)]);for(const t of d.filter(s=>!i.includes(s)))m.table(c(t),`${Ve[t]} ${(0,je.U9)(e[t],"file")} ${t}`);const n=a.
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
`}function $s(a,p,e){const{files:o,counts:m,ok:f}=a,b=_=>`,${JSON.stringify(_.path)}:${_.status==="skipped"?null:_.status===
"passed"}`;let l=!0;const c=_=>{if(_.status!=="passed"||_.size===void 0)return"";const g=_.digests.sha256??e.get((0,Ke.resolve)(
a.workingDirectory,_.path));return l&&=g!==void 0,(0,Dt.Jc)(g??"",_.path)},d=At(o,b),i=f?At(o,c):"",r=l?i:void 0,[n]=o.length===
1?o:[],t={ok:String(f),passed:String(m.passed),failed:String(m.failed),skipped:String(m.skipped),results:d===void 0?void 0:
`{${d.slice(1)}}`,report:p,digest:(n&&(0,Le.iS)(n))??"",checksums:r,"base64-subjects":r&&Buffer.from(r).toString("base64"),
written:At(a.written,_=>Is(a,_))?.slice(0,-1)},s=Object.keys(t),u=s.filter(_=>{const g=t[_];return g===void 0||Buffer.byteLength(
g)>rt});return{values:Object.fromEntries(s.map(_=>[_,u.includes(_)?"":t[_]])),tooLong:u}}const Tt=9,Rs=10;function St(a,{
file:p,line:e}){if(p===void 0)return{};const o=Ht(a,p);return(0,zt.existsSync)(o)&&(0,xe.Ig)(o)===o?{file:o,line:e}:{}}function Gt(...a){
return a.flatMap(p=>p?(0,xe.Ig)((0,je.ml)(p,900)):[]).join(`
`)}function xs(a,p){const e=(0,Le.CP)(p),o=Gt(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:o,...St(a,p)}}function Cs(a,p){const e=(0,Le.lM)(p),o=e.findLast(({hint:l})=>l)??e[0],m=Gt(`${p.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),f=St(a,o),b=f.file?
f:St(a,{file:p.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Le.Tq)(o.name)})`,message:m,...b}}function Bs(a){
const p=(f,b)=>a.problems.filter(({severity:l})=>l===f).slice(0,b).map(l=>xs(a,l)),e=(0,Le.C)(a,"failed",Tt).map(f=>Cs(a,
f)),o=[...p("error",Tt),...e].slice(0,Tt),m={level:"error",message:`${(0,Le.WJ)(a)}: ${(0,Le.N4)(a)}.`};return[...p("war\
ning",Rs),...o,...o.length>1?[m]:[]]}var Lt=se(82139),Us=se(74691),ks=se(60866);function Ws(a){return[...Buffer.from(a)].
map(p=>`\\${p.toString(8).padStart(3,"0")}`).join("")}const js={quote(a){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(a)?a:
`'${a.replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(xe.bX,e=>`'$'${Ws(e)}''`)},variable:a=>`"$${a}"`},Ns={
quote(a){return/^[a-z_][\w./\\:-]*$/i.test(a)?a:a.search(xe.bX)<0&&!a.includes("##[")?`'${a.replace(/['\u2018-\u201b]/g,
"$&$&")}'`:`"${a.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,"`$&").replace(xe.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:a=>`\
"$env:${a}"`};function Ks(){const a=process.env.RUNNER_OS;return(a?a==="Windows":ks.H8)?Ns:js}const Fs=4096,zs=16384,Hs=[
"mode","files","summary","reportFile","failOnError"];function Gs(a,p){try{return(0,zt.statSync)((0,Ke.resolve)(a??".",p)).
isFile()}catch{return!1}}function Ys(a,p,e,o){const{key:m,name:f,many:b}=a,l=m==="privateKey"||m==="publicKey";return(l?
!Gs(e.workingDirectory,p.trim()):p.length>Fs||["url","checksumsFile","signature"].includes(m)&&p.split(`
`).some(Us.kH))?[`--${f} ${o.variable(m.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(b&&!l?p.replace(/\r?\n$/,"").split(/\r?\n/):
[p.trim()]).map(i=>i.startsWith("-")?o.quote(`--${f}=${i}`):`--${f} ${o.quote(i)}`)}function Js(a,p){const e=Ks(),o=["su\
mgate",p.mode],m=(p.release??p.attestation)&&(p.repository??process.env.GITHUB_REPOSITORY);for(const c of nt.Ip){const{key:d,
name:i,variable:r,placeholder:n}=c,t=d==="repository"?m:p[d];if(!(r||Hs.includes(d)||t===void 0||(0,Mt.uP)(c,t)))if(!n)o.
push(t?`--${i}`:`--no-${i}`);else{const s=d==="repository"?t:a[d];o.push(...Ys(c,s,p,e))}}for(const{name:c}of(0,Lt.Rv)(a,
p.mode))o.push(`--${c}=`);const f=p.files??[],b=f.some(c=>/^(?:-|true$|false$)/i.test(c)),l=[...o,...(b?["--",...f]:f).map(
e.quote)].join(" ");return l.length<=zs?l:void 0}var Xs=se(89635),It=se(82902);function Zs(){return Object.fromEntries(nt.
Ip.map(({key:a,name:p,ifEmpty:e})=>{const o=process.env[`INPUT_${p.toUpperCase()}`];return[a,e&&o===Lt.OX?void 0:o]}))}function at({
level:a,message:p,title:e,file:o,line:m}){(0,Xs.L)(a,{title:e,file:o,line:m},p)}function Vs(a){const p=Object.entries(a).
map(([e,o])=>(0,It.v)(e,o));(0,It.n)("OUTPUT",p.join(`
`))}function Qs(a){(0,It.n)("STEP_SUMMARY",a)}const qs=3e3,en=200;function Yt(){const a=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ke.join)((0,Ke.resolve)(a),`sumgate-report-${(0,ls.randomBytes)(8).toString(
"hex")}.json`)}function $t(a,p){const{read:e,default:o}=nt.mc[p];try{return e((0,Mt.Im)(a[p])?o:a[p],p)}catch{return}}function tn(){
let a=Date.now();const p=(0,ms.v)();return e=>{const o=p(e);Date.now()-a<qs||(a=Date.now(),process.stdout.write(`${o}
`))}}async function Jt(a){const p=Yt();return(0,cs.u5)(new us.JB,p,a).then(()=>p,()=>"")}async function sn(a,p){const{signal:e,
release:o}=(0,fs.P)();try{const m=(0,Mt.$i)(a),f=m.reportFile??Yt(),b={...a,reportFile:f,signal:e,onProgress:tn()},{report:l,
reportPath:c}=await(0,Ne.u0)(b,p);return{report:l,reportPath:c??await Jt(l),judged:l.problems.every(({code:d})=>d!=="int\
ernal"),repeat:l.ok?void 0:Js(a,m)}}catch(m){let f={code:"internal",message:`Unexpected error: ${(0,We.gJ)(m)}`};m instanceof
We.eb&&(f={code:"usage",message:m.message}),e.aborted&&(f={code:"cancelled",message:"The run was cancelled."});const b=(0,ds.
_O)($t(a,"mode")??null,process.cwd());return b.problems.push({severity:"error",...f}),{report:b,reportPath:await Jt(b),judged:!1}}finally{
o()}}async function nn(){process.exitCode=1;const a=Zs(),p=new Map,{report:e,reportPath:o,judged:m,repeat:f}=await sn(a,
{subjects:{mostFiles:Ls,sha256:p},expandGlob:async(...c)=>(await Promise.all([se.e(701),se.e(119),se.e(705),se.e(690),se.
e(801)]).then(se.bind(se,75410))).expandGlob(...c)});process.stdout.write((0,hs.S)(e,{mostFailures:en})),f&&process.stdout.
write(`To repeat this on your machine:
  ${f}
`),Bs(e).forEach(at);const{values:b,tooLong:l}=$s(e,o,p);if(l.length>0){const c=`Left empty, because an output holds at \
most ${(0,je.ai)(rt)} bytes: ${l.join(", ")}. The file in the report output has everything.`;at({level:"notice",message:c})}
try{process.env.GITHUB_STEP_SUMMARY&&$t(a,"summary")!==!1&&Qs(Ts(e,f))}catch(c){at({level:"warning",message:(0,xe.Ig)(`C\
annot write the job summary: ${(0,We.gJ)(c)}`)})}try{process.env.GITHUB_OUTPUT&&Vs(b)}catch(c){return at({level:"error",
message:(0,xe.Ig)(`Cannot set the outputs: ${(0,We.gJ)(c)}`)})}(e.ok||m&&$t(a,"failOnError")===!1)&&(process.exitCode=0)}
var on=se(19618),Xt=se(82761),rn=se(79112);const Ye={plainNames:!0};function Rt(a,p=a.path){return a.status==="failed"?(0,Le.
lM)(a).map(({message:e})=>`${p}: ${e}`):[]}function Zt(a){return a.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,Le.CP)(p),p.message].filter(Boolean).join(": "))}function xt(a){if(!a.ok)throw new Error([...Zt(a),...a.files.flatMap(
p=>Rt(p))].join(`
`))}function Vt(a){const p=a.workingDirectory,e=b=>(0,Ke.resolve)(p,(0,ot.Iw)(p,".",b)),o=new Map(a.files.map(b=>[e(b.path),
b])),m=new Map([...o].map(([b,l])=>[b.normalize(),l])),f=new Map([...o].map(([b,l])=>[b.normalize().toLowerCase(),l]));return b=>{
const l=e(b),c=o.get(l)??m.get(l.normalize()),d=c?void 0:f.get(l.normalize().toLowerCase());return d&&(0,rn.TR)(e(d.path),
l)?d:c}}function Ct(a){return Array.isArray(a)?a:[a]}function Bt(a,p){return typeof a=="string"&&typeof(0,on.rP)(a.trim(),
p)=="string"?"0".repeat(Xt.qY[p].digits):a}function an(a){if(typeof a!="object"||a===null)return a??void 0;if(Array.isArray(
a))return a.map(e=>Bt(e,"sha256"));const p=Symbol.iterator in a?[...a]:Object.entries(a);return new Map(p.map(([e,o])=>[
e,Bt(o,"sha256")]))}async function ln(a){const{error:p=null,ext:e=".sha256"}=a,o=an(a.checksums),m=o instanceof Map?[...o.
keys()]:void 0,f=a.files===void 0?m:Ct(a.files),b=o===void 0?{ext:e}:{checksums:o},l=await(0,Ne.g7)({...b,files:f,algorithm:"\
sha256",absolutePaths:"silent"},Ye),c=Zt(l);if(c.length>0)throw new Error(c.join(`
`));const d=Vt(l),i=n=>{const t=d(n);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:s})=>s==="missing"||
s==="unlisted"))return t.status==="passed";if(p)throw new Error(Rt(t,n).join(`
`));return p},r=f??l.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,i(n)]))}function Ut(a,p){const e=a?.
checks.find(o=>o.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function dn(a,p={}){const{absolutePaths:e="\
warn",stop:o=!1}=p,m=Ct(a),f=p.md5sums===void 0?void 0:Ct(p.md5sums),b=await(0,Ne.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:m,checksums:f?.map(i=>Bt(i,"md5")),absolutePaths:e},Ye);o&&xt(b);const l=Vt(b),c=m.map((i,r)=>{const n=l(i),t=f?.[r]??
null;return{path:i,absolutePath:(0,Ke.isAbsolute)(i),accessible:Ut(n,"accessible")??!1,caseMatch:Ut(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:Ut(n,"md5")}}),d=[...b.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...b.files.flatMap(i=>Rt(i))];return{ok:b.ok,warnings:d,checks:c}}async function fn(a){const p={mode:"check",
files:[a],algorithm:"md5",absolutePaths:"silent"},e=await(0,Ne.g7)(p,Ye);return xt(e),(0,Dt.Jc)(e.files[0]?.digests.md5,
(0,Ke.basename)(a)).slice(0,-1)}async function cn(a){return(await(0,Ne.g7)({files:[a],ext:".md5",algorithm:"md5"},Ye)).ok}
async function un(a,p={}){const{entries:e,keyphrase:o,...m}=p,f=[],b={...Ye,print:l=>{f.push(l)}};return xt(await(0,Ne.g7)(
{...m,fields:e,passphrase:o,mode:"metadata",files:[a]},b)),f.join("")}async function hn(a,p={}){return(0,Ne.g7)({...p,files:[
a],ext:".meta"},Ye)}var kt=se(30276);function Fe(a,p,e,o=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";
const m=e,f=typeof m?.isFile=="function"&&typeof m.isDirectory=="function"&&!m.isSymbolicLink?.();return(0,kt.DQ)(a,e&&f?
(0,kt.L4)(e):(0,kt.Nn)(p),o)}function mn(a){return Fe("path",a)}function gn(a){return Fe("not-path",a)}function pn(a,p){
return Fe("file",a,p)}function En(a,p){return Fe("not-file",a,p)}function yn(a,p){return Fe("dir",a,p)}function bn(a,p){
return Fe("not-dir",a,p)}function On(a,p){return Fe("link",a,void 0,p?.okBadLink===!0)}function _n(a){return Fe("not-lin\
k",a)}async function wn(a){if(typeof a!="object"||a===null)throw new We.eb("run needs an object of options.");const{onProgress:p}=a;
if(p!==void 0&&typeof p!="function")throw new We.eb("onProgress must be a function.");return(0,Ne.g7)(a)}async function Qt(a,p,e){
const{runOne:o,STEPS:m}=await se.e(962).then(se.bind(se,91053)),f={repo:void 0,...e,file:p};return(0,Ne.Yq)({mode:a,files:"\
."},{},async b=>{const l={};for(const{name:c,status:d,message:i,expected:r,actual:n}of await o(b,f)){const t=r===void 0?
"":` Expected ${r}, found ${n}.`;l[c]=d==="skipped"?null:d==="passed"?"":`${i}${t}`}try{for(const{message:c}of b.report.
problems)e?.onWarning?.(`${p}: ${c}`)}catch(c){l.unexpectedError=`onWarning threw: ${(0,We.gJ)(c)}`}return l}).catch(b=>({
...Object.fromEntries(m[a].map(([l])=>[l,null])),unexpectedError:(0,We.gJ)(b)}))}function vn(a,p){return Qt("add",a,p)}function Mn(a,p){
return Qt("link",a,p)}function Pn(a){return Object.entries(a).flatMap(([p,e])=>e?`${p}: ${(0,xe.RK)(e)}`:[]).join(`
`)}const Dn={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
 absent.",unlisted:"A selected file has no expected digest or no sidecar.",unreadable:"A file or folder cannot be read.",
unwritable:"A file, folder or link cannot be written. What was there is unchanged.","not-a-file":"A folder, broken link,\
 FIFO, socket or device stands where a file is needed.","case-mismatch":"The path differs in letter case from the one on\
 disk.","absolute-path":"A path is absolute, or a listed name climbs out of the working directory.",conflict:"One name h\
as two different digests, or two files have one destination.","wrong-algorithm":"The file has no digest in an algorithm \
that is demanded, or that can be used here.","malformed-line":"A line cannot be read as an entry.","not-a-checksum-file":"\
The checksum file is a web page, binary data, a key or a signature.","ignored-line":"A title, a rounded size or a list\u2019s\
 entry for itself was not checked (warning).","near-miss":"An entry was skipped while a file that is probably it lies th\
ere (warning).","no-match":"A glob, a folder or an inline digest matches no file.","left-out":"Something that `files` re\
aches was left out (warning).","nothing-checked":"No file passed, or a checksum file has no entries.","no-validators":"A\
 `.meta` file has nothing that proves the content.","size-only":"A `.meta` file proves only the size (warning).","bad-si\
gnature":"The signature does not match, or its key or signer is foreign or revoked.",unsigned:"A required signature or a\
ttestation is absent, or an entry stands outside the signed text.","signature-not-checked":"There is a signature but no \
`public-key` or `signer` (warning).","broad-signer":"`signer` matches a run of another repository or of a pull request (\
warning).","key-expired":"The key has expired since it signed (warning).","key-skipped":"One of several keys cannot be u\
sed (warning).","revocation-not-checked":"A revocation cannot be checked or applied (warning).","weak-signature":"A good\
 signature does not cover line ends, or names another file (warning).","bad-key":"A key or `trusted-root` cannot be read\
, unlocked or used.","changed-while-reading":"The file changed while it was read.","bad-name":"The file\u2019s name cannot be\
 written in the chosen format.","mode-not-set":"The file system refused to set permissions (warning).","no-git":"Git det\
ails were asked for but are not available (warning).","unexpected-type":"A path is not what `expect` demands.","bad-para\
meter":"A setting of `add` or `link` cannot be used.",exists:"The name is taken. A warning where `on-exists` deals with \
it.","no-release":"The release cannot be found, or the tag is ambiguous.","still-uploading":"An asset\u2019s upload has not f\
inished.","request-failed":"A server or proxy refused a request or did not answer.","insecure-source":"Digests came over\
 plain http without a verified signature (warning).","upload-failed":"An asset could not be attached to the release.","e\
mpty-input":"An input is written but empty, so a part of the work is not done (warning).","fail-on-warning":"There is a \
warning, and `fail-on-warning` is set.","not-run":"`fail-fast` stopped the run before this file.",cancelled:"The run was\
 cancelled.",limit:"The input is past one of the limits.",usage:"An input is wrong.",internal:"A fault in sumgate or its\
 environment, such as a worker thread that died."};async function An(a){await(await Promise.all([se.e(179),se.e(27)]).then(
se.bind(se,78507))).startCli(a)}var Tn=ke.TM,Sn=ke.Lp,Ln=ke.Ip,In=ke.OX,$n=ke.py,Rn=ke.Yv,xn=ke.RM,Cn=ke.PO;export{Tn as ALGORITHMS,Sn as CODES,Ln as INPUT_LIST,In as NOT_WRITTEN,$n as OUTPUTS,Rn as library,xn as startAction,Cn as startCli};
