import{createRequire as fe}from"module";var Pt={82761:((l,E,e)=>{e.d(E,{BY:()=>g,IL:()=>t,Kb:()=>a,TM:()=>h,UF:()=>i,jg:()=>f,
kM:()=>y,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},h=Object.keys(o),u=new Map,
b=new Map;for(const c of h){const{aliases:m,digits:d}=o[c];for(const A of[c.replace("-",""),...m])u.set(A,c);b.set(d,[...b.
get(d)??[],c])}function f(c){return u.get(c.toLowerCase().replace(/[-_ ]/g,""))}function y(c){return b.get(c)??[]}function g(c){
return b.has(c)}const r=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
s={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function i(c){for(const m of[...c.matchAll(r)].reverse()){const d=(m[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(m[0])&&!c.toLowerCase().endsWith(`.${d}`)||n.test(c.slice(m.index))))return f(d)??s[d]}}function t(c,m){const d=/^(?:blake2b|sha3-)/.
exec(c)?.[0];return d?h.find(A=>A.startsWith(d)&&o[A].digits===m):void 0}function a(c,m){return c.includes(m)?c:[...c,m]}}),
88904:((l,E,e)=>{e.d(E,{X:()=>b,_:()=>h});const o=10;class h{signal;deadline=Date.now()+o;constructor(y){this.signal=y}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(y=>setImmediate(y)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function u(f){for(const y of await Promise.allSettled(f))if(y.status==="rejected")throw y.reason}async function b(f,y,g,r){
const s=new Array(f.length);let n=0;const i=async()=>{try{for(;n<f.length;){const t=n++;g.due&&await g.rest(),g.signal.throwIfAborted(),
s[t]=await r(f[t])}}finally{n=f.length}};return await u(Array.from({length:Math.min(y,f.length)},i)),s}}),74296:((l,E,e)=>{
e.d(E,{CA:()=>f,HR:()=>h,eb:()=>o,gJ:()=>y,hD:()=>u});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class h extends Error{finding;name="Failure";constructor(r){super(r.message),this.finding=r}}function u(g){if(g instanceof
h)return g.finding;throw g}function b(g,r){const s=g?.[r];return typeof s=="string"?s:void 0}function f(g){return b(g,"c\
ode")}function y(g){const r=typeof g?.toString=="function";return b(g,"message")||(r?String(g):"no message")}}),44637:((l,E,e)=>{
e.d(E,{F:()=>h});const o=20;class h{report;isFatal;errors=0;fatalWarnings=0;constructor(b,f=()=>!1){this.report=b,this.isFatal=
f}get hasError(){return this.errors>0}add(b){b.severity==="error"?this.errors++:this.isFatal(b)&&this.fatalWarnings++,this.
report.problems.push(b)}error(b){this.add({severity:"error",...b})}warn(b){this.add({severity:"warning",...b})}raise(b,f){
b==="fail"&&this.error(f),b==="warn"&&this.warn(f)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(b){this.
report.leftOut.own++<o&&(this.report.ownFiles??=[]).push(b)}}}),36419:((l,E,e)=>{e.d(E,{$v:()=>f,Ah:()=>g,BJ:()=>t,D6:()=>b,
OO:()=>s,UI:()=>r,by:()=>y,fx:()=>i,g$:()=>c,hF:()=>n,nH:()=>u,sT:()=>m,th:()=>a});var o=e(24379),h=e(74296);const u=1024,
b=1024*u,f={bytes:256*b,of:"a checksum file"},y={bytes:64*u,of:"a line"},g={bytes:b,of:"a sidecar or .meta file"},r={bytes:4*
b,of:"a manifest in YAML"},s={bytes:16*b,of:"a key or signature file"},n={bytes:1024*b,of:"a file under a signify or leg\
acy minisign signature"},i=64,t=1e6,a=4e6;function c(d,A){const v=`Larger than ${(0,o.ee)(d.bytes)}, the limit for ${d.of}\
.`;return new h.HR({code:"limit",message:v,...A})}function m(d){if(!(d<=t))throw new h.HR({code:"limit",message:`More th\
an ${(0,o.ai)(t)} files, the limit for one run.`,hint:"Split the work over several steps, each with its own folder and c\
hecksum file."})}}),11360:((l,E,e)=>{e.d(E,{j:()=>h,t:()=>o});function o({buffer:u,byteLength:b}){u.byteLength===b&&u.transfer?.(
0)}function h(){process.getBuiltinModule("node:v8").setFlagsFromString("--semi-space-growth-factor=1")}}),24379:((l,E,e)=>{
e.d(E,{U9:()=>h,Vo:()=>f,ai:()=>o,ee:()=>u,ml:()=>b,yU:()=>g});function o(r){return String(r).replace(/\B(?=(\d{3})+$)/g,
",")}function h(r,s,n=`${s}s`){return`${o(r)} ${r===1?s:n}`}function u(r){let s=r;for(const n of["B","KiB","MiB","GiB"]){
if(s<1024)return`${Number.isInteger(s)?s:s.toFixed(1)} ${n}`;s/=1024}return`${s.toFixed(1)} TiB`}function b(r,s=80){return r.
length>s?`${r.slice(0,s).replace(/[\ud800-\udbff]$/,"")}\u2026`:r}function f(r){return r.length<2?r.join(""):`${r.slice(
0,-1).join(", ")} or ${r.at(-1)}`}const y=5;function g(r,s=r.length){const n=s-y;return r.slice(0,y).join(", ")+(n>0?` a\
nd ${o(n)} more`:"")}}),34664:((l,E,e)=>{e.d(E,{k:()=>o});class o{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(u){Atomics.add(this.sharedBytes,
0,BigInt(u))}expectBytes(u){this.totalBytes=this.bytes+u}snapshot(){const{phase:u,totalFiles:b,totalBytes:f,bytes:y}=this,
g={phase:u,files:Math.min(this.files,b),totalFiles:b,bytes:y};return f!==void 0&&f>=y?{...g,totalBytes:f}:g}}}),67786:((l,E,e)=>{
e.d(E,{Ix:()=>b,OB:()=>f,_O:()=>g,bF:()=>u,gz:()=>o,hT:()=>h,j$:()=>y});function o(r,s){return{name:r,status:"failed",...s}}
function h(r,s){return{name:r,status:"skipped",...s}}function u(r){return{name:r,status:"passed"}}function b(r){return r.
status==="failed"}function f(r,s,n){let i="skipped";for(const t of s)t.status==="failed"?i="failed":t.status==="passed"&&
i==="skipped"&&(i="passed");return n?{path:r,status:i,size:n.size,digests:n.digests,checks:s}:{path:r,status:i,digests:{},
checks:s}}function y(r){return f(r,[h("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function g(r,s){
return{version:1,mode:r,ok:!1,workingDirectory:s,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),81906:((l,E,e)=>{e.d(E,{AZ:()=>r,Ud:()=>b,aR:()=>y,cp:()=>g,d5:()=>u,jS:()=>h,tX:()=>o});const o=[
".asc",".sig",".gpg",".sign",".minisig"],h=[".sigstore.json",".sigstore",".bundle"],u=[".publish.attestation",".slsa.att\
estation",".provenance"],b=[".pem",".cert",".crt"],f=(s,n)=>s.some(i=>n.endsWith(i));function y(s){return f(h,s)||f(u,s)}
function g(s){return f([".bundle",...u,...b],s)}function r(s=""){return o.includes(s)||y(s)}}),24559:((l,E,e)=>{e.d(E,{D:()=>u,
a:()=>h});const o=/^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;function h(b){return process.platform===
"win32"&&b!=="."&&b!==".."&&(/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(b)||o.test(b))}function u(b){const f=y=>/[. ]$/.test(y)&&y!==
"."&&y!=="..";return process.platform==="win32"&&b.replace(/^[a-z]:/i,"").split(/[\\/]/).some(f)?"Windows drops a dot or\
 space at the end of a name. Write the path without it.":void 0}}),91649:((l,E,e)=>{e.d(E,{P:()=>h});const o=["SIGINT","\
SIGTERM","SIGHUP","SIGBREAK"];function h(){const u=new AbortController,b=()=>o.forEach(y=>process.off(y,f)),f=y=>{b(),u.
abort(y)};return o.forEach(y=>process.on(y,f)),{signal:u.signal,release:b}}}),21349:((l,E,e)=>{e.d(E,{aS:()=>n,rs:()=>g,
u5:()=>s});var o=e(74296),h=e(97099),u=e(79112),b=e(15104),f=e(63414);function y({root:i,disk:t,localTree:a},c){if(!t.kindAt(
c))return A=>A===c;const m=t.absolute(a.spelt(c)),d=(0,h.bx)(c).toLowerCase();return A=>A?.slice(-d.length).toLowerCase()===
d&&(0,u.SD)(m,t.absolute(a.spelt((0,h.jM)(i,".",A))))}function g(i){const{settings:t,localTree:a}=i,{reportFile:c,checksumsFile:m=[],
files:d=[],publicKey:A=[],signature:v}=t;if(c===void 0)return;const P=y(i,a.pathOf(c));if([...m,...d,...A,v,t.privateKey,
t.trustedRoot].some(S=>S!==void 0&&P(a.pathOf(S.trim()))))throw new o.eb(`report-file would overwrite ${c}, which this r\
un also uses.`)}function r(i,t){const{files:a,written:c,checksumFiles:m=[]}=i.report;for(let d=t;d;d=(0,f.ED)(d,i.settings.
ext)){const A=y(i,d);if(c.some(A)||m.some(v=>A(v.path))||a.some(v=>A(v.path)||A(v.target)))return!0}return!1}function s(i,t,a){
return i.write([{path:t,shown:`the report ${t}`,data:(0,b.l)(a)}])}async function n(i){const{reportFile:t}=i.settings;if(t===
void 0)return;const a=(0,h.Iw)(i.root,".",t);if(i.disk.kindAt(a)){const m=`the report ${a}`;if(r(i,a)){const A=`Cannot w\
rite ${m}: this run also uses that file.`;throw new o.HR({code:"unwritable",message:A})}const{refuseLoss:d}=await e.e(6794).
then(e.bind(e,63065));await d(i,{path:a,shown:m,form:"report"})}const c=i.disk.absolute(a);return await s(i.writer,c,i.report),
c}}),77411:((l,E,e)=>{e.d(E,{u0:()=>At,g7:()=>Cs,Yq:()=>Mt});var o=e(73024),h=e(76760),u=e(88904),b=e(74296),f=e(44637),
y=e(24379),g=e(34664),r=e(67786),s=e(46094),n=e(97099),i=e(6544),t=e(17910),a=e(64021),c=e(82139),m=e(86942),d=e(4573),A=e(
36419),v=e(10662),P=e(79112),_=e(82761),S=e(80838);function w(L){return new SharedArrayBuffer(L*4)}function O(L,p,D){const T=[];
for(let Q=0;Q<L.length;Q+=D){const re=L.slice(Q,Q+D);T.push(re.map(be=>be.path).join("\0"))}const I=T.reduce((Q,re)=>Q+Buffer.
byteLength(re),0),$=Buffer.from(new SharedArrayBuffer(I)),B=new Uint32Array(w(T.length));let k=0;T.forEach((Q,re)=>B[re]=
k+=$.write(Q,k));const N=new Uint32Array(w(L.length)),H=[],Z=new Map;let Y,ie=0;L.forEach(({algorithms:Q},re)=>{if(Q!==Y){
const be=Q.join();ie=Z.get(be)??H.push(Q)-1,Z.set(be,ie),Y=Q}N[re]=ie});const ce=new Int32Array(w(1));return{prefix:p,batchSize:D,
paths:$,batchEnds:B,setOfJob:N,algorithmSets:H,nextBatch:ce}}function M(L){const p=Atomics.add(L.nextBatch,0,1);return p<
L.batchEnds.length?p*L.batchSize:void 0}function R(L,p){const D=p/L.batchSize;return Buffer.from(L.paths.buffer).toString(
"utf8",L.batchEnds[D-1]??0,L.batchEnds[D]).split("\0").map((T,I)=>({path:T,algorithms:L.algorithmSets[L.setOfJob[p+I]??0]??
[]}))}var j=e(46789),U=e(66269);const z=256*1024;class K{buffer=Buffer.allocUnsafeSlow(z);read(p,D,T,I){let $=0,B="",k;try{
const N=(0,v.Tq)(p);try{if($=N.stats.size,$<z)B=this.hashSmall(N,D),(0,U.lS)(p)&&(k=(0,U.vh)(this.buffer.subarray(0,$),$));else if(I){
const H=this.hashLarge(N,D,I);B=Object.values(H.digests).join(""),k=H.hollow}}finally{(0,o.closeSync)(N.fd)}}catch(N){T.
findings.push([T.sizes.length,(0,i.Gd)(N)])}k&&(T.hollow??=[]).push([T.sizes.length,k]),T.sizes.push($),T.digests.push(B)}hashSmall(p,D){
let T=0,I;do I=(0,o.readSync)(p.fd,this.buffer,T,z-T,T),T+=I;while(I>0&&T<p.stats.size);(0,v.jr)(p,T);const $=new Uint8Array(
this.buffer.buffer,0,T);let B="";for(const k of D)B+=(0,j.o)(k,$);return B}hashLarge(p,D,T){const I=new j.Y(D);for(const $ of(0,v.
gZ)(p,this.buffer))I.update($),T($.length);return I.content()}}const x=1024*1024,F=16,G={crc32:1,sha1:3,sha224:3,sha256:3,
blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,
"sha3-512":18};function se(L,p){const D=Array.from({length:p},()=>({cost:0,names:[]}));for(const T of L.toSorted((I,$)=>G[$]-
G[I])){const I=D.reduce(($,B)=>B.cost<$.cost?B:$);I.cost+=G[T],I.names.push(T)}return D.map(({names:T})=>T)}function le(L,p){
const D={helper:L,chunksDone:0};return L.onReply=T=>{T.type==="chunk-done"&&D.chunksDone++,T.type==="digests"&&(D.digests=
T.digests)},L.send({type:"begin",algorithms:p}),D}class oe{threads;meter;pacer;ring=[];buffer;constructor(p,D,T){this.threads=
p,this.meter=D,this.pacer=T}async readInPlace(p,D){const T=new j.Y(D);let I;try{I=(0,v.Tq)(p);for(const $ of(0,v.gZ)(I,this.
buffer??=new Uint8Array(z)))T.update($),this.meter.addBytes($.length),this.pacer.due&&await this.pacer.rest();return T.content()}catch($){
return this.threads.requireAlive(),(0,i.Gd)($)}finally{I&&(0,o.closeSync)(I.fd)}}async readAhead(p,D,T=[]){const[I=[],...$]=se(
D,T.length+1),B=T.map((we,qe)=>le(we,$[qe]??[])),k=B.length>0?F:2,N=new j.Y(I);let H=0,Z=0;const Y=()=>this.ring[H++%k]??=
new Uint8Array(new SharedArrayBuffer(x)),ie=()=>B.every(we=>Z+1-we.chunksDone<k);let ce;try{for await(const we of(0,v.zO)(
p,Y,this.pacer.signal)){for(const qe of B)qe.helper.send({type:"chunk",chunk:we});Z++,N.update(we),this.meter.addBytes(we.
length),await this.threads.until(ie)}}catch(we){this.threads.requireAlive(),ce=(0,i.Gd)(we)}for(const we of B)we.helper.
send({type:"finish"});if(await this.threads.until(()=>B.every(we=>we.digests)),ce)return ce;const{digests:Q,...re}=N.content();
for(const we of B)Object.assign(Q,we.digests);const be=Object.fromEntries(D.map(we=>[we,Q[we]]));return{...re,digests:be}}}
var de=e(78862),me=e(73136);const Ee=16;function W(L){try{return(0,o.readFileSync)(L,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function C(L="/sys/fs/cgroup"){const[p=NaN,D=NaN]=[...W(`${L}/cpu.max`),...W(`${L}/cpu/cpu.cfs_quota_us`),...W(
`${L}/cpu/cpu.cfs_period_us`)];return p>0&&D>0?Math.ceil(p/D):1/0}function J(){const L=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(L)&&L>0)return Math.min(L,Ee);const p=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(p,C(),Ee)}const X={maxYoungGenerationSizeMb:6};class V{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(p){
this.signal=p,p.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(p){if(p>this.helpers.length)for(this.allowed??=
J()-1;this.helpers.length<Math.min(p,this.allowed);)this.start();return this.helpers}async until(p){for(;;){if(this.requireAlive(),
p())return;await new Promise(D=>this.wake=D)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(p=>p.terminate())))}start(){const{Worker:p}=process.getBuiltinModule("n\
ode:worker_threads"),D=(0,h.join)((0,h.dirname)((0,me.fileURLToPath)(import.meta.url)),"worker.js"),T=new p(D,{execArgv:[],
resourceLimits:X}),I={send:$=>T.postMessage($),onReply:()=>{}};T.on("message",$=>{I.onReply($),this.wake?.()}),T.on("err\
or",$=>this.died((0,b.gJ)($))),T.on("exit",$=>this.died(`it exited with code ${$}`)),this.workers.push(T),this.helpers.push(
I)}died(p){this.death??=new b.HR({code:"internal",message:`A hashing worker died: ${p}.`}),this.wake?.()}}const te=128,q=8,
ae=32*A.D6;function ne(L,p){const D={};let T=0;for(const I of p)D[I]=L.slice(T,T+=_.qY[I].digits);return D}function ue(L){
const p=new Set;let D;for(const{algorithms:T}of L){if(T!==D)for(const I of T)p.add(I);D=T}return[...p]}class _e{prefix;meter;pacer;threads;smallReader=new K;largeReader;turn=Promise.
resolve();constructor(p,D,T){this.prefix=p,this.meter=D,this.pacer=T,this.threads=new V(T.signal),this.largeReader=new oe(
this.threads,D,T)}prepareFor(p){return this.threads.enlist(Math.floor(p/S.z))}startEarly(p){const{prefix:D,threads:T,smallReader:I,
meter:$,pacer:B}=this;return(0,de.H0)(p)?void 0:new S.H(p,D,{threads:T,reader:I,meter:$,pacer:B})}hash(p){const D=this.turn.
then(()=>this.hashNow(p));return this.turn=D.catch(()=>{}),D}close(){return this.threads.close()}async hashNow(p){await(0,de.
iA)(ue(p));const D=new Array(p.length),T=[];return await this.hashSmall(p,(I,$,B)=>{B?D[I]=B:T.push({...p[I],index:I,size:$})}),
T.length>0&&await this.hashLarge(T,D),D}async hashSmall(p,D){const T=($,B)=>{let k=0;this.unpack(p,$,B,(N,H,Z)=>{Z&&(k+=
H),D(N,H,Z)}),this.meter.addBytes(k)},I=p.length>te?this.prepareFor(p.length):[];await this.shareOut(p,{helpers:I,batchSize:te,
take:T},async $=>{const B={sizes:[],digests:[],findings:[]};for(const k of p.slice($,$+te))this.smallReader.read((0,n.FC)(
this.prefix,k.path),k.algorithms,B),B.sizes.length%q===0&&this.pacer.due&&await this.pacer.rest();T($,B)})}async hashLarge(p,D){
p.sort((Y,ie)=>ie.size-Y.size);let T=p.reduce((Y,ie)=>Y+ie.size,0);this.meter.expectBytes(T);const{largeReader:I}=this,$=async(Y,ie)=>{
D[Y.index]=await ie((0,n.FC)(this.prefix,Y.path),Y.algorithms),this.meter.files++};for(let Y=p[0];Y;Y=p[0]){const ie=Y.algorithms.
length-1;if(ie===0||Y.size<ae||Y.size*3<T*2)break;const ce=this.threads.enlist(ie).slice(0,ie);await $(Y,(...Q)=>I.readAhead(
...Q,ce)),T-=Y.size,p.shift()}const B=(Y,ie)=>this.unpack(p,Y,ie,(ce,Q,re)=>{re&&(D[p[ce].index]=re)}),k=Math.min(p.length-
1,Math.floor(T/ae)),N=p.length>1?this.threads.enlist(k):[],H={helpers:N,batchSize:1,take:B,bytesRead:this.meter.sharedBytes},
Z=(...Y)=>N.length>0?I.readInPlace(...Y):I.readAhead(...Y);await this.shareOut(p,H,Y=>$(p[Y],Z))}async shareOut(p,D,T){const{
helpers:I,batchSize:$,take:B,bytesRead:k}=D;if(I.length===0){for(let Z=0;Z<p.length;Z+=$)await T(Z);return}const N=O(p,this.
prefix,$);let H=N.batchEnds.length;for(const Z of I)Z.onReply=Y=>{Y.type==="batch"&&(B(Y.start,Y.results),H--)},Z.send({
type:"table",table:N,bytesRead:k});for(let Z=M(N);Z!==void 0;Z=M(N))await T(Z),H--,this.threads.requireAlive();await this.
threads.until(()=>H===0)}unpack(p,D,T,I){const $=new Map(T.findings),B=new Map(T.hollow);T.sizes.forEach((k,N)=>{const H=T.
digests[N],{algorithms:Z}=p[D+N];let Y;H?(Y={size:k,digests:ne(H,Z)},B.has(N)&&(Y.hollow=B.get(N))):Y=$.get(N),Y&&this.meter.
files++,I(D+N,k,Y)})}}const ge=256*A.nH,ye={code:"not-a-file",message:"A broken link, not a file."};function he(L){return L.
isFile()?"file":L.isDirectory()?"folder":{code:"not-a-file",message:`A ${L.isFIFO()?"FIFO":L.isSocket()?"socket":"device"}\
, not a file.`}}class pe{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=s.
e;hasher;prefix;constructor(p,D,T,I){this.root=p,this.meter=D,this.pacer=T,this.expander=I,this.where=`in ${p}`,this.prefix=
(0,n.MT)(p),this.hasher=new _e(this.prefix,D,T)}absolute(p){return(0,n.FC)(this.prefix,p)}list(p){const D=new Map;try{let T=!1;
for(const I of(0,o.readdirSync)(this.absolute(p),{withFileTypes:!0}))D.set(I.name,I.isSymbolicLink()?"link":he(I)),T||=I.
name.includes("\uFFFD");for(const I of T?(0,o.readdirSync)(this.absolute(p),"buffer"):[]){if((0,d.isUtf8)(I))continue;const $=(0,o.
lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(p)}/`),I])).isFile();D.set(I.toString(),$?i.kN:i.uo)}}catch(T){throw new b.
HR((0,i.Gd)(T))}return D}kindAt(p){if(p.includes("\0"))return;let D;try{return D=(0,o.lstatSync)(this.absolute(p),{throwIfNoEntry:!1}),
D&&he(D.isSymbolicLink()?(0,o.statSync)(this.absolute(p)):D)}catch(T){return!(0,i.Md)(T)&&(0,b.CA)(T)!=="ELOOP"?(0,i.Gd)(
T):D&&ye}}identity(p){try{return(0,P.Ye)(this.absolute(p))}catch(D){throw new b.HR((0,i.Gd)(D))}}async expandGlob(p,D){return(await this.
expander?.(this.absolute(p),D,this.pacer.signal))?.map(I=>(0,n.Iw)(this.root,".",I))}measure(p){try{return(0,o.statSync)(
this.absolute(p)).size}catch{return}}prepareFor(p){this.hasher.prepareFor(p)}startEarly(p){return this.hasher.startEarly(
p)}close(){return this.hasher.close()}async read(p,D){try{const T=(0,v.Tq)(this.absolute(p));try{if(T.stats.size>D.bytes)
throw(0,A.g$)(D);const I=Buffer.allocUnsafe(T.stats.size+1);let $=0,B;do B=(0,o.readSync)(T.fd,I,$,I.length-$,$),$+=B;while(B>
0&&$<T.stats.size);return(0,v.jr)(T,$),I.subarray(0,$)}finally{(0,o.closeSync)(T.fd)}}catch(T){throw new b.HR((0,i.Gd)(T))}}stream(p,D){
return D(this.chunks(p))}hash(p){return this.hasher.hash(p)}async*chunks(p){const D=T=>Buffer.allocUnsafeSlow(Math.min(T+
1,ge));try{for await(const T of(0,v.zO)(this.absolute(p),D,this.pacer.signal))this.meter.addBytes(T.length),yield T}catch(T){
throw this.pacer.signal.throwIfAborted(),new b.HR((0,i.Gd)(T))}}}var $e=e(49248),Ue=e(81906),Ie=e(39347),Ke=e(1548),Qe=e(
7068),Me=e(40428),ke=e(73403),Be=e(90632),ze=e(90682);function jt(L,p){const{walk:D}=p,T=k=>[k,k.replaceAll("\\","/"),...p.
renamings(k)].flatMap(N=>[p.pathOf(L,N),p.pathOf(".",N)]),I=k=>{const N=p.find(k);return N?.kind==="file"&&!N.caseDiffers&&
(D?.files.has(N.path)??!0)};let $;const B=k=>($??=new Set([...D?.files.values()??[]].flatMap(({path:N,kind:H})=>H?(0,n.bx)(
N):[])),$.has((0,ze.mv)(k)));return{has:k=>k!==""&&(T(k).some(I)||B(k)),covers(k){if(!D)return!0;const N=D.decide(T(k)),
H=Z=>!!D.decide([(0,n.GG)(Z,(0,ze.mv)(k))]);return N===void 0?D.folders().some(H):N!==!1}}}var je=e(46715);function Wt({
folder:L},p,D){return h.win32.isAbsolute(p)&&((0,h.isAbsolute)(p)||!D.endsWith(p))?!0:(0,n._K)(D)&&(0,n.Gz)(L,D)===void 0}
function bt(L,p,D,T){const[I]=p;return I?{code:"absolute-path",message:`${(0,y.U9)(p.length,"name is","names are")} ${D}\
, such as ${(0,y.ml)(I.name??"",200)}.`,hint:T,file:L.file,line:I.line}:void 0}function Nt({list:L,rows:p,pathOf:D},T){const I=[];
for(let $=p.indexOf(void 0);$>=0;$=p.indexOf(void 0,$+1)){const B=L.entries[$],k=B.name===null?void 0:D(B);if(k!==void 0&&
k===L.path){T.warn({code:"ignored-line",message:"The list\u2019s entry for itself cannot be right, and was skipped.",file:L.
file,line:B.line});continue}L.source.info.notSelected++;const N=B.name??"";k&&h.win32.isAbsolute(N)&&((0,n._K)(k)||!(0,h.
isAbsolute)(N))&&I.push(B)}return I}function Ft({accounts:L},p,D){const T=new Map,I=L.map(B=>Nt(B,D));let $=!1;for(const{
list:B,rows:k,reading:N}of L){B.source.info.reading=N;const H=B.entries.filter(({name:ie,line:ce},Q)=>{const re=k[Q];if(!re||
ie===null||!Wt(B,ie,re.path))return!1;if(p!=="stop"||T.has(re))return!0;const be=`The name ${ie} is absolute, or climbs \
out of the working directory.`;return T.set(re,(0,r.gz)("absolute-path",{code:"absolute-path",message:be,file:B.file,line:ce})),
!0});$||=H.length>0;const Y=bt(B,H,"absolute or outside the working directory","Set absolute-paths to stop to refuse suc\
h names, or to silent to accept them.");Y&&p==="warn"&&D.warn(Y)}return L.forEach(({list:B,rows:k},N)=>{const Y=bt(B,I[N]??
[],"absolute, and left unchecked since nothing shows whether files covers it","Write the list in the folder of its files\
, so that its names are relative.");if(Y&&!$&&p!=="silent"&&D.warn(Y),!(B.source.info.origin==="inline"&&!k.some(Q=>Q?.kind))||
L.length===1)return;const[ce]=B.entries;D.warn({code:"no-match",message:`No digest of checksums was used: ${(0,y.ml)(ce?.
name??"its file",200)} is not among the files that were checked.`,hint:"Only checksums-file vouches for these files. Doe\
s checksums name another version?",file:B.file,line:ce?.line})}),T}var Kt=e(1410),yt=e(13135),ve=e(16584);function zt(L,p,D){
const{unlisted:T}=D.source,I=({excludes:k,wildcards:N,root:H})=>!k&&(N||D.exact(H)?.kind==="folder");if(p&&!(T&&p.patterns.
some(I))||!L.entries.some(({gleaned:k})=>k))return;const B=T?"A URL cannot be listed: name each file in files":"Set file\
s";throw new b.eb(`${L.info.path} is a manifest of an unknown shape, in which an entry could be overlooked. ${B}, so tha\
t such a file fails as unlisted.`)}function Ht(L,p,D,T){const{info:I,path:$,folder:B,preferred:k}=L;L.entries.length>A.BJ&&
(0,A.sT)(new Set(L.entries.map(({name:Q})=>Q)).size);const N=(0,Be.G)(L,jt(B,p));for(const Q of N.problems)T.findings.add(
Q);let{entries:H}=N;const Z=({name:Q})=>Q===null,Y=I.origin==="inline"&&(0,yt.j)(H)?[]:H.filter(Z);if(Y[0]&&Y.length<H.length){
const re=`A digest without a name, among named entries${Y.length>1?` (and ${Y.length-1} more)`:""}.`,{line:be}=Y[0];T.findings.
error({code:"malformed-line",message:re,file:I.path,line:be}),H=H.filter(we=>!Z(we))}const ie=!D.checksumsFile?.some(Q=>T.
localTree.pathOf(Q)===$),ce=D.algorithm?void 0:(0,je.AW)(I.path);return{source:L,file:I.path,path:$,folder:B,entries:H,isFound:ie,
preferred:k,former:ce}}function Gt(L,p,D,{roleOf:T},I){const{place:$}=L,B=Y=>{const ie=D?.files.get(Y);return!!ie&&!ie.named&&
!L.rowAt(Y)&&T(ie)!==void 0},k=[...D?.files.keys()??[]].filter(Y=>!B(Y)),N=new Set(p.map(({path:Y})=>(0,ke.KR)(Y))),H=L.
accounts.length+p.length===1,Z={selected:k,isSpokenFor:Y=>N.has(Y),isAlone:H,isLiteral:I};for(const Y of p){const ie=Y.source.
info.origin==="inline",ce=ie?void 0:(0,ke.et)(Y.path,$,Z);if(ce===null)throw new b.eb(`${(0,n.bx)(Y.file)} has a digest \
but no name. Let files select the one file that it is for.`);const Q=ie?(0,yt.U)(Y.entries,D,B):[],re=new Map(Q.map(([be,
we])=>[we,be]));L.enterAt(Y,be=>ce??re.get(be))}}function Yt(L,p){const D=(0,ve.Sy)(L.path,L.kind);L.entry||(D.unlisted=
{message:p});for(const{list:T,entry:I}of(0,Me.d)(L)){if(I.digest===Qe._Z.digest&&I.lacking===void 0){L.more||(0,ve.wf)(D,
(0,r.hT)("digest"));continue}(0,je.YB)(D,I,T);const $=T.source.byDigest?.get(I.digest),B=($??T.source.info.signature)?.signer;
B&&(D.signer=B),$&&(D.identity=$.identity)}if(L.listedAs&&(D.notes=[`Listed as ${L.listedAs}, which GitHub rewrites to t\
his name.`]),L.ambiguous){const{list:T,entry:I}=L.ambiguous,$=`${I.name} is not there, and its base name alone is ambigu\
ous.`,B={file:T.file,line:I.line};(0,ve.os)(D,(0,r.gz)("exists",{code:"missing",message:$,...B}))}return D}function Jt(L,p,D,T,I){
for(const Q of L)zt(Q,p,I.tree);const $=(0,Kt.$)(I.tree,p),B=L.map(Q=>Ht(Q,$,D,I)),k=({entries:Q})=>Q[0]?.name===null,N=B.
filter(k);if(N.some(({source:Q})=>Q.info.origin==="inline"&&!Q.whole))return;const H=(0,Ie.t)(p,[...T,...L.flatMap(({path:Q,
info:re})=>[Q??[],re.signature?.file??[]].flat())]),Z=D.names==="as-written",Y=new Me.O($);Y.enter(B.filter(Q=>!k(Q)),Z),
N.length>0&&Gt(Y,N,p,H,Z),Y.close(I.listsEveryFile?()=>{}:H.roleOf);const ie=Ft(Y,D.absolutePaths,I.findings),ce=`Not li\
sted in ${(0,y.ml)(B.map(({file:Q})=>Q).join(", "),200)}.`;return{ledger:Y,lists:L,inputs:H.inputs,sidecars:[],targetOf(Q){
const re=Yt(Q,ce),be=ie.size>0&&!re.isDecided&&ie.get(Q);return be&&(0,ve.os)(re,be),re},isCheckable:Q=>Q.kind==="file"&&
(0,Me.d)(Q).some(({entry:re})=>re.digest!==Qe._Z.digest)}}var wt=e(63414),Xt=e(7163),Qt=e(70093),Vt=e(96802),He=e(66981),
Zt=e(51080),Ve=e(43197),Ce=e(5176),We=e(64106),qt=e(70813);const es="PowerShell cut this name short to fit its table. Us\
e Format-List or Export-Csv.";class ts{run;books;needsAttestation;constructor(p,D,T){this.run=p,this.books=D,this.needsAttestation=
T}decide(p){const{algorithm:D,onUnlisted:T}=this.run.settings;(0,je.as)(p,D,this.run.findings);const{kind:I,expected:$}=p,
B=(0,Ce.Nk)($);if(B.length>0)return(0,ve.os)(p,...B);if(I===void 0)return this.decideMissing(p);if(I!=="file")return(0,ve.
os)(p,(0,r.gz)("readable",(0,qt.B)(I)));if((0,ve.Qv)(p)){const Y=D?(0,Ce.$L)($,D):[];Y.length>0&&(0,ve.os)(p,...Y);return}
if(!p.unlisted)return this.needsAttestation?void 0:(0,ve.os)(p);const k=(0,s.e)(p.path)?"A run that was killed left this\
 behind. Delete it.":p.wasCompanion,N={code:"unlisted",...p.unlisted,...k&&{hint:k}},H=p.wasCompanion&&T==="fail"?"warn":
T,Z=this.byPolicy(H,"listed",N,p);this.needsAttestation?(0,ve.wf)(p,Z):(0,ve.os)(p,Z)}decideMissing(p){const{tree:D,settings:T}=this.
run,[I=p.uncheckable?.[0]]=p.expected,$=D.find(p.path),B=$?.caseDiffers?$.path:void 0,k=B?`${B} differs only in letter c\
ase.`:I?.entry.cutShort&&es,N=I&&{file:I.file,line:I.entry.line},Z={...D.source.unlisted?{...i.lV,message:`The server ha\
s no such file ${D.source.where}.`}:i.lV,...k&&{hint:k},...N},Y=B!==void 0&&!this.isListed(B);if((!Y||T.onMissing==="fai\
l")&&(0,ve.os)(p,this.byPolicy(T.onMissing,"exists",Z,p)),!Y)return;const ie=`Its real name is ${B}. Correct the name, o\
r set case-match: false.`,ce={expected:p.path,actual:B};(0,ve.os)(p,(0,r.gz)("case-match",{...Z,code:"case-mismatch",message:ie,
...ce}))}byPolicy(p,D,T,{path:I}){return p==="fail"?(0,r.gz)(D,T):(p==="warn"&&this.run.findings.warn({code:T.code,message:`${T.
message} ${D==="listed"&&this.needsAttestation?"Only its attestation is checked":"Skipped"}.`,file:I}),(0,r.hT)(D,T))}isListed(p){
const D=this.books.ledger.rowAt(p);return D!==void 0&&this.books.isCheckable(D)}}const ss=["sha256"];class ns{run;trusting;constructor(p,D){
this.run=p,this.trusting=D}async readAll(p){const{run:D}=this,T=p.filter(({isDecided:H,signature:Z})=>!H&&Z),I=p.filter(
({isDecided:H,signature:Z})=>!H&&!Z),$=await(0,u.X)(T,D.tree.source.width,D.pacer,H=>this.readSigned(H)),B=await(0,We.yQ)(
D,I.map(H=>this.jobOf(H)));let[k,N]=[0,0];return p.map(({isDecided:H,signature:Z})=>H?void 0:Z?$[k++]:B[N++])}algorithmsFor({
expected:p,trials:D}){const T=p.length===0&&!D?ss:(0,Ce.w2)(p);return this.trusting.attester?(0,_.Kb)(T,"sha256"):T}jobOf(p){
const{path:D,expected:T,trials:I,aside:$}=p;let B=this.algorithmsFor(p);if((I??$)&&(B=[...(0,Ce.w2)(I??[]),...$??[]].reduce(
_.Kb,B)),!this.run.tree.source.unlisted)return{path:D,algorithms:B};const k=p.size?.value??T.find(({entry:N})=>N.size!==
void 0)?.entry.size;return{path:D,algorithms:B,size:k}}async readSigned(p){const{run:D}=this,{keyring:T}=this.trusting,{
signature:I}=p;if(!T||!I)throw new Error("A signature cannot be checked without a key.");const $=this.jobOf(p),B=new We.
Wo(D,$);try{const k=await T.verify(I.data,B),{file:N}=I;for(const H of k.warnings??[])D.findings.warn({...H,file:N});(0,ve.
xY)(p,k)}catch(k){const N=(0,b.hD)(k);if(N.code!=="bad-signature")return N;(0,ve.wf)(p,(0,r.gz)("signature",{...N,file:I.
file}))}return B.content&&D.meter.files++,B.content??(await(0,We.yQ)(D,[$]))[0]}}const is=16,os=[],rs={mismatch:"size",unwritable:"\
saved",conflict:"saved","bad-name":"saved"};function*as(L){for(const{path:p,expected:D}of L)for(const{entry:T}of D)yield[
T.digest,p]}function ls(L,p){const D=L.size;D&&D.value!==p&&(0,ve.wf)(L,(0,Ce.HP)(D.value,p,{file:D.file,line:D.line})),
L.size={value:p}}class ds{run;books;means;targets=[];uncheckable=new je.sS;screen;reader;constructor(p,D,T){this.run=p,this.
books=D,this.means=T,this.screen=new ts(p,D,T.trusting.attester!==void 0),this.reader=new ns(p,T.trusting),T.hints.know(
()=>this.listedOwners())}async rows(p){const{run:D,books:T,means:I}=this,{headStart:$,companions:B,trusting:k}=I;await $?.
finish(p.reduce((Q,re)=>Q+Number(this.isEarly(re)),0));const N=new Array(p.length),[H,Z]=[[],[]];for(let Q=0;Q<p.length;Q++){
const re=T.targetOf(p[Q]);B?.prepare(re);const be=$&&this.fromHeadStart(p[Q],re,$);be?N[Q]=be:Z[H.push(re)-1]=Q,Q%4096===
0&&D.pacer.due&&await D.pacer.rest()}const Y=await this.readAndJudge(H);Z.forEach((Q,re)=>N[Q]=Y[re]);const{attester:ie}=k;
if(!ie)return N;const ce=new Set(H.flatMap(({path:Q,kind:re})=>re==="file"?Q:[]));return(0,u.X)(N,is,D.pacer,async Q=>ce.
has(Q.path)||Q.status==="passed"?ie.complete(Q):Q)}isEarly({walked:p,entry:D,more:T}){return D!==void 0&&!T&&p?.early!==
void 0}fromHeadStart(p,D,T){const I=p.walked?.early,[$]=D.expected;if(I===void 0||!$||D.isDecided||!T.has(I,D.path))return;
const{algorithms:B}=this.reader.jobOf(D);if(!(B.length===1&&B[0]===T.algorithm&&(T.algorithm==="sha256"||!(0,We.fN)(this.
run))&&!this.run.settings.algorithm?.some(Z=>Z!==T.algorithm))||D.uncheckable)return;const N=T.contentOf(I,$.entry.digest),
H=this.rowOf(D,N);if(H.status==="passed")return this.means.companions?.note(D.path,N),H}async readAndJudge(p){const{run:D,
books:T,screen:I,uncheckable:$}=this,{hints:B,companions:k}=this.means;await T.complete?.(p),await(0,Zt.rV)(p,D),await this.
means.signatures?.add(p),T.lists.length===0&&B.know(()=>as(p));const{fileSize:N}=D.settings;for(const Y of p)this.targets.
push(Y),$.judge(Y),Y.isDecided||I.decide(Y),N!==void 0&&(0,ve.Qv)(Y)&&ls(Y,N);const H=await this.reader.readAll(p),Z=[];
for(const[Y,ie]of p.entries()){let ce=H[Y];const Q=ce&&(0,Ve.a)(ce)?ce:void 0;D.tree.source.unlisted&&ce&&!(0,Ve.a)(ce)&&
ce.code==="missing"&&(I.decideMissing(Object.assign(ie,{kind:void 0})),ce=void 0);const re=this.rowOf(ie,Q?this.settle(ie,
Q):ce);Q&&(0,We.pE)(D.findings,ie.path,Q),Q&&re.status==="passed"&&k?.note(ie.path,Q),Q&&re.status==="failed"&&(await B.
explain(re,ie.expected,Q),D.pacer.due&&await D.pacer.rest()),Z.push(re)}return Z}settle(p,D){const{trials:T,aside:I=[]}=p;
if(!T&&I.length===0)return D;const $=[...this.reader.jobOf(p).algorithms];T&&((0,je.TC)(p,D),this.uncheckable.judge(p));
const B=this.reader.algorithmsFor(p),k=([Z])=>B.includes(Z)||!$.includes(Z)||Z==="sha256"&&this.run.tree.source.checkRecord!==
void 0,N=Object.fromEntries(Object.entries(D.digests).filter(k)),{sha256:H}=D.digests;return H&&this.run.host.subjects?.
sha256.set(this.run.disk.absolute(p.path),H),{...D,digests:N}}*listedOwners(){for(const p of this.books.ledger.rows)for(const{
entry:D}of(0,Me.d)(p))yield[D.digest,p.path];for(const{entries:p}of this.books.lists)for(const{digest:D,name:T}of p)T!==
null&&(yield[D,T])}rowOf(p,D){const{path:T,size:I,notes:$,signer:B,identity:k}=p;let N=p.checks??os,H;if(D&&(0,Ve.a)(D)){
let Z=(0,Ce.TH)(p.expected,D);I&&(Z=[(0,Ce.HP)(I.value,D.size,{file:I.file,line:I.line}),...Z]),N=N.length===0?Z:fs(N,Z);
const Y=this.run.tree.source.checkRecord?.(T,D);Y&&(N=[...N,Y]),H=(0,r.OB)(T,N,D)}else if(D)H=(0,r.OB)(T,[...N,(0,r.gz)(
rs[D.code]??"readable",D)]);else{if(!p.isDecided)throw new Error(`${T} was not read.`);H=(0,r.OB)(T,[...N]),H.status==="\
passed"&&(H.status="skipped")}return $&&(H.notes=$),B&&(H.signer=B),k&&(H.identity=k),H}}function fs(L,p){const D=L.filter(
({name:I})=>I==="filename"),T=L.filter(({name:I,status:$})=>I!=="filename"&&(I!=="digest"||$==="failed"));return[...D,...p,
...T]}function cs(L,p){for(let D=L.length-1;D>0&&L[D]!=="/";D--){const T=L.slice(0,D);if(p.exists(T)||p.sidecarOwners.has(
T))return!0}return!1}function us({name:L,spellings:p},D,T,I){const $=h.posix.join(D.folder,L??"");if(L===null||h.posix.basename(
$)===h.posix.basename(D.path??"/"))return!1;if(!I.walked)return!0;if(L.startsWith("/")||L.includes("..")||!I.covers($))return!1;
const B=!p&&/^[\w.-]+$/.test(L);return I.hasExclusions?D.isReadFromFolder&&B:D.isReadFromFolder||!T}function hs(L,p){if(L.
lacking!==void 0)return!1;let D=!1;for(const T in p.digests){const I=p.digests[T];if(I===L.digest||L.alternatives?.some(
({digest:$})=>$===I))return!1;D||=I?.length===L.digest.length}return D}function ms(L){for(const p of L.walked??[])if(!(L.
rowAt(p)!==void 0||L.inputs.has(p)||cs(p,L)))return`${p} was selected, but has no row`;for(const p of L.sidecarOwners)if(!(L.
rowAt(p)!==void 0||L.exists(p))&&L.covers(p))return`${p} has a sidecar, but no row`;for(const p of L.lists){const D=p.entries.
some((T,I)=>p.pathAt(I)!==void 0);for(const[T,I]of p.entries.entries()){const $=p.pathAt(T),B=$===void 0?void 0:L.rowAt(
$);if($===void 0?us(I,p,D,L):B===void 0)return`${I.name??$} is listed, but has no row`;if(B?.status==="passed"&&hs(I,B))
return`${B.path} passed without the digest of line ${I.line}`}}}var Ot=e(7892);function gs(L,p,D){const T=new Map;for(const k of L.
report.files)T.set(k.path,k);const I=new Map(p.ledger.accounts.map(k=>[k.list.source,k])),$=ms({walked:D?.files.keys(),covers:k=>D?.
decidingLine(k)?.excludes===!1,hasExclusions:D?.patterns.some(({excludes:k})=>k)??!1,exists:k=>(L.tree.opened(k)?.kind??
"folder")!=="folder",inputs:p.inputs,sidecarOwners:new Set(p.sidecars.map(({owner:k})=>k)),lists:p.lists.map(k=>{const N=I.
get(k),H=k.path===void 0?"working-directory":"checksum-folder";return{path:k.path,folder:k.folder,entries:k.entries,pathAt:Z=>N?.
rows[Z]?.path,isReadFromFolder:(N?.reading??H)===H}}),rowAt(k){const N=D?.shown(k)??k;return T.get(N)??((0,Ot.H)(L,N)?void 0:
null)}});if(!$)return;const B=`The recount of files and entries differs from the run: ${$}.`;L.findings.error({code:"int\
ernal",message:B})}async function ps(L){const{publicKey:p,signer:D,attestation:T}=L.settings;return!p&&!D&&!T?{}:(await Promise.
all([e.e(9492),e.e(8354)]).then(e.bind(e,70681))).loadTrust(L)}async function _t(L,{keyring:p},D){const{files:T,release:I,
caseMatch:$,ext:B,algorithm:k=["sha256"]}=L.settings,N=L.tree.source.unlisted?.onlyFile,H=N?[N]:T??(I===void 0?void 0:["\
**"]);if(!H)return;const Z=(B?[B]:k.map(Q=>`.${Q}`)).map(Q=>`${Q}.bundle`),Y=p&&[...p.companions,...Z],ie=N?{...L.host,plainNames:!0}:
L.host,ce=await(0,He.AL)({...L,host:ie},H,{headStart:D},Y);return ce.anyCase=await(0,Xt.S)(ce,!$),ce}function Es({settings:L,
tree:p},D){const{shard:T,failFast:I,absolutePaths:$,algorithm:B,checksumsFile:k}=L;if(T||I||$==="stop"||D.filesAreSigned)
return;const[N="sha256"]=(0,Ke.y)(B,k?.[0]);return p.source.startEarly?.(N)}async function bs(L,p){const{settings:D,tree:T}=L,
I=D.checksums!==void 0||D.checksumsFile!==void 0;if(T.source.unlisted){const k=I?await(0,He.qZ)(L,p):[],{assumeNamed:N}=await Promise.
all([e.e(3701),e.e(7744),e.e(7754)]).then(e.bind(e,40990));return await N(T,k??[],D),{lists:k,selection:await _t(L,p)}}const $=I?
Es(L,p):void 0;return{selection:await _t(L,p,$),headStart:$,lists:I?await(0,He.qZ)(L,p):[]}}async function ys({settings:L,
findings:p,tree:D},T,I,$,B){for(const N of I?.unmatched()??[])p.raise(L.onMissing,(0,wt.lX)(D,N));return!I||$.length>0?Jt(
$,I,L,B,T):(await Promise.all([e.e(5734),e.e(9243)]).then(e.bind(e,90338))).booksFromSidecars(I,L,B,T)}function ws({settings:L},p){
const{checksums:D,checksumsFile:T,signature:I,ext:$}=L,B=(D??T??p.lists)!==void 0;return I!==void 0&&!T||B&&(0,Ue.AZ)($)}
async function Os(L,p){return(await Promise.all([e.e(5734),e.e(9243)]).then(e.bind(e,96322))).FileSignatures.load(L.settings,
p)}async function _s(L,p,D,T){const{ledger:I}=p,{signatureSuffixes:$}=T.search,B=[];for(const{walked:N,entry:H,kind:Z}of L.
tree.source.unlisted?[]:I.rows)N&&H&&Z==="file"&&(0,wt.ED)(N.path,void 0,$)&&B.push(N);if(I.companions.length+B.length===
0&&!D.keyring)return;const{Companions:k}=await Promise.all([e.e(5734),e.e(6454)]).then(e.bind(e,50673));return k.read(L,
p,T,B,D.keyring)}async function vs(L,p){const D={...(0,He.Od)(L,p.keyring),filesAreSigned:ws(L,p),listsEveryFile:p.listsEveryFile},
{selection:T,lists:I,headStart:$}=await bs(L,D);if(!I)return;const B=[...I,...p.lists??[]];B.length>0&&(L.report.checksumFiles=
B.map(({info:re})=>re));const k=D.filesAreSigned?await Os(L,D):void 0,N=await ys(L,D,T,B,k?.inputs??[]);if(!N)return;k?.
enterOrphans(N,T),k?.requireFit(N);const H=T&&await _s(L,N,D,T);T&&(0,Ie.O)(N.ledger,T);const Z=({path:re})=>T?.shown(re)??
re,{rows:Y,emptyShare:ie}=(0,Ot.f)(L,N,Z);L.saving?.expect(Y.flatMap(({path:re,kind:be})=>be==="file"?re:[]));const ce=new Qt.
R(L.tree.source),Q=new ds(L,N,{trusting:p,hints:ce,headStart:$,companions:H,signatures:k});if(await(0,Vt.g)(L,Y,{shown:Z},
re=>Q.rows(re)),Q.uncheckable.warn(L.findings),await H?.warnOfStale(ce,Q.targets),Q.targets.some(({kind:re,unlisted:be})=>!re||
be)){const{explainGaps:re}=await e.e(236).then(e.bind(e,53312));await re({books:N,targets:Q.targets,settings:L.settings,
hints:ce,...D})}return(0,a.W)(L)||gs(L,N,T),{emptyShare:ie}}async function Ms(L){const p=await ps(L);try{return await vs(
L,p)}finally{p.attester?.close()}}const As={verify:()=>Promise.resolve(Ms),generate:async()=>(await e.e(1089).then(e.bind(
e,21509))).generate,metadata:async()=>(await e.e(1089).then(e.bind(e,96098))).metadata,check:async()=>(await e.e(8741).then(
e.bind(e,27943))).check,add:async()=>(await e.e(3962).then(e.bind(e,71873))).add,link:async()=>(await e.e(3962).then(e.bind(
e,24052))).link};var vt=e(21349),Ps=e(99887);const Ss=[["release",async(L,{settings:p,root:D,report:T,disk:I,meter:$,pacer:B})=>{
const k=await Promise.all([e.e(3701),e.e(7744),e.e(2666)]).then(e.bind(e,57218)),N=await k.openRelease(L,p,$,B);return T.
release=N.info,{source:N,tree:new $e.P(N,D,!p.caseMatch),upload:H=>k.uploadFiles(N,H,I,$)}}],["url",async(L,{settings:p,
report:D,meter:T,pacer:I})=>{const $=await Promise.all([e.e(3701),e.e(7744),e.e(7754)]).then(e.bind(e,1220)),{source:B,tree:k,
shown:N}=$.openUrl(L,p,T,I);return D.url=N,{source:B,tree:k}}]];async function Ds(L){const{settings:p,localTree:D,disk:T,
writer:I}=L;if(p.saveTo===void 0)return;const[{Saving:$},{guardDownloads:B}]=await Promise.all([e.e(9657).then(e.bind(e,
72330)),e.e(9657).then(e.bind(e,87478))]),k=D.pathOf(p.saveTo);return new $(k,T,I,await B(L,k))}async function Ts(L){for(const[
p,D]of Ss){const T=L.settings[p];if(T===void 0)continue;const{source:I,...$}=await D(T,L);return I.saving=await Ds(L),{...L,
...$,saving:I.saving,downloads:I}}return L}const Ls=100;function Is(L){const p=(0,h.resolve)(L.workingDirectory??".");let D="\
it is not a folder";try{if((0,o.statSync)(p).isDirectory())return p}catch(T){D=(0,i.rl)(T)}throw new b.eb(`working-direc\
tory ${p} cannot be used: ${D}.`)}function Rs(L,p,D){const T=Is(L),I=(0,r._O)(L.mode,T),[$,B]=[new g.k,new u._(p)],k=new pe(
T,$,B,D.expandGlob),N=new $e.P(k,T,L.mode==="verify"&&!L.caseMatch),H=new f.F(I,({code:Y})=>L.failOnWarning||D.strict===
!0&&Y==="ignored-line"),Z=new s.J(p,Y=>H.warn(Y));return{settings:L,host:D,root:T,signal:p,report:I,findings:H,meter:$,pacer:B,
writer:Z,disk:k,tree:N,localTree:N}}async function Mt(L,p,D){const{signal:T,onProgress:I,...$}=L,B=(0,m.$i)($);T?.throwIfAborted();
const k=new AbortController,N=Rs(B,k.signal,p),H=()=>k.abort(T?.reason),Z=()=>{try{I?.(N.meter.snapshot())}catch(ie){k.abort(
ie)}};T?.addEventListener("abort",H);const Y=I&&setInterval(Z,Ls);try{const ie=await D(N);return Z(),k.signal.throwIfAborted(),
ie}finally{clearInterval(Y),T?.removeEventListener("abort",H),await N.disk.close(),k.abort()}}async function Ze(L,p){try{
return await p()}catch(D){if(L.signal.throwIfAborted(),D instanceof b.eb)throw D;const T=`Unexpected error: ${(0,b.gJ)(D)}`;
L.findings.error(D instanceof b.HR?D.finding:{code:"internal",message:T});return}}function $s(L,p){const{report:D,findings:T,
settings:I}=L;if(T.fatalWarnings>0){const k=I.failOnWarning?"fail-on-warning":"--strict",N=`${(0,y.U9)(T.fatalWarnings,"\
warning fails","warnings fail")} the run, because ${k} is set.`;T.error({code:"fail-on-warning",message:N})}const{passed:$,
skipped:B}=D.counts;if(!(0,a.W)(L)&&$===0&&!p){const k=B>0?`${(0,y.U9)(B,"file was","files were")} skipped`:"no file is \
left";T.error({code:"nothing-checked",message:`Nothing was checked: ${k}.`})}(0,n.$y)(D.files),D.ok=!(0,a.W)(L)}async function ks({
report:L},p){L.written=await p.commit(L.files.flatMap(({path:D,status:T})=>T==="passed"?D:[]))}async function At(L,p={}){
const D=await(0,Ps.Fj)(L),T=D?.hide??String;let I,$;const B=async k=>{const{settings:N,report:H}=k;(0,t.yI)(k.signal).announce=
ie=>p.announce?.(T(ie)),(0,vt.rs)(k);for(const ie of(0,c.Xo)(L,N.mode))k.findings.warn(ie);const Z=await Ze(k,async()=>{
if((0,a.W)(k))return;const ie=await Ts(k);I=ie.saving;const ce=await(await As[N.mode]())(ie);return ie.downloads?.explain?.(
H.files),ce});k.disk.close(),$s(k,Z?.emptyShare??!1),H.ok&&await Ze(k,async()=>I&&ks(k,I)),H.ok=!(0,a.W)(k),D?.hideIn(H);
const Y=await Ze(k,()=>(0,vt.aS)(k));return!Y&&N.reportFile&&D?.hideIn(H),H.ok=!(0,a.W)(k),I&&!H.ok&&(H.written=[]),{report:H,
reportPath:Y}};try{return $=await Mt(L,p,B)}catch(k){throw D&&k instanceof b.eb?new b.eb(T(k.message)):k}finally{await I?.
end($?.report.ok??!1)}}async function Cs(L,p){return(await At(L,p)).report}}),99887:((l,E,e)=>{e.d(E,{Fj:()=>r,hK:()=>y,
n3:()=>g});var o=e(54068);const h=["url","checksumsFile","signature","trustedRoot","publicKey"],u=["GITHUB_API_URL","SUM\
GATE_TUF_MIRROR","SUMGATE_REKOR_URL"],b=6;function f(s){return Array.isArray(s)?s.flatMap(f):typeof s=="string"||s instanceof
URL?String(s).split(`
`):[]}function y(s,n){return/\?[\w.-]+=|:\/\/\S*[?#]/.test(n)?!0:s==="signer"||s==="builder"?/:\/\/[^/]*@|:\/\/[^/]*:.*@/.
test(n):/:\/\/\S*@/.test(n)?!0:h.includes(s)&&/[?#].*=|\?[\w%+-]{6,}$|^(?!\s*[a-z]:[\\/]).*:.*@/i.test(n)}function g(s){
let n;try{n=s?(0,o.H)(s,"headers"):[]}catch{n=f(s)}const t=n.map(a=>a.trim().replace(/^[\w-]+:\s*/,"")).flatMap(a=>{const c=Buffer.
from(/^basic +(.*)/i.exec(a)?.[1]??"","base64").toString(),m=a.split(";").map(d=>d.replace(/^[^=]*=(?=[^=])/,""));return[
a,a.replace(/^\w+ +/,""),c,c.replace(/^.*?:/,""),...m]});return[...new Set(t)].filter(({length:a})=>a>=b)}async function r(s){
const n=u.map(m=>process.env[m]??"").filter(m=>y("url",m)),i=[];for(const[m,d]of Object.entries(s))if(!["headers","priva\
teKey","passphrase","token"].includes(m))for(const A of f(d))(y(m,A)?n:i).push(A.trim());const t=s.release||s.attestation?
f(s.token):[],a=[...g(s.headers),...t.filter(Boolean)];if(n.length+a.length===0)return;const{Secrets:c}=await e.e(6072).
then(e.bind(e,47823));return new c({urls:n,values:a,plain:i})}}),46715:((l,E,e)=>{e.d(E,{AW:()=>s,TC:()=>i,YB:()=>n,as:()=>c,
sS:()=>t});var o=e(82761),h=e(67786),u=e(97099),b=e(19618),f=e(98679),y=e(78862),g=e(16584);const r=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2(?=sum|$))(?:sums?)?(?![a-z0-9])/gi;
function s(m){const d=[...(0,u.bx)(m).matchAll(r)].at(-1)?.[1],A=d&&((0,o.jg)(d)??"blake2b");return v=>A&&o.qY[A].digits===
v?A:(0,o.kM)(v)[0]}function n(m,d,A){const{file:v,preferred:P,former:_}=A,S=d.lacking!==void 0&&!(0,b.rY)(d,P),w=S?void 0:
(0,b.pQ)(d,P);w?m.expected.length===0?m.expected=[{entry:d,algorithm:w,file:v}]:m.expected.push({entry:d,algorithm:w,file:v}):
(m.uncheckable??=[]).push({entry:d,file:v});const M=(S?d.isGuess:d.algorithm===void 0)?_?.(d.digest.length):void 0;M&&M!==
w&&!(0,y.H0)(M)&&(m.trials??=[]).push({entry:d,algorithm:M,file:v})}function i(m,{digests:d}){for(const A of m.trials??[]){
if(d[A.algorithm]!==A.entry.digest)continue;const v=({entry:P})=>P!==A.entry;m.expected=[...m.expected.filter(v),A],m.uncheckable=
m.uncheckable?.filter(v)}m.trials=void 0}class t{covered=new Map;judge(d){const{uncheckable:A=[],trials:v,expected:P,kind:_}=d,
[S]=A;if(!(!S||v)){if(P.length>0)for(const{entry:w,file:O}of A){const M=this.covered.get(O)??[];this.covered.set(O,M),M.
push(w)}else if(_==="file"&&!d.isDecided){const{code:w,...O}=(0,f.up)(A.map(({entry:R})=>R)),M={...O,file:S.file};w==="u\
nlisted"&&!(0,g.Qv)(d)?d.unlisted=M:(0,g.os)(d,(0,h.gz)("digest",{code:w,...M}))}}}warn(d){for(const[A,v]of this.covered){
const P=(0,f.lb)(v.sort((_,S)=>_.line-S.line));P&&d.warn({...P,file:A})}}}const a=new WeakMap;function c(m,d,A){if(!d||m.
expected.length<2)return;const v=m.expected.filter(({algorithm:P,file:_})=>{if(d.includes(P)||!(0,y.H0)(P))return!0;const S=a.
get(A)??new Set;if(!S.has(P)){const w=`${o.qY[P].title} digests were not checked, since this machine\u2019s OpenSSL refuses t\
hat algorithm.`;A.warn({code:"ignored-line",message:w,file:_})}return a.set(A,S.add(P)),!1});v.length>0&&(m.expected=v)}}),
51080:((l,E,e)=>{e.d(E,{Aq:()=>c,K:()=>g,V3:()=>v,Wh:()=>i,_v:()=>d,gh:()=>r,lU:()=>a,rV:()=>m,sB:()=>A});var o=e(88904),
h=e(74296),u=e(36419),b=e(81906),f=e(36558),y=e(16584);const g={limit:u.$v},r={limit:u.OO},s=/\.(?:asc|gpg|sig)$|InRelease$/;
async function n(P,_,S){const{unlisted:w}=P.source;await w?.discover(_,{...S,isGuess:!0}),await w?.discover(_.filter(O=>w.
unanswered(O)?.why==="unknown"))}async function i(P,_){const S=s.test(_)?[]:b.tX.map(O=>_+O),w={...r,isGuess:!0,isOptional:!0};
await P.source.unlisted?.discover(S,w)}async function t({tree:P,path:_,data:S},w){const O=(0,f.Oc)(P,_,w),M=await(0,f.EJ)(
S,_,O,w).catch(h.hD);return"code"in M?"bad":M.signature?"good":"unsigned"}async function a(P,_){const{tree:S,path:w,mustBeSigned:O}=P,
{unlisted:M}=S.source;if(!M)return;const R=_.suffixes.map(U=>w+U);let j;for(const U of[R.slice(0,1),R.slice(1)]){if(j=await t(
P,_),j==="good")return;await M.discover(U,{...r,isGuess:!0})}j==="bad"||!O||R.some(U=>S.exact(U))||await M.discover(R.filter(
U=>M.unanswered(U)).slice(0,1))}async function c(P,_,S,{tree:w,keyring:O}){const{unlisted:M}=w.source,R=async U=>{const z=P+
U;if((0,b.AZ)(U))return M?.discover([z],r);const K={limit:u.Ah};if(await(S?n(w,[z],K):M?.discover([z],K)),!O||w.exact(z)?.
kind!=="file")return;const x=await w.source.read(z,u.Ah);if(O.isBundle(x))return;const F=O.isRequired&&!U.endsWith(".met\
a");await a({tree:w,path:z,data:x,mustBeSigned:F},O)},j=Promise.all(_.map(R));M?.askAhead(),await j}async function m(P,{
tree:_,pacer:S}){const{unlisted:w,width:O}=_.source;if(!w)return;const M=P.filter(R=>R.kind==="file"&&R.unlisted&&!(0,y.
Qv)(R));await(0,o.X)(M,O,S,async R=>{await w.discover([R.path]),R.kind=_.exact(R.path)?.kind})}function d(P,_,{source:S}){
if(S.cameInTheClear)return P.filter(({signer:w,signature:O})=>!w&&!O).flatMap(({path:w})=>_.map(O=>w+O)).find(w=>S.cameInTheClear?.(
w))}function A(P){return{code:"insecure-source",message:`${P} came over plain http without a verified signature, so anyo\
ne on the way could have changed both digests and files.`,hint:"Use https, require a signature, or keep the digests in t\
he workflow."}}function v({source:P}){const _=P.unlisted?.onlyFile;return _&&!/\.[a-z]/i.test(_)?`If ${_} is a folder, e\
nd url in /.`:void 0}}),39347:((l,E,e)=>{e.d(E,{O:()=>u,t:()=>h});var o=e(63414);function h(b,f){const y=b?(0,o.ig)(b,f):
new Set;return{inputs:y,roleOf({path:g,kind:r}){if(!(r!=="file"||!b))return y.has(g)?"input":(0,o.w_)(b,g)===void 0?void 0:
"companion"}}}function u(b,f){const{findings:y,ext:g}=f.search,r=t=>!b.rowAt(t.path,t),[s,n]=[b.inputs.filter(r),b.companions.
filter(r)];for(const{path:t}of s)y.leftOutOwn(t);n.forEach(()=>y.leftOutCompanion());const i=t=>{const a=b.rowAt((0,o.ED)(
t,g)??t);return a!==void 0&&a.kind===void 0};(0,o.gf)(f,[...s,...n].flatMap(({path:t})=>f.files.get(t)??[]),t=>f.files.has(
t)&&(!!b.rowAt(t)||i(t)))}}),1548:((l,E,e)=>{e.d(E,{X:()=>A,y:()=>t});var o=e(82761),h=e(74296),u=e(36419),b=e(11360),f=e(
97099),y=e(51905),g=e(36558),r=e(51080),s=e(32806),n=e(54985);const i=128;function t(v=[],P){const _=P===void 0?void 0:(0,o.
UF)((0,f.bx)(P));return _?v.length===0||v.includes(_)?[_,...v]:[...v,_]:v}function a({path:v,tree:P},_){if(v===void 0||!P)
return{folder:"."};if(P.source.unlisted&&P!==_){if(_.source.unlisted&&(0,f.v9)(_.root,P.root)){const O=_.pathOf(P.root);
return{place:(0,f.GG)(O,v),folder:O}}const w=_.source.unlisted?.onlyFile&&(0,f.v9)(P.root,_.root);return{place:v,folder:w?
_.pathOf(P.root):"."}}const S=P===_?v:_.placeOf(v);return{place:S,folder:(0,f.yS)(S)}}function c(v,[P],_){const S=v.trim();
!P||S.length>f.fN||S.includes(`
`)||_.exact(_.pathOf(S))?.kind==="file"&&(P.hint="This is the path of a file. Give it in checksums-file.")}const m=()=>e.
e(6617).then(e.bind(e,91828));async function d(v,P,_){const{tree:S,localTree:w,findings:O,pacer:M}=_,{shown:R,origin:j,path:U}=v,
z=await v.read();P.files||S.source.prepareFor?.(z.length/i);const K=await(0,s.sl)(v,P.signature,_,z),x=(0,n.a)(z,K,_),{keyring:F}=x,
G=await(0,g.EJ)(z,R,K,F).catch(async ae=>{throw(await m()).withLayoutHint(ae,v,K[0])}),{text:se,bytes:le,firstLine:oe,signature:de}=G;
if(F&&!de&&!_.filesAreSigned)throw(await m()).notSigned(v,P,x);U&&!de?.signer&&v.tree?.source.cameInTheClear?.(U)&&O.warn(
{...(0,r.sB)("The list"),file:R}),de?.status==="skipped"&&O.warn({...g.mI,file:R});const me=j==="inline",{place:Ee,folder:W}=a(
v,S),C=await(0,y.y)(se,{file:R,bytes:le,firstLine:oe,positional:me},M),{entries:J,problems:X,doubts:V=[]}=C;me&&c(se,X,w);
for(const ae of[...G.problems,...X])O.add(ae);const te=X.every(ae=>ae.severity==="warning");J.length===0&&te&&O.error({code:"\
nothing-checked",message:"The list has no entries.",file:R});const{unlisted:q}=S.source;if(S!==w&&!(q&&(q.onlyFile??P.files))){
const{checkPublishedList:ae,checkPublishedSignature:ne}=await e.e(5883).then(e.bind(e,77099));j==="working-directory"&&await ae(
R,z,_),de?.file&&de.origin==="working-directory"&&await ne(de.file,z,x)}return z.length>u.D6&&(0,b.t)(new Uint8Array(z.buffer)),
{info:{path:R,origin:j,entries:J.length,notSelected:0,...de&&{signature:de}},path:Ee,folder:W,entries:J,doubts:V,preferred:t(
P.algorithm,U),byDigest:G.byDigest,whole:te}}async function A(v,P){const{findings:_}=P,S=await(0,s.l7)(v,P);let w=!_.hasError;
if(v.signature&&S.filter(({origin:M})=>M!=="inline").length>1)throw new h.eb("signature belongs to one checksum file, bu\
t checksums-file gives several.");const O=[];for(const M of S)try{O.push(await d(M,v,P))}catch(R){_.error({file:M.shown,
...(0,h.hD)(R)}),w=!1}return{lists:O,usable:w&&O.length>0&&O.every(({entries:M})=>M.length>0)}}}),32806:((l,E,e)=>{e.d(E,
{l7:()=>O,qA:()=>t,sl:()=>j});var o=e(76760),h=e.n(o),u=e(74296),b=e(36419),f=e(81906),y=e(76156),g=e(74691),r=e(7163),s=e(
36558),n=e(70813),i=e(51080);const t="(checksums)",a="A path that is absolute or starts with ./ is looked for only on th\
is machine. Is the checkout missing?",c="(standard input)";async function m(U,z,K){if(K!=="file")throw new u.HR((0,n.B)(
K));return U.source.read(z,b.$v)}async function d(U,z,{pacer:K,findings:x,keyring:F}){const G=await(0,r.L)(z,{tree:U,pacer:K,
findings:x},{input:"checksums-file"}),se=U.source.name,le=de=>(F?[...F.suffixes,...F.companions]:f.tX).some(me=>de.endsWith(
me)&&G.files.has(de.slice(0,-me.length))),oe=new Map;for(const de of G.reached.keys()){const me=G.filesOf(de).sort().flatMap(
Ee=>{const{kind:W,named:C}=G.files.get(Ee)??{};if(!W||!C&&le(Ee))return[];const J=()=>m(U,Ee,W);return[{shown:G.shown(Ee),
origin:se,path:Ee,tree:U,read:J}]});oe.set(de.line,me)}return oe}function A(U){return/^(?:\.\.?|~)[\\/]/.test(U.trim())||
o.win32.isAbsolute(U.trim())}async function v(U,{tree:z,pacer:K}){const{openOwnUrl:x}=await Promise.all([e.e(3701),e.e(7744),
e.e(7754)]).then(e.bind(e,1220)),F=x(U.trim(),z.source,K),G=F.source.onlyFile;if(G===void 0)throw new u.eb(`${F.shown} i\
s a folder, where a file is needed.`);return{tree:F.tree,path:G,shown:F.shown}}async function P(U,z,{signature:K},{tree:x,
localTree:F,keyring:G}){if(!U.source.unlisted||z.length===0)return;const se=U.source.unlisted.discover(z,i.K),le=[];if(K&&
!(0,g.gU)(K)&&!A(K)){const oe=F.pathOf(K);F.opened(oe)||le.push(x.source.unlisted?.discover([oe],i.gh))}x.source.unlisted?.
askAhead(),!K&&!G&&le.push(...z.map(oe=>(0,i.Wh)(U,oe)));for(const oe of le)oe?.catch(()=>{});await se}async function _(U,z,K){
const{tree:x,path:F,shown:G}=await v(U,K);await P(x,[F],z,K);const se=x.exact(F)?.kind;return se?[{shown:G,origin:"url",
path:F,tree:x,read:()=>m(x,F,se)}]:(K.findings.error({code:"missing",message:`No checksum file at ${G}.`}),[])}async function S(U,z,{
localTree:K,tree:x}){const{nearList:F}=await e.e(6617).then(e.bind(e,15359)),{digestAsPath:G}=await e.e(6617).then(e.bind(
e,38982)),se=K.find(K.pathOf(U)),le=!z.includes(x),oe=se?.caseDiffers?`${se.path} differs only in letter case.`:G(U)??(/\?.*=/.
test(U)?"A list with a query of its own needs its whole URL.":void 0)??(se?void 0:F(U,z))??(le?a:(0,i.V3)(x));return{code:/[*?]/.
test(U)||se?.kind==="folder"?"no-match":"missing",message:`No checksum file ${U} ${z.map(({source:de})=>de.where).join("\
 or ")}.`,...oe&&{hint:oe}}}async function w(U,z,K){const{localTree:x,tree:F,findings:G}=K,se=await d(x,U,K),le=F===x?[]:
U.filter(W=>!A(W)),oe=[...se].flatMap(([W,C])=>C.length>0||/[*?]/.test(W)||A(W)?[]:F.pathOf(W));await P(F,oe,z,K);const me=le.
some(W=>!W.trim().startsWith("!"))?await d(F,le,K):void 0,Ee=[];for(const[W,C]of se){const J=me&&!A(W)?[x,F]:[x],X=C.length>
0?C:me?.get(W)??[];X.length===0&&G.error(await S(W,J,K)),Ee.push(...X)}return Ee}async function O(U,z){const K=new Map,{
checksums:x,checksumsFile:F=[],stdin:G}=U;x!==void 0&&K.set(t,M(x));const se=F.filter(de=>!G||de!=="-");if(G&&se.length<
F.length){const de=()=>(0,y.Fo)(G,b.$v);K.set(c,{shown:c,origin:"stdin",read:de})}const le=se.filter(de=>!(0,g.gU)(de)),
oe=le.length>0?await w(le,U,z):[];for(const de of se.filter(g.gU))oe.push(...await _(de,U,z));for(const de of oe)K.set(de.
shown,de);return[...K.values()]}function M(U){return{shown:t,origin:"inline",read:async()=>{if(U.length>b.$v.bytes)throw(0,b.
g$)(b.$v);return Buffer.from(U.endsWith(`
`)?U:`${U}
`)}}}async function R(U,z){const{localTree:K,tree:x}=z;let F={tree:K,path:K.pathOf(U),shown:K.pathOf(U)};(0,g.gU)(U)?F=await v(
U,z):!K.opened(F.path)&&!A(U)&&(F.tree=x),await F.tree.source.unlisted?.discover([F.path],i.gh);const G=F.tree.opened(F.
path);if(G)return{tree:F.tree,path:G.path,demanded:!0};const{nearSignature:se}=await e.e(6617).then(e.bind(e,38982)),oe=(F.
tree.source.unlisted?void 0:se(F.tree,F.path))??(F.tree===K&&x!==K?a:void 0);throw new u.HR({code:"unsigned",message:`It\
s signature ${F.shown} does not exist.`,...oe&&{hint:oe}})}async function j(U,z,K,x=Buffer.alloc(0)){const{localTree:F,keyring:G}=K,
{origin:se,path:le}=U;if(se==="inline")return[];if(z!==void 0)return[await R(z,K)];if(le===void 0)return[];const de=se===
"url"&&U.tree!==K.tree?[]:(0,s.Oc)(F,le,G),me=se==="url"&&U.tree||K.tree;if(me===F||de.some(C=>!(0,f.aR)(C.path)))return de;
const Ee=me===U.tree?le:me.placeOf(le),W=G?.isRequired===!0&&de.length===0;return G?await(0,i.lU)({tree:me,path:Ee,data:x,
mustBeSigned:W},G):se==="url"&&await(0,i.Wh)(me,Ee),[...de,...(0,s.Oc)(me,Ee,G)]}}),54985:((l,E,e)=>{e.d(E,{a:()=>h});var o=e(
81906);function h(u,b,f){return!f.keyring||f.keyring.isRequired||b.some(({path:g})=>(0,o.aR)(g))||f.keyring.isBundle(u)?
f:{...f,keyring:void 0}}}),1410:((l,E,e)=>{e.d(E,{$:()=>f});var o=e(97099),h=e(10188);const u=8;function b(y){const{files:g,
reached:r}=y;let s;const n=()=>{const i=new Set;for(const{root:t}of r.keys())i.add(g.get(t)?.named?(0,o.yS)(t):t);for(const t of r.
values())for(const a of t)i.add((0,o.yS)(a));return[...i]};return{files:g,folders:()=>s??=n(),decide:i=>y.decide(i)}}function f(y,g){
const{rewriting:r,hasFolders:s,unlisted:n}=y.source,t=n&&g?.patterns.every(({root:a})=>g.files.get(a)?.named)?(0,o.EZ)(y.
root,"../".repeat(u)).length-2:0;return{walk:g&&b(g),pathOf:(a,c)=>(0,o.jM)(y.root,a,c),find:a=>y.find(a,!0),renamings(a){
const c=(0,o.bx)(a);return(r?r.spellings(c).flatMap(d=>[d,r.likelyName(d)]):[(0,h.JX)(c)??c]).flatMap(d=>d===c?[]:(0,o.GG)(
(0,o.yS)(a),d))},isFlat:!s,above:Array.from({length:t},(a,c)=>"../".repeat(c+1).slice(0,-1))}}}),13135:((l,E,e)=>{e.d(E,
{U:()=>b,j:()=>u});var o=e(74296),h=e(24379);function u(f){const y=f.find(({name:g})=>g===null);if(y&&f.some(({name:g})=>g!==
null))throw new o.eb(`checksums mixes named and unnamed digests: line ${y.line} has no name. Use one or the other.`);return y!==
void 0}function b(f,y,g=()=>!1){const r=[...y?.reached.keys()??[]],s=new Map;for(const i of f)s.set(i.line,[...s.get(i.line)??
[],i]);if(!y||r.length!==s.size)throw new o.eb(`checksums has ${(0,h.U9)(s.size,"unnamed digest")}, but files has ${(0,h.
U9)(r.length,"line")}. Give one digest for each line, or - to skip one.`);const n=[...s.values()];return r.flatMap((i,t)=>{
const[a,...c]=y.filesOf(i).filter(d=>!g(d)),m=y.reached.get(i)?.length===0;if(c.length>0||a===void 0&&!m){const d=(0,h.U9)(
a===void 0?0:c.length+1,"file");throw new o.eb(`With unnamed checksums, each line of files must give one file, but ${i.line}\
 gives ${d}.`)}return a===void 0?[]:(n[t]??[]).map(d=>[a,d])})}}),16584:((l,E,e)=>{e.d(E,{Qv:()=>f,Sy:()=>h,Z4:()=>y,dV:()=>r,
os:()=>b,wf:()=>u,xY:()=>g});var o=e(67786);function h(s,n){return{path:s,kind:n,expected:[]}}function u(s,n){(s.checks??=
[]).push(n)}function b(s,...n){for(const i of n)u(s,i);s.isDecided=!0}function f(s){const{expected:n,trials:i,size:t,signature:a}=s;
return n.length>0||(i??t??a)!==void 0}function y(s,n,i){for(const{severity:t,...a}of i)t==="warning"?s.warn(a):b(n,(0,o.
gz)("sidecar",a));return!n.isDecided}function g(s,{signer:n,identity:i,comment:t,note:a}){s.signer=n,s.identity=i,t&&(s.
notes??=[]).push(`Trusted comment: ${t}`),a&&(s.notes??=[]).push(a),u(s,(0,o.bF)("signature"))}function r(s,n){return n?.
checks?.find(i=>i.code===s)}}),16703:((l,E,e)=>{e.d(E,{$w:()=>n,VN:()=>f,WZ:()=>g,YN:()=>t,_h:()=>c,ho:()=>s,m3:()=>y,nf:()=>r,
rm:()=>i,y1:()=>a});var o=e(73024),h=e.n(o),u=e(57975),b=e.n(u);const f=(0,u.promisify)(h().close),y=(0,u.promisify)(h().
copyFile),g=(0,u.promisify)(h().fsync),r=(0,u.promisify)(h().link),s=(0,u.promisify)(h().open),n=(0,u.promisify)(h().rename),
i=(0,u.promisify)(h().rm),t=(0,u.promisify)(h().symlink),a=(0,u.promisify)(h().unlink),c=(0,u.promisify)(h().writeFile)}),
46094:((l,E,e)=>{e.d(E,{J:()=>P,e:()=>d});var o=e(77598),h=e.n(o),u=e(73024),b=e.n(u),f=e(76760),y=e.n(f),g=e(74296),r=e(
16703),s=e(93989),n=e(12814),i=e(75631),t=e(6544);const a=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,c=[
"EPERM","EACCES","EBUSY"],m=[10,20,50,100,200,400,400,800];function d(S){return S.endsWith(".tmp")&&a.test(S)}function A(S){
try{return process.kill(S,0)}catch(w){return(0,g.CA)(w)!=="ESRCH"}}function v(){let S=0;try{S=(0,u.statSync)("/proc/self\
/ns/pid").ino}catch{}const w=process.getBuiltinModule("node:os").hostname();return(0,o.hash)("sha256",`${w} ${S}`,"hex").
slice(0,8)}class P{signal;warn;space;swept=new Set;flushes=new s.V_;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(w,O){
this.signal=w,this.warn=O}temporaryBeside(w){const O=(0,f.dirname)(w);this.space??=v(),this.sweep(O),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const M=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,f.join)(O,`.sumga\
te-${this.space}-${process.pid}-${M}.tmp`)}async patiently(w,O){for(let M=0;;M++)try{return await w()}catch(R){if(!O(R))
throw R;if(M>=(this.isPatient?m.length:3))throw this.isPatient=!1,R;await new Promise(j=>setTimeout(j,m[M]))}}rename(w,O){
return this.patiently(()=>r.$w(w,O),M=>c.includes((0,g.CA)(M)??""))}setMode(w,O,M){const R=(0,i.i)(w,O,M);!R||this.hasWarnedOfMode||
(this.hasWarnedOfMode=!0,this.warn?.(R))}async withTemporary(w,O){const M=this.temporaryBeside(w);try{await O(M)}catch(R){
throw await r.y1(M).catch(()=>{}),R}}async fill(w,O,M,R){const j=(0,u.openSync)(w,"wx",M);try{typeof O=="string"?(0,u.writeFileSync)(
j,O):await this.pour(j,O),M!==void 0&&R!==void 0&&this.setMode(j,M,R),await this.flushes.flush(j)}finally{(0,u.closeSync)(
j)}}async write(w){const[O,...M]=w;if(!O)return this.signal?.throwIfAborted();try{const R=_(O.path,O.shown);this.swept.has(
(0,f.dirname)(O.path))||(0,n.w)((0,f.dirname)(O.path)),await this.withTemporary(O.path,async j=>{await this.fill(j,O.data,
R,O.shown),await this.write(M),await this.rename(j,O.path)})}catch(R){throw this.signal?.throwIfAborted(),(0,t.EU)(`writ\
e ${O.shown}`,R)}}async pour(w,O){let M;try{for await(const R of O)await M,this.signal?.throwIfAborted(),M=r._h(w,R),M.catch(
()=>{});await M}finally{await M?.catch(()=>{})}}sweep(w){if(!this.swept.has(w)){this.swept.add(w);try{for(const O of(0,u.
readdirSync)(w)){const[,M,R]=a.exec(O)??[];M===this.space&&!A(Number(R))&&(0,u.rmSync)((0,f.join)(w,O))}}catch{}}}}function _(S,w){
try{const M=(0,u.statSync)(S,{throwIfNoEntry:!1});if(!M)return;if(M.isFile())return M.mode&i.b}catch(M){if((0,t.Md)(M))return;
throw M}const O=`Cannot write ${w}: a folder or a special file has that name.`;throw new g.HR({code:"unwritable",message:O})}}),
73286:((l,E,e)=>{e.d(E,{H:()=>r,e:()=>g});var o=e(73024),h=e.n(o),u=e(10662),b=e(30276);const f=256,y=/^\s*(?:\{\s*\}\s*)?$/;
function g(s){return/^\s*\{\s*"version":\s*\d+,\s*"mode":/.test(s)}function r(s){if((0,b.Nn)(s).end!=="file")return!1;try{
const{fd:n,stats:i}=(0,u.Tq)(s);try{const t=Buffer.alloc(f),a=t.toString("latin1",0,(0,o.readSync)(n,t));return g(a)||i.
size<=f&&y.test(a)}finally{(0,o.closeSync)(n)}}catch{return!1}}}),93989:((l,E,e)=>{e.d(E,{Hd:()=>s,V_:()=>g,ti:()=>n});var o=e(
73024),h=e.n(o),u=e(16703);const b=64,f=512,y=32;class g{gathering;async flush(t){const{fds:a,outcomes:c}=this.gathering??=
this.gather(),m=a.push(t)-1,d=(await c)[m];if(d?.status==="rejected")throw d.reason}gather(){const t=[],a=new Promise(c=>setImmediate(
c)).then(()=>(this.gathering=void 0,Promise.allSettled(t.map(c=>(0,u.WZ)(c)))));return{fds:t,outcomes:a}}}function r(){try{
const i=/^Max open files +(\d+)/m.exec((0,o.readFileSync)("/proc/self/limits","latin1"))?.[1];return i===void 0?void 0:Number(
i)}catch{return}}function s(i){const t=i>b?r():void 0;return t===void 0?b:Math.min(f,Math.ceil(t/4))}function n(i){i>b&&
(process.env.UV_THREADPOOL_SIZE??=String(y))}}),12814:((l,E,e)=>{e.d(E,{b:()=>s,w:()=>r});var o=e(73024),h=e.n(o),u=e(76760),
b=e.n(u),f=e(74296),y=e(16703),g=e(60866);function r(n,i){const t=[];for(let a=n;!(0,o.existsSync)(a)&&a!==(0,u.dirname)(
a);a=(0,u.dirname)(a))t.unshift(a);for(const a of t){try{(0,o.mkdirSync)(a)}catch(c){if((0,f.CA)(c)==="EEXIST"&&(0,o.statSync)(
a).isDirectory())continue;throw c}i?.(a)}}async function s(n){const i=await y.ho(n,g.H8?"r+":"r");try{await y.WZ(i)}finally{
await y.VN(i)}}}),10662:((l,E,e)=>{e.d(E,{Tq:()=>f,gZ:()=>g,jr:()=>y,zO:()=>s});var o=e(73024),h=e.n(o),u=e(74296);const b=o.
constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function f(n){const i=(0,o.openSync)(n,b);try{const t=(0,o.fstatSync)(i);
if(t.isFile())return{fd:i,stats:t};throw new u.HR({code:"not-a-file",message:"Not a regular file."})}catch(t){throw(0,o.
closeSync)(i),t}}function y({fd:n,stats:i},t){const a=(0,o.fstatSync)(n);if(!(t===i.size&&a.size===i.size&&a.mtimeMs===i.
mtimeMs&&(a.ctimeMs===i.ctimeMs||a.nlink!==i.nlink&&a.nlink>0)))throw new u.HR({code:"changed-while-reading",message:"Th\
e file changed while it was read.",hint:"Another process is still writing it. Wait for that process first."})}function*g(n,i){
let t=0;for(;t<=n.stats.size;){const a=(0,o.readSync)(n.fd,i,0,i.length,t);if(a===0)break;t+=a,yield i.subarray(0,a)}y(n,
t)}function r(n,i,t){return new Promise((a,c)=>{(0,o.read)(n,i,0,i.length,t,(m,d)=>m?c(m):a(i.subarray(0,d)))})}async function*s(n,i,t){
const a=f(n);let c=0,m=r(a.fd,i(a.stats.size),0);try{for(;;){const d=await m;if(t.throwIfAborted(),c+=d.length,d.length===
0||c>a.stats.size)break;m=r(a.fd,i(a.stats.size-c),c),m.catch(()=>{}),yield d}y(a,c)}finally{await m.catch(()=>{}),(0,o.
closeSync)(a.fd)}}}),30276:((l,E,e)=>{e.d(E,{DQ:()=>s,L4:()=>g,Ms:()=>y,Nn:()=>r});var o=e(73024),h=e.n(o),u=e(74296),b=e(
24559),f=e(6544);const y="No such path.";function g(n,i=!1){return{isLink:i,end:n.isFile()?"file":n.isDirectory()?"dir":
"other"}}function r(n){let i=!1;try{const t=(0,o.lstatSync)(n);return i=t.isSymbolicLink(),g(i?(0,o.statSync)(n):t,i)}catch(t){
return(0,f.Md)(t)||(0,u.CA)(t)==="ELOOP"?{isLink:i,end:"nothing",doubt:(0,b.D)(n)}:{isLink:i,end:"unknown",cause:(0,f.rl)(
t)}}}function s(n,i,t=!1){const{isLink:a,end:c}=i;if(c==="unknown")return`Cannot be examined: ${i.cause}.`;if(n==="not-p\
ath")return c==="nothing"?i.doubt??"":"Path exists.";if(c==="nothing")return n==="link"&&a?t?"":"Bad link.":y;switch(n){case"\
path":return"";case"file":return c==="file"?"":"Not a file.";case"not-file":return c==="file"?"Is a file.":"";case"dir":
return c==="dir"?"":"Not a directory.";case"not-dir":return c==="dir"?"Is a directory.":"";case"link":return a?"":"Not a\
 link.";case"not-link":return a?"Is a link.":""}}}),97099:((l,E,e)=>{e.d(E,{$y:()=>K,EZ:()=>d,FC:()=>U,GG:()=>_,Gz:()=>M,
H8:()=>f.H8,Iw:()=>n,MT:()=>j,W_:()=>A,_K:()=>O,bx:()=>w,fN:()=>g,jM:()=>i,oi:()=>m,p4:()=>P,sq:()=>f.sq,v9:()=>R,yS:()=>S});
var o=e(73024),h=e.n(o),u=e(76760),b=e.n(u),f=e(60866),y=e(79112);const g=4096,r=32,s=f.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(x,F,G){if(!s.test(G)&&!F.endsWith(".."))return _(F,G);if(f.H8)return c(x,(0,f.Ll)(x,(0,f.
Nw)(F),G))||".";const le=/(?:^|\/)\.\.(?:\/|$)/.test(G)&&G.length<=g?v(x,(0,u.resolve)(x,F),G):(0,u.resolve)(x,F,G);return(0,f.
Tq)(x,le)||"."}function i(x,F,G){return n(x,F,(0,f.Nw)(G))}let t;function a(x){try{return(0,y.Ye)(x)}catch{x.startsWith(
"//")&&(t=x);return}}function c(x,F){const G=(0,f.Tq)(x,F);if(F.length>g||!(O(G)||G.includes("~"))||(0,f.I5)(G)===t)return G;
const[se,le]=[(0,y.nB)((0,f.Ll)(x)),(0,y.nB)(F)],oe=(0,f.Tq)(se,le),de=(0,f.I5)(oe);if(!de)return oe;const[me,Ee]=[a(de),
(0,y.ep)(x)];if(me===void 0)return oe;const W=(0,f.Tq)(Ee,(0,f.Ll)(me,`./${le.slice(de.length)}`));return(0,f.Tq)(se,Ee)===
""&&!O((0,f.Tq)(me,Ee))||!O(W)?W:oe}function m(x){return x.endsWith("..")&&w(x)===".."}function d(x,F){return(f.H8?(0,y.
nB)((0,f.Ll)(x)):x).split("/").slice(-F.split("/").length)}function A(x,F){const G=(0,y.ep)(F),se=(0,f.Tq)((0,y.ep)(x),G);
return O(se)?G:(0,u.resolve)(x,(0,f.Nw)(se))}function v(x,F,G){let se=(0,u.isAbsolute)(G)?u.sep:F,le=0;for(const oe of G.
split("/")){const de=(0,u.resolve)(se,oe),me=oe===".."&&++le<=r&&(0,o.existsSync)(se)&&(0,u.dirname)((0,y.ep)(se));se=me&&
me!==(0,y.ep)(de)?A(x,me):de}return se}function P(x){return x.length>g?x:x.normalize("NFC")}function _(x,F){return x==="\
."?F:x.endsWith("/")?x+F:`${x}/${F}`}function S(x){const F=x.lastIndexOf("/");return F<0?".":x.slice(0,Math.max(F,f.H8?(0,f.
I5)(x).length:1))}function w(x){return x.slice(x.lastIndexOf("/")+1)}function O(x){return x===".."||x.startsWith("../")||
(0,u.isAbsolute)(x)}function M(x,F){if(F===x)return"";if(x===".")return O(F)?void 0:F;const G=_(x,"");if(!F.startsWith(G))
return;const se=F.slice(G.length);return O(se)?void 0:se}function R(x,F){return!O(f.H8?c(x,(0,f.Ll)(F)):(0,f.Tq)(x,F))}function j(x){
const F=(0,u.resolve)((0,f.JW)(x));return F.endsWith(u.sep)?F:F+u.sep}function U(x,F){return F.startsWith(".")||(0,u.isAbsolute)(
F)?(0,u.resolve)(x,F):x+F}const z=/[\ud800-\udfff]/;function K(x){if(!x.some(G=>z.test(G.path)))return x.sort((G,se)=>G.
path<se.path?-1:G.path>se.path?1:0);const F=x.map(G=>({item:G,path:Buffer.from(G.path).toString("latin1")}));return K(F).
forEach(({item:G},se)=>x[se]=G),x}}),75631:((l,E,e)=>{e.d(E,{b:()=>y,i:()=>r});var o=e(73024),h=e.n(o),u=e(74296),b=e(60866),
f=e(6544);const y=511,g=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function r(s,n,i){let t;try{typeof s==
"number"?(0,o.fchmodSync)(s,n):(0,o.chmodSync)(s,n)}catch(c){if(!g.includes((0,u.CA)(c)??""))throw c;t=(0,f.rl)(c)}if(b.
H8)return;const a=(typeof s=="number"?(0,o.fstatSync)(s):(0,o.statSync)(s)).mode&4095;if(((a^n)&(t?y|n:y))!==0)return{code:"\
mode-not-set",message:`${i} has mode ${a.toString(8)}, not ${n.toString(8)}: ${t??"the file system ignores modes"}.`,hint:"\
On such a mount, the mount\u2019s own options decide who may read and write."}}}),60866:((l,E,e)=>{e.d(E,{H8:()=>u,I5:()=>r,
JW:()=>g,Ll:()=>n,Nw:()=>s,Tq:()=>i,sq:()=>y});var o=e(76760),h=e.n(o);const u=o.sep==="\\",b=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
f=u?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function y(t){return u?t.replaceAll("\\","/"):t}function g(t){return u?
y(t).replace(b,(a,c)=>c?`${c}/`:"//"):t}function r(t){return f.exec(t)?.[0]??""}function s(t){return u&&/^[a-z]:(?![\\/])/i.
test(t)?`./${t}`:t}function n(...t){if(!u)return(0,o.resolve)(...t);const a=g((0,o.resolve)(...t.map(g))),c=r(a);return(c.
startsWith("/")?c.toLowerCase():c.toUpperCase())+a.slice(c.length)}function i(t,a){if(!u)return(0,o.relative)(t,a);const[
c,m]=[n(t),n(a)],d=r(m);if(r(c)!==d)return m;const A=O=>O.slice(d.length).split("/").filter(Boolean),[v,P]=[A(c),A(m)],_=v.
findIndex((O,M)=>O.toLowerCase()!==P[M]?.toLowerCase()),S=_<0?v.length:_,w=[...v.slice(S).fill(".."),...P.slice(S)].join(
"/");return r(w)?`./${w}`:w}}),79112:((l,E,e)=>{e.d(E,{Dl:()=>i,SD:()=>t,TR:()=>a,Ye:()=>g,ep:()=>r,nB:()=>m});var o=e(73024),
h=e.n(o),u=e(76760),b=e.n(u),f=e(60866);const y=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function g(d){try{return o.realpathSync.
native(d)}catch{return(0,o.realpathSync)(d)}}function r(d){try{return g(d)}catch{return d===(0,u.dirname)(d)?d:(0,u.join)(
r((0,u.dirname)(d)),(0,u.basename)(d))}}function s(d){try{const{dev:A,ino:v}=(0,o.lstatSync)(d,{bigint:!0});return v===0n?
void 0:`${A}:${v}`}catch{return}}function n(d){return(0,u.join)(r((0,u.dirname)(d)),(0,u.basename)(d))}function i(d,A){const v=s(
d);return v!==void 0&&v===s(A)||n(d)===n(A)}function t(d,A){return i(d,A)||i(d,r(A))}function a(d,A){const v=_=>(0,u.basename)(
_).normalize().toLowerCase(),P=_=>r((0,u.dirname)(_));return v(d)!==v(A)||!i(P(d),P(A))?!1:i(d,A)||s(d)===void 0}function c(d,A){
const v=s(d+A);if(v===void 0)return A;const P=S=>s(d+S)===v,_=(0,u.basename)(r(d+A));if(!y.test(_)&&P(_))return _;try{const S=(0,o.
readdirSync)(d);return S.some(O=>O.toLowerCase()===A.toLowerCase())?A:S.find(P)??A}catch{return A}}function m(d){if(!d.includes(
"~"))return d;let A=(0,f.I5)(d);for(const v of d.slice(A.length).split("/"))A+=`${y.test(v)?c(A,v):v}/`;return A.slice(0,
-1)}}),6544:((l,E,e)=>{e.d(E,{EU:()=>c,Gd:()=>a,Md:()=>r,_c:()=>i,kN:()=>f,lV:()=>b,rl:()=>g,uo:()=>y});var o=e(74296),h=e(
60866);const u={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a pa\
rt of the path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:h.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},b={code:"missing",
message:"No such file."},f={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},y={...f,message:"The name of this folder or link is not valid UTF-8."};function g(m){
const d=(0,o.CA)(m)??"";return Object.hasOwn(u,d)?`${u[d]} (${d})`:(0,o.gJ)(m)}function r(m){const d=(0,o.CA)(m);return d===
"ENOENT"||d==="ENOTDIR"||d==="ENAMETOOLONG"}function s(m){if(typeof m?.syscall!="string")throw m}const n="End the proces\
s that has locked it, or wait for it.";function i(m){return m instanceof o.HR&&m.finding.hint===n}function t(m){const{code:d,
syscall:A}=m;return d==="EBUSY"?{hint:n}:!h.H8||d!=="EPERM"||A!=="rename"?{}:{hint:"Another process has it open or locke\
d, or it is read-only."}}function a(m){return m instanceof o.HR?m.finding:(s(m),(0,o.CA)(m)==="ENOENT"?b:{code:"unreadab\
le",message:`Cannot be read: ${g(m)}.`,...t(m)})}function c(m,d){if(d instanceof o.HR)return d;s(d);const A=`Cannot ${m}\
: ${g(d)}.`;return new o.HR({code:"unwritable",message:A,...t(d)})}}),31732:((l,E,e)=>{e.d(E,{LP:()=>b,Pr:()=>g,dy:()=>f,
eD:()=>r,o2:()=>y});var o=e(82761);const h=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
u={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function b(s){return(0,o.jg)(
s)!==void 0||h.test(s)}function f(s){const n=s.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(u,n))return u[n]??[];
const i=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return i&&b(s)?[Number(i)/4]:[]}function y(s){const n=s.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(s)&&b(n)?n:void 0}function g(s,n){const i=(0,o.jg)(s);if(!i)return f(s).includes(n)?{lacking:s}:
void 0;const t=o.qY[i].digits===n?i:(0,o.IL)(i,n);return t&&{algorithm:t}}function r(s){const n=s.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,""),i=n.replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=y(`${i.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return a=>{if(t===void 0||i===n&&!/sums?$/i.test(n))return;const c=g(t,a);return c?c.lacking?c:void 0:/^blake(?:2b|3)$/i.
test(t)?{lacking:`${t}-${a*4}`}:void 0}}}),49135:((l,E,e)=>{e.d(E,{e:()=>b,y:()=>f});var o=e(24379),h=e(7068);function u({
algorithm:y,lacking:g,digest:r}){return`${y??g??""} ${r.length}`}function b(y){const{entries:g}=y,r=g.at(-1),s=r?.name;if(!r||
!s||!y.mayBeCut(r.line))return;const n=g.filter(({line:d})=>d!==r.line),i=u(r),t=n.filter(({name:d})=>d?.startsWith(s)),
a=new Set(t.filter(d=>u(d)===i).map(({name:d})=>d)),c=t.find(({name:d})=>!a.has(d));if(!c||t.some(({name:d})=>d===s))return;
const m=`The last name is only the start of ${(0,o.ml)(c.name??"")}. ${h.er}`;y.doubt({line:r.line,when:"absent",names:r.
spellings??[s],message:m})}function f(y){const{entries:g}=y,r=g.at(-1);if(!r||!y.mayBeCut(r.line)||y.origin.positional)return;
const s=g.filter(({name:t})=>t!==r.name);if(s.length===0)return;const n=new Map;for(const{line:t}of g)n.set(t,(n.get(t)??
0)+1);const i=n.get(r.line)??0;r.size===void 0&&s.every(({size:t})=>t!==void 0)?y.malformed(r.line,`The last file has no\
 size, unlike the others. ${h.er}`):s.every(({line:t})=>(n.get(t)??0)>i)&&y.malformed(r.line,`The last line has fewer di\
gests than the others. ${h.er}`)}}),67876:((l,E,e)=>{e.d(E,{g:()=>g,j:()=>y});var o=e(4573),h=e.n(o),u=e(74296);const b=8192;
function f(r){if(r[0]===255&&r[1]===254)return"le";if(r[0]===254&&r[1]===255)return"be";const s=/(?:[ -~]\0){7}/.exec(r.
toString("latin1",0,b));return s?s.index%2===0?"le":"be":void 0}function y(r){const s=r.toString("hex",0,4);if(s==="fffe\
0000"||s==="0000feff"){const t="The file is in UTF-32. Save it as UTF-8.";throw new u.HR({code:"not-a-checksum-file",message:t})}
const n=f(r);let i=r;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(r.toString("latin1"))){const m="The file is partly in\
 UTF-16 and partly not, or it is binary data.",d="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding ut\
f8.";throw new u.HR({code:"not-a-checksum-file",message:m,hint:d})}const t=Buffer.from(r.subarray(0,r.length-r.length%2)),
a=(n==="be"?t.swap16():t).toString("utf16le"),c=r.length%2===1&&r.at(-1)!==10;i=Buffer.from(c?`${a}\uFFFD`:a)}return i.toString(
"hex",0,3)==="efbbbf"?i.subarray(3):i}function g(r){if((0,o.isUtf8)(r))return r.toString();const s=new TextDecoder("wind\
ows-1252"),n=[];for(let i=0;i<r.length;){const t=r.indexOf(10,i)+1||r.length,a=r.subarray(i,t);n.push((0,o.isUtf8)(a)?a.
toString():s.decode(a,{stream:!0})),i=t}return n.join("")}}),19618:((l,E,e)=>{e.d(E,{$R:()=>_,Ey:()=>t,Om:()=>n,XN:()=>P,
g_:()=>S,pQ:()=>w,qv:()=>s,rP:()=>d,rY:()=>O,yw:()=>A});var o=e(82761),h=e(24379),u=e(74296),b=e(31732),f=e(98679);const y=/^[0-9a-f]+$/i,
g=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,r=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function s(M){return y.test(M)}function n(M){
return M.match(/[^0-9a-f]/giu)?.length??0}function i(M){const R=j=>Math.abs(o.qY[j].digits-M);return o.TM.reduce((j,U)=>R(
U)<R(j)?U:j)}function t(M){const R=Buffer.from(M,"base64"),j=R.toString(/[-_]/.test(M)?"base64url":"base64").replace(/=+$/,
""),U=j.padEnd(Math.ceil(j.length/4)*4,"=");return M===j||M===U?R.toString("hex"):void 0}function a(M,R){if(M==="")return"\
The digest is empty.";if(/\.\.\.$|…$/.test(M))return"The digest was cut short to fit a table. In PowerShell, use Forma\
t-List or Export-Csv.";const j=/[^0-9a-f]/iu.exec(M);if(j)return`The digest has "${j[0]}" at position ${j.index+1}, whic\
h is not a hex digit.`;const{title:U,digits:z}=o.qY[R??i(M.length)];return`The digest has ${M.length} digits; ${U} has ${z}\
.`}function c(M,R){if(!/^[\w+/=-]{8,}$/.test(M))return`This is no ${(0,h.ml)(R)} digest: ${(0,h.ml)(M)}`;const j=(0,b.dy)(
R);return s(M)&&j.length===1&&j[0]!==M.length?`The digest has ${M.length} digits; ${R} has ${j[0]}.`:{digest:M.toLowerCase(),
lacking:R}}function m(M,R){const j=(0,o.jg)(R);if(!j)return c(M,R);if(M.length===o.qY[j].digits&&s(M))return{digest:M.toLowerCase(),
algorithm:j};const U=s(M)?void 0:t(M);return U?.length===o.qY[j].digits?{digest:U,algorithm:j}:M.length>16&&n(M)>M.length/
3&&!/\.\.\.$|…$/.test(M)?`This is no whole ${o.qY[j].title} digest, in hex or in base64: ${(0,h.ml)(M)}`:a(M,j)}function d(M,R){
if(R===void 0&&(0,o.BY)(M.length)&&s(M))return{digest:M.toLowerCase()};const[,j,U]=g.exec(M)??r.exec(M)??[];return j!==void 0&&
U!==void 0&&(0,b.LP)(j)?R===void 0||(0,o.jg)(R)===(0,o.jg)(j)?m(U,j):`The digest is marked both ${(0,h.ml)(R)} and ${j}.`:
R===void 0?a(M,void 0):m(M,R)}function A(M){return/[0-9a-f]{16}/i.test(M)||/^[0-9a-z]{30,}$/i.test(M)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(M)&&(0,b.LP)(M.split(/[-:]/)[0]??"")}function v(M){return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(M)}function P(M){
return M.split(/\s+/).some(A)||v(M)||/[a-z0-9+/]{21}=/i.test(M)}function _(M,R){const j=M.length+1+R.length;return j>8&&
(0,o.BY)(j)&&s(M)&&s(R)}const S="The digest has a space in place of one of its digits.";function w(M,R){const{digest:j,algorithm:U}=M,
z=M.isGuess&&O(M,R);if(z)return z;if(M.lacking!==void 0)throw new u.HR((0,f.up)([M]));if(U)return U;for(const K of R)if(o.
qY[K].digits===j.length)return K;for(const K of R){const x=(0,o.IL)(K,j.length);if(x)return x}return(0,o.kM)(j.length)[0]}
function O(M,R){return M.isGuess?R.find(j=>o.qY[j].digits===M.digest.length):void 0}}),7068:((l,E,e)=>{e.d(E,{E6:()=>f,OS:()=>u,
Wo:()=>h,_Z:()=>o,er:()=>g,oo:()=>y});const o={digest:""},h={name:null};function u(r){const s=r.trim();return s===r?{name:s}:
{name:s||r,spellings:[...new Set([r,r.trimStart(),s])]}}const b={"\\":"\\",n:`
`,r:"\r"};function f(r){let s=!0;const n=r.replace(/\\(.?)/gs,(i,t)=>(s&&=Object.hasOwn(b,t),b[t]??""));return s?n:void 0}
const y="The line starts with a backslash, but its name has an unknown escape.",g="Was the file cut short?"}),96701:((l,E,e)=>{
e.d(E,{_:()=>y,t:()=>r});var o=e(74296),h=e(36419),u=e(24379),b=e(89281),f=e(76978);function y(s){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(s.slice(0,4096))}function g(s,n){let i=n+1;for(;s[i]!=='"';)i+=s[i]==="\\"?2:1;return i+1}function r(s,n,i){try{JSON.
parse(s.trim())}catch(A){throw new b.ME(`Not valid JSON: ${(0,u.ml)((0,o.gJ)(A),160)}.`,i)}const t=/[^\s,:"[\]{}]+|["[\]{}]/g;
let a=i,c=0;const m=()=>{const{0:A,index:v}=t.exec(s);return a+=(0,f.aq)(s,c,v),A==='"'&&(t.lastIndex=g(s,v)),c=t.lastIndex,
s.slice(v,c)},d=(A,v)=>{const P={line:a};if(A!=="{"&&A!=="[")return A==="null"?P:A.startsWith('"')?{line:a,text:JSON.parse(
A)}:{line:a,text:A,isBare:!0};if(v>h.fx)throw(0,b.DI)(n,a);A==="["?P.items=[]:P.members=[];for(let _=m();_!=="]"&&_!=="}";_=
m())P.items?.push(d(_,v+1)),P.members?.push([JSON.parse(_),d(m(),v+1)]);return P};return d(m(),1)}}),98679:((l,E,e)=>{e.
d(E,{GL:()=>b,ez:()=>r,lb:()=>g,up:()=>y,zM:()=>u});var o=e(82761),h=e(24379);const u="",b="weak";function f(s){const n=new Set(
s.map(({lacking:i=""})=>(0,h.ml)(i,30)));return n.delete(u),(0,h.ml)([...n].join(", "),400)}function y(s){const n=f(s),i=s[0]?.
line;return n?n===b?{code:"wrong-algorithm",message:"The attestation has no SHA-256 or better digest of this file."}:{code:"\
wrong-algorithm",message:`The algorithm ${n} is not supported, and the file has no other digest.`,hint:s[0]?.isGuess?"If\
 the list holds another algorithm than it seems to, set algorithm, such as sha256.":`sumgate has ${o.TM.join(", ")}.`,line:i}:
{code:"unlisted",message:"The file is named, but without a digest.",line:i}}function g(s){const n=f(s);if(n)return{code:"\
ignored-line",message:`Digests in ${n} were not checked, since that is not supported. Their files have others.`,line:s.find(
({lacking:i})=>i)?.line}}function r(s){const n=new Map;for(const a of s)a.lacking===void 0&&n.set(a.name,a);const i=[],t=[];
for(const a of s){const c=a.lacking===void 0?void 0:n.get(a.name);(c?t:i).push(a),c&&a.size!==void 0&&a.size!==c.size&&i.
push({...c,size:a.size,line:a.line})}return{kept:i,covered:t}}}),89281:((l,E,e)=>{e.d(E,{DI:()=>b,LU:()=>r,ME:()=>u,b6:()=>y,
nx:()=>s,sm:()=>f,zy:()=>g});var o=e(74296),h=e(36419);class u extends Error{line;constructor(i,t){super(i),this.line=t}}
function b(n,i){const t=`Nested more than ${h.fx} deep, the limit for JSON and YAML.`;return new o.HR({code:"limit",message:t,
file:n,line:i})}function f(n,i){return(n.members??[]).filter(([t])=>t===i).map(([,t])=>t)}function y(n,i){return f(n,i)[0]?.
text}function g(n,...i){return i.every(t=>f(n,t).length>0)}function r(n){return n.items??n.members?.map(([,i])=>i)??[]}function s(n,i){
return f(n,i).flatMap(r)}}),26912:((l,E,e)=>{e.d(E,{$p:()=>g,ZC:()=>f,cB:()=>y,gU:()=>h,mp:()=>b,oF:()=>u,wN:()=>o});function o(r){
return/[^\s.]\.(?:[a-z][a-z0-9_]{0,15}|7z|00\d)$/i.test(r.slice(-20))}function h(r){return/^[a-z][a-z0-9+.-]{1,15}:\/\//i.
test(r)}function u(r){try{return decodeURIComponent(r)}catch{return r}}function b(r){return r.slice(Math.max(r.lastIndexOf(
"/"),r.lastIndexOf("\\"))+1)}function f(r){if(!h(r))return r;const s=(r.split(/[?#]/,1)[0]??"").split("/").slice(3).join(
"/");return b(u(s))}function y(r){return/^(?=.*[a-z]{2}).*\w[-_./\\]\w/i.test(r.slice(0,256))}const g=/\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+(?:sum)?|md5)$/}),
51905:((l,E,e)=>{e.d(E,{y:()=>m});var o=e(4573),h=e(49135),u=e(96701),b=e(82761),f=e(26912),y=e(76978);const g=new Uint8Array(
128).map((d,A)=>+!/[0-9a-f]/.test(String.fromCharCode(A))),[r,s]=[32,126],n=/^(?:\d+|[^\w\s]{1,2}|[a-z-]{2,8}\d[\w-]{0,6})\s/i;
function i(d){return d!==d.trim()||d.includes("\0")?!1:!/\s/.test(d)||(0,f.wN)(d)&&!n.test(d)&&!y.Qb.test(d)}function t({
text:d,number:A,offset:v,indent:P},_){const S=_.text,w=v+P,O=w+d.length;let M=w;for(;M<O&&g[S.charCodeAt(M)]===0;)M++;const R=M-
w;if(R<32||!(0,b.BY)(R)||S[M]!==" "||S[M+1]!==" "&&S[M+1]!=="*")return!1;const j=d.slice(R+2);if(j===""||j==="-"||S[M+2]===
"*"||S[M+2]==="`")return!1;for(M+=2;M<O;M++){const U=S.charCodeAt(M);if(U<=r||U>s)break}if(M<O&&!i(j))return!1;for(M=O-1;g[S.
charCodeAt(M)|32]===0&&M>w;)M--;return O-M>32&&y.Qb.test(j)?!1:(_.push(_.entryOf(A,{name:j},{digest:d.slice(0,R)})),!0)}
const a=/^[0-9a-f]{32,128} /;async function c(d){const A=await e.e(4550).then(e.bind(e,62245));return new A.LineReader(d)}
async function m(d,A,v){const P=a.test(d)?void 0:(await e.e(2919).then(e.bind(e,38106))).recogniseImpostor(d);if(P)return{
entries:[],problems:[{severity:"error",...P,file:A.file}]};(0,u._)(d)||(0,y.Ak)(d,A);const _=new y.Lp(d,A);let S,w=0;for(let O=_.
take();O;O=_.take())++w%4096===0&&v?.due&&await v.rest(),t(O,_)||await(S??=await c(_)).read(O);if(await S?.finish(),A.bytes&&
!(0,o.isUtf8)(A.bytes)){const{addCodePages:O}=await e.e(4550).then(e.bind(e,91582));O(_)}return(0,h.e)(_),_.finish()}}),
76978:((l,E,e)=>{e.d(E,{Ak:()=>n,Hy:()=>r,Lp:()=>s,Qb:()=>g,aq:()=>i});var o=e(74296),h=e(36419),u=e(24379),b=e(31732),f=e(
98679);const y=1e3,g=/[0-9a-f]{32}[\s,|:]|[\s,|:=](?![0-9a-f]{32}[./])[0-9a-f]{32}|[\w+/]{21}==?\s|\.[a-z0-9]{0,7}[g-z][a-z0-9]{0,3}[0-9a-f]{32,128}$/i;
function r(t){return`A name holds a whole digest. Were two lines joined without a line end? ${(0,u.ml)(t,200)}`}class s{text;origin;entries=[];errors=0;refusal;labelling;sizes=new Map;doubts=[];hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(a,c){
this.text=a,this.origin=c,this.nextNumber=c.firstLine??1,this.labelling=this.labellingBy([]);const m=a.endsWith("\0")||a.
endsWith(`\0
`);this.lineEnd=m?"\0":a.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}get isRefused(){return this.refusal!==void 0}mayBeCut(a){const c=/[\r\n\0]/.
test(this.text.at(-1)??"");return a===this.nextNumber-1&&(!c||this.origin.positional===!0)}peek(a=0){for(;this.ahead.length<=
a;){const c=this.readLine();if(!c)return;this.ahead.push(c)}return this.ahead[a]}take(){return this.ahead.length>0?this.
ahead.shift():this.readLine()}takeIf(a){const c=this.peek();return c&&a(c)?this.take():void 0}takeRest(a){return this.ahead.
length=0,this.position=this.text.length,this.text.slice(a.offset)}takeFenced({offset:a}){const c=this.text.slice(a).search(
/^[ \t]{0,8}(?:```|~~~)/m);for(;c>=0&&this.takeIf(m=>m.offset<a+c););return c<0?void 0:this.text.slice(a,a+c)}labellingBy(a,c=!1){
const m=[];return d=>{let A=m[d];if(A!==void 0)return A;const v=a.flatMap(_=>(0,b.Pr)(_,d)??[]),P=new Set(v.map(({algorithm:_})=>_)).
size===1;return A=(P?v[0]:(0,b.eD)(this.origin.file)(d))??null,A&&(c||!P)&&(A={...A,isGuess:!0}),m[d]=A}}add(a,c,m,d){if(typeof m==
"string")return this.malformed(a,m);if(c.name===""||c.name?.includes("\0"))return this.malformed(a,"The name is empty or\
 holds a NUL character.");if(this.push(Object.assign(this.entryOf(a,c,m),d)),c.name!==null&&g.test(c.name)){const A=r(c.
name),P=[c,...d?.alternatives??[]].flatMap(_=>_.spellings??_.name??[]).filter(_=>g.test(_));this.doubt({line:a,when:"abs\
ent",names:P,message:A})}return!0}entryOf(a,{name:c,spellings:m,size:d},A){const{digest:v,algorithm:P,lacking:_}=A,S=(P??
_)===void 0?this.labelling(v.length):A,w={name:c,digest:v,algorithm:S?.algorithm,line:a};return d!==void 0&&(w.size=d),m&&
(w.spellings=m),S?.isGuess&&(w.isGuess=!0),S?.lacking!==void 0&&(w.lacking=S.lacking),w}push(a){if(this.entries.length>=
h.th){const c=`More than ${(0,u.ai)(h.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"limit",message:c,
file:this.origin.file,line:a.line})}this.hasLacking||=a.lacking!==void 0,this.entries.push(a)}doubt(a){this.doubts.push(
{...a,file:this.origin.file})}malformed(a,c){return this.report({severity:"error",code:"malformed-line",message:c,line:a})}refuse(a,c,m){
const d={file:this.origin.file,...m&&{line:m},...c&&{hint:c}};this.refusal??={severity:"error",code:"not-a-checksum-file",
message:a,...d},this.ahead.length=0,this.position=this.text.length}report(a){return a.severity==="error"&&this.errors++,
this.problems.length<y?this.problems.push({...a,file:this.origin.file}):a.severity==="error"&&this.undescribed++,!0}finish(){
if(this.refusal)return{entries:[],problems:[this.refusal]};const a=this.entries.length>0?this.doubts:[],c=this.origin.positional&&
this.entries[0]?.name===null;if(!this.hasLacking||c)return{entries:this.entries,problems:this.allProblems(),doubts:a};const{
kept:m,covered:d}=(0,f.ez)(this.entries),A=(0,f.lb)(d);return A&&this.report({severity:"warning",...A}),{entries:m,problems:this.
allProblems(),doubts:a}}allProblems(){const a=this.problems.toSorted((d,A)=>(d.line??0)-(A.line??0));if(this.undescribed===
0)return a;const c=`${(0,u.U9)(this.undescribed,"more line")} cannot be read.`,{file:m}=this.origin;return[...a,{severity:"\
error",code:"malformed-line",message:c,file:m}]}readLine(){const{text:a,lineEnd:c}=this;for(;this.position<a.length;){const m=this.
position;let d;if(typeof c=="string")d=a.indexOf(c,m),d<0&&(d=a.length),this.position=d+1;else{c.lastIndex=m;const P=c.exec(
a);d=P?.index??a.length,this.position=P?c.lastIndex:d}const A=this.nextNumber++,v=a.slice(m,d).trimStart();if(v)return{text:v,
indent:d-m-v.length,number:A,offset:m}}}}function n(t,{file:a,firstLine:c=1}){const m=h.by.bytes,d=Math.floor(m/3),A=v=>v===
10||v===13||v===0;for(let v=d-1;v<t.length;v+=d){let P=v,_=v;for(;P>0&&!A(t.charCodeAt(P-1));)P--;for(;_<t.length&&_-P<=
m&&!A(t.charCodeAt(_));)_++;if(!(Buffer.byteLength(t.slice(P,_))<=m))throw(0,h.g$)(h.by,{file:a,line:c+i(t,0,P)})}}function i(t,a,c){
let m=0;for(let d=a;d<c;d++){const A=t.charCodeAt(d);(A===10||A===13&&t.charCodeAt(d+1)!==10)&&m++}return m}}),87863:((l,E,e)=>{
e.d(E,{Jc:()=>b,o$:()=>y,ss:()=>g});var o=e(82761);const h={"\\":"\\\\","\n":"\\n","\r":"\\r"};function u(r){if(r==="-")
return["","./-"];const s=r.replace(/[\\\n\r]/g,n=>h[n]??n);return[s===r?"":"\\",s]}function b(r,s){const[n,i]=u(s);return`${n}${r}\
  ${i}
`}function f({name:r,algorithm:s,digest:n}){const[i,t]=u(r);return`${i}${o.qY[s].tag} (${t}) = ${n}
`}function y(r){return`{
${r.map(([n,i])=>`  ${JSON.stringify(n)}: ${JSON.stringify(i)}`).join(`,
`)}
}
`}function g(r,s){switch(s){case"gnu":return r.map(({digest:n,name:i})=>b(n,i)).join("");case"bsd":return r.map(f).join(
"");case"bare":return r.map(({digest:n})=>`${n}
`).join("");case"json":return y(r.map(({name:n,digest:i})=>[n,i]))}}}),76156:((l,E,e)=>{e.d(E,{Bz:()=>f,Fo:()=>b,hZ:()=>y});
var o=e(36419),h=e(46789),u=e(78862);async function b(g,r){const s=[];let n=0;for await(const i of g){if(n+=i.length,n>r.
bytes)throw(0,o.g$)(r);s.push(i)}return Buffer.concat(s,n)}async function f(g,r){await(0,u.iA)(r);const s=new h.Y(r);for await(const n of g)
s.update(n);return s.content()}async function*y(g,r,s){await(0,u.iA)(r);const n=new h.Y(r);for await(const i of g)n.update(
i),yield i;s(n.content())}}),46789:((l,E,e)=>{e.d(E,{Y:()=>u,o:()=>b});var o=e(66269),h=e(78862);class u{running;start=new Uint8Array;size=0;constructor(y){
this.running=y.map(g=>[g,(0,h.lc)(g).start()])}update(y){this.size<o.H&&(this.start=Buffer.concat([this.start,y.subarray(
0,o.H-this.size)])),this.size+=y.length;for(const[,g]of this.running)g.update(y);return this}finish(){return Object.fromEntries(
this.running.map(([y,g])=>[y,g.digest("hex")]))}content(){const{size:y}=this,g=(0,o.vh)(this.start,y);return{size:y,digests:this.
finish(),...g&&{hollow:g}}}}function b(f,y){return(0,h.lc)(f).digestOf(y)}}),80838:((l,E,e)=>{e.d(E,{z:()=>t,H:()=>a});var o=e(
82761),h=e(78862),u=e(97099);const b=1024,f=64,[y,g]=[0,1];function r(c,m,d){const A=2+c,v=new SharedArrayBuffer(A*4+c*o.
qY[d].digits/2);return{prefix:m,algorithm:d,batches:Math.ceil(c/f),counters:new Int32Array(v,0,2),sizes:new Int32Array(v,
8,c),digests:new Uint8Array(v,A*4)}}function s({digests:c}){return Buffer.from(c.buffer,c.byteOffset,c.length)}function*n(c,m,d){
const{prefix:A,algorithm:v,counters:P,sizes:_}=c,S=[v],{digits:w}=o.qY[v];let O;for(let M;(M=Atomics.add(P,y,1))<c.batches;yield){
O??=m();const R=M*f,j={sizes:[],digests:[],findings:[]};for(const z of O.slice(R,R+f))d.read((0,u.FC)(A,z),S,j);j.digests.
forEach((z,K)=>{z&&(_[R+K]=j.sizes[K]+1)});for(const[z]of j.hollow??[])_[R+z]=0;const U="0".repeat(w);s(c).write(j.digests.
map(z=>z||U).join(""),R*w/2,"hex"),Atomics.add(P,g,1)}}function i({counters:c,batches:m}){const d=Math.min(Atomics.exchange(
c,y,m),m);return()=>Atomics.load(c,g)===d}const t=2048;class a{algorithm;prefix;means;paths=[];sheets=[];digests=[];informed=0;constructor(m,d,A){
this.algorithm=m,this.prefix=d,this.means=A}add(m){const d=this.paths.push(m);return d%b===0&&d>=t&&this.handOut(),d-1}async finish(m){
const{threads:d,reader:A,meter:v,pacer:P}=this.means;if(this.sheets.length===0)return;const _=m>=this.paths.length*.9;_&&
(await(0,h.iA)([this.algorithm]),this.handOut());for(const[w,O]of _?this.sheets.entries():[]){for(const M=n(O,()=>this.pathsOn(
w),A);!M.next().done;)P.due&&await P.rest();v.files+=O.sizes.length}const S=this.sheets.map(i);await d.until(()=>S.every(
w=>w())),v.files=0;for(const w of this.sheets){const O=w.sizes.filter(Boolean);v.files+=O.length,v.addBytes(O.reduce((M,R)=>M+
R-1,0))}this.digests=this.sheets.map(s)}has(m,d){const A=this.sheets[Math.floor(m/b)];return this.paths[m]===d&&(A?.sizes[m%
b]??0)>0}contentOf(m,d){const[A,v]=[Math.floor(m/b),m%b],P=o.qY[this.algorithm].digits/2,_=this.digests[A].toString("hex",
v*P,(v+1)*P),S=_===d?d:_;return{size:this.sheets[A].sizes[v]-1,digests:this.algorithm==="sha256"?{sha256:S}:{[this.algorithm]:S}}}pathsOn(m){
return this.paths.slice(m*b,(m+1)*b)}handOut(){const{paths:m,sheets:d}=this,A=this.means.threads.enlist(Math.floor(m.length/
t)),v=d.length;for(let P=v*b;P<m.length;P+=b)d.push(r(Math.min(b,m.length-P),this.prefix,this.algorithm));for(let P=A.length>
this.informed?0:v;P<d.length;P++){const _={type:"sheet",sheet:d[P],paths:this.pathsOn(P).join("\0")};for(const S of A.slice(
P<v?this.informed:0))S.send(_)}this.informed=A.length}}}),66269:((l,E,e)=>{e.d(E,{H:()=>o,lS:()=>s,vh:()=>t});const o=4096,
h=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i,
u=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,b=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script|a href=\S+)[\s>]/i,
f=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,y=/^(?:message|msg|detail|error.*|status_?code)$/i,g=/^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
r=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i;function s(a){return h.test(a.slice(-12))}function n(a){
try{return Object.entries(JSON.parse(a)).some(([c,m])=>y.test(c)||/^(?:status|code)=[45]\d\d$/.test(`${c}=${String(m)}`))}catch{
return!1}}function i(a){const c=a.trimEnd();return a.startsWith("{")?n(a):g.test(c.replace(r,""))||/^error code: \d{3,4}$/.
test(c)}function t(a,c){if(c===0)return"empty";const m=Buffer.from(a.buffer,a.byteOffset,Math.min(a.length,o));if(m.includes(
0))return;const d=m.toString("latin1").replace(u,"");return d.startsWith("version https://git-lfs.github.com/spec/")?"a \
Git LFS pointer":b.test(d)?"an HTML page":f.test(d)||c<=o&&i(d)?"a server\u2019s error message":void 0}}),78862:((l,E,e)=>{
e.d(E,{CE:()=>c,H0:()=>i,iA:()=>a,lc:()=>t});var o=e(77598),h=e.n(o),u=e(82761),b=e(74296);const f={blake2b:"blake2b512",
blake2s:"blake2s256"};function y(){const{crc32:m}=process.getBuiltinModule("node:zlib");let d=0;return{update:A=>A.length>
0&&(d=m(A,d)),digest:()=>d.toString(16).padStart(8,"0")}}const g={start:y,digestOf(m){const d=y();return d.update(m),d.digest(
"hex")}},r=new Map([["crc32",g]]);function s(m){return m==="blake3"||m==="blake2b-256"}function n(m){const d=f[m]??m;try{
(0,o.createHash)(d)}catch{return null}return{start:()=>(0,o.createHash)(d),digestOf:A=>(0,o.hash)(d,A,"hex")}}function i(m){
return s(m)?!1:(r.has(m)||r.set(m,n(m)),r.get(m)===null)}function t(m){const d=r.get(m);if(d)return d;if(i(m))throw new b.
HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${u.qY[m].title}, as it does in FIPS mode.`,hint:"\
Set algorithm to one that it allows, such as sha256."});const A=r.get(m);if(!A)throw new Error(`${m} was used before it \
was prepared.`);return A}async function a(m){for(const d of m){if(s(d)&&!r.has(d)){const{wasmProvider:A}=await e.e(6714).
then(e.bind(e,44902));r.set(d,await A(d))}t(d)}}async function c(m){const{digits:d}=u.qY[m],A=u.TM.filter(v=>v!==m&&u.qY[v].
digits===d&&!i(v));return await a(A),A}}),43197:((l,E,e)=>{e.d(E,{a:()=>o});function o(h){return"digests"in h}}),17910:((l,E,e)=>{
e.d(E,{v7:()=>g,yI:()=>y});var o=e(24379);const h=2e3,u=3e5;class b{announce;waited=0;until=0;book(s,n,i=!1){if(s<h&&!i)
return!0;const t=s-Math.max(this.until-Date.now(),0);return t<=0?!0:this.waited+t>u?!1:(this.waited+=t,this.until=Date.now()+
s,s>=h&&t>h/2&&this.announce?.(`Waiting ${(0,o.U9)(Math.round(s/1e3),"second")} to ${n}.`),!0)}}const f=new WeakMap;function y(r){
const s=f.get(r)??new b;return f.set(r,s),s}async function g(r,s){r>0&&!s.aborted&&await new Promise(n=>{const i=()=>{clearTimeout(
t),s.removeEventListener("abort",i),n()},t=setTimeout(i,r);s.addEventListener("abort",i)}),s.throwIfAborted()}}),40428:((l,E,e)=>{
e.d(E,{O:()=>me,d:()=>Ee});var o=e(97099),h=e(90682);function u(W,C,J){const{walk:X,isFlat:V}=J;if(!X){const q=C.pathOf(
(0,h.lD)(W));return(0,o._K)(q)?void 0:q}const te=[W.name,...(0,h.Hz)(W)].flatMap(q=>[q,...J.renamings(q)]).map(q=>C.pathOf(
q)).flatMap(q=>V?[q,(0,o.bx)(q)]:q).flatMap(q=>/^[ -~]*$/.test(q)||q.length>o.fN?q:[q,(0,o.p4)(q),q.normalize("NFD")]);return X.
decide([...new Set(te)])}function b(W,C,{walk:J}){return!W||W.kind==="folder"||W.path===C.path?!1:!J||"index"in W||J.files.
has(W.path)}function f(W,C,J){return W.includes("/")?[...W.slice(0,4096).matchAll(/(?<=[^/])\/+(?:\.\.(?=\/)|\.?$)/g)].every(
({index:X})=>J.isFlat||J.find(C.pathOf(W.slice(0,X)))?.kind==="folder"):!0}function y(W,C,J,X=!1){const V=(0,h.lD)(W);if(C.
isAmbiguous?.(V)||X&&!f(V,C,J))return;const te=C.pathOf(V),q=J.walk?.files.get(te);if(q?.kind)return q;const ae=J.find(te);
if(X){const ge=ae?.path!==te&&(0,o.p4)(ae?.path??"")===(0,o.p4)(te);return ae?.path.toLowerCase()===te.toLowerCase()&&!ge?
{...ae,isRespelt:ae.path!==te}:void 0}if(ae?.path===te&&!J.walk)return ae;const ne=(0,h.Hz)(W),ue=[...ne,...ne.flatMap(ge=>J.
renamings(ge))].flatMap((ge,ye)=>{const he=!C.isAmbiguous?.(ge)&&J.find(C.pathOf(ge));if(!he)return[];const pe=(0,o.p4)(
he.path)!==(0,o.p4)(te);return[{...he,isRespelt:pe,isRenamed:ye>=ne.length}]}),_e=ue.filter(({caseDiffers:ge})=>!ge);return _e.
find(ge=>J.walk?.files.has(ge.path))??_e[0]??ue[0]}function g(W,C,J){const X=new Map;C.forEach((V,te)=>{if(!V)return;const q=X.
get(V.path)??new Set,ae=W[te];X.set(V.path,q.add(`${(0,h.cu)(ae)} ${ae.name?.includes("\\")}`))}),C.forEach((V,te)=>{!V||
!(J||V.isRespelt)||(X.get(V.path)?.size??0)>1&&(C[te]=void 0)})}function r(W,C,J,X={}){const V=new Set;let te=!1;const q=W.
entries.map(ne=>{const ue=y(ne,C,J,X.isLiteral);if(ue?.isRespelt&&(te=!0),!ue||!X.isBarred?.(ne,ue))return ue;V.add(ne)});
(te||C.isGuess)&&g(W.entries,q,C.isGuess);let ae=0;for(const ne of q)b(ne,W,J)&&ae++;return{reading:C,hits:q,votes:ae,barred:V}}
const s=({list:W,hit:C})=>(0,o.Gz)(W.folder,C.path)!==void 0,n=W=>!W.reading.isGuess&&s(W),i=W=>W.reading.label==="check\
sum-folder"||n(W),t=({reading:W,entry:C})=>W.pathOf((0,h.lD)(C).replaceAll("\\","/")),a=({reading:W,entry:C})=>W.label===
"base-name"?0:(0,h.OD)(W.kept((0,h.lD)(C))).length;function c(W){if(i(W)&&!W.hit.isRespelt)return 1/0;if(!s(W))return 0;
const C=a(W);return 2*W.list.folder.length+(i(W)?1:C/(C+1))}function m(W,C){return W.list===C.list||n(W)&&n(C)&&t(W)===t(
C)?!1:W.list.folder!==C.list.folder?!0:W.entry.digest.length===C.entry.digest.length&&(0,h.cu)(W.entry)!==(0,h.cu)(C.entry)}
function*d(W,{reading:C,hits:J}){for(const[X,V]of J.entries())V&&(yield{list:W,entry:W.entries[X],reading:C,hit:V})}function A(W,C){
for(const J of d(W,C))if(c(J)<1/0)return!1;return C.votes>0}function v(W,C){return[...d(W,C)].every(i)}class P{bids=new Map;borneOut=new Set;keepFolders=new Set;constructor(C,J){
C.forEach((X,V)=>{for(const te of d(X,J[V])){const q=this.bids.get(te.hit.path);q?q.push(te):this.bids.set(te.hit.path,[
te])}});for(const[X,...V]of this.bids.values())!X||V.some(({list:te})=>te!==X.list)||(this.borneOut.add(X.list),a(X)>1&&
this.keepFolders.add(X.list))}outbid(C){const J=s(C)&&this.borneOut.has(C.list),X=c(C),V=C.reading.isGuess&&s(C)&&!this.
borneOut.has(C.list),te=q=>c(q)>X||c(q)===X&&V&&this.keepFolders.has(q.list);return!!this.bids.get(C.hit.path)?.some(q=>te(
q)&&m(q,C)&&!(J&&q.list.path===void 0))}}const _=16,S=8,w=W=>W;function O(W,C,J,X=w,V=!1){return{label:J,isGuess:X!==w,isFar:V,
kept:X,pathOf:q=>W.pathOf(C,X(q))}}function M({folder:W,path:C},J){return O(J,W,C===void 0?"working-directory":"checksum\
-folder")}function R({folder:W},C){return O(C,W,"base-name",h.mv)}function j(W){const C=new Map;for(const{path:V,kind:te}of W.
files.values()){const q=(0,o.p4)((0,o.bx)(V));te&&C.set(q,C.has(q)?null:V)}const J=V=>C.get((0,o.p4)((0,h.mv)(V))),[X="."]=W.
folders();return{label:"base-name",isGuess:!0,isFar:!0,kept:h.mv,pathOf:V=>J(V)??(0,o.GG)(X,(0,h.mv)(V)),isAmbiguous:V=>J(
V)===null}}const U=new WeakMap;function*z(W,C){W.folder!=="."&&(yield O(C,".","working-directory"));for(const ae of C.above)
yield O(C,ae,"without-shared-folders");const J=(0,h.TG)(W.entries);function*X(ae,ne){for(let ue=Math.max(1,J-_+1);ue<=J;ue++)
yield O(C,ae,"without-shared-folders",ge=>(0,h.OD)(ge).slice(ue).join("/"),ne)}const V=new Set([W.folder,"."]);for(const ae of V)
yield*X(ae,!1),yield O(C,ae,"base-name",h.mv);const{walk:te}=C;if(!te)return;for(const ae of te.folders().slice(0,S))V.has(
ae)||(yield*X(ae,!0));const q=U.get(te)??j(te);U.set(te,q),yield q}function K(W){return(W.walk?.folders()??[]).map(J=>O(
W,J,"base-name",h.mv,!0))}function x(W,C,J,X){if(W.votes<=C.votes||C.votes>0&&W.reading.isGuess&&C.hits.every(Boolean))return!1;
if(C.votes===0||C.reading.isGuess&&X.walk)return!0;if(W.reading.isGuess&&!C.reading.isGuess&&!X.isFlat)return!1;const V=new Set(
W.hits.map(te=>te?.path));return C.hits.every(te=>!b(te,J,X)||V.has(te.path))}function F(W,C,J){const X=M(W,C);let V=r(W,
X,C,J?.(X));const te=Math.min(W.entries.length,C.walk?.files.size??1/0);if(V.votes===W.entries.length)return V;for(const q of z(
W,C)){const ae=V.votes>0&&!V.reading.isGuess&&!C.isFlat;if(q.isGuess&&(ae||V.votes>=te))break;const ne=r(W,q,C,J?.(q));x(
ne,V,W,C)&&(V=ne)}return V}function G(W,C){const J=F(W,{...C,walk:void 0});return J.votes===W.entries.length?J:void 0}function se(W,C,J){
const X=W.map(ne=>J?r(ne,M(ne,C),C,{isLiteral:J}):F(ne,C)),V=()=>W.every((ne,ue)=>A(ne,X[ue]));if(W.length===1||J||C.isFlat||
V())return X.map(ne=>({...ne,staysNear:J}));const te=new P(W,X),q=W.filter((ne,ue)=>X[ue]?.votes&&!X[ue].reading.isFar),
ae=q.filter(ne=>X[W.indexOf(ne)]?.reading.label==="checksum-folder");return W.map((ne,ue)=>{const _e=X[ue];if(A(ne,_e))return{
..._e,staysNear:!1};const ge=Me=>Me.folder!==ne.folder&&(0,o.bx)(Me.path??"")===(0,o.bx)(ne.path??"/"),ye=ne.path!==void 0&&
q.length>0,he=ye?G(ne,C):void 0,pe=ye&&(he!==void 0||ne.isFound&&q.some(ge)),$e=ye&&!C.walk&&ae.some(Me=>Me.folder===ne.
folder||ge(Me)),[Ue,Ie]=[M(ne,C),R(ne,C)],Ke=Me=>{const ke=(0,o.Gz)(ne.folder,Me.hit.path)===void 0;if(ke&&$e)return!0;const Be=ke&&
ne.path!==void 0?[Ue,Ie]:[Ue];return te.outbid(Me)&&(pe||Be.some(ze=>u(Me.entry,ze,C)))};return{...F(ne,C,Me=>({isBarred:(ke,Be)=>Ke(
{list:ne,entry:ke,reading:Me,hit:Be})})),staysNear:pe,isPlain:he&&v(ne,he)}})}function le(W,{reading:C,hits:J},X){const V=W.
entries.flatMap((ae,ne)=>{const ue=J[ne];if(!ue||ue.kind==="folder")return[];const _e=(0,o.Gz)(W.folder,ue.path)!==void 0,
ge=/[\\/]/.test(C.kept((0,h.lD)(ae)));return{isHome:_e,hasFolders:ge,votes:b(ue,W,X)}}),te=V.some(({hasFolders:ae,votes:ne,
isHome:ue})=>ae&&(ne||ue)),q=V.some(({votes:ae,isHome:ne})=>ae&&ne)||X.above.length>0;return{trusted:C.isFar&&C.label===
"base-name"?[]:[C],possible:[...te&&q?[]:[M(W,X)],...C.isGuess&&!te?K(X):[]]}}function oe(W,C,J,X){const V=[...z(W,X)],te=new Set(
J.flatMap(({votes:he,reading:pe})=>he>0?pe.label:[])),[q=""]=W.entries.map(h.lD),ae=he=>/[\\/]/.test(he.kept(q)),ne=he=>(0,o.
Gz)(W.folder,he.pathOf(q))!==void 0,ue=V.filter(({isFar:he})=>!he),ge=[...ue.filter(he=>te.has(he.label)&&ae(he)&&ne(he)),
C.reading];if(!C.staysNear||J.some(({votes:he,reading:pe})=>he>0&&pe.isFar)){const he=V.filter(({isAmbiguous:pe})=>!pe);
return{trusted:ge,possible:[...he,...K(X)]}}const ye=he=>te.has(he.label)||!C.isPlain&&(ae(he)||ne(he)&&W.folder!==".");
return{trusted:ge,possible:ue.filter(ye)}}function de(W,C,J,X,V){const{reading:te,votes:q,barred:ae}=C;let ne;return ue=>{
const _e={path:te.pathOf(ue.name),reading:te},ge=ae.has(ue)&&M(W,X),ye=ge&&u(ue,ge,X);if(ye)return{path:ye,reading:ge};if(!X.
walk)return _e;V&&(ne??={trusted:[te],possible:[]}),ne??=q>0?le(W,C,X):oe(W,C,J,X);for(const he of ne.trusted){const pe=u(
ue,he,X);if(pe!==void 0)return pe===!1?void 0:{path:pe,reading:he}}for(const he of ne.possible){const pe=u(ue,he,X);if(pe)
return{path:pe,reading:he}}}}class me{place;rows=[];accounts=[];inputs=[];companions=[];walkedRows;otherRows=new Map;constructor(C){
this.place=C,this.walkedRows=new Array(C.walk?.files.size??0)}rowAt(C,J=this.place.walk?.files.get(C)){return J?this.walkedRows[J.
index]:this.otherRows.get(C)}open(C,J,X=this.place.walk?.files.get(C)){let V=this.rowAt(C,X);return V||(V={path:C,kind:J,
walked:X,list:void 0,entry:void 0},X?this.walkedRows[X.index]=V:this.otherRows.set(C,V),this.rows.push(V),V)}claim(C,J,X){
return C.entry?(C.more??=[]).push({list:J,entry:X}):(C.list=J,C.entry=X),C}enter(C,J){const X=se(C,this.place,J);C.forEach(
(V,te)=>{const q=X[te],{hits:ae,reading:ne}=q,ue=de(V,q,X,this.place,J),_e=ye=>ne.pathOf(ye.name),ge=V.entries.map((ye,he)=>{
const pe=ae[he],$e=b(pe,V,this.place);if($e&&!pe.caseDiffers)return this.bookHit(V,ye,pe);if(_e(ye)===V.path)return;const Ue=$e||
ye.cutShort&&!pe,Ie=ue(ye)??(Ue&&{path:_e(ye),reading:ne});return Ie?pe&&!pe.caseDiffers&&Ie.reading===ne?this.bookHit(V,
ye,pe):this.bookDebt(V,ye,Ie,q):void 0});this.accounts.push({list:V,reading:ne.label,rows:ge,pathOf:_e})})}enterAt(C,J){
const X=C.entries.map(V=>{const te=J(V);if(te===void 0)return;const q=this.place.walk?.files.get(te)??this.place.find(te),
ae=q&&"caseDiffers"in q&&q.caseDiffers?void 0:q?.kind;return this.claim(this.open(te,ae),C,V)});this.accounts.push({list:C,
reading:"no-names",rows:X,pathOf:()=>"."})}close(C){for(const J of this.place.walk?.files.values()??[]){if(this.walkedRows[J.
index])continue;const X=J.named?void 0:C(J);X==="input"?this.inputs.push(J):X==="companion"?this.companions.push(J):this.
open(J.path,J.kind,J)}}bookHit(C,J,X){const V=this.open(X.path,X.kind,"index"in X?X:void 0);return X.isRenamed&&!this.place.
isFlat&&(V.listedAs=J.name),this.claim(V,C,J)}bookDebt(C,J,{path:X},{reading:V}){const te=this.place.find(X),q=this.claim(
this.open(X,void 0),C,J);return(te?.path===X||V.isAmbiguous?.(J.name))&&(q.ambiguous??={list:C,entry:J}),q}}function Ee({
list:W,entry:C,more:J=[]}){return W&&C?[{list:W,entry:C},...J]:[]}}),73403:((l,E,e)=>{e.d(E,{KR:()=>b,et:()=>f,mt:()=>u});
var o=e(97099);const h=/^(?:[\w-]*sums?|.*(?:checksums?|hashes|digests|(?:sha|md|b)\d*sums))(?:[-._][\w-]+)?(?:\.txt)?(?:\.asc)?$/i;
function u(y){return y.length<128&&h.test(y)}function b(y){const g=y?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(
/(?<=[^/])\.[^./]+$/,"");return g===y?void 0:g}function f(y,g,{selected:r,isSpokenFor:s,isAlone:n,isLiteral:i}){const t=b(
y),a=t===void 0?void 0:g.find(t),c=a?.caseDiffers||a?.kind==="folder"?void 0:a?.path,m=c??(t&&!/(?:sums?|hashes|digests)$/i.
test((0,o.bx)(t))?t:void 0),d=m&&(g.walk?g.walk.decide([m]):m),[A]=r.length===1?r:[],v=A!==void 0&&(n||!m||!(c??s(A)));return d&&
(c||i||!n||!v)?d:v?A:g.walk&&(r.length===0||m&&!n)?void 0:null}}),90682:((l,E,e)=>{e.d(E,{Hz:()=>b,OD:()=>f,TG:()=>r,cu:()=>g,
lD:()=>u,mv:()=>y});var o=e(97099);const h={"%0A":`
`,"%0D":"\r","%25":"%"};function u(s){return s.spellings?.[0]??s.name}function b(s){const n=s.spellings??[s.name],i=n.flatMap(
t=>[t.replace(/%(?:0A|0D|25)/gi,a=>h[a.toUpperCase()]??a),t.replaceAll("\\","/")]);return[...new Set([...n,...i])]}function f(s){
return s.split(/[\\/]/).filter(n=>n!==""&&n!==".")}function y(s){return f(s).at(-1)??s}function g({name:s}){return(0,o.p4)(
f(s??"").join("/"))}function r(s){let n=f(s[0]?.name??"").slice(0,-1);for(const{name:i}of s){const t=f(i??"").slice(0,-1),
a=n.findIndex((c,m)=>c!==t[m]);if(a>=0&&(n=n.slice(0,a)),n.length===0)break}return n.length}}),90632:((l,E,e)=>{e.d(E,{G:()=>f});
var o=e(24379);function h({spellings:y,name:g}){return y??(g===null?[]:[g])}function u(y,g){const r=y.alternatives;if(!r)
return y;const s=t=>t.name===null||h(t).some(a=>g.covers(a)),n=s(y)||r.some(({name:t})=>t===null)?r.filter(s):r,i=t=>h(t).
some(a=>g.has(a));return n.find(i)??(s(y)?y:n.find(s)??y)}function b(y,g,r){if(y.length===0)return[];const s=new Set(g.flatMap(
h)),n=({when:m,names:d})=>m==="owed"?d.some(v=>r.covers(v)):m==="unchosen"?!d.some(v=>s.has(v)):m==="there"?d.some(v=>!s.
has(v)&&r.has(v)&&r.covers(v)):!d.some(v=>r.has(v))&&(m==="absent"||d.some(v=>r.covers(v))),i=[],t=[];for(const m of y){
const{when:d,message:A,warning:v,file:P,line:_}=m,S=w=>({severity:"warning",code:"ignored-line",message:w,file:P,line:_});
n(m)?d==="unknown"||d==="unchosen"?t.push(S(A)):i.push({severity:"error",code:"malformed-line",message:A,file:P,line:_}):
v&&t.push(S(v))}const a=t.find(({message:m})=>!m.startsWith("Taken as a title"))??t[0];if(!a)return i;const c=t.length>1?
` (and ${(0,o.U9)(t.length-1,"more line")})`:"";return[...i,{...a,message:a.message+c}]}function f({entries:y,doubts:g=[]},r){
const s=({entry:a,names:c})=>!!a&&c.some(r.has),n=g.filter(s).map(({entry:a})=>a),i=n.length>0||y.some(({alternatives:a})=>a)?
[...y,...n].map(a=>u(a,r)):y,t=g.filter(a=>!s(a));return{entries:i,problems:b(t,i,r)}}}),5176:((l,E,e)=>{e.d(E,{$L:()=>r,
HP:()=>s,Nk:()=>g,TH:()=>i,w2:()=>y});var o=e(82761),h=e(67786),u=e(24379);const b=new Map(o.TM.map(t=>[t,[t]])),f=new Map(
o.TM.map(t=>[t,Object.freeze([Object.freeze((0,h.bF)(t))])]));function y(t){const[a]=t;return!a||t.length>1?[...new Set(
t.map(({algorithm:c})=>c))]:b.get(a.algorithm)??[]}function g(t){return t.length<2?[]:y(t).flatMap(a=>{const[c,...m]=t.filter(
v=>v.algorithm===a),d=m.find(({entry:v})=>v.digest!==c?.entry.digest);if(!c||!d)return[];const A=({file:v,entry:P})=>`${P.
digest} (${v}, line ${P.line})`;return(0,h.gz)(a,{code:"conflict",message:`Two different ${o.qY[a].title} digests are gi\
ven: ${A(c)} and ${A(d)}.`,hint:"Was a new list appended to an old one?",file:d.file,line:d.entry.line})})}function r(t,a=[]){
return a.filter(c=>!t.some(m=>m.algorithm===c)).map(c=>{const m=y(t).map(A=>o.qY[A].title),d=m.length>0?`only ${m.join("\
, ")} is`:"no digest is";return(0,h.gz)(c,{code:"wrong-algorithm",message:`algorithm demands ${o.qY[c].title}, but ${d} \
given for this file.`,...t[0]&&{file:t[0].file,line:t[0].entry.line}})})}function s(t,a,c){const m={expected:String(t),actual:String(
a)};return t===a?{name:"size",status:"passed",...m}:(0,h.gz)("size",{code:"mismatch",message:`The size is ${(0,u.U9)(a,"\
byte")}, not ${(0,u.U9)(t,"byte")}.`,...m,...a<t&&{hint:`The file is cut short by ${(0,u.U9)(t-a,"byte")}.`},...c})}function n({
entry:t,algorithm:a,file:c},m){const{digest:d,line:A}=t,v=m.digests[a];if(v===d)return(0,h.bF)(a);const P=`The ${o.qY[a].
title} digest does not match.`;return(0,h.gz)(a,{code:"mismatch",message:P,expected:d,actual:v,file:c,line:A})}function i(t,a){
const[c]=t;if(c&&t.length===1&&c.entry.size===void 0)return a.digests[c.algorithm]===c.entry.digest&&f.get(c.algorithm)||
[n(c,a)];const m=[],d=A=>{const v=m.findIndex(({name:P})=>P===A.name);v<0?m.push(A):A.status==="failed"&&(m[v]=A)};for(const A of t){
const{size:v,line:P}=A.entry;v!==void 0&&d(s(v,a.size,{file:A.file,line:P})),d(n(A,a))}return m}}),64106:((l,E,e)=>{e.d(
E,{Wo:()=>n,fN:()=>f,ik:()=>r,pE:()=>s,yQ:()=>g});var o=e(82761),h=e(76156),u=e(66269),b=e(43197);function f(i){const t=i.
host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.meter.totalFiles<=t}function y(i,t,a){const{sha256:c,
...m}=a.digests;return!c||t.algorithms.includes("sha256")||i.tree.source.checkRecord?a:(i.host.subjects?.sha256.set(i.disk.
absolute(t.path),c),{...a,digests:m})}async function g(i,t){const{source:a}=i.tree;return f(i)?(await a.hash(t.map(m=>({
...m,algorithms:(0,o.Kb)(m.algorithms,"sha256")})))).map((m,d)=>(0,b.a)(m)?y(i,t[d],m):m):a.hash(t)}function r(i){return i===
"a Git LFS pointer"?"Check out with lfs: true.":i==="empty"?"The download or the build probably failed.":"The download p\
robably failed. With curl, pass --fail and --location."}function s(i,t,{hollow:a}){if(a===void 0||!(0,u.lS)(t))return;const c=`\
Named like an archive, a package or an installer, but it is ${a}.`;i.warn({code:"hollow-file",message:c,hint:r(a),file:t})}
class n{run;job;content;constructor(t,a){this.run=t,this.job=a}get name(){return this.job.path}get algorithms(){const{algorithms:t}=this.
job;return f(this.run)?(0,o.Kb)(t,"sha256"):t}async digests(t){const{run:a,job:c,algorithms:m}=this,d=t.reduce(o.Kb,m),A=await a.
tree.source.stream(c.path,P=>(0,h.Bz)(P,d),c.size),v=Object.fromEntries(m.map(P=>[P,A.digests[P]]));return this.content=
y(a,c,{...A,digests:v}),A.digests}read(t){const{run:a,job:c,algorithms:m}=this,d=A=>{this.content=y(a,c,A)};return a.tree.
source.stream(c.path,A=>t((0,h.hZ)(A,m,d)),c.size)}}}),70093:((l,E,e)=>{e.d(E,{R:()=>f});var o=e(82761),h=e(36419),u=e(43197);
const b=256*h.D6;class f{source;bytesLeft=b;readsLeft;owners=new Map;listed=new Map;unindexed=[];explainer;constructor(g){
this.source=g,this.readsLeft=g.rereads}know(g){this.unindexed.push(g)}async explain(g,r,s){const n=g.checks.find(({code:d,
name:A})=>d==="mismatch"&&Object.hasOwn(o.qY,A)),i=r.find(({entry:d})=>d.digest===n?.expected);if(!n||!i)return;const{Explainer:t}=await e.
e(5483).then(e.bind(e,42804));this.explainer??=new t(this.source,{mostBytes:b,spend:d=>this.spend(d),ownerOf:d=>this.owners.
get(d),listedFor:d=>this.listed.get(d)}),this.index();const{algorithm:a,entry:c}=i,m=await this.explainer.explain({path:g.
path,checks:g.checks,algorithm:a,entry:c,content:s});m&&(n.hint=m)}async digestsOf(g,r){const s=this.readsLeft>0&&this.source.
measure(g);if(!s||!this.spend(s))return[];const[n]=await this.source.hash([{path:g,algorithms:r,size:s}]);return n&&(0,u.
a)(n)?Object.values(n.digests):[]}index(){for(const g of this.unindexed.splice(0))for(const[r,s]of g())this.owners.set(r,
s),this.listed.set(s,[r,...(this.listed.get(s)??[]).slice(0,15)])}spend(g){return this.readsLeft===0||g>this.bytesLeft?!1:
(this.readsLeft--,this.bytesLeft-=g,!0)}}}),96802:((l,E,e)=>{e.d(E,{g:()=>y});var o=e(36419),h=e(67786),u=e(97099),b=e(64021);
const f=4096;async function y(g,r,s,n){(0,o.sT)(r.length),(0,u.$y)(r);const{meter:i,settings:t}=g;i.phase="hashing",i.totalFiles=
r.length;const a=()=>t.failFast&&(0,b.W)(g);let c=0;for(;c<r.length&&!a();){const m=s.oneByOne?1:Math.min(c+1,f),d=t.failFast?
r.slice(c,c+m):r,A=await n(d);if(A.length!==d.length)throw new Error("A file was left without a verdict.");for(const v of A)
if(v.path=s.shown(r[c++]),(0,b.u)(g.report,v),t.failFast&&(0,h.Ix)(v))break;i.files=c}for(const m of r.slice(c))(0,b.u)(
g.report,(0,h.j$)(s.shown(m)))}}),64021:((l,E,e)=>{e.d(E,{W:()=>o,u:()=>h});function o({findings:u,report:b}){return u.hasError||
u.fatalWarnings>0||b.counts.failed>0}function h(u,b){u.counts[b.status]++,u.files.push(b)}}),66981:((l,E,e)=>{e.d(E,{AL:()=>b,
Od:()=>f,qZ:()=>y});var o=e(11360),h=e(1548),u=e(7163);function b(g,r,s,n){const{tree:i,localTree:t,pacer:a,findings:c,host:m}=g,
{ext:d,reportFile:A}=g.settings,v=A&&i===t?i.pathOf(A):void 0;return(0,u.L)(r,{tree:i,pacer:a,findings:c,plainNames:m.plainNames,
ext:d,reportPath:v,signatureSuffixes:n},{...s,onLarge:m.ownsProcess?o.j:void 0})}function f({tree:g,localTree:r,findings:s,
pacer:n},i){return{tree:g,localTree:r,findings:s,pacer:n,keyring:i}}async function y(g,r){const{lists:s,usable:n}=await(0,h.
X)({...g.settings,stdin:g.host.stdin},r);return g.report.checksumFiles=s.map(({info:i})=>i),n?s:void 0}}),7892:((l,E,e)=>{
e.d(E,{H:()=>y,f:()=>g});var o=e(77598),h=e.n(o),u=e(36419),b=e(97099);function f(r,s){return(0,o.hash)("sha256",(0,b.p4)(
r),"buffer").readUInt32BE(0)%s+1}function y({settings:{shard:r}},s){return!r||f(s,r.count)===r.index}function g(r,s,n){const{
shard:i,attestation:t,signature:a}=r.settings,c=s.ledger.rows;if(!i)return{rows:c,emptyShare:!1};(0,u.sT)(c.length);const m=c.
filter(P=>y(r,n(P)));r.report.shard={...i,filesInAllShards:c.length};const d=t??(s.lists.length===0?a:void 0),A=P=>P.some(
_=>d?_.kind==="file":s.isCheckable(_)),v=m.length===0?c.length>0:!A(m)&&A(c);return{rows:m,emptyShare:v}}}),82139:((l,E,e)=>{
e.d(E,{Im:()=>b,OX:()=>h,Rv:()=>f,Xo:()=>y,mp:()=>u});var o=e(99269);const h="(not set)",u="An output or a secret that i\
s not set makes an input empty.";function b(g){return typeof g=="string"?g.trim()==="":g==null||Array.isArray(g)&&g.length===
0}function f(g,r){return o.Ip.filter(({key:s,ifEmpty:n,modes:i})=>n&&g[s]!==void 0&&b(g[s])&&(!i||i.includes(r)))}function y(g,r){
return f(g,r).flatMap(({name:s,ifEmpty:n})=>{if(typeof n!="object")return[];const i=`${s} is given but empty, so ${n.so}\
.`,t=`${u} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:i,
hint:t}]})}}),54068:((l,E,e)=>{e.d(E,{H:()=>f,b:()=>y});var o=e(74296),h=e(62262);const u=/^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]+)$/,
b=/^(?:host|connection|keep-alive|upgrade|expect|te|content-length|transfer-encoding|range|if-range|proxy-authorization)$/;
function f(g,r){return typeof g!="object"||g===null||Array.isArray(g)?(0,h.Mn)(g,r):(Symbol.iterator in g?[...g]:Object.
entries(g)).map(([n,i])=>`${(0,h.Qq)(n,r)}: ${(0,h.Qq)(i,r)}`)}function y(g,r){const s=new Map;for(const[n,i]of f(g,r).entries()){
const t=`Line ${n+1} of ${r}`,[,a,c]=u.exec(i.trim())??[];if(!a||!c)throw new o.eb(`${t} is not "Name: value" in plain A\
SCII. A secret that is not set leaves a value empty.`);const m=a.toLowerCase();if(b.test(m))throw new o.eb(`${t} sets ${m}\
, which sumgate sets itself.`);if(s.has(m))throw new o.eb(`${t} repeats the name of an earlier one.`);s.set(m,c)}return Object.
fromEntries(s)}}),99269:((l,E,e)=>{e.d(E,{FN:()=>y,Ip:()=>d,mc:()=>c});var o=e(82761),h=e(54068),u=e(90438),b=e(74691),f=e(
62262);const y={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each fi\
le.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a \
store, and prove each copy.",link:"Link to a file in a store."};function g(...A){return{read:f.Yq(A),choices:A,default:A[0],
placeholder:"choice"}}function r(A){return{read:f.zM,default:String(A)}}const s=["gnu","bsd","bare","json","text"],n=["p\
ath","file","dir","link"].flatMap(A=>[A,`not-${A}`]),i=["generate","metadata"],t=["add","link"],a=["verify",...i],c={mode:{
...g("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:f.Mn,many:!0,placeholder:"\
path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and glo\
bs, one a line. A leading ! excludes."},workingDirectory:{read:f.Qq,placeholder:"folder",implied:"the current one",description:"\
The base of relative paths, in inputs and report."},checksums:{read:f.vw,modes:["verify","check",...t],many:!0,placeholder:"\
text",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in\
 any dialect, or one a line in the order of files."},checksumsFile:{read:f.Mn,modes:["verify","generate"],many:!0,placeholder:"\
path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or globs), or th\
e one to write."},ext:{read:f.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of each file\u2019s sidecar. In verify, also .meta, or a signature\u2019s such as .asc, which may go with a list."},
algorithm:{read:f.ab(o.TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1\
 and sha256",description:"One or more. Where digests are expected, each is required."},format:{read:f.Yq(s),choices:s,modes:i,
placeholder:"choice",implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metada\
ta takes text or json."},onMissing:{...g("fail","warn","ignore"),modes:["verify"],description:"For a file that is named \
or listed but absent."},onUnlisted:{...g("fail","warn","ignore"),modes:["verify"],description:"For a selected file witho\
ut a digest or sidecar."},names:{...g("auto","as-written"),modes:["verify"],description:"Where listed names are looked f\
or. as-written looks only where sha256sum -c would."},caseMatch:{...r(!0),modes:["verify","check"],description:"Require \
paths to have the letter case that they have on disk."},absolutePaths:{...g("warn","stop","silent"),modes:["verify","che\
ck"],description:"For absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:f.
ab(n),choices:n,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several m\
ay be given."},allowBrokenLinks:{...r(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:f.
OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},git:{...r(!1),modes:[
"metadata"],description:"Record the branch, commit, origin and version."},buildDate:{...r(!1),modes:["metadata"],description:"\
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
...r(!0),ifEmpty:"refuse",modes:["verify"],description:"Accept a signature that was made on a self-hosted runner."},issuer:{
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
onExists:{...g("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a\
 link whose name is taken."},duplicateOk:{...r(!0),modes:["link"],description:"Replace an identical file by the link, an\
d accept a link that is already right."},release:{read:f.Qq,modes:a,placeholder:"tag",ifEmpty:{so:"no release is looked \
at, and local files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},
url:{read:b.OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it end\
s in /, the files below it."},headers:{read:h.b,modes:["verify"],variable:"SUMGATE_HEADERS",ifEmpty:{so:"no header is se\
nt"},description:"Name: value lines, sent only to the origin of url."},saveTo:{read:f.Qq,modes:["verify"],placeholder:"f\
older",ifEmpty:{so:"nothing is saved"},description:"Keep the downloads of url or release here, if the whole run passes."},
repository:{read:f.Jk,modes:a,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has \
the release or the attestations."},token:{read:f.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used onl\
y with release and attestation. Drafts and uploads need contents: write."},upload:{...r(!1),modes:i,description:"Attach \
what was written to the release."},shard:{read:f.B5,modes:["verify"],placeholder:"n/m",description:"Check only this shar\
e of the files, such as 2/8, for a job matrix."},failFast:{...r(!1),description:"Stop at the first failure, and report t\
he rest as skipped."},failOnError:{...r(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{
...r(!1),description:"Fail on any warning, such as an empty input."},summary:{...r(!0),description:"Write the job summar\
y or, on the command line, the table."},reportFile:{read:f.Qq,placeholder:"path",implied:"in the Action, a new file unde\
r RUNNER_TEMP",description:"Where the JSON report goes."}};function m(A){return A.replace(/[A-Z]/g,v=>`-${v.toLowerCase()}`)}
const d=Object.keys(c).map(A=>({...c[A],key:A,name:m(A)}))}),86942:((l,E,e)=>{e.d(E,{uP:()=>v,Im:()=>d.Im,$i:()=>_});var o=e(
74296),h=e(24379),u=e(81906),b=e(24559);function f(w,O){if(w)throw new o.eb(O)}var y=e(90438);function g(w){const{release:O,
signer:M,publicKey:R,issuer:j,signature:U,ext:z}=w;f(!O,"attestation: release needs release, such as a tag.");const K={signer:M,
"public-key":R,issuer:j,signature:U,ext:z!==".sha256"&&z},[x]=[...Object.entries(K).flatMap(([F,G])=>G?F:[]),...(0,y.Pu)(
w)];f(x,`${x} has no effect with attestation: release, which GitHub itself signs. Check it in a step of its own.`)}function r(w){
const{ext:O,publicKey:M,signer:R,issuer:j,attestation:U,trustedRoot:z,checksumsFile:K}=w;if(U==="release")return g(w);const x=R??
U;f((0,u.AZ)(O)&&!M&&!x,`ext: ${O} checks a signature over each file, and needs public-key or signer.`),f(j&&!x,"issuer \
needs signer.");const[F]=(0,y.Pu)(w);f(F&&!x,`${F} needs signer or attestation.`),f(z&&!x&&!M,"trusted-root needs signer\
, attestation or public-key.");const G=R?.find(le=>"subject"in le&&!le.subject.startsWith("https://github.com/")&&!(0,y.
LP)(le));f(G&&!j,`signer ${G?.line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`);const se=(K??
O)&&(R??(0,y.LS)(w));f(U&&!se&&(0,y.DJ)(w).length===0,"attestation needs a repository to ask. Give signer as owner/repo,\
 or repository.")}function s(w){const{repository:O,release:M}=w;f(O&&O!==process.env.GITHUB_REPOSITORY&&!M&&!w.attestation,
"repository needs release or attestation.")}var n=e(74691);function i(w,O){const{url:M,release:R,saveTo:j,files:U,checksumsFile:z=[],
signature:K=""}=w,{headers:x,asFile:F,fileSize:G,trustedRoot:se=""}=w;for(const me of z)(0,n.gU)(me)&&(0,n.OZ)(me,"A URL\
 in checksums-file");(0,n.gU)(K)&&(0,n.OZ)(K,"A URL in signature"),f((0,n.gU)(se),"trusted-root takes a path or latest, \
not a URL. Download it first."),f(U?.some(n.gU),"files takes paths. Give a URL in url."),f((0,n.gU)(j??""),"save-to take\
s a folder, not a URL."),f(j&&!M&&!R,"save-to needs url or release.");const le=M!==void 0&&!(0,n.Sb)(M);if(f(x&&!M,"head\
ers needs url: they are sent only to its origin."),f(F&&!le,"In mode verify, as-file needs a url that names one file."),
f(G!==void 0&&!le,"In mode verify, file-size needs a url that names one file."),f(/[/\\]|^\.\.?$/.test(F??""),"as-file t\
akes a name. The folder goes in save-to."),M===void 0)return;const{username:oe,password:de}=new URL(M);f(x?.authorization&&
oe+de,"Give credentials in url or an Authorization in headers, not both."),f(R,"Give url or release, not both."),f(le&&U,
"url names one file, so files has nothing to select. For a folder, give url a final /."),f(!le&&!O&&!U,"A folder at a UR\
L cannot be listed. Give checksums-file, checksums or files.")}function t(w){const{checksums:O,checksumsFile:M,ext:R,files:j,
release:U,signature:z}=w,K=O!==void 0||M!==void 0;i(w,K),f(!K&&!j&&!U&&!w.url,"Nothing to verify. Give checksums-file, c\
hecksums, or files that have sidecars."),f(K&&R&&R!==".sha256"&&!(0,u.AZ)(R),"ext chooses sidecars, which are not read w\
hen checksums or checksums-file is given. Only a signature\u2019s suffix, such as .asc, goes with those."),f(z&&!M&&!(w.
publicKey??w.signer??w.attestation),"signature belongs to a checksums-file or, with public-key or signer, to a single fi\
le."),f(z&&!M&&(0,u.AZ)(R),`signature and ext: ${R} both name the file\u2019s signature. Give one of them.`),r(w)}function a(w){
const{checksumsFile:O,ext:M="",format:R,algorithm:j=[]}=w;f(R==="text",'format cannot be "text" in mode generate. Use gn\
u, bsd, bare or json.'),f(O?.some(n.gU),"In mode generate, checksums-file is the path to write, not a URL."),f(O&&O.length>
1,"generate writes one checksums-file."),f(O&&M&&M!==".sha256","ext names sidecars, which are not written when checksums\
-file is given."),f(M===".meta",'ext cannot be ".meta" in mode generate. Use mode: metadata.'),f(u.tX.includes(M),`ext c\
annot be "${M}" in mode generate: that is the suffix of a signature.`),f(j.length>1&&M&&(R==="bare"||R==="json"),`Format\
 ${R} has room for one algorithm. Use bsd, or a sidecar for each algorithm.`)}function c({mode:w,reportFile:O,checksumsFile:M,
asFile:R,entry:j}){const U=(x="")=>x.trim().split(/[\\/]|^[a-z]:/i).slice(-1),K=[...U(O),...U(w==="generate"?M?.[0]:""),
...w==="add"?`${j??""}/${R??""}`.split(/[\\/]/).filter(x=>!x.includes(":")):[]].find(b.a);f(K,`Windows cannot have a fil\
e called "${K}".`)}function m(w){const{mode:O,files:M,release:R,format:j}=w;f((0,n.gU)(w.checksums??"")&&!/\s/.test(w.checksums?.
trim()??""),"checksums takes digests. Give a URL in checksums-file."),O==="verify"?t(w):f(!M&&!R,`Mode ${O} needs files.`),
O==="generate"&&a(w),c(w),f(O==="metadata"&&j&&j!=="text"&&j!=="json",`format cannot be "${j}" in mode metadata. Use tex\
t or json.`),f(w.passphrase&&!w.privateKey,"passphrase is given, but private-key is empty. Is its secret set for this ru\
n?"),f(w.upload&&!R,"upload needs release."),s(w)}var d=e(82139),A=e(99269);function v(w,O){return w.default===void 0?!1:
JSON.stringify(O)===JSON.stringify(w.read(w.default,""))}function P(w,O){const{ext:M,format:R,repository:j}=O;return w===
"ext"?M===".sha256":w==="format"?R==="gnu"||R==="text":w==="repository"&&j===process.env.GITHUB_REPOSITORY}function _(w){
for(const U of Object.keys(w)){if(Object.hasOwn(A.mc,U))continue;const z=A.Ip.find(x=>x.name.replaceAll("-","")===S(U)),
K=z?` Did you mean ${z.key}?`:"";throw new o.eb(`There is no option "${(0,h.ml)(U)}".${K}`)}if(Array.isArray(w.checksums)&&
w.checksums.length===0)throw new o.eb("checksums is an empty list.");const O={};for(const{key:U,name:z,read:K,default:x}of A.
Ip){const F=(0,d.Im)(w[U])?x:w[U];O[U]=F===void 0?void 0:K(F,z)}const M=O,R=(0,d.Rv)(w,M.mode),j=R.find(({ifEmpty:U})=>U===
"refuse");if(j)throw new o.eb(`${j.name} is given but empty. ${d.mp}`);for(const U of A.Ip){const{key:z,name:K,modes:x}=U,
F=O[z];if(!(!x||x.includes(M.mode)||F===void 0)&&!v(U,F)){if(!P(z,M))throw new o.eb(`${K} has no meaning in mode ${M.mode}\
. It belongs to ${(0,h.Vo)(x)}.`);O[z]=void 0}}try{m(M)}catch(U){const z=R.map(({name:K})=>` ${K} is given but empty.`);
throw U instanceof o.eb?new o.eb(U.message+z.join("")):U}return M}function S(w){return w.toLowerCase().replace(/[-_]/g,"")}}),
90438:((l,E,e)=>{e.d(E,{$y:()=>s,DJ:()=>P,I6:()=>r,LP:()=>A,LR:()=>t,LS:()=>d,Pu:()=>m,Re:()=>c,cd:()=>n,se:()=>i});var o=e(
62262);const h=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))(?:[\w.-]+|\*))(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(\S+))?$/,u=/^(?:refs\/.+|\*)$/,
b=/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i,f=/^[a-z][a-z0-9+.-]*:\/\/\S+$/i,y=/^[^\s/@]+@[^\s/@]+$/,g="owner/repo, owner/* or \
owner/repo/.github/workflows/<file>, each with a whole ref such as @refs/tags/v* or without";function r(_,S){return(0,o.
Mn)(_,S).map(w=>{const O=w.trim(),[,M,R,j]=h.exec(O)??[];if(M&&u.test(j??"*"))return{line:O,repository:M,workflow:R,ref:j};
if(f.test(O)||y.test(O))return{line:O,subject:O};throw(0,o.Qm)(S,O,`${g}; or a URL or an e-mail address`)})}function s(_,S){
return(0,o.Mn)(_,S).map(w=>{const O=w.trim(),[,M,R,j]=h.exec(O)??[];if(M&&u.test(j??"*"))return{line:O,repository:M,workflow:R,
ref:j};if(M&&j&&b.test(j))return{line:O,repository:M,workflow:R,ref:j.toLowerCase()};if(f.test(O))return{line:O,subject:O};
throw(0,o.Qm)(S,O,`${g}, or with a whole commit; or the workflow\u2019s URL`)})}function n(_,S){const w=(0,o.Qq)(_,S);if(b.
test(w))return w.toLowerCase();throw(0,o.Qm)(S,_,"the whole id of a commit, in 40 or 64 hex digits")}function i(_,S){const w=(0,o.
Qq)(_,S);if(/^(?:provenance|release)$/i.test(w))return w.toLowerCase();if(/^[a-z][a-z0-9+.-]*:\S+$/i.test(w))return w;throw(0,o.
Qm)(S,_,"provenance, release, or the URI of a predicate")}function t(_,S=""){return(_.endsWith("/*")?S.replace(/\/[^/]+$/,
"/*"):S).toLowerCase()===_.toLowerCase()}function a({repository:_}){return _??(process.env.GITHUB_REPOSITORY||void 0)}function c(_){
const S=_.attestation&&a(_);return _.signer??(S?[{line:S,repository:S}]:[])}function m({builder:_,commit:S,allowSelfHosted:w}){
return[...[_&&"builder",S&&"commit"],w===!1&&"allow-self-hosted"].flatMap(M=>M||[])}function d(_){const{publicKey:S,signer:w,
repository:O,release:M}=_;return!!S&&!(!!w||!!O&&!M)&&m(_).length===0}function A(_){const{GITHUB_SERVER_URL:S="",GITHUB_REPOSITORY:w="",
GITHUB_REPOSITORY_OWNER:O}=process.env,M=/^https:\/\/([\w-]+\.ghe\.com)\/?$/.exec(S.toLowerCase())?.[1];return M&&("subj\
ect"in _?_.subject.startsWith(`https://${M}/`):t(`${O||w.split("/")[0]}/*`,_.repository))?`https://token.actions.${M}`:void 0}
const v=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function P(_){const S=a(_),w=c(_).flatMap(O=>"\
subject"in O?[v.exec(O.subject)?.[1]??[],S??[]].flat():S&&O.repository.endsWith("/*")&&t(O.repository,S)?[S,O.repository]:
O.repository);return[...new Map(w.map(O=>[O.toLowerCase(),O])).values()]}}),74691:((l,E,e)=>{e.d(E,{OD:()=>g,OZ:()=>f,Sb:()=>y,
gU:()=>b});var o=e(74296),h=e(62262);const u=/@(?:(?!v?\d+\.\d)(?:[\w-]+\.)+[a-z]{2,}|localhost|\d+(?:\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:))(?::\d+)?\//i;
function b(r){return/^\s*[a-z][a-z\d+.-]+:\/\//i.test(r)}function f(r,s){const n=(0,h.Qq)(r instanceof URL?r.href:r,s);if(!/^https?:\/\//i.
test(n))throw new o.eb(`${s} must start with https:// or http://.`);if(/[\r\n]/.test(n))throw new o.eb(`${s} takes one U\
RL. For several files, give their folder, with a final /.`);if(g(n))throw new o.eb(`${s} seems to have a password with a\
 raw /, ? or #. Percent-encode it, or write an @ of the path as %40.`);if(!URL.canParse(n))throw new o.eb(`${s} is not a\
 valid URL.`);return n}function y(r){return new URL(r).pathname.endsWith("/")}function g(r){const[,s="",n=""]=/:\/\/([^/?#\\]*)(.*)$/s.
exec(r)??[];if(!n.includes("@"))return!1;if(!URL.canParse(r))return!0;if(/^(?:[^@]*@)?(?:[\w-]+\.){2,}[a-z]+:\d+$/i.test(
s))return!1;const i=/^(?!localhost\b)[^.[]*$/.test(s.replace(/^.*@/,"")),t=s.includes(":");return u.test(n)?t||i:t&&i&&/[^/]@[a-z][\w-]*\/|^.[^/]*@[a-z-]+(?:\.[a-z-]+)+$/i.
test(n)}}),62262:((l,E,e)=>{e.d(E,{B5:()=>a,Bj:()=>b,Bv:()=>g,GJ:()=>i,Jk:()=>c,Mn:()=>y,OA:()=>A,Qm:()=>u,Qq:()=>f,Yq:()=>s,
ab:()=>n,ei:()=>t,vw:()=>d,zM:()=>r});var o=e(74296),h=e(24379);function u(v,P,_){const w=typeof P=="string"||typeof P==
"number"||typeof P=="boolean"?`"${(0,h.ml)(String(P))}"`:"that value";return new o.eb(`${v} cannot be ${w}. Use ${_}.`)}
function b(v,P){if(typeof v!="string"&&typeof v!="number")throw new o.eb(`${P} must be text.`);if(String(v).includes("\0"))
throw new o.eb(`${P} cannot hold a NUL character.`);return String(v)}function f(v,P){return b(v,P).trim()}function y(v,P){
if(Array.isArray(v)){const _=v.map(S=>b(S,P));if(_.includes(""))throw new o.eb(`${P} cannot hold an empty item.`);return _}
return b(v,P).split(/\r?\n/).filter(_=>_.trim()!=="")}function g(v,P){return Array.isArray(v)?y(v,P):[b(v,P)]}function r(v,P){
if(typeof v=="boolean")return v;const _=typeof v=="string"?v.trim():"";if(["true","True","TRUE"].includes(_))return!0;if([
"false","False","FALSE"].includes(_))return!1;throw u(P,v,"true or false")}function s(v){const P=_=>_.trim().toLowerCase().
replace(/[-_]/g,"");return(_,S)=>{const w=v.find(O=>typeof _=="string"&&P(O)===P(_));if(w===void 0)throw u(S,_,(0,h.Vo)(
v));return w}}function n(v){return(P,_)=>{const w=y(P,_).flatMap(O=>O.split(",")).filter(O=>O.trim()).map(O=>s(v)(O,_));
if(w.length===0)throw u(_,P,(0,h.Vo)(v));return[...new Set(w)]}}function i(v,P){const _=f(v,P);if(/^\d{1,15}$/.test(_))return Number(
_);throw u(P,v,"a whole number of bytes")}function t(v,P){const _=f(v,P);if(_==="."||/[/\\*?\s]/.test(_))throw u(P,v,"a \
suffix such as .sha256");return/^[a-z0-9]/i.test(_)?`.${_}`:_}function a(v,P){const[,_=0,S=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.
exec(f(v,P))??[];if(Number(_)>=1&&Number(_)<=Number(S))return{index:Number(_),count:Number(S)};throw u(P,v,"a share such\
 as 2/8, counted from 1")}function c(v,P){const _=f(v,P);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(_))return _;throw u(
P,v,"owner/name")}function m(v){return Symbol.iterator in v?[...v]:Object.entries(v)}function d(v,P){if(typeof v=="strin\
g")return v;if(Array.isArray(v))return y(v.map(S=>S===null?"-":S),P).join(`
`);if(typeof v!="object"||v===null)throw u(P,v,"text, an array or an object");return`{${m(v).map(S=>S.map(w=>JSON.stringify(
b(w,P))).join(": ")).join(`,
`)}}`}function A(v,P){return typeof v=="object"&&v!==null&&!Array.isArray(v)?m(v).map(([_,S])=>[f(_,P),b(S,P)]):y(v,P).map(
_=>{const S=_.indexOf("=");if(S<0)throw u(P,_,"tag=value, one a line");return[_.slice(0,S).trim(),_.slice(S+1)]})}}),57789:((l,E,e)=>{
e.d(E,{B2:()=>y,Ig:()=>b,RK:()=>u,bX:()=>h});const o={"\n":"\\n","\r":"\\r","	":"\\t"},h=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function u(g){return g.replace(h,r=>{const s=r.charCodeAt(0),n=s.toString(16);return o[r]??(s<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function b(g){return u(g).replaceAll("##[","##\\[")}const f={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function y(g){return u(g).replace(/[&<>"|`[]/g,r=>f[r]??`&#${r.charCodeAt(0)};`)}}),15104:((l,E,e)=>{e.
d(E,{l:()=>h});const o=512;function*h(u){const{files:b,...f}=u;yield`${JSON.stringify(f,null,2).slice(0,-2)},
  "files": [`;for(let y=0;y<b.length;y+=o){const g=JSON.stringify(b.slice(y,y+o)).slice(1,-1);yield`${y>0?",":""}
${g}`}yield`
  ]
}
`}}),87986:((l,E,e)=>{e.d(E,{S:()=>n});var o=e(24379),h=e(57789),u=e(9138),b=e(3086);const f=100,y=60,g=" ".repeat(8),r={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class s{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((a,c)=>c)}rows(t,a){for(const c of t){const[m,d]=r[c.status],A=c.size===void 0?"":(0,o.
ee)(c.size),v=(0,h.Ig)(c.path).padEnd(a);let P=c.status==="passed"?(0,u.iS)(c)??"":"";const _=(this.options.width??1/0)-
g.length-v.length-14;P.length>_&&(P=_>8?`${P.slice(0,_-1)}\u2026`:"");const S=`${v}  ${A.padStart(10)}  ${P&&this.paint(
"dim",P)}`;this.lines.push(`${this.paint(d,m)} ${S}`.trimEnd());for(const w of(0,u.lM)(c))this.check(w);c.target&&c.status===
"passed"&&this.detail("store",c.target);for(const w of c.notes??[])this.detail("note",w)}}problem(t){const a=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),c=(0,u.CP)(t);this.lines.push(`${a} ${(0,h.Ig)(c?`${c}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,a){t>0&&this.lines.push(this.paint("dim",`${g}\u2026 and ${(0,o.
ai)(t)} more ${a}`))}closing(t){this.lines.length>0&&this.lines.push("");for(const m of this.options.brief?[]:(0,u.Ix)(t))
this.lines.push(this.paint("dim",`- ${(0,h.Ig)(m)}`));const a=this.paint("bold",this.paint(t.ok?"good":"bad",(0,u.WJ)(t)));
this.lines.push(`${a}: ${(0,u.N4)(t)}`);const c=(0,b.R)(t);!c||this.options.brief&&!c.isSigned||this.lines.push(this.paint(
c.isSigned?"good":"dim",(0,h.Ig)(c.text)))}check(t){this.lines.push(`${g}${(0,u.Tq)(t.name)}: ${(0,h.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,u.CP)(t)),this.
detail("hint",t.hint)}detail(t,a){a!==void 0&&this.lines.push(`${g}${this.paint("dim",t.padEnd(8))} ${(0,h.Ig)(a)}`)}}function n(i,t={}){
const{mostFailures:a=1/0,brief:c=!1}=t,m=new s(t),A=(c?["failed"]:["passed","skipped","failed"]).map(P=>({status:P,rows:(0,u.
C)(i,P,P==="failed"?a:f)})),v=A.flatMap(({rows:P})=>P).reduce((P,{path:_})=>Math.max(P,Math.min((0,h.Ig)(_).length,y)),0);
for(const{status:P,rows:_}of A)m.rows(_,v),m.more(i.counts[P]-_.length,P);for(const P of["warning","error"]){const _=i.problems.
filter(w=>w.severity===P),S=_.slice(0,P==="error"?a:f);for(const w of S)m.problem(w);m.more(_.length-S.length,`${P}s`)}return m.
closing(i),`${m.lines.join(`
`)}
`}}),80757:((l,E,e)=>{e.d(E,{v:()=>h});var o=e(24379);function h(){let u={time:Date.now(),bytes:0};return({phase:b,files:f,
totalFiles:y,totalBytes:g,bytes:r})=>{if(b!=="hashing"&&(u={time:Date.now(),bytes:r}),b==="selecting")return"Selecting f\
iles";const s=`${b.charAt(0).toUpperCase()}${b.slice(1)}: ${(0,o.ai)(f)} of ${(0,o.U9)(y,"file")}`;if(b!=="hashing")return s;
const n=Math.round((r-u.bytes)*1e3/Math.max(Date.now()-u.time,1));return`${s}, ${(0,o.ee)(r)}${g===void 0?"":` of ${(0,o.
ee)(g)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((l,E,e)=>{e.d(E,{Tq:()=>s,lM:()=>c,Ix:()=>P,CP:()=>t,C:()=>_,iS:()=>a,N4:()=>i,WJ:()=>n});
var o=e(82761),h=e(24379);const u=5;function b({subject:S,issuer:w,repository:O,workflow:M,ref:R,commit:j}){const U=w&&`\
, vouched for by ${w}`,z=O===void 0?`by ${S}${U}`:`in ${O}`,K=[M&&`workflow ${M}`,R&&`ref ${R}`,j&&`commit ${j}`];return[
z,...K.filter(Boolean)].join(", ")}function f({builder:S,predicateType:w}){return(S?` The builder, a called workflow tha\
t signed, is ${S}.`:"")+(w?` The predicate is ${(0,h.ml)(w,200)}.`:"")}function y({verb:S,identity:w,first:O,last:M}){const R=O===
M?`at ${O}`:`from ${O} to ${M}`;return`${S} ${b(w)}, ${R}.${f(w)}`}function g({checksumFiles:S=[],files:w}){const O=new Map,
M=(U,z)=>{if(!z)return;const{signedAt:K}=z,x=b(z)+f(z),F=O.get(x)??{verb:U,identity:z,first:K,last:K};U==="Attested"&&(F.
verb=U),K<F.first&&(F.first=K),K>F.last&&(F.last=K),O.set(x,F)};for(const{signature:U}of S)M("Signed",U?.identity);for(const{
identity:U,attestation:z}of w)M("Signed",U),M("Attested",z);const R=[...O.values()].slice(0,u).map(y),j=O.size-u;return j>
0?[...R,`${(0,h.U9)(j,"more signer")} in the JSON report.`]:R}const r={"absolute-path":"Relative","case-match":"Case","g\
ithub-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"\
Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algor\
ithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"Source",makeTargetDir:"Fol\
der",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"Link",unexpectedError:"\
No error"};function s(S){return Object.hasOwn(o.qY,S)?o.qY[S].title:r[S]??S.charAt(0).toUpperCase()+S.slice(1).replaceAll(
"-"," ")}function n({mode:S,ok:w}){return`sumgate${S?` ${S}`:""} ${w?"passed":"failed"}`}function i({counts:S,problems:w}){
const O=w.filter(({severity:R})=>R==="error").length,M=w.length-O;return[`${(0,h.ai)(S.passed)} passed`,`${(0,h.ai)(S.failed)}\
 failed`,`${(0,h.ai)(S.skipped)} skipped`,...O>0?[(0,h.U9)(O,"error")]:[],...M>0?[(0,h.U9)(M,"warning")]:[]].join(", ")}
function t({file:S,line:w}){return S===void 0||w===void 0?S:`${S}, line ${w}`}function a({digests:S}){return S.sha256??Object.
values(S)[0]}function c(S){const w=S.status==="failed"?"failed":"skipped";return S.checks.filter(O=>O.status===w&&O.message)}
const m={"checksum-folder":"names read from its own folder","working-directory":"names read from the working directory",
"without-shared-folders":"names read without the folders that they share","base-name":"names matched by base name","no-n\
ames":"without names"},d={release:" from the release",url:" from the URL","working-directory":" from the working directo\
ry"};function A(S,{release:w,url:O}){const{path:M,origin:R,entries:j,notSelected:U,reading:z,signature:K}=S,x=(w??O)!==void 0,
F=x&&!M.includes("://")?d[R]??"":"",G=z==="checksum-folder"&&x,se=[(0,h.U9)(j,"entry","entries"),U>0&&`${(0,h.ai)(U)} no\
t selected by files`,z&&!G&&m[z],K&&(K.signer?`signed by ${K.signer}`:"signature not checked"),K?.comment&&`with the tru\
sted comment \u201C${K.comment}\u201D`];return`${R==="inline"?"Inline checksums":M}${F}: ${se.filter(Boolean).join(", ")}\
.`}const v=5;function P(S){const{release:w,url:O,shard:M,leftOut:R,written:j,ownFiles:U=[],checksumFiles:z=[]}=S,K=w?.uploads.
map(({name:F,action:G})=>`${F} (${G})`)??[],x=[R.companions>0&&(0,h.U9)(R.companions,"companion file"),R.own>0&&`${(0,h.
U9)(R.own,"file")} of this run's own (${(0,h.yU)(U,R.own)})`].filter(Boolean);return[w&&`${w.draft?"Draft":"Release"} ${w.
tag} of ${w.repository}.`,O&&(O.endsWith("/")?`Files below ${O}. A URL cannot be listed, so extra files could not be see\
n.`:`The file at ${O}.`),M&&`Shard ${M.index} of ${M.count}: ${(0,h.ai)(S.files.length)} of ${(0,h.U9)(M.filesInAllShards,
"file")}.`,...z.slice(0,v).map(F=>A(F,S)),z.length>v&&`${(0,h.U9)(z.length-v,"more checksum file")}.`,...g(S),j.length>0&&
`${S.mode==="verify"?"Saved":"Wrote"} ${(0,h.yU)(j)}.`,K.length>0&&`On the release: ${(0,h.yU)(K)}.`,x.length>0&&`Left o\
ut: ${x.join(" and ")}.`,`Working directory: ${S.workingDirectory}`].filter(F=>typeof F=="string")}function _(S,w,O){const M=[],
R=Math.min(O,S.counts[w]);for(const j of S.files){if(M.length>=R)break;j.status===w&&M.push(j)}return M}}),3086:((l,E,e)=>{
e.d(E,{R:()=>b});var o=e(24379);function h({problems:f,files:y},...g){const r=({code:s})=>s!==void 0&&g.includes(s);return f.
some(r)||y.some(({checks:s})=>s.some(r))}function u(f){const{files:y,checksumFiles:g=[]}=f,r=new Set(g.flatMap(({signature:i})=>i?.
signer??[])),s=new Set(g.flatMap(({signature:i})=>i?.identity?.builder??[]));for(const{signer:i,identity:t,attestation:a}of y)
i&&r.add(i),t?.builder&&s.add(t.builder),a?.builder&&s.add(a.builder);const n=!f.ok&&h(f,"bad-signature","unsigned");if(r.
size>0){const i=s.size>0?`, through ${(0,o.yU)([...s])}`:"",t=`${n?"Only partly signed":"Signed"} by ${(0,o.yU)([...r])}${i}\
.`;return{isSigned:!n,text:t}}return n?{isSigned:!1,text:"No good signature."}:h(f,"signature-not-checked")?{isSigned:!1,
text:"Not known to be signed: a signature is there, but was not checked."}:y.length>0?{isSigned:!1,text:"Nothing was sig\
ned."}:void 0}function b(f){const{mode:y,signer:g,written:r}=f;if(y==="verify")return u(f);if(!(y!=="generate"&&y!=="met\
adata"||r.length===0))return{isSigned:!!g,text:g?`Signed with the key ${g}.`:"Nothing was signed."}}}),63414:((l,E,e)=>{
e.d(E,{ED:()=>g,e3:()=>t,gf:()=>n,ig:()=>r,lX:()=>a,ov:()=>i,w_:()=>s});var o=e(82761),h=e(81906),u=e(24559),b=e(73286),
f=e(60866);const y=new Set([...o.TM.flatMap(c=>[`.${c}`,`.${c}sum`,`.${c}sums`]),...h.tX,".sha",".b2",".b2sum",".b3",".b\
3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function g(c,m,d){const A=m&&c.endsWith(m)?m:d?.find(_=>c.
endsWith(_));if(A)return c.slice(0,-A.length);const v=c.lastIndexOf(".");return v>0&&y.has(c.slice(v).toLowerCase())?c.slice(
0,v):void 0}function r({search:c},m){const{tree:d,reportPath:A,signatureSuffixes:v}=c,P=["",...v??h.tX],_=m.flatMap(S=>P.
map(w=>S+w));return A!==void 0&&(0,b.H)((0,f.Ll)(d.root,A))&&_.push(A),new Set(_.flatMap(S=>d.waysTo(S)))}function s({search:c},m){
const{tree:d,ext:A,signatureSuffixes:v}=c,P=A&&m.slice(-A.length).toLowerCase()===A.toLowerCase()&&d.opened(m.slice(0,-A.
length)+A)?.path===m,_=g(m,P?m.slice(-A.length):A,v);if(!_||_.endsWith("/")||m.endsWith(".bundle")&&d.exact(m+(A??".sha2\
56")))return;const S=d.opened(_);return S&&S.kind!=="folder"?_:void 0}function n(c,m,d){for(const A of new Set(m.map(v=>v.
pattern)))c.reached.get(A)?.some(d)||c.search.findings.warn({code:"left-out",message:`${A.line} matches only companions \
or this run's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each on\
e in full."})}function i(c,m={}){const{files:d,search:A}=c,{own:v=[],keep:P,companions:_=!0}=m,S=r(c,v),w=[];for(const O of d.
values()){const{path:M,kind:R,named:j}=O;if(!(j||R!=="file"||P?.(O))){if(S.has(M))A.findings.leftOutOwn(M);else if(_&&s(
c,M))A.findings.leftOutCompanion();else continue;d.delete(M),w.push(O)}}n(c,w,O=>d.has(O))}function t({line:c,glob:m}){return/\{[^{}]*,[^{},]*\}/.
test(c)?"Braces are not expanded. Give one pattern a line.":m?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":(0,u.D)(c)}function a(c,m){const d=t(m),A=c.find(m.root);return{code:"no-match",message:`${m.line} matches no \
file ${c.source.where}.`,...c.source.unlisted&&{hint:"A URL cannot be listed, so a glob matches only the entries of a li\
st."},...d&&{hint:d},...A?.caseDiffers&&{hint:`${A.path} differs only in letter case.`}}}}),96254:((l,E,e)=>{e.d(E,{I:()=>v,
hU:()=>P,TN:()=>A,EY:()=>d,h1:()=>a});var o=e(76760),h=e(74296),u=e(97099),b=e(60866);const f="**",y={dot:!0,nobrace:!0,
nocomment:!0,noext:!0,nonegate:!0};async function g(_,S){if(_===f)return f;if(/[[\\]/.test(_)){const{Minimatch:O}=await e.
e(2705).then(e.bind(e,33581)),M=new O(_,{...y,nocase:S}).set[0]?.[0];if(!(M instanceof RegExp))return{test:j=>j===M};const R=_.
includes("*")&&_;return{test:j=>j===R||M.test(j)}}const w=_.replace(/[$()+.\]^{|}]/g,"\\$&").replace(/\*+/g,".*").replaceAll(
"?",".");return new RegExp(`^${w}$`,S?"si":"s")}class r{steps;next;foldersOnly;last;constructor(S,w,O){this.steps=S,this.
next=w,this.foldersOnly=O,this.last=w.has(S.length-1)?S.at(-1):void 0}matches(S,w){return this.last!==void 0&&(w||!this.
foldersOnly)&&this.last.test(S)}enter(S){const w=[...this.next].flatMap(O=>{const M=this.steps[O];return M===f?O:O+1<this.
steps.length&&M?.test(S)?O+1:[]});return w.length>0?s(this.steps,w,this.foldersOnly):void 0}}function s(_,S,w){const O=new Set(
S);for(const M of O)_[M]===f&&O.add(M+1);return new r(_,O,w)}class n{text;start;positions=new Map;constructor(S,w){this.
text=S,this.start=w}static async compile(S,w,O=u.H8){const M=await Promise.all(S.map(R=>g(R,O)));return new n(S.join("/")+
(w?"/":""),s(M,[0],w))}ignoringCase(){return n.compile(this.text.split("/").filter(Boolean),this.text.endsWith("/"),!0)}covers(S){
const w=S.lastIndexOf("/"),O=w<0?this.start:this.positionOf(S.slice(0,w));return O==="whole"||(O?.matches(S.slice(w+1),!1)??
!1)}positionOf(S){const w=this.positions.get(S);if(w||this.positions.has(S))return w;let O=this.start;for(const M of S.split(
"/")){if(!(O instanceof r))break;O=O.matches(M,!0)?"whole":O.enter(M)}return this.positions.set(S,O),O}}function i(_){const S=_.
indexOf("[");return/[*?]/.test(_)||S>=0&&_.lastIndexOf("]")>S+1}function t(_){return _!=="~"&&!_.startsWith("~/")?_:(0,b.
JW)(process.getBuiltinModule("node:os").homedir())+_.slice(1)}function a(_,S,w=S){const O=_.pathOf(w),R={excludes:!1,wildcards:!1,
recursive:!1,ignoresCase:u.H8&&_.source.hasFolders};return{line:S,absolute:(0,o.isAbsolute)(w),root:O,plain:O,...R}}function c(_){
const S=[];for(const w of _)w===".."&&!["**",".."].includes(S.at(-1)??"..")?S.pop():w!==""&&w!=="."&&S.push(w);return S}
async function m(_,S,w){const O=(0,b.I5)(w)||u.H8&&/^[a-z]:/i.exec(w)?.[0]||"";if(/[*?]/.test(O.replace("//?/","")))throw new h.
eb(`${S.line} has a wildcard in the name of a server or a share.`);const M=w.slice(O.length).split("/"),R=M.findIndex(i);
if(R<0)return S;const j=M.slice(0,R).map(x=>`${x.replace(/\\(.)/g,"$1")}/`),U=c(M.slice(R)),z=U.at(-1)==="**";for(;U.at(
-1)==="**";)U.pop();const K=w.endsWith("/")&&!z;return{...S,root:_.pathOf(O+j.join("")||"."),wildcards:!0,recursive:z,glob:U.
length>0?await n.compile(U,K):void 0}}async function d(_,S){const w=R=>{if(R.includes("*"))return!1;const j=_.pathOf(R);
return(0,u.p4)(_.opened(j)?.path??"").toLowerCase()===(0,u.p4)(j).toLowerCase()};if(w(S))return a(_,S);let O=S.trim(),M=!1;
for(;O.startsWith("!")&&!w(O);O=O.slice(1).trim())M=!M;if(!(O===""||O===S.trim()&&O.startsWith("#")&&!w(O)))return w(O)?
{...a(_,S.trim(),O),excludes:M}:(O=t((0,b.JW)(O)),m(_,{...a(_,S.trim(),O),excludes:M},O))}function A({ignoresCase:_},S){
return _?S.toLowerCase():S}function v(_,S){const{root:w,descent:O}=_;if(!O){const U=(0,u.Gz)(A(_,w),A(_,S));return U&&_.
ignoresCase?S.slice(-U.length):U}const M=/^(?:\.\.(?:\/|$))*/.exec(S)?.[0]??"",R=O.length-Math.ceil(M.length/3),j=S.slice(
M.length);if(!(R<0||(0,u._K)(j)))return[...O.slice(0,R),...j===""||j==="."?[]:[j]].join("/")}function P(_,S){const{glob:w,
plain:O,root:M}=_,R=v(_,S);return R!==void 0&&(!w||R!==""&&w.covers(R))?!0:O!==M&&(0,u.Gz)(A(_,O),A(_,S))!==void 0}}),7163:((l,E,e)=>{
e.d(E,{S:()=>d,L:()=>A});var o=e(74296),h=e(36419),u=e(97099),b=e(80838),f=e(96254),y=e(60866);class g{patterns;search;files=new Map;reached=new Map;entered=new Set;anyCase;lastPlain=new Map;wild=[];constructor(P,_){
this.patterns=P,this.search=_,P.forEach((S,w)=>{const{glob:O,descent:M,root:R}=S;O||M||R==="."||R===(0,y.I5)(R)?this.wild.
push(w):this.lastPlain.set((0,f.TN)(S,R),w)})}decidingLine(P){return this.patterns[this.lastMatch(P)]}decide(P){const _=P.
find(O=>O.length>128&&O.split("/").some((M,R)=>M.length>255||R>64));if(_)return _;const S=P.map(O=>this.lastMatch(O)),w=Math.
max(...S);return w<0?this.anyCase?.decide(P):!this.patterns[w]?.excludes&&P[S.indexOf(w)]}covers(P){const _=()=>(0,u.GG)(
this.search.tree.spelt((0,u.yS)(P)),(0,u.bx)(P));return!!(this.decide([P])??this.decide([_()]))}unmatched(){return[...this.
reached].filter(([,P])=>P.length===0).map(([P])=>P)}shown(P){return(0,u._K)(P)&&this.decidingLine(P)?.absolute?(0,y.Ll)(
this.search.tree.root,P):P}filesOf(P){return(this.reached.get(P)??[]).filter(_=>this.files.has(_))}lastMatch(P){const _=(0,f.
TN)(this.patterns[0],P);let S=this.lastPlain.get(_)??-1;for(let O=_.indexOf("/",1);O>0&&O<u.fN;O=_.indexOf("/",O+1))S=Math.
max(S,this.lastPlain.get(_.slice(0,O))??-1);return this.wild.findLast(O=>O>S&&(0,f.hU)(this.patterns[O],P))??S}}var r=e(
6544);function s(v){for(let P=v.parent;P;P=P.parent)if(P.identity===v.identity)return!0;return!1}async function n(v,P){const{
tree:_,pacer:S,glob:w,foldersAsThemselves:O,onFound:M,onLoop:R}=P,j=[{path:v,position:w?.start}];let U=0,z=0;for(let K=j.
pop();K;K=j.pop()){(0,h.sT)(++U);let x;try{if(K.identity=_.enter(K.path),s(K)){R(K.path);continue}x=_.list(K.path)}catch(G){
x=(0,o.hD)(G)}if(!(x instanceof Map)){M(K.path,x);continue}S.due&&await S.rest(),P.onEnter(K.path),z+=x.size,z>(P.mostKept??
1/0)&&_.forget(K.path);const{position:F}=K;for(const[G,se]of x){const le=_.childOf(K.path,G),oe=se==="link"?_.source.kindAt(
le):se;if(oe===void 0)continue;const de=!F||F.matches(G,oe==="folder");if(oe!=="folder"){const W=oe!=="file"&&oe.code===
"unreadable"&&oe!==r.kN;(de||W&&F?.enter(G))&&M(le,oe);continue}const me=de&&!O;de&&!me&&M(le,oe);const Ee=me?void 0:F?.
enter(G);(me||Ee)&&j.push({path:le,position:Ee,parent:K})}}return z}const i=1e3,t=2e4;function a(v,P,{asPaths:_,anyCase:S,
input:w}){const O=P.opened(v.root),M=!S&&!w;v.wildcards||O?.kind==="folder"&&!_||v.excludes?(v.miscased=M&&O?.caseDiffers,
v.root=O?.path??P.spelt(v.root)):O&&(O.caseDiffers?!M:!_)&&(v.root=O.path),(0,u.oi)(v.root)&&(v.descent=(0,u.EZ)(P.root,
v.root))}async function c(v,{tree:P,plainNames:_},S){const{input:w="files"}=S,O=[];for(const M of v){const R=_?(0,f.h1)(
P,M):await(0,f.EY)(P,M);R&&(a(R,P,S),O.push(R))}if(O.every(M=>M.excludes))throw new o.eb(`${w} has only exclusions or co\
mments. Add a path or a glob, such as **.`);return O}async function m(v,{search:{tree:P,pacer:_,findings:S,plainNames:w},
entered:O},{asPaths:M=!1,headStart:R},j,U){const{root:z,glob:K}=v,x=P.exact(z)?.kind,F=x!=="folder"||M||w;if(!v.wildcards&&
F)return U(z,x,!0);if(!x||x==="file"&&K)return;if(x!=="folder")return U(z,x,!1);const G=await n(z,{tree:P,glob:K,pacer:_,
foldersAsThemselves:M&&!v.recursive,mostKept:R&&i,onFound:(oe,de)=>U(oe,de,!1),onEnter:oe=>O.add(oe),onLoop:oe=>S.warn({
code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:oe})});if(!K||M||G>i)return;
const se=await P.source.expandGlob?.(z,K.text)??[],le=new Set(se.length>0?j:[]);for(const oe of se)le.has(oe)||U(oe,P.source.
kindAt(oe),!1)}async function d({patterns:v,search:P,files:_},S){const w=[];for(const O of v){if(!O.excludes&&_.get(O.root)?.
named)continue;const M=S?await O.glob?.ignoringCase():O.glob;w.push({...O,ignoresCase:!0,glob:M})}return w.length>0?new g(
w,P):void 0}async function A(v,P,_={}){const S=new g(await c(v,P,_),P),{files:w,patterns:O}=S,{headStart:M}=_,R=!_.asPaths&&
!_.input,j=O.findLastIndex(({excludes:U})=>U);for(const[U,z]of O.entries()){if(z.excludes){for(const G of w.keys())(0,f.
hU)(z,G)&&w.delete(G);let F=0;for(const G of U===j?w.values():[])G.index=F++,G.kind==="file"&&(G.early=M?.add(G.path));continue}
const K=[],x=w.size===0;S.reached.set(z,K),await m(z,S,_,K,(F,G,se)=>{K.push(F);const le=x?void 0:w.get(F);if(le&&!se)return;
const oe=!le&&G==="file"&&U>j;w.set(F,{path:F,kind:G,pattern:z,named:se,early:oe?M?.add(F):le?.early,index:le?.index??w.
size}),(0,h.sT)(w.size),w.size===t&&_.onLarge?.(),R&&w.size%b.z===0&&P.tree.source.prepareFor?.(w.size)}),z.miscased&&K.
length>0&&P.findings.warn({code:"case-mismatch",message:`${z.line} matches only because this disk ignores letter case.`,
hint:`The folder\u2019s real name is ${z.root}.`}),P.pacer.due&&await P.pacer.rest()}return S}}),36558:((l,E,e)=>{e.d(E,
{EJ:()=>n,L6:()=>g,Oc:()=>y,ad:()=>r,mI:()=>i});var o=e(74296),h=e(36419),u=e(81906),b=e(67876),f=e(70813);function y(t,a,c){
return(c?.suffixes??u.tX).map(A=>t.exact(a+A,!0)).flatMap(A=>A?[{tree:t,path:A.path}]:[])}async function g({tree:t,path:a},c){
const m=t.exact(a)?.kind??"file";if(m!=="file")throw new o.HR((0,f.B)(m));const d=await t.source.read(a,h.OO);return c?c.
completed(d,t,a):d}function r(t,a){const{inputs:c=["public-key"],suffixes:m=u.tX}=a??{};return{code:"unsigned",message:`${c.
join(" and ")} ${c.length>1?"are":"is"} given, but ${t} is not signed.`,hint:`It is not clearsigned, and no ${m.join(", ")}\
 file is beside it.`}}function s(t){const a=t.toString("latin1",0,8192);return/^[0-9a-f]{32,128} /.test(a)&&!a.includes(
"\0")&&!t.includes("-----BEGIN ")}async function n(t,a,c,m,d=h.$v){if(c.length===0&&s(t))return{text:(0,b.g)(t),bytes:t,
firstLine:1,problems:[]};const{authenticate:A}=await e.e(1750).then(e.bind(e,70983)),v=c.map(P=>({where:{file:P.path,origin:P.
tree.source.name},demanded:P.demanded,read:_=>g(P,_)}));return A(t,a,v,m,d)}const i={code:"signature-not-checked",message:"\
The signature was not checked, because no public-key or signer is given."}}),10188:((l,E,e)=>{e.d(E,{IO:()=>f,JX:()=>r,Lu:()=>o,
W3:()=>h,em:()=>g,jk:()=>u,n5:()=>y,sh:()=>b});const o=".sumgate-new",h=".sumgate-old";function u(s){return s.endsWith(o)||
s.endsWith(h)}function b(s){return!/^\.{0,2}$|[/\\:\0]/.test(s)}function f(s){const n=s.normalize("NFD").replace(/\p{M}/gu,
"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(".")?`default${n}`:n).replace(/\.$/,"")}function y(s){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.
test(s)}function g(s){return/^[A-Za-z0-9_.@+~:() -]+$/.test(s)}function r(s){return g(s)&&/[ ~:()]/.test(s)&&!/^\W|\W$/.
test(s)?f(s):void 0}}),70813:((l,E,e)=>{e.d(E,{B:()=>o});function o(h){return h==="folder"?{code:"not-a-file",message:"A\
 folder, not a file."}:h}}),49248:((l,E,e)=>{e.d(E,{P:()=>r});var o=e(74296),h=e(97099),u=e(60866);const b=-1;function f(s){
return s==="."||s.endsWith("/")||(0,h.bx)(s)===".."}function*y(s){const n=(0,u.I5)(s);n&&(yield n);for(let i=s.indexOf("\
/",n.length);i>0;i=s.indexOf("/",i+1))yield s.slice(0,i);s!==n&&(yield s)}function g(s){return(0,h.p4)(s).toLowerCase()}
class r{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,i,t=!1){
this.source=n,this.root=i,this.ignoreCase=t}pathOf(n,i="."){return(0,h.Iw)(this.root,i,n)}childOf(n,i){return(0,h.oi)(n)?
this.pathOf(i,n):(0,h.GG)(n,i)}placeOf(n){return this.source.name==="working-directory"?n:(0,h.bx)(n)}list(n){let i=this.
listings.get(n);if(!i){try{i=this.source.list(n)}catch(t){i=(0,o.hD)(t)}this.listings.set(n,i)}return i}forget(n){this.listings.
delete(n)}exact(n,i=!1){const t=this.find(n,i);return t?.caseDiffers?void 0:t}opened(n){const i=this.find(n);return i?.caseDiffers&&
!this.source.kindAt(n)?void 0:i}spelt(n){const i=this.opened(n);if(i)return i.path;let t=n;for(const a of y((0,h.yS)(n))){
const c=this.findFolder(a);if(!c||c.caseDiffers&&!this.source.kindAt(a))break;c.path!==a&&(t=(0,h.GG)(c.path,n.slice(a.length+
1)))}return t}enter(n){const i=this.source.identity(n),t=this.entered.get(i);return t?t.push(n):this.entered.set(i,[n]),
i}waysInto(n){const i=this.spelt(n);try{return[...new Set([i,...this.entered.get(this.source.identity(i))??[]])]}catch(t){
return(0,o.hD)(t),[i]}}waysTo(n){if(!this.source.hasFolders||!this.source.kindAt(n))return[n];const i=(0,h.bx)(this.spelt(
n));return this.waysInto((0,h.yS)(n)).map(t=>(0,h.GG)(t,i))}find(n,i=!1){if(f(n)||this.source.unlisted)return this.ask(n,
!1);const t=(0,h.yS)(n),a=this.findFolder(t);if(!a||a.kind==="file")return;const c=(0,h.bx)(n),m=this.list(a.path);if(!(m instanceof
Map))return this.ask((0,h.GG)(a.path,c),a.caseDiffers);const d=m.has(c)?c:this.respell(m,c);if(d===void 0&&i)return;if(d===
void 0)return this.ask((0,h.GG)(a.path,c),a.caseDiffers);const A=d===c&&a.path===t?n:this.childOf(a.path,d),v=a.caseDiffers||
d!==c&&!this.ignoreCase&&(0,h.p4)(d)!==(0,h.p4)(c)&&g(d)===g(c),P=m.get(d);return P===void 0||P==="link"?this.ask(A,v):{
path:A,kind:P,caseDiffers:v}}findFolder(n){const i=this.folders.get(n);if(i||this.folders.has(n))return i;let t;for(const a of y(
n))if(this.folders.has(a)||this.folders.set(a,a===(0,u.I5)(a)?{path:a,kind:"folder"}:this.find(a)),t=this.folders.get(a),
!t)break;return this.folders.set(n,t),t}ask(n,i){const t=this.source.kindAt(n);return t&&{path:n,kind:t,caseDiffers:i}}alike(n,i){
const t=g(i),a=/^[ -~]*$/.test(t)?t.length:b,c=this.foldedNames.get(n)??new Map;let m=c.get(a);if(!m){m=new Map;for(const d of n.
keys()){if(a!==b&&d.length!==a)continue;const A=m.get(g(d));A?A.push(d):m.set(g(d),[d])}this.foldedNames.set(n,c.set(a,m))}
return m.get(t)??[]}respell(n,i){const t=this.alike(n,i),a=(0,h.p4)(i);return t.find(c=>(0,h.p4)(c)===a)??(t.length===1?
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
l.exports=fe(import.meta.url)("util")}),89635:((l,E,e)=>{e.d(E,{L:()=>u});var o=e(70857),h=e(4679);function u(s,n,i){const t=new y(
s,n,i);process.stdout.write(t.toString()+o.EOL)}function b(s,n=""){u(s,{},n)}const f="::";class y{constructor(n,i,t){n||
(n="missing.command"),this.command=n,this.properties=i,this.message=t}toString(){let n=f+this.command;if(this.properties&&
Object.keys(this.properties).length>0){n+=" ";let i=!0;for(const t in this.properties)if(this.properties.hasOwnProperty(
t)){const a=this.properties[t];a&&(i?i=!1:n+=",",n+=`${t}=${r(a)}`)}}return n+=`${f}${g(this.message)}`,n}}function g(s){
return(0,h.E)(s).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function r(s){return(0,h.E)(s).replace(/%/g,
"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((l,E,e)=>{e.d(E,{n:()=>f,
v:()=>y});var o=e(76982),h=e(79896),u=e(70857),b=e(4679);function f(g,r){const s=process.env[`GITHUB_${g}`];if(!s)throw new Error(
`Unable to find environment variable for file command ${g}`);if(!h.existsSync(s))throw new Error(`Missing file at path: ${s}`);
h.appendFileSync(s,`${(0,b.E)(r)}${u.EOL}`,{encoding:"utf8"})}function y(g,r){const s=`ghadelimiter_${o.randomUUID()}`,n=(0,b.
E)(r);if(g.includes(s))throw new Error(`Unexpected input: name should not contain the delimiter "${s}"`);if(n.includes(s))
throw new Error(`Unexpected input: value should not contain the delimiter "${s}"`);return`${g}<<${s}${u.EOL}${n}${u.EOL}${s}`}}),
4679:((l,E,e)=>{e.d(E,{E:()=>o});function o(u){return u==null?"":typeof u=="string"||u instanceof String?u:JSON.stringify(
u)}function h(u){return Object.keys(u).length?{title:u.title,file:u.file,line:u.startLine,endLine:u.endLine,col:u.startColumn,
endColumn:u.endColumn}:{}}})},et={};function ee(l){var E=et[l];if(E!==void 0)return E.exports;var e=et[l]={exports:{}},o=!0;
try{Pt[l].call(e.exports,e,e.exports,ee),o=!1}finally{o&&delete et[l]}return e.exports}ee.m=Pt,typeof ee<"u"&&(ee.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ee.n=l=>{var E=l&&l.__esModule?
()=>l.default:()=>l;return ee.d(E,{a:E}),E},(()=>{var l=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,
E;ee.t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))
return e;var h=Object.create(null);ee.r(h);var u={};E=E||[null,l({}),l([]),l(l)];for(var b=o&2&&e;typeof b=="object"&&!~E.
indexOf(b);b=l(b))Object.getOwnPropertyNames(b).forEach(f=>u[f]=()=>e[f]);return u.default=()=>e,ee.d(h,u),h}})(),ee.d=(l,E)=>{
for(var e in E)ee.o(E,e)&&!ee.o(l,e)&&Object.defineProperty(l,e,{enumerable:!0,get:E[e]})},ee.f={},ee.e=l=>Promise.all(Object.
keys(ee.f).reduce((E,e)=>(ee.f[e](l,E),E),[])),ee.u=l=>({236:"gaps.sumgate.js",623:"manifests.sumgate.js",829:"csv.sumga\
te.js",1089:"writers.sumgate.js",1168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.js",1750:"en\
velopes.sumgate.js",2027:"cli.sumgate.js",2180:"tuf.sumgate.js",2602:"yaml.sumgate.js",2666:"release.sumgate.js",2705:"m\
inimatch.sumgate.js",2919:"impostors.sumgate.js",2954:"sigstore-root.sumgate.js",3074:"vendor-openpgp.sumgate.js",3260:"\
vendor-noble-curves.sumgate.js",3694:"vendor-sigstore-tuf.sumgate.js",3701:"vendor-undici.sumgate.js",3871:"curves.sumga\
te.js",3882:"attestations.sumgate.js",3962:"store.sumgate.js",4094:"repeat.sumgate.js",4119:"vendor-undici+tunnel.sumgat\
e.js",4550:"dialects.sumgate.js",4690:"vendor-actions-glob.sumgate.js",4932:"openpgp.sumgate.js",5251:"vendor-markdown-i\
t.sumgate.js",5483:"causes.sumgate.js",5734:"shared-expect+formats.sumgate.js",5764:"markdown.sumgate.js",5883:"publishe\
d.sumgate.js",5997:"signed-text.sumgate.js",6072:"redact.sumgate.js",6162:"stale-signatures.sumgate.js",6454:"companions\
.sumgate.js",6617:"near-lists.sumgate.js",6714:"blake.sumgate.js",6794:"guard.sumgate.js",6850:"octokit.sumgate.js",7744:"\
shared-http.sumgate.js",7754:"url.sumgate.js",7801:"glob.sumgate.js",8179:"vendor-commander.sumgate.js",8354:"keyring.su\
mgate.js",8741:"check.sumgate.js",8815:"vendor-yaml.sumgate.js",9081:"sigstore.sumgate.js",9243:"sidecars.sumgate.js",9323:"\
shared-sigstore+pem.sumgate.js",9492:"shared-openpgp+signatures+minisign.sumgate.js",9657:"saving.sumgate.js",9672:"reko\
r.sumgate.js"})[l],ee.o=(l,E)=>Object.prototype.hasOwnProperty.call(l,E),ee.r=l=>{typeof Symbol<"u"&&Symbol.toStringTag&&
Object.defineProperty(l,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(l,"__esModule",{value:!0})},(()=>{var l={
8792:0},E=e=>{var{ids:o,modules:h,runtime:u}=e,b,f,y=0;for(b in h)ee.o(h,b)&&(ee.m[b]=h[b]);for(u&&u(ee);y<o.length;y++)
f=o[y],ee.o(l,f)&&l[f]&&l[f][0](),l[o[y]]=0};ee.f.j=(e,o)=>{var h=ee.o(l,e)?l[e]:void 0;if(h!==0)if(h)o.push(h[1]);else{
var u=import("./"+ee.u(e)).then(E,b=>{throw l[e]!==0&&(l[e]=void 0),b}),u=Promise.race([u,new Promise(b=>h=l[e]=[b])]);o.
push(h[1]=u)}}})();var Pe={};ee.d(Pe,{TM:()=>Ct.TM,Lp:()=>Hn,Ip:()=>st.Ip,OX:()=>Rt.OX,py:()=>rn,Yv:()=>tt,RM:()=>vn,PO:()=>Gn});
var tt={};ee.r(tt),ee.d(tt,{UsageError:()=>Se.eb,addFile:()=>Fn,checkIsDir:()=>xn,checkIsFile:()=>Cn,checkIsLink:()=>jn,
checkIsNotDir:()=>Bn,checkIsNotFile:()=>Un,checkIsNotLink:()=>Wn,checkIsNotPath:()=>kn,checkIsPath:()=>$n,checkSha256:()=>Sn,
checkSummary:()=>zn,emd5sum:()=>Tn,emd5sumCheck:()=>Ln,emetadata:()=>In,emetadataCheck:()=>Rn,fileCheck:()=>Dn,linkTo:()=>Kn,
run:()=>Nn});var Us=ee(77598),Ne=ee(76760),Se=ee(74296),De=ee(24379),xs=ee(67786),Bs=ee(91649),js=ee(21349),Te=ee(77411),
Ws=ee(99887),Ns=ee(46094),st=ee(99269),nt=ee(86942),Le=ee(57789),Fs=ee(87986),Ks=ee(80757),Oe=ee(9138),zs=ee(3086);const Hs=9e5,
it=50,Gs={failed:1e3,skipped:200,passed:500},Ys=20,Js=1e3,Fe={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},Xs=["lis\
ted","exists","readable","sidecar"];function Ae(l){return(0,Le.B2)((0,De.ml)(l,Js))}function Ge(l){return`<code>${Ae(l)}\
</code>`}function St(l){return l?[`\u{1F4A1} ${Ae(l)}`]:[]}function Qs(l){const E=(0,Oe.CP)(l);return`<p>${[`${l.severity===
"error"?"\u274C":"\u26A0\uFE0F"} ${E?`${Ge(E)}: `:""}${Ae(l.message)}`,...St(l.hint)].join("<br>")}</p>`}function Vs(l){
const E=l.status==="failed"?(0,Oe.CP)(l):void 0,e=Ae(l.message??""),o=[(l.status==="failed"?`<b>${e}</b>`:e)+(E?` (${Ae(
E)})`:"")];return l.expected!==void 0&&o.push(`<code>expected ${Ae(l.expected)}</code>`),l.actual!==void 0&&o.push(`<cod\
e>found${"&nbsp;".repeat(4)}${Ae(l.actual)}</code>`),[...o,...St(l.hint)].join("<br>")}function Zs(l){const E=l.status===
"passed"?(0,Oe.iS)(l):void 0;return[...E?[Ge(E)]:[],...l.target&&l.status==="passed"?[`\u2192 ${Ge(l.target)}`]:[],...(0,Oe.
lM)(l).slice(0,12).map(Vs),...(l.notes??[]).map(Ae)].join("<br>")}function qs(l){const E=[];for(const{checks:e}of l){let o=0;
for(const{name:h}of e)h!=="run"&&(E.includes(h)||E.splice(e.length===1?E.length:o,0,h),o=E.indexOf(h)+1)}return E}const Dt=3;
function en({size:l,checks:E}){return l===void 0?"":E.some(({name:o,status:h})=>o==="size"&&h==="failed")?(0,De.U9)(l,"b\
yte"):(0,De.ee)(l)}function tn(l,E){const e=E.map(b=>{const f=l.checks.filter(s=>s.name===b),y=f.find(({status:s})=>s===
"failed")??f[0],g=l.size!==void 0&&Xs.includes(b),r=y?.status??(g?"passed":void 0);return`<td align="center">${r?Fe[r]:""}\
</td>`}),o=`<td align="right">${en(l).replace(" ","&nbsp;")}</td>${e.join("")}`,h=`${Fe[l.status]}&nbsp;${Ge(l.path)}`,u=Zs(
l);return E.length<=Dt?`<tr><td>${h}</td>${o}<td>${u}</td></tr>`:u?`<tr><td rowspan="2">${h}</td>${o}</tr><tr><td colspa\
n="${E.length+1}">${u}</td></tr>`:`<tr><td>${h}</td>${o}</tr>`}class sn{blocks=[];room=Hs;rowsShown=0;add(E){this.blocks.
push(E),this.room-=Buffer.byteLength(E)}mark(){return this.blocks.length}insert(E,e){this.blocks.splice(E,0,e)}table(E,e){
const o=qs(E),h=[];let u=this.room;for(const g of E){const r=tn(g,o);if(u-=Buffer.byteLength(r)+1,u<0)break;h.push(r)}if(h.
length===0)return;this.rowsShown+=h.length;const b=["File","Size",...o.map(Oe.Tq)];o.length<=Dt&&b.push("Details");const y=[
"<table>",`<tr>${b.map(g=>`<th>${g}</th>`).join("")}</tr>`,...h,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${y}
</details>`:y)}toString(){return`${this.blocks.join(`

`)}
`}}function nn(l,E){const{counts:e,problems:o}=l,h=new sn;h.add(`## ${l.ok?Fe.passed:Fe.failed} ${(0,Oe.WJ)(l)}`),h.add(
`**${(0,Oe.N4)(l)}**`);const u=(0,zs.R)(l);u&&h.add(`<p>${u.isSigned?`\u{1F50F} <b>${Ae(u.text)}</b>`:Ae(u.text)}</p>`);
const f=["error","warning"].flatMap(i=>o.filter(({severity:t})=>t===i)).slice(0,it).map(Qs);o.length>it&&f.push(`<p>${(0,De.
U9)(o.length-it,"more problem is","more problems are")} in the JSON report.</p>`),f.length>0&&h.add(f.join(`
`));const y=i=>(0,Oe.C)(l,i,Gs[i]),g=["skipped","passed"],r=g.filter(i=>e[i]<=Ys),s=h.mark();h.table([...y("failed"),...r.
flatMap(y)]);for(const i of g.filter(t=>!r.includes(t)))h.table(y(i),`${Fe[i]} ${(0,De.U9)(e[i],"file")} ${i}`);const n=l.
files.length-h.rowsShown;return n>0&&h.insert(s,`${(0,De.ai)(h.rowsShown)} rows are shown and ${(0,De.ai)(n)} left out. \
The JSON report has them all.`),h.add(`<ul>
${(0,Oe.Ix)(l).map(i=>`<li>${Ae(i)}</li>`).join(`
`)}
</ul>`),E&&h.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Le.B2)(E)}</pre>`),h.toString()}var on=ee(73024),ot=ee(97099),Ye=ee(60866),rt=ee(87863);const rn={ok:"true or \
false. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"Ho\
w many files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of\
 the JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly o\
ne file.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-s\
ubjects":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace\
, one a line."},Je=1e5,an=Math.floor(Je/(0,rt.Jc)("0".repeat(64),"a").length);function at(l,E){let e="";for(const o of l)
if(e+=E(o),e.length>Je+1)return;return e}function Tt(l,E){const e=(0,Ye.Ll)(l.workingDirectory,(0,Ye.Nw)(E)),o=process.cwd();
return(0,ot.v9)(o,e)?(0,ot.Iw)(o,".",e):e}function ln(l,E){const e=Tt(l,E).replace(Le.bX,"?");return/^[!#~\s]/.test(e)?`\
./${e}
`:`${e}
`}function dn(l,E,e){const{files:o,counts:h,ok:u}=l,b=d=>`,${JSON.stringify(d.path)}:${d.status==="skipped"?null:d.status===
"passed"}`,f=new Map([...e].map(([d,A])=>[(0,Ye.Ll)(d),A]));let y=!0;const g=d=>{if(d.status!=="passed"||d.size===void 0)
return"";const A=d.digests.sha256??f.get((0,Ye.Ll)(l.workingDirectory,d.path));return y&&=A!==void 0,(0,rt.Jc)(A??"",d.path)},
r=at(o,b),s=u?at(o,g):"",n=y?s:void 0,[i]=o.length===1?o:[],t={ok:String(u),passed:String(h.passed),failed:String(h.failed),
skipped:String(h.skipped),results:r===void 0?void 0:`{${r.slice(1)}}`,report:E,digest:(i&&(0,Oe.iS)(i))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:at(l.written,d=>ln(l,d))?.slice(0,-1)},a=Object.keys(t),c=a.
filter(d=>{const A=t[d];return A===void 0||Buffer.byteLength(A)>Je});return{values:Object.fromEntries(a.map(d=>[d,c.includes(
d)?"":t[d]])),tooLong:c}}const lt=9,fn=10;function dt(l,{file:E,line:e}){if(E===void 0)return{};const o=Tt(l,E);return(0,on.
existsSync)(o)&&(0,Le.Ig)(o)===o?{file:o,line:e}:{}}function Lt(...l){return l.flatMap(E=>E?(0,Le.Ig)((0,De.ml)(E,900)):
[]).join(`
`)}function cn(l,E){const e=(0,Oe.CP)(E),o=Lt(e?`${e}: ${E.message}`:E.message,E.hint);return{level:E.severity,title:`su\
mgate: ${E.code}`,message:o,...dt(l,E)}}function un(l,E){const e=(0,Oe.lM)(E),o=e.findLast(({hint:f})=>f)??e[0],h=Lt(`${E.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),u=dt(l,o),b=u.file?
u:dt(l,{file:E.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Oe.Tq)(o.name)})`,message:h,...b}}function hn(l){
const E=(u,b)=>l.problems.filter(({severity:f})=>f===u).slice(0,b).map(f=>cn(l,f)),e=(0,Oe.C)(l,"failed",lt).map(u=>un(l,
u)),o=[...E("error",lt),...e].slice(0,lt),h={level:"error",message:`${(0,Oe.WJ)(l)}: ${(0,Oe.N4)(l)}.`};return[...E("war\
ning",fn),...o,...o.length>1?[h]:[]]}var It=ee(89635),ft=ee(82902),Rt=ee(82139);function mn(){return Object.fromEntries(
st.Ip.map(({key:l,name:E,ifEmpty:e})=>{const o=process.env[`INPUT_${E.toUpperCase()}`];return[l,e&&o===Rt.OX?void 0:o]}))}
function Xe({level:l,message:E,title:e,file:o,line:h}){(0,It.L)(l,{title:e,file:o,line:h},E)}function gn(l){(0,It.L)("ad\
d-mask",{},l)}function pn(l){const E=Object.entries(l).map(([e,o])=>(0,ft.v)(e,o));(0,ft.n)("OUTPUT",E.join(`
`))}function En(l){(0,ft.n)("STEP_SUMMARY",l)}const bn=3e3,yn=200;function $t(){const l=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ne.join)((0,Ne.resolve)(l),`sumgate-report-${(0,Us.randomBytes)(8).toString(
"hex")}.json`)}function ct(l,E){const{read:e,default:o}=st.mc[E];try{return e((0,nt.Im)(l[E])?o:l[E],E)}catch{return}}function wn(){
let l=Date.now();const E=(0,Ks.v)();return e=>{const o=E(e);Date.now()-l<bn||(l=Date.now(),process.stdout.write(`${o}
`))}}async function kt(l){const E=$t();return(0,js.u5)(new Ns.J,E,l).then(()=>E,()=>"")}async function On(l){const{repeatCommand:E}=await ee.
e(4094).then(ee.bind(ee,95467));return E(l,(0,nt.$i)(l))}async function _n(l,E){const{signal:e,release:o}=(0,Bs.P)();try{
const h=(0,nt.Im)(l.reportFile)?$t():l.reportFile,u={...l,reportFile:h,signal:e,onProgress:wn()},{report:b,reportPath:f}=await(0,Te.
u0)(u,E);return{report:b,reportPath:f??await kt(b),judged:b.problems.every(({code:y})=>y!=="internal"),repeat:b.ok?void 0:
await On(l)}}catch(h){let u={code:"internal",message:`Unexpected error: ${(0,Se.gJ)(h)}`};h instanceof Se.eb&&(u={code:"\
usage",message:h.message}),e.aborted&&(u={code:"cancelled",message:"The run was cancelled."});const b=(0,xs._O)(ct(l,"mo\
de")??null,process.cwd());return b.problems.push({severity:"error",...u}),{report:b,reportPath:await kt(b),judged:!1}}finally{
o()}}async function vn(){process.exitCode=1;const l=mn();(0,Ws.n3)(l.headers).forEach(gn);const E=new Map,{report:e,reportPath:o,
judged:h,repeat:u}=await _n(l,{ownsProcess:!0,subjects:{mostFiles:an,sha256:E},announce:y=>process.stdout.write(`${(0,Le.
Ig)(y)}
`),expandGlob:async(...y)=>(await Promise.all([ee.e(3701),ee.e(4119),ee.e(2705),ee.e(4690),ee.e(7801)]).then(ee.bind(ee,
75410))).expandGlob(...y)});process.stdout.write((0,Fs.S)(e,{mostFailures:yn})),u&&process.stdout.write(`To repeat this \
on your machine:
  ${u}
`),hn(e).forEach(Xe);const{values:b,tooLong:f}=dn(e,o,E);if(f.length>0){const y=`Left empty, because an output holds at \
most ${(0,De.ai)(Je)} bytes: ${f.join(", ")}. The file in the report output has everything.`;Xe({level:"notice",message:y})}
try{process.env.GITHUB_STEP_SUMMARY&&ct(l,"summary")!==!1&&En(nn(e,u))}catch(y){Xe({level:"warning",message:(0,Le.Ig)(`C\
annot write the job summary: ${(0,Se.gJ)(y)}`)})}try{process.env.GITHUB_OUTPUT&&pn(b)}catch(y){return Xe({level:"error",
message:(0,Le.Ig)(`Cannot set the outputs: ${(0,Se.gJ)(y)}`)})}(e.ok||h&&ct(l,"failOnError")===!1)&&(process.exitCode=0)}
var Mn=ee(19618),Ct=ee(82761),An=ee(79112);const xe={plainNames:!0};function ut(l,E=l.path){return l.status==="failed"?(0,Oe.
lM)(l).map(({message:e})=>`${E}: ${e}`):[]}function Ut(l){return l.problems.filter(({severity:E})=>E==="error").map(E=>[
(0,Oe.CP)(E),E.message].filter(Boolean).join(": "))}function ht(l){if(!l.ok)throw new Error([...Ut(l),...l.files.flatMap(
E=>ut(E))].join(`
`))}function xt(l){const E=l.workingDirectory,e=b=>(0,Ne.resolve)(E,(0,ot.Iw)(E,".",b)),o=new Map(l.files.map(b=>[e(b.path),
b])),h=new Map([...o].map(([b,f])=>[b.normalize(),f])),u=new Map([...o].map(([b,f])=>[b.normalize().toLowerCase(),f]));return b=>{
const f=e(b),y=o.get(f)??h.get(f.normalize()),g=y?void 0:u.get(f.normalize().toLowerCase());return g&&(0,An.TR)(e(g.path),
f)?g:y}}function mt(l){return Array.isArray(l)?l:[l]}function gt(l,E){return typeof l=="string"&&typeof(0,Mn.rP)(l.trim(),
E)=="string"?"0".repeat(Ct.qY[E].digits):l}function Pn(l){if(typeof l!="object"||l===null)return l??void 0;if(Array.isArray(
l))return l.map(e=>gt(e,"sha256"));const E=Symbol.iterator in l?[...l]:Object.entries(l);return new Map(E.map(([e,o])=>[
e,gt(o,"sha256")]))}async function Sn(l){const{error:E=null,ext:e=".sha256"}=l,o=Pn(l.checksums),h=o instanceof Map?[...o.
keys()]:void 0,u=l.files===void 0?h:mt(l.files),b=o===void 0?{ext:e}:{checksums:o},f=await(0,Te.g7)({...b,files:u,algorithm:"\
sha256",absolutePaths:"silent"},xe),y=Ut(f);if(y.length>0)throw new Error(y.join(`
`));const g=xt(f),r=n=>{const i=g(n);if(!i||i.status==="skipped")return null;if(!i.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return i.status==="passed";if(E)throw new Error(ut(i,n).join(`
`));return E},s=u??f.files.map(({path:n})=>n);return Object.fromEntries(s.map(n=>[n,r(n)]))}function pt(l,E){const e=l?.
checks.find(o=>o.name===E)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Dn(l,E={}){const{absolutePaths:e="\
warn",stop:o=!1}=E,h=mt(l),u=E.md5sums===void 0?void 0:mt(E.md5sums),b=await(0,Te.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:h,checksums:u?.map(r=>gt(r,"md5")),absolutePaths:e},xe);o&&ht(b);const f=xt(b),y=h.map((r,s)=>{const n=f(r),i=u?.[s]??
null;return{path:r,absolutePath:(0,Ne.isAbsolute)(r),accessible:pt(n,"accessible")??!1,caseMatch:pt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:i,md5check:i===null?null:pt(n,"md5")}}),g=[...b.problems.map(({file:r,message:s})=>r?`${r}\
: ${s}`:s),...b.files.flatMap(r=>ut(r))];return{ok:b.ok,warnings:g,checks:y}}async function Tn(l){const E={mode:"check",
files:[l],algorithm:"md5",absolutePaths:"silent"},e=await(0,Te.g7)(E,xe);return ht(e),(0,rt.Jc)(e.files[0]?.digests.md5,
(0,Ne.basename)(l)).slice(0,-1)}async function Ln(l){return(await(0,Te.g7)({files:[l],ext:".md5",algorithm:"md5"},xe)).ok}
async function In(l,E={}){const{entries:e,keyphrase:o,...h}=E,u=[],b={...xe,print:f=>{u.push(f)}};return ht(await(0,Te.g7)(
{...h,fields:e,passphrase:o,mode:"metadata",files:[l]},b)),u.join("")}async function Rn(l,E={}){return(0,Te.g7)({...E,files:[
l],ext:".meta"},xe)}var Et=ee(30276);function Re(l,E,e,o=!1){if(typeof E!="string"||E.includes("\0"))return"Not a path.";
const h=e,u=typeof h?.isFile=="function"&&typeof h.isDirectory=="function"&&!h.isSymbolicLink?.();return(0,Et.DQ)(l,e&&u?
(0,Et.L4)(e):(0,Et.Nn)(E),o)}function $n(l){return Re("path",l)}function kn(l){return Re("not-path",l)}function Cn(l,E){
return Re("file",l,E)}function Un(l,E){return Re("not-file",l,E)}function xn(l,E){return Re("dir",l,E)}function Bn(l,E){
return Re("not-dir",l,E)}function jn(l,E){return Re("link",l,void 0,E?.okBadLink===!0)}function Wn(l){return Re("not-lin\
k",l)}async function Nn(l){if(typeof l!="object"||l===null)throw new Se.eb("run needs an object of options.");const{onProgress:E}=l;
if(E!==void 0&&typeof E!="function")throw new Se.eb("onProgress must be a function.");return(0,Te.g7)(l)}async function Bt(l,E,e){
const{runOne:o,STEPS:h}=await ee.e(3962).then(ee.bind(ee,91053)),u={repo:void 0,...e,file:E};return(0,Te.Yq)({mode:l,files:"\
."},{},async b=>{const f={};for(const{name:y,status:g,message:r,expected:s,actual:n}of await o(b,u)){const i=s===void 0?
"":` Expected ${s}, found ${n}.`;f[y]=g==="skipped"?null:g==="passed"?"":`${r}${i}`}try{for(const{message:y}of b.report.
problems)e?.onWarning?.(`${E}: ${y}`)}catch(y){f.unexpectedError=`onWarning threw: ${(0,Se.gJ)(y)}`}return f}).catch(b=>({
...Object.fromEntries(h[l].map(([f])=>[f,null])),unexpectedError:(0,Se.gJ)(b)}))}function Fn(l,E){return Bt("add",l,E)}function Kn(l,E){
return Bt("link",l,E)}function zn(l){return Object.entries(l).flatMap(([E,e])=>e?`${E}: ${(0,Le.RK)(e)}`:[]).join(`
`)}const Hn=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","stale-\
companion","hollow-file","nothing-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked",
"broad-signer","key-expired","key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","\
bad-name","mode-not-set","no-git","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-fai\
led","insecure-source","upload-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];
async function Gn(l){await(await Promise.all([ee.e(8179),ee.e(2027)]).then(ee.bind(ee,99851))).startCli(l)}var Yn=Pe.TM,
Jn=Pe.Lp,Xn=Pe.Ip,Qn=Pe.OX,Vn=Pe.py,Zn=Pe.Yv,qn=Pe.RM,ei=Pe.PO;export{Yn as ALGORITHMS,Jn as CODES,Xn as INPUT_LIST,Qn as NOT_WRITTEN,Vn as OUTPUTS,Zn as library,qn as startAction,ei as startCli};
