import{createRequire as L}from"module";var j={},H={};function c(t){var e=H[t];if(e!==void 0)return e.exports;var n=H[t]=
{exports:{}},s=!0;try{j[t].call(n.exports,n,n.exports,c),s=!1}finally{s&&delete H[t]}return n.exports}c.m=j,typeof c<"u"&&
(c.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"\
/"),c.n=t=>{var e=t&&t.__esModule?()=>t.default:()=>t;return c.d(e,{a:e}),e},c.d=(t,e)=>{for(var n in e)c.o(e,n)&&!c.o(t,
n)&&Object.defineProperty(t,n,{enumerable:!0,get:e[n]})},c.f={},c.e=t=>Promise.all(Object.keys(c.f).reduce((e,n)=>(c.f[n](
t,e),e),[])),c.u=t=>({714:"blake.worker.js"})[t],c.o=(t,e)=>Object.prototype.hasOwnProperty.call(t,e),(()=>{var t={792:0},
e=n=>{var{ids:s,modules:r,runtime:i}=n,a,o,u=0;for(a in r)c.o(r,a)&&(c.m[a]=r[a]);for(i&&i(c);u<s.length;u++)o=s[u],c.o(
t,o)&&t[o]&&t[o][0](),t[s[u]]=0};c.f.j=(n,s)=>{var r=c.o(t,n)?t[n]:void 0;if(r!==0)if(r)s.push(r[1]);else{var i=import("\
./"+c.u(n)).then(e,a=>{throw t[n]!==0&&(t[n]=void 0),a}),i=Promise.race([i,new Promise(a=>r=t[n]=[a])]);s.push(r[1]=i)}}})();
var me={};const G=L(import.meta.url)("node:worker_threads"),p=L(import.meta.url)("node:fs"),x=L(import.meta.url)("node:p\
ath"),b=x.sep==="\\",Ot=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,Et=null;function yt(t){return b?t.replaceAll("\
\\","/"):t}function K(t){return b?yt(t).replace(Ot,(e,n)=>n?`${n}/`:"//"):t}function R(t){return Et.exec(t)?.[0]??""}function pe(t){
return b&&/^[a-z]:(?![\\/])/i.test(t)?`./${t}`:t}function X(...t){if(!b)return resolve(...t);const e=K(resolve(...t.map(
K))),n=R(e);return(n.startsWith("/")?n.toLowerCase():n.toUpperCase())+e.slice(n.length)}function be(t,e){if(!b)return relative(
t,e);const[n,s]=[X(t),X(e)],r=R(s);if(R(n)!==r)return s;const i=d=>d.slice(r.length).split("/").filter(Boolean),[a,o]=[i(
n),i(s)],u=a.findIndex((d,h)=>d.toLowerCase()!==o[h]?.toLowerCase()),f=u<0?a.length:u,g=[...a.slice(f).fill(".."),...o.slice(
f)].join("/");return R(g)?`./${g}`:g}const J=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function At(t){try{return realpathSync.
native(t)}catch{return realpathSync(t)}}function O(t){try{return At(t)}catch{return t===dirname(t)?t:join(O(dirname(t)),
basename(t))}}function E(t){try{const{dev:e,ino:n}=lstatSync(t,{bigint:!0});return n===0n?void 0:`${e}:${n}`}catch{return}}
function Y(t){return join(O(dirname(t)),basename(t))}function N(t,e){const n=E(t);return n!==void 0&&n===E(e)||Y(t)===Y(
e)}function Se(t,e){return N(t,e)||N(t,O(e))}function we(t,e){const n=r=>basename(r).normalize().toLowerCase(),s=r=>O(dirname(
r));return n(t)!==n(e)||!N(s(t),s(e))?!1:N(t,e)||E(t)===void 0}function Lt(t,e){const n=E(t+e);if(n===void 0)return e;const s=i=>E(
t+i)===n,r=basename(O(t+e));if(!J.test(r)&&s(r))return r;try{const i=readdirSync(t);return i.some(o=>o.toLowerCase()===e.
toLowerCase())?e:i.find(s)??e}catch{return e}}function _e(t){if(!t.includes("~"))return t;let e=rootOf(t);for(const n of t.
slice(e.length).split("/"))e+=`${J.test(n)?Lt(e,n):n}/`;return e.slice(0,-1)}const C=4096,Rt=32,Nt=null;function kt(t,e,n){
if(!Nt.test(n)&&!e.endsWith(".."))return Z(e,n);if(IS_WINDOWS)return Q(t,absoluteOf(t,withoutDrive(e),n))||".";const r=/(?:^|\/)\.\.(?:\/|$)/.
test(n)&&n.length<=C?Tt(t,resolve(t,e),n):resolve(t,e,n);return relativePath(t,r)||"."}function Oe(t,e,n){return kt(t,e,
withoutDrive(n))}let V;function vt(t){try{return realPath(t)}catch{t.startsWith("//")&&(V=t);return}}function Q(t,e){const n=relativePath(
t,e);if(e.length>C||!(S(n)||n.includes("~"))||rootOf(n)===V)return n;const[s,r]=[withLongNames(absoluteOf(t)),withLongNames(
e)],i=relativePath(s,r),a=rootOf(i);if(!a)return i;const[o,u]=[vt(a),nearestRealPath(t)];if(o===void 0)return i;const f=relativePath(
u,absoluteOf(o,`./${r.slice(a.length)}`));return relativePath(s,u)===""&&!S(relativePath(o,u))||!S(f)?f:i}function Ee(t){
return t.endsWith("..")&&Pt(t)===".."}function ye(t,e){return(IS_WINDOWS?withLongNames(absoluteOf(t)):t).split("/").slice(
-e.split("/").length)}function It(t,e){const n=nearestRealPath(e),s=relativePath(nearestRealPath(t),n);return S(s)?n:resolve(
t,withoutDrive(s))}function Tt(t,e,n){let s=isAbsolute(n)?sep:e,r=0;for(const i of n.split("/")){const a=resolve(s,i),o=i===
".."&&++r<=Rt&&existsSync(s)&&dirname(nearestRealPath(s));s=o&&o!==nearestRealPath(a)?It(t,o):a}return s}function Ae(t){
return t.length>C?t:t.normalize("NFC")}function Z(t,e){return t==="."?e:t.endsWith("/")?t+e:`${t}/${e}`}function Le(t){const e=t.
lastIndexOf("/");return e<0?".":t.slice(0,Math.max(e,IS_WINDOWS?rootOf(t).length:1))}function Pt(t){return t.slice(t.lastIndexOf(
"/")+1)}function S(t){return t===".."||t.startsWith("../")||isAbsolute(t)}function Re(t,e){if(e===t)return"";if(t===".")
return S(e)?void 0:e;const n=Z(t,"");if(!e.startsWith(n))return;const s=e.slice(n.length);return S(s)?void 0:s}function Ne(t,e){
return!S(IS_WINDOWS?Q(t,absoluteOf(e)):relativePath(t,e))}function ke(t){const e=resolve(ordinaryForm(t));return e.endsWith(
sep)?e:e+sep}function q(t,e){return e.startsWith(".")||(0,x.isAbsolute)(e)?(0,x.resolve)(t,e):t+e}const Ht=/[\ud800-\udfff]/;
function xt(t){if(!t.some(n=>Ht.test(n.path)))return t.sort((n,s)=>n.path<s.path?-1:n.path>s.path?1:0);const e=t.map(n=>({
item:n,path:Buffer.from(n.path).toString("latin1")}));return xt(e).forEach(({item:n},s)=>t[s]=n),t}const ve="The downloa\
d probably failed. With curl, pass --fail and --location.",Ie="Check out with lfs: true.",Ct=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,
tt=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script)[\s>]/i,Ft=/^<a href=\S+[\s>]/i,Mt=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,
Bt=/^(?:message|msg|detail|error.*|status_?code)$/i,zt=/^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
Dt=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i,Wt=/^error code: \d{3,4}$/;function $t(t){return t.replace(
Ct,"")}function Te(t){const e=t.trimStart();return tt.test(e)||e.startsWith("<!--")}function Ut(t){return t.startsWith("\
version https://git-lfs.github.com/spec/")}function jt(t){try{return Object.entries(JSON.parse(t)).some(([e,n])=>Bt.test(
e)||/^(?:status|code)=[45]\d\d$/.test(`${e}=${String(n)}`))}catch{return!1}}function Gt(t,e){if(tt.test(t)||Ft.test(t))return"\
html";if(Mt.test(t))return"xml";if(!e)return;if(t.startsWith("{"))return jt(t)?"json":void 0;const n=t.trimEnd();return zt.
test(n.replace(Dt,""))||Wt.test(n)?"text":void 0}const k=4096,Kt=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i;
function Xt(t){return Kt.test(t.slice(-12))}function et(t,e){if(e===0)return"empty";const n=Buffer.from(t.buffer,t.byteOffset,
Math.min(t.length,k));if(n.includes(0))return;const s=$t(n.toString("latin1"));if(Ut(s))return"a Git LFS pointer";const r=Gt(
s,e<=k);return r&&(r==="html"?"an HTML page":"a server\u2019s error message")}function Pe(t){return t==="a Git LFS point\
er"?LFS_HINT:t==="empty"?"The download or the build probably failed.":FAILED_DOWNLOAD_HINT}const F=L(import.meta.url)("n\
ode:crypto"),y={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},sha224:{
digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:["sha\
2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"SHA5\
12",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},nt=Object.keys(y),st=new Map,
v=new Map;for(const t of nt){const{aliases:e,digits:n}=y[t];for(const s of[t.replace("-",""),...e])st.set(s,t);v.set(n,[
...v.get(n)??[],t])}function Jt(t){return st.get(t.toLowerCase().replace(/[-_ ]/g,""))}function He(t){return v.get(t)??[]}
function xe(t){return v.has(t)}const Yt=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
Vt={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},Qt=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function Ce(t){for(const e of[...t.matchAll(Yt)].reverse()){const n=(e[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(e[0])&&!t.toLowerCase().endsWith(`.${n}`)||Qt.test(t.slice(e.index))))return Jt(n)??Vt[n]}}function Fe(t,e){const n=/^(?:blake2b|sha3-)/.
exec(t)?.[0];return n?nt.find(s=>s.startsWith(n)&&y[s].digits===e):void 0}function Me(t,e){return t.includes(e)?t:[...t,
e]}class Be extends null{static name=null;name="UsageError";code="usage"}class _ extends Error{finding;name="Failure";constructor(e){
super(e.message),this.finding=e}}function ze(t){if(t instanceof _)return t.finding;throw t}function De(t){if(!(t instanceof
_))throw t}function rt(t,e){const n=t?.[e];return typeof n=="string"?n:void 0}function it(t){return rt(t,"code")}function Zt(t){
const e=typeof t?.toString=="function";return rt(t,"message")||(e?String(t):"no message")}const qt={blake2b:"blake2b512",
blake2s:"blake2s256"};function at(){const{crc32:t}=process.getBuiltinModule("node:zlib");let e=0;return{update:n=>n.length>
0&&(e=t(n,e)),digest:()=>e.toString(16).padStart(8,"0")}}const te={start:at,digestOf(t){const e=at();return e.update(t),
e.digest("hex")}},w=new Map([["crc32",te]]);function ot(t){return t==="blake3"||t==="blake2b-256"}function ee(t){const e=qt[t]??
t;try{(0,F.createHash)(e)}catch{return null}return{start:()=>(0,F.createHash)(e),digestOf:n=>(0,F.hash)(e,n,"hex")}}function ct(t){
return ot(t)?!1:(w.has(t)||w.set(t,ee(t)),w.get(t)===null)}function M(t){const e=w.get(t);if(e)return e;if(ct(t))throw new _(
{code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${y[t].title}, as it does in FIPS mode.`,hint:"Set \
algorithm to one that it allows, such as sha256."});const n=w.get(t);if(!n)throw new Error(`${t} was used before it was \
prepared.`);return n}async function I(t){for(const e of t){if(ot(e)&&!w.has(e)){const{wasmProvider:n}=await c.e(714).then(
c.bind(c,902));w.set(e,await n(e))}M(e)}}async function We(t){const{digits:e}=ALGORITHM_INFO[t],n=ALGORITHMS.filter(s=>s!==
t&&ALGORITHM_INFO[s].digits===e&&!ct(s));return await I(n),n}class B{running;start=new Uint8Array;size=0;constructor(e){
this.running=e.map(n=>[n,M(n).start()])}update(e){this.size<k&&(this.start=Buffer.concat([this.start,e.subarray(0,k-this.
size)])),this.size+=e.length;for(const[,n]of this.running)n.update(e);return this}finish(){return Object.fromEntries(this.
running.map(([e,n])=>[e,n.digest("hex")]))}content(){const{size:e}=this,n=et(this.start,e);return{size:e,digests:this.finish(),
...n&&{hollow:n}}}}function ne(t,e){return M(t).digestOf(e)}function z(t){return new SharedArrayBuffer(t*4)}function $e(t,e,n){
const s=[];for(let l=0;l<t.length;l+=n){const m=t.slice(l,l+n);s.push(m.map(A=>A.path).join("\0"))}const r=s.reduce((l,m)=>l+
Buffer.byteLength(m),0),i=Buffer.from(new SharedArrayBuffer(r)),a=new Uint32Array(z(s.length));let o=0;s.forEach((l,m)=>a[m]=
o+=i.write(l,o));const u=new Uint32Array(z(t.length)),f=[],g=new Map;let d,h=0;t.forEach(({algorithms:l},m)=>{if(l!==d){
const A=l.join();h=g.get(A)??f.push(l)-1,g.set(A,h),d=l}u[m]=h});const P=new Int32Array(z(1));return{prefix:e,batchSize:n,
paths:i,batchEnds:a,setOfJob:u,algorithmSets:f,nextBatch:P}}function ut(t){const e=Atomics.add(t.nextBatch,0,1);return e<
t.batchEnds.length?e*t.batchSize:void 0}function se(t,e){const n=e/t.batchSize;return Buffer.from(t.paths.buffer).toString(
"utf8",t.batchEnds[n-1]??0,t.batchEnds[n]).split("\0").map((s,r)=>({path:s,algorithms:t.algorithmSets[t.setOfJob[e+r]??0]??
[]}))}const Ue=1024,D=64,[lt,ft]=[0,1];function je(t,e,n){const s=2+t,r=new SharedArrayBuffer(s*4+t*ALGORITHM_INFO[n].digits/
2);return{prefix:e,algorithm:n,batches:Math.ceil(t/D),counters:new Int32Array(r,0,2),sizes:new Int32Array(r,8,t),digests:new Uint8Array(
r,s*4)}}function re({digests:t}){return Buffer.from(t.buffer,t.byteOffset,t.length)}function*ie(t,e,n){const{prefix:s,algorithm:r,
counters:i,sizes:a}=t,o=[r],{digits:u}=y[r];let f;for(let g;(g=Atomics.add(i,lt,1))<t.batches;yield){f??=e();const d=g*D,
h={sizes:[],digests:[],findings:[]};for(const l of f.slice(d,d+D))n.read(q(s,l),o,h);h.digests.forEach((l,m)=>{l&&(a[d+m]=
h.sizes[m]+1)});for(const[l]of h.hollow??[])a[d+l]=0;const P="0".repeat(u);re(t).write(h.digests.map(l=>l||P).join(""),d*
u/2,"hex"),Atomics.add(i,ft,1)}}function Ge({counters:t,batches:e}){const n=Math.min(Atomics.exchange(t,lt,e),e);return()=>Atomics.
load(t,ft)===n}const ae=p.constants.O_RDONLY|(p.constants.O_NONBLOCK??0);function dt(t){const e=(0,p.openSync)(t,ae);try{
const n=(0,p.fstatSync)(e);if(n.isFile())return{fd:e,stats:n};throw new _({code:"not-a-file",message:"Not a regular file\
."})}catch(n){throw(0,p.closeSync)(e),n}}function W({fd:t,stats:e},n){const s=(0,p.fstatSync)(t),r=n===e.size&&s.size===
e.size,i=s.nlink!==e.nlink&&s.nlink>0,a=s.mtimeMs===e.mtimeMs&&(s.ctimeMs===e.ctimeMs||i);if(!(r&&a))throw new _({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*oe(t,e){let n=0;for(;n<=t.stats.size;){const s=(0,p.readSync)(t.fd,e,0,e.length,n);if(s===
0)break;n+=s,yield e.subarray(0,s)}W(t,n)}function ht(t,e,n){return new Promise((s,r)=>{read(t,e,0,e.length,n,(i,a)=>i?r(
i):s(e.subarray(0,a)))})}async function*Ke(t,e,n){const s=dt(t);let r=0,i=ht(s.fd,e(s.stats.size),0);try{for(;;){const a=await i;
if(n.throwIfAborted(),r+=a.length,a.length===0||r>s.stats.size)break;i=ht(s.fd,e(s.stats.size-r),r),i.catch(()=>{}),yield a}
W(s,r)}finally{await i.catch(()=>{}),closeSync(s.fd)}}const gt={EACCES:"permission denied",EPERM:"operation not permitte\
d",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"it is a folder",EEXIST:"the name\
 is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk \
quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the file system is read-only",ENOTSUP:"t\
he file system does not support it",EBUSY:b?"another process has locked it":"it is locked or in use",EMFILE:"too many op\
en files",EIO:"input/output error"},ce={code:"missing",message:"No such file."},ue={code:"unreadable",message:"The name \
is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},Xe={...ue,message:"The nam\
e of this folder or link is not valid UTF-8."};function mt(t){const e=it(t)??"";return Object.hasOwn(gt,e)?`${gt[e]} (${e}\
)`:Zt(t)}function Je(t){const e=errorCode(t);return e==="ENOENT"||e==="ENOTDIR"||e==="ENAMETOOLONG"}function pt(t){if(typeof t?.
syscall!="string")throw t}const bt="End the process that has locked it, or wait for it.";function Ye(t){return t instanceof
Failure&&t.finding.hint===bt}function St(t){const{code:e,syscall:n}=t;return e==="EBUSY"?{hint:bt}:!b||e!=="EPERM"||n!==
"rename"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function le(t){return t instanceof _?t.finding:
(pt(t),it(t)==="ENOENT"?ce:{code:"unreadable",message:`Cannot be read: ${mt(t)}.`,...St(t)})}function Ve(t,e){if(e instanceof
Failure)return e;pt(e);const n=`Cannot ${t}: ${mt(e)}.`;return new Failure({code:"unwritable",message:n,...St(e)})}const $=256*
1024;class fe{buffer=Buffer.allocUnsafeSlow($);read(e,n,s,r){let i=0,a="",o;try{const u=dt(e);try{if(i=u.stats.size,i<$)
a=this.hashSmall(u,n),Xt(e)&&(o=et(this.buffer.subarray(0,i),i));else if(r){const f=this.hashLarge(u,n,r);a=Object.values(
f.digests).join(""),o=f.hollow}}finally{(0,p.closeSync)(u.fd)}}catch(u){s.findings.push([s.sizes.length,le(u)])}o&&(s.hollow??=
[]).push([s.sizes.length,o]),s.sizes.push(i),s.digests.push(a)}hashSmall(e,n){let s=0,r;do r=(0,p.readSync)(e.fd,this.buffer,
s,$-s,s),s+=r;while(r>0&&s<e.stats.size);W(e,s);const i=new Uint8Array(this.buffer.buffer,0,s);let a="";for(const o of n)
a+=ne(o,i);return a}hashLarge(e,n,s){const r=new B(n);for(const i of oe(e,this.buffer))r.update(i),s(i.length);return r.
content()}}const wt=new fe;let U=new B([]);function T(t){G.parentPort?.postMessage(t)}function de(t,e){const n=e&&(s=>Atomics.
add(e,0,BigInt(s)));for(let s=ut(t);s!==void 0;s=ut(t)){const r={sizes:[],digests:[],findings:[]};for(const i of se(t,s))
wt.read(q(t.prefix,i.path),i.algorithms,r,n);T({type:"batch",start:s,results:r})}}async function he(t){switch(t.type){case"\
table":return await I(t.table.algorithmSets.flat()),de(t.table,t.bytesRead);case"block":return await I([t.block.algorithm]),
Array.from(ie(t.block,()=>t.paths.split("\0"),wt)),T({type:"block-done"});case"begin":await I(t.algorithms),U=new B(t.algorithms);
return;case"chunk":return U.update(t.chunk),T({type:"chunk-done"});case"finish":return T({type:"digests",digests:U.finish()})}}
let _t=Promise.resolve();G.parentPort?.on("message",t=>{_t=_t.then(()=>he(t))});
