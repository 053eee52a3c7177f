import{createRequire as k}from"module";var j={},B={};function c(t){var e=B[t];if(e!==void 0)return e.exports;var n=B[t]=
{exports:{}},s=!0;try{j[t].call(n.exports,n,n.exports,c),s=!1}finally{s&&delete B[t]}return n.exports}c.m=j,typeof c<"u"&&
(c.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"\
/"),c.n=t=>{var e=t&&t.__esModule?()=>t.default:()=>t;return c.d(e,{a:e}),e},c.d=(t,e)=>{for(var n in e)c.o(e,n)&&!c.o(t,
n)&&Object.defineProperty(t,n,{enumerable:!0,get:e[n]})},c.f={},c.e=t=>Promise.all(Object.keys(c.f).reduce((e,n)=>(c.f[n](
t,e),e),[])),c.u=t=>({714:"blake.worker.js"})[t],c.o=(t,e)=>Object.prototype.hasOwnProperty.call(t,e),(()=>{var t={792:0},
e=n=>{var{ids:s,modules:r,runtime:i}=n,o,a,u=0;for(o in r)c.o(r,o)&&(c.m[o]=r[o]);for(i&&i(c);u<s.length;u++)a=s[u],c.o(
t,a)&&t[a]&&t[a][0](),t[s[u]]=0};c.f.j=(n,s)=>{var r=c.o(t,n)?t[n]:void 0;if(r!==0)if(r)s.push(r[1]);else{var i=import("\
./"+c.u(n)).then(e,o=>{throw t[n]!==0&&(t[n]=void 0),o}),i=Promise.race([i,new Promise(o=>r=t[n]=[o])]);s.push(r[1]=i)}}})();
var fe={};const G=k(import.meta.url)("node:worker_threads"),p=k(import.meta.url)("node:fs"),z=k(import.meta.url)("node:p\
ath"),b=z.sep==="\\",Ot=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,yt=null;function Et(t){return b?t.replaceAll("\
\\","/"):t}function K(t){return b?Et(t).replace(Ot,(e,n)=>n?`${n}/`:"//"):t}function L(t){return yt.exec(t)?.[0]??""}function de(t){
return b&&/^[a-z]:(?![\\/])/i.test(t)?`./${t}`:t}function J(...t){if(!b)return resolve(...t);const e=K(resolve(...t.map(
K))),n=L(e);return(n.startsWith("/")?n.toLowerCase():n.toUpperCase())+e.slice(n.length)}function he(t,e){if(!b)return relative(
t,e);const[n,s]=[J(t),J(e)],r=L(s);if(L(n)!==r)return s;const i=d=>d.slice(r.length).split("/").filter(Boolean),[o,a]=[i(
n),i(s)],u=o.findIndex((d,h)=>d.toLowerCase()!==a[h]?.toLowerCase()),f=u<0?o.length:u,g=[...o.slice(f).fill(".."),...a.slice(
f)].join("/");return L(g)?`./${g}`:g}const Y=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function _t(t){try{return realpathSync.
native(t)}catch{return realpathSync(t)}}function O(t){try{return _t(t)}catch{return t===dirname(t)?t:join(O(dirname(t)),
basename(t))}}function y(t){try{const{dev:e,ino:n}=lstatSync(t,{bigint:!0});return n===0n?void 0:`${e}:${n}`}catch{return}}
function X(t){return join(O(dirname(t)),basename(t))}function R(t,e){const n=y(t);return n!==void 0&&n===y(e)||X(t)===X(
e)}function ge(t,e){return R(t,e)||R(t,O(e))}function me(t,e){const n=r=>basename(r).normalize().toLowerCase(),s=r=>O(dirname(
r));return n(t)!==n(e)||!R(s(t),s(e))?!1:R(t,e)||y(t)===void 0}function At(t,e){const n=y(t+e);if(n===void 0)return e;const s=i=>y(
t+i)===n,r=basename(O(t+e));if(!Y.test(r)&&s(r))return r;try{const i=readdirSync(t);return i.some(a=>a.toLowerCase()===e.
toLowerCase())?e:i.find(s)??e}catch{return e}}function pe(t){if(!t.includes("~"))return t;let e=rootOf(t);for(const n of t.
slice(e.length).split("/"))e+=`${Y.test(n)?At(e,n):n}/`;return e.slice(0,-1)}const I=4096,kt=32,Lt=null;function Rt(t,e,n){
if(!Lt.test(n)&&!e.endsWith(".."))return q(e,n);if(IS_WINDOWS)return V(t,absoluteOf(t,withoutDrive(e),n))||".";const r=/(?:^|\/)\.\.(?:\/|$)/.
test(n)&&n.length<=I?Tt(t,resolve(t,e),n):resolve(t,e,n);return between(t,r)||"."}function be(t,e,n){return Rt(t,e,withoutDrive(
n))}let Q;function vt(t){try{return realPath(t)}catch{t.startsWith("//")&&(Q=t);return}}function V(t,e){const n=between(
t,e);if(e.length>I||!(w(n)||n.includes("~"))||rootOf(n)===Q)return n;const[s,r]=[withLongNames(absoluteOf(t)),withLongNames(
e)],i=between(s,r),o=rootOf(i);if(!o)return i;const[a,u]=[vt(o),nearestRealPath(t)];if(a===void 0)return i;const f=between(
u,absoluteOf(a,`./${r.slice(o.length)}`));return between(s,u)===""&&!w(between(a,u))||!w(f)?f:i}function we(t){return t.
endsWith("..")&&Ct(t)===".."}function Se(t,e){return(IS_WINDOWS?withLongNames(absoluteOf(t)):t).split("/").slice(-e.split(
"/").length)}function Nt(t,e){const n=nearestRealPath(e),s=between(nearestRealPath(t),n);return w(s)?n:resolve(t,withoutDrive(
s))}function Tt(t,e,n){let s=isAbsolute(n)?sep:e,r=0;for(const i of n.split("/")){const o=resolve(s,i),a=i===".."&&++r<=
kt&&existsSync(s)&&dirname(nearestRealPath(s));s=a&&a!==nearestRealPath(o)?Nt(t,a):o}return s}function Oe(t){return t.length>
I?t:t.normalize("NFC")}function q(t,e){return t==="."?e:t.endsWith("/")?t+e:`${t}/${e}`}function ye(t){const e=t.lastIndexOf(
"/");return e<0?".":t.slice(0,Math.max(e,IS_WINDOWS?rootOf(t).length:1))}function Ct(t){return t.slice(t.lastIndexOf("/")+
1)}function w(t){return t===".."||t.startsWith("../")||isAbsolute(t)}function Ee(t,e){if(e===t)return"";if(t===".")return w(
e)?void 0:e;const n=q(t,"");if(!e.startsWith(n))return;const s=e.slice(n.length);return w(s)?void 0:s}function _e(t,e){return!w(
IS_WINDOWS?V(t,absoluteOf(e)):between(t,e))}function Ae(t){const e=resolve(ordinaryForm(t));return e.endsWith(sep)?e:e+sep}
function Z(t,e){return e.startsWith(".")||(0,z.isAbsolute)(e)?(0,z.resolve)(t,e):t+e}const xt=/[\ud800-\udfff]/;function Bt(t){
if(!t.some(n=>xt.test(n.path)))return t.sort((n,s)=>n.path<s.path?-1:n.path>s.path?1:0);const e=t.map(n=>({item:n,path:Buffer.
from(n.path).toString("latin1")}));return Bt(e).forEach(({item:n},s)=>t[s]=n),t}const v=4096,zt=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i,
It=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,Mt=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script|a href=\S+)[\s>]/i,
Ft=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,Pt=/^(?:message|msg|detail|error.*|status_?code)$/i,Dt=/^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
Ht=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i;function $t(t){return zt.test(t.slice(-12))}function Wt(t){
try{return Object.entries(JSON.parse(t)).some(([e,n])=>Pt.test(e)||/^(?:status|code)=[45]\d\d$/.test(`${e}=${String(n)}`))}catch{
return!1}}function Ut(t){const e=t.trimEnd();return t.startsWith("{")?Wt(t):Dt.test(e.replace(Ht,""))||/^error code: \d{3,4}$/.
test(e)}function tt(t,e){if(e===0)return"empty";const n=Buffer.from(t.buffer,t.byteOffset,Math.min(t.length,v));if(n.includes(
0))return;const s=n.toString("latin1").replace(It,"");return s.startsWith("version https://git-lfs.github.com/spec/")?"a\
 Git LFS pointer":Mt.test(s)?"an HTML page":Ft.test(s)||e<=v&&Ut(s)?"a server\u2019s error message":void 0}const M=k(import.meta.
url)("node:crypto"),E={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},et=Object.keys(E),nt=new Map,
N=new Map;for(const t of et){const{aliases:e,digits:n}=E[t];for(const s of[t.replace("-",""),...e])nt.set(s,t);N.set(n,[
...N.get(n)??[],t])}function jt(t){return nt.get(t.toLowerCase().replace(/[-_ ]/g,""))}function ke(t){return N.get(t)??[]}
function Le(t){return N.has(t)}const Gt=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
Kt={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},Jt=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function Re(t){for(const e of[...t.matchAll(Gt)].reverse()){const n=(e[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(e[0])&&!t.toLowerCase().endsWith(`.${n}`)||Jt.test(t.slice(e.index))))return jt(n)??Kt[n]}}function ve(t,e){const n=/^(?:blake2b|sha3-)/.
exec(t)?.[0];return n?et.find(s=>s.startsWith(n)&&E[s].digits===e):void 0}function Ne(t,e){return t.includes(e)?t:[...t,
e]}class Te extends null{static name=null;name="UsageError";code="usage"}class _ extends Error{finding;name="Failure";constructor(e){
super(e.message),this.finding=e}}function Ce(t){if(t instanceof _)return t.finding;throw t}function st(t,e){const n=t?.[e];
return typeof n=="string"?n:void 0}function rt(t){return st(t,"code")}function Yt(t){const e=typeof t?.toString=="functi\
on";return st(t,"message")||(e?String(t):"no message")}const Xt={blake2b:"blake2b512",blake2s:"blake2s256"};function it(){
const{crc32:t}=process.getBuiltinModule("node:zlib");let e=0;return{update:n=>n.length>0&&(e=t(n,e)),digest:()=>e.toString(
16).padStart(8,"0")}}const Qt={start:it,digestOf(t){const e=it();return e.update(t),e.digest("hex")}},S=new Map([["crc32",
Qt]]);function ot(t){return t==="blake3"||t==="blake2b-256"}function Vt(t){const e=Xt[t]??t;try{(0,M.createHash)(e)}catch{
return null}return{start:()=>(0,M.createHash)(e),digestOf:n=>(0,M.hash)(e,n,"hex")}}function at(t){return ot(t)?!1:(S.has(
t)||S.set(t,Vt(t)),S.get(t)===null)}function F(t){const e=S.get(t);if(e)return e;if(at(t))throw new _({code:"wrong-algor\
ithm",message:`This machine\u2019s OpenSSL refuses ${E[t].title}, as it does in FIPS mode.`,hint:"Set algorithm to one t\
hat it allows, such as sha256."});const n=S.get(t);if(!n)throw new Error(`${t} was used before it was prepared.`);return n}
async function T(t){for(const e of t){if(ot(e)&&!S.has(e)){const{wasmProvider:n}=await c.e(714).then(c.bind(c,902));S.set(
e,await n(e))}F(e)}}async function xe(t){const{digits:e}=FACTS[t],n=ALGORITHMS.filter(s=>s!==t&&FACTS[s].digits===e&&!at(
s));return await T(n),n}class P{running;start=new Uint8Array;size=0;constructor(e){this.running=e.map(n=>[n,F(n).start()])}update(e){
this.size<v&&(this.start=Buffer.concat([this.start,e.subarray(0,v-this.size)])),this.size+=e.length;for(const[,n]of this.
running)n.update(e);return this}finish(){return Object.fromEntries(this.running.map(([e,n])=>[e,n.digest("hex")]))}content(){
const{size:e}=this,n=tt(this.start,e);return{size:e,digests:this.finish(),...n&&{hollow:n}}}}function qt(t,e){return F(t).
digestOf(e)}function D(t){return new SharedArrayBuffer(t*4)}function Be(t,e,n){const s=[];for(let l=0;l<t.length;l+=n){const m=t.
slice(l,l+n);s.push(m.map(A=>A.path).join("\0"))}const r=s.reduce((l,m)=>l+Buffer.byteLength(m),0),i=Buffer.from(new SharedArrayBuffer(
r)),o=new Uint32Array(D(s.length));let a=0;s.forEach((l,m)=>o[m]=a+=i.write(l,a));const u=new Uint32Array(D(t.length)),f=[],
g=new Map;let d,h=0;t.forEach(({algorithms:l},m)=>{if(l!==d){const A=l.join();h=g.get(A)??f.push(l)-1,g.set(A,h),d=l}u[m]=
h});const x=new Int32Array(D(1));return{prefix:e,batchSize:n,paths:i,batchEnds:o,setOfJob:u,algorithmSets:f,nextBatch:x}}
function ct(t){const e=Atomics.add(t.nextBatch,0,1);return e<t.batchEnds.length?e*t.batchSize:void 0}function Zt(t,e){const n=e/
t.batchSize;return Buffer.from(t.paths.buffer).toString("utf8",t.batchEnds[n-1]??0,t.batchEnds[n]).split("\0").map((s,r)=>({
path:s,algorithms:t.algorithmSets[t.setOfJob[e+r]??0]??[]}))}const ze=1024,H=64,[ut,lt]=[0,1];function Ie(t,e,n){const s=2+
t,r=new SharedArrayBuffer(s*4+t*FACTS[n].digits/2);return{prefix:e,algorithm:n,batches:Math.ceil(t/H),counters:new Int32Array(
r,0,2),sizes:new Int32Array(r,8,t),digests:new Uint8Array(r,s*4)}}function te({digests:t}){return Buffer.from(t.buffer,t.
byteOffset,t.length)}function*ee(t,e,n){const{prefix:s,algorithm:r,counters:i,sizes:o}=t,a=[r],{digits:u}=E[r];let f;for(let g;(g=
Atomics.add(i,ut,1))<t.batches;yield){f??=e();const d=g*H,h={sizes:[],digests:[],findings:[]};for(const l of f.slice(d,d+
H))n.read(Z(s,l),a,h);h.digests.forEach((l,m)=>{l&&(o[d+m]=h.sizes[m]+1)});for(const[l]of h.hollow??[])o[d+l]=0;const x="\
0".repeat(u);te(t).write(h.digests.map(l=>l||x).join(""),d*u/2,"hex"),Atomics.add(i,lt,1)}}function Me({counters:t,batches:e}){
const n=Math.min(Atomics.exchange(t,ut,e),e);return()=>Atomics.load(t,lt)===n}const ne=p.constants.O_RDONLY|(p.constants.
O_NONBLOCK??0);function ft(t){const e=(0,p.openSync)(t,ne);try{const n=(0,p.fstatSync)(e);if(n.isFile())return{fd:e,stats:n};
throw new _({code:"not-a-file",message:"Not a regular file."})}catch(n){throw(0,p.closeSync)(e),n}}function $({fd:t,stats:e},n){
const s=(0,p.fstatSync)(t);if(!(n===e.size&&s.size===e.size&&s.mtimeMs===e.mtimeMs&&(s.ctimeMs===e.ctimeMs||s.nlink!==e.
nlink&&s.nlink>0)))throw new _({code:"changed-while-reading",message:"The file changed while it was read.",hint:"Another\
 process is still writing it. Wait for that process first."})}function*se(t,e){let n=0;for(;n<=t.stats.size;){const s=(0,p.
readSync)(t.fd,e,0,e.length,n);if(s===0)break;n+=s,yield e.subarray(0,s)}$(t,n)}function dt(t,e,n){return new Promise((s,r)=>{
read(t,e,0,e.length,n,(i,o)=>i?r(i):s(e.subarray(0,o)))})}async function*Fe(t,e,n){const s=ft(t);let r=0,i=dt(s.fd,e(s.stats.
size),0);try{for(;;){const o=await i;if(n.throwIfAborted(),r+=o.length,o.length===0||r>s.stats.size)break;i=dt(s.fd,e(s.
stats.size-r),r),i.catch(()=>{}),yield o}$(s,r)}finally{await i.catch(()=>{}),closeSync(s.fd)}}const ht={EACCES:"permiss\
ion denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",
EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"\
the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the f\
ile system is read-only",ENOTSUP:"the file system does not support it",EBUSY:b?"another process has locked it":"it is lo\
cked or in use",EMFILE:"too many open files",EIO:"input/output error"},re={code:"missing",message:"No such file."},ie={code:"\
unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},
Pe={...ie,message:"The name of this folder or link is not valid UTF-8."};function gt(t){const e=rt(t)??"";return Object.
hasOwn(ht,e)?`${ht[e]} (${e})`:Yt(t)}function De(t){const e=errorCode(t);return e==="ENOENT"||e==="ENOTDIR"||e==="ENAMET\
OOLONG"}function mt(t){if(typeof t?.syscall!="string")throw t}const pt="End the process that has locked it, or wait for \
it.";function He(t){return t instanceof Failure&&t.finding.hint===pt}function bt(t){const{code:e,syscall:n}=t;return e===
"EBUSY"?{hint:pt}:!b||e!=="EPERM"||n!=="rename"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function oe(t){
return t instanceof _?t.finding:(mt(t),rt(t)==="ENOENT"?re:{code:"unreadable",message:`Cannot be read: ${gt(t)}.`,...bt(
t)})}function $e(t,e){if(e instanceof Failure)return e;mt(e);const n=`Cannot ${t}: ${gt(e)}.`;return new Failure({code:"\
unwritable",message:n,...bt(e)})}const W=256*1024;class ae{buffer=Buffer.allocUnsafeSlow(W);read(e,n,s,r){let i=0,o="",a;
try{const u=ft(e);try{if(i=u.stats.size,i<W)o=this.hashSmall(u,n),$t(e)&&(a=tt(this.buffer.subarray(0,i),i));else if(r){
const f=this.hashLarge(u,n,r);o=Object.values(f.digests).join(""),a=f.hollow}}finally{(0,p.closeSync)(u.fd)}}catch(u){s.
findings.push([s.sizes.length,oe(u)])}a&&(s.hollow??=[]).push([s.sizes.length,a]),s.sizes.push(i),s.digests.push(o)}hashSmall(e,n){
let s=0,r;do r=(0,p.readSync)(e.fd,this.buffer,s,W-s,s),s+=r;while(r>0&&s<e.stats.size);$(e,s);const i=new Uint8Array(this.
buffer.buffer,0,s);let o="";for(const a of n)o+=qt(a,i);return o}hashLarge(e,n,s){const r=new P(n);for(const i of se(e,this.
buffer))r.update(i),s(i.length);return r.content()}}const wt=new ae;let U=new P([]);function C(t){G.parentPort?.postMessage(
t)}function ce(t,e){const n=e&&(s=>Atomics.add(e,0,BigInt(s)));for(let s=ct(t);s!==void 0;s=ct(t)){const r={sizes:[],digests:[],
findings:[]};for(const i of Zt(t,s))wt.read(Z(t.prefix,i.path),i.algorithms,r,n);C({type:"batch",start:s,results:r})}}async function ue(t){
switch(t.type){case"table":return await T(t.table.algorithmSets.flat()),ce(t.table,t.bytesRead);case"sheet":return await T(
[t.sheet.algorithm]),Array.from(ee(t.sheet,()=>t.paths.split("\0"),wt)),C({type:"sheet-done"});case"begin":await T(t.algorithms),
U=new P(t.algorithms);return;case"chunk":return U.update(t.chunk),C({type:"chunk-done"});case"finish":return C({type:"di\
gests",digests:U.finish()})}}let St=Promise.resolve();G.parentPort?.on("message",t=>{St=St.then(()=>ue(t))});
