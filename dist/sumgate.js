import{createRequire as ue}from"module";var Ft={82761:((a,E,e)=>{e.d(E,{BY:()=>l,IL:()=>s,Kb:()=>m,TM:()=>g,UF:()=>t,jg:()=>f,
kM:()=>u,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},g=Object.keys(o),d=new Map,
b=new Map;for(const w of g){const{aliases:v,digits:h}=o[w];for(const _ of[w.replace("-",""),...v])d.set(_,w);b.set(h,[...b.
get(h)??[],w])}function f(w){return d.get(w.toLowerCase().replace(/[-_ ]/g,""))}function u(w){return b.get(w)??[]}function l(w){
return b.has(w)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function t(w){for(const v of[...w.matchAll(i)].reverse()){const h=(v[1]??"").toLowerCase();if(!(/^b\d$/i.test(v[0])&&!w.
toLowerCase().endsWith(`.${h}`)||n.test(w.slice(v.index))))return f(h)??r[h]}}function s(w,v){const h=/^(?:blake2b|sha3-)/.
exec(w)?.[0];return h?g.find(_=>_.startsWith(h)&&o[_].digits===v):void 0}function m(w,v){return w.includes(v)?w:[...w,v]}}),
88904:((a,E,e)=>{e.d(E,{X:()=>b,_:()=>g});const o=10;class g{signal;deadline=Date.now()+o;constructor(u){this.signal=u}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(u=>setImmediate(u)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function d(f){for(const u of await Promise.allSettled(f))if(u.status==="rejected")throw u.reason}async function b(f,u,l,i){
const r=new Array(f.length);let n=0;const t=async()=>{try{for(;n<f.length;){const s=n++;l.due&&await l.rest(),l.signal.throwIfAborted(),
r[s]=await i(f[s])}}finally{n=f.length}};return await d(Array.from({length:Math.min(u,f.length)},t)),r}}),74296:((a,E,e)=>{
e.d(E,{CA:()=>f,HR:()=>g,eb:()=>o,gJ:()=>u,hD:()=>d});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class g extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function d(l){if(l instanceof
g)return l.finding;throw l}function b(l,i){const r=l?.[i];return typeof r=="string"?r:void 0}function f(l){return b(l,"c\
ode")}function u(l){const i=typeof l?.toString=="function";return b(l,"message")||(i?String(l):"no message")}}),36419:((a,E,e)=>{
e.d(E,{$v:()=>f,Ah:()=>l,BJ:()=>s,D6:()=>b,OO:()=>r,UI:()=>i,by:()=>u,fx:()=>t,g$:()=>w,hF:()=>n,nH:()=>d,sT:()=>v,th:()=>m});
var o=e(24379),g=e(74296);const d=1024,b=1024*d,f={bytes:256*b,of:"a checksum file"},u={bytes:64*d,of:"a line"},l={bytes:b,
of:"a sidecar or .meta file"},i={bytes:4*b,of:"a manifest in YAML"},r={bytes:16*b,of:"a key or signature file"},n={bytes:1024*
b,of:"a file under a signify or legacy minisign signature"},t=64,s=1e6,m=4e6;function w(h,_){const y=`Larger than ${(0,o.
ee)(h.bytes)}, the limit for ${h.of}.`;return new g.HR({code:"limit",message:y,..._})}function v(h){if(!(h<=s))throw new g.
HR({code:"limit",message:`More than ${(0,o.ai)(s)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),24379:((a,E,e)=>{e.d(E,{U9:()=>g,Vo:()=>f,ai:()=>o,ee:()=>d,ml:()=>b,
yU:()=>l});function o(i){return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function g(i,r,n=`${r}s`){return`${o(i)} ${i===
1?r:n}`}function d(i){let r=i;for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(
1)} ${n}`;r/=1024}return`${r.toFixed(1)} TiB`}function b(i,r=80){return i.length>r?`${i.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:i}function f(i){return i.length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const u=5;function l(i,r=i.
length){const n=r-u;return i.slice(0,u).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((a,E,e)=>{e.d(E,{k:()=>o});class o{phase="\
selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(8));get bytes(){return Number(
Atomics.load(this.sharedBytes,0))}addBytes(d){Atomics.add(this.sharedBytes,0,BigInt(d))}expectBytes(d){this.totalBytes=this.
bytes+d}snapshot(){const{phase:d,totalFiles:b,totalBytes:f,bytes:u}=this,l={phase:d,files:Math.min(this.files,b),totalFiles:b,
bytes:u};return f!==void 0&&f>=u?{...l,totalBytes:f}:l}}}),67786:((a,E,e)=>{e.d(E,{Ix:()=>b,OB:()=>f,_O:()=>l,bF:()=>d,gz:()=>o,
hT:()=>g,j$:()=>u});function o(i,r){return{name:i,status:"failed",...r}}function g(i,r){return{name:i,status:"skipped",...r}}
function d(i){return{name:i,status:"passed"}}function b(i){return i.status==="failed"}function f(i,r,n){let t="skipped";
for(const s of r)s.status==="failed"?t="failed":s.status==="passed"&&t==="skipped"&&(t="passed");return n?{path:i,status:t,
size:n.size,digests:n.digests,checks:r}:{path:i,status:t,digests:{},checks:r}}function u(i){return f(i,[g("run",{code:"n\
ot-run",message:"Not checked: fail-fast stopped the run."})])}function l(i,r){return{version:1,mode:i,ok:!1,workingDirectory:r,
counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),81906:((a,E,e)=>{e.
d(E,{AZ:()=>b,aR:()=>d,jS:()=>g,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],g=[".sigstore.json",".sigst\
ore",".bundle"];function d(f){return g.some(u=>f.endsWith(u))}function b(f=""){return o.includes(f)||d(f)}}),91649:((a,E,e)=>{
e.d(E,{P:()=>g});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function g(){const d=new AbortController,b=()=>o.forEach(
u=>process.off(u,f)),f=u=>{b(),d.abort(u)};return o.forEach(u=>process.on(u,f)),{signal:d.signal,release:b}}}),21349:((a,E,e)=>{
e.d(E,{aS:()=>y,rs:()=>w,u5:()=>_});var o=e(73024),g=e.n(o),d=e(76760),b=e.n(d),f=e(74296),u=e(46094),l=e(73286),i=e(97099),
r=e(79112),n=e(15104),t=e(63414),s=e(88751);function m({root:O,disk:c,localTree:M},A){if(!c.kindAt(A))return D=>D===A;const p=c.
absolute(M.spelt(A)),P=(0,i.bx)(A).toLowerCase();return D=>D?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(p,c.absolute(
M.spelt((0,i.jM)(O,".",D))))}function w(O){const{settings:c,localTree:M}=O,{reportFile:A,checksumsFile:p=[],files:P=[],publicKey:D=[],
signature:T}=c;if(A===void 0)return;const S=m(O,M.pathOf(A));if([...p,...P,...D,T,c.privateKey,c.trustedRoot].some(U=>U!==
void 0&&S(M.pathOf(U.trim()))))throw new f.eb(`report-file would overwrite ${A}, which this run also uses.`)}function v(O,c){
const{files:M,written:A,checksumFiles:p=[]}=O.report;for(let P=c;P;P=(0,t.ED)(P,O.settings.ext)){const D=m(O,P);if(A.some(
D)||p.some(T=>D(T.path))||M.some(T=>D(T.path)||D(T.target)))return!0}return!1}async function h(O,c){const{disk:M,root:A,
report:p,settings:P}=O,D=M.absolute(c);if(O.tree!==O.localTree||M.kindAt(c)!=="file"||(0,l.H)(D))return!1;const{size:T}=(0,o.
statSync)(D),S=j=>j.size===T&&(0,r.SD)(D,(0,d.resolve)(A,j.path));return p.files.some(S)?!0:!P.files||P.mode==="check"||
P.mode==="link"?!1:(0,s.e)(P.files,O,c)}function _(O,c,M){return O.write([{path:c,shown:`the report ${c}`,data:(0,n.l)(M)}])}
async function y(O){const{reportFile:c}=O.settings;if(c===void 0)return;const M=(0,i.Iw)(O.root,".",c);if(O.disk.kindAt(
M)&&(v(O,M)||await h(O,M))){const p=`Cannot write the report ${M}: this run also uses that file.`;throw new f.HR({code:"\
unwritable",message:p})}const A=O.disk.absolute(M);return await _(O.writer,A,O.report),A}}),21136:((a,E,e)=>{e.d(E,{u0:()=>Kt,
g7:()=>as,Yq:()=>Nt});var o=e(73024),g=e(76760),d=e(88904),b=e(74296);const f=20;class u{report;isFatal;errors=0;fatalWarnings=0;constructor(L,I=()=>!1){
this.report=L,this.isFatal=I}get hasError(){return this.errors>0}add(L){L.severity==="error"?this.errors++:this.isFatal(
L)&&this.fatalWarnings++,this.report.problems.push(L)}error(L){this.add({severity:"error",...L})}warn(L){this.add({severity:"\
warning",...L})}raise(L,I){L==="fail"&&this.error(I),L==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(L){
this.report.leftOut.own++<f&&(this.report.ownFiles??=[]).push(L)}}var l=e(24379),i=e(34664),r=e(67786),n=e(46094),t=e(97099),
s=e(6544),m=e(64021),w=e(82139),v=e(43335),h=e(61497),_=e(49248),y=e(61287);function O(R,L,I="."){return[...L].map($=>(0,t.
jM)(R.root,I,$.replaceAll("\\","/")))}function c(R,L,I=[]){const{unlisted:$}=R.source;if(!$||$.onlyFile)return;for(const{
entries:W,folder:F,path:z}of L){const V=W.flatMap(({name:Q})=>Q??[]);for(const Q of O(R,V,F))$.assume(Q);const Z=V.length===
0&&I.length===0&&(0,y.KR)(z);Z&&$.assume(Z)}const C=I.map(W=>W.trim()).filter(W=>!/^[!#]|[*?]|\[.+\]|\/$/.test(W));for(const W of O(
R,C))R.exact(W)||$.assume(W)}var M=e(81120),A=e(98194),p=e(51080),P=e(36419),D=e(57972),T=e(19618),S=e(63414),j=e(82761),
U=e(98679),k=e(78862),x=e(16584);function Y(R,L){const I=new Map;for(const[$,{file:C,entries:W}]of R)if($.expected.length>
0){const F=I.get(C)??[];I.set(C,F);for(const z of W)F.push(z)}else if($.kind==="file"&&!$.isDecided){const{code:F,...z}={
...(0,U.up)(W),file:C};F==="unlisted"?$.unlisted=z:(0,x.os)($,(0,r.gz)("digest",{code:F,...z}))}for(const[$,C]of I){const W=(0,U.
lb)(C);W&&L.warn({...W,file:$})}}const te=new WeakMap;function ae(R,L,I){if(!L||R.expected.length<2)return;const $=R.expected.
filter(({algorithm:C,file:W})=>{if(L.includes(C)||!(0,k.H0)(C))return!0;const F=te.get(I)??new Set;if(!F.has(C)){const z=`${j.
qY[C].title} digests were not checked, since this machine\u2019s OpenSSL refuses that algorithm.`;I.warn({code:"ignored-\
line",message:z,file:W})}return te.set(I,F.add(C)),!1});$.length>0&&(R.expected=$)}var he=e(71636);class we{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;uncheckable=new Map;constructor(L,I,$){
this.selection=L,this.absolutePaths=I,this.scope=$}expect(L,I,$,C){if(I.lacking!==void 0)return this.cannotExpect(L,I,$,
C);const W={entry:I,algorithm:(0,T.pQ)(I,L.preferred),file:L.info.path},F=L.info.signature?.signer;let z=this.targets.get(
$);return z?z.expected.push(W):this.targets.set($,z={path:$,kind:C,expected:[W]}),F&&(z.signer=F),z}expectAt(L,I,$){const C=this.
scope.tree.exact($)?.kind;I.digest!==D._.digest?this.expect(L,I,$,C):this.targets.has($)||this.targets.set($,{...(0,x.Sy)(
$,C),checks:[(0,r.hT)("digest")]})}async addNamed(L,I){const{scope:$,selection:C}=this,{reader:W,found:F}=await(0,he.jN)(
L,I,C,$);L.info.reading=W.reading,Pe($.tree,I,F);const z=[],V=(Q,le)=>{const Ee=le?.caseDiffers?void 0:le,Oe=Ee?.path??this.
placeOfMissing(W,Q);if(Oe===L.path)return $.findings.warn({code:"ignored-line",message:"The list\u2019s entry for itself cann\
ot be right, and was skipped.",file:L.info.path,line:Q.line});if(!(!C||C.files.has(le?.path??Oe)||C.covers(Oe)||Q.cutShort&&
!le)){L.info.notSelected++,this.passedOver.set((0,he.OD)(Q.name??"").at(-1)??"",Q.name??"");return}const Ue=!Ee&&W.isAmbiguous?.(
Q.name??"")&&W.paths(Q.name??"").some(nt=>$.tree.exact(nt)),Re=this.expect(L,Q,Oe,Ee?.kind);if(Ee?.rewritten&&re(Re,Q),Ue)
return this.refuseAmbiguous(L,Q,Re);if(H(L,Q,Oe)&&(z.push(Q),this.absolutePaths==="stop"&&!Re.isDecided)){const nt=`The \
name ${Q.name} is absolute, or climbs out of the working directory.`,ls={file:L.info.path,line:Q.line};(0,x.os)(Re,(0,r.
gz)("absolute-path",{code:"absolute-path",message:nt,...ls}))}};for(let Q=0;Q<I.length;Q++)V(I[Q],F[Q]),(!F[Q]||Q%4096===
0)&&$.pacer.due&&await $.pacer.rest();const[Z]=z;!Z||this.absolutePaths!=="warn"||$.findings.warn({code:"absolute-path",
message:`${(0,l.U9)(z.length,"name is","names are")} absolute or outside the working directory, such as ${(0,l.ml)(Z.name??
"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:L.info.path,line:Z.
line})}cannotExpect(L,I,$,C){const W=this.targets.get($)??(0,x.Sy)($,C),F=this.uncheckable.get(W)??{file:L.info.path,entries:[]};
return F.entries.push(I),this.targets.set($,W),this.uncheckable.set(W,F),W}refuseAmbiguous(L,I,$){const C=`${I.name} is \
not there, and its base name alone is ambiguous.`,W="Run from the folder that the list\u2019s names start in.",F={file:L.
info.path,line:I.line};$.isDecided||(0,x.os)($,(0,r.gz)("exists",{code:"missing",message:C,hint:W,...F}))}placeOfMissing(L,I){
const{selection:$}=this,{tree:C}=this.scope,W=I.name,[F=W]=L.paths(W);if(!$||$.covers(F))return F;const z=[W,...(0,he.Hz)(
I)].flatMap(V=>L.paths(V)).flatMap(V=>{const Z=C.find((0,t.yS)(V))?.path??(0,t.yS)(V),Q=C.source.hasFolders?V:(0,t.bx)(V);
return[V,(0,t.GG)(Z,(0,t.bx)(V)),V.normalize(),V.normalize("NFD"),Q,C.source.rewriting?.likelyName(Q)??Q]});return[...new Set(
z)].find(V=>$.covers(V))??F}}function Pe(R,L,I){if(!I.some(C=>C?.respelt))return;const $=new Map;I.forEach((C,W)=>{if(!C||
C.respelt&&!C.rewritten&&!R.source.rewriting)return;const F=C.respelt?L[W]?.name??null:null;$.set(C.path,($.get(C.path)??
new Set).add(F))}),I.forEach((C,W)=>{const F=C?.respelt?$.get(C.path):void 0;F&&(F.has(null)||F.size>1)&&(I[W]=void 0)})}
function re(R,{name:L}){R.notes=[`Listed as ${L}, which GitHub rewrites to this name.`]}function H(R,L,I){const $=L.name;
return g.win32.isAbsolute($)&&((0,g.isAbsolute)($)||!I.endsWith($))?!0:(0,t._K)(I)&&(0,t.Gz)(R.folder,I)===void 0}function ee({
entries:R,info:L},I){R.length>P.BJ&&(0,P.sT)(new Set(R.map(({name:W})=>W)).size);const $=R.filter(({name:W})=>W!==null),
C=R.find(({name:W})=>W===null);if(C&&$.length>0){const W=R.length-$.length-1,F=`A digest without a name, among named ent\
ries${W>0?` (and ${W} more)`:""}.`;I.error({code:"malformed-line",message:F,file:L.path,line:C.line})}return $}async function X(R,L,I,$){
const C=new we(L,I,$),{targets:W}=C,F=[];for(const Z of R){if(!L&&Z.entries.at(-1)?.gleaned)throw new b.eb(`${Z.info.path}\
 is a manifest of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fails as unlis\
ted.`);const le=Z.info.origin==="inline"&&(0,y.jA)(Z.entries)?[]:ee(Z,$.findings);le.length>0?await C.addNamed(Z,le):F.push(
Z)}if(L){const Z=R.flatMap(({path:Q,info:le})=>[Q,le.signature?.file].filter(Ee=>Ee!==void 0));(0,S.ov)(L,{own:Z,keep:Q=>W.
has(Q)})}for(const Z of F){if(Z.info.reading="no-names",Z.info.origin==="inline"){if(!Z.whole)return[];for(const[le,Ee]of(0,y.
UB)(Z.entries,L))C.expectAt(Z,Ee,le);continue}const Q=(0,y.et)($.tree,Z,L,R);if(Q===void 0)Z.info.notSelected=Z.entries.
length;else for(const le of Z.entries)C.expectAt(Z,le,Q)}Y(C.uncheckable,$.findings);const z=[...W.values()],V=`Not list\
ed in ${(0,l.ml)(R.map(({info:Z})=>Z.path).join(", "),200)}.`;for(const{path:Z,kind:Q}of L?.files.values()??[]){if(W.has(
Z))continue;const le=C.passedOver.get((0,t.bx)(Z)),Ee=le?`The list has ${le}: the same name in another folder.`:void 0;z.
push({...(0,x.Sy)(Z,Q),unlisted:{message:V,...Ee&&{hint:Ee}}})}return z}var ie=e(81906),oe=e(67129),fe=e(26961),de=e(70813),
me=e(54985),_e=e(60415),ye=e(10188);function ge(R,L,I,$){if(!I.filename)return;const{value:C,line:W}=I.filename,F=(0,t.bx)(
L.path),z=F.replace(/\b[A-Z0-9]+\b/g,le=>le.toLowerCase());return[C,C.trim()].some(le=>(0,t.p4)(le)===(0,t.p4)(F))||I.lowersCapitals&&
C===z||(R.source.rewriting?R.source.rewriting.storedName(C):(0,ye.JX)(C))===F?{name:"filename",status:"passed",expected:C,
actual:F}:(0,r.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:C,actual:F,hint:"\
The file was renamed, or this .meta belongs to another file.",file:$,line:W})}function be(R,L,I,{tree:$,keyring:C,findings:W}){
const F=(0,_e.By)(L.text,{file:I,firstLine:L.firstLine});if(!(0,x.Z4)(W,R,F.problems))return;const z=C?F.signature:void 0;
if(F.digests.length===0&&!z){const Z=F.signature&&"Give public-key, so that its PGPSignature can be checked.",Q="The .me\
ta file has no size, digest or signature that can be checked.";if(!F.size)throw new b.HR({code:"no-validators",message:Q,
...Z&&{hint:Z}});W.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:I})}const V=ge($,
R,F,I);V&&(0,x.wf)(R,V),F.size&&(R.size={...F.size,file:I});for(const Z of F.digests)R.expected.push({entry:Z,algorithm:(0,T.
pQ)(Z,[]),file:I});z?R.signature={data:Buffer.from(z.value,"base64"),file:I}:F.signature&&(0,x.wf)(R,(0,r.hT)("signature",
fe.mI))}var Ie=e(38982);function De({ext:R,algorithm:L=["sha256"]}){return R?[R]:L.map(I=>`.${I}`)}function Te(R,L){const{
tree:I,findings:$}=R.search,C=De(L),W=new Set;for(const z of new Set([...R.files.keys()].map(t.yS))){const V=I.list(z);for(const Z of V instanceof
Map?V.keys():[]){const Q=C.find(Ue=>Z.endsWith(Ue)&&Z!==Ue);if(!Q)continue;const le=(0,t.GG)(z,Z),Ee=le.slice(0,-Q.length),
Oe=R.files.get(le);if(Oe?.named||I.exact(Ee)||I.exact(le)?.kind==="folder")continue;const Se=R.decidingLine(Ee);(Se?!Se.
excludes:Oe)&&W.add(Ee),Oe&&R.files.delete(le)&&$.leftOutCompanion()}}(0,S.ov)(R);const F=[...R.files.values()].map(({path:z,
kind:V})=>(0,x.Sy)(z,V));for(const z of W)R.files.has(z)||F.push((0,x.Sy)(z,void 0));return F}function ve(R,L){const I=(0,t.
p4)((0,t.bx)(R.path)),$=L.filter(({name:z})=>z!==null),C=z=>(0,he.Hz)(z).some(V=>[V,(0,he.OD)(V).at(-1)].some(Z=>(0,t.p4)(
Z??"")===I)),W=$.filter(C);if(W.length===$.length)return L;if(new Set($.map(({name:z})=>z)).size===1)return(R.notes??=[]).
push(`The sidecar names ${$[0]?.name}.`),L;const F=new Set(W);return L.filter(z=>z.name===null||F.has(z))}async function Fe(R,L,I,{
algorithm:$},C){const{text:W,firstLine:F}=L,z=Ee=>Ee===(0,t.bx)(R.path),{entries:V,problems:Z}=await(0,oe.y)(W,{file:I,firstLine:F,
isFile:z});if(!(0,x.Z4)(C,R,Z))return;if(V.length===0)throw new b.HR({code:"nothing-checked",message:"The sidecar has no\
 entries."});const Q=ve(R,V);Q.length===0&&(R.unlisted={message:`${I} has no entry for this file.`});const le=(0,M.y)($,
I.slice(R.path.length));for(const Ee of Q)R.expected.push({entry:Ee,algorithm:(0,T.pQ)(Ee,le),file:I})}function qe(R,{signer:L,
identity:I,comment:$}){R.signer=L,R.identity=I,$&&(R.notes??=[]).push(`Trusted comment: ${$}`),(0,x.wf)(R,(0,r.bF)("sign\
ature"))}async function et(R,L,I,$){const{tree:C,findings:W}=$,F=C.exact(R.path+L);if(!F){if(!(0,ie.AZ)(L)){if($.keyring?.
isRequired===!1&&I.ext===void 0)return;const Ue=(0,S.ED)(R.path,I.ext),Re=Ue&&C.exact(Ue)&&"This is itself a companion. \
Quote a glob, so that sumgate expands it and not the shell.";R.unlisted??={message:`No sidecar ${(0,t.bx)(R.path)}${L}.`,
...Re&&{hint:Re}};return}const Se=(0,Ie.lv)(C,R.path);throw new b.HR({code:"unsigned",message:`No signature ${(0,t.bx)(R.
path)}${L}.`,...Se&&{hint:Se}})}const z=F.path;if(F.kind!=="file")throw new b.HR((0,de.B)(F.kind));if((0,ie.AZ)(L)){R.signature=
{data:await(0,fe.L6)({tree:C,path:z}),file:z};return}const V=await C.source.read(z,P.Ah);if($.keyring?.isBundle(V)){R.signature=
{data:V,file:z};return}const Z=(0,fe.Oc)(C,z,$.keyring),Q=(0,me.a)(V,Z,$),{keyring:le}=Q,Ee=await(0,fe.EJ)(V,z,Z,le,P.Ah);
if(!(0,x.Z4)(W,R,Ee.problems)||(L.endsWith(".meta")?be(R,Ee,z,Q):await Fe(R,Ee,z,I,W),R.isDecided||R.signature))return;const{
signature:Oe}=Ee;if(le&&!Oe){const Se=(0,Ie.lv)(C,z);throw new b.HR({...(0,fe.ad)((0,t.bx)(z),le),...Se&&{hint:Se}})}R.checks?.
some(({name:Se})=>Se==="signature")||(Oe?.status==="passed"?qe(R,Oe):Oe&&(0,x.wf)(R,(0,r.hT)("signature",fe.mI)))}async function lt(R,L,I){
if(R.kind==="file")for(const $ of De(L))try{await et(R,$,L,I)}catch(C){const W=(0,b.hD)(C),F=W.code==="unsigned"||W.code===
"bad-signature",z=I.tree.exact(R.path+$)&&{file:R.path+$};(0,x.os)(R,(0,r.gz)(F?"signature":"sidecar",{...z,...W}))}}async function ft(R,L,I,$){
return{targets:await X(R,L,I,$),lists:R,complete:C=>(0,p.rV)(C,$),isCheckable:C=>C.kind==="file"&&(0,x.Qv)(C),*listedOwners(){
for(const{entries:C}of R)for(const{digest:W,name:F}of C)F!==null&&(yield[W,F])},hasNameless:R.some(({info:C})=>C.reading===
"no-names")}}function dt(R,L,I){const{tree:$,pacer:C,findings:W}=I;let F=!1;const z=De(L);return{targets:Te(R,L),lists:[],
isCheckable:({path:V,kind:Z})=>Z==="file"&&z.some(Q=>$.exact(V+Q)),async complete(V){await(0,d.X)(V,$.source.width,C,async Q=>{
$.source.unlisted&&Q.kind==="file"&&await(0,p.Aq)(Q.path,z,I),await lt(Q,L,I)}),await(0,p.rV)(V,I);const Z=F?void 0:(0,p.
_v)(V,z,$);Z&&W.warn({...(0,p.sB)("The sidecar"),file:Z}),F||=Z!==void 0},listedOwners:()=>[],hasNameless:!0}}var ct=e(70093),
ut=e(96802),He=e(66981),Xe=e(43197),ze=e(5176),Ze=e(64106);const ht="PowerShell cut this name short to fit its table. Us\
e Format-List or Export-Csv.",mt=[],gt=["sha256"],tt={mismatch:"size",unwritable:"saved",conflict:"saved","bad-name":"sa\
ved"};function*pt(R){for(const{path:L,expected:I}of R)for(const{entry:$}of I)yield[$.digest,L]}class Et{run;expectations;trusting;hints;listed;constructor(L,I,$,C){
this.run=L,this.expectations=I,this.trusting=$,this.hints=C,C.know(()=>I.listedOwners())}async rows(L){const{run:I,expectations:$}=this,
{attester:C}=this.trusting;await $.complete(L),$.hasNameless&&this.hints.know(()=>pt(L));const W=[],F=[];for(const Oe of L)
Oe.isDecided||this.screen(Oe),Oe.isDecided||(Oe.signature?W:F).push(Oe);const{width:z}=I.tree.source,V=await(0,d.X)(W,z,
I.pacer,Oe=>this.readSigned(Oe)),Z=await(0,Ze.y)(I,F.map(Oe=>this.jobOf(Oe))),Q=[];let le=0,Ee=0;for(const Oe of L){const Se=Oe.
isDecided?void 0:Oe.signature?V[le++]:Z[Ee++],Ue=I.tree.source.unlisted&&Se&&!(0,Xe.a)(Se)&&Se.code==="missing";Ue&&this.
screenMissing(Object.assign(Oe,{kind:void 0}));const Re=this.rowOf(Oe,Ue?void 0:Se);Re.status==="failed"&&Se&&(0,Xe.a)(Se)&&
(await this.hints.explain(Re,Oe.expected,Se),I.pacer.due&&await I.pacer.rest()),Q.push(C&&Oe.kind==="file"?await C.complete(
Re):Re)}return Q}isListed(L){const{expectations:I}=this;return this.listed??=new Set(I.targets.flatMap($=>I.isCheckable(
$)?$.path:[])),this.listed.has(L)}jobOf(L){const{path:I,expected:$}=L,C=$.length===0?gt:(0,ze.w2)($),W=this.trusting.attester?
(0,j.Kb)(C,"sha256"):C;if(!this.run.tree.source.unlisted)return{path:I,algorithms:W};const F=L.size?.value??$.find(({entry:z})=>z.
size!==void 0)?.entry.size;return{path:I,algorithms:W,size:F}}screen(L){const{algorithm:I,onUnlisted:$}=this.run.settings;
ae(L,I,this.run.findings);const{kind:C,expected:W}=L,F=(0,ze.Nk)(W);if(F.length>0)return(0,x.os)(L,...F);if(C===void 0)return this.
screenMissing(L);if(C!=="file")return(0,x.os)(L,(0,r.gz)("readable",(0,de.B)(C)));if((0,x.Qv)(L)){const le=I?(0,ze.$L)(W,
I):[];le.length>0&&(0,x.os)(L,...le);return}const z=this.trusting.attester!==void 0;if(!L.unlisted)return z?void 0:(0,x.
os)(L);const V=(0,n.ey)(L.path)&&"A run that was killed left this behind. Delete it.",Z={code:"unlisted",...L.unlisted,...V&&
{hint:V}},Q=this.byPolicy($,"listed",Z,L);z?(0,x.wf)(L,Q):(0,x.os)(L,Q)}screenMissing(L){const{tree:I,settings:$}=this.run,
[C]=L.expected,W=I.find(L.path),F=W?.caseDiffers?W.path:void 0,z=F?`${F} differs only in letter case.`:C?.entry.cutShort&&
ht,V=C&&{file:C.file,line:C.entry.line},Z={...s.lV,...z&&{hint:z},...V},Q=F!==void 0&&!this.isListed(F);if((!Q||$.onMissing===
"fail")&&(0,x.os)(L,this.byPolicy($.onMissing,"exists",Z,L)),!Q)return;const le=`Its real name is ${F}. Correct the name\
, or set case-match: false.`,Ee={expected:L.path,actual:F};(0,x.os)(L,(0,r.gz)("case-match",{...Z,code:"case-mismatch",message:le,
...Ee}))}byPolicy(L,I,$,{path:C}){return L==="fail"?(0,r.gz)(I,$):(L==="warn"&&this.run.findings.warn({code:$.code,message:`${$.
message} Skipped.`,file:C}),(0,r.hT)(I,$))}async readSigned(L){const{run:I}=this,{keyring:$}=this.trusting,{signature:C}=L;
if(!$||!C)throw new Error("A signature cannot be checked without a key.");const W=this.jobOf(L),F=new Ze.W(I,W);try{const z=await $.
verify(C.data,F),{file:V}=C;for(const Z of z.warnings??[])I.findings.warn({...Z,file:V});qe(L,z)}catch(z){const V=(0,b.hD)(
z);if(V.code!=="bad-signature")return V;(0,x.wf)(L,(0,r.gz)("signature",{...V,file:C.file}))}return F.content&&I.meter.files++,
F.content??(await(0,Ze.y)(I,[W]))[0]}rowOf(L,I){const{path:$,size:C,notes:W,signer:F,identity:z}=L;let V=L.checks??mt,Z;
if(I&&(0,Xe.a)(I)){let Q=(0,ze.TH)(L.expected,I);C&&(Q=[(0,ze.HP)(C.value,I.size,{file:C.file,line:C.line}),...Q]),V=V.length===
0?Q:yt(V,Q);const le=this.run.tree.source.checkRecord?.($,I);le&&(V=[...V,le]),Z=(0,r.OB)($,V,I)}else if(I)Z=(0,r.OB)($,
[...V,(0,r.gz)(tt[I.code]??"readable",I)]);else{if(!L.isDecided)throw new Error(`${$} was not read.`);Z=(0,r.OB)($,[...V]),
Z.status==="passed"&&(Z.status="skipped")}return W&&(Z.notes=W),F&&(Z.signer=F),z&&(Z.identity=z),Z}}function yt(R,L){const I=R.
filter(({name:C})=>C==="filename"),$=R.filter(({name:C})=>C!=="filename"&&C!=="digest");return[...I,...L,...$]}var bt=e(
77598);function st(R,L){return(0,bt.hash)("sha256",(0,t.p4)(R),"buffer").readUInt32BE(0)%L+1}function Ot({settings:{shard:R,
attestation:L},report:I},$,C){const W=$.targets;if(!R)return{targets:W,emptyShare:!1};(0,P.sT)(W.length);const F=W.filter(
Z=>st(C(Z),R.count)===R.index);I.shard={...R,filesInAllShards:W.length};const z=Z=>Z.some(Q=>L?Q.kind==="file":$.isCheckable(
Q)),V=F.length===0?W.length>0:!z(F)&&z(W);return{targets:F,emptyShare:V}}async function _t(R){const{publicKey:L,signer:I,
attestation:$}=R.settings;return!L&&!I&&!$?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(R)}async function N(R,{keyring:L}){
const{files:I,release:$}=R.settings,C=R.tree.source.unlisted?.onlyFile,W=C?[C]:I??($===void 0?void 0:["**"]);return W&&(0,He.
AL)(R,W,{},L?.companions)}function B({settings:R,tree:L},I){const{shard:$,failFast:C,absolutePaths:W,algorithm:F,checksumsFile:z}=R;
if($||C||W==="stop")return;const V=[];for(const{path:Q,kind:le}of I.files.values())le==="file"&&V.push(Q);const[Z="sha25\
6"]=(0,M.y)(F,z?.[0]);L.source.startEarly?.(V,Z)}async function K(R,L){const{settings:I,tree:$}=R,C=I.checksums!==void 0||
I.checksumsFile!==void 0;if($.source.unlisted){const F=C?await(0,He.qZ)(R,L):[];return c($,F??[],I.files),{lists:F,selection:await N(
R,L)}}const W=await N(R,L);return W&&C&&B(R,W),{selection:W,lists:C?await(0,He.qZ)(R,L):[]}}async function J({settings:R,
findings:L,tree:I},$,C,W){for(const F of C?.unmatched()??[])L.raise(R.onMissing,(0,S.lX)(I,F));return C&&W.length===0?dt(
C,R,$):ft(W,C,R.absolutePaths,$)}async function q(R,L,I){if(!R.targets.some(({kind:F,unlisted:z})=>!F||z))return;const{explainMisplacedInputs:C}=await e.
e(236).then(e.bind(e,93874)),{pairNearMisses:W}=await e.e(236).then(e.bind(e,12940));await W(R,L,I),C(R,I.tree)}async function G(R,L){
const I=(0,He.Od)(R,L.keyring),{selection:$,lists:C}=await K(R,I);if(!C)return;const W=await J(R,I,$,C),F=({path:le})=>$?.
shown(le)??le,{targets:z,emptyShare:V}=Ot(R,W,F);R.saving?.expect(z.flatMap(({path:le,kind:Ee})=>Ee==="file"?le:[]));const Z=new ct.
R(R.tree.source),Q=new Et(R,W,L,Z);return await(0,ut.g)(R,z,{shown:F},le=>Q.rows(le)),await q(W,Z,I),{emptyShare:V}}async function ce(R){
const L=await _t(R);try{return await G(R,L)}finally{L.attester?.close()}}const se={verify:()=>Promise.resolve(ce),generate:async()=>(await e.
e(89).then(e.bind(e,21509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.
e(741).then(e.bind(e,27943))).check,add:async()=>(await e.e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).
then(e.bind(e,24052))).link};var pe=e(21349),Ae=e(57759);const Ge=[["release",async(R,{settings:L,root:I,report:$,disk:C,
meter:W,pacer:F})=>{const z=await Promise.all([e.e(701),e.e(412),e.e(666)]).then(e.bind(e,57218)),V=await z.openRelease(
R,L,W,F);return $.release=V.info,{source:V,tree:new _.P(V,I,!L.caseMatch),upload:Z=>z.uploadFiles(V,Z,C,W)}}],["url",async(R,{
report:L,meter:I,pacer:$})=>{const C=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:W,tree:F,
shown:z}=C.openUrl(R,$,I);return L.url=z,{source:W,tree:F}}]];async function $e({settings:R,localTree:L,disk:I,writer:$}){
if(R.saveTo===void 0)return;const{Saving:C}=await e.e(657).then(e.bind(e,72330));return new C(L.pathOf(R.saveTo),I,$)}async function ts(R){
for(const[L,I]of Ge){const $=R.settings[L];if($===void 0)continue;const{source:C,...W}=await I($,R);return C.saving=await $e(
R),{...R,...W,saving:C.saving}}return R}const ss=100;function ns(R){const L=(0,g.resolve)(R.workingDirectory??".");let I="\
it is not a folder";try{if((0,o.statSync)(L).isDirectory())return L}catch($){I=(0,s.rl)($)}throw new b.eb(`working-direc\
tory ${L} cannot be used: ${I}.`)}function is(R,L,I){const $=ns(R),C=(0,r._O)(R.mode,$),[W,F]=[new i.k,new d._(L)],z=new h.
m($,W,F,I.expandGlob),V=new _.P(z,$,R.mode==="verify"&&!R.caseMatch),Z=new u(C,({code:le})=>R.failOnWarning||I.strict===
!0&&le==="ignored-line"),Q=new n.JB(L,le=>Z.warn(le));return{settings:R,host:I,root:$,signal:L,report:C,findings:Z,meter:W,
pacer:F,writer:Q,disk:z,tree:V,localTree:V}}async function Nt(R,L,I){const{signal:$,onProgress:C,...W}=R,F=(0,v.$i)(W);$?.
throwIfAborted();const z=new AbortController,V=is(F,z.signal,L),Z=()=>z.abort($?.reason),Q=()=>{try{C?.(V.meter.snapshot())}catch(Ee){
z.abort(Ee)}};$?.addEventListener("abort",Z);const le=C&&setInterval(Q,ss);try{const Ee=await I(V);return Q(),z.signal.throwIfAborted(),
Ee}finally{clearInterval(le),$?.removeEventListener("abort",Z),await V.disk.close(),z.abort()}}async function wt(R,L){try{
return await L()}catch(I){if(R.signal.throwIfAborted(),I instanceof b.eb)throw I;const $=`Unexpected error: ${(0,b.gJ)(I)}`;
R.findings.error(I instanceof b.HR?I.finding:{code:"internal",message:$});return}}function os(R,L){const{report:I,findings:$,
settings:C}=R;if($.fatalWarnings>0){const z=C.failOnWarning?"fail-on-warning":"--strict",V=`${(0,l.U9)($.fatalWarnings,"\
warning fails","warnings fail")} the run, because ${z} is set.`;$.error({code:"fail-on-warning",message:V})}const{passed:W,
skipped:F}=I.counts;if(!(0,m.W)(R)&&W===0&&!L){const z=F>0?`${(0,l.U9)(F,"file was","files were")} skipped`:"no file is \
left";$.error({code:"nothing-checked",message:`Nothing was checked: ${z}.`})}(0,t.$y)(I.files),I.ok=!(0,m.W)(R)}async function rs({
report:R},L){R.written=await L.commit(R.files.flatMap(({path:I,status:$})=>$==="passed"?I:[]))}async function Kt(R,L={}){
let I,$;const C=async W=>{const{settings:F,report:z}=W;(0,pe.rs)(W);for(const Q of(0,w.Xo)(R,F.mode))W.findings.warn(Q);
const V=await wt(W,async()=>{if((0,m.W)(W))return;const Q=await ts(W);return I=Q.saving,(await se[F.mode]())(Q)});W.disk.
close(),os(W,V?.emptyShare??!1),z.ok&&await wt(W,async()=>I&&rs(W,I)),z.ok=!(0,m.W)(W);const Z=await wt(W,()=>(0,pe.aS)(
W));return z.ok=!(0,m.W)(W),I&&!z.ok&&(z.written=[]),{report:z,reportPath:Z}};try{return $=await Nt(R,L,C)}finally{await I?.
end($?.report.ok??!1)}}async function as(R,L){return(await Kt(R,L)).report}}),51080:((a,E,e)=>{e.d(E,{Aq:()=>n,K:()=>l,_v:()=>s,
gh:()=>i,lU:()=>r,rV:()=>t,sB:()=>m});var o=e(88904),g=e(36419),d=e(81906),b=e(84622),f=e(49248),u=e(16584);const l={limit:g.
$v},i={limit:g.OO};async function r(w,v,h){const _=(h?.suffixes??d.tX).map(y=>v+y);await w.source.unlisted?.discover(_,{
...i,isGuess:!0})}async function n(w,v,{tree:h,keyring:_}){for(const y of v){const O=(0,d.AZ)(y);await h.source.unlisted?.
discover([w+y],O?i:{limit:g.Ah}),_&&!O&&h.exact(w+y)&&await r(h,w+y,_)}}async function t(w,{tree:v,pacer:h}){const{unlisted:_,
width:y}=v.source;if(!_)return;const O=w.filter(c=>c.kind==="file"&&c.unlisted&&!(0,u.Qv)(c));await(0,o.X)(O,y,h,async c=>{
await _.discover([c.path]),c.kind=v.exact(c.path)?.kind})}function s(w,v,{source:h}){if(h.cameInTheClear)return w.filter(
({signer:_,signature:y})=>!_&&!y).flatMap(({path:_})=>v.map(y=>_+y)).find(_=>h.cameInTheClear?.(_))}function m(w){return{
code:"insecure-source",message:`${w} came over plain http without a verified signature, so anyone on the way could have \
changed both digests and files.`,hint:"Use https, require a signature, or keep the digests in the workflow."}}}),81120:((a,E,e)=>{
e.d(E,{X:()=>p,y:()=>O});var o=e(82761),g=e(74296),d=e(97099),b=e(67129),f=e(26961),u=e(49248),l=e(51080),i=e(32806),r=e(
54985),n=e(38982),t=e(46789),s=e(43197),m=e(59173),w=e(70813);async function v(P,D){const T=P.placeOf(D);return await P.
source.unlisted?.discover([T],{...l.K,isGuess:!0}),P.exact(T)}async function h(P,D,{tree:T,findings:S}){const j=await v(
T,P);if(!j)return;const[U]=j.kind==="file"?await T.source.hash([{path:j.path,algorithms:["sha256"]}]):[(0,w.B)(j.kind)];
if(U&&!(0,s.a)(U))return S.error({...U,file:j.path});U?.digests.sha256!==(0,t.o)("sha256",D)&&S.error({code:"mismatch",message:`\
The ${T.source.unlisted?"server":"release"}'s ${j.path} differs from the one in the working directory.`,hint:"Upload the\
 list that the build wrote.",file:P})}async function _(P,D,{tree:T,keyring:S,findings:j}){const U=S&&await v(T,P);if(U)try{
await(0,m.E)(S,await(0,f.L6)({tree:T,path:U.path}),D)}catch(k){const x=(0,g.hD)(k);j.error({...x,message:`The ${T.source.
unlisted?"server":"release"}'s ${U.path}: ${x.message}`})}}const y=128;function O(P=[],D){const T=D===void 0?void 0:(0,o.
UF)((0,d.bx)(D));return T?P.length===0||P.includes(T)?[T,...P]:[...P,T]:P}function c({path:P,tree:D},T){if(P===void 0||!D)
return{folder:"."};if(D.source.unlisted&&D!==T){const j=T.source.unlisted?.onlyFile&&(0,d.v9)(D.root,T.root);return{place:P,
folder:j?T.pathOf(D.root):"."}}const S=D===T?P:T.placeOf(P);return{place:S,folder:(0,d.yS)(S)}}function M(P,[D],T){const S=P.
trim();!D||S.length>d.fN||S.includes(`
`)||T.exact(T.pathOf(S))?.kind==="file"&&(D.hint="This is the path of a file. Give it in checksums-file.")}async function A(P,D,T){
const{tree:S,localTree:j,findings:U,pacer:k}=T,{shown:x,origin:Y,path:te}=P,ae=await P.read();D.files||S.source.prepareFor?.(
ae.length/y);const he=await(0,i.sl)(P,D.signature,T),we=(0,r.a)(ae,he,T),{keyring:Pe}=we,re=await(0,f.EJ)(ae,x,he,Pe),{text:H,
firstLine:ee,signature:X}=re;if(Pe&&!X){const be=P.tree&&te&&(0,n.lv)(P.tree,te);throw new g.HR({...(0,f.ad)("this list",
Pe),...be&&{hint:`${be} Name it in signature.`}})}te&&!X?.signer&&P.tree?.source.cameInTheClear?.(te)&&U.warn({...(0,l.sB)(
"The list"),file:x}),X?.status==="skipped"&&U.warn({...f.mI,file:x});const ie=Y==="inline",{place:oe,folder:fe}=c(P,S),de=be=>[
fe,"."].some(Ie=>S.exact(S.pathOf(be,Ie))?.kind==="file"),{entries:me,problems:_e}=await(0,b.y)(H,{file:x,firstLine:ee,positional:ie,
isFile:de},k);ie&&M(H,_e,j);for(const be of[...re.problems,..._e])U.add(be);const ye=_e.every(be=>be.severity==="warning");
me.length===0&&ye&&U.error({code:"nothing-checked",message:"The list has no entries.",file:x});const{unlisted:ge}=S.source;
return S!==j&&!(ge&&(ge.onlyFile??D.files))&&(Y==="working-directory"&&await h(x,ae,T),X?.file&&X.origin==="working-dire\
ctory"&&await _(X.file,ae,we)),{info:{path:x,origin:Y,entries:me.length,notSelected:0,...X&&{signature:X}},path:oe,folder:fe,
entries:me,preferred:O(D.algorithm,te),whole:ye}}async function p(P,D){const{findings:T}=D,S=await(0,i.l7)(P,D);let j=!T.
hasError;if(P.signature&&S.filter(({origin:k})=>k!=="inline").length>1)throw new g.eb("signature belongs to one checksum\
 file, but checksums-file gives several.");const U=[];for(const k of S)try{U.push(await A(k,P,D))}catch(x){T.error({file:k.
shown,...(0,g.hD)(x)}),j=!1}return{lists:U,usable:j&&U.length>0&&U.every(({entries:k})=>k.length>0)}}}),32806:((a,E,e)=>{
e.d(E,{l7:()=>O,qA:()=>s,sl:()=>A});var o=e(74296),g=e(36419),d=e(81906),b=e(76156),f=e(74691),u=e(88751),l=e(26961),i=e(
70813),r=e(49248),n=e(51080),t=e(38982);const s="(checksums)",m="(standard input)";async function w(p,P,D){if(D!=="file")
throw new o.HR((0,i.B)(D));return p.source.read(P,g.$v)}async function v(p,P,{pacer:D,findings:T,keyring:S}){const j=await(0,u.
L)(P,{tree:p,pacer:D,findings:T},{input:"checksums-file"}),U=p.source.name,k=Y=>(S?.suffixes??d.tX).some(te=>Y.endsWith(
te)&&j.files.has(Y.slice(0,-te.length))),x=new Map;for(const Y of j.reached.keys()){const te=j.filesOf(Y).sort().flatMap(
ae=>{const{kind:he,named:we}=j.files.get(ae)??{};if(!he||!we&&k(ae))return[];const Pe=()=>w(p,ae,he);return[{shown:j.shown(
ae),origin:U,path:ae,tree:p,read:Pe}]});x.set(Y.line,te)}return x}async function h(p,P,D){const{openUrl:T}=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:S,tree:j,shown:U}=T(p.trim(),D),k=S.onlyFile;if(k===void 0)
throw new o.eb(`${U} is a folder, where a file is needed.`);return await S.discover([k],P),{tree:j,path:k,shown:U}}async function _(p,{
pacer:P,findings:D}){const{tree:T,path:S,shown:j}=await h(p,n.K,P),U=T.exact(S)?.kind;return U?[{shown:j,origin:"url",path:S,
tree:T,read:()=>w(T,S,U)}]:(D.error({code:"missing",message:`No checksum file at ${j}.`}),[])}async function y(p,P){const{
localTree:D,tree:T,findings:S}=P,j=await v(D,p,P),U=[...j].flatMap(([x,Y])=>Y.length>0||/[*?]/.test(x)?[]:T.pathOf(x));await T.
source.unlisted?.discover(U,n.K);const k=T===D?void 0:await v(T,p,P);return[...j].flatMap(([x,Y])=>{const te=Y.length>0?
Y:k?.get(x)??[];if(te.length>0)return te;const ae=D.find(D.pathOf(x)),he=ae?.caseDiffers?`${ae.path} differs only in let\
ter case.`:(0,t.sW)(x);return S.error({code:/[*?]/.test(x)||ae?.kind==="folder"?"no-match":"missing",message:`No checksu\
m file ${x} ${D.source.where}${k?` or ${T.source.where}`:""}.`,...he&&{hint:he}}),[]})}async function O(p,P){const D=new Map,
{checksums:T,checksumsFile:S=[],stdin:j}=p;T!==void 0&&D.set(s,c(T));const U=S.filter(Y=>!j||Y!=="-");if(j&&U.length<S.length){
const Y=()=>(0,b.Fo)(j,g.$v);D.set(m,{shown:m,origin:"stdin",read:Y})}const k=U.filter(Y=>!(0,f.gU)(Y)),x=k.length>0?await y(
k,P):[];for(const Y of U.filter(f.gU))x.push(...await _(Y,P));for(const Y of x)D.set(Y.shown,Y);return[...D.values()]}function c(p){
return{shown:s,origin:"inline",read:async()=>{if(p.length>g.$v.bytes)throw(0,g.g$)(g.$v);return Buffer.from(p.endsWith(`\

`)?p:`${p}
`)}}}async function M(p,{localTree:P,tree:D,pacer:T}){let S={tree:P,path:P.pathOf(p),shown:P.pathOf(p)};(0,f.gU)(p)?S=await h(
p,n.gh,T):P.exact(S.path)||(S.tree=D,await D.source.unlisted?.discover([S.path],n.gh));const j=S.tree.exact(S.path);if(j)
return{tree:S.tree,path:j.path,demanded:!0};const U=S.tree.source.unlisted?void 0:(0,t.lv)(S.tree,S.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${S.shown} does not exist.`,...U&&{hint:U}})}async function A(p,P,D){const{localTree:T,
keyring:S}=D,{origin:j,path:U}=p;if(j==="inline")return[];if(P!==void 0)return[await M(P,D)];if(U===void 0)return[];const x=j===
"url"&&p.tree!==D.tree?[]:(0,l.Oc)(T,U,S),Y=j==="url"&&p.tree||D.tree;if(x.length>0||Y===T)return x;const te=Y===p.tree?
U:Y.placeOf(U);return(S||j==="url")&&await(0,n.lU)(Y,te,S),(0,l.Oc)(Y,te,S)}}),54985:((a,E,e)=>{e.d(E,{a:()=>g});var o=e(
81906);function g(d,b,f){return!f.keyring||f.keyring.isRequired||b.some(({path:l})=>(0,o.aR)(l))||f.keyring.isBundle(d)?
f:{...f,keyring:void 0}}}),61287:((a,E,e)=>{e.d(E,{KR:()=>i,UB:()=>l,et:()=>r,jA:()=>u});var o=e(74296),g=e(24379),d=e(97099),
b=e(98194),f=e(49248);function u(n){const t=n.find(({name:s})=>s===null);if(t&&n.some(({name:s})=>s!==null))throw new o.
eb(`checksums mixes named and unnamed digests: line ${t.line} has no name. Use one or the other.`);return t!==void 0}function l(n,t){
const s=[...t?.reached.keys()??[]],m=new Map;for(const v of n)m.set(v.line,[...m.get(v.line)??[],v]);if(!t||s.length!==m.
size)throw new o.eb(`checksums has ${(0,g.U9)(m.size,"unnamed digest")}, but files has ${(0,g.U9)(s.length,"line")}. Giv\
e one digest for each line, or - to skip one.`);const w=[...m.values()];return s.flatMap((v,h)=>{const[_,...y]=t.filesOf(
v),O=t.reached.get(v)?.length===0;if(y.length>0||_===void 0&&!O){const c=(0,g.U9)(_===void 0?0:y.length+1,"file");throw new o.
eb(`With unnamed checksums, each line of files must give one file, but ${v.line} gives ${c}.`)}return _===void 0?[]:(w[h]??
[]).map(c=>[_,c])})}function i(n){const t=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");
return t===n?void 0:t}function r(n,t,s,m){const w=i(t.path),v=w&&(n.exact(w)?.path??w);if(v&&(!s||s.covers(v)))return v;
const[h,..._]=s?.files.keys()??[],y=h!==void 0&&m.some(({path:c})=>i(c)===h);if(!(m.length>1&&v&&(y||n.exact(v)))){if(h!==
void 0&&_.length===0)return h;if(s?.files.size!==0)throw new o.eb(`${(0,d.bx)(t.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((a,E,e)=>{e.d(E,{Pv:()=>t,lv:()=>h,pw:()=>s,py:()=>m,sW:()=>_});
var o=e(81906),g=e(97099),d=e(19618),b=e(49248);const f=255,u=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
l=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,r=2;function n(y){return(0,g.p4)((0,g.bx)(y).slice(0,f)).toLowerCase()}function t(y){
return n(y).replace(u,"/")}function s(y){const O=n(y);return O.replace(l,"").replace(/[^\p{L}\p{N}]/gu,"")||O}function m(y,O){
const[c,M]=[(0,g.bx)(y),(0,g.bx)(O)],A=Math.min(c.length,M.length);let p=0;for(;p<A&&c[p]===M[p];)p++;for(let P=1;p<A&&c.
at(-P)===M.at(-P);P++)p++;return A>=i&&Math.max(c.length,M.length)-p<=r}function w(y){const O=y.replace(/(?<=.)\.[a-z]\w*$/i,
"");return[y,O,O.replace(/\.tar$/,"")].flatMap(c=>[s(c),t(c)])}const v=new WeakMap;function h(y,O){const c=y.list((0,g.yS)(
O));if(!(c instanceof Map))return;const M=[...o.tX,...o.jS];let A=v.get(c);if(!A){v.set(c,A=new Map);for(const P of c.keys()){
const D=M.find(S=>P.toLowerCase().endsWith(S)),T=D&&P.slice(0,-D.length);if(!(!T||c.has(T)&&P.endsWith(D)))for(const S of w(
T))A.set(S,P)}}const p=M.map(P=>(0,g.bx)(O)+P).find(P=>c.has(P))??w((0,g.bx)(O)).map(P=>A.get(P)).find(Boolean);return p&&
`${(0,g.GG)((0,g.yS)(O),p)} may be its signature.`}function _(y){return y.length>=32&&!y.includes(".")&&typeof(0,d.rP)(y.
trim().split(/\s/)[0]??"")!="string"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((a,E,e)=>{e.
d(E,{Hz:()=>i,OD:()=>n,jN:()=>w});var o=e(97099),g=e(98194),d=e(10188),b=e(49248);const f=16,u=8,l={"%0A":`
`,"%0D":"\r","%25":"%"};function i(v){const h=v.spellings??[v.name],_=h.flatMap(y=>[y.replace(/%(?:0A|0D|25)/gi,O=>l[O.toUpperCase()]??
O),y.replaceAll("\\","/")]);return[...new Set([...h,..._])]}function r(v,h,_,y){const O=_.spellings?.[0]??_.name;if(h.isAmbiguous?.(
_.name))return;const c=h.paths(O)[0]??".",M=y?.files.get(c);if(M?.kind)return M;const A=v.find(c,!0);if(A?.path===c)return A;
let p;const P=i(_).flatMap(D=>v.source.rewriting?.spellings(D)??D);for(const D of P)for(const T of h.paths(D)){const S=v.
find(T,!0);if(!S)continue;const j=(D===O||D===_.name)&&(0,o.p4)(S.path)===(0,o.p4)(T);if(!S.caseDiffers)return j?S:{...S,
respelt:!0};p??={...S,respelt:!0}}if(p||v.source.rewriting)return p;for(const D of h.paths(_.name)){const T=(0,d.JX)((0,o.
bx)(D)),S=T&&v.exact((0,o.GG)((0,o.yS)(D),T),!0);if(S)return{...S,respelt:!0,rewritten:!0}}}function n(v){return v.split(
/[\\/]/).filter(h=>h!==""&&h!==".")}function t(v){let h=n(v[0]?.name??"").slice(0,-1);for(const{name:_}of v){const y=n(_??
"").slice(0,-1),O=h.findIndex((c,M)=>c!==y[M]);if(O>=0&&(h=h.slice(0,O)),h.length===0)break}return h.length}function s(v){
const h=new Map;for(const _ of v){const y=(0,o.p4)((0,o.bx)(_));h.set(y,(h.get(y)??new Set).add(_))}return h}function*m(v,h,_,y){
const O=[...y?.files.values()??[]].filter(({kind:U})=>U),M=[...new Set([...(y?.patterns??[]).flatMap(U=>U.excludes?[]:y?.
files.get(U.root)?.named?(0,o.yS)(U.root):U.root),...O.map(({path:U})=>(0,o.yS)(U))])].slice(0,u),A=t(_);for(let U=A;U>Math.
max(0,A-f);U--)for(const k of new Set([h.folder,".",...M]))yield{reading:"without-shared-folders",paths:Y=>[(0,o.jM)(v,k,
n(Y).slice(U).join("/"))]};const p=U=>n(U).at(-1)??U,P=s(_.map(({name:U})=>n(U??"").join("/"))),D=U=>(P.get((0,o.p4)(p(U)))?.
size??0)>1;for(const U of new Set([h.folder,"."]))yield{reading:"base-name",paths:x=>[(0,o.jM)(v,U,p(x))],isAmbiguous:D};
if(!y)return;const T=s(O.map(({path:U})=>U)),S=new Set(M);for(const[U,[k]]of y.reached)y.files.get(U.root)?.named||S.add(
U.root).add(k?(0,o.yS)(k):U.root);const j=U=>[...T.get((0,o.p4)(p(U)))??[]];yield{reading:"base-name",paths:U=>[...j(U).
slice(0,1),...[...S].map(k=>(0,o.GG)(k,p(U)))],isAmbiguous:U=>D(U)||(T.get((0,o.p4)(p(U)))?.size??0)>1}}async function w(v,h,_,{
tree:y,pacer:O}){const{root:c}=y,M=async x=>{const Y=[];for(const te of h)Y.push(r(y,x,te,_)),Y.length%4096===0&&O.due&&
await O.rest();return{reader:x,found:Y}},A=x=>x!==void 0&&x.kind!=="folder"&&x.path!==v.path,p=({found:x},Y)=>{const te=new Map;
for(const{path:ae,caseDiffers:he}of x.filter(A)){const we=Y&&_?.files.has(ae);te.set(ae,(he?.5:1)*(we?1.001:1))}return[...te.
values()].reduce((ae,he)=>ae+he,0)},P=(x,Y)=>{const te=x.map(Y);return x[te.indexOf(Math.max(...te))]},D=[];for(const x of new Set(
[v.folder,"."])){const Y=v.path!==void 0&&D.length===0?"checksum-folder":"working-directory",te=await M({reading:Y,paths:ae=>[
(0,o.jM)(c,x,ae)]});if(te.found.every(ae=>A(ae)&&!ae.caseDiffers))return te;D.push(te)}let T=P(D,x=>p(x,!1));if(T.found.
some(A)&&y.source.hasFolders)return T;let S=p(T,!0);for(const x of m(c,v,h,_)){const Y=await M(x),te=p(Y,!0);te>S&&([T,S]=
[Y,te])}if(S>0||!_)return T;const j=({reader:x})=>h.filter(({name:Y})=>x.paths(Y??"").some(te=>_.covers(te))).length,U=P(
D,j);if(j(U)>0)return U;const k=[...m(c,v,h,_)].map(x=>({reader:x,found:[]}));return P([U,...k],j)}}),16584:((a,E,e)=>{e.
d(E,{Qv:()=>f,Sy:()=>g,Z4:()=>u,dV:()=>l,os:()=>b,wf:()=>d});var o=e(67786);function g(i,r){return{path:i,kind:r,expected:[]}}
function d(i,r){(i.checks??=[]).push(r)}function b(i,...r){for(const n of r)d(i,n);i.isDecided=!0}function f(i){return i.
expected.length>0||i.size!==void 0||i.signature!==void 0}function u(i,r,n){for(const{severity:t,...s}of n)t==="warning"?
i.warn(s):b(r,(0,o.gz)("sidecar",s));return!r.isDecided}function l(i,r){return r?.checks?.find(n=>n.code===i)}}),16703:((a,E,e)=>{
e.d(E,{$w:()=>n,VN:()=>f,WZ:()=>l,YN:()=>s,_h:()=>w,ho:()=>r,m3:()=>u,nf:()=>i,rm:()=>t,y1:()=>m});var o=e(73024),g=e.n(
o),d=e(57975),b=e.n(d);const f=(0,d.promisify)(g().close),u=(0,d.promisify)(g().copyFile),l=(0,d.promisify)(g().fsync),i=(0,d.
promisify)(g().link),r=(0,d.promisify)(g().open),n=(0,d.promisify)(g().rename),t=(0,d.promisify)(g().rm),s=(0,d.promisify)(
g().symlink),m=(0,d.promisify)(g().unlink),w=(0,d.promisify)(g().writeFile)}),46094:((a,E,e)=>{e.d(E,{JB:()=>O,ey:()=>h,
rr:()=>m});var o=e(77598),g=e.n(o),d=e(73024),b=e.n(d),f=e(76760),u=e.n(f),l=e(74296),i=e(16703),r=e(12814),n=e(75631),t=e(
6544);const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,m=64,w=["EPERM","EACCES","EBUSY"],v=[10,20,50,100,
200,400,400,800];function h(M){return M.endsWith(".tmp")&&s.test(M)}function _(M){try{return process.kill(M,0)}catch(A){
return(0,l.CA)(A)!=="ESRCH"}}function y(){let M=0;try{M=(0,d.statSync)("/proc/self/ns/pid").ino}catch{}const A=process.getBuiltinModule(
"node:os").hostname();return(0,o.hash)("sha256",`${A} ${M}`,"hex").slice(0,8)}class O{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(A,p){
this.signal=A,this.warn=p}temporaryBeside(A){const p=(0,f.dirname)(A);this.space??=y(),this.sweep(p),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,f.join)(p,`.sumga\
te-${this.space}-${process.pid}-${P}.tmp`)}async rename(A,p){for(let P=0;;P++)try{return await i.$w(A,p)}catch(D){if(!w.
includes((0,l.CA)(D)??""))throw D;if(P>=(this.isPatient?v.length:3))throw this.isPatient=!1,D;await new Promise(T=>setTimeout(
T,v[P]))}}setMode(A,p,P){const D=(0,n.i)(A,p,P);!D||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(D))}async withTemporary(A,p){
const P=this.temporaryBeside(A);try{await p(P)}catch(D){throw await i.y1(P).catch(()=>{}),D}}async fill(A,p,P,D){const T=(0,d.
openSync)(A,"wx",P);let S;try{for await(const j of typeof p=="string"?[p]:p)await S,this.signal?.throwIfAborted(),S=i._h(
T,j),S.catch(()=>{});await S,P!==void 0&&D!==void 0&&this.setMode(T,P,D),await i.WZ(T)}finally{await S?.catch(()=>{}),(0,d.
closeSync)(T)}}async write(A){const[p,...P]=A;if(!p)return this.signal?.throwIfAborted();try{const D=c(p.path,p.shown);this.
swept.has((0,f.dirname)(p.path))||(0,r.w)((0,f.dirname)(p.path)),await this.withTemporary(p.path,async T=>{await this.fill(
T,p.data,D,p.shown),await this.write(P),await this.rename(T,p.path)})}catch(D){throw this.signal?.throwIfAborted(),(0,t.
EU)(`write ${p.shown}`,D)}}sweep(A){if(!this.swept.has(A)){this.swept.add(A);try{for(const p of(0,d.readdirSync)(A)){const[
,P,D]=s.exec(p)??[];P===this.space&&!_(Number(D))&&(0,d.rmSync)((0,f.join)(A,p))}}catch{}}}}function c(M,A){try{const P=(0,d.
statSync)(M,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&n.b}catch(P){if((0,t.Md)(P))return;throw P}const p=`\
Cannot write ${A}: a folder or a special file has that name.`;throw new l.HR({code:"unwritable",message:p})}}),73286:((a,E,e)=>{
e.d(E,{H:()=>l});var o=e(73024),g=e.n(o),d=e(10662),b=e(30276);const f=256,u=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function l(i){if((0,b.Nn)(i).end!=="file")return!1;try{const{fd:r,stats:n}=(0,d.Tq)(i);try{const t=Buffer.alloc(f),s=t.toString(
"latin1",0,(0,o.readSync)(r,t));return u.test(n.size>f?`${s}\u2026`:s)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),12814:((a,E,e)=>{
e.d(E,{b:()=>r,w:()=>i});var o=e(73024),g=e.n(o),d=e(76760),b=e.n(d),f=e(74296),u=e(16703),l=e(60866);function i(n,t){const s=[];
for(let m=n;!(0,o.existsSync)(m)&&m!==(0,d.dirname)(m);m=(0,d.dirname)(m))s.unshift(m);for(const m of s){try{(0,o.mkdirSync)(
m)}catch(w){if((0,f.CA)(w)==="EEXIST"&&(0,o.statSync)(m).isDirectory())continue;throw w}t?.(m)}}async function r(n){const t=await u.
ho(n,l.H8?"r+":"r");try{await u.WZ(t)}finally{await u.VN(t)}}}),10662:((a,E,e)=>{e.d(E,{Tq:()=>f,gZ:()=>l,jr:()=>u,zO:()=>r});
var o=e(73024),g=e.n(o),d=e(74296);const b=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function f(n){const t=(0,o.openSync)(
n,b);try{const s=(0,o.fstatSync)(t);if(s.isFile())return{fd:t,stats:s};throw new d.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(s){throw(0,o.closeSync)(t),s}}function u({fd:n,stats:t},s){const m=(0,o.fstatSync)(n);if(!(s===t.
size&&m.size===t.size&&m.mtimeMs===t.mtimeMs&&(m.ctimeMs===t.ctimeMs||m.nlink!==t.nlink&&m.nlink>0)))throw new d.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*l(n,t){let s=0;for(;s<=n.stats.size;){const m=(0,o.readSync)(n.fd,t,0,t.length,s);if(m===
0)break;s+=m,yield t.subarray(0,m)}u(n,s)}function i(n,t,s){return new Promise((m,w)=>{(0,o.read)(n,t,0,t.length,s,(v,h)=>v?
w(v):m(t.subarray(0,h)))})}async function*r(n,t,s){const m=f(n);let w=0,v=i(m.fd,t(m.stats.size),0);try{for(;;){const h=await v;
if(s.throwIfAborted(),w+=h.length,h.length===0||w>m.stats.size)break;v=i(m.fd,t(m.stats.size-w),w),v.catch(()=>{}),yield h}
u(m,w)}finally{await v.catch(()=>{}),(0,o.closeSync)(m.fd)}}}),30276:((a,E,e)=>{e.d(E,{DQ:()=>i,L4:()=>u,Ms:()=>f,Nn:()=>l});
var o=e(73024),g=e.n(o),d=e(74296),b=e(6544);const f="No such path.";function u(r,n=!1){return{isLink:n,end:r.isFile()?"\
file":r.isDirectory()?"dir":"other"}}function l(r){let n=!1;try{const t=(0,o.lstatSync)(r);return n=t.isSymbolicLink(),u(
n?(0,o.statSync)(r):t,n)}catch(t){return(0,b.Md)(t)||(0,d.CA)(t)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,b.rl)(t)}}}function i(r,n,t=!1){const{isLink:s,end:m}=n;if(m==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(r==="not-path")return m==="nothing"?"":"Path exists.";if(m==="nothing")return r==="link"&&s?t?"":"Bad link.":f;switch(r){case"\
path":return"";case"file":return m==="file"?"":"Not a file.";case"not-file":return m==="file"?"Is a file.":"";case"dir":
return m==="dir"?"":"Not a directory.";case"not-dir":return m==="dir"?"Is a directory.":"";case"link":return s?"":"Not a\
 link.";case"not-link":return s?"Is a link.":""}}}),97099:((a,E,e)=>{e.d(E,{$y:()=>U,EZ:()=>h,FC:()=>S,GG:()=>c,Gz:()=>P,
H8:()=>f.H8,Iw:()=>n,MT:()=>T,W_:()=>_,_K:()=>p,bx:()=>A,fN:()=>l,jM:()=>t,oi:()=>v,p4:()=>O,sq:()=>f.sq,v9:()=>D,yS:()=>M});
var o=e(73024),g=e.n(o),d=e(76760),b=e.n(d),f=e(60866),u=e(79112);const l=4096,i=32,r=f.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(k,x,Y){if(!r.test(Y)&&!x.endsWith(".."))return c(x,Y);if(f.H8)return w(k,(0,f.Ll)(k,(0,f.
Nw)(x),Y))||".";const ae=/(?:^|\/)\.\.(?:\/|$)/.test(Y)&&Y.length<=l?y(k,(0,d.resolve)(k,x),Y):(0,d.resolve)(k,x,Y);return(0,f.
Tq)(k,ae)||"."}function t(k,x,Y){return n(k,x,(0,f.Nw)(Y))}let s;function m(k){try{return(0,u.Ye)(k)}catch{k.startsWith(
"//")&&(s=k);return}}function w(k,x){const Y=(0,f.Tq)(k,x);if(x.length>l||!(p(Y)||Y.includes("~"))||(0,f.I5)(Y)===s)return Y;
const[te,ae]=[(0,u.nB)((0,f.Ll)(k)),(0,u.nB)(x)],he=(0,f.Tq)(te,ae),we=(0,f.I5)(he);if(!we)return he;const[Pe,re]=[m(we),
(0,u.ep)(k)];if(Pe===void 0)return he;const H=(0,f.Tq)(re,(0,f.Ll)(Pe,`./${ae.slice(we.length)}`));return(0,f.Tq)(te,re)===
""&&!p((0,f.Tq)(Pe,re))||!p(H)?H:he}function v(k){return k.endsWith("..")&&A(k)===".."}function h(k,x){return(f.H8?(0,u.
nB)((0,f.Ll)(k)):k).split("/").slice(-x.split("/").length)}function _(k,x){const Y=(0,u.ep)(x),te=(0,f.Tq)((0,u.ep)(k),Y);
return p(te)?Y:(0,d.resolve)(k,(0,f.Nw)(te))}function y(k,x,Y){let te=(0,d.isAbsolute)(Y)?d.sep:x,ae=0;for(const he of Y.
split("/")){const we=(0,d.resolve)(te,he),Pe=he===".."&&++ae<=i&&(0,o.existsSync)(te)&&(0,d.dirname)((0,u.ep)(te));te=Pe&&
Pe!==(0,u.ep)(we)?_(k,Pe):we}return te}function O(k){return k.length>l?k:k.normalize("NFC")}function c(k,x){return k==="\
."?x:k.endsWith("/")?k+x:`${k}/${x}`}function M(k){const x=k.lastIndexOf("/");return x<0?".":k.slice(0,Math.max(x,f.H8?(0,f.
I5)(k).length:1))}function A(k){return k.slice(k.lastIndexOf("/")+1)}function p(k){return k===".."||k.startsWith("../")||
(0,d.isAbsolute)(k)}function P(k,x){if(x===k)return"";if(k===".")return p(x)?void 0:x;const Y=c(k,"");if(!x.startsWith(Y))
return;const te=x.slice(Y.length);return p(te)?void 0:te}function D(k,x){return!p(f.H8?w(k,(0,f.Ll)(x)):(0,f.Tq)(k,x))}function T(k){
const x=(0,d.resolve)((0,f.JW)(k));return x.endsWith(d.sep)?x:x+d.sep}function S(k,x){return x.startsWith(".")||(0,d.isAbsolute)(
x)?(0,d.resolve)(k,x):k+x}const j=/[\ud800-\udfff]/;function U(k){if(!k.some(Y=>j.test(Y.path)))return k.sort((Y,te)=>Y.
path<te.path?-1:Y.path>te.path?1:0);const x=k.map(Y=>({item:Y,path:Buffer.from(Y.path).toString("latin1")}));return U(x).
forEach(({item:Y},te)=>k[te]=Y),k}}),75631:((a,E,e)=>{e.d(E,{b:()=>u,i:()=>i});var o=e(73024),g=e.n(o),d=e(74296),b=e(60866),
f=e(6544);const u=511,l=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function i(r,n,t){let s;try{typeof r==
"number"?(0,o.fchmodSync)(r,n):(0,o.chmodSync)(r,n)}catch(w){if(!l.includes((0,d.CA)(w)??""))throw w;s=(0,f.rl)(w)}if(b.
H8)return;const m=(typeof r=="number"?(0,o.fstatSync)(r):(0,o.statSync)(r)).mode&4095;if(((m^n)&(s?u|n:u))!==0)return{code:"\
mode-not-set",message:`${t} has mode ${m.toString(8)}, not ${n.toString(8)}: ${s??"the file system ignores modes"}.`,hint:"\
On such a mount, the mount\u2019s own options decide who may read and write."}}}),60866:((a,E,e)=>{e.d(E,{H8:()=>d,I5:()=>i,
JW:()=>l,Ll:()=>n,Nw:()=>r,Tq:()=>t,sq:()=>u});var o=e(76760),g=e.n(o);const d=o.sep==="\\",b=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
f=d?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function u(s){return d?s.replaceAll("\\","/"):s}function l(s){return d?
u(s).replace(b,(m,w)=>w?`${w}/`:"//"):s}function i(s){return f.exec(s)?.[0]??""}function r(s){return d&&/^[a-z]:(?![\\/])/i.
test(s)?`./${s}`:s}function n(...s){if(!d)return(0,o.resolve)(...s);const m=l((0,o.resolve)(...s.map(l))),w=i(m);return(w.
startsWith("/")?w.toLowerCase():w.toUpperCase())+m.slice(w.length)}function t(s,m){if(!d)return(0,o.relative)(s,m);const[
w,v]=[n(s),n(m)],h=i(v);if(i(w)!==h)return v;const _=p=>p.slice(h.length).split("/").filter(Boolean),[y,O]=[_(w),_(v)],c=y.
findIndex((p,P)=>p.toLowerCase()!==O[P]?.toLowerCase()),M=c<0?y.length:c,A=[...y.slice(M).fill(".."),...O.slice(M)].join(
"/");return i(A)?`./${A}`:A}}),79112:((a,E,e)=>{e.d(E,{Dl:()=>t,SD:()=>s,TR:()=>m,Ye:()=>l,ep:()=>i,nB:()=>v});var o=e(73024),
g=e.n(o),d=e(76760),b=e.n(d),f=e(60866);const u=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function l(h){try{return o.realpathSync.
native(h)}catch{return(0,o.realpathSync)(h)}}function i(h){try{return l(h)}catch{return h===(0,d.dirname)(h)?h:(0,d.join)(
i((0,d.dirname)(h)),(0,d.basename)(h))}}function r(h){try{const{dev:_,ino:y}=(0,o.lstatSync)(h,{bigint:!0});return y===0n?
void 0:`${_}:${y}`}catch{return}}function n(h){return(0,d.join)(i((0,d.dirname)(h)),(0,d.basename)(h))}function t(h,_){const y=r(
h);return y!==void 0&&y===r(_)||n(h)===n(_)}function s(h,_){return t(h,_)||t(h,i(_))}function m(h,_){const y=c=>(0,d.basename)(
c).normalize().toLowerCase(),O=c=>i((0,d.dirname)(c));return y(h)!==y(_)||!t(O(h),O(_))?!1:t(h,_)||r(h)===void 0}function w(h,_){
const y=r(h+_);if(y===void 0)return _;const O=M=>r(h+M)===y,c=(0,d.basename)(i(h+_));if(!u.test(c)&&O(c))return c;try{const M=(0,o.
readdirSync)(h);return M.some(p=>p.toLowerCase()===_.toLowerCase())?_:M.find(O)??_}catch{return _}}function v(h){if(!h.includes(
"~"))return h;let _=(0,f.I5)(h);for(const y of h.slice(_.length).split("/"))_+=`${u.test(y)?w(_,y):y}/`;return _.slice(0,
-1)}}),6544:((a,E,e)=>{e.d(E,{EU:()=>s,Gd:()=>t,Md:()=>i,kN:()=>f,lV:()=>b,rl:()=>l,uo:()=>u});var o=e(74296),g=e(60866);
const d={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:g.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},b={code:"missing",
message:"No such file."},f={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},u={...f,message:"The name of this folder or link is not valid UTF-8."};function l(m){
const w=(0,o.CA)(m)??"";return Object.hasOwn(d,w)?`${d[w]} (${w})`:(0,o.gJ)(m)}function i(m){const w=(0,o.CA)(m);return w===
"ENOENT"||w==="ENOTDIR"||w==="ENAMETOOLONG"}function r(m){if(typeof m?.syscall!="string")throw m}function n(m){const{code:w,
syscall:v}=m;return w==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!g.H8||w!=="EPERM"||v!=="re\
name"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function t(m){return m instanceof o.HR?m.finding:
(r(m),(0,o.CA)(m)==="ENOENT"?b:{code:"unreadable",message:`Cannot be read: ${l(m)}.`,...n(m)})}function s(m,w){if(w instanceof
o.HR)return w;r(w);const v=`Cannot ${m}: ${l(w)}.`;return new o.HR({code:"unwritable",message:v,...n(w)})}}),31732:((a,E,e)=>{
e.d(E,{LP:()=>b,Pr:()=>l,dy:()=>f,eD:()=>i,o2:()=>u});var o=e(82761);const g=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
d={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function b(r){return(0,o.jg)(
r)!==void 0||g.test(r)}function f(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(d,n))return d[n]??[];
const t=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return t&&b(r)?[Number(t)/4]:[]}function u(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&b(n)?n:void 0}function l(r,n){const t=(0,o.jg)(r);if(!t)return f(r).includes(n)?{lacking:r}:
void 0;const s=o.qY[t].digits===n?t:(0,o.IL)(t,n);return s&&{algorithm:s}}function i(r){const t=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),s=u(`${t.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return m=>{if(s===void 0)return;const w=l(s,m);return w?w.lacking?w:void 0:/^blake(?:2b|3)$/i.test(s)?{lacking:`${s}\
-${m*4}`}:void 0}}}),32852:((a,E,e)=>{e.d(E,{Bx:()=>i,Cn:()=>n,PG:()=>r,gC:()=>t});var o=e(82761),g=e(24379),d=e(31732),
b=e(19618);const f=/^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i,u=/[a-z][-_]?\d|whirlpool|tiger/i,
l=200;function i(s){const m=s.trim().split(/\s+/);return[m[0]??"",m.at(-1)??""]}function r(s){return[s.slice(0,s.length-
i(s)[1].length).trimEnd().replace(/:$/,""),s.slice(0,Math.max(s.lastIndexOf(":"),0))]}function n(s,m){if(s.text[0]!=="#"&&
s.text[0]!==";")return!1;const w=s.text.trimEnd(),v=/^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(w)?.[1]?.length??0;if((0,o.
BY)(v+1))return!1;const h=/^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(w);if(h&&[21,23,
26,27,37,39,42,43,63,85,87].includes(h[1]?.length??0)&&!/^[0-9a-f]+$/i.test(h[1]??"")&&!/[a-z]{9}/.test(h[1]??"")||[...r(
w),w.split(/[\s,|]/,1)[0]??""].some(M=>M.length>1&&m.isFile(M)))return!1;const[y,O]=i(w);if(/^.[^\s#;]/.test(y)&&y!==O&&
!w.includes("=")&&typeof(0,b.rP)(O)!="string"&&!(0,b.yw)(y)){const M=`Taken as a comment, since no file has this name: ${(0,g.
ml)(w)}`;m.report({severity:"warning",code:"ignored-line",message:M,line:s.number})}return!0}class t{scanner;isMention=!1;constructor(m){
this.scanner=m}read(m,w){const v=m.length>l||!u.test(m)||(0,b.XN)(m)?[]:m.replace(/<\/?\w+>/g," ").split(/[\s#;:,*`()[\]=$>|]+/).
map(c=>c.replace(/^[-_]+|[-_.]+$/g,"")).filter(Boolean),h=v.every(c=>(0,d.o2)(c)??f.test(c)),_=c=>/^v?\d+\.\d/.test(v[c+
1]??"")||!h&&/\b(?:for|of)(?: the)?$/i.test(v.slice(0,c).join(" ")),y=v.flatMap((c,M)=>{const A=(0,d.o2)(c);return A===void 0||
_(M)?[]:A}),O=w==="comment"||/^\$ |:\**\s*$/.test(m);y.length>0&&(h||O)?(this.scanner.label(y),this.isMention=!h):this.isMention&&
(w==="prose"||m.startsWith("##"))&&(this.scanner.label([]),this.isMention=!1)}}}),49135:((a,E,e)=>{e.d(E,{e:()=>b,y:()=>f});
var o=e(24379),g=e(7068);function d({algorithm:u,lacking:l,digest:i}){return`${u??l??""} ${i.length}`}function b(u){const{
entries:l}=u,i=l.at(-1),r=i?.name;if(!i||!r||!u.mayBeCut(i.line)||u.isFile(r))return;const n=l.filter(({line:h})=>h!==i.
line),t=d(i),s=n.filter(({name:h})=>h?.startsWith(r)),m=new Set(s.filter(h=>d(h)===t).map(({name:h})=>h)),w=s.find(({name:h})=>!m.
has(h));if(!w||s.some(({name:h})=>h===r))return;const v=`The last name is only the start of ${(0,o.ml)(w.name??"")}. ${g.
er}`;u.malformed(i.line,v)}function f(u){const{entries:l}=u,i=l.at(-1);if(!i||!u.mayBeCut(i.line)||u.origin.positional)return;
const r=l.filter(({name:s})=>s!==i.name);if(r.length===0)return;const n=new Map;for(const{line:s}of l)n.set(s,(n.get(s)??
0)+1);const t=n.get(i.line)??0;i.size===void 0&&r.every(({size:s})=>s!==void 0)?u.malformed(i.line,`The last file has no\
 size, unlike the others. ${g.er}`):r.every(({line:s})=>(n.get(s)??0)>t)&&u.malformed(i.line,`The last line has fewer di\
gests than the others. ${g.er}`)}}),67876:((a,E,e)=>{e.d(E,{g:()=>l,j:()=>u});var o=e(4573),g=e.n(o),d=e(74296);const b=8192;
function f(i){if(i[0]===255&&i[1]===254)return"le";if(i[0]===254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.
toString("latin1",0,b));return r?r.index%2===0?"le":"be":void 0}function u(i){const r=i.toString("hex",0,4);if(r==="fffe\
0000"||r==="0000feff"){const s="The file is in UTF-32. Save it as UTF-8.";throw new d.HR({code:"not-a-checksum-file",message:s})}
const n=f(i);let t=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(i.toString("latin1"))){const v="The file is partly in\
 UTF-16 and partly not, or it is binary data.",h="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding ut\
f8.";throw new d.HR({code:"not-a-checksum-file",message:v,hint:h})}const s=Buffer.from(i.subarray(0,i.length-i.length%2)),
m=(n==="be"?s.swap16():s).toString("utf16le"),w=i.length%2===1&&i.at(-1)!==10;t=Buffer.from(w?`${m}\uFFFD`:m)}return t.toString(
"hex",0,3)==="efbbbf"?t.subarray(3):t}function l(i){if((0,o.isUtf8)(i))return i.toString();const r=new TextDecoder("wind\
ows-1252"),n=[];for(let t=0;t<i.length;){const s=i.indexOf(10,t)+1||i.length,m=i.subarray(t,s);n.push((0,o.isUtf8)(m)?m.
toString():r.decode(m,{stream:!0})),t=s}return n.join("")}}),57972:((a,E,e)=>{e.d(E,{$:()=>u,_:()=>f});var o=e(31732),g=e(
19618),d=e(7068);const b=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,f={digest:""},u=(l,i)=>{const r=l.text.trimEnd();
if(r==="-"&&i.origin.positional)return i.add(l.number,d.Wo,f);const[,n,t]=b.exec(r)??[];if(n&&t&&(0,o.LP)(n)&&!i.isFile(
n))return i.add(l.number,d.Wo,(0,g.rP)(t,n));if(i.isFile(l.text.slice(r.length+2)))return!1;const s=r.split(/[ \t]+/,9),
m=s.map(v=>(0,g.rP)(v)),w=v=>typeof v!="string"&&(s.length===1||(v.algorithm??v.lacking)!==void 0);if(s.length>8||!m.every(
w))return!1;for(const v of m)i.add(l.number,d.Wo,v);return!0}}),85659:((a,E,e)=>{e.d(E,{G:()=>l});var o=e(82761),g=e(31732),
d=e(19618),b=e(7068);const f=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;function u(i){const r=Math.max(i.lastIndexOf(
") ="),i.lastIndexOf(")="));if(!(r<0))return{nameEnd:r,digest:i.slice(i.indexOf("=",r)+1).trim()}}const l=({text:i,number:r},n)=>{
const t=f.exec(i),s=t&&u(i);if(!t||!s)return!1;const[m,w,v,h]=t;if(v&&(0,d.qv)(v)&&!(0,g.LP)(v)&&h)return!1;const _=i.slice(
m.length,s.nameEnd),y=w?(0,b.E6)(_):_;if(y===void 0)return n.malformed(r,b.oo);const O=(0,d.rP)(s.digest,v),c=y==="-"||y===
"stdin"&&!h;return!v&&!c||v&&!(0,o.jg)(v)&&!(0,g.LP)(v)&&!(0,d.qv)(s.digest)?!1:n.add(r,c?b.Wo:{name:y},O)}}),31370:((a,E,e)=>{
e.d(E,{Pq:()=>n,_9:()=>u,eu:()=>l});var o=e(74296),g=e(24379),d=e(19618),b=e(96638);const f=/^(?:file|path|tarball|.*(?:name|url))$/i;
function u(t){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.test(t.slice(0,4096))}async function l(t,s,m,w){return(await e.
e(623).then(e.bind(e,85806))).readManifest(t,s,m,w)}function i(t){return t.some(({key:s,value:m})=>typeof m=="string"?f.
test(s)&&!/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(m.split(/[./]/,1)[0]??""):typeof m=="object"&&m!==null)}async function r(t,s,m){
for(const{key:w,value:v,lineOffset:h}of t){let _=typeof v=="string"?(0,d.rP)(v.trim()):`The value of "${(0,g.ml)(w)}" is\
 not a digest in quotes.`;if(typeof _=="string"&&typeof v=="string"){const{readUntagged:y}=await e.e(623).then(e.bind(e,
98929));_=y(v.trim())}m.add(s.number+h,{name:w},_)}return!0}const n=(t,s)=>{if(!/^[{[]/.test(t.text)||!u(s.text.slice(t.
offset,t.offset+4096))||/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(t.text)||/^[ \t]{0,8}(?:```|~~~)/m.test(s.text.slice(t.offset,
t.offset+65536)))return!1;const m=s.takeRest(t);if(t.text.startsWith("["))return l("json",m,t,s);let w;try{w=(0,b.U)(m)}catch(v){
return s.malformed(t.number,(0,o.gJ)(v))}return i(w)?l("json",m,t,s):r(w,t,s)}}),19618:((a,E,e)=>{e.d(E,{$R:()=>c,Ey:()=>s,
Om:()=>n,Vu:()=>y,XN:()=>O,g_:()=>M,pQ:()=>A,qv:()=>r,rP:()=>h,yw:()=>_});var o=e(82761),g=e(24379),d=e(74296),b=e(31732),
f=e(98679);const u=/^[0-9a-f]+$/i,l=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function r(p){
return u.test(p)}function n(p){return p.match(/[^0-9a-f]/giu)?.length??0}function t(p){const P=D=>Math.abs(o.qY[D].digits-
p);return o.TM.reduce((D,T)=>P(T)<P(D)?T:D)}function s(p){const P=Buffer.from(p,"base64"),D=P.toString(/[-_]/.test(p)?"b\
ase64url":"base64").replace(/=+$/,""),T=D.padEnd(Math.ceil(D.length/4)*4,"=");return p===D||p===T?P.toString("hex"):void 0}
function m(p,P){if(p==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(p))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const D=/[^0-9a-f]/iu.exec(p);if(D)return`The digest has "${D[0]}\
" at position ${D.index+1}, which is not a hex digit.`;const{title:T,digits:S}=o.qY[P??t(p.length)];return`The digest ha\
s ${p.length} digits; ${T} has ${S}.`}function w(p,P){if(!/^[\w+/=-]{8,}$/.test(p))return`This is no ${(0,g.ml)(P)} dige\
st: ${(0,g.ml)(p)}`;const D=(0,b.dy)(P);return r(p)&&D.length===1&&D[0]!==p.length?`The digest has ${p.length} digits; ${P}\
 has ${D[0]}.`:{digest:p.toLowerCase(),lacking:P}}function v(p,P){const D=(0,o.jg)(P);if(!D)return w(p,P);if(p.length===
o.qY[D].digits&&r(p))return{digest:p.toLowerCase(),algorithm:D};const T=r(p)?void 0:s(p);return T?.length===o.qY[D].digits?
{digest:T,algorithm:D}:p.length>16&&n(p)>p.length/3&&!/\.\.\.$|…$/.test(p)?`This is no whole ${o.qY[D].title} digest, \
in hex or in base64: ${(0,g.ml)(p)}`:m(p,D)}function h(p,P){if(P===void 0&&(0,o.BY)(p.length)&&r(p))return{digest:p.toLowerCase()};
const[,D,T]=l.exec(p)??i.exec(p)??[];return D!==void 0&&T!==void 0&&(0,b.LP)(D)?P===void 0||(0,o.jg)(P)===(0,o.jg)(D)?v(
T,D):`The digest is marked both ${(0,g.ml)(P)} and ${D}.`:P===void 0?m(p,void 0):v(p,P)}function _(p){return/[0-9a-f]{16}/i.
test(p)||/^[0-9a-z]{30,}$/i.test(p)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(p)&&(0,b.LP)(p.split(/[-:]/)[0]??"")}function y(p){
return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(p)}function O(p){return p.split(/\s+/).some(_)||y(p)||/[a-z0-9+/]{21}=/i.
test(p)}function c(p,P){const D=p.length+1+P.length;return D>8&&(0,o.BY)(D)&&r(p)&&r(P)}const M="The digest has a space \
in place of one of its digits.";function A(p,P){const{digest:D,algorithm:T}=p;if(p.lacking!==void 0)throw new d.HR((0,f.
up)([p]));if(T)return T;for(const S of P)if(o.qY[S].digits===D.length)return S;for(const S of P){const j=(0,o.IL)(S,D.length);
if(j)return j}return(0,o.kM)(D.length)[0]}}),7068:((a,E,e)=>{e.d(E,{E6:()=>b,OS:()=>g,Wo:()=>o,er:()=>u,oo:()=>f});const o={
name:null};function g(l){const i=l.trim();return i===l?{name:i}:{name:i||l,spellings:[...new Set([l,l.trimStart(),i])]}}
const d={"\\":"\\",n:`
`,r:"\r"};function b(l){let i=!0;const r=l.replace(/\\(.?)/gs,(n,t)=>(i&&=Object.hasOwn(d,t),d[t]??""));return i?r:void 0}
const f="The line starts with a backslash, but its name has an unknown escape.",u="Was the file cut short?"}),38106:((a,E,e)=>{
e.d(E,{Go:()=>i,NS:()=>l,Vj:()=>w,_6:()=>u});var o=e(19618);const g=8192,d=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
b="The download probably failed. With curl, pass --fail and --location.";function f(h,_){return{code:"not-a-checksum-fil\
e",message:h,hint:_}}function u(h){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(h)}function l(h){return h.startsWith("version https://git-lfs.github.com/spec/")}function i(h){const _=h.slice(0,g);
if(d.test(_))return!1;const y=_.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return _.includes("\0")||y>1&&y>
_.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
t=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,s=/^(?:<!--[^]*?-->\s*)+/;function m(h){
if(n.test(h)&&!t.test(h)&&!u(h))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(h)?"XML with digests":void 0;const _=h.split(
`
`,12).join(`
`);return _.includes("```")?void 0:r.find(([y])=>y.test(_))?.[1]}function w(h){const _=h.slice(0,g).trimStart().replace(
s,"");if(i(h))return f("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const y=/^[0-9a-f]{32,128} /.
test(_)?void 0:m(_);if(y)return f(`This is ${y}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const O=/^\{/.test(_)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(_)&&!v(h);
if(/^<\?xml/.test(_)&&!t.test(_))return f("This is XML, not a checksum file.","Is it the file that you meant?");if(u(_)||
/^<(?:\?xml|Error>)/.test(_)||O)return f("This is a web page or an error response, not a checksum file.",b);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(_))return f("This is a web page\u2019s error text, not a checksum file.",b);if(l(_))return f("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
_))return f("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function v(h){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(h)&&(0,o.XN)(h.replaceAll('"'," "))}}),96638:((a,E,e)=>{
e.d(E,{U:()=>u,a:()=>b});var o=e(74296),g=e(24379),d=e(76978);function b(l,i){let r=i+1;for(;l[r]!=='"';)r+=l[r]==="\\"?
2:1;return r+1}function f(l,i){let r=0;for(let n=i;;n++){const t=l[n];if(t==='"')n=b(l,n)-1;else if(t==="{"||t==="[")r++;else{
if(r===0&&(t===","||t==="}"))return n;(t==="}"||t==="]")&&r--}}}function u(l){try{JSON.parse(l.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,g.ml)((0,o.gJ)(t),160)}.`,{cause:t})}if(!l.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const i=[];let r=0,n=0;for(let t=l.indexOf('"');t>=0;){const s=b(
l,t),m=l.indexOf(":",s)+1,w=f(l,m);r+=(0,d.aq)(l,n,t),n=t;const v=JSON.parse(l.slice(t,s));i.push({key:v,value:JSON.parse(
l.slice(m,w)),lineOffset:r}),t=l.indexOf('"',w)}return i}}),98679:((a,E,e)=>{e.d(E,{ez:()=>l,lb:()=>u,up:()=>f,zM:()=>d});
var o=e(82761),g=e(24379);const d="";function b(i){const r=new Set(i.map(({lacking:n=""})=>(0,g.ml)(n,30)));return r.delete(
d),(0,g.ml)([...r].join(", "),400)}function f(i){const r=b(i),n=i[0]?.line;return r?{code:"wrong-algorithm",message:`The\
 algorithm ${r} is not supported, and the file has no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"\
unlisted",message:"The file is named, but without a digest.",line:n}}function u(i){const r=b(i);if(r)return{code:"ignore\
d-line",message:`Digests in ${r} were not checked, since that is not supported. Their files have others.`,line:i.find(({
lacking:n})=>n)?.line}}function l(i){const r=new Map;for(const s of i)s.lacking===void 0&&r.set(s.name,s);const n=[],t=[];
for(const s of i){const m=s.lacking===void 0?void 0:r.get(s.name);(m?t:n).push(s),m&&s.size!==void 0&&s.size!==m.size&&n.
push({...m,size:s.size,line:s.line})}return{kept:n,covered:t}}}),60415:((a,E,e)=>{e.d(E,{By:()=>O,IN:()=>w,zw:()=>h});var o=e(
74296),g=e(97099),d=e(82761),b=e(24379),f=e(31370),u=e(31732),l=e(19618),i=e(7068),r=e(38106),n=e(96638),t=e(76978),s=e(
87863);const m=["filename","size","builddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];
function w(c){return m.includes(c.toLowerCase())||(0,u.LP)(c)}function v(c){return(0,d.jg)(c)?c.toLowerCase():c.replace(
/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,M=>M.toLowerCase())}function h(c,M){const A=(0,g.$y)(c.map(([p,P])=>({path:p,value:P})));
return M==="json"?(0,s.o$)(A.map(({path:p,value:P})=>[v(p),P])):A.map(({path:p,value:P})=>`${p}=${P}
`).join("")}function _(c){const{text:M,origin:A}=c,p=A.firstLine??1;if((0,f._9)(M))try{return(0,n.U)(M).map(D=>({...D,line:p+
D.lineOffset}))}catch(D){return c.malformed(p,(0,o.gJ)(D)),[]}const P=[];for(let D=c.take();D;D=c.take()){if(D.text.startsWith(
"#"))continue;const T=D.text.indexOf("="),S=D.text.slice(0,T).trim();T>0?P.push({key:S,value:D.text.slice(T+1),line:D.number}):
c.malformed(D.number,`Not a Key=Value line: ${(0,b.ml)(D.text)}`)}return P}function y({key:c,value:M,line:A},p,P){const D=c.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(D)||(0,u.LP)(c)))return;if(typeof M!="string"&&typeof M!=
"number")return`${c} is not text.`;const S=String(M).trim(),j=(U,k)=>{if(U&&U.value!==k){const x=`${c} is given twice, w\
ith different values.`;P.report({severity:"error",code:"conflict",message:x,line:A})}return{value:k,line:A}};if(D==="fil\
ename")p.filename=j(p.filename,String(M));else if(D==="size"){if(!/^\d{1,15}$/.test(S))return`${c} is not a whole number\
 of bytes.`;p.size=j(p.size,Number(S)),p.lowersCapitals=typeof M=="string"&&(0,f._9)(P.text)}else if(D==="pgpsignature"){
if(S==="")return`${c} is empty.`;p.signature=j(p.signature,S)}else{const U=(0,l.rP)(S,c);if(typeof U=="string")return`${c}\
: ${U}`;P.add(A,i.Wo,U)}}function O(c,M){const A={digests:[],lowersCapitals:!1,problems:[]},p=/"(?:size|filename)"/i.test(
c)?void 0:(0,r.Vj)(c);if(p)return{...A,problems:[{severity:"error",...p,file:M.file}]};(0,t.Ak)(c,M);const P=new t.Lp(c,
M);for(const S of _(P)){const j=y(S,A,P);j&&P.malformed(S.line,j)}const{entries:D,problems:T}=P.finish();return{...A,digests:D,
problems:T}}}),67129:((a,E,e)=>{e.d(E,{y:()=>_t});var o=e(24379),g=e(32852),d=e(49135),b=e(82761),f=e(19618),u=e(7068);const l=new Uint8Array(
128).map((N,B)=>+!/[0-9a-f]/.test(String.fromCharCode(B))),i=/^(\\?)(\S+)[ \t](.+)$/s;function r(N){return N[0]==="`"?!0:
!N.includes(" ")&&!N.includes("	")?!1:/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s|\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i.
test(N)}function n({text:N,number:B},K){const J=N.indexOf(" ");if(J<32||!(0,b.BY)(J)||N[J+1]!==" ")return!1;let q=0;for(let ce=0;ce<
J;ce++)q|=l[N.charCodeAt(ce)]??1;const G=N.slice(J+2);return q||!G||G==="-"||G[0]==="*"||G.length!==G.trim().length||r(G)?
!1:K.add(B,{name:G},{digest:N.slice(0,J)})}function t(N){const B=N[0];if(B===" "||B==="*"){const q=N.slice(1),{name:G,spellings:ce}=(0,u.
OS)(q);return B===" "&&G.startsWith("*")&&G.length>1?{name:G,spellings:[...ce??[G],G.slice(1)]}:{name:G,spellings:ce}}const{
name:K,spellings:J}=(0,u.OS)(N);return K.length>1&&(B==="U"||B==="?")?{name:K,spellings:[...J??[K],K.slice(1)]}:{name:K,
spellings:J}}function s(N,B){const K=(0,f.rP)(N.trimEnd().split(/[ \t]/).at(-1)??"");return typeof K=="string"?!1:K.digest.
length===8?/\.sfv$/i.test(B.origin.file):!/^[ *]/.test(N)}const m=({text:N,number:B},K)=>{const[,J,q,G]=i.exec(N)??[];if(q===
void 0||G===void 0)return!1;const ce=(0,f.rP)(q);if(typeof ce=="string"||q.length===8&&s(G,K))return!1;if((0,f.$R)(q,/^\S*/.
exec(G)?.[0]??""))return K.malformed(B,f.g_);if(G.startsWith("^"))return K.malformed(B,"The ^ mark is shasum\u2019s bits mode\
, which is not supported.");const se=J&&!K.zeroTerminated?(0,u.E6)(G):G;if(se===void 0)return K.malformed(B,u.oo);const pe=t(
se),Ae=pe.name==="-"&&!pe.spellings?.some(Me=>Me!=="-"&&K.isFile(Me));return K.add(B,Ae?u.Wo:pe,ce)};var w=e(57972),v=e(
85659);const h=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,_=/^CertUtil ?:/i,y=/^\w{3,6} hash of (file )?(.+)$/s,
O=5;function c(N){const B=N.trim().split(" "),K=new Set;for(let G=0;G<Math.min(B.length,O+1);G++)for(const ce of[B.length,
B.length-1]){const se=B.slice(G,ce).join(" ");se&&K.add(se),se.length>1&&se.endsWith(")")&&K.add(se.slice(0,-1))}const J=B.
findLast(G=>/[.\\/]/.test(G))??B.at(-1)??"",q=J.includes("(")?J:J.replace(/\)$/,"");return{name:q,spellings:[...K.add(q)]}}
function M(N,B){const[,K,J]=y.exec(N)??[];return J===void 0?c(B):K?{name:J,spellings:[K+J,J]}:{name:J}}const A=(N,B)=>{if(_.
test(N.text))return B.malformed(N.number,"A message from certutil without a digest above it.");const K=N.text.trimEnd();
if(!K.endsWith(":")&&!K.endsWith("\uFF1A"))return!1;const J=K.slice(0,-1).trimEnd(),q=h.exec(J),G=_.test(B.peek(1)?.text??
""),ce=B.peek();if(!q||!ce||!(G||y.test(J)))return!1;const se=ce.text.replace(/\s/g,"");if(!G&&typeof(0,f.rP)(se)=="stri\
ng")return!1;B.take(),G&&B.take();const pe=M(J,J.slice(q.index+q[0].length));return B.add(ce.number,pe,(0,f.rP)(se,q[0]))};
var p=e(74296),P=e(31732),D=e(61811);const T=["path","filepath","relativepath","fullname","filename","file","files","ass\
etname","asset","artifact","artefact","name"],S=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,j=/file|hash|digest|checksum|sum$|value|hex/g;
function U(N,B){const K=N.split(B).map(G=>G.toLowerCase().replace(/[^a-z0-9]/g,"")),J=T.map(G=>K.indexOf(G)).find(G=>G>=
0),q=K.flatMap((G,ce)=>{const se=G.replace(j,"");return se===""?/hash|digest|sum/.test(G)?[{index:ce}]:[]:se==="crc"?[{index:ce,
tag:"crc32"}]:(0,P.LP)(se)?[{index:ce,tag:se}]:[]});if(!(J===void 0||q.length===0))return{count:K.length,file:J,digests:q,
size:K.findIndex(G=>S.test(G)),algorithm:K.findIndex(G=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(G))}}function k(N,B){const[
K="",...J]=N.map(G=>G.trim());if(!K.startsWith("#"))return K===""&&J.every(G=>G==="");const q=G=>(0,f.yw)(G)||/^#?[0-9a-f]{7,8}$/i.
test(G);return/^#\s/.test(K)&&!B.isFile(K)||!(q(K)||J.some(q))}function x(N,B,K,J){if(N.some(se=>se.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(se))&&J.malformed(B,"A quoted cell runs on over lines that hold a digest. I\
s a quote unpaired?"),k(N,J))return;if(N.slice(K.count).some(se=>se.trim())){J.malformed(B,"The row has more cells than \
the header. Quote a name with commas.");return}const q=se=>N[se]?.trim()??"",G=(0,D.i)(q(K.size),B,J),ce=K.digests.filter(
({index:se})=>q(se));for(const{index:se,tag:pe}of ce.length>0?ce:K.digests.slice(0,1)){const Ae=(0,f.rP)(q(se),pe??(q(K.
algorithm)||void 0));J.add(B,(0,u.OS)(N[K.file]??""),Ae,G)}}async function Y(N,B,K,J){const{parse:q}=await e.e(829).then(
e.bind(e,25175)),G=J.takeRest(N).replace(/\r\n?/g,`
`);let ce=0;try{q(G,{delimiter:B,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(se,{lines:pe})=>{const Ae=N.number+ce;return(!(ce===0||U(se.join(`
`),`
`)?.count===K.count)||se.some(f.XN))&&x(se,Ae,K,J),ce=pe,null}})}catch(se){if(!String(se.code).includes("CSV_"))throw se;
const pe=(0,o.ml)((0,p.gJ)(se).split(":")[0]??"").toLowerCase();J.malformed(N.number+ce,`The table cannot be read from h\
ere on: ${pe}.`)}return!0}const te=(N,B)=>{if(/^"?sep=[,;\t]"?\s*$/.test(N.text))return!0;if(N.text.length>4096)return!1;
for(const K of[",",";","	"]){const J=B.text.slice(N.offset,N.offset+N.indent+N.text.length),q=N.text.includes(K)&&U(J,K);
if(q)return Y(N,K,q,B)}return!1},ae=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,he=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,we=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
Pe=new WeakMap;function re(N){if(/^(?:files|md5sum)$/i.test(N))return"md5";const B=N.replace(/^checksums-/i,"");return B!==
N||(0,P.LP)(B)?B:void 0}function H({text:N,number:B},K,J){const q=re(K),[,G,ce,se]=he.exec(N.trimEnd())??[];if(q===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(N)&&J.malformed(B,`An entry under ${K}, which is no checksum field.`);else if(G===void 0||se===
void 0)J.malformed(B,`A line under ${K} needs a digest, a size and a name.`);else{const pe=se.split(" "),Ae=/^files$/i.test(
K)&&pe.length===3?pe[2]:se;J.add(B,{name:Ae},(0,f.rP)(G,q),{size:Number(ce)})}}const ee=(N,B)=>{const[K,J]=ae.exec(N.text)??
[];if(K===void 0||J===void 0||(Pe.has(B)||Pe.set(B,we.test(B.text)),!Pe.get(B)))return!1;const q=N.text.slice(K.length).
trim();if(!/[\s./]/.test(q)&&(0,f.yw)(q)&&!/(?:^|-)commit$/i.test(J))return!1;q&&re(J)&&B.malformed(N.number,`${J} has t\
ext on its own line.`);const ce=se=>se.indent>N.indent;for(let se=B.takeIf(ce);se;se=B.takeIf(ce))H(se,J,B);return!0},X=/^([A-Za-z][\w-]{1,15}) =/;
function ie(N){if(N.length>256)return!1;const B=N.trim().split(/ +/),K=B.filter(G=>/^(?:[0-9a-f]{2}){1,4}$/i.test(G)),J=new Set(
K.map(G=>G.length)),q=B.join("");return K.length>=3&&J.size<=3&&q.length>=24&&(0,f.Om)(q)<=1}function oe({text:N}){return N.
length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(N)}function fe(N){const[B,K]=X.exec(N)??[];return B&&K&&(0,P.
LP)(K)?{tag:K,groups:N.slice(B.length)}:{groups:N}}const de=(N,B)=>{const K=N.text.lastIndexOf(":"),J=K>0?N.text.slice(0,
K):null;let{tag:q,groups:G}=fe(N.text.slice(K+1).trim());const ce=J!==null&&G.trim()==="";if(ce){const Me=fe(B.peek()?.text??
"");q??=Me.tag,G=Me.groups}if(!ie(G))return!1;ce&&B.take();const se=Me=>oe(Me)&&(J!==null||Me.indent>N.indent||!ie(Me.text));
for(let Me;G.length<512&&(Me=B.takeIf(se));)G+=Me.text;const pe=J!==null&&q===void 0&&(0,P.LP)(J)&&!B.isFile(J),Ae=(0,f.
rP)(G.replace(/\s/g,""),pe?J:q);return B.add(N.number,J===null||pe?u.Wo:{name:J},Ae)};function me({text:N,number:B},K,J){
const q=N.split(","),G=K[0]==="size"?q[0]:void 0;if(q.length<K.length||G!==void 0&&!/^\d{1,15}$/.test(G)){J.malformed(B,
`The row does not have the columns ${K.join(",")}.`);return}const ce=(0,u.OS)(q.slice(K.length-1).join(","));K.slice(0,-1).
forEach((se,pe)=>{if(se==="size")return;const Ae=(0,f.rP)(q[pe]??"",se);J.add(B,ce,Ae,G===void 0?{}:{size:Number(G)})})}
const _e=(N,B)=>{if(!N.text.startsWith("%%%% "))return!1;if(N.text.startsWith("%%%% HASHDEEP-"))return!0;const K=N.text.
slice(5).trim().split(","),J=K.slice(0,-1).filter(G=>G!=="size");if(K.at(-1)!=="filename"||J.length===0)return B.malformed(
N.number,"A hashdeep header needs an algorithm and ends in filename.");const q=({text:G})=>!G.startsWith("%%%% ");for(let G=B.
takeIf(q);G;G=B.takeIf(q))/^#(?:[#\s]|$)/.test(G.text)||me(G,K,B);return!0};var ye=e(31370);const ge=11;function be(N){const B=Math.
max(N.lastIndexOf(" "),N.lastIndexOf("	"))+1;return[N.slice(0,B).trimEnd(),N.slice(B)]}function Ie(N){if(!N.endsWith(":")||
N.length===1)return{name:N};const B=N.slice(0,-1).trimEnd(),K=/^"(.+)"$|^'(.+)'$/s.exec(B),J=K?.[1]??K?.[2];return J?{name:J,
spellings:[B,J]}:{name:B}}const De=({text:N,number:B},K)=>{const[J,q]=be(N.trimEnd());let G=J;const ce=(0,f.rP)(q);if(typeof ce==
"string"||G==="")return!1;const se=/^\S*/.exec(G)?.[0]??"";if(se.length>=30&&!/[./:]/.test(se)&&(0,f.yw)(se))return!1;if((0,f.
$R)(be(G)[1],q))return K.malformed(B,f.g_);const pe=[ce];for(;pe.length<ge&&ce.digest.length>8;){const[Ae,Me]=be(G),Ge=/^[0-9a-f]{8}$/i.
test(Me)&&G.endsWith(`  ${Me}`)&&!K.isFile(G)||(0,f.yw)(Me)&&!/[./]/.test(Me),$e=Ae&&Ge&&(0,f.rP)(Me);if(!$e||Me.endsWith(
":"))break;if(typeof $e=="string")return K.malformed(B,$e);pe.unshift($e),G=Ae}for(const Ae of pe)K.add(B,Ie(G),Ae);return!0},
Te=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,ve=(N,B)=>{if(!Te.test(N.text))return!1;const K=new Map;let J=N.number;const q=({
text:se})=>{const pe=Te.exec(se)?.[1];return pe!==void 0&&!K.has(pe)};for(let se=N;se;se=B.takeIf(q)){const[pe="",Ae=""]=Te.
exec(se.text)??[],Me=se.indent+pe.length,Be=$e=>$e.indent>=Me&&!Te.test($e.text);let Ge=se.text.slice(pe.length);for(let $e=B.
takeIf(Be);$e;$e=B.takeIf(Be))Ge+=$e.text;K.set(Ae,Ge.trim()),Ae==="Hash"&&(J=se.number)}const G=K.get("Path"),ce=(0,f.rP)(
K.get("Hash")??"",K.get("Algorithm"));return B.add(J,G?{name:G}:u.Wo,ce)},Fe=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
qe=/^-[- \t]*$/;function et(N,B){return Fe.test(N.text.trimEnd())&&N.text.includes("Hash")&&qe.test(B?.text??"")}function lt(N,B,K){
const J=new Map,q=B.includes("Path")?B.indexOf("Path"):B.length;let G=N.text.trimEnd();for(const Me of B.slice(0,q)){const Be=/^\S*/.
exec(G)?.[0]??"";J.set(Me,Be),G=G.slice(Be.length).trimStart()}for(const Me of B.slice(q+1).reverse()){const Be=Math.max(
G.lastIndexOf(" "),G.lastIndexOf("	"))+1;J.set(Me,G.slice(Be)),G=G.slice(0,Be).trimEnd()}if(G&&q===B.length){K.malformed(
N.number,"The row has more columns than the table.");return}const ce=J.get("Hash")??"",pe=(0,f.$R)(ce,/^\S*/.exec(G)?.[0]??
"")?f.g_:(0,f.rP)(ce,J.get("Algorithm")),Ae=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(G);K.add(N.number,G?{name:G}:u.Wo,pe,
Ae?{cutShort:Ae}:{})}const ft=(N,B)=>{if(!/^[AHP]/.test(N.text)||!et(N,B.peek()))return!1;B.take();const K=N.text.trim().
split(/\s+/),J=q=>!et(q,B.peek(1));for(let q=B.takeIf(J);q;q=B.takeIf(J))/^#(?:\s|$)/.test(q.text)||lt(q,K,B);return!0},
dt=[ye.Pq,_e,ee,ve,ft,A],ct=[v.G,de,w.$,m,te,De],ut=65536,He=/^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m,Xe=[/^version: /m,
/^(?:files:\s*$|path: )/m,/^[ -]{0,8}sha(?:512|2):/m],ze=/^\w{1,64}: {0,8}\r?\n {0,8}- (?:url|name|path|file|filename): /m,
Ze=/^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;function ht({text:N,origin:B}){
const K=N.slice(0,ut);return He.test(K)||Xe.every(J=>J.test(K))?!0:(/\.ya?ml$/i.test(B.file)||ze.test(K))&&Ze.test(K)}function mt(N,B){
return/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(N.text)?ht(B)&&(0,ye.eu)("yaml",B.takeRest(N),N,B):!1}var gt=e(
38106),tt=e(76978);const pt=1e4,Et=.005,yt=200,bt=/^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i;
async function st(N,B,K){for(const J of N){const q=J(B,K);if(q&&await q)return!0}return!1}class Ot{scanner;labels;loose;isAtTop=!0;strays=0;soundEntries=0;constructor(B){
this.scanner=B,this.labels=new g.gC(B)}async readAll(B){const{scanner:K}=this;let J=0;for(let q=K.take();q;q=K.take())++J%
4096===0&&B?.due&&await B.rest(),n(q,K)?this.soundEntries++:await this.read(q);return this.loose?.finish(),(0,d.e)(K),K.
finish()}async read(B){const{scanner:K}=this,{entries:J}=K,q=J.length;if((0,g.Cn)(B,K))return/^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.
test(B.text.slice(0,512))&&(this.loose??await this.loadLoose()).readHeading(B)?void 0:(this.labels.read(B.text,"comment"),
this.countStray(B,/^#\d/.test(B.text)?1:Et));const G=this.isAtTop&&q===0;this.isAtTop=!1,G&&await mt(B,K)||await st(dt,B,
K)||!bt.test(B.text)&&(this.loose??await this.loadLoose()).read(B)||await st(ct,B,K)||(this.loose??await this.loadLoose()).
setAside(B);const se=J.length>q?J.at(-1)?.name??"":void 0;se===void 0||se.split(" ",4).length===4&&!K.isFile(se)?this.countStray(
B,1):this.soundEntries+=J.length-q}countStray(B,K){if(this.strays+=K*Math.ceil(B.text.length/yt),this.strays<pt||this.strays<
this.soundEntries*20)return;const J=`This is other text, not a checksum file: up to line ${(0,o.ai)(B.number)}, hardly a\
 line is an entry.`;this.scanner.refuse(J,"Is it a log, or are the file and its checksum file swapped?")}async loadLoose(){
const B=await e.e(963).then(e.bind(e,35109));return this.loose=new B.LooseReader(this.scanner,this.labels)}}async function _t(N,B,K){
const J=(0,gt.Vj)(N);return J?{entries:[],problems:[{severity:"error",...J,file:B.file}]}:((0,ye._9)(N)||(0,tt.Ak)(N,B),
new Ot(new tt.Lp(N,B)).readAll(K))}}),76978:((a,E,e)=>{e.d(E,{Ak:()=>i,Lp:()=>l,aq:()=>r});var o=e(74296),g=e(36419),d=e(
24379),b=e(31732),f=e(98679);const u=1e3;class l{text;origin;entries=[];errors=0;refusal;labels=[];meanings=new Map;hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(t,s){
this.text=t,this.origin=s,this.nextNumber=s.firstLine??1;const m=t.endsWith("\0")||t.endsWith(`\0
`);this.lineEnd=m?"\0":t.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(t){return t!==""&&(this.origin.isFile?.(t)??!1)}mayBeCut(t){const s=/[\r\n\0]/.
test(this.text.at(-1)??"");return t===this.nextNumber-1&&(!s||this.origin.positional===!0)}peek(t=0){for(;this.ahead.length<=
t;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[t]}take(){return this.ahead.shift()??this.
readLine()}takeIf(t){const s=this.peek();return s&&t(s)?this.take():void 0}takeRest(t){return this.ahead.length=0,this.position=
this.text.length,this.text.slice(t.offset)}label(t){this.labels=t,this.meanings.clear()}meaningOfLength(t){let s=this.meanings.
get(t);if(s===void 0){const m=this.labels.flatMap(v=>(0,b.Pr)(v,t)??[]);s=(new Set(m.map(({algorithm:v})=>v)).size===1?m[0]:
(0,b.eD)(this.origin.file)(t))??null,this.meanings.set(t,s)}return s}add(t,s,m,w){if(typeof m=="string")return this.malformed(
t,m);if(s.name===""||s.name?.includes("\0"))return this.malformed(t,"The name is empty or holds a NUL character.");if(this.
entries.length>=g.th){const y=`More than ${(0,d.ai)(g.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"\
limit",message:y,file:this.origin.file,line:t})}const h=m.algorithm!==void 0||m.lacking!==void 0?m:this.meaningOfLength(
m.digest.length),_={name:s.name,digest:m.digest,algorithm:h?.algorithm,line:t};return h?.lacking!==void 0&&(_.lacking=h.
lacking,this.hasLacking=!0),s.spellings&&(_.spellings=s.spellings),this.entries.push(w?Object.assign(_,w):_),!0}malformed(t,s){
return this.report({severity:"error",code:"malformed-line",message:s,line:t})}refuse(t,s,m){const w={file:this.origin.file,
...m&&{line:m},...s&&{hint:s}};this.refusal??={severity:"error",code:"not-a-checksum-file",message:t,...w},this.ahead.length=
0,this.position=this.text.length}report(t){return t.severity==="error"&&this.errors++,this.problems.length<u?this.problems.
push({...t,file:this.origin.file}):t.severity==="error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],
problems:[this.refusal]};const t=this.origin.positional&&this.entries[0]?.name===null;if(!this.hasLacking||t)return{entries:this.
entries,problems:this.allProblems()};const{kept:s,covered:m}=(0,f.ez)(this.entries),w=(0,f.lb)(m);return w&&this.report(
{severity:"warning",...w}),{entries:s,problems:this.allProblems()}}allProblems(){const t=this.problems.toSorted((w,v)=>(w.
line??0)-(v.line??0));if(this.undescribed===0)return t;const s=`${(0,d.U9)(this.undescribed,"more line")} cannot be read\
.`,{file:m}=this.origin;return[...t,{severity:"error",code:"malformed-line",message:s,file:m}]}readLine(){const{text:t,lineEnd:s}=this;
for(;this.position<t.length;){const m=this.position;let w;if(typeof s=="string")w=t.indexOf(s,m),w<0&&(w=t.length),this.
position=w+1;else{s.lastIndex=m;const _=s.exec(t);w=_?.index??t.length,this.position=_?s.lastIndex:w}const v=this.nextNumber++,
h=t.slice(m,w).trimStart();if(h)return{text:h,indent:w-m-h.length,number:v,offset:m}}}}function i(n,{file:t,firstLine:s=1}){
const m=g.by.bytes,w=Math.floor(m/3),v=h=>h===10||h===13||h===0;for(let h=w-1;h<n.length;h+=w){let _=h,y=h;for(;_>0&&!v(
n.charCodeAt(_-1));)_--;for(;y<n.length&&y-_<=m&&!v(n.charCodeAt(y));)y++;if(!(Buffer.byteLength(n.slice(_,y))<=m))throw(0,g.
g$)(g.by,{file:t,line:s+r(n,0,_)})}}function r(n,t,s){let m=0;for(let w=t;w<s;w++){const v=n.charCodeAt(w);(v===10||v===
13&&n.charCodeAt(w+1)!==10)&&m++}return m}}),61811:((a,E,e)=>{e.d(E,{i:()=>d,t:()=>g});var o=e(24379);function g(b){const f=b.
replace(/ ?(?:bytes?|B)$/i,""),u=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(f)?f.replace(/\D/g,""):f.replace(/[.,]00?$/,
"");return/^\d{1,15}$/.test(u)?Number(u):void 0}function d(b,f,u){const l=g(b);if(l!==void 0)return{size:l};const i=`The\
 size "${(0,o.ml)(b)}" is not a number of bytes, and was not checked.`;return b&&u.report({severity:"warning",code:"igno\
red-line",message:i,line:f}),{}}}),87863:((a,E,e)=>{e.d(E,{Jc:()=>b,o$:()=>u,ss:()=>l});var o=e(82761);const g={"\\":"\\\\",
"\n":"\\n","\r":"\\r"};function d(i){if(i==="-")return["","./-"];const r=i.replace(/[\\\n\r]/g,n=>g[n]??n);return[r===i?
"":"\\",r]}function b(i,r){const[n,t]=d(r);return`${n}${i}  ${t}
`}function f({name:i,algorithm:r,digest:n}){const[t,s]=d(i);return`${t}${o.qY[r].tag} (${s}) = ${n}
`}function u(i){return`{
${i.map(([n,t])=>`  ${JSON.stringify(n)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function l(i,r){switch(r){case"gnu":return i.map(({digest:n,name:t})=>b(n,t)).join("");case"bsd":return i.map(f).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return u(i.map(({name:n,digest:t})=>[n,t]))}}}),76156:((a,E,e)=>{e.d(E,{Bz:()=>f,Fo:()=>b,hZ:()=>u});
var o=e(36419),g=e(46789),d=e(78862);async function b(l,i){const r=[];let n=0;for await(const t of l){if(n+=t.length,n>i.
bytes)throw(0,o.g$)(i);r.push(t)}return Buffer.concat(r,n)}async function f(l,i){await(0,d.iA)(i);const r=new g.Y(i);for await(const n of l)
r.update(n);return{size:r.size,digests:r.finish()}}async function*u(l,i,r){await(0,d.iA)(i);const n=new g.Y(i);for await(const t of l)
n.update(t),yield t;r({size:n.size,digests:n.finish()})}}),46789:((a,E,e)=>{e.d(E,{Y:()=>g,o:()=>d});var o=e(78862);class g{running;size=0;constructor(f){
this.running=f.map(u=>[u,(0,o.lc)(u).start()])}update(f){this.size+=f.length;for(const[,u]of this.running)u.update(f);return this}finish(){
return Object.fromEntries(this.running.map(([f,u])=>[f,u.digest("hex")]))}}function d(b,f){return(0,o.lc)(b).digestOf(f)}}),
45971:((a,E,e)=>{e.d(E,{zB:()=>te,OP:()=>Pe});var o=e(36419),g=e(97099),d=e(82761);function b(re){return new SharedArrayBuffer(
re*4)}function f(re,H,ee){const X=[];for(let De=0;De<re.length;De+=ee){const Te=re.slice(De,De+ee);X.push(Te.map(ve=>ve.
path).join("\0"))}const ie=X.reduce((De,Te)=>De+Buffer.byteLength(Te),0),oe=Buffer.from(new SharedArrayBuffer(ie)),fe=new Uint32Array(
b(X.length));let de=0;X.forEach((De,Te)=>fe[Te]=de+=oe.write(De,de));const me=new Uint32Array(b(re.length)),_e=[],ye=new Map;
let ge,be=0;re.forEach(({algorithms:De},Te)=>{if(De!==ge){const ve=De.join();be=ye.get(ve)??_e.push(De)-1,ye.set(ve,be),
ge=De}me[Te]=be});const Ie=new Int32Array(b(1));return{prefix:H,batchSize:ee,paths:oe,batchEnds:fe,setOfJob:me,algorithmSets:_e,
nextBatch:Ie}}function u(re){const H=Atomics.add(re.nextBatch,0,1);return H<re.batchEnds.length?H*re.batchSize:void 0}function l({
nextBatch:re,batchEnds:H}){return Math.min(Atomics.exchange(re,0,H.length),H.length)}function i(re,H){const ee=H/re.batchSize;
return Buffer.from(re.paths.buffer).toString("utf8",re.batchEnds[ee-1]??0,re.batchEnds[ee]).split("\0").map((X,ie)=>({path:X,
algorithms:re.algorithmSets[re.setOfJob[H+ie]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(H,ee,{
prefix:X,batchSize:ie,helpers:oe}){this.paths=H,this.algorithm=ee;const fe=[ee];this.table=f(H.sort().map(de=>({path:de,
algorithms:fe})),X,ie);for(const de of oe)de.onReply=me=>{me.type==="batch"&&(this.batches[me.start/ie]=me.results,this.
batchesDone++)},de.send({type:"table",table:this.table})}async end(H){const ee=l(this.table);await H.until(()=>this.batchesDone===
ee)}resultFor({path:H,algorithms:ee}){const{paths:X,algorithm:ie,table:oe}=this;if(ee.length!==1||ee[0]!==ie)return;for(;X[this.
next]!==H&&(X[this.next]??H)<H;)this.next++;const fe=this.batches[Math.floor(this.next/oe.batchSize)],de=this.next%oe.batchSize,
me=X[this.next]===H&&fe?.digests[de];if(!me)return;const _e={size:fe.sizes[de],digests:{}};return _e.digests[ie]=me,_e}}
var n=e(73024),t=e(10662),s=e(6544),m=e(46789);const w=256*1024;class v{buffer=Buffer.allocUnsafeSlow(w);read(H,ee,X,ie){
let oe=0,fe="";try{const de=(0,t.Tq)(H);try{oe=de.stats.size,oe<w?fe=this.hashSmall(de,ee):ie&&(fe=this.hashLarge(de,ee,
ie))}finally{(0,n.closeSync)(de.fd)}}catch(de){X.findings.push([X.sizes.length,(0,s.Gd)(de)])}X.sizes.push(oe),X.digests.
push(fe)}hashSmall(H,ee){let X=0,ie;do ie=(0,n.readSync)(H.fd,this.buffer,X,w-X,X),X+=ie;while(ie>0&&X<H.stats.size);(0,t.
jr)(H,X);const oe=new Uint8Array(this.buffer.buffer,0,X);let fe="";for(const de of ee)fe+=(0,m.o)(de,oe);return fe}hashLarge(H,ee,X){
const ie=new m.Y(ee);for(const oe of(0,t.gZ)(H,this.buffer))ie.update(oe),X(oe.length);return Object.values(ie.finish()).
join("")}}const h=1024*1024,_=16,y={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2\
b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function O(re,H){const ee=Array.
from({length:H},()=>({cost:0,names:[]}));for(const X of re.toSorted((ie,oe)=>y[oe]-y[ie])){const ie=ee.reduce((oe,fe)=>fe.
cost<oe.cost?fe:oe);ie.cost+=y[X],ie.names.push(X)}return ee.map(({names:X})=>X)}function c(re,H){const ee={helper:re,chunksDone:0};
return re.onReply=X=>{X.type==="chunk-done"&&ee.chunksDone++,X.type==="digests"&&(ee.digests=X.digests)},re.send({type:"\
begin",algorithms:H}),ee}class M{threads;meter;pacer;ring=[];buffer;constructor(H,ee,X){this.threads=H,this.meter=ee,this.
pacer=X}async readInPlace(H,ee){const X=new m.Y(ee);let ie;try{ie=(0,t.Tq)(H);for(const oe of(0,t.gZ)(ie,this.buffer??=new Uint8Array(
w)))X.update(oe),this.meter.addBytes(oe.length),this.pacer.due&&await this.pacer.rest();return{size:X.size,digests:X.finish()}}catch(oe){
return this.threads.requireAlive(),(0,s.Gd)(oe)}finally{ie&&(0,n.closeSync)(ie.fd)}}async readAhead(H,ee,X=[]){const[ie=[],
...oe]=O(ee,X.length+1),fe=X.map((ve,Fe)=>c(ve,oe[Fe]??[])),de=fe.length>0?_:2,me=new m.Y(ie);let _e=0,ye=0;const ge=()=>this.
ring[_e++%de]??=new Uint8Array(new SharedArrayBuffer(h)),be=()=>fe.every(ve=>ye+1-ve.chunksDone<de);let Ie;try{for await(const ve of(0,t.
zO)(H,ge,this.pacer.signal)){for(const Fe of fe)Fe.helper.send({type:"chunk",chunk:ve});ye++,me.update(ve),this.meter.addBytes(
ve.length),await this.threads.until(be)}}catch(ve){this.threads.requireAlive(),Ie=(0,s.Gd)(ve)}for(const ve of fe)ve.helper.
send({type:"finish"});if(await this.threads.until(()=>fe.every(ve=>ve.digests)),Ie)return Ie;const De=me.finish();for(const ve of fe)
Object.assign(De,ve.digests);const Te=Object.fromEntries(ee.map(ve=>[ve,De[ve]]));return{size:me.size,digests:Te}}}var A=e(
78862),p=e(76760),P=e(73136),D=e(74296);const T=16;function S(re){try{return(0,n.readFileSync)(re,"latin1").trim().split(
" ").map(Number)}catch{return[]}}function j(re="/sys/fs/cgroup"){const[H=NaN,ee=NaN]=[...S(`${re}/cpu.max`),...S(`${re}/\
cpu/cpu.cfs_quota_us`),...S(`${re}/cpu/cpu.cfs_period_us`)];return H>0&&ee>0?Math.ceil(H/ee):1/0}function U(){const re=Number(
process.env.SUMGATE_THREADS);if(Number.isInteger(re)&&re>0)return Math.min(re,T);const H=process.getBuiltinModule("node:\
os").availableParallelism();return Math.min(H,j(),T)}class k{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(H){
this.signal=H,H.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(H){if(H>this.helpers.length)for(this.allowed??=
U()-1;this.helpers.length<Math.min(H,this.allowed);)this.start();return this.helpers}async until(H){for(;;){if(this.requireAlive(),
H())return;await new Promise(ee=>this.wake=ee)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(H=>H.terminate())))}start(){const{Worker:H}=process.getBuiltinModule("n\
ode:worker_threads"),ee=(0,p.join)((0,p.dirname)((0,P.fileURLToPath)(import.meta.url)),"worker.js"),X=new H(ee,{execArgv:[]}),
ie={send:oe=>X.postMessage(oe),onReply:()=>{}};X.on("message",oe=>{ie.onReply(oe),this.wake?.()}),X.on("error",oe=>this.
died((0,D.gJ)(oe))),X.on("exit",oe=>this.died(`it exited with code ${oe}`)),this.workers.push(X),this.helpers.push(ie)}died(H){
this.death??=new D.HR({code:"internal",message:`A hashing worker died: ${H}.`}),this.wake?.()}}const x=128,Y=8,te=2048,ae=32*
o.D6;function he(re,H){const ee={};let X=0;for(const ie of H)ee[ie]=re.slice(X,X+=d.qY[ie].digits);return ee}function we(re){
const H=new Set;let ee;for(const{algorithms:X}of re){if(X!==ee)for(const ie of X)H.add(ie);ee=X}return[...H]}class Pe{prefix;meter;pacer;threads;smallReader=new v;largeReader;headStart;turn=Promise.
resolve();constructor(H,ee,X){this.prefix=H,this.meter=ee,this.pacer=X,this.threads=new k(X.signal),this.largeReader=new M(
this.threads,ee,X)}prepareFor(H){return this.threads.enlist(Math.floor(H/te))}startEarly(H,ee){const X=this.prepareFor(H.
length);X.length===0||(0,A.H0)(ee)||(this.headStart=new r(H,ee,{prefix:this.prefix,batchSize:x,helpers:X}))}hash(H){const ee=this.
turn.then(()=>this.hashNow(H));return this.turn=ee.catch(()=>{}),ee}close(){return this.threads.close()}async hashNow(H){
await(0,A.iA)(we(H));const ee=new Array(H.length),X=await this.takeHeadStart(H,ee),ie=[];return await this.hashSmall(X?.
map(oe=>H[oe])??H,(oe,fe,de)=>{const me=X?.[oe]??oe;de?ee[me]=de:ie.push({...H[me],index:me,size:fe})}),ie.length>0&&await this.
hashLarge(ie,ee),ee}async takeHeadStart(H,ee){const{headStart:X,meter:ie}=this;if(!X)return;this.headStart=void 0,await X.
end(this.threads);const oe=[];let fe=0;return H.forEach((de,me)=>{const _e=X.resultFor(de);if(!_e)return void oe.push(me);
ee[me]=_e,fe+=_e.size}),ie.files+=H.length-oe.length,ie.addBytes(fe),oe}async hashSmall(H,ee){const X=(oe,fe)=>{let de=0;
this.unpack(H,oe,fe,(me,_e,ye)=>{ye&&(de+=_e),ee(me,_e,ye)}),this.meter.addBytes(de)},ie=H.length>x?this.prepareFor(H.length):
[];await this.shareOut(H,{helpers:ie,batchSize:x,take:X},async oe=>{const fe={sizes:[],digests:[],findings:[]};for(const de of H.
slice(oe,oe+x))this.smallReader.read((0,g.FC)(this.prefix,de.path),de.algorithms,fe),fe.sizes.length%Y===0&&this.pacer.due&&
await this.pacer.rest();X(oe,fe)})}async hashLarge(H,ee){H.sort((ge,be)=>be.size-ge.size);let X=H.reduce((ge,be)=>ge+be.
size,0);this.meter.expectBytes(X);const{largeReader:ie}=this,oe=async(ge,be)=>{ee[ge.index]=await be((0,g.FC)(this.prefix,
ge.path),ge.algorithms),this.meter.files++};for(let ge=H[0];ge;ge=H[0]){const be=ge.algorithms.length-1;if(be===0||ge.size<
ae||ge.size*3<X*2)break;const Ie=this.threads.enlist(be).slice(0,be);await oe(ge,(...De)=>ie.readAhead(...De,Ie)),X-=ge.
size,H.shift()}const fe=(ge,be)=>this.unpack(H,ge,be,(Ie,De,Te)=>{Te&&(ee[H[Ie].index]=Te)}),de=Math.min(H.length-1,Math.
floor(X/ae)),me=H.length>1?this.threads.enlist(de):[],_e={helpers:me,batchSize:1,take:fe,bytesRead:this.meter.sharedBytes},
ye=(...ge)=>me.length>0?ie.readInPlace(...ge):ie.readAhead(...ge);await this.shareOut(H,_e,ge=>oe(H[ge],ye))}async shareOut(H,ee,X){
const{helpers:ie,batchSize:oe,take:fe,bytesRead:de}=ee;if(ie.length===0){for(let ye=0;ye<H.length;ye+=oe)await X(ye);return}
const me=f(H,this.prefix,oe);let _e=me.batchEnds.length;for(const ye of ie)ye.onReply=ge=>{ge.type==="batch"&&(fe(ge.start,
ge.results),_e--)},ye.send({type:"table",table:me,bytesRead:de});for(let ye=u(me);ye!==void 0;ye=u(me))await X(ye),_e--,
this.threads.requireAlive();await this.threads.until(()=>_e===0)}unpack(H,ee,X,ie){const oe=new Map(X.findings);X.sizes.
forEach((fe,de)=>{const me=X.digests[de],{algorithms:_e}=H[ee+de],ye=me?{size:fe,digests:he(me,_e)}:oe.get(de);ye&&this.
meter.files++,ie(ee+de,fe,ye)})}}}),78862:((a,E,e)=>{e.d(E,{CE:()=>w,H0:()=>t,iA:()=>m,lc:()=>s});var o=e(77598),g=e.n(o),
d=e(82761),b=e(74296);const f={blake2b:"blake2b512",blake2s:"blake2s256"};function u(){const{crc32:v}=process.getBuiltinModule(
"node:zlib");let h=0;return{update:_=>_.length>0&&(h=v(_,h)),digest:()=>h.toString(16).padStart(8,"0")}}const l={start:u,
digestOf(v){const h=u();return h.update(v),h.digest("hex")}},i=new Map([["crc32",l]]);function r(v){return v==="blake3"||
v==="blake2b-256"}function n(v){const h=f[v]??v;try{(0,o.createHash)(h)}catch{return null}return{start:()=>(0,o.createHash)(
h),digestOf:_=>(0,o.hash)(h,_,"hex")}}function t(v){return r(v)?!1:(i.has(v)||i.set(v,n(v)),i.get(v)===null)}function s(v){
const h=i.get(v);if(h)return h;if(t(v))throw new b.HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${d.
qY[v].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const _=i.get(v);if(!_)
throw new Error(`${v} was used before it was prepared.`);return _}async function m(v){for(const h of v){if(r(h)&&!i.has(
h)){const{wasmProvider:_}=await e.e(714).then(e.bind(e,44902));i.set(h,await _(h))}s(h)}}async function w(v){const{digits:h}=d.
qY[v],_=d.TM.filter(y=>y!==v&&d.qY[y].digits===h&&!t(y));return await m(_),_}}),43197:((a,E,e)=>{e.d(E,{a:()=>o});function o(g){
return"digests"in g}}),5176:((a,E,e)=>{e.d(E,{$L:()=>i,HP:()=>r,Nk:()=>l,TH:()=>t,w2:()=>u});var o=e(82761),g=e(67786),d=e(
24379);const b=new Map(o.TM.map(s=>[s,[s]])),f=new Map(o.TM.map(s=>[s,Object.freeze([Object.freeze((0,g.bF)(s))])]));function u(s){
const[m]=s;return!m||s.length>1?[...new Set(s.map(({algorithm:w})=>w))]:b.get(m.algorithm)??[]}function l(s){return s.length<
2?[]:u(s).flatMap(m=>{const[w,...v]=s.filter(y=>y.algorithm===m),h=v.find(({entry:y})=>y.digest!==w?.entry.digest);if(!w||
!h)return[];const _=({file:y,entry:O})=>`${O.digest} (${y}, line ${O.line})`;return(0,g.gz)(m,{code:"conflict",message:`\
Two different ${o.qY[m].title} digests are given: ${_(w)} and ${_(h)}.`,hint:"Was a new list appended to an old one?",file:h.
file,line:h.entry.line})})}function i(s,m=[]){return m.filter(w=>!s.some(v=>v.algorithm===w)).map(w=>{const v=u(s).map(_=>o.
qY[_].title),h=v.length>0?`only ${v.join(", ")} is`:"no digest is";return(0,g.gz)(w,{code:"wrong-algorithm",message:`alg\
orithm demands ${o.qY[w].title}, but ${h} given for this file.`,...s[0]&&{file:s[0].file,line:s[0].entry.line}})})}function r(s,m,w){
const v={expected:String(s),actual:String(m)};return s===m?{name:"size",status:"passed",...v}:(0,g.gz)("size",{code:"mis\
match",message:`The size is ${(0,d.U9)(m,"byte")}, not ${(0,d.U9)(s,"byte")}.`,...v,...m<s&&{hint:`The file is cut short\
 by ${(0,d.U9)(s-m,"byte")}.`},...w})}function n({entry:s,algorithm:m,file:w},v){const{digest:h,line:_}=s,y=v.digests[m];
if(y===h)return(0,g.bF)(m);const O=`The ${o.qY[m].title} digest does not match.`;return(0,g.gz)(m,{code:"mismatch",message:O,
expected:h,actual:y,file:w,line:_})}function t(s,m){const[w]=s;if(w&&s.length===1&&w.entry.size===void 0)return m.digests[w.
algorithm]===w.entry.digest&&f.get(w.algorithm)||[n(w,m)];const v=[],h=_=>{const y=v.findIndex(({name:O})=>O===_.name);y<
0?v.push(_):_.status==="failed"&&(v[y]=_)};for(const _ of s){const{size:y,line:O}=_.entry;y!==void 0&&h(r(y,m.size,{file:_.
file,line:O})),h(n(_,m))}return v}}),64106:((a,E,e)=>{e.d(E,{W:()=>l,y:()=>u});var o=e(82761),g=e(76156),d=e(43197);function b(i){
const r=i.host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.meter.totalFiles<=r}function f(i,r,n){
const{sha256:t,...s}=n.digests;return!t||r.algorithms.includes("sha256")||i.tree.source.checkRecord?n:(i.host.subjects?.
sha256.set(i.disk.absolute(r.path),t),{size:n.size,digests:s})}async function u(i,r){const{source:n}=i.tree;return b(i)?
(await n.hash(r.map(s=>({...s,algorithms:(0,o.Kb)(s.algorithms,"sha256")})))).map((s,m)=>(0,d.a)(s)?f(i,r[m],s):s):n.hash(
r)}class l{run;job;content;constructor(r,n){this.run=r,this.job=n}get name(){return this.job.path}read(r){const{run:n,job:t}=this,
s=b(n)?(0,o.Kb)(t.algorithms,"sha256"):t.algorithms,m=w=>{this.content=f(n,t,w)};return n.tree.source.stream(t.path,w=>r(
(0,g.hZ)(w,s,m)),t.size)}}}),70093:((a,E,e)=>{e.d(E,{R:()=>v});var o=e(82761),g=e(74296),d=e(36419),b=e(24379),f=e(97099),
u=e(38106),l=e(46789),i=e(78862),r=e(43197);const n={bytes:16*d.D6,of:"a hint"},t=256*d.D6,s=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,
m="Check git\u2019s core.autocrlf, and mark the file -text in .gitattributes.";function w(h,_,{algorithm:y,entry:O}){const c=_.
toString("latin1");if((0,u.NS)(c))return`The file is a Git LFS pointer${c.includes(O.digest)?" to the right content":""}\
. Check out with lfs: true.`;const M=p=>p!==c&&(0,l.o)(y,Buffer.from(p,"latin1"))===O.digest,A=c.replaceAll(`\r
`,`
`);if(M(A))return`Line ends were converted: it matches with LF in place of CRLF. ${m}`;if(M(A.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${m}`;if(M(c.slice(0,c.endsWith(`\r
`)?-2:c.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(M(`${c}
`)||M(`${c}\r
`))return"It matches with one more final newline.";if((0,u._6)(c.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!s.test((0,f.
bx)(h)))return"The file is an HTML page. The download probably failed."}class v{source;bytesLeft=t;readsLeft;owners=new Map;unindexed=[];constructor(_){
this.source=_,this.readsLeft=_.rereads}know(_){this.unindexed.push(_)}async explain(_,y,O){const c=_.checks.filter(T=>T.
code==="mismatch"),M=c.find(({name:T})=>Object.hasOwn(o.qY,T)),A=y.find(({entry:T})=>T.digest===M?.expected);if(!M||!A)return;
const p=c.find(({name:T})=>T==="size")?.hint,P=_.checks.filter(({name:T,status:S})=>S==="passed"&&T in o.qY),D=this.fromDigests(
A,O)??await this.fromReading(_.path,A,O.size)??p??(P.length>0?`${(0,b.U9)(P.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);D&&(M.hint=D)}async digestsOf(_,y){const O=this.readsLeft>
0&&this.source.measure(_);if(!O||!this.spend(O))return[];const[c]=await this.source.hash([{path:_,algorithms:y,size:O}]);
return c&&(0,r.a)(c)?Object.values(c.digests):[]}fromDigests({algorithm:_,entry:y},O){if(O.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(y.digest===(0,l.o)(_,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const M of this.unindexed.splice(0))for(const[
A,p]of M())this.owners.set(A,p);const c=this.owners.get(O.digests[_]??"");return c&&`This is the digest listed for ${c}:\
 the files are swapped or renamed.`}spend(_){return this.readsLeft===0||_>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
_,!0)}async fromReading(_,y,O){const{source:c}=this,{digest:M}=y.entry,A=await(0,i.CE)(y.algorithm),p=O<=n.bytes;if(!p&&
A.length===0||!this.spend(O))return;let P;if(p){const S=await c.read(_,n).catch(g.hD);if(!Buffer.isBuffer(S))return;const j=w(
_,S,y);if(j)return j;P=U=>(0,l.o)(U,S)}else{const[S]=await c.hash([{path:_,algorithms:A}]);P=j=>S&&(0,r.a)(S)?S.digests[j]:
void 0}const D=A.find(S=>P(S)===M);if(!D)return;const T=y.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${D}.`;return`\
It matches as ${o.qY[D].title}. ${T}`}}}),96802:((a,E,e)=>{e.d(E,{g:()=>u});var o=e(36419),g=e(67786),d=e(97099),b=e(64021);
const f=4096;async function u(l,i,r,n){(0,o.sT)(i.length),(0,d.$y)(i);const{meter:t,settings:s}=l;t.phase="hashing",t.totalFiles=
i.length;const m=()=>s.failFast&&(0,b.W)(l);let w=0;for(;w<i.length&&!m();){const v=r.oneByOne?1:Math.min(w+1,f),h=s.failFast?
i.slice(w,w+v):i,_=await n(h);if(_.length!==h.length)throw new Error("A file was left without a verdict.");for(const y of _)
if(y.path=r.shown(i[w++]),(0,b.u)(l.report,y),s.failFast&&(0,g.Ix)(y))break;t.files=w}for(const v of i.slice(w))(0,b.u)(
l.report,(0,g.j$)(r.shown(v)))}}),64021:((a,E,e)=>{e.d(E,{W:()=>b,u:()=>f});var o=e(46094),g=e(61497),d=e(49248);function b({
findings:u,report:l}){return u.hasError||u.fatalWarnings>0||l.counts.failed>0}function f(u,l){u.counts[l.status]++,u.files.
push(l)}}),66981:((a,E,e)=>{e.d(E,{AL:()=>f,Od:()=>u,qZ:()=>l});var o=e(81120),g=e(88751),d=e(98194),b=e(84622);function f(i,r,n,t){
const{tree:s,localTree:m,pacer:w,findings:v,host:h}=i,{ext:_,reportFile:y}=i.settings,O=y&&s===m?s.pathOf(y):void 0;return(0,g.
L)(r,{tree:s,pacer:w,findings:v,plainNames:h.plainNames,ext:_,reportPath:O,signatureSuffixes:t},n)}function u({tree:i,localTree:r,
findings:n,pacer:t},s){return{tree:i,localTree:r,findings:n,pacer:t,keyring:s}}async function l(i,r){const{lists:n,usable:t}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=n.map(({info:s})=>s),t?n:void 0}}),82139:((a,E,e)=>{
e.d(E,{Im:()=>b,OX:()=>g,Rv:()=>f,Xo:()=>u,mp:()=>d});var o=e(99269);const g="(not set)",d="An output or a secret that i\
s not set makes an input empty.";function b(l){return typeof l=="string"?l.trim()==="":l==null||Array.isArray(l)&&l.length===
0}function f(l,i){return o.Ip.filter(({key:r,ifEmpty:n,modes:t})=>n&&l[r]!==void 0&&b(l[r])&&(!t||t.includes(i)))}function u(l,i){
return f(l,i).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const t=`${r} is given but empty, so ${n.so}\
.`,s=`${d} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:t,
hint:s}]})}}),99269:((a,E,e)=>{e.d(E,{FN:()=>f,Ip:()=>v,mc:()=>m});var o=e(82761),g=e(90438),d=e(74691),b=e(62262);const f={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function u(...h){return{read:b.Yq(h),choices:h,default:h[0],placeholder:"\
choice"}}function l(h){return{read:b.zM,default:String(h)}}const i=["gnu","bsd","bare","json","text"],r=["path","file","\
dir","link"].flatMap(h=>[h,`not-${h}`]),n=["generate","metadata"],t=["add","link"],s=["verify",...n],m={mode:{...u("veri\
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
The form to write. generate takes all but text; metadata takes text or json."},onMissing:{...u("fail","warn","ignore"),modes:[
"verify"],description:"What to do about a file that is named or listed but absent."},onUnlisted:{...u("fail","warn","ign\
ore"),modes:["verify"],description:"What to do about a selected file with no expected digest or no sidecar."},caseMatch:{
...l(!0),modes:["verify","check"],description:"Require each part of a path to have the letter case that it has on disk."},
absolutePaths:{...u("warn","stop","silent"),modes:["verify","check"],description:"What to do about absolute files (check\
), or listed names that are absolute or climb out (verify)."},expect:{read:b.ab(r),choices:r,default:"file",modes:["chec\
k"],many:!0,placeholder:"kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...l(!1),modes:[
"check"],description:"Let a broken link pass as a link."},fields:{read:b.OA,modes:["metadata"],many:!0,placeholder:"tag=\
value",description:"Further fields, as tag=value lines."},git:{...l(!1),modes:["metadata"],description:"Record the branc\
h, commit, origin and version."},buildDate:{...l(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPO\
CH where that is set."},privateKey:{read:b.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Si\
gn with this OpenPGP key, given as text or as a path."},passphrase:{read:b.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"\
Unlocks the private key."},publicKey:{read:b.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by \
its keys is required or checked"},description:"Require a good signature from one of these OpenPGP, minisign, signify or \
PEM keys, given as text or as paths."},signature:{read:b.Qq,modes:["verify"],placeholder:"path",implied:"the checksum fi\
le plus a signature\u2019s suffix",description:"The detached signature of the checksum file."},signer:{read:g.I6,ifEmpty:"\
refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"with attestation, the repository",description:"Require \
a Sigstore signature from one of these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{
read:b.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is tak\
en"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:g.se,ifEmpty:"refuse",modes:["verify"],
placeholder:"predicate",description:"Require a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},
trustedRoot:{read:b.Qq,modes:["verify"],placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public on\
e is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the public one."},repoDir:{read:b.Qq,
default:".",modes:t,placeholder:"folder",description:"The store. It must exist."},entry:{read:b.Qq,modes:t,placeholder:"\
folder",description:"A folder path inside the store."},asFile:{read:b.Qq,modes:t,placeholder:"name",implied:"the base na\
me",description:"The name of the file in the store."},fileSize:{read:b.GJ,modes:t,placeholder:"bytes",description:"The e\
xpected size, checked before any digest."},writeGroup:{read:b.Qq,modes:["add"],placeholder:"group",description:"The grou\
p, by name or number, of the copy and of new folders."},onExists:{...u("error","skip","replace-file","replace-any","back\
up-file","backup-any"),modes:["link"],description:"What to do when the name of the link is taken."},duplicateOk:{...l(!0),
modes:["link"],description:"Replace an identical file by the link, and accept a link that is already right."},release:{read:b.
Qq,modes:s,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are taken instead"},description:"Work\
 on the assets of this release: a tag, latest, or id:<number>. Drafts too."},url:{read:d.OZ,modes:["verify"],placeholder:"\
url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the files below it."},saveTo:{read:b.
Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"Keep the downloads of url or relea\
se here, if the whole run passes."},repository:{read:b.Jk,modes:s,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"\
The repository that has the release or the attestations."},token:{read:b.Qq,variable:"GITHUB_TOKEN",implied:"github.toke\
n",description:"Used only with release and attestation. Drafts and uploads need contents: write."},upload:{...l(!1),modes:n,
description:"Attach what was written to the release."},shard:{read:b.B5,modes:["verify"],placeholder:"n/m",description:"\
Check only this share of the files, such as 2/8, for a job matrix."},failFast:{...l(!1),description:"Stop at the first f\
ailure, and report the rest as skipped."},failOnError:{...l(!0),description:"Fail when a check fails. Wrong usage always\
 fails."},failOnWarning:{...l(!1),description:"Fail on any warning, such as an input that is written but empty."},summary:{
...l(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:b.Qq,placeholder:"pat\
h",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};function w(h){return h.
replace(/[A-Z]/g,_=>`-${_.toLowerCase()}`)}const v=Object.keys(m).map(h=>({...m[h],key:h,name:w(h)}))}),43335:((a,E,e)=>{
e.d(E,{uP:()=>w,Im:()=>s.Im,$i:()=>h});var o=e(74296),g=e(24379),d=e(81906),b=e(90438),f=e(74691);function u(y,O){if(y)throw new o.
eb(O)}function l(y){const{ext:O,publicKey:c,signer:M,issuer:A,attestation:p,trustedRoot:P}=y,D=M??p;u((0,d.AZ)(O)&&!c&&!D,
`ext: ${O} checks a signature over each file, and needs public-key or signer.`),u(A&&!D,"issuer needs signer."),u(P&&!D&&
!c,"trusted-root needs signer, attestation or public-key.");const T=M?.find(S=>"subject"in S&&!S.subject.startsWith("htt\
ps://github.com/"));u(T&&!A,`signer ${T?.line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`),
u(p&&(0,b.DJ)(y).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or repository.")}function i(y,O){
const{url:c,release:M,saveTo:A,files:p,checksumsFile:P=[],signature:D=""}=y;for(const S of P)(0,f.gU)(S)&&(0,f.OZ)(S,"A \
URL in checksums-file");if((0,f.gU)(D)&&(0,f.OZ)(D,"A URL in signature"),u(p?.some(f.gU),"files takes paths. Give a URL \
in url."),u(A&&!c&&!M,"save-to needs url or release."),c===void 0)return;u(M,"Give url or release, not both.");const T=(0,f.
Sb)(c);u(!T&&p,"url names one file, so files has nothing to select. For a folder, give url a final /."),u(T&&!O&&!p,"A f\
older at a URL cannot be listed. Give checksums-file, checksums or files.")}function r(y){const{checksums:O,checksumsFile:c,
ext:M,files:A,release:p,signature:P}=y,D=O!==void 0||c!==void 0;i(y,D),u(!D&&!A&&!p&&!y.url,"Nothing to verify. Give che\
cksums-file, checksums, or files that have sidecars."),u(D&&M&&M!==".sha256","ext chooses sidecars, which are not read w\
hen checksums or checksums-file is given."),u(P&&!c,"signature belongs to a checksums-file. For a signature over each fi\
le itself, use ext: .asc."),l(y)}function n(y){const{checksumsFile:O,ext:c="",format:M,algorithm:A=[]}=y;u(M==="text",'f\
ormat cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),u(O?.some(f.gU),"In mode generate, checksums-file\
 is the path to write, not a URL."),u(O&&O.length>1,"generate writes one checksums-file."),u(O&&c&&c!==".sha256","ext na\
mes sidecars, which are not written when checksums-file is given."),u(c===".meta",'ext cannot be ".meta" in mode generat\
e. Use mode: metadata.'),u(d.tX.includes(c),`ext cannot be "${c}" in mode generate: that is the suffix of a signature.`),
u(A.length>1&&c&&(M==="bare"||M==="json"),`Format ${M} has room for one algorithm. Use bsd, or a sidecar for each algori\
thm.`)}function t(y){const{mode:O,files:c,release:M,repository:A,format:p}=y;O==="verify"?r(y):u(!c&&!M,`Mode ${O} needs\
 files.`),O==="generate"&&n(y),u(O==="metadata"&&p&&p!=="text"&&p!=="json",`format cannot be "${p}" in mode metadata. Us\
e text or json.`),u(y.passphrase&&!y.privateKey,"passphrase is given, but private-key is empty. Is its secret set for th\
is run?"),u(y.upload&&!M,"upload needs release."),u(A&&A!==process.env.GITHUB_REPOSITORY&&!M&&!y.attestation,"repository\
 needs release or attestation.")}var s=e(82139),m=e(99269);function w(y,O){return y.default===void 0?!1:JSON.stringify(O)===
JSON.stringify(y.read(y.default,""))}function v(y,O){const{ext:c,format:M,repository:A}=O;return y==="ext"?c===".sha256":
y==="format"?M==="gnu"||M==="text":y==="repository"&&A===process.env.GITHUB_REPOSITORY}function h(y){for(const p of Object.
keys(y)){if(Object.hasOwn(m.mc,p))continue;const P=m.Ip.find(T=>T.name.replaceAll("-","")===_(p)),D=P?` Did you mean ${P.
key}?`:"";throw new o.eb(`There is no option "${(0,g.ml)(p)}".${D}`)}if(Array.isArray(y.checksums)&&y.checksums.length===
0)throw new o.eb("checksums is an empty list.");const O={};for(const{key:p,name:P,read:D,default:T}of m.Ip){const S=(0,s.
Im)(y[p])?T:y[p];O[p]=S===void 0?void 0:D(S,P)}const c=O,M=(0,s.Rv)(y,c.mode),A=M.find(({ifEmpty:p})=>p==="refuse");if(A)
throw new o.eb(`${A.name} is given but empty. ${s.mp}`);for(const p of m.Ip){const{key:P,name:D,modes:T}=p,S=O[P];if(!(!T||
T.includes(c.mode)||S===void 0)&&!w(p,S)){if(!v(P,c))throw new o.eb(`${D} has no meaning in mode ${c.mode}. It belongs t\
o ${(0,g.Vo)(T)}.`);O[P]=void 0}}try{t(c)}catch(p){const P=M.map(({name:D})=>` ${D} is given but empty.`);throw p instanceof
o.eb?new o.eb(p.message+P.join("")):p}return c}function _(y){return y.toLowerCase().replace(/[-_]/g,"")}}),90438:((a,E,e)=>{
e.d(E,{DJ:()=>r,I6:()=>b,Re:()=>l,se:()=>f});var o=e(62262);const g=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
d=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function b(n,t){return(0,o.Mn)(n,t).map(s=>{const m=s.trim(),[,w,
v,h]=g.exec(m)??[];if(w)return{line:m,repository:w,workflow:v,ref:h};if(d.test(m))return{line:m,subject:m};throw(0,o.Qm)(
t,m,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function f(n,t){const s=(0,o.Qq)(n,t);if(s.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(s))return s;throw(0,o.Qm)(t,n,"provenance, or the URI of a predicate")}function u({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function l(n){const t=n.attestation&&u(n);return n.signer??(t?[{line:t,repository:t}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const t=l(n).flatMap(s=>"reposi\
tory"in s?s.repository:[i.exec(s.subject)?.[1]??[],u(n)??[]].flat());return[...new Map(t.map(s=>[s.toLowerCase(),s])).values()]}}),
74691:((a,E,e)=>{e.d(E,{OZ:()=>b,Sb:()=>f,gU:()=>d,kH:()=>u});var o=e(74296),g=e(62262);function d(l){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(l)}function b(l,i){const r=(0,g.Qq)(l instanceof URL?l.href:l,i);if(!/^https?:\/\//i.test(r))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(r))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(r))throw new o.eb(`${i} is not a valid URL.`);return r}function f(l){return new URL(
l).pathname.endsWith("/")}function u(l){return d(l)&&/[@?#]/.test(l)}}),62262:((a,E,e)=>{e.d(E,{B5:()=>m,Bj:()=>b,Bv:()=>l,
GJ:()=>t,Jk:()=>w,Mn:()=>u,OA:()=>_,Qm:()=>d,Qq:()=>f,Yq:()=>r,ab:()=>n,ei:()=>s,vw:()=>h,zM:()=>i});var o=e(74296),g=e(
24379);function d(y,O,c){const A=typeof O=="string"||typeof O=="number"||typeof O=="boolean"?`"${(0,g.ml)(String(O))}"`:
"that value";return new o.eb(`${y} cannot be ${A}. Use ${c}.`)}function b(y,O){if(typeof y!="string"&&typeof y!="number")
throw new o.eb(`${O} must be text.`);if(String(y).includes("\0"))throw new o.eb(`${O} cannot hold a NUL character.`);return String(
y)}function f(y,O){return b(y,O).trim()}function u(y,O){if(Array.isArray(y)){const c=y.map(M=>b(M,O));if(c.includes(""))
throw new o.eb(`${O} cannot hold an empty item.`);return c}return b(y,O).split(/\r?\n/).filter(c=>c.trim()!=="")}function l(y,O){
return Array.isArray(y)?u(y,O):[b(y,O)]}function i(y,O){if(typeof y=="boolean")return y;const c=typeof y=="string"?y.trim():
"";if(["true","True","TRUE"].includes(c))return!0;if(["false","False","FALSE"].includes(c))return!1;throw d(O,y,"true or\
 false")}function r(y){const O=c=>c.trim().toLowerCase().replace(/[-_]/g,"");return(c,M)=>{const A=y.find(p=>typeof c=="\
string"&&O(p)===O(c));if(A===void 0)throw d(M,c,(0,g.Vo)(y));return A}}function n(y){return(O,c)=>{const A=u(O,c).flatMap(
p=>p.split(",")).filter(p=>p.trim()).map(p=>r(y)(p,c));if(A.length===0)throw d(c,O,(0,g.Vo)(y));return[...new Set(A)]}}function t(y,O){
const c=f(y,O);if(/^\d{1,15}$/.test(c))return Number(c);throw d(O,y,"a whole number of bytes")}function s(y,O){const c=f(
y,O);if(c==="."||/[/\\*?\s]/.test(c))throw d(O,y,"a suffix such as .sha256");return/^[a-z0-9]/i.test(c)?`.${c}`:c}function m(y,O){
const[,c=0,M=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(f(y,O))??[];if(Number(c)>=1&&Number(c)<=Number(M))return{index:Number(
c),count:Number(M)};throw d(O,y,"a share such as 2/8, counted from 1")}function w(y,O){const c=f(y,O);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(c))return c;throw d(O,y,"owner/name")}function v(y){return Symbol.iterator in y?[...y]:Object.entries(y)}function h(y,O){
if(typeof y=="string")return y;if(Array.isArray(y))return u(y.map(M=>M===null?"-":M),O).join(`
`);if(typeof y!="object"||y===null)throw d(O,y,"text, an array or an object");return`{${v(y).map(M=>M.map(A=>JSON.stringify(
b(A,O))).join(": ")).join(`,
`)}}`}function _(y,O){return typeof y=="object"&&y!==null&&!Array.isArray(y)?v(y).map(([c,M])=>[f(c,O),b(M,O)]):u(y,O).map(
c=>{const M=c.indexOf("=");if(M<0)throw d(O,c,"tag=value, one a line");return[c.slice(0,M).trim(),c.slice(M+1)]})}}),57789:((a,E,e)=>{
e.d(E,{B2:()=>u,Ig:()=>b,RK:()=>d,bX:()=>g});const o={"\n":"\\n","\r":"\\r","	":"\\t"},g=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function d(l){return l.replace(g,i=>{const r=i.charCodeAt(0),n=r.toString(16);return o[i]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function b(l){return d(l).replaceAll("##[","##\\[")}const f={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function u(l){return d(l).replace(/[&<>"|`[]/g,i=>f[i]??`&#${i.charCodeAt(0)};`)}}),15104:((a,E,e)=>{e.
d(E,{l:()=>g});const o=512;function*g(d){const{files:b,...f}=d;yield`${JSON.stringify(f,null,2).slice(0,-2)},
  "files": [`;for(let u=0;u<b.length;u+=o){const l=JSON.stringify(b.slice(u,u+o)).slice(1,-1);yield`${u>0?",":""}
${l}`}yield`
  ]
}
`}}),87986:((a,E,e)=>{e.d(E,{S:()=>n});var o=e(24379),g=e(57789),d=e(9138),b=e(3086);const f=100,u=60,l=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(s){
this.options=s,this.paint=s.paint??((m,w)=>w)}rows(s,m){for(const w of s){const[v,h]=i[w.status],_=w.size===void 0?"":(0,o.
ee)(w.size),y=(0,g.Ig)(w.path).padEnd(m);let O=w.status==="passed"?(0,d.iS)(w)??"":"";const c=(this.options.width??1/0)-
l.length-y.length-14;O.length>c&&(O=c>8?`${O.slice(0,c-1)}\u2026`:"");const M=`${y}  ${_.padStart(10)}  ${O&&this.paint(
"dim",O)}`;this.lines.push(`${this.paint(h,v)} ${M}`.trimEnd());for(const A of(0,d.lM)(w))this.check(A);w.target&&w.status===
"passed"&&this.detail("store",w.target);for(const A of w.notes??[])this.detail("note",A)}}problem(s){const m=s.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),w=(0,d.CP)(s);this.lines.push(`${m} ${(0,g.Ig)(w?`${w}\
: ${s.message}`:s.message)}`),this.detail("hint",s.hint)}more(s,m){s>0&&this.lines.push(this.paint("dim",`${l}\u2026 and ${(0,o.
ai)(s)} more ${m}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const v of this.options.brief?[]:(0,d.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,g.Ig)(v)}`));const m=this.paint("bold",this.paint(s.ok?"good":"bad",(0,d.WJ)(s)));
this.lines.push(`${m}: ${(0,d.N4)(s)}`);const w=(0,b.R)(s);!w||this.options.brief&&!w.isSigned||this.lines.push(this.paint(
w.isSigned?"good":"dim",(0,g.Ig)(w.text)))}check(s){this.lines.push(`${l}${(0,d.Tq)(s.name)}: ${(0,g.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,d.CP)(s)),this.
detail("hint",s.hint)}detail(s,m){m!==void 0&&this.lines.push(`${l}${this.paint("dim",s.padEnd(8))} ${(0,g.Ig)(m)}`)}}function n(t,s={}){
const{mostFailures:m=1/0,brief:w=!1}=s,v=new r(s),_=(w?["failed"]:["passed","skipped","failed"]).map(O=>({status:O,rows:(0,d.
C)(t,O,O==="failed"?m:f)})),y=_.flatMap(({rows:O})=>O).reduce((O,{path:c})=>Math.max(O,Math.min((0,g.Ig)(c).length,u)),0);
for(const{status:O,rows:c}of _)v.rows(c,y),v.more(t.counts[O]-c.length,O);for(const O of["warning","error"]){const c=t.problems.
filter(A=>A.severity===O),M=c.slice(0,O==="error"?m:f);for(const A of M)v.problem(A);v.more(c.length-M.length,`${O}s`)}return v.
closing(t),`${v.lines.join(`
`)}
`}}),80757:((a,E,e)=>{e.d(E,{v:()=>g});var o=e(24379);function g(){let d={time:Date.now(),bytes:0};return({phase:b,files:f,
totalFiles:u,totalBytes:l,bytes:i})=>{if(b!=="hashing"&&(d={time:Date.now(),bytes:i}),b==="selecting")return"Selecting f\
iles";const r=`${b.charAt(0).toUpperCase()}${b.slice(1)}: ${(0,o.ai)(f)} of ${(0,o.U9)(u,"file")}`;if(b!=="hashing")return r;
const n=Math.round((i-d.bytes)*1e3/Math.max(Date.now()-d.time,1));return`${r}, ${(0,o.ee)(i)}${l===void 0?"":` of ${(0,o.
ee)(l)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((a,E,e)=>{e.d(E,{Tq:()=>l,lM:()=>s,Ix:()=>_,CP:()=>n,C:()=>y,iS:()=>t,N4:()=>r,WJ:()=>i});
var o=e(82761),g=e(24379);const d=5;function b({subject:O,issuer:c,repository:M,workflow:A,ref:p,commit:P}){const D=M===
void 0?`by ${O}, vouched for by ${c}`:`in ${M}`,T=[A&&`workflow ${A}`,p&&`ref ${p}`,P&&`commit ${P}`];return[D,...T.filter(
Boolean)].join(", ")}function f({checksumFiles:O=[],files:c}){const M=new Map,A=(D,T)=>{if(!T)return;const{signedAt:S}=T,
j=`${D} ${b(T)}`,[U,k]=M.get(j)??[S,S];M.set(j,[S<U?S:U,S>k?S:k])};for(const{signature:D}of O)A("Signed",D?.identity);for(const{
identity:D,attestation:T}of c)A("Signed",D),A("Attested",T);const p=[...M].slice(0,d).map(([D,[T,S]])=>T===S?`${D}, at ${T}\
.`:`${D}, from ${T} to ${S}.`),P=M.size-d;return P>0?[...p,`${(0,g.U9)(P,"more signer")} in the JSON report.`]:p}const u={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function l(O){return Object.hasOwn(o.qY,O)?o.qY[O].title:u[O]??O.charAt(0).toUpperCase()+
O.slice(1).replaceAll("-"," ")}function i({mode:O,ok:c}){return`sumgate${O?` ${O}`:""} ${c?"passed":"failed"}`}function r({
counts:O,problems:c}){const M=c.filter(({severity:p})=>p==="error").length,A=c.length-M;return[`${(0,g.ai)(O.passed)} pa\
ssed`,`${(0,g.ai)(O.failed)} failed`,`${(0,g.ai)(O.skipped)} skipped`,...M>0?[(0,g.U9)(M,"error")]:[],...A>0?[(0,g.U9)(A,
"warning")]:[]].join(", ")}function n({file:O,line:c}){return O===void 0||c===void 0?O:`${O}, line ${c}`}function t({digests:O}){
return O.sha256??Object.values(O)[0]}function s(O){const c=O.status==="failed"?"failed":"skipped";return O.checks.filter(
M=>M.status===c&&M.message)}const m={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},w={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function v(O,{release:c,url:M}){const{path:A,origin:p,entries:P,notSelected:D,reading:T,signature:S}=O,
j=(c??M)!==void 0,U=j&&!A.includes("://")?w[p]??"":"",k=T==="checksum-folder"&&j,x=[(0,g.U9)(P,"entry","entries"),D>0&&`${(0,g.
ai)(D)} not selected by files`,T&&!k&&m[T],S&&(S.signer?`signed by ${S.signer}`:"signature not checked"),S?.comment&&`wi\
th the trusted comment \u201C${S.comment}\u201D`];return`${p==="inline"?"Inline checksums":A}${U}: ${x.filter(Boolean).join(
", ")}.`}const h=5;function _(O){const{release:c,url:M,shard:A,leftOut:p,written:P,ownFiles:D=[],checksumFiles:T=[]}=O,S=c?.
uploads.map(({name:U,action:k})=>`${U} (${k})`)??[],j=[p.companions>0&&(0,g.U9)(p.companions,"companion file"),p.own>0&&
`${(0,g.U9)(p.own,"file")} of this run's own (${(0,g.yU)(D,p.own)})`].filter(Boolean);return[c&&`${c.draft?"Draft":"Rele\
ase"} ${c.tag} of ${c.repository}.`,M&&(M.endsWith("/")?`Files below ${M}. A URL cannot be listed, so extra files could \
not be seen.`:`Downloaded ${M}.`),A&&`Shard ${A.index} of ${A.count}: ${(0,g.ai)(O.files.length)} of ${(0,g.U9)(A.filesInAllShards,
"file")}.`,...T.slice(0,h).map(U=>v(U,O)),T.length>h&&`${(0,g.U9)(T.length-h,"more checksum file")}.`,...f(O),P.length>0&&
`${O.mode==="verify"?"Saved":"Wrote"} ${(0,g.yU)(P)}.`,S.length>0&&`On the release: ${(0,g.yU)(S)}.`,j.length>0&&`Left o\
ut: ${j.join(" and ")}.`,`Working directory: ${O.workingDirectory}`].filter(U=>typeof U=="string")}function y(O,c,M){const A=[],
p=Math.min(M,O.counts[c]);for(const P of O.files){if(A.length>=p)break;P.status===c&&A.push(P)}return A}}),3086:((a,E,e)=>{
e.d(E,{R:()=>b});var o=e(24379);function g({problems:f,files:u},...l){const i=({code:r})=>r!==void 0&&l.includes(r);return f.
some(i)||u.some(({checks:r})=>r.some(i))}function d(f){const{files:u,checksumFiles:l=[]}=f,i=new Set(l.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of u)n&&i.add(n);const r=!f.ok&&g(f,"bad-signature","unsigned");if(i.size>0){const n=`${r?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good s\
ignature."}:g(f,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:u.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function b(f){const{mode:u,signer:l,written:i}=f;if(u===
"verify")return d(f);if(!(u!=="generate"&&u!=="metadata"||i.length===0))return{isSigned:!!l,text:l?`Signed with the key ${l}\
.`:"Nothing was signed."}}}),63414:((a,E,e)=>{e.d(E,{ED:()=>i,e3:()=>n,lX:()=>t,ov:()=>r});var o=e(82761),g=e(81906),d=e(
73286),b=e(60866),f=e(49248),u=e(98194);const l=new Set([...o.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...g.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(s,m,w){const v=m&&
s.endsWith(m)?m:w?.find(y=>s.endsWith(y));if(v)return s.slice(0,-v.length);const h=s.lastIndexOf(".");return h>0&&l.has(
s.slice(h).toLowerCase())?s.slice(0,h):void 0}function r(s,m={}){const{tree:w,findings:v,ext:h,reportPath:_,signatureSuffixes:y}=s.
search,{own:O=[],keep:c,companions:M=!0}=m,A=["",...y??g.tX],p=O.flatMap(T=>A.map(S=>T+S));_!==void 0&&(0,d.H)((0,b.Ll)(
w.root,_))&&p.push(_);const P=new Set(p.flatMap(T=>w.waysTo(T))),D=new Set;for(const{path:T,kind:S,named:j,pattern:U}of s.
files.values()){if(j||S!=="file"||c?.(T))continue;const k=P.has(T);if(!k){const x=M?i(T,h,y):void 0;if(!x||x.endsWith("/")||
(w.exact(x)?.kind??"folder")==="folder")continue}s.files.delete(T),k?v.leftOutOwn(T):v.leftOutCompanion(),D.add(U)}for(const T of D)
s.reached.get(T)?.some(S=>s.files.has(S))||v.warn({code:"left-out",message:`${T.line} matches only companions or this ru\
n's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}
function n({line:s,glob:m}){return/\{[^{}]*,[^{},]*\}/.test(s)?"Braces are not expanded. Give one pattern a line.":m?.text.
split("/").includes("..")?"Put .. before the first wildcard.":void 0}function t(s,m){const w=n(m),v=s.find(m.root);return{
code:"no-match",message:`${m.line} matches no file ${s.source.where}.`,...s.source.unlisted&&{hint:"A URL cannot be list\
ed, so a glob matches only the entries of a list."},...w&&{hint:w},...v?.caseDiffers&&{hint:`${v.path} differs only in l\
etter case.`}}}}),96254:((a,E,e)=>{e.d(E,{I:()=>y,hU:()=>O,TN:()=>_,EY:()=>h,h1:()=>m});var o=e(76760),g=e(74296),d=e(97099),
b=e(60866);const f="**",u={dot:!0,nobrace:!0,nocase:d.H8,nocomment:!0,noext:!0,nonegate:!0};async function l(c){if(c===f)
return f;if(/[[\\]/.test(c)){const{Minimatch:A}=await e.e(705).then(e.bind(e,33581)),p=new A(c,u).set[0]?.[0];return p instanceof
RegExp?p:{test:P=>P===p}}const M=c.replace(/[$()+.\]^{|}]/g,"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(
`^${M}$`,d.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(M,A,p){this.steps=M,this.next=A,this.foldersOnly=
p,this.last=A.has(M.length-1)?M.at(-1):void 0}matches(M,A){return this.last!==void 0&&(A||!this.foldersOnly)&&this.last.
test(M)}enter(M){const A=[...this.next].flatMap(p=>{const P=this.steps[p];return P===f?p:p+1<this.steps.length&&P?.test(
M)?p+1:[]});return A.length>0?r(this.steps,A,this.foldersOnly):void 0}}function r(c,M,A){const p=new Set(M);for(const P of p)
c[P]===f&&p.add(P+1);return new i(c,p,A)}class n{text;start;places=new Map;constructor(M,A){this.text=M,this.start=A}static async compile(M,A){
const p=await Promise.all(M.map(l));return new n(M.join("/")+(A?"/":""),r(p,[0],A))}covers(M){const A=M.lastIndexOf("/"),
p=A<0?this.start:this.placeOf(M.slice(0,A));return p==="whole"||(p?.matches(M.slice(A+1),!1)??!1)}placeOf(M){const A=this.
places.get(M);if(A||this.places.has(M))return A;let p=this.start;for(const P of M.split("/")){if(!(p instanceof i))break;
p=p.matches(P,!0)?"whole":p.enter(P)}return this.places.set(M,p),p}}function t(c){const M=c.indexOf("[");return/[*?]/.test(
c)||M>=0&&c.lastIndexOf("]")>M+1}function s(c){return c!=="~"&&!c.startsWith("~/")?c:(0,b.JW)(process.getBuiltinModule("\
node:os").homedir())+c.slice(1)}function m(c,M,A=M){const p=c.pathOf(A),D={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:d.
H8&&c.source.hasFolders};return{line:M,absolute:(0,o.isAbsolute)(A),root:p,plain:p,...D}}function w(c){const M=[];for(const A of c)
A===".."&&!["**",".."].includes(M.at(-1)??"..")?M.pop():A!==""&&A!=="."&&M.push(A);return M}async function v(c,M,A){const p=(0,b.
I5)(A)||d.H8&&/^[a-z]:/i.exec(A)?.[0]||"";if(/[*?]/.test(p.replace("//?/","")))throw new g.eb(`${M.line} has a wildcard \
in the name of a server or a share.`);const P=A.slice(p.length).split("/"),D=P.findIndex(t);if(D<0)return M;const T=P.slice(
0,D).map(k=>`${k.replace(/\\(.)/g,"$1")}/`),S=w(P.slice(D)),j=S.at(-1)==="**";for(;S.at(-1)==="**";)S.pop();const U=A.endsWith(
"/")&&!j;return{...M,root:c.pathOf(p+T.join("")||"."),wildcards:!0,recursive:j,glob:S.length>0?await n.compile(S,U):void 0}}
async function h(c,M){const A=D=>{const T=c.pathOf(D);return(0,d.p4)(c.opened(T)?.path??"").toLowerCase()===(0,d.p4)(T).
toLowerCase()};if(A(M))return m(c,M);let p=M.trim(),P=!1;for(;p.startsWith("!")&&!A(p);p=p.slice(1).trim())P=!P;if(!(p===
""||p===M.trim()&&p.startsWith("#")&&!A(p)))return A(p)?{...m(c,M.trim(),p),excludes:P}:(p=s((0,b.JW)(p)),v(c,{...m(c,M.
trim(),p),excludes:P},p))}function _({ignoresCase:c},M){return c?M.toLowerCase():M}function y(c,M){const{root:A,descent:p}=c;
if(!p)return(0,d.Gz)(_(c,A),_(c,M));const P=/^(?:\.\.(?:\/|$))*/.exec(M)?.[0]??"",D=p.length-Math.ceil(P.length/3),T=M.slice(
P.length);if(!(D<0||(0,d._K)(T)))return[...p.slice(0,D),...T===""||T==="."?[]:[T]].join("/")}function O(c,M){const{glob:A,
plain:p,root:P}=c,D=y(c,M);return D!==void 0&&(!A||D!==""&&A.covers(D))?!0:p!==P&&(0,d.Gz)(_(c,p),_(c,M))!==void 0}}),88751:((a,E,e)=>{
e.d(E,{L:()=>v,e:()=>w});var o=e(74296),g=e(36419),d=e(97099),b=e(45971),f=e(96254),u=e(98194),l=e(6544);function i(h){for(let _=h.
parent;_;_=_.parent)if(_.identity===h.identity)return!0;return!1}async function r(h,_){const{tree:y,pacer:O,glob:c,foldersAsThemselves:M,
onFound:A,onLoop:p}=_,P=[{path:h,place:c?.start}];let D=0,T=0;for(let S=P.pop();S;S=P.pop()){(0,g.sT)(++D);let j;try{if(S.
identity=y.enter(S.path),i(S)){p(S.path);continue}j=y.list(S.path)}catch(k){j=(0,o.hD)(k)}if(!(j instanceof Map)){A(S.path,
j);continue}O.due&&await O.rest(),T+=j.size;const{place:U}=S;for(const[k,x]of j){const Y=y.childOf(S.path,k),te=x==="lin\
k"?y.source.kindAt(Y):x;if(te===void 0)continue;const ae=!U||U.matches(k,te==="folder");if(te!=="folder"){const Pe=te!==
"file"&&te.code==="unreadable"&&te!==l.kN;(ae||Pe&&U?.enter(k))&&A(Y,te);continue}const he=ae&&!M;ae&&!he&&A(Y,te);const we=he?
void 0:U?.enter(k);(he||we)&&P.push({path:Y,place:we,parent:S})}}return T}const n=1e3;function t(h,_,{asPaths:y,anyCase:O,
input:c}){const M=_.opened(h.root),A=!O&&!c;h.wildcards||M?.kind==="folder"&&!y||h.excludes?(h.miscased=A&&M?.caseDiffers,
h.root=M?.path??_.spelt(h.root)):M&&(M.caseDiffers?!A:!y)&&(h.root=M.path),(0,d.oi)(h.root)&&(h.descent=(0,d.EZ)(_.root,
h.root))}async function s(h,{tree:_,plainNames:y},O){const{input:c="files"}=O,M=[];for(const A of h){const p=y?(0,f.h1)(
_,A):await(0,f.EY)(_,A);p&&(t(p,_,O),M.push(p))}if(M.every(A=>A.excludes))throw new o.eb(`${c} has only exclusions or co\
mments. Add a path or a glob, such as **.`);return M}async function m(h,{tree:_,pacer:y,findings:O,plainNames:c},{asPaths:M=!1},A,p){
const{root:P,glob:D}=h,T=_.exact(P)?.kind,S=T!=="folder"||M||c;if(!h.wildcards&&S)return p(P,T,!0);if(!T||T==="file"&&D)
return;if(T!=="folder")return p(P,T,!1);const j=await r(P,{tree:_,glob:D,pacer:y,foldersAsThemselves:M&&!h.recursive,onFound:(x,Y)=>p(
x,Y,!1),onLoop:x=>O.warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:x})});
if(!D||M||j>n)return;const U=await _.source.expandGlob?.(P,D.text)??[],k=new Set(U.length>0?A:[]);for(const x of U)k.has(
x)||p(x,_.source.kindAt(x),!1)}async function w(h,_,y){const O=new u.L(await s(h,_,{anyCase:!0}),_);return _.tree.waysTo(
y).some(c=>O.covers(c))}async function v(h,_,y={}){const O=new u.L(await s(h,_,y),_),{files:c,patterns:M}=O,A=!y.asPaths&&
!y.input;for(const p of M){if(p.excludes){for(const D of c.keys())(0,f.hU)(p,D)&&c.delete(D);continue}const P=[];O.reached.
set(p,P),await m(p,_,y,P,(D,T,S)=>{P.push(D),(S||!c.has(D))&&c.set(D,{path:D,kind:T,pattern:p,named:S}),(0,g.sT)(c.size),
A&&c.size%b.zB===0&&_.tree.source.prepareFor?.(c.size)}),p.miscased&&P.length>0&&_.findings.warn({code:"case-mismatch",message:`${p.
line} matches only because this disk ignores letter case.`,hint:`The folder\u2019s real name is ${p.root}.`}),_.pacer.due&&
await _.pacer.rest()}return O}}),98194:((a,E,e)=>{e.d(E,{L:()=>f});var o=e(97099),g=e(60866),d=e(49248),b=e(96254);class f{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(l,i){
this.patterns=l,this.search=i,l.forEach((r,n)=>{const{glob:t,descent:s,root:m}=r;t||s||m==="."||m===(0,g.I5)(m)?this.wild.
push(n):this.lastPlain.set((0,b.TN)(r,m),n)})}decidingLine(l){const i=(0,b.TN)(this.patterns[0],l);let r=this.lastPlain.
get(i)??-1;for(let t=i.indexOf("/",1);t>0&&t<o.fN;t=i.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(i.slice(0,t))??-1);
const n=this.wild.findLast(t=>t>r&&(0,b.hU)(this.patterns[t],l));return this.patterns[n??r]}covers(l){return l.length>128&&
l.split("/").some((n,t)=>n.length>255||t>64)?!0:(this.decidingLine(l)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(l)),(0,o.bx)(l))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,l])=>l.length===0).map(([l])=>l)}shown(l){
return(0,o._K)(l)&&this.decidingLine(l)?.absolute?(0,g.Ll)(this.search.tree.root,l):l}filesOf(l){return(this.reached.get(
l)??[]).filter(i=>this.files.has(i))}}}),59173:((a,E,e)=>{e.d(E,{E:()=>n,Y:()=>r});var o=e(74296),g=e(36419),d=e(67876),
b=e(73997),f=e(52872),u=e(70624);async function l(t,s){const m=t.toString("latin1"),[w,v]=m.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],h=m.replace(/\r?\n/g,v==="LF"?`
`:`\r
`);try{await s(Buffer.from(h,"latin1"))}catch(_){(0,o.hD)(_);return}return`Only the line ends differ: it was signed with\
 ${v} and now has ${w}. If git converted it, mark it -text in .gitattributes.`}async function i(t,s,m,w){const v=h=>t.verify(
s,{...(0,u.ZK)(h),...w});try{return await v(m)}catch(h){const _=(0,o.hD)(h),y=_.code==="bad-signature"&&await l(m,v);throw y?
new o.HR({..._,hint:y}):h}}async function r(t,s){const m=await i(t,s.signature,s.signed,{form:"embedded"});if(s.flaw)throw new o.
HR(s.flaw);return m}async function n(t,s,m,w,v=g.$v){const h=w&&!/^\([a-z ]+\)$/.test(w)?w:void 0,_=()=>i(t,s,m,{form:"d\
ocument",name:h});if(!(0,b.kH)(s))return _();const y=await(0,f.A)();let O;try{O=await y.openSignedText(s,v)}catch(M){return _().
catch(()=>{throw M})}if(!O)return _();const c=await r(t,O);if(!y.isSameText(O.signed,m))throw(0,u.g)(`The signature by ${c.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...c,copy:{text:(0,d.j)(O.signed),envelope:O}}}}),26961:((a,E,e)=>{e.d(E,{mI:()=>p,EJ:()=>A,L6:()=>O,Oc:()=>y,
ad:()=>c});var o=e(74296),g=e(36419),d=e(81906),b=e(67876),f=e(70813),u=e(59173),l=e(24379),i=e(19618),r=e(38106),n=e(67129),
t=e(61394),s=e(73997),m=e(50571);const w=20;function v(P){const D=d.tX.find(S=>P.endsWith(S)),T=D?`, ${P.slice(0,-D.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${T}. The signature goes beside it, or in signature.`})}async function h(P,D,T){const S=(0,s.SD)(P)!==
void 0,j=S?P:(0,b.j)(P);if((0,s.$w)(j))throw v(D);if(!S&&(0,r.Go)(j.toString("latin1",0,8192)))return{text:j};for(const U of m.
d){const k=await U.unwrap?.(j,T);if(k)return{text:(0,b.j)(k.signed),envelope:k}}if((0,t.YZ)(j))throw v(D);return{text:j}}
async function _({outside:P},D){const T=[];for(const[S,{line:j,text:U,header:k}]of P.entries()){if(T.length>=w){const ae=`${(0,l.
U9)(P.length-S,"more line")} outside the signed block.`;return[...T,{severity:"error",code:"unsigned",message:ae,file:D,
line:j}]}const x=U.slice(0,4096).trim();if(x.startsWith("#")&&!U.includes("\r"))continue;const{entries:Y}=await(0,n.y)(k?
x.replace(/^\w+: ?/,""):x,{file:D});if(k?Y.some(ae=>ae.name!==null&&ae.digest.length>40):Y.length>0||(0,i.XN)(U)||/^\w+=/.
test(x))T.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:D,line:j});else if(!k){const ae=`Text outside the signed block was not read: ${(0,l.ml)(x)}`;T.push(
{severity:"warning",code:"ignored-line",message:ae,file:D,line:j})}}return T}function y(P,D,T){return(T?.suffixes??d.tX).
map(U=>P.exact(D+U,!0)).flatMap(U=>U?[{tree:P,path:U.path}]:[])}async function O({tree:P,path:D}){const T=P.exact(D)?.kind??
"file";if(T!=="file")throw new o.HR((0,f.B)(T));return P.source.read(D,g.OO)}function c(P,D){const{inputs:T=["public-key"],
suffixes:S=d.tX}=D??{};return{code:"unsigned",message:`${T.join(" and ")} ${T.length>1?"are":"is"} given, but ${P} is no\
t signed.`,hint:`It is not clearsigned, and no ${S.join(", ")} file is beside it.`}}async function M(P,D,T){const S=[];for(const U of P)
try{return{good:await U.verify(D),candidate:U}}catch(k){const x=(0,o.hD)(k);S.push({...x,file:x.code==="bad-signature"?T:
U.where?.file??T})}const j=S.find(U=>!U.message.includes("not in public-key"));throw new o.HR(j??S[0]??c(T,D))}async function A(P,D,T,S,j=g.
$v){const{text:U,envelope:k}=await h(P,D,j).catch(he=>{throw new o.HR({...(0,o.hD)(he),file:D})}),x=k?await _(k,D):[],Y=T.
map(he=>({where:{file:he.path,origin:he.tree.source.name},verify:async we=>(0,u.E)(we,await O(he),P,D,j)}));k&&!T[0]?.demanded&&
Y.unshift({verify:he=>(0,u.Y)(he,k)});let te,ae=U;if(Y[0]&&S){const{good:he,candidate:we}=await M(Y,S,D),{scheme:Pe,signer:re,
identity:H,comment:ee,warnings:X=[],copy:ie}=he;te={status:"passed",scheme:Pe,signer:re,...H&&{identity:H},...ee&&{comment:ee},
...we.where};for(const oe of X)x.push({severity:"warning",...oe,file:D});ie&&(x.push(...await _(ie.envelope,we.where?.file??
D)),ae=ie.text)}else Y[0]&&(te={status:"skipped",...Y[0].where});return{text:(0,b.g)(ae),firstLine:k?.firstLine??1,signature:te,
problems:x}}const p={code:"signature-not-checked",message:"The signature was not checked, because no public-key or signe\
r is given."}}),69492:((a,E,e)=>{e.d(E,{I:()=>r});var o=e(74296),g=e(36419),d=e(70813),b=e(49248),f=e(29344),u=e(50571);
function l(n){const t=u.d.map(s=>[s,s.findKeys(n)]);return new Map(t.filter(([,s])=>s.length>0))}async function i(n,t,s){
const m=n.pathOf(t),w=n.source.kindAt(m);if(w===void 0){const v=s==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);
throw new o.HR({code:"bad-key",message:`${s} is neither a key nor the path of a file${v?`: ${t}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(w!=="file")throw new o.HR((0,d.B)(
w));const v=l(await n.source.read(m,g.OO));if(v.size>0)return v;throw new o.HR({code:"bad-key",message:`No key that ${s}\
 can use is in this file.`})}catch(v){throw new o.HR({...(0,o.hD)(v),file:m})}}async function r(n,t,s){const m=[];for(const v of t){
if(v.length>g.OO.bytes)throw(0,g.g$)(g.OO,{file:s});const h=n.source.kindAt(n.pathOf(v.trim()))!==void 0,_=l(Buffer.from(
h?"":v));m.push(_);const y=(0,f.qn)(v).flatMap(O=>O.split(/\r?\n/).map(c=>c.trim()));for(const O of y.filter(Boolean)){const c=n.
source.kindAt(n.pathOf(O))==="file";(_.size===0||c||/^[\w./\\-]+\.\w{2,8}$/.test(O))&&m.push(await i(n,O,s))}}const w=new Map;
for(const[v,h]of m.flatMap(_=>[..._]))w.set(v,[...w.get(v)??[],...h]);return w}}),84622:((a,E,e)=>{e.d(E,{S:()=>l});var o=e(
74296),g=e(81906),d=e(69492),b=e(70624),f=e(50571),u=e(67137);class l{verifiers;inputs;suffixes;isRequired;trust;constructor(r,{
trust:n,isRequired:t}){this.verifiers=r;const s=n.signers.length>0;this.inputs=[...r.size>0?["public-key"]:[],...s?["sig\
ner"]:[]],this.suffixes=s?[...g.jS,...g.tX]:[...g.tX,...g.jS],this.isRequired=t,this.trust=n}static async load(r,n,t){const s=new Map;
for(const[h,_]of await(0,d.I)(r,n,"public-key"))s.set(h,await h.load(_,t.trust));const m=new l(s,t),[w]=m.warnings,v=[...s.
values()].every(({isEmpty:h})=>h);if(w&&v&&t.trust.signers.length===0)throw new o.HR({...w,code:"bad-key"});return m}get companions(){
return this.isRequired?this.suffixes:this.suffixes.filter(r=>r!==".bundle")}get warnings(){return[...this.verifiers.values()].
flatMap(({warnings:r=[]})=>r)}isBundle(r){return(0,u.yJ)(r)}async verify(r,n){if(r.length===0)throw(0,b.g)("The signatur\
e is empty.");const{verifiers:t,trust:s}=this,m=f.d.find(v=>v.recognises(r,t.has(v)));return(t.get(m)??await m.load([],s)).
verify(r,n)}}}),61394:((a,E,e)=>{e.d(E,{CB:()=>o,Dx:()=>b,YZ:()=>u,zT:()=>f});const o="trusted comment: ",g="dW50cnVzdGV\
kIGNvbW1lbnQ6",d=new RegExp(`^\\s*(?:untrusted comment:|${g})`);function b(l){const i=l.toString("latin1").trimStart();return(i.
startsWith(g)?Buffer.from(i,"base64").toString("latin1"):i).split(/\r?\n/)}function f(l){return d.test(l.toString("latin\
1",0,256))?b(l.subarray(0,16384))[2]?.startsWith(o)?"minisign":"signify":void 0}function u(l){return f(l)!==void 0&&b(l.
subarray(0,16384))[1]?.length===100}}),29344:((a,E,e)=>{e.d(E,{Ey:()=>_,b6:()=>h,qn:()=>y,yM:()=>O});var o=e(67876),g=e(
13634);const d=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,b=/^\s*[\w-]+:/,f=/[^A-Za-z0-9+/=]|=[^=]/,u=/=([A-Za-z0-9+/]{4})$/,
l=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let r;function n(c){const M=r??=Int32Array.
from({length:256},(p,P)=>{let D=P<<16;for(let T=0;T<8;T++)D=D<<1^(D&8388608?25578747:0);return D});let A=11994318;for(let p=0;p<
c.length;p++)A=A<<8&16777215^M[A>>16^c[p]];return A}function t(c){const M=S=>c.split(S).filter(j=>j.trim());let A=M(/[\r\n]/);
A.length===1&&(A=M(/[\r\n]|\\[rn]/));const p=A.length===1,P=A.filter(S=>p||!b.test(S)).flatMap(S=>S.trim().split(/\s+/)),
D=p?i:l,T=P.findIndex(S=>D.test(S)&&!/[^\w+/=]/.test(S));return T>=0?P.slice(T):p?[]:P}function s(c){const M=c.findIndex(
S=>u.test(S)),A=(M<0?c:c.slice(0,M+1)).join(""),p=M<0?void 0:A.slice(-4),P=p?A.slice(0,-5):A,D=Buffer.from(P,"base64"),T=p?
Buffer.from(p,"base64").readUIntBE(0,3)===n(D):l.test(P)&&!f.test(P);return{data:D,damaged:!T}}function m(c,M,A){let p=0;
for(let P=M;P<A;P++)c.charCodeAt(P)===10&&p++;return p}function w(c){const M=[...c.matchAll(d)],A=[],p=[];let[P,D,T]=[0,
0,1];for(const[S,j]of M.entries()){if(j[1]!=="BEGIN")continue;const U=M[S+1],k=c.slice(j.index+j[0].length,U?.index),x=t(
k),Y=U?.[1]==="END",te=s(x),ae=/^[ \t]*[\r\n]/.test(k),he=l.test(x[0]??"");te.damaged&&[Y,ae,he].filter(Boolean).length<
2||(T+=m(c,D,j.index),D=j.index,A.push({...te,line:T}),p.push(c.slice(P,j.index)),P=Y?U.index+U[0].length:j.index+j[0].length)}
return{blocks:A,outside:[...p,c.slice(P)]}}function v(c){const M=(0,g.cO)(c[0]);return M===g.Dk.signature||M===g.Dk.secretKey||
M===g.Dk.publicKey}function h(c){return v(c)?"":(0,o.j)(c).toString("latin1")}function _(c,M){const A=M(c),p=A.length>0?
"":h(c);return p.length>=40&&!/[^\w+/=\s-]/.test(p)?M(Buffer.from(p,"base64")):A}function y(c){return w(c).outside}function O(c){
return _(c,M=>v(M)?[{data:M,damaged:!1}]:w(h(M)).blocks)}}),73997:((a,E,e)=>{e.d(E,{$w:()=>i,Aw:()=>d,Dt:()=>r,SD:()=>u,
kH:()=>l,tl:()=>b,wP:()=>g});var o=e(13634);const g="-----BEGIN PGP SIGNED MESSAGE-----",d="-----BEGIN PGP MESSAGE-----",
b="-----BEGIN PGP SIGNATURE-----",f=[3,4,5,6];function u(n){if((n[0]??0)<128)return;const{packets:t}=(0,o.wb)(n,64),[s]=t,
m=s?.body[0]??-1;if(s?.tag===o.Dk.compressed)return m>=0&&m<=3?"message":void 0;if(!(!s||!f.includes(m))){if(s.tag===o.Dk.
onePassSignature)return"message";if(s.tag===o.Dk.signature)return t.some(({tag:w})=>w===o.Dk.literal)?"message":"signatu\
re"}}function l(n){const t=u(n);if(t)return t==="message";const s=n.indexOf("-----BEGIN PGP ");return s>=0&&(n.includes(
g,s)||n.includes(d,s))}function i(n){const t=u(n);return t?t==="signature":n.toString("latin1",0,128).trimStart().startsWith(
b)&&!l(n)}function r(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((a,E,e)=>{e.d(E,{Dk:()=>o,bs:()=>g,
cO:()=>d,wb:()=>f});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,marker:10,
literal:11,userId:13,publicSubkey:14,padding:21};class g{data;offset=0;constructor(l){this.data=l}get left(){return this.
data.length-this.offset}number(l){const i=this.data.readUIntBE(this.offset,l);return this.offset+=l,i}take(l=this.left){
if(l>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=l)}length(l=this.
number(1)){return l<192?l:l===255?this.number(4):(l-192<<8)+this.number(1)+192}}function d(u=0){if(!(u<128))return u&64?
u&63:u>>2&15}function b(u,l){if(!(l&64)){const t=[1,2,4][l&3];return u.take(t&&u.number(t))}const i=[];let r=u.number(1);
for(;r>=224&&r<255;r=u.number(1)){const t=u.take(2**(r&31));if(i.length>1024+u.offset/512)throw new RangeError("Too many\
 parts.");i.push(t)}const n=u.take(u.length(r));return i.length===0?n:Buffer.concat([...i,n])}function f(u,l=1e6){const i=new g(
u),r=[];try{for(let n=0;i.left>0;n++){const t=i.number(1),s=d(t);if(!s||n>=l)return{packets:r,whole:!1};const m=b(i,t);s!==
o.marker&&s!==o.padding&&r.push({tag:s,body:m})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),52872:((a,E,e)=>{e.d(E,{A:()=>b,I:()=>f});var o=e(36419),g=e(29344),d=e(73997);function b(){return e.
e(997).then(e.bind(e,86288))}const f={findKeys:u=>(0,d.Dt)(u)||(0,g.yM)(u).length>0?[u]:[],recognises:()=>!0,async unwrap(u,l=o.
$v){return(0,d.kH)(u)?(await b()).openSignedText(u,l):void 0},load:async u=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(u)}}),62066:((a,E,e)=>{e.d(E,{NT:()=>g,sJ:()=>o,uy:()=>b});function o(f){const u=f.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(u)?f:Buffer.from(u,"base64")}function g(f){const u=f[1]===129?3:2;return f[0]===
48&&f[u-1]===f.length-u&&f[u]===2}function d([f,u=0]){return f===194?u<192?2:u<224?3:6:{136:2,137:3,138:5,139:1}[f??0]}function b(f){
if(f.includes("-----BEGIN PGP "))return!0;const u=d(f);if(u===void 0)return!1;const[l=0,i=0]=f.subarray(u);return l===3?
i===5:l>=4&&l<=6&&i<=1}}),70624:((a,E,e)=>{e.d(E,{ZK:()=>g,a7:()=>f,g:()=>d,mt:()=>b});var o=e(74296);function g(u,l){async function*i(){
yield u}return{name:l,read:r=>r(i())}}function d(u,l){return new o.HR({code:"bad-signature",message:u,...l&&{hint:l}})}function b(u){
return d(`Signed by a key that is not in public-key: ${u.join(", ")}.`,"If the publisher has changed keys, confirm the n\
ew one through another channel first.")}function f(u){return d(`The signature by ${u} does not match: the content was ch\
anged after signing.`)}}),50571:((a,E,e)=>{e.d(E,{d:()=>v});var o=e(29344),g=e(61394);const d=/^RW[Q-T][A-Za-z0-9+/]{53}$/,
b=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function f(h){return(0,o.qn)((0,o.b6)(h)).flatMap(_=>_.
split(/\s+/)).filter(_=>d.test(_)).map(_=>Buffer.from(_,"base64"))}function u(h){const[_,y=""]=b.exec(h.toString("latin1",
0,2048))??[];if(!_)return;const O=h.subarray(_.length),c=O.toString("latin1",0,16);if(!(c.startsWith("trusted comment")||
O.length<=2&&!c.trim()))return{signed:O,firstLine:3,signature:h.subarray(0,_.length),outside:[{line:1,text:y,header:!0}]}}
const l={findKeys:h=>(0,o.Ey)(h,f),recognises:h=>(0,g.zT)(h)!==void 0,unwrap:u,async load(h){const{verifyEd25519:_}=await e.
e(354).then(e.bind(e,46617));return{verify:(y,O)=>_(h,y,O)}}};var i=e(52872),r=e(62066);const n=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function t(h){return[...(0,o.b6)(h).matchAll(n)].map(([,_,y=""])=>{const O=y.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${_}-----
${O}
-----END ${_}-----
`)})}const s={findKeys:h=>(0,o.Ey)(h,t),recognises(h,_){const y=(0,r.sJ)(h);return _?!(0,r.uy)(y):(0,r.NT)(y)},load:async h=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(h)};var m=e(90010);const w={findKeys:h=>s.findKeys(h),recognises:m.c,unwrap:h=>(0,m.
i)(h)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:_})=>_(h)):void 0,load:async(h,_)=>({async verify(y,O){const{
verifyBundles:c}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return c(y,O,h,_)}})},v=[l,w,s,i.I]}),67137:((a,E,e)=>{
e.d(E,{Ge:()=>t,HX:()=>l,KX:()=>r,bn:()=>m,qM:()=>i,t2:()=>n,t_:()=>s,yJ:()=>w});var o=e(36419),g=e(24379),d=e(67876),b=e(
70624),f=e(85294),u=e(90010);const l="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/\
attest write.";function i(v){return(0,b.g)(`The Sigstore bundle is damaged: ${(0,g.ml)(v,200)}.`)}function r(v){return(0,f.
Dc)(v,"base64Signature")!==void 0}function n(v){return(0,f.Dc)(v,"payloadType")!==void 0&&(0,f.Dc)(v,"signatures")!==void 0}
function t(v){if(n(v))return v;if(!r(v))return(0,f.Dc)(v,"dsseEnvelope");const h=(0,f.qF)(Buffer.from((0,f.$6)(v,"base64\
Signature")??"","base64").toString());return n(h)?h:void 0}function s(v){if(v.length>o.OO.bytes)throw(0,o.g$)(o.OO);const h=(0,f.
Lx)((0,d.g)((0,d.j)(v)));if(!h)throw i("it is not JSON, or was cut short");return h.flatMap(_=>{const y=(0,f.gT)(_,"atte\
stations").map(O=>(0,f.Dc)(O,"bundle"));return y.length>0?y:[_]})}function m(v){return(0,f.Dc)(v,"verificationMaterial")!==
void 0||r(v)||n(v)}function w(v){return(0,u.i)(v)&&s(v).some(m)}}),85294:((a,E,e)=>{e.d(E,{$6:()=>g,Dc:()=>o,Lx:()=>f,gT:()=>d,
qF:()=>b});function o(u,...l){let i=u;for(const r of l){if(typeof i!="object"||i===null||!Object.hasOwn(i,r))return;i=i[r]}
return i}function g(u,...l){const i=o(u,...l);return typeof i=="string"?i:void 0}function d(u,...l){const i=o(u,...l);return Array.
isArray(i)?i:[]}function b(u){try{return JSON.parse(u)}catch{return}}function f(u){const l=b(u.trim());if(l!==void 0)return[
l];const i=[];for(const[r]of u.matchAll(/\S[^\n]*/g)){const n=b(r);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),
90010:((a,E,e)=>{e.d(E,{c:()=>o,i:()=>d});function o(b){const f=b.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.
test(f)}const g=['"verificationMaterial"','"base64Signature"','"payloadType"'];function d(b){return o(b)&&g.some(f=>b.includes(
f))}}),61497:((a,E,e)=>{e.d(E,{m:()=>h});var o=e(4573),g=e.n(o),d=e(73024),b=e.n(d),f=e(74296),u=e(36419),l=e(46094),i=e(
10662),r=e(97099),n=e(79112),t=e(6544),s=e(45971);const m=256*u.nH,w={code:"not-a-file",message:"A broken link, not a fi\
le."};function v(_){return _.isFile()?"file":_.isDirectory()?"folder":{code:"not-a-file",message:`A ${_.isFIFO()?"FIFO":
_.isSocket()?"socket":"device"}, not a file.`}}class h{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=l.
ey;hasher;prefix;constructor(y,O,c,M){this.root=y,this.meter=O,this.pacer=c,this.expander=M,this.where=`in ${y}`,this.prefix=
(0,r.MT)(y),this.hasher=new s.OP(this.prefix,O,c)}absolute(y){return(0,r.FC)(this.prefix,y)}list(y){const O=new Map;try{
let c=!1;for(const M of(0,d.readdirSync)(this.absolute(y),{withFileTypes:!0}))O.set(M.name,M.isSymbolicLink()?"link":v(M)),
c||=M.name.includes("\uFFFD");for(const M of c?(0,d.readdirSync)(this.absolute(y),"buffer"):[]){if((0,o.isUtf8)(M))continue;
const A=(0,d.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(y)}/`),M])).isFile();O.set(M.toString(),A?t.kN:t.uo)}}catch(c){
throw new f.HR((0,t.Gd)(c))}return O}kindAt(y){if(y.includes("\0"))return;let O;try{return O=(0,d.lstatSync)(this.absolute(
y),{throwIfNoEntry:!1}),O&&v(O.isSymbolicLink()?(0,d.statSync)(this.absolute(y)):O)}catch(c){return!(0,t.Md)(c)&&(0,f.CA)(
c)!=="ELOOP"?(0,t.Gd)(c):O&&w}}identity(y){try{return(0,n.Ye)(this.absolute(y))}catch(O){throw new f.HR((0,t.Gd)(O))}}async expandGlob(y,O){
return(await this.expander?.(this.absolute(y),O,this.pacer.signal))?.map(M=>(0,r.Iw)(this.root,".",M))}measure(y){try{return(0,d.
statSync)(this.absolute(y)).size}catch{return}}prepareFor(y){this.hasher.prepareFor(y)}startEarly(y,O){this.hasher.startEarly(
y,O)}close(){return this.hasher.close()}async read(y,O){try{const c=(0,i.Tq)(this.absolute(y));try{if(c.stats.size>O.bytes)
throw(0,u.g$)(O);const M=Buffer.allocUnsafe(c.stats.size+1);let A=0,p;do p=(0,d.readSync)(c.fd,M,A,M.length-A,A),A+=p;while(p>
0&&A<c.stats.size);return(0,i.jr)(c,A),M.subarray(0,A)}finally{(0,d.closeSync)(c.fd)}}catch(c){throw new f.HR((0,t.Gd)(c))}}stream(y,O){
return O(this.chunks(y))}hash(y){return this.hasher.hash(y)}async*chunks(y){const O=c=>Buffer.allocUnsafeSlow(Math.min(c+
1,m));try{for await(const c of(0,i.zO)(this.absolute(y),O,this.pacer.signal))this.meter.addBytes(c.length),yield c}catch(c){
throw this.pacer.signal.throwIfAborted(),new f.HR((0,t.Gd)(c))}}}}),57759:((a,E,e)=>{e.d(E,{o:()=>u});var o=e(88904),g=e(
74296),d=e(76156);function b({buffer:l,byteLength:i}){l.byteLength===i&&l.transfer?.(0)}function f(l){const i=l[Symbol.asyncIterator]();
let r;const n=async()=>{r&&b(r);const t=await i.next();return r=t.done?void 0:t.value,t};return{[Symbol.asyncIterator]:()=>({
next:n})}}class u{meter;pacer;width=4;rereads=20;saving;constructor(i,r){this.meter=i,this.pacer=r}stream(i,r,n){const t=s=>this.
fetch(i,s,n);return this.saving?this.saving.keep(i,t,r):t(r)}hash(i){const{meter:r,pacer:n}=this,t=i.reduce((s,m)=>s+(this.
measure(m.path)??m.size??NaN),0);return t>=0&&r.expectBytes(t),(0,o.X)(i,this.width,n,async({path:s,algorithms:m,size:w})=>{
const v=_=>(0,d.Bz)(f(_),m),h=await this.stream(s,v,w).catch(g.hD);return r.files++,h})}}}),10188:((a,E,e)=>{e.d(E,{IO:()=>f,
JX:()=>i,Lu:()=>o,W3:()=>g,em:()=>l,jk:()=>d,n5:()=>u,sh:()=>b});const o=".sumgate-new",g=".sumgate-old";function d(r){return r.
endsWith(o)||r.endsWith(g)}function b(r){return!/^\.{0,2}$|[/\\:\0]/.test(r)}function f(r){const n=r.normalize("NFD").replace(
/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(".")?`default${n}`:n).replace(/\.$/,"")}function u(r){
return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(r)}function l(r){return/^[A-Za-z0-9_.@+~:() -]+$/.test(r)}function i(r){return l(
r)&&/[ ~:()]/.test(r)&&!/^\W|\W$/.test(r)?f(r):void 0}}),70813:((a,E,e)=>{e.d(E,{B:()=>o});function o(g){return g==="fol\
der"?{code:"not-a-file",message:"A folder, not a file."}:g}}),49248:((a,E,e)=>{e.d(E,{P:()=>i});var o=e(74296),g=e(97099),
d=e(60866);const b=-1;function f(r){return r==="."||r.endsWith("/")||(0,g.bx)(r)===".."}function*u(r){const n=(0,d.I5)(r);
n&&(yield n);for(let t=r.indexOf("/",n.length);t>0;t=r.indexOf("/",t+1))yield r.slice(0,t);r!==n&&(yield r)}function l(r){
return(0,g.p4)(r).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,t,s=!1){
this.source=n,this.root=t,this.ignoreCase=s}pathOf(n,t="."){return(0,g.Iw)(this.root,t,n)}childOf(n,t){return(0,g.oi)(n)?
this.pathOf(t,n):(0,g.GG)(n,t)}placeOf(n){return this.source.name==="working-directory"?n:(0,g.bx)(n)}list(n){let t=this.
listings.get(n);if(!t){try{t=this.source.list(n)}catch(s){t=(0,o.hD)(s)}this.listings.set(n,t)}return t}exact(n,t=!1){const s=this.
find(n,t);return s?.caseDiffers?void 0:s}opened(n){const t=this.find(n);return t?.caseDiffers&&!this.source.kindAt(n)?void 0:
t}spelt(n){const t=this.opened(n);if(t)return t.path;let s=n;for(const m of u((0,g.yS)(n))){const w=this.findFolder(m);if(!w||
w.caseDiffers&&!this.source.kindAt(m))break;w.path!==m&&(s=(0,g.GG)(w.path,n.slice(m.length+1)))}return s}enter(n){const t=this.
source.identity(n),s=this.entered.get(t);return s?s.push(n):this.entered.set(t,[n]),t}waysInto(n){const t=this.spelt(n);
try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(s){return(0,o.hD)(s),[t]}}waysTo(n){if(!this.
source.hasFolders||!this.source.kindAt(n))return[n];const t=(0,g.bx)(this.spelt(n));return this.waysInto((0,g.yS)(n)).map(
s=>(0,g.GG)(s,t))}find(n,t=!1){if(f(n)||this.source.unlisted)return this.ask(n,!1);const s=(0,g.yS)(n),m=this.findFolder(
s);if(!m||m.kind==="file")return;const w=(0,g.bx)(n),v=this.list(m.path);if(!(v instanceof Map))return this.ask((0,g.GG)(
m.path,w),m.caseDiffers);const h=v.has(w)?w:this.respell(v,w);if(h===void 0&&t)return;if(h===void 0)return this.ask((0,g.
GG)(m.path,w),m.caseDiffers);const _=h===w&&m.path===s?n:this.childOf(m.path,h),y=m.caseDiffers||h!==w&&!this.ignoreCase&&
(0,g.p4)(h)!==(0,g.p4)(w)&&l(h)===l(w),O=v.get(h);return O===void 0||O==="link"?this.ask(_,y):{path:_,kind:O,caseDiffers:y}}findFolder(n){
const t=this.folders.get(n);if(t||this.folders.has(n))return t;let s;for(const m of u(n))if(this.folders.has(m)||this.folders.
set(m,m===(0,d.I5)(m)?{path:m,kind:"folder"}:this.find(m)),s=this.folders.get(m),!s)break;return this.folders.set(n,s),s}ask(n,t){
const s=this.source.kindAt(n);return s&&{path:n,kind:s,caseDiffers:t}}alike(n,t){const s=l(t),m=/^[ -~]*$/.test(s)?s.length:
b,w=this.foldedNames.get(n)??new Map;let v=w.get(m);if(!v){v=new Map;for(const h of n.keys()){if(m!==b&&h.length!==m)continue;
const _=v.get(l(h));_?_.push(h):v.set(l(h),[h])}this.foldedNames.set(n,w.set(m,v))}return v.get(s)??[]}respell(n,t){const s=this.
alike(n,t),m=(0,g.p4)(t);return s.find(w=>(0,g.p4)(w)===m)??(s.length===1?s[0]:this.source.rewriting?.storedName(t))}}}),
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
"tty")}),87016:(a=>{a.exports=ue(import.meta.url)("url")}),39023:(a=>{a.exports=ue(import.meta.url)("util")}),89635:((a,E,e)=>{
e.d(E,{L:()=>d});var o=e(70857),g=e(4679);function d(r,n,t){const s=new u(r,n,t);process.stdout.write(s.toString()+o.EOL)}
function b(r,n=""){d(r,{},n)}const f="::";class u{constructor(n,t,s){n||(n="missing.command"),this.command=n,this.properties=
t,this.message=s}toString(){let n=f+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let t=!0;
for(const s in this.properties)if(this.properties.hasOwnProperty(s)){const m=this.properties[s];m&&(t?t=!1:n+=",",n+=`${s}\
=${i(m)}`)}}return n+=`${f}${l(this.message)}`,n}}function l(r){return(0,g.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").
replace(/\n/g,"%0A")}function i(r){return(0,g.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(
/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((a,E,e)=>{e.d(E,{n:()=>f,v:()=>u});var o=e(76982),g=e(79896),d=e(70857),b=e(4679);
function f(l,i){const r=process.env[`GITHUB_${l}`];if(!r)throw new Error(`Unable to find environment variable for file c\
ommand ${l}`);if(!g.existsSync(r))throw new Error(`Missing file at path: ${r}`);g.appendFileSync(r,`${(0,b.E)(i)}${d.EOL}`,
{encoding:"utf8"})}function u(l,i){const r=`ghadelimiter_${o.randomUUID()}`,n=(0,b.E)(i);if(l.includes(r))throw new Error(
`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))throw new Error(`Unexpected input: va\
lue should not contain the delimiter "${r}"`);return`${l}<<${r}${d.EOL}${n}${d.EOL}${r}`}}),4679:((a,E,e)=>{e.d(E,{E:()=>o});
function o(d){return d==null?"":typeof d=="string"||d instanceof String?d:JSON.stringify(d)}function g(d){return Object.
keys(d).length?{title:d.title,file:d.file,line:d.startLine,endLine:d.endLine,col:d.startColumn,endColumn:d.endColumn}:{}}})},
vt={};function ne(a){var E=vt[a];if(E!==void 0)return E.exports;var e=vt[a]={exports:{}},o=!0;try{Ft[a].call(e.exports,e,
e.exports,ne),o=!1}finally{o&&delete vt[a]}return e.exports}ne.m=Ft,typeof ne<"u"&&(ne.ab=decodeURIComponent(new URL(".",
import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ne.n=a=>{var E=a&&a.__esModule?()=>a.
default:()=>a;return ne.d(E,{a:E}),E},(()=>{var a=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,E;ne.
t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;
var g=Object.create(null);ne.r(g);var d={};E=E||[null,a({}),a([]),a(a)];for(var b=o&2&&e;typeof b=="object"&&!~E.indexOf(
b);b=a(b))Object.getOwnPropertyNames(b).forEach(f=>d[f]=()=>e[f]);return d.default=()=>e,ne.d(g,d),g}})(),ne.d=(a,E)=>{for(var e in E)
ne.o(E,e)&&!ne.o(a,e)&&Object.defineProperty(a,e,{enumerable:!0,get:E[e]})},ne.f={},ne.e=a=>Promise.all(Object.keys(ne.f).
reduce((E,e)=>(ne.f[e](a,E),E),[])),ne.u=a=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",
89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobu\
f-specs.sumgate.js",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.sumgate.js",
412:"shared-http.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"saving.sumgate.js",666:"release.sumga\
te.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.js",705:"min\
imatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",801:"glob.sumgate.js",815:"vendor-\
yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"\
sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed-text.sumgate.js"})[a],ne.o=(a,E)=>Object.
prototype.hasOwnProperty.call(a,E),ne.r=a=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(a,Symbol.toStringTag,
{value:"Module"}),Object.defineProperty(a,"__esModule",{value:!0})},(()=>{var a={792:0},E=e=>{var{ids:o,modules:g,runtime:d}=e,
b,f,u=0;for(b in g)ne.o(g,b)&&(ne.m[b]=g[b]);for(d&&d(ne);u<o.length;u++)f=o[u],ne.o(a,f)&&a[f]&&a[f][0](),a[o[u]]=0};ne.
f.j=(e,o)=>{var g=ne.o(a,e)?a[e]:void 0;if(g!==0)if(g)o.push(g[1]);else{var d=import("./"+ne.u(e)).then(E,b=>{throw a[e]!==
0&&(a[e]=void 0),b}),d=Promise.race([d,new Promise(b=>g=a[e]=[b])]);o.push(g[1]=d)}}})();var ke={};ne.d(ke,{TM:()=>Vt.TM,
Lp:()=>Dn,Ip:()=>it.Ip,OX:()=>$t.OX,py:()=>Ls,Yv:()=>Mt,RM:()=>nn,PO:()=>An});var Mt={};ne.r(Mt),ne.d(Mt,{UsageError:()=>We.
eb,addFile:()=>vn,checkIsDir:()=>yn,checkIsFile:()=>pn,checkIsLink:()=>On,checkIsNotDir:()=>bn,checkIsNotFile:()=>En,checkIsNotLink:()=>_n,
checkIsNotPath:()=>gn,checkIsPath:()=>mn,checkSha256:()=>ln,checkSummary:()=>Pn,emd5sum:()=>dn,emd5sumCheck:()=>cn,emetadata:()=>un,
emetadataCheck:()=>hn,fileCheck:()=>fn,linkTo:()=>Mn,run:()=>wn});var fs=ne(77598),Ye=ne(76760),We=ne(74296),je=ne(24379),
ds=ne(67786),cs=ne(91649),us=ne(21349),Ne=ne(21136),hs=ne(46094),it=ne(99269),Pt=ne(43335),xe=ne(57789),ms=ne(87986),gs=ne(
80757),Le=ne(9138),ps=ne(3086);const Es=9e5,Dt=50,ys={failed:1e3,skipped:200,passed:500},bs=20,Os=1e3,Ve={passed:"\u2705",
failed:"\u274C",skipped:"\u2796"},_s=["listed","exists","readable","sidecar"];function Ce(a){return(0,xe.B2)((0,je.ml)(a,
Os))}function ot(a){return`<code>${Ce(a)}</code>`}function zt(a){return a?[`\u{1F4A1} ${Ce(a)}`]:[]}function ws(a){const E=(0,Le.
CP)(a);return`<p>${[`${a.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${E?`${ot(E)}: `:""}${Ce(a.message)}`,...zt(a.hint)].
join("<br>")}</p>`}function vs(a){const E=a.status==="failed"?(0,Le.CP)(a):void 0,e=Ce(a.message??""),o=[(a.status==="fa\
iled"?`<b>${e}</b>`:e)+(E?` (${Ce(E)})`:"")];return a.expected!==void 0&&o.push(`<code>expected ${Ce(a.expected)}</code>`),
a.actual!==void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Ce(a.actual)}</code>`),[...o,...zt(a.hint)].join("<br>")}function Ms(a){
const E=a.status==="passed"?(0,Le.iS)(a):void 0;return[...E?[ot(E)]:[],...a.target&&a.status==="passed"?[`\u2192 ${ot(a.
target)}`]:[],...(0,Le.lM)(a).slice(0,12).map(vs),...(a.notes??[]).map(Ce)].join("<br>")}function Ps(a){const E=[];for(const{
checks:e}of a){let o=0;for(const{name:g}of e)g!=="run"&&(E.includes(g)||E.splice(e.length===1?E.length:o,0,g),o=E.indexOf(
g)+1)}return E}const Ht=3;function Ds({size:a,checks:E}){return a===void 0?"":E.some(({name:o,status:g})=>o==="size"&&g===
"failed")?(0,je.U9)(a,"byte"):(0,je.ee)(a)}function As(a,E){const e=E.map(b=>{const f=a.checks.filter(r=>r.name===b),u=f.
find(({status:r})=>r==="failed")??f[0],l=a.size!==void 0&&_s.includes(b),i=u?.status??(l?"passed":void 0);return`<td ali\
gn="center">${i?Ve[i]:""}</td>`}),o=`<td align="right">${Ds(a).replace(" ","&nbsp;")}</td>${e.join("")}`,g=`${Ve[a.status]}\
&nbsp;${ot(a.path)}`,d=Ms(a);return E.length<=Ht?`<tr><td>${g}</td>${o}<td>${d}</td></tr>`:d?`<tr><td rowspan="2">${g}</\
td>${o}</tr><tr><td colspan="${E.length+1}">${d}</td></tr>`:`<tr><td>${g}</td>${o}</tr>`}class Ts{blocks=[];room=Es;rowsShown=0;add(E){
this.blocks.push(E),this.room-=Buffer.byteLength(E)}mark(){return this.blocks.length}insert(E,e){this.blocks.splice(E,0,
e)}table(E,e){const o=Ps(E),g=[];let d=this.room;for(const l of E){const i=As(l,o);if(d-=Buffer.byteLength(i)+1,d<0)break;
g.push(i)}if(g.length===0)return;this.rowsShown+=g.length;const b=["File","Size",...o.map(Le.Tq)];o.length<=Ht&&b.push("\
Details");const u=["<table>",`<tr>${b.map(l=>`<th>${l}</th>`).join("")}</tr>`,...g,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${u}
</details>`:u)}toString(){return`${this.blocks.join(`

`)}
`}}function Ss(a,E){const{counts:e,problems:o}=a,g=new Ts;g.add(`## ${a.ok?Ve.passed:Ve.failed} ${(0,Le.WJ)(a)}`),g.add(
`**${(0,Le.N4)(a)}**`);const d=(0,ps.R)(a);d&&g.add(`<p>${d.isSigned?`\u{1F50F} <b>${Ce(d.text)}</b>`:Ce(d.text)}</p>`);
const f=["error","warning"].flatMap(t=>o.filter(({severity:s})=>s===t)).slice(0,Dt).map(ws);o.length>Dt&&f.push(`<p>${(0,je.
U9)(o.length-Dt,"more problem is","more problems are")} in the JSON report.</p>`),f.length>0&&g.add(f.join(`
`));const u=t=>(0,Le.C)(a,t,ys[t]),l=["skipped","passed"],i=l.filter(t=>e[t]<=bs),r=g.mark();g.table([...u("failed"),...i.
flatMap(u)]);for(const t of l.filter(s=>!i.includes(s)))g.table(u(t),`${Ve[t]} ${(0,je.U9)(e[t],"file")} ${t}`);const n=a.
files.length-g.rowsShown;return n>0&&g.insert(r,`${(0,je.ai)(g.rowsShown)} rows are shown and ${(0,je.ai)(n)} left out. \
The JSON report has them all.`),g.add(`<ul>
${(0,Le.Ix)(a).map(t=>`<li>${Ce(t)}</li>`).join(`
`)}
</ul>`),E&&g.add(`<p>To repeat this on your machine:</p>
<pre>${(0,xe.B2)(E)}</pre>`),g.toString()}var Gt=ne(73024),At=ne(97099),Qe=ne(60866),Tt=ne(87863);const Ls={ok:"true or \
false. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"Ho\
w many files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of\
 the JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly o\
ne file.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-s\
ubjects":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace\
, one a line."},rt=1e5,Is=Math.floor(rt/(0,Tt.Jc)("0".repeat(64),"a").length);function St(a,E){let e="";for(const o of a)
if(e+=E(o),e.length>rt+1)return;return e}function Yt(a,E){const e=(0,Qe.Ll)(a.workingDirectory,(0,Qe.Nw)(E)),o=process.cwd();
return(0,At.v9)(o,e)?(0,At.Iw)(o,".",e):e}function $s(a,E){const e=Yt(a,E).replace(xe.bX,"?");return/^[!#~\s]/.test(e)?`\
./${e}
`:`${e}
`}function Rs(a,E,e){const{files:o,counts:g,ok:d}=a,b=h=>`,${JSON.stringify(h.path)}:${h.status==="skipped"?null:h.status===
"passed"}`,f=new Map([...e].map(([h,_])=>[(0,Qe.Ll)(h),_]));let u=!0;const l=h=>{if(h.status!=="passed"||h.size===void 0)
return"";const _=h.digests.sha256??f.get((0,Qe.Ll)(a.workingDirectory,h.path));return u&&=_!==void 0,(0,Tt.Jc)(_??"",h.path)},
i=St(o,b),r=d?St(o,l):"",n=u?r:void 0,[t]=o.length===1?o:[],s={ok:String(d),passed:String(g.passed),failed:String(g.failed),
skipped:String(g.skipped),results:i===void 0?void 0:`{${i.slice(1)}}`,report:E,digest:(t&&(0,Le.iS)(t))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:St(a.written,h=>$s(a,h))?.slice(0,-1)},m=Object.keys(s),w=m.
filter(h=>{const _=s[h];return _===void 0||Buffer.byteLength(_)>rt});return{values:Object.fromEntries(m.map(h=>[h,w.includes(
h)?"":s[h]])),tooLong:w}}const Lt=9,xs=10;function It(a,{file:E,line:e}){if(E===void 0)return{};const o=Yt(a,E);return(0,Gt.
existsSync)(o)&&(0,xe.Ig)(o)===o?{file:o,line:e}:{}}function Jt(...a){return a.flatMap(E=>E?(0,xe.Ig)((0,je.ml)(E,900)):
[]).join(`
`)}function Cs(a,E){const e=(0,Le.CP)(E),o=Jt(e?`${e}: ${E.message}`:E.message,E.hint);return{level:E.severity,title:`su\
mgate: ${E.code}`,message:o,...It(a,E)}}function Bs(a,E){const e=(0,Le.lM)(E),o=e.findLast(({hint:f})=>f)??e[0],g=Jt(`${E.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),d=It(a,o),b=d.file?
d:It(a,{file:E.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Le.Tq)(o.name)})`,message:g,...b}}function Us(a){
const E=(d,b)=>a.problems.filter(({severity:f})=>f===d).slice(0,b).map(f=>Cs(a,f)),e=(0,Le.C)(a,"failed",Lt).map(d=>Bs(a,
d)),o=[...E("error",Lt),...e].slice(0,Lt),g={level:"error",message:`${(0,Le.WJ)(a)}: ${(0,Le.N4)(a)}.`};return[...E("war\
ning",xs),...o,...o.length>1?[g]:[]]}var $t=ne(82139),ks=ne(74691);function Ws(a){return[...Buffer.from(a)].map(E=>`\\${E.
toString(8).padStart(3,"0")}`).join("")}const js={quote(a){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(a)?a:`'${a.replaceAll(
"'","'\\''").replaceAll("##[","##''[")}'`.replace(xe.bX,e=>`'$'${Ws(e)}''`)},variable:a=>`"$${a}"`},Ns={quote(a){return/^[a-z_][\w./\\:-]*$/i.
test(a)?a:a.search(xe.bX)<0&&!a.includes("##[")?`'${a.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${a.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(xe.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:a=>`"$env:${a}"`};function Ks(){const a=process.env.
RUNNER_OS;return(a?a==="Windows":Qe.H8)?Ns:js}const Fs=4096,zs=16384,Hs=["mode","files","summary","reportFile","failOnEr\
ror"];function Gs(a,E){try{return(0,Gt.statSync)((0,Ye.resolve)(a??".",E)).isFile()}catch{return!1}}function Ys(a,E,e,o){
const{key:g,name:d,many:b}=a,f=g==="privateKey"||g==="publicKey";return(f?!Gs(e.workingDirectory,E.trim()):E.length>Fs||
["url","checksumsFile","signature"].includes(g)&&E.split(`
`).some(ks.kH))?[`--${d} ${o.variable(g.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(b&&!f?E.replace(/\r?\n$/,"").split(/\r?\n/):
[E.trim()]).map(i=>i.startsWith("-")?o.quote(`--${d}=${i}`):`--${d} ${o.quote(i)}`)}function Js(a,E){const e=Ks(),o=["su\
mgate",E.mode],g=(E.release??E.attestation)&&(E.repository??process.env.GITHUB_REPOSITORY);for(const l of it.Ip){const{key:i,
name:r,variable:n,placeholder:t}=l,s=i==="repository"?g:E[i];if(!(n||Hs.includes(i)||s===void 0||(0,Pt.uP)(l,s)))if(!t)o.
push(s?`--${r}`:`--no-${r}`);else{const m=i==="repository"?s:a[i];o.push(...Ys(l,m,E,e))}}for(const{name:l}of(0,$t.Rv)(a,
E.mode))o.push(`--${l}=`);const d=E.files??[],f=d.some(l=>/^(?:-|true$|false$)/i.test(l))?["--",...d]:d,u=[...o,...f.map(
e.quote)].join(" ");return u.length<=zs?u:void 0}var Xs=ne(89635),Rt=ne(82902);function Zs(){return Object.fromEntries(it.
Ip.map(({key:a,name:E,ifEmpty:e})=>{const o=process.env[`INPUT_${E.toUpperCase()}`];return[a,e&&o===$t.OX?void 0:o]}))}function at({
level:a,message:E,title:e,file:o,line:g}){(0,Xs.L)(a,{title:e,file:o,line:g},E)}function Vs(a){const E=Object.entries(a).
map(([e,o])=>(0,Rt.v)(e,o));(0,Rt.n)("OUTPUT",E.join(`
`))}function Qs(a){(0,Rt.n)("STEP_SUMMARY",a)}const qs=3e3,en=200;function Xt(){const a=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ye.join)((0,Ye.resolve)(a),`sumgate-report-${(0,fs.randomBytes)(8).toString(
"hex")}.json`)}function xt(a,E){const{read:e,default:o}=it.mc[E];try{return e((0,Pt.Im)(a[E])?o:a[E],E)}catch{return}}function tn(){
let a=Date.now();const E=(0,gs.v)();return e=>{const o=E(e);Date.now()-a<qs||(a=Date.now(),process.stdout.write(`${o}
`))}}async function Zt(a){const E=Xt();return(0,us.u5)(new hs.JB,E,a).then(()=>E,()=>"")}async function sn(a,E){const{signal:e,
release:o}=(0,cs.P)();try{const g=(0,Pt.$i)(a),d=g.reportFile??Xt(),b={...a,reportFile:d,signal:e,onProgress:tn()},{report:f,
reportPath:u}=await(0,Ne.u0)(b,E);return{report:f,reportPath:u??await Zt(f),judged:f.problems.every(({code:l})=>l!=="int\
ernal"),repeat:f.ok?void 0:Js(a,g)}}catch(g){let d={code:"internal",message:`Unexpected error: ${(0,We.gJ)(g)}`};g instanceof
We.eb&&(d={code:"usage",message:g.message}),e.aborted&&(d={code:"cancelled",message:"The run was cancelled."});const b=(0,ds.
_O)(xt(a,"mode")??null,process.cwd());return b.problems.push({severity:"error",...d}),{report:b,reportPath:await Zt(b),judged:!1}}finally{
o()}}async function nn(){process.exitCode=1;const a=Zs(),E=new Map,{report:e,reportPath:o,judged:g,repeat:d}=await sn(a,
{subjects:{mostFiles:Is,sha256:E},expandGlob:async(...u)=>(await Promise.all([ne.e(701),ne.e(119),ne.e(705),ne.e(690),ne.
e(801)]).then(ne.bind(ne,75410))).expandGlob(...u)});process.stdout.write((0,ms.S)(e,{mostFailures:en})),d&&process.stdout.
write(`To repeat this on your machine:
  ${d}
`),Us(e).forEach(at);const{values:b,tooLong:f}=Rs(e,o,E);if(f.length>0){const u=`Left empty, because an output holds at \
most ${(0,je.ai)(rt)} bytes: ${f.join(", ")}. The file in the report output has everything.`;at({level:"notice",message:u})}
try{process.env.GITHUB_STEP_SUMMARY&&xt(a,"summary")!==!1&&Qs(Ss(e,d))}catch(u){at({level:"warning",message:(0,xe.Ig)(`C\
annot write the job summary: ${(0,We.gJ)(u)}`)})}try{process.env.GITHUB_OUTPUT&&Vs(b)}catch(u){return at({level:"error",
message:(0,xe.Ig)(`Cannot set the outputs: ${(0,We.gJ)(u)}`)})}(e.ok||g&&xt(a,"failOnError")===!1)&&(process.exitCode=0)}
var on=ne(19618),Vt=ne(82761),rn=ne(79112);const Je={plainNames:!0};function Ct(a,E=a.path){return a.status==="failed"?(0,Le.
lM)(a).map(({message:e})=>`${E}: ${e}`):[]}function Qt(a){return a.problems.filter(({severity:E})=>E==="error").map(E=>[
(0,Le.CP)(E),E.message].filter(Boolean).join(": "))}function Bt(a){if(!a.ok)throw new Error([...Qt(a),...a.files.flatMap(
E=>Ct(E))].join(`
`))}function qt(a){const E=a.workingDirectory,e=b=>(0,Ye.resolve)(E,(0,At.Iw)(E,".",b)),o=new Map(a.files.map(b=>[e(b.path),
b])),g=new Map([...o].map(([b,f])=>[b.normalize(),f])),d=new Map([...o].map(([b,f])=>[b.normalize().toLowerCase(),f]));return b=>{
const f=e(b),u=o.get(f)??g.get(f.normalize()),l=u?void 0:d.get(f.normalize().toLowerCase());return l&&(0,rn.TR)(e(l.path),
f)?l:u}}function Ut(a){return Array.isArray(a)?a:[a]}function kt(a,E){return typeof a=="string"&&typeof(0,on.rP)(a.trim(),
E)=="string"?"0".repeat(Vt.qY[E].digits):a}function an(a){if(typeof a!="object"||a===null)return a??void 0;if(Array.isArray(
a))return a.map(e=>kt(e,"sha256"));const E=Symbol.iterator in a?[...a]:Object.entries(a);return new Map(E.map(([e,o])=>[
e,kt(o,"sha256")]))}async function ln(a){const{error:E=null,ext:e=".sha256"}=a,o=an(a.checksums),g=o instanceof Map?[...o.
keys()]:void 0,d=a.files===void 0?g:Ut(a.files),b=o===void 0?{ext:e}:{checksums:o},f=await(0,Ne.g7)({...b,files:d,algorithm:"\
sha256",absolutePaths:"silent"},Je),u=Qt(f);if(u.length>0)throw new Error(u.join(`
`));const l=qt(f),i=n=>{const t=l(n);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:s})=>s==="missing"||
s==="unlisted"))return t.status==="passed";if(E)throw new Error(Ct(t,n).join(`
`));return E},r=d??f.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,i(n)]))}function Wt(a,E){const e=a?.
checks.find(o=>o.name===E)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function fn(a,E={}){const{absolutePaths:e="\
warn",stop:o=!1}=E,g=Ut(a),d=E.md5sums===void 0?void 0:Ut(E.md5sums),b=await(0,Ne.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:g,checksums:d?.map(i=>kt(i,"md5")),absolutePaths:e},Je);o&&Bt(b);const f=qt(b),u=g.map((i,r)=>{const n=f(i),t=d?.[r]??
null;return{path:i,absolutePath:(0,Ye.isAbsolute)(i),accessible:Wt(n,"accessible")??!1,caseMatch:Wt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:Wt(n,"md5")}}),l=[...b.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...b.files.flatMap(i=>Ct(i))];return{ok:b.ok,warnings:l,checks:u}}async function dn(a){const E={mode:"check",
files:[a],algorithm:"md5",absolutePaths:"silent"},e=await(0,Ne.g7)(E,Je);return Bt(e),(0,Tt.Jc)(e.files[0]?.digests.md5,
(0,Ye.basename)(a)).slice(0,-1)}async function cn(a){return(await(0,Ne.g7)({files:[a],ext:".md5",algorithm:"md5"},Je)).ok}
async function un(a,E={}){const{entries:e,keyphrase:o,...g}=E,d=[],b={...Je,print:f=>{d.push(f)}};return Bt(await(0,Ne.g7)(
{...g,fields:e,passphrase:o,mode:"metadata",files:[a]},b)),d.join("")}async function hn(a,E={}){return(0,Ne.g7)({...E,files:[
a],ext:".meta"},Je)}var jt=ne(30276);function Ke(a,E,e,o=!1){if(typeof E!="string"||E.includes("\0"))return"Not a path.";
const g=e,d=typeof g?.isFile=="function"&&typeof g.isDirectory=="function"&&!g.isSymbolicLink?.();return(0,jt.DQ)(a,e&&d?
(0,jt.L4)(e):(0,jt.Nn)(E),o)}function mn(a){return Ke("path",a)}function gn(a){return Ke("not-path",a)}function pn(a,E){
return Ke("file",a,E)}function En(a,E){return Ke("not-file",a,E)}function yn(a,E){return Ke("dir",a,E)}function bn(a,E){
return Ke("not-dir",a,E)}function On(a,E){return Ke("link",a,void 0,E?.okBadLink===!0)}function _n(a){return Ke("not-lin\
k",a)}async function wn(a){if(typeof a!="object"||a===null)throw new We.eb("run needs an object of options.");const{onProgress:E}=a;
if(E!==void 0&&typeof E!="function")throw new We.eb("onProgress must be a function.");return(0,Ne.g7)(a)}async function es(a,E,e){
const{runOne:o,STEPS:g}=await ne.e(962).then(ne.bind(ne,91053)),d={repo:void 0,...e,file:E};return(0,Ne.Yq)({mode:a,files:"\
."},{},async b=>{const f={};for(const{name:u,status:l,message:i,expected:r,actual:n}of await o(b,d)){const t=r===void 0?
"":` Expected ${r}, found ${n}.`;f[u]=l==="skipped"?null:l==="passed"?"":`${i}${t}`}try{for(const{message:u}of b.report.
problems)e?.onWarning?.(`${E}: ${u}`)}catch(u){f.unexpectedError=`onWarning threw: ${(0,We.gJ)(u)}`}return f}).catch(b=>({
...Object.fromEntries(g[a].map(([f])=>[f,null])),unexpectedError:(0,We.gJ)(b)}))}function vn(a,E){return es("add",a,E)}function Mn(a,E){
return es("link",a,E)}function Pn(a){return Object.entries(a).flatMap(([E,e])=>e?`${E}: ${(0,xe.RK)(e)}`:[]).join(`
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
 environment, such as a worker thread that died."};async function An(a){await(await Promise.all([ne.e(179),ne.e(27)]).then(
ne.bind(ne,78507))).startCli(a)}var Tn=ke.TM,Sn=ke.Lp,Ln=ke.Ip,In=ke.OX,$n=ke.py,Rn=ke.Yv,xn=ke.RM,Cn=ke.PO;export{Tn as ALGORITHMS,Sn as CODES,Ln as INPUT_LIST,In as NOT_WRITTEN,$n as OUTPUTS,Rn as library,xn as startAction,Cn as startCli};
