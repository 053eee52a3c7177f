import{createRequire as fe}from"module";var Pt={82761:((l,p,e)=>{e.d(p,{BY:()=>m,IL:()=>t,Kb:()=>o,TM:()=>h,UF:()=>i,jg:()=>f,
kM:()=>b,qY:()=>r});const r={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},h=Object.keys(r),u=new Map,
E=new Map;for(const d of h){const{aliases:y,digits:c}=r[d];for(const A of[d.replace("-",""),...y])u.set(A,d);E.set(c,[...E.
get(c)??[],d])}function f(d){return u.get(d.toLowerCase().replace(/[-_ ]/g,""))}function b(d){return E.get(d)??[]}function m(d){
return E.has(d)}const a=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
s={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function i(d){for(const y of[...d.matchAll(a)].reverse()){const c=(y[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(y[0])&&!d.toLowerCase().endsWith(`.${c}`)||n.test(d.slice(y.index))))return f(c)??s[c]}}function t(d,y){const c=/^(?:blake2b|sha3-)/.
exec(d)?.[0];return c?h.find(A=>A.startsWith(c)&&r[A].digits===y):void 0}function o(d,y){return d.includes(y)?d:[...d,y]}}),
88904:((l,p,e)=>{e.d(p,{X:()=>E,_:()=>h});const r=10;class h{signal;deadline=Date.now()+r;constructor(b){this.signal=b}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(b=>setImmediate(b)),this.signal.throwIfAborted(),this.deadline=
Date.now()+r}}async function u(f){for(const b of await Promise.allSettled(f))if(b.status==="rejected")throw b.reason}async function E(f,b,m,a){
const s=new Array(f.length);let n=0;const i=async()=>{try{for(;n<f.length;){const t=n++;m.due&&await m.rest(),m.signal.throwIfAborted(),
s[t]=await a(f[t])}}finally{n=f.length}};return await u(Array.from({length:Math.min(b,f.length)},i)),s}}),74296:((l,p,e)=>{
e.d(p,{CA:()=>f,HR:()=>h,eb:()=>r,gJ:()=>b,hD:()=>u});class r extends Error{static name="UsageError";name="UsageError";code="\
usage"}class h extends Error{finding;name="Failure";constructor(a){super(a.message),this.finding=a}}function u(m){if(m instanceof
h)return m.finding;throw m}function E(m,a){const s=m?.[a];return typeof s=="string"?s:void 0}function f(m){return E(m,"c\
ode")}function b(m){const a=typeof m?.toString=="function";return E(m,"message")||(a?String(m):"no message")}}),44637:((l,p,e)=>{
e.d(p,{F:()=>h});const r=20;class h{report;isFatal;errors=0;fatalWarnings=0;constructor(E,f=()=>!1){this.report=E,this.isFatal=
f}get hasError(){return this.errors>0}add(E){E.severity==="error"?this.errors++:this.isFatal(E)&&this.fatalWarnings++,this.
report.problems.push(E)}error(E){this.add({severity:"error",...E})}warn(E){this.add({severity:"warning",...E})}raise(E,f){
E==="fail"&&this.error(f),E==="warn"&&this.warn(f)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(E){this.
report.leftOut.own++<r&&(this.report.ownFiles??=[]).push(E)}}}),36419:((l,p,e)=>{e.d(p,{$v:()=>f,Ah:()=>m,BJ:()=>t,D6:()=>E,
OO:()=>s,UI:()=>a,by:()=>b,fx:()=>i,g$:()=>d,hF:()=>n,nH:()=>u,sT:()=>y,th:()=>o});var r=e(24379),h=e(74296);const u=1024,
E=1024*u,f={bytes:256*E,of:"a checksum file"},b={bytes:64*u,of:"a line"},m={bytes:E,of:"a sidecar or .meta file"},a={bytes:4*
E,of:"a manifest in YAML"},s={bytes:16*E,of:"a key or signature file"},n={bytes:1024*E,of:"a file under a signify or leg\
acy minisign signature"},i=64,t=1e6,o=4e6;function d(c,A){const v=`Larger than ${(0,r.ee)(c.bytes)}, the limit for ${c.of}\
.`;return new h.HR({code:"limit",message:v,...A})}function y(c){if(!(c<=t))throw new h.HR({code:"limit",message:`More th\
an ${(0,r.ai)(t)} files, the limit for one run.`,hint:"Split the work over several steps, each with its own folder and c\
hecksum file."})}}),11360:((l,p,e)=>{e.d(p,{j:()=>h,t:()=>r});function r({buffer:u,byteLength:E}){u.byteLength===E&&u.transfer?.(
0)}function h(){process.getBuiltinModule("node:v8").setFlagsFromString("--semi-space-growth-factor=1")}}),24379:((l,p,e)=>{
e.d(p,{U9:()=>h,Vo:()=>f,ai:()=>r,ee:()=>u,ml:()=>E,yU:()=>m});function r(a){return String(a).replace(/\B(?=(\d{3})+$)/g,
",")}function h(a,s,n=`${s}s`){return`${r(a)} ${a===1?s:n}`}function u(a){let s=a;for(const n of["B","KiB","MiB","GiB"]){
if(s<1024)return`${Number.isInteger(s)?s:s.toFixed(1)} ${n}`;s/=1024}return`${s.toFixed(1)} TiB`}function E(a,s=80){return a.
length>s?`${a.slice(0,s).replace(/[\ud800-\udbff]$/,"")}\u2026`:a}function f(a){return a.length<2?a.join(""):`${a.slice(
0,-1).join(", ")} or ${a.at(-1)}`}const b=5;function m(a,s=a.length){const n=s-b;return a.slice(0,b).join(", ")+(n>0?` a\
nd ${r(n)} more`:"")}}),34664:((l,p,e)=>{e.d(p,{k:()=>r});class r{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(u){Atomics.add(this.sharedBytes,
0,BigInt(u))}expectBytes(u){this.totalBytes=this.bytes+u}snapshot(){const{phase:u,totalFiles:E,totalBytes:f,bytes:b}=this,
m={phase:u,files:Math.min(this.files,E),totalFiles:E,bytes:b};return f!==void 0&&f>=b?{...m,totalBytes:f}:m}}}),67786:((l,p,e)=>{
e.d(p,{Ix:()=>E,OB:()=>f,_O:()=>m,bF:()=>u,gz:()=>r,hT:()=>h,j$:()=>b});function r(a,s){return{name:a,status:"failed",...s}}
function h(a,s){return{name:a,status:"skipped",...s}}function u(a){return{name:a,status:"passed"}}function E(a){return a.
status==="failed"}function f(a,s,n){let i="skipped";for(const t of s)t.status==="failed"?i="failed":t.status==="passed"&&
i==="skipped"&&(i="passed");return n?{path:a,status:i,size:n.size,digests:n.digests,checks:s}:{path:a,status:i,digests:{},
checks:s}}function b(a){return f(a,[h("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function m(a,s){
return{version:1,mode:a,ok:!1,workingDirectory:s,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),81906:((l,p,e)=>{e.d(p,{AZ:()=>a,Ud:()=>E,aR:()=>b,cp:()=>m,d5:()=>u,jS:()=>h,tX:()=>r});const r=[
".asc",".sig",".gpg",".sign",".minisig"],h=[".sigstore.json",".sigstore",".bundle"],u=[".publish.attestation",".slsa.att\
estation",".provenance"],E=[".pem",".cert",".crt"],f=(s,n)=>s.some(i=>n.endsWith(i));function b(s){return f(h,s)||f(u,s)}
function m(s){return f([".bundle",...u,...E],s)}function a(s=""){return r.includes(s)||b(s)}}),24559:((l,p,e)=>{e.d(p,{D:()=>u,
a:()=>h});const r=/^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;function h(E){return process.platform===
"win32"&&E!=="."&&E!==".."&&(/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(E)||r.test(E))}function u(E){const f=b=>/[. ]$/.test(b)&&b!==
"."&&b!=="..";return process.platform==="win32"&&E.replace(/^[a-z]:/i,"").split(/[\\/]/).some(f)?"Windows drops a dot or\
 space at the end of a name. Write the path without it.":void 0}}),91649:((l,p,e)=>{e.d(p,{P:()=>h});const r=["SIGINT","\
SIGTERM","SIGHUP","SIGBREAK"];function h(){const u=new AbortController,E=()=>r.forEach(b=>process.off(b,f)),f=b=>{E(),u.
abort(b)};return r.forEach(b=>process.on(b,f)),{signal:u.signal,release:E}}}),21349:((l,p,e)=>{e.d(p,{aS:()=>n,rs:()=>m,
u5:()=>s});var r=e(74296),h=e(97099),u=e(79112),E=e(15104),f=e(63414);function b({root:i,disk:t,localTree:o},d){if(!t.kindAt(
d))return A=>A===d;const y=t.absolute(o.spelt(d)),c=(0,h.bx)(d).toLowerCase();return A=>A?.slice(-c.length).toLowerCase()===
c&&(0,u.SD)(y,t.absolute(o.spelt((0,h.jM)(i,".",A))))}function m(i){const{settings:t,localTree:o}=i,{reportFile:d,checksumsFile:y=[],
files:c=[],publicKey:A=[],signature:v}=t;if(d===void 0)return;const P=b(i,o.pathOf(d));if([...y,...c,...A,v,t.privateKey,
t.trustedRoot].some(S=>S!==void 0&&P(o.pathOf(S.trim()))))throw new r.eb(`report-file would overwrite ${d}, which this r\
un also uses.`)}function a(i,t){const{files:o,written:d,checksumFiles:y=[]}=i.report;for(let c=t;c;c=(0,f.ED)(c,i.settings.
ext)){const A=b(i,c);if(d.some(A)||y.some(v=>A(v.path))||o.some(v=>A(v.path)||A(v.target)))return!0}return!1}function s(i,t,o){
return i.write([{path:t,shown:`the report ${t}`,data:(0,E.l)(o)}])}async function n(i){const{reportFile:t}=i.settings;if(t===
void 0)return;const o=(0,h.Iw)(i.root,".",t);if(i.disk.kindAt(o)){const y=`the report ${o}`;if(a(i,o)){const A=`Cannot w\
rite ${y}: this run also uses that file.`;throw new r.HR({code:"unwritable",message:A})}const{refuseLoss:c}=await e.e(6794).
then(e.bind(e,63065));await c(i,{path:o,shown:y,form:"report"})}const d=i.disk.absolute(o);return await s(i.writer,d,i.report),
d}}),77411:((l,p,e)=>{e.d(p,{u0:()=>At,g7:()=>Cs,Yq:()=>Mt});var r=e(73024),h=e(76760),u=e(88904),E=e(74296),f=e(44637),
b=e(24379),m=e(34664),a=e(67786),s=e(46094),n=e(97099),i=e(6544),t=e(17910),o=e(64021),d=e(82139),y=e(86942),c=e(4573),A=e(
36419),v=e(10662),P=e(79112),O=e(82761),S=e(80838);function w(L){return new SharedArrayBuffer(L*4)}function _(L,g,D){const T=[];
for(let V=0;V<L.length;V+=D){const re=L.slice(V,V+D);T.push(re.map(Ee=>Ee.path).join("\0"))}const I=T.reduce((V,re)=>V+Buffer.
byteLength(re),0),k=Buffer.from(new SharedArrayBuffer(I)),j=new Uint32Array(w(T.length));let C=0;T.forEach((V,re)=>j[re]=
C+=k.write(V,C));const W=new Uint32Array(w(L.length)),G=[],Z=new Map;let X,ie=0;L.forEach(({algorithms:V},re)=>{if(V!==X){
const Ee=V.join();ie=Z.get(Ee)??G.push(V)-1,Z.set(Ee,ie),X=V}W[re]=ie});const ce=new Int32Array(w(1));return{prefix:g,batchSize:D,
paths:k,batchEnds:j,setOfJob:W,algorithmSets:G,nextBatch:ce}}function M(L){const g=Atomics.add(L.nextBatch,0,1);return g<
L.batchEnds.length?g*L.batchSize:void 0}function R(L,g){const D=g/L.batchSize;return Buffer.from(L.paths.buffer).toString(
"utf8",L.batchEnds[D-1]??0,L.batchEnds[D]).split("\0").map((T,I)=>({path:T,algorithms:L.algorithmSets[L.setOfJob[g+I]??0]??
[]}))}var B=e(46789),U=e(66269);const z=256*1024;class K{buffer=Buffer.allocUnsafeSlow(z);read(g,D,T,I){let k=0,j="",C;try{
const W=(0,v.Tq)(g);try{if(k=W.stats.size,k<z)j=this.hashSmall(W,D),(0,U.lS)(g)&&(C=(0,U.vh)(this.buffer.subarray(0,k),k));else if(I){
const G=this.hashLarge(W,D,I);j=Object.values(G.digests).join(""),C=G.hollow}}finally{(0,r.closeSync)(W.fd)}}catch(W){T.
findings.push([T.sizes.length,(0,i.Gd)(W)])}C&&(T.hollow??=[]).push([T.sizes.length,C]),T.sizes.push(k),T.digests.push(j)}hashSmall(g,D){
let T=0,I;do I=(0,r.readSync)(g.fd,this.buffer,T,z-T,T),T+=I;while(I>0&&T<g.stats.size);(0,v.jr)(g,T);const k=new Uint8Array(
this.buffer.buffer,0,T);let j="";for(const C of D)j+=(0,B.o)(C,k);return j}hashLarge(g,D,T){const I=new B.Y(D);for(const k of(0,v.
gZ)(g,this.buffer))I.update(k),T(k.length);return I.content()}}const x=1024*1024,N=16,Y={crc32:1,sha1:3,sha224:3,sha256:3,
blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,
"sha3-512":18};function se(L,g){const D=Array.from({length:g},()=>({cost:0,names:[]}));for(const T of L.toSorted((I,k)=>Y[k]-
Y[I])){const I=D.reduce((k,j)=>j.cost<k.cost?j:k);I.cost+=Y[T],I.names.push(T)}return D.map(({names:T})=>T)}function ae(L,g){
const D={helper:L,chunksDone:0};return L.onReply=T=>{T.type==="chunk-done"&&D.chunksDone++,T.type==="digests"&&(D.digests=
T.digests)},L.send({type:"begin",algorithms:g}),D}class oe{threads;meter;pacer;ring=[];buffer;constructor(g,D,T){this.threads=
g,this.meter=D,this.pacer=T}async readInPlace(g,D){const T=new B.Y(D);let I;try{I=(0,v.Tq)(g);for(const k of(0,v.gZ)(I,this.
buffer??=new Uint8Array(z)))T.update(k),this.meter.addBytes(k.length),this.pacer.due&&await this.pacer.rest();return T.content()}catch(k){
return this.threads.requireAlive(),(0,i.Gd)(k)}finally{I&&(0,r.closeSync)(I.fd)}}async readAhead(g,D,T=[]){const[I=[],...k]=se(
D,T.length+1),j=T.map((ye,Ve)=>ae(ye,k[Ve]??[])),C=j.length>0?N:2,W=new B.Y(I);let G=0,Z=0;const X=()=>this.ring[G++%C]??=
new Uint8Array(new SharedArrayBuffer(x)),ie=()=>j.every(ye=>Z+1-ye.chunksDone<C);let ce;try{for await(const ye of(0,v.zO)(
g,X,this.pacer.signal)){for(const Ve of j)Ve.helper.send({type:"chunk",chunk:ye});Z++,W.update(ye),this.meter.addBytes(ye.
length),await this.threads.until(ie)}}catch(ye){this.threads.requireAlive(),ce=(0,i.Gd)(ye)}for(const ye of j)ye.helper.
send({type:"finish"});if(await this.threads.until(()=>j.every(ye=>ye.digests)),ce)return ce;const{digests:V,...re}=W.content();
for(const ye of j)Object.assign(V,ye.digests);const Ee=Object.fromEntries(D.map(ye=>[ye,V[ye]]));return{...re,digests:Ee}}}
var le=e(78862),me=e(73136);const F=16;function $(L){try{return(0,r.readFileSync)(L,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function H(L="/sys/fs/cgroup"){const[g=NaN,D=NaN]=[...$(`${L}/cpu.max`),...$(`${L}/cpu/cpu.cfs_quota_us`),...$(
`${L}/cpu/cpu.cfs_period_us`)];return g>0&&D>0?Math.ceil(g/D):1/0}function J(){const L=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(L)&&L>0)return Math.min(L,F);const g=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(g,H(),F)}const Q={maxYoungGenerationSizeMb:6};class ne{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(g){
this.signal=g,g.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(g){if(g>this.helpers.length)for(this.allowed??=
J()-1;this.helpers.length<Math.min(g,this.allowed);)this.start();return this.helpers}async until(g){for(;;){if(this.requireAlive(),
g())return;await new Promise(D=>this.wake=D)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(g=>g.terminate())))}start(){const{Worker:g}=process.getBuiltinModule("n\
ode:worker_threads"),D=(0,h.join)((0,h.dirname)((0,me.fileURLToPath)(import.meta.url)),"worker.js"),T=new g(D,{execArgv:[],
resourceLimits:Q}),I={send:k=>T.postMessage(k),onReply:()=>{}};T.on("message",k=>{I.onReply(k),this.wake?.()}),T.on("err\
or",k=>this.died((0,E.gJ)(k))),T.on("exit",k=>this.died(`it exited with code ${k}`)),this.workers.push(T),this.helpers.push(
I)}died(g){this.death??=new E.HR({code:"internal",message:`A hashing worker died: ${g}.`}),this.wake?.()}}const ee=128,de=8,
te=32*A.D6;function ue(L,g){const D={};let T=0;for(const I of g)D[I]=L.slice(T,T+=O.qY[I].digits);return D}function Oe(L){
const g=new Set;let D;for(const{algorithms:T}of L){if(T!==D)for(const I of T)g.add(I);D=T}return[...g]}class ge{prefix;meter;pacer;threads;smallReader=new K;largeReader;turn=Promise.
resolve();constructor(g,D,T){this.prefix=g,this.meter=D,this.pacer=T,this.threads=new ne(T.signal),this.largeReader=new oe(
this.threads,D,T)}prepareFor(g){return this.threads.enlist(Math.floor(g/S.z))}startEarly(g){const{prefix:D,threads:T,smallReader:I,
meter:k,pacer:j}=this;return(0,le.H0)(g)?void 0:new S.H(g,D,{threads:T,reader:I,meter:k,pacer:j})}hash(g){const D=this.turn.
then(()=>this.hashNow(g));return this.turn=D.catch(()=>{}),D}close(){return this.threads.close()}async hashNow(g){await(0,le.
iA)(Oe(g));const D=new Array(g.length),T=[];return await this.hashSmall(g,(I,k,j)=>{j?D[I]=j:T.push({...g[I],index:I,size:k})}),
T.length>0&&await this.hashLarge(T,D),D}async hashSmall(g,D){const T=(k,j)=>{let C=0;this.unpack(g,k,j,(W,G,Z)=>{Z&&(C+=
G),D(W,G,Z)}),this.meter.addBytes(C)},I=g.length>ee?this.prepareFor(g.length):[];await this.shareOut(g,{helpers:I,batchSize:ee,
take:T},async k=>{const j={sizes:[],digests:[],findings:[]};for(const C of g.slice(k,k+ee))this.smallReader.read((0,n.FC)(
this.prefix,C.path),C.algorithms,j),j.sizes.length%de===0&&this.pacer.due&&await this.pacer.rest();T(k,j)})}async hashLarge(g,D){
g.sort((X,ie)=>ie.size-X.size);let T=g.reduce((X,ie)=>X+ie.size,0);this.meter.expectBytes(T);const{largeReader:I}=this,k=async(X,ie)=>{
D[X.index]=await ie((0,n.FC)(this.prefix,X.path),X.algorithms),this.meter.files++};for(let X=g[0];X;X=g[0]){const ie=X.algorithms.
length-1;if(ie===0||X.size<te||X.size*3<T*2)break;const ce=this.threads.enlist(ie).slice(0,ie);await k(X,(...V)=>I.readAhead(
...V,ce)),T-=X.size,g.shift()}const j=(X,ie)=>this.unpack(g,X,ie,(ce,V,re)=>{re&&(D[g[ce].index]=re)}),C=Math.min(g.length-
1,Math.floor(T/te)),W=g.length>1?this.threads.enlist(C):[],G={helpers:W,batchSize:1,take:j,bytesRead:this.meter.sharedBytes},
Z=(...X)=>W.length>0?I.readInPlace(...X):I.readAhead(...X);await this.shareOut(g,G,X=>k(g[X],Z))}async shareOut(g,D,T){const{
helpers:I,batchSize:k,take:j,bytesRead:C}=D;if(I.length===0){for(let Z=0;Z<g.length;Z+=k)await T(Z);return}const W=_(g,this.
prefix,k);let G=W.batchEnds.length;for(const Z of I)Z.onReply=X=>{X.type==="batch"&&(j(X.start,X.results),G--)},Z.send({
type:"table",table:W,bytesRead:C});for(let Z=M(W);Z!==void 0;Z=M(W))await T(Z),G--,this.threads.requireAlive();await this.
threads.until(()=>G===0)}unpack(g,D,T,I){const k=new Map(T.findings),j=new Map(T.hollow);T.sizes.forEach((C,W)=>{const G=T.
digests[W],{algorithms:Z}=g[D+W];let X;G?(X={size:C,digests:ue(G,Z)},j.has(W)&&(X.hollow=j.get(W))):X=k.get(W),X&&this.meter.
files++,I(D+W,C,X)})}}const be=256*A.nH,he={code:"not-a-file",message:"A broken link, not a file."};function pe(L){return L.
isFile()?"file":L.isDirectory()?"folder":{code:"not-a-file",message:`A ${L.isFIFO()?"FIFO":L.isSocket()?"socket":"device"}\
, not a file.`}}class Ce{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=s.
e;hasher;prefix;constructor(g,D,T,I){this.root=g,this.meter=D,this.pacer=T,this.expander=I,this.where=`in ${g}`,this.prefix=
(0,n.MT)(g),this.hasher=new ge(this.prefix,D,T)}absolute(g){return(0,n.FC)(this.prefix,g)}list(g){const D=new Map;try{let T=!1;
for(const I of(0,r.readdirSync)(this.absolute(g),{withFileTypes:!0}))D.set(I.name,I.isSymbolicLink()?"link":pe(I)),T||=I.
name.includes("\uFFFD");for(const I of T?(0,r.readdirSync)(this.absolute(g),"buffer"):[]){if((0,c.isUtf8)(I))continue;const k=(0,r.
lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(g)}/`),I])).isFile();D.set(I.toString(),k?i.kN:i.uo)}}catch(T){throw new E.
HR((0,i.Gd)(T))}return D}kindAt(g){if(g.includes("\0"))return;let D;try{return D=(0,r.lstatSync)(this.absolute(g),{throwIfNoEntry:!1}),
D&&pe(D.isSymbolicLink()?(0,r.statSync)(this.absolute(g)):D)}catch(T){return!(0,i.Md)(T)&&(0,E.CA)(T)!=="ELOOP"?(0,i.Gd)(
T):D&&he}}identity(g){try{return(0,P.Ye)(this.absolute(g))}catch(D){throw new E.HR((0,i.Gd)(D))}}async expandGlob(g,D){return(await this.
expander?.(this.absolute(g),D,this.pacer.signal))?.map(I=>(0,n.Iw)(this.root,".",I))}measure(g){try{return(0,r.statSync)(
this.absolute(g)).size}catch{return}}prepareFor(g){this.hasher.prepareFor(g)}startEarly(g){return this.hasher.startEarly(
g)}close(){return this.hasher.close()}async read(g,D){try{const T=(0,v.Tq)(this.absolute(g));try{if(T.stats.size>D.bytes)
throw(0,A.g$)(D);const I=Buffer.allocUnsafe(T.stats.size+1);let k=0,j;do j=(0,r.readSync)(T.fd,I,k,I.length-k,k),k+=j;while(j>
0&&k<T.stats.size);return(0,v.jr)(T,k),I.subarray(0,k)}finally{(0,r.closeSync)(T.fd)}}catch(T){throw new E.HR((0,i.Gd)(T))}}stream(g,D){
return D(this.chunks(g))}hash(g){return this.hasher.hash(g)}async*chunks(g){const D=T=>Buffer.allocUnsafeSlow(Math.min(T+
1,be));try{for await(const T of(0,v.zO)(this.absolute(g),D,this.pacer.signal))this.meter.addBytes(T.length),yield T}catch(T){
throw this.pacer.signal.throwIfAborted(),new E.HR((0,i.Gd)(T))}}}var Re=e(49248),$e=e(81906),Be=e(39347),pt=e(1548),ve=e(
7068),Ae=e(40428),Ue=e(73403),Je=e(90632),Et=e(90682);function jt(L,g){const{walk:D}=g,T=C=>[C,C.replaceAll("\\","/"),...g.
renamings(C)].flatMap(W=>[g.pathOf(L,W),g.pathOf(".",W)]),I=C=>{const W=g.find(C);return W?.kind==="file"&&!W.caseDiffers&&
(D?.files.has(W.path)??!0)};let k;const j=C=>(k??=new Set([...D?.files.values()??[]].flatMap(({path:W,kind:G})=>G?(0,n.bx)(
W):[])),k.has((0,Et.mv)(C)));return{has:C=>C!==""&&(T(C).some(I)||j(C)),covers(C){if(!D)return!0;const W=D.decide(T(C)),
G=Z=>!!D.decide([(0,n.GG)(Z,(0,Et.mv)(C))]);return W===void 0?D.folders().some(G):W!==!1}}}var je=e(46715);function Wt({
folder:L},g,D){return h.win32.isAbsolute(g)&&((0,h.isAbsolute)(g)||!D.endsWith(g))?!0:(0,n._K)(D)&&(0,n.Gz)(L,D)===void 0}
function bt(L,g,D,T){const[I]=g;return I?{code:"absolute-path",message:`${(0,b.U9)(g.length,"name is","names are")} ${D}\
, such as ${(0,b.ml)(I.name??"",200)}.`,hint:T,file:L.file,line:I.line}:void 0}function Nt({list:L,rows:g,pathOf:D},T){const I=[];
for(let k=g.indexOf(void 0);k>=0;k=g.indexOf(void 0,k+1)){const j=L.entries[k],C=j.name===null?void 0:D(j);if(C!==void 0&&
C===L.path){T.warn({code:"ignored-line",message:"The list\u2019s entry for itself cannot be right, and was skipped.",file:L.
file,line:j.line});continue}L.source.info.notSelected++;const W=j.name??"";C&&h.win32.isAbsolute(W)&&((0,n._K)(C)||!(0,h.
isAbsolute)(W))&&I.push(j)}return I}function Ft({accounts:L},g,D){const T=new Map,I=L.map(j=>Nt(j,D));let k=!1;for(const{
list:j,rows:C,reading:W}of L){j.source.info.reading=W;const G=j.entries.filter(({name:ie,line:ce},V)=>{const re=C[V];if(!re||
ie===null||!Wt(j,ie,re.path))return!1;if(g!=="stop"||T.has(re))return!0;const Ee=`The name ${ie} is absolute, or climbs \
out of the working directory.`;return T.set(re,(0,a.gz)("absolute-path",{code:"absolute-path",message:Ee,file:j.file,line:ce})),
!0});k||=G.length>0;const X=bt(j,G,"absolute or outside the working directory","Set absolute-paths to stop to refuse suc\
h names, or to silent to accept them.");X&&g==="warn"&&D.warn(X)}return L.forEach(({list:j,rows:C},W)=>{const X=bt(j,I[W]??
[],"absolute, and left unchecked since nothing shows whether files covers it","Write the list in the folder of its files\
, so that its names are relative.");if(X&&!k&&g!=="silent"&&D.warn(X),!(j.source.info.origin==="inline"&&!C.some(V=>V?.kind))||
L.length===1)return;const[ce]=j.entries;D.warn({code:"no-match",message:`No digest of checksums was used: ${(0,b.ml)(ce?.
name??"its file",200)} is not among the files that were checked.`,hint:"Only checksums-file vouches for these files. Doe\
s checksums name another version?",file:j.file,line:ce?.line})}),T}var Kt=e(1410),yt=e(13135),_e=e(16584);function zt(L,g,D){
const{unlisted:T}=D.source,I=({excludes:C,wildcards:W,root:G})=>!C&&(W||D.exact(G)?.kind==="folder");if(g&&!(T&&g.patterns.
some(I))||!L.entries.some(({gleaned:C})=>C))return;const j=T?"A URL cannot be listed: name each file in files":"Set file\
s";throw new E.eb(`${L.info.path} is a manifest of an unknown shape, in which an entry could be overlooked. ${j}, so tha\
t such a file fails as unlisted.`)}function Ht(L,g,D,T){const{info:I,path:k,folder:j,preferred:C}=L;L.entries.length>A.BJ&&
(0,A.sT)(new Set(L.entries.map(({name:V})=>V)).size);const W=(0,Je.G)(L,jt(j,g));for(const V of W.problems)T.findings.add(
V);let{entries:G}=W;const Z=({name:V})=>V===null,X=I.origin==="inline"&&(0,yt.j)(G)?[]:G.filter(Z);if(X[0]&&X.length<G.length){
const re=`A digest without a name, among named entries${X.length>1?` (and ${X.length-1} more)`:""}.`,{line:Ee}=X[0];T.findings.
error({code:"malformed-line",message:re,file:I.path,line:Ee}),G=G.filter(ye=>!Z(ye))}const ie=!D.checksumsFile?.some(V=>T.
localTree.pathOf(V)===k),ce=D.algorithm?void 0:(0,je.AW)(I.path);return{source:L,file:I.path,path:k,folder:j,entries:G,isFound:ie,
preferred:C,former:ce}}function Gt(L,g,D,{roleOf:T},I){const{place:k}=L,j=X=>{const ie=D?.files.get(X);return!!ie&&!ie.named&&
!L.rowAt(X)&&T(ie)!==void 0},C=[...D?.files.keys()??[]].filter(X=>!j(X)),W=new Set(g.map(({path:X})=>(0,Ue.KR)(X))),G=L.
accounts.length+g.length===1,Z={selected:C,isSpokenFor:X=>W.has(X),isAlone:G,isLiteral:I};for(const X of g){const ie=X.source.
info.origin==="inline",ce=ie?void 0:(0,Ue.et)(X.path,k,Z);if(ce===null)throw new E.eb(`${(0,n.bx)(X.file)} has a digest \
but no name. Let files select the one file that it is for.`);const V=ie?(0,yt.U)(X.entries,D,j):[],re=new Map(V.map(([Ee,
ye])=>[ye,Ee]));L.enterAt(X,Ee=>ce??re.get(Ee))}}function Yt(L,g){const D=(0,_e.Sy)(L.path,L.kind);L.entry||(D.unlisted=
{message:g});for(const{list:T,entry:I}of(0,Ae.d)(L)){if(I.digest===ve._Z.digest&&I.lacking===void 0){L.more||(0,_e.wf)(D,
(0,a.hT)("digest"));continue}(0,je.YB)(D,I,T);const k=T.source.byDigest?.get(I.digest),j=(k??T.source.info.signature)?.signer;
j&&(D.signer=j),k&&(D.identity=k.identity)}if(L.listedAs&&(D.notes=[`Listed as ${L.listedAs}, which GitHub rewrites to t\
his name.`]),L.ambiguous){const{list:T,entry:I}=L.ambiguous,k=`${I.name} is not there, and its base name alone is ambigu\
ous.`,j={file:T.file,line:I.line};(0,_e.os)(D,(0,a.gz)("exists",{code:"missing",message:k,...j}))}return D}function Jt(L,g,D,T,I){
for(const V of L)zt(V,g,I.tree);const k=(0,Kt.$)(I.tree,g),j=L.map(V=>Ht(V,k,D,I)),C=({entries:V})=>V[0]?.name===null,W=j.
filter(C);if(W.some(({source:V})=>V.info.origin==="inline"&&!V.whole))return;const G=(0,Be.t)(g,[...T,...L.flatMap(({path:V,
info:re})=>[V??[],re.signature?.file??[]].flat())]),Z=D.names==="as-written",X=new Ae.O(k);X.enter(j.filter(V=>!C(V)),Z),
W.length>0&&Gt(X,W,g,G,Z),X.close(I.listsEveryFile?()=>{}:G.roleOf);const ie=Ft(X,D.absolutePaths,I.findings),ce=`Not li\
sted in ${(0,b.ml)(j.map(({file:V})=>V).join(", "),200)}.`;return{ledger:X,lists:L,inputs:G.inputs,sidecars:[],targetOf(V){
const re=Yt(V,ce),Ee=ie.size>0&&!re.isDecided&&ie.get(V);return Ee&&(0,_e.os)(re,Ee),re},isCheckable:V=>V.kind==="file"&&
(0,Ae.d)(V).some(({entry:re})=>re.digest!==ve._Z.digest)}}var wt=e(63414),Xt=e(7163),Qt=e(70093),Vt=e(96802),Ke=e(66981),
Zt=e(51080),Xe=e(43197),ke=e(5176),We=e(64106),qt=e(70813);const es="PowerShell cut this name short to fit its table. Us\
e Format-List or Export-Csv.";class ts{run;books;needsAttestation;constructor(g,D,T){this.run=g,this.books=D,this.needsAttestation=
T}decide(g){const{algorithm:D,onUnlisted:T}=this.run.settings;(0,je.as)(g,D,this.run.findings);const{kind:I,expected:k}=g,
j=(0,ke.Nk)(k);if(j.length>0)return(0,_e.os)(g,...j);if(I===void 0)return this.decideMissing(g);if(I!=="file")return(0,_e.
os)(g,(0,a.gz)("readable",(0,qt.B)(I)));if((0,_e.Qv)(g)){const X=D?(0,ke.$L)(k,D):[];X.length>0&&(0,_e.os)(g,...X);return}
if(!g.unlisted)return this.needsAttestation?void 0:(0,_e.os)(g);const C=(0,s.e)(g.path)?"A run that was killed left this\
 behind. Delete it.":g.wasCompanion,W={code:"unlisted",...g.unlisted,...C&&{hint:C}},G=g.wasCompanion&&T==="fail"?"warn":
T,Z=this.byPolicy(G,"listed",W,g);this.needsAttestation?(0,_e.wf)(g,Z):(0,_e.os)(g,Z)}decideMissing(g){const{tree:D,settings:T}=this.
run,[I=g.uncheckable?.[0]]=g.expected,k=D.find(g.path),j=k?.caseDiffers?k.path:void 0,C=j?`${j} differs only in letter c\
ase.`:I?.entry.cutShort&&es,W=I&&{file:I.file,line:I.entry.line},Z={...D.source.unlisted?{...i.lV,message:`The server ha\
s no such file ${D.source.where}.`}:i.lV,...C&&{hint:C},...W},X=j!==void 0&&!this.isListed(j);if((!X||T.onMissing==="fai\
l")&&(0,_e.os)(g,this.byPolicy(T.onMissing,"exists",Z,g)),!X)return;const ie=`Its real name is ${j}. Correct the name, o\
r set case-match: false.`,ce={expected:g.path,actual:j};(0,_e.os)(g,(0,a.gz)("case-match",{...Z,code:"case-mismatch",message:ie,
...ce}))}byPolicy(g,D,T,{path:I}){return g==="fail"?(0,a.gz)(D,T):(g==="warn"&&this.run.findings.warn({code:T.code,message:`${T.
message} ${D==="listed"&&this.needsAttestation?"Only its attestation is checked":"Skipped"}.`,file:I}),(0,a.hT)(D,T))}isListed(g){
const D=this.books.ledger.rowAt(g);return D!==void 0&&this.books.isCheckable(D)}}const ss=["sha256"];class ns{run;trusting;constructor(g,D){
this.run=g,this.trusting=D}async readAll(g){const{run:D}=this,T=g.filter(({isDecided:G,signature:Z})=>!G&&Z),I=g.filter(
({isDecided:G,signature:Z})=>!G&&!Z),k=await(0,u.X)(T,D.tree.source.width,D.pacer,G=>this.readSigned(G)),j=await(0,We.yQ)(
D,I.map(G=>this.jobOf(G)));let[C,W]=[0,0];return g.map(({isDecided:G,signature:Z})=>G?void 0:Z?k[C++]:j[W++])}algorithmsFor({
expected:g,trials:D}){const T=g.length===0&&!D?ss:(0,ke.w2)(g);return this.trusting.attester?(0,O.Kb)(T,"sha256"):T}jobOf(g){
const{path:D,expected:T,trials:I,aside:k}=g;let j=this.algorithmsFor(g);if((I??k)&&(j=[...(0,ke.w2)(I??[]),...k??[]].reduce(
O.Kb,j)),!this.run.tree.source.unlisted)return{path:D,algorithms:j};const C=g.size?.value??T.find(({entry:W})=>W.size!==
void 0)?.entry.size;return{path:D,algorithms:j,size:C}}async readSigned(g){const{run:D}=this,{keyring:T}=this.trusting,{
signature:I}=g;if(!T||!I)throw new Error("A signature cannot be checked without a key.");const k=this.jobOf(g),j=new We.
Wo(D,k);try{const C=await T.verify(I.data,j),{file:W}=I;for(const G of C.warnings??[])D.findings.warn({...G,file:W});(0,_e.
xY)(g,C)}catch(C){const W=(0,E.hD)(C);if(W.code!=="bad-signature")return W;(0,_e.wf)(g,(0,a.gz)("signature",{...W,file:I.
file}))}return j.content&&D.meter.files++,j.content??(await(0,We.yQ)(D,[k]))[0]}}const is=16,os=[],rs={mismatch:"size",unwritable:"\
saved",conflict:"saved","bad-name":"saved"};function*as(L){for(const{path:g,expected:D}of L)for(const{entry:T}of D)yield[
T.digest,g]}function ls(L,g){const D=L.size;D&&D.value!==g&&(0,_e.wf)(L,(0,ke.HP)(D.value,g,{file:D.file,line:D.line})),
L.size={value:g}}class ds{run;books;means;targets=[];uncheckable=new je.sS;screen;reader;constructor(g,D,T){this.run=g,this.
books=D,this.means=T,this.screen=new ts(g,D,T.trusting.attester!==void 0),this.reader=new ns(g,T.trusting),T.hints.know(
()=>this.listedOwners())}async rows(g){const{run:D,books:T,means:I}=this,{headStart:k,companions:j,trusting:C}=I;await k?.
finish(g.reduce((V,re)=>V+Number(this.isEarly(re)),0));const W=new Array(g.length),[G,Z]=[[],[]];for(let V=0;V<g.length;V++){
const re=T.targetOf(g[V]);j?.prepare(re);const Ee=k&&this.fromHeadStart(g[V],re,k);Ee?W[V]=Ee:Z[G.push(re)-1]=V,V%4096===
0&&D.pacer.due&&await D.pacer.rest()}const X=await this.readAndJudge(G);Z.forEach((V,re)=>W[V]=X[re]);const{attester:ie}=C;
if(!ie)return W;const ce=new Set(G.flatMap(({path:V,kind:re})=>re==="file"?V:[]));return(0,u.X)(W,is,D.pacer,async V=>ce.
has(V.path)||V.status==="passed"?ie.complete(V):V)}isEarly({walked:g,entry:D,more:T}){return D!==void 0&&!T&&g?.early!==
void 0}fromHeadStart(g,D,T){const I=g.walked?.early,[k]=D.expected;if(I===void 0||!k||D.isDecided||!T.has(I,D.path))return;
const{algorithms:j}=this.reader.jobOf(D);if(!(j.length===1&&j[0]===T.algorithm&&(T.algorithm==="sha256"||!(0,We.fN)(this.
run))&&!this.run.settings.algorithm?.some(Z=>Z!==T.algorithm))||D.uncheckable)return;const W=T.contentOf(I,k.entry.digest),
G=this.rowOf(D,W);if(G.status==="passed")return this.means.companions?.note(D.path,W),G}async readAndJudge(g){const{run:D,
books:T,screen:I,uncheckable:k}=this,{hints:j,companions:C}=this.means;await T.complete?.(g),await(0,Zt.rV)(g,D),await this.
means.signatures?.add(g),T.lists.length===0&&j.know(()=>as(g));const{fileSize:W}=D.settings;for(const X of g)this.targets.
push(X),k.judge(X),X.isDecided||I.decide(X),W!==void 0&&(0,_e.Qv)(X)&&ls(X,W);const G=await this.reader.readAll(g),Z=[];
for(const[X,ie]of g.entries()){let ce=G[X];const V=ce&&(0,Xe.a)(ce)?ce:void 0;D.tree.source.unlisted&&ce&&!(0,Xe.a)(ce)&&
ce.code==="missing"&&(I.decideMissing(Object.assign(ie,{kind:void 0})),ce=void 0);const re=this.rowOf(ie,V?this.settle(ie,
V):ce);V&&(0,We.pE)(D.findings,ie.path,V),V&&re.status==="passed"&&C?.note(ie.path,V),V&&re.status==="failed"&&(await j.
explain(re,ie.expected,V),D.pacer.due&&await D.pacer.rest()),Z.push(re)}return Z}settle(g,D){const{trials:T,aside:I=[]}=g;
if(!T&&I.length===0)return D;const k=[...this.reader.jobOf(g).algorithms];T&&((0,je.TC)(g,D),this.uncheckable.judge(g));
const j=this.reader.algorithmsFor(g),C=([Z])=>j.includes(Z)||!k.includes(Z)||Z==="sha256"&&this.run.tree.source.checkRecord!==
void 0,W=Object.fromEntries(Object.entries(D.digests).filter(C)),{sha256:G}=D.digests;return G&&this.run.host.subjects?.
sha256.set(this.run.disk.absolute(g.path),G),{...D,digests:W}}*listedOwners(){for(const g of this.books.ledger.rows)for(const{
entry:D}of(0,Ae.d)(g))yield[D.digest,g.path];for(const{entries:g}of this.books.lists)for(const{digest:D,name:T}of g)T!==
null&&(yield[D,T])}rowOf(g,D){const{path:T,size:I,notes:k,signer:j,identity:C}=g;let W=g.checks??os,G;if(D&&(0,Xe.a)(D)){
let Z=(0,ke.TH)(g.expected,D);I&&(Z=[(0,ke.HP)(I.value,D.size,{file:I.file,line:I.line}),...Z]),W=W.length===0?Z:fs(W,Z);
const X=this.run.tree.source.checkRecord?.(T,D);X&&(W=[...W,X]),G=(0,a.OB)(T,W,D)}else if(D)G=(0,a.OB)(T,[...W,(0,a.gz)(
rs[D.code]??"readable",D)]);else{if(!g.isDecided)throw new Error(`${T} was not read.`);G=(0,a.OB)(T,[...W]),G.status==="\
passed"&&(G.status="skipped")}return k&&(G.notes=k),j&&(G.signer=j),C&&(G.identity=C),G}}function fs(L,g){const D=L.filter(
({name:I})=>I==="filename"),T=L.filter(({name:I,status:k})=>I!=="filename"&&(I!=="digest"||k==="failed"));return[...D,...g,
...T]}function cs(L,g){for(let D=L.length-1;D>0&&L[D]!=="/";D--){const T=L.slice(0,D);if(g.exists(T)||g.sidecarOwners.has(
T))return!0}return!1}function us({name:L,spellings:g},D,T,I){const k=h.posix.join(D.folder,L??"");if(L===null||h.posix.basename(
k)===h.posix.basename(D.path??"/"))return!1;if(!I.walked)return!0;if(L.startsWith("/")||L.includes("..")||!I.covers(k))return!1;
const j=!g&&/^[\w.-]+$/.test(L);return I.hasExclusions?D.isReadFromFolder&&j:D.isReadFromFolder||!T}function hs(L,g){if(L.
lacking!==void 0)return!1;let D=!1;for(const T in g.digests){const I=g.digests[T];if(I===L.digest||L.alternatives?.some(
({digest:k})=>k===I))return!1;D||=I?.length===L.digest.length}return D}function ms(L){for(const g of L.walked??[])if(!(L.
rowAt(g)!==void 0||L.inputs.has(g)||cs(g,L)))return`${g} was selected, but has no row`;for(const g of L.sidecarOwners)if(!(L.
rowAt(g)!==void 0||L.exists(g))&&L.covers(g))return`${g} has a sidecar, but no row`;for(const g of L.lists){const D=g.entries.
some((T,I)=>g.pathAt(I)!==void 0);for(const[T,I]of g.entries.entries()){const k=g.pathAt(T),j=k===void 0?void 0:L.rowAt(
k);if(k===void 0?us(I,g,D,L):j===void 0)return`${I.name??k} is listed, but has no row`;if(j?.status==="passed"&&hs(I,j))
return`${j.path} passed without the digest of line ${I.line}`}}}var Ot=e(7892);function gs(L,g,D){const T=new Map;for(const C of L.
report.files)T.set(C.path,C);const I=new Map(g.ledger.accounts.map(C=>[C.list.source,C])),k=ms({walked:D?.files.keys(),covers:C=>D?.
decidingLine(C)?.excludes===!1,hasExclusions:D?.patterns.some(({excludes:C})=>C)??!1,exists:C=>(L.tree.opened(C)?.kind??
"folder")!=="folder",inputs:g.inputs,sidecarOwners:new Set(g.sidecars.map(({owner:C})=>C)),lists:g.lists.map(C=>{const W=I.
get(C),G=C.path===void 0?"working-directory":"checksum-folder";return{path:C.path,folder:C.folder,entries:C.entries,pathAt:Z=>W?.
rows[Z]?.path,isReadFromFolder:(W?.reading??G)===G}}),rowAt(C){const W=D?.shown(C)??C;return T.get(W)??((0,Ot.H)(L,W)?void 0:
null)}});if(!k)return;const j=`The recount of files and entries differs from the run: ${k}.`;L.findings.error({code:"int\
ernal",message:j})}async function ps(L){const{publicKey:g,signer:D,attestation:T}=L.settings;return!g&&!D&&!T?{}:(await Promise.
all([e.e(9492),e.e(8354)]).then(e.bind(e,70681))).loadTrust(L)}async function _t(L,{keyring:g},D){const{files:T,release:I,
caseMatch:k,ext:j,algorithm:C=["sha256"]}=L.settings,W=L.tree.source.unlisted?.onlyFile,G=W?[W]:T??(I===void 0?void 0:["\
**"]);if(!G)return;const Z=(j?[j]:C.map(V=>`.${V}`)).map(V=>`${V}.bundle`),X=g&&[...g.companions,...Z],ie=W?{...L.host,plainNames:!0}:
L.host,ce=await(0,Ke.AL)({...L,host:ie},G,{headStart:D},X);return ce.anyCase=await(0,Xt.S)(ce,!k),ce}function Es({settings:L,
tree:g},D){const{shard:T,failFast:I,absolutePaths:k,algorithm:j,checksumsFile:C}=L;if(T||I||k==="stop"||D.filesAreSigned)
return;const[W="sha256"]=(0,pt.y)(j,C?.[0]);return g.source.startEarly?.(W)}async function bs(L,g){const{settings:D,tree:T}=L,
I=D.checksums!==void 0||D.checksumsFile!==void 0;if(T.source.unlisted){const C=I?await(0,Ke.qZ)(L,g):[],{assumeNamed:W}=await Promise.
all([e.e(3701),e.e(7744),e.e(7754)]).then(e.bind(e,40990));return await W(T,C??[],D),{lists:C,selection:await _t(L,g)}}const k=I?
Es(L,g):void 0;return{selection:await _t(L,g,k),headStart:k,lists:I?await(0,Ke.qZ)(L,g):[]}}async function ys({settings:L,
findings:g,tree:D},T,I,k,j){for(const W of I?.unmatched()??[])g.raise(L.onMissing,(0,wt.lX)(D,W));return!I||k.length>0?Jt(
k,I,L,j,T):(await Promise.all([e.e(5734),e.e(9243)]).then(e.bind(e,90338))).booksFromSidecars(I,L,j,T)}function ws({settings:L},g){
const{checksums:D,checksumsFile:T,signature:I,ext:k}=L,j=(D??T??g.lists)!==void 0;return I!==void 0&&!T||j&&(0,$e.AZ)(k)}
async function Os(L,g){return(await Promise.all([e.e(5734),e.e(9243)]).then(e.bind(e,96322))).FileSignatures.load(L.settings,
g)}async function _s(L,g,D,T){const{ledger:I}=g,{signatureSuffixes:k}=T.search,j=[];for(const{walked:W,entry:G,kind:Z}of L.
tree.source.unlisted?[]:I.rows)W&&G&&Z==="file"&&(0,wt.ED)(W.path,void 0,k)&&j.push(W);if(I.companions.length+j.length===
0&&!D.keyring)return;const{Companions:C}=await Promise.all([e.e(5734),e.e(6454)]).then(e.bind(e,50673));return C.read(L,
g,T,j,D.keyring)}async function vs(L,g){const D={...(0,Ke.Od)(L,g.keyring),filesAreSigned:ws(L,g),listsEveryFile:g.listsEveryFile},
{selection:T,lists:I,headStart:k}=await bs(L,D);if(!I)return;const j=[...I,...g.lists??[]];j.length>0&&(L.report.checksumFiles=
j.map(({info:re})=>re));const C=D.filesAreSigned?await Os(L,D):void 0,W=await ys(L,D,T,j,C?.inputs??[]);if(!W)return;C?.
enterOrphans(W,T),C?.requireFit(W);const G=T&&await _s(L,W,D,T);T&&(0,Be.O)(W.ledger,T);const Z=({path:re})=>T?.shown(re)??
re,{rows:X,emptyShare:ie}=(0,Ot.f)(L,W,Z);L.saving?.expect(X.flatMap(({path:re,kind:Ee})=>Ee==="file"?re:[]));const ce=new Qt.
R(L.tree.source),V=new ds(L,W,{trusting:g,hints:ce,headStart:k,companions:G,signatures:C});if(await(0,Vt.g)(L,X,{shown:Z},
re=>V.rows(re)),V.uncheckable.warn(L.findings),await G?.warnOfStale(ce,V.targets),V.targets.some(({kind:re,unlisted:Ee})=>!re||
Ee)){const{explainGaps:re}=await e.e(236).then(e.bind(e,53312));await re({books:W,targets:V.targets,settings:L.settings,
hints:ce,...D})}return(0,o.W)(L)||gs(L,W,T),{emptyShare:ie}}async function Ms(L){const g=await ps(L);try{return await vs(
L,g)}finally{g.attester?.close()}}const As={verify:()=>Promise.resolve(Ms),generate:async()=>(await e.e(1089).then(e.bind(
e,21509))).generate,metadata:async()=>(await e.e(1089).then(e.bind(e,96098))).metadata,check:async()=>(await e.e(8741).then(
e.bind(e,27943))).check,add:async()=>(await e.e(3962).then(e.bind(e,71873))).add,link:async()=>(await e.e(3962).then(e.bind(
e,24052))).link};var vt=e(21349),Ps=e(99887);const Ss=[["release",async(L,{settings:g,root:D,report:T,disk:I,meter:k,pacer:j})=>{
const C=await Promise.all([e.e(3701),e.e(7744),e.e(2666)]).then(e.bind(e,57218)),W=await C.openRelease(L,g,k,j);return T.
release=W.info,{source:W,tree:new Re.P(W,D,!g.caseMatch),upload:G=>C.uploadFiles(W,G,I,k)}}],["url",async(L,{settings:g,
report:D,meter:T,pacer:I})=>{const k=await Promise.all([e.e(3701),e.e(7744),e.e(7754)]).then(e.bind(e,1220)),{source:j,tree:C,
shown:W}=k.openUrl(L,g,T,I);return D.url=W,{source:j,tree:C}}]];async function Ds(L){const{settings:g,localTree:D,disk:T,
writer:I}=L;if(g.saveTo===void 0)return;const[{Saving:k},{guardDownloads:j}]=await Promise.all([e.e(9657).then(e.bind(e,
72330)),e.e(9657).then(e.bind(e,87478))]),C=D.pathOf(g.saveTo);return new k(C,T,I,await j(L,C))}async function Ts(L){for(const[
g,D]of Ss){const T=L.settings[g];if(T===void 0)continue;const{source:I,...k}=await D(T,L);return I.saving=await Ds(L),{...L,
...k,saving:I.saving,downloads:I}}return L}const Ls=100;function Is(L){const g=(0,h.resolve)(L.workingDirectory??".");let D="\
it is not a folder";try{if((0,r.statSync)(g).isDirectory())return g}catch(T){D=(0,i.rl)(T)}throw new E.eb(`working-direc\
tory ${g} cannot be used: ${D}.`)}function Rs(L,g,D){const T=Is(L),I=(0,a._O)(L.mode,T),[k,j]=[new m.k,new u._(g)],C=new Ce(
T,k,j,D.expandGlob),W=new Re.P(C,T,L.mode==="verify"&&!L.caseMatch),G=new f.F(I,({code:X})=>L.failOnWarning||D.strict===
!0&&X==="ignored-line"),Z=new s.J(g,X=>G.warn(X));return{settings:L,host:D,root:T,signal:g,report:I,findings:G,meter:k,pacer:j,
writer:Z,disk:C,tree:W,localTree:W}}async function Mt(L,g,D){const{signal:T,onProgress:I,...k}=L,j=(0,y.$i)(k);T?.throwIfAborted();
const C=new AbortController,W=Rs(j,C.signal,g),G=()=>C.abort(T?.reason),Z=()=>{try{I?.(W.meter.snapshot())}catch(ie){C.abort(
ie)}};T?.addEventListener("abort",G);const X=I&&setInterval(Z,Ls);try{const ie=await D(W);return Z(),C.signal.throwIfAborted(),
ie}finally{clearInterval(X),T?.removeEventListener("abort",G),await W.disk.close(),C.abort()}}async function Qe(L,g){try{
return await g()}catch(D){if(L.signal.throwIfAborted(),D instanceof E.eb)throw D;const T=`Unexpected error: ${(0,E.gJ)(D)}`;
L.findings.error(D instanceof E.HR?D.finding:{code:"internal",message:T});return}}function $s(L,g){const{report:D,findings:T,
settings:I}=L;if(T.fatalWarnings>0){const C=I.failOnWarning?"fail-on-warning":"--strict",W=`${(0,b.U9)(T.fatalWarnings,"\
warning fails","warnings fail")} the run, because ${C} is set.`;T.error({code:"fail-on-warning",message:W})}const{passed:k,
skipped:j}=D.counts;if(!(0,o.W)(L)&&k===0&&!g){const C=j>0?`${(0,b.U9)(j,"file was","files were")} skipped`:"no file is \
left";T.error({code:"nothing-checked",message:`Nothing was checked: ${C}.`})}(0,n.$y)(D.files),D.ok=!(0,o.W)(L)}async function ks({
report:L},g){L.written=await g.commit(L.files.flatMap(({path:D,status:T})=>T==="passed"?D:[]))}async function At(L,g={}){
const D=await(0,Ps.Fj)(L),T=D?.hide??String;let I,k;const j=async C=>{const{settings:W,report:G}=C;(0,t.yI)(C.signal).announce=
ie=>g.announce?.(T(ie)),(0,vt.rs)(C);for(const ie of(0,d.Xo)(L,W.mode))C.findings.warn(ie);const Z=await Qe(C,async()=>{
if((0,o.W)(C))return;const ie=await Ts(C);I=ie.saving;const ce=await(await As[W.mode]())(ie);return ie.downloads?.explain?.(
G.files),ce});C.disk.close(),$s(C,Z?.emptyShare??!1),G.ok&&await Qe(C,async()=>I&&ks(C,I)),G.ok=!(0,o.W)(C),D?.hideIn(G);
const X=await Qe(C,()=>(0,vt.aS)(C));return!X&&W.reportFile&&D?.hideIn(G),G.ok=!(0,o.W)(C),I&&!G.ok&&(G.written=[]),{report:G,
reportPath:X}};try{return k=await Mt(L,g,j)}catch(C){throw D&&C instanceof E.eb?new E.eb(T(C.message)):C}finally{await I?.
end(k?.report.ok??!1)}}async function Cs(L,g){return(await At(L,g)).report}}),99887:((l,p,e)=>{e.d(p,{Fj:()=>a,hK:()=>b,
n3:()=>m});var r=e(54068);const h=["url","checksumsFile","signature","trustedRoot","publicKey"],u=["GITHUB_API_URL","SUM\
GATE_TUF_MIRROR","SUMGATE_REKOR_URL"],E=6;function f(s){return Array.isArray(s)?s.flatMap(f):typeof s=="string"||s instanceof
URL?String(s).split(`
`):[]}function b(s,n){return/\?[\w.-]+=|:\/\/\S*[?#]/.test(n)?!0:s==="signer"||s==="builder"?/:\/\/[^/]*@|:\/\/[^/]*:.*@/.
test(n):/:\/\/\S*@/.test(n)?!0:h.includes(s)&&/[?#].*=|\?[\w%+-]{6,}$|^(?!\s*[a-z]:[\\/]).*:.*@/i.test(n)}function m(s){
let n;try{n=s?(0,r.H)(s,"headers"):[]}catch{n=f(s)}const t=n.map(o=>o.trim().replace(/^[\w-]+:\s*/,"")).flatMap(o=>{const d=Buffer.
from(/^basic +(.*)/i.exec(o)?.[1]??"","base64").toString(),y=o.split(";").map(c=>c.replace(/^[^=]*=(?=[^=])/,""));return[
o,o.replace(/^\w+ +/,""),d,d.replace(/^.*?:/,""),...y]});return[...new Set(t)].filter(({length:o})=>o>=E)}async function a(s){
const n=u.map(y=>process.env[y]??"").filter(y=>b("url",y)),i=[];for(const[y,c]of Object.entries(s))if(!["headers","priva\
teKey","passphrase","token"].includes(y))for(const A of f(c))(b(y,A)?n:i).push(A.trim());const t=s.release||s.attestation?
f(s.token):[],o=[...m(s.headers),...t.filter(Boolean)];if(n.length+o.length===0)return;const{Secrets:d}=await e.e(6072).
then(e.bind(e,47823));return new d({urls:n,values:o,plain:i})}}),46715:((l,p,e)=>{e.d(p,{AW:()=>s,TC:()=>i,YB:()=>n,as:()=>d,
sS:()=>t});var r=e(82761),h=e(67786),u=e(97099),E=e(19618),f=e(98679),b=e(78862),m=e(16584);const a=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2(?=sum|$))(?:sums?)?(?![a-z0-9])/gi;
function s(y){const c=[...(0,u.bx)(y).matchAll(a)].at(-1)?.[1],A=c&&((0,r.jg)(c)??"blake2b");return v=>A&&r.qY[A].digits===
v?A:(0,r.kM)(v)[0]}function n(y,c,A){const{file:v,preferred:P,former:O}=A,S=c.lacking!==void 0&&!(0,E.rY)(c,P),w=S?void 0:
(0,E.pQ)(c,P);w?y.expected.length===0?y.expected=[{entry:c,algorithm:w,file:v}]:y.expected.push({entry:c,algorithm:w,file:v}):
(y.uncheckable??=[]).push({entry:c,file:v});const M=(S?c.isGuess:c.algorithm===void 0)?O?.(c.digest.length):void 0;M&&M!==
w&&!(0,b.H0)(M)&&(y.trials??=[]).push({entry:c,algorithm:M,file:v})}function i(y,{digests:c}){for(const A of y.trials??[]){
if(c[A.algorithm]!==A.entry.digest)continue;const v=({entry:P})=>P!==A.entry;y.expected=[...y.expected.filter(v),A],y.uncheckable=
y.uncheckable?.filter(v)}y.trials=void 0}class t{covered=new Map;judge(c){const{uncheckable:A=[],trials:v,expected:P,kind:O}=c,
[S]=A;if(!(!S||v)){if(P.length>0)for(const{entry:w,file:_}of A){const M=this.covered.get(_)??[];this.covered.set(_,M),M.
push(w)}else if(O==="file"&&!c.isDecided){const{code:w,..._}=(0,f.up)(A.map(({entry:R})=>R)),M={..._,file:S.file};w==="u\
nlisted"&&!(0,m.Qv)(c)?c.unlisted=M:(0,m.os)(c,(0,h.gz)("digest",{code:w,...M}))}}}warn(c){for(const[A,v]of this.covered){
const P=(0,f.lb)(v.sort((O,S)=>O.line-S.line));P&&c.warn({...P,file:A})}}}const o=new WeakMap;function d(y,c,A){if(!c||y.
expected.length<2)return;const v=y.expected.filter(({algorithm:P,file:O})=>{if(c.includes(P)||!(0,b.H0)(P))return!0;const S=o.
get(A)??new Set;if(!S.has(P)){const w=`${r.qY[P].title} digests were not checked, since this machine\u2019s OpenSSL refuses t\
hat algorithm.`;A.warn({code:"ignored-line",message:w,file:O})}return o.set(A,S.add(P)),!1});v.length>0&&(y.expected=v)}}),
51080:((l,p,e)=>{e.d(p,{Aq:()=>d,K:()=>m,V3:()=>v,Wh:()=>i,_v:()=>c,gh:()=>a,lU:()=>o,rV:()=>y,sB:()=>A});var r=e(88904),
h=e(74296),u=e(36419),E=e(81906),f=e(36558),b=e(16584);const m={limit:u.$v},a={limit:u.OO},s=/\.(?:asc|gpg|sig)$|InRelease$/;
async function n(P,O,S){const{unlisted:w}=P.source;await w?.discover(O,{...S,isGuess:!0}),await w?.discover(O.filter(_=>w.
unanswered(_)?.why==="unknown"))}async function i(P,O){const S=s.test(O)?[]:E.tX.map(_=>O+_),w={...a,isGuess:!0,isOptional:!0};
await P.source.unlisted?.discover(S,w)}async function t({tree:P,path:O,data:S},w){const _=(0,f.Oc)(P,O,w),M=await(0,f.EJ)(
S,O,_,w).catch(h.hD);return"code"in M?"bad":M.signature?"good":"unsigned"}async function o(P,O){const{tree:S,path:w,mustBeSigned:_}=P,
{unlisted:M}=S.source;if(!M)return;const R=O.suffixes.map(U=>w+U);let B;for(const U of[R.slice(0,1),R.slice(1)]){if(B=await t(
P,O),B==="good")return;await M.discover(U,{...a,isGuess:!0})}B==="bad"||!_||R.some(U=>S.exact(U))||await M.discover(R.filter(
U=>M.unanswered(U)).slice(0,1))}async function d(P,O,S,{tree:w,keyring:_}){const{unlisted:M}=w.source,R=async U=>{const z=P+
U;if((0,E.AZ)(U))return M?.discover([z],a);const K={limit:u.Ah};if(await(S?n(w,[z],K):M?.discover([z],K)),!_||w.exact(z)?.
kind!=="file")return;const x=await w.source.read(z,u.Ah);if(_.isBundle(x))return;const N=_.isRequired&&!U.endsWith(".met\
a");await o({tree:w,path:z,data:x,mustBeSigned:N},_)},B=Promise.all(O.map(R));M?.askAhead(),await B}async function y(P,{
tree:O,pacer:S}){const{unlisted:w,width:_}=O.source;if(!w)return;const M=P.filter(R=>R.kind==="file"&&R.unlisted&&!(0,b.
Qv)(R));await(0,r.X)(M,_,S,async R=>{await w.discover([R.path]),R.kind=O.exact(R.path)?.kind})}function c(P,O,{source:S}){
if(S.cameInTheClear)return P.filter(({signer:w,signature:_})=>!w&&!_).flatMap(({path:w})=>O.map(_=>w+_)).find(w=>S.cameInTheClear?.(
w))}function A(P){return{code:"insecure-source",message:`${P} came over plain http without a verified signature, so anyo\
ne on the way could have changed both digests and files.`,hint:"Use https, require a signature, or keep the digests in t\
he workflow."}}function v({source:P}){const O=P.unlisted?.onlyFile;return O&&!/\.[a-z]/i.test(O)?`If ${O} is a folder, e\
nd url in /.`:void 0}}),39347:((l,p,e)=>{e.d(p,{O:()=>u,t:()=>h});var r=e(63414);function h(E,f){const b=E?(0,r.ig)(E,f):
new Set;return{inputs:b,roleOf({path:m,kind:a}){if(!(a!=="file"||!E))return b.has(m)?"input":(0,r.w_)(E,m)===void 0?void 0:
"companion"}}}function u(E,f){const{findings:b,ext:m}=f.search,a=t=>!E.rowAt(t.path,t),[s,n]=[E.inputs.filter(a),E.companions.
filter(a)];for(const{path:t}of s)b.leftOutOwn(t);n.forEach(()=>b.leftOutCompanion());const i=t=>{const o=E.rowAt((0,r.ED)(
t,m)??t);return o!==void 0&&o.kind===void 0};(0,r.gf)(f,[...s,...n].flatMap(({path:t})=>f.files.get(t)??[]),t=>f.files.has(
t)&&(!!E.rowAt(t)||i(t)))}}),1548:((l,p,e)=>{e.d(p,{X:()=>A,y:()=>t});var r=e(82761),h=e(74296),u=e(36419),E=e(11360),f=e(
97099),b=e(51905),m=e(36558),a=e(51080),s=e(32806),n=e(54985);const i=128;function t(v=[],P){const O=P===void 0?void 0:(0,r.
UF)((0,f.bx)(P));return O?v.length===0||v.includes(O)?[O,...v]:[...v,O]:v}function o({path:v,tree:P},O){if(v===void 0||!P)
return{folder:"."};if(P.source.unlisted&&P!==O){if(O.source.unlisted&&(0,f.v9)(O.root,P.root)){const _=O.pathOf(P.root);
return{place:(0,f.GG)(_,v),folder:_}}const w=O.source.unlisted?.onlyFile&&(0,f.v9)(P.root,O.root);return{place:v,folder:w?
O.pathOf(P.root):"."}}const S=P===O?v:O.placeOf(v);return{place:S,folder:(0,f.yS)(S)}}function d(v,[P],O){const S=v.trim();
!P||S.length>f.fN||S.includes(`
`)||O.exact(O.pathOf(S))?.kind==="file"&&(P.hint="This is the path of a file. Give it in checksums-file.")}const y=()=>e.
e(6617).then(e.bind(e,91828));async function c(v,P,O){const{tree:S,localTree:w,findings:_,pacer:M}=O,{shown:R,origin:B,path:U}=v,
z=await v.read();P.files||S.source.prepareFor?.(z.length/i);const K=await(0,s.sl)(v,P.signature,O,z),x=(0,n.a)(z,K,O),{keyring:N}=x,
Y=await(0,m.EJ)(z,R,K,N).catch(async te=>{throw(await y()).withLayoutHint(te,v,K[0])}),{text:se,bytes:ae,firstLine:oe,signature:le}=Y;
if(N&&!le&&!O.filesAreSigned)throw(await y()).notSigned(v,P,x);U&&!le?.signer&&v.tree?.source.cameInTheClear?.(U)&&_.warn(
{...(0,a.sB)("The list"),file:R}),le?.status==="skipped"&&_.warn({...m.mI,file:R});const me=B==="inline",{place:F,folder:$}=o(
v,S),H=await(0,b.y)(se,{file:R,bytes:ae,firstLine:oe,positional:me},M),{entries:J,problems:Q,doubts:ne=[]}=H;me&&d(se,Q,
w);for(const te of[...Y.problems,...Q])_.add(te);const ee=Q.every(te=>te.severity==="warning");J.length===0&&ee&&_.error(
{code:"nothing-checked",message:"The list has no entries.",file:R});const{unlisted:de}=S.source;if(S!==w&&!(de&&(de.onlyFile??
P.files))){const{checkPublishedList:te,checkPublishedSignature:ue}=await e.e(5883).then(e.bind(e,77099));B==="working-di\
rectory"&&await te(R,z,O),le?.file&&le.origin==="working-directory"&&await ue(le.file,z,x)}return z.length>u.D6&&(0,E.t)(
new Uint8Array(z.buffer)),{info:{path:R,origin:B,entries:J.length,notSelected:0,...le&&{signature:le}},path:F,folder:$,entries:J,
doubts:ne,preferred:t(P.algorithm,U),byDigest:Y.byDigest,whole:ee}}async function A(v,P){const{findings:O}=P,S=await(0,s.
l7)(v,P);let w=!O.hasError;if(v.signature&&S.filter(({origin:M})=>M!=="inline").length>1)throw new h.eb("signature belon\
gs to one checksum file, but checksums-file gives several.");const _=[];for(const M of S)try{_.push(await c(M,v,P))}catch(R){
O.error({file:M.shown,...(0,h.hD)(R)}),w=!1}return{lists:_,usable:w&&_.length>0&&_.every(({entries:M})=>M.length>0)}}}),
32806:((l,p,e)=>{e.d(p,{l7:()=>_,qA:()=>t,sl:()=>B});var r=e(76760),h=e.n(r),u=e(74296),E=e(36419),f=e(81906),b=e(76156),
m=e(74691),a=e(7163),s=e(36558),n=e(70813),i=e(51080);const t="(checksums)",o="A path that is absolute or starts with ./\
 is looked for only on this machine. Is the checkout missing?",d="(standard input)";async function y(U,z,K){if(K!=="file")
throw new u.HR((0,n.B)(K));return U.source.read(z,E.$v)}async function c(U,z,{pacer:K,findings:x,keyring:N}){const Y=await(0,a.
L)(z,{tree:U,pacer:K,findings:x},{input:"checksums-file"}),se=U.source.name,ae=le=>(N?[...N.suffixes,...N.companions]:f.
tX).some(me=>le.endsWith(me)&&Y.files.has(le.slice(0,-me.length))),oe=new Map;for(const le of Y.reached.keys()){const me=Y.
filesOf(le).sort().flatMap(F=>{const{kind:$,named:H}=Y.files.get(F)??{};if(!$||!H&&ae(F))return[];const J=()=>y(U,F,$);return[
{shown:Y.shown(F),origin:se,path:F,tree:U,read:J}]});oe.set(le.line,me)}return oe}function A(U){return/^(?:\.\.?|~)[\\/]/.
test(U.trim())||r.win32.isAbsolute(U.trim())}async function v(U,{tree:z,pacer:K}){const{openOwnUrl:x}=await Promise.all(
[e.e(3701),e.e(7744),e.e(7754)]).then(e.bind(e,1220)),N=x(U.trim(),z.source,K),Y=N.source.onlyFile;if(Y===void 0)throw new u.
eb(`${N.shown} is a folder, where a file is needed.`);return{tree:N.tree,path:Y,shown:N.shown}}async function P(U,z,{signature:K},{
tree:x,localTree:N,keyring:Y}){if(!U.source.unlisted||z.length===0)return;const se=U.source.unlisted.discover(z,i.K),ae=[];
if(K&&!(0,m.gU)(K)&&!A(K)){const oe=N.pathOf(K);N.opened(oe)||ae.push(x.source.unlisted?.discover([oe],i.gh))}x.source.unlisted?.
askAhead(),!K&&!Y&&ae.push(...z.map(oe=>(0,i.Wh)(U,oe)));for(const oe of ae)oe?.catch(()=>{});await se}async function O(U,z,K){
const{tree:x,path:N,shown:Y}=await v(U,K);await P(x,[N],z,K);const se=x.exact(N)?.kind;return se?[{shown:Y,origin:"url",
path:N,tree:x,read:()=>y(x,N,se)}]:(K.findings.error({code:"missing",message:`No checksum file at ${Y}.`}),[])}async function S(U,z,{
localTree:K,tree:x}){const{nearList:N}=await e.e(6617).then(e.bind(e,15359)),{digestAsPath:Y}=await e.e(6617).then(e.bind(
e,38982)),se=K.find(K.pathOf(U)),ae=!z.includes(x),oe=se?.caseDiffers?`${se.path} differs only in letter case.`:Y(U)??(/\?.*=/.
test(U)?"A list with a query of its own needs its whole URL.":void 0)??(se?void 0:N(U,z))??(ae?o:(0,i.V3)(x));return{code:/[*?]/.
test(U)||se?.kind==="folder"?"no-match":"missing",message:`No checksum file ${U} ${z.map(({source:le})=>le.where).join("\
 or ")}.`,...oe&&{hint:oe}}}async function w(U,z,K){const{localTree:x,tree:N,findings:Y}=K,se=await c(x,U,K),ae=N===x?[]:
U.filter($=>!A($)),oe=[...se].flatMap(([$,H])=>H.length>0||/[*?]/.test($)||A($)?[]:N.pathOf($));await P(N,oe,z,K);const me=ae.
some($=>!$.trim().startsWith("!"))?await c(N,ae,K):void 0,F=[];for(const[$,H]of se){const J=me&&!A($)?[x,N]:[x],Q=H.length>
0?H:me?.get($)??[];Q.length===0&&Y.error(await S($,J,K)),F.push(...Q)}return F}async function _(U,z){const K=new Map,{checksums:x,
checksumsFile:N=[],stdin:Y}=U;x!==void 0&&K.set(t,M(x));const se=N.filter(le=>!Y||le!=="-");if(Y&&se.length<N.length){const le=()=>(0,b.
Fo)(Y,E.$v);K.set(d,{shown:d,origin:"stdin",read:le})}const ae=se.filter(le=>!(0,m.gU)(le)),oe=ae.length>0?await w(ae,U,
z):[];for(const le of se.filter(m.gU))oe.push(...await O(le,U,z));for(const le of oe)K.set(le.shown,le);return[...K.values()]}
function M(U){return{shown:t,origin:"inline",read:async()=>{if(U.length>E.$v.bytes)throw(0,E.g$)(E.$v);return Buffer.from(
U.endsWith(`
`)?U:`${U}
`)}}}async function R(U,z){const{localTree:K,tree:x}=z;let N={tree:K,path:K.pathOf(U),shown:K.pathOf(U)};(0,m.gU)(U)?N=await v(
U,z):!K.opened(N.path)&&!A(U)&&(N.tree=x),await N.tree.source.unlisted?.discover([N.path],i.gh);const Y=N.tree.opened(N.
path);if(Y)return{tree:N.tree,path:Y.path,demanded:!0};const{nearSignature:se}=await e.e(6617).then(e.bind(e,38982)),oe=(N.
tree.source.unlisted?void 0:se(N.tree,N.path))??(N.tree===K&&x!==K?o:void 0);throw new u.HR({code:"unsigned",message:`It\
s signature ${N.shown} does not exist.`,...oe&&{hint:oe}})}async function B(U,z,K,x=Buffer.alloc(0)){const{localTree:N,keyring:Y}=K,
{origin:se,path:ae}=U;if(se==="inline")return[];if(z!==void 0)return[await R(z,K)];if(ae===void 0)return[];const le=se===
"url"&&U.tree!==K.tree?[]:(0,s.Oc)(N,ae,Y),me=se==="url"&&U.tree||K.tree;if(me===N||le.some(H=>!(0,f.aR)(H.path)))return le;
const F=me===U.tree?ae:me.placeOf(ae),$=Y?.isRequired===!0&&le.length===0;return Y?await(0,i.lU)({tree:me,path:F,data:x,
mustBeSigned:$},Y):se==="url"&&await(0,i.Wh)(me,F),[...le,...(0,s.Oc)(me,F,Y)]}}),54985:((l,p,e)=>{e.d(p,{a:()=>h});var r=e(
81906);function h(u,E,f){return!f.keyring||f.keyring.isRequired||E.some(({path:m})=>(0,r.aR)(m))||f.keyring.isBundle(u)?
f:{...f,keyring:void 0}}}),1410:((l,p,e)=>{e.d(p,{$:()=>f});var r=e(97099),h=e(10188);const u=8;function E(b){const{files:m,
reached:a}=b;let s;const n=()=>{const i=new Set;for(const{root:t}of a.keys())i.add(m.get(t)?.named?(0,r.yS)(t):t);for(const t of a.
values())for(const o of t)i.add((0,r.yS)(o));return[...i]};return{files:m,folders:()=>s??=n(),decide:i=>b.decide(i)}}function f(b,m){
const{rewriting:a,hasFolders:s,unlisted:n}=b.source,t=n&&m?.patterns.every(({root:o})=>m.files.get(o)?.named)?(0,r.EZ)(b.
root,"../".repeat(u)).length-2:0;return{walk:m&&E(m),pathOf:(o,d)=>(0,r.jM)(b.root,o,d),find:o=>b.find(o,!0),renamings(o){
const d=(0,r.bx)(o);return(a?a.spellings(d).flatMap(c=>[c,a.likelyName(c)]):[(0,h.JX)(d)??d]).flatMap(c=>c===d?[]:(0,r.GG)(
(0,r.yS)(o),c))},isFlat:!s,above:Array.from({length:t},(o,d)=>"../".repeat(d+1).slice(0,-1))}}}),13135:((l,p,e)=>{e.d(p,
{U:()=>E,j:()=>u});var r=e(74296),h=e(24379);function u(f){const b=f.find(({name:m})=>m===null);if(b&&f.some(({name:m})=>m!==
null))throw new r.eb(`checksums mixes named and unnamed digests: line ${b.line} has no name. Use one or the other.`);return b!==
void 0}function E(f,b,m=()=>!1){const a=[...b?.reached.keys()??[]],s=new Map;for(const i of f)s.set(i.line,[...s.get(i.line)??
[],i]);if(!b||a.length!==s.size)throw new r.eb(`checksums has ${(0,h.U9)(s.size,"unnamed digest")}, but files has ${(0,h.
U9)(a.length,"line")}. Give one digest for each line, or - to skip one.`);const n=[...s.values()];return a.flatMap((i,t)=>{
const[o,...d]=b.filesOf(i).filter(c=>!m(c)),y=b.reached.get(i)?.length===0;if(d.length>0||o===void 0&&!y){const c=(0,h.U9)(
o===void 0?0:d.length+1,"file");throw new r.eb(`With unnamed checksums, each line of files must give one file, but ${i.line}\
 gives ${c}.`)}return o===void 0?[]:(n[t]??[]).map(c=>[o,c])})}}),16584:((l,p,e)=>{e.d(p,{Qv:()=>f,Sy:()=>h,Z4:()=>b,dV:()=>a,
os:()=>E,wf:()=>u,xY:()=>m});var r=e(67786);function h(s,n){return{path:s,kind:n,expected:[]}}function u(s,n){(s.checks??=
[]).push(n)}function E(s,...n){for(const i of n)u(s,i);s.isDecided=!0}function f(s){const{expected:n,trials:i,size:t,signature:o}=s;
return n.length>0||(i??t??o)!==void 0}function b(s,n,i){for(const{severity:t,...o}of i)t==="warning"?s.warn(o):E(n,(0,r.
gz)("sidecar",o));return!n.isDecided}function m(s,{signer:n,identity:i,comment:t,note:o}){s.signer=n,s.identity=i,t&&(s.
notes??=[]).push(`Trusted comment: ${t}`),o&&(s.notes??=[]).push(o),u(s,(0,r.bF)("signature"))}function a(s,n){return n?.
checks?.find(i=>i.code===s)}}),16703:((l,p,e)=>{e.d(p,{$w:()=>n,VN:()=>f,WZ:()=>m,YN:()=>t,_h:()=>d,ho:()=>s,m3:()=>b,nf:()=>a,
rm:()=>i,y1:()=>o});var r=e(73024),h=e.n(r),u=e(57975),E=e.n(u);const f=(0,u.promisify)(h().close),b=(0,u.promisify)(h().
copyFile),m=(0,u.promisify)(h().fsync),a=(0,u.promisify)(h().link),s=(0,u.promisify)(h().open),n=(0,u.promisify)(h().rename),
i=(0,u.promisify)(h().rm),t=(0,u.promisify)(h().symlink),o=(0,u.promisify)(h().unlink),d=(0,u.promisify)(h().writeFile)}),
46094:((l,p,e)=>{e.d(p,{J:()=>P,e:()=>c});var r=e(77598),h=e.n(r),u=e(73024),E=e.n(u),f=e(76760),b=e.n(f),m=e(74296),a=e(
16703),s=e(93989),n=e(12814),i=e(75631),t=e(6544);const o=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,d=[
"EPERM","EACCES","EBUSY"],y=[10,20,50,100,200,400,400,800];function c(S){return S.endsWith(".tmp")&&o.test(S)}function A(S){
try{return process.kill(S,0)}catch(w){return(0,m.CA)(w)!=="ESRCH"}}function v(){let S=0;try{S=(0,u.statSync)("/proc/self\
/ns/pid").ino}catch{}const w=process.getBuiltinModule("node:os").hostname();return(0,r.hash)("sha256",`${w} ${S}`,"hex").
slice(0,8)}class P{signal;warn;space;swept=new Set;flushes=new s.V_;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(w,_){
this.signal=w,this.warn=_}temporaryBeside(w){const _=(0,f.dirname)(w);this.space??=v(),this.sweep(_),this.nextName??=(0,r.
randomBytes)(6).readUIntBE(0,6);const M=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,f.join)(_,`.sumga\
te-${this.space}-${process.pid}-${M}.tmp`)}async rename(w,_){for(let M=0;;M++)try{return await a.$w(w,_)}catch(R){if(!d.
includes((0,m.CA)(R)??""))throw R;if(M>=(this.isPatient?y.length:3))throw this.isPatient=!1,R;await new Promise(B=>setTimeout(
B,y[M]))}}setMode(w,_,M){const R=(0,i.i)(w,_,M);!R||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(R))}async withTemporary(w,_){
const M=this.temporaryBeside(w);try{await _(M)}catch(R){throw await a.y1(M).catch(()=>{}),R}}async fill(w,_,M,R){const B=(0,u.
openSync)(w,"wx",M);try{typeof _=="string"?(0,u.writeFileSync)(B,_):await this.pour(B,_),M!==void 0&&R!==void 0&&this.setMode(
B,M,R),await this.flushes.flush(B)}finally{(0,u.closeSync)(B)}}async write(w){const[_,...M]=w;if(!_)return this.signal?.
throwIfAborted();try{const R=O(_.path,_.shown);this.swept.has((0,f.dirname)(_.path))||(0,n.w)((0,f.dirname)(_.path)),await this.
withTemporary(_.path,async B=>{await this.fill(B,_.data,R,_.shown),await this.write(M),await this.rename(B,_.path)})}catch(R){
throw this.signal?.throwIfAborted(),(0,t.EU)(`write ${_.shown}`,R)}}async pour(w,_){let M;try{for await(const R of _)await M,
this.signal?.throwIfAborted(),M=a._h(w,R),M.catch(()=>{});await M}finally{await M?.catch(()=>{})}}sweep(w){if(!this.swept.
has(w)){this.swept.add(w);try{for(const _ of(0,u.readdirSync)(w)){const[,M,R]=o.exec(_)??[];M===this.space&&!A(Number(R))&&
(0,u.rmSync)((0,f.join)(w,_))}}catch{}}}}function O(S,w){try{const M=(0,u.statSync)(S,{throwIfNoEntry:!1});if(!M)return;
if(M.isFile())return M.mode&i.b}catch(M){if((0,t.Md)(M))return;throw M}const _=`Cannot write ${w}: a folder or a special\
 file has that name.`;throw new m.HR({code:"unwritable",message:_})}}),73286:((l,p,e)=>{e.d(p,{H:()=>a,e:()=>m});var r=e(
73024),h=e.n(r),u=e(10662),E=e(30276);const f=256,b=/^\s*(?:\{\s*\}\s*)?$/;function m(s){return/^\s*\{\s*"version":\s*\d+,\s*"mode":/.
test(s)}function a(s){if((0,E.Nn)(s).end!=="file")return!1;try{const{fd:n,stats:i}=(0,u.Tq)(s);try{const t=Buffer.alloc(
f),o=t.toString("latin1",0,(0,r.readSync)(n,t));return m(o)||i.size<=f&&b.test(o)}finally{(0,r.closeSync)(n)}}catch{return!1}}}),
93989:((l,p,e)=>{e.d(p,{Hd:()=>s,V_:()=>m,ti:()=>n});var r=e(73024),h=e.n(r),u=e(16703);const E=64,f=512,b=32;class m{gathering;async flush(t){
const{fds:o,outcomes:d}=this.gathering??=this.gather(),y=o.push(t)-1,c=(await d)[y];if(c?.status==="rejected")throw c.reason}gather(){
const t=[],o=new Promise(d=>setImmediate(d)).then(()=>(this.gathering=void 0,Promise.allSettled(t.map(d=>(0,u.WZ)(d)))));
return{fds:t,outcomes:o}}}function a(){try{const i=/^Max open files +(\d+)/m.exec((0,r.readFileSync)("/proc/self/limits",
"latin1"))?.[1];return i===void 0?void 0:Number(i)}catch{return}}function s(i){const t=i>E?a():void 0;return t===void 0?
E:Math.min(f,Math.ceil(t/4))}function n(i){i>E&&(process.env.UV_THREADPOOL_SIZE??=String(b))}}),12814:((l,p,e)=>{e.d(p,{
b:()=>s,w:()=>a});var r=e(73024),h=e.n(r),u=e(76760),E=e.n(u),f=e(74296),b=e(16703),m=e(60866);function a(n,i){const t=[];
for(let o=n;!(0,r.existsSync)(o)&&o!==(0,u.dirname)(o);o=(0,u.dirname)(o))t.unshift(o);for(const o of t){try{(0,r.mkdirSync)(
o)}catch(d){if((0,f.CA)(d)==="EEXIST"&&(0,r.statSync)(o).isDirectory())continue;throw d}i?.(o)}}async function s(n){const i=await b.
ho(n,m.H8?"r+":"r");try{await b.WZ(i)}finally{await b.VN(i)}}}),10662:((l,p,e)=>{e.d(p,{Tq:()=>f,gZ:()=>m,jr:()=>b,zO:()=>s});
var r=e(73024),h=e.n(r),u=e(74296);const E=r.constants.O_RDONLY|(r.constants.O_NONBLOCK??0);function f(n){const i=(0,r.openSync)(
n,E);try{const t=(0,r.fstatSync)(i);if(t.isFile())return{fd:i,stats:t};throw new u.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(t){throw(0,r.closeSync)(i),t}}function b({fd:n,stats:i},t){const o=(0,r.fstatSync)(n);if(!(t===i.
size&&o.size===i.size&&o.mtimeMs===i.mtimeMs&&(o.ctimeMs===i.ctimeMs||o.nlink!==i.nlink&&o.nlink>0)))throw new u.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*m(n,i){let t=0;for(;t<=n.stats.size;){const o=(0,r.readSync)(n.fd,i,0,i.length,t);if(o===
0)break;t+=o,yield i.subarray(0,o)}b(n,t)}function a(n,i,t){return new Promise((o,d)=>{(0,r.read)(n,i,0,i.length,t,(y,c)=>y?
d(y):o(i.subarray(0,c)))})}async function*s(n,i,t){const o=f(n);let d=0,y=a(o.fd,i(o.stats.size),0);try{for(;;){const c=await y;
if(t.throwIfAborted(),d+=c.length,c.length===0||d>o.stats.size)break;y=a(o.fd,i(o.stats.size-d),d),y.catch(()=>{}),yield c}
b(o,d)}finally{await y.catch(()=>{}),(0,r.closeSync)(o.fd)}}}),30276:((l,p,e)=>{e.d(p,{DQ:()=>s,L4:()=>m,Ms:()=>b,Nn:()=>a});
var r=e(73024),h=e.n(r),u=e(74296),E=e(24559),f=e(6544);const b="No such path.";function m(n,i=!1){return{isLink:i,end:n.
isFile()?"file":n.isDirectory()?"dir":"other"}}function a(n){let i=!1;try{const t=(0,r.lstatSync)(n);return i=t.isSymbolicLink(),
m(i?(0,r.statSync)(n):t,i)}catch(t){return(0,f.Md)(t)||(0,u.CA)(t)==="ELOOP"?{isLink:i,end:"nothing",doubt:(0,E.D)(n)}:{
isLink:i,end:"unknown",cause:(0,f.rl)(t)}}}function s(n,i,t=!1){const{isLink:o,end:d}=i;if(d==="unknown")return`Cannot b\
e examined: ${i.cause}.`;if(n==="not-path")return d==="nothing"?i.doubt??"":"Path exists.";if(d==="nothing")return n==="\
link"&&o?t?"":"Bad link.":b;switch(n){case"path":return"";case"file":return d==="file"?"":"Not a file.";case"not-file":return d===
"file"?"Is a file.":"";case"dir":return d==="dir"?"":"Not a directory.";case"not-dir":return d==="dir"?"Is a directory.":
"";case"link":return o?"":"Not a link.";case"not-link":return o?"Is a link.":""}}}),97099:((l,p,e)=>{e.d(p,{$y:()=>K,EZ:()=>c,
FC:()=>U,GG:()=>O,Gz:()=>M,H8:()=>f.H8,Iw:()=>n,MT:()=>B,W_:()=>A,_K:()=>_,bx:()=>w,fN:()=>m,jM:()=>i,oi:()=>y,p4:()=>P,
sq:()=>f.sq,v9:()=>R,yS:()=>S});var r=e(73024),h=e.n(r),u=e(76760),E=e.n(u),f=e(60866),b=e(79112);const m=4096,a=32,s=f.
H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:/^$|^[./]|\/[./]|\/$/;function n(x,N,Y){if(!s.test(Y)&&!N.endsWith(".."))return O(N,Y);if(f.
H8)return d(x,(0,f.Ll)(x,(0,f.Nw)(N),Y))||".";const ae=/(?:^|\/)\.\.(?:\/|$)/.test(Y)&&Y.length<=m?v(x,(0,u.resolve)(x,N),
Y):(0,u.resolve)(x,N,Y);return(0,f.Tq)(x,ae)||"."}function i(x,N,Y){return n(x,N,(0,f.Nw)(Y))}let t;function o(x){try{return(0,b.
Ye)(x)}catch{x.startsWith("//")&&(t=x);return}}function d(x,N){const Y=(0,f.Tq)(x,N);if(N.length>m||!(_(Y)||Y.includes("\
~"))||(0,f.I5)(Y)===t)return Y;const[se,ae]=[(0,b.nB)((0,f.Ll)(x)),(0,b.nB)(N)],oe=(0,f.Tq)(se,ae),le=(0,f.I5)(oe);if(!le)
return oe;const[me,F]=[o(le),(0,b.ep)(x)];if(me===void 0)return oe;const $=(0,f.Tq)(F,(0,f.Ll)(me,`./${ae.slice(le.length)}`));
return(0,f.Tq)(se,F)===""&&!_((0,f.Tq)(me,F))||!_($)?$:oe}function y(x){return x.endsWith("..")&&w(x)===".."}function c(x,N){
return(f.H8?(0,b.nB)((0,f.Ll)(x)):x).split("/").slice(-N.split("/").length)}function A(x,N){const Y=(0,b.ep)(N),se=(0,f.
Tq)((0,b.ep)(x),Y);return _(se)?Y:(0,u.resolve)(x,(0,f.Nw)(se))}function v(x,N,Y){let se=(0,u.isAbsolute)(Y)?u.sep:N,ae=0;
for(const oe of Y.split("/")){const le=(0,u.resolve)(se,oe),me=oe===".."&&++ae<=a&&(0,r.existsSync)(se)&&(0,u.dirname)((0,b.
ep)(se));se=me&&me!==(0,b.ep)(le)?A(x,me):le}return se}function P(x){return x.length>m?x:x.normalize("NFC")}function O(x,N){
return x==="."?N:x.endsWith("/")?x+N:`${x}/${N}`}function S(x){const N=x.lastIndexOf("/");return N<0?".":x.slice(0,Math.
max(N,f.H8?(0,f.I5)(x).length:1))}function w(x){return x.slice(x.lastIndexOf("/")+1)}function _(x){return x===".."||x.startsWith(
"../")||(0,u.isAbsolute)(x)}function M(x,N){if(N===x)return"";if(x===".")return _(N)?void 0:N;const Y=O(x,"");if(!N.startsWith(
Y))return;const se=N.slice(Y.length);return _(se)?void 0:se}function R(x,N){return!_(f.H8?d(x,(0,f.Ll)(N)):(0,f.Tq)(x,N))}
function B(x){const N=(0,u.resolve)((0,f.JW)(x));return N.endsWith(u.sep)?N:N+u.sep}function U(x,N){return N.startsWith(
".")||(0,u.isAbsolute)(N)?(0,u.resolve)(x,N):x+N}const z=/[\ud800-\udfff]/;function K(x){if(!x.some(Y=>z.test(Y.path)))return x.
sort((Y,se)=>Y.path<se.path?-1:Y.path>se.path?1:0);const N=x.map(Y=>({item:Y,path:Buffer.from(Y.path).toString("latin1")}));
return K(N).forEach(({item:Y},se)=>x[se]=Y),x}}),75631:((l,p,e)=>{e.d(p,{b:()=>b,i:()=>a});var r=e(73024),h=e.n(r),u=e(74296),
E=e(60866),f=e(6544);const b=511,m=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function a(s,n,i){let t;try{
typeof s=="number"?(0,r.fchmodSync)(s,n):(0,r.chmodSync)(s,n)}catch(d){if(!m.includes((0,u.CA)(d)??""))throw d;t=(0,f.rl)(
d)}if(E.H8)return;const o=(typeof s=="number"?(0,r.fstatSync)(s):(0,r.statSync)(s)).mode&4095;if(((o^n)&(t?b|n:b))!==0)return{
code:"mode-not-set",message:`${i} has mode ${o.toString(8)}, not ${n.toString(8)}: ${t??"the file system ignores modes"}\
.`,hint:"On such a mount, the mount\u2019s own options decide who may read and write."}}}),60866:((l,p,e)=>{e.d(p,{H8:()=>u,
I5:()=>a,JW:()=>m,Ll:()=>n,Nw:()=>s,Tq:()=>i,sq:()=>b});var r=e(76760),h=e.n(r);const u=r.sep==="\\",E=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
f=u?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function b(t){return u?t.replaceAll("\\","/"):t}function m(t){return u?
b(t).replace(E,(o,d)=>d?`${d}/`:"//"):t}function a(t){return f.exec(t)?.[0]??""}function s(t){return u&&/^[a-z]:(?![\\/])/i.
test(t)?`./${t}`:t}function n(...t){if(!u)return(0,r.resolve)(...t);const o=m((0,r.resolve)(...t.map(m))),d=a(o);return(d.
startsWith("/")?d.toLowerCase():d.toUpperCase())+o.slice(d.length)}function i(t,o){if(!u)return(0,r.relative)(t,o);const[
d,y]=[n(t),n(o)],c=a(y);if(a(d)!==c)return y;const A=_=>_.slice(c.length).split("/").filter(Boolean),[v,P]=[A(d),A(y)],O=v.
findIndex((_,M)=>_.toLowerCase()!==P[M]?.toLowerCase()),S=O<0?v.length:O,w=[...v.slice(S).fill(".."),...P.slice(S)].join(
"/");return a(w)?`./${w}`:w}}),79112:((l,p,e)=>{e.d(p,{Dl:()=>i,SD:()=>t,TR:()=>o,Ye:()=>m,ep:()=>a,nB:()=>y});var r=e(73024),
h=e.n(r),u=e(76760),E=e.n(u),f=e(60866);const b=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function m(c){try{return r.realpathSync.
native(c)}catch{return(0,r.realpathSync)(c)}}function a(c){try{return m(c)}catch{return c===(0,u.dirname)(c)?c:(0,u.join)(
a((0,u.dirname)(c)),(0,u.basename)(c))}}function s(c){try{const{dev:A,ino:v}=(0,r.lstatSync)(c,{bigint:!0});return v===0n?
void 0:`${A}:${v}`}catch{return}}function n(c){return(0,u.join)(a((0,u.dirname)(c)),(0,u.basename)(c))}function i(c,A){const v=s(
c);return v!==void 0&&v===s(A)||n(c)===n(A)}function t(c,A){return i(c,A)||i(c,a(A))}function o(c,A){const v=O=>(0,u.basename)(
O).normalize().toLowerCase(),P=O=>a((0,u.dirname)(O));return v(c)!==v(A)||!i(P(c),P(A))?!1:i(c,A)||s(c)===void 0}function d(c,A){
const v=s(c+A);if(v===void 0)return A;const P=S=>s(c+S)===v,O=(0,u.basename)(a(c+A));if(!b.test(O)&&P(O))return O;try{const S=(0,r.
readdirSync)(c);return S.some(_=>_.toLowerCase()===A.toLowerCase())?A:S.find(P)??A}catch{return A}}function y(c){if(!c.includes(
"~"))return c;let A=(0,f.I5)(c);for(const v of c.slice(A.length).split("/"))A+=`${b.test(v)?d(A,v):v}/`;return A.slice(0,
-1)}}),6544:((l,p,e)=>{e.d(p,{EU:()=>t,Gd:()=>i,Md:()=>a,kN:()=>f,lV:()=>E,rl:()=>m,uo:()=>b});var r=e(74296),h=e(60866);
const u={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:h.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},E={code:"missing",
message:"No such file."},f={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},b={...f,message:"The name of this folder or link is not valid UTF-8."};function m(o){
const d=(0,r.CA)(o)??"";return Object.hasOwn(u,d)?`${u[d]} (${d})`:(0,r.gJ)(o)}function a(o){const d=(0,r.CA)(o);return d===
"ENOENT"||d==="ENOTDIR"||d==="ENAMETOOLONG"}function s(o){if(typeof o?.syscall!="string")throw o}function n(o){const{code:d,
syscall:y}=o;return d==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!h.H8||d!=="EPERM"||y!=="re\
name"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function i(o){return o instanceof r.HR?o.finding:
(s(o),(0,r.CA)(o)==="ENOENT"?E:{code:"unreadable",message:`Cannot be read: ${m(o)}.`,...n(o)})}function t(o,d){if(d instanceof
r.HR)return d;s(d);const y=`Cannot ${o}: ${m(d)}.`;return new r.HR({code:"unwritable",message:y,...n(d)})}}),31732:((l,p,e)=>{
e.d(p,{LP:()=>E,Pr:()=>m,dy:()=>f,eD:()=>a,o2:()=>b});var r=e(82761);const h=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
u={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function E(s){return(0,r.jg)(
s)!==void 0||h.test(s)}function f(s){const n=s.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(u,n))return u[n]??[];
const i=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return i&&E(s)?[Number(i)/4]:[]}function b(s){const n=s.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(s)&&E(n)?n:void 0}function m(s,n){const i=(0,r.jg)(s);if(!i)return f(s).includes(n)?{lacking:s}:
void 0;const t=r.qY[i].digits===n?i:(0,r.IL)(i,n);return t&&{algorithm:t}}function a(s){const n=s.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,""),i=n.replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=b(`${i.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return o=>{if(t===void 0||i===n&&!/sums?$/i.test(n))return;const d=m(t,o);return d?d.lacking?d:void 0:/^blake(?:2b|3)$/i.
test(t)?{lacking:`${t}-${o*4}`}:void 0}}}),49135:((l,p,e)=>{e.d(p,{e:()=>E,y:()=>f});var r=e(24379),h=e(7068);function u({
algorithm:b,lacking:m,digest:a}){return`${b??m??""} ${a.length}`}function E(b){const{entries:m}=b,a=m.at(-1),s=a?.name;if(!a||
!s||!b.mayBeCut(a.line))return;const n=m.filter(({line:c})=>c!==a.line),i=u(a),t=n.filter(({name:c})=>c?.startsWith(s)),
o=new Set(t.filter(c=>u(c)===i).map(({name:c})=>c)),d=t.find(({name:c})=>!o.has(c));if(!d||t.some(({name:c})=>c===s))return;
const y=`The last name is only the start of ${(0,r.ml)(d.name??"")}. ${h.er}`;b.doubt({line:a.line,when:"absent",names:a.
spellings??[s],message:y})}function f(b){const{entries:m}=b,a=m.at(-1);if(!a||!b.mayBeCut(a.line)||b.origin.positional)return;
const s=m.filter(({name:t})=>t!==a.name);if(s.length===0)return;const n=new Map;for(const{line:t}of m)n.set(t,(n.get(t)??
0)+1);const i=n.get(a.line)??0;a.size===void 0&&s.every(({size:t})=>t!==void 0)?b.malformed(a.line,`The last file has no\
 size, unlike the others. ${h.er}`):s.every(({line:t})=>(n.get(t)??0)>i)&&b.malformed(a.line,`The last line has fewer di\
gests than the others. ${h.er}`)}}),67876:((l,p,e)=>{e.d(p,{g:()=>m,j:()=>b});var r=e(4573),h=e.n(r),u=e(74296);const E=8192;
function f(a){if(a[0]===255&&a[1]===254)return"le";if(a[0]===254&&a[1]===255)return"be";const s=/(?:[ -~]\0){7}/.exec(a.
toString("latin1",0,E));return s?s.index%2===0?"le":"be":void 0}function b(a){const s=a.toString("hex",0,4);if(s==="fffe\
0000"||s==="0000feff"){const t="The file is in UTF-32. Save it as UTF-8.";throw new u.HR({code:"not-a-checksum-file",message:t})}
const n=f(a);let i=a;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(a.toString("latin1"))){const y="The file is partly in\
 UTF-16 and partly not, or it is binary data.",c="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding ut\
f8.";throw new u.HR({code:"not-a-checksum-file",message:y,hint:c})}const t=Buffer.from(a.subarray(0,a.length-a.length%2)),
o=(n==="be"?t.swap16():t).toString("utf16le"),d=a.length%2===1&&a.at(-1)!==10;i=Buffer.from(d?`${o}\uFFFD`:o)}return i.toString(
"hex",0,3)==="efbbbf"?i.subarray(3):i}function m(a){if((0,r.isUtf8)(a))return a.toString();const s=new TextDecoder("wind\
ows-1252"),n=[];for(let i=0;i<a.length;){const t=a.indexOf(10,i)+1||a.length,o=a.subarray(i,t);n.push((0,r.isUtf8)(o)?o.
toString():s.decode(o,{stream:!0})),i=t}return n.join("")}}),19618:((l,p,e)=>{e.d(p,{$R:()=>O,Ey:()=>t,Om:()=>n,XN:()=>P,
g_:()=>S,pQ:()=>w,qv:()=>s,rP:()=>c,rY:()=>_,yw:()=>A});var r=e(82761),h=e(24379),u=e(74296),E=e(31732),f=e(98679);const b=/^[0-9a-f]+$/i,
m=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,a=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function s(M){return b.test(M)}function n(M){
return M.match(/[^0-9a-f]/giu)?.length??0}function i(M){const R=B=>Math.abs(r.qY[B].digits-M);return r.TM.reduce((B,U)=>R(
U)<R(B)?U:B)}function t(M){const R=Buffer.from(M,"base64"),B=R.toString(/[-_]/.test(M)?"base64url":"base64").replace(/=+$/,
""),U=B.padEnd(Math.ceil(B.length/4)*4,"=");return M===B||M===U?R.toString("hex"):void 0}function o(M,R){if(M==="")return"\
The digest is empty.";if(/\.\.\.$|…$/.test(M))return"The digest was cut short to fit a table. In PowerShell, use Forma\
t-List or Export-Csv.";const B=/[^0-9a-f]/iu.exec(M);if(B)return`The digest has "${B[0]}" at position ${B.index+1}, whic\
h is not a hex digit.`;const{title:U,digits:z}=r.qY[R??i(M.length)];return`The digest has ${M.length} digits; ${U} has ${z}\
.`}function d(M,R){if(!/^[\w+/=-]{8,}$/.test(M))return`This is no ${(0,h.ml)(R)} digest: ${(0,h.ml)(M)}`;const B=(0,E.dy)(
R);return s(M)&&B.length===1&&B[0]!==M.length?`The digest has ${M.length} digits; ${R} has ${B[0]}.`:{digest:M.toLowerCase(),
lacking:R}}function y(M,R){const B=(0,r.jg)(R);if(!B)return d(M,R);if(M.length===r.qY[B].digits&&s(M))return{digest:M.toLowerCase(),
algorithm:B};const U=s(M)?void 0:t(M);return U?.length===r.qY[B].digits?{digest:U,algorithm:B}:M.length>16&&n(M)>M.length/
3&&!/\.\.\.$|…$/.test(M)?`This is no whole ${r.qY[B].title} digest, in hex or in base64: ${(0,h.ml)(M)}`:o(M,B)}function c(M,R){
if(R===void 0&&(0,r.BY)(M.length)&&s(M))return{digest:M.toLowerCase()};const[,B,U]=m.exec(M)??a.exec(M)??[];return B!==void 0&&
U!==void 0&&(0,E.LP)(B)?R===void 0||(0,r.jg)(R)===(0,r.jg)(B)?y(U,B):`The digest is marked both ${(0,h.ml)(R)} and ${B}.`:
R===void 0?o(M,void 0):y(M,R)}function A(M){return/[0-9a-f]{16}/i.test(M)||/^[0-9a-z]{30,}$/i.test(M)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(M)&&(0,E.LP)(M.split(/[-:]/)[0]??"")}function v(M){return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(M)}function P(M){
return M.split(/\s+/).some(A)||v(M)||/[a-z0-9+/]{21}=/i.test(M)}function O(M,R){const B=M.length+1+R.length;return B>8&&
(0,r.BY)(B)&&s(M)&&s(R)}const S="The digest has a space in place of one of its digits.";function w(M,R){const{digest:B,algorithm:U}=M,
z=M.isGuess&&_(M,R);if(z)return z;if(M.lacking!==void 0)throw new u.HR((0,f.up)([M]));if(U)return U;for(const K of R)if(r.
qY[K].digits===B.length)return K;for(const K of R){const x=(0,r.IL)(K,B.length);if(x)return x}return(0,r.kM)(B.length)[0]}
function _(M,R){return M.isGuess?R.find(B=>r.qY[B].digits===M.digest.length):void 0}}),7068:((l,p,e)=>{e.d(p,{E6:()=>f,OS:()=>u,
Wo:()=>h,_Z:()=>r,er:()=>m,oo:()=>b});const r={digest:""},h={name:null};function u(a){const s=a.trim();return s===a?{name:s}:
{name:s||a,spellings:[...new Set([a,a.trimStart(),s])]}}const E={"\\":"\\",n:`
`,r:"\r"};function f(a){let s=!0;const n=a.replace(/\\(.?)/gs,(i,t)=>(s&&=Object.hasOwn(E,t),E[t]??""));return s?n:void 0}
const b="The line starts with a backslash, but its name has an unknown escape.",m="Was the file cut short?"}),96701:((l,p,e)=>{
e.d(p,{_:()=>b,t:()=>a});var r=e(74296),h=e(36419),u=e(24379),E=e(89281),f=e(76978);function b(s){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(s.slice(0,4096))}function m(s,n){let i=n+1;for(;s[i]!=='"';)i+=s[i]==="\\"?2:1;return i+1}function a(s,n,i){try{JSON.
parse(s.trim())}catch(A){throw new E.ME(`Not valid JSON: ${(0,u.ml)((0,r.gJ)(A),160)}.`,i)}const t=/[^\s,:"[\]{}]+|["[\]{}]/g;
let o=i,d=0;const y=()=>{const{0:A,index:v}=t.exec(s);return o+=(0,f.aq)(s,d,v),A==='"'&&(t.lastIndex=m(s,v)),d=t.lastIndex,
s.slice(v,d)},c=(A,v)=>{const P={line:o};if(A!=="{"&&A!=="[")return A==="null"?P:A.startsWith('"')?{line:o,text:JSON.parse(
A)}:{line:o,text:A,isBare:!0};if(v>h.fx)throw(0,E.DI)(n,o);A==="["?P.items=[]:P.members=[];for(let O=y();O!=="]"&&O!=="}";O=
y())P.items?.push(c(O,v+1)),P.members?.push([JSON.parse(O),c(y(),v+1)]);return P};return c(y(),1)}}),98679:((l,p,e)=>{e.
d(p,{GL:()=>E,ez:()=>a,lb:()=>m,up:()=>b,zM:()=>u});var r=e(82761),h=e(24379);const u="",E="weak";function f(s){const n=new Set(
s.map(({lacking:i=""})=>(0,h.ml)(i,30)));return n.delete(u),(0,h.ml)([...n].join(", "),400)}function b(s){const n=f(s),i=s[0]?.
line;return n?n===E?{code:"wrong-algorithm",message:"The attestation has no SHA-256 or better digest of this file."}:{code:"\
wrong-algorithm",message:`The algorithm ${n} is not supported, and the file has no other digest.`,hint:s[0]?.isGuess?"If\
 the list holds another algorithm than it seems to, set algorithm, such as sha256.":`sumgate has ${r.TM.join(", ")}.`,line:i}:
{code:"unlisted",message:"The file is named, but without a digest.",line:i}}function m(s){const n=f(s);if(n)return{code:"\
ignored-line",message:`Digests in ${n} were not checked, since that is not supported. Their files have others.`,line:s.find(
({lacking:i})=>i)?.line}}function a(s){const n=new Map;for(const o of s)o.lacking===void 0&&n.set(o.name,o);const i=[],t=[];
for(const o of s){const d=o.lacking===void 0?void 0:n.get(o.name);(d?t:i).push(o),d&&o.size!==void 0&&o.size!==d.size&&i.
push({...d,size:o.size,line:o.line})}return{kept:i,covered:t}}}),89281:((l,p,e)=>{e.d(p,{DI:()=>E,LU:()=>a,ME:()=>u,b6:()=>b,
nx:()=>s,sm:()=>f,zy:()=>m});var r=e(74296),h=e(36419);class u extends Error{line;constructor(i,t){super(i),this.line=t}}
function E(n,i){const t=`Nested more than ${h.fx} deep, the limit for JSON and YAML.`;return new r.HR({code:"limit",message:t,
file:n,line:i})}function f(n,i){return(n.members??[]).filter(([t])=>t===i).map(([,t])=>t)}function b(n,i){return f(n,i)[0]?.
text}function m(n,...i){return i.every(t=>f(n,t).length>0)}function a(n){return n.items??n.members?.map(([,i])=>i)??[]}function s(n,i){
return f(n,i).flatMap(a)}}),26912:((l,p,e)=>{e.d(p,{$p:()=>m,ZC:()=>f,cB:()=>b,gU:()=>h,mp:()=>E,oF:()=>u,wN:()=>r});function r(a){
return/[^\s.]\.(?:[a-z][a-z0-9_]{0,15}|7z|00\d)$/i.test(a.slice(-20))}function h(a){return/^[a-z][a-z0-9+.-]{1,15}:\/\//i.
test(a)}function u(a){try{return decodeURIComponent(a)}catch{return a}}function E(a){return a.slice(Math.max(a.lastIndexOf(
"/"),a.lastIndexOf("\\"))+1)}function f(a){if(!h(a))return a;const s=(a.split(/[?#]/,1)[0]??"").split("/").slice(3).join(
"/");return E(u(s))}function b(a){return/^(?=.*[a-z]{2}).*\w[-_./\\]\w/i.test(a.slice(0,256))}const m=/\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+(?:sum)?|md5)$/}),
51905:((l,p,e)=>{e.d(p,{y:()=>y});var r=e(4573),h=e(49135),u=e(96701),E=e(82761),f=e(26912),b=e(76978);const m=new Uint8Array(
128).map((c,A)=>+!/[0-9a-f]/.test(String.fromCharCode(A))),[a,s]=[32,126],n=/^(?:\d+|[^\w\s]{1,2}|[a-z-]{2,8}\d[\w-]{0,6})\s/i;
function i(c){return c!==c.trim()||c.includes("\0")?!1:!/\s/.test(c)||(0,f.wN)(c)&&!n.test(c)&&!b.Qb.test(c)}function t({
text:c,number:A,offset:v,indent:P},O){const S=O.text,w=v+P,_=w+c.length;let M=w;for(;M<_&&m[S.charCodeAt(M)]===0;)M++;const R=M-
w;if(R<32||!(0,E.BY)(R)||S[M]!==" "||S[M+1]!==" "&&S[M+1]!=="*")return!1;const B=c.slice(R+2);if(B===""||B==="-"||S[M+2]===
"*"||S[M+2]==="`")return!1;for(M+=2;M<_;M++){const U=S.charCodeAt(M);if(U<=a||U>s)break}if(M<_&&!i(B))return!1;for(M=_-1;m[S.
charCodeAt(M)|32]===0&&M>w;)M--;return _-M>32&&b.Qb.test(B)?!1:(O.push(O.entryOf(A,{name:B},{digest:c.slice(0,R)})),!0)}
const o=/^[0-9a-f]{32,128} /;async function d(c){const A=await e.e(4550).then(e.bind(e,84896));return new A.LineReader(c)}
async function y(c,A,v){const P=o.test(c)?void 0:(await e.e(2919).then(e.bind(e,38106))).recogniseImpostor(c);if(P)return{
entries:[],problems:[{severity:"error",...P,file:A.file}]};(0,u._)(c)||(0,b.Ak)(c,A);const O=new b.Lp(c,A);let S,w=0;for(let _=O.
take();_;_=O.take())++w%4096===0&&v?.due&&await v.rest(),t(_,O)||await(S??=await d(O)).read(_);if(await S?.finish(),A.bytes&&
!(0,r.isUtf8)(A.bytes)){const{addCodePages:_}=await e.e(4550).then(e.bind(e,91582));_(O)}return(0,h.e)(O),O.finish()}}),
76978:((l,p,e)=>{e.d(p,{Ak:()=>n,Hy:()=>a,Lp:()=>s,Qb:()=>m,aq:()=>i});var r=e(74296),h=e(36419),u=e(24379),E=e(31732),f=e(
98679);const b=1e3,m=/[0-9a-f]{32}[\s,|:]|[\s,|:=](?![0-9a-f]{32}[./])[0-9a-f]{32}|[\w+/]{21}=\s|\.[a-z0-9]{0,7}[g-z][a-z0-9]{0,3}[0-9a-f]{32,128}$/i;
function a(t){return`A name holds a whole digest. Were two lines joined without a line end? ${(0,u.ml)(t,200)}`}class s{text;origin;entries=[];errors=0;refusal;labelling;sizes=new Map;doubts=[];hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(o,d){
this.text=o,this.origin=d,this.nextNumber=d.firstLine??1,this.labelling=this.labellingBy([]);const y=o.endsWith("\0")||o.
endsWith(`\0
`);this.lineEnd=y?"\0":o.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}get isRefused(){return this.refusal!==void 0}mayBeCut(o){const d=/[\r\n\0]/.
test(this.text.at(-1)??"");return o===this.nextNumber-1&&(!d||this.origin.positional===!0)}peek(o=0){for(;this.ahead.length<=
o;){const d=this.readLine();if(!d)return;this.ahead.push(d)}return this.ahead[o]}take(){return this.ahead.length>0?this.
ahead.shift():this.readLine()}takeIf(o){const d=this.peek();return d&&o(d)?this.take():void 0}takeRest(o){return this.ahead.
length=0,this.position=this.text.length,this.text.slice(o.offset)}takeFenced({offset:o}){const d=this.text.slice(o).search(
/^[ \t]{0,8}(?:```|~~~)/m);for(;d>=0&&this.takeIf(y=>y.offset<o+d););return d<0?void 0:this.text.slice(o,o+d)}labellingBy(o,d=!1){
const y=[];return c=>{let A=y[c];if(A!==void 0)return A;const v=o.flatMap(O=>(0,E.Pr)(O,c)??[]),P=new Set(v.map(({algorithm:O})=>O)).
size===1;return A=(P?v[0]:(0,E.eD)(this.origin.file)(c))??null,A&&(d||!P)&&(A={...A,isGuess:!0}),y[c]=A}}add(o,d,y,c){if(typeof y==
"string")return this.malformed(o,y);if(d.name===""||d.name?.includes("\0"))return this.malformed(o,"The name is empty or\
 holds a NUL character.");if(this.push(Object.assign(this.entryOf(o,d,y),c)),d.name!==null&&m.test(d.name)){const A=a(d.
name),P=[d,...c?.alternatives??[]].flatMap(O=>O.spellings??O.name??[]).filter(O=>m.test(O));this.doubt({line:o,when:"abs\
ent",names:P,message:A})}return!0}entryOf(o,{name:d,spellings:y,size:c},A){const{digest:v,algorithm:P,lacking:O}=A,S=(P??
O)===void 0?this.labelling(v.length):A,w={name:d,digest:v,algorithm:S?.algorithm,line:o};return c!==void 0&&(w.size=c),y&&
(w.spellings=y),S?.isGuess&&(w.isGuess=!0),S?.lacking!==void 0&&(w.lacking=S.lacking),w}push(o){if(this.entries.length>=
h.th){const d=`More than ${(0,u.ai)(h.th)} entries, the limit for a checksum file.`;throw new r.HR({code:"limit",message:d,
file:this.origin.file,line:o.line})}this.hasLacking||=o.lacking!==void 0,this.entries.push(o)}doubt(o){this.doubts.push(
{...o,file:this.origin.file})}malformed(o,d){return this.report({severity:"error",code:"malformed-line",message:d,line:o})}refuse(o,d,y){
const c={file:this.origin.file,...y&&{line:y},...d&&{hint:d}};this.refusal??={severity:"error",code:"not-a-checksum-file",
message:o,...c},this.ahead.length=0,this.position=this.text.length}report(o){return o.severity==="error"&&this.errors++,
this.problems.length<b?this.problems.push({...o,file:this.origin.file}):o.severity==="error"&&this.undescribed++,!0}finish(){
if(this.refusal)return{entries:[],problems:[this.refusal]};const o=this.entries.length>0?this.doubts:[],d=this.origin.positional&&
this.entries[0]?.name===null;if(!this.hasLacking||d)return{entries:this.entries,problems:this.allProblems(),doubts:o};const{
kept:y,covered:c}=(0,f.ez)(this.entries),A=(0,f.lb)(c);return A&&this.report({severity:"warning",...A}),{entries:y,problems:this.
allProblems(),doubts:o}}allProblems(){const o=this.problems.toSorted((c,A)=>(c.line??0)-(A.line??0));if(this.undescribed===
0)return o;const d=`${(0,u.U9)(this.undescribed,"more line")} cannot be read.`,{file:y}=this.origin;return[...o,{severity:"\
error",code:"malformed-line",message:d,file:y}]}readLine(){const{text:o,lineEnd:d}=this;for(;this.position<o.length;){const y=this.
position;let c;if(typeof d=="string")c=o.indexOf(d,y),c<0&&(c=o.length),this.position=c+1;else{d.lastIndex=y;const P=d.exec(
o);c=P?.index??o.length,this.position=P?d.lastIndex:c}const A=this.nextNumber++,v=o.slice(y,c).trimStart();if(v)return{text:v,
indent:c-y-v.length,number:A,offset:y}}}}function n(t,{file:o,firstLine:d=1}){const y=h.by.bytes,c=Math.floor(y/3),A=v=>v===
10||v===13||v===0;for(let v=c-1;v<t.length;v+=c){let P=v,O=v;for(;P>0&&!A(t.charCodeAt(P-1));)P--;for(;O<t.length&&O-P<=
y&&!A(t.charCodeAt(O));)O++;if(!(Buffer.byteLength(t.slice(P,O))<=y))throw(0,h.g$)(h.by,{file:o,line:d+i(t,0,P)})}}function i(t,o,d){
let y=0;for(let c=o;c<d;c++){const A=t.charCodeAt(c);(A===10||A===13&&t.charCodeAt(c+1)!==10)&&y++}return y}}),87863:((l,p,e)=>{
e.d(p,{Jc:()=>E,o$:()=>b,ss:()=>m});var r=e(82761);const h={"\\":"\\\\","\n":"\\n","\r":"\\r"};function u(a){if(a==="-")
return["","./-"];const s=a.replace(/[\\\n\r]/g,n=>h[n]??n);return[s===a?"":"\\",s]}function E(a,s){const[n,i]=u(s);return`${n}${a}\
  ${i}
`}function f({name:a,algorithm:s,digest:n}){const[i,t]=u(a);return`${i}${r.qY[s].tag} (${t}) = ${n}
`}function b(a){return`{
${a.map(([n,i])=>`  ${JSON.stringify(n)}: ${JSON.stringify(i)}`).join(`,
`)}
}
`}function m(a,s){switch(s){case"gnu":return a.map(({digest:n,name:i})=>E(n,i)).join("");case"bsd":return a.map(f).join(
"");case"bare":return a.map(({digest:n})=>`${n}
`).join("");case"json":return b(a.map(({name:n,digest:i})=>[n,i]))}}}),76156:((l,p,e)=>{e.d(p,{Bz:()=>f,Fo:()=>E,hZ:()=>b});
var r=e(36419),h=e(46789),u=e(78862);async function E(m,a){const s=[];let n=0;for await(const i of m){if(n+=i.length,n>a.
bytes)throw(0,r.g$)(a);s.push(i)}return Buffer.concat(s,n)}async function f(m,a){await(0,u.iA)(a);const s=new h.Y(a);for await(const n of m)
s.update(n);return s.content()}async function*b(m,a,s){await(0,u.iA)(a);const n=new h.Y(a);for await(const i of m)n.update(
i),yield i;s(n.content())}}),46789:((l,p,e)=>{e.d(p,{Y:()=>u,o:()=>E});var r=e(66269),h=e(78862);class u{running;start=new Uint8Array;size=0;constructor(b){
this.running=b.map(m=>[m,(0,h.lc)(m).start()])}update(b){this.size<r.H&&(this.start=Buffer.concat([this.start,b.subarray(
0,r.H-this.size)])),this.size+=b.length;for(const[,m]of this.running)m.update(b);return this}finish(){return Object.fromEntries(
this.running.map(([b,m])=>[b,m.digest("hex")]))}content(){const{size:b}=this,m=(0,r.vh)(this.start,b);return{size:b,digests:this.
finish(),...m&&{hollow:m}}}}function E(f,b){return(0,h.lc)(f).digestOf(b)}}),80838:((l,p,e)=>{e.d(p,{z:()=>t,H:()=>o});var r=e(
82761),h=e(78862),u=e(97099);const E=1024,f=64,[b,m]=[0,1];function a(d,y,c){const A=2+d,v=new SharedArrayBuffer(A*4+d*r.
qY[c].digits/2);return{prefix:y,algorithm:c,batches:Math.ceil(d/f),counters:new Int32Array(v,0,2),sizes:new Int32Array(v,
8,d),digests:new Uint8Array(v,A*4)}}function s({digests:d}){return Buffer.from(d.buffer,d.byteOffset,d.length)}function*n(d,y,c){
const{prefix:A,algorithm:v,counters:P,sizes:O}=d,S=[v],{digits:w}=r.qY[v];let _;for(let M;(M=Atomics.add(P,b,1))<d.batches;yield){
_??=y();const R=M*f,B={sizes:[],digests:[],findings:[]};for(const z of _.slice(R,R+f))c.read((0,u.FC)(A,z),S,B);B.digests.
forEach((z,K)=>{z&&(O[R+K]=B.sizes[K]+1)});for(const[z]of B.hollow??[])O[R+z]=0;const U="0".repeat(w);s(d).write(B.digests.
map(z=>z||U).join(""),R*w/2,"hex"),Atomics.add(P,m,1)}}function i({counters:d,batches:y}){const c=Math.min(Atomics.exchange(
d,b,y),y);return()=>Atomics.load(d,m)===c}const t=2048;class o{algorithm;prefix;means;paths=[];sheets=[];digests=[];informed=0;constructor(y,c,A){
this.algorithm=y,this.prefix=c,this.means=A}add(y){const c=this.paths.push(y);return c%E===0&&c>=t&&this.handOut(),c-1}async finish(y){
const{threads:c,reader:A,meter:v,pacer:P}=this.means;if(this.sheets.length===0)return;const O=y>=this.paths.length*.9;O&&
(await(0,h.iA)([this.algorithm]),this.handOut());for(const[w,_]of O?this.sheets.entries():[]){for(const M=n(_,()=>this.pathsOn(
w),A);!M.next().done;)P.due&&await P.rest();v.files+=_.sizes.length}const S=this.sheets.map(i);await c.until(()=>S.every(
w=>w())),v.files=0;for(const w of this.sheets){const _=w.sizes.filter(Boolean);v.files+=_.length,v.addBytes(_.reduce((M,R)=>M+
R-1,0))}this.digests=this.sheets.map(s)}has(y,c){const A=this.sheets[Math.floor(y/E)];return this.paths[y]===c&&(A?.sizes[y%
E]??0)>0}contentOf(y,c){const[A,v]=[Math.floor(y/E),y%E],P=r.qY[this.algorithm].digits/2,O=this.digests[A].toString("hex",
v*P,(v+1)*P),S=O===c?c:O;return{size:this.sheets[A].sizes[v]-1,digests:this.algorithm==="sha256"?{sha256:S}:{[this.algorithm]:S}}}pathsOn(y){
return this.paths.slice(y*E,(y+1)*E)}handOut(){const{paths:y,sheets:c}=this,A=this.means.threads.enlist(Math.floor(y.length/
t)),v=c.length;for(let P=v*E;P<y.length;P+=E)c.push(a(Math.min(E,y.length-P),this.prefix,this.algorithm));for(let P=A.length>
this.informed?0:v;P<c.length;P++){const O={type:"sheet",sheet:c[P],paths:this.pathsOn(P).join("\0")};for(const S of A.slice(
P<v?this.informed:0))S.send(O)}this.informed=A.length}}}),66269:((l,p,e)=>{e.d(p,{H:()=>r,lS:()=>s,vh:()=>t});const r=4096,
h=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i,
u=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,E=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script|a href=\S+)[\s>]/i,
f=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,b=/^(?:message|msg|detail|error.*|status_?code)$/i,m=/^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
a=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i;function s(o){return h.test(o.slice(-12))}function n(o){
try{return Object.entries(JSON.parse(o)).some(([d,y])=>b.test(d)||/^(?:status|code)=[45]\d\d$/.test(`${d}=${String(y)}`))}catch{
return!1}}function i(o){const d=o.trimEnd();return o.startsWith("{")?n(o):m.test(d.replace(a,""))||/^error code: \d{3,4}$/.
test(d)}function t(o,d){if(d===0)return"empty";const y=Buffer.from(o.buffer,o.byteOffset,Math.min(o.length,r));if(y.includes(
0))return;const c=y.toString("latin1").replace(u,"");return c.startsWith("version https://git-lfs.github.com/spec/")?"a \
Git LFS pointer":E.test(c)?"an HTML page":f.test(c)||d<=r&&i(c)?"a server\u2019s error message":void 0}}),78862:((l,p,e)=>{
e.d(p,{CE:()=>d,H0:()=>i,iA:()=>o,lc:()=>t});var r=e(77598),h=e.n(r),u=e(82761),E=e(74296);const f={blake2b:"blake2b512",
blake2s:"blake2s256"};function b(){const{crc32:y}=process.getBuiltinModule("node:zlib");let c=0;return{update:A=>A.length>
0&&(c=y(A,c)),digest:()=>c.toString(16).padStart(8,"0")}}const m={start:b,digestOf(y){const c=b();return c.update(y),c.digest(
"hex")}},a=new Map([["crc32",m]]);function s(y){return y==="blake3"||y==="blake2b-256"}function n(y){const c=f[y]??y;try{
(0,r.createHash)(c)}catch{return null}return{start:()=>(0,r.createHash)(c),digestOf:A=>(0,r.hash)(c,A,"hex")}}function i(y){
return s(y)?!1:(a.has(y)||a.set(y,n(y)),a.get(y)===null)}function t(y){const c=a.get(y);if(c)return c;if(i(y))throw new E.
HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${u.qY[y].title}, as it does in FIPS mode.`,hint:"\
Set algorithm to one that it allows, such as sha256."});const A=a.get(y);if(!A)throw new Error(`${y} was used before it \
was prepared.`);return A}async function o(y){for(const c of y){if(s(c)&&!a.has(c)){const{wasmProvider:A}=await e.e(6714).
then(e.bind(e,44902));a.set(c,await A(c))}t(c)}}async function d(y){const{digits:c}=u.qY[y],A=u.TM.filter(v=>v!==y&&u.qY[v].
digits===c&&!i(v));return await o(A),A}}),43197:((l,p,e)=>{e.d(p,{a:()=>r});function r(h){return"digests"in h}}),17910:((l,p,e)=>{
e.d(p,{v7:()=>m,yI:()=>b});var r=e(24379);const h=2e3,u=3e5;class E{announce;waited=0;until=0;book(s,n,i=!1){if(s<h&&!i)
return!0;const t=s-Math.max(this.until-Date.now(),0);return t<=0?!0:this.waited+t>u?!1:(this.waited+=t,this.until=Date.now()+
s,s>=h&&t>h/2&&this.announce?.(`Waiting ${(0,r.U9)(Math.round(s/1e3),"second")} to ${n}.`),!0)}}const f=new WeakMap;function b(a){
const s=f.get(a)??new E;return f.set(a,s),s}async function m(a,s){a>0&&!s.aborted&&await new Promise(n=>{const i=()=>{clearTimeout(
t),s.removeEventListener("abort",i),n()},t=setTimeout(i,a);s.addEventListener("abort",i)}),s.throwIfAborted()}}),40428:((l,p,e)=>{
e.d(p,{O:()=>le,d:()=>me});var r=e(97099),h=e(90682);function u(F,$,H){const{walk:J,isFlat:Q}=H;if(!J){const ee=$.pathOf(
(0,h.lD)(F));return(0,r._K)(ee)?void 0:ee}const ne=[F.name,...(0,h.Hz)(F)].flatMap(ee=>[ee,...H.renamings(ee)]).map(ee=>$.
pathOf(ee)).flatMap(ee=>Q?[ee,(0,r.bx)(ee)]:ee).flatMap(ee=>/^[ -~]*$/.test(ee)||ee.length>r.fN?ee:[ee,(0,r.p4)(ee),ee.normalize(
"NFD")]);return J.decide([...new Set(ne)])}function E(F,$,{walk:H}){return!F||F.kind==="folder"||F.path===$.path?!1:!H||
"index"in F||H.files.has(F.path)}function f(F,$,H){return F.includes("/")?[...F.slice(0,4096).matchAll(/(?<=[^/])\/+(?:\.\.(?=\/)|\.?$)/g)].
every(({index:J})=>H.isFlat||H.find($.pathOf(F.slice(0,J)))?.kind==="folder"):!0}function b(F,$,H,J=!1){const Q=(0,h.lD)(
F);if($.isAmbiguous?.(Q)||J&&!f(Q,$,H))return;const ne=$.pathOf(Q),ee=H.walk?.files.get(ne);if(ee?.kind)return ee;const de=H.
find(ne);if(J){const ge=de?.path!==ne&&(0,r.p4)(de?.path??"")===(0,r.p4)(ne);return de?.path.toLowerCase()===ne.toLowerCase()&&
!ge?{...de,isRespelt:de.path!==ne}:void 0}if(de?.path===ne&&!H.walk)return de;const te=(0,h.Hz)(F),ue=[...te,...te.flatMap(
ge=>H.renamings(ge))].flatMap((ge,be)=>{const he=!$.isAmbiguous?.(ge)&&H.find($.pathOf(ge));if(!he)return[];const pe=(0,r.
p4)(he.path)!==(0,r.p4)(ne);return[{...he,isRespelt:pe,isRenamed:be>=te.length}]}),Oe=ue.filter(({caseDiffers:ge})=>!ge);
return Oe.find(ge=>H.walk?.files.has(ge.path))??Oe[0]??ue[0]}function m(F,$,H){const J=new Map;$.forEach((Q,ne)=>{if(!Q)
return;const ee=J.get(Q.path)??new Set,de=F[ne];J.set(Q.path,ee.add(`${(0,h.cu)(de)} ${de.name?.includes("\\")}`))}),$.forEach(
(Q,ne)=>{!Q||!(H||Q.isRespelt)||(J.get(Q.path)?.size??0)>1&&($[ne]=void 0)})}function a(F,$,H,J={}){const Q=new Set;let ne=!1;
const ee=F.entries.map(te=>{const ue=b(te,$,H,J.isLiteral);if(ue?.isRespelt&&(ne=!0),!ue||!J.isBarred?.(te,ue))return ue;
Q.add(te)});(ne||$.isGuess)&&m(F.entries,ee,$.isGuess);let de=0;for(const te of ee)E(te,F,H)&&de++;return{reading:$,hits:ee,
votes:de,barred:Q}}const s=({list:F,hit:$})=>(0,r.Gz)(F.folder,$.path)!==void 0,n=F=>!F.reading.isGuess&&s(F),i=F=>F.reading.
label==="checksum-folder"||n(F),t=({reading:F,entry:$})=>F.pathOf((0,h.lD)($).replaceAll("\\","/"));function o(F){if(i(F)&&
!F.hit.isRespelt)return 1/0;if(!s(F))return 0;const{list:$,reading:H,entry:J}=F,Q=H.label==="base-name"?0:(0,h.OD)(H.kept(
(0,h.lD)(J))).length;return 2*$.folder.length+(i(F)?1:Q/(Q+1))}function d(F,$){return F.list===$.list||n(F)&&n($)&&t(F)===
t($)?!1:F.list.folder!==$.list.folder?!0:F.entry.digest.length===$.entry.digest.length&&(0,h.cu)(F.entry)!==(0,h.cu)($.entry)}
function*y(F,{reading:$,hits:H}){for(const[J,Q]of H.entries())Q&&(yield{list:F,entry:F.entries[J],reading:$,hit:Q})}function c(F,$){
for(const H of y(F,$))if(o(H)<1/0)return!1;return $.votes>0}function A(F,$){return[...y(F,$)].every(i)}class v{bids=new Map;borneOut=new Set;constructor($,H){
$.forEach((J,Q)=>{for(const ne of y(J,H[Q])){const ee=this.bids.get(ne.hit.path);ee?ee.push(ne):this.bids.set(ne.hit.path,
[ne])}});for(const[J,...Q]of this.bids.values())J&&Q.every(({list:ne})=>ne===J.list)&&this.borneOut.add(J.list)}outbid($){
const H=s($)&&this.borneOut.has($.list);return!!this.bids.get($.hit.path)?.some(J=>o(J)>o($)&&d(J,$)&&!(H&&J.list.path===
void 0))}}const P=16,O=8,S=F=>F;function w(F,$,H,J=S,Q=!1){return{label:H,isGuess:J!==S,isFar:Q,kept:J,pathOf:ee=>F.pathOf(
$,J(ee))}}function _({folder:F,path:$},H){return w(H,F,$===void 0?"working-directory":"checksum-folder")}function M({folder:F},$){
return w($,F,"base-name",h.mv)}function R(F){const $=new Map;for(const{path:Q,kind:ne}of F.files.values()){const ee=(0,r.
p4)((0,r.bx)(Q));ne&&$.set(ee,$.has(ee)?null:Q)}const H=Q=>$.get((0,r.p4)((0,h.mv)(Q))),[J="."]=F.folders();return{label:"\
base-name",isGuess:!0,isFar:!0,kept:h.mv,pathOf:Q=>H(Q)??(0,r.GG)(J,(0,h.mv)(Q)),isAmbiguous:Q=>H(Q)===null}}const B=new WeakMap;
function*U(F,$){F.folder!=="."&&(yield w($,".","working-directory"));for(const de of $.above)yield w($,de,"without-share\
d-folders");const H=(0,h.TG)(F.entries);function*J(de,te){for(let ue=Math.max(1,H-P+1);ue<=H;ue++)yield w($,de,"without-\
shared-folders",ge=>(0,h.OD)(ge).slice(ue).join("/"),te)}const Q=new Set([F.folder,"."]);for(const de of Q)yield*J(de,!1),
yield w($,de,"base-name",h.mv);const{walk:ne}=$;if(!ne)return;for(const de of ne.folders().slice(0,O))Q.has(de)||(yield*J(
de,!0));const ee=B.get(ne)??R(ne);B.set(ne,ee),yield ee}function z(F){return(F.walk?.folders()??[]).map(H=>w(F,H,"base-n\
ame",h.mv,!0))}function K(F,$,H,J){if(F.votes<=$.votes||$.votes>0&&F.reading.isGuess&&$.hits.every(Boolean))return!1;if($.
votes===0||$.reading.isGuess&&J.walk)return!0;if(F.reading.isGuess&&!$.reading.isGuess&&!J.isFlat)return!1;const Q=new Set(
F.hits.map(ne=>ne?.path));return $.hits.every(ne=>!E(ne,H,J)||Q.has(ne.path))}function x(F,$,H){const J=_(F,$);let Q=a(F,
J,$,H?.(J));const ne=Math.min(F.entries.length,$.walk?.files.size??1/0);if(Q.votes===F.entries.length)return Q;for(const ee of U(
F,$)){const de=Q.votes>0&&!Q.reading.isGuess&&!$.isFlat;if(ee.isGuess&&(de||Q.votes>=ne))break;const te=a(F,ee,$,H?.(ee));
K(te,Q,F,$)&&(Q=te)}return Q}function N(F,$){const H=x(F,{...$,walk:void 0});return H.votes===F.entries.length?H:void 0}
function Y(F,$,H){const J=F.map(te=>H?a(te,_(te,$),$,{isLiteral:H}):x(te,$)),Q=()=>F.every((te,ue)=>c(te,J[ue]));if(F.length===
1||H||$.isFlat||Q())return J.map(te=>({...te,staysNear:H}));const ne=new v(F,J),ee=F.filter((te,ue)=>J[ue]?.votes&&!J[ue].
reading.isFar),de=ee.filter(te=>J[F.indexOf(te)]?.reading.label==="checksum-folder");return F.map((te,ue)=>{const Oe=J[ue];
if(c(te,Oe))return{...Oe,staysNear:!1};const ge=ve=>ve.folder!==te.folder&&(0,r.bx)(ve.path??"")===(0,r.bx)(te.path??"/"),
be=te.path!==void 0&&ee.length>0,he=be?N(te,$):void 0,pe=be&&(he!==void 0||te.isFound&&ee.some(ge)),Ce=be&&!$.walk&&de.some(
ve=>ve.folder===te.folder||ge(ve)),[Re,$e]=[_(te,$),M(te,$)],Be=ve=>{const Ae=(0,r.Gz)(te.folder,ve.hit.path)===void 0;if(Ae&&
Ce)return!0;const Ue=Ae&&te.path!==void 0?[Re,$e]:[Re];return ne.outbid(ve)&&(pe||Ue.some(Je=>u(ve.entry,Je,$)))};return{
...x(te,$,ve=>({isBarred:(Ae,Ue)=>Be({list:te,entry:Ae,reading:ve,hit:Ue})})),staysNear:pe,isPlain:he&&A(te,he)}})}function se(F,{
reading:$,hits:H},J){const Q=F.entries.flatMap((de,te)=>{const ue=H[te];if(!ue||ue.kind==="folder")return[];const Oe=(0,r.
Gz)(F.folder,ue.path)!==void 0,ge=/[\\/]/.test($.kept((0,h.lD)(de)));return{isHome:Oe,hasFolders:ge,votes:E(ue,F,J)}}),ne=Q.
some(({hasFolders:de,votes:te,isHome:ue})=>de&&(te||ue)),ee=Q.some(({votes:de,isHome:te})=>de&&te)||J.above.length>0;return{
trusted:$.isFar&&$.label==="base-name"?[]:[$],possible:[...ne&&ee?[]:[_(F,J)],...$.isGuess&&!ne?z(J):[]]}}function ae(F,$,H,J){
const Q=[...U(F,J)],ne=new Set(H.flatMap(({votes:he,reading:pe})=>he>0?pe.label:[])),[ee=""]=F.entries.map(h.lD),de=he=>/[\\/]/.
test(he.kept(ee)),te=he=>(0,r.Gz)(F.folder,he.pathOf(ee))!==void 0,ue=Q.filter(({isFar:he})=>!he),ge=[...ue.filter(he=>ne.
has(he.label)&&de(he)&&te(he)),$.reading];if(!$.staysNear||H.some(({votes:he,reading:pe})=>he>0&&pe.isFar)){const he=Q.filter(
({isAmbiguous:pe})=>!pe);return{trusted:ge,possible:[...he,...z(J)]}}const be=he=>ne.has(he.label)||!$.isPlain&&(de(he)||
te(he)&&F.folder!==".");return{trusted:ge,possible:ue.filter(be)}}function oe(F,$,H,J,Q){const{reading:ne,votes:ee,barred:de}=$;
let te;return ue=>{const Oe={path:ne.pathOf(ue.name),reading:ne},ge=de.has(ue)&&_(F,J),be=ge&&u(ue,ge,J);if(be)return{path:be,
reading:ge};if(!J.walk)return Oe;Q&&(te??={trusted:[ne],possible:[]}),te??=ee>0?se(F,$,J):ae(F,$,H,J);for(const he of te.
trusted){const pe=u(ue,he,J);if(pe!==void 0)return pe===!1?void 0:{path:pe,reading:he}}for(const he of te.possible){const pe=u(
ue,he,J);if(pe)return{path:pe,reading:he}}}}class le{place;rows=[];accounts=[];inputs=[];companions=[];walkedRows;otherRows=new Map;constructor($){
this.place=$,this.walkedRows=new Array($.walk?.files.size??0)}rowAt($,H=this.place.walk?.files.get($)){return H?this.walkedRows[H.
index]:this.otherRows.get($)}open($,H,J=this.place.walk?.files.get($)){let Q=this.rowAt($,J);return Q||(Q={path:$,kind:H,
walked:J,list:void 0,entry:void 0},J?this.walkedRows[J.index]=Q:this.otherRows.set($,Q),this.rows.push(Q),Q)}claim($,H,J){
return $.entry?($.more??=[]).push({list:H,entry:J}):($.list=H,$.entry=J),$}enter($,H){const J=Y($,this.place,H);$.forEach(
(Q,ne)=>{const ee=J[ne],{hits:de,reading:te}=ee,ue=oe(Q,ee,J,this.place,H),Oe=be=>te.pathOf(be.name),ge=Q.entries.map((be,he)=>{
const pe=de[he],Ce=E(pe,Q,this.place);if(Ce&&!pe.caseDiffers)return this.bookHit(Q,be,pe);if(Oe(be)===Q.path)return;const Re=Ce||
be.cutShort&&!pe,$e=ue(be)??(Re&&{path:Oe(be),reading:te});return $e?pe&&!pe.caseDiffers&&$e.reading===te?this.bookHit(Q,
be,pe):this.bookDebt(Q,be,$e,ee):void 0});this.accounts.push({list:Q,reading:te.label,rows:ge,pathOf:Oe})})}enterAt($,H){
const J=$.entries.map(Q=>{const ne=H(Q);if(ne===void 0)return;const ee=this.place.walk?.files.get(ne)??this.place.find(ne),
de=ee&&"caseDiffers"in ee&&ee.caseDiffers?void 0:ee?.kind;return this.claim(this.open(ne,de),$,Q)});this.accounts.push({
list:$,reading:"no-names",rows:J,pathOf:()=>"."})}close($){for(const H of this.place.walk?.files.values()??[]){if(this.walkedRows[H.
index])continue;const J=H.named?void 0:$(H);J==="input"?this.inputs.push(H):J==="companion"?this.companions.push(H):this.
open(H.path,H.kind,H)}}bookHit($,H,J){const Q=this.open(J.path,J.kind,"index"in J?J:void 0);return J.isRenamed&&!this.place.
isFlat&&(Q.listedAs=H.name),this.claim(Q,$,H)}bookDebt($,H,{path:J},{reading:Q}){const ne=this.place.find(J),ee=this.claim(
this.open(J,void 0),$,H);return(ne?.path===J||Q.isAmbiguous?.(H.name))&&(ee.ambiguous??={list:$,entry:H}),ee}}function me({
list:F,entry:$,more:H=[]}){return F&&$?[{list:F,entry:$},...H]:[]}}),73403:((l,p,e)=>{e.d(p,{KR:()=>E,et:()=>f,mt:()=>u});
var r=e(97099);const h=/^(?:[\w-]*sums?|.*(?:checksums?|hashes|digests|(?:sha|md|b)\d*sums))(?:[-._][\w-]+)?(?:\.txt)?(?:\.asc)?$/i;
function u(b){return b.length<128&&h.test(b)}function E(b){const m=b?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(
/(?<=[^/])\.[^./]+$/,"");return m===b?void 0:m}function f(b,m,{selected:a,isSpokenFor:s,isAlone:n,isLiteral:i}){const t=E(
b),o=t===void 0?void 0:m.find(t),d=o?.caseDiffers||o?.kind==="folder"?void 0:o?.path,y=d??(t&&!/(?:sums?|hashes|digests)$/i.
test((0,r.bx)(t))?t:void 0),c=y&&(m.walk?m.walk.decide([y]):y),[A]=a.length===1?a:[],v=A!==void 0&&(n||!y||!(d??s(A)));return c&&
(d||i||!n||!v)?c:v?A:m.walk&&(a.length===0||y&&!n)?void 0:null}}),90682:((l,p,e)=>{e.d(p,{Hz:()=>E,OD:()=>f,TG:()=>a,cu:()=>m,
lD:()=>u,mv:()=>b});var r=e(97099);const h={"%0A":`
`,"%0D":"\r","%25":"%"};function u(s){return s.spellings?.[0]??s.name}function E(s){const n=s.spellings??[s.name],i=n.flatMap(
t=>[t.replace(/%(?:0A|0D|25)/gi,o=>h[o.toUpperCase()]??o),t.replaceAll("\\","/")]);return[...new Set([...n,...i])]}function f(s){
return s.split(/[\\/]/).filter(n=>n!==""&&n!==".")}function b(s){return f(s).at(-1)??s}function m({name:s}){return(0,r.p4)(
f(s??"").join("/"))}function a(s){let n=f(s[0]?.name??"").slice(0,-1);for(const{name:i}of s){const t=f(i??"").slice(0,-1),
o=n.findIndex((d,y)=>d!==t[y]);if(o>=0&&(n=n.slice(0,o)),n.length===0)break}return n.length}}),90632:((l,p,e)=>{e.d(p,{G:()=>f});
var r=e(24379);function h({spellings:b,name:m}){return b??(m===null?[]:[m])}function u(b,m){const a=b.alternatives;if(!a)
return b;const s=t=>t.name===null||h(t).some(o=>m.covers(o)),n=s(b)||a.some(({name:t})=>t===null)?a.filter(s):a,i=t=>h(t).
some(o=>m.has(o));return n.find(i)??(s(b)?b:n.find(s)??b)}function E(b,m,a){if(b.length===0)return[];const s=new Set(m.flatMap(
h)),n=({when:y,names:c})=>y==="owed"?c.some(v=>a.covers(v)):y==="there"?c.some(v=>!s.has(v)&&a.has(v)&&a.covers(v)):!c.some(
v=>a.has(v))&&(y==="absent"||c.some(v=>a.covers(v))),i=[],t=[];for(const y of b){const{when:c,message:A,warning:v,file:P,
line:O}=y,S=w=>({severity:"warning",code:"ignored-line",message:w,file:P,line:O});n(y)?c==="unknown"?t.push(S(A)):i.push(
{severity:"error",code:"malformed-line",message:A,file:P,line:O}):v&&t.push(S(v))}const o=t.find(({message:y})=>!y.startsWith(
"Taken as a title"))??t[0];if(!o)return i;const d=t.length>1?` (and ${(0,r.U9)(t.length-1,"more line")})`:"";return[...i,
{...o,message:o.message+d}]}function f({entries:b,doubts:m=[]},a){const s=({entry:o,names:d})=>!!o&&d.some(a.has),n=m.filter(
s).map(({entry:o})=>o),i=n.length>0||b.some(({alternatives:o})=>o)?[...b,...n].map(o=>u(o,a)):b,t=m.filter(o=>!s(o));return{
entries:i,problems:E(t,i,a)}}}),5176:((l,p,e)=>{e.d(p,{$L:()=>a,HP:()=>s,Nk:()=>m,TH:()=>i,w2:()=>b});var r=e(82761),h=e(
67786),u=e(24379);const E=new Map(r.TM.map(t=>[t,[t]])),f=new Map(r.TM.map(t=>[t,Object.freeze([Object.freeze((0,h.bF)(t))])]));
function b(t){const[o]=t;return!o||t.length>1?[...new Set(t.map(({algorithm:d})=>d))]:E.get(o.algorithm)??[]}function m(t){
return t.length<2?[]:b(t).flatMap(o=>{const[d,...y]=t.filter(v=>v.algorithm===o),c=y.find(({entry:v})=>v.digest!==d?.entry.
digest);if(!d||!c)return[];const A=({file:v,entry:P})=>`${P.digest} (${v}, line ${P.line})`;return(0,h.gz)(o,{code:"conf\
lict",message:`Two different ${r.qY[o].title} digests are given: ${A(d)} and ${A(c)}.`,hint:"Was a new list appended to \
an old one?",file:c.file,line:c.entry.line})})}function a(t,o=[]){return o.filter(d=>!t.some(y=>y.algorithm===d)).map(d=>{
const y=b(t).map(A=>r.qY[A].title),c=y.length>0?`only ${y.join(", ")} is`:"no digest is";return(0,h.gz)(d,{code:"wrong-a\
lgorithm",message:`algorithm demands ${r.qY[d].title}, but ${c} given for this file.`,...t[0]&&{file:t[0].file,line:t[0].
entry.line}})})}function s(t,o,d){const y={expected:String(t),actual:String(o)};return t===o?{name:"size",status:"passed",
...y}:(0,h.gz)("size",{code:"mismatch",message:`The size is ${(0,u.U9)(o,"byte")}, not ${(0,u.U9)(t,"byte")}.`,...y,...o<
t&&{hint:`The file is cut short by ${(0,u.U9)(t-o,"byte")}.`},...d})}function n({entry:t,algorithm:o,file:d},y){const{digest:c,
line:A}=t,v=y.digests[o];if(v===c)return(0,h.bF)(o);const P=`The ${r.qY[o].title} digest does not match.`;return(0,h.gz)(
o,{code:"mismatch",message:P,expected:c,actual:v,file:d,line:A})}function i(t,o){const[d]=t;if(d&&t.length===1&&d.entry.
size===void 0)return o.digests[d.algorithm]===d.entry.digest&&f.get(d.algorithm)||[n(d,o)];const y=[],c=A=>{const v=y.findIndex(
({name:P})=>P===A.name);v<0?y.push(A):A.status==="failed"&&(y[v]=A)};for(const A of t){const{size:v,line:P}=A.entry;v!==
void 0&&c(s(v,o.size,{file:A.file,line:P})),c(n(A,o))}return y}}),64106:((l,p,e)=>{e.d(p,{Wo:()=>n,fN:()=>f,ik:()=>a,pE:()=>s,
yQ:()=>m});var r=e(82761),h=e(76156),u=e(66269),E=e(43197);function f(i){const t=i.host.subjects?.mostFiles??-1;return i.
tree.source.checkRecord!==void 0||i.meter.totalFiles<=t}function b(i,t,o){const{sha256:d,...y}=o.digests;return!d||t.algorithms.
includes("sha256")||i.tree.source.checkRecord?o:(i.host.subjects?.sha256.set(i.disk.absolute(t.path),d),{...o,digests:y})}
async function m(i,t){const{source:o}=i.tree;return f(i)?(await o.hash(t.map(y=>({...y,algorithms:(0,r.Kb)(y.algorithms,
"sha256")})))).map((y,c)=>(0,E.a)(y)?b(i,t[c],y):y):o.hash(t)}function a(i){return i==="a Git LFS pointer"?"Check out wi\
th lfs: true.":i==="empty"?"The download or the build probably failed.":"The download probably failed. With curl, pass -\
-fail and --location."}function s(i,t,{hollow:o}){if(o===void 0||!(0,u.lS)(t))return;const d=`Named like an archive, a p\
ackage or an installer, but it is ${o}.`;i.warn({code:"hollow-file",message:d,hint:a(o),file:t})}class n{run;job;content;constructor(t,o){
this.run=t,this.job=o}get name(){return this.job.path}get algorithms(){const{algorithms:t}=this.job;return f(this.run)?(0,r.
Kb)(t,"sha256"):t}async digests(t){const{run:o,job:d,algorithms:y}=this,c=t.reduce(r.Kb,y),A=await o.tree.source.stream(
d.path,P=>(0,h.Bz)(P,c),d.size),v=Object.fromEntries(y.map(P=>[P,A.digests[P]]));return this.content=b(o,d,{...A,digests:v}),
A.digests}read(t){const{run:o,job:d,algorithms:y}=this,c=A=>{this.content=b(o,d,A)};return o.tree.source.stream(d.path,A=>t(
(0,h.hZ)(A,y,c)),d.size)}}}),70093:((l,p,e)=>{e.d(p,{R:()=>f});var r=e(82761),h=e(36419),u=e(43197);const E=256*h.D6;class f{source;bytesLeft=E;readsLeft;owners=new Map;listed=new Map;unindexed=[];explainer;constructor(m){
this.source=m,this.readsLeft=m.rereads}know(m){this.unindexed.push(m)}async explain(m,a,s){const n=m.checks.find(({code:c,
name:A})=>c==="mismatch"&&Object.hasOwn(r.qY,A)),i=a.find(({entry:c})=>c.digest===n?.expected);if(!n||!i)return;const{Explainer:t}=await e.
e(5483).then(e.bind(e,42804));this.explainer??=new t(this.source,{mostBytes:E,spend:c=>this.spend(c),ownerOf:c=>this.owners.
get(c),listedFor:c=>this.listed.get(c)}),this.index();const{algorithm:o,entry:d}=i,y=await this.explainer.explain({path:m.
path,checks:m.checks,algorithm:o,entry:d,content:s});y&&(n.hint=y)}async digestsOf(m,a){const s=this.readsLeft>0&&this.source.
measure(m);if(!s||!this.spend(s))return[];const[n]=await this.source.hash([{path:m,algorithms:a,size:s}]);return n&&(0,u.
a)(n)?Object.values(n.digests):[]}index(){for(const m of this.unindexed.splice(0))for(const[a,s]of m())this.owners.set(a,
s),this.listed.set(s,[a,...(this.listed.get(s)??[]).slice(0,15)])}spend(m){return this.readsLeft===0||m>this.bytesLeft?!1:
(this.readsLeft--,this.bytesLeft-=m,!0)}}}),96802:((l,p,e)=>{e.d(p,{g:()=>b});var r=e(36419),h=e(67786),u=e(97099),E=e(64021);
const f=4096;async function b(m,a,s,n){(0,r.sT)(a.length),(0,u.$y)(a);const{meter:i,settings:t}=m;i.phase="hashing",i.totalFiles=
a.length;const o=()=>t.failFast&&(0,E.W)(m);let d=0;for(;d<a.length&&!o();){const y=s.oneByOne?1:Math.min(d+1,f),c=t.failFast?
a.slice(d,d+y):a,A=await n(c);if(A.length!==c.length)throw new Error("A file was left without a verdict.");for(const v of A)
if(v.path=s.shown(a[d++]),(0,E.u)(m.report,v),t.failFast&&(0,h.Ix)(v))break;i.files=d}for(const y of a.slice(d))(0,E.u)(
m.report,(0,h.j$)(s.shown(y)))}}),64021:((l,p,e)=>{e.d(p,{W:()=>r,u:()=>h});function r({findings:u,report:E}){return u.hasError||
u.fatalWarnings>0||E.counts.failed>0}function h(u,E){u.counts[E.status]++,u.files.push(E)}}),66981:((l,p,e)=>{e.d(p,{AL:()=>E,
Od:()=>f,qZ:()=>b});var r=e(11360),h=e(1548),u=e(7163);function E(m,a,s,n){const{tree:i,localTree:t,pacer:o,findings:d,host:y}=m,
{ext:c,reportFile:A}=m.settings,v=A&&i===t?i.pathOf(A):void 0;return(0,u.L)(a,{tree:i,pacer:o,findings:d,plainNames:y.plainNames,
ext:c,reportPath:v,signatureSuffixes:n},{...s,onLarge:y.ownsProcess?r.j:void 0})}function f({tree:m,localTree:a,findings:s,
pacer:n},i){return{tree:m,localTree:a,findings:s,pacer:n,keyring:i}}async function b(m,a){const{lists:s,usable:n}=await(0,h.
X)({...m.settings,stdin:m.host.stdin},a);return m.report.checksumFiles=s.map(({info:i})=>i),n?s:void 0}}),7892:((l,p,e)=>{
e.d(p,{H:()=>b,f:()=>m});var r=e(77598),h=e.n(r),u=e(36419),E=e(97099);function f(a,s){return(0,r.hash)("sha256",(0,E.p4)(
a),"buffer").readUInt32BE(0)%s+1}function b({settings:{shard:a}},s){return!a||f(s,a.count)===a.index}function m(a,s,n){const{
shard:i,attestation:t,signature:o}=a.settings,d=s.ledger.rows;if(!i)return{rows:d,emptyShare:!1};(0,u.sT)(d.length);const y=d.
filter(P=>b(a,n(P)));a.report.shard={...i,filesInAllShards:d.length};const c=t??(s.lists.length===0?o:void 0),A=P=>P.some(
O=>c?O.kind==="file":s.isCheckable(O)),v=y.length===0?d.length>0:!A(y)&&A(d);return{rows:y,emptyShare:v}}}),82139:((l,p,e)=>{
e.d(p,{Im:()=>E,OX:()=>h,Rv:()=>f,Xo:()=>b,mp:()=>u});var r=e(99269);const h="(not set)",u="An output or a secret that i\
s not set makes an input empty.";function E(m){return typeof m=="string"?m.trim()==="":m==null||Array.isArray(m)&&m.length===
0}function f(m,a){return r.Ip.filter(({key:s,ifEmpty:n,modes:i})=>n&&m[s]!==void 0&&E(m[s])&&(!i||i.includes(a)))}function b(m,a){
return f(m,a).flatMap(({name:s,ifEmpty:n})=>{if(typeof n!="object")return[];const i=`${s} is given but empty, so ${n.so}\
.`,t=`${u} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:i,
hint:t}]})}}),54068:((l,p,e)=>{e.d(p,{H:()=>f,b:()=>b});var r=e(74296),h=e(62262);const u=/^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]+)$/,
E=/^(?:host|connection|keep-alive|upgrade|expect|te|content-length|transfer-encoding|range|if-range|proxy-authorization)$/;
function f(m,a){return typeof m!="object"||m===null||Array.isArray(m)?(0,h.Mn)(m,a):(Symbol.iterator in m?[...m]:Object.
entries(m)).map(([n,i])=>`${(0,h.Qq)(n,a)}: ${(0,h.Qq)(i,a)}`)}function b(m,a){const s=new Map;for(const[n,i]of f(m,a).entries()){
const t=`Line ${n+1} of ${a}`,[,o,d]=u.exec(i.trim())??[];if(!o||!d)throw new r.eb(`${t} is not "Name: value" in plain A\
SCII. A secret that is not set leaves a value empty.`);const y=o.toLowerCase();if(E.test(y))throw new r.eb(`${t} sets ${y}\
, which sumgate sets itself.`);if(s.has(y))throw new r.eb(`${t} repeats the name of an earlier one.`);s.set(y,d)}return Object.
fromEntries(s)}}),99269:((l,p,e)=>{e.d(p,{FN:()=>b,Ip:()=>c,mc:()=>d});var r=e(82761),h=e(54068),u=e(90438),E=e(74691),f=e(
62262);const b={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each fi\
le.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a \
store, and prove each copy.",link:"Link to a file in a store."};function m(...A){return{read:f.Yq(A),choices:A,default:A[0],
placeholder:"choice"}}function a(A){return{read:f.zM,default:String(A)}}const s=["gnu","bsd","bare","json","text"],n=["p\
ath","file","dir","link"].flatMap(A=>[A,`not-${A}`]),i=["generate","metadata"],t=["add","link"],o=["verify",...i],d={mode:{
...m("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:f.Mn,many:!0,placeholder:"\
path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and glo\
bs, one a line. A leading ! excludes."},workingDirectory:{read:f.Qq,placeholder:"folder",implied:"the current one",description:"\
The base of relative paths, in inputs and report."},checksums:{read:f.vw,modes:["verify","check",...t],many:!0,placeholder:"\
text",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in\
 any dialect, or one a line in the order of files."},checksumsFile:{read:f.Mn,modes:["verify","generate"],many:!0,placeholder:"\
path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or globs), or th\
e one to write."},ext:{read:f.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of each file\u2019s sidecar. In verify, also .meta, or a signature\u2019s such as .asc, which may go with a list."},
algorithm:{read:f.ab(r.TM),choices:r.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1\
 and sha256",description:"One or more. Where digests are expected, each is required."},format:{read:f.Yq(s),choices:s,modes:i,
placeholder:"choice",implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metada\
ta takes text or json."},onMissing:{...m("fail","warn","ignore"),modes:["verify"],description:"For a file that is named \
or listed but absent."},onUnlisted:{...m("fail","warn","ignore"),modes:["verify"],description:"For a selected file witho\
ut a digest or sidecar."},names:{...m("auto","as-written"),modes:["verify"],description:"Where listed names are looked f\
or. as-written looks only where sha256sum -c would."},caseMatch:{...a(!0),modes:["verify","check"],description:"Require \
paths to have the letter case that they have on disk."},absolutePaths:{...m("warn","stop","silent"),modes:["verify","che\
ck"],description:"For absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:f.
ab(n),choices:n,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several m\
ay be given."},allowBrokenLinks:{...a(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:f.
OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},git:{...a(!1),modes:[
"metadata"],description:"Record the branch, commit, origin and version."},buildDate:{...a(!1),modes:["metadata"],description:"\
Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:f.Bj,modes:i,placeholder:"key",ifEmpty:{so:"\
nothing is signed"},description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:f.Bj,modes:i,
variable:"SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:f.Bv,modes:["verify"],many:!0,placeholder:"\
key",ifEmpty:{so:"no signature by its keys is required or checked"},description:"Require a signature by one of these Ope\
nPGP, minisign, signify or PEM keys, as text, paths or globs."},signature:{read:f.Qq,modes:["verify"],placeholder:"path",
implied:"the checksum file plus a signature\u2019s suffix",description:"The detached signature of the checksum file or, \
without one, of a single file."},signer:{read:u.I6,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"\
with attestation, the repository",description:"Require a Sigstore signature from one of these: owner/repo[/.github/workf\
lows/file][@ref], owner/*, a URL or an e-mail address."},builder:{read:u.$y,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"\
workflow",description:"Also require that one of these workflows signed, written as in signer."},commit:{read:u.cd,ifEmpty:"\
refuse",modes:["verify"],placeholder:"id",description:"Also require that the signer built this source commit."},allowSelfHosted:{
...a(!0),ifEmpty:"refuse",modes:["verify"],description:"Accept a signature that was made on a self-hosted runner."},issuer:{
read:f.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is tak\
en"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:u.se,ifEmpty:"refuse",modes:["verify"],
placeholder:"predicate",description:"Require an attestation of each file: provenance, release, or a predicate\u2019s URI."},
trustedRoot:{read:f.Qq,modes:["verify"],placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public on\
e is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the public one."},repoDir:{read:f.Qq,
default:".",modes:t,placeholder:"folder",description:"The store. It must exist."},entry:{read:f.Qq,modes:t,placeholder:"\
folder",description:"A folder path inside the store."},asFile:{read:f.Qq,modes:["verify",...t],placeholder:"name",implied:"\
the base name",description:"The name of the file in the store, or of the one download."},fileSize:{read:f.GJ,modes:["ver\
ify",...t],placeholder:"bytes",description:"The expected size of the stored file, or of the one download."},writeGroup:{
read:f.Qq,modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},
onExists:{...m("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a\
 link whose name is taken."},duplicateOk:{...a(!0),modes:["link"],description:"Replace an identical file by the link, an\
d accept a link that is already right."},release:{read:f.Qq,modes:o,placeholder:"tag",ifEmpty:{so:"no release is looked \
at, and local files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},
url:{read:E.OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it end\
s in /, the files below it."},headers:{read:h.b,modes:["verify"],variable:"SUMGATE_HEADERS",ifEmpty:{so:"no header is se\
nt"},description:"Name: value lines, sent only to the origin of url."},saveTo:{read:f.Qq,modes:["verify"],placeholder:"f\
older",ifEmpty:{so:"nothing is saved"},description:"Keep the downloads of url or release here, if the whole run passes."},
repository:{read:f.Jk,modes:o,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has \
the release or the attestations."},token:{read:f.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used onl\
y with release and attestation. Drafts and uploads need contents: write."},upload:{...a(!1),modes:i,description:"Attach \
what was written to the release."},shard:{read:f.B5,modes:["verify"],placeholder:"n/m",description:"Check only this shar\
e of the files, such as 2/8, for a job matrix."},failFast:{...a(!1),description:"Stop at the first failure, and report t\
he rest as skipped."},failOnError:{...a(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{
...a(!1),description:"Fail on any warning, such as an empty input."},summary:{...a(!0),description:"Write the job summar\
y or, on the command line, the table."},reportFile:{read:f.Qq,placeholder:"path",implied:"in the Action, a new file unde\
r RUNNER_TEMP",description:"Where the JSON report goes."}};function y(A){return A.replace(/[A-Z]/g,v=>`-${v.toLowerCase()}`)}
const c=Object.keys(d).map(A=>({...d[A],key:A,name:y(A)}))}),86942:((l,p,e)=>{e.d(p,{uP:()=>v,Im:()=>c.Im,$i:()=>O});var r=e(
74296),h=e(24379),u=e(81906),E=e(24559);function f(w,_){if(w)throw new r.eb(_)}var b=e(90438);function m(w){const{release:_,
signer:M,publicKey:R,issuer:B,signature:U,ext:z}=w;f(!_,"attestation: release needs release, such as a tag.");const K={signer:M,
"public-key":R,issuer:B,signature:U,ext:z!==".sha256"&&z},[x]=[...Object.entries(K).flatMap(([N,Y])=>Y?N:[]),...(0,b.Pu)(
w)];f(x,`${x} has no effect with attestation: release, which GitHub itself signs. Check it in a step of its own.`)}function a(w){
const{ext:_,publicKey:M,signer:R,issuer:B,attestation:U,trustedRoot:z,checksumsFile:K}=w;if(U==="release")return m(w);const x=R??
U;f((0,u.AZ)(_)&&!M&&!x,`ext: ${_} checks a signature over each file, and needs public-key or signer.`),f(B&&!x,"issuer \
needs signer.");const[N]=(0,b.Pu)(w);f(N&&!x,`${N} needs signer or attestation.`),f(z&&!x&&!M,"trusted-root needs signer\
, attestation or public-key.");const Y=R?.find(ae=>"subject"in ae&&!ae.subject.startsWith("https://github.com/")&&!(0,b.
LP)(ae));f(Y&&!B,`signer ${Y?.line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`);const se=(K??
_)&&(R??(0,b.LS)(w));f(U&&!se&&(0,b.DJ)(w).length===0,"attestation needs a repository to ask. Give signer as owner/repo,\
 or repository.")}function s(w){const{repository:_,release:M}=w;f(_&&_!==process.env.GITHUB_REPOSITORY&&!M&&!w.attestation,
"repository needs release or attestation.")}var n=e(74691);function i(w,_){const{url:M,release:R,saveTo:B,files:U,checksumsFile:z=[],
signature:K=""}=w,{headers:x,asFile:N,fileSize:Y,trustedRoot:se=""}=w;for(const me of z)(0,n.gU)(me)&&(0,n.OZ)(me,"A URL\
 in checksums-file");(0,n.gU)(K)&&(0,n.OZ)(K,"A URL in signature"),f((0,n.gU)(se),"trusted-root takes a path or latest, \
not a URL. Download it first."),f(U?.some(n.gU),"files takes paths. Give a URL in url."),f((0,n.gU)(B??""),"save-to take\
s a folder, not a URL."),f(B&&!M&&!R,"save-to needs url or release.");const ae=M!==void 0&&!(0,n.Sb)(M);if(f(x&&!M,"head\
ers needs url: they are sent only to its origin."),f(N&&!ae,"In mode verify, as-file needs a url that names one file."),
f(Y!==void 0&&!ae,"In mode verify, file-size needs a url that names one file."),f(/[/\\]|^\.\.?$/.test(N??""),"as-file t\
akes a name. The folder goes in save-to."),M===void 0)return;const{username:oe,password:le}=new URL(M);f(x?.authorization&&
oe+le,"Give credentials in url or an Authorization in headers, not both."),f(R,"Give url or release, not both."),f(ae&&U,
"url names one file, so files has nothing to select. For a folder, give url a final /."),f(!ae&&!_&&!U,"A folder at a UR\
L cannot be listed. Give checksums-file, checksums or files.")}function t(w){const{checksums:_,checksumsFile:M,ext:R,files:B,
release:U,signature:z}=w,K=_!==void 0||M!==void 0;i(w,K),f(!K&&!B&&!U&&!w.url,"Nothing to verify. Give checksums-file, c\
hecksums, or files that have sidecars."),f(K&&R&&R!==".sha256"&&!(0,u.AZ)(R),"ext chooses sidecars, which are not read w\
hen checksums or checksums-file is given. Only a signature\u2019s suffix, such as .asc, goes with those."),f(z&&!M&&!(w.
publicKey??w.signer??w.attestation),"signature belongs to a checksums-file or, with public-key or signer, to a single fi\
le."),f(z&&!M&&(0,u.AZ)(R),`signature and ext: ${R} both name the file\u2019s signature. Give one of them.`),a(w)}function o(w){
const{checksumsFile:_,ext:M="",format:R,algorithm:B=[]}=w;f(R==="text",'format cannot be "text" in mode generate. Use gn\
u, bsd, bare or json.'),f(_?.some(n.gU),"In mode generate, checksums-file is the path to write, not a URL."),f(_&&_.length>
1,"generate writes one checksums-file."),f(_&&M&&M!==".sha256","ext names sidecars, which are not written when checksums\
-file is given."),f(M===".meta",'ext cannot be ".meta" in mode generate. Use mode: metadata.'),f(u.tX.includes(M),`ext c\
annot be "${M}" in mode generate: that is the suffix of a signature.`),f(B.length>1&&M&&(R==="bare"||R==="json"),`Format\
 ${R} has room for one algorithm. Use bsd, or a sidecar for each algorithm.`)}function d({mode:w,reportFile:_,checksumsFile:M,
asFile:R,entry:B}){const U=(x="")=>x.trim().split(/[\\/]|^[a-z]:/i).slice(-1),K=[...U(_),...U(w==="generate"?M?.[0]:""),
...w==="add"?`${B??""}/${R??""}`.split(/[\\/]/).filter(x=>!x.includes(":")):[]].find(E.a);f(K,`Windows cannot have a fil\
e called "${K}".`)}function y(w){const{mode:_,files:M,release:R,format:B}=w;f((0,n.gU)(w.checksums??"")&&!/\s/.test(w.checksums?.
trim()??""),"checksums takes digests. Give a URL in checksums-file."),_==="verify"?t(w):f(!M&&!R,`Mode ${_} needs files.`),
_==="generate"&&o(w),d(w),f(_==="metadata"&&B&&B!=="text"&&B!=="json",`format cannot be "${B}" in mode metadata. Use tex\
t or json.`),f(w.passphrase&&!w.privateKey,"passphrase is given, but private-key is empty. Is its secret set for this ru\
n?"),f(w.upload&&!R,"upload needs release."),s(w)}var c=e(82139),A=e(99269);function v(w,_){return w.default===void 0?!1:
JSON.stringify(_)===JSON.stringify(w.read(w.default,""))}function P(w,_){const{ext:M,format:R,repository:B}=_;return w===
"ext"?M===".sha256":w==="format"?R==="gnu"||R==="text":w==="repository"&&B===process.env.GITHUB_REPOSITORY}function O(w){
for(const U of Object.keys(w)){if(Object.hasOwn(A.mc,U))continue;const z=A.Ip.find(x=>x.name.replaceAll("-","")===S(U)),
K=z?` Did you mean ${z.key}?`:"";throw new r.eb(`There is no option "${(0,h.ml)(U)}".${K}`)}if(Array.isArray(w.checksums)&&
w.checksums.length===0)throw new r.eb("checksums is an empty list.");const _={};for(const{key:U,name:z,read:K,default:x}of A.
Ip){const N=(0,c.Im)(w[U])?x:w[U];_[U]=N===void 0?void 0:K(N,z)}const M=_,R=(0,c.Rv)(w,M.mode),B=R.find(({ifEmpty:U})=>U===
"refuse");if(B)throw new r.eb(`${B.name} is given but empty. ${c.mp}`);for(const U of A.Ip){const{key:z,name:K,modes:x}=U,
N=_[z];if(!(!x||x.includes(M.mode)||N===void 0)&&!v(U,N)){if(!P(z,M))throw new r.eb(`${K} has no meaning in mode ${M.mode}\
. It belongs to ${(0,h.Vo)(x)}.`);_[z]=void 0}}try{y(M)}catch(U){const z=R.map(({name:K})=>` ${K} is given but empty.`);
throw U instanceof r.eb?new r.eb(U.message+z.join("")):U}return M}function S(w){return w.toLowerCase().replace(/[-_]/g,"")}}),
90438:((l,p,e)=>{e.d(p,{$y:()=>s,DJ:()=>P,I6:()=>a,LP:()=>A,LR:()=>t,LS:()=>c,Pu:()=>y,Re:()=>d,cd:()=>n,se:()=>i});var r=e(
62262);const h=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))(?:[\w.-]+|\*))(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(\S+))?$/,u=/^(?:refs\/.+|\*)$/,
E=/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i,f=/^[a-z][a-z0-9+.-]*:\/\/\S+$/i,b=/^[^\s/@]+@[^\s/@]+$/,m="owner/repo, owner/* or \
owner/repo/.github/workflows/<file>, each with a whole ref such as @refs/tags/v* or without";function a(O,S){return(0,r.
Mn)(O,S).map(w=>{const _=w.trim(),[,M,R,B]=h.exec(_)??[];if(M&&u.test(B??"*"))return{line:_,repository:M,workflow:R,ref:B};
if(f.test(_)||b.test(_))return{line:_,subject:_};throw(0,r.Qm)(S,_,`${m}; or a URL or an e-mail address`)})}function s(O,S){
return(0,r.Mn)(O,S).map(w=>{const _=w.trim(),[,M,R,B]=h.exec(_)??[];if(M&&u.test(B??"*"))return{line:_,repository:M,workflow:R,
ref:B};if(M&&B&&E.test(B))return{line:_,repository:M,workflow:R,ref:B.toLowerCase()};if(f.test(_))return{line:_,subject:_};
throw(0,r.Qm)(S,_,`${m}, or with a whole commit; or the workflow\u2019s URL`)})}function n(O,S){const w=(0,r.Qq)(O,S);if(E.
test(w))return w.toLowerCase();throw(0,r.Qm)(S,O,"the whole id of a commit, in 40 or 64 hex digits")}function i(O,S){const w=(0,r.
Qq)(O,S);if(/^(?:provenance|release)$/i.test(w))return w.toLowerCase();if(/^[a-z][a-z0-9+.-]*:\S+$/i.test(w))return w;throw(0,r.
Qm)(S,O,"provenance, release, or the URI of a predicate")}function t(O,S=""){return(O.endsWith("/*")?S.replace(/\/[^/]+$/,
"/*"):S).toLowerCase()===O.toLowerCase()}function o({repository:O}){return O??(process.env.GITHUB_REPOSITORY||void 0)}function d(O){
const S=O.attestation&&o(O);return O.signer??(S?[{line:S,repository:S}]:[])}function y({builder:O,commit:S,allowSelfHosted:w}){
return[...[O&&"builder",S&&"commit"],w===!1&&"allow-self-hosted"].flatMap(M=>M||[])}function c(O){const{publicKey:S,signer:w,
repository:_,release:M}=O;return!!S&&!(!!w||!!_&&!M)&&y(O).length===0}function A(O){const{GITHUB_SERVER_URL:S="",GITHUB_REPOSITORY:w="",
GITHUB_REPOSITORY_OWNER:_}=process.env,M=/^https:\/\/([\w-]+\.ghe\.com)\/?$/.exec(S.toLowerCase())?.[1];return M&&("subj\
ect"in O?O.subject.startsWith(`https://${M}/`):t(`${_||w.split("/")[0]}/*`,O.repository))?`https://token.actions.${M}`:void 0}
const v=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function P(O){const S=o(O),w=d(O).flatMap(_=>"\
subject"in _?[v.exec(_.subject)?.[1]??[],S??[]].flat():S&&_.repository.endsWith("/*")&&t(_.repository,S)?[S,_.repository]:
_.repository);return[...new Map(w.map(_=>[_.toLowerCase(),_])).values()]}}),74691:((l,p,e)=>{e.d(p,{OD:()=>m,OZ:()=>f,Sb:()=>b,
gU:()=>E});var r=e(74296),h=e(62262);const u=/@(?:(?!v?\d+\.\d)(?:[\w-]+\.)+[a-z]{2,}|localhost|\d+(?:\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:))(?::\d+)?\//i;
function E(a){return/^\s*[a-z][a-z\d+.-]+:\/\//i.test(a)}function f(a,s){const n=(0,h.Qq)(a instanceof URL?a.href:a,s);if(!/^https?:\/\//i.
test(n))throw new r.eb(`${s} must start with https:// or http://.`);if(/[\r\n]/.test(n))throw new r.eb(`${s} takes one U\
RL. For several files, give their folder, with a final /.`);if(m(n))throw new r.eb(`${s} seems to have a password with a\
 raw /, ? or #. Percent-encode it, or write an @ of the path as %40.`);if(!URL.canParse(n))throw new r.eb(`${s} is not a\
 valid URL.`);return n}function b(a){return new URL(a).pathname.endsWith("/")}function m(a){const[,s="",n=""]=/:\/\/([^/?#\\]*)(.*)$/s.
exec(a)??[];if(!n.includes("@"))return!1;if(!URL.canParse(a))return!0;if(/^(?:[^@]*@)?(?:[\w-]+\.){2,}[a-z]+:\d+$/i.test(
s))return!1;const i=/^(?!localhost\b)[^.[]*$/.test(s.replace(/^.*@/,"")),t=s.includes(":");return u.test(n)?t||i:t&&i&&/[^/]@[a-z][\w-]*\/|^.[^/]*@[a-z-]+(?:\.[a-z-]+)+$/i.
test(n)}}),62262:((l,p,e)=>{e.d(p,{B5:()=>o,Bj:()=>E,Bv:()=>m,GJ:()=>i,Jk:()=>d,Mn:()=>b,OA:()=>A,Qm:()=>u,Qq:()=>f,Yq:()=>s,
ab:()=>n,ei:()=>t,vw:()=>c,zM:()=>a});var r=e(74296),h=e(24379);function u(v,P,O){const w=typeof P=="string"||typeof P==
"number"||typeof P=="boolean"?`"${(0,h.ml)(String(P))}"`:"that value";return new r.eb(`${v} cannot be ${w}. Use ${O}.`)}
function E(v,P){if(typeof v!="string"&&typeof v!="number")throw new r.eb(`${P} must be text.`);if(String(v).includes("\0"))
throw new r.eb(`${P} cannot hold a NUL character.`);return String(v)}function f(v,P){return E(v,P).trim()}function b(v,P){
if(Array.isArray(v)){const O=v.map(S=>E(S,P));if(O.includes(""))throw new r.eb(`${P} cannot hold an empty item.`);return O}
return E(v,P).split(/\r?\n/).filter(O=>O.trim()!=="")}function m(v,P){return Array.isArray(v)?b(v,P):[E(v,P)]}function a(v,P){
if(typeof v=="boolean")return v;const O=typeof v=="string"?v.trim():"";if(["true","True","TRUE"].includes(O))return!0;if([
"false","False","FALSE"].includes(O))return!1;throw u(P,v,"true or false")}function s(v){const P=O=>O.trim().toLowerCase().
replace(/[-_]/g,"");return(O,S)=>{const w=v.find(_=>typeof O=="string"&&P(_)===P(O));if(w===void 0)throw u(S,O,(0,h.Vo)(
v));return w}}function n(v){return(P,O)=>{const w=b(P,O).flatMap(_=>_.split(",")).filter(_=>_.trim()).map(_=>s(v)(_,O));
if(w.length===0)throw u(O,P,(0,h.Vo)(v));return[...new Set(w)]}}function i(v,P){const O=f(v,P);if(/^\d{1,15}$/.test(O))return Number(
O);throw u(P,v,"a whole number of bytes")}function t(v,P){const O=f(v,P);if(O==="."||/[/\\*?\s]/.test(O))throw u(P,v,"a \
suffix such as .sha256");return/^[a-z0-9]/i.test(O)?`.${O}`:O}function o(v,P){const[,O=0,S=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.
exec(f(v,P))??[];if(Number(O)>=1&&Number(O)<=Number(S))return{index:Number(O),count:Number(S)};throw u(P,v,"a share such\
 as 2/8, counted from 1")}function d(v,P){const O=f(v,P);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(O))return O;throw u(
P,v,"owner/name")}function y(v){return Symbol.iterator in v?[...v]:Object.entries(v)}function c(v,P){if(typeof v=="strin\
g")return v;if(Array.isArray(v))return b(v.map(S=>S===null?"-":S),P).join(`
`);if(typeof v!="object"||v===null)throw u(P,v,"text, an array or an object");return`{${y(v).map(S=>S.map(w=>JSON.stringify(
E(w,P))).join(": ")).join(`,
`)}}`}function A(v,P){return typeof v=="object"&&v!==null&&!Array.isArray(v)?y(v).map(([O,S])=>[f(O,P),E(S,P)]):b(v,P).map(
O=>{const S=O.indexOf("=");if(S<0)throw u(P,O,"tag=value, one a line");return[O.slice(0,S).trim(),O.slice(S+1)]})}}),57789:((l,p,e)=>{
e.d(p,{B2:()=>b,Ig:()=>E,RK:()=>u,bX:()=>h});const r={"\n":"\\n","\r":"\\r","	":"\\t"},h=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function u(m){return m.replace(h,a=>{const s=a.charCodeAt(0),n=s.toString(16);return r[a]??(s<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function E(m){return u(m).replaceAll("##[","##\\[")}const f={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function b(m){return u(m).replace(/[&<>"|`[]/g,a=>f[a]??`&#${a.charCodeAt(0)};`)}}),15104:((l,p,e)=>{e.
d(p,{l:()=>h});const r=512;function*h(u){const{files:E,...f}=u;yield`${JSON.stringify(f,null,2).slice(0,-2)},
  "files": [`;for(let b=0;b<E.length;b+=r){const m=JSON.stringify(E.slice(b,b+r)).slice(1,-1);yield`${b>0?",":""}
${m}`}yield`
  ]
}
`}}),87986:((l,p,e)=>{e.d(p,{S:()=>n});var r=e(24379),h=e(57789),u=e(9138),E=e(3086);const f=100,b=60,m=" ".repeat(8),a={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class s{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((o,d)=>d)}rows(t,o){for(const d of t){const[y,c]=a[d.status],A=d.size===void 0?"":(0,r.
ee)(d.size),v=(0,h.Ig)(d.path).padEnd(o);let P=d.status==="passed"?(0,u.iS)(d)??"":"";const O=(this.options.width??1/0)-
m.length-v.length-14;P.length>O&&(P=O>8?`${P.slice(0,O-1)}\u2026`:"");const S=`${v}  ${A.padStart(10)}  ${P&&this.paint(
"dim",P)}`;this.lines.push(`${this.paint(c,y)} ${S}`.trimEnd());for(const w of(0,u.lM)(d))this.check(w);d.target&&d.status===
"passed"&&this.detail("store",d.target);for(const w of d.notes??[])this.detail("note",w)}}problem(t){const o=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),d=(0,u.CP)(t);this.lines.push(`${o} ${(0,h.Ig)(d?`${d}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,o){t>0&&this.lines.push(this.paint("dim",`${m}\u2026 and ${(0,r.
ai)(t)} more ${o}`))}closing(t){this.lines.length>0&&this.lines.push("");for(const y of this.options.brief?[]:(0,u.Ix)(t))
this.lines.push(this.paint("dim",`- ${(0,h.Ig)(y)}`));const o=this.paint("bold",this.paint(t.ok?"good":"bad",(0,u.WJ)(t)));
this.lines.push(`${o}: ${(0,u.N4)(t)}`);const d=(0,E.R)(t);!d||this.options.brief&&!d.isSigned||this.lines.push(this.paint(
d.isSigned?"good":"dim",(0,h.Ig)(d.text)))}check(t){this.lines.push(`${m}${(0,u.Tq)(t.name)}: ${(0,h.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,u.CP)(t)),this.
detail("hint",t.hint)}detail(t,o){o!==void 0&&this.lines.push(`${m}${this.paint("dim",t.padEnd(8))} ${(0,h.Ig)(o)}`)}}function n(i,t={}){
const{mostFailures:o=1/0,brief:d=!1}=t,y=new s(t),A=(d?["failed"]:["passed","skipped","failed"]).map(P=>({status:P,rows:(0,u.
C)(i,P,P==="failed"?o:f)})),v=A.flatMap(({rows:P})=>P).reduce((P,{path:O})=>Math.max(P,Math.min((0,h.Ig)(O).length,b)),0);
for(const{status:P,rows:O}of A)y.rows(O,v),y.more(i.counts[P]-O.length,P);for(const P of["warning","error"]){const O=i.problems.
filter(w=>w.severity===P),S=O.slice(0,P==="error"?o:f);for(const w of S)y.problem(w);y.more(O.length-S.length,`${P}s`)}return y.
closing(i),`${y.lines.join(`
`)}
`}}),80757:((l,p,e)=>{e.d(p,{v:()=>h});var r=e(24379);function h(){let u={time:Date.now(),bytes:0};return({phase:E,files:f,
totalFiles:b,totalBytes:m,bytes:a})=>{if(E!=="hashing"&&(u={time:Date.now(),bytes:a}),E==="selecting")return"Selecting f\
iles";const s=`${E.charAt(0).toUpperCase()}${E.slice(1)}: ${(0,r.ai)(f)} of ${(0,r.U9)(b,"file")}`;if(E!=="hashing")return s;
const n=Math.round((a-u.bytes)*1e3/Math.max(Date.now()-u.time,1));return`${s}, ${(0,r.ee)(a)}${m===void 0?"":` of ${(0,r.
ee)(m)}`}, ${(0,r.ee)(n)}/s`}}}),9138:((l,p,e)=>{e.d(p,{Tq:()=>s,lM:()=>d,Ix:()=>P,CP:()=>t,C:()=>O,iS:()=>o,N4:()=>i,WJ:()=>n});
var r=e(82761),h=e(24379);const u=5;function E({subject:S,issuer:w,repository:_,workflow:M,ref:R,commit:B}){const U=w&&`\
, vouched for by ${w}`,z=_===void 0?`by ${S}${U}`:`in ${_}`,K=[M&&`workflow ${M}`,R&&`ref ${R}`,B&&`commit ${B}`];return[
z,...K.filter(Boolean)].join(", ")}function f({builder:S,predicateType:w}){return(S?` The builder, a called workflow tha\
t signed, is ${S}.`:"")+(w?` The predicate is ${(0,h.ml)(w,200)}.`:"")}function b({verb:S,identity:w,first:_,last:M}){const R=_===
M?`at ${_}`:`from ${_} to ${M}`;return`${S} ${E(w)}, ${R}.${f(w)}`}function m({checksumFiles:S=[],files:w}){const _=new Map,
M=(U,z)=>{if(!z)return;const{signedAt:K}=z,x=E(z)+f(z),N=_.get(x)??{verb:U,identity:z,first:K,last:K};U==="Attested"&&(N.
verb=U),K<N.first&&(N.first=K),K>N.last&&(N.last=K),_.set(x,N)};for(const{signature:U}of S)M("Signed",U?.identity);for(const{
identity:U,attestation:z}of w)M("Signed",U),M("Attested",z);const R=[..._.values()].slice(0,u).map(b),B=_.size-u;return B>
0?[...R,`${(0,h.U9)(B,"more signer")} in the JSON report.`]:R}const a={"absolute-path":"Relative","case-match":"Case","g\
ithub-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"\
Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algor\
ithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"Source",makeTargetDir:"Fol\
der",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"Link",unexpectedError:"\
No error"};function s(S){return Object.hasOwn(r.qY,S)?r.qY[S].title:a[S]??S.charAt(0).toUpperCase()+S.slice(1).replaceAll(
"-"," ")}function n({mode:S,ok:w}){return`sumgate${S?` ${S}`:""} ${w?"passed":"failed"}`}function i({counts:S,problems:w}){
const _=w.filter(({severity:R})=>R==="error").length,M=w.length-_;return[`${(0,h.ai)(S.passed)} passed`,`${(0,h.ai)(S.failed)}\
 failed`,`${(0,h.ai)(S.skipped)} skipped`,..._>0?[(0,h.U9)(_,"error")]:[],...M>0?[(0,h.U9)(M,"warning")]:[]].join(", ")}
function t({file:S,line:w}){return S===void 0||w===void 0?S:`${S}, line ${w}`}function o({digests:S}){return S.sha256??Object.
values(S)[0]}function d(S){const w=S.status==="failed"?"failed":"skipped";return S.checks.filter(_=>_.status===w&&_.message)}
const y={"checksum-folder":"names read from its own folder","working-directory":"names read from the working directory",
"without-shared-folders":"names read without the folders that they share","base-name":"names matched by base name","no-n\
ames":"without names"},c={release:" from the release",url:" from the URL","working-directory":" from the working directo\
ry"};function A(S,{release:w,url:_}){const{path:M,origin:R,entries:B,notSelected:U,reading:z,signature:K}=S,x=(w??_)!==void 0,
N=x&&!M.includes("://")?c[R]??"":"",Y=z==="checksum-folder"&&x,se=[(0,h.U9)(B,"entry","entries"),U>0&&`${(0,h.ai)(U)} no\
t selected by files`,z&&!Y&&y[z],K&&(K.signer?`signed by ${K.signer}`:"signature not checked"),K?.comment&&`with the tru\
sted comment \u201C${K.comment}\u201D`];return`${R==="inline"?"Inline checksums":M}${N}: ${se.filter(Boolean).join(", ")}\
.`}const v=5;function P(S){const{release:w,url:_,shard:M,leftOut:R,written:B,ownFiles:U=[],checksumFiles:z=[]}=S,K=w?.uploads.
map(({name:N,action:Y})=>`${N} (${Y})`)??[],x=[R.companions>0&&(0,h.U9)(R.companions,"companion file"),R.own>0&&`${(0,h.
U9)(R.own,"file")} of this run's own (${(0,h.yU)(U,R.own)})`].filter(Boolean);return[w&&`${w.draft?"Draft":"Release"} ${w.
tag} of ${w.repository}.`,_&&(_.endsWith("/")?`Files below ${_}. A URL cannot be listed, so extra files could not be see\
n.`:`The file at ${_}.`),M&&`Shard ${M.index} of ${M.count}: ${(0,h.ai)(S.files.length)} of ${(0,h.U9)(M.filesInAllShards,
"file")}.`,...z.slice(0,v).map(N=>A(N,S)),z.length>v&&`${(0,h.U9)(z.length-v,"more checksum file")}.`,...m(S),B.length>0&&
`${S.mode==="verify"?"Saved":"Wrote"} ${(0,h.yU)(B)}.`,K.length>0&&`On the release: ${(0,h.yU)(K)}.`,x.length>0&&`Left o\
ut: ${x.join(" and ")}.`,`Working directory: ${S.workingDirectory}`].filter(N=>typeof N=="string")}function O(S,w,_){const M=[],
R=Math.min(_,S.counts[w]);for(const B of S.files){if(M.length>=R)break;B.status===w&&M.push(B)}return M}}),3086:((l,p,e)=>{
e.d(p,{R:()=>E});var r=e(24379);function h({problems:f,files:b},...m){const a=({code:s})=>s!==void 0&&m.includes(s);return f.
some(a)||b.some(({checks:s})=>s.some(a))}function u(f){const{files:b,checksumFiles:m=[]}=f,a=new Set(m.flatMap(({signature:i})=>i?.
signer??[])),s=new Set(m.flatMap(({signature:i})=>i?.identity?.builder??[]));for(const{signer:i,identity:t,attestation:o}of b)
i&&a.add(i),t?.builder&&s.add(t.builder),o?.builder&&s.add(o.builder);const n=!f.ok&&h(f,"bad-signature","unsigned");if(a.
size>0){const i=s.size>0?`, through ${(0,r.yU)([...s])}`:"",t=`${n?"Only partly signed":"Signed"} by ${(0,r.yU)([...a])}${i}\
.`;return{isSigned:!n,text:t}}return n?{isSigned:!1,text:"No good signature."}:h(f,"signature-not-checked")?{isSigned:!1,
text:"Not known to be signed: a signature is there, but was not checked."}:b.length>0?{isSigned:!1,text:"Nothing was sig\
ned."}:void 0}function E(f){const{mode:b,signer:m,written:a}=f;if(b==="verify")return u(f);if(!(b!=="generate"&&b!=="met\
adata"||a.length===0))return{isSigned:!!m,text:m?`Signed with the key ${m}.`:"Nothing was signed."}}}),63414:((l,p,e)=>{
e.d(p,{ED:()=>m,e3:()=>t,gf:()=>n,ig:()=>a,lX:()=>o,ov:()=>i,w_:()=>s});var r=e(82761),h=e(81906),u=e(24559),E=e(73286),
f=e(60866);const b=new Set([...r.TM.flatMap(d=>[`.${d}`,`.${d}sum`,`.${d}sums`]),...h.tX,".sha",".b2",".b2sum",".b3",".b\
3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function m(d,y,c){const A=y&&d.endsWith(y)?y:c?.find(O=>d.
endsWith(O));if(A)return d.slice(0,-A.length);const v=d.lastIndexOf(".");return v>0&&b.has(d.slice(v).toLowerCase())?d.slice(
0,v):void 0}function a({search:d},y){const{tree:c,reportPath:A,signatureSuffixes:v}=d,P=["",...v??h.tX],O=y.flatMap(S=>P.
map(w=>S+w));return A!==void 0&&(0,E.H)((0,f.Ll)(c.root,A))&&O.push(A),new Set(O.flatMap(S=>c.waysTo(S)))}function s({search:d},y){
const{tree:c,ext:A,signatureSuffixes:v}=d,P=A&&y.slice(-A.length).toLowerCase()===A.toLowerCase()&&c.opened(y.slice(0,-A.
length)+A)?.path===y,O=m(y,P?y.slice(-A.length):A,v);if(!O||O.endsWith("/")||y.endsWith(".bundle")&&c.exact(y+(A??".sha2\
56")))return;const S=c.opened(O);return S&&S.kind!=="folder"?O:void 0}function n(d,y,c){for(const A of new Set(y.map(v=>v.
pattern)))d.reached.get(A)?.some(c)||d.search.findings.warn({code:"left-out",message:`${A.line} matches only companions \
or this run's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each on\
e in full."})}function i(d,y={}){const{files:c,search:A}=d,{own:v=[],keep:P,companions:O=!0}=y,S=a(d,v),w=[];for(const _ of c.
values()){const{path:M,kind:R,named:B}=_;if(!(B||R!=="file"||P?.(_))){if(S.has(M))A.findings.leftOutOwn(M);else if(O&&s(
d,M))A.findings.leftOutCompanion();else continue;c.delete(M),w.push(_)}}n(d,w,_=>c.has(_))}function t({line:d,glob:y}){return/\{[^{}]*,[^{},]*\}/.
test(d)?"Braces are not expanded. Give one pattern a line.":y?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":(0,u.D)(d)}function o(d,y){const c=t(y),A=d.find(y.root);return{code:"no-match",message:`${y.line} matches no \
file ${d.source.where}.`,...d.source.unlisted&&{hint:"A URL cannot be listed, so a glob matches only the entries of a li\
st."},...c&&{hint:c},...A?.caseDiffers&&{hint:`${A.path} differs only in letter case.`}}}}),96254:((l,p,e)=>{e.d(p,{I:()=>v,
hU:()=>P,TN:()=>A,EY:()=>c,h1:()=>o});var r=e(76760),h=e(74296),u=e(97099),E=e(60866);const f="**",b={dot:!0,nobrace:!0,
nocomment:!0,noext:!0,nonegate:!0};async function m(O,S){if(O===f)return f;if(/[[\\]/.test(O)){const{Minimatch:_}=await e.
e(2705).then(e.bind(e,33581)),M=new _(O,{...b,nocase:S}).set[0]?.[0];if(!(M instanceof RegExp))return{test:B=>B===M};const R=O.
includes("*")&&O;return{test:B=>B===R||M.test(B)}}const w=O.replace(/[$()+.\]^{|}]/g,"\\$&").replace(/\*+/g,".*").replaceAll(
"?",".");return new RegExp(`^${w}$`,S?"si":"s")}class a{steps;next;foldersOnly;last;constructor(S,w,_){this.steps=S,this.
next=w,this.foldersOnly=_,this.last=w.has(S.length-1)?S.at(-1):void 0}matches(S,w){return this.last!==void 0&&(w||!this.
foldersOnly)&&this.last.test(S)}enter(S){const w=[...this.next].flatMap(_=>{const M=this.steps[_];return M===f?_:_+1<this.
steps.length&&M?.test(S)?_+1:[]});return w.length>0?s(this.steps,w,this.foldersOnly):void 0}}function s(O,S,w){const _=new Set(
S);for(const M of _)O[M]===f&&_.add(M+1);return new a(O,_,w)}class n{text;start;positions=new Map;constructor(S,w){this.
text=S,this.start=w}static async compile(S,w,_=u.H8){const M=await Promise.all(S.map(R=>m(R,_)));return new n(S.join("/")+
(w?"/":""),s(M,[0],w))}ignoringCase(){return n.compile(this.text.split("/").filter(Boolean),this.text.endsWith("/"),!0)}covers(S){
const w=S.lastIndexOf("/"),_=w<0?this.start:this.positionOf(S.slice(0,w));return _==="whole"||(_?.matches(S.slice(w+1),!1)??
!1)}positionOf(S){const w=this.positions.get(S);if(w||this.positions.has(S))return w;let _=this.start;for(const M of S.split(
"/")){if(!(_ instanceof a))break;_=_.matches(M,!0)?"whole":_.enter(M)}return this.positions.set(S,_),_}}function i(O){const S=O.
indexOf("[");return/[*?]/.test(O)||S>=0&&O.lastIndexOf("]")>S+1}function t(O){return O!=="~"&&!O.startsWith("~/")?O:(0,E.
JW)(process.getBuiltinModule("node:os").homedir())+O.slice(1)}function o(O,S,w=S){const _=O.pathOf(w),R={excludes:!1,wildcards:!1,
recursive:!1,ignoresCase:u.H8&&O.source.hasFolders};return{line:S,absolute:(0,r.isAbsolute)(w),root:_,plain:_,...R}}function d(O){
const S=[];for(const w of O)w===".."&&!["**",".."].includes(S.at(-1)??"..")?S.pop():w!==""&&w!=="."&&S.push(w);return S}
async function y(O,S,w){const _=(0,E.I5)(w)||u.H8&&/^[a-z]:/i.exec(w)?.[0]||"";if(/[*?]/.test(_.replace("//?/","")))throw new h.
eb(`${S.line} has a wildcard in the name of a server or a share.`);const M=w.slice(_.length).split("/"),R=M.findIndex(i);
if(R<0)return S;const B=M.slice(0,R).map(x=>`${x.replace(/\\(.)/g,"$1")}/`),U=d(M.slice(R)),z=U.at(-1)==="**";for(;U.at(
-1)==="**";)U.pop();const K=w.endsWith("/")&&!z;return{...S,root:O.pathOf(_+B.join("")||"."),wildcards:!0,recursive:z,glob:U.
length>0?await n.compile(U,K):void 0}}async function c(O,S){const w=R=>{if(R.includes("*"))return!1;const B=O.pathOf(R);
return(0,u.p4)(O.opened(B)?.path??"").toLowerCase()===(0,u.p4)(B).toLowerCase()};if(w(S))return o(O,S);let _=S.trim(),M=!1;
for(;_.startsWith("!")&&!w(_);_=_.slice(1).trim())M=!M;if(!(_===""||_===S.trim()&&_.startsWith("#")&&!w(_)))return w(_)?
{...o(O,S.trim(),_),excludes:M}:(_=t((0,E.JW)(_)),y(O,{...o(O,S.trim(),_),excludes:M},_))}function A({ignoresCase:O},S){
return O?S.toLowerCase():S}function v(O,S){const{root:w,descent:_}=O;if(!_){const U=(0,u.Gz)(A(O,w),A(O,S));return U&&O.
ignoresCase?S.slice(-U.length):U}const M=/^(?:\.\.(?:\/|$))*/.exec(S)?.[0]??"",R=_.length-Math.ceil(M.length/3),B=S.slice(
M.length);if(!(R<0||(0,u._K)(B)))return[..._.slice(0,R),...B===""||B==="."?[]:[B]].join("/")}function P(O,S){const{glob:w,
plain:_,root:M}=O,R=v(O,S);return R!==void 0&&(!w||R!==""&&w.covers(R))?!0:_!==M&&(0,u.Gz)(A(O,_),A(O,S))!==void 0}}),7163:((l,p,e)=>{
e.d(p,{S:()=>c,L:()=>A});var r=e(74296),h=e(36419),u=e(97099),E=e(80838),f=e(96254),b=e(60866);class m{patterns;search;files=new Map;reached=new Map;entered=new Set;anyCase;lastPlain=new Map;wild=[];constructor(P,O){
this.patterns=P,this.search=O,P.forEach((S,w)=>{const{glob:_,descent:M,root:R}=S;_||M||R==="."||R===(0,b.I5)(R)?this.wild.
push(w):this.lastPlain.set((0,f.TN)(S,R),w)})}decidingLine(P){return this.patterns[this.lastMatch(P)]}decide(P){const O=P.
find(_=>_.length>128&&_.split("/").some((M,R)=>M.length>255||R>64));if(O)return O;const S=P.map(_=>this.lastMatch(_)),w=Math.
max(...S);return w<0?this.anyCase?.decide(P):!this.patterns[w]?.excludes&&P[S.indexOf(w)]}covers(P){const O=()=>(0,u.GG)(
this.search.tree.spelt((0,u.yS)(P)),(0,u.bx)(P));return!!(this.decide([P])??this.decide([O()]))}unmatched(){return[...this.
reached].filter(([,P])=>P.length===0).map(([P])=>P)}shown(P){return(0,u._K)(P)&&this.decidingLine(P)?.absolute?(0,b.Ll)(
this.search.tree.root,P):P}filesOf(P){return(this.reached.get(P)??[]).filter(O=>this.files.has(O))}lastMatch(P){const O=(0,f.
TN)(this.patterns[0],P);let S=this.lastPlain.get(O)??-1;for(let _=O.indexOf("/",1);_>0&&_<u.fN;_=O.indexOf("/",_+1))S=Math.
max(S,this.lastPlain.get(O.slice(0,_))??-1);return this.wild.findLast(_=>_>S&&(0,f.hU)(this.patterns[_],P))??S}}var a=e(
6544);function s(v){for(let P=v.parent;P;P=P.parent)if(P.identity===v.identity)return!0;return!1}async function n(v,P){const{
tree:O,pacer:S,glob:w,foldersAsThemselves:_,onFound:M,onLoop:R}=P,B=[{path:v,position:w?.start}];let U=0,z=0;for(let K=B.
pop();K;K=B.pop()){(0,h.sT)(++U);let x;try{if(K.identity=O.enter(K.path),s(K)){R(K.path);continue}x=O.list(K.path)}catch(Y){
x=(0,r.hD)(Y)}if(!(x instanceof Map)){M(K.path,x);continue}S.due&&await S.rest(),P.onEnter(K.path),z+=x.size,z>(P.mostKept??
1/0)&&O.forget(K.path);const{position:N}=K;for(const[Y,se]of x){const ae=O.childOf(K.path,Y),oe=se==="link"?O.source.kindAt(
ae):se;if(oe===void 0)continue;const le=!N||N.matches(Y,oe==="folder");if(oe!=="folder"){const $=oe!=="file"&&oe.code===
"unreadable"&&oe!==a.kN;(le||$&&N?.enter(Y))&&M(ae,oe);continue}const me=le&&!_;le&&!me&&M(ae,oe);const F=me?void 0:N?.enter(
Y);(me||F)&&B.push({path:ae,position:F,parent:K})}}return z}const i=1e3,t=2e4;function o(v,P,{asPaths:O,anyCase:S,input:w}){
const _=P.opened(v.root),M=!S&&!w;v.wildcards||_?.kind==="folder"&&!O||v.excludes?(v.miscased=M&&_?.caseDiffers,v.root=_?.
path??P.spelt(v.root)):_&&(_.caseDiffers?!M:!O)&&(v.root=_.path),(0,u.oi)(v.root)&&(v.descent=(0,u.EZ)(P.root,v.root))}async function d(v,{
tree:P,plainNames:O},S){const{input:w="files"}=S,_=[];for(const M of v){const R=O?(0,f.h1)(P,M):await(0,f.EY)(P,M);R&&(o(
R,P,S),_.push(R))}if(_.every(M=>M.excludes))throw new r.eb(`${w} has only exclusions or comments. Add a path or a glob, \
such as **.`);return _}async function y(v,{search:{tree:P,pacer:O,findings:S,plainNames:w},entered:_},{asPaths:M=!1,headStart:R},B,U){
const{root:z,glob:K}=v,x=P.exact(z)?.kind,N=x!=="folder"||M||w;if(!v.wildcards&&N)return U(z,x,!0);if(!x||x==="file"&&K)
return;if(x!=="folder")return U(z,x,!1);const Y=await n(z,{tree:P,glob:K,pacer:O,foldersAsThemselves:M&&!v.recursive,mostKept:R&&
i,onFound:(oe,le)=>U(oe,le,!1),onEnter:oe=>_.add(oe),onLoop:oe=>S.warn({code:"left-out",message:"Leads back to a folder \
above it, so it was not entered again.",file:oe})});if(!K||M||Y>i)return;const se=await P.source.expandGlob?.(z,K.text)??
[],ae=new Set(se.length>0?B:[]);for(const oe of se)ae.has(oe)||U(oe,P.source.kindAt(oe),!1)}async function c({patterns:v,
search:P,files:O},S){const w=[];for(const _ of v){if(!_.excludes&&O.get(_.root)?.named)continue;const M=S?await _.glob?.
ignoringCase():_.glob;w.push({..._,ignoresCase:!0,glob:M})}return w.length>0?new m(w,P):void 0}async function A(v,P,O={}){
const S=new m(await d(v,P,O),P),{files:w,patterns:_}=S,{headStart:M}=O,R=!O.asPaths&&!O.input,B=_.findLastIndex(({excludes:U})=>U);
for(const[U,z]of _.entries()){if(z.excludes){for(const Y of w.keys())(0,f.hU)(z,Y)&&w.delete(Y);let N=0;for(const Y of U===
B?w.values():[])Y.index=N++,Y.kind==="file"&&(Y.early=M?.add(Y.path));continue}const K=[],x=w.size===0;S.reached.set(z,K),
await y(z,S,O,K,(N,Y,se)=>{K.push(N);const ae=x?void 0:w.get(N);if(ae&&!se)return;const oe=!ae&&Y==="file"&&U>B;w.set(N,
{path:N,kind:Y,pattern:z,named:se,early:oe?M?.add(N):ae?.early,index:ae?.index??w.size}),(0,h.sT)(w.size),w.size===t&&O.
onLarge?.(),R&&w.size%E.z===0&&P.tree.source.prepareFor?.(w.size)}),z.miscased&&K.length>0&&P.findings.warn({code:"case-\
mismatch",message:`${z.line} matches only because this disk ignores letter case.`,hint:`The folder\u2019s real name is ${z.
root}.`}),P.pacer.due&&await P.pacer.rest()}return S}}),36558:((l,p,e)=>{e.d(p,{EJ:()=>n,L6:()=>m,Oc:()=>b,ad:()=>a,mI:()=>i});
var r=e(74296),h=e(36419),u=e(81906),E=e(67876),f=e(70813);function b(t,o,d){return(d?.suffixes??u.tX).map(A=>t.exact(o+
A,!0)).flatMap(A=>A?[{tree:t,path:A.path}]:[])}async function m({tree:t,path:o},d){const y=t.exact(o)?.kind??"file";if(y!==
"file")throw new r.HR((0,f.B)(y));const c=await t.source.read(o,h.OO);return d?d.completed(c,t,o):c}function a(t,o){const{
inputs:d=["public-key"],suffixes:y=u.tX}=o??{};return{code:"unsigned",message:`${d.join(" and ")} ${d.length>1?"are":"is"}\
 given, but ${t} is not signed.`,hint:`It is not clearsigned, and no ${y.join(", ")} file is beside it.`}}function s(t){
const o=t.toString("latin1",0,8192);return/^[0-9a-f]{32,128} /.test(o)&&!o.includes("\0")&&!t.includes("-----BEGIN ")}async function n(t,o,d,y,c=h.
$v){if(d.length===0&&s(t))return{text:(0,E.g)(t),bytes:t,firstLine:1,problems:[]};const{authenticate:A}=await e.e(1750).
then(e.bind(e,70983)),v=d.map(P=>({where:{file:P.path,origin:P.tree.source.name},demanded:P.demanded,read:O=>m(P,O)}));return A(
t,o,v,y,c)}const i={code:"signature-not-checked",message:"The signature was not checked, because no public-key or signer\
 is given."}}),10188:((l,p,e)=>{e.d(p,{IO:()=>f,JX:()=>a,Lu:()=>r,W3:()=>h,em:()=>m,jk:()=>u,n5:()=>b,sh:()=>E});const r="\
.sumgate-new",h=".sumgate-old";function u(s){return s.endsWith(r)||s.endsWith(h)}function E(s){return!/^\.{0,2}$|[/\\:\0]/.
test(s)}function f(s){const n=s.normalize("NFD").replace(/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(
".")?`default${n}`:n).replace(/\.$/,"")}function b(s){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(s)}function m(s){return/^[A-Za-z0-9_.@+~:() -]+$/.
test(s)}function a(s){return m(s)&&/[ ~:()]/.test(s)&&!/^\W|\W$/.test(s)?f(s):void 0}}),70813:((l,p,e)=>{e.d(p,{B:()=>r});
function r(h){return h==="folder"?{code:"not-a-file",message:"A folder, not a file."}:h}}),49248:((l,p,e)=>{e.d(p,{P:()=>a});
var r=e(74296),h=e(97099),u=e(60866);const E=-1;function f(s){return s==="."||s.endsWith("/")||(0,h.bx)(s)===".."}function*b(s){
const n=(0,u.I5)(s);n&&(yield n);for(let i=s.indexOf("/",n.length);i>0;i=s.indexOf("/",i+1))yield s.slice(0,i);s!==n&&(yield s)}
function m(s){return(0,h.p4)(s).toLowerCase()}class a{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,i,t=!1){
this.source=n,this.root=i,this.ignoreCase=t}pathOf(n,i="."){return(0,h.Iw)(this.root,i,n)}childOf(n,i){return(0,h.oi)(n)?
this.pathOf(i,n):(0,h.GG)(n,i)}placeOf(n){return this.source.name==="working-directory"?n:(0,h.bx)(n)}list(n){let i=this.
listings.get(n);if(!i){try{i=this.source.list(n)}catch(t){i=(0,r.hD)(t)}this.listings.set(n,i)}return i}forget(n){this.listings.
delete(n)}exact(n,i=!1){const t=this.find(n,i);return t?.caseDiffers?void 0:t}opened(n){const i=this.find(n);return i?.caseDiffers&&
!this.source.kindAt(n)?void 0:i}spelt(n){const i=this.opened(n);if(i)return i.path;let t=n;for(const o of b((0,h.yS)(n))){
const d=this.findFolder(o);if(!d||d.caseDiffers&&!this.source.kindAt(o))break;d.path!==o&&(t=(0,h.GG)(d.path,n.slice(o.length+
1)))}return t}enter(n){const i=this.source.identity(n),t=this.entered.get(i);return t?t.push(n):this.entered.set(i,[n]),
i}waysInto(n){const i=this.spelt(n);try{return[...new Set([i,...this.entered.get(this.source.identity(i))??[]])]}catch(t){
return(0,r.hD)(t),[i]}}waysTo(n){if(!this.source.hasFolders||!this.source.kindAt(n))return[n];const i=(0,h.bx)(this.spelt(
n));return this.waysInto((0,h.yS)(n)).map(t=>(0,h.GG)(t,i))}find(n,i=!1){if(f(n)||this.source.unlisted)return this.ask(n,
!1);const t=(0,h.yS)(n),o=this.findFolder(t);if(!o||o.kind==="file")return;const d=(0,h.bx)(n),y=this.list(o.path);if(!(y instanceof
Map))return this.ask((0,h.GG)(o.path,d),o.caseDiffers);const c=y.has(d)?d:this.respell(y,d);if(c===void 0&&i)return;if(c===
void 0)return this.ask((0,h.GG)(o.path,d),o.caseDiffers);const A=c===d&&o.path===t?n:this.childOf(o.path,c),v=o.caseDiffers||
c!==d&&!this.ignoreCase&&(0,h.p4)(c)!==(0,h.p4)(d)&&m(c)===m(d),P=y.get(c);return P===void 0||P==="link"?this.ask(A,v):{
path:A,kind:P,caseDiffers:v}}findFolder(n){const i=this.folders.get(n);if(i||this.folders.has(n))return i;let t;for(const o of b(
n))if(this.folders.has(o)||this.folders.set(o,o===(0,u.I5)(o)?{path:o,kind:"folder"}:this.find(o)),t=this.folders.get(o),
!t)break;return this.folders.set(n,t),t}ask(n,i){const t=this.source.kindAt(n);return t&&{path:n,kind:t,caseDiffers:i}}alike(n,i){
const t=m(i),o=/^[ -~]*$/.test(t)?t.length:E,d=this.foldedNames.get(n)??new Map;let y=d.get(o);if(!y){y=new Map;for(const c of n.
keys()){if(o!==E&&c.length!==o)continue;const A=y.get(m(c));A?A.push(c):y.set(m(c),[c])}this.foldedNames.set(n,d.set(o,y))}
return y.get(t)??[]}respell(n,i){const t=this.alike(n,i),o=(0,h.p4)(i);return t.find(d=>(0,h.p4)(d)===o)??(t.length===1?
t[0]:this.source.rewriting?.storedName(i))}}}),42613:(l=>{l.exports=fe(import.meta.url)("assert")}),20181:(l=>{l.exports=
fe(import.meta.url)("buffer")}),35317:(l=>{l.exports=fe(import.meta.url)("child_process")}),76982:(l=>{l.exports=fe(import.meta.
url)("crypto")}),24434:(l=>{l.exports=fe(import.meta.url)("events")}),79896:(l=>{l.exports=fe(import.meta.url)("fs")}),91943:(l=>{
l.exports=fe(import.meta.url)("fs/promises")}),58611:(l=>{l.exports=fe(import.meta.url)("http")}),65692:(l=>{l.exports=fe(
import.meta.url)("https")}),73339:(l=>{l.exports=fe(import.meta.url)("module")}),69278:(l=>{l.exports=fe(import.meta.url)(
"net")}),34589:(l=>{l.exports=fe(import.meta.url)("node:assert")}),16698:(l=>{l.exports=fe(import.meta.url)("node:async_\
hooks")}),4573:(l=>{l.exports=fe(import.meta.url)("node:buffer")}),31421:(l=>{l.exports=fe(import.meta.url)("node:child_\
process")}),37540:(l=>{l.exports=fe(import.meta.url)("node:console")}),77598:(l=>{l.exports=fe(import.meta.url)("node:cr\
ypto")}),53053:(l=>{l.exports=fe(import.meta.url)("node:diagnostics_channel")}),40610:(l=>{l.exports=fe(import.meta.url)(
"node:dns")}),78474:(l=>{l.exports=fe(import.meta.url)("node:events")}),73024:(l=>{l.exports=fe(import.meta.url)("node:f\
s")}),51455:(l=>{l.exports=fe(import.meta.url)("node:fs/promises")}),37067:(l=>{l.exports=fe(import.meta.url)("node:http")}),
32467:(l=>{l.exports=fe(import.meta.url)("node:http2")}),77030:(l=>{l.exports=fe(import.meta.url)("node:net")}),48161:(l=>{
l.exports=fe(import.meta.url)("node:os")}),76760:(l=>{l.exports=fe(import.meta.url)("node:path")}),643:(l=>{l.exports=fe(
import.meta.url)("node:perf_hooks")}),1708:(l=>{l.exports=fe(import.meta.url)("node:process")}),41792:(l=>{l.exports=fe(
import.meta.url)("node:querystring")}),57075:(l=>{l.exports=fe(import.meta.url)("node:stream")}),58500:(l=>{l.exports=fe(
import.meta.url)("node:timers/promises")}),41692:(l=>{l.exports=fe(import.meta.url)("node:tls")}),73136:(l=>{l.exports=fe(
import.meta.url)("node:url")}),57975:(l=>{l.exports=fe(import.meta.url)("node:util")}),73429:(l=>{l.exports=fe(import.meta.
url)("node:util/types")}),75919:(l=>{l.exports=fe(import.meta.url)("node:worker_threads")}),38522:(l=>{l.exports=fe(import.meta.
url)("node:zlib")}),70857:(l=>{l.exports=fe(import.meta.url)("os")}),16928:(l=>{l.exports=fe(import.meta.url)("path")}),
932:(l=>{l.exports=fe(import.meta.url)("process")}),2203:(l=>{l.exports=fe(import.meta.url)("stream")}),13193:(l=>{l.exports=
fe(import.meta.url)("string_decoder")}),53557:(l=>{l.exports=fe(import.meta.url)("timers")}),64756:(l=>{l.exports=fe(import.meta.
url)("tls")}),52018:(l=>{l.exports=fe(import.meta.url)("tty")}),87016:(l=>{l.exports=fe(import.meta.url)("url")}),39023:(l=>{
l.exports=fe(import.meta.url)("util")}),89635:((l,p,e)=>{e.d(p,{L:()=>u});var r=e(70857),h=e(4679);function u(s,n,i){const t=new b(
s,n,i);process.stdout.write(t.toString()+r.EOL)}function E(s,n=""){u(s,{},n)}const f="::";class b{constructor(n,i,t){n||
(n="missing.command"),this.command=n,this.properties=i,this.message=t}toString(){let n=f+this.command;if(this.properties&&
Object.keys(this.properties).length>0){n+=" ";let i=!0;for(const t in this.properties)if(this.properties.hasOwnProperty(
t)){const o=this.properties[t];o&&(i?i=!1:n+=",",n+=`${t}=${a(o)}`)}}return n+=`${f}${m(this.message)}`,n}}function m(s){
return(0,h.E)(s).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function a(s){return(0,h.E)(s).replace(/%/g,
"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((l,p,e)=>{e.d(p,{n:()=>f,
v:()=>b});var r=e(76982),h=e(79896),u=e(70857),E=e(4679);function f(m,a){const s=process.env[`GITHUB_${m}`];if(!s)throw new Error(
`Unable to find environment variable for file command ${m}`);if(!h.existsSync(s))throw new Error(`Missing file at path: ${s}`);
h.appendFileSync(s,`${(0,E.E)(a)}${u.EOL}`,{encoding:"utf8"})}function b(m,a){const s=`ghadelimiter_${r.randomUUID()}`,n=(0,E.
E)(a);if(m.includes(s))throw new Error(`Unexpected input: name should not contain the delimiter "${s}"`);if(n.includes(s))
throw new Error(`Unexpected input: value should not contain the delimiter "${s}"`);return`${m}<<${s}${u.EOL}${n}${u.EOL}${s}`}}),
4679:((l,p,e)=>{e.d(p,{E:()=>r});function r(u){return u==null?"":typeof u=="string"||u instanceof String?u:JSON.stringify(
u)}function h(u){return Object.keys(u).length?{title:u.title,file:u.file,line:u.startLine,endLine:u.endLine,col:u.startColumn,
endColumn:u.endColumn}:{}}})},Ze={};function q(l){var p=Ze[l];if(p!==void 0)return p.exports;var e=Ze[l]={exports:{}},r=!0;
try{Pt[l].call(e.exports,e,e.exports,q),r=!1}finally{r&&delete Ze[l]}return e.exports}q.m=Pt,typeof q<"u"&&(q.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),q.n=l=>{var p=l&&l.__esModule?
()=>l.default:()=>l;return q.d(p,{a:p}),p},(()=>{var l=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,
p;q.t=function(e,r){if(r&1&&(e=this(e)),r&8||typeof e=="object"&&e&&(r&4&&e.__esModule||r&16&&typeof e.then=="function"))
return e;var h=Object.create(null);q.r(h);var u={};p=p||[null,l({}),l([]),l(l)];for(var E=r&2&&e;typeof E=="object"&&!~p.
indexOf(E);E=l(E))Object.getOwnPropertyNames(E).forEach(f=>u[f]=()=>e[f]);return u.default=()=>e,q.d(h,u),h}})(),q.d=(l,p)=>{
for(var e in p)q.o(p,e)&&!q.o(l,e)&&Object.defineProperty(l,e,{enumerable:!0,get:p[e]})},q.f={},q.e=l=>Promise.all(Object.
keys(q.f).reduce((p,e)=>(q.f[e](l,p),p),[])),q.u=l=>({236:"gaps.sumgate.js",623:"manifests.sumgate.js",829:"csv.sumgate.\
js",1089:"writers.sumgate.js",1168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.js",1750:"envel\
opes.sumgate.js",2027:"cli.sumgate.js",2180:"tuf.sumgate.js",2602:"yaml.sumgate.js",2666:"release.sumgate.js",2705:"mini\
match.sumgate.js",2919:"impostors.sumgate.js",2954:"sigstore-root.sumgate.js",3074:"vendor-openpgp.sumgate.js",3260:"ven\
dor-noble-curves.sumgate.js",3694:"vendor-sigstore-tuf.sumgate.js",3701:"vendor-undici.sumgate.js",3871:"curves.sumgate.\
js",3882:"attestations.sumgate.js",3962:"store.sumgate.js",4094:"repeat.sumgate.js",4119:"vendor-undici+tunnel.sumgate.j\
s",4550:"dialects.sumgate.js",4690:"vendor-actions-glob.sumgate.js",4932:"openpgp.sumgate.js",5251:"vendor-markdown-it.s\
umgate.js",5483:"causes.sumgate.js",5734:"shared-expect+formats.sumgate.js",5764:"markdown.sumgate.js",5883:"published.s\
umgate.js",5997:"signed-text.sumgate.js",6072:"redact.sumgate.js",6162:"stale-signatures.sumgate.js",6454:"companions.su\
mgate.js",6617:"near-lists.sumgate.js",6714:"blake.sumgate.js",6794:"guard.sumgate.js",6850:"octokit.sumgate.js",7744:"s\
hared-http.sumgate.js",7754:"url.sumgate.js",7801:"glob.sumgate.js",8179:"vendor-commander.sumgate.js",8354:"keyring.sum\
gate.js",8741:"check.sumgate.js",8815:"vendor-yaml.sumgate.js",9081:"sigstore.sumgate.js",9243:"sidecars.sumgate.js",9323:"\
shared-sigstore+pem.sumgate.js",9492:"shared-openpgp+signatures+minisign.sumgate.js",9657:"saving.sumgate.js",9672:"reko\
r.sumgate.js"})[l],q.o=(l,p)=>Object.prototype.hasOwnProperty.call(l,p),q.r=l=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.
defineProperty(l,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(l,"__esModule",{value:!0})},(()=>{var l={8792:0},
p=e=>{var{ids:r,modules:h,runtime:u}=e,E,f,b=0;for(E in h)q.o(h,E)&&(q.m[E]=h[E]);for(u&&u(q);b<r.length;b++)f=r[b],q.o(
l,f)&&l[f]&&l[f][0](),l[r[b]]=0};q.f.j=(e,r)=>{var h=q.o(l,e)?l[e]:void 0;if(h!==0)if(h)r.push(h[1]);else{var u=import("\
./"+q.u(e)).then(p,E=>{throw l[e]!==0&&(l[e]=void 0),E}),u=Promise.race([u,new Promise(E=>h=l[e]=[E])]);r.push(h[1]=u)}}})();
var Pe={};q.d(Pe,{TM:()=>Ct.TM,Lp:()=>Hn,Ip:()=>et.Ip,OX:()=>Rt.OX,py:()=>rn,Yv:()=>qe,RM:()=>vn,PO:()=>Gn});var qe={};q.
r(qe),q.d(qe,{UsageError:()=>Se.eb,addFile:()=>Fn,checkIsDir:()=>xn,checkIsFile:()=>Cn,checkIsLink:()=>jn,checkIsNotDir:()=>Bn,
checkIsNotFile:()=>Un,checkIsNotLink:()=>Wn,checkIsNotPath:()=>kn,checkIsPath:()=>$n,checkSha256:()=>Sn,checkSummary:()=>zn,
emd5sum:()=>Tn,emd5sumCheck:()=>Ln,emetadata:()=>In,emetadataCheck:()=>Rn,fileCheck:()=>Dn,linkTo:()=>Kn,run:()=>Nn});var Us=q(
77598),Ne=q(76760),Se=q(74296),De=q(24379),xs=q(67786),Bs=q(91649),js=q(21349),Te=q(77411),Ws=q(99887),Ns=q(46094),et=q(
99269),tt=q(86942),Le=q(57789),Fs=q(87986),Ks=q(80757),we=q(9138),zs=q(3086);const Hs=9e5,st=50,Gs={failed:1e3,skipped:200,
passed:500},Ys=20,Js=1e3,Fe={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},Xs=["listed","exists","readable","sidecar"];
function Me(l){return(0,Le.B2)((0,De.ml)(l,Js))}function ze(l){return`<code>${Me(l)}</code>`}function St(l){return l?[`\u{1F4A1}\
 ${Me(l)}`]:[]}function Qs(l){const p=(0,we.CP)(l);return`<p>${[`${l.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${p?`${ze(
p)}: `:""}${Me(l.message)}`,...St(l.hint)].join("<br>")}</p>`}function Vs(l){const p=l.status==="failed"?(0,we.CP)(l):void 0,
e=Me(l.message??""),r=[(l.status==="failed"?`<b>${e}</b>`:e)+(p?` (${Me(p)})`:"")];return l.expected!==void 0&&r.push(`<\
code>expected ${Me(l.expected)}</code>`),l.actual!==void 0&&r.push(`<code>found${"&nbsp;".repeat(4)}${Me(l.actual)}</cod\
e>`),[...r,...St(l.hint)].join("<br>")}function Zs(l){const p=l.status==="passed"?(0,we.iS)(l):void 0;return[...p?[ze(p)]:
[],...l.target&&l.status==="passed"?[`\u2192 ${ze(l.target)}`]:[],...(0,we.lM)(l).slice(0,12).map(Vs),...(l.notes??[]).map(
Me)].join("<br>")}function qs(l){const p=[];for(const{checks:e}of l){let r=0;for(const{name:h}of e)h!=="run"&&(p.includes(
h)||p.splice(e.length===1?p.length:r,0,h),r=p.indexOf(h)+1)}return p}const Dt=3;function en({size:l,checks:p}){return l===
void 0?"":p.some(({name:r,status:h})=>r==="size"&&h==="failed")?(0,De.U9)(l,"byte"):(0,De.ee)(l)}function tn(l,p){const e=p.
map(E=>{const f=l.checks.filter(s=>s.name===E),b=f.find(({status:s})=>s==="failed")??f[0],m=l.size!==void 0&&Xs.includes(
E),a=b?.status??(m?"passed":void 0);return`<td align="center">${a?Fe[a]:""}</td>`}),r=`<td align="right">${en(l).replace(
" ","&nbsp;")}</td>${e.join("")}`,h=`${Fe[l.status]}&nbsp;${ze(l.path)}`,u=Zs(l);return p.length<=Dt?`<tr><td>${h}</td>${r}\
<td>${u}</td></tr>`:u?`<tr><td rowspan="2">${h}</td>${r}</tr><tr><td colspan="${p.length+1}">${u}</td></tr>`:`<tr><td>${h}\
</td>${r}</tr>`}class sn{blocks=[];room=Hs;rowsShown=0;add(p){this.blocks.push(p),this.room-=Buffer.byteLength(p)}mark(){
return this.blocks.length}insert(p,e){this.blocks.splice(p,0,e)}table(p,e){const r=qs(p),h=[];let u=this.room;for(const m of p){
const a=tn(m,r);if(u-=Buffer.byteLength(a)+1,u<0)break;h.push(a)}if(h.length===0)return;this.rowsShown+=h.length;const E=[
"File","Size",...r.map(we.Tq)];r.length<=Dt&&E.push("Details");const b=["<table>",`<tr>${E.map(m=>`<th>${m}</th>`).join(
"")}</tr>`,...h,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${b}
</details>`:b)}toString(){return`${this.blocks.join(`

`)}
`}}function nn(l,p){const{counts:e,problems:r}=l,h=new sn;h.add(`## ${l.ok?Fe.passed:Fe.failed} ${(0,we.WJ)(l)}`),h.add(
`**${(0,we.N4)(l)}**`);const u=(0,zs.R)(l);u&&h.add(`<p>${u.isSigned?`\u{1F50F} <b>${Me(u.text)}</b>`:Me(u.text)}</p>`);
const f=["error","warning"].flatMap(i=>r.filter(({severity:t})=>t===i)).slice(0,st).map(Qs);r.length>st&&f.push(`<p>${(0,De.
U9)(r.length-st,"more problem is","more problems are")} in the JSON report.</p>`),f.length>0&&h.add(f.join(`
`));const b=i=>(0,we.C)(l,i,Gs[i]),m=["skipped","passed"],a=m.filter(i=>e[i]<=Ys),s=h.mark();h.table([...b("failed"),...a.
flatMap(b)]);for(const i of m.filter(t=>!a.includes(t)))h.table(b(i),`${Fe[i]} ${(0,De.U9)(e[i],"file")} ${i}`);const n=l.
files.length-h.rowsShown;return n>0&&h.insert(s,`${(0,De.ai)(h.rowsShown)} rows are shown and ${(0,De.ai)(n)} left out. \
The JSON report has them all.`),h.add(`<ul>
${(0,we.Ix)(l).map(i=>`<li>${Me(i)}</li>`).join(`
`)}
</ul>`),p&&h.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Le.B2)(p)}</pre>`),h.toString()}var on=q(73024),nt=q(97099),He=q(60866),it=q(87863);const rn={ok:"true or fals\
e. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How ma\
ny files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the\
 JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one f\
ile.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subje\
cts":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, on\
e a line."},Ge=1e5,an=Math.floor(Ge/(0,it.Jc)("0".repeat(64),"a").length);function ot(l,p){let e="";for(const r of l)if(e+=
p(r),e.length>Ge+1)return;return e}function Tt(l,p){const e=(0,He.Ll)(l.workingDirectory,(0,He.Nw)(p)),r=process.cwd();return(0,nt.
v9)(r,e)?(0,nt.Iw)(r,".",e):e}function ln(l,p){const e=Tt(l,p).replace(Le.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function dn(l,p,e){const{files:r,counts:h,ok:u}=l,E=c=>`,${JSON.stringify(c.path)}:${c.status==="skipped"?null:c.status===
"passed"}`,f=new Map([...e].map(([c,A])=>[(0,He.Ll)(c),A]));let b=!0;const m=c=>{if(c.status!=="passed"||c.size===void 0)
return"";const A=c.digests.sha256??f.get((0,He.Ll)(l.workingDirectory,c.path));return b&&=A!==void 0,(0,it.Jc)(A??"",c.path)},
a=ot(r,E),s=u?ot(r,m):"",n=b?s:void 0,[i]=r.length===1?r:[],t={ok:String(u),passed:String(h.passed),failed:String(h.failed),
skipped:String(h.skipped),results:a===void 0?void 0:`{${a.slice(1)}}`,report:p,digest:(i&&(0,we.iS)(i))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:ot(l.written,c=>ln(l,c))?.slice(0,-1)},o=Object.keys(t),d=o.
filter(c=>{const A=t[c];return A===void 0||Buffer.byteLength(A)>Ge});return{values:Object.fromEntries(o.map(c=>[c,d.includes(
c)?"":t[c]])),tooLong:d}}const rt=9,fn=10;function at(l,{file:p,line:e}){if(p===void 0)return{};const r=Tt(l,p);return(0,on.
existsSync)(r)&&(0,Le.Ig)(r)===r?{file:r,line:e}:{}}function Lt(...l){return l.flatMap(p=>p?(0,Le.Ig)((0,De.ml)(p,900)):
[]).join(`
`)}function cn(l,p){const e=(0,we.CP)(p),r=Lt(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:r,...at(l,p)}}function un(l,p){const e=(0,we.lM)(p),r=e.findLast(({hint:f})=>f)??e[0],h=Lt(`${p.
path}: ${r.message}`,r.expected&&`Expected: ${r.expected}`,r.actual&&`Found:    ${r.actual}`,r.hint),u=at(l,r),E=u.file?
u:at(l,{file:p.path});return{level:"error",title:`sumgate: ${r.code} (${(0,we.Tq)(r.name)})`,message:h,...E}}function hn(l){
const p=(u,E)=>l.problems.filter(({severity:f})=>f===u).slice(0,E).map(f=>cn(l,f)),e=(0,we.C)(l,"failed",rt).map(u=>un(l,
u)),r=[...p("error",rt),...e].slice(0,rt),h={level:"error",message:`${(0,we.WJ)(l)}: ${(0,we.N4)(l)}.`};return[...p("war\
ning",fn),...r,...r.length>1?[h]:[]]}var It=q(89635),lt=q(82902),Rt=q(82139);function mn(){return Object.fromEntries(et.
Ip.map(({key:l,name:p,ifEmpty:e})=>{const r=process.env[`INPUT_${p.toUpperCase()}`];return[l,e&&r===Rt.OX?void 0:r]}))}function Ye({
level:l,message:p,title:e,file:r,line:h}){(0,It.L)(l,{title:e,file:r,line:h},p)}function gn(l){(0,It.L)("add-mask",{},l)}
function pn(l){const p=Object.entries(l).map(([e,r])=>(0,lt.v)(e,r));(0,lt.n)("OUTPUT",p.join(`
`))}function En(l){(0,lt.n)("STEP_SUMMARY",l)}const bn=3e3,yn=200;function $t(){const l=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ne.join)((0,Ne.resolve)(l),`sumgate-report-${(0,Us.randomBytes)(8).toString(
"hex")}.json`)}function dt(l,p){const{read:e,default:r}=et.mc[p];try{return e((0,tt.Im)(l[p])?r:l[p],p)}catch{return}}function wn(){
let l=Date.now();const p=(0,Ks.v)();return e=>{const r=p(e);Date.now()-l<bn||(l=Date.now(),process.stdout.write(`${r}
`))}}async function kt(l){const p=$t();return(0,js.u5)(new Ns.J,p,l).then(()=>p,()=>"")}async function On(l){const{repeatCommand:p}=await q.
e(4094).then(q.bind(q,95467));return p(l,(0,tt.$i)(l))}async function _n(l,p){const{signal:e,release:r}=(0,Bs.P)();try{const h=(0,tt.
Im)(l.reportFile)?$t():l.reportFile,u={...l,reportFile:h,signal:e,onProgress:wn()},{report:E,reportPath:f}=await(0,Te.u0)(
u,p);return{report:E,reportPath:f??await kt(E),judged:E.problems.every(({code:b})=>b!=="internal"),repeat:E.ok?void 0:await On(
l)}}catch(h){let u={code:"internal",message:`Unexpected error: ${(0,Se.gJ)(h)}`};h instanceof Se.eb&&(u={code:"usage",message:h.
message}),e.aborted&&(u={code:"cancelled",message:"The run was cancelled."});const E=(0,xs._O)(dt(l,"mode")??null,process.
cwd());return E.problems.push({severity:"error",...u}),{report:E,reportPath:await kt(E),judged:!1}}finally{r()}}async function vn(){
process.exitCode=1;const l=mn();(0,Ws.n3)(l.headers).forEach(gn);const p=new Map,{report:e,reportPath:r,judged:h,repeat:u}=await _n(
l,{ownsProcess:!0,subjects:{mostFiles:an,sha256:p},announce:b=>process.stdout.write(`${(0,Le.Ig)(b)}
`),expandGlob:async(...b)=>(await Promise.all([q.e(3701),q.e(4119),q.e(2705),q.e(4690),q.e(7801)]).then(q.bind(q,75410))).
expandGlob(...b)});process.stdout.write((0,Fs.S)(e,{mostFailures:yn})),u&&process.stdout.write(`To repeat this on your m\
achine:
  ${u}
`),hn(e).forEach(Ye);const{values:E,tooLong:f}=dn(e,r,p);if(f.length>0){const b=`Left empty, because an output holds at \
most ${(0,De.ai)(Ge)} bytes: ${f.join(", ")}. The file in the report output has everything.`;Ye({level:"notice",message:b})}
try{process.env.GITHUB_STEP_SUMMARY&&dt(l,"summary")!==!1&&En(nn(e,u))}catch(b){Ye({level:"warning",message:(0,Le.Ig)(`C\
annot write the job summary: ${(0,Se.gJ)(b)}`)})}try{process.env.GITHUB_OUTPUT&&pn(E)}catch(b){return Ye({level:"error",
message:(0,Le.Ig)(`Cannot set the outputs: ${(0,Se.gJ)(b)}`)})}(e.ok||h&&dt(l,"failOnError")===!1)&&(process.exitCode=0)}
var Mn=q(19618),Ct=q(82761),An=q(79112);const xe={plainNames:!0};function ft(l,p=l.path){return l.status==="failed"?(0,we.
lM)(l).map(({message:e})=>`${p}: ${e}`):[]}function Ut(l){return l.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,we.CP)(p),p.message].filter(Boolean).join(": "))}function ct(l){if(!l.ok)throw new Error([...Ut(l),...l.files.flatMap(
p=>ft(p))].join(`
`))}function xt(l){const p=l.workingDirectory,e=E=>(0,Ne.resolve)(p,(0,nt.Iw)(p,".",E)),r=new Map(l.files.map(E=>[e(E.path),
E])),h=new Map([...r].map(([E,f])=>[E.normalize(),f])),u=new Map([...r].map(([E,f])=>[E.normalize().toLowerCase(),f]));return E=>{
const f=e(E),b=r.get(f)??h.get(f.normalize()),m=b?void 0:u.get(f.normalize().toLowerCase());return m&&(0,An.TR)(e(m.path),
f)?m:b}}function ut(l){return Array.isArray(l)?l:[l]}function ht(l,p){return typeof l=="string"&&typeof(0,Mn.rP)(l.trim(),
p)=="string"?"0".repeat(Ct.qY[p].digits):l}function Pn(l){if(typeof l!="object"||l===null)return l??void 0;if(Array.isArray(
l))return l.map(e=>ht(e,"sha256"));const p=Symbol.iterator in l?[...l]:Object.entries(l);return new Map(p.map(([e,r])=>[
e,ht(r,"sha256")]))}async function Sn(l){const{error:p=null,ext:e=".sha256"}=l,r=Pn(l.checksums),h=r instanceof Map?[...r.
keys()]:void 0,u=l.files===void 0?h:ut(l.files),E=r===void 0?{ext:e}:{checksums:r},f=await(0,Te.g7)({...E,files:u,algorithm:"\
sha256",absolutePaths:"silent"},xe),b=Ut(f);if(b.length>0)throw new Error(b.join(`
`));const m=xt(f),a=n=>{const i=m(n);if(!i||i.status==="skipped")return null;if(!i.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return i.status==="passed";if(p)throw new Error(ft(i,n).join(`
`));return p},s=u??f.files.map(({path:n})=>n);return Object.fromEntries(s.map(n=>[n,a(n)]))}function mt(l,p){const e=l?.
checks.find(r=>r.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Dn(l,p={}){const{absolutePaths:e="\
warn",stop:r=!1}=p,h=ut(l),u=p.md5sums===void 0?void 0:ut(p.md5sums),E=await(0,Te.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:h,checksums:u?.map(a=>ht(a,"md5")),absolutePaths:e},xe);r&&ct(E);const f=xt(E),b=h.map((a,s)=>{const n=f(a),i=u?.[s]??
null;return{path:a,absolutePath:(0,Ne.isAbsolute)(a),accessible:mt(n,"accessible")??!1,caseMatch:mt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:i,md5check:i===null?null:mt(n,"md5")}}),m=[...E.problems.map(({file:a,message:s})=>a?`${a}\
: ${s}`:s),...E.files.flatMap(a=>ft(a))];return{ok:E.ok,warnings:m,checks:b}}async function Tn(l){const p={mode:"check",
files:[l],algorithm:"md5",absolutePaths:"silent"},e=await(0,Te.g7)(p,xe);return ct(e),(0,it.Jc)(e.files[0]?.digests.md5,
(0,Ne.basename)(l)).slice(0,-1)}async function Ln(l){return(await(0,Te.g7)({files:[l],ext:".md5",algorithm:"md5"},xe)).ok}
async function In(l,p={}){const{entries:e,keyphrase:r,...h}=p,u=[],E={...xe,print:f=>{u.push(f)}};return ct(await(0,Te.g7)(
{...h,fields:e,passphrase:r,mode:"metadata",files:[l]},E)),u.join("")}async function Rn(l,p={}){return(0,Te.g7)({...p,files:[
l],ext:".meta"},xe)}var gt=q(30276);function Ie(l,p,e,r=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";
const h=e,u=typeof h?.isFile=="function"&&typeof h.isDirectory=="function"&&!h.isSymbolicLink?.();return(0,gt.DQ)(l,e&&u?
(0,gt.L4)(e):(0,gt.Nn)(p),r)}function $n(l){return Ie("path",l)}function kn(l){return Ie("not-path",l)}function Cn(l,p){
return Ie("file",l,p)}function Un(l,p){return Ie("not-file",l,p)}function xn(l,p){return Ie("dir",l,p)}function Bn(l,p){
return Ie("not-dir",l,p)}function jn(l,p){return Ie("link",l,void 0,p?.okBadLink===!0)}function Wn(l){return Ie("not-lin\
k",l)}async function Nn(l){if(typeof l!="object"||l===null)throw new Se.eb("run needs an object of options.");const{onProgress:p}=l;
if(p!==void 0&&typeof p!="function")throw new Se.eb("onProgress must be a function.");return(0,Te.g7)(l)}async function Bt(l,p,e){
const{runOne:r,STEPS:h}=await q.e(3962).then(q.bind(q,91053)),u={repo:void 0,...e,file:p};return(0,Te.Yq)({mode:l,files:"\
."},{},async E=>{const f={};for(const{name:b,status:m,message:a,expected:s,actual:n}of await r(E,u)){const i=s===void 0?
"":` Expected ${s}, found ${n}.`;f[b]=m==="skipped"?null:m==="passed"?"":`${a}${i}`}try{for(const{message:b}of E.report.
problems)e?.onWarning?.(`${p}: ${b}`)}catch(b){f.unexpectedError=`onWarning threw: ${(0,Se.gJ)(b)}`}return f}).catch(E=>({
...Object.fromEntries(h[l].map(([f])=>[f,null])),unexpectedError:(0,Se.gJ)(E)}))}function Fn(l,p){return Bt("add",l,p)}function Kn(l,p){
return Bt("link",l,p)}function zn(l){return Object.entries(l).flatMap(([p,e])=>e?`${p}: ${(0,Le.RK)(e)}`:[]).join(`
`)}const Hn=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","stale-\
companion","hollow-file","nothing-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked",
"broad-signer","key-expired","key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","\
bad-name","mode-not-set","no-git","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-fai\
led","insecure-source","upload-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];
async function Gn(l){await(await Promise.all([q.e(8179),q.e(2027)]).then(q.bind(q,99851))).startCli(l)}var Yn=Pe.TM,Jn=Pe.
Lp,Xn=Pe.Ip,Qn=Pe.OX,Vn=Pe.py,Zn=Pe.Yv,qn=Pe.RM,ei=Pe.PO;export{Yn as ALGORITHMS,Jn as CODES,Xn as INPUT_LIST,Qn as NOT_WRITTEN,Vn as OUTPUTS,Zn as library,qn as startAction,ei as startCli};
