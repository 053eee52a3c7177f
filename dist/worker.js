import{createRequire as A}from"module";var $={},R={};function c(e){var t=R[e];if(t!==void 0)return t.exports;var n=R[e]=
{exports:{}},s=!0;try{$[e].call(n.exports,n,n.exports,c),s=!1}finally{s&&delete R[e]}return n.exports}c.m=$,typeof c<"u"&&
(c.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"\
/"),c.n=e=>{var t=e&&e.__esModule?()=>e.default:()=>e;return c.d(t,{a:t}),t},c.d=(e,t)=>{for(var n in t)c.o(t,n)&&!c.o(e,
n)&&Object.defineProperty(e,n,{enumerable:!0,get:t[n]})},c.f={},c.e=e=>Promise.all(Object.keys(c.f).reduce((t,n)=>(c.f[n](
e,t),t),[])),c.u=e=>({714:"blake.worker.js"})[e],c.o=(e,t)=>Object.prototype.hasOwnProperty.call(e,t),(()=>{var e={792:0},
t=n=>{var{ids:s,modules:i,runtime:r}=n,o,a,u=0;for(o in i)c.o(i,o)&&(c.m[o]=i[o]);for(r&&r(c);u<s.length;u++)a=s[u],c.o(
e,a)&&e[a]&&e[a][0](),e[s[u]]=0};c.f.j=(n,s)=>{var i=c.o(e,n)?e[n]:void 0;if(i!==0)if(i)s.push(i[1]);else{var r=import("\
./"+c.u(n)).then(t,o=>{throw e[n]!==0&&(e[n]=void 0),o}),r=Promise.race([r,new Promise(o=>i=e[n]=[o])]);s.push(i[1]=r)}}})();
var Ge={};const z=A(import.meta.url)("node:worker_threads"),f=A(import.meta.url)("node:fs"),C=A(import.meta.url)("node:p\
ath"),m=C.sep==="\\",fe=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,de=null;function he(e){return m?e.replaceAll("\
\\","/"):e}function U(e){return m?he(e).replace(fe,(t,n)=>n?`${n}/`:"//"):e}function k(e){return de.exec(e)?.[0]??""}function Ke(e){
return m&&/^[a-z]:(?![\\/])/i.test(e)?`./${e}`:e}function j(...e){if(!m)return resolve(...e);const t=U(resolve(...e.map(
U))),n=k(t);return(n.startsWith("/")?n.toLowerCase():n.toUpperCase())+t.slice(n.length)}function Ye(e,t){if(!m)return relative(
e,t);const[n,s]=[j(e),j(t)],i=k(s);if(k(n)!==i)return s;const r=w=>w.slice(i.length).split("/").filter(Boolean),[o,a]=[r(
n),r(s)],u=o.findIndex((w,S)=>w.toLowerCase()!==a[S]?.toLowerCase()),d=u<0?o.length:u,h=[...o.slice(d).fill(".."),...a.slice(
d)].join("/");return k(h)?`./${h}`:h}const G=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function ge(e){try{return realpathSync.
native(e)}catch{return realpathSync(e)}}function O(e){try{return ge(e)}catch{return e===dirname(e)?e:join(O(dirname(e)),
basename(e))}}function _(e){try{const{dev:t,ino:n}=lstatSync(e,{bigint:!0});return n===0n?void 0:`${t}:${n}`}catch{return}}
function K(e){return join(O(dirname(e)),basename(e))}function L(e,t){const n=_(e);return n!==void 0&&n===_(t)||K(e)===K(
t)}function Je(e,t){return L(e,t)||L(e,O(t))}function Xe(e,t){const n=i=>basename(i).normalize().toLowerCase(),s=i=>O(dirname(
i));return n(e)!==n(t)||!L(s(e),s(t))?!1:L(e,t)||_(e)===void 0}function me(e,t){const n=_(e+t);if(n===void 0)return t;const s=r=>_(
e+r)===n,i=basename(O(e+t));if(!G.test(i)&&s(i))return i;try{const r=readdirSync(e);return r.some(a=>a.toLowerCase()===t.
toLowerCase())?t:r.find(s)??t}catch{return t}}function Qe(e){if(!e.includes("~"))return e;let t=rootOf(e);for(const n of e.
slice(t.length).split("/"))t+=`${G.test(n)?me(t,n):n}/`;return t.slice(0,-1)}const I=4096,be=32,pe=null;function we(e,t,n){
if(!pe.test(n)&&!t.endsWith(".."))return J(t,n);if(IS_WINDOWS)return Y(e,absoluteOf(e,withoutDrive(t),n))||".";const i=/(?:^|\/)\.\.(?:\/|$)/.
test(n)&&n.length<=I?Oe(e,resolve(e,t),n):resolve(e,t,n);return between(e,i)||"."}function Ve(e,t,n){return we(e,t,withoutDrive(
n))}function Y(e,t){const n=between(e,t);if(t.length>I||!(b(n)||n.includes("~")))return n;const[s,i]=[withLongNames(absoluteOf(
e)),withLongNames(t)],r=between(s,i),o=rootOf(r);if(!o)return r;const[a,u]=[nearestRealPath(o),nearestRealPath(e)],d=between(
u,absoluteOf(a,`./${i.slice(o.length)}`));return between(s,u)===""&&!b(between(a,u))||!b(d)?d:r}function qe(e){return e.
endsWith("..")&&_e(e)===".."}function Ze(e,t){return(IS_WINDOWS?withLongNames(absoluteOf(e)):e).split("/").slice(-t.split(
"/").length)}function Se(e,t){const n=nearestRealPath(t),s=between(nearestRealPath(e),n);return b(s)?n:resolve(e,withoutDrive(
s))}function Oe(e,t,n){let s=isAbsolute(n)?sep:t,i=0;for(const r of n.split("/")){const o=resolve(s,r),a=r===".."&&++i<=
be&&existsSync(s)&&dirname(nearestRealPath(s));s=a&&a!==nearestRealPath(o)?Se(e,a):o}return s}function et(e){return e.length>
I?e:e.normalize("NFC")}function J(e,t){return e==="."?t:e.endsWith("/")?e+t:`${e}/${t}`}function tt(e){const t=e.lastIndexOf(
"/");return t<0?".":e.slice(0,Math.max(t,IS_WINDOWS?rootOf(e).length:1))}function _e(e){return e.slice(e.lastIndexOf("/")+
1)}function b(e){return e===".."||e.startsWith("../")||isAbsolute(e)}function nt(e,t){if(t===e)return"";if(e===".")return b(
t)?void 0:t;const n=J(e,"");if(!t.startsWith(n))return;const s=t.slice(n.length);return b(s)?void 0:s}function st(e,t){return!b(
IS_WINDOWS?Y(e,absoluteOf(t)):between(e,t))}function it(e){const t=resolve(ordinaryForm(e));return t.endsWith(sep)?t:t+sep}
function Ee(e,t){return t.startsWith(".")||(0,C.isAbsolute)(t)?(0,C.resolve)(e,t):e+t}const ye=/[\ud800-\udfff]/;function Ae(e){
if(!e.some(n=>ye.test(n.path)))return e.sort((n,s)=>n.path<s.path?-1:n.path>s.path?1:0);const t=e.map(n=>({item:n,path:Buffer.
from(n.path).toString("latin1")}));return Ae(t).forEach(({item:n},s)=>e[s]=n),e}const T=A(import.meta.url)("node:crypto"),
v={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},sha224:{digits:56,
title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:["sha2256"]},sha384:{
digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"SHA512",aliases:["sh\
a2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"SHA3-256",tag:"S\
HA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,title:"SHA\
3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"blake2b-256":{
digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["b\
lake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"RIPEMD-160",
tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},X=Object.keys(v),Q=new Map,N=new Map;
for(const e of X){const{aliases:t,digits:n}=v[e];for(const s of[e.replace("-",""),...t])Q.set(s,e);N.set(n,[...N.get(n)??
[],e])}function ke(e){return Q.get(e.toLowerCase().replace(/[-_ ]/g,""))}function rt(e){return N.get(e)??[]}function ot(e){
return N.has(e)}const Le=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
ve={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},Ne=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function at(e){for(const t of[...e.matchAll(Le)].reverse()){const n=(t[1]??"").toLowerCase();if(!(/^b\d$/i.test(t[0])&&!e.
toLowerCase().endsWith(`.${n}`)||Ne.test(e.slice(t.index))))return ke(n)??ve[n]}}function ct(e,t){const n=/^(?:blake2b|sha3-)/.
exec(e)?.[0];return n?X.find(s=>s.startsWith(n)&&v[s].digits===t):void 0}function ut(e,t){return e.includes(t)?e:[...e,t]}
class lt extends null{static name=null;name="UsageError";code="usage"}class E extends Error{finding;name="Failure";constructor(t){
super(t.message),this.finding=t}}function ft(e){if(e instanceof E)return e.finding;throw e}function V(e,t){const n=e?.[t];
return typeof n=="string"?n:void 0}function q(e){return V(e,"code")}function Re(e){const t=typeof e?.toString=="function";
return V(e,"message")||(t?String(e):"no message")}const Ce={blake2b:"blake2b512",blake2s:"blake2s256"};function Z(){const{
crc32:e}=process.getBuiltinModule("node:zlib");let t=0;return{update:n=>n.length>0&&(t=e(n,t)),digest:()=>t.toString(16).
padStart(8,"0")}}const Ie={start:Z,digestOf(e){const t=Z();return t.update(e),t.digest("hex")}},p=new Map([["crc32",Ie]]);
function ee(e){return e==="blake3"||e==="blake2b-256"}function Te(e){const t=Ce[e]??e;try{(0,T.createHash)(t)}catch{return null}
return{start:()=>(0,T.createHash)(t),digestOf:n=>(0,T.hash)(t,n,"hex")}}function te(e){return ee(e)?!1:(p.has(e)||p.set(
e,Te(e)),p.get(e)===null)}function M(e){const t=p.get(e);if(t)return t;if(te(e))throw new E({code:"wrong-algorithm",message:`\
This machine\u2019s OpenSSL refuses ${v[e].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, \
such as sha256."});const n=p.get(e);if(!n)throw new Error(`${e} was used before it was prepared.`);return n}async function B(e){
for(const t of e){if(ee(t)&&!p.has(t)){const{wasmProvider:n}=await c.e(714).then(c.bind(c,902));p.set(t,await n(t))}M(t)}}
async function dt(e){const{digits:t}=FACTS[e],n=ALGORITHMS.filter(s=>s!==e&&FACTS[s].digits===t&&!te(s));return await B(
n),n}class P{running;size=0;constructor(t){this.running=t.map(n=>[n,M(n).start()])}update(t){this.size+=t.length;for(const[
,n]of this.running)n.update(t);return this}finish(){return Object.fromEntries(this.running.map(([t,n])=>[t,n.digest("hex")]))}}
function Me(e,t){return M(e).digestOf(t)}function D(e){return new SharedArrayBuffer(e*4)}function ht(e,t,n){const s=[];for(let l=0;l<
e.length;l+=n){const g=e.slice(l,l+n);s.push(g.map(y=>y.path).join("\0"))}const i=s.reduce((l,g)=>l+Buffer.byteLength(g),
0),r=Buffer.from(new SharedArrayBuffer(i)),o=new Uint32Array(D(s.length));let a=0;s.forEach((l,g)=>o[g]=a+=r.write(l,a));
const u=new Uint32Array(D(e.length)),d=[],h=new Map;let w,S=0;e.forEach(({algorithms:l},g)=>{if(l!==w){const y=l.join();
S=h.get(y)??d.push(l)-1,h.set(y,S),w=l}u[g]=S});const le=new Int32Array(D(1));return{prefix:t,batchSize:n,paths:r,batchEnds:o,
setOfJob:u,algorithmSets:d,nextBatch:le}}function ne(e){const t=Atomics.add(e.nextBatch,0,1);return t<e.batchEnds.length?
t*e.batchSize:void 0}function gt({nextBatch:e,batchEnds:t}){return Math.min(Atomics.exchange(e,0,t.length),t.length)}function Be(e,t){
const n=t/e.batchSize;return Buffer.from(e.paths.buffer).toString("utf8",e.batchEnds[n-1]??0,e.batchEnds[n]).split("\0").
map((s,i)=>({path:s,algorithms:e.algorithmSets[e.setOfJob[t+i]??0]??[]}))}const Pe=f.constants.O_RDONLY|(f.constants.O_NONBLOCK??
0);function se(e){const t=(0,f.openSync)(e,Pe);try{const n=(0,f.fstatSync)(t);if(n.isFile())return{fd:t,stats:n};throw new E(
{code:"not-a-file",message:"Not a regular file."})}catch(n){throw(0,f.closeSync)(t),n}}function F({fd:e,stats:t},n){const s=(0,f.
fstatSync)(e);if(!(n===t.size&&s.size===t.size&&s.mtimeMs===t.mtimeMs&&(s.ctimeMs===t.ctimeMs||s.nlink!==t.nlink&&s.nlink>
0)))throw new E({code:"changed-while-reading",message:"The file changed while it was read.",hint:"Another process is sti\
ll writing it. Wait for that process first."})}function*De(e,t){let n=0;for(;n<=e.stats.size;){const s=(0,f.readSync)(e.
fd,t,0,t.length,n);if(s===0)break;n+=s,yield t.subarray(0,s)}F(e,n)}function ie(e,t,n){return new Promise((s,i)=>{read(e,
t,0,t.length,n,(r,o)=>r?i(r):s(t.subarray(0,o)))})}async function*mt(e,t,n){const s=se(e);let i=0,r=ie(s.fd,t(s.stats.size),
0);try{for(;;){const o=await r;if(n.throwIfAborted(),i+=o.length,o.length===0||i>s.stats.size)break;r=ie(s.fd,t(s.stats.
size-i),i),r.catch(()=>{}),yield o}F(s,i)}finally{await r.catch(()=>{}),closeSync(s.fd)}}const re={EACCES:"permission de\
nied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"\
it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the\
 disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the file\
 system is read-only",ENOTSUP:"the file system does not support it",EBUSY:m?"another process has locked it":"it is locke\
d or in use",EMFILE:"too many open files",EIO:"input/output error"},Fe={code:"missing",message:"No such file."},xe={code:"\
unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},
bt={...xe,message:"The name of this folder or link is not valid UTF-8."};function oe(e){const t=q(e)??"";return Object.hasOwn(
re,t)?`${re[t]} (${t})`:Re(e)}function pt(e){const t=errorCode(e);return t==="ENOENT"||t==="ENOTDIR"||t==="ENAMETOOLONG"}
function ae(e){if(typeof e?.syscall!="string")throw e}function ce(e){const{code:t,syscall:n}=e;return t==="EBUSY"?{hint:"\
End the process that holds it, or wait for it."}:!m||t!=="EPERM"||n!=="rename"?{}:{hint:"Another process has it open or \
locked, or it is read-only."}}function He(e){return e instanceof E?e.finding:(ae(e),q(e)==="ENOENT"?Fe:{code:"unreadable",
message:`Cannot be read: ${oe(e)}.`,...ce(e)})}function wt(e,t){if(t instanceof Failure)return t;ae(t);const n=`Cannot ${e}\
: ${oe(t)}.`;return new Failure({code:"unwritable",message:n,...ce(t)})}const x=256*1024;class We{buffer=Buffer.allocUnsafeSlow(
x);read(t,n,s,i){let r=0,o="";try{const a=se(t);try{r=a.stats.size,r<x?o=this.hashSmall(a,n):i&&(o=this.hashLarge(a,n,i))}finally{
(0,f.closeSync)(a.fd)}}catch(a){s.findings.push([s.sizes.length,He(a)])}s.sizes.push(r),s.digests.push(o)}hashSmall(t,n){
let s=0,i;do i=(0,f.readSync)(t.fd,this.buffer,s,x-s,s),s+=i;while(i>0&&s<t.stats.size);F(t,s);const r=new Uint8Array(this.
buffer.buffer,0,s);let o="";for(const a of n)o+=Me(a,r);return o}hashLarge(t,n,s){const i=new P(n);for(const r of De(t,this.
buffer))i.update(r),s(r.length);return Object.values(i.finish()).join("")}}const $e=new We;let H=new P([]);function W(e){
z.parentPort?.postMessage(e)}function ze(e,t){const n=t&&(s=>Atomics.add(t,0,BigInt(s)));for(let s=ne(e);s!==void 0;s=ne(
e)){const i={sizes:[],digests:[],findings:[]};for(const r of Be(e,s))$e.read(Ee(e.prefix,r.path),r.algorithms,i,n);W({type:"\
batch",start:s,results:i})}}async function Ue(e){switch(e.type){case"table":return await B(e.table.algorithmSets.flat()),
ze(e.table,e.bytesRead);case"begin":await B(e.algorithms),H=new P(e.algorithms);return;case"chunk":return H.update(e.chunk),
W({type:"chunk-done"});case"finish":return W({type:"digests",digests:H.finish()})}}let ue=Promise.resolve();z.parentPort?.
on("message",e=>{ue=ue.then(()=>Ue(e))});
