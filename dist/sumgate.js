import{createRequire as ue}from"module";var Kt={82761:((a,p,e)=>{e.d(p,{BY:()=>l,IL:()=>s,Kb:()=>u,TM:()=>g,UF:()=>t,jg:()=>d,
kM:()=>c,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},g=Object.keys(o),f=new Map,
O=new Map;for(const w of g){const{aliases:v,digits:h}=o[w];for(const _ of[w.replace("-",""),...v])f.set(_,w);O.set(h,[...O.
get(h)??[],w])}function d(w){return f.get(w.toLowerCase().replace(/[-_ ]/g,""))}function c(w){return O.get(w)??[]}function l(w){
return O.has(w)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function t(w){for(const v of[...w.matchAll(i)].reverse()){const h=(v[1]??"").toLowerCase();if(!(/^b\d$/i.test(v[0])&&!w.
toLowerCase().endsWith(`.${h}`)||n.test(w.slice(v.index))))return d(h)??r[h]}}function s(w,v){const h=/^(?:blake2b|sha3-)/.
exec(w)?.[0];return h?g.find(_=>_.startsWith(h)&&o[_].digits===v):void 0}function u(w,v){return w.includes(v)?w:[...w,v]}}),
88904:((a,p,e)=>{e.d(p,{X:()=>O,_:()=>g});const o=10;class g{signal;deadline=Date.now()+o;constructor(c){this.signal=c}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(c=>setImmediate(c)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function f(d){for(const c of await Promise.allSettled(d))if(c.status==="rejected")throw c.reason}async function O(d,c,l,i){
const r=new Array(d.length);let n=0;const t=async()=>{try{for(;n<d.length;){const s=n++;l.due&&await l.rest(),l.signal.throwIfAborted(),
r[s]=await i(d[s])}}finally{n=d.length}};return await f(Array.from({length:Math.min(c,d.length)},t)),r}}),74296:((a,p,e)=>{
e.d(p,{CA:()=>d,HR:()=>g,eb:()=>o,gJ:()=>c,hD:()=>f});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class g extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function f(l){if(l instanceof
g)return l.finding;throw l}function O(l,i){const r=l?.[i];return typeof r=="string"?r:void 0}function d(l){return O(l,"c\
ode")}function c(l){const i=typeof l?.toString=="function";return O(l,"message")||(i?String(l):"no message")}}),36419:((a,p,e)=>{
e.d(p,{$v:()=>d,Ah:()=>l,BJ:()=>s,D6:()=>O,OO:()=>r,UI:()=>i,by:()=>c,fx:()=>t,g$:()=>w,hF:()=>n,nH:()=>f,sT:()=>v,th:()=>u});
var o=e(24379),g=e(74296);const f=1024,O=1024*f,d={bytes:256*O,of:"a checksum file"},c={bytes:64*f,of:"a line"},l={bytes:O,
of:"a sidecar or .meta file"},i={bytes:4*O,of:"a manifest in YAML"},r={bytes:16*O,of:"a key or signature file"},n={bytes:1024*
O,of:"a file under a signify or legacy minisign signature"},t=64,s=1e6,u=4e6;function w(h,_){const E=`Larger than ${(0,o.
ee)(h.bytes)}, the limit for ${h.of}.`;return new g.HR({code:"limit",message:E,..._})}function v(h){if(!(h<=s))throw new g.
HR({code:"limit",message:`More than ${(0,o.ai)(s)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),24379:((a,p,e)=>{e.d(p,{U9:()=>g,Vo:()=>d,ai:()=>o,ee:()=>f,ml:()=>O,
yU:()=>l});function o(i){return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function g(i,r,n=`${r}s`){return`${o(i)} ${i===
1?r:n}`}function f(i){let r=i;for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(
1)} ${n}`;r/=1024}return`${r.toFixed(1)} TiB`}function O(i,r=80){return i.length>r?`${i.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:i}function d(i){return i.length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const c=5;function l(i,r=i.
length){const n=r-c;return i.slice(0,c).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((a,p,e)=>{e.d(p,{k:()=>o});class o{phase="\
selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(8));get bytes(){return Number(
Atomics.load(this.sharedBytes,0))}addBytes(f){Atomics.add(this.sharedBytes,0,BigInt(f))}expectBytes(f){this.totalBytes=this.
bytes+f}snapshot(){const{phase:f,totalFiles:O,totalBytes:d,bytes:c}=this,l={phase:f,files:Math.min(this.files,O),totalFiles:O,
bytes:c};return d!==void 0&&d>=c?{...l,totalBytes:d}:l}}}),67786:((a,p,e)=>{e.d(p,{Ix:()=>O,OB:()=>d,_O:()=>l,bF:()=>f,gz:()=>o,
hT:()=>g,j$:()=>c});function o(i,r){return{name:i,status:"failed",...r}}function g(i,r){return{name:i,status:"skipped",...r}}
function f(i){return{name:i,status:"passed"}}function O(i){return i.status==="failed"}function d(i,r,n){let t="skipped";
for(const s of r)s.status==="failed"?t="failed":s.status==="passed"&&t==="skipped"&&(t="passed");return n?{path:i,status:t,
size:n.size,digests:n.digests,checks:r}:{path:i,status:t,digests:{},checks:r}}function c(i){return d(i,[g("run",{code:"n\
ot-run",message:"Not checked: fail-fast stopped the run."})])}function l(i,r){return{version:1,mode:i,ok:!1,workingDirectory:r,
counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),81906:((a,p,e)=>{e.
d(p,{AZ:()=>O,aR:()=>f,jS:()=>g,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],g=[".sigstore.json",".sigst\
ore",".bundle"];function f(d){return g.some(c=>d.endsWith(c))}function O(d=""){return o.includes(d)||f(d)}}),91649:((a,p,e)=>{
e.d(p,{P:()=>g});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function g(){const f=new AbortController,O=()=>o.forEach(
c=>process.off(c,d)),d=c=>{O(),f.abort(c)};return o.forEach(c=>process.on(c,d)),{signal:f.signal,release:O}}}),21349:((a,p,e)=>{
e.d(p,{aS:()=>E,rs:()=>w,u5:()=>_});var o=e(73024),g=e.n(o),f=e(76760),O=e.n(f),d=e(74296),c=e(46094),l=e(73286),i=e(97099),
r=e(79112),n=e(15104),t=e(63414),s=e(88751);function u({root:b,disk:m,localTree:D},M){if(!m.kindAt(M))return A=>A===M;const y=m.
absolute(D.spelt(M)),P=(0,i.bx)(M).toLowerCase();return A=>A?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(y,m.absolute(
D.spelt((0,i.jM)(b,".",A))))}function w(b){const{settings:m,localTree:D}=b,{reportFile:M,checksumsFile:y=[],files:P=[],publicKey:A=[],
signature:T}=m;if(M===void 0)return;const S=u(b,D.pathOf(M));if([...y,...P,...A,T,m.privateKey,m.trustedRoot].some(U=>U!==
void 0&&S(D.pathOf(U.trim()))))throw new d.eb(`report-file would overwrite ${M}, which this run also uses.`)}function v(b,m){
const{files:D,written:M,checksumFiles:y=[]}=b.report;for(let P=m;P;P=(0,t.ED)(P,b.settings.ext)){const A=u(b,P);if(M.some(
A)||y.some(T=>A(T.path))||D.some(T=>A(T.path)||A(T.target)))return!0}return!1}async function h(b,m){const{disk:D,root:M,
report:y,settings:P}=b,A=D.absolute(m);if(b.tree!==b.localTree||D.kindAt(m)!=="file"||(0,l.H)(A))return!1;const{size:T}=(0,o.
statSync)(A),S=j=>j.size===T&&(0,r.SD)(A,(0,f.resolve)(M,j.path));return y.files.some(S)?!0:!P.files||P.mode==="check"||
P.mode==="link"?!1:(0,s.e)(P.files,b,m)}function _(b,m,D){return b.write([{path:m,shown:`the report ${m}`,data:(0,n.l)(D)}])}
async function E(b){const{reportFile:m}=b.settings;if(m===void 0)return;const D=(0,i.Iw)(b.root,".",m);if(b.disk.kindAt(
D)&&(v(b,D)||await h(b,D))){const y=`Cannot write the report ${D}: this run also uses that file.`;throw new d.HR({code:"\
unwritable",message:y})}const M=b.disk.absolute(D);return await _(b.writer,M,b.report),M}}),21136:((a,p,e)=>{e.d(p,{u0:()=>Nt,
g7:()=>as,Yq:()=>jt});var o=e(73024),g=e(76760),f=e(88904),O=e(74296);const d=20;class c{report;isFatal;errors=0;fatalWarnings=0;constructor(L,I=()=>!1){
this.report=L,this.isFatal=I}get hasError(){return this.errors>0}add(L){L.severity==="error"?this.errors++:this.isFatal(
L)&&this.fatalWarnings++,this.report.problems.push(L)}error(L){this.add({severity:"error",...L})}warn(L){this.add({severity:"\
warning",...L})}raise(L,I){L==="fail"&&this.error(I),L==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(L){
this.report.leftOut.own++<d&&(this.report.ownFiles??=[]).push(L)}}var l=e(24379),i=e(34664),r=e(67786),n=e(46094),t=e(97099),
s=e(6544),u=e(64021),w=e(82139),v=e(43335),h=e(61497),_=e(49248),E=e(61287);function b(R,L,I="."){return[...L].map($=>(0,t.
jM)(R.root,I,$.replaceAll("\\","/")))}function m(R,L,I=[]){const{unlisted:$}=R.source;if(!$||$.onlyFile)return;for(const{
entries:W,folder:F,path:z}of L){const V=W.flatMap(({name:Q})=>Q??[]);for(const Q of b(R,V,F))$.assume(Q);const Z=V.length===
0&&I.length===0&&(0,E.KR)(z);Z&&$.assume(Z)}const C=I.map(W=>W.trim()).filter(W=>!/^[!#]|[*?]|\[.+\]|\/$/.test(W));for(const W of b(
R,C))R.exact(W)||$.assume(W)}var D=e(81120),M=e(98194),y=e(51080),P=e(36419),A=e(57972),T=e(19618),S=e(63414),j=e(82761),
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
scope.tree.exact($)?.kind;I.digest!==A._.digest?this.expect(L,I,$,C):this.targets.has($)||this.targets.set($,{...(0,x.Sy)(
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
const C=new we(L,I,$),{targets:W}=C,F=[];for(const Z of R){if(!L&&Z.entries.at(-1)?.gleaned)throw new O.eb(`${Z.info.path}\
 is a manifest of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fails as unlis\
ted.`);const le=Z.info.origin==="inline"&&(0,E.jA)(Z.entries)?[]:ee(Z,$.findings);le.length>0?await C.addNamed(Z,le):F.push(
Z)}if(L){const Z=R.flatMap(({path:Q,info:le})=>[Q,le.signature?.file].filter(Ee=>Ee!==void 0));(0,S.ov)(L,{own:Z,keep:Q=>W.
has(Q)})}for(const Z of F){if(Z.info.reading="no-names",Z.info.origin==="inline"){if(!Z.whole)return[];for(const[le,Ee]of(0,E.
UB)(Z.entries,L))C.expectAt(Z,Ee,le);continue}const Q=(0,E.et)($.tree,Z,L,R);if(Q===void 0)Z.info.notSelected=Z.entries.
length;else for(const le of Z.entries)C.expectAt(Z,le,Q)}Y(C.uncheckable,$.findings);const z=[...W.values()],V=`Not list\
ed in ${(0,l.ml)(R.map(({info:Z})=>Z.path).join(", "),200)}.`;for(const{path:Z,kind:Q}of L?.files.values()??[]){if(W.has(
Z))continue;const le=C.passedOver.get((0,t.bx)(Z)),Ee=le?`The list has ${le}: the same name in another folder.`:void 0;z.
push({...(0,x.Sy)(Z,Q),unlisted:{message:V,...Ee&&{hint:Ee}}})}return z}var ie=e(81906),oe=e(67129),de=e(26961),fe=e(70813),
me=e(54985),_e=e(60415),ye=e(10188);function ge(R,L,I,$){if(!I.filename)return;const{value:C,line:W}=I.filename,F=(0,t.bx)(
L.path),z=F.replace(/\b[A-Z0-9]+\b/g,le=>le.toLowerCase());return[C,C.trim()].some(le=>(0,t.p4)(le)===(0,t.p4)(F))||I.lowersCapitals&&
C===z||(R.source.rewriting?R.source.rewriting.storedName(C):(0,ye.JX)(C))===F?{name:"filename",status:"passed",expected:C,
actual:F}:(0,r.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:C,actual:F,hint:"\
The file was renamed, or this .meta belongs to another file.",file:$,line:W})}function be(R,L,I,{tree:$,keyring:C,findings:W}){
const F=(0,_e.By)(L.text,{file:I,firstLine:L.firstLine});if(!(0,x.Z4)(W,R,F.problems))return;const z=C?F.signature:void 0;
if(F.digests.length===0&&!z){const Z=F.signature&&"Give public-key, so that its PGPSignature can be checked.",Q="The .me\
ta file has no size, digest or signature that can be checked.";if(!F.size)throw new O.HR({code:"no-validators",message:Q,
...Z&&{hint:Z}});W.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:I})}const V=ge($,
R,F,I);V&&(0,x.wf)(R,V),F.size&&(R.size={...F.size,file:I});for(const Z of F.digests)R.expected.push({entry:Z,algorithm:(0,T.
pQ)(Z,[]),file:I});z?R.signature={data:Buffer.from(z.value,"base64"),file:I}:F.signature&&(0,x.wf)(R,(0,r.hT)("signature",
de.mI))}var Ie=e(38982);function De({ext:R,algorithm:L=["sha256"]}){return R?[R]:L.map(I=>`.${I}`)}function Te(R,L){const{
tree:I,findings:$}=R.search,C=De(L),W=new Set;for(const z of new Set([...R.files.keys()].map(t.yS))){const V=I.list(z);for(const Z of V instanceof
Map?V.keys():[]){const Q=C.find(Ue=>Z.endsWith(Ue)&&Z!==Ue);if(!Q)continue;const le=(0,t.GG)(z,Z),Ee=le.slice(0,-Q.length),
Oe=R.files.get(le);if(Oe?.named||I.exact(Ee)||I.exact(le)?.kind==="folder")continue;const Se=R.decidingLine(Ee);(Se?!Se.
excludes:Oe)&&W.add(Ee),Oe&&R.files.delete(le)&&$.leftOutCompanion()}}(0,S.ov)(R);const F=[...R.files.values()].map(({path:z,
kind:V})=>(0,x.Sy)(z,V));for(const z of W)R.files.has(z)||F.push((0,x.Sy)(z,void 0));return F}function ve(R,L){const I=(0,t.
p4)((0,t.bx)(R.path)),$=L.filter(({name:z})=>z!==null),C=z=>(0,he.Hz)(z).some(V=>[V,(0,he.OD)(V).at(-1)].some(Z=>(0,t.p4)(
Z??"")===I)),W=$.filter(C);if(W.length===$.length)return L;if(new Set($.map(({name:z})=>z)).size===1)return(R.notes??=[]).
push(`The sidecar names ${$[0]?.name}.`),L;const F=new Set(W);return L.filter(z=>z.name===null||F.has(z))}async function Fe(R,L,I,{
algorithm:$},C){const{text:W,firstLine:F}=L,z=Ee=>Ee===(0,t.bx)(R.path),{entries:V,problems:Z}=await(0,oe.y)(W,{file:I,firstLine:F,
isFile:z});if(!(0,x.Z4)(C,R,Z))return;if(V.length===0)throw new O.HR({code:"nothing-checked",message:"The sidecar has no\
 entries."});const Q=ve(R,V);Q.length===0&&(R.unlisted={message:`${I} has no entry for this file.`});const le=(0,D.y)($,
I.slice(R.path.length));for(const Ee of Q)R.expected.push({entry:Ee,algorithm:(0,T.pQ)(Ee,le),file:I})}function qe(R,{signer:L,
identity:I,comment:$}){R.signer=L,R.identity=I,$&&(R.notes??=[]).push(`Trusted comment: ${$}`),(0,x.wf)(R,(0,r.bF)("sign\
ature"))}async function et(R,L,I,$){const{tree:C,findings:W}=$,F=C.exact(R.path+L);if(!F){if(!(0,ie.AZ)(L)){if($.keyring?.
isRequired===!1&&I.ext===void 0)return;const Ue=(0,S.ED)(R.path,I.ext),Re=Ue&&C.exact(Ue)&&"This is itself a companion. \
Quote a glob, so that sumgate expands it and not the shell.";R.unlisted??={message:`No sidecar ${(0,t.bx)(R.path)}${L}.`,
...Re&&{hint:Re}};return}const Se=(0,Ie.lv)(C,R.path);throw new O.HR({code:"unsigned",message:`No signature ${(0,t.bx)(R.
path)}${L}.`,...Se&&{hint:Se}})}const z=F.path;if(F.kind!=="file")throw new O.HR((0,fe.B)(F.kind));if((0,ie.AZ)(L)){R.signature=
{data:await(0,de.L6)({tree:C,path:z}),file:z};return}const V=await C.source.read(z,P.Ah);if($.keyring?.isBundle(V)){R.signature=
{data:V,file:z};return}const Z=(0,de.Oc)(C,z,$.keyring),Q=(0,me.a)(V,Z,$),{keyring:le}=Q,Ee=await(0,de.EJ)(V,z,Z,le,P.Ah);
if(!(0,x.Z4)(W,R,Ee.problems)||(L.endsWith(".meta")?be(R,Ee,z,Q):await Fe(R,Ee,z,I,W),R.isDecided||R.signature))return;const{
signature:Oe}=Ee;if(le&&!Oe){const Se=(0,Ie.lv)(C,z);throw new O.HR({...(0,de.ad)((0,t.bx)(z),le),...Se&&{hint:Se}})}R.checks?.
some(({name:Se})=>Se==="signature")||(Oe?.status==="passed"?qe(R,Oe):Oe&&(0,x.wf)(R,(0,r.hT)("signature",de.mI)))}async function lt(R,L,I){
if(R.kind==="file")for(const $ of De(L))try{await et(R,$,L,I)}catch(C){const W=(0,O.hD)(C),F=W.code==="unsigned"||W.code===
"bad-signature",z=I.tree.exact(R.path+$)&&{file:R.path+$};(0,x.os)(R,(0,r.gz)(F?"signature":"sidecar",{...z,...W}))}}async function dt(R,L,I,$){
return{targets:await X(R,L,I,$),lists:R,complete:C=>(0,y.rV)(C,$),isCheckable:C=>C.kind==="file"&&(0,x.Qv)(C),*listedOwners(){
for(const{entries:C}of R)for(const{digest:W,name:F}of C)F!==null&&(yield[W,F])},hasNameless:R.some(({info:C})=>C.reading===
"no-names")}}function ft(R,L,I){const{tree:$,pacer:C,findings:W}=I;let F=!1;const z=De(L);return{targets:Te(R,L),lists:[],
isCheckable:({path:V,kind:Z})=>Z==="file"&&z.some(Q=>$.exact(V+Q)),async complete(V){await(0,f.X)(V,$.source.width,C,async Q=>{
$.source.unlisted&&Q.kind==="file"&&await(0,y.Aq)(Q.path,z,I),await lt(Q,L,I)}),await(0,y.rV)(V,I);const Z=F?void 0:(0,y.
_v)(V,z,$);Z&&W.warn({...(0,y.sB)("The sidecar"),file:Z}),F||=Z!==void 0},listedOwners:()=>[],hasNameless:!0}}var ct=e(70093),
ut=e(96802),He=e(66981),Je=e(43197),ze=e(5176),Xe=e(64106);const ht="PowerShell cut this name short to fit its table. Us\
e Format-List or Export-Csv.",mt=[],tt=["sha256"],gt={mismatch:"size",unwritable:"saved",conflict:"saved","bad-name":"sa\
ved"};function*pt(R){for(const{path:L,expected:I}of R)for(const{entry:$}of I)yield[$.digest,L]}class Et{run;expectations;trusting;hints;listed;constructor(L,I,$,C){
this.run=L,this.expectations=I,this.trusting=$,this.hints=C,C.know(()=>I.listedOwners())}async rows(L){const{run:I,expectations:$}=this,
{attester:C}=this.trusting;await $.complete(L),$.hasNameless&&this.hints.know(()=>pt(L));const W=[],F=[];for(const Oe of L)
Oe.isDecided||this.screen(Oe),Oe.isDecided||(Oe.signature?W:F).push(Oe);const{width:z}=I.tree.source,V=await(0,f.X)(W,z,
I.pacer,Oe=>this.readSigned(Oe)),Z=await(0,Xe.y)(I,F.map(Oe=>this.jobOf(Oe))),Q=[];let le=0,Ee=0;for(const Oe of L){const Se=Oe.
isDecided?void 0:Oe.signature?V[le++]:Z[Ee++],Ue=I.tree.source.unlisted&&Se&&!(0,Je.a)(Se)&&Se.code==="missing";Ue&&this.
screenMissing(Object.assign(Oe,{kind:void 0}));const Re=this.rowOf(Oe,Ue?void 0:Se);Re.status==="failed"&&Se&&(0,Je.a)(Se)&&
(await this.hints.explain(Re,Oe.expected,Se),I.pacer.due&&await I.pacer.rest()),Q.push(C&&Oe.kind==="file"?await C.complete(
Re):Re)}return Q}isListed(L){const{expectations:I}=this;return this.listed??=new Set(I.targets.flatMap($=>I.isCheckable(
$)?$.path:[])),this.listed.has(L)}jobOf(L){const{path:I,expected:$}=L,C=$.length===0?tt:(0,ze.w2)($),W=this.trusting.attester?
(0,j.Kb)(C,"sha256"):C;if(!this.run.tree.source.unlisted)return{path:I,algorithms:W};const F=L.size?.value??$.find(({entry:z})=>z.
size!==void 0)?.entry.size;return{path:I,algorithms:W,size:F}}screen(L){const{algorithm:I,onUnlisted:$}=this.run.settings;
ae(L,I,this.run.findings);const{kind:C,expected:W}=L,F=(0,ze.Nk)(W);if(F.length>0)return(0,x.os)(L,...F);if(C===void 0)return this.
screenMissing(L);if(C!=="file")return(0,x.os)(L,(0,r.gz)("readable",(0,fe.B)(C)));if((0,x.Qv)(L)){const le=I?(0,ze.$L)(W,
I):[];le.length>0&&(0,x.os)(L,...le);return}const z=this.trusting.attester!==void 0;if(!L.unlisted)return z?void 0:(0,x.
os)(L);const V=(0,n.ey)(L.path)&&"A run that was killed left this behind. Delete it.",Z={code:"unlisted",...L.unlisted,...V&&
{hint:V}},Q=this.byPolicy($,"listed",Z,L);z?(0,x.wf)(L,Q):(0,x.os)(L,Q)}screenMissing(L){const{tree:I,settings:$}=this.run,
[C]=L.expected,W=I.find(L.path),F=W?.caseDiffers?W.path:void 0,z=F?`${F} differs only in letter case.`:C?.entry.cutShort&&
ht,V=C&&{file:C.file,line:C.entry.line},Z={...s.lV,...z&&{hint:z},...V},Q=F!==void 0&&!this.isListed(F);if((!Q||$.onMissing===
"fail")&&(0,x.os)(L,this.byPolicy($.onMissing,"exists",Z,L)),!Q)return;const le=`Its real name is ${F}. Correct the name\
, or set case-match: false.`,Ee={expected:L.path,actual:F};(0,x.os)(L,(0,r.gz)("case-match",{...Z,code:"case-mismatch",message:le,
...Ee}))}byPolicy(L,I,$,{path:C}){return L==="fail"?(0,r.gz)(I,$):(L==="warn"&&this.run.findings.warn({code:$.code,message:`${$.
message} Skipped.`,file:C}),(0,r.hT)(I,$))}async readSigned(L){const{run:I}=this,{keyring:$}=this.trusting,{signature:C}=L;
if(!$||!C)throw new Error("A signature cannot be checked without a key.");const W=this.jobOf(L),F=new Xe.W(I,W);try{const z=await $.
verify(C.data,F),{file:V}=C;for(const Z of z.warnings??[])I.findings.warn({...Z,file:V});qe(L,z)}catch(z){const V=(0,O.hD)(
z);if(V.code!=="bad-signature")return V;(0,x.wf)(L,(0,r.gz)("signature",{...V,file:C.file}))}return F.content&&I.meter.files++,
F.content??(await(0,Xe.y)(I,[W]))[0]}rowOf(L,I){const{path:$,size:C,notes:W,signer:F,identity:z}=L;let V=L.checks??mt,Z;
if(I&&(0,Je.a)(I)){let Q=(0,ze.TH)(L.expected,I);C&&(Q=[(0,ze.HP)(C.value,I.size,{file:C.file,line:C.line}),...Q]),V=V.length===
0?Q:yt(V,Q);const le=this.run.tree.source.checkRecord?.($,I);le&&(V=[...V,le]),Z=(0,r.OB)($,V,I)}else if(I)Z=(0,r.OB)($,
[...V,(0,r.gz)(gt[I.code]??"readable",I)]);else{if(!L.isDecided)throw new Error(`${$} was not read.`);Z=(0,r.OB)($,[...V]),
Z.status==="passed"&&(Z.status="skipped")}return W&&(Z.notes=W),F&&(Z.signer=F),z&&(Z.identity=z),Z}}function yt(R,L){const I=R.
filter(({name:C})=>C==="filename"),$=R.filter(({name:C})=>C!=="filename"&&C!=="digest");return[...I,...L,...$]}var st=e(
77598);function bt(R,L){return(0,st.hash)("sha256",(0,t.p4)(R),"buffer").readUInt32BE(0)%L+1}function Ot({settings:{shard:R,
attestation:L},report:I},$,C){const W=$.targets;if(!R)return{targets:W,emptyShare:!1};(0,P.sT)(W.length);const F=W.filter(
Z=>bt(C(Z),R.count)===R.index);I.shard={...R,filesInAllShards:W.length};const z=Z=>Z.some(Q=>L?Q.kind==="file":$.isCheckable(
Q)),V=F.length===0?W.length>0:!z(F)&&z(W);return{targets:F,emptyShare:V}}async function N(R){const{publicKey:L,signer:I,
attestation:$}=R.settings;return!L&&!I&&!$?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(R)}async function B(R,{keyring:L}){
const{files:I,release:$}=R.settings,C=R.tree.source.unlisted?.onlyFile,W=C?[C]:I??($===void 0?void 0:["**"]);return W&&(0,He.
AL)(R,W,{},L?.companions)}function K({settings:R,tree:L},I){const{shard:$,failFast:C,absolutePaths:W,algorithm:F,checksumsFile:z}=R;
if($||C||W==="stop")return;const V=[];for(const{path:Q,kind:le}of I.files.values())le==="file"&&V.push(Q);const[Z="sha25\
6"]=(0,D.y)(F,z?.[0]);L.source.startEarly?.(V,Z)}async function J(R,L){const{settings:I,tree:$}=R,C=I.checksums!==void 0||
I.checksumsFile!==void 0;if($.source.unlisted){const F=C?await(0,He.qZ)(R,L):[];return m($,F??[],I.files),{lists:F,selection:await B(
R,L)}}const W=await B(R,L);return W&&C&&K(R,W),{selection:W,lists:C?await(0,He.qZ)(R,L):[]}}async function q({settings:R,
findings:L,tree:I},$,C,W){for(const F of C?.unmatched()??[])L.raise(R.onMissing,(0,S.lX)(I,F));return C&&W.length===0?ft(
C,R,$):dt(W,C,R.absolutePaths,$)}async function G(R,L,I){if(!R.targets.some(({kind:F,unlisted:z})=>!F||z))return;const{explainMisplacedInputs:C}=await e.
e(236).then(e.bind(e,93874)),{pairNearMisses:W}=await e.e(236).then(e.bind(e,12940));await W(R,L,I),C(R,I.tree)}async function ce(R,L){
const I=(0,He.Od)(R,L.keyring),{selection:$,lists:C}=await J(R,I);if(!C)return;const W=await q(R,I,$,C),F=({path:le})=>$?.
shown(le)??le,{targets:z,emptyShare:V}=Ot(R,W,F);R.saving?.expect(z.flatMap(({path:le,kind:Ee})=>Ee==="file"?le:[]));const Z=new ct.
R(R.tree.source),Q=new Et(R,W,L,Z);return await(0,ut.g)(R,z,{shown:F},le=>Q.rows(le)),await G(W,Z,I),{emptyShare:V}}async function se(R){
const L=await N(R);try{return await ce(R,L)}finally{L.attester?.close()}}const pe={verify:()=>Promise.resolve(se),generate:async()=>(await e.
e(89).then(e.bind(e,21509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.
e(741).then(e.bind(e,27943))).check,add:async()=>(await e.e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).
then(e.bind(e,24052))).link};var Ae=e(21349),Me=e(57759);const $e=[["release",async(R,{settings:L,root:I,report:$,disk:C,
meter:W,pacer:F})=>{const z=await Promise.all([e.e(701),e.e(412),e.e(666)]).then(e.bind(e,57218)),V=await z.openRelease(
R,L,W,F);return $.release=V.info,{source:V,tree:new _.P(V,I,!L.caseMatch),upload:Z=>z.uploadFiles(V,Z,C,W)}}],["url",async(R,{
report:L,meter:I,pacer:$})=>{const C=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:W,tree:F,
shown:z}=C.openUrl(R,$,I);return L.url=z,{source:W,tree:F}}]];async function es({settings:R,localTree:L,disk:I,writer:$}){
if(R.saveTo===void 0)return;const{Saving:C}=await e.e(657).then(e.bind(e,72330));return new C(L.pathOf(R.saveTo),I,$)}async function ts(R){
for(const[L,I]of $e){const $=R.settings[L];if($===void 0)continue;const{source:C,...W}=await I($,R);return C.saving=await es(
R),{...R,...W,saving:C.saving}}return R}const ss=100;function ns(R){const L=(0,g.resolve)(R.workingDirectory??".");let I="\
it is not a folder";try{if((0,o.statSync)(L).isDirectory())return L}catch($){I=(0,s.rl)($)}throw new O.eb(`working-direc\
tory ${L} cannot be used: ${I}.`)}function is(R,L,I){const $=ns(R),C=(0,r._O)(R.mode,$),[W,F]=[new i.k,new f._(L)],z=new h.
m($,W,F,I.expandGlob),V=new _.P(z,$,R.mode==="verify"&&!R.caseMatch),Z=new c(C,({code:le})=>R.failOnWarning||I.strict===
!0&&le==="ignored-line"),Q=new n.JB(L,le=>Z.warn(le));return{settings:R,host:I,root:$,signal:L,report:C,findings:Z,meter:W,
pacer:F,writer:Q,disk:z,tree:V,localTree:V}}async function jt(R,L,I){const{signal:$,onProgress:C,...W}=R,F=(0,v.$i)(W);$?.
throwIfAborted();const z=new AbortController,V=is(F,z.signal,L),Z=()=>z.abort($?.reason),Q=()=>{try{C?.(V.meter.snapshot())}catch(Ee){
z.abort(Ee)}};$?.addEventListener("abort",Z);const le=C&&setInterval(Q,ss);try{const Ee=await I(V);return Q(),z.signal.throwIfAborted(),
Ee}finally{clearInterval(le),$?.removeEventListener("abort",Z),await V.disk.close(),z.abort()}}async function _t(R,L){try{
return await L()}catch(I){if(R.signal.throwIfAborted(),I instanceof O.eb)throw I;const $=`Unexpected error: ${(0,O.gJ)(I)}`;
R.findings.error(I instanceof O.HR?I.finding:{code:"internal",message:$});return}}function os(R,L){const{report:I,findings:$,
settings:C}=R;if($.fatalWarnings>0){const z=C.failOnWarning?"fail-on-warning":"--strict",V=`${(0,l.U9)($.fatalWarnings,"\
warning fails","warnings fail")} the run, because ${z} is set.`;$.error({code:"fail-on-warning",message:V})}const{passed:W,
skipped:F}=I.counts;if(!(0,u.W)(R)&&W===0&&!L){const z=F>0?`${(0,l.U9)(F,"file was","files were")} skipped`:"no file is \
left";$.error({code:"nothing-checked",message:`Nothing was checked: ${z}.`})}(0,t.$y)(I.files),I.ok=!(0,u.W)(R)}async function rs({
report:R},L){R.written=await L.commit(R.files.flatMap(({path:I,status:$})=>$==="passed"?I:[]))}async function Nt(R,L={}){
let I,$;const C=async W=>{const{settings:F,report:z}=W;(0,Ae.rs)(W);for(const Q of(0,w.Xo)(R,F.mode))W.findings.warn(Q);
const V=await _t(W,async()=>{if((0,u.W)(W))return;const Q=await ts(W);return I=Q.saving,(await pe[F.mode]())(Q)});W.disk.
close(),os(W,V?.emptyShare??!1),z.ok&&await _t(W,async()=>I&&rs(W,I)),z.ok=!(0,u.W)(W);const Z=await _t(W,()=>(0,Ae.aS)(
W));return z.ok=!(0,u.W)(W),I&&!z.ok&&(z.written=[]),{report:z,reportPath:Z}};try{return $=await jt(R,L,C)}finally{await I?.
end($?.report.ok??!1)}}async function as(R,L){return(await Nt(R,L)).report}}),51080:((a,p,e)=>{e.d(p,{Aq:()=>n,K:()=>l,_v:()=>s,
gh:()=>i,lU:()=>r,rV:()=>t,sB:()=>u});var o=e(88904),g=e(36419),f=e(81906),O=e(84622),d=e(49248),c=e(16584);const l={limit:g.
$v},i={limit:g.OO};async function r(w,v,h){const _=(h?.suffixes??f.tX).map(E=>v+E);await w.source.unlisted?.discover(_,{
...i,isGuess:!0})}async function n(w,v,{tree:h,keyring:_}){for(const E of v){const b=(0,f.AZ)(E);await h.source.unlisted?.
discover([w+E],b?i:{limit:g.Ah}),_&&!b&&h.exact(w+E)&&await r(h,w+E,_)}}async function t(w,{tree:v,pacer:h}){const{unlisted:_,
width:E}=v.source;if(!_)return;const b=w.filter(m=>m.kind==="file"&&m.unlisted&&!(0,c.Qv)(m));await(0,o.X)(b,E,h,async m=>{
await _.discover([m.path]),m.kind=v.exact(m.path)?.kind})}function s(w,v,{source:h}){if(h.cameInTheClear)return w.filter(
({signer:_,signature:E})=>!_&&!E).flatMap(({path:_})=>v.map(E=>_+E)).find(_=>h.cameInTheClear?.(_))}function u(w){return{
code:"insecure-source",message:`${w} came over plain http without a verified signature, so anyone on the way could have \
changed both digests and files.`,hint:"Use https, require a signature, or keep the digests in the workflow."}}}),81120:((a,p,e)=>{
e.d(p,{X:()=>y,y:()=>b});var o=e(82761),g=e(74296),f=e(97099),O=e(67129),d=e(26961),c=e(49248),l=e(51080),i=e(32806),r=e(
54985),n=e(38982),t=e(46789),s=e(43197),u=e(59173),w=e(70813);async function v(P,A){const T=P.placeOf(A);return await P.
source.unlisted?.discover([T],{...l.K,isGuess:!0}),P.exact(T)}async function h(P,A,{tree:T,findings:S}){const j=await v(
T,P);if(!j)return;const[U]=j.kind==="file"?await T.source.hash([{path:j.path,algorithms:["sha256"]}]):[(0,w.B)(j.kind)];
if(U&&!(0,s.a)(U))return S.error({...U,file:j.path});U?.digests.sha256!==(0,t.o)("sha256",A)&&S.error({code:"mismatch",message:`\
The ${T.source.unlisted?"server":"release"}'s ${j.path} differs from the one in the working directory.`,hint:"Upload the\
 list that the build wrote.",file:P})}async function _(P,A,{tree:T,keyring:S,findings:j}){const U=S&&await v(T,P);if(U)try{
await(0,u.E)(S,await(0,d.L6)({tree:T,path:U.path}),A)}catch(k){const x=(0,g.hD)(k);j.error({...x,message:`The ${T.source.
unlisted?"server":"release"}'s ${U.path}: ${x.message}`})}}const E=128;function b(P=[],A){const T=A===void 0?void 0:(0,o.
UF)((0,f.bx)(A));return T?P.length===0||P.includes(T)?[T,...P]:[...P,T]:P}function m({path:P,tree:A},T){if(P===void 0||!A)
return{folder:"."};if(A.source.unlisted&&A!==T){const j=T.source.unlisted?.onlyFile&&(0,f.v9)(A.root,T.root);return{place:P,
folder:j?T.pathOf(A.root):"."}}const S=A===T?P:T.placeOf(P);return{place:S,folder:(0,f.yS)(S)}}function D(P,[A],T){const S=P.
trim();!A||S.length>f.fN||S.includes(`
`)||T.exact(T.pathOf(S))?.kind==="file"&&(A.hint="This is the path of a file. Give it in checksums-file.")}async function M(P,A,T){
const{tree:S,localTree:j,findings:U,pacer:k}=T,{shown:x,origin:Y,path:te}=P,ae=await P.read();A.files||S.source.prepareFor?.(
ae.length/E);const he=await(0,i.sl)(P,A.signature,T),we=(0,r.a)(ae,he,T),{keyring:Pe}=we,re=await(0,d.EJ)(ae,x,he,Pe),{text:H,
firstLine:ee,signature:X}=re;if(Pe&&!X){const be=P.tree&&te&&(0,n.lv)(P.tree,te);throw new g.HR({...(0,d.ad)("this list",
Pe),...be&&{hint:`${be} Name it in signature.`}})}te&&!X?.signer&&P.tree?.source.cameInTheClear?.(te)&&U.warn({...(0,l.sB)(
"The list"),file:x}),X?.status==="skipped"&&U.warn({...d.mI,file:x});const ie=Y==="inline",{place:oe,folder:de}=m(P,S),fe=be=>[
de,"."].some(Ie=>S.exact(S.pathOf(be,Ie))?.kind==="file"),{entries:me,problems:_e}=await(0,O.y)(H,{file:x,firstLine:ee,positional:ie,
isFile:fe},k);ie&&D(H,_e,j);for(const be of[...re.problems,..._e])U.add(be);const ye=_e.every(be=>be.severity==="warning");
me.length===0&&ye&&U.error({code:"nothing-checked",message:"The list has no entries.",file:x});const{unlisted:ge}=S.source;
return S!==j&&!(ge&&(ge.onlyFile??A.files))&&(Y==="working-directory"&&await h(x,ae,T),X?.file&&X.origin==="working-dire\
ctory"&&await _(X.file,ae,we)),{info:{path:x,origin:Y,entries:me.length,notSelected:0,...X&&{signature:X}},path:oe,folder:de,
entries:me,preferred:b(A.algorithm,te),whole:ye}}async function y(P,A){const{findings:T}=A,S=await(0,i.l7)(P,A);let j=!T.
hasError;if(P.signature&&S.filter(({origin:k})=>k!=="inline").length>1)throw new g.eb("signature belongs to one checksum\
 file, but checksums-file gives several.");const U=[];for(const k of S)try{U.push(await M(k,P,A))}catch(x){T.error({file:k.
shown,...(0,g.hD)(x)}),j=!1}return{lists:U,usable:j&&U.length>0&&U.every(({entries:k})=>k.length>0)}}}),32806:((a,p,e)=>{
e.d(p,{l7:()=>b,qA:()=>s,sl:()=>M});var o=e(74296),g=e(36419),f=e(81906),O=e(76156),d=e(74691),c=e(88751),l=e(26961),i=e(
70813),r=e(49248),n=e(51080),t=e(38982);const s="(checksums)",u="(standard input)";async function w(y,P,A){if(A!=="file")
throw new o.HR((0,i.B)(A));return y.source.read(P,g.$v)}async function v(y,P,{pacer:A,findings:T,keyring:S}){const j=await(0,c.
L)(P,{tree:y,pacer:A,findings:T},{input:"checksums-file"}),U=y.source.name,k=Y=>(S?.suffixes??f.tX).some(te=>Y.endsWith(
te)&&j.files.has(Y.slice(0,-te.length))),x=new Map;for(const Y of j.reached.keys()){const te=j.filesOf(Y).sort().flatMap(
ae=>{const{kind:he,named:we}=j.files.get(ae)??{};if(!he||!we&&k(ae))return[];const Pe=()=>w(y,ae,he);return[{shown:j.shown(
ae),origin:U,path:ae,tree:y,read:Pe}]});x.set(Y.line,te)}return x}async function h(y,P,A){const{openUrl:T}=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:S,tree:j,shown:U}=T(y.trim(),A),k=S.onlyFile;if(k===void 0)
throw new o.eb(`${U} is a folder, where a file is needed.`);return await S.discover([k],P),{tree:j,path:k,shown:U}}async function _(y,{
pacer:P,findings:A}){const{tree:T,path:S,shown:j}=await h(y,n.K,P),U=T.exact(S)?.kind;return U?[{shown:j,origin:"url",path:S,
tree:T,read:()=>w(T,S,U)}]:(A.error({code:"missing",message:`No checksum file at ${j}.`}),[])}async function E(y,P){const{
localTree:A,tree:T,findings:S}=P,j=await v(A,y,P),U=[...j].flatMap(([x,Y])=>Y.length>0||/[*?]/.test(x)?[]:T.pathOf(x));await T.
source.unlisted?.discover(U,n.K);const k=T===A?void 0:await v(T,y,P);return[...j].flatMap(([x,Y])=>{const te=Y.length>0?
Y:k?.get(x)??[];if(te.length>0)return te;const ae=A.find(A.pathOf(x)),he=ae?.caseDiffers?`${ae.path} differs only in let\
ter case.`:(0,t.sW)(x);return S.error({code:/[*?]/.test(x)||ae?.kind==="folder"?"no-match":"missing",message:`No checksu\
m file ${x} ${A.source.where}${k?` or ${T.source.where}`:""}.`,...he&&{hint:he}}),[]})}async function b(y,P){const A=new Map,
{checksums:T,checksumsFile:S=[],stdin:j}=y;T!==void 0&&A.set(s,m(T));const U=S.filter(Y=>!j||Y!=="-");if(j&&U.length<S.length){
const Y=()=>(0,O.Fo)(j,g.$v);A.set(u,{shown:u,origin:"stdin",read:Y})}const k=U.filter(Y=>!(0,d.gU)(Y)),x=k.length>0?await E(
k,P):[];for(const Y of U.filter(d.gU))x.push(...await _(Y,P));for(const Y of x)A.set(Y.shown,Y);return[...A.values()]}function m(y){
return{shown:s,origin:"inline",read:async()=>{if(y.length>g.$v.bytes)throw(0,g.g$)(g.$v);return Buffer.from(y.endsWith(`\

`)?y:`${y}
`)}}}async function D(y,{localTree:P,tree:A,pacer:T}){let S={tree:P,path:P.pathOf(y),shown:P.pathOf(y)};(0,d.gU)(y)?S=await h(
y,n.gh,T):P.exact(S.path)||(S.tree=A,await A.source.unlisted?.discover([S.path],n.gh));const j=S.tree.exact(S.path);if(j)
return{tree:S.tree,path:j.path,demanded:!0};const U=S.tree.source.unlisted?void 0:(0,t.lv)(S.tree,S.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${S.shown} does not exist.`,...U&&{hint:U}})}async function M(y,P,A){const{localTree:T,
keyring:S}=A,{origin:j,path:U}=y;if(j==="inline")return[];if(P!==void 0)return[await D(P,A)];if(U===void 0)return[];const x=j===
"url"&&y.tree!==A.tree?[]:(0,l.Oc)(T,U,S),Y=j==="url"&&y.tree||A.tree;if(x.length>0||Y===T)return x;const te=Y===y.tree?
U:Y.placeOf(U);return(S||j==="url")&&await(0,n.lU)(Y,te,S),(0,l.Oc)(Y,te,S)}}),54985:((a,p,e)=>{e.d(p,{a:()=>g});var o=e(
81906);function g(f,O,d){return!d.keyring||d.keyring.isRequired||O.some(({path:l})=>(0,o.aR)(l))||d.keyring.isBundle(f)?
d:{...d,keyring:void 0}}}),61287:((a,p,e)=>{e.d(p,{KR:()=>i,UB:()=>l,et:()=>r,jA:()=>c});var o=e(74296),g=e(24379),f=e(97099),
O=e(98194),d=e(49248);function c(n){const t=n.find(({name:s})=>s===null);if(t&&n.some(({name:s})=>s!==null))throw new o.
eb(`checksums mixes named and unnamed digests: line ${t.line} has no name. Use one or the other.`);return t!==void 0}function l(n,t){
const s=[...t?.reached.keys()??[]],u=new Map;for(const v of n)u.set(v.line,[...u.get(v.line)??[],v]);if(!t||s.length!==u.
size)throw new o.eb(`checksums has ${(0,g.U9)(u.size,"unnamed digest")}, but files has ${(0,g.U9)(s.length,"line")}. Giv\
e one digest for each line, or - to skip one.`);const w=[...u.values()];return s.flatMap((v,h)=>{const[_,...E]=t.filesOf(
v),b=t.reached.get(v)?.length===0;if(E.length>0||_===void 0&&!b){const m=(0,g.U9)(_===void 0?0:E.length+1,"file");throw new o.
eb(`With unnamed checksums, each line of files must give one file, but ${v.line} gives ${m}.`)}return _===void 0?[]:(w[h]??
[]).map(m=>[_,m])})}function i(n){const t=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");
return t===n?void 0:t}function r(n,t,s,u){const w=i(t.path),v=w&&(n.exact(w)?.path??w);if(v&&(!s||s.covers(v)))return v;
const[h,..._]=s?.files.keys()??[],E=h!==void 0&&u.some(({path:m})=>i(m)===h);if(!(u.length>1&&v&&(E||n.exact(v)))){if(h!==
void 0&&_.length===0)return h;if(s?.files.size!==0)throw new o.eb(`${(0,f.bx)(t.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((a,p,e)=>{e.d(p,{Pv:()=>t,lv:()=>h,pw:()=>s,py:()=>u,sW:()=>_});
var o=e(81906),g=e(97099),f=e(19618),O=e(49248);const d=255,c=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
l=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,r=2;function n(E){return(0,g.p4)((0,g.bx)(E).slice(0,d)).toLowerCase()}function t(E){
return n(E).replace(c,"/")}function s(E){const b=n(E);return b.replace(l,"").replace(/[^\p{L}\p{N}]/gu,"")||b}function u(E,b){
const[m,D]=[(0,g.bx)(E),(0,g.bx)(b)],M=Math.min(m.length,D.length);let y=0;for(;y<M&&m[y]===D[y];)y++;for(let P=1;y<M&&m.
at(-P)===D.at(-P);P++)y++;return M>=i&&Math.max(m.length,D.length)-y<=r}function w(E){const b=E.replace(/(?<=.)\.[a-z]\w*$/i,
"");return[E,b,b.replace(/\.tar$/,"")].flatMap(m=>[s(m),t(m)])}const v=new WeakMap;function h(E,b){const m=E.list((0,g.yS)(
b));if(!(m instanceof Map))return;const D=[...o.tX,...o.jS];let M=v.get(m);if(!M){v.set(m,M=new Map);for(const P of m.keys()){
const A=D.find(S=>P.toLowerCase().endsWith(S)),T=A&&P.slice(0,-A.length);if(!(!T||m.has(T)&&P.endsWith(A)))for(const S of w(
T))M.set(S,P)}}const y=D.map(P=>(0,g.bx)(b)+P).find(P=>m.has(P))??w((0,g.bx)(b)).map(P=>M.get(P)).find(Boolean);return y&&
`${(0,g.GG)((0,g.yS)(b),y)} may be its signature.`}function _(E){return E.length>=32&&!E.includes(".")&&typeof(0,f.rP)(E.
trim().split(/\s/)[0]??"")!="string"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((a,p,e)=>{e.
d(p,{Hz:()=>i,OD:()=>n,jN:()=>w});var o=e(97099),g=e(98194),f=e(10188),O=e(49248);const d=16,c=8,l={"%0A":`
`,"%0D":"\r","%25":"%"};function i(v){const h=v.spellings??[v.name],_=h.flatMap(E=>[E.replace(/%(?:0A|0D|25)/gi,b=>l[b.toUpperCase()]??
b),E.replaceAll("\\","/")]);return[...new Set([...h,..._])]}function r(v,h,_,E){const b=_.spellings?.[0]??_.name;if(h.isAmbiguous?.(
_.name))return;const m=h.paths(b)[0]??".",D=E?.files.get(m);if(D?.kind)return D;const M=v.find(m,!0);if(M?.path===m)return M;
let y;const P=i(_).flatMap(A=>v.source.rewriting?.spellings(A)??A);for(const A of P)for(const T of h.paths(A)){const S=v.
find(T,!0);if(!S)continue;const j=(A===b||A===_.name)&&(0,o.p4)(S.path)===(0,o.p4)(T);if(!S.caseDiffers)return j?S:{...S,
respelt:!0};y??={...S,respelt:!0}}if(y||v.source.rewriting)return y;for(const A of h.paths(_.name)){const T=(0,f.JX)((0,o.
bx)(A)),S=T&&v.exact((0,o.GG)((0,o.yS)(A),T),!0);if(S)return{...S,respelt:!0,rewritten:!0}}}function n(v){return v.split(
/[\\/]/).filter(h=>h!==""&&h!==".")}function t(v){let h=n(v[0]?.name??"").slice(0,-1);for(const{name:_}of v){const E=n(_??
"").slice(0,-1),b=h.findIndex((m,D)=>m!==E[D]);if(b>=0&&(h=h.slice(0,b)),h.length===0)break}return h.length}function s(v){
const h=new Map;for(const _ of v){const E=(0,o.p4)((0,o.bx)(_));h.set(E,(h.get(E)??new Set).add(_))}return h}function*u(v,h,_,E){
const b=[...E?.files.values()??[]].filter(({kind:U})=>U),D=[...new Set([...(E?.patterns??[]).flatMap(U=>U.excludes?[]:E?.
files.get(U.root)?.named?(0,o.yS)(U.root):U.root),...b.map(({path:U})=>(0,o.yS)(U))])].slice(0,c),M=t(_);for(let U=M;U>Math.
max(0,M-d);U--)for(const k of new Set([h.folder,".",...D]))yield{reading:"without-shared-folders",paths:Y=>[(0,o.jM)(v,k,
n(Y).slice(U).join("/"))]};const y=U=>n(U).at(-1)??U,P=s(_.map(({name:U})=>n(U??"").join("/"))),A=U=>(P.get((0,o.p4)(y(U)))?.
size??0)>1;for(const U of new Set([h.folder,"."]))yield{reading:"base-name",paths:x=>[(0,o.jM)(v,U,y(x))],isAmbiguous:A};
if(!E)return;const T=s(b.map(({path:U})=>U)),S=new Set(D);for(const[U,[k]]of E.reached)E.files.get(U.root)?.named||S.add(
U.root).add(k?(0,o.yS)(k):U.root);const j=U=>[...T.get((0,o.p4)(y(U)))??[]];yield{reading:"base-name",paths:U=>[...j(U).
slice(0,1),...[...S].map(k=>(0,o.GG)(k,y(U)))],isAmbiguous:U=>A(U)||(T.get((0,o.p4)(y(U)))?.size??0)>1}}async function w(v,h,_,{
tree:E,pacer:b}){const{root:m}=E,D=async x=>{const Y=[];for(const te of h)Y.push(r(E,x,te,_)),Y.length%4096===0&&b.due&&
await b.rest();return{reader:x,found:Y}},M=x=>x!==void 0&&x.kind!=="folder"&&x.path!==v.path,y=({found:x},Y)=>{const te=new Map;
for(const{path:ae,caseDiffers:he}of x.filter(M)){const we=Y&&_?.files.has(ae);te.set(ae,(he?.5:1)*(we?1.001:1))}return[...te.
values()].reduce((ae,he)=>ae+he,0)},P=(x,Y)=>{const te=x.map(Y);return x[te.indexOf(Math.max(...te))]},A=[];for(const x of new Set(
[v.folder,"."])){const Y=v.path!==void 0&&A.length===0?"checksum-folder":"working-directory",te=await D({reading:Y,paths:ae=>[
(0,o.jM)(m,x,ae)]});if(te.found.every(ae=>M(ae)&&!ae.caseDiffers))return te;A.push(te)}let T=P(A,x=>y(x,!1));if(T.found.
some(M)&&E.source.hasFolders)return T;let S=y(T,!0);for(const x of u(m,v,h,_)){const Y=await D(x),te=y(Y,!0);te>S&&([T,S]=
[Y,te])}if(S>0||!_)return T;const j=({reader:x})=>h.filter(({name:Y})=>x.paths(Y??"").some(te=>_.covers(te))).length,U=P(
A,j);if(j(U)>0)return U;const k=[...u(m,v,h,_)].map(x=>({reader:x,found:[]}));return P([U,...k],j)}}),16584:((a,p,e)=>{e.
d(p,{Qv:()=>d,Sy:()=>g,Z4:()=>c,dV:()=>l,os:()=>O,wf:()=>f});var o=e(67786);function g(i,r){return{path:i,kind:r,expected:[]}}
function f(i,r){(i.checks??=[]).push(r)}function O(i,...r){for(const n of r)f(i,n);i.isDecided=!0}function d(i){return i.
expected.length>0||i.size!==void 0||i.signature!==void 0}function c(i,r,n){for(const{severity:t,...s}of n)t==="warning"?
i.warn(s):O(r,(0,o.gz)("sidecar",s));return!r.isDecided}function l(i,r){return r?.checks?.find(n=>n.code===i)}}),16703:((a,p,e)=>{
e.d(p,{$w:()=>n,VN:()=>d,WZ:()=>l,YN:()=>s,_h:()=>w,ho:()=>r,m3:()=>c,nf:()=>i,rm:()=>t,y1:()=>u});var o=e(73024),g=e.n(
o),f=e(57975),O=e.n(f);const d=(0,f.promisify)(g().close),c=(0,f.promisify)(g().copyFile),l=(0,f.promisify)(g().fsync),i=(0,f.
promisify)(g().link),r=(0,f.promisify)(g().open),n=(0,f.promisify)(g().rename),t=(0,f.promisify)(g().rm),s=(0,f.promisify)(
g().symlink),u=(0,f.promisify)(g().unlink),w=(0,f.promisify)(g().writeFile)}),46094:((a,p,e)=>{e.d(p,{JB:()=>b,ey:()=>h,
rr:()=>u});var o=e(77598),g=e.n(o),f=e(73024),O=e.n(f),d=e(76760),c=e.n(d),l=e(74296),i=e(16703),r=e(12814),n=e(75631),t=e(
6544);const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,u=64,w=["EPERM","EACCES","EBUSY"],v=[10,20,50,100,
200,400,400,800];function h(D){return D.endsWith(".tmp")&&s.test(D)}function _(D){try{return process.kill(D,0)}catch(M){
return(0,l.CA)(M)!=="ESRCH"}}function E(){let D=0;try{D=(0,f.statSync)("/proc/self/ns/pid").ino}catch{}const M=process.getBuiltinModule(
"node:os").hostname();return(0,o.hash)("sha256",`${M} ${D}`,"hex").slice(0,8)}class b{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(M,y){
this.signal=M,this.warn=y}temporaryBeside(M){const y=(0,d.dirname)(M);this.space??=E(),this.sweep(y),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,d.join)(y,`.sumga\
te-${this.space}-${process.pid}-${P}.tmp`)}async rename(M,y){for(let P=0;;P++)try{return await i.$w(M,y)}catch(A){if(!w.
includes((0,l.CA)(A)??""))throw A;if(P>=(this.isPatient?v.length:3))throw this.isPatient=!1,A;await new Promise(T=>setTimeout(
T,v[P]))}}setMode(M,y,P){const A=(0,n.i)(M,y,P);!A||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(A))}async withTemporary(M,y){
const P=this.temporaryBeside(M);try{await y(P)}catch(A){throw await i.y1(P).catch(()=>{}),A}}async fill(M,y,P,A){const T=(0,f.
openSync)(M,"wx",P);let S;try{for await(const j of typeof y=="string"?[y]:y)await S,this.signal?.throwIfAborted(),S=i._h(
T,j),S.catch(()=>{});await S,P!==void 0&&A!==void 0&&this.setMode(T,P,A),await i.WZ(T)}finally{await S?.catch(()=>{}),(0,f.
closeSync)(T)}}async write(M){const[y,...P]=M;if(!y)return this.signal?.throwIfAborted();try{const A=m(y.path,y.shown);this.
swept.has((0,d.dirname)(y.path))||(0,r.w)((0,d.dirname)(y.path)),await this.withTemporary(y.path,async T=>{await this.fill(
T,y.data,A,y.shown),await this.write(P),await this.rename(T,y.path)})}catch(A){throw this.signal?.throwIfAborted(),(0,t.
EU)(`write ${y.shown}`,A)}}sweep(M){if(!this.swept.has(M)){this.swept.add(M);try{for(const y of(0,f.readdirSync)(M)){const[
,P,A]=s.exec(y)??[];P===this.space&&!_(Number(A))&&(0,f.rmSync)((0,d.join)(M,y))}}catch{}}}}function m(D,M){try{const P=(0,f.
statSync)(D,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&n.b}catch(P){if((0,t.Md)(P))return;throw P}const y=`\
Cannot write ${M}: a folder or a special file has that name.`;throw new l.HR({code:"unwritable",message:y})}}),73286:((a,p,e)=>{
e.d(p,{H:()=>l});var o=e(73024),g=e.n(o),f=e(10662),O=e(30276);const d=256,c=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function l(i){if((0,O.Nn)(i).end!=="file")return!1;try{const{fd:r,stats:n}=(0,f.Tq)(i);try{const t=Buffer.alloc(d),s=t.toString(
"latin1",0,(0,o.readSync)(r,t));return c.test(n.size>d?`${s}\u2026`:s)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),12814:((a,p,e)=>{
e.d(p,{b:()=>r,w:()=>i});var o=e(73024),g=e.n(o),f=e(76760),O=e.n(f),d=e(74296),c=e(16703),l=e(60866);function i(n,t){const s=[];
for(let u=n;!(0,o.existsSync)(u)&&u!==(0,f.dirname)(u);u=(0,f.dirname)(u))s.unshift(u);for(const u of s){try{(0,o.mkdirSync)(
u)}catch(w){if((0,d.CA)(w)==="EEXIST"&&(0,o.statSync)(u).isDirectory())continue;throw w}t?.(u)}}async function r(n){const t=await c.
ho(n,l.H8?"r+":"r");try{await c.WZ(t)}finally{await c.VN(t)}}}),10662:((a,p,e)=>{e.d(p,{Tq:()=>d,gZ:()=>l,jr:()=>c,zO:()=>r});
var o=e(73024),g=e.n(o),f=e(74296);const O=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function d(n){const t=(0,o.openSync)(
n,O);try{const s=(0,o.fstatSync)(t);if(s.isFile())return{fd:t,stats:s};throw new f.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(s){throw(0,o.closeSync)(t),s}}function c({fd:n,stats:t},s){const u=(0,o.fstatSync)(n);if(!(s===t.
size&&u.size===t.size&&u.mtimeMs===t.mtimeMs&&(u.ctimeMs===t.ctimeMs||u.nlink!==t.nlink&&u.nlink>0)))throw new f.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*l(n,t){let s=0;for(;s<=n.stats.size;){const u=(0,o.readSync)(n.fd,t,0,t.length,s);if(u===
0)break;s+=u,yield t.subarray(0,u)}c(n,s)}function i(n,t,s){return new Promise((u,w)=>{(0,o.read)(n,t,0,t.length,s,(v,h)=>v?
w(v):u(t.subarray(0,h)))})}async function*r(n,t,s){const u=d(n);let w=0,v=i(u.fd,t(u.stats.size),0);try{for(;;){const h=await v;
if(s.throwIfAborted(),w+=h.length,h.length===0||w>u.stats.size)break;v=i(u.fd,t(u.stats.size-w),w),v.catch(()=>{}),yield h}
c(u,w)}finally{await v.catch(()=>{}),(0,o.closeSync)(u.fd)}}}),30276:((a,p,e)=>{e.d(p,{DQ:()=>i,L4:()=>c,Ms:()=>d,Nn:()=>l});
var o=e(73024),g=e.n(o),f=e(74296),O=e(6544);const d="No such path.";function c(r,n=!1){return{isLink:n,end:r.isFile()?"\
file":r.isDirectory()?"dir":"other"}}function l(r){let n=!1;try{const t=(0,o.lstatSync)(r);return n=t.isSymbolicLink(),c(
n?(0,o.statSync)(r):t,n)}catch(t){return(0,O.Md)(t)||(0,f.CA)(t)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,O.rl)(t)}}}function i(r,n,t=!1){const{isLink:s,end:u}=n;if(u==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(r==="not-path")return u==="nothing"?"":"Path exists.";if(u==="nothing")return r==="link"&&s?t?"":"Bad link.":d;switch(r){case"\
path":return"";case"file":return u==="file"?"":"Not a file.";case"not-file":return u==="file"?"Is a file.":"";case"dir":
return u==="dir"?"":"Not a directory.";case"not-dir":return u==="dir"?"Is a directory.":"";case"link":return s?"":"Not a\
 link.";case"not-link":return s?"Is a link.":""}}}),97099:((a,p,e)=>{e.d(p,{$y:()=>U,EZ:()=>h,FC:()=>S,GG:()=>m,Gz:()=>P,
H8:()=>d.H8,Iw:()=>n,MT:()=>T,W_:()=>_,_K:()=>y,bx:()=>M,fN:()=>l,jM:()=>t,oi:()=>v,p4:()=>b,sq:()=>d.sq,v9:()=>A,yS:()=>D});
var o=e(73024),g=e.n(o),f=e(76760),O=e.n(f),d=e(60866),c=e(79112);const l=4096,i=32,r=d.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(k,x,Y){if(!r.test(Y)&&!x.endsWith(".."))return m(x,Y);if(d.H8)return w(k,(0,d.Ll)(k,(0,d.
Nw)(x),Y))||".";const ae=/(?:^|\/)\.\.(?:\/|$)/.test(Y)&&Y.length<=l?E(k,(0,f.resolve)(k,x),Y):(0,f.resolve)(k,x,Y);return(0,d.
Tq)(k,ae)||"."}function t(k,x,Y){return n(k,x,(0,d.Nw)(Y))}let s;function u(k){try{return(0,c.Ye)(k)}catch{k.startsWith(
"//")&&(s=k);return}}function w(k,x){const Y=(0,d.Tq)(k,x);if(x.length>l||!(y(Y)||Y.includes("~"))||(0,d.I5)(Y)===s)return Y;
const[te,ae]=[(0,c.nB)((0,d.Ll)(k)),(0,c.nB)(x)],he=(0,d.Tq)(te,ae),we=(0,d.I5)(he);if(!we)return he;const[Pe,re]=[u(we),
(0,c.ep)(k)];if(Pe===void 0)return he;const H=(0,d.Tq)(re,(0,d.Ll)(Pe,`./${ae.slice(we.length)}`));return(0,d.Tq)(te,re)===
""&&!y((0,d.Tq)(Pe,re))||!y(H)?H:he}function v(k){return k.endsWith("..")&&M(k)===".."}function h(k,x){return(d.H8?(0,c.
nB)((0,d.Ll)(k)):k).split("/").slice(-x.split("/").length)}function _(k,x){const Y=(0,c.ep)(x),te=(0,d.Tq)((0,c.ep)(k),Y);
return y(te)?Y:(0,f.resolve)(k,(0,d.Nw)(te))}function E(k,x,Y){let te=(0,f.isAbsolute)(Y)?f.sep:x,ae=0;for(const he of Y.
split("/")){const we=(0,f.resolve)(te,he),Pe=he===".."&&++ae<=i&&(0,o.existsSync)(te)&&(0,f.dirname)((0,c.ep)(te));te=Pe&&
Pe!==(0,c.ep)(we)?_(k,Pe):we}return te}function b(k){return k.length>l?k:k.normalize("NFC")}function m(k,x){return k==="\
."?x:k.endsWith("/")?k+x:`${k}/${x}`}function D(k){const x=k.lastIndexOf("/");return x<0?".":k.slice(0,Math.max(x,d.H8?(0,d.
I5)(k).length:1))}function M(k){return k.slice(k.lastIndexOf("/")+1)}function y(k){return k===".."||k.startsWith("../")||
(0,f.isAbsolute)(k)}function P(k,x){if(x===k)return"";if(k===".")return y(x)?void 0:x;const Y=m(k,"");if(!x.startsWith(Y))
return;const te=x.slice(Y.length);return y(te)?void 0:te}function A(k,x){return!y(d.H8?w(k,(0,d.Ll)(x)):(0,d.Tq)(k,x))}function T(k){
const x=(0,f.resolve)((0,d.JW)(k));return x.endsWith(f.sep)?x:x+f.sep}function S(k,x){return x.startsWith(".")||(0,f.isAbsolute)(
x)?(0,f.resolve)(k,x):k+x}const j=/[\ud800-\udfff]/;function U(k){if(!k.some(Y=>j.test(Y.path)))return k.sort((Y,te)=>Y.
path<te.path?-1:Y.path>te.path?1:0);const x=k.map(Y=>({item:Y,path:Buffer.from(Y.path).toString("latin1")}));return U(x).
forEach(({item:Y},te)=>k[te]=Y),k}}),75631:((a,p,e)=>{e.d(p,{b:()=>c,i:()=>i});var o=e(73024),g=e.n(o),f=e(74296),O=e(60866),
d=e(6544);const c=511,l=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function i(r,n,t){let s;try{typeof r==
"number"?(0,o.fchmodSync)(r,n):(0,o.chmodSync)(r,n)}catch(w){if(!l.includes((0,f.CA)(w)??""))throw w;s=(0,d.rl)(w)}if(O.
H8)return;const u=(typeof r=="number"?(0,o.fstatSync)(r):(0,o.statSync)(r)).mode&4095;if(((u^n)&(s?c|n:c))!==0)return{code:"\
mode-not-set",message:`${t} has mode ${u.toString(8)}, not ${n.toString(8)}: ${s??"the file system ignores modes"}.`,hint:"\
On such a mount, the mount\u2019s own options decide who may read and write."}}}),60866:((a,p,e)=>{e.d(p,{H8:()=>f,I5:()=>i,
JW:()=>l,Ll:()=>n,Nw:()=>r,Tq:()=>t,sq:()=>c});var o=e(76760),g=e.n(o);const f=o.sep==="\\",O=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
d=f?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function c(s){return f?s.replaceAll("\\","/"):s}function l(s){return f?
c(s).replace(O,(u,w)=>w?`${w}/`:"//"):s}function i(s){return d.exec(s)?.[0]??""}function r(s){return f&&/^[a-z]:(?![\\/])/i.
test(s)?`./${s}`:s}function n(...s){if(!f)return(0,o.resolve)(...s);const u=l((0,o.resolve)(...s.map(l))),w=i(u);return(w.
startsWith("/")?w.toLowerCase():w.toUpperCase())+u.slice(w.length)}function t(s,u){if(!f)return(0,o.relative)(s,u);const[
w,v]=[n(s),n(u)],h=i(v);if(i(w)!==h)return v;const _=y=>y.slice(h.length).split("/").filter(Boolean),[E,b]=[_(w),_(v)],m=E.
findIndex((y,P)=>y.toLowerCase()!==b[P]?.toLowerCase()),D=m<0?E.length:m,M=[...E.slice(D).fill(".."),...b.slice(D)].join(
"/");return i(M)?`./${M}`:M}}),79112:((a,p,e)=>{e.d(p,{Dl:()=>t,SD:()=>s,TR:()=>u,Ye:()=>l,ep:()=>i,nB:()=>v});var o=e(73024),
g=e.n(o),f=e(76760),O=e.n(f),d=e(60866);const c=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function l(h){try{return o.realpathSync.
native(h)}catch{return(0,o.realpathSync)(h)}}function i(h){try{return l(h)}catch{return h===(0,f.dirname)(h)?h:(0,f.join)(
i((0,f.dirname)(h)),(0,f.basename)(h))}}function r(h){try{const{dev:_,ino:E}=(0,o.lstatSync)(h,{bigint:!0});return E===0n?
void 0:`${_}:${E}`}catch{return}}function n(h){return(0,f.join)(i((0,f.dirname)(h)),(0,f.basename)(h))}function t(h,_){const E=r(
h);return E!==void 0&&E===r(_)||n(h)===n(_)}function s(h,_){return t(h,_)||t(h,i(_))}function u(h,_){const E=m=>(0,f.basename)(
m).normalize().toLowerCase(),b=m=>i((0,f.dirname)(m));return E(h)!==E(_)||!t(b(h),b(_))?!1:t(h,_)||r(h)===void 0}function w(h,_){
const E=r(h+_);if(E===void 0)return _;const b=D=>r(h+D)===E,m=(0,f.basename)(i(h+_));if(!c.test(m)&&b(m))return m;try{const D=(0,o.
readdirSync)(h);return D.some(y=>y.toLowerCase()===_.toLowerCase())?_:D.find(b)??_}catch{return _}}function v(h){if(!h.includes(
"~"))return h;let _=(0,d.I5)(h);for(const E of h.slice(_.length).split("/"))_+=`${c.test(E)?w(_,E):E}/`;return _.slice(0,
-1)}}),6544:((a,p,e)=>{e.d(p,{EU:()=>s,Gd:()=>t,Md:()=>i,kN:()=>d,lV:()=>O,rl:()=>l,uo:()=>c});var o=e(74296),g=e(60866);
const f={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:g.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},O={code:"missing",
message:"No such file."},d={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},c={...d,message:"The name of this folder or link is not valid UTF-8."};function l(u){
const w=(0,o.CA)(u)??"";return Object.hasOwn(f,w)?`${f[w]} (${w})`:(0,o.gJ)(u)}function i(u){const w=(0,o.CA)(u);return w===
"ENOENT"||w==="ENOTDIR"||w==="ENAMETOOLONG"}function r(u){if(typeof u?.syscall!="string")throw u}function n(u){const{code:w,
syscall:v}=u;return w==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!g.H8||w!=="EPERM"||v!=="re\
name"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function t(u){return u instanceof o.HR?u.finding:
(r(u),(0,o.CA)(u)==="ENOENT"?O:{code:"unreadable",message:`Cannot be read: ${l(u)}.`,...n(u)})}function s(u,w){if(w instanceof
o.HR)return w;r(w);const v=`Cannot ${u}: ${l(w)}.`;return new o.HR({code:"unwritable",message:v,...n(w)})}}),31732:((a,p,e)=>{
e.d(p,{LP:()=>O,Pr:()=>l,dy:()=>d,eD:()=>i,o2:()=>c});var o=e(82761);const g=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
f={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function O(r){return(0,o.jg)(
r)!==void 0||g.test(r)}function d(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(f,n))return f[n]??[];
const t=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return t&&O(r)?[Number(t)/4]:[]}function c(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&O(n)?n:void 0}function l(r,n){const t=(0,o.jg)(r);if(!t)return d(r).includes(n)?{lacking:r}:
void 0;const s=o.qY[t].digits===n?t:(0,o.IL)(t,n);return s&&{algorithm:s}}function i(r){const t=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),s=c(`${t.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return u=>{if(s===void 0)return;const w=l(s,u);return w?w.lacking?w:void 0:/^blake(?:2b|3)$/i.test(s)?{lacking:`${s}\
-${u*4}`}:void 0}}}),32852:((a,p,e)=>{e.d(p,{Bx:()=>i,Cn:()=>n,PG:()=>r,gC:()=>t});var o=e(82761),g=e(24379),f=e(31732),
O=e(19618);const d=/^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i,c=/[a-z][-_]?\d|whirlpool|tiger/i,
l=200;function i(s){const u=s.trim().split(/\s+/);return[u[0]??"",u.at(-1)??""]}function r(s){return[s.slice(0,s.length-
i(s)[1].length).trimEnd().replace(/:$/,""),s.slice(0,Math.max(s.lastIndexOf(":"),0))]}function n(s,u){if(s.text[0]!=="#"&&
s.text[0]!==";")return!1;const w=s.text.trimEnd(),v=/^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(w)?.[1]?.length??0;if((0,o.
BY)(v+1))return!1;const h=/^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(w);if(h&&[21,23,
26,27,37,39,42,43,63,85,87].includes(h[1]?.length??0)&&!/^[0-9a-f]+$/i.test(h[1]??"")&&!/[a-z]{9}/.test(h[1]??"")||[...r(
w),w.split(/[\s,|]/,1)[0]??""].some(D=>D.length>1&&u.isFile(D)))return!1;const[E,b]=i(w);if(/^.[^\s#;]/.test(E)&&E!==b&&
!w.includes("=")&&typeof(0,O.rP)(b)!="string"&&!(0,O.yw)(E)){const D=`Taken as a comment, since no file has this name: ${(0,g.
ml)(w)}`;u.report({severity:"warning",code:"ignored-line",message:D,line:s.number})}return!0}class t{scanner;isMention=!1;constructor(u){
this.scanner=u}read(u,w){const v=u.length>l||!c.test(u)||(0,O.XN)(u)?[]:u.replace(/<\/?\w+>/g," ").split(/[\s#;:,*`()[\]=$>|]+/).
map(b=>b.replace(/^[-_]+|[-_.]+$/g,"")).filter(Boolean),h=v.flatMap((b,m)=>/^v?\d+\.\d/.test(v[m+1]??"")?[]:(0,f.o2)(b)??
[]),_=v.every(b=>(0,f.o2)(b)??d.test(b)),E=w==="comment"||/^\$ |:\**\s*$/.test(u);h.length>0&&(_||E)?(this.scanner.label(
h),this.isMention=!_&&!/sums?\b|hash|digest/i.test(u)):this.isMention&&(w==="prose"||u.startsWith("##"))&&(this.scanner.
label([]),this.isMention=!1)}}}),49135:((a,p,e)=>{e.d(p,{e:()=>O,y:()=>d});var o=e(24379),g=e(7068);function f({algorithm:c,
lacking:l,digest:i}){return`${c??l??""} ${i.length}`}function O(c){const{entries:l}=c,i=l.at(-1),r=i?.name;if(!i||!r||!c.
mayBeCut(i.line)||c.isFile(r))return;const n=l.filter(({line:h})=>h!==i.line),t=f(i),s=n.filter(({name:h})=>h?.startsWith(
r)),u=new Set(s.filter(h=>f(h)===t).map(({name:h})=>h)),w=s.find(({name:h})=>!u.has(h));if(!w||s.some(({name:h})=>h===r))
return;const v=`The last name is only the start of ${(0,o.ml)(w.name??"")}. ${g.er}`;c.malformed(i.line,v)}function d(c){
const{entries:l}=c,i=l.at(-1);if(!i||!c.mayBeCut(i.line)||c.origin.positional)return;const r=l.filter(({name:s})=>s!==i.
name);if(r.length===0)return;const n=new Map;for(const{line:s}of l)n.set(s,(n.get(s)??0)+1);const t=n.get(i.line)??0;i.size===
void 0&&r.every(({size:s})=>s!==void 0)?c.malformed(i.line,`The last file has no size, unlike the others. ${g.er}`):r.every(
({line:s})=>(n.get(s)??0)>t)&&c.malformed(i.line,`The last line has fewer digests than the others. ${g.er}`)}}),67876:((a,p,e)=>{
e.d(p,{g:()=>l,j:()=>c});var o=e(4573),g=e.n(o),f=e(74296);const O=8192;function d(i){if(i[0]===255&&i[1]===254)return"l\
e";if(i[0]===254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,O));return r?r.index%2===0?"\
le":"be":void 0}function c(i){const r=i.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const s="The file is in U\
TF-32. Save it as UTF-8.";throw new f.HR({code:"not-a-checksum-file",message:s})}const n=d(i);let t=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(i.toString("latin1"))){const v="The file is partly in UTF-16 and partly not, or it is binary data.",h="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new f.HR({code:"not-a-checksum-file",message:v,hint:h})}
const s=Buffer.from(i.subarray(0,i.length-i.length%2)),u=(n==="be"?s.swap16():s).toString("utf16le"),w=i.length%2===1&&i.
at(-1)!==10;t=Buffer.from(w?`${u}\uFFFD`:u)}return t.toString("hex",0,3)==="efbbbf"?t.subarray(3):t}function l(i){if((0,o.
isUtf8)(i))return i.toString();const r=new TextDecoder("windows-1252"),n=[];for(let t=0;t<i.length;){const s=i.indexOf(10,
t)+1||i.length,u=i.subarray(t,s);n.push((0,o.isUtf8)(u)?u.toString():r.decode(u,{stream:!0})),t=s}return n.join("")}}),57972:((a,p,e)=>{
e.d(p,{$:()=>c,_:()=>d});var o=e(31732),g=e(19618),f=e(7068);const O=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
d={digest:""},c=(l,i)=>{const r=l.text.trimEnd();if(r==="-"&&i.origin.positional)return i.add(l.number,f.Wo,d);const[,n,
t]=O.exec(r)??[];if(n&&t&&(0,o.LP)(n)&&!i.isFile(n))return i.add(l.number,f.Wo,(0,g.rP)(t,n));if(i.isFile(l.text.slice(r.
length+2)))return!1;const s=r.split(/[ \t]+/,9),u=s.map(v=>(0,g.rP)(v)),w=v=>typeof v!="string"&&(s.length===1||(v.algorithm??
v.lacking)!==void 0);if(s.length>8||!u.every(w))return!1;for(const v of u)i.add(l.number,f.Wo,v);return!0}}),85659:((a,p,e)=>{
e.d(p,{G:()=>l});var o=e(82761),g=e(31732),f=e(19618),O=e(7068);const d=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;function c(i){
const r=Math.max(i.lastIndexOf(") ="),i.lastIndexOf(")="));if(!(r<0))return{nameEnd:r,digest:i.slice(i.indexOf("=",r)+1).
trim()}}const l=({text:i,number:r},n)=>{const t=d.exec(i),s=t&&c(i);if(!t||!s)return!1;const[u,w,v,h]=t;if(v&&(0,f.qv)(v)&&
!(0,g.LP)(v)&&h)return!1;const _=i.slice(u.length,s.nameEnd),E=w?(0,O.E6)(_):_;if(E===void 0)return n.malformed(r,O.oo);
const b=(0,f.rP)(s.digest,v),m=E==="-"||E==="stdin"&&!h;return!v&&!m||v&&!(0,o.jg)(v)&&!(0,g.LP)(v)&&!(0,f.qv)(s.digest)?
!1:n.add(r,m?O.Wo:{name:E},b)}}),31370:((a,p,e)=>{e.d(p,{Pq:()=>n,_9:()=>c,eu:()=>l});var o=e(74296),g=e(24379),f=e(19618),
O=e(96638);const d=/^(?:file|path|tarball|.*(?:name|url))$/i;function c(t){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(t.
slice(0,4096))}async function l(t,s,u,w){return(await e.e(623).then(e.bind(e,85806))).readManifest(t,s,u,w)}function i(t){
return t.some(({key:s,value:u})=>typeof u=="string"?d.test(s)&&!/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(u.split(/[./]/,1)[0]??
""):typeof u=="object"&&u!==null)}async function r(t,s,u){for(const{key:w,value:v,lineOffset:h}of t){let _=typeof v=="st\
ring"?(0,f.rP)(v.trim()):`The value of "${(0,g.ml)(w)}" is not a digest in quotes.`;if(typeof _=="string"&&typeof v=="st\
ring"){const{readUntagged:E}=await e.e(623).then(e.bind(e,98929));_=E(v.trim())}u.add(s.number+h,{name:w},_)}return!0}const n=(t,s)=>{
if(!/^[{[]/.test(t.text)||!c(s.text.slice(t.offset,t.offset+4096))||/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(t.text))return!1;
const u=s.takeRest(t);if(t.text.startsWith("["))return l("json",u,t,s);let w;try{w=(0,O.U)(u)}catch(v){return s.malformed(
t.number,(0,o.gJ)(v))}return i(w)?l("json",u,t,s):r(w,t,s)}}),19618:((a,p,e)=>{e.d(p,{$R:()=>b,Ey:()=>s,Om:()=>n,XN:()=>E,
g_:()=>m,pQ:()=>D,qv:()=>r,rP:()=>h,yw:()=>_});var o=e(82761),g=e(24379),f=e(74296),O=e(31732),d=e(98679);const c=/^[0-9a-f]+$/i,
l=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function r(M){return c.test(M)}function n(M){
return M.match(/[^0-9a-f]/giu)?.length??0}function t(M){const y=P=>Math.abs(o.qY[P].digits-M);return o.TM.reduce((P,A)=>y(
A)<y(P)?A:P)}function s(M){const y=Buffer.from(M,"base64"),P=y.toString(/[-_]/.test(M)?"base64url":"base64").replace(/=+$/,
""),A=P.padEnd(Math.ceil(P.length/4)*4,"=");return M===P||M===A?y.toString("hex"):void 0}function u(M,y){if(M==="")return"\
The digest is empty.";if(/\.\.\.$|…$/.test(M))return"The digest was cut short to fit a table. In PowerShell, use Forma\
t-List or Export-Csv.";const P=/[^0-9a-f]/iu.exec(M);if(P)return`The digest has "${P[0]}" at position ${P.index+1}, whic\
h is not a hex digit.`;const{title:A,digits:T}=o.qY[y??t(M.length)];return`The digest has ${M.length} digits; ${A} has ${T}\
.`}function w(M,y){if(!/^[\w+/=-]{8,}$/.test(M))return`This is no ${(0,g.ml)(y)} digest: ${(0,g.ml)(M)}`;const P=(0,O.dy)(
y);return r(M)&&P.length===1&&P[0]!==M.length?`The digest has ${M.length} digits; ${y} has ${P[0]}.`:{digest:M.toLowerCase(),
lacking:y}}function v(M,y){const P=(0,o.jg)(y);if(!P)return w(M,y);if(M.length===o.qY[P].digits&&r(M))return{digest:M.toLowerCase(),
algorithm:P};const A=r(M)?void 0:s(M);return A?.length===o.qY[P].digits?{digest:A,algorithm:P}:M.length>16&&n(M)>M.length/
3&&!/\.\.\.$|…$/.test(M)?`This is no whole ${o.qY[P].title} digest, in hex or in base64: ${(0,g.ml)(M)}`:u(M,P)}function h(M,y){
if(y===void 0&&(0,o.BY)(M.length)&&r(M))return{digest:M.toLowerCase()};const[,P,A]=l.exec(M)??i.exec(M)??[];return P!==void 0&&
A!==void 0&&(0,O.LP)(P)?y===void 0||(0,o.jg)(y)===(0,o.jg)(P)?v(A,P):`The digest is marked both ${(0,g.ml)(y)} and ${P}.`:
y===void 0?u(M,void 0):v(M,y)}function _(M){return/[0-9a-f]{16}/i.test(M)||/^[0-9a-z]{30,}$/i.test(M)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(M)&&(0,O.LP)(M.split(/[-:]/)[0]??"")}function E(M){return M.split(/\s+/).some(_)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(M)||/[a-z0-9+/]{21}=/i.test(M)}function b(M,y){const P=M.length+1+y.length;return P>8&&(0,o.BY)(P)&&r(M)&&r(y)}const m="\
The digest has a space in place of one of its digits.";function D(M,y){const{digest:P,algorithm:A}=M;if(M.lacking!==void 0)
throw new f.HR((0,d.up)([M]));if(A)return A;for(const T of y)if(o.qY[T].digits===P.length)return T;for(const T of y){const S=(0,o.
IL)(T,P.length);if(S)return S}return(0,o.kM)(P.length)[0]}}),7068:((a,p,e)=>{e.d(p,{E6:()=>O,OS:()=>g,Wo:()=>o,er:()=>c,
oo:()=>d});const o={name:null};function g(l){const i=l.trim();return i===l?{name:i}:{name:i||l,spellings:[...new Set([l,
l.trimStart(),i])]}}const f={"\\":"\\",n:`
`,r:"\r"};function O(l){let i=!0;const r=l.replace(/\\(.?)/gs,(n,t)=>(i&&=Object.hasOwn(f,t),f[t]??""));return i?r:void 0}
const d="The line starts with a backslash, but its name has an unknown escape.",c="Was the file cut short?"}),38106:((a,p,e)=>{
e.d(p,{Go:()=>i,NS:()=>l,Vj:()=>w,_6:()=>c});var o=e(19618);const g=8192,f=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
O="The download probably failed. With curl, pass --fail and --location.";function d(h,_){return{code:"not-a-checksum-fil\
e",message:h,hint:_}}function c(h){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(h)}function l(h){return h.startsWith("version https://git-lfs.github.com/spec/")}function i(h){const _=h.slice(0,g);
if(f.test(_))return!1;const E=_.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return _.includes("\0")||E>1&&E>
_.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=/m,"an mtree specifica\
tion"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifest"],[/^SPDXVersion: /m,
"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,"a Gentoo Man\
ifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
t=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,s=/^(?:<!--[^]*?-->\s*)+/;function u(h){
if(n.test(h)&&!t.test(h)&&!c(h))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(h)?"XML with digests":void 0;const _=h.split(
`
`,12).join(`
`);return _.includes("```")?void 0:r.find(([E])=>E.test(_))?.[1]}function w(h){const _=h.slice(0,g).trimStart().replace(
s,"");if(i(h))return d("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const E=/^[0-9a-f]{32,128} /.
test(_)?void 0:u(_);if(E)return d(`This is ${E}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const b=/^\{/.test(_)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(_)&&!v(h);
if(/^<\?xml/.test(_)&&!t.test(_))return d("This is XML, not a checksum file.","Is it the file that you meant?");if(c(_)||
/^<(?:\?xml|Error>)/.test(_)||b)return d("This is a web page or an error response, not a checksum file.",O);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(_))return d("This is a web page\u2019s error text, not a checksum file.",O);if(l(_))return d("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
_))return d("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function v(h){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(h)&&(0,o.XN)(h.replaceAll('"'," "))}}),96638:((a,p,e)=>{
e.d(p,{U:()=>c,a:()=>O});var o=e(74296),g=e(24379),f=e(76978);function O(l,i){let r=i+1;for(;l[r]!=='"';)r+=l[r]==="\\"?
2:1;return r+1}function d(l,i){let r=0;for(let n=i;;n++){const t=l[n];if(t==='"')n=O(l,n)-1;else if(t==="{"||t==="[")r++;else{
if(r===0&&(t===","||t==="}"))return n;(t==="}"||t==="]")&&r--}}}function c(l){try{JSON.parse(l.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,g.ml)((0,o.gJ)(t),160)}.`,{cause:t})}if(!l.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const i=[];let r=0,n=0;for(let t=l.indexOf('"');t>=0;){const s=O(
l,t),u=l.indexOf(":",s)+1,w=d(l,u);r+=(0,f.aq)(l,n,t),n=t;const v=JSON.parse(l.slice(t,s));i.push({key:v,value:JSON.parse(
l.slice(u,w)),lineOffset:r}),t=l.indexOf('"',w)}return i}}),98679:((a,p,e)=>{e.d(p,{ez:()=>l,lb:()=>c,up:()=>d,zM:()=>f});
var o=e(82761),g=e(24379);const f="";function O(i){const r=new Set(i.map(({lacking:n=""})=>(0,g.ml)(n,30)));return r.delete(
f),(0,g.ml)([...r].join(", "),400)}function d(i){const r=O(i),n=i[0]?.line;return r?{code:"wrong-algorithm",message:`The\
 algorithm ${r} is not supported, and the file has no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"\
unlisted",message:"The file is named, but without a digest.",line:n}}function c(i){const r=O(i);if(r)return{code:"ignore\
d-line",message:`Digests in ${r} were not checked, since that is not supported. Their files have others.`,line:i.find(({
lacking:n})=>n)?.line}}function l(i){const r=new Map;for(const s of i)s.lacking===void 0&&r.set(s.name,s);const n=[],t=[];
for(const s of i){const u=s.lacking===void 0?void 0:r.get(s.name);(u?t:n).push(s),u&&s.size!==void 0&&s.size!==u.size&&n.
push({...u,size:s.size,line:s.line})}return{kept:n,covered:t}}}),60415:((a,p,e)=>{e.d(p,{By:()=>b,IN:()=>w,zw:()=>h});var o=e(
74296),g=e(97099),f=e(82761),O=e(24379),d=e(31370),c=e(31732),l=e(19618),i=e(7068),r=e(38106),n=e(96638),t=e(76978),s=e(
87863);const u=["filename","size","builddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];
function w(m){return u.includes(m.toLowerCase())||(0,c.LP)(m)}function v(m){return(0,f.jg)(m)?m.toLowerCase():m.replace(
/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,D=>D.toLowerCase())}function h(m,D){const M=(0,g.$y)(m.map(([y,P])=>({path:y,value:P})));
return D==="json"?(0,s.o$)(M.map(({path:y,value:P})=>[v(y),P])):M.map(({path:y,value:P})=>`${y}=${P}
`).join("")}function _(m){const{text:D,origin:M}=m,y=M.firstLine??1;if((0,d._9)(D))try{return(0,n.U)(D).map(A=>({...A,line:y+
A.lineOffset}))}catch(A){return m.malformed(y,(0,o.gJ)(A)),[]}const P=[];for(let A=m.take();A;A=m.take()){if(A.text.startsWith(
"#"))continue;const T=A.text.indexOf("="),S=A.text.slice(0,T).trim();T>0?P.push({key:S,value:A.text.slice(T+1),line:A.number}):
m.malformed(A.number,`Not a Key=Value line: ${(0,O.ml)(A.text)}`)}return P}function E({key:m,value:D,line:M},y,P){const A=m.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(A)||(0,c.LP)(m)))return;if(typeof D!="string"&&typeof D!=
"number")return`${m} is not text.`;const S=String(D).trim(),j=(U,k)=>{if(U&&U.value!==k){const x=`${m} is given twice, w\
ith different values.`;P.report({severity:"error",code:"conflict",message:x,line:M})}return{value:k,line:M}};if(A==="fil\
ename")y.filename=j(y.filename,String(D));else if(A==="size"){if(!/^\d{1,15}$/.test(S))return`${m} is not a whole number\
 of bytes.`;y.size=j(y.size,Number(S)),y.lowersCapitals=typeof D=="string"&&(0,d._9)(P.text)}else if(A==="pgpsignature"){
if(S==="")return`${m} is empty.`;y.signature=j(y.signature,S)}else{const U=(0,l.rP)(S,m);if(typeof U=="string")return`${m}\
: ${U}`;P.add(M,i.Wo,U)}}function b(m,D){const M={digests:[],lowersCapitals:!1,problems:[]},y=/"(?:size|filename)"/i.test(
m)?void 0:(0,r.Vj)(m);if(y)return{...M,problems:[{severity:"error",...y,file:D.file}]};(0,t.Ak)(m,D);const P=new t.Lp(m,
D);for(const S of _(P)){const j=E(S,M,P);j&&P.malformed(S.line,j)}const{entries:A,problems:T}=P.finish();return{...M,digests:A,
problems:T}}}),67129:((a,p,e)=>{e.d(p,{y:()=>Ot});var o=e(24379),g=e(32852),f=e(49135),O=e(82761),d=e(19618),c=e(7068);const l=new Uint8Array(
128).map((N,B)=>+!/[0-9a-f]/.test(String.fromCharCode(B))),i=/^(\\?)(\S+)[ \t](.+)$/s;function r(N){return!N.includes(" ")&&
!N.includes("	")?!1:/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s|\s(?:\d+|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i.
test(N)}function n({text:N,number:B},K){const J=N.indexOf(" ");if(J<32||!(0,O.BY)(J)||N[J+1]!==" ")return!1;let q=0;for(let ce=0;ce<
J;ce++)q|=l[N.charCodeAt(ce)]??1;const G=N.slice(J+2);return q||!G||G==="-"||G[0]==="*"||G.length!==G.trim().length||r(G)?
!1:K.add(B,{name:G},{digest:N.slice(0,J)})}function t(N){const B=N[0];if(B===" "||B==="*"){const q=N.slice(1),{name:G,spellings:ce}=(0,c.
OS)(q);return B===" "&&G.startsWith("*")&&G.length>1?{name:G,spellings:[...ce??[G],G.slice(1)]}:{name:G,spellings:ce}}const{
name:K,spellings:J}=(0,c.OS)(N);return K.length>1&&(B==="U"||B==="?")?{name:K,spellings:[...J??[K],K.slice(1)]}:{name:K,
spellings:J}}function s(N,B){const K=(0,d.rP)(N.trimEnd().split(/[ \t]/).at(-1)??"");return typeof K=="string"?!1:K.digest.
length===8?/\.sfv$/i.test(B.origin.file):!/^[ *]/.test(N)}const u=({text:N,number:B},K)=>{const[,J,q,G]=i.exec(N)??[];if(q===
void 0||G===void 0)return!1;const ce=(0,d.rP)(q);if(typeof ce=="string"||q.length===8&&s(G,K))return!1;if((0,d.$R)(q,/^\S*/.
exec(G)?.[0]??""))return K.malformed(B,d.g_);if(G.startsWith("^"))return K.malformed(B,"The ^ mark is shasum\u2019s bits mode\
, which is not supported.");const se=J&&!K.zeroTerminated?(0,c.E6)(G):G;if(se===void 0)return K.malformed(B,c.oo);const pe=t(
se),Ae=pe.name==="-"&&!pe.spellings?.some(Me=>Me!=="-"&&K.isFile(Me));return K.add(B,Ae?c.Wo:pe,ce)};var w=e(57972),v=e(
85659);const h=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,_=/^CertUtil ?:/i,E=/^\w{3,6} hash of (file )?(.+)$/s,
b=5;function m(N){const B=N.trim().split(" "),K=new Set;for(let G=0;G<Math.min(B.length,b+1);G++)for(const ce of[B.length,
B.length-1]){const se=B.slice(G,ce).join(" ");se&&K.add(se),se.length>1&&se.endsWith(")")&&K.add(se.slice(0,-1))}const J=B.
findLast(G=>/[.\\/]/.test(G))??B.at(-1)??"",q=J.includes("(")?J:J.replace(/\)$/,"");return{name:q,spellings:[...K.add(q)]}}
function D(N,B){const[,K,J]=E.exec(N)??[];return J===void 0?m(B):K?{name:J,spellings:[K+J,J]}:{name:J}}const M=(N,B)=>{if(_.
test(N.text))return B.malformed(N.number,"A message from certutil without a digest above it.");const K=N.text.trimEnd();
if(!K.endsWith(":")&&!K.endsWith("\uFF1A"))return!1;const J=K.slice(0,-1).trimEnd(),q=h.exec(J),G=_.test(B.peek(1)?.text??
""),ce=B.peek();if(!q||!ce||!(G||E.test(J)))return!1;const se=ce.text.replace(/\s/g,"");if(!G&&typeof(0,d.rP)(se)=="stri\
ng")return!1;B.take(),G&&B.take();const pe=D(J,J.slice(q.index+q[0].length));return B.add(ce.number,pe,(0,d.rP)(se,q[0]))};
var y=e(74296),P=e(31732),A=e(61811);const T=["path","filepath","relativepath","fullname","filename","file","files","ass\
etname","asset","artifact","artefact","name"],S=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,j=/file|hash|digest|checksum|sum$|value|hex/g;
function U(N,B){const K=N.split(B).map(G=>G.toLowerCase().replace(/[^a-z0-9]/g,"")),J=T.map(G=>K.indexOf(G)).find(G=>G>=
0),q=K.flatMap((G,ce)=>{const se=G.replace(j,"");return se===""?/hash|digest|sum/.test(G)?[{index:ce}]:[]:se==="crc"?[{index:ce,
tag:"crc32"}]:(0,P.LP)(se)?[{index:ce,tag:se}]:[]});if(!(J===void 0||q.length===0))return{count:K.length,file:J,digests:q,
size:K.findIndex(G=>S.test(G)),algorithm:K.findIndex(G=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(G))}}function k(N,B){const[
K="",...J]=N.map(G=>G.trim());if(!K.startsWith("#"))return K===""&&J.every(G=>G==="");const q=G=>(0,d.yw)(G)||/^#?[0-9a-f]{7,8}$/i.
test(G);return/^#\s/.test(K)&&!B.isFile(K)||!(q(K)||J.some(q))}function x(N,B,K,J){if(N.some(se=>se.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(se))&&J.malformed(B,"A quoted cell runs on over lines that hold a digest. I\
s a quote unpaired?"),k(N,J))return;if(N.slice(K.count).some(se=>se.trim())){J.malformed(B,"The row has more cells than \
the header. Quote a name with commas.");return}const q=se=>N[se]?.trim()??"",G=(0,A.i)(q(K.size),B,J),ce=K.digests.filter(
({index:se})=>q(se));for(const{index:se,tag:pe}of ce.length>0?ce:K.digests.slice(0,1)){const Ae=(0,d.rP)(q(se),pe??(q(K.
algorithm)||void 0));J.add(B,(0,c.OS)(N[K.file]??""),Ae,G)}}async function Y(N,B,K,J){const{parse:q}=await e.e(829).then(
e.bind(e,25175)),G=J.takeRest(N).replace(/\r\n?/g,`
`);let ce=0;try{q(G,{delimiter:B,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(se,{lines:pe})=>{const Ae=N.number+ce;return(!(ce===0||U(se.join(`
`),`
`)?.count===K.count)||se.some(d.XN))&&x(se,Ae,K,J),ce=pe,null}})}catch(se){if(!String(se.code).includes("CSV_"))throw se;
const pe=(0,o.ml)((0,y.gJ)(se).split(":")[0]??"").toLowerCase();J.malformed(N.number+ce,`The table cannot be read from h\
ere on: ${pe}.`)}return!0}const te=(N,B)=>{if(/^"?sep=[,;\t]"?\s*$/.test(N.text))return!0;if(N.text.length>4096)return!1;
for(const K of[",",";","	"]){const J=B.text.slice(N.offset,N.offset+N.indent+N.text.length),q=N.text.includes(K)&&U(J,K);
if(q)return Y(N,K,q,B)}return!1},ae=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,he=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,we=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
Pe=new WeakMap;function re(N){if(/^(?:files|md5sum)$/i.test(N))return"md5";const B=N.replace(/^checksums-/i,"");return B!==
N||(0,P.LP)(B)?B:void 0}function H({text:N,number:B},K,J){const q=re(K),[,G,ce,se]=he.exec(N.trimEnd())??[];if(q===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(N)&&J.malformed(B,`An entry under ${K}, which is no checksum field.`);else if(G===void 0||se===
void 0)J.malformed(B,`A line under ${K} needs a digest, a size and a name.`);else{const pe=se.split(" "),Ae=/^files$/i.test(
K)&&pe.length===3?pe[2]:se;J.add(B,{name:Ae},(0,d.rP)(G,q),{size:Number(ce)})}}const ee=(N,B)=>{const[K,J]=ae.exec(N.text)??
[];if(K===void 0||J===void 0||(Pe.has(B)||Pe.set(B,we.test(B.text)),!Pe.get(B)))return!1;const q=N.text.slice(K.length).
trim();if(!/[\s./]/.test(q)&&(0,d.yw)(q)&&!/(?:^|-)commit$/i.test(J))return!1;q&&re(J)&&B.malformed(N.number,`${J} has t\
ext on its own line.`);const ce=se=>se.indent>N.indent;for(let se=B.takeIf(ce);se;se=B.takeIf(ce))H(se,J,B);return!0},X=/^([A-Za-z][\w-]{1,15}) =/;
function ie(N){if(N.length>256)return!1;const B=N.trim().split(/ +/),K=B.filter(G=>/^(?:[0-9a-f]{2}){1,4}$/i.test(G)),J=new Set(
K.map(G=>G.length)),q=B.join("");return K.length>=3&&J.size<=3&&q.length>=24&&(0,d.Om)(q)<=1}function oe({text:N}){return N.
length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(N)}function de(N){const[B,K]=X.exec(N)??[];return B&&K&&(0,P.
LP)(K)?{tag:K,groups:N.slice(B.length)}:{groups:N}}const fe=(N,B)=>{const K=N.text.lastIndexOf(":"),J=K>0?N.text.slice(0,
K):null;let{tag:q,groups:G}=de(N.text.slice(K+1).trim());const ce=J!==null&&G.trim()==="";if(ce){const Me=de(B.peek()?.text??
"");q??=Me.tag,G=Me.groups}if(!ie(G))return!1;ce&&B.take();const se=Me=>oe(Me)&&(J!==null||Me.indent>N.indent||!ie(Me.text));
for(let Me;G.length<512&&(Me=B.takeIf(se));)G+=Me.text;const pe=J!==null&&q===void 0&&(0,P.LP)(J)&&!B.isFile(J),Ae=(0,d.
rP)(G.replace(/\s/g,""),pe?J:q);return B.add(N.number,J===null||pe?c.Wo:{name:J},Ae)};function me({text:N,number:B},K,J){
const q=N.split(","),G=K[0]==="size"?q[0]:void 0;if(q.length<K.length||G!==void 0&&!/^\d{1,15}$/.test(G)){J.malformed(B,
`The row does not have the columns ${K.join(",")}.`);return}const ce=(0,c.OS)(q.slice(K.length-1).join(","));K.slice(0,-1).
forEach((se,pe)=>{if(se==="size")return;const Ae=(0,d.rP)(q[pe]??"",se);J.add(B,ce,Ae,G===void 0?{}:{size:Number(G)})})}
const _e=(N,B)=>{if(!N.text.startsWith("%%%% "))return!1;if(N.text.startsWith("%%%% HASHDEEP-"))return!0;const K=N.text.
slice(5).trim().split(","),J=K.slice(0,-1).filter(G=>G!=="size");if(K.at(-1)!=="filename"||J.length===0)return B.malformed(
N.number,"A hashdeep header needs an algorithm and ends in filename.");const q=({text:G})=>!G.startsWith("%%%% ");for(let G=B.
takeIf(q);G;G=B.takeIf(q))/^#(?:[#\s]|$)/.test(G.text)||me(G,K,B);return!0};var ye=e(31370);const ge=11;function be(N){const B=Math.
max(N.lastIndexOf(" "),N.lastIndexOf("	"))+1;return[N.slice(0,B).trimEnd(),N.slice(B)]}function Ie(N){if(!N.endsWith(":")||
N.length===1)return{name:N};const B=N.slice(0,-1).trimEnd(),K=/^"(.+)"$|^'(.+)'$/s.exec(B),J=K?.[1]??K?.[2];return J?{name:J,
spellings:[B,J]}:{name:B}}const De=({text:N,number:B},K)=>{const[J,q]=be(N.trimEnd());let G=J;const ce=(0,d.rP)(q);if(typeof ce==
"string"||G==="")return!1;const se=/^\S*/.exec(G)?.[0]??"";if(se.length>=30&&!/[./:]/.test(se)&&(0,d.yw)(se))return!1;if((0,d.
$R)(be(G)[1],q))return K.malformed(B,d.g_);const pe=[ce];for(;pe.length<ge&&ce.digest.length>8;){const[Ae,Me]=be(G),Ze=/^[0-9a-f]{8}$/i.
test(Me)&&G.endsWith(`  ${Me}`)&&!K.isFile(G)||(0,d.yw)(Me)&&!/[./]/.test(Me),$e=Ae&&Ze&&(0,d.rP)(Me);if(!$e||Me.endsWith(
":"))break;if(typeof $e=="string")return K.malformed(B,$e);pe.unshift($e),G=Ae}for(const Ae of pe)K.add(B,Ie(G),Ae);return!0},
Te=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,ve=(N,B)=>{if(!Te.test(N.text))return!1;const K=new Map;let J=N.number;const q=({
text:se})=>{const pe=Te.exec(se)?.[1];return pe!==void 0&&!K.has(pe)};for(let se=N;se;se=B.takeIf(q)){const[pe="",Ae=""]=Te.
exec(se.text)??[],Me=se.indent+pe.length,Be=$e=>$e.indent>=Me&&!Te.test($e.text);let Ze=se.text.slice(pe.length);for(let $e=B.
takeIf(Be);$e;$e=B.takeIf(Be))Ze+=$e.text;K.set(Ae,Ze.trim()),Ae==="Hash"&&(J=se.number)}const G=K.get("Path"),ce=(0,d.rP)(
K.get("Hash")??"",K.get("Algorithm"));return B.add(J,G?{name:G}:c.Wo,ce)},Fe=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
qe=/^-[- \t]*$/;function et(N,B){return Fe.test(N.text.trimEnd())&&N.text.includes("Hash")&&qe.test(B?.text??"")}function lt(N,B,K){
const J=new Map,q=B.includes("Path")?B.indexOf("Path"):B.length;let G=N.text.trimEnd();for(const Me of B.slice(0,q)){const Be=/^\S*/.
exec(G)?.[0]??"";J.set(Me,Be),G=G.slice(Be.length).trimStart()}for(const Me of B.slice(q+1).reverse()){const Be=Math.max(
G.lastIndexOf(" "),G.lastIndexOf("	"))+1;J.set(Me,G.slice(Be)),G=G.slice(0,Be).trimEnd()}if(G&&q===B.length){K.malformed(
N.number,"The row has more columns than the table.");return}const ce=J.get("Hash")??"",pe=(0,d.$R)(ce,/^\S*/.exec(G)?.[0]??
"")?d.g_:(0,d.rP)(ce,J.get("Algorithm")),Ae=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(G);K.add(N.number,G?{name:G}:c.Wo,pe,
Ae?{cutShort:Ae}:{})}const dt=(N,B)=>{if(!/^[AHP]/.test(N.text)||!et(N,B.peek()))return!1;B.take();const K=N.text.trim().
split(/\s+/),J=q=>!et(q,B.peek(1));for(let q=B.takeIf(J);q;q=B.takeIf(J))/^#(?:\s|$)/.test(q.text)||lt(q,K,B);return!0},
ft=[ye.Pq,_e,ee,ve,dt,M],ct=[v.G,fe,w.$,u,te,De],ut=65536,He=/^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m,Je=[/^version: /m,
/^(?:files:\s*$|path: )/m,/^[ -]{0,8}sha(?:512|2):/m],ze=/^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;
function Xe({text:N,origin:B}){const K=N.slice(0,ut);return He.test(K)||Je.every(J=>J.test(K))?!0:/\.ya?ml$/i.test(B.file)&&
ze.test(K)}function ht(N,B){return/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(N.text)?Xe(B)&&(0,ye.eu)("yam\
l",B.takeRest(N),N,B):!1}var mt=e(38106),tt=e(76978);const gt=1e4,pt=.005,Et=200,yt=/^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i;
async function st(N,B,K){for(const J of N){const q=J(B,K);if(q&&await q)return!0}return!1}class bt{scanner;labels;loose;isAtTop=!0;strays=0;soundEntries=0;constructor(B){
this.scanner=B,this.labels=new g.gC(B)}async readAll(B){const{scanner:K}=this;let J=0;for(let q=K.take();q;q=K.take())++J%
4096===0&&B?.due&&await B.rest(),n(q,K)?this.soundEntries++:await this.read(q);return this.loose?.finish(),(0,f.e)(K),K.
finish()}async read(B){const{scanner:K}=this,{entries:J}=K,q=J.length;if((0,g.Cn)(B,K))return/^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.
test(B.text.slice(0,512))&&(this.loose??await this.loadLoose()).readHeading(B)?void 0:(this.labels.read(B.text,"comment"),
this.countStray(B,/^#\d/.test(B.text)?1:pt));const G=this.isAtTop&&q===0;this.isAtTop=!1,G&&await ht(B,K)||await st(ft,B,
K)||!yt.test(B.text)&&(this.loose??await this.loadLoose()).read(B)||await st(ct,B,K)||(this.loose??await this.loadLoose()).
setAside(B);const se=J.length>q?J.at(-1)?.name??"":void 0;se===void 0||se.split(" ",4).length===4&&!K.isFile(se)?this.countStray(
B,1):this.soundEntries+=J.length-q}countStray(B,K){if(this.strays+=K*Math.ceil(B.text.length/Et),this.strays<gt||this.strays<
this.soundEntries*20)return;const J=`This is other text, not a checksum file: up to line ${(0,o.ai)(B.number)}, hardly a\
 line is an entry.`;this.scanner.refuse(J,"Is it a log, or are the file and its checksum file swapped?")}async loadLoose(){
const B=await e.e(963).then(e.bind(e,64617));return this.loose=new B.LooseReader(this.scanner,this.labels)}}async function Ot(N,B,K){
const J=(0,mt.Vj)(N);return J?{entries:[],problems:[{severity:"error",...J,file:B.file}]}:((0,ye._9)(N)||(0,tt.Ak)(N,B),
new bt(new tt.Lp(N,B)).readAll(K))}}),76978:((a,p,e)=>{e.d(p,{Ak:()=>i,Lp:()=>l,aq:()=>r});var o=e(74296),g=e(36419),f=e(
24379),O=e(31732),d=e(98679);const c=1e3;class l{text;origin;entries=[];errors=0;refusal;labels=[];meanings=new Map;hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(t,s){
this.text=t,this.origin=s,this.nextNumber=s.firstLine??1;const u=t.endsWith("\0")||t.endsWith(`\0
`);this.lineEnd=u?"\0":t.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(t){return t!==""&&(this.origin.isFile?.(t)??!1)}mayBeCut(t){const s=/[\r\n\0]/.
test(this.text.at(-1)??"");return t===this.nextNumber-1&&(!s||this.origin.positional===!0)}peek(t=0){for(;this.ahead.length<=
t;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[t]}take(){return this.ahead.shift()??this.
readLine()}takeIf(t){const s=this.peek();return s&&t(s)?this.take():void 0}takeRest(t){return this.ahead.length=0,this.position=
this.text.length,this.text.slice(t.offset)}label(t){this.labels=t,this.meanings.clear()}meaningOfLength(t){let s=this.meanings.
get(t);if(s===void 0){const u=this.labels.flatMap(v=>(0,O.Pr)(v,t)??[]);s=(new Set(u.map(({algorithm:v})=>v)).size===1?u[0]:
(0,O.eD)(this.origin.file)(t))??null,this.meanings.set(t,s)}return s}add(t,s,u,w){if(typeof u=="string")return this.malformed(
t,u);if(s.name===""||s.name?.includes("\0"))return this.malformed(t,"The name is empty or holds a NUL character.");if(this.
entries.length>=g.th){const E=`More than ${(0,f.ai)(g.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"\
limit",message:E,file:this.origin.file,line:t})}const h=u.algorithm!==void 0||u.lacking!==void 0?u:this.meaningOfLength(
u.digest.length),_={name:s.name,digest:u.digest,algorithm:h?.algorithm,line:t};return h?.lacking!==void 0&&(_.lacking=h.
lacking,this.hasLacking=!0),s.spellings&&(_.spellings=s.spellings),this.entries.push(w?Object.assign(_,w):_),!0}malformed(t,s){
return this.report({severity:"error",code:"malformed-line",message:s,line:t})}refuse(t,s,u){const w={file:this.origin.file,
...u&&{line:u},...s&&{hint:s}};this.refusal??={severity:"error",code:"not-a-checksum-file",message:t,...w},this.ahead.length=
0,this.position=this.text.length}report(t){return t.severity==="error"&&this.errors++,this.problems.length<c?this.problems.
push({...t,file:this.origin.file}):t.severity==="error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],
problems:[this.refusal]};const t=this.origin.positional&&this.entries[0]?.name===null;if(!this.hasLacking||t)return{entries:this.
entries,problems:this.allProblems()};const{kept:s,covered:u}=(0,d.ez)(this.entries),w=(0,d.lb)(u);return w&&this.report(
{severity:"warning",...w}),{entries:s,problems:this.allProblems()}}allProblems(){const t=this.problems.toSorted((w,v)=>(w.
line??0)-(v.line??0));if(this.undescribed===0)return t;const s=`${(0,f.U9)(this.undescribed,"more line")} cannot be read\
.`,{file:u}=this.origin;return[...t,{severity:"error",code:"malformed-line",message:s,file:u}]}readLine(){const{text:t,lineEnd:s}=this;
for(;this.position<t.length;){const u=this.position;let w;if(typeof s=="string")w=t.indexOf(s,u),w<0&&(w=t.length),this.
position=w+1;else{s.lastIndex=u;const _=s.exec(t);w=_?.index??t.length,this.position=_?s.lastIndex:w}const v=this.nextNumber++,
h=t.slice(u,w).trimStart();if(h)return{text:h,indent:w-u-h.length,number:v,offset:u}}}}function i(n,{file:t,firstLine:s=1}){
const u=g.by.bytes,w=Math.floor(u/3),v=h=>h===10||h===13||h===0;for(let h=w-1;h<n.length;h+=w){let _=h,E=h;for(;_>0&&!v(
n.charCodeAt(_-1));)_--;for(;E<n.length&&E-_<=u&&!v(n.charCodeAt(E));)E++;if(!(Buffer.byteLength(n.slice(_,E))<=u))throw(0,g.
g$)(g.by,{file:t,line:s+r(n,0,_)})}}function r(n,t,s){let u=0;for(let w=t;w<s;w++){const v=n.charCodeAt(w);(v===10||v===
13&&n.charCodeAt(w+1)!==10)&&u++}return u}}),61811:((a,p,e)=>{e.d(p,{i:()=>f,t:()=>g});var o=e(24379);function g(O){const d=O.
replace(/ ?(?:bytes?|B)$/i,""),c=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(d)?d.replace(/\D/g,""):d.replace(/[.,]00?$/,
"");return/^\d{1,15}$/.test(c)?Number(c):void 0}function f(O,d,c){const l=g(O);if(l!==void 0)return{size:l};const i=`The\
 size "${(0,o.ml)(O)}" is not a number of bytes, and was not checked.`;return O&&c.report({severity:"warning",code:"igno\
red-line",message:i,line:d}),{}}}),87863:((a,p,e)=>{e.d(p,{Jc:()=>O,o$:()=>c,ss:()=>l});var o=e(82761);const g={"\\":"\\\\",
"\n":"\\n","\r":"\\r"};function f(i){if(i==="-")return["","./-"];const r=i.replace(/[\\\n\r]/g,n=>g[n]??n);return[r===i?
"":"\\",r]}function O(i,r){const[n,t]=f(r);return`${n}${i}  ${t}
`}function d({name:i,algorithm:r,digest:n}){const[t,s]=f(i);return`${t}${o.qY[r].tag} (${s}) = ${n}
`}function c(i){return`{
${i.map(([n,t])=>`  ${JSON.stringify(n)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function l(i,r){switch(r){case"gnu":return i.map(({digest:n,name:t})=>O(n,t)).join("");case"bsd":return i.map(d).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return c(i.map(({name:n,digest:t})=>[n,t]))}}}),76156:((a,p,e)=>{e.d(p,{Bz:()=>d,Fo:()=>O,hZ:()=>c});
var o=e(36419),g=e(46789),f=e(78862);async function O(l,i){const r=[];let n=0;for await(const t of l){if(n+=t.length,n>i.
bytes)throw(0,o.g$)(i);r.push(t)}return Buffer.concat(r,n)}async function d(l,i){await(0,f.iA)(i);const r=new g.Y(i);for await(const n of l)
r.update(n);return{size:r.size,digests:r.finish()}}async function*c(l,i,r){await(0,f.iA)(i);const n=new g.Y(i);for await(const t of l)
n.update(t),yield t;r({size:n.size,digests:n.finish()})}}),46789:((a,p,e)=>{e.d(p,{Y:()=>g,o:()=>f});var o=e(78862);class g{running;size=0;constructor(d){
this.running=d.map(c=>[c,(0,o.lc)(c).start()])}update(d){this.size+=d.length;for(const[,c]of this.running)c.update(d);return this}finish(){
return Object.fromEntries(this.running.map(([d,c])=>[d,c.digest("hex")]))}}function f(O,d){return(0,o.lc)(O).digestOf(d)}}),
45971:((a,p,e)=>{e.d(p,{zB:()=>te,OP:()=>Pe});var o=e(36419),g=e(97099),f=e(82761);function O(re){return new SharedArrayBuffer(
re*4)}function d(re,H,ee){const X=[];for(let De=0;De<re.length;De+=ee){const Te=re.slice(De,De+ee);X.push(Te.map(ve=>ve.
path).join("\0"))}const ie=X.reduce((De,Te)=>De+Buffer.byteLength(Te),0),oe=Buffer.from(new SharedArrayBuffer(ie)),de=new Uint32Array(
O(X.length));let fe=0;X.forEach((De,Te)=>de[Te]=fe+=oe.write(De,fe));const me=new Uint32Array(O(re.length)),_e=[],ye=new Map;
let ge,be=0;re.forEach(({algorithms:De},Te)=>{if(De!==ge){const ve=De.join();be=ye.get(ve)??_e.push(De)-1,ye.set(ve,be),
ge=De}me[Te]=be});const Ie=new Int32Array(O(1));return{prefix:H,batchSize:ee,paths:oe,batchEnds:de,setOfJob:me,algorithmSets:_e,
nextBatch:Ie}}function c(re){const H=Atomics.add(re.nextBatch,0,1);return H<re.batchEnds.length?H*re.batchSize:void 0}function l({
nextBatch:re,batchEnds:H}){return Math.min(Atomics.exchange(re,0,H.length),H.length)}function i(re,H){const ee=H/re.batchSize;
return Buffer.from(re.paths.buffer).toString("utf8",re.batchEnds[ee-1]??0,re.batchEnds[ee]).split("\0").map((X,ie)=>({path:X,
algorithms:re.algorithmSets[re.setOfJob[H+ie]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(H,ee,{
prefix:X,batchSize:ie,helpers:oe}){this.paths=H,this.algorithm=ee;const de=[ee];this.table=d(H.sort().map(fe=>({path:fe,
algorithms:de})),X,ie);for(const fe of oe)fe.onReply=me=>{me.type==="batch"&&(this.batches[me.start/ie]=me.results,this.
batchesDone++)},fe.send({type:"table",table:this.table})}async end(H){const ee=l(this.table);await H.until(()=>this.batchesDone===
ee)}resultFor({path:H,algorithms:ee}){const{paths:X,algorithm:ie,table:oe}=this;if(ee.length!==1||ee[0]!==ie)return;for(;X[this.
next]!==H&&(X[this.next]??H)<H;)this.next++;const de=this.batches[Math.floor(this.next/oe.batchSize)],fe=this.next%oe.batchSize,
me=X[this.next]===H&&de?.digests[fe];if(!me)return;const _e={size:de.sizes[fe],digests:{}};return _e.digests[ie]=me,_e}}
var n=e(73024),t=e(10662),s=e(6544),u=e(46789);const w=256*1024;class v{buffer=Buffer.allocUnsafeSlow(w);read(H,ee,X,ie){
let oe=0,de="";try{const fe=(0,t.Tq)(H);try{oe=fe.stats.size,oe<w?de=this.hashSmall(fe,ee):ie&&(de=this.hashLarge(fe,ee,
ie))}finally{(0,n.closeSync)(fe.fd)}}catch(fe){X.findings.push([X.sizes.length,(0,s.Gd)(fe)])}X.sizes.push(oe),X.digests.
push(de)}hashSmall(H,ee){let X=0,ie;do ie=(0,n.readSync)(H.fd,this.buffer,X,w-X,X),X+=ie;while(ie>0&&X<H.stats.size);(0,t.
jr)(H,X);const oe=new Uint8Array(this.buffer.buffer,0,X);let de="";for(const fe of ee)de+=(0,u.o)(fe,oe);return de}hashLarge(H,ee,X){
const ie=new u.Y(ee);for(const oe of(0,t.gZ)(H,this.buffer))ie.update(oe),X(oe.length);return Object.values(ie.finish()).
join("")}}const h=1024*1024,_=16,E={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2\
b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function b(re,H){const ee=Array.
from({length:H},()=>({cost:0,names:[]}));for(const X of re.toSorted((ie,oe)=>E[oe]-E[ie])){const ie=ee.reduce((oe,de)=>de.
cost<oe.cost?de:oe);ie.cost+=E[X],ie.names.push(X)}return ee.map(({names:X})=>X)}function m(re,H){const ee={helper:re,chunksDone:0};
return re.onReply=X=>{X.type==="chunk-done"&&ee.chunksDone++,X.type==="digests"&&(ee.digests=X.digests)},re.send({type:"\
begin",algorithms:H}),ee}class D{threads;meter;pacer;ring=[];buffer;constructor(H,ee,X){this.threads=H,this.meter=ee,this.
pacer=X}async readInPlace(H,ee){const X=new u.Y(ee);let ie;try{ie=(0,t.Tq)(H);for(const oe of(0,t.gZ)(ie,this.buffer??=new Uint8Array(
w)))X.update(oe),this.meter.addBytes(oe.length),this.pacer.due&&await this.pacer.rest();return{size:X.size,digests:X.finish()}}catch(oe){
return this.threads.requireAlive(),(0,s.Gd)(oe)}finally{ie&&(0,n.closeSync)(ie.fd)}}async readAhead(H,ee,X=[]){const[ie=[],
...oe]=b(ee,X.length+1),de=X.map((ve,Fe)=>m(ve,oe[Fe]??[])),fe=de.length>0?_:2,me=new u.Y(ie);let _e=0,ye=0;const ge=()=>this.
ring[_e++%fe]??=new Uint8Array(new SharedArrayBuffer(h)),be=()=>de.every(ve=>ye+1-ve.chunksDone<fe);let Ie;try{for await(const ve of(0,t.
zO)(H,ge,this.pacer.signal)){for(const Fe of de)Fe.helper.send({type:"chunk",chunk:ve});ye++,me.update(ve),this.meter.addBytes(
ve.length),await this.threads.until(be)}}catch(ve){this.threads.requireAlive(),Ie=(0,s.Gd)(ve)}for(const ve of de)ve.helper.
send({type:"finish"});if(await this.threads.until(()=>de.every(ve=>ve.digests)),Ie)return Ie;const De=me.finish();for(const ve of de)
Object.assign(De,ve.digests);const Te=Object.fromEntries(ee.map(ve=>[ve,De[ve]]));return{size:me.size,digests:Te}}}var M=e(
78862),y=e(76760),P=e(73136),A=e(74296);const T=16;function S(re){try{return(0,n.readFileSync)(re,"latin1").trim().split(
" ").map(Number)}catch{return[]}}function j(re="/sys/fs/cgroup"){const[H=NaN,ee=NaN]=[...S(`${re}/cpu.max`),...S(`${re}/\
cpu/cpu.cfs_quota_us`),...S(`${re}/cpu/cpu.cfs_period_us`)];return H>0&&ee>0?Math.ceil(H/ee):1/0}function U(){const re=Number(
process.env.SUMGATE_THREADS);if(Number.isInteger(re)&&re>0)return Math.min(re,T);const H=process.getBuiltinModule("node:\
os").availableParallelism();return Math.min(H,j(),T)}class k{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(H){
this.signal=H,H.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(H){if(H>this.helpers.length)for(this.allowed??=
U()-1;this.helpers.length<Math.min(H,this.allowed);)this.start();return this.helpers}async until(H){for(;;){if(this.requireAlive(),
H())return;await new Promise(ee=>this.wake=ee)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(H=>H.terminate())))}start(){const{Worker:H}=process.getBuiltinModule("n\
ode:worker_threads"),ee=(0,y.join)((0,y.dirname)((0,P.fileURLToPath)(import.meta.url)),"worker.js"),X=new H(ee,{execArgv:[]}),
ie={send:oe=>X.postMessage(oe),onReply:()=>{}};X.on("message",oe=>{ie.onReply(oe),this.wake?.()}),X.on("error",oe=>this.
died((0,A.gJ)(oe))),X.on("exit",oe=>this.died(`it exited with code ${oe}`)),this.workers.push(X),this.helpers.push(ie)}died(H){
this.death??=new A.HR({code:"internal",message:`A hashing worker died: ${H}.`}),this.wake?.()}}const x=128,Y=8,te=2048,ae=32*
o.D6;function he(re,H){const ee={};let X=0;for(const ie of H)ee[ie]=re.slice(X,X+=f.qY[ie].digits);return ee}function we(re){
const H=new Set;let ee;for(const{algorithms:X}of re){if(X!==ee)for(const ie of X)H.add(ie);ee=X}return[...H]}class Pe{prefix;meter;pacer;threads;smallReader=new v;largeReader;headStart;turn=Promise.
resolve();constructor(H,ee,X){this.prefix=H,this.meter=ee,this.pacer=X,this.threads=new k(X.signal),this.largeReader=new D(
this.threads,ee,X)}prepareFor(H){return this.threads.enlist(Math.floor(H/te))}startEarly(H,ee){const X=this.prepareFor(H.
length);X.length===0||(0,M.H0)(ee)||(this.headStart=new r(H,ee,{prefix:this.prefix,batchSize:x,helpers:X}))}hash(H){const ee=this.
turn.then(()=>this.hashNow(H));return this.turn=ee.catch(()=>{}),ee}close(){return this.threads.close()}async hashNow(H){
await(0,M.iA)(we(H));const ee=new Array(H.length),X=await this.takeHeadStart(H,ee),ie=[];return await this.hashSmall(X?.
map(oe=>H[oe])??H,(oe,de,fe)=>{const me=X?.[oe]??oe;fe?ee[me]=fe:ie.push({...H[me],index:me,size:de})}),ie.length>0&&await this.
hashLarge(ie,ee),ee}async takeHeadStart(H,ee){const{headStart:X,meter:ie}=this;if(!X)return;this.headStart=void 0,await X.
end(this.threads);const oe=[];let de=0;return H.forEach((fe,me)=>{const _e=X.resultFor(fe);if(!_e)return void oe.push(me);
ee[me]=_e,de+=_e.size}),ie.files+=H.length-oe.length,ie.addBytes(de),oe}async hashSmall(H,ee){const X=(oe,de)=>{let fe=0;
this.unpack(H,oe,de,(me,_e,ye)=>{ye&&(fe+=_e),ee(me,_e,ye)}),this.meter.addBytes(fe)},ie=H.length>x?this.prepareFor(H.length):
[];await this.shareOut(H,{helpers:ie,batchSize:x,take:X},async oe=>{const de={sizes:[],digests:[],findings:[]};for(const fe of H.
slice(oe,oe+x))this.smallReader.read((0,g.FC)(this.prefix,fe.path),fe.algorithms,de),de.sizes.length%Y===0&&this.pacer.due&&
await this.pacer.rest();X(oe,de)})}async hashLarge(H,ee){H.sort((ge,be)=>be.size-ge.size);let X=H.reduce((ge,be)=>ge+be.
size,0);this.meter.expectBytes(X);const{largeReader:ie}=this,oe=async(ge,be)=>{ee[ge.index]=await be((0,g.FC)(this.prefix,
ge.path),ge.algorithms),this.meter.files++};for(let ge=H[0];ge;ge=H[0]){const be=ge.algorithms.length-1;if(be===0||ge.size<
ae||ge.size*3<X*2)break;const Ie=this.threads.enlist(be).slice(0,be);await oe(ge,(...De)=>ie.readAhead(...De,Ie)),X-=ge.
size,H.shift()}const de=(ge,be)=>this.unpack(H,ge,be,(Ie,De,Te)=>{Te&&(ee[H[Ie].index]=Te)}),fe=Math.min(H.length-1,Math.
floor(X/ae)),me=H.length>1?this.threads.enlist(fe):[],_e={helpers:me,batchSize:1,take:de,bytesRead:this.meter.sharedBytes},
ye=(...ge)=>me.length>0?ie.readInPlace(...ge):ie.readAhead(...ge);await this.shareOut(H,_e,ge=>oe(H[ge],ye))}async shareOut(H,ee,X){
const{helpers:ie,batchSize:oe,take:de,bytesRead:fe}=ee;if(ie.length===0){for(let ye=0;ye<H.length;ye+=oe)await X(ye);return}
const me=d(H,this.prefix,oe);let _e=me.batchEnds.length;for(const ye of ie)ye.onReply=ge=>{ge.type==="batch"&&(de(ge.start,
ge.results),_e--)},ye.send({type:"table",table:me,bytesRead:fe});for(let ye=c(me);ye!==void 0;ye=c(me))await X(ye),_e--,
this.threads.requireAlive();await this.threads.until(()=>_e===0)}unpack(H,ee,X,ie){const oe=new Map(X.findings);X.sizes.
forEach((de,fe)=>{const me=X.digests[fe],{algorithms:_e}=H[ee+fe],ye=me?{size:de,digests:he(me,_e)}:oe.get(fe);ye&&this.
meter.files++,ie(ee+fe,de,ye)})}}}),78862:((a,p,e)=>{e.d(p,{CE:()=>w,H0:()=>t,iA:()=>u,lc:()=>s});var o=e(77598),g=e.n(o),
f=e(82761),O=e(74296);const d={blake2b:"blake2b512",blake2s:"blake2s256"};function c(){const{crc32:v}=process.getBuiltinModule(
"node:zlib");let h=0;return{update:_=>_.length>0&&(h=v(_,h)),digest:()=>h.toString(16).padStart(8,"0")}}const l={start:c,
digestOf(v){const h=c();return h.update(v),h.digest("hex")}},i=new Map([["crc32",l]]);function r(v){return v==="blake3"||
v==="blake2b-256"}function n(v){const h=d[v]??v;try{(0,o.createHash)(h)}catch{return null}return{start:()=>(0,o.createHash)(
h),digestOf:_=>(0,o.hash)(h,_,"hex")}}function t(v){return r(v)?!1:(i.has(v)||i.set(v,n(v)),i.get(v)===null)}function s(v){
const h=i.get(v);if(h)return h;if(t(v))throw new O.HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${f.
qY[v].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const _=i.get(v);if(!_)
throw new Error(`${v} was used before it was prepared.`);return _}async function u(v){for(const h of v){if(r(h)&&!i.has(
h)){const{wasmProvider:_}=await e.e(714).then(e.bind(e,44902));i.set(h,await _(h))}s(h)}}async function w(v){const{digits:h}=f.
qY[v],_=f.TM.filter(E=>E!==v&&f.qY[E].digits===h&&!t(E));return await u(_),_}}),43197:((a,p,e)=>{e.d(p,{a:()=>o});function o(g){
return"digests"in g}}),5176:((a,p,e)=>{e.d(p,{$L:()=>i,HP:()=>r,Nk:()=>l,TH:()=>t,w2:()=>c});var o=e(82761),g=e(67786),f=e(
24379);const O=new Map(o.TM.map(s=>[s,[s]])),d=new Map(o.TM.map(s=>[s,Object.freeze([Object.freeze((0,g.bF)(s))])]));function c(s){
const[u]=s;return!u||s.length>1?[...new Set(s.map(({algorithm:w})=>w))]:O.get(u.algorithm)??[]}function l(s){return s.length<
2?[]:c(s).flatMap(u=>{const[w,...v]=s.filter(E=>E.algorithm===u),h=v.find(({entry:E})=>E.digest!==w?.entry.digest);if(!w||
!h)return[];const _=({file:E,entry:b})=>`${b.digest} (${E}, line ${b.line})`;return(0,g.gz)(u,{code:"conflict",message:`\
Two different ${o.qY[u].title} digests are given: ${_(w)} and ${_(h)}.`,hint:"Was a new list appended to an old one?",file:h.
file,line:h.entry.line})})}function i(s,u=[]){return u.filter(w=>!s.some(v=>v.algorithm===w)).map(w=>{const v=c(s).map(_=>o.
qY[_].title),h=v.length>0?`only ${v.join(", ")} is`:"no digest is";return(0,g.gz)(w,{code:"wrong-algorithm",message:`alg\
orithm demands ${o.qY[w].title}, but ${h} given for this file.`,...s[0]&&{file:s[0].file,line:s[0].entry.line}})})}function r(s,u,w){
const v={expected:String(s),actual:String(u)};return s===u?{name:"size",status:"passed",...v}:(0,g.gz)("size",{code:"mis\
match",message:`The size is ${(0,f.U9)(u,"byte")}, not ${(0,f.U9)(s,"byte")}.`,...v,...u<s&&{hint:`The file is cut short\
 by ${(0,f.U9)(s-u,"byte")}.`},...w})}function n({entry:s,algorithm:u,file:w},v){const{digest:h,line:_}=s,E=v.digests[u];
if(E===h)return(0,g.bF)(u);const b=`The ${o.qY[u].title} digest does not match.`;return(0,g.gz)(u,{code:"mismatch",message:b,
expected:h,actual:E,file:w,line:_})}function t(s,u){const[w]=s;if(w&&s.length===1&&w.entry.size===void 0)return u.digests[w.
algorithm]===w.entry.digest&&d.get(w.algorithm)||[n(w,u)];const v=[],h=_=>{const E=v.findIndex(({name:b})=>b===_.name);E<
0?v.push(_):_.status==="failed"&&(v[E]=_)};for(const _ of s){const{size:E,line:b}=_.entry;E!==void 0&&h(r(E,u.size,{file:_.
file,line:b})),h(n(_,u))}return v}}),64106:((a,p,e)=>{e.d(p,{W:()=>l,y:()=>c});var o=e(82761),g=e(76156),f=e(43197);function O(i){
const r=i.host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.meter.totalFiles<=r}function d(i,r,n){
const{sha256:t,...s}=n.digests;return!t||r.algorithms.includes("sha256")||i.tree.source.checkRecord?n:(i.host.subjects?.
sha256.set(i.disk.absolute(r.path),t),{size:n.size,digests:s})}async function c(i,r){const{source:n}=i.tree;return O(i)?
(await n.hash(r.map(s=>({...s,algorithms:(0,o.Kb)(s.algorithms,"sha256")})))).map((s,u)=>(0,f.a)(s)?d(i,r[u],s):s):n.hash(
r)}class l{run;job;content;constructor(r,n){this.run=r,this.job=n}get name(){return this.job.path}read(r){const{run:n,job:t}=this,
s=O(n)?(0,o.Kb)(t.algorithms,"sha256"):t.algorithms,u=w=>{this.content=d(n,t,w)};return n.tree.source.stream(t.path,w=>r(
(0,g.hZ)(w,s,u)),t.size)}}}),70093:((a,p,e)=>{e.d(p,{R:()=>v});var o=e(82761),g=e(74296),f=e(36419),O=e(24379),d=e(97099),
c=e(38106),l=e(46789),i=e(78862),r=e(43197);const n={bytes:16*f.D6,of:"a hint"},t=256*f.D6,s=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,
u="Check git\u2019s core.autocrlf, and mark the file -text in .gitattributes.";function w(h,_,{algorithm:E,entry:b}){const m=_.
toString("latin1");if((0,c.NS)(m))return`The file is a Git LFS pointer${m.includes(b.digest)?" to the right content":""}\
. Check out with lfs: true.`;const D=y=>y!==m&&(0,l.o)(E,Buffer.from(y,"latin1"))===b.digest,M=m.replaceAll(`\r
`,`
`);if(D(M))return`Line ends were converted: it matches with LF in place of CRLF. ${u}`;if(D(M.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${u}`;if(D(m.slice(0,m.endsWith(`\r
`)?-2:m.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(D(`${m}
`)||D(`${m}\r
`))return"It matches with one more final newline.";if((0,c._6)(m.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!s.test((0,d.
bx)(h)))return"The file is an HTML page. The download probably failed."}class v{source;bytesLeft=t;readsLeft;owners=new Map;unindexed=[];constructor(_){
this.source=_,this.readsLeft=_.rereads}know(_){this.unindexed.push(_)}async explain(_,E,b){const m=_.checks.filter(T=>T.
code==="mismatch"),D=m.find(({name:T})=>Object.hasOwn(o.qY,T)),M=E.find(({entry:T})=>T.digest===D?.expected);if(!D||!M)return;
const y=m.find(({name:T})=>T==="size")?.hint,P=_.checks.filter(({name:T,status:S})=>S==="passed"&&T in o.qY),A=this.fromDigests(
M,b)??await this.fromReading(_.path,M,b.size)??y??(P.length>0?`${(0,O.U9)(P.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);A&&(D.hint=A)}async digestsOf(_,E){const b=this.readsLeft>
0&&this.source.measure(_);if(!b||!this.spend(b))return[];const[m]=await this.source.hash([{path:_,algorithms:E,size:b}]);
return m&&(0,r.a)(m)?Object.values(m.digests):[]}fromDigests({algorithm:_,entry:E},b){if(b.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(E.digest===(0,l.o)(_,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const D of this.unindexed.splice(0))for(const[
M,y]of D())this.owners.set(M,y);const m=this.owners.get(b.digests[_]??"");return m&&`This is the digest listed for ${m}:\
 the files are swapped or renamed.`}spend(_){return this.readsLeft===0||_>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
_,!0)}async fromReading(_,E,b){const{source:m}=this,{digest:D}=E.entry,M=await(0,i.CE)(E.algorithm),y=b<=n.bytes;if(!y&&
M.length===0||!this.spend(b))return;let P;if(y){const S=await m.read(_,n).catch(g.hD);if(!Buffer.isBuffer(S))return;const j=w(
_,S,E);if(j)return j;P=U=>(0,l.o)(U,S)}else{const[S]=await m.hash([{path:_,algorithms:M}]);P=j=>S&&(0,r.a)(S)?S.digests[j]:
void 0}const A=M.find(S=>P(S)===D);if(!A)return;const T=E.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${A}.`;return`\
It matches as ${o.qY[A].title}. ${T}`}}}),96802:((a,p,e)=>{e.d(p,{g:()=>c});var o=e(36419),g=e(67786),f=e(97099),O=e(64021);
const d=4096;async function c(l,i,r,n){(0,o.sT)(i.length),(0,f.$y)(i);const{meter:t,settings:s}=l;t.phase="hashing",t.totalFiles=
i.length;const u=()=>s.failFast&&(0,O.W)(l);let w=0;for(;w<i.length&&!u();){const v=r.oneByOne?1:Math.min(w+1,d),h=s.failFast?
i.slice(w,w+v):i,_=await n(h);if(_.length!==h.length)throw new Error("A file was left without a verdict.");for(const E of _)
if(E.path=r.shown(i[w++]),(0,O.u)(l.report,E),s.failFast&&(0,g.Ix)(E))break;t.files=w}for(const v of i.slice(w))(0,O.u)(
l.report,(0,g.j$)(r.shown(v)))}}),64021:((a,p,e)=>{e.d(p,{W:()=>O,u:()=>d});var o=e(46094),g=e(61497),f=e(49248);function O({
findings:c,report:l}){return c.hasError||c.fatalWarnings>0||l.counts.failed>0}function d(c,l){c.counts[l.status]++,c.files.
push(l)}}),66981:((a,p,e)=>{e.d(p,{AL:()=>d,Od:()=>c,qZ:()=>l});var o=e(81120),g=e(88751),f=e(98194),O=e(84622);function d(i,r,n,t){
const{tree:s,localTree:u,pacer:w,findings:v,host:h}=i,{ext:_,reportFile:E}=i.settings,b=E&&s===u?s.pathOf(E):void 0;return(0,g.
L)(r,{tree:s,pacer:w,findings:v,plainNames:h.plainNames,ext:_,reportPath:b,signatureSuffixes:t},n)}function c({tree:i,localTree:r,
findings:n,pacer:t},s){return{tree:i,localTree:r,findings:n,pacer:t,keyring:s}}async function l(i,r){const{lists:n,usable:t}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=n.map(({info:s})=>s),t?n:void 0}}),82139:((a,p,e)=>{
e.d(p,{Im:()=>O,OX:()=>g,Rv:()=>d,Xo:()=>c,mp:()=>f});var o=e(99269);const g="(not set)",f="An output or a secret that i\
s not set makes an input empty.";function O(l){return typeof l=="string"?l.trim()==="":l==null||Array.isArray(l)&&l.length===
0}function d(l,i){return o.Ip.filter(({key:r,ifEmpty:n,modes:t})=>n&&l[r]!==void 0&&O(l[r])&&(!t||t.includes(i)))}function c(l,i){
return d(l,i).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const t=`${r} is given but empty, so ${n.so}\
.`,s=`${f} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:t,
hint:s}]})}}),99269:((a,p,e)=>{e.d(p,{FN:()=>d,Ip:()=>v,mc:()=>u});var o=e(82761),g=e(90438),f=e(74691),O=e(62262);const d={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function c(...h){return{read:O.Yq(h),choices:h,default:h[0],placeholder:"\
choice"}}function l(h){return{read:O.zM,default:String(h)}}const i=["gnu","bsd","bare","json","text"],r=["path","file","\
dir","link"].flatMap(h=>[h,`not-${h}`]),n=["generate","metadata"],t=["add","link"],s=["verify",...n],u={mode:{...c("veri\
fy","generate","metadata","check","add","link"),description:"What to do."},files:{read:O.Mn,many:!0,placeholder:"path",ifEmpty:{
so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and globs, one a line.\
 A line that starts with ! excludes."},workingDirectory:{read:O.Qq,placeholder:"folder",implied:"the current one",description:"\
The base of every relative path, in the inputs and in the report."},checksums:{read:O.vw,modes:["verify","check",...t],many:!0,
placeholder:"text",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected diges\
ts: named, in any dialect, or one a line in the order of files."},checksumsFile:{read:O.Mn,modes:["verify","generate"],many:!0,
placeholder:"path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or \
globs), or the one to write."},ext:{read:O.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<al\
gorithm>",description:"Suffix of the sidecar beside each file. In verify, .meta reads metadata and .asc, .sig, .minisig \
or .sigstore.json a signature."},algorithm:{read:O.ab(o.TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, e\
lse sha256; in metadata md5, sha1 and sha256",description:"One or more algorithms. Where digests are expected, each of t\
hese is required."},format:{read:O.Yq(i),choices:i,modes:n,placeholder:"choice",implied:"gnu; in metadata text",description:"\
The form to write. generate takes all but text; metadata takes text or json."},onMissing:{...c("fail","warn","ignore"),modes:[
"verify"],description:"What to do about a file that is named or listed but absent."},onUnlisted:{...c("fail","warn","ign\
ore"),modes:["verify"],description:"What to do about a selected file with no expected digest or no sidecar."},caseMatch:{
...l(!0),modes:["verify","check"],description:"Require each part of a path to have the letter case that it has on disk."},
absolutePaths:{...c("warn","stop","silent"),modes:["verify","check"],description:"What to do about absolute files (check\
), or listed names that are absolute or climb out (verify)."},expect:{read:O.ab(r),choices:r,default:"file",modes:["chec\
k"],many:!0,placeholder:"kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...l(!1),modes:[
"check"],description:"Let a broken link pass as a link."},fields:{read:O.OA,modes:["metadata"],many:!0,placeholder:"tag=\
value",description:"Further fields, as tag=value lines."},git:{...l(!1),modes:["metadata"],description:"Record the branc\
h, commit, origin and version."},buildDate:{...l(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPO\
CH where that is set."},privateKey:{read:O.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Si\
gn with this OpenPGP key, given as text or as a path."},passphrase:{read:O.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"\
Unlocks the private key."},publicKey:{read:O.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by \
its keys is required or checked"},description:"Require a good signature from one of these OpenPGP, minisign, signify or \
PEM keys, given as text or as paths."},signature:{read:O.Qq,modes:["verify"],placeholder:"path",implied:"the checksum fi\
le plus a signature\u2019s suffix",description:"The detached signature of the checksum file."},signer:{read:g.I6,ifEmpty:"\
refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"with attestation, the repository",description:"Require \
a Sigstore signature from one of these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{
read:O.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is tak\
en"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:g.se,ifEmpty:"refuse",modes:["verify"],
placeholder:"predicate",description:"Require a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},
trustedRoot:{read:O.Qq,modes:["verify"],placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public on\
e is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the public one."},repoDir:{read:O.Qq,
default:".",modes:t,placeholder:"folder",description:"The store. It must exist."},entry:{read:O.Qq,modes:t,placeholder:"\
folder",description:"A folder path inside the store."},asFile:{read:O.Qq,modes:t,placeholder:"name",implied:"the base na\
me",description:"The name of the file in the store."},fileSize:{read:O.GJ,modes:t,placeholder:"bytes",description:"The e\
xpected size, checked before any digest."},writeGroup:{read:O.Qq,modes:["add"],placeholder:"group",description:"The grou\
p, by name or number, of the copy and of new folders."},onExists:{...c("error","skip","replace-file","replace-any","back\
up-file","backup-any"),modes:["link"],description:"What to do when the name of the link is taken."},duplicateOk:{...l(!0),
modes:["link"],description:"Replace an identical file by the link, and accept a link that is already right."},release:{read:O.
Qq,modes:s,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are taken instead"},description:"Work\
 on the assets of this release: a tag, latest, or id:<number>. Drafts too."},url:{read:f.OZ,modes:["verify"],placeholder:"\
url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the files below it."},saveTo:{read:O.
Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"Keep the downloads of url or relea\
se here, if the whole run passes."},repository:{read:O.Jk,modes:s,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"\
The repository that has the release or the attestations."},token:{read:O.Qq,variable:"GITHUB_TOKEN",implied:"github.toke\
n",description:"Used only with release and attestation. Drafts and uploads need contents: write."},upload:{...l(!1),modes:n,
description:"Attach what was written to the release."},shard:{read:O.B5,modes:["verify"],placeholder:"n/m",description:"\
Check only this share of the files, such as 2/8, for a job matrix."},failFast:{...l(!1),description:"Stop at the first f\
ailure, and report the rest as skipped."},failOnError:{...l(!0),description:"Fail when a check fails. Wrong usage always\
 fails."},failOnWarning:{...l(!1),description:"Fail on any warning, such as an input that is written but empty."},summary:{
...l(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:O.Qq,placeholder:"pat\
h",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};function w(h){return h.
replace(/[A-Z]/g,_=>`-${_.toLowerCase()}`)}const v=Object.keys(u).map(h=>({...u[h],key:h,name:w(h)}))}),43335:((a,p,e)=>{
e.d(p,{uP:()=>w,Im:()=>s.Im,$i:()=>h});var o=e(74296),g=e(24379),f=e(81906),O=e(90438),d=e(74691);function c(E,b){if(E)throw new o.
eb(b)}function l(E){const{ext:b,publicKey:m,signer:D,issuer:M,attestation:y,trustedRoot:P}=E,A=D??y;c((0,f.AZ)(b)&&!m&&!A,
`ext: ${b} checks a signature over each file, and needs public-key or signer.`),c(M&&!A,"issuer needs signer."),c(P&&!A&&
!m,"trusted-root needs signer, attestation or public-key.");const T=D?.find(S=>"subject"in S&&!S.subject.startsWith("htt\
ps://github.com/"));c(T&&!M,`signer ${T?.line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`),
c(y&&(0,O.DJ)(E).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or repository.")}function i(E,b){
const{url:m,release:D,saveTo:M,files:y,checksumsFile:P=[],signature:A=""}=E;for(const S of P)(0,d.gU)(S)&&(0,d.OZ)(S,"A \
URL in checksums-file");if((0,d.gU)(A)&&(0,d.OZ)(A,"A URL in signature"),c(y?.some(d.gU),"files takes paths. Give a URL \
in url."),c(M&&!m&&!D,"save-to needs url or release."),m===void 0)return;c(D,"Give url or release, not both.");const T=(0,d.
Sb)(m);c(!T&&y,"url names one file, so files has nothing to select. For a folder, give url a final /."),c(T&&!b&&!y,"A f\
older at a URL cannot be listed. Give checksums-file, checksums or files.")}function r(E){const{checksums:b,checksumsFile:m,
ext:D,files:M,release:y,signature:P}=E,A=b!==void 0||m!==void 0;i(E,A),c(!A&&!M&&!y&&!E.url,"Nothing to verify. Give che\
cksums-file, checksums, or files that have sidecars."),c(A&&D&&D!==".sha256","ext chooses sidecars, which are not read w\
hen checksums or checksums-file is given."),c(P&&!m,"signature belongs to a checksums-file. For a signature over each fi\
le itself, use ext: .asc."),l(E)}function n(E){const{checksumsFile:b,ext:m="",format:D,algorithm:M=[]}=E;c(D==="text",'f\
ormat cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),c(b?.some(d.gU),"In mode generate, checksums-file\
 is the path to write, not a URL."),c(b&&b.length>1,"generate writes one checksums-file."),c(b&&m&&m!==".sha256","ext na\
mes sidecars, which are not written when checksums-file is given."),c(m===".meta",'ext cannot be ".meta" in mode generat\
e. Use mode: metadata.'),c(f.tX.includes(m),`ext cannot be "${m}" in mode generate: that is the suffix of a signature.`),
c(M.length>1&&m&&(D==="bare"||D==="json"),`Format ${D} has room for one algorithm. Use bsd, or a sidecar for each algori\
thm.`)}function t(E){const{mode:b,files:m,release:D,repository:M,format:y}=E;b==="verify"?r(E):c(!m&&!D,`Mode ${b} needs\
 files.`),b==="generate"&&n(E),c(b==="metadata"&&y&&y!=="text"&&y!=="json",`format cannot be "${y}" in mode metadata. Us\
e text or json.`),c(E.passphrase&&!E.privateKey,"passphrase is given, but private-key is empty. Is its secret set for th\
is run?"),c(E.upload&&!D,"upload needs release."),c(M&&M!==process.env.GITHUB_REPOSITORY&&!D&&!E.attestation,"repository\
 needs release or attestation.")}var s=e(82139),u=e(99269);function w(E,b){return E.default===void 0?!1:JSON.stringify(b)===
JSON.stringify(E.read(E.default,""))}function v(E,b){const{ext:m,format:D,repository:M}=b;return E==="ext"?m===".sha256":
E==="format"?D==="gnu"||D==="text":E==="repository"&&M===process.env.GITHUB_REPOSITORY}function h(E){for(const y of Object.
keys(E)){if(Object.hasOwn(u.mc,y))continue;const P=u.Ip.find(T=>T.name.replaceAll("-","")===_(y)),A=P?` Did you mean ${P.
key}?`:"";throw new o.eb(`There is no option "${(0,g.ml)(y)}".${A}`)}if(Array.isArray(E.checksums)&&E.checksums.length===
0)throw new o.eb("checksums is an empty list.");const b={};for(const{key:y,name:P,read:A,default:T}of u.Ip){const S=(0,s.
Im)(E[y])?T:E[y];b[y]=S===void 0?void 0:A(S,P)}const m=b,D=(0,s.Rv)(E,m.mode),M=D.find(({ifEmpty:y})=>y==="refuse");if(M)
throw new o.eb(`${M.name} is given but empty. ${s.mp}`);for(const y of u.Ip){const{key:P,name:A,modes:T}=y,S=b[P];if(!(!T||
T.includes(m.mode)||S===void 0)&&!w(y,S)){if(!v(P,m))throw new o.eb(`${A} has no meaning in mode ${m.mode}. It belongs t\
o ${(0,g.Vo)(T)}.`);b[P]=void 0}}try{t(m)}catch(y){const P=D.map(({name:A})=>` ${A} is given but empty.`);throw y instanceof
o.eb?new o.eb(y.message+P.join("")):y}return m}function _(E){return E.toLowerCase().replace(/[-_]/g,"")}}),90438:((a,p,e)=>{
e.d(p,{DJ:()=>r,I6:()=>O,Re:()=>l,se:()=>d});var o=e(62262);const g=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
f=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function O(n,t){return(0,o.Mn)(n,t).map(s=>{const u=s.trim(),[,w,
v,h]=g.exec(u)??[];if(w)return{line:u,repository:w,workflow:v,ref:h};if(f.test(u))return{line:u,subject:u};throw(0,o.Qm)(
t,u,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function d(n,t){const s=(0,o.Qq)(n,t);if(s.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(s))return s;throw(0,o.Qm)(t,n,"provenance, or the URI of a predicate")}function c({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function l(n){const t=n.attestation&&c(n);return n.signer??(t?[{line:t,repository:t}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const t=l(n).flatMap(s=>"reposi\
tory"in s?s.repository:[i.exec(s.subject)?.[1]??[],c(n)??[]].flat());return[...new Map(t.map(s=>[s.toLowerCase(),s])).values()]}}),
74691:((a,p,e)=>{e.d(p,{OZ:()=>O,Sb:()=>d,gU:()=>f,kH:()=>c});var o=e(74296),g=e(62262);function f(l){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(l)}function O(l,i){const r=(0,g.Qq)(l instanceof URL?l.href:l,i);if(!/^https?:\/\//i.test(r))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(r))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(r))throw new o.eb(`${i} is not a valid URL.`);return r}function d(l){return new URL(
l).pathname.endsWith("/")}function c(l){return f(l)&&/[@?#]/.test(l)}}),62262:((a,p,e)=>{e.d(p,{B5:()=>u,Bj:()=>O,Bv:()=>l,
GJ:()=>t,Jk:()=>w,Mn:()=>c,OA:()=>_,Qm:()=>f,Qq:()=>d,Yq:()=>r,ab:()=>n,ei:()=>s,vw:()=>h,zM:()=>i});var o=e(74296),g=e(
24379);function f(E,b,m){const M=typeof b=="string"||typeof b=="number"||typeof b=="boolean"?`"${(0,g.ml)(String(b))}"`:
"that value";return new o.eb(`${E} cannot be ${M}. Use ${m}.`)}function O(E,b){if(typeof E!="string"&&typeof E!="number")
throw new o.eb(`${b} must be text.`);if(String(E).includes("\0"))throw new o.eb(`${b} cannot hold a NUL character.`);return String(
E)}function d(E,b){return O(E,b).trim()}function c(E,b){if(Array.isArray(E)){const m=E.map(D=>O(D,b));if(m.includes(""))
throw new o.eb(`${b} cannot hold an empty item.`);return m}return O(E,b).split(/\r?\n/).filter(m=>m.trim()!=="")}function l(E,b){
return Array.isArray(E)?c(E,b):[O(E,b)]}function i(E,b){if(typeof E=="boolean")return E;const m=typeof E=="string"?E.trim():
"";if(["true","True","TRUE"].includes(m))return!0;if(["false","False","FALSE"].includes(m))return!1;throw f(b,E,"true or\
 false")}function r(E){const b=m=>m.trim().toLowerCase().replace(/[-_]/g,"");return(m,D)=>{const M=E.find(y=>typeof m=="\
string"&&b(y)===b(m));if(M===void 0)throw f(D,m,(0,g.Vo)(E));return M}}function n(E){return(b,m)=>{const M=c(b,m).flatMap(
y=>y.split(",")).filter(y=>y.trim()).map(y=>r(E)(y,m));if(M.length===0)throw f(m,b,(0,g.Vo)(E));return[...new Set(M)]}}function t(E,b){
const m=d(E,b);if(/^\d{1,15}$/.test(m))return Number(m);throw f(b,E,"a whole number of bytes")}function s(E,b){const m=d(
E,b);if(m==="."||/[/\\*?\s]/.test(m))throw f(b,E,"a suffix such as .sha256");return/^[a-z0-9]/i.test(m)?`.${m}`:m}function u(E,b){
const[,m=0,D=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(d(E,b))??[];if(Number(m)>=1&&Number(m)<=Number(D))return{index:Number(
m),count:Number(D)};throw f(b,E,"a share such as 2/8, counted from 1")}function w(E,b){const m=d(E,b);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(m))return m;throw f(b,E,"owner/name")}function v(E){return Symbol.iterator in E?[...E]:Object.entries(E)}function h(E,b){
if(typeof E=="string")return E;if(Array.isArray(E))return c(E.map(D=>D===null?"-":D),b).join(`
`);if(typeof E!="object"||E===null)throw f(b,E,"text, an array or an object");return`{${v(E).map(D=>D.map(M=>JSON.stringify(
O(M,b))).join(": ")).join(`,
`)}}`}function _(E,b){return typeof E=="object"&&E!==null&&!Array.isArray(E)?v(E).map(([m,D])=>[d(m,b),O(D,b)]):c(E,b).map(
m=>{const D=m.indexOf("=");if(D<0)throw f(b,m,"tag=value, one a line");return[m.slice(0,D).trim(),m.slice(D+1)]})}}),57789:((a,p,e)=>{
e.d(p,{B2:()=>c,Ig:()=>O,RK:()=>f,bX:()=>g});const o={"\n":"\\n","\r":"\\r","	":"\\t"},g=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function f(l){return l.replace(g,i=>{const r=i.charCodeAt(0),n=r.toString(16);return o[i]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function O(l){return f(l).replaceAll("##[","##\\[")}const d={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function c(l){return f(l).replace(/[&<>"|`[]/g,i=>d[i]??`&#${i.charCodeAt(0)};`)}}),15104:((a,p,e)=>{e.
d(p,{l:()=>g});const o=512;function*g(f){const{files:O,...d}=f;yield`${JSON.stringify(d,null,2).slice(0,-2)},
  "files": [`;for(let c=0;c<O.length;c+=o){const l=JSON.stringify(O.slice(c,c+o)).slice(1,-1);yield`${c>0?",":""}
${l}`}yield`
  ]
}
`}}),87986:((a,p,e)=>{e.d(p,{S:()=>n});var o=e(24379),g=e(57789),f=e(9138),O=e(3086);const d=100,c=60,l=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(s){
this.options=s,this.paint=s.paint??((u,w)=>w)}rows(s,u){for(const w of s){const[v,h]=i[w.status],_=w.size===void 0?"":(0,o.
ee)(w.size),E=(0,g.Ig)(w.path).padEnd(u);let b=w.status==="passed"?(0,f.iS)(w)??"":"";const m=(this.options.width??1/0)-
l.length-E.length-14;b.length>m&&(b=m>8?`${b.slice(0,m-1)}\u2026`:"");const D=`${E}  ${_.padStart(10)}  ${b&&this.paint(
"dim",b)}`;this.lines.push(`${this.paint(h,v)} ${D}`.trimEnd());for(const M of(0,f.lM)(w))this.check(M);w.target&&w.status===
"passed"&&this.detail("store",w.target);for(const M of w.notes??[])this.detail("note",M)}}problem(s){const u=s.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),w=(0,f.CP)(s);this.lines.push(`${u} ${(0,g.Ig)(w?`${w}\
: ${s.message}`:s.message)}`),this.detail("hint",s.hint)}more(s,u){s>0&&this.lines.push(this.paint("dim",`${l}\u2026 and ${(0,o.
ai)(s)} more ${u}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const v of this.options.brief?[]:(0,f.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,g.Ig)(v)}`));const u=this.paint("bold",this.paint(s.ok?"good":"bad",(0,f.WJ)(s)));
this.lines.push(`${u}: ${(0,f.N4)(s)}`);const w=(0,O.R)(s);!w||this.options.brief&&!w.isSigned||this.lines.push(this.paint(
w.isSigned?"good":"dim",(0,g.Ig)(w.text)))}check(s){this.lines.push(`${l}${(0,f.Tq)(s.name)}: ${(0,g.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,f.CP)(s)),this.
detail("hint",s.hint)}detail(s,u){u!==void 0&&this.lines.push(`${l}${this.paint("dim",s.padEnd(8))} ${(0,g.Ig)(u)}`)}}function n(t,s={}){
const{mostFailures:u=1/0,brief:w=!1}=s,v=new r(s),_=(w?["failed"]:["passed","skipped","failed"]).map(b=>({status:b,rows:(0,f.
C)(t,b,b==="failed"?u:d)})),E=_.flatMap(({rows:b})=>b).reduce((b,{path:m})=>Math.max(b,Math.min((0,g.Ig)(m).length,c)),0);
for(const{status:b,rows:m}of _)v.rows(m,E),v.more(t.counts[b]-m.length,b);for(const b of["warning","error"]){const m=t.problems.
filter(M=>M.severity===b),D=m.slice(0,b==="error"?u:d);for(const M of D)v.problem(M);v.more(m.length-D.length,`${b}s`)}return v.
closing(t),`${v.lines.join(`
`)}
`}}),80757:((a,p,e)=>{e.d(p,{v:()=>g});var o=e(24379);function g(){let f={time:Date.now(),bytes:0};return({phase:O,files:d,
totalFiles:c,totalBytes:l,bytes:i})=>{if(O!=="hashing"&&(f={time:Date.now(),bytes:i}),O==="selecting")return"Selecting f\
iles";const r=`${O.charAt(0).toUpperCase()}${O.slice(1)}: ${(0,o.ai)(d)} of ${(0,o.U9)(c,"file")}`;if(O!=="hashing")return r;
const n=Math.round((i-f.bytes)*1e3/Math.max(Date.now()-f.time,1));return`${r}, ${(0,o.ee)(i)}${l===void 0?"":` of ${(0,o.
ee)(l)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((a,p,e)=>{e.d(p,{Tq:()=>l,lM:()=>s,Ix:()=>_,CP:()=>n,C:()=>E,iS:()=>t,N4:()=>r,WJ:()=>i});
var o=e(82761),g=e(24379);const f=5;function O({subject:b,issuer:m,repository:D,workflow:M,ref:y,commit:P}){const A=D===
void 0?`by ${b}, vouched for by ${m}`:`in ${D}`,T=[M&&`workflow ${M}`,y&&`ref ${y}`,P&&`commit ${P}`];return[A,...T.filter(
Boolean)].join(", ")}function d({checksumFiles:b=[],files:m}){const D=new Map,M=(A,T)=>{if(!T)return;const{signedAt:S}=T,
j=`${A} ${O(T)}`,[U,k]=D.get(j)??[S,S];D.set(j,[S<U?S:U,S>k?S:k])};for(const{signature:A}of b)M("Signed",A?.identity);for(const{
identity:A,attestation:T}of m)M("Signed",A),M("Attested",T);const y=[...D].slice(0,f).map(([A,[T,S]])=>T===S?`${A}, at ${T}\
.`:`${A}, from ${T} to ${S}.`),P=D.size-f;return P>0?[...y,`${(0,g.U9)(P,"more signer")} in the JSON report.`]:y}const c={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function l(b){return Object.hasOwn(o.qY,b)?o.qY[b].title:c[b]??b.charAt(0).toUpperCase()+
b.slice(1).replaceAll("-"," ")}function i({mode:b,ok:m}){return`sumgate${b?` ${b}`:""} ${m?"passed":"failed"}`}function r({
counts:b,problems:m}){const D=m.filter(({severity:y})=>y==="error").length,M=m.length-D;return[`${(0,g.ai)(b.passed)} pa\
ssed`,`${(0,g.ai)(b.failed)} failed`,`${(0,g.ai)(b.skipped)} skipped`,...D>0?[(0,g.U9)(D,"error")]:[],...M>0?[(0,g.U9)(M,
"warning")]:[]].join(", ")}function n({file:b,line:m}){return b===void 0||m===void 0?b:`${b}, line ${m}`}function t({digests:b}){
return b.sha256??Object.values(b)[0]}function s(b){const m=b.status==="failed"?"failed":"skipped";return b.checks.filter(
D=>D.status===m&&D.message)}const u={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},w={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function v(b,{release:m,url:D}){const{path:M,origin:y,entries:P,notSelected:A,reading:T,signature:S}=b,
j=(m??D)!==void 0,U=j&&!M.includes("://")?w[y]??"":"",k=T==="checksum-folder"&&j,x=[(0,g.U9)(P,"entry","entries"),A>0&&`${(0,g.
ai)(A)} not selected by files`,T&&!k&&u[T],S&&(S.signer?`signed by ${S.signer}`:"signature not checked"),S?.comment&&`wi\
th the trusted comment \u201C${S.comment}\u201D`];return`${y==="inline"?"Inline checksums":M}${U}: ${x.filter(Boolean).join(
", ")}.`}const h=5;function _(b){const{release:m,url:D,shard:M,leftOut:y,written:P,ownFiles:A=[],checksumFiles:T=[]}=b,S=m?.
uploads.map(({name:U,action:k})=>`${U} (${k})`)??[],j=[y.companions>0&&(0,g.U9)(y.companions,"companion file"),y.own>0&&
`${(0,g.U9)(y.own,"file")} of this run's own (${(0,g.yU)(A,y.own)})`].filter(Boolean);return[m&&`${m.draft?"Draft":"Rele\
ase"} ${m.tag} of ${m.repository}.`,D&&(D.endsWith("/")?`Files below ${D}. A URL cannot be listed, so extra files could \
not be seen.`:`Downloaded ${D}.`),M&&`Shard ${M.index} of ${M.count}: ${(0,g.ai)(b.files.length)} of ${(0,g.U9)(M.filesInAllShards,
"file")}.`,...T.slice(0,h).map(U=>v(U,b)),T.length>h&&`${(0,g.U9)(T.length-h,"more checksum file")}.`,...d(b),P.length>0&&
`${b.mode==="verify"?"Saved":"Wrote"} ${(0,g.yU)(P)}.`,S.length>0&&`On the release: ${(0,g.yU)(S)}.`,j.length>0&&`Left o\
ut: ${j.join(" and ")}.`,`Working directory: ${b.workingDirectory}`].filter(U=>typeof U=="string")}function E(b,m,D){const M=[],
y=Math.min(D,b.counts[m]);for(const P of b.files){if(M.length>=y)break;P.status===m&&M.push(P)}return M}}),3086:((a,p,e)=>{
e.d(p,{R:()=>O});var o=e(24379);function g({problems:d,files:c},...l){const i=({code:r})=>r!==void 0&&l.includes(r);return d.
some(i)||c.some(({checks:r})=>r.some(i))}function f(d){const{files:c,checksumFiles:l=[]}=d,i=new Set(l.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of c)n&&i.add(n);const r=!d.ok&&g(d,"bad-signature","unsigned");if(i.size>0){const n=`${r?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good s\
ignature."}:g(d,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:c.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function O(d){const{mode:c,signer:l,written:i}=d;if(c===
"verify")return f(d);if(!(c!=="generate"&&c!=="metadata"||i.length===0))return{isSigned:!!l,text:l?`Signed with the key ${l}\
.`:"Nothing was signed."}}}),63414:((a,p,e)=>{e.d(p,{ED:()=>i,e3:()=>n,lX:()=>t,ov:()=>r});var o=e(82761),g=e(81906),f=e(
73286),O=e(60866),d=e(49248),c=e(98194);const l=new Set([...o.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...g.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(s,u,w){const v=u&&
s.endsWith(u)?u:w?.find(E=>s.endsWith(E));if(v)return s.slice(0,-v.length);const h=s.lastIndexOf(".");return h>0&&l.has(
s.slice(h).toLowerCase())?s.slice(0,h):void 0}function r(s,u={}){const{tree:w,findings:v,ext:h,reportPath:_,signatureSuffixes:E}=s.
search,{own:b=[],keep:m,companions:D=!0}=u,M=["",...E??g.tX],y=b.flatMap(T=>M.map(S=>T+S));_!==void 0&&(0,f.H)((0,O.Ll)(
w.root,_))&&y.push(_);const P=new Set(y.flatMap(T=>w.waysTo(T))),A=new Set;for(const{path:T,kind:S,named:j,pattern:U}of s.
files.values()){if(j||S!=="file"||m?.(T))continue;const k=P.has(T);if(!k){const x=D?i(T,h,E):void 0;if(!x||x.endsWith("/")||
(w.exact(x)?.kind??"folder")==="folder")continue}s.files.delete(T),k?v.leftOutOwn(T):v.leftOutCompanion(),A.add(U)}for(const T of A)
s.reached.get(T)?.some(S=>s.files.has(S))||v.warn({code:"left-out",message:`${T.line} matches only companions or this ru\
n's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}
function n({line:s,glob:u}){return/\{[^{}]*,[^{},]*\}/.test(s)?"Braces are not expanded. Give one pattern a line.":u?.text.
split("/").includes("..")?"Put .. before the first wildcard.":void 0}function t(s,u){const w=n(u),v=s.find(u.root);return{
code:"no-match",message:`${u.line} matches no file ${s.source.where}.`,...s.source.unlisted&&{hint:"A URL cannot be list\
ed, so a glob matches only the entries of a list."},...w&&{hint:w},...v?.caseDiffers&&{hint:`${v.path} differs only in l\
etter case.`}}}}),96254:((a,p,e)=>{e.d(p,{I:()=>E,hU:()=>b,TN:()=>_,EY:()=>h,h1:()=>u});var o=e(76760),g=e(74296),f=e(97099),
O=e(60866);const d="**",c={dot:!0,nobrace:!0,nocase:f.H8,nocomment:!0,noext:!0,nonegate:!0};async function l(m){if(m===d)
return d;if(/[[\\]/.test(m)){const{Minimatch:M}=await e.e(705).then(e.bind(e,33581)),y=new M(m,c).set[0]?.[0];return y instanceof
RegExp?y:{test:P=>P===y}}const D=m.replace(/[$()+.\]^{|}]/g,"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(
`^${D}$`,f.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(D,M,y){this.steps=D,this.next=M,this.foldersOnly=
y,this.last=M.has(D.length-1)?D.at(-1):void 0}matches(D,M){return this.last!==void 0&&(M||!this.foldersOnly)&&this.last.
test(D)}enter(D){const M=[...this.next].flatMap(y=>{const P=this.steps[y];return P===d?y:y+1<this.steps.length&&P?.test(
D)?y+1:[]});return M.length>0?r(this.steps,M,this.foldersOnly):void 0}}function r(m,D,M){const y=new Set(D);for(const P of y)
m[P]===d&&y.add(P+1);return new i(m,y,M)}class n{text;start;places=new Map;constructor(D,M){this.text=D,this.start=M}static async compile(D,M){
const y=await Promise.all(D.map(l));return new n(D.join("/")+(M?"/":""),r(y,[0],M))}covers(D){const M=D.lastIndexOf("/"),
y=M<0?this.start:this.placeOf(D.slice(0,M));return y==="whole"||(y?.matches(D.slice(M+1),!1)??!1)}placeOf(D){const M=this.
places.get(D);if(M||this.places.has(D))return M;let y=this.start;for(const P of D.split("/")){if(!(y instanceof i))break;
y=y.matches(P,!0)?"whole":y.enter(P)}return this.places.set(D,y),y}}function t(m){const D=m.indexOf("[");return/[*?]/.test(
m)||D>=0&&m.lastIndexOf("]")>D+1}function s(m){return m!=="~"&&!m.startsWith("~/")?m:(0,O.JW)(process.getBuiltinModule("\
node:os").homedir())+m.slice(1)}function u(m,D,M=D){const y=m.pathOf(M),A={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:f.
H8&&m.source.hasFolders};return{line:D,absolute:(0,o.isAbsolute)(M),root:y,plain:y,...A}}function w(m){const D=[];for(const M of m)
M===".."&&!["**",".."].includes(D.at(-1)??"..")?D.pop():M!==""&&M!=="."&&D.push(M);return D}async function v(m,D,M){const y=(0,O.
I5)(M)||f.H8&&/^[a-z]:/i.exec(M)?.[0]||"";if(/[*?]/.test(y.replace("//?/","")))throw new g.eb(`${D.line} has a wildcard \
in the name of a server or a share.`);const P=M.slice(y.length).split("/"),A=P.findIndex(t);if(A<0)return D;const T=P.slice(
0,A).map(k=>`${k.replace(/\\(.)/g,"$1")}/`),S=w(P.slice(A)),j=S.at(-1)==="**";for(;S.at(-1)==="**";)S.pop();const U=M.endsWith(
"/")&&!j;return{...D,root:m.pathOf(y+T.join("")||"."),wildcards:!0,recursive:j,glob:S.length>0?await n.compile(S,U):void 0}}
async function h(m,D){const M=A=>{const T=m.pathOf(A);return(0,f.p4)(m.opened(T)?.path??"").toLowerCase()===(0,f.p4)(T).
toLowerCase()};if(M(D))return u(m,D);let y=D.trim(),P=!1;for(;y.startsWith("!")&&!M(y);y=y.slice(1).trim())P=!P;if(!(y===
""||y===D.trim()&&y.startsWith("#")&&!M(y)))return M(y)?{...u(m,D.trim(),y),excludes:P}:(y=s((0,O.JW)(y)),v(m,{...u(m,D.
trim(),y),excludes:P},y))}function _({ignoresCase:m},D){return m?D.toLowerCase():D}function E(m,D){const{root:M,descent:y}=m;
if(!y)return(0,f.Gz)(_(m,M),_(m,D));const P=/^(?:\.\.(?:\/|$))*/.exec(D)?.[0]??"",A=y.length-Math.ceil(P.length/3),T=D.slice(
P.length);if(!(A<0||(0,f._K)(T)))return[...y.slice(0,A),...T===""||T==="."?[]:[T]].join("/")}function b(m,D){const{glob:M,
plain:y,root:P}=m,A=E(m,D);return A!==void 0&&(!M||A!==""&&M.covers(A))?!0:y!==P&&(0,f.Gz)(_(m,y),_(m,D))!==void 0}}),88751:((a,p,e)=>{
e.d(p,{L:()=>v,e:()=>w});var o=e(74296),g=e(36419),f=e(97099),O=e(45971),d=e(96254),c=e(98194),l=e(6544);function i(h){for(let _=h.
parent;_;_=_.parent)if(_.identity===h.identity)return!0;return!1}async function r(h,_){const{tree:E,pacer:b,glob:m,foldersAsThemselves:D,
onFound:M,onLoop:y}=_,P=[{path:h,place:m?.start}];let A=0,T=0;for(let S=P.pop();S;S=P.pop()){(0,g.sT)(++A);let j;try{if(S.
identity=E.enter(S.path),i(S)){y(S.path);continue}j=E.list(S.path)}catch(k){j=(0,o.hD)(k)}if(!(j instanceof Map)){M(S.path,
j);continue}b.due&&await b.rest(),T+=j.size;const{place:U}=S;for(const[k,x]of j){const Y=E.childOf(S.path,k),te=x==="lin\
k"?E.source.kindAt(Y):x;if(te===void 0)continue;const ae=!U||U.matches(k,te==="folder");if(te!=="folder"){const Pe=te!==
"file"&&te.code==="unreadable"&&te!==l.kN;(ae||Pe&&U?.enter(k))&&M(Y,te);continue}const he=ae&&!D;ae&&!he&&M(Y,te);const we=he?
void 0:U?.enter(k);(he||we)&&P.push({path:Y,place:we,parent:S})}}return T}const n=1e3;function t(h,_,{asPaths:E,anyCase:b,
input:m}){const D=_.opened(h.root),M=!b&&!m;h.wildcards||D?.kind==="folder"&&!E||h.excludes?(h.miscased=M&&D?.caseDiffers,
h.root=D?.path??_.spelt(h.root)):D&&(D.caseDiffers?!M:!E)&&(h.root=D.path),(0,f.oi)(h.root)&&(h.descent=(0,f.EZ)(_.root,
h.root))}async function s(h,{tree:_,plainNames:E},b){const{input:m="files"}=b,D=[];for(const M of h){const y=E?(0,d.h1)(
_,M):await(0,d.EY)(_,M);y&&(t(y,_,b),D.push(y))}if(D.every(M=>M.excludes))throw new o.eb(`${m} has only exclusions or co\
mments. Add a path or a glob, such as **.`);return D}async function u(h,{tree:_,pacer:E,findings:b,plainNames:m},{asPaths:D=!1},M,y){
const{root:P,glob:A}=h,T=_.exact(P)?.kind,S=T!=="folder"||D||m;if(!h.wildcards&&S)return y(P,T,!0);if(!T||T==="file"&&A)
return;if(T!=="folder")return y(P,T,!1);const j=await r(P,{tree:_,glob:A,pacer:E,foldersAsThemselves:D&&!h.recursive,onFound:(x,Y)=>y(
x,Y,!1),onLoop:x=>b.warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:x})});
if(!A||D||j>n)return;const U=await _.source.expandGlob?.(P,A.text)??[],k=new Set(U.length>0?M:[]);for(const x of U)k.has(
x)||y(x,_.source.kindAt(x),!1)}async function w(h,_,E){const b=new c.L(await s(h,_,{anyCase:!0}),_);return _.tree.waysTo(
E).some(m=>b.covers(m))}async function v(h,_,E={}){const b=new c.L(await s(h,_,E),_),{files:m,patterns:D}=b,M=!E.asPaths&&
!E.input;for(const y of D){if(y.excludes){for(const A of m.keys())(0,d.hU)(y,A)&&m.delete(A);continue}const P=[];b.reached.
set(y,P),await u(y,_,E,P,(A,T,S)=>{P.push(A),(S||!m.has(A))&&m.set(A,{path:A,kind:T,pattern:y,named:S}),(0,g.sT)(m.size),
M&&m.size%O.zB===0&&_.tree.source.prepareFor?.(m.size)}),y.miscased&&P.length>0&&_.findings.warn({code:"case-mismatch",message:`${y.
line} matches only because this disk ignores letter case.`,hint:`The folder\u2019s real name is ${y.root}.`}),_.pacer.due&&
await _.pacer.rest()}return b}}),98194:((a,p,e)=>{e.d(p,{L:()=>d});var o=e(97099),g=e(60866),f=e(49248),O=e(96254);class d{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(l,i){
this.patterns=l,this.search=i,l.forEach((r,n)=>{const{glob:t,descent:s,root:u}=r;t||s||u==="."||u===(0,g.I5)(u)?this.wild.
push(n):this.lastPlain.set((0,O.TN)(r,u),n)})}decidingLine(l){const i=(0,O.TN)(this.patterns[0],l);let r=this.lastPlain.
get(i)??-1;for(let t=i.indexOf("/",1);t>0&&t<o.fN;t=i.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(i.slice(0,t))??-1);
const n=this.wild.findLast(t=>t>r&&(0,O.hU)(this.patterns[t],l));return this.patterns[n??r]}covers(l){return l.length>128&&
l.split("/").some((n,t)=>n.length>255||t>64)?!0:(this.decidingLine(l)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(l)),(0,o.bx)(l))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,l])=>l.length===0).map(([l])=>l)}shown(l){
return(0,o._K)(l)&&this.decidingLine(l)?.absolute?(0,g.Ll)(this.search.tree.root,l):l}filesOf(l){return(this.reached.get(
l)??[]).filter(i=>this.files.has(i))}}}),59173:((a,p,e)=>{e.d(p,{E:()=>n,Y:()=>r});var o=e(74296),g=e(36419),f=e(67876),
O=e(73997),d=e(52872),c=e(70624);async function l(t,s){const u=t.toString("latin1"),[w,v]=u.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],h=u.replace(/\r?\n/g,v==="LF"?`
`:`\r
`);try{await s(Buffer.from(h,"latin1"))}catch(_){(0,o.hD)(_);return}return`Only the line ends differ: it was signed with\
 ${v} and now has ${w}. If git converted it, mark it -text in .gitattributes.`}async function i(t,s,u,w){const v=h=>t.verify(
s,{...(0,c.ZK)(h),...w});try{return await v(u)}catch(h){const _=(0,o.hD)(h),E=_.code==="bad-signature"&&await l(u,v);throw E?
new o.HR({..._,hint:E}):h}}async function r(t,s){const u=await i(t,s.signature,s.signed,{form:"embedded"});if(s.flaw)throw new o.
HR(s.flaw);return u}async function n(t,s,u,w,v=g.$v){const h=w&&!/^\([a-z ]+\)$/.test(w)?w:void 0,_=()=>i(t,s,u,{form:"d\
ocument",name:h});if(!(0,O.kH)(s))return _();const E=await(0,d.A)();let b;try{b=await E.openSignedText(s,v)}catch(D){return _().
catch(()=>{throw D})}if(!b)return _();const m=await r(t,b);if(!E.isSameText(b.signed,u))throw(0,c.g)(`The signature by ${m.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...m,copy:{text:(0,f.j)(b.signed),envelope:b}}}}),26961:((a,p,e)=>{e.d(p,{mI:()=>y,EJ:()=>M,L6:()=>b,Oc:()=>E,
ad:()=>m});var o=e(74296),g=e(36419),f=e(81906),O=e(67876),d=e(70813),c=e(59173),l=e(24379),i=e(19618),r=e(38106),n=e(67129),
t=e(61394),s=e(73997),u=e(50571);const w=20;function v(P){const A=f.tX.find(S=>P.endsWith(S)),T=A?`, ${P.slice(0,-A.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${T}. The signature goes beside it, or in signature.`})}async function h(P,A,T){const S=(0,s.SD)(P)!==
void 0,j=S?P:(0,O.j)(P);if((0,s.$w)(j))throw v(A);if(!S&&(0,r.Go)(j.toString("latin1",0,8192)))return{text:j};for(const U of u.
d){const k=await U.unwrap?.(j,T);if(k)return{text:(0,O.j)(k.signed),envelope:k}}if((0,t.YZ)(j))throw v(A);return{text:j}}
async function _({outside:P},A){const T=[];for(const[S,{line:j,text:U,header:k}]of P.entries()){if(T.length>=w){const ae=`${(0,l.
U9)(P.length-S,"more line")} outside the signed block.`;return[...T,{severity:"error",code:"unsigned",message:ae,file:A,
line:j}]}const x=U.slice(0,4096).trim();if(x.startsWith("#")&&!U.includes("\r"))continue;const{entries:Y}=await(0,n.y)(k?
x.replace(/^\w+: ?/,""):x,{file:A});if(k?Y.some(ae=>ae.name!==null&&ae.digest.length>40):Y.length>0||(0,i.XN)(U)||/^\w+=/.
test(x))T.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:A,line:j});else if(!k){const ae=`Text outside the signed block was not read: ${(0,l.ml)(x)}`;T.push(
{severity:"warning",code:"ignored-line",message:ae,file:A,line:j})}}return T}function E(P,A,T){return(T?.suffixes??f.tX).
map(U=>P.exact(A+U,!0)).flatMap(U=>U?[{tree:P,path:U.path}]:[])}async function b({tree:P,path:A}){const T=P.exact(A)?.kind??
"file";if(T!=="file")throw new o.HR((0,d.B)(T));return P.source.read(A,g.OO)}function m(P,A){const{inputs:T=["public-key"],
suffixes:S=f.tX}=A??{};return{code:"unsigned",message:`${T.join(" and ")} ${T.length>1?"are":"is"} given, but ${P} is no\
t signed.`,hint:`It is not clearsigned, and no ${S.join(", ")} file is beside it.`}}async function D(P,A,T){const S=[];for(const U of P)
try{return{good:await U.verify(A),candidate:U}}catch(k){const x=(0,o.hD)(k);S.push({...x,file:x.code==="bad-signature"?T:
U.where?.file??T})}const j=S.find(U=>!U.message.includes("not in public-key"));throw new o.HR(j??S[0]??m(T,A))}async function M(P,A,T,S,j=g.
$v){const{text:U,envelope:k}=await h(P,A,j).catch(he=>{throw new o.HR({...(0,o.hD)(he),file:A})}),x=k?await _(k,A):[],Y=T.
map(he=>({where:{file:he.path,origin:he.tree.source.name},verify:async we=>(0,c.E)(we,await b(he),P,A,j)}));k&&!T[0]?.demanded&&
Y.unshift({verify:he=>(0,c.Y)(he,k)});let te,ae=U;if(Y[0]&&S){const{good:he,candidate:we}=await D(Y,S,A),{scheme:Pe,signer:re,
identity:H,comment:ee,warnings:X=[],copy:ie}=he;te={status:"passed",scheme:Pe,signer:re,...H&&{identity:H},...ee&&{comment:ee},
...we.where};for(const oe of X)x.push({severity:"warning",...oe,file:A});ie&&(x.push(...await _(ie.envelope,we.where?.file??
A)),ae=ie.text)}else Y[0]&&(te={status:"skipped",...Y[0].where});return{text:(0,O.g)(ae),firstLine:k?.firstLine??1,signature:te,
problems:x}}const y={code:"signature-not-checked",message:"The signature was not checked, because no public-key or signe\
r is given."}}),69492:((a,p,e)=>{e.d(p,{I:()=>r});var o=e(74296),g=e(36419),f=e(70813),O=e(49248),d=e(29344),c=e(50571);
function l(n){const t=c.d.map(s=>[s,s.findKeys(n)]);return new Map(t.filter(([,s])=>s.length>0))}async function i(n,t,s){
const u=n.pathOf(t),w=n.source.kindAt(u);if(w===void 0){const v=s==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);
throw new o.HR({code:"bad-key",message:`${s} is neither a key nor the path of a file${v?`: ${t}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(w!=="file")throw new o.HR((0,f.B)(
w));const v=l(await n.source.read(u,g.OO));if(v.size>0)return v;throw new o.HR({code:"bad-key",message:`No key that ${s}\
 can use is in this file.`})}catch(v){throw new o.HR({...(0,o.hD)(v),file:u})}}async function r(n,t,s){const u=[];for(const v of t){
if(v.length>g.OO.bytes)throw(0,g.g$)(g.OO,{file:s});const h=n.source.kindAt(n.pathOf(v.trim()))!==void 0,_=l(Buffer.from(
h?"":v));u.push(_);const E=(0,d.qn)(v).flatMap(b=>b.split(/\r?\n/).map(m=>m.trim()));for(const b of E.filter(Boolean)){const m=n.
source.kindAt(n.pathOf(b))==="file";(_.size===0||m||/^[\w./\\-]+\.\w{2,8}$/.test(b))&&u.push(await i(n,b,s))}}const w=new Map;
for(const[v,h]of u.flatMap(_=>[..._]))w.set(v,[...w.get(v)??[],...h]);return w}}),84622:((a,p,e)=>{e.d(p,{S:()=>l});var o=e(
74296),g=e(81906),f=e(69492),O=e(70624),d=e(50571),c=e(67137);class l{verifiers;inputs;suffixes;isRequired;trust;constructor(r,{
trust:n,isRequired:t}){this.verifiers=r;const s=n.signers.length>0;this.inputs=[...r.size>0?["public-key"]:[],...s?["sig\
ner"]:[]],this.suffixes=s?[...g.jS,...g.tX]:[...g.tX,...g.jS],this.isRequired=t,this.trust=n}static async load(r,n,t){const s=new Map;
for(const[h,_]of await(0,f.I)(r,n,"public-key"))s.set(h,await h.load(_,t.trust));const u=new l(s,t),[w]=u.warnings,v=[...s.
values()].every(({isEmpty:h})=>h);if(w&&v&&t.trust.signers.length===0)throw new o.HR({...w,code:"bad-key"});return u}get companions(){
return this.isRequired?this.suffixes:this.suffixes.filter(r=>r!==".bundle")}get warnings(){return[...this.verifiers.values()].
flatMap(({warnings:r=[]})=>r)}isBundle(r){return(0,c.yJ)(r)}async verify(r,n){if(r.length===0)throw(0,O.g)("The signatur\
e is empty.");const{verifiers:t,trust:s}=this,u=d.d.find(v=>v.recognises(r,t.has(v)));return(t.get(u)??await u.load([],s)).
verify(r,n)}}}),61394:((a,p,e)=>{e.d(p,{CB:()=>o,Dx:()=>O,YZ:()=>c,zT:()=>d});const o="trusted comment: ",g="dW50cnVzdGV\
kIGNvbW1lbnQ6",f=new RegExp(`^\\s*(?:untrusted comment:|${g})`);function O(l){const i=l.toString("latin1").trimStart();return(i.
startsWith(g)?Buffer.from(i,"base64").toString("latin1"):i).split(/\r?\n/)}function d(l){return f.test(l.toString("latin\
1",0,256))?O(l.subarray(0,16384))[2]?.startsWith(o)?"minisign":"signify":void 0}function c(l){return d(l)!==void 0&&O(l.
subarray(0,16384))[1]?.length===100}}),29344:((a,p,e)=>{e.d(p,{Ey:()=>_,b6:()=>h,qn:()=>E,yM:()=>b});var o=e(67876),g=e(
13634);const f=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,O=/^\s*[\w-]+:/,d=/[^A-Za-z0-9+/=]|=[^=]/,c=/=([A-Za-z0-9+/]{4})$/,
l=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let r;function n(m){const D=r??=Int32Array.
from({length:256},(y,P)=>{let A=P<<16;for(let T=0;T<8;T++)A=A<<1^(A&8388608?25578747:0);return A});let M=11994318;for(let y=0;y<
m.length;y++)M=M<<8&16777215^D[M>>16^m[y]];return M}function t(m){const D=S=>m.split(S).filter(j=>j.trim());let M=D(/[\r\n]/);
M.length===1&&(M=D(/[\r\n]|\\[rn]/));const y=M.length===1,P=M.filter(S=>y||!O.test(S)).flatMap(S=>S.trim().split(/\s+/)),
A=y?i:l,T=P.findIndex(S=>A.test(S)&&!/[^\w+/=]/.test(S));return T>=0?P.slice(T):y?[]:P}function s(m){const D=m.findIndex(
S=>c.test(S)),M=(D<0?m:m.slice(0,D+1)).join(""),y=D<0?void 0:M.slice(-4),P=y?M.slice(0,-5):M,A=Buffer.from(P,"base64"),T=y?
Buffer.from(y,"base64").readUIntBE(0,3)===n(A):l.test(P)&&!d.test(P);return{data:A,damaged:!T}}function u(m,D,M){let y=0;
for(let P=D;P<M;P++)m.charCodeAt(P)===10&&y++;return y}function w(m){const D=[...m.matchAll(f)],M=[],y=[];let[P,A,T]=[0,
0,1];for(const[S,j]of D.entries()){if(j[1]!=="BEGIN")continue;const U=D[S+1],k=m.slice(j.index+j[0].length,U?.index),x=t(
k),Y=U?.[1]==="END",te=s(x),ae=/^[ \t]*[\r\n]/.test(k),he=l.test(x[0]??"");te.damaged&&[Y,ae,he].filter(Boolean).length<
2||(T+=u(m,A,j.index),A=j.index,M.push({...te,line:T}),y.push(m.slice(P,j.index)),P=Y?U.index+U[0].length:j.index+j[0].length)}
return{blocks:M,outside:[...y,m.slice(P)]}}function v(m){const D=(0,g.cO)(m[0]);return D===g.Dk.signature||D===g.Dk.secretKey||
D===g.Dk.publicKey}function h(m){return v(m)?"":(0,o.j)(m).toString("latin1")}function _(m,D){const M=D(m),y=M.length>0?
"":h(m);return y.length>=40&&!/[^\w+/=\s-]/.test(y)?D(Buffer.from(y,"base64")):M}function E(m){return w(m).outside}function b(m){
return _(m,D=>v(D)?[{data:D,damaged:!1}]:w(h(D)).blocks)}}),73997:((a,p,e)=>{e.d(p,{$w:()=>i,Aw:()=>f,Dt:()=>r,SD:()=>c,
kH:()=>l,tl:()=>O,wP:()=>g});var o=e(13634);const g="-----BEGIN PGP SIGNED MESSAGE-----",f="-----BEGIN PGP MESSAGE-----",
O="-----BEGIN PGP SIGNATURE-----",d=[3,4,5,6];function c(n){if((n[0]??0)<128)return;const{packets:t}=(0,o.wb)(n,64),[s]=t,
u=s?.body[0]??-1;if(s?.tag===o.Dk.compressed)return u>=0&&u<=3?"message":void 0;if(!(!s||!d.includes(u))){if(s.tag===o.Dk.
onePassSignature)return"message";if(s.tag===o.Dk.signature)return t.some(({tag:w})=>w===o.Dk.literal)?"message":"signatu\
re"}}function l(n){const t=c(n);if(t)return t==="message";const s=n.indexOf("-----BEGIN PGP ");return s>=0&&(n.includes(
g,s)||n.includes(f,s))}function i(n){const t=c(n);return t?t==="signature":n.toString("latin1",0,128).trimStart().startsWith(
O)&&!l(n)}function r(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((a,p,e)=>{e.d(p,{Dk:()=>o,bs:()=>g,
cO:()=>f,wb:()=>d});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,marker:10,
literal:11,userId:13,publicSubkey:14,padding:21};class g{data;offset=0;constructor(l){this.data=l}get left(){return this.
data.length-this.offset}number(l){const i=this.data.readUIntBE(this.offset,l);return this.offset+=l,i}take(l=this.left){
if(l>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=l)}length(l=this.
number(1)){return l<192?l:l===255?this.number(4):(l-192<<8)+this.number(1)+192}}function f(c=0){if(!(c<128))return c&64?
c&63:c>>2&15}function O(c,l){if(!(l&64)){const t=[1,2,4][l&3];return c.take(t&&c.number(t))}const i=[];let r=c.number(1);
for(;r>=224&&r<255;r=c.number(1)){const t=c.take(2**(r&31));if(i.length>1024+c.offset/512)throw new RangeError("Too many\
 parts.");i.push(t)}const n=c.take(c.length(r));return i.length===0?n:Buffer.concat([...i,n])}function d(c,l=1e6){const i=new g(
c),r=[];try{for(let n=0;i.left>0;n++){const t=i.number(1),s=f(t);if(!s||n>=l)return{packets:r,whole:!1};const u=O(i,t);s!==
o.marker&&s!==o.padding&&r.push({tag:s,body:u})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),52872:((a,p,e)=>{e.d(p,{A:()=>O,I:()=>d});var o=e(36419),g=e(29344),f=e(73997);function O(){return e.
e(997).then(e.bind(e,86288))}const d={findKeys:c=>(0,f.Dt)(c)||(0,g.yM)(c).length>0?[c]:[],recognises:()=>!0,async unwrap(c,l=o.
$v){return(0,f.kH)(c)?(await O()).openSignedText(c,l):void 0},load:async c=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(c)}}),62066:((a,p,e)=>{e.d(p,{NT:()=>g,sJ:()=>o,uy:()=>O});function o(d){const c=d.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(c)?d:Buffer.from(c,"base64")}function g(d){const c=d[1]===129?3:2;return d[0]===
48&&d[c-1]===d.length-c&&d[c]===2}function f([d,c=0]){return d===194?c<192?2:c<224?3:6:{136:2,137:3,138:5,139:1}[d??0]}function O(d){
if(d.includes("-----BEGIN PGP "))return!0;const c=f(d);if(c===void 0)return!1;const[l=0,i=0]=d.subarray(c);return l===3?
i===5:l>=4&&l<=6&&i<=1}}),70624:((a,p,e)=>{e.d(p,{ZK:()=>g,a7:()=>d,g:()=>f,mt:()=>O});var o=e(74296);function g(c,l){async function*i(){
yield c}return{name:l,read:r=>r(i())}}function f(c,l){return new o.HR({code:"bad-signature",message:c,...l&&{hint:l}})}function O(c){
return f(`Signed by a key that is not in public-key: ${c.join(", ")}.`,"If the publisher has changed keys, confirm the n\
ew one through another channel first.")}function d(c){return f(`The signature by ${c} does not match: the content was ch\
anged after signing.`)}}),50571:((a,p,e)=>{e.d(p,{d:()=>v});var o=e(29344),g=e(61394);const f=/^RW[Q-T][A-Za-z0-9+/]{53}$/,
O=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function d(h){return(0,o.qn)((0,o.b6)(h)).flatMap(_=>_.
split(/\s+/)).filter(_=>f.test(_)).map(_=>Buffer.from(_,"base64"))}function c(h){const[_,E=""]=O.exec(h.toString("latin1",
0,2048))??[];if(!_)return;const b=h.subarray(_.length),m=b.toString("latin1",0,16);if(!(m.startsWith("trusted comment")||
b.length<=2&&!m.trim()))return{signed:b,firstLine:3,signature:h.subarray(0,_.length),outside:[{line:1,text:E,header:!0}]}}
const l={findKeys:h=>(0,o.Ey)(h,d),recognises:h=>(0,g.zT)(h)!==void 0,unwrap:c,async load(h){const{verifyEd25519:_}=await e.
e(354).then(e.bind(e,46617));return{verify:(E,b)=>_(h,E,b)}}};var i=e(52872),r=e(62066);const n=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function t(h){return[...(0,o.b6)(h).matchAll(n)].map(([,_,E=""])=>{const b=E.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${_}-----
${b}
-----END ${_}-----
`)})}const s={findKeys:h=>(0,o.Ey)(h,t),recognises(h,_){const E=(0,r.sJ)(h);return _?!(0,r.uy)(E):(0,r.NT)(E)},load:async h=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(h)};var u=e(90010);const w={findKeys:h=>s.findKeys(h),recognises:u.c,unwrap:h=>(0,u.
i)(h)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:_})=>_(h)):void 0,load:async(h,_)=>({async verify(E,b){const{
verifyBundles:m}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return m(E,b,h,_)}})},v=[l,w,s,i.I]}),67137:((a,p,e)=>{
e.d(p,{Ge:()=>t,HX:()=>l,KX:()=>r,bn:()=>u,qM:()=>i,t2:()=>n,t_:()=>s,yJ:()=>w});var o=e(36419),g=e(24379),f=e(67876),O=e(
70624),d=e(85294),c=e(90010);const l="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/\
attest write.";function i(v){return(0,O.g)(`The Sigstore bundle is damaged: ${(0,g.ml)(v,200)}.`)}function r(v){return(0,d.
Dc)(v,"base64Signature")!==void 0}function n(v){return(0,d.Dc)(v,"payloadType")!==void 0&&(0,d.Dc)(v,"signatures")!==void 0}
function t(v){if(n(v))return v;if(!r(v))return(0,d.Dc)(v,"dsseEnvelope");const h=(0,d.qF)(Buffer.from((0,d.$6)(v,"base64\
Signature")??"","base64").toString());return n(h)?h:void 0}function s(v){if(v.length>o.OO.bytes)throw(0,o.g$)(o.OO);const h=(0,d.
Lx)((0,f.g)((0,f.j)(v)));if(!h)throw i("it is not JSON, or was cut short");return h.flatMap(_=>{const E=(0,d.gT)(_,"atte\
stations").map(b=>(0,d.Dc)(b,"bundle"));return E.length>0?E:[_]})}function u(v){return(0,d.Dc)(v,"verificationMaterial")!==
void 0||r(v)||n(v)}function w(v){return(0,c.i)(v)&&s(v).some(u)}}),85294:((a,p,e)=>{e.d(p,{$6:()=>g,Dc:()=>o,Lx:()=>d,gT:()=>f,
qF:()=>O});function o(c,...l){let i=c;for(const r of l){if(typeof i!="object"||i===null||!Object.hasOwn(i,r))return;i=i[r]}
return i}function g(c,...l){const i=o(c,...l);return typeof i=="string"?i:void 0}function f(c,...l){const i=o(c,...l);return Array.
isArray(i)?i:[]}function O(c){try{return JSON.parse(c)}catch{return}}function d(c){const l=O(c.trim());if(l!==void 0)return[
l];const i=[];for(const[r]of c.matchAll(/\S[^\n]*/g)){const n=O(r);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),
90010:((a,p,e)=>{e.d(p,{c:()=>o,i:()=>f});function o(O){const d=O.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.
test(d)}const g=['"verificationMaterial"','"base64Signature"','"payloadType"'];function f(O){return o(O)&&g.some(d=>O.includes(
d))}}),61497:((a,p,e)=>{e.d(p,{m:()=>h});var o=e(4573),g=e.n(o),f=e(73024),O=e.n(f),d=e(74296),c=e(36419),l=e(46094),i=e(
10662),r=e(97099),n=e(79112),t=e(6544),s=e(45971);const u=256*c.nH,w={code:"not-a-file",message:"A broken link, not a fi\
le."};function v(_){return _.isFile()?"file":_.isDirectory()?"folder":{code:"not-a-file",message:`A ${_.isFIFO()?"FIFO":
_.isSocket()?"socket":"device"}, not a file.`}}class h{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=l.
ey;hasher;prefix;constructor(E,b,m,D){this.root=E,this.meter=b,this.pacer=m,this.expander=D,this.where=`in ${E}`,this.prefix=
(0,r.MT)(E),this.hasher=new s.OP(this.prefix,b,m)}absolute(E){return(0,r.FC)(this.prefix,E)}list(E){const b=new Map;try{
let m=!1;for(const D of(0,f.readdirSync)(this.absolute(E),{withFileTypes:!0}))b.set(D.name,D.isSymbolicLink()?"link":v(D)),
m||=D.name.includes("\uFFFD");for(const D of m?(0,f.readdirSync)(this.absolute(E),"buffer"):[]){if((0,o.isUtf8)(D))continue;
const M=(0,f.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(E)}/`),D])).isFile();b.set(D.toString(),M?t.kN:t.uo)}}catch(m){
throw new d.HR((0,t.Gd)(m))}return b}kindAt(E){if(E.includes("\0"))return;let b;try{return b=(0,f.lstatSync)(this.absolute(
E),{throwIfNoEntry:!1}),b&&v(b.isSymbolicLink()?(0,f.statSync)(this.absolute(E)):b)}catch(m){return!(0,t.Md)(m)&&(0,d.CA)(
m)!=="ELOOP"?(0,t.Gd)(m):b&&w}}identity(E){try{return(0,n.Ye)(this.absolute(E))}catch(b){throw new d.HR((0,t.Gd)(b))}}async expandGlob(E,b){
return(await this.expander?.(this.absolute(E),b,this.pacer.signal))?.map(D=>(0,r.Iw)(this.root,".",D))}measure(E){try{return(0,f.
statSync)(this.absolute(E)).size}catch{return}}prepareFor(E){this.hasher.prepareFor(E)}startEarly(E,b){this.hasher.startEarly(
E,b)}close(){return this.hasher.close()}async read(E,b){try{const m=(0,i.Tq)(this.absolute(E));try{if(m.stats.size>b.bytes)
throw(0,c.g$)(b);const D=Buffer.allocUnsafe(m.stats.size+1);let M=0,y;do y=(0,f.readSync)(m.fd,D,M,D.length-M,M),M+=y;while(y>
0&&M<m.stats.size);return(0,i.jr)(m,M),D.subarray(0,M)}finally{(0,f.closeSync)(m.fd)}}catch(m){throw new d.HR((0,t.Gd)(m))}}stream(E,b){
return b(this.chunks(E))}hash(E){return this.hasher.hash(E)}async*chunks(E){const b=m=>Buffer.allocUnsafeSlow(Math.min(m+
1,u));try{for await(const m of(0,i.zO)(this.absolute(E),b,this.pacer.signal))this.meter.addBytes(m.length),yield m}catch(m){
throw this.pacer.signal.throwIfAborted(),new d.HR((0,t.Gd)(m))}}}}),57759:((a,p,e)=>{e.d(p,{o:()=>c});var o=e(88904),g=e(
74296),f=e(76156);function O({buffer:l,byteLength:i}){l.byteLength===i&&l.transfer?.(0)}function d(l){const i=l[Symbol.asyncIterator]();
let r;const n=async()=>{r&&O(r);const t=await i.next();return r=t.done?void 0:t.value,t};return{[Symbol.asyncIterator]:()=>({
next:n})}}class c{meter;pacer;width=4;rereads=20;saving;constructor(i,r){this.meter=i,this.pacer=r}stream(i,r,n){const t=s=>this.
fetch(i,s,n);return this.saving?this.saving.keep(i,t,r):t(r)}hash(i){const{meter:r,pacer:n}=this,t=i.reduce((s,u)=>s+(this.
measure(u.path)??u.size??NaN),0);return t>=0&&r.expectBytes(t),(0,o.X)(i,this.width,n,async({path:s,algorithms:u,size:w})=>{
const v=_=>(0,f.Bz)(d(_),u),h=await this.stream(s,v,w).catch(g.hD);return r.files++,h})}}}),10188:((a,p,e)=>{e.d(p,{IO:()=>d,
JX:()=>i,Lu:()=>o,W3:()=>g,em:()=>l,jk:()=>f,n5:()=>c,sh:()=>O});const o=".sumgate-new",g=".sumgate-old";function f(r){return r.
endsWith(o)||r.endsWith(g)}function O(r){return!/^\.{0,2}$|[/\\:\0]/.test(r)}function d(r){const n=r.normalize("NFD").replace(
/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(".")?`default${n}`:n).replace(/\.$/,"")}function c(r){
return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(r)}function l(r){return/^[A-Za-z0-9_.@+~:() -]+$/.test(r)}function i(r){return l(
r)&&/[ ~:()]/.test(r)&&!/^\W|\W$/.test(r)?d(r):void 0}}),70813:((a,p,e)=>{e.d(p,{B:()=>o});function o(g){return g==="fol\
der"?{code:"not-a-file",message:"A folder, not a file."}:g}}),49248:((a,p,e)=>{e.d(p,{P:()=>i});var o=e(74296),g=e(97099),
f=e(60866);const O=-1;function d(r){return r==="."||r.endsWith("/")||(0,g.bx)(r)===".."}function*c(r){const n=(0,f.I5)(r);
n&&(yield n);for(let t=r.indexOf("/",n.length);t>0;t=r.indexOf("/",t+1))yield r.slice(0,t);r!==n&&(yield r)}function l(r){
return(0,g.p4)(r).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,t,s=!1){
this.source=n,this.root=t,this.ignoreCase=s}pathOf(n,t="."){return(0,g.Iw)(this.root,t,n)}childOf(n,t){return(0,g.oi)(n)?
this.pathOf(t,n):(0,g.GG)(n,t)}placeOf(n){return this.source.name==="working-directory"?n:(0,g.bx)(n)}list(n){let t=this.
listings.get(n);if(!t){try{t=this.source.list(n)}catch(s){t=(0,o.hD)(s)}this.listings.set(n,t)}return t}exact(n,t=!1){const s=this.
find(n,t);return s?.caseDiffers?void 0:s}opened(n){const t=this.find(n);return t?.caseDiffers&&!this.source.kindAt(n)?void 0:
t}spelt(n){const t=this.opened(n);if(t)return t.path;let s=n;for(const u of c((0,g.yS)(n))){const w=this.findFolder(u);if(!w||
w.caseDiffers&&!this.source.kindAt(u))break;w.path!==u&&(s=(0,g.GG)(w.path,n.slice(u.length+1)))}return s}enter(n){const t=this.
source.identity(n),s=this.entered.get(t);return s?s.push(n):this.entered.set(t,[n]),t}waysInto(n){const t=this.spelt(n);
try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(s){return(0,o.hD)(s),[t]}}waysTo(n){if(!this.
source.hasFolders||!this.source.kindAt(n))return[n];const t=(0,g.bx)(this.spelt(n));return this.waysInto((0,g.yS)(n)).map(
s=>(0,g.GG)(s,t))}find(n,t=!1){if(d(n)||this.source.unlisted)return this.ask(n,!1);const s=(0,g.yS)(n),u=this.findFolder(
s);if(!u||u.kind==="file")return;const w=(0,g.bx)(n),v=this.list(u.path);if(!(v instanceof Map))return this.ask((0,g.GG)(
u.path,w),u.caseDiffers);const h=v.has(w)?w:this.respell(v,w);if(h===void 0&&t)return;if(h===void 0)return this.ask((0,g.
GG)(u.path,w),u.caseDiffers);const _=h===w&&u.path===s?n:this.childOf(u.path,h),E=u.caseDiffers||h!==w&&!this.ignoreCase&&
(0,g.p4)(h)!==(0,g.p4)(w)&&l(h)===l(w),b=v.get(h);return b===void 0||b==="link"?this.ask(_,E):{path:_,kind:b,caseDiffers:E}}findFolder(n){
const t=this.folders.get(n);if(t||this.folders.has(n))return t;let s;for(const u of c(n))if(this.folders.has(u)||this.folders.
set(u,u===(0,f.I5)(u)?{path:u,kind:"folder"}:this.find(u)),s=this.folders.get(u),!s)break;return this.folders.set(n,s),s}ask(n,t){
const s=this.source.kindAt(n);return s&&{path:n,kind:s,caseDiffers:t}}alike(n,t){const s=l(t),u=/^[ -~]*$/.test(s)?s.length:
O,w=this.foldedNames.get(n)??new Map;let v=w.get(u);if(!v){v=new Map;for(const h of n.keys()){if(u!==O&&h.length!==u)continue;
const _=v.get(l(h));_?_.push(h):v.set(l(h),[h])}this.foldedNames.set(n,w.set(u,v))}return v.get(s)??[]}respell(n,t){const s=this.
alike(n,t),u=(0,g.p4)(t);return s.find(w=>(0,g.p4)(w)===u)??(s.length===1?s[0]:this.source.rewriting?.storedName(t))}}}),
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
e.d(p,{L:()=>f});var o=e(70857),g=e(4679);function f(r,n,t){const s=new c(r,n,t);process.stdout.write(s.toString()+o.EOL)}
function O(r,n=""){f(r,{},n)}const d="::";class c{constructor(n,t,s){n||(n="missing.command"),this.command=n,this.properties=
t,this.message=s}toString(){let n=d+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let t=!0;
for(const s in this.properties)if(this.properties.hasOwnProperty(s)){const u=this.properties[s];u&&(t?t=!1:n+=",",n+=`${s}\
=${i(u)}`)}}return n+=`${d}${l(this.message)}`,n}}function l(r){return(0,g.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").
replace(/\n/g,"%0A")}function i(r){return(0,g.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(
/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((a,p,e)=>{e.d(p,{n:()=>d,v:()=>c});var o=e(76982),g=e(79896),f=e(70857),O=e(4679);
function d(l,i){const r=process.env[`GITHUB_${l}`];if(!r)throw new Error(`Unable to find environment variable for file c\
ommand ${l}`);if(!g.existsSync(r))throw new Error(`Missing file at path: ${r}`);g.appendFileSync(r,`${(0,O.E)(i)}${f.EOL}`,
{encoding:"utf8"})}function c(l,i){const r=`ghadelimiter_${o.randomUUID()}`,n=(0,O.E)(i);if(l.includes(r))throw new Error(
`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))throw new Error(`Unexpected input: va\
lue should not contain the delimiter "${r}"`);return`${l}<<${r}${f.EOL}${n}${f.EOL}${r}`}}),4679:((a,p,e)=>{e.d(p,{E:()=>o});
function o(f){return f==null?"":typeof f=="string"||f instanceof String?f:JSON.stringify(f)}function g(f){return Object.
keys(f).length?{title:f.title,file:f.file,line:f.startLine,endLine:f.endLine,col:f.startColumn,endColumn:f.endColumn}:{}}})},
wt={};function ne(a){var p=wt[a];if(p!==void 0)return p.exports;var e=wt[a]={exports:{}},o=!0;try{Kt[a].call(e.exports,e,
e.exports,ne),o=!1}finally{o&&delete wt[a]}return e.exports}ne.m=Kt,typeof ne<"u"&&(ne.ab=decodeURIComponent(new URL(".",
import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ne.n=a=>{var p=a&&a.__esModule?()=>a.
default:()=>a;return ne.d(p,{a:p}),p},(()=>{var a=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,p;ne.
t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;
var g=Object.create(null);ne.r(g);var f={};p=p||[null,a({}),a([]),a(a)];for(var O=o&2&&e;typeof O=="object"&&!~p.indexOf(
O);O=a(O))Object.getOwnPropertyNames(O).forEach(d=>f[d]=()=>e[d]);return f.default=()=>e,ne.d(g,f),g}})(),ne.d=(a,p)=>{for(var e in p)
ne.o(p,e)&&!ne.o(a,e)&&Object.defineProperty(a,e,{enumerable:!0,get:p[e]})},ne.f={},ne.e=a=>Promise.all(Object.keys(ne.f).
reduce((p,e)=>(ne.f[e](a,p),p),[])),ne.u=a=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",
89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobu\
f-specs.sumgate.js",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.sumgate.js",
412:"shared-http.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"saving.sumgate.js",666:"release.sumga\
te.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.js",705:"min\
imatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",801:"glob.sumgate.js",815:"vendor-\
yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"\
sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed-text.sumgate.js"})[a],ne.o=(a,p)=>Object.
prototype.hasOwnProperty.call(a,p),ne.r=a=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(a,Symbol.toStringTag,
{value:"Module"}),Object.defineProperty(a,"__esModule",{value:!0})},(()=>{var a={792:0},p=e=>{var{ids:o,modules:g,runtime:f}=e,
O,d,c=0;for(O in g)ne.o(g,O)&&(ne.m[O]=g[O]);for(f&&f(ne);c<o.length;c++)d=o[c],ne.o(a,d)&&a[d]&&a[d][0](),a[o[c]]=0};ne.
f.j=(e,o)=>{var g=ne.o(a,e)?a[e]:void 0;if(g!==0)if(g)o.push(g[1]);else{var f=import("./"+ne.u(e)).then(p,O=>{throw a[e]!==
0&&(a[e]=void 0),O}),f=Promise.race([f,new Promise(O=>g=a[e]=[O])]);o.push(g[1]=f)}}})();var ke={};ne.d(ke,{TM:()=>Zt.TM,
Lp:()=>Dn,Ip:()=>it.Ip,OX:()=>It.OX,py:()=>Ls,Yv:()=>vt,RM:()=>nn,PO:()=>An});var vt={};ne.r(vt),ne.d(vt,{UsageError:()=>We.
eb,addFile:()=>vn,checkIsDir:()=>yn,checkIsFile:()=>pn,checkIsLink:()=>On,checkIsNotDir:()=>bn,checkIsNotFile:()=>En,checkIsNotLink:()=>_n,
checkIsNotPath:()=>gn,checkIsPath:()=>mn,checkSha256:()=>ln,checkSummary:()=>Pn,emd5sum:()=>fn,emd5sumCheck:()=>cn,emetadata:()=>un,
emetadataCheck:()=>hn,fileCheck:()=>dn,linkTo:()=>Mn,run:()=>wn});var ds=ne(77598),Ge=ne(76760),We=ne(74296),je=ne(24379),
fs=ne(67786),cs=ne(91649),us=ne(21349),Ne=ne(21136),hs=ne(46094),it=ne(99269),Mt=ne(43335),xe=ne(57789),ms=ne(87986),gs=ne(
80757),Le=ne(9138),ps=ne(3086);const Es=9e5,Pt=50,ys={failed:1e3,skipped:200,passed:500},bs=20,Os=1e3,Ve={passed:"\u2705",
failed:"\u274C",skipped:"\u2796"},_s=["listed","exists","readable","sidecar"];function Ce(a){return(0,xe.B2)((0,je.ml)(a,
Os))}function ot(a){return`<code>${Ce(a)}</code>`}function Ft(a){return a?[`\u{1F4A1} ${Ce(a)}`]:[]}function ws(a){const p=(0,Le.
CP)(a);return`<p>${[`${a.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${p?`${ot(p)}: `:""}${Ce(a.message)}`,...Ft(a.hint)].
join("<br>")}</p>`}function vs(a){const p=a.status==="failed"?(0,Le.CP)(a):void 0,e=Ce(a.message??""),o=[(a.status==="fa\
iled"?`<b>${e}</b>`:e)+(p?` (${Ce(p)})`:"")];return a.expected!==void 0&&o.push(`<code>expected ${Ce(a.expected)}</code>`),
a.actual!==void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Ce(a.actual)}</code>`),[...o,...Ft(a.hint)].join("<br>")}function Ms(a){
const p=a.status==="passed"?(0,Le.iS)(a):void 0;return[...p?[ot(p)]:[],...a.target&&a.status==="passed"?[`\u2192 ${ot(a.
target)}`]:[],...(0,Le.lM)(a).slice(0,12).map(vs),...(a.notes??[]).map(Ce)].join("<br>")}function Ps(a){const p=[];for(const{
checks:e}of a){let o=0;for(const{name:g}of e)g!=="run"&&(p.includes(g)||p.splice(e.length===1?p.length:o,0,g),o=p.indexOf(
g)+1)}return p}const zt=3;function Ds({size:a,checks:p}){return a===void 0?"":p.some(({name:o,status:g})=>o==="size"&&g===
"failed")?(0,je.U9)(a,"byte"):(0,je.ee)(a)}function As(a,p){const e=p.map(O=>{const d=a.checks.filter(r=>r.name===O),c=d.
find(({status:r})=>r==="failed")??d[0],l=a.size!==void 0&&_s.includes(O),i=c?.status??(l?"passed":void 0);return`<td ali\
gn="center">${i?Ve[i]:""}</td>`}),o=`<td align="right">${Ds(a).replace(" ","&nbsp;")}</td>${e.join("")}`,g=`${Ve[a.status]}\
&nbsp;${ot(a.path)}`,f=Ms(a);return p.length<=zt?`<tr><td>${g}</td>${o}<td>${f}</td></tr>`:f?`<tr><td rowspan="2">${g}</\
td>${o}</tr><tr><td colspan="${p.length+1}">${f}</td></tr>`:`<tr><td>${g}</td>${o}</tr>`}class Ts{blocks=[];room=Es;rowsShown=0;add(p){
this.blocks.push(p),this.room-=Buffer.byteLength(p)}mark(){return this.blocks.length}insert(p,e){this.blocks.splice(p,0,
e)}table(p,e){const o=Ps(p),g=[];let f=this.room;for(const l of p){const i=As(l,o);if(f-=Buffer.byteLength(i)+1,f<0)break;
g.push(i)}if(g.length===0)return;this.rowsShown+=g.length;const O=["File","Size",...o.map(Le.Tq)];o.length<=zt&&O.push("\
Details");const c=["<table>",`<tr>${O.map(l=>`<th>${l}</th>`).join("")}</tr>`,...g,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${c}
</details>`:c)}toString(){return`${this.blocks.join(`

`)}
`}}function Ss(a,p){const{counts:e,problems:o}=a,g=new Ts;g.add(`## ${a.ok?Ve.passed:Ve.failed} ${(0,Le.WJ)(a)}`),g.add(
`**${(0,Le.N4)(a)}**`);const f=(0,ps.R)(a);f&&g.add(`<p>${f.isSigned?`\u{1F50F} <b>${Ce(f.text)}</b>`:Ce(f.text)}</p>`);
const d=["error","warning"].flatMap(t=>o.filter(({severity:s})=>s===t)).slice(0,Pt).map(ws);o.length>Pt&&d.push(`<p>${(0,je.
U9)(o.length-Pt,"more problem is","more problems are")} in the JSON report.</p>`),d.length>0&&g.add(d.join(`
`));const c=t=>(0,Le.C)(a,t,ys[t]),l=["skipped","passed"],i=l.filter(t=>e[t]<=bs),r=g.mark();g.table([...c("failed"),...i.
flatMap(c)]);for(const t of l.filter(s=>!i.includes(s)))g.table(c(t),`${Ve[t]} ${(0,je.U9)(e[t],"file")} ${t}`);const n=a.
files.length-g.rowsShown;return n>0&&g.insert(r,`${(0,je.ai)(g.rowsShown)} rows are shown and ${(0,je.ai)(n)} left out. \
The JSON report has them all.`),g.add(`<ul>
${(0,Le.Ix)(a).map(t=>`<li>${Ce(t)}</li>`).join(`
`)}
</ul>`),p&&g.add(`<p>To repeat this on your machine:</p>
<pre>${(0,xe.B2)(p)}</pre>`),g.toString()}var Ht=ne(73024),Dt=ne(97099),Qe=ne(60866),At=ne(87863);const Ls={ok:"true or \
false. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"Ho\
w many files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of\
 the JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly o\
ne file.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-s\
ubjects":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace\
, one a line."},rt=1e5,Is=Math.floor(rt/(0,At.Jc)("0".repeat(64),"a").length);function Tt(a,p){let e="";for(const o of a)
if(e+=p(o),e.length>rt+1)return;return e}function Gt(a,p){const e=(0,Qe.Ll)(a.workingDirectory,(0,Qe.Nw)(p)),o=process.cwd();
return(0,Dt.v9)(o,e)?(0,Dt.Iw)(o,".",e):e}function $s(a,p){const e=Gt(a,p).replace(xe.bX,"?");return/^[!#~\s]/.test(e)?`\
./${e}
`:`${e}
`}function Rs(a,p,e){const{files:o,counts:g,ok:f}=a,O=h=>`,${JSON.stringify(h.path)}:${h.status==="skipped"?null:h.status===
"passed"}`,d=new Map([...e].map(([h,_])=>[(0,Qe.Ll)(h),_]));let c=!0;const l=h=>{if(h.status!=="passed"||h.size===void 0)
return"";const _=h.digests.sha256??d.get((0,Qe.Ll)(a.workingDirectory,h.path));return c&&=_!==void 0,(0,At.Jc)(_??"",h.path)},
i=Tt(o,O),r=f?Tt(o,l):"",n=c?r:void 0,[t]=o.length===1?o:[],s={ok:String(f),passed:String(g.passed),failed:String(g.failed),
skipped:String(g.skipped),results:i===void 0?void 0:`{${i.slice(1)}}`,report:p,digest:(t&&(0,Le.iS)(t))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:Tt(a.written,h=>$s(a,h))?.slice(0,-1)},u=Object.keys(s),w=u.
filter(h=>{const _=s[h];return _===void 0||Buffer.byteLength(_)>rt});return{values:Object.fromEntries(u.map(h=>[h,w.includes(
h)?"":s[h]])),tooLong:w}}const St=9,xs=10;function Lt(a,{file:p,line:e}){if(p===void 0)return{};const o=Gt(a,p);return(0,Ht.
existsSync)(o)&&(0,xe.Ig)(o)===o?{file:o,line:e}:{}}function Yt(...a){return a.flatMap(p=>p?(0,xe.Ig)((0,je.ml)(p,900)):
[]).join(`
`)}function Cs(a,p){const e=(0,Le.CP)(p),o=Yt(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:o,...Lt(a,p)}}function Bs(a,p){const e=(0,Le.lM)(p),o=e.findLast(({hint:d})=>d)??e[0],g=Yt(`${p.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),f=Lt(a,o),O=f.file?
f:Lt(a,{file:p.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Le.Tq)(o.name)})`,message:g,...O}}function Us(a){
const p=(f,O)=>a.problems.filter(({severity:d})=>d===f).slice(0,O).map(d=>Cs(a,d)),e=(0,Le.C)(a,"failed",St).map(f=>Bs(a,
f)),o=[...p("error",St),...e].slice(0,St),g={level:"error",message:`${(0,Le.WJ)(a)}: ${(0,Le.N4)(a)}.`};return[...p("war\
ning",xs),...o,...o.length>1?[g]:[]]}var It=ne(82139),ks=ne(74691);function Ws(a){return[...Buffer.from(a)].map(p=>`\\${p.
toString(8).padStart(3,"0")}`).join("")}const js={quote(a){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(a)?a:`'${a.replaceAll(
"'","'\\''").replaceAll("##[","##''[")}'`.replace(xe.bX,e=>`'$'${Ws(e)}''`)},variable:a=>`"$${a}"`},Ns={quote(a){return/^[a-z_][\w./\\:-]*$/i.
test(a)?a:a.search(xe.bX)<0&&!a.includes("##[")?`'${a.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${a.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(xe.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:a=>`"$env:${a}"`};function Ks(){const a=process.env.
RUNNER_OS;return(a?a==="Windows":Qe.H8)?Ns:js}const Fs=4096,zs=16384,Hs=["mode","files","summary","reportFile","failOnEr\
ror"];function Gs(a,p){try{return(0,Ht.statSync)((0,Ge.resolve)(a??".",p)).isFile()}catch{return!1}}function Ys(a,p,e,o){
const{key:g,name:f,many:O}=a,d=g==="privateKey"||g==="publicKey";return(d?!Gs(e.workingDirectory,p.trim()):p.length>Fs||
["url","checksumsFile","signature"].includes(g)&&p.split(`
`).some(ks.kH))?[`--${f} ${o.variable(g.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(O&&!d?p.replace(/\r?\n$/,"").split(/\r?\n/):
[p.trim()]).map(i=>i.startsWith("-")?o.quote(`--${f}=${i}`):`--${f} ${o.quote(i)}`)}function Js(a,p){const e=Ks(),o=["su\
mgate",p.mode],g=(p.release??p.attestation)&&(p.repository??process.env.GITHUB_REPOSITORY);for(const l of it.Ip){const{key:i,
name:r,variable:n,placeholder:t}=l,s=i==="repository"?g:p[i];if(!(n||Hs.includes(i)||s===void 0||(0,Mt.uP)(l,s)))if(!t)o.
push(s?`--${r}`:`--no-${r}`);else{const u=i==="repository"?s:a[i];o.push(...Ys(l,u,p,e))}}for(const{name:l}of(0,It.Rv)(a,
p.mode))o.push(`--${l}=`);const f=p.files??[],d=f.some(l=>/^(?:-|true$|false$)/i.test(l))?["--",...f]:f,c=[...o,...d.map(
e.quote)].join(" ");return c.length<=zs?c:void 0}var Xs=ne(89635),$t=ne(82902);function Zs(){return Object.fromEntries(it.
Ip.map(({key:a,name:p,ifEmpty:e})=>{const o=process.env[`INPUT_${p.toUpperCase()}`];return[a,e&&o===It.OX?void 0:o]}))}function at({
level:a,message:p,title:e,file:o,line:g}){(0,Xs.L)(a,{title:e,file:o,line:g},p)}function Vs(a){const p=Object.entries(a).
map(([e,o])=>(0,$t.v)(e,o));(0,$t.n)("OUTPUT",p.join(`
`))}function Qs(a){(0,$t.n)("STEP_SUMMARY",a)}const qs=3e3,en=200;function Jt(){const a=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ge.join)((0,Ge.resolve)(a),`sumgate-report-${(0,ds.randomBytes)(8).toString(
"hex")}.json`)}function Rt(a,p){const{read:e,default:o}=it.mc[p];try{return e((0,Mt.Im)(a[p])?o:a[p],p)}catch{return}}function tn(){
let a=Date.now();const p=(0,gs.v)();return e=>{const o=p(e);Date.now()-a<qs||(a=Date.now(),process.stdout.write(`${o}
`))}}async function Xt(a){const p=Jt();return(0,us.u5)(new hs.JB,p,a).then(()=>p,()=>"")}async function sn(a,p){const{signal:e,
release:o}=(0,cs.P)();try{const g=(0,Mt.$i)(a),f=g.reportFile??Jt(),O={...a,reportFile:f,signal:e,onProgress:tn()},{report:d,
reportPath:c}=await(0,Ne.u0)(O,p);return{report:d,reportPath:c??await Xt(d),judged:d.problems.every(({code:l})=>l!=="int\
ernal"),repeat:d.ok?void 0:Js(a,g)}}catch(g){let f={code:"internal",message:`Unexpected error: ${(0,We.gJ)(g)}`};g instanceof
We.eb&&(f={code:"usage",message:g.message}),e.aborted&&(f={code:"cancelled",message:"The run was cancelled."});const O=(0,fs.
_O)(Rt(a,"mode")??null,process.cwd());return O.problems.push({severity:"error",...f}),{report:O,reportPath:await Xt(O),judged:!1}}finally{
o()}}async function nn(){process.exitCode=1;const a=Zs(),p=new Map,{report:e,reportPath:o,judged:g,repeat:f}=await sn(a,
{subjects:{mostFiles:Is,sha256:p},expandGlob:async(...c)=>(await Promise.all([ne.e(701),ne.e(119),ne.e(705),ne.e(690),ne.
e(801)]).then(ne.bind(ne,75410))).expandGlob(...c)});process.stdout.write((0,ms.S)(e,{mostFailures:en})),f&&process.stdout.
write(`To repeat this on your machine:
  ${f}
`),Us(e).forEach(at);const{values:O,tooLong:d}=Rs(e,o,p);if(d.length>0){const c=`Left empty, because an output holds at \
most ${(0,je.ai)(rt)} bytes: ${d.join(", ")}. The file in the report output has everything.`;at({level:"notice",message:c})}
try{process.env.GITHUB_STEP_SUMMARY&&Rt(a,"summary")!==!1&&Qs(Ss(e,f))}catch(c){at({level:"warning",message:(0,xe.Ig)(`C\
annot write the job summary: ${(0,We.gJ)(c)}`)})}try{process.env.GITHUB_OUTPUT&&Vs(O)}catch(c){return at({level:"error",
message:(0,xe.Ig)(`Cannot set the outputs: ${(0,We.gJ)(c)}`)})}(e.ok||g&&Rt(a,"failOnError")===!1)&&(process.exitCode=0)}
var on=ne(19618),Zt=ne(82761),rn=ne(79112);const Ye={plainNames:!0};function xt(a,p=a.path){return a.status==="failed"?(0,Le.
lM)(a).map(({message:e})=>`${p}: ${e}`):[]}function Vt(a){return a.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,Le.CP)(p),p.message].filter(Boolean).join(": "))}function Ct(a){if(!a.ok)throw new Error([...Vt(a),...a.files.flatMap(
p=>xt(p))].join(`
`))}function Qt(a){const p=a.workingDirectory,e=O=>(0,Ge.resolve)(p,(0,Dt.Iw)(p,".",O)),o=new Map(a.files.map(O=>[e(O.path),
O])),g=new Map([...o].map(([O,d])=>[O.normalize(),d])),f=new Map([...o].map(([O,d])=>[O.normalize().toLowerCase(),d]));return O=>{
const d=e(O),c=o.get(d)??g.get(d.normalize()),l=c?void 0:f.get(d.normalize().toLowerCase());return l&&(0,rn.TR)(e(l.path),
d)?l:c}}function Bt(a){return Array.isArray(a)?a:[a]}function Ut(a,p){return typeof a=="string"&&typeof(0,on.rP)(a.trim(),
p)=="string"?"0".repeat(Zt.qY[p].digits):a}function an(a){if(typeof a!="object"||a===null)return a??void 0;if(Array.isArray(
a))return a.map(e=>Ut(e,"sha256"));const p=Symbol.iterator in a?[...a]:Object.entries(a);return new Map(p.map(([e,o])=>[
e,Ut(o,"sha256")]))}async function ln(a){const{error:p=null,ext:e=".sha256"}=a,o=an(a.checksums),g=o instanceof Map?[...o.
keys()]:void 0,f=a.files===void 0?g:Bt(a.files),O=o===void 0?{ext:e}:{checksums:o},d=await(0,Ne.g7)({...O,files:f,algorithm:"\
sha256",absolutePaths:"silent"},Ye),c=Vt(d);if(c.length>0)throw new Error(c.join(`
`));const l=Qt(d),i=n=>{const t=l(n);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:s})=>s==="missing"||
s==="unlisted"))return t.status==="passed";if(p)throw new Error(xt(t,n).join(`
`));return p},r=f??d.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,i(n)]))}function kt(a,p){const e=a?.
checks.find(o=>o.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function dn(a,p={}){const{absolutePaths:e="\
warn",stop:o=!1}=p,g=Bt(a),f=p.md5sums===void 0?void 0:Bt(p.md5sums),O=await(0,Ne.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:g,checksums:f?.map(i=>Ut(i,"md5")),absolutePaths:e},Ye);o&&Ct(O);const d=Qt(O),c=g.map((i,r)=>{const n=d(i),t=f?.[r]??
null;return{path:i,absolutePath:(0,Ge.isAbsolute)(i),accessible:kt(n,"accessible")??!1,caseMatch:kt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:kt(n,"md5")}}),l=[...O.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...O.files.flatMap(i=>xt(i))];return{ok:O.ok,warnings:l,checks:c}}async function fn(a){const p={mode:"check",
files:[a],algorithm:"md5",absolutePaths:"silent"},e=await(0,Ne.g7)(p,Ye);return Ct(e),(0,At.Jc)(e.files[0]?.digests.md5,
(0,Ge.basename)(a)).slice(0,-1)}async function cn(a){return(await(0,Ne.g7)({files:[a],ext:".md5",algorithm:"md5"},Ye)).ok}
async function un(a,p={}){const{entries:e,keyphrase:o,...g}=p,f=[],O={...Ye,print:d=>{f.push(d)}};return Ct(await(0,Ne.g7)(
{...g,fields:e,passphrase:o,mode:"metadata",files:[a]},O)),f.join("")}async function hn(a,p={}){return(0,Ne.g7)({...p,files:[
a],ext:".meta"},Ye)}var Wt=ne(30276);function Ke(a,p,e,o=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";
const g=e,f=typeof g?.isFile=="function"&&typeof g.isDirectory=="function"&&!g.isSymbolicLink?.();return(0,Wt.DQ)(a,e&&f?
(0,Wt.L4)(e):(0,Wt.Nn)(p),o)}function mn(a){return Ke("path",a)}function gn(a){return Ke("not-path",a)}function pn(a,p){
return Ke("file",a,p)}function En(a,p){return Ke("not-file",a,p)}function yn(a,p){return Ke("dir",a,p)}function bn(a,p){
return Ke("not-dir",a,p)}function On(a,p){return Ke("link",a,void 0,p?.okBadLink===!0)}function _n(a){return Ke("not-lin\
k",a)}async function wn(a){if(typeof a!="object"||a===null)throw new We.eb("run needs an object of options.");const{onProgress:p}=a;
if(p!==void 0&&typeof p!="function")throw new We.eb("onProgress must be a function.");return(0,Ne.g7)(a)}async function qt(a,p,e){
const{runOne:o,STEPS:g}=await ne.e(962).then(ne.bind(ne,91053)),f={repo:void 0,...e,file:p};return(0,Ne.Yq)({mode:a,files:"\
."},{},async O=>{const d={};for(const{name:c,status:l,message:i,expected:r,actual:n}of await o(O,f)){const t=r===void 0?
"":` Expected ${r}, found ${n}.`;d[c]=l==="skipped"?null:l==="passed"?"":`${i}${t}`}try{for(const{message:c}of O.report.
problems)e?.onWarning?.(`${p}: ${c}`)}catch(c){d.unexpectedError=`onWarning threw: ${(0,We.gJ)(c)}`}return d}).catch(O=>({
...Object.fromEntries(g[a].map(([d])=>[d,null])),unexpectedError:(0,We.gJ)(O)}))}function vn(a,p){return qt("add",a,p)}function Mn(a,p){
return qt("link",a,p)}function Pn(a){return Object.entries(a).flatMap(([p,e])=>e?`${p}: ${(0,xe.RK)(e)}`:[]).join(`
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
