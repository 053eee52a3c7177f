import{createRequire as fe}from"module";var Ut={2761:((i,p,e)=>{e.d(p,{BY:()=>h,IL:()=>s,Kb:()=>c,TM:()=>u,UF:()=>t,jg:()=>l,
kM:()=>m,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},u=Object.keys(o),d=new Map,
v=new Map;for(const _ of u){const{aliases:g,digits:f}=o[_];for(const M of[_.replace("-",""),...g])d.set(M,_);_==="blake3"||
_==="blake2b-256"||v.set(f,[...v.get(f)??[],_])}function l(_){return d.get(_.toLowerCase().replace(/[-_ ]/g,""))}function m(_){
return v.get(_)??[]}function h(_){return v.has(_)}const a=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function t(_){for(const g of[..._.matchAll(a)].reverse()){const f=(g[1]??"").toLowerCase();if(!(/^b\d$/i.test(g[0])&&!_.
toLowerCase().endsWith(`.${f}`)||n.test(_.slice(g.index))))return l(f)??r[f]}}function s(_,g){const f=/^(?:blake2b|sha3-)/.
exec(_)?.[0];return f?u.find(M=>M.startsWith(f)&&o[M].digits===g):void 0}function c(_,g){return _.includes(g)?_:[..._,g]}}),
8904:((i,p,e)=>{e.d(p,{X:()=>v,_:()=>u});const o=10;class u{signal;deadline=Date.now()+o;constructor(m){this.signal=m}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(m=>setImmediate(m)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function d(l){for(const m of await Promise.allSettled(l))if(m.status==="rejected")throw m.reason}async function v(l,m,h,a){
const r=new Array(l.length);let n=0;const t=async()=>{try{for(;n<l.length;){const s=n++;h.due&&await h.rest(),h.signal.throwIfAborted(),
r[s]=await a(l[s])}}finally{n=l.length}};return await d(Array.from({length:Math.min(m,l.length)},t)),r}}),4296:((i,p,e)=>{
e.d(p,{CA:()=>l,HR:()=>u,eb:()=>o,gJ:()=>m,hD:()=>d});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class u extends Error{finding;name="Failure";constructor(a){super(a.message),this.finding=a}}function d(h){if(h instanceof
u)return h.finding;throw h}function v(h,a){const r=h?.[a];return typeof r=="string"?r:void 0}function l(h){return v(h,"c\
ode")}function m(h){const a=typeof h?.toString=="function";return v(h,"message")||(a?String(h):"no message")}}),6419:((i,p,e)=>{
e.d(p,{$v:()=>l,Ah:()=>h,BJ:()=>s,D6:()=>v,OO:()=>r,UI:()=>a,by:()=>m,fx:()=>t,g$:()=>_,hF:()=>n,nH:()=>d,sT:()=>g,th:()=>c});
var o=e(4379),u=e(4296);const d=1024,v=1024*d,l={bytes:256*v,of:"a checksum file"},m={bytes:64*d,of:"a line"},h={bytes:v,
of:"a sidecar or .meta file"},a={bytes:4*v,of:"a manifest in YAML"},r={bytes:16*v,of:"a key or signature file"},n={bytes:1024*
v,of:"a file under a signify or legacy minisign signature"},t=64,s=1e6,c=4e6;function _(f,M){const b=`Larger than ${(0,o.
ee)(f.bytes)}, the limit for ${f.of}.`;return new u.HR({code:"limit",message:b,...M})}function g(f){if(!(f<=s))throw new u.
HR({code:"limit",message:`More than ${(0,o.ai)(s)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),4379:((i,p,e)=>{e.d(p,{U9:()=>u,Vo:()=>l,ai:()=>o,ee:()=>d,ml:()=>v,
yU:()=>h});function o(a){return String(a).replace(/\B(?=(\d{3})+$)/g,",")}function u(a,r,n=`${r}s`){return`${o(a)} ${a===
1?r:n}`}function d(a){let r=a;for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(
1)} ${n}`;r/=1024}return`${r.toFixed(1)} TiB`}function v(a,r=80){return a.length>r?`${a.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:a}function l(a){return a.length<2?a.join(""):`${a.slice(0,-1).join(", ")} or ${a.at(-1)}`}const m=5;function h(a,r=a.
length){const n=r-m;return a.slice(0,m).join(", ")+(n>0?` and ${o(n)} more`:"")}}),7786:((i,p,e)=>{e.d(p,{Ix:()=>v,OB:()=>l,
_O:()=>h,bF:()=>d,gz:()=>o,hT:()=>u,j$:()=>m});function o(a,r){return{name:a,status:"failed",...r}}function u(a,r){return{
name:a,status:"skipped",...r}}function d(a){return{name:a,status:"passed"}}function v(a){return a.status==="failed"}function l(a,r,n){
let t="skipped";for(const s of r)s.status==="failed"?t="failed":s.status==="passed"&&t==="skipped"&&(t="passed");return n?
{path:a,status:t,size:n.size,digests:n.digests,checks:r}:{path:a,status:t,digests:{},checks:r}}function m(a){return l(a,
[u("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function h(a,r){return{version:1,mode:a,ok:!1,
workingDirectory:r,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),
1906:((i,p,e)=>{e.d(p,{AZ:()=>v,aR:()=>d,jS:()=>u,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],u=[".sigs\
tore.json",".sigstore",".bundle"];function d(l){return u.some(m=>l.endsWith(m))}function v(l=""){return o.includes(l)||d(
l)}}),1649:((i,p,e)=>{e.d(p,{P:()=>u});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function u(){const d=new AbortController,
v=()=>o.forEach(m=>process.off(m,l)),l=m=>{v(),d.abort(m)};return o.forEach(m=>process.on(m,l)),{signal:d.signal,release:v}}}),
1349:((i,p,e)=>{e.d(p,{aS:()=>b,rs:()=>_,u5:()=>M});var o=e(3024),u=e.n(o),d=e(6760),v=e.n(d),l=e(4296),m=e(3080),h=e(3286),
a=e(7099),r=e(9112),n=e(5104),t=e(3414),s=e(8751);function c({root:O,disk:y,localTree:w},E){if(!y.kindAt(E))return S=>S===
E;const D=y.absolute(w.spelt(E)),P=(0,a.bx)(E).toLowerCase();return S=>S?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(D,
y.absolute(w.spelt((0,a.jM)(O,".",S))))}function _(O){const{settings:y,localTree:w}=O,{reportFile:E,checksumsFile:D=[],files:P=[],
publicKey:S=[],signature:I}=y;if(E===void 0)return;const C=c(O,w.pathOf(E));if([...D,...P,...S,I,y.privateKey].some(B=>B!==
void 0&&C(w.pathOf(B.trim()))))throw new l.eb(`report-file would overwrite ${E}, which this run also uses.`)}function g(O,y){
const{files:w,written:E,checksumFiles:D=[]}=O.report;for(let P=y;P;P=(0,t.ED)(P,O.settings.ext)){const S=c(O,P);if(E.some(
S)||D.some(I=>S(I.path))||w.some(I=>S(I.path)||S(I.target)))return!0}return!1}async function f(O,y){const{disk:w,root:E,
report:D,settings:P}=O,S=w.absolute(y);if(O.tree!==O.localTree||w.kindAt(y)!=="file"||(0,h.H)(S))return!1;const{size:I}=(0,o.
statSync)(S),C=T=>T.size===I&&(0,r.SD)(S,(0,d.resolve)(E,T.path));return D.files.some(C)?!0:!P.files||P.mode==="check"||
P.mode==="link"?!1:(0,s.e)(P.files,O,y)}function M(O,y,w){return O.write([{path:y,shown:`the report ${y}`,data:(0,n.l)(w)}])}
async function b(O){const{reportFile:y}=O.settings;if(y===void 0)return;const w=(0,a.Iw)(O.root,".",y);if(O.disk.kindAt(
w)&&(g(O,w)||await f(O,w))){const D=`Cannot write the report ${w}: this run also uses that file.`;throw new l.HR({code:"\
unwritable",message:D})}const E=O.disk.absolute(w);return await M(O.writer,E,O.report),E}}),6831:((i,p,e)=>{e.d(p,{u0:()=>Ie,
g7:()=>Zt,Yq:()=>Oe});var o=e(3024),u=e(6760),d=e(8904),v=e(4296);const l=20;class m{report;isFatal;errors=0;fatalWarnings=0;constructor(A,L=()=>!1){
this.report=A,this.isFatal=L}get hasError(){return this.errors>0}add(A){A.severity==="error"?this.errors++:this.isFatal(
A)&&this.fatalWarnings++,this.report.problems.push(A)}error(A){this.add({severity:"error",...A})}warn(A){this.add({severity:"\
warning",...A})}raise(A,L){A==="fail"&&this.error(L),A==="warn"&&this.warn(L)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(A){
this.report.leftOut.own++<l&&(this.report.ownFiles??=[]).push(A)}}var h=e(4379);class a{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(A){Atomics.add(this.sharedBytes,
0,BigInt(A))}expectBytes(A){this.totalBytes=this.bytes+A}snapshot(){const{phase:A,totalFiles:L,totalBytes:$,bytes:k}=this,
z={phase:A,files:Math.min(this.files,L),totalFiles:L,bytes:k};return $!==void 0&&$>=k?{...z,totalBytes:$}:z}}var r=e(7786),
n=e(3080),t=e(7099),s=e(6544),c=e(4021),_=e(2139),g=e(3335),f=e(1497),M=e(9248),b=e(1120),O=e(8194),y=e(6419),w=e(7972),
E=e(9618),D=e(3414),P=e(2761),S=e(8679),I=e(8862);function C(R,A){return{path:R,kind:A,expected:[]}}function T(R,A){(R.checks??=
[]).push(A)}function B(R,...A){for(const L of A)T(R,L);R.isDecided=!0}function F(R){return R.expected.length>0||R.size!==
void 0||R.signature!==void 0}function X(R,A,L){for(const{severity:$,...k}of L)$==="warning"?R.warn(k):B(A,(0,r.gz)("side\
car",k));return!A.isDecided}function oe(R,A){const L=new Map;for(const[$,{file:k,entries:z}]of R)if($.expected.length>0){
const j=L.get(k)??[];L.set(k,j);for(const H of z)j.push(H)}else if($.kind==="file"&&!$.isDecided){const{code:j,...H}={...(0,S.
up)(z),file:k};j==="unlisted"?$.unlisted=H:B($,(0,r.gz)("digest",{code:j,...H}))}for(const[$,k]of L){const z=(0,S.lb)(k);
z&&A.warn({...z,file:$})}}const ce=new WeakMap;function me(R,A,L){if(!A||R.expected.length<2)return;const $=R.expected.filter(
({algorithm:k,file:z})=>{if(A.includes(k)||!isRefused(k))return!0;const j=ce.get(L)??new Set;if(!j.has(k)){const H=`${FACTS[k].
title} digests were not checked, since this machine\u2019s OpenSSL refuses that algorithm.`;L.warn({code:"ignored-line",
message:H,file:z})}return ce.set(L,j.add(k)),!1});$.length>0&&(R.expected=$)}var ue=e(1287),Pe=e(1636);class Te{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;uncheckable=new Map;constructor(A,L,$){
this.selection=A,this.absolutePaths=L,this.scope=$}expect(A,L,$,k){if(L.lacking!==void 0)return this.cannotExpect(A,L,$,
k);const z={entry:L,algorithm:(0,E.pQ)(L,A.preferred),file:A.info.path},j=A.info.signature?.signer;let H=this.targets.get(
$);return H?H.expected.push(z):this.targets.set($,H={path:$,kind:k,expected:[z]}),j&&(H.signer=j),H}expectAt(A,L,$){const k=this.
scope.tree.exact($)?.kind;L.digest!==w._.digest?this.expect(A,L,$,k):this.targets.has($)||this.targets.set($,{...C($,k),
checks:[(0,r.hT)("digest")]})}async addNamed(A,L){const{scope:$,selection:k}=this,{reader:z,found:j}=await(0,Pe.jN)(A,L,
k,$);A.info.reading=z.reading,ie($.tree,L,j);const H=[],Q=(te,le)=>{const Ee=le?.caseDiffers?void 0:le,be=Ee?.path??this.
placeOfMissing(z,te);if(be===A.path)return $.findings.warn({code:"ignored-line",message:"The list\u2019s entry for itself can\
not be right, and was skipped.",file:A.info.path,line:te.line});if(!(!k||k.files.has(le?.path??be)||k.covers(be)||te.cutShort&&
!le)){A.info.notSelected++,this.passedOver.set((0,Pe.OD)(te.name??"").at(-1)??"",te.name??"");return}const xe=!Ee&&z.isAmbiguous?.(
te.name??"")&&z.paths(te.name??"").some(et=>$.tree.exact(et)),Ot=this.expect(A,te,be,Ee?.kind);if(xe)return this.refuseAmbiguous(
A,te,Ot);if(N(A,te,be)&&(H.push(te),this.absolutePaths==="stop"&&!Ot.isDecided)){const et=`The name ${te.name} is absolu\
te, or climbs out of the working directory.`,Vt={file:A.info.path,line:te.line};B(Ot,(0,r.gz)("absolute-path",{code:"abs\
olute-path",message:et,...Vt}))}};for(let te=0;te<L.length;te++)Q(L[te],j[te]),(!j[te]||te%4096===0)&&$.pacer.due&&await $.
pacer.rest();const[J]=H;!J||this.absolutePaths!=="warn"||$.findings.warn({code:"absolute-path",message:`${(0,h.U9)(H.length,
"name is","names are")} absolute or outside the working directory, such as ${(0,h.ml)(J.name??"",200)}.`,hint:"Set absol\
ute-paths to stop to refuse such names, or to silent to accept them.",file:A.info.path,line:J.line})}cannotExpect(A,L,$,k){
const z=this.targets.get($)??C($,k),j=this.uncheckable.get(z)??{file:A.info.path,entries:[]};return j.entries.push(L),this.
targets.set($,z),this.uncheckable.set(z,j),z}refuseAmbiguous(A,L,$){const k=`${L.name} is not there, and its base name a\
lone is ambiguous.`,z="Run from the folder that the list\u2019s names start in.",j={file:A.info.path,line:L.line};$.isDecided||
B($,(0,r.gz)("exists",{code:"missing",message:k,hint:z,...j}))}placeOfMissing(A,L){const{selection:$}=this,{tree:k}=this.
scope,z=L.name,[j=z]=A.paths(z);if(!$||$.covers(j))return j;const H=[z,...(0,Pe.Hz)(L)].flatMap(Q=>A.paths(Q)).flatMap(Q=>{
const J=k.find((0,t.yS)(Q))?.path??(0,t.yS)(Q),te=k.placeOf(Q);return[Q,(0,t.GG)(J,(0,t.bx)(Q)),Q.normalize(),Q.normalize(
"NFD"),te,k.source.rewriting?.likelyName(te)??te]});return[...new Set(H)].find(Q=>$.covers(Q))??j}}function ie(R,A,L){if(!L.
some(k=>k?.respelt))return;const $=new Map;L.forEach((k,z)=>{if(!k||k.respelt&&!R.source.rewriting)return;const j=k.respelt?
A[z]?.name??null:null;$.set(k.path,($.get(k.path)??new Set).add(j))}),L.forEach((k,z)=>{const j=k?.respelt?$.get(k.path):
void 0;j&&(j.has(null)||j.size>1)&&(L[z]=void 0)})}function N(R,A,L){const $=A.name;return u.win32.isAbsolute($)&&((0,u.
isAbsolute)($)||!L.endsWith($))?!0:(0,t._K)(L)&&(0,t.Gz)(R.folder,L)===void 0}function Z({entries:R,info:A},L){R.length>
y.BJ&&(0,y.sT)(new Set(R.map(({name:z})=>z)).size);const $=R.filter(({name:z})=>z!==null),k=R.find(({name:z})=>z===null);
if(k&&$.length>0){const z=R.length-$.length-1,j=`A digest without a name, among named entries${z>0?` (and ${z} more)`:""}\
.`;L.error({code:"malformed-line",message:j,file:A.path,line:k.line})}return $}async function Y(R,A,L,$){const k=new Te(
A,L,$),{targets:z}=k,j=[];for(const J of R){if(!A&&J.entries.at(-1)?.gleaned)throw new v.eb(`${J.info.path} is a manifes\
t of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fails as unlisted.`);const le=J.
info.origin==="inline"&&(0,ue.jA)(J.entries)?[]:Z(J,$.findings);le.length>0?await k.addNamed(J,le):j.push(J)}if(A){const J=R.
flatMap(({path:te,info:le})=>[te,le.signature?.file].filter(Ee=>Ee!==void 0));(0,D.ov)(A,{own:J,keep:te=>z.has(te)})}for(const J of j){
if(J.info.reading="no-names",J.info.origin==="inline"){if(!J.whole)return[];for(const[le,Ee]of(0,ue.UB)(J.entries,A))k.expectAt(
J,Ee,le);continue}const te=(0,ue.et)($.tree,J,A,R);if(te===void 0)J.info.notSelected=J.entries.length;else for(const le of J.
entries)k.expectAt(J,le,te)}oe(k.uncheckable,$.findings);const H=[...z.values()],Q=`Not listed in ${(0,h.ml)(R.map(({info:J})=>J.
path).join(", "),200)}.`;for(const{path:J,kind:te}of A?.files.values()??[]){if(z.has(J))continue;const le=k.passedOver.get(
(0,t.bx)(J)),Ee=le?`The list has ${le}, which leads to another path. Check working-directory.`:void 0;H.push({...C(J,te),
unlisted:{message:Q,...Ee&&{hint:Ee}}})}return H}var q=e(1906),ne=e(7129),re=e(6961),de=e(813),he=e(4985),we=e(415);function ye(R,A,L,$){
if(!L.filename)return;const{value:k,line:z}=L.filename,j=(0,t.bx)(A.path),H=j.replace(/\b[A-Z0-9]+\b/g,le=>le.toLowerCase());
return[k,k.trim()].some(le=>(0,t.p4)(le)===(0,t.p4)(j))||L.lowersCapitals&&k===H||R.source.rewriting?.storedName(k)===j?
{name:"filename",status:"passed",expected:k,actual:j}:(0,r.gz)("filename",{code:"mismatch",message:"The name differs fro\
m the recorded one.",expected:k,actual:j,hint:"The file was renamed, or this .meta belongs to another file.",file:$,line:z})}
function ge(R,A,L,{tree:$,keyring:k,findings:z}){const j=(0,we.By)(A.text,{file:L,firstLine:A.firstLine});if(!X(z,R,j.problems))
return;const H=k?j.signature:void 0;if(j.digests.length===0&&!H){const J=j.signature&&"Give public-key, so that its PGPS\
ignature can be checked.",te="The .meta file has no size, digest or signature that can be checked.";if(!j.size)throw new v.
HR({code:"no-validators",message:te,...J&&{hint:J}});z.warn({code:"size-only",message:"Only the size can be checked, not\
 the content.",file:L})}const Q=ye($,R,j,L);Q&&T(R,Q),j.size&&(R.size={...j.size,file:L});for(const J of j.digests)R.expected.
push({entry:J,algorithm:(0,E.pQ)(J,[]),file:L});H?R.signature={data:Buffer.from(H.value,"base64"),file:L}:j.signature&&T(
R,(0,r.hT)("signature",re.mI))}function Me({ext:R,algorithm:A=["sha256"]}){return R?[R]:A.map(L=>`.${L}`)}function Le(R,A){
const{tree:L,findings:$}=R.search,k=Me(A),z=new Set;for(const H of new Set([...R.files.keys()].map(t.yS))){const Q=L.list(
H);for(const J of Q instanceof Map?Q.keys():[]){const te=k.find(xe=>J.endsWith(xe)&&J!==xe);if(!te)continue;const le=(0,t.
GG)(H,J),Ee=le.slice(0,-te.length),be=R.files.get(le);if(be?.named||L.exact(Ee)||L.exact(le)?.kind==="folder")continue;const $e=R.
decidingLine(Ee);($e?!$e.excludes:be)&&z.add(Ee),be&&R.files.delete(le)&&$.leftOutCompanion()}}(0,D.ov)(R);const j=[...R.
files.values()].map(({path:H,kind:Q})=>C(H,Q));for(const H of z)R.files.has(H)||j.push(C(H,void 0));return j}function De(R,A){
const L=(0,t.p4)((0,t.bx)(R.path)),$=A.filter(({name:H})=>H!==null),k=H=>(0,Pe.Hz)(H).some(Q=>[Q,(0,Pe.OD)(Q).at(-1)].some(
J=>(0,t.p4)(J??"")===L)),z=$.filter(k);if(z.length===$.length)return A;if(new Set($.map(({name:H})=>H)).size===1)return(R.
notes??=[]).push(`The sidecar names ${$[0]?.name}.`),A;const j=new Set(z);return A.filter(H=>H.name===null||j.has(H))}async function Se(R,A,L,{
algorithm:$},k){const{text:z,firstLine:j}=A,H=Ee=>Ee===(0,t.bx)(R.path),{entries:Q,problems:J}=await(0,ne.y)(z,{file:L,firstLine:j,
isFile:H});if(!X(k,R,J))return;if(Q.length===0)throw new v.HR({code:"nothing-checked",message:"The sidecar has no entrie\
s."});const te=De(R,Q);te.length===0&&(R.unlisted={message:`${L} has no entry for this file.`});const le=(0,b.y)($,L.slice(
R.path.length));for(const Ee of te)R.expected.push({entry:Ee,algorithm:(0,E.pQ)(Ee,le),file:L})}function _e(R,{signer:A,
identity:L,comment:$}){R.signer=A,R.identity=L,$&&(R.notes??=[]).push(`Trusted comment: ${$}`),T(R,(0,r.bF)("signature"))}
async function Fe(R,A,L,$){const{tree:k,findings:z}=$,j=k.exact(R.path+A);if(!j){if(!(0,q.AZ)(A)){if($.keyring?.isRequired===
!1&&L.ext===void 0)return;const $e=(0,D.ED)(R.path,L.ext),xe=$e&&k.exact($e)&&"This is itself a companion. Quote a glob,\
 so that sumgate expands it and not the shell.";R.unlisted??={message:`No sidecar ${(0,t.bx)(R.path)}${A}.`,...xe&&{hint:xe}};
return}throw new v.HR({code:"unsigned",message:`No signature ${(0,t.bx)(R.path)}${A}.`})}const H=j.path;if(j.kind!=="fil\
e")throw new v.HR((0,de.B)(j.kind));if((0,q.AZ)(A)){R.signature={data:await(0,re.L6)({tree:k,path:H}),file:H};return}const Q=await k.
source.read(H,y.Ah);if($.keyring?.isBundle(Q)){R.signature={data:Q,file:H};return}const J=(0,re.Oc)(k,H,$.keyring),te=(0,he.
a)(Q,J,$),{keyring:le}=te,Ee=await(0,re.EJ)(Q,H,J,le,y.Ah);if(!X(z,R,Ee.problems)||(A.endsWith(".meta")?ge(R,Ee,H,te):await Se(
R,Ee,H,L,z),R.isDecided||R.signature))return;const{signature:be}=Ee;if(le&&!be)throw new v.HR((0,re.ad)((0,t.bx)(H),le));
R.checks?.some(({name:$e})=>$e==="signature")||(be?.status==="passed"?_e(R,be):be&&T(R,(0,r.hT)("signature",re.mI)))}async function rt(R,A,L){
if(R.kind==="file")for(const $ of Me(A))try{await Fe(R,$,A,L)}catch(k){const z=(0,v.hD)(k),j=z.code==="unsigned"||z.code===
"bad-signature",H=L.tree.exact(R.path+$)&&{file:R.path+$};B(R,(0,r.gz)(j?"signature":"sidecar",{...H,...z}))}}async function Ze(R,A,L,$){
return{targets:await Y(R,A,L,$),isCheckable:k=>k.kind==="file"&&F(k),*listedOwners(){for(const{entries:k}of R)for(const{
digest:z,name:j}of k)j!==null&&(yield[z,j])},hasNameless:R.some(({info:k})=>k.reading==="no-names")}}function at(R,A,L){
const{tree:$,pacer:k}=L,z=Me(A);return{targets:Le(R,A),isCheckable:({path:j,kind:H})=>H==="file"&&z.some(Q=>$.exact(j+Q)),
async complete(j){await(0,d.X)(j,$.source.width,k,H=>rt(H,A,L))},listedOwners:()=>[],hasNameless:!0}}var lt=e(6802),Ye=e(
6981),Ve=e(3197),ze=e(5176),Je=e(4106),ft=e(93);const dt="PowerShell cut this name short to fit its table. Use Format-Li\
st or Export-Csv.",ct=[];function*ut(R){for(const{path:A,expected:L}of R)for(const{entry:$}of L)yield[$.digest,A]}class ht{run;expectations;trusting;hints;listed;constructor(A,L,$){
this.run=A,this.expectations=L,this.trusting=$,this.hints=new ft.R(A.tree.source),this.hints.know(()=>L.listedOwners())}async rows(A){
const{run:L,expectations:$}=this,{attester:k}=this.trusting;await $.complete?.(A),$.hasNameless&&this.hints.know(()=>ut(
A));const z=[],j=[];for(const be of A)be.isDecided||this.screen(be),be.isDecided||(be.signature?z:j).push(be);const{width:H}=L.
tree.source,Q=await(0,d.X)(z,H,L.pacer,be=>this.readSigned(be)),J=await(0,Je.y)(L,j.map(be=>this.jobOf(be))),te=[];let le=0,
Ee=0;for(const be of A){const $e=be.isDecided?void 0:be.signature?Q[le++]:J[Ee++],xe=this.rowOf(be,$e);xe.status==="fail\
ed"&&$e&&(0,Ve.a)($e)&&(await this.hints.explain(xe,be.expected,$e),L.pacer.due&&await L.pacer.rest()),te.push(k&&be.kind===
"file"?await k.complete(xe):xe)}return te}isListed(A){const{expectations:L}=this;return this.listed??=new Set(L.targets.
flatMap($=>L.isCheckable($)?$.path:[])),this.listed.has(A)}jobOf({path:A,expected:L}){if(L.length===0)return{path:A,algorithms:[
"sha256"]};const $=(0,ze.w2)(L);return{path:A,algorithms:this.trusting.attester?(0,P.Kb)($,"sha256"):$}}screen(A){const{
kind:L,expected:$}=A,{algorithm:k,onUnlisted:z}=this.run.settings,j=(0,ze.Nk)($);if(j.length>0)return B(A,...j);if(L===void 0)
return this.screenMissing(A);if(L!=="file")return B(A,(0,r.gz)("readable",(0,de.B)(L)));if(F(A)){const le=k?(0,ze.$L)($,
k):[];le.length>0&&B(A,...le);return}const H=this.trusting.attester!==void 0;if(!A.unlisted)return H?void 0:B(A);const Q=(0,n.
ey)(A.path)&&"A run that was killed left this behind. Delete it.",J={code:"unlisted",...A.unlisted,...Q&&{hint:Q}},te=this.
byPolicy(z,"listed",J,A);H?T(A,te):B(A,te)}screenMissing(A){const{tree:L,settings:$}=this.run,[k]=A.expected,z=L.find(A.
path),j=z?.caseDiffers?z.path:void 0,H=j?`${j} differs only in letter case.`:k?.entry.cutShort&&dt,Q=k&&{file:k.file,line:k.
entry.line},J={...s.lV,...H&&{hint:H},...Q},te=j!==void 0&&!this.isListed(j);if((!te||$.onMissing==="fail")&&B(A,this.byPolicy(
$.onMissing,"exists",J,A)),!te)return;const le=`Its real name is ${j}. Correct the name, or set case-match: false.`,Ee={
expected:A.path,actual:j};B(A,(0,r.gz)("case-match",{...J,code:"case-mismatch",message:le,...Ee}))}byPolicy(A,L,$,{path:k}){
return A==="fail"?(0,r.gz)(L,$):(A==="warn"&&this.run.findings.warn({code:$.code,message:`${$.message} Skipped.`,file:k}),
(0,r.hT)(L,$))}async readSigned(A){const{run:L}=this,{keyring:$}=this.trusting,{signature:k}=A;if(!$||!k)throw new Error(
"A signature cannot be checked without a key.");const z=this.jobOf(A),j=new Je.W(L,z);try{const H=await $.verify(k.data,
j),{file:Q}=k;for(const J of H.warnings??[])L.findings.warn({...J,file:Q});_e(A,H)}catch(H){const Q=(0,v.hD)(H);if(Q.code!==
"bad-signature")return Q;T(A,(0,r.gz)("signature",{...Q,file:k.file}))}return j.content&&L.meter.files++,j.content??(await(0,Je.
y)(L,[z]))[0]}rowOf(A,L){const{path:$,size:k,notes:z,signer:j,identity:H}=A;let Q=A.checks??ct,J;if(L&&(0,Ve.a)(L)){let te=(0,ze.
TH)(A.expected,L);k&&(te=[(0,ze.HP)(k.value,L.size,{file:k.file,line:k.line}),...te]),Q=Q.length===0?te:Qe(Q,te);const le=this.
run.tree.source.checkRecord?.($,L);le&&(Q=[...Q,le]),J=(0,r.OB)($,Q,L)}else if(L)J=(0,r.OB)($,[...Q,(0,r.gz)("readable",
L)]);else{if(!A.isDecided)throw new Error(`${$} was not read.`);J=(0,r.OB)($,[...Q]),J.status==="passed"&&(J.status="ski\
pped")}return z&&(J.notes=z),j&&(J.signer=j),H&&(J.identity=H),J}}function Qe(R,A){const L=R.filter(({name:k})=>k==="fil\
ename"),$=R.filter(({name:k})=>k!=="filename"&&k!=="digest");return[...L,...A,...$]}var mt=e(7598);function gt(R,A){return(0,mt.
hash)("sha256",(0,t.p4)(R),"buffer").readUInt32BE(0)%A+1}function pt({settings:{shard:R,attestation:A},report:L},$,k){const z=$.
targets;if(!R)return{targets:z,emptyShare:!1};(0,y.sT)(z.length);const j=z.filter(J=>gt(k(J),R.count)===R.index);L.shard=
{...R,filesInAllShards:z.length};const H=J=>J.some(te=>A?te.kind==="file":$.isCheckable(te)),Q=j.length===0?z.length>0:!H(
j)&&H(z);return{targets:j,emptyShare:Q}}async function Et(R){const{publicKey:A,signer:L,attestation:$}=R.settings;return!A&&
!L&&!$?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(R)}async function qe(R,{keyring:A}){const{files:L,release:$}=R.
settings,k=L??($===void 0?void 0:["**"]);return k&&(0,Ye.AL)(R,k,{},A?.companions)}function yt({settings:R,tree:A},L){const{
shard:$,failFast:k,absolutePaths:z,algorithm:j,checksumsFile:H}=R;if($||k||z==="stop")return;const Q=[];for(const{path:te,
kind:le}of L.files.values())le==="file"&&Q.push(te);const[J="sha256"]=(0,b.y)(j,H?.[0]);A.source.startEarly?.(Q,J)}async function bt(R,A,L){
const{settings:$,findings:k,tree:z}=R,j=$.checksums!==void 0||$.checksumsFile!==void 0;L&&j&&yt(R,L);const H=j?await(0,Ye.
qZ)(R,A):[];if(H){for(const Q of L?.unmatched()??[])k.raise($.onMissing,(0,D.lX)(z,Q));return L&&!j?at(L,$,A):Ze(H,L,$.absolutePaths,
A)}}async function U(R,A){const L=(0,Ye.Od)(R,A.keyring),$=await qe(R,L),k=await bt(R,L,$);if(!k)return;const z=({path:J})=>$?.
shown(J)??J,{targets:j,emptyShare:H}=pt(R,k,z),Q=new ht(R,k,A);return await(0,lt.g)(R,j,{shown:z},J=>Q.rows(J)),{emptyShare:H}}
async function x(R){const A=await Et(R);try{return await U(R,A)}finally{A.attester?.close()}}const W={verify:()=>Promise.
resolve(x),generate:async()=>(await e.e(89).then(e.bind(e,1509))).generate,metadata:async()=>(await e.e(89).then(e.bind(
e,6098))).metadata,check:async()=>(await e.e(741).then(e.bind(e,7943))).check,add:async()=>(await e.e(962).then(e.bind(e,
1873))).add,link:async()=>(await e.e(962).then(e.bind(e,4052))).link};var G=e(1349);const K=[["release",async(R,{settings:A,
root:L,report:$,disk:k,meter:z,pacer:j})=>{const H=await Promise.all([e.e(701),e.e(975),e.e(666)]).then(e.bind(e,5624)),
Q=await H.openRelease(R,A,z,j);return $.release=Q.info,{tree:new M.P(Q,L,!A.caseMatch),upload:J=>H.uploadFiles(Q,J,k,z)}}]];
async function ae(R){for(const[A,L]of K){const $=R.settings[A];if($!==void 0)return{...R,...await L($,R)}}return R}const ee=100;
function pe(R){const A=(0,u.resolve)(R.workingDirectory??".");let L="it is not a folder";try{if((0,o.statSync)(A).isDirectory())
return A}catch($){L=(0,s.rl)($)}throw new v.eb(`working-directory ${A} cannot be used: ${L}.`)}function ve(R,A,L){const $=pe(
R),k=(0,r._O)(R.mode,$),[z,j]=[new a,new d._(A)],H=new f.m($,z,j,L.expandGlob),Q=new M.P(H,$,R.mode==="verify"&&!R.caseMatch),
J=new m(k,({code:le})=>R.failOnWarning||L.strict===!0&&le==="ignored-line"),te=new n.JB(A,le=>J.warn(le));return{settings:R,
host:L,root:$,signal:A,report:k,findings:J,meter:z,pacer:j,writer:te,disk:H,tree:Q,localTree:Q}}async function Oe(R,A,L){
const{signal:$,onProgress:k,...z}=R,j=(0,g.$i)(z);$?.throwIfAborted();const H=new AbortController,Q=ve(j,H.signal,A),J=()=>H.
abort($?.reason),te=()=>{try{k?.(Q.meter.snapshot())}catch(Ee){H.abort(Ee)}};$?.addEventListener("abort",J);const le=k&&
setInterval(te,ee);try{const Ee=await L(Q);return te(),H.signal.throwIfAborted(),Ee}finally{clearInterval(le),$?.removeEventListener(
"abort",J),await Q.disk.close(),H.abort()}}async function Re(R,A){try{return await A()}catch(L){if(R.signal.throwIfAborted(),
L instanceof v.eb)throw L;const $=`Unexpected error: ${(0,v.gJ)(L)}`;R.findings.error(L instanceof v.HR?L.finding:{code:"\
internal",message:$});return}}function He(R,A){const{report:L,findings:$,settings:k}=R;if($.fatalWarnings>0){const H=k.failOnWarning?
"fail-on-warning":"--strict",Q=`${(0,h.U9)($.fatalWarnings,"warning fails","warnings fail")} the run, because ${H} is se\
t.`;$.error({code:"fail-on-warning",message:Q})}const{passed:z,skipped:j}=L.counts;if(!(0,c.W)(R)&&z===0&&!A){const H=j>
0?`${(0,h.U9)(j,"file was","files were")} skipped`:"no file is left";$.error({code:"nothing-checked",message:`Nothing wa\
s checked: ${H}.`})}(0,t.$y)(L.files),L.ok=!(0,c.W)(R)}function Ie(R,A={}){return Oe(R,A,async L=>{const{settings:$,report:k}=L;
(0,G.rs)(L);for(const H of(0,_.Xo)(R,$.mode))L.findings.warn(H);const z=await Re(L,async()=>{if((0,c.W)(L))return;const H=await ae(
L);return(await W[$.mode]())(H)});L.disk.close(),He(L,z?.emptyShare??!1);const j=await Re(L,()=>(0,G.aS)(L));return k.ok=
!(0,c.W)(L),{report:k,reportPath:j}})}async function Zt(R,A){return(await Ie(R,A)).report}}),1120:((i,p,e)=>{e.d(p,{X:()=>M,
y:()=>g});var o=e(2761),u=e(4296),d=e(7099),v=e(7129),l=e(6961),m=e(2806),h=e(4985),a=e(6789),r=e(3197),n=e(9173),t=e(813);
async function s(b,O,{tree:y,findings:w}){const E=y.exact(y.placeOf(b));if(!E)return;const[D]=E.kind==="file"?await y.source.
hash([{path:E.path,algorithms:["sha256"]}]):[(0,t.B)(E.kind)];if(D&&!(0,r.a)(D))return w.error({...D,file:E.path});D?.digests.
sha256!==(0,a.o)("sha256",O)&&w.error({code:"mismatch",message:`The release's ${E.path} differs from the one in the work\
ing directory.`,hint:"Upload the list that the build wrote.",file:b})}async function c(b,O,{tree:y,keyring:w,findings:E}){
const D=y.exact(y.placeOf(b));if(!(!D||!w))try{await(0,n.E)(w,await(0,l.L6)({tree:y,path:D.path}),O)}catch(P){const S=(0,u.
hD)(P);E.error({...S,message:`The release's ${D.path}: ${S.message}`})}}const _=128;function g(b=[],O){const y=O===void 0?
void 0:(0,o.UF)((0,d.bx)(O));return y?b.length===0||b.includes(y)?[y,...b]:[...b,y]:b}async function f(b,O,y){const{tree:w,
localTree:E,findings:D,pacer:P}=y,{shown:S,origin:I,path:C}=b,T=await b.read();O.files||w.source.prepareFor?.(T.length/_);
const B=(0,m.sl)(b,O.signature,y),F=(0,h.a)(T,B,y),{keyring:X}=F,oe=await(0,l.EJ)(T,S,B,X),{text:ce,firstLine:me,signature:ue}=oe;
if(X&&!ue)throw new u.HR((0,l.ad)("this list",X));ue?.status==="skipped"&&D.warn({...l.mI,file:S});const Pe=I==="inline",
Te=C===void 0?".":(0,d.yS)(w.placeOf(C)),ie=q=>[Te,"."].some(ne=>w.exact(w.pathOf(q,ne))?.kind==="file"),{entries:N,problems:Z}=await(0,v.
y)(ce,{file:S,firstLine:me,positional:Pe,isFile:ie},P);for(const q of[...oe.problems,...Z])D.add(q);const Y=Z.every(q=>q.
severity==="warning");return N.length===0&&Y&&D.error({code:"nothing-checked",message:"The list has no entries.",file:S}),
w!==E&&(I==="working-directory"&&await s(S,T,y),ue?.file&&ue.origin==="working-directory"&&await c(ue.file,T,F)),{info:{
path:S,origin:I,entries:N.length,notSelected:0,...ue&&{signature:ue}},path:C===void 0?void 0:w.placeOf(C),folder:Te,entries:N,
preferred:g(O.algorithm,C),whole:Y}}async function M(b,O){const{findings:y}=O,w=await(0,m.l7)(b,O);let E=!y.hasError;if(b.
signature&&w.filter(({origin:P})=>P!=="inline").length>1)throw new u.eb("signature belongs to one checksum file, but che\
cksums-file gives several.");const D=[];for(const P of w)try{D.push(await f(P,b,O))}catch(S){y.error({file:P.shown,...(0,u.
hD)(S)}),E=!1}return{lists:D,usable:E&&D.every(({entries:P})=>P.length>0)}}}),2806:((i,p,e)=>{e.d(p,{l7:()=>s,qA:()=>r,sl:()=>_});
var o=e(4296),u=e(6419),d=e(1906),v=e(6156),l=e(8751),m=e(6961),h=e(813),a=e(9248);const r="(checksums)",n="(standard in\
put)";async function t(g,f,{pacer:M,findings:b,keyring:O}){const y=await(0,l.L)(f,{tree:g,pacer:M,findings:b},{input:"ch\
ecksums-file"}),w=g.source.name,E=P=>(O?.suffixes??d.tX).some(S=>P.endsWith(S)&&y.files.has(P.slice(0,-S.length))),D=new Map;
for(const P of y.reached.keys()){const S=y.filesOf(P).sort().flatMap(I=>{const{kind:C,named:T}=y.files.get(I)??{};if(!C||
!T&&E(I))return[];const B=async()=>{if(C!=="file")throw new o.HR((0,h.B)(C));return g.source.read(I,u.$v)};return[{shown:y.
shown(I),origin:w,path:I,read:B}]});D.set(P.line,S)}return D}async function s(g,f){const{localTree:M,tree:b,findings:O}=f,
y=new Map,{checksums:w,checksumsFile:E=[],stdin:D}=g;w!==void 0&&y.set(r,c(w));const P=E.filter(I=>!D||I!=="-");if(D&&P.
length<E.length){const I=()=>(0,v.Fo)(D,u.$v);y.set(n,{shown:n,origin:"stdin",read:I})}if(P.length===0)return[...y.values()];
const S=b===M?void 0:await t(b,P,f);for(const[I,C]of await t(M,P,f)){const T=C.length>0?C:S?.get(I)??[];for(const F of T)
y.set(F.shown,F);if(T.length>0)continue;const B=M.find(M.pathOf(I));O.error({code:/[*?]/.test(I)||B?.kind==="folder"?"no\
-match":"missing",message:`No checksum file ${I} ${M.source.where}${S?` or ${b.source.where}`:""}.`,...B?.caseDiffers&&{
hint:`${B.path} differs only in letter case.`}})}return[...y.values()]}function c(g){return{shown:r,origin:"inline",read:async()=>{
if(g.length>u.$v.bytes)throw(0,u.g$)(u.$v);return Buffer.from(g.endsWith(`
`)?g:`${g}
`)}}}function _({origin:g,path:f},M,{localTree:b,tree:O,keyring:y}){if(g==="inline")return[];if(M!==void 0){const E=b.pathOf(
M),D=[b,O].find(P=>P.exact(E));if(D)return[{tree:D,path:D.exact(E)?.path??E,demanded:!0}];throw new o.HR({code:"unsigned",
message:`Its signature ${E} does not exist.`})}if(f===void 0)return[];const w=(0,m.Oc)(b,f,y);return w.length>0||O===b?w:
(0,m.Oc)(O,O.placeOf(f),y)}}),4985:((i,p,e)=>{e.d(p,{a:()=>u});var o=e(1906);function u(d,v,l){return!l.keyring||l.keyring.
isRequired||v.some(({path:h})=>(0,o.aR)(h))||l.keyring.isBundle(d)?l:{...l,keyring:void 0}}}),1287:((i,p,e)=>{e.d(p,{UB:()=>h,
et:()=>r,jA:()=>m});var o=e(4296),u=e(4379),d=e(7099),v=e(8194),l=e(9248);function m(n){const t=n.find(({name:s})=>s===null);
if(t&&n.some(({name:s})=>s!==null))throw new o.eb(`checksums mixes named and unnamed digests: line ${t.line} has no name\
. Use one or the other.`);return t!==void 0}function h(n,t){const s=[...t?.reached.keys()??[]],c=new Map;for(const g of n)
c.set(g.line,[...c.get(g.line)??[],g]);if(!t||s.length!==c.size)throw new o.eb(`checksums has ${(0,u.U9)(c.size,"unnamed\
 digest")}, but files has ${(0,u.U9)(s.length,"line")}. Give one digest for each line, or - to skip one.`);const _=[...c.
values()];return s.flatMap((g,f)=>{const[M,...b]=t.filesOf(g),O=t.reached.get(g)?.length===0;if(b.length>0||M===void 0&&
!O){const y=(0,u.U9)(M===void 0?0:b.length+1,"file");throw new o.eb(`With unnamed checksums, each line of files must giv\
e one file, but ${g.line} gives ${y}.`)}return M===void 0?[]:(_[f]??[]).map(y=>[M,y])})}function a(n){const t=n?.replace(
/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");return t===n?void 0:t}function r(n,t,s,c){const _=a(
t.path),g=_&&(n.exact(_)?.path??_);if(g&&(!s||s.covers(g)))return g;const[f,...M]=s?.files.keys()??[],b=f!==void 0&&c.some(
({path:y})=>a(y)===f);if(!(c.length>1&&g&&(b||n.exact(g)))){if(f!==void 0&&M.length===0)return f;if(s?.files.size!==0)throw new o.
eb(`${(0,d.bx)(t.info.path)} has a digest but no name. Let files select the one file that it is for.`)}}}),1636:((i,p,e)=>{
e.d(p,{Hz:()=>h,OD:()=>r,jN:()=>c});var o=e(7099),u=e(8194),d=e(9248);const v=16,l=8,m={"%0A":`
`,"%0D":"\r","%25":"%"};function h(_){const g=_.spellings??[_.name],f=g.flatMap(M=>[M.replace(/%(?:0A|0D|25)/gi,b=>m[b.toUpperCase()]??
b),M.replaceAll("\\","/")]);return[...new Set([...g,...f])]}function a(_,g,f,M){const b=f.spellings?.[0]??f.name;if(g.isAmbiguous?.(
f.name))return;const O=g.paths(b)[0]??".",y=M?.files.get(O);if(y?.kind)return y;const w=_.find(O,!0);if(w?.path===O)return w;
let E;const D=h(f).flatMap(P=>_.source.rewriting?.spellings(P)??P);for(const P of D)for(const S of g.paths(P)){const I=_.
find(S,!0);if(!I)continue;const C=(P===b||P===f.name)&&(0,o.p4)(I.path)===(0,o.p4)(S);if(!I.caseDiffers)return C?I:{...I,
respelt:!0};E??={...I,respelt:!0}}return E}function r(_){return _.split(/[\\/]/).filter(g=>g!==""&&g!==".")}function n(_){
let g=r(_[0]?.name??"").slice(0,-1);for(const{name:f}of _){const M=r(f??"").slice(0,-1),b=g.findIndex((O,y)=>O!==M[y]);if(b>=
0&&(g=g.slice(0,b)),g.length===0)break}return g.length}function t(_){const g=new Map;for(const f of _){const M=(0,o.p4)(
(0,o.bx)(f));g.set(M,(g.get(M)??new Set).add(f))}return g}function*s(_,g,f,M){const b=[...M?.files.values()??[]].filter(
({kind:T})=>T),y=[...new Set([...(M?.patterns??[]).flatMap(T=>T.excludes?[]:M?.files.get(T.root)?.named?(0,o.yS)(T.root):
T.root),...b.map(({path:T})=>(0,o.yS)(T))])].slice(0,l),w=n(f);for(let T=w;T>Math.max(0,w-v);T--)for(const B of new Set(
[g.folder,".",...y]))yield{reading:"without-shared-folders",paths:X=>[(0,o.jM)(_,B,r(X).slice(T).join("/"))]};const E=T=>r(
T).at(-1)??T,D=t(f.map(({name:T})=>r(T??"").join("/"))),P=T=>(D.get((0,o.p4)(E(T)))?.size??0)>1;for(const T of new Set([
g.folder,"."]))yield{reading:"base-name",paths:F=>[(0,o.jM)(_,T,E(F))],isAmbiguous:P};if(!M)return;const S=t(b.map(({path:T})=>T)),
I=new Set(y);for(const[T,[B]]of M.reached)M.files.get(T.root)?.named||I.add(T.root).add(B?(0,o.yS)(B):T.root);const C=T=>[
...S.get((0,o.p4)(E(T)))??[]];yield{reading:"base-name",paths:T=>[...C(T).slice(0,1),...[...I].map(B=>(0,o.GG)(B,E(T)))],
isAmbiguous:T=>P(T)||(S.get((0,o.p4)(E(T)))?.size??0)>1}}async function c(_,g,f,{tree:M,pacer:b}){const{root:O}=M,y=async F=>{
const X=[];for(const oe of g)X.push(a(M,F,oe,f)),X.length%4096===0&&b.due&&await b.rest();return{reader:F,found:X}},w=F=>F!==
void 0&&F.kind!=="folder"&&F.path!==_.path,E=({found:F},X)=>{const oe=new Map;for(const{path:ce,caseDiffers:me}of F.filter(
w)){const ue=X&&f?.files.has(ce);oe.set(ce,(me?.5:1)*(ue?1.001:1))}return[...oe.values()].reduce((ce,me)=>ce+me,0)},D=(F,X)=>{
const oe=F.map(X);return F[oe.indexOf(Math.max(...oe))]},P=[];for(const F of new Set([_.folder,"."])){const X=_.path!==void 0&&
P.length===0?"checksum-folder":"working-directory",oe=await y({reading:X,paths:ce=>[(0,o.jM)(O,F,ce)]});if(oe.found.every(
ce=>w(ce)&&!ce.caseDiffers))return oe;P.push(oe)}let S=D(P,F=>E(F,!1));if(S.found.some(w)&&M.source.hasFolders)return S;
let I=E(S,!0);for(const F of s(O,_,g,f)){const X=await y(F),oe=E(X,!0);oe>I&&([S,I]=[X,oe])}if(I>0||!f)return S;const C=({
reader:F})=>g.filter(({name:X})=>F.paths(X??"").some(oe=>f.covers(oe))).length,T=D(P,C);if(C(T)>0)return T;const B=[...s(
O,_,g,f)].map(F=>({reader:F,found:[]}));return D([T,...B],C)}}),6703:((i,p,e)=>{e.d(p,{$w:()=>n,VN:()=>l,WZ:()=>h,YN:()=>s,
_h:()=>_,ho:()=>r,m3:()=>m,nf:()=>a,rm:()=>t,y1:()=>c});var o=e(3024),u=e.n(o),d=e(7975),v=e.n(d);const l=(0,d.promisify)(
u().close),m=(0,d.promisify)(u().copyFile),h=(0,d.promisify)(u().fsync),a=(0,d.promisify)(u().link),r=(0,d.promisify)(u().
open),n=(0,d.promisify)(u().rename),t=(0,d.promisify)(u().rm),s=(0,d.promisify)(u().symlink),c=(0,d.promisify)(u().unlink),
_=(0,d.promisify)(u().writeFile)}),3080:((i,p,e)=>{e.d(p,{JB:()=>O,rr:()=>c,ey:()=>f});var o=e(7598),u=e(3024),d=e(6760),
v=e(4296),l=e(6703),m=e(2814),h=e(866),a=e(6544);const r=511,n=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];
function t(w,E,D){let P;try{typeof w=="number"?(0,u.fchmodSync)(w,E):(0,u.chmodSync)(w,E)}catch(I){if(!n.includes((0,v.CA)(
I)??""))throw I;P=(0,a.rl)(I)}if(h.H8)return;const S=(typeof w=="number"?(0,u.fstatSync)(w):(0,u.statSync)(w)).mode&4095;
if(((S^E)&(P?r|E:r))!==0)return{code:"mode-not-set",message:`${D} has mode ${S.toString(8)}, not ${E.toString(8)}: ${P??
"the file system ignores modes"}.`,hint:"On such a mount, the mount\u2019s own options decide who may read and write."}}
const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,c=64,_=["EPERM","EACCES","EBUSY"],g=[10,20,50,100,200,
400,400,800];function f(w){return w.endsWith(".tmp")&&s.test(w)}function M(w){try{return process.kill(w,0)}catch(E){return(0,v.
CA)(E)!=="ESRCH"}}function b(){let w=0;try{w=(0,u.statSync)("/proc/self/ns/pid").ino}catch{}const E=process.getBuiltinModule(
"node:os").hostname();return(0,o.hash)("sha256",`${E} ${w}`,"hex").slice(0,8)}class O{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(E,D){
this.signal=E,this.warn=D}temporaryBeside(E){const D=(0,d.dirname)(E);this.space??=b(),this.sweep(D),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,d.join)(D,`.sumga\
te-${this.space}-${process.pid}-${P}.tmp`)}async rename(E,D){for(let P=0;;P++)try{return await l.$w(E,D)}catch(S){if(!_.
includes((0,v.CA)(S)??""))throw S;if(P>=(this.isPatient?g.length:3))throw this.isPatient=!1,S;await new Promise(I=>setTimeout(
I,g[P]))}}setMode(E,D,P){const S=t(E,D,P);!S||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(S))}async withTemporary(E,D){
const P=this.temporaryBeside(E);try{await D(P)}catch(S){throw await l.y1(P).catch(()=>{}),S}}async fill(E,D,P,S){const I=(0,u.
openSync)(E,"wx",P);let C;try{for await(const T of typeof D=="string"?[D]:D)await C,this.signal?.throwIfAborted(),C=l._h(
I,T),C.catch(()=>{});await C,P!==void 0&&S!==void 0&&this.setMode(I,P,S),await l.WZ(I)}finally{await C?.catch(()=>{}),(0,u.
closeSync)(I)}}async write(E){const[D,...P]=E;if(!D)return this.signal?.throwIfAborted();try{const S=y(D.path,D.shown);this.
swept.has((0,d.dirname)(D.path))||(0,m.w)((0,d.dirname)(D.path)),await this.withTemporary(D.path,async I=>{await this.fill(
I,D.data,S,D.shown),await this.write(P),await this.rename(I,D.path)})}catch(S){throw this.signal?.throwIfAborted(),(0,a.
EU)(`write ${D.shown}`,S)}}sweep(E){if(!this.swept.has(E)){this.swept.add(E);try{for(const D of(0,u.readdirSync)(E)){const[
,P,S]=s.exec(D)??[];P===this.space&&!M(Number(S))&&(0,u.rmSync)((0,d.join)(E,D))}}catch{}}}}function y(w,E){try{const P=(0,u.
statSync)(w,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&r}catch(P){if((0,a.Md)(P))return;throw P}const D=`\
Cannot write ${E}: a folder or a special file has that name.`;throw new v.HR({code:"unwritable",message:D})}}),3286:((i,p,e)=>{
e.d(p,{H:()=>h});var o=e(3024),u=e.n(o),d=e(662),v=e(276);const l=256,m=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function h(a){if((0,v.Nn)(a).end!=="file")return!1;try{const{fd:r,stats:n}=(0,d.Tq)(a);try{const t=Buffer.alloc(l),s=t.toString(
"latin1",0,(0,o.readSync)(r,t));return m.test(n.size>l?`${s}\u2026`:s)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),2814:((i,p,e)=>{
e.d(p,{b:()=>r,w:()=>a});var o=e(3024),u=e.n(o),d=e(6760),v=e.n(d),l=e(4296),m=e(6703),h=e(866);function a(n,t){const s=[];
for(let c=n;!(0,o.existsSync)(c)&&c!==(0,d.dirname)(c);c=(0,d.dirname)(c))s.unshift(c);for(const c of s){try{(0,o.mkdirSync)(
c)}catch(_){if((0,l.CA)(_)==="EEXIST"&&(0,o.statSync)(c).isDirectory())continue;throw _}t?.(c)}}async function r(n){const t=await m.
ho(n,h.H8?"r+":"r");try{await m.WZ(t)}finally{await m.VN(t)}}}),662:((i,p,e)=>{e.d(p,{Tq:()=>l,gZ:()=>h,jr:()=>m,zO:()=>r});
var o=e(3024),u=e.n(o),d=e(4296);const v=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function l(n){const t=(0,o.openSync)(
n,v);try{const s=(0,o.fstatSync)(t);if(s.isFile())return{fd:t,stats:s};throw new d.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(s){throw(0,o.closeSync)(t),s}}function m({fd:n,stats:t},s){const c=(0,o.fstatSync)(n);if(!(s===t.
size&&c.size===t.size&&c.mtimeMs===t.mtimeMs&&(c.ctimeMs===t.ctimeMs||c.nlink!==t.nlink&&c.nlink>0)))throw new d.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*h(n,t){let s=0;for(;s<=n.stats.size;){const c=(0,o.readSync)(n.fd,t,0,t.length,s);if(c===
0)break;s+=c,yield t.subarray(0,c)}m(n,s)}function a(n,t,s){return new Promise((c,_)=>{(0,o.read)(n,t,0,t.length,s,(g,f)=>g?
_(g):c(t.subarray(0,f)))})}async function*r(n,t,s){const c=l(n);let _=0,g=a(c.fd,t(),0);try{for(;;){const f=await g;if(s.
throwIfAborted(),_+=f.length,f.length===0||_>c.stats.size)break;g=a(c.fd,t(),_),g.catch(()=>{}),yield f}m(c,_)}finally{await g.
catch(()=>{}),(0,o.closeSync)(c.fd)}}}),276:((i,p,e)=>{e.d(p,{DQ:()=>a,L4:()=>m,Ms:()=>l,Nn:()=>h});var o=e(3024),u=e.n(
o),d=e(4296),v=e(6544);const l="No such path.";function m(r,n=!1){return{isLink:n,end:r.isFile()?"file":r.isDirectory()?
"dir":"other"}}function h(r){let n=!1;try{const t=(0,o.lstatSync)(r);return n=t.isSymbolicLink(),m(n?(0,o.statSync)(r):t,
n)}catch(t){return(0,v.Md)(t)||(0,d.CA)(t)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unknown",cause:(0,v.rl)(t)}}}
function a(r,n,t=!1){const{isLink:s,end:c}=n;if(c==="unknown")return`Cannot be examined: ${n.cause}.`;if(r==="not-path")
return c==="nothing"?"":"Path exists.";if(c==="nothing")return r==="link"&&s?t?"":"Bad link.":l;switch(r){case"path":return"";case"\
file":return c==="file"?"":"Not a file.";case"not-file":return c==="file"?"Is a file.":"";case"dir":return c==="dir"?"":
"Not a directory.";case"not-dir":return c==="dir"?"Is a directory.":"";case"link":return s?"":"Not a link.";case"not-lin\
k":return s?"Is a link.":""}}}),7099:((i,p,e)=>{e.d(p,{$y:()=>C,EZ:()=>_,FC:()=>S,GG:()=>b,Gz:()=>E,H8:()=>l.H8,Iw:()=>n,
MT:()=>P,W_:()=>g,_K:()=>w,bx:()=>y,fN:()=>h,jM:()=>t,oi:()=>c,p4:()=>M,sq:()=>l.sq,v9:()=>D,yS:()=>O});var o=e(3024),u=e.
n(o),d=e(6760),v=e.n(d),l=e(866),m=e(9112);const h=4096,a=32,r=l.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:/^$|^[./]|\/[./]|\/$/;function n(T,B,F){
if(!r.test(F)&&!B.endsWith(".."))return b(B,F);if(l.H8)return s(T,(0,l.Ll)(T,(0,l.Nw)(B),F))||".";const oe=/(?:^|\/)\.\.(?:\/|$)/.
test(F)&&F.length<=h?f(T,(0,d.resolve)(T,B),F):(0,d.resolve)(T,B,F);return(0,l.Tq)(T,oe)||"."}function t(T,B,F){return n(
T,B,(0,l.Nw)(F))}function s(T,B){const F=(0,l.Tq)(T,B);if(B.length>h||!(w(F)||F.includes("~")))return F;const[X,oe]=[(0,m.
nB)((0,l.Ll)(T)),(0,m.nB)(B)],ce=(0,l.Tq)(X,oe),me=(0,l.I5)(ce);if(!me)return ce;const[ue,Pe]=[(0,m.ep)(me),(0,m.ep)(T)],
Te=(0,l.Tq)(Pe,(0,l.Ll)(ue,`./${oe.slice(me.length)}`));return(0,l.Tq)(X,Pe)===""&&!w((0,l.Tq)(ue,Pe))||!w(Te)?Te:ce}function c(T){
return T.endsWith("..")&&y(T)===".."}function _(T,B){return(l.H8?(0,m.nB)((0,l.Ll)(T)):T).split("/").slice(-B.split("/").
length)}function g(T,B){const F=(0,m.ep)(B),X=(0,l.Tq)((0,m.ep)(T),F);return w(X)?F:(0,d.resolve)(T,(0,l.Nw)(X))}function f(T,B,F){
let X=(0,d.isAbsolute)(F)?d.sep:B,oe=0;for(const ce of F.split("/")){const me=(0,d.resolve)(X,ce),ue=ce===".."&&++oe<=a&&
(0,o.existsSync)(X)&&(0,d.dirname)((0,m.ep)(X));X=ue&&ue!==(0,m.ep)(me)?g(T,ue):me}return X}function M(T){return T.length>
h?T:T.normalize("NFC")}function b(T,B){return T==="."?B:T.endsWith("/")?T+B:`${T}/${B}`}function O(T){const B=T.lastIndexOf(
"/");return B<0?".":T.slice(0,Math.max(B,l.H8?(0,l.I5)(T).length:1))}function y(T){return T.slice(T.lastIndexOf("/")+1)}
function w(T){return T===".."||T.startsWith("../")||(0,d.isAbsolute)(T)}function E(T,B){if(B===T)return"";if(T===".")return w(
B)?void 0:B;const F=b(T,"");if(!B.startsWith(F))return;const X=B.slice(F.length);return w(X)?void 0:X}function D(T,B){return!w(
l.H8?s(T,(0,l.Ll)(B)):(0,l.Tq)(T,B))}function P(T){const B=(0,d.resolve)((0,l.JW)(T));return B.endsWith(d.sep)?B:B+d.sep}
function S(T,B){return B.startsWith(".")||(0,d.isAbsolute)(B)?(0,d.resolve)(T,B):T+B}const I=/[\ud800-\udfff]/;function C(T){
if(!T.some(F=>I.test(F.path)))return T.sort((F,X)=>F.path<X.path?-1:F.path>X.path?1:0);const B=T.map(F=>({item:F,path:Buffer.
from(F.path).toString("latin1")}));return C(B).forEach(({item:F},X)=>T[X]=F),T}}),866:((i,p,e)=>{e.d(p,{H8:()=>d,I5:()=>a,
JW:()=>h,Ll:()=>n,Nw:()=>r,Tq:()=>t,sq:()=>m});var o=e(6760),u=e.n(o);const d=o.sep==="\\",v=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
l=d?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function m(s){return d?s.replaceAll("\\","/"):s}function h(s){return d?
m(s).replace(v,(c,_)=>_?`${_}/`:"//"):s}function a(s){return l.exec(s)?.[0]??""}function r(s){return d&&/^[a-z]:(?![\\/])/i.
test(s)?`./${s}`:s}function n(...s){if(!d)return(0,o.resolve)(...s);const c=h((0,o.resolve)(...s.map(h))),_=a(c);return(_.
startsWith("/")?_.toLowerCase():_.toUpperCase())+c.slice(_.length)}function t(s,c){if(!d)return(0,o.relative)(s,c);const[
_,g]=[n(s),n(c)],f=a(g);if(a(_)!==f)return g;const M=D=>D.slice(f.length).split("/").filter(Boolean),[b,O]=[M(_),M(g)],y=b.
findIndex((D,P)=>D.toLowerCase()!==O[P]?.toLowerCase()),w=y<0?b.length:y,E=[...b.slice(w).fill(".."),...O.slice(w)].join(
"/");return a(E)?`./${E}`:E}}),9112:((i,p,e)=>{e.d(p,{Dl:()=>t,SD:()=>s,TR:()=>c,Ye:()=>h,ep:()=>a,nB:()=>g});var o=e(3024),
u=e.n(o),d=e(6760),v=e.n(d),l=e(866);const m=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function h(f){try{return o.realpathSync.
native(f)}catch{return(0,o.realpathSync)(f)}}function a(f){try{return h(f)}catch{return f===(0,d.dirname)(f)?f:(0,d.join)(
a((0,d.dirname)(f)),(0,d.basename)(f))}}function r(f){try{const{dev:M,ino:b}=(0,o.lstatSync)(f,{bigint:!0});return b===0n?
void 0:`${M}:${b}`}catch{return}}function n(f){return(0,d.join)(a((0,d.dirname)(f)),(0,d.basename)(f))}function t(f,M){const b=r(
f);return b!==void 0&&b===r(M)||n(f)===n(M)}function s(f,M){return t(f,M)||t(f,a(M))}function c(f,M){const b=y=>(0,d.basename)(
y).normalize().toLowerCase(),O=y=>a((0,d.dirname)(y));return b(f)!==b(M)||!t(O(f),O(M))?!1:t(f,M)||r(f)===void 0}function _(f,M){
const b=r(f+M);if(b===void 0)return M;const O=w=>r(f+w)===b,y=(0,d.basename)(a(f+M));if(!m.test(y)&&O(y))return y;try{const w=(0,o.
readdirSync)(f);return w.some(D=>D.toLowerCase()===M.toLowerCase())?M:w.find(O)??M}catch{return M}}function g(f){if(!f.includes(
"~"))return f;let M=(0,l.I5)(f);for(const b of f.slice(M.length).split("/"))M+=`${m.test(b)?_(M,b):b}/`;return M.slice(0,
-1)}}),6544:((i,p,e)=>{e.d(p,{EU:()=>s,Gd:()=>t,Md:()=>a,kN:()=>l,lV:()=>v,rl:()=>h,uo:()=>m});var o=e(4296),u=e(866);const d={
EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path i\
s not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name \
is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process ma\
y write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:u.H8?"another process \
has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},v={code:"missing",message:"\
No such file."},l={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be de\
coded are shown as \uFFFD."},m={...l,message:"The name of this folder or link is not valid UTF-8."};function h(c){const _=(0,o.
CA)(c)??"";return Object.hasOwn(d,_)?`${d[_]} (${_})`:(0,o.gJ)(c)}function a(c){const _=(0,o.CA)(c);return _==="ENOENT"||
_==="ENOTDIR"||_==="ENAMETOOLONG"}function r(c){if(typeof c?.syscall!="string")throw c}function n(c){const{code:_,syscall:g}=c;
return _==="EBUSY"?{hint:"End the process that holds it, or wait for it."}:!u.H8||_!=="EPERM"||g!=="rename"?{}:{hint:"An\
other process has it open or locked, or it is read-only."}}function t(c){return c instanceof o.HR?c.finding:(r(c),(0,o.CA)(
c)==="ENOENT"?v:{code:"unreadable",message:`Cannot be read: ${h(c)}.`,...n(c)})}function s(c,_){if(_ instanceof o.HR)return _;
r(_);const g=`Cannot ${c}: ${h(_)}.`;return new o.HR({code:"unwritable",message:g,...n(_)})}}),1732:((i,p,e)=>{e.d(p,{LP:()=>v,
Pr:()=>h,dy:()=>l,eD:()=>a,o2:()=>m});var o=e(2761);const u=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
d={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function v(r){return(0,o.jg)(
r)!==void 0||u.test(r)}function l(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(d,n))return d[n]??[];
const t=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return t&&v(r)?[Number(t)/4]:[]}function m(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&v(n)?n:void 0}function h(r,n){const t=(0,o.jg)(r);if(!t)return l(r).includes(n)?{lacking:r}:
void 0;const s=o.qY[t].digits===n?t:(0,o.IL)(t,n);return s&&{algorithm:s}}function a(r){const t=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),s=m(`${t.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return c=>{if(s===void 0)return;const _=h(s,c);return _?_.lacking?_:void 0:/^blake(?:2b|3)$/i.test(s)?{lacking:`${s}\
-${c*4}`}:void 0}}}),2852:((i,p,e)=>{e.d(p,{Bx:()=>a,Cn:()=>n,PG:()=>r,gC:()=>t});var o=e(2761),u=e(4379),d=e(1732),v=e(
9618);const l=/^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i,m=/[a-z][-_]?\d|whirlpool|tiger/i,
h=200;function a(s){const c=s.trim().split(/\s+/);return[c[0]??"",c.at(-1)??""]}function r(s){return[s.slice(0,s.length-
a(s)[1].length).trimEnd().replace(/:$/,""),s.slice(0,Math.max(s.lastIndexOf(":"),0))]}function n(s,c){if(s.text[0]!=="#"&&
s.text[0]!==";")return!1;const _=s.text.trimEnd(),g=/^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(_)?.[1]?.length??0;if((0,o.
BY)(g+1))return!1;const f=/^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(_);if(f&&[21,23,
26,27,37,39,42,43,63,85,87].includes(f[1]?.length??0)&&!/^[0-9a-f]+$/i.test(f[1]??"")&&!/[a-z]{9}/.test(f[1]??"")||[...r(
_),_.split(/[\s,|]/,1)[0]??""].some(w=>w.length>1&&c.isFile(w)))return!1;const[b,O]=a(_);if(/^.[^\s#;]/.test(b)&&b!==O&&
!_.includes("=")&&typeof(0,v.rP)(O)!="string"&&!(0,v.yw)(b)){const w=`Taken as a comment, since no file has this name: ${(0,u.
ml)(_)}`;c.report({severity:"warning",code:"ignored-line",message:w,line:s.number})}return!0}class t{scanner;isMention=!1;constructor(c){
this.scanner=c}read(c,_){const g=c.length>h||!m.test(c)||(0,v.XN)(c)?[]:c.replace(/<\/?\w+>/g," ").split(/[\s#;:,*`()[\]=$>|]+/).
map(O=>O.replace(/^[-_]+|[-_.]+$/g,"")).filter(Boolean),f=g.flatMap((O,y)=>/^v?\d+\.\d/.test(g[y+1]??"")?[]:(0,d.o2)(O)??
[]),M=g.every(O=>(0,d.o2)(O)??l.test(O)),b=_==="comment"||/^\$ |:\**\s*$/.test(c);f.length>0&&(M||b)?(this.scanner.label(
f),this.isMention=!M&&!/sums?\b|hash|digest/i.test(c)):this.isMention&&(_==="prose"||c.startsWith("##"))&&(this.scanner.
label([]),this.isMention=!1)}}}),9135:((i,p,e)=>{e.d(p,{e:()=>v,y:()=>l});var o=e(4379),u=e(7068);function d({algorithm:m,
lacking:h,digest:a}){return`${m??h??""} ${a.length}`}function v(m){const{entries:h}=m,a=h.at(-1),r=a?.name;if(!a||!r||!m.
mayBeCut(a.line)||m.isFile(r))return;const n=h.filter(({line:f})=>f!==a.line),t=d(a),s=n.filter(({name:f})=>f?.startsWith(
r)),c=new Set(s.filter(f=>d(f)===t).map(({name:f})=>f)),_=s.find(({name:f})=>!c.has(f));if(!_||s.some(({name:f})=>f===r))
return;const g=`The last name is only the start of ${(0,o.ml)(_.name??"")}. ${u.er}`;m.malformed(a.line,g)}function l(m){
const{entries:h}=m,a=h.at(-1);if(!a||!m.mayBeCut(a.line)||m.origin.positional)return;const r=h.filter(({name:s})=>s!==a.
name);if(r.length===0)return;const n=new Map;for(const{line:s}of h)n.set(s,(n.get(s)??0)+1);const t=n.get(a.line)??0;a.size===
void 0&&r.every(({size:s})=>s!==void 0)?m.malformed(a.line,`The last file has no size, unlike the others. ${u.er}`):r.every(
({line:s})=>(n.get(s)??0)>t)&&m.malformed(a.line,`The last line has fewer digests than the others. ${u.er}`)}}),7876:((i,p,e)=>{
e.d(p,{g:()=>h,j:()=>m});var o=e(4573),u=e.n(o),d=e(4296);const v=8192;function l(a){if(a[0]===255&&a[1]===254)return"le";
if(a[0]===254&&a[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(a.toString("latin1",0,v));return r?r.index%2===0?"le":
"be":void 0}function m(a){const r=a.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const s="The file is in UTF-3\
2. Save it as UTF-8.";throw new d.HR({code:"not-a-checksum-file",message:s})}const n=l(a);let t=a;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(a.toString("latin1"))){const g="The file is partly in UTF-16 and partly not, or it is binary data.",f="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new d.HR({code:"not-a-checksum-file",message:g,hint:f})}
const s=Buffer.from(a.subarray(0,a.length-a.length%2)),c=(n==="be"?s.swap16():s).toString("utf16le"),_=a.length%2===1&&a.
at(-1)!==10;t=Buffer.from(_?`${c}\uFFFD`:c)}return t.toString("hex",0,3)==="efbbbf"?t.subarray(3):t}function h(a){if((0,o.
isUtf8)(a))return a.toString();const r=new TextDecoder("windows-1252"),n=[];for(let t=0;t<a.length;){const s=a.indexOf(10,
t)+1||a.length,c=a.subarray(t,s);n.push((0,o.isUtf8)(c)?c.toString():r.decode(c,{stream:!0})),t=s}return n.join("")}}),7972:((i,p,e)=>{
e.d(p,{$:()=>m,_:()=>l});var o=e(1732),u=e(9618),d=e(7068);const v=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,l={
digest:""},m=(h,a)=>{const r=h.text.trimEnd();if(r==="-"&&a.origin.positional)return a.add(h.number,d.Wo,l);const[,n,t]=v.
exec(r)??[];if(n&&t&&(0,o.LP)(n)&&!a.isFile(n))return a.add(h.number,d.Wo,(0,u.rP)(t,n));if(a.isFile(h.text.slice(r.length+
2)))return!1;const s=r.split(/[ \t]+/,9),c=s.map(g=>(0,u.rP)(g)),_=g=>typeof g!="string"&&(s.length===1||(g.algorithm??g.
lacking)!==void 0);if(s.length>8||!c.every(_))return!1;for(const g of c)a.add(h.number,d.Wo,g);return!0}}),5659:((i,p,e)=>{
e.d(p,{G:()=>h});var o=e(2761),u=e(1732),d=e(9618),v=e(7068);const l=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;function m(a){
const r=Math.max(a.lastIndexOf(") ="),a.lastIndexOf(")="));if(!(r<0))return{nameEnd:r,digest:a.slice(a.indexOf("=",r)+1).
trim()}}const h=({text:a,number:r},n)=>{const t=l.exec(a),s=t&&m(a);if(!t||!s)return!1;const[c,_,g,f]=t;if(g&&(0,d.qv)(g)&&
!(0,u.LP)(g)&&f)return!1;const M=a.slice(c.length,s.nameEnd),b=_?(0,v.E6)(M):M;if(b===void 0)return n.malformed(r,v.oo);
const O=(0,d.rP)(s.digest,g),y=b==="-"||b==="stdin"&&!f;return!g&&!y||g&&!(0,o.jg)(g)&&!(0,u.LP)(g)&&!(0,d.qv)(s.digest)?
!1:n.add(r,y?v.Wo:{name:b},O)}}),1370:((i,p,e)=>{e.d(p,{Pq:()=>n,_9:()=>m,eu:()=>h});var o=e(4296),u=e(4379),d=e(9618),v=e(
6638);const l=/^(?:file|path|tarball|.*(?:name|url))$/i;function m(t){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(t.slice(
0,4096))}async function h(t,s,c,_){return(await e.e(623).then(e.bind(e,5806))).readManifest(t,s,c,_)}function a(t){return t.
some(({key:s,value:c})=>typeof c=="string"?l.test(s)&&!/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(c.split(/[./]/,1)[0]??""):typeof c==
"object"&&c!==null)}async function r(t,s,c){for(const{key:_,value:g,lineOffset:f}of t){let M=typeof g=="string"?(0,d.rP)(
g.trim()):`The value of "${(0,u.ml)(_)}" is not a digest in quotes.`;if(typeof M=="string"&&typeof g=="string"){const{readUntagged:b}=await e.
e(623).then(e.bind(e,8929));M=b(g.trim())}c.add(s.number+f,{name:_},M)}return!0}const n=(t,s)=>{if(!/^[{[]/.test(t.text)||
!m(s.text.slice(t.offset,t.offset+4096))||/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(t.text))return!1;const c=s.takeRest(t);if(t.
text.startsWith("["))return h("json",c,t,s);let _;try{_=(0,v.U)(c)}catch(g){return s.malformed(t.number,(0,o.gJ)(g))}return a(
_)?h("json",c,t,s):r(_,t,s)}}),9618:((i,p,e)=>{e.d(p,{$R:()=>O,Ey:()=>s,Om:()=>n,XN:()=>b,g_:()=>y,pQ:()=>w,qv:()=>r,rP:()=>f,
yw:()=>M});var o=e(2761),u=e(4379),d=e(4296),v=e(1732),l=e(8679);const m=/^[0-9a-f]+$/i,h=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,
a=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function r(E){return m.test(E)}function n(E){return E.match(/[^0-9a-f]/giu)?.length??
0}function t(E){const D=P=>Math.abs(o.qY[P].digits-E);return o.TM.reduce((P,S)=>D(S)<D(P)?S:P)}function s(E){const D=Buffer.
from(E,"base64"),P=D.toString(/[-_]/.test(E)?"base64url":"base64").replace(/=+$/,""),S=P.padEnd(Math.ceil(P.length/4)*4,
"=");return E===P||E===S?D.toString("hex"):void 0}function c(E,D){if(E==="")return"The digest is empty.";if(/\.\.\.$|…$/.
test(E))return"The digest was cut short to fit a table. In PowerShell, use Format-List or Export-Csv.";const P=/[^0-9a-f]/iu.
exec(E);if(P)return`The digest has "${P[0]}" at position ${P.index+1}, which is not a hex digit.`;const{title:S,digits:I}=o.
qY[D??t(E.length)];return`The digest has ${E.length} digits; ${S} has ${I}.`}function _(E,D){if(!/^[\w+/=-]{8,}$/.test(E))
return`This is no ${(0,u.ml)(D)} digest: ${(0,u.ml)(E)}`;const P=(0,v.dy)(D);return r(E)&&P.length===1&&P[0]!==E.length?
`The digest has ${E.length} digits; ${D} has ${P[0]}.`:{digest:E.toLowerCase(),lacking:D}}function g(E,D){const P=(0,o.jg)(
D);if(!P)return _(E,D);if(E.length===o.qY[P].digits&&r(E))return{digest:E.toLowerCase(),algorithm:P};const S=r(E)?void 0:
s(E);return S?.length===o.qY[P].digits?{digest:S,algorithm:P}:E.length>16&&n(E)>E.length/3&&!/\.\.\.$|…$/.test(E)?`Thi\
s is no whole ${o.qY[P].title} digest, in hex or in base64: ${(0,u.ml)(E)}`:c(E,P)}function f(E,D){if(D===void 0&&(0,o.BY)(
E.length)&&r(E))return{digest:E.toLowerCase()};const[,P,S]=h.exec(E)??a.exec(E)??[];return P!==void 0&&S!==void 0&&(0,v.
LP)(P)?D===void 0||(0,o.jg)(D)===(0,o.jg)(P)?g(S,P):`The digest is marked both ${(0,u.ml)(D)} and ${P}.`:D===void 0?c(E,
void 0):g(E,D)}function M(E){return/[0-9a-f]{16}/i.test(E)||/^[0-9a-z]{30,}$/i.test(E)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(E)&&(0,v.LP)(E.split(/[-:]/)[0]??"")}function b(E){return E.split(/\s+/).some(M)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(E)||/[a-z0-9+/]{21}=/i.test(E)}function O(E,D){const P=E.length+1+D.length;return P>8&&(0,o.BY)(P)&&r(E)&&r(D)}const y="\
The digest has a space in place of one of its digits.";function w(E,D){const{digest:P,algorithm:S}=E;if(E.lacking!==void 0)
throw new d.HR((0,l.up)([E]));if(S)return S;for(const I of D)if(o.qY[I].digits===P.length)return I;for(const I of D){const C=(0,o.
IL)(I,P.length);if(C)return C}return(0,o.kM)(P.length)[0]}}),7068:((i,p,e)=>{e.d(p,{E6:()=>v,OS:()=>u,Wo:()=>o,er:()=>m,
oo:()=>l});const o={name:null};function u(h){const a=h.trim();return a===h?{name:a}:{name:a||h,spellings:[...new Set([h,
h.trimStart(),a])]}}const d={"\\":"\\",n:`
`,r:"\r"};function v(h){let a=!0;const r=h.replace(/\\(.?)/gs,(n,t)=>(a&&=Object.hasOwn(d,t),d[t]??""));return a?r:void 0}
const l="The line starts with a backslash, but its name has an unknown escape.",m="Was the file cut short?"}),8106:((i,p,e)=>{
e.d(p,{Go:()=>a,NS:()=>h,Vj:()=>_,_6:()=>m});var o=e(9618);const u=8192,d=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
v="The download probably failed. With curl, pass --fail and --location.";function l(f,M){return{code:"not-a-checksum-fil\
e",message:f,hint:M}}function m(f){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(f)}function h(f){return f.startsWith("version https://git-lfs.github.com/spec/")}function a(f){const M=f.slice(0,u);
if(d.test(M))return!1;const b=M.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return M.includes("\0")||b>1&&b>
M.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=/m,"an mtree specifica\
tion"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifest"],[/^SPDXVersion: /m,
"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,"a Gentoo Man\
ifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
t=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,s=/^(?:<!--[^]*?-->\s*)+/;function c(f){
if(n.test(f)&&!t.test(f)&&!m(f))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(f)?"XML with digests":void 0;const M=f.split(
`
`,12).join(`
`);return M.includes("```")?void 0:r.find(([b])=>b.test(M))?.[1]}function _(f){const M=f.slice(0,u).trimStart().replace(
s,"");if(a(f))return l("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const b=/^[0-9a-f]{32,128} /.
test(M)?void 0:c(M);if(b)return l(`This is ${b}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const O=/^\{/.test(M)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(M)&&!g(f);
if(/^<\?xml/.test(M)&&!t.test(M))return l("This is XML, not a checksum file.","Is it the file that you meant?");if(m(M)||
/^<(?:\?xml|Error>)/.test(M)||O)return l("This is a web page or an error response, not a checksum file.",v);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(M))return l("This is a web page\u2019s error text, not a checksum file.",v);if(h(M))return l("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
M))return l("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function g(f){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(f)&&(0,o.XN)(f.replaceAll('"'," "))}}),6638:((i,p,e)=>{
e.d(p,{U:()=>m,a:()=>v});var o=e(4296),u=e(4379),d=e(6978);function v(h,a){let r=a+1;for(;h[r]!=='"';)r+=h[r]==="\\"?2:1;
return r+1}function l(h,a){let r=0;for(let n=a;;n++){const t=h[n];if(t==='"')n=v(h,n)-1;else if(t==="{"||t==="[")r++;else{
if(r===0&&(t===","||t==="}"))return n;(t==="}"||t==="]")&&r--}}}function m(h){try{JSON.parse(h.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,u.ml)((0,o.gJ)(t),160)}.`,{cause:t})}if(!h.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const a=[];let r=0,n=0;for(let t=h.indexOf('"');t>=0;){const s=v(
h,t),c=h.indexOf(":",s)+1,_=l(h,c);r+=(0,d.aq)(h,n,t),n=t;const g=JSON.parse(h.slice(t,s));a.push({key:g,value:JSON.parse(
h.slice(c,_)),lineOffset:r}),t=h.indexOf('"',_)}return a}}),8679:((i,p,e)=>{e.d(p,{ez:()=>h,lb:()=>m,up:()=>l,zM:()=>d});
var o=e(2761),u=e(4379);const d="";function v(a){const r=new Set(a.map(({lacking:n=""})=>(0,u.ml)(n,30)));return r.delete(
d),(0,u.ml)([...r].join(", "),400)}function l(a){const r=v(a),n=a[0]?.line;return r?{code:"wrong-algorithm",message:`The\
 algorithm ${r} is not supported, and the file has no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"\
unlisted",message:"The file is named, but without a digest.",line:n}}function m(a){const r=v(a);if(r)return{code:"ignore\
d-line",message:`Digests in ${r} were not checked, since that is not supported. Their files have others.`,line:a.find(({
lacking:n})=>n)?.line}}function h(a){const r=new Map;for(const s of a)s.lacking===void 0&&r.set(s.name,s);const n=[],t=[];
for(const s of a){const c=s.lacking===void 0?void 0:r.get(s.name);(c?t:n).push(s),c&&s.size!==void 0&&s.size!==c.size&&n.
push({...c,size:s.size,line:s.line})}return{kept:n,covered:t}}}),415:((i,p,e)=>{e.d(p,{By:()=>O,IN:()=>_,zw:()=>f});var o=e(
4296),u=e(7099),d=e(2761),v=e(4379),l=e(1370),m=e(1732),h=e(9618),a=e(7068),r=e(8106),n=e(6638),t=e(6978),s=e(7863);const c=[
"filename","size","builddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function _(y){
return c.includes(y.toLowerCase())||(0,m.LP)(y)}function g(y){return(0,d.jg)(y)?y.toLowerCase():y.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,
w=>w.toLowerCase())}function f(y,w){const E=(0,u.$y)(y.map(([D,P])=>({path:D,value:P})));return w==="json"?(0,s.o$)(E.map(
({path:D,value:P})=>[g(D),P])):E.map(({path:D,value:P})=>`${D}=${P}
`).join("")}function M(y){const{text:w,origin:E}=y,D=E.firstLine??1;if((0,l._9)(w))try{return(0,n.U)(w).map(S=>({...S,line:D+
S.lineOffset}))}catch(S){return y.malformed(D,(0,o.gJ)(S)),[]}const P=[];for(let S=y.take();S;S=y.take()){if(S.text.startsWith(
"#"))continue;const I=S.text.indexOf("="),C=S.text.slice(0,I).trim();I>0?P.push({key:C,value:S.text.slice(I+1),line:S.number}):
y.malformed(S.number,`Not a Key=Value line: ${(0,v.ml)(S.text)}`)}return P}function b({key:y,value:w,line:E},D,P){const S=y.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(S)||(0,m.LP)(y)))return;if(typeof w!="string"&&typeof w!=
"number")return`${y} is not text.`;const C=String(w).trim(),T=(B,F)=>{if(B&&B.value!==F){const X=`${y} is given twice, w\
ith different values.`;P.report({severity:"error",code:"conflict",message:X,line:E})}return{value:F,line:E}};if(S==="fil\
ename")D.filename=T(D.filename,String(w));else if(S==="size"){if(!/^\d{1,15}$/.test(C))return`${y} is not a whole number\
 of bytes.`;D.size=T(D.size,Number(C)),D.lowersCapitals=typeof w=="string"&&(0,l._9)(P.text)}else if(S==="pgpsignature"){
if(C==="")return`${y} is empty.`;D.signature=T(D.signature,C)}else{const B=(0,h.rP)(C,y);if(typeof B=="string")return`${y}\
: ${B}`;P.add(E,a.Wo,B)}}function O(y,w){const E={digests:[],lowersCapitals:!1,problems:[]},D=/"(?:size|filename)"/i.test(
y)?void 0:(0,r.Vj)(y);if(D)return{...E,problems:[{severity:"error",...D,file:w.file}]};(0,t.Ak)(y,w);const P=new t.Lp(y,
w);for(const C of M(P)){const T=b(C,E,P);T&&P.malformed(C.line,T)}const{entries:S,problems:I}=P.finish();return{...E,digests:S,
problems:I}}}),7129:((i,p,e)=>{e.d(p,{y:()=>bt});var o=e(4379),u=e(2852),d=e(9135),v=e(2761),l=e(9618),m=e(7068);const h=new Uint8Array(
128).map((U,x)=>+!/[0-9a-f]/.test(String.fromCharCode(x))),a=/^(\\?)(\S+)[ \t](.+)$/s;function r(U){return!U.includes(" ")&&
!U.includes("	")?!1:/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s|\s(?:\d+|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i.
test(U)}function n({text:U,number:x},W){const G=U.indexOf(" ");if(G<32||!(0,v.BY)(G)||U[G+1]!==" ")return!1;let V=0;for(let ae=0;ae<
G;ae++)V|=h[U.charCodeAt(ae)]??1;const K=U.slice(G+2);return V||!K||K==="-"||K[0]==="*"||K.length!==K.trim().length||r(K)?
!1:W.add(x,{name:K},{digest:U.slice(0,G)})}function t(U){const x=U[0];if(x===" "||x==="*"){const V=U.slice(1),{name:K,spellings:ae}=(0,m.
OS)(V);return x===" "&&K.startsWith("*")&&K.length>1?{name:K,spellings:[...ae??[K],K.slice(1)]}:{name:K,spellings:ae}}const{
name:W,spellings:G}=(0,m.OS)(U);return W.length>1&&(x==="U"||x==="?")?{name:W,spellings:[...G??[W],W.slice(1)]}:{name:W,
spellings:G}}function s(U,x){const W=(0,l.rP)(U.trimEnd().split(/[ \t]/).at(-1)??"");return typeof W=="string"?!1:W.digest.
length===8?/\.sfv$/i.test(x.origin.file):!/^[ *]/.test(U)}const c=({text:U,number:x},W)=>{const[,G,V,K]=a.exec(U)??[];if(V===
void 0||K===void 0)return!1;const ae=(0,l.rP)(V);if(typeof ae=="string"||V.length===8&&s(K,W))return!1;if((0,l.$R)(V,/^\S*/.
exec(K)?.[0]??""))return W.malformed(x,l.g_);if(K.startsWith("^"))return W.malformed(x,"The ^ mark is shasum\u2019s bits mode\
, which is not supported.");const ee=G&&!W.zeroTerminated?(0,m.E6)(K):K;if(ee===void 0)return W.malformed(x,m.oo);const pe=t(
ee),ve=pe.name==="-"&&!pe.spellings?.some(Oe=>Oe!=="-"&&W.isFile(Oe));return W.add(x,ve?m.Wo:pe,ae)};var _=e(7972),g=e(5659);
const f=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,M=/^CertUtil ?:/i,b=/^\w{3,6} hash of (file )?(.+)$/s,O=5;
function y(U){const x=U.trim().split(" "),W=new Set;for(let K=0;K<Math.min(x.length,O+1);K++)for(const ae of[x.length,x.
length-1]){const ee=x.slice(K,ae).join(" ");ee&&W.add(ee),ee.length>1&&ee.endsWith(")")&&W.add(ee.slice(0,-1))}const G=x.
findLast(K=>/[.\\/]/.test(K))??x.at(-1)??"",V=G.includes("(")?G:G.replace(/\)$/,"");return{name:V,spellings:[...W.add(V)]}}
function w(U,x){const[,W,G]=b.exec(U)??[];return G===void 0?y(x):W?{name:G,spellings:[W+G,G]}:{name:G}}const E=(U,x)=>{if(M.
test(U.text))return x.malformed(U.number,"A message from certutil without a digest above it.");const W=U.text.trimEnd();
if(!W.endsWith(":")&&!W.endsWith("\uFF1A"))return!1;const G=W.slice(0,-1).trimEnd(),V=f.exec(G),K=M.test(x.peek(1)?.text??
""),ae=x.peek();if(!V||!ae||!(K||b.test(G)))return!1;const ee=ae.text.replace(/\s/g,"");if(!K&&typeof(0,l.rP)(ee)=="stri\
ng")return!1;x.take(),K&&x.take();const pe=w(G,G.slice(V.index+V[0].length));return x.add(ae.number,pe,(0,l.rP)(ee,V[0]))};
var D=e(4296),P=e(1732),S=e(1811);const I=["path","filepath","relativepath","fullname","filename","file","files","assetn\
ame","asset","artifact","artefact","name"],C=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,T=/file|hash|digest|checksum|sum$|value|hex/g;
function B(U,x){const W=U.split(x).map(K=>K.toLowerCase().replace(/[^a-z0-9]/g,"")),G=I.map(K=>W.indexOf(K)).find(K=>K>=
0),V=W.flatMap((K,ae)=>{const ee=K.replace(T,"");return ee===""?/hash|digest|sum/.test(K)?[{index:ae}]:[]:ee==="crc"?[{index:ae,
tag:"crc32"}]:(0,P.LP)(ee)?[{index:ae,tag:ee}]:[]});if(!(G===void 0||V.length===0))return{count:W.length,file:G,digests:V,
size:W.findIndex(K=>C.test(K)),algorithm:W.findIndex(K=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(K))}}function F(U,x){const[
W="",...G]=U.map(K=>K.trim());if(!W.startsWith("#"))return W===""&&G.every(K=>K==="");const V=K=>(0,l.yw)(K)||/^#?[0-9a-f]{7,8}$/i.
test(K);return/^#\s/.test(W)&&!x.isFile(W)||!(V(W)||G.some(V))}function X(U,x,W,G){if(U.some(ee=>ee.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(ee))&&G.malformed(x,"A quoted cell runs on over lines that hold a digest. I\
s a quote unpaired?"),F(U,G))return;if(U.slice(W.count).some(ee=>ee.trim())){G.malformed(x,"The row has more cells than \
the header. Quote a name with commas.");return}const V=ee=>U[ee]?.trim()??"",K=(0,S.i)(V(W.size),x,G),ae=W.digests.filter(
({index:ee})=>V(ee));for(const{index:ee,tag:pe}of ae.length>0?ae:W.digests.slice(0,1)){const ve=(0,l.rP)(V(ee),pe??(V(W.
algorithm)||void 0));G.add(x,(0,m.OS)(U[W.file]??""),ve,K)}}async function oe(U,x,W,G){const{parse:V}=await e.e(829).then(
e.bind(e,5175)),K=G.takeRest(U).replace(/\r\n?/g,`
`);let ae=0;try{V(K,{delimiter:x,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(ee,{lines:pe})=>{const ve=U.number+ae;return(!(ae===0||B(ee.join(`
`),`
`)?.count===W.count)||ee.some(l.XN))&&X(ee,ve,W,G),ae=pe,null}})}catch(ee){if(!String(ee.code).includes("CSV_"))throw ee;
const pe=(0,o.ml)((0,D.gJ)(ee).split(":")[0]??"").toLowerCase();G.malformed(U.number+ae,`The table cannot be read from h\
ere on: ${pe}.`)}return!0}const ce=(U,x)=>{if(/^"?sep=[,;\t]"?\s*$/.test(U.text))return!0;if(U.text.length>4096)return!1;
for(const W of[",",";","	"]){const G=x.text.slice(U.offset,U.offset+U.indent+U.text.length),V=U.text.includes(W)&&B(G,W);
if(V)return oe(U,W,V,x)}return!1},me=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,ue=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,
Pe=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
Te=new WeakMap;function ie(U){if(/^(?:files|md5sum)$/i.test(U))return"md5";const x=U.replace(/^checksums-/i,"");return x!==
U||(0,P.LP)(x)?x:void 0}function N({text:U,number:x},W,G){const V=ie(W),[,K,ae,ee]=ue.exec(U.trimEnd())??[];if(V===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(U)&&G.malformed(x,`An entry under ${W}, which is no checksum field.`);else if(K===void 0||ee===
void 0)G.malformed(x,`A line under ${W} needs a digest, a size and a name.`);else{const pe=ee.split(" "),ve=/^files$/i.test(
W)&&pe.length===3?pe[2]:ee;G.add(x,{name:ve},(0,l.rP)(K,V),{size:Number(ae)})}}const Z=(U,x)=>{const[W,G]=me.exec(U.text)??
[];if(W===void 0||G===void 0||(Te.has(x)||Te.set(x,Pe.test(x.text)),!Te.get(x)))return!1;const V=U.text.slice(W.length).
trim();if(!/[\s./]/.test(V)&&(0,l.yw)(V)&&!/(?:^|-)commit$/i.test(G))return!1;V&&ie(G)&&x.malformed(U.number,`${G} has t\
ext on its own line.`);const ae=ee=>ee.indent>U.indent;for(let ee=x.takeIf(ae);ee;ee=x.takeIf(ae))N(ee,G,x);return!0},Y=/^([A-Za-z][\w-]{1,15}) =/;
function q(U){if(U.length>256)return!1;const x=U.trim().split(/ +/),W=x.filter(K=>/^(?:[0-9a-f]{2}){1,4}$/i.test(K)),G=new Set(
W.map(K=>K.length)),V=x.join("");return W.length>=3&&G.size<=3&&V.length>=24&&(0,l.Om)(V)<=1}function ne({text:U}){return U.
length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(U)}function re(U){const[x,W]=Y.exec(U)??[];return x&&W&&(0,P.
LP)(W)?{tag:W,groups:U.slice(x.length)}:{groups:U}}const de=(U,x)=>{const W=U.text.lastIndexOf(":"),G=W>0?U.text.slice(0,
W):null;let{tag:V,groups:K}=re(U.text.slice(W+1).trim());const ae=G!==null&&K.trim()==="";if(ae){const Oe=re(x.peek()?.text??
"");V??=Oe.tag,K=Oe.groups}if(!q(K))return!1;ae&&x.take();const ee=Oe=>ne(Oe)&&(G!==null||Oe.indent>U.indent||!q(Oe.text));
for(let Oe;K.length<512&&(Oe=x.takeIf(ee));)K+=Oe.text;const pe=G!==null&&V===void 0&&(0,P.LP)(G)&&!x.isFile(G),ve=(0,l.
rP)(K.replace(/\s/g,""),pe?G:V);return x.add(U.number,G===null||pe?m.Wo:{name:G},ve)};function he({text:U,number:x},W,G){
const V=U.split(","),K=W[0]==="size"?V[0]:void 0;if(V.length<W.length||K!==void 0&&!/^\d{1,15}$/.test(K)){G.malformed(x,
`The row does not have the columns ${W.join(",")}.`);return}const ae=(0,m.OS)(V.slice(W.length-1).join(","));W.slice(0,-1).
forEach((ee,pe)=>{if(ee==="size")return;const ve=(0,l.rP)(V[pe]??"",ee);G.add(x,ae,ve,K===void 0?{}:{size:Number(K)})})}
const we=(U,x)=>{if(!U.text.startsWith("%%%% "))return!1;if(U.text.startsWith("%%%% HASHDEEP-"))return!0;const W=U.text.
slice(5).trim().split(","),G=W.slice(0,-1).filter(K=>K!=="size");if(W.at(-1)!=="filename"||G.length===0)return x.malformed(
U.number,"A hashdeep header needs an algorithm and ends in filename.");const V=({text:K})=>!K.startsWith("%%%% ");for(let K=x.
takeIf(V);K;K=x.takeIf(V))/^#(?:[#\s]|$)/.test(K.text)||he(K,W,x);return!0};var ye=e(1370);const ge=11;function Me(U){const x=Math.
max(U.lastIndexOf(" "),U.lastIndexOf("	"))+1;return[U.slice(0,x).trimEnd(),U.slice(x)]}function Le(U){if(!U.endsWith(":")||
U.length===1)return{name:U};const x=U.slice(0,-1).trimEnd(),W=/^"(.+)"$|^'(.+)'$/s.exec(x),G=W?.[1]??W?.[2];return G?{name:G,
spellings:[x,G]}:{name:x}}const De=({text:U,number:x},W)=>{const[G,V]=Me(U.trimEnd());let K=G;const ae=(0,l.rP)(V);if(typeof ae==
"string"||K==="")return!1;const ee=/^\S*/.exec(K)?.[0]??"";if(ee.length>=30&&!/[./:]/.test(ee)&&(0,l.yw)(ee))return!1;if((0,l.
$R)(Me(K)[1],V))return W.malformed(x,l.g_);const pe=[ae];for(;pe.length<ge&&ae.digest.length>8;){const[ve,Oe]=Me(K),He=/^[0-9a-f]{8}$/i.
test(Oe)&&K.endsWith(`  ${Oe}`)&&!W.isFile(K)||(0,l.yw)(Oe)&&!/[./]/.test(Oe),Ie=ve&&He&&(0,l.rP)(Oe);if(!Ie||Oe.endsWith(
":"))break;if(typeof Ie=="string")return W.malformed(x,Ie);pe.unshift(Ie),K=ve}for(const ve of pe)W.add(x,Le(K),ve);return!0},
Se=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,_e=(U,x)=>{if(!Se.test(U.text))return!1;const W=new Map;let G=U.number;const V=({
text:ee})=>{const pe=Se.exec(ee)?.[1];return pe!==void 0&&!W.has(pe)};for(let ee=U;ee;ee=x.takeIf(V)){const[pe="",ve=""]=Se.
exec(ee.text)??[],Oe=ee.indent+pe.length,Re=Ie=>Ie.indent>=Oe&&!Se.test(Ie.text);let He=ee.text.slice(pe.length);for(let Ie=x.
takeIf(Re);Ie;Ie=x.takeIf(Re))He+=Ie.text;W.set(ve,He.trim()),ve==="Hash"&&(G=ee.number)}const K=W.get("Path"),ae=(0,l.rP)(
W.get("Hash")??"",W.get("Algorithm"));return x.add(G,K?{name:K}:m.Wo,ae)},Fe=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
rt=/^-[- \t]*$/;function Ze(U,x){return Fe.test(U.text.trimEnd())&&U.text.includes("Hash")&&rt.test(x?.text??"")}function at(U,x,W){
const G=new Map,V=x.includes("Path")?x.indexOf("Path"):x.length;let K=U.text.trimEnd();for(const Oe of x.slice(0,V)){const Re=/^\S*/.
exec(K)?.[0]??"";G.set(Oe,Re),K=K.slice(Re.length).trimStart()}for(const Oe of x.slice(V+1).reverse()){const Re=Math.max(
K.lastIndexOf(" "),K.lastIndexOf("	"))+1;G.set(Oe,K.slice(Re)),K=K.slice(0,Re).trimEnd()}if(K&&V===x.length){W.malformed(
U.number,"The row has more columns than the table.");return}const ae=G.get("Hash")??"",pe=(0,l.$R)(ae,/^\S*/.exec(K)?.[0]??
"")?l.g_:(0,l.rP)(ae,G.get("Algorithm")),ve=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(K);W.add(U.number,K?{name:K}:m.Wo,pe,
ve?{cutShort:ve}:{})}const lt=(U,x)=>{if(!/^[AHP]/.test(U.text)||!Ze(U,x.peek()))return!1;x.take();const W=U.text.trim().
split(/\s+/),G=V=>!Ze(V,x.peek(1));for(let V=x.takeIf(G);V;V=x.takeIf(G))/^#(?:\s|$)/.test(V.text)||at(V,W,x);return!0},
Ye=[ye.Pq,we,Z,_e,lt,E],Ve=[g.G,de,_.$,c,ce,De],ze=65536,Je=/^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m,ft=[/^version: /m,
/^(?:files:\s*$|path: )/m,/^[ -]{0,8}sha(?:512|2):/m],dt=/^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;
function ct({text:U,origin:x}){const W=U.slice(0,ze);return Je.test(W)||ft.every(G=>G.test(W))?!0:/\.ya?ml$/i.test(x.file)&&
dt.test(W)}function ut(U,x){return/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(U.text)?ct(x)&&(0,ye.eu)("yam\
l",x.takeRest(U),U,x):!1}var ht=e(8106),Qe=e(6978);const mt=1e4,gt=.005,pt=200,Et=/^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i;
async function qe(U,x,W){for(const G of U){const V=G(x,W);if(V&&await V)return!0}return!1}class yt{scanner;labels;loose;isAtTop=!0;strays=0;soundEntries=0;constructor(x){
this.scanner=x,this.labels=new u.gC(x)}async readAll(x){const{scanner:W}=this;let G=0;for(let V=W.take();V;V=W.take())++G%
4096===0&&x?.due&&await x.rest(),n(V,W)?this.soundEntries++:await this.read(V);return this.loose?.finish(),(0,d.e)(W),W.
finish()}async read(x){const{scanner:W}=this,{entries:G}=W,V=G.length;if((0,u.Cn)(x,W))return/^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.
test(x.text.slice(0,512))&&(this.loose??await this.loadLoose()).readHeading(x)?void 0:(this.labels.read(x.text,"comment"),
this.countStray(x,/^#\d/.test(x.text)?1:gt));const K=this.isAtTop&&V===0;this.isAtTop=!1,K&&await ut(x,W)||await qe(Ye,x,
W)||!Et.test(x.text)&&(this.loose??await this.loadLoose()).read(x)||await qe(Ve,x,W)||(this.loose??await this.loadLoose()).
setAside(x);const ee=G.length>V?G.at(-1)?.name??"":void 0;ee===void 0||ee.split(" ",4).length===4&&!W.isFile(ee)?this.countStray(
x,1):this.soundEntries+=G.length-V}countStray(x,W){if(this.strays+=W*Math.ceil(x.text.length/pt),this.strays<mt||this.strays<
this.soundEntries*20)return;const G=`This is other text, not a checksum file: up to line ${(0,o.ai)(x.number)}, hardly a\
 line is an entry.`;this.scanner.refuse(G,"Is it a log, or are the file and its checksum file swapped?")}async loadLoose(){
const x=await e.e(963).then(e.bind(e,4617));return this.loose=new x.LooseReader(this.scanner,this.labels)}}async function bt(U,x,W){
const G=(0,ht.Vj)(U);return G?{entries:[],problems:[{severity:"error",...G,file:x.file}]}:((0,ye._9)(U)||(0,Qe.Ak)(U,x),
new yt(new Qe.Lp(U,x)).readAll(W))}}),6978:((i,p,e)=>{e.d(p,{Ak:()=>a,Lp:()=>h,aq:()=>r});var o=e(4296),u=e(6419),d=e(4379),
v=e(1732),l=e(8679);const m=1e3;class h{text;origin;entries=[];errors=0;refusal;labels=[];meanings=new Map;hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(t,s){
this.text=t,this.origin=s,this.nextNumber=s.firstLine??1;const c=t.endsWith("\0")||t.endsWith(`\0
`);this.lineEnd=c?"\0":t.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(t){return t!==""&&(this.origin.isFile?.(t)??!1)}mayBeCut(t){const s=/[\r\n\0]/.
test(this.text.at(-1)??"");return t===this.nextNumber-1&&(!s||this.origin.positional===!0)}peek(t=0){for(;this.ahead.length<=
t;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[t]}take(){return this.ahead.shift()??this.
readLine()}takeIf(t){const s=this.peek();return s&&t(s)?this.take():void 0}takeRest(t){return this.ahead.length=0,this.position=
this.text.length,this.text.slice(t.offset)}label(t){this.labels=t,this.meanings.clear()}meaningOfLength(t){let s=this.meanings.
get(t);if(s===void 0){const c=this.labels.flatMap(g=>(0,v.Pr)(g,t)??[]);s=(new Set(c.map(({algorithm:g})=>g)).size===1?c[0]:
(0,v.eD)(this.origin.file)(t))??null,this.meanings.set(t,s)}return s}add(t,s,c,_){if(typeof c=="string")return this.malformed(
t,c);if(s.name===""||s.name?.includes("\0"))return this.malformed(t,"The name is empty or holds a NUL character.");if(this.
entries.length>=u.th){const b=`More than ${(0,d.ai)(u.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"\
limit",message:b,file:this.origin.file,line:t})}const f=c.algorithm!==void 0||c.lacking!==void 0?c:this.meaningOfLength(
c.digest.length),M={name:s.name,digest:c.digest,algorithm:f?.algorithm,line:t};return f?.lacking!==void 0&&(M.lacking=f.
lacking,this.hasLacking=!0),s.spellings&&(M.spellings=s.spellings),this.entries.push(_?Object.assign(M,_):M),!0}malformed(t,s){
return this.report({severity:"error",code:"malformed-line",message:s,line:t})}refuse(t,s,c){const _={file:this.origin.file,
...c&&{line:c},...s&&{hint:s}};this.refusal??={severity:"error",code:"not-a-checksum-file",message:t,..._},this.ahead.length=
0,this.position=this.text.length}report(t){return t.severity==="error"&&this.errors++,this.problems.length<m?this.problems.
push({...t,file:this.origin.file}):t.severity==="error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],
problems:[this.refusal]};const t=this.origin.positional&&this.entries[0]?.name===null;if(!this.hasLacking||t)return{entries:this.
entries,problems:this.allProblems()};const{kept:s,covered:c}=(0,l.ez)(this.entries),_=(0,l.lb)(c);return _&&this.report(
{severity:"warning",..._}),{entries:s,problems:this.allProblems()}}allProblems(){const t=this.problems.toSorted((_,g)=>(_.
line??0)-(g.line??0));if(this.undescribed===0)return t;const s=`${(0,d.U9)(this.undescribed,"more line")} cannot be read\
.`,{file:c}=this.origin;return[...t,{severity:"error",code:"malformed-line",message:s,file:c}]}readLine(){const{text:t,lineEnd:s}=this;
for(;this.position<t.length;){const c=this.position;let _;if(typeof s=="string")_=t.indexOf(s,c),_<0&&(_=t.length),this.
position=_+1;else{s.lastIndex=c;const M=s.exec(t);_=M?.index??t.length,this.position=M?s.lastIndex:_}const g=this.nextNumber++,
f=t.slice(c,_).trimStart();if(f)return{text:f,indent:_-c-f.length,number:g,offset:c}}}}function a(n,{file:t,firstLine:s=1}){
const c=u.by.bytes,_=Math.floor(c/3),g=f=>f===10||f===13||f===0;for(let f=_-1;f<n.length;f+=_){let M=f,b=f;for(;M>0&&!g(
n.charCodeAt(M-1));)M--;for(;b<n.length&&b-M<=c&&!g(n.charCodeAt(b));)b++;if(!(Buffer.byteLength(n.slice(M,b))<=c))throw(0,u.
g$)(u.by,{file:t,line:s+r(n,0,M)})}}function r(n,t,s){let c=0;for(let _=t;_<s;_++){const g=n.charCodeAt(_);(g===10||g===
13&&n.charCodeAt(_+1)!==10)&&c++}return c}}),1811:((i,p,e)=>{e.d(p,{i:()=>d,t:()=>u});var o=e(4379);function u(v){const l=v.
replace(/ ?(?:bytes?|B)$/i,""),m=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(l)?l.replace(/\D/g,""):l.replace(/[.,]00?$/,
"");return/^\d{1,15}$/.test(m)?Number(m):void 0}function d(v,l,m){const h=u(v);if(h!==void 0)return{size:h};const a=`The\
 size "${(0,o.ml)(v)}" is not a number of bytes, and was not checked.`;return v&&m.report({severity:"warning",code:"igno\
red-line",message:a,line:l}),{}}}),7863:((i,p,e)=>{e.d(p,{Jc:()=>v,o$:()=>m,ss:()=>h});var o=e(2761);const u={"\\":"\\\\",
"\n":"\\n","\r":"\\r"};function d(a){if(a==="-")return["","./-"];const r=a.replace(/[\\\n\r]/g,n=>u[n]??n);return[r===a?
"":"\\",r]}function v(a,r){const[n,t]=d(r);return`${n}${a}  ${t}
`}function l({name:a,algorithm:r,digest:n}){const[t,s]=d(a);return`${t}${o.qY[r].tag} (${s}) = ${n}
`}function m(a){return`{
${a.map(([n,t])=>`  ${JSON.stringify(n)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function h(a,r){switch(r){case"gnu":return a.map(({digest:n,name:t})=>v(n,t)).join("");case"bsd":return a.map(l).join(
"");case"bare":return a.map(({digest:n})=>`${n}
`).join("");case"json":return m(a.map(({name:n,digest:t})=>[n,t]))}}}),6156:((i,p,e)=>{e.d(p,{Bz:()=>l,Fo:()=>v,hZ:()=>m});
var o=e(6419),u=e(6789),d=e(8862);async function v(h,a){const r=[];let n=0;for await(const t of h){if(n+=t.length,n>a.bytes)
throw(0,o.g$)(a);r.push(t)}return Buffer.concat(r,n)}async function l(h,a){await(0,d.iA)(a);const r=new u.Y(a);for await(const n of h)
r.update(n);return{size:r.size,digests:r.finish()}}async function*m(h,a,r){await(0,d.iA)(a);const n=new u.Y(a);for await(const t of h)
n.update(t),yield t;r({size:n.size,digests:n.finish()})}}),6789:((i,p,e)=>{e.d(p,{Y:()=>u,o:()=>d});var o=e(8862);class u{running;size=0;constructor(l){
this.running=l.map(m=>[m,(0,o.lc)(m).start()])}update(l){this.size+=l.length;for(const[,m]of this.running)m.update(l);return this}finish(){
return Object.fromEntries(this.running.map(([l,m])=>[l,m.digest("hex")]))}}function d(v,l){return(0,o.lc)(v).digestOf(l)}}),
5971:((i,p,e)=>{e.d(p,{zB:()=>ce,OP:()=>Te});var o=e(6419),u=e(7099),d=e(2761);function v(ie){return new SharedArrayBuffer(
ie*4)}function l(ie,N,Z){const Y=[];for(let De=0;De<ie.length;De+=Z){const Se=ie.slice(De,De+Z);Y.push(Se.map(_e=>_e.path).
join("\0"))}const q=Y.reduce((De,Se)=>De+Buffer.byteLength(Se),0),ne=Buffer.from(new SharedArrayBuffer(q)),re=new Uint32Array(
v(Y.length));let de=0;Y.forEach((De,Se)=>re[Se]=de+=ne.write(De,de));const he=new Uint32Array(v(ie.length)),we=[],ye=new Map;
let ge,Me=0;ie.forEach(({algorithms:De},Se)=>{if(De!==ge){const _e=De.join();Me=ye.get(_e)??we.push(De)-1,ye.set(_e,Me),
ge=De}he[Se]=Me});const Le=new Int32Array(v(1));return{prefix:N,batchSize:Z,paths:ne,batchEnds:re,setOfJob:he,algorithmSets:we,
nextBatch:Le}}function m(ie){const N=Atomics.add(ie.nextBatch,0,1);return N<ie.batchEnds.length?N*ie.batchSize:void 0}function h({
nextBatch:ie,batchEnds:N}){return Math.min(Atomics.exchange(ie,0,N.length),N.length)}function a(ie,N){const Z=N/ie.batchSize;
return Buffer.from(ie.paths.buffer).toString("utf8",ie.batchEnds[Z-1]??0,ie.batchEnds[Z]).split("\0").map((Y,q)=>({path:Y,
algorithms:ie.algorithmSets[ie.setOfJob[N+q]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(N,Z,{
prefix:Y,batchSize:q,helpers:ne}){this.paths=N,this.algorithm=Z;const re=[Z];this.table=l(N.sort().map(de=>({path:de,algorithms:re})),
Y,q);for(const de of ne)de.onReply=he=>{he.type==="batch"&&(this.batches[he.start/q]=he.results,this.batchesDone++)},de.
send({type:"table",table:this.table})}async end(N){const Z=h(this.table);await N.until(()=>this.batchesDone===Z)}resultFor({
path:N,algorithms:Z}){const{paths:Y,algorithm:q,table:ne}=this;if(Z.length!==1||Z[0]!==q)return;for(;Y[this.next]!==N&&(Y[this.
next]??N)<N;)this.next++;const re=this.batches[Math.floor(this.next/ne.batchSize)],de=this.next%ne.batchSize,he=Y[this.next]===
N&&re?.digests[de];if(!he)return;const we={size:re.sizes[de],digests:{}};return we.digests[q]=he,we}}var n=e(3024),t=e(662),
s=e(6544),c=e(6789);const _=256*1024;class g{buffer=Buffer.allocUnsafeSlow(_);read(N,Z,Y,q){let ne=0,re="";try{const de=(0,t.
Tq)(N);try{ne=de.stats.size,ne<_?re=this.hashSmall(de,Z):q&&(re=this.hashLarge(de,Z,q))}finally{(0,n.closeSync)(de.fd)}}catch(de){
Y.findings.push([Y.sizes.length,(0,s.Gd)(de)])}Y.sizes.push(ne),Y.digests.push(re)}hashSmall(N,Z){let Y=0,q;do q=(0,n.readSync)(
N.fd,this.buffer,Y,_-Y,Y),Y+=q;while(q>0&&Y<N.stats.size);(0,t.jr)(N,Y);const ne=new Uint8Array(this.buffer.buffer,0,Y);
let re="";for(const de of Z)re+=(0,c.o)(de,ne);return re}hashLarge(N,Z,Y){const q=new c.Y(Z);for(const ne of(0,t.gZ)(N,this.
buffer))q.update(ne),Y(ne.length);return Object.values(q.finish()).join("")}}const f=1024*1024,M=16,b={crc32:1,sha1:3,sha224:3,
sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,
ripemd160:15,"sha3-512":18};function O(ie,N){const Z=Array.from({length:N},()=>({cost:0,names:[]}));for(const Y of ie.toSorted(
(q,ne)=>b[ne]-b[q])){const q=Z.reduce((ne,re)=>re.cost<ne.cost?re:ne);q.cost+=b[Y],q.names.push(Y)}return Z.map(({names:Y})=>Y)}
function y(ie,N){const Z={helper:ie,chunksDone:0};return ie.onReply=Y=>{Y.type==="chunk-done"&&Z.chunksDone++,Y.type==="\
digests"&&(Z.digests=Y.digests)},ie.send({type:"begin",algorithms:N}),Z}class w{threads;meter;pacer;ring=[];buffer;constructor(N,Z,Y){
this.threads=N,this.meter=Z,this.pacer=Y}async readInPlace(N,Z){const Y=new c.Y(Z);let q;try{q=(0,t.Tq)(N);for(const ne of(0,t.
gZ)(q,this.buffer??=new Uint8Array(_)))Y.update(ne),this.meter.addBytes(ne.length),this.pacer.due&&await this.pacer.rest();
return{size:Y.size,digests:Y.finish()}}catch(ne){return this.threads.requireAlive(),(0,s.Gd)(ne)}finally{q&&(0,n.closeSync)(
q.fd)}}async readAhead(N,Z,Y=[]){const[q=[],...ne]=O(Z,Y.length+1),re=Y.map((_e,Fe)=>y(_e,ne[Fe]??[])),de=re.length>0?M:
2,he=new c.Y(q);let we=0,ye=0;const ge=()=>this.ring[we++%de]??=new Uint8Array(new SharedArrayBuffer(f)),Me=()=>re.every(
_e=>ye+1-_e.chunksDone<de);let Le;try{for await(const _e of(0,t.zO)(N,ge,this.pacer.signal)){for(const Fe of re)Fe.helper.
send({type:"chunk",chunk:_e});ye++,he.update(_e),this.meter.addBytes(_e.length),await this.threads.until(Me)}}catch(_e){
this.threads.requireAlive(),Le=(0,s.Gd)(_e)}for(const _e of re)_e.helper.send({type:"finish"});if(await this.threads.until(
()=>re.every(_e=>_e.digests)),Le)return Le;const De=he.finish();for(const _e of re)Object.assign(De,_e.digests);const Se=Object.
fromEntries(Z.map(_e=>[_e,De[_e]]));return{size:he.size,digests:Se}}}var E=e(8862),D=e(6760),P=e(3136),S=e(4296);const I=16;
function C(ie){try{return(0,n.readFileSync)(ie,"latin1").trim().split(" ").map(Number)}catch{return[]}}function T(ie="/s\
ys/fs/cgroup"){const[N=NaN,Z=NaN]=[...C(`${ie}/cpu.max`),...C(`${ie}/cpu/cpu.cfs_quota_us`),...C(`${ie}/cpu/cpu.cfs_peri\
od_us`)];return N>0&&Z>0?Math.ceil(N/Z):1/0}function B(){const ie=Number(process.env.SUMGATE_THREADS);if(Number.isInteger(
ie)&&ie>0)return Math.min(ie,I);const N=process.getBuiltinModule("node:os").availableParallelism();return Math.min(N,T(),
I)}class F{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(N){this.signal=N,N.addEventListener("abort",
()=>this.wake?.(),{once:!0})}enlist(N){if(N>this.helpers.length)for(this.allowed??=B()-1;this.helpers.length<Math.min(N,
this.allowed);)this.start();return this.helpers}async until(N){for(;;){if(this.requireAlive(),N())return;await new Promise(
Z=>this.wake=Z)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(N=>N.terminate())))}start(){const{Worker:N}=process.getBuiltinModule("node:worker_threads"),
Z=(0,D.join)((0,D.dirname)((0,P.fileURLToPath)(import.meta.url)),"worker.js"),Y=new N(Z,{execArgv:[]}),q={send:ne=>Y.postMessage(
ne),onReply:()=>{}};Y.on("message",ne=>{q.onReply(ne),this.wake?.()}),Y.on("error",ne=>this.died((0,S.gJ)(ne))),Y.on("ex\
it",ne=>this.died(`it exited with code ${ne}`)),this.workers.push(Y),this.helpers.push(q)}died(N){this.death??=new S.HR(
{code:"internal",message:`A hashing worker died: ${N}.`}),this.wake?.()}}const X=128,oe=8,ce=2048,me=32*o.D6;function ue(ie,N){
const Z={};let Y=0;for(const q of N)Z[q]=ie.slice(Y,Y+=d.qY[q].digits);return Z}function Pe(ie){const N=new Set;let Z;for(const{
algorithms:Y}of ie){if(Y!==Z)for(const q of Y)N.add(q);Z=Y}return[...N]}class Te{prefix;meter;pacer;threads;smallReader=new g;largeReader;headStart;turn=Promise.
resolve();constructor(N,Z,Y){this.prefix=N,this.meter=Z,this.pacer=Y,this.threads=new F(Y.signal),this.largeReader=new w(
this.threads,Z,Y)}prepareFor(N){return this.threads.enlist(Math.floor(N/ce))}startEarly(N,Z){const Y=this.prepareFor(N.length);
Y.length===0||(0,E.H0)(Z)||(this.headStart=new r(N,Z,{prefix:this.prefix,batchSize:X,helpers:Y}))}hash(N){const Z=this.turn.
then(()=>this.hashNow(N));return this.turn=Z.catch(()=>{}),Z}close(){return this.threads.close()}async hashNow(N){await(0,E.
iA)(Pe(N));const Z=new Array(N.length),Y=await this.takeHeadStart(N,Z),q=[];return await this.hashSmall(Y?.map(ne=>N[ne])??
N,(ne,re,de)=>{const he=Y?.[ne]??ne;de?Z[he]=de:q.push({...N[he],index:he,size:re})}),q.length>0&&await this.hashLarge(q,
Z),Z}async takeHeadStart(N,Z){const{headStart:Y,meter:q}=this;if(!Y)return;this.headStart=void 0,await Y.end(this.threads);
const ne=[];let re=0;return N.forEach((de,he)=>{const we=Y.resultFor(de);if(!we)return void ne.push(he);Z[he]=we,re+=we.
size}),q.files+=N.length-ne.length,q.addBytes(re),ne}async hashSmall(N,Z){const Y=(ne,re)=>{let de=0;this.unpack(N,ne,re,
(he,we,ye)=>{ye&&(de+=we),Z(he,we,ye)}),this.meter.addBytes(de)},q=N.length>X?this.prepareFor(N.length):[];await this.shareOut(
N,{helpers:q,batchSize:X,take:Y},async ne=>{const re={sizes:[],digests:[],findings:[]};for(const de of N.slice(ne,ne+X))
this.smallReader.read((0,u.FC)(this.prefix,de.path),de.algorithms,re),re.sizes.length%oe===0&&this.pacer.due&&await this.
pacer.rest();Y(ne,re)})}async hashLarge(N,Z){N.sort((ge,Me)=>Me.size-ge.size);let Y=N.reduce((ge,Me)=>ge+Me.size,0);this.
meter.expectBytes(Y);const{largeReader:q}=this,ne=async(ge,Me)=>{Z[ge.index]=await Me((0,u.FC)(this.prefix,ge.path),ge.algorithms),
this.meter.files++};for(let ge=N[0];ge;ge=N[0]){const Me=ge.algorithms.length-1;if(Me===0||ge.size<me||ge.size*3<Y*2)break;
const Le=this.threads.enlist(Me).slice(0,Me);await ne(ge,(...De)=>q.readAhead(...De,Le)),Y-=ge.size,N.shift()}const re=(ge,Me)=>this.
unpack(N,ge,Me,(Le,De,Se)=>{Se&&(Z[N[Le].index]=Se)}),de=Math.min(N.length-1,Math.floor(Y/me)),he=N.length>1?this.threads.
enlist(de):[],we={helpers:he,batchSize:1,take:re,bytesRead:this.meter.sharedBytes},ye=(...ge)=>he.length>0?q.readInPlace(
...ge):q.readAhead(...ge);await this.shareOut(N,we,ge=>ne(N[ge],ye))}async shareOut(N,Z,Y){const{helpers:q,batchSize:ne,
take:re,bytesRead:de}=Z;if(q.length===0){for(let ye=0;ye<N.length;ye+=ne)await Y(ye);return}const he=l(N,this.prefix,ne);
let we=he.batchEnds.length;for(const ye of q)ye.onReply=ge=>{ge.type==="batch"&&(re(ge.start,ge.results),we--)},ye.send(
{type:"table",table:he,bytesRead:de});for(let ye=m(he);ye!==void 0;ye=m(he))await Y(ye),we--,this.threads.requireAlive();
await this.threads.until(()=>we===0)}unpack(N,Z,Y,q){const ne=new Map(Y.findings);Y.sizes.forEach((re,de)=>{const he=Y.digests[de],
{algorithms:we}=N[Z+de],ye=he?{size:re,digests:ue(he,we)}:ne.get(de);ye&&this.meter.files++,q(Z+de,re,ye)})}}}),8862:((i,p,e)=>{
e.d(p,{H0:()=>t,iA:()=>c,lc:()=>s});var o=e(7598),u=e.n(o),d=e(2761),v=e(4296);const l={blake2b:"blake2b512",blake2s:"bl\
ake2s256"};function m(){const{crc32:g}=process.getBuiltinModule("node:zlib");let f=0;return{update:M=>M.length>0&&(f=g(M,
f)),digest:()=>f.toString(16).padStart(8,"0")}}const h={start:m,digestOf(g){const f=m();return f.update(g),f.digest("hex")}},
a=new Map([["crc32",h]]);function r(g){return g==="blake3"||g==="blake2b-256"}function n(g){const f=l[g]??g;try{(0,o.createHash)(
f)}catch{return null}return{start:()=>(0,o.createHash)(f),digestOf:M=>(0,o.hash)(f,M,"hex")}}function t(g){return r(g)?!1:
(a.has(g)||a.set(g,n(g)),a.get(g)===null)}function s(g){const f=a.get(g);if(f)return f;if(t(g))throw new v.HR({code:"wro\
ng-algorithm",message:`This machine\u2019s OpenSSL refuses ${d.qY[g].title}, as it does in FIPS mode.`,hint:"Set algorit\
hm to one that it allows, such as sha256."});const M=a.get(g);if(!M)throw new Error(`${g} was used before it was prepare\
d.`);return M}async function c(g){for(const f of g){if(r(f)&&!a.has(f)){const{wasmProvider:M}=await e.e(714).then(e.bind(
e,4902));a.set(f,await M(f))}s(f)}}async function _(g){const{digits:f}=FACTS[g],M=ALGORITHMS.filter(b=>b!==g&&FACTS[b].digits===
f&&!t(b));return await c(M),M}}),3197:((i,p,e)=>{e.d(p,{a:()=>o});function o(u){return"digests"in u}}),5176:((i,p,e)=>{e.
d(p,{$L:()=>a,HP:()=>r,Nk:()=>h,TH:()=>t,w2:()=>m});var o=e(2761),u=e(7786),d=e(4379);const v=new Map(o.TM.map(s=>[s,[s]])),
l=new Map(o.TM.map(s=>[s,Object.freeze([Object.freeze((0,u.bF)(s))])]));function m(s){const[c]=s;return!c||s.length>1?[...new Set(
s.map(({algorithm:_})=>_))]:v.get(c.algorithm)??[]}function h(s){return s.length<2?[]:m(s).flatMap(c=>{const[_,...g]=s.filter(
b=>b.algorithm===c),f=g.find(({entry:b})=>b.digest!==_?.entry.digest);if(!_||!f)return[];const M=({file:b,entry:O})=>`${O.
digest} (${b}, line ${O.line})`;return(0,u.gz)(c,{code:"conflict",message:`Two different ${o.qY[c].title} digests are gi\
ven: ${M(_)} and ${M(f)}.`,hint:"Was a new list appended to an old one?",file:f.file,line:f.entry.line})})}function a(s,c=[]){
return c.filter(_=>!s.some(g=>g.algorithm===_)).map(_=>{const g=m(s).map(M=>o.qY[M].title),f=g.length>0?`only ${g.join("\
, ")} is`:"no digest is";return(0,u.gz)(_,{code:"wrong-algorithm",message:`algorithm demands ${o.qY[_].title}, but ${f} \
given for this file.`,...s[0]&&{file:s[0].file,line:s[0].entry.line}})})}function r(s,c,_){const g={expected:String(s),actual:String(
c)};return s===c?{name:"size",status:"passed",...g}:(0,u.gz)("size",{code:"mismatch",message:`The size is ${(0,d.U9)(c,"\
byte")}, not ${(0,d.U9)(s,"byte")}.`,...g,...c<s&&{hint:`The file is cut short by ${(0,d.U9)(s-c,"byte")}.`},..._})}function n({
entry:s,algorithm:c,file:_},g){const{digest:f,line:M}=s,b=g.digests[c];if(b===f)return(0,u.bF)(c);const O=`The ${o.qY[c].
title} digest does not match.`;return(0,u.gz)(c,{code:"mismatch",message:O,expected:f,actual:b,file:_,line:M})}function t(s,c){
const[_]=s;if(_&&s.length===1&&_.entry.size===void 0)return c.digests[_.algorithm]===_.entry.digest&&l.get(_.algorithm)||
[n(_,c)];const g=[],f=M=>{const b=g.findIndex(({name:O})=>O===M.name);b<0?g.push(M):M.status==="failed"&&(g[b]=M)};for(const M of s){
const{size:b,line:O}=M.entry;b!==void 0&&f(r(b,c.size,{file:M.file,line:O})),f(n(M,c))}return g}}),4106:((i,p,e)=>{e.d(p,
{W:()=>h,y:()=>m});var o=e(2761),u=e(6156),d=e(3197);function v(a){const r=a.host.subjects?.mostFiles??-1;return a.tree.
source.checkRecord!==void 0||a.meter.totalFiles<=r}function l(a,r,n){const{sha256:t,...s}=n.digests;return!t||r.algorithms.
includes("sha256")||a.tree.source.checkRecord?n:(a.host.subjects?.sha256.set(a.disk.absolute(r.path),t),{size:n.size,digests:s})}
async function m(a,r){const{source:n}=a.tree;return v(a)?(await n.hash(r.map(({path:s,algorithms:c})=>({path:s,algorithms:(0,o.
Kb)(c,"sha256")})))).map((s,c)=>(0,d.a)(s)?l(a,r[c],s):s):n.hash(r)}class h{run;job;content;constructor(r,n){this.run=r,
this.job=n}get name(){return this.job.path}read(r){const{run:n,job:t}=this,s=v(n)?(0,o.Kb)(t.algorithms,"sha256"):t.algorithms,
c=_=>{this.content=l(n,t,_)};return n.tree.source.stream(t.path,_=>r((0,u.hZ)(_,s,c)))}}}),93:((i,p,e)=>{e.d(p,{R:()=>_});
var o=e(2761),u=e(4296),d=e(6419),v=e(4379),l=e(7099),m=e(8106),h=e(6789),a=e(3197);const r={bytes:16*d.D6,of:"a hint"},
n=256*d.D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,s="Check git\u2019s core.autocrlf, and mark the file -text in .gitattri\
butes.";function c(g,f,{algorithm:M,entry:b}){const O=f.toString("latin1");if((0,m.NS)(O))return`The file is a Git LFS p\
ointer${O.includes(b.digest)?" to the right content":""}. Check out with lfs: true.`;const y=E=>E!==O&&(0,h.o)(M,Buffer.
from(E,"latin1"))===b.digest,w=O.replaceAll(`\r
`,`
`);if(y(w))return`Line ends were converted: it matches with LF in place of CRLF. ${s}`;if(y(w.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${s}`;if(y(O.slice(0,O.endsWith(`\r
`)?-2:O.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(y(`${O}
`)||y(`${O}\r
`))return"It matches with one more final newline.";if((0,m._6)(O.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,l.
bx)(g)))return"The file is an HTML page. The download probably failed."}class _{source;bytesLeft=n;readsLeft;owners=new Map;unindexed=[];constructor(f){
this.source=f,this.readsLeft=f.rereads}know(f){this.unindexed.push(f)}async explain(f,M,b){const O=f.checks.filter(S=>S.
code==="mismatch"),y=O.find(({name:S})=>Object.hasOwn(o.qY,S)),w=M.find(({entry:S})=>S.digest===y?.expected);if(!y||!w)return;
const E=O.find(({name:S})=>S==="size")?.hint,D=f.checks.filter(({name:S,status:I})=>I==="passed"&&S in o.qY),P=this.fromDigests(
w,b)??await this.fromReading(f.path,w,b.size)??E??(D.length>0?`${(0,v.U9)(D.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);P&&(y.hint=P)}fromDigests({algorithm:f,entry:M},b){if(b.size===
0)return"The file is empty. The download or the build probably failed.";if(M.digest===(0,h.o)(f,new Uint8Array))return"T\
he expected digest is that of empty input: the checksum was made before the file was written.";for(const y of this.unindexed.
splice(0))for(const[w,E]of y())this.owners.set(w,E);const O=this.owners.get(b.digests[f]??"");return O&&`This is the dig\
est listed for ${O}: the files are swapped or renamed.`}spend(f){return this.readsLeft===0||f>this.bytesLeft?!1:(this.readsLeft--,
this.bytesLeft-=f,!0)}async fromReading(f,M,b){const{source:O}=this,{digest:y}=M.entry,w=(0,o.kM)(y.length).filter(I=>I!==
M.algorithm),E=b<=r.bytes;if(!E&&w.length===0||!this.spend(b))return;let D;if(E){const I=await O.read(f,r).catch(u.hD);if(!Buffer.
isBuffer(I))return;const C=c(f,I,M);if(C)return C;D=T=>(0,h.o)(T,I)}else{const[I]=await O.hash([{path:f,algorithms:w}]);
D=C=>I&&(0,a.a)(I)?I.digests[C]:void 0}const P=w.find(I=>D(I)===y);if(!P)return;const S=M.entry.algorithm?"Its tag is wr\
ong.":`Set algorithm: ${P}.`;return`It matches as ${o.qY[P].title}. ${S}`}}}),6802:((i,p,e)=>{e.d(p,{g:()=>m});var o=e(6419),
u=e(7786),d=e(7099),v=e(4021);const l=4096;async function m(h,a,r,n){(0,o.sT)(a.length),(0,d.$y)(a);const{meter:t,settings:s}=h;
t.phase="hashing",t.totalFiles=a.length;const c=()=>s.failFast&&(0,v.W)(h);let _=0;for(;_<a.length&&!c();){const g=r.oneByOne?
1:Math.min(_+1,l),f=s.failFast?a.slice(_,_+g):a,M=await n(f);if(M.length!==f.length)throw new Error("A file was left wit\
hout a verdict.");for(const b of M)if(b.path=r.shown(a[_++]),(0,v.u)(h.report,b),s.failFast&&(0,u.Ix)(b))break;t.files=_}
for(const g of a.slice(_))(0,v.u)(h.report,(0,u.j$)(r.shown(g)))}}),4021:((i,p,e)=>{e.d(p,{W:()=>v,u:()=>l});var o=e(3080),
u=e(1497),d=e(9248);function v({findings:m,report:h}){return m.hasError||m.fatalWarnings>0||h.counts.failed>0}function l(m,h){
m.counts[h.status]++,m.files.push(h)}}),6981:((i,p,e)=>{e.d(p,{AL:()=>l,Od:()=>m,qZ:()=>h});var o=e(1120),u=e(8751),d=e(
8194),v=e(4622);function l(a,r,n,t){const{tree:s,localTree:c,pacer:_,findings:g,host:f}=a,{ext:M,reportFile:b}=a.settings,
O=b&&s===c?s.pathOf(b):void 0;return(0,u.L)(r,{tree:s,pacer:_,findings:g,plainNames:f.plainNames,ext:M,reportPath:O,signatureSuffixes:t},
n)}function m({tree:a,localTree:r,findings:n,pacer:t},s){return{tree:a,localTree:r,findings:n,pacer:t,keyring:s}}async function h(a,r){
const{lists:n,usable:t}=await(0,o.X)({...a.settings,stdin:a.host.stdin},r);return a.report.checksumFiles=n.map(({info:s})=>s),
t?n:void 0}}),2139:((i,p,e)=>{e.d(p,{Im:()=>v,OX:()=>u,Rv:()=>l,Xo:()=>m,mp:()=>d});var o=e(9269);const u="(not set)",d="\
An output or a secret that is not set makes an input empty.";function v(h){return typeof h=="string"?h.trim()==="":h==null||
Array.isArray(h)&&h.length===0}function l(h,a){return o.Ip.filter(({key:r,ifEmpty:n,modes:t})=>n&&h[r]!==void 0&&v(h[r])&&
(!t||t.includes(a)))}function m(h,a){return l(h,a).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const t=`${r}\
 is given but empty, so ${n.so}.`,s=`${d} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;
return[{code:"empty-input",message:t,hint:s}]})}}),9269:((i,p,e)=>{e.d(p,{FN:()=>v,Ip:()=>_,mc:()=>s});var o=e(2761),u=e(
438),d=e(2262);const v={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for\
 each file.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files\
 into a store, and prove each copy.",link:"Link to a file in a store."};function l(...g){return{read:d.Yq(g),choices:g,default:g[0],
placeholder:"choice"}}function m(g){return{read:d.zM,default:String(g)}}const h=["gnu","bsd","bare","json","text"],a=["p\
ath","file","dir","link"].flatMap(g=>[g,`not-${g}`]),r=["generate","metadata"],n=["add","link"],t=["verify",...r],s={mode:{
...l("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:d.Mn,many:!0,placeholder:"\
path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and glo\
bs, one a line. A line that starts with ! excludes."},workingDirectory:{read:d.Qq,placeholder:"folder",implied:"the curr\
ent one",description:"The base of every relative path, in the inputs and in the report."},checksums:{read:d.vw,modes:["v\
erify","check",...n],many:!0,placeholder:"text",ifEmpty:{so:"no file is checked against the digests that it should hold"},
description:"Expected digests: named, in any dialect, or one a line in the order of files."},checksumsFile:{read:d.Mn,modes:[
"verify","generate"],many:!0,placeholder:"path",ifEmpty:{so:"no checksum file is read or written"},description:"The chec\
ksum files to read (paths or globs), or the one to write."},ext:{read:d.ei,modes:["verify","generate"],placeholder:"suff\
ix",implied:".sha256, or .<algorithm>",description:"Suffix of the sidecar beside each file. In verify, .meta reads metad\
ata and .asc, .sig, .minisig or .sigstore.json a signature."},algorithm:{read:d.ab(o.TM),choices:o.TM,many:!0,placeholder:"\
name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"One or more algorithms. Where diges\
ts are expected, each of these is required."},format:{read:d.Yq(h),choices:h,modes:r,placeholder:"choice",implied:"gnu; \
in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json."},onMissing:{
...l("fail","warn","ignore"),modes:["verify"],description:"What to do about a file that is named or listed but absent."},
onUnlisted:{...l("fail","warn","ignore"),modes:["verify"],description:"What to do about a selected file with no expected\
 digest or no sidecar."},caseMatch:{...m(!0),modes:["verify","check"],description:"Require each part of a path to have t\
he letter case that it has on disk."},absolutePaths:{...l("warn","stop","silent"),modes:["verify","check"],description:"\
What to do about absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:d.ab(a),
choices:a,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several may be \
given."},allowBrokenLinks:{...m(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:d.OA,modes:[
"metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},git:{...m(!1),modes:["met\
adata"],description:"Record the branch, commit, origin and version."},buildDate:{...m(!1),modes:["metadata"],description:"\
Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:d.Bj,modes:r,placeholder:"key",ifEmpty:{so:"\
nothing is signed"},description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:d.Bj,modes:r,
variable:"SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:d.Bv,modes:["verify"],many:!0,placeholder:"\
key",ifEmpty:{so:"no signature by its keys is required or checked"},description:"Require a good signature from one of th\
ese OpenPGP, minisign, signify or PEM keys, given as text or as paths."},signature:{read:d.Qq,modes:["verify"],placeholder:"\
path",implied:"the checksum file plus a signature\u2019s suffix",description:"The detached signature of the checksum fil\
e."},signer:{read:u.I6,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"with attestation, the r\
epository",description:"Require a Sigstore signature from one of these: owner/repo[/.github/workflows/file][@ref], a URL\
 or an e-mail address."},issuer:{read:d.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{
so:"that of GitHub Actions is taken"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:u.se,
ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"Require a GitHub attestation of each file: proven\
ance, or a predicate\u2019s URI."},trustedRoot:{read:d.Qq,modes:["verify"],placeholder:"path",implied:"the public one, b\
uilt in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the pub\
lic one."},repoDir:{read:d.Qq,default:".",modes:n,placeholder:"folder",description:"The store. It must exist."},entry:{read:d.
Qq,modes:n,placeholder:"folder",description:"A folder path inside the store."},asFile:{read:d.Qq,modes:n,placeholder:"na\
me",implied:"the base name",description:"The name of the file in the store."},fileSize:{read:d.GJ,modes:n,placeholder:"b\
ytes",description:"The expected size, checked before any digest."},writeGroup:{read:d.Qq,modes:["add"],placeholder:"grou\
p",description:"The group, by name or number, of the copy and of new folders."},onExists:{...l("error","skip","replace-f\
ile","replace-any","backup-file","backup-any"),modes:["link"],description:"What to do when the name of the link is taken\
."},duplicateOk:{...m(!0),modes:["link"],description:"Replace an identical file by the link, and accept a link that is a\
lready right."},release:{read:d.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are t\
aken instead"},description:"Work on the assets of this release: a tag, latest, or id:<number>. Drafts too."},repository:{
read:d.Jk,modes:t,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has the release \
or the attestations."},token:{read:d.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with relea\
se and attestation. Drafts and uploads need contents: write."},upload:{...m(!1),modes:r,description:"Attach what was wri\
tten to the release."},shard:{read:d.B5,modes:["verify"],placeholder:"n/m",description:"Check only this share of the fil\
es, such as 2/8, for a job matrix."},failFast:{...m(!1),description:"Stop at the first failure, and report the rest as s\
kipped."},failOnError:{...m(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{...m(!1),
description:"Fail on any warning, such as an input that is written but empty."},summary:{...m(!0),description:"Write the\
 job summary or, on the command line, the table."},reportFile:{read:d.Qq,placeholder:"path",implied:"in the Action, a ne\
w file under RUNNER_TEMP",description:"Where the JSON report goes."}};function c(g){return g.replace(/[A-Z]/g,f=>`-${f.toLowerCase()}`)}
const _=Object.keys(s).map(g=>({...s[g],key:g,name:c(g)}))}),3335:((i,p,e)=>{e.d(p,{uP:()=>s,Im:()=>n.Im,$i:()=>_});var o=e(
4296),u=e(4379),d=e(1906),v=e(438);function l(f,M){if(f)throw new o.eb(M)}function m(f){const{ext:M,publicKey:b,signer:O,
issuer:y,attestation:w,trustedRoot:E}=f,D=O??w;l((0,d.AZ)(M)&&!b&&!D,`ext: ${M} checks a signature over each file, and n\
eeds public-key or signer.`),l(y&&!D,"issuer needs signer."),l(E&&!D&&!b,"trusted-root needs signer, attestation or publ\
ic-key.");const P=O?.find(S=>"subject"in S&&!S.subject.startsWith("https://github.com/"));l(P&&!y,`signer ${P?.line} is \
not on GitHub, and needs issuer, such as https://accounts.google.com.`),l(w&&(0,v.DJ)(f).length===0,"attestation needs a\
 repository to ask. Give signer as owner/repo, or repository.")}function h(f){const{checksums:M,checksumsFile:b,ext:O,files:y,
release:w,signature:E}=f,D=M!==void 0||b!==void 0;l(!D&&!y&&!w,"Nothing to verify. Give checksums-file, checksums, or fi\
les that have sidecars."),l(D&&O&&O!==".sha256","ext chooses sidecars, which are not read when checksums or checksums-fi\
le is given."),l(E&&!b,"signature belongs to a checksums-file. For a signature over each file itself, use ext: .asc."),m(
f)}function a(f){const{checksumsFile:M,ext:b="",format:O,algorithm:y=[]}=f;l(O==="text",'format cannot be "text" in mode\
 generate. Use gnu, bsd, bare or json.'),l(M&&M.length>1,"generate writes one checksums-file."),l(M&&b&&b!==".sha256","e\
xt names sidecars, which are not written when checksums-file is given."),l(b===".meta",'ext cannot be ".meta" in mode ge\
nerate. Use mode: metadata.'),l(d.tX.includes(b),`ext cannot be "${b}" in mode generate: that is the suffix of a signatu\
re.`),l(y.length>1&&b&&(O==="bare"||O==="json"),`Format ${O} has room for one algorithm. Use bsd, or a sidecar for each \
algorithm.`)}function r(f){const{mode:M,files:b,release:O,repository:y,format:w}=f;M==="verify"?h(f):l(!b&&!O,`Mode ${M}\
 needs files.`),M==="generate"&&a(f),l(M==="metadata"&&w&&w!=="text"&&w!=="json",`format cannot be "${w}" in mode metada\
ta. Use text or json.`),l(f.passphrase&&!f.privateKey,"passphrase is given, but private-key is empty. Is its secret set \
for this run?"),l(f.upload&&!O,"upload needs release."),l(y&&y!==process.env.GITHUB_REPOSITORY&&!O&&!f.attestation,"repo\
sitory needs release or attestation.")}var n=e(2139),t=e(9269);function s(f,M){return f.default===void 0?!1:JSON.stringify(
M)===JSON.stringify(f.read(f.default,""))}function c(f,M){const{ext:b,format:O,repository:y}=M;return f==="ext"?b===".sh\
a256":f==="format"?O==="gnu"||O==="text":f==="repository"&&y===process.env.GITHUB_REPOSITORY}function _(f){for(const w of Object.
keys(f)){if(Object.hasOwn(t.mc,w))continue;const E=t.Ip.find(P=>P.name.replaceAll("-","")===g(w)),D=E?` Did you mean ${E.
key}?`:"";throw new o.eb(`There is no option "${(0,u.ml)(w)}".${D}`)}if(Array.isArray(f.checksums)&&f.checksums.length===
0)throw new o.eb("checksums is an empty list.");const M={};for(const{key:w,name:E,read:D,default:P}of t.Ip){const S=(0,n.
Im)(f[w])?P:f[w];M[w]=S===void 0?void 0:D(S,E)}const b=M,O=(0,n.Rv)(f,b.mode),y=O.find(({ifEmpty:w})=>w==="refuse");if(y)
throw new o.eb(`${y.name} is given but empty. ${n.mp}`);for(const w of t.Ip){const{key:E,name:D,modes:P}=w,S=M[E];if(!(!P||
P.includes(b.mode)||S===void 0)&&!s(w,S)){if(!c(E,b))throw new o.eb(`${D} has no meaning in mode ${b.mode}. It belongs t\
o ${(0,u.Vo)(P)}.`);M[E]=void 0}}try{r(b)}catch(w){const E=O.map(({name:D})=>` ${D} is given but empty.`);throw w instanceof
o.eb?new o.eb(w.message+E.join("")):w}return b}function g(f){return f.toLowerCase().replace(/[-_]/g,"")}}),438:((i,p,e)=>{
e.d(p,{DJ:()=>r,I6:()=>v,Re:()=>h,se:()=>l});var o=e(2262);const u=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
d=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function v(n,t){return(0,o.Mn)(n,t).map(s=>{const c=s.trim(),[,_,
g,f]=u.exec(c)??[];if(_)return{line:c,repository:_,workflow:g,ref:f};if(d.test(c))return{line:c,subject:c};throw(0,o.Qm)(
t,c,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function l(n,t){const s=(0,o.Qq)(n,t);if(s.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(s))return s;throw(0,o.Qm)(t,n,"provenance, or the URI of a predicate")}function m({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function h(n){const t=n.attestation&&m(n);return n.signer??(t?[{line:t,repository:t}]:[])}
const a=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const t=h(n).flatMap(s=>"reposi\
tory"in s?s.repository:[a.exec(s.subject)?.[1]??[],m(n)??[]].flat());return[...new Map(t.map(s=>[s.toLowerCase(),s])).values()]}}),
2262:((i,p,e)=>{e.d(p,{B5:()=>c,Bj:()=>v,Bv:()=>h,GJ:()=>t,Jk:()=>_,Mn:()=>m,OA:()=>M,Qm:()=>d,Qq:()=>l,Yq:()=>r,ab:()=>n,
ei:()=>s,vw:()=>f,zM:()=>a});var o=e(4296),u=e(4379);function d(b,O,y){const E=typeof O=="string"||typeof O=="number"||typeof O==
"boolean"?`"${(0,u.ml)(String(O))}"`:"that value";return new o.eb(`${b} cannot be ${E}. Use ${y}.`)}function v(b,O){if(typeof b!=
"string"&&typeof b!="number")throw new o.eb(`${O} must be text.`);if(String(b).includes("\0"))throw new o.eb(`${O} canno\
t hold a NUL character.`);return String(b)}function l(b,O){return v(b,O).trim()}function m(b,O){if(Array.isArray(b)){const y=b.
map(w=>v(w,O));if(y.includes(""))throw new o.eb(`${O} cannot hold an empty item.`);return y}return v(b,O).split(/\r?\n/).
filter(y=>y.trim()!=="")}function h(b,O){return Array.isArray(b)?m(b,O):[v(b,O)]}function a(b,O){if(typeof b=="boolean")
return b;const y=typeof b=="string"?b.trim():"";if(["true","True","TRUE"].includes(y))return!0;if(["false","False","FALS\
E"].includes(y))return!1;throw d(O,b,"true or false")}function r(b){const O=y=>y.trim().toLowerCase().replace(/[-_]/g,"");
return(y,w)=>{const E=b.find(D=>typeof y=="string"&&O(D)===O(y));if(E===void 0)throw d(w,y,(0,u.Vo)(b));return E}}function n(b){
return(O,y)=>{const E=m(O,y).flatMap(D=>D.split(",")).filter(D=>D.trim()).map(D=>r(b)(D,y));if(E.length===0)throw d(y,O,
(0,u.Vo)(b));return[...new Set(E)]}}function t(b,O){const y=l(b,O);if(/^\d{1,15}$/.test(y))return Number(y);throw d(O,b,
"a whole number of bytes")}function s(b,O){const y=l(b,O);if(y==="."||/[/\\*?\s]/.test(y))throw d(O,b,"a suffix such as \
.sha256");return/^[a-z0-9]/i.test(y)?`.${y}`:y}function c(b,O){const[,y=0,w=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(l(b,O))??
[];if(Number(y)>=1&&Number(y)<=Number(w))return{index:Number(y),count:Number(w)};throw d(O,b,"a share such as 2/8, count\
ed from 1")}function _(b,O){const y=l(b,O);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(y))return y;throw d(O,b,"owner/na\
me")}function g(b){return Symbol.iterator in b?[...b]:Object.entries(b)}function f(b,O){if(typeof b=="string")return b;if(Array.
isArray(b))return m(b.map(w=>w===null?"-":w),O).join(`
`);if(typeof b!="object"||b===null)throw d(O,b,"text, an array or an object");return`{${g(b).map(w=>w.map(E=>JSON.stringify(
v(E,O))).join(": ")).join(`,
`)}}`}function M(b,O){return typeof b=="object"&&b!==null&&!Array.isArray(b)?g(b).map(([y,w])=>[l(y,O),v(w,O)]):m(b,O).map(
y=>{const w=y.indexOf("=");if(w<0)throw d(O,y,"tag=value, one a line");return[y.slice(0,w).trim(),y.slice(w+1)]})}}),7789:((i,p,e)=>{
e.d(p,{B2:()=>m,Ig:()=>v,RK:()=>d,bX:()=>u});const o={"\n":"\\n","\r":"\\r","	":"\\t"},u=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function d(h){return h.replace(u,a=>{const r=a.charCodeAt(0),n=r.toString(16);return o[a]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function v(h){return d(h).replaceAll("##[","##\\[")}const l={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function m(h){return d(h).replace(/[&<>"|`[]/g,a=>l[a]??`&#${a.charCodeAt(0)};`)}}),5104:((i,p,e)=>{e.
d(p,{l:()=>u});const o=512;function*u(d){const{files:v,...l}=d;yield`${JSON.stringify(l,null,2).slice(0,-2)},
  "files": [`;for(let m=0;m<v.length;m+=o){const h=JSON.stringify(v.slice(m,m+o)).slice(1,-1);yield`${m>0?",":""}
${h}`}yield`
  ]
}
`}}),7986:((i,p,e)=>{e.d(p,{S:()=>n});var o=e(4379),u=e(7789),d=e(9138),v=e(3086);const l=100,m=60,h=" ".repeat(8),a={passed:[
"ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(s){
this.options=s,this.paint=s.paint??((c,_)=>_)}rows(s,c){for(const _ of s){const[g,f]=a[_.status],M=_.size===void 0?"":(0,o.
ee)(_.size),b=(0,u.Ig)(_.path).padEnd(c);let O=_.status==="passed"?(0,d.iS)(_)??"":"";const y=(this.options.width??1/0)-
h.length-b.length-14;O.length>y&&(O=y>8?`${O.slice(0,y-1)}\u2026`:"");const w=`${b}  ${M.padStart(10)}  ${O&&this.paint(
"dim",O)}`;this.lines.push(`${this.paint(f,g)} ${w}`.trimEnd());for(const E of(0,d.lM)(_))this.check(E);_.target&&_.status===
"passed"&&this.detail("store",_.target);for(const E of _.notes??[])this.detail("note",E)}}problem(s){const c=s.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),_=(0,d.CP)(s);this.lines.push(`${c} ${(0,u.Ig)(_?`${_}\
: ${s.message}`:s.message)}`),this.detail("hint",s.hint)}more(s,c){s>0&&this.lines.push(this.paint("dim",`${h}\u2026 and ${(0,o.
ai)(s)} more ${c}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const g of this.options.brief?[]:(0,d.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,u.Ig)(g)}`));const c=this.paint("bold",this.paint(s.ok?"good":"bad",(0,d.WJ)(s)));
this.lines.push(`${c}: ${(0,d.N4)(s)}`);const _=(0,v.R)(s);!_||this.options.brief&&!_.isSigned||this.lines.push(this.paint(
_.isSigned?"good":"dim",(0,u.Ig)(_.text)))}check(s){this.lines.push(`${h}${(0,d.Tq)(s.name)}: ${(0,u.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,d.CP)(s)),this.
detail("hint",s.hint)}detail(s,c){c!==void 0&&this.lines.push(`${h}${this.paint("dim",s.padEnd(8))} ${(0,u.Ig)(c)}`)}}function n(t,s={}){
const{mostFailures:c=1/0,brief:_=!1}=s,g=new r(s),M=(_?["failed"]:["passed","skipped","failed"]).map(O=>({status:O,rows:(0,d.
C)(t,O,O==="failed"?c:l)})),b=M.flatMap(({rows:O})=>O).reduce((O,{path:y})=>Math.max(O,Math.min((0,u.Ig)(y).length,m)),0);
for(const{status:O,rows:y}of M)g.rows(y,b),g.more(t.counts[O]-y.length,O);for(const O of["warning","error"]){const y=t.problems.
filter(E=>E.severity===O),w=y.slice(0,O==="error"?c:l);for(const E of w)g.problem(E);g.more(y.length-w.length,`${O}s`)}return g.
closing(t),`${g.lines.join(`
`)}
`}}),9138:((i,p,e)=>{e.d(p,{Tq:()=>h,vk:()=>b,lM:()=>s,Ix:()=>f,CP:()=>n,C:()=>M,iS:()=>t,N4:()=>r,WJ:()=>a});var o=e(2761),
u=e(4379);const d=5;function v({subject:O,issuer:y,repository:w,workflow:E,ref:D,commit:P}){const S=w===void 0?`by ${O},\
 vouched for by ${y}`:`in ${w}`,I=[E&&`workflow ${E}`,D&&`ref ${D}`,P&&`commit ${P}`];return[S,...I.filter(Boolean)].join(
", ")}function l({checksumFiles:O=[],files:y}){const w=new Map,E=(S,I)=>{if(!I)return;const{signedAt:C}=I,T=`${S} ${v(I)}`,
[B,F]=w.get(T)??[C,C];w.set(T,[C<B?C:B,C>F?C:F])};for(const{signature:S}of O)E("Signed",S?.identity);for(const{identity:S,
attestation:I}of y)E("Signed",S),E("Attested",I);const D=[...w].slice(0,d).map(([S,[I,C]])=>I===C?`${S}, at ${I}.`:`${S}\
, from ${I} to ${C}.`),P=w.size-d;return P>0?[...D,`${(0,u.U9)(P,"more signer")} in the JSON report.`]:D}const m={"absol\
ute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not \
directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function h(O){return Object.hasOwn(o.qY,O)?o.qY[O].title:m[O]??O.charAt(0).toUpperCase()+
O.slice(1).replaceAll("-"," ")}function a({mode:O,ok:y}){return`sumgate${O?` ${O}`:""} ${y?"passed":"failed"}`}function r({
counts:O,problems:y}){const w=y.filter(({severity:D})=>D==="error").length,E=y.length-w;return[`${(0,u.ai)(O.passed)} pa\
ssed`,`${(0,u.ai)(O.failed)} failed`,`${(0,u.ai)(O.skipped)} skipped`,...w>0?[(0,u.U9)(w,"error")]:[],...E>0?[(0,u.U9)(E,
"warning")]:[]].join(", ")}function n({file:O,line:y}){return O===void 0||y===void 0?O:`${O}, line ${y}`}function t({digests:O}){
return O.sha256??Object.values(O)[0]}function s(O){const y=O.status==="failed"?"failed":"skipped";return O.checks.filter(
w=>w.status===y&&w.message)}const c={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"};function _(O,{release:y}){const{path:w,origin:E,entries:D,notSelected:P,
reading:S,signature:I}=O,C=E==="release"?" from the release":E==="working-directory"&&y?" from the working directory":"",
T=S==="checksum-folder"&&y,B=[(0,u.U9)(D,"entry","entries"),P>0&&`${(0,u.ai)(P)} not selected by files`,S&&!T&&c[S],I&&(I.
signer?`signed by ${I.signer}`:"signature not checked"),I?.comment&&`with the trusted comment \u201C${I.comment}\u201D`];
return`${E==="inline"?"Inline checksums":w}${C}: ${B.filter(Boolean).join(", ")}.`}const g=5;function f(O){const{release:y,
shard:w,leftOut:E,written:D,ownFiles:P=[],checksumFiles:S=[]}=O,I=y?.uploads.map(({name:T,action:B})=>`${T} (${B})`)??[],
C=[E.companions>0&&(0,u.U9)(E.companions,"companion file"),E.own>0&&`${(0,u.U9)(E.own,"file")} of this run's own (${(0,u.
yU)(P,E.own)})`].filter(Boolean);return[y&&`${y.draft?"Draft":"Release"} ${y.tag} of ${y.repository}.`,w&&`Shard ${w.index}\
 of ${w.count}: ${(0,u.ai)(O.files.length)} of ${(0,u.U9)(w.filesInAllShards,"file")}.`,...S.slice(0,g).map(T=>_(T,O)),S.
length>g&&`${(0,u.U9)(S.length-g,"more checksum file")}.`,...l(O),D.length>0&&`Wrote ${(0,u.yU)(D)}.`,I.length>0&&`On th\
e release: ${(0,u.yU)(I)}.`,C.length>0&&`Left out: ${C.join(" and ")}.`,`Working directory: ${O.workingDirectory}`].filter(
T=>typeof T=="string")}function M(O,y,w){const E=[],D=Math.min(w,O.counts[y]);for(const P of O.files){if(E.length>=D)break;
P.status===y&&E.push(P)}return E}function b(O){const{phase:y,files:w,totalFiles:E,totalBytes:D}=O;if(y==="selecting")return"\
Selecting files";const P=(0,u.ee)(O.bytes)+(D===void 0?"":` of ${(0,u.ee)(D)}`);return`${y.charAt(0).toUpperCase()+y.slice(
1)}: ${(0,u.ai)(w)} of ${(0,u.U9)(E,"file")}${y==="hashing"?`, ${P}`:""}`}}),3086:((i,p,e)=>{e.d(p,{R:()=>v});var o=e(4379);
function u({problems:l,files:m},...h){const a=({code:r})=>r!==void 0&&h.includes(r);return l.some(a)||m.some(({checks:r})=>r.
some(a))}function d(l){const{files:m,checksumFiles:h=[]}=l,a=new Set(h.flatMap(({signature:n})=>n?.signer??[]));for(const{
signer:n}of m)n&&a.add(n);const r=!l.ok&&u(l,"bad-signature","unsigned");if(a.size>0){const n=`${r?"Only partly signed":
"Signed"} by ${(0,o.yU)([...a])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good signature."}:u(l,"sign\
ature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not checked."}:m.length>0?{
isSigned:!1,text:"Nothing was signed."}:void 0}function v(l){const{mode:m,signer:h,written:a}=l;if(m==="verify")return d(
l);if(!(m!=="generate"&&m!=="metadata"||a.length===0))return{isSigned:!!h,text:h?`Signed with the key ${h}.`:"Nothing wa\
s signed."}}}),3414:((i,p,e)=>{e.d(p,{ED:()=>a,e3:()=>n,lX:()=>t,ov:()=>r});var o=e(2761),u=e(1906),d=e(3286),v=e(866),l=e(
9248),m=e(8194);const h=new Set([...o.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...u.tX,".sha",".b2",".b2sum",".sf\
v",".dgst",".digest",".checksum",".meta"]);function a(s,c,_){const g=c&&s.endsWith(c)?c:_?.find(b=>s.endsWith(b));if(g)return s.
slice(0,-g.length);const f=s.lastIndexOf(".");return f>0&&h.has(s.slice(f).toLowerCase())?s.slice(0,f):void 0}function r(s,c={}){
const{tree:_,findings:g,ext:f,reportPath:M,signatureSuffixes:b}=s.search,{own:O=[],keep:y,companions:w=!0}=c,E=["",...b??
u.tX],D=O.flatMap(I=>E.map(C=>I+C));M!==void 0&&(0,d.H)((0,v.Ll)(_.root,M))&&D.push(M);const P=new Set(D.flatMap(I=>_.waysTo(
I))),S=new Set;for(const{path:I,kind:C,named:T,pattern:B}of s.files.values()){if(T||C!=="file"||y?.(I))continue;const F=P.
has(I);if(!F){const X=w?a(I,f,b):void 0;if(!X||X.endsWith("/")||(_.exact(X)?.kind??"folder")==="folder")continue}s.files.
delete(I),F?g.leftOutOwn(I):g.leftOutCompanion(),S.add(B)}for(const I of S)s.reached.get(I)?.some(C=>s.files.has(C))||g.
warn({code:"left-out",message:`${I.line} matches only companions or this run's own files, which globs and folders leave \
out.`,hint:"Select the files that they belong to, or name each one in full."})}function n({line:s,glob:c}){return/\{[^{}]*,[^{},]*\}/.
test(s)?"Braces are not expanded. Give one pattern a line.":c?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function t(s,c){const _=n(c),g=s.find(c.root);return{code:"no-match",message:`${c.line} matches no file\
 ${s.source.where}.`,..._&&{hint:_},...g?.caseDiffers&&{hint:`${g.path} differs only in letter case.`}}}}),6254:((i,p,e)=>{
e.d(p,{I:()=>O,hU:()=>y,TN:()=>b,EY:()=>M,h1:()=>_});var o=e(6760),u=e(4296),d=e(7099),v=e(866);const l="**",m={dot:!0,nobrace:!0,
nocase:d.H8,nocomment:!0,noext:!0,nonegate:!0};async function h(w){if(w===l)return l;if(/[[\\]/.test(w)){const{Minimatch:D}=await e.
e(705).then(e.bind(e,3581)),P=new D(w,m).set[0]?.[0];return P instanceof RegExp?P:{test:S=>S===P}}const E=w.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${E}$`,d.H8?"si":"s")}class a{steps;next;foldersOnly;last;constructor(E,D,P){
this.steps=E,this.next=D,this.foldersOnly=P,this.last=D.has(E.length-1)?E.at(-1):void 0}matches(E,D){return this.last!==
void 0&&(D||!this.foldersOnly)&&this.last.test(E)}enter(E){const D=[...this.next].flatMap(P=>{const S=this.steps[P];return S===
l?P:P+1<this.steps.length&&S?.test(E)?P+1:[]});return D.length>0?r(this.steps,D,this.foldersOnly):void 0}}function r(w,E,D){
const P=new Set(E);for(const S of P)w[S]===l&&P.add(S+1);return new a(w,P,D)}class n{text;start;places=new Map;constructor(E,D){
this.text=E,this.start=D}static async compile(E,D){const P=await Promise.all(E.map(h));return new n(E.join("/")+(D?"/":""),
r(P,[0],D))}covers(E){const D=E.lastIndexOf("/"),P=D<0?this.start:this.placeOf(E.slice(0,D));return P==="whole"||(P?.matches(
E.slice(D+1),!1)??!1)}placeOf(E){const D=this.places.get(E);if(D||this.places.has(E))return D;let P=this.start;for(const S of E.
split("/")){if(!(P instanceof a))break;P=P.matches(S,!0)?"whole":P.enter(S)}return this.places.set(E,P),P}}function t(w){
const E=w.indexOf("[");return/[*?]/.test(w)||E>=0&&w.lastIndexOf("]")>E+1}function s(w){return w!=="~"&&!w.startsWith("~\
/")?w:(0,v.JW)(process.getBuiltinModule("node:os").homedir())+w.slice(1)}function c(w,E){const D=w.pathOf(E);return{root:D,
descent:(0,d.oi)(D)?(0,d.EZ)(w.root,D):void 0}}function _(w,E,D=E){const P=c(w,D),I={excludes:!1,wildcards:!1,recursive:!1,
ignoresCase:d.H8&&w.source.hasFolders};return{line:E,absolute:(0,o.isAbsolute)(D),plain:P.root,...P,...I}}function g(w){
const E=[];for(const D of w)D===".."&&!["**",".."].includes(E.at(-1)??"..")?E.pop():D!==""&&D!=="."&&E.push(D);return E}
async function f(w,E,D){const P=(0,v.I5)(D)||d.H8&&/^[a-z]:/i.exec(D)?.[0]||"";if(/[*?]/.test(P.replace("//?/","")))throw new u.
eb(`${E.line} has a wildcard in the name of a server or a share.`);const S=D.slice(P.length).split("/"),I=S.findIndex(t);
if(I<0)return E;const C=S.slice(0,I).map(X=>`${X.replace(/\\(.)/g,"$1")}/`),T=g(S.slice(I)),B=T.at(-1)==="**";for(;T.at(
-1)==="**";)T.pop();const F=D.endsWith("/")&&!B;return{...E,...c(w,P+C.join("")||"."),wildcards:!0,recursive:B,glob:T.length>
0?await n.compile(T,F):void 0}}async function M(w,E){const D=I=>{const C=w.pathOf(I);return(0,d.p4)(w.opened(C)?.path??"").
toLowerCase()===(0,d.p4)(C).toLowerCase()};if(D(E))return _(w,E);let P=E.trim(),S=!1;for(;P.startsWith("!")&&!D(P);P=P.slice(
1).trim())S=!S;if(!(P===""||P===E.trim()&&P.startsWith("#")&&!D(P)))return D(P)?{..._(w,E.trim(),P),excludes:S}:(P=s((0,v.
JW)(P)),f(w,{..._(w,E.trim(),P),excludes:S},P))}function b({ignoresCase:w},E){return w?E.toLowerCase():E}function O(w,E){
const{root:D,descent:P}=w;if(!P)return(0,d.Gz)(b(w,D),b(w,E));const S=/^(?:\.\.(?:\/|$))*/.exec(E)?.[0]??"",I=P.length-Math.
ceil(S.length/3),C=E.slice(S.length);if(!(I<0||(0,d._K)(C)))return[...P.slice(0,I),...C===""||C==="."?[]:[C]].join("/")}
function y(w,E){const{glob:D,plain:P,root:S}=w,I=O(w,E);return I!==void 0&&(!D||I!==""&&D.covers(I))?!0:P!==S&&(0,d.Gz)(
b(w,P),b(w,E))!==void 0}}),8751:((i,p,e)=>{e.d(p,{L:()=>g,e:()=>_});var o=e(4296),u=e(6419),d=e(5971),v=e(6254),l=e(8194),
m=e(7099),h=e(6544);function a(f){for(let M=f.parent;M;M=M.parent)if(M.identity===f.identity)return!0;return!1}async function r(f,M){
const{tree:b,pacer:O,glob:y,foldersAsThemselves:w,onFound:E,onLoop:D}=M,P=[{path:f,place:y?.start}];let S=0,I=0;for(let C=P.
pop();C;C=P.pop()){(0,u.sT)(++S);let T;try{if(C.identity=b.enter(C.path),a(C)){D(C.path);continue}T=b.list(C.path)}catch(F){
T=(0,o.hD)(F)}if(!(T instanceof Map)){E(C.path,T);continue}O.due&&await O.rest(),I+=T.size;const{place:B}=C;for(const[F,
X]of T){let oe=(0,m.GG)(C.path,F);const ce=X==="link"?b.source.kindAt(oe):X;if(ce===void 0)continue;const me=!B||B.matches(
F,ce==="folder");if(ce!=="folder"){const Te=ce!=="file"&&ce.code==="unreadable"&&ce!==h.kN;(me||Te&&B?.enter(F))&&E(oe,ce);
continue}(0,m.oi)(C.path)&&(oe=b.pathOf(F,C.path));const ue=me&&!w;me&&!ue&&E(oe,ce);const Pe=ue?void 0:B?.enter(F);(ue||
Pe)&&P.push({path:oe,place:Pe,parent:C})}}return I}const n=1e3;function t(f,M,{asPaths:b,anyCase:O,input:y}){const w=M.opened(
f.root),E=!O&&!y;f.wildcards||w?.kind==="folder"&&!b||f.excludes?(f.miscased=E&&w?.caseDiffers,f.root=w?.path??M.spelt(f.
root)):w&&(w.caseDiffers?!E:!b)&&(f.root=w.path)}async function s(f,{tree:M,plainNames:b},O){const{input:y="files"}=O,w=[];
for(const E of f){const D=b?(0,v.h1)(M,E):await(0,v.EY)(M,E);D&&(t(D,M,O),w.push(D))}if(w.every(E=>E.excludes))throw new o.
eb(`${y} has only exclusions or comments. Add a path or a glob, such as **.`);return w}async function c(f,{tree:M,pacer:b,
findings:O,plainNames:y},{asPaths:w=!1},E,D){const{root:P,glob:S}=f,I=M.exact(P)?.kind,C=I!=="folder"||w||y;if(!f.wildcards&&
C)return D(P,I,!0);if(!I||I==="file"&&S)return;if(I!=="folder")return D(P,I,!1);const T=await r(P,{tree:M,glob:S,pacer:b,
foldersAsThemselves:w&&!f.recursive,onFound:(X,oe)=>D(X,oe,!1),onLoop:X=>O.warn({code:"left-out",message:"Leads back to \
a folder above it, so it was not entered again.",file:X})});if(!S||w||T>n)return;const B=await M.source.expandGlob?.(P,S.
text)??[],F=new Set(B.length>0?E:[]);for(const X of B)F.has(X)||D(X,M.source.kindAt(X),!1)}async function _(f,M,b){const O=new l.
L(await s(f,M,{anyCase:!0}),M);return M.tree.waysTo(b).some(y=>O.covers(y))}async function g(f,M,b={}){const O=new l.L(await s(
f,M,b),M),{files:y,patterns:w}=O,E=!b.asPaths&&!b.input;for(const D of w){if(D.excludes){for(const S of y.keys())(0,v.hU)(
D,S)&&y.delete(S);continue}const P=[];O.reached.set(D,P),await c(D,M,b,P,(S,I,C)=>{P.push(S),(C||!y.has(S))&&y.set(S,{path:S,
kind:I,pattern:D,named:C}),(0,u.sT)(y.size),E&&y.size%d.zB===0&&M.tree.source.prepareFor?.(y.size)}),D.miscased&&P.length>
0&&M.findings.warn({code:"case-mismatch",message:`${D.line} matches only because this disk ignores letter case.`,hint:`T\
he folder\u2019s real name is ${D.root}.`}),M.pacer.due&&await M.pacer.rest()}return O}}),8194:((i,p,e)=>{e.d(p,{L:()=>l});
var o=e(7099),u=e(866),d=e(9248),v=e(6254);class l{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(h,a){
this.patterns=h,this.search=a,h.forEach((r,n)=>{const{glob:t,descent:s,root:c}=r;t||s||c==="."||c===(0,u.I5)(c)?this.wild.
push(n):this.lastPlain.set((0,v.TN)(r,c),n)})}decidingLine(h){const a=(0,v.TN)(this.patterns[0],h);let r=this.lastPlain.
get(a)??-1;for(let t=a.indexOf("/",1);t>0&&t<o.fN;t=a.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(a.slice(0,t))??-1);
const n=this.wild.findLast(t=>t>r&&(0,v.hU)(this.patterns[t],h));return this.patterns[n??r]}covers(h){return h.length>128&&
h.split("/").some((n,t)=>n.length>255||t>64)?!0:(this.decidingLine(h)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(h)),(0,o.bx)(h))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,h])=>h.length===0).map(([h])=>h)}shown(h){
return(0,o._K)(h)&&this.decidingLine(h)?.absolute?(0,u.Ll)(this.search.tree.root,h):h}filesOf(h){return(this.reached.get(
h)??[]).filter(a=>this.files.has(a))}}}),9173:((i,p,e)=>{e.d(p,{E:()=>n,Y:()=>r});var o=e(4296),u=e(6419),d=e(7876),v=e(
3997),l=e(2872),m=e(624);async function h(t,s){const c=t.toString("latin1"),[_,g]=c.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],f=c.replace(/\r?\n/g,g==="LF"?`
`:`\r
`);try{await s(Buffer.from(f,"latin1"))}catch(M){(0,o.hD)(M);return}return`Only the line ends differ: it was signed with\
 ${g} and now has ${_}. If git converted it, mark it -text in .gitattributes.`}async function a(t,s,c,_){const g=f=>t.verify(
s,{...(0,m.ZK)(f),..._});try{return await g(c)}catch(f){const M=(0,o.hD)(f),b=M.code==="bad-signature"&&await h(c,g);throw b?
new o.HR({...M,hint:b}):f}}async function r(t,s){const c=await a(t,s.signature,s.signed,{form:"embedded"});if(s.flaw)throw new o.
HR(s.flaw);return c}async function n(t,s,c,_,g=u.$v){const f=_&&!/^\([a-z ]+\)$/.test(_)?_:void 0,M=()=>a(t,s,c,{form:"d\
ocument",name:f});if(!(0,v.kH)(s))return M();const b=await(0,l.A)();let O;try{O=await b.openSignedText(s,g)}catch(w){return M().
catch(()=>{throw w})}if(!O)return M();const y=await r(t,O);if(!b.isSameText(O.signed,c))throw(0,m.g)(`The signature by ${y.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...y,copy:{text:(0,d.j)(O.signed),envelope:O}}}}),6961:((i,p,e)=>{e.d(p,{mI:()=>D,EJ:()=>E,L6:()=>O,Oc:()=>b,
ad:()=>y});var o=e(4296),u=e(6419),d=e(1906),v=e(7876),l=e(813),m=e(9173),h=e(4379),a=e(9618),r=e(8106),n=e(7129),t=e(1394),
s=e(3997),c=e(571);const _=20;function g(P){const S=d.tX.find(C=>P.endsWith(C)),I=S?`, ${P.slice(0,-S.length)}`:"";return new o.
HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give the list that it \
signs${I}. The signature goes beside it, or in signature.`})}async function f(P,S,I){const C=(0,s.SD)(P)!==void 0,T=C?P:
(0,v.j)(P);if((0,s.$w)(T))throw g(S);if(!C&&(0,r.Go)(T.toString("latin1",0,8192)))return{text:T};for(const B of c.d){const F=await B.
unwrap?.(T,I);if(F)return{text:(0,v.j)(F.signed),envelope:F}}if((0,t.YZ)(T))throw g(S);return{text:T}}async function M({
outside:P},S){const I=[];for(const[C,{line:T,text:B,header:F}]of P.entries()){if(I.length>=_){const me=`${(0,h.U9)(P.length-
C,"more line")} outside the signed block.`;return[...I,{severity:"error",code:"unsigned",message:me,file:S,line:T}]}const X=B.
slice(0,4096).trim();if(X.startsWith("#")&&!B.includes("\r"))continue;const{entries:oe}=await(0,n.y)(F?X.replace(/^\w+: ?/,
""):X,{file:S});if(F?oe.some(me=>me.name!==null&&me.digest.length>40):oe.length>0||(0,a.XN)(B)||/^\w+=/.test(X))I.push({
severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could have added it.",file:S,
line:T});else if(!F){const me=`Text outside the signed block was not read: ${(0,h.ml)(X)}`;I.push({severity:"warning",code:"\
ignored-line",message:me,file:S,line:T})}}return I}function b(P,S,I){return(I?.suffixes??d.tX).map(B=>P.exact(S+B,!0)).flatMap(
B=>B?[{tree:P,path:B.path}]:[])}async function O({tree:P,path:S}){const I=P.exact(S)?.kind??"file";if(I!=="file")throw new o.
HR((0,l.B)(I));return P.source.read(S,u.OO)}function y(P,S){const{inputs:I=["public-key"],suffixes:C=d.tX}=S??{};return{
code:"unsigned",message:`${I.join(" and ")} ${I.length>1?"are":"is"} given, but ${P} is not signed.`,hint:`It is not cle\
arsigned, and no ${C.join(", ")} file is beside it.`}}async function w(P,S,I){const C=[];for(const B of P)try{return{good:await B.
verify(S),candidate:B}}catch(F){const X=(0,o.hD)(F);C.push({...X,file:X.code==="bad-signature"?I:B.where?.file??I})}const T=C.
find(B=>!B.message.includes("not in public-key"));throw new o.HR(T??C[0]??y(I,S))}async function E(P,S,I,C,T=u.$v){const{
text:B,envelope:F}=await f(P,S,T).catch(ue=>{throw new o.HR({...(0,o.hD)(ue),file:S})}),X=F?await M(F,S):[],oe=I.map(ue=>({
where:{file:ue.path,origin:ue.tree.source.name},verify:async Pe=>(0,m.E)(Pe,await O(ue),P,S,T)}));F&&!I[0]?.demanded&&oe.
unshift({verify:ue=>(0,m.Y)(ue,F)});let ce,me=B;if(oe[0]&&C){const{good:ue,candidate:Pe}=await w(oe,C,S),{scheme:Te,signer:ie,
identity:N,comment:Z,warnings:Y=[],copy:q}=ue;ce={status:"passed",scheme:Te,signer:ie,...N&&{identity:N},...Z&&{comment:Z},
...Pe.where};for(const ne of Y)X.push({severity:"warning",...ne,file:S});q&&(X.push(...await M(q.envelope,Pe.where?.file??
S)),me=q.text)}else oe[0]&&(ce={status:"skipped",...oe[0].where});return{text:(0,v.g)(me),firstLine:F?.firstLine??1,signature:ce,
problems:X}}const D={code:"signature-not-checked",message:"The signature was not checked, because no public-key or signe\
r is given."}}),9492:((i,p,e)=>{e.d(p,{I:()=>r});var o=e(4296),u=e(6419),d=e(813),v=e(9248),l=e(9344),m=e(571);function h(n){
const t=m.d.map(s=>[s,s.findKeys(n)]);return new Map(t.filter(([,s])=>s.length>0))}async function a(n,t,s){const c=n.pathOf(
t),_=n.source.kindAt(c);if(_===void 0){const g=s==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);throw new o.HR(
{code:"bad-key",message:`${s} is neither a key nor the path of a file${g?`: ${t}`:""}.`,hint:"Give the whole key, with i\
ts BEGIN and END lines, or a path from the working directory."})}try{if(_!=="file")throw new o.HR((0,d.B)(_));const g=h(
await n.source.read(c,u.OO));if(g.size>0)return g;throw new o.HR({code:"bad-key",message:`No key that ${s} can use is in\
 this file.`})}catch(g){throw new o.HR({...(0,o.hD)(g),file:c})}}async function r(n,t,s){const c=[];for(const g of t){if(g.
length>u.OO.bytes)throw(0,u.g$)(u.OO,{file:s});const f=n.source.kindAt(n.pathOf(g.trim()))!==void 0,M=h(Buffer.from(f?"":
g));c.push(M);const b=(0,l.qn)(g).flatMap(O=>O.split(/\r?\n/).map(y=>y.trim()));for(const O of b.filter(Boolean)){const y=n.
source.kindAt(n.pathOf(O))==="file";(M.size===0||y||/^[\w./\\-]+\.\w{2,8}$/.test(O))&&c.push(await a(n,O,s))}}const _=new Map;
for(const[g,f]of c.flatMap(M=>[...M]))_.set(g,[..._.get(g)??[],...f]);return _}}),4622:((i,p,e)=>{e.d(p,{S:()=>h});var o=e(
4296),u=e(1906),d=e(9492),v=e(624),l=e(571),m=e(7137);class h{verifiers;inputs;suffixes;isRequired;trust;constructor(r,{
trust:n,isRequired:t}){this.verifiers=r;const s=n.signers.length>0;this.inputs=[...r.size>0?["public-key"]:[],...s?["sig\
ner"]:[]],this.suffixes=s?[...u.jS,...u.tX]:[...u.tX,...u.jS],this.isRequired=t,this.trust=n}static async load(r,n,t){const s=new Map;
for(const[f,M]of await(0,d.I)(r,n,"public-key"))s.set(f,await f.load(M,t.trust));const c=new h(s,t),[_]=c.warnings,g=[...s.
values()].every(({isEmpty:f})=>f);if(_&&g&&t.trust.signers.length===0)throw new o.HR({..._,code:"bad-key"});return c}get companions(){
return this.isRequired?this.suffixes:this.suffixes.filter(r=>r!==".bundle")}get warnings(){return[...this.verifiers.values()].
flatMap(({warnings:r=[]})=>r)}isBundle(r){return(0,m.yJ)(r)}async verify(r,n){if(r.length===0)throw(0,v.g)("The signatur\
e is empty.");const{verifiers:t,trust:s}=this,c=l.d.find(g=>g.recognises(r,t.has(g)));return(t.get(c)??await c.load([],s)).
verify(r,n)}}}),1394:((i,p,e)=>{e.d(p,{CB:()=>o,Dx:()=>v,YZ:()=>m,zT:()=>l});const o="trusted comment: ",u="dW50cnVzdGVk\
IGNvbW1lbnQ6",d=new RegExp(`^\\s*(?:untrusted comment:|${u})`);function v(h){const a=h.toString("latin1").trimStart();return(a.
startsWith(u)?Buffer.from(a,"base64").toString("latin1"):a).split(/\r?\n/)}function l(h){return d.test(h.toString("latin\
1",0,256))?v(h.subarray(0,16384))[2]?.startsWith(o)?"minisign":"signify":void 0}function m(h){return l(h)!==void 0&&v(h.
subarray(0,16384))[1]?.length===100}}),9344:((i,p,e)=>{e.d(p,{Ey:()=>M,b6:()=>f,qn:()=>b,yM:()=>O});var o=e(7876),u=e(3634);
const d=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,v=/^\s*[\w-]+:/,l=/[^A-Za-z0-9+/=]|=[^=]/,m=/=([A-Za-z0-9+/]{4})$/,h=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,
a=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let r;function n(y){const w=r??=Int32Array.from({length:256},(D,P)=>{let S=P<<16;for(let I=0;I<
8;I++)S=S<<1^(S&8388608?25578747:0);return S});let E=11994318;for(let D=0;D<y.length;D++)E=E<<8&16777215^w[E>>16^y[D]];return E}
function t(y){const w=C=>y.split(C).filter(T=>T.trim());let E=w(/[\r\n]/);E.length===1&&(E=w(/[\r\n]|\\[rn]/));const D=E.
length===1,P=E.filter(C=>D||!v.test(C)).flatMap(C=>C.trim().split(/\s+/)),S=D?a:h,I=P.findIndex(C=>S.test(C)&&!/[^\w+/=]/.
test(C));return I>=0?P.slice(I):D?[]:P}function s(y){const w=y.findIndex(C=>m.test(C)),E=(w<0?y:y.slice(0,w+1)).join(""),
D=w<0?void 0:E.slice(-4),P=D?E.slice(0,-5):E,S=Buffer.from(P,"base64"),I=D?Buffer.from(D,"base64").readUIntBE(0,3)===n(S):
h.test(P)&&!l.test(P);return{data:S,damaged:!I}}function c(y,w,E){let D=0;for(let P=w;P<E;P++)y.charCodeAt(P)===10&&D++;
return D}function _(y){const w=[...y.matchAll(d)],E=[],D=[];let[P,S,I]=[0,0,1];for(const[C,T]of w.entries()){if(T[1]!=="\
BEGIN")continue;const B=w[C+1],F=y.slice(T.index+T[0].length,B?.index),X=t(F),oe=B?.[1]==="END",ce=s(X),me=/^[ \t]*[\r\n]/.
test(F),ue=h.test(X[0]??"");ce.damaged&&[oe,me,ue].filter(Boolean).length<2||(I+=c(y,S,T.index),S=T.index,E.push({...ce,
line:I}),D.push(y.slice(P,T.index)),P=oe?B.index+B[0].length:T.index+T[0].length)}return{blocks:E,outside:[...D,y.slice(
P)]}}function g(y){const w=(0,u.cO)(y[0]);return w===u.Dk.signature||w===u.Dk.secretKey||w===u.Dk.publicKey}function f(y){
return g(y)?"":(0,o.j)(y).toString("latin1")}function M(y,w){const E=w(y),D=E.length>0?"":f(y);return D.length>=40&&!/[^\w+/=\s-]/.
test(D)?w(Buffer.from(D,"base64")):E}function b(y){return _(y).outside}function O(y){return M(y,w=>g(w)?[{data:w,damaged:!1}]:
_(f(w)).blocks)}}),3997:((i,p,e)=>{e.d(p,{$w:()=>a,Aw:()=>d,Dt:()=>r,SD:()=>m,kH:()=>h,tl:()=>v,wP:()=>u});var o=e(3634);
const u="-----BEGIN PGP SIGNED MESSAGE-----",d="-----BEGIN PGP MESSAGE-----",v="-----BEGIN PGP SIGNATURE-----",l=[3,4,5,
6];function m(n){if((n[0]??0)<128)return;const{packets:t}=(0,o.wb)(n,64),[s]=t,c=s?.body[0]??-1;if(s?.tag===o.Dk.compressed)
return c>=0&&c<=3?"message":void 0;if(!(!s||!l.includes(c))){if(s.tag===o.Dk.onePassSignature)return"message";if(s.tag===
o.Dk.signature)return t.some(({tag:_})=>_===o.Dk.literal)?"message":"signature"}}function h(n){const t=m(n);if(t)return t===
"message";const s=n.indexOf("-----BEGIN PGP ");return s>=0&&(n.includes(u,s)||n.includes(d,s))}function a(n){const t=m(n);
return t?t==="signature":n.toString("latin1",0,128).trimStart().startsWith(v)&&!h(n)}function r(n){return n.toString("la\
tin1",8,12)==="KBXf"&&n[4]===1}}),3634:((i,p,e)=>{e.d(p,{Dk:()=>o,bs:()=>u,cO:()=>d,wb:()=>l});const o={signature:2,onePassSignature:4,
secretKey:5,publicKey:6,secretSubkey:7,compressed:8,marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class u{data;offset=0;constructor(h){
this.data=h}get left(){return this.data.length-this.offset}number(h){const a=this.data.readUIntBE(this.offset,h);return this.
offset+=h,a}take(h=this.left){if(h>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(
this.offset,this.offset+=h)}length(h=this.number(1)){return h<192?h:h===255?this.number(4):(h-192<<8)+this.number(1)+192}}
function d(m=0){if(!(m<128))return m&64?m&63:m>>2&15}function v(m,h){if(!(h&64)){const t=[1,2,4][h&3];return m.take(t&&m.
number(t))}const a=[];let r=m.number(1);for(;r>=224&&r<255;r=m.number(1)){const t=m.take(2**(r&31));if(a.length>1024+m.offset/
512)throw new RangeError("Too many parts.");a.push(t)}const n=m.take(m.length(r));return a.length===0?n:Buffer.concat([...a,
n])}function l(m,h=1e6){const a=new u(m),r=[];try{for(let n=0;a.left>0;n++){const t=a.number(1),s=d(t);if(!s||n>=h)return{
packets:r,whole:!1};const c=v(a,t);s!==o.marker&&s!==o.padding&&r.push({tag:s,body:c})}}catch(n){if(n.name!=="RangeError")
throw n;return{packets:r,whole:!1}}return{packets:r,whole:!0}}}),2872:((i,p,e)=>{e.d(p,{A:()=>v,I:()=>l});var o=e(6419),
u=e(9344),d=e(3997);function v(){return e.e(997).then(e.bind(e,6288))}const l={findKeys:m=>(0,d.Dt)(m)||(0,u.yM)(m).length>
0?[m]:[],recognises:()=>!0,async unwrap(m,h=o.$v){return(0,d.kH)(m)?(await v()).openSignedText(m,h):void 0},load:async m=>(await Promise.
all([e.e(74),e.e(932)]).then(e.bind(e,9363))).loadVerifier(m)}}),2066:((i,p,e)=>{e.d(p,{NT:()=>u,sJ:()=>o,uy:()=>v});function o(l){
const m=l.toString("latin1");return/[^A-Za-z0-9+/=\s]/.test(m)?l:Buffer.from(m,"base64")}function u(l){const m=l[1]===129?
3:2;return l[0]===48&&l[m-1]===l.length-m&&l[m]===2}function d([l,m=0]){return l===194?m<192?2:m<224?3:6:{136:2,137:3,138:5,
139:1}[l??0]}function v(l){if(l.includes("-----BEGIN PGP "))return!0;const m=d(l);if(m===void 0)return!1;const[h=0,a=0]=l.
subarray(m);return h===3?a===5:h>=4&&h<=6&&a<=1}}),624:((i,p,e)=>{e.d(p,{ZK:()=>u,a7:()=>l,g:()=>d,mt:()=>v});var o=e(4296);
function u(m,h){async function*a(){yield m}return{name:h,read:r=>r(a())}}function d(m,h){return new o.HR({code:"bad-sign\
ature",message:m,...h&&{hint:h}})}function v(m){return d(`Signed by a key that is not in public-key: ${m.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function l(m){return d(`The sign\
ature by ${m} does not match: the content was changed after signing.`)}}),571:((i,p,e)=>{e.d(p,{d:()=>g});var o=e(9344),
u=e(1394);const d=/^RW[Q-T][A-Za-z0-9+/]{53}$/,v=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function l(f){
return(0,o.qn)((0,o.b6)(f)).flatMap(M=>M.split(/\s+/)).filter(M=>d.test(M)).map(M=>Buffer.from(M,"base64"))}function m(f){
const[M,b=""]=v.exec(f.toString("latin1",0,2048))??[];if(!M)return;const O=f.subarray(M.length),y=O.toString("latin1",0,
16);if(!(y.startsWith("trusted comment")||O.length<=2&&!y.trim()))return{signed:O,firstLine:3,signature:f.subarray(0,M.length),
outside:[{line:1,text:b,header:!0}]}}const h={findKeys:f=>(0,o.Ey)(f,l),recognises:f=>(0,u.zT)(f)!==void 0,unwrap:m,async load(f){
const{verifyEd25519:M}=await e.e(354).then(e.bind(e,6617));return{verify:(b,O)=>M(f,b,O)}}};var a=e(2872),r=e(2066);const n=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function t(f){return[...(0,o.b6)(f).matchAll(n)].map(([,M,b=""])=>{const O=b.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${M}-----
${O}
-----END ${M}-----
`)})}const s={findKeys:f=>(0,o.Ey)(f,t),recognises(f,M){const b=(0,r.sJ)(f);return M?!(0,r.uy)(b):(0,r.NT)(b)},load:async f=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(f)};var c=e(10);const _={findKeys:f=>s.findKeys(f),recognises:c.c,unwrap:f=>(0,c.
i)(f)?e.e(354).then(e.bind(e,6157)).then(({openAttestation:M})=>M(f)):void 0,load:async(f,M)=>({async verify(b,O){const{
verifyBundles:y}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,8513));return y(b,O,f,M)}})},g=[h,_,s,a.I]}),7137:((i,p,e)=>{
e.d(p,{Ge:()=>t,HX:()=>h,KX:()=>r,bn:()=>c,qM:()=>a,t2:()=>n,t_:()=>s,yJ:()=>_});var o=e(6419),u=e(4379),d=e(7876),v=e(624),
l=e(5294),m=e(10);const h="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest writ\
e.";function a(g){return(0,v.g)(`The Sigstore bundle is damaged: ${(0,u.ml)(g,200)}.`)}function r(g){return(0,l.Dc)(g,"b\
ase64Signature")!==void 0}function n(g){return(0,l.Dc)(g,"payloadType")!==void 0&&(0,l.Dc)(g,"signatures")!==void 0}function t(g){
if(n(g))return g;if(!r(g))return(0,l.Dc)(g,"dsseEnvelope");const f=(0,l.qF)(Buffer.from((0,l.$6)(g,"base64Signature")??"",
"base64").toString());return n(f)?f:void 0}function s(g){if(g.length>o.OO.bytes)throw(0,o.g$)(o.OO);const f=(0,l.Lx)((0,d.
g)((0,d.j)(g)));if(!f)throw a("it is not JSON, or was cut short");return f.flatMap(M=>{const b=(0,l.gT)(M,"attestations").
map(O=>(0,l.Dc)(O,"bundle"));return b.length>0?b:[M]})}function c(g){return(0,l.Dc)(g,"verificationMaterial")!==void 0||
r(g)||n(g)}function _(g){return(0,m.i)(g)&&s(g).some(c)}}),5294:((i,p,e)=>{e.d(p,{$6:()=>u,Dc:()=>o,Lx:()=>l,gT:()=>d,qF:()=>v});
function o(m,...h){let a=m;for(const r of h){if(typeof a!="object"||a===null||!Object.hasOwn(a,r))return;a=a[r]}return a}
function u(m,...h){const a=o(m,...h);return typeof a=="string"?a:void 0}function d(m,...h){const a=o(m,...h);return Array.
isArray(a)?a:[]}function v(m){try{return JSON.parse(m)}catch{return}}function l(m){const h=v(m.trim());if(h!==void 0)return[
h];const a=[];for(const[r]of m.matchAll(/\S[^\n]*/g)){const n=v(r);if(n===void 0)return;a.push(n)}return a.length>0?a:void 0}}),
10:((i,p,e)=>{e.d(p,{c:()=>o,i:()=>d});function o(v){const l=v.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.
test(l)}const u=['"verificationMaterial"','"base64Signature"','"payloadType"'];function d(v){return o(v)&&u.some(l=>v.includes(
l))}}),1497:((i,p,e)=>{e.d(p,{m:()=>f});var o=e(4573),u=e.n(o),d=e(3024),v=e.n(d),l=e(4296),m=e(6419),h=e(3080),a=e(662),
r=e(7099),n=e(9112),t=e(6544),s=e(5971);const c=256*m.nH,_={code:"not-a-file",message:"A broken link, not a file."};function g(M){
return M.isFile()?"file":M.isDirectory()?"folder":{code:"not-a-file",message:`A ${M.isFIFO()?"FIFO":M.isSocket()?"socket":
"device"}, not a file.`}}class f{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=h.
ey;hasher;prefix;constructor(b,O,y,w){this.root=b,this.meter=O,this.pacer=y,this.expander=w,this.where=`in ${b}`,this.prefix=
(0,r.MT)(b),this.hasher=new s.OP(this.prefix,O,y)}absolute(b){return(0,r.FC)(this.prefix,b)}list(b){const O=new Map;try{
let y=!1;for(const w of(0,d.readdirSync)(this.absolute(b),{withFileTypes:!0}))O.set(w.name,w.isSymbolicLink()?"link":g(w)),
y||=w.name.includes("\uFFFD");for(const w of y?(0,d.readdirSync)(this.absolute(b),"buffer"):[]){if((0,o.isUtf8)(w))continue;
const E=(0,d.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(b)}/`),w])).isFile();O.set(w.toString(),E?t.kN:t.uo)}}catch(y){
throw new l.HR((0,t.Gd)(y))}return O}kindAt(b){if(b.includes("\0"))return;let O;try{return O=(0,d.lstatSync)(this.absolute(
b),{throwIfNoEntry:!1}),O&&g(O.isSymbolicLink()?(0,d.statSync)(this.absolute(b)):O)}catch(y){return!(0,t.Md)(y)&&(0,l.CA)(
y)!=="ELOOP"?(0,t.Gd)(y):O&&_}}identity(b){try{return(0,n.Ye)(this.absolute(b))}catch(O){throw new l.HR((0,t.Gd)(O))}}async expandGlob(b,O){
return(await this.expander?.(this.absolute(b),O,this.pacer.signal))?.map(w=>(0,r.Iw)(this.root,".",w))}prepareFor(b){this.
hasher.prepareFor(b)}startEarly(b,O){this.hasher.startEarly(b,O)}close(){return this.hasher.close()}async read(b,O){try{
const y=(0,a.Tq)(this.absolute(b));try{if(y.stats.size>O.bytes)throw(0,m.g$)(O);const w=Buffer.allocUnsafe(y.stats.size+
1);let E=0,D;do D=(0,d.readSync)(y.fd,w,E,w.length-E,E),E+=D;while(D>0&&E<y.stats.size);return(0,a.jr)(y,E),w.subarray(0,
E)}finally{(0,d.closeSync)(y.fd)}}catch(y){throw new l.HR((0,t.Gd)(y))}}stream(b,O){return O(this.chunks(b))}hash(b){return this.
hasher.hash(b)}async*chunks(b){const O=()=>Buffer.allocUnsafeSlow(c);try{for await(const y of(0,a.zO)(this.absolute(b),O,
this.pacer.signal))this.meter.addBytes(y.length),yield y}catch(y){throw this.pacer.signal.throwIfAborted(),new l.HR((0,t.
Gd)(y))}}}}),813:((i,p,e)=>{e.d(p,{B:()=>o});function o(u){return u==="folder"?{code:"not-a-file",message:"A folder, not\
 a file."}:u}}),9248:((i,p,e)=>{e.d(p,{P:()=>a});var o=e(4296),u=e(7099),d=e(866);const v=-1;function l(r){return r==="."||
r.endsWith("/")||(0,u.bx)(r)===".."}function*m(r){const n=(0,d.I5)(r);n&&(yield n);for(let t=r.indexOf("/",n.length);t>0;t=
r.indexOf("/",t+1))yield r.slice(0,t);r!==n&&(yield r)}function h(r){return(0,u.p4)(r).toLowerCase()}class a{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,t,s=!1){
this.source=n,this.root=t,this.ignoreCase=s}pathOf(n,t="."){return(0,u.Iw)(this.root,t,n)}placeOf(n){return this.source.
hasFolders?n:(0,u.bx)(n)}list(n){let t=this.listings.get(n);if(!t){try{t=this.source.list(n)}catch(s){t=(0,o.hD)(s)}this.
listings.set(n,t)}return t}exact(n,t=!1){const s=this.find(n,t);return s?.caseDiffers?void 0:s}opened(n){const t=this.find(
n);return t?.caseDiffers&&!this.source.kindAt(n)?void 0:t}spelt(n){const t=this.opened(n);if(t)return t.path;let s=n;for(const c of m(
(0,u.yS)(n))){const _=this.findFolder(c);if(!_||_.caseDiffers&&!this.source.kindAt(c))break;_.path!==c&&(s=_.path+n.slice(
c.length))}return s}enter(n){const t=this.source.identity(n),s=this.entered.get(t);return s?s.push(n):this.entered.set(t,
[n]),t}waysInto(n){const t=this.spelt(n);try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(s){
return(0,o.hD)(s),[t]}}waysTo(n){if(!this.source.hasFolders||!this.source.kindAt(n))return[n];const t=(0,u.bx)(this.spelt(
n));return this.waysInto((0,u.yS)(n)).map(s=>(0,u.GG)(s,t))}find(n,t=!1){if(l(n))return this.ask(n,!1);const s=(0,u.yS)(
n),c=this.findFolder(s);if(!c||c.kind==="file")return;const _=(0,u.bx)(n),g=this.list(c.path);if(!(g instanceof Map))return this.
ask((0,u.GG)(c.path,_),c.caseDiffers);const f=g.has(_)?_:this.respell(g,_);if(f===void 0&&t)return;if(f===void 0)return this.
ask((0,u.GG)(c.path,_),c.caseDiffers);const M=f===_&&c.path===s?n:(0,u.GG)(c.path,f),b=c.caseDiffers||f!==_&&!this.ignoreCase&&
(0,u.p4)(f)!==(0,u.p4)(_)&&h(f)===h(_),O=g.get(f);return O===void 0||O==="link"?this.ask(M,b):{path:M,kind:O,caseDiffers:b}}findFolder(n){
const t=this.folders.get(n);if(t||this.folders.has(n))return t;let s;for(const c of m(n))if(this.folders.has(c)||this.folders.
set(c,c===(0,d.I5)(c)?{path:c,kind:"folder"}:this.find(c)),s=this.folders.get(c),!s)break;return this.folders.set(n,s),s}ask(n,t){
const s=this.source.kindAt(n);return s&&{path:n,kind:s,caseDiffers:t}}alike(n,t){const s=h(t),c=/^[ -~]*$/.test(s)?s.length:
v,_=this.foldedNames.get(n)??new Map;let g=_.get(c);if(!g){g=new Map;for(const f of n.keys()){if(c!==v&&f.length!==c)continue;
const M=g.get(h(f));M?M.push(f):g.set(h(f),[f])}this.foldedNames.set(n,_.set(c,g))}return g.get(s)??[]}respell(n,t){const s=this.
alike(n,t),c=(0,u.p4)(t);return s.find(_=>(0,u.p4)(_)===c)??(s.length===1?s[0]:this.source.rewriting?.storedName(t))}}}),
2613:(i=>{i.exports=fe(import.meta.url)("assert")}),181:(i=>{i.exports=fe(import.meta.url)("buffer")}),5317:(i=>{i.exports=
fe(import.meta.url)("child_process")}),6982:(i=>{i.exports=fe(import.meta.url)("crypto")}),4434:(i=>{i.exports=fe(import.meta.
url)("events")}),9896:(i=>{i.exports=fe(import.meta.url)("fs")}),1943:(i=>{i.exports=fe(import.meta.url)("fs/promises")}),
8611:(i=>{i.exports=fe(import.meta.url)("http")}),5692:(i=>{i.exports=fe(import.meta.url)("https")}),3339:(i=>{i.exports=
fe(import.meta.url)("module")}),9278:(i=>{i.exports=fe(import.meta.url)("net")}),4589:(i=>{i.exports=fe(import.meta.url)(
"node:assert")}),6698:(i=>{i.exports=fe(import.meta.url)("node:async_hooks")}),4573:(i=>{i.exports=fe(import.meta.url)("\
node:buffer")}),1421:(i=>{i.exports=fe(import.meta.url)("node:child_process")}),7540:(i=>{i.exports=fe(import.meta.url)(
"node:console")}),7598:(i=>{i.exports=fe(import.meta.url)("node:crypto")}),3053:(i=>{i.exports=fe(import.meta.url)("node\
:diagnostics_channel")}),610:(i=>{i.exports=fe(import.meta.url)("node:dns")}),8474:(i=>{i.exports=fe(import.meta.url)("n\
ode:events")}),3024:(i=>{i.exports=fe(import.meta.url)("node:fs")}),1455:(i=>{i.exports=fe(import.meta.url)("node:fs/pro\
mises")}),7067:(i=>{i.exports=fe(import.meta.url)("node:http")}),2467:(i=>{i.exports=fe(import.meta.url)("node:http2")}),
7030:(i=>{i.exports=fe(import.meta.url)("node:net")}),8161:(i=>{i.exports=fe(import.meta.url)("node:os")}),6760:(i=>{i.exports=
fe(import.meta.url)("node:path")}),643:(i=>{i.exports=fe(import.meta.url)("node:perf_hooks")}),1708:(i=>{i.exports=fe(import.meta.
url)("node:process")}),1792:(i=>{i.exports=fe(import.meta.url)("node:querystring")}),7075:(i=>{i.exports=fe(import.meta.
url)("node:stream")}),8500:(i=>{i.exports=fe(import.meta.url)("node:timers/promises")}),1692:(i=>{i.exports=fe(import.meta.
url)("node:tls")}),3136:(i=>{i.exports=fe(import.meta.url)("node:url")}),7975:(i=>{i.exports=fe(import.meta.url)("node:u\
til")}),3429:(i=>{i.exports=fe(import.meta.url)("node:util/types")}),5919:(i=>{i.exports=fe(import.meta.url)("node:worke\
r_threads")}),8522:(i=>{i.exports=fe(import.meta.url)("node:zlib")}),857:(i=>{i.exports=fe(import.meta.url)("os")}),6928:(i=>{
i.exports=fe(import.meta.url)("path")}),932:(i=>{i.exports=fe(import.meta.url)("process")}),2203:(i=>{i.exports=fe(import.meta.
url)("stream")}),3193:(i=>{i.exports=fe(import.meta.url)("string_decoder")}),3557:(i=>{i.exports=fe(import.meta.url)("ti\
mers")}),4756:(i=>{i.exports=fe(import.meta.url)("tls")}),2018:(i=>{i.exports=fe(import.meta.url)("tty")}),7016:(i=>{i.exports=
fe(import.meta.url)("url")}),9023:(i=>{i.exports=fe(import.meta.url)("util")}),9635:((i,p,e)=>{e.d(p,{L:()=>d});var o=e(
857),u=e(4679);function d(r,n,t){const s=new m(r,n,t);process.stdout.write(s.toString()+o.EOL)}function v(r,n=""){d(r,{},
n)}const l="::";class m{constructor(n,t,s){n||(n="missing.command"),this.command=n,this.properties=t,this.message=s}toString(){
let n=l+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let t=!0;for(const s in this.properties)
if(this.properties.hasOwnProperty(s)){const c=this.properties[s];c&&(t?t=!1:n+=",",n+=`${s}=${a(c)}`)}}return n+=`${l}${h(
this.message)}`,n}}function h(r){return(0,u.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function a(r){
return(0,u.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),
2902:((i,p,e)=>{e.d(p,{n:()=>l,v:()=>m});var o=e(6982),u=e(9896),d=e(857),v=e(4679);function l(h,a){const r=process.env[`\
GITHUB_${h}`];if(!r)throw new Error(`Unable to find environment variable for file command ${h}`);if(!u.existsSync(r))throw new Error(
`Missing file at path: ${r}`);u.appendFileSync(r,`${(0,v.E)(a)}${d.EOL}`,{encoding:"utf8"})}function m(h,a){const r=`gha\
delimiter_${o.randomUUID()}`,n=(0,v.E)(a);if(h.includes(r))throw new Error(`Unexpected input: name should not contain th\
e delimiter "${r}"`);if(n.includes(r))throw new Error(`Unexpected input: value should not contain the delimiter "${r}"`);
return`${h}<<${r}${d.EOL}${n}${d.EOL}${r}`}}),4679:((i,p,e)=>{e.d(p,{E:()=>o});function o(d){return d==null?"":typeof d==
"string"||d instanceof String?d:JSON.stringify(d)}function u(d){return Object.keys(d).length?{title:d.title,file:d.file,
line:d.startLine,endLine:d.endLine,col:d.startColumn,endColumn:d.endColumn}:{}}})},_t={};function se(i){var p=_t[i];if(p!==
void 0)return p.exports;var e=_t[i]={exports:{}},o=!0;try{Ut[i].call(e.exports,e,e.exports,se),o=!1}finally{o&&delete _t[i]}
return e.exports}se.m=Ut,typeof se<"u"&&(se.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),se.n=i=>{var p=i&&i.__esModule?()=>i.default:()=>i;return se.d(p,{a:p}),p},(()=>{
var i=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,p;se.t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e==
"object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;var u=Object.create(null);se.r(u);var d={};p=
p||[null,i({}),i([]),i(i)];for(var v=o&2&&e;typeof v=="object"&&!~p.indexOf(v);v=i(v))Object.getOwnPropertyNames(v).forEach(
l=>d[l]=()=>e[l]);return d.default=()=>e,se.d(u,d),u}})(),se.d=(i,p)=>{for(var e in p)se.o(p,e)&&!se.o(i,e)&&Object.defineProperty(
i,e,{enumerable:!0,get:p[e]})},se.f={},se.e=i=>Promise.all(Object.keys(se.f).reduce((p,e)=>(se.f[e](i,p),p),[])),se.u=i=>({
27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+t\
unnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.js",179:"vendor-commander.su\
mgate.js",180:"tuf.sumgate.js",354:"keyring.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",666:"release.su\
mgate.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.js",705:"\
minimatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",801:"glob.sumgate.js",815:"vendor-yaml.sumgate.js",829:"\
csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"sigstore-root.sumga\
te.js",962:"store.sumgate.js",963:"loose.sumgate.js",975:"shared-http+github.sumgate.js",997:"signed-text.sumgate.js"})[i],
se.o=(i,p)=>Object.prototype.hasOwnProperty.call(i,p),se.r=i=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(
i,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(i,"__esModule",{value:!0})},(()=>{var i={792:0},p=e=>{var{ids:o,
modules:u,runtime:d}=e,v,l,m=0;for(v in u)se.o(u,v)&&(se.m[v]=u[v]);for(d&&d(se);m<o.length;m++)l=o[m],se.o(i,l)&&i[l]&&
i[l][0](),i[o[m]]=0};se.f.j=(e,o)=>{var u=se.o(i,e)?i[e]:void 0;if(u!==0)if(u)o.push(u[1]);else{var d=import("./"+se.u(e)).
then(p,v=>{throw i[e]!==0&&(i[e]=void 0),v}),d=Promise.race([d,new Promise(v=>u=i[e]=[v])]);o.push(u[1]=d)}}})();var Be={};
se.d(Be,{TM:()=>Gt.TM,Lp:()=>mn,Ip:()=>tt.Ip,OX:()=>Tt.OX,py:()=>ys,Yv:()=>wt,RM:()=>Hs,PO:()=>gn});var wt={};se.r(wt),se.
d(wt,{UsageError:()=>Ue.eb,addFile:()=>cn,checkIsDir:()=>rn,checkIsFile:()=>nn,checkIsLink:()=>ln,checkIsNotDir:()=>an,checkIsNotFile:()=>on,
checkIsNotLink:()=>fn,checkIsNotPath:()=>sn,checkIsPath:()=>tn,checkSha256:()=>Xs,checkSummary:()=>hn,emd5sum:()=>Vs,emd5sumCheck:()=>Qs,
emetadata:()=>qs,emetadataCheck:()=>en,fileCheck:()=>Zs,linkTo:()=>un,run:()=>dn});var Qt=se(7598),Ne=se(6760),Ue=se(4296),
We=se(4379),qt=se(7786),es=se(1649),ts=se(1349),je=se(6831),ss=se(3080),tt=se(9269),Mt=se(3335),Ce=se(7789),ns=se(7986),
Ae=se(9138),is=se(3086);const os=9e5,vt=50,rs={failed:1e3,skipped:200,passed:500},as=20,ls=1e3,Xe={passed:"\u2705",failed:"\
\u274C",skipped:"\u2796"},fs=["listed","exists","readable","sidecar"];function ke(i){return(0,Ce.B2)((0,We.ml)(i,ls))}function st(i){
return`<code>${ke(i)}</code>`}function Wt(i){return i?[`\u{1F4A1} ${ke(i)}`]:[]}function ds(i){const p=(0,Ae.CP)(i);return`\
<p>${[`${i.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${p?`${st(p)}: `:""}${ke(i.message)}`,...Wt(i.hint)].join("<br>")}\
</p>`}function cs(i){const p=i.status==="failed"?(0,Ae.CP)(i):void 0,e=ke(i.message??""),o=[(i.status==="failed"?`<b>${e}\
</b>`:e)+(p?` (${ke(p)})`:"")];return i.expected!==void 0&&o.push(`<code>expected ${ke(i.expected)}</code>`),i.actual!==
void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${ke(i.actual)}</code>`),[...o,...Wt(i.hint)].join("<br>")}function us(i){
const p=i.status==="passed"?(0,Ae.iS)(i):void 0;return[...p?[st(p)]:[],...i.target&&i.status==="passed"?[`\u2192 ${st(i.
target)}`]:[],...(0,Ae.lM)(i).slice(0,12).map(cs),...(i.notes??[]).map(ke)].join("<br>")}function hs(i){const p=[];for(const{
checks:e}of i){let o=0;for(const{name:u}of e)u!=="run"&&(p.includes(u)||p.splice(e.length===1?p.length:o,0,u),o=p.indexOf(
u)+1)}return p}const jt=3;function ms({size:i,checks:p}){return i===void 0?"":p.some(({name:o,status:u})=>o==="size"&&u===
"failed")?(0,We.U9)(i,"byte"):(0,We.ee)(i)}function gs(i,p){const e=p.map(v=>{const l=i.checks.filter(r=>r.name===v),m=l.
find(({status:r})=>r==="failed")??l[0],h=i.size!==void 0&&fs.includes(v),a=m?.status??(h?"passed":void 0);return`<td ali\
gn="center">${a?Xe[a]:""}</td>`}),o=`<td align="right">${ms(i).replace(" ","&nbsp;")}</td>${e.join("")}`,u=`${Xe[i.status]}\
&nbsp;${st(i.path)}`,d=us(i);return p.length<=jt?`<tr><td>${u}</td>${o}<td>${d}</td></tr>`:d?`<tr><td rowspan="2">${u}</\
td>${o}</tr><tr><td colspan="${p.length+1}">${d}</td></tr>`:`<tr><td>${u}</td>${o}</tr>`}class ps{blocks=[];room=os;rowsShown=0;add(p){
this.blocks.push(p),this.room-=Buffer.byteLength(p)}mark(){return this.blocks.length}insert(p,e){this.blocks.splice(p,0,
e)}table(p,e){const o=hs(p),u=[];let d=this.room;for(const h of p){const a=gs(h,o);if(d-=Buffer.byteLength(a)+1,d<0)break;
u.push(a)}if(u.length===0)return;this.rowsShown+=u.length;const v=["File","Size",...o.map(Ae.Tq)];o.length<=jt&&v.push("\
Details");const m=["<table>",`<tr>${v.map(h=>`<th>${h}</th>`).join("")}</tr>`,...u,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${m}
</details>`:m)}toString(){return`${this.blocks.join(`

`)}
`}}function Es(i,p){const{counts:e,problems:o}=i,u=new ps;u.add(`## ${i.ok?Xe.passed:Xe.failed} ${(0,Ae.WJ)(i)}`),u.add(
`**${(0,Ae.N4)(i)}**`);const d=(0,is.R)(i);d&&u.add(`<p>${d.isSigned?`\u{1F50F} <b>${ke(d.text)}</b>`:ke(d.text)}</p>`);
const l=["error","warning"].flatMap(t=>o.filter(({severity:s})=>s===t)).slice(0,vt).map(ds);o.length>vt&&l.push(`<p>${(0,We.
U9)(o.length-vt,"more problem is","more problems are")} in the JSON report.</p>`),l.length>0&&u.add(l.join(`
`));const m=t=>(0,Ae.C)(i,t,rs[t]),h=["skipped","passed"],a=h.filter(t=>e[t]<=as),r=u.mark();u.table([...m("failed"),...a.
flatMap(m)]);for(const t of h.filter(s=>!a.includes(s)))u.table(m(t),`${Xe[t]} ${(0,We.U9)(e[t],"file")} ${t}`);const n=i.
files.length-u.rowsShown;return n>0&&u.insert(r,`${(0,We.ai)(u.rowsShown)} rows are shown and ${(0,We.ai)(n)} left out. \
The JSON report has them all.`),u.add(`<ul>
${(0,Ae.Ix)(i).map(t=>`<li>${ke(t)}</li>`).join(`
`)}
</ul>`),p&&u.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Ce.B2)(p)}</pre>`),u.toString()}var Nt=se(3024),nt=se(7099),Pt=se(7863);const ys={ok:"true or false. Set on ev\
ery run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files wer\
e skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report\
, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},it=1e5,
bs=Math.floor(it/(0,Pt.Jc)("0".repeat(64),"a").length);function Dt(i,p){let e="";for(const o of i)if(e+=p(o),e.length>it+
1)return;return e}function Kt(i,p){const e=(0,Ne.resolve)(i.workingDirectory,p),o=process.cwd();return(0,nt.v9)(o,e)?(0,nt.
Iw)(o,".",e):(0,nt.sq)(e)}function Os(i,p){const e=Kt(i,p).replace(Ce.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function _s(i,p,e){const{files:o,counts:u,ok:d}=i,v=g=>`,${JSON.stringify(g.path)}:${g.status==="skipped"?null:g.status===
"passed"}`;let l=!0;const m=g=>{if(g.status!=="passed"||g.size===void 0)return"";const f=g.digests.sha256??e.get((0,Ne.resolve)(
i.workingDirectory,g.path));return l&&=f!==void 0,(0,Pt.Jc)(f??"",g.path)},h=Dt(o,v),a=d?Dt(o,m):"",r=l?a:void 0,[n]=o.length===
1?o:[],t={ok:String(d),passed:String(u.passed),failed:String(u.failed),skipped:String(u.skipped),results:h===void 0?void 0:
`{${h.slice(1)}}`,report:p,digest:(n&&(0,Ae.iS)(n))??"",checksums:r,"base64-subjects":r&&Buffer.from(r).toString("base64"),
written:Dt(i.written,g=>Os(i,g))?.slice(0,-1)},s=Object.keys(t),c=s.filter(g=>{const f=t[g];return f===void 0||Buffer.byteLength(
f)>it});return{values:Object.fromEntries(s.map(g=>[g,c.includes(g)?"":t[g]])),tooLong:c}}const St=9,ws=10;function At(i,{
file:p,line:e}){if(p===void 0)return{};const o=Kt(i,p);return(0,Nt.existsSync)(o)&&(0,Ce.Ig)(o)===o?{file:o,line:e}:{}}function Ft(...i){
return i.flatMap(p=>p?(0,Ce.Ig)((0,We.ml)(p,900)):[]).join(`
`)}function Ms(i,p){const e=(0,Ae.CP)(p),o=Ft(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:o,...At(i,p)}}function vs(i,p){const e=(0,Ae.lM)(p),o=e.findLast(({hint:l})=>l)??e[0],u=Ft(`${p.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),d=At(i,o),v=d.file?
d:At(i,{file:p.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Ae.Tq)(o.name)})`,message:u,...v}}function Ps(i){
const p=(d,v)=>i.problems.filter(({severity:l})=>l===d).slice(0,v).map(l=>Ms(i,l)),e=(0,Ae.C)(i,"failed",St).map(d=>vs(i,
d)),o=[...p("error",St),...e].slice(0,St),u={level:"error",message:`${(0,Ae.WJ)(i)}: ${(0,Ae.N4)(i)}.`};return[...p("war\
ning",ws),...o,...o.length>1?[u]:[]]}var Tt=se(2139),Ds=se(866);function Ss(i){return[...Buffer.from(i)].map(p=>`\\${p.toString(
8).padStart(3,"0")}`).join("")}const As={quote(i){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(i)?i:`'${i.replaceAll("'","'\
\\''").replaceAll("##[","##''[")}'`.replace(Ce.bX,e=>`'$'${Ss(e)}''`)},variable:i=>`"$${i}"`},Ts={quote(i){return/^[a-z_][\w./\\:-]*$/i.
test(i)?i:i.search(Ce.bX)<0&&!i.includes("##[")?`'${i.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${i.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(Ce.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:i=>`"$env:${i}"`};function Is(){const i=process.env.
RUNNER_OS;return(i?i==="Windows":Ds.H8)?Ts:As}const Ls=4096,$s=16384,Rs=["mode","files","summary","reportFile","failOnEr\
ror"];function xs(i,p){try{return(0,Nt.statSync)((0,Ne.resolve)(i??".",p)).isFile()}catch{return!1}}function Cs(i,p,e,o){
const{key:u,name:d,many:v}=i,l=u==="privateKey"||u==="publicKey";return(l?!xs(e.workingDirectory,p.trim()):p.length>Ls)?
[`--${d} ${o.variable(u.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(v&&!l?p.replace(/\r?\n$/,"").split(/\r?\n/):[p.trim()]).
map(h=>h.startsWith("-")?o.quote(`--${d}=${h}`):`--${d} ${o.quote(h)}`)}function ks(i,p){const e=Is(),o=["sumgate",p.mode],
u=p.release&&(p.repository??process.env.GITHUB_REPOSITORY);for(const m of tt.Ip){const{key:h,name:a,variable:r,placeholder:n}=m,
t=h==="repository"?u:p[h];if(!(r||Rs.includes(h)||t===void 0||(0,Mt.uP)(m,t)))if(!n)o.push(t?`--${a}`:`--no-${a}`);else{
const s=h==="repository"?t:i[h];o.push(...Cs(m,s,p,e))}}for(const{name:m}of(0,Tt.Rv)(i,p.mode))o.push(`--${m}=`);const d=p.
files??[],v=d.some(m=>/^(?:-|true$|false$)/i.test(m)),l=[...o,...(v?["--",...d]:d).map(e.quote)].join(" ");return l.length<=
$s?l:void 0}var Bs=se(9635),It=se(2902);function Us(){return Object.fromEntries(tt.Ip.map(({key:i,name:p,ifEmpty:e})=>{const o=process.
env[`INPUT_${p.toUpperCase()}`];return[i,e&&o===Tt.OX?void 0:o]}))}function ot({level:i,message:p,title:e,file:o,line:u}){
(0,Bs.L)(i,{title:e,file:o,line:u},p)}function Ws(i){const p=Object.entries(i).map(([e,o])=>(0,It.v)(e,o));(0,It.n)("OUT\
PUT",p.join(`
`))}function js(i){(0,It.n)("STEP_SUMMARY",i)}const Ns=3e3,Ks=200;function zt(){const i=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ne.join)((0,Ne.resolve)(i),`sumgate-report-${(0,Qt.randomBytes)(8).toString(
"hex")}.json`)}function Lt(i,p){const{read:e,default:o}=tt.mc[p];try{return e((0,Mt.Im)(i[p])?o:i[p],p)}catch{return}}function Fs(){
let i=Date.now();return p=>{Date.now()-i<Ns||(i=Date.now(),process.stdout.write(`${(0,Ae.vk)(p)}
`))}}async function Ht(i){const p=zt();return(0,ts.u5)(new ss.JB,p,i).then(()=>p,()=>"")}async function zs(i,p){const{signal:e,
release:o}=(0,es.P)();try{const u=(0,Mt.$i)(i),d=u.reportFile??zt(),v={...i,reportFile:d,signal:e,onProgress:Fs()},{report:l,
reportPath:m}=await(0,je.u0)(v,p);return{report:l,reportPath:m??await Ht(l),judged:l.problems.every(({code:h})=>h!=="int\
ernal"),repeat:l.ok?void 0:ks(i,u)}}catch(u){let d={code:"internal",message:`Unexpected error: ${(0,Ue.gJ)(u)}`};u instanceof
Ue.eb&&(d={code:"usage",message:u.message}),e.aborted&&(d={code:"cancelled",message:"The run was cancelled."});const v=(0,qt.
_O)(Lt(i,"mode")??null,process.cwd());return v.problems.push({severity:"error",...d}),{report:v,reportPath:await Ht(v),judged:!1}}finally{
o()}}async function Hs(){process.exitCode=1;const i=Us(),p=new Map,{report:e,reportPath:o,judged:u,repeat:d}=await zs(i,
{subjects:{mostFiles:bs,sha256:p},expandGlob:async(...m)=>(await Promise.all([se.e(701),se.e(119),se.e(705),se.e(690),se.
e(801)]).then(se.bind(se,5410))).expandGlob(...m)});process.stdout.write((0,ns.S)(e,{mostFailures:Ks})),d&&process.stdout.
write(`To repeat this on your machine:
  ${d}
`),Ps(e).forEach(ot);const{values:v,tooLong:l}=_s(e,o,p);if(l.length>0){const m=`Left empty, because an output holds at \
most ${(0,We.ai)(it)} bytes: ${l.join(", ")}. The file in the report output has everything.`;ot({level:"notice",message:m})}
try{process.env.GITHUB_STEP_SUMMARY&&Lt(i,"summary")!==!1&&js(Es(e,d))}catch(m){ot({level:"warning",message:(0,Ce.Ig)(`C\
annot write the job summary: ${(0,Ue.gJ)(m)}`)})}try{process.env.GITHUB_OUTPUT&&Ws(v)}catch(m){return ot({level:"error",
message:(0,Ce.Ig)(`Cannot set the outputs: ${(0,Ue.gJ)(m)}`)})}(e.ok||u&&Lt(i,"failOnError")===!1)&&(process.exitCode=0)}
var Gs=se(9618),Gt=se(2761),Ys=se(9112);const Ge={plainNames:!0};function $t(i,p=i.path){return i.status==="failed"?(0,Ae.
lM)(i).map(({message:e})=>`${p}: ${e}`):[]}function Yt(i){return i.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,Ae.CP)(p),p.message].filter(Boolean).join(": "))}function Rt(i){if(!i.ok)throw new Error([...Yt(i),...i.files.flatMap(
p=>$t(p))].join(`
`))}function Jt(i){const p=i.workingDirectory,e=v=>(0,Ne.resolve)(p,(0,nt.Iw)(p,".",v)),o=new Map(i.files.map(v=>[e(v.path),
v])),u=new Map([...o].map(([v,l])=>[v.normalize(),l])),d=new Map([...o].map(([v,l])=>[v.normalize().toLowerCase(),l]));return v=>{
const l=e(v),m=o.get(l)??u.get(l.normalize()),h=m?void 0:d.get(l.normalize().toLowerCase());return h&&(0,Ys.TR)(e(h.path),
l)?h:m}}function xt(i){return Array.isArray(i)?i:[i]}function Ct(i,p){return typeof i=="string"&&typeof(0,Gs.rP)(i.trim(),
p)=="string"?"0".repeat(Gt.qY[p].digits):i}function Js(i){if(typeof i!="object"||i===null)return i??void 0;if(Array.isArray(
i))return i.map(e=>Ct(e,"sha256"));const p=Symbol.iterator in i?[...i]:Object.entries(i);return new Map(p.map(([e,o])=>[
e,Ct(o,"sha256")]))}async function Xs(i){const{error:p=null,ext:e=".sha256"}=i,o=Js(i.checksums),u=o instanceof Map?[...o.
keys()]:void 0,d=i.files===void 0?u:xt(i.files),v=o===void 0?{ext:e}:{checksums:o},l=await(0,je.g7)({...v,files:d,algorithm:"\
sha256",absolutePaths:"silent"},Ge),m=Yt(l);if(m.length>0)throw new Error(m.join(`
`));const h=Jt(l),a=n=>{const t=h(n);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:s})=>s==="missing"||
s==="unlisted"))return t.status==="passed";if(p)throw new Error($t(t,n).join(`
`));return p},r=d??l.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,a(n)]))}function kt(i,p){const e=i?.
checks.find(o=>o.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Zs(i,p={}){const{absolutePaths:e="\
warn",stop:o=!1}=p,u=xt(i),d=p.md5sums===void 0?void 0:xt(p.md5sums),v=await(0,je.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:u,checksums:d?.map(a=>Ct(a,"md5")),absolutePaths:e},Ge);o&&Rt(v);const l=Jt(v),m=u.map((a,r)=>{const n=l(a),t=d?.[r]??
null;return{path:a,absolutePath:(0,Ne.isAbsolute)(a),accessible:kt(n,"accessible")??!1,caseMatch:kt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:kt(n,"md5")}}),h=[...v.problems.map(({file:a,message:r})=>a?`${a}\
: ${r}`:r),...v.files.flatMap(a=>$t(a))];return{ok:v.ok,warnings:h,checks:m}}async function Vs(i){const p={mode:"check",
files:[i],algorithm:"md5",absolutePaths:"silent"},e=await(0,je.g7)(p,Ge);return Rt(e),(0,Pt.Jc)(e.files[0]?.digests.md5,
(0,Ne.basename)(i)).slice(0,-1)}async function Qs(i){return(await(0,je.g7)({files:[i],ext:".md5",algorithm:"md5"},Ge)).ok}
async function qs(i,p={}){const{entries:e,keyphrase:o,...u}=p,d=[],v={...Ge,print:l=>{d.push(l)}};return Rt(await(0,je.g7)(
{...u,fields:e,passphrase:o,mode:"metadata",files:[i]},v)),d.join("")}async function en(i,p={}){return(0,je.g7)({...p,files:[
i],ext:".meta"},Ge)}var Bt=se(276);function Ke(i,p,e,o=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";const u=e,
d=typeof u?.isFile=="function"&&typeof u.isDirectory=="function"&&!u.isSymbolicLink?.();return(0,Bt.DQ)(i,e&&d?(0,Bt.L4)(
e):(0,Bt.Nn)(p),o)}function tn(i){return Ke("path",i)}function sn(i){return Ke("not-path",i)}function nn(i,p){return Ke(
"file",i,p)}function on(i,p){return Ke("not-file",i,p)}function rn(i,p){return Ke("dir",i,p)}function an(i,p){return Ke(
"not-dir",i,p)}function ln(i,p){return Ke("link",i,void 0,p?.okBadLink===!0)}function fn(i){return Ke("not-link",i)}async function dn(i){
if(typeof i!="object"||i===null)throw new Ue.eb("run needs an object of options.");const{onProgress:p}=i;if(p!==void 0&&
typeof p!="function")throw new Ue.eb("onProgress must be a function.");return(0,je.g7)(i)}async function Xt(i,p,e){const{
runOne:o,STEPS:u}=await se.e(962).then(se.bind(se,1053)),d={repo:void 0,...e,file:p};return(0,je.Yq)({mode:i,files:"."},
{},async v=>{const l={};for(const{name:m,status:h,message:a,expected:r,actual:n}of await o(v,d)){const t=r===void 0?"":`\
 Expected ${r}, found ${n}.`;l[m]=h==="skipped"?null:h==="passed"?"":`${a}${t}`}try{for(const{message:m}of v.report.problems)
e?.onWarning?.(`${p}: ${m}`)}catch(m){l.unexpectedError=`onWarning threw: ${(0,Ue.gJ)(m)}`}return l}).catch(v=>({...Object.
fromEntries(u[i].map(([l])=>[l,null])),unexpectedError:(0,Ue.gJ)(v)}))}function cn(i,p){return Xt("add",i,p)}function un(i,p){
return Xt("link",i,p)}function hn(i){return Object.entries(i).flatMap(([p,e])=>e?`${p}: ${(0,Ce.RK)(e)}`:[]).join(`
`)}const mn={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
 absent.",unlisted:"A selected file has no expected digest or no sidecar.",unreadable:"A file or folder cannot be read.",
unwritable:"A file, folder or link cannot be written. What was there is unchanged.","not-a-file":"A folder, broken link,\
 FIFO, socket or device stands where a file is needed.","case-mismatch":"The path differs in letter case from the one on\
 disk.","absolute-path":"A path is absolute, or a listed name climbs out of the working directory.",conflict:"One name h\
as two different digests, or two files have one destination.","wrong-algorithm":"The file has no expected digest in the \
algorithm that `algorithm` demands.","malformed-line":"A line cannot be read as an entry.","not-a-checksum-file":"The ch\
ecksum file is a web page, binary data, a key or a signature.","ignored-line":"A title, a rounded size or a list\u2019s entry\
 for itself was not checked (warning).","no-match":"A glob, a folder or an inline digest matches no file.","left-out":"S\
omething that `files` reaches was left out (warning).","nothing-checked":"No file passed, or a checksum file has no entr\
ies.","no-validators":"A `.meta` file has nothing that proves the content.","size-only":"A `.meta` file proves only the \
size (warning).","bad-signature":"The signature does not match, or its key or signer is foreign or revoked.",unsigned:"A\
 required signature or attestation is absent, or an entry stands outside the signed text.","signature-not-checked":"Ther\
e is a signature but no `public-key` or `signer` (warning).","broad-signer":"`signer` matches a run of another repositor\
y or of a pull request (warning).","key-expired":"The key has expired since it signed (warning).","key-skipped":"One of \
several keys cannot be used (warning).","revocation-not-checked":"A key carries a revocation whose maker\u2019s key is absent\
 (warning).","weak-signature":"A good signature does not cover line ends, or names another file (warning).","bad-key":"A\
 key or `trusted-root` cannot be read, unlocked or used.","changed-while-reading":"The file changed while it was read.",
"bad-name":"The file\u2019s name cannot be written in the chosen format.","mode-not-set":"The file system refused to set\
 permissions (warning).","no-git":"Git details were asked for but are not available (warning).","unexpected-type":"A pat\
h is not what `expect` demands.","bad-parameter":"A setting of `add` or `link` cannot be used.",exists:"The name is take\
n. A warning where `on-exists` deals with it.","no-release":"The release cannot be found, or the tag is ambiguous.","sti\
ll-uploading":"An asset\u2019s upload has not finished.","request-failed":"GitHub refused a request or did not answer.",
"upload-failed":"An asset could not be attached to the release.","empty-input":"An input is written but empty, so a part\
 of the work is not done (warning).","fail-on-warning":"There is a warning, and `fail-on-warning` is set.","not-run":"`f\
ail-fast` stopped the run before this file.",cancelled:"The run was cancelled.",limit:"The input is past one of the limi\
ts.",usage:"An input is wrong.",internal:"A fault in sumgate or its environment, such as a worker thread that died."};async function gn(i){
await(await Promise.all([se.e(179),se.e(27)]).then(se.bind(se,8507))).startCli(i)}var pn=Be.TM,En=Be.Lp,yn=Be.Ip,bn=Be.OX,
On=Be.py,_n=Be.Yv,wn=Be.RM,Mn=Be.PO;export{pn as ALGORITHMS,En as CODES,yn as INPUT_LIST,bn as NOT_WRITTEN,On as OUTPUTS,_n as library,wn as startAction,Mn as startCli};
