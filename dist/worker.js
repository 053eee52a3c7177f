import{createRequire as k}from"module";var j={},B={};function c(e){var t=B[e];if(t!==void 0)return t.exports;var n=B[e]=
{exports:{}},s=!0;try{j[e].call(n.exports,n,n.exports,c),s=!1}finally{s&&delete B[e]}return n.exports}c.m=j,typeof c<"u"&&
(c.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"\
/"),c.n=e=>{var t=e&&e.__esModule?()=>e.default:()=>e;return c.d(t,{a:t}),t},c.d=(e,t)=>{for(var n in t)c.o(t,n)&&!c.o(e,
n)&&Object.defineProperty(e,n,{enumerable:!0,get:t[n]})},c.f={},c.e=e=>Promise.all(Object.keys(c.f).reduce((t,n)=>(c.f[n](
e,t),t),[])),c.u=e=>({714:"blake.worker.js"})[e],c.o=(e,t)=>Object.prototype.hasOwnProperty.call(e,t),(()=>{var e={792:0},
t=n=>{var{ids:s,modules:r,runtime:i}=n,o,a,u=0;for(o in r)c.o(r,o)&&(c.m[o]=r[o]);for(i&&i(c);u<s.length;u++)a=s[u],c.o(
e,a)&&e[a]&&e[a][0](),e[s[u]]=0};c.f.j=(n,s)=>{var r=c.o(e,n)?e[n]:void 0;if(r!==0)if(r)s.push(r[1]);else{var i=import("\
./"+c.u(n)).then(t,o=>{throw e[n]!==0&&(e[n]=void 0),o}),i=Promise.race([i,new Promise(o=>r=e[n]=[o])]);s.push(r[1]=i)}}})();
var lt={};const G=k(import.meta.url)("node:worker_threads"),p=k(import.meta.url)("node:fs"),z=k(import.meta.url)("node:p\
ath"),b=z.sep==="\\",Se=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,Oe=null;function ye(e){return b?e.replaceAll("\
\\","/"):e}function K(e){return b?ye(e).replace(Se,(t,n)=>n?`${n}/`:"//"):e}function L(e){return Oe.exec(e)?.[0]??""}function ft(e){
return b&&/^[a-z]:(?![\\/])/i.test(e)?`./${e}`:e}function J(...e){if(!b)return resolve(...e);const t=K(resolve(...e.map(
K))),n=L(t);return(n.startsWith("/")?n.toLowerCase():n.toUpperCase())+t.slice(n.length)}function dt(e,t){if(!b)return relative(
e,t);const[n,s]=[J(e),J(t)],r=L(s);if(L(n)!==r)return s;const i=d=>d.slice(r.length).split("/").filter(Boolean),[o,a]=[i(
n),i(s)],u=o.findIndex((d,h)=>d.toLowerCase()!==a[h]?.toLowerCase()),f=u<0?o.length:u,g=[...o.slice(f).fill(".."),...a.slice(
f)].join("/");return L(g)?`./${g}`:g}const Y=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function Ee(e){try{return realpathSync.
native(e)}catch{return realpathSync(e)}}function O(e){try{return Ee(e)}catch{return e===dirname(e)?e:join(O(dirname(e)),
basename(e))}}function y(e){try{const{dev:t,ino:n}=lstatSync(e,{bigint:!0});return n===0n?void 0:`${t}:${n}`}catch{return}}
function X(e){return join(O(dirname(e)),basename(e))}function R(e,t){const n=y(e);return n!==void 0&&n===y(t)||X(e)===X(
t)}function ht(e,t){return R(e,t)||R(e,O(t))}function gt(e,t){const n=r=>basename(r).normalize().toLowerCase(),s=r=>O(dirname(
r));return n(e)!==n(t)||!R(s(e),s(t))?!1:R(e,t)||y(e)===void 0}function _e(e,t){const n=y(e+t);if(n===void 0)return t;const s=i=>y(
e+i)===n,r=basename(O(e+t));if(!Y.test(r)&&s(r))return r;try{const i=readdirSync(e);return i.some(a=>a.toLowerCase()===t.
toLowerCase())?t:i.find(s)??t}catch{return t}}function mt(e){if(!e.includes("~"))return e;let t=rootOf(e);for(const n of e.
slice(t.length).split("/"))t+=`${Y.test(n)?_e(t,n):n}/`;return t.slice(0,-1)}const I=4096,Ae=32,ke=null;function Le(e,t,n){
if(!ke.test(n)&&!t.endsWith(".."))return q(t,n);if(IS_WINDOWS)return V(e,absoluteOf(e,withoutDrive(t),n))||".";const r=/(?:^|\/)\.\.(?:\/|$)/.
test(n)&&n.length<=I?Ne(e,resolve(e,t),n):resolve(e,t,n);return between(e,r)||"."}function pt(e,t,n){return Le(e,t,withoutDrive(
n))}let Q;function Re(e){try{return realPath(e)}catch{e.startsWith("//")&&(Q=e);return}}function V(e,t){const n=between(
e,t);if(t.length>I||!(w(n)||n.includes("~"))||rootOf(n)===Q)return n;const[s,r]=[withLongNames(absoluteOf(e)),withLongNames(
t)],i=between(s,r),o=rootOf(i);if(!o)return i;const[a,u]=[Re(o),nearestRealPath(e)];if(a===void 0)return i;const f=between(
u,absoluteOf(a,`./${r.slice(o.length)}`));return between(s,u)===""&&!w(between(a,u))||!w(f)?f:i}function bt(e){return e.
endsWith("..")&&Te(e)===".."}function wt(e,t){return(IS_WINDOWS?withLongNames(absoluteOf(e)):e).split("/").slice(-t.split(
"/").length)}function ve(e,t){const n=nearestRealPath(t),s=between(nearestRealPath(e),n);return w(s)?n:resolve(e,withoutDrive(
s))}function Ne(e,t,n){let s=isAbsolute(n)?sep:t,r=0;for(const i of n.split("/")){const o=resolve(s,i),a=i===".."&&++r<=
Ae&&existsSync(s)&&dirname(nearestRealPath(s));s=a&&a!==nearestRealPath(o)?ve(e,a):o}return s}function St(e){return e.length>
I?e:e.normalize("NFC")}function q(e,t){return e==="."?t:e.endsWith("/")?e+t:`${e}/${t}`}function Ot(e){const t=e.lastIndexOf(
"/");return t<0?".":e.slice(0,Math.max(t,IS_WINDOWS?rootOf(e).length:1))}function Te(e){return e.slice(e.lastIndexOf("/")+
1)}function w(e){return e===".."||e.startsWith("../")||isAbsolute(e)}function yt(e,t){if(t===e)return"";if(e===".")return w(
t)?void 0:t;const n=q(e,"");if(!t.startsWith(n))return;const s=t.slice(n.length);return w(s)?void 0:s}function Et(e,t){return!w(
IS_WINDOWS?V(e,absoluteOf(t)):between(e,t))}function _t(e){const t=resolve(ordinaryForm(e));return t.endsWith(sep)?t:t+sep}
function Z(e,t){return t.startsWith(".")||(0,z.isAbsolute)(t)?(0,z.resolve)(e,t):e+t}const Ce=/[\ud800-\udfff]/;function xe(e){
if(!e.some(n=>Ce.test(n.path)))return e.sort((n,s)=>n.path<s.path?-1:n.path>s.path?1:0);const t=e.map(n=>({item:n,path:Buffer.
from(n.path).toString("latin1")}));return xe(t).forEach(({item:n},s)=>e[s]=n),e}const v=4096,Be=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i,
ze=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,Ie=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script|a href=\S+)[\s>]/i,
Me=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,Pe=/^(?:message|msg|detail|error.*|status_?code)$/i,Fe=/^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
De=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i;function He(e){return Be.test(e.slice(-12))}function $e(e){
try{return Object.entries(JSON.parse(e)).some(([t,n])=>Pe.test(t)||/^(?:status|code)=[45]\d\d$/.test(`${t}=${String(n)}`))}catch{
return!1}}function We(e){const t=e.trimEnd();return e.startsWith("{")?$e(e):Fe.test(t.replace(De,""))||/^error code: \d{3,4}$/.
test(t)}function ee(e,t){if(t===0)return"empty";const n=Buffer.from(e.buffer,e.byteOffset,Math.min(e.length,v));if(n.includes(
0))return;const s=n.toString("latin1").replace(ze,"");return s.startsWith("version https://git-lfs.github.com/spec/")?"a\
 Git LFS pointer":Ie.test(s)?"an HTML page":Me.test(s)||t<=v&&We(s)?"a server\u2019s error message":void 0}const M=k(import.meta.
url)("node:crypto"),E={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},te=Object.keys(E),ne=new Map,
N=new Map;for(const e of te){const{aliases:t,digits:n}=E[e];for(const s of[e.replace("-",""),...t])ne.set(s,e);N.set(n,[
...N.get(n)??[],e])}function Ue(e){return ne.get(e.toLowerCase().replace(/[-_ ]/g,""))}function At(e){return N.get(e)??[]}
function kt(e){return N.has(e)}const je=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
Ge={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},Ke=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function Lt(e){for(const t of[...e.matchAll(je)].reverse()){const n=(t[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(t[0])&&!e.toLowerCase().endsWith(`.${n}`)||Ke.test(e.slice(t.index))))return Ue(n)??Ge[n]}}function Rt(e,t){const n=/^(?:blake2b|sha3-)/.
exec(e)?.[0];return n?te.find(s=>s.startsWith(n)&&E[s].digits===t):void 0}function vt(e,t){return e.includes(t)?e:[...e,
t]}class Nt extends null{static name=null;name="UsageError";code="usage"}class _ extends Error{finding;name="Failure";constructor(t){
super(t.message),this.finding=t}}function Tt(e){if(e instanceof _)return e.finding;throw e}function se(e,t){const n=e?.[t];
return typeof n=="string"?n:void 0}function re(e){return se(e,"code")}function Je(e){const t=typeof e?.toString=="functi\
on";return se(e,"message")||(t?String(e):"no message")}const Ye={blake2b:"blake2b512",blake2s:"blake2s256"};function ie(){
const{crc32:e}=process.getBuiltinModule("node:zlib");let t=0;return{update:n=>n.length>0&&(t=e(n,t)),digest:()=>t.toString(
16).padStart(8,"0")}}const Xe={start:ie,digestOf(e){const t=ie();return t.update(e),t.digest("hex")}},S=new Map([["crc32",
Xe]]);function oe(e){return e==="blake3"||e==="blake2b-256"}function Qe(e){const t=Ye[e]??e;try{(0,M.createHash)(t)}catch{
return null}return{start:()=>(0,M.createHash)(t),digestOf:n=>(0,M.hash)(t,n,"hex")}}function ae(e){return oe(e)?!1:(S.has(
e)||S.set(e,Qe(e)),S.get(e)===null)}function P(e){const t=S.get(e);if(t)return t;if(ae(e))throw new _({code:"wrong-algor\
ithm",message:`This machine\u2019s OpenSSL refuses ${E[e].title}, as it does in FIPS mode.`,hint:"Set algorithm to one t\
hat it allows, such as sha256."});const n=S.get(e);if(!n)throw new Error(`${e} was used before it was prepared.`);return n}
async function T(e){for(const t of e){if(oe(t)&&!S.has(t)){const{wasmProvider:n}=await c.e(714).then(c.bind(c,902));S.set(
t,await n(t))}P(t)}}async function Ct(e){const{digits:t}=FACTS[e],n=ALGORITHMS.filter(s=>s!==e&&FACTS[s].digits===t&&!ae(
s));return await T(n),n}class F{running;start=new Uint8Array;size=0;constructor(t){this.running=t.map(n=>[n,P(n).start()])}update(t){
this.size<v&&(this.start=Buffer.concat([this.start,t.subarray(0,v-this.size)])),this.size+=t.length;for(const[,n]of this.
running)n.update(t);return this}finish(){return Object.fromEntries(this.running.map(([t,n])=>[t,n.digest("hex")]))}content(){
const{size:t}=this,n=ee(this.start,t);return{size:t,digests:this.finish(),...n&&{hollow:n}}}}function Ve(e,t){return P(e).
digestOf(t)}function D(e){return new SharedArrayBuffer(e*4)}function xt(e,t,n){const s=[];for(let l=0;l<e.length;l+=n){const m=e.
slice(l,l+n);s.push(m.map(A=>A.path).join("\0"))}const r=s.reduce((l,m)=>l+Buffer.byteLength(m),0),i=Buffer.from(new SharedArrayBuffer(
r)),o=new Uint32Array(D(s.length));let a=0;s.forEach((l,m)=>o[m]=a+=i.write(l,a));const u=new Uint32Array(D(e.length)),f=[],
g=new Map;let d,h=0;e.forEach(({algorithms:l},m)=>{if(l!==d){const A=l.join();h=g.get(A)??f.push(l)-1,g.set(A,h),d=l}u[m]=
h});const x=new Int32Array(D(1));return{prefix:t,batchSize:n,paths:i,batchEnds:o,setOfJob:u,algorithmSets:f,nextBatch:x}}
function ce(e){const t=Atomics.add(e.nextBatch,0,1);return t<e.batchEnds.length?t*e.batchSize:void 0}function qe(e,t){const n=t/
e.batchSize;return Buffer.from(e.paths.buffer).toString("utf8",e.batchEnds[n-1]??0,e.batchEnds[n]).split("\0").map((s,r)=>({
path:s,algorithms:e.algorithmSets[e.setOfJob[t+r]??0]??[]}))}const Bt=1024,H=64,[ue,le]=[0,1];function zt(e,t,n){const s=2+
e,r=new SharedArrayBuffer(s*4+e*FACTS[n].digits/2);return{prefix:t,algorithm:n,batches:Math.ceil(e/H),counters:new Int32Array(
r,0,2),sizes:new Int32Array(r,8,e),digests:new Uint8Array(r,s*4)}}function Ze({digests:e}){return Buffer.from(e.buffer,e.
byteOffset,e.length)}function*et(e,t,n){const{prefix:s,algorithm:r,counters:i,sizes:o}=e,a=[r],{digits:u}=E[r];let f;for(let g;(g=
Atomics.add(i,ue,1))<e.batches;yield){f??=t();const d=g*H,h={sizes:[],digests:[],findings:[]};for(const l of f.slice(d,d+
H))n.read(Z(s,l),a,h);h.digests.forEach((l,m)=>{l&&(o[d+m]=h.sizes[m]+1)});for(const[l]of h.hollow??[])o[d+l]=0;const x="\
0".repeat(u);Ze(e).write(h.digests.map(l=>l||x).join(""),d*u/2,"hex"),Atomics.add(i,le,1)}}function It({counters:e,batches:t}){
const n=Math.min(Atomics.exchange(e,ue,t),t);return()=>Atomics.load(e,le)===n}const tt=p.constants.O_RDONLY|(p.constants.
O_NONBLOCK??0);function fe(e){const t=(0,p.openSync)(e,tt);try{const n=(0,p.fstatSync)(t);if(n.isFile())return{fd:t,stats:n};
throw new _({code:"not-a-file",message:"Not a regular file."})}catch(n){throw(0,p.closeSync)(t),n}}function $({fd:e,stats:t},n){
const s=(0,p.fstatSync)(e);if(!(n===t.size&&s.size===t.size&&s.mtimeMs===t.mtimeMs&&(s.ctimeMs===t.ctimeMs||s.nlink!==t.
nlink&&s.nlink>0)))throw new _({code:"changed-while-reading",message:"The file changed while it was read.",hint:"Another\
 process is still writing it. Wait for that process first."})}function*nt(e,t){let n=0;for(;n<=e.stats.size;){const s=(0,p.
readSync)(e.fd,t,0,t.length,n);if(s===0)break;n+=s,yield t.subarray(0,s)}$(e,n)}function de(e,t,n){return new Promise((s,r)=>{
read(e,t,0,t.length,n,(i,o)=>i?r(i):s(t.subarray(0,o)))})}async function*Mt(e,t,n){const s=fe(e);let r=0,i=de(s.fd,t(s.stats.
size),0);try{for(;;){const o=await i;if(n.throwIfAborted(),r+=o.length,o.length===0||r>s.stats.size)break;i=de(s.fd,t(s.
stats.size-r),r),i.catch(()=>{}),yield o}$(s,r)}finally{await i.catch(()=>{}),closeSync(s.fd)}}const he={EACCES:"permiss\
ion denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",
EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"\
the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the f\
ile system is read-only",ENOTSUP:"the file system does not support it",EBUSY:b?"another process has locked it":"it is lo\
cked or in use",EMFILE:"too many open files",EIO:"input/output error"},st={code:"missing",message:"No such file."},rt={code:"\
unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},
Pt={...rt,message:"The name of this folder or link is not valid UTF-8."};function ge(e){const t=re(e)??"";return Object.
hasOwn(he,t)?`${he[t]} (${t})`:Je(e)}function Ft(e){const t=errorCode(e);return t==="ENOENT"||t==="ENOTDIR"||t==="ENAMET\
OOLONG"}function me(e){if(typeof e?.syscall!="string")throw e}function pe(e){const{code:t,syscall:n}=e;return t==="EBUSY"?
{hint:"End the process that has locked it, or wait for it."}:!b||t!=="EPERM"||n!=="rename"?{}:{hint:"Another process has\
 it open or locked, or it is read-only."}}function it(e){return e instanceof _?e.finding:(me(e),re(e)==="ENOENT"?st:{code:"\
unreadable",message:`Cannot be read: ${ge(e)}.`,...pe(e)})}function Dt(e,t){if(t instanceof Failure)return t;me(t);const n=`\
Cannot ${e}: ${ge(t)}.`;return new Failure({code:"unwritable",message:n,...pe(t)})}const W=256*1024;class ot{buffer=Buffer.
allocUnsafeSlow(W);read(t,n,s,r){let i=0,o="",a;try{const u=fe(t);try{if(i=u.stats.size,i<W)o=this.hashSmall(u,n),He(t)&&
(a=ee(this.buffer.subarray(0,i),i));else if(r){const f=this.hashLarge(u,n,r);o=Object.values(f.digests).join(""),a=f.hollow}}finally{
(0,p.closeSync)(u.fd)}}catch(u){s.findings.push([s.sizes.length,it(u)])}a&&(s.hollow??=[]).push([s.sizes.length,a]),s.sizes.
push(i),s.digests.push(o)}hashSmall(t,n){let s=0,r;do r=(0,p.readSync)(t.fd,this.buffer,s,W-s,s),s+=r;while(r>0&&s<t.stats.
size);$(t,s);const i=new Uint8Array(this.buffer.buffer,0,s);let o="";for(const a of n)o+=Ve(a,i);return o}hashLarge(t,n,s){
const r=new F(n);for(const i of nt(t,this.buffer))r.update(i),s(i.length);return r.content()}}const be=new ot;let U=new F(
[]);function C(e){G.parentPort?.postMessage(e)}function at(e,t){const n=t&&(s=>Atomics.add(t,0,BigInt(s)));for(let s=ce(
e);s!==void 0;s=ce(e)){const r={sizes:[],digests:[],findings:[]};for(const i of qe(e,s))be.read(Z(e.prefix,i.path),i.algorithms,
r,n);C({type:"batch",start:s,results:r})}}async function ct(e){switch(e.type){case"table":return await T(e.table.algorithmSets.
flat()),at(e.table,e.bytesRead);case"sheet":return await T([e.sheet.algorithm]),Array.from(et(e.sheet,()=>e.paths.split(
"\0"),be)),C({type:"sheet-done"});case"begin":await T(e.algorithms),U=new F(e.algorithms);return;case"chunk":return U.update(
e.chunk),C({type:"chunk-done"});case"finish":return C({type:"digests",digests:U.finish()})}}let we=Promise.resolve();G.parentPort?.
on("message",e=>{we=we.then(()=>ct(e))});
