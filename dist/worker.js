var j={},B={};function c(t){var e=B[t];if(e!==void 0)return e.exports;var n=B[t]={exports:{}},s=!0;try{j[t].
call(n.exports,n,n.exports,c),s=!1}finally{s&&delete B[t]}return n.exports}c.m=j,typeof c<"u"&&(c.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),c.n=t=>{var e=t&&t.__esModule?
()=>t.default:()=>t;return c.d(e,{a:e}),e},c.d=(t,e)=>{for(var n in e)c.o(e,n)&&!c.o(t,n)&&Object.defineProperty(t,n,{enumerable:!0,
get:e[n]})},c.f={},c.e=t=>Promise.all(Object.keys(c.f).reduce((e,n)=>(c.f[n](t,e),e),[])),c.u=t=>({714:"blake.worker.js"})[t],
c.o=(t,e)=>Object.prototype.hasOwnProperty.call(t,e),(()=>{var t={792:0},e=n=>{var{ids:s,modules:r,runtime:i}=n,o,a,u=0;
for(o in r)c.o(r,o)&&(c.m[o]=r[o]);for(i&&i(c);u<s.length;u++)a=s[u],c.o(t,a)&&t[a]&&t[a][0](),t[s[u]]=0};c.f.j=(n,s)=>{
var r=c.o(t,n)?t[n]:void 0;if(r!==0)if(r)s.push(r[1]);else{var i=import("./"+c.u(n)).then(e,o=>{throw t[n]!==0&&(t[n]=void 0),
o}),i=Promise.race([i,new Promise(o=>r=t[n]=[o])]);s.push(r[1]=i)}}})();var ke={};const G=process.getBuiltinModule("node\
:worker_threads"),g=process.getBuiltinModule("node:fs"),M=process.getBuiltinModule("node:path"),b=M.sep==="\\",yt=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
At=null;function Lt(t){return b?t.replaceAll("\\","/"):t}function K(t){return b?Lt(t).replace(yt,(e,n)=>n?`${n}/`:"//"):
t}function N(t){return At.exec(t)?.[0]??""}function ve(t){return b&&/^[a-z]:(?![\\/])/i.test(t)?`./${t}`:t}function X(...t){
if(!b)return resolve(...t);const e=K(resolve(...t.map(K))),n=N(e);return(n.startsWith("/")?n.toLowerCase():n.toUpperCase())+
e.slice(n.length)}function Ie(t,e){if(!b)return relative(t,e);const[n,s]=[X(t),X(e)],r=N(s);if(N(n)!==r)return s;const i=m=>m.
slice(r.length).split("/").filter(Boolean),[o,a]=[i(n),i(s)],u=o.findIndex((m,d)=>m.toLowerCase()!==a[d]?.toLowerCase()),
l=u<0?o.length:u,f=[...o.slice(l).fill(".."),...a.slice(l)].join("/");return N(f)?`./${f}`:f}const Y=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;
function Rt(t){try{return realpathSync.native(t)}catch{return realpathSync(t)}}function w(t){try{return Rt(t)}catch{return t===
dirname(t)?t:join(w(dirname(t)),basename(t))}}function E(t){try{const{dev:e,ino:n}=lstatSync(t,{bigint:!0});return n===0n?
void 0:`${e}:${n}`}catch{return}}function J(t){return join(w(dirname(t)),basename(t))}function k(t,e){const n=E(t);return n!==
void 0&&n===E(e)||J(t)===J(e)}function Te(t,e){return k(t,e)||k(t,w(e))}function Pe(t,e){const n=r=>basename(r).normalize().
toLowerCase(),s=r=>w(dirname(r));return n(t)!==n(e)||!k(s(t),s(e))?!1:k(t,e)||E(t)===void 0}function Nt(t,e){const n=E(t+
e);if(n===void 0)return e;const s=i=>E(t+i)===n,r=basename(w(t+e));if(!Y.test(r)&&s(r))return r;try{const i=readdirSync(
t);return i.some(a=>a.toLowerCase()===e.toLowerCase())?e:i.find(s)??e}catch{return e}}function Fe(t){if(!t.includes("~"))
return t;let e=rootOf(t);for(const n of t.slice(e.length).split("/"))e+=`${Y.test(n)?Nt(e,n):n}/`;return e.slice(0,-1)}const v=4096,
kt=32,vt=null;function It(t,e,n){if(!vt.test(n)&&!e.endsWith(".."))return Q(e,n);if(IS_WINDOWS)return V(t,absoluteOf(t,withoutDrive(
e),n))||".";const r=/(?:^|\/)\.\.(?:\/|$)/.test(n)&&n.length<=v?Ft(t,resolve(t,e),n):resolve(t,e,n);return relativePath(
t,r)||"."}function Be(t,e,n){return It(t,e,withoutDrive(n))}let Z;function Tt(t){try{return realPath(t)}catch{t.startsWith(
"//")&&(Z=t);return}}function V(t,e){const n=relativePath(t,e);if(e.length>v||!(_(n)||n.includes("~"))||rootOf(n)===Z)return n;
const[s,r]=[withLongNames(absoluteOf(t)),withLongNames(e)],i=relativePath(s,r),o=rootOf(i);if(!o)return i;const[a,u]=[Tt(
o),nearestRealPath(t)];if(a===void 0)return i;const l=relativePath(u,absoluteOf(a,`./${r.slice(o.length)}`));return relativePath(
s,u)===""&&!_(relativePath(a,u))||!_(l)?l:i}function Me(t){return t.endsWith("..")&&xt(t)===".."}function xe(t,e){return(IS_WINDOWS?
withLongNames(absoluteOf(t)):t).split("/").slice(-e.split("/").length)}function Pt(t,e){const n=nearestRealPath(e),s=relativePath(
nearestRealPath(t),n);return _(s)?n:resolve(t,withoutDrive(s))}function Ft(t,e,n){let s=isAbsolute(n)?sep:e,r=0;for(const i of n.
split("/")){const o=resolve(s,i),a=i===".."&&++r<=kt&&existsSync(s)&&dirname(nearestRealPath(s));s=a&&a!==nearestRealPath(
o)?Pt(t,a):o}return s}function Bt(t){return t.length>v?t:t.normalize("NFC")}const Mt=/^[ -~]*$/;function Ce(t){return Mt.
test(t)||t.length>v?[t]:[t,Bt(t),t.normalize("NFD")]}function Q(t,e){return t==="."?e:t.endsWith("/")?t+e:`${t}/${e}`}function ze(t){
const e=t.lastIndexOf("/");return e<0?".":t.slice(0,Math.max(e,IS_WINDOWS?rootOf(t).length:1))}function xt(t){return t.slice(
t.lastIndexOf("/")+1)}function _(t){return t===".."||t.startsWith("../")||isAbsolute(t)}function He(t,e){if(e===t)return"";
if(t===".")return _(e)?void 0:e;const n=Q(t,"");if(!e.startsWith(n))return;const s=e.slice(n.length);return _(s)?void 0:
s}function De(t,e){return!_(IS_WINDOWS?V(t,absoluteOf(e)):relativePath(t,e))}function $e(t){const e=resolve(ordinaryForm(
t));return e.endsWith(sep)?e:e+sep}function q(t,e){return e.startsWith(".")||(0,M.isAbsolute)(e)?(0,M.resolve)(t,e):t+e}
const Ct=/[\ud800-\udfff]/;function zt(t){if(!t.some(n=>Ct.test(n.path)))return t.sort((n,s)=>n.path<s.path?-1:n.path>s.
path?1:0);const e=t.map(n=>({item:n,path:Buffer.from(n.path).toString("latin1")}));return zt(e).forEach(({item:n},s)=>t[s]=
n),t}const We="The download probably failed. With curl, pass --fail and --location.",Ue="Check out with lfs: true.",Ht=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,
tt=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script)[\s>]/i,Dt=/^<a href=\S+[\s>]/i,$t=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,
Wt=/^(?:message|msg|detail|error.*|status_?code)$/i,Ut=/^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
jt=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i,Gt=/^error code: \d{3,4}$/;function Kt(t){return t.replace(
Ht,"")}function je(t){const e=t.trimStart();return tt.test(e)||e.startsWith("<!--")}function Xt(t){return t.startsWith("\
version https://git-lfs.github.com/spec/")}function Yt(t){try{return Object.entries(JSON.parse(t)).some(([e,n])=>Wt.test(
e)||/^(?:status|code)=[45]\d\d$/.test(`${e}=${String(n)}`))}catch{return!1}}function Jt(t,e){if(tt.test(t)||Dt.test(t))return"\
html";if($t.test(t))return"xml";if(!e)return;if(t.startsWith("{"))return Yt(t)?"json":void 0;const n=t.trimEnd();return Ut.
test(n.replace(jt,""))||Gt.test(n)?"text":void 0}const Zt=/^(?:(?:error|fatal|usage)\b|[\w./\\-]+: .*\b(?:no such|not found|cannot|can't|denied|failed|error|invalid|unknown|is a directory|no (?:default )?secret)\b)/i;
function Ge(t){return t.length<2048&&Zt.test(t.trimStart())}const I=4096,et=1024,Vt=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i;
function Qt(t){return Vt.test(t.slice(-12))}function nt(t,e){if(e===0)return"empty";const n=Buffer.from(t.buffer,t.byteOffset,
Math.min(t.length,I));if(n.includes(0))return;const s=Kt(n.toString("latin1"));if(e<et&&Xt(s))return"a Git LFS pointer";
const r=Jt(s,e<=I);return r&&(r==="html"?"an HTML page":"a server\u2019s error message")}function Ke(t){return t==="a Gi\
t LFS pointer"?LFS_HINT:t==="empty"?"The download or the build probably failed.":FAILED_DOWNLOAD_HINT}function qt(t,e){return e<
et&&t[0]===118&&t[1]===101}const x=process.getBuiltinModule("node:crypto"),y={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},
sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},
sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:["sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:[
"sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",
tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"\
SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,
title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"blake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},
blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:[
"blake3256"]},ripemd160:{digits:40,title:"RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"\
CRC32",aliases:[]}},st=Object.keys(y),rt=new Map,T=new Map;for(const t of st){const{aliases:e,digits:n}=y[t];for(const s of[
t.replace("-",""),...e])rt.set(s,t);T.set(n,[...T.get(n)??[],t])}function te(t){return rt.get(t.toLowerCase().replace(/[-_ ]/g,
""))}function Xe(t){return T.get(t)??[]}function Ye(t){return T.has(t)}const ee=new RegExp([/sha[-_]?[23](?:[-_]?sums?)?[-_]?(?:224|256|384|512)/,
/sha(?:[-_]?sums?)?[-_]?(?:1|224|256|384|512)|sha3/,/blake[-_]?2(?:b[-_]?(?:256|512)|s[-_]?256|b|s(?!um))?|blake[-_]?3|b[23]/,
/md5|r(?:ipe)?md[-_]?160|crc[-_]?32/].map(({source:t})=>t).join("|"),"gi"),ne=/(?:^|[^a-z0-9]|sums?|hash(?:es)?|digests?|files?|manifest)$/i,
se=/^(?:(?:check|hash)?sums?|hash(?:es)?|digests?|list|manifest)?(?![a-z0-9])/i,it={b2:"blake2b",blake2:"blake2b",b3:"bl\
ake3",sha3:"sha3-256"},re=/^(?:(?:blake-?[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+|sha[-_]1|sha[-_]?sums?[-_]?\d+|blake[-_][23])\.\d/i;
function ie(t,e,n){const s=/^sha\d{3}$/i.test(e),r=e.length>2,i=/[a-z0-9]$/.test(t)&&/^[A-Z]/.test(e);return(r?s||i||ne.
test(t):!/[a-z0-9]$/i.test(t))&&(se.test(n)||r&&/^[A-Z](?!sum)[a-z]{2}/.test(n))}function Je(t){for(const{0:e,index:n}of[
...t.matchAll(ee)].reverse()){const[s,r]=[t.slice(0,n),t.slice(n+e.length)],i=e.toLowerCase().replace(/[-_]|sums?/g,""),
o=s.endsWith(".")&&r==="";if(!(i in it&&!o&&!/^sum/i.test(r)||re.test(e+r))&&ie(s,e,r))return te(i)??it[i]}}function Ze(t,e){
const n=/^(?:blake2b|sha3-)/.exec(t)?.[0];return n?st.find(s=>s.startsWith(n)&&y[s].digits===e):void 0}function Ve(t,e){
return t.includes(e)?t:[...t,e]}class Qe extends null{static name=null;name="UsageError";code="usage"}class S extends Error{finding;name="\
Failure";constructor(e){super(e.message),this.finding=e}}function qe(t){if(t instanceof S)return t.finding;throw t}function tn(t){
if(!(t instanceof S))throw t}function ot(t,e){const n=t?.[e];return typeof n=="string"?n:void 0}function at(t){return ot(
t,"code")}function oe(t){const e=typeof t?.toString=="function";return ot(t,"message")||(e?String(t):"no message")}const ae={
blake2b:"blake2b512",blake2s:"blake2s256"};function ct(){const{crc32:t}=process.getBuiltinModule("node:zlib");let e=0;return{
update:n=>n.length>0&&(e=t(n,e)),digest:()=>e.toString(16).padStart(8,"0")}}const ce={start:ct,digestOf(t){const e=ct();
return e.update(t),e.digest("hex")}},O=new Map([["crc32",ce]]);function ut(t){return t==="blake3"||t==="blake2b-256"}function ue(t){
const e=ae[t]??t;try{(0,x.createHash)(e)}catch{return null}return{start:()=>(0,x.createHash)(e),digestOf:n=>(0,x.hash)(e,
n,"hex")}}function lt(t){return ut(t)?!1:(O.has(t)||O.set(t,ue(t)),O.get(t)===null)}function C(t){const e=O.get(t);if(e)
return e;if(lt(t))throw new S({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${y[t].title}, as it \
does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const n=O.get(t);if(!n)throw new Error(
`${t} was used before it was prepared.`);return n}async function P(t){for(const e of t){if(ut(e)&&!O.has(e)){const{wasmProvider:n}=await c.
e(714).then(c.bind(c,902));O.set(e,await n(e))}C(e)}}async function en(t){const{digits:e}=ALGORITHM_INFO[t],n=ALGORITHMS.
filter(s=>s!==t&&ALGORITHM_INFO[s].digits===e&&!lt(s));return await P(n),n}class z{running;start=new Uint8Array;size=0;constructor(e){
this.running=e.map(n=>[n,C(n).start()])}update(e){this.size<I&&(this.start=Buffer.concat([this.start,e.subarray(0,I-this.
size)])),this.size+=e.length;for(const[,n]of this.running)n.update(e);return this}copyOf(e){const n=this.running.find(([
s])=>s===e)?.[1];if(!n?.copy)throw new Error(`No ${e} hash can be copied.`);return n.copy()}finish(){return Object.fromEntries(
this.running.map(([e,n])=>[e,n.digest("hex")]))}content(){const{size:e}=this,n=nt(this.start,e);return{size:e,digests:this.
finish(),...n&&{hollow:n}}}}function le(t,e){return C(t).digestOf(e)}function H(t){return new SharedArrayBuffer(t*4)}function nn(t,e,n){
const s=[];for(let h=0;h<t.length;h+=n){const p=t.slice(h,h+n);s.push(p.map(R=>R.path).join("\0"))}const r=s.reduce((h,p)=>h+
Buffer.byteLength(p),0),i=Buffer.from(new SharedArrayBuffer(r)),o=new Uint32Array(H(s.length));let a=0;s.forEach((h,p)=>o[p]=
a+=i.write(h,a));const u=new Uint32Array(H(t.length)),l=[],f=new Map;let m,d=0;t.forEach(({algorithms:h},p)=>{if(h!==m){
const R=h.join();d=f.get(R)??l.push(h)-1,f.set(R,d),m=h}u[p]=d});const L=new Int32Array(H(1));return{prefix:e,batchSize:n,
paths:i,batchEnds:o,setOfJob:u,algorithmSets:l,nextBatch:L}}function ft(t){const e=Atomics.add(t.nextBatch,0,1);return e<
t.batchEnds.length?e*t.batchSize:void 0}function fe(t,e){const n=e/t.batchSize;return Buffer.from(t.paths.buffer).toString(
"utf8",t.batchEnds[n-1]??0,t.batchEnds[n]).split("\0").map((s,r)=>({path:s,algorithms:t.algorithmSets[t.setOfJob[e+r]??0]??
[]}))}const de=1024,A=64,[D,he,dt,ht]=[0,1,2,3];function sn(t,e,n){const s=Math.ceil(t/A),r=s+t,i=new SharedArrayBuffer(
r*4+t*ALGORITHM_INFO[n].digits/2);return{prefix:e,algorithm:n,states:new Int32Array(i,0,s),sizes:new Int32Array(i,s*4,t),
digests:new Uint8Array(i,r*4)}}function ge({digests:t}){return Buffer.from(t.buffer,t.byteOffset,t.length)}function me({
states:t},e){return Atomics.compareExchange(t,e,D,he)===D}function rn({states:t},e){const n=Atomics.load(t,e);return n===
dt||n===ht}function on(t){return Math.floor(t%de/A)}function an({states:t}){t.forEach((e,n)=>Atomics.compareExchange(t,n,
D,ht))}function pe(t,e,n,s){const{prefix:r,algorithm:i,sizes:o}=t,a=[i],{digits:u}=y[i],l=e*A,f={sizes:[],digests:[],findings:[]};
for(const d of n)s.read(q(r,d),a,f);f.digests.forEach((d,L)=>{d&&(o[l+L]=f.sizes[L]+1)});for(const[d]of f.hollow??[])o[l+
d]=0;const m="0".repeat(u);ge(t).write(f.digests.map(d=>d||m).join(""),l*u/2,"hex"),Atomics.store(t.states,e,dt)}function be(t,e,n){
for(let s=0;s<t.states.length;s++)me(t,s)&&pe(t,s,e.slice(s*A,(s+1)*A),n)}const _e=g.constants.O_RDONLY|(g.constants.O_NONBLOCK??
0);function gt(t){const e=(0,g.openSync)(t,_e);try{const n=(0,g.fstatSync)(e);if(n.isFile())return{fd:e,stats:n};throw new S(
{code:"not-a-file",message:"Not a regular file."})}catch(n){throw(0,g.closeSync)(e),n}}function $({fd:t,stats:e},n){const s=(0,g.
fstatSync)(t),r=n===e.size&&s.size===e.size,i=s.nlink!==e.nlink&&s.nlink>0,o=s.mtimeMs===e.mtimeMs&&(s.ctimeMs===e.ctimeMs||
i);if(!(r&&o))throw new S({code:"changed-while-reading",message:"The file changed while it was read.",hint:"Another proc\
ess is still writing it. Wait for that process first."})}function*Oe(t,e){let n=0;for(;n<=t.stats.size;){const s=(0,g.readSync)(
t.fd,e,0,e.length,n);if(s===0)break;n+=s,yield e.subarray(0,s)}$(t,n)}function mt(t,e,n){return new Promise((s,r)=>{read(
t,e,0,e.length,n,(i,o)=>i?r(i):s(e.subarray(0,o)))})}async function*cn(t,e,n){const s=gt(t);let r=0,i=mt(s.fd,e(s.stats.
size),0);try{for(;;){const o=await i;if(n.throwIfAborted(),r+=o.length,o.length===0||r>s.stats.size)break;i=mt(s.fd,e(s.
stats.size-r),r),i.catch(()=>{}),yield o}$(s,r)}finally{await i.catch(()=>{}),closeSync(s.fd)}}const pt={EACCES:"permiss\
ion denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",
EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"\
the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the f\
ile system is read-only",ENOTSUP:"the file system does not support it",EBUSY:b?"another process has locked it":"it is lo\
cked or in use",EMFILE:"too many open files",EIO:"input/output error"},Se={code:"missing",message:"No such file."},we={code:"\
unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},
un={...we,message:"The name of this folder or link is not valid UTF-8."};function bt(t){const e=at(t)??"";return Object.
hasOwn(pt,e)?`${pt[e]} (${e})`:oe(t)}function ln(t){const e=errorCode(t);return e==="ENOENT"||e==="ENOTDIR"||e==="ENAMET\
OOLONG"}function _t(t){if(typeof t?.syscall!="string")throw t}const Ot="End the process that has locked it, or wait for \
it.";function fn(t){return t instanceof Failure&&t.finding.hint===Ot}function St(t){const{code:e,syscall:n}=t;return e===
"EBUSY"?{hint:Ot}:!b||e!=="EPERM"||n!=="rename"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function Ee(t){
return t instanceof S?t.finding:(_t(t),at(t)==="ENOENT"?Se:{code:"unreadable",message:`Cannot be read: ${bt(t)}.`,...St(
t)})}function dn(t,e){if(e instanceof Failure)return e;_t(e);const n=`Cannot ${t}: ${bt(e)}.`;return new Failure({code:"\
unwritable",message:n,...St(e)})}const W=256*1024;class ye{buffer=Buffer.allocUnsafeSlow(W);read(e,n,s,r){let i=0,o="",a;
try{const u=gt(e);try{if(i=u.stats.size,i<W)o=this.hashSmall(u,n),(qt(this.buffer,i)||Qt(e))&&(a=nt(this.buffer.subarray(
0,i),i));else if(r){const l=this.hashLarge(u,n,r);o=Object.values(l.digests).join(""),a=l.hollow}}finally{(0,g.closeSync)(
u.fd)}}catch(u){s.findings.push([s.sizes.length,Ee(u)])}a&&(s.hollow??=[]).push([s.sizes.length,a]),s.sizes.push(i),s.digests.
push(o)}hashSmall(e,n){let s=0,r;do r=(0,g.readSync)(e.fd,this.buffer,s,W-s,s),s+=r;while(r>0&&s<e.stats.size);$(e,s);const i=new Uint8Array(
this.buffer.buffer,0,s);let o="";for(const a of n)o+=le(a,i);return o}hashLarge(e,n,s){const r=new z(n);for(const i of Oe(
e,this.buffer))r.update(i),s(i.length);return r.content()}}const wt=new ye;let U=new z([]);function F(t){G.parentPort?.postMessage(
t)}function Ae(t,e){const n=e&&(s=>Atomics.add(e,0,BigInt(s)));for(let s=ft(t);s!==void 0;s=ft(t)){const r={sizes:[],digests:[],
findings:[]};for(const i of fe(t,s))wt.read(q(t.prefix,i.path),i.algorithms,r,n);F({type:"batch",start:s,results:r})}}async function Le(t){
switch(t.type){case"table":return await P(t.table.algorithmSets.flat()),Ae(t.table,t.bytesRead);case"block":return await P(
[t.block.algorithm]),be(t.block,t.paths.split("\0"),wt),F({type:"block-done"});case"begin":await P(t.algorithms),U=new z(
t.algorithms);return;case"chunk":return U.update(t.chunk),F({type:"chunk-done"});case"finish":return F({type:"digests",digests:U.
finish()})}}let Et=Promise.resolve();G.parentPort?.on("message",t=>{Et=Et.then(()=>Le(t))});
