import{createRequire as fe}from"module";var Ut={2761:((i,p,e)=>{e.d(p,{BY:()=>m,IL:()=>s,Kb:()=>u,TM:()=>h,UF:()=>t,jg:()=>f,
kM:()=>g,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},h=Object.keys(o),d=new Map,
P=new Map;for(const w of h){const{aliases:E,digits:l}=o[w];for(const M of[w.replace("-",""),...E])d.set(M,w);w==="blake3"||
w==="blake2b-256"||P.set(l,[...P.get(l)??[],w])}function f(w){return d.get(w.toLowerCase().replace(/[-_ ]/g,""))}function g(w){
return P.get(w)??[]}function m(w){return P.has(w)}const a=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function t(w){for(const E of[...w.matchAll(a)].reverse()){const l=(E[1]??"").toLowerCase();if(!(/^b\d$/i.test(E[0])&&!w.
toLowerCase().endsWith(`.${l}`)||n.test(w.slice(E.index))))return f(l)??r[l]}}function s(w,E){const l=/^(?:blake2b|sha3-)/.
exec(w)?.[0];return l?h.find(M=>M.startsWith(l)&&o[M].digits===E):void 0}function u(w,E){return w.includes(E)?w:[...w,E]}}),
8904:((i,p,e)=>{e.d(p,{X:()=>P,_:()=>h});const o=10;class h{signal;deadline=Date.now()+o;constructor(g){this.signal=g}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(g=>setImmediate(g)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function d(f){for(const g of await Promise.allSettled(f))if(g.status==="rejected")throw g.reason}async function P(f,g,m,a){
const r=new Array(f.length);let n=0;const t=async()=>{try{for(;n<f.length;){const s=n++;m.due&&await m.rest(),m.signal.throwIfAborted(),
r[s]=await a(f[s])}}finally{n=f.length}};return await d(Array.from({length:Math.min(g,f.length)},t)),r}}),4296:((i,p,e)=>{
e.d(p,{CA:()=>f,HR:()=>h,eb:()=>o,gJ:()=>g,hD:()=>d});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class h extends Error{finding;name="Failure";constructor(a){super(a.message),this.finding=a}}function d(m){if(m instanceof
h)return m.finding;throw m}function P(m,a){const r=m?.[a];return typeof r=="string"?r:void 0}function f(m){return P(m,"c\
ode")}function g(m){const a=typeof m?.toString=="function";return P(m,"message")||(a?String(m):"no message")}}),6419:((i,p,e)=>{
e.d(p,{$v:()=>f,Ah:()=>m,BJ:()=>s,D6:()=>P,OO:()=>r,UI:()=>a,by:()=>g,fx:()=>t,g$:()=>w,hF:()=>n,nH:()=>d,sT:()=>E,th:()=>u});
var o=e(4379),h=e(4296);const d=1024,P=1024*d,f={bytes:256*P,of:"a checksum file"},g={bytes:64*d,of:"a line"},m={bytes:P,
of:"a sidecar or .meta file"},a={bytes:4*P,of:"a manifest in YAML"},r={bytes:16*P,of:"a key or signature file"},n={bytes:1024*
P,of:"a file under a signify or legacy minisign signature"},t=64,s=1e6,u=4e6;function w(l,M){const b=`Larger than ${(0,o.
ee)(l.bytes)}, the limit for ${l.of}.`;return new h.HR({code:"limit",message:b,...M})}function E(l){if(!(l<=s))throw new h.
HR({code:"limit",message:`More than ${(0,o.ai)(s)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),4379:((i,p,e)=>{e.d(p,{U9:()=>h,Vo:()=>f,ai:()=>o,ee:()=>d,ml:()=>P,
yU:()=>m});function o(a){return String(a).replace(/\B(?=(\d{3})+$)/g,",")}function h(a,r,n=`${r}s`){return`${o(a)} ${a===
1?r:n}`}function d(a){let r=a;for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(
1)} ${n}`;r/=1024}return`${r.toFixed(1)} TiB`}function P(a,r=80){return a.length>r?`${a.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:a}function f(a){return a.length<2?a.join(""):`${a.slice(0,-1).join(", ")} or ${a.at(-1)}`}const g=5;function m(a,r=a.
length){const n=r-g;return a.slice(0,g).join(", ")+(n>0?` and ${o(n)} more`:"")}}),7786:((i,p,e)=>{e.d(p,{Ix:()=>P,OB:()=>f,
_O:()=>m,bF:()=>d,gz:()=>o,hT:()=>h,j$:()=>g});function o(a,r){return{name:a,status:"failed",...r}}function h(a,r){return{
name:a,status:"skipped",...r}}function d(a){return{name:a,status:"passed"}}function P(a){return a.status==="failed"}function f(a,r,n){
let t="skipped";for(const s of r)s.status==="failed"?t="failed":s.status==="passed"&&t==="skipped"&&(t="passed");return n?
{path:a,status:t,size:n.size,digests:n.digests,checks:r}:{path:a,status:t,digests:{},checks:r}}function g(a){return f(a,
[h("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function m(a,r){return{version:1,mode:a,ok:!1,
workingDirectory:r,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),
1906:((i,p,e)=>{e.d(p,{AZ:()=>P,aR:()=>d,jS:()=>h,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],h=[".sigs\
tore.json",".sigstore",".bundle"];function d(f){return h.some(g=>f.endsWith(g))}function P(f=""){return o.includes(f)||d(
f)}}),1649:((i,p,e)=>{e.d(p,{P:()=>h});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function h(){const d=new AbortController,
P=()=>o.forEach(g=>process.off(g,f)),f=g=>{P(),d.abort(g)};return o.forEach(g=>process.on(g,f)),{signal:d.signal,release:P}}}),
1349:((i,p,e)=>{e.d(p,{aS:()=>b,rs:()=>w,u5:()=>M});var o=e(3024),h=e.n(o),d=e(6760),P=e.n(d),f=e(4296),g=e(3080),m=e(3286),
a=e(7099),r=e(9112),n=e(5104),t=e(3414),s=e(8751);function u({root:O,disk:c,localTree:_},y){if(!c.kindAt(y))return S=>S===
y;const v=c.absolute(_.spelt(y)),D=(0,a.bx)(y).toLowerCase();return S=>S?.slice(-D.length).toLowerCase()===D&&(0,r.SD)(v,
c.absolute(_.spelt((0,a.jM)(O,".",S))))}function w(O){const{settings:c,localTree:_}=O,{reportFile:y,checksumsFile:v=[],files:D=[],
publicKey:S=[],signature:L}=c;if(y===void 0)return;const k=u(O,_.pathOf(y));if([...v,...D,...S,L,c.privateKey,c.trustedRoot].
some(B=>B!==void 0&&k(_.pathOf(B.trim()))))throw new f.eb(`report-file would overwrite ${y}, which this run also uses.`)}
function E(O,c){const{files:_,written:y,checksumFiles:v=[]}=O.report;for(let D=c;D;D=(0,t.ED)(D,O.settings.ext)){const S=u(
O,D);if(y.some(S)||v.some(L=>S(L.path))||_.some(L=>S(L.path)||S(L.target)))return!0}return!1}async function l(O,c){const{
disk:_,root:y,report:v,settings:D}=O,S=_.absolute(c);if(O.tree!==O.localTree||_.kindAt(c)!=="file"||(0,m.H)(S))return!1;
const{size:L}=(0,o.statSync)(S),k=T=>T.size===L&&(0,r.SD)(S,(0,d.resolve)(y,T.path));return v.files.some(k)?!0:!D.files||
D.mode==="check"||D.mode==="link"?!1:(0,s.e)(D.files,O,c)}function M(O,c,_){return O.write([{path:c,shown:`the report ${c}`,
data:(0,n.l)(_)}])}async function b(O){const{reportFile:c}=O.settings;if(c===void 0)return;const _=(0,a.Iw)(O.root,".",c);
if(O.disk.kindAt(_)&&(E(O,_)||await l(O,_))){const v=`Cannot write the report ${_}: this run also uses that file.`;throw new f.
HR({code:"unwritable",message:v})}const y=O.disk.absolute(_);return await M(O.writer,y,O.report),y}}),6831:((i,p,e)=>{e.
d(p,{u0:()=>Ie,g7:()=>Zt,Yq:()=>Oe});var o=e(3024),h=e(6760),d=e(8904),P=e(4296);const f=20;class g{report;isFatal;errors=0;fatalWarnings=0;constructor(A,I=()=>!1){
this.report=A,this.isFatal=I}get hasError(){return this.errors>0}add(A){A.severity==="error"?this.errors++:this.isFatal(
A)&&this.fatalWarnings++,this.report.problems.push(A)}error(A){this.add({severity:"error",...A})}warn(A){this.add({severity:"\
warning",...A})}raise(A,I){A==="fail"&&this.error(I),A==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(A){
this.report.leftOut.own++<f&&(this.report.ownFiles??=[]).push(A)}}var m=e(4379);class a{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(A){Atomics.add(this.sharedBytes,
0,BigInt(A))}expectBytes(A){this.totalBytes=this.bytes+A}snapshot(){const{phase:A,totalFiles:I,totalBytes:$,bytes:C}=this,
z={phase:A,files:Math.min(this.files,I),totalFiles:I,bytes:C};return $!==void 0&&$>=C?{...z,totalBytes:$}:z}}var r=e(7786),
n=e(3080),t=e(7099),s=e(6544),u=e(4021),w=e(2139),E=e(3335),l=e(1497),M=e(9248),b=e(1120),O=e(8194),c=e(6419),_=e(7972),
y=e(9618),v=e(3414),D=e(2761),S=e(8679),L=e(8862);function k(R,A){return{path:R,kind:A,expected:[]}}function T(R,A){(R.checks??=
[]).push(A)}function B(R,...A){for(const I of A)T(R,I);R.isDecided=!0}function F(R){return R.expected.length>0||R.size!==
void 0||R.signature!==void 0}function X(R,A,I){for(const{severity:$,...C}of I)$==="warning"?R.warn(C):B(A,(0,r.gz)("side\
car",C));return!A.isDecided}function re(R,A){const I=new Map;for(const[$,{file:C,entries:z}]of R)if($.expected.length>0){
const j=I.get(C)??[];I.set(C,j);for(const H of z)j.push(H)}else if($.kind==="file"&&!$.isDecided){const{code:j,...H}={...(0,S.
up)(z),file:C};j==="unlisted"?$.unlisted=H:B($,(0,r.gz)("digest",{code:j,...H}))}for(const[$,C]of I){const z=(0,S.lb)(C);
z&&A.warn({...z,file:$})}}const ce=new WeakMap;function me(R,A,I){if(!A||R.expected.length<2)return;const $=R.expected.filter(
({algorithm:C,file:z})=>{if(A.includes(C)||!isRefused(C))return!0;const j=ce.get(I)??new Set;if(!j.has(C)){const H=`${FACTS[C].
title} digests were not checked, since this machine\u2019s OpenSSL refuses that algorithm.`;I.warn({code:"ignored-line",
message:H,file:z})}return ce.set(I,j.add(C)),!1});$.length>0&&(R.expected=$)}var ue=e(1287),Pe=e(1636);class Te{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;uncheckable=new Map;constructor(A,I,$){
this.selection=A,this.absolutePaths=I,this.scope=$}expect(A,I,$,C){if(I.lacking!==void 0)return this.cannotExpect(A,I,$,
C);const z={entry:I,algorithm:(0,y.pQ)(I,A.preferred),file:A.info.path},j=A.info.signature?.signer;let H=this.targets.get(
$);return H?H.expected.push(z):this.targets.set($,H={path:$,kind:C,expected:[z]}),j&&(H.signer=j),H}expectAt(A,I,$){const C=this.
scope.tree.exact($)?.kind;I.digest!==_._.digest?this.expect(A,I,$,C):this.targets.has($)||this.targets.set($,{...k($,C),
checks:[(0,r.hT)("digest")]})}async addNamed(A,I){const{scope:$,selection:C}=this,{reader:z,found:j}=await(0,Pe.jN)(A,I,
C,$);A.info.reading=z.reading,ie($.tree,I,j);const H=[],Q=(te,le)=>{const Ee=le?.caseDiffers?void 0:le,be=Ee?.path??this.
placeOfMissing(z,te);if(be===A.path)return $.findings.warn({code:"ignored-line",message:"The list\u2019s entry for itself can\
not be right, and was skipped.",file:A.info.path,line:te.line});if(!(!C||C.files.has(le?.path??be)||C.covers(be)||te.cutShort&&
!le)){A.info.notSelected++,this.passedOver.set((0,Pe.OD)(te.name??"").at(-1)??"",te.name??"");return}const xe=!Ee&&z.isAmbiguous?.(
te.name??"")&&z.paths(te.name??"").some(et=>$.tree.exact(et)),Ot=this.expect(A,te,be,Ee?.kind);if(xe)return this.refuseAmbiguous(
A,te,Ot);if(N(A,te,be)&&(H.push(te),this.absolutePaths==="stop"&&!Ot.isDecided)){const et=`The name ${te.name} is absolu\
te, or climbs out of the working directory.`,Vt={file:A.info.path,line:te.line};B(Ot,(0,r.gz)("absolute-path",{code:"abs\
olute-path",message:et,...Vt}))}};for(let te=0;te<I.length;te++)Q(I[te],j[te]),(!j[te]||te%4096===0)&&$.pacer.due&&await $.
pacer.rest();const[J]=H;!J||this.absolutePaths!=="warn"||$.findings.warn({code:"absolute-path",message:`${(0,m.U9)(H.length,
"name is","names are")} absolute or outside the working directory, such as ${(0,m.ml)(J.name??"",200)}.`,hint:"Set absol\
ute-paths to stop to refuse such names, or to silent to accept them.",file:A.info.path,line:J.line})}cannotExpect(A,I,$,C){
const z=this.targets.get($)??k($,C),j=this.uncheckable.get(z)??{file:A.info.path,entries:[]};return j.entries.push(I),this.
targets.set($,z),this.uncheckable.set(z,j),z}refuseAmbiguous(A,I,$){const C=`${I.name} is not there, and its base name a\
lone is ambiguous.`,z="Run from the folder that the list\u2019s names start in.",j={file:A.info.path,line:I.line};$.isDecided||
B($,(0,r.gz)("exists",{code:"missing",message:C,hint:z,...j}))}placeOfMissing(A,I){const{selection:$}=this,{tree:C}=this.
scope,z=I.name,[j=z]=A.paths(z);if(!$||$.covers(j))return j;const H=[z,...(0,Pe.Hz)(I)].flatMap(Q=>A.paths(Q)).flatMap(Q=>{
const J=C.find((0,t.yS)(Q))?.path??(0,t.yS)(Q),te=C.placeOf(Q);return[Q,(0,t.GG)(J,(0,t.bx)(Q)),Q.normalize(),Q.normalize(
"NFD"),te,C.source.rewriting?.likelyName(te)??te]});return[...new Set(H)].find(Q=>$.covers(Q))??j}}function ie(R,A,I){if(!I.
some(C=>C?.respelt))return;const $=new Map;I.forEach((C,z)=>{if(!C||C.respelt&&!R.source.rewriting)return;const j=C.respelt?
A[z]?.name??null:null;$.set(C.path,($.get(C.path)??new Set).add(j))}),I.forEach((C,z)=>{const j=C?.respelt?$.get(C.path):
void 0;j&&(j.has(null)||j.size>1)&&(I[z]=void 0)})}function N(R,A,I){const $=A.name;return h.win32.isAbsolute($)&&((0,h.
isAbsolute)($)||!I.endsWith($))?!0:(0,t._K)(I)&&(0,t.Gz)(R.folder,I)===void 0}function Z({entries:R,info:A},I){R.length>
c.BJ&&(0,c.sT)(new Set(R.map(({name:z})=>z)).size);const $=R.filter(({name:z})=>z!==null),C=R.find(({name:z})=>z===null);
if(C&&$.length>0){const z=R.length-$.length-1,j=`A digest without a name, among named entries${z>0?` (and ${z} more)`:""}\
.`;I.error({code:"malformed-line",message:j,file:A.path,line:C.line})}return $}async function Y(R,A,I,$){const C=new Te(
A,I,$),{targets:z}=C,j=[];for(const J of R){if(!A&&J.entries.at(-1)?.gleaned)throw new P.eb(`${J.info.path} is a manifes\
t of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fails as unlisted.`);const le=J.
info.origin==="inline"&&(0,ue.jA)(J.entries)?[]:Z(J,$.findings);le.length>0?await C.addNamed(J,le):j.push(J)}if(A){const J=R.
flatMap(({path:te,info:le})=>[te,le.signature?.file].filter(Ee=>Ee!==void 0));(0,v.ov)(A,{own:J,keep:te=>z.has(te)})}for(const J of j){
if(J.info.reading="no-names",J.info.origin==="inline"){if(!J.whole)return[];for(const[le,Ee]of(0,ue.UB)(J.entries,A))C.expectAt(
J,Ee,le);continue}const te=(0,ue.et)($.tree,J,A,R);if(te===void 0)J.info.notSelected=J.entries.length;else for(const le of J.
entries)C.expectAt(J,le,te)}re(C.uncheckable,$.findings);const H=[...z.values()],Q=`Not listed in ${(0,m.ml)(R.map(({info:J})=>J.
path).join(", "),200)}.`;for(const{path:J,kind:te}of A?.files.values()??[]){if(z.has(J))continue;const le=C.passedOver.get(
(0,t.bx)(J)),Ee=le?`The list has ${le}, which leads to another path. Check working-directory.`:void 0;H.push({...k(J,te),
unlisted:{message:Q,...Ee&&{hint:Ee}}})}return H}var q=e(1906),ne=e(7129),oe=e(6961),de=e(813),he=e(4985),we=e(415);function ye(R,A,I,$){
if(!I.filename)return;const{value:C,line:z}=I.filename,j=(0,t.bx)(A.path),H=j.replace(/\b[A-Z0-9]+\b/g,le=>le.toLowerCase());
return[C,C.trim()].some(le=>(0,t.p4)(le)===(0,t.p4)(j))||I.lowersCapitals&&C===H||R.source.rewriting?.storedName(C)===j?
{name:"filename",status:"passed",expected:C,actual:j}:(0,r.gz)("filename",{code:"mismatch",message:"The name differs fro\
m the recorded one.",expected:C,actual:j,hint:"The file was renamed, or this .meta belongs to another file.",file:$,line:z})}
function ge(R,A,I,{tree:$,keyring:C,findings:z}){const j=(0,we.By)(A.text,{file:I,firstLine:A.firstLine});if(!X(z,R,j.problems))
return;const H=C?j.signature:void 0;if(j.digests.length===0&&!H){const J=j.signature&&"Give public-key, so that its PGPS\
ignature can be checked.",te="The .meta file has no size, digest or signature that can be checked.";if(!j.size)throw new P.
HR({code:"no-validators",message:te,...J&&{hint:J}});z.warn({code:"size-only",message:"Only the size can be checked, not\
 the content.",file:I})}const Q=ye($,R,j,I);Q&&T(R,Q),j.size&&(R.size={...j.size,file:I});for(const J of j.digests)R.expected.
push({entry:J,algorithm:(0,y.pQ)(J,[]),file:I});H?R.signature={data:Buffer.from(H.value,"base64"),file:I}:j.signature&&T(
R,(0,r.hT)("signature",oe.mI))}function Me({ext:R,algorithm:A=["sha256"]}){return R?[R]:A.map(I=>`.${I}`)}function Le(R,A){
const{tree:I,findings:$}=R.search,C=Me(A),z=new Set;for(const H of new Set([...R.files.keys()].map(t.yS))){const Q=I.list(
H);for(const J of Q instanceof Map?Q.keys():[]){const te=C.find(xe=>J.endsWith(xe)&&J!==xe);if(!te)continue;const le=(0,t.
GG)(H,J),Ee=le.slice(0,-te.length),be=R.files.get(le);if(be?.named||I.exact(Ee)||I.exact(le)?.kind==="folder")continue;const $e=R.
decidingLine(Ee);($e?!$e.excludes:be)&&z.add(Ee),be&&R.files.delete(le)&&$.leftOutCompanion()}}(0,v.ov)(R);const j=[...R.
files.values()].map(({path:H,kind:Q})=>k(H,Q));for(const H of z)R.files.has(H)||j.push(k(H,void 0));return j}function De(R,A){
const I=(0,t.p4)((0,t.bx)(R.path)),$=A.filter(({name:H})=>H!==null),C=H=>(0,Pe.Hz)(H).some(Q=>[Q,(0,Pe.OD)(Q).at(-1)].some(
J=>(0,t.p4)(J??"")===I)),z=$.filter(C);if(z.length===$.length)return A;if(new Set($.map(({name:H})=>H)).size===1)return(R.
notes??=[]).push(`The sidecar names ${$[0]?.name}.`),A;const j=new Set(z);return A.filter(H=>H.name===null||j.has(H))}async function Se(R,A,I,{
algorithm:$},C){const{text:z,firstLine:j}=A,H=Ee=>Ee===(0,t.bx)(R.path),{entries:Q,problems:J}=await(0,ne.y)(z,{file:I,firstLine:j,
isFile:H});if(!X(C,R,J))return;if(Q.length===0)throw new P.HR({code:"nothing-checked",message:"The sidecar has no entrie\
s."});const te=De(R,Q);te.length===0&&(R.unlisted={message:`${I} has no entry for this file.`});const le=(0,b.y)($,I.slice(
R.path.length));for(const Ee of te)R.expected.push({entry:Ee,algorithm:(0,y.pQ)(Ee,le),file:I})}function _e(R,{signer:A,
identity:I,comment:$}){R.signer=A,R.identity=I,$&&(R.notes??=[]).push(`Trusted comment: ${$}`),T(R,(0,r.bF)("signature"))}
async function Fe(R,A,I,$){const{tree:C,findings:z}=$,j=C.exact(R.path+A);if(!j){if(!(0,q.AZ)(A)){if($.keyring?.isRequired===
!1&&I.ext===void 0)return;const $e=(0,v.ED)(R.path,I.ext),xe=$e&&C.exact($e)&&"This is itself a companion. Quote a glob,\
 so that sumgate expands it and not the shell.";R.unlisted??={message:`No sidecar ${(0,t.bx)(R.path)}${A}.`,...xe&&{hint:xe}};
return}throw new P.HR({code:"unsigned",message:`No signature ${(0,t.bx)(R.path)}${A}.`})}const H=j.path;if(j.kind!=="fil\
e")throw new P.HR((0,de.B)(j.kind));if((0,q.AZ)(A)){R.signature={data:await(0,oe.L6)({tree:C,path:H}),file:H};return}const Q=await C.
source.read(H,c.Ah);if($.keyring?.isBundle(Q)){R.signature={data:Q,file:H};return}const J=(0,oe.Oc)(C,H,$.keyring),te=(0,he.
a)(Q,J,$),{keyring:le}=te,Ee=await(0,oe.EJ)(Q,H,J,le,c.Ah);if(!X(z,R,Ee.problems)||(A.endsWith(".meta")?ge(R,Ee,H,te):await Se(
R,Ee,H,I,z),R.isDecided||R.signature))return;const{signature:be}=Ee;if(le&&!be)throw new P.HR((0,oe.ad)((0,t.bx)(H),le));
R.checks?.some(({name:$e})=>$e==="signature")||(be?.status==="passed"?_e(R,be):be&&T(R,(0,r.hT)("signature",oe.mI)))}async function rt(R,A,I){
if(R.kind==="file")for(const $ of Me(A))try{await Fe(R,$,A,I)}catch(C){const z=(0,P.hD)(C),j=z.code==="unsigned"||z.code===
"bad-signature",H=I.tree.exact(R.path+$)&&{file:R.path+$};B(R,(0,r.gz)(j?"signature":"sidecar",{...H,...z}))}}async function Ze(R,A,I,$){
return{targets:await Y(R,A,I,$),isCheckable:C=>C.kind==="file"&&F(C),*listedOwners(){for(const{entries:C}of R)for(const{
digest:z,name:j}of C)j!==null&&(yield[z,j])},hasNameless:R.some(({info:C})=>C.reading==="no-names")}}function at(R,A,I){
const{tree:$,pacer:C}=I,z=Me(A);return{targets:Le(R,A),isCheckable:({path:j,kind:H})=>H==="file"&&z.some(Q=>$.exact(j+Q)),
async complete(j){await(0,d.X)(j,$.source.width,C,H=>rt(H,A,I))},listedOwners:()=>[],hasNameless:!0}}var lt=e(6802),Ye=e(
6981),Ve=e(3197),ze=e(5176),Je=e(4106),ft=e(93);const dt="PowerShell cut this name short to fit its table. Use Format-Li\
st or Export-Csv.",ct=[];function*ut(R){for(const{path:A,expected:I}of R)for(const{entry:$}of I)yield[$.digest,A]}class ht{run;expectations;trusting;hints;listed;constructor(A,I,$){
this.run=A,this.expectations=I,this.trusting=$,this.hints=new ft.R(A.tree.source),this.hints.know(()=>I.listedOwners())}async rows(A){
const{run:I,expectations:$}=this,{attester:C}=this.trusting;await $.complete?.(A),$.hasNameless&&this.hints.know(()=>ut(
A));const z=[],j=[];for(const be of A)be.isDecided||this.screen(be),be.isDecided||(be.signature?z:j).push(be);const{width:H}=I.
tree.source,Q=await(0,d.X)(z,H,I.pacer,be=>this.readSigned(be)),J=await(0,Je.y)(I,j.map(be=>this.jobOf(be))),te=[];let le=0,
Ee=0;for(const be of A){const $e=be.isDecided?void 0:be.signature?Q[le++]:J[Ee++],xe=this.rowOf(be,$e);xe.status==="fail\
ed"&&$e&&(0,Ve.a)($e)&&(await this.hints.explain(xe,be.expected,$e),I.pacer.due&&await I.pacer.rest()),te.push(C&&be.kind===
"file"?await C.complete(xe):xe)}return te}isListed(A){const{expectations:I}=this;return this.listed??=new Set(I.targets.
flatMap($=>I.isCheckable($)?$.path:[])),this.listed.has(A)}jobOf({path:A,expected:I}){if(I.length===0)return{path:A,algorithms:[
"sha256"]};const $=(0,ze.w2)(I);return{path:A,algorithms:this.trusting.attester?(0,D.Kb)($,"sha256"):$}}screen(A){const{
kind:I,expected:$}=A,{algorithm:C,onUnlisted:z}=this.run.settings,j=(0,ze.Nk)($);if(j.length>0)return B(A,...j);if(I===void 0)
return this.screenMissing(A);if(I!=="file")return B(A,(0,r.gz)("readable",(0,de.B)(I)));if(F(A)){const le=C?(0,ze.$L)($,
C):[];le.length>0&&B(A,...le);return}const H=this.trusting.attester!==void 0;if(!A.unlisted)return H?void 0:B(A);const Q=(0,n.
ey)(A.path)&&"A run that was killed left this behind. Delete it.",J={code:"unlisted",...A.unlisted,...Q&&{hint:Q}},te=this.
byPolicy(z,"listed",J,A);H?T(A,te):B(A,te)}screenMissing(A){const{tree:I,settings:$}=this.run,[C]=A.expected,z=I.find(A.
path),j=z?.caseDiffers?z.path:void 0,H=j?`${j} differs only in letter case.`:C?.entry.cutShort&&dt,Q=C&&{file:C.file,line:C.
entry.line},J={...s.lV,...H&&{hint:H},...Q},te=j!==void 0&&!this.isListed(j);if((!te||$.onMissing==="fail")&&B(A,this.byPolicy(
$.onMissing,"exists",J,A)),!te)return;const le=`Its real name is ${j}. Correct the name, or set case-match: false.`,Ee={
expected:A.path,actual:j};B(A,(0,r.gz)("case-match",{...J,code:"case-mismatch",message:le,...Ee}))}byPolicy(A,I,$,{path:C}){
return A==="fail"?(0,r.gz)(I,$):(A==="warn"&&this.run.findings.warn({code:$.code,message:`${$.message} Skipped.`,file:C}),
(0,r.hT)(I,$))}async readSigned(A){const{run:I}=this,{keyring:$}=this.trusting,{signature:C}=A;if(!$||!C)throw new Error(
"A signature cannot be checked without a key.");const z=this.jobOf(A),j=new Je.W(I,z);try{const H=await $.verify(C.data,
j),{file:Q}=C;for(const J of H.warnings??[])I.findings.warn({...J,file:Q});_e(A,H)}catch(H){const Q=(0,P.hD)(H);if(Q.code!==
"bad-signature")return Q;T(A,(0,r.gz)("signature",{...Q,file:C.file}))}return j.content&&I.meter.files++,j.content??(await(0,Je.
y)(I,[z]))[0]}rowOf(A,I){const{path:$,size:C,notes:z,signer:j,identity:H}=A;let Q=A.checks??ct,J;if(I&&(0,Ve.a)(I)){let te=(0,ze.
TH)(A.expected,I);C&&(te=[(0,ze.HP)(C.value,I.size,{file:C.file,line:C.line}),...te]),Q=Q.length===0?te:Qe(Q,te);const le=this.
run.tree.source.checkRecord?.($,I);le&&(Q=[...Q,le]),J=(0,r.OB)($,Q,I)}else if(I)J=(0,r.OB)($,[...Q,(0,r.gz)("readable",
I)]);else{if(!A.isDecided)throw new Error(`${$} was not read.`);J=(0,r.OB)($,[...Q]),J.status==="passed"&&(J.status="ski\
pped")}return z&&(J.notes=z),j&&(J.signer=j),H&&(J.identity=H),J}}function Qe(R,A){const I=R.filter(({name:C})=>C==="fil\
ename"),$=R.filter(({name:C})=>C!=="filename"&&C!=="digest");return[...I,...A,...$]}var mt=e(7598);function gt(R,A){return(0,mt.
hash)("sha256",(0,t.p4)(R),"buffer").readUInt32BE(0)%A+1}function pt({settings:{shard:R,attestation:A},report:I},$,C){const z=$.
targets;if(!R)return{targets:z,emptyShare:!1};(0,c.sT)(z.length);const j=z.filter(J=>gt(C(J),R.count)===R.index);I.shard=
{...R,filesInAllShards:z.length};const H=J=>J.some(te=>A?te.kind==="file":$.isCheckable(te)),Q=j.length===0?z.length>0:!H(
j)&&H(z);return{targets:j,emptyShare:Q}}async function Et(R){const{publicKey:A,signer:I,attestation:$}=R.settings;return!A&&
!I&&!$?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(R)}async function qe(R,{keyring:A}){const{files:I,release:$}=R.
settings,C=I??($===void 0?void 0:["**"]);return C&&(0,Ye.AL)(R,C,{},A?.companions)}function yt({settings:R,tree:A},I){const{
shard:$,failFast:C,absolutePaths:z,algorithm:j,checksumsFile:H}=R;if($||C||z==="stop")return;const Q=[];for(const{path:te,
kind:le}of I.files.values())le==="file"&&Q.push(te);const[J="sha256"]=(0,b.y)(j,H?.[0]);A.source.startEarly?.(Q,J)}async function bt(R,A,I){
const{settings:$,findings:C,tree:z}=R,j=$.checksums!==void 0||$.checksumsFile!==void 0;I&&j&&yt(R,I);const H=j?await(0,Ye.
qZ)(R,A):[];if(H){for(const Q of I?.unmatched()??[])C.raise($.onMissing,(0,v.lX)(z,Q));return I&&!j?at(I,$,A):Ze(H,I,$.absolutePaths,
A)}}async function U(R,A){const I=(0,Ye.Od)(R,A.keyring),$=await qe(R,I),C=await bt(R,I,$);if(!C)return;const z=({path:J})=>$?.
shown(J)??J,{targets:j,emptyShare:H}=pt(R,C,z),Q=new ht(R,C,A);return await(0,lt.g)(R,j,{shown:z},J=>Q.rows(J)),{emptyShare:H}}
async function x(R){const A=await Et(R);try{return await U(R,A)}finally{A.attester?.close()}}const W={verify:()=>Promise.
resolve(x),generate:async()=>(await e.e(89).then(e.bind(e,1509))).generate,metadata:async()=>(await e.e(89).then(e.bind(
e,6098))).metadata,check:async()=>(await e.e(741).then(e.bind(e,7943))).check,add:async()=>(await e.e(962).then(e.bind(e,
1873))).add,link:async()=>(await e.e(962).then(e.bind(e,4052))).link};var G=e(1349);const K=[["release",async(R,{settings:A,
root:I,report:$,disk:C,meter:z,pacer:j})=>{const H=await Promise.all([e.e(701),e.e(975),e.e(666)]).then(e.bind(e,5624)),
Q=await H.openRelease(R,A,z,j);return $.release=Q.info,{tree:new M.P(Q,I,!A.caseMatch),upload:J=>H.uploadFiles(Q,J,C,z)}}]];
async function ae(R){for(const[A,I]of K){const $=R.settings[A];if($!==void 0)return{...R,...await I($,R)}}return R}const ee=100;
function pe(R){const A=(0,h.resolve)(R.workingDirectory??".");let I="it is not a folder";try{if((0,o.statSync)(A).isDirectory())
return A}catch($){I=(0,s.rl)($)}throw new P.eb(`working-directory ${A} cannot be used: ${I}.`)}function ve(R,A,I){const $=pe(
R),C=(0,r._O)(R.mode,$),[z,j]=[new a,new d._(A)],H=new l.m($,z,j,I.expandGlob),Q=new M.P(H,$,R.mode==="verify"&&!R.caseMatch),
J=new g(C,({code:le})=>R.failOnWarning||I.strict===!0&&le==="ignored-line"),te=new n.JB(A,le=>J.warn(le));return{settings:R,
host:I,root:$,signal:A,report:C,findings:J,meter:z,pacer:j,writer:te,disk:H,tree:Q,localTree:Q}}async function Oe(R,A,I){
const{signal:$,onProgress:C,...z}=R,j=(0,E.$i)(z);$?.throwIfAborted();const H=new AbortController,Q=ve(j,H.signal,A),J=()=>H.
abort($?.reason),te=()=>{try{C?.(Q.meter.snapshot())}catch(Ee){H.abort(Ee)}};$?.addEventListener("abort",J);const le=C&&
setInterval(te,ee);try{const Ee=await I(Q);return te(),H.signal.throwIfAborted(),Ee}finally{clearInterval(le),$?.removeEventListener(
"abort",J),await Q.disk.close(),H.abort()}}async function Re(R,A){try{return await A()}catch(I){if(R.signal.throwIfAborted(),
I instanceof P.eb)throw I;const $=`Unexpected error: ${(0,P.gJ)(I)}`;R.findings.error(I instanceof P.HR?I.finding:{code:"\
internal",message:$});return}}function He(R,A){const{report:I,findings:$,settings:C}=R;if($.fatalWarnings>0){const H=C.failOnWarning?
"fail-on-warning":"--strict",Q=`${(0,m.U9)($.fatalWarnings,"warning fails","warnings fail")} the run, because ${H} is se\
t.`;$.error({code:"fail-on-warning",message:Q})}const{passed:z,skipped:j}=I.counts;if(!(0,u.W)(R)&&z===0&&!A){const H=j>
0?`${(0,m.U9)(j,"file was","files were")} skipped`:"no file is left";$.error({code:"nothing-checked",message:`Nothing wa\
s checked: ${H}.`})}(0,t.$y)(I.files),I.ok=!(0,u.W)(R)}function Ie(R,A={}){return Oe(R,A,async I=>{const{settings:$,report:C}=I;
(0,G.rs)(I);for(const H of(0,w.Xo)(R,$.mode))I.findings.warn(H);const z=await Re(I,async()=>{if((0,u.W)(I))return;const H=await ae(
I);return(await W[$.mode]())(H)});I.disk.close(),He(I,z?.emptyShare??!1);const j=await Re(I,()=>(0,G.aS)(I));return C.ok=
!(0,u.W)(I),{report:C,reportPath:j}})}async function Zt(R,A){return(await Ie(R,A)).report}}),1120:((i,p,e)=>{e.d(p,{X:()=>M,
y:()=>E});var o=e(2761),h=e(4296),d=e(7099),P=e(7129),f=e(6961),g=e(2806),m=e(4985),a=e(6789),r=e(3197),n=e(9173),t=e(813);
async function s(b,O,{tree:c,findings:_}){const y=c.exact(c.placeOf(b));if(!y)return;const[v]=y.kind==="file"?await c.source.
hash([{path:y.path,algorithms:["sha256"]}]):[(0,t.B)(y.kind)];if(v&&!(0,r.a)(v))return _.error({...v,file:y.path});v?.digests.
sha256!==(0,a.o)("sha256",O)&&_.error({code:"mismatch",message:`The release's ${y.path} differs from the one in the work\
ing directory.`,hint:"Upload the list that the build wrote.",file:b})}async function u(b,O,{tree:c,keyring:_,findings:y}){
const v=c.exact(c.placeOf(b));if(!(!v||!_))try{await(0,n.E)(_,await(0,f.L6)({tree:c,path:v.path}),O)}catch(D){const S=(0,h.
hD)(D);y.error({...S,message:`The release's ${v.path}: ${S.message}`})}}const w=128;function E(b=[],O){const c=O===void 0?
void 0:(0,o.UF)((0,d.bx)(O));return c?b.length===0||b.includes(c)?[c,...b]:[...b,c]:b}async function l(b,O,c){const{tree:_,
localTree:y,findings:v,pacer:D}=c,{shown:S,origin:L,path:k}=b,T=await b.read();O.files||_.source.prepareFor?.(T.length/w);
const B=(0,g.sl)(b,O.signature,c),F=(0,m.a)(T,B,c),{keyring:X}=F,re=await(0,f.EJ)(T,S,B,X),{text:ce,firstLine:me,signature:ue}=re;
if(X&&!ue)throw new h.HR((0,f.ad)("this list",X));ue?.status==="skipped"&&v.warn({...f.mI,file:S});const Pe=L==="inline",
Te=k===void 0?".":(0,d.yS)(_.placeOf(k)),ie=q=>[Te,"."].some(ne=>_.exact(_.pathOf(q,ne))?.kind==="file"),{entries:N,problems:Z}=await(0,P.
y)(ce,{file:S,firstLine:me,positional:Pe,isFile:ie},D);for(const q of[...re.problems,...Z])v.add(q);const Y=Z.every(q=>q.
severity==="warning");return N.length===0&&Y&&v.error({code:"nothing-checked",message:"The list has no entries.",file:S}),
_!==y&&(L==="working-directory"&&await s(S,T,c),ue?.file&&ue.origin==="working-directory"&&await u(ue.file,T,F)),{info:{
path:S,origin:L,entries:N.length,notSelected:0,...ue&&{signature:ue}},path:k===void 0?void 0:_.placeOf(k),folder:Te,entries:N,
preferred:E(O.algorithm,k),whole:Y}}async function M(b,O){const{findings:c}=O,_=await(0,g.l7)(b,O);let y=!c.hasError;if(b.
signature&&_.filter(({origin:D})=>D!=="inline").length>1)throw new h.eb("signature belongs to one checksum file, but che\
cksums-file gives several.");const v=[];for(const D of _)try{v.push(await l(D,b,O))}catch(S){c.error({file:D.shown,...(0,h.
hD)(S)}),y=!1}return{lists:v,usable:y&&v.every(({entries:D})=>D.length>0)}}}),2806:((i,p,e)=>{e.d(p,{l7:()=>s,qA:()=>r,sl:()=>w});
var o=e(4296),h=e(6419),d=e(1906),P=e(6156),f=e(8751),g=e(6961),m=e(813),a=e(9248);const r="(checksums)",n="(standard in\
put)";async function t(E,l,{pacer:M,findings:b,keyring:O}){const c=await(0,f.L)(l,{tree:E,pacer:M,findings:b},{input:"ch\
ecksums-file"}),_=E.source.name,y=D=>(O?.suffixes??d.tX).some(S=>D.endsWith(S)&&c.files.has(D.slice(0,-S.length))),v=new Map;
for(const D of c.reached.keys()){const S=c.filesOf(D).sort().flatMap(L=>{const{kind:k,named:T}=c.files.get(L)??{};if(!k||
!T&&y(L))return[];const B=async()=>{if(k!=="file")throw new o.HR((0,m.B)(k));return E.source.read(L,h.$v)};return[{shown:c.
shown(L),origin:_,path:L,read:B}]});v.set(D.line,S)}return v}async function s(E,l){const{localTree:M,tree:b,findings:O}=l,
c=new Map,{checksums:_,checksumsFile:y=[],stdin:v}=E;_!==void 0&&c.set(r,u(_));const D=y.filter(L=>!v||L!=="-");if(v&&D.
length<y.length){const L=()=>(0,P.Fo)(v,h.$v);c.set(n,{shown:n,origin:"stdin",read:L})}if(D.length===0)return[...c.values()];
const S=b===M?void 0:await t(b,D,l);for(const[L,k]of await t(M,D,l)){const T=k.length>0?k:S?.get(L)??[];for(const F of T)
c.set(F.shown,F);if(T.length>0)continue;const B=M.find(M.pathOf(L));O.error({code:/[*?]/.test(L)||B?.kind==="folder"?"no\
-match":"missing",message:`No checksum file ${L} ${M.source.where}${S?` or ${b.source.where}`:""}.`,...B?.caseDiffers&&{
hint:`${B.path} differs only in letter case.`}})}return[...c.values()]}function u(E){return{shown:r,origin:"inline",read:async()=>{
if(E.length>h.$v.bytes)throw(0,h.g$)(h.$v);return Buffer.from(E.endsWith(`
`)?E:`${E}
`)}}}function w({origin:E,path:l},M,{localTree:b,tree:O,keyring:c}){if(E==="inline")return[];if(M!==void 0){const y=b.pathOf(
M),v=[b,O].find(D=>D.exact(y));if(v)return[{tree:v,path:v.exact(y)?.path??y,demanded:!0}];throw new o.HR({code:"unsigned",
message:`Its signature ${y} does not exist.`})}if(l===void 0)return[];const _=(0,g.Oc)(b,l,c);return _.length>0||O===b?_:
(0,g.Oc)(O,O.placeOf(l),c)}}),4985:((i,p,e)=>{e.d(p,{a:()=>h});var o=e(1906);function h(d,P,f){return!f.keyring||f.keyring.
isRequired||P.some(({path:m})=>(0,o.aR)(m))||f.keyring.isBundle(d)?f:{...f,keyring:void 0}}}),1287:((i,p,e)=>{e.d(p,{UB:()=>m,
et:()=>r,jA:()=>g});var o=e(4296),h=e(4379),d=e(7099),P=e(8194),f=e(9248);function g(n){const t=n.find(({name:s})=>s===null);
if(t&&n.some(({name:s})=>s!==null))throw new o.eb(`checksums mixes named and unnamed digests: line ${t.line} has no name\
. Use one or the other.`);return t!==void 0}function m(n,t){const s=[...t?.reached.keys()??[]],u=new Map;for(const E of n)
u.set(E.line,[...u.get(E.line)??[],E]);if(!t||s.length!==u.size)throw new o.eb(`checksums has ${(0,h.U9)(u.size,"unnamed\
 digest")}, but files has ${(0,h.U9)(s.length,"line")}. Give one digest for each line, or - to skip one.`);const w=[...u.
values()];return s.flatMap((E,l)=>{const[M,...b]=t.filesOf(E),O=t.reached.get(E)?.length===0;if(b.length>0||M===void 0&&
!O){const c=(0,h.U9)(M===void 0?0:b.length+1,"file");throw new o.eb(`With unnamed checksums, each line of files must giv\
e one file, but ${E.line} gives ${c}.`)}return M===void 0?[]:(w[l]??[]).map(c=>[M,c])})}function a(n){const t=n?.replace(
/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");return t===n?void 0:t}function r(n,t,s,u){const w=a(
t.path),E=w&&(n.exact(w)?.path??w);if(E&&(!s||s.covers(E)))return E;const[l,...M]=s?.files.keys()??[],b=l!==void 0&&u.some(
({path:c})=>a(c)===l);if(!(u.length>1&&E&&(b||n.exact(E)))){if(l!==void 0&&M.length===0)return l;if(s?.files.size!==0)throw new o.
eb(`${(0,d.bx)(t.info.path)} has a digest but no name. Let files select the one file that it is for.`)}}}),1636:((i,p,e)=>{
e.d(p,{Hz:()=>m,OD:()=>r,jN:()=>u});var o=e(7099),h=e(8194),d=e(9248);const P=16,f=8,g={"%0A":`
`,"%0D":"\r","%25":"%"};function m(w){const E=w.spellings??[w.name],l=E.flatMap(M=>[M.replace(/%(?:0A|0D|25)/gi,b=>g[b.toUpperCase()]??
b),M.replaceAll("\\","/")]);return[...new Set([...E,...l])]}function a(w,E,l,M){const b=l.spellings?.[0]??l.name;if(E.isAmbiguous?.(
l.name))return;const O=E.paths(b)[0]??".",c=M?.files.get(O);if(c?.kind)return c;const _=w.find(O,!0);if(_?.path===O)return _;
let y;const v=m(l).flatMap(D=>w.source.rewriting?.spellings(D)??D);for(const D of v)for(const S of E.paths(D)){const L=w.
find(S,!0);if(!L)continue;const k=(D===b||D===l.name)&&(0,o.p4)(L.path)===(0,o.p4)(S);if(!L.caseDiffers)return k?L:{...L,
respelt:!0};y??={...L,respelt:!0}}return y}function r(w){return w.split(/[\\/]/).filter(E=>E!==""&&E!==".")}function n(w){
let E=r(w[0]?.name??"").slice(0,-1);for(const{name:l}of w){const M=r(l??"").slice(0,-1),b=E.findIndex((O,c)=>O!==M[c]);if(b>=
0&&(E=E.slice(0,b)),E.length===0)break}return E.length}function t(w){const E=new Map;for(const l of w){const M=(0,o.p4)(
(0,o.bx)(l));E.set(M,(E.get(M)??new Set).add(l))}return E}function*s(w,E,l,M){const b=[...M?.files.values()??[]].filter(
({kind:T})=>T),c=[...new Set([...(M?.patterns??[]).flatMap(T=>T.excludes?[]:M?.files.get(T.root)?.named?(0,o.yS)(T.root):
T.root),...b.map(({path:T})=>(0,o.yS)(T))])].slice(0,f),_=n(l);for(let T=_;T>Math.max(0,_-P);T--)for(const B of new Set(
[E.folder,".",...c]))yield{reading:"without-shared-folders",paths:X=>[(0,o.jM)(w,B,r(X).slice(T).join("/"))]};const y=T=>r(
T).at(-1)??T,v=t(l.map(({name:T})=>r(T??"").join("/"))),D=T=>(v.get((0,o.p4)(y(T)))?.size??0)>1;for(const T of new Set([
E.folder,"."]))yield{reading:"base-name",paths:F=>[(0,o.jM)(w,T,y(F))],isAmbiguous:D};if(!M)return;const S=t(b.map(({path:T})=>T)),
L=new Set(c);for(const[T,[B]]of M.reached)M.files.get(T.root)?.named||L.add(T.root).add(B?(0,o.yS)(B):T.root);const k=T=>[
...S.get((0,o.p4)(y(T)))??[]];yield{reading:"base-name",paths:T=>[...k(T).slice(0,1),...[...L].map(B=>(0,o.GG)(B,y(T)))],
isAmbiguous:T=>D(T)||(S.get((0,o.p4)(y(T)))?.size??0)>1}}async function u(w,E,l,{tree:M,pacer:b}){const{root:O}=M,c=async F=>{
const X=[];for(const re of E)X.push(a(M,F,re,l)),X.length%4096===0&&b.due&&await b.rest();return{reader:F,found:X}},_=F=>F!==
void 0&&F.kind!=="folder"&&F.path!==w.path,y=({found:F},X)=>{const re=new Map;for(const{path:ce,caseDiffers:me}of F.filter(
_)){const ue=X&&l?.files.has(ce);re.set(ce,(me?.5:1)*(ue?1.001:1))}return[...re.values()].reduce((ce,me)=>ce+me,0)},v=(F,X)=>{
const re=F.map(X);return F[re.indexOf(Math.max(...re))]},D=[];for(const F of new Set([w.folder,"."])){const X=w.path!==void 0&&
D.length===0?"checksum-folder":"working-directory",re=await c({reading:X,paths:ce=>[(0,o.jM)(O,F,ce)]});if(re.found.every(
ce=>_(ce)&&!ce.caseDiffers))return re;D.push(re)}let S=v(D,F=>y(F,!1));if(S.found.some(_)&&M.source.hasFolders)return S;
let L=y(S,!0);for(const F of s(O,w,E,l)){const X=await c(F),re=y(X,!0);re>L&&([S,L]=[X,re])}if(L>0||!l)return S;const k=({
reader:F})=>E.filter(({name:X})=>F.paths(X??"").some(re=>l.covers(re))).length,T=v(D,k);if(k(T)>0)return T;const B=[...s(
O,w,E,l)].map(F=>({reader:F,found:[]}));return v([T,...B],k)}}),6703:((i,p,e)=>{e.d(p,{$w:()=>n,VN:()=>f,WZ:()=>m,YN:()=>s,
_h:()=>w,ho:()=>r,m3:()=>g,nf:()=>a,rm:()=>t,y1:()=>u});var o=e(3024),h=e.n(o),d=e(7975),P=e.n(d);const f=(0,d.promisify)(
h().close),g=(0,d.promisify)(h().copyFile),m=(0,d.promisify)(h().fsync),a=(0,d.promisify)(h().link),r=(0,d.promisify)(h().
open),n=(0,d.promisify)(h().rename),t=(0,d.promisify)(h().rm),s=(0,d.promisify)(h().symlink),u=(0,d.promisify)(h().unlink),
w=(0,d.promisify)(h().writeFile)}),3080:((i,p,e)=>{e.d(p,{JB:()=>O,rr:()=>u,ey:()=>l});var o=e(7598),h=e(3024),d=e(6760),
P=e(4296),f=e(6703),g=e(2814),m=e(866),a=e(6544);const r=511,n=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];
function t(_,y,v){let D;try{typeof _=="number"?(0,h.fchmodSync)(_,y):(0,h.chmodSync)(_,y)}catch(L){if(!n.includes((0,P.CA)(
L)??""))throw L;D=(0,a.rl)(L)}if(m.H8)return;const S=(typeof _=="number"?(0,h.fstatSync)(_):(0,h.statSync)(_)).mode&4095;
if(((S^y)&(D?r|y:r))!==0)return{code:"mode-not-set",message:`${v} has mode ${S.toString(8)}, not ${y.toString(8)}: ${D??
"the file system ignores modes"}.`,hint:"On such a mount, the mount\u2019s own options decide who may read and write."}}
const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,u=64,w=["EPERM","EACCES","EBUSY"],E=[10,20,50,100,200,
400,400,800];function l(_){return _.endsWith(".tmp")&&s.test(_)}function M(_){try{return process.kill(_,0)}catch(y){return(0,P.
CA)(y)!=="ESRCH"}}function b(){let _=0;try{_=(0,h.statSync)("/proc/self/ns/pid").ino}catch{}const y=process.getBuiltinModule(
"node:os").hostname();return(0,o.hash)("sha256",`${y} ${_}`,"hex").slice(0,8)}class O{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(y,v){
this.signal=y,this.warn=v}temporaryBeside(y){const v=(0,d.dirname)(y);this.space??=b(),this.sweep(v),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const D=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,d.join)(v,`.sumga\
te-${this.space}-${process.pid}-${D}.tmp`)}async rename(y,v){for(let D=0;;D++)try{return await f.$w(y,v)}catch(S){if(!w.
includes((0,P.CA)(S)??""))throw S;if(D>=(this.isPatient?E.length:3))throw this.isPatient=!1,S;await new Promise(L=>setTimeout(
L,E[D]))}}setMode(y,v,D){const S=t(y,v,D);!S||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(S))}async withTemporary(y,v){
const D=this.temporaryBeside(y);try{await v(D)}catch(S){throw await f.y1(D).catch(()=>{}),S}}async fill(y,v,D,S){const L=(0,h.
openSync)(y,"wx",D);let k;try{for await(const T of typeof v=="string"?[v]:v)await k,this.signal?.throwIfAborted(),k=f._h(
L,T),k.catch(()=>{});await k,D!==void 0&&S!==void 0&&this.setMode(L,D,S),await f.WZ(L)}finally{await k?.catch(()=>{}),(0,h.
closeSync)(L)}}async write(y){const[v,...D]=y;if(!v)return this.signal?.throwIfAborted();try{const S=c(v.path,v.shown);this.
swept.has((0,d.dirname)(v.path))||(0,g.w)((0,d.dirname)(v.path)),await this.withTemporary(v.path,async L=>{await this.fill(
L,v.data,S,v.shown),await this.write(D),await this.rename(L,v.path)})}catch(S){throw this.signal?.throwIfAborted(),(0,a.
EU)(`write ${v.shown}`,S)}}sweep(y){if(!this.swept.has(y)){this.swept.add(y);try{for(const v of(0,h.readdirSync)(y)){const[
,D,S]=s.exec(v)??[];D===this.space&&!M(Number(S))&&(0,h.rmSync)((0,d.join)(y,v))}}catch{}}}}function c(_,y){try{const D=(0,h.
statSync)(_,{throwIfNoEntry:!1});if(!D)return;if(D.isFile())return D.mode&r}catch(D){if((0,a.Md)(D))return;throw D}const v=`\
Cannot write ${y}: a folder or a special file has that name.`;throw new P.HR({code:"unwritable",message:v})}}),3286:((i,p,e)=>{
e.d(p,{H:()=>m});var o=e(3024),h=e.n(o),d=e(662),P=e(276);const f=256,g=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function m(a){if((0,P.Nn)(a).end!=="file")return!1;try{const{fd:r,stats:n}=(0,d.Tq)(a);try{const t=Buffer.alloc(f),s=t.toString(
"latin1",0,(0,o.readSync)(r,t));return g.test(n.size>f?`${s}\u2026`:s)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),2814:((i,p,e)=>{
e.d(p,{b:()=>r,w:()=>a});var o=e(3024),h=e.n(o),d=e(6760),P=e.n(d),f=e(4296),g=e(6703),m=e(866);function a(n,t){const s=[];
for(let u=n;!(0,o.existsSync)(u)&&u!==(0,d.dirname)(u);u=(0,d.dirname)(u))s.unshift(u);for(const u of s){try{(0,o.mkdirSync)(
u)}catch(w){if((0,f.CA)(w)==="EEXIST"&&(0,o.statSync)(u).isDirectory())continue;throw w}t?.(u)}}async function r(n){const t=await g.
ho(n,m.H8?"r+":"r");try{await g.WZ(t)}finally{await g.VN(t)}}}),662:((i,p,e)=>{e.d(p,{Tq:()=>f,gZ:()=>m,jr:()=>g,zO:()=>r});
var o=e(3024),h=e.n(o),d=e(4296);const P=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function f(n){const t=(0,o.openSync)(
n,P);try{const s=(0,o.fstatSync)(t);if(s.isFile())return{fd:t,stats:s};throw new d.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(s){throw(0,o.closeSync)(t),s}}function g({fd:n,stats:t},s){const u=(0,o.fstatSync)(n);if(!(s===t.
size&&u.size===t.size&&u.mtimeMs===t.mtimeMs&&(u.ctimeMs===t.ctimeMs||u.nlink!==t.nlink&&u.nlink>0)))throw new d.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*m(n,t){let s=0;for(;s<=n.stats.size;){const u=(0,o.readSync)(n.fd,t,0,t.length,s);if(u===
0)break;s+=u,yield t.subarray(0,u)}g(n,s)}function a(n,t,s){return new Promise((u,w)=>{(0,o.read)(n,t,0,t.length,s,(E,l)=>E?
w(E):u(t.subarray(0,l)))})}async function*r(n,t,s){const u=f(n);let w=0,E=a(u.fd,t(u.stats.size),0);try{for(;;){const l=await E;
if(s.throwIfAborted(),w+=l.length,l.length===0||w>u.stats.size)break;E=a(u.fd,t(u.stats.size-w),w),E.catch(()=>{}),yield l}
g(u,w)}finally{await E.catch(()=>{}),(0,o.closeSync)(u.fd)}}}),276:((i,p,e)=>{e.d(p,{DQ:()=>a,L4:()=>g,Ms:()=>f,Nn:()=>m});
var o=e(3024),h=e.n(o),d=e(4296),P=e(6544);const f="No such path.";function g(r,n=!1){return{isLink:n,end:r.isFile()?"fi\
le":r.isDirectory()?"dir":"other"}}function m(r){let n=!1;try{const t=(0,o.lstatSync)(r);return n=t.isSymbolicLink(),g(n?
(0,o.statSync)(r):t,n)}catch(t){return(0,P.Md)(t)||(0,d.CA)(t)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unknown",
cause:(0,P.rl)(t)}}}function a(r,n,t=!1){const{isLink:s,end:u}=n;if(u==="unknown")return`Cannot be examined: ${n.cause}.`;
if(r==="not-path")return u==="nothing"?"":"Path exists.";if(u==="nothing")return r==="link"&&s?t?"":"Bad link.":f;switch(r){case"\
path":return"";case"file":return u==="file"?"":"Not a file.";case"not-file":return u==="file"?"Is a file.":"";case"dir":
return u==="dir"?"":"Not a directory.";case"not-dir":return u==="dir"?"Is a directory.":"";case"link":return s?"":"Not a\
 link.";case"not-link":return s?"Is a link.":""}}}),7099:((i,p,e)=>{e.d(p,{$y:()=>k,EZ:()=>w,FC:()=>S,GG:()=>b,Gz:()=>y,
H8:()=>f.H8,Iw:()=>n,MT:()=>D,W_:()=>E,_K:()=>_,bx:()=>c,fN:()=>m,jM:()=>t,oi:()=>u,p4:()=>M,sq:()=>f.sq,v9:()=>v,yS:()=>O});
var o=e(3024),h=e.n(o),d=e(6760),P=e.n(d),f=e(866),g=e(9112);const m=4096,a=32,r=f.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:/^$|^[./]|\/[./]|\/$/;
function n(T,B,F){if(!r.test(F)&&!B.endsWith(".."))return b(B,F);if(f.H8)return s(T,(0,f.Ll)(T,(0,f.Nw)(B),F))||".";const re=/(?:^|\/)\.\.(?:\/|$)/.
test(F)&&F.length<=m?l(T,(0,d.resolve)(T,B),F):(0,d.resolve)(T,B,F);return(0,f.Tq)(T,re)||"."}function t(T,B,F){return n(
T,B,(0,f.Nw)(F))}function s(T,B){const F=(0,f.Tq)(T,B);if(B.length>m||!(_(F)||F.includes("~")))return F;const[X,re]=[(0,g.
nB)((0,f.Ll)(T)),(0,g.nB)(B)],ce=(0,f.Tq)(X,re),me=(0,f.I5)(ce);if(!me)return ce;const[ue,Pe]=[(0,g.ep)(me),(0,g.ep)(T)],
Te=(0,f.Tq)(Pe,(0,f.Ll)(ue,`./${re.slice(me.length)}`));return(0,f.Tq)(X,Pe)===""&&!_((0,f.Tq)(ue,Pe))||!_(Te)?Te:ce}function u(T){
return T.endsWith("..")&&c(T)===".."}function w(T,B){return(f.H8?(0,g.nB)((0,f.Ll)(T)):T).split("/").slice(-B.split("/").
length)}function E(T,B){const F=(0,g.ep)(B),X=(0,f.Tq)((0,g.ep)(T),F);return _(X)?F:(0,d.resolve)(T,(0,f.Nw)(X))}function l(T,B,F){
let X=(0,d.isAbsolute)(F)?d.sep:B,re=0;for(const ce of F.split("/")){const me=(0,d.resolve)(X,ce),ue=ce===".."&&++re<=a&&
(0,o.existsSync)(X)&&(0,d.dirname)((0,g.ep)(X));X=ue&&ue!==(0,g.ep)(me)?E(T,ue):me}return X}function M(T){return T.length>
m?T:T.normalize("NFC")}function b(T,B){return T==="."?B:T.endsWith("/")?T+B:`${T}/${B}`}function O(T){const B=T.lastIndexOf(
"/");return B<0?".":T.slice(0,Math.max(B,f.H8?(0,f.I5)(T).length:1))}function c(T){return T.slice(T.lastIndexOf("/")+1)}
function _(T){return T===".."||T.startsWith("../")||(0,d.isAbsolute)(T)}function y(T,B){if(B===T)return"";if(T===".")return _(
B)?void 0:B;const F=b(T,"");if(!B.startsWith(F))return;const X=B.slice(F.length);return _(X)?void 0:X}function v(T,B){return!_(
f.H8?s(T,(0,f.Ll)(B)):(0,f.Tq)(T,B))}function D(T){const B=(0,d.resolve)((0,f.JW)(T));return B.endsWith(d.sep)?B:B+d.sep}
function S(T,B){return B.startsWith(".")||(0,d.isAbsolute)(B)?(0,d.resolve)(T,B):T+B}const L=/[\ud800-\udfff]/;function k(T){
if(!T.some(F=>L.test(F.path)))return T.sort((F,X)=>F.path<X.path?-1:F.path>X.path?1:0);const B=T.map(F=>({item:F,path:Buffer.
from(F.path).toString("latin1")}));return k(B).forEach(({item:F},X)=>T[X]=F),T}}),866:((i,p,e)=>{e.d(p,{H8:()=>d,I5:()=>a,
JW:()=>m,Ll:()=>n,Nw:()=>r,Tq:()=>t,sq:()=>g});var o=e(6760),h=e.n(o);const d=o.sep==="\\",P=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
f=d?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function g(s){return d?s.replaceAll("\\","/"):s}function m(s){return d?
g(s).replace(P,(u,w)=>w?`${w}/`:"//"):s}function a(s){return f.exec(s)?.[0]??""}function r(s){return d&&/^[a-z]:(?![\\/])/i.
test(s)?`./${s}`:s}function n(...s){if(!d)return(0,o.resolve)(...s);const u=m((0,o.resolve)(...s.map(m))),w=a(u);return(w.
startsWith("/")?w.toLowerCase():w.toUpperCase())+u.slice(w.length)}function t(s,u){if(!d)return(0,o.relative)(s,u);const[
w,E]=[n(s),n(u)],l=a(E);if(a(w)!==l)return E;const M=v=>v.slice(l.length).split("/").filter(Boolean),[b,O]=[M(w),M(E)],c=b.
findIndex((v,D)=>v.toLowerCase()!==O[D]?.toLowerCase()),_=c<0?b.length:c,y=[...b.slice(_).fill(".."),...O.slice(_)].join(
"/");return a(y)?`./${y}`:y}}),9112:((i,p,e)=>{e.d(p,{Dl:()=>t,SD:()=>s,TR:()=>u,Ye:()=>m,ep:()=>a,nB:()=>E});var o=e(3024),
h=e.n(o),d=e(6760),P=e.n(d),f=e(866);const g=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function m(l){try{return o.realpathSync.
native(l)}catch{return(0,o.realpathSync)(l)}}function a(l){try{return m(l)}catch{return l===(0,d.dirname)(l)?l:(0,d.join)(
a((0,d.dirname)(l)),(0,d.basename)(l))}}function r(l){try{const{dev:M,ino:b}=(0,o.lstatSync)(l,{bigint:!0});return b===0n?
void 0:`${M}:${b}`}catch{return}}function n(l){return(0,d.join)(a((0,d.dirname)(l)),(0,d.basename)(l))}function t(l,M){const b=r(
l);return b!==void 0&&b===r(M)||n(l)===n(M)}function s(l,M){return t(l,M)||t(l,a(M))}function u(l,M){const b=c=>(0,d.basename)(
c).normalize().toLowerCase(),O=c=>a((0,d.dirname)(c));return b(l)!==b(M)||!t(O(l),O(M))?!1:t(l,M)||r(l)===void 0}function w(l,M){
const b=r(l+M);if(b===void 0)return M;const O=_=>r(l+_)===b,c=(0,d.basename)(a(l+M));if(!g.test(c)&&O(c))return c;try{const _=(0,o.
readdirSync)(l);return _.some(v=>v.toLowerCase()===M.toLowerCase())?M:_.find(O)??M}catch{return M}}function E(l){if(!l.includes(
"~"))return l;let M=(0,f.I5)(l);for(const b of l.slice(M.length).split("/"))M+=`${g.test(b)?w(M,b):b}/`;return M.slice(0,
-1)}}),6544:((i,p,e)=>{e.d(p,{EU:()=>s,Gd:()=>t,Md:()=>a,kN:()=>f,lV:()=>P,rl:()=>m,uo:()=>g});var o=e(4296),h=e(866);const d={
EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path i\
s not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name \
is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process ma\
y write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:h.H8?"another process \
has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},P={code:"missing",message:"\
No such file."},f={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be de\
coded are shown as \uFFFD."},g={...f,message:"The name of this folder or link is not valid UTF-8."};function m(u){const w=(0,o.
CA)(u)??"";return Object.hasOwn(d,w)?`${d[w]} (${w})`:(0,o.gJ)(u)}function a(u){const w=(0,o.CA)(u);return w==="ENOENT"||
w==="ENOTDIR"||w==="ENAMETOOLONG"}function r(u){if(typeof u?.syscall!="string")throw u}function n(u){const{code:w,syscall:E}=u;
return w==="EBUSY"?{hint:"End the process that holds it, or wait for it."}:!h.H8||w!=="EPERM"||E!=="rename"?{}:{hint:"An\
other process has it open or locked, or it is read-only."}}function t(u){return u instanceof o.HR?u.finding:(r(u),(0,o.CA)(
u)==="ENOENT"?P:{code:"unreadable",message:`Cannot be read: ${m(u)}.`,...n(u)})}function s(u,w){if(w instanceof o.HR)return w;
r(w);const E=`Cannot ${u}: ${m(w)}.`;return new o.HR({code:"unwritable",message:E,...n(w)})}}),1732:((i,p,e)=>{e.d(p,{LP:()=>P,
Pr:()=>m,dy:()=>f,eD:()=>a,o2:()=>g});var o=e(2761);const h=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
d={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function P(r){return(0,o.jg)(
r)!==void 0||h.test(r)}function f(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(d,n))return d[n]??[];
const t=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return t&&P(r)?[Number(t)/4]:[]}function g(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&P(n)?n:void 0}function m(r,n){const t=(0,o.jg)(r);if(!t)return f(r).includes(n)?{lacking:r}:
void 0;const s=o.qY[t].digits===n?t:(0,o.IL)(t,n);return s&&{algorithm:s}}function a(r){const t=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),s=g(`${t.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return u=>{if(s===void 0)return;const w=m(s,u);return w?w.lacking?w:void 0:/^blake(?:2b|3)$/i.test(s)?{lacking:`${s}\
-${u*4}`}:void 0}}}),2852:((i,p,e)=>{e.d(p,{Bx:()=>a,Cn:()=>n,PG:()=>r,gC:()=>t});var o=e(2761),h=e(4379),d=e(1732),P=e(
9618);const f=/^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i,g=/[a-z][-_]?\d|whirlpool|tiger/i,
m=200;function a(s){const u=s.trim().split(/\s+/);return[u[0]??"",u.at(-1)??""]}function r(s){return[s.slice(0,s.length-
a(s)[1].length).trimEnd().replace(/:$/,""),s.slice(0,Math.max(s.lastIndexOf(":"),0))]}function n(s,u){if(s.text[0]!=="#"&&
s.text[0]!==";")return!1;const w=s.text.trimEnd(),E=/^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(w)?.[1]?.length??0;if((0,o.
BY)(E+1))return!1;const l=/^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(w);if(l&&[21,23,
26,27,37,39,42,43,63,85,87].includes(l[1]?.length??0)&&!/^[0-9a-f]+$/i.test(l[1]??"")&&!/[a-z]{9}/.test(l[1]??"")||[...r(
w),w.split(/[\s,|]/,1)[0]??""].some(_=>_.length>1&&u.isFile(_)))return!1;const[b,O]=a(w);if(/^.[^\s#;]/.test(b)&&b!==O&&
!w.includes("=")&&typeof(0,P.rP)(O)!="string"&&!(0,P.yw)(b)){const _=`Taken as a comment, since no file has this name: ${(0,h.
ml)(w)}`;u.report({severity:"warning",code:"ignored-line",message:_,line:s.number})}return!0}class t{scanner;isMention=!1;constructor(u){
this.scanner=u}read(u,w){const E=u.length>m||!g.test(u)||(0,P.XN)(u)?[]:u.replace(/<\/?\w+>/g," ").split(/[\s#;:,*`()[\]=$>|]+/).
map(O=>O.replace(/^[-_]+|[-_.]+$/g,"")).filter(Boolean),l=E.flatMap((O,c)=>/^v?\d+\.\d/.test(E[c+1]??"")?[]:(0,d.o2)(O)??
[]),M=E.every(O=>(0,d.o2)(O)??f.test(O)),b=w==="comment"||/^\$ |:\**\s*$/.test(u);l.length>0&&(M||b)?(this.scanner.label(
l),this.isMention=!M&&!/sums?\b|hash|digest/i.test(u)):this.isMention&&(w==="prose"||u.startsWith("##"))&&(this.scanner.
label([]),this.isMention=!1)}}}),9135:((i,p,e)=>{e.d(p,{e:()=>P,y:()=>f});var o=e(4379),h=e(7068);function d({algorithm:g,
lacking:m,digest:a}){return`${g??m??""} ${a.length}`}function P(g){const{entries:m}=g,a=m.at(-1),r=a?.name;if(!a||!r||!g.
mayBeCut(a.line)||g.isFile(r))return;const n=m.filter(({line:l})=>l!==a.line),t=d(a),s=n.filter(({name:l})=>l?.startsWith(
r)),u=new Set(s.filter(l=>d(l)===t).map(({name:l})=>l)),w=s.find(({name:l})=>!u.has(l));if(!w||s.some(({name:l})=>l===r))
return;const E=`The last name is only the start of ${(0,o.ml)(w.name??"")}. ${h.er}`;g.malformed(a.line,E)}function f(g){
const{entries:m}=g,a=m.at(-1);if(!a||!g.mayBeCut(a.line)||g.origin.positional)return;const r=m.filter(({name:s})=>s!==a.
name);if(r.length===0)return;const n=new Map;for(const{line:s}of m)n.set(s,(n.get(s)??0)+1);const t=n.get(a.line)??0;a.size===
void 0&&r.every(({size:s})=>s!==void 0)?g.malformed(a.line,`The last file has no size, unlike the others. ${h.er}`):r.every(
({line:s})=>(n.get(s)??0)>t)&&g.malformed(a.line,`The last line has fewer digests than the others. ${h.er}`)}}),7876:((i,p,e)=>{
e.d(p,{g:()=>m,j:()=>g});var o=e(4573),h=e.n(o),d=e(4296);const P=8192;function f(a){if(a[0]===255&&a[1]===254)return"le";
if(a[0]===254&&a[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(a.toString("latin1",0,P));return r?r.index%2===0?"le":
"be":void 0}function g(a){const r=a.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const s="The file is in UTF-3\
2. Save it as UTF-8.";throw new d.HR({code:"not-a-checksum-file",message:s})}const n=f(a);let t=a;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(a.toString("latin1"))){const E="The file is partly in UTF-16 and partly not, or it is binary data.",l="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new d.HR({code:"not-a-checksum-file",message:E,hint:l})}
const s=Buffer.from(a.subarray(0,a.length-a.length%2)),u=(n==="be"?s.swap16():s).toString("utf16le"),w=a.length%2===1&&a.
at(-1)!==10;t=Buffer.from(w?`${u}\uFFFD`:u)}return t.toString("hex",0,3)==="efbbbf"?t.subarray(3):t}function m(a){if((0,o.
isUtf8)(a))return a.toString();const r=new TextDecoder("windows-1252"),n=[];for(let t=0;t<a.length;){const s=a.indexOf(10,
t)+1||a.length,u=a.subarray(t,s);n.push((0,o.isUtf8)(u)?u.toString():r.decode(u,{stream:!0})),t=s}return n.join("")}}),7972:((i,p,e)=>{
e.d(p,{$:()=>g,_:()=>f});var o=e(1732),h=e(9618),d=e(7068);const P=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,f={
digest:""},g=(m,a)=>{const r=m.text.trimEnd();if(r==="-"&&a.origin.positional)return a.add(m.number,d.Wo,f);const[,n,t]=P.
exec(r)??[];if(n&&t&&(0,o.LP)(n)&&!a.isFile(n))return a.add(m.number,d.Wo,(0,h.rP)(t,n));if(a.isFile(m.text.slice(r.length+
2)))return!1;const s=r.split(/[ \t]+/,9),u=s.map(E=>(0,h.rP)(E)),w=E=>typeof E!="string"&&(s.length===1||(E.algorithm??E.
lacking)!==void 0);if(s.length>8||!u.every(w))return!1;for(const E of u)a.add(m.number,d.Wo,E);return!0}}),5659:((i,p,e)=>{
e.d(p,{G:()=>m});var o=e(2761),h=e(1732),d=e(9618),P=e(7068);const f=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;function g(a){
const r=Math.max(a.lastIndexOf(") ="),a.lastIndexOf(")="));if(!(r<0))return{nameEnd:r,digest:a.slice(a.indexOf("=",r)+1).
trim()}}const m=({text:a,number:r},n)=>{const t=f.exec(a),s=t&&g(a);if(!t||!s)return!1;const[u,w,E,l]=t;if(E&&(0,d.qv)(E)&&
!(0,h.LP)(E)&&l)return!1;const M=a.slice(u.length,s.nameEnd),b=w?(0,P.E6)(M):M;if(b===void 0)return n.malformed(r,P.oo);
const O=(0,d.rP)(s.digest,E),c=b==="-"||b==="stdin"&&!l;return!E&&!c||E&&!(0,o.jg)(E)&&!(0,h.LP)(E)&&!(0,d.qv)(s.digest)?
!1:n.add(r,c?P.Wo:{name:b},O)}}),1370:((i,p,e)=>{e.d(p,{Pq:()=>n,_9:()=>g,eu:()=>m});var o=e(4296),h=e(4379),d=e(9618),P=e(
6638);const f=/^(?:file|path|tarball|.*(?:name|url))$/i;function g(t){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(t.slice(
0,4096))}async function m(t,s,u,w){return(await e.e(623).then(e.bind(e,5806))).readManifest(t,s,u,w)}function a(t){return t.
some(({key:s,value:u})=>typeof u=="string"?f.test(s)&&!/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(u.split(/[./]/,1)[0]??""):typeof u==
"object"&&u!==null)}async function r(t,s,u){for(const{key:w,value:E,lineOffset:l}of t){let M=typeof E=="string"?(0,d.rP)(
E.trim()):`The value of "${(0,h.ml)(w)}" is not a digest in quotes.`;if(typeof M=="string"&&typeof E=="string"){const{readUntagged:b}=await e.
e(623).then(e.bind(e,8929));M=b(E.trim())}u.add(s.number+l,{name:w},M)}return!0}const n=(t,s)=>{if(!/^[{[]/.test(t.text)||
!g(s.text.slice(t.offset,t.offset+4096))||/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(t.text))return!1;const u=s.takeRest(t);if(t.
text.startsWith("["))return m("json",u,t,s);let w;try{w=(0,P.U)(u)}catch(E){return s.malformed(t.number,(0,o.gJ)(E))}return a(
w)?m("json",u,t,s):r(w,t,s)}}),9618:((i,p,e)=>{e.d(p,{$R:()=>O,Ey:()=>s,Om:()=>n,XN:()=>b,g_:()=>c,pQ:()=>_,qv:()=>r,rP:()=>l,
yw:()=>M});var o=e(2761),h=e(4379),d=e(4296),P=e(1732),f=e(8679);const g=/^[0-9a-f]+$/i,m=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,
a=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function r(y){return g.test(y)}function n(y){return y.match(/[^0-9a-f]/giu)?.length??
0}function t(y){const v=D=>Math.abs(o.qY[D].digits-y);return o.TM.reduce((D,S)=>v(S)<v(D)?S:D)}function s(y){const v=Buffer.
from(y,"base64"),D=v.toString(/[-_]/.test(y)?"base64url":"base64").replace(/=+$/,""),S=D.padEnd(Math.ceil(D.length/4)*4,
"=");return y===D||y===S?v.toString("hex"):void 0}function u(y,v){if(y==="")return"The digest is empty.";if(/\.\.\.$|…$/.
test(y))return"The digest was cut short to fit a table. In PowerShell, use Format-List or Export-Csv.";const D=/[^0-9a-f]/iu.
exec(y);if(D)return`The digest has "${D[0]}" at position ${D.index+1}, which is not a hex digit.`;const{title:S,digits:L}=o.
qY[v??t(y.length)];return`The digest has ${y.length} digits; ${S} has ${L}.`}function w(y,v){if(!/^[\w+/=-]{8,}$/.test(y))
return`This is no ${(0,h.ml)(v)} digest: ${(0,h.ml)(y)}`;const D=(0,P.dy)(v);return r(y)&&D.length===1&&D[0]!==y.length?
`The digest has ${y.length} digits; ${v} has ${D[0]}.`:{digest:y.toLowerCase(),lacking:v}}function E(y,v){const D=(0,o.jg)(
v);if(!D)return w(y,v);if(y.length===o.qY[D].digits&&r(y))return{digest:y.toLowerCase(),algorithm:D};const S=r(y)?void 0:
s(y);return S?.length===o.qY[D].digits?{digest:S,algorithm:D}:y.length>16&&n(y)>y.length/3&&!/\.\.\.$|…$/.test(y)?`Thi\
s is no whole ${o.qY[D].title} digest, in hex or in base64: ${(0,h.ml)(y)}`:u(y,D)}function l(y,v){if(v===void 0&&(0,o.BY)(
y.length)&&r(y))return{digest:y.toLowerCase()};const[,D,S]=m.exec(y)??a.exec(y)??[];return D!==void 0&&S!==void 0&&(0,P.
LP)(D)?v===void 0||(0,o.jg)(v)===(0,o.jg)(D)?E(S,D):`The digest is marked both ${(0,h.ml)(v)} and ${D}.`:v===void 0?u(y,
void 0):E(y,v)}function M(y){return/[0-9a-f]{16}/i.test(y)||/^[0-9a-z]{30,}$/i.test(y)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(y)&&(0,P.LP)(y.split(/[-:]/)[0]??"")}function b(y){return y.split(/\s+/).some(M)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(y)||/[a-z0-9+/]{21}=/i.test(y)}function O(y,v){const D=y.length+1+v.length;return D>8&&(0,o.BY)(D)&&r(y)&&r(v)}const c="\
The digest has a space in place of one of its digits.";function _(y,v){const{digest:D,algorithm:S}=y;if(y.lacking!==void 0)
throw new d.HR((0,f.up)([y]));if(S)return S;for(const L of v)if(o.qY[L].digits===D.length)return L;for(const L of v){const k=(0,o.
IL)(L,D.length);if(k)return k}return(0,o.kM)(D.length)[0]}}),7068:((i,p,e)=>{e.d(p,{E6:()=>P,OS:()=>h,Wo:()=>o,er:()=>g,
oo:()=>f});const o={name:null};function h(m){const a=m.trim();return a===m?{name:a}:{name:a||m,spellings:[...new Set([m,
m.trimStart(),a])]}}const d={"\\":"\\",n:`
`,r:"\r"};function P(m){let a=!0;const r=m.replace(/\\(.?)/gs,(n,t)=>(a&&=Object.hasOwn(d,t),d[t]??""));return a?r:void 0}
const f="The line starts with a backslash, but its name has an unknown escape.",g="Was the file cut short?"}),8106:((i,p,e)=>{
e.d(p,{Go:()=>a,NS:()=>m,Vj:()=>w,_6:()=>g});var o=e(9618);const h=8192,d=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
P="The download probably failed. With curl, pass --fail and --location.";function f(l,M){return{code:"not-a-checksum-fil\
e",message:l,hint:M}}function g(l){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(l)}function m(l){return l.startsWith("version https://git-lfs.github.com/spec/")}function a(l){const M=l.slice(0,h);
if(d.test(M))return!1;const b=M.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return M.includes("\0")||b>1&&b>
M.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=/m,"an mtree specifica\
tion"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifest"],[/^SPDXVersion: /m,
"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,"a Gentoo Man\
ifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
t=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,s=/^(?:<!--[^]*?-->\s*)+/;function u(l){
if(n.test(l)&&!t.test(l)&&!g(l))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(l)?"XML with digests":void 0;const M=l.split(
`
`,12).join(`
`);return M.includes("```")?void 0:r.find(([b])=>b.test(M))?.[1]}function w(l){const M=l.slice(0,h).trimStart().replace(
s,"");if(a(l))return f("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const b=/^[0-9a-f]{32,128} /.
test(M)?void 0:u(M);if(b)return f(`This is ${b}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const O=/^\{/.test(M)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(M)&&!E(l);
if(/^<\?xml/.test(M)&&!t.test(M))return f("This is XML, not a checksum file.","Is it the file that you meant?");if(g(M)||
/^<(?:\?xml|Error>)/.test(M)||O)return f("This is a web page or an error response, not a checksum file.",P);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(M))return f("This is a web page\u2019s error text, not a checksum file.",P);if(m(M))return f("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
M))return f("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function E(l){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(l)&&(0,o.XN)(l.replaceAll('"'," "))}}),6638:((i,p,e)=>{
e.d(p,{U:()=>g,a:()=>P});var o=e(4296),h=e(4379),d=e(6978);function P(m,a){let r=a+1;for(;m[r]!=='"';)r+=m[r]==="\\"?2:1;
return r+1}function f(m,a){let r=0;for(let n=a;;n++){const t=m[n];if(t==='"')n=P(m,n)-1;else if(t==="{"||t==="[")r++;else{
if(r===0&&(t===","||t==="}"))return n;(t==="}"||t==="]")&&r--}}}function g(m){try{JSON.parse(m.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,h.ml)((0,o.gJ)(t),160)}.`,{cause:t})}if(!m.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const a=[];let r=0,n=0;for(let t=m.indexOf('"');t>=0;){const s=P(
m,t),u=m.indexOf(":",s)+1,w=f(m,u);r+=(0,d.aq)(m,n,t),n=t;const E=JSON.parse(m.slice(t,s));a.push({key:E,value:JSON.parse(
m.slice(u,w)),lineOffset:r}),t=m.indexOf('"',w)}return a}}),8679:((i,p,e)=>{e.d(p,{ez:()=>m,lb:()=>g,up:()=>f,zM:()=>d});
var o=e(2761),h=e(4379);const d="";function P(a){const r=new Set(a.map(({lacking:n=""})=>(0,h.ml)(n,30)));return r.delete(
d),(0,h.ml)([...r].join(", "),400)}function f(a){const r=P(a),n=a[0]?.line;return r?{code:"wrong-algorithm",message:`The\
 algorithm ${r} is not supported, and the file has no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"\
unlisted",message:"The file is named, but without a digest.",line:n}}function g(a){const r=P(a);if(r)return{code:"ignore\
d-line",message:`Digests in ${r} were not checked, since that is not supported. Their files have others.`,line:a.find(({
lacking:n})=>n)?.line}}function m(a){const r=new Map;for(const s of a)s.lacking===void 0&&r.set(s.name,s);const n=[],t=[];
for(const s of a){const u=s.lacking===void 0?void 0:r.get(s.name);(u?t:n).push(s),u&&s.size!==void 0&&s.size!==u.size&&n.
push({...u,size:s.size,line:s.line})}return{kept:n,covered:t}}}),415:((i,p,e)=>{e.d(p,{By:()=>O,IN:()=>w,zw:()=>l});var o=e(
4296),h=e(7099),d=e(2761),P=e(4379),f=e(1370),g=e(1732),m=e(9618),a=e(7068),r=e(8106),n=e(6638),t=e(6978),s=e(7863);const u=[
"filename","size","builddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function w(c){
return u.includes(c.toLowerCase())||(0,g.LP)(c)}function E(c){return(0,d.jg)(c)?c.toLowerCase():c.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,
_=>_.toLowerCase())}function l(c,_){const y=(0,h.$y)(c.map(([v,D])=>({path:v,value:D})));return _==="json"?(0,s.o$)(y.map(
({path:v,value:D})=>[E(v),D])):y.map(({path:v,value:D})=>`${v}=${D}
`).join("")}function M(c){const{text:_,origin:y}=c,v=y.firstLine??1;if((0,f._9)(_))try{return(0,n.U)(_).map(S=>({...S,line:v+
S.lineOffset}))}catch(S){return c.malformed(v,(0,o.gJ)(S)),[]}const D=[];for(let S=c.take();S;S=c.take()){if(S.text.startsWith(
"#"))continue;const L=S.text.indexOf("="),k=S.text.slice(0,L).trim();L>0?D.push({key:k,value:S.text.slice(L+1),line:S.number}):
c.malformed(S.number,`Not a Key=Value line: ${(0,P.ml)(S.text)}`)}return D}function b({key:c,value:_,line:y},v,D){const S=c.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(S)||(0,g.LP)(c)))return;if(typeof _!="string"&&typeof _!=
"number")return`${c} is not text.`;const k=String(_).trim(),T=(B,F)=>{if(B&&B.value!==F){const X=`${c} is given twice, w\
ith different values.`;D.report({severity:"error",code:"conflict",message:X,line:y})}return{value:F,line:y}};if(S==="fil\
ename")v.filename=T(v.filename,String(_));else if(S==="size"){if(!/^\d{1,15}$/.test(k))return`${c} is not a whole number\
 of bytes.`;v.size=T(v.size,Number(k)),v.lowersCapitals=typeof _=="string"&&(0,f._9)(D.text)}else if(S==="pgpsignature"){
if(k==="")return`${c} is empty.`;v.signature=T(v.signature,k)}else{const B=(0,m.rP)(k,c);if(typeof B=="string")return`${c}\
: ${B}`;D.add(y,a.Wo,B)}}function O(c,_){const y={digests:[],lowersCapitals:!1,problems:[]},v=/"(?:size|filename)"/i.test(
c)?void 0:(0,r.Vj)(c);if(v)return{...y,problems:[{severity:"error",...v,file:_.file}]};(0,t.Ak)(c,_);const D=new t.Lp(c,
_);for(const k of M(D)){const T=b(k,y,D);T&&D.malformed(k.line,T)}const{entries:S,problems:L}=D.finish();return{...y,digests:S,
problems:L}}}),7129:((i,p,e)=>{e.d(p,{y:()=>bt});var o=e(4379),h=e(2852),d=e(9135),P=e(2761),f=e(9618),g=e(7068);const m=new Uint8Array(
128).map((U,x)=>+!/[0-9a-f]/.test(String.fromCharCode(x))),a=/^(\\?)(\S+)[ \t](.+)$/s;function r(U){return!U.includes(" ")&&
!U.includes("	")?!1:/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s|\s(?:\d+|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i.
test(U)}function n({text:U,number:x},W){const G=U.indexOf(" ");if(G<32||!(0,P.BY)(G)||U[G+1]!==" ")return!1;let V=0;for(let ae=0;ae<
G;ae++)V|=m[U.charCodeAt(ae)]??1;const K=U.slice(G+2);return V||!K||K==="-"||K[0]==="*"||K.length!==K.trim().length||r(K)?
!1:W.add(x,{name:K},{digest:U.slice(0,G)})}function t(U){const x=U[0];if(x===" "||x==="*"){const V=U.slice(1),{name:K,spellings:ae}=(0,g.
OS)(V);return x===" "&&K.startsWith("*")&&K.length>1?{name:K,spellings:[...ae??[K],K.slice(1)]}:{name:K,spellings:ae}}const{
name:W,spellings:G}=(0,g.OS)(U);return W.length>1&&(x==="U"||x==="?")?{name:W,spellings:[...G??[W],W.slice(1)]}:{name:W,
spellings:G}}function s(U,x){const W=(0,f.rP)(U.trimEnd().split(/[ \t]/).at(-1)??"");return typeof W=="string"?!1:W.digest.
length===8?/\.sfv$/i.test(x.origin.file):!/^[ *]/.test(U)}const u=({text:U,number:x},W)=>{const[,G,V,K]=a.exec(U)??[];if(V===
void 0||K===void 0)return!1;const ae=(0,f.rP)(V);if(typeof ae=="string"||V.length===8&&s(K,W))return!1;if((0,f.$R)(V,/^\S*/.
exec(K)?.[0]??""))return W.malformed(x,f.g_);if(K.startsWith("^"))return W.malformed(x,"The ^ mark is shasum\u2019s bits mode\
, which is not supported.");const ee=G&&!W.zeroTerminated?(0,g.E6)(K):K;if(ee===void 0)return W.malformed(x,g.oo);const pe=t(
ee),ve=pe.name==="-"&&!pe.spellings?.some(Oe=>Oe!=="-"&&W.isFile(Oe));return W.add(x,ve?g.Wo:pe,ae)};var w=e(7972),E=e(5659);
const l=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,M=/^CertUtil ?:/i,b=/^\w{3,6} hash of (file )?(.+)$/s,O=5;
function c(U){const x=U.trim().split(" "),W=new Set;for(let K=0;K<Math.min(x.length,O+1);K++)for(const ae of[x.length,x.
length-1]){const ee=x.slice(K,ae).join(" ");ee&&W.add(ee),ee.length>1&&ee.endsWith(")")&&W.add(ee.slice(0,-1))}const G=x.
findLast(K=>/[.\\/]/.test(K))??x.at(-1)??"",V=G.includes("(")?G:G.replace(/\)$/,"");return{name:V,spellings:[...W.add(V)]}}
function _(U,x){const[,W,G]=b.exec(U)??[];return G===void 0?c(x):W?{name:G,spellings:[W+G,G]}:{name:G}}const y=(U,x)=>{if(M.
test(U.text))return x.malformed(U.number,"A message from certutil without a digest above it.");const W=U.text.trimEnd();
if(!W.endsWith(":")&&!W.endsWith("\uFF1A"))return!1;const G=W.slice(0,-1).trimEnd(),V=l.exec(G),K=M.test(x.peek(1)?.text??
""),ae=x.peek();if(!V||!ae||!(K||b.test(G)))return!1;const ee=ae.text.replace(/\s/g,"");if(!K&&typeof(0,f.rP)(ee)=="stri\
ng")return!1;x.take(),K&&x.take();const pe=_(G,G.slice(V.index+V[0].length));return x.add(ae.number,pe,(0,f.rP)(ee,V[0]))};
var v=e(4296),D=e(1732),S=e(1811);const L=["path","filepath","relativepath","fullname","filename","file","files","assetn\
ame","asset","artifact","artefact","name"],k=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,T=/file|hash|digest|checksum|sum$|value|hex/g;
function B(U,x){const W=U.split(x).map(K=>K.toLowerCase().replace(/[^a-z0-9]/g,"")),G=L.map(K=>W.indexOf(K)).find(K=>K>=
0),V=W.flatMap((K,ae)=>{const ee=K.replace(T,"");return ee===""?/hash|digest|sum/.test(K)?[{index:ae}]:[]:ee==="crc"?[{index:ae,
tag:"crc32"}]:(0,D.LP)(ee)?[{index:ae,tag:ee}]:[]});if(!(G===void 0||V.length===0))return{count:W.length,file:G,digests:V,
size:W.findIndex(K=>k.test(K)),algorithm:W.findIndex(K=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(K))}}function F(U,x){const[
W="",...G]=U.map(K=>K.trim());if(!W.startsWith("#"))return W===""&&G.every(K=>K==="");const V=K=>(0,f.yw)(K)||/^#?[0-9a-f]{7,8}$/i.
test(K);return/^#\s/.test(W)&&!x.isFile(W)||!(V(W)||G.some(V))}function X(U,x,W,G){if(U.some(ee=>ee.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(ee))&&G.malformed(x,"A quoted cell runs on over lines that hold a digest. I\
s a quote unpaired?"),F(U,G))return;if(U.slice(W.count).some(ee=>ee.trim())){G.malformed(x,"The row has more cells than \
the header. Quote a name with commas.");return}const V=ee=>U[ee]?.trim()??"",K=(0,S.i)(V(W.size),x,G),ae=W.digests.filter(
({index:ee})=>V(ee));for(const{index:ee,tag:pe}of ae.length>0?ae:W.digests.slice(0,1)){const ve=(0,f.rP)(V(ee),pe??(V(W.
algorithm)||void 0));G.add(x,(0,g.OS)(U[W.file]??""),ve,K)}}async function re(U,x,W,G){const{parse:V}=await e.e(829).then(
e.bind(e,5175)),K=G.takeRest(U).replace(/\r\n?/g,`
`);let ae=0;try{V(K,{delimiter:x,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(ee,{lines:pe})=>{const ve=U.number+ae;return(!(ae===0||B(ee.join(`
`),`
`)?.count===W.count)||ee.some(f.XN))&&X(ee,ve,W,G),ae=pe,null}})}catch(ee){if(!String(ee.code).includes("CSV_"))throw ee;
const pe=(0,o.ml)((0,v.gJ)(ee).split(":")[0]??"").toLowerCase();G.malformed(U.number+ae,`The table cannot be read from h\
ere on: ${pe}.`)}return!0}const ce=(U,x)=>{if(/^"?sep=[,;\t]"?\s*$/.test(U.text))return!0;if(U.text.length>4096)return!1;
for(const W of[",",";","	"]){const G=x.text.slice(U.offset,U.offset+U.indent+U.text.length),V=U.text.includes(W)&&B(G,W);
if(V)return re(U,W,V,x)}return!1},me=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,ue=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,
Pe=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
Te=new WeakMap;function ie(U){if(/^(?:files|md5sum)$/i.test(U))return"md5";const x=U.replace(/^checksums-/i,"");return x!==
U||(0,D.LP)(x)?x:void 0}function N({text:U,number:x},W,G){const V=ie(W),[,K,ae,ee]=ue.exec(U.trimEnd())??[];if(V===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(U)&&G.malformed(x,`An entry under ${W}, which is no checksum field.`);else if(K===void 0||ee===
void 0)G.malformed(x,`A line under ${W} needs a digest, a size and a name.`);else{const pe=ee.split(" "),ve=/^files$/i.test(
W)&&pe.length===3?pe[2]:ee;G.add(x,{name:ve},(0,f.rP)(K,V),{size:Number(ae)})}}const Z=(U,x)=>{const[W,G]=me.exec(U.text)??
[];if(W===void 0||G===void 0||(Te.has(x)||Te.set(x,Pe.test(x.text)),!Te.get(x)))return!1;const V=U.text.slice(W.length).
trim();if(!/[\s./]/.test(V)&&(0,f.yw)(V)&&!/(?:^|-)commit$/i.test(G))return!1;V&&ie(G)&&x.malformed(U.number,`${G} has t\
ext on its own line.`);const ae=ee=>ee.indent>U.indent;for(let ee=x.takeIf(ae);ee;ee=x.takeIf(ae))N(ee,G,x);return!0},Y=/^([A-Za-z][\w-]{1,15}) =/;
function q(U){if(U.length>256)return!1;const x=U.trim().split(/ +/),W=x.filter(K=>/^(?:[0-9a-f]{2}){1,4}$/i.test(K)),G=new Set(
W.map(K=>K.length)),V=x.join("");return W.length>=3&&G.size<=3&&V.length>=24&&(0,f.Om)(V)<=1}function ne({text:U}){return U.
length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(U)}function oe(U){const[x,W]=Y.exec(U)??[];return x&&W&&(0,D.
LP)(W)?{tag:W,groups:U.slice(x.length)}:{groups:U}}const de=(U,x)=>{const W=U.text.lastIndexOf(":"),G=W>0?U.text.slice(0,
W):null;let{tag:V,groups:K}=oe(U.text.slice(W+1).trim());const ae=G!==null&&K.trim()==="";if(ae){const Oe=oe(x.peek()?.text??
"");V??=Oe.tag,K=Oe.groups}if(!q(K))return!1;ae&&x.take();const ee=Oe=>ne(Oe)&&(G!==null||Oe.indent>U.indent||!q(Oe.text));
for(let Oe;K.length<512&&(Oe=x.takeIf(ee));)K+=Oe.text;const pe=G!==null&&V===void 0&&(0,D.LP)(G)&&!x.isFile(G),ve=(0,f.
rP)(K.replace(/\s/g,""),pe?G:V);return x.add(U.number,G===null||pe?g.Wo:{name:G},ve)};function he({text:U,number:x},W,G){
const V=U.split(","),K=W[0]==="size"?V[0]:void 0;if(V.length<W.length||K!==void 0&&!/^\d{1,15}$/.test(K)){G.malformed(x,
`The row does not have the columns ${W.join(",")}.`);return}const ae=(0,g.OS)(V.slice(W.length-1).join(","));W.slice(0,-1).
forEach((ee,pe)=>{if(ee==="size")return;const ve=(0,f.rP)(V[pe]??"",ee);G.add(x,ae,ve,K===void 0?{}:{size:Number(K)})})}
const we=(U,x)=>{if(!U.text.startsWith("%%%% "))return!1;if(U.text.startsWith("%%%% HASHDEEP-"))return!0;const W=U.text.
slice(5).trim().split(","),G=W.slice(0,-1).filter(K=>K!=="size");if(W.at(-1)!=="filename"||G.length===0)return x.malformed(
U.number,"A hashdeep header needs an algorithm and ends in filename.");const V=({text:K})=>!K.startsWith("%%%% ");for(let K=x.
takeIf(V);K;K=x.takeIf(V))/^#(?:[#\s]|$)/.test(K.text)||he(K,W,x);return!0};var ye=e(1370);const ge=11;function Me(U){const x=Math.
max(U.lastIndexOf(" "),U.lastIndexOf("	"))+1;return[U.slice(0,x).trimEnd(),U.slice(x)]}function Le(U){if(!U.endsWith(":")||
U.length===1)return{name:U};const x=U.slice(0,-1).trimEnd(),W=/^"(.+)"$|^'(.+)'$/s.exec(x),G=W?.[1]??W?.[2];return G?{name:G,
spellings:[x,G]}:{name:x}}const De=({text:U,number:x},W)=>{const[G,V]=Me(U.trimEnd());let K=G;const ae=(0,f.rP)(V);if(typeof ae==
"string"||K==="")return!1;const ee=/^\S*/.exec(K)?.[0]??"";if(ee.length>=30&&!/[./:]/.test(ee)&&(0,f.yw)(ee))return!1;if((0,f.
$R)(Me(K)[1],V))return W.malformed(x,f.g_);const pe=[ae];for(;pe.length<ge&&ae.digest.length>8;){const[ve,Oe]=Me(K),He=/^[0-9a-f]{8}$/i.
test(Oe)&&K.endsWith(`  ${Oe}`)&&!W.isFile(K)||(0,f.yw)(Oe)&&!/[./]/.test(Oe),Ie=ve&&He&&(0,f.rP)(Oe);if(!Ie||Oe.endsWith(
":"))break;if(typeof Ie=="string")return W.malformed(x,Ie);pe.unshift(Ie),K=ve}for(const ve of pe)W.add(x,Le(K),ve);return!0},
Se=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,_e=(U,x)=>{if(!Se.test(U.text))return!1;const W=new Map;let G=U.number;const V=({
text:ee})=>{const pe=Se.exec(ee)?.[1];return pe!==void 0&&!W.has(pe)};for(let ee=U;ee;ee=x.takeIf(V)){const[pe="",ve=""]=Se.
exec(ee.text)??[],Oe=ee.indent+pe.length,Re=Ie=>Ie.indent>=Oe&&!Se.test(Ie.text);let He=ee.text.slice(pe.length);for(let Ie=x.
takeIf(Re);Ie;Ie=x.takeIf(Re))He+=Ie.text;W.set(ve,He.trim()),ve==="Hash"&&(G=ee.number)}const K=W.get("Path"),ae=(0,f.rP)(
W.get("Hash")??"",W.get("Algorithm"));return x.add(G,K?{name:K}:g.Wo,ae)},Fe=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
rt=/^-[- \t]*$/;function Ze(U,x){return Fe.test(U.text.trimEnd())&&U.text.includes("Hash")&&rt.test(x?.text??"")}function at(U,x,W){
const G=new Map,V=x.includes("Path")?x.indexOf("Path"):x.length;let K=U.text.trimEnd();for(const Oe of x.slice(0,V)){const Re=/^\S*/.
exec(K)?.[0]??"";G.set(Oe,Re),K=K.slice(Re.length).trimStart()}for(const Oe of x.slice(V+1).reverse()){const Re=Math.max(
K.lastIndexOf(" "),K.lastIndexOf("	"))+1;G.set(Oe,K.slice(Re)),K=K.slice(0,Re).trimEnd()}if(K&&V===x.length){W.malformed(
U.number,"The row has more columns than the table.");return}const ae=G.get("Hash")??"",pe=(0,f.$R)(ae,/^\S*/.exec(K)?.[0]??
"")?f.g_:(0,f.rP)(ae,G.get("Algorithm")),ve=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(K);W.add(U.number,K?{name:K}:g.Wo,pe,
ve?{cutShort:ve}:{})}const lt=(U,x)=>{if(!/^[AHP]/.test(U.text)||!Ze(U,x.peek()))return!1;x.take();const W=U.text.trim().
split(/\s+/),G=V=>!Ze(V,x.peek(1));for(let V=x.takeIf(G);V;V=x.takeIf(G))/^#(?:\s|$)/.test(V.text)||at(V,W,x);return!0},
Ye=[ye.Pq,we,Z,_e,lt,y],Ve=[E.G,de,w.$,u,ce,De],ze=65536,Je=/^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m,ft=[/^version: /m,
/^(?:files:\s*$|path: )/m,/^[ -]{0,8}sha(?:512|2):/m],dt=/^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;
function ct({text:U,origin:x}){const W=U.slice(0,ze);return Je.test(W)||ft.every(G=>G.test(W))?!0:/\.ya?ml$/i.test(x.file)&&
dt.test(W)}function ut(U,x){return/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(U.text)?ct(x)&&(0,ye.eu)("yam\
l",x.takeRest(U),U,x):!1}var ht=e(8106),Qe=e(6978);const mt=1e4,gt=.005,pt=200,Et=/^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i;
async function qe(U,x,W){for(const G of U){const V=G(x,W);if(V&&await V)return!0}return!1}class yt{scanner;labels;loose;isAtTop=!0;strays=0;soundEntries=0;constructor(x){
this.scanner=x,this.labels=new h.gC(x)}async readAll(x){const{scanner:W}=this;let G=0;for(let V=W.take();V;V=W.take())++G%
4096===0&&x?.due&&await x.rest(),n(V,W)?this.soundEntries++:await this.read(V);return this.loose?.finish(),(0,d.e)(W),W.
finish()}async read(x){const{scanner:W}=this,{entries:G}=W,V=G.length;if((0,h.Cn)(x,W))return/^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.
test(x.text.slice(0,512))&&(this.loose??await this.loadLoose()).readHeading(x)?void 0:(this.labels.read(x.text,"comment"),
this.countStray(x,/^#\d/.test(x.text)?1:gt));const K=this.isAtTop&&V===0;this.isAtTop=!1,K&&await ut(x,W)||await qe(Ye,x,
W)||!Et.test(x.text)&&(this.loose??await this.loadLoose()).read(x)||await qe(Ve,x,W)||(this.loose??await this.loadLoose()).
setAside(x);const ee=G.length>V?G.at(-1)?.name??"":void 0;ee===void 0||ee.split(" ",4).length===4&&!W.isFile(ee)?this.countStray(
x,1):this.soundEntries+=G.length-V}countStray(x,W){if(this.strays+=W*Math.ceil(x.text.length/pt),this.strays<mt||this.strays<
this.soundEntries*20)return;const G=`This is other text, not a checksum file: up to line ${(0,o.ai)(x.number)}, hardly a\
 line is an entry.`;this.scanner.refuse(G,"Is it a log, or are the file and its checksum file swapped?")}async loadLoose(){
const x=await e.e(963).then(e.bind(e,4617));return this.loose=new x.LooseReader(this.scanner,this.labels)}}async function bt(U,x,W){
const G=(0,ht.Vj)(U);return G?{entries:[],problems:[{severity:"error",...G,file:x.file}]}:((0,ye._9)(U)||(0,Qe.Ak)(U,x),
new yt(new Qe.Lp(U,x)).readAll(W))}}),6978:((i,p,e)=>{e.d(p,{Ak:()=>a,Lp:()=>m,aq:()=>r});var o=e(4296),h=e(6419),d=e(4379),
P=e(1732),f=e(8679);const g=1e3;class m{text;origin;entries=[];errors=0;refusal;labels=[];meanings=new Map;hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(t,s){
this.text=t,this.origin=s,this.nextNumber=s.firstLine??1;const u=t.endsWith("\0")||t.endsWith(`\0
`);this.lineEnd=u?"\0":t.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(t){return t!==""&&(this.origin.isFile?.(t)??!1)}mayBeCut(t){const s=/[\r\n\0]/.
test(this.text.at(-1)??"");return t===this.nextNumber-1&&(!s||this.origin.positional===!0)}peek(t=0){for(;this.ahead.length<=
t;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[t]}take(){return this.ahead.shift()??this.
readLine()}takeIf(t){const s=this.peek();return s&&t(s)?this.take():void 0}takeRest(t){return this.ahead.length=0,this.position=
this.text.length,this.text.slice(t.offset)}label(t){this.labels=t,this.meanings.clear()}meaningOfLength(t){let s=this.meanings.
get(t);if(s===void 0){const u=this.labels.flatMap(E=>(0,P.Pr)(E,t)??[]);s=(new Set(u.map(({algorithm:E})=>E)).size===1?u[0]:
(0,P.eD)(this.origin.file)(t))??null,this.meanings.set(t,s)}return s}add(t,s,u,w){if(typeof u=="string")return this.malformed(
t,u);if(s.name===""||s.name?.includes("\0"))return this.malformed(t,"The name is empty or holds a NUL character.");if(this.
entries.length>=h.th){const b=`More than ${(0,d.ai)(h.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"\
limit",message:b,file:this.origin.file,line:t})}const l=u.algorithm!==void 0||u.lacking!==void 0?u:this.meaningOfLength(
u.digest.length),M={name:s.name,digest:u.digest,algorithm:l?.algorithm,line:t};return l?.lacking!==void 0&&(M.lacking=l.
lacking,this.hasLacking=!0),s.spellings&&(M.spellings=s.spellings),this.entries.push(w?Object.assign(M,w):M),!0}malformed(t,s){
return this.report({severity:"error",code:"malformed-line",message:s,line:t})}refuse(t,s,u){const w={file:this.origin.file,
...u&&{line:u},...s&&{hint:s}};this.refusal??={severity:"error",code:"not-a-checksum-file",message:t,...w},this.ahead.length=
0,this.position=this.text.length}report(t){return t.severity==="error"&&this.errors++,this.problems.length<g?this.problems.
push({...t,file:this.origin.file}):t.severity==="error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],
problems:[this.refusal]};const t=this.origin.positional&&this.entries[0]?.name===null;if(!this.hasLacking||t)return{entries:this.
entries,problems:this.allProblems()};const{kept:s,covered:u}=(0,f.ez)(this.entries),w=(0,f.lb)(u);return w&&this.report(
{severity:"warning",...w}),{entries:s,problems:this.allProblems()}}allProblems(){const t=this.problems.toSorted((w,E)=>(w.
line??0)-(E.line??0));if(this.undescribed===0)return t;const s=`${(0,d.U9)(this.undescribed,"more line")} cannot be read\
.`,{file:u}=this.origin;return[...t,{severity:"error",code:"malformed-line",message:s,file:u}]}readLine(){const{text:t,lineEnd:s}=this;
for(;this.position<t.length;){const u=this.position;let w;if(typeof s=="string")w=t.indexOf(s,u),w<0&&(w=t.length),this.
position=w+1;else{s.lastIndex=u;const M=s.exec(t);w=M?.index??t.length,this.position=M?s.lastIndex:w}const E=this.nextNumber++,
l=t.slice(u,w).trimStart();if(l)return{text:l,indent:w-u-l.length,number:E,offset:u}}}}function a(n,{file:t,firstLine:s=1}){
const u=h.by.bytes,w=Math.floor(u/3),E=l=>l===10||l===13||l===0;for(let l=w-1;l<n.length;l+=w){let M=l,b=l;for(;M>0&&!E(
n.charCodeAt(M-1));)M--;for(;b<n.length&&b-M<=u&&!E(n.charCodeAt(b));)b++;if(!(Buffer.byteLength(n.slice(M,b))<=u))throw(0,h.
g$)(h.by,{file:t,line:s+r(n,0,M)})}}function r(n,t,s){let u=0;for(let w=t;w<s;w++){const E=n.charCodeAt(w);(E===10||E===
13&&n.charCodeAt(w+1)!==10)&&u++}return u}}),1811:((i,p,e)=>{e.d(p,{i:()=>d,t:()=>h});var o=e(4379);function h(P){const f=P.
replace(/ ?(?:bytes?|B)$/i,""),g=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(f)?f.replace(/\D/g,""):f.replace(/[.,]00?$/,
"");return/^\d{1,15}$/.test(g)?Number(g):void 0}function d(P,f,g){const m=h(P);if(m!==void 0)return{size:m};const a=`The\
 size "${(0,o.ml)(P)}" is not a number of bytes, and was not checked.`;return P&&g.report({severity:"warning",code:"igno\
red-line",message:a,line:f}),{}}}),7863:((i,p,e)=>{e.d(p,{Jc:()=>P,o$:()=>g,ss:()=>m});var o=e(2761);const h={"\\":"\\\\",
"\n":"\\n","\r":"\\r"};function d(a){if(a==="-")return["","./-"];const r=a.replace(/[\\\n\r]/g,n=>h[n]??n);return[r===a?
"":"\\",r]}function P(a,r){const[n,t]=d(r);return`${n}${a}  ${t}
`}function f({name:a,algorithm:r,digest:n}){const[t,s]=d(a);return`${t}${o.qY[r].tag} (${s}) = ${n}
`}function g(a){return`{
${a.map(([n,t])=>`  ${JSON.stringify(n)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function m(a,r){switch(r){case"gnu":return a.map(({digest:n,name:t})=>P(n,t)).join("");case"bsd":return a.map(f).join(
"");case"bare":return a.map(({digest:n})=>`${n}
`).join("");case"json":return g(a.map(({name:n,digest:t})=>[n,t]))}}}),6156:((i,p,e)=>{e.d(p,{Bz:()=>f,Fo:()=>P,hZ:()=>g});
var o=e(6419),h=e(6789),d=e(8862);async function P(m,a){const r=[];let n=0;for await(const t of m){if(n+=t.length,n>a.bytes)
throw(0,o.g$)(a);r.push(t)}return Buffer.concat(r,n)}async function f(m,a){await(0,d.iA)(a);const r=new h.Y(a);for await(const n of m)
r.update(n);return{size:r.size,digests:r.finish()}}async function*g(m,a,r){await(0,d.iA)(a);const n=new h.Y(a);for await(const t of m)
n.update(t),yield t;r({size:n.size,digests:n.finish()})}}),6789:((i,p,e)=>{e.d(p,{Y:()=>h,o:()=>d});var o=e(8862);class h{running;size=0;constructor(f){
this.running=f.map(g=>[g,(0,o.lc)(g).start()])}update(f){this.size+=f.length;for(const[,g]of this.running)g.update(f);return this}finish(){
return Object.fromEntries(this.running.map(([f,g])=>[f,g.digest("hex")]))}}function d(P,f){return(0,o.lc)(P).digestOf(f)}}),
5971:((i,p,e)=>{e.d(p,{zB:()=>ce,OP:()=>Te});var o=e(6419),h=e(7099),d=e(2761);function P(ie){return new SharedArrayBuffer(
ie*4)}function f(ie,N,Z){const Y=[];for(let De=0;De<ie.length;De+=Z){const Se=ie.slice(De,De+Z);Y.push(Se.map(_e=>_e.path).
join("\0"))}const q=Y.reduce((De,Se)=>De+Buffer.byteLength(Se),0),ne=Buffer.from(new SharedArrayBuffer(q)),oe=new Uint32Array(
P(Y.length));let de=0;Y.forEach((De,Se)=>oe[Se]=de+=ne.write(De,de));const he=new Uint32Array(P(ie.length)),we=[],ye=new Map;
let ge,Me=0;ie.forEach(({algorithms:De},Se)=>{if(De!==ge){const _e=De.join();Me=ye.get(_e)??we.push(De)-1,ye.set(_e,Me),
ge=De}he[Se]=Me});const Le=new Int32Array(P(1));return{prefix:N,batchSize:Z,paths:ne,batchEnds:oe,setOfJob:he,algorithmSets:we,
nextBatch:Le}}function g(ie){const N=Atomics.add(ie.nextBatch,0,1);return N<ie.batchEnds.length?N*ie.batchSize:void 0}function m({
nextBatch:ie,batchEnds:N}){return Math.min(Atomics.exchange(ie,0,N.length),N.length)}function a(ie,N){const Z=N/ie.batchSize;
return Buffer.from(ie.paths.buffer).toString("utf8",ie.batchEnds[Z-1]??0,ie.batchEnds[Z]).split("\0").map((Y,q)=>({path:Y,
algorithms:ie.algorithmSets[ie.setOfJob[N+q]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(N,Z,{
prefix:Y,batchSize:q,helpers:ne}){this.paths=N,this.algorithm=Z;const oe=[Z];this.table=f(N.sort().map(de=>({path:de,algorithms:oe})),
Y,q);for(const de of ne)de.onReply=he=>{he.type==="batch"&&(this.batches[he.start/q]=he.results,this.batchesDone++)},de.
send({type:"table",table:this.table})}async end(N){const Z=m(this.table);await N.until(()=>this.batchesDone===Z)}resultFor({
path:N,algorithms:Z}){const{paths:Y,algorithm:q,table:ne}=this;if(Z.length!==1||Z[0]!==q)return;for(;Y[this.next]!==N&&(Y[this.
next]??N)<N;)this.next++;const oe=this.batches[Math.floor(this.next/ne.batchSize)],de=this.next%ne.batchSize,he=Y[this.next]===
N&&oe?.digests[de];if(!he)return;const we={size:oe.sizes[de],digests:{}};return we.digests[q]=he,we}}var n=e(3024),t=e(662),
s=e(6544),u=e(6789);const w=256*1024;class E{buffer=Buffer.allocUnsafeSlow(w);read(N,Z,Y,q){let ne=0,oe="";try{const de=(0,t.
Tq)(N);try{ne=de.stats.size,ne<w?oe=this.hashSmall(de,Z):q&&(oe=this.hashLarge(de,Z,q))}finally{(0,n.closeSync)(de.fd)}}catch(de){
Y.findings.push([Y.sizes.length,(0,s.Gd)(de)])}Y.sizes.push(ne),Y.digests.push(oe)}hashSmall(N,Z){let Y=0,q;do q=(0,n.readSync)(
N.fd,this.buffer,Y,w-Y,Y),Y+=q;while(q>0&&Y<N.stats.size);(0,t.jr)(N,Y);const ne=new Uint8Array(this.buffer.buffer,0,Y);
let oe="";for(const de of Z)oe+=(0,u.o)(de,ne);return oe}hashLarge(N,Z,Y){const q=new u.Y(Z);for(const ne of(0,t.gZ)(N,this.
buffer))q.update(ne),Y(ne.length);return Object.values(q.finish()).join("")}}const l=1024*1024,M=16,b={crc32:1,sha1:3,sha224:3,
sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,
ripemd160:15,"sha3-512":18};function O(ie,N){const Z=Array.from({length:N},()=>({cost:0,names:[]}));for(const Y of ie.toSorted(
(q,ne)=>b[ne]-b[q])){const q=Z.reduce((ne,oe)=>oe.cost<ne.cost?oe:ne);q.cost+=b[Y],q.names.push(Y)}return Z.map(({names:Y})=>Y)}
function c(ie,N){const Z={helper:ie,chunksDone:0};return ie.onReply=Y=>{Y.type==="chunk-done"&&Z.chunksDone++,Y.type==="\
digests"&&(Z.digests=Y.digests)},ie.send({type:"begin",algorithms:N}),Z}class _{threads;meter;pacer;ring=[];buffer;constructor(N,Z,Y){
this.threads=N,this.meter=Z,this.pacer=Y}async readInPlace(N,Z){const Y=new u.Y(Z);let q;try{q=(0,t.Tq)(N);for(const ne of(0,t.
gZ)(q,this.buffer??=new Uint8Array(w)))Y.update(ne),this.meter.addBytes(ne.length),this.pacer.due&&await this.pacer.rest();
return{size:Y.size,digests:Y.finish()}}catch(ne){return this.threads.requireAlive(),(0,s.Gd)(ne)}finally{q&&(0,n.closeSync)(
q.fd)}}async readAhead(N,Z,Y=[]){const[q=[],...ne]=O(Z,Y.length+1),oe=Y.map((_e,Fe)=>c(_e,ne[Fe]??[])),de=oe.length>0?M:
2,he=new u.Y(q);let we=0,ye=0;const ge=()=>this.ring[we++%de]??=new Uint8Array(new SharedArrayBuffer(l)),Me=()=>oe.every(
_e=>ye+1-_e.chunksDone<de);let Le;try{for await(const _e of(0,t.zO)(N,ge,this.pacer.signal)){for(const Fe of oe)Fe.helper.
send({type:"chunk",chunk:_e});ye++,he.update(_e),this.meter.addBytes(_e.length),await this.threads.until(Me)}}catch(_e){
this.threads.requireAlive(),Le=(0,s.Gd)(_e)}for(const _e of oe)_e.helper.send({type:"finish"});if(await this.threads.until(
()=>oe.every(_e=>_e.digests)),Le)return Le;const De=he.finish();for(const _e of oe)Object.assign(De,_e.digests);const Se=Object.
fromEntries(Z.map(_e=>[_e,De[_e]]));return{size:he.size,digests:Se}}}var y=e(8862),v=e(6760),D=e(3136),S=e(4296);const L=16;
function k(ie){try{return(0,n.readFileSync)(ie,"latin1").trim().split(" ").map(Number)}catch{return[]}}function T(ie="/s\
ys/fs/cgroup"){const[N=NaN,Z=NaN]=[...k(`${ie}/cpu.max`),...k(`${ie}/cpu/cpu.cfs_quota_us`),...k(`${ie}/cpu/cpu.cfs_peri\
od_us`)];return N>0&&Z>0?Math.ceil(N/Z):1/0}function B(){const ie=Number(process.env.SUMGATE_THREADS);if(Number.isInteger(
ie)&&ie>0)return Math.min(ie,L);const N=process.getBuiltinModule("node:os").availableParallelism();return Math.min(N,T(),
L)}class F{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(N){this.signal=N,N.addEventListener("abort",
()=>this.wake?.(),{once:!0})}enlist(N){if(N>this.helpers.length)for(this.allowed??=B()-1;this.helpers.length<Math.min(N,
this.allowed);)this.start();return this.helpers}async until(N){for(;;){if(this.requireAlive(),N())return;await new Promise(
Z=>this.wake=Z)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(N=>N.terminate())))}start(){const{Worker:N}=process.getBuiltinModule("node:worker_threads"),
Z=(0,v.join)((0,v.dirname)((0,D.fileURLToPath)(import.meta.url)),"worker.js"),Y=new N(Z,{execArgv:[]}),q={send:ne=>Y.postMessage(
ne),onReply:()=>{}};Y.on("message",ne=>{q.onReply(ne),this.wake?.()}),Y.on("error",ne=>this.died((0,S.gJ)(ne))),Y.on("ex\
it",ne=>this.died(`it exited with code ${ne}`)),this.workers.push(Y),this.helpers.push(q)}died(N){this.death??=new S.HR(
{code:"internal",message:`A hashing worker died: ${N}.`}),this.wake?.()}}const X=128,re=8,ce=2048,me=32*o.D6;function ue(ie,N){
const Z={};let Y=0;for(const q of N)Z[q]=ie.slice(Y,Y+=d.qY[q].digits);return Z}function Pe(ie){const N=new Set;let Z;for(const{
algorithms:Y}of ie){if(Y!==Z)for(const q of Y)N.add(q);Z=Y}return[...N]}class Te{prefix;meter;pacer;threads;smallReader=new E;largeReader;headStart;turn=Promise.
resolve();constructor(N,Z,Y){this.prefix=N,this.meter=Z,this.pacer=Y,this.threads=new F(Y.signal),this.largeReader=new _(
this.threads,Z,Y)}prepareFor(N){return this.threads.enlist(Math.floor(N/ce))}startEarly(N,Z){const Y=this.prepareFor(N.length);
Y.length===0||(0,y.H0)(Z)||(this.headStart=new r(N,Z,{prefix:this.prefix,batchSize:X,helpers:Y}))}hash(N){const Z=this.turn.
then(()=>this.hashNow(N));return this.turn=Z.catch(()=>{}),Z}close(){return this.threads.close()}async hashNow(N){await(0,y.
iA)(Pe(N));const Z=new Array(N.length),Y=await this.takeHeadStart(N,Z),q=[];return await this.hashSmall(Y?.map(ne=>N[ne])??
N,(ne,oe,de)=>{const he=Y?.[ne]??ne;de?Z[he]=de:q.push({...N[he],index:he,size:oe})}),q.length>0&&await this.hashLarge(q,
Z),Z}async takeHeadStart(N,Z){const{headStart:Y,meter:q}=this;if(!Y)return;this.headStart=void 0,await Y.end(this.threads);
const ne=[];let oe=0;return N.forEach((de,he)=>{const we=Y.resultFor(de);if(!we)return void ne.push(he);Z[he]=we,oe+=we.
size}),q.files+=N.length-ne.length,q.addBytes(oe),ne}async hashSmall(N,Z){const Y=(ne,oe)=>{let de=0;this.unpack(N,ne,oe,
(he,we,ye)=>{ye&&(de+=we),Z(he,we,ye)}),this.meter.addBytes(de)},q=N.length>X?this.prepareFor(N.length):[];await this.shareOut(
N,{helpers:q,batchSize:X,take:Y},async ne=>{const oe={sizes:[],digests:[],findings:[]};for(const de of N.slice(ne,ne+X))
this.smallReader.read((0,h.FC)(this.prefix,de.path),de.algorithms,oe),oe.sizes.length%re===0&&this.pacer.due&&await this.
pacer.rest();Y(ne,oe)})}async hashLarge(N,Z){N.sort((ge,Me)=>Me.size-ge.size);let Y=N.reduce((ge,Me)=>ge+Me.size,0);this.
meter.expectBytes(Y);const{largeReader:q}=this,ne=async(ge,Me)=>{Z[ge.index]=await Me((0,h.FC)(this.prefix,ge.path),ge.algorithms),
this.meter.files++};for(let ge=N[0];ge;ge=N[0]){const Me=ge.algorithms.length-1;if(Me===0||ge.size<me||ge.size*3<Y*2)break;
const Le=this.threads.enlist(Me).slice(0,Me);await ne(ge,(...De)=>q.readAhead(...De,Le)),Y-=ge.size,N.shift()}const oe=(ge,Me)=>this.
unpack(N,ge,Me,(Le,De,Se)=>{Se&&(Z[N[Le].index]=Se)}),de=Math.min(N.length-1,Math.floor(Y/me)),he=N.length>1?this.threads.
enlist(de):[],we={helpers:he,batchSize:1,take:oe,bytesRead:this.meter.sharedBytes},ye=(...ge)=>he.length>0?q.readInPlace(
...ge):q.readAhead(...ge);await this.shareOut(N,we,ge=>ne(N[ge],ye))}async shareOut(N,Z,Y){const{helpers:q,batchSize:ne,
take:oe,bytesRead:de}=Z;if(q.length===0){for(let ye=0;ye<N.length;ye+=ne)await Y(ye);return}const he=f(N,this.prefix,ne);
let we=he.batchEnds.length;for(const ye of q)ye.onReply=ge=>{ge.type==="batch"&&(oe(ge.start,ge.results),we--)},ye.send(
{type:"table",table:he,bytesRead:de});for(let ye=g(he);ye!==void 0;ye=g(he))await Y(ye),we--,this.threads.requireAlive();
await this.threads.until(()=>we===0)}unpack(N,Z,Y,q){const ne=new Map(Y.findings);Y.sizes.forEach((oe,de)=>{const he=Y.digests[de],
{algorithms:we}=N[Z+de],ye=he?{size:oe,digests:ue(he,we)}:ne.get(de);ye&&this.meter.files++,q(Z+de,oe,ye)})}}}),8862:((i,p,e)=>{
e.d(p,{H0:()=>t,iA:()=>u,lc:()=>s});var o=e(7598),h=e.n(o),d=e(2761),P=e(4296);const f={blake2b:"blake2b512",blake2s:"bl\
ake2s256"};function g(){const{crc32:E}=process.getBuiltinModule("node:zlib");let l=0;return{update:M=>M.length>0&&(l=E(M,
l)),digest:()=>l.toString(16).padStart(8,"0")}}const m={start:g,digestOf(E){const l=g();return l.update(E),l.digest("hex")}},
a=new Map([["crc32",m]]);function r(E){return E==="blake3"||E==="blake2b-256"}function n(E){const l=f[E]??E;try{(0,o.createHash)(
l)}catch{return null}return{start:()=>(0,o.createHash)(l),digestOf:M=>(0,o.hash)(l,M,"hex")}}function t(E){return r(E)?!1:
(a.has(E)||a.set(E,n(E)),a.get(E)===null)}function s(E){const l=a.get(E);if(l)return l;if(t(E))throw new P.HR({code:"wro\
ng-algorithm",message:`This machine\u2019s OpenSSL refuses ${d.qY[E].title}, as it does in FIPS mode.`,hint:"Set algorit\
hm to one that it allows, such as sha256."});const M=a.get(E);if(!M)throw new Error(`${E} was used before it was prepare\
d.`);return M}async function u(E){for(const l of E){if(r(l)&&!a.has(l)){const{wasmProvider:M}=await e.e(714).then(e.bind(
e,4902));a.set(l,await M(l))}s(l)}}async function w(E){const{digits:l}=FACTS[E],M=ALGORITHMS.filter(b=>b!==E&&FACTS[b].digits===
l&&!t(b));return await u(M),M}}),3197:((i,p,e)=>{e.d(p,{a:()=>o});function o(h){return"digests"in h}}),5176:((i,p,e)=>{e.
d(p,{$L:()=>a,HP:()=>r,Nk:()=>m,TH:()=>t,w2:()=>g});var o=e(2761),h=e(7786),d=e(4379);const P=new Map(o.TM.map(s=>[s,[s]])),
f=new Map(o.TM.map(s=>[s,Object.freeze([Object.freeze((0,h.bF)(s))])]));function g(s){const[u]=s;return!u||s.length>1?[...new Set(
s.map(({algorithm:w})=>w))]:P.get(u.algorithm)??[]}function m(s){return s.length<2?[]:g(s).flatMap(u=>{const[w,...E]=s.filter(
b=>b.algorithm===u),l=E.find(({entry:b})=>b.digest!==w?.entry.digest);if(!w||!l)return[];const M=({file:b,entry:O})=>`${O.
digest} (${b}, line ${O.line})`;return(0,h.gz)(u,{code:"conflict",message:`Two different ${o.qY[u].title} digests are gi\
ven: ${M(w)} and ${M(l)}.`,hint:"Was a new list appended to an old one?",file:l.file,line:l.entry.line})})}function a(s,u=[]){
return u.filter(w=>!s.some(E=>E.algorithm===w)).map(w=>{const E=g(s).map(M=>o.qY[M].title),l=E.length>0?`only ${E.join("\
, ")} is`:"no digest is";return(0,h.gz)(w,{code:"wrong-algorithm",message:`algorithm demands ${o.qY[w].title}, but ${l} \
given for this file.`,...s[0]&&{file:s[0].file,line:s[0].entry.line}})})}function r(s,u,w){const E={expected:String(s),actual:String(
u)};return s===u?{name:"size",status:"passed",...E}:(0,h.gz)("size",{code:"mismatch",message:`The size is ${(0,d.U9)(u,"\
byte")}, not ${(0,d.U9)(s,"byte")}.`,...E,...u<s&&{hint:`The file is cut short by ${(0,d.U9)(s-u,"byte")}.`},...w})}function n({
entry:s,algorithm:u,file:w},E){const{digest:l,line:M}=s,b=E.digests[u];if(b===l)return(0,h.bF)(u);const O=`The ${o.qY[u].
title} digest does not match.`;return(0,h.gz)(u,{code:"mismatch",message:O,expected:l,actual:b,file:w,line:M})}function t(s,u){
const[w]=s;if(w&&s.length===1&&w.entry.size===void 0)return u.digests[w.algorithm]===w.entry.digest&&f.get(w.algorithm)||
[n(w,u)];const E=[],l=M=>{const b=E.findIndex(({name:O})=>O===M.name);b<0?E.push(M):M.status==="failed"&&(E[b]=M)};for(const M of s){
const{size:b,line:O}=M.entry;b!==void 0&&l(r(b,u.size,{file:M.file,line:O})),l(n(M,u))}return E}}),4106:((i,p,e)=>{e.d(p,
{W:()=>m,y:()=>g});var o=e(2761),h=e(6156),d=e(3197);function P(a){const r=a.host.subjects?.mostFiles??-1;return a.tree.
source.checkRecord!==void 0||a.meter.totalFiles<=r}function f(a,r,n){const{sha256:t,...s}=n.digests;return!t||r.algorithms.
includes("sha256")||a.tree.source.checkRecord?n:(a.host.subjects?.sha256.set(a.disk.absolute(r.path),t),{size:n.size,digests:s})}
async function g(a,r){const{source:n}=a.tree;return P(a)?(await n.hash(r.map(({path:s,algorithms:u})=>({path:s,algorithms:(0,o.
Kb)(u,"sha256")})))).map((s,u)=>(0,d.a)(s)?f(a,r[u],s):s):n.hash(r)}class m{run;job;content;constructor(r,n){this.run=r,
this.job=n}get name(){return this.job.path}read(r){const{run:n,job:t}=this,s=P(n)?(0,o.Kb)(t.algorithms,"sha256"):t.algorithms,
u=w=>{this.content=f(n,t,w)};return n.tree.source.stream(t.path,w=>r((0,h.hZ)(w,s,u)))}}}),93:((i,p,e)=>{e.d(p,{R:()=>w});
var o=e(2761),h=e(4296),d=e(6419),P=e(4379),f=e(7099),g=e(8106),m=e(6789),a=e(3197);const r={bytes:16*d.D6,of:"a hint"},
n=256*d.D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,s="Check git\u2019s core.autocrlf, and mark the file -text in .gitattri\
butes.";function u(E,l,{algorithm:M,entry:b}){const O=l.toString("latin1");if((0,g.NS)(O))return`The file is a Git LFS p\
ointer${O.includes(b.digest)?" to the right content":""}. Check out with lfs: true.`;const c=y=>y!==O&&(0,m.o)(M,Buffer.
from(y,"latin1"))===b.digest,_=O.replaceAll(`\r
`,`
`);if(c(_))return`Line ends were converted: it matches with LF in place of CRLF. ${s}`;if(c(_.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${s}`;if(c(O.slice(0,O.endsWith(`\r
`)?-2:O.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(c(`${O}
`)||c(`${O}\r
`))return"It matches with one more final newline.";if((0,g._6)(O.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,f.
bx)(E)))return"The file is an HTML page. The download probably failed."}class w{source;bytesLeft=n;readsLeft;owners=new Map;unindexed=[];constructor(l){
this.source=l,this.readsLeft=l.rereads}know(l){this.unindexed.push(l)}async explain(l,M,b){const O=l.checks.filter(S=>S.
code==="mismatch"),c=O.find(({name:S})=>Object.hasOwn(o.qY,S)),_=M.find(({entry:S})=>S.digest===c?.expected);if(!c||!_)return;
const y=O.find(({name:S})=>S==="size")?.hint,v=l.checks.filter(({name:S,status:L})=>L==="passed"&&S in o.qY),D=this.fromDigests(
_,b)??await this.fromReading(l.path,_,b.size)??y??(v.length>0?`${(0,P.U9)(v.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);D&&(c.hint=D)}fromDigests({algorithm:l,entry:M},b){if(b.size===
0)return"The file is empty. The download or the build probably failed.";if(M.digest===(0,m.o)(l,new Uint8Array))return"T\
he expected digest is that of empty input: the checksum was made before the file was written.";for(const c of this.unindexed.
splice(0))for(const[_,y]of c())this.owners.set(_,y);const O=this.owners.get(b.digests[l]??"");return O&&`This is the dig\
est listed for ${O}: the files are swapped or renamed.`}spend(l){return this.readsLeft===0||l>this.bytesLeft?!1:(this.readsLeft--,
this.bytesLeft-=l,!0)}async fromReading(l,M,b){const{source:O}=this,{digest:c}=M.entry,_=(0,o.kM)(c.length).filter(L=>L!==
M.algorithm),y=b<=r.bytes;if(!y&&_.length===0||!this.spend(b))return;let v;if(y){const L=await O.read(l,r).catch(h.hD);if(!Buffer.
isBuffer(L))return;const k=u(l,L,M);if(k)return k;v=T=>(0,m.o)(T,L)}else{const[L]=await O.hash([{path:l,algorithms:_}]);
v=k=>L&&(0,a.a)(L)?L.digests[k]:void 0}const D=_.find(L=>v(L)===c);if(!D)return;const S=M.entry.algorithm?"Its tag is wr\
ong.":`Set algorithm: ${D}.`;return`It matches as ${o.qY[D].title}. ${S}`}}}),6802:((i,p,e)=>{e.d(p,{g:()=>g});var o=e(6419),
h=e(7786),d=e(7099),P=e(4021);const f=4096;async function g(m,a,r,n){(0,o.sT)(a.length),(0,d.$y)(a);const{meter:t,settings:s}=m;
t.phase="hashing",t.totalFiles=a.length;const u=()=>s.failFast&&(0,P.W)(m);let w=0;for(;w<a.length&&!u();){const E=r.oneByOne?
1:Math.min(w+1,f),l=s.failFast?a.slice(w,w+E):a,M=await n(l);if(M.length!==l.length)throw new Error("A file was left wit\
hout a verdict.");for(const b of M)if(b.path=r.shown(a[w++]),(0,P.u)(m.report,b),s.failFast&&(0,h.Ix)(b))break;t.files=w}
for(const E of a.slice(w))(0,P.u)(m.report,(0,h.j$)(r.shown(E)))}}),4021:((i,p,e)=>{e.d(p,{W:()=>P,u:()=>f});var o=e(3080),
h=e(1497),d=e(9248);function P({findings:g,report:m}){return g.hasError||g.fatalWarnings>0||m.counts.failed>0}function f(g,m){
g.counts[m.status]++,g.files.push(m)}}),6981:((i,p,e)=>{e.d(p,{AL:()=>f,Od:()=>g,qZ:()=>m});var o=e(1120),h=e(8751),d=e(
8194),P=e(4622);function f(a,r,n,t){const{tree:s,localTree:u,pacer:w,findings:E,host:l}=a,{ext:M,reportFile:b}=a.settings,
O=b&&s===u?s.pathOf(b):void 0;return(0,h.L)(r,{tree:s,pacer:w,findings:E,plainNames:l.plainNames,ext:M,reportPath:O,signatureSuffixes:t},
n)}function g({tree:a,localTree:r,findings:n,pacer:t},s){return{tree:a,localTree:r,findings:n,pacer:t,keyring:s}}async function m(a,r){
const{lists:n,usable:t}=await(0,o.X)({...a.settings,stdin:a.host.stdin},r);return a.report.checksumFiles=n.map(({info:s})=>s),
t?n:void 0}}),2139:((i,p,e)=>{e.d(p,{Im:()=>P,OX:()=>h,Rv:()=>f,Xo:()=>g,mp:()=>d});var o=e(9269);const h="(not set)",d="\
An output or a secret that is not set makes an input empty.";function P(m){return typeof m=="string"?m.trim()==="":m==null||
Array.isArray(m)&&m.length===0}function f(m,a){return o.Ip.filter(({key:r,ifEmpty:n,modes:t})=>n&&m[r]!==void 0&&P(m[r])&&
(!t||t.includes(a)))}function g(m,a){return f(m,a).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const t=`${r}\
 is given but empty, so ${n.so}.`,s=`${d} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;
return[{code:"empty-input",message:t,hint:s}]})}}),9269:((i,p,e)=>{e.d(p,{FN:()=>P,Ip:()=>w,mc:()=>s});var o=e(2761),h=e(
438),d=e(2262);const P={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for\
 each file.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files\
 into a store, and prove each copy.",link:"Link to a file in a store."};function f(...E){return{read:d.Yq(E),choices:E,default:E[0],
placeholder:"choice"}}function g(E){return{read:d.zM,default:String(E)}}const m=["gnu","bsd","bare","json","text"],a=["p\
ath","file","dir","link"].flatMap(E=>[E,`not-${E}`]),r=["generate","metadata"],n=["add","link"],t=["verify",...r],s={mode:{
...f("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:d.Mn,many:!0,placeholder:"\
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
ts are expected, each of these is required."},format:{read:d.Yq(m),choices:m,modes:r,placeholder:"choice",implied:"gnu; \
in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json."},onMissing:{
...f("fail","warn","ignore"),modes:["verify"],description:"What to do about a file that is named or listed but absent."},
onUnlisted:{...f("fail","warn","ignore"),modes:["verify"],description:"What to do about a selected file with no expected\
 digest or no sidecar."},caseMatch:{...g(!0),modes:["verify","check"],description:"Require each part of a path to have t\
he letter case that it has on disk."},absolutePaths:{...f("warn","stop","silent"),modes:["verify","check"],description:"\
What to do about absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:d.ab(a),
choices:a,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several may be \
given."},allowBrokenLinks:{...g(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:d.OA,modes:[
"metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},git:{...g(!1),modes:["met\
adata"],description:"Record the branch, commit, origin and version."},buildDate:{...g(!1),modes:["metadata"],description:"\
Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:d.Bj,modes:r,placeholder:"key",ifEmpty:{so:"\
nothing is signed"},description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:d.Bj,modes:r,
variable:"SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:d.Bv,modes:["verify"],many:!0,placeholder:"\
key",ifEmpty:{so:"no signature by its keys is required or checked"},description:"Require a good signature from one of th\
ese OpenPGP, minisign, signify or PEM keys, given as text or as paths."},signature:{read:d.Qq,modes:["verify"],placeholder:"\
path",implied:"the checksum file plus a signature\u2019s suffix",description:"The detached signature of the checksum fil\
e."},signer:{read:h.I6,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"with attestation, the r\
epository",description:"Require a Sigstore signature from one of these: owner/repo[/.github/workflows/file][@ref], a URL\
 or an e-mail address."},issuer:{read:d.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{
so:"that of GitHub Actions is taken"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:h.se,
ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"Require a GitHub attestation of each file: proven\
ance, or a predicate\u2019s URI."},trustedRoot:{read:d.Qq,modes:["verify"],placeholder:"path",implied:"the public one, b\
uilt in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the pub\
lic one."},repoDir:{read:d.Qq,default:".",modes:n,placeholder:"folder",description:"The store. It must exist."},entry:{read:d.
Qq,modes:n,placeholder:"folder",description:"A folder path inside the store."},asFile:{read:d.Qq,modes:n,placeholder:"na\
me",implied:"the base name",description:"The name of the file in the store."},fileSize:{read:d.GJ,modes:n,placeholder:"b\
ytes",description:"The expected size, checked before any digest."},writeGroup:{read:d.Qq,modes:["add"],placeholder:"grou\
p",description:"The group, by name or number, of the copy and of new folders."},onExists:{...f("error","skip","replace-f\
ile","replace-any","backup-file","backup-any"),modes:["link"],description:"What to do when the name of the link is taken\
."},duplicateOk:{...g(!0),modes:["link"],description:"Replace an identical file by the link, and accept a link that is a\
lready right."},release:{read:d.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are t\
aken instead"},description:"Work on the assets of this release: a tag, latest, or id:<number>. Drafts too."},repository:{
read:d.Jk,modes:t,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has the release \
or the attestations."},token:{read:d.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with relea\
se and attestation. Drafts and uploads need contents: write."},upload:{...g(!1),modes:r,description:"Attach what was wri\
tten to the release."},shard:{read:d.B5,modes:["verify"],placeholder:"n/m",description:"Check only this share of the fil\
es, such as 2/8, for a job matrix."},failFast:{...g(!1),description:"Stop at the first failure, and report the rest as s\
kipped."},failOnError:{...g(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{...g(!1),
description:"Fail on any warning, such as an input that is written but empty."},summary:{...g(!0),description:"Write the\
 job summary or, on the command line, the table."},reportFile:{read:d.Qq,placeholder:"path",implied:"in the Action, a ne\
w file under RUNNER_TEMP",description:"Where the JSON report goes."}};function u(E){return E.replace(/[A-Z]/g,l=>`-${l.toLowerCase()}`)}
const w=Object.keys(s).map(E=>({...s[E],key:E,name:u(E)}))}),3335:((i,p,e)=>{e.d(p,{uP:()=>s,Im:()=>n.Im,$i:()=>w});var o=e(
4296),h=e(4379),d=e(1906),P=e(438);function f(l,M){if(l)throw new o.eb(M)}function g(l){const{ext:M,publicKey:b,signer:O,
issuer:c,attestation:_,trustedRoot:y}=l,v=O??_;f((0,d.AZ)(M)&&!b&&!v,`ext: ${M} checks a signature over each file, and n\
eeds public-key or signer.`),f(c&&!v,"issuer needs signer."),f(y&&!v&&!b,"trusted-root needs signer, attestation or publ\
ic-key.");const D=O?.find(S=>"subject"in S&&!S.subject.startsWith("https://github.com/"));f(D&&!c,`signer ${D?.line} is \
not on GitHub, and needs issuer, such as https://accounts.google.com.`),f(_&&(0,P.DJ)(l).length===0,"attestation needs a\
 repository to ask. Give signer as owner/repo, or repository.")}function m(l){const{checksums:M,checksumsFile:b,ext:O,files:c,
release:_,signature:y}=l,v=M!==void 0||b!==void 0;f(!v&&!c&&!_,"Nothing to verify. Give checksums-file, checksums, or fi\
les that have sidecars."),f(v&&O&&O!==".sha256","ext chooses sidecars, which are not read when checksums or checksums-fi\
le is given."),f(y&&!b,"signature belongs to a checksums-file. For a signature over each file itself, use ext: .asc."),g(
l)}function a(l){const{checksumsFile:M,ext:b="",format:O,algorithm:c=[]}=l;f(O==="text",'format cannot be "text" in mode\
 generate. Use gnu, bsd, bare or json.'),f(M&&M.length>1,"generate writes one checksums-file."),f(M&&b&&b!==".sha256","e\
xt names sidecars, which are not written when checksums-file is given."),f(b===".meta",'ext cannot be ".meta" in mode ge\
nerate. Use mode: metadata.'),f(d.tX.includes(b),`ext cannot be "${b}" in mode generate: that is the suffix of a signatu\
re.`),f(c.length>1&&b&&(O==="bare"||O==="json"),`Format ${O} has room for one algorithm. Use bsd, or a sidecar for each \
algorithm.`)}function r(l){const{mode:M,files:b,release:O,repository:c,format:_}=l;M==="verify"?m(l):f(!b&&!O,`Mode ${M}\
 needs files.`),M==="generate"&&a(l),f(M==="metadata"&&_&&_!=="text"&&_!=="json",`format cannot be "${_}" in mode metada\
ta. Use text or json.`),f(l.passphrase&&!l.privateKey,"passphrase is given, but private-key is empty. Is its secret set \
for this run?"),f(l.upload&&!O,"upload needs release."),f(c&&c!==process.env.GITHUB_REPOSITORY&&!O&&!l.attestation,"repo\
sitory needs release or attestation.")}var n=e(2139),t=e(9269);function s(l,M){return l.default===void 0?!1:JSON.stringify(
M)===JSON.stringify(l.read(l.default,""))}function u(l,M){const{ext:b,format:O,repository:c}=M;return l==="ext"?b===".sh\
a256":l==="format"?O==="gnu"||O==="text":l==="repository"&&c===process.env.GITHUB_REPOSITORY}function w(l){for(const _ of Object.
keys(l)){if(Object.hasOwn(t.mc,_))continue;const y=t.Ip.find(D=>D.name.replaceAll("-","")===E(_)),v=y?` Did you mean ${y.
key}?`:"";throw new o.eb(`There is no option "${(0,h.ml)(_)}".${v}`)}if(Array.isArray(l.checksums)&&l.checksums.length===
0)throw new o.eb("checksums is an empty list.");const M={};for(const{key:_,name:y,read:v,default:D}of t.Ip){const S=(0,n.
Im)(l[_])?D:l[_];M[_]=S===void 0?void 0:v(S,y)}const b=M,O=(0,n.Rv)(l,b.mode),c=O.find(({ifEmpty:_})=>_==="refuse");if(c)
throw new o.eb(`${c.name} is given but empty. ${n.mp}`);for(const _ of t.Ip){const{key:y,name:v,modes:D}=_,S=M[y];if(!(!D||
D.includes(b.mode)||S===void 0)&&!s(_,S)){if(!u(y,b))throw new o.eb(`${v} has no meaning in mode ${b.mode}. It belongs t\
o ${(0,h.Vo)(D)}.`);M[y]=void 0}}try{r(b)}catch(_){const y=O.map(({name:v})=>` ${v} is given but empty.`);throw _ instanceof
o.eb?new o.eb(_.message+y.join("")):_}return b}function E(l){return l.toLowerCase().replace(/[-_]/g,"")}}),438:((i,p,e)=>{
e.d(p,{DJ:()=>r,I6:()=>P,Re:()=>m,se:()=>f});var o=e(2262);const h=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
d=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function P(n,t){return(0,o.Mn)(n,t).map(s=>{const u=s.trim(),[,w,
E,l]=h.exec(u)??[];if(w)return{line:u,repository:w,workflow:E,ref:l};if(d.test(u))return{line:u,subject:u};throw(0,o.Qm)(
t,u,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function f(n,t){const s=(0,o.Qq)(n,t);if(s.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(s))return s;throw(0,o.Qm)(t,n,"provenance, or the URI of a predicate")}function g({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function m(n){const t=n.attestation&&g(n);return n.signer??(t?[{line:t,repository:t}]:[])}
const a=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const t=m(n).flatMap(s=>"reposi\
tory"in s?s.repository:[a.exec(s.subject)?.[1]??[],g(n)??[]].flat());return[...new Map(t.map(s=>[s.toLowerCase(),s])).values()]}}),
2262:((i,p,e)=>{e.d(p,{B5:()=>u,Bj:()=>P,Bv:()=>m,GJ:()=>t,Jk:()=>w,Mn:()=>g,OA:()=>M,Qm:()=>d,Qq:()=>f,Yq:()=>r,ab:()=>n,
ei:()=>s,vw:()=>l,zM:()=>a});var o=e(4296),h=e(4379);function d(b,O,c){const y=typeof O=="string"||typeof O=="number"||typeof O==
"boolean"?`"${(0,h.ml)(String(O))}"`:"that value";return new o.eb(`${b} cannot be ${y}. Use ${c}.`)}function P(b,O){if(typeof b!=
"string"&&typeof b!="number")throw new o.eb(`${O} must be text.`);if(String(b).includes("\0"))throw new o.eb(`${O} canno\
t hold a NUL character.`);return String(b)}function f(b,O){return P(b,O).trim()}function g(b,O){if(Array.isArray(b)){const c=b.
map(_=>P(_,O));if(c.includes(""))throw new o.eb(`${O} cannot hold an empty item.`);return c}return P(b,O).split(/\r?\n/).
filter(c=>c.trim()!=="")}function m(b,O){return Array.isArray(b)?g(b,O):[P(b,O)]}function a(b,O){if(typeof b=="boolean")
return b;const c=typeof b=="string"?b.trim():"";if(["true","True","TRUE"].includes(c))return!0;if(["false","False","FALS\
E"].includes(c))return!1;throw d(O,b,"true or false")}function r(b){const O=c=>c.trim().toLowerCase().replace(/[-_]/g,"");
return(c,_)=>{const y=b.find(v=>typeof c=="string"&&O(v)===O(c));if(y===void 0)throw d(_,c,(0,h.Vo)(b));return y}}function n(b){
return(O,c)=>{const y=g(O,c).flatMap(v=>v.split(",")).filter(v=>v.trim()).map(v=>r(b)(v,c));if(y.length===0)throw d(c,O,
(0,h.Vo)(b));return[...new Set(y)]}}function t(b,O){const c=f(b,O);if(/^\d{1,15}$/.test(c))return Number(c);throw d(O,b,
"a whole number of bytes")}function s(b,O){const c=f(b,O);if(c==="."||/[/\\*?\s]/.test(c))throw d(O,b,"a suffix such as \
.sha256");return/^[a-z0-9]/i.test(c)?`.${c}`:c}function u(b,O){const[,c=0,_=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(f(b,O))??
[];if(Number(c)>=1&&Number(c)<=Number(_))return{index:Number(c),count:Number(_)};throw d(O,b,"a share such as 2/8, count\
ed from 1")}function w(b,O){const c=f(b,O);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(c))return c;throw d(O,b,"owner/na\
me")}function E(b){return Symbol.iterator in b?[...b]:Object.entries(b)}function l(b,O){if(typeof b=="string")return b;if(Array.
isArray(b))return g(b.map(_=>_===null?"-":_),O).join(`
`);if(typeof b!="object"||b===null)throw d(O,b,"text, an array or an object");return`{${E(b).map(_=>_.map(y=>JSON.stringify(
P(y,O))).join(": ")).join(`,
`)}}`}function M(b,O){return typeof b=="object"&&b!==null&&!Array.isArray(b)?E(b).map(([c,_])=>[f(c,O),P(_,O)]):g(b,O).map(
c=>{const _=c.indexOf("=");if(_<0)throw d(O,c,"tag=value, one a line");return[c.slice(0,_).trim(),c.slice(_+1)]})}}),7789:((i,p,e)=>{
e.d(p,{B2:()=>g,Ig:()=>P,RK:()=>d,bX:()=>h});const o={"\n":"\\n","\r":"\\r","	":"\\t"},h=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function d(m){return m.replace(h,a=>{const r=a.charCodeAt(0),n=r.toString(16);return o[a]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function P(m){return d(m).replaceAll("##[","##\\[")}const f={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function g(m){return d(m).replace(/[&<>"|`[]/g,a=>f[a]??`&#${a.charCodeAt(0)};`)}}),5104:((i,p,e)=>{e.
d(p,{l:()=>h});const o=512;function*h(d){const{files:P,...f}=d;yield`${JSON.stringify(f,null,2).slice(0,-2)},
  "files": [`;for(let g=0;g<P.length;g+=o){const m=JSON.stringify(P.slice(g,g+o)).slice(1,-1);yield`${g>0?",":""}
${m}`}yield`
  ]
}
`}}),7986:((i,p,e)=>{e.d(p,{S:()=>n});var o=e(4379),h=e(7789),d=e(9138),P=e(3086);const f=100,g=60,m=" ".repeat(8),a={passed:[
"ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(s){
this.options=s,this.paint=s.paint??((u,w)=>w)}rows(s,u){for(const w of s){const[E,l]=a[w.status],M=w.size===void 0?"":(0,o.
ee)(w.size),b=(0,h.Ig)(w.path).padEnd(u);let O=w.status==="passed"?(0,d.iS)(w)??"":"";const c=(this.options.width??1/0)-
m.length-b.length-14;O.length>c&&(O=c>8?`${O.slice(0,c-1)}\u2026`:"");const _=`${b}  ${M.padStart(10)}  ${O&&this.paint(
"dim",O)}`;this.lines.push(`${this.paint(l,E)} ${_}`.trimEnd());for(const y of(0,d.lM)(w))this.check(y);w.target&&w.status===
"passed"&&this.detail("store",w.target);for(const y of w.notes??[])this.detail("note",y)}}problem(s){const u=s.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),w=(0,d.CP)(s);this.lines.push(`${u} ${(0,h.Ig)(w?`${w}\
: ${s.message}`:s.message)}`),this.detail("hint",s.hint)}more(s,u){s>0&&this.lines.push(this.paint("dim",`${m}\u2026 and ${(0,o.
ai)(s)} more ${u}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const E of this.options.brief?[]:(0,d.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,h.Ig)(E)}`));const u=this.paint("bold",this.paint(s.ok?"good":"bad",(0,d.WJ)(s)));
this.lines.push(`${u}: ${(0,d.N4)(s)}`);const w=(0,P.R)(s);!w||this.options.brief&&!w.isSigned||this.lines.push(this.paint(
w.isSigned?"good":"dim",(0,h.Ig)(w.text)))}check(s){this.lines.push(`${m}${(0,d.Tq)(s.name)}: ${(0,h.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,d.CP)(s)),this.
detail("hint",s.hint)}detail(s,u){u!==void 0&&this.lines.push(`${m}${this.paint("dim",s.padEnd(8))} ${(0,h.Ig)(u)}`)}}function n(t,s={}){
const{mostFailures:u=1/0,brief:w=!1}=s,E=new r(s),M=(w?["failed"]:["passed","skipped","failed"]).map(O=>({status:O,rows:(0,d.
C)(t,O,O==="failed"?u:f)})),b=M.flatMap(({rows:O})=>O).reduce((O,{path:c})=>Math.max(O,Math.min((0,h.Ig)(c).length,g)),0);
for(const{status:O,rows:c}of M)E.rows(c,b),E.more(t.counts[O]-c.length,O);for(const O of["warning","error"]){const c=t.problems.
filter(y=>y.severity===O),_=c.slice(0,O==="error"?u:f);for(const y of _)E.problem(y);E.more(c.length-_.length,`${O}s`)}return E.
closing(t),`${E.lines.join(`
`)}
`}}),9138:((i,p,e)=>{e.d(p,{Tq:()=>m,vk:()=>b,lM:()=>s,Ix:()=>l,CP:()=>n,C:()=>M,iS:()=>t,N4:()=>r,WJ:()=>a});var o=e(2761),
h=e(4379);const d=5;function P({subject:O,issuer:c,repository:_,workflow:y,ref:v,commit:D}){const S=_===void 0?`by ${O},\
 vouched for by ${c}`:`in ${_}`,L=[y&&`workflow ${y}`,v&&`ref ${v}`,D&&`commit ${D}`];return[S,...L.filter(Boolean)].join(
", ")}function f({checksumFiles:O=[],files:c}){const _=new Map,y=(S,L)=>{if(!L)return;const{signedAt:k}=L,T=`${S} ${P(L)}`,
[B,F]=_.get(T)??[k,k];_.set(T,[k<B?k:B,k>F?k:F])};for(const{signature:S}of O)y("Signed",S?.identity);for(const{identity:S,
attestation:L}of c)y("Signed",S),y("Attested",L);const v=[..._].slice(0,d).map(([S,[L,k]])=>L===k?`${S}, at ${L}.`:`${S}\
, from ${L} to ${k}.`),D=_.size-d;return D>0?[...v,`${(0,h.U9)(D,"more signer")} in the JSON report.`]:v}const g={"absol\
ute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not \
directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function m(O){return Object.hasOwn(o.qY,O)?o.qY[O].title:g[O]??O.charAt(0).toUpperCase()+
O.slice(1).replaceAll("-"," ")}function a({mode:O,ok:c}){return`sumgate${O?` ${O}`:""} ${c?"passed":"failed"}`}function r({
counts:O,problems:c}){const _=c.filter(({severity:v})=>v==="error").length,y=c.length-_;return[`${(0,h.ai)(O.passed)} pa\
ssed`,`${(0,h.ai)(O.failed)} failed`,`${(0,h.ai)(O.skipped)} skipped`,..._>0?[(0,h.U9)(_,"error")]:[],...y>0?[(0,h.U9)(y,
"warning")]:[]].join(", ")}function n({file:O,line:c}){return O===void 0||c===void 0?O:`${O}, line ${c}`}function t({digests:O}){
return O.sha256??Object.values(O)[0]}function s(O){const c=O.status==="failed"?"failed":"skipped";return O.checks.filter(
_=>_.status===c&&_.message)}const u={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"};function w(O,{release:c}){const{path:_,origin:y,entries:v,notSelected:D,
reading:S,signature:L}=O,k=y==="release"?" from the release":y==="working-directory"&&c?" from the working directory":"",
T=S==="checksum-folder"&&c,B=[(0,h.U9)(v,"entry","entries"),D>0&&`${(0,h.ai)(D)} not selected by files`,S&&!T&&u[S],L&&(L.
signer?`signed by ${L.signer}`:"signature not checked"),L?.comment&&`with the trusted comment \u201C${L.comment}\u201D`];
return`${y==="inline"?"Inline checksums":_}${k}: ${B.filter(Boolean).join(", ")}.`}const E=5;function l(O){const{release:c,
shard:_,leftOut:y,written:v,ownFiles:D=[],checksumFiles:S=[]}=O,L=c?.uploads.map(({name:T,action:B})=>`${T} (${B})`)??[],
k=[y.companions>0&&(0,h.U9)(y.companions,"companion file"),y.own>0&&`${(0,h.U9)(y.own,"file")} of this run's own (${(0,h.
yU)(D,y.own)})`].filter(Boolean);return[c&&`${c.draft?"Draft":"Release"} ${c.tag} of ${c.repository}.`,_&&`Shard ${_.index}\
 of ${_.count}: ${(0,h.ai)(O.files.length)} of ${(0,h.U9)(_.filesInAllShards,"file")}.`,...S.slice(0,E).map(T=>w(T,O)),S.
length>E&&`${(0,h.U9)(S.length-E,"more checksum file")}.`,...f(O),v.length>0&&`Wrote ${(0,h.yU)(v)}.`,L.length>0&&`On th\
e release: ${(0,h.yU)(L)}.`,k.length>0&&`Left out: ${k.join(" and ")}.`,`Working directory: ${O.workingDirectory}`].filter(
T=>typeof T=="string")}function M(O,c,_){const y=[],v=Math.min(_,O.counts[c]);for(const D of O.files){if(y.length>=v)break;
D.status===c&&y.push(D)}return y}function b(O){const{phase:c,files:_,totalFiles:y,totalBytes:v}=O;if(c==="selecting")return"\
Selecting files";const D=(0,h.ee)(O.bytes)+(v===void 0?"":` of ${(0,h.ee)(v)}`);return`${c.charAt(0).toUpperCase()+c.slice(
1)}: ${(0,h.ai)(_)} of ${(0,h.U9)(y,"file")}${c==="hashing"?`, ${D}`:""}`}}),3086:((i,p,e)=>{e.d(p,{R:()=>P});var o=e(4379);
function h({problems:f,files:g},...m){const a=({code:r})=>r!==void 0&&m.includes(r);return f.some(a)||g.some(({checks:r})=>r.
some(a))}function d(f){const{files:g,checksumFiles:m=[]}=f,a=new Set(m.flatMap(({signature:n})=>n?.signer??[]));for(const{
signer:n}of g)n&&a.add(n);const r=!f.ok&&h(f,"bad-signature","unsigned");if(a.size>0){const n=`${r?"Only partly signed":
"Signed"} by ${(0,o.yU)([...a])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good signature."}:h(f,"sign\
ature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not checked."}:g.length>0?{
isSigned:!1,text:"Nothing was signed."}:void 0}function P(f){const{mode:g,signer:m,written:a}=f;if(g==="verify")return d(
f);if(!(g!=="generate"&&g!=="metadata"||a.length===0))return{isSigned:!!m,text:m?`Signed with the key ${m}.`:"Nothing wa\
s signed."}}}),3414:((i,p,e)=>{e.d(p,{ED:()=>a,e3:()=>n,lX:()=>t,ov:()=>r});var o=e(2761),h=e(1906),d=e(3286),P=e(866),f=e(
9248),g=e(8194);const m=new Set([...o.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...h.tX,".sha",".b2",".b2sum",".sf\
v",".dgst",".digest",".checksum",".meta"]);function a(s,u,w){const E=u&&s.endsWith(u)?u:w?.find(b=>s.endsWith(b));if(E)return s.
slice(0,-E.length);const l=s.lastIndexOf(".");return l>0&&m.has(s.slice(l).toLowerCase())?s.slice(0,l):void 0}function r(s,u={}){
const{tree:w,findings:E,ext:l,reportPath:M,signatureSuffixes:b}=s.search,{own:O=[],keep:c,companions:_=!0}=u,y=["",...b??
h.tX],v=O.flatMap(L=>y.map(k=>L+k));M!==void 0&&(0,d.H)((0,P.Ll)(w.root,M))&&v.push(M);const D=new Set(v.flatMap(L=>w.waysTo(
L))),S=new Set;for(const{path:L,kind:k,named:T,pattern:B}of s.files.values()){if(T||k!=="file"||c?.(L))continue;const F=D.
has(L);if(!F){const X=_?a(L,l,b):void 0;if(!X||X.endsWith("/")||(w.exact(X)?.kind??"folder")==="folder")continue}s.files.
delete(L),F?E.leftOutOwn(L):E.leftOutCompanion(),S.add(B)}for(const L of S)s.reached.get(L)?.some(k=>s.files.has(k))||E.
warn({code:"left-out",message:`${L.line} matches only companions or this run's own files, which globs and folders leave \
out.`,hint:"Select the files that they belong to, or name each one in full."})}function n({line:s,glob:u}){return/\{[^{}]*,[^{},]*\}/.
test(s)?"Braces are not expanded. Give one pattern a line.":u?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function t(s,u){const w=n(u),E=s.find(u.root);return{code:"no-match",message:`${u.line} matches no file\
 ${s.source.where}.`,...w&&{hint:w},...E?.caseDiffers&&{hint:`${E.path} differs only in letter case.`}}}}),6254:((i,p,e)=>{
e.d(p,{I:()=>b,hU:()=>O,TN:()=>M,EY:()=>l,h1:()=>u});var o=e(6760),h=e(4296),d=e(7099),P=e(866);const f="**",g={dot:!0,nobrace:!0,
nocase:d.H8,nocomment:!0,noext:!0,nonegate:!0};async function m(c){if(c===f)return f;if(/[[\\]/.test(c)){const{Minimatch:y}=await e.
e(705).then(e.bind(e,3581)),v=new y(c,g).set[0]?.[0];return v instanceof RegExp?v:{test:D=>D===v}}const _=c.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${_}$`,d.H8?"si":"s")}class a{steps;next;foldersOnly;last;constructor(_,y,v){
this.steps=_,this.next=y,this.foldersOnly=v,this.last=y.has(_.length-1)?_.at(-1):void 0}matches(_,y){return this.last!==
void 0&&(y||!this.foldersOnly)&&this.last.test(_)}enter(_){const y=[...this.next].flatMap(v=>{const D=this.steps[v];return D===
f?v:v+1<this.steps.length&&D?.test(_)?v+1:[]});return y.length>0?r(this.steps,y,this.foldersOnly):void 0}}function r(c,_,y){
const v=new Set(_);for(const D of v)c[D]===f&&v.add(D+1);return new a(c,v,y)}class n{text;start;places=new Map;constructor(_,y){
this.text=_,this.start=y}static async compile(_,y){const v=await Promise.all(_.map(m));return new n(_.join("/")+(y?"/":""),
r(v,[0],y))}covers(_){const y=_.lastIndexOf("/"),v=y<0?this.start:this.placeOf(_.slice(0,y));return v==="whole"||(v?.matches(
_.slice(y+1),!1)??!1)}placeOf(_){const y=this.places.get(_);if(y||this.places.has(_))return y;let v=this.start;for(const D of _.
split("/")){if(!(v instanceof a))break;v=v.matches(D,!0)?"whole":v.enter(D)}return this.places.set(_,v),v}}function t(c){
const _=c.indexOf("[");return/[*?]/.test(c)||_>=0&&c.lastIndexOf("]")>_+1}function s(c){return c!=="~"&&!c.startsWith("~\
/")?c:(0,P.JW)(process.getBuiltinModule("node:os").homedir())+c.slice(1)}function u(c,_,y=_){const v=c.pathOf(y),S={excludes:!1,
wildcards:!1,recursive:!1,ignoresCase:d.H8&&c.source.hasFolders};return{line:_,absolute:(0,o.isAbsolute)(y),root:v,plain:v,
...S}}function w(c){const _=[];for(const y of c)y===".."&&!["**",".."].includes(_.at(-1)??"..")?_.pop():y!==""&&y!=="."&&
_.push(y);return _}async function E(c,_,y){const v=(0,P.I5)(y)||d.H8&&/^[a-z]:/i.exec(y)?.[0]||"";if(/[*?]/.test(v.replace(
"//?/","")))throw new h.eb(`${_.line} has a wildcard in the name of a server or a share.`);const D=y.slice(v.length).split(
"/"),S=D.findIndex(t);if(S<0)return _;const L=D.slice(0,S).map(F=>`${F.replace(/\\(.)/g,"$1")}/`),k=w(D.slice(S)),T=k.at(
-1)==="**";for(;k.at(-1)==="**";)k.pop();const B=y.endsWith("/")&&!T;return{..._,root:c.pathOf(v+L.join("")||"."),wildcards:!0,
recursive:T,glob:k.length>0?await n.compile(k,B):void 0}}async function l(c,_){const y=S=>{const L=c.pathOf(S);return(0,d.
p4)(c.opened(L)?.path??"").toLowerCase()===(0,d.p4)(L).toLowerCase()};if(y(_))return u(c,_);let v=_.trim(),D=!1;for(;v.startsWith(
"!")&&!y(v);v=v.slice(1).trim())D=!D;if(!(v===""||v===_.trim()&&v.startsWith("#")&&!y(v)))return y(v)?{...u(c,_.trim(),v),
excludes:D}:(v=s((0,P.JW)(v)),E(c,{...u(c,_.trim(),v),excludes:D},v))}function M({ignoresCase:c},_){return c?_.toLowerCase():
_}function b(c,_){const{root:y,descent:v}=c;if(!v)return(0,d.Gz)(M(c,y),M(c,_));const D=/^(?:\.\.(?:\/|$))*/.exec(_)?.[0]??
"",S=v.length-Math.ceil(D.length/3),L=_.slice(D.length);if(!(S<0||(0,d._K)(L)))return[...v.slice(0,S),...L===""||L==="."?
[]:[L]].join("/")}function O(c,_){const{glob:y,plain:v,root:D}=c,S=b(c,_);return S!==void 0&&(!y||S!==""&&y.covers(S))?!0:
v!==D&&(0,d.Gz)(M(c,v),M(c,_))!==void 0}}),8751:((i,p,e)=>{e.d(p,{L:()=>E,e:()=>w});var o=e(4296),h=e(6419),d=e(7099),P=e(
5971),f=e(6254),g=e(8194),m=e(6544);function a(l){for(let M=l.parent;M;M=M.parent)if(M.identity===l.identity)return!0;return!1}
async function r(l,M){const{tree:b,pacer:O,glob:c,foldersAsThemselves:_,onFound:y,onLoop:v}=M,D=[{path:l,place:c?.start}];
let S=0,L=0;for(let k=D.pop();k;k=D.pop()){(0,h.sT)(++S);let T;try{if(k.identity=b.enter(k.path),a(k)){v(k.path);continue}
T=b.list(k.path)}catch(F){T=(0,o.hD)(F)}if(!(T instanceof Map)){y(k.path,T);continue}O.due&&await O.rest(),L+=T.size;const{
place:B}=k;for(const[F,X]of T){const re=b.childOf(k.path,F),ce=X==="link"?b.source.kindAt(re):X;if(ce===void 0)continue;
const me=!B||B.matches(F,ce==="folder");if(ce!=="folder"){const Te=ce!=="file"&&ce.code==="unreadable"&&ce!==m.kN;(me||Te&&
B?.enter(F))&&y(re,ce);continue}const ue=me&&!_;me&&!ue&&y(re,ce);const Pe=ue?void 0:B?.enter(F);(ue||Pe)&&D.push({path:re,
place:Pe,parent:k})}}return L}const n=1e3;function t(l,M,{asPaths:b,anyCase:O,input:c}){const _=M.opened(l.root),y=!O&&!c;
l.wildcards||_?.kind==="folder"&&!b||l.excludes?(l.miscased=y&&_?.caseDiffers,l.root=_?.path??M.spelt(l.root)):_&&(_.caseDiffers?
!y:!b)&&(l.root=_.path),(0,d.oi)(l.root)&&(l.descent=(0,d.EZ)(M.root,l.root))}async function s(l,{tree:M,plainNames:b},O){
const{input:c="files"}=O,_=[];for(const y of l){const v=b?(0,f.h1)(M,y):await(0,f.EY)(M,y);v&&(t(v,M,O),_.push(v))}if(_.
every(y=>y.excludes))throw new o.eb(`${c} has only exclusions or comments. Add a path or a glob, such as **.`);return _}
async function u(l,{tree:M,pacer:b,findings:O,plainNames:c},{asPaths:_=!1},y,v){const{root:D,glob:S}=l,L=M.exact(D)?.kind,
k=L!=="folder"||_||c;if(!l.wildcards&&k)return v(D,L,!0);if(!L||L==="file"&&S)return;if(L!=="folder")return v(D,L,!1);const T=await r(
D,{tree:M,glob:S,pacer:b,foldersAsThemselves:_&&!l.recursive,onFound:(X,re)=>v(X,re,!1),onLoop:X=>O.warn({code:"left-out",
message:"Leads back to a folder above it, so it was not entered again.",file:X})});if(!S||_||T>n)return;const B=await M.
source.expandGlob?.(D,S.text)??[],F=new Set(B.length>0?y:[]);for(const X of B)F.has(X)||v(X,M.source.kindAt(X),!1)}async function w(l,M,b){
const O=new g.L(await s(l,M,{anyCase:!0}),M);return M.tree.waysTo(b).some(c=>O.covers(c))}async function E(l,M,b={}){const O=new g.
L(await s(l,M,b),M),{files:c,patterns:_}=O,y=!b.asPaths&&!b.input;for(const v of _){if(v.excludes){for(const S of c.keys())
(0,f.hU)(v,S)&&c.delete(S);continue}const D=[];O.reached.set(v,D),await u(v,M,b,D,(S,L,k)=>{D.push(S),(k||!c.has(S))&&c.
set(S,{path:S,kind:L,pattern:v,named:k}),(0,h.sT)(c.size),y&&c.size%P.zB===0&&M.tree.source.prepareFor?.(c.size)}),v.miscased&&
D.length>0&&M.findings.warn({code:"case-mismatch",message:`${v.line} matches only because this disk ignores letter case.`,
hint:`The folder\u2019s real name is ${v.root}.`}),M.pacer.due&&await M.pacer.rest()}return O}}),8194:((i,p,e)=>{e.d(p,{
L:()=>f});var o=e(7099),h=e(866),d=e(9248),P=e(6254);class f{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(m,a){
this.patterns=m,this.search=a,m.forEach((r,n)=>{const{glob:t,descent:s,root:u}=r;t||s||u==="."||u===(0,h.I5)(u)?this.wild.
push(n):this.lastPlain.set((0,P.TN)(r,u),n)})}decidingLine(m){const a=(0,P.TN)(this.patterns[0],m);let r=this.lastPlain.
get(a)??-1;for(let t=a.indexOf("/",1);t>0&&t<o.fN;t=a.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(a.slice(0,t))??-1);
const n=this.wild.findLast(t=>t>r&&(0,P.hU)(this.patterns[t],m));return this.patterns[n??r]}covers(m){return m.length>128&&
m.split("/").some((n,t)=>n.length>255||t>64)?!0:(this.decidingLine(m)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(m)),(0,o.bx)(m))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,m])=>m.length===0).map(([m])=>m)}shown(m){
return(0,o._K)(m)&&this.decidingLine(m)?.absolute?(0,h.Ll)(this.search.tree.root,m):m}filesOf(m){return(this.reached.get(
m)??[]).filter(a=>this.files.has(a))}}}),9173:((i,p,e)=>{e.d(p,{E:()=>n,Y:()=>r});var o=e(4296),h=e(6419),d=e(7876),P=e(
3997),f=e(2872),g=e(624);async function m(t,s){const u=t.toString("latin1"),[w,E]=u.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],l=u.replace(/\r?\n/g,E==="LF"?`
`:`\r
`);try{await s(Buffer.from(l,"latin1"))}catch(M){(0,o.hD)(M);return}return`Only the line ends differ: it was signed with\
 ${E} and now has ${w}. If git converted it, mark it -text in .gitattributes.`}async function a(t,s,u,w){const E=l=>t.verify(
s,{...(0,g.ZK)(l),...w});try{return await E(u)}catch(l){const M=(0,o.hD)(l),b=M.code==="bad-signature"&&await m(u,E);throw b?
new o.HR({...M,hint:b}):l}}async function r(t,s){const u=await a(t,s.signature,s.signed,{form:"embedded"});if(s.flaw)throw new o.
HR(s.flaw);return u}async function n(t,s,u,w,E=h.$v){const l=w&&!/^\([a-z ]+\)$/.test(w)?w:void 0,M=()=>a(t,s,u,{form:"d\
ocument",name:l});if(!(0,P.kH)(s))return M();const b=await(0,f.A)();let O;try{O=await b.openSignedText(s,E)}catch(_){return M().
catch(()=>{throw _})}if(!O)return M();const c=await r(t,O);if(!b.isSameText(O.signed,u))throw(0,g.g)(`The signature by ${c.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...c,copy:{text:(0,d.j)(O.signed),envelope:O}}}}),6961:((i,p,e)=>{e.d(p,{mI:()=>v,EJ:()=>y,L6:()=>O,Oc:()=>b,
ad:()=>c});var o=e(4296),h=e(6419),d=e(1906),P=e(7876),f=e(813),g=e(9173),m=e(4379),a=e(9618),r=e(8106),n=e(7129),t=e(1394),
s=e(3997),u=e(571);const w=20;function E(D){const S=d.tX.find(k=>D.endsWith(k)),L=S?`, ${D.slice(0,-S.length)}`:"";return new o.
HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give the list that it \
signs${L}. The signature goes beside it, or in signature.`})}async function l(D,S,L){const k=(0,s.SD)(D)!==void 0,T=k?D:
(0,P.j)(D);if((0,s.$w)(T))throw E(S);if(!k&&(0,r.Go)(T.toString("latin1",0,8192)))return{text:T};for(const B of u.d){const F=await B.
unwrap?.(T,L);if(F)return{text:(0,P.j)(F.signed),envelope:F}}if((0,t.YZ)(T))throw E(S);return{text:T}}async function M({
outside:D},S){const L=[];for(const[k,{line:T,text:B,header:F}]of D.entries()){if(L.length>=w){const me=`${(0,m.U9)(D.length-
k,"more line")} outside the signed block.`;return[...L,{severity:"error",code:"unsigned",message:me,file:S,line:T}]}const X=B.
slice(0,4096).trim();if(X.startsWith("#")&&!B.includes("\r"))continue;const{entries:re}=await(0,n.y)(F?X.replace(/^\w+: ?/,
""):X,{file:S});if(F?re.some(me=>me.name!==null&&me.digest.length>40):re.length>0||(0,a.XN)(B)||/^\w+=/.test(X))L.push({
severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could have added it.",file:S,
line:T});else if(!F){const me=`Text outside the signed block was not read: ${(0,m.ml)(X)}`;L.push({severity:"warning",code:"\
ignored-line",message:me,file:S,line:T})}}return L}function b(D,S,L){return(L?.suffixes??d.tX).map(B=>D.exact(S+B,!0)).flatMap(
B=>B?[{tree:D,path:B.path}]:[])}async function O({tree:D,path:S}){const L=D.exact(S)?.kind??"file";if(L!=="file")throw new o.
HR((0,f.B)(L));return D.source.read(S,h.OO)}function c(D,S){const{inputs:L=["public-key"],suffixes:k=d.tX}=S??{};return{
code:"unsigned",message:`${L.join(" and ")} ${L.length>1?"are":"is"} given, but ${D} is not signed.`,hint:`It is not cle\
arsigned, and no ${k.join(", ")} file is beside it.`}}async function _(D,S,L){const k=[];for(const B of D)try{return{good:await B.
verify(S),candidate:B}}catch(F){const X=(0,o.hD)(F);k.push({...X,file:X.code==="bad-signature"?L:B.where?.file??L})}const T=k.
find(B=>!B.message.includes("not in public-key"));throw new o.HR(T??k[0]??c(L,S))}async function y(D,S,L,k,T=h.$v){const{
text:B,envelope:F}=await l(D,S,T).catch(ue=>{throw new o.HR({...(0,o.hD)(ue),file:S})}),X=F?await M(F,S):[],re=L.map(ue=>({
where:{file:ue.path,origin:ue.tree.source.name},verify:async Pe=>(0,g.E)(Pe,await O(ue),D,S,T)}));F&&!L[0]?.demanded&&re.
unshift({verify:ue=>(0,g.Y)(ue,F)});let ce,me=B;if(re[0]&&k){const{good:ue,candidate:Pe}=await _(re,k,S),{scheme:Te,signer:ie,
identity:N,comment:Z,warnings:Y=[],copy:q}=ue;ce={status:"passed",scheme:Te,signer:ie,...N&&{identity:N},...Z&&{comment:Z},
...Pe.where};for(const ne of Y)X.push({severity:"warning",...ne,file:S});q&&(X.push(...await M(q.envelope,Pe.where?.file??
S)),me=q.text)}else re[0]&&(ce={status:"skipped",...re[0].where});return{text:(0,P.g)(me),firstLine:F?.firstLine??1,signature:ce,
problems:X}}const v={code:"signature-not-checked",message:"The signature was not checked, because no public-key or signe\
r is given."}}),9492:((i,p,e)=>{e.d(p,{I:()=>r});var o=e(4296),h=e(6419),d=e(813),P=e(9248),f=e(9344),g=e(571);function m(n){
const t=g.d.map(s=>[s,s.findKeys(n)]);return new Map(t.filter(([,s])=>s.length>0))}async function a(n,t,s){const u=n.pathOf(
t),w=n.source.kindAt(u);if(w===void 0){const E=s==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);throw new o.HR(
{code:"bad-key",message:`${s} is neither a key nor the path of a file${E?`: ${t}`:""}.`,hint:"Give the whole key, with i\
ts BEGIN and END lines, or a path from the working directory."})}try{if(w!=="file")throw new o.HR((0,d.B)(w));const E=m(
await n.source.read(u,h.OO));if(E.size>0)return E;throw new o.HR({code:"bad-key",message:`No key that ${s} can use is in\
 this file.`})}catch(E){throw new o.HR({...(0,o.hD)(E),file:u})}}async function r(n,t,s){const u=[];for(const E of t){if(E.
length>h.OO.bytes)throw(0,h.g$)(h.OO,{file:s});const l=n.source.kindAt(n.pathOf(E.trim()))!==void 0,M=m(Buffer.from(l?"":
E));u.push(M);const b=(0,f.qn)(E).flatMap(O=>O.split(/\r?\n/).map(c=>c.trim()));for(const O of b.filter(Boolean)){const c=n.
source.kindAt(n.pathOf(O))==="file";(M.size===0||c||/^[\w./\\-]+\.\w{2,8}$/.test(O))&&u.push(await a(n,O,s))}}const w=new Map;
for(const[E,l]of u.flatMap(M=>[...M]))w.set(E,[...w.get(E)??[],...l]);return w}}),4622:((i,p,e)=>{e.d(p,{S:()=>m});var o=e(
4296),h=e(1906),d=e(9492),P=e(624),f=e(571),g=e(7137);class m{verifiers;inputs;suffixes;isRequired;trust;constructor(r,{
trust:n,isRequired:t}){this.verifiers=r;const s=n.signers.length>0;this.inputs=[...r.size>0?["public-key"]:[],...s?["sig\
ner"]:[]],this.suffixes=s?[...h.jS,...h.tX]:[...h.tX,...h.jS],this.isRequired=t,this.trust=n}static async load(r,n,t){const s=new Map;
for(const[l,M]of await(0,d.I)(r,n,"public-key"))s.set(l,await l.load(M,t.trust));const u=new m(s,t),[w]=u.warnings,E=[...s.
values()].every(({isEmpty:l})=>l);if(w&&E&&t.trust.signers.length===0)throw new o.HR({...w,code:"bad-key"});return u}get companions(){
return this.isRequired?this.suffixes:this.suffixes.filter(r=>r!==".bundle")}get warnings(){return[...this.verifiers.values()].
flatMap(({warnings:r=[]})=>r)}isBundle(r){return(0,g.yJ)(r)}async verify(r,n){if(r.length===0)throw(0,P.g)("The signatur\
e is empty.");const{verifiers:t,trust:s}=this,u=f.d.find(E=>E.recognises(r,t.has(E)));return(t.get(u)??await u.load([],s)).
verify(r,n)}}}),1394:((i,p,e)=>{e.d(p,{CB:()=>o,Dx:()=>P,YZ:()=>g,zT:()=>f});const o="trusted comment: ",h="dW50cnVzdGVk\
IGNvbW1lbnQ6",d=new RegExp(`^\\s*(?:untrusted comment:|${h})`);function P(m){const a=m.toString("latin1").trimStart();return(a.
startsWith(h)?Buffer.from(a,"base64").toString("latin1"):a).split(/\r?\n/)}function f(m){return d.test(m.toString("latin\
1",0,256))?P(m.subarray(0,16384))[2]?.startsWith(o)?"minisign":"signify":void 0}function g(m){return f(m)!==void 0&&P(m.
subarray(0,16384))[1]?.length===100}}),9344:((i,p,e)=>{e.d(p,{Ey:()=>M,b6:()=>l,qn:()=>b,yM:()=>O});var o=e(7876),h=e(3634);
const d=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,P=/^\s*[\w-]+:/,f=/[^A-Za-z0-9+/=]|=[^=]/,g=/=([A-Za-z0-9+/]{4})$/,m=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,
a=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let r;function n(c){const _=r??=Int32Array.from({length:256},(v,D)=>{let S=D<<16;for(let L=0;L<
8;L++)S=S<<1^(S&8388608?25578747:0);return S});let y=11994318;for(let v=0;v<c.length;v++)y=y<<8&16777215^_[y>>16^c[v]];return y}
function t(c){const _=k=>c.split(k).filter(T=>T.trim());let y=_(/[\r\n]/);y.length===1&&(y=_(/[\r\n]|\\[rn]/));const v=y.
length===1,D=y.filter(k=>v||!P.test(k)).flatMap(k=>k.trim().split(/\s+/)),S=v?a:m,L=D.findIndex(k=>S.test(k)&&!/[^\w+/=]/.
test(k));return L>=0?D.slice(L):v?[]:D}function s(c){const _=c.findIndex(k=>g.test(k)),y=(_<0?c:c.slice(0,_+1)).join(""),
v=_<0?void 0:y.slice(-4),D=v?y.slice(0,-5):y,S=Buffer.from(D,"base64"),L=v?Buffer.from(v,"base64").readUIntBE(0,3)===n(S):
m.test(D)&&!f.test(D);return{data:S,damaged:!L}}function u(c,_,y){let v=0;for(let D=_;D<y;D++)c.charCodeAt(D)===10&&v++;
return v}function w(c){const _=[...c.matchAll(d)],y=[],v=[];let[D,S,L]=[0,0,1];for(const[k,T]of _.entries()){if(T[1]!=="\
BEGIN")continue;const B=_[k+1],F=c.slice(T.index+T[0].length,B?.index),X=t(F),re=B?.[1]==="END",ce=s(X),me=/^[ \t]*[\r\n]/.
test(F),ue=m.test(X[0]??"");ce.damaged&&[re,me,ue].filter(Boolean).length<2||(L+=u(c,S,T.index),S=T.index,y.push({...ce,
line:L}),v.push(c.slice(D,T.index)),D=re?B.index+B[0].length:T.index+T[0].length)}return{blocks:y,outside:[...v,c.slice(
D)]}}function E(c){const _=(0,h.cO)(c[0]);return _===h.Dk.signature||_===h.Dk.secretKey||_===h.Dk.publicKey}function l(c){
return E(c)?"":(0,o.j)(c).toString("latin1")}function M(c,_){const y=_(c),v=y.length>0?"":l(c);return v.length>=40&&!/[^\w+/=\s-]/.
test(v)?_(Buffer.from(v,"base64")):y}function b(c){return w(c).outside}function O(c){return M(c,_=>E(_)?[{data:_,damaged:!1}]:
w(l(_)).blocks)}}),3997:((i,p,e)=>{e.d(p,{$w:()=>a,Aw:()=>d,Dt:()=>r,SD:()=>g,kH:()=>m,tl:()=>P,wP:()=>h});var o=e(3634);
const h="-----BEGIN PGP SIGNED MESSAGE-----",d="-----BEGIN PGP MESSAGE-----",P="-----BEGIN PGP SIGNATURE-----",f=[3,4,5,
6];function g(n){if((n[0]??0)<128)return;const{packets:t}=(0,o.wb)(n,64),[s]=t,u=s?.body[0]??-1;if(s?.tag===o.Dk.compressed)
return u>=0&&u<=3?"message":void 0;if(!(!s||!f.includes(u))){if(s.tag===o.Dk.onePassSignature)return"message";if(s.tag===
o.Dk.signature)return t.some(({tag:w})=>w===o.Dk.literal)?"message":"signature"}}function m(n){const t=g(n);if(t)return t===
"message";const s=n.indexOf("-----BEGIN PGP ");return s>=0&&(n.includes(h,s)||n.includes(d,s))}function a(n){const t=g(n);
return t?t==="signature":n.toString("latin1",0,128).trimStart().startsWith(P)&&!m(n)}function r(n){return n.toString("la\
tin1",8,12)==="KBXf"&&n[4]===1}}),3634:((i,p,e)=>{e.d(p,{Dk:()=>o,bs:()=>h,cO:()=>d,wb:()=>f});const o={signature:2,onePassSignature:4,
secretKey:5,publicKey:6,secretSubkey:7,compressed:8,marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class h{data;offset=0;constructor(m){
this.data=m}get left(){return this.data.length-this.offset}number(m){const a=this.data.readUIntBE(this.offset,m);return this.
offset+=m,a}take(m=this.left){if(m>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(
this.offset,this.offset+=m)}length(m=this.number(1)){return m<192?m:m===255?this.number(4):(m-192<<8)+this.number(1)+192}}
function d(g=0){if(!(g<128))return g&64?g&63:g>>2&15}function P(g,m){if(!(m&64)){const t=[1,2,4][m&3];return g.take(t&&g.
number(t))}const a=[];let r=g.number(1);for(;r>=224&&r<255;r=g.number(1)){const t=g.take(2**(r&31));if(a.length>1024+g.offset/
512)throw new RangeError("Too many parts.");a.push(t)}const n=g.take(g.length(r));return a.length===0?n:Buffer.concat([...a,
n])}function f(g,m=1e6){const a=new h(g),r=[];try{for(let n=0;a.left>0;n++){const t=a.number(1),s=d(t);if(!s||n>=m)return{
packets:r,whole:!1};const u=P(a,t);s!==o.marker&&s!==o.padding&&r.push({tag:s,body:u})}}catch(n){if(n.name!=="RangeError")
throw n;return{packets:r,whole:!1}}return{packets:r,whole:!0}}}),2872:((i,p,e)=>{e.d(p,{A:()=>P,I:()=>f});var o=e(6419),
h=e(9344),d=e(3997);function P(){return e.e(997).then(e.bind(e,6288))}const f={findKeys:g=>(0,d.Dt)(g)||(0,h.yM)(g).length>
0?[g]:[],recognises:()=>!0,async unwrap(g,m=o.$v){return(0,d.kH)(g)?(await P()).openSignedText(g,m):void 0},load:async g=>(await Promise.
all([e.e(74),e.e(932)]).then(e.bind(e,9363))).loadVerifier(g)}}),2066:((i,p,e)=>{e.d(p,{NT:()=>h,sJ:()=>o,uy:()=>P});function o(f){
const g=f.toString("latin1");return/[^A-Za-z0-9+/=\s]/.test(g)?f:Buffer.from(g,"base64")}function h(f){const g=f[1]===129?
3:2;return f[0]===48&&f[g-1]===f.length-g&&f[g]===2}function d([f,g=0]){return f===194?g<192?2:g<224?3:6:{136:2,137:3,138:5,
139:1}[f??0]}function P(f){if(f.includes("-----BEGIN PGP "))return!0;const g=d(f);if(g===void 0)return!1;const[m=0,a=0]=f.
subarray(g);return m===3?a===5:m>=4&&m<=6&&a<=1}}),624:((i,p,e)=>{e.d(p,{ZK:()=>h,a7:()=>f,g:()=>d,mt:()=>P});var o=e(4296);
function h(g,m){async function*a(){yield g}return{name:m,read:r=>r(a())}}function d(g,m){return new o.HR({code:"bad-sign\
ature",message:g,...m&&{hint:m}})}function P(g){return d(`Signed by a key that is not in public-key: ${g.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function f(g){return d(`The sign\
ature by ${g} does not match: the content was changed after signing.`)}}),571:((i,p,e)=>{e.d(p,{d:()=>E});var o=e(9344),
h=e(1394);const d=/^RW[Q-T][A-Za-z0-9+/]{53}$/,P=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function f(l){
return(0,o.qn)((0,o.b6)(l)).flatMap(M=>M.split(/\s+/)).filter(M=>d.test(M)).map(M=>Buffer.from(M,"base64"))}function g(l){
const[M,b=""]=P.exec(l.toString("latin1",0,2048))??[];if(!M)return;const O=l.subarray(M.length),c=O.toString("latin1",0,
16);if(!(c.startsWith("trusted comment")||O.length<=2&&!c.trim()))return{signed:O,firstLine:3,signature:l.subarray(0,M.length),
outside:[{line:1,text:b,header:!0}]}}const m={findKeys:l=>(0,o.Ey)(l,f),recognises:l=>(0,h.zT)(l)!==void 0,unwrap:g,async load(l){
const{verifyEd25519:M}=await e.e(354).then(e.bind(e,6617));return{verify:(b,O)=>M(l,b,O)}}};var a=e(2872),r=e(2066);const n=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function t(l){return[...(0,o.b6)(l).matchAll(n)].map(([,M,b=""])=>{const O=b.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${M}-----
${O}
-----END ${M}-----
`)})}const s={findKeys:l=>(0,o.Ey)(l,t),recognises(l,M){const b=(0,r.sJ)(l);return M?!(0,r.uy)(b):(0,r.NT)(b)},load:async l=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(l)};var u=e(10);const w={findKeys:l=>s.findKeys(l),recognises:u.c,unwrap:l=>(0,u.
i)(l)?e.e(354).then(e.bind(e,6157)).then(({openAttestation:M})=>M(l)):void 0,load:async(l,M)=>({async verify(b,O){const{
verifyBundles:c}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,8513));return c(b,O,l,M)}})},E=[m,w,s,a.I]}),7137:((i,p,e)=>{
e.d(p,{Ge:()=>t,HX:()=>m,KX:()=>r,bn:()=>u,qM:()=>a,t2:()=>n,t_:()=>s,yJ:()=>w});var o=e(6419),h=e(4379),d=e(7876),P=e(624),
f=e(5294),g=e(10);const m="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest writ\
e.";function a(E){return(0,P.g)(`The Sigstore bundle is damaged: ${(0,h.ml)(E,200)}.`)}function r(E){return(0,f.Dc)(E,"b\
ase64Signature")!==void 0}function n(E){return(0,f.Dc)(E,"payloadType")!==void 0&&(0,f.Dc)(E,"signatures")!==void 0}function t(E){
if(n(E))return E;if(!r(E))return(0,f.Dc)(E,"dsseEnvelope");const l=(0,f.qF)(Buffer.from((0,f.$6)(E,"base64Signature")??"",
"base64").toString());return n(l)?l:void 0}function s(E){if(E.length>o.OO.bytes)throw(0,o.g$)(o.OO);const l=(0,f.Lx)((0,d.
g)((0,d.j)(E)));if(!l)throw a("it is not JSON, or was cut short");return l.flatMap(M=>{const b=(0,f.gT)(M,"attestations").
map(O=>(0,f.Dc)(O,"bundle"));return b.length>0?b:[M]})}function u(E){return(0,f.Dc)(E,"verificationMaterial")!==void 0||
r(E)||n(E)}function w(E){return(0,g.i)(E)&&s(E).some(u)}}),5294:((i,p,e)=>{e.d(p,{$6:()=>h,Dc:()=>o,Lx:()=>f,gT:()=>d,qF:()=>P});
function o(g,...m){let a=g;for(const r of m){if(typeof a!="object"||a===null||!Object.hasOwn(a,r))return;a=a[r]}return a}
function h(g,...m){const a=o(g,...m);return typeof a=="string"?a:void 0}function d(g,...m){const a=o(g,...m);return Array.
isArray(a)?a:[]}function P(g){try{return JSON.parse(g)}catch{return}}function f(g){const m=P(g.trim());if(m!==void 0)return[
m];const a=[];for(const[r]of g.matchAll(/\S[^\n]*/g)){const n=P(r);if(n===void 0)return;a.push(n)}return a.length>0?a:void 0}}),
10:((i,p,e)=>{e.d(p,{c:()=>o,i:()=>d});function o(P){const f=P.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.
test(f)}const h=['"verificationMaterial"','"base64Signature"','"payloadType"'];function d(P){return o(P)&&h.some(f=>P.includes(
f))}}),1497:((i,p,e)=>{e.d(p,{m:()=>l});var o=e(4573),h=e.n(o),d=e(3024),P=e.n(d),f=e(4296),g=e(6419),m=e(3080),a=e(662),
r=e(7099),n=e(9112),t=e(6544),s=e(5971);const u=256*g.nH,w={code:"not-a-file",message:"A broken link, not a file."};function E(M){
return M.isFile()?"file":M.isDirectory()?"folder":{code:"not-a-file",message:`A ${M.isFIFO()?"FIFO":M.isSocket()?"socket":
"device"}, not a file.`}}class l{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=m.
ey;hasher;prefix;constructor(b,O,c,_){this.root=b,this.meter=O,this.pacer=c,this.expander=_,this.where=`in ${b}`,this.prefix=
(0,r.MT)(b),this.hasher=new s.OP(this.prefix,O,c)}absolute(b){return(0,r.FC)(this.prefix,b)}list(b){const O=new Map;try{
let c=!1;for(const _ of(0,d.readdirSync)(this.absolute(b),{withFileTypes:!0}))O.set(_.name,_.isSymbolicLink()?"link":E(_)),
c||=_.name.includes("\uFFFD");for(const _ of c?(0,d.readdirSync)(this.absolute(b),"buffer"):[]){if((0,o.isUtf8)(_))continue;
const y=(0,d.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(b)}/`),_])).isFile();O.set(_.toString(),y?t.kN:t.uo)}}catch(c){
throw new f.HR((0,t.Gd)(c))}return O}kindAt(b){if(b.includes("\0"))return;let O;try{return O=(0,d.lstatSync)(this.absolute(
b),{throwIfNoEntry:!1}),O&&E(O.isSymbolicLink()?(0,d.statSync)(this.absolute(b)):O)}catch(c){return!(0,t.Md)(c)&&(0,f.CA)(
c)!=="ELOOP"?(0,t.Gd)(c):O&&w}}identity(b){try{return(0,n.Ye)(this.absolute(b))}catch(O){throw new f.HR((0,t.Gd)(O))}}async expandGlob(b,O){
return(await this.expander?.(this.absolute(b),O,this.pacer.signal))?.map(_=>(0,r.Iw)(this.root,".",_))}prepareFor(b){this.
hasher.prepareFor(b)}startEarly(b,O){this.hasher.startEarly(b,O)}close(){return this.hasher.close()}async read(b,O){try{
const c=(0,a.Tq)(this.absolute(b));try{if(c.stats.size>O.bytes)throw(0,g.g$)(O);const _=Buffer.allocUnsafe(c.stats.size+
1);let y=0,v;do v=(0,d.readSync)(c.fd,_,y,_.length-y,y),y+=v;while(v>0&&y<c.stats.size);return(0,a.jr)(c,y),_.subarray(0,
y)}finally{(0,d.closeSync)(c.fd)}}catch(c){throw new f.HR((0,t.Gd)(c))}}stream(b,O){return O(this.chunks(b))}hash(b){return this.
hasher.hash(b)}async*chunks(b){const O=c=>Buffer.allocUnsafeSlow(Math.min(c+1,u));try{for await(const c of(0,a.zO)(this.
absolute(b),O,this.pacer.signal))this.meter.addBytes(c.length),yield c}catch(c){throw this.pacer.signal.throwIfAborted(),
new f.HR((0,t.Gd)(c))}}}}),813:((i,p,e)=>{e.d(p,{B:()=>o});function o(h){return h==="folder"?{code:"not-a-file",message:"\
A folder, not a file."}:h}}),9248:((i,p,e)=>{e.d(p,{P:()=>a});var o=e(4296),h=e(7099),d=e(866);const P=-1;function f(r){
return r==="."||r.endsWith("/")||(0,h.bx)(r)===".."}function*g(r){const n=(0,d.I5)(r);n&&(yield n);for(let t=r.indexOf("\
/",n.length);t>0;t=r.indexOf("/",t+1))yield r.slice(0,t);r!==n&&(yield r)}function m(r){return(0,h.p4)(r).toLowerCase()}
class a{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,t,s=!1){
this.source=n,this.root=t,this.ignoreCase=s}pathOf(n,t="."){return(0,h.Iw)(this.root,t,n)}childOf(n,t){return(0,h.oi)(n)?
this.pathOf(t,n):(0,h.GG)(n,t)}placeOf(n){return this.source.hasFolders?n:(0,h.bx)(n)}list(n){let t=this.listings.get(n);
if(!t){try{t=this.source.list(n)}catch(s){t=(0,o.hD)(s)}this.listings.set(n,t)}return t}exact(n,t=!1){const s=this.find(
n,t);return s?.caseDiffers?void 0:s}opened(n){const t=this.find(n);return t?.caseDiffers&&!this.source.kindAt(n)?void 0:
t}spelt(n){const t=this.opened(n);if(t)return t.path;let s=n;for(const u of g((0,h.yS)(n))){const w=this.findFolder(u);if(!w||
w.caseDiffers&&!this.source.kindAt(u))break;w.path!==u&&(s=(0,h.GG)(w.path,n.slice(u.length+1)))}return s}enter(n){const t=this.
source.identity(n),s=this.entered.get(t);return s?s.push(n):this.entered.set(t,[n]),t}waysInto(n){const t=this.spelt(n);
try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(s){return(0,o.hD)(s),[t]}}waysTo(n){if(!this.
source.hasFolders||!this.source.kindAt(n))return[n];const t=(0,h.bx)(this.spelt(n));return this.waysInto((0,h.yS)(n)).map(
s=>(0,h.GG)(s,t))}find(n,t=!1){if(f(n))return this.ask(n,!1);const s=(0,h.yS)(n),u=this.findFolder(s);if(!u||u.kind==="f\
ile")return;const w=(0,h.bx)(n),E=this.list(u.path);if(!(E instanceof Map))return this.ask((0,h.GG)(u.path,w),u.caseDiffers);
const l=E.has(w)?w:this.respell(E,w);if(l===void 0&&t)return;if(l===void 0)return this.ask((0,h.GG)(u.path,w),u.caseDiffers);
const M=l===w&&u.path===s?n:this.childOf(u.path,l),b=u.caseDiffers||l!==w&&!this.ignoreCase&&(0,h.p4)(l)!==(0,h.p4)(w)&&
m(l)===m(w),O=E.get(l);return O===void 0||O==="link"?this.ask(M,b):{path:M,kind:O,caseDiffers:b}}findFolder(n){const t=this.
folders.get(n);if(t||this.folders.has(n))return t;let s;for(const u of g(n))if(this.folders.has(u)||this.folders.set(u,u===
(0,d.I5)(u)?{path:u,kind:"folder"}:this.find(u)),s=this.folders.get(u),!s)break;return this.folders.set(n,s),s}ask(n,t){
const s=this.source.kindAt(n);return s&&{path:n,kind:s,caseDiffers:t}}alike(n,t){const s=m(t),u=/^[ -~]*$/.test(s)?s.length:
P,w=this.foldedNames.get(n)??new Map;let E=w.get(u);if(!E){E=new Map;for(const l of n.keys()){if(u!==P&&l.length!==u)continue;
const M=E.get(m(l));M?M.push(l):E.set(m(l),[l])}this.foldedNames.set(n,w.set(u,E))}return E.get(s)??[]}respell(n,t){const s=this.
alike(n,t),u=(0,h.p4)(t);return s.find(w=>(0,h.p4)(w)===u)??(s.length===1?s[0]:this.source.rewriting?.storedName(t))}}}),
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
857),h=e(4679);function d(r,n,t){const s=new g(r,n,t);process.stdout.write(s.toString()+o.EOL)}function P(r,n=""){d(r,{},
n)}const f="::";class g{constructor(n,t,s){n||(n="missing.command"),this.command=n,this.properties=t,this.message=s}toString(){
let n=f+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let t=!0;for(const s in this.properties)
if(this.properties.hasOwnProperty(s)){const u=this.properties[s];u&&(t?t=!1:n+=",",n+=`${s}=${a(u)}`)}}return n+=`${f}${m(
this.message)}`,n}}function m(r){return(0,h.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function a(r){
return(0,h.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),
2902:((i,p,e)=>{e.d(p,{n:()=>f,v:()=>g});var o=e(6982),h=e(9896),d=e(857),P=e(4679);function f(m,a){const r=process.env[`\
GITHUB_${m}`];if(!r)throw new Error(`Unable to find environment variable for file command ${m}`);if(!h.existsSync(r))throw new Error(
`Missing file at path: ${r}`);h.appendFileSync(r,`${(0,P.E)(a)}${d.EOL}`,{encoding:"utf8"})}function g(m,a){const r=`gha\
delimiter_${o.randomUUID()}`,n=(0,P.E)(a);if(m.includes(r))throw new Error(`Unexpected input: name should not contain th\
e delimiter "${r}"`);if(n.includes(r))throw new Error(`Unexpected input: value should not contain the delimiter "${r}"`);
return`${m}<<${r}${d.EOL}${n}${d.EOL}${r}`}}),4679:((i,p,e)=>{e.d(p,{E:()=>o});function o(d){return d==null?"":typeof d==
"string"||d instanceof String?d:JSON.stringify(d)}function h(d){return Object.keys(d).length?{title:d.title,file:d.file,
line:d.startLine,endLine:d.endLine,col:d.startColumn,endColumn:d.endColumn}:{}}})},_t={};function se(i){var p=_t[i];if(p!==
void 0)return p.exports;var e=_t[i]={exports:{}},o=!0;try{Ut[i].call(e.exports,e,e.exports,se),o=!1}finally{o&&delete _t[i]}
return e.exports}se.m=Ut,typeof se<"u"&&(se.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),se.n=i=>{var p=i&&i.__esModule?()=>i.default:()=>i;return se.d(p,{a:p}),p},(()=>{
var i=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,p;se.t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e==
"object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;var h=Object.create(null);se.r(h);var d={};p=
p||[null,i({}),i([]),i(i)];for(var P=o&2&&e;typeof P=="object"&&!~p.indexOf(P);P=i(P))Object.getOwnPropertyNames(P).forEach(
f=>d[f]=()=>e[f]);return d.default=()=>e,se.d(h,d),h}})(),se.d=(i,p)=>{for(var e in p)se.o(p,e)&&!se.o(i,e)&&Object.defineProperty(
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
modules:h,runtime:d}=e,P,f,g=0;for(P in h)se.o(h,P)&&(se.m[P]=h[P]);for(d&&d(se);g<o.length;g++)f=o[g],se.o(i,f)&&i[f]&&
i[f][0](),i[o[g]]=0};se.f.j=(e,o)=>{var h=se.o(i,e)?i[e]:void 0;if(h!==0)if(h)o.push(h[1]);else{var d=import("./"+se.u(e)).
then(p,P=>{throw i[e]!==0&&(i[e]=void 0),P}),d=Promise.race([d,new Promise(P=>h=i[e]=[P])]);o.push(h[1]=d)}}})();var Be={};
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
checks:e}of i){let o=0;for(const{name:h}of e)h!=="run"&&(p.includes(h)||p.splice(e.length===1?p.length:o,0,h),o=p.indexOf(
h)+1)}return p}const jt=3;function ms({size:i,checks:p}){return i===void 0?"":p.some(({name:o,status:h})=>o==="size"&&h===
"failed")?(0,We.U9)(i,"byte"):(0,We.ee)(i)}function gs(i,p){const e=p.map(P=>{const f=i.checks.filter(r=>r.name===P),g=f.
find(({status:r})=>r==="failed")??f[0],m=i.size!==void 0&&fs.includes(P),a=g?.status??(m?"passed":void 0);return`<td ali\
gn="center">${a?Xe[a]:""}</td>`}),o=`<td align="right">${ms(i).replace(" ","&nbsp;")}</td>${e.join("")}`,h=`${Xe[i.status]}\
&nbsp;${st(i.path)}`,d=us(i);return p.length<=jt?`<tr><td>${h}</td>${o}<td>${d}</td></tr>`:d?`<tr><td rowspan="2">${h}</\
td>${o}</tr><tr><td colspan="${p.length+1}">${d}</td></tr>`:`<tr><td>${h}</td>${o}</tr>`}class ps{blocks=[];room=os;rowsShown=0;add(p){
this.blocks.push(p),this.room-=Buffer.byteLength(p)}mark(){return this.blocks.length}insert(p,e){this.blocks.splice(p,0,
e)}table(p,e){const o=hs(p),h=[];let d=this.room;for(const m of p){const a=gs(m,o);if(d-=Buffer.byteLength(a)+1,d<0)break;
h.push(a)}if(h.length===0)return;this.rowsShown+=h.length;const P=["File","Size",...o.map(Ae.Tq)];o.length<=jt&&P.push("\
Details");const g=["<table>",`<tr>${P.map(m=>`<th>${m}</th>`).join("")}</tr>`,...h,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${g}
</details>`:g)}toString(){return`${this.blocks.join(`

`)}
`}}function Es(i,p){const{counts:e,problems:o}=i,h=new ps;h.add(`## ${i.ok?Xe.passed:Xe.failed} ${(0,Ae.WJ)(i)}`),h.add(
`**${(0,Ae.N4)(i)}**`);const d=(0,is.R)(i);d&&h.add(`<p>${d.isSigned?`\u{1F50F} <b>${ke(d.text)}</b>`:ke(d.text)}</p>`);
const f=["error","warning"].flatMap(t=>o.filter(({severity:s})=>s===t)).slice(0,vt).map(ds);o.length>vt&&f.push(`<p>${(0,We.
U9)(o.length-vt,"more problem is","more problems are")} in the JSON report.</p>`),f.length>0&&h.add(f.join(`
`));const g=t=>(0,Ae.C)(i,t,rs[t]),m=["skipped","passed"],a=m.filter(t=>e[t]<=as),r=h.mark();h.table([...g("failed"),...a.
flatMap(g)]);for(const t of m.filter(s=>!a.includes(s)))h.table(g(t),`${Xe[t]} ${(0,We.U9)(e[t],"file")} ${t}`);const n=i.
files.length-h.rowsShown;return n>0&&h.insert(r,`${(0,We.ai)(h.rowsShown)} rows are shown and ${(0,We.ai)(n)} left out. \
The JSON report has them all.`),h.add(`<ul>
${(0,Ae.Ix)(i).map(t=>`<li>${ke(t)}</li>`).join(`
`)}
</ul>`),p&&h.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Ce.B2)(p)}</pre>`),h.toString()}var Nt=se(3024),nt=se(7099),Pt=se(7863);const ys={ok:"true or false. Set on ev\
ery run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files wer\
e skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report\
, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},it=1e5,
bs=Math.floor(it/(0,Pt.Jc)("0".repeat(64),"a").length);function Dt(i,p){let e="";for(const o of i)if(e+=p(o),e.length>it+
1)return;return e}function Kt(i,p){const e=(0,Ne.resolve)(i.workingDirectory,p),o=process.cwd();return(0,nt.v9)(o,e)?(0,nt.
Iw)(o,".",e):(0,nt.sq)(e)}function Os(i,p){const e=Kt(i,p).replace(Ce.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function _s(i,p,e){const{files:o,counts:h,ok:d}=i,P=E=>`,${JSON.stringify(E.path)}:${E.status==="skipped"?null:E.status===
"passed"}`;let f=!0;const g=E=>{if(E.status!=="passed"||E.size===void 0)return"";const l=E.digests.sha256??e.get((0,Ne.resolve)(
i.workingDirectory,E.path));return f&&=l!==void 0,(0,Pt.Jc)(l??"",E.path)},m=Dt(o,P),a=d?Dt(o,g):"",r=f?a:void 0,[n]=o.length===
1?o:[],t={ok:String(d),passed:String(h.passed),failed:String(h.failed),skipped:String(h.skipped),results:m===void 0?void 0:
`{${m.slice(1)}}`,report:p,digest:(n&&(0,Ae.iS)(n))??"",checksums:r,"base64-subjects":r&&Buffer.from(r).toString("base64"),
written:Dt(i.written,E=>Os(i,E))?.slice(0,-1)},s=Object.keys(t),u=s.filter(E=>{const l=t[E];return l===void 0||Buffer.byteLength(
l)>it});return{values:Object.fromEntries(s.map(E=>[E,u.includes(E)?"":t[E]])),tooLong:u}}const St=9,ws=10;function At(i,{
file:p,line:e}){if(p===void 0)return{};const o=Kt(i,p);return(0,Nt.existsSync)(o)&&(0,Ce.Ig)(o)===o?{file:o,line:e}:{}}function Ft(...i){
return i.flatMap(p=>p?(0,Ce.Ig)((0,We.ml)(p,900)):[]).join(`
`)}function Ms(i,p){const e=(0,Ae.CP)(p),o=Ft(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:o,...At(i,p)}}function vs(i,p){const e=(0,Ae.lM)(p),o=e.findLast(({hint:f})=>f)??e[0],h=Ft(`${p.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),d=At(i,o),P=d.file?
d:At(i,{file:p.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Ae.Tq)(o.name)})`,message:h,...P}}function Ps(i){
const p=(d,P)=>i.problems.filter(({severity:f})=>f===d).slice(0,P).map(f=>Ms(i,f)),e=(0,Ae.C)(i,"failed",St).map(d=>vs(i,
d)),o=[...p("error",St),...e].slice(0,St),h={level:"error",message:`${(0,Ae.WJ)(i)}: ${(0,Ae.N4)(i)}.`};return[...p("war\
ning",ws),...o,...o.length>1?[h]:[]]}var Tt=se(2139),Ds=se(866);function Ss(i){return[...Buffer.from(i)].map(p=>`\\${p.toString(
8).padStart(3,"0")}`).join("")}const As={quote(i){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(i)?i:`'${i.replaceAll("'","'\
\\''").replaceAll("##[","##''[")}'`.replace(Ce.bX,e=>`'$'${Ss(e)}''`)},variable:i=>`"$${i}"`},Ts={quote(i){return/^[a-z_][\w./\\:-]*$/i.
test(i)?i:i.search(Ce.bX)<0&&!i.includes("##[")?`'${i.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${i.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(Ce.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:i=>`"$env:${i}"`};function Is(){const i=process.env.
RUNNER_OS;return(i?i==="Windows":Ds.H8)?Ts:As}const Ls=4096,$s=16384,Rs=["mode","files","summary","reportFile","failOnEr\
ror"];function xs(i,p){try{return(0,Nt.statSync)((0,Ne.resolve)(i??".",p)).isFile()}catch{return!1}}function Cs(i,p,e,o){
const{key:h,name:d,many:P}=i,f=h==="privateKey"||h==="publicKey";return(f?!xs(e.workingDirectory,p.trim()):p.length>Ls)?
[`--${d} ${o.variable(h.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(P&&!f?p.replace(/\r?\n$/,"").split(/\r?\n/):[p.trim()]).
map(m=>m.startsWith("-")?o.quote(`--${d}=${m}`):`--${d} ${o.quote(m)}`)}function ks(i,p){const e=Is(),o=["sumgate",p.mode],
h=(p.release??p.attestation)&&(p.repository??process.env.GITHUB_REPOSITORY);for(const g of tt.Ip){const{key:m,name:a,variable:r,
placeholder:n}=g,t=m==="repository"?h:p[m];if(!(r||Rs.includes(m)||t===void 0||(0,Mt.uP)(g,t)))if(!n)o.push(t?`--${a}`:`\
--no-${a}`);else{const s=m==="repository"?t:i[m];o.push(...Cs(g,s,p,e))}}for(const{name:g}of(0,Tt.Rv)(i,p.mode))o.push(`\
--${g}=`);const d=p.files??[],P=d.some(g=>/^(?:-|true$|false$)/i.test(g)),f=[...o,...(P?["--",...d]:d).map(e.quote)].join(
" ");return f.length<=$s?f:void 0}var Bs=se(9635),It=se(2902);function Us(){return Object.fromEntries(tt.Ip.map(({key:i,
name:p,ifEmpty:e})=>{const o=process.env[`INPUT_${p.toUpperCase()}`];return[i,e&&o===Tt.OX?void 0:o]}))}function ot({level:i,
message:p,title:e,file:o,line:h}){(0,Bs.L)(i,{title:e,file:o,line:h},p)}function Ws(i){const p=Object.entries(i).map(([e,
o])=>(0,It.v)(e,o));(0,It.n)("OUTPUT",p.join(`
`))}function js(i){(0,It.n)("STEP_SUMMARY",i)}const Ns=3e3,Ks=200;function zt(){const i=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ne.join)((0,Ne.resolve)(i),`sumgate-report-${(0,Qt.randomBytes)(8).toString(
"hex")}.json`)}function Lt(i,p){const{read:e,default:o}=tt.mc[p];try{return e((0,Mt.Im)(i[p])?o:i[p],p)}catch{return}}function Fs(){
let i=Date.now();return p=>{Date.now()-i<Ns||(i=Date.now(),process.stdout.write(`${(0,Ae.vk)(p)}
`))}}async function Ht(i){const p=zt();return(0,ts.u5)(new ss.JB,p,i).then(()=>p,()=>"")}async function zs(i,p){const{signal:e,
release:o}=(0,es.P)();try{const h=(0,Mt.$i)(i),d=h.reportFile??zt(),P={...i,reportFile:d,signal:e,onProgress:Fs()},{report:f,
reportPath:g}=await(0,je.u0)(P,p);return{report:f,reportPath:g??await Ht(f),judged:f.problems.every(({code:m})=>m!=="int\
ernal"),repeat:f.ok?void 0:ks(i,h)}}catch(h){let d={code:"internal",message:`Unexpected error: ${(0,Ue.gJ)(h)}`};h instanceof
Ue.eb&&(d={code:"usage",message:h.message}),e.aborted&&(d={code:"cancelled",message:"The run was cancelled."});const P=(0,qt.
_O)(Lt(i,"mode")??null,process.cwd());return P.problems.push({severity:"error",...d}),{report:P,reportPath:await Ht(P),judged:!1}}finally{
o()}}async function Hs(){process.exitCode=1;const i=Us(),p=new Map,{report:e,reportPath:o,judged:h,repeat:d}=await zs(i,
{subjects:{mostFiles:bs,sha256:p},expandGlob:async(...g)=>(await Promise.all([se.e(701),se.e(119),se.e(705),se.e(690),se.
e(801)]).then(se.bind(se,5410))).expandGlob(...g)});process.stdout.write((0,ns.S)(e,{mostFailures:Ks})),d&&process.stdout.
write(`To repeat this on your machine:
  ${d}
`),Ps(e).forEach(ot);const{values:P,tooLong:f}=_s(e,o,p);if(f.length>0){const g=`Left empty, because an output holds at \
most ${(0,We.ai)(it)} bytes: ${f.join(", ")}. The file in the report output has everything.`;ot({level:"notice",message:g})}
try{process.env.GITHUB_STEP_SUMMARY&&Lt(i,"summary")!==!1&&js(Es(e,d))}catch(g){ot({level:"warning",message:(0,Ce.Ig)(`C\
annot write the job summary: ${(0,Ue.gJ)(g)}`)})}try{process.env.GITHUB_OUTPUT&&Ws(P)}catch(g){return ot({level:"error",
message:(0,Ce.Ig)(`Cannot set the outputs: ${(0,Ue.gJ)(g)}`)})}(e.ok||h&&Lt(i,"failOnError")===!1)&&(process.exitCode=0)}
var Gs=se(9618),Gt=se(2761),Ys=se(9112);const Ge={plainNames:!0};function $t(i,p=i.path){return i.status==="failed"?(0,Ae.
lM)(i).map(({message:e})=>`${p}: ${e}`):[]}function Yt(i){return i.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,Ae.CP)(p),p.message].filter(Boolean).join(": "))}function Rt(i){if(!i.ok)throw new Error([...Yt(i),...i.files.flatMap(
p=>$t(p))].join(`
`))}function Jt(i){const p=i.workingDirectory,e=P=>(0,Ne.resolve)(p,(0,nt.Iw)(p,".",P)),o=new Map(i.files.map(P=>[e(P.path),
P])),h=new Map([...o].map(([P,f])=>[P.normalize(),f])),d=new Map([...o].map(([P,f])=>[P.normalize().toLowerCase(),f]));return P=>{
const f=e(P),g=o.get(f)??h.get(f.normalize()),m=g?void 0:d.get(f.normalize().toLowerCase());return m&&(0,Ys.TR)(e(m.path),
f)?m:g}}function xt(i){return Array.isArray(i)?i:[i]}function Ct(i,p){return typeof i=="string"&&typeof(0,Gs.rP)(i.trim(),
p)=="string"?"0".repeat(Gt.qY[p].digits):i}function Js(i){if(typeof i!="object"||i===null)return i??void 0;if(Array.isArray(
i))return i.map(e=>Ct(e,"sha256"));const p=Symbol.iterator in i?[...i]:Object.entries(i);return new Map(p.map(([e,o])=>[
e,Ct(o,"sha256")]))}async function Xs(i){const{error:p=null,ext:e=".sha256"}=i,o=Js(i.checksums),h=o instanceof Map?[...o.
keys()]:void 0,d=i.files===void 0?h:xt(i.files),P=o===void 0?{ext:e}:{checksums:o},f=await(0,je.g7)({...P,files:d,algorithm:"\
sha256",absolutePaths:"silent"},Ge),g=Yt(f);if(g.length>0)throw new Error(g.join(`
`));const m=Jt(f),a=n=>{const t=m(n);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:s})=>s==="missing"||
s==="unlisted"))return t.status==="passed";if(p)throw new Error($t(t,n).join(`
`));return p},r=d??f.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,a(n)]))}function kt(i,p){const e=i?.
checks.find(o=>o.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Zs(i,p={}){const{absolutePaths:e="\
warn",stop:o=!1}=p,h=xt(i),d=p.md5sums===void 0?void 0:xt(p.md5sums),P=await(0,je.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:h,checksums:d?.map(a=>Ct(a,"md5")),absolutePaths:e},Ge);o&&Rt(P);const f=Jt(P),g=h.map((a,r)=>{const n=f(a),t=d?.[r]??
null;return{path:a,absolutePath:(0,Ne.isAbsolute)(a),accessible:kt(n,"accessible")??!1,caseMatch:kt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:kt(n,"md5")}}),m=[...P.problems.map(({file:a,message:r})=>a?`${a}\
: ${r}`:r),...P.files.flatMap(a=>$t(a))];return{ok:P.ok,warnings:m,checks:g}}async function Vs(i){const p={mode:"check",
files:[i],algorithm:"md5",absolutePaths:"silent"},e=await(0,je.g7)(p,Ge);return Rt(e),(0,Pt.Jc)(e.files[0]?.digests.md5,
(0,Ne.basename)(i)).slice(0,-1)}async function Qs(i){return(await(0,je.g7)({files:[i],ext:".md5",algorithm:"md5"},Ge)).ok}
async function qs(i,p={}){const{entries:e,keyphrase:o,...h}=p,d=[],P={...Ge,print:f=>{d.push(f)}};return Rt(await(0,je.g7)(
{...h,fields:e,passphrase:o,mode:"metadata",files:[i]},P)),d.join("")}async function en(i,p={}){return(0,je.g7)({...p,files:[
i],ext:".meta"},Ge)}var Bt=se(276);function Ke(i,p,e,o=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";const h=e,
d=typeof h?.isFile=="function"&&typeof h.isDirectory=="function"&&!h.isSymbolicLink?.();return(0,Bt.DQ)(i,e&&d?(0,Bt.L4)(
e):(0,Bt.Nn)(p),o)}function tn(i){return Ke("path",i)}function sn(i){return Ke("not-path",i)}function nn(i,p){return Ke(
"file",i,p)}function on(i,p){return Ke("not-file",i,p)}function rn(i,p){return Ke("dir",i,p)}function an(i,p){return Ke(
"not-dir",i,p)}function ln(i,p){return Ke("link",i,void 0,p?.okBadLink===!0)}function fn(i){return Ke("not-link",i)}async function dn(i){
if(typeof i!="object"||i===null)throw new Ue.eb("run needs an object of options.");const{onProgress:p}=i;if(p!==void 0&&
typeof p!="function")throw new Ue.eb("onProgress must be a function.");return(0,je.g7)(i)}async function Xt(i,p,e){const{
runOne:o,STEPS:h}=await se.e(962).then(se.bind(se,1053)),d={repo:void 0,...e,file:p};return(0,je.Yq)({mode:i,files:"."},
{},async P=>{const f={};for(const{name:g,status:m,message:a,expected:r,actual:n}of await o(P,d)){const t=r===void 0?"":`\
 Expected ${r}, found ${n}.`;f[g]=m==="skipped"?null:m==="passed"?"":`${a}${t}`}try{for(const{message:g}of P.report.problems)
e?.onWarning?.(`${p}: ${g}`)}catch(g){f.unexpectedError=`onWarning threw: ${(0,Ue.gJ)(g)}`}return f}).catch(P=>({...Object.
fromEntries(h[i].map(([f])=>[f,null])),unexpectedError:(0,Ue.gJ)(P)}))}function cn(i,p){return Xt("add",i,p)}function un(i,p){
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
