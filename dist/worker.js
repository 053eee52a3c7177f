import{createRequire as k}from"module";var $={},T={};function c(e){var t=T[e];if(t!==void 0)return t.exports;var n=T[e]=
{exports:{}},s=!0;try{$[e].call(n.exports,n,n.exports,c),s=!1}finally{s&&delete T[e]}return n.exports}c.m=$,typeof c<"u"&&
(c.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"\
/"),c.n=e=>{var t=e&&e.__esModule?()=>e.default:()=>e;return c.d(t,{a:t}),t},c.d=(e,t)=>{for(var n in t)c.o(t,n)&&!c.o(e,
n)&&Object.defineProperty(e,n,{enumerable:!0,get:t[n]})},c.f={},c.e=e=>Promise.all(Object.keys(c.f).reduce((t,n)=>(c.f[n](
e,t),t),[])),c.u=e=>({714:"blake.worker.js"})[e],c.o=(e,t)=>Object.prototype.hasOwnProperty.call(e,t),(()=>{var e={792:0},
t=n=>{var{ids:s,modules:r,runtime:i}=n,o,a,l=0;for(o in r)c.o(r,o)&&(c.m[o]=r[o]);for(i&&i(c);l<s.length;l++)a=s[l],c.o(
e,a)&&e[a]&&e[a][0](),e[s[l]]=0};c.f.j=(n,s)=>{var r=c.o(e,n)?e[n]:void 0;if(r!==0)if(r)s.push(r[1]);else{var i=import("\
./"+c.u(n)).then(t,o=>{throw e[n]!==0&&(e[n]=void 0),o}),i=Promise.race([i,new Promise(o=>r=e[n]=[o])]);s.push(r[1]=i)}}})();
var Ze={};const j=k(import.meta.url)("node:worker_threads"),b=k(import.meta.url)("node:fs"),B=k(import.meta.url)("node:p\
ath"),p=B.sep==="\\",pe=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,we=null;function Se(e){return p?e.replaceAll("\
\\","/"):e}function G(e){return p?Se(e).replace(pe,(t,n)=>n?`${n}/`:"//"):e}function L(e){return we.exec(e)?.[0]??""}function qe(e){
return p&&/^[a-z]:(?![\\/])/i.test(e)?`./${e}`:e}function K(...e){if(!p)return resolve(...e);const t=G(resolve(...e.map(
G))),n=L(t);return(n.startsWith("/")?n.toLowerCase():n.toUpperCase())+t.slice(n.length)}function et(e,t){if(!p)return relative(
e,t);const[n,s]=[K(e),K(t)],r=L(s);if(L(n)!==r)return s;const i=d=>d.slice(r.length).split("/").filter(Boolean),[o,a]=[i(
n),i(s)],l=o.findIndex((d,g)=>d.toLowerCase()!==a[g]?.toLowerCase()),f=l<0?o.length:l,h=[...o.slice(f).fill(".."),...a.slice(
f)].join("/");return L(h)?`./${h}`:h}const Y=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function Oe(e){try{return realpathSync.
native(e)}catch{return realpathSync(e)}}function O(e){try{return Oe(e)}catch{return e===dirname(e)?e:join(O(dirname(e)),
basename(e))}}function _(e){try{const{dev:t,ino:n}=lstatSync(e,{bigint:!0});return n===0n?void 0:`${t}:${n}`}catch{return}}
function J(e){return join(O(dirname(e)),basename(e))}function N(e,t){const n=_(e);return n!==void 0&&n===_(t)||J(e)===J(
t)}function tt(e,t){return N(e,t)||N(e,O(t))}function nt(e,t){const n=r=>basename(r).normalize().toLowerCase(),s=r=>O(dirname(
r));return n(e)!==n(t)||!N(s(e),s(t))?!1:N(e,t)||_(e)===void 0}function _e(e,t){const n=_(e+t);if(n===void 0)return t;const s=i=>_(
e+i)===n,r=basename(O(e+t));if(!Y.test(r)&&s(r))return r;try{const i=readdirSync(e);return i.some(a=>a.toLowerCase()===t.
toLowerCase())?t:i.find(s)??t}catch{return t}}function st(e){if(!e.includes("~"))return e;let t=rootOf(e);for(const n of e.
slice(t.length).split("/"))t+=`${Y.test(n)?_e(t,n):n}/`;return t.slice(0,-1)}const M=4096,Ee=32,ye=null;function Ae(e,t,n){
if(!ye.test(n)&&!t.endsWith(".."))return V(t,n);if(IS_WINDOWS)return Q(e,absoluteOf(e,withoutDrive(t),n))||".";const r=/(?:^|\/)\.\.(?:\/|$)/.
test(n)&&n.length<=M?Ne(e,resolve(e,t),n):resolve(e,t,n);return between(e,r)||"."}function rt(e,t,n){return Ae(e,t,withoutDrive(
n))}let X;function ke(e){try{return realPath(e)}catch{e.startsWith("//")&&(X=e);return}}function Q(e,t){const n=between(
e,t);if(t.length>M||!(w(n)||n.includes("~"))||rootOf(n)===X)return n;const[s,r]=[withLongNames(absoluteOf(e)),withLongNames(
t)],i=between(s,r),o=rootOf(i);if(!o)return i;const[a,l]=[ke(o),nearestRealPath(e)];if(a===void 0)return i;const f=between(
l,absoluteOf(a,`./${r.slice(o.length)}`));return between(s,l)===""&&!w(between(a,l))||!w(f)?f:i}function it(e){return e.
endsWith("..")&&ve(e)===".."}function ot(e,t){return(IS_WINDOWS?withLongNames(absoluteOf(e)):e).split("/").slice(-t.split(
"/").length)}function Le(e,t){const n=nearestRealPath(t),s=between(nearestRealPath(e),n);return w(s)?n:resolve(e,withoutDrive(
s))}function Ne(e,t,n){let s=isAbsolute(n)?sep:t,r=0;for(const i of n.split("/")){const o=resolve(s,i),a=i===".."&&++r<=
Ee&&existsSync(s)&&dirname(nearestRealPath(s));s=a&&a!==nearestRealPath(o)?Le(e,a):o}return s}function at(e){return e.length>
M?e:e.normalize("NFC")}function V(e,t){return e==="."?t:e.endsWith("/")?e+t:`${e}/${t}`}function ct(e){const t=e.lastIndexOf(
"/");return t<0?".":e.slice(0,Math.max(t,IS_WINDOWS?rootOf(e).length:1))}function ve(e){return e.slice(e.lastIndexOf("/")+
1)}function w(e){return e===".."||e.startsWith("../")||isAbsolute(e)}function ut(e,t){if(t===e)return"";if(e===".")return w(
t)?void 0:t;const n=V(e,"");if(!t.startsWith(n))return;const s=t.slice(n.length);return w(s)?void 0:s}function lt(e,t){return!w(
IS_WINDOWS?Q(e,absoluteOf(t)):between(e,t))}function ft(e){const t=resolve(ordinaryForm(e));return t.endsWith(sep)?t:t+sep}
function Z(e,t){return t.startsWith(".")||(0,B.isAbsolute)(t)?(0,B.resolve)(e,t):e+t}const Re=/[\ud800-\udfff]/;function Ce(e){
if(!e.some(n=>Re.test(n.path)))return e.sort((n,s)=>n.path<s.path?-1:n.path>s.path?1:0);const t=e.map(n=>({item:n,path:Buffer.
from(n.path).toString("latin1")}));return Ce(t).forEach(({item:n},s)=>e[s]=n),e}const F=k(import.meta.url)("node:crypto"),
E={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},sha224:{digits:56,
title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:["sha2256"]},sha384:{
digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"SHA512",aliases:["sh\
a2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"SHA3-256",tag:"S\
HA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,title:"SHA\
3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"blake2b-256":{
digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["b\
lake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"RIPEMD-160",
tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},q=Object.keys(E),ee=new Map,v=new Map;
for(const e of q){const{aliases:t,digits:n}=E[e];for(const s of[e.replace("-",""),...t])ee.set(s,e);v.set(n,[...v.get(n)??
[],e])}function Ie(e){return ee.get(e.toLowerCase().replace(/[-_ ]/g,""))}function dt(e){return v.get(e)??[]}function ht(e){
return v.has(e)}const Te=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
Be={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},Me=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function gt(e){for(const t of[...e.matchAll(Te)].reverse()){const n=(t[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(t[0])&&!e.toLowerCase().endsWith(`.${n}`)||Me.test(e.slice(t.index))))return Ie(n)??Be[n]}}function mt(e,t){const n=/^(?:blake2b|sha3-)/.
exec(e)?.[0];return n?q.find(s=>s.startsWith(n)&&E[s].digits===t):void 0}function bt(e,t){return e.includes(t)?e:[...e,t]}
class pt extends null{static name=null;name="UsageError";code="usage"}class y extends Error{finding;name="Failure";constructor(t){
super(t.message),this.finding=t}}function wt(e){if(e instanceof y)return e.finding;throw e}function te(e,t){const n=e?.[t];
return typeof n=="string"?n:void 0}function ne(e){return te(e,"code")}function Fe(e){const t=typeof e?.toString=="functi\
on";return te(e,"message")||(t?String(e):"no message")}const De={blake2b:"blake2b512",blake2s:"blake2s256"};function se(){
const{crc32:e}=process.getBuiltinModule("node:zlib");let t=0;return{update:n=>n.length>0&&(t=e(n,t)),digest:()=>t.toString(
16).padStart(8,"0")}}const Pe={start:se,digestOf(e){const t=se();return t.update(e),t.digest("hex")}},S=new Map([["crc32",
Pe]]);function re(e){return e==="blake3"||e==="blake2b-256"}function He(e){const t=De[e]??e;try{(0,F.createHash)(t)}catch{
return null}return{start:()=>(0,F.createHash)(t),digestOf:n=>(0,F.hash)(t,n,"hex")}}function ie(e){return re(e)?!1:(S.has(
e)||S.set(e,He(e)),S.get(e)===null)}function D(e){const t=S.get(e);if(t)return t;if(ie(e))throw new y({code:"wrong-algor\
ithm",message:`This machine\u2019s OpenSSL refuses ${E[e].title}, as it does in FIPS mode.`,hint:"Set algorithm to one t\
hat it allows, such as sha256."});const n=S.get(e);if(!n)throw new Error(`${e} was used before it was prepared.`);return n}
async function R(e){for(const t of e){if(re(t)&&!S.has(t)){const{wasmProvider:n}=await c.e(714).then(c.bind(c,902));S.set(
t,await n(t))}D(t)}}async function St(e){const{digits:t}=FACTS[e],n=ALGORITHMS.filter(s=>s!==e&&FACTS[s].digits===t&&!ie(
s));return await R(n),n}class P{running;size=0;constructor(t){this.running=t.map(n=>[n,D(n).start()])}update(t){this.size+=
t.length;for(const[,n]of this.running)n.update(t);return this}finish(){return Object.fromEntries(this.running.map(([t,n])=>[
t,n.digest("hex")]))}}function xe(e,t){return D(e).digestOf(t)}function H(e){return new SharedArrayBuffer(e*4)}function Ot(e,t,n){
const s=[];for(let u=0;u<e.length;u+=n){const m=e.slice(u,u+n);s.push(m.map(A=>A.path).join("\0"))}const r=s.reduce((u,m)=>u+
Buffer.byteLength(m),0),i=Buffer.from(new SharedArrayBuffer(r)),o=new Uint32Array(H(s.length));let a=0;s.forEach((u,m)=>o[m]=
a+=i.write(u,a));const l=new Uint32Array(H(e.length)),f=[],h=new Map;let d,g=0;e.forEach(({algorithms:u},m)=>{if(u!==d){
const A=u.join();g=h.get(A)??f.push(u)-1,h.set(A,g),d=u}l[m]=g});const I=new Int32Array(H(1));return{prefix:t,batchSize:n,
paths:i,batchEnds:o,setOfJob:l,algorithmSets:f,nextBatch:I}}function oe(e){const t=Atomics.add(e.nextBatch,0,1);return t<
e.batchEnds.length?t*e.batchSize:void 0}function We(e,t){const n=t/e.batchSize;return Buffer.from(e.paths.buffer).toString(
"utf8",e.batchEnds[n-1]??0,e.batchEnds[n]).split("\0").map((s,r)=>({path:s,algorithms:e.algorithmSets[e.setOfJob[t+r]??0]??
[]}))}const _t=1024,x=64,[ae,ce]=[0,1];function Et(e,t,n){const s=2+e,r=new SharedArrayBuffer(s*4+e*FACTS[n].digits/2);return{
prefix:t,algorithm:n,batches:Math.ceil(e/x),counters:new Int32Array(r,0,2),sizes:new Int32Array(r,8,e),digests:new Uint8Array(
r,s*4)}}function ze({digests:e}){return Buffer.from(e.buffer,e.byteOffset,e.length)}function*Ue(e,t,n){const{prefix:s,algorithm:r,
counters:i,sizes:o}=e,a=[r],{digits:l}=E[r];let f;for(let h;(h=Atomics.add(i,ae,1))<e.batches;yield){f??=t();const d=h*x,
g={sizes:[],digests:[],findings:[]};for(const u of f.slice(d,d+x))n.read(Z(s,u),a,g);g.digests.forEach((u,m)=>{u&&(o[d+m]=
g.sizes[m]+1)});const I="0".repeat(l);ze(e).write(g.digests.map(u=>u||I).join(""),d*l/2,"hex"),Atomics.add(i,ce,1)}}function yt({
counters:e,batches:t}){const n=Math.min(Atomics.exchange(e,ae,t),t);return()=>Atomics.load(e,ce)===n}const $e=b.constants.
O_RDONLY|(b.constants.O_NONBLOCK??0);function ue(e){const t=(0,b.openSync)(e,$e);try{const n=(0,b.fstatSync)(t);if(n.isFile())
return{fd:t,stats:n};throw new y({code:"not-a-file",message:"Not a regular file."})}catch(n){throw(0,b.closeSync)(t),n}}
function W({fd:e,stats:t},n){const s=(0,b.fstatSync)(e);if(!(n===t.size&&s.size===t.size&&s.mtimeMs===t.mtimeMs&&(s.ctimeMs===
t.ctimeMs||s.nlink!==t.nlink&&s.nlink>0)))throw new y({code:"changed-while-reading",message:"The file changed while it w\
as read.",hint:"Another process is still writing it. Wait for that process first."})}function*je(e,t){let n=0;for(;n<=e.
stats.size;){const s=(0,b.readSync)(e.fd,t,0,t.length,n);if(s===0)break;n+=s,yield t.subarray(0,s)}W(e,n)}function le(e,t,n){
return new Promise((s,r)=>{read(e,t,0,t.length,n,(i,o)=>i?r(i):s(t.subarray(0,o)))})}async function*At(e,t,n){const s=ue(
e);let r=0,i=le(s.fd,t(s.stats.size),0);try{for(;;){const o=await i;if(n.throwIfAborted(),r+=o.length,o.length===0||r>s.
stats.size)break;i=le(s.fd,t(s.stats.size-r),r),i.catch(()=>{}),yield o}W(s,r)}finally{await i.catch(()=>{}),closeSync(s.
fd)}}const fe={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a par\
t of the path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:p?"another pr\
ocess has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},Ge={code:"missing",
message:"No such file."},Ke={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that ca\
nnot be decoded are shown as \uFFFD."},kt={...Ke,message:"The name of this folder or link is not valid UTF-8."};function de(e){
const t=ne(e)??"";return Object.hasOwn(fe,t)?`${fe[t]} (${t})`:Fe(e)}function Lt(e){const t=errorCode(e);return t==="ENO\
ENT"||t==="ENOTDIR"||t==="ENAMETOOLONG"}function he(e){if(typeof e?.syscall!="string")throw e}function ge(e){const{code:t,
syscall:n}=e;return t==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!p||t!=="EPERM"||n!=="renam\
e"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function Ye(e){return e instanceof y?e.finding:
(he(e),ne(e)==="ENOENT"?Ge:{code:"unreadable",message:`Cannot be read: ${de(e)}.`,...ge(e)})}function Nt(e,t){if(t instanceof
Failure)return t;he(t);const n=`Cannot ${e}: ${de(t)}.`;return new Failure({code:"unwritable",message:n,...ge(t)})}const z=256*
1024;class Je{buffer=Buffer.allocUnsafeSlow(z);read(t,n,s,r){let i=0,o="";try{const a=ue(t);try{i=a.stats.size,i<z?o=this.
hashSmall(a,n):r&&(o=this.hashLarge(a,n,r))}finally{(0,b.closeSync)(a.fd)}}catch(a){s.findings.push([s.sizes.length,Ye(a)])}
s.sizes.push(i),s.digests.push(o)}hashSmall(t,n){let s=0,r;do r=(0,b.readSync)(t.fd,this.buffer,s,z-s,s),s+=r;while(r>0&&
s<t.stats.size);W(t,s);const i=new Uint8Array(this.buffer.buffer,0,s);let o="";for(const a of n)o+=xe(a,i);return o}hashLarge(t,n,s){
const r=new P(n);for(const i of je(t,this.buffer))r.update(i),s(i.length);return Object.values(r.finish()).join("")}}const me=new Je;
let U=new P([]);function C(e){j.parentPort?.postMessage(e)}function Xe(e,t){const n=t&&(s=>Atomics.add(t,0,BigInt(s)));for(let s=oe(
e);s!==void 0;s=oe(e)){const r={sizes:[],digests:[],findings:[]};for(const i of We(e,s))me.read(Z(e.prefix,i.path),i.algorithms,
r,n);C({type:"batch",start:s,results:r})}}async function Qe(e){switch(e.type){case"table":return await R(e.table.algorithmSets.
flat()),Xe(e.table,e.bytesRead);case"sheet":return await R([e.sheet.algorithm]),Array.from(Ue(e.sheet,()=>e.paths.split(
"\0"),me)),C({type:"sheet-done"});case"begin":await R(e.algorithms),U=new P(e.algorithms);return;case"chunk":return U.update(
e.chunk),C({type:"chunk-done"});case"finish":return C({type:"digests",digests:U.finish()})}}let be=Promise.resolve();j.parentPort?.
on("message",e=>{be=be.then(()=>Qe(e))});
