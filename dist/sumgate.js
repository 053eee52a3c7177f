import{createRequire as ue}from"module";var ut={82761:((u,y,e)=>{e.d(y,{BY:()=>f,IL:()=>t,Kb:()=>l,TM:()=>m,UF:()=>a,jg:()=>r,
kM:()=>g,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},m=Object.keys(o),c=new Map,
w=new Map;for(const p of m){const{aliases:P,digits:d}=o[p];for(const h of[p.replace("-",""),...P])c.set(h,p);w.set(d,[...w.
get(d)??[],p])}function r(p){return c.get(p.toLowerCase().replace(/[-_ ]/g,""))}function g(p){return w.get(p)??[]}function f(p){
return w.has(p)}const s=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
n={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},i=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function a(p){for(const P of[...p.matchAll(s)].reverse()){const d=(P[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(P[0])&&!p.toLowerCase().endsWith(`.${d}`)||i.test(p.slice(P.index))))return r(d)??n[d]}}function t(p,P){const d=/^(?:blake2b|sha3-)/.
exec(p)?.[0];return d?m.find(h=>h.startsWith(d)&&o[h].digits===P):void 0}function l(p,P){return p.includes(P)?p:[...p,P]}}),
88904:((u,y,e)=>{e.d(y,{X:()=>w,_:()=>m});const o=10;class m{signal;deadline=Date.now()+o;constructor(g){this.signal=g}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(g=>setImmediate(g)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function c(r){for(const g of await Promise.allSettled(r))if(g.status==="rejected")throw g.reason}async function w(r,g,f,s){
const n=new Array(r.length);let i=0;const a=async()=>{try{for(;i<r.length;){const t=i++;f.due&&await f.rest(),f.signal.throwIfAborted(),
n[t]=await s(r[t])}}finally{i=r.length}};return await c(Array.from({length:Math.min(g,r.length)},a)),n}}),74296:((u,y,e)=>{
e.d(y,{CA:()=>r,HR:()=>m,eb:()=>o,gJ:()=>g,hD:()=>c});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class m extends Error{finding;name="Failure";constructor(s){super(s.message),this.finding=s}}function c(f){if(f instanceof
m)return f.finding;throw f}function w(f,s){const n=f?.[s];return typeof n=="string"?n:void 0}function r(f){return w(f,"c\
ode")}function g(f){const s=typeof f?.toString=="function";return w(f,"message")||(s?String(f):"no message")}}),44637:((u,y,e)=>{
e.d(y,{F:()=>m});const o=20;class m{report;isFatal;errors=0;fatalWarnings=0;constructor(w,r=()=>!1){this.report=w,this.isFatal=
r}get hasError(){return this.errors>0}add(w){w.severity==="error"?this.errors++:this.isFatal(w)&&this.fatalWarnings++,this.
report.problems.push(w)}error(w){this.add({severity:"error",...w})}warn(w){this.add({severity:"warning",...w})}raise(w,r){
w==="fail"&&this.error(r),w==="warn"&&this.warn(r)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(w){this.
report.leftOut.own++<o&&(this.report.ownFiles??=[]).push(w)}}}),36419:((u,y,e)=>{e.d(y,{$v:()=>r,Ah:()=>f,BJ:()=>t,D6:()=>w,
OO:()=>n,UI:()=>s,by:()=>g,fx:()=>a,g$:()=>p,hF:()=>i,nH:()=>c,sT:()=>P,th:()=>l});var o=e(24379),m=e(74296);const c=1024,
w=1024*c,r={bytes:256*w,of:"a checksum file"},g={bytes:64*c,of:"a line"},f={bytes:w,of:"a sidecar or .meta file"},s={bytes:4*
w,of:"a manifest in YAML"},n={bytes:16*w,of:"a key or signature file"},i={bytes:1024*w,of:"a file under a signify or leg\
acy minisign signature"},a=64,t=1e6,l=4e6;function p(d,h){const M=`Larger than ${(0,o.ee)(d.bytes)}, the limit for ${d.of}\
.`;return new m.HR({code:"limit",message:M,...h})}function P(d){if(!(d<=t))throw new m.HR({code:"limit",message:`More th\
an ${(0,o.ai)(t)} files, the limit for one run.`,hint:"Split the work over several steps, each with its own folder and c\
hecksum file."})}}),11360:((u,y,e)=>{e.d(y,{t:()=>o});function o({buffer:m,byteLength:c}){m.byteLength===c&&m.transfer?.(
0)}}),24379:((u,y,e)=>{e.d(y,{U9:()=>m,Vo:()=>r,ai:()=>o,ee:()=>c,ml:()=>w,yU:()=>f});function o(s){return String(s).replace(
/\B(?=(\d{3})+$)/g,",")}function m(s,n,i=`${n}s`){return`${o(s)} ${s===1?n:i}`}function c(s){let n=s;for(const i of["B",
"KiB","MiB","GiB"]){if(n<1024)return`${Number.isInteger(n)?n:n.toFixed(1)} ${i}`;n/=1024}return`${n.toFixed(1)} TiB`}function w(s,n=80){
return s.length>n?`${s.slice(0,n).replace(/[\ud800-\udbff]$/,"")}\u2026`:s}function r(s){return s.length<2?s.join(""):`${s.
slice(0,-1).join(", ")} or ${s.at(-1)}`}const g=5;function f(s,n=s.length){const i=n-g;return s.slice(0,g).join(", ")+(i>
0?` and ${o(i)} more`:"")}}),34664:((u,y,e)=>{e.d(y,{k:()=>o});class o{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(c){Atomics.add(this.sharedBytes,
0,BigInt(c))}expectBytes(c){this.totalBytes=this.bytes+c}snapshot(){const{phase:c,totalFiles:w,totalBytes:r,bytes:g}=this,
f={phase:c,files:Math.min(this.files,w),totalFiles:w,bytes:g};return r!==void 0&&r>=g?{...f,totalBytes:r}:f}}}),67786:((u,y,e)=>{
e.d(y,{Ix:()=>w,OB:()=>r,_O:()=>f,bF:()=>c,gz:()=>o,hT:()=>m,j$:()=>g});function o(s,n){return{name:s,status:"failed",...n}}
function m(s,n){return{name:s,status:"skipped",...n}}function c(s){return{name:s,status:"passed"}}function w(s){return s.
status==="failed"}function r(s,n,i){let a="skipped";for(const t of n)t.status==="failed"?a="failed":t.status==="passed"&&
a==="skipped"&&(a="passed");return i?{path:s,status:a,size:i.size,digests:i.digests,checks:n}:{path:s,status:a,digests:{},
checks:n}}function g(s){return r(s,[m("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function f(s,n){
return{version:1,mode:s,ok:!1,workingDirectory:n,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),81906:((u,y,e)=>{e.d(y,{AZ:()=>s,Ud:()=>w,aR:()=>g,cp:()=>f,d5:()=>c,jS:()=>m,tX:()=>o});const o=[
".asc",".sig",".gpg",".sign",".minisig"],m=[".sigstore.json",".sigstore",".bundle"],c=[".publish.attestation",".slsa.att\
estation",".provenance"],w=[".pem",".cert",".crt"],r=(n,i)=>n.some(a=>i.endsWith(a));function g(n){return r(m,n)||r(c,n)}
function f(n){return r([".bundle",...c,...w],n)}function s(n=""){return o.includes(n)||g(n)}}),24559:((u,y,e)=>{e.d(y,{D:()=>c,
a:()=>m});const o=/^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;function m(w){return process.platform===
"win32"&&w!=="."&&w!==".."&&(/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(w)||o.test(w))}function c(w){const r=g=>/[. ]$/.test(g)&&g!==
"."&&g!=="..";return process.platform==="win32"&&w.replace(/^[a-z]:/i,"").split(/[\\/]/).some(r)?"Windows drops a dot or\
 space at the end of a name. Write the path without it.":void 0}}),91649:((u,y,e)=>{e.d(y,{P:()=>m});const o=["SIGINT","\
SIGTERM","SIGHUP","SIGBREAK"];function m(){const c=new AbortController,w=()=>o.forEach(g=>process.off(g,r)),r=g=>{w(),c.
abort(g)};return o.forEach(g=>process.on(g,r)),{signal:c.signal,release:w}}}),21349:((u,y,e)=>{e.d(y,{aS:()=>a,rs:()=>s,
u5:()=>i});var o=e(74296),m=e(46094),c=e(97099),w=e(79112),r=e(15104),g=e(63414);function f({root:t,disk:l,localTree:p},P){
if(!l.kindAt(P))return M=>M===P;const d=l.absolute(p.spelt(P)),h=(0,c.bx)(P).toLowerCase();return M=>M?.slice(-h.length).
toLowerCase()===h&&(0,w.SD)(d,l.absolute(p.spelt((0,c.jM)(t,".",M))))}function s(t){const{settings:l,localTree:p}=t,{reportFile:P,
checksumsFile:d=[],files:h=[],publicKey:M=[],signature:D}=l;if(P===void 0)return;const E=f(t,p.pathOf(P));if([...d,...h,
...M,D,l.privateKey,l.trustedRoot].some(b=>b!==void 0&&E(p.pathOf(b.trim()))))throw new o.eb(`report-file would overwrit\
e ${P}, which this run also uses.`)}function n(t,l){const{files:p,written:P,checksumFiles:d=[]}=t.report;for(let h=l;h;h=
(0,g.ED)(h,t.settings.ext)){const M=f(t,h);if(P.some(M)||d.some(D=>M(D.path))||p.some(D=>M(D.path)||M(D.target)))return!0}
return!1}function i(t,l,p){return t.write([{path:l,shown:`the report ${l}`,data:(0,r.l)(p)}])}async function a(t){const{
reportFile:l}=t.settings;if(l===void 0)return;const p=(0,c.Iw)(t.root,".",l);if(t.disk.kindAt(p)){const d=`the report ${p}`;
if(n(t,p)){const M=`Cannot write ${d}: this run also uses that file.`;throw new o.HR({code:"unwritable",message:M})}const{
refuseLoss:h}=await e.e(794).then(e.bind(e,63065));await h(t,{path:p,shown:d,form:"report"})}const P=t.disk.absolute(p);
return await i(t.writer,P,t.report),P}}),63681:((u,y,e)=>{e.d(y,{u0:()=>ft,g7:()=>ss,Yq:()=>dt});var o=e(73024),m=e(76760),
c=e(88904),w=e(74296),r=e(44637),g=e(24379),f=e(34664),s=e(67786),n=e(46094),i=e(97099),a=e(6544),t=e(17910),l=e(64021),
p=e(82139),P=e(86942),d=e(91060),h=e(49248),M=e(81906),D=e(39347),E=e(81120),_=e(36419),b=e(7068),v=e(40428),O=e(73403),
A=e(90632),L=e(90682);function R(K,x){const{walk:U}=x,F=Y=>[Y,Y.replaceAll("\\","/"),...x.renamings(Y)].flatMap(V=>[x.pathOf(
K,V),x.pathOf(".",V)]),J=Y=>{const V=x.find(Y);return V?.kind==="file"&&!V.caseDiffers&&(U?.files.has(V.path)??!0)};let q;
const Z=Y=>(q??=new Set([...U?.files.values()??[]].flatMap(({path:V,kind:ee})=>ee?(0,i.bx)(V):[])),q.has((0,L.mv)(Y)));return{
has:Y=>Y!==""&&(F(Y).some(J)||Z(Y)),covers(Y){if(!U)return!0;const V=U.decide(F(Y)),ee=de=>!!U.decide([(0,i.GG)(de,(0,L.
mv)(Y))]);return V===void 0?U.folders().some(ee):V!==!1}}}var T=e(46715);function I({folder:K},x,U){return m.win32.isAbsolute(
x)&&((0,m.isAbsolute)(x)||!U.endsWith(x))?!0:(0,i._K)(U)&&(0,i.Gz)(K,U)===void 0}function S(K,x,U,F){const[J]=x;return J?
{code:"absolute-path",message:`${(0,g.U9)(x.length,"name is","names are")} ${U}, such as ${(0,g.ml)(J.name??"",200)}.`,hint:F,
file:K.file,line:J.line}:void 0}function B({list:K,rows:x,pathOf:U},F){const J=[];for(let q=x.indexOf(void 0);q>=0;q=x.indexOf(
void 0,q+1)){const Z=K.entries[q],Y=Z.name===null?void 0:U(Z);if(Y!==void 0&&Y===K.path){F.warn({code:"ignored-line",message:"\
The list\u2019s entry for itself cannot be right, and was skipped.",file:K.file,line:Z.line});continue}K.source.info.notSelected++;
const V=Z.name??"";Y&&m.win32.isAbsolute(V)&&((0,i._K)(Y)||!(0,m.isAbsolute)(V))&&J.push(Z)}return J}function N({accounts:K},x,U){
const F=new Map,J=K.map(Z=>B(Z,U));let q=!1;for(const{list:Z,rows:Y,reading:V}of K){Z.source.info.reading=V;const ee=Z.entries.
filter(({name:ce,line:ge},se)=>{const he=Y[se];if(!he||ce===null||!I(Z,ce,he.path))return!1;if(x!=="stop"||F.has(he))return!0;
const we=`The name ${ce} is absolute, or climbs out of the working directory.`;return F.set(he,(0,s.gz)("absolute-path",
{code:"absolute-path",message:we,file:Z.file,line:ge})),!0});q||=ee.length>0;const oe=S(Z,ee,"absolute or outside the wo\
rking directory","Set absolute-paths to stop to refuse such names, or to silent to accept them.");oe&&x==="warn"&&U.warn(
oe)}return K.forEach(({list:Z,rows:Y},V)=>{const oe=S(Z,J[V]??[],"absolute, and left unchecked since nothing shows wheth\
er files covers it","Write the list in the folder of its files, so that its names are relative.");if(oe&&!q&&x!=="silent"&&
U.warn(oe),!(Z.source.info.origin==="inline"&&!Y.some(se=>se?.kind))||K.length===1)return;const[ge]=Z.entries;U.warn({code:"\
no-match",message:`No digest of checksums was used: ${(0,g.ml)(ge?.name??"its file",200)} is not among the files that we\
re checked.`,hint:"Only checksums-file vouches for these files. Does checksums name another version?",file:Z.file,line:ge?.
line})}),F}var H=e(1410),Q=e(13135),W=e(16584);function C(K,x,U){const{unlisted:F}=U.source,J=({excludes:Y,wildcards:V,root:ee})=>!Y&&
(V||U.exact(ee)?.kind==="folder");if(x&&!(F&&x.patterns.some(J))||!K.entries.some(({gleaned:Y})=>Y))return;const Z=F?"A \
URL cannot be listed: name each file in files":"Set files";throw new w.eb(`${K.info.path} is a manifest of an unknown sh\
ape, in which an entry could be overlooked. ${Z}, so that such a file fails as unlisted.`)}function $(K,x,U,F){const{info:J,
path:q,folder:Z,preferred:Y}=K;K.entries.length>_.BJ&&(0,_.sT)(new Set(K.entries.map(({name:se})=>se)).size);const V=(0,A.
G)(K,R(Z,x));for(const se of V.problems)F.findings.add(se);let{entries:ee}=V;const de=({name:se})=>se===null,oe=J.origin===
"inline"&&(0,Q.j)(ee)?[]:ee.filter(de);if(oe[0]&&oe.length<ee.length){const he=`A digest without a name, among named ent\
ries${oe.length>1?` (and ${oe.length-1} more)`:""}.`,{line:we}=oe[0];F.findings.error({code:"malformed-line",message:he,
file:J.path,line:we}),ee=ee.filter(Ke=>!de(Ke))}const ce=!U.checksumsFile?.some(se=>F.localTree.pathOf(se)===q),ge=U.algorithm?
void 0:(0,T.AW)(J.path);return{source:K,file:J.path,path:q,folder:Z,entries:ee,isFound:ce,preferred:Y,former:ge}}function k(K,x,U,{
roleOf:F},J){const{place:q}=K,Z=oe=>{const ce=U?.files.get(oe);return!!ce&&!ce.named&&!K.rowAt(oe)&&F(ce)!==void 0},Y=[...U?.
files.keys()??[]].filter(oe=>!Z(oe)),V=new Set(x.map(({path:oe})=>(0,O.KR)(oe))),ee=K.accounts.length+x.length===1,de={selected:Y,
isSpokenFor:oe=>V.has(oe),isAlone:ee,isLiteral:J};for(const oe of x){const ce=oe.source.info.origin==="inline",ge=ce?void 0:
(0,O.et)(oe.path,q,de);if(ge===null)throw new w.eb(`${(0,i.bx)(oe.file)} has a digest but no name. Let files select the \
one file that it is for.`);const se=ce?(0,Q.U)(oe.entries,U,Z):[],he=new Map(se.map(([we,Ke])=>[Ke,we]));K.enterAt(oe,we=>ge??
he.get(we))}}function j(K,x){const U=(0,W.Sy)(K.path,K.kind);K.entry||(U.unlisted={message:x});for(const{list:F,entry:J}of(0,v.
d)(K)){if(J.digest===b._Z.digest&&J.lacking===void 0){K.more||(0,W.wf)(U,(0,s.hT)("digest"));continue}(0,T.YB)(U,J,F);const q=F.
source.byDigest?.get(J.digest),Z=(q??F.source.info.signature)?.signer;Z&&(U.signer=Z),q&&(U.identity=q.identity)}if(K.listedAs&&
(U.notes=[`Listed as ${K.listedAs}, which GitHub rewrites to this name.`]),K.ambiguous){const{list:F,entry:J}=K.ambiguous,
q=`${J.name} is not there, and its base name alone is ambiguous.`,Z={file:F.file,line:J.line};(0,W.os)(U,(0,s.gz)("exist\
s",{code:"missing",message:q,...Z}))}return U}function z(K,x,U,F,J){for(const se of K)C(se,x,J.tree);const q=(0,H.$)(J.tree,
x),Z=K.map(se=>$(se,q,U,J)),Y=({entries:se})=>se[0]?.name===null,V=Z.filter(Y);if(V.some(({source:se})=>se.info.origin===
"inline"&&!se.whole))return;const ee=(0,D.t)(x,[...F,...K.flatMap(({path:se,info:he})=>[se??[],he.signature?.file??[]].flat())]),
de=U.names==="as-written",oe=new v.O(q);oe.enter(Z.filter(se=>!Y(se)),de),V.length>0&&k(oe,V,x,ee,de),oe.close(J.listsEveryFile?
()=>{}:ee.roleOf);const ce=N(oe,U.absolutePaths,J.findings),ge=`Not listed in ${(0,g.ml)(Z.map(({file:se})=>se).join(", "),
200)}.`;return{ledger:oe,lists:K,inputs:ee.inputs,sidecars:[],targetOf(se){const he=j(se,ge),we=ce.size>0&&!he.isDecided&&
ce.get(se);return we&&(0,W.os)(he,we),he},isCheckable:se=>se.kind==="file"&&(0,v.d)(se).some(({entry:he})=>he.digest!==b.
_Z.digest)}}var G=e(63414),X=e(88751),te=e(70093),ie=e(96802),fe=e(66981),le=e(51080),re=e(43197),ae=e(5176),me=e(64106),
pe=e(70813);const ye="PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.";class be{run;books;needsAttestation;constructor(x,U,F){
this.run=x,this.books=U,this.needsAttestation=F}decide(x){const{algorithm:U,onUnlisted:F}=this.run.settings;(0,T.as)(x,U,
this.run.findings);const{kind:J,expected:q}=x,Z=(0,ae.Nk)(q);if(Z.length>0)return(0,W.os)(x,...Z);if(J===void 0)return this.
decideMissing(x);if(J!=="file")return(0,W.os)(x,(0,s.gz)("readable",(0,pe.B)(J)));if((0,W.Qv)(x)){const oe=U?(0,ae.$L)(q,
U):[];oe.length>0&&(0,W.os)(x,...oe);return}if(!x.unlisted)return this.needsAttestation?void 0:(0,W.os)(x);const Y=(0,n.
e)(x.path)?"A run that was killed left this behind. Delete it.":x.wasCompanion,V={code:"unlisted",...x.unlisted,...Y&&{hint:Y}},
ee=x.wasCompanion&&F==="fail"?"warn":F,de=this.byPolicy(ee,"listed",V,x);this.needsAttestation?(0,W.wf)(x,de):(0,W.os)(x,
de)}decideMissing(x){const{tree:U,settings:F}=this.run,[J=x.uncheckable?.[0]]=x.expected,q=U.find(x.path),Z=q?.caseDiffers?
q.path:void 0,Y=Z?`${Z} differs only in letter case.`:J?.entry.cutShort&&ye,V=J&&{file:J.file,line:J.entry.line},de={...U.
source.unlisted?{...a.lV,message:`The server has no such file ${U.source.where}.`}:a.lV,...Y&&{hint:Y},...V},oe=Z!==void 0&&
!this.isListed(Z);if((!oe||F.onMissing==="fail")&&(0,W.os)(x,this.byPolicy(F.onMissing,"exists",de,x)),!oe)return;const ce=`\
Its real name is ${Z}. Correct the name, or set case-match: false.`,ge={expected:x.path,actual:Z};(0,W.os)(x,(0,s.gz)("c\
ase-match",{...de,code:"case-mismatch",message:ce,...ge}))}byPolicy(x,U,F,{path:J}){return x==="fail"?(0,s.gz)(U,F):(x===
"warn"&&this.run.findings.warn({code:F.code,message:`${F.message} ${U==="listed"&&this.needsAttestation?"Only its attest\
ation is checked":"Skipped"}.`,file:J}),(0,s.hT)(U,F))}isListed(x){const U=this.books.ledger.rowAt(x);return U!==void 0&&
this.books.isCheckable(U)}}var Ee=e(82761),Me=e(55734);const Ie=["sha256"];class Mt{run;trusting;constructor(x,U){this.run=
x,this.trusting=U}async readAll(x){const{run:U}=this,F=x.filter(({isDecided:ee,signature:de})=>!ee&&de),J=x.filter(({isDecided:ee,
signature:de})=>!ee&&!de),q=await(0,c.X)(F,U.tree.source.width,U.pacer,ee=>this.readSigned(ee)),Z=await(0,me.yQ)(U,J.map(
ee=>this.jobOf(ee)));let[Y,V]=[0,0];return x.map(({isDecided:ee,signature:de})=>ee?void 0:de?q[Y++]:Z[V++])}algorithmsFor({
expected:x,trials:U}){const F=x.length===0&&!U?Ie:(0,ae.w2)(x);return this.trusting.attester?(0,Ee.Kb)(F,"sha256"):F}jobOf(x){
const{path:U,expected:F,trials:J,aside:q}=x;let Z=this.algorithmsFor(x);if((J??q)&&(Z=[...(0,ae.w2)(J??[]),...q??[]].reduce(
Ee.Kb,Z)),!this.run.tree.source.unlisted)return{path:U,algorithms:Z};const Y=x.size?.value??F.find(({entry:V})=>V.size!==
void 0)?.entry.size;return{path:U,algorithms:Z,size:Y}}async readSigned(x){const{run:U}=this,{keyring:F}=this.trusting,{
signature:J}=x;if(!F||!J)throw new Error("A signature cannot be checked without a key.");const q=this.jobOf(x),Z=new me.
Wo(U,q);try{const Y=await F.verify(J.data,Z),{file:V}=J;for(const ee of Y.warnings??[])U.findings.warn({...ee,file:V});(0,Me.
xY)(x,Y)}catch(Y){const V=(0,w.hD)(Y);if(V.code!=="bad-signature")return V;(0,W.wf)(x,(0,s.gz)("signature",{...V,file:J.
file}))}return Z.content&&U.meter.files++,Z.content??(await(0,me.yQ)(U,[q]))[0]}}const Dt=16,Pt=[],At={mismatch:"size",unwritable:"\
saved",conflict:"saved","bad-name":"saved"};function*St(K){for(const{path:x,expected:U}of K)for(const{entry:F}of U)yield[
F.digest,x]}function Tt(K,x){const U=K.size;U&&U.value!==x&&(0,W.wf)(K,(0,ae.HP)(U.value,x,{file:U.file,line:U.line})),K.
size={value:x}}class It{run;books;means;targets=[];uncheckable=new T.sS;screen;reader;constructor(x,U,F){this.run=x,this.
books=U,this.means=F,this.screen=new be(x,U,F.trusting.attester!==void 0),this.reader=new Mt(x,F.trusting),F.hints.know(
()=>this.listedOwners())}async rows(x){const{run:U,books:F,means:J}=this,{headStart:q,companions:Z,trusting:Y}=J;await q?.
finish(x.reduce((se,he)=>se+Number(this.isEarly(he)),0));const V=new Array(x.length),[ee,de]=[[],[]];for(let se=0;se<x.length;se++){
const he=F.targetOf(x[se]);Z?.prepare(he);const we=q&&this.fromHeadStart(x[se],he,q);we?V[se]=we:de[ee.push(he)-1]=se,se%
4096===0&&U.pacer.due&&await U.pacer.rest()}const oe=await this.readAndJudge(ee);de.forEach((se,he)=>V[se]=oe[he]);const{
attester:ce}=Y;if(!ce)return V;const ge=new Set(ee.flatMap(({path:se,kind:he})=>he==="file"?se:[]));return(0,c.X)(V,Dt,U.
pacer,async se=>ge.has(se.path)||se.status==="passed"?ce.complete(se):se)}isEarly({walked:x,entry:U,more:F}){return U!==
void 0&&!F&&x?.early!==void 0}fromHeadStart(x,U,F){const J=x.walked?.early,[q]=U.expected;if(J===void 0||!q||U.isDecided||
!F.has(J,U.path))return;const{algorithms:Z}=this.reader.jobOf(U);if(!(Z.length===1&&Z[0]===F.algorithm&&(F.algorithm==="\
sha256"||!(0,me.fN)(this.run))&&!this.run.settings.algorithm?.some(de=>de!==F.algorithm))||U.uncheckable)return;const V=F.
contentOf(J,q.entry.digest),ee=this.rowOf(U,V);if(ee.status==="passed")return this.means.companions?.note(U.path,V),ee}async readAndJudge(x){
const{run:U,books:F,screen:J,uncheckable:q}=this,{hints:Z,companions:Y}=this.means;await F.complete?.(x),await(0,le.rV)(
x,U),await this.means.signatures?.add(x),F.lists.length===0&&Z.know(()=>St(x));const{fileSize:V}=U.settings;for(const oe of x)
this.targets.push(oe),q.judge(oe),oe.isDecided||J.decide(oe),V!==void 0&&(0,W.Qv)(oe)&&Tt(oe,V);const ee=await this.reader.
readAll(x),de=[];for(const[oe,ce]of x.entries()){let ge=ee[oe];const se=ge&&(0,re.a)(ge)?ge:void 0;U.tree.source.unlisted&&
ge&&!(0,re.a)(ge)&&ge.code==="missing"&&(J.decideMissing(Object.assign(ce,{kind:void 0})),ge=void 0);const he=this.rowOf(
ce,se?this.settle(ce,se):ge);se&&(0,me.pE)(U.findings,ce.path,se),se&&he.status==="passed"&&Y?.note(ce.path,se),se&&he.status===
"failed"&&(await Z.explain(he,ce.expected,se),U.pacer.due&&await U.pacer.rest()),de.push(he)}return de}settle(x,U){const{
trials:F,aside:J=[]}=x;if(!F&&J.length===0)return U;const q=[...this.reader.jobOf(x).algorithms];F&&((0,T.TC)(x,U),this.
uncheckable.judge(x));const Z=this.reader.algorithmsFor(x),Y=([de])=>Z.includes(de)||!q.includes(de)||de==="sha256"&&this.
run.tree.source.checkRecord!==void 0,V=Object.fromEntries(Object.entries(U.digests).filter(Y)),{sha256:ee}=U.digests;return ee&&
this.run.host.subjects?.sha256.set(this.run.disk.absolute(x.path),ee),{...U,digests:V}}*listedOwners(){for(const x of this.
books.ledger.rows)for(const{entry:U}of(0,v.d)(x))yield[U.digest,x.path];for(const{entries:x}of this.books.lists)for(const{
digest:U,name:F}of x)F!==null&&(yield[U,F])}rowOf(x,U){const{path:F,size:J,notes:q,signer:Z,identity:Y}=x;let V=x.checks??
Pt,ee;if(U&&(0,re.a)(U)){let de=(0,ae.TH)(x.expected,U);J&&(de=[(0,ae.HP)(J.value,U.size,{file:J.file,line:J.line}),...de]),
V=V.length===0?de:Lt(V,de);const oe=this.run.tree.source.checkRecord?.(F,U);oe&&(V=[...V,oe]),ee=(0,s.OB)(F,V,U)}else if(U)
ee=(0,s.OB)(F,[...V,(0,s.gz)(At[U.code]??"readable",U)]);else{if(!x.isDecided)throw new Error(`${F} was not read.`);ee=(0,s.
OB)(F,[...V]),ee.status==="passed"&&(ee.status="skipped")}return q&&(ee.notes=q),Z&&(ee.signer=Z),Y&&(ee.identity=Y),ee}}
function Lt(K,x){const U=K.filter(({name:J})=>J==="filename"),F=K.filter(({name:J,status:q})=>J!=="filename"&&(J!=="dige\
st"||q==="failed"));return[...U,...x,...F]}function Rt(K,x){for(let U=K.length-1;U>0&&K[U]!=="/";U--){const F=K.slice(0,
U);if(x.exists(F)||x.sidecarOwners.has(F))return!0}return!1}function $t({name:K,spellings:x},U,F,J){const q=m.posix.join(
U.folder,K??"");if(K===null||m.posix.basename(q)===m.posix.basename(U.path??"/"))return!1;if(!J.walked)return!0;if(K.startsWith(
"/")||K.includes("..")||!J.covers(q))return!1;const Z=!x&&/^[\w.-]+$/.test(K);return J.hasExclusions?U.isReadFromFolder&&
Z:U.isReadFromFolder||!F}function Ct(K,x){if(K.lacking!==void 0)return!1;let U=!1;for(const F in x.digests){const J=x.digests[F];
if(J===K.digest||K.alternatives?.some(({digest:q})=>q===J))return!1;U||=J?.length===K.digest.length}return U}function xt(K){
for(const x of K.walked??[])if(!(K.rowAt(x)!==void 0||K.inputs.has(x)||Rt(x,K)))return`${x} was selected, but has no row`;
for(const x of K.sidecarOwners)if(!(K.rowAt(x)!==void 0||K.exists(x))&&K.covers(x))return`${x} has a sidecar, but no row`;
for(const x of K.lists){const U=x.entries.some((F,J)=>x.pathAt(J)!==void 0);for(const[F,J]of x.entries.entries()){const q=x.
pathAt(F),Z=q===void 0?void 0:K.rowAt(q);if(q===void 0?$t(J,x,U,K):Z===void 0)return`${J.name??q} is listed, but has no \
row`;if(Z?.status==="passed"&&Ct(J,Z))return`${Z.path} passed without the digest of line ${J.line}`}}}var rt=e(7892);function Bt(K,x,U){
const F=new Map;for(const Y of K.report.files)F.set(Y.path,Y);const J=new Map(x.ledger.accounts.map(Y=>[Y.list.source,Y])),
q=xt({walked:U?.files.keys(),covers:Y=>U?.decidingLine(Y)?.excludes===!1,hasExclusions:U?.patterns.some(({excludes:Y})=>Y)??
!1,exists:Y=>(K.tree.opened(Y)?.kind??"folder")!=="folder",inputs:x.inputs,sidecarOwners:new Set(x.sidecars.map(({owner:Y})=>Y)),
lists:x.lists.map(Y=>{const V=J.get(Y),ee=Y.path===void 0?"working-directory":"checksum-folder";return{path:Y.path,folder:Y.
folder,entries:Y.entries,pathAt:de=>V?.rows[de]?.path,isReadFromFolder:(V?.reading??ee)===ee}}),rowAt(Y){const V=U?.shown(
Y)??Y;return F.get(V)??((0,rt.Hn)(K,V)?void 0:null)}});if(!q)return;const Z=`The recount of files and entries differs fr\
om the run: ${q}.`;K.findings.error({code:"internal",message:Z})}async function Ut(K){const{publicKey:x,signer:U,attestation:F}=K.
settings;return!x&&!U&&!F?{}:(await e.e(354).then(e.bind(e,86998))).loadTrust(K)}async function at(K,{keyring:x},U){const{
files:F,release:J,caseMatch:q,ext:Z,algorithm:Y=["sha256"]}=K.settings,V=K.tree.source.unlisted?.onlyFile,ee=V?[V]:F??(J===
void 0?void 0:["**"]);if(!ee)return;const de=(Z?[Z]:Y.map(se=>`.${se}`)).map(se=>`${se}.bundle`),oe=x&&[...x.companions,
...de],ce=V?{...K.host,plainNames:!0}:K.host,ge=await(0,fe.AL)({...K,host:ce},ee,{headStart:U},oe);return ge.anyCase=await(0,X.
S)(ge,!q),ge}function kt({settings:K,tree:x},U){const{shard:F,failFast:J,absolutePaths:q,algorithm:Z,checksumsFile:Y}=K;
if(F||J||q==="stop"||U.filesAreSigned)return;const[V="sha256"]=(0,E.y)(Z,Y?.[0]);return x.source.startEarly?.(V)}async function jt(K,x){
const{settings:U,tree:F}=K,J=U.checksums!==void 0||U.checksumsFile!==void 0;if(F.source.unlisted){const Y=J?await(0,fe.qZ)(
K,x):[],{assumeNamed:V}=await Promise.all([e.e(701),e.e(744),e.e(754)]).then(e.bind(e,40990));return await V(F,Y??[],U),
{lists:Y,selection:await at(K,x)}}const q=J?kt(K,x):void 0;return{selection:await at(K,x,q),headStart:q,lists:J?await(0,fe.
qZ)(K,x):[]}}async function Wt({settings:K,findings:x,tree:U},F,J,q,Z){for(const V of J?.unmatched()??[])x.raise(K.onMissing,
(0,G.lX)(U,V));return!J||q.length>0?z(q,J,K,Z,F):(await e.e(243).then(e.bind(e,90338))).booksFromSidecars(J,K,Z,F)}function Kt({
settings:K},x){const{checksums:U,checksumsFile:F,signature:J,ext:q}=K,Z=(U??F??x.lists)!==void 0;return J!==void 0&&!F||
Z&&(0,M.AZ)(q)}async function Nt(K,x){return(await e.e(243).then(e.bind(e,96322))).FileSignatures.load(K.settings,x)}async function Ft(K,x,U,F){
const{ledger:J}=x,q=(K.tree.source.unlisted?[]:J.rows).flatMap(({walked:Y,entry:V,kind:ee})=>Y&&V&&ee==="file"&&(0,G.ED)(
Y.path,void 0,F.search.signatureSuffixes)?Y:[]);if(J.companions.length+q.length===0&&!U.keyring)return;const{Companions:Z}=await e.
e(454).then(e.bind(e,50673));return Z.read(K,x,F,q,U.keyring)}async function zt(K,x){const U={...(0,fe.Od)(K,x.keyring),
filesAreSigned:Kt(K,x),listsEveryFile:x.listsEveryFile},{selection:F,lists:J,headStart:q}=await jt(K,U);if(!J)return;const Z=[
...J,...x.lists??[]];Z.length>0&&(K.report.checksumFiles=Z.map(({info:he})=>he));const Y=U.filesAreSigned?await Nt(K,U):
void 0,V=await Wt(K,U,F,Z,Y?.inputs??[]);if(!V)return;Y?.enterOrphans(V,F),Y?.requireFit(V);const ee=F&&await Ft(K,V,U,F);
F&&(0,D.O)(V.ledger,F);const de=({path:he})=>F?.shown(he)??he,{rows:oe,emptyShare:ce}=(0,rt.fR)(K,V,de);K.saving?.expect(
oe.flatMap(({path:he,kind:we})=>we==="file"?he:[]));const ge=new te.R(K.tree.source),se=new It(K,V,{trusting:x,hints:ge,
headStart:q,companions:ee,signatures:Y});if(await(0,ie.g)(K,oe,{shown:de},he=>se.rows(he)),se.uncheckable.warn(K.findings),
await ee?.warnOfStale(ge,se.targets),se.targets.some(({kind:he,unlisted:we})=>!he||we)){const{explainGaps:he}=await e.e(
236).then(e.bind(e,53312));await he({books:V,targets:se.targets,settings:K.settings,hints:ge,...U})}return(0,l.W)(K)||Bt(
K,V,F),{emptyShare:ce}}async function Gt(K){const x=await Ut(K);try{return await zt(K,x)}finally{x.attester?.close()}}const Ht={
verify:()=>Promise.resolve(Gt),generate:async()=>(await e.e(89).then(e.bind(e,21509))).generate,metadata:async()=>(await e.
e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.e(741).then(e.bind(e,27943))).check,add:async()=>(await e.
e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).then(e.bind(e,24052))).link};var lt=e(21349),Yt=e(99887);
const Jt=[["release",async(K,{settings:x,root:U,report:F,disk:J,meter:q,pacer:Z})=>{const Y=await Promise.all([e.e(701),
e.e(744),e.e(666)]).then(e.bind(e,57218)),V=await Y.openRelease(K,x,q,Z);return F.release=V.info,{source:V,tree:new h.P(
V,U,!x.caseMatch),upload:ee=>Y.uploadFiles(V,ee,J,q)}}],["url",async(K,{settings:x,report:U,meter:F,pacer:J})=>{const q=await Promise.
all([e.e(701),e.e(744),e.e(754)]).then(e.bind(e,1220)),{source:Z,tree:Y,shown:V}=q.openUrl(K,x,F,J);return U.url=V,{source:Z,
tree:Y}}]];async function Xt(K){const{settings:x,localTree:U,disk:F,writer:J}=K;if(x.saveTo===void 0)return;const[{Saving:q},
{guardDownloads:Z}]=await Promise.all([e.e(657).then(e.bind(e,72330)),e.e(657).then(e.bind(e,87478))]),Y=U.pathOf(x.saveTo);
return new q(Y,F,J,await Z(K,Y))}async function Zt(K){for(const[x,U]of Jt){const F=K.settings[x];if(F===void 0)continue;
const{source:J,...q}=await U(F,K);return J.saving=await Xt(K),{...K,...q,saving:J.saving,downloads:J}}return K}const Vt=100;
function Qt(K){const x=(0,m.resolve)(K.workingDirectory??".");let U="it is not a folder";try{if((0,o.statSync)(x).isDirectory())
return x}catch(F){U=(0,a.rl)(F)}throw new w.eb(`working-directory ${x} cannot be used: ${U}.`)}function qt(K,x,U){const F=Qt(
K),J=(0,s._O)(K.mode,F),[q,Z]=[new f.k,new c._(x)],Y=new d.m(F,q,Z,U.expandGlob),V=new h.P(Y,F,K.mode==="verify"&&!K.caseMatch),
ee=new r.F(J,({code:oe})=>K.failOnWarning||U.strict===!0&&oe==="ignored-line"),de=new n.J(x,oe=>ee.warn(oe));return{settings:K,
host:U,root:F,signal:x,report:J,findings:ee,meter:q,pacer:Z,writer:de,disk:Y,tree:V,localTree:V}}async function dt(K,x,U){
const{signal:F,onProgress:J,...q}=K,Z=(0,P.$i)(q);F?.throwIfAborted();const Y=new AbortController,V=qt(Z,Y.signal,x),ee=()=>Y.
abort(F?.reason),de=()=>{try{J?.(V.meter.snapshot())}catch(ce){Y.abort(ce)}};F?.addEventListener("abort",ee);const oe=J&&
setInterval(de,Vt);try{const ce=await U(V);return de(),Y.signal.throwIfAborted(),ce}finally{clearInterval(oe),F?.removeEventListener(
"abort",ee),await V.disk.close(),Y.abort()}}async function We(K,x){try{return await x()}catch(U){if(K.signal.throwIfAborted(),
U instanceof w.eb)throw U;const F=`Unexpected error: ${(0,w.gJ)(U)}`;K.findings.error(U instanceof w.HR?U.finding:{code:"\
internal",message:F});return}}function es(K,x){const{report:U,findings:F,settings:J}=K;if(F.fatalWarnings>0){const Y=J.failOnWarning?
"fail-on-warning":"--strict",V=`${(0,g.U9)(F.fatalWarnings,"warning fails","warnings fail")} the run, because ${Y} is se\
t.`;F.error({code:"fail-on-warning",message:V})}const{passed:q,skipped:Z}=U.counts;if(!(0,l.W)(K)&&q===0&&!x){const Y=Z>
0?`${(0,g.U9)(Z,"file was","files were")} skipped`:"no file is left";F.error({code:"nothing-checked",message:`Nothing wa\
s checked: ${Y}.`})}(0,i.$y)(U.files),U.ok=!(0,l.W)(K)}async function ts({report:K},x){K.written=await x.commit(K.files.
flatMap(({path:U,status:F})=>F==="passed"?U:[]))}async function ft(K,x={}){const U=await(0,Yt.Fj)(K),F=U?.hide??String;let J,
q;const Z=async Y=>{const{settings:V,report:ee}=Y;(0,t.yI)(Y.signal).announce=ce=>x.announce?.(F(ce)),(0,lt.rs)(Y);for(const ce of(0,p.
Xo)(K,V.mode))Y.findings.warn(ce);const de=await We(Y,async()=>{if((0,l.W)(Y))return;const ce=await Zt(Y);J=ce.saving;const ge=await(await Ht[V.
mode]())(ce);return ce.downloads?.explain?.(ee.files),ge});Y.disk.close(),es(Y,de?.emptyShare??!1),ee.ok&&await We(Y,async()=>J&&
ts(Y,J)),ee.ok=!(0,l.W)(Y),U?.hideIn(ee);const oe=await We(Y,()=>(0,lt.aS)(Y));return!oe&&V.reportFile&&U?.hideIn(ee),ee.
ok=!(0,l.W)(Y),J&&!ee.ok&&(ee.written=[]),{report:ee,reportPath:oe}};try{return q=await dt(K,x,Z)}catch(Y){throw U&&Y instanceof
w.eb?new w.eb(F(Y.message)):Y}finally{await J?.end(q?.report.ok??!1)}}async function ss(K,x){return(await ft(K,x)).report}}),
99887:((u,y,e)=>{e.d(y,{Fj:()=>s,hK:()=>g,n3:()=>f});var o=e(54068);const m=["url","checksumsFile","signature","trustedR\
oot","publicKey"],c=["GITHUB_API_URL","SUMGATE_TUF_MIRROR","SUMGATE_REKOR_URL"],w=6;function r(n){return Array.isArray(n)?
n.flatMap(r):typeof n=="string"||n instanceof URL?String(n).split(`
`):[]}function g(n,i){return/\?[\w.-]+=|:\/\/\S*[?#]/.test(i)?!0:n==="signer"||n==="builder"?/:\/\/[^/]*@|:\/\/[^/]*:.*@/.
test(i):/:\/\/\S*@/.test(i)?!0:m.includes(n)&&/[?#].*=|\?[\w%+-]{6,}$|^(?!\s*[a-z]:[\\/]).*:.*@/i.test(i)}function f(n){
let i;try{i=n?(0,o.H)(n,"headers"):[]}catch{i=r(n)}const t=i.map(l=>l.trim().replace(/^[\w-]+:\s*/,"")).flatMap(l=>{const p=Buffer.
from(/^basic +(.*)/i.exec(l)?.[1]??"","base64").toString(),P=l.split(";").map(d=>d.replace(/^[^=]*=(?=[^=])/,""));return[
l,l.replace(/^\w+ +/,""),p,p.replace(/^.*?:/,""),...P]});return[...new Set(t)].filter(({length:l})=>l>=w)}async function s(n){
const i=c.map(P=>process.env[P]??"").filter(P=>g("url",P)),a=[];for(const[P,d]of Object.entries(n))if(!["headers","priva\
teKey","passphrase","token"].includes(P))for(const h of r(d))(g(P,h)?i:a).push(h.trim());const t=n.release||n.attestation?
r(n.token):[],l=[...f(n.headers),...t.filter(Boolean)];if(i.length+l.length===0)return;const{Secrets:p}=await e.e(72).then(
e.bind(e,47823));return new p({urls:i,values:l,plain:a})}}),46715:((u,y,e)=>{e.d(y,{AW:()=>n,TC:()=>a,YB:()=>i,as:()=>p,
sS:()=>t});var o=e(82761),m=e(67786),c=e(97099),w=e(19618),r=e(98679),g=e(78862),f=e(16584);const s=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2(?=sum|$))(?:sums?)?(?![a-z0-9])/gi;
function n(P){const d=[...(0,c.bx)(P).matchAll(s)].at(-1)?.[1],h=d&&((0,o.jg)(d)??"blake2b");return M=>h&&o.qY[h].digits===
M?h:(0,o.kM)(M)[0]}function i(P,d,h){const{file:M,preferred:D,former:E}=h,_=d.lacking!==void 0&&!(0,w.rY)(d,D),b=_?void 0:
(0,w.pQ)(d,D);b?P.expected.length===0?P.expected=[{entry:d,algorithm:b,file:M}]:P.expected.push({entry:d,algorithm:b,file:M}):
(P.uncheckable??=[]).push({entry:d,file:M});const O=(_?d.isGuess:d.algorithm===void 0)?E?.(d.digest.length):void 0;O&&O!==
b&&!(0,g.H0)(O)&&(P.trials??=[]).push({entry:d,algorithm:O,file:M})}function a(P,{digests:d}){for(const h of P.trials??[]){
if(d[h.algorithm]!==h.entry.digest)continue;const M=({entry:D})=>D!==h.entry;P.expected=[...P.expected.filter(M),h],P.uncheckable=
P.uncheckable?.filter(M)}P.trials=void 0}class t{covered=new Map;judge(d){const{uncheckable:h=[],trials:M,expected:D,kind:E}=d,
[_]=h;if(!(!_||M)){if(D.length>0)for(const{entry:b,file:v}of h){const O=this.covered.get(v)??[];this.covered.set(v,O),O.
push(b)}else if(E==="file"&&!d.isDecided){const{code:b,...v}=(0,r.up)(h.map(({entry:A})=>A)),O={...v,file:_.file};b==="u\
nlisted"&&!(0,f.Qv)(d)?d.unlisted=O:(0,f.os)(d,(0,m.gz)("digest",{code:b,...O}))}}}warn(d){for(const[h,M]of this.covered){
const D=(0,r.lb)(M.sort((E,_)=>E.line-_.line));D&&d.warn({...D,file:h})}}}const l=new WeakMap;function p(P,d,h){if(!d||P.
expected.length<2)return;const M=P.expected.filter(({algorithm:D,file:E})=>{if(d.includes(D)||!(0,g.H0)(D))return!0;const _=l.
get(h)??new Set;if(!_.has(D)){const b=`${o.qY[D].title} digests were not checked, since this machine\u2019s OpenSSL refuses t\
hat algorithm.`;h.warn({code:"ignored-line",message:b,file:E})}return l.set(h,_.add(D)),!1});M.length>0&&(P.expected=M)}}),
51080:((u,y,e)=>{e.d(y,{Aq:()=>d,K:()=>n,V3:()=>E,Wh:()=>l,_v:()=>M,gh:()=>i,lU:()=>P,rV:()=>h,sB:()=>D});var o=e(88904),
m=e(74296),c=e(36419),w=e(81906),r=e(26961),g=e(30399),f=e(49248),s=e(16584);const n={limit:c.$v},i={limit:c.OO},a=/\.(?:asc|gpg|sig)$|InRelease$/;
async function t(_,b,v){const{unlisted:O}=_.source;await O?.discover(b,{...v,isGuess:!0}),await O?.discover(b.filter(A=>O.
unanswered(A)?.why==="unknown"))}async function l(_,b){const v=a.test(b)?[]:w.tX.map(A=>b+A),O={...i,isGuess:!0,isOptional:!0};
await _.source.unlisted?.discover(v,O)}async function p({tree:_,path:b,data:v},O){const A=(0,r.Oc)(_,b,O),L=await(0,r.EJ)(
v,b,A,O).catch(m.hD);return"code"in L?"bad":L.signature?"good":"unsigned"}async function P(_,b){const{tree:v,path:O,mustBeSigned:A}=_,
{unlisted:L}=v.source;if(!L)return;const R=b.suffixes.map(I=>O+I);let T;for(const I of[R.slice(0,1),R.slice(1)]){if(T=await p(
_,b),T==="good")return;await L.discover(I,{...i,isGuess:!0})}T==="bad"||!A||R.some(I=>v.exact(I))||await L.discover(R.filter(
I=>L.unanswered(I)).slice(0,1))}async function d(_,b,v,{tree:O,keyring:A}){const{unlisted:L}=O.source,R=async I=>{const S=_+
I;if((0,w.AZ)(I))return L?.discover([S],i);const B={limit:c.Ah};if(await(v?t(O,[S],B):L?.discover([S],B)),!A||O.exact(S)?.
kind!=="file")return;const N=await O.source.read(S,c.Ah);if(A.isBundle(N))return;const H=A.isRequired&&!I.endsWith(".met\
a");await P({tree:O,path:S,data:N,mustBeSigned:H},A)},T=Promise.all(b.map(R));L?.askAhead(),await T}async function h(_,{
tree:b,pacer:v}){const{unlisted:O,width:A}=b.source;if(!O)return;const L=_.filter(R=>R.kind==="file"&&R.unlisted&&!(0,s.
Qv)(R));await(0,o.X)(L,A,v,async R=>{await O.discover([R.path]),R.kind=b.exact(R.path)?.kind})}function M(_,b,{source:v}){
if(v.cameInTheClear)return _.filter(({signer:O,signature:A})=>!O&&!A).flatMap(({path:O})=>b.map(A=>O+A)).find(O=>v.cameInTheClear?.(
O))}function D(_){return{code:"insecure-source",message:`${_} came over plain http without a verified signature, so anyo\
ne on the way could have changed both digests and files.`,hint:"Use https, require a signature, or keep the digests in t\
he workflow."}}function E({source:_}){const b=_.unlisted?.onlyFile;return b&&!/\.[a-z]/i.test(b)?`If ${b} is a folder, e\
nd url in /.`:void 0}}),39347:((u,y,e)=>{e.d(y,{O:()=>c,t:()=>m});var o=e(63414);function m(w,r){const g=w?(0,o.ig)(w,r):
new Set;return{inputs:g,roleOf({path:f,kind:s}){if(!(s!=="file"||!w))return g.has(f)?"input":(0,o.w_)(w,f)===void 0?void 0:
"companion"}}}function c(w,r){const{findings:g,ext:f}=r.search,s=t=>!w.rowAt(t.path,t),[n,i]=[w.inputs.filter(s),w.companions.
filter(s)];for(const{path:t}of n)g.leftOutOwn(t);i.forEach(()=>g.leftOutCompanion());const a=t=>{const l=w.rowAt((0,o.ED)(
t,f)??t);return l!==void 0&&l.kind===void 0};(0,o.gf)(r,[...n,...i].flatMap(({path:t})=>r.files.get(t)??[]),t=>r.files.has(
t)&&(!!w.rowAt(t)||a(t)))}}),81120:((u,y,e)=>{e.d(y,{X:()=>L,y:()=>E});var o=e(82761),m=e(74296),c=e(36419),w=e(11360),r=e(
97099),g=e(51905),f=e(26961),s=e(49248),n=e(51080),i=e(32806),a=e(54985),t=e(38982),l=e(59173),p=e(70813);const P="To ch\
eck only the listed files, set files: **";async function d(R,{tree:T,findings:I}){const S=T.placeOf(R),{unlisted:B}=T.source;
await B?.discover([S],{...n.K,isGuess:!0});const N=B?.unanswered(S);if(N){const{why:H,finding:Q}=N;I.add({...Q,severity:H===
"bucket"?"warning":"error",message:`The server's copy was not compared. ${Q.message}`,hint:[Q.hint,P].join(" ").trim(),file:R})}
return T.exact(S)}async function h(R,T,I){const{tree:S,findings:B}=I,N=await d(R,I);if(!N)return;const H=N.kind==="file"?
await S.source.read(N.path,c.$v).catch(m.hD):(0,p.B)(N.kind);if("code"in H)return B.error({...H,file:N.path});H.equals(T)||
B.error({code:"mismatch",message:`The ${S.source.unlisted?"server":"release"}'s ${N.path} differs from the one in the wo\
rking directory.`,hint:"Upload the list that the build wrote.",file:R})}async function M(R,T,I){const{tree:S,keyring:B,findings:N}=I,
H=B&&await d(R,I);if(H)try{await(0,l.E)(B,await(0,f.L6)({tree:S,path:H.path},B),T)}catch(Q){const W=(0,m.hD)(Q);N.error(
{...W,message:`The ${S.source.unlisted?"server":"release"}'s ${H.path}: ${W.message}`})}}const D=128;function E(R=[],T){
const I=T===void 0?void 0:(0,o.UF)((0,r.bx)(T));return I?R.length===0||R.includes(I)?[I,...R]:[...R,I]:R}function _({path:R,
tree:T},I){if(R===void 0||!T)return{folder:"."};if(T.source.unlisted&&T!==I){if(I.source.unlisted&&(0,r.v9)(I.root,T.root)){
const N=I.pathOf(T.root);return{place:(0,r.GG)(N,R),folder:N}}const B=I.source.unlisted?.onlyFile&&(0,r.v9)(T.root,I.root);
return{place:R,folder:B?I.pathOf(T.root):"."}}const S=T===I?R:I.placeOf(R);return{place:S,folder:(0,r.yS)(S)}}function b(R,[
T],I){const S=R.trim();!T||S.length>r.fN||S.includes(`
`)||I.exact(I.pathOf(S))?.kind==="file"&&(T.hint="This is the path of a file. Give it in checksums-file.")}function v({tree:R,
path:T},{files:I=[]},{tree:S,keyring:B}){const N=(0,f.ad)("this list",B),H=R&&T&&(0,t.lv)(R,T),Q=[...I,T??"."].map(C=>(0,r.
yS)(S.pathOf(C))),W=H?`${H} Name it in signature.`:[N.hint,(0,t.h2)(S,[...new Set(Q)])].join(" ").trim();return new m.HR(
{...N,hint:W})}function O(R,{path:T},I){const S=(0,m.hD)(R),[,B="",N]=/^(.+)(\.\w+)$/.exec(I?.path??"")??[],H=I?.demanded&&
B!==T&&I.tree.exact(B);if(S.code!=="bad-signature"||!H)return R;const Q=`Beside checksums-file, signature is that of the\
 list. To check it over ${(0,r.bx)(B)}, give ext: ${N} in its place.`;return new m.HR({...S,hint:Q})}async function A(R,T,I){
const{tree:S,localTree:B,findings:N,pacer:H}=I,{shown:Q,origin:W,path:C}=R,$=await R.read();T.files||S.source.prepareFor?.(
$.length/D);const k=await(0,i.sl)(R,T.signature,I,$),j=(0,a.a)($,k,I),{keyring:z}=j,G=await(0,f.EJ)($,Q,k,z).catch(Ie=>{
throw O(Ie,R,k[0])}),{text:X,bytes:te,firstLine:ie,signature:fe}=G;if(z&&!fe&&!I.filesAreSigned)throw v(R,T,j);C&&!fe?.signer&&
R.tree?.source.cameInTheClear?.(C)&&N.warn({...(0,n.sB)("The list"),file:Q}),fe?.status==="skipped"&&N.warn({...f.mI,file:Q});
const le=W==="inline",{place:re,folder:ae}=_(R,S),me=await(0,g.y)(X,{file:Q,bytes:te,firstLine:ie,positional:le},H),{entries:pe,
problems:ye,doubts:be=[]}=me;le&&b(X,ye,B);for(const Ie of[...G.problems,...ye])N.add(Ie);const Ee=ye.every(Ie=>Ie.severity===
"warning");pe.length===0&&Ee&&N.error({code:"nothing-checked",message:"The list has no entries.",file:Q});const{unlisted:Me}=S.
source;return S!==B&&!(Me&&(Me.onlyFile??T.files))&&(W==="working-directory"&&await h(Q,$,I),fe?.file&&fe.origin==="work\
ing-directory"&&await M(fe.file,$,j)),$.length>c.D6&&(0,w.t)(new Uint8Array($.buffer)),{info:{path:Q,origin:W,entries:pe.
length,notSelected:0,...fe&&{signature:fe}},path:re,folder:ae,entries:pe,doubts:be,preferred:E(T.algorithm,C),byDigest:G.
byDigest,whole:Ee}}async function L(R,T){const{findings:I}=T,S=await(0,i.l7)(R,T);let B=!I.hasError;if(R.signature&&S.filter(
({origin:H})=>H!=="inline").length>1)throw new m.eb("signature belongs to one checksum file, but checksums-file gives se\
veral.");const N=[];for(const H of S)try{N.push(await A(H,R,T))}catch(Q){I.error({file:H.shown,...(0,m.hD)(Q)}),B=!1}return{
lists:N,usable:B&&N.length>0&&N.every(({entries:H})=>H.length>0)}}}),32806:((u,y,e)=>{e.d(y,{l7:()=>A,qA:()=>p,sl:()=>T});
var o=e(76760),m=e.n(o),c=e(74296),w=e(36419),r=e(81906),g=e(76156),f=e(74691),s=e(88751),n=e(26961),i=e(70813),a=e(49248),
t=e(51080),l=e(38982);const p="(checksums)",P="A path that is absolute or starts with ./ is looked for only on this mach\
ine. Is the checkout missing?",d="(standard input)";async function h(I,S,B){if(B!=="file")throw new c.HR((0,i.B)(B));return I.
source.read(S,w.$v)}async function M(I,S,{pacer:B,findings:N,keyring:H}){const Q=await(0,s.L)(S,{tree:I,pacer:B,findings:N},
{input:"checksums-file"}),W=I.source.name,C=k=>(H?[...H.suffixes,...H.companions]:r.tX).some(j=>k.endsWith(j)&&Q.files.has(
k.slice(0,-j.length))),$=new Map;for(const k of Q.reached.keys()){const j=Q.filesOf(k).sort().flatMap(z=>{const{kind:G,named:X}=Q.
files.get(z)??{};if(!G||!X&&C(z))return[];const te=()=>h(I,z,G);return[{shown:Q.shown(z),origin:W,path:z,tree:I,read:te}]});
$.set(k.line,j)}return $}function D(I){return/^(?:\.\.?|~)[\\/]/.test(I.trim())||o.win32.isAbsolute(I.trim())}async function E(I,{
tree:S,pacer:B}){const{openOwnUrl:N}=await Promise.all([e.e(701),e.e(744),e.e(754)]).then(e.bind(e,1220)),H=N(I.trim(),S.
source,B),Q=H.source.onlyFile;if(Q===void 0)throw new c.eb(`${H.shown} is a folder, where a file is needed.`);return{tree:H.
tree,path:Q,shown:H.shown}}async function _(I,S,{signature:B},{tree:N,localTree:H,keyring:Q}){if(!I.source.unlisted||S.length===
0)return;const W=I.source.unlisted.discover(S,t.K),C=[];if(B&&!(0,f.gU)(B)&&!D(B)){const $=H.pathOf(B);H.opened($)||C.push(
N.source.unlisted?.discover([$],t.gh))}N.source.unlisted?.askAhead(),!B&&!Q&&C.push(...S.map($=>(0,t.Wh)(I,$)));for(const $ of C)
$?.catch(()=>{});await W}async function b(I,S,B){const{tree:N,path:H,shown:Q}=await E(I,B);await _(N,[H],S,B);const W=N.
exact(H)?.kind;return W?[{shown:Q,origin:"url",path:H,tree:N,read:()=>h(N,H,W)}]:(B.findings.error({code:"missing",message:`\
No checksum file at ${Q}.`}),[])}async function v(I,S,{localTree:B,tree:N}){const{nearList:H}=await e.e(617).then(e.bind(
e,15359)),Q=B.find(B.pathOf(I)),W=!S.includes(N),C=Q?.caseDiffers?`${Q.path} differs only in letter case.`:(0,l.sW)(I)??
(/\?.*=/.test(I)?"A list with a query of its own needs its whole URL.":void 0)??(Q?void 0:H(I,S))??(W?P:(0,t.V3)(N));return{
code:/[*?]/.test(I)||Q?.kind==="folder"?"no-match":"missing",message:`No checksum file ${I} ${S.map(({source:$})=>$.where).
join(" or ")}.`,...C&&{hint:C}}}async function O(I,S,B){const{localTree:N,tree:H,findings:Q}=B,W=await M(N,I,B),C=H===N?
[]:I.filter(G=>!D(G)),$=[...W].flatMap(([G,X])=>X.length>0||/[*?]/.test(G)||D(G)?[]:H.pathOf(G));await _(H,$,S,B);const j=C.
some(G=>!G.trim().startsWith("!"))?await M(H,C,B):void 0,z=[];for(const[G,X]of W){const te=j&&!D(G)?[N,H]:[N],ie=X.length>
0?X:j?.get(G)??[];ie.length===0&&Q.error(await v(G,te,B)),z.push(...ie)}return z}async function A(I,S){const B=new Map,{
checksums:N,checksumsFile:H=[],stdin:Q}=I;N!==void 0&&B.set(p,L(N));const W=H.filter(k=>!Q||k!=="-");if(Q&&W.length<H.length){
const k=()=>(0,g.Fo)(Q,w.$v);B.set(d,{shown:d,origin:"stdin",read:k})}const C=W.filter(k=>!(0,f.gU)(k)),$=C.length>0?await O(
C,I,S):[];for(const k of W.filter(f.gU))$.push(...await b(k,I,S));for(const k of $)B.set(k.shown,k);return[...B.values()]}
function L(I){return{shown:p,origin:"inline",read:async()=>{if(I.length>w.$v.bytes)throw(0,w.g$)(w.$v);return Buffer.from(
I.endsWith(`
`)?I:`${I}
`)}}}async function R(I,S){const{localTree:B,tree:N}=S;let H={tree:B,path:B.pathOf(I),shown:B.pathOf(I)};(0,f.gU)(I)?H=await E(
I,S):!B.opened(H.path)&&!D(I)&&(H.tree=N),await H.tree.source.unlisted?.discover([H.path],t.gh);const Q=H.tree.opened(H.
path);if(Q)return{tree:H.tree,path:Q.path,demanded:!0};const C=(H.tree.source.unlisted?void 0:(0,l.lv)(H.tree,H.path))??
(H.tree===B&&N!==B?P:void 0);throw new c.HR({code:"unsigned",message:`Its signature ${H.shown} does not exist.`,...C&&{hint:C}})}
async function T(I,S,B,N=Buffer.alloc(0)){const{localTree:H,keyring:Q}=B,{origin:W,path:C}=I;if(W==="inline")return[];if(S!==
void 0)return[await R(S,B)];if(C===void 0)return[];const k=W==="url"&&I.tree!==B.tree?[]:(0,n.Oc)(H,C,Q),j=W==="url"&&I.
tree||B.tree;if(j===H||k.some(X=>!(0,r.aR)(X.path)))return k;const z=j===I.tree?C:j.placeOf(C),G=Q?.isRequired===!0&&k.length===
0;return Q?await(0,t.lU)({tree:j,path:z,data:N,mustBeSigned:G},Q):W==="url"&&await(0,t.Wh)(j,z),[...k,...(0,n.Oc)(j,z,Q)]}}),
54985:((u,y,e)=>{e.d(y,{a:()=>m});var o=e(81906);function m(c,w,r){return!r.keyring||r.keyring.isRequired||w.some(({path:f})=>(0,o.
aR)(f))||r.keyring.isBundle(c)?r:{...r,keyring:void 0}}}),96251:((u,y,e)=>{e.d(y,{D:()=>a,G:()=>i});var o=e(74296),m=e(67786),
c=e(97099),w=e(19618),r=e(60415),g=e(26961),f=e(10188),s=e(49248),n=e(16584);function i(t,l,p,P){if(!p.filename)return;const{
value:d,line:h}=p.filename,M=(0,c.bx)(l),D=M.replace(/\b[A-Z0-9]+\b/g,v=>v.toLowerCase());return[d,d.trim()].some(v=>(0,c.
p4)(v)===(0,c.p4)(M))||p.lowersCapitals&&d===D||(t.source.rewriting?t.source.rewriting.storedName(d):(0,f.JX)(d))===M?{name:"\
filename",status:"passed",expected:d,actual:M}:(0,m.gz)("filename",{code:"mismatch",message:"The name differs from the r\
ecorded one.",expected:d,actual:M,hint:"The file was renamed, or this .meta belongs to another file.",file:P,line:h})}function a(t,l,p,{
tree:P,keyring:d,findings:h}){const M=(0,r.By)(l.text,{file:p,firstLine:l.firstLine});if(!(0,n.Z4)(h,t,M.problems))return;
const D=d?M.signature:void 0;if(M.digests.length===0&&!D){const _=M.signature&&"Give public-key, so that its PGPSignatur\
e can be checked.",b="The .meta file has no size, digest or signature that can be checked.";if(!M.size)throw new o.HR({code:"\
no-validators",message:b,..._&&{hint:_}});h.warn({code:"size-only",message:"Only the size can be checked, not the conten\
t.",file:p})}const E=i(P,t.path,M,p);E&&(0,n.wf)(t,E),M.size&&(t.size={...M.size,file:p});for(const _ of M.digests)t.expected.
push({entry:_,algorithm:(0,w.pQ)(_,[]),file:p});D?t.signature={data:Buffer.from(D.value,"base64"),file:p}:M.signature&&(0,n.
wf)(t,(0,m.hT)("signature",g.mI))}}),38982:((u,y,e)=>{e.d(y,{Pv:()=>t,_x:()=>D,h2:()=>E,lv:()=>h,pw:()=>l,py:()=>p,sW:()=>_});
var o=e(82761),m=e(81906),c=e(97099),w=e(19618),r=e(49248);const g=255,f=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
s=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,n=6,i=/\.t(gz|xz|bz2|zst)$/;function a(b){return(0,c.p4)((0,c.bx)(b).slice(0,
g)).toLowerCase()}function t(b){return a(b).replace(f,"/")}function l(b){const v=a(b);return v.replace(s,"").replace(i,"\
.tar.$1").replace(/[^\p{L}\p{N}]/gu,"")||v}function p(b,v){const[O,A]=[(0,c.bx)(b),(0,c.bx)(v)],L=Math.min(O.length,A.length);
let[R,T]=[0,0];for(;R<L&&O[R]===A[R];)R++;for(;R+T<L&&O.at(-T-1)===A.at(-T-1);)T++;const[I,S]=[O.slice(R,O.length-T),A.slice(
R,A.length-T)],B=I.length===2&&S===`${I[1]}${I[0]}`,N=R>O.lastIndexOf(".")&&O.includes("."),H=B||I.length<2&&S.length<2;
return L>=n&&H&&!N&&!/\d/.test(I+S)}function P(b){const v=b.replace(/(?<=.)\.[a-z]\w*$/i,"");return[b,v,v.replace(/\.tar$/,
"")].flatMap(O=>[l(O),t(O)])}const d=new WeakMap;function h(b,v){const O=b.list((0,c.yS)(v));if(!(O instanceof Map))return;
const A=[...m.tX,...m.jS];let L=d.get(O);if(!L){d.set(O,L=new Map);for(const T of O.keys()){const I=A.find(B=>T.toLowerCase().
endsWith(B)),S=I&&T.slice(0,-I.length);if(!(!S||O.has(S)&&T.endsWith(I)))for(const B of P(S))L.set(B,T)}}const R=A.map(T=>(0,c.
bx)(v)+T).find(T=>O.has(T))??P((0,c.bx)(v)).map(T=>L.get(T)).find(Boolean);return R&&`${(0,c.GG)((0,c.yS)(v),R)} may be \
its signature.`}const M=[...o.TM.flatMap(b=>[`.${b}`,`.${b}sum`,`.${b}.txt`]),".sha",".checksum",".meta"];function D(b,v,O){
const A=b.source.unlisted?void 0:b.list((0,c.yS)(v));if(!(A instanceof Map))return;const L=(0,c.bx)(v),R=M.find(I=>I!==O&&
A.has(L+I));if(R)return`To check ${L}${R} instead, set ext: ${R}.`;const T=L.replace(/(?<=.)(?:\.tar)?\.[a-z]\w*$/i,"");
return T!==L&&A.has(T+O)&&!A.has(T)?`${T}${O} may be its sidecar. To use it, set checksums-file: ${(0,c.GG)((0,c.yS)(v),
T+O)}.`:void 0}function E(b,v){if(b.source.unlisted)return"If each file has a signature of its own, name its suffix, as \
in ext: .asc.";for(const O of v){const A=b.list(O);for(const L of A instanceof Map?A.keys():[]){const R=[...m.tX,...m.jS].
find(T=>L.endsWith(T));if(!(!R||!b.exact((0,c.GG)(O,L.slice(0,-R.length)))))return`${(0,c.GG)(O,L)} may sign a file itse\
lf. To check each file\u2019s own signature beside the digests, add ext: ${R}.`}}}function _(b){return b.length>=32&&!b.
includes(".")&&typeof(0,w.rP)(b.trim().split(/\s/)[0]??"")!="string"?"This is a digest, not a path. Give it in checksums\
.":void 0}}),1410:((u,y,e)=>{e.d(y,{$:()=>r});var o=e(97099),m=e(10188);const c=8;function w(g){const{files:f,reached:s}=g;
let n;const i=()=>{const a=new Set;for(const{root:t}of s.keys())a.add(f.get(t)?.named?(0,o.yS)(t):t);for(const t of s.values())
for(const l of t)a.add((0,o.yS)(l));return[...a]};return{files:f,folders:()=>n??=i(),decide:a=>g.decide(a)}}function r(g,f){
const{rewriting:s,hasFolders:n,unlisted:i}=g.source,t=i&&f?.patterns.every(({root:l})=>f.files.get(l)?.named)?(0,o.EZ)(g.
root,"../".repeat(c)).length-2:0;return{walk:f&&w(f),pathOf:(l,p)=>(0,o.jM)(g.root,l,p),find:l=>g.find(l,!0),renamings(l){
const p=(0,o.bx)(l);return(s?s.spellings(p).flatMap(d=>[d,s.likelyName(d)]):[(0,m.JX)(p)??p]).flatMap(d=>d===p?[]:(0,o.GG)(
(0,o.yS)(l),d))},isFlat:!n,above:Array.from({length:t},(l,p)=>"../".repeat(p+1).slice(0,-1))}}}),13135:((u,y,e)=>{e.d(y,
{U:()=>r,j:()=>w});var o=e(74296),m=e(24379),c=e(98194);function w(g){const f=g.find(({name:s})=>s===null);if(f&&g.some(
({name:s})=>s!==null))throw new o.eb(`checksums mixes named and unnamed digests: line ${f.line} has no name. Use one or \
the other.`);return f!==void 0}function r(g,f,s=()=>!1){const n=[...f?.reached.keys()??[]],i=new Map;for(const t of g)i.
set(t.line,[...i.get(t.line)??[],t]);if(!f||n.length!==i.size)throw new o.eb(`checksums has ${(0,m.U9)(i.size,"unnamed d\
igest")}, but files has ${(0,m.U9)(n.length,"line")}. Give one digest for each line, or - to skip one.`);const a=[...i.values()];
return n.flatMap((t,l)=>{const[p,...P]=f.filesOf(t).filter(h=>!s(h)),d=f.reached.get(t)?.length===0;if(P.length>0||p===void 0&&
!d){const h=(0,m.U9)(p===void 0?0:P.length+1,"file");throw new o.eb(`With unnamed checksums, each line of files must giv\
e one file, but ${t.line} gives ${h}.`)}return p===void 0?[]:(a[l]??[]).map(h=>[p,h])})}}),55734:((u,y,e)=>{e.d(y,{D9:()=>R,
X7:()=>_,dK:()=>D,vh:()=>M,xY:()=>A});var o=e(74296),m=e(36419),c=e(67786),w=e(81906),r=e(97099),g=e(51905),f=e(90682),s=e(
90632),n=e(63414),i=e(26961),a=e(70813),t=e(46715),l=e(81120),p=e(54985),P=e(96251),d=e(38982),h=e(16584);function M(T){
const{ext:I,algorithm:S=["sha256"]}=T;return I?[I]:S.map(B=>`.${B}`)}function D({ext:T,signature:I},{keyring:S}){return T===
void 0&&(S?.isRequired===!1||I!==void 0)}function E({attestation:T,publicKey:I,ext:S=""}){return T!==void 0&&!I&&(0,w.aR)(
S)}function _(T,I){const S=(0,r.p4)((0,r.bx)(I));return(0,f.Hz)(T).some(B=>[B,(0,f.mv)(B)].some(N=>(0,r.p4)(N)===S))}function b(T,I){
const S=I.filter(({name:N})=>N!==null),B=new Set(S.filter(N=>_(N,T.path)));return B.size===S.length?I:new Set(S.map(({name:N})=>N)).
size===1?((T.notes??=[]).push(`The sidecar names ${S[0]?.name}.`),I):I.filter(N=>N.name===null||B.has(N))}function v({path:T},I){
const S=(0,r.bx)(T),B=I.find(N=>N.name===null||(0,f.lD)(N).replace(/^(?:\.\/)+/,"")!==S);if(B)throw new o.HR({code:"mism\
atch",message:`The sidecar names ${B.name??"no file"}, not ${S}.`,hint:"names: as-written wants what sha256sum -c can ch\
eck. Write the sidecar in the file\u2019s own folder, with its name.",line:B.line})}async function O(T,I,S,{algorithm:B,
names:N},{findings:H}){const{text:Q,bytes:W,firstLine:C}=I,$=fe=>fe===(0,r.bx)(T.path),k=await(0,g.y)(Q,{file:S,bytes:W,
firstLine:C}),{entries:j,problems:z}=(0,s.G)(k,{has:$,covers:$});if(!(0,h.Z4)(H,T,[...k.problems,...z]))return;if(j.length===
0)throw new o.HR({code:"nothing-checked",message:"The sidecar has no entries."});const G=b(T,j);G.length===0&&(T.unlisted=
{message:`${S} has no entry for this file.`}),N==="as-written"&&v(T,G);const X=S.slice(T.path.length),te=(0,l.y)(B,X),ie=B?
void 0:(0,t.AW)(X);for(const fe of G)(0,t.YB)(T,fe,{file:S,preferred:te,former:ie})}function A(T,{signer:I,identity:S,comment:B,
note:N}){T.signer=I,T.identity=S,B&&(T.notes??=[]).push(`Trusted comment: ${B}`),N&&(T.notes??=[]).push(N),(0,h.wf)(T,(0,c.
bF)("signature"))}async function L(T,I,S,B){const{tree:N,findings:H}=B,Q=N.exact(T.path+I);if(!Q){if(E(S))return;if(!(0,w.
AZ)(I)){if(D(S,B))return;const te=(0,n.ED)(T.path,S.ext),ie=B.keyring&&(0,i.Oc)(N,T.path,B.keyring)[0]?.path,fe=ie?`To c\
heck ${(0,r.bx)(ie)} instead, set ext: ${ie.slice(T.path.length)}.`:te&&N.exact(te)?"This is itself a companion. Quote a\
 glob, so that sumgate expands it and not the shell.":(0,d._x)(N,T.path,I),le=N.find(T.path+I,!0);T.unlisted??={message:`\
No sidecar ${(0,r.bx)(T.path)}${I}${le?`: ${(0,r.bx)(le.path)} differs in letter case`:""}.`,...fe&&{hint:fe}};return}const X=(0,d.
lv)(N,T.path);throw new o.HR({code:"unsigned",message:`No signature ${(0,r.bx)(T.path)}${I}.`,...X&&{hint:X}})}const W=Q.
path;if(Q.kind!=="file")throw new o.HR((0,a.B)(Q.kind));if((0,w.AZ)(I)){T.signature={data:await(0,i.L6)({tree:N,path:W},
B.keyring),file:W};return}const C=await N.source.read(W,m.Ah);if(B.keyring?.isBundle(C)){T.signature={data:C,file:W};return}
const $=(0,i.Oc)(N,W,B.keyring),k=(0,p.a)(C,$,B),{keyring:j}=k,z=await(0,i.EJ)(C,W,$,j,m.Ah);if(!(0,h.Z4)(H,T,z.problems)||
(I.endsWith(".meta")?(0,P.D)(T,z,W,k):await O(T,z,W,S,B),T.isDecided||T.signature))return;const{signature:G}=z;if(j&&!G&&
!B.filesAreSigned){const[X]=(0,i.Oc)(N,T.path,j),te=N.source.unlisted?W:(0,r.GG)((0,r.yS)(W),`*${I}`),ie=X?`${X.path} ma\
y sign the file itself. To check it and the digest, set checksums-file: ${te} and ext: ${X.path.slice(T.path.length)}.`:
N.source.unlisted?`${(0,d.h2)(N,[])} The sidecar then goes in checksums-file.`:(0,d.lv)(N,W);throw new o.HR({...(0,i.ad)(
(0,r.bx)(W),j),...ie&&{hint:ie}})}S.signature||T.checks?.some(({name:X})=>X==="signature")||(G?.status==="passed"?A(T,G):
G&&(0,h.wf)(T,(0,c.hT)("signature",i.mI)))}async function R(T,I,S){if(T.kind==="file")for(const B of M(I))try{await L(T,
B,I,S)}catch(N){const H=(0,o.hD)(N),Q=H.code==="unsigned"||H.code==="bad-signature",W=S.tree.exact(T.path+B)&&{file:T.path+
B};(0,h.os)(T,(0,c.gz)(Q?"signature":"sidecar",{...W,...H}))}}}),16584:((u,y,e)=>{e.d(y,{Qv:()=>r,Sy:()=>m,Z4:()=>g,dV:()=>f,
os:()=>w,wf:()=>c});var o=e(67786);function m(s,n){return{path:s,kind:n,expected:[]}}function c(s,n){(s.checks??=[]).push(
n)}function w(s,...n){for(const i of n)c(s,i);s.isDecided=!0}function r(s){const{expected:n,trials:i,size:a,signature:t}=s;
return n.length>0||(i??a??t)!==void 0}function g(s,n,i){for(const{severity:a,...t}of i)a==="warning"?s.warn(t):w(n,(0,o.
gz)("sidecar",t));return!n.isDecided}function f(s,n){return n?.checks?.find(i=>i.code===s)}}),16703:((u,y,e)=>{e.d(y,{$w:()=>i,
VN:()=>r,WZ:()=>f,YN:()=>t,_h:()=>p,ho:()=>n,m3:()=>g,nf:()=>s,rm:()=>a,y1:()=>l});var o=e(73024),m=e.n(o),c=e(57975),w=e.
n(c);const r=(0,c.promisify)(m().close),g=(0,c.promisify)(m().copyFile),f=(0,c.promisify)(m().fsync),s=(0,c.promisify)(m().
link),n=(0,c.promisify)(m().open),i=(0,c.promisify)(m().rename),a=(0,c.promisify)(m().rm),t=(0,c.promisify)(m().symlink),
l=(0,c.promisify)(m().unlink),p=(0,c.promisify)(m().writeFile)}),46094:((u,y,e)=>{e.d(y,{J:()=>D,e:()=>d});var o=e(77598),
m=e.n(o),c=e(73024),w=e.n(c),r=e(76760),g=e.n(r),f=e(74296),s=e(16703),n=e(93989),i=e(12814),a=e(75631),t=e(6544);const l=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,
p=["EPERM","EACCES","EBUSY"],P=[10,20,50,100,200,400,400,800];function d(_){return _.endsWith(".tmp")&&l.test(_)}function h(_){
try{return process.kill(_,0)}catch(b){return(0,f.CA)(b)!=="ESRCH"}}function M(){let _=0;try{_=(0,c.statSync)("/proc/self\
/ns/pid").ino}catch{}const b=process.getBuiltinModule("node:os").hostname();return(0,o.hash)("sha256",`${b} ${_}`,"hex").
slice(0,8)}class D{signal;warn;space;swept=new Set;flushes=new n.V_;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(b,v){
this.signal=b,this.warn=v}temporaryBeside(b){const v=(0,r.dirname)(b);this.space??=M(),this.sweep(v),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const O=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,r.join)(v,`.sumga\
te-${this.space}-${process.pid}-${O}.tmp`)}async rename(b,v){for(let O=0;;O++)try{return await s.$w(b,v)}catch(A){if(!p.
includes((0,f.CA)(A)??""))throw A;if(O>=(this.isPatient?P.length:3))throw this.isPatient=!1,A;await new Promise(L=>setTimeout(
L,P[O]))}}setMode(b,v,O){const A=(0,a.i)(b,v,O);!A||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(A))}async withTemporary(b,v){
const O=this.temporaryBeside(b);try{await v(O)}catch(A){throw await s.y1(O).catch(()=>{}),A}}async fill(b,v,O,A){const L=(0,c.
openSync)(b,"wx",O);try{typeof v=="string"?(0,c.writeFileSync)(L,v):await this.pour(L,v),O!==void 0&&A!==void 0&&this.setMode(
L,O,A),await this.flushes.flush(L)}finally{(0,c.closeSync)(L)}}async write(b){const[v,...O]=b;if(!v)return this.signal?.
throwIfAborted();try{const A=E(v.path,v.shown);this.swept.has((0,r.dirname)(v.path))||(0,i.w)((0,r.dirname)(v.path)),await this.
withTemporary(v.path,async L=>{await this.fill(L,v.data,A,v.shown),await this.write(O),await this.rename(L,v.path)})}catch(A){
throw this.signal?.throwIfAborted(),(0,t.EU)(`write ${v.shown}`,A)}}async pour(b,v){let O;try{for await(const A of v)await O,
this.signal?.throwIfAborted(),O=s._h(b,A),O.catch(()=>{});await O}finally{await O?.catch(()=>{})}}sweep(b){if(!this.swept.
has(b)){this.swept.add(b);try{for(const v of(0,c.readdirSync)(b)){const[,O,A]=l.exec(v)??[];O===this.space&&!h(Number(A))&&
(0,c.rmSync)((0,r.join)(b,v))}}catch{}}}}function E(_,b){try{const O=(0,c.statSync)(_,{throwIfNoEntry:!1});if(!O)return;
if(O.isFile())return O.mode&a.b}catch(O){if((0,t.Md)(O))return;throw O}const v=`Cannot write ${b}: a folder or a special\
 file has that name.`;throw new f.HR({code:"unwritable",message:v})}}),73286:((u,y,e)=>{e.d(y,{H:()=>s,e:()=>f});var o=e(
73024),m=e.n(o),c=e(10662),w=e(30276);const r=256,g=/^\s*(?:\{\s*\}\s*)?$/;function f(n){return/^\s*\{\s*"version":\s*\d+,\s*"mode":/.
test(n)}function s(n){if((0,w.Nn)(n).end!=="file")return!1;try{const{fd:i,stats:a}=(0,c.Tq)(n);try{const t=Buffer.alloc(
r),l=t.toString("latin1",0,(0,o.readSync)(i,t));return f(l)||a.size<=r&&g.test(l)}finally{(0,o.closeSync)(i)}}catch{return!1}}}),
93989:((u,y,e)=>{e.d(y,{Hd:()=>n,V_:()=>f,ti:()=>i});var o=e(73024),m=e.n(o),c=e(16703);const w=64,r=512,g=32;class f{gathering;async flush(t){
const{fds:l,outcomes:p}=this.gathering??=this.gather(),P=l.push(t)-1,d=(await p)[P];if(d?.status==="rejected")throw d.reason}gather(){
const t=[],l=new Promise(p=>setImmediate(p)).then(()=>(this.gathering=void 0,Promise.allSettled(t.map(p=>(0,c.WZ)(p)))));
return{fds:t,outcomes:l}}}function s(){try{const a=/^Max open files +(\d+)/m.exec((0,o.readFileSync)("/proc/self/limits",
"latin1"))?.[1];return a===void 0?void 0:Number(a)}catch{return}}function n(a){const t=a>w?s():void 0;return t===void 0?
w:Math.min(r,Math.ceil(t/4))}function i(a){a>w&&(process.env.UV_THREADPOOL_SIZE??=String(g))}}),12814:((u,y,e)=>{e.d(y,{
b:()=>n,w:()=>s});var o=e(73024),m=e.n(o),c=e(76760),w=e.n(c),r=e(74296),g=e(16703),f=e(60866);function s(i,a){const t=[];
for(let l=i;!(0,o.existsSync)(l)&&l!==(0,c.dirname)(l);l=(0,c.dirname)(l))t.unshift(l);for(const l of t){try{(0,o.mkdirSync)(
l)}catch(p){if((0,r.CA)(p)==="EEXIST"&&(0,o.statSync)(l).isDirectory())continue;throw p}a?.(l)}}async function n(i){const a=await g.
ho(i,f.H8?"r+":"r");try{await g.WZ(a)}finally{await g.VN(a)}}}),10662:((u,y,e)=>{e.d(y,{Tq:()=>r,gZ:()=>f,jr:()=>g,zO:()=>n});
var o=e(73024),m=e.n(o),c=e(74296);const w=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function r(i){const a=(0,o.openSync)(
i,w);try{const t=(0,o.fstatSync)(a);if(t.isFile())return{fd:a,stats:t};throw new c.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(t){throw(0,o.closeSync)(a),t}}function g({fd:i,stats:a},t){const l=(0,o.fstatSync)(i);if(!(t===a.
size&&l.size===a.size&&l.mtimeMs===a.mtimeMs&&(l.ctimeMs===a.ctimeMs||l.nlink!==a.nlink&&l.nlink>0)))throw new c.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*f(i,a){let t=0;for(;t<=i.stats.size;){const l=(0,o.readSync)(i.fd,a,0,a.length,t);if(l===
0)break;t+=l,yield a.subarray(0,l)}g(i,t)}function s(i,a,t){return new Promise((l,p)=>{(0,o.read)(i,a,0,a.length,t,(P,d)=>P?
p(P):l(a.subarray(0,d)))})}async function*n(i,a,t){const l=r(i);let p=0,P=s(l.fd,a(l.stats.size),0);try{for(;;){const d=await P;
if(t.throwIfAborted(),p+=d.length,d.length===0||p>l.stats.size)break;P=s(l.fd,a(l.stats.size-p),p),P.catch(()=>{}),yield d}
g(l,p)}finally{await P.catch(()=>{}),(0,o.closeSync)(l.fd)}}}),30276:((u,y,e)=>{e.d(y,{DQ:()=>n,L4:()=>f,Ms:()=>g,Nn:()=>s});
var o=e(73024),m=e.n(o),c=e(74296),w=e(24559),r=e(6544);const g="No such path.";function f(i,a=!1){return{isLink:a,end:i.
isFile()?"file":i.isDirectory()?"dir":"other"}}function s(i){let a=!1;try{const t=(0,o.lstatSync)(i);return a=t.isSymbolicLink(),
f(a?(0,o.statSync)(i):t,a)}catch(t){return(0,r.Md)(t)||(0,c.CA)(t)==="ELOOP"?{isLink:a,end:"nothing",doubt:(0,w.D)(i)}:{
isLink:a,end:"unknown",cause:(0,r.rl)(t)}}}function n(i,a,t=!1){const{isLink:l,end:p}=a;if(p==="unknown")return`Cannot b\
e examined: ${a.cause}.`;if(i==="not-path")return p==="nothing"?a.doubt??"":"Path exists.";if(p==="nothing")return i==="\
link"&&l?t?"":"Bad link.":g;switch(i){case"path":return"";case"file":return p==="file"?"":"Not a file.";case"not-file":return p===
"file"?"Is a file.":"";case"dir":return p==="dir"?"":"Not a directory.";case"not-dir":return p==="dir"?"Is a directory.":
"";case"link":return l?"":"Not a link.";case"not-link":return l?"Is a link.":""}}}),97099:((u,y,e)=>{e.d(y,{$y:()=>I,EZ:()=>d,
FC:()=>R,GG:()=>E,Gz:()=>O,H8:()=>r.H8,Iw:()=>i,MT:()=>L,W_:()=>h,_K:()=>v,bx:()=>b,fN:()=>f,jM:()=>a,oi:()=>P,p4:()=>D,
sq:()=>r.sq,v9:()=>A,yS:()=>_});var o=e(73024),m=e.n(o),c=e(76760),w=e.n(c),r=e(60866),g=e(79112);const f=4096,s=32,n=r.
H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:/^$|^[./]|\/[./]|\/$/;function i(S,B,N){if(!n.test(N)&&!B.endsWith(".."))return E(B,N);if(r.
H8)return p(S,(0,r.Ll)(S,(0,r.Nw)(B),N))||".";const Q=/(?:^|\/)\.\.(?:\/|$)/.test(N)&&N.length<=f?M(S,(0,c.resolve)(S,B),
N):(0,c.resolve)(S,B,N);return(0,r.Tq)(S,Q)||"."}function a(S,B,N){return i(S,B,(0,r.Nw)(N))}let t;function l(S){try{return(0,g.
Ye)(S)}catch{S.startsWith("//")&&(t=S);return}}function p(S,B){const N=(0,r.Tq)(S,B);if(B.length>f||!(v(N)||N.includes("\
~"))||(0,r.I5)(N)===t)return N;const[H,Q]=[(0,g.nB)((0,r.Ll)(S)),(0,g.nB)(B)],W=(0,r.Tq)(H,Q),C=(0,r.I5)(W);if(!C)return W;
const[$,k]=[l(C),(0,g.ep)(S)];if($===void 0)return W;const j=(0,r.Tq)(k,(0,r.Ll)($,`./${Q.slice(C.length)}`));return(0,r.
Tq)(H,k)===""&&!v((0,r.Tq)($,k))||!v(j)?j:W}function P(S){return S.endsWith("..")&&b(S)===".."}function d(S,B){return(r.
H8?(0,g.nB)((0,r.Ll)(S)):S).split("/").slice(-B.split("/").length)}function h(S,B){const N=(0,g.ep)(B),H=(0,r.Tq)((0,g.ep)(
S),N);return v(H)?N:(0,c.resolve)(S,(0,r.Nw)(H))}function M(S,B,N){let H=(0,c.isAbsolute)(N)?c.sep:B,Q=0;for(const W of N.
split("/")){const C=(0,c.resolve)(H,W),$=W===".."&&++Q<=s&&(0,o.existsSync)(H)&&(0,c.dirname)((0,g.ep)(H));H=$&&$!==(0,g.
ep)(C)?h(S,$):C}return H}function D(S){return S.length>f?S:S.normalize("NFC")}function E(S,B){return S==="."?B:S.endsWith(
"/")?S+B:`${S}/${B}`}function _(S){const B=S.lastIndexOf("/");return B<0?".":S.slice(0,Math.max(B,r.H8?(0,r.I5)(S).length:
1))}function b(S){return S.slice(S.lastIndexOf("/")+1)}function v(S){return S===".."||S.startsWith("../")||(0,c.isAbsolute)(
S)}function O(S,B){if(B===S)return"";if(S===".")return v(B)?void 0:B;const N=E(S,"");if(!B.startsWith(N))return;const H=B.
slice(N.length);return v(H)?void 0:H}function A(S,B){return!v(r.H8?p(S,(0,r.Ll)(B)):(0,r.Tq)(S,B))}function L(S){const B=(0,c.
resolve)((0,r.JW)(S));return B.endsWith(c.sep)?B:B+c.sep}function R(S,B){return B.startsWith(".")||(0,c.isAbsolute)(B)?(0,c.
resolve)(S,B):S+B}const T=/[\ud800-\udfff]/;function I(S){if(!S.some(N=>T.test(N.path)))return S.sort((N,H)=>N.path<H.path?
-1:N.path>H.path?1:0);const B=S.map(N=>({item:N,path:Buffer.from(N.path).toString("latin1")}));return I(B).forEach(({item:N},H)=>S[H]=
N),S}}),75631:((u,y,e)=>{e.d(y,{b:()=>g,i:()=>s});var o=e(73024),m=e.n(o),c=e(74296),w=e(60866),r=e(6544);const g=511,f=[
"EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function s(n,i,a){let t;try{typeof n=="number"?(0,o.fchmodSync)(
n,i):(0,o.chmodSync)(n,i)}catch(p){if(!f.includes((0,c.CA)(p)??""))throw p;t=(0,r.rl)(p)}if(w.H8)return;const l=(typeof n==
"number"?(0,o.fstatSync)(n):(0,o.statSync)(n)).mode&4095;if(((l^i)&(t?g|i:g))!==0)return{code:"mode-not-set",message:`${a}\
 has mode ${l.toString(8)}, not ${i.toString(8)}: ${t??"the file system ignores modes"}.`,hint:"On such a mount, the mou\
nt\u2019s own options decide who may read and write."}}}),60866:((u,y,e)=>{e.d(y,{H8:()=>c,I5:()=>s,JW:()=>f,Ll:()=>i,Nw:()=>n,
Tq:()=>a,sq:()=>g});var o=e(76760),m=e.n(o);const c=o.sep==="\\",w=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,r=c?
/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function g(t){return c?t.replaceAll("\\","/"):t}function f(t){return c?g(
t).replace(w,(l,p)=>p?`${p}/`:"//"):t}function s(t){return r.exec(t)?.[0]??""}function n(t){return c&&/^[a-z]:(?![\\/])/i.
test(t)?`./${t}`:t}function i(...t){if(!c)return(0,o.resolve)(...t);const l=f((0,o.resolve)(...t.map(f))),p=s(l);return(p.
startsWith("/")?p.toLowerCase():p.toUpperCase())+l.slice(p.length)}function a(t,l){if(!c)return(0,o.relative)(t,l);const[
p,P]=[i(t),i(l)],d=s(P);if(s(p)!==d)return P;const h=v=>v.slice(d.length).split("/").filter(Boolean),[M,D]=[h(p),h(P)],E=M.
findIndex((v,O)=>v.toLowerCase()!==D[O]?.toLowerCase()),_=E<0?M.length:E,b=[...M.slice(_).fill(".."),...D.slice(_)].join(
"/");return s(b)?`./${b}`:b}}),79112:((u,y,e)=>{e.d(y,{Dl:()=>a,SD:()=>t,TR:()=>l,Ye:()=>f,ep:()=>s,nB:()=>P});var o=e(73024),
m=e.n(o),c=e(76760),w=e.n(c),r=e(60866);const g=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function f(d){try{return o.realpathSync.
native(d)}catch{return(0,o.realpathSync)(d)}}function s(d){try{return f(d)}catch{return d===(0,c.dirname)(d)?d:(0,c.join)(
s((0,c.dirname)(d)),(0,c.basename)(d))}}function n(d){try{const{dev:h,ino:M}=(0,o.lstatSync)(d,{bigint:!0});return M===0n?
void 0:`${h}:${M}`}catch{return}}function i(d){return(0,c.join)(s((0,c.dirname)(d)),(0,c.basename)(d))}function a(d,h){const M=n(
d);return M!==void 0&&M===n(h)||i(d)===i(h)}function t(d,h){return a(d,h)||a(d,s(h))}function l(d,h){const M=E=>(0,c.basename)(
E).normalize().toLowerCase(),D=E=>s((0,c.dirname)(E));return M(d)!==M(h)||!a(D(d),D(h))?!1:a(d,h)||n(d)===void 0}function p(d,h){
const M=n(d+h);if(M===void 0)return h;const D=_=>n(d+_)===M,E=(0,c.basename)(s(d+h));if(!g.test(E)&&D(E))return E;try{const _=(0,o.
readdirSync)(d);return _.some(v=>v.toLowerCase()===h.toLowerCase())?h:_.find(D)??h}catch{return h}}function P(d){if(!d.includes(
"~"))return d;let h=(0,r.I5)(d);for(const M of d.slice(h.length).split("/"))h+=`${g.test(M)?p(h,M):M}/`;return h.slice(0,
-1)}}),6544:((u,y,e)=>{e.d(y,{EU:()=>t,Gd:()=>a,Md:()=>s,kN:()=>r,lV:()=>w,rl:()=>f,uo:()=>g});var o=e(74296),m=e(60866);
const c={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:m.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},w={code:"missing",
message:"No such file."},r={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},g={...r,message:"The name of this folder or link is not valid UTF-8."};function f(l){
const p=(0,o.CA)(l)??"";return Object.hasOwn(c,p)?`${c[p]} (${p})`:(0,o.gJ)(l)}function s(l){const p=(0,o.CA)(l);return p===
"ENOENT"||p==="ENOTDIR"||p==="ENAMETOOLONG"}function n(l){if(typeof l?.syscall!="string")throw l}function i(l){const{code:p,
syscall:P}=l;return p==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!m.H8||p!=="EPERM"||P!=="re\
name"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function a(l){return l instanceof o.HR?l.finding:
(n(l),(0,o.CA)(l)==="ENOENT"?w:{code:"unreadable",message:`Cannot be read: ${f(l)}.`,...i(l)})}function t(l,p){if(p instanceof
o.HR)return p;n(p);const P=`Cannot ${l}: ${f(p)}.`;return new o.HR({code:"unwritable",message:P,...i(p)})}}),31732:((u,y,e)=>{
e.d(y,{LP:()=>w,Pr:()=>f,dy:()=>r,eD:()=>s,o2:()=>g});var o=e(82761);const m=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
c={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function w(n){return(0,o.jg)(
n)!==void 0||m.test(n)}function r(n){const i=n.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(c,i))return c[i]??[];
const a=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(i)?.[0];return a&&w(n)?[Number(a)/4]:[]}function g(n){const i=n.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(n)&&w(i)?i:void 0}function f(n,i){const a=(0,o.jg)(n);if(!a)return r(n).includes(i)?{lacking:n}:
void 0;const t=o.qY[a].digits===i?a:(0,o.IL)(a,i);return t&&{algorithm:t}}function s(n){const i=n.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,""),a=i.replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=g(`${a.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return l=>{if(t===void 0||a===i&&!/sums?$/i.test(i))return;const p=f(t,l);return p?p.lacking?p:void 0:/^blake(?:2b|3)$/i.
test(t)?{lacking:`${t}-${l*4}`}:void 0}}}),49135:((u,y,e)=>{e.d(y,{e:()=>w,y:()=>r});var o=e(24379),m=e(7068);function c({
algorithm:g,lacking:f,digest:s}){return`${g??f??""} ${s.length}`}function w(g){const{entries:f}=g,s=f.at(-1),n=s?.name;if(!s||
!n||!g.mayBeCut(s.line))return;const i=f.filter(({line:d})=>d!==s.line),a=c(s),t=i.filter(({name:d})=>d?.startsWith(n)),
l=new Set(t.filter(d=>c(d)===a).map(({name:d})=>d)),p=t.find(({name:d})=>!l.has(d));if(!p||t.some(({name:d})=>d===n))return;
const P=`The last name is only the start of ${(0,o.ml)(p.name??"")}. ${m.er}`;g.doubt({line:s.line,when:"absent",names:s.
spellings??[n],message:P})}function r(g){const{entries:f}=g,s=f.at(-1);if(!s||!g.mayBeCut(s.line)||g.origin.positional)return;
const n=f.filter(({name:t})=>t!==s.name);if(n.length===0)return;const i=new Map;for(const{line:t}of f)i.set(t,(i.get(t)??
0)+1);const a=i.get(s.line)??0;s.size===void 0&&n.every(({size:t})=>t!==void 0)?g.malformed(s.line,`The last file has no\
 size, unlike the others. ${m.er}`):n.every(({line:t})=>(i.get(t)??0)>a)&&g.malformed(s.line,`The last line has fewer di\
gests than the others. ${m.er}`)}}),67876:((u,y,e)=>{e.d(y,{g:()=>f,j:()=>g});var o=e(4573),m=e.n(o),c=e(74296);const w=8192;
function r(s){if(s[0]===255&&s[1]===254)return"le";if(s[0]===254&&s[1]===255)return"be";const n=/(?:[ -~]\0){7}/.exec(s.
toString("latin1",0,w));return n?n.index%2===0?"le":"be":void 0}function g(s){const n=s.toString("hex",0,4);if(n==="fffe\
0000"||n==="0000feff"){const t="The file is in UTF-32. Save it as UTF-8.";throw new c.HR({code:"not-a-checksum-file",message:t})}
const i=r(s);let a=s;if(i){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(s.toString("latin1"))){const P="The file is partly in\
 UTF-16 and partly not, or it is binary data.",d="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding ut\
f8.";throw new c.HR({code:"not-a-checksum-file",message:P,hint:d})}const t=Buffer.from(s.subarray(0,s.length-s.length%2)),
l=(i==="be"?t.swap16():t).toString("utf16le"),p=s.length%2===1&&s.at(-1)!==10;a=Buffer.from(p?`${l}\uFFFD`:l)}return a.toString(
"hex",0,3)==="efbbbf"?a.subarray(3):a}function f(s){if((0,o.isUtf8)(s))return s.toString();const n=new TextDecoder("wind\
ows-1252"),i=[];for(let a=0;a<s.length;){const t=s.indexOf(10,a)+1||s.length,l=s.subarray(a,t);i.push((0,o.isUtf8)(l)?l.
toString():n.decode(l,{stream:!0})),a=t}return i.join("")}}),19618:((u,y,e)=>{e.d(y,{$R:()=>E,Ey:()=>t,Om:()=>i,XN:()=>D,
g_:()=>_,pQ:()=>b,qv:()=>n,rP:()=>d,rY:()=>v,yw:()=>h});var o=e(82761),m=e(24379),c=e(74296),w=e(31732),r=e(98679);const g=/^[0-9a-f]+$/i,
f=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,s=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function n(O){return g.test(O)}function i(O){
return O.match(/[^0-9a-f]/giu)?.length??0}function a(O){const A=L=>Math.abs(o.qY[L].digits-O);return o.TM.reduce((L,R)=>A(
R)<A(L)?R:L)}function t(O){const A=Buffer.from(O,"base64"),L=A.toString(/[-_]/.test(O)?"base64url":"base64").replace(/=+$/,
""),R=L.padEnd(Math.ceil(L.length/4)*4,"=");return O===L||O===R?A.toString("hex"):void 0}function l(O,A){if(O==="")return"\
The digest is empty.";if(/\.\.\.$|…$/.test(O))return"The digest was cut short to fit a table. In PowerShell, use Forma\
t-List or Export-Csv.";const L=/[^0-9a-f]/iu.exec(O);if(L)return`The digest has "${L[0]}" at position ${L.index+1}, whic\
h is not a hex digit.`;const{title:R,digits:T}=o.qY[A??a(O.length)];return`The digest has ${O.length} digits; ${R} has ${T}\
.`}function p(O,A){if(!/^[\w+/=-]{8,}$/.test(O))return`This is no ${(0,m.ml)(A)} digest: ${(0,m.ml)(O)}`;const L=(0,w.dy)(
A);return n(O)&&L.length===1&&L[0]!==O.length?`The digest has ${O.length} digits; ${A} has ${L[0]}.`:{digest:O.toLowerCase(),
lacking:A}}function P(O,A){const L=(0,o.jg)(A);if(!L)return p(O,A);if(O.length===o.qY[L].digits&&n(O))return{digest:O.toLowerCase(),
algorithm:L};const R=n(O)?void 0:t(O);return R?.length===o.qY[L].digits?{digest:R,algorithm:L}:O.length>16&&i(O)>O.length/
3&&!/\.\.\.$|…$/.test(O)?`This is no whole ${o.qY[L].title} digest, in hex or in base64: ${(0,m.ml)(O)}`:l(O,L)}function d(O,A){
if(A===void 0&&(0,o.BY)(O.length)&&n(O))return{digest:O.toLowerCase()};const[,L,R]=f.exec(O)??s.exec(O)??[];return L!==void 0&&
R!==void 0&&(0,w.LP)(L)?A===void 0||(0,o.jg)(A)===(0,o.jg)(L)?P(R,L):`The digest is marked both ${(0,m.ml)(A)} and ${L}.`:
A===void 0?l(O,void 0):P(O,A)}function h(O){return/[0-9a-f]{16}/i.test(O)||/^[0-9a-z]{30,}$/i.test(O)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(O)&&(0,w.LP)(O.split(/[-:]/)[0]??"")}function M(O){return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(O)}function D(O){
return O.split(/\s+/).some(h)||M(O)||/[a-z0-9+/]{21}=/i.test(O)}function E(O,A){const L=O.length+1+A.length;return L>8&&
(0,o.BY)(L)&&n(O)&&n(A)}const _="The digest has a space in place of one of its digits.";function b(O,A){const{digest:L,algorithm:R}=O,
T=O.isGuess&&v(O,A);if(T)return T;if(O.lacking!==void 0)throw new c.HR((0,r.up)([O]));if(R)return R;for(const I of A)if(o.
qY[I].digits===L.length)return I;for(const I of A){const S=(0,o.IL)(I,L.length);if(S)return S}return(0,o.kM)(L.length)[0]}
function v(O,A){return O.isGuess?A.find(L=>o.qY[L].digits===O.digest.length):void 0}}),7068:((u,y,e)=>{e.d(y,{E6:()=>r,OS:()=>c,
Wo:()=>m,_Z:()=>o,er:()=>f,oo:()=>g});const o={digest:""},m={name:null};function c(s){const n=s.trim();return n===s?{name:n}:
{name:n||s,spellings:[...new Set([s,s.trimStart(),n])]}}const w={"\\":"\\",n:`
`,r:"\r"};function r(s){let n=!0;const i=s.replace(/\\(.?)/gs,(a,t)=>(n&&=Object.hasOwn(w,t),w[t]??""));return n?i:void 0}
const g="The line starts with a backslash, but its name has an unknown escape.",f="Was the file cut short?"}),38106:((u,y,e)=>{
e.d(y,{Go:()=>s,Vj:()=>p,_6:()=>g});var o=e(19618);const m=8192,c=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,w="\
The download probably failed. With curl, pass --fail and --location.";function r(d,h){return{code:"not-a-checksum-file",
message:d,hint:h}}function g(d){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(
d)}function f(d){return d.startsWith("version https://git-lfs.github.com/spec/")}function s(d){const h=d.slice(0,m);if(c.
test(h))return!1;const M=h.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return h.includes("\0")||M>1&&M>h.length/
25}const n=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],i=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
a=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,t=/^(?:<!--[^]*?-->\s*)+/;function l(d){
if(i.test(d)&&!a.test(d)&&!g(d))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(d)?"XML with digests":void 0;const h=d.split(
`
`,12).join(`
`);return h.includes("```")?void 0:n.find(([M])=>M.test(h))?.[1]}function p(d){const h=d.slice(0,m).trimStart().replace(
t,"");if(s(d))return r("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const M=/^[0-9a-f]{32,128} /.
test(h)?void 0:l(h);if(M)return r(`This is ${M}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const D=/^\{/.test(h)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(h)&&!P(d);
if(/^<\?xml/.test(h)&&!a.test(h))return r("This is XML, not a checksum file.","Is it the file that you meant?");if(g(h)||
/^<(?:\?xml|Error>)/.test(h)||D)return r("This is a web page or an error response, not a checksum file.",w);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(h))return r("This is a web page\u2019s error text, not a checksum file.",w);if(f(h))return r("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
h))return r("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function P(d){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(d)&&(0,o.XN)(d.replaceAll('"'," "))}}),96701:((u,y,e)=>{
e.d(y,{_:()=>g,t:()=>s});var o=e(74296),m=e(36419),c=e(24379),w=e(89281),r=e(76978);function g(n){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(n.slice(0,4096))}function f(n,i){let a=i+1;for(;n[a]!=='"';)a+=n[a]==="\\"?2:1;return a+1}function s(n,i,a){try{JSON.
parse(n.trim())}catch(h){throw new w.ME(`Not valid JSON: ${(0,c.ml)((0,o.gJ)(h),160)}.`,a)}const t=/[^\s,:"[\]{}]+|["[\]{}]/g;
let l=a,p=0;const P=()=>{const{0:h,index:M}=t.exec(n);return l+=(0,r.aq)(n,p,M),h==='"'&&(t.lastIndex=f(n,M)),p=t.lastIndex,
n.slice(M,p)},d=(h,M)=>{const D={line:l};if(h!=="{"&&h!=="[")return h==="null"?D:h.startsWith('"')?{line:l,text:JSON.parse(
h)}:{line:l,text:h,isBare:!0};if(M>m.fx)throw(0,w.DI)(i,l);h==="["?D.items=[]:D.members=[];for(let E=P();E!=="]"&&E!=="}";E=
P())D.items?.push(d(E,M+1)),D.members?.push([JSON.parse(E),d(P(),M+1)]);return D};return d(P(),1)}}),98679:((u,y,e)=>{e.
d(y,{GL:()=>w,ez:()=>s,lb:()=>f,up:()=>g,zM:()=>c});var o=e(82761),m=e(24379);const c="",w="weak";function r(n){const i=new Set(
n.map(({lacking:a=""})=>(0,m.ml)(a,30)));return i.delete(c),(0,m.ml)([...i].join(", "),400)}function g(n){const i=r(n),a=n[0]?.
line;return i?i===w?{code:"wrong-algorithm",message:"The attestation has no SHA-256 or better digest of this file."}:{code:"\
wrong-algorithm",message:`The algorithm ${i} is not supported, and the file has no other digest.`,hint:n[0]?.isGuess?"If\
 the list holds another algorithm than it seems to, set algorithm, such as sha256.":`sumgate has ${o.TM.join(", ")}.`,line:a}:
{code:"unlisted",message:"The file is named, but without a digest.",line:a}}function f(n){const i=r(n);if(i)return{code:"\
ignored-line",message:`Digests in ${i} were not checked, since that is not supported. Their files have others.`,line:n.find(
({lacking:a})=>a)?.line}}function s(n){const i=new Map;for(const l of n)l.lacking===void 0&&i.set(l.name,l);const a=[],t=[];
for(const l of n){const p=l.lacking===void 0?void 0:i.get(l.name);(p?t:a).push(l),p&&l.size!==void 0&&l.size!==p.size&&a.
push({...p,size:l.size,line:l.line})}return{kept:a,covered:t}}}),89281:((u,y,e)=>{e.d(y,{DI:()=>w,LU:()=>s,ME:()=>c,b6:()=>g,
nx:()=>n,sm:()=>r,zy:()=>f});var o=e(74296),m=e(36419);class c extends Error{line;constructor(a,t){super(a),this.line=t}}
function w(i,a){const t=`Nested more than ${m.fx} deep, the limit for JSON and YAML.`;return new o.HR({code:"limit",message:t,
file:i,line:a})}function r(i,a){return(i.members??[]).filter(([t])=>t===a).map(([,t])=>t)}function g(i,a){return r(i,a)[0]?.
text}function f(i,...a){return a.every(t=>r(i,t).length>0)}function s(i){return i.items??i.members?.map(([,a])=>a)??[]}function n(i,a){
return r(i,a).flatMap(s)}}),60415:((u,y,e)=>{e.d(y,{By:()=>M,IN:()=>l,zw:()=>P});var o=e(97099),m=e(82761),c=e(24379),w=e(
31732),r=e(19618),g=e(7068),f=e(38106),s=e(96701),n=e(89281),i=e(76978),a=e(87863);const t=["filename","size","builddate",
"pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function l(D){return t.includes(D.toLowerCase())||
(0,w.LP)(D)}function p(D){return(0,m.jg)(D)?D.toLowerCase():D.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,E=>E.toLowerCase())}
function P(D,E){const _=(0,o.$y)(D.map(([b,v])=>({path:b,value:v})));return E==="json"?(0,a.o$)(_.map(({path:b,value:v})=>[
p(b),v])):_.map(({path:b,value:v})=>`${b}=${v}
`).join("")}function d(D){const{text:E,origin:_}=D,b=_.firstLine??1;if((0,s._)(E)){try{const{members:O}=(0,s.t)(E,_.file,
b);if(O)return O;D.malformed(b,"The JSON is an array. It must be one object, from names to values.")}catch(O){if(!(O instanceof
n.ME))throw O;D.malformed(b,O.message)}return[]}const v=[];for(let O=D.take();O;O=D.take()){if(O.text.startsWith("#"))continue;
const A=O.text.indexOf("="),L=O.text.slice(0,A).trim();A>0?v.push([L,{text:O.text.slice(A+1),line:O.number}]):D.malformed(
O.number,`Not a Key=Value line: ${(0,c.ml)(O.text)}`)}return v}function h([D,{text:E,isBare:_,line:b}],v,O){const A=D.toLowerCase();
if(!(["filename","size","pgpsignature"].includes(A)||(0,w.LP)(D)))return;if(E===void 0||_&&/^[tf]/.test(E))return`${D} i\
s not text.`;const R=E.trim(),T=(I,S)=>{if(I&&I.value!==S){const B=`${D} is given twice, with different values.`;O.report(
{severity:"error",code:"conflict",message:B,line:b})}return{value:S,line:b}};if(A==="filename")v.filename=T(v.filename,E);else if(A===
"size"){if(!/^\d{1,15}$/.test(R))return`${D} is not a whole number of bytes.`;v.size=T(v.size,Number(R)),v.lowersCapitals=
!_&&(0,s._)(O.text)}else if(A==="pgpsignature"){if(R==="")return`${D} is empty.`;v.signature=T(v.signature,R)}else{const I=(0,r.
rP)(R,D);if(typeof I=="string")return`${D}: ${I}`;O.add(b,g.Wo,I)}}function M(D,E){const _={digests:[],lowersCapitals:!1,
problems:[]},b=/"(?:size|filename)"/i.test(D)?void 0:(0,f.Vj)(D);if(b)return{..._,problems:[{severity:"error",...b,file:E.
file}]};(0,i.Ak)(D,E);const v=new i.Lp(D,E);for(const L of d(v)){const R=h(L,_,v);R&&v.malformed(L[1].line,R)}const{entries:O,
problems:A}=v.finish();return{..._,digests:O,problems:A}}}),26912:((u,y,e)=>{e.d(y,{$p:()=>f,ZC:()=>r,cB:()=>g,gU:()=>m,
mp:()=>w,oF:()=>c,wN:()=>o});function o(s){return/[^\s.]\.(?:[a-z][a-z0-9_]{0,15}|7z|00\d)$/i.test(s.slice(-20))}function m(s){
return/^[a-z][a-z0-9+.-]{1,15}:\/\//i.test(s)}function c(s){try{return decodeURIComponent(s)}catch{return s}}function w(s){
return s.slice(Math.max(s.lastIndexOf("/"),s.lastIndexOf("\\"))+1)}function r(s){if(!m(s))return s;const n=(s.split(/[?#]/,
1)[0]??"").split("/").slice(3).join("/");return w(c(n))}function g(s){return/^(?=.*[a-z]{2}).*\w[-_./\\]\w/i.test(s.slice(
0,256))}const f=/\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+(?:sum)?|md5)$/}),51905:((u,y,e)=>{e.d(y,{y:()=>P});
var o=e(4573),m=e(49135),c=e(38106),w=e(96701),r=e(82761),g=e(26912),f=e(76978);const s=new Uint8Array(128).map((d,h)=>+!/[0-9a-f]/.
test(String.fromCharCode(h))),[n,i]=[32,126],a=/^(?:\d+|[^\w\s]{1,2}|[a-z-]{2,8}\d[\w-]{0,6})\s/i;function t(d){return d!==
d.trim()||d.includes("\0")?!1:!/\s/.test(d)||(0,g.wN)(d)&&!a.test(d)&&!f.Qb.test(d)}function l({text:d,number:h,offset:M,
indent:D},E){const _=E.text,b=M+D,v=b+d.length;let O=b;for(;O<v&&s[_.charCodeAt(O)]===0;)O++;const A=O-b;if(A<32||!(0,r.
BY)(A)||_[O]!==" "||_[O+1]!==" "&&_[O+1]!=="*")return!1;const L=d.slice(A+2);if(L===""||L==="-"||_[O+2]==="*"||_[O+2]===
"`")return!1;for(O+=2;O<v;O++){const R=_.charCodeAt(O);if(R<=n||R>i)break}if(O<v&&!t(L))return!1;for(O=v-1;s[_.charCodeAt(
O)|32]===0&&O>b;)O--;return v-O>32&&f.Qb.test(L)?!1:(E.push(E.entryOf(h,{name:L},{digest:d.slice(0,A)})),!0)}async function p(d){
const h=await e.e(550).then(e.bind(e,84896));return new h.LineReader(d)}async function P(d,h,M){const D=(0,c.Vj)(d);if(D)
return{entries:[],problems:[{severity:"error",...D,file:h.file}]};(0,w._)(d)||(0,f.Ak)(d,h);const E=new f.Lp(d,h);let _,
b=0;for(let v=E.take();v;v=E.take())++b%4096===0&&M?.due&&await M.rest(),l(v,E)||await(_??=await p(E)).read(v);if(await _?.
finish(),h.bytes&&!(0,o.isUtf8)(h.bytes)){const{addCodePages:v}=await e.e(550).then(e.bind(e,91582));v(E)}return(0,m.e)(
E),E.finish()}}),76978:((u,y,e)=>{e.d(y,{Ak:()=>i,Hy:()=>s,Lp:()=>n,Qb:()=>f,aq:()=>a});var o=e(74296),m=e(36419),c=e(24379),
w=e(31732),r=e(98679);const g=1e3,f=/[0-9a-f]{32}[\s,|:]|[\s,|:=](?![0-9a-f]{32}[./])[0-9a-f]{32}|[\w+/]{21}=\s|\.[a-z0-9]{0,7}[g-z][a-z0-9]{0,3}[0-9a-f]{32,128}$/i;
function s(t){return`A name holds a whole digest. Were two lines joined without a line end? ${(0,c.ml)(t,200)}`}class n{text;origin;entries=[];errors=0;refusal;labelling;sizes=new Map;doubts=[];hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(l,p){
this.text=l,this.origin=p,this.nextNumber=p.firstLine??1,this.labelling=this.labellingBy([]);const P=l.endsWith("\0")||l.
endsWith(`\0
`);this.lineEnd=P?"\0":l.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}get isRefused(){return this.refusal!==void 0}mayBeCut(l){const p=/[\r\n\0]/.
test(this.text.at(-1)??"");return l===this.nextNumber-1&&(!p||this.origin.positional===!0)}peek(l=0){for(;this.ahead.length<=
l;){const p=this.readLine();if(!p)return;this.ahead.push(p)}return this.ahead[l]}take(){return this.ahead.length>0?this.
ahead.shift():this.readLine()}takeIf(l){const p=this.peek();return p&&l(p)?this.take():void 0}takeRest(l){return this.ahead.
length=0,this.position=this.text.length,this.text.slice(l.offset)}takeFenced({offset:l}){const p=this.text.slice(l).search(
/^[ \t]{0,8}(?:```|~~~)/m);for(;p>=0&&this.takeIf(P=>P.offset<l+p););return p<0?void 0:this.text.slice(l,l+p)}labellingBy(l,p=!1){
const P=[];return d=>{let h=P[d];if(h!==void 0)return h;const M=l.flatMap(E=>(0,w.Pr)(E,d)??[]),D=new Set(M.map(({algorithm:E})=>E)).
size===1;return h=(D?M[0]:(0,w.eD)(this.origin.file)(d))??null,h&&(p||!D)&&(h={...h,isGuess:!0}),P[d]=h}}add(l,p,P,d){if(typeof P==
"string")return this.malformed(l,P);if(p.name===""||p.name?.includes("\0"))return this.malformed(l,"The name is empty or\
 holds a NUL character.");if(this.push(Object.assign(this.entryOf(l,p,P),d)),p.name!==null&&f.test(p.name)){const h=s(p.
name),D=[p,...d?.alternatives??[]].flatMap(E=>E.spellings??E.name??[]).filter(E=>f.test(E));this.doubt({line:l,when:"abs\
ent",names:D,message:h})}return!0}entryOf(l,{name:p,spellings:P,size:d},h){const{digest:M,algorithm:D,lacking:E}=h,_=(D??
E)===void 0?this.labelling(M.length):h,b={name:p,digest:M,algorithm:_?.algorithm,line:l};return d!==void 0&&(b.size=d),P&&
(b.spellings=P),_?.isGuess&&(b.isGuess=!0),_?.lacking!==void 0&&(b.lacking=_.lacking),b}push(l){if(this.entries.length>=
m.th){const p=`More than ${(0,c.ai)(m.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"limit",message:p,
file:this.origin.file,line:l.line})}this.hasLacking||=l.lacking!==void 0,this.entries.push(l)}doubt(l){this.doubts.push(
{...l,file:this.origin.file})}malformed(l,p){return this.report({severity:"error",code:"malformed-line",message:p,line:l})}refuse(l,p,P){
const d={file:this.origin.file,...P&&{line:P},...p&&{hint:p}};this.refusal??={severity:"error",code:"not-a-checksum-file",
message:l,...d},this.ahead.length=0,this.position=this.text.length}report(l){return l.severity==="error"&&this.errors++,
this.problems.length<g?this.problems.push({...l,file:this.origin.file}):l.severity==="error"&&this.undescribed++,!0}finish(){
if(this.refusal)return{entries:[],problems:[this.refusal]};const l=this.entries.length>0?this.doubts:[],p=this.origin.positional&&
this.entries[0]?.name===null;if(!this.hasLacking||p)return{entries:this.entries,problems:this.allProblems(),doubts:l};const{
kept:P,covered:d}=(0,r.ez)(this.entries),h=(0,r.lb)(d);return h&&this.report({severity:"warning",...h}),{entries:P,problems:this.
allProblems(),doubts:l}}allProblems(){const l=this.problems.toSorted((d,h)=>(d.line??0)-(h.line??0));if(this.undescribed===
0)return l;const p=`${(0,c.U9)(this.undescribed,"more line")} cannot be read.`,{file:P}=this.origin;return[...l,{severity:"\
error",code:"malformed-line",message:p,file:P}]}readLine(){const{text:l,lineEnd:p}=this;for(;this.position<l.length;){const P=this.
position;let d;if(typeof p=="string")d=l.indexOf(p,P),d<0&&(d=l.length),this.position=d+1;else{p.lastIndex=P;const D=p.exec(
l);d=D?.index??l.length,this.position=D?p.lastIndex:d}const h=this.nextNumber++,M=l.slice(P,d).trimStart();if(M)return{text:M,
indent:d-P-M.length,number:h,offset:P}}}}function i(t,{file:l,firstLine:p=1}){const P=m.by.bytes,d=Math.floor(P/3),h=M=>M===
10||M===13||M===0;for(let M=d-1;M<t.length;M+=d){let D=M,E=M;for(;D>0&&!h(t.charCodeAt(D-1));)D--;for(;E<t.length&&E-D<=
P&&!h(t.charCodeAt(E));)E++;if(!(Buffer.byteLength(t.slice(D,E))<=P))throw(0,m.g$)(m.by,{file:l,line:p+a(t,0,D)})}}function a(t,l,p){
let P=0;for(let d=l;d<p;d++){const h=t.charCodeAt(d);(h===10||h===13&&t.charCodeAt(d+1)!==10)&&P++}return P}}),87863:((u,y,e)=>{
e.d(y,{Jc:()=>w,o$:()=>g,ss:()=>f});var o=e(82761);const m={"\\":"\\\\","\n":"\\n","\r":"\\r"};function c(s){if(s==="-")
return["","./-"];const n=s.replace(/[\\\n\r]/g,i=>m[i]??i);return[n===s?"":"\\",n]}function w(s,n){const[i,a]=c(n);return`${i}${s}\
  ${a}
`}function r({name:s,algorithm:n,digest:i}){const[a,t]=c(s);return`${a}${o.qY[n].tag} (${t}) = ${i}
`}function g(s){return`{
${s.map(([i,a])=>`  ${JSON.stringify(i)}: ${JSON.stringify(a)}`).join(`,
`)}
}
`}function f(s,n){switch(n){case"gnu":return s.map(({digest:i,name:a})=>w(i,a)).join("");case"bsd":return s.map(r).join(
"");case"bare":return s.map(({digest:i})=>`${i}
`).join("");case"json":return g(s.map(({name:i,digest:a})=>[i,a]))}}}),76156:((u,y,e)=>{e.d(y,{Bz:()=>r,Fo:()=>w,hZ:()=>g});
var o=e(36419),m=e(46789),c=e(78862);async function w(f,s){const n=[];let i=0;for await(const a of f){if(i+=a.length,i>s.
bytes)throw(0,o.g$)(s);n.push(a)}return Buffer.concat(n,i)}async function r(f,s){await(0,c.iA)(s);const n=new m.Y(s);for await(const i of f)
n.update(i);return n.content()}async function*g(f,s,n){await(0,c.iA)(s);const i=new m.Y(s);for await(const a of f)i.update(
a),yield a;n(i.content())}}),46789:((u,y,e)=>{e.d(y,{Y:()=>c,o:()=>w});var o=e(66269),m=e(78862);class c{running;start=new Uint8Array;size=0;constructor(g){
this.running=g.map(f=>[f,(0,m.lc)(f).start()])}update(g){this.size<o.H&&(this.start=Buffer.concat([this.start,g.subarray(
0,o.H-this.size)])),this.size+=g.length;for(const[,f]of this.running)f.update(g);return this}finish(){return Object.fromEntries(
this.running.map(([g,f])=>[g,f.digest("hex")]))}content(){const{size:g}=this,f=(0,o.vh)(this.start,g);return{size:g,digests:this.
finish(),...f&&{hollow:f}}}}function w(r,g){return(0,m.lc)(r).digestOf(g)}}),80838:((u,y,e)=>{e.d(y,{z:()=>p,H:()=>P});var o=e(
82761),m=e(78862),c=e(97099);const w=1024,r=64,[g,f]=[0,1];function s(d,h,M){const D=2+d,E=new SharedArrayBuffer(D*4+d*o.
qY[M].digits/2);return{prefix:h,algorithm:M,batches:Math.ceil(d/r),counters:new Int32Array(E,0,2),sizes:new Int32Array(E,
8,d),digests:new Uint8Array(E,D*4)}}function n({digests:d}){return Buffer.from(d.buffer,d.byteOffset,d.length)}function*i(d,h,M){
const{prefix:D,algorithm:E,counters:_,sizes:b}=d,v=[E],{digits:O}=o.qY[E];let A;for(let L;(L=Atomics.add(_,g,1))<d.batches;yield){
A??=h();const R=L*r,T={sizes:[],digests:[],findings:[]};for(const S of A.slice(R,R+r))M.read((0,c.FC)(D,S),v,T);T.digests.
forEach((S,B)=>{S&&(b[R+B]=T.sizes[B]+1)});for(const[S]of T.hollow??[])b[R+S]=0;const I="0".repeat(O);n(d).write(T.digests.
map(S=>S||I).join(""),R*O/2,"hex"),Atomics.add(_,f,1)}}function a({counters:d,batches:h}){const M=Math.min(Atomics.exchange(
d,g,h),h);return()=>Atomics.load(d,f)===M}var t=e(4897),l=e(76460);const p=2048;class P{algorithm;prefix;means;paths=[];sheets=[];digests=[];informed=0;constructor(h,M,D){
this.algorithm=h,this.prefix=M,this.means=D}add(h){const M=this.paths.push(h);return M%w===0&&M>=p&&this.handOut(),M-1}async finish(h){
const{threads:M,reader:D,meter:E,pacer:_}=this.means;if(this.sheets.length===0)return;const b=h>=this.paths.length*.9;b&&
(await(0,m.iA)([this.algorithm]),this.handOut());for(const[O,A]of b?this.sheets.entries():[]){for(const L=i(A,()=>this.pathsOn(
O),D);!L.next().done;)_.due&&await _.rest();E.files+=A.sizes.length}const v=this.sheets.map(a);await M.until(()=>v.every(
O=>O())),E.files=0;for(const O of this.sheets){const A=O.sizes.filter(Boolean);E.files+=A.length,E.addBytes(A.reduce((L,R)=>L+
R-1,0))}this.digests=this.sheets.map(n)}has(h,M){const D=this.sheets[Math.floor(h/w)];return this.paths[h]===M&&(D?.sizes[h%
w]??0)>0}contentOf(h,M){const[D,E]=[Math.floor(h/w),h%w],_=o.qY[this.algorithm].digits/2,b=this.digests[D].toString("hex",
E*_,(E+1)*_),v=b===M?M:b;return{size:this.sheets[D].sizes[E]-1,digests:this.algorithm==="sha256"?{sha256:v}:{[this.algorithm]:v}}}pathsOn(h){
return this.paths.slice(h*w,(h+1)*w)}handOut(){const{paths:h,sheets:M}=this,D=this.means.threads.enlist(Math.floor(h.length/
p)),E=M.length;for(let _=E*w;_<h.length;_+=w)M.push(s(Math.min(w,h.length-_),this.prefix,this.algorithm));for(let _=D.length>
this.informed?0:E;_<M.length;_++){const b={type:"sheet",sheet:M[_],paths:this.pathsOn(_).join("\0")};for(const v of D.slice(
_<E?this.informed:0))v.send(b)}this.informed=D.length}}}),66269:((u,y,e)=>{e.d(y,{H:()=>o,lS:()=>n,vh:()=>t});const o=4096,
m=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i,
c=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,w=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script|a href=\S+)[\s>]/i,
r=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,g=/^(?:message|msg|detail|error.*|status_?code)$/i,f=/^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
s=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i;function n(l){return m.test(l.slice(-12))}function i(l){
try{return Object.entries(JSON.parse(l)).some(([p,P])=>g.test(p)||/^(?:status|code)=[45]\d\d$/.test(`${p}=${String(P)}`))}catch{
return!1}}function a(l){const p=l.trimEnd();return l.startsWith("{")?i(l):f.test(p.replace(s,""))||/^error code: \d{3,4}$/.
test(p)}function t(l,p){if(p===0)return"empty";const P=Buffer.from(l.buffer,l.byteOffset,Math.min(l.length,o));if(P.includes(
0))return;const d=P.toString("latin1").replace(c,"");return d.startsWith("version https://git-lfs.github.com/spec/")?"a \
Git LFS pointer":w.test(d)?"an HTML page":r.test(d)||p<=o&&a(d)?"a server\u2019s error message":void 0}}),78862:((u,y,e)=>{
e.d(y,{CE:()=>p,H0:()=>a,iA:()=>l,lc:()=>t});var o=e(77598),m=e.n(o),c=e(82761),w=e(74296);const r={blake2b:"blake2b512",
blake2s:"blake2s256"};function g(){const{crc32:P}=process.getBuiltinModule("node:zlib");let d=0;return{update:h=>h.length>
0&&(d=P(h,d)),digest:()=>d.toString(16).padStart(8,"0")}}const f={start:g,digestOf(P){const d=g();return d.update(P),d.digest(
"hex")}},s=new Map([["crc32",f]]);function n(P){return P==="blake3"||P==="blake2b-256"}function i(P){const d=r[P]??P;try{
(0,o.createHash)(d)}catch{return null}return{start:()=>(0,o.createHash)(d),digestOf:h=>(0,o.hash)(d,h,"hex")}}function a(P){
return n(P)?!1:(s.has(P)||s.set(P,i(P)),s.get(P)===null)}function t(P){const d=s.get(P);if(d)return d;if(a(P))throw new w.
HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${c.qY[P].title}, as it does in FIPS mode.`,hint:"\
Set algorithm to one that it allows, such as sha256."});const h=s.get(P);if(!h)throw new Error(`${P} was used before it \
was prepared.`);return h}async function l(P){for(const d of P){if(n(d)&&!s.has(d)){const{wasmProvider:h}=await e.e(714).
then(e.bind(e,44902));s.set(d,await h(d))}t(d)}}async function p(P){const{digits:d}=c.qY[P],h=c.TM.filter(M=>M!==P&&c.qY[M].
digits===d&&!a(M));return await l(h),h}}),4897:((u,y,e)=>{e.d(y,{N:()=>s,j:()=>f});var o=e(73024),m=e.n(o),c=e(10662),w=e(
6544),r=e(46789),g=e(66269);const f=256*1024;class s{buffer=Buffer.allocUnsafeSlow(f);read(i,a,t,l){let p=0,P="",d;try{const h=(0,c.
Tq)(i);try{if(p=h.stats.size,p<f)P=this.hashSmall(h,a),(0,g.lS)(i)&&(d=(0,g.vh)(this.buffer.subarray(0,p),p));else if(l){
const M=this.hashLarge(h,a,l);P=Object.values(M.digests).join(""),d=M.hollow}}finally{(0,o.closeSync)(h.fd)}}catch(h){t.
findings.push([t.sizes.length,(0,w.Gd)(h)])}d&&(t.hollow??=[]).push([t.sizes.length,d]),t.sizes.push(p),t.digests.push(P)}hashSmall(i,a){
let t=0,l;do l=(0,o.readSync)(i.fd,this.buffer,t,f-t,t),t+=l;while(l>0&&t<i.stats.size);(0,c.jr)(i,t);const p=new Uint8Array(
this.buffer.buffer,0,t);let P="";for(const d of a)P+=(0,r.o)(d,p);return P}hashLarge(i,a,t){const l=new r.Y(a);for(const p of(0,c.
gZ)(i,this.buffer))l.update(p),t(p.length);return l.content()}}}),76460:((u,y,e)=>{e.d(y,{Q:()=>i});var o=e(76760),m=e(73136),
c=e(74296),w=e(73024);const r=16;function g(a){try{return(0,w.readFileSync)(a,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function f(a="/sys/fs/cgroup"){const[t=NaN,l=NaN]=[...g(`${a}/cpu.max`),...g(`${a}/cpu/cpu.cfs_quota_us`),...g(
`${a}/cpu/cpu.cfs_period_us`)];return t>0&&l>0?Math.ceil(t/l):1/0}function s(){const a=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(a)&&a>0)return Math.min(a,r);const t=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(t,f(),r)}const n={maxYoungGenerationSizeMb:6};class i{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(t){
this.signal=t,t.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(t){if(t>this.helpers.length)for(this.allowed??=
s()-1;this.helpers.length<Math.min(t,this.allowed);)this.start();return this.helpers}async until(t){for(;;){if(this.requireAlive(),
t())return;await new Promise(l=>this.wake=l)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(t=>t.terminate())))}start(){const{Worker:t}=process.getBuiltinModule("n\
ode:worker_threads"),l=(0,o.join)((0,o.dirname)((0,m.fileURLToPath)(import.meta.url)),"worker.js"),p=new t(l,{execArgv:[],
resourceLimits:n}),P={send:d=>p.postMessage(d),onReply:()=>{}};p.on("message",d=>{P.onReply(d),this.wake?.()}),p.on("err\
or",d=>this.died((0,c.gJ)(d))),p.on("exit",d=>this.died(`it exited with code ${d}`)),this.workers.push(p),this.helpers.push(
P)}died(t){this.death??=new c.HR({code:"internal",message:`A hashing worker died: ${t}.`}),this.wake?.()}}}),43197:((u,y,e)=>{
e.d(y,{a:()=>o});function o(m){return"digests"in m}}),17910:((u,y,e)=>{e.d(y,{v7:()=>f,yI:()=>g});var o=e(24379);const m=2e3,
c=3e5;class w{announce;waited=0;until=0;book(n,i,a=!1){if(n<m&&!a)return!0;const t=n-Math.max(this.until-Date.now(),0);return t<=
0?!0:this.waited+t>c?!1:(this.waited+=t,this.until=Date.now()+n,n>=m&&t>m/2&&this.announce?.(`Waiting ${(0,o.U9)(Math.round(
n/1e3),"second")} to ${i}.`),!0)}}const r=new WeakMap;function g(s){const n=r.get(s)??new w;return r.set(s,n),n}async function f(s,n){
s>0&&!n.aborted&&await new Promise(i=>{const a=()=>{clearTimeout(t),n.removeEventListener("abort",a),i()},t=setTimeout(a,
s);n.addEventListener("abort",a)}),n.throwIfAborted()}}),40428:((u,y,e)=>{e.d(y,{O:()=>H,d:()=>Q});var o=e(97099),m=e(90682);
function c(W,C,$){const{walk:k,isFlat:j}=$;if(!k){const G=C.pathOf((0,m.lD)(W));return(0,o._K)(G)?void 0:G}const z=[W.name,
...(0,m.Hz)(W)].flatMap(G=>[G,...$.renamings(G)]).map(G=>C.pathOf(G)).flatMap(G=>j?[G,(0,o.bx)(G)]:G).flatMap(G=>/^[ -~]*$/.
test(G)||G.length>o.fN?G:[G,(0,o.p4)(G),G.normalize("NFD")]);return k.decide([...new Set(z)])}function w(W,C,{walk:$}){return!W||
W.kind==="folder"||W.path===C.path?!1:!$||"index"in W||$.files.has(W.path)}function r(W,C,$){return W.includes("/")?[...W.
slice(0,4096).matchAll(/(?<=[^/])\/+(?:\.\.(?=\/)|\.?$)/g)].every(({index:k})=>$.isFlat||$.find(C.pathOf(W.slice(0,k)))?.
kind==="folder"):!0}function g(W,C,$,k=!1){const j=(0,m.lD)(W);if(C.isAmbiguous?.(j)||k&&!r(j,C,$))return;const z=C.pathOf(
j),G=$.walk?.files.get(z);if(G?.kind)return G;const X=$.find(z);if(k){const le=X?.path!==z&&(0,o.p4)(X?.path??"")===(0,o.
p4)(z);return X?.path.toLowerCase()===z.toLowerCase()&&!le?{...X,isRespelt:X.path!==z}:void 0}if(X?.path===z&&!$.walk)return X;
const te=(0,m.Hz)(W),ie=[...te,...te.flatMap(le=>$.renamings(le))].flatMap((le,re)=>{const ae=!C.isAmbiguous?.(le)&&$.find(
C.pathOf(le));if(!ae)return[];const me=(0,o.p4)(ae.path)!==(0,o.p4)(z);return[{...ae,isRespelt:me,isRenamed:re>=te.length}]}),
fe=ie.filter(({caseDiffers:le})=>!le);return fe.find(le=>$.walk?.files.has(le.path))??fe[0]??ie[0]}function f(W,C,$){const k=new Map;
C.forEach((j,z)=>{if(!j)return;const G=k.get(j.path)??new Set,X=W[z];k.set(j.path,G.add(`${(0,m.cu)(X)} ${X.name?.includes(
"\\")}`))}),C.forEach((j,z)=>{!j||!($||j.isRespelt)||(k.get(j.path)?.size??0)>1&&(C[z]=void 0)})}function s(W,C,$,k={}){
const j=new Set;let z=!1;const G=W.entries.map(te=>{const ie=g(te,C,$,k.isLiteral);if(ie?.isRespelt&&(z=!0),!ie||!k.isBarred?.(
te,ie))return ie;j.add(te)});(z||C.isGuess)&&f(W.entries,G,C.isGuess);let X=0;for(const te of G)w(te,W,$)&&X++;return{reading:C,
hits:G,votes:X,barred:j}}const n=({list:W,hit:C})=>(0,o.Gz)(W.folder,C.path)!==void 0,i=W=>!W.reading.isGuess&&n(W),a=({
reading:W,entry:C})=>W.pathOf((0,m.lD)(C).replaceAll("\\","/"));function t(W){return(W.reading.label==="checksum-folder"||
i(W))&&!W.hit.isRespelt?1/0:n(W)?2*W.list.folder.length+ +(W.reading.label!=="base-name"):0}function l(W,C){return W.list===
C.list||i(W)&&i(C)&&a(W)===a(C)?!1:W.list.folder!==C.list.folder?!0:W.entry.digest.length===C.entry.digest.length&&(0,m.
cu)(W.entry)!==(0,m.cu)(C.entry)}function*p(W,{reading:C,hits:$}){for(const[k,j]of $.entries())j&&(yield{list:W,entry:W.
entries[k],reading:C,hit:j})}function P(W,C){for(const $ of p(W,C))if(t($)<1/0)return!1;return C.votes>0}class d{bids=new Map;borneOut=new Set;constructor(C,$){
C.forEach((k,j)=>{for(const z of p(k,$[j])){const G=this.bids.get(z.hit.path);G?G.push(z):this.bids.set(z.hit.path,[z])}});
for(const[k,...j]of this.bids.values())k&&j.every(({list:z})=>z===k.list)&&this.borneOut.add(k.list)}outbid(C){const $=n(
C)&&this.borneOut.has(C.list);return!!this.bids.get(C.hit.path)?.some(k=>t(k)>t(C)&&l(k,C)&&!($&&k.list.path===void 0))}}
const h=16,M=8,D=W=>W;function E(W,C,$,k=D,j=!1){return{label:$,isGuess:k!==D,isFar:j,kept:k,pathOf:G=>W.pathOf(C,k(G))}}
function _({folder:W,path:C},$){return E($,W,C===void 0?"working-directory":"checksum-folder")}function b(W){const C=new Map;
for(const{path:j,kind:z}of W.files.values()){const G=(0,o.p4)((0,o.bx)(j));z&&C.set(G,C.has(G)?null:j)}const $=j=>C.get(
(0,o.p4)((0,m.mv)(j))),[k="."]=W.folders();return{label:"base-name",isGuess:!0,isFar:!0,kept:m.mv,pathOf:j=>$(j)??(0,o.GG)(
k,(0,m.mv)(j)),isAmbiguous:j=>$(j)===null}}const v=new WeakMap;function*O(W,C){W.folder!=="."&&(yield E(C,".","working-d\
irectory"));for(const X of C.above)yield E(C,X,"without-shared-folders");const $=(0,m.TG)(W.entries);function*k(X,te){for(let ie=Math.
max(1,$-h+1);ie<=$;ie++)yield E(C,X,"without-shared-folders",le=>(0,m.OD)(le).slice(ie).join("/"),te)}const j=new Set([W.
folder,"."]);for(const X of j)yield*k(X,!1),yield E(C,X,"base-name",m.mv);const{walk:z}=C;if(!z)return;for(const X of z.
folders().slice(0,M))j.has(X)||(yield*k(X,!0));const G=v.get(z)??b(z);v.set(z,G),yield G}function A(W){return(W.walk?.folders()??
[]).map($=>E(W,$,"base-name",m.mv,!0))}function L(W,C,$,k){if(W.votes<=C.votes)return!1;if(C.votes===0||C.reading.isGuess&&
k.walk)return!0;if(W.reading.isGuess&&!C.reading.isGuess&&!k.isFlat)return!1;const j=new Set(W.hits.map(z=>z?.path));return C.
hits.every(z=>!w(z,$,k)||j.has(z.path))}function R(W,C,$){const k=_(W,C);let j=s(W,k,C,$?.(k));const z=Math.min(W.entries.
length,C.walk?.files.size??1/0);if(j.votes===W.entries.length)return j;for(const G of O(W,C)){const X=j.votes>0&&!j.reading.
isGuess&&!C.isFlat;if(G.isGuess&&(X||j.votes>=z))break;const te=s(W,G,C,$?.(G));L(te,j,W,C)&&(j=te)}return j}function T(W,C){
const $=R(W,{...C,walk:void 0});return $.votes===W.entries.length?$:void 0}function I(W,C,$){const k=W.map(X=>$?s(X,_(X,
C),C,{isLiteral:$}):R(X,C)),j=()=>W.every((X,te)=>P(X,k[te]));if(W.length===1||$||C.isFlat||j())return k.map(X=>({...X,staysNear:$}));
const z=new d(W,k),G=W.filter((X,te)=>k[te]?.votes&&!k[te].reading.isFar);return W.map((X,te)=>{const ie=k[te];if(P(X,ie))
return{...ie,staysNear:!1};const fe=ye=>ye.folder!==X.folder&&(0,o.bx)(ye.path??"")===(0,o.bx)(X.path??"/"),le=X.path!==
void 0&&G.length>0,re=le?T(X,C):void 0,ae=le&&(re!==void 0||X.isFound&&G.some(fe)),me=_(X,C);return{...R(X,C,ye=>({isBarred:(be,Ee)=>z.
outbid({list:X,entry:be,reading:ye,hit:Ee})&&(ae||!!c(be,me,C))})),staysNear:ae,isPlain:re&&P(X,re)}})}function S(W,{reading:C,
hits:$},k){const j=W.entries.flatMap((X,te)=>{const ie=$[te];if(!w(ie,W,k))return[];const fe=(0,o.Gz)(W.folder,ie.path)!==
void 0,le=/[\\/]/.test(C.kept((0,m.lD)(X)));return{isHome:fe,hasFolders:le}}),z=j.some(({hasFolders:X})=>X),G=j.some(({isHome:X})=>X)||
k.above.length>0;return{trusted:C.isFar&&C.label==="base-name"?[]:[C],possible:[...z&&G?[]:[_(W,k)],...C.isGuess&&!z?A(k):
[]]}}function B(W,C,$,k){const j=[...O(W,k)],z=new Set($.flatMap(({votes:ae,reading:me})=>ae>0?me.label:[])),[G=""]=W.entries.
map(m.lD),X=ae=>/[\\/]/.test(ae.kept(G)),te=ae=>(0,o.Gz)(W.folder,ae.pathOf(G))!==void 0,ie=j.filter(({isFar:ae})=>!ae),
le=[...ie.filter(ae=>z.has(ae.label)&&X(ae)&&te(ae)),C.reading];if(!C.staysNear||$.some(({votes:ae,reading:me})=>ae>0&&me.
isFar)){const ae=j.filter(({isAmbiguous:me})=>!me);return{trusted:le,possible:[...ae,...A(k)]}}const re=ae=>z.has(ae.label)||
!C.isPlain&&(X(ae)||te(ae)&&W.folder!==".");return{trusted:le,possible:ie.filter(re)}}function N(W,C,$,k,j){const{reading:z,
votes:G,barred:X}=C;let te;return ie=>{const fe={path:z.pathOf(ie.name),reading:z},le=X.has(ie)&&_(W,k),re=le&&c(ie,le,k);
if(re)return{path:re,reading:le};if(!k.walk)return fe;j&&(te??={trusted:[z],possible:[]}),te??=G>0?S(W,C,k):B(W,C,$,k);for(const ae of te.
trusted){const me=c(ie,ae,k);if(me!==void 0)return me===!1?void 0:{path:me,reading:ae}}for(const ae of te.possible){const me=c(
ie,ae,k);if(me)return{path:me,reading:ae}}}}class H{place;rows=[];accounts=[];inputs=[];companions=[];walkedRows;otherRows=new Map;constructor(C){
this.place=C,this.walkedRows=new Array(C.walk?.files.size??0)}rowAt(C,$=this.place.walk?.files.get(C)){return $?this.walkedRows[$.
index]:this.otherRows.get(C)}open(C,$,k=this.place.walk?.files.get(C)){let j=this.rowAt(C,k);return j||(j={path:C,kind:$,
walked:k,list:void 0,entry:void 0},k?this.walkedRows[k.index]=j:this.otherRows.set(C,j),this.rows.push(j),j)}claim(C,$,k){
return C.entry?(C.more??=[]).push({list:$,entry:k}):(C.list=$,C.entry=k),C}enter(C,$){const k=I(C,this.place,$);C.forEach(
(j,z)=>{const G=k[z],{hits:X,reading:te}=G,ie=N(j,G,k,this.place,$),fe=re=>te.pathOf(re.name),le=j.entries.map((re,ae)=>{
const me=X[ae],pe=w(me,j,this.place);if(pe&&!me.caseDiffers)return this.bookHit(j,re,me);if(fe(re)===j.path)return;const ye=pe||
re.cutShort&&!me,be=ie(re)??(ye&&{path:fe(re),reading:te});if(!be)return;const Ee=be.reading.isGuess&&(0,o.Gz)(j.folder,
me?.path??"..")!==void 0;return me&&!me.caseDiffers&&(be.reading===te||Ee)?this.bookHit(j,re,me):this.bookDebt(j,re,be,G)});
this.accounts.push({list:j,reading:te.label,rows:le,pathOf:fe})})}enterAt(C,$){const k=C.entries.map(j=>{const z=$(j);if(z===
void 0)return;const G=this.place.walk?.files.get(z)??this.place.find(z),X=G&&"caseDiffers"in G&&G.caseDiffers?void 0:G?.
kind;return this.claim(this.open(z,X),C,j)});this.accounts.push({list:C,reading:"no-names",rows:k,pathOf:()=>"."})}close(C){
for(const $ of this.place.walk?.files.values()??[]){if(this.walkedRows[$.index])continue;const k=$.named?void 0:C($);k===
"input"?this.inputs.push($):k==="companion"?this.companions.push($):this.open($.path,$.kind,$)}}bookHit(C,$,k){const j=this.
open(k.path,k.kind,"index"in k?k:void 0);return k.isRenamed&&!this.place.isFlat&&(j.listedAs=$.name),this.claim(j,C,$)}bookDebt(C,$,{
path:k},{reading:j}){const z=this.place.find(k),G=this.claim(this.open(k,void 0),C,$);return(z?.path===k||j.isAmbiguous?.(
$.name))&&(G.ambiguous??={list:C,entry:$}),G}}function Q({list:W,entry:C,more:$=[]}){return W&&C?[{list:W,entry:C},...$]:
[]}}),73403:((u,y,e)=>{e.d(y,{KR:()=>w,et:()=>r,mt:()=>c});var o=e(97099);const m=/^(?:[\w-]*sums?|.*(?:checksums?|hashes|digests|(?:sha|md|b)\d*sums))(?:[-._][\w-]+)?(?:\.txt)?(?:\.asc)?$/i;
function c(g){return g.length<128&&m.test(g)}function w(g){const f=g?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(
/(?<=[^/])\.[^./]+$/,"");return f===g?void 0:f}function r(g,f,{selected:s,isSpokenFor:n,isAlone:i,isLiteral:a}){const t=w(
g),l=t===void 0?void 0:f.find(t),p=l?.caseDiffers||l?.kind==="folder"?void 0:l?.path,P=p??(t&&!/(?:sums?|hashes|digests)$/i.
test((0,o.bx)(t))?t:void 0),d=P&&(f.walk?f.walk.decide([P]):P),[h]=s.length===1?s:[],M=h!==void 0&&(i||!P||!(p??n(h)));return d&&
(p||a||!i||!M)?d:M?h:f.walk&&(s.length===0||P&&!i)?void 0:null}}),90682:((u,y,e)=>{e.d(y,{Hz:()=>w,OD:()=>r,TG:()=>s,cu:()=>f,
lD:()=>c,mv:()=>g});var o=e(97099);const m={"%0A":`
`,"%0D":"\r","%25":"%"};function c(n){return n.spellings?.[0]??n.name}function w(n){const i=n.spellings??[n.name],a=i.flatMap(
t=>[t.replace(/%(?:0A|0D|25)/gi,l=>m[l.toUpperCase()]??l),t.replaceAll("\\","/")]);return[...new Set([...i,...a])]}function r(n){
return n.split(/[\\/]/).filter(i=>i!==""&&i!==".")}function g(n){return r(n).at(-1)??n}function f({name:n}){return(0,o.p4)(
r(n??"").join("/"))}function s(n){let i=r(n[0]?.name??"").slice(0,-1);for(const{name:a}of n){const t=r(a??"").slice(0,-1),
l=i.findIndex((p,P)=>p!==t[P]);if(l>=0&&(i=i.slice(0,l)),i.length===0)break}return i.length}}),90632:((u,y,e)=>{e.d(y,{G:()=>r});
var o=e(24379);function m({spellings:g,name:f}){return g??(f===null?[]:[f])}function c(g,f){const s=g.alternatives;if(!s)
return g;const n=t=>t.name===null||m(t).some(l=>f.covers(l)),i=n(g)||s.some(({name:t})=>t===null)?s.filter(n):s,a=t=>m(t).
some(l=>f.has(l));return i.find(a)??(n(g)?g:i.find(n)??g)}function w(g,f,s){if(g.length===0)return[];const n=new Set(f.flatMap(
m)),i=({when:P,names:d})=>P==="owed"?d.some(M=>s.covers(M)):P==="there"?d.some(M=>!n.has(M)&&s.has(M)&&s.covers(M)):!d.some(
M=>s.has(M))&&(P==="absent"||d.some(M=>s.covers(M))),a=[],t=[];for(const P of g){const{when:d,message:h,warning:M,file:D,
line:E}=P,_=b=>({severity:"warning",code:"ignored-line",message:b,file:D,line:E});i(P)?d==="unknown"?t.push(_(h)):a.push(
{severity:"error",code:"malformed-line",message:h,file:D,line:E}):M&&t.push(_(M))}const l=t.find(({message:P})=>!P.startsWith(
"Taken as a title"))??t[0];if(!l)return a;const p=t.length>1?` (and ${(0,o.U9)(t.length-1,"more line")})`:"";return[...a,
{...l,message:l.message+p}]}function r({entries:g,doubts:f=[]},s){const n=({entry:l,names:p})=>!!l&&p.some(s.has),i=f.filter(
n).map(({entry:l})=>l),a=i.length>0||g.some(({alternatives:l})=>l)?[...g,...i].map(l=>c(l,s)):g,t=f.filter(l=>!n(l));return{
entries:a,problems:w(t,a,s)}}}),5176:((u,y,e)=>{e.d(y,{$L:()=>s,HP:()=>n,Nk:()=>f,TH:()=>a,w2:()=>g});var o=e(82761),m=e(
67786),c=e(24379);const w=new Map(o.TM.map(t=>[t,[t]])),r=new Map(o.TM.map(t=>[t,Object.freeze([Object.freeze((0,m.bF)(t))])]));
function g(t){const[l]=t;return!l||t.length>1?[...new Set(t.map(({algorithm:p})=>p))]:w.get(l.algorithm)??[]}function f(t){
return t.length<2?[]:g(t).flatMap(l=>{const[p,...P]=t.filter(M=>M.algorithm===l),d=P.find(({entry:M})=>M.digest!==p?.entry.
digest);if(!p||!d)return[];const h=({file:M,entry:D})=>`${D.digest} (${M}, line ${D.line})`;return(0,m.gz)(l,{code:"conf\
lict",message:`Two different ${o.qY[l].title} digests are given: ${h(p)} and ${h(d)}.`,hint:"Was a new list appended to \
an old one?",file:d.file,line:d.entry.line})})}function s(t,l=[]){return l.filter(p=>!t.some(P=>P.algorithm===p)).map(p=>{
const P=g(t).map(h=>o.qY[h].title),d=P.length>0?`only ${P.join(", ")} is`:"no digest is";return(0,m.gz)(p,{code:"wrong-a\
lgorithm",message:`algorithm demands ${o.qY[p].title}, but ${d} given for this file.`,...t[0]&&{file:t[0].file,line:t[0].
entry.line}})})}function n(t,l,p){const P={expected:String(t),actual:String(l)};return t===l?{name:"size",status:"passed",
...P}:(0,m.gz)("size",{code:"mismatch",message:`The size is ${(0,c.U9)(l,"byte")}, not ${(0,c.U9)(t,"byte")}.`,...P,...l<
t&&{hint:`The file is cut short by ${(0,c.U9)(t-l,"byte")}.`},...p})}function i({entry:t,algorithm:l,file:p},P){const{digest:d,
line:h}=t,M=P.digests[l];if(M===d)return(0,m.bF)(l);const D=`The ${o.qY[l].title} digest does not match.`;return(0,m.gz)(
l,{code:"mismatch",message:D,expected:d,actual:M,file:p,line:h})}function a(t,l){const[p]=t;if(p&&t.length===1&&p.entry.
size===void 0)return l.digests[p.algorithm]===p.entry.digest&&r.get(p.algorithm)||[i(p,l)];const P=[],d=h=>{const M=P.findIndex(
({name:D})=>D===h.name);M<0?P.push(h):h.status==="failed"&&(P[M]=h)};for(const h of t){const{size:M,line:D}=h.entry;M!==
void 0&&d(n(M,l.size,{file:h.file,line:D})),d(i(h,l))}return P}}),64106:((u,y,e)=>{e.d(y,{Wo:()=>i,fN:()=>r,ik:()=>s,pE:()=>n,
yQ:()=>f});var o=e(82761),m=e(76156),c=e(66269),w=e(43197);function r(a){const t=a.host.subjects?.mostFiles??-1;return a.
tree.source.checkRecord!==void 0||a.meter.totalFiles<=t}function g(a,t,l){const{sha256:p,...P}=l.digests;return!p||t.algorithms.
includes("sha256")||a.tree.source.checkRecord?l:(a.host.subjects?.sha256.set(a.disk.absolute(t.path),p),{...l,digests:P})}
async function f(a,t){const{source:l}=a.tree;return r(a)?(await l.hash(t.map(P=>({...P,algorithms:(0,o.Kb)(P.algorithms,
"sha256")})))).map((P,d)=>(0,w.a)(P)?g(a,t[d],P):P):l.hash(t)}function s(a){return a==="a Git LFS pointer"?"Check out wi\
th lfs: true.":a==="empty"?"The download or the build probably failed.":"The download probably failed. With curl, pass -\
-fail and --location."}function n(a,t,{hollow:l}){if(l===void 0||!(0,c.lS)(t))return;const p=`Named like an archive, a p\
ackage or an installer, but it is ${l}.`;a.warn({code:"hollow-file",message:p,hint:s(l),file:t})}class i{run;job;content;constructor(t,l){
this.run=t,this.job=l}get name(){return this.job.path}get algorithms(){const{algorithms:t}=this.job;return r(this.run)?(0,o.
Kb)(t,"sha256"):t}async digests(t){const{run:l,job:p,algorithms:P}=this,d=t.reduce(o.Kb,P),h=await l.tree.source.stream(
p.path,D=>(0,m.Bz)(D,d),p.size),M=Object.fromEntries(P.map(D=>[D,h.digests[D]]));return this.content=g(l,p,{...h,digests:M}),
h.digests}read(t){const{run:l,job:p,algorithms:P}=this,d=h=>{this.content=g(l,p,h)};return l.tree.source.stream(p.path,h=>t(
(0,m.hZ)(h,P,d)),p.size)}}}),70093:((u,y,e)=>{e.d(y,{R:()=>r});var o=e(82761),m=e(36419),c=e(43197);const w=256*m.D6;class r{source;bytesLeft=w;readsLeft;owners=new Map;listed=new Map;unindexed=[];explainer;constructor(f){
this.source=f,this.readsLeft=f.rereads}know(f){this.unindexed.push(f)}async explain(f,s,n){const i=f.checks.find(({code:d,
name:h})=>d==="mismatch"&&Object.hasOwn(o.qY,h)),a=s.find(({entry:d})=>d.digest===i?.expected);if(!i||!a)return;const{Explainer:t}=await e.
e(483).then(e.bind(e,42804));this.explainer??=new t(this.source,{mostBytes:w,spend:d=>this.spend(d),ownerOf:d=>this.owners.
get(d),listedFor:d=>this.listed.get(d)}),this.index();const{algorithm:l,entry:p}=a,P=await this.explainer.explain({path:f.
path,checks:f.checks,algorithm:l,entry:p,content:n});P&&(i.hint=P)}async digestsOf(f,s){const n=this.readsLeft>0&&this.source.
measure(f);if(!n||!this.spend(n))return[];const[i]=await this.source.hash([{path:f,algorithms:s,size:n}]);return i&&(0,c.
a)(i)?Object.values(i.digests):[]}index(){for(const f of this.unindexed.splice(0))for(const[s,n]of f())this.owners.set(s,
n),this.listed.set(n,[s,...(this.listed.get(n)??[]).slice(0,15)])}spend(f){return this.readsLeft===0||f>this.bytesLeft?!1:
(this.readsLeft--,this.bytesLeft-=f,!0)}}}),96802:((u,y,e)=>{e.d(y,{g:()=>g});var o=e(36419),m=e(67786),c=e(97099),w=e(64021);
const r=4096;async function g(f,s,n,i){(0,o.sT)(s.length),(0,c.$y)(s);const{meter:a,settings:t}=f;a.phase="hashing",a.totalFiles=
s.length;const l=()=>t.failFast&&(0,w.W)(f);let p=0;for(;p<s.length&&!l();){const P=n.oneByOne?1:Math.min(p+1,r),d=t.failFast?
s.slice(p,p+P):s,h=await i(d);if(h.length!==d.length)throw new Error("A file was left without a verdict.");for(const M of h)
if(M.path=n.shown(s[p++]),(0,w.u)(f.report,M),t.failFast&&(0,m.Ix)(M))break;a.files=p}for(const P of s.slice(p))(0,w.u)(
f.report,(0,m.j$)(n.shown(P)))}}),64021:((u,y,e)=>{e.d(y,{W:()=>w,u:()=>r});var o=e(46094),m=e(91060),c=e(49248);function w({
findings:g,report:f}){return g.hasError||g.fatalWarnings>0||f.counts.failed>0}function r(g,f){g.counts[f.status]++,g.files.
push(f)}}),66981:((u,y,e)=>{e.d(y,{AL:()=>r,Od:()=>g,qZ:()=>f});var o=e(81120),m=e(88751),c=e(98194),w=e(30399);function r(s,n,i,a){
const{tree:t,localTree:l,pacer:p,findings:P,host:d}=s,{ext:h,reportFile:M}=s.settings,D=M&&t===l?t.pathOf(M):void 0;return(0,m.
L)(n,{tree:t,pacer:p,findings:P,plainNames:d.plainNames,ext:h,reportPath:D,signatureSuffixes:a},i)}function g({tree:s,localTree:n,
findings:i,pacer:a},t){return{tree:s,localTree:n,findings:i,pacer:a,keyring:t}}async function f(s,n){const{lists:i,usable:a}=await(0,o.
X)({...s.settings,stdin:s.host.stdin},n);return s.report.checksumFiles=i.map(({info:t})=>t),a?i:void 0}}),7892:((u,y,e)=>{
e.d(y,{Hn:()=>g,fR:()=>f});var o=e(77598),m=e.n(o),c=e(36419),w=e(97099);function r(s,n){return(0,o.hash)("sha256",(0,w.
p4)(s),"buffer").readUInt32BE(0)%n+1}function g({settings:{shard:s}},n){return!s||r(n,s.count)===s.index}function f(s,n,i){
const{shard:a,attestation:t,signature:l}=s.settings,p=n.ledger.rows;if(!a)return{rows:p,emptyShare:!1};(0,c.sT)(p.length);
const P=p.filter(D=>g(s,i(D)));s.report.shard={...a,filesInAllShards:p.length};const d=t??(n.lists.length===0?l:void 0),
h=D=>D.some(E=>d?E.kind==="file":n.isCheckable(E)),M=P.length===0?p.length>0:!h(P)&&h(p);return{rows:P,emptyShare:M}}}),
82139:((u,y,e)=>{e.d(y,{Im:()=>w,OX:()=>m,Rv:()=>r,Xo:()=>g,mp:()=>c});var o=e(99269);const m="(not set)",c="An output o\
r a secret that is not set makes an input empty.";function w(f){return typeof f=="string"?f.trim()==="":f==null||Array.isArray(
f)&&f.length===0}function r(f,s){return o.Ip.filter(({key:n,ifEmpty:i,modes:a})=>i&&f[n]!==void 0&&w(f[n])&&(!a||a.includes(
s)))}function g(f,s){return r(f,s).flatMap(({name:n,ifEmpty:i})=>{if(typeof i!="object")return[];const a=`${n} is given \
but empty, so ${i.so}.`,t=`${c} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"\
empty-input",message:a,hint:t}]})}}),54068:((u,y,e)=>{e.d(y,{H:()=>r,b:()=>g});var o=e(74296),m=e(62262);const c=/^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]+)$/,
w=/^(?:host|connection|keep-alive|upgrade|expect|te|content-length|transfer-encoding|range|if-range|proxy-authorization)$/;
function r(f,s){return typeof f!="object"||f===null||Array.isArray(f)?(0,m.Mn)(f,s):(Symbol.iterator in f?[...f]:Object.
entries(f)).map(([i,a])=>`${(0,m.Qq)(i,s)}: ${(0,m.Qq)(a,s)}`)}function g(f,s){const n=new Map;for(const[i,a]of r(f,s).entries()){
const t=`Line ${i+1} of ${s}`,[,l,p]=c.exec(a.trim())??[];if(!l||!p)throw new o.eb(`${t} is not "Name: value" in plain A\
SCII. A secret that is not set leaves a value empty.`);const P=l.toLowerCase();if(w.test(P))throw new o.eb(`${t} sets ${P}\
, which sumgate sets itself.`);if(n.has(P))throw new o.eb(`${t} repeats the name of an earlier one.`);n.set(P,p)}return Object.
fromEntries(n)}}),99269:((u,y,e)=>{e.d(y,{FN:()=>g,Ip:()=>d,mc:()=>p});var o=e(82761),m=e(54068),c=e(90438),w=e(74691),r=e(
62262);const g={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each fi\
le.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a \
store, and prove each copy.",link:"Link to a file in a store."};function f(...h){return{read:r.Yq(h),choices:h,default:h[0],
placeholder:"choice"}}function s(h){return{read:r.zM,default:String(h)}}const n=["gnu","bsd","bare","json","text"],i=["p\
ath","file","dir","link"].flatMap(h=>[h,`not-${h}`]),a=["generate","metadata"],t=["add","link"],l=["verify",...a],p={mode:{
...f("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:r.Mn,many:!0,placeholder:"\
path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and glo\
bs, one a line. A leading ! excludes."},workingDirectory:{read:r.Qq,placeholder:"folder",implied:"the current one",description:"\
The base of relative paths, in inputs and report."},checksums:{read:r.vw,modes:["verify","check",...t],many:!0,placeholder:"\
text",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in\
 any dialect, or one a line in the order of files."},checksumsFile:{read:r.Mn,modes:["verify","generate"],many:!0,placeholder:"\
path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or globs), or th\
e one to write."},ext:{read:r.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of each file\u2019s sidecar. In verify, also .meta, or a signature\u2019s such as .asc, which may go with a list."},
algorithm:{read:r.ab(o.TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1\
 and sha256",description:"One or more. Where digests are expected, each is required."},format:{read:r.Yq(n),choices:n,modes:a,
placeholder:"choice",implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metada\
ta takes text or json."},onMissing:{...f("fail","warn","ignore"),modes:["verify"],description:"For a file that is named \
or listed but absent."},onUnlisted:{...f("fail","warn","ignore"),modes:["verify"],description:"For a selected file witho\
ut a digest or sidecar."},names:{...f("auto","as-written"),modes:["verify"],description:"Where listed names are looked f\
or. as-written looks only where sha256sum -c would."},caseMatch:{...s(!0),modes:["verify","check"],description:"Require \
paths to have the letter case that they have on disk."},absolutePaths:{...f("warn","stop","silent"),modes:["verify","che\
ck"],description:"For absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:r.
ab(i),choices:i,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several m\
ay be given."},allowBrokenLinks:{...s(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:r.
OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},git:{...s(!1),modes:[
"metadata"],description:"Record the branch, commit, origin and version."},buildDate:{...s(!1),modes:["metadata"],description:"\
Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:r.Bj,modes:a,placeholder:"key",ifEmpty:{so:"\
nothing is signed"},description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:r.Bj,modes:a,
variable:"SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:r.Bv,modes:["verify"],many:!0,placeholder:"\
key",ifEmpty:{so:"no signature by its keys is required or checked"},description:"Require a signature by one of these Ope\
nPGP, minisign, signify or PEM keys, as text, paths or globs."},signature:{read:r.Qq,modes:["verify"],placeholder:"path",
implied:"the checksum file plus a signature\u2019s suffix",description:"The detached signature of the checksum file or, \
without one, of a single file."},signer:{read:c.I6,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"\
with attestation, the repository",description:"Require a Sigstore signature from one of these: owner/repo[/.github/workf\
lows/file][@ref], owner/*, a URL or an e-mail address."},builder:{read:c.$y,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"\
workflow",description:"Also require that one of these workflows signed, written as in signer."},commit:{read:c.cd,ifEmpty:"\
refuse",modes:["verify"],placeholder:"id",description:"Also require that the signer built this source commit."},allowSelfHosted:{
...s(!0),ifEmpty:"refuse",modes:["verify"],description:"Accept a signature that was made on a self-hosted runner."},issuer:{
read:r.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is tak\
en"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:c.se,ifEmpty:"refuse",modes:["verify"],
placeholder:"predicate",description:"Require an attestation of each file: provenance, release, or a predicate\u2019s URI."},
trustedRoot:{read:r.Qq,modes:["verify"],placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public on\
e is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the public one."},repoDir:{read:r.Qq,
default:".",modes:t,placeholder:"folder",description:"The store. It must exist."},entry:{read:r.Qq,modes:t,placeholder:"\
folder",description:"A folder path inside the store."},asFile:{read:r.Qq,modes:["verify",...t],placeholder:"name",implied:"\
the base name",description:"The name of the file in the store, or of the one download."},fileSize:{read:r.GJ,modes:["ver\
ify",...t],placeholder:"bytes",description:"The expected size of the stored file, or of the one download."},writeGroup:{
read:r.Qq,modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},
onExists:{...f("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a\
 link whose name is taken."},duplicateOk:{...s(!0),modes:["link"],description:"Replace an identical file by the link, an\
d accept a link that is already right."},release:{read:r.Qq,modes:l,placeholder:"tag",ifEmpty:{so:"no release is looked \
at, and local files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},
url:{read:w.OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it end\
s in /, the files below it."},headers:{read:m.b,modes:["verify"],variable:"SUMGATE_HEADERS",ifEmpty:{so:"no header is se\
nt"},description:"Name: value lines, sent only to the origin of url."},saveTo:{read:r.Qq,modes:["verify"],placeholder:"f\
older",ifEmpty:{so:"nothing is saved"},description:"Keep the downloads of url or release here, if the whole run passes."},
repository:{read:r.Jk,modes:l,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has \
the release or the attestations."},token:{read:r.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used onl\
y with release and attestation. Drafts and uploads need contents: write."},upload:{...s(!1),modes:a,description:"Attach \
what was written to the release."},shard:{read:r.B5,modes:["verify"],placeholder:"n/m",description:"Check only this shar\
e of the files, such as 2/8, for a job matrix."},failFast:{...s(!1),description:"Stop at the first failure, and report t\
he rest as skipped."},failOnError:{...s(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{
...s(!1),description:"Fail on any warning, such as an empty input."},summary:{...s(!0),description:"Write the job summar\
y or, on the command line, the table."},reportFile:{read:r.Qq,placeholder:"path",implied:"in the Action, a new file unde\
r RUNNER_TEMP",description:"Where the JSON report goes."}};function P(h){return h.replace(/[A-Z]/g,M=>`-${M.toLowerCase()}`)}
const d=Object.keys(p).map(h=>({...p[h],key:h,name:P(h)}))}),86942:((u,y,e)=>{e.d(y,{uP:()=>M,Im:()=>d.Im,$i:()=>E});var o=e(
74296),m=e(24379),c=e(81906),w=e(24559);function r(b,v){if(b)throw new o.eb(v)}var g=e(90438);function f(b){const{release:v,
signer:O,publicKey:A,issuer:L,signature:R,ext:T}=b;r(!v,"attestation: release needs release, such as a tag.");const I={signer:O,
"public-key":A,issuer:L,signature:R,ext:T!==".sha256"&&T},[S]=[...Object.entries(I).flatMap(([B,N])=>N?B:[]),...(0,g.Pu)(
b)];r(S,`${S} has no effect with attestation: release, which GitHub itself signs. Check it in a step of its own.`)}function s(b){
const{ext:v,publicKey:O,signer:A,issuer:L,attestation:R,trustedRoot:T,checksumsFile:I}=b;if(R==="release")return f(b);const S=A??
R;r((0,c.AZ)(v)&&!O&&!S,`ext: ${v} checks a signature over each file, and needs public-key or signer.`),r(L&&!S,"issuer \
needs signer.");const[B]=(0,g.Pu)(b);r(B&&!S,`${B} needs signer or attestation.`),r(T&&!S&&!O,"trusted-root needs signer\
, attestation or public-key.");const N=A?.find(Q=>"subject"in Q&&!Q.subject.startsWith("https://github.com/")&&!(0,g.LP)(
Q));r(N&&!L,`signer ${N?.line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`);const H=(I??v)&&
(A??(0,g.LS)(b));r(R&&!H&&(0,g.DJ)(b).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or r\
epository.")}function n(b){const{repository:v,release:O}=b;r(v&&v!==process.env.GITHUB_REPOSITORY&&!O&&!b.attestation,"r\
epository needs release or attestation.")}var i=e(74691);function a(b,v){const{url:O,release:A,saveTo:L,files:R,checksumsFile:T=[],
signature:I=""}=b,{headers:S,asFile:B,fileSize:N,trustedRoot:H=""}=b;for(const $ of T)(0,i.gU)($)&&(0,i.OZ)($,"A URL in \
checksums-file");(0,i.gU)(I)&&(0,i.OZ)(I,"A URL in signature"),r((0,i.gU)(H),"trusted-root takes a path or latest, not a\
 URL. Download it first."),r(R?.some(i.gU),"files takes paths. Give a URL in url."),r((0,i.gU)(L??""),"save-to takes a f\
older, not a URL."),r(L&&!O&&!A,"save-to needs url or release.");const Q=O!==void 0&&!(0,i.Sb)(O);if(r(S&&!O,"headers ne\
eds url: they are sent only to its origin."),r(B&&!Q,"In mode verify, as-file needs a url that names one file."),r(N!==void 0&&
!Q,"In mode verify, file-size needs a url that names one file."),r(/[/\\]|^\.\.?$/.test(B??""),"as-file takes a name. Th\
e folder goes in save-to."),O===void 0)return;const{username:W,password:C}=new URL(O);r(S?.authorization&&W+C,"Give cred\
entials in url or an Authorization in headers, not both."),r(A,"Give url or release, not both."),r(Q&&R,"url names one f\
ile, so files has nothing to select. For a folder, give url a final /."),r(!Q&&!v&&!R,"A folder at a URL cannot be liste\
d. Give checksums-file, checksums or files.")}function t(b){const{checksums:v,checksumsFile:O,ext:A,files:L,release:R,signature:T}=b,
I=v!==void 0||O!==void 0;a(b,I),r(!I&&!L&&!R&&!b.url,"Nothing to verify. Give checksums-file, checksums, or files that h\
ave sidecars."),r(I&&A&&A!==".sha256"&&!(0,c.AZ)(A),"ext chooses sidecars, which are not read when checksums or checksum\
s-file is given. Only a signature\u2019s suffix, such as .asc, goes with those."),r(T&&!O&&!(b.publicKey??b.signer??b.attestation),
"signature belongs to a checksums-file or, with public-key or signer, to a single file."),r(T&&!O&&(0,c.AZ)(A),`signatur\
e and ext: ${A} both name the file\u2019s signature. Give one of them.`),s(b)}function l(b){const{checksumsFile:v,ext:O="",
format:A,algorithm:L=[]}=b;r(A==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),r(v?.some(
i.gU),"In mode generate, checksums-file is the path to write, not a URL."),r(v&&v.length>1,"generate writes one checksum\
s-file."),r(v&&O&&O!==".sha256","ext names sidecars, which are not written when checksums-file is given."),r(O===".meta",
'ext cannot be ".meta" in mode generate. Use mode: metadata.'),r(c.tX.includes(O),`ext cannot be "${O}" in mode generate\
: that is the suffix of a signature.`),r(L.length>1&&O&&(A==="bare"||A==="json"),`Format ${A} has room for one algorithm\
. Use bsd, or a sidecar for each algorithm.`)}function p({mode:b,reportFile:v,checksumsFile:O,asFile:A,entry:L}){const R=(S="")=>S.
trim().split(/[\\/]|^[a-z]:/i).slice(-1),I=[...R(v),...R(b==="generate"?O?.[0]:""),...b==="add"?`${L??""}/${A??""}`.split(
/[\\/]/).filter(S=>!S.includes(":")):[]].find(w.a);r(I,`Windows cannot have a file called "${I}".`)}function P(b){const{
mode:v,files:O,release:A,format:L}=b;r((0,i.gU)(b.checksums??"")&&!/\s/.test(b.checksums?.trim()??""),"checksums takes d\
igests. Give a URL in checksums-file."),v==="verify"?t(b):r(!O&&!A,`Mode ${v} needs files.`),v==="generate"&&l(b),p(b),r(
v==="metadata"&&L&&L!=="text"&&L!=="json",`format cannot be "${L}" in mode metadata. Use text or json.`),r(b.passphrase&&
!b.privateKey,"passphrase is given, but private-key is empty. Is its secret set for this run?"),r(b.upload&&!A,"upload n\
eeds release."),n(b)}var d=e(82139),h=e(99269);function M(b,v){return b.default===void 0?!1:JSON.stringify(v)===JSON.stringify(
b.read(b.default,""))}function D(b,v){const{ext:O,format:A,repository:L}=v;return b==="ext"?O===".sha256":b==="format"?A===
"gnu"||A==="text":b==="repository"&&L===process.env.GITHUB_REPOSITORY}function E(b){for(const R of Object.keys(b)){if(Object.
hasOwn(h.mc,R))continue;const T=h.Ip.find(S=>S.name.replaceAll("-","")===_(R)),I=T?` Did you mean ${T.key}?`:"";throw new o.
eb(`There is no option "${(0,m.ml)(R)}".${I}`)}if(Array.isArray(b.checksums)&&b.checksums.length===0)throw new o.eb("che\
cksums is an empty list.");const v={};for(const{key:R,name:T,read:I,default:S}of h.Ip){const B=(0,d.Im)(b[R])?S:b[R];v[R]=
B===void 0?void 0:I(B,T)}const O=v,A=(0,d.Rv)(b,O.mode),L=A.find(({ifEmpty:R})=>R==="refuse");if(L)throw new o.eb(`${L.name}\
 is given but empty. ${d.mp}`);for(const R of h.Ip){const{key:T,name:I,modes:S}=R,B=v[T];if(!(!S||S.includes(O.mode)||B===
void 0)&&!M(R,B)){if(!D(T,O))throw new o.eb(`${I} has no meaning in mode ${O.mode}. It belongs to ${(0,m.Vo)(S)}.`);v[T]=
void 0}}try{P(O)}catch(R){const T=A.map(({name:I})=>` ${I} is given but empty.`);throw R instanceof o.eb?new o.eb(R.message+
T.join("")):R}return O}function _(b){return b.toLowerCase().replace(/[-_]/g,"")}}),90438:((u,y,e)=>{e.d(y,{$y:()=>n,DJ:()=>D,
I6:()=>s,LP:()=>h,LR:()=>t,LS:()=>d,Pu:()=>P,Re:()=>p,cd:()=>i,se:()=>a});var o=e(62262);const m=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))(?:[\w.-]+|\*))(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(\S+))?$/,
c=/^(?:refs\/.+|\*)$/,w=/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i,r=/^[a-z][a-z0-9+.-]*:\/\/\S+$/i,g=/^[^\s/@]+@[^\s/@]+$/,f="o\
wner/repo, owner/* or owner/repo/.github/workflows/<file>, each with a whole ref such as @refs/tags/v* or without";function s(E,_){
return(0,o.Mn)(E,_).map(b=>{const v=b.trim(),[,O,A,L]=m.exec(v)??[];if(O&&c.test(L??"*"))return{line:v,repository:O,workflow:A,
ref:L};if(r.test(v)||g.test(v))return{line:v,subject:v};throw(0,o.Qm)(_,v,`${f}; or a URL or an e-mail address`)})}function n(E,_){
return(0,o.Mn)(E,_).map(b=>{const v=b.trim(),[,O,A,L]=m.exec(v)??[];if(O&&c.test(L??"*"))return{line:v,repository:O,workflow:A,
ref:L};if(O&&L&&w.test(L))return{line:v,repository:O,workflow:A,ref:L.toLowerCase()};if(r.test(v))return{line:v,subject:v};
throw(0,o.Qm)(_,v,`${f}, or with a whole commit; or the workflow\u2019s URL`)})}function i(E,_){const b=(0,o.Qq)(E,_);if(w.
test(b))return b.toLowerCase();throw(0,o.Qm)(_,E,"the whole id of a commit, in 40 or 64 hex digits")}function a(E,_){const b=(0,o.
Qq)(E,_);if(/^(?:provenance|release)$/i.test(b))return b.toLowerCase();if(/^[a-z][a-z0-9+.-]*:\S+$/i.test(b))return b;throw(0,o.
Qm)(_,E,"provenance, release, or the URI of a predicate")}function t(E,_=""){return(E.endsWith("/*")?_.replace(/\/[^/]+$/,
"/*"):_).toLowerCase()===E.toLowerCase()}function l({repository:E}){return E??(process.env.GITHUB_REPOSITORY||void 0)}function p(E){
const _=E.attestation&&l(E);return E.signer??(_?[{line:_,repository:_}]:[])}function P({builder:E,commit:_,allowSelfHosted:b}){
return[...[E&&"builder",_&&"commit"],b===!1&&"allow-self-hosted"].flatMap(O=>O||[])}function d(E){const{publicKey:_,signer:b,
repository:v,release:O}=E;return!!_&&!(!!b||!!v&&!O)&&P(E).length===0}function h(E){const{GITHUB_SERVER_URL:_="",GITHUB_REPOSITORY:b="",
GITHUB_REPOSITORY_OWNER:v}=process.env,O=/^https:\/\/([\w-]+\.ghe\.com)\/?$/.exec(_.toLowerCase())?.[1];return O&&("subj\
ect"in E?E.subject.startsWith(`https://${O}/`):t(`${v||b.split("/")[0]}/*`,E.repository))?`https://token.actions.${O}`:void 0}
const M=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function D(E){const _=l(E),b=p(E).flatMap(v=>"\
subject"in v?[M.exec(v.subject)?.[1]??[],_??[]].flat():_&&v.repository.endsWith("/*")&&t(v.repository,_)?[_,v.repository]:
v.repository);return[...new Map(b.map(v=>[v.toLowerCase(),v])).values()]}}),74691:((u,y,e)=>{e.d(y,{OD:()=>f,OZ:()=>r,Sb:()=>g,
gU:()=>w});var o=e(74296),m=e(62262);const c=/@(?:(?!v?\d+\.\d)(?:[\w-]+\.)+[a-z]{2,}|localhost|\d+(?:\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:))(?::\d+)?\//i;
function w(s){return/^\s*[a-z][a-z\d+.-]+:\/\//i.test(s)}function r(s,n){const i=(0,m.Qq)(s instanceof URL?s.href:s,n);if(!/^https?:\/\//i.
test(i))throw new o.eb(`${n} must start with https:// or http://.`);if(/[\r\n]/.test(i))throw new o.eb(`${n} takes one U\
RL. For several files, give their folder, with a final /.`);if(f(i))throw new o.eb(`${n} seems to have a password with a\
 raw /, ? or #. Percent-encode it, or write an @ of the path as %40.`);if(!URL.canParse(i))throw new o.eb(`${n} is not a\
 valid URL.`);return i}function g(s){return new URL(s).pathname.endsWith("/")}function f(s){const[,n="",i=""]=/:\/\/([^/?#\\]*)(.*)$/s.
exec(s)??[];if(!i.includes("@"))return!1;if(!URL.canParse(s))return!0;if(/^(?:[^@]*@)?(?:[\w-]+\.){2,}[a-z]+:\d+$/i.test(
n))return!1;const a=/^(?!localhost\b)[^.[]*$/.test(n.replace(/^.*@/,"")),t=n.includes(":");return c.test(i)?t||a:t&&a&&/[^/]@[a-z][\w-]*\/|^.[^/]*@[a-z-]+(?:\.[a-z-]+)+$/i.
test(i)}}),62262:((u,y,e)=>{e.d(y,{B5:()=>l,Bj:()=>w,Bv:()=>f,GJ:()=>a,Jk:()=>p,Mn:()=>g,OA:()=>h,Qm:()=>c,Qq:()=>r,Yq:()=>n,
ab:()=>i,ei:()=>t,vw:()=>d,zM:()=>s});var o=e(74296),m=e(24379);function c(M,D,E){const b=typeof D=="string"||typeof D==
"number"||typeof D=="boolean"?`"${(0,m.ml)(String(D))}"`:"that value";return new o.eb(`${M} cannot be ${b}. Use ${E}.`)}
function w(M,D){if(typeof M!="string"&&typeof M!="number")throw new o.eb(`${D} must be text.`);if(String(M).includes("\0"))
throw new o.eb(`${D} cannot hold a NUL character.`);return String(M)}function r(M,D){return w(M,D).trim()}function g(M,D){
if(Array.isArray(M)){const E=M.map(_=>w(_,D));if(E.includes(""))throw new o.eb(`${D} cannot hold an empty item.`);return E}
return w(M,D).split(/\r?\n/).filter(E=>E.trim()!=="")}function f(M,D){return Array.isArray(M)?g(M,D):[w(M,D)]}function s(M,D){
if(typeof M=="boolean")return M;const E=typeof M=="string"?M.trim():"";if(["true","True","TRUE"].includes(E))return!0;if([
"false","False","FALSE"].includes(E))return!1;throw c(D,M,"true or false")}function n(M){const D=E=>E.trim().toLowerCase().
replace(/[-_]/g,"");return(E,_)=>{const b=M.find(v=>typeof E=="string"&&D(v)===D(E));if(b===void 0)throw c(_,E,(0,m.Vo)(
M));return b}}function i(M){return(D,E)=>{const b=g(D,E).flatMap(v=>v.split(",")).filter(v=>v.trim()).map(v=>n(M)(v,E));
if(b.length===0)throw c(E,D,(0,m.Vo)(M));return[...new Set(b)]}}function a(M,D){const E=r(M,D);if(/^\d{1,15}$/.test(E))return Number(
E);throw c(D,M,"a whole number of bytes")}function t(M,D){const E=r(M,D);if(E==="."||/[/\\*?\s]/.test(E))throw c(D,M,"a \
suffix such as .sha256");return/^[a-z0-9]/i.test(E)?`.${E}`:E}function l(M,D){const[,E=0,_=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.
exec(r(M,D))??[];if(Number(E)>=1&&Number(E)<=Number(_))return{index:Number(E),count:Number(_)};throw c(D,M,"a share such\
 as 2/8, counted from 1")}function p(M,D){const E=r(M,D);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(E))return E;throw c(
D,M,"owner/name")}function P(M){return Symbol.iterator in M?[...M]:Object.entries(M)}function d(M,D){if(typeof M=="strin\
g")return M;if(Array.isArray(M))return g(M.map(_=>_===null?"-":_),D).join(`
`);if(typeof M!="object"||M===null)throw c(D,M,"text, an array or an object");return`{${P(M).map(_=>_.map(b=>JSON.stringify(
w(b,D))).join(": ")).join(`,
`)}}`}function h(M,D){return typeof M=="object"&&M!==null&&!Array.isArray(M)?P(M).map(([E,_])=>[r(E,D),w(_,D)]):g(M,D).map(
E=>{const _=E.indexOf("=");if(_<0)throw c(D,E,"tag=value, one a line");return[E.slice(0,_).trim(),E.slice(_+1)]})}}),57789:((u,y,e)=>{
e.d(y,{B2:()=>g,Ig:()=>w,RK:()=>c,bX:()=>m});const o={"\n":"\\n","\r":"\\r","	":"\\t"},m=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function c(f){return f.replace(m,s=>{const n=s.charCodeAt(0),i=n.toString(16);return o[s]??(n<256?`\\x${i.padStart(2,"0")}`:
`\\u${i.padStart(4,"0")}`)})}function w(f){return c(f).replaceAll("##[","##\\[")}const r={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function g(f){return c(f).replace(/[&<>"|`[]/g,s=>r[s]??`&#${s.charCodeAt(0)};`)}}),15104:((u,y,e)=>{e.
d(y,{l:()=>m});const o=512;function*m(c){const{files:w,...r}=c;yield`${JSON.stringify(r,null,2).slice(0,-2)},
  "files": [`;for(let g=0;g<w.length;g+=o){const f=JSON.stringify(w.slice(g,g+o)).slice(1,-1);yield`${g>0?",":""}
${f}`}yield`
  ]
}
`}}),87986:((u,y,e)=>{e.d(y,{S:()=>i});var o=e(24379),m=e(57789),c=e(9138),w=e(3086);const r=100,g=60,f=" ".repeat(8),s={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class n{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((l,p)=>p)}rows(t,l){for(const p of t){const[P,d]=s[p.status],h=p.size===void 0?"":(0,o.
ee)(p.size),M=(0,m.Ig)(p.path).padEnd(l);let D=p.status==="passed"?(0,c.iS)(p)??"":"";const E=(this.options.width??1/0)-
f.length-M.length-14;D.length>E&&(D=E>8?`${D.slice(0,E-1)}\u2026`:"");const _=`${M}  ${h.padStart(10)}  ${D&&this.paint(
"dim",D)}`;this.lines.push(`${this.paint(d,P)} ${_}`.trimEnd());for(const b of(0,c.lM)(p))this.check(b);p.target&&p.status===
"passed"&&this.detail("store",p.target);for(const b of p.notes??[])this.detail("note",b)}}problem(t){const l=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),p=(0,c.CP)(t);this.lines.push(`${l} ${(0,m.Ig)(p?`${p}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,l){t>0&&this.lines.push(this.paint("dim",`${f}\u2026 and ${(0,o.
ai)(t)} more ${l}`))}closing(t){this.lines.length>0&&this.lines.push("");for(const P of this.options.brief?[]:(0,c.Ix)(t))
this.lines.push(this.paint("dim",`- ${(0,m.Ig)(P)}`));const l=this.paint("bold",this.paint(t.ok?"good":"bad",(0,c.WJ)(t)));
this.lines.push(`${l}: ${(0,c.N4)(t)}`);const p=(0,w.R)(t);!p||this.options.brief&&!p.isSigned||this.lines.push(this.paint(
p.isSigned?"good":"dim",(0,m.Ig)(p.text)))}check(t){this.lines.push(`${f}${(0,c.Tq)(t.name)}: ${(0,m.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,c.CP)(t)),this.
detail("hint",t.hint)}detail(t,l){l!==void 0&&this.lines.push(`${f}${this.paint("dim",t.padEnd(8))} ${(0,m.Ig)(l)}`)}}function i(a,t={}){
const{mostFailures:l=1/0,brief:p=!1}=t,P=new n(t),h=(p?["failed"]:["passed","skipped","failed"]).map(D=>({status:D,rows:(0,c.
C)(a,D,D==="failed"?l:r)})),M=h.flatMap(({rows:D})=>D).reduce((D,{path:E})=>Math.max(D,Math.min((0,m.Ig)(E).length,g)),0);
for(const{status:D,rows:E}of h)P.rows(E,M),P.more(a.counts[D]-E.length,D);for(const D of["warning","error"]){const E=a.problems.
filter(b=>b.severity===D),_=E.slice(0,D==="error"?l:r);for(const b of _)P.problem(b);P.more(E.length-_.length,`${D}s`)}return P.
closing(a),`${P.lines.join(`
`)}
`}}),80757:((u,y,e)=>{e.d(y,{v:()=>m});var o=e(24379);function m(){let c={time:Date.now(),bytes:0};return({phase:w,files:r,
totalFiles:g,totalBytes:f,bytes:s})=>{if(w!=="hashing"&&(c={time:Date.now(),bytes:s}),w==="selecting")return"Selecting f\
iles";const n=`${w.charAt(0).toUpperCase()}${w.slice(1)}: ${(0,o.ai)(r)} of ${(0,o.U9)(g,"file")}`;if(w!=="hashing")return n;
const i=Math.round((s-c.bytes)*1e3/Math.max(Date.now()-c.time,1));return`${n}, ${(0,o.ee)(s)}${f===void 0?"":` of ${(0,o.
ee)(f)}`}, ${(0,o.ee)(i)}/s`}}}),9138:((u,y,e)=>{e.d(y,{Tq:()=>n,lM:()=>p,Ix:()=>D,CP:()=>t,C:()=>E,iS:()=>l,N4:()=>a,WJ:()=>i});
var o=e(82761),m=e(24379);const c=5;function w({subject:_,issuer:b,repository:v,workflow:O,ref:A,commit:L}){const R=b&&`\
, vouched for by ${b}`,T=v===void 0?`by ${_}${R}`:`in ${v}`,I=[O&&`workflow ${O}`,A&&`ref ${A}`,L&&`commit ${L}`];return[
T,...I.filter(Boolean)].join(", ")}function r({builder:_,predicateType:b}){return(_?` The builder, a called workflow tha\
t signed, is ${_}.`:"")+(b?` The predicate is ${(0,m.ml)(b,200)}.`:"")}function g({verb:_,identity:b,first:v,last:O}){const A=v===
O?`at ${v}`:`from ${v} to ${O}`;return`${_} ${w(b)}, ${A}.${r(b)}`}function f({checksumFiles:_=[],files:b}){const v=new Map,
O=(R,T)=>{if(!T)return;const{signedAt:I}=T,S=w(T)+r(T),B=v.get(S)??{verb:R,identity:T,first:I,last:I};R==="Attested"&&(B.
verb=R),I<B.first&&(B.first=I),I>B.last&&(B.last=I),v.set(S,B)};for(const{signature:R}of _)O("Signed",R?.identity);for(const{
identity:R,attestation:T}of b)O("Signed",R),O("Attested",T);const A=[...v.values()].slice(0,c).map(g),L=v.size-c;return L>
0?[...A,`${(0,m.U9)(L,"more signer")} in the JSON report.`]:A}const s={"absolute-path":"Relative","case-match":"Case","g\
ithub-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"\
Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algor\
ithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"Source",makeTargetDir:"Fol\
der",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"Link",unexpectedError:"\
No error"};function n(_){return Object.hasOwn(o.qY,_)?o.qY[_].title:s[_]??_.charAt(0).toUpperCase()+_.slice(1).replaceAll(
"-"," ")}function i({mode:_,ok:b}){return`sumgate${_?` ${_}`:""} ${b?"passed":"failed"}`}function a({counts:_,problems:b}){
const v=b.filter(({severity:A})=>A==="error").length,O=b.length-v;return[`${(0,m.ai)(_.passed)} passed`,`${(0,m.ai)(_.failed)}\
 failed`,`${(0,m.ai)(_.skipped)} skipped`,...v>0?[(0,m.U9)(v,"error")]:[],...O>0?[(0,m.U9)(O,"warning")]:[]].join(", ")}
function t({file:_,line:b}){return _===void 0||b===void 0?_:`${_}, line ${b}`}function l({digests:_}){return _.sha256??Object.
values(_)[0]}function p(_){const b=_.status==="failed"?"failed":"skipped";return _.checks.filter(v=>v.status===b&&v.message)}
const P={"checksum-folder":"names read from its own folder","working-directory":"names read from the working directory",
"without-shared-folders":"names read without the folders that they share","base-name":"names matched by base name","no-n\
ames":"without names"},d={release:" from the release",url:" from the URL","working-directory":" from the working directo\
ry"};function h(_,{release:b,url:v}){const{path:O,origin:A,entries:L,notSelected:R,reading:T,signature:I}=_,S=(b??v)!==void 0,
B=S&&!O.includes("://")?d[A]??"":"",N=T==="checksum-folder"&&S,H=[(0,m.U9)(L,"entry","entries"),R>0&&`${(0,m.ai)(R)} not\
 selected by files`,T&&!N&&P[T],I&&(I.signer?`signed by ${I.signer}`:"signature not checked"),I?.comment&&`with the trus\
ted comment \u201C${I.comment}\u201D`];return`${A==="inline"?"Inline checksums":O}${B}: ${H.filter(Boolean).join(", ")}.`}
const M=5;function D(_){const{release:b,url:v,shard:O,leftOut:A,written:L,ownFiles:R=[],checksumFiles:T=[]}=_,I=b?.uploads.
map(({name:B,action:N})=>`${B} (${N})`)??[],S=[A.companions>0&&(0,m.U9)(A.companions,"companion file"),A.own>0&&`${(0,m.
U9)(A.own,"file")} of this run's own (${(0,m.yU)(R,A.own)})`].filter(Boolean);return[b&&`${b.draft?"Draft":"Release"} ${b.
tag} of ${b.repository}.`,v&&(v.endsWith("/")?`Files below ${v}. A URL cannot be listed, so extra files could not be see\
n.`:`The file at ${v}.`),O&&`Shard ${O.index} of ${O.count}: ${(0,m.ai)(_.files.length)} of ${(0,m.U9)(O.filesInAllShards,
"file")}.`,...T.slice(0,M).map(B=>h(B,_)),T.length>M&&`${(0,m.U9)(T.length-M,"more checksum file")}.`,...f(_),L.length>0&&
`${_.mode==="verify"?"Saved":"Wrote"} ${(0,m.yU)(L)}.`,I.length>0&&`On the release: ${(0,m.yU)(I)}.`,S.length>0&&`Left o\
ut: ${S.join(" and ")}.`,`Working directory: ${_.workingDirectory}`].filter(B=>typeof B=="string")}function E(_,b,v){const O=[],
A=Math.min(v,_.counts[b]);for(const L of _.files){if(O.length>=A)break;L.status===b&&O.push(L)}return O}}),3086:((u,y,e)=>{
e.d(y,{R:()=>w});var o=e(24379);function m({problems:r,files:g},...f){const s=({code:n})=>n!==void 0&&f.includes(n);return r.
some(s)||g.some(({checks:n})=>n.some(s))}function c(r){const{files:g,checksumFiles:f=[]}=r,s=new Set(f.flatMap(({signature:a})=>a?.
signer??[])),n=new Set(f.flatMap(({signature:a})=>a?.identity?.builder??[]));for(const{signer:a,identity:t,attestation:l}of g)
a&&s.add(a),t?.builder&&n.add(t.builder),l?.builder&&n.add(l.builder);const i=!r.ok&&m(r,"bad-signature","unsigned");if(s.
size>0){const a=n.size>0?`, through ${(0,o.yU)([...n])}`:"",t=`${i?"Only partly signed":"Signed"} by ${(0,o.yU)([...s])}${a}\
.`;return{isSigned:!i,text:t}}return i?{isSigned:!1,text:"No good signature."}:m(r,"signature-not-checked")?{isSigned:!1,
text:"Not known to be signed: a signature is there, but was not checked."}:g.length>0?{isSigned:!1,text:"Nothing was sig\
ned."}:void 0}function w(r){const{mode:g,signer:f,written:s}=r;if(g==="verify")return c(r);if(!(g!=="generate"&&g!=="met\
adata"||s.length===0))return{isSigned:!!f,text:f?`Signed with the key ${f}.`:"Nothing was signed."}}}),63414:((u,y,e)=>{
e.d(y,{ED:()=>n,e3:()=>p,gf:()=>t,ig:()=>i,lX:()=>P,ov:()=>l,w_:()=>a});var o=e(82761),m=e(81906),c=e(24559),w=e(73286),
r=e(60866),g=e(49248),f=e(98194);const s=new Set([...o.TM.flatMap(d=>[`.${d}`,`.${d}sum`,`.${d}sums`]),...m.tX,".sha",".\
b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function n(d,h,M){const D=h&&d.endsWith(
h)?h:M?.find(b=>d.endsWith(b));if(D)return d.slice(0,-D.length);const E=d.lastIndexOf(".");return E>0&&s.has(d.slice(E).
toLowerCase())?d.slice(0,E):void 0}function i({search:d},h){const{tree:M,reportPath:D,signatureSuffixes:E}=d,_=["",...E??
m.tX],b=h.flatMap(v=>_.map(O=>v+O));return D!==void 0&&(0,w.H)((0,r.Ll)(M.root,D))&&b.push(D),new Set(b.flatMap(v=>M.waysTo(
v)))}function a({search:d},h){const{tree:M,ext:D,signatureSuffixes:E}=d,_=D&&h.slice(-D.length).toLowerCase()===D.toLowerCase()&&
M.opened(h.slice(0,-D.length)+D)?.path===h,b=n(h,_?h.slice(-D.length):D,E);if(!b||b.endsWith("/")||h.endsWith(".bundle")&&
M.exact(h+(D??".sha256")))return;const v=M.opened(b);return v&&v.kind!=="folder"?b:void 0}function t(d,h,M){for(const D of new Set(
h.map(E=>E.pattern)))d.reached.get(D)?.some(M)||d.search.findings.warn({code:"left-out",message:`${D.line} matches only \
companions or this run's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or n\
ame each one in full."})}function l(d,h={}){const{files:M,search:D}=d,{own:E=[],keep:_,companions:b=!0}=h,v=i(d,E),O=[];
for(const A of M.values()){const{path:L,kind:R,named:T}=A;if(!(T||R!=="file"||_?.(A))){if(v.has(L))D.findings.leftOutOwn(
L);else if(b&&a(d,L))D.findings.leftOutCompanion();else continue;M.delete(L),O.push(A)}}t(d,O,A=>M.has(A))}function p({line:d,
glob:h}){return/\{[^{}]*,[^{},]*\}/.test(d)?"Braces are not expanded. Give one pattern a line.":h?.text.split("/").includes(
"..")?"Put .. before the first wildcard.":(0,c.D)(d)}function P(d,h){const M=p(h),D=d.find(h.root);return{code:"no-match",
message:`${h.line} matches no file ${d.source.where}.`,...d.source.unlisted&&{hint:"A URL cannot be listed, so a glob ma\
tches only the entries of a list."},...M&&{hint:M},...D?.caseDiffers&&{hint:`${D.path} differs only in letter case.`}}}}),
96254:((u,y,e)=>{e.d(y,{I:()=>M,hU:()=>D,TN:()=>h,EY:()=>d,h1:()=>l});var o=e(76760),m=e(74296),c=e(97099),w=e(60866);const r="\
**",g={dot:!0,nobrace:!0,nocomment:!0,noext:!0,nonegate:!0};async function f(E,_){if(E===r)return r;if(/[[\\]/.test(E)){
const{Minimatch:v}=await e.e(705).then(e.bind(e,33581)),O=new v(E,{...g,nocase:_}).set[0]?.[0];if(!(O instanceof RegExp))
return{test:L=>L===O};const A=E.includes("*")&&E;return{test:L=>L===A||O.test(L)}}const b=E.replace(/[$()+.\]^{|}]/g,"\\$\
&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${b}$`,_?"si":"s")}class s{steps;next;foldersOnly;last;constructor(_,b,v){
this.steps=_,this.next=b,this.foldersOnly=v,this.last=b.has(_.length-1)?_.at(-1):void 0}matches(_,b){return this.last!==
void 0&&(b||!this.foldersOnly)&&this.last.test(_)}enter(_){const b=[...this.next].flatMap(v=>{const O=this.steps[v];return O===
r?v:v+1<this.steps.length&&O?.test(_)?v+1:[]});return b.length>0?n(this.steps,b,this.foldersOnly):void 0}}function n(E,_,b){
const v=new Set(_);for(const O of v)E[O]===r&&v.add(O+1);return new s(E,v,b)}class i{text;start;positions=new Map;constructor(_,b){
this.text=_,this.start=b}static async compile(_,b,v=c.H8){const O=await Promise.all(_.map(A=>f(A,v)));return new i(_.join(
"/")+(b?"/":""),n(O,[0],b))}ignoringCase(){return i.compile(this.text.split("/").filter(Boolean),this.text.endsWith("/"),
!0)}covers(_){const b=_.lastIndexOf("/"),v=b<0?this.start:this.positionOf(_.slice(0,b));return v==="whole"||(v?.matches(
_.slice(b+1),!1)??!1)}positionOf(_){const b=this.positions.get(_);if(b||this.positions.has(_))return b;let v=this.start;
for(const O of _.split("/")){if(!(v instanceof s))break;v=v.matches(O,!0)?"whole":v.enter(O)}return this.positions.set(_,
v),v}}function a(E){const _=E.indexOf("[");return/[*?]/.test(E)||_>=0&&E.lastIndexOf("]")>_+1}function t(E){return E!=="\
~"&&!E.startsWith("~/")?E:(0,w.JW)(process.getBuiltinModule("node:os").homedir())+E.slice(1)}function l(E,_,b=_){const v=E.
pathOf(b),A={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:c.H8&&E.source.hasFolders};return{line:_,absolute:(0,o.isAbsolute)(
b),root:v,plain:v,...A}}function p(E){const _=[];for(const b of E)b===".."&&!["**",".."].includes(_.at(-1)??"..")?_.pop():
b!==""&&b!=="."&&_.push(b);return _}async function P(E,_,b){const v=(0,w.I5)(b)||c.H8&&/^[a-z]:/i.exec(b)?.[0]||"";if(/[*?]/.
test(v.replace("//?/","")))throw new m.eb(`${_.line} has a wildcard in the name of a server or a share.`);const O=b.slice(
v.length).split("/"),A=O.findIndex(a);if(A<0)return _;const L=O.slice(0,A).map(S=>`${S.replace(/\\(.)/g,"$1")}/`),R=p(O.
slice(A)),T=R.at(-1)==="**";for(;R.at(-1)==="**";)R.pop();const I=b.endsWith("/")&&!T;return{..._,root:E.pathOf(v+L.join(
"")||"."),wildcards:!0,recursive:T,glob:R.length>0?await i.compile(R,I):void 0}}async function d(E,_){const b=A=>{if(A.includes(
"*"))return!1;const L=E.pathOf(A);return(0,c.p4)(E.opened(L)?.path??"").toLowerCase()===(0,c.p4)(L).toLowerCase()};if(b(
_))return l(E,_);let v=_.trim(),O=!1;for(;v.startsWith("!")&&!b(v);v=v.slice(1).trim())O=!O;if(!(v===""||v===_.trim()&&v.
startsWith("#")&&!b(v)))return b(v)?{...l(E,_.trim(),v),excludes:O}:(v=t((0,w.JW)(v)),P(E,{...l(E,_.trim(),v),excludes:O},
v))}function h({ignoresCase:E},_){return E?_.toLowerCase():_}function M(E,_){const{root:b,descent:v}=E;if(!v){const R=(0,c.
Gz)(h(E,b),h(E,_));return R&&E.ignoresCase?_.slice(-R.length):R}const O=/^(?:\.\.(?:\/|$))*/.exec(_)?.[0]??"",A=v.length-
Math.ceil(O.length/3),L=_.slice(O.length);if(!(A<0||(0,c._K)(L)))return[...v.slice(0,A),...L===""||L==="."?[]:[L]].join(
"/")}function D(E,_){const{glob:b,plain:v,root:O}=E,A=M(E,_);return A!==void 0&&(!b||A!==""&&b.covers(A))?!0:v!==O&&(0,c.
Gz)(h(E,v),h(E,_))!==void 0}}),88751:((u,y,e)=>{e.d(y,{S:()=>p,L:()=>P});var o=e(74296),m=e(36419),c=e(97099),w=e(80838),
r=e(96254),g=e(98194),f=e(6544);function s(d){for(let h=d.parent;h;h=h.parent)if(h.identity===d.identity)return!0;return!1}
async function n(d,h){const{tree:M,pacer:D,glob:E,foldersAsThemselves:_,onFound:b,onLoop:v}=h,O=[{path:d,position:E?.start}];
let A=0,L=0;for(let R=O.pop();R;R=O.pop()){(0,m.sT)(++A);let T;try{if(R.identity=M.enter(R.path),s(R)){v(R.path);continue}
T=M.list(R.path)}catch(S){T=(0,o.hD)(S)}if(!(T instanceof Map)){b(R.path,T);continue}D.due&&await D.rest(),h.onEnter(R.path),
L+=T.size,L>(h.mostKept??1/0)&&M.forget(R.path);const{position:I}=R;for(const[S,B]of T){const N=M.childOf(R.path,S),H=B===
"link"?M.source.kindAt(N):B;if(H===void 0)continue;const Q=!I||I.matches(S,H==="folder");if(H!=="folder"){const $=H!=="f\
ile"&&H.code==="unreadable"&&H!==f.kN;(Q||$&&I?.enter(S))&&b(N,H);continue}const W=Q&&!_;Q&&!W&&b(N,H);const C=W?void 0:
I?.enter(S);(W||C)&&O.push({path:N,position:C,parent:R})}}return L}const i=1e3;function a(d,h,{asPaths:M,anyCase:D,input:E}){
const _=h.opened(d.root),b=!D&&!E;d.wildcards||_?.kind==="folder"&&!M||d.excludes?(d.miscased=b&&_?.caseDiffers,d.root=_?.
path??h.spelt(d.root)):_&&(_.caseDiffers?!b:!M)&&(d.root=_.path),(0,c.oi)(d.root)&&(d.descent=(0,c.EZ)(h.root,d.root))}async function t(d,{
tree:h,plainNames:M},D){const{input:E="files"}=D,_=[];for(const b of d){const v=M?(0,r.h1)(h,b):await(0,r.EY)(h,b);v&&(a(
v,h,D),_.push(v))}if(_.every(b=>b.excludes))throw new o.eb(`${E} has only exclusions or comments. Add a path or a glob, \
such as **.`);return _}async function l(d,{search:{tree:h,pacer:M,findings:D,plainNames:E},entered:_},{asPaths:b=!1,headStart:v},O,A){
const{root:L,glob:R}=d,T=h.exact(L)?.kind,I=T!=="folder"||b||E;if(!d.wildcards&&I)return A(L,T,!0);if(!T||T==="file"&&R)
return;if(T!=="folder")return A(L,T,!1);const S=await n(L,{tree:h,glob:R,pacer:M,foldersAsThemselves:b&&!d.recursive,mostKept:v&&
i,onFound:(H,Q)=>A(H,Q,!1),onEnter:H=>_.add(H),onLoop:H=>D.warn({code:"left-out",message:"Leads back to a folder above i\
t, so it was not entered again.",file:H})});if(!R||b||S>i)return;const B=await h.source.expandGlob?.(L,R.text)??[],N=new Set(
B.length>0?O:[]);for(const H of B)N.has(H)||A(H,h.source.kindAt(H),!1)}async function p({patterns:d,search:h,files:M},D){
const E=[];for(const _ of d){if(!_.excludes&&M.get(_.root)?.named)continue;const b=D?await _.glob?.ignoringCase():_.glob;
E.push({..._,ignoresCase:!0,glob:b})}return E.length>0?new g.L(E,h):void 0}async function P(d,h,M={}){const D=new g.L(await t(
d,h,M),h),{files:E,patterns:_}=D,{headStart:b}=M,v=!M.asPaths&&!M.input,O=_.findLastIndex(({excludes:A})=>A);for(const[A,
L]of _.entries()){if(L.excludes){for(const S of E.keys())(0,r.hU)(L,S)&&E.delete(S);let I=0;for(const S of A===O?E.values():
[])S.index=I++,S.kind==="file"&&(S.early=b?.add(S.path));continue}const R=[],T=E.size===0;D.reached.set(L,R),await l(L,D,
M,R,(I,S,B)=>{R.push(I);const N=T?void 0:E.get(I);if(N&&!B)return;const H=!N&&S==="file"&&A>O;E.set(I,{path:I,kind:S,pattern:L,
named:B,early:H?b?.add(I):N?.early,index:N?.index??E.size}),(0,m.sT)(E.size),v&&E.size%w.z===0&&h.tree.source.prepareFor?.(
E.size)}),L.miscased&&R.length>0&&h.findings.warn({code:"case-mismatch",message:`${L.line} matches only because this dis\
k ignores letter case.`,hint:`The folder\u2019s real name is ${L.root}.`}),h.pacer.due&&await h.pacer.rest()}return D}}),
98194:((u,y,e)=>{e.d(y,{L:()=>r});var o=e(97099),m=e(60866),c=e(49248),w=e(96254);class r{patterns;search;files=new Map;reached=new Map;entered=new Set;anyCase;lastPlain=new Map;wild=[];constructor(f,s){
this.patterns=f,this.search=s,f.forEach((n,i)=>{const{glob:a,descent:t,root:l}=n;a||t||l==="."||l===(0,m.I5)(l)?this.wild.
push(i):this.lastPlain.set((0,w.TN)(n,l),i)})}decidingLine(f){return this.patterns[this.lastMatch(f)]}decide(f){const s=f.
find(a=>a.length>128&&a.split("/").some((t,l)=>t.length>255||l>64));if(s)return s;const n=f.map(a=>this.lastMatch(a)),i=Math.
max(...n);return i<0?this.anyCase?.decide(f):!this.patterns[i]?.excludes&&f[n.indexOf(i)]}covers(f){const s=()=>(0,o.GG)(
this.search.tree.spelt((0,o.yS)(f)),(0,o.bx)(f));return!!(this.decide([f])??this.decide([s()]))}unmatched(){return[...this.
reached].filter(([,f])=>f.length===0).map(([f])=>f)}shown(f){return(0,o._K)(f)&&this.decidingLine(f)?.absolute?(0,m.Ll)(
this.search.tree.root,f):f}filesOf(f){return(this.reached.get(f)??[]).filter(s=>this.files.has(s))}lastMatch(f){const s=(0,w.
TN)(this.patterns[0],f);let n=this.lastPlain.get(s)??-1;for(let a=s.indexOf("/",1);a>0&&a<o.fN;a=s.indexOf("/",a+1))n=Math.
max(n,this.lastPlain.get(s.slice(0,a))??-1);return this.wild.findLast(a=>a>n&&(0,w.hU)(this.patterns[a],f))??n}}}),59173:((u,y,e)=>{
e.d(y,{E:()=>i,Y:()=>n});var o=e(74296),m=e(36419),c=e(67876),w=e(73997),r=e(52872),g=e(70624);async function f(a,t){const l=a.
toString("latin1"),[p,P]=l.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],d=l.replace(/\r?\n/g,P==="LF"?`
`:`\r
`);try{await t(Buffer.from(d,"latin1"))}catch(h){(0,o.hD)(h);return}return`Only the line ends differ: it was signed with\
 ${P} and now has ${p}. If git converted it, mark it -text in .gitattributes.`}async function s(a,t,l,p){const P=d=>a.verify(
t,{...(0,g.ZK)(d),...p});try{return await P(l)}catch(d){const h=(0,o.hD)(d),M=h.code==="bad-signature"&&await f(l,P);throw M?
new o.HR({...h,hint:M}):d}}async function n(a,t){const l=await s(a,t.signature,t.signed,{form:"embedded"});if(t.flaw)throw new o.
HR(t.flaw);return l}async function i(a,t,l,p,P=m.$v){const d=p&&!/^\([a-z ]+\)$/.test(p)?p:void 0,h=()=>s(a,t,l,{form:"d\
ocument",name:d});if(!(0,w.kH)(t))return h();const M=await(0,r.A)();let D;try{D=await M.openSignedText(t,P)}catch(_){return h().
catch(()=>{throw _})}if(!D)return h();const E=await n(a,D);if(!M.isSameText(D.signed,l))throw(0,g.g)(`The signature by ${E.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...E,copy:{text:(0,c.j)(D.signed),envelope:D}}}}),26961:((u,y,e)=>{e.d(y,{mI:()=>v,EJ:()=>b,L6:()=>D,Oc:()=>M,
ad:()=>E});var o=e(74296),m=e(36419),c=e(81906),w=e(67876),r=e(70813),g=e(59173),f=e(24379),s=e(19618),n=e(38106),i=e(51905),
a=e(61394),t=e(73997),l=e(81148);const p=20;function P(O){const A=c.tX.find(R=>O.endsWith(R)),L=A?`, ${O.slice(0,-A.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${L}. The signature goes beside it, or in signature.`})}async function d(O,A,L){const R=(0,t.SD)(O)!==
void 0,T=R?O:(0,w.j)(O);if((0,t.$w)(T))throw P(A);if(!R&&(0,n.Go)(T.toString("latin1",0,8192)))return{text:T};for(const I of l.
d){const S=await I.unwrap?.(T,L);if(S)return{text:(0,w.j)(S.signed),envelope:S}}if((0,a.YZ)(T))throw P(A);return{text:T}}
async function h({outside:O},A){const L=[];for(const[R,{line:T,text:I,header:S}]of O.entries()){if(L.length>=p){const Q=`${(0,f.
U9)(O.length-R,"more line")} outside the signed block.`;return[...L,{severity:"error",code:"unsigned",message:Q,file:A,line:T}]}
const B=I.slice(0,4096).trim();if(B.startsWith("#")&&!I.includes("\r"))continue;const{entries:N}=await(0,i.y)(S?B.replace(
/^\w+: ?/,""):B,{file:A});if(S?N.some(Q=>Q.name!==null&&Q.digest.length>40):N.length>0||(0,s.XN)(I)||/^\w+=/.test(B))L.push(
{severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could have added it.",
file:A,line:T});else if(!S){const Q=`Text outside the signed block was not read: ${(0,f.ml)(B)}`;L.push({severity:"warni\
ng",code:"ignored-line",message:Q,file:A,line:T})}}return L}function M(O,A,L){return(L?.suffixes??c.tX).map(I=>O.exact(A+
I,!0)).flatMap(I=>I?[{tree:O,path:I.path}]:[])}async function D({tree:O,path:A},L){const R=O.exact(A)?.kind??"file";if(R!==
"file")throw new o.HR((0,r.B)(R));const T=await O.source.read(A,m.OO);return L?L.completed(T,O,A):T}function E(O,A){const{
inputs:L=["public-key"],suffixes:R=c.tX}=A??{};return{code:"unsigned",message:`${L.join(" and ")} ${L.length>1?"are":"is"}\
 given, but ${O} is not signed.`,hint:`It is not clearsigned, and no ${R.join(", ")} file is beside it.`}}async function _(O,A,L){
const R=[];for(const I of O)try{return{good:await I.verify(A),candidate:I}}catch(S){const B=(0,o.hD)(S);R.push({...B,file:B.
code==="bad-signature"?L:I.where?.file??L})}const T=R.find(I=>!I.message.includes("not in public-key"));throw new o.HR(T??
R[0]??E(L,A))}async function b(O,A,L,R,T=m.$v){const{text:I,envelope:S}=await d(O,A,T).catch(C=>{throw new o.HR({...(0,o.
hD)(C),file:A})}),B=S?await h(S,A):[],N=L.map(C=>({where:{file:C.path,origin:C.tree.source.name},verify:async $=>(0,g.E)(
$,await D(C,$),O,A,T)}));S&&!L[0]?.demanded&&N.unshift({verify:C=>(0,g.Y)(C,S)});let H,Q,W=I;if(N[0]&&R){const{good:C,candidate:$}=await _(
N,R,A),{scheme:k,signer:j,identity:z,comment:G,warnings:X=[],copy:te}=C;H={status:"passed",scheme:k,signer:j,...z&&{identity:z},
...G&&{comment:G},...$.where},Q=C.byDigest;for(const ie of X)B.push({severity:"warning",...ie,file:A});te&&(B.push(...await h(
te.envelope,$.where?.file??A)),W=te.text)}else N[0]&&(H={status:"skipped",...N[0].where});return{text:(0,w.g)(W),bytes:W,
firstLine:S?.firstLine??1,signature:H,byDigest:Q,problems:B}}const v={code:"signature-not-checked",message:"The signatur\
e was not checked, because no public-key or signer is given."}}),69492:((u,y,e)=>{e.d(y,{I:()=>d});var o=e(88904),m=e(74296),
c=e(44637),w=e(36419),r=e(88751),g=e(70813),f=e(49248),s=e(29344),n=e(81148);const i=/^(?:0x)?([0-9a-f]{8}|[0-9a-f]{16}|[0-9a-f]{40}|[0-9a-f]{64})$/i,
a=/^(?=.*[*?[])[\w ./\\:@~*?[\]!-]{1,200}$/;function t(h,M){return n.d.flatMap(D=>D.findKeys(h).map(E=>({scheme:D,key:E,
file:M})))}function l(h,M){const D=M==="public-key",E=D&&i.exec(h.replaceAll(" ",""))?.[1];if(E){const b=E.length<=40?E:
"<fingerprint>";return new m.HR({code:"bad-key",message:"public-key is a key\u2019s fingerprint or id, not the key, and no ke\
y server is asked.",hint:`Get the key once, from its owner or with gpg --keyserver keyserver.ubuntu.com --recv-keys ${b}\
. Then commit what gpg --armor --export ${b} prints, and give that file\u2019s path.`})}const _=D&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.
test(h);return new m.HR({code:"bad-key",message:`${M} is neither a key nor the path of a file${_?`: ${h}`:""}.`,hint:"Gi\
ve the whole key, with its BEGIN and END lines, or a path from the working directory."})}async function p(h,M,D){try{const E=h.
source.kindAt(M)??"file";if(E!=="file")throw new m.HR((0,g.B)(E));const _=t(await h.source.read(M,w.OO),M);if(_.length>0)
return _;throw new m.HR({code:"bad-key",message:`No key that ${D} can use is in this file.`})}catch(E){throw new m.HR({...(0,m.
hD)(E),file:M})}}async function P(h,M,D){const E=h.pathOf(M);if(h.source.kindAt(E)!==void 0)return[E];if(D!=="public-key"||
!a.test(M))throw l(M,D);const _=new c.F({problems:[],leftOut:{companions:0,own:0}}),b=new o._(new AbortController().signal),
{files:v}=await(0,r.L)([M],{tree:h,pacer:b,findings:_},{input:D});if(v.size>0)return[...v.keys()].sort();throw new m.HR(
{code:"bad-key",message:`${D} ${M} matches no file.`})}async function d(h,M,D){const E=[];for(const v of M){if(v.length>
w.OO.bytes)throw(0,w.g$)(w.OO,{file:D});const O=h.source.kindAt(h.pathOf(v.trim()))!==void 0,A=t(Buffer.from(O?"":v));E.
push(A);const L=(0,s.qn)(v).flatMap(R=>R.split(/\r?\n/).map(T=>T.trim()));for(const R of L.filter(Boolean)){const T=h.source.
kindAt(h.pathOf(R))==="file",I=/^[\w./\\*?-]+\.\w{2,8}$|^[\w./\\-]+\/\*+$/.test(R);if(!(A.length>0&&!T&&!I))for(const S of await P(
h,R,D))E.push(await p(h,S,D))}}const _=new Map,b=new Map;for(const{scheme:v,key:O,file:A}of E.flat())_.set(v,[..._.get(v)??
[],O]),A!==void 0&&b.set(O,A);return{keys:_,files:b}}}),30399:((u,y,e)=>{e.d(y,{S:()=>P});var o=e(74296),m=e(81906),c=e(
36419),w=e(62066),r=e(25903);function g(d){const[h]=r.p.findKeys(d);return h?.includes("-----BEGIN CERTIFICATE-----")?h:
void 0}async function f(d,h,M,D){const E=M.replace(/\.[^./]+$/,""),_=m.Ud.map(v=>E+v);for(const v of _){await h.source.unlisted?.
discover([v],{limit:c.OO,isGuess:!0});const O=h.exact(v),A=O?.kind==="file"&&g(await h.source.read(O.path,c.OO));if(!A)continue;
const L=`${(0,w.sJ)(d).toString("base64")}
`;return Buffer.concat([Buffer.from(L),A])}const b=_.map(v=>h.source.unlisted?.unanswered(v)).find(Boolean);if(b&&D)throw new o.
HR(b.finding);return d}var s=e(69492),n=e(1455),i=e(73997),a=e(52872),t=e(70624),l=e(81148),p=e(67137);class P{verifiers;inputs;suffixes;isRequired;trust;ifByKey;constructor(h,{
trust:M,isRequired:D,ifByKey:E}){this.verifiers=h;const _=M.signers.length>0;this.inputs=[...h.size>0?["public-key"]:[],
..._?["signer"]:[]];const b=[..._?m.jS:[],...h.has(a.I)?[".asc"]:[],...h.has(n.$)?[".minisig"]:[],".sig"];this.suffixes=
[...new Set([...b,...m.tX,...m.jS])],this.isRequired=D,this.trust=M,this.ifByKey=E}static async load(h,M,D){const E=new Map,
{keys:_,files:b}=await(0,s.I)(h,M,"public-key");for(const[L,R]of _)E.set(L,await L.load(R,D.trust,b));if(M.length>0&&E.size===
0)throw new o.HR({code:"bad-key",message:"public-key holds no key, only white space."});const v=new P(E,D),[O]=v.warnings,
A=[...E.values()].every(({isEmpty:L})=>L);if(O&&A&&D.trust.signers.length===0)throw new o.HR({...O,code:"bad-key"});return v}get companions(){
if(!(this.isRequired&&(this.trust.signers.length>0||this.verifiers.has(r.p))))return this.suffixes.filter(D=>D!==".bundl\
e");const M=this.trust.searchLog?m.Ud:[];return[...this.suffixes,...m.d5,...M]}get warnings(){return[...this.verifiers.values()].
flatMap(({warnings:h=[]})=>h)}isBundle(h){return(0,p.yJ)(h)}async completed(h,M,D){return l.d.find(_=>_.recognises(h,!0))===
r.p&&this.trust.searchLog?f(h,M,D,!this.verifiers.has(r.p)):h}async isStale(h,M){const D=this.schemeOf(h);if(D===r.p||(0,i.
kH)(h))return!1;try{const E=await this.verifierOf(D);return E.isStale?await E.isStale(h,M):(await E.verify(h,M),!1)}catch(E){
return(0,o.hD)(E),E instanceof t.Op}}async verify(h,M){if(h.length===0)throw(0,t.g)("The signature is empty.");const{ifByKey:D}=this,
E=await(await this.verifierOf(this.schemeOf(h))).verify(h,M);return!D||E.identity?E:{...E,warnings:[...E.warnings??[],D]}}schemeOf(h){
return l.d.find(M=>M.recognises(h,this.verifiers.has(M)))}async verifierOf(h){return this.verifiers.get(h)??h.load([],this.
trust)}}}),61394:((u,y,e)=>{e.d(y,{CB:()=>o,Dx:()=>w,YZ:()=>g,zT:()=>r});const o="trusted comment: ",m="dW50cnVzdGVkIGNv\
bW1lbnQ6",c=new RegExp(`^\\s*(?:untrusted comment:|${m})`);function w(f){const s=f.toString("latin1").trimStart();return(s.
startsWith(m)?Buffer.from(s,"base64").toString("latin1"):s).split(/\r?\n/)}function r(f){return c.test(f.toString("latin\
1",0,256))?w(f.subarray(0,16384))[2]?.startsWith(o)?"minisign":"signify":void 0}function g(f){return r(f)!==void 0&&w(f.
subarray(0,16384))[1]?.length===100}}),1455:((u,y,e)=>{e.d(y,{$:()=>f});var o=e(29344),m=e(61394);const c=/^RW[Q-T][A-Za-z0-9+/]{53}$/,
w=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function r(s){return(0,o.qn)((0,o.b6)(s)).flatMap(n=>n.
split(/\s+/)).filter(n=>c.test(n)).map(n=>Buffer.from(n,"base64"))}function g(s){const[n,i=""]=w.exec(s.toString("latin1",
0,2048))??[];if(!n)return;const a=s.subarray(n.length),t=a.toString("latin1",0,16);if(!(t.startsWith("trusted comment")||
a.length<=2&&!t.trim()))return{signed:a,firstLine:3,signature:s.subarray(0,n.length),outside:[{line:1,text:i,header:!0}]}}
const f={findKeys:s=>(0,o.Ey)(s,r),recognises:s=>(0,m.zT)(s)!==void 0,unwrap:g,async load(s){const{verifyEd25519:n}=await e.
e(354).then(e.bind(e,46617));return{verify:(i,a)=>n(s,i,a)}}}}),29344:((u,y,e)=>{e.d(y,{Ey:()=>h,b6:()=>d,qn:()=>M,yM:()=>D});
var o=e(67876),m=e(13634);const c=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,w=/^\s*[\w-]+:/,r=/[^A-Za-z0-9+/=]|=[^=]/,g=/=([A-Za-z0-9+/]{4})$/,
f=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,s=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let n;function i(E){const _=n??=Int32Array.
from({length:256},(v,O)=>{let A=O<<16;for(let L=0;L<8;L++)A=A<<1^(A&8388608?25578747:0);return A});let b=11994318;for(let v=0;v<
E.length;v++)b=b<<8&16777215^_[b>>16^E[v]];return b}function a(E){const _=R=>E.split(R).filter(T=>T.trim());let b=_(/[\r\n]/);
b.length===1&&(b=_(/[\r\n]|\\[rn]/));const v=b.length===1,O=b.filter(R=>v||!w.test(R)).flatMap(R=>R.trim().split(/\s+/)),
A=v?s:f,L=O.findIndex(R=>A.test(R)&&!/[^\w+/=]/.test(R));return L>=0?O.slice(L):v?[]:O}function t(E){const _=E.findIndex(
R=>g.test(R)),b=(_<0?E:E.slice(0,_+1)).join(""),v=_<0?void 0:b.slice(-4),O=v?b.slice(0,-5):b,A=Buffer.from(O,"base64"),L=v?
Buffer.from(v,"base64").readUIntBE(0,3)===i(A):f.test(O)&&!r.test(O);return{data:A,damaged:!L}}function l(E,_,b){let v=0;
for(let O=_;O<b;O++)E.charCodeAt(O)===10&&v++;return v}function p(E){const _=[...E.matchAll(c)],b=[],v=[];let[O,A,L]=[0,
0,1];for(const[R,T]of _.entries()){if(T[1]!=="BEGIN")continue;const I=_[R+1],S=E.slice(T.index+T[0].length,I?.index),B=a(
S),N=I?.[1]==="END",H=t(B),Q=/^[ \t]*[\r\n]/.test(S),W=f.test(B[0]??"");H.damaged&&[N,Q,W].filter(Boolean).length<2||(L+=
l(E,A,T.index),A=T.index,b.push({...H,line:L}),v.push(E.slice(O,T.index)),O=N?I.index+I[0].length:T.index+T[0].length)}return{
blocks:b,outside:[...v,E.slice(O)]}}function P(E){const _=(0,m.cO)(E[0]);return _===m.Dk.signature||_===m.Dk.secretKey||
_===m.Dk.publicKey}function d(E){return P(E)?"":(0,o.j)(E).toString("latin1")}function h(E,_){const b=_(E),v=b.length>0?
"":d(E);return v.length>=40&&!/[^\w+/=\s-]/.test(v)?_(Buffer.from(v,"base64")):b}function M(E){return p(E).outside}function D(E){
return h(E,_=>P(_)?[{data:_,damaged:!1}]:p(d(_)).blocks)}}),73997:((u,y,e)=>{e.d(y,{$w:()=>s,Aw:()=>c,Dt:()=>n,SD:()=>g,
kH:()=>f,tl:()=>w,wP:()=>m});var o=e(13634);const m="-----BEGIN PGP SIGNED MESSAGE-----",c="-----BEGIN PGP MESSAGE-----",
w="-----BEGIN PGP SIGNATURE-----",r=[3,4,5,6];function g(i){if((i[0]??0)<128)return;const{packets:a}=(0,o.wb)(i,64),[t]=a,
l=t?.body[0]??-1;if(t?.tag===o.Dk.compressed)return l>=0&&l<=3?"message":void 0;if(!(!t||!r.includes(l))){if(t.tag===o.Dk.
onePassSignature)return"message";if(t.tag===o.Dk.signature)return a.some(({tag:p})=>p===o.Dk.literal)?"message":"signatu\
re"}}function f(i){const a=g(i);if(a)return a==="message";const t=i.indexOf("-----BEGIN PGP ");return t>=0&&(i.includes(
m,t)||i.includes(c,t))}function s(i){const a=g(i);return a?a==="signature":i.toString("latin1",0,128).trimStart().startsWith(
w)&&!f(i)}function n(i){return i.toString("latin1",8,12)==="KBXf"&&i[4]===1}}),13634:((u,y,e)=>{e.d(y,{Dk:()=>o,bs:()=>m,
cO:()=>c,wb:()=>r});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,marker:10,
literal:11,userId:13,publicSubkey:14,padding:21};class m{data;offset=0;constructor(f){this.data=f}get left(){return this.
data.length-this.offset}number(f){const s=this.data.readUIntBE(this.offset,f);return this.offset+=f,s}take(f=this.left){
if(f>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=f)}length(f=this.
number(1)){return f<192?f:f===255?this.number(4):(f-192<<8)+this.number(1)+192}}function c(g=0){if(!(g<128))return g&64?
g&63:g>>2&15}function w(g,f){if(!(f&64)){const a=[1,2,4][f&3];return g.take(a&&g.number(a))}const s=[];let n=g.number(1);
for(;n>=224&&n<255;n=g.number(1)){const a=g.take(2**(n&31));if(s.length>1024+g.offset/512)throw new RangeError("Too many\
 parts.");s.push(a)}const i=g.take(g.length(n));return s.length===0?i:Buffer.concat([...s,i])}function r(g,f=1e6){const s=new m(
g),n=[];try{for(let i=0;s.left>0;i++){const a=s.number(1),t=c(a);if(!t||i>=f)return{packets:n,whole:!1};const l=w(s,a);t!==
o.marker&&t!==o.padding&&n.push({tag:t,body:l})}}catch(i){if(i.name!=="RangeError")throw i;return{packets:n,whole:!1}}return{
packets:n,whole:!0}}}),52872:((u,y,e)=>{e.d(y,{A:()=>w,I:()=>r});var o=e(36419),m=e(29344),c=e(73997);function w(){return e.
e(997).then(e.bind(e,86288))}const r={findKeys:g=>(0,c.Dt)(g)||(0,m.yM)(g).length>0?[g]:[],recognises:()=>!0,async unwrap(g,f=o.
$v){return(0,c.kH)(g)?(await w()).openSignedText(g,f):void 0},load:async(g,f,s)=>(await Promise.all([e.e(74),e.e(932)]).
then(e.bind(e,89363))).loadVerifier(g,s)}}),62066:((u,y,e)=>{e.d(y,{NT:()=>m,sJ:()=>o,uy:()=>w});function o(r){const g=r.
toString("latin1");return/[^A-Za-z0-9+/=\s]/.test(g)?r:Buffer.from(g,"base64")}function m(r){const g=r[1]===129?3:2;return r[0]===
48&&r[g-1]===r.length-g&&r[g]===2}function c([r,g=0]){return r===194?g<192?2:g<224?3:6:{136:2,137:3,138:5,139:1}[r??0]}function w(r){
if(r.includes("-----BEGIN PGP "))return!0;const g=c(r);if(g===void 0)return!1;const[f=0,s=0]=r.subarray(g);return f===3?
s===5:f>=4&&f<=6&&s<=1}}),25903:((u,y,e)=>{e.d(y,{p:()=>r});var o=e(29344),m=e(62066);const c=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function w(g){return[...(0,o.b6)(g).matchAll(c)].map(([,f,s=""])=>{const n=s.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${f}-----
${n}
-----END ${f}-----
`)})}const r={findKeys:g=>(0,o.Ey)(g,w),recognises(g,f){const s=(0,m.sJ)(g);return f?!(0,m.uy)(s):(0,m.NT)(s)},load:async g=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(g)}}),70624:((u,y,e)=>{e.d(y,{NH:()=>c,Op:()=>g,ZK:()=>m,a7:()=>f,g:()=>w,mt:()=>r});
var o=e(74296);function m(s,n){async function*i(){yield s}return{name:n,read:a=>a(i())}}function c(s){return s.toSorted(
(n,i)=>(n.warnings?.length??0)-(i.warnings?.length??0))[0]}function w(s,n){return new o.HR({code:"bad-signature",message:s,
...n&&{hint:n}})}function r(s){return w(`Signed by a key that is not in public-key: ${s.join(", ")}.`,"If the publisher \
has changed keys, confirm the new one through another channel first.")}class g extends o.HR{}function f(s){const n=`The \
signature by ${s} does not match: the content was changed after signing.`;return new g({code:"bad-signature",message:n})}}),
81148:((u,y,e)=>{e.d(y,{d:()=>g});var o=e(1455),m=e(52872),c=e(25903),w=e(90010);const r={findKeys:f=>c.p.findKeys(f),recognises:f=>(0,w.
cV)(f)||(0,w.xA)(f),unwrap:f=>(0,w.io)(f)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:s})=>s(f)):void 0,load:async(f,s)=>({
async verify(n,i){const{verifyBundles:a}=await Promise.all([e.e(168),e.e(323),e.e(81)]).then(e.bind(e,38861));return a(n,
i,f,s)},async isStale(n,i){const{areStale:a}=await Promise.all([e.e(168),e.e(323),e.e(81)]).then(e.bind(e,52379));return a(
n,i,f,s)}})},g=[o.$,r,c.p,m.I]}),67137:((u,y,e)=>{e.d(y,{Ge:()=>l,HX:()=>n,KX:()=>a,Uc:()=>f,bn:()=>M,l6:()=>p,qM:()=>i,
t2:()=>t,t_:()=>h,yJ:()=>D});var o=e(36419),m=e(24379),c=e(67876),w=e(70624),r=e(85294),g=e(90010);const f="application/\
vnd.in-toto+json",s=32,n="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write\
.";function i(E){return(0,w.g)(`The Sigstore bundle is damaged: ${(0,m.ml)(E,200)}.`)}function a(E){return(0,r.Dc)(E,"ba\
se64Signature")!==void 0}function t(E){return(0,r.Dc)(E,"payloadType")!==void 0&&(0,r.Dc)(E,"signatures")!==void 0}function l(E){
if(t(E))return E;if(!a(E))return(0,r.Dc)(E,"dsseEnvelope");const _=(0,r.qF)(Buffer.from((0,r.$6)(E,"base64Signature")??"",
"base64").toString());return t(_)?_:void 0}function p(E){return(0,r.Dc)(E,"verification_material")!==void 0}function P(E){
if((0,r.Dc)(E,"version")!==1)throw(0,w.g)("Of PyPI\u2019s attestations (PEP 740), only version 1 can be read.");const _=(0,r.
Dc)(E,"verification_material");return{...E,mediaType:"application/vnd.dev.sigstore.bundle.v0.3+json",verificationMaterial:{
certificate:{rawBytes:(0,r.Dc)(_,"certificate")},tlogEntries:(0,r.Dc)(_,"transparency_entries")},dsseEnvelope:{payloadType:f,
payload:(0,r.Dc)(E,"envelope","statement"),signatures:[{sig:(0,r.Dc)(E,"envelope","signature")}]}}}function d(E){if(p(E))
return[P(E)];const _=t(E)?(0,r.gT)(E,"signatures"):[],b=[...(0,r.gT)(E,"attestations").map(v=>(0,r.Dc)(v,"bundle")),...(0,r.
gT)(E,"attestation_bundles").flatMap(v=>(0,r.gT)(v,"attestations")).map(P),..._.slice(0,s).map(v=>({...E,signatures:[v]}))];
return b.length>0?b:[E]}function h(E){if(E.length>o.OO.bytes)throw(0,o.g$)(o.OO);const _=(0,r.Lx)((0,c.g)((0,c.j)(E)));if(!_)
throw i("it is not JSON, or was cut short");return _.flatMap(d)}function M(E){return(0,r.Dc)(E,"verificationMaterial")!==
void 0||a(E)||t(E)}function D(E){return(0,g.io)(E)&&h(E).some(M)}}),85294:((u,y,e)=>{e.d(y,{$6:()=>m,Dc:()=>o,Lx:()=>r,gT:()=>c,
qF:()=>w});function o(g,...f){let s=g;for(const n of f){if(typeof s!="object"||s===null||!Object.hasOwn(s,n))return;s=s[n]}
return s}function m(g,...f){const s=o(g,...f);return typeof s=="string"?s:void 0}function c(g,...f){const s=o(g,...f);return Array.
isArray(s)?s:[]}function w(g){try{return JSON.parse(g)}catch{return}}function r(g){const f=w(g.trim());if(f!==void 0)return[
f];const s=[];for(const[n]of g.matchAll(/\S[^\n]*/g)){const i=w(n);if(i===void 0)return;s.push(i)}return s.length>0?s:void 0}}),
90010:((u,y,e)=>{e.d(y,{cV:()=>o,io:()=>w,xA:()=>m});function o(r){const g=r.toString("latin1",0,32).replaceAll("\0","");
return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(g)}function m(r){return/^[A-Za-z0-9+/=]+\n-----BEGIN CERTIFICATE-----/.
test(r.toString("latin1",0,4096))}const c=['"verificationMaterial"','"verification_material"','"base64Signature"','"payl\
oadType"'];function w(r){return o(r)&&c.some(g=>r.includes(g))}}),91060:((u,y,e)=>{e.d(y,{m:()=>W});var o=e(4573),m=e(73024),
c=e(74296),w=e(36419),r=e(46094),g=e(10662),f=e(97099),s=e(79112),n=e(6544),i=e(82761),a=e(80838);function t(C){return new SharedArrayBuffer(
C*4)}function l(C,$,k){const j=[];for(let pe=0;pe<C.length;pe+=k){const ye=C.slice(pe,pe+k);j.push(ye.map(be=>be.path).join(
"\0"))}const z=j.reduce((pe,ye)=>pe+Buffer.byteLength(ye),0),G=Buffer.from(new SharedArrayBuffer(z)),X=new Uint32Array(t(
j.length));let te=0;j.forEach((pe,ye)=>X[ye]=te+=G.write(pe,te));const ie=new Uint32Array(t(C.length)),fe=[],le=new Map;
let re,ae=0;C.forEach(({algorithms:pe},ye)=>{if(pe!==re){const be=pe.join();ae=le.get(be)??fe.push(pe)-1,le.set(be,ae),re=
pe}ie[ye]=ae});const me=new Int32Array(t(1));return{prefix:$,batchSize:k,paths:G,batchEnds:X,setOfJob:ie,algorithmSets:fe,
nextBatch:me}}function p(C){const $=Atomics.add(C.nextBatch,0,1);return $<C.batchEnds.length?$*C.batchSize:void 0}function P(C,$){
const k=$/C.batchSize;return Buffer.from(C.paths.buffer).toString("utf8",C.batchEnds[k-1]??0,C.batchEnds[k]).split("\0").
map((j,z)=>({path:j,algorithms:C.algorithmSets[C.setOfJob[$+z]??0]??[]}))}var d=e(46789),h=e(4897);const M=1024*1024,D=16,
E={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"\
sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function _(C,$){const k=Array.from({length:$},()=>({cost:0,names:[]}));
for(const j of C.toSorted((z,G)=>E[G]-E[z])){const z=k.reduce((G,X)=>X.cost<G.cost?X:G);z.cost+=E[j],z.names.push(j)}return k.
map(({names:j})=>j)}function b(C,$){const k={helper:C,chunksDone:0};return C.onReply=j=>{j.type==="chunk-done"&&k.chunksDone++,
j.type==="digests"&&(k.digests=j.digests)},C.send({type:"begin",algorithms:$}),k}class v{threads;meter;pacer;ring=[];buffer;constructor($,k,j){
this.threads=$,this.meter=k,this.pacer=j}async readInPlace($,k){const j=new d.Y(k);let z;try{z=(0,g.Tq)($);for(const G of(0,g.
gZ)(z,this.buffer??=new Uint8Array(h.j)))j.update(G),this.meter.addBytes(G.length),this.pacer.due&&await this.pacer.rest();
return j.content()}catch(G){return this.threads.requireAlive(),(0,n.Gd)(G)}finally{z&&(0,m.closeSync)(z.fd)}}async readAhead($,k,j=[]){
const[z=[],...G]=_(k,j.length+1),X=j.map((Ee,Me)=>b(Ee,G[Me]??[])),te=X.length>0?D:2,ie=new d.Y(z);let fe=0,le=0;const re=()=>this.
ring[fe++%te]??=new Uint8Array(new SharedArrayBuffer(M)),ae=()=>X.every(Ee=>le+1-Ee.chunksDone<te);let me;try{for await(const Ee of(0,g.
zO)($,re,this.pacer.signal)){for(const Me of X)Me.helper.send({type:"chunk",chunk:Ee});le++,ie.update(Ee),this.meter.addBytes(
Ee.length),await this.threads.until(ae)}}catch(Ee){this.threads.requireAlive(),me=(0,n.Gd)(Ee)}for(const Ee of X)Ee.helper.
send({type:"finish"});if(await this.threads.until(()=>X.every(Ee=>Ee.digests)),me)return me;const{digests:pe,...ye}=ie.content();
for(const Ee of X)Object.assign(pe,Ee.digests);const be=Object.fromEntries(k.map(Ee=>[Ee,pe[Ee]]));return{...ye,digests:be}}}
var O=e(78862),A=e(76460);const L=128,R=8,T=32*w.D6;function I(C,$){const k={};let j=0;for(const z of $)k[z]=C.slice(j,j+=
i.qY[z].digits);return k}function S(C){const $=new Set;let k;for(const{algorithms:j}of C){if(j!==k)for(const z of j)$.add(
z);k=j}return[...$]}class B{prefix;meter;pacer;threads;smallReader=new h.N;largeReader;turn=Promise.resolve();constructor($,k,j){
this.prefix=$,this.meter=k,this.pacer=j,this.threads=new A.Q(j.signal),this.largeReader=new v(this.threads,k,j)}prepareFor($){
return this.threads.enlist(Math.floor($/a.z))}startEarly($){const{prefix:k,threads:j,smallReader:z,meter:G,pacer:X}=this;
return(0,O.H0)($)?void 0:new a.H($,k,{threads:j,reader:z,meter:G,pacer:X})}hash($){const k=this.turn.then(()=>this.hashNow(
$));return this.turn=k.catch(()=>{}),k}close(){return this.threads.close()}async hashNow($){await(0,O.iA)(S($));const k=new Array(
$.length),j=[];return await this.hashSmall($,(z,G,X)=>{X?k[z]=X:j.push({...$[z],index:z,size:G})}),j.length>0&&await this.
hashLarge(j,k),k}async hashSmall($,k){const j=(G,X)=>{let te=0;this.unpack($,G,X,(ie,fe,le)=>{le&&(te+=fe),k(ie,fe,le)}),
this.meter.addBytes(te)},z=$.length>L?this.prepareFor($.length):[];await this.shareOut($,{helpers:z,batchSize:L,take:j},
async G=>{const X={sizes:[],digests:[],findings:[]};for(const te of $.slice(G,G+L))this.smallReader.read((0,f.FC)(this.prefix,
te.path),te.algorithms,X),X.sizes.length%R===0&&this.pacer.due&&await this.pacer.rest();j(G,X)})}async hashLarge($,k){$.
sort((re,ae)=>ae.size-re.size);let j=$.reduce((re,ae)=>re+ae.size,0);this.meter.expectBytes(j);const{largeReader:z}=this,
G=async(re,ae)=>{k[re.index]=await ae((0,f.FC)(this.prefix,re.path),re.algorithms),this.meter.files++};for(let re=$[0];re;re=
$[0]){const ae=re.algorithms.length-1;if(ae===0||re.size<T||re.size*3<j*2)break;const me=this.threads.enlist(ae).slice(0,
ae);await G(re,(...pe)=>z.readAhead(...pe,me)),j-=re.size,$.shift()}const X=(re,ae)=>this.unpack($,re,ae,(me,pe,ye)=>{ye&&
(k[$[me].index]=ye)}),te=Math.min($.length-1,Math.floor(j/T)),ie=$.length>1?this.threads.enlist(te):[],fe={helpers:ie,batchSize:1,
take:X,bytesRead:this.meter.sharedBytes},le=(...re)=>ie.length>0?z.readInPlace(...re):z.readAhead(...re);await this.shareOut(
$,fe,re=>G($[re],le))}async shareOut($,k,j){const{helpers:z,batchSize:G,take:X,bytesRead:te}=k;if(z.length===0){for(let le=0;le<
$.length;le+=G)await j(le);return}const ie=l($,this.prefix,G);let fe=ie.batchEnds.length;for(const le of z)le.onReply=re=>{
re.type==="batch"&&(X(re.start,re.results),fe--)},le.send({type:"table",table:ie,bytesRead:te});for(let le=p(ie);le!==void 0;le=
p(ie))await j(le),fe--,this.threads.requireAlive();await this.threads.until(()=>fe===0)}unpack($,k,j,z){const G=new Map(
j.findings),X=new Map(j.hollow);j.sizes.forEach((te,ie)=>{const fe=j.digests[ie],{algorithms:le}=$[k+ie];let re;fe?(re={
size:te,digests:I(fe,le)},X.has(ie)&&(re.hollow=X.get(ie))):re=G.get(ie),re&&this.meter.files++,z(k+ie,te,re)})}}const N=256*
w.nH,H={code:"not-a-file",message:"A broken link, not a file."};function Q(C){return C.isFile()?"file":C.isDirectory()?"\
folder":{code:"not-a-file",message:`A ${C.isFIFO()?"FIFO":C.isSocket()?"socket":"device"}, not a file.`}}class W{root;meter;pacer;expander;name="\
working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=r.e;hasher;prefix;constructor($,k,j,z){this.root=$,
this.meter=k,this.pacer=j,this.expander=z,this.where=`in ${$}`,this.prefix=(0,f.MT)($),this.hasher=new B(this.prefix,k,j)}absolute($){
return(0,f.FC)(this.prefix,$)}list($){const k=new Map;try{let j=!1;for(const z of(0,m.readdirSync)(this.absolute($),{withFileTypes:!0}))
k.set(z.name,z.isSymbolicLink()?"link":Q(z)),j||=z.name.includes("\uFFFD");for(const z of j?(0,m.readdirSync)(this.absolute(
$),"buffer"):[]){if((0,o.isUtf8)(z))continue;const G=(0,m.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute($)}/`),
z])).isFile();k.set(z.toString(),G?n.kN:n.uo)}}catch(j){throw new c.HR((0,n.Gd)(j))}return k}kindAt($){if($.includes("\0"))
return;let k;try{return k=(0,m.lstatSync)(this.absolute($),{throwIfNoEntry:!1}),k&&Q(k.isSymbolicLink()?(0,m.statSync)(this.
absolute($)):k)}catch(j){return!(0,n.Md)(j)&&(0,c.CA)(j)!=="ELOOP"?(0,n.Gd)(j):k&&H}}identity($){try{return(0,s.Ye)(this.
absolute($))}catch(k){throw new c.HR((0,n.Gd)(k))}}async expandGlob($,k){return(await this.expander?.(this.absolute($),k,
this.pacer.signal))?.map(z=>(0,f.Iw)(this.root,".",z))}measure($){try{return(0,m.statSync)(this.absolute($)).size}catch{
return}}prepareFor($){this.hasher.prepareFor($)}startEarly($){return this.hasher.startEarly($)}close(){return this.hasher.
close()}async read($,k){try{const j=(0,g.Tq)(this.absolute($));try{if(j.stats.size>k.bytes)throw(0,w.g$)(k);const z=Buffer.
allocUnsafe(j.stats.size+1);let G=0,X;do X=(0,m.readSync)(j.fd,z,G,z.length-G,G),G+=X;while(X>0&&G<j.stats.size);return(0,g.
jr)(j,G),z.subarray(0,G)}finally{(0,m.closeSync)(j.fd)}}catch(j){throw new c.HR((0,n.Gd)(j))}}stream($,k){return k(this.
chunks($))}hash($){return this.hasher.hash($)}async*chunks($){const k=j=>Buffer.allocUnsafeSlow(Math.min(j+1,N));try{for await(const j of(0,g.
zO)(this.absolute($),k,this.pacer.signal))this.meter.addBytes(j.length),yield j}catch(j){throw this.pacer.signal.throwIfAborted(),
new c.HR((0,n.Gd)(j))}}}}),10188:((u,y,e)=>{e.d(y,{IO:()=>r,JX:()=>s,Lu:()=>o,W3:()=>m,em:()=>f,jk:()=>c,n5:()=>g,sh:()=>w});
const o=".sumgate-new",m=".sumgate-old";function c(n){return n.endsWith(o)||n.endsWith(m)}function w(n){return!/^\.{0,2}$|[/\\:\0]/.
test(n)}function r(n){const i=n.normalize("NFD").replace(/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(i.startsWith(
".")?`default${i}`:i).replace(/\.$/,"")}function g(n){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(n)}function f(n){return/^[A-Za-z0-9_.@+~:() -]+$/.
test(n)}function s(n){return f(n)&&/[ ~:()]/.test(n)&&!/^\W|\W$/.test(n)?r(n):void 0}}),70813:((u,y,e)=>{e.d(y,{B:()=>m});
var o=e(80838);function m(c){return c==="folder"?{code:"not-a-file",message:"A folder, not a file."}:c}}),49248:((u,y,e)=>{
e.d(y,{P:()=>s});var o=e(74296),m=e(97099),c=e(60866);const w=-1;function r(n){return n==="."||n.endsWith("/")||(0,m.bx)(
n)===".."}function*g(n){const i=(0,c.I5)(n);i&&(yield i);for(let a=n.indexOf("/",i.length);a>0;a=n.indexOf("/",a+1))yield n.
slice(0,a);n!==i&&(yield n)}function f(n){return(0,m.p4)(n).toLowerCase()}class s{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(i,a,t=!1){
this.source=i,this.root=a,this.ignoreCase=t}pathOf(i,a="."){return(0,m.Iw)(this.root,a,i)}childOf(i,a){return(0,m.oi)(i)?
this.pathOf(a,i):(0,m.GG)(i,a)}placeOf(i){return this.source.name==="working-directory"?i:(0,m.bx)(i)}list(i){let a=this.
listings.get(i);if(!a){try{a=this.source.list(i)}catch(t){a=(0,o.hD)(t)}this.listings.set(i,a)}return a}forget(i){this.listings.
delete(i)}exact(i,a=!1){const t=this.find(i,a);return t?.caseDiffers?void 0:t}opened(i){const a=this.find(i);return a?.caseDiffers&&
!this.source.kindAt(i)?void 0:a}spelt(i){const a=this.opened(i);if(a)return a.path;let t=i;for(const l of g((0,m.yS)(i))){
const p=this.findFolder(l);if(!p||p.caseDiffers&&!this.source.kindAt(l))break;p.path!==l&&(t=(0,m.GG)(p.path,i.slice(l.length+
1)))}return t}enter(i){const a=this.source.identity(i),t=this.entered.get(a);return t?t.push(i):this.entered.set(a,[i]),
a}waysInto(i){const a=this.spelt(i);try{return[...new Set([a,...this.entered.get(this.source.identity(a))??[]])]}catch(t){
return(0,o.hD)(t),[a]}}waysTo(i){if(!this.source.hasFolders||!this.source.kindAt(i))return[i];const a=(0,m.bx)(this.spelt(
i));return this.waysInto((0,m.yS)(i)).map(t=>(0,m.GG)(t,a))}find(i,a=!1){if(r(i)||this.source.unlisted)return this.ask(i,
!1);const t=(0,m.yS)(i),l=this.findFolder(t);if(!l||l.kind==="file")return;const p=(0,m.bx)(i),P=this.list(l.path);if(!(P instanceof
Map))return this.ask((0,m.GG)(l.path,p),l.caseDiffers);const d=P.has(p)?p:this.respell(P,p);if(d===void 0&&a)return;if(d===
void 0)return this.ask((0,m.GG)(l.path,p),l.caseDiffers);const h=d===p&&l.path===t?i:this.childOf(l.path,d),M=l.caseDiffers||
d!==p&&!this.ignoreCase&&(0,m.p4)(d)!==(0,m.p4)(p)&&f(d)===f(p),D=P.get(d);return D===void 0||D==="link"?this.ask(h,M):{
path:h,kind:D,caseDiffers:M}}findFolder(i){const a=this.folders.get(i);if(a||this.folders.has(i))return a;let t;for(const l of g(
i))if(this.folders.has(l)||this.folders.set(l,l===(0,c.I5)(l)?{path:l,kind:"folder"}:this.find(l)),t=this.folders.get(l),
!t)break;return this.folders.set(i,t),t}ask(i,a){const t=this.source.kindAt(i);return t&&{path:i,kind:t,caseDiffers:a}}alike(i,a){
const t=f(a),l=/^[ -~]*$/.test(t)?t.length:w,p=this.foldedNames.get(i)??new Map;let P=p.get(l);if(!P){P=new Map;for(const d of i.
keys()){if(l!==w&&d.length!==l)continue;const h=P.get(f(d));h?h.push(d):P.set(f(d),[d])}this.foldedNames.set(i,p.set(l,P))}
return P.get(t)??[]}respell(i,a){const t=this.alike(i,a),l=(0,m.p4)(a);return t.find(p=>(0,m.p4)(p)===l)??(t.length===1?
t[0]:this.source.rewriting?.storedName(a))}}}),42613:(u=>{u.exports=ue(import.meta.url)("assert")}),20181:(u=>{u.exports=
ue(import.meta.url)("buffer")}),35317:(u=>{u.exports=ue(import.meta.url)("child_process")}),76982:(u=>{u.exports=ue(import.meta.
url)("crypto")}),24434:(u=>{u.exports=ue(import.meta.url)("events")}),79896:(u=>{u.exports=ue(import.meta.url)("fs")}),91943:(u=>{
u.exports=ue(import.meta.url)("fs/promises")}),58611:(u=>{u.exports=ue(import.meta.url)("http")}),65692:(u=>{u.exports=ue(
import.meta.url)("https")}),73339:(u=>{u.exports=ue(import.meta.url)("module")}),69278:(u=>{u.exports=ue(import.meta.url)(
"net")}),34589:(u=>{u.exports=ue(import.meta.url)("node:assert")}),16698:(u=>{u.exports=ue(import.meta.url)("node:async_\
hooks")}),4573:(u=>{u.exports=ue(import.meta.url)("node:buffer")}),31421:(u=>{u.exports=ue(import.meta.url)("node:child_\
process")}),37540:(u=>{u.exports=ue(import.meta.url)("node:console")}),77598:(u=>{u.exports=ue(import.meta.url)("node:cr\
ypto")}),53053:(u=>{u.exports=ue(import.meta.url)("node:diagnostics_channel")}),40610:(u=>{u.exports=ue(import.meta.url)(
"node:dns")}),78474:(u=>{u.exports=ue(import.meta.url)("node:events")}),73024:(u=>{u.exports=ue(import.meta.url)("node:f\
s")}),51455:(u=>{u.exports=ue(import.meta.url)("node:fs/promises")}),37067:(u=>{u.exports=ue(import.meta.url)("node:http")}),
32467:(u=>{u.exports=ue(import.meta.url)("node:http2")}),77030:(u=>{u.exports=ue(import.meta.url)("node:net")}),48161:(u=>{
u.exports=ue(import.meta.url)("node:os")}),76760:(u=>{u.exports=ue(import.meta.url)("node:path")}),643:(u=>{u.exports=ue(
import.meta.url)("node:perf_hooks")}),1708:(u=>{u.exports=ue(import.meta.url)("node:process")}),41792:(u=>{u.exports=ue(
import.meta.url)("node:querystring")}),57075:(u=>{u.exports=ue(import.meta.url)("node:stream")}),58500:(u=>{u.exports=ue(
import.meta.url)("node:timers/promises")}),41692:(u=>{u.exports=ue(import.meta.url)("node:tls")}),73136:(u=>{u.exports=ue(
import.meta.url)("node:url")}),57975:(u=>{u.exports=ue(import.meta.url)("node:util")}),73429:(u=>{u.exports=ue(import.meta.
url)("node:util/types")}),75919:(u=>{u.exports=ue(import.meta.url)("node:worker_threads")}),38522:(u=>{u.exports=ue(import.meta.
url)("node:zlib")}),70857:(u=>{u.exports=ue(import.meta.url)("os")}),16928:(u=>{u.exports=ue(import.meta.url)("path")}),
932:(u=>{u.exports=ue(import.meta.url)("process")}),2203:(u=>{u.exports=ue(import.meta.url)("stream")}),13193:(u=>{u.exports=
ue(import.meta.url)("string_decoder")}),53557:(u=>{u.exports=ue(import.meta.url)("timers")}),64756:(u=>{u.exports=ue(import.meta.
url)("tls")}),52018:(u=>{u.exports=ue(import.meta.url)("tty")}),87016:(u=>{u.exports=ue(import.meta.url)("url")}),39023:(u=>{
u.exports=ue(import.meta.url)("util")}),89635:((u,y,e)=>{e.d(y,{L:()=>c});var o=e(70857),m=e(4679);function c(n,i,a){const t=new g(
n,i,a);process.stdout.write(t.toString()+o.EOL)}function w(n,i=""){c(n,{},i)}const r="::";class g{constructor(i,a,t){i||
(i="missing.command"),this.command=i,this.properties=a,this.message=t}toString(){let i=r+this.command;if(this.properties&&
Object.keys(this.properties).length>0){i+=" ";let a=!0;for(const t in this.properties)if(this.properties.hasOwnProperty(
t)){const l=this.properties[t];l&&(a?a=!1:i+=",",i+=`${t}=${s(l)}`)}}return i+=`${r}${f(this.message)}`,i}}function f(n){
return(0,m.E)(n).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function s(n){return(0,m.E)(n).replace(/%/g,
"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((u,y,e)=>{e.d(y,{n:()=>r,
v:()=>g});var o=e(76982),m=e(79896),c=e(70857),w=e(4679);function r(f,s){const n=process.env[`GITHUB_${f}`];if(!n)throw new Error(
`Unable to find environment variable for file command ${f}`);if(!m.existsSync(n))throw new Error(`Missing file at path: ${n}`);
m.appendFileSync(n,`${(0,w.E)(s)}${c.EOL}`,{encoding:"utf8"})}function g(f,s){const n=`ghadelimiter_${o.randomUUID()}`,i=(0,w.
E)(s);if(f.includes(n))throw new Error(`Unexpected input: name should not contain the delimiter "${n}"`);if(i.includes(n))
throw new Error(`Unexpected input: value should not contain the delimiter "${n}"`);return`${f}<<${n}${c.EOL}${i}${c.EOL}${n}`}}),
4679:((u,y,e)=>{e.d(y,{E:()=>o});function o(c){return c==null?"":typeof c=="string"||c instanceof String?c:JSON.stringify(
c)}function m(c){return Object.keys(c).length?{title:c.title,file:c.file,line:c.startLine,endLine:c.endLine,col:c.startColumn,
endColumn:c.endColumn}:{}}})},Ne={};function ne(u){var y=Ne[u];if(y!==void 0)return y.exports;var e=Ne[u]={exports:{}},o=!0;
try{ut[u].call(e.exports,e,e.exports,ne),o=!1}finally{o&&delete Ne[u]}return e.exports}ne.m=ut,typeof ne<"u"&&(ne.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ne.n=u=>{var y=u&&u.__esModule?
()=>u.default:()=>u;return ne.d(y,{a:y}),y},(()=>{var u=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,
y;ne.t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))
return e;var m=Object.create(null);ne.r(m);var c={};y=y||[null,u({}),u([]),u(u)];for(var w=o&2&&e;typeof w=="object"&&!~y.
indexOf(w);w=u(w))Object.getOwnPropertyNames(w).forEach(r=>c[r]=()=>e[r]);return c.default=()=>e,ne.d(m,c),m}})(),ne.d=(u,y)=>{
for(var e in y)ne.o(y,e)&&!ne.o(u,e)&&Object.defineProperty(u,e,{enumerable:!0,get:y[e]})},ne.f={},ne.e=u=>Promise.all(Object.
keys(ne.f).reduce((y,e)=>(ne.f[e](u,y),y),[])),ne.u=u=>({27:"cli.sumgate.js",72:"redact.sumgate.js",74:"vendor-openpgp.s\
umgate.js",81:"sigstore.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",162:"stale-signatures.\
sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.js",179:"vendor-commander.sumgate.\
js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",243:"sidecars.sumgate.js",251:"vendor-markdown-it.sumgate.js",323:"shared\
-sigstore.sumgate.js",354:"keyring.sumgate.js",454:"companions.sumgate.js",483:"causes.sumgate.js",550:"dialects.sumgate\
.js",602:"yaml.sumgate.js",617:"near-lists.sumgate.js",623:"manifests.sumgate.js",657:"saving.sumgate.js",666:"release.s\
umgate.js",672:"rekor.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-\
undici.sumgate.js",705:"minimatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",744:"shared-http.sumgate.js",
754:"url.sumgate.js",764:"markdown.sumgate.js",794:"guard.sumgate.js",801:"glob.sumgate.js",815:"vendor-yaml.sumgate.js",
829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"sigstore-root.\
sumgate.js",962:"store.sumgate.js",997:"signed-text.sumgate.js"})[u],ne.o=(u,y)=>Object.prototype.hasOwnProperty.call(u,
y),ne.r=u=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(u,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(
u,"__esModule",{value:!0})},(()=>{var u={792:0},y=e=>{var{ids:o,modules:m,runtime:c}=e,w,r,g=0;for(w in m)ne.o(m,w)&&(ne.
m[w]=m[w]);for(c&&c(ne);g<o.length;g++)r=o[g],ne.o(u,r)&&u[r]&&u[r][0](),u[o[g]]=0};ne.f.j=(e,o)=>{var m=ne.o(u,e)?u[e]:
void 0;if(m!==0)if(m)o.push(m[1]);else{var c=import("./"+ne.u(e)).then(y,w=>{throw u[e]!==0&&(u[e]=void 0),w}),c=Promise.
race([c,new Promise(w=>m=u[e]=[w])]);o.push(m[1]=c)}}})();var De={};ne.d(De,{TM:()=>Ot.TM,Lp:()=>bn,Ip:()=>xe.Ip,OX:()=>Ve.
OX,py:()=>Ms,Yv:()=>Fe,RM:()=>Zs,PO:()=>On});var Fe={};ne.r(Fe),ne.d(Fe,{UsageError:()=>Pe.eb,addFile:()=>pn,checkIsDir:()=>un,
checkIsFile:()=>dn,checkIsLink:()=>hn,checkIsNotDir:()=>cn,checkIsNotFile:()=>fn,checkIsNotLink:()=>mn,checkIsNotPath:()=>ln,
checkIsPath:()=>an,checkSha256:()=>en,checkSummary:()=>yn,emd5sum:()=>sn,emd5sumCheck:()=>nn,emetadata:()=>on,emetadataCheck:()=>rn,
fileCheck:()=>tn,linkTo:()=>En,run:()=>gn});var ns=ne(77598),Le=ne(76760),Pe=ne(74296),Ae=ne(24379),is=ne(67786),os=ne(91649),
rs=ne(21349),Se=ne(63681),ze=ne(99887),as=ne(46094),xe=ne(99269),Be=ne(86942),_e=ne(57789),ls=ne(87986),ds=ne(80757),Oe=ne(
9138),fs=ne(3086);const us=9e5,Ge=50,cs={failed:1e3,skipped:200,passed:500},hs=20,ms=1e3,$e={passed:"\u2705",failed:"\u274C",
skipped:"\u2796"},gs=["listed","exists","readable","sidecar"];function ve(u){return(0,_e.B2)((0,Ae.ml)(u,ms))}function Ue(u){
return`<code>${ve(u)}</code>`}function ct(u){return u?[`\u{1F4A1} ${ve(u)}`]:[]}function ps(u){const y=(0,Oe.CP)(u);return`\
<p>${[`${u.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${y?`${Ue(y)}: `:""}${ve(u.message)}`,...ct(u.hint)].join("<br>")}\
</p>`}function Es(u){const y=u.status==="failed"?(0,Oe.CP)(u):void 0,e=ve(u.message??""),o=[(u.status==="failed"?`<b>${e}\
</b>`:e)+(y?` (${ve(y)})`:"")];return u.expected!==void 0&&o.push(`<code>expected ${ve(u.expected)}</code>`),u.actual!==
void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${ve(u.actual)}</code>`),[...o,...ct(u.hint)].join("<br>")}function ys(u){
const y=u.status==="passed"?(0,Oe.iS)(u):void 0;return[...y?[Ue(y)]:[],...u.target&&u.status==="passed"?[`\u2192 ${Ue(u.
target)}`]:[],...(0,Oe.lM)(u).slice(0,12).map(Es),...(u.notes??[]).map(ve)].join("<br>")}function bs(u){const y=[];for(const{
checks:e}of u){let o=0;for(const{name:m}of e)m!=="run"&&(y.includes(m)||y.splice(e.length===1?y.length:o,0,m),o=y.indexOf(
m)+1)}return y}const ht=3;function Os({size:u,checks:y}){return u===void 0?"":y.some(({name:o,status:m})=>o==="size"&&m===
"failed")?(0,Ae.U9)(u,"byte"):(0,Ae.ee)(u)}function ws(u,y){const e=y.map(w=>{const r=u.checks.filter(n=>n.name===w),g=r.
find(({status:n})=>n==="failed")??r[0],f=u.size!==void 0&&gs.includes(w),s=g?.status??(f?"passed":void 0);return`<td ali\
gn="center">${s?$e[s]:""}</td>`}),o=`<td align="right">${Os(u).replace(" ","&nbsp;")}</td>${e.join("")}`,m=`${$e[u.status]}\
&nbsp;${Ue(u.path)}`,c=ys(u);return y.length<=ht?`<tr><td>${m}</td>${o}<td>${c}</td></tr>`:c?`<tr><td rowspan="2">${m}</\
td>${o}</tr><tr><td colspan="${y.length+1}">${c}</td></tr>`:`<tr><td>${m}</td>${o}</tr>`}class _s{blocks=[];room=us;rowsShown=0;add(y){
this.blocks.push(y),this.room-=Buffer.byteLength(y)}mark(){return this.blocks.length}insert(y,e){this.blocks.splice(y,0,
e)}table(y,e){const o=bs(y),m=[];let c=this.room;for(const f of y){const s=ws(f,o);if(c-=Buffer.byteLength(s)+1,c<0)break;
m.push(s)}if(m.length===0)return;this.rowsShown+=m.length;const w=["File","Size",...o.map(Oe.Tq)];o.length<=ht&&w.push("\
Details");const g=["<table>",`<tr>${w.map(f=>`<th>${f}</th>`).join("")}</tr>`,...m,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${g}
</details>`:g)}toString(){return`${this.blocks.join(`

`)}
`}}function vs(u,y){const{counts:e,problems:o}=u,m=new _s;m.add(`## ${u.ok?$e.passed:$e.failed} ${(0,Oe.WJ)(u)}`),m.add(
`**${(0,Oe.N4)(u)}**`);const c=(0,fs.R)(u);c&&m.add(`<p>${c.isSigned?`\u{1F50F} <b>${ve(c.text)}</b>`:ve(c.text)}</p>`);
const r=["error","warning"].flatMap(a=>o.filter(({severity:t})=>t===a)).slice(0,Ge).map(ps);o.length>Ge&&r.push(`<p>${(0,Ae.
U9)(o.length-Ge,"more problem is","more problems are")} in the JSON report.</p>`),r.length>0&&m.add(r.join(`
`));const g=a=>(0,Oe.C)(u,a,cs[a]),f=["skipped","passed"],s=f.filter(a=>e[a]<=hs),n=m.mark();m.table([...g("failed"),...s.
flatMap(g)]);for(const a of f.filter(t=>!s.includes(t)))m.table(g(a),`${$e[a]} ${(0,Ae.U9)(e[a],"file")} ${a}`);const i=u.
files.length-m.rowsShown;return i>0&&m.insert(n,`${(0,Ae.ai)(m.rowsShown)} rows are shown and ${(0,Ae.ai)(i)} left out. \
The JSON report has them all.`),m.add(`<ul>
${(0,Oe.Ix)(u).map(a=>`<li>${ve(a)}</li>`).join(`
`)}
</ul>`),y&&m.add(`<p>To repeat this on your machine:</p>
<pre>${(0,_e.B2)(y)}</pre>`),m.toString()}var mt=ne(73024),He=ne(97099),Ce=ne(60866),Ye=ne(87863);const Ms={ok:"true or \
false. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"Ho\
w many files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of\
 the JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly o\
ne file.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-s\
ubjects":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace\
, one a line."},ke=1e5,Ds=Math.floor(ke/(0,Ye.Jc)("0".repeat(64),"a").length);function Je(u,y){let e="";for(const o of u)
if(e+=y(o),e.length>ke+1)return;return e}function gt(u,y){const e=(0,Ce.Ll)(u.workingDirectory,(0,Ce.Nw)(y)),o=process.cwd();
return(0,He.v9)(o,e)?(0,He.Iw)(o,".",e):e}function Ps(u,y){const e=gt(u,y).replace(_e.bX,"?");return/^[!#~\s]/.test(e)?`\
./${e}
`:`${e}
`}function As(u,y,e){const{files:o,counts:m,ok:c}=u,w=d=>`,${JSON.stringify(d.path)}:${d.status==="skipped"?null:d.status===
"passed"}`,r=new Map([...e].map(([d,h])=>[(0,Ce.Ll)(d),h]));let g=!0;const f=d=>{if(d.status!=="passed"||d.size===void 0)
return"";const h=d.digests.sha256??r.get((0,Ce.Ll)(u.workingDirectory,d.path));return g&&=h!==void 0,(0,Ye.Jc)(h??"",d.path)},
s=Je(o,w),n=c?Je(o,f):"",i=g?n:void 0,[a]=o.length===1?o:[],t={ok:String(c),passed:String(m.passed),failed:String(m.failed),
skipped:String(m.skipped),results:s===void 0?void 0:`{${s.slice(1)}}`,report:y,digest:(a&&(0,Oe.iS)(a))??"",checksums:i,
"base64-subjects":i&&Buffer.from(i).toString("base64"),written:Je(u.written,d=>Ps(u,d))?.slice(0,-1)},l=Object.keys(t),p=l.
filter(d=>{const h=t[d];return h===void 0||Buffer.byteLength(h)>ke});return{values:Object.fromEntries(l.map(d=>[d,p.includes(
d)?"":t[d]])),tooLong:p}}const Xe=9,Ss=10;function Ze(u,{file:y,line:e}){if(y===void 0)return{};const o=gt(u,y);return(0,mt.
existsSync)(o)&&(0,_e.Ig)(o)===o?{file:o,line:e}:{}}function pt(...u){return u.flatMap(y=>y?(0,_e.Ig)((0,Ae.ml)(y,900)):
[]).join(`
`)}function Ts(u,y){const e=(0,Oe.CP)(y),o=pt(e?`${e}: ${y.message}`:y.message,y.hint);return{level:y.severity,title:`su\
mgate: ${y.code}`,message:o,...Ze(u,y)}}function Is(u,y){const e=(0,Oe.lM)(y),o=e.findLast(({hint:r})=>r)??e[0],m=pt(`${y.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),c=Ze(u,o),w=c.file?
c:Ze(u,{file:y.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Oe.Tq)(o.name)})`,message:m,...w}}function Ls(u){
const y=(c,w)=>u.problems.filter(({severity:r})=>r===c).slice(0,w).map(r=>Ts(u,r)),e=(0,Oe.C)(u,"failed",Xe).map(c=>Is(u,
c)),o=[...y("error",Xe),...e].slice(0,Xe),m={level:"error",message:`${(0,Oe.WJ)(u)}: ${(0,Oe.N4)(u)}.`};return[...y("war\
ning",Ss),...o,...o.length>1?[m]:[]]}var Ve=ne(82139);function Rs(u){return[...Buffer.from(u)].map(y=>`\\${y.toString(8).
padStart(3,"0")}`).join("")}const $s={quote(u){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(u)?u:`'${u.replaceAll("'","'\\''").
replaceAll("##[","##''[")}'`.replace(_e.bX,e=>`'$'${Rs(e)}''`)},variable:u=>`"$${u}"`},Cs={quote(u){return/^[a-z_][\w./\\:-]*$/i.
test(u)?u:u.search(_e.bX)<0&&!u.includes("##[")?`'${u.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${u.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(_e.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:u=>`"$env:${u}"`};function xs(){const u=process.env.
RUNNER_OS;return(u?u==="Windows":Ce.H8)?Cs:$s}const Bs=4096,Us=16384,ks=["mode","files","summary","reportFile","failOnEr\
ror"];function js(u,y){try{return(0,mt.statSync)((0,Le.resolve)(u??".",y)).isFile()}catch{return!1}}function Ws(u,y,e,o){
const{key:m,name:c,many:w}=u,r=m==="privateKey"||m==="publicKey";return(r?!js(e.workingDirectory,y.trim()):y.length>Bs||
y.split(`
`).some(s=>(0,ze.hK)(m,s)))?[`--${c} ${o.variable(m.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(w&&!r?y.replace(/\r?\n$/,
"").split(/\r?\n/):[y.trim()]).map(s=>s.startsWith("-")?o.quote(`--${c}=${s}`):`--${c} ${o.quote(s)}`)}function Ks(u,y){
const e=xs(),o=["sumgate",y.mode],m=y.release??(y.attestation&&!y.signer),c=(y.release??y.attestation)&&(y.repository??(m?
process.env.GITHUB_REPOSITORY:void 0));for(const s of xe.Ip){const{key:n,name:i,variable:a,placeholder:t}=s,l=n==="repos\
itory"?c:y[n];if(!(a||ks.includes(n)||l===void 0||(0,Be.uP)(s,l)))if(!t)o.push(l?`--${i}`:`--no-${i}`);else{const p=n===
"repository"?l:u[n];o.push(...Ws(s,p,y,e))}}for(const{name:s}of(0,Ve.Rv)(u,y.mode))o.push(`--${s}=`);const w=y.files??[];
if(w.some(s=>(0,ze.hK)("files",s)))return;const g=w.some(s=>/^(?:-|true$|false$)/i.test(s))?["--",...w]:w,f=[...o,...g.map(
e.quote)].join(" ");return f.length<=Us?f:void 0}var Et=ne(89635),Qe=ne(82902);function Ns(){return Object.fromEntries(xe.
Ip.map(({key:u,name:y,ifEmpty:e})=>{const o=process.env[`INPUT_${y.toUpperCase()}`];return[u,e&&o===Ve.OX?void 0:o]}))}function je({
level:u,message:y,title:e,file:o,line:m}){(0,Et.L)(u,{title:e,file:o,line:m},y)}function Fs(u){(0,Et.L)("add-mask",{},u)}
function zs(u){const y=Object.entries(u).map(([e,o])=>(0,Qe.v)(e,o));(0,Qe.n)("OUTPUT",y.join(`
`))}function Gs(u){(0,Qe.n)("STEP_SUMMARY",u)}const Hs=3e3,Ys=200;function yt(){const u=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Le.join)((0,Le.resolve)(u),`sumgate-report-${(0,ns.randomBytes)(8).toString(
"hex")}.json`)}function qe(u,y){const{read:e,default:o}=xe.mc[y];try{return e((0,Be.Im)(u[y])?o:u[y],y)}catch{return}}function Js(){
let u=Date.now();const y=(0,ds.v)();return e=>{const o=y(e);Date.now()-u<Hs||(u=Date.now(),process.stdout.write(`${o}
`))}}async function bt(u){const y=yt();return(0,rs.u5)(new as.J,y,u).then(()=>y,()=>"")}async function Xs(u,y){const{signal:e,
release:o}=(0,os.P)();try{const m=(0,Be.Im)(u.reportFile)?yt():u.reportFile,c={...u,reportFile:m,signal:e,onProgress:Js()},
{report:w,reportPath:r}=await(0,Se.u0)(c,y);return{report:w,reportPath:r??await bt(w),judged:w.problems.every(({code:g})=>g!==
"internal"),repeat:w.ok?void 0:Ks(u,(0,Be.$i)(u))}}catch(m){let c={code:"internal",message:`Unexpected error: ${(0,Pe.gJ)(
m)}`};m instanceof Pe.eb&&(c={code:"usage",message:m.message}),e.aborted&&(c={code:"cancelled",message:"The run was canc\
elled."});const w=(0,is._O)(qe(u,"mode")??null,process.cwd());return w.problems.push({severity:"error",...c}),{report:w,
reportPath:await bt(w),judged:!1}}finally{o()}}async function Zs(){process.exitCode=1;const u=Ns();(0,ze.n3)(u.headers).
forEach(Fs);const y=new Map,{report:e,reportPath:o,judged:m,repeat:c}=await Xs(u,{ownsProcess:!0,subjects:{mostFiles:Ds,
sha256:y},announce:g=>process.stdout.write(`${(0,_e.Ig)(g)}
`),expandGlob:async(...g)=>(await Promise.all([ne.e(701),ne.e(119),ne.e(705),ne.e(690),ne.e(801)]).then(ne.bind(ne,75410))).
expandGlob(...g)});process.stdout.write((0,ls.S)(e,{mostFailures:Ys})),c&&process.stdout.write(`To repeat this on your m\
achine:
  ${c}
`),Ls(e).forEach(je);const{values:w,tooLong:r}=As(e,o,y);if(r.length>0){const g=`Left empty, because an output holds at \
most ${(0,Ae.ai)(ke)} bytes: ${r.join(", ")}. The file in the report output has everything.`;je({level:"notice",message:g})}
try{process.env.GITHUB_STEP_SUMMARY&&qe(u,"summary")!==!1&&Gs(vs(e,c))}catch(g){je({level:"warning",message:(0,_e.Ig)(`C\
annot write the job summary: ${(0,Pe.gJ)(g)}`)})}try{process.env.GITHUB_OUTPUT&&zs(w)}catch(g){return je({level:"error",
message:(0,_e.Ig)(`Cannot set the outputs: ${(0,Pe.gJ)(g)}`)})}(e.ok||m&&qe(u,"failOnError")===!1)&&(process.exitCode=0)}
var Vs=ne(19618),Ot=ne(82761),Qs=ne(79112);const Re={plainNames:!0};function et(u,y=u.path){return u.status==="failed"?(0,Oe.
lM)(u).map(({message:e})=>`${y}: ${e}`):[]}function wt(u){return u.problems.filter(({severity:y})=>y==="error").map(y=>[
(0,Oe.CP)(y),y.message].filter(Boolean).join(": "))}function tt(u){if(!u.ok)throw new Error([...wt(u),...u.files.flatMap(
y=>et(y))].join(`
`))}function _t(u){const y=u.workingDirectory,e=w=>(0,Le.resolve)(y,(0,He.Iw)(y,".",w)),o=new Map(u.files.map(w=>[e(w.path),
w])),m=new Map([...o].map(([w,r])=>[w.normalize(),r])),c=new Map([...o].map(([w,r])=>[w.normalize().toLowerCase(),r]));return w=>{
const r=e(w),g=o.get(r)??m.get(r.normalize()),f=g?void 0:c.get(r.normalize().toLowerCase());return f&&(0,Qs.TR)(e(f.path),
r)?f:g}}function st(u){return Array.isArray(u)?u:[u]}function nt(u,y){return typeof u=="string"&&typeof(0,Vs.rP)(u.trim(),
y)=="string"?"0".repeat(Ot.qY[y].digits):u}function qs(u){if(typeof u!="object"||u===null)return u??void 0;if(Array.isArray(
u))return u.map(e=>nt(e,"sha256"));const y=Symbol.iterator in u?[...u]:Object.entries(u);return new Map(y.map(([e,o])=>[
e,nt(o,"sha256")]))}async function en(u){const{error:y=null,ext:e=".sha256"}=u,o=qs(u.checksums),m=o instanceof Map?[...o.
keys()]:void 0,c=u.files===void 0?m:st(u.files),w=o===void 0?{ext:e}:{checksums:o},r=await(0,Se.g7)({...w,files:c,algorithm:"\
sha256",absolutePaths:"silent"},Re),g=wt(r);if(g.length>0)throw new Error(g.join(`
`));const f=_t(r),s=i=>{const a=f(i);if(!a||a.status==="skipped")return null;if(!a.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return a.status==="passed";if(y)throw new Error(et(a,i).join(`
`));return y},n=c??r.files.map(({path:i})=>i);return Object.fromEntries(n.map(i=>[i,s(i)]))}function it(u,y){const e=u?.
checks.find(o=>o.name===y)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function tn(u,y={}){const{absolutePaths:e="\
warn",stop:o=!1}=y,m=st(u),c=y.md5sums===void 0?void 0:st(y.md5sums),w=await(0,Se.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:m,checksums:c?.map(s=>nt(s,"md5")),absolutePaths:e},Re);o&&tt(w);const r=_t(w),g=m.map((s,n)=>{const i=r(s),a=c?.[n]??
null;return{path:s,absolutePath:(0,Le.isAbsolute)(s),accessible:it(i,"accessible")??!1,caseMatch:it(i,"case-match"),currentMd5sum:i?.
digests.md5??null,expectedMd5sum:a,md5check:a===null?null:it(i,"md5")}}),f=[...w.problems.map(({file:s,message:n})=>s?`${s}\
: ${n}`:n),...w.files.flatMap(s=>et(s))];return{ok:w.ok,warnings:f,checks:g}}async function sn(u){const y={mode:"check",
files:[u],algorithm:"md5",absolutePaths:"silent"},e=await(0,Se.g7)(y,Re);return tt(e),(0,Ye.Jc)(e.files[0]?.digests.md5,
(0,Le.basename)(u)).slice(0,-1)}async function nn(u){return(await(0,Se.g7)({files:[u],ext:".md5",algorithm:"md5"},Re)).ok}
async function on(u,y={}){const{entries:e,keyphrase:o,...m}=y,c=[],w={...Re,print:r=>{c.push(r)}};return tt(await(0,Se.g7)(
{...m,fields:e,passphrase:o,mode:"metadata",files:[u]},w)),c.join("")}async function rn(u,y={}){return(0,Se.g7)({...y,files:[
u],ext:".meta"},Re)}var ot=ne(30276);function Te(u,y,e,o=!1){if(typeof y!="string"||y.includes("\0"))return"Not a path.";
const m=e,c=typeof m?.isFile=="function"&&typeof m.isDirectory=="function"&&!m.isSymbolicLink?.();return(0,ot.DQ)(u,e&&c?
(0,ot.L4)(e):(0,ot.Nn)(y),o)}function an(u){return Te("path",u)}function ln(u){return Te("not-path",u)}function dn(u,y){
return Te("file",u,y)}function fn(u,y){return Te("not-file",u,y)}function un(u,y){return Te("dir",u,y)}function cn(u,y){
return Te("not-dir",u,y)}function hn(u,y){return Te("link",u,void 0,y?.okBadLink===!0)}function mn(u){return Te("not-lin\
k",u)}async function gn(u){if(typeof u!="object"||u===null)throw new Pe.eb("run needs an object of options.");const{onProgress:y}=u;
if(y!==void 0&&typeof y!="function")throw new Pe.eb("onProgress must be a function.");return(0,Se.g7)(u)}async function vt(u,y,e){
const{runOne:o,STEPS:m}=await ne.e(962).then(ne.bind(ne,91053)),c={repo:void 0,...e,file:y};return(0,Se.Yq)({mode:u,files:"\
."},{},async w=>{const r={};for(const{name:g,status:f,message:s,expected:n,actual:i}of await o(w,c)){const a=n===void 0?
"":` Expected ${n}, found ${i}.`;r[g]=f==="skipped"?null:f==="passed"?"":`${s}${a}`}try{for(const{message:g}of w.report.
problems)e?.onWarning?.(`${y}: ${g}`)}catch(g){r.unexpectedError=`onWarning threw: ${(0,Pe.gJ)(g)}`}return r}).catch(w=>({
...Object.fromEntries(m[u].map(([r])=>[r,null])),unexpectedError:(0,Pe.gJ)(w)}))}function pn(u,y){return vt("add",u,y)}function En(u,y){
return vt("link",u,y)}function yn(u){return Object.entries(u).flatMap(([y,e])=>e?`${y}: ${(0,_e.RK)(e)}`:[]).join(`
`)}const bn=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","stale-\
companion","hollow-file","nothing-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked",
"broad-signer","key-expired","key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","\
bad-name","mode-not-set","no-git","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-fai\
led","insecure-source","upload-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];
async function On(u){await(await Promise.all([ne.e(179),ne.e(27)]).then(ne.bind(ne,99851))).startCli(u)}var wn=De.TM,_n=De.
Lp,vn=De.Ip,Mn=De.OX,Dn=De.py,Pn=De.Yv,An=De.RM,Sn=De.PO;export{wn as ALGORITHMS,_n as CODES,vn as INPUT_LIST,Mn as NOT_WRITTEN,Dn as OUTPUTS,Pn as library,An as startAction,Sn as startCli};
