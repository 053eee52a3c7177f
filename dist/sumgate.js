import{createRequire as ce}from"module";var bt={2761:((t,d,e)=>{e.d(d,{BY:()=>f,Kb:()=>n,TM:()=>a,UF:()=>o,jg:()=>v,kM:()=>b,
qY:()=>r});const r={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-512":{digits:128,title:"\
SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},blake2s:{
digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},
a=Object.keys(r),i=new Map,g=new Map;for(const s of a){const{aliases:l,digits:h}=r[s];for(const p of[s.replace("-",""),...l])
i.set(p,s);g.set(h,[...g.get(h)??[],s])}function v(s){return i.get(s.toLowerCase().replace(/[-_ ]/g,""))}function b(s){return g.
get(s)??[]}function f(s){return g.has(s)}const c=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
function o(s){for(const l of[...s.matchAll(c)].reverse())if(!(/^b2$/i.test(l[0])&&!/\.b2$/i.test(s)))return v(l[1]??"")??
"blake2b"}function n(s,l){return s.includes(l)?s:[...s,l]}}),8904:((t,d,e)=>{e.d(d,{X:()=>g,_:()=>a});const r=10;class a{signal;deadline=Date.
now()+r;constructor(b){this.signal=b}get due(){return Date.now()>=this.deadline}async rest(){await new Promise(b=>setImmediate(
b)),this.signal.throwIfAborted(),this.deadline=Date.now()+r}}async function i(v){for(const b of await Promise.allSettled(
v))if(b.status==="rejected")throw b.reason}async function g(v,b,f,c){const o=new Array(v.length);let n=0;const s=async()=>{
try{for(;n<v.length;){const l=n++;f.due&&await f.rest(),f.signal.throwIfAborted(),o[l]=await c(v[l])}}finally{n=v.length}};
return await i(Array.from({length:Math.min(b,v.length)},s)),o}}),4296:((t,d,e)=>{e.d(d,{CA:()=>v,HR:()=>a,eb:()=>r,gJ:()=>b,
hD:()=>i});class r extends Error{static name="UsageError";name="UsageError";code="usage"}class a extends Error{finding;name="\
Failure";constructor(c){super(c.message),this.finding=c}}function i(f){if(f instanceof a)return f.finding;throw f}function g(f,c){
const o=f?.[c];return typeof o=="string"?o:void 0}function v(f){return g(f,"code")}function b(f){const c=typeof f?.toString==
"function";return g(f,"message")||(c?String(f):"no message")}}),6419:((t,d,e)=>{e.d(d,{$v:()=>v,Ah:()=>f,BJ:()=>n,D6:()=>g,
OO:()=>c,by:()=>b,g$:()=>l,hF:()=>o,nH:()=>i,sT:()=>h,th:()=>s});var r=e(4379),a=e(4296);const i=1024,g=1024*i,v={bytes:256*
g,of:"a checksum file"},b={bytes:64*i,of:"a line"},f={bytes:g,of:"a sidecar or .meta file"},c={bytes:16*g,of:"a key or s\
ignature file"},o={bytes:1024*g,of:"a file under a signify or legacy minisign signature"},n=1e6,s=4e6;function l(p,$){const x=`\
Larger than ${(0,r.ee)(p.bytes)}, the limit for ${p.of}.`;return new a.HR({code:"limit",message:x,...$})}function h(p){if(!(p<=
n))throw new a.HR({code:"limit",message:`More than ${(0,r.ai)(n)} files, the limit for one run.`,hint:"Split the work ov\
er several steps, each with its own folder and checksum file."})}}),4379:((t,d,e)=>{e.d(d,{U9:()=>a,Vo:()=>v,ai:()=>r,ee:()=>i,
ml:()=>g});function r(b){return String(b).replace(/\B(?=(\d{3})+$)/g,",")}function a(b,f,c=`${f}s`){return`${r(b)} ${b===
1?f:c}`}function i(b){let f=b;for(const c of["B","KiB","MiB","GiB"]){if(f<1024)return`${Number.isInteger(f)?f:f.toFixed(
1)} ${c}`;f/=1024}return`${f.toFixed(1)} TiB`}function g(b,f=80){return b.length>f?`${b.slice(0,f).replace(/[\ud800-\udbff]$/,
"")}\u2026`:b}function v(b){return b.length<2?b.join(""):`${b.slice(0,-1).join(", ")} or ${b.at(-1)}`}}),7786:((t,d,e)=>{
e.d(d,{Ix:()=>g,OB:()=>v,bF:()=>i,gz:()=>r,hT:()=>a,j$:()=>b});function r(f,c){return{name:f,status:"failed",...c}}function a(f,c){
return{name:f,status:"skipped",...c}}function i(f){return{name:f,status:"passed"}}function g(f){return f.status==="faile\
d"}function v(f,c,o){let n="skipped";for(const s of c)s.status==="failed"?n="failed":s.status==="passed"&&n==="skipped"&&
(n="passed");return o?{path:f,status:n,size:o.size,digests:o.digests,checks:c}:{path:f,status:n,digests:{},checks:c}}function b(f){
return v(f,[a("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}}),1649:((t,d,e)=>{e.d(d,{P:()=>a});
const r=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function a(){const i=new AbortController,g=()=>r.forEach(b=>process.off(
b,v)),v=b=>{g(),i.abort(b)};return r.forEach(b=>process.on(b,v)),{signal:i.signal,release:g}}}),1349:((t,d,e)=>{e.d(d,{aS:()=>n,
rs:()=>c,rz:()=>f});var r=e(6760),a=e.n(r),i=e(3414),g=e(7099),v=e(5104),b=e(4296);const f="Cannot write the report";function c({
settings:s,root:l}){const{reportFile:h,checksumsFile:p=[],files:$=[],publicKey:x=[],signature:k}=s;if(h===void 0)return;
const u=(0,g.Iw)(l,".",h);if([...p,...$,...x,k,s.privateKey].some(w=>w!==void 0&&(0,g.Iw)(l,".",w.trim())===u))throw new b.
eb(`report-file would overwrite ${h}, which this run also uses.`)}function o({report:s,root:l,settings:h,disk:p},$){if(!p.
kindAt($))return!1;const{files:x,written:k,checksumFiles:u=[]}=s;for(let M=$;M;M=(0,i.ED)(M,h.ext)){const[w,S]=[(0,g.bx)(
M),(0,r.resolve)(l,M)],_=T=>T?.endsWith(w)===!0&&(0,r.resolve)(l,T)===S;if(k.some(_)||u.some(T=>_(T.path))||x.some(T=>_(
T.path)||_(T.target)))return!0}return!1}async function n(s,l){const h=(0,g.Iw)(s.root,".",l);if(o(s,h)){const p=`${f} ${h}\
: this run also uses that file.`;throw new b.HR({code:"unwritable",message:p})}await(0,v.u)(s.writer,s.disk.absolute(h),
s.report)}}),1536:((t,d,e)=>{e.d(d,{g:()=>qe,e:()=>Fe});var r=e(3024),a=e(6760),i=e(7099),g=e(6544),v=e(8904),b=e(6419),
f=e(6802),c=e(3414),o=e(3808),n=e(1120),s=e(7972),l=e(9618),h=e(188),p=e(7786),$=e(4379),x=e(1287),k=e(1636);function u(H,A){
return{path:H,kind:A,expected:[]}}function M(H,A){(H.checks??=[]).push(A)}function w(H,...A){for(const B of A)M(H,B);H.settled=
!0}function S(H){return H.expected.length>0||H.size!==void 0||H.signature!==void 0}function _(H,A,B){for(const{severity:N,
...F}of B)N==="warning"?H.warn(F):w(A,(0,p.gz)("sidecar",F));return!A.settled}class T{context;selection;targets=new Map;passedOver=new Map;constructor(A,B){
this.context=A,this.selection=B}expect(A,B,N,F){const V={entry:B,algorithm:(0,l.pQ)(B,A.preferred),file:A.info.path},m=A.
info.signature?.signer;let y=this.targets.get(N);return y?y.expected.push(V):this.targets.set(N,y={path:N,kind:F,expected:[
V]}),m&&(y.signer=m),y}expectAt(A,B,N){const F=this.context.tree.exact(N)?.kind;B.digest!==s._.digest?this.expect(A,B,N,
F):this.targets.has(N)||this.targets.set(N,{...u(N,F),checks:[(0,p.hT)("digest")]})}async addNamed(A,B){const{context:N,
selection:F}=this,{way:V,found:m}=await(0,k.jN)(N,A,B,F);A.info.reading=V.reading,U(N,B,m);const y=[],E=(I,P)=>{const Z=P?.
caseDiffers?void 0:P,z=Z?.path??this.placeOfMissing(V,I);if(z===A.path)return N.warn({code:"ignored-line",message:"The l\
ist\u2019s entry for itself cannot be right, and was skipped.",file:A.info.path,line:I.line});if(!(!F||F.files.has(P?.path??
z)||F.covers(z)||I.cutShort&&!P)){A.info.notSelected++,this.passedOver.set((0,k.OD)(I.name??"").at(-1)??"",I.name??"");return}
const he=!Z&&V.isAmbiguous?.(I.name??"")&&V.paths(I.name??"").some(me=>N.tree.exact(me)),de=this.expect(A,I,z,Z?.kind);if(he)
return this.refuseAmbiguous(A,I,de);if(L(A,I,z)&&(y.push(I),N.settings.absolutePaths==="stop"&&!de.settled)){const me=`T\
he name ${I.name} is absolute, or climbs out of the working directory.`,we={file:A.info.path,line:I.line};w(de,(0,p.gz)(
"absolute-path",{code:"absolute-path",message:me,...we}))}};for(let I=0;I<B.length;I++)E(B[I],m[I]),(!m[I]||I%4096===0)&&
N.pacer.due&&await N.pacer.rest();const[D]=y;!D||N.settings.absolutePaths!=="warn"||N.warn({code:"absolute-path",message:`${(0,$.
U9)(y.length,"name is","names are")} absolute or outside the working directory, such as ${(0,$.ml)(D.name??"",200)}.`,hint:"\
Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:A.info.path,line:D.line})}refuseAmbiguous(A,B,N){
const F=`${B.name} is not there, and its base name alone is ambiguous.`,V="Run from the folder that the list\u2019s names sta\
rt in.",m={file:A.info.path,line:B.line};N.settled||w(N,(0,p.gz)("exists",{code:"missing",message:F,hint:V,...m}))}placeOfMissing(A,B){
const{selection:N,context:F}=this,V=B.name,[m=V]=A.paths(V);if(!N||N.covers(m))return m;const y=[V,...(0,k.Hz)(B)].flatMap(
E=>A.paths(E)).flatMap(E=>{const D=F.tree.find((0,i.yS)(E))?.path??(0,i.yS)(E),I=F.tree.source.remote?[(0,i.bx)(E),(0,h.
IO)((0,i.bx)(E))]:[];return[E,(0,i.GG)(D,(0,i.bx)(E)),E.normalize(),E.normalize("NFD"),...I]});return[...new Set(y)].find(
E=>N.covers(E))??m}}function U(H,A,B){if(!B.some(F=>F?.respelt))return;const N=new Map;B.forEach((F,V)=>{if(!F||F.respelt&&
!H.tree.source.remote)return;const m=F.respelt?A[V]?.name??null:null;N.set(F.path,(N.get(F.path)??new Set).add(m))}),B.forEach(
(F,V)=>{const m=F?.respelt?N.get(F.path):void 0;m&&(m.has(null)||m.size>1)&&(B[V]=void 0)})}function L(H,A,B){const N=A.
name;return a.win32.isAbsolute(N)&&((0,a.isAbsolute)(N)||!B.endsWith(N))?!0:(0,i._K)(B)&&(0,i.Gz)(H.folder,B)===void 0}function O(H,{
entries:A,info:B}){A.length>b.BJ&&(0,b.sT)(new Set(A.map(({name:V})=>V)).size);const N=A.filter(({name:V})=>V!==null),F=A.
find(({name:V})=>V===null);if(F&&N.length>0){const V=A.length-N.length-1,m=`A digest without a name, among named entries${V>
0?` (and ${V} more)`:""}.`;H.error({code:"malformed-line",message:m,file:B.path,line:F.line})}return N}async function C(H,A,B){
const N=new T(H,B),{targets:F}=N,V=[];for(const E of A){const I=E.info.origin==="inline"&&(0,x.jA)(E.entries)?[]:O(H,E);
I.length>0?await N.addNamed(E,I):V.push(E)}if(B){const E=A.flatMap(({path:D,info:I})=>[D,I.signature?.file].filter(P=>P!==
void 0));(0,c.ov)(H,B,{own:E,keep:D=>F.has(D)})}for(const E of V){if(E.info.reading="no-names",E.info.origin==="inline"){
if(!E.whole)return[];for(const[I,P]of(0,x.UB)(E.entries,B))N.expectAt(E,P,I);continue}const D=(0,x.et)(H,E,B,A);if(D===void 0)
E.info.notSelected=E.entries.length;else for(const I of E.entries)N.expectAt(E,I,D)}const m=[...F.values()],y=`Not liste\
d in ${(0,$.ml)(A.map(({info:E})=>E.path).join(", "),200)}.`;for(const{path:E,kind:D}of B?.files.values()??[]){if(F.has(
E))continue;const I=N.passedOver.get((0,i.bx)(E)),P=I?`The list has ${I}, which leads to another path. Check working-dir\
ectory.`:void 0;m.push({...u(E,D),unlisted:{message:y,...P&&{hint:P}}})}return m}var W=e(4296),j=e(813),X=e(5414),J=e(1356),
Y=e(415);function se(H,A,B,N){if(!B.filename)return;const{value:F,line:V}=B.filename,m=(0,i.bx)(A.path),y=m.replace(/\b[A-Z0-9]+\b/g,
P=>P.toLowerCase());return[F,F.trim()].some(P=>(0,i.p4)(P)===(0,i.p4)(m))||B.lowersCapitals&&F===y||H.tree.source.storedName?.(
F)===m?{name:"filename",status:"passed",expected:F,actual:m}:(0,p.gz)("filename",{code:"mismatch",message:"The name diff\
ers from the recorded one.",expected:F,actual:m,hint:"The file was renamed, or this .meta belongs to another file.",file:N,
line:V})}function ie(H,A,B,N){const F=(0,Y.By)(B.text,{file:N,firstLine:B.firstLine});if(!_(H,A,F.problems))return;const m=H.
settings.publicKey!==void 0?F.signature:void 0;if(F.digests.length===0&&!m){const E=F.signature&&"Give public-key, so th\
at its PGPSignature can be checked.",D="The .meta file has no size, digest or signature that can be checked.";if(!F.size)
throw new W.HR({code:"no-validators",message:D,...E&&{hint:E}});H.warn({code:"size-only",message:"Only the size can be c\
hecked, not the content.",file:N})}const y=se(H,A,F,N);y&&M(A,y),F.size&&(A.size={...F.size,file:N});for(const E of F.digests)
A.expected.push({entry:E,algorithm:(0,l.pQ)(E,[]),file:N});m?A.signature={data:Buffer.from(m.value,"base64"),file:N}:F.signature&&
M(A,(0,p.hT)("signature",J.mI))}function ae({settings:H}){return H.ext?[H.ext]:(H.algorithm??["sha256"]).map(A=>`.${A}`)}
function ee(H,A){const{tree:B}=H,N=ae(H),F=new Set;for(const m of new Set([...A.files.keys()].map(i.yS))){const y=B.list(
m);for(const E of y instanceof Map?y.keys():[]){const D=N.find(le=>E.endsWith(le)&&E!==le);if(!D)continue;const I=(0,i.GG)(
m,E),P=I.slice(0,-D.length),Z=A.files.get(I);if(Z?.named||B.exact(P)||B.exact(I)?.kind==="folder")continue;const z=A.decidingLine(
P);(z?!z.excludes:Z)&&F.add(P),Z&&A.files.delete(I)&&H.report.leftOut.companions++}}(0,c.ov)(H,A);const V=[...A.files.values()].
map(({path:m,kind:y})=>u(m,y));for(const m of F)A.files.has(m)||V.push(u(m,void 0));return V}function R(H,A){const B=(0,i.
p4)((0,i.bx)(H.path)),N=A.filter(({name:y})=>y!==null),F=y=>(0,k.Hz)(y).some(E=>[E,(0,k.OD)(E).at(-1)].some(D=>(0,i.p4)(
D??"")===B)),V=N.filter(F);if(V.length===N.length)return A;if(new Set(N.map(({name:y})=>y)).size===1)return(H.notes??=[]).
push(`The sidecar names ${N[0]?.name}.`),A;const m=new Set(V);return A.filter(y=>y.name===null||m.has(y))}async function G(H,A,B,N){
const{text:F,firstLine:V}=B,m=P=>P===(0,i.bx)(A.path),{entries:y,problems:E}=await(0,X.y)(F,{file:N,firstLine:V,isFile:m});
if(!_(H,A,E))return;if(y.length===0)throw new W.HR({code:"nothing-checked",message:"The sidecar has no entries."});const D=R(
A,y);D.length===0&&(A.unlisted={message:`${N} has no entry for this file.`});const I=(0,n.yy)(H,N.slice(A.path.length));
for(const P of D)A.expected.push({entry:P,algorithm:(0,l.pQ)(P,I),file:N})}async function K(H,A,B,N){const{tree:F}=H,V=F.
exact(A.path+B);if(!V){if(!c.tX.includes(B)){const I=(0,c.ED)(A.path,H.settings.ext),P=I&&F.exact(I)&&"This is itself a \
companion. Quote a glob, so that sumgate expands it and not the shell.";A.unlisted??={message:`No sidecar ${(0,i.bx)(A.path)}${B}\
.`,...P&&{hint:P}};return}throw new W.HR({code:"unsigned",message:`No signature ${(0,i.bx)(A.path)}${B}.`})}const m=V.path;
if(V.kind!=="file")throw new W.HR((0,j.B)(V.kind));if(c.tX.includes(B)){A.signature={data:await(0,J.L6)({tree:F,path:m}),
file:m};return}const y=await F.source.read(m,b.Ah),E=await(0,J.EJ)(y,m,(0,J.Oc)(F,m),N);if(!_(H,A,E.problems)||(B.endsWith(
".meta")?ie(H,A,E,m):await G(H,A,E,m),A.settled||A.signature))return;const{signature:D}=E;if(N&&!D)throw new W.HR((0,J.ad)(
(0,i.bx)(m)));A.checks?.some(({name:I})=>I==="signature")||(D?.status==="passed"?(A.signer=D.signer,M(A,(0,p.bF)("signat\
ure"))):D&&M(A,(0,p.hT)("signature",J.mI)))}async function q(H,A,B){if(A.kind==="file")for(const N of ae(H))try{await K(
H,A,N,B)}catch(F){const V=(0,W.hD)(F),m=V.code==="unsigned"||V.code==="bad-signature",y=H.tree.exact(A.path+N)&&{file:A.
path+N};w(A,(0,p.gz)(m?"signature":"sidecar",{...y,...V}))}}var Q=e(93),ne=e(4106),re=e(6094),oe=e(3197),ue=e(5176);const ge="\
PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.",fe=[];class ye{context;hints;keyring;isListed;constructor(A,B,N,F){
this.context=A,this.hints=B,this.keyring=N,this.isListed=F}async rows(A){const{context:B}=this,N=[],F=[];for(const P of A)
P.settled||this.screen(P),P.settled||(P.signature?N:F).push(P);const{width:V}=B.tree.source,m=await(0,v.X)(N,V,B.pacer,P=>this.
readSigned(P)),y=await(0,ne.yQ)(B,F.map(P=>this.jobOf(P))),E=[];let D=0,I=0;for(const P of A){const Z=P.settled?void 0:P.
signature?m[D++]:y[I++],z=this.rowOf(P,Z);z.status==="failed"&&Z&&(0,oe.a)(Z)&&(await this.hints.explain(z,P.expected,Z),
B.pacer.due&&await B.pacer.rest()),E.push(z)}return E}jobOf({path:A,expected:B}){return{path:A,algorithms:B.length>0?(0,ue.
w2)(B):["sha256"]}}screen(A){const{kind:B,expected:N}=A,{algorithm:F,onUnlisted:V}=this.context.settings,m=(0,ue.Nk)(N);
if(m.length>0)return w(A,...m);if(B===void 0)return this.screenMissing(A);if(B!=="file")return w(A,(0,p.gz)("readable",(0,j.
B)(B)));if(S(A)){const D=F?(0,ue.$L)(N,F):[];D.length>0&&w(A,...D);return}if(!A.unlisted)return w(A);const y=(0,re.e)(A.
path)&&"A run that was killed left this behind. Delete it.",E={code:"unlisted",...A.unlisted,...y&&{hint:y}};w(A,this.byPolicy(
V,"listed",E,A))}screenMissing(A){const{tree:B,settings:N}=this.context,[F]=A.expected,V=B.find(A.path),m=V?.caseDiffers?
V.path:void 0,y=m?`${m} differs only in letter case.`:F?.entry.cutShort&&ge,E=F&&{file:F.file,line:F.entry.line},D={...g.
lV,...y&&{hint:y},...E},I=m!==void 0&&!this.isListed(m);if((!I||N.onMissing==="fail")&&w(A,this.byPolicy(N.onMissing,"ex\
ists",D,A)),!I)return;const P=`Its real name is ${m}. Correct the name, or set case-match: false.`,Z={expected:A.path,actual:m};
w(A,(0,p.gz)("case-match",{...D,code:"case-mismatch",message:P,...Z}))}byPolicy(A,B,N,{path:F}){return A==="fail"?(0,p.gz)(
B,N):(A==="warn"&&this.context.warn({code:N.code,message:`${N.message} Skipped.`,file:F}),(0,p.hT)(B,N))}async readSigned(A){
const{context:B,keyring:N}=this,{signature:F}=A;if(!N||!F)throw new Error("A signature cannot be checked without a key.");
const V=this.jobOf(A),m=new ne.Wo(B,V);try{const{signer:y,warning:E}=await N.verify(F.data,m.open);E&&B.warn({...E,file:F.
file}),A.signer=y,M(A,(0,p.bF)("signature"))}catch(y){const E=(0,W.hD)(y);if(E.code!=="bad-signature")return E;M(A,(0,p.
gz)("signature",{...E,file:F.file}))}return m.content&&B.meter.files++,m.content??(await(0,ne.yQ)(B,[V]))[0]}rowOf(A,B){
const{path:N,size:F,notes:V,signer:m}=A;let y=A.checks??fe,E;if(B&&(0,oe.a)(B)){let D=(0,ue.TH)(A.expected,B);F&&(D=[(0,ue.
HP)(F.value,B.size,{file:F.file,line:F.line}),...D]),y=y.length===0?D:ve(y,D);const I=(0,ne.EQ)(this.context,N,B);I&&(y=
[...y,I]),E=(0,p.OB)(N,y,B)}else if(B)E=(0,p.OB)(N,[...y,(0,p.gz)("readable",B)]);else{if(!A.settled)throw new Error(`${N}\
 was not read.`);E=(0,p.OB)(N,[...y]),E.status==="passed"&&(E.status="skipped")}return V&&(E.notes=V),m&&(E.signer=m),E}}
function ve(H,A){const B=H.filter(({name:F})=>F==="filename"),N=H.filter(({name:F})=>F!=="filename"&&F!=="digest");return[
...B,...A,...N]}var be=e(7598);function Oe(H,A){return(0,be.hash)("sha256",(0,i.p4)(H),"buffer").readUInt32BE(0)%A+1}function*pe(H){
for(const{entries:A}of H)for(const{digest:B,name:N}of A)N!==null&&(yield[B,N])}function*Ie(H){for(const{path:A,expected:B}of H)
for(const{entry:N}of B)yield[N.digest,A]}function Ge(H,A,B,N){const{shard:F}=H.settings;if(!F)return A;(0,b.sT)(A.length);
const V=A.filter(m=>Oe(B(m),F.count)===F.index);return H.report.shard={...F,filesInAllShards:A.length},H.emptyShare=V.length===
0?A.length>0:!V.some(N)&&A.some(N),V}function Je(H,A){const{shard:B,failFast:N,absolutePaths:F,checksumsFile:V}=H.settings;
if(B||N||F==="stop"||H.tree.source.remote)return;const m=[];for(const{path:E,kind:D}of A.files.values())D==="file"&&m.push(
E);const[y="sha256"]=(0,n.yy)(H,V?.[0]);H.disk.hasher.startEarly(m,y)}async function je(H,A){return(await e.e(354).then(
e.bind(e,6373))).Keyring.load(H,A)}async function Ye(H){const{settings:A,tree:B,pacer:N}=H,F=A.publicKey&&await je(H,A.publicKey),
V=A.checksums===void 0&&A.checksumsFile===void 0,m=A.files??(A.release===void 0?void 0:["**"]),y=m&&await(0,o.Lt)(H,m);y&&
!V&&Je(H,y);const E=V?[]:await(0,n.Xl)(H,F);if(!E)return;for(const me of y?.unmatched()??[])H.raise(A.onMissing,(0,c.lX)(
H,me));const D=V&&y?ee(H,y):await C(H,E,y),I=({path:me})=>(0,o.pS)(H,y,me),P=({path:me})=>ae(H).some(we=>B.exact(me+we)),
Z=me=>me.kind==="file"&&(V?P(me):S(me));let z;const le=me=>(z??=new Set(D.filter(Z).map(we=>we.path))).has(me),he=new Q.
R(H),de=new ye(H,he,F,le);he.know(()=>pe(E)),await(0,f.g)(H,Ge(H,D,I,Z),{shown:I},async me=>(V&&await(0,v.X)(me,B.source.
width,N,we=>q(H,we,F)),(V||E.some(({info:we})=>we.reading==="no-names"))&&he.know(()=>Ie(me)),de.rows(me)))}var xe=e(3335),
Xe=e(7664),We=e(1349);const Le=100,Ze={verify:()=>Promise.resolve(Ye),generate:async()=>(await e.e(89).then(e.bind(e,1509))).
generate,metadata:async()=>(await e.e(89).then(e.bind(e,6098))).metadata,check:async()=>(await e.e(741).then(e.bind(e,7943))).
check,add:async()=>(await e.e(962).then(e.bind(e,159))).add,link:async()=>(await e.e(962).then(e.bind(e,159))).link};function Ve(H){
const A=(0,a.resolve)(H.workingDirectory??".");let B="it is not a folder";try{if((0,r.statSync)(A).isDirectory())return A}catch(N){
B=(0,g.rl)(N)}throw new W.eb(`working-directory ${A} cannot be used: ${B}.`)}async function Fe(H,A,B){const{signal:N,onProgress:F,
...V}=H,m=(0,xe.$i)(V);N?.throwIfAborted();const y=new AbortController,E=new Xe.o(m,Ve(m),y.signal,A),D=()=>y.abort(N?.reason),
I=()=>{try{F?.(E.meter.snapshot())}catch(Z){y.abort(Z)}};N?.addEventListener("abort",D);const P=F&&setInterval(I,Le);try{
const Z=await B(E);return I(),y.signal.throwIfAborted(),Z}finally{clearInterval(P),N?.removeEventListener("abort",D),await E.
disk.hasher.close()}}async function Ce(H,A){try{await A()}catch(B){if(H.signal.throwIfAborted(),B instanceof W.eb)throw B;
const N=`Unexpected error: ${(0,W.gJ)(B)}`;H.error(B instanceof W.HR?B.finding:{code:"internal",message:N})}}function Qe(H){
const{report:A}=H,{passed:B,skipped:N}=A.counts;if(!H.hasFailed&&B===0&&!H.emptyShare){const F=N>0?`${(0,$.U9)(N,"file w\
as","files were")} skipped`:"no file is left";H.error({code:"nothing-checked",message:`Nothing was checked: ${F}.`})}(0,i.
$y)(A.files),A.ok=!H.hasFailed}function qe(H,A={}){return Fe(H,A,async B=>{const{settings:N,report:F}=B;(0,We.rs)(B),await Ce(
B,async()=>{if(N.release!==void 0){const{openRelease:y}=await Promise.all([e.e(119),e.e(845),e.e(666)]).then(e.bind(e,4162));
await y(B,N.release)}await(await Ze[N.mode]())(B)}),B.disk.hasher.close(),Qe(B);const{reportFile:V}=N;return V!==void 0&&
(await Ce(B,()=>(0,We.aS)(B,V)),F.ok=!B.hasFailed),F})}}),1120:((t,d,e)=>{e.d(d,{qA:()=>x,Xl:()=>L,yy:()=>M});var r=e(4296),
a=e(6419),i=e(6156),g=e(3414),v=e(7099),b=e(3808),f=e(813),c=e(5414),o=e(2761),n=e(1356),s=e(6789),l=e(3197),h=e(624);async function p(O,C,W){
const{tree:j}=O,X=j.exact((0,v.bx)(C));if(!X)return;const[J]=X.kind==="file"?await j.source.hash([{path:X.path,algorithms:[
"sha256"]}]):[(0,f.B)(X.kind)];if(J&&!(0,l.a)(J))return O.error({...J,file:X.path});J?.digests.sha256!==(0,s.o)("sha256",
W)&&O.error({code:"mismatch",message:`The release's ${X.path} differs from the one in the working directory.`,hint:"Uplo\
ad the list that the build wrote.",file:C})}async function $(O,C,W,j){const{tree:X}=O,J=X.exact((0,v.bx)(C));if(J)try{await j.
verify(await(0,n.L6)({tree:X,path:J.path}),(0,h.ZK)(W))}catch(Y){const se=(0,r.hD)(Y);O.error({...se,message:`The releas\
e's ${J.path}: ${se.message}`})}}const x="(checksums)",k="(standard input)",u=128;function M(O,C){const W=C===void 0?void 0:
(0,o.UF)((0,v.bx)(C)),j=O.settings.algorithm??[];return W?j.length===0||j.includes(W)?[W,...j]:[...j,W]:j}async function w(O,C,W){
const j=await(0,b.Lt)(O,W,{tree:C,input:"checksums-file"}),X=C.source.remote?"release":"working-directory",J=se=>g.tX.some(
ie=>se.endsWith(ie)&&j.files.has(se.slice(0,-ie.length))),Y=new Map;for(const se of j.reached.keys()){const ie=j.filesOf(
se).sort().flatMap(ae=>{const{kind:ee,named:R}=j.files.get(ae)??{};if(!ee||!R&&J(ae))return[];const G=async()=>{if(ee!==
"file")throw new r.HR((0,f.B)(ee));return C.source.read(ae,a.$v)};return[{shown:(0,b.pS)(O,j,ae),origin:X,path:ae,read:G}]});
Y.set(se.line,ie)}return Y}async function S(O){const{settings:C,host:W,localTree:j,tree:X}=O,J=new Map,{checksums:Y,checksumsFile:se=[]}=C;
Y!==void 0&&J.set(x,_(Y));const{stdin:ie}=W,ae=se.filter(R=>!ie||R!=="-");if(ie&&ae.length<se.length){const R=()=>(0,i.Fo)(
ie,a.$v);J.set(k,{shown:k,origin:"stdin",read:R})}if(ae.length===0)return[...J.values()];const ee=X===j?void 0:await w(O,
X,ae);for(const[R,G]of await w(O,j,ae)){const K=G.length>0?G:ee?.get(R)??[];for(const Q of K)J.set(Q.shown,Q);if(K.length>
0)continue;const q=j.find((0,v.Iw)(O.root,".",R));O.error({code:/[*?]/.test(R)||q?.kind==="folder"?"no-match":"missing",
message:`No checksum file ${R} in ${O.root}${ee?" or among the assets":""}.`,...q?.caseDiffers&&{hint:`${q.path} differs\
 only in letter case.`}})}return[...J.values()]}function _(O){return{shown:x,origin:"inline",read:async()=>{if(O.length>
a.$v.bytes)throw(0,a.g$)(a.$v);return Buffer.from(O.endsWith(`
`)?O:`${O}
`)}}}function T(O,{origin:C,path:W}){const{settings:j,root:X,localTree:J,tree:Y}=O;if(C==="inline")return[];if(j.signature!==
void 0){const ie=(0,v.Iw)(X,".",j.signature),ae=[J,Y].find(ee=>ee.exact(ie));if(ae)return[{tree:ae,path:ae.exact(ie)?.path??
ie,demanded:!0}];throw new r.HR({code:"unsigned",message:`Its signature ${ie} does not exist.`})}if(W===void 0)return[];
const se=(0,n.Oc)(J,W);return se.length>0||Y===J?se:(0,n.Oc)(Y,(0,v.bx)(W))}async function U(O,C,W){const{shown:j,origin:X,
path:J}=C,Y=await C.read(),{remote:se}=O.tree.source;!se&&!O.settings.files&&O.disk.hasher.prepareFor(Y.length/u);const ie=await(0,n.
EJ)(Y,j,T(O,C),W),{text:ae,firstLine:ee,signature:R}=ie;if(W&&!R)throw new r.HR((0,n.ad)("this list"));R?.status==="skip\
ped"&&O.warn({...n.mI,file:j});const G=X==="inline",K=se||J===void 0?".":(0,v.yS)(J),q=oe=>[K,"."].some(ue=>O.tree.exact(
(0,v.Iw)(O.root,ue,oe))?.kind==="file"),{entries:Q,problems:ne}=await(0,c.y)(ae,{file:j,firstLine:ee,positional:G,isFile:q},
O.pacer);for(const oe of[...ie.problems,...ne])O.raise(oe.severity==="error"?"fail":"warn",oe);const re=ne.every(oe=>oe.
severity==="warning");return Q.length===0&&re&&O.error({code:"nothing-checked",message:"The list has no entries.",file:j}),
se&&X==="working-directory"&&await p(O,j,Y),se&&W&&R?.file&&R.origin==="working-directory"&&await $(O,R.file,Y,W),{info:{
path:j,origin:X,entries:Q.length,notSelected:0,...R&&{signature:R}},path:se&&J!==void 0?(0,v.bx)(J):J,folder:K,entries:Q,
preferred:M(O,J),whole:re}}async function L(O,C){const W=await S(O);let j=!O.hasFailed;if(O.settings.signature&&W.filter(
({origin:J})=>J!=="inline").length>1)throw new r.eb("signature belongs to one checksum file, but checksums-file gives se\
veral.");const X=[];for(const J of W)try{X.push(await U(O,J,C))}catch(Y){O.error({file:J.shown,...(0,r.hD)(Y)}),j=!1}return O.
report.checksumFiles=X.map(({info:J})=>J),j&&X.every(({entries:J})=>J.length>0)?X:void 0}}),1287:((t,d,e)=>{e.d(d,{UB:()=>v,
et:()=>f,jA:()=>g});var r=e(4296),a=e(7099),i=e(4379);function g(c){const o=c.find(({name:n})=>n===null);if(o&&c.some(({
name:n})=>n!==null))throw new r.eb(`checksums mixes named and unnamed digests: line ${o.line} has no name. Use one or th\
e other.`);return o!==void 0}function v(c,o){const n=[...o?.reached.keys()??[]],s=new Map;for(const h of c)s.set(h.line,
[...s.get(h.line)??[],h]);if(!o||n.length!==s.size)throw new r.eb(`checksums has ${(0,i.U9)(s.size,"unnamed digest")}, b\
ut files has ${(0,i.U9)(n.length,"line")}. Give one digest for each line, or - to skip one.`);const l=[...s.values()];return n.
flatMap((h,p)=>{const[$,...x]=o.filesOf(h),k=o.reached.get(h)?.length===0;if(x.length>0||$===void 0&&!k){const u=(0,i.U9)(
$===void 0?0:x.length+1,"file");throw new r.eb(`With unnamed checksums, each line of files must give one file, but ${h.line}\
 gives ${u}.`)}return $===void 0?[]:(l[p]??[]).map(u=>[$,u])})}function b(c){const o=c?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,
"").replace(/(?<=[^/])\.[^./]+$/,"");return o===c?void 0:o}function f(c,o,n,s){const l=b(o.path),h=l&&(c.tree.exact(l)?.
path??l);if(h&&(!n||n.covers(h)))return h;const[p,...$]=n?.files.keys()??[],x=p!==void 0&&s.some(({path:u})=>b(u)===p);if(!(s.
length>1&&h&&(x||c.tree.exact(h)))){if(p!==void 0&&$.length===0)return p;if(n?.files.size!==0)throw new r.eb(`${(0,a.bx)(
o.info.path)} has a digest but no name. Let files select the one file that it is for.`)}}}),1636:((t,d,e)=>{e.d(d,{Hz:()=>v,
OD:()=>f,jN:()=>s});var r=e(7099);const a=16,i=8,g={"%0A":`
`,"%0D":"\r","%25":"%"};function v(l){const h=l.spellings??[l.name],p=h.flatMap($=>[$.replace(/%(?:0A|0D|25)/gi,x=>g[x.toUpperCase()]??
x),$.replaceAll("\\","/")]);return[...new Set([...h,...p])]}function b(l,h,p,$){const x=p.spellings?.[0]??p.name;if(h.isAmbiguous?.(
p.name))return;const k=h.paths(x)[0]??".",u=$?.files.get(k);if(u?.kind)return u;const M=l.tree.find(k,!0);if(M?.path===k)
return M;let w;const S=v(p).flatMap(_=>l.tree.source.remote?[_,_.replaceAll("+"," ")]:_);for(const _ of S)for(const T of h.
paths(_)){const U=l.tree.find(T,!r.H8);if(!U)continue;const L=(_===x||_===p.name)&&(0,r.p4)(U.path)===(0,r.p4)(T);if(!U.
caseDiffers)return L?U:{...U,respelt:!0};w??={...U,respelt:!0}}return w}function f(l){return l.split(/[\\/]/).filter(h=>h!==
""&&h!==".")}function c(l){let h=f(l[0]?.name??"").slice(0,-1);for(const{name:p}of l){const $=f(p??"").slice(0,-1),x=h.findIndex(
(k,u)=>k!==$[u]);if(x>=0&&(h=h.slice(0,x)),h.length===0)break}return h.length}function o(l){const h=new Map;for(const p of l){
const $=(0,r.p4)((0,r.bx)(p));h.set($,(h.get($)??new Set).add(p))}return h}function*n({root:l},h,p,$){const x=[...$?.files.
values()??[]].filter(({kind:O})=>O),u=[...new Set([...($?.patterns??[]).flatMap(O=>O.excludes?[]:$?.files.get(O.root)?.named?
(0,r.yS)(O.root):O.root),...x.map(({path:O})=>(0,r.yS)(O))])].slice(0,i),M=c(p);for(let O=M;O>Math.max(0,M-a);O--)for(const C of new Set(
[h.folder,".",...u]))yield{reading:"without-shared-folders",paths:j=>[(0,r.Iw)(l,C,f(j).slice(O).join("/"))]};const w=O=>f(
O).at(-1)??O,S=o(p.map(({name:O})=>f(O??"").join("/"))),_=O=>(S.get((0,r.p4)(w(O)))?.size??0)>1;for(const O of new Set([
h.folder,"."]))yield{reading:"base-name",paths:W=>[(0,r.Iw)(l,O,w(W))],isAmbiguous:_};if(!$)return;const T=o(x.map(({path:O})=>O)),
U=new Set(u);for(const[O,[C]]of $.reached)$.files.get(O.root)?.named||U.add(O.root).add(C?(0,r.yS)(C):O.root);const L=O=>[
...T.get((0,r.p4)(w(O)))??[]];yield{reading:"base-name",paths:O=>[...L(O).slice(0,1),...[...U].map(C=>(0,r.GG)(C,w(O)))],
isAmbiguous:O=>_(O)||(T.get((0,r.p4)(w(O)))?.size??0)>1}}async function s(l,h,p,$){const{root:x,pacer:k,tree:u}=l,M=async j=>{
const X=[];for(const J of p)X.push(b(l,j,J,$)),X.length%4096===0&&k.due&&await k.rest();return{way:j,found:X}},w=j=>j!==
void 0&&j.kind!=="folder"&&j.path!==h.path,S=({found:j},X)=>{const J=new Map;for(const{path:Y,caseDiffers:se}of j.filter(
w)){const ie=X&&$?.files.has(Y);J.set(Y,(se?.5:1)*(ie?1.001:1))}return[...J.values()].reduce((Y,se)=>Y+se,0)},_=(j,X)=>{
const J=j.map(X);return j[J.indexOf(Math.max(...J))]},T=[];for(const j of new Set([h.folder,"."])){const X=h.path!==void 0&&
T.length===0?"checksum-folder":"working-directory",J=await M({reading:X,paths:Y=>[(0,r.Iw)(x,j,Y)]});if(J.found.every(Y=>w(
Y)&&!Y.caseDiffers))return J;T.push(J)}let U=_(T,j=>S(j,!1));if(U.found.some(w)&&!u.source.remote)return U;let L=S(U,!0);
for(const j of n(l,h,p,$)){const X=await M(j),J=S(X,!0);J>L&&([U,L]=[X,J])}if(L>0||!$)return U;const O=({way:j})=>p.filter(
({name:X})=>j.paths(X??"").some(J=>$.covers(J))).length,C=_(T,O);if(O(C)>0)return C;const W=[...n(l,h,p,$)].map(j=>({way:j,
found:[]}));return _([C,...W],O)}}),6703:((t,d,e)=>{e.d(d,{$w:()=>s,Sb:()=>f,VN:()=>v,WZ:()=>c,YN:()=>p,_h:()=>x,dJ:()=>h,
ho:()=>n,m3:()=>b,nf:()=>o,rm:()=>l,y1:()=>$});var r=e(3024),a=e.n(r),i=e(7975),g=e.n(i);const v=(0,i.promisify)(a().close),
b=(0,i.promisify)(a().copyFile),f=(0,i.promisify)(a().fchmod),c=(0,i.promisify)(a().fsync),o=(0,i.promisify)(a().link),n=(0,i.
promisify)(a().open),s=(0,i.promisify)(a().rename),l=(0,i.promisify)(a().rm),h=(0,i.promisify)(a().stat),p=(0,i.promisify)(
a().symlink),$=(0,i.promisify)(a().unlink),x=(0,i.promisify)(a().writeFile)}),6094:((t,d,e)=>{e.d(d,{J:()=>$,e:()=>l});var r=e(
7598),a=e.n(r),i=e(3024),g=e.n(i),v=e(6760),b=e.n(v),f=e(4296),c=e(6703),o=e(2814),n=e(6544);const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/;
function l(k){return k.endsWith(".tmp")&&s.test(k)}function h(k){try{return process.kill(k,0)}catch(u){return(0,f.CA)(u)!==
"ESRCH"}}function p(){let k=0;try{k=(0,i.statSync)("/proc/self/ns/pid").ino}catch{}const u=process.getBuiltinModule("nod\
e:os").hostname();return(0,r.hash)("sha256",`${u} ${k}`,"hex").slice(0,8)}class ${signal;space;swept=new Set;constructor(u){
this.signal=u}temporaryBeside(u){const M=(0,v.dirname)(u);return this.space??=p(),this.sweep(M),(0,v.join)(M,`.sumgate-${this.
space}-${process.pid}-${(0,r.randomBytes)(6).toString("hex")}.tmp`)}async withTemporary(u,M){const w=this.temporaryBeside(
u);try{await M(w)}catch(S){throw await c.y1(w).catch(()=>{}),S}}async fill(u,M,w){const S=await c.ho(u,"wx",w);let _;try{
for await(const T of typeof M=="string"?[M]:M)await _,this.signal?.throwIfAborted(),_=c._h(S,T),_.catch(()=>{});await _,
w!==void 0&&await c.Sb(S,w),await c.WZ(S)}finally{await _?.catch(()=>{}),await c.VN(S)}}async write(u){const[M,...w]=u;if(!M)
return this.signal?.throwIfAborted();try{const S=await x(M.path,M.shown);this.swept.has((0,v.dirname)(M.path))||(0,o.w)(
(0,v.dirname)(M.path)),await this.withTemporary(M.path,async _=>{await this.fill(_,M.data,S),await this.write(w),await c.
$w(_,M.path)})}catch(S){throw this.signal?.throwIfAborted(),(0,n.EU)(`write ${M.shown}`,S)}}sweep(u){if(!this.swept.has(
u)){this.swept.add(u);try{for(const M of(0,i.readdirSync)(u)){const[,w,S]=s.exec(M)??[];w===this.space&&!h(Number(S))&&(0,i.
rmSync)((0,v.join)(u,M))}}catch{}}}}async function x(k,u){try{const w=await c.dJ(k);if(w.isFile())return w.mode&511}catch(w){
if((0,n.Md)(w))return;throw w}const M=`Cannot write ${u}: a folder or a special file has that name.`;throw new f.HR({code:"\
unwritable",message:M})}}),2814:((t,d,e)=>{e.d(d,{b:()=>c,w:()=>f});var r=e(3024),a=e.n(r),i=e(6760),g=e.n(i),v=e(4296),
b=e(6703);function f(o,n){const s=[];for(let l=o;!(0,r.existsSync)(l)&&l!==(0,i.dirname)(l);l=(0,i.dirname)(l))s.unshift(
l);for(const l of s){try{(0,r.mkdirSync)(l)}catch(h){if((0,v.CA)(h)==="EEXIST"&&(0,r.statSync)(l).isDirectory())continue;
throw h}n?.(l)}}async function c(o){const n=await b.ho(o,"r");try{await b.WZ(n)}finally{await b.VN(n)}}}),662:((t,d,e)=>{
e.d(d,{Tq:()=>v,gZ:()=>f,jr:()=>b,zO:()=>o});var r=e(3024),a=e.n(r),i=e(4296);const g=r.constants.O_RDONLY|(r.constants.
O_NONBLOCK??0);function v(n){const s=(0,r.openSync)(n,g);try{const l=(0,r.fstatSync)(s);if(l.isFile())return{fd:s,stats:l};
throw new i.HR({code:"not-a-file",message:"Not a regular file."})}catch(l){throw(0,r.closeSync)(s),l}}function b({fd:n,stats:s},l){
const h=(0,r.fstatSync)(n);if(!(l===s.size&&h.size===s.size&&h.mtimeMs===s.mtimeMs&&(h.ctimeMs===s.ctimeMs||h.nlink!==s.
nlink&&h.nlink>0)))throw new i.HR({code:"changed-while-reading",message:"The file changed while it was read.",hint:"Anot\
her process is still writing it. Wait for that process first."})}function*f(n,s){let l=0;for(;l<=n.stats.size;){const h=(0,r.
readSync)(n.fd,s,0,s.length,l);if(h===0)break;l+=h,yield s.subarray(0,h)}b(n,l)}function c(n,s,l){return new Promise((h,p)=>{
(0,r.read)(n,s,0,s.length,l,($,x)=>$?p($):h(s.subarray(0,x)))})}async function*o(n,s,l){const h=v(n);let p=0,$=c(h.fd,s(),
0);try{for(;;){const x=await $;if(l.throwIfAborted(),p+=x.length,x.length===0||p>h.stats.size)break;$=c(h.fd,s(),p),$.catch(
()=>{}),yield x}b(h,p)}finally{await $.catch(()=>{}),(0,r.closeSync)(h.fd)}}}),276:((t,d,e)=>{e.d(d,{DQ:()=>c,L4:()=>b,Ms:()=>v,
Nn:()=>f});var r=e(3024),a=e.n(r),i=e(4296),g=e(6544);const v="No such path.";function b(o,n=!1){return{isLink:n,end:o.isFile()?
"file":o.isDirectory()?"dir":"other"}}function f(o){let n=!1;try{const s=(0,r.lstatSync)(o);return n=s.isSymbolicLink(),
b(n?(0,r.statSync)(o):s,n)}catch(s){return(0,g.Md)(s)||(0,i.CA)(s)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unk\
nown",cause:(0,g.rl)(s)}}}function c(o,n,s=!1){const{isLink:l,end:h}=n;if(h==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(o==="not-path")return h==="nothing"?"":"Path exists.";if(h==="nothing")return o==="link"&&l?s?"":"Bad link.":v;switch(o){case"\
path":return"";case"file":return h==="file"?"":"Not a file.";case"not-file":return h==="file"?"Is a file.":"";case"dir":
return h==="dir"?"":"Not a directory.";case"not-dir":return h==="dir"?"Is a directory.":"";case"link":return l?"":"Not a\
 link.";case"not-link":return l?"Is a link.":""}}}),7099:((t,d,e)=>{e.d(d,{$y:()=>U,FC:()=>_,GG:()=>$,Gz:()=>M,H8:()=>f,
Iw:()=>n,MT:()=>S,W_:()=>l,_K:()=>u,bx:()=>k,fN:()=>v,p4:()=>p,sq:()=>o,v9:()=>w,yS:()=>x});var r=e(3024),a=e.n(r),i=e(6760),
g=e.n(i);const v=4096,b=32,f=i.sep==="\\",c=f?/^$|^[./]|\/[./]|\/$|[\\:]/:/^$|^[./]|\/[./]|\/$/;function o(L){return f?L.
replaceAll("\\","/"):L}function n(L,O,C){if(!c.test(C)&&!O.startsWith(".."))return $(O,C);const j=!f&&/(?:^|\/)\.\.(?:\/|$)/.
test(C)&&C.length<=v?h(L,(0,i.resolve)(L,O),C):(0,i.resolve)(L,O,C);return o((0,i.relative)(L,j))||"."}function s(L){try{
return r.realpathSync.native(L)}catch{return L===(0,i.dirname)(L)?L:(0,i.join)(s((0,i.dirname)(L)),(0,i.basename)(L))}}function l(L,O){
const[C,W]=[s(L),s(O)];return w(C,W)?(0,i.resolve)(L,(0,i.relative)(C,W)):W}function h(L,O,C){let W=(0,i.isAbsolute)(C)?
i.sep:O,j=0;for(const X of C.split("/")){const J=(0,i.resolve)(W,X),Y=X===".."&&++j<=b&&(0,r.existsSync)(W)&&(0,i.dirname)(
s(W));W=Y&&Y!==s(J)?l(L,Y):J}return W}function p(L){return L.length>v?L:L.normalize("NFC")}function $(L,O){return L==="."?
O:L.endsWith("/")?L+O:`${L}/${O}`}function x(L){const O=L.lastIndexOf("/");return O<0?".":L.slice(0,O===0||f&&L[O-1]==="\
:"?O+1:O)}function k(L){return L.slice(L.lastIndexOf("/")+1)}function u(L){return L===".."||L.startsWith("../")||(0,i.isAbsolute)(
L)}function M(L,O){if(O===L)return"";if(L===".")return u(O)?void 0:O;const C=$(L,"");if(!O.startsWith(C))return;const W=O.
slice(C.length);return u(W)?void 0:W}function w(L,O){return!u(o((0,i.relative)(L,O)))}function S(L){return L.endsWith(i.
sep)?L:L+i.sep}function _(L,O){return O.startsWith(".")||(0,i.isAbsolute)(O)?(0,i.resolve)(L,O):L+O}const T=/[\ud800-\udfff]/;
function U(L){if(!L.some(C=>T.test(C.path)))return L.sort((C,W)=>C.path<W.path?-1:C.path>W.path?1:0);const O=L.map(C=>({
item:C,path:Buffer.from(C.path).toString("latin1")}));return U(O).forEach(({item:C},W)=>L[W]=C),L}}),6544:((t,d,e)=>{e.d(
d,{EU:()=>n,Gd:()=>o,Md:()=>f,kN:()=>g,lV:()=>i,rl:()=>b,uo:()=>v});var r=e(4296);const a={EACCES:"permission denied",EPERM:"\
operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"it is a fo\
lder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the disk is f\
ull",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the file system is\
 read-only",ENOTSUP:"the file system does not support it",EMFILE:"too many open files",EIO:"input/output error"},i={code:"\
missing",message:"No such file."},g={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes\
 that cannot be decoded are shown as \uFFFD."},v={...g,message:"The name of this folder or link is not valid UTF-8."};function b(s){
const l=(0,r.CA)(s)??"";return Object.hasOwn(a,l)?`${a[l]} (${l})`:(0,r.gJ)(s)}function f(s){const l=(0,r.CA)(s);return l===
"ENOENT"||l==="ENOTDIR"||l==="ENAMETOOLONG"}function c(s){if(typeof s?.syscall!="string")throw s}function o(s){return s instanceof
r.HR?s.finding:(c(s),(0,r.CA)(s)==="ENOENT"?i:{code:"unreadable",message:`Cannot be read: ${b(s)}.`})}function n(s,l){return l instanceof
r.HR?l:(c(l),new r.HR({code:"unwritable",message:`Cannot ${s}: ${b(l)}.`}))}}),7876:((t,d,e)=>{e.d(d,{g:()=>f,j:()=>b});
var r=e(4573),a=e.n(r),i=e(4296);const g=8192;function v(c){if(c[0]===255&&c[1]===254)return"le";if(c[0]===254&&c[1]===255)
return"be";const o=/(?:[ -~]\0){7}/.exec(c.toString("latin1",0,g));return o?o.index%2===0?"le":"be":void 0}function b(c){
const o=c.toString("hex",0,4);if(o==="fffe0000"||o==="0000feff"){const l="The file is in UTF-32. Save it as UTF-8.";throw new i.
HR({code:"not-a-checksum-file",message:l})}const n=v(c);let s=c;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(c.toString(
"latin1"))){const $="The file is partly in UTF-16 and partly not, or it is binary data.",x="In Windows PowerShell, >> ap\
pends UTF-16. Use Add-Content -Encoding utf8.";throw new i.HR({code:"not-a-checksum-file",message:$,hint:x})}const l=Buffer.
from(c.subarray(0,c.length-c.length%2)),h=(n==="be"?l.swap16():l).toString("utf16le"),p=c.length%2===1&&c.at(-1)!==10;s=
Buffer.from(p?`${h}\uFFFD`:h)}return s.toString("hex",0,3)==="efbbbf"?s.subarray(3):s}function f(c){if((0,r.isUtf8)(c))return c.
toString();const o=new TextDecoder("windows-1252"),n=[];for(let s=0;s<c.length;){const l=c.indexOf(10,s)+1||c.length,h=c.
subarray(s,l);n.push((0,r.isUtf8)(h)?h.toString():o.decode(h,{stream:!0})),s=l}return n.join("")}}),7972:((t,d,e)=>{e.d(
d,{$:()=>v,_:()=>g});var r=e(9618),a=e(7068);const i=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,g={digest:""},v=(b,f)=>{
const c=b.text.trimEnd();if(c==="-"&&f.origin.positional)return f.add(b.number,a.Wo,g);const[,o,n]=i.exec(c)??[];if(o&&n&&
(0,r.LP)(o)&&!f.isFile(o))return f.add(b.number,a.Wo,(0,r.rP)(n,o));if(f.isFile(b.text.slice(c.length+2)))return!1;const s=c.
split(/[ \t]+/,9),l=s.map(p=>(0,r.rP)(p)),h=p=>typeof p!="string"&&(s.length===1||p.algorithm!==void 0);if(s.length>8||!l.
every(h))return!1;for(const p of l)f.add(b.number,a.Wo,p);return!0}}),1370:((t,d,e)=>{e.d(d,{P:()=>b,_:()=>v});var r=e(4296),
a=e(4379),i=e(9618),g=e(6638);function v(f){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(f.slice(0,4096))}const b=(f,c)=>{
if(!/^[{[]/.test(f.text)||!v(c.text.slice(f.offset,f.offset+4096)))return!1;const o=c.takeRest(f);let n;try{n=(0,g.U)(o)}catch(s){
return c.malformed(f.number,(0,r.gJ)(s))}for(const{key:s,value:l,lineOffset:h}of n){const p=typeof l=="string"?(0,i.rP)(
l.trim()):`The value of "${(0,a.ml)(s)}" is not a digest in quotes.`;c.add(f.number+h,{name:s},p)}return!0}}),9618:((t,d,e)=>{
e.d(d,{$R:()=>u,LP:()=>o,Om:()=>c,XN:()=>k,g_:()=>M,pQ:()=>w,qO:()=>n,qv:()=>f,rP:()=>$,yw:()=>x});var r=e(2761),a=e(4379);
const i=/^[0-9a-f]+$/i,g=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,v=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i,b=/^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function f(S){return i.test(S)}function c(S){return S.match(/[^0-9a-f]/giu)?.length??0}function o(S){return(0,r.jg)(S)!==
void 0||b.test(S)}function n(S){return`The algorithm ${(0,a.ml)(S)} is not supported. sumgate has ${r.TM.join(", ")}.`}function s(S){
const _=T=>Math.abs(r.qY[T].digits-S);return r.TM.reduce((T,U)=>_(U)<_(T)?U:T)}function l(S,_){const T=Buffer.from(S,"ba\
se64"),U=T.toString("base64");return(S===U||S===U.replace(/=+$/,""))&&T.length*2===r.qY[_].digits?T.toString("hex"):void 0}
function h(S,_){if(S==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(S))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const T=/[^0-9a-f]/iu.exec(S);if(T)return`The digest has "${T[0]}\
" at position ${T.index+1}, which is not a hex digit.`;const{title:U,digits:L}=r.qY[_??s(S.length)];return`The digest ha\
s ${S.length} digits; ${U} has ${L}.`}function p(S,_){const T=(0,r.jg)(_);if(!T)return n(_);if(S.length===r.qY[T].digits&&
f(S))return{digest:S.toLowerCase(),algorithm:T};const U=f(S)?void 0:l(S,T);return U?{digest:U,algorithm:T}:h(S,T)}function $(S,_){
if(_===void 0&&(0,r.BY)(S.length)&&f(S))return{digest:S.toLowerCase()};const[,T,U]=g.exec(S)??v.exec(S)??[];return T!==void 0&&
U!==void 0&&o(T)?_===void 0||(0,r.jg)(_)===(0,r.jg)(T)?p(U,T):`The digest is marked both ${(0,a.ml)(_)} and ${T}.`:_===void 0?
h(S,void 0):p(S,_)}function x(S){return/[0-9a-f]{16}/i.test(S)||/^[0-9a-z]{30,}$/i.test(S)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(S)&&o(S.split(/[-:]/)[0]??"")}function k(S){return S.split(/\s+/).some(x)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(S)||/[a-z0-9+/]{21}=/i.test(S)}function u(S,_){const T=S.length+1+_.length;return T>8&&(0,r.BY)(T)&&f(S)&&f(_)}const M="\
The digest has a space in place of one of its digits.";function w({digest:S,algorithm:_},T){if(_)return _;for(const U of T)
if(r.qY[U].digits===S.length)return U;return(0,r.kM)(S.length)[0]}}),7068:((t,d,e)=>{e.d(d,{E6:()=>g,OS:()=>a,Wo:()=>r,oo:()=>v});
const r={name:null};function a(b){const f=b.trim();return f===b?{name:f}:{name:f||b,spellings:[...new Set([b,b.trimStart(),
f])]}}const i={"\\":"\\",n:`
`,r:"\r"};function g(b){let f=!0;const c=b.replace(/\\(.?)/gs,(o,n)=>(f&&=Object.hasOwn(i,n),i[n]??""));return f?c:void 0}
const v="The line starts with a backslash, but its name has an unknown escape."}),8106:((t,d,e)=>{e.d(d,{Go:()=>c,NS:()=>f,
Vj:()=>o,_6:()=>b});var r=e(9618);const a=8192,i=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,g="The download prob\
ably failed. With curl, pass --fail and --location.";function v(s,l){return{code:"not-a-checksum-file",message:s,hint:l}}
function b(s){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(s)}function f(s){
return s.startsWith("version https://git-lfs.github.com/spec/")}function c(s){const l=s.slice(0,a);if(i.test(l))return!1;
const h=l.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return l.includes("\0")||h>1&&h>l.length/25}function o(s){
const l=s.slice(0,a).trimStart();if(c(s))return v("This is binary data, not a checksum file.","Are the file and its chec\
ksum file swapped?");const h=/^\{/.test(l)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(l)&&!n(l);if(b(l)||/^<(?:\?xml|Error>)/.
test(l)||h)return v("This is a web page or an error response, not a checksum file.",g);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(l))return v("This is a web page\u2019s error text, not a checksum file.",g);if(f(l))return v("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
l))return v("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function n(s){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(s)&&(0,r.XN)(s.replaceAll('"'," "))}}),6638:((t,d,e)=>{
e.d(d,{U:()=>b});var r=e(4296),a=e(4379),i=e(6978);function g(f,c){let o=c+1;for(;f[o]!=='"';)o+=f[o]==="\\"?2:1;return o+
1}function v(f,c){let o=0;for(let n=c;;n++){const s=f[n];if(s==='"')n=g(f,n)-1;else if(s==="{"||s==="[")o++;else{if(o===
0&&(s===","||s==="}"))return n;(s==="}"||s==="]")&&o--}}}function b(f){try{JSON.parse(f.trim())}catch(s){throw new Error(
`Not valid JSON: ${(0,a.ml)((0,r.gJ)(s),160)}.`,{cause:s})}if(!f.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const c=[];let o=0,n=0;for(let s=f.indexOf('"');s>=0;){const l=g(
f,s),h=f.indexOf(":",l)+1,p=v(f,h);o+=(0,i.aq)(f,n,s),n=s;const $=JSON.parse(f.slice(s,l));c.push({key:$,value:JSON.parse(
f.slice(h,p)),lineOffset:o}),s=f.indexOf('"',p)}return c}}),415:((t,d,e)=>{e.d(d,{By:()=>k,IN:()=>l,zw:()=>p});var r=e(4296),
a=e(7099),i=e(2761),g=e(4379),v=e(1370),b=e(9618),f=e(8106),c=e(6638),o=e(6978),n=e(7863);const s=["filename","size","bu\
ilddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function l(u){return s.includes(u.
toLowerCase())||(0,b.LP)(u)}function h(u){return(0,i.jg)(u)?u.toLowerCase():u.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,M=>M.
toLowerCase())}function p(u,M){const w=(0,a.$y)(u.map(([S,_])=>({path:S,value:_})));return M==="json"?(0,n.o$)(w.map(({path:S,
value:_})=>[h(S),_])):w.map(({path:S,value:_})=>`${S}=${_}
`).join("")}function $(u){const{text:M,origin:w}=u,S=w.firstLine??1;if((0,v._)(M))try{return(0,c.U)(M).map(T=>({...T,line:S+
T.lineOffset}))}catch(T){return u.malformed(S,(0,r.gJ)(T)),[]}const _=[];for(let T=u.take();T;T=u.take()){if(T.text.startsWith(
"#"))continue;const U=T.text.indexOf("="),L=T.text.slice(0,U).trim();U>0?_.push({key:L,value:T.text.slice(U+1),line:T.number}):
u.malformed(T.number,`Not a Key=Value line: ${(0,g.ml)(T.text)}`)}return _}function x({key:u,value:M,line:w},S,_){const T=u.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(T)||(0,b.LP)(u)))return;if(typeof M!="string"&&typeof M!=
"number")return`${u} is not text.`;const L=String(M).trim(),O=(C,W)=>{if(C&&C.value!==W){const j=`${u} is given twice, w\
ith different values.`;_.report({severity:"error",code:"conflict",message:j,line:w})}return{value:W,line:w}};if(T==="fil\
ename")S.filename=O(S.filename,String(M));else if(T==="size"){if(!/^\d{1,15}$/.test(L))return`${u} is not a whole number\
 of bytes.`;S.size=O(S.size,Number(L)),S.lowersCapitals=typeof M=="string"&&(0,v._)(_.text)}else if(T==="pgpsignature"){
if(L==="")return`${u} is empty.`;S.signature=O(S.signature,L)}else{const C=(0,i.jg)(u)?(0,b.rP)(L,u):(0,b.qO)(u);if(typeof C==
"string")return`${u}: ${C}`;S.digests.push({...C,name:null,line:w})}}function k(u,M){const w={digests:[],lowersCapitals:!1,
problems:[]},S=/"(?:size|filename)"/i.test(u)?void 0:(0,f.Vj)(u);if(S)return{...w,problems:[{severity:"error",...S,file:M.
file}]};(0,o.Ak)(u,M);const _=new o.Lp(u,M);for(const T of $(_)){const U=x(T,w,_);U&&_.malformed(T.line,U)}return{...w,problems:_.
allProblems()}}}),5414:((t,d,e)=>{e.d(d,{y:()=>V});var r=e(2761),a=e(4379),i=e(9618);const g=/^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i,
v=/^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i,b=/^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function f(m){const{length:y}=[...m.slice(0,20)];return y>=7&&y<=9&&(0,i.Om)(m)<=1}function c(m){const y=m.trim().split(
/\s+/);return[y[0]??"",y.at(-1)??""]}function o(m){return[m.slice(0,m.length-c(m)[1].length).trimEnd().replace(/:$/,""),
m.slice(0,Math.max(m.lastIndexOf(":"),0))]}function n(m,y){const E=m.text.trimEnd();if(E[0]!=="#"&&E[0]!==";")return!1;const D=/^.([0-9a-f]{7,127})(?:\s|$)/i.
exec(E)?.[1]?.length??0;if((0,r.BY)(D+1)||o(E).some(z=>z.length>1&&y.isFile(z)))return!1;const[I,P]=c(E);if(/^.[^\s#;]/.
test(I)&&I!==P&&!E.includes("=")&&typeof(0,i.rP)(P)!="string"&&!(0,i.yw)(I)){const z=`Taken as a comment, since no file \
has this name: ${(0,a.ml)(E)}`;y.report({severity:"warning",code:"ignored-line",message:z,line:m.number})}return!0}function s({
text:m}){const y=m.replace(/^\\/,""),E=c(y),D=[...E,...y.split(/\s+/)].find(i.yw)??E.find(f),I=D===void 0?void 0:(0,i.rP)(
D);return typeof I=="string"?I:`Not an entry in any known form: ${(0,a.ml)(m.trim(),160)}`}function l(m){const[y,E]=m.entries;
return!y?.name?.includes(" ")||!b.test(y.digest)||m.isFile(y.name)?[]:!E||E.digest.length===8?[]:(m.entries.shift(),[{text:`${y.
name} ${y.digest}`,number:y.line,indent:0,offset:0}])}function h(m,y){const E=[...m,...l(y)];if(E.length===0)return;const{
entries:D}=y,I=D.some(Z=>Z.digest.length===8),P=Z=>y.isFile(Z)&&D.every(z=>z.name!==Z&&z.name!==null);for(const Z of E){
const z=Z.text.trim(),[le]=c(z);if([z,z.slice(le.length).trim().replace(/^\*/,""),...o(z)].some(P)||v.test(z))y.malformed(
Z.number,`A name without a whole digest: ${(0,a.ml)(z,160)}`);else if(D.length===0||g.test(z)||I&&c(z).some(de=>(0,i.qv)(
de)||f(de)))y.malformed(Z.number,s(Z));else{const de=`Taken as a title, not an entry: ${(0,a.ml)(z)}`;y.report({severity:"\
warning",code:"ignored-line",message:de,line:Z.number})}}}var p=e(7972),$=e(7068);const x=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
function k(m){const y=Math.max(m.lastIndexOf(") ="),m.lastIndexOf(")="));if(!(y<0))return{nameEnd:y,digest:m.slice(m.indexOf(
"=",y)+1).trim()}}const u=({text:m,number:y},E)=>{const D=x.exec(m),I=D&&k(m);if(!D||!I)return!1;const[P,Z,z,le]=D;if(z&&
(0,i.qv)(z)&&!(0,i.LP)(z)&&le)return!1;const he=m.slice(P.length,I.nameEnd),de=Z?(0,$.E6)(he):he;if(de===void 0)return E.
malformed(y,$.oo);const me=(0,i.rP)(I.digest,z),we=de==="-"||de==="stdin"&&!le;return!z&&!we||z&&!(0,r.jg)(z)&&!(0,i.LP)(
z)&&!(0,i.qv)(I.digest)?!1:E.add(y,we?$.Wo:{name:de},me)},M=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,w=/^CertUtil ?:/i,
S=/^\w{3,6} hash of (file )?(.+)$/s,_=5;function T(m){const y=m.trim().split(" "),E=new Set;for(let P=0;P<Math.min(y.length,
_+1);P++)for(const Z of[y.length,y.length-1]){const z=y.slice(P,Z).join(" ");z&&E.add(z),z.length>1&&z.endsWith(")")&&E.
add(z.slice(0,-1))}const D=y.findLast(P=>/[.\\/]/.test(P))??y.at(-1)??"",I=D.includes("(")?D:D.replace(/\)$/,"");return{
name:I,spellings:[...E.add(I)]}}function U(m,y){const[,E,D]=S.exec(m)??[];return D===void 0?T(y):E?{name:D,spellings:[E+
D,D]}:{name:D}}const L=(m,y)=>{if(w.test(m.text))return y.malformed(m.number,"A message from certutil without a digest a\
bove it.");const E=m.text.trimEnd();if(!E.endsWith(":")&&!E.endsWith("\uFF1A"))return!1;const D=E.slice(0,-1).trimEnd(),
I=M.exec(D),P=w.test(y.peek(1)?.text??""),Z=y.peek();if(!I||!Z||!(P||S.test(D)))return!1;const z=Z.text.replace(/\s/g,"");
if(!P&&typeof(0,i.rP)(z)=="string")return!1;y.take(),P&&y.take();const le=U(D,D.slice(I.index+I[0].length));return y.add(
Z.number,le,(0,i.rP)(z,I[0]))};var O=e(4296);const C=["path","filepath","relativepath","fullname","filename","file","fil\
es","assetname","asset","artifact","artefact","name"],W=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,j=/file|hash|digest|checksum|sum$|value|hex/g;
function X(m,y){const E=m.split(y).map(P=>P.toLowerCase().replace(/[^a-z0-9]/g,"")),D=C.map(P=>E.indexOf(P)).find(P=>P>=
0),I=E.flatMap((P,Z)=>{const z=P.replace(j,"");return z===""?/hash|digest|sum/.test(P)?[{index:Z}]:[]:z==="crc"?[{index:Z,
tag:"crc32"}]:(0,i.LP)(z)?[{index:Z,tag:z}]:[]});if(!(D===void 0||I.length===0))return{count:E.length,file:D,digests:I,size:E.
findIndex(P=>W.test(P)),algorithm:E.findIndex(P=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(P))}}function J(m,y){const[E="",
...D]=m.map(P=>P.trim());if(!E.startsWith("#"))return E===""&&D.every(P=>P==="");const I=P=>(0,i.yw)(P)||/^#?[0-9a-f]{7,8}$/i.
test(P);return/^#\s/.test(E)&&!y.isFile(E)||!(I(E)||D.some(I))}function Y(m,y,E){const D=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.
test(m)?m.replace(/\D/g,""):m.replace(/[.,]00?$/,"");if(/^\d{1,15}$/.test(D))return{size:Number(D)};const I=`The size "${(0,a.
ml)(m)}" is not a number of bytes, and was not checked.`;return m&&E.report({severity:"warning",code:"ignored-line",message:I,
line:y}),{}}function se(m,y,E,D){if(m.some(z=>z.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(z))&&D.malformed(y,"A quoted cell runs on over lines that hold a digest. Is\
 a quote unpaired?"),J(m,D))return;if(m.slice(E.count).some(z=>z.trim())){D.malformed(y,"The row has more cells than the\
 header. Quote a name with commas.");return}const I=z=>m[z]?.trim()??"",P=Y(I(E.size),y,D),Z=E.digests.filter(({index:z})=>I(
z));for(const{index:z,tag:le}of Z.length>0?Z:E.digests.slice(0,1)){const he=(0,i.rP)(I(z),le??(I(E.algorithm)||void 0));
D.add(y,(0,$.OS)(m[E.file]??""),he,P)}}async function ie(m,y,E,D){const{parse:I}=await e.e(829).then(e.bind(e,5175)),P=D.
takeRest(m).replace(/\r\n?/g,`
`);let Z=0;try{I(P,{delimiter:y,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(z,{lines:le})=>{const he=m.number+Z;return(!(Z===0||X(z.join(`
`),`
`)?.count===E.count)||z.some(i.XN))&&se(z,he,E,D),Z=le,null}})}catch(z){if(!String(z.code).includes("CSV_"))throw z;const le=(0,a.
ml)((0,O.gJ)(z).split(":")[0]??"").toLowerCase();D.malformed(m.number+Z,`The table cannot be read from here on: ${le}.`)}
return!0}const ae=(m,y)=>{if(/^"?sep=[,;\t]"?\s*$/.test(m.text))return!0;if(m.text.length>4096)return!1;for(const E of["\
,",";","	"]){const D=y.text.slice(m.offset,m.offset+m.indent+m.text.length),I=m.text.includes(E)&&X(D,E);if(I)return ie(
m,E,I,y)}return!1},ee=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,R=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,G=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
K=new WeakMap;function q(m){if(/^(?:files|md5sum)$/i.test(m))return"md5";const y=m.replace(/^checksums-/i,"");return y!==
m||(0,i.LP)(y)?y:void 0}function Q({text:m,number:y},E,D){const I=q(E),[,P,Z,z]=R.exec(m.trimEnd())??[];if(I===void 0)/^[0-9a-f]{31,}\s+\S/i.
test(m)&&D.malformed(y,`An entry under ${E}, which is no checksum field.`);else if(P===void 0||z===void 0)D.malformed(y,
`A line under ${E} needs a digest, a size and a name.`);else{const le=z.split(" "),he=/^files$/i.test(E)&&le.length===3?
le[2]:z;D.add(y,{name:he},(0,i.rP)(P,I),{size:Number(Z)})}}const ne=(m,y)=>{const[E,D]=ee.exec(m.text)??[];if(E===void 0||
D===void 0||(K.has(y)||K.set(y,G.test(y.text)),!K.get(y)))return!1;const I=m.text.slice(E.length).trim();if(!/[\s./]/.test(
I)&&(0,i.yw)(I)&&!/(?:^|-)commit$/i.test(D))return!1;I&&q(D)&&y.malformed(m.number,`${D} has text on its own line.`);const Z=z=>z.
indent>m.indent;for(let z=y.takeIf(Z);z;z=y.takeIf(Z))Q(z,D,y);return!0},re=new Uint8Array(128).map((m,y)=>+!/[0-9a-f]/.
test(String.fromCharCode(y))),oe=/^(\\?)(\S+)[ \t](.+)$/s;function ue({text:m,number:y},E){const D=m.indexOf(" ");if(D<32||
!(0,r.BY)(D)||m[D+1]!==" ")return!1;let I=0;for(let Z=0;Z<D;Z++)I|=re[m.charCodeAt(Z)]??1;const P=m.slice(D+2);return I||
!P||P==="-"||P[0]==="*"||P.length!==P.trim().length?!1:E.add(y,{name:P},{digest:m.slice(0,D)})}function ge(m){const y=m[0];
if(y===" "||y==="*"){const I=m.slice(1),{name:P,spellings:Z}=(0,$.OS)(I);return y===" "&&P.startsWith("*")&&P.length>1?{
name:P,spellings:[...Z??[P],P.slice(1)]}:{name:P,spellings:Z}}const{name:E,spellings:D}=(0,$.OS)(m);return E.length>1&&(y===
"U"||y==="?")?{name:E,spellings:[...D??[E],E.slice(1)]}:{name:E,spellings:D}}function fe(m,y){const E=(0,i.rP)(m.trimEnd().
split(/[ \t]/).at(-1)??"");return typeof E=="string"?!1:E.digest.length===8?/\.sfv$/i.test(y.origin.file):!/^[ *]/.test(
m)}const ye=({text:m,number:y},E)=>{const[,D,I,P]=oe.exec(m)??[];if(I===void 0||P===void 0)return!1;const Z=(0,i.rP)(I);
if(typeof Z=="string"||I.length===8&&fe(P,E))return!1;if((0,i.$R)(I,/^\S*/.exec(P)?.[0]??""))return E.malformed(y,i.g_);
if(P.startsWith("^"))return E.malformed(y,"The ^ mark is shasum\u2019s bits mode, which is not supported.");const z=D&&!E.
zeroTerminated?(0,$.E6)(P):P;if(z===void 0)return E.malformed(y,$.oo);const le=ge(z),he=le.name==="-"&&!le.spellings?.some(
de=>de!=="-"&&E.isFile(de));return E.add(y,he?$.Wo:le,Z)},ve=/^([A-Za-z][\w-]{1,15}) =/;function be(m){if(m.length>256)return!1;
const y=m.trim().split(/ +/),E=y.filter(P=>/^(?:[0-9a-f]{2}){1,4}$/i.test(P)),D=new Set(E.map(P=>P.length)),I=y.join("");
return E.length>=3&&D.size<=3&&I.length>=24&&(0,i.Om)(I)<=1}function Oe({text:m}){return m.length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.
test(m)}function pe(m){const[y,E]=ve.exec(m)??[];return y&&E&&(0,i.LP)(E)?{tag:E,groups:m.slice(y.length)}:{groups:m}}const Ie=(m,y)=>{
const E=m.text.lastIndexOf(":"),D=E>0?m.text.slice(0,E):null;let{tag:I,groups:P}=pe(m.text.slice(E+1).trim());const Z=D!==
null&&P.trim()==="";if(Z){const de=pe(y.peek()?.text??"");I??=de.tag,P=de.groups}if(!be(P))return!1;Z&&y.take();const z=de=>Oe(
de)&&(D!==null||de.indent>m.indent||!be(de.text));for(let de;P.length<512&&(de=y.takeIf(z));)P+=de.text;const le=D!==null&&
I===void 0&&(0,i.LP)(D)&&!y.isFile(D),he=(0,i.rP)(P.replace(/\s/g,""),le?D:I);return y.add(m.number,D===null||le?$.Wo:{name:D},
he)};function Ge({text:m,number:y},E,D){const I=m.split(","),P=E[0]==="size"?I[0]:void 0;if(I.length<E.length||P!==void 0&&
!/^\d{1,15}$/.test(P)){D.malformed(y,`The row does not have the columns ${E.join(",")}.`);return}const Z=(0,$.OS)(I.slice(
E.length-1).join(","));E.slice(0,-1).forEach((z,le)=>{if(z==="size")return;const he=(0,i.rP)(I[le]??"",z);D.add(y,Z,he,P===
void 0?{}:{size:Number(P)})})}const Je=(m,y)=>{if(!m.text.startsWith("%%%% "))return!1;if(m.text.startsWith("%%%% HASHDE\
EP-"))return!0;const E=m.text.slice(5).trim().split(","),D=E.slice(0,-1).filter(P=>P!=="size");if(E.at(-1)!=="filename"||
D.length===0)return y.malformed(m.number,"A hashdeep header needs an algorithm and ends in filename.");const I=({text:P})=>!P.
startsWith("%%%% ");for(let P=y.takeIf(I);P;P=y.takeIf(I))/^#(?:[#\s]|$)/.test(P.text)||Ge(P,E,y);return!0};var je=e(1370);
const Ye=11;function xe(m){const y=Math.max(m.lastIndexOf(" "),m.lastIndexOf("	"))+1;return[m.slice(0,y).trimEnd(),m.slice(
y)]}function Xe(m){if(!m.endsWith(":")||m.length===1)return{name:m};const y=m.slice(0,-1).trimEnd(),E=/^"(.+)"$|^'(.+)'$/s.
exec(y),D=E?.[1]??E?.[2];return D?{name:D,spellings:[y,D]}:{name:y}}const We=({text:m,number:y},E)=>{const[D,I]=xe(m.trimEnd());
let P=D;const Z=(0,i.rP)(I);if(typeof Z=="string"||P==="")return!1;const z=/^\S*/.exec(P)?.[0]??"";if(z.length>=30&&!/[./:]/.
test(z)&&(0,i.yw)(z))return!1;if((0,i.$R)(xe(P)[1],I))return E.malformed(y,i.g_);const le=[Z];for(;le.length<Ye&&Z.digest.
length>8;){const[he,de]=xe(P),we=/^[0-9a-f]{8}$/i.test(de)&&P.endsWith(`  ${de}`)&&!E.isFile(P)||(0,i.yw)(de)&&!/[./]/.test(
de),Se=he&&we&&(0,i.rP)(de);if(!Se||de.endsWith(":"))break;if(typeof Se=="string")return E.malformed(y,Se);le.unshift(Se),
P=he}for(const he of le)E.add(y,Xe(P),he);return!0},Le=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,Ze=(m,y)=>{if(!Le.test(m.
text))return!1;const E=new Map;let D=m.number;const I=({text:z})=>{const le=Le.exec(z)?.[1];return le!==void 0&&!E.has(le)};
for(let z=m;z;z=y.takeIf(I)){const[le="",he=""]=Le.exec(z.text)??[],de=z.indent+le.length,me=Se=>Se.indent>=de&&!Le.test(
Se.text);let we=z.text.slice(le.length);for(let Se=y.takeIf(me);Se;Se=y.takeIf(me))we+=Se.text;E.set(he,we.trim()),he===
"Hash"&&(D=z.number)}const P=E.get("Path"),Z=(0,i.rP)(E.get("Hash")??"",E.get("Algorithm"));return y.add(D,P?{name:P}:$.
Wo,Z)},Ve=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,Fe=/^-[- \t]*$/;function Ce(m,y){return Ve.test(
m.text.trimEnd())&&m.text.includes("Hash")&&Fe.test(y?.text??"")}function Qe(m,y,E){const D=new Map,I=y.includes("Path")?
y.indexOf("Path"):y.length;let P=m.text.trimEnd();for(const de of y.slice(0,I)){const me=/^\S*/.exec(P)?.[0]??"";D.set(de,
me),P=P.slice(me.length).trimStart()}for(const de of y.slice(I+1).reverse()){const me=Math.max(P.lastIndexOf(" "),P.lastIndexOf(
"	"))+1;D.set(de,P.slice(me)),P=P.slice(0,me).trimEnd()}if(P&&I===y.length){E.malformed(m.number,"The row has more colum\
ns than the table.");return}const Z=D.get("Hash")??"",le=(0,i.$R)(Z,/^\S*/.exec(P)?.[0]??"")?i.g_:(0,i.rP)(Z,D.get("Algo\
rithm")),he=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(P);E.add(m.number,P?{name:P}:$.Wo,le,he?{cutShort:he}:{})}const qe=(m,y)=>{
if(!/^[AHP]/.test(m.text)||!Ce(m,y.peek()))return!1;y.take();const E=m.text.trim().split(/\s+/),D=I=>!Ce(I,y.peek(1));for(let I=y.
takeIf(D);I;I=y.takeIf(D))/^#(?:\s|$)/.test(I.text)||Qe(I,E,y);return!0},H=[je.P,Je,ne,Ze,qe,L,u,Ie,p.$,ye,ae,We];var A=e(
8106),B=e(6978);const N=8;async function F(m,y){for(const E of H){const D=E(m,y);if(D&&await D)return!0}return!1}async function V(m,y,E){
const D=(0,A.Vj)(m);if(D)return{entries:[],problems:[{severity:"error",...D,file:y.file}]};(0,je._)(m)||(0,B.Ak)(m,y);const I=new B.
Lp(m,y),P=[];let Z=0;for(let z=I.take();z;z=I.take()){if(++Z%4096===0&&E?.due&&await E.rest(),ue(z,I)||n(z,I)||await F(z,
I))continue;I.entries.length===0&&P.length<N&&!(0,i.XN)(z.text)?P.push(z):I.malformed(z.number,s(z))}return h(P,I),{entries:I.
entries,problems:I.allProblems()}}}),6978:((t,d,e)=>{e.d(d,{Ak:()=>b,Lp:()=>v,aq:()=>f});var r=e(4296),a=e(6419),i=e(4379);
const g=1e3;class v{text;origin;entries=[];problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(o,n){
this.text=o,this.origin=n,this.nextNumber=n.firstLine??1;const s=o.endsWith("\0")||o.endsWith(`\0
`);this.lineEnd=s?"\0":o.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(o){return o!==""&&(this.origin.isFile?.(o)??!1)}peek(o=0){for(;this.
ahead.length<=o;){const n=this.readLine();if(!n)return;this.ahead.push(n)}return this.ahead[o]}take(){return this.ahead.
shift()??this.readLine()}takeIf(o){const n=this.peek();return n&&o(n)?this.take():void 0}takeRest(o){return this.ahead.length=
0,this.position=this.text.length,this.text.slice(o.offset)}add(o,n,s,l){if(typeof s=="string")return this.malformed(o,s);
if(n.name===""||n.name?.includes("\0"))return this.malformed(o,"The name is empty or holds a NUL character.");if(this.entries.
length>=a.th){const p=`More than ${(0,i.ai)(a.th)} entries, the limit for a checksum file.`;throw new r.HR({code:"limit",
message:p,file:this.origin.file,line:o})}const h={name:n.name,digest:s.digest,algorithm:s.algorithm,line:o};return n.spellings&&
(h.spellings=n.spellings),this.entries.push(l?Object.assign(h,l):h),!0}malformed(o,n){return this.report({severity:"erro\
r",code:"malformed-line",message:n,line:o})}report(o){return this.problems.length<g?this.problems.push({...o,file:this.origin.
file}):o.severity==="error"&&this.undescribed++,!0}allProblems(){const o=this.problems.toSorted((l,h)=>(l.line??0)-(h.line??
0));if(this.undescribed===0)return o;const n=`${(0,i.U9)(this.undescribed,"more line")} cannot be read.`,{file:s}=this.origin;
return[...o,{severity:"error",code:"malformed-line",message:n,file:s}]}readLine(){const{text:o,lineEnd:n}=this;for(;this.
position<o.length;){const s=this.position;let l;if(typeof n=="string")l=o.indexOf(n,s),l<0&&(l=o.length),this.position=l+
1;else{n.lastIndex=s;const $=n.exec(o);l=$?.index??o.length,this.position=$?n.lastIndex:l}const h=this.nextNumber++,p=o.
slice(s,l).trimStart();if(p)return{text:p,indent:l-s-p.length,number:h,offset:s}}}}function b(c,{file:o,firstLine:n=1}){
const s=a.by.bytes,l=Math.floor(s/3),h=p=>p===10||p===13||p===0;for(let p=l-1;p<c.length;p+=l){let $=p,x=p;for(;$>0&&!h(
c.charCodeAt($-1));)$--;for(;x<c.length&&x-$<=s&&!h(c.charCodeAt(x));)x++;if(!(Buffer.byteLength(c.slice($,x))<=s))throw(0,a.
g$)(a.by,{file:o,line:n+f(c,0,$)})}}function f(c,o,n){let s=0;for(let l=o;l<n;l++){const h=c.charCodeAt(l);(h===10||h===
13&&c.charCodeAt(l+1)!==10)&&s++}return s}}),7863:((t,d,e)=>{e.d(d,{Jc:()=>g,o$:()=>b,ss:()=>f});var r=e(2761);const a={
"\\":"\\\\","\n":"\\n","\r":"\\r"};function i(c){if(c==="-")return["","./-"];const o=c.replace(/[\\\n\r]/g,n=>a[n]??n);return[
o===c?"":"\\",o]}function g(c,o){const[n,s]=i(o);return`${n}${c}  ${s}
`}function v({name:c,algorithm:o,digest:n}){const[s,l]=i(c);return`${s}${r.qY[o].tag} (${l}) = ${n}
`}function b(c){return`{
${c.map(([n,s])=>`  ${JSON.stringify(n)}: ${JSON.stringify(s)}`).join(`,
`)}
}
`}function f(c,o){switch(o){case"gnu":return c.map(({digest:n,name:s})=>g(n,s)).join("");case"bsd":return c.map(v).join(
"");case"bare":return c.map(({digest:n})=>`${n}
`).join("");case"json":return b(c.map(({name:n,digest:s})=>[n,s]))}}}),6156:((t,d,e)=>{e.d(d,{Bz:()=>g,Fo:()=>i,hZ:()=>v});
var r=e(6419),a=e(6789);async function i(b,f){const c=[];let o=0;for await(const n of b){if(o+=n.length,o>f.bytes)throw(0,r.
g$)(f);c.push(n)}return Buffer.concat(c,o)}async function g(b,f){const c=new a.Y(f);for await(const o of b)c.update(o);return{
size:c.size,digests:c.finish()}}async function*v(b,f,c){const o=new a.Y(f);for await(const n of b)o.update(n),yield n;c(
{size:o.size,digests:o.finish()})}}),6789:((t,d,e)=>{e.d(d,{Y:()=>b,o:()=>f});var r=e(7598),a=e.n(r);function i(c){return c===
"blake2b"?"blake2b512":c==="blake2s"?"blake2s256":c}function g(){const{crc32:c}=process.getBuiltinModule("node:zlib");let o=0;
return{update:n=>n.length>0&&(o=c(n,o)),digest:()=>o.toString(16).padStart(8,"0")}}function v(c){return c==="crc32"?g():
(0,r.createHash)(i(c))}class b{running;size=0;constructor(o){this.running=o.map(n=>[n,v(n)])}update(o){this.size+=o.length;
for(const[,n]of this.running)n.update(o);return this}finish(){return Object.fromEntries(this.running.map(([o,n])=>[o,n.digest(
"hex")]))}}function f(c,o){if(c!=="crc32")return(0,r.hash)(i(c),o,"hex");const n=g();return n.update(o),n.digest("hex")}}),
5971:((t,d,e)=>{e.d(d,{zB:()=>Y,OP:()=>ae});var r=e(6419),a=e(7099),i=e(2761);function g(ee){return new SharedArrayBuffer(
ee*4)}function v(ee,R,G){const K=[];for(let be=0;be<ee.length;be+=G){const Oe=ee.slice(be,be+G);K.push(Oe.map(pe=>pe.path).
join("\0"))}const q=K.reduce((be,Oe)=>be+Buffer.byteLength(Oe),0),Q=Buffer.from(new SharedArrayBuffer(q)),ne=new Uint32Array(
g(K.length));let re=0;K.forEach((be,Oe)=>ne[Oe]=re+=Q.write(be,re));const oe=new Uint32Array(g(ee.length)),ue=[],ge=new Map;
let fe,ye=0;ee.forEach(({algorithms:be},Oe)=>{if(be!==fe){const pe=be.join();ye=ge.get(pe)??ue.push(be)-1,ge.set(pe,ye),
fe=be}oe[Oe]=ye});const ve=new Int32Array(g(1));return{prefix:R,batchSize:G,paths:Q,batchEnds:ne,setOfJob:oe,algorithmSets:ue,
nextBatch:ve}}function b(ee){const R=Atomics.add(ee.nextBatch,0,1);return R<ee.batchEnds.length?R*ee.batchSize:void 0}function f({
nextBatch:ee,batchEnds:R}){return Math.min(Atomics.exchange(ee,0,R.length),R.length)}function c(ee,R){const G=R/ee.batchSize;
return Buffer.from(ee.paths.buffer).toString("utf8",ee.batchEnds[G-1]??0,ee.batchEnds[G]).split("\0").map((K,q)=>({path:K,
algorithms:ee.algorithmSets[ee.setOfJob[R+q]??0]??[]}))}class o{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(R,G,{
prefix:K,batchSize:q,helpers:Q}){this.paths=R,this.algorithm=G;const ne=[G];this.table=v(R.sort().map(re=>({path:re,algorithms:ne})),
K,q);for(const re of Q)re.onReply=oe=>{oe.type==="batch"&&(this.batches[oe.start/q]=oe.results,this.batchesDone++)},re.send(
{type:"table",table:this.table})}async end(R){const G=f(this.table);await R.until(()=>this.batchesDone===G)}resultFor({path:R,
algorithms:G}){const{paths:K,algorithm:q,table:Q}=this;if(G.length!==1||G[0]!==q)return;for(;K[this.next]!==R&&(K[this.next]??
R)<R;)this.next++;const ne=this.batches[Math.floor(this.next/Q.batchSize)],re=this.next%Q.batchSize,oe=K[this.next]===R&&
ne?.digests[re];if(!oe)return;const ue={size:ne.sizes[re],digests:{}};return ue.digests[q]=oe,ue}}var n=e(3024),s=e(662),
l=e(6544),h=e(6789);const p=256*1024;class ${buffer=Buffer.allocUnsafeSlow(p);read(R,G,K,q){let Q=0,ne="";try{const re=(0,s.
Tq)(R);try{Q=re.stats.size,Q<p?ne=this.hashSmall(re,G):q&&(ne=this.hashLarge(re,G,q))}finally{(0,n.closeSync)(re.fd)}}catch(re){
K.findings.push([K.sizes.length,(0,l.Gd)(re)])}K.sizes.push(Q),K.digests.push(ne)}hashSmall(R,G){let K=0,q;do q=(0,n.readSync)(
R.fd,this.buffer,K,p-K,K),K+=q;while(q>0&&K<R.stats.size);(0,s.jr)(R,K);const Q=new Uint8Array(this.buffer.buffer,0,K);let ne="";
for(const re of G)ne+=(0,h.o)(re,Q);return ne}hashLarge(R,G,K){const q=new h.Y(G);for(const Q of(0,s.gZ)(R,this.buffer))
q.update(Q),K(Q.length);return Object.values(q.finish()).join("")}}const x=1024*1024,k=16,u={crc32:1,sha1:3,sha224:3,sha256:3,
blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"sha3-256":10,"sha3-512":18};function M(ee,R){const G=Array.from({length:R},
()=>({cost:0,names:[]}));for(const K of ee.toSorted((q,Q)=>u[Q]-u[q])){const q=G.reduce((Q,ne)=>ne.cost<Q.cost?ne:Q);q.cost+=
u[K],q.names.push(K)}return G.map(({names:K})=>K)}function w(ee,R){const G={helper:ee,chunksDone:0};return ee.onReply=K=>{
K.type==="chunk-done"&&G.chunksDone++,K.type==="digests"&&(G.digests=K.digests)},ee.send({type:"begin",algorithms:R}),G}
class S{threads;meter;pacer;ring=[];buffer;constructor(R,G,K){this.threads=R,this.meter=G,this.pacer=K}async readInPlace(R,G){
const K=new h.Y(G);let q;try{q=(0,s.Tq)(R);for(const Q of(0,s.gZ)(q,this.buffer??=new Uint8Array(p)))K.update(Q),this.meter.
addBytes(Q.length),this.pacer.due&&await this.pacer.rest();return{size:K.size,digests:K.finish()}}catch(Q){return this.threads.
requireAlive(),(0,l.Gd)(Q)}finally{q&&(0,n.closeSync)(q.fd)}}async readAhead(R,G,K=[]){const[q=[],...Q]=M(G,K.length+1),
ne=K.map((pe,Ie)=>w(pe,Q[Ie]??[])),re=ne.length>0?k:2,oe=new h.Y(q);let ue=0,ge=0;const fe=()=>this.ring[ue++%re]??=new Uint8Array(
new SharedArrayBuffer(x)),ye=()=>ne.every(pe=>ge+1-pe.chunksDone<re);let ve;try{for await(const pe of(0,s.zO)(R,fe,this.
pacer.signal)){for(const Ie of ne)Ie.helper.send({type:"chunk",chunk:pe});ge++,oe.update(pe),this.meter.addBytes(pe.length),
await this.threads.until(ye)}}catch(pe){this.threads.requireAlive(),ve=(0,l.Gd)(pe)}for(const pe of ne)pe.helper.send({type:"\
finish"});if(await this.threads.until(()=>ne.every(pe=>pe.digests)),ve)return ve;const be=oe.finish();for(const pe of ne)
Object.assign(be,pe.digests);const Oe=Object.fromEntries(G.map(pe=>[pe,be[pe]]));return{size:oe.size,digests:Oe}}}var _=e(
6760),T=e(3136),U=e(4296);const L=16;function O(ee){try{return(0,n.readFileSync)(ee,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function C(ee="/sys/fs/cgroup"){const[R=NaN,G=NaN]=[...O(`${ee}/cpu.max`),...O(`${ee}/cpu/cpu.cfs_quota_us`),...O(
`${ee}/cpu/cpu.cfs_period_us`)];return R>0&&G>0?Math.ceil(R/G):1/0}function W(){const ee=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(ee)&&ee>0)return Math.min(ee,L);const R=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(R,C(),L)}class j{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(R){this.signal=R,R.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}enlist(R){if(R>this.helpers.length)for(this.allowed??=W()-1;this.helpers.length<Math.
min(R,this.allowed);)this.start();return this.helpers}async until(R){for(;;){if(this.requireAlive(),R())return;await new Promise(
G=>this.wake=G)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(R=>R.terminate())))}start(){const{Worker:R}=process.getBuiltinModule("node:worker_threads"),
G=(0,_.join)((0,_.dirname)((0,T.fileURLToPath)(import.meta.url)),"worker.js"),K=new R(G,{execArgv:[]}),q={send:Q=>K.postMessage(
Q),onReply:()=>{}};K.on("message",Q=>{q.onReply(Q),this.wake?.()}),K.on("error",Q=>this.died((0,U.gJ)(Q))),K.on("exit",Q=>this.
died(`it exited with code ${Q}`)),this.workers.push(K),this.helpers.push(q)}died(R){this.death??=new U.HR({code:"interna\
l",message:`A hashing worker died: ${R}.`}),this.wake?.()}}const X=128,J=8,Y=2048,se=32*r.D6;function ie(ee,R){const G={};
let K=0;for(const q of R)G[q]=ee.slice(K,K+=i.qY[q].digits);return G}class ae{prefix;meter;pacer;threads;smallReader=new $;largeReader;headStart;turn=Promise.
resolve();constructor(R,G,K){this.prefix=R,this.meter=G,this.pacer=K,this.threads=new j(K.signal),this.largeReader=new S(
this.threads,G,K)}prepareFor(R){return this.threads.enlist(Math.floor(R/Y))}startEarly(R,G){const K=this.prepareFor(R.length);
K.length!==0&&(this.headStart=new o(R,G,{prefix:this.prefix,batchSize:X,helpers:K}))}hash(R){const G=this.turn.then(()=>this.
hashNow(R));return this.turn=G.catch(()=>{}),G}close(){return this.threads.close()}async hashNow(R){const G=new Array(R.
length),K=await this.takeHeadStart(R,G),q=[];return await this.hashSmall(K?.map(Q=>R[Q])??R,(Q,ne,re)=>{const oe=K?.[Q]??
Q;re?G[oe]=re:q.push({...R[oe],index:oe,size:ne})}),q.length>0&&await this.hashLarge(q,G),G}async takeHeadStart(R,G){const{
headStart:K,meter:q}=this;if(!K)return;this.headStart=void 0,await K.end(this.threads);const Q=[];let ne=0;return R.forEach(
(re,oe)=>{const ue=K.resultFor(re);if(!ue)return void Q.push(oe);G[oe]=ue,ne+=ue.size}),q.files+=R.length-Q.length,q.addBytes(
ne),Q}async hashSmall(R,G){const K=(Q,ne)=>{let re=0;this.unpack(R,Q,ne,(oe,ue,ge)=>{ge&&(re+=ue),G(oe,ue,ge)}),this.meter.
addBytes(re)},q=R.length>X?this.prepareFor(R.length):[];await this.shareOut(R,{helpers:q,batchSize:X,take:K},async Q=>{const ne={
sizes:[],digests:[],findings:[]};for(const re of R.slice(Q,Q+X))this.smallReader.read((0,a.FC)(this.prefix,re.path),re.algorithms,
ne),ne.sizes.length%J===0&&this.pacer.due&&await this.pacer.rest();K(Q,ne)})}async hashLarge(R,G){R.sort((fe,ye)=>ye.size-
fe.size);let K=R.reduce((fe,ye)=>fe+ye.size,0);this.meter.expectBytes(K);const{largeReader:q}=this,Q=async(fe,ye)=>{G[fe.
index]=await ye((0,a.FC)(this.prefix,fe.path),fe.algorithms),this.meter.files++};for(let fe=R[0];fe;fe=R[0]){const ye=fe.
algorithms.length-1;if(ye===0||fe.size<se||fe.size*3<K*2)break;const ve=this.threads.enlist(ye).slice(0,ye);await Q(fe,(...be)=>q.
readAhead(...be,ve)),K-=fe.size,R.shift()}const ne=(fe,ye)=>this.unpack(R,fe,ye,(ve,be,Oe)=>{Oe&&(G[R[ve].index]=Oe)}),re=Math.
min(R.length-1,Math.floor(K/se)),oe=R.length>1?this.threads.enlist(re):[],ue={helpers:oe,batchSize:1,take:ne,bytesRead:this.
meter.sharedBytes},ge=(...fe)=>oe.length>0?q.readInPlace(...fe):q.readAhead(...fe);await this.shareOut(R,ue,fe=>Q(R[fe],
ge))}async shareOut(R,G,K){const{helpers:q,batchSize:Q,take:ne,bytesRead:re}=G;if(q.length===0){for(let ge=0;ge<R.length;ge+=
Q)await K(ge);return}const oe=v(R,this.prefix,Q);let ue=oe.batchEnds.length;for(const ge of q)ge.onReply=fe=>{fe.type===
"batch"&&(ne(fe.start,fe.results),ue--)},ge.send({type:"table",table:oe,bytesRead:re});for(let ge=b(oe);ge!==void 0;ge=b(
oe))await K(ge),ue--,this.threads.requireAlive();await this.threads.until(()=>ue===0)}unpack(R,G,K,q){const Q=new Map(K.
findings);K.sizes.forEach((ne,re)=>{const oe=K.digests[re],{algorithms:ue}=R[G+re],ge=oe?{size:ne,digests:ie(oe,ue)}:Q.get(
re);ge&&this.meter.files++,q(G+re,ne,ge)})}}}),3197:((t,d,e)=>{e.d(d,{a:()=>r});function r(a){return"digests"in a}}),5176:((t,d,e)=>{
e.d(d,{$L:()=>c,HP:()=>o,Nk:()=>f,TH:()=>s,w2:()=>b});var r=e(2761),a=e(7786),i=e(4379);const g=new Map(r.TM.map(l=>[l,[
l]])),v=new Map(r.TM.map(l=>[l,Object.freeze([Object.freeze((0,a.bF)(l))])]));function b(l){const[h]=l;return!h||l.length>
1?[...new Set(l.map(({algorithm:p})=>p))]:g.get(h.algorithm)??[]}function f(l){return l.length<2?[]:b(l).flatMap(h=>{const[
p,...$]=l.filter(u=>u.algorithm===h),x=$.find(({entry:u})=>u.digest!==p?.entry.digest);if(!p||!x)return[];const k=({file:u,
entry:M})=>`${M.digest} (${u}, line ${M.line})`;return(0,a.gz)(h,{code:"conflict",message:`Two different ${r.qY[h].title}\
 digests are given: ${k(p)} and ${k(x)}.`,hint:"Was a new list appended to an old one?",file:x.file,line:x.entry.line})})}
function c(l,h=[]){return h.filter(p=>!l.some($=>$.algorithm===p)).map(p=>{const $=b(l).map(k=>r.qY[k].title),x=$.length>
0?`only ${$.join(", ")} is`:"no digest is";return(0,a.gz)(p,{code:"wrong-algorithm",message:`algorithm demands ${r.qY[p].
title}, but ${x} given for this file.`,...l[0]&&{file:l[0].file,line:l[0].entry.line}})})}function o(l,h,p){const $={expected:String(
l),actual:String(h)};return l===h?{name:"size",status:"passed",...$}:(0,a.gz)("size",{code:"mismatch",message:`The size \
is ${(0,i.U9)(h,"byte")}, not ${(0,i.U9)(l,"byte")}.`,...$,...h<l&&{hint:`The file is cut short by ${(0,i.U9)(l-h,"byte")}\
.`},...p})}function n({entry:l,algorithm:h,file:p},$){const{digest:x,line:k}=l,u=$.digests[h];if(u===x)return(0,a.bF)(h);
const M=`The ${r.qY[h].title} digest does not match.`;return(0,a.gz)(h,{code:"mismatch",message:M,expected:x,actual:u,file:p,
line:k})}function s(l,h){const[p]=l;if(p&&l.length===1&&p.entry.size===void 0)return h.digests[p.algorithm]===p.entry.digest&&
v.get(p.algorithm)||[n(p,h)];const $=[],x=k=>{const u=$.findIndex(({name:M})=>M===k.name);u<0?$.push(k):k.status==="fail\
ed"&&($[u]=k)};for(const k of l){const{size:u,line:M}=k.entry;u!==void 0&&x(o(u,h.size,{file:k.file,line:M})),x(n(k,h))}
return $}}),4106:((t,d,e)=>{e.d(d,{EQ:()=>o,Wo:()=>c,yQ:()=>f});var r=e(6156),a=e(2761),i=e(3197),g=e(7786);function v(n){
const s=n.host.subjects?.mostFiles??-1;return n.tree.source.remote||n.meter.totalFiles<=s}function b(n,s,l){const{sha256:h,
...p}=l.digests;return!h||s.algorithms.includes("sha256")||n.tree.source.remote?l:(n.host.subjects?.sha256.set(n.disk.absolute(
s.path),h),{size:l.size,digests:p})}async function f(n,s){const{source:l}=n.tree;return v(n)?(await l.hash(s.map(({path:p,
algorithms:$})=>({path:p,algorithms:(0,a.Kb)($,"sha256")})))).map((p,$)=>(0,i.a)(p)?b(n,s[$],p):p):l.hash(s)}class c{context;job;content;constructor(s,l){
this.context=s,this.job=l}open=s=>{const{context:l,job:h}=this,p=v(l)?(0,a.Kb)(h.algorithms,"sha256"):h.algorithms,$=x=>{
this.content=b(l,h,x)};return l.tree.source.stream(h.path,x=>s((0,r.hZ)(x,p,$)))}}function o(n,s,l){const h=n.tree.source.
recorded?.(s);if(!h)return;const p=($,x,k)=>(0,g.gz)("github-record",{code:"mismatch",message:`The download does not hav\
e the ${$} that GitHub records.`,expected:x,actual:k,hint:"The asset was replaced during the run, or damaged in storage \
or on the way."});return h.size!==l.size?p("size",`${h.size}`,`${l.size}`):h.sha256&&h.sha256!==l.digests.sha256?p("SHA-\
256",h.sha256,l.digests.sha256):(0,g.bF)("github-record")}}),93:((t,d,e)=>{e.d(d,{R:()=>p});var r=e(4296),a=e(6419),i=e(
7099),g=e(8106),v=e(2761),b=e(6789),f=e(3197),c=e(4379);const o={bytes:16*a.D6,of:"a hint"},n={bytes:256*a.D6,files:500,
downloads:20},s=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,l="Check git\u2019s core.autocrlf, and mark the file -text in .gitat\
tributes.";function h($,x,{algorithm:k,entry:u}){const M=x.toString("latin1");if((0,g.NS)(M))return`The file is a Git LF\
S pointer${M.includes(u.digest)?" to the right content":""}. Check out with lfs: true.`;const w=_=>_!==M&&(0,b.o)(k,Buffer.
from(_,"latin1"))===u.digest,S=M.replaceAll(`\r
`,`
`);if(w(S))return`Line ends were converted: it matches with LF in place of CRLF. ${l}`;if(w(S.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${l}`;if(w(M.slice(0,M.endsWith(`\r
`)?-2:M.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(w(`${M}
`)||w(`${M}\r
`))return"It matches with one more final newline.";if((0,g._6)(M.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!s.test((0,i.
bx)($)))return"The file is an HTML page. The download probably failed."}class p{context;bytesLeft=n.bytes;readsLeft;owners=new Map;unindexed=[];constructor(x){
this.context=x,this.readsLeft=x.tree.source.remote?n.downloads:n.files}know(x){this.unindexed.push(x)}async explain(x,k,u){
const M=x.checks.filter(L=>L.code==="mismatch"),w=M.find(({name:L})=>Object.hasOwn(v.qY,L)),S=k.find(({entry:L})=>L.digest===
w?.expected);if(!w||!S)return;const _=M.find(({name:L})=>L==="size")?.hint,T=x.checks.filter(({name:L,status:O})=>O==="p\
assed"&&L in v.qY),U=this.fromDigests(S,u)??await this.fromReading(x.path,S,u.size)??_??(T.length>0?`${(0,c.U9)(T.length,
"other digest matches","other digests match")}, so this one was probably recorded wrongly.`:void 0);U&&(w.hint=U)}fromDigests({
algorithm:x,entry:k},u){if(u.size===0)return"The file is empty. The download or the build probably failed.";if(k.digest===
(0,b.o)(x,new Uint8Array))return"The expected digest is that of empty input: the checksum was made before the file was w\
ritten.";for(const w of this.unindexed.splice(0))for(const[S,_]of w())this.owners.set(S,_);const M=this.owners.get(u.digests[x]??
"");return M&&`This is the digest listed for ${M}: the files are swapped or renamed.`}spend(x){return this.readsLeft===0||
x>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=x,!0)}async fromReading(x,k,u){const{source:M}=this.context.tree,{
digest:w}=k.entry,S=(0,v.kM)(w.length).filter(O=>O!==k.algorithm),_=u<=o.bytes;if(!_&&S.length===0||!this.spend(u))return;
let T;if(_){const O=await M.read(x,o).catch(r.hD);if(!Buffer.isBuffer(O))return;const C=h(x,O,k);if(C)return C;T=W=>(0,b.
o)(W,O)}else{const[O]=await M.hash([{path:x,algorithms:S}]);T=C=>O&&(0,f.a)(O)?O.digests[C]:void 0}const U=S.find(O=>T(O)===
w);if(!U)return;const L=k.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${U}.`;return`It matches as ${v.qY[U].title}\
. ${L}`}}}),6802:((t,d,e)=>{e.d(d,{g:()=>v});var r=e(7099),a=e(7786),i=e(6419);const g=4096;async function v(b,f,c,o){(0,i.
sT)(f.length),(0,r.$y)(f);const{meter:n,settings:s}=b;n.phase="hashing",n.totalFiles=f.length;const l=()=>s.failFast&&b.
hasFailed;let h=0;for(;h<f.length&&!l();){const p=c.oneByOne?1:Math.min(h+1,g),$=s.failFast?f.slice(h,h+p):f,x=await o($);
if(x.length!==$.length)throw new Error("A file was left without a verdict.");for(const k of x)if(k.path=c.shown(f[h++]),
b.addRow(k),s.failFast&&(0,a.Ix)(k))break;n.files=h}for(const p of f.slice(h))b.addRow((0,a.j$)(c.shown(p)))}}),7664:((t,d,e)=>{
e.d(d,{o:()=>u,_:()=>k});var r=e(6094),a=e(4573),i=e(3024),g=e(4296),v=e(6419),b=e(5971),f=e(662),c=e(7099),o=e(6544);const n=256*
v.nH,s={code:"not-a-file",message:"A broken link, not a file."};function l(M){return M.isFile()?"file":M.isDirectory()?"\
folder":{code:"not-a-file",message:`A ${M.isFIFO()?"FIFO":M.isSocket()?"socket":"device"}, not a file.`}}class h{meter;pacer;remote=!1;width=8;hasher;prefix;constructor(w,S,_){
this.meter=S,this.pacer=_,this.prefix=(0,c.MT)(w),this.hasher=new b.OP(this.prefix,S,_)}absolute(w){return(0,c.FC)(this.
prefix,w)}list(w){const S=new Map;try{let _=!1;for(const T of(0,i.readdirSync)(this.absolute(w),{withFileTypes:!0}))S.set(
T.name,T.isSymbolicLink()?"link":l(T)),_||=T.name.includes("\uFFFD");for(const T of _?(0,i.readdirSync)(this.absolute(w),
"buffer"):[]){if((0,a.isUtf8)(T))continue;const U=(0,i.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(w)}/`),T])).
isFile();S.set(T.toString(),U?o.kN:o.uo)}}catch(_){throw new g.HR((0,o.Gd)(_))}return S}kindAt(w){if(w.includes("\0"))return;
let S;try{return S=(0,i.lstatSync)(this.absolute(w),{throwIfNoEntry:!1}),S&&l(S.isSymbolicLink()?(0,i.statSync)(this.absolute(
w)):S)}catch(_){return!(0,o.Md)(_)&&(0,g.CA)(_)!=="ELOOP"?(0,o.Gd)(_):S&&s}}identity(w){try{return i.realpathSync.native(
this.absolute(w))}catch(S){throw new g.HR((0,o.Gd)(S))}}async read(w,S){try{const _=(0,f.Tq)(this.absolute(w));try{if(_.
stats.size>S.bytes)throw(0,v.g$)(S);const T=Buffer.allocUnsafe(_.stats.size+1);let U=0,L;do L=(0,i.readSync)(_.fd,T,U,T.
length-U,U),U+=L;while(L>0&&U<_.stats.size);return(0,f.jr)(_,U),T.subarray(0,U)}finally{(0,i.closeSync)(_.fd)}}catch(_){
throw new g.HR((0,o.Gd)(_))}}stream(w,S){return S(this.chunks(w))}hash(w){return this.hasher.hash(w)}async*chunks(w){const S=()=>Buffer.
allocUnsafeSlow(n);try{for await(const _ of(0,f.zO)(this.absolute(w),S,this.pacer.signal))this.meter.addBytes(_.length),
yield _}catch(_){throw this.pacer.signal.throwIfAborted(),new g.HR((0,o.Gd)(_))}}}var p=e(9248),$=e(8904);class x{phase="\
selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(8));get bytes(){return Number(
Atomics.load(this.sharedBytes,0))}addBytes(w){Atomics.add(this.sharedBytes,0,BigInt(w))}expectBytes(w){this.totalBytes=this.
bytes+w}snapshot(){const{phase:w,totalFiles:S,totalBytes:_,bytes:T}=this,U={phase:w,files:Math.min(this.files,S),totalFiles:S,
bytes:T};return _!==void 0&&_>=T?{...U,totalBytes:_}:U}}function k(M,w){return{version:1,mode:M,ok:!1,workingDirectory:w,
counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}class u{settings;root;signal;host;report;meter=new x;pacer;writer;disk;localTree;tree;release;emptyShare=!1;errors=0;constructor(w,S,_,T){
this.settings=w,this.root=S,this.signal=_,this.host=T,this.report=k(w.mode,S),this.pacer=new $._(_),this.writer=new r.J(
_),this.disk=new h(S,this.meter,this.pacer),this.tree=this.localTree=new p.P(this.disk,w.mode==="verify"&&!w.caseMatch)}get hasFailed(){
return this.errors>0||this.report.counts.failed>0}error(w){this.errors++,this.report.problems.push({severity:"error",...w})}warn(w){
this.report.problems.push({severity:"warning",...w})}raise(w,S){w==="fail"&&this.error(S),w==="warn"&&this.warn(S)}addRow(w){
this.report.counts[w.status]++,this.report.files.push(w)}}}),9269:((t,d,e)=>{e.d(d,{FN:()=>i,Ip:()=>h,mc:()=>s});var r=e(
2761),a=e(2262);const i={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar fo\
r each file.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy file\
s into a store, and prove each copy.",link:"Link to a file in a store."};function g(...p){return{read:a.Yq(p),choices:p,
default:p[0],placeholder:"choice"}}function v(p){return{read:a.zM,default:String(p)}}const b=["gnu","bsd","bare","json",
"text"],f=["path","file","dir","link"].flatMap(p=>[p,`not-${p}`]),c=["generate","metadata"],o=["add","link"],n=["verify",
...c],s={mode:{...g("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:a.Mn,many:!0,
placeholder:"path",description:"Paths, folders and globs, one a line. A line that starts with ! excludes."},workingDirectory:{
read:a.Qq,placeholder:"folder",implied:"the current one",description:"The base of every relative path, in the inputs and\
 in the report."},checksums:{read:a.vw,modes:["verify","check",...o],many:!0,placeholder:"text",description:"Expected di\
gests: named, in any dialect, or one a line in the order of files."},checksumsFile:{read:a.Mn,modes:["verify","generate"],
many:!0,placeholder:"path",description:"The checksum files to read (paths or globs), or the one to write."},ext:{read:a.
ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"Suffix of the sideca\
r beside each file. In verify, .meta reads metadata and .asc, .sig or .minisig a signature."},algorithm:{read:a.ab(r.TM),
choices:r.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"O\
ne or more algorithms. Where digests are expected, each of these is required."},format:{read:a.Yq(b),choices:b,modes:c,placeholder:"\
choice",implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metadata takes text\
 or json."},onMissing:{...g("fail","warn","ignore"),modes:["verify"],description:"What to do about a file that is named \
or listed but absent."},onUnlisted:{...g("fail","warn","ignore"),modes:["verify"],description:"What to do about a select\
ed file with no expected digest or no sidecar."},caseMatch:{...v(!0),modes:["verify","check"],description:"Require each \
part of a path to have the letter case that it has on disk."},absolutePaths:{...g("warn","stop","silent"),modes:["verify",
"check"],description:"What to do about absolute files (check), or listed names that are absolute or climb out (verify)."},
expect:{read:a.ab(f),choices:f,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path mus\
t be. Several may be given."},allowBrokenLinks:{...v(!1),modes:["check"],description:"Let a broken link pass as a link."},
fields:{read:a.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},
git:{...v(!1),modes:["metadata"],description:"Record the branch, commit, origin and version."},buildDate:{...v(!1),modes:[
"metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:a.Bj,modes:c,placeholder:"\
key",description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:a.Bj,modes:c,variable:"SUMG\
ATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:a.Bv,modes:["verify"],many:!0,placeholder:"key",
description:"Require a good signature from one of these OpenPGP, minisign or signify keys, given as text or as paths."},
signature:{read:a.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus .asc, .sig, .gpg, .sign or .min\
isig",description:"The detached signature of the checksum file."},repoDir:{read:a.Qq,default:".",modes:o,placeholder:"fo\
lder",description:"The store. It must exist."},entry:{read:a.Qq,modes:o,placeholder:"folder",description:"A folder path \
inside the store."},asFile:{read:a.Qq,modes:o,placeholder:"name",implied:"the base name",description:"The name of the fi\
le in the store."},fileSize:{read:a.GJ,modes:o,placeholder:"bytes",description:"The expected size, checked before any di\
gest."},writeGroup:{read:a.Qq,modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy a\
nd of new folders."},onExists:{...g("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],
description:"What to do when the name of the link is taken."},duplicateOk:{...v(!0),modes:["link"],description:"Replace \
an identical file by the link, and accept a link that is already right."},release:{read:a.Qq,modes:n,placeholder:"tag",description:"\
Work on the assets of this release: a tag, latest, or id:<number>. Drafts too."},repository:{read:a.Jk,modes:n,placeholder:"\
owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has the release."},token:{read:a.Qq,variable:"G\
ITHUB_TOKEN",implied:"github.token",description:"Used only with release. Drafts and uploads need contents: write."},upload:{
...v(!1),modes:c,description:"Attach what was written to the release."},shard:{read:a.B5,modes:["verify"],placeholder:"n\
/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{...v(!1),description:"St\
op at the first failure, and report the rest as skipped."},failOnError:{...v(!0),description:"Fail when a check fails. W\
rong usage always fails."},summary:{...v(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{
read:a.Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report go\
es."}};function l(p){return p.replace(/[A-Z]/g,$=>`-${$.toLowerCase()}`)}const h=Object.keys(s).map(p=>({...s[p],key:p,name:l(
p)}))}),3335:((t,d,e)=>{e.d(d,{uP:()=>n,Im:()=>o,$i:()=>l});var r=e(4296),a=e(4379),i=e(3414);function g(p,$){if(p)throw new r.
eb($)}function v(p){const{checksums:$,checksumsFile:x,ext:k,files:u,release:M,signature:w,publicKey:S}=p,_=$!==void 0||x!==
void 0;g(!_&&!u&&!M,"Nothing to verify. Give checksums-file, checksums, or files that have sidecars."),g(_&&k&&k!==".sha\
256","ext chooses sidecars, which are not read when checksums or checksums-file is given."),g(w&&!x,"signature belongs t\
o a checksums-file. For a signature over each file itself, use ext: .asc."),g(i.tX.includes(k??"")&&!S,`ext: ${k} checks\
 a signature over each file, and needs public-key.`)}function b(p){const{checksumsFile:$,ext:x="",format:k,algorithm:u=[]}=p;
g(k==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),g($&&$.length>1,"generate writes o\
ne checksums-file."),g($&&x&&x!==".sha256","ext names sidecars, which are not written when checksums-file is given."),g(
x===".meta",'ext cannot be ".meta" in mode generate. Use mode: metadata.'),g(i.tX.includes(x),`ext cannot be "${x}" in m\
ode generate: that is the suffix of a signature.`),g(u.length>1&&x&&(k==="bare"||k==="json"),`Format ${k} has room for o\
ne algorithm. Use bsd, or a sidecar for each algorithm.`)}function f(p){const{mode:$,files:x,release:k,repository:u,format:M}=p;
$==="verify"?v(p):g(!x&&!k,`Mode ${$} needs files.`),$==="generate"&&b(p),g($==="metadata"&&M&&M!=="text"&&M!=="json",`f\
ormat cannot be "${M}" in mode metadata. Use text or json.`),g(p.passphrase&&!p.privateKey,"passphrase is given, but pri\
vate-key is empty. Is its secret set for this run?"),g(p.upload&&!k,"upload needs release."),g(u&&u!==process.env.GITHUB_REPOSITORY&&
!k,"repository needs release.")}var c=e(9269);function o(p){return typeof p=="string"?p.trim()==="":p==null||Array.isArray(
p)&&p.length===0}function n(p,$){return p.default===void 0?!1:JSON.stringify($)===JSON.stringify(p.read(p.default,""))}function s(p,$){
const{ext:x,format:k,repository:u}=$;return p==="ext"?x===".sha256":p==="format"?k==="gnu"||k==="text":p==="repository"&&
u===process.env.GITHUB_REPOSITORY}function l(p){for(const k of Object.keys(p)){if(Object.hasOwn(c.mc,k))continue;const u=c.
Ip.find(w=>w.name.replaceAll("-","")===h(k)),M=u?` Did you mean ${u.key}?`:"";throw new r.eb(`There is no option "${(0,a.
ml)(k)}".${M}`)}if(Array.isArray(p.checksums)&&p.checksums.length===0)throw new r.eb("checksums is an empty list.");const $={};
for(const{key:k,name:u,read:M,default:w}of c.Ip){const S=o(p[k])?w:p[k];$[k]=S===void 0?void 0:M(S,u)}const x=$;for(const k of c.
Ip){const{key:u,name:M,modes:w}=k,S=$[u];if(!(!w||w.includes(x.mode)||S===void 0)&&!n(k,S)){if(!s(u,x))throw new r.eb(`${M}\
 has no meaning in mode ${x.mode}. It belongs to ${(0,a.Vo)(w)}.`);$[u]=void 0}}return f(x),x}function h(p){return p.toLowerCase().
replace(/[-_]/g,"")}}),2262:((t,d,e)=>{e.d(d,{B5:()=>h,Bj:()=>g,Bv:()=>f,GJ:()=>s,Jk:()=>p,Mn:()=>b,OA:()=>k,Qq:()=>v,Yq:()=>o,
ab:()=>n,ei:()=>l,vw:()=>x,zM:()=>c});var r=e(4296),a=e(4379);function i(u,M,w){const _=typeof M=="string"||typeof M=="n\
umber"||typeof M=="boolean"?`"${(0,a.ml)(String(M))}"`:"that value";return new r.eb(`${u} cannot be ${_}. Use ${w}.`)}function g(u,M){
if(typeof u!="string"&&typeof u!="number")throw new r.eb(`${M} must be text.`);if(String(u).includes("\0"))throw new r.eb(
`${M} cannot hold a NUL character.`);return String(u)}function v(u,M){return g(u,M).trim()}function b(u,M){if(Array.isArray(
u)){const w=u.map(S=>g(S,M));if(w.includes(""))throw new r.eb(`${M} cannot hold an empty item.`);return w}return g(u,M).
split(/\r?\n/).filter(w=>w.trim()!=="")}function f(u,M){return Array.isArray(u)?b(u,M):[g(u,M)]}function c(u,M){if(typeof u==
"boolean")return u;const w=typeof u=="string"?u.trim():"";if(["true","True","TRUE"].includes(w))return!0;if(["false","Fa\
lse","FALSE"].includes(w))return!1;throw i(M,u,"true or false")}function o(u){const M=w=>w.trim().toLowerCase().replace(
/[-_]/g,"");return(w,S)=>{const _=u.find(T=>typeof w=="string"&&M(T)===M(w));if(_===void 0)throw i(S,w,(0,a.Vo)(u));return _}}
function n(u){return(M,w)=>{const _=b(M,w).flatMap(T=>T.split(",")).filter(T=>T.trim()).map(T=>o(u)(T,w));if(_.length===
0)throw i(w,M,(0,a.Vo)(u));return[...new Set(_)]}}function s(u,M){const w=v(u,M);if(/^\d{1,15}$/.test(w))return Number(w);
throw i(M,u,"a whole number of bytes")}function l(u,M){const w=v(u,M);if(w==="."||/[/\\*?\s]/.test(w))throw i(M,u,"a suf\
fix such as .sha256");return/^[a-z0-9]/i.test(w)?`.${w}`:w}function h(u,M){const[,w=0,S=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.
exec(v(u,M))??[];if(Number(w)>=1&&Number(w)<=Number(S))return{index:Number(w),count:Number(S)};throw i(M,u,"a share such\
 as 2/8, counted from 1")}function p(u,M){const w=v(u,M);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(w))return w;throw i(
M,u,"owner/name")}function $(u){return Symbol.iterator in u?[...u]:Object.entries(u)}function x(u,M){if(typeof u=="strin\
g")return u;if(Array.isArray(u))return b(u.map(S=>S===null?"-":S),M).join(`
`);if(typeof u!="object"||u===null)throw i(M,u,"text, an array or an object");return`{${$(u).map(S=>S.map(_=>JSON.stringify(
g(_,M))).join(": ")).join(`,
`)}}`}function k(u,M){return typeof u=="object"&&u!==null&&!Array.isArray(u)?$(u).map(([w,S])=>[v(w,M),g(S,M)]):b(u,M).map(
w=>{const S=w.indexOf("=");if(S<0)throw i(M,w,"tag=value, one a line");return[w.slice(0,S).trim(),w.slice(S+1)]})}}),7789:((t,d,e)=>{
e.d(d,{B2:()=>b,Ig:()=>g,RK:()=>i,bX:()=>a});const r={"\n":"\\n","\r":"\\r","	":"\\t"},a=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function i(f){return f.replace(a,c=>{const o=c.charCodeAt(0),n=o.toString(16);return r[c]??(o<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function g(f){return i(f).replaceAll("##[","##\\[")}const v={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function b(f){return i(f).replace(/[&<>"|`[]/g,c=>v[c]??`&#${c.charCodeAt(0)};`)}}),5104:((t,d,e)=>{e.
d(d,{l:()=>a,u:()=>i});const r=512;function*a(g){const{files:v,...b}=g;yield`${JSON.stringify(b,null,2).slice(0,-2)},
  "files": [`;for(let f=0;f<v.length;f+=r){const c=JSON.stringify(v.slice(f,f+r)).slice(1,-1);yield`${f>0?",":""}
${c}`}yield`
  ]
}
`}function i(g,v,b){return g.write([{path:v,shown:`the report ${v}`,data:a(b)}])}}),7986:((t,d,e)=>{e.d(d,{S:()=>o});var r=e(
8554),a=e(7789),i=e(4379);const g=100,v=60,b=" ".repeat(8),f={passed:["ok     ","good"],skipped:["skipped","warning"],failed:[
"FAILED ","bad"]};class c{options;lines=[];paint;constructor(s){this.options=s,this.paint=s.paint??((l,h)=>h)}rows(s,l){
for(const h of s){const[p,$]=f[h.status],x=h.size===void 0?"":(0,i.ee)(h.size),k=(0,a.Ig)(h.path).padEnd(l);let u=h.status===
"passed"?(0,r.iS)(h)??"":"";const M=(this.options.width??1/0)-b.length-k.length-14;u.length>M&&(u=M>8?`${u.slice(0,M-1)}\
\u2026`:"");const w=`${k}  ${x.padStart(10)}  ${u&&this.paint("dim",u)}`;this.lines.push(`${this.paint($,p)} ${w}`.trimEnd());
for(const S of(0,r.gM)(h))this.check(S);h.target&&h.status==="passed"&&this.detail("store",h.target);for(const S of h.notes??
[])this.detail("note",S)}}problem(s){const l=s.severity==="error"?this.paint("bad","ERROR  "):this.paint("warning","warn\
ing"),h=(0,r.ik)(s);this.lines.push(`${l} ${(0,a.Ig)(h?`${h}: ${s.message}`:s.message)}`),this.detail("hint",s.hint)}more(s,l){
s>0&&this.lines.push(this.paint("dim",`${b}\u2026 and ${(0,i.ai)(s)} more ${l}`))}closing(s){this.lines.length>0&&this.lines.
push("");for(const h of this.options.brief?[]:(0,r.Ix)(s))this.lines.push(this.paint("dim",`- ${(0,a.Ig)(h)}`));const l=this.
paint("bold",this.paint(s.ok?"good":"bad",(0,r.WJ)(s)));this.lines.push(`${l}: ${(0,r.N4)(s)}`)}check(s){this.lines.push(
`${b}${(0,r.Tq)(s.name)}: ${(0,a.Ig)(s.message??"")}`),this.detail("expected",s.expected),this.detail("found",s.actual),
s.status==="failed"&&this.detail("from",(0,r.ik)(s)),this.detail("hint",s.hint)}detail(s,l){l!==void 0&&this.lines.push(
`${b}${this.paint("dim",s.padEnd(8))} ${(0,a.Ig)(l)}`)}}function o(n,s={}){const{mostFailures:l=1/0,brief:h=!1}=s,p=new c(
s),x=(h?["failed"]:["passed","skipped","failed"]).map(u=>({status:u,rows:(0,r.C)(n,u,u==="failed"?l:g)})),k=x.flatMap(({
rows:u})=>u).reduce((u,{path:M})=>Math.max(u,Math.min((0,a.Ig)(M).length,v)),0);for(const{status:u,rows:M}of x)p.rows(M,
k),p.more(n.counts[u]-M.length,u);for(const u of["warning","error"]){const M=n.problems.filter(S=>S.severity===u),w=M.slice(
0,u==="error"?l:g);for(const S of w)p.problem(S);p.more(M.length-w.length,`${u}s`)}return p.closing(n),`${p.lines.join(`\

`)}
`}}),8554:((t,d,e)=>{e.d(d,{C:()=>$,Ix:()=>p,N4:()=>b,Tq:()=>g,WJ:()=>v,gM:()=>o,iS:()=>c,ik:()=>f,vk:()=>x});var r=e(2761),
a=e(4379);const i={"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"D\
irectory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"\
As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"\
Duplicate OK",checkValidSource:"Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Ta\
rget",checkExists:"Name free",createLink:"Link",unexpectedError:"No error"};function g(k){return Object.hasOwn(r.qY,k)?r.
qY[k].title:i[k]??k.charAt(0).toUpperCase()+k.slice(1).replaceAll("-"," ")}function v({mode:k,ok:u}){return`sumgate${k?`\
 ${k}`:""} ${u?"passed":"failed"}`}function b({counts:k,problems:u}){const M=u.filter(({severity:S})=>S==="error").length,
w=u.length-M;return[`${(0,a.ai)(k.passed)} passed`,`${(0,a.ai)(k.failed)} failed`,`${(0,a.ai)(k.skipped)} skipped`,...M>
0?[(0,a.U9)(M,"error")]:[],...w>0?[(0,a.U9)(w,"warning")]:[]].join(", ")}function f({file:k,line:u}){return k===void 0||
u===void 0?k:`${k}, line ${u}`}function c({digests:k}){return k.sha256??Object.values(k)[0]}function o(k){const u=k.status===
"failed"?"failed":"skipped";return k.checks.filter(M=>M.status===u&&M.message)}const n={"checksum-folder":"names read fr\
om its own folder","working-directory":"names read from the working directory","without-shared-folders":"names read with\
out the folders that they share","base-name":"names matched by base name","no-names":"without names"};function s(k,{release:u}){
const{path:M,origin:w,entries:S,notSelected:_,reading:T,signature:U}=k,L=w==="release"?" from the release":w==="working-\
directory"&&u?" from the working directory":"",O=T==="checksum-folder"&&u,C=[(0,a.U9)(S,"entry","entries"),_>0&&`${(0,a.
ai)(_)} not selected by files`,T&&!O&&n[T],U&&(U.signer?`signed by ${U.signer}`:"signature not checked")];return`${w==="\
inline"?"Inline checksums":M}${L}: ${C.filter(Boolean).join(", ")}.`}const l=5;function h(k){const u=k.length-l;return k.
slice(0,l).join(", ")+(u>0?` and ${(0,a.ai)(u)} more`:"")}function p(k){const{release:u,shard:M,leftOut:w,written:S,signer:_,
checksumFiles:T=[]}=k,U=new Set(T.length>0?[]:k.files.flatMap(C=>C.signer??[])),L=u?.uploads.map(({name:C,action:W})=>`${C}\
 (${W})`)??[],O=[w.companions>0&&(0,a.U9)(w.companions,"companion file"),w.own>0&&`${(0,a.U9)(w.own,"file")} of this run\
's own`].filter(Boolean);return[u&&`${u.draft?"Draft":"Release"} ${u.tag} of ${u.repository}.`,M&&`Shard ${M.index} of ${M.
count}: ${(0,a.ai)(k.files.length)} of ${(0,a.U9)(M.filesInAllShards,"file")}.`,...T.slice(0,l).map(C=>s(C,k)),T.length>
l&&`${(0,a.U9)(T.length-l,"more checksum file")}.`,U.size>0&&`Signed by ${h([...U])}.`,S.length>0&&`Wrote ${h(S)}.`,_&&S.
length>0&&`Signed with the key ${_}.`,L.length>0&&`On the release: ${h(L)}.`,O.length>0&&`Left out: ${O.join(" and ")}.`,
`Working directory: ${k.workingDirectory}`].filter(C=>typeof C=="string")}function $(k,u,M){const w=[],S=Math.min(M,k.counts[u]);
for(const _ of k.files){if(w.length>=S)break;_.status===u&&w.push(_)}return w}function x(k){const{phase:u,files:M,totalFiles:w,
totalBytes:S}=k;if(u==="selecting")return"Selecting files";const _=(0,a.ee)(k.bytes)+(S===void 0?"":` of ${(0,a.ee)(S)}`);
return`${u.charAt(0).toUpperCase()+u.slice(1)}: ${(0,a.ai)(M)} of ${(0,a.U9)(w,"file")}${u==="hashing"?`, ${_}`:""}`}}),
3414:((t,d,e)=>{e.d(d,{ED:()=>v,Rh:()=>f,lX:()=>c,ov:()=>b,tX:()=>i});var r=e(2761),a=e(7099);const i=[".asc",".sig",".g\
pg",".sign",".minisig"],g=new Set([...r.TM.flatMap(o=>[`.${o}`,`.${o}sum`,`.${o}sums`]),...i,".sha",".b2",".b2sum",".sfv",
".dgst",".digest",".checksum",".meta"]);function v(o,n){if(n&&o.endsWith(n))return o.slice(0,-n.length);const s=o.lastIndexOf(
".");return s>0&&g.has(o.slice(s).toLowerCase())?o.slice(0,s):void 0}function b(o,n,s={}){const{root:l,settings:h,tree:p,
report:$}=o,{own:x=[],keep:k,companions:u=!0}=s,M=new Set(x.flatMap(S=>["",...i].map(_=>S+_)));h.reportFile&&!p.source.remote&&
M.add((0,a.Iw)(l,".",h.reportFile));const w=new Set;for(const{path:S,kind:_,named:T,pattern:U}of n.files.values()){if(T||
_!=="file"||k?.(S))continue;const L=M.has(S);if(!L){const O=u?v(S,h.ext):void 0;if(!O||O.endsWith("/")||(p.exact(O)?.kind??
"folder")==="folder")continue}n.files.delete(S),$.leftOut[L?"own":"companions"]++,w.add(U)}for(const S of w)n.reached.get(
S)?.some(_=>n.files.has(_))||o.warn({code:"left-out",message:`${S.line} matches only companions or this run's own files,\
 which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}function f({
line:o}){return/\{[^{}]*,[^{},]*\}/.test(o)}function c(o,n){const s=o.tree.source.remote?"among the assets":`in ${o.root}`,
l=o.tree.find(n.root);return{code:"no-match",message:`${n.line} matches no file ${s}.`,...f(n)&&{hint:"Braces are not ex\
panded. Give one pattern a line."},...l?.caseDiffers&&{hint:`${l.path} differs only in letter case.`}}}}),3808:((t,d,e)=>{
e.d(d,{Lt:()=>w,pS:()=>S});var r=e(4296),a=e(6419),i=e(5971),g=e(7099),v=e(6760);const b={dot:!0,nobrace:!0,nocase:g.H8,
nocomment:!0,noext:!0,nonegate:!0};function f(_){const T=_.indexOf("[");return/[*?]/.test(_)||T>=0&&_.lastIndexOf("]")>T+
1}async function c(_,T){const{Minimatch:U}=await e.e(705).then(e.bind(e,3581)),L=new U(_,b);return{text:T?`${_}/`:_,matches:(O,C)=>(C||
!T)&&L.match(O),mayMatchBelow:O=>L.match(O,!0)}}function o(_){return _!=="~"&&!_.startsWith("~/")?_:(0,g.sq)(process.getBuiltinModule(
"node:os").homedir())+_.slice(1)}function n(_,T,U=T){const L=(0,g.Iw)(_,".",U),O=(0,v.isAbsolute)(U);return{line:T,absolute:O,
root:L,plain:L,...{excludes:!1,wildcards:!1,recursive:!1}}}async function s(_,T,U){const L=ae=>{const ee=(0,g.Iw)(_,".",
ae);return(0,g.p4)(T.exact(ee)?.path??"").toLowerCase()===(0,g.p4)(ee).toLowerCase()};if(L(U))return n(_,U);let O=U.trim(),
C=!1;for(;O.startsWith("!")&&!L(O);O=O.slice(1).trim())C=!C;if(O===""||O===U.trim()&&O.startsWith("#")&&!L(O))return;if(L(
O))return{...n(_,U.trim(),O),excludes:C};O=o((0,g.sq)(O));const W={...n(_,U.trim(),O),excludes:C},j=O.split("/"),X=j.findIndex(
f);if(X<0)return W;const J=j.slice(0,X).map(ae=>ae.replace(/\\(.)/g,"$1")),Y=j.slice(X).filter(ae=>ae!==""&&ae!=="."),se=Y.
at(-1)==="**";for(;Y.at(-1)==="**";)Y.pop();const ie=O.endsWith("/")&&!se;return{...W,root:(0,g.Iw)(_,".",X===0?".":`${J.
join("/")}/`),wildcards:!0,recursive:se,glob:Y.length>0?await c(Y.join("/"),ie):void 0}}function l(_,T){const{glob:U}=_,
L=(0,g.Gz)(_.root,T);if(L===void 0)return!1;if(!U||(0,g.Gz)(_.plain,T)!==void 0||L!==""&&U.matches(L,!1))return!0;for(let O=L.
indexOf("/");O>0;O=L.indexOf("/",O+1))if(U.matches(L.slice(0,O),!0))return!0;return!1}var h=e(6544);function p(_){for(let T=_.
parent;T;T=T.parent)if(T.identity===_.identity)return!0;return!1}async function $(_,T){const{tree:U,pacer:L,glob:O,foldersAsThemselves:C,
onFound:W,onLoop:j}=T,X=[{path:_,rest:".",whole:!O}];let J=0;for(let Y=X.pop();Y;Y=X.pop()){(0,a.sT)(++J);let se;try{if(Y.
identity=U.source.identity(Y.path),p(Y)){j(Y.path);continue}se=U.list(Y.path)}catch(ie){se=(0,r.hD)(ie)}if(!(se instanceof
Map)){W(Y.path,se);continue}L.due&&await L.rest();for(const[ie,ae]of se){const ee=(0,g.GG)(Y.path,ie),R=ae==="link"?U.source.
kindAt(ee):ae;if(R===void 0)continue;const G=Y.whole?"":(0,g.GG)(Y.rest,ie),K=Y.whole||(O?.matches(G,R==="folder")??!0);
if(R!=="folder"){const Q=R!=="file"&&R.code==="unreadable"&&R!==h.kN;(K||Q&&O?.mayMatchBelow(G))&&W(ee,R);continue}const q=K&&
!C;K&&!q&&W(ee,R),(q||O?.mayMatchBelow(G))&&X.push({path:ee,rest:G,whole:q,parent:Y})}}}class x{patterns;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(T){
this.patterns=T,T.forEach((U,L)=>{U.glob||!/[^./]/.test(U.root)?this.wild.push(L):this.lastPlain.set(U.root,L)})}decidingLine(T){
let U=this.lastPlain.get(T)??-1;for(let O=T.indexOf("/");O>0&&O<g.fN;O=T.indexOf("/",O+1))U=Math.max(U,this.lastPlain.get(
T.slice(0,O))??-1);const L=this.wild.findLast(O=>O>U&&l(this.patterns[O],T));return this.patterns[L??U]}covers(T){return T.
length>128&&T.split("/").some((L,O)=>L.length>255||O>64)||this.decidingLine(T)?.excludes===!1}unmatched(){return[...this.
reached].filter(([,T])=>T.length===0).map(([T])=>T)}filesOf(T){return(this.reached.get(T)??[]).filter(U=>this.files.has(
U))}}async function k(_,T,{asPaths:U,tree:L=_.tree,input:O="files"}){const C=[];for(const W of T){const j=_.host.plainNames?
n(_.root,W):await s(_.root,L,W);if(!j)continue;(!U||j.wildcards)&&(j.root=L.exact(j.root)?.path??j.root),C.push(j)}if(C.
every(W=>W.excludes))throw new r.eb(`${O} has only exclusions or comments. Add a path or a glob, such as **.`);return C}
async function u(_,T,U){const{host:L,root:O,disk:C,signal:W}=_;if(!L.expandGlob||!T.glob)return!1;const j=await L.expandGlob(
C.absolute(T.root),T.glob.text,W);for(const X of j??[]){const J=(0,g.Iw)(O,".",X);U(J,C.kindAt(J),!1)}return j!==void 0}
async function M(_,T,{asPaths:U=!1,tree:L=_.tree},O){const{root:C,glob:W}=T,j=L.exact(C)?.kind,X=j!=="folder"||U||_.host.
plainNames;if(!T.wildcards&&X)return O(C,j,!0);if(!(!j||j==="file"&&W)){if(j!=="folder")return O(C,j,!1);!U&&!L.source.remote&&
await u(_,T,O)||await $(C,{tree:L,glob:W,pacer:_.pacer,foldersAsThemselves:U&&!T.recursive,onFound:(J,Y)=>O(J,Y,!1),onLoop:J=>_.
warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:J})})}}async function w(_,T,U={}){
const L=new x(await k(_,T,U)),{files:O,patterns:C}=L,W=!U.asPaths&&!U.tree&&!_.tree.source.remote;for(const j of C){if(j.
excludes){for(const J of O.keys())l(j,J)&&O.delete(J);continue}const X=[];L.reached.set(j,X),await M(_,j,U,(J,Y,se)=>{X.
push(J),(se||!O.has(J))&&O.set(J,{path:J,kind:Y,pattern:j,named:se}),(0,a.sT)(O.size),W&&O.size%i.zB===0&&_.disk.hasher.
prepareFor(O.size)}),_.pacer.due&&await _.pacer.rest()}return L}function S(_,T,U){return(0,g._K)(U)&&T?.decidingLine(U)?.
absolute?(0,g.sq)(_.disk.absolute(U)):U}}),1356:((t,d,e)=>{e.d(d,{mI:()=>O,EJ:()=>L,L6:()=>S,Oc:()=>w,ad:()=>_});var r=e(
4296),a=e(6419),i=e(3414),g=e(813),v=e(7876),b=e(9618),f=e(8106),c=e(5414),o=e(4379);const n="-----BEGIN PGP SIGNED MESS\
AGE-----",s="-----BEGIN PGP SIGNATURE-----",l="-----END PGP SIGNATURE-----",h=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/,
p=/^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/;function $(C){let W=C.length;for(;W>0&&" 	\r".includes(C[W-1]);)W--;
return C.slice(0,W)}function x(C){const W=C.split(C.includes(`
`)?`
`:"\r").map($),j=W.findIndex(G=>G.trimStart()===n);if(j<0)return;const X=W[j].slice(0,-n.length),J=W.map(G=>G.startsWith(
X)?G.slice(X.length):G),Y=J.indexOf("",j),se=J.indexOf(s,j),ie=J.indexOf(l,Math.max(se,j));if(Y<0||se<Y||ie<0){const G="\
The signed message has no complete signature: it was stripped or cut short.";throw new r.HR({code:"unsigned",message:G,line:j+
1})}const ae=[],ee=[];J.forEach((G,K)=>{if(K===j||K>=Y&&K<se)return;const q=K>se&&K<ie,Q=K>j&&K<Y;if(K===se||K===ie||q&&
p.test(G))ee.push(G);else if(G.trim()){const ne=(q||Q)&&/^(?:Hash|Version|Comment|Charset|MessageID): /.test(G);ae.push(
{line:K+1,text:G,header:ne})}});const R=J.slice(Y+1,se).map(G=>G.replace(/^- /,""));return{scheme:"openpgp",signed:Buffer.
from(R.join(`\r
`),"latin1"),firstLine:Y+2,signature:Buffer.from(`${ee.join(`
`)}
`,"latin1"),outside:ae}}function k(C){const[W,j=""]=h.exec(C.toString("latin1",0,2048))??[];return W&&!C.toString("latin\
1",W.length,W.length+16).startsWith("trusted comment")?{scheme:"signify",signed:C.subarray(W.length),firstLine:3,signature:C.
subarray(0,W.length),outside:[{line:1,text:j,header:!0}]}:C.includes(n)?x(C.toString("latin1")):void 0}var u=e(624);const M=20;
function w(C,W){return i.tX.map(X=>C.exact(W+X,!0)).flatMap(X=>X?[{tree:C,path:X.path}]:[])}async function S({tree:C,path:W}){
const j=C.exact(W)?.kind??"file";if(j!=="file")throw new r.HR((0,g.B)(j));return C.source.read(W,a.OO)}function _(C){return{
code:"unsigned",message:`public-key is given, but ${C} is not signed.`,hint:`It is not clearsigned, and no ${i.tX.join("\
, ")} file is beside it.`}}async function T({outside:C},W){const j=[];for(const[X,{line:J,text:Y,header:se}]of C.entries()){
if(j.length>=M){const R=`${(0,o.U9)(C.length-X,"more line")} outside the signed block.`;return[...j,{severity:"error",code:"\
unsigned",message:R,file:W,line:J}]}const ie=Y.slice(0,4096).trim();if(ie.startsWith("#")&&!Y.includes("\r"))continue;const{
entries:ae}=await(0,c.y)(se?ie.replace(/^\w+: /,""):ie,{file:W});if(se?ae.some(R=>R.name!==null&&R.digest.length>40):ae.
length>0||(0,b.XN)(Y)||/^\w+=/.test(ie))j.push({severity:"error",code:"unsigned",message:"An entry stands outside the si\
gned block, where anyone could have added it.",file:W,line:J});else if(!se){const R=`Text outside the signed block was n\
ot read: ${(0,o.ml)(ie)}`;j.push({severity:"warning",code:"ignored-line",message:R,file:W,line:J})}}return j}async function U(C,W,j){
const X=[];for(const Y of C)try{return{good:await Y.verify(W),candidate:Y}}catch(se){const ie=(0,r.hD)(se);X.push({...ie,
file:ie.code==="bad-signature"?j:Y.where?.file??j})}const J=X.find(Y=>!Y.message.includes("not in public-key"));throw new r.
HR(J??X[0]??_(j))}async function L(C,W,j,X){let J,Y;try{J=(0,v.j)(C),Y=(0,f.Go)(J.toString("latin1",0,8192))?void 0:k(J)}catch(R){
throw new r.HR({...(0,r.hD)(R),file:W})}const se=Y?await T(Y,W):[],ie=j.map(R=>({where:{file:R.path,origin:R.tree.source.
remote?"release":"working-directory"},verify:async G=>G.verify(await S(R),(0,u.ZK)(C))}));if(Y&&!j[0]?.demanded){const{signature:R,
signed:G}=Y;ie.unshift({verify:K=>K.verify(R,(0,u.ZK)(G))})}let ae;if(ie[0]&&X){const{good:R,candidate:G}=await U(ie,X,W);
ae={status:"passed",scheme:R.scheme,signer:R.signer,...G.where},R.warning&&se.push({severity:"warning",...R.warning,file:W})}else
ie[0]&&(ae={status:"skipped",...ie[0].where});return{text:(0,v.g)(Y?.signed??J),firstLine:Y?.firstLine??1,signature:ae,problems:se}}
const O={code:"signature-not-checked",message:"The signature was not checked, because no public-key is given."}}),624:((t,d,e)=>{
e.d(d,{ZK:()=>a,a7:()=>v,g:()=>i,mt:()=>g});var r=e(4296);function a(b){return f=>f((async function*(){yield b})())}function i(b,f){
return new r.HR({code:"bad-signature",message:b,...f&&{hint:f}})}function g(b){return i(`Signed by a key that is not in \
public-key: ${b.join(", ")}.`,"If the publisher has changed keys, confirm the new one through another channel first.")}function v(b){
return i(`The signature by ${b} does not match: the content was changed after signing.`)}}),188:((t,d,e)=>{e.d(d,{IO:()=>v,
Lu:()=>r,W3:()=>a,em:()=>f,jk:()=>i,n5:()=>b,sh:()=>g});const r=".sumgate-new",a=".sumgate-old";function i(c){return c.endsWith(
r)||c.endsWith(a)}function g(c){return!/^\.{0,2}$|[/\\:\0]/.test(c)}function v(c){const o=c.normalize("NFD").replace(/\p{M}/gu,
"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(o.startsWith(".")?`default${o}`:o).replace(/\.$/,"")}function b(c){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.
test(c)}function f(c){return/^[A-Za-z0-9_.@+~:() -]+$/.test(c)}}),813:((t,d,e)=>{e.d(d,{B:()=>r});function r(a){return a===
"folder"?{code:"not-a-file",message:"A folder, not a file."}:a}}),9248:((t,d,e)=>{e.d(d,{P:()=>v});var r=e(4296),a=e(7099);
function i(b){return b==="."||b.endsWith("/")||(0,a.bx)(b)===".."}function g(b){return(0,a.p4)(b).toLowerCase()}class v{source;ignoreCase;listings=new Map;foldedNames=new Map;folders=new Map;constructor(f,c=!1){
this.source=f,this.ignoreCase=c}list(f){let c=this.listings.get(f);if(!c){try{c=this.source.list(f)}catch(o){c=(0,r.hD)(
o)}this.listings.set(f,c)}return c}exact(f,c=!1){const o=this.find(f,c);return o?.caseDiffers?void 0:o}find(f,c=!1){if(i(
f))return this.ask(f,!1);const o=(0,a.yS)(f),n=this.findFolder(o);if(!n||n.kind==="file")return;const s=(0,a.bx)(f),l=this.
list(n.path);if(!(l instanceof Map))return this.ask((0,a.GG)(n.path,s),n.caseDiffers);const h=l.has(s)?s:this.respell(l,
s);if(h===void 0&&c)return;if(h===void 0)return this.ask((0,a.GG)(n.path,s),n.caseDiffers);const p=h===s&&n.path===o?f:(0,a.
GG)(n.path,h),$=n.caseDiffers||h!==s&&!this.ignoreCase&&(0,a.p4)(h)!==(0,a.p4)(s)&&g(h)===g(s),x=l.get(h);return x===void 0||
x==="link"?this.ask(p,$):{path:p,kind:x,caseDiffers:$}}findFolder(f){const c=this.folders.get(f);if(c||this.folders.has(
f))return c;let o;for(let n=0;n>=0;){n=f.indexOf("/",n+1);const s=n<0?f:(0,a.yS)(f.slice(0,n+1));if(this.folders.has(s)||
this.folders.set(s,this.find(s)),o=this.folders.get(s),!o)break}return this.folders.set(f,o),o}ask(f,c){const o=this.source.
kindAt(f);return o&&{path:f,kind:o,caseDiffers:c}}respell(f,c){let o=this.foldedNames.get(f);if(!o){o=new Map;for(const l of f.
keys()){const h=g(l),p=o.get(h);p?p.push(l):o.set(h,[l])}this.foldedNames.set(f,o)}const n=o.get(g(c))??[],s=(0,a.p4)(c);
return n.find(l=>(0,a.p4)(l)===s)??(n.length===1?n[0]:this.source.storedName?.(c))}}}),2613:(t=>{t.exports=ce(import.meta.
url)("assert")}),5317:(t=>{t.exports=ce(import.meta.url)("child_process")}),6982:(t=>{t.exports=ce(import.meta.url)("cry\
pto")}),4434:(t=>{t.exports=ce(import.meta.url)("events")}),9896:(t=>{t.exports=ce(import.meta.url)("fs")}),8611:(t=>{t.
exports=ce(import.meta.url)("http")}),5692:(t=>{t.exports=ce(import.meta.url)("https")}),3339:(t=>{t.exports=ce(import.meta.
url)("module")}),9278:(t=>{t.exports=ce(import.meta.url)("net")}),4589:(t=>{t.exports=ce(import.meta.url)("node:assert")}),
6698:(t=>{t.exports=ce(import.meta.url)("node:async_hooks")}),4573:(t=>{t.exports=ce(import.meta.url)("node:buffer")}),1421:(t=>{
t.exports=ce(import.meta.url)("node:child_process")}),7540:(t=>{t.exports=ce(import.meta.url)("node:console")}),7598:(t=>{
t.exports=ce(import.meta.url)("node:crypto")}),3053:(t=>{t.exports=ce(import.meta.url)("node:diagnostics_channel")}),610:(t=>{
t.exports=ce(import.meta.url)("node:dns")}),8474:(t=>{t.exports=ce(import.meta.url)("node:events")}),3024:(t=>{t.exports=
ce(import.meta.url)("node:fs")}),7067:(t=>{t.exports=ce(import.meta.url)("node:http")}),2467:(t=>{t.exports=ce(import.meta.
url)("node:http2")}),7030:(t=>{t.exports=ce(import.meta.url)("node:net")}),8161:(t=>{t.exports=ce(import.meta.url)("node\
:os")}),6760:(t=>{t.exports=ce(import.meta.url)("node:path")}),643:(t=>{t.exports=ce(import.meta.url)("node:perf_hooks")}),
1708:(t=>{t.exports=ce(import.meta.url)("node:process")}),1792:(t=>{t.exports=ce(import.meta.url)("node:querystring")}),
7075:(t=>{t.exports=ce(import.meta.url)("node:stream")}),8500:(t=>{t.exports=ce(import.meta.url)("node:timers/promises")}),
1692:(t=>{t.exports=ce(import.meta.url)("node:tls")}),3136:(t=>{t.exports=ce(import.meta.url)("node:url")}),7975:(t=>{t.
exports=ce(import.meta.url)("node:util")}),3429:(t=>{t.exports=ce(import.meta.url)("node:util/types")}),5919:(t=>{t.exports=
ce(import.meta.url)("node:worker_threads")}),8522:(t=>{t.exports=ce(import.meta.url)("node:zlib")}),857:(t=>{t.exports=ce(
import.meta.url)("os")}),6928:(t=>{t.exports=ce(import.meta.url)("path")}),2203:(t=>{t.exports=ce(import.meta.url)("stre\
am")}),3193:(t=>{t.exports=ce(import.meta.url)("string_decoder")}),3557:(t=>{t.exports=ce(import.meta.url)("timers")}),4756:(t=>{
t.exports=ce(import.meta.url)("tls")}),9023:(t=>{t.exports=ce(import.meta.url)("util")}),9635:((t,d,e)=>{e.d(d,{L:()=>i});
var r=e(857),a=e(4679);function i(o,n,s){const l=new b(o,n,s);process.stdout.write(l.toString()+r.EOL)}function g(o,n=""){
i(o,{},n)}const v="::";class b{constructor(n,s,l){n||(n="missing.command"),this.command=n,this.properties=s,this.message=
l}toString(){let n=v+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let s=!0;for(const l in this.
properties)if(this.properties.hasOwnProperty(l)){const h=this.properties[l];h&&(s?s=!1:n+=",",n+=`${l}=${c(h)}`)}}return n+=
`${v}${f(this.message)}`,n}}function f(o){return(0,a.E)(o).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}
function c(o){return(0,a.E)(o).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(
/,/g,"%2C")}}),2902:((t,d,e)=>{e.d(d,{n:()=>v,v:()=>b});var r=e(6982),a=e(9896),i=e(857),g=e(4679);function v(f,c){const o=process.
env[`GITHUB_${f}`];if(!o)throw new Error(`Unable to find environment variable for file command ${f}`);if(!a.existsSync(o))
throw new Error(`Missing file at path: ${o}`);a.appendFileSync(o,`${(0,g.E)(c)}${i.EOL}`,{encoding:"utf8"})}function b(f,c){
const o=`ghadelimiter_${r.randomUUID()}`,n=(0,g.E)(c);if(f.includes(o))throw new Error(`Unexpected input: name should no\
t contain the delimiter "${o}"`);if(n.includes(o))throw new Error(`Unexpected input: value should not contain the delimi\
ter "${o}"`);return`${f}<<${o}${i.EOL}${n}${i.EOL}${o}`}}),4679:((t,d,e)=>{e.d(d,{E:()=>r});function r(i){return i==null?
"":typeof i=="string"||i instanceof String?i:JSON.stringify(i)}function a(i){return Object.keys(i).length?{title:i.title,
file:i.file,line:i.startLine,endLine:i.endLine,col:i.startColumn,endColumn:i.endColumn}:{}}})},et={};function te(t){var d=et[t];
if(d!==void 0)return d.exports;var e=et[t]={exports:{}},r=!0;try{bt[t].call(e.exports,e,e.exports,te),r=!1}finally{r&&delete et[t]}
return e.exports}te.m=bt,typeof te<"u"&&(te.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),te.n=t=>{var d=t&&t.__esModule?()=>t.default:()=>t;return te.d(d,{a:d}),d},(()=>{
var t=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,d;te.t=function(e,r){if(r&1&&(e=this(e)),r&8||typeof e==
"object"&&e&&(r&4&&e.__esModule||r&16&&typeof e.then=="function"))return e;var a=Object.create(null);te.r(a);var i={};d=
d||[null,t({}),t([]),t(t)];for(var g=r&2&&e;typeof g=="object"&&!~d.indexOf(g);g=t(g))Object.getOwnPropertyNames(g).forEach(
v=>i[v]=()=>e[v]);return i.default=()=>e,te.d(a,i),a}})(),te.d=(t,d)=>{for(var e in d)te.o(d,e)&&!te.o(t,e)&&Object.defineProperty(
t,e,{enumerable:!0,get:d[e]})},te.f={},te.e=t=>Promise.all(Object.keys(te.f).reduce((d,e)=>(te.f[e](t,d),d),[])),te.u=t=>({
27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",179:"ve\
ndor-commander.sumgate.js",354:"keyring.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",705:"m\
inimatch.sumgate.js",741:"check.sumgate.js",801:"glob.sumgate.js",829:"csv.sumgate.js",845:"vendor-actions-github+action\
s-http-client.sumgate.js",932:"openpgp.sumgate.js",962:"store.sumgate.js"})[t],te.o=(t,d)=>Object.prototype.hasOwnProperty.
call(t,d),te.r=t=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(t,Symbol.toStringTag,{value:"Module"}),Object.
defineProperty(t,"__esModule",{value:!0})},(()=>{var t={792:0},d=e=>{var{ids:r,modules:a,runtime:i}=e,g,v,b=0;for(g in a)
te.o(a,g)&&(te.m[g]=a[g]);for(i&&i(te);b<r.length;b++)v=r[b],te.o(t,v)&&t[v]&&t[v][0](),t[r[b]]=0};te.f.j=(e,r)=>{var a=te.
o(t,e)?t[e]:void 0;if(a!==0)if(a)r.push(a[1]);else{var i=import("./"+te.u(e)).then(d,g=>{throw t[e]!==0&&(t[e]=void 0),g}),
i=Promise.race([i,new Promise(g=>a=t[e]=[g])]);r.push(a[1]=i)}}})();var Pe={};te.d(Pe,{TM:()=>Mt.TM,Lp:()=>Us,Ip:()=>Ue.
Ip,py:()=>Yt,Yv:()=>tt,RM:()=>bs,PO:()=>Ns});var tt={};te.r(tt),te.d(tt,{UsageError:()=>Me.eb,addFile:()=>xs,checkIsDir:()=>ks,
checkIsFile:()=>As,checkIsLink:()=>Is,checkIsNotDir:()=>Ds,checkIsNotFile:()=>Ps,checkIsNotLink:()=>Ls,checkIsNotPath:()=>Ts,
checkIsPath:()=>$s,checkSha256:()=>ws,checkSummary:()=>Bs,emd5sum:()=>vs,emd5sumCheck:()=>Ss,emetadata:()=>_s,emetadataCheck:()=>Ms,
fileCheck:()=>Os,linkTo:()=>Cs,run:()=>Rs});var Pt=te(7598),_e=te(6760),kt=te(7664),Me=te(4296),Dt=te(1649),It=te(1349),
$e=te(1536),Lt=te(6094),Be=te(7099),Ue=te(9269),st=te(3335),Ee=te(8554),Rt=te(5104),Te=te(7789),ke=te(4379);const xt=9e5,
nt=50,Ct={failed:1e3,skipped:200,passed:500},Bt=20,Ut=1e3,Ne={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},Nt=["lis\
ted","exists","readable","sidecar"];function Ae(t){return(0,Te.B2)((0,ke.ml)(t,Ut))}function ze(t){return`<code>${Ae(t)}\
</code>`}function yt(t){return t?[`\u{1F4A1} ${Ae(t)}`]:[]}function jt(t){const d=(0,Ee.ik)(t);return`<p>${[`${t.severity===
"error"?"\u274C":"\u26A0\uFE0F"} ${d?`${ze(d)}: `:""}${Ae(t.message)}`,...yt(t.hint)].join("<br>")}</p>`}function Wt(t){
const d=t.status==="failed"?(0,Ee.ik)(t):void 0,e=Ae(t.message??""),r=[(t.status==="failed"?`<b>${e}</b>`:e)+(d?` (${Ae(
d)})`:"")];return t.expected!==void 0&&r.push(`<code>expected ${Ae(t.expected)}</code>`),t.actual!==void 0&&r.push(`<cod\
e>found${"&nbsp;".repeat(4)}${Ae(t.actual)}</code>`),[...r,...yt(t.hint)].join("<br>")}function Ft(t){const d=t.status===
"passed"?(0,Ee.iS)(t):void 0;return[...d?[ze(d)]:[],...t.target&&t.status==="passed"?[`\u2192 ${ze(t.target)}`]:[],...(0,Ee.
gM)(t).slice(0,12).map(Wt),...(t.notes??[]).map(Ae)].join("<br>")}function zt(t){const d=[];for(const{checks:e}of t){let r=0;
for(const{name:a}of e)a!=="run"&&(d.includes(a)||d.splice(e.length===1?d.length:r,0,a),r=d.indexOf(a)+1)}return d}const Et=3;
function Kt(t,d){const e=d.map(v=>{const b=t.checks.filter(n=>n.name===v),f=b.find(({status:n})=>n==="failed")??b[0],c=t.
size!==void 0&&Nt.includes(v),o=f?.status??(c?"passed":void 0);return`<td align="center">${o?Ne[o]:""}</td>`}),a=`<td al\
ign="right">${t.size===void 0?"":(0,ke.ai)(t.size)}</td>${e.join("")}`,i=`${Ne[t.status]}&nbsp;${ze(t.path)}`,g=Ft(t);return d.
length<=Et?`<tr><td>${i}</td>${a}<td>${g}</td></tr>`:g?`<tr><td rowspan="2">${i}</td>${a}</tr><tr><td colspan="${d.length+
1}">${g}</td></tr>`:`<tr><td>${i}</td>${a}</tr>`}class Ht{blocks=[];room=xt;rowsShown=0;add(d){this.blocks.push(d),this.
room-=Buffer.byteLength(d)}mark(){return this.blocks.length}insert(d,e){this.blocks.splice(d,0,e)}table(d,e){const r=zt(
d),a=[];let i=this.room;for(const f of d){const c=Kt(f,r);if(i-=Buffer.byteLength(c)+1,i<0)break;a.push(c)}if(a.length===
0)return;this.rowsShown+=a.length;const g=["File","Bytes",...r.map(Ee.Tq)];r.length<=Et&&g.push("Details");const b=["<ta\
ble>",`<tr>${g.map(f=>`<th>${f}</th>`).join("")}</tr>`,...a,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${b}
</details>`:b)}toString(){return`${this.blocks.join(`

`)}
`}}function Gt(t,d){const{counts:e,problems:r}=t,a=new Ht;a.add(`## ${t.ok?Ne.passed:Ne.failed} ${(0,Ee.WJ)(t)}`),a.add(
`**${(0,Ee.N4)(t)}**`);const g=["error","warning"].flatMap(n=>r.filter(({severity:s})=>s===n)).slice(0,nt).map(jt);r.length>
nt&&g.push(`<p>${(0,ke.U9)(r.length-nt,"more problem is","more problems are")} in the JSON report.</p>`),g.length>0&&a.add(
g.join(`
`));const v=n=>(0,Ee.C)(t,n,Ct[n]),b=["skipped","passed"],f=b.filter(n=>e[n]<=Bt),c=a.mark();a.table([...v("failed"),...f.
flatMap(v)]);for(const n of b.filter(s=>!f.includes(s)))a.table(v(n),`${Ne[n]} ${(0,ke.U9)(e[n],"file")} ${n}`);const o=t.
files.length-a.rowsShown;return o>0&&a.insert(c,`${(0,ke.ai)(a.rowsShown)} rows are shown and ${(0,ke.ai)(o)} left out. \
The JSON report has them all.`),a.add(`<ul>
${(0,Ee.Ix)(t).map(n=>`<li>${Ae(n)}</li>`).join(`
`)}
</ul>`),d&&a.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Te.B2)(d)}</pre>`),a.toString()}var Jt=te(7986),wt=te(3024),it=te(7863);const Yt={ok:"true or false. Set on ev\
ery run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files wer\
e skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report\
, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},Ke=1e5,
Xt=Math.floor(Ke/(0,it.Jc)("0".repeat(64),"a").length);function rt(t,d){let e="";for(const r of t)if(e+=d(r),e.length>Ke+
1)return;return e}function Ot(t,d){const e=(0,_e.resolve)(t.workingDirectory,d),r=process.cwd();return(0,Be.v9)(r,e)?(0,Be.
Iw)(r,".",e):(0,Be.sq)(e)}function Zt(t,d){const e=Ot(t,d).replace(Te.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function Vt(t,d,e){const{files:r,counts:a,ok:i}=t,g=$=>`,${JSON.stringify($.path)}:${$.status==="skipped"?null:$.status===
"passed"}`;let v=!0;const b=$=>{if($.status!=="passed"||$.size===void 0)return"";const x=$.digests.sha256??e.get((0,_e.resolve)(
t.workingDirectory,$.path));return v&&=x!==void 0,(0,it.Jc)(x??"",$.path)},f=rt(r,g),c=i?rt(r,b):"",o=v?c:void 0,[n]=r.length===
1?r:[],s={ok:String(i),passed:String(a.passed),failed:String(a.failed),skipped:String(a.skipped),results:f===void 0?void 0:
`{${f.slice(1)}}`,report:d,digest:(n&&(0,Ee.iS)(n))??"",checksums:o,"base64-subjects":o&&Buffer.from(o).toString("base64"),
written:rt(t.written,$=>Zt(t,$))?.slice(0,-1)},l=Object.keys(s),h=l.filter($=>{const x=s[$];return x===void 0||Buffer.byteLength(
x)>Ke});return{values:Object.fromEntries(l.map($=>[$,h.includes($)?"":s[$]])),tooLong:h}}const ot=9,Qt=10;function at(t,{
file:d,line:e}){if(d===void 0)return{};const r=Ot(t,d);return(0,wt.existsSync)(r)&&(0,Te.Ig)(r)===r?{file:r,line:e}:{}}function vt(...t){
return t.flatMap(d=>d?(0,Te.Ig)((0,ke.ml)(d,900)):[]).join(`
`)}function qt(t,d){const e=(0,Ee.ik)(d),r=vt(e?`${e}: ${d.message}`:d.message,d.hint);return{level:d.severity,title:`su\
mgate: ${d.code}`,message:r,...at(t,d)}}function es(t,d){const e=(0,Ee.gM)(d),r=e.findLast(({hint:v})=>v)??e[0],a=vt(`${d.
path}: ${r.message}`,r.expected&&`Expected: ${r.expected}`,r.actual&&`Found:    ${r.actual}`,r.hint),i=at(t,r),g=i.file?
i:at(t,{file:d.path});return{level:"error",title:`sumgate: ${r.code} (${(0,Ee.Tq)(r.name)})`,message:a,...g}}function ts(t){
const d=(i,g)=>t.problems.filter(({severity:v})=>v===i).slice(0,g).map(v=>qt(t,v)),e=(0,Ee.C)(t,"failed",ot).map(i=>es(t,
i)),r=[...d("error",ot),...e].slice(0,ot),a={level:"error",message:`${(0,Ee.WJ)(t)}: ${(0,Ee.N4)(t)}.`};return[...d("war\
ning",Qt),...r,...r.length>1?[a]:[]]}const ss=4096,ns=16384,is=["mode","files","summary","reportFile","failOnError"];function rs(t){
return[...Buffer.from(t)].map(d=>`\\${d.toString(8).padStart(3,"0")}`).join("")}function lt(t){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.
test(t)?t:`'${t.replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(Te.bX,e=>`'$'${rs(e)}''`)}function os(t,d){
try{return(0,wt.statSync)((0,_e.resolve)(t??".",d)).isFile()}catch{return!1}}function as(t,d,e){const r=`"$${t.replace(/[A-Z]/g,
"_$&").toUpperCase()}"`;return t==="privateKey"||t==="publicKey"?[os(e.workingDirectory,d.trim())?lt(d.trim()):r]:d.length>
ss?[r]:(Ue.Ip.find(i=>i.key===t)?.many?d.replace(/\r?\n$/,"").split(/\r?\n/):[d.trim()]).map(lt)}function ls(t,d){const e=[
"sumgate",d.mode],r=d.release&&(d.repository??process.env.GITHUB_REPOSITORY);for(const v of Ue.Ip){const{key:b,name:f,variable:c,
placeholder:o}=v,n=b==="repository"?r:d[b];if(!(c||is.includes(b)||n===void 0||(0,st.uP)(v,n)))if(!o)e.push(n?`--${f}`:`\
--no-${f}`);else{const s=b==="repository"?n:t[b];for(const l of as(b,s,d))e.push(`--${f}${/^'?-/.test(l)?"=":" "}${l}`)}}
const a=d.files??[],i=a.some(v=>/^(?:-|true$|false$)/i.test(v)),g=[...e,...i?["--"]:[],...a.map(lt)].join(" ");return g.
length<=ns?g:void 0}var ds=te(9635),dt=te(2902);function cs(){return Object.fromEntries(Ue.Ip.map(({key:t,name:d})=>[t,process.
env[`INPUT_${d.toUpperCase()}`]]))}function He({level:t,message:d,title:e,file:r,line:a}){(0,ds.L)(t,{title:e,file:r,line:a},
d)}function fs(t){const d=Object.entries(t).map(([e,r])=>(0,dt.v)(e,r));(0,dt.n)("OUTPUT",d.join(`
`))}function us(t){(0,dt.n)("STEP_SUMMARY",t)}const hs=3e3,ms=200;function St(){const t=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,_e.join)((0,_e.resolve)(t),`sumgate-report-${(0,Pt.randomBytes)(8).toString(
"hex")}.json`)}function ct(t,d){const{read:e,default:r}=Ue.mc[d];try{return e((0,st.Im)(t[d])?r:t[d],d)}catch{return}}function gs(){
let t=Date.now();return d=>{Date.now()-t<hs||(t=Date.now(),process.stdout.write(`${(0,Ee.vk)(d)}
`))}}async function _t(t){const d=St();return(0,Rt.u)(new Lt.J,d,t).then(()=>d,()=>"")}async function ps(t,d){const{signal:e,
release:r}=(0,Dt.P)();try{const a=(0,st.$i)(t),i=a.reportFile??St(),g=await(0,$e.g)({...t,reportFile:i,signal:e,onProgress:gs()},
d),v=g.workingDirectory,b=g.problems.some(({message:f})=>f.startsWith(It.rz));return{report:g,reportPath:b?await _t(g):(0,_e.
resolve)(v,(0,Be.Iw)(v,".",i)),judged:g.problems.every(({code:f})=>f!=="internal"),repeat:g.ok?void 0:ls(t,a)}}catch(a){
let i={code:"internal",message:`Unexpected error: ${(0,Me.gJ)(a)}`};a instanceof Me.eb&&(i={code:"usage",message:a.message}),
e.aborted&&(i={code:"cancelled",message:"The run was cancelled."});const g=(0,kt._)(ct(t,"mode")??null,process.cwd());return g.
problems.push({severity:"error",...i}),{report:g,reportPath:await _t(g),judged:!1}}finally{r()}}async function bs(){process.
exitCode=1;const t=cs(),d=new Map,{report:e,reportPath:r,judged:a,repeat:i}=await ps(t,{subjects:{mostFiles:Xt,sha256:d},
expandGlob:async(...b)=>(await Promise.all([te.e(119),te.e(705),te.e(690),te.e(801)]).then(te.bind(te,5410))).expandGlob(
...b)});process.stdout.write((0,Jt.S)(e,{mostFailures:ms})),i&&process.stdout.write(`To repeat this on your machine:
  ${i}
`),ts(e).forEach(He);const{values:g,tooLong:v}=Vt(e,r,d);if(v.length>0){const b=`Left empty, because an output holds at \
most ${(0,ke.ai)(Ke)} bytes: ${v.join(", ")}. The file in the report output has everything.`;He({level:"notice",message:b})}
try{process.env.GITHUB_STEP_SUMMARY&&ct(t,"summary")!==!1&&us(Gt(e,i))}catch(b){He({level:"warning",message:(0,Te.Ig)(`C\
annot write the job summary: ${(0,Me.gJ)(b)}`)})}try{process.env.GITHUB_OUTPUT&&fs(g)}catch(b){return He({level:"error",
message:(0,Te.Ig)(`Cannot set the outputs: ${(0,Me.gJ)(b)}`)})}(e.ok||a&&ct(t,"failOnError")===!1)&&(process.exitCode=0)}
var ys=te(9618),Mt=te(2761);const Re={plainNames:!0};function ft(t,d=t.path){return t.status==="failed"?(0,Ee.gM)(t).map(
({message:e})=>`${d}: ${e}`):[]}function $t(t){return t.problems.filter(({severity:d})=>d==="error").map(d=>[(0,Ee.ik)(d),
d.message].filter(Boolean).join(": "))}function ut(t){if(!t.ok)throw new Error([...$t(t),...t.files.flatMap(d=>ft(d))].join(
`
`))}function Tt(t){const d=a=>(0,_e.resolve)(t.workingDirectory,a),e=new Map(t.files.map(a=>[d(a.path),a])),r=new Map(t.
files.map(a=>[d(a.path).normalize(),a]));return a=>{const i=d((0,Be.Iw)(t.workingDirectory,".",a));return e.get(i)??r.get(
i.normalize())}}function ht(t){return Array.isArray(t)?t:[t]}function mt(t,d){return typeof t=="string"&&typeof(0,ys.rP)(
t.trim(),d)=="string"?"0".repeat(Mt.qY[d].digits):t}function Es(t){if(typeof t!="object"||t===null)return t??void 0;if(Array.
isArray(t))return t.map(e=>mt(e,"sha256"));const d=Symbol.iterator in t?[...t]:Object.entries(t);return new Map(d.map(([
e,r])=>[e,mt(r,"sha256")]))}async function ws(t){const{error:d=null,ext:e=".sha256"}=t,r=Es(t.checksums),a=r instanceof Map?
[...r.keys()]:void 0,i=t.files===void 0?a:ht(t.files),g=r===void 0?{ext:e}:{checksums:r},v=await(0,$e.g)({...g,files:i,algorithm:"\
sha256",absolutePaths:"silent"},Re),b=$t(v);if(b.length>0)throw new Error(b.join(`
`));const f=Tt(v),c=n=>{const s=f(n);if(!s||s.status==="skipped")return null;if(!s.checks.some(({code:l})=>l==="missing"||
l==="unlisted"))return s.status==="passed";if(d)throw new Error(ft(s,n).join(`
`));return d},o=i??v.files.map(({path:n})=>n);return Object.fromEntries(o.map(n=>[n,c(n)]))}function gt(t,d){const e=t?.
checks.find(r=>r.name===d)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Os(t,d={}){const{absolutePaths:e="\
warn",stop:r=!1}=d,a=ht(t),i=d.md5sums===void 0?void 0:ht(d.md5sums),g=await(0,$e.g)({mode:"check",expect:"path",algorithm:"\
md5",files:a,checksums:i?.map(c=>mt(c,"md5")),absolutePaths:e},Re);r&&ut(g);const v=Tt(g),b=a.map((c,o)=>{const n=v(c),s=i?.[o]??
null;return{path:c,absolutePath:(0,_e.isAbsolute)(c),accessible:gt(n,"accessible")??!1,caseMatch:gt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:s,md5check:s===null?null:gt(n,"md5")}}),f=[...g.problems.map(({file:c,message:o})=>c?`${c}\
: ${o}`:o),...g.files.flatMap(c=>ft(c))];return{ok:g.ok,warnings:f,checks:b}}async function vs(t){const d={mode:"check",
files:[t],algorithm:"md5",absolutePaths:"silent"},e=await(0,$e.g)(d,Re);return ut(e),(0,it.Jc)(e.files[0]?.digests.md5,(0,_e.
basename)(t)).slice(0,-1)}async function Ss(t){return(await(0,$e.g)({files:[t],ext:".md5",algorithm:"md5"},Re)).ok}async function _s(t,d={}){
const{entries:e,keyphrase:r,...a}=d,i=[],g={...Re,print:v=>{i.push(v)}};return ut(await(0,$e.g)({...a,fields:e,passphrase:r,
mode:"metadata",files:[t]},g)),i.join("")}async function Ms(t,d={}){return(0,$e.g)({...d,files:[t],ext:".meta"},Re)}var pt=te(
276);function De(t,d,e,r=!1){if(typeof d!="string"||d.includes("\0"))return"Not a path.";const a=e,i=typeof a?.isFile=="\
function"&&typeof a.isDirectory=="function"&&!a.isSymbolicLink?.();return(0,pt.DQ)(t,e&&i?(0,pt.L4)(e):(0,pt.Nn)(d),r)}function $s(t){
return De("path",t)}function Ts(t){return De("not-path",t)}function As(t,d){return De("file",t,d)}function Ps(t,d){return De(
"not-file",t,d)}function ks(t,d){return De("dir",t,d)}function Ds(t,d){return De("not-dir",t,d)}function Is(t,d){return De(
"link",t,void 0,d?.okBadLink===!0)}function Ls(t){return De("not-link",t)}async function Rs(t){if(typeof t!="object"||t===
null)throw new Me.eb("run needs an object of options.");const{onProgress:d}=t;if(d!==void 0&&typeof d!="function")throw new Me.
eb("onProgress must be a function.");return(0,$e.g)(t)}async function At(t,d,e){const{runOne:r,STEPS:a}=await te.e(962).
then(te.bind(te,159)),i={repo:void 0,...e,file:d};return(0,$e.e)({mode:t,files:"."},{},async g=>{const v={};for(const{name:b,
status:f,message:c,expected:o,actual:n}of await r(g,i)){const s=o===void 0?"":` Expected ${o}, found ${n}.`;v[b]=f==="sk\
ipped"?null:f==="passed"?"":`${c}${s}`}try{for(const{message:b}of g.report.problems)e?.onWarning?.(`${d}: ${b}`)}catch(b){
v.unexpectedError=`onWarning threw: ${(0,Me.gJ)(b)}`}return v}).catch(g=>({...Object.fromEntries(a[t].map(([v])=>[v,null])),
unexpectedError:(0,Me.gJ)(g)}))}function xs(t,d){return At("add",t,d)}function Cs(t,d){return At("link",t,d)}function Bs(t){
return Object.entries(t).flatMap(([d,e])=>e?`${d}: ${(0,Te.RK)(e)}`:[]).join(`
`)}const Us={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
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
size (warning).","bad-signature":"The signature does not match, or its key is foreign or revoked.",unsigned:"A required \
signature is absent, or an entry stands outside the signed text.","signature-not-checked":"There is a signature but no `\
public-key` (warning).","key-expired":"The key has expired since it signed (warning).","bad-key":"A key cannot be read o\
r unlocked, or cannot sign.","changed-while-reading":"The file changed while it was read.","bad-name":"The file\u2019s name c\
annot be written in the chosen format.","no-git":"Git details were asked for but are not available (warning).","unexpect\
ed-type":"A path is not what `expect` demands.","bad-parameter":"A setting of `add` or `link` cannot be used.",exists:"T\
he name is taken. A warning where `on-exists` deals with it.","no-release":"The release cannot be found, or the tag is a\
mbiguous.","still-uploading":"An asset\u2019s upload has not finished.","request-failed":"GitHub refused a request or di\
d not answer.","upload-failed":"An asset could not be attached to the release.","not-run":"`fail-fast` stopped the run b\
efore this file.",cancelled:"The run was cancelled.",limit:"The input is past one of the limits.",usage:"An input is wro\
ng.",internal:"A fault in sumgate or its environment, such as a worker thread that died."};async function Ns(t){await(await Promise.
all([te.e(179),te.e(27)]).then(te.bind(te,4674))).startCli(t)}var js=Pe.TM,Ws=Pe.Lp,Fs=Pe.Ip,zs=Pe.py,Ks=Pe.Yv,Hs=Pe.RM,
Gs=Pe.PO;export{js as ALGORITHMS,Ws as CODES,Fs as INPUT_LIST,zs as OUTPUTS,Ks as library,Hs as startAction,Gs as startCli};
