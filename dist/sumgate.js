import{createRequire as le}from"module";var It={2761:((n,c,e)=>{e.d(c,{BY:()=>g,Kb:()=>t,TM:()=>f,UF:()=>o,jg:()=>w,kM:()=>E,
qY:()=>l});const l={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-512":{digits:128,title:"\
SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},blake2s:{
digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},
f=Object.keys(l),a=new Map,O=new Map;for(const s of f){const{aliases:r,digits:p}=l[s];for(const h of[s.replace("-",""),...r])
a.set(h,s);O.set(p,[...O.get(p)??[],s])}function w(s){return a.get(s.toLowerCase().replace(/[-_ ]/g,""))}function E(s){return O.
get(s)??[]}function g(s){return O.has(s)}const i=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
function o(s){for(const r of[...s.matchAll(i)].reverse())if(!(/^b2$/i.test(r[0])&&!/\.b2$/i.test(s)))return w(r[1]??"")??
"blake2b"}function t(s,r){return s.includes(r)?s:[...s,r]}}),8904:((n,c,e)=>{e.d(c,{X:()=>O,_:()=>f});const l=10;class f{signal;deadline=Date.
now()+l;constructor(E){this.signal=E}get due(){return Date.now()>=this.deadline}async rest(){await new Promise(E=>setImmediate(
E)),this.signal.throwIfAborted(),this.deadline=Date.now()+l}}async function a(w){for(const E of await Promise.allSettled(
w))if(E.status==="rejected")throw E.reason}async function O(w,E,g,i){const o=new Array(w.length);let t=0;const s=async()=>{
try{for(;t<w.length;){const r=t++;g.due&&await g.rest(),g.signal.throwIfAborted(),o[r]=await i(w[r])}}finally{t=w.length}};
return await a(Array.from({length:Math.min(E,w.length)},s)),o}}),4296:((n,c,e)=>{e.d(c,{CA:()=>w,HR:()=>f,eb:()=>l,gJ:()=>E,
hD:()=>a});class l extends Error{static name="UsageError";name="UsageError";code="usage"}class f extends Error{finding;name="\
Failure";constructor(i){super(i.message),this.finding=i}}function a(g){if(g instanceof f)return g.finding;throw g}function O(g,i){
const o=g?.[i];return typeof o=="string"?o:void 0}function w(g){return O(g,"code")}function E(g){const i=typeof g?.toString==
"function";return O(g,"message")||(i?String(g):"no message")}}),6419:((n,c,e)=>{e.d(c,{$v:()=>w,Ah:()=>g,BJ:()=>t,D6:()=>O,
OO:()=>i,by:()=>E,g$:()=>r,hF:()=>o,nH:()=>a,sT:()=>p,th:()=>s});var l=e(4379),f=e(4296);const a=1024,O=1024*a,w={bytes:256*
O,of:"a checksum file"},E={bytes:64*a,of:"a line"},g={bytes:O,of:"a sidecar or .meta file"},i={bytes:16*O,of:"a key or s\
ignature file"},o={bytes:1024*O,of:"a file under a signify or legacy minisign signature"},t=1e6,s=4e6;function r(h,m){const P=`\
Larger than ${(0,l.ee)(h.bytes)}, the limit for ${h.of}.`;return new f.HR({code:"limit",message:P,...m})}function p(h){if(!(h<=
t))throw new f.HR({code:"limit",message:`More than ${(0,l.ai)(t)} files, the limit for one run.`,hint:"Split the work ov\
er several steps, each with its own folder and checksum file."})}}),4379:((n,c,e)=>{e.d(c,{U9:()=>f,Vo:()=>w,ai:()=>l,ee:()=>a,
ml:()=>O});function l(E){return String(E).replace(/\B(?=(\d{3})+$)/g,",")}function f(E,g,i=`${g}s`){return`${l(E)} ${E===
1?g:i}`}function a(E){let g=E;for(const i of["B","KiB","MiB","GiB"]){if(g<1024)return`${Number.isInteger(g)?g:g.toFixed(
1)} ${i}`;g/=1024}return`${g.toFixed(1)} TiB`}function O(E,g=80){return E.length>g?`${E.slice(0,g).replace(/[\ud800-\udbff]$/,
"")}\u2026`:E}function w(E){return E.length<2?E.join(""):`${E.slice(0,-1).join(", ")} or ${E.at(-1)}`}}),7786:((n,c,e)=>{
e.d(c,{Ix:()=>O,OB:()=>w,_O:()=>g,bF:()=>a,gz:()=>l,hT:()=>f,j$:()=>E});function l(i,o){return{name:i,status:"failed",...o}}
function f(i,o){return{name:i,status:"skipped",...o}}function a(i){return{name:i,status:"passed"}}function O(i){return i.
status==="failed"}function w(i,o,t){let s="skipped";for(const r of o)r.status==="failed"?s="failed":r.status==="passed"&&
s==="skipped"&&(s="passed");return t?{path:i,status:s,size:t.size,digests:t.digests,checks:o}:{path:i,status:s,digests:{},
checks:o}}function E(i){return w(i,[f("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function g(i,o){
return{version:1,mode:i,ok:!1,workingDirectory:o,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),1906:((n,c,e)=>{e.d(c,{t:()=>l});const l=[".asc",".sig",".gpg",".sign",".minisig"],f=null}),1649:((n,c,e)=>{
e.d(c,{P:()=>f});const l=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function f(){const a=new AbortController,O=()=>l.forEach(
E=>process.off(E,w)),w=E=>{O(),a.abort(E)};return l.forEach(E=>process.on(E,w)),{signal:a.signal,release:O}}}),1349:((n,c,e)=>{
e.d(c,{aS:()=>s,rs:()=>i,u5:()=>t});var l=e(6760),f=e.n(l),a=e(4296),O=e(6094),w=e(7099),E=e(5104),g=e(3414);function i({
settings:r,root:p}){const{reportFile:h,checksumsFile:m=[],files:P=[],publicKey:y=[],signature:d}=r;if(h===void 0)return;
const u=(0,w.Iw)(p,".",h);if([...m,...P,...y,d,r.privateKey].some(_=>_!==void 0&&(0,w.Iw)(p,".",_.trim())===u))throw new a.
eb(`report-file would overwrite ${h}, which this run also uses.`)}function o({report:r,root:p,settings:h,disk:m},P){if(!m.
kindAt(P))return!1;const{files:y,written:d,checksumFiles:u=[]}=r;for(let b=P;b;b=(0,g.ED)(b,h.ext)){const[_,M]=[(0,w.bx)(
b),(0,l.resolve)(p,b)],A=k=>k?.endsWith(_)===!0&&(0,l.resolve)(p,k)===M;if(d.some(A)||u.some(k=>A(k.path))||y.some(k=>A(
k.path)||A(k.target)))return!0}return!1}function t(r,p,h){return r.write([{path:p,shown:`the report ${p}`,data:(0,E.l)(h)}])}
async function s(r){const{reportFile:p}=r.settings;if(p===void 0)return;const h=(0,w.Iw)(r.root,".",p);if(o(r,h)){const P=`\
Cannot write the report ${h}: this run also uses that file.`;throw new a.HR({code:"unwritable",message:P})}const m=r.disk.
absolute(h);return await t(r.writer,m,r.report),m}}),1630:((n,c,e)=>{e.d(c,{u0:()=>W,g7:()=>ce,Yq:()=>K});var l=e(3024),
f=e(6760),a=e(8904),O=e(4296);class w{report;errors=0;constructor(v){this.report=v}get hasError(){return this.errors>0}add(v){
v.severity==="error"&&this.errors++,this.report.problems.push(v)}error(v){this.add({severity:"error",...v})}warn(v){this.
add({severity:"warning",...v})}raise(v,D){v==="fail"&&this.error(D),v==="warn"&&this.warn(D)}countLeftOut(v){this.report.
leftOut[v]++}}var E=e(4379);class g{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(
8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(v){Atomics.add(this.sharedBytes,0,BigInt(v))}expectBytes(v){
this.totalBytes=this.bytes+v}snapshot(){const{phase:v,totalFiles:D,totalBytes:L,bytes:x}=this,z={phase:v,files:Math.min(
this.files,D),totalFiles:D,bytes:x};return L!==void 0&&L>=x?{...z,totalBytes:L}:z}}var i=e(7786),o=e(6094),t=e(7099),s=e(
6544),r=e(4021),p=e(3335),h=e(1497),m=e(9248),P=e(1120),y=e(8194),d=e(6419),u=e(7972),b=e(9618),_=e(3414),M=e(1287),A=e(
1636);function k(T,v){return{path:T,kind:v,expected:[]}}function I(T,v){(T.checks??=[]).push(v)}function C(T,...v){for(const D of v)
I(T,D);T.isDecided=!0}function G(T){return T.expected.length>0||T.size!==void 0||T.signature!==void 0}function N(T,v,D){
for(const{severity:L,...x}of D)L==="warning"?T.warn(x):C(v,(0,i.gz)("sidecar",x));return!v.isDecided}class de{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;constructor(v,D,L){
this.selection=v,this.absolutePaths=D,this.scope=L}expect(v,D,L,x){const z={entry:D,algorithm:(0,b.pQ)(D,v.preferred),file:v.
info.path},F=v.info.signature?.signer;let H=this.targets.get(L);return H?H.expected.push(z):this.targets.set(L,H={path:L,
kind:x,expected:[z]}),F&&(H.signer=F),H}expectAt(v,D,L){const x=this.scope.tree.exact(L)?.kind;D.digest!==u._.digest?this.
expect(v,D,L,x):this.targets.has(L)||this.targets.set(L,{...k(L,x),checks:[(0,i.hT)("digest")]})}async addNamed(v,D){const{
scope:L,selection:x}=this,{reader:z,found:F}=await(0,A.jN)(v,D,x,L);v.info.reading=z.reading,ne(L.tree,D,F);const H=[],J=(te,ue)=>{
const oe=ue?.caseDiffers?void 0:ue,we=oe?.path??this.placeOfMissing(z,te);if(we===v.path)return L.findings.warn({code:"i\
gnored-line",message:"The list\u2019s entry for itself cannot be right, and was skipped.",file:v.info.path,line:te.line});
if(!(!x||x.files.has(ue?.path??we)||x.covers(we)||te.cutShort&&!ue)){v.info.notSelected++,this.passedOver.set((0,A.OD)(te.
name??"").at(-1)??"",te.name??"");return}const Je=!oe&&z.isAmbiguous?.(te.name??"")&&z.paths(te.name??"").some(Ze=>L.tree.
exact(Ze)),ct=this.expect(v,te,we,oe?.kind);if(Je)return this.refuseAmbiguous(v,te,ct);if(fe(v,te,we)&&(H.push(te),this.
absolutePaths==="stop"&&!ct.isDecided)){const Ze=`The name ${te.name} is absolute, or climbs out of the working director\
y.`,Kt={file:v.info.path,line:te.line};C(ct,(0,i.gz)("absolute-path",{code:"absolute-path",message:Ze,...Kt}))}};for(let te=0;te<
D.length;te++)J(D[te],F[te]),(!F[te]||te%4096===0)&&L.pacer.due&&await L.pacer.rest();const[V]=H;!V||this.absolutePaths!==
"warn"||L.findings.warn({code:"absolute-path",message:`${(0,E.U9)(H.length,"name is","names are")} absolute or outside t\
he working directory, such as ${(0,E.ml)(V.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to\
 silent to accept them.",file:v.info.path,line:V.line})}refuseAmbiguous(v,D,L){const x=`${D.name} is not there, and its \
base name alone is ambiguous.`,z="Run from the folder that the list\u2019s names start in.",F={file:v.info.path,line:D.line};
L.isDecided||C(L,(0,i.gz)("exists",{code:"missing",message:x,hint:z,...F}))}placeOfMissing(v,D){const{selection:L}=this,
{tree:x}=this.scope,z=D.name,[F=z]=v.paths(z);if(!L||L.covers(F))return F;const H=[z,...(0,A.Hz)(D)].flatMap(J=>v.paths(
J)).flatMap(J=>{const V=x.find((0,t.yS)(J))?.path??(0,t.yS)(J),te=x.placeOf(J);return[J,(0,t.GG)(V,(0,t.bx)(J)),J.normalize(),
J.normalize("NFD"),te,x.source.rewriting?.likelyName(te)??te]});return[...new Set(H)].find(J=>L.covers(J))??F}}function ne(T,v,D){
if(!D.some(x=>x?.respelt))return;const L=new Map;D.forEach((x,z)=>{if(!x||x.respelt&&!T.source.rewriting)return;const F=x.
respelt?v[z]?.name??null:null;L.set(x.path,(L.get(x.path)??new Set).add(F))}),D.forEach((x,z)=>{const F=x?.respelt?L.get(
x.path):void 0;F&&(F.has(null)||F.size>1)&&(D[z]=void 0)})}function fe(T,v,D){const L=v.name;return f.win32.isAbsolute(L)&&
((0,f.isAbsolute)(L)||!D.endsWith(L))?!0:(0,t._K)(D)&&(0,t.Gz)(T.folder,D)===void 0}function ae({entries:T,info:v},D){T.
length>d.BJ&&(0,d.sT)(new Set(T.map(({name:z})=>z)).size);const L=T.filter(({name:z})=>z!==null),x=T.find(({name:z})=>z===
null);if(x&&L.length>0){const z=T.length-L.length-1,F=`A digest without a name, among named entries${z>0?` (and ${z} mor\
e)`:""}.`;D.error({code:"malformed-line",message:F,file:v.path,line:x.line})}return L}async function ge(T,v,D,L){const x=new de(
v,D,L),{targets:z}=x,F=[];for(const V of T){const ue=V.info.origin==="inline"&&(0,M.jA)(V.entries)?[]:ae(V,L.findings);ue.
length>0?await x.addNamed(V,ue):F.push(V)}if(v){const V=T.flatMap(({path:te,info:ue})=>[te,ue.signature?.file].filter(oe=>oe!==
void 0));(0,_.ov)(v,{own:V,keep:te=>z.has(te)})}for(const V of F){if(V.info.reading="no-names",V.info.origin==="inline"){
if(!V.whole)return[];for(const[ue,oe]of(0,M.UB)(V.entries,v))x.expectAt(V,oe,ue);continue}const te=(0,M.et)(L.tree,V,v,T);
if(te===void 0)V.info.notSelected=V.entries.length;else for(const ue of V.entries)x.expectAt(V,ue,te)}const H=[...z.values()],
J=`Not listed in ${(0,E.ml)(T.map(({info:V})=>V.path).join(", "),200)}.`;for(const{path:V,kind:te}of v?.files.values()??
[]){if(z.has(V))continue;const ue=x.passedOver.get((0,t.bx)(V)),oe=ue?`The list has ${ue}, which leads to another path. \
Check working-directory.`:void 0;H.push({...k(V,te),unlisted:{message:J,...oe&&{hint:oe}}})}return H}var ve=e(1906),De=e(
5414),se=e(6558),j=e(813),Z=e(415);function Y(T,v,D,L){if(!D.filename)return;const{value:x,line:z}=D.filename,F=(0,t.bx)(
v.path),H=F.replace(/\b[A-Z0-9]+\b/g,ue=>ue.toLowerCase());return[x,x.trim()].some(ue=>(0,t.p4)(ue)===(0,t.p4)(F))||D.lowersCapitals&&
x===H||T.source.rewriting?.storedName(x)===F?{name:"filename",status:"passed",expected:x,actual:F}:(0,i.gz)("filename",{
code:"mismatch",message:"The name differs from the recorded one.",expected:x,actual:F,hint:"The file was renamed, or thi\
s .meta belongs to another file.",file:L,line:z})}function Q(T,v,D,{tree:L,keyring:x,findings:z}){const F=(0,Z.By)(v.text,
{file:D,firstLine:v.firstLine});if(!N(z,T,F.problems))return;const H=x?F.signature:void 0;if(F.digests.length===0&&!H){const V=F.
signature&&"Give public-key, so that its PGPSignature can be checked.",te="The .meta file has no size, digest or signatu\
re that can be checked.";if(!F.size)throw new O.HR({code:"no-validators",message:te,...V&&{hint:V}});z.warn({code:"size-\
only",message:"Only the size can be checked, not the content.",file:D})}const J=Y(L,T,F,D);J&&I(T,J),F.size&&(T.size={...F.
size,file:D});for(const V of F.digests)T.expected.push({entry:V,algorithm:(0,b.pQ)(V,[]),file:D});H?T.signature={data:Buffer.
from(H.value,"base64"),file:D}:F.signature&&I(T,(0,i.hT)("signature",se.mI))}function X({ext:T,algorithm:v=["sha256"]}){
return T?[T]:v.map(D=>`.${D}`)}function ie(T,v){const{tree:D,findings:L}=T.search,x=X(v),z=new Set;for(const H of new Set(
[...T.files.keys()].map(t.yS))){const J=D.list(H);for(const V of J instanceof Map?J.keys():[]){const te=x.find(Je=>V.endsWith(
Je)&&V!==Je);if(!te)continue;const ue=(0,t.GG)(H,V),oe=ue.slice(0,-te.length),we=T.files.get(ue);if(we?.named||D.exact(oe)||
D.exact(ue)?.kind==="folder")continue;const Be=T.decidingLine(oe);(Be?!Be.excludes:we)&&z.add(oe),we&&T.files.delete(ue)&&
L.countLeftOut("companions")}}(0,_.ov)(T);const F=[...T.files.values()].map(({path:H,kind:J})=>k(H,J));for(const H of z)
T.files.has(H)||F.push(k(H,void 0));return F}function re(T,v){const D=(0,t.p4)((0,t.bx)(T.path)),L=v.filter(({name:H})=>H!==
null),x=H=>(0,A.Hz)(H).some(J=>[J,(0,A.OD)(J).at(-1)].some(V=>(0,t.p4)(V??"")===D)),z=L.filter(x);if(z.length===L.length)
return v;if(new Set(L.map(({name:H})=>H)).size===1)return(T.notes??=[]).push(`The sidecar names ${L[0]?.name}.`),v;const F=new Set(
z);return v.filter(H=>H.name===null||F.has(H))}async function he(T,v,D,{algorithm:L},x){const{text:z,firstLine:F}=v,H=oe=>oe===
(0,t.bx)(T.path),{entries:J,problems:V}=await(0,De.y)(z,{file:D,firstLine:F,isFile:H});if(!N(x,T,V))return;if(J.length===
0)throw new O.HR({code:"nothing-checked",message:"The sidecar has no entries."});const te=re(T,J);te.length===0&&(T.unlisted=
{message:`${D} has no entry for this file.`});const ue=(0,P.y)(L,D.slice(T.path.length));for(const oe of te)T.expected.push(
{entry:oe,algorithm:(0,b.pQ)(oe,ue),file:D})}function ye(T,{signer:v,comment:D}){T.signer=v,D&&(T.notes??=[]).push(`Trus\
ted comment: ${D}`),I(T,(0,i.bF)("signature"))}async function Ee(T,v,D,L){const{tree:x,keyring:z,findings:F}=L,H=x.exact(
T.path+v);if(!H){if(!ve.t.includes(v)){const oe=(0,_.ED)(T.path,D.ext),we=oe&&x.exact(oe)&&"This is itself a companion. \
Quote a glob, so that sumgate expands it and not the shell.";T.unlisted??={message:`No sidecar ${(0,t.bx)(T.path)}${v}.`,
...we&&{hint:we}};return}throw new O.HR({code:"unsigned",message:`No signature ${(0,t.bx)(T.path)}${v}.`})}const J=H.path;
if(H.kind!=="file")throw new O.HR((0,j.B)(H.kind));if(ve.t.includes(v)){T.signature={data:await(0,se.L6)({tree:x,path:J}),
file:J};return}const V=await x.source.read(J,d.Ah),te=await(0,se.EJ)(V,J,(0,se.Oc)(x,J),z,d.Ah);if(!N(F,T,te.problems)||
(v.endsWith(".meta")?Q(T,te,J,L):await he(T,te,J,D,F),T.isDecided||T.signature))return;const{signature:ue}=te;if(z&&!ue)
throw new O.HR((0,se.ad)((0,t.bx)(J)));T.checks?.some(({name:oe})=>oe==="signature")||(ue?.status==="passed"?ye(T,ue):ue&&
I(T,(0,i.hT)("signature",se.mI)))}async function me(T,v,D){if(T.kind==="file")for(const L of X(v))try{await Ee(T,L,v,D)}catch(x){
const z=(0,O.hD)(x),F=z.code==="unsigned"||z.code==="bad-signature",H=D.tree.exact(T.path+L)&&{file:T.path+L};C(T,(0,i.gz)(
F?"signature":"sidecar",{...H,...z}))}}async function be(T,v,D,L){return{targets:await ge(T,v,D,L),isCheckable:x=>x.kind===
"file"&&G(x),*listedOwners(){for(const{entries:x}of T)for(const{digest:z,name:F}of x)F!==null&&(yield[z,F])},hasNameless:T.
some(({info:x})=>x.reading==="no-names")}}function Pe(T,v,D){const{tree:L,pacer:x}=D,z=X(v);return{targets:ie(T,v),isCheckable:({
path:F,kind:H})=>H==="file"&&z.some(J=>L.exact(F+J)),async complete(F){await(0,a.X)(F,L.source.width,x,H=>me(H,v,D))},listedOwners:()=>[],
hasNameless:!0}}var _e=e(4622),Me=e(6802),pe=e(6981),$e=e(3197),Ce=e(5176),We=e(4106),ze=e(93);const et="PowerShell cut \
this name short to fit its table. Use Format-List or Export-Csv.",Ne=[];function*tt(T){for(const{path:v,expected:D}of T)
for(const{entry:L}of D)yield[L.digest,v]}class st{run;expectations;keyring;hints;listed;constructor(v,D,L){this.run=v,this.
expectations=D,this.keyring=L,this.hints=new ze.R(v.tree.source),this.hints.know(()=>D.listedOwners())}async rows(v){const{
run:D,expectations:L}=this;await L.complete?.(v),L.hasNameless&&this.hints.know(()=>tt(v));const x=[],z=[];for(const oe of v)
oe.isDecided||this.screen(oe),oe.isDecided||(oe.signature?x:z).push(oe);const{width:F}=D.tree.source,H=await(0,a.X)(x,F,
D.pacer,oe=>this.readSigned(oe)),J=await(0,We.y)(D,z.map(oe=>this.jobOf(oe))),V=[];let te=0,ue=0;for(const oe of v){const we=oe.
isDecided?void 0:oe.signature?H[te++]:J[ue++],Be=this.rowOf(oe,we);Be.status==="failed"&&we&&(0,$e.a)(we)&&(await this.hints.
explain(Be,oe.expected,we),D.pacer.due&&await D.pacer.rest()),V.push(Be)}return V}isListed(v){const{expectations:D}=this;
return this.listed??=new Set(D.targets.flatMap(L=>D.isCheckable(L)?L.path:[])),this.listed.has(v)}jobOf({path:v,expected:D}){
return{path:v,algorithms:D.length>0?(0,Ce.w2)(D):["sha256"]}}screen(v){const{kind:D,expected:L}=v,{algorithm:x,onUnlisted:z}=this.
run.settings,F=(0,Ce.Nk)(L);if(F.length>0)return C(v,...F);if(D===void 0)return this.screenMissing(v);if(D!=="file")return C(
v,(0,i.gz)("readable",(0,j.B)(D)));if(G(v)){const V=x?(0,Ce.$L)(L,x):[];V.length>0&&C(v,...V);return}if(!v.unlisted)return C(
v);const H=(0,o.e)(v.path)&&"A run that was killed left this behind. Delete it.",J={code:"unlisted",...v.unlisted,...H&&
{hint:H}};C(v,this.byPolicy(z,"listed",J,v))}screenMissing(v){const{tree:D,settings:L}=this.run,[x]=v.expected,z=D.find(
v.path),F=z?.caseDiffers?z.path:void 0,H=F?`${F} differs only in letter case.`:x?.entry.cutShort&&et,J=x&&{file:x.file,line:x.
entry.line},V={...s.lV,...H&&{hint:H},...J},te=F!==void 0&&!this.isListed(F);if((!te||L.onMissing==="fail")&&C(v,this.byPolicy(
L.onMissing,"exists",V,v)),!te)return;const ue=`Its real name is ${F}. Correct the name, or set case-match: false.`,oe={
expected:v.path,actual:F};C(v,(0,i.gz)("case-match",{...V,code:"case-mismatch",message:ue,...oe}))}byPolicy(v,D,L,{path:x}){
return v==="fail"?(0,i.gz)(D,L):(v==="warn"&&this.run.findings.warn({code:L.code,message:`${L.message} Skipped.`,file:x}),
(0,i.hT)(D,L))}async readSigned(v){const{run:D,keyring:L}=this,{signature:x}=v;if(!L||!x)throw new Error("A signature ca\
nnot be checked without a key.");const z=this.jobOf(v),F=new We.W(D,z);try{const H=await L.verify(x.data,F),{file:J}=x;for(const V of H.
warnings??[])D.findings.warn({...V,file:J});ye(v,H)}catch(H){const J=(0,O.hD)(H);if(J.code!=="bad-signature")return J;I(
v,(0,i.gz)("signature",{...J,file:x.file}))}return F.content&&D.meter.files++,F.content??(await(0,We.y)(D,[z]))[0]}rowOf(v,D){
const{path:L,size:x,notes:z,signer:F}=v;let H=v.checks??Ne,J;if(D&&(0,$e.a)(D)){let V=(0,Ce.TH)(v.expected,D);x&&(V=[(0,Ce.
HP)(x.value,D.size,{file:x.file,line:x.line}),...V]),H=H.length===0?V:Ue(H,V);const te=this.run.tree.source.checkRecord?.(
L,D);te&&(H=[...H,te]),J=(0,i.OB)(L,H,D)}else if(D)J=(0,i.OB)(L,[...H,(0,i.gz)("readable",D)]);else{if(!v.isDecided)throw new Error(
`${L} was not read.`);J=(0,i.OB)(L,[...H]),J.status==="passed"&&(J.status="skipped")}return z&&(J.notes=z),F&&(J.signer=
F),J}}function Ue(T,v){const D=T.filter(({name:x})=>x==="filename"),L=T.filter(({name:x})=>x!=="filename"&&x!=="digest");
return[...D,...v,...L]}var nt=e(7598);function it(T,v){return(0,nt.hash)("sha256",(0,t.p4)(T),"buffer").readUInt32BE(0)%
v+1}function rt({settings:{shard:T},report:v},D,L){const x=D.targets;if(!T)return{targets:x,emptyShare:!1};(0,d.sT)(x.length);
const z=x.filter(J=>it(L(J),T.count)===T.index);v.shard={...T,filesInAllShards:x.length};const F=J=>J.some(V=>D.isCheckable(
V)),H=z.length===0?x.length>0:!F(z)&&F(x);return{targets:z,emptyShare:H}}async function He({settings:T,localTree:v,findings:D}){
if(!T.publicKey)return;const x=await(await e.e(354).then(e.bind(e,4622))).Keyring.load(v,T.publicKey);for(const z of x.warnings)
D.warn(z);return x}async function ot(T){const{files:v,release:D}=T.settings,L=v??(D===void 0?void 0:["**"]);return L&&(0,pe.
AL)(T,L)}function at({settings:T,tree:v},D){const{shard:L,failFast:x,absolutePaths:z,algorithm:F,checksumsFile:H}=T;if(L||
x||z==="stop")return;const J=[];for(const{path:te,kind:ue}of D.files.values())ue==="file"&&J.push(te);const[V="sha256"]=(0,P.
y)(F,H?.[0]);v.source.startEarly?.(J,V)}async function lt(T,v,D){const{settings:L,findings:x,tree:z}=T,F=L.checksums!==void 0||
L.checksumsFile!==void 0;D&&F&&at(T,D);const H=F?await(0,pe.qZ)(T,v):[];if(H){for(const J of D?.unmatched()??[])x.raise(
L.onMissing,(0,_.lX)(z,J));return D&&!F?Pe(D,L,v):be(H,D,L.absolutePaths,v)}}async function dt(T){const v=(0,pe.Od)(T,await He(
T)),D=await ot(T),L=await lt(T,v,D);if(!L)return;const x=({path:J})=>D?.shown(J)??J,{targets:z,emptyShare:F}=rt(T,L,x),H=new st(
T,L,v.keyring);return await(0,Me.g)(T,z,{shown:x},J=>H.rows(J)),{emptyShare:F}}const Ge={verify:()=>Promise.resolve(dt),
generate:async()=>(await e.e(89).then(e.bind(e,1509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,6098))).metadata,
check:async()=>(await e.e(741).then(e.bind(e,7943))).check,add:async()=>(await e.e(962).then(e.bind(e,1873))).add,link:async()=>(await e.
e(962).then(e.bind(e,4052))).link};var Ye=e(1349);const ft=[["release",async(T,{settings:v,root:D,report:L,disk:x,meter:z,
pacer:F})=>{const H=await Promise.all([e.e(701),e.e(666)]).then(e.bind(e,6348)),J=await H.openRelease(T,v,z,F);return L.
release=J.info,{tree:new m.P(J,D,!v.caseMatch),upload:V=>H.uploadFiles(J,V,x,z)}}]];async function $(T){for(const[v,D]of ft){
const L=T.settings[v];if(L!==void 0)return{...T,...await D(L,T)}}return T}const S=100;function R(T){const v=(0,f.resolve)(
T.workingDirectory??".");let D="it is not a folder";try{if((0,l.statSync)(v).isDirectory())return v}catch(L){D=(0,s.rl)(
L)}throw new O.eb(`working-directory ${v} cannot be used: ${D}.`)}function U(T,v,D){const L=R(T),x=(0,i._O)(T.mode,L),[z,
F]=[new g,new a._(v)],H=new h.m(L,z,F,D.expandGlob),J=new m.P(H,L,T.mode==="verify"&&!T.caseMatch),[V,te]=[new w(x),new o.
J(v)];return{settings:T,host:D,root:L,signal:v,report:x,findings:V,meter:z,pacer:F,writer:te,disk:H,tree:J,localTree:J}}
async function K(T,v,D){const{signal:L,onProgress:x,...z}=T,F=(0,p.$i)(z);L?.throwIfAborted();const H=new AbortController,
J=U(F,H.signal,v),V=()=>H.abort(L?.reason),te=()=>{try{x?.(J.meter.snapshot())}catch(oe){H.abort(oe)}};L?.addEventListener(
"abort",V);const ue=x&&setInterval(te,S);try{const oe=await D(J);return te(),H.signal.throwIfAborted(),oe}finally{clearInterval(
ue),L?.removeEventListener("abort",V),await J.disk.close()}}async function B(T,v){try{return await v()}catch(D){if(T.signal.
throwIfAborted(),D instanceof O.eb)throw D;const L=`Unexpected error: ${(0,O.gJ)(D)}`;T.findings.error(D instanceof O.HR?
D.finding:{code:"internal",message:L});return}}function ee(T,v){const{report:D}=T,{passed:L,skipped:x}=D.counts;if(!(0,r.
W)(T)&&L===0&&!v){const z=x>0?`${(0,E.U9)(x,"file was","files were")} skipped`:"no file is left";T.findings.error({code:"\
nothing-checked",message:`Nothing was checked: ${z}.`})}(0,t.$y)(D.files),D.ok=!(0,r.W)(T)}function W(T,v={}){return K(T,
v,async D=>{const{settings:L,report:x}=D;(0,Ye.rs)(D);const z=await B(D,async()=>{const H=await $(D);return(await Ge[L.mode]())(
H)});D.disk.close(),ee(D,z?.emptyShare??!1);const F=await B(D,()=>(0,Ye.aS)(D));return x.ok=!(0,r.W)(D),{report:x,reportPath:F}})}
async function ce(T,v){return(await W(T,v)).report}}),1120:((n,c,e)=>{e.d(c,{X:()=>P,y:()=>h});var l=e(2761),f=e(4296),a=e(
7099),O=e(5414),w=e(6558),E=e(2806),g=e(6789),i=e(3197),o=e(624),t=e(813);async function s(y,d,{tree:u,findings:b}){const _=u.
exact(u.placeOf(y));if(!_)return;const[M]=_.kind==="file"?await u.source.hash([{path:_.path,algorithms:["sha256"]}]):[(0,t.
B)(_.kind)];if(M&&!(0,i.a)(M))return b.error({...M,file:_.path});M?.digests.sha256!==(0,g.o)("sha256",d)&&b.error({code:"\
mismatch",message:`The release's ${_.path} differs from the one in the working directory.`,hint:"Upload the list that th\
e build wrote.",file:y})}async function r(y,d,{tree:u,keyring:b,findings:_}){const M=u.exact(u.placeOf(y));if(!(!M||!b))
try{await b.verify(await(0,w.L6)({tree:u,path:M.path}),(0,o.ZK)(d))}catch(A){const k=(0,f.hD)(A);_.error({...k,message:`\
The release's ${M.path}: ${k.message}`})}}const p=128;function h(y=[],d){const u=d===void 0?void 0:(0,l.UF)((0,a.bx)(d));
return u?y.length===0||y.includes(u)?[u,...y]:[...y,u]:y}async function m(y,d,u){const{tree:b,localTree:_,keyring:M,findings:A,
pacer:k}=u,{shown:I,origin:C,path:G}=y,N=await y.read();d.files||b.source.prepareFor?.(N.length/p);const de=(0,E.sl)(y,d.
signature,u),ne=await(0,w.EJ)(N,I,de,M),{text:fe,firstLine:ae,signature:ge}=ne;if(M&&!ge)throw new f.HR((0,w.ad)("this l\
ist"));ge?.status==="skipped"&&A.warn({...w.mI,file:I});const ve=C==="inline",De=G===void 0?".":(0,a.yS)(b.placeOf(G)),se=Q=>[
De,"."].some(X=>b.exact(b.pathOf(Q,X))?.kind==="file"),{entries:j,problems:Z}=await(0,O.y)(fe,{file:I,firstLine:ae,positional:ve,
isFile:se},k);for(const Q of[...ne.problems,...Z])A.add(Q);const Y=Z.every(Q=>Q.severity==="warning");return j.length===
0&&Y&&A.error({code:"nothing-checked",message:"The list has no entries.",file:I}),b!==_&&(C==="working-directory"&&await s(
I,N,u),ge?.file&&ge.origin==="working-directory"&&await r(ge.file,N,u)),{info:{path:I,origin:C,entries:j.length,notSelected:0,
...ge&&{signature:ge}},path:G===void 0?void 0:b.placeOf(G),folder:De,entries:j,preferred:h(d.algorithm,G),whole:Y}}async function P(y,d){
const{findings:u}=d,b=await(0,E.l7)(y,d);let _=!u.hasError;if(y.signature&&b.filter(({origin:A})=>A!=="inline").length>1)
throw new f.eb("signature belongs to one checksum file, but checksums-file gives several.");const M=[];for(const A of b)
try{M.push(await m(A,y,d))}catch(k){u.error({file:A.shown,...(0,f.hD)(k)}),_=!1}return{lists:M,usable:_&&M.every(({entries:A})=>A.
length>0)}}}),2806:((n,c,e)=>{e.d(c,{l7:()=>r,qA:()=>o,sl:()=>h});var l=e(4296),f=e(6419),a=e(1906),O=e(6156),w=e(8751),
E=e(6558),g=e(813),i=e(9248);const o="(checksums)",t="(standard input)";async function s(m,P,{pacer:y,findings:d}){const u=await(0,w.
L)(P,{tree:m,pacer:y,findings:d},{input:"checksums-file"}),b=m.source.name,_=A=>a.t.some(k=>A.endsWith(k)&&u.files.has(A.
slice(0,-k.length))),M=new Map;for(const A of u.reached.keys()){const k=u.filesOf(A).sort().flatMap(I=>{const{kind:C,named:G}=u.
files.get(I)??{};if(!C||!G&&_(I))return[];const N=async()=>{if(C!=="file")throw new l.HR((0,g.B)(C));return m.source.read(
I,f.$v)};return[{shown:u.shown(I),origin:b,path:I,read:N}]});M.set(A.line,k)}return M}async function r(m,P){const{localTree:y,
tree:d,findings:u}=P,b=new Map,{checksums:_,checksumsFile:M=[],stdin:A}=m;_!==void 0&&b.set(o,p(_));const k=M.filter(C=>!A||
C!=="-");if(A&&k.length<M.length){const C=()=>(0,O.Fo)(A,f.$v);b.set(t,{shown:t,origin:"stdin",read:C})}if(k.length===0)
return[...b.values()];const I=d===y?void 0:await s(d,k,P);for(const[C,G]of await s(y,k,P)){const N=G.length>0?G:I?.get(C)??
[];for(const ne of N)b.set(ne.shown,ne);if(N.length>0)continue;const de=y.find(y.pathOf(C));u.error({code:/[*?]/.test(C)||
de?.kind==="folder"?"no-match":"missing",message:`No checksum file ${C} ${y.source.where}${I?` or ${d.source.where}`:""}\
.`,...de?.caseDiffers&&{hint:`${de.path} differs only in letter case.`}})}return[...b.values()]}function p(m){return{shown:o,
origin:"inline",read:async()=>{if(m.length>f.$v.bytes)throw(0,f.g$)(f.$v);return Buffer.from(m.endsWith(`
`)?m:`${m}
`)}}}function h({origin:m,path:P},y,{localTree:d,tree:u}){if(m==="inline")return[];if(y!==void 0){const _=d.pathOf(y),M=[
d,u].find(A=>A.exact(_));if(M)return[{tree:M,path:M.exact(_)?.path??_,demanded:!0}];throw new l.HR({code:"unsigned",message:`\
Its signature ${_} does not exist.`})}if(P===void 0)return[];const b=(0,E.Oc)(d,P);return b.length>0||u===d?b:(0,E.Oc)(u,
u.placeOf(P))}}),1287:((n,c,e)=>{e.d(c,{UB:()=>g,et:()=>o,jA:()=>E});var l=e(4296),f=e(4379),a=e(7099),O=e(8194),w=e(9248);
function E(t){const s=t.find(({name:r})=>r===null);if(s&&t.some(({name:r})=>r!==null))throw new l.eb(`checksums mixes na\
med and unnamed digests: line ${s.line} has no name. Use one or the other.`);return s!==void 0}function g(t,s){const r=[
...s?.reached.keys()??[]],p=new Map;for(const m of t)p.set(m.line,[...p.get(m.line)??[],m]);if(!s||r.length!==p.size)throw new l.
eb(`checksums has ${(0,f.U9)(p.size,"unnamed digest")}, but files has ${(0,f.U9)(r.length,"line")}. Give one digest for \
each line, or - to skip one.`);const h=[...p.values()];return r.flatMap((m,P)=>{const[y,...d]=s.filesOf(m),u=s.reached.get(
m)?.length===0;if(d.length>0||y===void 0&&!u){const b=(0,f.U9)(y===void 0?0:d.length+1,"file");throw new l.eb(`With unna\
med checksums, each line of files must give one file, but ${m.line} gives ${b}.`)}return y===void 0?[]:(h[P]??[]).map(b=>[
y,b])})}function i(t){const s=t?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");return s===
t?void 0:s}function o(t,s,r,p){const h=i(s.path),m=h&&(t.exact(h)?.path??h);if(m&&(!r||r.covers(m)))return m;const[P,...y]=r?.
files.keys()??[],d=P!==void 0&&p.some(({path:b})=>i(b)===P);if(!(p.length>1&&m&&(d||t.exact(m)))){if(P!==void 0&&y.length===
0)return P;if(r?.files.size!==0)throw new l.eb(`${(0,a.bx)(s.info.path)} has a digest but no name. Let files select the \
one file that it is for.`)}}}),1636:((n,c,e)=>{e.d(c,{Hz:()=>g,OD:()=>o,jN:()=>p});var l=e(7099),f=e(8194),a=e(9248);const O=16,
w=8,E={"%0A":`
`,"%0D":"\r","%25":"%"};function g(h){const m=h.spellings??[h.name],P=m.flatMap(y=>[y.replace(/%(?:0A|0D|25)/gi,d=>E[d.toUpperCase()]??
d),y.replaceAll("\\","/")]);return[...new Set([...m,...P])]}function i(h,m,P,y){const d=P.spellings?.[0]??P.name;if(m.isAmbiguous?.(
P.name))return;const u=m.paths(d)[0]??".",b=y?.files.get(u);if(b?.kind)return b;const _=h.find(u,!0);if(_?.path===u)return _;
let M;const A=g(P).flatMap(k=>h.source.rewriting?.spellings(k)??k);for(const k of A)for(const I of m.paths(k)){const C=h.
find(I,!l.H8);if(!C)continue;const G=(k===d||k===P.name)&&(0,l.p4)(C.path)===(0,l.p4)(I);if(!C.caseDiffers)return G?C:{...C,
respelt:!0};M??={...C,respelt:!0}}return M}function o(h){return h.split(/[\\/]/).filter(m=>m!==""&&m!==".")}function t(h){
let m=o(h[0]?.name??"").slice(0,-1);for(const{name:P}of h){const y=o(P??"").slice(0,-1),d=m.findIndex((u,b)=>u!==y[b]);if(d>=
0&&(m=m.slice(0,d)),m.length===0)break}return m.length}function s(h){const m=new Map;for(const P of h){const y=(0,l.p4)(
(0,l.bx)(P));m.set(y,(m.get(y)??new Set).add(P))}return m}function*r(h,m,P,y){const d=[...y?.files.values()??[]].filter(
({kind:N})=>N),b=[...new Set([...(y?.patterns??[]).flatMap(N=>N.excludes?[]:y?.files.get(N.root)?.named?(0,l.yS)(N.root):
N.root),...d.map(({path:N})=>(0,l.yS)(N))])].slice(0,w),_=t(P);for(let N=_;N>Math.max(0,_-O);N--)for(const de of new Set(
[m.folder,".",...b]))yield{reading:"without-shared-folders",paths:fe=>[(0,l.Iw)(h,de,o(fe).slice(N).join("/"))]};const M=N=>o(
N).at(-1)??N,A=s(P.map(({name:N})=>o(N??"").join("/"))),k=N=>(A.get((0,l.p4)(M(N)))?.size??0)>1;for(const N of new Set([
m.folder,"."]))yield{reading:"base-name",paths:ne=>[(0,l.Iw)(h,N,M(ne))],isAmbiguous:k};if(!y)return;const I=s(d.map(({path:N})=>N)),
C=new Set(b);for(const[N,[de]]of y.reached)y.files.get(N.root)?.named||C.add(N.root).add(de?(0,l.yS)(de):N.root);const G=N=>[
...I.get((0,l.p4)(M(N)))??[]];yield{reading:"base-name",paths:N=>[...G(N).slice(0,1),...[...C].map(de=>(0,l.GG)(de,M(N)))],
isAmbiguous:N=>k(N)||(I.get((0,l.p4)(M(N)))?.size??0)>1}}async function p(h,m,P,{tree:y,pacer:d}){const{root:u}=y,b=async ne=>{
const fe=[];for(const ae of m)fe.push(i(y,ne,ae,P)),fe.length%4096===0&&d.due&&await d.rest();return{reader:ne,found:fe}},
_=ne=>ne!==void 0&&ne.kind!=="folder"&&ne.path!==h.path,M=({found:ne},fe)=>{const ae=new Map;for(const{path:ge,caseDiffers:ve}of ne.
filter(_)){const De=fe&&P?.files.has(ge);ae.set(ge,(ve?.5:1)*(De?1.001:1))}return[...ae.values()].reduce((ge,ve)=>ge+ve,
0)},A=(ne,fe)=>{const ae=ne.map(fe);return ne[ae.indexOf(Math.max(...ae))]},k=[];for(const ne of new Set([h.folder,"."])){
const fe=h.path!==void 0&&k.length===0?"checksum-folder":"working-directory",ae=await b({reading:fe,paths:ge=>[(0,l.Iw)(
u,ne,ge)]});if(ae.found.every(ge=>_(ge)&&!ge.caseDiffers))return ae;k.push(ae)}let I=A(k,ne=>M(ne,!1));if(I.found.some(_)&&
y.source.hasFolders)return I;let C=M(I,!0);for(const ne of r(u,h,m,P)){const fe=await b(ne),ae=M(fe,!0);ae>C&&([I,C]=[fe,
ae])}if(C>0||!P)return I;const G=({reader:ne})=>m.filter(({name:fe})=>ne.paths(fe??"").some(ae=>P.covers(ae))).length,N=A(
k,G);if(G(N)>0)return N;const de=[...r(u,h,m,P)].map(ne=>({reader:ne,found:[]}));return A([N,...de],G)}}),6703:((n,c,e)=>{
e.d(c,{$w:()=>s,Sb:()=>g,VN:()=>w,WZ:()=>i,YN:()=>h,_h:()=>P,dJ:()=>p,ho:()=>t,m3:()=>E,nf:()=>o,rm:()=>r,y1:()=>m});var l=e(
3024),f=e.n(l),a=e(7975),O=e.n(a);const w=(0,a.promisify)(f().close),E=(0,a.promisify)(f().copyFile),g=(0,a.promisify)(f().
fchmod),i=(0,a.promisify)(f().fsync),o=(0,a.promisify)(f().link),t=(0,a.promisify)(f().open),s=(0,a.promisify)(f().rename),
r=(0,a.promisify)(f().rm),p=(0,a.promisify)(f().stat),h=(0,a.promisify)(f().symlink),m=(0,a.promisify)(f().unlink),P=(0,a.
promisify)(f().writeFile)}),6094:((n,c,e)=>{e.d(c,{J:()=>m,e:()=>r});var l=e(7598),f=e.n(l),a=e(3024),O=e.n(a),w=e(6760),
E=e.n(w),g=e(4296),i=e(6703),o=e(2814),t=e(6544);const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/;function r(y){
return y.endsWith(".tmp")&&s.test(y)}function p(y){try{return process.kill(y,0)}catch(d){return(0,g.CA)(d)!=="ESRCH"}}function h(){
let y=0;try{y=(0,a.statSync)("/proc/self/ns/pid").ino}catch{}const d=process.getBuiltinModule("node:os").hostname();return(0,l.
hash)("sha256",`${d} ${y}`,"hex").slice(0,8)}class m{signal;space;swept=new Set;constructor(d){this.signal=d}temporaryBeside(d){
const u=(0,w.dirname)(d);return this.space??=h(),this.sweep(u),(0,w.join)(u,`.sumgate-${this.space}-${process.pid}-${(0,l.
randomBytes)(6).toString("hex")}.tmp`)}async withTemporary(d,u){const b=this.temporaryBeside(d);try{await u(b)}catch(_){
throw await i.y1(b).catch(()=>{}),_}}async fill(d,u,b){const _=await i.ho(d,"wx",b);let M;try{for await(const A of typeof u==
"string"?[u]:u)await M,this.signal?.throwIfAborted(),M=i._h(_,A),M.catch(()=>{});await M,b!==void 0&&await i.Sb(_,b),await i.
WZ(_)}finally{await M?.catch(()=>{}),await i.VN(_)}}async write(d){const[u,...b]=d;if(!u)return this.signal?.throwIfAborted();
try{const _=await P(u.path,u.shown);this.swept.has((0,w.dirname)(u.path))||(0,o.w)((0,w.dirname)(u.path)),await this.withTemporary(
u.path,async M=>{await this.fill(M,u.data,_),await this.write(b),await i.$w(M,u.path)})}catch(_){throw this.signal?.throwIfAborted(),
(0,t.EU)(`write ${u.shown}`,_)}}sweep(d){if(!this.swept.has(d)){this.swept.add(d);try{for(const u of(0,a.readdirSync)(d)){
const[,b,_]=s.exec(u)??[];b===this.space&&!p(Number(_))&&(0,a.rmSync)((0,w.join)(d,u))}}catch{}}}}async function P(y,d){
try{const b=await i.dJ(y);if(b.isFile())return b.mode&511}catch(b){if((0,t.Md)(b))return;throw b}const u=`Cannot write ${d}\
: a folder or a special file has that name.`;throw new g.HR({code:"unwritable",message:u})}}),2814:((n,c,e)=>{e.d(c,{b:()=>i,
w:()=>g});var l=e(3024),f=e.n(l),a=e(6760),O=e.n(a),w=e(4296),E=e(6703);function g(o,t){const s=[];for(let r=o;!(0,l.existsSync)(
r)&&r!==(0,a.dirname)(r);r=(0,a.dirname)(r))s.unshift(r);for(const r of s){try{(0,l.mkdirSync)(r)}catch(p){if((0,w.CA)(p)===
"EEXIST"&&(0,l.statSync)(r).isDirectory())continue;throw p}t?.(r)}}async function i(o){const t=await E.ho(o,"r");try{await E.
WZ(t)}finally{await E.VN(t)}}}),662:((n,c,e)=>{e.d(c,{Tq:()=>w,gZ:()=>g,jr:()=>E,zO:()=>o});var l=e(3024),f=e.n(l),a=e(4296);
const O=l.constants.O_RDONLY|(l.constants.O_NONBLOCK??0);function w(t){const s=(0,l.openSync)(t,O);try{const r=(0,l.fstatSync)(
s);if(r.isFile())return{fd:s,stats:r};throw new a.HR({code:"not-a-file",message:"Not a regular file."})}catch(r){throw(0,l.
closeSync)(s),r}}function E({fd:t,stats:s},r){const p=(0,l.fstatSync)(t);if(!(r===s.size&&p.size===s.size&&p.mtimeMs===s.
mtimeMs&&(p.ctimeMs===s.ctimeMs||p.nlink!==s.nlink&&p.nlink>0)))throw new a.HR({code:"changed-while-reading",message:"Th\
e file changed while it was read.",hint:"Another process is still writing it. Wait for that process first."})}function*g(t,s){
let r=0;for(;r<=t.stats.size;){const p=(0,l.readSync)(t.fd,s,0,s.length,r);if(p===0)break;r+=p,yield s.subarray(0,p)}E(t,
r)}function i(t,s,r){return new Promise((p,h)=>{(0,l.read)(t,s,0,s.length,r,(m,P)=>m?h(m):p(s.subarray(0,P)))})}async function*o(t,s,r){
const p=w(t);let h=0,m=i(p.fd,s(),0);try{for(;;){const P=await m;if(r.throwIfAborted(),h+=P.length,P.length===0||h>p.stats.
size)break;m=i(p.fd,s(),h),m.catch(()=>{}),yield P}E(p,h)}finally{await m.catch(()=>{}),(0,l.closeSync)(p.fd)}}}),276:((n,c,e)=>{
e.d(c,{DQ:()=>i,L4:()=>E,Ms:()=>w,Nn:()=>g});var l=e(3024),f=e.n(l),a=e(4296),O=e(6544);const w="No such path.";function E(o,t=!1){
return{isLink:t,end:o.isFile()?"file":o.isDirectory()?"dir":"other"}}function g(o){let t=!1;try{const s=(0,l.lstatSync)(
o);return t=s.isSymbolicLink(),E(t?(0,l.statSync)(o):s,t)}catch(s){return(0,O.Md)(s)||(0,a.CA)(s)==="ELOOP"?{isLink:t,end:"\
nothing"}:{isLink:t,end:"unknown",cause:(0,O.rl)(s)}}}function i(o,t,s=!1){const{isLink:r,end:p}=t;if(p==="unknown")return`\
Cannot be examined: ${t.cause}.`;if(o==="not-path")return p==="nothing"?"":"Path exists.";if(p==="nothing")return o==="l\
ink"&&r?s?"":"Bad link.":w;switch(o){case"path":return"";case"file":return p==="file"?"":"Not a file.";case"not-file":return p===
"file"?"Is a file.":"";case"dir":return p==="dir"?"":"Not a directory.";case"not-dir":return p==="dir"?"Is a directory.":
"";case"link":return r?"":"Not a link.";case"not-link":return r?"Is a link.":""}}}),7099:((n,c,e)=>{e.d(c,{$y:()=>k,FC:()=>M,
GG:()=>m,Gz:()=>u,H8:()=>g,Iw:()=>t,MT:()=>_,W_:()=>r,_K:()=>d,bx:()=>y,fN:()=>w,p4:()=>h,sq:()=>o,v9:()=>b,yS:()=>P});var l=e(
3024),f=e.n(l),a=e(6760),O=e.n(a);const w=4096,E=32,g=a.sep==="\\",i=g?/^$|^[./]|\/[./]|\/$|[\\:]/:/^$|^[./]|\/[./]|\/$/;
function o(I){return g?I.replaceAll("\\","/"):I}function t(I,C,G){if(!i.test(G)&&!C.startsWith(".."))return m(C,G);const de=!g&&
/(?:^|\/)\.\.(?:\/|$)/.test(G)&&G.length<=w?p(I,(0,a.resolve)(I,C),G):(0,a.resolve)(I,C,G);return o((0,a.relative)(I,de))||
"."}function s(I){try{return l.realpathSync.native(I)}catch{return I===(0,a.dirname)(I)?I:(0,a.join)(s((0,a.dirname)(I)),
(0,a.basename)(I))}}function r(I,C){const[G,N]=[s(I),s(C)];return b(G,N)?(0,a.resolve)(I,(0,a.relative)(G,N)):N}function p(I,C,G){
let N=(0,a.isAbsolute)(G)?a.sep:C,de=0;for(const ne of G.split("/")){const fe=(0,a.resolve)(N,ne),ae=ne===".."&&++de<=E&&
(0,l.existsSync)(N)&&(0,a.dirname)(s(N));N=ae&&ae!==s(fe)?r(I,ae):fe}return N}function h(I){return I.length>w?I:I.normalize(
"NFC")}function m(I,C){return I==="."?C:I.endsWith("/")?I+C:`${I}/${C}`}function P(I){const C=I.lastIndexOf("/");return C<
0?".":I.slice(0,C===0||g&&I[C-1]===":"?C+1:C)}function y(I){return I.slice(I.lastIndexOf("/")+1)}function d(I){return I===
".."||I.startsWith("../")||(0,a.isAbsolute)(I)}function u(I,C){if(C===I)return"";if(I===".")return d(C)?void 0:C;const G=m(
I,"");if(!C.startsWith(G))return;const N=C.slice(G.length);return d(N)?void 0:N}function b(I,C){return!d(o((0,a.relative)(
I,C)))}function _(I){return I.endsWith(a.sep)?I:I+a.sep}function M(I,C){return C.startsWith(".")||(0,a.isAbsolute)(C)?(0,a.
resolve)(I,C):I+C}const A=/[\ud800-\udfff]/;function k(I){if(!I.some(G=>A.test(G.path)))return I.sort((G,N)=>G.path<N.path?
-1:G.path>N.path?1:0);const C=I.map(G=>({item:G,path:Buffer.from(G.path).toString("latin1")}));return k(C).forEach(({item:G},N)=>I[N]=
G),I}}),6544:((n,c,e)=>{e.d(c,{EU:()=>t,Gd:()=>o,Md:()=>g,kN:()=>O,lV:()=>a,rl:()=>E,uo:()=>w});var l=e(4296);const f={EACCES:"\
permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a \
folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too l\
ong",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",
EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EMFILE:"too many open files",EIO:"inp\
ut/output error"},a={code:"missing",message:"No such file."},O={code:"unreadable",message:"The name is not valid UTF-8.",
hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},w={...O,message:"The name of this folder or lin\
k is not valid UTF-8."};function E(s){const r=(0,l.CA)(s)??"";return Object.hasOwn(f,r)?`${f[r]} (${r})`:(0,l.gJ)(s)}function g(s){
const r=(0,l.CA)(s);return r==="ENOENT"||r==="ENOTDIR"||r==="ENAMETOOLONG"}function i(s){if(typeof s?.syscall!="string")
throw s}function o(s){return s instanceof l.HR?s.finding:(i(s),(0,l.CA)(s)==="ENOENT"?a:{code:"unreadable",message:`Cann\
ot be read: ${E(s)}.`})}function t(s,r){return r instanceof l.HR?r:(i(r),new l.HR({code:"unwritable",message:`Cannot ${s}\
: ${E(r)}.`}))}}),7876:((n,c,e)=>{e.d(c,{g:()=>g,j:()=>E});var l=e(4573),f=e.n(l),a=e(4296);const O=8192;function w(i){if(i[0]===
255&&i[1]===254)return"le";if(i[0]===254&&i[1]===255)return"be";const o=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,O));
return o?o.index%2===0?"le":"be":void 0}function E(i){const o=i.toString("hex",0,4);if(o==="fffe0000"||o==="0000feff"){const r="\
The file is in UTF-32. Save it as UTF-8.";throw new a.HR({code:"not-a-checksum-file",message:r})}const t=w(i);let s=i;if(t){
if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(i.toString("latin1"))){const m="The file is partly in UTF-16 and partly not, or \
it is binary data.",P="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new a.HR({code:"\
not-a-checksum-file",message:m,hint:P})}const r=Buffer.from(i.subarray(0,i.length-i.length%2)),p=(t==="be"?r.swap16():r).
toString("utf16le"),h=i.length%2===1&&i.at(-1)!==10;s=Buffer.from(h?`${p}\uFFFD`:p)}return s.toString("hex",0,3)==="efbb\
bf"?s.subarray(3):s}function g(i){if((0,l.isUtf8)(i))return i.toString();const o=new TextDecoder("windows-1252"),t=[];for(let s=0;s<
i.length;){const r=i.indexOf(10,s)+1||i.length,p=i.subarray(s,r);t.push((0,l.isUtf8)(p)?p.toString():o.decode(p,{stream:!0})),
s=r}return t.join("")}}),7972:((n,c,e)=>{e.d(c,{$:()=>w,_:()=>O});var l=e(9618),f=e(7068);const a=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
O={digest:""},w=(E,g)=>{const i=E.text.trimEnd();if(i==="-"&&g.origin.positional)return g.add(E.number,f.Wo,O);const[,o,
t]=a.exec(i)??[];if(o&&t&&(0,l.LP)(o)&&!g.isFile(o))return g.add(E.number,f.Wo,(0,l.rP)(t,o));if(g.isFile(E.text.slice(i.
length+2)))return!1;const s=i.split(/[ \t]+/,9),r=s.map(h=>(0,l.rP)(h)),p=h=>typeof h!="string"&&(s.length===1||h.algorithm!==
void 0);if(s.length>8||!r.every(p))return!1;for(const h of r)g.add(E.number,f.Wo,h);return!0}}),1370:((n,c,e)=>{e.d(c,{P:()=>E,
_:()=>w});var l=e(4296),f=e(4379),a=e(9618),O=e(6638);function w(g){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(g.slice(0,
4096))}const E=(g,i)=>{if(!/^[{[]/.test(g.text)||!w(i.text.slice(g.offset,g.offset+4096)))return!1;const o=i.takeRest(g);
let t;try{t=(0,O.U)(o)}catch(s){return i.malformed(g.number,(0,l.gJ)(s))}for(const{key:s,value:r,lineOffset:p}of t){const h=typeof r==
"string"?(0,a.rP)(r.trim()):`The value of "${(0,f.ml)(s)}" is not a digest in quotes.`;i.add(g.number+p,{name:s},h)}return!0}}),
9618:((n,c,e)=>{e.d(c,{$R:()=>d,LP:()=>o,Om:()=>i,XN:()=>y,g_:()=>u,pQ:()=>b,qO:()=>t,qv:()=>g,rP:()=>m,yw:()=>P});var l=e(
2761),f=e(4379);const a=/^[0-9a-f]+$/i,O=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,w=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i,E=/^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function g(_){return a.test(_)}function i(_){return _.match(/[^0-9a-f]/giu)?.length??0}function o(_){return(0,l.jg)(_)!==
void 0||E.test(_)}function t(_){return`The algorithm ${(0,f.ml)(_)} is not supported. sumgate has ${l.TM.join(", ")}.`}function s(_){
const M=A=>Math.abs(l.qY[A].digits-_);return l.TM.reduce((A,k)=>M(k)<M(A)?k:A)}function r(_,M){const A=Buffer.from(_,"ba\
se64"),k=A.toString("base64");return(_===k||_===k.replace(/=+$/,""))&&A.length*2===l.qY[M].digits?A.toString("hex"):void 0}
function p(_,M){if(_==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(_))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const A=/[^0-9a-f]/iu.exec(_);if(A)return`The digest has "${A[0]}\
" at position ${A.index+1}, which is not a hex digit.`;const{title:k,digits:I}=l.qY[M??s(_.length)];return`The digest ha\
s ${_.length} digits; ${k} has ${I}.`}function h(_,M){const A=(0,l.jg)(M);if(!A)return t(M);if(_.length===l.qY[A].digits&&
g(_))return{digest:_.toLowerCase(),algorithm:A};const k=g(_)?void 0:r(_,A);return k?{digest:k,algorithm:A}:p(_,A)}function m(_,M){
if(M===void 0&&(0,l.BY)(_.length)&&g(_))return{digest:_.toLowerCase()};const[,A,k]=O.exec(_)??w.exec(_)??[];return A!==void 0&&
k!==void 0&&o(A)?M===void 0||(0,l.jg)(M)===(0,l.jg)(A)?h(k,A):`The digest is marked both ${(0,f.ml)(M)} and ${A}.`:M===void 0?
p(_,void 0):h(_,M)}function P(_){return/[0-9a-f]{16}/i.test(_)||/^[0-9a-z]{30,}$/i.test(_)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(_)&&o(_.split(/[-:]/)[0]??"")}function y(_){return _.split(/\s+/).some(P)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(_)||/[a-z0-9+/]{21}=/i.test(_)}function d(_,M){const A=_.length+1+M.length;return A>8&&(0,l.BY)(A)&&g(_)&&g(M)}const u="\
The digest has a space in place of one of its digits.";function b({digest:_,algorithm:M},A){if(M)return M;for(const k of A)
if(l.qY[k].digits===_.length)return k;return(0,l.kM)(_.length)[0]}}),7068:((n,c,e)=>{e.d(c,{E6:()=>O,OS:()=>f,Wo:()=>l,oo:()=>w});
const l={name:null};function f(E){const g=E.trim();return g===E?{name:g}:{name:g||E,spellings:[...new Set([E,E.trimStart(),
g])]}}const a={"\\":"\\",n:`
`,r:"\r"};function O(E){let g=!0;const i=E.replace(/\\(.?)/gs,(o,t)=>(g&&=Object.hasOwn(a,t),a[t]??""));return g?i:void 0}
const w="The line starts with a backslash, but its name has an unknown escape."}),8106:((n,c,e)=>{e.d(c,{Go:()=>i,NS:()=>g,
Vj:()=>o,_6:()=>E});var l=e(9618);const f=8192,a=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,O="The download prob\
ably failed. With curl, pass --fail and --location.";function w(s,r){return{code:"not-a-checksum-file",message:s,hint:r}}
function E(s){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(s)}function g(s){
return s.startsWith("version https://git-lfs.github.com/spec/")}function i(s){const r=s.slice(0,f);if(a.test(r))return!1;
const p=r.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return r.includes("\0")||p>1&&p>r.length/25}function o(s){
const r=s.slice(0,f).trimStart();if(i(s))return w("This is binary data, not a checksum file.","Are the file and its chec\
ksum file swapped?");const p=/^\{/.test(r)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(r)&&!t(r);if(E(r)||/^<(?:\?xml|Error>)/.
test(r)||p)return w("This is a web page or an error response, not a checksum file.",O);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(r))return w("This is a web page\u2019s error text, not a checksum file.",O);if(g(r))return w("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
r))return w("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function t(s){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(s)&&(0,l.XN)(s.replaceAll('"'," "))}}),6638:((n,c,e)=>{
e.d(c,{U:()=>E});var l=e(4296),f=e(4379),a=e(6978);function O(g,i){let o=i+1;for(;g[o]!=='"';)o+=g[o]==="\\"?2:1;return o+
1}function w(g,i){let o=0;for(let t=i;;t++){const s=g[t];if(s==='"')t=O(g,t)-1;else if(s==="{"||s==="[")o++;else{if(o===
0&&(s===","||s==="}"))return t;(s==="}"||s==="]")&&o--}}}function E(g){try{JSON.parse(g.trim())}catch(s){throw new Error(
`Not valid JSON: ${(0,f.ml)((0,l.gJ)(s),160)}.`,{cause:s})}if(!g.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const i=[];let o=0,t=0;for(let s=g.indexOf('"');s>=0;){const r=O(
g,s),p=g.indexOf(":",r)+1,h=w(g,p);o+=(0,a.aq)(g,t,s),t=s;const m=JSON.parse(g.slice(s,r));i.push({key:m,value:JSON.parse(
g.slice(p,h)),lineOffset:o}),s=g.indexOf('"',h)}return i}}),415:((n,c,e)=>{e.d(c,{By:()=>y,IN:()=>r,zw:()=>h});var l=e(4296),
f=e(7099),a=e(2761),O=e(4379),w=e(1370),E=e(9618),g=e(8106),i=e(6638),o=e(6978),t=e(7863);const s=["filename","size","bu\
ilddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function r(d){return s.includes(d.
toLowerCase())||(0,E.LP)(d)}function p(d){return(0,a.jg)(d)?d.toLowerCase():d.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,u=>u.
toLowerCase())}function h(d,u){const b=(0,f.$y)(d.map(([_,M])=>({path:_,value:M})));return u==="json"?(0,t.o$)(b.map(({path:_,
value:M})=>[p(_),M])):b.map(({path:_,value:M})=>`${_}=${M}
`).join("")}function m(d){const{text:u,origin:b}=d,_=b.firstLine??1;if((0,w._)(u))try{return(0,i.U)(u).map(A=>({...A,line:_+
A.lineOffset}))}catch(A){return d.malformed(_,(0,l.gJ)(A)),[]}const M=[];for(let A=d.take();A;A=d.take()){if(A.text.startsWith(
"#"))continue;const k=A.text.indexOf("="),I=A.text.slice(0,k).trim();k>0?M.push({key:I,value:A.text.slice(k+1),line:A.number}):
d.malformed(A.number,`Not a Key=Value line: ${(0,O.ml)(A.text)}`)}return M}function P({key:d,value:u,line:b},_,M){const A=d.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(A)||(0,E.LP)(d)))return;if(typeof u!="string"&&typeof u!=
"number")return`${d} is not text.`;const I=String(u).trim(),C=(G,N)=>{if(G&&G.value!==N){const de=`${d} is given twice, \
with different values.`;M.report({severity:"error",code:"conflict",message:de,line:b})}return{value:N,line:b}};if(A==="f\
ilename")_.filename=C(_.filename,String(u));else if(A==="size"){if(!/^\d{1,15}$/.test(I))return`${d} is not a whole numb\
er of bytes.`;_.size=C(_.size,Number(I)),_.lowersCapitals=typeof u=="string"&&(0,w._)(M.text)}else if(A==="pgpsignature"){
if(I==="")return`${d} is empty.`;_.signature=C(_.signature,I)}else{const G=(0,a.jg)(d)?(0,E.rP)(I,d):(0,E.qO)(d);if(typeof G==
"string")return`${d}: ${G}`;_.digests.push({...G,name:null,line:b})}}function y(d,u){const b={digests:[],lowersCapitals:!1,
problems:[]},_=/"(?:size|filename)"/i.test(d)?void 0:(0,g.Vj)(d);if(_)return{...b,problems:[{severity:"error",..._,file:u.
file}]};(0,o.Ak)(d,u);const M=new o.Lp(d,u);for(const A of m(M)){const k=P(A,b,M);k&&M.malformed(A.line,k)}return{...b,problems:M.
allProblems()}}}),5414:((n,c,e)=>{e.d(c,{y:()=>ft});var l=e(2761),f=e(4379),a=e(9618);const O=/^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i,
w=/^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i,E=/^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function g($){const{length:S}=[...$.slice(0,20)];return S>=7&&S<=9&&(0,a.Om)($)<=1}function i($){const S=$.trim().split(
/\s+/);return[S[0]??"",S.at(-1)??""]}function o($){return[$.slice(0,$.length-i($)[1].length).trimEnd().replace(/:$/,""),
$.slice(0,Math.max($.lastIndexOf(":"),0))]}function t($,S){const R=$.text.trimEnd();if(R[0]!=="#"&&R[0]!==";")return!1;const U=/^.([0-9a-f]{7,127})(?:\s|$)/i.
exec(R)?.[1]?.length??0;if((0,l.BY)(U+1)||o(R).some(W=>W.length>1&&S.isFile(W)))return!1;const[K,B]=i(R);if(/^.[^\s#;]/.
test(K)&&K!==B&&!R.includes("=")&&typeof(0,a.rP)(B)!="string"&&!(0,a.yw)(K)){const W=`Taken as a comment, since no file \
has this name: ${(0,f.ml)(R)}`;S.report({severity:"warning",code:"ignored-line",message:W,line:$.number})}return!0}function s({
text:$}){const S=$.replace(/^\\/,""),R=i(S),U=[...R,...S.split(/\s+/)].find(a.yw)??R.find(g),K=U===void 0?void 0:(0,a.rP)(
U);return typeof K=="string"?K:`Not an entry in any known form: ${(0,f.ml)($.trim(),160)}`}function r($){const[S,R]=$.entries;
return!S?.name?.includes(" ")||!E.test(S.digest)||$.isFile(S.name)?[]:!R||R.digest.length===8?[]:($.entries.shift(),[{text:`${S.
name} ${S.digest}`,number:S.line,indent:0,offset:0}])}function p($,S){const R=[...$,...r(S)];if(R.length===0)return;const{
entries:U}=S,K=U.some(ee=>ee.digest.length===8),B=ee=>S.isFile(ee)&&U.every(W=>W.name!==ee&&W.name!==null);for(const ee of R){
const W=ee.text.trim(),[ce]=i(W);if([W,W.slice(ce.length).trim().replace(/^\*/,""),...o(W)].some(B)||w.test(W))S.malformed(
ee.number,`A name without a whole digest: ${(0,f.ml)(W,160)}`);else if(U.length===0||O.test(W)||K&&i(W).some(v=>(0,a.qv)(
v)||g(v)))S.malformed(ee.number,s(ee));else{const v=`Taken as a title, not an entry: ${(0,f.ml)(W)}`;S.report({severity:"\
warning",code:"ignored-line",message:v,line:ee.number})}}}var h=e(7972),m=e(7068);const P=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
function y($){const S=Math.max($.lastIndexOf(") ="),$.lastIndexOf(")="));if(!(S<0))return{nameEnd:S,digest:$.slice($.indexOf(
"=",S)+1).trim()}}const d=({text:$,number:S},R)=>{const U=P.exec($),K=U&&y($);if(!U||!K)return!1;const[B,ee,W,ce]=U;if(W&&
(0,a.qv)(W)&&!(0,a.LP)(W)&&ce)return!1;const T=$.slice(B.length,K.nameEnd),v=ee?(0,m.E6)(T):T;if(v===void 0)return R.malformed(
S,m.oo);const D=(0,a.rP)(K.digest,W),L=v==="-"||v==="stdin"&&!ce;return!W&&!L||W&&!(0,l.jg)(W)&&!(0,a.LP)(W)&&!(0,a.qv)(
K.digest)?!1:R.add(S,L?m.Wo:{name:v},D)},u=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,b=/^CertUtil ?:/i,_=/^\w{3,6} hash of (file )?(.+)$/s,
M=5;function A($){const S=$.trim().split(" "),R=new Set;for(let B=0;B<Math.min(S.length,M+1);B++)for(const ee of[S.length,
S.length-1]){const W=S.slice(B,ee).join(" ");W&&R.add(W),W.length>1&&W.endsWith(")")&&R.add(W.slice(0,-1))}const U=S.findLast(
B=>/[.\\/]/.test(B))??S.at(-1)??"",K=U.includes("(")?U:U.replace(/\)$/,"");return{name:K,spellings:[...R.add(K)]}}function k($,S){
const[,R,U]=_.exec($)??[];return U===void 0?A(S):R?{name:U,spellings:[R+U,U]}:{name:U}}const I=($,S)=>{if(b.test($.text))
return S.malformed($.number,"A message from certutil without a digest above it.");const R=$.text.trimEnd();if(!R.endsWith(
":")&&!R.endsWith("\uFF1A"))return!1;const U=R.slice(0,-1).trimEnd(),K=u.exec(U),B=b.test(S.peek(1)?.text??""),ee=S.peek();
if(!K||!ee||!(B||_.test(U)))return!1;const W=ee.text.replace(/\s/g,"");if(!B&&typeof(0,a.rP)(W)=="string")return!1;S.take(),
B&&S.take();const ce=k(U,U.slice(K.index+K[0].length));return S.add(ee.number,ce,(0,a.rP)(W,K[0]))};var C=e(4296);const G=[
"path","filepath","relativepath","fullname","filename","file","files","assetname","asset","artifact","artefact","name"],
N=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,de=/file|hash|digest|checksum|sum$|value|hex/g;function ne($,S){const R=$.
split(S).map(B=>B.toLowerCase().replace(/[^a-z0-9]/g,"")),U=G.map(B=>R.indexOf(B)).find(B=>B>=0),K=R.flatMap((B,ee)=>{const W=B.
replace(de,"");return W===""?/hash|digest|sum/.test(B)?[{index:ee}]:[]:W==="crc"?[{index:ee,tag:"crc32"}]:(0,a.LP)(W)?[{
index:ee,tag:W}]:[]});if(!(U===void 0||K.length===0))return{count:R.length,file:U,digests:K,size:R.findIndex(B=>N.test(B)),
algorithm:R.findIndex(B=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(B))}}function fe($,S){const[R="",...U]=$.map(B=>B.trim());
if(!R.startsWith("#"))return R===""&&U.every(B=>B==="");const K=B=>(0,a.yw)(B)||/^#?[0-9a-f]{7,8}$/i.test(B);return/^#\s/.
test(R)&&!S.isFile(R)||!(K(R)||U.some(K))}function ae($,S,R){const U=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test($)?
$.replace(/\D/g,""):$.replace(/[.,]00?$/,"");if(/^\d{1,15}$/.test(U))return{size:Number(U)};const K=`The size "${(0,f.ml)(
$)}" is not a number of bytes, and was not checked.`;return $&&R.report({severity:"warning",code:"ignored-line",message:K,
line:S}),{}}function ge($,S,R,U){if($.some(W=>W.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(W))&&U.malformed(S,"A quoted cell runs on over lines that hold a digest. Is\
 a quote unpaired?"),fe($,U))return;if($.slice(R.count).some(W=>W.trim())){U.malformed(S,"The row has more cells than th\
e header. Quote a name with commas.");return}const K=W=>$[W]?.trim()??"",B=ae(K(R.size),S,U),ee=R.digests.filter(({index:W})=>K(
W));for(const{index:W,tag:ce}of ee.length>0?ee:R.digests.slice(0,1)){const T=(0,a.rP)(K(W),ce??(K(R.algorithm)||void 0));
U.add(S,(0,m.OS)($[R.file]??""),T,B)}}async function ve($,S,R,U){const{parse:K}=await e.e(829).then(e.bind(e,5175)),B=U.
takeRest($).replace(/\r\n?/g,`
`);let ee=0;try{K(B,{delimiter:S,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(W,{lines:ce})=>{const T=$.number+ee;return(!(ee===0||ne(W.join(`
`),`
`)?.count===R.count)||W.some(a.XN))&&ge(W,T,R,U),ee=ce,null}})}catch(W){if(!String(W.code).includes("CSV_"))throw W;const ce=(0,f.
ml)((0,C.gJ)(W).split(":")[0]??"").toLowerCase();U.malformed($.number+ee,`The table cannot be read from here on: ${ce}.`)}
return!0}const De=($,S)=>{if(/^"?sep=[,;\t]"?\s*$/.test($.text))return!0;if($.text.length>4096)return!1;for(const R of["\
,",";","	"]){const U=S.text.slice($.offset,$.offset+$.indent+$.text.length),K=$.text.includes(R)&&ne(U,R);if(K)return ve(
$,R,K,S)}return!1},se=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,j=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,Z=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
Y=new WeakMap;function Q($){if(/^(?:files|md5sum)$/i.test($))return"md5";const S=$.replace(/^checksums-/i,"");return S!==
$||(0,a.LP)(S)?S:void 0}function X({text:$,number:S},R,U){const K=Q(R),[,B,ee,W]=j.exec($.trimEnd())??[];if(K===void 0)/^[0-9a-f]{31,}\s+\S/i.
test($)&&U.malformed(S,`An entry under ${R}, which is no checksum field.`);else if(B===void 0||W===void 0)U.malformed(S,
`A line under ${R} needs a digest, a size and a name.`);else{const ce=W.split(" "),T=/^files$/i.test(R)&&ce.length===3?ce[2]:
W;U.add(S,{name:T},(0,a.rP)(B,K),{size:Number(ee)})}}const ie=($,S)=>{const[R,U]=se.exec($.text)??[];if(R===void 0||U===
void 0||(Y.has(S)||Y.set(S,Z.test(S.text)),!Y.get(S)))return!1;const K=$.text.slice(R.length).trim();if(!/[\s./]/.test(K)&&
(0,a.yw)(K)&&!/(?:^|-)commit$/i.test(U))return!1;K&&Q(U)&&S.malformed($.number,`${U} has text on its own line.`);const ee=W=>W.
indent>$.indent;for(let W=S.takeIf(ee);W;W=S.takeIf(ee))X(W,U,S);return!0},re=new Uint8Array(128).map(($,S)=>+!/[0-9a-f]/.
test(String.fromCharCode(S))),he=/^(\\?)(\S+)[ \t](.+)$/s;function ye({text:$,number:S},R){const U=$.indexOf(" ");if(U<32||
!(0,l.BY)(U)||$[U+1]!==" ")return!1;let K=0;for(let ee=0;ee<U;ee++)K|=re[$.charCodeAt(ee)]??1;const B=$.slice(U+2);return K||
!B||B==="-"||B[0]==="*"||B.length!==B.trim().length?!1:R.add(S,{name:B},{digest:$.slice(0,U)})}function Ee($){const S=$[0];
if(S===" "||S==="*"){const K=$.slice(1),{name:B,spellings:ee}=(0,m.OS)(K);return S===" "&&B.startsWith("*")&&B.length>1?
{name:B,spellings:[...ee??[B],B.slice(1)]}:{name:B,spellings:ee}}const{name:R,spellings:U}=(0,m.OS)($);return R.length>1&&
(S==="U"||S==="?")?{name:R,spellings:[...U??[R],R.slice(1)]}:{name:R,spellings:U}}function me($,S){const R=(0,a.rP)($.trimEnd().
split(/[ \t]/).at(-1)??"");return typeof R=="string"?!1:R.digest.length===8?/\.sfv$/i.test(S.origin.file):!/^[ *]/.test(
$)}const be=({text:$,number:S},R)=>{const[,U,K,B]=he.exec($)??[];if(K===void 0||B===void 0)return!1;const ee=(0,a.rP)(K);
if(typeof ee=="string"||K.length===8&&me(B,R))return!1;if((0,a.$R)(K,/^\S*/.exec(B)?.[0]??""))return R.malformed(S,a.g_);
if(B.startsWith("^"))return R.malformed(S,"The ^ mark is shasum\u2019s bits mode, which is not supported.");const W=U&&!R.
zeroTerminated?(0,m.E6)(B):B;if(W===void 0)return R.malformed(S,m.oo);const ce=Ee(W),T=ce.name==="-"&&!ce.spellings?.some(
v=>v!=="-"&&R.isFile(v));return R.add(S,T?m.Wo:ce,ee)},Pe=/^([A-Za-z][\w-]{1,15}) =/;function _e($){if($.length>256)return!1;
const S=$.trim().split(/ +/),R=S.filter(B=>/^(?:[0-9a-f]{2}){1,4}$/i.test(B)),U=new Set(R.map(B=>B.length)),K=S.join("");
return R.length>=3&&U.size<=3&&K.length>=24&&(0,a.Om)(K)<=1}function Me({text:$}){return $.length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.
test($)}function pe($){const[S,R]=Pe.exec($)??[];return S&&R&&(0,a.LP)(R)?{tag:R,groups:$.slice(S.length)}:{groups:$}}const $e=($,S)=>{
const R=$.text.lastIndexOf(":"),U=R>0?$.text.slice(0,R):null;let{tag:K,groups:B}=pe($.text.slice(R+1).trim());const ee=U!==
null&&B.trim()==="";if(ee){const v=pe(S.peek()?.text??"");K??=v.tag,B=v.groups}if(!_e(B))return!1;ee&&S.take();const W=v=>Me(
v)&&(U!==null||v.indent>$.indent||!_e(v.text));for(let v;B.length<512&&(v=S.takeIf(W));)B+=v.text;const ce=U!==null&&K===
void 0&&(0,a.LP)(U)&&!S.isFile(U),T=(0,a.rP)(B.replace(/\s/g,""),ce?U:K);return S.add($.number,U===null||ce?m.Wo:{name:U},
T)};function Ce({text:$,number:S},R,U){const K=$.split(","),B=R[0]==="size"?K[0]:void 0;if(K.length<R.length||B!==void 0&&
!/^\d{1,15}$/.test(B)){U.malformed(S,`The row does not have the columns ${R.join(",")}.`);return}const ee=(0,m.OS)(K.slice(
R.length-1).join(","));R.slice(0,-1).forEach((W,ce)=>{if(W==="size")return;const T=(0,a.rP)(K[ce]??"",W);U.add(S,ee,T,B===
void 0?{}:{size:Number(B)})})}const We=($,S)=>{if(!$.text.startsWith("%%%% "))return!1;if($.text.startsWith("%%%% HASHDE\
EP-"))return!0;const R=$.text.slice(5).trim().split(","),U=R.slice(0,-1).filter(B=>B!=="size");if(R.at(-1)!=="filename"||
U.length===0)return S.malformed($.number,"A hashdeep header needs an algorithm and ends in filename.");const K=({text:B})=>!B.
startsWith("%%%% ");for(let B=S.takeIf(K);B;B=S.takeIf(K))/^#(?:[#\s]|$)/.test(B.text)||Ce(B,R,S);return!0};var ze=e(1370);
const et=11;function Ne($){const S=Math.max($.lastIndexOf(" "),$.lastIndexOf("	"))+1;return[$.slice(0,S).trimEnd(),$.slice(
S)]}function tt($){if(!$.endsWith(":")||$.length===1)return{name:$};const S=$.slice(0,-1).trimEnd(),R=/^"(.+)"$|^'(.+)'$/s.
exec(S),U=R?.[1]??R?.[2];return U?{name:U,spellings:[S,U]}:{name:S}}const st=({text:$,number:S},R)=>{const[U,K]=Ne($.trimEnd());
let B=U;const ee=(0,a.rP)(K);if(typeof ee=="string"||B==="")return!1;const W=/^\S*/.exec(B)?.[0]??"";if(W.length>=30&&!/[./:]/.
test(W)&&(0,a.yw)(W))return!1;if((0,a.$R)(Ne(B)[1],K))return R.malformed(S,a.g_);const ce=[ee];for(;ce.length<et&&ee.digest.
length>8;){const[T,v]=Ne(B),L=/^[0-9a-f]{8}$/i.test(v)&&B.endsWith(`  ${v}`)&&!R.isFile(B)||(0,a.yw)(v)&&!/[./]/.test(v),
x=T&&L&&(0,a.rP)(v);if(!x||v.endsWith(":"))break;if(typeof x=="string")return R.malformed(S,x);ce.unshift(x),B=T}for(const T of ce)
R.add(S,tt(B),T);return!0},Ue=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,nt=($,S)=>{if(!Ue.test($.text))return!1;const R=new Map;
let U=$.number;const K=({text:W})=>{const ce=Ue.exec(W)?.[1];return ce!==void 0&&!R.has(ce)};for(let W=$;W;W=S.takeIf(K)){
const[ce="",T=""]=Ue.exec(W.text)??[],v=W.indent+ce.length,D=x=>x.indent>=v&&!Ue.test(x.text);let L=W.text.slice(ce.length);
for(let x=S.takeIf(D);x;x=S.takeIf(D))L+=x.text;R.set(T,L.trim()),T==="Hash"&&(U=W.number)}const B=R.get("Path"),ee=(0,a.
rP)(R.get("Hash")??"",R.get("Algorithm"));return S.add(U,B?{name:B}:m.Wo,ee)},it=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
rt=/^-[- \t]*$/;function He($,S){return it.test($.text.trimEnd())&&$.text.includes("Hash")&&rt.test(S?.text??"")}function ot($,S,R){
const U=new Map,K=S.includes("Path")?S.indexOf("Path"):S.length;let B=$.text.trimEnd();for(const v of S.slice(0,K)){const D=/^\S*/.
exec(B)?.[0]??"";U.set(v,D),B=B.slice(D.length).trimStart()}for(const v of S.slice(K+1).reverse()){const D=Math.max(B.lastIndexOf(
" "),B.lastIndexOf("	"))+1;U.set(v,B.slice(D)),B=B.slice(0,D).trimEnd()}if(B&&K===S.length){R.malformed($.number,"The ro\
w has more columns than the table.");return}const ee=U.get("Hash")??"",ce=(0,a.$R)(ee,/^\S*/.exec(B)?.[0]??"")?a.g_:(0,a.
rP)(ee,U.get("Algorithm")),T=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(B);R.add($.number,B?{name:B}:m.Wo,ce,T?{cutShort:T}:
{})}const at=($,S)=>{if(!/^[AHP]/.test($.text)||!He($,S.peek()))return!1;S.take();const R=$.text.trim().split(/\s+/),U=K=>!He(
K,S.peek(1));for(let K=S.takeIf(U);K;K=S.takeIf(U))/^#(?:\s|$)/.test(K.text)||ot(K,R,S);return!0},lt=[ze.P,We,ie,nt,at,I,
d,$e,h.$,be,De,st];var dt=e(8106),Ge=e(6978);const Ye=8;async function St($,S){for(const R of lt){const U=R($,S);if(U&&await U)
return!0}return!1}async function ft($,S,R){const U=(0,dt.Vj)($);if(U)return{entries:[],problems:[{severity:"error",...U,
file:S.file}]};(0,ze._)($)||(0,Ge.Ak)($,S);const K=new Ge.Lp($,S),B=[];let ee=0;for(let W=K.take();W;W=K.take()){if(++ee%
4096===0&&R?.due&&await R.rest(),ye(W,K)||t(W,K)||await St(W,K))continue;K.entries.length===0&&B.length<Ye&&!(0,a.XN)(W.
text)?B.push(W):K.malformed(W.number,s(W))}return p(B,K),{entries:K.entries,problems:K.allProblems()}}}),6978:((n,c,e)=>{
e.d(c,{Ak:()=>E,Lp:()=>w,aq:()=>g});var l=e(4296),f=e(6419),a=e(4379);const O=1e3;class w{text;origin;entries=[];problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(o,t){
this.text=o,this.origin=t,this.nextNumber=t.firstLine??1;const s=o.endsWith("\0")||o.endsWith(`\0
`);this.lineEnd=s?"\0":o.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(o){return o!==""&&(this.origin.isFile?.(o)??!1)}peek(o=0){for(;this.
ahead.length<=o;){const t=this.readLine();if(!t)return;this.ahead.push(t)}return this.ahead[o]}take(){return this.ahead.
shift()??this.readLine()}takeIf(o){const t=this.peek();return t&&o(t)?this.take():void 0}takeRest(o){return this.ahead.length=
0,this.position=this.text.length,this.text.slice(o.offset)}add(o,t,s,r){if(typeof s=="string")return this.malformed(o,s);
if(t.name===""||t.name?.includes("\0"))return this.malformed(o,"The name is empty or holds a NUL character.");if(this.entries.
length>=f.th){const h=`More than ${(0,a.ai)(f.th)} entries, the limit for a checksum file.`;throw new l.HR({code:"limit",
message:h,file:this.origin.file,line:o})}const p={name:t.name,digest:s.digest,algorithm:s.algorithm,line:o};return t.spellings&&
(p.spellings=t.spellings),this.entries.push(r?Object.assign(p,r):p),!0}malformed(o,t){return this.report({severity:"erro\
r",code:"malformed-line",message:t,line:o})}report(o){return this.problems.length<O?this.problems.push({...o,file:this.origin.
file}):o.severity==="error"&&this.undescribed++,!0}allProblems(){const o=this.problems.toSorted((r,p)=>(r.line??0)-(p.line??
0));if(this.undescribed===0)return o;const t=`${(0,a.U9)(this.undescribed,"more line")} cannot be read.`,{file:s}=this.origin;
return[...o,{severity:"error",code:"malformed-line",message:t,file:s}]}readLine(){const{text:o,lineEnd:t}=this;for(;this.
position<o.length;){const s=this.position;let r;if(typeof t=="string")r=o.indexOf(t,s),r<0&&(r=o.length),this.position=r+
1;else{t.lastIndex=s;const m=t.exec(o);r=m?.index??o.length,this.position=m?t.lastIndex:r}const p=this.nextNumber++,h=o.
slice(s,r).trimStart();if(h)return{text:h,indent:r-s-h.length,number:p,offset:s}}}}function E(i,{file:o,firstLine:t=1}){
const s=f.by.bytes,r=Math.floor(s/3),p=h=>h===10||h===13||h===0;for(let h=r-1;h<i.length;h+=r){let m=h,P=h;for(;m>0&&!p(
i.charCodeAt(m-1));)m--;for(;P<i.length&&P-m<=s&&!p(i.charCodeAt(P));)P++;if(!(Buffer.byteLength(i.slice(m,P))<=s))throw(0,f.
g$)(f.by,{file:o,line:t+g(i,0,m)})}}function g(i,o,t){let s=0;for(let r=o;r<t;r++){const p=i.charCodeAt(r);(p===10||p===
13&&i.charCodeAt(r+1)!==10)&&s++}return s}}),7863:((n,c,e)=>{e.d(c,{Jc:()=>O,o$:()=>E,ss:()=>g});var l=e(2761);const f={
"\\":"\\\\","\n":"\\n","\r":"\\r"};function a(i){if(i==="-")return["","./-"];const o=i.replace(/[\\\n\r]/g,t=>f[t]??t);return[
o===i?"":"\\",o]}function O(i,o){const[t,s]=a(o);return`${t}${i}  ${s}
`}function w({name:i,algorithm:o,digest:t}){const[s,r]=a(i);return`${s}${l.qY[o].tag} (${r}) = ${t}
`}function E(i){return`{
${i.map(([t,s])=>`  ${JSON.stringify(t)}: ${JSON.stringify(s)}`).join(`,
`)}
}
`}function g(i,o){switch(o){case"gnu":return i.map(({digest:t,name:s})=>O(t,s)).join("");case"bsd":return i.map(w).join(
"");case"bare":return i.map(({digest:t})=>`${t}
`).join("");case"json":return E(i.map(({name:t,digest:s})=>[t,s]))}}}),6156:((n,c,e)=>{e.d(c,{Bz:()=>O,Fo:()=>a,hZ:()=>w});
var l=e(6419),f=e(6789);async function a(E,g){const i=[];let o=0;for await(const t of E){if(o+=t.length,o>g.bytes)throw(0,l.
g$)(g);i.push(t)}return Buffer.concat(i,o)}async function O(E,g){const i=new f.Y(g);for await(const o of E)i.update(o);return{
size:i.size,digests:i.finish()}}async function*w(E,g,i){const o=new f.Y(g);for await(const t of E)o.update(t),yield t;i(
{size:o.size,digests:o.finish()})}}),6789:((n,c,e)=>{e.d(c,{Y:()=>E,o:()=>g});var l=e(7598),f=e.n(l);function a(i){return i===
"blake2b"?"blake2b512":i==="blake2s"?"blake2s256":i}function O(){const{crc32:i}=process.getBuiltinModule("node:zlib");let o=0;
return{update:t=>t.length>0&&(o=i(t,o)),digest:()=>o.toString(16).padStart(8,"0")}}function w(i){return i==="crc32"?O():
(0,l.createHash)(a(i))}class E{running;size=0;constructor(o){this.running=o.map(t=>[t,w(t)])}update(o){this.size+=o.length;
for(const[,t]of this.running)t.update(o);return this}finish(){return Object.fromEntries(this.running.map(([o,t])=>[o,t.digest(
"hex")]))}}function g(i,o){if(i!=="crc32")return(0,l.hash)(a(i),o,"hex");const t=O();return t.update(o),t.digest("hex")}}),
5971:((n,c,e)=>{e.d(c,{zB:()=>ae,OP:()=>De});var l=e(6419),f=e(7099),a=e(2761);function O(se){return new SharedArrayBuffer(
se*4)}function w(se,j,Z){const Y=[];for(let _e=0;_e<se.length;_e+=Z){const Me=se.slice(_e,_e+Z);Y.push(Me.map(pe=>pe.path).
join("\0"))}const Q=Y.reduce((_e,Me)=>_e+Buffer.byteLength(Me),0),X=Buffer.from(new SharedArrayBuffer(Q)),ie=new Uint32Array(
O(Y.length));let re=0;Y.forEach((_e,Me)=>ie[Me]=re+=X.write(_e,re));const he=new Uint32Array(O(se.length)),ye=[],Ee=new Map;
let me,be=0;se.forEach(({algorithms:_e},Me)=>{if(_e!==me){const pe=_e.join();be=Ee.get(pe)??ye.push(_e)-1,Ee.set(pe,be),
me=_e}he[Me]=be});const Pe=new Int32Array(O(1));return{prefix:j,batchSize:Z,paths:X,batchEnds:ie,setOfJob:he,algorithmSets:ye,
nextBatch:Pe}}function E(se){const j=Atomics.add(se.nextBatch,0,1);return j<se.batchEnds.length?j*se.batchSize:void 0}function g({
nextBatch:se,batchEnds:j}){return Math.min(Atomics.exchange(se,0,j.length),j.length)}function i(se,j){const Z=j/se.batchSize;
return Buffer.from(se.paths.buffer).toString("utf8",se.batchEnds[Z-1]??0,se.batchEnds[Z]).split("\0").map((Y,Q)=>({path:Y,
algorithms:se.algorithmSets[se.setOfJob[j+Q]??0]??[]}))}class o{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(j,Z,{
prefix:Y,batchSize:Q,helpers:X}){this.paths=j,this.algorithm=Z;const ie=[Z];this.table=w(j.sort().map(re=>({path:re,algorithms:ie})),
Y,Q);for(const re of X)re.onReply=he=>{he.type==="batch"&&(this.batches[he.start/Q]=he.results,this.batchesDone++)},re.send(
{type:"table",table:this.table})}async end(j){const Z=g(this.table);await j.until(()=>this.batchesDone===Z)}resultFor({path:j,
algorithms:Z}){const{paths:Y,algorithm:Q,table:X}=this;if(Z.length!==1||Z[0]!==Q)return;for(;Y[this.next]!==j&&(Y[this.next]??
j)<j;)this.next++;const ie=this.batches[Math.floor(this.next/X.batchSize)],re=this.next%X.batchSize,he=Y[this.next]===j&&
ie?.digests[re];if(!he)return;const ye={size:ie.sizes[re],digests:{}};return ye.digests[Q]=he,ye}}var t=e(3024),s=e(662),
r=e(6544),p=e(6789);const h=256*1024;class m{buffer=Buffer.allocUnsafeSlow(h);read(j,Z,Y,Q){let X=0,ie="";try{const re=(0,s.
Tq)(j);try{X=re.stats.size,X<h?ie=this.hashSmall(re,Z):Q&&(ie=this.hashLarge(re,Z,Q))}finally{(0,t.closeSync)(re.fd)}}catch(re){
Y.findings.push([Y.sizes.length,(0,r.Gd)(re)])}Y.sizes.push(X),Y.digests.push(ie)}hashSmall(j,Z){let Y=0,Q;do Q=(0,t.readSync)(
j.fd,this.buffer,Y,h-Y,Y),Y+=Q;while(Q>0&&Y<j.stats.size);(0,s.jr)(j,Y);const X=new Uint8Array(this.buffer.buffer,0,Y);let ie="";
for(const re of Z)ie+=(0,p.o)(re,X);return ie}hashLarge(j,Z,Y){const Q=new p.Y(Z);for(const X of(0,s.gZ)(j,this.buffer))
Q.update(X),Y(X.length);return Object.values(Q.finish()).join("")}}const P=1024*1024,y=16,d={crc32:1,sha1:3,sha224:3,sha256:3,
blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"sha3-256":10,"sha3-512":18};function u(se,j){const Z=Array.from({length:j},
()=>({cost:0,names:[]}));for(const Y of se.toSorted((Q,X)=>d[X]-d[Q])){const Q=Z.reduce((X,ie)=>ie.cost<X.cost?ie:X);Q.cost+=
d[Y],Q.names.push(Y)}return Z.map(({names:Y})=>Y)}function b(se,j){const Z={helper:se,chunksDone:0};return se.onReply=Y=>{
Y.type==="chunk-done"&&Z.chunksDone++,Y.type==="digests"&&(Z.digests=Y.digests)},se.send({type:"begin",algorithms:j}),Z}
class _{threads;meter;pacer;ring=[];buffer;constructor(j,Z,Y){this.threads=j,this.meter=Z,this.pacer=Y}async readInPlace(j,Z){
const Y=new p.Y(Z);let Q;try{Q=(0,s.Tq)(j);for(const X of(0,s.gZ)(Q,this.buffer??=new Uint8Array(h)))Y.update(X),this.meter.
addBytes(X.length),this.pacer.due&&await this.pacer.rest();return{size:Y.size,digests:Y.finish()}}catch(X){return this.threads.
requireAlive(),(0,r.Gd)(X)}finally{Q&&(0,t.closeSync)(Q.fd)}}async readAhead(j,Z,Y=[]){const[Q=[],...X]=u(Z,Y.length+1),
ie=Y.map((pe,$e)=>b(pe,X[$e]??[])),re=ie.length>0?y:2,he=new p.Y(Q);let ye=0,Ee=0;const me=()=>this.ring[ye++%re]??=new Uint8Array(
new SharedArrayBuffer(P)),be=()=>ie.every(pe=>Ee+1-pe.chunksDone<re);let Pe;try{for await(const pe of(0,s.zO)(j,me,this.
pacer.signal)){for(const $e of ie)$e.helper.send({type:"chunk",chunk:pe});Ee++,he.update(pe),this.meter.addBytes(pe.length),
await this.threads.until(be)}}catch(pe){this.threads.requireAlive(),Pe=(0,r.Gd)(pe)}for(const pe of ie)pe.helper.send({type:"\
finish"});if(await this.threads.until(()=>ie.every(pe=>pe.digests)),Pe)return Pe;const _e=he.finish();for(const pe of ie)
Object.assign(_e,pe.digests);const Me=Object.fromEntries(Z.map(pe=>[pe,_e[pe]]));return{size:he.size,digests:Me}}}var M=e(
6760),A=e(3136),k=e(4296);const I=16;function C(se){try{return(0,t.readFileSync)(se,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function G(se="/sys/fs/cgroup"){const[j=NaN,Z=NaN]=[...C(`${se}/cpu.max`),...C(`${se}/cpu/cpu.cfs_quota_us`),...C(
`${se}/cpu/cpu.cfs_period_us`)];return j>0&&Z>0?Math.ceil(j/Z):1/0}function N(){const se=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(se)&&se>0)return Math.min(se,I);const j=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(j,G(),I)}class de{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(j){this.signal=j,j.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}enlist(j){if(j>this.helpers.length)for(this.allowed??=N()-1;this.helpers.length<Math.
min(j,this.allowed);)this.start();return this.helpers}async until(j){for(;;){if(this.requireAlive(),j())return;await new Promise(
Z=>this.wake=Z)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(j=>j.terminate())))}start(){const{Worker:j}=process.getBuiltinModule("node:worker_threads"),
Z=(0,M.join)((0,M.dirname)((0,A.fileURLToPath)(import.meta.url)),"worker.js"),Y=new j(Z,{execArgv:[]}),Q={send:X=>Y.postMessage(
X),onReply:()=>{}};Y.on("message",X=>{Q.onReply(X),this.wake?.()}),Y.on("error",X=>this.died((0,k.gJ)(X))),Y.on("exit",X=>this.
died(`it exited with code ${X}`)),this.workers.push(Y),this.helpers.push(Q)}died(j){this.death??=new k.HR({code:"interna\
l",message:`A hashing worker died: ${j}.`}),this.wake?.()}}const ne=128,fe=8,ae=2048,ge=32*l.D6;function ve(se,j){const Z={};
let Y=0;for(const Q of j)Z[Q]=se.slice(Y,Y+=a.qY[Q].digits);return Z}class De{prefix;meter;pacer;threads;smallReader=new m;largeReader;headStart;turn=Promise.
resolve();constructor(j,Z,Y){this.prefix=j,this.meter=Z,this.pacer=Y,this.threads=new de(Y.signal),this.largeReader=new _(
this.threads,Z,Y)}prepareFor(j){return this.threads.enlist(Math.floor(j/ae))}startEarly(j,Z){const Y=this.prepareFor(j.length);
Y.length!==0&&(this.headStart=new o(j,Z,{prefix:this.prefix,batchSize:ne,helpers:Y}))}hash(j){const Z=this.turn.then(()=>this.
hashNow(j));return this.turn=Z.catch(()=>{}),Z}close(){return this.threads.close()}async hashNow(j){const Z=new Array(j.
length),Y=await this.takeHeadStart(j,Z),Q=[];return await this.hashSmall(Y?.map(X=>j[X])??j,(X,ie,re)=>{const he=Y?.[X]??
X;re?Z[he]=re:Q.push({...j[he],index:he,size:ie})}),Q.length>0&&await this.hashLarge(Q,Z),Z}async takeHeadStart(j,Z){const{
headStart:Y,meter:Q}=this;if(!Y)return;this.headStart=void 0,await Y.end(this.threads);const X=[];let ie=0;return j.forEach(
(re,he)=>{const ye=Y.resultFor(re);if(!ye)return void X.push(he);Z[he]=ye,ie+=ye.size}),Q.files+=j.length-X.length,Q.addBytes(
ie),X}async hashSmall(j,Z){const Y=(X,ie)=>{let re=0;this.unpack(j,X,ie,(he,ye,Ee)=>{Ee&&(re+=ye),Z(he,ye,Ee)}),this.meter.
addBytes(re)},Q=j.length>ne?this.prepareFor(j.length):[];await this.shareOut(j,{helpers:Q,batchSize:ne,take:Y},async X=>{
const ie={sizes:[],digests:[],findings:[]};for(const re of j.slice(X,X+ne))this.smallReader.read((0,f.FC)(this.prefix,re.
path),re.algorithms,ie),ie.sizes.length%fe===0&&this.pacer.due&&await this.pacer.rest();Y(X,ie)})}async hashLarge(j,Z){j.
sort((me,be)=>be.size-me.size);let Y=j.reduce((me,be)=>me+be.size,0);this.meter.expectBytes(Y);const{largeReader:Q}=this,
X=async(me,be)=>{Z[me.index]=await be((0,f.FC)(this.prefix,me.path),me.algorithms),this.meter.files++};for(let me=j[0];me;me=
j[0]){const be=me.algorithms.length-1;if(be===0||me.size<ge||me.size*3<Y*2)break;const Pe=this.threads.enlist(be).slice(
0,be);await X(me,(..._e)=>Q.readAhead(..._e,Pe)),Y-=me.size,j.shift()}const ie=(me,be)=>this.unpack(j,me,be,(Pe,_e,Me)=>{
Me&&(Z[j[Pe].index]=Me)}),re=Math.min(j.length-1,Math.floor(Y/ge)),he=j.length>1?this.threads.enlist(re):[],ye={helpers:he,
batchSize:1,take:ie,bytesRead:this.meter.sharedBytes},Ee=(...me)=>he.length>0?Q.readInPlace(...me):Q.readAhead(...me);await this.
shareOut(j,ye,me=>X(j[me],Ee))}async shareOut(j,Z,Y){const{helpers:Q,batchSize:X,take:ie,bytesRead:re}=Z;if(Q.length===0){
for(let Ee=0;Ee<j.length;Ee+=X)await Y(Ee);return}const he=w(j,this.prefix,X);let ye=he.batchEnds.length;for(const Ee of Q)
Ee.onReply=me=>{me.type==="batch"&&(ie(me.start,me.results),ye--)},Ee.send({type:"table",table:he,bytesRead:re});for(let Ee=E(
he);Ee!==void 0;Ee=E(he))await Y(Ee),ye--,this.threads.requireAlive();await this.threads.until(()=>ye===0)}unpack(j,Z,Y,Q){
const X=new Map(Y.findings);Y.sizes.forEach((ie,re)=>{const he=Y.digests[re],{algorithms:ye}=j[Z+re],Ee=he?{size:ie,digests:ve(
he,ye)}:X.get(re);Ee&&this.meter.files++,Q(Z+re,ie,Ee)})}}}),3197:((n,c,e)=>{e.d(c,{a:()=>l});function l(f){return"diges\
ts"in f}}),5176:((n,c,e)=>{e.d(c,{$L:()=>i,HP:()=>o,Nk:()=>g,TH:()=>s,w2:()=>E});var l=e(2761),f=e(7786),a=e(4379);const O=new Map(
l.TM.map(r=>[r,[r]])),w=new Map(l.TM.map(r=>[r,Object.freeze([Object.freeze((0,f.bF)(r))])]));function E(r){const[p]=r;return!p||
r.length>1?[...new Set(r.map(({algorithm:h})=>h))]:O.get(p.algorithm)??[]}function g(r){return r.length<2?[]:E(r).flatMap(
p=>{const[h,...m]=r.filter(d=>d.algorithm===p),P=m.find(({entry:d})=>d.digest!==h?.entry.digest);if(!h||!P)return[];const y=({
file:d,entry:u})=>`${u.digest} (${d}, line ${u.line})`;return(0,f.gz)(p,{code:"conflict",message:`Two different ${l.qY[p].
title} digests are given: ${y(h)} and ${y(P)}.`,hint:"Was a new list appended to an old one?",file:P.file,line:P.entry.line})})}
function i(r,p=[]){return p.filter(h=>!r.some(m=>m.algorithm===h)).map(h=>{const m=E(r).map(y=>l.qY[y].title),P=m.length>
0?`only ${m.join(", ")} is`:"no digest is";return(0,f.gz)(h,{code:"wrong-algorithm",message:`algorithm demands ${l.qY[h].
title}, but ${P} given for this file.`,...r[0]&&{file:r[0].file,line:r[0].entry.line}})})}function o(r,p,h){const m={expected:String(
r),actual:String(p)};return r===p?{name:"size",status:"passed",...m}:(0,f.gz)("size",{code:"mismatch",message:`The size \
is ${(0,a.U9)(p,"byte")}, not ${(0,a.U9)(r,"byte")}.`,...m,...p<r&&{hint:`The file is cut short by ${(0,a.U9)(r-p,"byte")}\
.`},...h})}function t({entry:r,algorithm:p,file:h},m){const{digest:P,line:y}=r,d=m.digests[p];if(d===P)return(0,f.bF)(p);
const u=`The ${l.qY[p].title} digest does not match.`;return(0,f.gz)(p,{code:"mismatch",message:u,expected:P,actual:d,file:h,
line:y})}function s(r,p){const[h]=r;if(h&&r.length===1&&h.entry.size===void 0)return p.digests[h.algorithm]===h.entry.digest&&
w.get(h.algorithm)||[t(h,p)];const m=[],P=y=>{const d=m.findIndex(({name:u})=>u===y.name);d<0?m.push(y):y.status==="fail\
ed"&&(m[d]=y)};for(const y of r){const{size:d,line:u}=y.entry;d!==void 0&&P(o(d,p.size,{file:y.file,line:u})),P(t(y,p))}
return m}}),4106:((n,c,e)=>{e.d(c,{W:()=>g,y:()=>E});var l=e(2761),f=e(6156),a=e(3197);function O(i){const o=i.host.subjects?.
mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.meter.totalFiles<=o}function w(i,o,t){const{sha256:s,...r}=t.
digests;return!s||o.algorithms.includes("sha256")||i.tree.source.checkRecord?t:(i.host.subjects?.sha256.set(i.disk.absolute(
o.path),s),{size:t.size,digests:r})}async function E(i,o){const{source:t}=i.tree;return O(i)?(await t.hash(o.map(({path:r,
algorithms:p})=>({path:r,algorithms:(0,l.Kb)(p,"sha256")})))).map((r,p)=>(0,a.a)(r)?w(i,o[p],r):r):t.hash(o)}class g{run;job;content;constructor(o,t){
this.run=o,this.job=t}get name(){return this.job.path}read(o){const{run:t,job:s}=this,r=O(t)?(0,l.Kb)(s.algorithms,"sha2\
56"):s.algorithms,p=h=>{this.content=w(t,s,h)};return t.tree.source.stream(s.path,h=>o((0,f.hZ)(h,r,p)))}}}),93:((n,c,e)=>{
e.d(c,{R:()=>h});var l=e(2761),f=e(4296),a=e(6419),O=e(4379),w=e(7099),E=e(8106),g=e(6789),i=e(3197);const o={bytes:16*a.
D6,of:"a hint"},t=256*a.D6,s=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,r="Check git\u2019s core.autocrlf, and mark the file -t\
ext in .gitattributes.";function p(m,P,{algorithm:y,entry:d}){const u=P.toString("latin1");if((0,E.NS)(u))return`The fil\
e is a Git LFS pointer${u.includes(d.digest)?" to the right content":""}. Check out with lfs: true.`;const b=M=>M!==u&&(0,g.
o)(y,Buffer.from(M,"latin1"))===d.digest,_=u.replaceAll(`\r
`,`
`);if(b(_))return`Line ends were converted: it matches with LF in place of CRLF. ${r}`;if(b(_.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${r}`;if(b(u.slice(0,u.endsWith(`\r
`)?-2:u.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(b(`${u}
`)||b(`${u}\r
`))return"It matches with one more final newline.";if((0,E._6)(u.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!s.test((0,w.
bx)(m)))return"The file is an HTML page. The download probably failed."}class h{source;bytesLeft=t;readsLeft;owners=new Map;unindexed=[];constructor(P){
this.source=P,this.readsLeft=P.rereads}know(P){this.unindexed.push(P)}async explain(P,y,d){const u=P.checks.filter(I=>I.
code==="mismatch"),b=u.find(({name:I})=>Object.hasOwn(l.qY,I)),_=y.find(({entry:I})=>I.digest===b?.expected);if(!b||!_)return;
const M=u.find(({name:I})=>I==="size")?.hint,A=P.checks.filter(({name:I,status:C})=>C==="passed"&&I in l.qY),k=this.fromDigests(
_,d)??await this.fromReading(P.path,_,d.size)??M??(A.length>0?`${(0,O.U9)(A.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);k&&(b.hint=k)}fromDigests({algorithm:P,entry:y},d){if(d.size===
0)return"The file is empty. The download or the build probably failed.";if(y.digest===(0,g.o)(P,new Uint8Array))return"T\
he expected digest is that of empty input: the checksum was made before the file was written.";for(const b of this.unindexed.
splice(0))for(const[_,M]of b())this.owners.set(_,M);const u=this.owners.get(d.digests[P]??"");return u&&`This is the dig\
est listed for ${u}: the files are swapped or renamed.`}spend(P){return this.readsLeft===0||P>this.bytesLeft?!1:(this.readsLeft--,
this.bytesLeft-=P,!0)}async fromReading(P,y,d){const{source:u}=this,{digest:b}=y.entry,_=(0,l.kM)(b.length).filter(C=>C!==
y.algorithm),M=d<=o.bytes;if(!M&&_.length===0||!this.spend(d))return;let A;if(M){const C=await u.read(P,o).catch(f.hD);if(!Buffer.
isBuffer(C))return;const G=p(P,C,y);if(G)return G;A=N=>(0,g.o)(N,C)}else{const[C]=await u.hash([{path:P,algorithms:_}]);
A=G=>C&&(0,i.a)(C)?C.digests[G]:void 0}const k=_.find(C=>A(C)===b);if(!k)return;const I=y.entry.algorithm?"Its tag is wr\
ong.":`Set algorithm: ${k}.`;return`It matches as ${l.qY[k].title}. ${I}`}}}),6802:((n,c,e)=>{e.d(c,{g:()=>E});var l=e(6419),
f=e(7786),a=e(7099),O=e(4021);const w=4096;async function E(g,i,o,t){(0,l.sT)(i.length),(0,a.$y)(i);const{meter:s,settings:r}=g;
s.phase="hashing",s.totalFiles=i.length;const p=()=>r.failFast&&(0,O.W)(g);let h=0;for(;h<i.length&&!p();){const m=o.oneByOne?
1:Math.min(h+1,w),P=r.failFast?i.slice(h,h+m):i,y=await t(P);if(y.length!==P.length)throw new Error("A file was left wit\
hout a verdict.");for(const d of y)if(d.path=o.shown(i[h++]),(0,O.u)(g.report,d),r.failFast&&(0,f.Ix)(d))break;s.files=h}
for(const m of i.slice(h))(0,O.u)(g.report,(0,f.j$)(o.shown(m)))}}),4021:((n,c,e)=>{e.d(c,{W:()=>O,u:()=>w});var l=e(6094),
f=e(1497),a=e(9248);function O({findings:E,report:g}){return E.hasError||g.counts.failed>0}function w(E,g){E.counts[g.status]++,
E.files.push(g)}}),6981:((n,c,e)=>{e.d(c,{AL:()=>w,Od:()=>E,qZ:()=>g});var l=e(1120),f=e(8751),a=e(8194),O=e(4622);function w(i,o,t){
const{tree:s,localTree:r,pacer:p,findings:h,host:m}=i,{ext:P,reportFile:y}=i.settings,d=y&&s===r?s.pathOf(y):void 0;return(0,f.
L)(o,{tree:s,pacer:p,findings:h,plainNames:m.plainNames,ext:P,reportPath:d},t)}function E({tree:i,localTree:o,findings:t,
pacer:s},r){return{tree:i,localTree:o,findings:t,pacer:s,keyring:r}}async function g(i,o){const{lists:t,usable:s}=await(0,l.
X)({...i.settings,stdin:i.host.stdin},o);return i.report.checksumFiles=t.map(({info:r})=>r),s?t:void 0}}),9269:((n,c,e)=>{
e.d(c,{FN:()=>a,Ip:()=>p,mc:()=>s});var l=e(2761),f=e(2262);const a={verify:"Check files against expected digests.",generate:"\
Write a checksum file, or a sidecar for each file.",metadata:"Write a .meta file for each file.",check:"Check that paths\
 are what a job needs.",add:"Copy files into a store, and prove each copy.",link:"Link to a file in a store."};function O(...h){
return{read:f.Yq(h),choices:h,default:h[0],placeholder:"choice"}}function w(h){return{read:f.zM,default:String(h)}}const E=[
"gnu","bsd","bare","json","text"],g=["path","file","dir","link"].flatMap(h=>[h,`not-${h}`]),i=["generate","metadata"],o=[
"add","link"],t=["verify",...i],s={mode:{...O("verify","generate","metadata","check","add","link"),description:"What to \
do."},files:{read:f.Mn,many:!0,placeholder:"path",description:"Paths, folders and globs, one a line. A line that starts \
with ! excludes."},workingDirectory:{read:f.Qq,placeholder:"folder",implied:"the current one",description:"The base of e\
very relative path, in the inputs and in the report."},checksums:{read:f.vw,modes:["verify","check",...o],many:!0,placeholder:"\
text",description:"Expected digests: named, in any dialect, or one a line in the order of files."},checksumsFile:{read:f.
Mn,modes:["verify","generate"],many:!0,placeholder:"path",description:"The checksum files to read (paths or globs), or t\
he one to write."},ext:{read:f.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of the sidecar beside each file. In verify, .meta reads metadata and .asc, .sig or .minisig a signature."},algorithm:{
read:f.ab(l.TM),choices:l.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",
description:"One or more algorithms. Where digests are expected, each of these is required."},format:{read:f.Yq(E),choices:E,
modes:i,placeholder:"choice",implied:"gnu; in metadata text",description:"The form to write. generate takes all but text\
; metadata takes text or json."},onMissing:{...O("fail","warn","ignore"),modes:["verify"],description:"What to do about \
a file that is named or listed but absent."},onUnlisted:{...O("fail","warn","ignore"),modes:["verify"],description:"What\
 to do about a selected file with no expected digest or no sidecar."},caseMatch:{...w(!0),modes:["verify","check"],description:"\
Require each part of a path to have the letter case that it has on disk."},absolutePaths:{...O("warn","stop","silent"),modes:[
"verify","check"],description:"What to do about absolute files (check), or listed names that are absolute or climb out (\
verify)."},expect:{read:f.ab(g),choices:g,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What ea\
ch path must be. Several may be given."},allowBrokenLinks:{...w(!1),modes:["check"],description:"Let a broken link pass \
as a link."},fields:{read:f.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=va\
lue lines."},git:{...w(!1),modes:["metadata"],description:"Record the branch, commit, origin and version."},buildDate:{...w(
!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:f.Bj,modes:i,
placeholder:"key",description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:f.Bj,modes:i,variable:"\
SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:f.Bv,modes:["verify"],many:!0,placeholder:"k\
ey",description:"Require a good signature from one of these OpenPGP, minisign or signify keys, given as text or as paths\
."},signature:{read:f.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus .asc, .sig, .gpg, .sign or \
.minisig",description:"The detached signature of the checksum file."},repoDir:{read:f.Qq,default:".",modes:o,placeholder:"\
folder",description:"The store. It must exist."},entry:{read:f.Qq,modes:o,placeholder:"folder",description:"A folder pat\
h inside the store."},asFile:{read:f.Qq,modes:o,placeholder:"name",implied:"the base name",description:"The name of the \
file in the store."},fileSize:{read:f.GJ,modes:o,placeholder:"bytes",description:"The expected size, checked before any \
digest."},writeGroup:{read:f.Qq,modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy\
 and of new folders."},onExists:{...O("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["li\
nk"],description:"What to do when the name of the link is taken."},duplicateOk:{...w(!0),modes:["link"],description:"Rep\
lace an identical file by the link, and accept a link that is already right."},release:{read:f.Qq,modes:t,placeholder:"t\
ag",description:"Work on the assets of this release: a tag, latest, or id:<number>. Drafts too."},repository:{read:f.Jk,
modes:t,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has the release."},token:{
read:f.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with release. Drafts and uploads need co\
ntents: write."},upload:{...w(!1),modes:i,description:"Attach what was written to the release."},shard:{read:f.B5,modes:[
"verify"],placeholder:"n/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{
...w(!1),description:"Stop at the first failure, and report the rest as skipped."},failOnError:{...w(!0),description:"Fa\
il when a check fails. Wrong usage always fails."},summary:{...w(!0),description:"Write the job summary or, on the comma\
nd line, the table."},reportFile:{read:f.Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"\
Where the JSON report goes."}};function r(h){return h.replace(/[A-Z]/g,m=>`-${m.toLowerCase()}`)}const p=Object.keys(s).
map(h=>({...s[h],key:h,name:r(h)}))}),3335:((n,c,e)=>{e.d(c,{uP:()=>t,Im:()=>o,$i:()=>r});var l=e(4296),f=e(4379),a=e(1906);
function O(h,m){if(h)throw new l.eb(m)}function w(h){const{checksums:m,checksumsFile:P,ext:y,files:d,release:u,signature:b,
publicKey:_}=h,M=m!==void 0||P!==void 0;O(!M&&!d&&!u,"Nothing to verify. Give checksums-file, checksums, or files that h\
ave sidecars."),O(M&&y&&y!==".sha256","ext chooses sidecars, which are not read when checksums or checksums-file is give\
n."),O(b&&!P,"signature belongs to a checksums-file. For a signature over each file itself, use ext: .asc."),O(a.t.includes(
y??"")&&!_,`ext: ${y} checks a signature over each file, and needs public-key.`)}function E(h){const{checksumsFile:m,ext:P="",
format:y,algorithm:d=[]}=h;O(y==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),O(m&&m.
length>1,"generate writes one checksums-file."),O(m&&P&&P!==".sha256","ext names sidecars, which are not written when ch\
ecksums-file is given."),O(P===".meta",'ext cannot be ".meta" in mode generate. Use mode: metadata.'),O(a.t.includes(P),
`ext cannot be "${P}" in mode generate: that is the suffix of a signature.`),O(d.length>1&&P&&(y==="bare"||y==="json"),`\
Format ${y} has room for one algorithm. Use bsd, or a sidecar for each algorithm.`)}function g(h){const{mode:m,files:P,release:y,
repository:d,format:u}=h;m==="verify"?w(h):O(!P&&!y,`Mode ${m} needs files.`),m==="generate"&&E(h),O(m==="metadata"&&u&&
u!=="text"&&u!=="json",`format cannot be "${u}" in mode metadata. Use text or json.`),O(h.passphrase&&!h.privateKey,"pas\
sphrase is given, but private-key is empty. Is its secret set for this run?"),O(h.upload&&!y,"upload needs release."),O(
d&&d!==process.env.GITHUB_REPOSITORY&&!y,"repository needs release.")}var i=e(9269);function o(h){return typeof h=="stri\
ng"?h.trim()==="":h==null||Array.isArray(h)&&h.length===0}function t(h,m){return h.default===void 0?!1:JSON.stringify(m)===
JSON.stringify(h.read(h.default,""))}function s(h,m){const{ext:P,format:y,repository:d}=m;return h==="ext"?P===".sha256":
h==="format"?y==="gnu"||y==="text":h==="repository"&&d===process.env.GITHUB_REPOSITORY}function r(h){for(const y of Object.
keys(h)){if(Object.hasOwn(i.mc,y))continue;const d=i.Ip.find(b=>b.name.replaceAll("-","")===p(y)),u=d?` Did you mean ${d.
key}?`:"";throw new l.eb(`There is no option "${(0,f.ml)(y)}".${u}`)}if(Array.isArray(h.checksums)&&h.checksums.length===
0)throw new l.eb("checksums is an empty list.");const m={};for(const{key:y,name:d,read:u,default:b}of i.Ip){const _=o(h[y])?
b:h[y];m[y]=_===void 0?void 0:u(_,d)}const P=m;for(const y of i.Ip){const{key:d,name:u,modes:b}=y,_=m[d];if(!(!b||b.includes(
P.mode)||_===void 0)&&!t(y,_)){if(!s(d,P))throw new l.eb(`${u} has no meaning in mode ${P.mode}. It belongs to ${(0,f.Vo)(
b)}.`);m[d]=void 0}}return g(P),P}function p(h){return h.toLowerCase().replace(/[-_]/g,"")}}),2262:((n,c,e)=>{e.d(c,{B5:()=>p,
Bj:()=>O,Bv:()=>g,GJ:()=>s,Jk:()=>h,Mn:()=>E,OA:()=>y,Qq:()=>w,Yq:()=>o,ab:()=>t,ei:()=>r,vw:()=>P,zM:()=>i});var l=e(4296),
f=e(4379);function a(d,u,b){const M=typeof u=="string"||typeof u=="number"||typeof u=="boolean"?`"${(0,f.ml)(String(u))}\
"`:"that value";return new l.eb(`${d} cannot be ${M}. Use ${b}.`)}function O(d,u){if(typeof d!="string"&&typeof d!="numb\
er")throw new l.eb(`${u} must be text.`);if(String(d).includes("\0"))throw new l.eb(`${u} cannot hold a NUL character.`);
return String(d)}function w(d,u){return O(d,u).trim()}function E(d,u){if(Array.isArray(d)){const b=d.map(_=>O(_,u));if(b.
includes(""))throw new l.eb(`${u} cannot hold an empty item.`);return b}return O(d,u).split(/\r?\n/).filter(b=>b.trim()!==
"")}function g(d,u){return Array.isArray(d)?E(d,u):[O(d,u)]}function i(d,u){if(typeof d=="boolean")return d;const b=typeof d==
"string"?d.trim():"";if(["true","True","TRUE"].includes(b))return!0;if(["false","False","FALSE"].includes(b))return!1;throw a(
u,d,"true or false")}function o(d){const u=b=>b.trim().toLowerCase().replace(/[-_]/g,"");return(b,_)=>{const M=d.find(A=>typeof b==
"string"&&u(A)===u(b));if(M===void 0)throw a(_,b,(0,f.Vo)(d));return M}}function t(d){return(u,b)=>{const M=E(u,b).flatMap(
A=>A.split(",")).filter(A=>A.trim()).map(A=>o(d)(A,b));if(M.length===0)throw a(b,u,(0,f.Vo)(d));return[...new Set(M)]}}function s(d,u){
const b=w(d,u);if(/^\d{1,15}$/.test(b))return Number(b);throw a(u,d,"a whole number of bytes")}function r(d,u){const b=w(
d,u);if(b==="."||/[/\\*?\s]/.test(b))throw a(u,d,"a suffix such as .sha256");return/^[a-z0-9]/i.test(b)?`.${b}`:b}function p(d,u){
const[,b=0,_=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(w(d,u))??[];if(Number(b)>=1&&Number(b)<=Number(_))return{index:Number(
b),count:Number(_)};throw a(u,d,"a share such as 2/8, counted from 1")}function h(d,u){const b=w(d,u);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(b))return b;throw a(u,d,"owner/name")}function m(d){return Symbol.iterator in d?[...d]:Object.entries(d)}function P(d,u){
if(typeof d=="string")return d;if(Array.isArray(d))return E(d.map(_=>_===null?"-":_),u).join(`
`);if(typeof d!="object"||d===null)throw a(u,d,"text, an array or an object");return`{${m(d).map(_=>_.map(M=>JSON.stringify(
O(M,u))).join(": ")).join(`,
`)}}`}function y(d,u){return typeof d=="object"&&d!==null&&!Array.isArray(d)?m(d).map(([b,_])=>[w(b,u),O(_,u)]):E(d,u).map(
b=>{const _=b.indexOf("=");if(_<0)throw a(u,b,"tag=value, one a line");return[b.slice(0,_).trim(),b.slice(_+1)]})}}),7789:((n,c,e)=>{
e.d(c,{B2:()=>E,Ig:()=>O,RK:()=>a,bX:()=>f});const l={"\n":"\\n","\r":"\\r","	":"\\t"},f=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function a(g){return g.replace(f,i=>{const o=i.charCodeAt(0),t=o.toString(16);return l[i]??(o<256?`\\x${t.padStart(2,"0")}`:
`\\u${t.padStart(4,"0")}`)})}function O(g){return a(g).replaceAll("##[","##\\[")}const w={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function E(g){return a(g).replace(/[&<>"|`[]/g,i=>w[i]??`&#${i.charCodeAt(0)};`)}}),5104:((n,c,e)=>{e.
d(c,{l:()=>f});const l=512;function*f(a){const{files:O,...w}=a;yield`${JSON.stringify(w,null,2).slice(0,-2)},
  "files": [`;for(let E=0;E<O.length;E+=l){const g=JSON.stringify(O.slice(E,E+l)).slice(1,-1);yield`${E>0?",":""}
${g}`}yield`
  ]
}
`}}),7986:((n,c,e)=>{e.d(c,{S:()=>o});var l=e(4379),f=e(7789),a=e(8554);const O=100,w=60,E=" ".repeat(8),g={passed:["ok \
    ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class i{options;lines=[];paint;constructor(s){this.
options=s,this.paint=s.paint??((r,p)=>p)}rows(s,r){for(const p of s){const[h,m]=g[p.status],P=p.size===void 0?"":(0,l.ee)(
p.size),y=(0,f.Ig)(p.path).padEnd(r);let d=p.status==="passed"?(0,a.iS)(p)??"":"";const u=(this.options.width??1/0)-E.length-
y.length-14;d.length>u&&(d=u>8?`${d.slice(0,u-1)}\u2026`:"");const b=`${y}  ${P.padStart(10)}  ${d&&this.paint("dim",d)}`;
this.lines.push(`${this.paint(m,h)} ${b}`.trimEnd());for(const _ of(0,a.lM)(p))this.check(_);p.target&&p.status==="passe\
d"&&this.detail("store",p.target);for(const _ of p.notes??[])this.detail("note",_)}}problem(s){const r=s.severity==="err\
or"?this.paint("bad","ERROR  "):this.paint("warning","warning"),p=(0,a.CP)(s);this.lines.push(`${r} ${(0,f.Ig)(p?`${p}: ${s.
message}`:s.message)}`),this.detail("hint",s.hint)}more(s,r){s>0&&this.lines.push(this.paint("dim",`${E}\u2026 and ${(0,l.
ai)(s)} more ${r}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const p of this.options.brief?[]:(0,a.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,f.Ig)(p)}`));const r=this.paint("bold",this.paint(s.ok?"good":"bad",(0,a.WJ)(s)));
this.lines.push(`${r}: ${(0,a.N4)(s)}`)}check(s){this.lines.push(`${E}${(0,a.Tq)(s.name)}: ${(0,f.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,a.CP)(s)),this.
detail("hint",s.hint)}detail(s,r){r!==void 0&&this.lines.push(`${E}${this.paint("dim",s.padEnd(8))} ${(0,f.Ig)(r)}`)}}function o(t,s={}){
const{mostFailures:r=1/0,brief:p=!1}=s,h=new i(s),P=(p?["failed"]:["passed","skipped","failed"]).map(d=>({status:d,rows:(0,a.
C)(t,d,d==="failed"?r:O)})),y=P.flatMap(({rows:d})=>d).reduce((d,{path:u})=>Math.max(d,Math.min((0,f.Ig)(u).length,w)),0);
for(const{status:d,rows:u}of P)h.rows(u,y),h.more(t.counts[d]-u.length,d);for(const d of["warning","error"]){const u=t.problems.
filter(_=>_.severity===d),b=u.slice(0,d==="error"?r:O);for(const _ of b)h.problem(_);h.more(u.length-b.length,`${d}s`)}return h.
closing(t),`${h.lines.join(`
`)}
`}}),8554:((n,c,e)=>{e.d(c,{C:()=>m,CP:()=>g,Ix:()=>h,N4:()=>E,Tq:()=>O,WJ:()=>w,iS:()=>i,lM:()=>o,vk:()=>P});var l=e(2761),
f=e(4379);const a={"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"D\
irectory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"\
As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"\
Duplicate OK",checkValidSource:"Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Ta\
rget",checkExists:"Name free",createLink:"Link",unexpectedError:"No error"};function O(y){return Object.hasOwn(l.qY,y)?l.
qY[y].title:a[y]??y.charAt(0).toUpperCase()+y.slice(1).replaceAll("-"," ")}function w({mode:y,ok:d}){return`sumgate${y?`\
 ${y}`:""} ${d?"passed":"failed"}`}function E({counts:y,problems:d}){const u=d.filter(({severity:_})=>_==="error").length,
b=d.length-u;return[`${(0,f.ai)(y.passed)} passed`,`${(0,f.ai)(y.failed)} failed`,`${(0,f.ai)(y.skipped)} skipped`,...u>
0?[(0,f.U9)(u,"error")]:[],...b>0?[(0,f.U9)(b,"warning")]:[]].join(", ")}function g({file:y,line:d}){return y===void 0||
d===void 0?y:`${y}, line ${d}`}function i({digests:y}){return y.sha256??Object.values(y)[0]}function o(y){const d=y.status===
"failed"?"failed":"skipped";return y.checks.filter(u=>u.status===d&&u.message)}const t={"checksum-folder":"names read fr\
om its own folder","working-directory":"names read from the working directory","without-shared-folders":"names read with\
out the folders that they share","base-name":"names matched by base name","no-names":"without names"};function s(y,{release:d}){
const{path:u,origin:b,entries:_,notSelected:M,reading:A,signature:k}=y,I=b==="release"?" from the release":b==="working-\
directory"&&d?" from the working directory":"",C=A==="checksum-folder"&&d,G=[(0,f.U9)(_,"entry","entries"),M>0&&`${(0,f.
ai)(M)} not selected by files`,A&&!C&&t[A],k&&(k.signer?`signed by ${k.signer}`:"signature not checked"),k?.comment&&`wi\
th the trusted comment \u201C${k.comment}\u201D`];return`${b==="inline"?"Inline checksums":u}${I}: ${G.filter(Boolean).join(
", ")}.`}const r=5;function p(y){const d=y.length-r;return y.slice(0,r).join(", ")+(d>0?` and ${(0,f.ai)(d)} more`:"")}function h(y){
const{release:d,shard:u,leftOut:b,written:_,signer:M,checksumFiles:A=[]}=y,k=new Set(A.length>0?[]:y.files.flatMap(G=>G.
signer??[])),I=d?.uploads.map(({name:G,action:N})=>`${G} (${N})`)??[],C=[b.companions>0&&(0,f.U9)(b.companions,"companio\
n file"),b.own>0&&`${(0,f.U9)(b.own,"file")} of this run's own`].filter(Boolean);return[d&&`${d.draft?"Draft":"Release"}\
 ${d.tag} of ${d.repository}.`,u&&`Shard ${u.index} of ${u.count}: ${(0,f.ai)(y.files.length)} of ${(0,f.U9)(u.filesInAllShards,
"file")}.`,...A.slice(0,r).map(G=>s(G,y)),A.length>r&&`${(0,f.U9)(A.length-r,"more checksum file")}.`,k.size>0&&`Signed \
by ${p([...k])}.`,_.length>0&&`Wrote ${p(_)}.`,M&&_.length>0&&`Signed with the key ${M}.`,I.length>0&&`On the release: ${p(
I)}.`,C.length>0&&`Left out: ${C.join(" and ")}.`,`Working directory: ${y.workingDirectory}`].filter(G=>typeof G=="strin\
g")}function m(y,d,u){const b=[],_=Math.min(u,y.counts[d]);for(const M of y.files){if(b.length>=_)break;M.status===d&&b.
push(M)}return b}function P(y){const{phase:d,files:u,totalFiles:b,totalBytes:_}=y;if(d==="selecting")return"Selecting fi\
les";const M=(0,f.ee)(y.bytes)+(_===void 0?"":` of ${(0,f.ee)(_)}`);return`${d.charAt(0).toUpperCase()+d.slice(1)}: ${(0,f.
ai)(u)} of ${(0,f.U9)(b,"file")}${d==="hashing"?`, ${M}`:""}`}}),3414:((n,c,e)=>{e.d(c,{ED:()=>E,Rh:()=>i,lX:()=>o,ov:()=>g});
var l=e(2761),f=e(1906),a=e(9248),O=e(8194);const w=new Set([...l.TM.flatMap(t=>[`.${t}`,`.${t}sum`,`.${t}sums`]),...f.t,
".sha",".b2",".b2sum",".sfv",".dgst",".digest",".checksum",".meta"]);function E(t,s){if(s&&t.endsWith(s))return t.slice(
0,-s.length);const r=t.lastIndexOf(".");return r>0&&w.has(t.slice(r).toLowerCase())?t.slice(0,r):void 0}function g(t,s={}){
const{tree:r,findings:p,ext:h,reportPath:m}=t.search,{own:P=[],keep:y,companions:d=!0}=s,u=new Set(P.flatMap(_=>["",...f.
t].map(M=>_+M)));m!==void 0&&u.add(m);const b=new Set;for(const{path:_,kind:M,named:A,pattern:k}of t.files.values()){if(A||
M!=="file"||y?.(_))continue;const I=u.has(_);if(!I){const C=d?E(_,h):void 0;if(!C||C.endsWith("/")||(r.exact(C)?.kind??"\
folder")==="folder")continue}t.files.delete(_),p.countLeftOut(I?"own":"companions"),b.add(k)}for(const _ of b)t.reached.
get(_)?.some(M=>t.files.has(M))||p.warn({code:"left-out",message:`${_.line} matches only companions or this run's own fi\
les, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}function i({
line:t}){return/\{[^{}]*,[^{},]*\}/.test(t)}function o(t,s){const r=t.find(s.root);return{code:"no-match",message:`${s.line}\
 matches no file ${t.source.where}.`,...i(s)&&{hint:"Braces are not expanded. Give one pattern a line."},...r?.caseDiffers&&
{hint:`${r.path} differs only in letter case.`}}}}),3574:((n,c,e)=>{e.d(c,{EY:()=>o,h1:()=>i,hU:()=>t});var l=e(6760),f=e.
n(l),a=e(7099);const O={dot:!0,nobrace:!0,nocase:a.H8,nocomment:!0,noext:!0,nonegate:!0};function w(s){const r=s.indexOf(
"[");return/[*?]/.test(s)||r>=0&&s.lastIndexOf("]")>r+1}async function E(s,r){const{Minimatch:p}=await e.e(705).then(e.bind(
e,3581)),h=new p(s,O);return{text:r?`${s}/`:s,matches:(m,P)=>(P||!r)&&h.match(m),mayMatchBelow:m=>h.match(m,!0)}}function g(s){
return s!=="~"&&!s.startsWith("~/")?s:(0,a.sq)(process.getBuiltinModule("node:os").homedir())+s.slice(1)}function i(s,r,p=r){
const h=(0,a.Iw)(s,".",p),m=(0,l.isAbsolute)(p);return{line:r,absolute:m,root:h,plain:h,...{excludes:!1,wildcards:!1,recursive:!1}}}
async function o(s,r){const{root:p}=s,h=k=>{const I=(0,a.Iw)(p,".",k);return(0,a.p4)(s.exact(I)?.path??"").toLowerCase()===
(0,a.p4)(I).toLowerCase()};if(h(r))return i(p,r);let m=r.trim(),P=!1;for(;m.startsWith("!")&&!h(m);m=m.slice(1).trim())P=
!P;if(m===""||m===r.trim()&&m.startsWith("#")&&!h(m))return;if(h(m))return{...i(p,r.trim(),m),excludes:P};m=g((0,a.sq)(m));
const y={...i(p,r.trim(),m),excludes:P},d=m.split("/"),u=d.findIndex(w);if(u<0)return y;const b=d.slice(0,u).map(k=>k.replace(
/\\(.)/g,"$1")),_=d.slice(u).filter(k=>k!==""&&k!=="."),M=_.at(-1)==="**";for(;_.at(-1)==="**";)_.pop();const A=m.endsWith(
"/")&&!M;return{...y,root:(0,a.Iw)(p,".",u===0?".":`${b.join("/")}/`),wildcards:!0,recursive:M,glob:_.length>0?await E(_.
join("/"),A):void 0}}function t(s,r){const{glob:p}=s,h=(0,a.Gz)(s.root,r);if(h===void 0)return!1;if(!p||(0,a.Gz)(s.plain,
r)!==void 0||h!==""&&p.matches(h,!1))return!0;for(let m=h.indexOf("/");m>0;m=h.indexOf("/",m+1))if(p.matches(h.slice(0,m),
!0))return!0;return!1}}),8751:((n,c,e)=>{e.d(c,{L:()=>r});var l=e(4296),f=e(6419),a=e(5971),O=e(3574),w=e(8194),E=e(7099),
g=e(6544);function i(p){for(let h=p.parent;h;h=h.parent)if(h.identity===p.identity)return!0;return!1}async function o(p,h){
const{tree:m,pacer:P,glob:y,foldersAsThemselves:d,onFound:u,onLoop:b}=h,_=[{path:p,rest:".",whole:!y}];let M=0;for(let A=_.
pop();A;A=_.pop()){(0,f.sT)(++M);let k;try{if(A.identity=m.source.identity(A.path),i(A)){b(A.path);continue}k=m.list(A.path)}catch(I){
k=(0,l.hD)(I)}if(!(k instanceof Map)){u(A.path,k);continue}P.due&&await P.rest();for(const[I,C]of k){const G=(0,E.GG)(A.
path,I),N=C==="link"?m.source.kindAt(G):C;if(N===void 0)continue;const de=A.whole?"":(0,E.GG)(A.rest,I),ne=A.whole||(y?.
matches(de,N==="folder")??!0);if(N!=="folder"){const ae=N!=="file"&&N.code==="unreadable"&&N!==g.kN;(ne||ae&&y?.mayMatchBelow(
de))&&u(G,N);continue}const fe=ne&&!d;ne&&!fe&&u(G,N),(fe||y?.mayMatchBelow(de))&&_.push({path:G,rest:de,whole:fe,parent:A})}}}
async function t(p,{tree:h,plainNames:m},{asPaths:P,input:y="files"}){const d=[];for(const u of p){const b=m?(0,O.h1)(h.
root,u):await(0,O.EY)(h,u);if(!b)continue;(!P||b.wildcards)&&(b.root=h.exact(b.root)?.path??b.root),d.push(b)}if(d.every(
u=>u.excludes))throw new l.eb(`${y} has only exclusions or comments. Add a path or a glob, such as **.`);return d}async function s(p,{
tree:h,pacer:m,findings:P,plainNames:y},{asPaths:d=!1},u){const{root:b,glob:_}=p,M=h.exact(b)?.kind,A=M!=="folder"||d||y;
if(!p.wildcards&&A)return u(b,M,!0);if(!M||M==="file"&&_)return;if(M!=="folder")return u(b,M,!1);const k=_&&!d&&await h.
source.expandGlob?.(b,_.text);if(k)return k.forEach(I=>u(I,h.source.kindAt(I),!1));await o(b,{tree:h,glob:_,pacer:m,foldersAsThemselves:d&&
!p.recursive,onFound:(I,C)=>u(I,C,!1),onLoop:I=>P.warn({code:"left-out",message:"Leads back to a folder above it, so it \
was not entered again.",file:I})})}async function r(p,h,m={}){const P=new w.L(await t(p,h,m),h),{files:y,patterns:d}=P,u=!m.
asPaths&&!m.input;for(const b of d){if(b.excludes){for(const M of y.keys())(0,O.hU)(b,M)&&y.delete(M);continue}const _=[];
P.reached.set(b,_),await s(b,h,m,(M,A,k)=>{_.push(M),(k||!y.has(M))&&y.set(M,{path:M,kind:A,pattern:b,named:k}),(0,f.sT)(
y.size),u&&y.size%a.zB===0&&h.tree.source.prepareFor?.(y.size)}),h.pacer.due&&await h.pacer.rest()}return P}}),8194:((n,c,e)=>{
e.d(c,{L:()=>E});var l=e(6760),f=e.n(l),a=e(7099),O=e(9248),w=e(3574);class E{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(i,o){
this.patterns=i,this.search=o,i.forEach((t,s)=>{t.glob||!/[^./]/.test(t.root)?this.wild.push(s):this.lastPlain.set(t.root,
s)})}decidingLine(i){let o=this.lastPlain.get(i)??-1;for(let s=i.indexOf("/");s>0&&s<a.fN;s=i.indexOf("/",s+1))o=Math.max(
o,this.lastPlain.get(i.slice(0,s))??-1);const t=this.wild.findLast(s=>s>o&&(0,w.hU)(this.patterns[s],i));return this.patterns[t??
o]}covers(i){return i.length>128&&i.split("/").some((t,s)=>t.length>255||s>64)||this.decidingLine(i)?.excludes===!1}unmatched(){
return[...this.reached].filter(([,i])=>i.length===0).map(([i])=>i)}shown(i){return(0,a._K)(i)&&this.decidingLine(i)?.absolute?
(0,a.sq)((0,l.resolve)(this.search.tree.root,i)):i}filesOf(i){return(this.reached.get(i)??[]).filter(o=>this.files.has(o))}}}),
6558:((n,c,e)=>{e.d(c,{EJ:()=>u,L6:()=>h,Oc:()=>p,ad:()=>m,mI:()=>b});var l=e(4296),f=e(6419),a=e(4379),O=e(1906),w=e(7876),
E=e(9618),g=e(8106),i=e(5414),o=e(813),t=e(624),s=e(7283);const r=20;function p(_,M){return O.t.map(k=>_.exact(M+k,!0)).
flatMap(k=>k?[{tree:_,path:k.path}]:[])}async function h({tree:_,path:M}){const A=_.exact(M)?.kind??"file";if(A!=="file")
throw new l.HR((0,o.B)(A));return _.source.read(M,f.OO)}function m(_){return{code:"unsigned",message:`public-key is give\
n, but ${_} is not signed.`,hint:`It is not clearsigned, and no ${O.t.join(", ")} file is beside it.`}}async function P(_){
for(const M of s.d){const A=await Promise.resolve(M.unwrap?.(_));if(A)return A}}async function y({outside:_},M){const A=[];
for(const[k,{line:I,text:C,header:G}]of _.entries()){if(A.length>=r){const fe=`${(0,a.U9)(_.length-k,"more line")} outsi\
de the signed block.`;return[...A,{severity:"error",code:"unsigned",message:fe,file:M,line:I}]}const N=C.slice(0,4096).trim();
if(N.startsWith("#")&&!C.includes("\r"))continue;const{entries:de}=await(0,i.y)(G?N.replace(/^\w+: /,""):N,{file:M});if(G?
de.some(fe=>fe.name!==null&&fe.digest.length>40):de.length>0||(0,E.XN)(C)||/^\w+=/.test(N))A.push({severity:"error",code:"\
unsigned",message:"An entry stands outside the signed block, where anyone could have added it.",file:M,line:I});else if(!G){
const fe=`Text outside the signed block was not read: ${(0,a.ml)(N)}`;A.push({severity:"warning",code:"ignored-line",message:fe,
file:M,line:I})}}return A}async function d(_,M,A){const k=[];for(const C of _)try{return{good:await C.verify(M),candidate:C}}catch(G){
const N=(0,l.hD)(G);k.push({...N,file:N.code==="bad-signature"?A:C.where?.file??A})}const I=k.find(C=>!C.message.includes(
"not in public-key"));throw new l.HR(I??k[0]??m(A))}async function u(_,M,A,k,I=f.$v){if(_.length>I.bytes)throw(0,f.g$)(I,
{file:M});let C,G;try{C=(0,w.j)(_),G=(0,g.Go)(C.toString("latin1",0,8192))?void 0:await P(C)}catch(ae){throw new l.HR({...(0,l.
hD)(ae),file:M})}const N=G?await y(G,M):[],de=A.map(ae=>({where:{file:ae.path,origin:ae.tree.source.name},verify:async ge=>ge.
verify(await h(ae),(0,t.ZK)(_,M))}));if(G&&!A[0]?.demanded){const{signature:ae,signed:ge}=G;de.unshift({verify:ve=>ve.verify(
ae,(0,t.ZK)(ge))})}let ne;if(de[0]&&k){const{good:ae,candidate:ge}=await d(de,k,M);ne={status:"passed",scheme:ae.scheme,
signer:ae.signer,...ge.where};for(const ve of ae.warnings??[])N.push({severity:"warning",...ve,file:M})}else de[0]&&(ne=
{status:"skipped",...de[0].where});return{text:(0,w.g)(G?.signed??C),firstLine:G?.firstLine??1,signature:ne,problems:N}}
const b={code:"signature-not-checked",message:"The signature was not checked, because no public-key is given."}}),9492:((n,c,e)=>{
e.d(c,{I:()=>o});var l=e(4296),f=e(6419),a=e(813),O=e(9248),w=e(9344),E=e(7283);function g(t){const s=E.d.map(r=>[r,r.findKeys(
t)]);return new Map(s.filter(([,r])=>r.length>0))}async function i(t,s,r){const p=t.pathOf(s),h=t.source.kindAt(p);if(h===
void 0){const m=r==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(s);throw new l.HR({code:"bad-key",message:`${r} i\
s neither a key nor the path of a file${m?`: ${s}`:""}.`,hint:"Give the whole key, with its BEGIN and END lines, or a pa\
th from the working directory."})}try{if(h!=="file")throw new l.HR((0,a.B)(h));const m=g(await t.source.read(p,f.OO));if(m.
size>0)return m;throw new l.HR({code:"bad-key",message:`No key that ${r} can use is in this file.`})}catch(m){throw new l.
HR({...(0,l.hD)(m),file:p})}}async function o(t,s,r){const p=[];for(const m of s){if(m.length>f.OO.bytes)throw(0,f.g$)(f.
OO,{file:r});const P=t.source.kindAt(t.pathOf(m.trim()))!==void 0,y=g(Buffer.from(P?"":m));p.push(y);const d=(0,w.qn)(m).
flatMap(u=>u.split(/\r?\n/).map(b=>b.trim()));for(const u of d.filter(Boolean)){const b=t.source.kindAt(t.pathOf(u))==="\
file";(y.size===0||b||/^[\w./\\-]+\.\w{2,8}$/.test(u))&&p.push(await i(t,u,r))}}const h=new Map;for(const[m,P]of p.flatMap(
y=>[...y]))h.set(m,[...h.get(m)??[],...P]);return h}}),4622:((n,c,e)=>{e.r(c),e.d(c,{Keyring:()=>E});var l=e(4296),f=e(1906),
a=e(9492),O=e(624),w=e(7283);class E{verifiers;inputs=["public-key"];suffixes=f.t;constructor(i){this.verifiers=i}static async load(i,o){
const t=new Map;for(const[p,h]of await(0,a.I)(i,o,"public-key"))t.set(p,await p.load(h));const s=new E(t),[r]=s.warnings;
if(r&&[...t.values()].every(({isEmpty:p})=>p))throw new l.HR({...r,code:"bad-key"});return s}get warnings(){return[...this.
verifiers.values()].flatMap(({warnings:i=[]})=>i)}async verify(i,o){if(i.length===0)throw(0,O.g)("The signature is empty\
.");const t=w.d.find(r=>r.recognises(i));return(this.verifiers.get(t)??await t.load([])).verify(i,o)}}}),1394:((n,c,e)=>{
e.d(c,{CB:()=>l,Dx:()=>f,zT:()=>a});const l="trusted comment: ";function f(O){return O.toString("latin1").trimStart().split(
/\r?\n/)}function a(O){const[w,,E]=f(O.subarray(0,16384));if(w?.startsWith("untrusted comment:"))return E?.startsWith(l)?
"minisign":"signify"}}),9344:((n,c,e)=>{e.d(c,{Ey:()=>E,b6:()=>w,qn:()=>g,yM:()=>i});var l=e(7876);const f=/-----(?:BEGIN|END) PGP [A-Z ]{1,24}-----/;
function a(o){const t=o[0]??0,s=t&64?t&63:t>>2&15;return(t&128)!==0&&[2,5,6].includes(s)}function O(o){const t=o.split(/\r\n?|\n|\\r|\\n/).
filter(m=>m.trim()),s=t.length===1,r=(s?t:t.filter(m=>!m.includes(": "))).flatMap(m=>m.trim().split(/\s+/)),p=s?r.findIndex(
m=>/^[A-Za-z0-9+/]{60,}$/.test(m)):0,h=r.slice(Math.max(p,0)).filter(m=>!/^=\S{4}$/.test(m));return Buffer.from(h.join(""),
"base64")}function w(o){return a(o)?"":(0,l.j)(o).toString("latin1")}function E(o,t){const s=t(o),r=s.length>0?"":w(o);return/^[\w+/=\s-]{40,}$/.
test(r)?t(Buffer.from(r,"base64")):s}function g(o){return o.split(f).filter((t,s)=>s%2===0)}function i(o){return E(o,t=>a(
t)?[t]:w(t).split(f).flatMap((r,p)=>p%2===1?[O(r)]:[]))}}),8897:((n,c,e)=>{e.d(c,{I:()=>o});var l=e(9344),f=e(4296);const a="\
-----BEGIN PGP SIGNED MESSAGE-----",O="-----BEGIN PGP SIGNATURE-----",w="-----END PGP SIGNATURE-----",E=/^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/;
function g(t){let s=t.length;for(;s>0&&" 	\r".includes(t[s-1]);)s--;return t.slice(0,s)}function i(t){if(!t.includes(a))
return;const s=t.toString("latin1"),r=s.split(s.includes(`
`)?`
`:"\r").map(g),p=r.findIndex(M=>M.trimStart()===a);if(p<0)return;const h=r[p].slice(0,-a.length),m=r.map(M=>M.startsWith(
h)?M.slice(h.length):M),P=m.indexOf("",p),y=m.indexOf(O,p),d=m.indexOf(w,Math.max(y,p));if(P<0||y<P||d<0){const M="The s\
igned message has no complete signature: it was stripped or cut short.";throw new f.HR({code:"unsigned",message:M,line:p+
1})}const u=[],b=[];m.forEach((M,A)=>{if(A===p||A>=P&&A<y)return;const k=A>y&&A<d,I=A>p&&A<P;if(A===y||A===d||k&&E.test(
M))b.push(M);else if(M.trim()){const C=(k||I)&&/^(?:Hash|Version|Comment|Charset|MessageID): /.test(M);u.push({line:A+1,
text:M,header:C})}});const _=m.slice(P+1,y).map(M=>M.replace(/^- /,""));return{signed:Buffer.from(_.join(`\r
`),"latin1"),firstLine:P+2,signature:Buffer.from(`${b.join(`
`)}
`,"latin1"),outside:u}}const o={findKeys:l.yM,recognises:()=>!0,unwrap:i,load:async t=>(await Promise.all([e.e(74),e.e(932)]).
then(e.bind(e,1746))).loadVerifier(t)}}),624:((n,c,e)=>{e.d(c,{ZK:()=>f,a7:()=>w,g:()=>a,mt:()=>O});var l=e(4296);function f(E,g){
async function*i(){yield E}return{name:g,read:o=>o(i())}}function a(E,g){return new l.HR({code:"bad-signature",message:E,
...g&&{hint:g}})}function O(E){return a(`Signed by a key that is not in public-key: ${E.join(", ")}.`,"If the publisher \
has changed keys, confirm the new one through another channel first.")}function w(E){return a(`The signature by ${E} doe\
s not match: the content was changed after signing.`)}}),7283:((n,c,e)=>{e.d(c,{d:()=>o});var l=e(9344),f=e(1394);const a=/^RW[Q-T][A-Za-z0-9+/]{53}$/,
O=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function w(t){return(0,l.qn)((0,l.b6)(t)).flatMap(s=>s.
split(/\s+/)).filter(s=>a.test(s)).map(s=>Buffer.from(s,"base64"))}function E(t){const[s,r=""]=O.exec(t.toString("latin1",
0,2048))??[];if(!s)return;const p=t.subarray(s.length);if(!p.toString("latin1",0,16).startsWith("trusted comment"))return{
signed:p,firstLine:3,signature:t.subarray(0,s.length),outside:[{line:1,text:r,header:!0}]}}const g={findKeys:t=>(0,l.Ey)(
t,w),recognises:t=>(0,f.zT)(t)!==void 0,unwrap:E,async load(t){const{verifyEd25519:s}=await e.e(354).then(e.bind(e,6617));
return{verify:(r,p)=>s(t,r,p)}}};var i=e(8897);const o=[g,i.I]}),1497:((n,c,e)=>{e.d(c,{m:()=>m});var l=e(4573),f=e.n(l),
a=e(3024),O=e.n(a),w=e(4296),E=e(6419),g=e(6094),i=e(662),o=e(7099),t=e(6544),s=e(5971);const r=256*E.nH,p={code:"not-a-\
file",message:"A broken link, not a file."};function h(P){return P.isFile()?"file":P.isDirectory()?"folder":{code:"not-a\
-file",message:`A ${P.isFIFO()?"FIFO":P.isSocket()?"socket":"device"}, not a file.`}}class m{root;meter;pacer;expander;name="\
working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=g.e;hasher;prefix;constructor(y,d,u,b){this.root=y,
this.meter=d,this.pacer=u,this.expander=b,this.where=`in ${y}`,this.prefix=(0,o.MT)(y),this.hasher=new s.OP(this.prefix,
d,u)}absolute(y){return(0,o.FC)(this.prefix,y)}list(y){const d=new Map;try{let u=!1;for(const b of(0,a.readdirSync)(this.
absolute(y),{withFileTypes:!0}))d.set(b.name,b.isSymbolicLink()?"link":h(b)),u||=b.name.includes("\uFFFD");for(const b of u?
(0,a.readdirSync)(this.absolute(y),"buffer"):[]){if((0,l.isUtf8)(b))continue;const _=(0,a.lstatSync)(Buffer.concat([Buffer.
from(`${this.absolute(y)}/`),b])).isFile();d.set(b.toString(),_?t.kN:t.uo)}}catch(u){throw new w.HR((0,t.Gd)(u))}return d}kindAt(y){
if(y.includes("\0"))return;let d;try{return d=(0,a.lstatSync)(this.absolute(y),{throwIfNoEntry:!1}),d&&h(d.isSymbolicLink()?
(0,a.statSync)(this.absolute(y)):d)}catch(u){return!(0,t.Md)(u)&&(0,w.CA)(u)!=="ELOOP"?(0,t.Gd)(u):d&&p}}identity(y){try{
return a.realpathSync.native(this.absolute(y))}catch(d){throw new w.HR((0,t.Gd)(d))}}async expandGlob(y,d){return(await this.
expander?.(this.absolute(y),d,this.pacer.signal))?.map(b=>(0,o.Iw)(this.root,".",b))}prepareFor(y){this.hasher.prepareFor(
y)}startEarly(y,d){this.hasher.startEarly(y,d)}close(){return this.hasher.close()}async read(y,d){try{const u=(0,i.Tq)(this.
absolute(y));try{if(u.stats.size>d.bytes)throw(0,E.g$)(d);const b=Buffer.allocUnsafe(u.stats.size+1);let _=0,M;do M=(0,a.
readSync)(u.fd,b,_,b.length-_,_),_+=M;while(M>0&&_<u.stats.size);return(0,i.jr)(u,_),b.subarray(0,_)}finally{(0,a.closeSync)(
u.fd)}}catch(u){throw new w.HR((0,t.Gd)(u))}}stream(y,d){return d(this.chunks(y))}hash(y){return this.hasher.hash(y)}async*chunks(y){
const d=()=>Buffer.allocUnsafeSlow(r);try{for await(const u of(0,i.zO)(this.absolute(y),d,this.pacer.signal))this.meter.
addBytes(u.length),yield u}catch(u){throw this.pacer.signal.throwIfAborted(),new w.HR((0,t.Gd)(u))}}}}),813:((n,c,e)=>{e.
d(c,{B:()=>l});function l(f){return f==="folder"?{code:"not-a-file",message:"A folder, not a file."}:f}}),9248:((n,c,e)=>{
e.d(c,{P:()=>w});var l=e(4296),f=e(7099);function a(E){return E==="."||E.endsWith("/")||(0,f.bx)(E)===".."}function O(E){
return(0,f.p4)(E).toLowerCase()}class w{source;root;ignoreCase;listings=new Map;foldedNames=new Map;folders=new Map;constructor(g,i,o=!1){
this.source=g,this.root=i,this.ignoreCase=o}pathOf(g,i="."){return(0,f.Iw)(this.root,i,g)}placeOf(g){return this.source.
hasFolders?g:(0,f.bx)(g)}list(g){let i=this.listings.get(g);if(!i){try{i=this.source.list(g)}catch(o){i=(0,l.hD)(o)}this.
listings.set(g,i)}return i}exact(g,i=!1){const o=this.find(g,i);return o?.caseDiffers?void 0:o}find(g,i=!1){if(a(g))return this.
ask(g,!1);const o=(0,f.yS)(g),t=this.findFolder(o);if(!t||t.kind==="file")return;const s=(0,f.bx)(g),r=this.list(t.path);
if(!(r instanceof Map))return this.ask((0,f.GG)(t.path,s),t.caseDiffers);const p=r.has(s)?s:this.respell(r,s);if(p===void 0&&
i)return;if(p===void 0)return this.ask((0,f.GG)(t.path,s),t.caseDiffers);const h=p===s&&t.path===o?g:(0,f.GG)(t.path,p),
m=t.caseDiffers||p!==s&&!this.ignoreCase&&(0,f.p4)(p)!==(0,f.p4)(s)&&O(p)===O(s),P=r.get(p);return P===void 0||P==="link"?
this.ask(h,m):{path:h,kind:P,caseDiffers:m}}findFolder(g){const i=this.folders.get(g);if(i||this.folders.has(g))return i;
let o;for(let t=0;t>=0;){t=g.indexOf("/",t+1);const s=t<0?g:(0,f.yS)(g.slice(0,t+1));if(this.folders.has(s)||this.folders.
set(s,this.find(s)),o=this.folders.get(s),!o)break}return this.folders.set(g,o),o}ask(g,i){const o=this.source.kindAt(g);
return o&&{path:g,kind:o,caseDiffers:i}}respell(g,i){let o=this.foldedNames.get(g);if(!o){o=new Map;for(const r of g.keys()){
const p=O(r),h=o.get(p);h?h.push(r):o.set(p,[r])}this.foldedNames.set(g,o)}const t=o.get(O(i))??[],s=(0,f.p4)(i);return t.
find(r=>(0,f.p4)(r)===s)??(t.length===1?t[0]:this.source.rewriting?.storedName(i))}}}),2613:(n=>{n.exports=le(import.meta.
url)("assert")}),5317:(n=>{n.exports=le(import.meta.url)("child_process")}),6982:(n=>{n.exports=le(import.meta.url)("cry\
pto")}),4434:(n=>{n.exports=le(import.meta.url)("events")}),9896:(n=>{n.exports=le(import.meta.url)("fs")}),8611:(n=>{n.
exports=le(import.meta.url)("http")}),5692:(n=>{n.exports=le(import.meta.url)("https")}),3339:(n=>{n.exports=le(import.meta.
url)("module")}),9278:(n=>{n.exports=le(import.meta.url)("net")}),4589:(n=>{n.exports=le(import.meta.url)("node:assert")}),
6698:(n=>{n.exports=le(import.meta.url)("node:async_hooks")}),4573:(n=>{n.exports=le(import.meta.url)("node:buffer")}),1421:(n=>{
n.exports=le(import.meta.url)("node:child_process")}),7540:(n=>{n.exports=le(import.meta.url)("node:console")}),7598:(n=>{
n.exports=le(import.meta.url)("node:crypto")}),3053:(n=>{n.exports=le(import.meta.url)("node:diagnostics_channel")}),610:(n=>{
n.exports=le(import.meta.url)("node:dns")}),8474:(n=>{n.exports=le(import.meta.url)("node:events")}),3024:(n=>{n.exports=
le(import.meta.url)("node:fs")}),7067:(n=>{n.exports=le(import.meta.url)("node:http")}),2467:(n=>{n.exports=le(import.meta.
url)("node:http2")}),7030:(n=>{n.exports=le(import.meta.url)("node:net")}),8161:(n=>{n.exports=le(import.meta.url)("node\
:os")}),6760:(n=>{n.exports=le(import.meta.url)("node:path")}),643:(n=>{n.exports=le(import.meta.url)("node:perf_hooks")}),
1708:(n=>{n.exports=le(import.meta.url)("node:process")}),1792:(n=>{n.exports=le(import.meta.url)("node:querystring")}),
7075:(n=>{n.exports=le(import.meta.url)("node:stream")}),8500:(n=>{n.exports=le(import.meta.url)("node:timers/promises")}),
1692:(n=>{n.exports=le(import.meta.url)("node:tls")}),3136:(n=>{n.exports=le(import.meta.url)("node:url")}),7975:(n=>{n.
exports=le(import.meta.url)("node:util")}),3429:(n=>{n.exports=le(import.meta.url)("node:util/types")}),5919:(n=>{n.exports=
le(import.meta.url)("node:worker_threads")}),8522:(n=>{n.exports=le(import.meta.url)("node:zlib")}),857:(n=>{n.exports=le(
import.meta.url)("os")}),6928:(n=>{n.exports=le(import.meta.url)("path")}),2203:(n=>{n.exports=le(import.meta.url)("stre\
am")}),3193:(n=>{n.exports=le(import.meta.url)("string_decoder")}),3557:(n=>{n.exports=le(import.meta.url)("timers")}),4756:(n=>{
n.exports=le(import.meta.url)("tls")}),9023:(n=>{n.exports=le(import.meta.url)("util")}),9635:((n,c,e)=>{e.d(c,{L:()=>a});
var l=e(857),f=e(4679);function a(o,t,s){const r=new E(o,t,s);process.stdout.write(r.toString()+l.EOL)}function O(o,t=""){
a(o,{},t)}const w="::";class E{constructor(t,s,r){t||(t="missing.command"),this.command=t,this.properties=s,this.message=
r}toString(){let t=w+this.command;if(this.properties&&Object.keys(this.properties).length>0){t+=" ";let s=!0;for(const r in this.
properties)if(this.properties.hasOwnProperty(r)){const p=this.properties[r];p&&(s?s=!1:t+=",",t+=`${r}=${i(p)}`)}}return t+=
`${w}${g(this.message)}`,t}}function g(o){return(0,f.E)(o).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}
function i(o){return(0,f.E)(o).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(
/,/g,"%2C")}}),2902:((n,c,e)=>{e.d(c,{n:()=>w,v:()=>E});var l=e(6982),f=e(9896),a=e(857),O=e(4679);function w(g,i){const o=process.
env[`GITHUB_${g}`];if(!o)throw new Error(`Unable to find environment variable for file command ${g}`);if(!f.existsSync(o))
throw new Error(`Missing file at path: ${o}`);f.appendFileSync(o,`${(0,O.E)(i)}${a.EOL}`,{encoding:"utf8"})}function E(g,i){
const o=`ghadelimiter_${l.randomUUID()}`,t=(0,O.E)(i);if(g.includes(o))throw new Error(`Unexpected input: name should no\
t contain the delimiter "${o}"`);if(t.includes(o))throw new Error(`Unexpected input: value should not contain the delimi\
ter "${o}"`);return`${g}<<${o}${a.EOL}${t}${a.EOL}${o}`}}),4679:((n,c,e)=>{e.d(c,{E:()=>l});function l(a){return a==null?
"":typeof a=="string"||a instanceof String?a:JSON.stringify(a)}function f(a){return Object.keys(a).length?{title:a.title,
file:a.file,line:a.startLine,endLine:a.endLine,col:a.startColumn,endColumn:a.endColumn}:{}}})},ut={};function q(n){var c=ut[n];
if(c!==void 0)return c.exports;var e=ut[n]={exports:{}},l=!0;try{It[n].call(e.exports,e,e.exports,q),l=!1}finally{l&&delete ut[n]}
return e.exports}q.m=It,typeof q<"u"&&(q.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),q.n=n=>{var c=n&&n.__esModule?()=>n.default:()=>n;return q.d(c,{a:c}),c},(()=>{
var n=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,c;q.t=function(e,l){if(l&1&&(e=this(e)),l&8||typeof e==
"object"&&e&&(l&4&&e.__esModule||l&16&&typeof e.then=="function"))return e;var f=Object.create(null);q.r(f);var a={};c=c||
[null,n({}),n([]),n(n)];for(var O=l&2&&e;typeof O=="object"&&!~c.indexOf(O);O=n(O))Object.getOwnPropertyNames(O).forEach(
w=>a[w]=()=>e[w]);return a.default=()=>e,q.d(f,a),f}})(),q.d=(n,c)=>{for(var e in c)q.o(c,e)&&!q.o(n,e)&&Object.defineProperty(
n,e,{enumerable:!0,get:c[e]})},q.f={},q.e=n=>Promise.all(Object.keys(q.f).reduce((c,e)=>(q.f[e](n,c),c),[])),q.u=n=>({27:"\
cli.sumgate.js",74:"vendor-openpgp.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",179:"vendor\
-commander.sumgate.js",354:"keyring.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",701:"vendo\
r-undici.sumgate.js",705:"minimatch.sumgate.js",741:"check.sumgate.js",801:"glob.sumgate.js",829:"csv.sumgate.js",850:"o\
ctokit.sumgate.js",932:"openpgp.sumgate.js",962:"store.sumgate.js"})[n],q.o=(n,c)=>Object.prototype.hasOwnProperty.call(
n,c),q.r=n=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(n,Symbol.toStringTag,{value:"Module"}),Object.
defineProperty(n,"__esModule",{value:!0})},(()=>{var n={792:0},c=e=>{var{ids:l,modules:f,runtime:a}=e,O,w,E=0;for(O in f)
q.o(f,O)&&(q.m[O]=f[O]);for(a&&a(q);E<l.length;E++)w=l[E],q.o(n,w)&&n[w]&&n[w][0](),n[l[E]]=0};q.f.j=(e,l)=>{var f=q.o(n,
e)?n[e]:void 0;if(f!==0)if(f)l.push(f[1]);else{var a=import("./"+q.u(e)).then(c,O=>{throw n[e]!==0&&(n[e]=void 0),O}),a=Promise.
race([a,new Promise(O=>f=n[e]=[O])]);l.push(f[1]=a)}}})();var Le={};q.d(Le,{TM:()=>Ut.TM,Lp:()=>Xs,Ip:()=>Ke.Ip,py:()=>as,
Yv:()=>ht,RM:()=>Is,PO:()=>Qs});var ht={};q.r(ht),q.d(ht,{UsageError:()=>Ae.eb,addFile:()=>Js,checkIsDir:()=>Fs,checkIsFile:()=>Ns,
checkIsLink:()=>Hs,checkIsNotDir:()=>zs,checkIsNotFile:()=>Ks,checkIsNotLink:()=>Gs,checkIsNotPath:()=>Ws,checkIsPath:()=>js,
checkSha256:()=>xs,checkSummary:()=>Vs,emd5sum:()=>ks,emd5sumCheck:()=>Cs,emetadata:()=>Bs,emetadataCheck:()=>Us,fileCheck:()=>Rs,
linkTo:()=>Zs,run:()=>Ys});var Ft=q(7598),xe=q(6760),Ae=q(4296),Re=q(4379),zt=q(7786),Ht=q(1649),Gt=q(1349),Te=q(1630),Yt=q(
6094),Ke=q(9269),mt=q(3335),Se=q(7789),Jt=q(7986),Oe=q(8554);const Zt=9e5,gt=50,Vt={failed:1e3,skipped:200,passed:500},Xt=20,
Qt=1e3,Fe={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},qt=["listed","exists","readable","sidecar"];function Ie(n){
return(0,Se.B2)((0,Re.ml)(n,Qt))}function Ve(n){return`<code>${Ie(n)}</code>`}function $t(n){return n?[`\u{1F4A1} ${Ie(n)}`]:
[]}function es(n){const c=(0,Oe.CP)(n);return`<p>${[`${n.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${c?`${Ve(c)}: `:""}${Ie(
n.message)}`,...$t(n.hint)].join("<br>")}</p>`}function ts(n){const c=n.status==="failed"?(0,Oe.CP)(n):void 0,e=Ie(n.message??
""),l=[(n.status==="failed"?`<b>${e}</b>`:e)+(c?` (${Ie(c)})`:"")];return n.expected!==void 0&&l.push(`<code>expected ${Ie(
n.expected)}</code>`),n.actual!==void 0&&l.push(`<code>found${"&nbsp;".repeat(4)}${Ie(n.actual)}</code>`),[...l,...$t(n.
hint)].join("<br>")}function ss(n){const c=n.status==="passed"?(0,Oe.iS)(n):void 0;return[...c?[Ve(c)]:[],...n.target&&n.
status==="passed"?[`\u2192 ${Ve(n.target)}`]:[],...(0,Oe.lM)(n).slice(0,12).map(ts),...(n.notes??[]).map(Ie)].join("<br>")}
function ns(n){const c=[];for(const{checks:e}of n){let l=0;for(const{name:f}of e)f!=="run"&&(c.includes(f)||c.splice(e.length===
1?c.length:l,0,f),l=c.indexOf(f)+1)}return c}const Lt=3;function is(n,c){const e=c.map(w=>{const E=n.checks.filter(t=>t.
name===w),g=E.find(({status:t})=>t==="failed")??E[0],i=n.size!==void 0&&qt.includes(w),o=g?.status??(i?"passed":void 0);
return`<td align="center">${o?Fe[o]:""}</td>`}),f=`<td align="right">${n.size===void 0?"":(0,Re.ai)(n.size)}</td>${e.join(
"")}`,a=`${Fe[n.status]}&nbsp;${Ve(n.path)}`,O=ss(n);return c.length<=Lt?`<tr><td>${a}</td>${f}<td>${O}</td></tr>`:O?`<t\
r><td rowspan="2">${a}</td>${f}</tr><tr><td colspan="${c.length+1}">${O}</td></tr>`:`<tr><td>${a}</td>${f}</tr>`}class rs{blocks=[];room=Zt;rowsShown=0;add(c){
this.blocks.push(c),this.room-=Buffer.byteLength(c)}mark(){return this.blocks.length}insert(c,e){this.blocks.splice(c,0,
e)}table(c,e){const l=ns(c),f=[];let a=this.room;for(const g of c){const i=is(g,l);if(a-=Buffer.byteLength(i)+1,a<0)break;
f.push(i)}if(f.length===0)return;this.rowsShown+=f.length;const O=["File","Bytes",...l.map(Oe.Tq)];l.length<=Lt&&O.push(
"Details");const E=["<table>",`<tr>${O.map(g=>`<th>${g}</th>`).join("")}</tr>`,...f,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${E}
</details>`:E)}toString(){return`${this.blocks.join(`

`)}
`}}function os(n,c){const{counts:e,problems:l}=n,f=new rs;f.add(`## ${n.ok?Fe.passed:Fe.failed} ${(0,Oe.WJ)(n)}`),f.add(
`**${(0,Oe.N4)(n)}**`);const O=["error","warning"].flatMap(t=>l.filter(({severity:s})=>s===t)).slice(0,gt).map(es);l.length>
gt&&O.push(`<p>${(0,Re.U9)(l.length-gt,"more problem is","more problems are")} in the JSON report.</p>`),O.length>0&&f.add(
O.join(`
`));const w=t=>(0,Oe.C)(n,t,Vt[t]),E=["skipped","passed"],g=E.filter(t=>e[t]<=Xt),i=f.mark();f.table([...w("failed"),...g.
flatMap(w)]);for(const t of E.filter(s=>!g.includes(s)))f.table(w(t),`${Fe[t]} ${(0,Re.U9)(e[t],"file")} ${t}`);const o=n.
files.length-f.rowsShown;return o>0&&f.insert(i,`${(0,Re.ai)(f.rowsShown)} rows are shown and ${(0,Re.ai)(o)} left out. \
The JSON report has them all.`),f.add(`<ul>
${(0,Oe.Ix)(n).map(t=>`<li>${Ie(t)}</li>`).join(`
`)}
</ul>`),c&&f.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Se.B2)(c)}</pre>`),f.toString()}var xt=q(3024),Xe=q(7099),pt=q(7863);const as={ok:"true or false. Set on every\
 run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files were s\
kipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report, w\
hich is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},Qe=1e5,
ls=Math.floor(Qe/(0,pt.Jc)("0".repeat(64),"a").length);function Et(n,c){let e="";for(const l of n)if(e+=c(l),e.length>Qe+
1)return;return e}function Rt(n,c){const e=(0,xe.resolve)(n.workingDirectory,c),l=process.cwd();return(0,Xe.v9)(l,e)?(0,Xe.
Iw)(l,".",e):(0,Xe.sq)(e)}function ds(n,c){const e=Rt(n,c).replace(Se.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function fs(n,c,e){const{files:l,counts:f,ok:a}=n,O=m=>`,${JSON.stringify(m.path)}:${m.status==="skipped"?null:m.status===
"passed"}`;let w=!0;const E=m=>{if(m.status!=="passed"||m.size===void 0)return"";const P=m.digests.sha256??e.get((0,xe.resolve)(
n.workingDirectory,m.path));return w&&=P!==void 0,(0,pt.Jc)(P??"",m.path)},g=Et(l,O),i=a?Et(l,E):"",o=w?i:void 0,[t]=l.length===
1?l:[],s={ok:String(a),passed:String(f.passed),failed:String(f.failed),skipped:String(f.skipped),results:g===void 0?void 0:
`{${g.slice(1)}}`,report:c,digest:(t&&(0,Oe.iS)(t))??"",checksums:o,"base64-subjects":o&&Buffer.from(o).toString("base64"),
written:Et(n.written,m=>ds(n,m))?.slice(0,-1)},r=Object.keys(s),p=r.filter(m=>{const P=s[m];return P===void 0||Buffer.byteLength(
P)>Qe});return{values:Object.fromEntries(r.map(m=>[m,p.includes(m)?"":s[m]])),tooLong:p}}const yt=9,cs=10;function _t(n,{
file:c,line:e}){if(c===void 0)return{};const l=Rt(n,c);return(0,xt.existsSync)(l)&&(0,Se.Ig)(l)===l?{file:l,line:e}:{}}function kt(...n){
return n.flatMap(c=>c?(0,Se.Ig)((0,Re.ml)(c,900)):[]).join(`
`)}function us(n,c){const e=(0,Oe.CP)(c),l=kt(e?`${e}: ${c.message}`:c.message,c.hint);return{level:c.severity,title:`su\
mgate: ${c.code}`,message:l,..._t(n,c)}}function hs(n,c){const e=(0,Oe.lM)(c),l=e.findLast(({hint:w})=>w)??e[0],f=kt(`${c.
path}: ${l.message}`,l.expected&&`Expected: ${l.expected}`,l.actual&&`Found:    ${l.actual}`,l.hint),a=_t(n,l),O=a.file?
a:_t(n,{file:c.path});return{level:"error",title:`sumgate: ${l.code} (${(0,Oe.Tq)(l.name)})`,message:f,...O}}function ms(n){
const c=(a,O)=>n.problems.filter(({severity:w})=>w===a).slice(0,O).map(w=>us(n,w)),e=(0,Oe.C)(n,"failed",yt).map(a=>hs(n,
a)),l=[...c("error",yt),...e].slice(0,yt),f={level:"error",message:`${(0,Oe.WJ)(n)}: ${(0,Oe.N4)(n)}.`};return[...c("war\
ning",cs),...l,...l.length>1?[f]:[]]}const gs=4096,ps=16384,Es=["mode","files","summary","reportFile","failOnError"];function ys(n){
return[...Buffer.from(n)].map(c=>`\\${c.toString(8).padStart(3,"0")}`).join("")}function bt(n){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.
test(n)?n:`'${n.replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(Se.bX,e=>`'$'${ys(e)}''`)}function _s(n,c){
try{return(0,xt.statSync)((0,xe.resolve)(n??".",c)).isFile()}catch{return!1}}function bs(n,c,e){const l=`"$${n.replace(/[A-Z]/g,
"_$&").toUpperCase()}"`;return n==="privateKey"||n==="publicKey"?[_s(e.workingDirectory,c.trim())?bt(c.trim()):l]:c.length>
gs?[l]:(Ke.Ip.find(a=>a.key===n)?.many?c.replace(/\r?\n$/,"").split(/\r?\n/):[c.trim()]).map(bt)}function Os(n,c){const e=[
"sumgate",c.mode],l=c.release&&(c.repository??process.env.GITHUB_REPOSITORY);for(const w of Ke.Ip){const{key:E,name:g,variable:i,
placeholder:o}=w,t=E==="repository"?l:c[E];if(!(i||Es.includes(E)||t===void 0||(0,mt.uP)(w,t)))if(!o)e.push(t?`--${g}`:`\
--no-${g}`);else{const s=E==="repository"?t:n[E];for(const r of bs(E,s,c))e.push(`--${g}${/^'?-/.test(r)?"=":" "}${r}`)}}
const f=c.files??[],a=f.some(w=>/^(?:-|true$|false$)/i.test(w)),O=[...e,...a?["--"]:[],...f.map(bt)].join(" ");return O.
length<=ps?O:void 0}var ws=q(9635),Ot=q(2902);function vs(){return Object.fromEntries(Ke.Ip.map(({key:n,name:c})=>[n,process.
env[`INPUT_${c.toUpperCase()}`]]))}function qe({level:n,message:c,title:e,file:l,line:f}){(0,ws.L)(n,{title:e,file:l,line:f},
c)}function Ms(n){const c=Object.entries(n).map(([e,l])=>(0,Ot.v)(e,l));(0,Ot.n)("OUTPUT",c.join(`
`))}function Ps(n){(0,Ot.n)("STEP_SUMMARY",n)}const Ds=3e3,As=200;function Ct(){const n=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,xe.join)((0,xe.resolve)(n),`sumgate-report-${(0,Ft.randomBytes)(8).toString(
"hex")}.json`)}function wt(n,c){const{read:e,default:l}=Ke.mc[c];try{return e((0,mt.Im)(n[c])?l:n[c],c)}catch{return}}function Ts(){
let n=Date.now();return c=>{Date.now()-n<Ds||(n=Date.now(),process.stdout.write(`${(0,Oe.vk)(c)}
`))}}async function Bt(n){const c=Ct();return(0,Gt.u5)(new Yt.J,c,n).then(()=>c,()=>"")}async function Ss(n,c){const{signal:e,
release:l}=(0,Ht.P)();try{const f=(0,mt.$i)(n),a=f.reportFile??Ct(),O={...n,reportFile:a,signal:e,onProgress:Ts()},{report:w,
reportPath:E}=await(0,Te.u0)(O,c);return{report:w,reportPath:E??await Bt(w),judged:w.problems.every(({code:g})=>g!=="int\
ernal"),repeat:w.ok?void 0:Os(n,f)}}catch(f){let a={code:"internal",message:`Unexpected error: ${(0,Ae.gJ)(f)}`};f instanceof
Ae.eb&&(a={code:"usage",message:f.message}),e.aborted&&(a={code:"cancelled",message:"The run was cancelled."});const O=(0,zt.
_O)(wt(n,"mode")??null,process.cwd());return O.problems.push({severity:"error",...a}),{report:O,reportPath:await Bt(O),judged:!1}}finally{
l()}}async function Is(){process.exitCode=1;const n=vs(),c=new Map,{report:e,reportPath:l,judged:f,repeat:a}=await Ss(n,
{subjects:{mostFiles:ls,sha256:c},expandGlob:async(...E)=>(await Promise.all([q.e(119),q.e(701),q.e(705),q.e(690),q.e(801)]).
then(q.bind(q,5410))).expandGlob(...E)});process.stdout.write((0,Jt.S)(e,{mostFailures:As})),a&&process.stdout.write(`To\
 repeat this on your machine:
  ${a}
`),ms(e).forEach(qe);const{values:O,tooLong:w}=fs(e,l,c);if(w.length>0){const E=`Left empty, because an output holds at \
most ${(0,Re.ai)(Qe)} bytes: ${w.join(", ")}. The file in the report output has everything.`;qe({level:"notice",message:E})}
try{process.env.GITHUB_STEP_SUMMARY&&wt(n,"summary")!==!1&&Ps(os(e,a))}catch(E){qe({level:"warning",message:(0,Se.Ig)(`C\
annot write the job summary: ${(0,Ae.gJ)(E)}`)})}try{process.env.GITHUB_OUTPUT&&Ms(O)}catch(E){return qe({level:"error",
message:(0,Se.Ig)(`Cannot set the outputs: ${(0,Ae.gJ)(E)}`)})}(e.ok||f&&wt(n,"failOnError")===!1)&&(process.exitCode=0)}
var $s=q(9618),Ut=q(2761);const je={plainNames:!0};function vt(n,c=n.path){return n.status==="failed"?(0,Oe.lM)(n).map(({
message:e})=>`${c}: ${e}`):[]}function jt(n){return n.problems.filter(({severity:c})=>c==="error").map(c=>[(0,Oe.CP)(c),
c.message].filter(Boolean).join(": "))}function Mt(n){if(!n.ok)throw new Error([...jt(n),...n.files.flatMap(c=>vt(c))].join(
`
`))}function Wt(n){const c=f=>(0,xe.resolve)(n.workingDirectory,f),e=new Map(n.files.map(f=>[c(f.path),f])),l=new Map(n.
files.map(f=>[c(f.path).normalize(),f]));return f=>{const a=c((0,Xe.Iw)(n.workingDirectory,".",f));return e.get(a)??l.get(
a.normalize())}}function Pt(n){return Array.isArray(n)?n:[n]}function Dt(n,c){return typeof n=="string"&&typeof(0,$s.rP)(
n.trim(),c)=="string"?"0".repeat(Ut.qY[c].digits):n}function Ls(n){if(typeof n!="object"||n===null)return n??void 0;if(Array.
isArray(n))return n.map(e=>Dt(e,"sha256"));const c=Symbol.iterator in n?[...n]:Object.entries(n);return new Map(c.map(([
e,l])=>[e,Dt(l,"sha256")]))}async function xs(n){const{error:c=null,ext:e=".sha256"}=n,l=Ls(n.checksums),f=l instanceof Map?
[...l.keys()]:void 0,a=n.files===void 0?f:Pt(n.files),O=l===void 0?{ext:e}:{checksums:l},w=await(0,Te.g7)({...O,files:a,
algorithm:"sha256",absolutePaths:"silent"},je),E=jt(w);if(E.length>0)throw new Error(E.join(`
`));const g=Wt(w),i=t=>{const s=g(t);if(!s||s.status==="skipped")return null;if(!s.checks.some(({code:r})=>r==="missing"||
r==="unlisted"))return s.status==="passed";if(c)throw new Error(vt(s,t).join(`
`));return c},o=a??w.files.map(({path:t})=>t);return Object.fromEntries(o.map(t=>[t,i(t)]))}function At(n,c){const e=n?.
checks.find(l=>l.name===c)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Rs(n,c={}){const{absolutePaths:e="\
warn",stop:l=!1}=c,f=Pt(n),a=c.md5sums===void 0?void 0:Pt(c.md5sums),O=await(0,Te.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:f,checksums:a?.map(i=>Dt(i,"md5")),absolutePaths:e},je);l&&Mt(O);const w=Wt(O),E=f.map((i,o)=>{const t=w(i),s=a?.[o]??
null;return{path:i,absolutePath:(0,xe.isAbsolute)(i),accessible:At(t,"accessible")??!1,caseMatch:At(t,"case-match"),currentMd5sum:t?.
digests.md5??null,expectedMd5sum:s,md5check:s===null?null:At(t,"md5")}}),g=[...O.problems.map(({file:i,message:o})=>i?`${i}\
: ${o}`:o),...O.files.flatMap(i=>vt(i))];return{ok:O.ok,warnings:g,checks:E}}async function ks(n){const c={mode:"check",
files:[n],algorithm:"md5",absolutePaths:"silent"},e=await(0,Te.g7)(c,je);return Mt(e),(0,pt.Jc)(e.files[0]?.digests.md5,
(0,xe.basename)(n)).slice(0,-1)}async function Cs(n){return(await(0,Te.g7)({files:[n],ext:".md5",algorithm:"md5"},je)).ok}
async function Bs(n,c={}){const{entries:e,keyphrase:l,...f}=c,a=[],O={...je,print:w=>{a.push(w)}};return Mt(await(0,Te.g7)(
{...f,fields:e,passphrase:l,mode:"metadata",files:[n]},O)),a.join("")}async function Us(n,c={}){return(0,Te.g7)({...c,files:[
n],ext:".meta"},je)}var Tt=q(276);function ke(n,c,e,l=!1){if(typeof c!="string"||c.includes("\0"))return"Not a path.";const f=e,
a=typeof f?.isFile=="function"&&typeof f.isDirectory=="function"&&!f.isSymbolicLink?.();return(0,Tt.DQ)(n,e&&a?(0,Tt.L4)(
e):(0,Tt.Nn)(c),l)}function js(n){return ke("path",n)}function Ws(n){return ke("not-path",n)}function Ns(n,c){return ke(
"file",n,c)}function Ks(n,c){return ke("not-file",n,c)}function Fs(n,c){return ke("dir",n,c)}function zs(n,c){return ke(
"not-dir",n,c)}function Hs(n,c){return ke("link",n,void 0,c?.okBadLink===!0)}function Gs(n){return ke("not-link",n)}async function Ys(n){
if(typeof n!="object"||n===null)throw new Ae.eb("run needs an object of options.");const{onProgress:c}=n;if(c!==void 0&&
typeof c!="function")throw new Ae.eb("onProgress must be a function.");return(0,Te.g7)(n)}async function Nt(n,c,e){const{
runOne:l,STEPS:f}=await q.e(962).then(q.bind(q,1053)),a={repo:void 0,...e,file:c};return(0,Te.Yq)({mode:n,files:"."},{},
async O=>{const w={};for(const{name:E,status:g,message:i,expected:o,actual:t}of await l(O,a)){const s=o===void 0?"":` Ex\
pected ${o}, found ${t}.`;w[E]=g==="skipped"?null:g==="passed"?"":`${i}${s}`}try{for(const{message:E}of O.report.problems)
e?.onWarning?.(`${c}: ${E}`)}catch(E){w.unexpectedError=`onWarning threw: ${(0,Ae.gJ)(E)}`}return w}).catch(O=>({...Object.
fromEntries(f[n].map(([w])=>[w,null])),unexpectedError:(0,Ae.gJ)(O)}))}function Js(n,c){return Nt("add",n,c)}function Zs(n,c){
return Nt("link",n,c)}function Vs(n){return Object.entries(n).flatMap(([c,e])=>e?`${c}: ${(0,Se.RK)(e)}`:[]).join(`
`)}const Xs={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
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
public-key` (warning).","key-expired":"The key has expired since it signed (warning).","key-skipped":"One of several key\
s cannot be used (warning).","revocation-not-checked":"A key carries a revocation whose maker\u2019s key is absent (warning).",
"weak-signature":"A good signature does not cover line ends, or names another file (warning).","bad-key":"A key cannot b\
e read or unlocked, or cannot sign.","changed-while-reading":"The file changed while it was read.","bad-name":"The file\u2019\
s name cannot be written in the chosen format.","mode-not-set":"The file system refused to set permissions (warning).","\
no-git":"Git details were asked for but are not available (warning).","unexpected-type":"A path is not what `expect` dem\
ands.","bad-parameter":"A setting of `add` or `link` cannot be used.",exists:"The name is taken. A warning where `on-exi\
sts` deals with it.","no-release":"The release cannot be found, or the tag is ambiguous.","still-uploading":"An asset\u2019s \
upload has not finished.","request-failed":"GitHub refused a request or did not answer.","upload-failed":"An asset could\
 not be attached to the release.","not-run":"`fail-fast` stopped the run before this file.",cancelled:"The run was cance\
lled.",limit:"The input is past one of the limits.",usage:"An input is wrong.",internal:"A fault in sumgate or its envir\
onment, such as a worker thread that died."};async function Qs(n){await(await Promise.all([q.e(179),q.e(27)]).then(q.bind(
q,4674))).startCli(n)}var qs=Le.TM,en=Le.Lp,tn=Le.Ip,sn=Le.py,nn=Le.Yv,rn=Le.RM,on=Le.PO;export{qs as ALGORITHMS,en as CODES,tn as INPUT_LIST,sn as OUTPUTS,nn as library,rn as startAction,on as startCli};
