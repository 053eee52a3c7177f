import{createRequire as h}from"module";var le={};const F=h(import.meta.url)("node:worker_threads"),u=h(import.meta.url)(
"node:fs"),E=h(import.meta.url)("node:path"),B=4096,H=32,y=E.sep==="\\",J=null;function x(e){return y?e.replaceAll("\\",
"/"):e}function de(e,t,n){if(!J.test(n)&&!t.startsWith(".."))return z(t,n);const r=!y&&/(?:^|\/)\.\.(?:\/|$)/.test(n)&&n.
length<=B?X(e,resolve(e,t),n):resolve(e,t,n);return x(relative(e,r))||"."}function l(e){try{return realpathSync.native(e)}catch{
return e===dirname(e)?e:join(l(dirname(e)),basename(e))}}function K(e,t){const[n,s]=[l(e),l(t)];return Y(n,s)?resolve(e,
relative(n,s)):s}function X(e,t,n){let s=isAbsolute(n)?sep:t,r=0;for(const i of n.split("/")){const o=resolve(s,i),c=i===
".."&&++r<=H&&existsSync(s)&&dirname(l(s));s=c&&c!==l(o)?K(e,c):o}return s}function he(e){return e.length>B?e:e.normalize(
"NFC")}function z(e,t){return e==="."?t:e.endsWith("/")?e+t:`${e}/${t}`}function ge(e){const t=e.lastIndexOf("/");return t<
0?".":e.slice(0,t===0||y&&e[t-1]===":"?t+1:t)}function pe(e){return e.slice(e.lastIndexOf("/")+1)}function O(e){return e===
".."||e.startsWith("../")||isAbsolute(e)}function me(e,t){if(t===e)return"";if(e===".")return O(t)?void 0:t;const n=z(e,
"");if(!t.startsWith(n))return;const s=t.slice(n.length);return O(s)?void 0:s}function Y(e,t){return!O(x(relative(e,t)))}
function Ee(e){return e.endsWith(sep)?e:e+sep}function q(e,t){return t.startsWith(".")||(0,E.isAbsolute)(t)?(0,E.resolve)(
e,t):e+t}const Q=/[\ud800-\udfff]/;function V(e){if(!e.some(n=>Q.test(n.path)))return e.sort((n,s)=>n.path<s.path?-1:n.path>
s.path?1:0);const t=e.map(n=>({item:n,path:Buffer.from(n.path).toString("latin1")}));return V(t).forEach(({item:n},s)=>e[s]=
n),e}const R=h(import.meta.url)("node:crypto");function L(e){return e==="blake2b"?"blake2b512":e==="blake2s"?"blake2s256":
e}function U(){const{crc32:e}=process.getBuiltinModule("node:zlib");let t=0;return{update:n=>n.length>0&&(t=e(n,t)),digest:()=>t.
toString(16).padStart(8,"0")}}function Z(e){return e==="crc32"?U():(0,R.createHash)(L(e))}class S{running;size=0;constructor(t){
this.running=t.map(n=>[n,Z(n)])}update(t){this.size+=t.length;for(const[,n]of this.running)n.update(t);return this}finish(){
return Object.fromEntries(this.running.map(([t,n])=>[t,n.digest("hex")]))}}function ee(e,t){if(e!=="crc32")return(0,R.hash)(
L(e),t,"hex");const n=U();return n.update(t),n.digest("hex")}function w(e){return new SharedArrayBuffer(e*4)}function ye(e,t,n){
const s=[];for(let a=0;a<e.length;a+=n){const f=e.slice(a,a+n);s.push(f.map(d=>d.path).join("\0"))}const r=s.reduce((a,f)=>a+
Buffer.byteLength(f),0),i=Buffer.from(new SharedArrayBuffer(r)),o=new Uint32Array(w(s.length));let c=0;s.forEach((a,f)=>o[f]=
c+=i.write(a,c));const N=new Uint32Array(w(e.length)),k=[],T=new Map;let I,m=0;e.forEach(({algorithms:a},f)=>{if(a!==I){
const d=a.join();m=T.get(d)??k.push(a)-1,T.set(d,m),I=a}N[f]=m});const G=new Int32Array(w(1));return{prefix:t,batchSize:n,
paths:i,batchEnds:o,setOfJob:N,algorithmSets:k,nextBatch:G}}function v(e){const t=Atomics.add(e.nextBatch,0,1);return t<
e.batchEnds.length?t*e.batchSize:void 0}function Oe({nextBatch:e,batchEnds:t}){return Math.min(Atomics.exchange(e,0,t.length),
t.length)}function te(e,t){const n=t/e.batchSize;return Buffer.from(e.paths.buffer).toString("utf8",e.batchEnds[n-1]??0,
e.batchEnds[n]).split("\0").map((s,r)=>({path:s,algorithms:e.algorithmSets[e.setOfJob[t+r]??0]??[]}))}class Se extends null{static name=null;name="\
UsageError";code="usage"}class g extends Error{finding;name="Failure";constructor(t){super(t.message),this.finding=t}}function we(e){
if(e instanceof g)return e.finding;throw e}function C(e,t){const n=e?.[t];return typeof n=="string"?n:void 0}function M(e){
return C(e,"code")}function ne(e){const t=typeof e?.toString=="function";return C(e,"message")||(t?String(e):"no message")}
const se=u.constants.O_RDONLY|(u.constants.O_NONBLOCK??0);function D(e){const t=(0,u.openSync)(e,se);try{const n=(0,u.fstatSync)(
t);if(n.isFile())return{fd:t,stats:n};throw new g({code:"not-a-file",message:"Not a regular file."})}catch(n){throw(0,u.
closeSync)(t),n}}function b({fd:e,stats:t},n){const s=(0,u.fstatSync)(e);if(!(n===t.size&&s.size===t.size&&s.mtimeMs===t.
mtimeMs&&(s.ctimeMs===t.ctimeMs||s.nlink!==t.nlink&&s.nlink>0)))throw new g({code:"changed-while-reading",message:"The f\
ile changed while it was read.",hint:"Another process is still writing it. Wait for that process first."})}function P(e,t,n){
return new Promise((s,r)=>{read(e,t,0,t.length,n,(i,o)=>i?r(i):s(t.subarray(0,o)))})}async function*be(e,t,n){const s=D(
e);let r=0,i=P(s.fd,t(),0);try{for(;;){const o=await i;if(n.throwIfAborted(),r+=o.length,o.length===0||r>s.stats.size)break;
i=P(s.fd,t(),r),i.catch(()=>{}),yield o}b(s,r)}finally{await i.catch(()=>{}),closeSync(s.fd)}}const W={EACCES:"permissio\
n denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"\
it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the\
 disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the file\
 system is read-only",ENOTSUP:"the file system does not support it",EMFILE:"too many open files",EIO:"input/output error"},
re={code:"missing",message:"No such file."},ie={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it\
. The bytes that cannot be decoded are shown as \uFFFD."},_e={...ie,message:"The name of this folder or link is not vali\
d UTF-8."};function $(e){const t=M(e)??"";return Object.hasOwn(W,t)?`${W[t]} (${t})`:ne(e)}function Ae(e){const t=errorCode(
e);return t==="ENOENT"||t==="ENOTDIR"||t==="ENAMETOOLONG"}function j(e){if(typeof e?.syscall!="string")throw e}function oe(e){
return e instanceof g?e.finding:(j(e),M(e)==="ENOENT"?re:{code:"unreadable",message:`Cannot be read: ${$(e)}.`})}function Ne(e,t){
return t instanceof Failure?t:(j(t),new Failure({code:"unwritable",message:`Cannot ${e}: ${$(t)}.`}))}const p=256*1024;class ce{buffer=Buffer.
allocUnsafeSlow(p);read(t,n,s,r){let i=0,o="";try{const c=D(t);try{i=c.stats.size,i<p?o=this.hashSmall(c,n):r&&(o=this.hashLarge(
c,n,r))}finally{(0,u.closeSync)(c.fd)}}catch(c){s.findings.push([s.sizes.length,oe(c)])}s.sizes.push(i),s.digests.push(o)}hashSmall(t,n){
let s=0,r;do r=(0,u.readSync)(t.fd,this.buffer,s,p-s,s),s+=r;while(r>0&&s<t.stats.size);b(t,s);const i=new Uint8Array(this.
buffer.buffer,0,s);let o="";for(const c of n)o+=ee(c,i);return o}hashLarge(t,n,s){const r=new S(n);for(;r.size<=t.stats.
size;){const i=(0,u.readSync)(t.fd,this.buffer,0,p,r.size);if(i===0)break;r.update(this.buffer.subarray(0,i)),s(i)}return b(
t,r.size),Object.values(r.finish()).join("")}}const ae=new ce;let _=new S([]);function A(e){F.parentPort?.postMessage(e)}
function ue(e,t){const n=t&&(s=>Atomics.add(t,0,BigInt(s)));for(let s=v(e);s!==void 0;s=v(e)){const r={sizes:[],digests:[],
findings:[]};for(const i of te(e,s))ae.read(q(e.prefix,i.path),i.algorithms,r,n);A({type:"batch",start:s,results:r})}}F.
parentPort?.on("message",e=>{switch(e.type){case"table":return ue(e.table,e.bytesRead);case"begin":_=new S(e.algorithms);
return;case"chunk":return _.update(e.chunk),A({type:"chunk-done"});case"finish":return A({type:"digests",digests:_.finish()})}});
