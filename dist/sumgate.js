import{createRequire as le}from"module";var St={2761:((n,c,e)=>{e.d(c,{BY:()=>m,Kb:()=>t,TM:()=>f,UF:()=>r,jg:()=>w,kM:()=>p,
qY:()=>l});const l={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-512":{digits:128,title:"\
SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},blake2s:{
digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},
f=Object.keys(l),a=new Map,b=new Map;for(const s of f){const{aliases:o,digits:E}=l[s];for(const h of[s.replace("-",""),...o])
a.set(h,s);b.set(E,[...b.get(E)??[],s])}function w(s){return a.get(s.toLowerCase().replace(/[-_ ]/g,""))}function p(s){return b.
get(s)??[]}function m(s){return b.has(s)}const i=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
function r(s){for(const o of[...s.matchAll(i)].reverse())if(!(/^b2$/i.test(o[0])&&!/\.b2$/i.test(s)))return w(o[1]??"")??
"blake2b"}function t(s,o){return s.includes(o)?s:[...s,o]}}),8904:((n,c,e)=>{e.d(c,{X:()=>b,_:()=>f});const l=10;class f{signal;deadline=Date.
now()+l;constructor(p){this.signal=p}get due(){return Date.now()>=this.deadline}async rest(){await new Promise(p=>setImmediate(
p)),this.signal.throwIfAborted(),this.deadline=Date.now()+l}}async function a(w){for(const p of await Promise.allSettled(
w))if(p.status==="rejected")throw p.reason}async function b(w,p,m,i){const r=new Array(w.length);let t=0;const s=async()=>{
try{for(;t<w.length;){const o=t++;m.due&&await m.rest(),m.signal.throwIfAborted(),r[o]=await i(w[o])}}finally{t=w.length}};
return await a(Array.from({length:Math.min(p,w.length)},s)),r}}),4296:((n,c,e)=>{e.d(c,{CA:()=>w,HR:()=>f,eb:()=>l,gJ:()=>p,
hD:()=>a});class l extends Error{static name="UsageError";name="UsageError";code="usage"}class f extends Error{finding;name="\
Failure";constructor(i){super(i.message),this.finding=i}}function a(m){if(m instanceof f)return m.finding;throw m}function b(m,i){
const r=m?.[i];return typeof r=="string"?r:void 0}function w(m){return b(m,"code")}function p(m){const i=typeof m?.toString==
"function";return b(m,"message")||(i?String(m):"no message")}}),6419:((n,c,e)=>{e.d(c,{$v:()=>w,Ah:()=>m,BJ:()=>t,D6:()=>b,
OO:()=>i,by:()=>p,g$:()=>o,hF:()=>r,nH:()=>a,sT:()=>E,th:()=>s});var l=e(4379),f=e(4296);const a=1024,b=1024*a,w={bytes:256*
b,of:"a checksum file"},p={bytes:64*a,of:"a line"},m={bytes:b,of:"a sidecar or .meta file"},i={bytes:16*b,of:"a key or s\
ignature file"},r={bytes:1024*b,of:"a file under a signify or legacy minisign signature"},t=1e6,s=4e6;function o(h,g){const D=`\
Larger than ${(0,l.ee)(h.bytes)}, the limit for ${h.of}.`;return new f.HR({code:"limit",message:D,...g})}function E(h){if(!(h<=
t))throw new f.HR({code:"limit",message:`More than ${(0,l.ai)(t)} files, the limit for one run.`,hint:"Split the work ov\
er several steps, each with its own folder and checksum file."})}}),4379:((n,c,e)=>{e.d(c,{U9:()=>f,Vo:()=>w,ai:()=>l,ee:()=>a,
ml:()=>b});function l(p){return String(p).replace(/\B(?=(\d{3})+$)/g,",")}function f(p,m,i=`${m}s`){return`${l(p)} ${p===
1?m:i}`}function a(p){let m=p;for(const i of["B","KiB","MiB","GiB"]){if(m<1024)return`${Number.isInteger(m)?m:m.toFixed(
1)} ${i}`;m/=1024}return`${m.toFixed(1)} TiB`}function b(p,m=80){return p.length>m?`${p.slice(0,m).replace(/[\ud800-\udbff]$/,
"")}\u2026`:p}function w(p){return p.length<2?p.join(""):`${p.slice(0,-1).join(", ")} or ${p.at(-1)}`}}),7786:((n,c,e)=>{
e.d(c,{Ix:()=>b,OB:()=>w,_O:()=>m,bF:()=>a,gz:()=>l,hT:()=>f,j$:()=>p});function l(i,r){return{name:i,status:"failed",...r}}
function f(i,r){return{name:i,status:"skipped",...r}}function a(i){return{name:i,status:"passed"}}function b(i){return i.
status==="failed"}function w(i,r,t){let s="skipped";for(const o of r)o.status==="failed"?s="failed":o.status==="passed"&&
s==="skipped"&&(s="passed");return t?{path:i,status:s,size:t.size,digests:t.digests,checks:r}:{path:i,status:s,digests:{},
checks:r}}function p(i){return w(i,[f("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function m(i,r){
return{version:1,mode:i,ok:!1,workingDirectory:r,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),1906:((n,c,e)=>{e.d(c,{t:()=>l});const l=[".asc",".sig",".gpg",".sign",".minisig"]}),1649:((n,c,e)=>{
e.d(c,{P:()=>f});const l=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function f(){const a=new AbortController,b=()=>l.forEach(
p=>process.off(p,w)),w=p=>{b(),a.abort(p)};return l.forEach(p=>process.on(p,w)),{signal:a.signal,release:b}}}),1349:((n,c,e)=>{
e.d(c,{aS:()=>s,rs:()=>i,u5:()=>t});var l=e(6760),f=e.n(l),a=e(4296),b=e(6094),w=e(7099),p=e(5104),m=e(3414);function i({
settings:o,root:E}){const{reportFile:h,checksumsFile:g=[],files:D=[],publicKey:y=[],signature:d}=o;if(h===void 0)return;
const u=(0,w.Iw)(E,".",h);if([...g,...D,...y,d,o.privateKey].some(_=>_!==void 0&&(0,w.Iw)(E,".",_.trim())===u))throw new a.
eb(`report-file would overwrite ${h}, which this run also uses.`)}function r({report:o,root:E,settings:h,disk:g},D){if(!g.
kindAt(D))return!1;const{files:y,written:d,checksumFiles:u=[]}=o;for(let O=D;O;O=(0,m.ED)(O,h.ext)){const[_,P]=[(0,w.bx)(
O),(0,l.resolve)(E,O)],T=C=>C?.endsWith(_)===!0&&(0,l.resolve)(E,C)===P;if(d.some(T)||u.some(C=>T(C.path))||y.some(C=>T(
C.path)||T(C.target)))return!0}return!1}function t(o,E,h){return o.write([{path:E,shown:`the report ${E}`,data:(0,p.l)(h)}])}
async function s(o){const{reportFile:E}=o.settings;if(E===void 0)return;const h=(0,w.Iw)(o.root,".",E);if(r(o,h)){const D=`\
Cannot write the report ${h}: this run also uses that file.`;throw new a.HR({code:"unwritable",message:D})}const g=o.disk.
absolute(h);return await t(o.writer,g,o.report),g}}),1630:((n,c,e)=>{e.d(c,{u0:()=>q,g7:()=>K,Yq:()=>U});var l=e(3024),f=e(
6760),a=e(8904),b=e(4296);class w{report;errors=0;constructor(v){this.report=v}get hasError(){return this.errors>0}add(v){
v.severity==="error"&&this.errors++,this.report.problems.push(v)}error(v){this.add({severity:"error",...v})}warn(v){this.
add({severity:"warning",...v})}raise(v,M){v==="fail"&&this.error(M),v==="warn"&&this.warn(M)}countLeftOut(v){this.report.
leftOut[v]++}}var p=e(4379);class m{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(
8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(v){Atomics.add(this.sharedBytes,0,BigInt(v))}expectBytes(v){
this.totalBytes=this.bytes+v}snapshot(){const{phase:v,totalFiles:M,totalBytes:I,bytes:x}=this,W={phase:v,files:Math.min(
this.files,M),totalFiles:M,bytes:x};return I!==void 0&&I>=x?{...W,totalBytes:I}:W}}var i=e(7786),r=e(6094),t=e(7099),s=e(
6544),o=e(4021),E=e(3335),h=e(1497),g=e(9248),D=e(1120),y=e(8194),d=e(6419),u=e(7972),O=e(9618),_=e(3414),P=e(1287),T=e(
1636);function C(A,v){return{path:A,kind:v,expected:[]}}function $(A,v){(A.checks??=[]).push(v)}function k(A,...v){for(const M of v)
$(A,M);A.isDecided=!0}function G(A){return A.expected.length>0||A.size!==void 0||A.signature!==void 0}function N(A,v,M){
for(const{severity:I,...x}of M)I==="warning"?A.warn(x):k(v,(0,i.gz)("sidecar",x));return!v.isDecided}class de{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;constructor(v,M,I){
this.selection=v,this.absolutePaths=M,this.scope=I}expect(v,M,I,x){const W={entry:M,algorithm:(0,O.pQ)(M,v.preferred),file:v.
info.path},z=v.info.signature?.signer;let H=this.targets.get(I);return H?H.expected.push(W):this.targets.set(I,H={path:I,
kind:x,expected:[W]}),z&&(H.signer=z),H}expectAt(v,M,I){const x=this.scope.tree.exact(I)?.kind;M.digest!==u._.digest?this.
expect(v,M,I,x):this.targets.has(I)||this.targets.set(I,{...C(I,x),checks:[(0,i.hT)("digest")]})}async addNamed(v,M){const{
scope:I,selection:x}=this,{reader:W,found:z}=await(0,T.jN)(v,M,x,I);v.info.reading=W.reading,ne(I.tree,M,z);const H=[],J=(te,ce)=>{
const oe=ce?.caseDiffers?void 0:ce,we=oe?.path??this.placeOfMissing(W,te);if(we===v.path)return I.findings.warn({code:"i\
gnored-line",message:"The list\u2019s entry for itself cannot be right, and was skipped.",file:v.info.path,line:te.line});
if(!(!x||x.files.has(ce?.path??we)||x.covers(we)||te.cutShort&&!ce)){v.info.notSelected++,this.passedOver.set((0,T.OD)(te.
name??"").at(-1)??"",te.name??"");return}const He=!oe&&W.isAmbiguous?.(te.name??"")&&W.paths(te.name??"").some(Ge=>I.tree.
exact(Ge)),ft=this.expect(v,te,we,oe?.kind);if(He)return this.refuseAmbiguous(v,te,ft);if(fe(v,te,we)&&(H.push(te),this.
absolutePaths==="stop"&&!ft.isDecided)){const Ge=`The name ${te.name} is absolute, or climbs out of the working director\
y.`,Nt={file:v.info.path,line:te.line};k(ft,(0,i.gz)("absolute-path",{code:"absolute-path",message:Ge,...Nt}))}};for(let te=0;te<
M.length;te++)J(M[te],z[te]),(!z[te]||te%4096===0)&&I.pacer.due&&await I.pacer.rest();const[V]=H;!V||this.absolutePaths!==
"warn"||I.findings.warn({code:"absolute-path",message:`${(0,p.U9)(H.length,"name is","names are")} absolute or outside t\
he working directory, such as ${(0,p.ml)(V.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to\
 silent to accept them.",file:v.info.path,line:V.line})}refuseAmbiguous(v,M,I){const x=`${M.name} is not there, and its \
base name alone is ambiguous.`,W="Run from the folder that the list\u2019s names start in.",z={file:v.info.path,line:M.line};
I.isDecided||k(I,(0,i.gz)("exists",{code:"missing",message:x,hint:W,...z}))}placeOfMissing(v,M){const{selection:I}=this,
{tree:x}=this.scope,W=M.name,[z=W]=v.paths(W);if(!I||I.covers(z))return z;const H=[W,...(0,T.Hz)(M)].flatMap(J=>v.paths(
J)).flatMap(J=>{const V=x.find((0,t.yS)(J))?.path??(0,t.yS)(J),te=x.placeOf(J);return[J,(0,t.GG)(V,(0,t.bx)(J)),J.normalize(),
J.normalize("NFD"),te,x.source.rewriting?.likelyName(te)??te]});return[...new Set(H)].find(J=>I.covers(J))??z}}function ne(A,v,M){
if(!M.some(x=>x?.respelt))return;const I=new Map;M.forEach((x,W)=>{if(!x||x.respelt&&!A.source.rewriting)return;const z=x.
respelt?v[W]?.name??null:null;I.set(x.path,(I.get(x.path)??new Set).add(z))}),M.forEach((x,W)=>{const z=x?.respelt?I.get(
x.path):void 0;z&&(z.has(null)||z.size>1)&&(M[W]=void 0)})}function fe(A,v,M){const I=v.name;return f.win32.isAbsolute(I)&&
((0,f.isAbsolute)(I)||!M.endsWith(I))?!0:(0,t._K)(M)&&(0,t.Gz)(A.folder,M)===void 0}function ae({entries:A,info:v},M){A.
length>d.BJ&&(0,d.sT)(new Set(A.map(({name:W})=>W)).size);const I=A.filter(({name:W})=>W!==null),x=A.find(({name:W})=>W===
null);if(x&&I.length>0){const W=A.length-I.length-1,z=`A digest without a name, among named entries${W>0?` (and ${W} mor\
e)`:""}.`;M.error({code:"malformed-line",message:z,file:v.path,line:x.line})}return I}async function me(A,v,M,I){const x=new de(
v,M,I),{targets:W}=x,z=[];for(const V of A){const ce=V.info.origin==="inline"&&(0,P.jA)(V.entries)?[]:ae(V,I.findings);ce.
length>0?await x.addNamed(V,ce):z.push(V)}if(v){const V=A.flatMap(({path:te,info:ce})=>[te,ce.signature?.file].filter(oe=>oe!==
void 0));(0,_.ov)(v,{own:V,keep:te=>W.has(te)})}for(const V of z){if(V.info.reading="no-names",V.info.origin==="inline"){
if(!V.whole)return[];for(const[ce,oe]of(0,P.UB)(V.entries,v))x.expectAt(V,oe,ce);continue}const te=(0,P.et)(I.tree,V,v,A);
if(te===void 0)V.info.notSelected=V.entries.length;else for(const ce of V.entries)x.expectAt(V,ce,te)}const H=[...W.values()],
J=`Not listed in ${(0,p.ml)(A.map(({info:V})=>V.path).join(", "),200)}.`;for(const{path:V,kind:te}of v?.files.values()??
[]){if(W.has(V))continue;const ce=x.passedOver.get((0,t.bx)(V)),oe=ce?`The list has ${ce}, which leads to another path. \
Check working-directory.`:void 0;H.push({...C(V,te),unlisted:{message:J,...oe&&{hint:oe}}})}return H}var ve=e(1906),De=e(
5414),se=e(6558),j=e(813),Z=e(415);function Y(A,v,M,I){if(!M.filename)return;const{value:x,line:W}=M.filename,z=(0,t.bx)(
v.path),H=z.replace(/\b[A-Z0-9]+\b/g,ce=>ce.toLowerCase());return[x,x.trim()].some(ce=>(0,t.p4)(ce)===(0,t.p4)(z))||M.lowersCapitals&&
x===H||A.source.rewriting?.storedName(x)===z?{name:"filename",status:"passed",expected:x,actual:z}:(0,i.gz)("filename",{
code:"mismatch",message:"The name differs from the recorded one.",expected:x,actual:z,hint:"The file was renamed, or thi\
s .meta belongs to another file.",file:I,line:W})}function Q(A,v,M,{tree:I,keyring:x,findings:W}){const z=(0,Z.By)(v.text,
{file:M,firstLine:v.firstLine});if(!N(W,A,z.problems))return;const H=x?z.signature:void 0;if(z.digests.length===0&&!H){const V=z.
signature&&"Give public-key, so that its PGPSignature can be checked.",te="The .meta file has no size, digest or signatu\
re that can be checked.";if(!z.size)throw new b.HR({code:"no-validators",message:te,...V&&{hint:V}});W.warn({code:"size-\
only",message:"Only the size can be checked, not the content.",file:M})}const J=Y(I,A,z,M);J&&$(A,J),z.size&&(A.size={...z.
size,file:M});for(const V of z.digests)A.expected.push({entry:V,algorithm:(0,O.pQ)(V,[]),file:M});H?A.signature={data:Buffer.
from(H.value,"base64"),file:M}:z.signature&&$(A,(0,i.hT)("signature",se.mI))}function X({ext:A,algorithm:v=["sha256"]}){
return A?[A]:v.map(M=>`.${M}`)}function ie(A,v){const{tree:M,findings:I}=A.search,x=X(v),W=new Set;for(const H of new Set(
[...A.files.keys()].map(t.yS))){const J=M.list(H);for(const V of J instanceof Map?J.keys():[]){const te=x.find(He=>V.endsWith(
He)&&V!==He);if(!te)continue;const ce=(0,t.GG)(H,V),oe=ce.slice(0,-te.length),we=A.files.get(ce);if(we?.named||M.exact(oe)||
M.exact(ce)?.kind==="folder")continue;const ke=A.decidingLine(oe);(ke?!ke.excludes:we)&&W.add(oe),we&&A.files.delete(ce)&&
I.countLeftOut("companions")}}(0,_.ov)(A);const z=[...A.files.values()].map(({path:H,kind:J})=>C(H,J));for(const H of W)
A.files.has(H)||z.push(C(H,void 0));return z}function re(A,v){const M=(0,t.p4)((0,t.bx)(A.path)),I=v.filter(({name:H})=>H!==
null),x=H=>(0,T.Hz)(H).some(J=>[J,(0,T.OD)(J).at(-1)].some(V=>(0,t.p4)(V??"")===M)),W=I.filter(x);if(W.length===I.length)
return v;if(new Set(I.map(({name:H})=>H)).size===1)return(A.notes??=[]).push(`The sidecar names ${I[0]?.name}.`),v;const z=new Set(
W);return v.filter(H=>H.name===null||z.has(H))}async function ue(A,v,M,{algorithm:I},x){const{text:W,firstLine:z}=v,H=oe=>oe===
(0,t.bx)(A.path),{entries:J,problems:V}=await(0,De.y)(W,{file:M,firstLine:z,isFile:H});if(!N(x,A,V))return;if(J.length===
0)throw new b.HR({code:"nothing-checked",message:"The sidecar has no entries."});const te=re(A,J);te.length===0&&(A.unlisted=
{message:`${M} has no entry for this file.`});const ce=(0,D.y)(I,M.slice(A.path.length));for(const oe of te)A.expected.push(
{entry:oe,algorithm:(0,O.pQ)(oe,ce),file:M})}async function Ee(A,v,M,I){const{tree:x,keyring:W,findings:z}=I,H=x.exact(A.
path+v);if(!H){if(!ve.t.includes(v)){const oe=(0,_.ED)(A.path,M.ext),we=oe&&x.exact(oe)&&"This is itself a companion. Qu\
ote a glob, so that sumgate expands it and not the shell.";A.unlisted??={message:`No sidecar ${(0,t.bx)(A.path)}${v}.`,...we&&
{hint:we}};return}throw new b.HR({code:"unsigned",message:`No signature ${(0,t.bx)(A.path)}${v}.`})}const J=H.path;if(H.
kind!=="file")throw new b.HR((0,j.B)(H.kind));if(ve.t.includes(v)){A.signature={data:await(0,se.L6)({tree:x,path:J}),file:J};
return}const V=await x.source.read(J,d.Ah),te=await(0,se.EJ)(V,J,(0,se.Oc)(x,J),W);if(!N(z,A,te.problems)||(v.endsWith("\
.meta")?Q(A,te,J,I):await ue(A,te,J,M,z),A.isDecided||A.signature))return;const{signature:ce}=te;if(W&&!ce)throw new b.HR(
(0,se.ad)((0,t.bx)(J)));A.checks?.some(({name:oe})=>oe==="signature")||(ce?.status==="passed"?(A.signer=ce.signer,$(A,(0,i.
bF)("signature"))):ce&&$(A,(0,i.hT)("signature",se.mI)))}async function pe(A,v,M){if(A.kind==="file")for(const I of X(v))
try{await Ee(A,I,v,M)}catch(x){const W=(0,b.hD)(x),z=W.code==="unsigned"||W.code==="bad-signature",H=M.tree.exact(A.path+
I)&&{file:A.path+I};k(A,(0,i.gz)(z?"signature":"sidecar",{...H,...W}))}}async function he(A,v,M,I){return{targets:await me(
A,v,M,I),isCheckable:x=>x.kind==="file"&&G(x),*listedOwners(){for(const{entries:x}of A)for(const{digest:W,name:z}of x)z!==
null&&(yield[W,z])},hasNameless:A.some(({info:x})=>x.reading==="no-names")}}function _e(A,v,M){const{tree:I,pacer:x}=M,W=X(
v);return{targets:ie(A,v),isCheckable:({path:z,kind:H})=>H==="file"&&W.some(J=>I.exact(z+J)),async complete(z){await(0,a.
X)(z,I.source.width,x,H=>pe(H,v,M))},listedOwners:()=>[],hasNameless:!0}}var Me=e(4622),ye=e(6802),Oe=e(6981),ge=e(3197),
Pe=e(5176),Ue=e(4106),Xe=e(93);const Fe="PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.",
Qe=[];function*je(A){for(const{path:v,expected:M}of A)for(const{entry:I}of M)yield[I.digest,v]}class qe{run;expectations;keyring;hints;listed;constructor(v,M,I){
this.run=v,this.expectations=M,this.keyring=I,this.hints=new Xe.R(v.tree.source),this.hints.know(()=>M.listedOwners())}async rows(v){
const{run:M,expectations:I}=this;await I.complete?.(v),I.hasNameless&&this.hints.know(()=>je(v));const x=[],W=[];for(const oe of v)
oe.isDecided||this.screen(oe),oe.isDecided||(oe.signature?x:W).push(oe);const{width:z}=M.tree.source,H=await(0,a.X)(x,z,
M.pacer,oe=>this.readSigned(oe)),J=await(0,Ue.y)(M,W.map(oe=>this.jobOf(oe))),V=[];let te=0,ce=0;for(const oe of v){const we=oe.
isDecided?void 0:oe.signature?H[te++]:J[ce++],ke=this.rowOf(oe,we);ke.status==="failed"&&we&&(0,ge.a)(we)&&(await this.hints.
explain(ke,oe.expected,we),M.pacer.due&&await M.pacer.rest()),V.push(ke)}return V}isListed(v){const{expectations:M}=this;
return this.listed??=new Set(M.targets.flatMap(I=>M.isCheckable(I)?I.path:[])),this.listed.has(v)}jobOf({path:v,expected:M}){
return{path:v,algorithms:M.length>0?(0,Pe.w2)(M):["sha256"]}}screen(v){const{kind:M,expected:I}=v,{algorithm:x,onUnlisted:W}=this.
run.settings,z=(0,Pe.Nk)(I);if(z.length>0)return k(v,...z);if(M===void 0)return this.screenMissing(v);if(M!=="file")return k(
v,(0,i.gz)("readable",(0,j.B)(M)));if(G(v)){const V=x?(0,Pe.$L)(I,x):[];V.length>0&&k(v,...V);return}if(!v.unlisted)return k(
v);const H=(0,r.e)(v.path)&&"A run that was killed left this behind. Delete it.",J={code:"unlisted",...v.unlisted,...H&&
{hint:H}};k(v,this.byPolicy(W,"listed",J,v))}screenMissing(v){const{tree:M,settings:I}=this.run,[x]=v.expected,W=M.find(
v.path),z=W?.caseDiffers?W.path:void 0,H=z?`${z} differs only in letter case.`:x?.entry.cutShort&&Fe,J=x&&{file:x.file,line:x.
entry.line},V={...s.lV,...H&&{hint:H},...J},te=z!==void 0&&!this.isListed(z);if((!te||I.onMissing==="fail")&&k(v,this.byPolicy(
I.onMissing,"exists",V,v)),!te)return;const ce=`Its real name is ${z}. Correct the name, or set case-match: false.`,oe={
expected:v.path,actual:z};k(v,(0,i.gz)("case-match",{...V,code:"case-mismatch",message:ce,...oe}))}byPolicy(v,M,I,{path:x}){
return v==="fail"?(0,i.gz)(M,I):(v==="warn"&&this.run.findings.warn({code:I.code,message:`${I.message} Skipped.`,file:x}),
(0,i.hT)(M,I))}async readSigned(v){const{run:M,keyring:I}=this,{signature:x}=v;if(!I||!x)throw new Error("A signature ca\
nnot be checked without a key.");const W=this.jobOf(v),z=new Ue.W(M,W);try{const{signer:H,warnings:J=[]}=await I.verify(
x.data,z);for(const V of J)M.findings.warn({...V,file:x.file});v.signer=H,$(v,(0,i.bF)("signature"))}catch(H){const J=(0,b.
hD)(H);if(J.code!=="bad-signature")return J;$(v,(0,i.gz)("signature",{...J,file:x.file}))}return z.content&&M.meter.files++,
z.content??(await(0,Ue.y)(M,[W]))[0]}rowOf(v,M){const{path:I,size:x,notes:W,signer:z}=v;let H=v.checks??Qe,J;if(M&&(0,ge.
a)(M)){let V=(0,Pe.TH)(v.expected,M);x&&(V=[(0,Pe.HP)(x.value,M.size,{file:x.file,line:x.line}),...V]),H=H.length===0?V:
et(H,V);const te=this.run.tree.source.checkRecord?.(I,M);te&&(H=[...H,te]),J=(0,i.OB)(I,H,M)}else if(M)J=(0,i.OB)(I,[...H,
(0,i.gz)("readable",M)]);else{if(!v.isDecided)throw new Error(`${I} was not read.`);J=(0,i.OB)(I,[...H]),J.status==="pas\
sed"&&(J.status="skipped")}return W&&(J.notes=W),z&&(J.signer=z),J}}function et(A,v){const M=A.filter(({name:x})=>x==="f\
ilename"),I=A.filter(({name:x})=>x!=="filename"&&x!=="digest");return[...M,...v,...I]}var Ce=e(7598);function tt(A,v){return(0,Ce.
hash)("sha256",(0,t.p4)(A),"buffer").readUInt32BE(0)%v+1}function st({settings:{shard:A},report:v},M,I){const x=M.targets;
if(!A)return{targets:x,emptyShare:!1};(0,d.sT)(x.length);const W=x.filter(J=>tt(I(J),A.count)===A.index);v.shard={...A,filesInAllShards:x.
length};const z=J=>J.some(V=>M.isCheckable(V)),H=W.length===0?x.length>0:!z(W)&&z(x);return{targets:W,emptyShare:H}}async function nt({
settings:A,localTree:v}){return A.publicKey?(await e.e(354).then(e.bind(e,4622))).Keyring.load(v,A.publicKey):void 0}async function ze(A){
const{files:v,release:M}=A.settings,I=v??(M===void 0?void 0:["**"]);return I&&(0,Oe.AL)(A,I)}function it({settings:A,tree:v},M){
const{shard:I,failFast:x,absolutePaths:W,algorithm:z,checksumsFile:H}=A;if(I||x||W==="stop")return;const J=[];for(const{
path:te,kind:ce}of M.files.values())ce==="file"&&J.push(te);const[V="sha256"]=(0,D.y)(z,H?.[0]);v.source.startEarly?.(J,
V)}async function rt(A,v,M){const{settings:I,findings:x,tree:W}=A,z=I.checksums!==void 0||I.checksumsFile!==void 0;M&&z&&
it(A,M);const H=z?await(0,Oe.qZ)(A,v):[];if(H){for(const J of M?.unmatched()??[])x.raise(I.onMissing,(0,_.lX)(W,J));return M&&
!z?_e(M,I,v):he(H,M,I.absolutePaths,v)}}async function ot(A){const v=(0,Oe.Od)(A,await nt(A)),M=await ze(A),I=await rt(A,
v,M);if(!I)return;const x=({path:J})=>M?.shown(J)??J,{targets:W,emptyShare:z}=st(A,I,x),H=new qe(A,I,v.keyring);return await(0,ye.
g)(A,W,{shown:x},J=>H.rows(J)),{emptyShare:z}}const at={verify:()=>Promise.resolve(ot),generate:async()=>(await e.e(89).
then(e.bind(e,1509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,6098))).metadata,check:async()=>(await e.e(
741).then(e.bind(e,7943))).check,add:async()=>(await e.e(962).then(e.bind(e,1873))).add,link:async()=>(await e.e(962).then(
e.bind(e,4052))).link};var We=e(1349);const lt=[["release",async(A,{settings:v,root:M,report:I,disk:x,meter:W,pacer:z})=>{
const H=await Promise.all([e.e(701),e.e(666)]).then(e.bind(e,6348)),J=await H.openRelease(A,v,W,z);return I.release=J.info,
{tree:new g.P(J,M,!v.caseMatch),upload:V=>H.uploadFiles(J,V,x,W)}}]];async function dt(A){for(const[v,M]of lt){const I=A.
settings[v];if(I!==void 0)return{...A,...await M(I,A)}}return A}const L=100;function S(A){const v=(0,f.resolve)(A.workingDirectory??
".");let M="it is not a folder";try{if((0,l.statSync)(v).isDirectory())return v}catch(I){M=(0,s.rl)(I)}throw new b.eb(`w\
orking-directory ${v} cannot be used: ${M}.`)}function R(A,v,M){const I=S(A),x=(0,i._O)(A.mode,I),[W,z]=[new m,new a._(v)],
H=new h.m(I,W,z,M.expandGlob),J=new g.P(H,I,A.mode==="verify"&&!A.caseMatch),[V,te]=[new w(x),new r.J(v)];return{settings:A,
host:M,root:I,signal:v,report:x,findings:V,meter:W,pacer:z,writer:te,disk:H,tree:J,localTree:J}}async function U(A,v,M){
const{signal:I,onProgress:x,...W}=A,z=(0,E.$i)(W);I?.throwIfAborted();const H=new AbortController,J=R(z,H.signal,v),V=()=>H.
abort(I?.reason),te=()=>{try{x?.(J.meter.snapshot())}catch(oe){H.abort(oe)}};I?.addEventListener("abort",V);const ce=x&&
setInterval(te,L);try{const oe=await M(J);return te(),H.signal.throwIfAborted(),oe}finally{clearInterval(ce),I?.removeEventListener(
"abort",V),await J.disk.close()}}async function F(A,v){try{return await v()}catch(M){if(A.signal.throwIfAborted(),M instanceof
b.eb)throw M;const I=`Unexpected error: ${(0,b.gJ)(M)}`;A.findings.error(M instanceof b.HR?M.finding:{code:"internal",message:I});
return}}function B(A,v){const{report:M}=A,{passed:I,skipped:x}=M.counts;if(!(0,o.W)(A)&&I===0&&!v){const W=x>0?`${(0,p.U9)(
x,"file was","files were")} skipped`:"no file is left";A.findings.error({code:"nothing-checked",message:`Nothing was che\
cked: ${W}.`})}(0,t.$y)(M.files),M.ok=!(0,o.W)(A)}function q(A,v={}){return U(A,v,async M=>{const{settings:I,report:x}=M;
(0,We.rs)(M);const W=await F(M,async()=>{const H=await dt(M);return(await at[I.mode]())(H)});M.disk.close(),B(M,W?.emptyShare??
!1);const z=await F(M,()=>(0,We.aS)(M));return x.ok=!(0,o.W)(M),{report:x,reportPath:z}})}async function K(A,v){return(await q(
A,v)).report}}),1120:((n,c,e)=>{e.d(c,{X:()=>D,y:()=>h});var l=e(2761),f=e(4296),a=e(7099),b=e(5414),w=e(6558),p=e(2806),
m=e(6789),i=e(3197),r=e(624),t=e(813);async function s(y,d,{tree:u,findings:O}){const _=u.exact(u.placeOf(y));if(!_)return;
const[P]=_.kind==="file"?await u.source.hash([{path:_.path,algorithms:["sha256"]}]):[(0,t.B)(_.kind)];if(P&&!(0,i.a)(P))
return O.error({...P,file:_.path});P?.digests.sha256!==(0,m.o)("sha256",d)&&O.error({code:"mismatch",message:`The releas\
e's ${_.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:y})}async function o(y,d,{
tree:u,keyring:O,findings:_}){const P=u.exact(u.placeOf(y));if(!(!P||!O))try{await O.verify(await(0,w.L6)({tree:u,path:P.
path}),(0,r.ZK)(d))}catch(T){const C=(0,f.hD)(T);_.error({...C,message:`The release's ${P.path}: ${C.message}`})}}const E=128;
function h(y=[],d){const u=d===void 0?void 0:(0,l.UF)((0,a.bx)(d));return u?y.length===0||y.includes(u)?[u,...y]:[...y,u]:
y}async function g(y,d,u){const{tree:O,localTree:_,keyring:P,findings:T,pacer:C}=u,{shown:$,origin:k,path:G}=y,N=await y.
read();d.files||O.source.prepareFor?.(N.length/E);const de=(0,p.sl)(y,d.signature,u),ne=await(0,w.EJ)(N,$,de,P),{text:fe,
firstLine:ae,signature:me}=ne;if(P&&!me)throw new f.HR((0,w.ad)("this list"));me?.status==="skipped"&&T.warn({...w.mI,file:$});
const ve=k==="inline",De=G===void 0?".":(0,a.yS)(O.placeOf(G)),se=Q=>[De,"."].some(X=>O.exact(O.pathOf(Q,X))?.kind==="fi\
le"),{entries:j,problems:Z}=await(0,b.y)(fe,{file:$,firstLine:ae,positional:ve,isFile:se},C);for(const Q of[...ne.problems,
...Z])T.add(Q);const Y=Z.every(Q=>Q.severity==="warning");return j.length===0&&Y&&T.error({code:"nothing-checked",message:"\
The list has no entries.",file:$}),O!==_&&(k==="working-directory"&&await s($,N,u),me?.file&&me.origin==="working-direct\
ory"&&await o(me.file,N,u)),{info:{path:$,origin:k,entries:j.length,notSelected:0,...me&&{signature:me}},path:G===void 0?
void 0:O.placeOf(G),folder:De,entries:j,preferred:h(d.algorithm,G),whole:Y}}async function D(y,d){const{findings:u}=d,O=await(0,p.
l7)(y,d);let _=!u.hasError;if(y.signature&&O.filter(({origin:T})=>T!=="inline").length>1)throw new f.eb("signature belon\
gs to one checksum file, but checksums-file gives several.");const P=[];for(const T of O)try{P.push(await g(T,y,d))}catch(C){
u.error({file:T.shown,...(0,f.hD)(C)}),_=!1}return{lists:P,usable:_&&P.every(({entries:T})=>T.length>0)}}}),2806:((n,c,e)=>{
e.d(c,{l7:()=>o,qA:()=>r,sl:()=>h});var l=e(4296),f=e(6419),a=e(1906),b=e(6156),w=e(8751),p=e(6558),m=e(813),i=e(9248);const r="\
(checksums)",t="(standard input)";async function s(g,D,{pacer:y,findings:d}){const u=await(0,w.L)(D,{tree:g,pacer:y,findings:d},
{input:"checksums-file"}),O=g.source.name,_=T=>a.t.some(C=>T.endsWith(C)&&u.files.has(T.slice(0,-C.length))),P=new Map;for(const T of u.
reached.keys()){const C=u.filesOf(T).sort().flatMap($=>{const{kind:k,named:G}=u.files.get($)??{};if(!k||!G&&_($))return[];
const N=async()=>{if(k!=="file")throw new l.HR((0,m.B)(k));return g.source.read($,f.$v)};return[{shown:u.shown($),origin:O,
path:$,read:N}]});P.set(T.line,C)}return P}async function o(g,D){const{localTree:y,tree:d,findings:u}=D,O=new Map,{checksums:_,
checksumsFile:P=[],stdin:T}=g;_!==void 0&&O.set(r,E(_));const C=P.filter(k=>!T||k!=="-");if(T&&C.length<P.length){const k=()=>(0,b.
Fo)(T,f.$v);O.set(t,{shown:t,origin:"stdin",read:k})}if(C.length===0)return[...O.values()];const $=d===y?void 0:await s(
d,C,D);for(const[k,G]of await s(y,C,D)){const N=G.length>0?G:$?.get(k)??[];for(const ne of N)O.set(ne.shown,ne);if(N.length>
0)continue;const de=y.find(y.pathOf(k));u.error({code:/[*?]/.test(k)||de?.kind==="folder"?"no-match":"missing",message:`\
No checksum file ${k} ${y.source.where}${$?` or ${d.source.where}`:""}.`,...de?.caseDiffers&&{hint:`${de.path} differs o\
nly in letter case.`}})}return[...O.values()]}function E(g){return{shown:r,origin:"inline",read:async()=>{if(g.length>f.
$v.bytes)throw(0,f.g$)(f.$v);return Buffer.from(g.endsWith(`
`)?g:`${g}
`)}}}function h({origin:g,path:D},y,{localTree:d,tree:u}){if(g==="inline")return[];if(y!==void 0){const _=d.pathOf(y),P=[
d,u].find(T=>T.exact(_));if(P)return[{tree:P,path:P.exact(_)?.path??_,demanded:!0}];throw new l.HR({code:"unsigned",message:`\
Its signature ${_} does not exist.`})}if(D===void 0)return[];const O=(0,p.Oc)(d,D);return O.length>0||u===d?O:(0,p.Oc)(u,
u.placeOf(D))}}),1287:((n,c,e)=>{e.d(c,{UB:()=>m,et:()=>r,jA:()=>p});var l=e(4296),f=e(4379),a=e(7099),b=e(8194),w=e(9248);
function p(t){const s=t.find(({name:o})=>o===null);if(s&&t.some(({name:o})=>o!==null))throw new l.eb(`checksums mixes na\
med and unnamed digests: line ${s.line} has no name. Use one or the other.`);return s!==void 0}function m(t,s){const o=[
...s?.reached.keys()??[]],E=new Map;for(const g of t)E.set(g.line,[...E.get(g.line)??[],g]);if(!s||o.length!==E.size)throw new l.
eb(`checksums has ${(0,f.U9)(E.size,"unnamed digest")}, but files has ${(0,f.U9)(o.length,"line")}. Give one digest for \
each line, or - to skip one.`);const h=[...E.values()];return o.flatMap((g,D)=>{const[y,...d]=s.filesOf(g),u=s.reached.get(
g)?.length===0;if(d.length>0||y===void 0&&!u){const O=(0,f.U9)(y===void 0?0:d.length+1,"file");throw new l.eb(`With unna\
med checksums, each line of files must give one file, but ${g.line} gives ${O}.`)}return y===void 0?[]:(h[D]??[]).map(O=>[
y,O])})}function i(t){const s=t?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");return s===
t?void 0:s}function r(t,s,o,E){const h=i(s.path),g=h&&(t.exact(h)?.path??h);if(g&&(!o||o.covers(g)))return g;const[D,...y]=o?.
files.keys()??[],d=D!==void 0&&E.some(({path:O})=>i(O)===D);if(!(E.length>1&&g&&(d||t.exact(g)))){if(D!==void 0&&y.length===
0)return D;if(o?.files.size!==0)throw new l.eb(`${(0,a.bx)(s.info.path)} has a digest but no name. Let files select the \
one file that it is for.`)}}}),1636:((n,c,e)=>{e.d(c,{Hz:()=>m,OD:()=>r,jN:()=>E});var l=e(7099),f=e(8194),a=e(9248);const b=16,
w=8,p={"%0A":`
`,"%0D":"\r","%25":"%"};function m(h){const g=h.spellings??[h.name],D=g.flatMap(y=>[y.replace(/%(?:0A|0D|25)/gi,d=>p[d.toUpperCase()]??
d),y.replaceAll("\\","/")]);return[...new Set([...g,...D])]}function i(h,g,D,y){const d=D.spellings?.[0]??D.name;if(g.isAmbiguous?.(
D.name))return;const u=g.paths(d)[0]??".",O=y?.files.get(u);if(O?.kind)return O;const _=h.find(u,!0);if(_?.path===u)return _;
let P;const T=m(D).flatMap(C=>h.source.rewriting?.spellings(C)??C);for(const C of T)for(const $ of g.paths(C)){const k=h.
find($,!l.H8);if(!k)continue;const G=(C===d||C===D.name)&&(0,l.p4)(k.path)===(0,l.p4)($);if(!k.caseDiffers)return G?k:{...k,
respelt:!0};P??={...k,respelt:!0}}return P}function r(h){return h.split(/[\\/]/).filter(g=>g!==""&&g!==".")}function t(h){
let g=r(h[0]?.name??"").slice(0,-1);for(const{name:D}of h){const y=r(D??"").slice(0,-1),d=g.findIndex((u,O)=>u!==y[O]);if(d>=
0&&(g=g.slice(0,d)),g.length===0)break}return g.length}function s(h){const g=new Map;for(const D of h){const y=(0,l.p4)(
(0,l.bx)(D));g.set(y,(g.get(y)??new Set).add(D))}return g}function*o(h,g,D,y){const d=[...y?.files.values()??[]].filter(
({kind:N})=>N),O=[...new Set([...(y?.patterns??[]).flatMap(N=>N.excludes?[]:y?.files.get(N.root)?.named?(0,l.yS)(N.root):
N.root),...d.map(({path:N})=>(0,l.yS)(N))])].slice(0,w),_=t(D);for(let N=_;N>Math.max(0,_-b);N--)for(const de of new Set(
[g.folder,".",...O]))yield{reading:"without-shared-folders",paths:fe=>[(0,l.Iw)(h,de,r(fe).slice(N).join("/"))]};const P=N=>r(
N).at(-1)??N,T=s(D.map(({name:N})=>r(N??"").join("/"))),C=N=>(T.get((0,l.p4)(P(N)))?.size??0)>1;for(const N of new Set([
g.folder,"."]))yield{reading:"base-name",paths:ne=>[(0,l.Iw)(h,N,P(ne))],isAmbiguous:C};if(!y)return;const $=s(d.map(({path:N})=>N)),
k=new Set(O);for(const[N,[de]]of y.reached)y.files.get(N.root)?.named||k.add(N.root).add(de?(0,l.yS)(de):N.root);const G=N=>[
...$.get((0,l.p4)(P(N)))??[]];yield{reading:"base-name",paths:N=>[...G(N).slice(0,1),...[...k].map(de=>(0,l.GG)(de,P(N)))],
isAmbiguous:N=>C(N)||($.get((0,l.p4)(P(N)))?.size??0)>1}}async function E(h,g,D,{tree:y,pacer:d}){const{root:u}=y,O=async ne=>{
const fe=[];for(const ae of g)fe.push(i(y,ne,ae,D)),fe.length%4096===0&&d.due&&await d.rest();return{reader:ne,found:fe}},
_=ne=>ne!==void 0&&ne.kind!=="folder"&&ne.path!==h.path,P=({found:ne},fe)=>{const ae=new Map;for(const{path:me,caseDiffers:ve}of ne.
filter(_)){const De=fe&&D?.files.has(me);ae.set(me,(ve?.5:1)*(De?1.001:1))}return[...ae.values()].reduce((me,ve)=>me+ve,
0)},T=(ne,fe)=>{const ae=ne.map(fe);return ne[ae.indexOf(Math.max(...ae))]},C=[];for(const ne of new Set([h.folder,"."])){
const fe=h.path!==void 0&&C.length===0?"checksum-folder":"working-directory",ae=await O({reading:fe,paths:me=>[(0,l.Iw)(
u,ne,me)]});if(ae.found.every(me=>_(me)&&!me.caseDiffers))return ae;C.push(ae)}let $=T(C,ne=>P(ne,!1));if($.found.some(_)&&
y.source.hasFolders)return $;let k=P($,!0);for(const ne of o(u,h,g,D)){const fe=await O(ne),ae=P(fe,!0);ae>k&&([$,k]=[fe,
ae])}if(k>0||!D)return $;const G=({reader:ne})=>g.filter(({name:fe})=>ne.paths(fe??"").some(ae=>D.covers(ae))).length,N=T(
C,G);if(G(N)>0)return N;const de=[...o(u,h,g,D)].map(ne=>({reader:ne,found:[]}));return T([N,...de],G)}}),6703:((n,c,e)=>{
e.d(c,{$w:()=>s,Sb:()=>m,VN:()=>w,WZ:()=>i,YN:()=>h,_h:()=>D,dJ:()=>E,ho:()=>t,m3:()=>p,nf:()=>r,rm:()=>o,y1:()=>g});var l=e(
3024),f=e.n(l),a=e(7975),b=e.n(a);const w=(0,a.promisify)(f().close),p=(0,a.promisify)(f().copyFile),m=(0,a.promisify)(f().
fchmod),i=(0,a.promisify)(f().fsync),r=(0,a.promisify)(f().link),t=(0,a.promisify)(f().open),s=(0,a.promisify)(f().rename),
o=(0,a.promisify)(f().rm),E=(0,a.promisify)(f().stat),h=(0,a.promisify)(f().symlink),g=(0,a.promisify)(f().unlink),D=(0,a.
promisify)(f().writeFile)}),6094:((n,c,e)=>{e.d(c,{J:()=>g,e:()=>o});var l=e(7598),f=e.n(l),a=e(3024),b=e.n(a),w=e(6760),
p=e.n(w),m=e(4296),i=e(6703),r=e(2814),t=e(6544);const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/;function o(y){
return y.endsWith(".tmp")&&s.test(y)}function E(y){try{return process.kill(y,0)}catch(d){return(0,m.CA)(d)!=="ESRCH"}}function h(){
let y=0;try{y=(0,a.statSync)("/proc/self/ns/pid").ino}catch{}const d=process.getBuiltinModule("node:os").hostname();return(0,l.
hash)("sha256",`${d} ${y}`,"hex").slice(0,8)}class g{signal;space;swept=new Set;constructor(d){this.signal=d}temporaryBeside(d){
const u=(0,w.dirname)(d);return this.space??=h(),this.sweep(u),(0,w.join)(u,`.sumgate-${this.space}-${process.pid}-${(0,l.
randomBytes)(6).toString("hex")}.tmp`)}async withTemporary(d,u){const O=this.temporaryBeside(d);try{await u(O)}catch(_){
throw await i.y1(O).catch(()=>{}),_}}async fill(d,u,O){const _=await i.ho(d,"wx",O);let P;try{for await(const T of typeof u==
"string"?[u]:u)await P,this.signal?.throwIfAborted(),P=i._h(_,T),P.catch(()=>{});await P,O!==void 0&&await i.Sb(_,O),await i.
WZ(_)}finally{await P?.catch(()=>{}),await i.VN(_)}}async write(d){const[u,...O]=d;if(!u)return this.signal?.throwIfAborted();
try{const _=await D(u.path,u.shown);this.swept.has((0,w.dirname)(u.path))||(0,r.w)((0,w.dirname)(u.path)),await this.withTemporary(
u.path,async P=>{await this.fill(P,u.data,_),await this.write(O),await i.$w(P,u.path)})}catch(_){throw this.signal?.throwIfAborted(),
(0,t.EU)(`write ${u.shown}`,_)}}sweep(d){if(!this.swept.has(d)){this.swept.add(d);try{for(const u of(0,a.readdirSync)(d)){
const[,O,_]=s.exec(u)??[];O===this.space&&!E(Number(_))&&(0,a.rmSync)((0,w.join)(d,u))}}catch{}}}}async function D(y,d){
try{const O=await i.dJ(y);if(O.isFile())return O.mode&511}catch(O){if((0,t.Md)(O))return;throw O}const u=`Cannot write ${d}\
: a folder or a special file has that name.`;throw new m.HR({code:"unwritable",message:u})}}),2814:((n,c,e)=>{e.d(c,{b:()=>i,
w:()=>m});var l=e(3024),f=e.n(l),a=e(6760),b=e.n(a),w=e(4296),p=e(6703);function m(r,t){const s=[];for(let o=r;!(0,l.existsSync)(
o)&&o!==(0,a.dirname)(o);o=(0,a.dirname)(o))s.unshift(o);for(const o of s){try{(0,l.mkdirSync)(o)}catch(E){if((0,w.CA)(E)===
"EEXIST"&&(0,l.statSync)(o).isDirectory())continue;throw E}t?.(o)}}async function i(r){const t=await p.ho(r,"r");try{await p.
WZ(t)}finally{await p.VN(t)}}}),662:((n,c,e)=>{e.d(c,{Tq:()=>w,gZ:()=>m,jr:()=>p,zO:()=>r});var l=e(3024),f=e.n(l),a=e(4296);
const b=l.constants.O_RDONLY|(l.constants.O_NONBLOCK??0);function w(t){const s=(0,l.openSync)(t,b);try{const o=(0,l.fstatSync)(
s);if(o.isFile())return{fd:s,stats:o};throw new a.HR({code:"not-a-file",message:"Not a regular file."})}catch(o){throw(0,l.
closeSync)(s),o}}function p({fd:t,stats:s},o){const E=(0,l.fstatSync)(t);if(!(o===s.size&&E.size===s.size&&E.mtimeMs===s.
mtimeMs&&(E.ctimeMs===s.ctimeMs||E.nlink!==s.nlink&&E.nlink>0)))throw new a.HR({code:"changed-while-reading",message:"Th\
e file changed while it was read.",hint:"Another process is still writing it. Wait for that process first."})}function*m(t,s){
let o=0;for(;o<=t.stats.size;){const E=(0,l.readSync)(t.fd,s,0,s.length,o);if(E===0)break;o+=E,yield s.subarray(0,E)}p(t,
o)}function i(t,s,o){return new Promise((E,h)=>{(0,l.read)(t,s,0,s.length,o,(g,D)=>g?h(g):E(s.subarray(0,D)))})}async function*r(t,s,o){
const E=w(t);let h=0,g=i(E.fd,s(),0);try{for(;;){const D=await g;if(o.throwIfAborted(),h+=D.length,D.length===0||h>E.stats.
size)break;g=i(E.fd,s(),h),g.catch(()=>{}),yield D}p(E,h)}finally{await g.catch(()=>{}),(0,l.closeSync)(E.fd)}}}),276:((n,c,e)=>{
e.d(c,{DQ:()=>i,L4:()=>p,Ms:()=>w,Nn:()=>m});var l=e(3024),f=e.n(l),a=e(4296),b=e(6544);const w="No such path.";function p(r,t=!1){
return{isLink:t,end:r.isFile()?"file":r.isDirectory()?"dir":"other"}}function m(r){let t=!1;try{const s=(0,l.lstatSync)(
r);return t=s.isSymbolicLink(),p(t?(0,l.statSync)(r):s,t)}catch(s){return(0,b.Md)(s)||(0,a.CA)(s)==="ELOOP"?{isLink:t,end:"\
nothing"}:{isLink:t,end:"unknown",cause:(0,b.rl)(s)}}}function i(r,t,s=!1){const{isLink:o,end:E}=t;if(E==="unknown")return`\
Cannot be examined: ${t.cause}.`;if(r==="not-path")return E==="nothing"?"":"Path exists.";if(E==="nothing")return r==="l\
ink"&&o?s?"":"Bad link.":w;switch(r){case"path":return"";case"file":return E==="file"?"":"Not a file.";case"not-file":return E===
"file"?"Is a file.":"";case"dir":return E==="dir"?"":"Not a directory.";case"not-dir":return E==="dir"?"Is a directory.":
"";case"link":return o?"":"Not a link.";case"not-link":return o?"Is a link.":""}}}),7099:((n,c,e)=>{e.d(c,{$y:()=>C,FC:()=>P,
GG:()=>g,Gz:()=>u,H8:()=>m,Iw:()=>t,MT:()=>_,W_:()=>o,_K:()=>d,bx:()=>y,fN:()=>w,p4:()=>h,sq:()=>r,v9:()=>O,yS:()=>D});var l=e(
3024),f=e.n(l),a=e(6760),b=e.n(a);const w=4096,p=32,m=a.sep==="\\",i=m?/^$|^[./]|\/[./]|\/$|[\\:]/:/^$|^[./]|\/[./]|\/$/;
function r($){return m?$.replaceAll("\\","/"):$}function t($,k,G){if(!i.test(G)&&!k.startsWith(".."))return g(k,G);const de=!m&&
/(?:^|\/)\.\.(?:\/|$)/.test(G)&&G.length<=w?E($,(0,a.resolve)($,k),G):(0,a.resolve)($,k,G);return r((0,a.relative)($,de))||
"."}function s($){try{return l.realpathSync.native($)}catch{return $===(0,a.dirname)($)?$:(0,a.join)(s((0,a.dirname)($)),
(0,a.basename)($))}}function o($,k){const[G,N]=[s($),s(k)];return O(G,N)?(0,a.resolve)($,(0,a.relative)(G,N)):N}function E($,k,G){
let N=(0,a.isAbsolute)(G)?a.sep:k,de=0;for(const ne of G.split("/")){const fe=(0,a.resolve)(N,ne),ae=ne===".."&&++de<=p&&
(0,l.existsSync)(N)&&(0,a.dirname)(s(N));N=ae&&ae!==s(fe)?o($,ae):fe}return N}function h($){return $.length>w?$:$.normalize(
"NFC")}function g($,k){return $==="."?k:$.endsWith("/")?$+k:`${$}/${k}`}function D($){const k=$.lastIndexOf("/");return k<
0?".":$.slice(0,k===0||m&&$[k-1]===":"?k+1:k)}function y($){return $.slice($.lastIndexOf("/")+1)}function d($){return $===
".."||$.startsWith("../")||(0,a.isAbsolute)($)}function u($,k){if(k===$)return"";if($===".")return d(k)?void 0:k;const G=g(
$,"");if(!k.startsWith(G))return;const N=k.slice(G.length);return d(N)?void 0:N}function O($,k){return!d(r((0,a.relative)(
$,k)))}function _($){return $.endsWith(a.sep)?$:$+a.sep}function P($,k){return k.startsWith(".")||(0,a.isAbsolute)(k)?(0,a.
resolve)($,k):$+k}const T=/[\ud800-\udfff]/;function C($){if(!$.some(G=>T.test(G.path)))return $.sort((G,N)=>G.path<N.path?
-1:G.path>N.path?1:0);const k=$.map(G=>({item:G,path:Buffer.from(G.path).toString("latin1")}));return C(k).forEach(({item:G},N)=>$[N]=
G),$}}),6544:((n,c,e)=>{e.d(c,{EU:()=>t,Gd:()=>r,Md:()=>m,kN:()=>b,lV:()=>a,rl:()=>p,uo:()=>w});var l=e(4296);const f={EACCES:"\
permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a \
folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too l\
ong",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",
EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EMFILE:"too many open files",EIO:"inp\
ut/output error"},a={code:"missing",message:"No such file."},b={code:"unreadable",message:"The name is not valid UTF-8.",
hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},w={...b,message:"The name of this folder or lin\
k is not valid UTF-8."};function p(s){const o=(0,l.CA)(s)??"";return Object.hasOwn(f,o)?`${f[o]} (${o})`:(0,l.gJ)(s)}function m(s){
const o=(0,l.CA)(s);return o==="ENOENT"||o==="ENOTDIR"||o==="ENAMETOOLONG"}function i(s){if(typeof s?.syscall!="string")
throw s}function r(s){return s instanceof l.HR?s.finding:(i(s),(0,l.CA)(s)==="ENOENT"?a:{code:"unreadable",message:`Cann\
ot be read: ${p(s)}.`})}function t(s,o){return o instanceof l.HR?o:(i(o),new l.HR({code:"unwritable",message:`Cannot ${s}\
: ${p(o)}.`}))}}),7876:((n,c,e)=>{e.d(c,{g:()=>m,j:()=>p});var l=e(4573),f=e.n(l),a=e(4296);const b=8192;function w(i){if(i[0]===
255&&i[1]===254)return"le";if(i[0]===254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,b));
return r?r.index%2===0?"le":"be":void 0}function p(i){const r=i.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const o="\
The file is in UTF-32. Save it as UTF-8.";throw new a.HR({code:"not-a-checksum-file",message:o})}const t=w(i);let s=i;if(t){
if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(i.toString("latin1"))){const g="The file is partly in UTF-16 and partly not, or \
it is binary data.",D="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new a.HR({code:"\
not-a-checksum-file",message:g,hint:D})}const o=Buffer.from(i.subarray(0,i.length-i.length%2)),E=(t==="be"?o.swap16():o).
toString("utf16le"),h=i.length%2===1&&i.at(-1)!==10;s=Buffer.from(h?`${E}\uFFFD`:E)}return s.toString("hex",0,3)==="efbb\
bf"?s.subarray(3):s}function m(i){if((0,l.isUtf8)(i))return i.toString();const r=new TextDecoder("windows-1252"),t=[];for(let s=0;s<
i.length;){const o=i.indexOf(10,s)+1||i.length,E=i.subarray(s,o);t.push((0,l.isUtf8)(E)?E.toString():r.decode(E,{stream:!0})),
s=o}return t.join("")}}),7972:((n,c,e)=>{e.d(c,{$:()=>w,_:()=>b});var l=e(9618),f=e(7068);const a=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
b={digest:""},w=(p,m)=>{const i=p.text.trimEnd();if(i==="-"&&m.origin.positional)return m.add(p.number,f.Wo,b);const[,r,
t]=a.exec(i)??[];if(r&&t&&(0,l.LP)(r)&&!m.isFile(r))return m.add(p.number,f.Wo,(0,l.rP)(t,r));if(m.isFile(p.text.slice(i.
length+2)))return!1;const s=i.split(/[ \t]+/,9),o=s.map(h=>(0,l.rP)(h)),E=h=>typeof h!="string"&&(s.length===1||h.algorithm!==
void 0);if(s.length>8||!o.every(E))return!1;for(const h of o)m.add(p.number,f.Wo,h);return!0}}),1370:((n,c,e)=>{e.d(c,{P:()=>p,
_:()=>w});var l=e(4296),f=e(4379),a=e(9618),b=e(6638);function w(m){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(m.slice(0,
4096))}const p=(m,i)=>{if(!/^[{[]/.test(m.text)||!w(i.text.slice(m.offset,m.offset+4096)))return!1;const r=i.takeRest(m);
let t;try{t=(0,b.U)(r)}catch(s){return i.malformed(m.number,(0,l.gJ)(s))}for(const{key:s,value:o,lineOffset:E}of t){const h=typeof o==
"string"?(0,a.rP)(o.trim()):`The value of "${(0,f.ml)(s)}" is not a digest in quotes.`;i.add(m.number+E,{name:s},h)}return!0}}),
9618:((n,c,e)=>{e.d(c,{$R:()=>d,LP:()=>r,Om:()=>i,XN:()=>y,g_:()=>u,pQ:()=>O,qO:()=>t,qv:()=>m,rP:()=>g,yw:()=>D});var l=e(
2761),f=e(4379);const a=/^[0-9a-f]+$/i,b=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,w=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i,p=/^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function m(_){return a.test(_)}function i(_){return _.match(/[^0-9a-f]/giu)?.length??0}function r(_){return(0,l.jg)(_)!==
void 0||p.test(_)}function t(_){return`The algorithm ${(0,f.ml)(_)} is not supported. sumgate has ${l.TM.join(", ")}.`}function s(_){
const P=T=>Math.abs(l.qY[T].digits-_);return l.TM.reduce((T,C)=>P(C)<P(T)?C:T)}function o(_,P){const T=Buffer.from(_,"ba\
se64"),C=T.toString("base64");return(_===C||_===C.replace(/=+$/,""))&&T.length*2===l.qY[P].digits?T.toString("hex"):void 0}
function E(_,P){if(_==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(_))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const T=/[^0-9a-f]/iu.exec(_);if(T)return`The digest has "${T[0]}\
" at position ${T.index+1}, which is not a hex digit.`;const{title:C,digits:$}=l.qY[P??s(_.length)];return`The digest ha\
s ${_.length} digits; ${C} has ${$}.`}function h(_,P){const T=(0,l.jg)(P);if(!T)return t(P);if(_.length===l.qY[T].digits&&
m(_))return{digest:_.toLowerCase(),algorithm:T};const C=m(_)?void 0:o(_,T);return C?{digest:C,algorithm:T}:E(_,T)}function g(_,P){
if(P===void 0&&(0,l.BY)(_.length)&&m(_))return{digest:_.toLowerCase()};const[,T,C]=b.exec(_)??w.exec(_)??[];return T!==void 0&&
C!==void 0&&r(T)?P===void 0||(0,l.jg)(P)===(0,l.jg)(T)?h(C,T):`The digest is marked both ${(0,f.ml)(P)} and ${T}.`:P===void 0?
E(_,void 0):h(_,P)}function D(_){return/[0-9a-f]{16}/i.test(_)||/^[0-9a-z]{30,}$/i.test(_)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(_)&&r(_.split(/[-:]/)[0]??"")}function y(_){return _.split(/\s+/).some(D)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(_)||/[a-z0-9+/]{21}=/i.test(_)}function d(_,P){const T=_.length+1+P.length;return T>8&&(0,l.BY)(T)&&m(_)&&m(P)}const u="\
The digest has a space in place of one of its digits.";function O({digest:_,algorithm:P},T){if(P)return P;for(const C of T)
if(l.qY[C].digits===_.length)return C;return(0,l.kM)(_.length)[0]}}),7068:((n,c,e)=>{e.d(c,{E6:()=>b,OS:()=>f,Wo:()=>l,oo:()=>w});
const l={name:null};function f(p){const m=p.trim();return m===p?{name:m}:{name:m||p,spellings:[...new Set([p,p.trimStart(),
m])]}}const a={"\\":"\\",n:`
`,r:"\r"};function b(p){let m=!0;const i=p.replace(/\\(.?)/gs,(r,t)=>(m&&=Object.hasOwn(a,t),a[t]??""));return m?i:void 0}
const w="The line starts with a backslash, but its name has an unknown escape."}),8106:((n,c,e)=>{e.d(c,{Go:()=>i,NS:()=>m,
Vj:()=>r,_6:()=>p});var l=e(9618);const f=8192,a=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,b="The download prob\
ably failed. With curl, pass --fail and --location.";function w(s,o){return{code:"not-a-checksum-file",message:s,hint:o}}
function p(s){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(s)}function m(s){
return s.startsWith("version https://git-lfs.github.com/spec/")}function i(s){const o=s.slice(0,f);if(a.test(o))return!1;
const E=o.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return o.includes("\0")||E>1&&E>o.length/25}function r(s){
const o=s.slice(0,f).trimStart();if(i(s))return w("This is binary data, not a checksum file.","Are the file and its chec\
ksum file swapped?");const E=/^\{/.test(o)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(o)&&!t(o);if(p(o)||/^<(?:\?xml|Error>)/.
test(o)||E)return w("This is a web page or an error response, not a checksum file.",b);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(o))return w("This is a web page\u2019s error text, not a checksum file.",b);if(m(o))return w("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
o))return w("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function t(s){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(s)&&(0,l.XN)(s.replaceAll('"'," "))}}),6638:((n,c,e)=>{
e.d(c,{U:()=>p});var l=e(4296),f=e(4379),a=e(6978);function b(m,i){let r=i+1;for(;m[r]!=='"';)r+=m[r]==="\\"?2:1;return r+
1}function w(m,i){let r=0;for(let t=i;;t++){const s=m[t];if(s==='"')t=b(m,t)-1;else if(s==="{"||s==="[")r++;else{if(r===
0&&(s===","||s==="}"))return t;(s==="}"||s==="]")&&r--}}}function p(m){try{JSON.parse(m.trim())}catch(s){throw new Error(
`Not valid JSON: ${(0,f.ml)((0,l.gJ)(s),160)}.`,{cause:s})}if(!m.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const i=[];let r=0,t=0;for(let s=m.indexOf('"');s>=0;){const o=b(
m,s),E=m.indexOf(":",o)+1,h=w(m,E);r+=(0,a.aq)(m,t,s),t=s;const g=JSON.parse(m.slice(s,o));i.push({key:g,value:JSON.parse(
m.slice(E,h)),lineOffset:r}),s=m.indexOf('"',h)}return i}}),415:((n,c,e)=>{e.d(c,{By:()=>y,IN:()=>o,zw:()=>h});var l=e(4296),
f=e(7099),a=e(2761),b=e(4379),w=e(1370),p=e(9618),m=e(8106),i=e(6638),r=e(6978),t=e(7863);const s=["filename","size","bu\
ilddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function o(d){return s.includes(d.
toLowerCase())||(0,p.LP)(d)}function E(d){return(0,a.jg)(d)?d.toLowerCase():d.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,u=>u.
toLowerCase())}function h(d,u){const O=(0,f.$y)(d.map(([_,P])=>({path:_,value:P})));return u==="json"?(0,t.o$)(O.map(({path:_,
value:P})=>[E(_),P])):O.map(({path:_,value:P})=>`${_}=${P}
`).join("")}function g(d){const{text:u,origin:O}=d,_=O.firstLine??1;if((0,w._)(u))try{return(0,i.U)(u).map(T=>({...T,line:_+
T.lineOffset}))}catch(T){return d.malformed(_,(0,l.gJ)(T)),[]}const P=[];for(let T=d.take();T;T=d.take()){if(T.text.startsWith(
"#"))continue;const C=T.text.indexOf("="),$=T.text.slice(0,C).trim();C>0?P.push({key:$,value:T.text.slice(C+1),line:T.number}):
d.malformed(T.number,`Not a Key=Value line: ${(0,b.ml)(T.text)}`)}return P}function D({key:d,value:u,line:O},_,P){const T=d.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(T)||(0,p.LP)(d)))return;if(typeof u!="string"&&typeof u!=
"number")return`${d} is not text.`;const $=String(u).trim(),k=(G,N)=>{if(G&&G.value!==N){const de=`${d} is given twice, \
with different values.`;P.report({severity:"error",code:"conflict",message:de,line:O})}return{value:N,line:O}};if(T==="f\
ilename")_.filename=k(_.filename,String(u));else if(T==="size"){if(!/^\d{1,15}$/.test($))return`${d} is not a whole numb\
er of bytes.`;_.size=k(_.size,Number($)),_.lowersCapitals=typeof u=="string"&&(0,w._)(P.text)}else if(T==="pgpsignature"){
if($==="")return`${d} is empty.`;_.signature=k(_.signature,$)}else{const G=(0,a.jg)(d)?(0,p.rP)($,d):(0,p.qO)(d);if(typeof G==
"string")return`${d}: ${G}`;_.digests.push({...G,name:null,line:O})}}function y(d,u){const O={digests:[],lowersCapitals:!1,
problems:[]},_=/"(?:size|filename)"/i.test(d)?void 0:(0,m.Vj)(d);if(_)return{...O,problems:[{severity:"error",..._,file:u.
file}]};(0,r.Ak)(d,u);const P=new r.Lp(d,u);for(const T of g(P)){const C=D(T,O,P);C&&P.malformed(T.line,C)}return{...O,problems:P.
allProblems()}}}),5414:((n,c,e)=>{e.d(c,{y:()=>dt});var l=e(2761),f=e(4379),a=e(9618);const b=/^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i,
w=/^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i,p=/^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function m(L){const{length:S}=[...L.slice(0,20)];return S>=7&&S<=9&&(0,a.Om)(L)<=1}function i(L){const S=L.trim().split(
/\s+/);return[S[0]??"",S.at(-1)??""]}function r(L){return[L.slice(0,L.length-i(L)[1].length).trimEnd().replace(/:$/,""),
L.slice(0,Math.max(L.lastIndexOf(":"),0))]}function t(L,S){const R=L.text.trimEnd();if(R[0]!=="#"&&R[0]!==";")return!1;const U=/^.([0-9a-f]{7,127})(?:\s|$)/i.
exec(R)?.[1]?.length??0;if((0,l.BY)(U+1)||r(R).some(K=>K.length>1&&S.isFile(K)))return!1;const[F,B]=i(R);if(/^.[^\s#;]/.
test(F)&&F!==B&&!R.includes("=")&&typeof(0,a.rP)(B)!="string"&&!(0,a.yw)(F)){const K=`Taken as a comment, since no file \
has this name: ${(0,f.ml)(R)}`;S.report({severity:"warning",code:"ignored-line",message:K,line:L.number})}return!0}function s({
text:L}){const S=L.replace(/^\\/,""),R=i(S),U=[...R,...S.split(/\s+/)].find(a.yw)??R.find(m),F=U===void 0?void 0:(0,a.rP)(
U);return typeof F=="string"?F:`Not an entry in any known form: ${(0,f.ml)(L.trim(),160)}`}function o(L){const[S,R]=L.entries;
return!S?.name?.includes(" ")||!p.test(S.digest)||L.isFile(S.name)?[]:!R||R.digest.length===8?[]:(L.entries.shift(),[{text:`${S.
name} ${S.digest}`,number:S.line,indent:0,offset:0}])}function E(L,S){const R=[...L,...o(S)];if(R.length===0)return;const{
entries:U}=S,F=U.some(q=>q.digest.length===8),B=q=>S.isFile(q)&&U.every(K=>K.name!==q&&K.name!==null);for(const q of R){
const K=q.text.trim(),[A]=i(K);if([K,K.slice(A.length).trim().replace(/^\*/,""),...r(K)].some(B)||w.test(K))S.malformed(
q.number,`A name without a whole digest: ${(0,f.ml)(K,160)}`);else if(U.length===0||b.test(K)||F&&i(K).some(M=>(0,a.qv)(
M)||m(M)))S.malformed(q.number,s(q));else{const M=`Taken as a title, not an entry: ${(0,f.ml)(K)}`;S.report({severity:"w\
arning",code:"ignored-line",message:M,line:q.number})}}}var h=e(7972),g=e(7068);const D=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
function y(L){const S=Math.max(L.lastIndexOf(") ="),L.lastIndexOf(")="));if(!(S<0))return{nameEnd:S,digest:L.slice(L.indexOf(
"=",S)+1).trim()}}const d=({text:L,number:S},R)=>{const U=D.exec(L),F=U&&y(L);if(!U||!F)return!1;const[B,q,K,A]=U;if(K&&
(0,a.qv)(K)&&!(0,a.LP)(K)&&A)return!1;const v=L.slice(B.length,F.nameEnd),M=q?(0,g.E6)(v):v;if(M===void 0)return R.malformed(
S,g.oo);const I=(0,a.rP)(F.digest,K),x=M==="-"||M==="stdin"&&!A;return!K&&!x||K&&!(0,l.jg)(K)&&!(0,a.LP)(K)&&!(0,a.qv)(F.
digest)?!1:R.add(S,x?g.Wo:{name:M},I)},u=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,O=/^CertUtil ?:/i,_=/^\w{3,6} hash of (file )?(.+)$/s,
P=5;function T(L){const S=L.trim().split(" "),R=new Set;for(let B=0;B<Math.min(S.length,P+1);B++)for(const q of[S.length,
S.length-1]){const K=S.slice(B,q).join(" ");K&&R.add(K),K.length>1&&K.endsWith(")")&&R.add(K.slice(0,-1))}const U=S.findLast(
B=>/[.\\/]/.test(B))??S.at(-1)??"",F=U.includes("(")?U:U.replace(/\)$/,"");return{name:F,spellings:[...R.add(F)]}}function C(L,S){
const[,R,U]=_.exec(L)??[];return U===void 0?T(S):R?{name:U,spellings:[R+U,U]}:{name:U}}const $=(L,S)=>{if(O.test(L.text))
return S.malformed(L.number,"A message from certutil without a digest above it.");const R=L.text.trimEnd();if(!R.endsWith(
":")&&!R.endsWith("\uFF1A"))return!1;const U=R.slice(0,-1).trimEnd(),F=u.exec(U),B=O.test(S.peek(1)?.text??""),q=S.peek();
if(!F||!q||!(B||_.test(U)))return!1;const K=q.text.replace(/\s/g,"");if(!B&&typeof(0,a.rP)(K)=="string")return!1;S.take(),
B&&S.take();const A=C(U,U.slice(F.index+F[0].length));return S.add(q.number,A,(0,a.rP)(K,F[0]))};var k=e(4296);const G=[
"path","filepath","relativepath","fullname","filename","file","files","assetname","asset","artifact","artefact","name"],
N=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,de=/file|hash|digest|checksum|sum$|value|hex/g;function ne(L,S){const R=L.
split(S).map(B=>B.toLowerCase().replace(/[^a-z0-9]/g,"")),U=G.map(B=>R.indexOf(B)).find(B=>B>=0),F=R.flatMap((B,q)=>{const K=B.
replace(de,"");return K===""?/hash|digest|sum/.test(B)?[{index:q}]:[]:K==="crc"?[{index:q,tag:"crc32"}]:(0,a.LP)(K)?[{index:q,
tag:K}]:[]});if(!(U===void 0||F.length===0))return{count:R.length,file:U,digests:F,size:R.findIndex(B=>N.test(B)),algorithm:R.
findIndex(B=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(B))}}function fe(L,S){const[R="",...U]=L.map(B=>B.trim());if(!R.startsWith(
"#"))return R===""&&U.every(B=>B==="");const F=B=>(0,a.yw)(B)||/^#?[0-9a-f]{7,8}$/i.test(B);return/^#\s/.test(R)&&!S.isFile(
R)||!(F(R)||U.some(F))}function ae(L,S,R){const U=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(L)?L.replace(/\D/g,""):
L.replace(/[.,]00?$/,"");if(/^\d{1,15}$/.test(U))return{size:Number(U)};const F=`The size "${(0,f.ml)(L)}" is not a numb\
er of bytes, and was not checked.`;return L&&R.report({severity:"warning",code:"ignored-line",message:F,line:S}),{}}function me(L,S,R,U){
if(L.some(K=>K.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(K))&&U.malformed(S,"A quoted cell runs on over lines that hold a digest. Is\
 a quote unpaired?"),fe(L,U))return;if(L.slice(R.count).some(K=>K.trim())){U.malformed(S,"The row has more cells than th\
e header. Quote a name with commas.");return}const F=K=>L[K]?.trim()??"",B=ae(F(R.size),S,U),q=R.digests.filter(({index:K})=>F(
K));for(const{index:K,tag:A}of q.length>0?q:R.digests.slice(0,1)){const v=(0,a.rP)(F(K),A??(F(R.algorithm)||void 0));U.add(
S,(0,g.OS)(L[R.file]??""),v,B)}}async function ve(L,S,R,U){const{parse:F}=await e.e(829).then(e.bind(e,5175)),B=U.takeRest(
L).replace(/\r\n?/g,`
`);let q=0;try{F(B,{delimiter:S,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(K,{lines:A})=>{const v=L.number+q;return(!(q===0||ne(K.join(`
`),`
`)?.count===R.count)||K.some(a.XN))&&me(K,v,R,U),q=A,null}})}catch(K){if(!String(K.code).includes("CSV_"))throw K;const A=(0,f.
ml)((0,k.gJ)(K).split(":")[0]??"").toLowerCase();U.malformed(L.number+q,`The table cannot be read from here on: ${A}.`)}
return!0}const De=(L,S)=>{if(/^"?sep=[,;\t]"?\s*$/.test(L.text))return!0;if(L.text.length>4096)return!1;for(const R of["\
,",";","	"]){const U=S.text.slice(L.offset,L.offset+L.indent+L.text.length),F=L.text.includes(R)&&ne(U,R);if(F)return ve(
L,R,F,S)}return!1},se=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,j=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,Z=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
Y=new WeakMap;function Q(L){if(/^(?:files|md5sum)$/i.test(L))return"md5";const S=L.replace(/^checksums-/i,"");return S!==
L||(0,a.LP)(S)?S:void 0}function X({text:L,number:S},R,U){const F=Q(R),[,B,q,K]=j.exec(L.trimEnd())??[];if(F===void 0)/^[0-9a-f]{31,}\s+\S/i.
test(L)&&U.malformed(S,`An entry under ${R}, which is no checksum field.`);else if(B===void 0||K===void 0)U.malformed(S,
`A line under ${R} needs a digest, a size and a name.`);else{const A=K.split(" "),v=/^files$/i.test(R)&&A.length===3?A[2]:
K;U.add(S,{name:v},(0,a.rP)(B,F),{size:Number(q)})}}const ie=(L,S)=>{const[R,U]=se.exec(L.text)??[];if(R===void 0||U===void 0||
(Y.has(S)||Y.set(S,Z.test(S.text)),!Y.get(S)))return!1;const F=L.text.slice(R.length).trim();if(!/[\s./]/.test(F)&&(0,a.
yw)(F)&&!/(?:^|-)commit$/i.test(U))return!1;F&&Q(U)&&S.malformed(L.number,`${U} has text on its own line.`);const q=K=>K.
indent>L.indent;for(let K=S.takeIf(q);K;K=S.takeIf(q))X(K,U,S);return!0},re=new Uint8Array(128).map((L,S)=>+!/[0-9a-f]/.
test(String.fromCharCode(S))),ue=/^(\\?)(\S+)[ \t](.+)$/s;function Ee({text:L,number:S},R){const U=L.indexOf(" ");if(U<32||
!(0,l.BY)(U)||L[U+1]!==" ")return!1;let F=0;for(let q=0;q<U;q++)F|=re[L.charCodeAt(q)]??1;const B=L.slice(U+2);return F||
!B||B==="-"||B[0]==="*"||B.length!==B.trim().length?!1:R.add(S,{name:B},{digest:L.slice(0,U)})}function pe(L){const S=L[0];
if(S===" "||S==="*"){const F=L.slice(1),{name:B,spellings:q}=(0,g.OS)(F);return S===" "&&B.startsWith("*")&&B.length>1?{
name:B,spellings:[...q??[B],B.slice(1)]}:{name:B,spellings:q}}const{name:R,spellings:U}=(0,g.OS)(L);return R.length>1&&(S===
"U"||S==="?")?{name:R,spellings:[...U??[R],R.slice(1)]}:{name:R,spellings:U}}function he(L,S){const R=(0,a.rP)(L.trimEnd().
split(/[ \t]/).at(-1)??"");return typeof R=="string"?!1:R.digest.length===8?/\.sfv$/i.test(S.origin.file):!/^[ *]/.test(
L)}const _e=({text:L,number:S},R)=>{const[,U,F,B]=ue.exec(L)??[];if(F===void 0||B===void 0)return!1;const q=(0,a.rP)(F);
if(typeof q=="string"||F.length===8&&he(B,R))return!1;if((0,a.$R)(F,/^\S*/.exec(B)?.[0]??""))return R.malformed(S,a.g_);
if(B.startsWith("^"))return R.malformed(S,"The ^ mark is shasum\u2019s bits mode, which is not supported.");const K=U&&!R.
zeroTerminated?(0,g.E6)(B):B;if(K===void 0)return R.malformed(S,g.oo);const A=pe(K),v=A.name==="-"&&!A.spellings?.some(M=>M!==
"-"&&R.isFile(M));return R.add(S,v?g.Wo:A,q)},Me=/^([A-Za-z][\w-]{1,15}) =/;function ye(L){if(L.length>256)return!1;const S=L.
trim().split(/ +/),R=S.filter(B=>/^(?:[0-9a-f]{2}){1,4}$/i.test(B)),U=new Set(R.map(B=>B.length)),F=S.join("");return R.
length>=3&&U.size<=3&&F.length>=24&&(0,a.Om)(F)<=1}function Oe({text:L}){return L.length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.
test(L)}function ge(L){const[S,R]=Me.exec(L)??[];return S&&R&&(0,a.LP)(R)?{tag:R,groups:L.slice(S.length)}:{groups:L}}const Pe=(L,S)=>{
const R=L.text.lastIndexOf(":"),U=R>0?L.text.slice(0,R):null;let{tag:F,groups:B}=ge(L.text.slice(R+1).trim());const q=U!==
null&&B.trim()==="";if(q){const M=ge(S.peek()?.text??"");F??=M.tag,B=M.groups}if(!ye(B))return!1;q&&S.take();const K=M=>Oe(
M)&&(U!==null||M.indent>L.indent||!ye(M.text));for(let M;B.length<512&&(M=S.takeIf(K));)B+=M.text;const A=U!==null&&F===
void 0&&(0,a.LP)(U)&&!S.isFile(U),v=(0,a.rP)(B.replace(/\s/g,""),A?U:F);return S.add(L.number,U===null||A?g.Wo:{name:U},
v)};function Ue({text:L,number:S},R,U){const F=L.split(","),B=R[0]==="size"?F[0]:void 0;if(F.length<R.length||B!==void 0&&
!/^\d{1,15}$/.test(B)){U.malformed(S,`The row does not have the columns ${R.join(",")}.`);return}const q=(0,g.OS)(F.slice(
R.length-1).join(","));R.slice(0,-1).forEach((K,A)=>{if(K==="size")return;const v=(0,a.rP)(F[A]??"",K);U.add(S,q,v,B===void 0?
{}:{size:Number(B)})})}const Xe=(L,S)=>{if(!L.text.startsWith("%%%% "))return!1;if(L.text.startsWith("%%%% HASHDEEP-"))return!0;
const R=L.text.slice(5).trim().split(","),U=R.slice(0,-1).filter(B=>B!=="size");if(R.at(-1)!=="filename"||U.length===0)return S.
malformed(L.number,"A hashdeep header needs an algorithm and ends in filename.");const F=({text:B})=>!B.startsWith("%%%%\
 ");for(let B=S.takeIf(F);B;B=S.takeIf(F))/^#(?:[#\s]|$)/.test(B.text)||Ue(B,R,S);return!0};var Fe=e(1370);const Qe=11;function je(L){
const S=Math.max(L.lastIndexOf(" "),L.lastIndexOf("	"))+1;return[L.slice(0,S).trimEnd(),L.slice(S)]}function qe(L){if(!L.
endsWith(":")||L.length===1)return{name:L};const S=L.slice(0,-1).trimEnd(),R=/^"(.+)"$|^'(.+)'$/s.exec(S),U=R?.[1]??R?.[2];
return U?{name:U,spellings:[S,U]}:{name:S}}const et=({text:L,number:S},R)=>{const[U,F]=je(L.trimEnd());let B=U;const q=(0,a.
rP)(F);if(typeof q=="string"||B==="")return!1;const K=/^\S*/.exec(B)?.[0]??"";if(K.length>=30&&!/[./:]/.test(K)&&(0,a.yw)(
K))return!1;if((0,a.$R)(je(B)[1],F))return R.malformed(S,a.g_);const A=[q];for(;A.length<Qe&&q.digest.length>8;){const[v,
M]=je(B),x=/^[0-9a-f]{8}$/i.test(M)&&B.endsWith(`  ${M}`)&&!R.isFile(B)||(0,a.yw)(M)&&!/[./]/.test(M),W=v&&x&&(0,a.rP)(M);
if(!W||M.endsWith(":"))break;if(typeof W=="string")return R.malformed(S,W);A.unshift(W),B=v}for(const v of A)R.add(S,qe(
B),v);return!0},Ce=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,tt=(L,S)=>{if(!Ce.test(L.text))return!1;const R=new Map;let U=L.
number;const F=({text:K})=>{const A=Ce.exec(K)?.[1];return A!==void 0&&!R.has(A)};for(let K=L;K;K=S.takeIf(F)){const[A="",
v=""]=Ce.exec(K.text)??[],M=K.indent+A.length,I=W=>W.indent>=M&&!Ce.test(W.text);let x=K.text.slice(A.length);for(let W=S.
takeIf(I);W;W=S.takeIf(I))x+=W.text;R.set(v,x.trim()),v==="Hash"&&(U=K.number)}const B=R.get("Path"),q=(0,a.rP)(R.get("H\
ash")??"",R.get("Algorithm"));return S.add(U,B?{name:B}:g.Wo,q)},st=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
nt=/^-[- \t]*$/;function ze(L,S){return st.test(L.text.trimEnd())&&L.text.includes("Hash")&&nt.test(S?.text??"")}function it(L,S,R){
const U=new Map,F=S.includes("Path")?S.indexOf("Path"):S.length;let B=L.text.trimEnd();for(const M of S.slice(0,F)){const I=/^\S*/.
exec(B)?.[0]??"";U.set(M,I),B=B.slice(I.length).trimStart()}for(const M of S.slice(F+1).reverse()){const I=Math.max(B.lastIndexOf(
" "),B.lastIndexOf("	"))+1;U.set(M,B.slice(I)),B=B.slice(0,I).trimEnd()}if(B&&F===S.length){R.malformed(L.number,"The ro\
w has more columns than the table.");return}const q=U.get("Hash")??"",A=(0,a.$R)(q,/^\S*/.exec(B)?.[0]??"")?a.g_:(0,a.rP)(
q,U.get("Algorithm")),v=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(B);R.add(L.number,B?{name:B}:g.Wo,A,v?{cutShort:v}:{})}const rt=(L,S)=>{
if(!/^[AHP]/.test(L.text)||!ze(L,S.peek()))return!1;S.take();const R=L.text.trim().split(/\s+/),U=F=>!ze(F,S.peek(1));for(let F=S.
takeIf(U);F;F=S.takeIf(U))/^#(?:\s|$)/.test(F.text)||it(F,R,S);return!0},ot=[Fe.P,Xe,ie,tt,rt,$,d,Pe,h.$,_e,De,et];var at=e(
8106),We=e(6978);const Tt=8;async function lt(L,S){for(const R of ot){const U=R(L,S);if(U&&await U)return!0}return!1}async function dt(L,S,R){
const U=(0,at.Vj)(L);if(U)return{entries:[],problems:[{severity:"error",...U,file:S.file}]};(0,Fe._)(L)||(0,We.Ak)(L,S);
const F=new We.Lp(L,S),B=[];let q=0;for(let K=F.take();K;K=F.take()){if(++q%4096===0&&R?.due&&await R.rest(),Ee(K,F)||t(
K,F)||await lt(K,F))continue;F.entries.length===0&&B.length<Tt&&!(0,a.XN)(K.text)?B.push(K):F.malformed(K.number,s(K))}return E(
B,F),{entries:F.entries,problems:F.allProblems()}}}),6978:((n,c,e)=>{e.d(c,{Ak:()=>p,Lp:()=>w,aq:()=>m});var l=e(4296),f=e(
6419),a=e(4379);const b=1e3;class w{text;origin;entries=[];problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(r,t){
this.text=r,this.origin=t,this.nextNumber=t.firstLine??1;const s=r.endsWith("\0")||r.endsWith(`\0
`);this.lineEnd=s?"\0":r.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(r){return r!==""&&(this.origin.isFile?.(r)??!1)}peek(r=0){for(;this.
ahead.length<=r;){const t=this.readLine();if(!t)return;this.ahead.push(t)}return this.ahead[r]}take(){return this.ahead.
shift()??this.readLine()}takeIf(r){const t=this.peek();return t&&r(t)?this.take():void 0}takeRest(r){return this.ahead.length=
0,this.position=this.text.length,this.text.slice(r.offset)}add(r,t,s,o){if(typeof s=="string")return this.malformed(r,s);
if(t.name===""||t.name?.includes("\0"))return this.malformed(r,"The name is empty or holds a NUL character.");if(this.entries.
length>=f.th){const h=`More than ${(0,a.ai)(f.th)} entries, the limit for a checksum file.`;throw new l.HR({code:"limit",
message:h,file:this.origin.file,line:r})}const E={name:t.name,digest:s.digest,algorithm:s.algorithm,line:r};return t.spellings&&
(E.spellings=t.spellings),this.entries.push(o?Object.assign(E,o):E),!0}malformed(r,t){return this.report({severity:"erro\
r",code:"malformed-line",message:t,line:r})}report(r){return this.problems.length<b?this.problems.push({...r,file:this.origin.
file}):r.severity==="error"&&this.undescribed++,!0}allProblems(){const r=this.problems.toSorted((o,E)=>(o.line??0)-(E.line??
0));if(this.undescribed===0)return r;const t=`${(0,a.U9)(this.undescribed,"more line")} cannot be read.`,{file:s}=this.origin;
return[...r,{severity:"error",code:"malformed-line",message:t,file:s}]}readLine(){const{text:r,lineEnd:t}=this;for(;this.
position<r.length;){const s=this.position;let o;if(typeof t=="string")o=r.indexOf(t,s),o<0&&(o=r.length),this.position=o+
1;else{t.lastIndex=s;const g=t.exec(r);o=g?.index??r.length,this.position=g?t.lastIndex:o}const E=this.nextNumber++,h=r.
slice(s,o).trimStart();if(h)return{text:h,indent:o-s-h.length,number:E,offset:s}}}}function p(i,{file:r,firstLine:t=1}){
const s=f.by.bytes,o=Math.floor(s/3),E=h=>h===10||h===13||h===0;for(let h=o-1;h<i.length;h+=o){let g=h,D=h;for(;g>0&&!E(
i.charCodeAt(g-1));)g--;for(;D<i.length&&D-g<=s&&!E(i.charCodeAt(D));)D++;if(!(Buffer.byteLength(i.slice(g,D))<=s))throw(0,f.
g$)(f.by,{file:r,line:t+m(i,0,g)})}}function m(i,r,t){let s=0;for(let o=r;o<t;o++){const E=i.charCodeAt(o);(E===10||E===
13&&i.charCodeAt(o+1)!==10)&&s++}return s}}),7863:((n,c,e)=>{e.d(c,{Jc:()=>b,o$:()=>p,ss:()=>m});var l=e(2761);const f={
"\\":"\\\\","\n":"\\n","\r":"\\r"};function a(i){if(i==="-")return["","./-"];const r=i.replace(/[\\\n\r]/g,t=>f[t]??t);return[
r===i?"":"\\",r]}function b(i,r){const[t,s]=a(r);return`${t}${i}  ${s}
`}function w({name:i,algorithm:r,digest:t}){const[s,o]=a(i);return`${s}${l.qY[r].tag} (${o}) = ${t}
`}function p(i){return`{
${i.map(([t,s])=>`  ${JSON.stringify(t)}: ${JSON.stringify(s)}`).join(`,
`)}
}
`}function m(i,r){switch(r){case"gnu":return i.map(({digest:t,name:s})=>b(t,s)).join("");case"bsd":return i.map(w).join(
"");case"bare":return i.map(({digest:t})=>`${t}
`).join("");case"json":return p(i.map(({name:t,digest:s})=>[t,s]))}}}),6156:((n,c,e)=>{e.d(c,{Bz:()=>b,Fo:()=>a,hZ:()=>w});
var l=e(6419),f=e(6789);async function a(p,m){const i=[];let r=0;for await(const t of p){if(r+=t.length,r>m.bytes)throw(0,l.
g$)(m);i.push(t)}return Buffer.concat(i,r)}async function b(p,m){const i=new f.Y(m);for await(const r of p)i.update(r);return{
size:i.size,digests:i.finish()}}async function*w(p,m,i){const r=new f.Y(m);for await(const t of p)r.update(t),yield t;i(
{size:r.size,digests:r.finish()})}}),6789:((n,c,e)=>{e.d(c,{Y:()=>p,o:()=>m});var l=e(7598),f=e.n(l);function a(i){return i===
"blake2b"?"blake2b512":i==="blake2s"?"blake2s256":i}function b(){const{crc32:i}=process.getBuiltinModule("node:zlib");let r=0;
return{update:t=>t.length>0&&(r=i(t,r)),digest:()=>r.toString(16).padStart(8,"0")}}function w(i){return i==="crc32"?b():
(0,l.createHash)(a(i))}class p{running;size=0;constructor(r){this.running=r.map(t=>[t,w(t)])}update(r){this.size+=r.length;
for(const[,t]of this.running)t.update(r);return this}finish(){return Object.fromEntries(this.running.map(([r,t])=>[r,t.digest(
"hex")]))}}function m(i,r){if(i!=="crc32")return(0,l.hash)(a(i),r,"hex");const t=b();return t.update(r),t.digest("hex")}}),
5971:((n,c,e)=>{e.d(c,{zB:()=>ae,OP:()=>De});var l=e(6419),f=e(7099),a=e(2761);function b(se){return new SharedArrayBuffer(
se*4)}function w(se,j,Z){const Y=[];for(let ye=0;ye<se.length;ye+=Z){const Oe=se.slice(ye,ye+Z);Y.push(Oe.map(ge=>ge.path).
join("\0"))}const Q=Y.reduce((ye,Oe)=>ye+Buffer.byteLength(Oe),0),X=Buffer.from(new SharedArrayBuffer(Q)),ie=new Uint32Array(
b(Y.length));let re=0;Y.forEach((ye,Oe)=>ie[Oe]=re+=X.write(ye,re));const ue=new Uint32Array(b(se.length)),Ee=[],pe=new Map;
let he,_e=0;se.forEach(({algorithms:ye},Oe)=>{if(ye!==he){const ge=ye.join();_e=pe.get(ge)??Ee.push(ye)-1,pe.set(ge,_e),
he=ye}ue[Oe]=_e});const Me=new Int32Array(b(1));return{prefix:j,batchSize:Z,paths:X,batchEnds:ie,setOfJob:ue,algorithmSets:Ee,
nextBatch:Me}}function p(se){const j=Atomics.add(se.nextBatch,0,1);return j<se.batchEnds.length?j*se.batchSize:void 0}function m({
nextBatch:se,batchEnds:j}){return Math.min(Atomics.exchange(se,0,j.length),j.length)}function i(se,j){const Z=j/se.batchSize;
return Buffer.from(se.paths.buffer).toString("utf8",se.batchEnds[Z-1]??0,se.batchEnds[Z]).split("\0").map((Y,Q)=>({path:Y,
algorithms:se.algorithmSets[se.setOfJob[j+Q]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(j,Z,{
prefix:Y,batchSize:Q,helpers:X}){this.paths=j,this.algorithm=Z;const ie=[Z];this.table=w(j.sort().map(re=>({path:re,algorithms:ie})),
Y,Q);for(const re of X)re.onReply=ue=>{ue.type==="batch"&&(this.batches[ue.start/Q]=ue.results,this.batchesDone++)},re.send(
{type:"table",table:this.table})}async end(j){const Z=m(this.table);await j.until(()=>this.batchesDone===Z)}resultFor({path:j,
algorithms:Z}){const{paths:Y,algorithm:Q,table:X}=this;if(Z.length!==1||Z[0]!==Q)return;for(;Y[this.next]!==j&&(Y[this.next]??
j)<j;)this.next++;const ie=this.batches[Math.floor(this.next/X.batchSize)],re=this.next%X.batchSize,ue=Y[this.next]===j&&
ie?.digests[re];if(!ue)return;const Ee={size:ie.sizes[re],digests:{}};return Ee.digests[Q]=ue,Ee}}var t=e(3024),s=e(662),
o=e(6544),E=e(6789);const h=256*1024;class g{buffer=Buffer.allocUnsafeSlow(h);read(j,Z,Y,Q){let X=0,ie="";try{const re=(0,s.
Tq)(j);try{X=re.stats.size,X<h?ie=this.hashSmall(re,Z):Q&&(ie=this.hashLarge(re,Z,Q))}finally{(0,t.closeSync)(re.fd)}}catch(re){
Y.findings.push([Y.sizes.length,(0,o.Gd)(re)])}Y.sizes.push(X),Y.digests.push(ie)}hashSmall(j,Z){let Y=0,Q;do Q=(0,t.readSync)(
j.fd,this.buffer,Y,h-Y,Y),Y+=Q;while(Q>0&&Y<j.stats.size);(0,s.jr)(j,Y);const X=new Uint8Array(this.buffer.buffer,0,Y);let ie="";
for(const re of Z)ie+=(0,E.o)(re,X);return ie}hashLarge(j,Z,Y){const Q=new E.Y(Z);for(const X of(0,s.gZ)(j,this.buffer))
Q.update(X),Y(X.length);return Object.values(Q.finish()).join("")}}const D=1024*1024,y=16,d={crc32:1,sha1:3,sha224:3,sha256:3,
blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"sha3-256":10,"sha3-512":18};function u(se,j){const Z=Array.from({length:j},
()=>({cost:0,names:[]}));for(const Y of se.toSorted((Q,X)=>d[X]-d[Q])){const Q=Z.reduce((X,ie)=>ie.cost<X.cost?ie:X);Q.cost+=
d[Y],Q.names.push(Y)}return Z.map(({names:Y})=>Y)}function O(se,j){const Z={helper:se,chunksDone:0};return se.onReply=Y=>{
Y.type==="chunk-done"&&Z.chunksDone++,Y.type==="digests"&&(Z.digests=Y.digests)},se.send({type:"begin",algorithms:j}),Z}
class _{threads;meter;pacer;ring=[];buffer;constructor(j,Z,Y){this.threads=j,this.meter=Z,this.pacer=Y}async readInPlace(j,Z){
const Y=new E.Y(Z);let Q;try{Q=(0,s.Tq)(j);for(const X of(0,s.gZ)(Q,this.buffer??=new Uint8Array(h)))Y.update(X),this.meter.
addBytes(X.length),this.pacer.due&&await this.pacer.rest();return{size:Y.size,digests:Y.finish()}}catch(X){return this.threads.
requireAlive(),(0,o.Gd)(X)}finally{Q&&(0,t.closeSync)(Q.fd)}}async readAhead(j,Z,Y=[]){const[Q=[],...X]=u(Z,Y.length+1),
ie=Y.map((ge,Pe)=>O(ge,X[Pe]??[])),re=ie.length>0?y:2,ue=new E.Y(Q);let Ee=0,pe=0;const he=()=>this.ring[Ee++%re]??=new Uint8Array(
new SharedArrayBuffer(D)),_e=()=>ie.every(ge=>pe+1-ge.chunksDone<re);let Me;try{for await(const ge of(0,s.zO)(j,he,this.
pacer.signal)){for(const Pe of ie)Pe.helper.send({type:"chunk",chunk:ge});pe++,ue.update(ge),this.meter.addBytes(ge.length),
await this.threads.until(_e)}}catch(ge){this.threads.requireAlive(),Me=(0,o.Gd)(ge)}for(const ge of ie)ge.helper.send({type:"\
finish"});if(await this.threads.until(()=>ie.every(ge=>ge.digests)),Me)return Me;const ye=ue.finish();for(const ge of ie)
Object.assign(ye,ge.digests);const Oe=Object.fromEntries(Z.map(ge=>[ge,ye[ge]]));return{size:ue.size,digests:Oe}}}var P=e(
6760),T=e(3136),C=e(4296);const $=16;function k(se){try{return(0,t.readFileSync)(se,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function G(se="/sys/fs/cgroup"){const[j=NaN,Z=NaN]=[...k(`${se}/cpu.max`),...k(`${se}/cpu/cpu.cfs_quota_us`),...k(
`${se}/cpu/cpu.cfs_period_us`)];return j>0&&Z>0?Math.ceil(j/Z):1/0}function N(){const se=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(se)&&se>0)return Math.min(se,$);const j=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(j,G(),$)}class de{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(j){this.signal=j,j.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}enlist(j){if(j>this.helpers.length)for(this.allowed??=N()-1;this.helpers.length<Math.
min(j,this.allowed);)this.start();return this.helpers}async until(j){for(;;){if(this.requireAlive(),j())return;await new Promise(
Z=>this.wake=Z)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(j=>j.terminate())))}start(){const{Worker:j}=process.getBuiltinModule("node:worker_threads"),
Z=(0,P.join)((0,P.dirname)((0,T.fileURLToPath)(import.meta.url)),"worker.js"),Y=new j(Z,{execArgv:[]}),Q={send:X=>Y.postMessage(
X),onReply:()=>{}};Y.on("message",X=>{Q.onReply(X),this.wake?.()}),Y.on("error",X=>this.died((0,C.gJ)(X))),Y.on("exit",X=>this.
died(`it exited with code ${X}`)),this.workers.push(Y),this.helpers.push(Q)}died(j){this.death??=new C.HR({code:"interna\
l",message:`A hashing worker died: ${j}.`}),this.wake?.()}}const ne=128,fe=8,ae=2048,me=32*l.D6;function ve(se,j){const Z={};
let Y=0;for(const Q of j)Z[Q]=se.slice(Y,Y+=a.qY[Q].digits);return Z}class De{prefix;meter;pacer;threads;smallReader=new g;largeReader;headStart;turn=Promise.
resolve();constructor(j,Z,Y){this.prefix=j,this.meter=Z,this.pacer=Y,this.threads=new de(Y.signal),this.largeReader=new _(
this.threads,Z,Y)}prepareFor(j){return this.threads.enlist(Math.floor(j/ae))}startEarly(j,Z){const Y=this.prepareFor(j.length);
Y.length!==0&&(this.headStart=new r(j,Z,{prefix:this.prefix,batchSize:ne,helpers:Y}))}hash(j){const Z=this.turn.then(()=>this.
hashNow(j));return this.turn=Z.catch(()=>{}),Z}close(){return this.threads.close()}async hashNow(j){const Z=new Array(j.
length),Y=await this.takeHeadStart(j,Z),Q=[];return await this.hashSmall(Y?.map(X=>j[X])??j,(X,ie,re)=>{const ue=Y?.[X]??
X;re?Z[ue]=re:Q.push({...j[ue],index:ue,size:ie})}),Q.length>0&&await this.hashLarge(Q,Z),Z}async takeHeadStart(j,Z){const{
headStart:Y,meter:Q}=this;if(!Y)return;this.headStart=void 0,await Y.end(this.threads);const X=[];let ie=0;return j.forEach(
(re,ue)=>{const Ee=Y.resultFor(re);if(!Ee)return void X.push(ue);Z[ue]=Ee,ie+=Ee.size}),Q.files+=j.length-X.length,Q.addBytes(
ie),X}async hashSmall(j,Z){const Y=(X,ie)=>{let re=0;this.unpack(j,X,ie,(ue,Ee,pe)=>{pe&&(re+=Ee),Z(ue,Ee,pe)}),this.meter.
addBytes(re)},Q=j.length>ne?this.prepareFor(j.length):[];await this.shareOut(j,{helpers:Q,batchSize:ne,take:Y},async X=>{
const ie={sizes:[],digests:[],findings:[]};for(const re of j.slice(X,X+ne))this.smallReader.read((0,f.FC)(this.prefix,re.
path),re.algorithms,ie),ie.sizes.length%fe===0&&this.pacer.due&&await this.pacer.rest();Y(X,ie)})}async hashLarge(j,Z){j.
sort((he,_e)=>_e.size-he.size);let Y=j.reduce((he,_e)=>he+_e.size,0);this.meter.expectBytes(Y);const{largeReader:Q}=this,
X=async(he,_e)=>{Z[he.index]=await _e((0,f.FC)(this.prefix,he.path),he.algorithms),this.meter.files++};for(let he=j[0];he;he=
j[0]){const _e=he.algorithms.length-1;if(_e===0||he.size<me||he.size*3<Y*2)break;const Me=this.threads.enlist(_e).slice(
0,_e);await X(he,(...ye)=>Q.readAhead(...ye,Me)),Y-=he.size,j.shift()}const ie=(he,_e)=>this.unpack(j,he,_e,(Me,ye,Oe)=>{
Oe&&(Z[j[Me].index]=Oe)}),re=Math.min(j.length-1,Math.floor(Y/me)),ue=j.length>1?this.threads.enlist(re):[],Ee={helpers:ue,
batchSize:1,take:ie,bytesRead:this.meter.sharedBytes},pe=(...he)=>ue.length>0?Q.readInPlace(...he):Q.readAhead(...he);await this.
shareOut(j,Ee,he=>X(j[he],pe))}async shareOut(j,Z,Y){const{helpers:Q,batchSize:X,take:ie,bytesRead:re}=Z;if(Q.length===0){
for(let pe=0;pe<j.length;pe+=X)await Y(pe);return}const ue=w(j,this.prefix,X);let Ee=ue.batchEnds.length;for(const pe of Q)
pe.onReply=he=>{he.type==="batch"&&(ie(he.start,he.results),Ee--)},pe.send({type:"table",table:ue,bytesRead:re});for(let pe=p(
ue);pe!==void 0;pe=p(ue))await Y(pe),Ee--,this.threads.requireAlive();await this.threads.until(()=>Ee===0)}unpack(j,Z,Y,Q){
const X=new Map(Y.findings);Y.sizes.forEach((ie,re)=>{const ue=Y.digests[re],{algorithms:Ee}=j[Z+re],pe=ue?{size:ie,digests:ve(
ue,Ee)}:X.get(re);pe&&this.meter.files++,Q(Z+re,ie,pe)})}}}),3197:((n,c,e)=>{e.d(c,{a:()=>l});function l(f){return"diges\
ts"in f}}),5176:((n,c,e)=>{e.d(c,{$L:()=>i,HP:()=>r,Nk:()=>m,TH:()=>s,w2:()=>p});var l=e(2761),f=e(7786),a=e(4379);const b=new Map(
l.TM.map(o=>[o,[o]])),w=new Map(l.TM.map(o=>[o,Object.freeze([Object.freeze((0,f.bF)(o))])]));function p(o){const[E]=o;return!E||
o.length>1?[...new Set(o.map(({algorithm:h})=>h))]:b.get(E.algorithm)??[]}function m(o){return o.length<2?[]:p(o).flatMap(
E=>{const[h,...g]=o.filter(d=>d.algorithm===E),D=g.find(({entry:d})=>d.digest!==h?.entry.digest);if(!h||!D)return[];const y=({
file:d,entry:u})=>`${u.digest} (${d}, line ${u.line})`;return(0,f.gz)(E,{code:"conflict",message:`Two different ${l.qY[E].
title} digests are given: ${y(h)} and ${y(D)}.`,hint:"Was a new list appended to an old one?",file:D.file,line:D.entry.line})})}
function i(o,E=[]){return E.filter(h=>!o.some(g=>g.algorithm===h)).map(h=>{const g=p(o).map(y=>l.qY[y].title),D=g.length>
0?`only ${g.join(", ")} is`:"no digest is";return(0,f.gz)(h,{code:"wrong-algorithm",message:`algorithm demands ${l.qY[h].
title}, but ${D} given for this file.`,...o[0]&&{file:o[0].file,line:o[0].entry.line}})})}function r(o,E,h){const g={expected:String(
o),actual:String(E)};return o===E?{name:"size",status:"passed",...g}:(0,f.gz)("size",{code:"mismatch",message:`The size \
is ${(0,a.U9)(E,"byte")}, not ${(0,a.U9)(o,"byte")}.`,...g,...E<o&&{hint:`The file is cut short by ${(0,a.U9)(o-E,"byte")}\
.`},...h})}function t({entry:o,algorithm:E,file:h},g){const{digest:D,line:y}=o,d=g.digests[E];if(d===D)return(0,f.bF)(E);
const u=`The ${l.qY[E].title} digest does not match.`;return(0,f.gz)(E,{code:"mismatch",message:u,expected:D,actual:d,file:h,
line:y})}function s(o,E){const[h]=o;if(h&&o.length===1&&h.entry.size===void 0)return E.digests[h.algorithm]===h.entry.digest&&
w.get(h.algorithm)||[t(h,E)];const g=[],D=y=>{const d=g.findIndex(({name:u})=>u===y.name);d<0?g.push(y):y.status==="fail\
ed"&&(g[d]=y)};for(const y of o){const{size:d,line:u}=y.entry;d!==void 0&&D(r(d,E.size,{file:y.file,line:u})),D(t(y,E))}
return g}}),4106:((n,c,e)=>{e.d(c,{W:()=>m,y:()=>p});var l=e(2761),f=e(6156),a=e(3197);function b(i){const r=i.host.subjects?.
mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.meter.totalFiles<=r}function w(i,r,t){const{sha256:s,...o}=t.
digests;return!s||r.algorithms.includes("sha256")||i.tree.source.checkRecord?t:(i.host.subjects?.sha256.set(i.disk.absolute(
r.path),s),{size:t.size,digests:o})}async function p(i,r){const{source:t}=i.tree;return b(i)?(await t.hash(r.map(({path:o,
algorithms:E})=>({path:o,algorithms:(0,l.Kb)(E,"sha256")})))).map((o,E)=>(0,a.a)(o)?w(i,r[E],o):o):t.hash(r)}class m{run;job;content;constructor(r,t){
this.run=r,this.job=t}get name(){return this.job.path}read(r){const{run:t,job:s}=this,o=b(t)?(0,l.Kb)(s.algorithms,"sha2\
56"):s.algorithms,E=h=>{this.content=w(t,s,h)};return t.tree.source.stream(s.path,h=>r((0,f.hZ)(h,o,E)))}}}),93:((n,c,e)=>{
e.d(c,{R:()=>h});var l=e(2761),f=e(4296),a=e(6419),b=e(4379),w=e(7099),p=e(8106),m=e(6789),i=e(3197);const r={bytes:16*a.
D6,of:"a hint"},t=256*a.D6,s=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,o="Check git\u2019s core.autocrlf, and mark the file -t\
ext in .gitattributes.";function E(g,D,{algorithm:y,entry:d}){const u=D.toString("latin1");if((0,p.NS)(u))return`The fil\
e is a Git LFS pointer${u.includes(d.digest)?" to the right content":""}. Check out with lfs: true.`;const O=P=>P!==u&&(0,m.
o)(y,Buffer.from(P,"latin1"))===d.digest,_=u.replaceAll(`\r
`,`
`);if(O(_))return`Line ends were converted: it matches with LF in place of CRLF. ${o}`;if(O(_.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${o}`;if(O(u.slice(0,u.endsWith(`\r
`)?-2:u.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(O(`${u}
`)||O(`${u}\r
`))return"It matches with one more final newline.";if((0,p._6)(u.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!s.test((0,w.
bx)(g)))return"The file is an HTML page. The download probably failed."}class h{source;bytesLeft=t;readsLeft;owners=new Map;unindexed=[];constructor(D){
this.source=D,this.readsLeft=D.rereads}know(D){this.unindexed.push(D)}async explain(D,y,d){const u=D.checks.filter($=>$.
code==="mismatch"),O=u.find(({name:$})=>Object.hasOwn(l.qY,$)),_=y.find(({entry:$})=>$.digest===O?.expected);if(!O||!_)return;
const P=u.find(({name:$})=>$==="size")?.hint,T=D.checks.filter(({name:$,status:k})=>k==="passed"&&$ in l.qY),C=this.fromDigests(
_,d)??await this.fromReading(D.path,_,d.size)??P??(T.length>0?`${(0,b.U9)(T.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);C&&(O.hint=C)}fromDigests({algorithm:D,entry:y},d){if(d.size===
0)return"The file is empty. The download or the build probably failed.";if(y.digest===(0,m.o)(D,new Uint8Array))return"T\
he expected digest is that of empty input: the checksum was made before the file was written.";for(const O of this.unindexed.
splice(0))for(const[_,P]of O())this.owners.set(_,P);const u=this.owners.get(d.digests[D]??"");return u&&`This is the dig\
est listed for ${u}: the files are swapped or renamed.`}spend(D){return this.readsLeft===0||D>this.bytesLeft?!1:(this.readsLeft--,
this.bytesLeft-=D,!0)}async fromReading(D,y,d){const{source:u}=this,{digest:O}=y.entry,_=(0,l.kM)(O.length).filter(k=>k!==
y.algorithm),P=d<=r.bytes;if(!P&&_.length===0||!this.spend(d))return;let T;if(P){const k=await u.read(D,r).catch(f.hD);if(!Buffer.
isBuffer(k))return;const G=E(D,k,y);if(G)return G;T=N=>(0,m.o)(N,k)}else{const[k]=await u.hash([{path:D,algorithms:_}]);
T=G=>k&&(0,i.a)(k)?k.digests[G]:void 0}const C=_.find(k=>T(k)===O);if(!C)return;const $=y.entry.algorithm?"Its tag is wr\
ong.":`Set algorithm: ${C}.`;return`It matches as ${l.qY[C].title}. ${$}`}}}),6802:((n,c,e)=>{e.d(c,{g:()=>p});var l=e(6419),
f=e(7786),a=e(7099),b=e(4021);const w=4096;async function p(m,i,r,t){(0,l.sT)(i.length),(0,a.$y)(i);const{meter:s,settings:o}=m;
s.phase="hashing",s.totalFiles=i.length;const E=()=>o.failFast&&(0,b.W)(m);let h=0;for(;h<i.length&&!E();){const g=r.oneByOne?
1:Math.min(h+1,w),D=o.failFast?i.slice(h,h+g):i,y=await t(D);if(y.length!==D.length)throw new Error("A file was left wit\
hout a verdict.");for(const d of y)if(d.path=r.shown(i[h++]),(0,b.u)(m.report,d),o.failFast&&(0,f.Ix)(d))break;s.files=h}
for(const g of i.slice(h))(0,b.u)(m.report,(0,f.j$)(r.shown(g)))}}),4021:((n,c,e)=>{e.d(c,{W:()=>b,u:()=>w});var l=e(6094),
f=e(1497),a=e(9248);function b({findings:p,report:m}){return p.hasError||m.counts.failed>0}function w(p,m){p.counts[m.status]++,
p.files.push(m)}}),6981:((n,c,e)=>{e.d(c,{AL:()=>w,Od:()=>p,qZ:()=>m});var l=e(1120),f=e(8751),a=e(8194),b=e(4622);function w(i,r,t){
const{tree:s,localTree:o,pacer:E,findings:h,host:g}=i,{ext:D,reportFile:y}=i.settings,d=y&&s===o?s.pathOf(y):void 0;return(0,f.
L)(r,{tree:s,pacer:E,findings:h,plainNames:g.plainNames,ext:D,reportPath:d},t)}function p({tree:i,localTree:r,findings:t,
pacer:s},o){return{tree:i,localTree:r,findings:t,pacer:s,keyring:o}}async function m(i,r){const{lists:t,usable:s}=await(0,l.
X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=t.map(({info:o})=>o),s?t:void 0}}),9269:((n,c,e)=>{
e.d(c,{FN:()=>a,Ip:()=>E,mc:()=>s});var l=e(2761),f=e(2262);const a={verify:"Check files against expected digests.",generate:"\
Write a checksum file, or a sidecar for each file.",metadata:"Write a .meta file for each file.",check:"Check that paths\
 are what a job needs.",add:"Copy files into a store, and prove each copy.",link:"Link to a file in a store."};function b(...h){
return{read:f.Yq(h),choices:h,default:h[0],placeholder:"choice"}}function w(h){return{read:f.zM,default:String(h)}}const p=[
"gnu","bsd","bare","json","text"],m=["path","file","dir","link"].flatMap(h=>[h,`not-${h}`]),i=["generate","metadata"],r=[
"add","link"],t=["verify",...i],s={mode:{...b("verify","generate","metadata","check","add","link"),description:"What to \
do."},files:{read:f.Mn,many:!0,placeholder:"path",description:"Paths, folders and globs, one a line. A line that starts \
with ! excludes."},workingDirectory:{read:f.Qq,placeholder:"folder",implied:"the current one",description:"The base of e\
very relative path, in the inputs and in the report."},checksums:{read:f.vw,modes:["verify","check",...r],many:!0,placeholder:"\
text",description:"Expected digests: named, in any dialect, or one a line in the order of files."},checksumsFile:{read:f.
Mn,modes:["verify","generate"],many:!0,placeholder:"path",description:"The checksum files to read (paths or globs), or t\
he one to write."},ext:{read:f.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of the sidecar beside each file. In verify, .meta reads metadata and .asc, .sig or .minisig a signature."},algorithm:{
read:f.ab(l.TM),choices:l.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",
description:"One or more algorithms. Where digests are expected, each of these is required."},format:{read:f.Yq(p),choices:p,
modes:i,placeholder:"choice",implied:"gnu; in metadata text",description:"The form to write. generate takes all but text\
; metadata takes text or json."},onMissing:{...b("fail","warn","ignore"),modes:["verify"],description:"What to do about \
a file that is named or listed but absent."},onUnlisted:{...b("fail","warn","ignore"),modes:["verify"],description:"What\
 to do about a selected file with no expected digest or no sidecar."},caseMatch:{...w(!0),modes:["verify","check"],description:"\
Require each part of a path to have the letter case that it has on disk."},absolutePaths:{...b("warn","stop","silent"),modes:[
"verify","check"],description:"What to do about absolute files (check), or listed names that are absolute or climb out (\
verify)."},expect:{read:f.ab(m),choices:m,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What ea\
ch path must be. Several may be given."},allowBrokenLinks:{...w(!1),modes:["check"],description:"Let a broken link pass \
as a link."},fields:{read:f.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=va\
lue lines."},git:{...w(!1),modes:["metadata"],description:"Record the branch, commit, origin and version."},buildDate:{...w(
!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:f.Bj,modes:i,
placeholder:"key",description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:f.Bj,modes:i,variable:"\
SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:f.Bv,modes:["verify"],many:!0,placeholder:"k\
ey",description:"Require a good signature from one of these OpenPGP, minisign or signify keys, given as text or as paths\
."},signature:{read:f.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus .asc, .sig, .gpg, .sign or \
.minisig",description:"The detached signature of the checksum file."},repoDir:{read:f.Qq,default:".",modes:r,placeholder:"\
folder",description:"The store. It must exist."},entry:{read:f.Qq,modes:r,placeholder:"folder",description:"A folder pat\
h inside the store."},asFile:{read:f.Qq,modes:r,placeholder:"name",implied:"the base name",description:"The name of the \
file in the store."},fileSize:{read:f.GJ,modes:r,placeholder:"bytes",description:"The expected size, checked before any \
digest."},writeGroup:{read:f.Qq,modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy\
 and of new folders."},onExists:{...b("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["li\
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
Where the JSON report goes."}};function o(h){return h.replace(/[A-Z]/g,g=>`-${g.toLowerCase()}`)}const E=Object.keys(s).
map(h=>({...s[h],key:h,name:o(h)}))}),3335:((n,c,e)=>{e.d(c,{uP:()=>t,Im:()=>r,$i:()=>o});var l=e(4296),f=e(4379),a=e(1906);
function b(h,g){if(h)throw new l.eb(g)}function w(h){const{checksums:g,checksumsFile:D,ext:y,files:d,release:u,signature:O,
publicKey:_}=h,P=g!==void 0||D!==void 0;b(!P&&!d&&!u,"Nothing to verify. Give checksums-file, checksums, or files that h\
ave sidecars."),b(P&&y&&y!==".sha256","ext chooses sidecars, which are not read when checksums or checksums-file is give\
n."),b(O&&!D,"signature belongs to a checksums-file. For a signature over each file itself, use ext: .asc."),b(a.t.includes(
y??"")&&!_,`ext: ${y} checks a signature over each file, and needs public-key.`)}function p(h){const{checksumsFile:g,ext:D="",
format:y,algorithm:d=[]}=h;b(y==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),b(g&&g.
length>1,"generate writes one checksums-file."),b(g&&D&&D!==".sha256","ext names sidecars, which are not written when ch\
ecksums-file is given."),b(D===".meta",'ext cannot be ".meta" in mode generate. Use mode: metadata.'),b(a.t.includes(D),
`ext cannot be "${D}" in mode generate: that is the suffix of a signature.`),b(d.length>1&&D&&(y==="bare"||y==="json"),`\
Format ${y} has room for one algorithm. Use bsd, or a sidecar for each algorithm.`)}function m(h){const{mode:g,files:D,release:y,
repository:d,format:u}=h;g==="verify"?w(h):b(!D&&!y,`Mode ${g} needs files.`),g==="generate"&&p(h),b(g==="metadata"&&u&&
u!=="text"&&u!=="json",`format cannot be "${u}" in mode metadata. Use text or json.`),b(h.passphrase&&!h.privateKey,"pas\
sphrase is given, but private-key is empty. Is its secret set for this run?"),b(h.upload&&!y,"upload needs release."),b(
d&&d!==process.env.GITHUB_REPOSITORY&&!y,"repository needs release.")}var i=e(9269);function r(h){return typeof h=="stri\
ng"?h.trim()==="":h==null||Array.isArray(h)&&h.length===0}function t(h,g){return h.default===void 0?!1:JSON.stringify(g)===
JSON.stringify(h.read(h.default,""))}function s(h,g){const{ext:D,format:y,repository:d}=g;return h==="ext"?D===".sha256":
h==="format"?y==="gnu"||y==="text":h==="repository"&&d===process.env.GITHUB_REPOSITORY}function o(h){for(const y of Object.
keys(h)){if(Object.hasOwn(i.mc,y))continue;const d=i.Ip.find(O=>O.name.replaceAll("-","")===E(y)),u=d?` Did you mean ${d.
key}?`:"";throw new l.eb(`There is no option "${(0,f.ml)(y)}".${u}`)}if(Array.isArray(h.checksums)&&h.checksums.length===
0)throw new l.eb("checksums is an empty list.");const g={};for(const{key:y,name:d,read:u,default:O}of i.Ip){const _=r(h[y])?
O:h[y];g[y]=_===void 0?void 0:u(_,d)}const D=g;for(const y of i.Ip){const{key:d,name:u,modes:O}=y,_=g[d];if(!(!O||O.includes(
D.mode)||_===void 0)&&!t(y,_)){if(!s(d,D))throw new l.eb(`${u} has no meaning in mode ${D.mode}. It belongs to ${(0,f.Vo)(
O)}.`);g[d]=void 0}}return m(D),D}function E(h){return h.toLowerCase().replace(/[-_]/g,"")}}),2262:((n,c,e)=>{e.d(c,{B5:()=>E,
Bj:()=>b,Bv:()=>m,GJ:()=>s,Jk:()=>h,Mn:()=>p,OA:()=>y,Qq:()=>w,Yq:()=>r,ab:()=>t,ei:()=>o,vw:()=>D,zM:()=>i});var l=e(4296),
f=e(4379);function a(d,u,O){const P=typeof u=="string"||typeof u=="number"||typeof u=="boolean"?`"${(0,f.ml)(String(u))}\
"`:"that value";return new l.eb(`${d} cannot be ${P}. Use ${O}.`)}function b(d,u){if(typeof d!="string"&&typeof d!="numb\
er")throw new l.eb(`${u} must be text.`);if(String(d).includes("\0"))throw new l.eb(`${u} cannot hold a NUL character.`);
return String(d)}function w(d,u){return b(d,u).trim()}function p(d,u){if(Array.isArray(d)){const O=d.map(_=>b(_,u));if(O.
includes(""))throw new l.eb(`${u} cannot hold an empty item.`);return O}return b(d,u).split(/\r?\n/).filter(O=>O.trim()!==
"")}function m(d,u){return Array.isArray(d)?p(d,u):[b(d,u)]}function i(d,u){if(typeof d=="boolean")return d;const O=typeof d==
"string"?d.trim():"";if(["true","True","TRUE"].includes(O))return!0;if(["false","False","FALSE"].includes(O))return!1;throw a(
u,d,"true or false")}function r(d){const u=O=>O.trim().toLowerCase().replace(/[-_]/g,"");return(O,_)=>{const P=d.find(T=>typeof O==
"string"&&u(T)===u(O));if(P===void 0)throw a(_,O,(0,f.Vo)(d));return P}}function t(d){return(u,O)=>{const P=p(u,O).flatMap(
T=>T.split(",")).filter(T=>T.trim()).map(T=>r(d)(T,O));if(P.length===0)throw a(O,u,(0,f.Vo)(d));return[...new Set(P)]}}function s(d,u){
const O=w(d,u);if(/^\d{1,15}$/.test(O))return Number(O);throw a(u,d,"a whole number of bytes")}function o(d,u){const O=w(
d,u);if(O==="."||/[/\\*?\s]/.test(O))throw a(u,d,"a suffix such as .sha256");return/^[a-z0-9]/i.test(O)?`.${O}`:O}function E(d,u){
const[,O=0,_=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(w(d,u))??[];if(Number(O)>=1&&Number(O)<=Number(_))return{index:Number(
O),count:Number(_)};throw a(u,d,"a share such as 2/8, counted from 1")}function h(d,u){const O=w(d,u);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(O))return O;throw a(u,d,"owner/name")}function g(d){return Symbol.iterator in d?[...d]:Object.entries(d)}function D(d,u){
if(typeof d=="string")return d;if(Array.isArray(d))return p(d.map(_=>_===null?"-":_),u).join(`
`);if(typeof d!="object"||d===null)throw a(u,d,"text, an array or an object");return`{${g(d).map(_=>_.map(P=>JSON.stringify(
b(P,u))).join(": ")).join(`,
`)}}`}function y(d,u){return typeof d=="object"&&d!==null&&!Array.isArray(d)?g(d).map(([O,_])=>[w(O,u),b(_,u)]):p(d,u).map(
O=>{const _=O.indexOf("=");if(_<0)throw a(u,O,"tag=value, one a line");return[O.slice(0,_).trim(),O.slice(_+1)]})}}),7789:((n,c,e)=>{
e.d(c,{B2:()=>p,Ig:()=>b,RK:()=>a,bX:()=>f});const l={"\n":"\\n","\r":"\\r","	":"\\t"},f=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function a(m){return m.replace(f,i=>{const r=i.charCodeAt(0),t=r.toString(16);return l[i]??(r<256?`\\x${t.padStart(2,"0")}`:
`\\u${t.padStart(4,"0")}`)})}function b(m){return a(m).replaceAll("##[","##\\[")}const w={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function p(m){return a(m).replace(/[&<>"|`[]/g,i=>w[i]??`&#${i.charCodeAt(0)};`)}}),5104:((n,c,e)=>{e.
d(c,{l:()=>f});const l=512;function*f(a){const{files:b,...w}=a;yield`${JSON.stringify(w,null,2).slice(0,-2)},
  "files": [`;for(let p=0;p<b.length;p+=l){const m=JSON.stringify(b.slice(p,p+l)).slice(1,-1);yield`${p>0?",":""}
${m}`}yield`
  ]
}
`}}),7986:((n,c,e)=>{e.d(c,{S:()=>r});var l=e(4379),f=e(7789),a=e(8554);const b=100,w=60,p=" ".repeat(8),m={passed:["ok \
    ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class i{options;lines=[];paint;constructor(s){this.
options=s,this.paint=s.paint??((o,E)=>E)}rows(s,o){for(const E of s){const[h,g]=m[E.status],D=E.size===void 0?"":(0,l.ee)(
E.size),y=(0,f.Ig)(E.path).padEnd(o);let d=E.status==="passed"?(0,a.iS)(E)??"":"";const u=(this.options.width??1/0)-p.length-
y.length-14;d.length>u&&(d=u>8?`${d.slice(0,u-1)}\u2026`:"");const O=`${y}  ${D.padStart(10)}  ${d&&this.paint("dim",d)}`;
this.lines.push(`${this.paint(g,h)} ${O}`.trimEnd());for(const _ of(0,a.lM)(E))this.check(_);E.target&&E.status==="passe\
d"&&this.detail("store",E.target);for(const _ of E.notes??[])this.detail("note",_)}}problem(s){const o=s.severity==="err\
or"?this.paint("bad","ERROR  "):this.paint("warning","warning"),E=(0,a.CP)(s);this.lines.push(`${o} ${(0,f.Ig)(E?`${E}: ${s.
message}`:s.message)}`),this.detail("hint",s.hint)}more(s,o){s>0&&this.lines.push(this.paint("dim",`${p}\u2026 and ${(0,l.
ai)(s)} more ${o}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const E of this.options.brief?[]:(0,a.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,f.Ig)(E)}`));const o=this.paint("bold",this.paint(s.ok?"good":"bad",(0,a.WJ)(s)));
this.lines.push(`${o}: ${(0,a.N4)(s)}`)}check(s){this.lines.push(`${p}${(0,a.Tq)(s.name)}: ${(0,f.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,a.CP)(s)),this.
detail("hint",s.hint)}detail(s,o){o!==void 0&&this.lines.push(`${p}${this.paint("dim",s.padEnd(8))} ${(0,f.Ig)(o)}`)}}function r(t,s={}){
const{mostFailures:o=1/0,brief:E=!1}=s,h=new i(s),D=(E?["failed"]:["passed","skipped","failed"]).map(d=>({status:d,rows:(0,a.
C)(t,d,d==="failed"?o:b)})),y=D.flatMap(({rows:d})=>d).reduce((d,{path:u})=>Math.max(d,Math.min((0,f.Ig)(u).length,w)),0);
for(const{status:d,rows:u}of D)h.rows(u,y),h.more(t.counts[d]-u.length,d);for(const d of["warning","error"]){const u=t.problems.
filter(_=>_.severity===d),O=u.slice(0,d==="error"?o:b);for(const _ of O)h.problem(_);h.more(u.length-O.length,`${d}s`)}return h.
closing(t),`${h.lines.join(`
`)}
`}}),8554:((n,c,e)=>{e.d(c,{C:()=>g,CP:()=>m,Ix:()=>h,N4:()=>p,Tq:()=>b,WJ:()=>w,iS:()=>i,lM:()=>r,vk:()=>D});var l=e(2761),
f=e(4379);const a={"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"D\
irectory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"\
As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"\
Duplicate OK",checkValidSource:"Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Ta\
rget",checkExists:"Name free",createLink:"Link",unexpectedError:"No error"};function b(y){return Object.hasOwn(l.qY,y)?l.
qY[y].title:a[y]??y.charAt(0).toUpperCase()+y.slice(1).replaceAll("-"," ")}function w({mode:y,ok:d}){return`sumgate${y?`\
 ${y}`:""} ${d?"passed":"failed"}`}function p({counts:y,problems:d}){const u=d.filter(({severity:_})=>_==="error").length,
O=d.length-u;return[`${(0,f.ai)(y.passed)} passed`,`${(0,f.ai)(y.failed)} failed`,`${(0,f.ai)(y.skipped)} skipped`,...u>
0?[(0,f.U9)(u,"error")]:[],...O>0?[(0,f.U9)(O,"warning")]:[]].join(", ")}function m({file:y,line:d}){return y===void 0||
d===void 0?y:`${y}, line ${d}`}function i({digests:y}){return y.sha256??Object.values(y)[0]}function r(y){const d=y.status===
"failed"?"failed":"skipped";return y.checks.filter(u=>u.status===d&&u.message)}const t={"checksum-folder":"names read fr\
om its own folder","working-directory":"names read from the working directory","without-shared-folders":"names read with\
out the folders that they share","base-name":"names matched by base name","no-names":"without names"};function s(y,{release:d}){
const{path:u,origin:O,entries:_,notSelected:P,reading:T,signature:C}=y,$=O==="release"?" from the release":O==="working-\
directory"&&d?" from the working directory":"",k=T==="checksum-folder"&&d,G=[(0,f.U9)(_,"entry","entries"),P>0&&`${(0,f.
ai)(P)} not selected by files`,T&&!k&&t[T],C&&(C.signer?`signed by ${C.signer}`:"signature not checked")];return`${O==="\
inline"?"Inline checksums":u}${$}: ${G.filter(Boolean).join(", ")}.`}const o=5;function E(y){const d=y.length-o;return y.
slice(0,o).join(", ")+(d>0?` and ${(0,f.ai)(d)} more`:"")}function h(y){const{release:d,shard:u,leftOut:O,written:_,signer:P,
checksumFiles:T=[]}=y,C=new Set(T.length>0?[]:y.files.flatMap(G=>G.signer??[])),$=d?.uploads.map(({name:G,action:N})=>`${G}\
 (${N})`)??[],k=[O.companions>0&&(0,f.U9)(O.companions,"companion file"),O.own>0&&`${(0,f.U9)(O.own,"file")} of this run\
's own`].filter(Boolean);return[d&&`${d.draft?"Draft":"Release"} ${d.tag} of ${d.repository}.`,u&&`Shard ${u.index} of ${u.
count}: ${(0,f.ai)(y.files.length)} of ${(0,f.U9)(u.filesInAllShards,"file")}.`,...T.slice(0,o).map(G=>s(G,y)),T.length>
o&&`${(0,f.U9)(T.length-o,"more checksum file")}.`,C.size>0&&`Signed by ${E([...C])}.`,_.length>0&&`Wrote ${E(_)}.`,P&&_.
length>0&&`Signed with the key ${P}.`,$.length>0&&`On the release: ${E($)}.`,k.length>0&&`Left out: ${k.join(" and ")}.`,
`Working directory: ${y.workingDirectory}`].filter(G=>typeof G=="string")}function g(y,d,u){const O=[],_=Math.min(u,y.counts[d]);
for(const P of y.files){if(O.length>=_)break;P.status===d&&O.push(P)}return O}function D(y){const{phase:d,files:u,totalFiles:O,
totalBytes:_}=y;if(d==="selecting")return"Selecting files";const P=(0,f.ee)(y.bytes)+(_===void 0?"":` of ${(0,f.ee)(_)}`);
return`${d.charAt(0).toUpperCase()+d.slice(1)}: ${(0,f.ai)(u)} of ${(0,f.U9)(O,"file")}${d==="hashing"?`, ${P}`:""}`}}),
3414:((n,c,e)=>{e.d(c,{ED:()=>p,Rh:()=>i,lX:()=>r,ov:()=>m});var l=e(2761),f=e(1906),a=e(9248),b=e(8194);const w=new Set(
[...l.TM.flatMap(t=>[`.${t}`,`.${t}sum`,`.${t}sums`]),...f.t,".sha",".b2",".b2sum",".sfv",".dgst",".digest",".checksum",
".meta"]);function p(t,s){if(s&&t.endsWith(s))return t.slice(0,-s.length);const o=t.lastIndexOf(".");return o>0&&w.has(t.
slice(o).toLowerCase())?t.slice(0,o):void 0}function m(t,s={}){const{tree:o,findings:E,ext:h,reportPath:g}=t.search,{own:D=[],
keep:y,companions:d=!0}=s,u=new Set(D.flatMap(_=>["",...f.t].map(P=>_+P)));g!==void 0&&u.add(g);const O=new Set;for(const{
path:_,kind:P,named:T,pattern:C}of t.files.values()){if(T||P!=="file"||y?.(_))continue;const $=u.has(_);if(!$){const k=d?
p(_,h):void 0;if(!k||k.endsWith("/")||(o.exact(k)?.kind??"folder")==="folder")continue}t.files.delete(_),E.countLeftOut(
$?"own":"companions"),O.add(C)}for(const _ of O)t.reached.get(_)?.some(P=>t.files.has(P))||E.warn({code:"left-out",message:`${_.
line} matches only companions or this run's own files, which globs and folders leave out.`,hint:"Select the files that t\
hey belong to, or name each one in full."})}function i({line:t}){return/\{[^{}]*,[^{},]*\}/.test(t)}function r(t,s){const o=t.
find(s.root);return{code:"no-match",message:`${s.line} matches no file ${t.source.where}.`,...i(s)&&{hint:"Braces are no\
t expanded. Give one pattern a line."},...o?.caseDiffers&&{hint:`${o.path} differs only in letter case.`}}}}),3574:((n,c,e)=>{
e.d(c,{EY:()=>r,h1:()=>i,hU:()=>t});var l=e(6760),f=e.n(l),a=e(7099);const b={dot:!0,nobrace:!0,nocase:a.H8,nocomment:!0,
noext:!0,nonegate:!0};function w(s){const o=s.indexOf("[");return/[*?]/.test(s)||o>=0&&s.lastIndexOf("]")>o+1}async function p(s,o){
const{Minimatch:E}=await e.e(705).then(e.bind(e,3581)),h=new E(s,b);return{text:o?`${s}/`:s,matches:(g,D)=>(D||!o)&&h.match(
g),mayMatchBelow:g=>h.match(g,!0)}}function m(s){return s!=="~"&&!s.startsWith("~/")?s:(0,a.sq)(process.getBuiltinModule(
"node:os").homedir())+s.slice(1)}function i(s,o,E=o){const h=(0,a.Iw)(s,".",E),g=(0,l.isAbsolute)(E);return{line:o,absolute:g,
root:h,plain:h,...{excludes:!1,wildcards:!1,recursive:!1}}}async function r(s,o){const{root:E}=s,h=C=>{const $=(0,a.Iw)(
E,".",C);return(0,a.p4)(s.exact($)?.path??"").toLowerCase()===(0,a.p4)($).toLowerCase()};if(h(o))return i(E,o);let g=o.trim(),
D=!1;for(;g.startsWith("!")&&!h(g);g=g.slice(1).trim())D=!D;if(g===""||g===o.trim()&&g.startsWith("#")&&!h(g))return;if(h(
g))return{...i(E,o.trim(),g),excludes:D};g=m((0,a.sq)(g));const y={...i(E,o.trim(),g),excludes:D},d=g.split("/"),u=d.findIndex(
w);if(u<0)return y;const O=d.slice(0,u).map(C=>C.replace(/\\(.)/g,"$1")),_=d.slice(u).filter(C=>C!==""&&C!=="."),P=_.at(
-1)==="**";for(;_.at(-1)==="**";)_.pop();const T=g.endsWith("/")&&!P;return{...y,root:(0,a.Iw)(E,".",u===0?".":`${O.join(
"/")}/`),wildcards:!0,recursive:P,glob:_.length>0?await p(_.join("/"),T):void 0}}function t(s,o){const{glob:E}=s,h=(0,a.
Gz)(s.root,o);if(h===void 0)return!1;if(!E||(0,a.Gz)(s.plain,o)!==void 0||h!==""&&E.matches(h,!1))return!0;for(let g=h.indexOf(
"/");g>0;g=h.indexOf("/",g+1))if(E.matches(h.slice(0,g),!0))return!0;return!1}}),8751:((n,c,e)=>{e.d(c,{L:()=>o});var l=e(
4296),f=e(6419),a=e(5971),b=e(3574),w=e(8194),p=e(7099),m=e(6544);function i(E){for(let h=E.parent;h;h=h.parent)if(h.identity===
E.identity)return!0;return!1}async function r(E,h){const{tree:g,pacer:D,glob:y,foldersAsThemselves:d,onFound:u,onLoop:O}=h,
_=[{path:E,rest:".",whole:!y}];let P=0;for(let T=_.pop();T;T=_.pop()){(0,f.sT)(++P);let C;try{if(T.identity=g.source.identity(
T.path),i(T)){O(T.path);continue}C=g.list(T.path)}catch($){C=(0,l.hD)($)}if(!(C instanceof Map)){u(T.path,C);continue}D.
due&&await D.rest();for(const[$,k]of C){const G=(0,p.GG)(T.path,$),N=k==="link"?g.source.kindAt(G):k;if(N===void 0)continue;
const de=T.whole?"":(0,p.GG)(T.rest,$),ne=T.whole||(y?.matches(de,N==="folder")??!0);if(N!=="folder"){const ae=N!=="file"&&
N.code==="unreadable"&&N!==m.kN;(ne||ae&&y?.mayMatchBelow(de))&&u(G,N);continue}const fe=ne&&!d;ne&&!fe&&u(G,N),(fe||y?.
mayMatchBelow(de))&&_.push({path:G,rest:de,whole:fe,parent:T})}}}async function t(E,{tree:h,plainNames:g},{asPaths:D,input:y="\
files"}){const d=[];for(const u of E){const O=g?(0,b.h1)(h.root,u):await(0,b.EY)(h,u);if(!O)continue;(!D||O.wildcards)&&
(O.root=h.exact(O.root)?.path??O.root),d.push(O)}if(d.every(u=>u.excludes))throw new l.eb(`${y} has only exclusions or c\
omments. Add a path or a glob, such as **.`);return d}async function s(E,{tree:h,pacer:g,findings:D,plainNames:y},{asPaths:d=!1},u){
const{root:O,glob:_}=E,P=h.exact(O)?.kind,T=P!=="folder"||d||y;if(!E.wildcards&&T)return u(O,P,!0);if(!P||P==="file"&&_)
return;if(P!=="folder")return u(O,P,!1);const C=_&&!d&&await h.source.expandGlob?.(O,_.text);if(C)return C.forEach($=>u(
$,h.source.kindAt($),!1));await r(O,{tree:h,glob:_,pacer:g,foldersAsThemselves:d&&!E.recursive,onFound:($,k)=>u($,k,!1),
onLoop:$=>D.warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:$})})}async function o(E,h,g={}){
const D=new w.L(await t(E,h,g),h),{files:y,patterns:d}=D,u=!g.asPaths&&!g.input;for(const O of d){if(O.excludes){for(const P of y.
keys())(0,b.hU)(O,P)&&y.delete(P);continue}const _=[];D.reached.set(O,_),await s(O,h,g,(P,T,C)=>{_.push(P),(C||!y.has(P))&&
y.set(P,{path:P,kind:T,pattern:O,named:C}),(0,f.sT)(y.size),u&&y.size%a.zB===0&&h.tree.source.prepareFor?.(y.size)}),h.pacer.
due&&await h.pacer.rest()}return D}}),8194:((n,c,e)=>{e.d(c,{L:()=>p});var l=e(6760),f=e.n(l),a=e(7099),b=e(9248),w=e(3574);
class p{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(i,r){this.patterns=i,this.search=
r,i.forEach((t,s)=>{t.glob||!/[^./]/.test(t.root)?this.wild.push(s):this.lastPlain.set(t.root,s)})}decidingLine(i){let r=this.
lastPlain.get(i)??-1;for(let s=i.indexOf("/");s>0&&s<a.fN;s=i.indexOf("/",s+1))r=Math.max(r,this.lastPlain.get(i.slice(0,
s))??-1);const t=this.wild.findLast(s=>s>r&&(0,w.hU)(this.patterns[s],i));return this.patterns[t??r]}covers(i){return i.
length>128&&i.split("/").some((t,s)=>t.length>255||s>64)||this.decidingLine(i)?.excludes===!1}unmatched(){return[...this.
reached].filter(([,i])=>i.length===0).map(([i])=>i)}shown(i){return(0,a._K)(i)&&this.decidingLine(i)?.absolute?(0,a.sq)(
(0,l.resolve)(this.search.tree.root,i)):i}filesOf(i){return(this.reached.get(i)??[]).filter(r=>this.files.has(r))}}}),6558:((n,c,e)=>{
e.d(c,{EJ:()=>u,L6:()=>h,Oc:()=>E,ad:()=>g,mI:()=>O});var l=e(4296),f=e(6419),a=e(4379),b=e(1906),w=e(7876),p=e(9618),m=e(
8106),i=e(5414),r=e(813),t=e(624),s=e(7283);const o=20;function E(_,P){return b.t.map(C=>_.exact(P+C,!0)).flatMap(C=>C?[
{tree:_,path:C.path}]:[])}async function h({tree:_,path:P}){const T=_.exact(P)?.kind??"file";if(T!=="file")throw new l.HR(
(0,r.B)(T));return _.source.read(P,f.OO)}function g(_){return{code:"unsigned",message:`public-key is given, but ${_} is \
not signed.`,hint:`It is not clearsigned, and no ${b.t.join(", ")} file is beside it.`}}async function D(_){for(const P of s.
d){const T=await Promise.resolve(P.unwrap?.(_));if(T)return T}}async function y({outside:_},P){const T=[];for(const[C,{line:$,
text:k,header:G}]of _.entries()){if(T.length>=o){const fe=`${(0,a.U9)(_.length-C,"more line")} outside the signed block.`;
return[...T,{severity:"error",code:"unsigned",message:fe,file:P,line:$}]}const N=k.slice(0,4096).trim();if(N.startsWith(
"#")&&!k.includes("\r"))continue;const{entries:de}=await(0,i.y)(G?N.replace(/^\w+: /,""):N,{file:P});if(G?de.some(fe=>fe.
name!==null&&fe.digest.length>40):de.length>0||(0,p.XN)(k)||/^\w+=/.test(N))T.push({severity:"error",code:"unsigned",message:"\
An entry stands outside the signed block, where anyone could have added it.",file:P,line:$});else if(!G){const fe=`Text \
outside the signed block was not read: ${(0,a.ml)(N)}`;T.push({severity:"warning",code:"ignored-line",message:fe,file:P,
line:$})}}return T}async function d(_,P,T){const C=[];for(const k of _)try{return{good:await k.verify(P),candidate:k}}catch(G){
const N=(0,l.hD)(G);C.push({...N,file:N.code==="bad-signature"?T:k.where?.file??T})}const $=C.find(k=>!k.message.includes(
"not in public-key"));throw new l.HR($??C[0]??g(T))}async function u(_,P,T,C,$=f.$v){if(_.length>$.bytes)throw(0,f.g$)($,
{file:P});let k,G;try{k=(0,w.j)(_),G=(0,m.Go)(k.toString("latin1",0,8192))?void 0:await D(k)}catch(ae){throw new l.HR({...(0,l.
hD)(ae),file:P})}const N=G?await y(G,P):[],de=T.map(ae=>({where:{file:ae.path,origin:ae.tree.source.name},verify:async me=>me.
verify(await h(ae),(0,t.ZK)(_,P))}));if(G&&!T[0]?.demanded){const{signature:ae,signed:me}=G;de.unshift({verify:ve=>ve.verify(
ae,(0,t.ZK)(me))})}let ne;if(de[0]&&C){const{good:ae,candidate:me}=await d(de,C,P);ne={status:"passed",scheme:ae.scheme,
signer:ae.signer,...me.where};for(const ve of ae.warnings??[])N.push({severity:"warning",...ve,file:P})}else de[0]&&(ne=
{status:"skipped",...de[0].where});return{text:(0,w.g)(G?.signed??k),firstLine:G?.firstLine??1,signature:ne,problems:N}}
const O={code:"signature-not-checked",message:"The signature was not checked, because no public-key is given."}}),9492:((n,c,e)=>{
e.d(c,{I:()=>r});var l=e(4296),f=e(6419),a=e(813),b=e(9248),w=e(9344),p=e(7283);function m(t){const s=p.d.map(o=>[o,o.findKeys(
t)]);return new Map(s.filter(([,o])=>o.length>0))}async function i(t,s,o){const E=t.pathOf(s),h=t.source.kindAt(E);if(h===
void 0){const g=o==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(s);throw new l.HR({code:"bad-key",message:`${o} i\
s neither a key nor the path of a file${g?`: ${s}`:""}.`,hint:"Give the whole key, with its BEGIN and END lines, or a pa\
th from the working directory."})}try{if(h!=="file")throw new l.HR((0,a.B)(h));const g=m(await t.source.read(E,f.OO));if(g.
size>0)return g;throw new l.HR({code:"bad-key",message:`No key that ${o} can use is in this file.`})}catch(g){throw new l.
HR({...(0,l.hD)(g),file:E})}}async function r(t,s,o){const E=[];for(const g of s){if(g.length>f.OO.bytes)throw(0,f.g$)(f.
OO,{file:o});const D=t.source.kindAt(t.pathOf(g.trim()))!==void 0,y=m(Buffer.from(D?"":g));E.push(y);const d=(0,w.qn)(g).
flatMap(u=>u.split(/\r?\n/).map(O=>O.trim()));for(const u of d.filter(Boolean)){const O=t.source.kindAt(t.pathOf(u))==="\
file";(y.size===0||O||/^[\w./\\-]+\.\w{2,8}$/.test(u))&&E.push(await i(t,u,o))}}const h=new Map;for(const[g,D]of E.flatMap(
y=>[...y]))h.set(g,[...h.get(g)??[],...D]);return h}}),4622:((n,c,e)=>{e.r(c),e.d(c,{Keyring:()=>b});var l=e(9492),f=e(624),
a=e(7283);class b{verifiers;constructor(p){this.verifiers=p}static async load(p,m){const i=new Map;for(const[r,t]of await(0,l.
I)(p,m,"public-key"))i.set(r,await r.load(t));return new b(i)}async verify(p,m){if(p.length===0)throw(0,f.g)("The signat\
ure is empty.");const i=a.d.find(t=>t.recognises(p));return(this.verifiers.get(i)??await i.load([])).verify(p,m)}}}),1394:((n,c,e)=>{
e.d(c,{CB:()=>l,Dx:()=>f,zT:()=>a});const l="trusted comment: ";function f(b){return b.toString("latin1").trimStart().split(
/\r?\n/)}function a(b){const[w,,p]=f(b.subarray(0,16384));if(w?.startsWith("untrusted comment:"))return p?.startsWith(l)?
"minisign":"signify"}}),9344:((n,c,e)=>{e.d(c,{Ey:()=>p,b6:()=>w,qn:()=>m,yM:()=>i});var l=e(7876);const f=/-----(?:BEGIN|END) PGP [A-Z ]{1,24}-----/;
function a(r){const t=r[0]??0,s=t&64?t&63:t>>2&15;return(t&128)!==0&&[2,5,6].includes(s)}function b(r){const t=r.split(/\r\n?|\n|\\r|\\n/).
filter(g=>g.trim()),s=t.length===1,o=(s?t:t.filter(g=>!g.includes(": "))).flatMap(g=>g.trim().split(/\s+/)),E=s?o.findIndex(
g=>/^[A-Za-z0-9+/]{60,}$/.test(g)):0,h=o.slice(Math.max(E,0)).filter(g=>!/^=\S{4}$/.test(g));return Buffer.from(h.join(""),
"base64")}function w(r){return a(r)?"":(0,l.j)(r).toString("latin1")}function p(r,t){const s=t(r),o=s.length>0?"":w(r);return/^[\w+/=\s-]{40,}$/.
test(o)?t(Buffer.from(o,"base64")):s}function m(r){return r.split(f).filter((t,s)=>s%2===0)}function i(r){return p(r,t=>a(
t)?[t]:w(t).split(f).flatMap((o,E)=>E%2===1?[b(o)]:[]))}}),8897:((n,c,e)=>{e.d(c,{I:()=>r});var l=e(9344),f=e(4296);const a="\
-----BEGIN PGP SIGNED MESSAGE-----",b="-----BEGIN PGP SIGNATURE-----",w="-----END PGP SIGNATURE-----",p=/^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/;
function m(t){let s=t.length;for(;s>0&&" 	\r".includes(t[s-1]);)s--;return t.slice(0,s)}function i(t){if(!t.includes(a))
return;const s=t.toString("latin1"),o=s.split(s.includes(`
`)?`
`:"\r").map(m),E=o.findIndex(P=>P.trimStart()===a);if(E<0)return;const h=o[E].slice(0,-a.length),g=o.map(P=>P.startsWith(
h)?P.slice(h.length):P),D=g.indexOf("",E),y=g.indexOf(b,E),d=g.indexOf(w,Math.max(y,E));if(D<0||y<D||d<0){const P="The s\
igned message has no complete signature: it was stripped or cut short.";throw new f.HR({code:"unsigned",message:P,line:E+
1})}const u=[],O=[];g.forEach((P,T)=>{if(T===E||T>=D&&T<y)return;const C=T>y&&T<d,$=T>E&&T<D;if(T===y||T===d||C&&p.test(
P))O.push(P);else if(P.trim()){const k=(C||$)&&/^(?:Hash|Version|Comment|Charset|MessageID): /.test(P);u.push({line:T+1,
text:P,header:k})}});const _=g.slice(D+1,y).map(P=>P.replace(/^- /,""));return{signed:Buffer.from(_.join(`\r
`),"latin1"),firstLine:D+2,signature:Buffer.from(`${O.join(`
`)}
`,"latin1"),outside:u}}const r={findKeys:l.yM,recognises:()=>!0,unwrap:i,load:async t=>(await Promise.all([e.e(74),e.e(932)]).
then(e.bind(e,1746))).loadVerifier(t)}}),624:((n,c,e)=>{e.d(c,{ZK:()=>f,a7:()=>w,g:()=>a,mt:()=>b});var l=e(4296);function f(p,m){
async function*i(){yield p}return{name:m,read:r=>r(i())}}function a(p,m){return new l.HR({code:"bad-signature",message:p,
...m&&{hint:m}})}function b(p){return a(`Signed by a key that is not in public-key: ${p.join(", ")}.`,"If the publisher \
has changed keys, confirm the new one through another channel first.")}function w(p){return a(`The signature by ${p} doe\
s not match: the content was changed after signing.`)}}),7283:((n,c,e)=>{e.d(c,{d:()=>r});var l=e(9344),f=e(1394);const a=/^RW[Q-T][A-Za-z0-9+/]{53}$/,
b=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function w(t){return(0,l.qn)((0,l.b6)(t)).flatMap(s=>s.
split(/\s+/)).filter(s=>a.test(s)).map(s=>Buffer.from(s,"base64"))}function p(t){const[s,o=""]=b.exec(t.toString("latin1",
0,2048))??[];if(!s)return;const E=t.subarray(s.length);if(!E.toString("latin1",0,16).startsWith("trusted comment"))return{
signed:E,firstLine:3,signature:t.subarray(0,s.length),outside:[{line:1,text:o,header:!0}]}}const m={findKeys:t=>(0,l.Ey)(
t,w),recognises:t=>(0,f.zT)(t)!==void 0,unwrap:p,async load(t){const{verifyEd25519:s}=await e.e(354).then(e.bind(e,6617));
return{verify:(o,E)=>s(t,o,E)}}};var i=e(8897);const r=[m,i.I]}),1497:((n,c,e)=>{e.d(c,{m:()=>g});var l=e(4573),f=e.n(l),
a=e(3024),b=e.n(a),w=e(4296),p=e(6419),m=e(6094),i=e(662),r=e(7099),t=e(6544),s=e(5971);const o=256*p.nH,E={code:"not-a-\
file",message:"A broken link, not a file."};function h(D){return D.isFile()?"file":D.isDirectory()?"folder":{code:"not-a\
-file",message:`A ${D.isFIFO()?"FIFO":D.isSocket()?"socket":"device"}, not a file.`}}class g{root;meter;pacer;expander;name="\
working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=m.e;hasher;prefix;constructor(y,d,u,O){this.root=y,
this.meter=d,this.pacer=u,this.expander=O,this.where=`in ${y}`,this.prefix=(0,r.MT)(y),this.hasher=new s.OP(this.prefix,
d,u)}absolute(y){return(0,r.FC)(this.prefix,y)}list(y){const d=new Map;try{let u=!1;for(const O of(0,a.readdirSync)(this.
absolute(y),{withFileTypes:!0}))d.set(O.name,O.isSymbolicLink()?"link":h(O)),u||=O.name.includes("\uFFFD");for(const O of u?
(0,a.readdirSync)(this.absolute(y),"buffer"):[]){if((0,l.isUtf8)(O))continue;const _=(0,a.lstatSync)(Buffer.concat([Buffer.
from(`${this.absolute(y)}/`),O])).isFile();d.set(O.toString(),_?t.kN:t.uo)}}catch(u){throw new w.HR((0,t.Gd)(u))}return d}kindAt(y){
if(y.includes("\0"))return;let d;try{return d=(0,a.lstatSync)(this.absolute(y),{throwIfNoEntry:!1}),d&&h(d.isSymbolicLink()?
(0,a.statSync)(this.absolute(y)):d)}catch(u){return!(0,t.Md)(u)&&(0,w.CA)(u)!=="ELOOP"?(0,t.Gd)(u):d&&E}}identity(y){try{
return a.realpathSync.native(this.absolute(y))}catch(d){throw new w.HR((0,t.Gd)(d))}}async expandGlob(y,d){return(await this.
expander?.(this.absolute(y),d,this.pacer.signal))?.map(O=>(0,r.Iw)(this.root,".",O))}prepareFor(y){this.hasher.prepareFor(
y)}startEarly(y,d){this.hasher.startEarly(y,d)}close(){return this.hasher.close()}async read(y,d){try{const u=(0,i.Tq)(this.
absolute(y));try{if(u.stats.size>d.bytes)throw(0,p.g$)(d);const O=Buffer.allocUnsafe(u.stats.size+1);let _=0,P;do P=(0,a.
readSync)(u.fd,O,_,O.length-_,_),_+=P;while(P>0&&_<u.stats.size);return(0,i.jr)(u,_),O.subarray(0,_)}finally{(0,a.closeSync)(
u.fd)}}catch(u){throw new w.HR((0,t.Gd)(u))}}stream(y,d){return d(this.chunks(y))}hash(y){return this.hasher.hash(y)}async*chunks(y){
const d=()=>Buffer.allocUnsafeSlow(o);try{for await(const u of(0,i.zO)(this.absolute(y),d,this.pacer.signal))this.meter.
addBytes(u.length),yield u}catch(u){throw this.pacer.signal.throwIfAborted(),new w.HR((0,t.Gd)(u))}}}}),813:((n,c,e)=>{e.
d(c,{B:()=>l});function l(f){return f==="folder"?{code:"not-a-file",message:"A folder, not a file."}:f}}),9248:((n,c,e)=>{
e.d(c,{P:()=>w});var l=e(4296),f=e(7099);function a(p){return p==="."||p.endsWith("/")||(0,f.bx)(p)===".."}function b(p){
return(0,f.p4)(p).toLowerCase()}class w{source;root;ignoreCase;listings=new Map;foldedNames=new Map;folders=new Map;constructor(m,i,r=!1){
this.source=m,this.root=i,this.ignoreCase=r}pathOf(m,i="."){return(0,f.Iw)(this.root,i,m)}placeOf(m){return this.source.
hasFolders?m:(0,f.bx)(m)}list(m){let i=this.listings.get(m);if(!i){try{i=this.source.list(m)}catch(r){i=(0,l.hD)(r)}this.
listings.set(m,i)}return i}exact(m,i=!1){const r=this.find(m,i);return r?.caseDiffers?void 0:r}find(m,i=!1){if(a(m))return this.
ask(m,!1);const r=(0,f.yS)(m),t=this.findFolder(r);if(!t||t.kind==="file")return;const s=(0,f.bx)(m),o=this.list(t.path);
if(!(o instanceof Map))return this.ask((0,f.GG)(t.path,s),t.caseDiffers);const E=o.has(s)?s:this.respell(o,s);if(E===void 0&&
i)return;if(E===void 0)return this.ask((0,f.GG)(t.path,s),t.caseDiffers);const h=E===s&&t.path===r?m:(0,f.GG)(t.path,E),
g=t.caseDiffers||E!==s&&!this.ignoreCase&&(0,f.p4)(E)!==(0,f.p4)(s)&&b(E)===b(s),D=o.get(E);return D===void 0||D==="link"?
this.ask(h,g):{path:h,kind:D,caseDiffers:g}}findFolder(m){const i=this.folders.get(m);if(i||this.folders.has(m))return i;
let r;for(let t=0;t>=0;){t=m.indexOf("/",t+1);const s=t<0?m:(0,f.yS)(m.slice(0,t+1));if(this.folders.has(s)||this.folders.
set(s,this.find(s)),r=this.folders.get(s),!r)break}return this.folders.set(m,r),r}ask(m,i){const r=this.source.kindAt(m);
return r&&{path:m,kind:r,caseDiffers:i}}respell(m,i){let r=this.foldedNames.get(m);if(!r){r=new Map;for(const o of m.keys()){
const E=b(o),h=r.get(E);h?h.push(o):r.set(E,[o])}this.foldedNames.set(m,r)}const t=r.get(b(i))??[],s=(0,f.p4)(i);return t.
find(o=>(0,f.p4)(o)===s)??(t.length===1?t[0]:this.source.rewriting?.storedName(i))}}}),2613:(n=>{n.exports=le(import.meta.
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
var l=e(857),f=e(4679);function a(r,t,s){const o=new p(r,t,s);process.stdout.write(o.toString()+l.EOL)}function b(r,t=""){
a(r,{},t)}const w="::";class p{constructor(t,s,o){t||(t="missing.command"),this.command=t,this.properties=s,this.message=
o}toString(){let t=w+this.command;if(this.properties&&Object.keys(this.properties).length>0){t+=" ";let s=!0;for(const o in this.
properties)if(this.properties.hasOwnProperty(o)){const E=this.properties[o];E&&(s?s=!1:t+=",",t+=`${o}=${i(E)}`)}}return t+=
`${w}${m(this.message)}`,t}}function m(r){return(0,f.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}
function i(r){return(0,f.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(
/,/g,"%2C")}}),2902:((n,c,e)=>{e.d(c,{n:()=>w,v:()=>p});var l=e(6982),f=e(9896),a=e(857),b=e(4679);function w(m,i){const r=process.
env[`GITHUB_${m}`];if(!r)throw new Error(`Unable to find environment variable for file command ${m}`);if(!f.existsSync(r))
throw new Error(`Missing file at path: ${r}`);f.appendFileSync(r,`${(0,b.E)(i)}${a.EOL}`,{encoding:"utf8"})}function p(m,i){
const r=`ghadelimiter_${l.randomUUID()}`,t=(0,b.E)(i);if(m.includes(r))throw new Error(`Unexpected input: name should no\
t contain the delimiter "${r}"`);if(t.includes(r))throw new Error(`Unexpected input: value should not contain the delimi\
ter "${r}"`);return`${m}<<${r}${a.EOL}${t}${a.EOL}${r}`}}),4679:((n,c,e)=>{e.d(c,{E:()=>l});function l(a){return a==null?
"":typeof a=="string"||a instanceof String?a:JSON.stringify(a)}function f(a){return Object.keys(a).length?{title:a.title,
file:a.file,line:a.startLine,endLine:a.endLine,col:a.startColumn,endColumn:a.endColumn}:{}}})},ct={};function ee(n){var c=ct[n];
if(c!==void 0)return c.exports;var e=ct[n]={exports:{}},l=!0;try{St[n].call(e.exports,e,e.exports,ee),l=!1}finally{l&&delete ct[n]}
return e.exports}ee.m=St,typeof ee<"u"&&(ee.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ee.n=n=>{var c=n&&n.__esModule?()=>n.default:()=>n;return ee.d(c,{a:c}),c},(()=>{
var n=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,c;ee.t=function(e,l){if(l&1&&(e=this(e)),l&8||typeof e==
"object"&&e&&(l&4&&e.__esModule||l&16&&typeof e.then=="function"))return e;var f=Object.create(null);ee.r(f);var a={};c=
c||[null,n({}),n([]),n(n)];for(var b=l&2&&e;typeof b=="object"&&!~c.indexOf(b);b=n(b))Object.getOwnPropertyNames(b).forEach(
w=>a[w]=()=>e[w]);return a.default=()=>e,ee.d(f,a),f}})(),ee.d=(n,c)=>{for(var e in c)ee.o(c,e)&&!ee.o(n,e)&&Object.defineProperty(
n,e,{enumerable:!0,get:c[e]})},ee.f={},ee.e=n=>Promise.all(Object.keys(ee.f).reduce((c,e)=>(ee.f[e](n,c),c),[])),ee.u=n=>({
27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",179:"ve\
ndor-commander.sumgate.js",354:"keyring.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",701:"v\
endor-undici.sumgate.js",705:"minimatch.sumgate.js",741:"check.sumgate.js",801:"glob.sumgate.js",829:"csv.sumgate.js",850:"\
octokit.sumgate.js",932:"openpgp.sumgate.js",962:"store.sumgate.js"})[n],ee.o=(n,c)=>Object.prototype.hasOwnProperty.call(
n,c),ee.r=n=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(n,Symbol.toStringTag,{value:"Module"}),Object.
defineProperty(n,"__esModule",{value:!0})},(()=>{var n={792:0},c=e=>{var{ids:l,modules:f,runtime:a}=e,b,w,p=0;for(b in f)
ee.o(f,b)&&(ee.m[b]=f[b]);for(a&&a(ee);p<l.length;p++)w=l[p],ee.o(n,w)&&n[w]&&n[w][0](),n[l[p]]=0};ee.f.j=(e,l)=>{var f=ee.
o(n,e)?n[e]:void 0;if(f!==0)if(f)l.push(f[1]);else{var a=import("./"+ee.u(e)).then(c,b=>{throw n[e]!==0&&(n[e]=void 0),b}),
a=Promise.race([a,new Promise(b=>f=n[e]=[b])]);l.push(f[1]=a)}}})();var $e={};ee.d($e,{TM:()=>Bt.TM,Lp:()=>Vs,Ip:()=>Ne.
Ip,py:()=>os,Yv:()=>ut,RM:()=>Ss,PO:()=>Xs});var ut={};ee.r(ut),ee.d(ut,{UsageError:()=>Ae.eb,addFile:()=>Ys,checkIsDir:()=>Ks,
checkIsFile:()=>Ws,checkIsLink:()=>zs,checkIsNotDir:()=>Fs,checkIsNotFile:()=>Ns,checkIsNotLink:()=>Hs,checkIsNotPath:()=>js,
checkIsPath:()=>Us,checkSha256:()=>Ls,checkSummary:()=>Zs,emd5sum:()=>Rs,emd5sumCheck:()=>ks,emetadata:()=>Cs,emetadataCheck:()=>Bs,
fileCheck:()=>xs,linkTo:()=>Js,run:()=>Gs});var Kt=ee(7598),Le=ee(6760),Ae=ee(4296),xe=ee(4379),Ft=ee(7786),zt=ee(1649),
Ht=ee(1349),Te=ee(1630),Gt=ee(6094),Ne=ee(9269),ht=ee(3335),Se=ee(7789),Yt=ee(7986),be=ee(8554);const Jt=9e5,mt=50,Zt={failed:1e3,
skipped:200,passed:500},Vt=20,Xt=1e3,Ke={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},Qt=["listed","exists","readab\
le","sidecar"];function Ie(n){return(0,Se.B2)((0,xe.ml)(n,Xt))}function Ye(n){return`<code>${Ie(n)}</code>`}function It(n){
return n?[`\u{1F4A1} ${Ie(n)}`]:[]}function qt(n){const c=(0,be.CP)(n);return`<p>${[`${n.severity==="error"?"\u274C":"\u26A0\uFE0F"}\
 ${c?`${Ye(c)}: `:""}${Ie(n.message)}`,...It(n.hint)].join("<br>")}</p>`}function es(n){const c=n.status==="failed"?(0,be.
CP)(n):void 0,e=Ie(n.message??""),l=[(n.status==="failed"?`<b>${e}</b>`:e)+(c?` (${Ie(c)})`:"")];return n.expected!==void 0&&
l.push(`<code>expected ${Ie(n.expected)}</code>`),n.actual!==void 0&&l.push(`<code>found${"&nbsp;".repeat(4)}${Ie(n.actual)}\
</code>`),[...l,...It(n.hint)].join("<br>")}function ts(n){const c=n.status==="passed"?(0,be.iS)(n):void 0;return[...c?[
Ye(c)]:[],...n.target&&n.status==="passed"?[`\u2192 ${Ye(n.target)}`]:[],...(0,be.lM)(n).slice(0,12).map(es),...(n.notes??
[]).map(Ie)].join("<br>")}function ss(n){const c=[];for(const{checks:e}of n){let l=0;for(const{name:f}of e)f!=="run"&&(c.
includes(f)||c.splice(e.length===1?c.length:l,0,f),l=c.indexOf(f)+1)}return c}const $t=3;function ns(n,c){const e=c.map(
w=>{const p=n.checks.filter(t=>t.name===w),m=p.find(({status:t})=>t==="failed")??p[0],i=n.size!==void 0&&Qt.includes(w),
r=m?.status??(i?"passed":void 0);return`<td align="center">${r?Ke[r]:""}</td>`}),f=`<td align="right">${n.size===void 0?
"":(0,xe.ai)(n.size)}</td>${e.join("")}`,a=`${Ke[n.status]}&nbsp;${Ye(n.path)}`,b=ts(n);return c.length<=$t?`<tr><td>${a}\
</td>${f}<td>${b}</td></tr>`:b?`<tr><td rowspan="2">${a}</td>${f}</tr><tr><td colspan="${c.length+1}">${b}</td></tr>`:`<\
tr><td>${a}</td>${f}</tr>`}class is{blocks=[];room=Jt;rowsShown=0;add(c){this.blocks.push(c),this.room-=Buffer.byteLength(
c)}mark(){return this.blocks.length}insert(c,e){this.blocks.splice(c,0,e)}table(c,e){const l=ss(c),f=[];let a=this.room;
for(const m of c){const i=ns(m,l);if(a-=Buffer.byteLength(i)+1,a<0)break;f.push(i)}if(f.length===0)return;this.rowsShown+=
f.length;const b=["File","Bytes",...l.map(be.Tq)];l.length<=$t&&b.push("Details");const p=["<table>",`<tr>${b.map(m=>`<t\
h>${m}</th>`).join("")}</tr>`,...f,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${p}
</details>`:p)}toString(){return`${this.blocks.join(`

`)}
`}}function rs(n,c){const{counts:e,problems:l}=n,f=new is;f.add(`## ${n.ok?Ke.passed:Ke.failed} ${(0,be.WJ)(n)}`),f.add(
`**${(0,be.N4)(n)}**`);const b=["error","warning"].flatMap(t=>l.filter(({severity:s})=>s===t)).slice(0,mt).map(qt);l.length>
mt&&b.push(`<p>${(0,xe.U9)(l.length-mt,"more problem is","more problems are")} in the JSON report.</p>`),b.length>0&&f.add(
b.join(`
`));const w=t=>(0,be.C)(n,t,Zt[t]),p=["skipped","passed"],m=p.filter(t=>e[t]<=Vt),i=f.mark();f.table([...w("failed"),...m.
flatMap(w)]);for(const t of p.filter(s=>!m.includes(s)))f.table(w(t),`${Ke[t]} ${(0,xe.U9)(e[t],"file")} ${t}`);const r=n.
files.length-f.rowsShown;return r>0&&f.insert(i,`${(0,xe.ai)(f.rowsShown)} rows are shown and ${(0,xe.ai)(r)} left out. \
The JSON report has them all.`),f.add(`<ul>
${(0,be.Ix)(n).map(t=>`<li>${Ie(t)}</li>`).join(`
`)}
</ul>`),c&&f.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Se.B2)(c)}</pre>`),f.toString()}var Lt=ee(3024),Je=ee(7099),gt=ee(7863);const os={ok:"true or false. Set on ev\
ery run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files wer\
e skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report\
, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},Ze=1e5,
as=Math.floor(Ze/(0,gt.Jc)("0".repeat(64),"a").length);function pt(n,c){let e="";for(const l of n)if(e+=c(l),e.length>Ze+
1)return;return e}function xt(n,c){const e=(0,Le.resolve)(n.workingDirectory,c),l=process.cwd();return(0,Je.v9)(l,e)?(0,Je.
Iw)(l,".",e):(0,Je.sq)(e)}function ls(n,c){const e=xt(n,c).replace(Se.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function ds(n,c,e){const{files:l,counts:f,ok:a}=n,b=g=>`,${JSON.stringify(g.path)}:${g.status==="skipped"?null:g.status===
"passed"}`;let w=!0;const p=g=>{if(g.status!=="passed"||g.size===void 0)return"";const D=g.digests.sha256??e.get((0,Le.resolve)(
n.workingDirectory,g.path));return w&&=D!==void 0,(0,gt.Jc)(D??"",g.path)},m=pt(l,b),i=a?pt(l,p):"",r=w?i:void 0,[t]=l.length===
1?l:[],s={ok:String(a),passed:String(f.passed),failed:String(f.failed),skipped:String(f.skipped),results:m===void 0?void 0:
`{${m.slice(1)}}`,report:c,digest:(t&&(0,be.iS)(t))??"",checksums:r,"base64-subjects":r&&Buffer.from(r).toString("base64"),
written:pt(n.written,g=>ls(n,g))?.slice(0,-1)},o=Object.keys(s),E=o.filter(g=>{const D=s[g];return D===void 0||Buffer.byteLength(
D)>Ze});return{values:Object.fromEntries(o.map(g=>[g,E.includes(g)?"":s[g]])),tooLong:E}}const Et=9,fs=10;function yt(n,{
file:c,line:e}){if(c===void 0)return{};const l=xt(n,c);return(0,Lt.existsSync)(l)&&(0,Se.Ig)(l)===l?{file:l,line:e}:{}}function Rt(...n){
return n.flatMap(c=>c?(0,Se.Ig)((0,xe.ml)(c,900)):[]).join(`
`)}function cs(n,c){const e=(0,be.CP)(c),l=Rt(e?`${e}: ${c.message}`:c.message,c.hint);return{level:c.severity,title:`su\
mgate: ${c.code}`,message:l,...yt(n,c)}}function us(n,c){const e=(0,be.lM)(c),l=e.findLast(({hint:w})=>w)??e[0],f=Rt(`${c.
path}: ${l.message}`,l.expected&&`Expected: ${l.expected}`,l.actual&&`Found:    ${l.actual}`,l.hint),a=yt(n,l),b=a.file?
a:yt(n,{file:c.path});return{level:"error",title:`sumgate: ${l.code} (${(0,be.Tq)(l.name)})`,message:f,...b}}function hs(n){
const c=(a,b)=>n.problems.filter(({severity:w})=>w===a).slice(0,b).map(w=>cs(n,w)),e=(0,be.C)(n,"failed",Et).map(a=>us(n,
a)),l=[...c("error",Et),...e].slice(0,Et),f={level:"error",message:`${(0,be.WJ)(n)}: ${(0,be.N4)(n)}.`};return[...c("war\
ning",fs),...l,...l.length>1?[f]:[]]}const ms=4096,gs=16384,ps=["mode","files","summary","reportFile","failOnError"];function Es(n){
return[...Buffer.from(n)].map(c=>`\\${c.toString(8).padStart(3,"0")}`).join("")}function _t(n){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.
test(n)?n:`'${n.replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(Se.bX,e=>`'$'${Es(e)}''`)}function ys(n,c){
try{return(0,Lt.statSync)((0,Le.resolve)(n??".",c)).isFile()}catch{return!1}}function _s(n,c,e){const l=`"$${n.replace(/[A-Z]/g,
"_$&").toUpperCase()}"`;return n==="privateKey"||n==="publicKey"?[ys(e.workingDirectory,c.trim())?_t(c.trim()):l]:c.length>
ms?[l]:(Ne.Ip.find(a=>a.key===n)?.many?c.replace(/\r?\n$/,"").split(/\r?\n/):[c.trim()]).map(_t)}function bs(n,c){const e=[
"sumgate",c.mode],l=c.release&&(c.repository??process.env.GITHUB_REPOSITORY);for(const w of Ne.Ip){const{key:p,name:m,variable:i,
placeholder:r}=w,t=p==="repository"?l:c[p];if(!(i||ps.includes(p)||t===void 0||(0,ht.uP)(w,t)))if(!r)e.push(t?`--${m}`:`\
--no-${m}`);else{const s=p==="repository"?t:n[p];for(const o of _s(p,s,c))e.push(`--${m}${/^'?-/.test(o)?"=":" "}${o}`)}}
const f=c.files??[],a=f.some(w=>/^(?:-|true$|false$)/i.test(w)),b=[...e,...a?["--"]:[],...f.map(_t)].join(" ");return b.
length<=gs?b:void 0}var Os=ee(9635),bt=ee(2902);function ws(){return Object.fromEntries(Ne.Ip.map(({key:n,name:c})=>[n,process.
env[`INPUT_${c.toUpperCase()}`]]))}function Ve({level:n,message:c,title:e,file:l,line:f}){(0,Os.L)(n,{title:e,file:l,line:f},
c)}function vs(n){const c=Object.entries(n).map(([e,l])=>(0,bt.v)(e,l));(0,bt.n)("OUTPUT",c.join(`
`))}function Ms(n){(0,bt.n)("STEP_SUMMARY",n)}const Ps=3e3,Ds=200;function kt(){const n=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Le.join)((0,Le.resolve)(n),`sumgate-report-${(0,Kt.randomBytes)(8).toString(
"hex")}.json`)}function Ot(n,c){const{read:e,default:l}=Ne.mc[c];try{return e((0,ht.Im)(n[c])?l:n[c],c)}catch{return}}function As(){
let n=Date.now();return c=>{Date.now()-n<Ps||(n=Date.now(),process.stdout.write(`${(0,be.vk)(c)}
`))}}async function Ct(n){const c=kt();return(0,Ht.u5)(new Gt.J,c,n).then(()=>c,()=>"")}async function Ts(n,c){const{signal:e,
release:l}=(0,zt.P)();try{const f=(0,ht.$i)(n),a=f.reportFile??kt(),b={...n,reportFile:a,signal:e,onProgress:As()},{report:w,
reportPath:p}=await(0,Te.u0)(b,c);return{report:w,reportPath:p??await Ct(w),judged:w.problems.every(({code:m})=>m!=="int\
ernal"),repeat:w.ok?void 0:bs(n,f)}}catch(f){let a={code:"internal",message:`Unexpected error: ${(0,Ae.gJ)(f)}`};f instanceof
Ae.eb&&(a={code:"usage",message:f.message}),e.aborted&&(a={code:"cancelled",message:"The run was cancelled."});const b=(0,Ft.
_O)(Ot(n,"mode")??null,process.cwd());return b.problems.push({severity:"error",...a}),{report:b,reportPath:await Ct(b),judged:!1}}finally{
l()}}async function Ss(){process.exitCode=1;const n=ws(),c=new Map,{report:e,reportPath:l,judged:f,repeat:a}=await Ts(n,
{subjects:{mostFiles:as,sha256:c},expandGlob:async(...p)=>(await Promise.all([ee.e(119),ee.e(701),ee.e(705),ee.e(690),ee.
e(801)]).then(ee.bind(ee,5410))).expandGlob(...p)});process.stdout.write((0,Yt.S)(e,{mostFailures:Ds})),a&&process.stdout.
write(`To repeat this on your machine:
  ${a}
`),hs(e).forEach(Ve);const{values:b,tooLong:w}=ds(e,l,c);if(w.length>0){const p=`Left empty, because an output holds at \
most ${(0,xe.ai)(Ze)} bytes: ${w.join(", ")}. The file in the report output has everything.`;Ve({level:"notice",message:p})}
try{process.env.GITHUB_STEP_SUMMARY&&Ot(n,"summary")!==!1&&Ms(rs(e,a))}catch(p){Ve({level:"warning",message:(0,Se.Ig)(`C\
annot write the job summary: ${(0,Ae.gJ)(p)}`)})}try{process.env.GITHUB_OUTPUT&&vs(b)}catch(p){return Ve({level:"error",
message:(0,Se.Ig)(`Cannot set the outputs: ${(0,Ae.gJ)(p)}`)})}(e.ok||f&&Ot(n,"failOnError")===!1)&&(process.exitCode=0)}
var Is=ee(9618),Bt=ee(2761);const Be={plainNames:!0};function wt(n,c=n.path){return n.status==="failed"?(0,be.lM)(n).map(
({message:e})=>`${c}: ${e}`):[]}function Ut(n){return n.problems.filter(({severity:c})=>c==="error").map(c=>[(0,be.CP)(c),
c.message].filter(Boolean).join(": "))}function vt(n){if(!n.ok)throw new Error([...Ut(n),...n.files.flatMap(c=>wt(c))].join(
`
`))}function jt(n){const c=f=>(0,Le.resolve)(n.workingDirectory,f),e=new Map(n.files.map(f=>[c(f.path),f])),l=new Map(n.
files.map(f=>[c(f.path).normalize(),f]));return f=>{const a=c((0,Je.Iw)(n.workingDirectory,".",f));return e.get(a)??l.get(
a.normalize())}}function Mt(n){return Array.isArray(n)?n:[n]}function Pt(n,c){return typeof n=="string"&&typeof(0,Is.rP)(
n.trim(),c)=="string"?"0".repeat(Bt.qY[c].digits):n}function $s(n){if(typeof n!="object"||n===null)return n??void 0;if(Array.
isArray(n))return n.map(e=>Pt(e,"sha256"));const c=Symbol.iterator in n?[...n]:Object.entries(n);return new Map(c.map(([
e,l])=>[e,Pt(l,"sha256")]))}async function Ls(n){const{error:c=null,ext:e=".sha256"}=n,l=$s(n.checksums),f=l instanceof Map?
[...l.keys()]:void 0,a=n.files===void 0?f:Mt(n.files),b=l===void 0?{ext:e}:{checksums:l},w=await(0,Te.g7)({...b,files:a,
algorithm:"sha256",absolutePaths:"silent"},Be),p=Ut(w);if(p.length>0)throw new Error(p.join(`
`));const m=jt(w),i=t=>{const s=m(t);if(!s||s.status==="skipped")return null;if(!s.checks.some(({code:o})=>o==="missing"||
o==="unlisted"))return s.status==="passed";if(c)throw new Error(wt(s,t).join(`
`));return c},r=a??w.files.map(({path:t})=>t);return Object.fromEntries(r.map(t=>[t,i(t)]))}function Dt(n,c){const e=n?.
checks.find(l=>l.name===c)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function xs(n,c={}){const{absolutePaths:e="\
warn",stop:l=!1}=c,f=Mt(n),a=c.md5sums===void 0?void 0:Mt(c.md5sums),b=await(0,Te.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:f,checksums:a?.map(i=>Pt(i,"md5")),absolutePaths:e},Be);l&&vt(b);const w=jt(b),p=f.map((i,r)=>{const t=w(i),s=a?.[r]??
null;return{path:i,absolutePath:(0,Le.isAbsolute)(i),accessible:Dt(t,"accessible")??!1,caseMatch:Dt(t,"case-match"),currentMd5sum:t?.
digests.md5??null,expectedMd5sum:s,md5check:s===null?null:Dt(t,"md5")}}),m=[...b.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...b.files.flatMap(i=>wt(i))];return{ok:b.ok,warnings:m,checks:p}}async function Rs(n){const c={mode:"check",
files:[n],algorithm:"md5",absolutePaths:"silent"},e=await(0,Te.g7)(c,Be);return vt(e),(0,gt.Jc)(e.files[0]?.digests.md5,
(0,Le.basename)(n)).slice(0,-1)}async function ks(n){return(await(0,Te.g7)({files:[n],ext:".md5",algorithm:"md5"},Be)).ok}
async function Cs(n,c={}){const{entries:e,keyphrase:l,...f}=c,a=[],b={...Be,print:w=>{a.push(w)}};return vt(await(0,Te.g7)(
{...f,fields:e,passphrase:l,mode:"metadata",files:[n]},b)),a.join("")}async function Bs(n,c={}){return(0,Te.g7)({...c,files:[
n],ext:".meta"},Be)}var At=ee(276);function Re(n,c,e,l=!1){if(typeof c!="string"||c.includes("\0"))return"Not a path.";const f=e,
a=typeof f?.isFile=="function"&&typeof f.isDirectory=="function"&&!f.isSymbolicLink?.();return(0,At.DQ)(n,e&&a?(0,At.L4)(
e):(0,At.Nn)(c),l)}function Us(n){return Re("path",n)}function js(n){return Re("not-path",n)}function Ws(n,c){return Re(
"file",n,c)}function Ns(n,c){return Re("not-file",n,c)}function Ks(n,c){return Re("dir",n,c)}function Fs(n,c){return Re(
"not-dir",n,c)}function zs(n,c){return Re("link",n,void 0,c?.okBadLink===!0)}function Hs(n){return Re("not-link",n)}async function Gs(n){
if(typeof n!="object"||n===null)throw new Ae.eb("run needs an object of options.");const{onProgress:c}=n;if(c!==void 0&&
typeof c!="function")throw new Ae.eb("onProgress must be a function.");return(0,Te.g7)(n)}async function Wt(n,c,e){const{
runOne:l,STEPS:f}=await ee.e(962).then(ee.bind(ee,1053)),a={repo:void 0,...e,file:c};return(0,Te.Yq)({mode:n,files:"."},
{},async b=>{const w={};for(const{name:p,status:m,message:i,expected:r,actual:t}of await l(b,a)){const s=r===void 0?"":`\
 Expected ${r}, found ${t}.`;w[p]=m==="skipped"?null:m==="passed"?"":`${i}${s}`}try{for(const{message:p}of b.report.problems)
e?.onWarning?.(`${c}: ${p}`)}catch(p){w.unexpectedError=`onWarning threw: ${(0,Ae.gJ)(p)}`}return w}).catch(b=>({...Object.
fromEntries(f[n].map(([w])=>[w,null])),unexpectedError:(0,Ae.gJ)(b)}))}function Ys(n,c){return Wt("add",n,c)}function Js(n,c){
return Wt("link",n,c)}function Zs(n){return Object.entries(n).flatMap(([c,e])=>e?`${c}: ${(0,Se.RK)(e)}`:[]).join(`
`)}const Vs={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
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
onment, such as a worker thread that died."};async function Xs(n){await(await Promise.all([ee.e(179),ee.e(27)]).then(ee.
bind(ee,4674))).startCli(n)}var Qs=$e.TM,qs=$e.Lp,en=$e.Ip,tn=$e.py,sn=$e.Yv,nn=$e.RM,rn=$e.PO;export{Qs as ALGORITHMS,qs as CODES,en as INPUT_LIST,tn as OUTPUTS,sn as library,nn as startAction,rn as startCli};
