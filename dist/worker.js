import{createRequire as E}from"module";var Ie={};const C=E(import.meta.url)("node:worker_threads"),f=E(import.meta.url)(
"node:fs"),k=E(import.meta.url)("node:path"),g=k.sep==="\\",Z=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,ee=null;
function te(e){return g?e.replaceAll("\\","/"):e}function D(e){return g?te(e).replace(Z,(t,n)=>n?`${n}/`:"//"):e}function S(e){
return ee.exec(e)?.[0]??""}function Re(e){return g&&/^[a-z]:(?![\\/])/i.test(e)?`./${e}`:e}function W(...e){if(!g)return resolve(
...e);const t=D(resolve(...e.map(D))),n=S(t);return(n.startsWith("/")?n.toLowerCase():n.toUpperCase())+t.slice(n.length)}
function Ae(e,t){if(!g)return relative(e,t);const[n,s]=[W(e),W(t)],r=S(s);if(S(n)!==r)return s;const i=p=>p.slice(r.length).
split("/").filter(Boolean),[o,c]=[i(n),i(s)],u=o.findIndex((p,w)=>p.toLowerCase()!==c[w]?.toLowerCase()),l=u<0?o.length:
u,d=[...o.slice(l).fill(".."),...c.slice(l)].join("/");return S(d)?`./${d}`:d}const x=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;
function ne(e){try{return realpathSync.native(e)}catch{return realpathSync(e)}}function O(e){try{return ne(e)}catch{return e===
dirname(e)?e:join(O(dirname(e)),basename(e))}}function y(e){try{const{dev:t,ino:n}=lstatSync(e,{bigint:!0});return n===0n?
void 0:`${t}:${n}`}catch{return}}function B(e){return join(O(dirname(e)),basename(e))}function _(e,t){const n=y(e);return n!==
void 0&&n===y(t)||B(e)===B(t)}function Le(e,t){return _(e,t)||_(e,O(t))}function Te(e,t){const n=r=>basename(r).normalize().
toLowerCase(),s=r=>O(dirname(r));return n(e)!==n(t)||!_(s(e),s(t))?!1:_(e,t)||y(e)===void 0}function se(e,t){const n=y(e+
t);if(n===void 0)return t;const s=i=>y(e+i)===n,r=basename(O(e+t));if(!x.test(r)&&s(r))return r;try{const i=readdirSync(
e);return i.some(c=>c.toLowerCase()===t.toLowerCase())?t:i.find(s)??t}catch{return t}}function ve(e){if(!e.includes("~"))
return e;let t=rootOf(e);for(const n of e.slice(t.length).split("/"))t+=`${x.test(n)?se(t,n):n}/`;return t.slice(0,-1)}const I=4096,
re=32,ie=null;function oe(e,t,n){if(!ie.test(n)&&!t.endsWith(".."))return U(t,n);if(IS_WINDOWS)return P(e,absoluteOf(e,withoutDrive(
t),n))||".";const r=/(?:^|\/)\.\.(?:\/|$)/.test(n)&&n.length<=I?ae(e,resolve(e,t),n):resolve(e,t,n);return between(e,r)||
"."}function Fe(e,t,n){return oe(e,t,withoutDrive(n))}function P(e,t){const n=between(e,t);if(t.length>I||!(m(n)||n.includes(
"~")))return n;const[s,r]=[withLongNames(absoluteOf(e)),withLongNames(t)],i=between(s,r),o=rootOf(i);if(!o)return i;const[
c,u]=[nearestRealPath(o),nearestRealPath(e)],l=between(u,absoluteOf(c,`./${r.slice(o.length)}`));return between(s,u)===""&&
!m(between(c,u))||!m(l)?l:i}function Ce(e){return e.endsWith("..")&&ue(e)===".."}function De(e,t){return(IS_WINDOWS?withLongNames(
absoluteOf(e)):e).split("/").slice(-t.split("/").length)}function ce(e,t){const n=nearestRealPath(t),s=between(nearestRealPath(
e),n);return m(s)?n:resolve(e,withoutDrive(s))}function ae(e,t,n){let s=isAbsolute(n)?sep:t,r=0;for(const i of n.split("\
/")){const o=resolve(s,i),c=i===".."&&++r<=re&&existsSync(s)&&dirname(nearestRealPath(s));s=c&&c!==nearestRealPath(o)?ce(
e,c):o}return s}function We(e){return e.length>I?e:e.normalize("NFC")}function U(e,t){return e==="."?t:e.endsWith("/")?e+
t:`${e}/${t}`}function xe(e){const t=e.lastIndexOf("/");return t<0?".":e.slice(0,Math.max(t,IS_WINDOWS?rootOf(e).length:
1))}function ue(e){return e.slice(e.lastIndexOf("/")+1)}function m(e){return e===".."||e.startsWith("../")||isAbsolute(e)}
function Be(e,t){if(t===e)return"";if(e===".")return m(t)?void 0:t;const n=U(e,"");if(!t.startsWith(n))return;const s=t.
slice(n.length);return m(s)?void 0:s}function Pe(e,t){return!m(IS_WINDOWS?P(e,absoluteOf(t)):between(e,t))}function Ue(e){
const t=resolve(ordinaryForm(e));return t.endsWith(sep)?t:t+sep}function fe(e,t){return t.startsWith(".")||(0,k.isAbsolute)(
t)?(0,k.resolve)(e,t):e+t}const le=/[\ud800-\udfff]/;function de(e){if(!e.some(n=>le.test(n.path)))return e.sort((n,s)=>n.
path<s.path?-1:n.path>s.path?1:0);const t=e.map(n=>({item:n,path:Buffer.from(n.path).toString("latin1")}));return de(t).
forEach(({item:n},s)=>e[s]=n),e}const $=E(import.meta.url)("node:crypto");function z(e){return e==="blake2b"?"blake2b512":
e==="blake2s"?"blake2s256":e}function M(){const{crc32:e}=process.getBuiltinModule("node:zlib");let t=0;return{update:n=>n.
length>0&&(t=e(n,t)),digest:()=>t.toString(16).padStart(8,"0")}}function he(e){return e==="crc32"?M():(0,$.createHash)(z(
e))}class R{running;size=0;constructor(t){this.running=t.map(n=>[n,he(n)])}update(t){this.size+=t.length;for(const[,n]of this.
running)n.update(t);return this}finish(){return Object.fromEntries(this.running.map(([t,n])=>[t,n.digest("hex")]))}}function ge(e,t){
if(e!=="crc32")return(0,$.hash)(z(e),t,"hex");const n=M();return n.update(t),n.digest("hex")}function A(e){return new SharedArrayBuffer(
e*4)}function $e(e,t,n){const s=[];for(let a=0;a<e.length;a+=n){const h=e.slice(a,a+n);s.push(h.map(b=>b.path).join("\0"))}
const r=s.reduce((a,h)=>a+Buffer.byteLength(h),0),i=Buffer.from(new SharedArrayBuffer(r)),o=new Uint32Array(A(s.length));
let c=0;s.forEach((a,h)=>o[h]=c+=i.write(a,c));const u=new Uint32Array(A(e.length)),l=[],d=new Map;let p,w=0;e.forEach(({
algorithms:a},h)=>{if(a!==p){const b=a.join();w=d.get(b)??l.push(a)-1,d.set(b,w),p=a}u[h]=w});const V=new Int32Array(A(1));
return{prefix:t,batchSize:n,paths:i,batchEnds:o,setOfJob:u,algorithmSets:l,nextBatch:V}}function j(e){const t=Atomics.add(
e.nextBatch,0,1);return t<e.batchEnds.length?t*e.batchSize:void 0}function ze({nextBatch:e,batchEnds:t}){return Math.min(
Atomics.exchange(e,0,t.length),t.length)}function me(e,t){const n=t/e.batchSize;return Buffer.from(e.paths.buffer).toString(
"utf8",e.batchEnds[n-1]??0,e.batchEnds[n]).split("\0").map((s,r)=>({path:s,algorithms:e.algorithmSets[e.setOfJob[t+r]??0]??
[]}))}class Me extends null{static name=null;name="UsageError";code="usage"}class N extends Error{finding;name="Failure";constructor(t){
super(t.message),this.finding=t}}function je(e){if(e instanceof N)return e.finding;throw e}function G(e,t){const n=e?.[t];
return typeof n=="string"?n:void 0}function H(e){return G(e,"code")}function pe(e){const t=typeof e?.toString=="function";
return G(e,"message")||(t?String(e):"no message")}const we=f.constants.O_RDONLY|(f.constants.O_NONBLOCK??0);function Y(e){
const t=(0,f.openSync)(e,we);try{const n=(0,f.fstatSync)(t);if(n.isFile())return{fd:t,stats:n};throw new N({code:"not-a-\
file",message:"Not a regular file."})}catch(n){throw(0,f.closeSync)(t),n}}function L({fd:e,stats:t},n){const s=(0,f.fstatSync)(
e);if(!(n===t.size&&s.size===t.size&&s.mtimeMs===t.mtimeMs&&(s.ctimeMs===t.ctimeMs||s.nlink!==t.nlink&&s.nlink>0)))throw new N(
{code:"changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. W\
ait for that process first."})}function*Oe(e,t){let n=0;for(;n<=e.stats.size;){const s=(0,f.readSync)(e.fd,t,0,t.length,
n);if(s===0)break;n+=s,yield t.subarray(0,s)}L(e,n)}function J(e,t,n){return new Promise((s,r)=>{read(e,t,0,t.length,n,(i,o)=>i?
r(i):s(t.subarray(0,o)))})}async function*Ge(e,t,n){const s=Y(e);let r=0,i=J(s.fd,t(),0);try{for(;;){const o=await i;if(n.
throwIfAborted(),r+=o.length,o.length===0||r>s.stats.size)break;i=J(s.fd,t(),r),i.catch(()=>{}),yield o}L(s,r)}finally{await i.
catch(()=>{}),closeSync(s.fd)}}const K={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file \
or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the li\
nks form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"\
the file is larger than this process may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not s\
upport it",EBUSY:g?"another process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/outp\
ut error"},ye={code:"missing",message:"No such file."},be={code:"unreadable",message:"The name is not valid UTF-8.",hint:"\
Rename it. The bytes that cannot be decoded are shown as \uFFFD."},He={...be,message:"The name of this folder or link is\
 not valid UTF-8."};function X(e){const t=H(e)??"";return Object.hasOwn(K,t)?`${K[t]} (${t})`:pe(e)}function Ye(e){const t=errorCode(
e);return t==="ENOENT"||t==="ENOTDIR"||t==="ENAMETOOLONG"}function q(e){if(typeof e?.syscall!="string")throw e}function Q(e){
const{code:t,syscall:n}=e;return t==="EBUSY"?{hint:"End the process that holds it, or wait for it."}:!g||t!=="EPERM"||n!==
"rename"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function Ee(e){return e instanceof N?e.finding:
(q(e),H(e)==="ENOENT"?ye:{code:"unreadable",message:`Cannot be read: ${X(e)}.`,...Q(e)})}function Je(e,t){if(t instanceof
Failure)return t;q(t);const n=`Cannot ${e}: ${X(t)}.`;return new Failure({code:"unwritable",message:n,...Q(t)})}const T=256*
1024;class Se{buffer=Buffer.allocUnsafeSlow(T);read(t,n,s,r){let i=0,o="";try{const c=Y(t);try{i=c.stats.size,i<T?o=this.
hashSmall(c,n):r&&(o=this.hashLarge(c,n,r))}finally{(0,f.closeSync)(c.fd)}}catch(c){s.findings.push([s.sizes.length,Ee(c)])}
s.sizes.push(i),s.digests.push(o)}hashSmall(t,n){let s=0,r;do r=(0,f.readSync)(t.fd,this.buffer,s,T-s,s),s+=r;while(r>0&&
s<t.stats.size);L(t,s);const i=new Uint8Array(this.buffer.buffer,0,s);let o="";for(const c of n)o+=ge(c,i);return o}hashLarge(t,n,s){
const r=new R(n);for(const i of Oe(t,this.buffer))r.update(i),s(i.length);return Object.values(r.finish()).join("")}}const _e=new Se;
let v=new R([]);function F(e){C.parentPort?.postMessage(e)}function Ne(e,t){const n=t&&(s=>Atomics.add(t,0,BigInt(s)));for(let s=j(
e);s!==void 0;s=j(e)){const r={sizes:[],digests:[],findings:[]};for(const i of me(e,s))_e.read(fe(e.prefix,i.path),i.algorithms,
r,n);F({type:"batch",start:s,results:r})}}C.parentPort?.on("message",e=>{switch(e.type){case"table":return Ne(e.table,e.
bytesRead);case"begin":v=new R(e.algorithms);return;case"chunk":return v.update(e.chunk),F({type:"chunk-done"});case"fin\
ish":return F({type:"digests",digests:v.finish()})}});
