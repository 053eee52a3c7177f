import{createRequire as h}from"module";var de={};const F=h(import.meta.url)("node:worker_threads"),u=h(import.meta.url)(
"node:fs"),m=h(import.meta.url)("node:path"),B=4096,H=32,E=m.sep==="\\",J=null;function x(e){return E?e.replaceAll("\\",
"/"):e}function he(e,t,n){if(!J.test(n)&&!t.startsWith(".."))return R(t,n);const r=!E&&/(?:^|\/)\.\.(?:\/|$)/.test(n)&&n.
length<=B?X(e,resolve(e,t),n):resolve(e,t,n);return x(relative(e,r))||"."}function l(e){try{return realpathSync.native(e)}catch{
return e===dirname(e)?e:join(l(dirname(e)),basename(e))}}function K(e,t){const[n,s]=[l(e),l(t)];return Y(n,s)?resolve(e,
relative(n,s)):s}function X(e,t,n){let s=isAbsolute(n)?sep:t,r=0;for(const i of n.split("/")){const o=resolve(s,i),c=i===
".."&&++r<=H&&existsSync(s)&&dirname(l(s));s=c&&c!==l(o)?K(e,c):o}return s}function ge(e){return e.length>B?e:e.normalize(
"NFC")}function R(e,t){return e==="."?t:e.endsWith("/")?e+t:`${e}/${t}`}function pe(e){const t=e.lastIndexOf("/");return t<
0?".":e.slice(0,t===0||E&&e[t-1]===":"?t+1:t)}function me(e){return e.slice(e.lastIndexOf("/")+1)}function y(e){return e===
".."||e.startsWith("../")||isAbsolute(e)}function Ee(e,t){if(t===e)return"";if(e===".")return y(t)?void 0:t;const n=R(e,
"");if(!t.startsWith(n))return;const s=t.slice(n.length);return y(s)?void 0:s}function Y(e,t){return!y(x(relative(e,t)))}
function ye(e){return e.endsWith(sep)?e:e+sep}function q(e,t){return t.startsWith(".")||(0,m.isAbsolute)(t)?(0,m.resolve)(
e,t):e+t}const Q=/[\ud800-\udfff]/;function V(e){if(!e.some(n=>Q.test(n.path)))return e.sort((n,s)=>n.path<s.path?-1:n.path>
s.path?1:0);const t=e.map(n=>({item:n,path:Buffer.from(n.path).toString("latin1")}));return V(t).forEach(({item:n},s)=>e[s]=
n),e}const L=h(import.meta.url)("node:crypto");function U(e){return e==="blake2b"?"blake2b512":e==="blake2s"?"blake2s256":
e}function C(){const{crc32:e}=process.getBuiltinModule("node:zlib");let t=0;return{update:n=>n.length>0&&(t=e(n,t)),digest:()=>t.
toString(16).padStart(8,"0")}}function Z(e){return e==="crc32"?C():(0,L.createHash)(U(e))}class O{running;size=0;constructor(t){
this.running=t.map(n=>[n,Z(n)])}update(t){this.size+=t.length;for(const[,n]of this.running)n.update(t);return this}finish(){
return Object.fromEntries(this.running.map(([t,n])=>[t,n.digest("hex")]))}}function ee(e,t){if(e!=="crc32")return(0,L.hash)(
U(e),t,"hex");const n=C();return n.update(t),n.digest("hex")}function S(e){return new SharedArrayBuffer(e*4)}function Oe(e,t,n){
const s=[];for(let a=0;a<e.length;a+=n){const f=e.slice(a,a+n);s.push(f.map(d=>d.path).join("\0"))}const r=s.reduce((a,f)=>a+
Buffer.byteLength(f),0),i=Buffer.from(new SharedArrayBuffer(r)),o=new Uint32Array(S(s.length));let c=0;s.forEach((a,f)=>o[f]=
c+=i.write(a,c));const A=new Uint32Array(S(e.length)),N=[],T=new Map;let I,p=0;e.forEach(({algorithms:a},f)=>{if(a!==I){
const d=a.join();p=T.get(d)??N.push(a)-1,T.set(d,p),I=a}A[f]=p});const G=new Int32Array(S(1));return{prefix:t,batchSize:n,
paths:i,batchEnds:o,setOfJob:A,algorithmSets:N,nextBatch:G}}function v(e){const t=Atomics.add(e.nextBatch,0,1);return t<
e.batchEnds.length?t*e.batchSize:void 0}function Se({nextBatch:e,batchEnds:t}){return Math.min(Atomics.exchange(e,0,t.length),
t.length)}function te(e,t){const n=t/e.batchSize;return Buffer.from(e.paths.buffer).toString("utf8",e.batchEnds[n-1]??0,
e.batchEnds[n]).split("\0").map((s,r)=>({path:s,algorithms:e.algorithmSets[e.setOfJob[t+r]??0]??[]}))}class we extends null{static name=null;name="\
UsageError";code="usage"}class g extends Error{finding;name="Failure";constructor(t){super(t.message),this.finding=t}}function be(e){
if(e instanceof g)return e.finding;throw e}function z(e,t){const n=e?.[t];return typeof n=="string"?n:void 0}function M(e){
return z(e,"code")}function ne(e){const t=typeof e?.toString=="function";return z(e,"message")||(t?String(e):"no message")}
const se=u.constants.O_RDONLY|(u.constants.O_NONBLOCK??0);function D(e){const t=(0,u.openSync)(e,se);try{const n=(0,u.fstatSync)(
t);if(n.isFile())return{fd:t,stats:n};throw new g({code:"not-a-file",message:"Not a regular file."})}catch(n){throw(0,u.
closeSync)(t),n}}function w({fd:e,stats:t},n){const s=(0,u.fstatSync)(e);if(!(n===t.size&&s.size===t.size&&s.mtimeMs===t.
mtimeMs&&(s.ctimeMs===t.ctimeMs||s.nlink!==t.nlink&&s.nlink>0)))throw new g({code:"changed-while-reading",message:"The f\
ile changed while it was read.",hint:"Another process is still writing it. Wait for that process first."})}function*re(e,t){
let n=0;for(;n<=e.stats.size;){const s=(0,u.readSync)(e.fd,t,0,t.length,n);if(s===0)break;n+=s,yield t.subarray(0,s)}w(e,
n)}function P(e,t,n){return new Promise((s,r)=>{read(e,t,0,t.length,n,(i,o)=>i?r(i):s(t.subarray(0,o)))})}async function*_e(e,t,n){
const s=D(e);let r=0,i=P(s.fd,t(),0);try{for(;;){const o=await i;if(n.throwIfAborted(),r+=o.length,o.length===0||r>s.stats.
size)break;i=P(s.fd,t(),r),i.catch(()=>{}),yield o}w(s,r)}finally{await i.catch(()=>{}),closeSync(s.fd)}}const W={EACCES:"\
permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a \
folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too l\
ong",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",
EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EMFILE:"too many open files",EIO:"inp\
ut/output error"},ie={code:"missing",message:"No such file."},oe={code:"unreadable",message:"The name is not valid UTF-8\
.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},ke={...oe,message:"The name of this folder o\
r link is not valid UTF-8."};function $(e){const t=M(e)??"";return Object.hasOwn(W,t)?`${W[t]} (${t})`:ne(e)}function Ae(e){
const t=errorCode(e);return t==="ENOENT"||t==="ENOTDIR"||t==="ENAMETOOLONG"}function j(e){if(typeof e?.syscall!="string")
throw e}function ce(e){return e instanceof g?e.finding:(j(e),M(e)==="ENOENT"?ie:{code:"unreadable",message:`Cannot be re\
ad: ${$(e)}.`})}function Ne(e,t){return t instanceof Failure?t:(j(t),new Failure({code:"unwritable",message:`Cannot ${e}\
: ${$(t)}.`}))}const b=256*1024;class ae{buffer=Buffer.allocUnsafeSlow(b);read(t,n,s,r){let i=0,o="";try{const c=D(t);try{
i=c.stats.size,i<b?o=this.hashSmall(c,n):r&&(o=this.hashLarge(c,n,r))}finally{(0,u.closeSync)(c.fd)}}catch(c){s.findings.
push([s.sizes.length,ce(c)])}s.sizes.push(i),s.digests.push(o)}hashSmall(t,n){let s=0,r;do r=(0,u.readSync)(t.fd,this.buffer,
s,b-s,s),s+=r;while(r>0&&s<t.stats.size);w(t,s);const i=new Uint8Array(this.buffer.buffer,0,s);let o="";for(const c of n)
o+=ee(c,i);return o}hashLarge(t,n,s){const r=new O(n);for(const i of re(t,this.buffer))r.update(i),s(i.length);return Object.
values(r.finish()).join("")}}const ue=new ae;let _=new O([]);function k(e){F.parentPort?.postMessage(e)}function fe(e,t){
const n=t&&(s=>Atomics.add(t,0,BigInt(s)));for(let s=v(e);s!==void 0;s=v(e)){const r={sizes:[],digests:[],findings:[]};for(const i of te(
e,s))ue.read(q(e.prefix,i.path),i.algorithms,r,n);k({type:"batch",start:s,results:r})}}F.parentPort?.on("message",e=>{switch(e.
type){case"table":return fe(e.table,e.bytesRead);case"begin":_=new O(e.algorithms);return;case"chunk":return _.update(e.
chunk),k({type:"chunk-done"});case"finish":return k({type:"digests",digests:_.finish()})}});
