import{createRequire as le}from"module";var Wt={82761:((d,b,e)=>{e.d(b,{BY:()=>m,Kb:()=>f,TM:()=>u,UF:()=>n,fW:()=>t,jg:()=>l,
kM:()=>y,xh:()=>r});const r={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},u=Object.keys(r),c=new Map,
E=new Map;for(const h of u){const{aliases:v,digits:w}=r[h];for(const P of[h.replace("-",""),...v])c.set(P,h);E.set(w,[...E.
get(w)??[],h])}function l(h){return c.get(h.toLowerCase().replace(/[-_ ]/g,""))}function y(h){return E.get(h)??[]}function m(h){
return E.has(h)}const o=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
s={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},i=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function n(h){for(const v of[...h.matchAll(o)].reverse()){const w=(v[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(v[0])&&!h.toLowerCase().endsWith(`.${w}`)||i.test(h.slice(v.index))))return l(w)??s[w]}}function t(h,v){const w=/^(?:blake2b|sha3-)/.
exec(h)?.[0];return w?u.find(P=>P.startsWith(w)&&r[P].digits===v):void 0}function f(h,v){return h.includes(v)?h:[...h,v]}}),
88904:((d,b,e)=>{e.d(b,{X:()=>E,_:()=>u});const r=10;class u{signal;deadline=Date.now()+r;constructor(y){this.signal=y}get shouldYield(){
return Date.now()>=this.deadline}async yieldToEventLoop(){await new Promise(y=>setImmediate(y)),this.signal.throwIfAborted(),
this.deadline=Date.now()+r}}async function c(l){for(const y of await Promise.allSettled(l))if(y.status==="rejected")throw y.
reason}async function E(l,y,m,o){const s=new Array(l.length);let i=0;const n=async()=>{try{for(;i<l.length;){const t=i++;
m.shouldYield&&await m.yieldToEventLoop(),m.signal.throwIfAborted(),s[t]=await o(l[t])}}finally{i=l.length}};return await c(
Array.from({length:Math.min(y,l.length)},n)),s}}),74296:((d,b,e)=>{e.d(b,{CA:()=>y,HR:()=>u,cx:()=>E,eb:()=>r,gJ:()=>m,hD:()=>c});
class r extends Error{static name="UsageError";name="UsageError";code="usage"}class u extends Error{finding;name="Failur\
e";constructor(s){super(s.message),this.finding=s}}function c(o){if(o instanceof u)return o.finding;throw o}function E(o){
if(!(o instanceof u))throw o}function l(o,s){const i=o?.[s];return typeof i=="string"?i:void 0}function y(o){return l(o,
"code")}function m(o){const s=typeof o?.toString=="function";return l(o,"message")||(s?String(o):"no message")}}),44637:((d,b,e)=>{
e.d(b,{F:()=>u});const r=20;class u{report;isFatal;errors=0;fatalWarnings=0;constructor(E,l=()=>!1){this.report=E,this.isFatal=
l}get hasError(){return this.errors>0}add(E){E.severity==="error"?this.errors++:this.isFatal(E)&&this.fatalWarnings++,this.
report.problems.push(E)}error(E){this.add({severity:"error",...E})}warn(E){this.add({severity:"warning",...E})}raise(E,l){
E==="fail"&&this.error(l),E==="warn"&&this.warn(l)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(E){this.
report.leftOut.own++<r&&(this.report.ownFiles??=[]).push(E)}}}),36419:((d,b,e)=>{e.d(b,{$v:()=>l,Ah:()=>m,BJ:()=>t,D6:()=>E,
OO:()=>s,UI:()=>o,by:()=>y,fx:()=>n,g$:()=>h,hF:()=>i,nH:()=>c,sT:()=>v,th:()=>f});var r=e(24379),u=e(74296);const c=1024,
E=1024*c,l={bytes:256*E,of:"a checksum file"},y={bytes:64*c,of:"a line"},m={bytes:E,of:"a sidecar or .meta file"},o={bytes:4*
E,of:"a manifest in YAML"},s={bytes:16*E,of:"a key or signature file"},i={bytes:1024*E,of:"a file under a signify or leg\
acy minisign signature"},n=64,t=1e6,f=4e6;function h(w,P){const L=`Larger than ${(0,r.ee)(w.bytes)}, the limit for ${w.of}\
.`;return new u.HR({code:"limit",message:L,...P})}function v(w){if(!(w<=t))throw new u.HR({code:"limit",message:`More th\
an ${(0,r.ai)(t)} files, the limit for one run.`,hint:"Split the work over several steps, each with its own folder and c\
hecksum file."})}}),11360:((d,b,e)=>{e.d(b,{j:()=>u,t:()=>r});function r({buffer:c,byteLength:E}){c.byteLength===E&&c.transfer?.(
0)}function u(){process.getBuiltinModule("node:v8").setFlagsFromString("--semi-space-growth-factor=1")}}),24379:((d,b,e)=>{
e.d(b,{U9:()=>u,Vo:()=>l,ai:()=>r,ee:()=>c,ml:()=>E,yU:()=>m});function r(o){return String(o).replace(/\B(?=(\d{3})+$)/g,
",")}function u(o,s,i=`${s}s`){return`${r(o)} ${o===1?s:i}`}function c(o){let s=o;for(const i of["B","KiB","MiB","GiB"]){
if(s<1024)return`${Number.isInteger(s)?s:s.toFixed(1)} ${i}`;s/=1024}return`${s.toFixed(1)} TiB`}function E(o,s=80){return o.
length>s?`${o.slice(0,s).replace(/[\ud800-\udbff]$/,"")}\u2026`:o}function l(o){return o.length<2?o.join(""):`${o.slice(
0,-1).join(", ")} or ${o.at(-1)}`}const y=5;function m(o,s=o.length){const i=s-y;return o.slice(0,y).join(", ")+(i>0?` a\
nd ${r(i)} more`:"")}}),34664:((d,b,e)=>{e.d(b,{k:()=>r});class r{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(c){Atomics.add(this.sharedBytes,
0,BigInt(c))}expectBytes(c){this.totalBytes=this.bytes+c}snapshot(){const{phase:c,totalFiles:E,totalBytes:l,bytes:y}=this,
m={phase:c,files:Math.min(this.files,E),totalFiles:E,bytes:y};return l!==void 0&&l>=y?{...m,totalBytes:l}:m}}}),67786:((d,b,e)=>{
e.d(b,{Ix:()=>E,OB:()=>l,_O:()=>m,bF:()=>c,gz:()=>r,hT:()=>u,j$:()=>y});function r(o,s){return{name:o,status:"failed",...s}}
function u(o,s){return{name:o,status:"skipped",...s}}function c(o){return{name:o,status:"passed"}}function E(o){return o.
status==="failed"}function l(o,s,i){let n="skipped";for(const t of s)t.status==="failed"?n="failed":t.status==="passed"&&
n==="skipped"&&(n="passed");return i?{path:o,status:n,size:i.size,digests:i.digests,checks:s}:{path:o,status:n,digests:{},
checks:s}}function y(o){return l(o,[u("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function m(o,s){
return{version:1,mode:o,ok:!1,workingDirectory:s,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),24559:((d,b,e)=>{e.d(b,{U:()=>u,q:()=>c});const r=/^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
function u(E){return process.platform==="win32"&&E!=="."&&E!==".."&&(/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(E)||r.test(E))}function c(E){
const l=y=>/[. ]$/.test(y)&&y!=="."&&y!=="..";return process.platform==="win32"&&E.replace(/^[a-z]:/i,"").split(/[\\/]/).
some(l)?"Windows drops a dot or space at the end of a name. Write the path without it.":void 0}}),50343:((d,b,e)=>{e.d(b,
{Be:()=>y,Bo:()=>l,LP:()=>E,NR:()=>m,aD:()=>o});var r=e(82761);const u=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
c={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function E(s){return(0,r.jg)(
s)!==void 0||u.test(s)}function l(s){const i=s.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(c,i))return c[i]??[];
const n=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(i)?.[0];return n&&E(s)?[Number(n)/4]:[]}function y(s){const i=s.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(s)&&E(i)?i:void 0}function m(s,i){const n=(0,r.jg)(s);if(!n)return l(s).includes(i)?{unsupported:s}:
void 0;const t=r.xh[n].digits===i?n:(0,r.fW)(n,i);return t&&{algorithm:t}}function o(s){const i=s.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,""),n=i.replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=y(`${n.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return f=>{if(t===void 0||n===i&&!/sums?$/i.test(i))return;const h=m(t,f);return h?h.unsupported?h:void 0:/^blake(?:2b|3)$/i.
test(t)?{unsupported:`${t}-${f*4}`}:void 0}}}),10806:((d,b,e)=>{e.d(b,{g:()=>m,j:()=>y});var r=e(4573),u=e.n(r),c=e(74296);
const E=8192;function l(o){if(o[0]===255&&o[1]===254)return"le";if(o[0]===254&&o[1]===255)return"be";const s=/(?:[ -~]\0){7}/.
exec(o.toString("latin1",0,E));return s?s.index%2===0?"le":"be":void 0}function y(o){const s=o.toString("hex",0,4);if(s===
"fffe0000"||s==="0000feff"){const t="The file is in UTF-32. Save it as UTF-8.";throw new c.HR({code:"not-a-checksum-file",
message:t})}const i=l(o);let n=o;if(i){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(o.toString("latin1"))){const v="The file \
is partly in UTF-16 and partly not, or it is binary data.",w="In Windows PowerShell, >> appends UTF-16. Use Add-Content \
-Encoding utf8.";throw new c.HR({code:"not-a-checksum-file",message:v,hint:w})}const t=Buffer.from(o.subarray(0,o.length-
o.length%2)),f=(i==="be"?t.swap16():t).toString("utf16le"),h=o.length%2===1&&o.at(-1)!==10;n=Buffer.from(h?`${f}\uFFFD`:
f)}return n.toString("hex",0,3)==="efbbbf"?n.subarray(3):n}function m(o){if((0,r.isUtf8)(o))return o.toString();const s=new TextDecoder(
"windows-1252"),i=[];for(let n=0;n<o.length;){const t=o.indexOf(10,n)+1||o.length,f=o.subarray(n,t);i.push((0,r.isUtf8)(
f)?f.toString():s.decode(f,{stream:!0})),n=t}return i.join("")}}),58437:((d,b,e)=>{e.d(b,{B9:()=>r,It:()=>u,NS:()=>f,Zt:()=>n,
_6:()=>t,iE:()=>v});const r="The download probably failed. With curl, pass --fail and --location.",u="Check out with lfs\
: true.",c=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,E=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script)[\s>]/i,
l=/^<a href=\S+[\s>]/i,y=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,m=/^(?:message|msg|detail|error.*|status_?code)$/i,o=/^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
s=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i,i=/^error code: \d{3,4}$/;function n(w){return w.replace(
c,"")}function t(w){const P=w.trimStart();return E.test(P)||P.startsWith("<!--")}function f(w){return w.startsWith("vers\
ion https://git-lfs.github.com/spec/")}function h(w){try{return Object.entries(JSON.parse(w)).some(([P,L])=>m.test(P)||/^(?:status|code)=[45]\d\d$/.
test(`${P}=${String(L)}`))}catch{return!1}}function v(w,P){if(E.test(w)||l.test(w))return"html";if(y.test(w))return"xml";
if(!P)return;if(w.startsWith("{"))return h(w)?"json":void 0;const L=w.trimEnd();return o.test(L.replace(s,""))||i.test(L)?
"text":void 0}}),27188:((d,b,e)=>{e.d(b,{FY:()=>l,GI:()=>y,H:()=>u,w6:()=>E});var r=e(58437);const u=4096,c=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i;
function E(m){return c.test(m.slice(-12))}function l(m,o){if(o===0)return"empty";const s=Buffer.from(m.buffer,m.byteOffset,
Math.min(m.length,u));if(s.includes(0))return;const i=(0,r.Zt)(s.toString("latin1"));if((0,r.NS)(i))return"a Git LFS poi\
nter";const n=(0,r.iE)(i,o<=u);return n&&(n==="html"?"an HTML page":"a server\u2019s error message")}function y(m){return m===
"a Git LFS pointer"?r.It:m==="empty"?"The download or the build probably failed.":r.B9}}),28669:((d,b,e)=>{e.d(b,{e:()=>r});
function r(u){return/^\s*\{\s*"version":\s*\d+,\s*"mode":/.test(u)}}),17826:((d,b,e)=>{e.d(b,{AZ:()=>f,ED:()=>s,Nj:()=>m,
Ud:()=>y,aR:()=>n,cn:()=>t,d5:()=>l,jS:()=>E,qi:()=>u,tX:()=>c});var r=e(82761);const u=[...r.TM.flatMap(h=>[`.${h}`,`.${h}\
sum`,`.${h}sums`]),".sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"],c=[".asc",
".sig",".gpg",".sign",".minisig"],E=[".sigstore.json",".sigstore",".bundle"],l=[".publish.attestation",".slsa.attestatio\
n",".provenance"],y=[".pem",".cert",".crt"],m=/\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+(?:sum)?|md5)$/,o=new Set(
[...u,...c]);function s(h,v,w){const P=v&&h.endsWith(v)?v:w?.find(T=>h.endsWith(T));if(P)return h.slice(0,-P.length);const L=h.
lastIndexOf(".");return L>0&&o.has(h.slice(L).toLowerCase())?h.slice(0,L):void 0}const i=(h,v)=>h.some(w=>v.endsWith(w));
function n(h){return i(E,h)||i(l,h)}function t(h){return i([".bundle",...l,...y],h)}function f(h=""){return c.includes(h)||
n(h)}}),91649:((d,b,e)=>{e.d(b,{P:()=>u});const r=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function u(){const c=new AbortController,
E=()=>r.forEach(y=>process.off(y,l)),l=y=>{E(),c.abort(y)};return r.forEach(y=>process.on(y,l)),{signal:c.signal,release:E}}}),
21349:((d,b,e)=>{e.d(b,{aS:()=>i,rs:()=>m,u5:()=>s});var r=e(74296),u=e(97099),c=e(79112),E=e(15104),l=e(17826);function y({
root:n,disk:t,localTree:f},h){if(!t.kindAt(h))return P=>P===h;const v=t.absolute(f.realSpelling(h)),w=(0,u.bx)(h).toLowerCase();
return P=>P?.slice(-w.length).toLowerCase()===w&&(0,c.SD)(v,t.absolute(f.realSpelling((0,u.jM)(n,".",P))))}function m(n){
const{settings:t,localTree:f}=n,{reportFile:h,checksumsFile:v=[],files:w=[],publicKey:P=[],signature:L}=t;if(h===void 0)
return;const R=y(n,f.pathOf(h));if([...v,...w,...P,L,t.privateKey,t.trustedRoot].some(S=>S!==void 0&&R(f.pathOf(S.trim()))))
throw new r.eb(`report-file would overwrite ${h}, which this run also uses.`)}function o(n,t){const{files:f,written:h,checksumFiles:v=[]}=n.
report;for(let w=t;w;w=(0,l.ED)(w,n.settings.ext)){const P=y(n,w);if(h.some(P)||v.some(L=>P(L.path))||f.some(L=>P(L.path)||
P(L.target)))return!0}return!1}function s(n,t,f){return n.write([{path:t,shown:`the report ${t}`,data:(0,E.l)(f)}])}async function i(n){
const{reportFile:t}=n.settings;if(t===void 0)return;const f=(0,u.Iw)(n.root,".",t);if(n.disk.kindAt(f)){const v=`the rep\
ort ${f}`;if(o(n,f)){const P=`Cannot write ${v}: this run also uses that file.`;throw new r.HR({code:"unwritable",message:P})}
const{checkOverwrite:w}=await Promise.all([e.e(210),e.e(6794)]).then(e.bind(e,21557));await w(n,{path:f,shown:v,form:"re\
port"})}const h=n.disk.absolute(f);return await s(n.writer,h,n.report),h}}),93472:((d,b,e)=>{e.d(b,{g7:()=>hn,qb:()=>Ft,
Yq:()=>xt});var r=e(73024),u=e(76760),c=e(88904),E=e(74296),l=e(44637),y=e(24379),m=e(34664),o=e(67786),s=e(46094),i=e(97099),
n=e(6544),t=e(63421),f=e(19240),h=e(82139),v=e(86942),w=e(4573),P=e(36419),L=e(10662),R=e(79112),T=e(82761),S=e(3485);function M(A){
return new SharedArrayBuffer(A*4)}function O(A,a,p){const g=[];for(let fe=0;fe<A.length;fe+=p){const ce=A.slice(fe,fe+p);
g.push(ce.map(pe=>pe.path).join("\0"))}const D=g.reduce((fe,ce)=>fe+Buffer.byteLength(ce),0),I=Buffer.from(new SharedArrayBuffer(
D)),k=new Uint32Array(M(g.length));let _=0;g.forEach((fe,ce)=>k[ce]=_+=I.write(fe,_));const x=new Uint32Array(M(A.length)),
j=[],F=new Map;let G,ie=0;A.forEach(({algorithms:fe},ce)=>{if(fe!==G){const pe=fe.join();ie=F.get(pe)??j.push(fe)-1,F.set(
pe,ie),G=fe}x[ce]=ie});const ae=new Int32Array(M(1));return{prefix:a,batchSize:p,paths:I,batchEnds:k,setOfJob:x,algorithmSets:j,
nextBatch:ae}}function $(A){const a=Atomics.add(A.nextBatch,0,1);return a<A.batchEnds.length?a*A.batchSize:void 0}function C(A,a){
const p=a/A.batchSize;return Buffer.from(A.paths.buffer).toString("utf8",A.batchEnds[p-1]??0,A.batchEnds[p]).split("\0").
map((g,D)=>({path:g,algorithms:A.algorithmSets[A.setOfJob[a+D]??0]??[]}))}var W=e(46789),H=e(27188);const Z=256*1024;class V{buffer=Buffer.
allocUnsafeSlow(Z);read(a,p,g,D){let I=0,k="",_;try{const x=(0,L.Tq)(a);try{if(I=x.stats.size,I<Z)k=this.hashSmall(x,p),
(0,H.w6)(a)&&(_=(0,H.FY)(this.buffer.subarray(0,I),I));else if(D){const j=this.hashLarge(x,p,D);k=Object.values(j.digests).
join(""),_=j.hollow}}finally{(0,r.closeSync)(x.fd)}}catch(x){g.findings.push([g.sizes.length,(0,n.Gd)(x)])}_&&(g.hollow??=
[]).push([g.sizes.length,_]),g.sizes.push(I),g.digests.push(k)}hashSmall(a,p){let g=0,D;do D=(0,r.readSync)(a.fd,this.buffer,
g,Z-g,g),g+=D;while(D>0&&g<a.stats.size);(0,L.jr)(a,g);const I=new Uint8Array(this.buffer.buffer,0,g);let k="";for(const _ of p)
k+=(0,W.o)(_,I);return k}hashLarge(a,p,g){const D=new W.Y(p);for(const I of(0,L.gZ)(a,this.buffer))D.update(I),g(I.length);
return D.content()}}const N=1024*1024,Y=16,se={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,
"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function me(A,a){const p=Array.
from({length:a},()=>({cost:0,names:[]}));for(const g of A.toSorted((D,I)=>se[I]-se[D])){const D=p.reduce((I,k)=>k.cost<I.
cost?k:I);D.cost+=se[g],D.names.push(g)}return p.map(({names:g})=>g)}function X(A,a){const p={worker:A,chunksDone:0};return A.
onReply=g=>{g.type==="chunk-done"&&p.chunksDone++,g.type==="digests"&&(p.digests=g.digests)},A.send({type:"begin",algorithms:a}),
p}class Q{pool;meter;pacer;ring=[];buffer;constructor(a,p,g){this.pool=a,this.meter=p,this.pacer=g}async readBlocking(a,p){
const g=new W.Y(p);let D;try{D=(0,L.Tq)(a);for(const I of(0,L.gZ)(D,this.buffer??=new Uint8Array(Z)))g.update(I),this.meter.
addBytes(I.length),this.pacer.shouldYield&&await this.pacer.yieldToEventLoop();return g.content()}catch(I){return this.pool.
throwIfFailed(),(0,n.Gd)(I)}finally{D&&(0,r.closeSync)(D.fd)}}async readAhead(a,p,g=[]){const[D=[],...I]=me(p,g.length+1),
k=g.map((ge,Te)=>X(ge,I[Te]??[])),_=k.length>0?Y:2,x=new W.Y(D);let j=0,F=0;const G=()=>this.ring[j++%_]??=new Uint8Array(
new SharedArrayBuffer(N)),ie=()=>k.every(ge=>F+1-ge.chunksDone<_);let ae;try{for await(const ge of(0,L.zO)(a,G,this.pacer.
signal)){for(const Te of k)Te.worker.send({type:"chunk",chunk:ge});F++,x.update(ge),this.meter.addBytes(ge.length),await this.
pool.waitUntil(ie)}}catch(ge){this.pool.throwIfFailed(),ae=(0,n.Gd)(ge)}for(const ge of k)ge.worker.send({type:"finish"});
if(await this.pool.waitUntil(()=>k.every(ge=>ge.digests)),ae)return ae;const{digests:fe,...ce}=x.content();for(const ge of k)
Object.assign(fe,ge.digests);const pe=Object.fromEntries(p.map(ge=>[ge,fe[ge]]));return{...ce,digests:pe}}}var te=e(78862),
re=e(73136);const ue=16;function he(A){try{return(0,r.readFileSync)(A,"latin1").trim().split(" ").map(Number)}catch{return[]}}
function U(A="/sys/fs/cgroup"){const[a=NaN,p=NaN]=[...he(`${A}/cpu.max`),...he(`${A}/cpu/cpu.cfs_quota_us`),...he(`${A}/\
cpu/cpu.cfs_period_us`)];return a>0&&p>0?Math.ceil(a/p):1/0}function B(){const A=Number(process.env.SUMGATE_THREADS);if(Number.
isInteger(A)&&A>0)return Math.min(A,ue);const a=process.getBuiltinModule("node:os").availableParallelism();return Math.min(
a,U(),ue)}const z={maxYoungGenerationSizeMb:6};class K{signal;threads=[];workers=[];closed;maxWorkers;failure;wake;constructor(a){
this.signal=a,a.addEventListener("abort",()=>this.wake?.(),{once:!0})}acquire(a){if(a>this.workers.length)for(this.maxWorkers??=
B()-1;this.workers.length<Math.min(a,this.maxWorkers);)this.startWorker();return this.workers}async waitUntil(a){for(;;){
if(this.throwIfFailed(),a())return;await new Promise(p=>this.wake=p)}}throwIfFailed(){if(this.signal.throwIfAborted(),this.
failure)throw this.failure}async close(){await(this.closed??=Promise.all(this.threads.map(a=>a.terminate())))}startWorker(){
const{Worker:a}=process.getBuiltinModule("node:worker_threads"),p=(0,u.join)((0,u.dirname)((0,re.fileURLToPath)(import.meta.
url)),"worker.js"),g=new a(p,{execArgv:[],resourceLimits:z}),D={send:I=>g.postMessage(I),onReply:()=>{}};g.on("message",
I=>{D.onReply(I),this.wake?.()}),g.on("error",I=>this.onWorkerDied((0,E.gJ)(I))),g.on("exit",I=>this.onWorkerDied(`it ex\
ited with code ${I}`)),this.threads.push(g),this.workers.push(D)}onWorkerDied(a){this.failure??=new E.HR({code:"internal",
message:`A hashing worker died: ${a}.`}),this.wake?.()}}const J=128,q=8,ee=4096,oe=32*P.D6;function de(A,a){const p={};let g=0;
for(const D of a)p[D]=A.slice(g,g+=T.xh[D].digits);return p}function be(A){const a=new Set;let p;for(const{algorithms:g}of A){
if(g!==p)for(const D of g)a.add(D);p=g}return[...a]}class Ee{prefix;meter;pacer;pool;smallReader=new V;largeReader;prehasher;queue=Promise.
resolve();constructor(a,p,g){this.prefix=a,this.meter=p,this.pacer=g,this.pool=new K(g.signal),this.largeReader=new Q(this.
pool,p,g)}prepareFor(a){return this.pool.acquire(Math.floor(a/S.z))}startPrehashing(a){const{prefix:p,pool:g,smallReader:D,
meter:I,pacer:k}=this;if(!(0,te.H0)(a))return this.prehasher=new S.P(a,p,{pool:g,reader:D,meter:I,pacer:k})}async hashEach(a,p){
const g=[];let D=0;for(const k of a){const _=this.prehasher?.lookUp(k);_?p(k,_):g.push(k),++D%ee===0&&this.pacer.shouldYield&&
await this.pacer.yieldToEventLoop()}const I=await this.hash(g);g.forEach((k,_)=>p(k,I[_]))}hash(a){const p=this.queue.then(
()=>this.hashNow(a));return this.queue=p.catch(()=>{}),p}close(){return this.pool.close()}async hashNow(a){await(0,te.X2)(
be(a));const p=new Array(a.length),g=[];return await this.hashSmall(a,(D,I,k)=>{k?p[D]=k:g.push({...a[D],index:D,size:I})}),
g.length>0&&await this.hashLarge(g,p),p}async hashSmall(a,p){const g=(I,k)=>{let _=0;this.unpack(a,I,k,(x,j,F)=>{F&&(_+=
j),p(x,j,F)}),this.meter.addBytes(_)},D=a.length>J?this.prepareFor(a.length):[];await this.distribute(a,{workers:D,batchSize:J,
onBatch:g},async I=>{const k={sizes:[],digests:[],findings:[]};for(const _ of a.slice(I,I+J))this.smallReader.read((0,i.
FC)(this.prefix,_.path),_.algorithms,k),k.sizes.length%q===0&&this.pacer.shouldYield&&await this.pacer.yieldToEventLoop();
g(I,k)})}async hashLarge(a,p){a.sort((G,ie)=>ie.size-G.size);let g=a.reduce((G,ie)=>G+ie.size,0);this.meter.expectBytes(
g);const{largeReader:D}=this,I=async(G,ie)=>{p[G.index]=await ie((0,i.FC)(this.prefix,G.path),G.algorithms),this.meter.files++};
for(let G=a[0];G;G=a[0]){const ie=G.algorithms.length-1,ae=G.size>=oe&&G.size*3>=g*2;if(ie===0||!ae)break;const fe=this.
pool.acquire(ie).slice(0,ie);await I(G,(...ce)=>D.readAhead(...ce,fe)),g-=G.size,a.shift()}const k=(G,ie)=>this.unpack(a,
G,ie,(ae,fe,ce)=>{ce&&(p[a[ae].index]=ce)}),_=Math.min(a.length-1,Math.floor(g/oe)),x=a.length>1?this.pool.acquire(_):[],
j={workers:x,batchSize:1,onBatch:k,bytesRead:this.meter.sharedBytes},F=(...G)=>x.length>0?D.readBlocking(...G):D.readAhead(
...G);await this.distribute(a,j,G=>I(a[G],F))}async distribute(a,p,g){const{workers:D,batchSize:I,onBatch:k,bytesRead:_}=p;
if(D.length===0){for(let F=0;F<a.length;F+=I)await g(F);return}const x=O(a,this.prefix,I);let j=x.batchEnds.length;for(const F of D)
F.onReply=G=>{G.type==="batch"&&(k(G.start,G.results),j--)},F.send({type:"table",table:x,bytesRead:_});for(let F=$(x);F!==
void 0;F=$(x))await g(F),j--,this.pool.throwIfFailed();await this.pool.waitUntil(()=>j===0)}unpack(a,p,g,D){const I=new Map(
g.findings),k=new Map(g.hollow);g.sizes.forEach((_,x)=>{const j=g.digests[x],{algorithms:F}=a[p+x];let G;j?(G={size:_,digests:de(
j,F)},k.has(x)&&(G.hollow=k.get(x))):G=I.get(x),G&&this.meter.files++,D(p+x,_,G)})}}const we=256*P.nH,Oe={code:"not-a-fi\
le",message:"A broken link, not a file."};function Me(A){return A.isFile()?"file":A.isDirectory()?"folder":{code:"not-a-\
file",message:`A ${A.isFIFO()?"FIFO":A.isSocket()?"socket":"device"}, not a file.`}}class ye{root;meter;pacer;expander;name="\
working-directory";where;noun="disk";missingFile=n.lV;hasFolders=!0;concurrency=8;maxRereads=500;isLeftover=s.e;hasher;prefix;constructor(a,p,g,D){
this.root=a,this.meter=p,this.pacer=g,this.expander=D,this.where=`in ${a}`,this.prefix=(0,i.MT)(a),this.hasher=new Ee(this.
prefix,p,g)}absolute(a){return(0,i.FC)(this.prefix,a)}list(a){const p=new Map;try{let g=!1;for(const D of(0,r.readdirSync)(
this.absolute(a),{withFileTypes:!0}))p.set(D.name,D.isSymbolicLink()?"link":Me(D)),g||=D.name.includes("\uFFFD");for(const D of g?
(0,r.readdirSync)(this.absolute(a),"buffer"):[]){if((0,w.isUtf8)(D))continue;const I=(0,r.lstatSync)(Buffer.concat([Buffer.
from(`${this.absolute(a)}/`),D])).isFile();p.set(D.toString(),I?n.kN:n.uo)}}catch(g){throw new E.HR((0,n.Gd)(g))}return p}kindAt(a){
if(a.includes("\0"))return;let p;try{return p=(0,r.lstatSync)(this.absolute(a),{throwIfNoEntry:!1}),p&&Me(p.isSymbolicLink()?
(0,r.statSync)(this.absolute(a)):p)}catch(g){return!(0,n.Md)(g)&&(0,E.CA)(g)!=="ELOOP"?(0,n.Gd)(g):p&&Oe}}identity(a){try{
return(0,R.Ye)(this.absolute(a))}catch(p){throw new E.HR((0,n.Gd)(p))}}async expandGlob(a,p){return(await this.expander?.(
this.absolute(a),p,this.pacer.signal))?.map(D=>(0,i.Iw)(this.root,".",D))}sizeOf(a){try{return(0,r.statSync)(this.absolute(
a)).size}catch{return}}prepareFor(a){this.hasher.prepareFor(a)}startPrehashing(a){return this.hasher.startPrehashing(a)}close(){
return this.hasher.close()}async read(a,p){try{const g=(0,L.Tq)(this.absolute(a));try{if(g.stats.size>p.bytes)throw(0,P.
g$)(p);const D=Buffer.allocUnsafe(g.stats.size+1);let I=0,k;do k=(0,r.readSync)(g.fd,D,I,D.length-I,I),I+=k;while(k>0&&I<
g.stats.size);return(0,L.jr)(g,I),D.subarray(0,I)}finally{(0,r.closeSync)(g.fd)}}catch(g){throw new E.HR((0,n.Gd)(g))}}stream(a,p){
return p(this.chunks(a))}hash(a){return this.hasher.hash(a)}hashEach(a,p){return this.hasher.hashEach(a,p)}async*chunks(a){
const p=g=>Buffer.allocUnsafeSlow(Math.min(g+1,we));try{for await(const g of(0,L.zO)(this.absolute(a),p,this.pacer.signal))
this.meter.addBytes(g.length),yield g}catch(g){throw this.pacer.signal.throwIfAborted(),new E.HR((0,n.Gd)(g))}}}var Le=e(
49248),ve=e(43197),De=e(20729),Ae=e(32600);function je({path:A,checks:a},p){for(const g of a){const{name:D}=g;if(D==="ex\
ists"||D==="listed")return{kind:D==="exists"?"missing":"unlisted",path:A,check:g,expected:p}}}var Re=e(17826),xe=e(85471);
function Ie({files:A,inputs:a,companions:p},g){const{findings:D,ext:I}=g.search;for(const{path:F}of a)D.leftOutOwn(F);p.
forEach(()=>D.leftOutCompanion());const k=[...a,...p],_=new Set(k.map(({path:F})=>F));let x;const j=F=>(x??=new Set(A.filter(
({kind:G})=>!G).map(G=>G.path)),x.has((0,Re.ED)(F,I)??F));(0,xe.cf)(g,k,F=>g.files.has(F)&&(!_.has(F)||j(F)))}var $e=e(11530);
const qt=["sha256"];class es{run;evidence;constructor(a,p){this.run=a,this.evidence=p}jobFor(a,p){const{path:g,expected:D,
companionAlgorithms:I,prehashId:k}=a,{digests:_,fallbackDigests:x}=D;let j=this.reportedAlgorithms(D);(I??x.length>0)&&(j=
[...(0,$e.w2)(x),...I??[]].reduce(T.Kb,j));let F=D.size?.value;for(const{entry:ie}of _)F??=ie.size;const G=_[0]?.entry.digest;
return{path:g,algorithms:j,size:F,prehashId:k,likelyDigest:G,item:a,position:p}}async readAll(a,p){const{run:g}=this,{source:D}=g.
tree,I=(j,F,G)=>{const ie=(0,ve.a)(F)?D.checkRecord?.(j.path,F):void 0;p(j,{result:F,signature:G,record:ie})},k=[];function*_(){
for(const j of a){const{signature:F}=j.item.expected;F?k.push([j,F]):yield j}}await(0,Ae.Ww)(g,_(),I);const x=await(0,c.
X)(k,D.concurrency,g.pacer,j=>this.readSigned(...j));k.forEach(([j],F)=>{const{result:G,signature:ie}=x[F];I(j,G,ie)})}forReport({
path:a,algorithms:p},g,D){const{run:I}=this,k=this.reportedAlgorithms(g),_=([F])=>k.includes(F)||!p.includes(F)||F==="sh\
a256"&&I.tree.source.checkRecord!==void 0,x=Object.fromEntries(Object.entries(D.digests).filter(_)),{sha256:j}=D.digests;
return j&&I.host.subjects?.sha256.set(I.disk.absolute(a),j),{...D,digests:x}}reportedAlgorithms({digests:a,fallbackDigests:p}){
const g=a.length+p.length===0?qt:(0,$e.w2)(a);return this.evidence.attestations?(0,T.Kb)(g,"sha256"):g}async readSigned(a,{
data:p}){const{run:g}=this,{keyring:D}=this.evidence;if(!D)throw new Error("A signature cannot be checked without a key.");
const I=new Ae.Wo(g,a),k=await D.verify(p,I).catch(E.hD);return"code"in k&&k.code!=="bad-signature"?{result:k}:(I.content&&
g.meter.files++,{result:I.content??(await(0,Ae.yQ)(g,[a]))[0],signature:k})}}var St=e(54651),ts=e(70813),Mt=e(19618),ss=e(
7068),ns=e(36558);const Ne=Object.freeze([]);function He(A,a){return A.length===0?[a]:[...A,a]}function et({digest:A,unsupported:a}){
return A===ss._Z.digest&&a===void 0}class is{digests=Ne;fallbackDigests=Ne;unsupported=Ne;refused=Ne;size;signature;signer;identity;notes;checks=Ne;isUnusable=!1;whyUnlisted;get hasAny(){
return this.digests.length>0||this.fallbackDigests.length>0?!0:this.size!==void 0||this.signature!==void 0}addListed(a){
const{moreEntries:p,listedAs:g,ambiguous:D}=a;if(this.addListEntry(a.list,a.entry),p)for(const{list:I,entry:k}of p)this.
addListEntry(I,k);else et(a.entry)&&this.addCheck((0,o.hT)("digest"));if(g&&this.addNote(`Listed as ${g}, which GitHub r\
ewrites to this name.`),D){const{list:I,entry:k}=D,_=`${k.name} is not there, and its base name alone is ambiguous.`;this.
fail((0,o.gz)("exists",{code:"missing",message:_,file:I.file,line:k.line}))}}addSidecar(a){switch(a.kind){case"absent":this.
whyUnlisted??=a.reason;return;case"absent-signature":!this.signer&&!this.isUnusable&&this.fail((0,o.gz)("signature",a.finding));
return;case"unusable":for(const p of a.checks)this.fail(p);return;case"signature":this.signature=a.signature;return;case"\
digests":this.isUnusable||this.addDigestSidecar(a)}}dropRefused(a){const p=({algorithm:D})=>!a.includes(D)&&(0,te.H0)(D);
if(this.digests.length<2)return;this.refused=this.digests.filter(p);const g=this.digests.filter(D=>!p(D));g.length>0&&(this.
digests=g)}fail(a){this.addCheck(a),this.isUnusable=!0}addCheck(a){this.checks=He(this.checks,a)}addNote(a){this.notes=He(
this.notes??Ne,a)}addListEntry(a,p){if(et(p))return;this.addDigest(p,a);const{byDigest:g,info:D}=a.checksumFile,I=g?.get(
p.digest);this.signer=(I??D.signature)?.signer??this.signer,I&&(this.identity=I.identity)}addDigestSidecar(a){const{source:p,
entries:g,note:D,filename:I,size:k,signature:_,signedBy:x}=a;for(const j of g)this.addDigest(j,p);if(g.length===0&&!k&&!_&&
(this.whyUnlisted={message:`${p.file} has no entry for this file.`}),D&&this.addNote(D),I&&this.addCheck(I),this.size=k??
this.size,this.signature=_??this.signature,!(!x||this.checks.some(({name:j})=>j==="signature"))){if(x.status!=="passed")
return this.addCheck((0,o.hT)("signature",ns.$l));this.signer=x.signer,this.identity=x.identity,x.comment&&this.addNote(
`Trusted comment: ${x.comment}`),this.addCheck((0,o.bF)("signature"))}}addDigest(a,{file:p,preferred:g,formerAlgorithm:D}){
const I=a.unsupported!==void 0&&!(0,Mt.OZ)(a,g),k=I?void 0:(0,Mt.pQ)(a,g);k?this.digests=He(this.digests,{entry:a,algorithm:k,
file:p}):this.unsupported=He(this.unsupported,{entry:a,file:p});const x=(I?a.isGuess:a.algorithm===void 0)?D?.(a.digest.
length):void 0;x&&x!==k&&!(0,te.H0)(x)&&(this.fallbackDigests=He(this.fallbackDigests,{entry:a,algorithm:x,file:p}))}}var At=e(
67269);const os="PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.";function Lt(A,{name:a,
path:p,consequence:g},D){if(A==="fail")return{checks:[(0,o.gz)(a,D)]};const I=[(0,o.hT)(a,D)];if(A==="ignore")return{checks:I};
const k=`${D.message} ${g}.`;return{checks:I,warning:{code:D.code,message:k,file:p}}}function Pt(A,{listed:a,filesWithSidecar:p,
selection:g}){const D=a.fileAt(A);return D?D.kind==="file"&&(0,At.M)(D).some(({entry:I})=>!et(I)):p.has(A)&&g?.files.get(
A)?.kind==="file"}function rs(A,{digests:a,unsupported:p},g,{onMissing:D}){const I=a[0]??p[0],k=g.caseVariants.get(A),_=k?
`${k} differs only in letter case.`:I?.entry.isTruncated&&os,x=I&&{file:I.file,line:I.entry.line},j={...g.missingFile,..._&&
{hint:_},...x},F=Lt(D,{name:"exists",path:A,consequence:"Skipped"},j);if(k===void 0||Pt(k,g))return F;const G=(0,o.gz)("\
case-match",{...j,code:"case-mismatch",message:`Its real name is ${k}. Correct the name, or set case-match: false.`,expected:A,
actual:k});return{checks:D==="fail"?[...F.checks,G]:[G]}}function as(A,a,{lookalikes:p,attestations:g},{onUnlisted:D}){const I=p.
get(A)?.what,k=(0,s.e)(A)?"A run that was killed left this behind. Delete it.":I&&`It is named like a companion of anoth\
er file, but it is ${I}.`;return Lt(I&&D==="fail"?"warn":D,{name:"listed",path:A,consequence:g?"Only its attestation is \
checked":"Skipped"},{code:"unlisted",...a,...k&&{hint:k}})}const ls={checks:[]};function Dt(A){return{...(0,St.Io)(A.map(
({entry:a})=>a)),file:A[0]?.file}}function Ke(A,a,{checks:p,warning:g}=ls){return{kind:"decided",path:A,expected:a,checks:[
...a.checks,...p],warning:g}}function ds({companions:A}){const a=new Map;for(const{of:p,claims:g}of A.values()){const D=g?.
digests.map(({algorithm:I})=>I)??[];D.length>0&&a.set(p,[...a.get(p)??[],...D])}return a}class fs{evidence;settings;companionAlgorithms;notListed;constructor(a,p){
this.evidence=a,this.settings=p,this.companionAlgorithms=ds(a);const g=a.listed.lists.map(({list:D})=>D.file);g.length>0&&
(this.notListed={message:`Not listed in ${(0,y.ml)(g.join(", "),200)}.`})}itemFor(a){const{evidence:p,settings:g}=this,{
path:D}=a,{probedKinds:I}=p,k=I.size>0&&I.has(D)?I.get(D):a.kind,_=this.expectationsFor(a,k);if(_.isUnusable)return Ke(D,
_);const x=(0,$e.Nk)(_.digests);if(x.length>0)return Ke(D,_,{checks:x});if(k===void 0)return this.missingItem(D,_);if(k!==
"file")return Ke(D,_,{checks:[(0,o.gz)("readable",(0,ts.B)(k))]});if(_.hasAny){const G=g.algorithm&&(0,$e.$L)(_.digests,
g.algorithm);return G?.length?Ke(D,_,{checks:G}):this.readItem(a,_)}const{whyUnlisted:j}=_,F=j&&as(D,j,p,g);return p.attestations?
this.readItem(a,_,F):Ke(D,_,F)}expectationsFor(a,p){const{sidecars:g,refusedNames:D}=this.evidence,{algorithm:I,fileSize:k}=this.
settings,_=new is;a.entry?_.addListed(a):_.whyUnlisted=this.notListed;const x=D.size>0&&!_.isUnusable&&D.get(a.path);x&&
_.fail(x);const j=g.size>0?g.get(a.path):void 0;if(j)for(const G of j)_.addSidecar(G);if(I&&_.dropRefused(I),_.unsupported.
length>0&&_.digests.length+_.fallbackDigests.length===0&&p==="file"&&!_.isUnusable){const{code:G,...ie}=Dt(_.unsupported);
G==="unlisted"&&!_.hasAny?_.whyUnlisted=ie:_.fail((0,o.gz)("digest",{code:G,...ie}))}if(k!==void 0&&_.hasAny){const{value:G=k,
file:ie,line:ae}=_.size??{};G!==k&&_.addCheck((0,$e.HP)(G,k,{file:ie,line:ae})),_.size={value:k}}return _}missingItem(a,p){
return Ke(a,p,rs(a,p,this.evidence,this.settings))}readItem(a,p,g){const{path:D}=a,{companionAlgorithms:I}=this;return{kind:"\
read",path:D,expected:p,checks:g?[...p.checks,...g.checks]:p.checks,warning:g?.warning,companionAlgorithms:I.size>0?I.get(
D):void 0,prehashId:a.selected?.prehashId,ifAbsent:this.evidence.isExistenceKnown?void 0:this.missingItem(D,p)}}}const cs={
mismatch:"size",unwritable:"saved",conflict:"saved","bad-name":"saved"};function us(A,a){if(A.fallbackDigests.length===0)
return A;const p=A.fallbackDigests.filter(({entry:D,algorithm:I})=>a.digests[I]===D.digest),g=({entry:D})=>!p.some(I=>I.
entry===D);return{...A,digests:[...A.digests.filter(g),...p],unsupported:A.unsupported.filter(g),fallbackDigests:[]}}function tt(A,a,p){
const{signer:g,identity:D}=p??a,I=p?.comment&&`Trusted comment: ${p.comment}`;return(a.notes??I??p?.note)&&(A.notes=[a.notes??
[],I||[],p?.note??[]].flat()),g&&(A.signer=g),D&&(A.identity=D),A}function st(A){return A.map(a=>({...a}))}function hs({
path:A,checks:a,expected:p}){const g=(0,o.OB)(A,st(a));return g.status==="passed"&&(g.status="skipped"),tt(g,p)}function ms({
signature:A},{signature:a}){if(!A)return[];if(!a)throw new Error(`${A.file} was not verified.`);return"signer"in a?[(0,o.
bF)("signature")]:[(0,o.gz)("signature",{...a,file:A.file})]}function Tt(A,a,p){const{path:g}=A,{result:D,signature:I,record:k}=p;
if(!(0,ve.a)(D)){const ie=(0,o.gz)(cs[D.code]??"readable",D);return tt((0,o.OB)(g,[...st(A.checks),ie]),a)}const{digests:_,
unsupported:x,size:j}=a;let F=(0,$e.TH)(_,D);if(j&&(F=[(0,$e.HP)(j.value,D.size,{file:j.file,line:j.line}),...F]),A.checks.
length>0){const ie=st(A.checks).filter(({name:fe})=>fe!=="digest"),ae=({name:fe})=>fe==="filename";F=[...ie.filter(ae),...F,
...ie.filter(fe=>!ae(fe))]}a.signature&&(F=[...F,...ms(a,p)]),_.length===0&&x.length>0&&(F=[...F,(0,o.gz)("digest",Dt(x))]),
k&&(F=[...F,k]);const G=I&&"signer"in I?I:void 0;return tt((0,o.OB)(g,F,D),a,G)}class gs{unsupported=new Map;refused=new Map;add({
digests:a,unsupported:p,refused:g}){if(p.length+g.length!==0){for(const{algorithm:D,file:I}of g)this.refused.has(D)||this.
refused.set(D,I);for(const{entry:D,file:I}of a.length>0?p:[]){const k=this.unsupported.get(I);k?k.push(D):this.unsupported.
set(I,[D])}}}warn(a){for(const[p,g]of this.refused){const D=`${T.xh[p].title} digests were not checked, since this machi\
ne\u2019s OpenSSL refuses that algorithm.`;a.warn({code:"ignored-line",message:D,file:g})}for(const[p,g]of this.unsupported){
const D=(0,St.Ok)(g.sort((I,k)=>I.line-k.line));D&&a.warn({...D,file:p})}}}class ps{run;plan;evidence;filesWithClaims;mismatches=[];gaps=[];unchecked=new gs;contents=new Map;usedSignatures=new Set;reader;constructor(a,p,g,D){
this.run=a,this.plan=p,this.evidence=g,this.filesWithClaims=D,this.reader=new es(a,g)}async rowsFor(a){const p=new Array(
a.length);return await this.reader.readAll(this.jobsFor(a,p),(g,D)=>{p[g.position]=this.readRow(g,D)}),p}*jobsFor(a,p){for(let g=0;g<
a.length;g++){const D=this.plan.itemFor(a[g]);D.kind==="read"?yield this.reader.jobFor(D,g):p[g]=this.decidedRow(D)}}decidedRow(a){
return this.noted(a,a.expected,hs(a))}readRow(a,p){const{findings:g}=this.run,{item:D,path:I}=a,{result:k,signature:_}=p;
if(!(0,ve.a)(k))return D.ifAbsent&&k.code==="missing"?this.decidedRow(D.ifAbsent):this.noted(D,D.expected,Tt(D,D.expected,
p));const x=us(D.expected,k),F=x!==D.expected||D.companionAlgorithms!==void 0?{...p,result:this.reader.forReport(a,x,k)}:
p,G=Tt(D,x,F);if(_&&"signer"in _){const ie=x.signature?.file;for(const ae of _.warnings??[])g.warn({...ae,file:ie})}return(0,Ae.
pE)(g,I,k),G.status==="failed"?this.mismatches.push({path:I,checks:G.checks,expected:x.digests,content:k}):G.status==="p\
assed"&&this.filesWithClaims.size>0&&this.filesWithClaims.has(I)&&this.contents.set(I,k),this.noted(D,x,G)}noted(a,p,g){
a.warning&&this.run.findings.warn(a.warning),this.unchecked.add(p),p.signature&&this.usedSignatures.add(p.signature.file);
const D=a.checks.length>0&&je(g,p.digests);return D&&this.gaps.push(D),g}}async function bs(A,a,p){const{report:g,settings:D,
findings:I}=A,{selection:k,companions:_,attestations:x}=p;D.shard&&(g.shard={...D.shard,filesInAllShards:a.roles.files.length}),
k&&Ie(a.roles,k),A.saving?.prepare(a.files.flatMap(({path:pe,kind:ge})=>ge==="file"?pe:[]));const j=new Set;for(const{of:pe,
claims:ge}of _.values())ge&&j.add(pe);const F=new ps(A,a,p,j),G=x&&new(await Promise.all([e.e(3701),e.e(1168),e.e(7744),
e.e(9323),e.e(3882)]).then(e.bind(e,28028))).Attester(x,A),ie=({path:pe})=>k?.displayPath(pe)??pe;await(0,De.u)(A,[...a.
files],{shown:ie},async pe=>{const ge=await F.rowsFor(pe);return G?G.completeAll(ge):ge}),F.unchecked.warn(I),j.size>0&&
await(await Promise.all([e.e(210),e.e(6454)]).then(e.bind(e,56351))).checkCompanions(A,a,p,F);const{mismatches:ae,gaps:fe}=F;
if(!fe.some(({kind:pe,check:ge})=>pe==="missing"&&ge.status==="skipped"))return{mismatches:ae,gaps:fe};const{checkNearMisses:ce}=await e.
e(1764).then(e.bind(e,55616));return{mismatches:ae,gaps:fe,nearMisses:await ce(fe,p,A)}}var Je=e(69029),Rt=e(49264),Es=e(
77598);function nt(A,{shard:a}){return a?(0,Es.hash)("sha256",(0,i.p4)(A),"buffer").readUInt32BE(0)%a.count+1===a.index:
!0}function It(A,a,p){return p.shard?A.filter(({path:g})=>nt(a?.displayPath(g)??g,p)):A}var ys=e(57993);function ws(A,a){
const p={sidecars:new Set,owners:new Map},{selection:g}=a;for(const{path:D,owner:I}of A){const k=g?.files.get(D);if(k?.named||
g?.files.get(I)?.kind)continue;const _=a.find(I),x=_&&!_.caseDiffers&&(_.path===I||a.find(_.path+D.slice(I.length))?.path===
D);if(x&&_.kind!=="folder")continue;p.sidecars.add(D),(g?.decide([I])??k)&&p.owners.set(I,x?_.kind:void 0)}return p}function Os(A,{
listed:a},p){const g=new Map,{signatureSuffixes:D}=A.search;for(const I of A.files.values()){const{path:k,kind:_,named:x}=I;
if(_!=="file")continue;const F=(a.fileAt(k,I)?p.tree.canList&&(0,Re.ED)(k,void 0,D):!x&&!p.listsEveryFile)&&(0,xe.kq)(A,
k);F&&g.set(k,F)}return g}function vs({listed:A,inputs:a,sidecarPaths:p},{ext:g},{keyring:D}){const I=new Set([...p.map(
({path:_})=>_),...A.lists.flatMap(({list:_})=>[_.path,_.checksumFile.info.signature?.file])]),k=A.lists.length>0&&g!==".\
sha256"?g:void 0;return(_,x)=>I.has(_)||k!==void 0&&_===x+k||!D&&a.has(_)&&!A.fileAt(_)}async function Ss(A,a,p){const{selection:g,
inputs:D}=A,{tree:I,pacer:k}=p,_=new Map,x=new Map;if(!g)return{companions:_,lookalikes:x};const j=vs(A,a,p),F=ce=>nt(g.
displayPath(ce),a),G=[];for(const[ce,pe]of Os(g,A,p))_.set(ce,{of:pe}),(F(pe)||F(ce))&&!j(ce,pe)&&G.push([ce,pe]);if(G.length===
0)return{companions:_,lookalikes:x};const[{readCompanion:ie},{claimsOf:ae}]=await Promise.all([Promise.all([e.e(210),e.e(
6454)]).then(e.bind(e,80350)),Promise.all([e.e(210),e.e(6454)]).then(e.bind(e,41044))]),fe=await(0,c.X)(G,I.source.concurrency,
k,async ce=>{const[pe,ge]=ce;return{path:pe,owner:ge,content:await ie(I,pe,ge)}});for(const{path:ce,owner:pe,content:ge}of fe)
if((0,Re.cn)(ce.slice(pe.length))&&ge.kind!=="signature")_.delete(ce),x.set(ce,{});else if(ge.kind==="other")_.delete(ce),
D.has(ce)||x.set(ce,{what:ge.what});else if(F(pe)){const Te=I.realSpelling(pe);_.set(ce,{of:Te,claims:ae(ge,{path:ce,of:Te},
a,p)})}return{companions:_,lookalikes:x}}var Ms=e(18863),$t=e(29407),As=e(86778),_t=e(95867);function Ls(A,a){const{selection:p}=a,
g=_=>[_,_.replaceAll("\\","/"),...a.renamings(_)].flatMap(x=>[a.pathOf(A,x),a.pathOf(".",x)]),D=_=>{const x=a.find(_);return x?.
kind==="file"&&!x.caseDiffers&&(p?.files.has(x.path)??!0)};let I;const k=_=>(I??=new Set([...p?.files.values()??[]].flatMap(
({path:x,kind:j})=>j?(0,i.bx)(x):[])),I.has((0,_t.mv)(_)));return{has:_=>_!==""&&(g(_).some(D)||k(_)),covers(_){if(!p)return!0;
const x=p.decide(g(_)),j=F=>!!p.decide([(0,i.GG)(F,(0,_t.mv)(_))]);return x===void 0?p.folders().some(j):x!==!1}}}var kt=e(
40468),Ps=e(23192);function Ds(A,a,p){const g=({excludes:k,wildcards:_,root:x})=>!k&&(_||p.findExact(x)?.kind==="folder");
if(a&&(p.canList||!a.patterns.some(g))||!A.entries.some(k=>k.fromGenericManifest))return;const I=p.canList?"Set files":"\
A URL cannot be listed: name each file in files";throw new E.eb(`${A.info.path} is a manifest of an unknown shape, in wh\
ich an entry could be overlooked. ${I}, so that such a file fails as unlisted.`)}function Ts(A,{info:a},p){if(a.origin===
"inline"&&(0,$t.j)(A))return A;const g=A.filter(({name:I})=>I===null);if(!g[0]||g.length===A.length)return A;const D=g.length>
1?` (and ${g.length-1} more)`:"";return p.findings.error({code:"malformed-line",message:`A digest without a name, among \
named entries${D}.`,file:a.path,line:g[0].line}),A.filter(({name:I})=>I!==null)}function Rs(A,a,p,g){const{info:D,path:I,
folder:k,preferred:_}=A;A.entries.length>P.BJ&&(0,P.sT)(new Set(A.entries.map(({name:F})=>F)).size);const{entries:x,problems:j}=(0,As.
u)(A,Ls(k,a));for(const F of j)g.findings.add(F);return{checksumFile:A,file:D.path,path:I,folder:k,entries:Ts(x,A,g),isFromGlob:!p.
checksumsFile?.some(F=>g.localTree.pathOf(F)===I),preferred:_,formerAlgorithm:p.algorithm?void 0:(0,Ps.S)(D.path)}}function Is(A,a,{
index:p,selection:g,needsNoEntry:D},I){const k=j=>{const F=g?.files.get(j);return!!F&&!A.fileAt(j)&&D(F)},_=new Set(a.map(
({path:j})=>(0,kt.v)(j))),x={selected:[...g?.files.keys()??[]].filter(j=>!k(j)),hasOwnList:j=>_.has(j),isOnlyList:A.lists.
length+a.length===1,isLiteral:I};for(const j of a){if(j.checksumFile.info.origin==="inline"){const G=(0,$t.U)(j.entries,
g,k),ie=new Map(G.map(([ae,fe])=>[fe,ae]));A.addNamelessList(j,ae=>ie.get(ae));continue}const F=(0,kt.I)(j.path,p,x);if(F===
null)throw new E.eb(`${(0,i.bx)(j.file)} has a digest but no name. Let files select the one file that it is for.`);A.addNamelessList(
j,()=>F)}}function $s(A,a,p,g){for(const F of A)Ds(F,a.selection,g.tree);const D=A.map(F=>Rs(F,a.index,p,g)),I=D.filter(
({entries:F})=>F[0]?.name!==null),k=D.filter(({entries:F})=>F[0]?.name===null),_=({checksumFile:F})=>F.info.origin==="in\
line"&&!F.isIntact;if(k.some(_))return;const x=p.names==="as-written",j=new At.x(a.index);return j.addNamedLists(I,x),k.
length>0&&Is(j,k,a,x),j}function _s({folder:A},a,p){return u.win32.isAbsolute(a)&&((0,u.isAbsolute)(a)||!p.endsWith(a))?
!0:(0,i._K)(p)&&(0,i.Gz)(A,p)===void 0}function Ct(A,a,p,g){const[D]=a;return{code:"absolute-path",message:`${(0,y.U9)(a.
length,"name is","names are")} ${p}, such as ${(0,y.ml)(D?.name??"",200)}.`,hint:g,file:A.file,line:D?.line}}function ks({
list:A,files:a,pathOf:p},g){const D=[];for(let I=a.indexOf(void 0);I>=0;I=a.indexOf(void 0,I+1)){const k=A.entries[I],_=k.
name===null?void 0:p(k);if(_!==void 0&&_===A.path){g.warn({code:"ignored-line",message:"The list\u2019s entry for itself cann\
ot be right, and was skipped.",file:A.file,line:k.line});continue}A.checksumFile.info.notSelected++;const x=k.name??"";_&&
u.win32.isAbsolute(x)&&((0,i._K)(_)||!(0,u.isAbsolute)(x))&&D.push(k)}return D}function Cs({list:A,files:a}){const p=[];
return A.entries.forEach((g,D)=>{const I=a[D]?.path;I===void 0||g.name===null||_s(A,g.name,I)&&p.push({entry:g,path:I})}),
p}function Us({list:A,files:a},p){if(A.checksumFile.info.origin!=="inline"||a.some(D=>D?.kind))return;const[g]=A.entries;
p.warn({code:"no-match",message:`No digest of checksums was used: ${(0,y.ml)(g?.name??"its file",200)} is not among the \
files that were checked.`,hint:"Only checksums-file vouches for these files. Does checksums name another version?",file:A.
file,line:g?.line})}function Bs(A,a,p){const g=new Map,D=A.map(k=>ks(k,p));let I=!1;for(const k of A){const{list:_}=k;_.
checksumFile.info.reading=k.reading;const x=Cs(k);if(x.length!==0){if(I=!0,a==="warn"){const j="Set absolute-paths to st\
op to refuse such names, or to silent to accept them.",F=x.map(({entry:G})=>G);p.warn(Ct(_,F,"absolute or outside the wo\
rking directory",j))}for(const{entry:j,path:F}of a==="stop"?x:[]){if(g.has(F))continue;const G=`The name ${j.name} is ab\
solute, or leads out of the working directory.`,ie={file:_.file,line:j.line};g.set(F,(0,o.gz)("absolute-path",{code:"abs\
olute-path",message:G,...ie}))}}}return A.forEach((k,_)=>{const x=D[_]??[];x.length>0&&!I&&a!=="silent"&&p.warn(Ct(k.list,
x,"absolute, and left unchecked since nothing shows whether files covers it","Write the list in the folder of its files,\
 so that its names are relative.")),A.length>1&&Us(k,p)}),g}var Ge=e(12456);function xs(A,a,p,{tree:g}){if(!A)return new Set;
const D=a.flatMap(({path:I,info:k})=>[I??[],k.signature?.file??[]].flat());if(p){const{path:I}=p;D.push(p.tree===g?I:g.pathForLocalFile(
I))}return(0,xe.ig)(A,D)}async function Fs(A,a,p,g){const{signature:D,checksumsFile:I,ext:k}=p,_=(0,Ms.U)(g.tree,A),x=D&&
!I?await(0,ys.u)(D,g):void 0,j=g.listsEveryFile?new Set:xs(A,a,x,g),G=$s(a,{index:_,selection:A,needsNoEntry:({path:We,kind:pn,
named:bn})=>pn==="file"&&!bn&&!!A&&(j.has(We)||!!(0,xe.kq)(A,We))},p,g);if(!G)return;const ie=Bs(G.lists,p.absolutePaths,
g.findings),ae=(0,Ge.vh)(p),fe=A!==void 0&&a.length===0,ce=fe?(0,Ge.W9)(A,ae):[],pe=new Set(fe?(0,Ge.Cq)(A,ae):[]),{companions:ge,
lookalikes:Te}=await Ss({selection:A,listed:G,inputs:j,sidecarPaths:ce},p,g),mn=({path:We})=>!j.has(We)&&!G.fileAt(We)&&
(!A?.files.has(We)||ge.has(We)),gn=A&&!fe&&g.filesAreSigned&&k?(0,Ge.W9)(A,[k]).filter(mn):[];return{selection:A,index:_,
listed:G,inputs:j,companions:ge,lookalikes:Te,orphans:ws([...ce,...gn],_),refusedNames:ie,sidecarPaths:ce,filesWithSidecar:pe,
fileSignature:x}}var Ws=e(65783),js=e(7163);async function Ut(A,{keyring:a},p){const{settings:g,tree:D}=A,{onlyFile:I}=D,
k=I?[I]:g.files??D.source.defaultFiles;if(!k)return;const _=(0,Ge.vh)(g).map(G=>`${G}.bundle`),x=a&&[...a.companionSuffixes,
..._],j=I?{...A.host,plainNames:!0}:A.host,F=await(0,Je.AL)({...A,host:j},k,{prehasher:p},x);return F.anyCase=await(0,js.
S)(F,!g.caseMatch),F}function Ns({settings:A,tree:a},p){const{shard:g,failFast:D,absolutePaths:I,algorithm:k,checksumsFile:_}=A;
if(g||D||I==="stop"||p.filesAreSigned)return;const[x="sha256"]=(0,Ws.y)(k,_?.[0]);return a.source.startPrehashing?.(x)}async function Ks(A,a){
const{settings:p,tree:g}=A,D=p.checksums!==void 0||p.checksumsFile!==void 0;if(g.canList){const _=D?Ns(A,a):void 0;return{
selection:await Ut(A,a,_),prehasher:_,lists:D?await(0,Je.qZ)(A,a):[]}}const I=D?await(0,Je.qZ)(A,a):[],{assumeNamedFiles:k}=await Promise.
all([e.e(3701),e.e(7744),e.e(7754)]).then(e.bind(e,89538));return await k(g,I??[],p),{lists:I,selection:await Ut(A,a)}}async function zs(A){
const{publicKey:a,signer:p,attestation:g}=A.settings;return!a&&!p&&!g?{}:(await Promise.all([e.e(9492),e.e(8354)]).then(
e.bind(e,52425))).loadTrust(A)}function Hs(A,a){const{checksums:p,checksumsFile:g,signature:D,ext:I}=A,k=(p??g??a.attestedList)!==
void 0;return D!==void 0&&!g||k&&(0,Re.AZ)(I)}function Gs(A,a){const p=new Map;for(const{path:g,kind:D}of A){const I=D?void 0:
a.find(g);I?.caseDiffers&&p.set(g,I.path)}return p}async function Ys(A){const{settings:a,tree:p,findings:g}=A,D=await zs(
A),{keyring:I,attestations:k,attestedList:_}=D,x={...(0,Je.Od)(A,I),filesAreSigned:Hs(a,D),listsEveryFile:_!==void 0},{selection:j,
lists:F,prehasher:G}=await Ks(A,x);if(!F)return;_&&F.push(_),F.length>0&&(A.report.checksumFiles=F.map(({info:pe})=>pe));
for(const pe of j?.unmatched()??[])g.raise(a.onMissing,(0,xe.lX)(p,pe));const ie=await Fs(j,F,a,x);if(!ie)return;await G?.
finish(ie.listed.files.length);const ae=It((0,Rt.L)(ie).files,j,a);let fe=new Map,ce=new Map;if(F.length===0||x.filesAreSigned||
!p.canList){const{loadBesideFiles:pe}=await e.e(9243).then(e.bind(e,15663));({sidecars:fe,probedKinds:ce}=await pe(ae,ie,
a,x))}return{...ie,sidecars:fe,probedKinds:ce,caseVariants:Gs(ae,p),isExistenceKnown:p.canList,missingFile:p.source.missingFile,
keyring:I,attestations:k}}function Xs(A,a,p,{shard:g,attestation:D,signature:I}){if(!g)return!1;if(A.length===0)return a.
length>0;const k=D??(p.listed.lists.length===0?I:void 0),_=({path:x,kind:j})=>k?j==="file":Pt(x,p);return!A.some(_)&&a.some(
_)}function Js(A,a){const p=(0,Rt.L)(A);(0,P.sT)(p.files.length);const g=It(p.files,A.selection,a),D=new fs(A,a);return{
roles:p,files:g,itemFor:I=>D.itemFor(I),isShardEmpty:Xs(g,p.files,A,a)}}function Zs(A,a){for(let p=A.length-1;p>0&&A[p]!==
"/";p--){if(!a.isCompanionSuffix(A.slice(p)))continue;const g=A.slice(0,p);if(a.exists(g)||a.sidecarOwners.has(g))return!0}
return!1}function Vs(A,a,p,g){const{name:D,spellings:I}=A,k=u.posix.join(a.folder,D??"");return D===null||u.posix.basename(
k)===u.posix.basename(a.path??"/")?!1:g.selected?D.startsWith("/")||D.includes("..")||!g.covers(k)?!1:g.hasExclusions?a.
isReadFromFolder&&!I&&/^[\w.-]+$/.test(D):a.isReadFromFolder||!p:!0}function Qs(A,a){if(a.unsupported!==void 0)return!1;
let p=!1;for(const g in A.digests){const D=A.digests[g];if(D===a.digest||a.alternatives?.some(({digest:I})=>I===D))return!1;
p||=D?.length===a.digest.length}return p}function qs(A){for(const a of A.selected??[])if(!(A.rowAt(a)!==void 0||A.inputs.
has(a)||Zs(a,A)))return`${a} was selected, but has no row`;for(const a of A.sidecarOwners)if(!(A.rowAt(a)!==void 0||A.exists(
a))&&A.covers(a))return`${a} has a sidecar, but no row`;for(const a of A.lists){const p=a.entries.some((g,D)=>a.pathAt(D)!==
void 0);for(const[g,D]of a.entries.entries()){const I=a.pathAt(g),k=I===void 0?void 0:A.rowAt(I);if(I===void 0?Vs(D,a,p,
A):k===void 0)return`${D.name??I} is listed, but has no row`;if(k?.status==="passed"&&Qs(k,D))return`${k.path} passed wi\
thout the digest of line ${D.line}`}}}function en({report:A,tree:a,settings:p,findings:g},D){const{selection:I,inputs:k,
sidecarPaths:_,listed:x}=D,{ext:j}=p,F=new Map;for(const ae of A.files)F.set(ae.path,ae);const G=qs({selected:I?.files.keys(),
covers:ae=>I?.decidingLine(ae)?.excludes===!1,hasExclusions:I?.patterns.some(({excludes:ae})=>ae)??!1,exists:ae=>(a.findAsOpened(
ae)?.kind??"folder")!=="folder",isCompanionSuffix:ae=>ae.toLowerCase()===j?.toLowerCase()||(0,Re.ED)(`x${ae}`,j,I?.search.
signatureSuffixes)==="x",inputs:k,sidecarOwners:new Set(_.map(({owner:ae})=>ae)),lists:x.lists.map(({list:{path:ae,folder:fe,
checksumFile:ce},files:pe,reading:ge})=>({path:ae,folder:fe,entries:ce.entries,pathAt:Te=>pe[Te]?.path,isReadFromFolder:ge===
(ae===void 0?"working-directory":"checksum-folder")})),rowAt(ae){const fe=I?.displayPath(ae)??ae;return F.get(fe)??(nt(fe,
p)?void 0:null)}});if(!G)return;const ie=`The recount of files and entries differs from the run: ${G}.`;g.error({code:"i\
nternal",message:ie})}async function tn(A){const a=await Ys(A);if(!a)return;const p=Js(a,A.settings),g=await bs(A,p,a);if(g.
mismatches.length+g.gaps.length>0){const{explain:D}=await e.e(1764).then(e.bind(e,40433));await D(g,a,A)}return(0,f.W)(A)||
en(A,a),{isShardEmpty:p.isShardEmpty}}const sn={verify:()=>Promise.resolve(tn),generate:async()=>(await Promise.all([e.e(
210),e.e(1089)]).then(e.bind(e,21509))).generate,metadata:async()=>(await Promise.all([e.e(210),e.e(1089)]).then(e.bind(
e,96098))).metadata,check:async()=>(await e.e(8741).then(e.bind(e,27943))).check,add:async()=>(await e.e(3962).then(e.bind(
e,71873))).add,link:async()=>(await e.e(3962).then(e.bind(e,24052))).link};var Bt=e(21349),nn=e(99887);const on=[["relea\
se",async(A,{settings:a,root:p,report:g,disk:D,meter:I,pacer:k})=>{const _=await Promise.all([e.e(3701),e.e(210),e.e(7744),
e.e(2666)]).then(e.bind(e,57218)),x=await _.openRelease(A,a,I,k);return g.release=x.info,{source:x,tree:new Le.P(x,p,!a.
caseMatch),upload:j=>_.uploadFiles(x,j,D,I)}}],["url",async(A,{settings:a,report:p,meter:g,pacer:D})=>{const I=await Promise.
all([e.e(3701),e.e(7744),e.e(7754)]).then(e.bind(e,43483)),{source:k,tree:_,shown:x}=I.openUrl(A,a,g,D);return p.url=x,{
source:k,tree:_}}]];async function rn(A){const{settings:a,localTree:p,disk:g,writer:D}=A;if(a.saveTo===void 0)return;const[
{Saving:I},{guardDownloads:k}]=await Promise.all([Promise.all([e.e(210),e.e(9657)]).then(e.bind(e,72330)),Promise.all([e.
e(210),e.e(9657)]).then(e.bind(e,87478))]),_=p.pathOf(a.saveTo);return new I(_,g,D,await k(A,_))}async function an(A){for(const[
a,p]of on){const g=A.settings[a];if(g===void 0)continue;const{source:D,...I}=await p(g,A);return D.saving=await rn(A),{...A,
...I,saving:D.saving,downloads:D}}return A}const ln=100;function dn(A){const a=(0,u.resolve)(A.workingDirectory??".");let p="\
it is not a folder";try{if((0,r.statSync)(a).isDirectory())return a}catch(g){p=(0,n.rl)(g)}throw new E.eb(`working-direc\
tory ${a} cannot be used: ${p}.`)}function fn(A,a,p){const g=dn(A),D=(0,o._O)(A.mode,g),[I,k]=[new m.k,new c._(a)],_=new ye(
g,I,k,p.expandGlob),x=new Le.P(_,g,A.mode==="verify"&&!A.caseMatch),j=new l.F(D,({code:G})=>A.failOnWarning||p.strict===
!0&&G==="ignored-line"),F=new s.J(a,G=>j.warn(G));return{settings:A,host:p,root:g,signal:a,report:D,findings:j,meter:I,pacer:k,
writer:F,disk:_,tree:x,localTree:x}}async function xt(A,a,p){const{signal:g,onProgress:D,...I}=A,k=(0,v.$i)(I);g?.throwIfAborted();
const _=new AbortController,x=fn(k,_.signal,a),j=()=>_.abort(g?.reason),F=()=>{try{D?.(x.meter.snapshot())}catch(ie){_.abort(
ie)}};g?.addEventListener("abort",j);const G=D&&setInterval(F,ln);try{const ie=await p(x);return F(),_.signal.throwIfAborted(),
ie}finally{clearInterval(G),g?.removeEventListener("abort",j),await x.disk.close(),_.abort()}}async function it(A,a){try{
return await a()}catch(p){if(A.signal.throwIfAborted(),p instanceof E.eb)throw p;const g=`Unexpected error: ${(0,E.gJ)(p)}`;
A.findings.error(p instanceof E.HR?p.finding:{code:"internal",message:g});return}}function cn(A,a){const{report:p,findings:g,
settings:D}=A;if(g.fatalWarnings>0){const _=D.failOnWarning?"fail-on-warning":"--strict",x=`${(0,y.U9)(g.fatalWarnings,"\
warning fails","warnings fail")} the run, because ${_} is set.`;g.error({code:"fail-on-warning",message:x})}const{passed:I,
skipped:k}=p.counts;if(!(0,f.W)(A)&&I===0&&!a){const _=k>0?`${(0,y.U9)(k,"file was","files were")} skipped`:"no file is \
left";g.error({code:"nothing-checked",message:`Nothing was checked: ${_}.`})}(0,i.$y)(p.files),p.ok=!(0,f.W)(A)}async function un({
report:A},a){A.written=await a.commit(A.files.flatMap(({path:p,status:g})=>g==="passed"?p:[]))}async function Ft(A,a={}){
const p=await(0,nn.sD)(A),g=p?.hide??String;let D,I;const k=async _=>{const{settings:x,report:j}=_;(0,t.Ku)(_.signal).announce=
ie=>a.announce?.(g(ie)),(0,Bt.rs)(_);for(const ie of(0,h.Xo)(A,x.mode))_.findings.warn(ie);const F=await it(_,async()=>{
if((0,f.W)(_))return;const ie=await an(_);D=ie.saving;const ae=await(await sn[x.mode]())(ie);return ie.downloads?.explain?.(
j.files),ae});_.disk.close(),cn(_,F?.isShardEmpty??!1),j.ok&&await it(_,async()=>D&&un(_,D)),j.ok=!(0,f.W)(_),p?.hideIn(
j);const G=await it(_,()=>(0,Bt.aS)(_));return!G&&x.reportFile&&p?.hideIn(j),j.ok=!(0,f.W)(_),D&&!j.ok&&(j.written=[]),{
report:j,reportPath:G}};try{return I=await xt(A,a,k)}catch(_){throw p&&_ instanceof E.eb?new E.eb(g(_.message)):_}finally{
await D?.end(I?.report.ok??!1)}}async function hn(A,a){return(await Ft(A,a)).report}}),99887:((d,b,e)=>{e.d(b,{GK:()=>y,
n3:()=>m,sD:()=>o});var r=e(54068);const u=["url","checksumsFile","signature","trustedRoot","publicKey"],c=["GITHUB_API_\
URL","SUMGATE_TUF_MIRROR","SUMGATE_REKOR_URL"],E=6;function l(s){return Array.isArray(s)?s.flatMap(l):typeof s=="string"||
s instanceof URL?String(s).split(`
`):[]}function y(s,i){return/\?[\w.-]+=|:\/\/\S*[?#]/.test(i)?!0:s==="signer"||s==="builder"?/:\/\/[^/]*@|:\/\/[^/]*:.*@/.
test(i):/:\/\/\S*@/.test(i)?!0:u.includes(s)&&/[?#].*=|\?[\w%+-]{6,}$|^(?!\s*[a-z]:[\\/]).*:.*@/i.test(i)}function m(s){
let i;try{i=s?(0,r.H)(s,"headers"):[]}catch{i=l(s)}const t=i.map(f=>f.trim().replace(/^[\w-]+:\s*/,"")).flatMap(f=>{const h=Buffer.
from(/^basic +(.*)/i.exec(f)?.[1]??"","base64").toString(),v=f.split(";").map(w=>w.replace(/^[^=]*=(?=[^=])/,""));return[
f,f.replace(/^\w+ +/,""),h,h.replace(/^.*?:/,""),...v]});return[...new Set(t)].filter(({length:f})=>f>=E)}async function o(s){
const i=c.map(v=>process.env[v]??"").filter(v=>y("url",v)),n=[];for(const[v,w]of Object.entries(s))if(!["headers","priva\
teKey","passphrase","token"].includes(v))for(const P of l(w))(y(v,P)?i:n).push(P.trim());const t=s.release||s.attestation?
l(s.token):[],f=[...m(s.headers),...t.filter(Boolean)];if(i.length+f.length===0)return;const{Redactor:h}=await e.e(6072).
then(e.bind(e,47823));return new h({urls:i,values:f,plain:n})}}),16703:((d,b,e)=>{e.d(b,{$w:()=>i,VN:()=>l,WZ:()=>m,YN:()=>t,
_h:()=>h,ho:()=>s,m3:()=>y,nf:()=>o,rm:()=>n,y1:()=>f});var r=e(73024),u=e.n(r),c=e(57975),E=e.n(c);const l=(0,c.promisify)(
u().close),y=(0,c.promisify)(u().copyFile),m=(0,c.promisify)(u().fsync),o=(0,c.promisify)(u().link),s=(0,c.promisify)(u().
open),i=(0,c.promisify)(u().rename),n=(0,c.promisify)(u().rm),t=(0,c.promisify)(u().symlink),f=(0,c.promisify)(u().unlink),
h=(0,c.promisify)(u().writeFile)}),46094:((d,b,e)=>{e.d(b,{J:()=>T,e:()=>P});var r=e(77598),u=e.n(r),c=e(73024),E=e.n(c),
l=e(76760),y=e.n(l),m=e(74296),o=e(16703),s=e(93989),i=e(12814),n=e(75631),t=e(6544);const f=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,
h=["EPERM","EACCES","EBUSY"],v=[10,20,50,100,200,400,400,800],w=3;function P(M){return M.endsWith(".tmp")&&f.test(M)}function L(M){
try{return process.kill(M,0)}catch(O){return(0,m.CA)(O)!=="ESRCH"}}function R(){let M=0;try{M=(0,c.statSync)("/proc/self\
/ns/pid").ino}catch{}const O=process.getBuiltinModule("node:os").hostname();return(0,r.hash)("sha256",`${O} ${M}`,"hex").
slice(0,8)}class T{signal;warn;pidScope;cleanedFolders=new Set;flushes=new s.WO;nextSerial;hasLockTimedOut=!1;hasWarnedOfMode=!1;constructor(O,$){
this.signal=O,this.warn=$}temporaryBeside(O){const $=(0,l.dirname)(O);this.pidScope??=R(),this.removeStaleTemporaries($),
this.nextSerial??=(0,r.randomBytes)(6).readUIntBE(0,6);const C=(this.nextSerial++%2**48).toString(16).padStart(12,"0");return(0,l.
join)($,`.sumgate-${this.pidScope}-${process.pid}-${C}.tmp`)}async retryWhileLocked(O,$){for(let C=0;;C++)try{return await O()}catch(W){
if(!$(W))throw W;if(C>=(this.hasLockTimedOut?w:v.length))throw this.hasLockTimedOut=!0,W;await new Promise(H=>setTimeout(
H,v[C]))}}rename(O,$){return this.retryWhileLocked(()=>o.$w(O,$),C=>h.includes((0,m.CA)(C)??""))}setMode(O,$,C){const W=(0,n.
i)(O,$,C);!W||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(W))}async withTemporary(O,$){const C=this.temporaryBeside(
O);try{await $(C)}catch(W){throw await o.y1(C).catch(()=>{}),W}}async createFile(O,$,C,W){const H=(0,c.openSync)(O,"wx",
C);try{typeof $=="string"?(0,c.writeFileSync)(H,$):await this.writeParts(H,$),C!==void 0&&W!==void 0&&this.setMode(H,C,W),
await this.flushes.flush(H)}finally{(0,c.closeSync)(H)}}async write(O){const[$,...C]=O;if(!$)return this.signal?.throwIfAborted();
try{const W=S($.path,$.shown);this.cleanedFolders.has((0,l.dirname)($.path))||(0,i.w)((0,l.dirname)($.path)),await this.
withTemporary($.path,async H=>{await this.createFile(H,$.data,W,$.shown),await this.write(C),await this.rename(H,$.path)})}catch(W){
throw this.signal?.throwIfAborted(),(0,t.EU)(`write ${$.shown}`,W)}}async writeParts(O,$){let C;try{for await(const W of $)
await C,this.signal?.throwIfAborted(),C=o._h(O,W),C.catch(()=>{});await C}finally{await C?.catch(()=>{})}}removeStaleTemporaries(O){
if(!this.cleanedFolders.has(O)){this.cleanedFolders.add(O);try{for(const $ of(0,c.readdirSync)(O)){const[,C,W]=f.exec($)??
[];C===this.pidScope&&!L(Number(W))&&(0,c.rmSync)((0,l.join)(O,$))}}catch{}}}}function S(M,O){try{const C=(0,c.statSync)(
M,{throwIfNoEntry:!1});if(!C)return;if(C.isFile())return C.mode&n.b}catch(C){if((0,t.Md)(C))return;throw C}const $=`Cann\
ot write ${O}: a folder or a special file has that name.`;throw new m.HR({code:"unwritable",message:$})}}),93989:((d,b,e)=>{
e.d(b,{Hd:()=>s,WO:()=>m,ti:()=>i});var r=e(73024),u=e.n(r),c=e(16703);const E=64,l=512,y=32;class m{batch;async flush(t){
const{fds:f,outcomes:h}=this.batch??=this.startBatch(),v=f.push(t)-1,w=(await h)[v];if(w?.status==="rejected")throw w.reason}startBatch(){
const t=[],f=new Promise(h=>setImmediate(h)).then(()=>(this.batch=void 0,Promise.allSettled(t.map(h=>(0,c.WZ)(h)))));return{
fds:t,outcomes:f}}}function o(){try{const n=/^Max open files +(\d+)/m.exec((0,r.readFileSync)("/proc/self/limits","latin\
1"))?.[1];return n===void 0?void 0:Number(n)}catch{return}}function s(n){const t=n>E?o():void 0;return t===void 0?E:Math.
min(l,Math.ceil(t/4))}function i(n){n>E&&(process.env.UV_THREADPOOL_SIZE??=String(y))}}),12814:((d,b,e)=>{e.d(b,{b:()=>s,
w:()=>o});var r=e(73024),u=e.n(r),c=e(76760),E=e.n(c),l=e(74296),y=e(16703),m=e(60866);function o(i,n){const t=[];for(let f=i;!(0,r.
existsSync)(f)&&f!==(0,c.dirname)(f);f=(0,c.dirname)(f))t.unshift(f);for(const f of t){try{(0,r.mkdirSync)(f)}catch(h){if((0,l.
CA)(h)==="EEXIST"&&(0,r.statSync)(f).isDirectory())continue;throw h}n?.(f)}}async function s(i){const n=await y.ho(i,m.H8?
"r+":"r");try{await y.WZ(n)}finally{await y.VN(n)}}}),10662:((d,b,e)=>{e.d(b,{Tq:()=>l,gZ:()=>m,jr:()=>y,zO:()=>s});var r=e(
73024),u=e.n(r),c=e(74296);const E=r.constants.O_RDONLY|(r.constants.O_NONBLOCK??0);function l(i){const n=(0,r.openSync)(
i,E);try{const t=(0,r.fstatSync)(n);if(t.isFile())return{fd:n,stats:t};throw new c.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(t){throw(0,r.closeSync)(n),t}}function y({fd:i,stats:n},t){const f=(0,r.fstatSync)(i),h=t===n.size&&
f.size===n.size,v=f.nlink!==n.nlink&&f.nlink>0,w=f.mtimeMs===n.mtimeMs&&(f.ctimeMs===n.ctimeMs||v);if(!(h&&w))throw new c.
HR({code:"changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it\
. Wait for that process first."})}function*m(i,n){let t=0;for(;t<=i.stats.size;){const f=(0,r.readSync)(i.fd,n,0,n.length,
t);if(f===0)break;t+=f,yield n.subarray(0,f)}y(i,t)}function o(i,n,t){return new Promise((f,h)=>{(0,r.read)(i,n,0,n.length,
t,(v,w)=>v?h(v):f(n.subarray(0,w)))})}async function*s(i,n,t){const f=l(i);let h=0,v=o(f.fd,n(f.stats.size),0);try{for(;;){
const w=await v;if(t.throwIfAborted(),h+=w.length,w.length===0||h>f.stats.size)break;v=o(f.fd,n(f.stats.size-h),h),v.catch(
()=>{}),yield w}y(f,h)}finally{await v.catch(()=>{}),(0,r.closeSync)(f.fd)}}}),30276:((d,b,e)=>{e.d(b,{L4:()=>m,Ms:()=>y,
Nn:()=>o,P:()=>s});var r=e(73024),u=e.n(r),c=e(74296),E=e(24559),l=e(6544);const y="No such path.";function m(i,n=!1){return{
isLink:n,target:i.isFile()?"file":i.isDirectory()?"dir":"other"}}function o(i){let n=!1;try{const t=(0,r.lstatSync)(i);return n=
t.isSymbolicLink(),m(n?(0,r.statSync)(i):t,n)}catch(t){return(0,l.Md)(t)||(0,c.CA)(t)==="ELOOP"?{isLink:n,target:"nothin\
g",nameProblem:(0,E.q)(i)}:{isLink:n,target:"unknown",cause:(0,l.rl)(t)}}}function s(i,n,t=!1){const{isLink:f,target:h}=n;
if(h==="unknown")return`Cannot be examined: ${n.cause}.`;if(i==="not-path")return h==="nothing"?n.nameProblem??"":"Path \
exists.";if(h==="nothing")return i==="link"&&f?t?"":"Bad link.":y;switch(i){case"path":return"";case"file":return h==="f\
ile"?"":"Not a file.";case"not-file":return h==="file"?"Is a file.":"";case"dir":return h==="dir"?"":"Not a directory.";case"\
not-dir":return h==="dir"?"Is a directory.":"";case"link":return f?"":"Not a link.";case"not-link":return f?"Is a link.":
""}}}),97099:((d,b,e)=>{e.d(b,{$y:()=>V,FC:()=>H,GG:()=>T,Gz:()=>$,H8:()=>l.H8,Iw:()=>i,Kb:()=>m,MT:()=>W,VZ:()=>w,W_:()=>P,
_K:()=>O,bx:()=>M,jM:()=>n,oi:()=>v,p4:()=>R,p9:()=>C,sq:()=>l.sq,yS:()=>S});var r=e(73024),u=e.n(r),c=e(76760),E=e.n(c),
l=e(60866),y=e(79112);const m=4096,o=32,s=l.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:/^$|^[./]|\/[./]|\/$/;function i(N,Y,se){if(!s.
test(se)&&!Y.endsWith(".."))return T(Y,se);if(l.H8)return h(N,(0,l.Ll)(N,(0,l.Nw)(Y),se))||".";const X=/(?:^|\/)\.\.(?:\/|$)/.
test(se)&&se.length<=m?L(N,(0,c.resolve)(N,Y),se):(0,c.resolve)(N,Y,se);return(0,l.iZ)(N,X)||"."}function n(N,Y,se){return i(
N,Y,(0,l.Nw)(se))}let t;function f(N){try{return(0,y.Ye)(N)}catch{N.startsWith("//")&&(t=N);return}}function h(N,Y){const se=(0,l.
iZ)(N,Y);if(Y.length>m||!(O(se)||se.includes("~"))||(0,l.I5)(se)===t)return se;const[me,X]=[(0,y.nB)((0,l.Ll)(N)),(0,y.nB)(
Y)],Q=(0,l.iZ)(me,X),te=(0,l.I5)(Q);if(!te)return Q;const[re,ue]=[f(te),(0,y.ep)(N)];if(re===void 0)return Q;const he=(0,l.
iZ)(ue,(0,l.Ll)(re,`./${X.slice(te.length)}`));return(0,l.iZ)(me,ue)===""&&!O((0,l.iZ)(re,ue))||!O(he)?he:Q}function v(N){
return N.endsWith("..")&&M(N)===".."}function w(N,Y){return(l.H8?(0,y.nB)((0,l.Ll)(N)):N).split("/").slice(-Y.split("/").
length)}function P(N,Y){const se=(0,y.ep)(Y),me=(0,l.iZ)((0,y.ep)(N),se);return O(me)?se:(0,c.resolve)(N,(0,l.Nw)(me))}function L(N,Y,se){
let me=(0,c.isAbsolute)(se)?c.sep:Y,X=0;for(const Q of se.split("/")){const te=(0,c.resolve)(me,Q),re=Q===".."&&++X<=o&&
(0,r.existsSync)(me)&&(0,c.dirname)((0,y.ep)(me));me=re&&re!==(0,y.ep)(te)?P(N,re):te}return me}function R(N){return N.length>
m?N:N.normalize("NFC")}function T(N,Y){return N==="."?Y:N.endsWith("/")?N+Y:`${N}/${Y}`}function S(N){const Y=N.lastIndexOf(
"/");return Y<0?".":N.slice(0,Math.max(Y,l.H8?(0,l.I5)(N).length:1))}function M(N){return N.slice(N.lastIndexOf("/")+1)}
function O(N){return N===".."||N.startsWith("../")||(0,c.isAbsolute)(N)}function $(N,Y){if(Y===N)return"";if(N===".")return O(
Y)?void 0:Y;const se=T(N,"");if(!Y.startsWith(se))return;const me=Y.slice(se.length);return O(me)?void 0:me}function C(N,Y){
return!O(l.H8?h(N,(0,l.Ll)(Y)):(0,l.iZ)(N,Y))}function W(N){const Y=(0,c.resolve)((0,l.JW)(N));return Y.endsWith(c.sep)?
Y:Y+c.sep}function H(N,Y){return Y.startsWith(".")||(0,c.isAbsolute)(Y)?(0,c.resolve)(N,Y):N+Y}const Z=/[\ud800-\udfff]/;
function V(N){if(!N.some(se=>Z.test(se.path)))return N.sort((se,me)=>se.path<me.path?-1:se.path>me.path?1:0);const Y=N.map(
se=>({item:se,path:Buffer.from(se.path).toString("latin1")}));return V(Y).forEach(({item:se},me)=>N[me]=se),N}}),75631:((d,b,e)=>{
e.d(b,{b:()=>y,i:()=>o});var r=e(73024),u=e.n(r),c=e(74296),E=e(60866),l=e(6544);const y=511,m=["EPERM","EACCES","ENOTSU\
P","EOPNOTSUPP","ENOSYS","EINVAL"];function o(s,i,n){let t;try{typeof s=="number"?(0,r.fchmodSync)(s,i):(0,r.chmodSync)(
s,i)}catch(v){if(!m.includes((0,c.CA)(v)??""))throw v;t=(0,l.rl)(v)}if(E.H8)return;const f=(typeof s=="number"?(0,r.fstatSync)(
s):(0,r.statSync)(s)).mode&4095,h=t?y|i:y;if((f&h)!==(i&h))return{code:"mode-not-set",message:`${n} has mode ${f.toString(
8)}, not ${i.toString(8)}: ${t??"the file system ignores modes"}.`,hint:"On such a mount, the mount\u2019s own options decide\
 who may read and write."}}}),60866:((d,b,e)=>{e.d(b,{H8:()=>c,I5:()=>o,JW:()=>m,Ll:()=>i,Nw:()=>s,iZ:()=>n,sq:()=>y});var r=e(
76760),u=e.n(r);const c=r.sep==="\\",E=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,l=c?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:
/^\//;function y(t){return c?t.replaceAll("\\","/"):t}function m(t){return c?y(t).replace(E,(f,h)=>h?`${h}/`:"//"):t}function o(t){
return l.exec(t)?.[0]??""}function s(t){return c&&/^[a-z]:(?![\\/])/i.test(t)?`./${t}`:t}function i(...t){if(!c)return(0,r.
resolve)(...t);const f=m((0,r.resolve)(...t.map(m))),h=o(f);return(h.startsWith("/")?h.toLowerCase():h.toUpperCase())+f.
slice(h.length)}function n(t,f){if(!c)return(0,r.relative)(t,f);const[h,v]=[i(t),i(f)],w=o(v);if(o(h)!==w)return v;const P=O=>O.
slice(w.length).split("/").filter(Boolean),[L,R]=[P(h),P(v)],T=L.findIndex((O,$)=>O.toLowerCase()!==R[$]?.toLowerCase()),
S=T<0?L.length:T,M=[...L.slice(S).fill(".."),...R.slice(S)].join("/");return o(M)?`./${M}`:M}}),79112:((d,b,e)=>{e.d(b,{
Dl:()=>n,SD:()=>t,TR:()=>f,Ye:()=>m,ep:()=>o,nB:()=>v});var r=e(73024),u=e.n(r),c=e(76760),E=e.n(c),l=e(60866);const y=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;
function m(w){try{return r.realpathSync.native(w)}catch{return(0,r.realpathSync)(w)}}function o(w){try{return m(w)}catch{
return w===(0,c.dirname)(w)?w:(0,c.join)(o((0,c.dirname)(w)),(0,c.basename)(w))}}function s(w){try{const{dev:P,ino:L}=(0,r.
lstatSync)(w,{bigint:!0});return L===0n?void 0:`${P}:${L}`}catch{return}}function i(w){return(0,c.join)(o((0,c.dirname)(
w)),(0,c.basename)(w))}function n(w,P){const L=s(w);return L!==void 0&&L===s(P)||i(w)===i(P)}function t(w,P){return n(w,
P)||n(w,o(P))}function f(w,P){const L=T=>(0,c.basename)(T).normalize().toLowerCase(),R=T=>o((0,c.dirname)(T));return L(w)!==
L(P)||!n(R(w),R(P))?!1:n(w,P)||s(w)===void 0}function h(w,P){const L=s(w+P);if(L===void 0)return P;const R=S=>s(w+S)===L,
T=(0,c.basename)(o(w+P));if(!y.test(T)&&R(T))return T;try{const S=(0,r.readdirSync)(w);return S.some(O=>O.toLowerCase()===
P.toLowerCase())?P:S.find(R)??P}catch{return P}}function v(w){if(!w.includes("~"))return w;let P=(0,l.I5)(w);for(const L of w.
slice(P.length).split("/"))P+=`${y.test(L)?h(P,L):L}/`;return P.slice(0,-1)}}),6544:((d,b,e)=>{e.d(b,{EU:()=>h,Gd:()=>f,
Md:()=>o,_c:()=>n,kN:()=>l,lV:()=>E,rl:()=>m,uo:()=>y});var r=e(74296),u=e(60866);const c={EACCES:"permission denied",EPERM:"\
operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"it is a fo\
lder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the disk is f\
ull",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the file system is\
 read-only",ENOTSUP:"the file system does not support it",EBUSY:u.H8?"another process has locked it":"it is locked or in\
 use",EMFILE:"too many open files",EIO:"input/output error"},E={code:"missing",message:"No such file."},l={code:"unreada\
ble",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},y={
...l,message:"The name of this folder or link is not valid UTF-8."};function m(v){const w=(0,r.CA)(v)??"";return Object.
hasOwn(c,w)?`${c[w]} (${w})`:(0,r.gJ)(v)}function o(v){const w=(0,r.CA)(v);return w==="ENOENT"||w==="ENOTDIR"||w==="ENAM\
ETOOLONG"}function s(v){if(typeof v?.syscall!="string")throw v}const i="End the process that has locked it, or wait for \
it.";function n(v){return v instanceof r.HR&&v.finding.hint===i}function t(v){const{code:w,syscall:P}=v;return w==="EBUS\
Y"?{hint:i}:!u.H8||w!=="EPERM"||P!=="rename"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function f(v){
return v instanceof r.HR?v.finding:(s(v),(0,r.CA)(v)==="ENOENT"?E:{code:"unreadable",message:`Cannot be read: ${m(v)}.`,
...t(v)})}function h(v,w){if(w instanceof r.HR)return w;s(w);const P=`Cannot ${v}: ${m(w)}.`;return new r.HR({code:"unwr\
itable",message:P,...t(w)})}}),19618:((d,b,e)=>{e.d(b,{$g:()=>P,Ey:()=>t,OZ:()=>T,Om:()=>i,g$:()=>L,pQ:()=>R,qv:()=>s,rP:()=>w});
var r=e(82761),u=e(24379),c=e(74296),E=e(50343),l=e(54651);const y=/^[0-9a-f]+$/i,m=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,o=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;
function s(S){return y.test(S)}function i(S){return S.match(/[^0-9a-f]/giu)?.length??0}function n(S){const M=O=>Math.abs(
r.xh[O].digits-S);return r.TM.reduce((O,$)=>M($)<M(O)?$:O)}function t(S){const M=Buffer.from(S,"base64"),O=M.toString(/[-_]/.
test(S)?"base64url":"base64").replace(/=+$/,""),$=O.padEnd(Math.ceil(O.length/4)*4,"=");return S===O||S===$?M.toString("\
hex"):void 0}function f(S,M){if(S==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(S))return"The digest was cut \
short to fit a table. In PowerShell, use Format-List or Export-Csv.";const O=/[^0-9a-f]/iu.exec(S);if(O)return`The diges\
t has "${O[0]}" at position ${O.index+1}, which is not a hex digit.`;const{title:$,digits:C}=r.xh[M??n(S.length)];return`\
The digest has ${S.length} digits; ${$} has ${C}.`}function h(S,M){if(!/^[\w+/=-]{8,}$/.test(S))return`This is no ${(0,u.
ml)(M)} digest: ${(0,u.ml)(S)}`;const O=(0,E.Bo)(M);return s(S)&&O.length===1&&O[0]!==S.length?`The digest has ${S.length}\
 digits; ${M} has ${O[0]}.`:{digest:S.toLowerCase(),unsupported:M}}function v(S,M){const O=(0,r.jg)(M);if(!O)return h(S,
M);if(S.length===r.xh[O].digits&&s(S))return{digest:S.toLowerCase(),algorithm:O};const $=s(S)?void 0:t(S);return $?.length===
r.xh[O].digits?{digest:$,algorithm:O}:S.length>16&&i(S)>S.length/3&&!/\.\.\.$|…$/.test(S)?`This is no whole ${r.xh[O].
title} digest, in hex or in base64: ${(0,u.ml)(S)}`:f(S,O)}function w(S,M){if(M===void 0&&(0,r.BY)(S.length)&&s(S))return{
digest:S.toLowerCase()};const[,O,$]=m.exec(S)??o.exec(S)??[];return O!==void 0&&$!==void 0&&(0,E.LP)(O)?M===void 0||(0,r.
jg)(M)===(0,r.jg)(O)?v($,O):`The digest is marked both ${(0,u.ml)(M)} and ${O}.`:M===void 0?f(S,void 0):v(S,M)}function P(S,M){
const O=S.length+1+M.length;return O>8&&(0,r.BY)(O)&&s(S)&&s(M)}const L="The digest has a space in place of one of its d\
igits.";function R(S,M){const{digest:O,algorithm:$}=S,C=S.isGuess&&T(S,M);if(C)return C;if(S.unsupported!==void 0)throw new c.
HR((0,l.Io)([S]));if($)return $;for(const W of M)if(r.xh[W].digits===O.length)return W;for(const W of M){const H=(0,r.fW)(
W,O.length);if(H)return H}return(0,r.kM)(O.length)[0]}function T(S,M){return S.isGuess?M.find(O=>r.xh[O].digits===S.digest.
length):void 0}}),7068:((d,b,e)=>{e.d(b,{E6:()=>l,OS:()=>c,QA:()=>m,Wo:()=>u,_Z:()=>r,kI:()=>y});const r={digest:""},u={
name:null};function c(o){const s=o.trim();return s===o?{name:s}:{name:s||o,spellings:[...new Set([o,o.trimStart(),s])]}}
const E={"\\":"\\",n:`
`,r:"\r"};function l(o){let s=!0;const i=o.replace(/\\(.?)/gs,(n,t)=>(s&&=Object.hasOwn(E,t),E[t]??""));return s?i:void 0}
const y="The line starts with a backslash, but its name has an unknown escape.",m="Was the file cut short?"}),96701:((d,b,e)=>{
e.d(b,{_:()=>y,t:()=>o});var r=e(74296),u=e(36419),c=e(24379),E=e(89281),l=e(35927);function y(s){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(s.slice(0,4096))}function m(s,i){let n=i+1;for(;s[n]!=='"';)n+=s[n]==="\\"?2:1;return n+1}function o(s,i,n){try{JSON.
parse(s.trim())}catch(P){throw new E.ZV(`Not valid JSON: ${(0,c.ml)((0,r.gJ)(P),160)}.`,n)}const t=/[^\s,:"[\]{}]+|["[\]{}]/g;
let f=n,h=0;const v=()=>{const{0:P,index:L}=t.exec(s);return f+=(0,l.a)(s,h,L),P==='"'&&(t.lastIndex=m(s,L)),h=t.lastIndex,
s.slice(L,h)},w=(P,L)=>{const R={line:f};if(P!=="{"&&P!=="[")return P==="null"?R:P.startsWith('"')?{line:f,text:JSON.parse(
P)}:{line:f,text:P,isUnquoted:!0};if(L>u.fx)throw(0,E.DI)(i,f);P==="["?R.items=[]:R.members=[];for(let T=v();T!=="]"&&T!==
"}";T=v())R.items?.push(w(T,L+1)),R.members?.push([JSON.parse(T),w(v(),L+1)]);return R};return w(v(),1)}}),35927:((d,b,e)=>{
e.d(b,{A:()=>u,a:()=>c});var r=e(36419);function u(E,{file:l,firstLine:y=1}){const m=r.by.bytes,o=Math.floor(m/3),s=i=>i===
10||i===13||i===0;for(let i=o-1;i<E.length;i+=o){let n=i,t=i;for(;n>0&&!s(E.charCodeAt(n-1));)n--;for(;t<E.length&&t-n<=
m&&!s(E.charCodeAt(t));)t++;if(!(Buffer.byteLength(E.slice(n,t))<=m))throw(0,r.g$)(r.by,{file:l,line:y+c(E,0,n)})}}function c(E,l,y){
let m=0;for(let o=l;o<y;o++){const s=E.charCodeAt(o);(s===10||s===13&&E.charCodeAt(o+1)!==10)&&m++}return m}}),89281:((d,b,e)=>{
e.d(b,{DI:()=>E,LU:()=>o,ZV:()=>c,b6:()=>y,jI:()=>s,sm:()=>l,zy:()=>m});var r=e(74296),u=e(36419);class c extends Error{line;constructor(n,t){
super(n),this.line=t}}function E(i,n){const t=`Nested more than ${u.fx} deep, the limit for JSON and YAML.`;return new r.
HR({code:"limit",message:t,file:i,line:n})}function l(i,n){return(i.members??[]).filter(([t])=>t===n).map(([,t])=>t)}function y(i,n){
return l(i,n)[0]?.text}function m(i,...n){return n.every(t=>l(i,t).length>0)}function o(i){return i.items??i.members?.map(
([,n])=>n)??[]}function s(i,n){return l(i,n).flatMap(o)}}),26912:((d,b,e)=>{e.d(b,{ZC:()=>l,cB:()=>y,gU:()=>u,mp:()=>E,oF:()=>c,
wN:()=>r});function r(m){return/[^\s.]\.(?:[a-z][a-z0-9_]{0,15}|7z|00\d)$/i.test(m.slice(-20))}function u(m){return/^[a-z][a-z0-9+.-]{1,15}:\/\//i.
test(m)}function c(m){try{return decodeURIComponent(m)}catch{return m}}function E(m){return m.slice(Math.max(m.lastIndexOf(
"/"),m.lastIndexOf("\\"))+1)}function l(m){if(!u(m))return m;const o=(m.split(/[?#]/,1)[0]??"").split("/").slice(3).join(
"/");return E(c(o))}function y(m){return/^(?=.*[a-z]{2}).*\w[-_./\\]\w/i.test(m.slice(0,256))}}),51905:((d,b,e)=>{e.d(b,
{y:()=>w});var r=e(4573),u=e(35321),c=e(96701),E=e(35927),l=e(82761),y=e(26912),m=e(76978);const o=new Uint8Array(128).map(
(P,L)=>+!/[0-9a-f]/.test(String.fromCharCode(L))),[s,i]=[32,126],n=/^(?:\d+|[^\w\s]{1,2}|[a-z-]{2,8}\d[\w-]{0,6})\s/i;function t(P){
return P!==P.trim()||P.includes("\0")?!1:!/\s/.test(P)||(0,y.wN)(P)&&!n.test(P)&&!m.ZC.test(P)}function f({text:P,number:L,
offset:R,indent:T},S){const M=S.text,O=R+T,$=O+P.length;let C=O;for(;C<$&&o[M.charCodeAt(C)]===0;)C++;const W=C-O;if(W<32||
!(0,l.BY)(W)||M[C]!==" "||M[C+1]!==" "&&M[C+1]!=="*")return!1;const H=P.slice(W+2);if(H===""||H==="-"||M[C+2]==="*"||M[C+
2]==="`")return!1;for(C+=2;C<$;C++){const Z=M.charCodeAt(C);if(Z<=s||Z>i)break}if(C<$&&!t(H))return!1;for(C=$-1;o[M.charCodeAt(
C)|32]===0&&C>O;)C--;return $-C>32&&m.ZC.test(H)?!1:(S.push(S.entryOf(L,{name:H},{digest:P.slice(0,W)})),!0)}const h=/^[0-9a-f]{32,128} /;
async function v(P){const L=await e.e(4550).then(e.bind(e,25206));return new L.LineReader(P)}async function w(P,L,R){const T=h.
test(P)?void 0:(await e.e(9259).then(e.bind(e,1251))).detectWrongType(P);if(T)return{entries:[],problems:[{severity:"err\
or",...T,file:L.file}]};(0,c._)(P)||(0,E.A)(P,L);const S=new m.Lp(P,L);let M,O=0;for(let $=S.take();$;$=S.take())++O%4096===
0&&R?.shouldYield&&await R.yieldToEventLoop(),f($,S)||await(M??=await v(S)).read($);if(await M?.finish(),L.bytes&&!(0,r.
isUtf8)(L.bytes)){const{addCodePageSpellings:$}=await e.e(4550).then(e.bind(e,91582));$(S)}return(0,u.e)(S),S.finish()}}),
76978:((d,b,e)=>{e.d(b,{GX:()=>o,Lp:()=>s,ZC:()=>m});var r=e(74296),u=e(36419),c=e(24379),E=e(50343),l=e(54651);const y=1e3,
m=/[0-9a-f]{32}[\s,|:]|[\s,|:=](?![0-9a-f]{32}[./])[0-9a-f]{32}|[\w+/]{21}==?\s|\.[a-z0-9]{0,7}[g-z][a-z0-9]{0,3}[0-9a-f]{32,128}$/i;
function o(i){return`A name holds a whole digest. Were two lines joined without a line end? ${(0,c.ml)(i,200)}`}class s{text;origin;entries=[];errors=0;refusal;algorithmByLength;sizes=new Map;ambiguousLines=[];hasUnsupported=!1;problems=[];omittedErrors=0;peeked=[];position=0;nextNumber;lineEnd;constructor(n,t){
this.text=n,this.origin=t,this.nextNumber=t.firstLine??1,this.algorithmByLength=this.lookupFromLabels([]);const f=n.endsWith(
"\0")||n.endsWith(`\0
`);this.lineEnd=f?"\0":n.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}get isRefused(){return this.refusal!==void 0}mayBeTruncated(n){const t=/[\r\n\0]/.
test(this.text.at(-1)??"");return n===this.nextNumber-1&&(!t||this.origin.positional===!0)}peek(n=0){for(;this.peeked.length<=
n;){const t=this.readLine();if(!t)return;this.peeked.push(t)}return this.peeked[n]}take(){return this.peeked.length>0?this.
peeked.shift():this.readLine()}takeIf(n){const t=this.peek();return t&&n(t)?this.take():void 0}takeRest(n){return this.peeked.
length=0,this.position=this.text.length,this.text.slice(n.offset)}takeFenced({offset:n}){const t=this.text.slice(n).search(
/^[ \t]{0,8}(?:```|~~~)/m);for(;t>=0&&this.takeIf(f=>f.offset<n+t););return t<0?void 0:this.text.slice(n,n+t)}lookupFromLabels(n,t=!1){
const f=[];return h=>{let v=f[h];if(v!==void 0)return v;const w=n.flatMap(L=>(0,E.NR)(L,h)??[]),P=new Set(w.map(({algorithm:L})=>L)).
size===1;return v=(P?w[0]:(0,E.aD)(this.origin.file)(h))??null,v&&(t||!P)&&(v={...v,isGuess:!0}),f[h]=v}}add(n,t,f,h){if(typeof f==
"string")return this.malformed(n,f);if(t.name===""||t.name?.includes("\0"))return this.malformed(n,"The name is empty or\
 holds a NUL character.");if(this.push(Object.assign(this.entryOf(n,t,f),h)),t.name!==null&&m.test(t.name)){const v=o(t.
name),P=[t,...h?.alternatives??[]].flatMap(L=>L.spellings??L.name??[]).filter(L=>m.test(L));this.addAmbiguousLine({line:n,
when:"no-file-exists",names:P,message:v})}return!0}entryOf(n,{name:t,spellings:f,size:h},v){const{digest:w,algorithm:P,unsupported:L}=v,
R=(P??L)===void 0?this.algorithmByLength(w.length):v,T={name:t,digest:w,algorithm:R?.algorithm,line:n};return h!==void 0&&
(T.size=h),f&&(T.spellings=f),R?.isGuess&&(T.isGuess=!0),R?.unsupported!==void 0&&(T.unsupported=R.unsupported),T}push(n){
if(this.entries.length>=u.th){const t=`More than ${(0,c.ai)(u.th)} entries, the limit for a checksum file.`;throw new r.
HR({code:"limit",message:t,file:this.origin.file,line:n.line})}this.hasUnsupported||=n.unsupported!==void 0,this.entries.
push(n)}addAmbiguousLine(n){this.ambiguousLines.push({...n,file:this.origin.file})}malformed(n,t){return this.report({severity:"\
error",code:"malformed-line",message:t,line:n})}refuse(n,t,f){const h={file:this.origin.file,...f&&{line:f},...t&&{hint:t}};
this.refusal??={severity:"error",code:"not-a-checksum-file",message:n,...h},this.peeked.length=0,this.position=this.text.
length}report(n){return n.severity==="error"&&this.errors++,this.problems.length<y?this.problems.push({...n,file:this.origin.
file}):n.severity==="error"&&this.omittedErrors++,!0}finish(){if(this.refusal)return{entries:[],problems:[this.refusal]};
const n=this.entries.length>0?this.ambiguousLines:[],t=this.origin.positional&&this.entries[0]?.name===null;if(!this.hasUnsupported||
t)return{entries:this.entries,problems:this.allProblems(),ambiguousLines:n};const{kept:f,dropped:h}=(0,l.Gw)(this.entries),
v=(0,l.Ok)(h);return v&&this.report({severity:"warning",...v}),{entries:f,problems:this.allProblems(),ambiguousLines:n}}allProblems(){
const n=this.problems.toSorted((h,v)=>(h.line??0)-(v.line??0));if(this.omittedErrors===0)return n;const t=`${(0,c.U9)(this.
omittedErrors,"more line")} cannot be read.`,{file:f}=this.origin;return[...n,{severity:"error",code:"malformed-line",message:t,
file:f}]}readLine(){const{text:n,lineEnd:t}=this;for(;this.position<n.length;){const f=this.position;let h;if(typeof t==
"string")h=n.indexOf(t,f),h<0&&(h=n.length),this.position=h+1;else{t.lastIndex=f;const P=t.exec(n);h=P?.index??n.length,
this.position=P?t.lastIndex:h}const v=this.nextNumber++,w=n.slice(f,h).trimStart();if(w)return{text:w,indent:h-f-w.length,
number:v,offset:f}}}}}),35321:((d,b,e)=>{e.d(b,{e:()=>E,y:()=>l});var r=e(24379),u=e(7068);function c({algorithm:y,unsupported:m,
digest:o}){return`${y??m??""} ${o.length}`}function E(y){const{entries:m}=y,o=m.at(-1),s=o?.name;if(!o||!s||!y.mayBeTruncated(
o.line))return;const i=m.filter(({line:w})=>w!==o.line),n=c(o),t=i.filter(({name:w})=>w?.startsWith(s)),f=new Set(t.filter(
w=>c(w)===n).map(({name:w})=>w)),h=t.find(({name:w})=>!f.has(w));if(!h||t.some(({name:w})=>w===s))return;const v=`The la\
st name is only the start of ${(0,r.ml)(h.name??"")}. ${u.QA}`;y.addAmbiguousLine({line:o.line,when:"no-file-exists",names:o.
spellings??[s],message:v})}function l(y){const{entries:m}=y,o=m.at(-1);if(!o||!y.mayBeTruncated(o.line)||y.origin.positional)
return;const s=m.filter(({name:t})=>t!==o.name);if(s.length===0)return;const i=new Map;for(const{line:t}of m)i.set(t,(i.
get(t)??0)+1);const n=i.get(o.line)??0;o.size===void 0&&s.every(({size:t})=>t!==void 0)?y.malformed(o.line,`The last fil\
e has no size, unlike the others. ${u.QA}`):s.every(({line:t})=>(i.get(t)??0)>n)&&y.malformed(o.line,`The last line has \
fewer digests than the others. ${u.QA}`)}}),54651:((d,b,e)=>{e.d(b,{GL:()=>E,Gw:()=>o,Io:()=>y,Ok:()=>m,zM:()=>c});var r=e(
82761),u=e(24379);const c="",E="weak";function l(s){const i=new Set(s.map(({unsupported:n=""})=>(0,u.ml)(n,30)));return i.
delete(c),(0,u.ml)([...i].join(", "),400)}function y(s){const i=l(s),n=s[0]?.line;return i?i===E?{code:"wrong-algorithm",
message:"The attestation has no SHA-256 or better digest of this file."}:{code:"wrong-algorithm",message:`The algorithm ${i}\
 is not supported, and the file has no other digest.`,hint:s[0]?.isGuess?"If the list holds another algorithm than it se\
ems to, set algorithm, such as sha256.":`sumgate has ${r.TM.join(", ")}.`,line:n}:{code:"unlisted",message:"The file is \
named, but without a digest.",line:n}}function m(s){const i=l(s);if(i)return{code:"ignored-line",message:`Digests in ${i}\
 were not checked, since that is not supported. Their files have others.`,line:s.find(({unsupported:n})=>n)?.line}}function o(s){
const i=new Map;for(const f of s)f.unsupported===void 0&&i.set(f.name,f);const n=[],t=[];for(const f of s){const h=f.unsupported===
void 0?void 0:i.get(f.name);(h?t:n).push(f),h&&f.size!==void 0&&f.size!==h.size&&n.push({...h,size:f.size,line:f.line})}
return{kept:n,dropped:t}}}),87863:((d,b,e)=>{e.d(b,{Jc:()=>E,o$:()=>y,ss:()=>m});var r=e(82761);const u={"\\":"\\\\","\n":"\
\\n","\r":"\\r"};function c(o){if(o==="-")return["","./-"];const s=o.replace(/[\\\n\r]/g,i=>u[i]??i);return[s===o?"":"\\",
s]}function E(o,s){const[i,n]=c(s);return`${i}${o}  ${n}
`}function l({name:o,algorithm:s,digest:i}){const[n,t]=c(o);return`${n}${r.xh[s].tag} (${t}) = ${i}
`}function y(o){return`{
${o.map(([i,n])=>`  ${JSON.stringify(i)}: ${JSON.stringify(n)}`).join(`,
`)}
}
`}function m(o,s){switch(s){case"gnu":return o.map(({digest:i,name:n})=>E(i,n)).join("");case"bsd":return o.map(l).join(
"");case"bare":return o.map(({digest:i})=>`${i}
`).join("");case"json":return y(o.map(({name:i,digest:n})=>[i,n]))}}}),76156:((d,b,e)=>{e.d(b,{Bz:()=>l,Fo:()=>E,QM:()=>y});
var r=e(36419),u=e(46789),c=e(78862);async function E(m,o){const s=[];let i=0;for await(const n of m){if(i+=n.length,i>o.
bytes)throw(0,r.g$)(o);s.push(n)}return Buffer.concat(s,i)}async function l(m,o){await(0,c.X2)(o);const s=new u.Y(o);for await(const i of m)
s.update(i);return s.content()}async function*y(m,o,s){await(0,c.X2)(o);const i=new u.Y(o);for await(const n of m)i.update(
n),yield n;s(i.content())}}),46789:((d,b,e)=>{e.d(b,{Y:()=>c,o:()=>E});var r=e(27188),u=e(78862);class c{running;start=new Uint8Array;size=0;constructor(y){
this.running=y.map(m=>[m,(0,u.lc)(m).start()])}update(y){this.size<r.H&&(this.start=Buffer.concat([this.start,y.subarray(
0,r.H-this.size)])),this.size+=y.length;for(const[,m]of this.running)m.update(y);return this}finish(){return Object.fromEntries(
this.running.map(([y,m])=>[y,m.digest("hex")]))}content(){const{size:y}=this,m=(0,r.FY)(this.start,y);return{size:y,digests:this.
finish(),...m&&{hollow:m}}}}function E(l,y){return(0,u.lc)(l).digestOf(y)}}),3485:((d,b,e)=>{e.d(b,{z:()=>t,P:()=>f});var r=e(
82761),u=e(78862),c=e(97099);const E=1024,l=64,[y,m]=[0,1];function o(h,v,w){const P=2+h,L=new SharedArrayBuffer(P*4+h*r.
xh[w].digits/2);return{prefix:v,algorithm:w,batches:Math.ceil(h/l),counters:new Int32Array(L,0,2),sizes:new Int32Array(L,
8,h),digests:new Uint8Array(L,P*4)}}function s({digests:h}){return Buffer.from(h.buffer,h.byteOffset,h.length)}function*i(h,v,w){
const{prefix:P,algorithm:L,counters:R,sizes:T}=h,S=[L],{digits:M}=r.xh[L];let O;for(let $;($=Atomics.add(R,y,1))<h.batches;yield){
O??=v();const C=$*l,W={sizes:[],digests:[],findings:[]};for(const Z of O.slice(C,C+l))w.read((0,c.FC)(P,Z),S,W);W.digests.
forEach((Z,V)=>{Z&&(T[C+V]=W.sizes[V]+1)});for(const[Z]of W.hollow??[])T[C+Z]=0;const H="0".repeat(M);s(h).write(W.digests.
map(Z=>Z||H).join(""),C*M/2,"hex"),Atomics.add(R,m,1)}}function n({counters:h,batches:v}){const w=Math.min(Atomics.exchange(
h,y,v),v);return()=>Atomics.load(h,m)===w}const t=2048;class f{algorithm;prefix;dependencies;paths=[];blocks=[];digests=[];knownWorkers=0;constructor(v,w,P){
this.algorithm=v,this.prefix=w,this.dependencies=P}add(v){const w=this.paths.push(v);return w%E===0&&w>=t&&this.sendNewBlocks(),
w-1}async finish(v){const{pool:w,reader:P,meter:L,pacer:R}=this.dependencies;if(this.blocks.length===0)return;if(v>=this.
paths.length*.9){await(0,u.X2)([this.algorithm]),this.sendNewBlocks();for(const[M,O]of this.blocks.entries()){const $=i(
O,()=>this.pathsOfBlock(M),P);for(;!$.next().done;)R.shouldYield&&await R.yieldToEventLoop();L.files+=O.sizes.length}}const S=this.
blocks.map(n);await w.waitUntil(()=>S.every(M=>M())),L.files=0;for(const M of this.blocks){const O=M.sizes.filter(Boolean);
L.files+=O.length,L.addBytes(O.reduce(($,C)=>$+C-1,0))}this.digests=this.blocks.map(s)}lookUp({path:v,algorithms:w,prehashId:P,
likelyDigest:L}){if(P===void 0||this.paths[P]!==v||w.length!==1||w[0]!==this.algorithm)return;const[R,T]=[Math.floor(P/E),
P%E];if(!this.digests[R]||!this.blocks[R]?.sizes[T])return;const S=r.xh[this.algorithm].digits/2,M=this.digests[R].toString(
"hex",T*S,(T+1)*S),O=M===L?L:M;return{size:this.blocks[R].sizes[T]-1,digests:this.algorithm==="sha256"?{sha256:O}:{[this.
algorithm]:O}}}pathsOfBlock(v){return this.paths.slice(v*E,(v+1)*E)}sendNewBlocks(){const{paths:v,blocks:w}=this,P=this.
dependencies.pool.acquire(Math.floor(v.length/t)),L=w.length;for(let T=L*E;T<v.length;T+=E){const S=Math.min(E,v.length-
T);w.push(o(S,this.prefix,this.algorithm))}const R=P.slice(this.knownWorkers);for(let T=R.length>0?0:L;T<w.length;T++){const S={
type:"block",block:w[T],paths:this.pathsOfBlock(T).join("\0")};for(const M of T<L?R:P)M.send(S)}this.knownWorkers=P.length}}}),
78862:((d,b,e)=>{e.d(b,{CE:()=>h,H0:()=>n,X2:()=>f,lc:()=>t});var r=e(77598),u=e.n(r),c=e(82761),E=e(74296);const l={blake2b:"\
blake2b512",blake2s:"blake2s256"};function y(){const{crc32:v}=process.getBuiltinModule("node:zlib");let w=0;return{update:P=>P.
length>0&&(w=v(P,w)),digest:()=>w.toString(16).padStart(8,"0")}}const m={start:y,digestOf(v){const w=y();return w.update(
v),w.digest("hex")}},o=new Map([["crc32",m]]);function s(v){return v==="blake3"||v==="blake2b-256"}function i(v){const w=l[v]??
v;try{(0,r.createHash)(w)}catch{return null}return{start:()=>(0,r.createHash)(w),digestOf:P=>(0,r.hash)(w,P,"hex")}}function n(v){
return s(v)?!1:(o.has(v)||o.set(v,i(v)),o.get(v)===null)}function t(v){const w=o.get(v);if(w)return w;if(n(v))throw new E.
HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${c.xh[v].title}, as it does in FIPS mode.`,hint:"\
Set algorithm to one that it allows, such as sha256."});const P=o.get(v);if(!P)throw new Error(`${v} was used before it \
was prepared.`);return P}async function f(v){for(const w of v){if(s(w)&&!o.has(w)){const{wasmProvider:P}=await e.e(6714).
then(e.bind(e,44902));o.set(w,await P(w))}t(w)}}async function h(v){const{digits:w}=c.xh[v],P=c.TM.filter(L=>L!==v&&c.xh[L].
digits===w&&!n(L));return await f(P),P}}),43197:((d,b,e)=>{e.d(b,{a:()=>r});function r(u){return"digests"in u}}),63421:((d,b,e)=>{
e.d(b,{Ku:()=>y,yy:()=>m});var r=e(24379);const u=2e3,c=3e5;class E{announce;totalMs=0;waitingUntil=0;reserve(s,i,n=!1){
if(s<u&&!n)return!0;const t=s-Math.max(this.waitingUntil-Date.now(),0);return t<=0?!0:this.totalMs+t>c?!1:(this.totalMs+=
t,this.waitingUntil=Date.now()+s,s>=u&&t>u/2&&this.announce?.(`Waiting ${(0,r.U9)(Math.round(s/1e3),"second")} to ${i}.`),
!0)}}const l=new WeakMap;function y(o){const s=l.get(o)??new E;return l.set(o,s),s}async function m(o,s){o>0&&!s.aborted&&
await new Promise(i=>{const n=()=>{clearTimeout(t),s.removeEventListener("abort",n),i()},t=setTimeout(n,o);s.addEventListener(
"abort",n)}),s.throwIfAborted()}}),65783:((d,b,e)=>{e.d(b,{X:()=>me,y:()=>Z});var r=e(82761),u=e(74296),c=e(36419),E=e(11360),
l=e(97099),y=e(51905),m=e(36558),o=e(17826),s=e(76156),i=e(74691),n=e(7163),t=e(70813),f=e(40678),h=e(3963);const v="(st\
andard input)";async function w(X,Q,te){if(te!=="file")throw new u.HR((0,t.B)(te));return X.source.read(Q,c.$v)}async function P(X,Q,{
pacer:te,findings:re,keyring:ue}){const he=await(0,n.L)(Q,{tree:X,pacer:te,findings:re},{input:"checksums-file"}),U=X.source.
name,B=K=>(ue?[...ue.suffixes,...ue.companionSuffixes]:o.tX).some(J=>K.endsWith(J)&&he.files.has(K.slice(0,-J.length))),
z=new Map;for(const K of he.matchesByLine.keys()){const J=he.filesOf(K).sort().flatMap(q=>{const{kind:ee,named:oe}=he.files.
get(q)??{};if(!ee||!oe&&B(q))return[];const de=()=>w(X,q,ee);return[{shown:he.displayPath(q),origin:U,path:q,tree:X,read:de}]});
z.set(K.line,J)}return z}async function L(X,Q,{signature:te},{tree:re,localTree:ue,keyring:he}){if(X.canList||Q.length===
0)return;const U=X.probe(Q,h.OE),B=[];if(te&&!(0,i.gU)(te)&&!(0,f.we)(te)){const z=ue.pathOf(te);ue.findAsOpened(z)||B.push(
re.probe([z],h.Up))}re.prefetch(),!te&&!he&&B.push(...Q.map(z=>(0,h.wZ)(X,z)));for(const z of B)z.catch(()=>{});await U}
async function R(X,Q,te){const{tree:re,path:ue,shown:he}=await(0,f.OG)(X,te);await L(re,[ue],Q,te);const U=re.findExact(
ue)?.kind;return U?[{shown:he,origin:"url",path:ue,tree:re,read:()=>w(re,ue,U)}]:(te.findings.error({code:"missing",message:`\
No checksum file at ${he}.`}),[])}function T({onlyFile:X}){if(!(!X||/\.[a-z]/i.test(X)))return`If ${X} is a folder, end \
url in /.`}async function S(X,Q,{localTree:te,tree:re}){const{similarListHint:ue}=await e.e(5905).then(e.bind(e,45567)),
{digestAsPathHint:he}=await e.e(5905).then(e.bind(e,83686)),U=te.find(te.pathOf(X)),B=!Q.includes(re),z=U?.caseDiffers?`${U.
path} differs only in letter case.`:he(X)??(/\?.*=/.test(X)?"A list with a query of its own needs its whole URL.":void 0)??
(U?void 0:ue(X,Q))??(B?f.hc:T(re));return{code:/[*?]/.test(X)||U?.kind==="folder"?"no-match":"missing",message:`No check\
sum file ${X} ${Q.map(({source:K})=>K.where).join(" or ")}.`,...z&&{hint:z}}}async function M(X,Q,te){const{localTree:re,
tree:ue,findings:he}=te,U=await P(re,X,te),B=ue===re?[]:X.filter(ee=>!(0,f.we)(ee)),z=[...U].flatMap(([ee,oe])=>oe.length>
0||/[*?]/.test(ee)||(0,f.we)(ee)?[]:ue.pathOf(ee));await L(ue,z,Q,te);const J=B.some(ee=>!ee.trim().startsWith("!"))?await P(
ue,B,te):void 0,q=[];for(const[ee,oe]of U){const de=J&&!(0,f.we)(ee)?[re,ue]:[re],be=oe.length>0?oe:J?.get(ee)??[];be.length===
0&&he.error(await S(ee,de,te)),q.push(...be)}return q}async function O(X,Q){const te=new Map,{checksums:re,checksumsFile:ue=[],
stdin:he}=X;re!==void 0&&te.set(f.qA,$(re));const U=ue.filter(K=>!he||K!=="-");if(he&&U.length<ue.length){const K=()=>(0,s.
Fo)(he,c.$v);te.set(v,{shown:v,origin:"stdin",read:K})}const B=U.filter(K=>!(0,i.gU)(K)),z=B.length>0?await M(B,X,Q):[];
for(const K of U.filter(i.gU))z.push(...await R(K,X,Q));for(const K of z)te.set(K.shown,K);return[...te.values()]}function $(X){
const Q=async()=>{if(X.length>c.$v.bytes)throw(0,c.g$)(c.$v);return Buffer.from(X.endsWith(`
`)?X:`${X}
`)};return{shown:f.qA,origin:"inline",read:Q}}var C=e(57993),W=e(45757);const H=128;function Z(X=[],Q){const te=Q===void 0?
void 0:(0,r.UF)((0,l.bx)(Q));return te?X.length===0||X.includes(te)?[te,...X]:[...X,te]:X}function V({path:X,tree:Q},te){
if(X===void 0||!Q)return{folder:"."};if(!Q.canList&&Q!==te){if(!te.canList&&(0,l.p9)(te.root,Q.root)){const he=te.pathOf(
Q.root);return{place:(0,l.GG)(he,X),folder:he}}const ue=te.onlyFile&&(0,l.p9)(Q.root,te.root);return{place:X,folder:ue?te.
pathOf(Q.root):"."}}const re=Q===te?X:te.pathForLocalFile(X);return{place:re,folder:(0,l.yS)(re)}}function N(X,[Q],te){const re=X.
trim();!Q||re.length>l.Kb||re.includes(`
`)||te.findExact(te.pathOf(re))?.kind==="file"&&(Q.hint="This is the path of a file. Give it in checksums-file.")}const Y=()=>e.
e(5905).then(e.bind(e,45088));async function se(X,Q,te){const{tree:re,localTree:ue,findings:he,pacer:U}=te,{shown:B,origin:z,
path:K}=X,J=await X.read();Q.files||re.source.prepareFor?.(J.length/H);const q=await(0,C.s)(X,Q.signature,te,J),ee=(0,W.
j)(J,q,te),{keyring:oe}=ee,de=await(0,m.EJ)(J,B,q,oe).catch(async Ie=>{throw(await Y()).withSignatureHint(Ie,X,q[0])}),{
text:be,bytes:Ee,firstLine:we,signature:Oe}=de;if(oe&&!Oe&&!te.filesAreSigned)throw(await Y()).notSigned(X,Q,ee);K&&!Oe?.
signer&&X.tree?.source.cameOverPlainHttp?.(K)&&he.warn({...(0,h.EU)("The list"),file:B}),Oe?.status==="skipped"&&he.warn(
{...m.$l,file:B});const Me=z==="inline",{place:ye,folder:Le}=V(X,re),ve=await(0,y.y)(be,{file:B,bytes:Ee,firstLine:we,positional:Me},
U),{entries:De,problems:Ae,ambiguousLines:je=[]}=ve;Me&&N(be,Ae,ue);for(const Ie of[...de.problems,...Ae])he.add(Ie);const Re=Ae.
every(Ie=>Ie.severity==="warning");if(De.length===0&&Re&&he.error({code:"nothing-checked",message:"The list has no entri\
es.",file:B}),re!==ue&&(re.canList||!(re.onlyFile??Q.files))){const{checkPublishedList:Ie,checkPublishedSignature:$e}=await e.
e(5883).then(e.bind(e,1469));z==="working-directory"&&await Ie(B,J,te),Oe?.file&&Oe.origin==="working-directory"&&await $e(
Oe.file,J,ee)}return J.length>c.D6&&(0,E.t)(new Uint8Array(J.buffer)),{info:{path:B,origin:z,entries:De.length,notSelected:0,
...Oe&&{signature:Oe}},path:ye,folder:Le,entries:De,ambiguousLines:je,preferred:Z(Q.algorithm,K),byDigest:de.byDigest,isIntact:Re}}
async function me(X,Q){const{findings:te}=Q,re=await O(X,Q);let ue=!te.hasError;if(X.signature&&re.filter(({origin:U})=>U!==
"inline").length>1)throw new u.eb("signature belongs to one checksum file, but checksums-file gives several.");const he=[];
for(const U of re)try{he.push(await se(U,X,Q))}catch(B){te.error({file:U.shown,...(0,u.hD)(B)}),ue=!1}return{lists:he,usable:ue&&
he.length>0&&he.every(({entries:U})=>U.length>0)}}}),57993:((d,b,e)=>{e.d(b,{s:()=>o,u:()=>m});var r=e(74296),u=e(17826),
c=e(74691),E=e(36558),l=e(40678),y=e(3963);async function m(s,i){const{localTree:n,tree:t}=i;let f={tree:n,path:n.pathOf(
s),shown:n.pathOf(s)};(0,c.gU)(s)?f=await(0,l.OG)(s,i):!n.findAsOpened(f.path)&&!(0,l.we)(s)&&(f.tree=t),await f.tree.probe(
[f.path],y.Up);const h=f.tree.findAsOpened(f.path);if(h)return{tree:f.tree,path:h.path,demanded:!0};const{similarSignatureHint:v}=await e.
e(5905).then(e.bind(e,83686)),w=f.tree.canList?v(f.tree,f.path):void 0,P=f.tree===n&&t!==n,L=w??(P?l.hc:void 0);throw new r.
HR({code:"unsigned",message:`Its signature ${f.shown} does not exist.`,...L&&{hint:L}})}async function o(s,i,n,t){const{
localTree:f,keyring:h}=n,{origin:v,path:w}=s;if(v==="inline")return[];if(i!==void 0)return[await m(i,n)];if(w===void 0)return[];
const L=v==="url"&&s.tree!==n.tree?[]:(0,E.Oc)(f,w,h),R=v==="url"&&s.tree||n.tree;if(R===f||L.some(M=>!(0,u.aR)(M.path)))
return L;const T=R===s.tree?w:R.pathForLocalFile(w),S=h?.isRequired===!0&&L.length===0;return h?await(0,y.Wh)({tree:R,path:T,
data:t,mustBeSigned:S},h):v==="url"&&await(0,y.wZ)(R,T),[...L,...(0,E.Oc)(R,T,h)]}}),40678:((d,b,e)=>{e.d(b,{OG:()=>m,hc:()=>l,
qA:()=>E,we:()=>y});var r=e(76760),u=e.n(r),c=e(74296);const E="(checksums)",l="A path that is absolute or starts with .\
/ is looked for only on this machine. Is the checkout missing?";function y(o){return/^(?:\.\.?|~)[\\/]/.test(o.trim())||
r.win32.isAbsolute(o.trim())}async function m(o,{tree:s,pacer:i}){const{openOwnUrl:n}=await Promise.all([e.e(3701),e.e(7744),
e.e(7754)]).then(e.bind(e,43483)),t=n(o.trim(),s.source,i),f=t.tree.onlyFile;if(f===void 0)throw new c.eb(`${t.shown} is\
 a folder, where a file is needed.`);return{tree:t.tree,path:f,shown:t.shown}}}),29407:((d,b,e)=>{e.d(b,{U:()=>E,j:()=>c});
var r=e(74296),u=e(24379);function c(l){const y=l.find(({name:m})=>m===null);if(y&&l.some(({name:m})=>m!==null))throw new r.
eb(`checksums mixes named and unnamed digests: line ${y.line} has no name. Use one or the other.`);return y!==void 0}function E(l,y,m=()=>!1){
const o=[...y?.matchesByLine.keys()??[]],s=new Map;for(const n of l)s.set(n.line,[...s.get(n.line)??[],n]);if(!y||o.length!==
s.size)throw new r.eb(`checksums has ${(0,u.U9)(s.size,"unnamed digest")}, but files has ${(0,u.U9)(o.length,"line")}. G\
ive one digest for each line, or - to skip one.`);const i=[...s.values()];return o.flatMap((n,t)=>{const[f,...h]=y.filesOf(
n).filter(w=>!m(w)),v=y.matchesByLine.get(n)?.length===0;if(h.length>0||f===void 0&&!v){const w=(0,u.U9)(f===void 0?0:h.
length+1,"file");throw new r.eb(`With unnamed checksums, each line of files must give one file, but ${n.line} gives ${w}\
.`)}return f===void 0?[]:(i[t]??[]).map(w=>[f,w])})}}),3963:((d,b,e)=>{e.d(b,{EU:()=>n,OE:()=>l,Up:()=>y,Wh:()=>i,wZ:()=>o});
var r=e(74296),u=e(36419),c=e(17826),E=e(36558);const l={limit:u.$v},y={limit:u.OO},m=/\.(?:asc|gpg|sig)$|InRelease$/;async function o(t,f){
const h=m.test(f)?[]:c.tX.map(v=>f+v);await t.probe(h,{...y,isGuess:!0,isOptional:!0})}async function s({tree:t,path:f,data:h},v){
const w=(0,E.Oc)(t,f,v),P=await(0,E.EJ)(h,f,w,v).catch(r.hD);return"code"in P?"bad":P.signature?"good":"unsigned"}async function i(t,f){
const{tree:h,path:v,mustBeSigned:w}=t;if(h.canList)return;const P=f.suffixes.map(R=>v+R);let L;for(const R of[P.slice(0,
1),P.slice(1)]){if(L=await s(t,f),L==="good")return;await h.probe(R,{...y,isGuess:!0})}L==="bad"||!w||P.some(R=>h.findExact(
R))||await h.probe(P.filter(R=>h.failedProbe(R)).slice(0,1))}function n(t){return{code:"insecure-source",message:`${t} c\
ame over plain http without a verified signature, so anyone on the way could have changed both digests and files.`,hint:"\
Use https, require a signature, or keep the digests in the workflow."}}}),45757:((d,b,e)=>{e.d(b,{j:()=>u});var r=e(17826);
function u(c,E,l){return!l.keyring||l.keyring.isRequired||E.some(({path:m})=>(0,r.aR)(m))||l.keyring.isBundle(c)?l:{...l,
keyring:void 0}}}),82139:((d,b,e)=>{e.d(b,{Im:()=>E,Rv:()=>l,Xo:()=>y,mp:()=>c,nB:()=>u});var r=e(99269);const u="(not s\
et)",c="An output or a secret that is not set makes an input empty.";function E(m){return typeof m=="string"?m.trim()===
"":m==null||Array.isArray(m)&&m.length===0}function l(m,o){return r.Ip.filter(({key:s,ifEmpty:i,modes:n})=>i&&m[s]!==void 0&&
E(m[s])&&(!n||n.includes(o)))}function y(m,o){return l(m,o).flatMap(({name:s,ifEmpty:i})=>{if(typeof i!="object")return[];
const n=`${s} is given but empty, so ${i.so}.`,t=`${c} Leave the input out if it is not needed, or set fail-on-warning t\
o stop here.`;return[{code:"empty-input",message:n,hint:t}]})}}),54068:((d,b,e)=>{e.d(b,{H:()=>l,b:()=>y});var r=e(74296),
u=e(62262);const c=/^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]+)$/,E=/^(?:host|connection|keep-alive|upgrade|expect|te|content-length|transfer-encoding|range|if-range|proxy-authorization)$/;
function l(m,o){return typeof m!="object"||m===null||Array.isArray(m)?(0,u.Mn)(m,o):(Symbol.iterator in m?[...m]:Object.
entries(m)).map(([i,n])=>`${(0,u.Qq)(i,o)}: ${(0,u.Qq)(n,o)}`)}function y(m,o){const s=new Map;for(const[i,n]of l(m,o).entries()){
const t=`Line ${i+1} of ${o}`,[,f,h]=c.exec(n.trim())??[];if(!f||!h)throw new r.eb(`${t} is not "Name: value" in plain A\
SCII. A secret that is not set leaves a value empty.`);const v=f.toLowerCase();if(E.test(v))throw new r.eb(`${t} sets ${v}\
, which sumgate sets itself.`);if(s.has(v))throw new r.eb(`${t} repeats the name of an earlier one.`);s.set(v,h)}return Object.
fromEntries(s)}}),99269:((d,b,e)=>{e.d(b,{FN:()=>y,Ip:()=>w,mc:()=>h});var r=e(82761),u=e(54068),c=e(90438),E=e(74691),l=e(
62262);const y={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each fi\
le.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a \
store, and prove each copy.",link:"Link to a file in a store."};function m(...P){return{read:l.Yq(P),choices:P,default:P[0],
placeholder:"choice"}}function o(P){return{read:l.zM,default:String(P)}}const s=["gnu","bsd","bare","json","text"],i=["p\
ath","file","dir","link"].flatMap(P=>[P,`not-${P}`]),n=["generate","metadata"],t=["add","link"],f=["verify",...n],h={mode:{
...m("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:l.Mn,repeatable:!0,placeholder:"\
path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and glo\
bs, one a line. A leading ! excludes."},workingDirectory:{read:l.Qq,placeholder:"folder",implied:"the current one",description:"\
The base of relative paths, in inputs and report."},checksums:{read:l.vw,modes:["verify","check",...t],repeatable:!0,placeholder:"\
text",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in\
 any dialect, or one a line in the order of files."},checksumsFile:{read:l.Mn,modes:["verify","generate"],repeatable:!0,
placeholder:"path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or \
globs), or the one to write."},ext:{read:l.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<al\
gorithm>",description:"Suffix of each file\u2019s sidecar. In verify, also .meta, or a signature\u2019s such as .asc, which may go\
 with a list."},algorithm:{read:l.ab(r.TM),choices:r.TM,repeatable:!0,placeholder:"name",implied:"inferred, else sha256;\
 in metadata md5, sha1 and sha256",description:"One or more. Where digests are expected, each is required."},format:{read:l.
Yq(s),choices:s,modes:n,placeholder:"choice",implied:"gnu; in metadata text",description:"The form to write. generate ta\
kes all but text; metadata takes text or json."},onMissing:{...m("fail","warn","ignore"),modes:["verify"],description:"F\
or a file that is named or listed but absent."},onUnlisted:{...m("fail","warn","ignore"),modes:["verify"],description:"F\
or a selected file without a digest or sidecar."},names:{...m("auto","as-written"),modes:["verify"],description:"Where l\
isted names are looked for. as-written looks only where sha256sum -c would."},caseMatch:{...o(!0),modes:["verify","check"],
description:"Require paths to have the letter case that they have on disk."},absolutePaths:{...m("warn","stop","silent"),
modes:["verify","check"],description:"For absolute files (check), or listed names that are absolute or climb out (verify\
)."},expect:{read:l.ab(i),choices:i,default:"file",modes:["check"],repeatable:!0,placeholder:"kind",description:"What ea\
ch path must be. Several may be given."},allowBrokenLinks:{...o(!1),modes:["check"],description:"Let a broken link pass \
as a link."},fields:{read:l.OA,modes:["metadata"],repeatable:!0,placeholder:"tag=value",description:"Further fields, as \
tag=value lines."},git:{...o(!1),modes:["metadata"],description:"Record the branch, commit, origin and version."},buildDate:{
...o(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:l.Bj,
modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Sign with this OpenPGP key, given as text or as \
a path."},passphrase:{read:l.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{
read:l.Bv,modes:["verify"],repeatable:!0,placeholder:"key",ifEmpty:{so:"no signature by its keys is required or checked"},
description:"Require a signature by one of these OpenPGP, minisign, signify or PEM keys, as text, paths or globs."},signature:{
read:l.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus a signature\u2019s suffix",description:"Th\
e detached signature of the checksum file or, without one, of a single file."},signer:{read:c.I6,ifEmpty:"refuse",modes:[
"verify"],repeatable:!0,placeholder:"identity",implied:"with attestation, the repository",description:"Require a Sigstor\
e signature from one of these: owner/repo[/.github/workflows/file][@ref], owner/*, a URL or an e-mail address."},builder:{
read:c.$y,ifEmpty:"refuse",modes:["verify"],repeatable:!0,placeholder:"workflow",description:"Also require that one of t\
hese workflows signed, written as in signer."},commit:{read:c.LR,ifEmpty:"refuse",modes:["verify"],placeholder:"id",description:"\
Also require that the signer built this source commit."},allowSelfHosted:{...o(!0),ifEmpty:"refuse",modes:["verify"],description:"\
Accept a signature that was made on a self-hosted runner."},issuer:{read:l.Qq,modes:["verify"],placeholder:"url",implied:"\
that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is taken"},description:"The OIDC issuer that vouches for the\
 signer."},attestation:{read:c.se,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"Require an atte\
station of each file: provenance, release, or a predicate\u2019s URI."},trustedRoot:{read:l.Qq,modes:["verify"],placeholder:"\
path",implied:"the public one, built in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s trusted root: a \
file, or latest to fetch the public one."},repoDir:{read:l.Qq,default:".",modes:t,placeholder:"folder",description:"The \
store. It must exist."},entry:{read:l.Qq,modes:t,placeholder:"folder",description:"A folder path inside the store."},asFile:{
read:l.Qq,modes:["verify",...t],placeholder:"name",implied:"the base name",description:"The name of the file in the stor\
e, or of the one download."},fileSize:{read:l.GJ,modes:["verify",...t],placeholder:"bytes",description:"The expected siz\
e of the stored file, or of the one download."},writeGroup:{read:l.Qq,modes:["add"],placeholder:"group",description:"The\
 group, by name or number, of the copy and of new folders."},onExists:{...m("error","skip","replace-file","replace-any",
"backup-file","backup-any"),modes:["link"],description:"For a link whose name is taken."},duplicateOk:{...o(!0),modes:["\
link"],description:"Replace an identical file by the link, and accept a link that is already right."},release:{read:l.Qq,
modes:f,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are taken instead"},description:"Work on\
 this release\u2019s assets: a tag, latest, or id:<number>."},url:{read:E.OZ,modes:["verify"],placeholder:"url",ifEmpty:"\
refuse",description:"Check the file at this URL or, if it ends in /, the files below it."},headers:{read:u.b,modes:["ver\
ify"],variable:"SUMGATE_HEADERS",ifEmpty:{so:"no header is sent"},description:"Name: value lines, sent only to the origi\
n of url."},saveTo:{read:l.Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"Keep th\
e downloads of url or release here, if the whole run passes."},repository:{read:l.Jk,modes:f,placeholder:"owner/name",implied:"\
GITHUB_REPOSITORY",description:"The repository that has the release or the attestations."},token:{read:l.Qq,variable:"GI\
THUB_TOKEN",implied:"github.token",description:"Used only with release and attestation. Drafts and uploads need contents\
: write."},upload:{...o(!1),modes:n,description:"Attach what was written to the release."},shard:{read:l.B5,modes:["veri\
fy"],placeholder:"n/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{...o(
!1),description:"Stop at the first failure, and report the rest as skipped."},failOnError:{...o(!0),description:"Fail wh\
en a check fails. Wrong usage always fails."},failOnWarning:{...o(!1),description:"Fail on any warning, such as an empty\
 input."},summary:{...o(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:l.
Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};
function v(P){return P.replace(/[A-Z]/g,L=>`-${L.toLowerCase()}`)}const w=Object.keys(h).map(P=>({...h[P],key:P,name:v(P)}))}),
86942:((d,b,e)=>{e.d(b,{uP:()=>L,Im:()=>w.Im,$i:()=>T});var r=e(74296),u=e(24379),c=e(17826),E=e(24559);function l(M,O){
if(M)throw new r.eb(O)}var y=e(90438);function m(M){const{release:O,signer:$,publicKey:C,issuer:W,signature:H,ext:Z}=M;l(
!O,"attestation: release needs release, such as a tag.");const V={signer:$,"public-key":C,issuer:W,signature:H,ext:Z!=="\
.sha256"&&Z},[N]=[...Object.entries(V).flatMap(([Y,se])=>se?Y:[]),...(0,y.cd)(M)];l(N,`${N} has no effect with attestati\
on: release, which GitHub itself signs. Check it in a step of its own.`)}function o(M){const{ext:O,publicKey:$,signer:C,
issuer:W,attestation:H,trustedRoot:Z,checksumsFile:V}=M;if(H==="release")return m(M);const N=C??H;l((0,c.AZ)(O)&&!$&&!N,
`ext: ${O} checks a signature over each file, and needs public-key or signer.`),l(W&&!N,"issuer needs signer.");const[Y]=(0,y.
cd)(M);l(Y&&!N,`${Y} needs signer or attestation.`),l(Z&&!N&&!$,"trusted-root needs signer, attestation or public-key.");
const se=C?.find(X=>"subject"in X&&!X.subject.startsWith("https://github.com/")&&!(0,y.LP)(X));l(se&&!W,`signer ${se?.line}\
 is not on GitHub, and needs issuer, such as https://accounts.google.com.`);const me=(V??O)&&(C??(0,y.No)(M));l(H&&!me&&
(0,y.DJ)(M).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or repository.")}function s(M){
const{repository:O,release:$}=M;l(O&&O!==process.env.GITHUB_REPOSITORY&&!$&&!M.attestation,"repository needs release or \
attestation.")}var i=e(74691);function n(M,O){const{url:$,release:C,saveTo:W,files:H,checksumsFile:Z=[],signature:V=""}=M,
{headers:N,asFile:Y,fileSize:se,trustedRoot:me=""}=M;for(const re of Z)(0,i.gU)(re)&&(0,i.OZ)(re,"A URL in checksums-fil\
e");(0,i.gU)(V)&&(0,i.OZ)(V,"A URL in signature"),l((0,i.gU)(me),"trusted-root takes a path or latest, not a URL. Downlo\
ad it first."),l(H?.some(i.gU),"files takes paths. Give a URL in url."),l((0,i.gU)(W??""),"save-to takes a folder, not a\
 URL."),l(W&&!$&&!C,"save-to needs url or release.");const X=$!==void 0&&!(0,i.Sb)($);if(l(N&&!$,"headers needs url: the\
y are sent only to its origin."),l(Y&&!X,"In mode verify, as-file needs a url that names one file."),l(se!==void 0&&!X,"\
In mode verify, file-size needs a url that names one file."),l(/[/\\]|^\.\.?$/.test(Y??""),"as-file takes a name. The fo\
lder goes in save-to."),$===void 0)return;const{username:Q,password:te}=new URL($);l(N?.authorization&&Q+te,"Give creden\
tials in url or an Authorization in headers, not both."),l(C,"Give url or release, not both."),l(X&&H,"url names one fil\
e, so files has nothing to select. For a folder, give url a final /."),l(!X&&!O&&!H,"A folder at a URL cannot be listed.\
 Give checksums-file, checksums or files.")}function t(M){const{checksums:O,checksumsFile:$,ext:C,files:W,release:H,signature:Z}=M,
V=O!==void 0||$!==void 0;n(M,V),l(!V&&!W&&!H&&!M.url,"Nothing to verify. Give checksums-file, checksums, or files that h\
ave sidecars."),l(V&&C&&C!==".sha256"&&!(0,c.AZ)(C),"ext chooses sidecars, which are not read when checksums or checksum\
s-file is given. Only a signature\u2019s suffix, such as .asc, goes with those."),l(Z&&!$&&!(M.publicKey??M.signer??M.attestation),
"signature belongs to a checksums-file or, with public-key or signer, to a single file."),l(Z&&!$&&(0,c.AZ)(C),`signatur\
e and ext: ${C} both name the file\u2019s signature. Give one of them.`),o(M)}function f(M){const{checksumsFile:O,ext:$="",
format:C,algorithm:W=[]}=M;l(C==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),l(O?.some(
i.gU),"In mode generate, checksums-file is the path to write, not a URL."),l(O&&O.length>1,"generate writes one checksum\
s-file."),l(O&&$&&$!==".sha256","ext names sidecars, which are not written when checksums-file is given."),l($===".meta",
'ext cannot be ".meta" in mode generate. Use mode: metadata.'),l(c.tX.includes($),`ext cannot be "${$}" in mode generate\
: that is the suffix of a signature.`),l(W.length>1&&$&&(C==="bare"||C==="json"),`Format ${C} has room for one algorithm\
. Use bsd, or a sidecar for each algorithm.`)}function h({mode:M,reportFile:O,checksumsFile:$,asFile:C,entry:W}){const H=(N="")=>N.
trim().split(/[\\/]|^[a-z]:/i).slice(-1),V=[...H(O),...H(M==="generate"?$?.[0]:""),...M==="add"?`${W??""}/${C??""}`.split(
/[\\/]/).filter(N=>!N.includes(":")):[]].find(E.U);l(V,`Windows cannot have a file called "${V}".`)}function v(M){const{
mode:O,files:$,release:C,format:W}=M;l((0,i.gU)(M.checksums??"")&&!/\s/.test(M.checksums?.trim()??""),"checksums takes d\
igests. Give a URL in checksums-file."),O==="verify"?t(M):l(!$&&!C,`Mode ${O} needs files.`),O==="generate"&&f(M),h(M),l(
O==="metadata"&&W&&W!=="text"&&W!=="json",`format cannot be "${W}" in mode metadata. Use text or json.`),l(M.passphrase&&
!M.privateKey,"passphrase is given, but private-key is empty. Is its secret set for this run?"),l(M.upload&&!C,"upload n\
eeds release."),s(M)}var w=e(82139),P=e(99269);function L(M,O){return M.default===void 0?!1:JSON.stringify(O)===JSON.stringify(
M.read(M.default,""))}function R(M,O){const{ext:$,format:C,repository:W}=O;return M==="ext"?$===".sha256":M==="format"?C===
"gnu"||C==="text":M==="repository"&&W===process.env.GITHUB_REPOSITORY}function T(M){for(const H of Object.keys(M)){if(Object.
hasOwn(P.mc,H))continue;const Z=P.Ip.find(N=>N.name.replaceAll("-","")===S(H)),V=Z?` Did you mean ${Z.key}?`:"";throw new r.
eb(`There is no option "${(0,u.ml)(H)}".${V}`)}if(Array.isArray(M.checksums)&&M.checksums.length===0)throw new r.eb("che\
cksums is an empty list.");const O={};for(const{key:H,name:Z,read:V,default:N}of P.Ip){const Y=(0,w.Im)(M[H])?N:M[H];O[H]=
Y===void 0?void 0:V(Y,Z)}const $=O,C=(0,w.Rv)(M,$.mode),W=C.find(({ifEmpty:H})=>H==="refuse");if(W)throw new r.eb(`${W.name}\
 is given but empty. ${w.mp}`);for(const H of P.Ip){const{key:Z,name:V,modes:N}=H,Y=O[Z];if(!(!N||N.includes($.mode)||Y===
void 0)&&!L(H,Y)){if(!R(Z,$))throw new r.eb(`${V} has no meaning in mode ${$.mode}. It belongs to ${(0,u.Vo)(N)}.`);O[Z]=
void 0}}try{v($)}catch(H){const Z=C.map(({name:V})=>` ${V} is given but empty.`);throw H instanceof r.eb?new r.eb(H.message+
Z.join("")):H}return $}function S(M){return M.toLowerCase().replace(/[-_]/g,"")}}),90438:((d,b,e)=>{e.d(b,{$y:()=>s,DJ:()=>R,
I6:()=>o,LP:()=>P,LR:()=>i,No:()=>w,Ot:()=>t,Re:()=>h,cd:()=>v,se:()=>n});var r=e(62262);const u=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))(?:[\w.-]+|\*))(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(\S+))?$/,
c=/^(?:refs\/.+|\*)$/,E=/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i,l=/^[a-z][a-z0-9+.-]*:\/\/\S+$/i,y=/^[^\s/@]+@[^\s/@]+$/,m="o\
wner/repo, owner/* or owner/repo/.github/workflows/<file>, each with a whole ref such as @refs/tags/v* or without";function o(T,S){
return(0,r.Mn)(T,S).map(M=>{const O=M.trim(),[,$,C,W]=u.exec(O)??[];if($&&c.test(W??"*"))return{line:O,repository:$,workflow:C,
ref:W};if(l.test(O)||y.test(O))return{line:O,subject:O};throw(0,r.BS)(S,O,`${m}; or a URL or an e-mail address`)})}function s(T,S){
return(0,r.Mn)(T,S).map(M=>{const O=M.trim(),[,$,C,W]=u.exec(O)??[];if($&&c.test(W??"*"))return{line:O,repository:$,workflow:C,
ref:W};if($&&W&&E.test(W))return{line:O,repository:$,workflow:C,ref:W.toLowerCase()};if(l.test(O))return{line:O,subject:O};
throw(0,r.BS)(S,O,`${m}, or with a whole commit; or the workflow\u2019s URL`)})}function i(T,S){const M=(0,r.Qq)(T,S);if(E.
test(M))return M.toLowerCase();throw(0,r.BS)(S,T,"the whole id of a commit, in 40 or 64 hex digits")}function n(T,S){const M=(0,r.
Qq)(T,S);if(/^(?:provenance|release)$/i.test(M))return M.toLowerCase();if(/^[a-z][a-z0-9+.-]*:\S+$/i.test(M))return M;throw(0,r.
BS)(S,T,"provenance, release, or the URI of a predicate")}function t(T,S=""){return(T.endsWith("/*")?S.replace(/\/[^/]+$/,
"/*"):S).toLowerCase()===T.toLowerCase()}function f({repository:T}){return T??(process.env.GITHUB_REPOSITORY||void 0)}function h(T){
const S=T.attestation&&f(T);return T.signer??(S?[{line:S,repository:S}]:[])}function v({builder:T,commit:S,allowSelfHosted:M}){
return[...[T&&"builder",S&&"commit"],M===!1&&"allow-self-hosted"].flatMap($=>$||[])}function w(T){const{publicKey:S,signer:M,
repository:O,release:$}=T;return!!S&&!(!!M||!!O&&!$)&&v(T).length===0}function P(T){const{GITHUB_SERVER_URL:S="",GITHUB_REPOSITORY:M="",
GITHUB_REPOSITORY_OWNER:O}=process.env,$=/^https:\/\/([\w-]+\.ghe\.com)\/?$/.exec(S.toLowerCase())?.[1];return $&&("subj\
ect"in T?T.subject.startsWith(`https://${$}/`):t(`${O||M.split("/")[0]}/*`,T.repository))?`https://token.actions.${$}`:void 0}
const L=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function R(T){const S=f(T),M=h(T).flatMap(O=>"\
subject"in O?[L.exec(O.subject)?.[1]??[],S??[]].flat():S&&O.repository.endsWith("/*")&&t(O.repository,S)?[S,O.repository]:
O.repository);return[...new Map(M.map(O=>[O.toLowerCase(),O])).values()]}}),74691:((d,b,e)=>{e.d(b,{OD:()=>m,OZ:()=>l,Sb:()=>y,
gU:()=>E});var r=e(74296),u=e(62262);const c=/@(?:(?!v?\d+\.\d)(?:[\w-]+\.)+[a-z]{2,}|localhost|\d+(?:\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:))(?::\d+)?\//i;
function E(o){return/^\s*[a-z][a-z\d+.-]+:\/\//i.test(o)}function l(o,s){const i=(0,u.Qq)(o instanceof URL?o.href:o,s);if(!/^https?:\/\//i.
test(i))throw new r.eb(`${s} must start with https:// or http://.`);if(/[\r\n]/.test(i))throw new r.eb(`${s} takes one U\
RL. For several files, give their folder, with a final /.`);if(m(i))throw new r.eb(`${s} seems to have a password with a\
 raw /, ? or #. Percent-encode it, or write an @ of the path as %40.`);if(!URL.canParse(i))throw new r.eb(`${s} is not a\
 valid URL.`);return i}function y(o){return new URL(o).pathname.endsWith("/")}function m(o){const[,s="",i=""]=/:\/\/([^/?#\\]*)(.*)$/s.
exec(o)??[];if(!i.includes("@"))return!1;if(!URL.canParse(o))return!0;if(/^(?:[^@]*@)?(?:[\w-]+\.){2,}[a-z]+:\d+$/i.test(
s))return!1;const n=/^(?!localhost\b)[^.[]*$/.test(s.replace(/^.*@/,"")),t=s.includes(":");return c.test(i)?t||n:t&&n&&/[^/]@[a-z][\w-]*\/|^.[^/]*@[a-z-]+(?:\.[a-z-]+)+$/i.
test(i)}}),62262:((d,b,e)=>{e.d(b,{B5:()=>f,BS:()=>c,Bj:()=>E,Bv:()=>m,GJ:()=>n,Jk:()=>h,Mn:()=>y,OA:()=>P,Qq:()=>l,Yq:()=>s,
ab:()=>i,ei:()=>t,vw:()=>w,zM:()=>o});var r=e(74296),u=e(24379);function c(L,R,T){const M=typeof R=="string"||typeof R==
"number"||typeof R=="boolean"?`"${(0,u.ml)(String(R))}"`:"that value";return new r.eb(`${L} cannot be ${M}. Use ${T}.`)}
function E(L,R){if(typeof L!="string"&&typeof L!="number")throw new r.eb(`${R} must be text.`);if(String(L).includes("\0"))
throw new r.eb(`${R} cannot hold a NUL character.`);return String(L)}function l(L,R){return E(L,R).trim()}function y(L,R){
if(Array.isArray(L)){const T=L.map(S=>E(S,R));if(T.includes(""))throw new r.eb(`${R} cannot hold an empty item.`);return T}
return E(L,R).split(/\r?\n/).filter(T=>T.trim()!=="")}function m(L,R){return Array.isArray(L)?y(L,R):[E(L,R)]}function o(L,R){
if(typeof L=="boolean")return L;const T=typeof L=="string"?L.trim():"";if(["true","True","TRUE"].includes(T))return!0;if([
"false","False","FALSE"].includes(T))return!1;throw c(R,L,"true or false")}function s(L){const R=T=>T.trim().toLowerCase().
replace(/[-_]/g,"");return(T,S)=>{const M=L.find(O=>typeof T=="string"&&R(O)===R(T));if(M===void 0)throw c(S,T,(0,u.Vo)(
L));return M}}function i(L){return(R,T)=>{const M=y(R,T).flatMap(O=>O.split(",")).filter(O=>O.trim()).map(O=>s(L)(O,T));
if(M.length===0)throw c(T,R,(0,u.Vo)(L));return[...new Set(M)]}}function n(L,R){const T=l(L,R);if(/^\d{1,15}$/.test(T))return Number(
T);throw c(R,L,"a whole number of bytes")}function t(L,R){const T=l(L,R);if(T==="."||/[/\\*?\s]/.test(T))throw c(R,L,"a \
suffix such as .sha256");return/^[a-z0-9]/i.test(T)?`.${T}`:T}function f(L,R){const[,T=0,S=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.
exec(l(L,R))??[];if(Number(T)>=1&&Number(T)<=Number(S))return{index:Number(T),count:Number(S)};throw c(R,L,"a share such\
 as 2/8, counted from 1")}function h(L,R){const T=l(L,R);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(T))return T;throw c(
R,L,"owner/name")}function v(L){return Symbol.iterator in L?[...L]:Object.entries(L)}function w(L,R){if(typeof L=="strin\
g")return L;if(Array.isArray(L))return y(L.map(S=>S===null?"-":S),R).join(`
`);if(typeof L!="object"||L===null)throw c(R,L,"text, an array or an object");return`{${v(L).map(S=>S.map(M=>JSON.stringify(
E(M,R))).join(": ")).join(`,
`)}}`}function P(L,R){return typeof L=="object"&&L!==null&&!Array.isArray(L)?v(L).map(([T,S])=>[l(T,R),E(S,R)]):y(L,R).map(
T=>{const S=T.indexOf("=");if(S<0)throw c(R,T,"tag=value, one a line");return[T.slice(0,S).trim(),T.slice(S+1)]})}}),57789:((d,b,e)=>{
e.d(b,{B2:()=>y,Ig:()=>E,RK:()=>c,bX:()=>u});const r={"\n":"\\n","\r":"\\r","	":"\\t"},u=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function c(m){return m.replace(u,o=>{const s=o.charCodeAt(0),i=s.toString(16);return r[o]??(s<256?`\\x${i.padStart(2,"0")}`:
`\\u${i.padStart(4,"0")}`)})}function E(m){return c(m).replaceAll("##[","##\\[")}const l={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function y(m){return c(m).replace(/[&<>"|`[]/g,o=>l[o]??`&#${o.charCodeAt(0)};`)}}),15104:((d,b,e)=>{e.
d(b,{l:()=>u});const r=512;function*u(c){const{files:E,...l}=c;yield`${JSON.stringify(l,null,2).slice(0,-2)},
  "files": [`;for(let y=0;y<E.length;y+=r){const m=JSON.stringify(E.slice(y,y+r)).slice(1,-1);yield`${y>0?",":""}
${m}`}yield`
  ]
}
`}}),87986:((d,b,e)=>{e.d(b,{S:()=>i});var r=e(24379),u=e(57789),c=e(9138),E=e(3086);const l=100,y=60,m=" ".repeat(8),o={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class s{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((f,h)=>h)}rows(t,f){for(const h of t){const[v,w]=o[h.status],P=h.size===void 0?"":(0,r.
ee)(h.size),L=(0,u.Ig)(h.path).padEnd(f);let R=h.status==="passed"?(0,c.iS)(h)??"":"";const T=(this.options.width??1/0)-
m.length-L.length-14;R.length>T&&(R=T>8?`${R.slice(0,T-1)}\u2026`:"");const S=`${L}  ${P.padStart(10)}  ${R&&this.paint(
"dim",R)}`;this.lines.push(`${this.paint(w,v)} ${S}`.trimEnd());for(const M of(0,c.lM)(h))this.check(M);h.target&&h.status===
"passed"&&this.detail("store",h.target);for(const M of h.notes??[])this.detail("note",M)}}problem(t){const f=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),h=(0,c.CP)(t);this.lines.push(`${f} ${(0,u.Ig)(h?`${h}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,f){t>0&&this.lines.push(this.paint("dim",`${m}\u2026 and ${(0,r.
ai)(t)} more ${f}`))}footer(t){this.lines.length>0&&this.lines.push("");for(const v of this.options.brief?[]:(0,c.vZ)(t))
this.lines.push(this.paint("dim",`- ${(0,u.Ig)(v)}`));const f=this.paint("bold",this.paint(t.ok?"good":"bad",(0,c.WJ)(t)));
this.lines.push(`${f}: ${(0,c.wv)(t)}`);const h=(0,E.R)(t);!h||this.options.brief&&!h.isSigned||this.lines.push(this.paint(
h.isSigned?"good":"dim",(0,u.Ig)(h.text)))}check(t){this.lines.push(`${m}${(0,c.Tq)(t.name)}: ${(0,u.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,c.CP)(t)),this.
detail("hint",t.hint)}detail(t,f){f!==void 0&&this.lines.push(`${m}${this.paint("dim",t.padEnd(8))} ${(0,u.Ig)(f)}`)}}function i(n,t={}){
const{maxFailures:f=1/0,brief:h=!1}=t,v=new s(t),P=(h?["failed"]:["passed","skipped","failed"]).map(R=>({status:R,rows:(0,c.
C)(n,R,R==="failed"?f:l)})),L=P.flatMap(({rows:R})=>R).reduce((R,{path:T})=>Math.max(R,Math.min((0,u.Ig)(T).length,y)),0);
for(const{status:R,rows:T}of P)v.rows(T,L),v.more(n.counts[R]-T.length,R);for(const R of["warning","error"]){const T=n.problems.
filter(M=>M.severity===R),S=T.slice(0,R==="error"?f:l);for(const M of S)v.problem(M);v.more(T.length-S.length,`${R}s`)}return v.
footer(n),`${v.lines.join(`
`)}
`}}),80757:((d,b,e)=>{e.d(b,{v:()=>u});var r=e(24379);function u(){let c={time:Date.now(),bytes:0};return({phase:E,files:l,
totalFiles:y,totalBytes:m,bytes:o})=>{if(E!=="hashing"&&(c={time:Date.now(),bytes:o}),E==="selecting")return"Selecting f\
iles";const s=`${E.charAt(0).toUpperCase()}${E.slice(1)}: ${(0,r.ai)(l)} of ${(0,r.U9)(y,"file")}`;if(E!=="hashing")return s;
const i=Math.round((o-c.bytes)*1e3/Math.max(Date.now()-c.time,1));return`${s}, ${(0,r.ee)(o)}${m===void 0?"":` of ${(0,r.
ee)(m)}`}, ${(0,r.ee)(i)}/s`}}}),9138:((d,b,e)=>{e.d(b,{Tq:()=>s,wv:()=>n,vZ:()=>R,lM:()=>h,CP:()=>t,C:()=>T,iS:()=>f,WJ:()=>i});
var r=e(82761),u=e(24379);const c=5;function E({subject:S,issuer:M,repository:O,workflow:$,ref:C,commit:W}){const H=M&&`\
, vouched for by ${M}`,Z=O===void 0?`by ${S}${H}`:`in ${O}`,V=[$&&`workflow ${$}`,C&&`ref ${C}`,W&&`commit ${W}`];return[
Z,...V.filter(Boolean)].join(", ")}function l({builder:S,predicateType:M}){return(S?` The builder, a called workflow tha\
t signed, is ${S}.`:"")+(M?` The predicate is ${(0,u.ml)(M,200)}.`:"")}function y({verb:S,identity:M,first:O,last:$}){const C=O===
$?`at ${O}`:`from ${O} to ${$}`;return`${S} ${E(M)}, ${C}.${l(M)}`}function m({checksumFiles:S=[],files:M}){const O=new Map,
$=(H,Z)=>{if(!Z)return;const{signedAt:V}=Z,N=E(Z)+l(Z),Y=O.get(N)??{verb:H,identity:Z,first:V,last:V};H==="Attested"&&(Y.
verb=H),V<Y.first&&(Y.first=V),V>Y.last&&(Y.last=V),O.set(N,Y)};for(const{signature:H}of S)$("Signed",H?.identity);for(const{
identity:H,attestation:Z}of M)$("Signed",H),$("Attested",Z);const C=[...O.values()].slice(0,c).map(y),W=O.size-c;return W>
0?[...C,`${(0,u.U9)(W,"more signer")} in the JSON report.`]:C}const o={"absolute-path":"Relative","case-match":"Case","g\
ithub-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"\
Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algor\
ithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"Source",makeTargetDir:"Fol\
der",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"Link",unexpectedError:"\
No error"};function s(S){return Object.hasOwn(r.xh,S)?r.xh[S].title:o[S]??S.charAt(0).toUpperCase()+S.slice(1).replaceAll(
"-"," ")}function i({mode:S,ok:M}){return`sumgate${S?` ${S}`:""} ${M?"passed":"failed"}`}function n({counts:S,problems:M}){
const O=M.filter(({severity:C})=>C==="error").length,$=M.length-O;return[`${(0,u.ai)(S.passed)} passed`,`${(0,u.ai)(S.failed)}\
 failed`,`${(0,u.ai)(S.skipped)} skipped`,...O>0?[(0,u.U9)(O,"error")]:[],...$>0?[(0,u.U9)($,"warning")]:[]].join(", ")}
function t({file:S,line:M}){return S===void 0||M===void 0?S:`${S}, line ${M}`}function f({digests:S}){return S.sha256??Object.
values(S)[0]}function h(S){const M=S.status==="failed"?"failed":"skipped";return S.checks.filter(O=>O.status===M&&O.message)}
const v={"checksum-folder":"names read from its own folder","working-directory":"names read from the working directory",
"without-shared-folders":"names read without the folders that they share","base-name":"names matched by base name","no-n\
ames":"without names"},w={release:" from the release",url:" from the URL","working-directory":" from the working directo\
ry"};function P(S,{release:M,url:O}){const{path:$,origin:C,entries:W,notSelected:H,reading:Z,signature:V}=S,N=(M??O)!==void 0,
Y=N&&!$.includes("://")?w[C]??"":"",se=Z==="checksum-folder"&&N,me=[(0,u.U9)(W,"entry","entries"),H>0&&`${(0,u.ai)(H)} n\
ot selected by files`,Z&&!se&&v[Z],V&&(V.signer?`signed by ${V.signer}`:"signature not checked"),V?.comment&&`with the t\
rusted comment \u201C${V.comment}\u201D`];return`${C==="inline"?"Inline checksums":$}${Y}: ${me.filter(Boolean).join(", ")}\
.`}const L=5;function R(S){const{release:M,url:O,shard:$,leftOut:C,written:W,ownFiles:H=[],checksumFiles:Z=[]}=S,V=M?.uploads.
map(({name:Y,action:se})=>`${Y} (${se})`)??[],N=[C.companions>0&&(0,u.U9)(C.companions,"companion file"),C.own>0&&`${(0,u.
U9)(C.own,"file")} of this run's own (${(0,u.yU)(H,C.own)})`].filter(Boolean);return[M&&`${M.draft?"Draft":"Release"} ${M.
tag} of ${M.repository}.`,O&&(O.endsWith("/")?`Files below ${O}. A URL cannot be listed, so extra files could not be see\
n.`:`The file at ${O}.`),$&&`Shard ${$.index} of ${$.count}: ${(0,u.ai)(S.files.length)} of ${(0,u.U9)($.filesInAllShards,
"file")}.`,...Z.slice(0,L).map(Y=>P(Y,S)),Z.length>L&&`${(0,u.U9)(Z.length-L,"more checksum file")}.`,...m(S),W.length>0&&
`${S.mode==="verify"?"Saved":"Wrote"} ${(0,u.yU)(W)}.`,V.length>0&&`On the release: ${(0,u.yU)(V)}.`,N.length>0&&`Left o\
ut: ${N.join(" and ")}.`,`Working directory: ${S.workingDirectory}`].filter(Y=>typeof Y=="string")}function T(S,M,O){const $=[],
C=Math.min(O,S.counts[M]);for(const W of S.files){if($.length>=C)break;W.status===M&&$.push(W)}return $}}),3086:((d,b,e)=>{
e.d(b,{R:()=>E});var r=e(24379);function u({problems:l,files:y},...m){const o=({code:s})=>s!==void 0&&m.includes(s);return l.
some(o)||y.some(({checks:s})=>s.some(o))}function c(l){const{files:y,checksumFiles:m=[]}=l,o=new Set(m.flatMap(({signature:n})=>n?.
signer??[])),s=new Set(m.flatMap(({signature:n})=>n?.identity?.builder??[]));for(const{signer:n,identity:t,attestation:f}of y)
n&&o.add(n),t?.builder&&s.add(t.builder),f?.builder&&s.add(f.builder);const i=!l.ok&&u(l,"bad-signature","unsigned");if(o.
size>0){const n=s.size>0?`, through ${(0,r.yU)([...s])}`:"",t=`${i?"Only partly signed":"Signed"} by ${(0,r.yU)([...o])}${n}\
.`;return{isSigned:!i,text:t}}return i?{isSigned:!1,text:"No good signature."}:u(l,"signature-not-checked")?{isSigned:!1,
text:"Not known to be signed: a signature is there, but was not checked."}:y.length>0?{isSigned:!1,text:"Nothing was sig\
ned."}:void 0}function E(l){const{mode:y,signer:m,written:o}=l;if(y==="verify")return c(l);if(!(y!=="generate"&&y!=="met\
adata"||o.length===0))return{isSigned:!!m,text:m?`Signed with the key ${m}.`:"Nothing was signed."}}}),86778:((d,b,e)=>{
e.d(b,{u:()=>y});var r=e(24379);function u({spellings:m,name:o}){return m??(o===null?[]:[o])}function c(m,o){const s=m.alternatives;
if(!s)return m;const i=f=>f.name===null||u(f).some(h=>o.covers(h)),n=i(m)||s.some(({name:f})=>f===null)?s.filter(i):s,t=f=>u(
f).some(h=>o.has(h));return n.find(t)??(i(m)?m:n.find(i)??m)}function E({when:m,names:o},s,{has:i,covers:n}){switch(m){case"\
unlisted-file-exists":return o.some(t=>!s.has(t)&&i(t)&&n(t));case"name-is-selected":return o.some(t=>n(t));case"no-file\
-exists":return!o.some(t=>i(t));case"selected-file-is-missing":return!o.some(t=>i(t))&&o.some(t=>n(t));case"no-name-is-l\
isted":return!o.some(t=>s.has(t))}}function l(m,o,s){if(m.length===0)return[];const i=new Set(o.flatMap(u)),n=[],t=[];for(const L of m){
const{when:R,message:T,warning:S,file:M,line:O}=L;E(L,i,s)?R==="selected-file-is-missing"||R==="no-name-is-listed"?t.push(
L):n.push({severity:"error",code:"malformed-line",message:T,file:M,line:O}):S&&t.push({...L,message:S})}const f=t.find(({
isPlainProse:L})=>!L)??t[0];if(!f)return n;const{message:h,file:v,line:w}=f,P=t.length>1?` (and ${(0,r.U9)(t.length-1,"m\
ore line")})`:"";return[...n,{severity:"warning",code:"ignored-line",message:h+P,file:v,line:w}]}function y(m,o){const{ambiguousLines:s=[]}=m,
i=({entry:h,names:v})=>!!h&&v.some(o.has),n=s.filter(i).map(({entry:h})=>h),t=n.length>0||m.entries.some(({alternatives:h})=>h)?
[...m.entries,...n].map(h=>c(h,o)):m.entries,f=s.filter(h=>!i(h));return{entries:t,problems:l(f,t,o)}}}),40468:((d,b,e)=>{
e.d(b,{I:()=>c,v:()=>u});var r=e(97099);function u(E){const l=E?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,
"");return l===E?void 0:l}function c(E,l,{selected:y,hasOwnList:m,isOnlyList:o,isLiteral:s}){const i=u(E),n=i===void 0?void 0:
l.find(i),t=n?.caseDiffers||n?.kind==="folder"?void 0:n?.path,f=t??(i&&!/(?:sums?|hashes|digests)$/i.test((0,r.bx)(i))?i:
void 0),h=f&&(l.selection?l.selection.decide([f]):f),[v]=y.length===1?y:[],w=v!==void 0&&(o||!f||!(t??m(v)));return h&&(t||
s||!o||!w)?h:w?v:l.selection&&(y.length===0||f&&!o)?void 0:null}}),67269:((d,b,e)=>{e.d(b,{x:()=>ue,M:()=>he});var r=e(97099),
u=e(95867);const c=/^[ -~]*$/;function E(U){return c.test(U)||U.length>r.Kb?[U]:[U,(0,r.p4)(U),U.normalize("NFD")]}function l(U,B,z){
const{selection:K,isFlat:J}=z;if(!K){const ee=B.pathOf((0,u.lD)(U));return(0,r._K)(ee)?void 0:ee}const q=[U.name,...(0,u.
Hz)(U)].flatMap(ee=>[ee,...z.renamings(ee)]).map(ee=>B.pathOf(ee)).flatMap(ee=>J?[ee,(0,r.bx)(ee)]:ee).flatMap(E);return K.
decide([...new Set(q)])}const y=/(?<=[^/])\/+(?:\.\.(?=\/)|\.?$)/g;function m(U,B,{selection:z}){return!U||U.kind==="fol\
der"||U.path===B.path?!1:!z||"index"in U||z.files.has(U.path)}function o(U,B,z){return!U.includes("/")||z.isFlat?!0:[...U.
slice(0,r.Kb).matchAll(y)].every(({index:K})=>z.find(B.pathOf(U.slice(0,K)))?.kind==="folder")}function s(U,B){if(!U||U.
path.toLowerCase()!==B.toLowerCase())return;const z=U.path!==B;if(!(z&&(0,r.p4)(U.path)===(0,r.p4)(B)))return{...U,hasOtherSpelling:z}}
function i(U,B,z,K){const J=(0,u.Hz)(U),q=J.flatMap(de=>K.renamings(de)),ee=[...J,...q].flatMap((de,be)=>{const Ee=!z.isAmbiguous?.(
de)&&K.find(z.pathOf(de));if(!Ee)return[];const we=(0,r.p4)(Ee.path)!==(0,r.p4)(B);return[{...Ee,hasOtherSpelling:we,isRenamed:be>=
J.length}]}),oe=ee.filter(({caseDiffers:de})=>!de);return oe.find(({path:de})=>K.selection?.files.has(de))??oe[0]??ee[0]}
function n(U,B,z,K=!1){const J=(0,u.lD)(U);if(B.isAmbiguous?.(J)||K&&!o(J,B,z))return;const q=B.pathOf(J),ee=z.selection?.
files.get(q);if(ee?.kind)return ee;const oe=z.find(q);return K?s(oe,q):oe?.path===q&&!z.selection?oe:i(U,q,B,z)}function t(U,B,z){
const K=new Map;B.forEach((J,q)=>{if(!J)return;const ee=U[q],oe=`${(0,u.cu)(ee)} ${ee.name?.includes("\\")}`;K.set(J.path,
(K.get(J.path)??new Set).add(oe))}),B.forEach((J,q)=>{J&&(z||J.hasOtherSpelling)&&(K.get(J.path)?.size??0)>1&&(B[q]=void 0)})}
function f(U,B,z,{isLiteral:K,isBlocked:J}={}){const q=new Set;let ee=B.stripsFolders;const oe=U.entries.map(be=>{const Ee=n(
be,B,z,K);if(Ee?.hasOtherSpelling&&(ee=!0),!Ee||!J?.(be,Ee,B))return Ee;q.add(be)});ee&&t(U.entries,oe,B.stripsFolders);
let de=0;for(const be of oe)m(be,U,z)&&de++;return{strategy:B,matches:oe,matchCount:de,blocked:q}}const h=1/0;function v(U,B){
return(0,r.Gz)(U.folder,B)!==void 0}function w({list:U,strategy:B,match:z}){return!B.stripsFolders&&v(U,z.path)}function P(U){
return U.strategy.label==="checksum-folder"||w(U)}function L({strategy:U,entry:B}){return U.label==="base-name"?0:(0,u.OD)(
U.keptPart((0,u.lD)(B))).length}function R(U){const{list:B,match:z}=U;if(P(U)&&!z.hasOtherSpelling)return h;if(!v(B,z.path))
return 0;const K=L(U),J=P(U)?1:K/(K+1);return 2*B.folder.length+J}function T({strategy:U,entry:B}){return U.pathOf((0,u.
lD)(B).replaceAll("\\","/"))}function S(U,B){return U.list===B.list||w(U)&&w(B)&&T(U)===T(B)?!1:U.list.folder!==B.list.folder?
!0:U.entry.digest.length===B.entry.digest.length&&(0,u.cu)(U.entry)!==(0,u.cu)(B.entry)}function*M(U,B){const z=B.strategy;
for(const[K,J]of B.matches.entries())J&&(yield{list:U,entry:U.entries[K],strategy:z,match:J})}function O(U,B){for(const z of M(
U,B))if(R(z)!==h)return!1;return B.matchCount>0}function $(U,B){return[...M(U,B)].every(P)}class C{candidatesByPath=new Map;confirmed=new Set;confirmedWithFolders=new Set;constructor(B,z){
B.forEach((K,J)=>{for(const q of M(K,z[J])){const ee=this.candidatesByPath.get(q.match.path);ee?ee.push(q):this.candidatesByPath.
set(q.match.path,[q])}});for(const[K,...J]of this.candidatesByPath.values())!K||J.some(({list:q})=>q!==K.list)||(this.confirmed.
add(K.list),L(K)>1&&this.confirmedWithFolders.add(K.list))}losesToAnotherList(B){return(this.candidatesByPath.get(B.match.
path)??[]).some(K=>this.losesTo(B,K))}losesTo(B,z){if(!S(z,B))return!1;const K=v(B.list,B.match.path),J=this.confirmed.has(
B.list);if(z.list.path===void 0&&K&&J)return!1;const[ee,oe]=[R(B),R(z)];return ee!==oe?ee<oe:B.strategy.stripsFolders&&K&&
!J&&this.confirmedWithFolders.has(z.list)}}var W=e(60915);function H(U,B,z,K){if(U.matchCount<=B.matchCount)return!1;if(B.
matchCount===0)return!0;if(U.strategy.stripsFolders&&B.matches.every(Boolean))return!1;if(B.strategy.stripsFolders&&K.selection)
return!0;const J=new Set(U.matches.map(q=>q?.path));return B.matches.every(q=>!m(q,z,K)||J.has(q.path))}function Z(U,B,z){
const K=Math.min(B.entries.length,z.selection?.files.size??1/0);return U.matchCount>=K?!1:!(U.matchCount>0&&!U.strategy.
stripsFolders)||z.isFlat}function V(U,B,z){let K=f(U,(0,W.Ly)(U,B),B,z);if(K.matchCount===U.entries.length)return K;for(const J of(0,W.
qJ)(U,B)){if(J.stripsFolders&&!Z(K,U,B))break;const q=f(U,J,B,z);H(q,K,U,B)&&(K=q)}return K}function N(U,B){const z=V(U,
{...B,selection:void 0});return z.matchCount===U.entries.length?z:void 0}function Y(U,B){return U.path===void 0||B.path===
void 0?!1:U.folder!==B.folder&&(0,r.bx)(U.path)===(0,r.bx)(B.path)}function se(U,B,z){const{ownership:K,resolvedLocally:J,
resolvedFromOwnFolder:q}=z,ee=U.path===void 0,oe=ve=>Y(U,ve),de=!ee&&J.length>0,be=de?N(U,B):void 0,Ee=U.isFromGlob&&J.some(
oe),we=de&&(be!==void 0||Ee),Oe=de&&!B.selection&&q.some(ve=>ve.folder===U.folder||oe(ve)),Me=(0,W.Ly)(U,B),ye=(0,W.VG)(
U,B);return{...V(U,B,{isBlocked:(ve,De,Ae)=>{const je=!v(U,De.path);return je&&Oe?!0:K.losesToAnotherList({list:U,entry:ve,
strategy:Ae,match:De})?we?!0:(je&&!ee?[Me,ye]:[Me]).some(xe=>l(ve,xe,B)):!1}}),isLocal:we,isCompleteAsWritten:be&&$(U,be)}}
function me(U,B,z){if(z)return U.map(oe=>({...f(oe,(0,W.Ly)(oe,B),B,{isLiteral:z}),isLocal:!0}));const K=U.map(oe=>({...V(
oe,B),isLocal:!1}));if(U.length===1||B.isFlat)return K;const J=U.map((oe,de)=>O(oe,K[de]));if(J.every(Boolean))return K;
const q=oe=>U.filter((de,be)=>{const Ee=K[be];return Ee.matchCount>0&&oe(Ee.strategy)}),ee={ownership:new C(U,K),resolvedLocally:q(
({searchesSelection:oe})=>!oe),resolvedFromOwnFolder:q(({label:oe})=>oe==="checksum-folder")};return U.map((oe,de)=>J[de]?
K[de]:se(oe,B,ee))}function X(U,B){return/[\\/]/.test(U.keptPart(B))}function Q(U,B,z){const K=B.strategy,J=U.entries.flatMap(
(we,Oe)=>{const Me=B.matches[Oe];return!Me||Me.kind==="folder"?[]:{isInFolder:v(U,Me.path),hasFolders:X(K,(0,u.lD)(we)),
isSelected:m(Me,U,z)}}),q=J.some(we=>we.hasFolders&&(we.isSelected||we.isInFolder)),oe=z.parentFolders.length>0||J.some(
we=>we.isSelected&&we.isInFolder),de=K.searchesSelection&&K.label==="base-name",be=[];(!q||!oe)&&be.push((0,W.Ly)(U,z));
const Ee=K.stripsFolders&&!q;return{trusted:de?[]:[K],possible:Ee?be.concat((0,W.y_)(z)):be}}function te(U,B,z,K){const J=z.
flatMap(ye=>ye.matchCount>0?ye.strategy:[]),q=new Set(J.map(({label:ye})=>ye)),[ee=""]=U.entries.map(u.lD),oe=ye=>v(U,ye.
pathOf(ee)),de=[...(0,W.qJ)(U,K)],be=de.filter(({searchesSelection:ye})=>!ye),we=[...be.filter(ye=>q.has(ye.label)&&X(ye,
ee)&&oe(ye)),B.strategy];if(!B.isLocal||J.some(ye=>ye.searchesSelection)){const ye=de.filter(({isAmbiguous:Le})=>!Le);return{
trusted:we,possible:[...ye,...(0,W.y_)(K)]}}const Me=ye=>q.has(ye.label)?!0:B.isCompleteAsWritten?!1:U.folder!=="."&&oe(
ye)||X(ye,ee);return{trusted:we,possible:be.filter(Me)}}function re(U,B,z,K,J){const q=B.strategy,ee=(be,Ee)=>({path:be,
strategy:Ee}),oe=()=>J?{trusted:[q],possible:[]}:B.matchCount>0?Q(U,B,K):te(U,B,z,K);let de;return be=>{if(B.blocked.has(
be)){const Ee=(0,W.Ly)(U,K),we=l(be,Ee,K);if(we)return ee(we,Ee)}if(!K.selection)return ee(q.pathOf(be.name),q);de??=oe();
for(const Ee of de.trusted){const we=l(be,Ee,K);if(we===!1)return;if(we!==void 0)return ee(we,Ee)}for(const Ee of de.possible){
const we=l(be,Ee,K);if(we)return ee(we,Ee)}}}class ue{index;files=[];lists=[];selectedFiles;otherFiles=new Map;constructor(B){
this.index=B,this.selectedFiles=new Array(B.selection?.files.size??0)}fileAt(B,z=this.index.selection?.files.get(B)){return z?
this.selectedFiles[z.index]:this.otherFiles.get(B)}addNamedLists(B,z){const K=me(B,this.index,z);B.forEach((J,q)=>{const ee=K[q],
{matches:oe,strategy:de}=ee,be=re(J,ee,K,this.index,z),Ee=Oe=>de.pathOf(Oe.name),we=J.entries.map((Oe,Me)=>{const ye=oe[Me],
Le=m(ye,J,this.index);if(Le&&!ye.caseDiffers)return this.addMatch(J,Oe,ye);if(Ee(Oe)===J.path)return;const ve=be(Oe);if(!ve&&
!Le&&!(Oe.isTruncated&&!ye))return;const De=!ve||ve.strategy===de;if(ye&&!ye.caseDiffers&&De)return this.addMatch(J,Oe,ye);
const Ae=de.isAmbiguous?.(Oe.name)??!1;return this.addMissing(J,Oe,ve?.path??Ee(Oe),Ae)});this.lists.push({list:J,reading:de.
label,files:we,pathOf:Ee})})}addNamelessList(B,z){const K=B.entries.map(J=>{const q=z(J);if(q===void 0)return;const ee=this.
index.selection?.files.get(q)??this.index.find(q),oe=ee&&"caseDiffers"in ee&&ee.caseDiffers;return this.addEntry(B,J,q,oe?
void 0:ee?.kind)});this.lists.push({list:B,reading:"no-names",files:K,pathOf:()=>"."})}addMatch(B,z,K){const J="index"in
K?K:void 0,q=this.addEntry(B,z,K.path,K.kind,J);return K.isRenamed&&!this.index.isFlat&&(q.listedAs=z.name),q}addMissing(B,z,K,J){
const q=this.addEntry(B,z,K,void 0);return(J||this.index.find(K)?.path===K)&&(q.ambiguous??={list:B,entry:z}),q}addEntry(B,z,K,J,q=this.
index.selection?.files.get(K)){const ee=this.fileAt(K,q);if(ee)return(ee.moreEntries??=[]).push({list:B,entry:z}),ee;const oe={
path:K,kind:J,selected:q,list:B,entry:z};return q?this.selectedFiles[q.index]=oe:this.otherFiles.set(K,oe),this.files.push(
oe),oe}}function he(U){return U.moreEntries?[U,...U.moreEntries]:[U]}}),95867:((d,b,e)=>{e.d(b,{Hz:()=>E,OD:()=>l,TG:()=>o,
cu:()=>m,lD:()=>c,mv:()=>y});var r=e(97099);const u={"%0A":`
`,"%0D":"\r","%25":"%"};function c(s){return s.spellings?.[0]??s.name}function E(s){const i=s.spellings??[s.name],n=i.flatMap(
t=>[t.replace(/%(?:0A|0D|25)/gi,f=>u[f.toUpperCase()]??f),t.replaceAll("\\","/")]);return[...new Set([...i,...n])]}function l(s){
return s.split(/[\\/]/).filter(i=>i!==""&&i!==".")}function y(s){return l(s).at(-1)??s}function m({name:s}){return(0,r.p4)(
l(s??"").join("/"))}function o(s){let i=l(s[0]?.name??"").slice(0,-1);for(const{name:n}of s){const t=l(n??"").slice(0,-1),
f=i.findIndex((h,v)=>h!==t[v]);if(f>=0&&(i=i.slice(0,f)),i.length===0)break}return i.length}}),60915:((d,b,e)=>{e.d(b,{Ly:()=>y,
VG:()=>m,qJ:()=>n,y_:()=>o});var r=e(97099),u=e(95867);const c=16,E=8;function l(t,f,h,v,w=!1){const P=v??(R=>R);return{
label:f,stripsFolders:v!==void 0,searchesSelection:w,keptPart:P,pathOf:R=>h.pathOf(t,P(R))}}function y({folder:t,path:f},h){
return l(t,f===void 0?"working-directory":"checksum-folder",h)}function m({folder:t},f){return l(t,"base-name",f,u.mv)}function o(t){
return(t.selection?.folders()??[]).map(h=>l(h,"base-name",t,u.mv,!0))}function s(t){const f=new Map;for(const{path:w,kind:P}of t.
files.values()){const L=(0,r.p4)((0,r.bx)(w));P&&f.set(L,f.has(L)?null:w)}const h=w=>f.get((0,r.p4)((0,u.mv)(w))),[v="."]=t.
folders();return{label:"base-name",stripsFolders:!0,searchesSelection:!0,keptPart:u.mv,pathOf:w=>h(w)??(0,r.GG)(v,(0,u.mv)(
w)),isAmbiguous:w=>h(w)===null}}const i=new WeakMap;function*n(t,f){t.folder!=="."&&(yield l(".","working-directory",f));
for(const T of f.parentFolders)yield l(T,"without-shared-folders",f);const h=(0,u.TG)(t.entries),v=Math.max(1,h-c+1);function*w(T,S){
for(let M=v;M<=h;M++)yield l(T,"without-shared-folders",f,$=>(0,u.OD)($).slice(M).join("/"),S)}const P=new Set([t.folder,
"."]);for(const T of P)yield*w(T,!1),yield l(T,"base-name",f,u.mv);const{selection:L}=f;if(!L)return;for(const T of L.folders().
slice(0,E))P.has(T)||(yield*w(T,!0));const R=i.get(L)??s(L);i.set(L,R),yield R}}),20729:((d,b,e)=>{e.d(b,{u:()=>y});var r=e(
36419),u=e(67786),c=e(97099),E=e(19240);const l=4096;async function y(m,o,s,i){(0,r.sT)(o.length),(0,c.$y)(o);const{meter:n,
settings:t}=m;n.phase="hashing",n.totalFiles=o.length;const f=()=>t.failFast&&(0,E.W)(m);let h=0;for(;h<o.length&&!f();){
const v=s.oneByOne?1:Math.min(h+1,l),w=t.failFast?o.slice(h,h+v):o,P=await i(w);if(P.length!==w.length)throw new Error("\
A file was left without a verdict.");for(const L of P)if(L.path=s.shown(o[h++]),(0,E.u)(m.report,L),t.failFast&&(0,u.Ix)(
L))break;n.files=h}for(const v of o.slice(h))(0,E.u)(m.report,(0,u.j$)(s.shown(v)))}}),11530:((d,b,e)=>{e.d(b,{$L:()=>o,
HP:()=>s,Nk:()=>m,TH:()=>n,w2:()=>y});var r=e(82761),u=e(67786),c=e(24379);const E=new Map(r.TM.map(t=>[t,[t]])),l=new Map(
r.TM.map(t=>[t,Object.freeze([Object.freeze((0,u.bF)(t))])]));function y(t){const[f]=t;return!f||t.length>1?[...new Set(
t.map(({algorithm:h})=>h))]:E.get(f.algorithm)??[]}function m(t){return t.length<2?[]:y(t).flatMap(f=>{const[h,...v]=t.filter(
L=>L.algorithm===f),w=v.find(({entry:L})=>L.digest!==h?.entry.digest);if(!h||!w)return[];const P=({file:L,entry:R})=>`${R.
digest} (${L}, line ${R.line})`;return(0,u.gz)(f,{code:"conflict",message:`Two different ${r.xh[f].title} digests are gi\
ven: ${P(h)} and ${P(w)}.`,hint:"Was a new list appended to an old one?",file:w.file,line:w.entry.line})})}function o(t,f=[]){
return f.filter(h=>!t.some(v=>v.algorithm===h)).map(h=>{const v=y(t).map(P=>r.xh[P].title),w=v.length>0?`only ${v.join("\
, ")} is`:"no digest is";return(0,u.gz)(h,{code:"wrong-algorithm",message:`algorithm demands ${r.xh[h].title}, but ${w} \
given for this file.`,...t[0]&&{file:t[0].file,line:t[0].entry.line}})})}function s(t,f,h){const v={expected:String(t),actual:String(
f)};return t===f?{name:"size",status:"passed",...v}:(0,u.gz)("size",{code:"mismatch",message:`The size is ${(0,c.U9)(f,"\
byte")}, not ${(0,c.U9)(t,"byte")}.`,...v,...f<t&&{hint:`The file is cut short by ${(0,c.U9)(t-f,"byte")}.`},...h})}function i({
entry:t,algorithm:f,file:h},v){const{digest:w,line:P}=t,L=v.digests[f];if(L===w)return(0,u.bF)(f);const R=`The ${r.xh[f].
title} digest does not match.`;return(0,u.gz)(f,{code:"mismatch",message:R,expected:w,actual:L,file:h,line:P})}function n(t,f){
const[h]=t;if(h&&t.length===1&&h.entry.size===void 0)return f.digests[h.algorithm]===h.entry.digest&&l.get(h.algorithm)||
[i(h,f)];const v=[],w=P=>{const L=v.findIndex(({name:R})=>R===P.name);L<0?v.push(P):P.status==="failed"&&(v[L]=P)};for(const P of t){
const{size:L,line:R}=P.entry;L!==void 0&&w(s(L,f.size,{file:P.file,line:R})),w(i(P,f))}return v}}),32600:((d,b,e)=>{e.d(
b,{Wo:()=>i,Ww:()=>o,pE:()=>s,yQ:()=>m});var r=e(82761),u=e(76156),c=e(27188),E=e(43197);function l(n){const t=n.host.subjects?.
maxFiles??-1;return n.tree.source.checkRecord!==void 0||n.meter.totalFiles<=t}function y(n,t,f){const{sha256:h,...v}=f.digests;
return!h||t.algorithms.includes("sha256")||n.tree.source.checkRecord?f:(n.host.subjects?.sha256.set(n.disk.absolute(t.path),
h),{...f,digests:v})}async function m(n,t){const{source:f}=n.tree;return l(n)?(await f.hash(t.map(v=>({...v,algorithms:(0,r.
Kb)(v.algorithms,"sha256")})))).map((v,w)=>(0,E.a)(v)?y(n,t[w],v):v):f.hash(t)}async function o(n,t,f){const{source:h}=n.
tree;if(h.hashEach&&!l(n))return h.hashEach(t,f);const v=[...t],w=await m(n,v);v.forEach((P,L)=>f(P,w[L]))}function s(n,t,{
hollow:f}){if(f===void 0||!(0,c.w6)(t))return;const h=`Named like an archive, a package or an installer, but it is ${f}.`;
n.warn({code:"hollow-file",message:h,hint:(0,c.GI)(f),file:t})}class i{run;job;content;constructor(t,f){this.run=t,this.
job=f}get name(){return this.job.path}get algorithms(){const{algorithms:t}=this.job;return l(this.run)?(0,r.Kb)(t,"sha25\
6"):t}async digests(t){const{run:f,job:h,algorithms:v}=this,w=t.reduce(r.Kb,v),P=await f.tree.source.stream(h.path,R=>(0,u.
Bz)(R,w),h.size),L=Object.fromEntries(v.map(R=>[R,P.digests[R]]));return this.content=y(f,h,{...P,digests:L}),P.digests}read(t){
const{run:f,job:h,algorithms:v}=this,w=P=>{this.content=y(f,h,P)};return f.tree.source.stream(h.path,P=>t((0,u.QM)(P,v,w)),
h.size)}}}),69029:((d,b,e)=>{e.d(b,{AL:()=>E,Od:()=>l,qZ:()=>y});var r=e(11360),u=e(65783),c=e(7163);function E(m,o,s,i){
const{tree:n,localTree:t,pacer:f,findings:h,host:v}=m,{ext:w,reportFile:P}=m.settings,L=P&&n===t?n.pathOf(P):void 0;return(0,c.
L)(o,{tree:n,pacer:f,findings:h,plainNames:v.plainNames,ext:w,reportPath:L,signatureSuffixes:i},{...s,onLarge:v.ownsProcess?
r.j:void 0})}function l({tree:m,localTree:o,findings:s,pacer:i},n){return{tree:m,localTree:o,findings:s,pacer:i,keyring:n}}
async function y(m,o){const{lists:s,usable:i}=await(0,u.X)({...m.settings,stdin:m.host.stdin},o);return m.report.checksumFiles=
s.map(({info:n})=>n),i?s:void 0}}),19240:((d,b,e)=>{e.d(b,{W:()=>r,u:()=>u});function r({findings:c,report:E}){return c.
hasError||c.fatalWarnings>0||E.counts.failed>0}function u(c,E){c.counts[E.status]++,c.files.push(E)}}),85471:((d,b,e)=>{
e.d(b,{kq:()=>t,Jl:()=>v,ov:()=>h,lX:()=>w,ig:()=>n,cf:()=>f});var r=e(24559),u=e(17826),c=e(73024),E=e(28669),l=e(10662),
y=e(30276);const m=256,o=/^\s*(?:\{\s*\}\s*)?$/;function s(P){if((0,y.Nn)(P).target!=="file")return!1;try{const{fd:L,stats:R}=(0,l.
Tq)(P);try{const T=Buffer.alloc(m),S=T.toString("latin1",0,(0,c.readSync)(L,T));return(0,E.e)(S)||R.size<=m&&o.test(S)}finally{
(0,c.closeSync)(L)}}catch{return!1}}var i=e(60866);function n({search:P},L){const{tree:R,reportPath:T,signatureSuffixes:S}=P,
M=["",...S??u.tX],O=L.flatMap($=>M.map(C=>$+C));return T!==void 0&&s((0,i.Ll)(R.root,T))&&O.push(T),new Set(O.flatMap($=>R.
pathsToFile($)))}function t({search:P},L){const{tree:R,ext:T,signatureSuffixes:S}=P,M=T&&L.slice(-T.length).toLowerCase()===
T.toLowerCase()&&R.findAsOpened(L.slice(0,-T.length)+T)?.path===L,O=(0,u.ED)(L,M?L.slice(-T.length):T,S);if(!O||O.endsWith(
"/")||L.endsWith(".bundle")&&R.findExact(L+(T??".sha256")))return;const $=R.findAsOpened(O);return $&&$.kind!=="folder"?
O:void 0}function f(P,L,R){for(const T of new Set(L.map(S=>S.pattern)))P.matchesByLine.get(T)?.some(R)||P.search.findings.
warn({code:"left-out",message:`${T.line} matches only companions or this run's own files, which globs and folders leave \
out.`,hint:"Select the files that they belong to, or name each one in full."})}function h(P,L={}){const{files:R,search:T}=P,
{own:S=[],keep:M,companions:O=!0}=L,$=n(P,S),C=[];for(const W of R.values()){const{path:H,kind:Z,named:V}=W;if(!(V||Z!==
"file"||M?.(W))){if($.has(H))T.findings.leftOutOwn(H);else if(O&&t(P,H))T.findings.leftOutCompanion();else continue;R.delete(
H),C.push(W)}}f(P,C,W=>R.has(W))}function v({line:P,glob:L}){return/\{[^{}]*,[^{},]*\}/.test(P)?"Braces are not expanded\
. Give one pattern a line.":L?.text.split("/").includes("..")?"Put .. before the first wildcard.":(0,r.q)(P)}function w(P,L){
const R=v(L),T=P.find(L.root);return{code:"no-match",message:`${L.line} matches no file ${P.source.where}.`,...!P.canList&&
{hint:"A URL cannot be listed, so a glob matches only the entries of a list."},...R&&{hint:R},...T?.caseDiffers&&{hint:`${T.
path} differs only in letter case.`}}}}),96254:((d,b,e)=>{e.d(b,{I:()=>L,tH:()=>P,hU:()=>R,EY:()=>w,h1:()=>f});var r=e(76760),
u=e(74296),c=e(97099),E=e(60866);const l="**",y={dot:!0,nobrace:!0,nocomment:!0,noext:!0,nonegate:!0};async function m(T,S){
if(T===l)return l;if(/[[\\]/.test(T)){const{Minimatch:O}=await e.e(2705).then(e.bind(e,33581)),$=new O(T,{...y,nocase:S}).
set[0]?.[0];if(!($ instanceof RegExp))return{test:W=>W===$};const C=T.includes("*")&&T;return{test:W=>W===C||$.test(W)}}
const M=T.replace(/[$()+.\]^{|}]/g,"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${M}$`,S?"si":"s")}
class o{steps;next;foldersOnly;last;constructor(S,M,O){this.steps=S,this.next=M,this.foldersOnly=O,this.last=M.has(S.length-
1)?S.at(-1):void 0}matches(S,M){return this.last!==void 0&&(M||!this.foldersOnly)&&this.last.test(S)}enter(S){const M=[...this.
next].flatMap(O=>{const $=this.steps[O];return $===l?O:O+1<this.steps.length&&$?.test(S)?O+1:[]});return M.length>0?s(this.
steps,M,this.foldersOnly):void 0}}function s(T,S,M){const O=new Set(S);for(const $ of O)T[$]===l&&O.add($+1);return new o(
T,O,M)}class i{text;start;positions=new Map;constructor(S,M){this.text=S,this.start=M}static async compile(S,M,O=c.H8){const $=await Promise.
all(S.map(C=>m(C,O)));return new i(S.join("/")+(M?"/":""),s($,[0],M))}ignoringCase(){return i.compile(this.text.split("/").
filter(Boolean),this.text.endsWith("/"),!0)}covers(S){const M=S.lastIndexOf("/"),O=M<0?this.start:this.positionOf(S.slice(
0,M));return O==="whole"||(O?.matches(S.slice(M+1),!1)??!1)}positionOf(S){const M=this.positions.get(S);if(M||this.positions.
has(S))return M;let O=this.start;for(const $ of S.split("/")){if(!(O instanceof o))break;O=O.matches($,!0)?"whole":O.enter(
$)}return this.positions.set(S,O),O}}function n(T){const S=T.indexOf("[");return/[*?]/.test(T)||S>=0&&T.lastIndexOf("]")>
S+1}function t(T){return T!=="~"&&!T.startsWith("~/")?T:(0,E.JW)(process.getBuiltinModule("node:os").homedir())+T.slice(
1)}function f(T,S,M=S){const O=T.pathOf(M),C={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:c.H8&&T.source.hasFolders};
return{line:S,absolute:(0,r.isAbsolute)(M),root:O,literalPath:O,...C}}function h(T){const S=[];for(const M of T)M===".."&&
!["**",".."].includes(S.at(-1)??"..")?S.pop():M!==""&&M!=="."&&S.push(M);return S}async function v(T,S,M){const O=(0,E.I5)(
M)||c.H8&&/^[a-z]:/i.exec(M)?.[0]||"";if(/[*?]/.test(O.replace("//?/","")))throw new u.eb(`${S.line} has a wildcard in t\
he name of a server or a share.`);const $=M.slice(O.length).split("/"),C=$.findIndex(n);if(C<0)return S;const W=$.slice(
0,C).map(N=>`${N.replace(/\\(.)/g,"$1")}/`),H=h($.slice(C)),Z=H.at(-1)==="**";for(;H.at(-1)==="**";)H.pop();const V=M.endsWith(
"/")&&!Z;return{...S,root:T.pathOf(O+W.join("")||"."),wildcards:!0,recursive:Z,glob:H.length>0?await i.compile(H,V):void 0}}
async function w(T,S){const M=C=>{if(C.includes("*"))return!1;const W=T.pathOf(C);return(0,c.p4)(T.findAsOpened(W)?.path??
"").toLowerCase()===(0,c.p4)(W).toLowerCase()};if(M(S))return f(T,S);let O=S.trim(),$=!1;for(;O.startsWith("!")&&!M(O);O=
O.slice(1).trim())$=!$;if(!(O===""||O===S.trim()&&O.startsWith("#")&&!M(O)))return M(O)?{...f(T,S.trim(),O),excludes:$}:
(O=t((0,E.JW)(O)),v(T,{...f(T,S.trim(),O),excludes:$},O))}function P({ignoresCase:T},S){return T?S.toLowerCase():S}function L(T,S){
const{root:M,namesDownToCwd:O}=T;if(!O){const H=(0,c.Gz)(P(T,M),P(T,S));return H&&T.ignoresCase?S.slice(-H.length):H}const $=/^(?:\.\.(?:\/|$))*/.
exec(S)?.[0]??"",C=O.length-Math.ceil($.length/3),W=S.slice($.length);if(!(C<0||(0,c._K)(W)))return[...O.slice(0,C),...W===
""||W==="."?[]:[W]].join("/")}function R(T,S){const{glob:M,literalPath:O,root:$}=T,C=L(T,S);return C!==void 0&&(!M||C!==
""&&M.covers(C))?!0:O!==$&&(0,c.Gz)(P(T,O),P(T,S))!==void 0}}),7163:((d,b,e)=>{e.d(b,{S:()=>w,L:()=>P});var r=e(74296),u=e(
36419),c=e(97099),E=e(3485),l=e(96254),y=e(60866);class m{patterns;search;files=new Map;matchesByLine=new Map;listedFolders=new Set;anyCase;lastLineByPath=new Map;linesToMatch=[];constructor(R,T){
this.patterns=R,this.search=T,R.forEach((S,M)=>{const{glob:O,namesDownToCwd:$,root:C}=S;O||$||C==="."||C===(0,y.I5)(C)?this.
linesToMatch.push(M):this.lastLineByPath.set((0,l.tH)(S,C),M)})}decidingLine(R){return this.patterns[this.lastMatch(R)]}decide(R){
const T=R.find(O=>O.length>128&&O.split("/").some(($,C)=>$.length>255||C>64));if(T)return T;const S=R.map(O=>this.lastMatch(
O)),M=Math.max(...S);return M<0?this.anyCase?.decide(R):!this.patterns[M]?.excludes&&R[S.indexOf(M)]}covers(R){const T=()=>(0,c.
GG)(this.search.tree.realSpelling((0,c.yS)(R)),(0,c.bx)(R));return!!(this.decide([R])??this.decide([T()]))}unmatched(){return[
...this.matchesByLine].filter(([,R])=>R.length===0).map(([R])=>R)}displayPath(R){return(0,c._K)(R)&&this.decidingLine(R)?.
absolute?(0,y.Ll)(this.search.tree.root,R):R}filesOf(R){return(this.matchesByLine.get(R)??[]).filter(T=>this.files.has(T))}lastMatch(R){
const T=(0,l.tH)(this.patterns[0],R);let S=this.lastLineByPath.get(T)??-1;for(let O=T.indexOf("/",1);O>0&&O<c.Kb;O=T.indexOf(
"/",O+1))S=Math.max(S,this.lastLineByPath.get(T.slice(0,O))??-1);return this.linesToMatch.findLast(O=>O>S&&(0,l.hU)(this.
patterns[O],R))??S}}var o=e(6544);function s(L){for(let R=L.parent;R;R=R.parent)if(R.identity===L.identity)return!0;return!1}
async function i(L,R){const{tree:T,pacer:S,glob:M,foldersAsThemselves:O,onFound:$,onLoop:C}=R,W=[{path:L,position:M?.start}];
let H=0,Z=0;for(let V=W.pop();V;V=W.pop()){(0,u.sT)(++H);let N;try{if(V.identity=T.recordVisit(V.path),s(V)){C(V.path);continue}
N=T.list(V.path)}catch(se){N=(0,r.hD)(se)}if(!(N instanceof Map)){$(V.path,N);continue}S.shouldYield&&await S.yieldToEventLoop(),
R.onEnter(V.path),Z+=N.size,Z>(R.maxCachedNames??1/0)&&T.dropListing(V.path);const{position:Y}=V;for(const[se,me]of N){const X=T.
childOf(V.path,se),Q=me==="link"?T.source.kindAt(X):me;if(Q===void 0)continue;const te=!Y||Y.matches(se,Q==="folder");if(Q!==
"folder"){const he=Q!=="file"&&Q.code==="unreadable"&&Q!==o.kN;(te||he&&Y?.enter(se))&&$(X,Q);continue}const re=te&&!O;te&&
!re&&$(X,Q);const ue=re?void 0:Y?.enter(se);(re||ue)&&W.push({path:X,position:ue,parent:V})}}return Z}const n=1e3,t=2e4;
function f(L,R,{asPaths:T,anyCase:S,input:M}){const O=R.findAsOpened(L.root),$=!S&&!M;L.wildcards||O?.kind==="folder"&&!T||
L.excludes?(L.rootCaseDiffers=$&&O?.caseDiffers,L.root=O?.path??R.realSpelling(L.root)):O&&(O.caseDiffers?!$:!T)&&(L.root=
O.path),(0,c.oi)(L.root)&&(L.namesDownToCwd=(0,c.VZ)(R.root,L.root))}async function h(L,{tree:R,plainNames:T},S){const{input:M="\
files"}=S,O=[];for(const $ of L){const C=T?(0,l.h1)(R,$):await(0,l.EY)(R,$);C&&(f(C,R,S),O.push(C))}if(O.every($=>$.excludes))
throw new r.eb(`${M} has only exclusions or comments. Add a path or a glob, such as **.`);return O}async function v(L,{search:{
tree:R,pacer:T,findings:S,plainNames:M},listedFolders:O},{asPaths:$=!1,prehasher:C},W,H){const{root:Z,glob:V}=L,N=R.findExact(
Z)?.kind,Y=N!=="folder"||$||M;if(!L.wildcards&&Y)return H(Z,N,!0);if(!N||N==="file"&&V)return;if(N!=="folder")return H(Z,
N,!1);const se=await i(Z,{tree:R,glob:V,pacer:T,foldersAsThemselves:$&&!L.recursive,maxCachedNames:C&&n,onFound:(Q,te)=>H(
Q,te,!1),onEnter:Q=>O.add(Q),onLoop:Q=>S.warn({code:"left-out",message:"Leads back to a folder above it, so it was not e\
ntered again.",file:Q})});if(!V||$||se>n)return;const me=await R.source.expandGlob?.(Z,V.text)??[],X=new Set(me.length>0?
W:[]);for(const Q of me)X.has(Q)||H(Q,R.source.kindAt(Q),!1)}async function w({patterns:L,search:R,files:T},S){const M=[];
for(const O of L){if(!O.excludes&&T.get(O.root)?.named)continue;const $=S?await O.glob?.ignoringCase():O.glob;M.push({...O,
ignoresCase:!0,glob:$})}return M.length>0?new m(M,R):void 0}async function P(L,R,T={}){const S=new m(await h(L,R,T),R),{
files:M,patterns:O}=S,{prehasher:$}=T,C=!T.asPaths&&!T.input,W=O.findLastIndex(({excludes:H})=>H);for(const[H,Z]of O.entries()){
if(Z.excludes){for(const se of M.keys())(0,l.hU)(Z,se)&&M.delete(se);let Y=0;for(const se of H===W?M.values():[])se.index=
Y++,se.kind==="file"&&(se.prehashId=$?.add(se.path));continue}const V=[],N=M.size===0;S.matchesByLine.set(Z,V),await v(Z,
S,T,V,(Y,se,me)=>{V.push(Y);const X=N?void 0:M.get(Y);if(X&&!me)return;const Q=!X&&se==="file"&&H>W;M.set(Y,{path:Y,kind:se,
pattern:Z,named:me,prehashId:Q?$?.add(Y):X?.prehashId,index:X?.index??M.size}),(0,u.sT)(M.size),M.size===t&&T.onLarge?.(),
C&&M.size%E.z===0&&R.tree.source.prepareFor?.(M.size)}),Z.rootCaseDiffers&&V.length>0&&R.findings.warn({code:"case-misma\
tch",message:`${Z.line} matches only because this disk ignores letter case.`,hint:`The folder\u2019s real name is ${Z.root}\
.`}),R.pacer.shouldYield&&await R.pacer.yieldToEventLoop()}return S}}),36558:((d,b,e)=>{e.d(b,{$l:()=>n,EJ:()=>i,L6:()=>m,
Oc:()=>y,p9:()=>o});var r=e(74296),u=e(36419),c=e(17826),E=e(10806),l=e(70813);function y(t,f,h){return(h?.suffixes??c.tX).
map(P=>t.findExact(f+P,!0)).flatMap(P=>P?[{tree:t,path:P.path}]:[])}async function m({tree:t,path:f},h){const v=t.findExact(
f)?.kind??"file";if(v!=="file")throw new r.HR((0,l.B)(v));const w=await t.source.read(f,u.OO);return h?h.addCertificate(
w,t,f):w}function o(t,f){const{inputs:h=["public-key"],suffixes:v=c.tX}=f??{};return{code:"unsigned",message:`${h.join("\
 and ")} ${h.length>1?"are":"is"} given, but ${t} is not signed.`,hint:`It is not clearsigned, and no ${v.join(", ")} fi\
le is beside it.`}}function s(t){const f=t.toString("latin1",0,8192);return/^[0-9a-f]{32,128} /.test(f)&&!f.includes("\0")&&
!t.includes("-----BEGIN ")}async function i(t,f,h,v,w=u.$v){if(h.length===0&&s(t))return{text:(0,E.g)(t),bytes:t,firstLine:1,
problems:[]};const{authenticate:P}=await e.e(1750).then(e.bind(e,70983)),L=h.map(R=>({where:{file:R.path,origin:R.tree.source.
name},demanded:R.demanded,read:T=>m(R,T)}));return P(t,f,L,v,w)}const n={code:"signature-not-checked",message:"The signa\
ture was not checked, because no public-key or signer is given."}}),52229:((d,b,e)=>{e.d(b,{S:()=>c,p:()=>E});var r=e(97099);
const u=-1;function c(l){return(0,r.p4)(l).toLowerCase()}class E{listing;byLength=new Map;constructor(y){this.listing=y}namesLike(y){
const m=c(y),o=/^[ -~]*$/.test(m)?m.length:u;return(this.byLength.get(o)??this.build(o)).get(m)??[]}build(y){const m=new Map;
for(const o of this.listing.keys()){if(y!==u&&o.length!==y)continue;const s=c(o),i=m.get(s);i?i.push(o):m.set(s,[o])}return this.
byLength.set(y,m),m}}}),10188:((d,b,e)=>{e.d(b,{JX:()=>o,Lu:()=>r,W3:()=>u,em:()=>m,hF:()=>l,jk:()=>c,n5:()=>y,sh:()=>E});
const r=".sumgate-new",u=".sumgate-old";function c(s){return s.endsWith(r)||s.endsWith(u)}function E(s){return!/^\.{0,2}$|[/\\:\0]/.
test(s)}function l(s){const i=s.normalize("NFD").replace(/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(i.startsWith(
".")?`default${i}`:i).replace(/\.$/,"")}function y(s){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(s)}function m(s){return/^[A-Za-z0-9_.@+~:() -]+$/.
test(s)}function o(s){return m(s)&&/[ ~:()]/.test(s)&&!/^\W|\W$/.test(s)?l(s):void 0}}),70813:((d,b,e)=>{e.d(b,{B:()=>r});
function r(u){return u==="folder"?{code:"not-a-file",message:"A folder, not a file."}:u}}),49248:((d,b,e)=>{e.d(b,{P:()=>m});
var r=e(74296),u=e(97099),c=e(60866),E=e(52229);function l(o){return o==="."||o.endsWith("/")||(0,u.bx)(o)===".."}function*y(o){
const s=(0,c.I5)(o);s&&(yield s);for(let i=o.indexOf("/",s.length);i>0;i=o.indexOf("/",i+1))yield o.slice(0,i);o!==s&&(yield o)}
class m{source;root;ignoreCase;listings=new Map;caseIndexes=new Map;walkedPaths=new Map;folders=new Map;constructor(s,i,n=!1){
this.source=s,this.root=i,this.ignoreCase=n}get canList(){return this.source.prober===void 0}get onlyFile(){return this.
source.prober?.onlyFile}async probe(s,i){await this.source.prober?.probe(s,i)}failedProbe(s){return this.source.prober?.
failedProbe(s)}assume(s){this.source.prober?.assume(s)}prefetch(){this.source.prober?.prefetch()}pathOf(s,i="."){return(0,u.
Iw)(this.root,i,s)}childOf(s,i){return(0,u.oi)(s)?this.pathOf(i,s):(0,u.GG)(s,i)}pathForLocalFile(s){return this.source.
name==="working-directory"?s:(0,u.bx)(s)}list(s){let i=this.listings.get(s);if(!i){try{i=this.source.list(s)}catch(n){i=
(0,r.hD)(n)}this.listings.set(s,i)}return i}dropListing(s){this.listings.delete(s)}findExact(s,i=!1){const n=this.find(s,
i);return n?.caseDiffers?void 0:n}findAsOpened(s){const i=this.find(s);return i?.caseDiffers&&!this.source.kindAt(s)?void 0:
i}realSpelling(s){const i=this.findAsOpened(s);if(i)return i.path;let n=s;for(const t of y((0,u.yS)(s))){const f=this.findFolder(
t);if(!f||f.caseDiffers&&!this.source.kindAt(t))break;f.path!==t&&(n=(0,u.GG)(f.path,s.slice(t.length+1)))}return n}recordVisit(s){
const i=this.source.identity(s),n=this.walkedPaths.get(i);return n?n.push(s):this.walkedPaths.set(i,[s]),i}pathsToFolder(s){
const i=this.realSpelling(s);try{return[...new Set([i,...this.walkedPaths.get(this.source.identity(i))??[]])]}catch(n){return(0,r.
cx)(n),[i]}}pathsToFile(s){if(!this.source.hasFolders||!this.source.kindAt(s))return[s];const i=(0,u.bx)(this.realSpelling(
s));return this.pathsToFolder((0,u.yS)(s)).map(n=>(0,u.GG)(n,i))}find(s,i=!1){if(l(s)||!this.canList)return this.askSource(
s,!1);const n=(0,u.yS)(s),t=this.findFolder(n);if(!t||t.kind==="file")return;const f=(0,u.bx)(s),h=this.list(t.path);if(!(h instanceof
Map))return this.askSource((0,u.GG)(t.path,f),t.caseDiffers);const v=h.has(f)?f:this.findStoredName(h,f);if(v===void 0&&
i)return;if(v===void 0)return this.askSource((0,u.GG)(t.path,f),t.caseDiffers);const w=v===f&&t.path===n?s:this.childOf(
t.path,v),P=t.caseDiffers||v!==f&&!this.ignoreCase&&(0,u.p4)(v)!==(0,u.p4)(f)&&(0,E.S)(v)===(0,E.S)(f),L=h.get(v);return L===
void 0||L==="link"?this.askSource(w,P):{path:w,kind:L,caseDiffers:P}}findFolder(s){const i=this.folders.get(s);if(i||this.
folders.has(s))return i;let n;for(const t of y(s))if(this.folders.has(t)||this.folders.set(t,t===(0,c.I5)(t)?{path:t,kind:"\
folder"}:this.find(t)),n=this.folders.get(t),!n)break;return this.folders.set(s,n),n}askSource(s,i){const n=this.source.
kindAt(s);return n&&{path:s,kind:n,caseDiffers:i}}findStoredName(s,i){const n=this.caseIndexes.get(s)??new E.p(s);this.caseIndexes.
set(s,n);const t=n.namesLike(i),f=(0,u.p4)(i);return t.find(h=>(0,u.p4)(h)===f)??(t.length===1?t[0]:this.source.rewriting?.
storedName(i))}}}),18863:((d,b,e)=>{e.d(b,{U:()=>y});var r=e(97099),u=e(10188);const c=8;function E(m){const{files:o,matchesByLine:s}=m;
let i;const n=()=>{const t=new Set;for(const{root:f}of s.keys())t.add(o.get(f)?.named?(0,r.yS)(f):f);for(const f of s.values())
for(const h of f)t.add((0,r.yS)(h));return[...t]};return{files:o,folders:()=>i??=n(),decide:t=>m.decide(t)}}function l(m,o){
const s=o?.patterns.every(({root:n})=>o.files.get(n)?.named);if(m.canList||!s)return[];const i=(0,r.VZ)(m.root,"../".repeat(
c)).length-2;return Array.from({length:i},(n,t)=>"../".repeat(t+1).slice(0,-1))}function y(m,o){const{rewriting:s,hasFolders:i}=m.
source;return{selection:o&&E(o),pathOf:(n,t)=>(0,r.jM)(m.root,n,t),find:n=>m.find(n,!0),renamings(n){const t=(0,r.bx)(n);
return(s?s.spellings(t).flatMap(h=>[h,s.likelyName(h)]):[(0,u.JX)(t)??t]).flatMap(h=>h===t?[]:(0,r.GG)((0,r.yS)(n),h))},
isFlat:!i,parentFolders:l(m,o)}}}),23192:((d,b,e)=>{e.d(b,{S:()=>E});var r=e(82761),u=e(97099);const c=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2(?=sum|$))(?:sums?)?(?![a-z0-9])/gi;
function E(l){const y=[...(0,u.bx)(l).matchAll(c)].at(-1)?.[1],m=y&&((0,r.jg)(y)??"blake2b");return o=>m&&r.xh[m].digits===
o?m:(0,r.kM)(o)[0]}}),12456:((d,b,e)=>{e.d(b,{Cq:()=>E,W9:()=>c,vh:()=>u});var r=e(97099);function u(l){const{ext:y,algorithm:m=[
"sha256"]}=l;return y?[y]:m.map(o=>`.${o}`)}function c(l,y){const{tree:m}=l.search,o=new Set(l.listedFolders);for(const{
path:n,named:t}of l.files.values())t&&o.add((0,r.yS)(n));const s=n=>{const t=l.decidingLine(n);return t!==void 0&&t.excludes&&
!t.wildcards},i=[];for(const n of o){const t=m.list(n);if(t instanceof Map)for(const[f,h]of t){const v=y.find(L=>f.slice(
-L.length).toLowerCase()===L.toLowerCase());if(!v||f.length===v.length||h==="folder")continue;const w=m.childOf(n,f),P=w.
slice(0,-v.length);!f.endsWith(v)&&m.findExact(P+v)?.path!==w||t.get((0,r.bx)(P))==="folder"&&s(w)||(h!=="link"||m.findExact(
w)?.kind!=="folder")&&i.push({path:w,owner:P})}}return i}function E(l,y){const{tree:m}=l.search;return[...l.files.keys()].
filter(o=>y.some(s=>m.findExact(o+s,!0)))}}),49264:((d,b,e)=>{e.d(b,{L:()=>u});function r({path:c,kind:E,named:l},y){return l||
y.lookalikes.has(c)?"files":y.orphans.sidecars.has(c)?"companions":E==="file"&&y.inputs.has(c)?"inputs":y.companions.has(
c)?"companions":"files"}function u(c){const{selection:E,listed:l,orphans:y}=c,m=[...l.files],o={inputs:[],companions:[]};
for(const s of E?.files.values()??[]){const{path:i,kind:n}=s;if(l.fileAt(i,s))continue;const t=r(s,c);t==="files"?m.push(
{path:i,kind:n,selected:s}):o[t].push(s)}for(const[s,i]of y.owners)l.fileAt(s)!==void 0||E?.files.has(s)||m.push({path:s,
kind:i,selected:void 0});return{files:m,...o}}}),42613:(d=>{d.exports=le(import.meta.url)("assert")}),20181:(d=>{d.exports=
le(import.meta.url)("buffer")}),35317:(d=>{d.exports=le(import.meta.url)("child_process")}),76982:(d=>{d.exports=le(import.meta.
url)("crypto")}),24434:(d=>{d.exports=le(import.meta.url)("events")}),79896:(d=>{d.exports=le(import.meta.url)("fs")}),91943:(d=>{
d.exports=le(import.meta.url)("fs/promises")}),58611:(d=>{d.exports=le(import.meta.url)("http")}),65692:(d=>{d.exports=le(
import.meta.url)("https")}),73339:(d=>{d.exports=le(import.meta.url)("module")}),69278:(d=>{d.exports=le(import.meta.url)(
"net")}),34589:(d=>{d.exports=le(import.meta.url)("node:assert")}),16698:(d=>{d.exports=le(import.meta.url)("node:async_\
hooks")}),4573:(d=>{d.exports=le(import.meta.url)("node:buffer")}),31421:(d=>{d.exports=le(import.meta.url)("node:child_\
process")}),37540:(d=>{d.exports=le(import.meta.url)("node:console")}),77598:(d=>{d.exports=le(import.meta.url)("node:cr\
ypto")}),53053:(d=>{d.exports=le(import.meta.url)("node:diagnostics_channel")}),40610:(d=>{d.exports=le(import.meta.url)(
"node:dns")}),78474:(d=>{d.exports=le(import.meta.url)("node:events")}),73024:(d=>{d.exports=le(import.meta.url)("node:f\
s")}),51455:(d=>{d.exports=le(import.meta.url)("node:fs/promises")}),37067:(d=>{d.exports=le(import.meta.url)("node:http")}),
32467:(d=>{d.exports=le(import.meta.url)("node:http2")}),77030:(d=>{d.exports=le(import.meta.url)("node:net")}),48161:(d=>{
d.exports=le(import.meta.url)("node:os")}),76760:(d=>{d.exports=le(import.meta.url)("node:path")}),643:(d=>{d.exports=le(
import.meta.url)("node:perf_hooks")}),1708:(d=>{d.exports=le(import.meta.url)("node:process")}),41792:(d=>{d.exports=le(
import.meta.url)("node:querystring")}),57075:(d=>{d.exports=le(import.meta.url)("node:stream")}),58500:(d=>{d.exports=le(
import.meta.url)("node:timers/promises")}),41692:(d=>{d.exports=le(import.meta.url)("node:tls")}),73136:(d=>{d.exports=le(
import.meta.url)("node:url")}),57975:(d=>{d.exports=le(import.meta.url)("node:util")}),73429:(d=>{d.exports=le(import.meta.
url)("node:util/types")}),75919:(d=>{d.exports=le(import.meta.url)("node:worker_threads")}),38522:(d=>{d.exports=le(import.meta.
url)("node:zlib")}),70857:(d=>{d.exports=le(import.meta.url)("os")}),16928:(d=>{d.exports=le(import.meta.url)("path")}),
932:(d=>{d.exports=le(import.meta.url)("process")}),2203:(d=>{d.exports=le(import.meta.url)("stream")}),13193:(d=>{d.exports=
le(import.meta.url)("string_decoder")}),53557:(d=>{d.exports=le(import.meta.url)("timers")}),64756:(d=>{d.exports=le(import.meta.
url)("tls")}),52018:(d=>{d.exports=le(import.meta.url)("tty")}),87016:(d=>{d.exports=le(import.meta.url)("url")}),39023:(d=>{
d.exports=le(import.meta.url)("util")}),89635:((d,b,e)=>{e.d(b,{L:()=>c});var r=e(70857),u=e(4679);function c(s,i,n){const t=new y(
s,i,n);process.stdout.write(t.toString()+r.EOL)}function E(s,i=""){c(s,{},i)}const l="::";class y{constructor(i,n,t){i||
(i="missing.command"),this.command=i,this.properties=n,this.message=t}toString(){let i=l+this.command;if(this.properties&&
Object.keys(this.properties).length>0){i+=" ";let n=!0;for(const t in this.properties)if(this.properties.hasOwnProperty(
t)){const f=this.properties[t];f&&(n?n=!1:i+=",",i+=`${t}=${o(f)}`)}}return i+=`${l}${m(this.message)}`,i}}function m(s){
return(0,u.E)(s).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function o(s){return(0,u.E)(s).replace(/%/g,
"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((d,b,e)=>{e.d(b,{n:()=>l,
v:()=>y});var r=e(76982),u=e(79896),c=e(70857),E=e(4679);function l(m,o){const s=process.env[`GITHUB_${m}`];if(!s)throw new Error(
`Unable to find environment variable for file command ${m}`);if(!u.existsSync(s))throw new Error(`Missing file at path: ${s}`);
u.appendFileSync(s,`${(0,E.E)(o)}${c.EOL}`,{encoding:"utf8"})}function y(m,o){const s=`ghadelimiter_${r.randomUUID()}`,i=(0,E.
E)(o);if(m.includes(s))throw new Error(`Unexpected input: name should not contain the delimiter "${s}"`);if(i.includes(s))
throw new Error(`Unexpected input: value should not contain the delimiter "${s}"`);return`${m}<<${s}${c.EOL}${i}${c.EOL}${s}`}}),
4679:((d,b,e)=>{e.d(b,{E:()=>r});function r(c){return c==null?"":typeof c=="string"||c instanceof String?c:JSON.stringify(
c)}function u(c){return Object.keys(c).length?{title:c.title,file:c.file,line:c.startLine,endLine:c.endLine,col:c.startColumn,
endColumn:c.endColumn}:{}}})},ot={};function ne(d){var b=ot[d];if(b!==void 0)return b.exports;var e=ot[d]={exports:{}},r=!0;
try{Wt[d].call(e.exports,e,e.exports,ne),r=!1}finally{r&&delete ot[d]}return e.exports}ne.m=Wt,typeof ne<"u"&&(ne.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ne.n=d=>{var b=d&&d.__esModule?
()=>d.default:()=>d;return ne.d(b,{a:b}),b},(()=>{var d=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,
b;ne.t=function(e,r){if(r&1&&(e=this(e)),r&8||typeof e=="object"&&e&&(r&4&&e.__esModule||r&16&&typeof e.then=="function"))
return e;var u=Object.create(null);ne.r(u);var c={};b=b||[null,d({}),d([]),d(d)];for(var E=r&2&&e;typeof E=="object"&&!~b.
indexOf(E);E=d(E))Object.getOwnPropertyNames(E).forEach(l=>c[l]=()=>e[l]);return c.default=()=>e,ne.d(u,c),u}})(),ne.d=(d,b)=>{
for(var e in b)ne.o(b,e)&&!ne.o(d,e)&&Object.defineProperty(d,e,{enumerable:!0,get:b[e]})},ne.f={},ne.e=d=>Promise.all(Object.
keys(ne.f).reduce((b,e)=>(ne.f[e](d,b),b),[])),ne.u=d=>({210:"shared-detect+sources.sumgate.js",623:"manifests.sumgate.j\
s",829:"csv.sumgate.js",1089:"writers.sumgate.js",1168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sum\
gate.js",1750:"envelopes.sumgate.js",1764:"explain.sumgate.js",2027:"cli.sumgate.js",2180:"tuf.sumgate.js",2602:"yaml.su\
mgate.js",2666:"release.sumgate.js",2705:"minimatch.sumgate.js",2954:"sigstore-root.sumgate.js",3074:"vendor-openpgp.sum\
gate.js",3260:"vendor-noble-curves.sumgate.js",3694:"vendor-sigstore-tuf.sumgate.js",3701:"vendor-undici.sumgate.js",3871:"\
curves.sumgate.js",3882:"attestations.sumgate.js",3962:"store.sumgate.js",4094:"repeat.sumgate.js",4119:"vendor-undici+t\
unnel.sumgate.js",4550:"dialects.sumgate.js",4690:"vendor-actions-glob.sumgate.js",4932:"openpgp.sumgate.js",5251:"vendo\
r-markdown-it.sumgate.js",5483:"causes.sumgate.js",5764:"markdown.sumgate.js",5883:"published.sumgate.js",5905:"similar-\
names.sumgate.js",5997:"signed-text.sumgate.js",6072:"redact.sumgate.js",6162:"stale-signatures.sumgate.js",6454:"compan\
ions.sumgate.js",6714:"blake.sumgate.js",6794:"guard.sumgate.js",6850:"octokit.sumgate.js",7744:"shared-http.sumgate.js",
7754:"url.sumgate.js",7801:"glob.sumgate.js",8179:"vendor-commander.sumgate.js",8354:"keyring.sumgate.js",8741:"check.su\
mgate.js",8815:"vendor-yaml.sumgate.js",9081:"sigstore.sumgate.js",9243:"sidecars.sumgate.js",9259:"wrong-type.sumgate.j\
s",9323:"shared-sigstore+pem.sumgate.js",9492:"shared-openpgp+signatures+minisign.sumgate.js",9657:"saving.sumgate.js",9672:"\
rekor.sumgate.js"})[d],ne.o=(d,b)=>Object.prototype.hasOwnProperty.call(d,b),ne.r=d=>{typeof Symbol<"u"&&Symbol.toStringTag&&
Object.defineProperty(d,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(d,"__esModule",{value:!0})},(()=>{var d={
8792:0},b=e=>{var{ids:r,modules:u,runtime:c}=e,E,l,y=0;for(E in u)ne.o(u,E)&&(ne.m[E]=u[E]);for(c&&c(ne);y<r.length;y++)
l=r[y],ne.o(d,l)&&d[l]&&d[l][0](),d[r[y]]=0};ne.f.j=(e,r)=>{var u=ne.o(d,e)?d[e]:void 0;if(u!==0)if(u)r.push(u[1]);else{
var c=import("./"+ne.u(e)).then(b,E=>{throw d[e]!==0&&(d[e]=void 0),E}),c=Promise.race([c,new Promise(E=>u=d[e]=[E])]);r.
push(u[1]=c)}}})();var _e={};ne.d(_e,{TM:()=>Jt.TM,Lp:()=>Li,Ip:()=>at.Ip,nB:()=>Gt.nB,py:()=>jn,Yv:()=>rt,RM:()=>ii,PO:()=>Pi});
var rt={};ne.r(rt),ne.d(rt,{UsageError:()=>ke.eb,addFile:()=>Si,checkIsDir:()=>Ei,checkIsFile:()=>pi,checkIsLink:()=>wi,
checkIsNotDir:()=>yi,checkIsNotFile:()=>bi,checkIsNotLink:()=>Oi,checkIsNotPath:()=>gi,checkIsPath:()=>mi,checkSha256:()=>li,
checkSummary:()=>Ai,emd5sum:()=>fi,emd5sumCheck:()=>ci,emetadata:()=>ui,emetadataCheck:()=>hi,fileCheck:()=>di,linkTo:()=>Mi,
run:()=>vi});var En=ne(77598),Ye=ne(76760),ke=ne(74296),Ce=ne(24379),yn=ne(67786),wn=ne(91649),On=ne(21349),Ue=ne(93472),
vn=ne(99887),Sn=ne(46094),at=ne(99269),lt=ne(86942),Be=ne(57789),Mn=ne(87986),An=ne(80757),Se=ne(9138),Ln=ne(3086);const Pn=9e5,
dt=50,Dn={failed:1e3,skipped:200,passed:500},Tn=20,Rn=1e3,Xe={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},In=["lis\
ted","exists","readable","sidecar"];function Pe(d){return(0,Be.B2)((0,Ce.ml)(d,Rn))}function Ze(d){return`<code>${Pe(d)}\
</code>`}function jt(d){return d?[`\u{1F4A1} ${Pe(d)}`]:[]}function $n(d){const b=(0,Se.CP)(d);return`<p>${[`${d.severity===
"error"?"\u274C":"\u26A0\uFE0F"} ${b?`${Ze(b)}: `:""}${Pe(d.message)}`,...jt(d.hint)].join("<br>")}</p>`}function _n(d){
const b=d.status==="failed"?(0,Se.CP)(d):void 0,e=Pe(d.message??""),r=[(d.status==="failed"?`<b>${e}</b>`:e)+(b?` (${Pe(
b)})`:"")];return d.expected!==void 0&&r.push(`<code>expected ${Pe(d.expected)}</code>`),d.actual!==void 0&&r.push(`<cod\
e>found${"&nbsp;".repeat(4)}${Pe(d.actual)}</code>`),[...r,...jt(d.hint)].join("<br>")}function kn(d){const b=d.status===
"passed"?(0,Se.iS)(d):void 0;return[...b?[Ze(b)]:[],...d.target&&d.status==="passed"?[`\u2192 ${Ze(d.target)}`]:[],...(0,Se.
lM)(d).slice(0,12).map(_n),...(d.notes??[]).map(Pe)].join("<br>")}function Cn(d){const b=[];for(const{checks:e}of d){let r=0;
for(const{name:u}of e)u!=="run"&&(b.includes(u)||b.splice(e.length===1?b.length:r,0,u),r=b.indexOf(u)+1)}return b}const Nt=3;
function Un({size:d,checks:b}){return d===void 0?"":b.some(({name:r,status:u})=>r==="size"&&u==="failed")?(0,Ce.U9)(d,"b\
yte"):(0,Ce.ee)(d)}function Bn(d,b){const e=b.map(E=>{const l=d.checks.filter(s=>s.name===E),y=l.find(({status:s})=>s===
"failed")??l[0],m=d.size!==void 0&&In.includes(E),o=y?.status??(m?"passed":void 0);return`<td align="center">${o?Xe[o]:""}\
</td>`}),r=`<td align="right">${Un(d).replace(" ","&nbsp;")}</td>${e.join("")}`,u=`${Xe[d.status]}&nbsp;${Ze(d.path)}`,c=kn(
d);return b.length<=Nt?`<tr><td>${u}</td>${r}<td>${c}</td></tr>`:c?`<tr><td rowspan="2">${u}</td>${r}</tr><tr><td colspa\
n="${b.length+1}">${c}</td></tr>`:`<tr><td>${u}</td>${r}</tr>`}class xn{blocks=[];bytesLeft=Pn;rowsShown=0;add(b){this.blocks.
push(b),this.bytesLeft-=Buffer.byteLength(b)}position(){return this.blocks.length}insert(b,e){this.blocks.splice(b,0,e)}table(b,e){
const r=Cn(b),u=[];let c=this.bytesLeft;for(const m of b){const o=Bn(m,r);if(c-=Buffer.byteLength(o)+1,c<0)break;u.push(
o)}if(u.length===0)return;this.rowsShown+=u.length;const E=["File","Size",...r.map(Se.Tq)];r.length<=Nt&&E.push("Details");
const y=["<table>",`<tr>${E.map(m=>`<th>${m}</th>`).join("")}</tr>`,...u,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${y}
</details>`:y)}toString(){return`${this.blocks.join(`

`)}
`}}function Fn(d,b){const{counts:e,problems:r}=d,u=new xn;u.add(`## ${d.ok?Xe.passed:Xe.failed} ${(0,Se.WJ)(d)}`),u.add(
`**${(0,Se.wv)(d)}**`);const c=(0,Ln.R)(d);c&&u.add(`<p>${c.isSigned?`\u{1F50F} <b>${Pe(c.text)}</b>`:Pe(c.text)}</p>`);
const l=["error","warning"].flatMap(n=>r.filter(({severity:t})=>t===n)).slice(0,dt).map($n);r.length>dt&&l.push(`<p>${(0,Ce.
U9)(r.length-dt,"more problem is","more problems are")} in the JSON report.</p>`),l.length>0&&u.add(l.join(`
`));const y=n=>(0,Se.C)(d,n,Dn[n]),m=["skipped","passed"],o=m.filter(n=>e[n]<=Tn),s=u.position();u.table([...y("failed"),
...o.flatMap(y)]);for(const n of m.filter(t=>!o.includes(t)))u.table(y(n),`${Xe[n]} ${(0,Ce.U9)(e[n],"file")} ${n}`);const i=d.
files.length-u.rowsShown;return i>0&&u.insert(s,`${(0,Ce.ai)(u.rowsShown)} rows are shown and ${(0,Ce.ai)(i)} left out. \
The JSON report has them all.`),u.add(`<ul>
${(0,Se.vZ)(d).map(n=>`<li>${Pe(n)}</li>`).join(`
`)}
</ul>`),b&&u.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Be.B2)(b)}</pre>`),u.toString()}var Wn=ne(73024),ft=ne(97099),Ve=ne(60866),ct=ne(87863);const jn={ok:"true or \
false. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"Ho\
w many files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of\
 the JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly o\
ne file.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-s\
ubjects":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace\
, one a line."},Qe=1e5,Nn=Math.floor(Qe/(0,ct.Jc)("0".repeat(64),"a").length);function ut(d,b){let e="";for(const r of d)
if(e+=b(r),e.length>Qe+1)return;return e}function Kt(d,b){const e=(0,Ve.Ll)(d.workingDirectory,(0,Ve.Nw)(b)),r=process.cwd();
return(0,ft.p9)(r,e)?(0,ft.Iw)(r,".",e):e}function Kn(d,b){const e=Kt(d,b).replace(Be.bX,"?");return/^[!#~\s]/.test(e)?`\
./${e}
`:`${e}
`}function zn(d,b,e){const{files:r,counts:u,ok:c}=d,E=w=>`,${JSON.stringify(w.path)}:${w.status==="skipped"?null:w.status===
"passed"}`,l=new Map([...e].map(([w,P])=>[(0,Ve.Ll)(w),P]));let y=!0;const m=w=>{if(w.status!=="passed"||w.size===void 0)
return"";const P=w.digests.sha256??l.get((0,Ve.Ll)(d.workingDirectory,w.path));return y&&=P!==void 0,(0,ct.Jc)(P??"",w.path)},
o=ut(r,E),s=c?ut(r,m):"",i=y?s:void 0,[n]=r.length===1?r:[],t={ok:String(c),passed:String(u.passed),failed:String(u.failed),
skipped:String(u.skipped),results:o===void 0?void 0:`{${o.slice(1)}}`,report:b,digest:(n&&(0,Se.iS)(n))??"",checksums:i,
"base64-subjects":i&&Buffer.from(i).toString("base64"),written:ut(d.written,w=>Kn(d,w))?.slice(0,-1)},f=Object.keys(t),h=f.
filter(w=>{const P=t[w];return P===void 0||Buffer.byteLength(P)>Qe});return{values:Object.fromEntries(f.map(w=>[w,h.includes(
w)?"":t[w]])),tooLong:h}}const ht=9,Hn=10;function mt(d,{file:b,line:e}){if(b===void 0)return{};const r=Kt(d,b);return(0,Wn.
existsSync)(r)&&(0,Be.Ig)(r)===r?{file:r,line:e}:{}}function zt(...d){return d.flatMap(b=>b?(0,Be.Ig)((0,Ce.ml)(b,900)):
[]).join(`
`)}function Gn(d,b){const e=(0,Se.CP)(b),r=zt(e?`${e}: ${b.message}`:b.message,b.hint);return{level:b.severity,title:`su\
mgate: ${b.code}`,message:r,...mt(d,b)}}function Yn(d,b){const e=(0,Se.lM)(b),r=e.findLast(({hint:l})=>l)??e[0],u=zt(`${b.
path}: ${r.message}`,r.expected&&`Expected: ${r.expected}`,r.actual&&`Found:    ${r.actual}`,r.hint),c=mt(d,r),E=c.file?
c:mt(d,{file:b.path});return{level:"error",title:`sumgate: ${r.code} (${(0,Se.Tq)(r.name)})`,message:u,...E}}function Xn(d){
const b=(c,E)=>d.problems.filter(({severity:l})=>l===c).slice(0,E).map(l=>Gn(d,l)),e=(0,Se.C)(d,"failed",ht).map(c=>Yn(d,
c)),r=[...b("error",ht),...e].slice(0,ht),u={level:"error",message:`${(0,Se.WJ)(d)}: ${(0,Se.wv)(d)}.`};return[...b("war\
ning",Hn),...r,...r.length>1?[u]:[]]}var Ht=ne(89635),gt=ne(82902),Gt=ne(82139);function Jn(){return Object.fromEntries(
at.Ip.map(({key:d,name:b,ifEmpty:e})=>{const r=process.env[`INPUT_${b.toUpperCase()}`];return[d,e&&r===Gt.nB?void 0:r]}))}
function qe({level:d,message:b,title:e,file:r,line:u}){(0,Ht.L)(d,{title:e,file:r,line:u},b)}function Zn(d){(0,Ht.L)("ad\
d-mask",{},d)}function Vn(d){const b=Object.entries(d).map(([e,r])=>(0,gt.v)(e,r));(0,gt.n)("OUTPUT",b.join(`
`))}function Qn(d){(0,gt.n)("STEP_SUMMARY",d)}const qn=3e3,ei=200;function Yt(){const d=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ye.join)((0,Ye.resolve)(d),`sumgate-report-${(0,En.randomBytes)(8).toString(
"hex")}.json`)}function pt(d,b){const{read:e,default:r}=at.mc[b];try{return e((0,lt.Im)(d[b])?r:d[b],b)}catch{return}}function ti(){
let d=Date.now();const b=(0,An.v)();return e=>{const r=b(e);Date.now()-d<qn||(d=Date.now(),process.stdout.write(`${r}
`))}}async function Xt(d){const b=Yt();return(0,On.u5)(new Sn.J,b,d).then(()=>b,()=>"")}async function si(d){const{repeatCommand:b}=await ne.
e(4094).then(ne.bind(ne,95467));return b(d,(0,lt.$i)(d))}async function ni(d,b){const{signal:e,release:r}=(0,wn.P)();try{
const u=(0,lt.Im)(d.reportFile)?Yt():d.reportFile,c={...d,reportFile:u,signal:e,onProgress:ti()},{report:E,reportPath:l}=await(0,Ue.
qb)(c,b);return{report:E,reportPath:l??await Xt(E),hasVerdict:E.problems.every(({code:y})=>y!=="internal"),repeat:E.ok?void 0:
await si(d)}}catch(u){let c={code:"internal",message:`Unexpected error: ${(0,ke.gJ)(u)}`};u instanceof ke.eb&&(c={code:"\
usage",message:u.message}),e.aborted&&(c={code:"cancelled",message:"The run was cancelled."});const E=(0,yn._O)(pt(d,"mo\
de")??null,process.cwd());return E.problems.push({severity:"error",...c}),{report:E,reportPath:await Xt(E),hasVerdict:!1}}finally{
r()}}async function ii(){process.exitCode=1;const d=Jn();(0,vn.n3)(d.headers).forEach(Zn);const b=new Map,{report:e,reportPath:r,
hasVerdict:u,repeat:c}=await ni(d,{ownsProcess:!0,subjects:{maxFiles:Nn,sha256:b},announce:y=>process.stdout.write(`${(0,Be.
Ig)(y)}
`),expandGlob:async(...y)=>(await Promise.all([ne.e(3701),ne.e(4119),ne.e(2705),ne.e(4690),ne.e(7801)]).then(ne.bind(ne,
75410))).expandGlob(...y)});process.stdout.write((0,Mn.S)(e,{maxFailures:ei})),c&&process.stdout.write(`To repeat this o\
n your machine:
  ${c}
`),Xn(e).forEach(qe);const{values:E,tooLong:l}=zn(e,r,b);if(l.length>0){const y=`Left empty, because an output holds at \
most ${(0,Ce.ai)(Qe)} bytes: ${l.join(", ")}. The file in the report output has everything.`;qe({level:"notice",message:y})}
try{process.env.GITHUB_STEP_SUMMARY&&pt(d,"summary")!==!1&&Qn(Fn(e,c))}catch(y){qe({level:"warning",message:(0,Be.Ig)(`C\
annot write the job summary: ${(0,ke.gJ)(y)}`)})}try{process.env.GITHUB_OUTPUT&&Vn(E)}catch(y){return qe({level:"error",
message:(0,Be.Ig)(`Cannot set the outputs: ${(0,ke.gJ)(y)}`)})}(e.ok||u&&pt(d,"failOnError")===!1)&&(process.exitCode=0)}
var oi=ne(19618),Jt=ne(82761),ri=ne(79112);const ze={plainNames:!0};function bt(d,b=d.path){return d.status==="failed"?(0,Se.
lM)(d).map(({message:e})=>`${b}: ${e}`):[]}function Zt(d){return d.problems.filter(({severity:b})=>b==="error").map(b=>[
(0,Se.CP)(b),b.message].filter(Boolean).join(": "))}function Et(d){if(!d.ok)throw new Error([...Zt(d),...d.files.flatMap(
b=>bt(b))].join(`
`))}function Vt(d){const b=d.workingDirectory,e=E=>(0,Ye.resolve)(b,(0,ft.Iw)(b,".",E)),r=new Map(d.files.map(E=>[e(E.path),
E])),u=new Map([...r].map(([E,l])=>[E.normalize(),l])),c=new Map([...r].map(([E,l])=>[E.normalize().toLowerCase(),l]));return E=>{
const l=e(E),y=r.get(l)??u.get(l.normalize()),m=y?void 0:c.get(l.normalize().toLowerCase());return m&&(0,ri.TR)(e(m.path),
l)?m:y}}function yt(d){return Array.isArray(d)?d:[d]}function wt(d,b){return typeof d=="string"&&typeof(0,oi.rP)(d.trim(),
b)=="string"?"0".repeat(Jt.xh[b].digits):d}function ai(d){if(typeof d!="object"||d===null)return d??void 0;if(Array.isArray(
d))return d.map(e=>wt(e,"sha256"));const b=Symbol.iterator in d?[...d]:Object.entries(d);return new Map(b.map(([e,r])=>[
e,wt(r,"sha256")]))}async function li(d){const{error:b=null,ext:e=".sha256"}=d,r=ai(d.checksums),u=r instanceof Map?[...r.
keys()]:void 0,c=d.files===void 0?u:yt(d.files),E=r===void 0?{ext:e}:{checksums:r},l=await(0,Ue.g7)({...E,files:c,algorithm:"\
sha256",absolutePaths:"silent"},ze),y=Zt(l);if(y.length>0)throw new Error(y.join(`
`));const m=Vt(l),o=i=>{const n=m(i);if(!n||n.status==="skipped")return null;if(!n.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return n.status==="passed";if(b)throw new Error(bt(n,i).join(`
`));return b},s=c??l.files.map(({path:i})=>i);return Object.fromEntries(s.map(i=>[i,o(i)]))}function Ot(d,b){const e=d?.
checks.find(r=>r.name===b)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function di(d,b={}){const{absolutePaths:e="\
warn",stop:r=!1}=b,u=yt(d),c=b.md5sums===void 0?void 0:yt(b.md5sums),E=await(0,Ue.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:u,checksums:c?.map(o=>wt(o,"md5")),absolutePaths:e},ze);r&&Et(E);const l=Vt(E),y=u.map((o,s)=>{const i=l(o),n=c?.[s]??
null;return{path:o,absolutePath:(0,Ye.isAbsolute)(o),accessible:Ot(i,"accessible")??!1,caseMatch:Ot(i,"case-match"),currentMd5sum:i?.
digests.md5??null,expectedMd5sum:n,md5check:n===null?null:Ot(i,"md5")}}),m=[...E.problems.map(({file:o,message:s})=>o?`${o}\
: ${s}`:s),...E.files.flatMap(o=>bt(o))];return{ok:E.ok,warnings:m,checks:y}}async function fi(d){const b={mode:"check",
files:[d],algorithm:"md5",absolutePaths:"silent"},e=await(0,Ue.g7)(b,ze);return Et(e),(0,ct.Jc)(e.files[0]?.digests.md5,
(0,Ye.basename)(d)).slice(0,-1)}async function ci(d){return(await(0,Ue.g7)({files:[d],ext:".md5",algorithm:"md5"},ze)).ok}
async function ui(d,b={}){const{entries:e,keyphrase:r,...u}=b,c=[],E={...ze,print:l=>{c.push(l)}};return Et(await(0,Ue.g7)(
{...u,fields:e,passphrase:r,mode:"metadata",files:[d]},E)),c.join("")}async function hi(d,b={}){return(0,Ue.g7)({...b,files:[
d],ext:".meta"},ze)}var vt=ne(30276);function Fe(d,b,e,r=!1){if(typeof b!="string"||b.includes("\0"))return"Not a path.";
const u=e,c=typeof u?.isFile=="function"&&typeof u.isDirectory=="function"&&!u.isSymbolicLink?.();return(0,vt.P)(d,e&&c?
(0,vt.L4)(e):(0,vt.Nn)(b),r)}function mi(d){return Fe("path",d)}function gi(d){return Fe("not-path",d)}function pi(d,b){
return Fe("file",d,b)}function bi(d,b){return Fe("not-file",d,b)}function Ei(d,b){return Fe("dir",d,b)}function yi(d,b){
return Fe("not-dir",d,b)}function wi(d,b){return Fe("link",d,void 0,b?.okBadLink===!0)}function Oi(d){return Fe("not-lin\
k",d)}async function vi(d){if(typeof d!="object"||d===null)throw new ke.eb("run needs an object of options.");const{onProgress:b}=d;
if(b!==void 0&&typeof b!="function")throw new ke.eb("onProgress must be a function.");return(0,Ue.g7)(d)}async function Qt(d,b,e){
const{runOne:r,STEPS:u}=await ne.e(3962).then(ne.bind(ne,91053)),c={repo:void 0,...e,file:b};return(0,Ue.Yq)({mode:d,files:"\
."},{},async E=>{const l={};for(const{name:y,status:m,message:o,expected:s,actual:i}of await r(E,c)){const n=s===void 0?
"":` Expected ${s}, found ${i}.`;l[y]=m==="skipped"?null:m==="passed"?"":`${o}${n}`}try{for(const{message:y}of E.report.
problems)e?.onWarning?.(`${b}: ${y}`)}catch(y){l.unexpectedError=`onWarning threw: ${(0,ke.gJ)(y)}`}return l}).catch(E=>({
...Object.fromEntries(u[d].map(([l])=>[l,null])),unexpectedError:(0,ke.gJ)(E)}))}function Si(d,b){return Qt("add",d,b)}function Mi(d,b){
return Qt("link",d,b)}function Ai(d){return Object.entries(d).flatMap(([b,e])=>e?`${b}: ${(0,Be.RK)(e)}`:[]).join(`
`)}const Li=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","stale-\
companion","hollow-file","nothing-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked",
"broad-signer","key-expired","key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","\
bad-name","mode-not-set","no-git","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-fai\
led","insecure-source","upload-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];
async function Pi(d){await(await Promise.all([ne.e(8179),ne.e(2027)]).then(ne.bind(ne,13978))).startCli(d)}var Di=_e.TM,
Ti=_e.Lp,Ri=_e.Ip,Ii=_e.nB,$i=_e.py,_i=_e.Yv,ki=_e.RM,Ci=_e.PO;export{Di as ALGORITHMS,Ti as CODES,Ri as INPUT_LIST,Ii as NOT_SET,$i as OUTPUTS,_i as library,ki as startAction,Ci as startCli};
