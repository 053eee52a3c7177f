import{createRequire as A}from"module";var $={},R={};function c(e){var t=R[e];if(t!==void 0)return t.exports;var n=R[e]=
{exports:{}},s=!0;try{$[e].call(n.exports,n,n.exports,c),s=!1}finally{s&&delete R[e]}return n.exports}c.m=$,typeof c<"u"&&
(c.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"\
/"),c.n=e=>{var t=e&&e.__esModule?()=>e.default:()=>e;return c.d(t,{a:t}),t},c.d=(e,t)=>{for(var n in t)c.o(t,n)&&!c.o(e,
n)&&Object.defineProperty(e,n,{enumerable:!0,get:t[n]})},c.f={},c.e=e=>Promise.all(Object.keys(c.f).reduce((t,n)=>(c.f[n](
e,t),t),[])),c.u=e=>({714:"blake.worker.js"})[e],c.o=(e,t)=>Object.prototype.hasOwnProperty.call(e,t),(()=>{var e={792:0},
t=n=>{var{ids:s,modules:i,runtime:r}=n,a,o,u=0;for(a in i)c.o(i,a)&&(c.m[a]=i[a]);for(r&&r(c);u<s.length;u++)o=s[u],c.o(
e,o)&&e[o]&&e[o][0](),e[s[u]]=0};c.f.j=(n,s)=>{var i=c.o(e,n)?e[n]:void 0;if(i!==0)if(i)s.push(i[1]);else{var r=import("\
./"+c.u(n)).then(t,a=>{throw e[n]!==0&&(e[n]=void 0),a}),r=Promise.race([r,new Promise(a=>i=e[n]=[a])]);s.push(i[1]=r)}}})();
var Ye={};const z=A(import.meta.url)("node:worker_threads"),f=A(import.meta.url)("node:fs"),C=A(import.meta.url)("node:p\
ath"),m=C.sep==="\\",de=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,he=null;function ge(e){return m?e.replaceAll("\
\\","/"):e}function U(e){return m?ge(e).replace(de,(t,n)=>n?`${n}/`:"//"):e}function k(e){return he.exec(e)?.[0]??""}function Je(e){
return m&&/^[a-z]:(?![\\/])/i.test(e)?`./${e}`:e}function j(...e){if(!m)return resolve(...e);const t=U(resolve(...e.map(
U))),n=k(t);return(n.startsWith("/")?n.toLowerCase():n.toUpperCase())+t.slice(n.length)}function Xe(e,t){if(!m)return relative(
e,t);const[n,s]=[j(e),j(t)],i=k(s);if(k(n)!==i)return s;const r=w=>w.slice(i.length).split("/").filter(Boolean),[a,o]=[r(
n),r(s)],u=a.findIndex((w,S)=>w.toLowerCase()!==o[S]?.toLowerCase()),d=u<0?a.length:u,h=[...a.slice(d).fill(".."),...o.slice(
d)].join("/");return k(h)?`./${h}`:h}const G=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function me(e){try{return realpathSync.
native(e)}catch{return realpathSync(e)}}function O(e){try{return me(e)}catch{return e===dirname(e)?e:join(O(dirname(e)),
basename(e))}}function _(e){try{const{dev:t,ino:n}=lstatSync(e,{bigint:!0});return n===0n?void 0:`${t}:${n}`}catch{return}}
function K(e){return join(O(dirname(e)),basename(e))}function L(e,t){const n=_(e);return n!==void 0&&n===_(t)||K(e)===K(
t)}function Qe(e,t){return L(e,t)||L(e,O(t))}function Ve(e,t){const n=i=>basename(i).normalize().toLowerCase(),s=i=>O(dirname(
i));return n(e)!==n(t)||!L(s(e),s(t))?!1:L(e,t)||_(e)===void 0}function be(e,t){const n=_(e+t);if(n===void 0)return t;const s=r=>_(
e+r)===n,i=basename(O(e+t));if(!G.test(i)&&s(i))return i;try{const r=readdirSync(e);return r.some(o=>o.toLowerCase()===t.
toLowerCase())?t:r.find(s)??t}catch{return t}}function qe(e){if(!e.includes("~"))return e;let t=rootOf(e);for(const n of e.
slice(t.length).split("/"))t+=`${G.test(n)?be(t,n):n}/`;return t.slice(0,-1)}const I=4096,pe=32,we=null;function Se(e,t,n){
if(!we.test(n)&&!t.endsWith(".."))return X(t,n);if(IS_WINDOWS)return J(e,absoluteOf(e,withoutDrive(t),n))||".";const i=/(?:^|\/)\.\.(?:\/|$)/.
test(n)&&n.length<=I?Ee(e,resolve(e,t),n):resolve(e,t,n);return between(e,i)||"."}function Ze(e,t,n){return Se(e,t,withoutDrive(
n))}let Y;function Oe(e){try{return realPath(e)}catch{e.startsWith("//")&&(Y=e);return}}function J(e,t){const n=between(
e,t);if(t.length>I||!(b(n)||n.includes("~"))||rootOf(n)===Y)return n;const[s,i]=[withLongNames(absoluteOf(e)),withLongNames(
t)],r=between(s,i),a=rootOf(r);if(!a)return r;const[o,u]=[Oe(a),nearestRealPath(e)];if(o===void 0)return r;const d=between(
u,absoluteOf(o,`./${i.slice(a.length)}`));return between(s,u)===""&&!b(between(o,u))||!b(d)?d:r}function et(e){return e.
endsWith("..")&&ye(e)===".."}function tt(e,t){return(IS_WINDOWS?withLongNames(absoluteOf(e)):e).split("/").slice(-t.split(
"/").length)}function _e(e,t){const n=nearestRealPath(t),s=between(nearestRealPath(e),n);return b(s)?n:resolve(e,withoutDrive(
s))}function Ee(e,t,n){let s=isAbsolute(n)?sep:t,i=0;for(const r of n.split("/")){const a=resolve(s,r),o=r===".."&&++i<=
pe&&existsSync(s)&&dirname(nearestRealPath(s));s=o&&o!==nearestRealPath(a)?_e(e,o):a}return s}function nt(e){return e.length>
I?e:e.normalize("NFC")}function X(e,t){return e==="."?t:e.endsWith("/")?e+t:`${e}/${t}`}function st(e){const t=e.lastIndexOf(
"/");return t<0?".":e.slice(0,Math.max(t,IS_WINDOWS?rootOf(e).length:1))}function ye(e){return e.slice(e.lastIndexOf("/")+
1)}function b(e){return e===".."||e.startsWith("../")||isAbsolute(e)}function it(e,t){if(t===e)return"";if(e===".")return b(
t)?void 0:t;const n=X(e,"");if(!t.startsWith(n))return;const s=t.slice(n.length);return b(s)?void 0:s}function rt(e,t){return!b(
IS_WINDOWS?J(e,absoluteOf(t)):between(e,t))}function at(e){const t=resolve(ordinaryForm(e));return t.endsWith(sep)?t:t+sep}
function Ae(e,t){return t.startsWith(".")||(0,C.isAbsolute)(t)?(0,C.resolve)(e,t):e+t}const ke=/[\ud800-\udfff]/;function Le(e){
if(!e.some(n=>ke.test(n.path)))return e.sort((n,s)=>n.path<s.path?-1:n.path>s.path?1:0);const t=e.map(n=>({item:n,path:Buffer.
from(n.path).toString("latin1")}));return Le(t).forEach(({item:n},s)=>e[s]=n),e}const T=A(import.meta.url)("node:crypto"),
v={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},sha224:{digits:56,
title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:["sha2256"]},sha384:{
digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"SHA512",aliases:["sh\
a2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"SHA3-256",tag:"S\
HA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,title:"SHA\
3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"blake2b-256":{
digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["b\
lake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"RIPEMD-160",
tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},Q=Object.keys(v),V=new Map,N=new Map;
for(const e of Q){const{aliases:t,digits:n}=v[e];for(const s of[e.replace("-",""),...t])V.set(s,e);N.set(n,[...N.get(n)??
[],e])}function ve(e){return V.get(e.toLowerCase().replace(/[-_ ]/g,""))}function ot(e){return N.get(e)??[]}function ct(e){
return N.has(e)}const Ne=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
Re={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},Ce=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function ut(e){for(const t of[...e.matchAll(Ne)].reverse()){const n=(t[1]??"").toLowerCase();if(!(/^b\d$/i.test(t[0])&&!e.
toLowerCase().endsWith(`.${n}`)||Ce.test(e.slice(t.index))))return ve(n)??Re[n]}}function lt(e,t){const n=/^(?:blake2b|sha3-)/.
exec(e)?.[0];return n?Q.find(s=>s.startsWith(n)&&v[s].digits===t):void 0}function ft(e,t){return e.includes(t)?e:[...e,t]}
class dt extends null{static name=null;name="UsageError";code="usage"}class E extends Error{finding;name="Failure";constructor(t){
super(t.message),this.finding=t}}function ht(e){if(e instanceof E)return e.finding;throw e}function q(e,t){const n=e?.[t];
return typeof n=="string"?n:void 0}function Z(e){return q(e,"code")}function Ie(e){const t=typeof e?.toString=="function";
return q(e,"message")||(t?String(e):"no message")}const Te={blake2b:"blake2b512",blake2s:"blake2s256"};function ee(){const{
crc32:e}=process.getBuiltinModule("node:zlib");let t=0;return{update:n=>n.length>0&&(t=e(n,t)),digest:()=>t.toString(16).
padStart(8,"0")}}const Me={start:ee,digestOf(e){const t=ee();return t.update(e),t.digest("hex")}},p=new Map([["crc32",Me]]);
function te(e){return e==="blake3"||e==="blake2b-256"}function Be(e){const t=Te[e]??e;try{(0,T.createHash)(t)}catch{return null}
return{start:()=>(0,T.createHash)(t),digestOf:n=>(0,T.hash)(t,n,"hex")}}function ne(e){return te(e)?!1:(p.has(e)||p.set(
e,Be(e)),p.get(e)===null)}function M(e){const t=p.get(e);if(t)return t;if(ne(e))throw new E({code:"wrong-algorithm",message:`\
This machine\u2019s OpenSSL refuses ${v[e].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, \
such as sha256."});const n=p.get(e);if(!n)throw new Error(`${e} was used before it was prepared.`);return n}async function B(e){
for(const t of e){if(te(t)&&!p.has(t)){const{wasmProvider:n}=await c.e(714).then(c.bind(c,902));p.set(t,await n(t))}M(t)}}
async function gt(e){const{digits:t}=FACTS[e],n=ALGORITHMS.filter(s=>s!==e&&FACTS[s].digits===t&&!ne(s));return await B(
n),n}class P{running;size=0;constructor(t){this.running=t.map(n=>[n,M(n).start()])}update(t){this.size+=t.length;for(const[
,n]of this.running)n.update(t);return this}finish(){return Object.fromEntries(this.running.map(([t,n])=>[t,n.digest("hex")]))}}
function Pe(e,t){return M(e).digestOf(t)}function D(e){return new SharedArrayBuffer(e*4)}function mt(e,t,n){const s=[];for(let l=0;l<
e.length;l+=n){const g=e.slice(l,l+n);s.push(g.map(y=>y.path).join("\0"))}const i=s.reduce((l,g)=>l+Buffer.byteLength(g),
0),r=Buffer.from(new SharedArrayBuffer(i)),a=new Uint32Array(D(s.length));let o=0;s.forEach((l,g)=>a[g]=o+=r.write(l,o));
const u=new Uint32Array(D(e.length)),d=[],h=new Map;let w,S=0;e.forEach(({algorithms:l},g)=>{if(l!==w){const y=l.join();
S=h.get(y)??d.push(l)-1,h.set(y,S),w=l}u[g]=S});const fe=new Int32Array(D(1));return{prefix:t,batchSize:n,paths:r,batchEnds:a,
setOfJob:u,algorithmSets:d,nextBatch:fe}}function se(e){const t=Atomics.add(e.nextBatch,0,1);return t<e.batchEnds.length?
t*e.batchSize:void 0}function bt({nextBatch:e,batchEnds:t}){return Math.min(Atomics.exchange(e,0,t.length),t.length)}function De(e,t){
const n=t/e.batchSize;return Buffer.from(e.paths.buffer).toString("utf8",e.batchEnds[n-1]??0,e.batchEnds[n]).split("\0").
map((s,i)=>({path:s,algorithms:e.algorithmSets[e.setOfJob[t+i]??0]??[]}))}const Fe=f.constants.O_RDONLY|(f.constants.O_NONBLOCK??
0);function ie(e){const t=(0,f.openSync)(e,Fe);try{const n=(0,f.fstatSync)(t);if(n.isFile())return{fd:t,stats:n};throw new E(
{code:"not-a-file",message:"Not a regular file."})}catch(n){throw(0,f.closeSync)(t),n}}function F({fd:e,stats:t},n){const s=(0,f.
fstatSync)(e);if(!(n===t.size&&s.size===t.size&&s.mtimeMs===t.mtimeMs&&(s.ctimeMs===t.ctimeMs||s.nlink!==t.nlink&&s.nlink>
0)))throw new E({code:"changed-while-reading",message:"The file changed while it was read.",hint:"Another process is sti\
ll writing it. Wait for that process first."})}function*xe(e,t){let n=0;for(;n<=e.stats.size;){const s=(0,f.readSync)(e.
fd,t,0,t.length,n);if(s===0)break;n+=s,yield t.subarray(0,s)}F(e,n)}function re(e,t,n){return new Promise((s,i)=>{read(e,
t,0,t.length,n,(r,a)=>r?i(r):s(t.subarray(0,a)))})}async function*pt(e,t,n){const s=ie(e);let i=0,r=re(s.fd,t(s.stats.size),
0);try{for(;;){const a=await r;if(n.throwIfAborted(),i+=a.length,a.length===0||i>s.stats.size)break;r=re(s.fd,t(s.stats.
size-i),i),r.catch(()=>{}),yield a}F(s,i)}finally{await r.catch(()=>{}),closeSync(s.fd)}}const ae={EACCES:"permission de\
nied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"\
it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the\
 disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the file\
 system is read-only",ENOTSUP:"the file system does not support it",EBUSY:m?"another process has locked it":"it is locke\
d or in use",EMFILE:"too many open files",EIO:"input/output error"},He={code:"missing",message:"No such file."},We={code:"\
unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},
wt={...We,message:"The name of this folder or link is not valid UTF-8."};function oe(e){const t=Z(e)??"";return Object.hasOwn(
ae,t)?`${ae[t]} (${t})`:Ie(e)}function St(e){const t=errorCode(e);return t==="ENOENT"||t==="ENOTDIR"||t==="ENAMETOOLONG"}
function ce(e){if(typeof e?.syscall!="string")throw e}function ue(e){const{code:t,syscall:n}=e;return t==="EBUSY"?{hint:"\
End the process that has locked it, or wait for it."}:!m||t!=="EPERM"||n!=="rename"?{}:{hint:"Another process has it ope\
n or locked, or it is read-only."}}function $e(e){return e instanceof E?e.finding:(ce(e),Z(e)==="ENOENT"?He:{code:"unrea\
dable",message:`Cannot be read: ${oe(e)}.`,...ue(e)})}function Ot(e,t){if(t instanceof Failure)return t;ce(t);const n=`C\
annot ${e}: ${oe(t)}.`;return new Failure({code:"unwritable",message:n,...ue(t)})}const x=256*1024;class ze{buffer=Buffer.
allocUnsafeSlow(x);read(t,n,s,i){let r=0,a="";try{const o=ie(t);try{r=o.stats.size,r<x?a=this.hashSmall(o,n):i&&(a=this.
hashLarge(o,n,i))}finally{(0,f.closeSync)(o.fd)}}catch(o){s.findings.push([s.sizes.length,$e(o)])}s.sizes.push(r),s.digests.
push(a)}hashSmall(t,n){let s=0,i;do i=(0,f.readSync)(t.fd,this.buffer,s,x-s,s),s+=i;while(i>0&&s<t.stats.size);F(t,s);const r=new Uint8Array(
this.buffer.buffer,0,s);let a="";for(const o of n)a+=Pe(o,r);return a}hashLarge(t,n,s){const i=new P(n);for(const r of xe(
t,this.buffer))i.update(r),s(r.length);return Object.values(i.finish()).join("")}}const Ue=new ze;let H=new P([]);function W(e){
z.parentPort?.postMessage(e)}function je(e,t){const n=t&&(s=>Atomics.add(t,0,BigInt(s)));for(let s=se(e);s!==void 0;s=se(
e)){const i={sizes:[],digests:[],findings:[]};for(const r of De(e,s))Ue.read(Ae(e.prefix,r.path),r.algorithms,i,n);W({type:"\
batch",start:s,results:i})}}async function Ge(e){switch(e.type){case"table":return await B(e.table.algorithmSets.flat()),
je(e.table,e.bytesRead);case"begin":await B(e.algorithms),H=new P(e.algorithms);return;case"chunk":return H.update(e.chunk),
W({type:"chunk-done"});case"finish":return W({type:"digests",digests:H.finish()})}}let le=Promise.resolve();z.parentPort?.
on("message",e=>{le=le.then(()=>Ge(e))});
