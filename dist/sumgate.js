import{createRequire as ce}from"module";var bt={2585:((t,d,e)=>{e.d(d,{X:()=>g,_:()=>a});const o=10;class a{signal;deadline=Date.
now()+o;constructor(y){this.signal=y}get due(){return Date.now()>=this.deadline}async rest(){await new Promise(y=>setImmediate(
y)),this.signal.throwIfAborted(),this.deadline=Date.now()+o}}async function n(v){for(const y of await Promise.allSettled(
v))if(y.status==="rejected")throw y.reason}async function g(v,y,c,f){const i=new Array(v.length);let s=0;const r=async()=>{
try{for(;s<v.length;){const l=s++;c.due&&await c.rest(),c.signal.throwIfAborted(),i[l]=await f(v[l])}}finally{s=v.length}};
return await n(Array.from({length:Math.min(y,v.length)},r)),i}}),235:((t,d,e)=>{e.d(d,{EQ:()=>i,Wo:()=>f,yQ:()=>c});var o=e(
201),a=e(4564),n=e(3197),g=e(6425);function v(s){const r=s.host.subjects?.mostFiles??-1;return s.tree.source.remote||s.meter.
totalFiles<=r}function y(s,r,l){const{sha256:m,...p}=l.digests;return!m||r.algorithms.includes("sha256")||s.tree.source.
remote?l:(s.host.subjects?.sha256.set(s.disk.absolute(r.path),m),{size:l.size,digests:p})}async function c(s,r){const{source:l}=s.
tree;return v(s)?(await l.hash(r.map(({path:p,algorithms:$})=>({path:p,algorithms:(0,a.Kb)($,"sha256")})))).map((p,$)=>(0,n.
a)(p)?y(s,r[$],p):p):l.hash(r)}class f{context;job;content;constructor(r,l){this.context=r,this.job=l}open=r=>{const{context:l,
job:m}=this,p=v(l)?(0,a.Kb)(m.algorithms,"sha256"):m.algorithms,$=x=>{this.content=y(l,m,x)};return l.tree.source.stream(
m.path,x=>r((0,o.hZ)(x,p,$)))}}function i(s,r,l){const m=s.tree.source.recorded?.(r);if(!m)return;const p=($,x,D)=>(0,g.
gz)("github-record",{code:"mismatch",message:`The download does not have the ${$} that GitHub records.`,expected:x,actual:D,
hint:"The asset was replaced during the run, or damaged in storage or on the way."});return m.size!==l.size?p("size",`${m.
size}`,`${l.size}`):m.sha256&&m.sha256!==l.digests.sha256?p("SHA-256",m.sha256,l.digests.sha256):(0,g.bF)("github-record")}}),
5175:((t,d,e)=>{e.d(d,{o:()=>u,_:()=>D});var o=e(6094),a=e(4573),n=e(3024),g=e(7679),v=e(7100),y=e(5971),c=e(662),f=e(7099),
i=e(6544);const s=256*v.nH,r={code:"not-a-file",message:"A broken link, not a file."};function l(_){return _.isFile()?"f\
ile":_.isDirectory()?"folder":{code:"not-a-file",message:`A ${_.isFIFO()?"FIFO":_.isSocket()?"socket":"device"}, not a f\
ile.`}}class m{meter;pacer;remote=!1;width=8;hasher;prefix;constructor(E,S,M){this.meter=S,this.pacer=M,this.prefix=(0,f.
MT)(E),this.hasher=new y.OP(this.prefix,S,M)}absolute(E){return(0,f.FC)(this.prefix,E)}list(E){const S=new Map;try{let M=!1;
for(const T of(0,n.readdirSync)(this.absolute(E),{withFileTypes:!0}))S.set(T.name,T.isSymbolicLink()?"link":l(T)),M||=T.
name.includes("\uFFFD");for(const T of M?(0,n.readdirSync)(this.absolute(E),"buffer"):[]){if((0,a.isUtf8)(T))continue;const U=(0,n.
lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(E)}/`),T])).isFile();S.set(T.toString(),U?i.kN:i.uo)}}catch(M){throw new g.
HR((0,i.Gd)(M))}return S}kindAt(E){if(E.includes("\0"))return;let S;try{return S=(0,n.lstatSync)(this.absolute(E),{throwIfNoEntry:!1}),
S&&l(S.isSymbolicLink()?(0,n.statSync)(this.absolute(E)):S)}catch(M){return!(0,i.Md)(M)&&(0,g.CA)(M)!=="ELOOP"?(0,i.Gd)(
M):S&&r}}identity(E){try{return n.realpathSync.native(this.absolute(E))}catch(S){throw new g.HR((0,i.Gd)(S))}}async read(E,S){
try{const M=(0,c.Tq)(this.absolute(E));try{if(M.stats.size>S.bytes)throw(0,v.g$)(S);const T=Buffer.allocUnsafe(M.stats.size+
1);let U=0,L;do L=(0,n.readSync)(M.fd,T,U,T.length-U,U),U+=L;while(L>0&&U<M.stats.size);return(0,c.jr)(M,U),T.subarray(0,
U)}finally{(0,n.closeSync)(M.fd)}}catch(M){throw new g.HR((0,i.Gd)(M))}}stream(E,S){return S(this.chunks(E))}hash(E){return this.
hasher.hash(E)}async*chunks(E){const S=()=>Buffer.allocUnsafeSlow(s);try{for await(const M of(0,c.zO)(this.absolute(E),S,
this.pacer.signal))this.meter.addBytes(M.length),yield M}catch(M){throw this.pacer.signal.throwIfAborted(),new g.HR((0,i.
Gd)(M))}}}var p=e(1931),$=e(2585);class x{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(E){Atomics.add(this.sharedBytes,
0,BigInt(E))}expectBytes(E){this.totalBytes=this.bytes+E}snapshot(){const{phase:E,totalFiles:S,totalBytes:M,bytes:T}=this,
U={phase:E,files:Math.min(this.files,S),totalFiles:S,bytes:T};return M!==void 0&&M>=T?{...U,totalBytes:M}:U}}function D(_,E){
return{version:1,mode:_,ok:!1,workingDirectory:E,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}class u{settings;root;signal;host;report;meter=new x;pacer;writer;disk;localTree;tree;release;emptyShare=!1;errors=0;constructor(E,S,M,T){
this.settings=E,this.root=S,this.signal=M,this.host=T,this.report=D(E.mode,S),this.pacer=new $._(M),this.writer=new o.J(
M),this.disk=new m(S,this.meter,this.pacer),this.tree=this.localTree=new p.P(this.disk,E.mode==="verify"&&!E.caseMatch)}get hasFailed(){
return this.errors>0||this.report.counts.failed>0}error(E){this.errors++,this.report.problems.push({severity:"error",...E})}warn(E){
this.report.problems.push({severity:"warning",...E})}raise(E,S){E==="fail"&&this.error(S),E==="warn"&&this.warn(S)}addRow(E){
this.report.counts[E.status]++,this.report.files.push(E)}}}),7679:((t,d,e)=>{e.d(d,{CA:()=>v,HR:()=>a,eb:()=>o,gJ:()=>y,
hD:()=>n});class o extends Error{static name="UsageError";name="UsageError";code="usage"}class a extends Error{finding;name="\
Failure";constructor(f){super(f.message),this.finding=f}}function n(c){if(c instanceof a)return c.finding;throw c}function g(c,f){
const i=c?.[f];return typeof i=="string"?i:void 0}function v(c){return g(c,"code")}function y(c){const f=typeof c?.toString==
"function";return g(c,"message")||(f?String(c):"no message")}}),1649:((t,d,e)=>{e.d(d,{P:()=>a});const o=["SIGINT","SIGT\
ERM","SIGHUP","SIGBREAK"];function a(){const n=new AbortController,g=()=>o.forEach(y=>process.off(y,v)),v=y=>{g(),n.abort(
y)};return o.forEach(y=>process.on(y,v)),{signal:n.signal,release:g}}}),7100:((t,d,e)=>{e.d(d,{$v:()=>v,Ah:()=>c,BJ:()=>s,
D6:()=>g,OO:()=>f,by:()=>y,g$:()=>l,hF:()=>i,nH:()=>n,sT:()=>m,th:()=>r});var o=e(2691),a=e(7679);const n=1024,g=1024*n,
v={bytes:256*g,of:"a checksum file"},y={bytes:64*n,of:"a line"},c={bytes:g,of:"a sidecar or .meta file"},f={bytes:16*g,of:"\
a key or signature file"},i={bytes:1024*g,of:"a file under a signify or legacy minisign signature"},s=1e6,r=4e6;function l(p,$){
const x=`Larger than ${(0,o.ee)(p.bytes)}, the limit for ${p.of}.`;return new a.HR({code:"limit",message:x,...$})}function m(p){
if(!(p<=s))throw new a.HR({code:"limit",message:`More than ${(0,o.ai)(s)} files, the limit for one run.`,hint:"Split the\
 work over several steps, each with its own folder and checksum file."})}}),1349:((t,d,e)=>{e.d(d,{aS:()=>s,rs:()=>f,rz:()=>c});
var o=e(6760),a=e.n(o),n=e(3365),g=e(7099),v=e(2794),y=e(7679);const c="Cannot write the report";function f({settings:r,
root:l}){const{reportFile:m,checksumsFile:p=[],files:$=[],publicKey:x=[],signature:D}=r;if(m===void 0)return;const u=(0,g.
Iw)(l,".",m);if([...p,...$,...x,D,r.privateKey].some(E=>E!==void 0&&(0,g.Iw)(l,".",E.trim())===u))throw new y.eb(`report\
-file would overwrite ${m}, which this run also uses.`)}function i({report:r,root:l,settings:m,disk:p},$){if(!p.kindAt($))
return!1;const{files:x,written:D,checksumFiles:u=[]}=r;for(let _=$;_;_=(0,n.ED)(_,m.ext)){const[E,S]=[(0,g.bx)(_),(0,o.resolve)(
l,_)],M=T=>T?.endsWith(E)===!0&&(0,o.resolve)(l,T)===S;if(D.some(M)||u.some(T=>M(T.path))||x.some(T=>M(T.path)||M(T.target)))
return!0}return!1}async function s(r,l){const m=(0,g.Iw)(r.root,".",l);if(i(r,m)){const p=`${c} ${m}: this run also uses\
 that file.`;throw new y.HR({code:"unwritable",message:p})}await(0,v.u)(r.writer,r.disk.absolute(m),r.report)}}),1337:((t,d,e)=>{
e.d(d,{g:()=>v});var o=e(7099),a=e(6425),n=e(7100);const g=4096;async function v(y,c,f,i){(0,n.sT)(c.length),(0,o.$y)(c);
const{meter:s,settings:r}=y;s.phase="hashing",s.totalFiles=c.length;const l=()=>r.failFast&&y.hasFailed;let m=0;for(;m<c.
length&&!l();){const p=f.oneByOne?1:Math.min(m+1,g),$=r.failFast?c.slice(m,m+p):c,x=await i($);if(x.length!==$.length)throw new Error(
"A file was left without a verdict.");for(const D of x)if(D.path=f.shown(c[m++]),y.addRow(D),r.failFast&&(0,a.Ix)(D))break;
s.files=m}for(const p of c.slice(m))y.addRow((0,a.j$)(f.shown(p)))}}),382:((t,d,e)=>{e.d(d,{g:()=>qe,e:()=>Fe});var o=e(
3024),a=e(6760),n=e(7099),g=e(6544),v=e(2585),y=e(7100),c=e(1337),f=e(3365),i=e(3923),s=e(1079),r=e(7972),l=e(9618),m=e(
5365),p=e(6425),$=e(2691),x=e(88),D=e(8159);function u(K,A){return{path:K,kind:A,expected:[]}}function _(K,A){(K.checks??=
[]).push(A)}function E(K,...A){for(const B of A)_(K,B);K.settled=!0}function S(K){return K.expected.length>0||K.size!==void 0||
K.signature!==void 0}function M(K,A,B){for(const{severity:N,...F}of B)N==="warning"?K.warn(F):E(A,(0,p.gz)("sidecar",F));
return!A.settled}class T{context;selection;targets=new Map;passedOver=new Map;constructor(A,B){this.context=A,this.selection=
B}expect(A,B,N,F){const V={entry:B,algorithm:(0,l.pQ)(B,A.preferred),file:A.info.path},h=A.info.signature?.signer;let b=this.
targets.get(N);return b?b.expected.push(V):this.targets.set(N,b={path:N,kind:F,expected:[V]}),h&&(b.signer=h),b}expectAt(A,B,N){
const F=this.context.tree.exact(N)?.kind;B.digest!==r._.digest?this.expect(A,B,N,F):this.targets.has(N)||this.targets.set(
N,{...u(N,F),checks:[(0,p.hT)("digest")]})}async addNamed(A,B){const{context:N,selection:F}=this,{way:V,found:h}=await(0,D.
jN)(N,A,B,F);A.info.reading=V.reading,U(N,B,h);const b=[],w=(I,P)=>{const Z=P?.caseDiffers?void 0:P,z=Z?.path??this.placeOfMissing(
V,I);if(z===A.path)return N.warn({code:"ignored-line",message:"The list\u2019s entry for itself cannot be right, and was skip\
ped.",file:A.info.path,line:I.line});if(!(!F||F.files.has(P?.path??z)||F.covers(z)||I.cutShort&&!P)){A.info.notSelected++,
this.passedOver.set((0,D.OD)(I.name??"").at(-1)??"",I.name??"");return}const he=!Z&&V.isAmbiguous?.(I.name??"")&&V.paths(
I.name??"").some(me=>N.tree.exact(me)),fe=this.expect(A,I,z,Z?.kind);if(he)return this.refuseAmbiguous(A,I,fe);if(L(A,I,
z)&&(b.push(I),N.settings.absolutePaths==="stop"&&!fe.settled)){const me=`The name ${I.name} is absolute, or climbs out \
of the working directory.`,ye={file:A.info.path,line:I.line};E(fe,(0,p.gz)("absolute-path",{code:"absolute-path",message:me,
...ye}))}};for(let I=0;I<B.length;I++)w(B[I],h[I]),(!h[I]||I%4096===0)&&N.pacer.due&&await N.pacer.rest();const[k]=b;!k||
N.settings.absolutePaths!=="warn"||N.warn({code:"absolute-path",message:`${(0,$.U9)(b.length,"name is","names are")} abs\
olute or outside the working directory, such as ${(0,$.ml)(k.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse\
 such names, or to silent to accept them.",file:A.info.path,line:k.line})}refuseAmbiguous(A,B,N){const F=`${B.name} is n\
ot there, and its base name alone is ambiguous.`,V="Run from the folder that the list\u2019s names start in.",h={file:A.
info.path,line:B.line};N.settled||E(N,(0,p.gz)("exists",{code:"missing",message:F,hint:V,...h}))}placeOfMissing(A,B){const{
selection:N,context:F}=this,V=B.name,[h=V]=A.paths(V);if(!N||N.covers(h))return h;const b=[V,...(0,D.Hz)(B)].flatMap(w=>A.
paths(w)).flatMap(w=>{const k=F.tree.find((0,n.yS)(w))?.path??(0,n.yS)(w),I=F.tree.source.remote?[(0,n.bx)(w),(0,m.IO)((0,n.
bx)(w))]:[];return[w,(0,n.GG)(k,(0,n.bx)(w)),w.normalize(),w.normalize("NFD"),...I]});return[...new Set(b)].find(w=>N.covers(
w))??h}}function U(K,A,B){if(!B.some(F=>F?.respelt))return;const N=new Map;B.forEach((F,V)=>{if(!F||F.respelt&&!K.tree.source.
remote)return;const h=F.respelt?A[V]?.name??null:null;N.set(F.path,(N.get(F.path)??new Set).add(h))}),B.forEach((F,V)=>{
const h=F?.respelt?N.get(F.path):void 0;h&&(h.has(null)||h.size>1)&&(B[V]=void 0)})}function L(K,A,B){const N=A.name;return a.
win32.isAbsolute(N)&&((0,a.isAbsolute)(N)||!B.endsWith(N))?!0:(0,n._K)(B)&&(0,n.Gz)(K.folder,B)===void 0}function O(K,{entries:A,
info:B}){A.length>y.BJ&&(0,y.sT)(new Set(A.map(({name:V})=>V)).size);const N=A.filter(({name:V})=>V!==null),F=A.find(({name:V})=>V===
null);if(F&&N.length>0){const V=A.length-N.length-1,h=`A digest without a name, among named entries${V>0?` (and ${V} mor\
e)`:""}.`;K.error({code:"malformed-line",message:h,file:B.path,line:F.line})}return N}async function C(K,A,B){const N=new T(
K,B),{targets:F}=N,V=[];for(const w of A){const I=w.info.origin==="inline"&&(0,x.jA)(w.entries)?[]:O(K,w);I.length>0?await N.
addNamed(w,I):V.push(w)}if(B){const w=A.flatMap(({path:k,info:I})=>[k,I.signature?.file].filter(P=>P!==void 0));(0,f.ov)(
K,B,{own:w,keep:k=>F.has(k)})}for(const w of V){if(w.info.reading="no-names",w.info.origin==="inline"){if(!w.whole)return[];
for(const[I,P]of(0,x.UB)(w.entries,B))N.expectAt(w,P,I);continue}const k=(0,x.et)(K,w,B,A);if(k===void 0)w.info.notSelected=
w.entries.length;else for(const I of w.entries)N.expectAt(w,I,k)}const h=[...F.values()],b=`Not listed in ${(0,$.ml)(A.map(
({info:w})=>w.path).join(", "),200)}.`;for(const{path:w,kind:k}of B?.files.values()??[]){if(F.has(w))continue;const I=N.
passedOver.get((0,n.bx)(w)),P=I?`The list has ${I}, which leads to another path. Check working-directory.`:void 0;h.push(
{...u(w,k),unlisted:{message:b,...P&&{hint:P}}})}return h}var W=e(7679),j=e(2298),X=e(5414),J=e(6961),Y=e(415);function se(K,A,B,N){
if(!B.filename)return;const{value:F,line:V}=B.filename,h=(0,n.bx)(A.path),b=h.replace(/\b[A-Z0-9]+\b/g,P=>P.toLowerCase());
return[F,F.trim()].some(P=>(0,n.p4)(P)===(0,n.p4)(h))||B.lowersCapitals&&F===b||K.tree.source.storedName?.(F)===h?{name:"\
filename",status:"passed",expected:F,actual:h}:(0,p.gz)("filename",{code:"mismatch",message:"The name differs from the r\
ecorded one.",expected:F,actual:h,hint:"The file was renamed, or this .meta belongs to another file.",file:N,line:V})}function ie(K,A,B,N){
const F=(0,Y.By)(B.text,{file:N,firstLine:B.firstLine});if(!M(K,A,F.problems))return;const h=K.settings.publicKey!==void 0?
F.signature:void 0;if(F.digests.length===0&&!h){const w=F.signature&&"Give public-key, so that its PGPSignature can be c\
hecked.",k="The .meta file has no size, digest or signature that can be checked.";if(!F.size)throw new W.HR({code:"no-va\
lidators",message:k,...w&&{hint:w}});K.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:N})}
const b=se(K,A,F,N);b&&_(A,b),F.size&&(A.size={...F.size,file:N});for(const w of F.digests)A.expected.push({entry:w,algorithm:(0,l.
pQ)(w,[]),file:N});h?A.signature={data:Buffer.from(h.value,"base64"),file:N}:F.signature&&_(A,(0,p.hT)("signature",J.mI))}
function ae({settings:K}){return K.ext?[K.ext]:(K.algorithm??["sha256"]).map(A=>`.${A}`)}function Q(K,A){const{tree:B}=K,
N=ae(K),F=new Set;for(const h of new Set([...A.files.keys()].map(n.yS))){const b=B.list(h);for(const w of b instanceof Map?
b.keys():[]){const k=N.find(de=>w.endsWith(de)&&w!==de);if(!k)continue;const I=(0,n.GG)(h,w),P=I.slice(0,-k.length),Z=A.
files.get(I);if(Z?.named||B.exact(P)||B.exact(I)?.kind==="folder")continue;const z=A.decidingLine(P);(z?!z.excludes:Z)&&
F.add(P),Z&&A.files.delete(I)&&K.report.leftOut.companions++}}(0,f.ov)(K,A);const V=[...A.files.values()].map(({path:h,kind:b})=>u(
h,b));for(const h of F)A.files.has(h)||V.push(u(h,void 0));return V}function R(K,A){const B=(0,n.p4)((0,n.bx)(K.path)),N=A.
filter(({name:b})=>b!==null),F=b=>(0,D.Hz)(b).some(w=>[w,(0,D.OD)(w).at(-1)].some(k=>(0,n.p4)(k??"")===B)),V=N.filter(F);
if(V.length===N.length)return A;if(new Set(N.map(({name:b})=>b)).size===1)return(K.notes??=[]).push(`The sidecar names ${N[0]?.
name}.`),A;const h=new Set(V);return A.filter(b=>b.name===null||h.has(b))}async function G(K,A,B,N){const{text:F,firstLine:V}=B,
h=P=>P===(0,n.bx)(A.path),{entries:b,problems:w}=await(0,X.y)(F,{file:N,firstLine:V,isFile:h});if(!M(K,A,w))return;if(b.
length===0)throw new W.HR({code:"nothing-checked",message:"The sidecar has no entries."});const k=R(A,b);k.length===0&&(A.
unlisted={message:`${N} has no entry for this file.`});const I=(0,s.yy)(K,N.slice(A.path.length));for(const P of k)A.expected.
push({entry:P,algorithm:(0,l.pQ)(P,I),file:N})}async function H(K,A,B,N){const{tree:F}=K,V=F.exact(A.path+B);if(!V){if(!f.
tX.includes(B)){const I=(0,f.ED)(A.path,K.settings.ext),P=I&&F.exact(I)&&"This is itself a companion. Quote a glob, so t\
hat sumgate expands it and not the shell.";A.unlisted??={message:`No sidecar ${(0,n.bx)(A.path)}${B}.`,...P&&{hint:P}};return}
throw new W.HR({code:"unsigned",message:`No signature ${(0,n.bx)(A.path)}${B}.`})}const h=V.path;if(V.kind!=="file")throw new W.
HR((0,j.B)(V.kind));if(f.tX.includes(B)){A.signature={data:await(0,J.L6)({tree:F,path:h}),file:h};return}const b=await F.
source.read(h,y.Ah),w=await(0,J.EJ)(b,h,(0,J.Oc)(F,h),N);if(!M(K,A,w.problems)||(B.endsWith(".meta")?ie(K,A,w,h):await G(
K,A,w,h),A.settled||A.signature))return;const{signature:k}=w;if(N&&!k)throw new W.HR((0,J.ad)((0,n.bx)(h)));A.checks?.some(
({name:I})=>I==="signature")||(k?.status==="passed"?(A.signer=k.signer,_(A,(0,p.bF)("signature"))):k&&_(A,(0,p.hT)("sign\
ature",J.mI)))}async function q(K,A,B){if(A.kind==="file")for(const N of ae(K))try{await H(K,A,N,B)}catch(F){const V=(0,W.
hD)(F),h=V.code==="unsigned"||V.code==="bad-signature",b=K.tree.exact(A.path+N)&&{file:A.path+N};E(A,(0,p.gz)(h?"signatu\
re":"sidecar",{...b,...V}))}}var ee=e(5114),ne=e(235),oe=e(6094),le=e(3197),re=e(7691);const ue="PowerShell cut this nam\
e short to fit its table. Use Format-List or Export-Csv.",we=[];class Se{context;hints;keyring;isListed;constructor(A,B,N,F){
this.context=A,this.hints=B,this.keyring=N,this.isListed=F}async rows(A){const{context:B}=this,N=[],F=[];for(const P of A)
P.settled||this.screen(P),P.settled||(P.signature?N:F).push(P);const{width:V}=B.tree.source,h=await(0,v.X)(N,V,B.pacer,P=>this.
readSigned(P)),b=await(0,ne.yQ)(B,F.map(P=>this.jobOf(P))),w=[];let k=0,I=0;for(const P of A){const Z=P.settled?void 0:P.
signature?h[k++]:b[I++],z=this.rowOf(P,Z);z.status==="failed"&&Z&&(0,le.a)(Z)&&(await this.hints.explain(z,P.expected,Z),
B.pacer.due&&await B.pacer.rest()),w.push(z)}return w}jobOf({path:A,expected:B}){return{path:A,algorithms:B.length>0?(0,re.
w2)(B):["sha256"]}}screen(A){const{kind:B,expected:N}=A,{algorithm:F,onUnlisted:V}=this.context.settings,h=(0,re.Nk)(N);
if(h.length>0)return E(A,...h);if(B===void 0)return this.screenMissing(A);if(B!=="file")return E(A,(0,p.gz)("readable",(0,j.
B)(B)));if(S(A)){const k=F?(0,re.$L)(N,F):[];k.length>0&&E(A,...k);return}if(!A.unlisted)return E(A);const b=(0,oe.e)(A.
path)&&"A run that was killed left this behind. Delete it.",w={code:"unlisted",...A.unlisted,...b&&{hint:b}};E(A,this.byPolicy(
V,"listed",w,A))}screenMissing(A){const{tree:B,settings:N}=this.context,[F]=A.expected,V=B.find(A.path),h=V?.caseDiffers?
V.path:void 0,b=h?`${h} differs only in letter case.`:F?.entry.cutShort&&ue,w=F&&{file:F.file,line:F.entry.line},k={...g.
lV,...b&&{hint:b},...w},I=h!==void 0&&!this.isListed(h);if((!I||N.onMissing==="fail")&&E(A,this.byPolicy(N.onMissing,"ex\
ists",k,A)),!I)return;const P=`Its real name is ${h}. Correct the name, or set case-match: false.`,Z={expected:A.path,actual:h};
E(A,(0,p.gz)("case-match",{...k,code:"case-mismatch",message:P,...Z}))}byPolicy(A,B,N,{path:F}){return A==="fail"?(0,p.gz)(
B,N):(A==="warn"&&this.context.warn({code:N.code,message:`${N.message} Skipped.`,file:F}),(0,p.hT)(B,N))}async readSigned(A){
const{context:B,keyring:N}=this,{signature:F}=A;if(!N||!F)throw new Error("A signature cannot be checked without a key.");
const V=this.jobOf(A),h=new ne.Wo(B,V);try{const{signer:b,warning:w}=await N.verify(F.data,h.open);w&&B.warn({...w,file:F.
file}),A.signer=b,_(A,(0,p.bF)("signature"))}catch(b){const w=(0,W.hD)(b);if(w.code!=="bad-signature")return w;_(A,(0,p.
gz)("signature",{...w,file:F.file}))}return h.content&&B.meter.files++,h.content??(await(0,ne.yQ)(B,[V]))[0]}rowOf(A,B){
const{path:N,size:F,notes:V,signer:h}=A;let b=A.checks??we,w;if(B&&(0,le.a)(B)){let k=(0,re.TH)(A.expected,B);F&&(k=[(0,re.
HP)(F.value,B.size,{file:F.file,line:F.line}),...k]),b=b.length===0?k:Oe(b,k);const I=(0,ne.EQ)(this.context,N,B);I&&(b=
[...b,I]),w=(0,p.OB)(N,b,B)}else if(B)w=(0,p.OB)(N,[...b,(0,p.gz)("readable",B)]);else{if(!A.settled)throw new Error(`${N}\
 was not read.`);w=(0,p.OB)(N,[...b]),w.status==="passed"&&(w.status="skipped")}return V&&(w.notes=V),h&&(w.signer=h),w}}
function Oe(K,A){const B=K.filter(({name:F})=>F==="filename"),N=K.filter(({name:F})=>F!=="filename"&&F!=="digest");return[
...B,...A,...N]}var pe=e(7598);function Ee(K,A){return(0,pe.hash)("sha256",(0,n.p4)(K),"buffer").readUInt32BE(0)%A+1}function*ge(K){
for(const{entries:A}of K)for(const{digest:B,name:N}of A)N!==null&&(yield[B,N])}function*Ie(K){for(const{path:A,expected:B}of K)
for(const{entry:N}of B)yield[N.digest,A]}function Ge(K,A,B,N){const{shard:F}=K.settings;if(!F)return A;(0,y.sT)(A.length);
const V=A.filter(h=>Ee(B(h),F.count)===F.index);return K.report.shard={...F,filesInAllShards:A.length},K.emptyShare=V.length===
0?A.length>0:!V.some(N)&&A.some(N),V}function Je(K,A){const{shard:B,failFast:N,absolutePaths:F,checksumsFile:V}=K.settings;
if(B||N||F==="stop"||K.tree.source.remote)return;const h=[];for(const{path:w,kind:k}of A.files.values())k==="file"&&h.push(
w);const[b="sha256"]=(0,s.yy)(K,V?.[0]);K.disk.hasher.startEarly(h,b)}async function je(K,A){return(await e.e(354).then(
e.bind(e,6607))).Keyring.load(K,A)}async function Ye(K){const{settings:A,tree:B,pacer:N}=K,F=A.publicKey&&await je(K,A.publicKey),
V=A.checksums===void 0&&A.checksumsFile===void 0,h=A.files??(A.release===void 0?void 0:["**"]),b=h&&await(0,i.Lt)(K,h);b&&
!V&&Je(K,b);const w=V?[]:await(0,s.Xl)(K,F);if(!w)return;for(const me of b?.unmatched()??[])K.raise(A.onMissing,(0,f.lX)(
K,me));const k=V&&b?Q(K,b):await C(K,w,b),I=({path:me})=>(0,i.pS)(K,b,me),P=({path:me})=>ae(K).some(ye=>B.exact(me+ye)),
Z=me=>me.kind==="file"&&(V?P(me):S(me));let z;const de=me=>(z??=new Set(k.filter(Z).map(ye=>ye.path))).has(me),he=new ee.
R(K),fe=new Se(K,he,F,de);he.know(()=>ge(w)),await(0,c.g)(K,Ge(K,k,I,Z),{shown:I},async me=>(V&&await(0,v.X)(me,B.source.
width,N,ye=>q(K,ye,F)),(V||w.some(({info:ye})=>ye.reading==="no-names"))&&he.know(()=>Ie(me)),fe.rows(me)))}var xe=e(3335),
Xe=e(5175),We=e(1349);const Le=100,Ze={verify:()=>Promise.resolve(Ye),generate:async()=>(await e.e(89).then(e.bind(e,1509))).
generate,metadata:async()=>(await e.e(89).then(e.bind(e,6098))).metadata,check:async()=>(await e.e(741).then(e.bind(e,7943))).
check,add:async()=>(await e.e(962).then(e.bind(e,8718))).add,link:async()=>(await e.e(962).then(e.bind(e,8718))).link};function Ve(K){
const A=(0,a.resolve)(K.workingDirectory??".");let B="it is not a folder";try{if((0,o.statSync)(A).isDirectory())return A}catch(N){
B=(0,g.rl)(N)}throw new W.eb(`working-directory ${A} cannot be used: ${B}.`)}async function Fe(K,A,B){const{signal:N,onProgress:F,
...V}=K,h=(0,xe.$i)(V);N?.throwIfAborted();const b=new AbortController,w=new Xe.o(h,Ve(h),b.signal,A),k=()=>b.abort(N?.reason),
I=()=>{try{F?.(w.meter.snapshot())}catch(Z){b.abort(Z)}};N?.addEventListener("abort",k);const P=F&&setInterval(I,Le);try{
const Z=await B(w);return I(),b.signal.throwIfAborted(),Z}finally{clearInterval(P),N?.removeEventListener("abort",k),await w.
disk.hasher.close()}}async function Ce(K,A){try{await A()}catch(B){if(K.signal.throwIfAborted(),B instanceof W.eb)throw B;
const N=`Unexpected error: ${(0,W.gJ)(B)}`;K.error(B instanceof W.HR?B.finding:{code:"internal",message:N})}}function Qe(K){
const{report:A}=K,{passed:B,skipped:N}=A.counts;if(!K.hasFailed&&B===0&&!K.emptyShare){const F=N>0?`${(0,$.U9)(N,"file w\
as","files were")} skipped`:"no file is left";K.error({code:"nothing-checked",message:`Nothing was checked: ${F}.`})}(0,n.
$y)(A.files),A.ok=!K.hasFailed}function qe(K,A={}){return Fe(K,A,async B=>{const{settings:N,report:F}=B;(0,We.rs)(B),await Ce(
B,async()=>{if(N.release!==void 0){const{openRelease:b}=await Promise.all([e.e(119),e.e(845),e.e(666)]).then(e.bind(e,7135));
await b(B,N.release)}await(await Ze[N.mode]())(B)}),B.disk.hasher.close(),Qe(B);const{reportFile:V}=N;return V!==void 0&&
(await Ce(B,()=>(0,We.aS)(B,V)),F.ok=!B.hasFailed),F})}}),6703:((t,d,e)=>{e.d(d,{$w:()=>r,Sb:()=>c,VN:()=>v,WZ:()=>f,YN:()=>p,
_h:()=>x,dJ:()=>m,ho:()=>s,m3:()=>y,nf:()=>i,rm:()=>l,y1:()=>$});var o=e(3024),a=e.n(o),n=e(7975),g=e.n(n);const v=(0,n.
promisify)(a().close),y=(0,n.promisify)(a().copyFile),c=(0,n.promisify)(a().fchmod),f=(0,n.promisify)(a().fsync),i=(0,n.
promisify)(a().link),s=(0,n.promisify)(a().open),r=(0,n.promisify)(a().rename),l=(0,n.promisify)(a().rm),m=(0,n.promisify)(
a().stat),p=(0,n.promisify)(a().symlink),$=(0,n.promisify)(a().unlink),x=(0,n.promisify)(a().writeFile)}),6094:((t,d,e)=>{
e.d(d,{J:()=>$,e:()=>l});var o=e(7598),a=e.n(o),n=e(3024),g=e.n(n),v=e(6760),y=e.n(v),c=e(7679),f=e(6703),i=e(2814),s=e(
6544);const r=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/;function l(D){return D.endsWith(".tmp")&&r.test(
D)}function m(D){try{return process.kill(D,0)}catch(u){return(0,c.CA)(u)!=="ESRCH"}}function p(){let D=0;try{D=(0,n.statSync)(
"/proc/self/ns/pid").ino}catch{}const u=process.getBuiltinModule("node:os").hostname();return(0,o.hash)("sha256",`${u} ${D}`,
"hex").slice(0,8)}class ${signal;space;swept=new Set;constructor(u){this.signal=u}temporaryBeside(u){const _=(0,v.dirname)(
u);return this.space??=p(),this.sweep(_),(0,v.join)(_,`.sumgate-${this.space}-${process.pid}-${(0,o.randomBytes)(6).toString(
"hex")}.tmp`)}async withTemporary(u,_){const E=this.temporaryBeside(u);try{await _(E)}catch(S){throw await f.y1(E).catch(
()=>{}),S}}async fill(u,_,E){const S=await f.ho(u,"wx",E);let M;try{for await(const T of typeof _=="string"?[_]:_)await M,
this.signal?.throwIfAborted(),M=f._h(S,T),M.catch(()=>{});await M,E!==void 0&&await f.Sb(S,E),await f.WZ(S)}finally{await M?.
catch(()=>{}),await f.VN(S)}}async write(u){const[_,...E]=u;if(!_)return this.signal?.throwIfAborted();try{const S=await x(
_.path,_.shown);this.swept.has((0,v.dirname)(_.path))||(0,i.w)((0,v.dirname)(_.path)),await this.withTemporary(_.path,async M=>{
await this.fill(M,_.data,S),await this.write(E),await f.$w(M,_.path)})}catch(S){throw this.signal?.throwIfAborted(),(0,s.
EU)(`write ${_.shown}`,S)}}sweep(u){if(!this.swept.has(u)){this.swept.add(u);try{for(const _ of(0,n.readdirSync)(u)){const[
,E,S]=r.exec(_)??[];E===this.space&&!m(Number(S))&&(0,n.rmSync)((0,v.join)(u,_))}}catch{}}}}async function x(D,u){try{const E=await f.
dJ(D);if(E.isFile())return E.mode&511}catch(E){if((0,s.Md)(E))return;throw E}const _=`Cannot write ${u}: a folder or a s\
pecial file has that name.`;throw new c.HR({code:"unwritable",message:_})}}),201:((t,d,e)=>{e.d(d,{Bz:()=>g,Fo:()=>n,hZ:()=>v});
var o=e(7100),a=e(6789);async function n(y,c){const f=[];let i=0;for await(const s of y){if(i+=s.length,i>c.bytes)throw(0,o.
g$)(c);f.push(s)}return Buffer.concat(f,i)}async function g(y,c){const f=new a.Y(c);for await(const i of y)f.update(i);return{
size:f.size,digests:f.finish()}}async function*v(y,c,f){const i=new a.Y(c);for await(const s of y)i.update(s),yield s;f(
{size:i.size,digests:i.finish()})}}),2814:((t,d,e)=>{e.d(d,{b:()=>f,w:()=>c});var o=e(3024),a=e.n(o),n=e(6760),g=e.n(n),
v=e(7679),y=e(6703);function c(i,s){const r=[];for(let l=i;!(0,o.existsSync)(l)&&l!==(0,n.dirname)(l);l=(0,n.dirname)(l))
r.unshift(l);for(const l of r){try{(0,o.mkdirSync)(l)}catch(m){if((0,v.CA)(m)==="EEXIST"&&(0,o.statSync)(l).isDirectory())
continue;throw m}s?.(l)}}async function f(i){const s=await y.ho(i,"r");try{await y.WZ(s)}finally{await y.VN(s)}}}),3365:((t,d,e)=>{
e.d(d,{ED:()=>v,Rh:()=>c,lX:()=>f,ov:()=>y,tX:()=>n});var o=e(4564),a=e(7099);const n=[".asc",".sig",".gpg",".sign",".mi\
nisig"],g=new Set([...o.TM.flatMap(i=>[`.${i}`,`.${i}sum`,`.${i}sums`]),...n,".sha",".b2",".b2sum",".sfv",".dgst",".dige\
st",".checksum",".meta"]);function v(i,s){if(s&&i.endsWith(s))return i.slice(0,-s.length);const r=i.lastIndexOf(".");return r>
0&&g.has(i.slice(r).toLowerCase())?i.slice(0,r):void 0}function y(i,s,r={}){const{root:l,settings:m,tree:p,report:$}=i,{
own:x=[],keep:D,companions:u=!0}=r,_=new Set(x.flatMap(S=>["",...n].map(M=>S+M)));m.reportFile&&!p.source.remote&&_.add(
(0,a.Iw)(l,".",m.reportFile));const E=new Set;for(const{path:S,kind:M,named:T,pattern:U}of s.files.values()){if(T||M!=="\
file"||D?.(S))continue;const L=_.has(S);if(!L){const O=u?v(S,m.ext):void 0;if(!O||O.endsWith("/")||(p.exact(O)?.kind??"f\
older")==="folder")continue}s.files.delete(S),$.leftOut[L?"own":"companions"]++,E.add(U)}for(const S of E)s.reached.get(
S)?.some(M=>s.files.has(M))||i.warn({code:"left-out",message:`${S.line} matches only companions or this run's own files,\
 which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}function c({
line:i}){return/\{[^{}]*,[^{},]*\}/.test(i)}function f(i,s){const r=i.tree.source.remote?"among the assets":`in ${i.root}`,
l=i.tree.find(s.root);return{code:"no-match",message:`${s.line} matches no file ${r}.`,...c(s)&&{hint:"Braces are not ex\
panded. Give one pattern a line."},...l?.caseDiffers&&{hint:`${l.path} differs only in letter case.`}}}}),662:((t,d,e)=>{
e.d(d,{Tq:()=>v,jr:()=>y,zO:()=>f});var o=e(3024),a=e.n(o),n=e(7679);const g=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??
0);function v(i){const s=(0,o.openSync)(i,g);try{const r=(0,o.fstatSync)(s);if(r.isFile())return{fd:s,stats:r};throw new n.
HR({code:"not-a-file",message:"Not a regular file."})}catch(r){throw(0,o.closeSync)(s),r}}function y({fd:i,stats:s},r){const l=(0,o.
fstatSync)(i);if(!(r===s.size&&l.size===s.size&&l.mtimeMs===s.mtimeMs&&(l.ctimeMs===s.ctimeMs||l.nlink!==s.nlink&&l.nlink>
0)))throw new n.HR({code:"changed-while-reading",message:"The file changed while it was read.",hint:"Another process is \
still writing it. Wait for that process first."})}function c(i,s,r){return new Promise((l,m)=>{(0,o.read)(i,s,0,s.length,
r,(p,$)=>p?m(p):l(s.subarray(0,$)))})}async function*f(i,s,r){const l=v(i);let m=0,p=c(l.fd,s(),0);try{for(;;){const $=await p;
if(r.throwIfAborted(),m+=$.length,$.length===0||m>l.stats.size)break;p=c(l.fd,s(),m),p.catch(()=>{}),yield $}y(l,m)}finally{
await p.catch(()=>{}),(0,o.closeSync)(l.fd)}}}),7099:((t,d,e)=>{e.d(d,{$y:()=>U,FC:()=>M,GG:()=>$,Gz:()=>_,H8:()=>c,Iw:()=>s,
MT:()=>S,W_:()=>l,_K:()=>u,bx:()=>D,fN:()=>v,p4:()=>p,sq:()=>i,v9:()=>E,yS:()=>x});var o=e(3024),a=e.n(o),n=e(6760),g=e.
n(n);const v=4096,y=32,c=n.sep==="\\",f=c?/^$|^[./]|\/[./]|\/$|[\\:]/:/^$|^[./]|\/[./]|\/$/;function i(L){return c?L.replaceAll(
"\\","/"):L}function s(L,O,C){if(!f.test(C)&&!O.startsWith(".."))return $(O,C);const j=!c&&/(?:^|\/)\.\.(?:\/|$)/.test(C)&&
C.length<=v?m(L,(0,n.resolve)(L,O),C):(0,n.resolve)(L,O,C);return i((0,n.relative)(L,j))||"."}function r(L){try{return o.
realpathSync.native(L)}catch{return L===(0,n.dirname)(L)?L:(0,n.join)(r((0,n.dirname)(L)),(0,n.basename)(L))}}function l(L,O){
const[C,W]=[r(L),r(O)];return E(C,W)?(0,n.resolve)(L,(0,n.relative)(C,W)):W}function m(L,O,C){let W=(0,n.isAbsolute)(C)?
n.sep:O,j=0;for(const X of C.split("/")){const J=(0,n.resolve)(W,X),Y=X===".."&&++j<=y&&(0,o.existsSync)(W)&&(0,n.dirname)(
r(W));W=Y&&Y!==r(J)?l(L,Y):J}return W}function p(L){return L.length>v?L:L.normalize("NFC")}function $(L,O){return L==="."?
O:L.endsWith("/")?L+O:`${L}/${O}`}function x(L){const O=L.lastIndexOf("/");return O<0?".":L.slice(0,O===0||c&&L[O-1]==="\
:"?O+1:O)}function D(L){return L.slice(L.lastIndexOf("/")+1)}function u(L){return L===".."||L.startsWith("../")||(0,n.isAbsolute)(
L)}function _(L,O){if(O===L)return"";if(L===".")return u(O)?void 0:O;const C=$(L,"");if(!O.startsWith(C))return;const W=O.
slice(C.length);return u(W)?void 0:W}function E(L,O){return!u(i((0,n.relative)(L,O)))}function S(L){return L.endsWith(n.
sep)?L:L+n.sep}function M(L,O){return O.startsWith(".")||(0,n.isAbsolute)(O)?(0,n.resolve)(L,O):L+O}const T=/[\ud800-\udfff]/;
function U(L){if(!L.some(C=>T.test(C.path)))return L.sort((C,W)=>C.path<W.path?-1:C.path>W.path?1:0);const O=L.map(C=>({
item:C,path:Buffer.from(C.path).toString("latin1")}));return U(O).forEach(({item:C},W)=>L[W]=C),L}}),3923:((t,d,e)=>{e.d(
d,{Lt:()=>E,pS:()=>S});var o=e(7679),a=e(7100),n=e(5971),g=e(7099),v=e(6760);const y={dot:!0,nobrace:!0,nocase:g.H8,nocomment:!0,
noext:!0,nonegate:!0};function c(M){const T=M.indexOf("[");return/[*?]/.test(M)||T>=0&&M.lastIndexOf("]")>T+1}async function f(M,T){
const{Minimatch:U}=await e.e(705).then(e.bind(e,3581)),L=new U(M,y);return{text:T?`${M}/`:M,matches:(O,C)=>(C||!T)&&L.match(
O),mayMatchBelow:O=>L.match(O,!0)}}function i(M){return M!=="~"&&!M.startsWith("~/")?M:(0,g.sq)(process.getBuiltinModule(
"node:os").homedir())+M.slice(1)}function s(M,T,U=T){const L=(0,g.Iw)(M,".",U),O=(0,v.isAbsolute)(U);return{line:T,absolute:O,
root:L,plain:L,...{excludes:!1,wildcards:!1,recursive:!1}}}async function r(M,T,U){const L=ae=>{const Q=(0,g.Iw)(M,".",ae);
return(0,g.p4)(T.exact(Q)?.path??"").toLowerCase()===(0,g.p4)(Q).toLowerCase()};if(L(U))return s(M,U);let O=U.trim(),C=!1;
for(;O.startsWith("!")&&!L(O);O=O.slice(1).trim())C=!C;if(O===""||O===U.trim()&&O.startsWith("#")&&!L(O))return;if(L(O))
return{...s(M,U.trim(),O),excludes:C};O=i((0,g.sq)(O));const W={...s(M,U.trim(),O),excludes:C},j=O.split("/"),X=j.findIndex(
c);if(X<0)return W;const J=j.slice(0,X).map(ae=>ae.replace(/\\(.)/g,"$1")),Y=j.slice(X).filter(ae=>ae!==""&&ae!=="."),se=Y.
at(-1)==="**";for(;Y.at(-1)==="**";)Y.pop();const ie=O.endsWith("/")&&!se;return{...W,root:(0,g.Iw)(M,".",X===0?".":`${J.
join("/")}/`),wildcards:!0,recursive:se,glob:Y.length>0?await f(Y.join("/"),ie):void 0}}function l(M,T){const{glob:U}=M,
L=(0,g.Gz)(M.root,T);if(L===void 0)return!1;if(!U||(0,g.Gz)(M.plain,T)!==void 0||L!==""&&U.matches(L,!1))return!0;for(let O=L.
indexOf("/");O>0;O=L.indexOf("/",O+1))if(U.matches(L.slice(0,O),!0))return!0;return!1}var m=e(6544);function p(M){for(let T=M.
parent;T;T=T.parent)if(T.identity===M.identity)return!0;return!1}async function $(M,T){const{tree:U,pacer:L,glob:O,foldersAsThemselves:C,
onFound:W,onLoop:j}=T,X=[{path:M,rest:".",whole:!O}];let J=0;for(let Y=X.pop();Y;Y=X.pop()){(0,a.sT)(++J);let se;try{if(Y.
identity=U.source.identity(Y.path),p(Y)){j(Y.path);continue}se=U.list(Y.path)}catch(ie){se=(0,o.hD)(ie)}if(!(se instanceof
Map)){W(Y.path,se);continue}L.due&&await L.rest();for(const[ie,ae]of se){const Q=(0,g.GG)(Y.path,ie),R=ae==="link"?U.source.
kindAt(Q):ae;if(R===void 0)continue;const G=Y.whole?"":(0,g.GG)(Y.rest,ie),H=Y.whole||(O?.matches(G,R==="folder")??!0);if(R!==
"folder"){const ee=R!=="file"&&R.code==="unreadable"&&R!==m.kN;(H||ee&&O?.mayMatchBelow(G))&&W(Q,R);continue}const q=H&&
!C;H&&!q&&W(Q,R),(q||O?.mayMatchBelow(G))&&X.push({path:Q,rest:G,whole:q,parent:Y})}}}class x{patterns;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(T){
this.patterns=T,T.forEach((U,L)=>{U.glob||!/[^./]/.test(U.root)?this.wild.push(L):this.lastPlain.set(U.root,L)})}decidingLine(T){
let U=this.lastPlain.get(T)??-1;for(let O=T.indexOf("/");O>0&&O<g.fN;O=T.indexOf("/",O+1))U=Math.max(U,this.lastPlain.get(
T.slice(0,O))??-1);const L=this.wild.findLast(O=>O>U&&l(this.patterns[O],T));return this.patterns[L??U]}covers(T){return T.
length>128&&T.split("/").some((L,O)=>L.length>255||O>64)||this.decidingLine(T)?.excludes===!1}unmatched(){return[...this.
reached].filter(([,T])=>T.length===0).map(([T])=>T)}filesOf(T){return(this.reached.get(T)??[]).filter(U=>this.files.has(
U))}}async function D(M,T,{asPaths:U,tree:L=M.tree,input:O="files"}){const C=[];for(const W of T){const j=M.host.plainNames?
s(M.root,W):await r(M.root,L,W);if(!j)continue;(!U||j.wildcards)&&(j.root=L.exact(j.root)?.path??j.root),C.push(j)}if(C.
every(W=>W.excludes))throw new o.eb(`${O} has only exclusions or comments. Add a path or a glob, such as **.`);return C}
async function u(M,T,U){const{host:L,root:O,disk:C,signal:W}=M;if(!L.expandGlob||!T.glob)return!1;const j=await L.expandGlob(
C.absolute(T.root),T.glob.text,W);for(const X of j??[]){const J=(0,g.Iw)(O,".",X);U(J,C.kindAt(J),!1)}return j!==void 0}
async function _(M,T,{asPaths:U=!1,tree:L=M.tree},O){const{root:C,glob:W}=T,j=L.exact(C)?.kind,X=j!=="folder"||U||M.host.
plainNames;if(!T.wildcards&&X)return O(C,j,!0);if(!(!j||j==="file"&&W)){if(j!=="folder")return O(C,j,!1);!U&&!L.source.remote&&
await u(M,T,O)||await $(C,{tree:L,glob:W,pacer:M.pacer,foldersAsThemselves:U&&!T.recursive,onFound:(J,Y)=>O(J,Y,!1),onLoop:J=>M.
warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:J})})}}async function E(M,T,U={}){
const L=new x(await D(M,T,U)),{files:O,patterns:C}=L,W=!U.asPaths&&!U.tree&&!M.tree.source.remote;for(const j of C){if(j.
excludes){for(const J of O.keys())l(j,J)&&O.delete(J);continue}const X=[];L.reached.set(j,X),await _(M,j,U,(J,Y,se)=>{X.
push(J),(se||!O.has(J))&&O.set(J,{path:J,kind:Y,pattern:j,named:se}),(0,a.sT)(O.size),W&&O.size%n.zB===0&&M.disk.hasher.
prepareFor(O.size)}),M.pacer.due&&await M.pacer.rest()}return L}function S(M,T,U){return(0,g._K)(U)&&T?.decidingLine(U)?.
absolute?(0,g.sq)(M.disk.absolute(U)):U}}),2298:((t,d,e)=>{e.d(d,{B:()=>o});function o(a){return a==="folder"?{code:"not\
-a-file",message:"A folder, not a file."}:a}}),6544:((t,d,e)=>{e.d(d,{EU:()=>s,Gd:()=>i,Md:()=>c,kN:()=>g,lV:()=>n,rl:()=>y,
uo:()=>v});var o=e(7679);const a={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or fol\
der",ENOTDIR:"a part of the path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links fo\
rm a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the f\
ile is larger than this process may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not suppor\
t it",EMFILE:"too many open files",EIO:"input/output error"},n={code:"missing",message:"No such file."},g={code:"unreada\
ble",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},v={
...g,message:"The name of this folder or link is not valid UTF-8."};function y(r){const l=(0,o.CA)(r)??"";return Object.
hasOwn(a,l)?`${a[l]} (${l})`:(0,o.gJ)(r)}function c(r){const l=(0,o.CA)(r);return l==="ENOENT"||l==="ENOTDIR"||l==="ENAM\
ETOOLONG"}function f(r){if(typeof r?.syscall!="string")throw r}function i(r){return r instanceof o.HR?r.finding:(f(r),(0,o.
CA)(r)==="ENOENT"?n:{code:"unreadable",message:`Cannot be read: ${y(r)}.`})}function s(r,l){return l instanceof o.HR?l:(f(
l),new o.HR({code:"unwritable",message:`Cannot ${r}: ${y(l)}.`}))}}),1931:((t,d,e)=>{e.d(d,{P:()=>v});var o=e(7679),a=e(
7099);function n(y){return y==="."||y.endsWith("/")||(0,a.bx)(y)===".."}function g(y){return(0,a.p4)(y).toLowerCase()}class v{source;ignoreCase;listings=new Map;foldedNames=new Map;folders=new Map;constructor(c,f=!1){
this.source=c,this.ignoreCase=f}list(c){let f=this.listings.get(c);if(!f){try{f=this.source.list(c)}catch(i){f=(0,o.hD)(
i)}this.listings.set(c,f)}return f}exact(c,f=!1){const i=this.find(c,f);return i?.caseDiffers?void 0:i}find(c,f=!1){if(n(
c))return this.ask(c,!1);const i=(0,a.yS)(c),s=this.findFolder(i);if(!s||s.kind==="file")return;const r=(0,a.bx)(c),l=this.
list(s.path);if(!(l instanceof Map))return this.ask((0,a.GG)(s.path,r),s.caseDiffers);const m=l.has(r)?r:this.respell(l,
r);if(m===void 0&&f)return;if(m===void 0)return this.ask((0,a.GG)(s.path,r),s.caseDiffers);const p=m===r&&s.path===i?c:(0,a.
GG)(s.path,m),$=s.caseDiffers||m!==r&&!this.ignoreCase&&(0,a.p4)(m)!==(0,a.p4)(r)&&g(m)===g(r),x=l.get(m);return x===void 0||
x==="link"?this.ask(p,$):{path:p,kind:x,caseDiffers:$}}findFolder(c){const f=this.folders.get(c);if(f||this.folders.has(
c))return f;let i;for(let s=0;s>=0;){s=c.indexOf("/",s+1);const r=s<0?c:(0,a.yS)(c.slice(0,s+1));if(this.folders.has(r)||
this.folders.set(r,this.find(r)),i=this.folders.get(r),!i)break}return this.folders.set(c,i),i}ask(c,f){const i=this.source.
kindAt(c);return i&&{path:c,kind:i,caseDiffers:f}}respell(c,f){let i=this.foldedNames.get(c);if(!i){i=new Map;for(const l of c.
keys()){const m=g(l),p=i.get(m);p?p.push(l):i.set(m,[l])}this.foldedNames.set(c,i)}const s=i.get(g(f))??[],r=(0,a.p4)(f);
return s.find(l=>(0,a.p4)(l)===r)??(s.length===1?s[0]:this.source.storedName?.(f))}}}),7876:((t,d,e)=>{e.d(d,{g:()=>c,j:()=>y});
var o=e(4573),a=e.n(o),n=e(7679);const g=8192;function v(f){if(f[0]===255&&f[1]===254)return"le";if(f[0]===254&&f[1]===255)
return"be";const i=/(?:[ -~]\0){7}/.exec(f.toString("latin1",0,g));return i?i.index%2===0?"le":"be":void 0}function y(f){
const i=f.toString("hex",0,4);if(i==="fffe0000"||i==="0000feff"){const l="The file is in UTF-32. Save it as UTF-8.";throw new n.
HR({code:"not-a-checksum-file",message:l})}const s=v(f);let r=f;if(s){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(f.toString(
"latin1"))){const $="The file is partly in UTF-16 and partly not, or it is binary data.",x="In Windows PowerShell, >> ap\
pends UTF-16. Use Add-Content -Encoding utf8.";throw new n.HR({code:"not-a-checksum-file",message:$,hint:x})}const l=Buffer.
from(f.subarray(0,f.length-f.length%2)),m=(s==="be"?l.swap16():l).toString("utf16le"),p=f.length%2===1&&f.at(-1)!==10;r=
Buffer.from(p?`${m}\uFFFD`:m)}return r.toString("hex",0,3)==="efbbbf"?r.subarray(3):r}function c(f){if((0,o.isUtf8)(f))return f.
toString();const i=new TextDecoder("windows-1252"),s=[];for(let r=0;r<f.length;){const l=f.indexOf(10,r)+1||f.length,m=f.
subarray(r,l);s.push((0,o.isUtf8)(m)?m.toString():i.decode(m,{stream:!0})),r=l}return s.join("")}}),7972:((t,d,e)=>{e.d(
d,{$:()=>v,_:()=>g});var o=e(9618),a=e(7068);const n=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,g={digest:""},v=(y,c)=>{
const f=y.text.trimEnd();if(f==="-"&&c.origin.positional)return c.add(y.number,a.Wo,g);const[,i,s]=n.exec(f)??[];if(i&&s&&
(0,o.LP)(i)&&!c.isFile(i))return c.add(y.number,a.Wo,(0,o.rP)(s,i));if(c.isFile(y.text.slice(f.length+2)))return!1;const r=f.
split(/[ \t]+/,9),l=r.map(p=>(0,o.rP)(p)),m=p=>typeof p!="string"&&(r.length===1||p.algorithm!==void 0);if(r.length>8||!l.
every(m))return!1;for(const p of l)c.add(y.number,a.Wo,p);return!0}}),1370:((t,d,e)=>{e.d(d,{P:()=>y,_:()=>v});var o=e(7679),
a=e(2691),n=e(9618),g=e(6638);function v(c){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(c.slice(0,4096))}const y=(c,f)=>{
if(!/^[{[]/.test(c.text)||!v(f.text.slice(c.offset,c.offset+4096)))return!1;const i=f.takeRest(c);let s;try{s=(0,g.U)(i)}catch(r){
return f.malformed(c.number,(0,o.gJ)(r))}for(const{key:r,value:l,lineOffset:m}of s){const p=typeof l=="string"?(0,n.rP)(
l.trim()):`The value of "${(0,a.ml)(r)}" is not a digest in quotes.`;f.add(c.number+m,{name:r},p)}return!0}}),9618:((t,d,e)=>{
e.d(d,{$R:()=>u,LP:()=>i,Om:()=>f,XN:()=>D,g_:()=>_,pQ:()=>E,qO:()=>s,qv:()=>c,rP:()=>$,yw:()=>x});var o=e(4564),a=e(2691);
const n=/^[0-9a-f]+$/i,g=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,v=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i,y=/^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function c(S){return n.test(S)}function f(S){return S.match(/[^0-9a-f]/giu)?.length??0}function i(S){return(0,o.jg)(S)!==
void 0||y.test(S)}function s(S){return`The algorithm ${(0,a.ml)(S)} is not supported. sumgate has ${o.TM.join(", ")}.`}function r(S){
const M=T=>Math.abs(o.qY[T].digits-S);return o.TM.reduce((T,U)=>M(U)<M(T)?U:T)}function l(S,M){const T=Buffer.from(S,"ba\
se64"),U=T.toString("base64");return(S===U||S===U.replace(/=+$/,""))&&T.length*2===o.qY[M].digits?T.toString("hex"):void 0}
function m(S,M){if(S==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(S))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const T=/[^0-9a-f]/iu.exec(S);if(T)return`The digest has "${T[0]}\
" at position ${T.index+1}, which is not a hex digit.`;const{title:U,digits:L}=o.qY[M??r(S.length)];return`The digest ha\
s ${S.length} digits; ${U} has ${L}.`}function p(S,M){const T=(0,o.jg)(M);if(!T)return s(M);if(S.length===o.qY[T].digits&&
c(S))return{digest:S.toLowerCase(),algorithm:T};const U=c(S)?void 0:l(S,T);return U?{digest:U,algorithm:T}:m(S,T)}function $(S,M){
if(M===void 0&&(0,o.BY)(S.length)&&c(S))return{digest:S.toLowerCase()};const[,T,U]=g.exec(S)??v.exec(S)??[];return T!==void 0&&
U!==void 0&&i(T)?M===void 0||(0,o.jg)(M)===(0,o.jg)(T)?p(U,T):`The digest is marked both ${(0,a.ml)(M)} and ${T}.`:M===void 0?
m(S,void 0):p(S,M)}function x(S){return/[0-9a-f]{16}/i.test(S)||/^[0-9a-z]{30,}$/i.test(S)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(S)&&i(S.split(/[-:]/)[0]??"")}function D(S){return S.split(/\s+/).some(x)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(S)||/[a-z0-9+/]{21}=/i.test(S)}function u(S,M){const T=S.length+1+M.length;return T>8&&(0,o.BY)(T)&&c(S)&&c(M)}const _="\
The digest has a space in place of one of its digits.";function E({digest:S,algorithm:M},T){if(M)return M;for(const U of T)
if(o.qY[U].digits===S.length)return U;return(0,o.kM)(S.length)[0]}}),7068:((t,d,e)=>{e.d(d,{E6:()=>g,OS:()=>a,Wo:()=>o,oo:()=>v});
const o={name:null};function a(y){const c=y.trim();return c===y?{name:c}:{name:c||y,spellings:[...new Set([y,y.trimStart(),
c])]}}const n={"\\":"\\",n:`
`,r:"\r"};function g(y){let c=!0;const f=y.replace(/\\(.?)/gs,(i,s)=>(c&&=Object.hasOwn(n,s),n[s]??""));return c?f:void 0}
const v="The line starts with a backslash, but its name has an unknown escape."}),8106:((t,d,e)=>{e.d(d,{Go:()=>f,NS:()=>c,
Vj:()=>i,_6:()=>y});var o=e(9618);const a=8192,n=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,g="The download prob\
ably failed. With curl, pass --fail and --location.";function v(r,l){return{code:"not-a-checksum-file",message:r,hint:l}}
function y(r){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(r)}function c(r){
return r.startsWith("version https://git-lfs.github.com/spec/")}function f(r){const l=r.slice(0,a);if(n.test(l))return!1;
const m=l.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return l.includes("\0")||m>1&&m>l.length/25}function i(r){
const l=r.slice(0,a).trimStart();if(f(r))return v("This is binary data, not a checksum file.","Are the file and its chec\
ksum file swapped?");const m=/^\{/.test(l)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(l)&&!s(l);if(y(l)||/^<(?:\?xml|Error>)/.
test(l)||m)return v("This is a web page or an error response, not a checksum file.",g);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(l))return v("This is a web page\u2019s error text, not a checksum file.",g);if(c(l))return v("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
l))return v("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function s(r){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(r)&&(0,o.XN)(r.replaceAll('"'," "))}}),6638:((t,d,e)=>{
e.d(d,{U:()=>y});var o=e(7679),a=e(2691),n=e(6978);function g(c,f){let i=f+1;for(;c[i]!=='"';)i+=c[i]==="\\"?2:1;return i+
1}function v(c,f){let i=0;for(let s=f;;s++){const r=c[s];if(r==='"')s=g(c,s)-1;else if(r==="{"||r==="[")i++;else{if(i===
0&&(r===","||r==="}"))return s;(r==="}"||r==="]")&&i--}}}function y(c){try{JSON.parse(c.trim())}catch(r){throw new Error(
`Not valid JSON: ${(0,a.ml)((0,o.gJ)(r),160)}.`,{cause:r})}if(!c.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const f=[];let i=0,s=0;for(let r=c.indexOf('"');r>=0;){const l=g(
c,r),m=c.indexOf(":",l)+1,p=v(c,m);i+=(0,n.aq)(c,s,r),s=r;const $=JSON.parse(c.slice(r,l));f.push({key:$,value:JSON.parse(
c.slice(m,p)),lineOffset:i}),r=c.indexOf('"',p)}return f}}),415:((t,d,e)=>{e.d(d,{By:()=>D,IN:()=>l,zw:()=>p});var o=e(7679),
a=e(7099),n=e(4564),g=e(2691),v=e(1370),y=e(9618),c=e(8106),f=e(6638),i=e(6978),s=e(7863);const r=["filename","size","bu\
ilddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function l(u){return r.includes(u.
toLowerCase())||(0,y.LP)(u)}function m(u){return(0,n.jg)(u)?u.toLowerCase():u.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,_=>_.
toLowerCase())}function p(u,_){const E=(0,a.$y)(u.map(([S,M])=>({path:S,value:M})));return _==="json"?(0,s.o$)(E.map(({path:S,
value:M})=>[m(S),M])):E.map(({path:S,value:M})=>`${S}=${M}
`).join("")}function $(u){const{text:_,origin:E}=u,S=E.firstLine??1;if((0,v._)(_))try{return(0,f.U)(_).map(T=>({...T,line:S+
T.lineOffset}))}catch(T){return u.malformed(S,(0,o.gJ)(T)),[]}const M=[];for(let T=u.take();T;T=u.take()){if(T.text.startsWith(
"#"))continue;const U=T.text.indexOf("="),L=T.text.slice(0,U).trim();U>0?M.push({key:L,value:T.text.slice(U+1),line:T.number}):
u.malformed(T.number,`Not a Key=Value line: ${(0,g.ml)(T.text)}`)}return M}function x({key:u,value:_,line:E},S,M){const T=u.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(T)||(0,y.LP)(u)))return;if(typeof _!="string"&&typeof _!=
"number")return`${u} is not text.`;const L=String(_).trim(),O=(C,W)=>{if(C&&C.value!==W){const j=`${u} is given twice, w\
ith different values.`;M.report({severity:"error",code:"conflict",message:j,line:E})}return{value:W,line:E}};if(T==="fil\
ename")S.filename=O(S.filename,String(_));else if(T==="size"){if(!/^\d{1,15}$/.test(L))return`${u} is not a whole number\
 of bytes.`;S.size=O(S.size,Number(L)),S.lowersCapitals=typeof _=="string"&&(0,v._)(M.text)}else if(T==="pgpsignature"){
if(L==="")return`${u} is empty.`;S.signature=O(S.signature,L)}else{const C=(0,n.jg)(u)?(0,y.rP)(L,u):(0,y.qO)(u);if(typeof C==
"string")return`${u}: ${C}`;S.digests.push({...C,name:null,line:E})}}function D(u,_){const E={digests:[],lowersCapitals:!1,
problems:[]},S=/"(?:size|filename)"/i.test(u)?void 0:(0,c.Vj)(u);if(S)return{...E,problems:[{severity:"error",...S,file:_.
file}]};(0,i.Ak)(u,_);const M=new i.Lp(u,_);for(const T of $(M)){const U=x(T,E,M);U&&M.malformed(T.line,U)}return{...E,problems:M.
allProblems()}}}),5414:((t,d,e)=>{e.d(d,{y:()=>V});var o=e(4564),a=e(2691),n=e(9618);const g=/^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i,
v=/^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i,y=/^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function c(h){const{length:b}=[...h.slice(0,20)];return b>=7&&b<=9&&(0,n.Om)(h)<=1}function f(h){const b=h.trim().split(
/\s+/);return[b[0]??"",b.at(-1)??""]}function i(h){return[h.slice(0,h.length-f(h)[1].length).trimEnd().replace(/:$/,""),
h.slice(0,Math.max(h.lastIndexOf(":"),0))]}function s(h,b){const w=h.text.trimEnd();if(w[0]!=="#"&&w[0]!==";")return!1;const k=/^.([0-9a-f]{7,127})(?:\s|$)/i.
exec(w)?.[1]?.length??0;if((0,o.BY)(k+1)||i(w).some(z=>z.length>1&&b.isFile(z)))return!1;const[I,P]=f(w);if(/^.[^\s#;]/.
test(I)&&I!==P&&!w.includes("=")&&typeof(0,n.rP)(P)!="string"&&!(0,n.yw)(I)){const z=`Taken as a comment, since no file \
has this name: ${(0,a.ml)(w)}`;b.report({severity:"warning",code:"ignored-line",message:z,line:h.number})}return!0}function r({
text:h}){const b=h.replace(/^\\/,""),w=f(b),k=[...w,...b.split(/\s+/)].find(n.yw)??w.find(c),I=k===void 0?void 0:(0,n.rP)(
k);return typeof I=="string"?I:`Not an entry in any known form: ${(0,a.ml)(h.trim(),160)}`}function l(h){const[b,w]=h.entries;
return!b?.name?.includes(" ")||!y.test(b.digest)||h.isFile(b.name)?[]:!w||w.digest.length===8?[]:(h.entries.shift(),[{text:`${b.
name} ${b.digest}`,number:b.line,indent:0,offset:0}])}function m(h,b){const w=[...h,...l(b)];if(w.length===0)return;const{
entries:k}=b,I=k.some(Z=>Z.digest.length===8),P=Z=>b.isFile(Z)&&k.every(z=>z.name!==Z&&z.name!==null);for(const Z of w){
const z=Z.text.trim(),[de]=f(z);if([z,z.slice(de.length).trim().replace(/^\*/,""),...i(z)].some(P)||v.test(z))b.malformed(
Z.number,`A name without a whole digest: ${(0,a.ml)(z,160)}`);else if(k.length===0||g.test(z)||I&&f(z).some(fe=>(0,n.qv)(
fe)||c(fe)))b.malformed(Z.number,r(Z));else{const fe=`Taken as a title, not an entry: ${(0,a.ml)(z)}`;b.report({severity:"\
warning",code:"ignored-line",message:fe,line:Z.number})}}}var p=e(7972),$=e(7068);const x=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
function D(h){const b=Math.max(h.lastIndexOf(") ="),h.lastIndexOf(")="));if(!(b<0))return{nameEnd:b,digest:h.slice(h.indexOf(
"=",b)+1).trim()}}const u=({text:h,number:b},w)=>{const k=x.exec(h),I=k&&D(h);if(!k||!I)return!1;const[P,Z,z,de]=k;if(z&&
(0,n.qv)(z)&&!(0,n.LP)(z)&&de)return!1;const he=h.slice(P.length,I.nameEnd),fe=Z?(0,$.E6)(he):he;if(fe===void 0)return w.
malformed(b,$.oo);const me=(0,n.rP)(I.digest,z),ye=fe==="-"||fe==="stdin"&&!de;return!z&&!ye||z&&!(0,o.jg)(z)&&!(0,n.LP)(
z)&&!(0,n.qv)(I.digest)?!1:w.add(b,ye?$.Wo:{name:fe},me)},_=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,E=/^CertUtil ?:/i,
S=/^\w{3,6} hash of (file )?(.+)$/s,M=5;function T(h){const b=h.trim().split(" "),w=new Set;for(let P=0;P<Math.min(b.length,
M+1);P++)for(const Z of[b.length,b.length-1]){const z=b.slice(P,Z).join(" ");z&&w.add(z),z.length>1&&z.endsWith(")")&&w.
add(z.slice(0,-1))}const k=b.findLast(P=>/[.\\/]/.test(P))??b.at(-1)??"",I=k.includes("(")?k:k.replace(/\)$/,"");return{
name:I,spellings:[...w.add(I)]}}function U(h,b){const[,w,k]=S.exec(h)??[];return k===void 0?T(b):w?{name:k,spellings:[w+
k,k]}:{name:k}}const L=(h,b)=>{if(E.test(h.text))return b.malformed(h.number,"A message from certutil without a digest a\
bove it.");const w=h.text.trimEnd();if(!w.endsWith(":")&&!w.endsWith("\uFF1A"))return!1;const k=w.slice(0,-1).trimEnd(),
I=_.exec(k),P=E.test(b.peek(1)?.text??""),Z=b.peek();if(!I||!Z||!(P||S.test(k)))return!1;const z=Z.text.replace(/\s/g,"");
if(!P&&typeof(0,n.rP)(z)=="string")return!1;b.take(),P&&b.take();const de=U(k,k.slice(I.index+I[0].length));return b.add(
Z.number,de,(0,n.rP)(z,I[0]))};var O=e(7679);const C=["path","filepath","relativepath","fullname","filename","file","fil\
es","assetname","asset","artifact","artefact","name"],W=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,j=/file|hash|digest|checksum|sum$|value|hex/g;
function X(h,b){const w=h.split(b).map(P=>P.toLowerCase().replace(/[^a-z0-9]/g,"")),k=C.map(P=>w.indexOf(P)).find(P=>P>=
0),I=w.flatMap((P,Z)=>{const z=P.replace(j,"");return z===""?/hash|digest|sum/.test(P)?[{index:Z}]:[]:z==="crc"?[{index:Z,
tag:"crc32"}]:(0,n.LP)(z)?[{index:Z,tag:z}]:[]});if(!(k===void 0||I.length===0))return{count:w.length,file:k,digests:I,size:w.
findIndex(P=>W.test(P)),algorithm:w.findIndex(P=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(P))}}function J(h,b){const[w="",
...k]=h.map(P=>P.trim());if(!w.startsWith("#"))return w===""&&k.every(P=>P==="");const I=P=>(0,n.yw)(P)||/^#?[0-9a-f]{7,8}$/i.
test(P);return/^#\s/.test(w)&&!b.isFile(w)||!(I(w)||k.some(I))}function Y(h,b,w){const k=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.
test(h)?h.replace(/\D/g,""):h.replace(/[.,]00?$/,"");if(/^\d{1,15}$/.test(k))return{size:Number(k)};const I=`The size "${(0,a.
ml)(h)}" is not a number of bytes, and was not checked.`;return h&&w.report({severity:"warning",code:"ignored-line",message:I,
line:b}),{}}function se(h,b,w,k){if(h.some(z=>z.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(z))&&k.malformed(b,"A quoted cell runs on over lines that hold a digest. Is\
 a quote unpaired?"),J(h,k))return;if(h.slice(w.count).some(z=>z.trim())){k.malformed(b,"The row has more cells than the\
 header. Quote a name with commas.");return}const I=z=>h[z]?.trim()??"",P=Y(I(w.size),b,k),Z=w.digests.filter(({index:z})=>I(
z));for(const{index:z,tag:de}of Z.length>0?Z:w.digests.slice(0,1)){const he=(0,n.rP)(I(z),de??(I(w.algorithm)||void 0));
k.add(b,(0,$.OS)(h[w.file]??""),he,P)}}async function ie(h,b,w,k){const{parse:I}=await e.e(829).then(e.bind(e,7556)),P=k.
takeRest(h).replace(/\r\n?/g,`
`);let Z=0;try{I(P,{delimiter:b,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(z,{lines:de})=>{const he=h.number+Z;return(!(Z===0||X(z.join(`
`),`
`)?.count===w.count)||z.some(n.XN))&&se(z,he,w,k),Z=de,null}})}catch(z){if(!String(z.code).includes("CSV_"))throw z;const de=(0,a.
ml)((0,O.gJ)(z).split(":")[0]??"").toLowerCase();k.malformed(h.number+Z,`The table cannot be read from here on: ${de}.`)}
return!0}const ae=(h,b)=>{if(/^"?sep=[,;\t]"?\s*$/.test(h.text))return!0;if(h.text.length>4096)return!1;for(const w of["\
,",";","	"]){const k=b.text.slice(h.offset,h.offset+h.indent+h.text.length),I=h.text.includes(w)&&X(k,w);if(I)return ie(
h,w,I,b)}return!1},Q=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,R=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,G=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
H=new WeakMap;function q(h){if(/^(?:files|md5sum)$/i.test(h))return"md5";const b=h.replace(/^checksums-/i,"");return b!==
h||(0,n.LP)(b)?b:void 0}function ee({text:h,number:b},w,k){const I=q(w),[,P,Z,z]=R.exec(h.trimEnd())??[];if(I===void 0)/^[0-9a-f]{31,}\s+\S/i.
test(h)&&k.malformed(b,`An entry under ${w}, which is no checksum field.`);else if(P===void 0||z===void 0)k.malformed(b,
`A line under ${w} needs a digest, a size and a name.`);else{const de=z.split(" "),he=/^files$/i.test(w)&&de.length===3?
de[2]:z;k.add(b,{name:he},(0,n.rP)(P,I),{size:Number(Z)})}}const ne=(h,b)=>{const[w,k]=Q.exec(h.text)??[];if(w===void 0||
k===void 0||(H.has(b)||H.set(b,G.test(b.text)),!H.get(b)))return!1;const I=h.text.slice(w.length).trim();if(!/[\s./]/.test(
I)&&(0,n.yw)(I)&&!/(?:^|-)commit$/i.test(k))return!1;I&&q(k)&&b.malformed(h.number,`${k} has text on its own line.`);const Z=z=>z.
indent>h.indent;for(let z=b.takeIf(Z);z;z=b.takeIf(Z))ee(z,k,b);return!0},oe=new Uint8Array(128).map((h,b)=>+!/[0-9a-f]/.
test(String.fromCharCode(b))),le=/^(\\?)(\S+)[ \t](.+)$/s;function re({text:h,number:b},w){const k=h.indexOf(" ");if(k<32||
!(0,o.BY)(k)||h[k+1]!==" ")return!1;let I=0;for(let Z=0;Z<k;Z++)I|=oe[h.charCodeAt(Z)]??1;const P=h.slice(k+2);return I||
!P||P==="-"||P[0]==="*"||P.length!==P.trim().length?!1:w.add(b,{name:P},{digest:h.slice(0,k)})}function ue(h){const b=h[0];
if(b===" "||b==="*"){const I=h.slice(1),{name:P,spellings:Z}=(0,$.OS)(I);return b===" "&&P.startsWith("*")&&P.length>1?{
name:P,spellings:[...Z??[P],P.slice(1)]}:{name:P,spellings:Z}}const{name:w,spellings:k}=(0,$.OS)(h);return w.length>1&&(b===
"U"||b==="?")?{name:w,spellings:[...k??[w],w.slice(1)]}:{name:w,spellings:k}}function we(h,b){const w=(0,n.rP)(h.trimEnd().
split(/[ \t]/).at(-1)??"");return typeof w=="string"?!1:w.digest.length===8?/\.sfv$/i.test(b.origin.file):!/^[ *]/.test(
h)}const Se=({text:h,number:b},w)=>{const[,k,I,P]=le.exec(h)??[];if(I===void 0||P===void 0)return!1;const Z=(0,n.rP)(I);
if(typeof Z=="string"||I.length===8&&we(P,w))return!1;if((0,n.$R)(I,/^\S*/.exec(P)?.[0]??""))return w.malformed(b,n.g_);
if(P.startsWith("^"))return w.malformed(b,"The ^ mark is shasum\u2019s bits mode, which is not supported.");const z=k&&!w.
zeroTerminated?(0,$.E6)(P):P;if(z===void 0)return w.malformed(b,$.oo);const de=ue(z),he=de.name==="-"&&!de.spellings?.some(
fe=>fe!=="-"&&w.isFile(fe));return w.add(b,he?$.Wo:de,Z)},Oe=/^([A-Za-z][\w-]{1,15}) =/;function pe(h){if(h.length>256)return!1;
const b=h.trim().split(/ +/),w=b.filter(P=>/^(?:[0-9a-f]{2}){1,4}$/i.test(P)),k=new Set(w.map(P=>P.length)),I=b.join("");
return w.length>=3&&k.size<=3&&I.length>=24&&(0,n.Om)(I)<=1}function Ee({text:h}){return h.length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.
test(h)}function ge(h){const[b,w]=Oe.exec(h)??[];return b&&w&&(0,n.LP)(w)?{tag:w,groups:h.slice(b.length)}:{groups:h}}const Ie=(h,b)=>{
const w=h.text.lastIndexOf(":"),k=w>0?h.text.slice(0,w):null;let{tag:I,groups:P}=ge(h.text.slice(w+1).trim());const Z=k!==
null&&P.trim()==="";if(Z){const fe=ge(b.peek()?.text??"");I??=fe.tag,P=fe.groups}if(!pe(P))return!1;Z&&b.take();const z=fe=>Ee(
fe)&&(k!==null||fe.indent>h.indent||!pe(fe.text));for(let fe;P.length<512&&(fe=b.takeIf(z));)P+=fe.text;const de=k!==null&&
I===void 0&&(0,n.LP)(k)&&!b.isFile(k),he=(0,n.rP)(P.replace(/\s/g,""),de?k:I);return b.add(h.number,k===null||de?$.Wo:{name:k},
he)};function Ge({text:h,number:b},w,k){const I=h.split(","),P=w[0]==="size"?I[0]:void 0;if(I.length<w.length||P!==void 0&&
!/^\d{1,15}$/.test(P)){k.malformed(b,`The row does not have the columns ${w.join(",")}.`);return}const Z=(0,$.OS)(I.slice(
w.length-1).join(","));w.slice(0,-1).forEach((z,de)=>{if(z==="size")return;const he=(0,n.rP)(I[de]??"",z);k.add(b,Z,he,P===
void 0?{}:{size:Number(P)})})}const Je=(h,b)=>{if(!h.text.startsWith("%%%% "))return!1;if(h.text.startsWith("%%%% HASHDE\
EP-"))return!0;const w=h.text.slice(5).trim().split(","),k=w.slice(0,-1).filter(P=>P!=="size");if(w.at(-1)!=="filename"||
k.length===0)return b.malformed(h.number,"A hashdeep header needs an algorithm and ends in filename.");const I=({text:P})=>!P.
startsWith("%%%% ");for(let P=b.takeIf(I);P;P=b.takeIf(I))/^#(?:[#\s]|$)/.test(P.text)||Ge(P,w,b);return!0};var je=e(1370);
const Ye=11;function xe(h){const b=Math.max(h.lastIndexOf(" "),h.lastIndexOf("	"))+1;return[h.slice(0,b).trimEnd(),h.slice(
b)]}function Xe(h){if(!h.endsWith(":")||h.length===1)return{name:h};const b=h.slice(0,-1).trimEnd(),w=/^"(.+)"$|^'(.+)'$/s.
exec(b),k=w?.[1]??w?.[2];return k?{name:k,spellings:[b,k]}:{name:b}}const We=({text:h,number:b},w)=>{const[k,I]=xe(h.trimEnd());
let P=k;const Z=(0,n.rP)(I);if(typeof Z=="string"||P==="")return!1;const z=/^\S*/.exec(P)?.[0]??"";if(z.length>=30&&!/[./:]/.
test(z)&&(0,n.yw)(z))return!1;if((0,n.$R)(xe(P)[1],I))return w.malformed(b,n.g_);const de=[Z];for(;de.length<Ye&&Z.digest.
length>8;){const[he,fe]=xe(P),ye=/^[0-9a-f]{8}$/i.test(fe)&&P.endsWith(`  ${fe}`)&&!w.isFile(P)||(0,n.yw)(fe)&&!/[./]/.test(
fe),ve=he&&ye&&(0,n.rP)(fe);if(!ve||fe.endsWith(":"))break;if(typeof ve=="string")return w.malformed(b,ve);de.unshift(ve),
P=he}for(const he of de)w.add(b,Xe(P),he);return!0},Le=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,Ze=(h,b)=>{if(!Le.test(h.
text))return!1;const w=new Map;let k=h.number;const I=({text:z})=>{const de=Le.exec(z)?.[1];return de!==void 0&&!w.has(de)};
for(let z=h;z;z=b.takeIf(I)){const[de="",he=""]=Le.exec(z.text)??[],fe=z.indent+de.length,me=ve=>ve.indent>=fe&&!Le.test(
ve.text);let ye=z.text.slice(de.length);for(let ve=b.takeIf(me);ve;ve=b.takeIf(me))ye+=ve.text;w.set(he,ye.trim()),he===
"Hash"&&(k=z.number)}const P=w.get("Path"),Z=(0,n.rP)(w.get("Hash")??"",w.get("Algorithm"));return b.add(k,P?{name:P}:$.
Wo,Z)},Ve=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,Fe=/^-[- \t]*$/;function Ce(h,b){return Ve.test(
h.text.trimEnd())&&h.text.includes("Hash")&&Fe.test(b?.text??"")}function Qe(h,b,w){const k=new Map,I=b.includes("Path")?
b.indexOf("Path"):b.length;let P=h.text.trimEnd();for(const fe of b.slice(0,I)){const me=/^\S*/.exec(P)?.[0]??"";k.set(fe,
me),P=P.slice(me.length).trimStart()}for(const fe of b.slice(I+1).reverse()){const me=Math.max(P.lastIndexOf(" "),P.lastIndexOf(
"	"))+1;k.set(fe,P.slice(me)),P=P.slice(0,me).trimEnd()}if(P&&I===b.length){w.malformed(h.number,"The row has more colum\
ns than the table.");return}const Z=k.get("Hash")??"",de=(0,n.$R)(Z,/^\S*/.exec(P)?.[0]??"")?n.g_:(0,n.rP)(Z,k.get("Algo\
rithm")),he=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(P);w.add(h.number,P?{name:P}:$.Wo,de,he?{cutShort:he}:{})}const qe=(h,b)=>{
if(!/^[AHP]/.test(h.text)||!Ce(h,b.peek()))return!1;b.take();const w=h.text.trim().split(/\s+/),k=I=>!Ce(I,b.peek(1));for(let I=b.
takeIf(k);I;I=b.takeIf(k))/^#(?:\s|$)/.test(I.text)||Qe(I,w,b);return!0},K=[je.P,Je,ne,Ze,qe,L,u,Ie,p.$,Se,ae,We];var A=e(
8106),B=e(6978);const N=8;async function F(h,b){for(const w of K){const k=w(h,b);if(k&&await k)return!0}return!1}async function V(h,b,w){
const k=(0,A.Vj)(h);if(k)return{entries:[],problems:[{severity:"error",...k,file:b.file}]};(0,je._)(h)||(0,B.Ak)(h,b);const I=new B.
Lp(h,b),P=[];let Z=0;for(let z=I.take();z;z=I.take()){if(++Z%4096===0&&w?.due&&await w.rest(),re(z,I)||s(z,I)||await F(z,
I))continue;I.entries.length===0&&P.length<N&&!(0,n.XN)(z.text)?P.push(z):I.malformed(z.number,r(z))}return m(P,I),{entries:I.
entries,problems:I.allProblems()}}}),6978:((t,d,e)=>{e.d(d,{Ak:()=>y,Lp:()=>v,aq:()=>c});var o=e(7679),a=e(7100),n=e(2691);
const g=1e3;class v{text;origin;entries=[];problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(i,s){
this.text=i,this.origin=s,this.nextNumber=s.firstLine??1;const r=i.endsWith("\0")||i.endsWith(`\0
`);this.lineEnd=r?"\0":i.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(i){return i!==""&&(this.origin.isFile?.(i)??!1)}peek(i=0){for(;this.
ahead.length<=i;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[i]}take(){return this.ahead.
shift()??this.readLine()}takeIf(i){const s=this.peek();return s&&i(s)?this.take():void 0}takeRest(i){return this.ahead.length=
0,this.position=this.text.length,this.text.slice(i.offset)}add(i,s,r,l){if(typeof r=="string")return this.malformed(i,r);
if(s.name===""||s.name?.includes("\0"))return this.malformed(i,"The name is empty or holds a NUL character.");if(this.entries.
length>=a.th){const p=`More than ${(0,n.ai)(a.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"limit",
message:p,file:this.origin.file,line:i})}const m={name:s.name,digest:r.digest,algorithm:r.algorithm,line:i};return s.spellings&&
(m.spellings=s.spellings),this.entries.push(l?Object.assign(m,l):m),!0}malformed(i,s){return this.report({severity:"erro\
r",code:"malformed-line",message:s,line:i})}report(i){return this.problems.length<g?this.problems.push({...i,file:this.origin.
file}):i.severity==="error"&&this.undescribed++,!0}allProblems(){const i=this.problems.toSorted((l,m)=>(l.line??0)-(m.line??
0));if(this.undescribed===0)return i;const s=`${(0,n.U9)(this.undescribed,"more line")} cannot be read.`,{file:r}=this.origin;
return[...i,{severity:"error",code:"malformed-line",message:s,file:r}]}readLine(){const{text:i,lineEnd:s}=this;for(;this.
position<i.length;){const r=this.position;let l;if(typeof s=="string")l=i.indexOf(s,r),l<0&&(l=i.length),this.position=l+
1;else{s.lastIndex=r;const $=s.exec(i);l=$?.index??i.length,this.position=$?s.lastIndex:l}const m=this.nextNumber++,p=i.
slice(r,l).trimStart();if(p)return{text:p,indent:l-r-p.length,number:m,offset:r}}}}function y(f,{file:i,firstLine:s=1}){
const r=a.by.bytes,l=Math.floor(r/3),m=p=>p===10||p===13||p===0;for(let p=l-1;p<f.length;p+=l){let $=p,x=p;for(;$>0&&!m(
f.charCodeAt($-1));)$--;for(;x<f.length&&x-$<=r&&!m(f.charCodeAt(x));)x++;if(!(Buffer.byteLength(f.slice($,x))<=r))throw(0,a.
g$)(a.by,{file:i,line:s+c(f,0,$)})}}function c(f,i,s){let r=0;for(let l=i;l<s;l++){const m=f.charCodeAt(l);(m===10||m===
13&&f.charCodeAt(l+1)!==10)&&r++}return r}}),7863:((t,d,e)=>{e.d(d,{Jc:()=>g,o$:()=>y,ss:()=>c});var o=e(4564);const a={
"\\":"\\\\","\n":"\\n","\r":"\\r"};function n(f){if(f==="-")return["","./-"];const i=f.replace(/[\\\n\r]/g,s=>a[s]??s);return[
i===f?"":"\\",i]}function g(f,i){const[s,r]=n(i);return`${s}${f}  ${r}
`}function v({name:f,algorithm:i,digest:s}){const[r,l]=n(f);return`${r}${o.qY[i].tag} (${l}) = ${s}
`}function y(f){return`{
${f.map(([s,r])=>`  ${JSON.stringify(s)}: ${JSON.stringify(r)}`).join(`,
`)}
}
`}function c(f,i){switch(i){case"gnu":return f.map(({digest:s,name:r})=>g(s,r)).join("");case"bsd":return f.map(v).join(
"");case"bare":return f.map(({digest:s})=>`${s}
`).join("");case"json":return y(f.map(({name:s,digest:r})=>[s,r]))}}}),4564:((t,d,e)=>{e.d(d,{BY:()=>c,Kb:()=>s,TM:()=>a,
UF:()=>i,jg:()=>v,kM:()=>y,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"S\
HA-1",tag:"SHA1",aliases:[]},sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"\
SHA-256",tag:"SHA256",aliases:["sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,
title:"SHA-512",tag:"SHA512",aliases:["sha2512"]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha\
3-512":{digits:128,title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:[
"blake2b512"]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},crc32:{digits:8,title:"CRC-32",tag:"\
CRC32",aliases:[]}},a=Object.keys(o),n=new Map,g=new Map;for(const r of a){const{aliases:l,digits:m}=o[r];for(const p of[
r.replace("-",""),...l])n.set(p,r);g.set(m,[...g.get(m)??[],r])}function v(r){return n.get(r.toLowerCase().replace(/[-_ ]/g,
""))}function y(r){return g.get(r)??[]}function c(r){return g.has(r)}const f=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
function i(r){for(const l of[...r.matchAll(f)].reverse())if(!(/^b2$/i.test(l[0])&&!/\.b2$/i.test(r)))return v(l[1]??"")??
"blake2b"}function s(r,l){return r.includes(l)?r:[...r,l]}}),6789:((t,d,e)=>{e.d(d,{Y:()=>y,o:()=>c});var o=e(7598),a=e.
n(o);function n(f){return f==="blake2b"?"blake2b512":f==="blake2s"?"blake2s256":f}function g(){const{crc32:f}=process.getBuiltinModule(
"node:zlib");let i=0;return{update:s=>s.length>0&&(i=f(s,i)),digest:()=>i.toString(16).padStart(8,"0")}}function v(f){return f===
"crc32"?g():(0,o.createHash)(n(f))}class y{running;size=0;constructor(i){this.running=i.map(s=>[s,v(s)])}update(i){this.
size+=i.length;for(const[,s]of this.running)s.update(i);return this}finish(){return Object.fromEntries(this.running.map(
([i,s])=>[i,s.digest("hex")]))}}function c(f,i){if(f!=="crc32")return(0,o.hash)(n(f),i,"hex");const s=g();return s.update(
i),s.digest("hex")}}),5971:((t,d,e)=>{e.d(d,{zB:()=>Y,OP:()=>ae});var o=e(7100),a=e(7099),n=e(4564);function g(Q){return new SharedArrayBuffer(
Q*4)}function v(Q,R,G){const H=[];for(let pe=0;pe<Q.length;pe+=G){const Ee=Q.slice(pe,pe+G);H.push(Ee.map(ge=>ge.path).join(
"\0"))}const q=H.reduce((pe,Ee)=>pe+Buffer.byteLength(Ee),0),ee=Buffer.from(new SharedArrayBuffer(q)),ne=new Uint32Array(
g(H.length));let oe=0;H.forEach((pe,Ee)=>ne[Ee]=oe+=ee.write(pe,oe));const le=new Uint32Array(g(Q.length)),re=[],ue=new Map;
let we,Se=0;Q.forEach(({algorithms:pe},Ee)=>{if(pe!==we){const ge=pe.join();Se=ue.get(ge)??re.push(pe)-1,ue.set(ge,Se),we=
pe}le[Ee]=Se});const Oe=new Int32Array(g(1));return{prefix:R,batchSize:G,paths:ee,batchEnds:ne,setOfJob:le,algorithmSets:re,
nextBatch:Oe}}function y(Q){const R=Atomics.add(Q.nextBatch,0,1);return R<Q.batchEnds.length?R*Q.batchSize:void 0}function c({
nextBatch:Q,batchEnds:R}){return Math.min(Atomics.exchange(Q,0,R.length),R.length)}function f(Q,R){const G=R/Q.batchSize;
return Buffer.from(Q.paths.buffer).toString("utf8",Q.batchEnds[G-1]??0,Q.batchEnds[G]).split("\0").map((H,q)=>({path:H,algorithms:Q.
algorithmSets[Q.setOfJob[R+q]??0]??[]}))}class i{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(R,G,{
prefix:H,batchSize:q,helpers:ee}){this.paths=R,this.algorithm=G;const ne=[G];this.table=v(R.sort().map(oe=>({path:oe,algorithms:ne})),
H,q);for(const oe of ee)oe.onReply=le=>{le.type==="batch"&&(this.batches[le.start/q]=le.results,this.batchesDone++)},oe.
send({type:"table",table:this.table})}async end(R){const G=c(this.table);await R.until(()=>this.batchesDone===G)}resultFor({
path:R,algorithms:G}){const{paths:H,algorithm:q,table:ee}=this;if(G.length!==1||G[0]!==q)return;for(;H[this.next]!==R&&(H[this.
next]??R)<R;)this.next++;const ne=this.batches[Math.floor(this.next/ee.batchSize)],oe=this.next%ee.batchSize,le=H[this.next]===
R&&ne?.digests[oe];if(!le)return;const re={size:ne.sizes[oe],digests:{}};return re.digests[q]=le,re}}var s=e(662),r=e(6544),
l=e(6789);const m=1024*1024,p=16,$={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"sha3-2\
56":10,"sha3-512":18};function x(Q,R){const G=Array.from({length:R},()=>({cost:0,names:[]}));for(const H of Q.toSorted((q,ee)=>$[ee]-
$[q])){const q=G.reduce((ee,ne)=>ne.cost<ee.cost?ne:ee);q.cost+=$[H],q.names.push(H)}return G.map(({names:H})=>H)}function D(Q,R){
const G={helper:Q,chunksDone:0};return Q.onReply=H=>{H.type==="chunk-done"&&G.chunksDone++,H.type==="digests"&&(G.digests=
H.digests)},Q.send({type:"begin",algorithms:R}),G}class u{threads;meter;signal;ring=[];constructor(R,G,H){this.threads=R,
this.meter=G,this.signal=H}async read(R,G,H=[]){const[q=[],...ee]=x(G,H.length+1),ne=H.map((ge,Ie)=>D(ge,ee[Ie]??[])),oe=ne.
length>0?p:2,le=new l.Y(q);let re=0,ue=0;const we=()=>this.ring[re++%oe]??=new Uint8Array(new SharedArrayBuffer(m)),Se=()=>ne.
every(ge=>ue+1-ge.chunksDone<oe);let Oe;try{for await(const ge of(0,s.zO)(R,we,this.signal)){for(const Ie of ne)Ie.helper.
send({type:"chunk",chunk:ge});ue++,le.update(ge),this.meter.addBytes(ge.length),await this.threads.until(Se)}}catch(ge){
this.threads.requireAlive(),Oe=(0,r.Gd)(ge)}for(const ge of ne)ge.helper.send({type:"finish"});if(await this.threads.until(
()=>ne.every(ge=>ge.digests)),Oe)return Oe;const pe=le.finish();for(const ge of ne)Object.assign(pe,ge.digests);const Ee=Object.
fromEntries(G.map(ge=>[ge,pe[ge]]));return{size:le.size,digests:Ee}}}var _=e(3024);const E=256*1024;class S{buffer=Buffer.
allocUnsafeSlow(E);read(R,G,H,q){let ee=0,ne="";try{const oe=(0,s.Tq)(R);try{ee=oe.stats.size,ee<E?ne=this.hashSmall(oe,
G):q&&(ne=this.hashLarge(oe,G,q))}finally{(0,_.closeSync)(oe.fd)}}catch(oe){H.findings.push([H.sizes.length,(0,r.Gd)(oe)])}
H.sizes.push(ee),H.digests.push(ne)}hashSmall(R,G){let H=0,q;do q=(0,_.readSync)(R.fd,this.buffer,H,E-H,H),H+=q;while(q>
0&&H<R.stats.size);(0,s.jr)(R,H);const ee=new Uint8Array(this.buffer.buffer,0,H);let ne="";for(const oe of G)ne+=(0,l.o)(
oe,ee);return ne}hashLarge(R,G,H){const q=new l.Y(G);for(;q.size<=R.stats.size;){const ee=(0,_.readSync)(R.fd,this.buffer,
0,E,q.size);if(ee===0)break;q.update(this.buffer.subarray(0,ee)),H(ee)}return(0,s.jr)(R,q.size),Object.values(q.finish()).
join("")}}var M=e(6760),T=e(3136),U=e(7679);const L=16;function O(Q){try{return(0,_.readFileSync)(Q,"latin1").trim().split(
" ").map(Number)}catch{return[]}}function C(Q="/sys/fs/cgroup"){const[R=NaN,G=NaN]=[...O(`${Q}/cpu.max`),...O(`${Q}/cpu/\
cpu.cfs_quota_us`),...O(`${Q}/cpu/cpu.cfs_period_us`)];return R>0&&G>0?Math.ceil(R/G):1/0}function W(){const Q=Number(process.
env.SUMGATE_THREADS);if(Number.isInteger(Q)&&Q>0)return Math.min(Q,L);const R=process.getBuiltinModule("node:os").availableParallelism();
return Math.min(R,C(),L)}class j{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(R){this.signal=R,R.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}enlist(R){if(R>this.helpers.length)for(this.allowed??=W()-1;this.helpers.length<Math.
min(R,this.allowed);)this.start();return this.helpers}async until(R){for(;;){if(this.requireAlive(),R())return;await new Promise(
G=>this.wake=G)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(R=>R.terminate())))}start(){const{Worker:R}=process.getBuiltinModule("node:worker_threads"),
G=(0,M.join)((0,M.dirname)((0,T.fileURLToPath)(import.meta.url)),"worker.js"),H=new R(G,{execArgv:[]}),q={send:ee=>H.postMessage(
ee),onReply:()=>{}};H.on("message",ee=>{q.onReply(ee),this.wake?.()}),H.on("error",ee=>this.died((0,U.gJ)(ee))),H.on("ex\
it",ee=>this.died(`it exited with code ${ee}`)),this.workers.push(H),this.helpers.push(q)}died(R){this.death??=new U.HR(
{code:"internal",message:`A hashing worker died: ${R}.`}),this.wake?.()}}const X=128,J=8,Y=2048,se=32*o.D6;function ie(Q,R){
const G={};let H=0;for(const q of R)G[q]=Q.slice(H,H+=n.qY[q].digits);return G}class ae{prefix;meter;pacer;threads;smallReader=new S;largeReader;headStart;turn=Promise.
resolve();constructor(R,G,H){this.prefix=R,this.meter=G,this.pacer=H,this.threads=new j(H.signal),this.largeReader=new u(
this.threads,G,H.signal)}prepareFor(R){return this.threads.enlist(Math.floor(R/Y))}startEarly(R,G){const H=this.prepareFor(
R.length);H.length!==0&&(this.headStart=new i(R,G,{prefix:this.prefix,batchSize:X,helpers:H}))}hash(R){const G=this.turn.
then(()=>this.hashNow(R));return this.turn=G.catch(()=>{}),G}close(){return this.threads.close()}async hashNow(R){const G=new Array(
R.length),H=await this.takeHeadStart(R,G),q=[];return await this.hashSmall(H?.map(ee=>R[ee])??R,(ee,ne,oe)=>{const le=H?.[ee]??
ee;oe?G[le]=oe:q.push({...R[le],index:le,size:ne})}),q.length>0&&await this.hashLarge(q,G),G}async takeHeadStart(R,G){const{
headStart:H,meter:q}=this;if(!H)return;this.headStart=void 0,await H.end(this.threads);const ee=[];let ne=0;return R.forEach(
(oe,le)=>{const re=H.resultFor(oe);if(!re)return void ee.push(le);G[le]=re,ne+=re.size}),q.files+=R.length-ee.length,q.addBytes(
ne),ee}async hashSmall(R,G){const H=(ee,ne)=>{let oe=0;this.unpack(R,ee,ne,(le,re,ue)=>{ue&&(oe+=re),G(le,re,ue)}),this.
meter.addBytes(oe)},q=R.length>X?this.prepareFor(R.length):[];await this.shareOut(R,{helpers:q,batchSize:X,take:H},async ee=>{
const ne={sizes:[],digests:[],findings:[]};for(const oe of R.slice(ee,ee+X))this.smallReader.read((0,a.FC)(this.prefix,oe.
path),oe.algorithms,ne),ne.sizes.length%J===0&&this.pacer.due&&await this.pacer.rest();H(ee,ne)})}async hashLarge(R,G){R.
sort((re,ue)=>ue.size-re.size);let H=R.reduce((re,ue)=>re+ue.size,0);this.meter.expectBytes(H);const q=async(re,ue)=>{const we=(0,a.
FC)(this.prefix,re.path);G[re.index]=await this.largeReader.read(we,re.algorithms,ue),this.meter.files++};for(let re=R[0];re;re=
R[0]){const ue=re.algorithms.length-1;if(ue===0||re.size<se||re.size*3<H*2)break;await q(re,this.threads.enlist(ue).slice(
0,ue)),H-=re.size,R.shift()}const ee=(re,ue)=>this.unpack(R,re,ue,(we,Se,Oe)=>{Oe&&(G[R[we].index]=Oe)}),ne=Math.min(R.length-
1,Math.floor(H/se)),le={helpers:R.length>1?this.threads.enlist(ne):[],batchSize:1,take:ee,bytesRead:this.meter.sharedBytes};
await this.shareOut(R,le,re=>q(R[re]))}async shareOut(R,G,H){const{helpers:q,batchSize:ee,take:ne,bytesRead:oe}=G;if(q.length===
0){for(let ue=0;ue<R.length;ue+=ee)await H(ue);return}const le=v(R,this.prefix,ee);let re=le.batchEnds.length;for(const ue of q)
ue.onReply=we=>{we.type==="batch"&&(ne(we.start,we.results),re--)},ue.send({type:"table",table:le,bytesRead:oe});for(let ue=y(
le);ue!==void 0;ue=y(le))await H(ue),re--,this.threads.requireAlive();await this.threads.until(()=>re===0)}unpack(R,G,H,q){
const ee=new Map(H.findings);H.sizes.forEach((ne,oe)=>{const le=H.digests[oe],{algorithms:re}=R[G+oe],ue=le?{size:ne,digests:ie(
le,re)}:ee.get(oe);ue&&this.meter.files++,q(G+oe,ne,ue)})}}}),3197:((t,d,e)=>{e.d(d,{a:()=>o});function o(a){return"dige\
sts"in a}}),8272:((t,d,e)=>{e.d(d,{DQ:()=>f,L4:()=>y,Ms:()=>v,Nn:()=>c});var o=e(3024),a=e.n(o),n=e(7679),g=e(6544);const v="\
No such path.";function y(i,s=!1){return{isLink:s,end:i.isFile()?"file":i.isDirectory()?"dir":"other"}}function c(i){let s=!1;
try{const r=(0,o.lstatSync)(i);return s=r.isSymbolicLink(),y(s?(0,o.statSync)(i):r,s)}catch(r){return(0,g.Md)(r)||(0,n.CA)(
r)==="ELOOP"?{isLink:s,end:"nothing"}:{isLink:s,end:"unknown",cause:(0,g.rl)(r)}}}function f(i,s,r=!1){const{isLink:l,end:m}=s;
if(m==="unknown")return`Cannot be examined: ${s.cause}.`;if(i==="not-path")return m==="nothing"?"":"Path exists.";if(m===
"nothing")return i==="link"&&l?r?"":"Bad link.":v;switch(i){case"path":return"";case"file":return m==="file"?"":"Not a f\
ile.";case"not-file":return m==="file"?"Is a file.":"";case"dir":return m==="dir"?"":"Not a directory.";case"not-dir":return m===
"dir"?"Is a directory.":"";case"link":return l?"":"Not a link.";case"not-link":return l?"Is a link.":""}}}),1079:((t,d,e)=>{
e.d(d,{qA:()=>x,Xl:()=>L,yy:()=>_});var o=e(7679),a=e(7100),n=e(201),g=e(3365),v=e(7099),y=e(3923),c=e(2298),f=e(5414),i=e(
4564),s=e(6961),r=e(6789),l=e(3197),m=e(9858);async function p(O,C,W){const{tree:j}=O,X=j.exact((0,v.bx)(C));if(!X)return;
const[J]=X.kind==="file"?await j.source.hash([{path:X.path,algorithms:["sha256"]}]):[(0,c.B)(X.kind)];if(J&&!(0,l.a)(J))
return O.error({...J,file:X.path});J?.digests.sha256!==(0,r.o)("sha256",W)&&O.error({code:"mismatch",message:`The releas\
e's ${X.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:C})}async function $(O,C,W,j){
const{tree:X}=O,J=X.exact((0,v.bx)(C));if(J)try{await j.verify(await(0,s.L6)({tree:X,path:J.path}),(0,m.ZK)(W))}catch(Y){
const se=(0,o.hD)(Y);O.error({...se,message:`The release's ${J.path}: ${se.message}`})}}const x="(checksums)",D="(standa\
rd input)",u=128;function _(O,C){const W=C===void 0?void 0:(0,i.UF)((0,v.bx)(C)),j=O.settings.algorithm??[];return W?j.length===
0||j.includes(W)?[W,...j]:[...j,W]:j}async function E(O,C,W){const j=await(0,y.Lt)(O,W,{tree:C,input:"checksums-file"}),
X=C.source.remote?"release":"working-directory",J=se=>g.tX.some(ie=>se.endsWith(ie)&&j.files.has(se.slice(0,-ie.length))),
Y=new Map;for(const se of j.reached.keys()){const ie=j.filesOf(se).sort().flatMap(ae=>{const{kind:Q,named:R}=j.files.get(
ae)??{};if(!Q||!R&&J(ae))return[];const G=async()=>{if(Q!=="file")throw new o.HR((0,c.B)(Q));return C.source.read(ae,a.$v)};
return[{shown:(0,y.pS)(O,j,ae),origin:X,path:ae,read:G}]});Y.set(se.line,ie)}return Y}async function S(O){const{settings:C,
host:W,localTree:j,tree:X}=O,J=new Map,{checksums:Y,checksumsFile:se=[]}=C;Y!==void 0&&J.set(x,M(Y));const{stdin:ie}=W,ae=se.
filter(R=>!ie||R!=="-");if(ie&&ae.length<se.length){const R=()=>(0,n.Fo)(ie,a.$v);J.set(D,{shown:D,origin:"stdin",read:R})}
if(ae.length===0)return[...J.values()];const Q=X===j?void 0:await E(O,X,ae);for(const[R,G]of await E(O,j,ae)){const H=G.
length>0?G:Q?.get(R)??[];for(const ee of H)J.set(ee.shown,ee);if(H.length>0)continue;const q=j.find((0,v.Iw)(O.root,".",
R));O.error({code:/[*?]/.test(R)||q?.kind==="folder"?"no-match":"missing",message:`No checksum file ${R} in ${O.root}${Q?
" or among the assets":""}.`,...q?.caseDiffers&&{hint:`${q.path} differs only in letter case.`}})}return[...J.values()]}
function M(O){return{shown:x,origin:"inline",read:async()=>{if(O.length>a.$v.bytes)throw(0,a.g$)(a.$v);return Buffer.from(
O.endsWith(`
`)?O:`${O}
`)}}}function T(O,{origin:C,path:W}){const{settings:j,root:X,localTree:J,tree:Y}=O;if(C==="inline")return[];if(j.signature!==
void 0){const ie=(0,v.Iw)(X,".",j.signature),ae=[J,Y].find(Q=>Q.exact(ie));if(ae)return[{tree:ae,path:ae.exact(ie)?.path??
ie,demanded:!0}];throw new o.HR({code:"unsigned",message:`Its signature ${ie} does not exist.`})}if(W===void 0)return[];
const se=(0,s.Oc)(J,W);return se.length>0||Y===J?se:(0,s.Oc)(Y,(0,v.bx)(W))}async function U(O,C,W){const{shown:j,origin:X,
path:J}=C,Y=await C.read(),{remote:se}=O.tree.source;!se&&!O.settings.files&&O.disk.hasher.prepareFor(Y.length/u);const ie=await(0,s.
EJ)(Y,j,T(O,C),W),{text:ae,firstLine:Q,signature:R}=ie;if(W&&!R)throw new o.HR((0,s.ad)("this list"));R?.status==="skipp\
ed"&&O.warn({...s.mI,file:j});const G=X==="inline",H=se||J===void 0?".":(0,v.yS)(J),q=le=>[H,"."].some(re=>O.tree.exact(
(0,v.Iw)(O.root,re,le))?.kind==="file"),{entries:ee,problems:ne}=await(0,f.y)(ae,{file:j,firstLine:Q,positional:G,isFile:q},
O.pacer);for(const le of[...ie.problems,...ne])O.raise(le.severity==="error"?"fail":"warn",le);const oe=ne.every(le=>le.
severity==="warning");return ee.length===0&&oe&&O.error({code:"nothing-checked",message:"The list has no entries.",file:j}),
se&&X==="working-directory"&&await p(O,j,Y),se&&W&&R?.file&&R.origin==="working-directory"&&await $(O,R.file,Y,W),{info:{
path:j,origin:X,entries:ee.length,notSelected:0,...R&&{signature:R}},path:se&&J!==void 0?(0,v.bx)(J):J,folder:H,entries:ee,
preferred:_(O,J),whole:oe}}async function L(O,C){const W=await S(O);let j=!O.hasFailed;if(O.settings.signature&&W.filter(
({origin:J})=>J!=="inline").length>1)throw new o.eb("signature belongs to one checksum file, but checksums-file gives se\
veral.");const X=[];for(const J of W)try{X.push(await U(O,J,C))}catch(Y){O.error({file:J.shown,...(0,o.hD)(Y)}),j=!1}return O.
report.checksumFiles=X.map(({info:J})=>J),j&&X.every(({entries:J})=>J.length>0)?X:void 0}}),7691:((t,d,e)=>{e.d(d,{$L:()=>f,
HP:()=>i,Nk:()=>c,TH:()=>r,w2:()=>y});var o=e(4564),a=e(6425),n=e(2691);const g=new Map(o.TM.map(l=>[l,[l]])),v=new Map(
o.TM.map(l=>[l,Object.freeze([Object.freeze((0,a.bF)(l))])]));function y(l){const[m]=l;return!m||l.length>1?[...new Set(
l.map(({algorithm:p})=>p))]:g.get(m.algorithm)??[]}function c(l){return l.length<2?[]:y(l).flatMap(m=>{const[p,...$]=l.filter(
u=>u.algorithm===m),x=$.find(({entry:u})=>u.digest!==p?.entry.digest);if(!p||!x)return[];const D=({file:u,entry:_})=>`${_.
digest} (${u}, line ${_.line})`;return(0,a.gz)(m,{code:"conflict",message:`Two different ${o.qY[m].title} digests are gi\
ven: ${D(p)} and ${D(x)}.`,hint:"Was a new list appended to an old one?",file:x.file,line:x.entry.line})})}function f(l,m=[]){
return m.filter(p=>!l.some($=>$.algorithm===p)).map(p=>{const $=y(l).map(D=>o.qY[D].title),x=$.length>0?`only ${$.join("\
, ")} is`:"no digest is";return(0,a.gz)(p,{code:"wrong-algorithm",message:`algorithm demands ${o.qY[p].title}, but ${x} \
given for this file.`,...l[0]&&{file:l[0].file,line:l[0].entry.line}})})}function i(l,m,p){const $={expected:String(l),actual:String(
m)};return l===m?{name:"size",status:"passed",...$}:(0,a.gz)("size",{code:"mismatch",message:`The size is ${(0,n.U9)(m,"\
byte")}, not ${(0,n.U9)(l,"byte")}.`,...$,...m<l&&{hint:`The file is cut short by ${(0,n.U9)(l-m,"byte")}.`},...p})}function s({
entry:l,algorithm:m,file:p},$){const{digest:x,line:D}=l,u=$.digests[m];if(u===x)return(0,a.bF)(m);const _=`The ${o.qY[m].
title} digest does not match.`;return(0,a.gz)(m,{code:"mismatch",message:_,expected:x,actual:u,file:p,line:D})}function r(l,m){
const[p]=l;if(p&&l.length===1&&p.entry.size===void 0)return m.digests[p.algorithm]===p.entry.digest&&v.get(p.algorithm)||
[s(p,m)];const $=[],x=D=>{const u=$.findIndex(({name:_})=>_===D.name);u<0?$.push(D):D.status==="failed"&&($[u]=D)};for(const D of l){
const{size:u,line:_}=D.entry;u!==void 0&&x(i(u,m.size,{file:D.file,line:_})),x(s(D,m))}return $}}),5114:((t,d,e)=>{e.d(d,
{R:()=>p});var o=e(7679),a=e(7100),n=e(7099),g=e(8106),v=e(4564),y=e(6789),c=e(3197),f=e(2691);const i={bytes:16*a.D6,of:"\
a hint"},s={bytes:256*a.D6,files:500,downloads:20},r=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,l="Check git\u2019s core.autocr\
lf, and mark the file -text in .gitattributes.";function m($,x,{algorithm:D,entry:u}){const _=x.toString("latin1");if((0,g.
NS)(_))return`The file is a Git LFS pointer${_.includes(u.digest)?" to the right content":""}. Check out with lfs: true.`;
const E=M=>M!==_&&(0,y.o)(D,Buffer.from(M,"latin1"))===u.digest,S=_.replaceAll(`\r
`,`
`);if(E(S))return`Line ends were converted: it matches with LF in place of CRLF. ${l}`;if(E(S.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${l}`;if(E(_.slice(0,_.endsWith(`\r
`)?-2:_.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(E(`${_}
`)||E(`${_}\r
`))return"It matches with one more final newline.";if((0,g._6)(_.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!r.test((0,n.
bx)($)))return"The file is an HTML page. The download probably failed."}class p{context;bytesLeft=s.bytes;readsLeft;owners=new Map;unindexed=[];constructor(x){
this.context=x,this.readsLeft=x.tree.source.remote?s.downloads:s.files}know(x){this.unindexed.push(x)}async explain(x,D,u){
const _=x.checks.filter(L=>L.code==="mismatch"),E=_.find(({name:L})=>Object.hasOwn(v.qY,L)),S=D.find(({entry:L})=>L.digest===
E?.expected);if(!E||!S)return;const M=_.find(({name:L})=>L==="size")?.hint,T=x.checks.filter(({name:L,status:O})=>O==="p\
assed"&&L in v.qY),U=this.fromDigests(S,u)??await this.fromReading(x.path,S,u.size)??M??(T.length>0?`${(0,f.U9)(T.length,
"other digest matches","other digests match")}, so this one was probably recorded wrongly.`:void 0);U&&(E.hint=U)}fromDigests({
algorithm:x,entry:D},u){if(u.size===0)return"The file is empty. The download or the build probably failed.";if(D.digest===
(0,y.o)(x,new Uint8Array))return"The expected digest is that of empty input: the checksum was made before the file was w\
ritten.";for(const E of this.unindexed.splice(0))for(const[S,M]of E())this.owners.set(S,M);const _=this.owners.get(u.digests[x]??
"");return _&&`This is the digest listed for ${_}: the files are swapped or renamed.`}spend(x){return this.readsLeft===0||
x>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=x,!0)}async fromReading(x,D,u){const{source:_}=this.context.tree,{
digest:E}=D.entry,S=(0,v.kM)(E.length).filter(O=>O!==D.algorithm),M=u<=i.bytes;if(!M&&S.length===0||!this.spend(u))return;
let T;if(M){const O=await _.read(x,i).catch(o.hD);if(!Buffer.isBuffer(O))return;const C=m(x,O,D);if(C)return C;T=W=>(0,y.
o)(W,O)}else{const[O]=await _.hash([{path:x,algorithms:S}]);T=C=>O&&(0,c.a)(O)?O.digests[C]:void 0}const U=S.find(O=>T(O)===
E);if(!U)return;const L=D.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${U}.`;return`It matches as ${v.qY[U].title}\
. ${L}`}}}),88:((t,d,e)=>{e.d(d,{UB:()=>v,et:()=>c,jA:()=>g});var o=e(7679),a=e(7099),n=e(2691);function g(f){const i=f.
find(({name:s})=>s===null);if(i&&f.some(({name:s})=>s!==null))throw new o.eb(`checksums mixes named and unnamed digests:\
 line ${i.line} has no name. Use one or the other.`);return i!==void 0}function v(f,i){const s=[...i?.reached.keys()??[]],
r=new Map;for(const m of f)r.set(m.line,[...r.get(m.line)??[],m]);if(!i||s.length!==r.size)throw new o.eb(`checksums has\
 ${(0,n.U9)(r.size,"unnamed digest")}, but files has ${(0,n.U9)(s.length,"line")}. Give one digest for each line, or - t\
o skip one.`);const l=[...r.values()];return s.flatMap((m,p)=>{const[$,...x]=i.filesOf(m),D=i.reached.get(m)?.length===0;
if(x.length>0||$===void 0&&!D){const u=(0,n.U9)($===void 0?0:x.length+1,"file");throw new o.eb(`With unnamed checksums, \
each line of files must give one file, but ${m.line} gives ${u}.`)}return $===void 0?[]:(l[p]??[]).map(u=>[$,u])})}function y(f){
const i=f?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");return i===f?void 0:i}function c(f,i,s,r){
const l=y(i.path),m=l&&(f.tree.exact(l)?.path??l);if(m&&(!s||s.covers(m)))return m;const[p,...$]=s?.files.keys()??[],x=p!==
void 0&&r.some(({path:u})=>y(u)===p);if(!(r.length>1&&m&&(x||f.tree.exact(m)))){if(p!==void 0&&$.length===0)return p;if(s?.
files.size!==0)throw new o.eb(`${(0,a.bx)(i.info.path)} has a digest but no name. Let files select the one file that it \
is for.`)}}}),8159:((t,d,e)=>{e.d(d,{Hz:()=>v,OD:()=>c,jN:()=>r});var o=e(7099);const a=16,n=8,g={"%0A":`
`,"%0D":"\r","%25":"%"};function v(l){const m=l.spellings??[l.name],p=m.flatMap($=>[$.replace(/%(?:0A|0D|25)/gi,x=>g[x.toUpperCase()]??
x),$.replaceAll("\\","/")]);return[...new Set([...m,...p])]}function y(l,m,p,$){const x=p.spellings?.[0]??p.name;if(m.isAmbiguous?.(
p.name))return;const D=m.paths(x)[0]??".",u=$?.files.get(D);if(u?.kind)return u;const _=l.tree.find(D,!0);if(_?.path===D)
return _;let E;const S=v(p).flatMap(M=>l.tree.source.remote?[M,M.replaceAll("+"," ")]:M);for(const M of S)for(const T of m.
paths(M)){const U=l.tree.find(T,!o.H8);if(!U)continue;const L=(M===x||M===p.name)&&(0,o.p4)(U.path)===(0,o.p4)(T);if(!U.
caseDiffers)return L?U:{...U,respelt:!0};E??={...U,respelt:!0}}return E}function c(l){return l.split(/[\\/]/).filter(m=>m!==
""&&m!==".")}function f(l){let m=c(l[0]?.name??"").slice(0,-1);for(const{name:p}of l){const $=c(p??"").slice(0,-1),x=m.findIndex(
(D,u)=>D!==$[u]);if(x>=0&&(m=m.slice(0,x)),m.length===0)break}return m.length}function i(l){const m=new Map;for(const p of l){
const $=(0,o.p4)((0,o.bx)(p));m.set($,(m.get($)??new Set).add(p))}return m}function*s({root:l},m,p,$){const x=[...$?.files.
values()??[]].filter(({kind:O})=>O),u=[...new Set([...($?.patterns??[]).flatMap(O=>O.excludes?[]:$?.files.get(O.root)?.named?
(0,o.yS)(O.root):O.root),...x.map(({path:O})=>(0,o.yS)(O))])].slice(0,n),_=f(p);for(let O=_;O>Math.max(0,_-a);O--)for(const C of new Set(
[m.folder,".",...u]))yield{reading:"without-shared-folders",paths:j=>[(0,o.Iw)(l,C,c(j).slice(O).join("/"))]};const E=O=>c(
O).at(-1)??O,S=i(p.map(({name:O})=>c(O??"").join("/"))),M=O=>(S.get((0,o.p4)(E(O)))?.size??0)>1;for(const O of new Set([
m.folder,"."]))yield{reading:"base-name",paths:W=>[(0,o.Iw)(l,O,E(W))],isAmbiguous:M};if(!$)return;const T=i(x.map(({path:O})=>O)),
U=new Set(u);for(const[O,[C]]of $.reached)$.files.get(O.root)?.named||U.add(O.root).add(C?(0,o.yS)(C):O.root);const L=O=>[
...T.get((0,o.p4)(E(O)))??[]];yield{reading:"base-name",paths:O=>[...L(O).slice(0,1),...[...U].map(C=>(0,o.GG)(C,E(O)))],
isAmbiguous:O=>M(O)||(T.get((0,o.p4)(E(O)))?.size??0)>1}}async function r(l,m,p,$){const{root:x,pacer:D,tree:u}=l,_=async j=>{
const X=[];for(const J of p)X.push(y(l,j,J,$)),X.length%4096===0&&D.due&&await D.rest();return{way:j,found:X}},E=j=>j!==
void 0&&j.kind!=="folder"&&j.path!==m.path,S=({found:j},X)=>{const J=new Map;for(const{path:Y,caseDiffers:se}of j.filter(
E)){const ie=X&&$?.files.has(Y);J.set(Y,(se?.5:1)*(ie?1.001:1))}return[...J.values()].reduce((Y,se)=>Y+se,0)},M=(j,X)=>{
const J=j.map(X);return j[J.indexOf(Math.max(...J))]},T=[];for(const j of new Set([m.folder,"."])){const X=m.path!==void 0&&
T.length===0?"checksum-folder":"working-directory",J=await _({reading:X,paths:Y=>[(0,o.Iw)(x,j,Y)]});if(J.found.every(Y=>E(
Y)&&!Y.caseDiffers))return J;T.push(J)}let U=M(T,j=>S(j,!1));if(U.found.some(E)&&!u.source.remote)return U;let L=S(U,!0);
for(const j of s(l,m,p,$)){const X=await _(j),J=S(X,!0);J>L&&([U,L]=[X,J])}if(L>0||!$)return U;const O=({way:j})=>p.filter(
({name:X})=>j.paths(X??"").some(J=>$.covers(J))).length,C=M(T,O);if(O(C)>0)return C;const W=[...s(l,m,p,$)].map(j=>({way:j,
found:[]}));return M([C,...W],O)}}),9269:((t,d,e)=>{e.d(d,{FN:()=>n,Ip:()=>m,mc:()=>r});var o=e(4564),a=e(2262);const n={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function g(...p){return{read:a.Yq(p),choices:p,default:p[0],placeholder:"\
choice"}}function v(p){return{read:a.zM,default:String(p)}}const y=["gnu","bsd","bare","json","text"],c=["path","file","\
dir","link"].flatMap(p=>[p,`not-${p}`]),f=["generate","metadata"],i=["add","link"],s=["verify",...f],r={mode:{...g("veri\
fy","generate","metadata","check","add","link"),description:"What to do."},files:{read:a.Mn,many:!0,placeholder:"path",description:"\
Paths, folders and globs, one a line. A line that starts with ! excludes."},workingDirectory:{read:a.Qq,placeholder:"fol\
der",implied:"the current one",description:"The base of every relative path, in the inputs and in the report."},checksums:{
read:a.vw,modes:["verify","check",...i],many:!0,placeholder:"text",description:"Expected digests: named, in any dialect,\
 or one a line in the order of files."},checksumsFile:{read:a.Mn,modes:["verify","generate"],many:!0,placeholder:"path",
description:"The checksum files to read (paths or globs), or the one to write."},ext:{read:a.ei,modes:["verify","generat\
e"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"Suffix of the sidecar beside each file. In veri\
fy, .meta reads metadata and .asc, .sig or .minisig a signature."},algorithm:{read:a.ab(o.TM),choices:o.TM,many:!0,placeholder:"\
name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"One or more algorithms. Where diges\
ts are expected, each of these is required."},format:{read:a.Yq(y),choices:y,modes:f,placeholder:"choice",implied:"gnu; \
in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json."},onMissing:{
...g("fail","warn","ignore"),modes:["verify"],description:"What to do about a file that is named or listed but absent."},
onUnlisted:{...g("fail","warn","ignore"),modes:["verify"],description:"What to do about a selected file with no expected\
 digest or no sidecar."},caseMatch:{...v(!0),modes:["verify","check"],description:"Require each part of a path to have t\
he letter case that it has on disk."},absolutePaths:{...g("warn","stop","silent"),modes:["verify","check"],description:"\
What to do about absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:a.ab(c),
choices:c,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several may be \
given."},allowBrokenLinks:{...v(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:a.OA,modes:[
"metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},git:{...v(!1),modes:["met\
adata"],description:"Record the branch, commit, origin and version."},buildDate:{...v(!1),modes:["metadata"],description:"\
Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:a.Bj,modes:f,placeholder:"key",description:"\
Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:a.Bj,modes:f,variable:"SUMGATE_PASSPHRASE",description:"\
Unlocks the private key."},publicKey:{read:a.Bv,modes:["verify"],many:!0,placeholder:"key",description:"Require a good s\
ignature from one of these OpenPGP, minisign or signify keys, given as text or as paths."},signature:{read:a.Qq,modes:["\
verify"],placeholder:"path",implied:"the checksum file plus .asc, .sig, .gpg, .sign or .minisig",description:"The detach\
ed signature of the checksum file."},repoDir:{read:a.Qq,default:".",modes:i,placeholder:"folder",description:"The store.\
 It must exist."},entry:{read:a.Qq,modes:i,placeholder:"folder",description:"A folder path inside the store."},asFile:{read:a.
Qq,modes:i,placeholder:"name",implied:"the base name",description:"The name of the file in the store."},fileSize:{read:a.
GJ,modes:i,placeholder:"bytes",description:"The expected size, checked before any digest."},writeGroup:{read:a.Qq,modes:[
"add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},onExists:{...g("\
error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"What to do when the n\
ame of the link is taken."},duplicateOk:{...v(!0),modes:["link"],description:"Replace an identical file by the link, and\
 accept a link that is already right."},release:{read:a.Qq,modes:s,placeholder:"tag",description:"Work on the assets of \
this release: a tag, latest, or id:<number>. Drafts too."},repository:{read:a.Jk,modes:s,placeholder:"owner/name",implied:"\
GITHUB_REPOSITORY",description:"The repository that has the release."},token:{read:a.Qq,variable:"GITHUB_TOKEN",implied:"\
github.token",description:"Used only with release. Drafts and uploads need contents: write."},upload:{...v(!1),modes:f,description:"\
Attach what was written to the release."},shard:{read:a.B5,modes:["verify"],placeholder:"n/m",description:"Check only th\
is share of the files, such as 2/8, for a job matrix."},failFast:{...v(!1),description:"Stop at the first failure, and r\
eport the rest as skipped."},failOnError:{...v(!0),description:"Fail when a check fails. Wrong usage always fails."},summary:{
...v(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:a.Qq,placeholder:"pat\
h",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};function l(p){return p.
replace(/[A-Z]/g,$=>`-${$.toLowerCase()}`)}const m=Object.keys(r).map(p=>({...r[p],key:p,name:l(p)}))}),3335:((t,d,e)=>{
e.d(d,{uP:()=>s,Im:()=>i,$i:()=>l});var o=e(7679),a=e(2691),n=e(3365);function g(p,$){if(p)throw new o.eb($)}function v(p){
const{checksums:$,checksumsFile:x,ext:D,files:u,release:_,signature:E,publicKey:S}=p,M=$!==void 0||x!==void 0;g(!M&&!u&&
!_,"Nothing to verify. Give checksums-file, checksums, or files that have sidecars."),g(M&&D&&D!==".sha256","ext chooses\
 sidecars, which are not read when checksums or checksums-file is given."),g(E&&!x,"signature belongs to a checksums-fil\
e. For a signature over each file itself, use ext: .asc."),g(n.tX.includes(D??"")&&!S,`ext: ${D} checks a signature over\
 each file, and needs public-key.`)}function y(p){const{checksumsFile:$,ext:x="",format:D,algorithm:u=[]}=p;g(D==="text",
'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),g($&&$.length>1,"generate writes one checksums-\
file."),g($&&x&&x!==".sha256","ext names sidecars, which are not written when checksums-file is given."),g(x===".meta",'\
ext cannot be ".meta" in mode generate. Use mode: metadata.'),g(n.tX.includes(x),`ext cannot be "${x}" in mode generate:\
 that is the suffix of a signature.`),g(u.length>1&&x&&(D==="bare"||D==="json"),`Format ${D} has room for one algorithm.\
 Use bsd, or a sidecar for each algorithm.`)}function c(p){const{mode:$,files:x,release:D,repository:u,format:_}=p;$==="\
verify"?v(p):g(!x&&!D,`Mode ${$} needs files.`),$==="generate"&&y(p),g($==="metadata"&&_&&_!=="text"&&_!=="json",`format\
 cannot be "${_}" in mode metadata. Use text or json.`),g(p.passphrase&&!p.privateKey,"passphrase is given, but private-\
key is empty. Is its secret set for this run?"),g(p.upload&&!D,"upload needs release."),g(u&&u!==process.env.GITHUB_REPOSITORY&&
!D,"repository needs release.")}var f=e(9269);function i(p){return typeof p=="string"?p.trim()==="":p==null||Array.isArray(
p)&&p.length===0}function s(p,$){return p.default===void 0?!1:JSON.stringify($)===JSON.stringify(p.read(p.default,""))}function r(p,$){
const{ext:x,format:D,repository:u}=$;return p==="ext"?x===".sha256":p==="format"?D==="gnu"||D==="text":p==="repository"&&
u===process.env.GITHUB_REPOSITORY}function l(p){for(const D of Object.keys(p)){if(Object.hasOwn(f.mc,D))continue;const u=f.
Ip.find(E=>E.name.replaceAll("-","")===m(D)),_=u?` Did you mean ${u.key}?`:"";throw new o.eb(`There is no option "${(0,a.
ml)(D)}".${_}`)}if(Array.isArray(p.checksums)&&p.checksums.length===0)throw new o.eb("checksums is an empty list.");const $={};
for(const{key:D,name:u,read:_,default:E}of f.Ip){const S=i(p[D])?E:p[D];$[D]=S===void 0?void 0:_(S,u)}const x=$;for(const D of f.
Ip){const{key:u,name:_,modes:E}=D,S=$[u];if(!(!E||E.includes(x.mode)||S===void 0)&&!s(D,S)){if(!r(u,x))throw new o.eb(`${_}\
 has no meaning in mode ${x.mode}. It belongs to ${(0,a.Vo)(E)}.`);$[u]=void 0}}return c(x),x}function m(p){return p.toLowerCase().
replace(/[-_]/g,"")}}),2262:((t,d,e)=>{e.d(d,{B5:()=>m,Bj:()=>g,Bv:()=>c,GJ:()=>r,Jk:()=>p,Mn:()=>y,OA:()=>D,Qq:()=>v,Yq:()=>i,
ab:()=>s,ei:()=>l,vw:()=>x,zM:()=>f});var o=e(7679),a=e(2691);function n(u,_,E){const M=typeof _=="string"||typeof _=="n\
umber"||typeof _=="boolean"?`"${(0,a.ml)(String(_))}"`:"that value";return new o.eb(`${u} cannot be ${M}. Use ${E}.`)}function g(u,_){
if(typeof u!="string"&&typeof u!="number")throw new o.eb(`${_} must be text.`);if(String(u).includes("\0"))throw new o.eb(
`${_} cannot hold a NUL character.`);return String(u)}function v(u,_){return g(u,_).trim()}function y(u,_){if(Array.isArray(
u)){const E=u.map(S=>g(S,_));if(E.includes(""))throw new o.eb(`${_} cannot hold an empty item.`);return E}return g(u,_).
split(/\r?\n/).filter(E=>E.trim()!=="")}function c(u,_){return Array.isArray(u)?y(u,_):[g(u,_)]}function f(u,_){if(typeof u==
"boolean")return u;const E=typeof u=="string"?u.trim():"";if(["true","True","TRUE"].includes(E))return!0;if(["false","Fa\
lse","FALSE"].includes(E))return!1;throw n(_,u,"true or false")}function i(u){const _=E=>E.trim().toLowerCase().replace(
/[-_]/g,"");return(E,S)=>{const M=u.find(T=>typeof E=="string"&&_(T)===_(E));if(M===void 0)throw n(S,E,(0,a.Vo)(u));return M}}
function s(u){return(_,E)=>{const M=y(_,E).flatMap(T=>T.split(",")).filter(T=>T.trim()).map(T=>i(u)(T,E));if(M.length===
0)throw n(E,_,(0,a.Vo)(u));return[...new Set(M)]}}function r(u,_){const E=v(u,_);if(/^\d{1,15}$/.test(E))return Number(E);
throw n(_,u,"a whole number of bytes")}function l(u,_){const E=v(u,_);if(E==="."||/[/\\*?\s]/.test(E))throw n(_,u,"a suf\
fix such as .sha256");return/^[a-z0-9]/i.test(E)?`.${E}`:E}function m(u,_){const[,E=0,S=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.
exec(v(u,_))??[];if(Number(E)>=1&&Number(E)<=Number(S))return{index:Number(E),count:Number(S)};throw n(_,u,"a share such\
 as 2/8, counted from 1")}function p(u,_){const E=v(u,_);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(E))return E;throw n(
_,u,"owner/name")}function $(u){return Symbol.iterator in u?[...u]:Object.entries(u)}function x(u,_){if(typeof u=="strin\
g")return u;if(Array.isArray(u))return y(u.map(S=>S===null?"-":S),_).join(`
`);if(typeof u!="object"||u===null)throw n(_,u,"text, an array or an object");return`{${$(u).map(S=>S.map(M=>JSON.stringify(
g(M,_))).join(": ")).join(`,
`)}}`}function D(u,_){return typeof u=="object"&&u!==null&&!Array.isArray(u)?$(u).map(([E,S])=>[v(E,_),g(S,_)]):y(u,_).map(
E=>{const S=E.indexOf("=");if(S<0)throw n(_,E,"tag=value, one a line");return[E.slice(0,S).trim(),E.slice(S+1)]})}}),5365:((t,d,e)=>{
e.d(d,{IO:()=>v,Lu:()=>o,W3:()=>a,em:()=>c,jk:()=>n,n5:()=>y,sh:()=>g});const o=".sumgate-new",a=".sumgate-old";function n(f){
return f.endsWith(o)||f.endsWith(a)}function g(f){return!/^\.{0,2}$|[/\\:\0]/.test(f)}function v(f){const i=f.normalize(
"NFD").replace(/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(i.startsWith(".")?`default${i}`:i).replace(/\.$/,"")}
function y(f){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(f)}function c(f){return/^[A-Za-z0-9_.@+~:() -]+$/.test(f)}}),313:((t,d,e)=>{
e.d(d,{C:()=>$,Ix:()=>p,N4:()=>y,Tq:()=>g,WJ:()=>v,gM:()=>i,iS:()=>f,ik:()=>c,vk:()=>x});var o=e(4564),a=e(2691);const n={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function g(D){return Object.hasOwn(o.qY,D)?o.qY[D].title:n[D]??D.charAt(0).toUpperCase()+
D.slice(1).replaceAll("-"," ")}function v({mode:D,ok:u}){return`sumgate${D?` ${D}`:""} ${u?"passed":"failed"}`}function y({
counts:D,problems:u}){const _=u.filter(({severity:S})=>S==="error").length,E=u.length-_;return[`${(0,a.ai)(D.passed)} pa\
ssed`,`${(0,a.ai)(D.failed)} failed`,`${(0,a.ai)(D.skipped)} skipped`,..._>0?[(0,a.U9)(_,"error")]:[],...E>0?[(0,a.U9)(E,
"warning")]:[]].join(", ")}function c({file:D,line:u}){return D===void 0||u===void 0?D:`${D}, line ${u}`}function f({digests:D}){
return D.sha256??Object.values(D)[0]}function i(D){const u=D.status==="failed"?"failed":"skipped";return D.checks.filter(
_=>_.status===u&&_.message)}const s={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"};function r(D,{release:u}){const{path:_,origin:E,entries:S,notSelected:M,
reading:T,signature:U}=D,L=E==="release"?" from the release":E==="working-directory"&&u?" from the working directory":"",
O=T==="checksum-folder"&&u,C=[(0,a.U9)(S,"entry","entries"),M>0&&`${(0,a.ai)(M)} not selected by files`,T&&!O&&s[T],U&&(U.
signer?`signed by ${U.signer}`:"signature not checked")];return`${E==="inline"?"Inline checksums":_}${L}: ${C.filter(Boolean).
join(", ")}.`}const l=5;function m(D){const u=D.length-l;return D.slice(0,l).join(", ")+(u>0?` and ${(0,a.ai)(u)} more`:
"")}function p(D){const{release:u,shard:_,leftOut:E,written:S,signer:M,checksumFiles:T=[]}=D,U=new Set(T.length>0?[]:D.files.
flatMap(C=>C.signer??[])),L=u?.uploads.map(({name:C,action:W})=>`${C} (${W})`)??[],O=[E.companions>0&&(0,a.U9)(E.companions,
"companion file"),E.own>0&&`${(0,a.U9)(E.own,"file")} of this run's own`].filter(Boolean);return[u&&`${u.draft?"Draft":"\
Release"} ${u.tag} of ${u.repository}.`,_&&`Shard ${_.index} of ${_.count}: ${(0,a.ai)(D.files.length)} of ${(0,a.U9)(_.
filesInAllShards,"file")}.`,...T.slice(0,l).map(C=>r(C,D)),T.length>l&&`${(0,a.U9)(T.length-l,"more checksum file")}.`,U.
size>0&&`Signed by ${m([...U])}.`,S.length>0&&`Wrote ${m(S)}.`,M&&S.length>0&&`Signed with the key ${M}.`,L.length>0&&`O\
n the release: ${m(L)}.`,O.length>0&&`Left out: ${O.join(" and ")}.`,`Working directory: ${D.workingDirectory}`].filter(
C=>typeof C=="string")}function $(D,u,_){const E=[],S=Math.min(_,D.counts[u]);for(const M of D.files){if(E.length>=S)break;
M.status===u&&E.push(M)}return E}function x(D){const{phase:u,files:_,totalFiles:E,totalBytes:S}=D;if(u==="selecting")return"\
Selecting files";const M=(0,a.ee)(D.bytes)+(S===void 0?"":` of ${(0,a.ee)(S)}`);return`${u.charAt(0).toUpperCase()+u.slice(
1)}: ${(0,a.ai)(_)} of ${(0,a.U9)(E,"file")}${u==="hashing"?`, ${M}`:""}`}}),2794:((t,d,e)=>{e.d(d,{l:()=>a,u:()=>n});const o=512;
function*a(g){const{files:v,...y}=g;yield`${JSON.stringify(y,null,2).slice(0,-2)},
  "files": [`;for(let c=0;c<v.length;c+=o){const f=JSON.stringify(v.slice(c,c+o)).slice(1,-1);yield`${c>0?",":""}
${f}`}yield`
  ]
}
`}function n(g,v,y){return g.write([{path:v,shown:`the report ${v}`,data:a(y)}])}}),6676:((t,d,e)=>{e.d(d,{B2:()=>y,Ig:()=>g,
RK:()=>n,bX:()=>a});const o={"\n":"\\n","\r":"\\r","	":"\\t"},a=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function n(c){return c.replace(a,f=>{const i=f.charCodeAt(0),s=i.toString(16);return o[f]??(i<256?`\\x${s.padStart(2,"0")}`:
`\\u${s.padStart(4,"0")}`)})}function g(c){return n(c).replaceAll("##[","##\\[")}const v={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function y(c){return n(c).replace(/[&<>"|`[]/g,f=>v[f]??`&#${f.charCodeAt(0)};`)}}),6425:((t,d,e)=>{e.
d(d,{Ix:()=>g,OB:()=>v,bF:()=>n,gz:()=>o,hT:()=>a,j$:()=>y});function o(c,f){return{name:c,status:"failed",...f}}function a(c,f){
return{name:c,status:"skipped",...f}}function n(c){return{name:c,status:"passed"}}function g(c){return c.status==="faile\
d"}function v(c,f,i){let s="skipped";for(const r of f)r.status==="failed"?s="failed":r.status==="passed"&&s==="skipped"&&
(s="passed");return i?{path:c,status:s,size:i.size,digests:i.digests,checks:f}:{path:c,status:s,digests:{},checks:f}}function y(c){
return v(c,[a("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}}),5655:((t,d,e)=>{e.d(d,{S:()=>i});
var o=e(313),a=e(6676),n=e(2691);const g=100,v=60,y=" ".repeat(8),c={passed:["ok     ","good"],skipped:["skipped","warni\
ng"],failed:["FAILED ","bad"]};class f{options;lines=[];paint;constructor(r){this.options=r,this.paint=r.paint??((l,m)=>m)}rows(r,l){
for(const m of r){const[p,$]=c[m.status],x=m.size===void 0?"":(0,n.ee)(m.size),D=(0,a.Ig)(m.path).padEnd(l);let u=m.status===
"passed"?(0,o.iS)(m)??"":"";const _=(this.options.width??1/0)-y.length-D.length-14;u.length>_&&(u=_>8?`${u.slice(0,_-1)}\
\u2026`:"");const E=`${D}  ${x.padStart(10)}  ${u&&this.paint("dim",u)}`;this.lines.push(`${this.paint($,p)} ${E}`.trimEnd());
for(const S of(0,o.gM)(m))this.check(S);m.target&&m.status==="passed"&&this.detail("store",m.target);for(const S of m.notes??
[])this.detail("note",S)}}problem(r){const l=r.severity==="error"?this.paint("bad","ERROR  "):this.paint("warning","warn\
ing"),m=(0,o.ik)(r);this.lines.push(`${l} ${(0,a.Ig)(m?`${m}: ${r.message}`:r.message)}`),this.detail("hint",r.hint)}more(r,l){
r>0&&this.lines.push(this.paint("dim",`${y}\u2026 and ${(0,n.ai)(r)} more ${l}`))}closing(r){this.lines.length>0&&this.lines.
push("");for(const m of this.options.brief?[]:(0,o.Ix)(r))this.lines.push(this.paint("dim",`- ${(0,a.Ig)(m)}`));const l=this.
paint("bold",this.paint(r.ok?"good":"bad",(0,o.WJ)(r)));this.lines.push(`${l}: ${(0,o.N4)(r)}`)}check(r){this.lines.push(
`${y}${(0,o.Tq)(r.name)}: ${(0,a.Ig)(r.message??"")}`),this.detail("expected",r.expected),this.detail("found",r.actual),
r.status==="failed"&&this.detail("from",(0,o.ik)(r)),this.detail("hint",r.hint)}detail(r,l){l!==void 0&&this.lines.push(
`${y}${this.paint("dim",r.padEnd(8))} ${(0,a.Ig)(l)}`)}}function i(s,r={}){const{mostFailures:l=1/0,brief:m=!1}=r,p=new f(
r),x=(m?["failed"]:["passed","skipped","failed"]).map(u=>({status:u,rows:(0,o.C)(s,u,u==="failed"?l:g)})),D=x.flatMap(({
rows:u})=>u).reduce((u,{path:_})=>Math.max(u,Math.min((0,a.Ig)(_).length,v)),0);for(const{status:u,rows:_}of x)p.rows(_,
D),p.more(s.counts[u]-_.length,u);for(const u of["warning","error"]){const _=s.problems.filter(S=>S.severity===u),E=_.slice(
0,u==="error"?l:g);for(const S of E)p.problem(S);p.more(_.length-E.length,`${u}s`)}return p.closing(s),`${p.lines.join(`\

`)}
`}}),2691:((t,d,e)=>{e.d(d,{U9:()=>a,Vo:()=>v,ai:()=>o,ee:()=>n,ml:()=>g});function o(y){return String(y).replace(/\B(?=(\d{3})+$)/g,
",")}function a(y,c,f=`${c}s`){return`${o(y)} ${y===1?c:f}`}function n(y){let c=y;for(const f of["B","KiB","MiB","GiB"]){
if(c<1024)return`${Number.isInteger(c)?c:c.toFixed(1)} ${f}`;c/=1024}return`${c.toFixed(1)} TiB`}function g(y,c=80){return y.
length>c?`${y.slice(0,c).replace(/[\ud800-\udbff]$/,"")}\u2026`:y}function v(y){return y.length<2?y.join(""):`${y.slice(
0,-1).join(", ")} or ${y.at(-1)}`}}),6961:((t,d,e)=>{e.d(d,{mI:()=>O,EJ:()=>L,L6:()=>S,Oc:()=>E,ad:()=>M});var o=e(7679),
a=e(7100),n=e(3365),g=e(2298),v=e(7876),y=e(9618),c=e(8106),f=e(5414),i=e(2691);const s="-----BEGIN PGP SIGNED MESSAGE--\
---",r="-----BEGIN PGP SIGNATURE-----",l="-----END PGP SIGNATURE-----",m=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/,
p=/^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/;function $(C){let W=C.length;for(;W>0&&" 	\r".includes(C[W-1]);)W--;
return C.slice(0,W)}function x(C){const W=C.split(C.includes(`
`)?`
`:"\r").map($),j=W.findIndex(G=>G.trimStart()===s);if(j<0)return;const X=W[j].slice(0,-s.length),J=W.map(G=>G.startsWith(
X)?G.slice(X.length):G),Y=J.indexOf("",j),se=J.indexOf(r,j),ie=J.indexOf(l,Math.max(se,j));if(Y<0||se<Y||ie<0){const G="\
The signed message has no complete signature: it was stripped or cut short.";throw new o.HR({code:"unsigned",message:G,line:j+
1})}const ae=[],Q=[];J.forEach((G,H)=>{if(H===j||H>=Y&&H<se)return;const q=H>se&&H<ie,ee=H>j&&H<Y;if(H===se||H===ie||q&&
p.test(G))Q.push(G);else if(G.trim()){const ne=(q||ee)&&/^(?:Hash|Version|Comment|Charset|MessageID): /.test(G);ae.push(
{line:H+1,text:G,header:ne})}});const R=J.slice(Y+1,se).map(G=>G.replace(/^- /,""));return{scheme:"openpgp",signed:Buffer.
from(R.join(`\r
`),"latin1"),firstLine:Y+2,signature:Buffer.from(`${Q.join(`
`)}
`,"latin1"),outside:ae}}function D(C){const[W,j=""]=m.exec(C.toString("latin1",0,2048))??[];return W&&!C.toString("latin\
1",W.length,W.length+16).startsWith("trusted comment")?{scheme:"signify",signed:C.subarray(W.length),firstLine:3,signature:C.
subarray(0,W.length),outside:[{line:1,text:j,header:!0}]}:C.includes(s)?x(C.toString("latin1")):void 0}var u=e(9858);const _=20;
function E(C,W){return n.tX.map(X=>C.exact(W+X,!0)).flatMap(X=>X?[{tree:C,path:X.path}]:[])}async function S({tree:C,path:W}){
const j=C.exact(W)?.kind??"file";if(j!=="file")throw new o.HR((0,g.B)(j));return C.source.read(W,a.OO)}function M(C){return{
code:"unsigned",message:`public-key is given, but ${C} is not signed.`,hint:`It is not clearsigned, and no ${n.tX.join("\
, ")} file is beside it.`}}async function T({outside:C},W){const j=[];for(const[X,{line:J,text:Y,header:se}]of C.entries()){
if(j.length>=_){const R=`${(0,i.U9)(C.length-X,"more line")} outside the signed block.`;return[...j,{severity:"error",code:"\
unsigned",message:R,file:W,line:J}]}const ie=Y.slice(0,4096).trim();if(ie.startsWith("#")&&!Y.includes("\r"))continue;const{
entries:ae}=await(0,f.y)(se?ie.replace(/^\w+: /,""):ie,{file:W});if(se?ae.some(R=>R.name!==null&&R.digest.length>40):ae.
length>0||(0,y.XN)(Y)||/^\w+=/.test(ie))j.push({severity:"error",code:"unsigned",message:"An entry stands outside the si\
gned block, where anyone could have added it.",file:W,line:J});else if(!se){const R=`Text outside the signed block was n\
ot read: ${(0,i.ml)(ie)}`;j.push({severity:"warning",code:"ignored-line",message:R,file:W,line:J})}}return j}async function U(C,W,j){
const X=[];for(const Y of C)try{return{good:await Y.verify(W),candidate:Y}}catch(se){const ie=(0,o.hD)(se);X.push({...ie,
file:ie.code==="bad-signature"?j:Y.where?.file??j})}const J=X.find(Y=>!Y.message.includes("not in public-key"));throw new o.
HR(J??X[0]??M(j))}async function L(C,W,j,X){let J,Y;try{J=(0,v.j)(C),Y=(0,c.Go)(J.toString("latin1",0,8192))?void 0:D(J)}catch(R){
throw new o.HR({...(0,o.hD)(R),file:W})}const se=Y?await T(Y,W):[],ie=j.map(R=>({where:{file:R.path,origin:R.tree.source.
remote?"release":"working-directory"},verify:async G=>G.verify(await S(R),(0,u.ZK)(C))}));if(Y&&!j[0]?.demanded){const{signature:R,
signed:G}=Y;ie.unshift({verify:H=>H.verify(R,(0,u.ZK)(G))})}let ae;if(ie[0]&&X){const{good:R,candidate:G}=await U(ie,X,W);
ae={status:"passed",scheme:R.scheme,signer:R.signer,...G.where},R.warning&&se.push({severity:"warning",...R.warning,file:W})}else
ie[0]&&(ae={status:"skipped",...ie[0].where});return{text:(0,v.g)(Y?.signed??J),firstLine:Y?.firstLine??1,signature:ae,problems:se}}
const O={code:"signature-not-checked",message:"The signature was not checked, because no public-key is given."}}),9858:((t,d,e)=>{
e.d(d,{ZK:()=>a,a7:()=>v,g:()=>n,mt:()=>g});var o=e(7679);function a(y){return c=>c((async function*(){yield y})())}function n(y,c){
return new o.HR({code:"bad-signature",message:y,...c&&{hint:c}})}function g(y){return n(`Signed by a key that is not in \
public-key: ${y.join(", ")}.`,"If the publisher has changed keys, confirm the new one through another channel first.")}function v(y){
return n(`The signature by ${y} does not match: the content was changed after signing.`)}}),2613:(t=>{t.exports=ce(import.meta.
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
t.exports=ce(import.meta.url)("tls")}),9023:(t=>{t.exports=ce(import.meta.url)("util")}),9635:((t,d,e)=>{e.d(d,{L:()=>n});
var o=e(857),a=e(4679);function n(i,s,r){const l=new y(i,s,r);process.stdout.write(l.toString()+o.EOL)}function g(i,s=""){
n(i,{},s)}const v="::";class y{constructor(s,r,l){s||(s="missing.command"),this.command=s,this.properties=r,this.message=
l}toString(){let s=v+this.command;if(this.properties&&Object.keys(this.properties).length>0){s+=" ";let r=!0;for(const l in this.
properties)if(this.properties.hasOwnProperty(l)){const m=this.properties[l];m&&(r?r=!1:s+=",",s+=`${l}=${f(m)}`)}}return s+=
`${v}${c(this.message)}`,s}}function c(i){return(0,a.E)(i).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}
function f(i){return(0,a.E)(i).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(
/,/g,"%2C")}}),2902:((t,d,e)=>{e.d(d,{n:()=>v,v:()=>y});var o=e(6982),a=e(9896),n=e(857),g=e(4679);function v(c,f){const i=process.
env[`GITHUB_${c}`];if(!i)throw new Error(`Unable to find environment variable for file command ${c}`);if(!a.existsSync(i))
throw new Error(`Missing file at path: ${i}`);a.appendFileSync(i,`${(0,g.E)(f)}${n.EOL}`,{encoding:"utf8"})}function y(c,f){
const i=`ghadelimiter_${o.randomUUID()}`,s=(0,g.E)(f);if(c.includes(i))throw new Error(`Unexpected input: name should no\
t contain the delimiter "${i}"`);if(s.includes(i))throw new Error(`Unexpected input: value should not contain the delimi\
ter "${i}"`);return`${c}<<${i}${n.EOL}${s}${n.EOL}${i}`}}),4679:((t,d,e)=>{e.d(d,{E:()=>o});function o(n){return n==null?
"":typeof n=="string"||n instanceof String?n:JSON.stringify(n)}function a(n){return Object.keys(n).length?{title:n.title,
file:n.file,line:n.startLine,endLine:n.endLine,col:n.startColumn,endColumn:n.endColumn}:{}}})},et={};function te(t){var d=et[t];
if(d!==void 0)return d.exports;var e=et[t]={exports:{}},o=!0;try{bt[t].call(e.exports,e,e.exports,te),o=!1}finally{o&&delete et[t]}
return e.exports}te.m=bt,typeof te<"u"&&(te.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),te.n=t=>{var d=t&&t.__esModule?()=>t.default:()=>t;return te.d(d,{a:d}),d},(()=>{
var t=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,d;te.t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e==
"object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;var a=Object.create(null);te.r(a);var n={};d=
d||[null,t({}),t([]),t(t)];for(var g=o&2&&e;typeof g=="object"&&!~d.indexOf(g);g=t(g))Object.getOwnPropertyNames(g).forEach(
v=>n[v]=()=>e[v]);return n.default=()=>e,te.d(a,n),a}})(),te.d=(t,d)=>{for(var e in d)te.o(d,e)&&!te.o(t,e)&&Object.defineProperty(
t,e,{enumerable:!0,get:d[e]})},te.f={},te.e=t=>Promise.all(Object.keys(te.f).reduce((d,e)=>(te.f[e](t,d),d),[])),te.u=t=>""+
t+".sumgate.js",te.o=(t,d)=>Object.prototype.hasOwnProperty.call(t,d),te.r=t=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.
defineProperty(t,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(t,"__esModule",{value:!0})},(()=>{var t={792:0},
d=e=>{var{ids:o,modules:a,runtime:n}=e,g,v,y=0;for(g in a)te.o(a,g)&&(te.m[g]=a[g]);for(n&&n(te);y<o.length;y++)v=o[y],te.
o(t,v)&&t[v]&&t[v][0](),t[o[y]]=0};te.f.j=(e,o)=>{var a=te.o(t,e)?t[e]:void 0;if(a!==0)if(a)o.push(a[1]);else{var n=import("\
./"+te.u(e)).then(d,g=>{throw t[e]!==0&&(t[e]=void 0),g}),n=Promise.race([n,new Promise(g=>a=t[e]=[g])]);o.push(a[1]=n)}}})();
var Pe={};te.d(Pe,{TM:()=>Mt.TM,Lp:()=>Us,Ip:()=>Ue.Ip,py:()=>Yt,Yv:()=>tt,RM:()=>bs,PO:()=>Ns});var tt={};te.r(tt),te.d(
tt,{UsageError:()=>Me.eb,addFile:()=>xs,checkIsDir:()=>Ds,checkIsFile:()=>As,checkIsLink:()=>Is,checkIsNotDir:()=>ks,checkIsNotFile:()=>Ps,
checkIsNotLink:()=>Ls,checkIsNotPath:()=>Ts,checkIsPath:()=>$s,checkSha256:()=>Es,checkSummary:()=>Bs,emd5sum:()=>vs,emd5sumCheck:()=>Ss,
emetadata:()=>_s,emetadataCheck:()=>Ms,fileCheck:()=>Os,linkTo:()=>Cs,run:()=>Rs});var Pt=te(7598),_e=te(6760),Dt=te(5175),
Me=te(7679),kt=te(1649),It=te(1349),$e=te(382),Lt=te(6094),Be=te(7099),Ue=te(9269),st=te(3335),be=te(313),Rt=te(2794),Te=te(
6676),De=te(2691);const xt=9e5,nt=50,Ct={failed:1e3,skipped:200,passed:500},Bt=20,Ut=1e3,Ne={passed:"\u2705",failed:"\u274C",
skipped:"\u2796"},Nt=["listed","exists","readable","sidecar"];function Ae(t){return(0,Te.B2)((0,De.ml)(t,Ut))}function ze(t){
return`<code>${Ae(t)}</code>`}function yt(t){return t?[`\u{1F4A1} ${Ae(t)}`]:[]}function jt(t){const d=(0,be.ik)(t);return`\
<p>${[`${t.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${d?`${ze(d)}: `:""}${Ae(t.message)}`,...yt(t.hint)].join("<br>")}\
</p>`}function Wt(t){const d=t.status==="failed"?(0,be.ik)(t):void 0,e=Ae(t.message??""),o=[(t.status==="failed"?`<b>${e}\
</b>`:e)+(d?` (${Ae(d)})`:"")];return t.expected!==void 0&&o.push(`<code>expected ${Ae(t.expected)}</code>`),t.actual!==
void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Ae(t.actual)}</code>`),[...o,...yt(t.hint)].join("<br>")}function Ft(t){
const d=t.status==="passed"?(0,be.iS)(t):void 0;return[...d?[ze(d)]:[],...t.target&&t.status==="passed"?[`\u2192 ${ze(t.
target)}`]:[],...(0,be.gM)(t).slice(0,12).map(Wt),...(t.notes??[]).map(Ae)].join("<br>")}function zt(t){const d=[];for(const{
checks:e}of t){let o=0;for(const{name:a}of e)a!=="run"&&(d.includes(a)||d.splice(e.length===1?d.length:o,0,a),o=d.indexOf(
a)+1)}return d}const wt=3;function Kt(t,d){const e=d.map(v=>{const y=t.checks.filter(s=>s.name===v),c=y.find(({status:s})=>s===
"failed")??y[0],f=t.size!==void 0&&Nt.includes(v),i=c?.status??(f?"passed":void 0);return`<td align="center">${i?Ne[i]:""}\
</td>`}),a=`<td align="right">${t.size===void 0?"":(0,De.ai)(t.size)}</td>${e.join("")}`,n=`${Ne[t.status]}&nbsp;${ze(t.
path)}`,g=Ft(t);return d.length<=wt?`<tr><td>${n}</td>${a}<td>${g}</td></tr>`:g?`<tr><td rowspan="2">${n}</td>${a}</tr><\
tr><td colspan="${d.length+1}">${g}</td></tr>`:`<tr><td>${n}</td>${a}</tr>`}class Ht{blocks=[];room=xt;rowsShown=0;add(d){
this.blocks.push(d),this.room-=Buffer.byteLength(d)}mark(){return this.blocks.length}insert(d,e){this.blocks.splice(d,0,
e)}table(d,e){const o=zt(d),a=[];let n=this.room;for(const c of d){const f=Kt(c,o);if(n-=Buffer.byteLength(f)+1,n<0)break;
a.push(f)}if(a.length===0)return;this.rowsShown+=a.length;const g=["File","Bytes",...o.map(be.Tq)];o.length<=wt&&g.push(
"Details");const y=["<table>",`<tr>${g.map(c=>`<th>${c}</th>`).join("")}</tr>`,...a,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${y}
</details>`:y)}toString(){return`${this.blocks.join(`

`)}
`}}function Gt(t,d){const{counts:e,problems:o}=t,a=new Ht;a.add(`## ${t.ok?Ne.passed:Ne.failed} ${(0,be.WJ)(t)}`),a.add(
`**${(0,be.N4)(t)}**`);const g=["error","warning"].flatMap(s=>o.filter(({severity:r})=>r===s)).slice(0,nt).map(jt);o.length>
nt&&g.push(`<p>${(0,De.U9)(o.length-nt,"more problem is","more problems are")} in the JSON report.</p>`),g.length>0&&a.add(
g.join(`
`));const v=s=>(0,be.C)(t,s,Ct[s]),y=["skipped","passed"],c=y.filter(s=>e[s]<=Bt),f=a.mark();a.table([...v("failed"),...c.
flatMap(v)]);for(const s of y.filter(r=>!c.includes(r)))a.table(v(s),`${Ne[s]} ${(0,De.U9)(e[s],"file")} ${s}`);const i=t.
files.length-a.rowsShown;return i>0&&a.insert(f,`${(0,De.ai)(a.rowsShown)} rows are shown and ${(0,De.ai)(i)} left out. \
The JSON report has them all.`),a.add(`<ul>
${(0,be.Ix)(t).map(s=>`<li>${Ae(s)}</li>`).join(`
`)}
</ul>`),d&&a.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Te.B2)(d)}</pre>`),a.toString()}var Jt=te(5655),Et=te(3024),it=te(7863);const Yt={ok:"true or false. Set on ev\
ery run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files wer\
e skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report\
, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},Ke=1e5,
Xt=Math.floor(Ke/(0,it.Jc)("0".repeat(64),"a").length);function rt(t,d){let e="";for(const o of t)if(e+=d(o),e.length>Ke+
1)return;return e}function Ot(t,d){const e=(0,_e.resolve)(t.workingDirectory,d),o=process.cwd();return(0,Be.v9)(o,e)?(0,Be.
Iw)(o,".",e):(0,Be.sq)(e)}function Zt(t,d){const e=Ot(t,d).replace(Te.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function Vt(t,d,e){const{files:o,counts:a,ok:n}=t,g=$=>`,${JSON.stringify($.path)}:${$.status==="skipped"?null:$.status===
"passed"}`;let v=!0;const y=$=>{if($.status!=="passed"||$.size===void 0)return"";const x=$.digests.sha256??e.get((0,_e.resolve)(
t.workingDirectory,$.path));return v&&=x!==void 0,(0,it.Jc)(x??"",$.path)},c=rt(o,g),f=n?rt(o,y):"",i=v?f:void 0,[s]=o.length===
1?o:[],r={ok:String(n),passed:String(a.passed),failed:String(a.failed),skipped:String(a.skipped),results:c===void 0?void 0:
`{${c.slice(1)}}`,report:d,digest:(s&&(0,be.iS)(s))??"",checksums:i,"base64-subjects":i&&Buffer.from(i).toString("base64"),
written:rt(t.written,$=>Zt(t,$))?.slice(0,-1)},l=Object.keys(r),m=l.filter($=>{const x=r[$];return x===void 0||Buffer.byteLength(
x)>Ke});return{values:Object.fromEntries(l.map($=>[$,m.includes($)?"":r[$]])),tooLong:m}}const ot=9,Qt=10;function at(t,{
file:d,line:e}){if(d===void 0)return{};const o=Ot(t,d);return(0,Et.existsSync)(o)&&(0,Te.Ig)(o)===o?{file:o,line:e}:{}}function vt(...t){
return t.flatMap(d=>d?(0,Te.Ig)((0,De.ml)(d,900)):[]).join(`
`)}function qt(t,d){const e=(0,be.ik)(d),o=vt(e?`${e}: ${d.message}`:d.message,d.hint);return{level:d.severity,title:`su\
mgate: ${d.code}`,message:o,...at(t,d)}}function es(t,d){const e=(0,be.gM)(d),o=e.findLast(({hint:v})=>v)??e[0],a=vt(`${d.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),n=at(t,o),g=n.file?
n:at(t,{file:d.path});return{level:"error",title:`sumgate: ${o.code} (${(0,be.Tq)(o.name)})`,message:a,...g}}function ts(t){
const d=(n,g)=>t.problems.filter(({severity:v})=>v===n).slice(0,g).map(v=>qt(t,v)),e=(0,be.C)(t,"failed",ot).map(n=>es(t,
n)),o=[...d("error",ot),...e].slice(0,ot),a={level:"error",message:`${(0,be.WJ)(t)}: ${(0,be.N4)(t)}.`};return[...d("war\
ning",Qt),...o,...o.length>1?[a]:[]]}const ss=4096,ns=16384,is=["mode","files","summary","reportFile","failOnError"];function rs(t){
return[...Buffer.from(t)].map(d=>`\\${d.toString(8).padStart(3,"0")}`).join("")}function lt(t){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.
test(t)?t:`'${t.replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(Te.bX,e=>`'$'${rs(e)}''`)}function os(t,d){
try{return(0,Et.statSync)((0,_e.resolve)(t??".",d)).isFile()}catch{return!1}}function as(t,d,e){const o=`"$${t.replace(/[A-Z]/g,
"_$&").toUpperCase()}"`;return t==="privateKey"||t==="publicKey"?[os(e.workingDirectory,d.trim())?lt(d.trim()):o]:d.length>
ss?[o]:(Ue.Ip.find(n=>n.key===t)?.many?d.replace(/\r?\n$/,"").split(/\r?\n/):[d.trim()]).map(lt)}function ls(t,d){const e=[
"sumgate",d.mode],o=d.release&&(d.repository??process.env.GITHUB_REPOSITORY);for(const v of Ue.Ip){const{key:y,name:c,variable:f,
placeholder:i}=v,s=y==="repository"?o:d[y];if(!(f||is.includes(y)||s===void 0||(0,st.uP)(v,s)))if(!i)e.push(s?`--${c}`:`\
--no-${c}`);else{const r=y==="repository"?s:t[y];for(const l of as(y,r,d))e.push(`--${c}${/^'?-/.test(l)?"=":" "}${l}`)}}
const a=d.files??[],n=a.some(v=>/^(?:-|true$|false$)/i.test(v)),g=[...e,...n?["--"]:[],...a.map(lt)].join(" ");return g.
length<=ns?g:void 0}var ds=te(9635),dt=te(2902);function fs(){return Object.fromEntries(Ue.Ip.map(({key:t,name:d})=>[t,process.
env[`INPUT_${d.toUpperCase()}`]]))}function He({level:t,message:d,title:e,file:o,line:a}){(0,ds.L)(t,{title:e,file:o,line:a},
d)}function cs(t){const d=Object.entries(t).map(([e,o])=>(0,dt.v)(e,o));(0,dt.n)("OUTPUT",d.join(`
`))}function us(t){(0,dt.n)("STEP_SUMMARY",t)}const hs=3e3,ms=200;function St(){const t=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,_e.join)((0,_e.resolve)(t),`sumgate-report-${(0,Pt.randomBytes)(8).toString(
"hex")}.json`)}function ft(t,d){const{read:e,default:o}=Ue.mc[d];try{return e((0,st.Im)(t[d])?o:t[d],d)}catch{return}}function gs(){
let t=Date.now();return d=>{Date.now()-t<hs||(t=Date.now(),process.stdout.write(`${(0,be.vk)(d)}
`))}}async function _t(t){const d=St();return(0,Rt.u)(new Lt.J,d,t).then(()=>d,()=>"")}async function ps(t,d){const{signal:e,
release:o}=(0,kt.P)();try{const a=(0,st.$i)(t),n=a.reportFile??St(),g=await(0,$e.g)({...t,reportFile:n,signal:e,onProgress:gs()},
d),v=g.workingDirectory,y=g.problems.some(({message:c})=>c.startsWith(It.rz));return{report:g,reportPath:y?await _t(g):(0,_e.
resolve)(v,(0,Be.Iw)(v,".",n)),judged:g.problems.every(({code:c})=>c!=="internal"),repeat:g.ok?void 0:ls(t,a)}}catch(a){
let n={code:"internal",message:`Unexpected error: ${(0,Me.gJ)(a)}`};a instanceof Me.eb&&(n={code:"usage",message:a.message}),
e.aborted&&(n={code:"cancelled",message:"The run was cancelled."});const g=(0,Dt._)(ft(t,"mode")??null,process.cwd());return g.
problems.push({severity:"error",...n}),{report:g,reportPath:await _t(g),judged:!1}}finally{o()}}async function bs(){process.
exitCode=1;const t=fs(),d=new Map,{report:e,reportPath:o,judged:a,repeat:n}=await ps(t,{subjects:{mostFiles:Xt,sha256:d},
expandGlob:async(...y)=>(await Promise.all([te.e(119),te.e(705),te.e(690),te.e(801)]).then(te.bind(te,5410))).expandGlob(
...y)});process.stdout.write((0,Jt.S)(e,{mostFailures:ms})),n&&process.stdout.write(`To repeat this on your machine:
  ${n}
`),ts(e).forEach(He);const{values:g,tooLong:v}=Vt(e,o,d);if(v.length>0){const y=`Left empty, because an output holds at \
most ${(0,De.ai)(Ke)} bytes: ${v.join(", ")}. The file in the report output has everything.`;He({level:"notice",message:y})}
try{process.env.GITHUB_STEP_SUMMARY&&ft(t,"summary")!==!1&&us(Gt(e,n))}catch(y){He({level:"warning",message:(0,Te.Ig)(`C\
annot write the job summary: ${(0,Me.gJ)(y)}`)})}try{process.env.GITHUB_OUTPUT&&cs(g)}catch(y){return He({level:"error",
message:(0,Te.Ig)(`Cannot set the outputs: ${(0,Me.gJ)(y)}`)})}(e.ok||a&&ft(t,"failOnError")===!1)&&(process.exitCode=0)}
var ys=te(9618),Mt=te(4564);const Re={plainNames:!0};function ct(t,d=t.path){return t.status==="failed"?(0,be.gM)(t).map(
({message:e})=>`${d}: ${e}`):[]}function $t(t){return t.problems.filter(({severity:d})=>d==="error").map(d=>[(0,be.ik)(d),
d.message].filter(Boolean).join(": "))}function ut(t){if(!t.ok)throw new Error([...$t(t),...t.files.flatMap(d=>ct(d))].join(
`
`))}function Tt(t){const d=a=>(0,_e.resolve)(t.workingDirectory,a),e=new Map(t.files.map(a=>[d(a.path),a])),o=new Map(t.
files.map(a=>[d(a.path).normalize(),a]));return a=>{const n=d((0,Be.Iw)(t.workingDirectory,".",a));return e.get(n)??o.get(
n.normalize())}}function ht(t){return Array.isArray(t)?t:[t]}function mt(t,d){return typeof t=="string"&&typeof(0,ys.rP)(
t.trim(),d)=="string"?"0".repeat(Mt.qY[d].digits):t}function ws(t){if(typeof t!="object"||t===null)return t??void 0;if(Array.
isArray(t))return t.map(e=>mt(e,"sha256"));const d=Symbol.iterator in t?[...t]:Object.entries(t);return new Map(d.map(([
e,o])=>[e,mt(o,"sha256")]))}async function Es(t){const{error:d=null,ext:e=".sha256"}=t,o=ws(t.checksums),a=o instanceof Map?
[...o.keys()]:void 0,n=t.files===void 0?a:ht(t.files),g=o===void 0?{ext:e}:{checksums:o},v=await(0,$e.g)({...g,files:n,algorithm:"\
sha256",absolutePaths:"silent"},Re),y=$t(v);if(y.length>0)throw new Error(y.join(`
`));const c=Tt(v),f=s=>{const r=c(s);if(!r||r.status==="skipped")return null;if(!r.checks.some(({code:l})=>l==="missing"||
l==="unlisted"))return r.status==="passed";if(d)throw new Error(ct(r,s).join(`
`));return d},i=n??v.files.map(({path:s})=>s);return Object.fromEntries(i.map(s=>[s,f(s)]))}function gt(t,d){const e=t?.
checks.find(o=>o.name===d)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Os(t,d={}){const{absolutePaths:e="\
warn",stop:o=!1}=d,a=ht(t),n=d.md5sums===void 0?void 0:ht(d.md5sums),g=await(0,$e.g)({mode:"check",expect:"path",algorithm:"\
md5",files:a,checksums:n?.map(f=>mt(f,"md5")),absolutePaths:e},Re);o&&ut(g);const v=Tt(g),y=a.map((f,i)=>{const s=v(f),r=n?.[i]??
null;return{path:f,absolutePath:(0,_e.isAbsolute)(f),accessible:gt(s,"accessible")??!1,caseMatch:gt(s,"case-match"),currentMd5sum:s?.
digests.md5??null,expectedMd5sum:r,md5check:r===null?null:gt(s,"md5")}}),c=[...g.problems.map(({file:f,message:i})=>f?`${f}\
: ${i}`:i),...g.files.flatMap(f=>ct(f))];return{ok:g.ok,warnings:c,checks:y}}async function vs(t){const d={mode:"check",
files:[t],algorithm:"md5",absolutePaths:"silent"},e=await(0,$e.g)(d,Re);return ut(e),(0,it.Jc)(e.files[0]?.digests.md5,(0,_e.
basename)(t)).slice(0,-1)}async function Ss(t){return(await(0,$e.g)({files:[t],ext:".md5",algorithm:"md5"},Re)).ok}async function _s(t,d={}){
const{entries:e,keyphrase:o,...a}=d,n=[],g={...Re,print:v=>{n.push(v)}};return ut(await(0,$e.g)({...a,fields:e,passphrase:o,
mode:"metadata",files:[t]},g)),n.join("")}async function Ms(t,d={}){return(0,$e.g)({...d,files:[t],ext:".meta"},Re)}var pt=te(
8272);function ke(t,d,e,o=!1){if(typeof d!="string"||d.includes("\0"))return"Not a path.";const a=e,n=typeof a?.isFile==
"function"&&typeof a.isDirectory=="function"&&!a.isSymbolicLink?.();return(0,pt.DQ)(t,e&&n?(0,pt.L4)(e):(0,pt.Nn)(d),o)}
function $s(t){return ke("path",t)}function Ts(t){return ke("not-path",t)}function As(t,d){return ke("file",t,d)}function Ps(t,d){
return ke("not-file",t,d)}function Ds(t,d){return ke("dir",t,d)}function ks(t,d){return ke("not-dir",t,d)}function Is(t,d){
return ke("link",t,void 0,d?.okBadLink===!0)}function Ls(t){return ke("not-link",t)}async function Rs(t){if(typeof t!="o\
bject"||t===null)throw new Me.eb("run needs an object of options.");const{onProgress:d}=t;if(d!==void 0&&typeof d!="func\
tion")throw new Me.eb("onProgress must be a function.");return(0,$e.g)(t)}async function At(t,d,e){const{runOne:o,STEPS:a}=await te.
e(962).then(te.bind(te,8718)),n={repo:void 0,...e,file:d};return(0,$e.e)({mode:t,files:"."},{},async g=>{const v={};for(const{
name:y,status:c,message:f,expected:i,actual:s}of await o(g,n)){const r=i===void 0?"":` Expected ${i}, found ${s}.`;v[y]=
c==="skipped"?null:c==="passed"?"":`${f}${r}`}try{for(const{message:y}of g.report.problems)e?.onWarning?.(`${d}: ${y}`)}catch(y){
v.unexpectedError=`onWarning threw: ${(0,Me.gJ)(y)}`}return v}).catch(g=>({...Object.fromEntries(a[t].map(([v])=>[v,null])),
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
all([te.e(179),te.e(27)]).then(te.bind(te,8639))).startCli(t)}var js=Pe.TM,Ws=Pe.Lp,Fs=Pe.Ip,zs=Pe.py,Ks=Pe.Yv,Hs=Pe.RM,
Gs=Pe.PO;export{js as ALGORITHMS,Ws as CODES,Fs as INPUT_LIST,zs as OUTPUTS,Ks as library,Hs as startAction,Gs as startCli};
