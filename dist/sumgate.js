import{createRequire as ue}from"module";var ft={82761:((d,E,e)=>{e.d(E,{BY:()=>l,IL:()=>t,Kb:()=>f,TM:()=>u,UF:()=>a,jg:()=>r,
kM:()=>h,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},u=Object.keys(o),m=new Map,
y=new Map;for(const v of u){const{aliases:P,digits:c}=o[v];for(const g of[v.replace("-",""),...P])m.set(g,v);y.set(c,[...y.
get(c)??[],v])}function r(v){return m.get(v.toLowerCase().replace(/[-_ ]/g,""))}function h(v){return y.get(v)??[]}function l(v){
return y.has(v)}const s=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
n={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},i=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function a(v){for(const P of[...v.matchAll(s)].reverse()){const c=(P[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(P[0])&&!v.toLowerCase().endsWith(`.${c}`)||i.test(v.slice(P.index))))return r(c)??n[c]}}function t(v,P){const c=/^(?:blake2b|sha3-)/.
exec(v)?.[0];return c?u.find(g=>g.startsWith(c)&&o[g].digits===P):void 0}function f(v,P){return v.includes(P)?v:[...v,P]}}),
88904:((d,E,e)=>{e.d(E,{X:()=>y,_:()=>u});const o=10;class u{signal;deadline=Date.now()+o;constructor(h){this.signal=h}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(h=>setImmediate(h)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function m(r){for(const h of await Promise.allSettled(r))if(h.status==="rejected")throw h.reason}async function y(r,h,l,s){
const n=new Array(r.length);let i=0;const a=async()=>{try{for(;i<r.length;){const t=i++;l.due&&await l.rest(),l.signal.throwIfAborted(),
n[t]=await s(r[t])}}finally{i=r.length}};return await m(Array.from({length:Math.min(h,r.length)},a)),n}}),74296:((d,E,e)=>{
e.d(E,{CA:()=>r,HR:()=>u,eb:()=>o,gJ:()=>h,hD:()=>m});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class u extends Error{finding;name="Failure";constructor(s){super(s.message),this.finding=s}}function m(l){if(l instanceof
u)return l.finding;throw l}function y(l,s){const n=l?.[s];return typeof n=="string"?n:void 0}function r(l){return y(l,"c\
ode")}function h(l){const s=typeof l?.toString=="function";return y(l,"message")||(s?String(l):"no message")}}),44637:((d,E,e)=>{
e.d(E,{F:()=>u});const o=20;class u{report;isFatal;errors=0;fatalWarnings=0;constructor(y,r=()=>!1){this.report=y,this.isFatal=
r}get hasError(){return this.errors>0}add(y){y.severity==="error"?this.errors++:this.isFatal(y)&&this.fatalWarnings++,this.
report.problems.push(y)}error(y){this.add({severity:"error",...y})}warn(y){this.add({severity:"warning",...y})}raise(y,r){
y==="fail"&&this.error(r),y==="warn"&&this.warn(r)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(y){this.
report.leftOut.own++<o&&(this.report.ownFiles??=[]).push(y)}}}),36419:((d,E,e)=>{e.d(E,{$v:()=>r,Ah:()=>l,BJ:()=>t,D6:()=>y,
OO:()=>n,UI:()=>s,by:()=>h,fx:()=>a,g$:()=>v,hF:()=>i,nH:()=>m,sT:()=>P,th:()=>f});var o=e(24379),u=e(74296);const m=1024,
y=1024*m,r={bytes:256*y,of:"a checksum file"},h={bytes:64*m,of:"a line"},l={bytes:y,of:"a sidecar or .meta file"},s={bytes:4*
y,of:"a manifest in YAML"},n={bytes:16*y,of:"a key or signature file"},i={bytes:1024*y,of:"a file under a signify or leg\
acy minisign signature"},a=64,t=1e6,f=4e6;function v(c,g){const M=`Larger than ${(0,o.ee)(c.bytes)}, the limit for ${c.of}\
.`;return new u.HR({code:"limit",message:M,...g})}function P(c){if(!(c<=t))throw new u.HR({code:"limit",message:`More th\
an ${(0,o.ai)(t)} files, the limit for one run.`,hint:"Split the work over several steps, each with its own folder and c\
hecksum file."})}}),11360:((d,E,e)=>{e.d(E,{t:()=>o});function o({buffer:u,byteLength:m}){u.byteLength===m&&u.transfer?.(
0)}}),24379:((d,E,e)=>{e.d(E,{U9:()=>u,Vo:()=>r,ai:()=>o,ee:()=>m,ml:()=>y,yU:()=>l});function o(s){return String(s).replace(
/\B(?=(\d{3})+$)/g,",")}function u(s,n,i=`${n}s`){return`${o(s)} ${s===1?n:i}`}function m(s){let n=s;for(const i of["B",
"KiB","MiB","GiB"]){if(n<1024)return`${Number.isInteger(n)?n:n.toFixed(1)} ${i}`;n/=1024}return`${n.toFixed(1)} TiB`}function y(s,n=80){
return s.length>n?`${s.slice(0,n).replace(/[\ud800-\udbff]$/,"")}\u2026`:s}function r(s){return s.length<2?s.join(""):`${s.
slice(0,-1).join(", ")} or ${s.at(-1)}`}const h=5;function l(s,n=s.length){const i=n-h;return s.slice(0,h).join(", ")+(i>
0?` and ${o(i)} more`:"")}}),34664:((d,E,e)=>{e.d(E,{k:()=>o});class o{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(m){Atomics.add(this.sharedBytes,
0,BigInt(m))}expectBytes(m){this.totalBytes=this.bytes+m}snapshot(){const{phase:m,totalFiles:y,totalBytes:r,bytes:h}=this,
l={phase:m,files:Math.min(this.files,y),totalFiles:y,bytes:h};return r!==void 0&&r>=h?{...l,totalBytes:r}:l}}}),67786:((d,E,e)=>{
e.d(E,{Ix:()=>y,OB:()=>r,_O:()=>l,bF:()=>m,gz:()=>o,hT:()=>u,j$:()=>h});function o(s,n){return{name:s,status:"failed",...n}}
function u(s,n){return{name:s,status:"skipped",...n}}function m(s){return{name:s,status:"passed"}}function y(s){return s.
status==="failed"}function r(s,n,i){let a="skipped";for(const t of n)t.status==="failed"?a="failed":t.status==="passed"&&
a==="skipped"&&(a="passed");return i?{path:s,status:a,size:i.size,digests:i.digests,checks:n}:{path:s,status:a,digests:{},
checks:n}}function h(s){return r(s,[u("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function l(s,n){
return{version:1,mode:s,ok:!1,workingDirectory:n,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),81906:((d,E,e)=>{e.d(E,{AZ:()=>s,Ud:()=>y,aR:()=>h,cp:()=>l,d5:()=>m,jS:()=>u,tX:()=>o});const o=[
".asc",".sig",".gpg",".sign",".minisig"],u=[".sigstore.json",".sigstore",".bundle"],m=[".publish.attestation",".slsa.att\
estation",".provenance"],y=[".pem",".cert",".crt"],r=(n,i)=>n.some(a=>i.endsWith(a));function h(n){return r(u,n)||r(m,n)}
function l(n){return r([".bundle",...m,...y],n)}function s(n=""){return o.includes(n)||h(n)}}),24559:((d,E,e)=>{e.d(E,{D:()=>m,
a:()=>u});const o=/^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;function u(y){return process.platform===
"win32"&&y!=="."&&y!==".."&&(/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(y)||o.test(y))}function m(y){const r=h=>/[. ]$/.test(h)&&h!==
"."&&h!=="..";return process.platform==="win32"&&y.split(/[\\/]/).some(r)?"Windows drops a dot or space at the end of a \
name. Write the path without it.":void 0}}),91649:((d,E,e)=>{e.d(E,{P:()=>u});const o=["SIGINT","SIGTERM","SIGHUP","SIGB\
REAK"];function u(){const m=new AbortController,y=()=>o.forEach(h=>process.off(h,r)),r=h=>{y(),m.abort(h)};return o.forEach(
h=>process.on(h,r)),{signal:m.signal,release:y}}}),21349:((d,E,e)=>{e.d(E,{aS:()=>a,rs:()=>s,u5:()=>i});var o=e(74296),u=e(
46094),m=e(97099),y=e(79112),r=e(15104),h=e(63414);function l({root:t,disk:f,localTree:v},P){if(!f.kindAt(P))return M=>M===
P;const c=f.absolute(v.spelt(P)),g=(0,m.bx)(P).toLowerCase();return M=>M?.slice(-g.length).toLowerCase()===g&&(0,y.SD)(c,
f.absolute(v.spelt((0,m.jM)(t,".",M))))}function s(t){const{settings:f,localTree:v}=t,{reportFile:P,checksumsFile:c=[],files:g=[],
publicKey:M=[],signature:D}=f;if(P===void 0)return;const p=l(t,v.pathOf(P));if([...c,...g,...M,D,f.privateKey,f.trustedRoot].
some(O=>O!==void 0&&p(v.pathOf(O.trim()))))throw new o.eb(`report-file would overwrite ${P}, which this run also uses.`)}
function n(t,f){const{files:v,written:P,checksumFiles:c=[]}=t.report;for(let g=f;g;g=(0,h.ED)(g,t.settings.ext)){const M=l(
t,g);if(P.some(M)||c.some(D=>M(D.path))||v.some(D=>M(D.path)||M(D.target)))return!0}return!1}function i(t,f,v){return t.
write([{path:f,shown:`the report ${f}`,data:(0,r.l)(v)}])}async function a(t){const{reportFile:f}=t.settings;if(f===void 0)
return;const v=(0,m.Iw)(t.root,".",f);if(t.disk.kindAt(v)){const c=`the report ${v}`;if(n(t,v)){const M=`Cannot write ${c}\
: this run also uses that file.`;throw new o.HR({code:"unwritable",message:M})}const{refuseLoss:g}=await e.e(794).then(e.
bind(e,63065));await g(t,{path:v,shown:c,form:"report"})}const P=t.disk.absolute(v);return await i(t.writer,P,t.report),
P}}),63681:((d,E,e)=>{e.d(E,{u0:()=>dt,g7:()=>ss,Yq:()=>lt});var o=e(73024),u=e(76760),m=e(88904),y=e(74296),r=e(44637),
h=e(24379),l=e(34664),s=e(67786),n=e(46094),i=e(97099),a=e(6544),t=e(17910),f=e(64021),v=e(82139),P=e(86942),c=e(91060),
g=e(49248),M=e(81906),D=e(39347),p=e(81120),w=e(36419),O=e(7068),_=e(40428),b=e(73403),A=e(90632),S=e(90682);function L(K,$){
const{walk:U}=$,z=X=>[X,X.replaceAll("\\","/"),...$.renamings(X)].flatMap(V=>[$.pathOf(K,V),$.pathOf(".",V)]),J=X=>{const V=$.
find(X);return V?.kind==="file"&&!V.caseDiffers&&(U?.files.has(V.path)??!0)};let Q;const Z=X=>(Q??=new Set([...U?.files.
values()??[]].flatMap(({path:V,kind:ee})=>ee?(0,i.bx)(V):[])),Q.has((0,S.mv)(X)));return{has:X=>X!==""&&(z(X).some(J)||Z(
X)),covers(X){if(!U)return!0;const V=U.decide(z(X)),ee=fe=>!!U.decide([(0,i.GG)(fe,(0,S.mv)(X))]);return V===void 0?U.folders().
some(ee):V!==!1}}}var F=e(46715);function j({folder:K},$,U){return u.win32.isAbsolute($)&&((0,u.isAbsolute)($)||!U.endsWith(
$))?!0:(0,i._K)(U)&&(0,i.Gz)(K,U)===void 0}function R(K,$,U,z){const[J]=$;return J?{code:"absolute-path",message:`${(0,h.
U9)($.length,"name is","names are")} ${U}, such as ${(0,h.ml)(J.name??"",200)}.`,hint:z,file:K.file,line:J.line}:void 0}
function N({list:K,rows:$,pathOf:U},z){const J=[];for(let Q=$.indexOf(void 0);Q>=0;Q=$.indexOf(void 0,Q+1)){const Z=K.entries[Q],
X=Z.name===null?void 0:U(Z);if(X!==void 0&&X===K.path){z.warn({code:"ignored-line",message:"The list\u2019s entry for itself \
cannot be right, and was skipped.",file:K.file,line:Z.line});continue}K.source.info.notSelected++;const V=Z.name??"";X&&
u.win32.isAbsolute(V)&&((0,i._K)(X)||!(0,u.isAbsolute)(V))&&J.push(Z)}return J}function W({accounts:K},$,U){const z=new Map,
J=K.map(Z=>N(Z,U));let Q=!1;for(const{list:Z,rows:X,reading:V}of K){Z.source.info.reading=V;const ee=Z.entries.filter(({
name:ce,line:me},ne)=>{const he=X[ne];if(!he||ce===null||!j(Z,ce,he.path))return!1;if($!=="stop"||z.has(he))return!0;const Oe=`\
The name ${ce} is absolute, or climbs out of the working directory.`;return z.set(he,(0,s.gz)("absolute-path",{code:"abs\
olute-path",message:Oe,file:Z.file,line:me})),!0});Q||=ee.length>0;const oe=R(Z,ee,"absolute or outside the working dire\
ctory","Set absolute-paths to stop to refuse such names, or to silent to accept them.");oe&&$==="warn"&&U.warn(oe)}return K.
forEach(({list:Z,rows:X},V)=>{const oe=R(Z,J[V]??[],"absolute, and left unchecked since nothing shows whether files cove\
rs it","Write the list in the folder of its files, so that its names are relative.");if(oe&&!Q&&$!=="silent"&&U.warn(oe),
!(Z.source.info.origin==="inline"&&!X.some(ne=>ne?.kind))||K.length===1)return;const[me]=Z.entries;U.warn({code:"no-matc\
h",message:`No digest of checksums was used: ${(0,h.ml)(me?.name??"its file",200)} is not among the files that were chec\
ked.`,hint:"Only checksums-file vouches for these files. Does checksums name another version?",file:Z.file,line:me?.line})}),
z}var G=e(1410),x=e(13135),T=e(16584);function C(K,$,U){const{unlisted:z}=U.source,J=({excludes:X,wildcards:V,root:ee})=>!X&&
(V||U.exact(ee)?.kind==="folder");if($&&!(z&&$.patterns.some(J))||!K.entries.some(({gleaned:X})=>X))return;const Z=z?"A \
URL cannot be listed: name each file in files":"Set files";throw new y.eb(`${K.info.path} is a manifest of an unknown sh\
ape, in which an entry could be overlooked. ${Z}, so that such a file fails as unlisted.`)}function I(K,$,U,z){const{info:J,
path:Q,folder:Z,preferred:X}=K;K.entries.length>w.BJ&&(0,w.sT)(new Set(K.entries.map(({name:ne})=>ne)).size);const V=(0,A.
G)(K,L(Z,$));for(const ne of V.problems)z.findings.add(ne);let{entries:ee}=V;const fe=({name:ne})=>ne===null,oe=J.origin===
"inline"&&(0,x.j)(ee)?[]:ee.filter(fe);if(oe[0]&&oe.length<ee.length){const he=`A digest without a name, among named ent\
ries${oe.length>1?` (and ${oe.length-1} more)`:""}.`,{line:Oe}=oe[0];z.findings.error({code:"malformed-line",message:he,
file:J.path,line:Oe}),ee=ee.filter(We=>!fe(We))}const ce=!U.checksumsFile?.some(ne=>z.localTree.pathOf(ne)===Q),me=U.algorithm?
void 0:(0,F.AW)(J.path);return{source:K,file:J.path,path:Q,folder:Z,entries:ee,isFound:ce,preferred:X,former:me}}function B(K,$,U,{
roleOf:z},J){const{place:Q}=K,Z=oe=>{const ce=U?.files.get(oe);return!!ce&&!ce.named&&!K.rowAt(oe)&&z(ce)!==void 0},X=[...U?.
files.keys()??[]].filter(oe=>!Z(oe)),V=new Set($.map(({path:oe})=>(0,b.KR)(oe))),ee=K.accounts.length+$.length===1,fe={selected:X,
isSpokenFor:oe=>V.has(oe),isAlone:ee,isLiteral:J};for(const oe of $){const ce=oe.source.info.origin==="inline",me=ce?void 0:
(0,b.et)(oe.path,Q,fe);if(me===null)throw new y.eb(`${(0,i.bx)(oe.file)} has a digest but no name. Let files select the \
one file that it is for.`);const ne=ce?(0,x.U)(oe.entries,U,Z):[],he=new Map(ne.map(([Oe,We])=>[We,Oe]));K.enterAt(oe,Oe=>me??
he.get(Oe))}}function k(K,$){const U=(0,T.Sy)(K.path,K.kind);K.entry||(U.unlisted={message:$});for(const{list:z,entry:J}of(0,_.
d)(K)){if(J.digest===O._Z.digest&&J.lacking===void 0){K.more||(0,T.wf)(U,(0,s.hT)("digest"));continue}(0,F.YB)(U,J,z);const Q=z.
source.byDigest?.get(J.digest),Z=(Q??z.source.info.signature)?.signer;Z&&(U.signer=Z),Q&&(U.identity=Q.identity)}if(K.listedAs&&
(U.notes=[`Listed as ${K.listedAs}, which GitHub rewrites to this name.`]),K.ambiguous){const{list:z,entry:J}=K.ambiguous,
Q=`${J.name} is not there, and its base name alone is ambiguous.`,Z={file:z.file,line:J.line};(0,T.os)(U,(0,s.gz)("exist\
s",{code:"missing",message:Q,...Z}))}return U}function H(K,$,U,z,J){for(const ne of K)C(ne,$,J.tree);const Q=(0,G.$)(J.tree,
$),Z=K.map(ne=>I(ne,Q,U,J)),X=({entries:ne})=>ne[0]?.name===null,V=Z.filter(X);if(V.some(({source:ne})=>ne.info.origin===
"inline"&&!ne.whole))return;const ee=(0,D.t)($,[...z,...K.flatMap(({path:ne,info:he})=>[ne??[],he.signature?.file??[]].flat())]),
fe=U.names==="as-written",oe=new _.O(Q);oe.enter(Z.filter(ne=>!X(ne)),fe),V.length>0&&B(oe,V,$,ee,fe),oe.close(J.listsEveryFile?
()=>{}:ee.roleOf);const ce=W(oe,U.absolutePaths,J.findings),me=`Not listed in ${(0,h.ml)(Z.map(({file:ne})=>ne).join(", "),
200)}.`;return{ledger:oe,lists:K,inputs:ee.inputs,sidecars:[],targetOf(ne){const he=k(ne,me),Oe=ce.size>0&&!he.isDecided&&
ce.get(ne);return Oe&&(0,T.os)(he,Oe),he},isCheckable:ne=>ne.kind==="file"&&(0,_.d)(ne).some(({entry:he})=>he.digest!==O.
_Z.digest)}}var Y=e(63414),q=e(88751),se=e(70093),de=e(96802),le=e(66981),re=e(51080),te=e(43197),ae=e(5176),pe=e(64106),
ge=e(70813);const ye="PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.";class we{run;books;needsAttestation;constructor($,U,z){
this.run=$,this.books=U,this.needsAttestation=z}decide($){const{algorithm:U,onUnlisted:z}=this.run.settings;(0,F.as)($,U,
this.run.findings);const{kind:J,expected:Q}=$,Z=(0,ae.Nk)(Q);if(Z.length>0)return(0,T.os)($,...Z);if(J===void 0)return this.
decideMissing($);if(J!=="file")return(0,T.os)($,(0,s.gz)("readable",(0,ge.B)(J)));if((0,T.Qv)($)){const oe=U?(0,ae.$L)(Q,
U):[];oe.length>0&&(0,T.os)($,...oe);return}if(!$.unlisted)return this.needsAttestation?void 0:(0,T.os)($);const X=(0,n.
e)($.path)?"A run that was killed left this behind. Delete it.":$.wasCompanion,V={code:"unlisted",...$.unlisted,...X&&{hint:X}},
ee=$.wasCompanion&&z==="fail"?"warn":z,fe=this.byPolicy(ee,"listed",V,$);this.needsAttestation?(0,T.wf)($,fe):(0,T.os)($,
fe)}decideMissing($){const{tree:U,settings:z}=this.run,[J=$.uncheckable?.[0]]=$.expected,Q=U.find($.path),Z=Q?.caseDiffers?
Q.path:void 0,X=Z?`${Z} differs only in letter case.`:J?.entry.cutShort&&ye,V=J&&{file:J.file,line:J.entry.line},fe={...U.
source.unlisted?{...a.lV,message:`The server has no such file ${U.source.where}.`}:a.lV,...X&&{hint:X},...V},oe=Z!==void 0&&
!this.isListed(Z);if((!oe||z.onMissing==="fail")&&(0,T.os)($,this.byPolicy(z.onMissing,"exists",fe,$)),!oe)return;const ce=`\
Its real name is ${Z}. Correct the name, or set case-match: false.`,me={expected:$.path,actual:Z};(0,T.os)($,(0,s.gz)("c\
ase-match",{...fe,code:"case-mismatch",message:ce,...me}))}byPolicy($,U,z,{path:J}){return $==="fail"?(0,s.gz)(U,z):($===
"warn"&&this.run.findings.warn({code:z.code,message:`${z.message} ${U==="listed"&&this.needsAttestation?"Only its attest\
ation is checked":"Skipped"}.`,file:J}),(0,s.hT)(U,z))}isListed($){const U=this.books.ledger.rowAt($);return U!==void 0&&
this.books.isCheckable(U)}}var Ee=e(82761),Le=e(11795);const Mt=["sha256"];class _t{run;trusting;constructor($,U){this.run=
$,this.trusting=U}async readAll($){const{run:U}=this,z=$.filter(({isDecided:ee,signature:fe})=>!ee&&fe),J=$.filter(({isDecided:ee,
signature:fe})=>!ee&&!fe),Q=await(0,m.X)(z,U.tree.source.width,U.pacer,ee=>this.readSigned(ee)),Z=await(0,pe.yQ)(U,J.map(
ee=>this.jobOf(ee)));let[X,V]=[0,0];return $.map(({isDecided:ee,signature:fe})=>ee?void 0:fe?Q[X++]:Z[V++])}algorithmsFor({
expected:$,trials:U}){const z=$.length===0&&!U?Mt:(0,ae.w2)($);return this.trusting.attester?(0,Ee.Kb)(z,"sha256"):z}jobOf($){
const{path:U,expected:z,trials:J,aside:Q}=$;let Z=this.algorithmsFor($);if((J??Q)&&(Z=[...(0,ae.w2)(J??[]),...Q??[]].reduce(
Ee.Kb,Z)),!this.run.tree.source.unlisted)return{path:U,algorithms:Z};const X=$.size?.value??z.find(({entry:V})=>V.size!==
void 0)?.entry.size;return{path:U,algorithms:Z,size:X}}async readSigned($){const{run:U}=this,{keyring:z}=this.trusting,{
signature:J}=$;if(!z||!J)throw new Error("A signature cannot be checked without a key.");const Q=this.jobOf($),Z=new pe.
Wo(U,Q);try{const X=await z.verify(J.data,Z),{file:V}=J;for(const ee of X.warnings??[])U.findings.warn({...ee,file:V});(0,Le.
xY)($,X)}catch(X){const V=(0,y.hD)(X);if(V.code!=="bad-signature")return V;(0,T.wf)($,(0,s.gz)("signature",{...V,file:J.
file}))}return Z.content&&U.meter.files++,Z.content??(await(0,pe.yQ)(U,[Q]))[0]}}const Dt=16,Pt=[],At={mismatch:"size",unwritable:"\
saved",conflict:"saved","bad-name":"saved"};function*St(K){for(const{path:$,expected:U}of K)for(const{entry:z}of U)yield[
z.digest,$]}function Tt(K,$){const U=K.size;U&&U.value!==$&&(0,T.wf)(K,(0,ae.HP)(U.value,$,{file:U.file,line:U.line})),K.
size={value:$}}class It{run;books;means;targets=[];uncheckable=new F.sS;screen;reader;constructor($,U,z){this.run=$,this.
books=U,this.means=z,this.screen=new we($,U,z.trusting.attester!==void 0),this.reader=new _t($,z.trusting),z.hints.know(
()=>this.listedOwners())}async rows($){const{run:U,books:z,means:J}=this,{headStart:Q,companions:Z,trusting:X}=J;await Q?.
finish($.reduce((ne,he)=>ne+Number(this.isEarly(he)),0));const V=new Array($.length),[ee,fe]=[[],[]];for(let ne=0;ne<$.length;ne++){
const he=z.targetOf($[ne]);Z?.prepare(he);const Oe=Q&&this.fromHeadStart($[ne],he,Q);Oe?V[ne]=Oe:fe[ee.push(he)-1]=ne,ne%
4096===0&&U.pacer.due&&await U.pacer.rest()}const oe=await this.readAndJudge(ee);fe.forEach((ne,he)=>V[ne]=oe[he]);const{
attester:ce}=X;if(!ce)return V;const me=new Set(ee.flatMap(({path:ne,kind:he})=>he==="file"?ne:[]));return(0,m.X)(V,Dt,U.
pacer,async ne=>me.has(ne.path)||ne.status==="passed"?ce.complete(ne):ne)}isEarly({walked:$,entry:U,more:z}){return U!==
void 0&&!z&&$?.early!==void 0}fromHeadStart($,U,z){const J=$.walked?.early,[Q]=U.expected;if(J===void 0||!Q||U.isDecided||
!z.has(J,U.path))return;const{algorithms:Z}=this.reader.jobOf(U);if(!(Z.length===1&&Z[0]===z.algorithm&&(z.algorithm==="\
sha256"||!(0,pe.fN)(this.run))&&!this.run.settings.algorithm?.some(fe=>fe!==z.algorithm))||U.uncheckable)return;const V=z.
contentOf(J,Q.entry.digest),ee=this.rowOf(U,V);if(ee.status==="passed")return this.means.companions?.note(U.path,V),ee}async readAndJudge($){
const{run:U,books:z,screen:J,uncheckable:Q}=this,{hints:Z,companions:X}=this.means;await z.complete?.($),await(0,re.rV)(
$,U),await this.means.signatures?.add($),z.lists.length===0&&Z.know(()=>St($));const{fileSize:V}=U.settings;for(const oe of $)
this.targets.push(oe),Q.judge(oe),oe.isDecided||J.decide(oe),V!==void 0&&(0,T.Qv)(oe)&&Tt(oe,V);const ee=await this.reader.
readAll($),fe=[];for(const[oe,ce]of $.entries()){let me=ee[oe];const ne=me&&(0,te.a)(me)?me:void 0;U.tree.source.unlisted&&
me&&!(0,te.a)(me)&&me.code==="missing"&&(J.decideMissing(Object.assign(ce,{kind:void 0})),me=void 0);const he=this.rowOf(
ce,ne?this.settle(ce,ne):me);ne&&(0,pe.pE)(U.findings,ce.path,ne),ne&&he.status==="passed"&&X?.note(ce.path,ne),ne&&he.status===
"failed"&&(await Z.explain(he,ce.expected,ne),U.pacer.due&&await U.pacer.rest()),fe.push(he)}return fe}settle($,U){const{
trials:z,aside:J=[]}=$;if(!z&&J.length===0)return U;const Q=[...this.reader.jobOf($).algorithms];z&&((0,F.TC)($,U),this.
uncheckable.judge($));const Z=this.reader.algorithmsFor($),X=([fe])=>Z.includes(fe)||!Q.includes(fe)||fe==="sha256"&&this.
run.tree.source.checkRecord!==void 0,V=Object.fromEntries(Object.entries(U.digests).filter(X)),{sha256:ee}=U.digests;return ee&&
this.run.host.subjects?.sha256.set(this.run.disk.absolute($.path),ee),{...U,digests:V}}*listedOwners(){for(const $ of this.
books.ledger.rows)for(const{entry:U}of(0,_.d)($))yield[U.digest,$.path];for(const{entries:$}of this.books.lists)for(const{
digest:U,name:z}of $)z!==null&&(yield[U,z])}rowOf($,U){const{path:z,size:J,notes:Q,signer:Z,identity:X}=$;let V=$.checks??
Pt,ee;if(U&&(0,te.a)(U)){let fe=(0,ae.TH)($.expected,U);J&&(fe=[(0,ae.HP)(J.value,U.size,{file:J.file,line:J.line}),...fe]),
V=V.length===0?fe:Lt(V,fe);const oe=this.run.tree.source.checkRecord?.(z,U);oe&&(V=[...V,oe]),ee=(0,s.OB)(z,V,U)}else if(U)
ee=(0,s.OB)(z,[...V,(0,s.gz)(At[U.code]??"readable",U)]);else{if(!$.isDecided)throw new Error(`${z} was not read.`);ee=(0,s.
OB)(z,[...V]),ee.status==="passed"&&(ee.status="skipped")}return Q&&(ee.notes=Q),Z&&(ee.signer=Z),X&&(ee.identity=X),ee}}
function Lt(K,$){const U=K.filter(({name:J})=>J==="filename"),z=K.filter(({name:J,status:Q})=>J!=="filename"&&(J!=="dige\
st"||Q==="failed"));return[...U,...$,...z]}function Rt(K,$){for(let U=K.length-1;U>0&&K[U]!=="/";U--){const z=K.slice(0,
U);if($.exists(z)||$.sidecarOwners.has(z))return!0}return!1}function $t({name:K,spellings:$},U,z,J){const Q=u.posix.join(
U.folder,K??"");if(K===null||u.posix.basename(Q)===u.posix.basename(U.path??"/"))return!1;if(!J.walked)return!0;if(K.startsWith(
"/")||K.includes("..")||!J.covers(Q))return!1;const Z=!$&&/^[\w.-]+$/.test(K);return J.hasExclusions?U.isReadFromFolder&&
Z:U.isReadFromFolder||!z}function xt(K,$){if(K.lacking!==void 0)return!1;let U=!1;for(const z in $.digests){const J=$.digests[z];
if(J===K.digest||K.alternatives?.some(({digest:Q})=>Q===J))return!1;U||=J?.length===K.digest.length}return U}function Ct(K){
for(const $ of K.walked??[])if(!(K.rowAt($)!==void 0||K.inputs.has($)||Rt($,K)))return`${$} was selected, but has no row`;
for(const $ of K.sidecarOwners)if(!(K.rowAt($)!==void 0||K.exists($))&&K.covers($))return`${$} has a sidecar, but no row`;
for(const $ of K.lists){const U=$.entries.some((z,J)=>$.pathAt(J)!==void 0);for(const[z,J]of $.entries.entries()){const Q=$.
pathAt(z),Z=Q===void 0?void 0:K.rowAt(Q);if(Q===void 0?$t(J,$,U,K):Z===void 0)return`${J.name??Q} is listed, but has no \
row`;if(Z?.status==="passed"&&xt(J,Z))return`${Z.path} passed without the digest of line ${J.line}`}}}var ot=e(7892);function Bt(K,$,U){
const z=new Map;for(const X of K.report.files)z.set(X.path,X);const J=new Map($.ledger.accounts.map(X=>[X.list.source,X])),
Q=Ct({walked:U?.files.keys(),covers:X=>U?.decidingLine(X)?.excludes===!1,hasExclusions:U?.patterns.some(({excludes:X})=>X)??
!1,exists:X=>(K.tree.opened(X)?.kind??"folder")!=="folder",inputs:$.inputs,sidecarOwners:new Set($.sidecars.map(({owner:X})=>X)),
lists:$.lists.map(X=>{const V=J.get(X),ee=X.path===void 0?"working-directory":"checksum-folder";return{path:X.path,folder:X.
folder,entries:X.entries,pathAt:fe=>V?.rows[fe]?.path,isReadFromFolder:(V?.reading??ee)===ee}}),rowAt(X){const V=U?.shown(
X)??X;return z.get(V)??((0,ot.Hn)(K,V)?void 0:null)}});if(!Q)return;const Z=`The recount of files and entries differs fr\
om the run: ${Q}.`;K.findings.error({code:"internal",message:Z})}async function Ut(K){const{publicKey:$,signer:U,attestation:z}=K.
settings;return!$&&!U&&!z?{}:(await e.e(354).then(e.bind(e,86998))).loadTrust(K)}async function rt(K,{keyring:$},U){const{
files:z,release:J,caseMatch:Q,ext:Z,algorithm:X=["sha256"]}=K.settings,V=K.tree.source.unlisted?.onlyFile,ee=V?[V]:z??(J===
void 0?void 0:["**"]);if(!ee)return;const fe=(Z?[Z]:X.map(ne=>`.${ne}`)).map(ne=>`${ne}.bundle`),oe=$&&[...$.companions,
...fe],ce=V?{...K.host,plainNames:!0}:K.host,me=await(0,le.AL)({...K,host:ce},ee,{headStart:U},oe);return me.anyCase=await(0,q.
S)(me,!Q),me}function kt({settings:K,tree:$},U){const{shard:z,failFast:J,absolutePaths:Q,algorithm:Z,checksumsFile:X}=K;
if(z||J||Q==="stop"||U.filesAreSigned)return;const[V="sha256"]=(0,p.y)(Z,X?.[0]);return $.source.startEarly?.(V)}async function jt(K,$){
const{settings:U,tree:z}=K,J=U.checksums!==void 0||U.checksumsFile!==void 0;if(z.source.unlisted){const X=J?await(0,le.qZ)(
K,$):[],{assumeNamed:V}=await Promise.all([e.e(701),e.e(744),e.e(754)]).then(e.bind(e,40990));return await V(z,X??[],U),
{lists:X,selection:await rt(K,$)}}const Q=J?kt(K,$):void 0;return{selection:await rt(K,$,Q),headStart:Q,lists:J?await(0,le.
qZ)(K,$):[]}}async function Wt({settings:K,findings:$,tree:U},z,J,Q,Z){for(const V of J?.unmatched()??[])$.raise(K.onMissing,
(0,Y.lX)(U,V));return!J||Q.length>0?H(Q,J,K,Z,z):(await e.e(243).then(e.bind(e,37843))).booksFromSidecars(J,K,Z,z)}function Nt({
settings:K},$){const{checksums:U,checksumsFile:z,signature:J,ext:Q}=K,Z=(U??z??$.lists)!==void 0;return J!==void 0&&!z||
Z&&(0,M.AZ)(Q)}async function Kt(K,$){return(await e.e(243).then(e.bind(e,96322))).FileSignatures.load(K.settings,$)}async function Ft(K,$,U,z){
if($.ledger.companions.length===0&&!U.keyring)return;const{Companions:J}=await e.e(454).then(e.bind(e,50673));return J.read(
K,$,z,U.keyring)}async function zt(K,$){const U={...(0,le.Od)(K,$.keyring),filesAreSigned:Nt(K,$),listsEveryFile:$.listsEveryFile},
{selection:z,lists:J,headStart:Q}=await jt(K,U);if(!J)return;const Z=[...J,...$.lists??[]];Z.length>0&&(K.report.checksumFiles=
Z.map(({info:he})=>he));const X=U.filesAreSigned?await Kt(K,U):void 0,V=await Wt(K,U,z,Z,X?.inputs??[]);if(!V)return;X?.
requireFit(V);const ee=z&&await Ft(K,V,U,z);z&&(0,D.O)(V.ledger,z);const fe=({path:he})=>z?.shown(he)??he,{rows:oe,emptyShare:ce}=(0,ot.
fR)(K,V,fe);K.saving?.expect(oe.flatMap(({path:he,kind:Oe})=>Oe==="file"?he:[]));const me=new se.R(K.tree.source),ne=new It(
K,V,{trusting:$,hints:me,headStart:Q,companions:ee,signatures:X});if(await(0,de.g)(K,oe,{shown:fe},he=>ne.rows(he)),ne.uncheckable.
warn(K.findings),await ee?.warnOfStale(me,ne.targets),ne.targets.some(({kind:he,unlisted:Oe})=>!he||Oe)){const{explainGaps:he}=await e.
e(236).then(e.bind(e,53312));await he({books:V,targets:ne.targets,settings:K.settings,hints:me,...U})}return(0,f.W)(K)||
Bt(K,V,z),{emptyShare:ce}}async function Ht(K){const $=await Ut(K);try{return await zt(K,$)}finally{$.attester?.close()}}
const Gt={verify:()=>Promise.resolve(Ht),generate:async()=>(await e.e(89).then(e.bind(e,21509))).generate,metadata:async()=>(await e.
e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.e(741).then(e.bind(e,27943))).check,add:async()=>(await e.
e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).then(e.bind(e,24052))).link};var at=e(21349),Yt=e(99887);
const Jt=[["release",async(K,{settings:$,root:U,report:z,disk:J,meter:Q,pacer:Z})=>{const X=await Promise.all([e.e(701),
e.e(744),e.e(666)]).then(e.bind(e,57218)),V=await X.openRelease(K,$,Q,Z);return z.release=V.info,{source:V,tree:new g.P(
V,U,!$.caseMatch),upload:ee=>X.uploadFiles(V,ee,J,Q)}}],["url",async(K,{settings:$,report:U,meter:z,pacer:J})=>{const Q=await Promise.
all([e.e(701),e.e(744),e.e(754)]).then(e.bind(e,1220)),{source:Z,tree:X,shown:V}=Q.openUrl(K,$,z,J);return U.url=V,{source:Z,
tree:X}}]];async function Xt(K){const{settings:$,localTree:U,disk:z,writer:J}=K;if($.saveTo===void 0)return;const[{Saving:Q},
{guardDownloads:Z}]=await Promise.all([e.e(657).then(e.bind(e,72330)),e.e(657).then(e.bind(e,87478))]),X=U.pathOf($.saveTo);
return new Q(X,z,J,await Z(K,X))}async function Zt(K){for(const[$,U]of Jt){const z=K.settings[$];if(z===void 0)continue;
const{source:J,...Q}=await U(z,K);return J.saving=await Xt(K),{...K,...Q,saving:J.saving,downloads:J}}return K}const Vt=100;
function Qt(K){const $=(0,u.resolve)(K.workingDirectory??".");let U="it is not a folder";try{if((0,o.statSync)($).isDirectory())
return $}catch(z){U=(0,a.rl)(z)}throw new y.eb(`working-directory ${$} cannot be used: ${U}.`)}function qt(K,$,U){const z=Qt(
K),J=(0,s._O)(K.mode,z),[Q,Z]=[new l.k,new m._($)],X=new c.m(z,Q,Z,U.expandGlob),V=new g.P(X,z,K.mode==="verify"&&!K.caseMatch),
ee=new r.F(J,({code:oe})=>K.failOnWarning||U.strict===!0&&oe==="ignored-line"),fe=new n.J($,oe=>ee.warn(oe));return{settings:K,
host:U,root:z,signal:$,report:J,findings:ee,meter:Q,pacer:Z,writer:fe,disk:X,tree:V,localTree:V}}async function lt(K,$,U){
const{signal:z,onProgress:J,...Q}=K,Z=(0,P.$i)(Q);z?.throwIfAborted();const X=new AbortController,V=qt(Z,X.signal,$),ee=()=>X.
abort(z?.reason),fe=()=>{try{J?.(V.meter.snapshot())}catch(ce){X.abort(ce)}};z?.addEventListener("abort",ee);const oe=J&&
setInterval(fe,Vt);try{const ce=await U(V);return fe(),X.signal.throwIfAborted(),ce}finally{clearInterval(oe),z?.removeEventListener(
"abort",ee),await V.disk.close(),X.abort()}}async function je(K,$){try{return await $()}catch(U){if(K.signal.throwIfAborted(),
U instanceof y.eb)throw U;const z=`Unexpected error: ${(0,y.gJ)(U)}`;K.findings.error(U instanceof y.HR?U.finding:{code:"\
internal",message:z});return}}function es(K,$){const{report:U,findings:z,settings:J}=K;if(z.fatalWarnings>0){const X=J.failOnWarning?
"fail-on-warning":"--strict",V=`${(0,h.U9)(z.fatalWarnings,"warning fails","warnings fail")} the run, because ${X} is se\
t.`;z.error({code:"fail-on-warning",message:V})}const{passed:Q,skipped:Z}=U.counts;if(!(0,f.W)(K)&&Q===0&&!$){const X=Z>
0?`${(0,h.U9)(Z,"file was","files were")} skipped`:"no file is left";z.error({code:"nothing-checked",message:`Nothing wa\
s checked: ${X}.`})}(0,i.$y)(U.files),U.ok=!(0,f.W)(K)}async function ts({report:K},$){K.written=await $.commit(K.files.
flatMap(({path:U,status:z})=>z==="passed"?U:[]))}async function dt(K,$={}){const U=await(0,Yt.Fj)(K),z=U?.hide??String;let J,
Q;const Z=async X=>{const{settings:V,report:ee}=X;(0,t.yI)(X.signal).announce=ce=>$.announce?.(z(ce)),(0,at.rs)(X);for(const ce of(0,v.
Xo)(K,V.mode))X.findings.warn(ce);const fe=await je(X,async()=>{if((0,f.W)(X))return;const ce=await Zt(X);J=ce.saving;const me=await(await Gt[V.
mode]())(ce);return ce.downloads?.explain?.(ee.files),me});X.disk.close(),es(X,fe?.emptyShare??!1),ee.ok&&await je(X,async()=>J&&
ts(X,J)),ee.ok=!(0,f.W)(X),U?.hideIn(ee);const oe=await je(X,()=>(0,at.aS)(X));return!oe&&V.reportFile&&U?.hideIn(ee),ee.
ok=!(0,f.W)(X),J&&!ee.ok&&(ee.written=[]),{report:ee,reportPath:oe}};try{return Q=await lt(K,$,Z)}catch(X){throw U&&X instanceof
y.eb?new y.eb(z(X.message)):X}finally{await J?.end(Q?.report.ok??!1)}}async function ss(K,$){return(await dt(K,$)).report}}),
99887:((d,E,e)=>{e.d(E,{Fj:()=>l,hK:()=>r,n3:()=>h});var o=e(54068);const u=["url","checksumsFile","signature","trustedR\
oot","publicKey"],m=6;function y(s){return Array.isArray(s)?s.flatMap(y):typeof s=="string"||s instanceof URL?String(s).
split(`
`):[]}function r(s,n){return/\?[\w.-]+=|:\/\/\S*[?#]/.test(n)?!0:s==="signer"||s==="builder"?/:\/\/[^/]*@|:\/\/[^/]*:.*@/.
test(n):/:\/\/\S*@/.test(n)?!0:u.includes(s)&&/\?.*=|^(?!\s*[a-z]:[\\/]).*:.*@/i.test(n)}function h(s){let n;try{n=s?(0,o.
H)(s,"headers"):[]}catch{n=y(s)}const a=n.map(t=>t.trim().replace(/^[\w-]+:\s*/,"")).flatMap(t=>[t,t.replace(/^\w+ +/,"")]);
return[...new Set(a)].filter(({length:t})=>t>=m)}async function l(s){const n=[],i=[];for(const[v,P]of Object.entries(s))
if(!["headers","privateKey","passphrase","token"].includes(v))for(const c of y(P))(r(v,c)?n:i).push(c.trim());const a=s.
release||s.attestation?y(s.token):[],t=[...h(s.headers),...a.filter(Boolean)];if(n.length+t.length===0)return;const{Secrets:f}=await e.
e(72).then(e.bind(e,47823));return new f({urls:n,values:t,plain:i})}}),46715:((d,E,e)=>{e.d(E,{AW:()=>n,TC:()=>a,YB:()=>i,
as:()=>v,sS:()=>t});var o=e(82761),u=e(67786),m=e(97099),y=e(19618),r=e(98679),h=e(78862),l=e(16584);const s=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2(?=sum|$))(?:sums?)?(?![a-z0-9])/gi;
function n(P){const c=[...(0,m.bx)(P).matchAll(s)].at(-1)?.[1],g=c&&((0,o.jg)(c)??"blake2b");return M=>g&&o.qY[g].digits===
M?g:(0,o.kM)(M)[0]}function i(P,c,g){const{file:M,preferred:D,former:p}=g,w=c.lacking!==void 0&&!(0,y.rY)(c,D),O=w?void 0:
(0,y.pQ)(c,D);O?P.expected.length===0?P.expected=[{entry:c,algorithm:O,file:M}]:P.expected.push({entry:c,algorithm:O,file:M}):
(P.uncheckable??=[]).push({entry:c,file:M});const b=(w?c.isGuess:c.algorithm===void 0)?p?.(c.digest.length):void 0;b&&b!==
O&&!(0,h.H0)(b)&&(P.trials??=[]).push({entry:c,algorithm:b,file:M})}function a(P,{digests:c}){for(const g of P.trials??[]){
if(c[g.algorithm]!==g.entry.digest)continue;const M=({entry:D})=>D!==g.entry;P.expected=[...P.expected.filter(M),g],P.uncheckable=
P.uncheckable?.filter(M)}P.trials=void 0}class t{covered=new Map;judge(c){const{uncheckable:g=[],trials:M,expected:D,kind:p}=c,
[w]=g;if(!(!w||M)){if(D.length>0)for(const{entry:O,file:_}of g){const b=this.covered.get(_)??[];this.covered.set(_,b),b.
push(O)}else if(p==="file"&&!c.isDecided){const{code:O,..._}=(0,r.up)(g.map(({entry:A})=>A)),b={..._,file:w.file};O==="u\
nlisted"&&!(0,l.Qv)(c)?c.unlisted=b:(0,l.os)(c,(0,u.gz)("digest",{code:O,...b}))}}}warn(c){for(const[g,M]of this.covered){
const D=(0,r.lb)(M.sort((p,w)=>p.line-w.line));D&&c.warn({...D,file:g})}}}const f=new WeakMap;function v(P,c,g){if(!c||P.
expected.length<2)return;const M=P.expected.filter(({algorithm:D,file:p})=>{if(c.includes(D)||!(0,h.H0)(D))return!0;const w=f.
get(g)??new Set;if(!w.has(D)){const O=`${o.qY[D].title} digests were not checked, since this machine\u2019s OpenSSL refuses t\
hat algorithm.`;g.warn({code:"ignored-line",message:O,file:p})}return f.set(g,w.add(D)),!1});M.length>0&&(P.expected=M)}}),
51080:((d,E,e)=>{e.d(E,{Aq:()=>c,K:()=>n,V3:()=>p,Wh:()=>f,_v:()=>M,gh:()=>i,lU:()=>P,rV:()=>g,sB:()=>D});var o=e(88904),
u=e(74296),m=e(36419),y=e(81906),r=e(26961),h=e(30399),l=e(49248),s=e(16584);const n={limit:m.$v},i={limit:m.OO},a=/\.(?:asc|gpg|sig)$|InRelease$/;
async function t(w,O,_){const{unlisted:b}=w.source;await b?.discover(O,{..._,isGuess:!0}),await b?.discover(O.filter(A=>b.
unanswered(A)?.why==="unknown"))}async function f(w,O){const _=a.test(O)?[]:y.tX.map(A=>O+A),b={...i,isGuess:!0,isOptional:!0};
await w.source.unlisted?.discover(_,b)}async function v({tree:w,path:O,data:_},b){const A=(0,r.Oc)(w,O,b),S=await(0,r.EJ)(
_,O,A,b).catch(u.hD);return"code"in S?"bad":S.signature?"good":"unsigned"}async function P(w,O){const{tree:_,path:b,mustBeSigned:A}=w,
{unlisted:S}=_.source;if(!S)return;const L=O.suffixes.map(j=>b+j);let F;for(const j of[L.slice(0,1),L.slice(1)]){if(F=await v(
w,O),F==="good")return;await S.discover(j,{...i,isGuess:!0})}F==="bad"||!A||L.some(j=>_.exact(j))||await S.discover(L.filter(
j=>S.unanswered(j)).slice(0,1))}async function c(w,O,_,{tree:b,keyring:A}){const{unlisted:S}=b.source,L=async j=>{const R=w+
j;if((0,y.AZ)(j))return S?.discover([R],i);const N={limit:m.Ah};if(await(_?t(b,[R],N):S?.discover([R],N)),!A||b.exact(R)?.
kind!=="file")return;const W=await b.source.read(R,m.Ah);if(A.isBundle(W))return;const G=A.isRequired&&!j.endsWith(".met\
a");await P({tree:b,path:R,data:W,mustBeSigned:G},A)},F=Promise.all(O.map(L));S?.askAhead(),await F}async function g(w,{
tree:O,pacer:_}){const{unlisted:b,width:A}=O.source;if(!b)return;const S=w.filter(L=>L.kind==="file"&&L.unlisted&&!(0,s.
Qv)(L));await(0,o.X)(S,A,_,async L=>{await b.discover([L.path]),L.kind=O.exact(L.path)?.kind})}function M(w,O,{source:_}){
if(_.cameInTheClear)return w.filter(({signer:b,signature:A})=>!b&&!A).flatMap(({path:b})=>O.map(A=>b+A)).find(b=>_.cameInTheClear?.(
b))}function D(w){return{code:"insecure-source",message:`${w} came over plain http without a verified signature, so anyo\
ne on the way could have changed both digests and files.`,hint:"Use https, require a signature, or keep the digests in t\
he workflow."}}function p({source:w}){const O=w.unlisted?.onlyFile;return O&&!/\.[a-z]/i.test(O)?`If ${O} is a folder, e\
nd url in /.`:void 0}}),39347:((d,E,e)=>{e.d(E,{O:()=>m,t:()=>u});var o=e(63414);function u(y,r){const h=y?(0,o.ig)(y,r):
new Set;return{inputs:h,roleOf({path:l,kind:s}){if(!(s!=="file"||!y))return h.has(l)?"input":(0,o.w_)(y,l)===void 0?void 0:
"companion"}}}function m(y,r){const{findings:h,ext:l}=r.search,s=t=>!y.rowAt(t.path,t),[n,i]=[y.inputs.filter(s),y.companions.
filter(s)];for(const{path:t}of n)h.leftOutOwn(t);i.forEach(()=>h.leftOutCompanion());const a=t=>{const f=y.rowAt((0,o.ED)(
t,l)??t);return f!==void 0&&f.kind===void 0};(0,o.gf)(r,[...n,...i].flatMap(({path:t})=>r.files.get(t)??[]),t=>r.files.has(
t)&&(!!y.rowAt(t)||a(t)))}}),81120:((d,E,e)=>{e.d(E,{X:()=>b,y:()=>p});var o=e(82761),u=e(74296),m=e(36419),y=e(11360),r=e(
97099),h=e(51905),l=e(26961),s=e(49248),n=e(51080),i=e(32806),a=e(54985),t=e(38982),f=e(59173),v=e(70813);const P="To ch\
eck only the listed files, set files: **";async function c(A,{tree:S,findings:L}){const F=S.placeOf(A),{unlisted:j}=S.source;
await j?.discover([F],{...n.K,isGuess:!0});const R=j?.unanswered(F);if(R){const{why:N,finding:W}=R;L.add({...W,severity:N===
"bucket"?"warning":"error",message:`The server's copy was not compared. ${W.message}`,hint:[W.hint,P].join(" ").trim(),file:A})}
return S.exact(F)}async function g(A,S,L){const{tree:F,findings:j}=L,R=await c(A,L);if(!R)return;const N=R.kind==="file"?
await F.source.read(R.path,m.$v).catch(u.hD):(0,v.B)(R.kind);if("code"in N)return j.error({...N,file:R.path});N.equals(S)||
j.error({code:"mismatch",message:`The ${F.source.unlisted?"server":"release"}'s ${R.path} differs from the one in the wo\
rking directory.`,hint:"Upload the list that the build wrote.",file:A})}async function M(A,S,L){const{tree:F,keyring:j,findings:R}=L,
N=j&&await c(A,L);if(N)try{await(0,f.E)(j,await(0,l.L6)({tree:F,path:N.path},j),S)}catch(W){const G=(0,u.hD)(W);R.error(
{...G,message:`The ${F.source.unlisted?"server":"release"}'s ${N.path}: ${G.message}`})}}const D=128;function p(A=[],S){
const L=S===void 0?void 0:(0,o.UF)((0,r.bx)(S));return L?A.length===0||A.includes(L)?[L,...A]:[...A,L]:A}function w({path:A,
tree:S},L){if(A===void 0||!S)return{folder:"."};if(S.source.unlisted&&S!==L){if(L.source.unlisted&&(0,r.v9)(L.root,S.root)){
const R=L.pathOf(S.root);return{place:(0,r.GG)(R,A),folder:R}}const j=L.source.unlisted?.onlyFile&&(0,r.v9)(S.root,L.root);
return{place:A,folder:j?L.pathOf(S.root):"."}}const F=S===L?A:L.placeOf(A);return{place:F,folder:(0,r.yS)(F)}}function O(A,[
S],L){const F=A.trim();!S||F.length>r.fN||F.includes(`
`)||L.exact(L.pathOf(F))?.kind==="file"&&(S.hint="This is the path of a file. Give it in checksums-file.")}async function _(A,S,L){
const{tree:F,localTree:j,findings:R,pacer:N}=L,{shown:W,origin:G,path:x}=A,T=await A.read();S.files||F.source.prepareFor?.(
T.length/D);const C=await(0,i.sl)(A,S.signature,L,T),I=(0,a.a)(T,C,L),{keyring:B}=I,k=await(0,l.EJ)(T,W,C,B),{text:H,bytes:Y,
firstLine:q,signature:se}=k;if(B&&!se&&!L.filesAreSigned){const Ee=A.tree&&x&&(0,t.lv)(A.tree,x);throw new u.HR({...(0,l.
ad)("this list",B),...Ee&&{hint:`${Ee} Name it in signature.`}})}x&&!se?.signer&&A.tree?.source.cameInTheClear?.(x)&&R.warn(
{...(0,n.sB)("The list"),file:W}),se?.status==="skipped"&&R.warn({...l.mI,file:W});const de=G==="inline",{place:le,folder:re}=w(
A,F),te=await(0,h.y)(H,{file:W,bytes:Y,firstLine:q,positional:de},N),{entries:ae,problems:pe,doubts:ge=[]}=te;de&&O(H,pe,
j);for(const Ee of[...k.problems,...pe])R.add(Ee);const ye=pe.every(Ee=>Ee.severity==="warning");ae.length===0&&ye&&R.error(
{code:"nothing-checked",message:"The list has no entries.",file:W});const{unlisted:we}=F.source;return F!==j&&!(we&&(we.
onlyFile??S.files))&&(G==="working-directory"&&await g(W,T,L),se?.file&&se.origin==="working-directory"&&await M(se.file,
T,I)),T.length>m.D6&&(0,y.t)(new Uint8Array(T.buffer)),{info:{path:W,origin:G,entries:ae.length,notSelected:0,...se&&{signature:se}},
path:le,folder:re,entries:ae,doubts:ge,preferred:p(S.algorithm,x),byDigest:k.byDigest,whole:ye}}async function b(A,S){const{
findings:L}=S,F=await(0,i.l7)(A,S);let j=!L.hasError;if(A.signature&&F.filter(({origin:N})=>N!=="inline").length>1)throw new u.
eb("signature belongs to one checksum file, but checksums-file gives several.");const R=[];for(const N of F)try{R.push(await _(
N,A,S))}catch(W){L.error({file:N.shown,...(0,u.hD)(W)}),j=!1}return{lists:R,usable:j&&R.length>0&&R.every(({entries:N})=>N.
length>0)}}}),32806:((d,E,e)=>{e.d(E,{l7:()=>A,qA:()=>v,sl:()=>F});var o=e(76760),u=e.n(o),m=e(74296),y=e(36419),r=e(81906),
h=e(76156),l=e(74691),s=e(88751),n=e(26961),i=e(70813),a=e(49248),t=e(51080),f=e(38982);const v="(checksums)",P="A path \
that is absolute or starts with ./ is looked for only on this machine. Is the checkout missing?",c="(standard input)";async function g(j,R,N){
if(N!=="file")throw new m.HR((0,i.B)(N));return j.source.read(R,y.$v)}async function M(j,R,{pacer:N,findings:W,keyring:G}){
const x=await(0,s.L)(R,{tree:j,pacer:N,findings:W},{input:"checksums-file"}),T=j.source.name,C=B=>(G?[...G.suffixes,...G.
companions]:r.tX).some(k=>B.endsWith(k)&&x.files.has(B.slice(0,-k.length))),I=new Map;for(const B of x.reached.keys()){const k=x.
filesOf(B).sort().flatMap(H=>{const{kind:Y,named:q}=x.files.get(H)??{};if(!Y||!q&&C(H))return[];const se=()=>g(j,H,Y);return[
{shown:x.shown(H),origin:T,path:H,tree:j,read:se}]});I.set(B.line,k)}return I}function D(j){return/^(?:\.\.?|~)[\\/]/.test(
j.trim())||o.win32.isAbsolute(j.trim())}async function p(j,{tree:R,pacer:N}){const{openOwnUrl:W}=await Promise.all([e.e(
701),e.e(744),e.e(754)]).then(e.bind(e,1220)),G=W(j.trim(),R.source,N),x=G.source.onlyFile;if(x===void 0)throw new m.eb(
`${G.shown} is a folder, where a file is needed.`);return{tree:G.tree,path:x,shown:G.shown}}async function w(j,R,{signature:N},{
tree:W,localTree:G,keyring:x}){if(!j.source.unlisted||R.length===0)return;const T=j.source.unlisted.discover(R,t.K),C=[];
if(N&&!(0,l.gU)(N)&&!D(N)){const I=G.pathOf(N);G.opened(I)||C.push(W.source.unlisted?.discover([I],t.gh))}W.source.unlisted?.
askAhead(),!N&&!x&&C.push(...R.map(I=>(0,t.Wh)(j,I)));for(const I of C)I?.catch(()=>{});await T}async function O(j,R,N){
const{tree:W,path:G,shown:x}=await p(j,N);await w(W,[G],R,N);const T=W.exact(G)?.kind;return T?[{shown:x,origin:"url",path:G,
tree:W,read:()=>g(W,G,T)}]:(N.findings.error({code:"missing",message:`No checksum file at ${x}.`}),[])}async function _(j,R,{
localTree:N,tree:W}){const{nearList:G}=await e.e(617).then(e.bind(e,15359)),x=N.find(N.pathOf(j)),T=!R.includes(W),C=x?.
caseDiffers?`${x.path} differs only in letter case.`:(0,f.sW)(j)??(/\?.*=/.test(j)?"A list with a query of its own needs\
 its whole URL.":void 0)??(x?void 0:G(j,R))??(T?P:(0,t.V3)(W));return{code:/[*?]/.test(j)||x?.kind==="folder"?"no-match":
"missing",message:`No checksum file ${j} ${R.map(({source:I})=>I.where).join(" or ")}.`,...C&&{hint:C}}}async function b(j,R,N){
const{localTree:W,tree:G,findings:x}=N,T=await M(W,j,N),C=G===W?[]:j.filter(Y=>!D(Y)),I=[...T].flatMap(([Y,q])=>q.length>
0||/[*?]/.test(Y)||D(Y)?[]:G.pathOf(Y));await w(G,I,R,N);const k=C.some(Y=>!Y.trim().startsWith("!"))?await M(G,C,N):void 0,
H=[];for(const[Y,q]of T){const se=k&&!D(Y)?[W,G]:[W],de=q.length>0?q:k?.get(Y)??[];de.length===0&&x.error(await _(Y,se,N)),
H.push(...de)}return H}async function A(j,R){const N=new Map,{checksums:W,checksumsFile:G=[],stdin:x}=j;W!==void 0&&N.set(
v,S(W));const T=G.filter(B=>!x||B!=="-");if(x&&T.length<G.length){const B=()=>(0,h.Fo)(x,y.$v);N.set(c,{shown:c,origin:"\
stdin",read:B})}const C=T.filter(B=>!(0,l.gU)(B)),I=C.length>0?await b(C,j,R):[];for(const B of T.filter(l.gU))I.push(...await O(
B,j,R));for(const B of I)N.set(B.shown,B);return[...N.values()]}function S(j){return{shown:v,origin:"inline",read:async()=>{
if(j.length>y.$v.bytes)throw(0,y.g$)(y.$v);return Buffer.from(j.endsWith(`
`)?j:`${j}
`)}}}async function L(j,R){const{localTree:N,tree:W}=R;let G={tree:N,path:N.pathOf(j),shown:N.pathOf(j)};(0,l.gU)(j)?G=await p(
j,R):!N.opened(G.path)&&!D(j)&&(G.tree=W),await G.tree.source.unlisted?.discover([G.path],t.gh);const x=G.tree.opened(G.
path);if(x)return{tree:G.tree,path:x.path,demanded:!0};const C=(G.tree.source.unlisted?void 0:(0,f.lv)(G.tree,G.path))??
(G.tree===N&&W!==N?P:void 0);throw new m.HR({code:"unsigned",message:`Its signature ${G.shown} does not exist.`,...C&&{hint:C}})}
async function F(j,R,N,W=Buffer.alloc(0)){const{localTree:G,keyring:x}=N,{origin:T,path:C}=j;if(T==="inline")return[];if(R!==
void 0)return[await L(R,N)];if(C===void 0)return[];const B=T==="url"&&j.tree!==N.tree?[]:(0,n.Oc)(G,C,x),k=T==="url"&&j.
tree||N.tree;if(k===G||B.some(q=>!(0,r.aR)(q.path)))return B;const H=k===j.tree?C:k.placeOf(C),Y=x?.isRequired===!0&&B.length===
0;return x?await(0,t.lU)({tree:k,path:H,data:W,mustBeSigned:Y},x):T==="url"&&await(0,t.Wh)(k,H),[...B,...(0,n.Oc)(k,H,x)]}}),
54985:((d,E,e)=>{e.d(E,{a:()=>u});var o=e(81906);function u(m,y,r){return!r.keyring||r.keyring.isRequired||y.some(({path:l})=>(0,o.
aR)(l))||r.keyring.isBundle(m)?r:{...r,keyring:void 0}}}),38982:((d,E,e)=>{e.d(E,{Pv:()=>a,lv:()=>c,pw:()=>t,py:()=>f,sW:()=>g});
var o=e(81906),u=e(97099),m=e(19618),y=e(49248);const r=255,h=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
l=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,s=6,n=/\.t(gz|xz|bz2|zst)$/;function i(M){return(0,u.p4)((0,u.bx)(M).slice(0,
r)).toLowerCase()}function a(M){return i(M).replace(h,"/")}function t(M){const D=i(M);return D.replace(l,"").replace(n,"\
.tar.$1").replace(/[^\p{L}\p{N}]/gu,"")||D}function f(M,D){const[p,w]=[(0,u.bx)(M),(0,u.bx)(D)],O=Math.min(p.length,w.length);
let[_,b]=[0,0];for(;_<O&&p[_]===w[_];)_++;for(;_+b<O&&p.at(-b-1)===w.at(-b-1);)b++;const[A,S]=[p.slice(_,p.length-b),w.slice(
_,w.length-b)],L=A.length===2&&S===`${A[1]}${A[0]}`,F=_>p.lastIndexOf(".")&&p.includes("."),j=L||A.length<2&&S.length<2;
return O>=s&&j&&!F&&!/\d/.test(A+S)}function v(M){const D=M.replace(/(?<=.)\.[a-z]\w*$/i,"");return[M,D,D.replace(/\.tar$/,
"")].flatMap(p=>[t(p),a(p)])}const P=new WeakMap;function c(M,D){const p=M.list((0,u.yS)(D));if(!(p instanceof Map))return;
const w=[...o.tX,...o.jS];let O=P.get(p);if(!O){P.set(p,O=new Map);for(const b of p.keys()){const A=w.find(L=>b.toLowerCase().
endsWith(L)),S=A&&b.slice(0,-A.length);if(!(!S||p.has(S)&&b.endsWith(A)))for(const L of v(S))O.set(L,b)}}const _=w.map(b=>(0,u.
bx)(D)+b).find(b=>p.has(b))??v((0,u.bx)(D)).map(b=>O.get(b)).find(Boolean);return _&&`${(0,u.GG)((0,u.yS)(D),_)} may be \
its signature.`}function g(M){return M.length>=32&&!M.includes(".")&&typeof(0,m.rP)(M.trim().split(/\s/)[0]??"")!="strin\
g"?"This is a digest, not a path. Give it in checksums.":void 0}}),1410:((d,E,e)=>{e.d(E,{$:()=>r});var o=e(97099),u=e(10188);
const m=8;function y(h){const{files:l,reached:s}=h;let n;const i=()=>{const a=new Set;for(const{root:t}of s.keys())a.add(
l.get(t)?.named?(0,o.yS)(t):t);for(const t of s.values())for(const f of t)a.add((0,o.yS)(f));return[...a]};return{files:l,
folders:()=>n??=i(),decide:a=>h.decide(a)}}function r(h,l){const{rewriting:s,hasFolders:n,unlisted:i}=h.source,a=i?.onlyFile?
(0,o.EZ)(h.root,"../".repeat(m)).length-2:0;return{walk:l&&y(l),pathOf:(t,f)=>(0,o.jM)(h.root,t,f),find:t=>h.find(t,!0),
renamings(t){const f=(0,o.bx)(t);return(s?s.spellings(f).flatMap(P=>[P,s.likelyName(P)]):[(0,u.JX)(f)??f]).flatMap(P=>P===
f?[]:(0,o.GG)((0,o.yS)(t),P))},isFlat:!n,above:Array.from({length:a},(t,f)=>"../".repeat(f+1).slice(0,-1))}}}),13135:((d,E,e)=>{
e.d(E,{U:()=>r,j:()=>y});var o=e(74296),u=e(24379),m=e(98194);function y(h){const l=h.find(({name:s})=>s===null);if(l&&h.
some(({name:s})=>s!==null))throw new o.eb(`checksums mixes named and unnamed digests: line ${l.line} has no name. Use on\
e or the other.`);return l!==void 0}function r(h,l,s=()=>!1){const n=[...l?.reached.keys()??[]],i=new Map;for(const t of h)
i.set(t.line,[...i.get(t.line)??[],t]);if(!l||n.length!==i.size)throw new o.eb(`checksums has ${(0,u.U9)(i.size,"unnamed\
 digest")}, but files has ${(0,u.U9)(n.length,"line")}. Give one digest for each line, or - to skip one.`);const a=[...i.
values()];return n.flatMap((t,f)=>{const[v,...P]=l.filesOf(t).filter(g=>!s(g)),c=l.reached.get(t)?.length===0;if(P.length>
0||v===void 0&&!c){const g=(0,u.U9)(v===void 0?0:P.length+1,"file");throw new o.eb(`With unnamed checksums, each line of\
 files must give one file, but ${t.line} gives ${g}.`)}return v===void 0?[]:(a[f]??[]).map(g=>[v,g])})}}),11795:((d,E,e)=>{
e.d(E,{xY:()=>j,dK:()=>b,X7:()=>A,D9:()=>N,vh:()=>_});var o=e(74296),u=e(36419),m=e(67786),y=e(81906),r=e(97099),h=e(51905),
l=e(90682),s=e(90632),n=e(63414),i=e(26961),a=e(70813),t=e(46715),f=e(81120),v=e(54985),P=e(19618),c=e(60415),g=e(10188),
M=e(49248),D=e(16584);function p(W,G,x,T){if(!x.filename)return;const{value:C,line:I}=x.filename,B=(0,r.bx)(G.path),k=B.
replace(/\b[A-Z0-9]+\b/g,se=>se.toLowerCase());return[C,C.trim()].some(se=>(0,r.p4)(se)===(0,r.p4)(B))||x.lowersCapitals&&
C===k||(W.source.rewriting?W.source.rewriting.storedName(C):(0,g.JX)(C))===B?{name:"filename",status:"passed",expected:C,
actual:B}:(0,m.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:C,actual:B,hint:"\
The file was renamed, or this .meta belongs to another file.",file:T,line:I})}function w(W,G,x,{tree:T,keyring:C,findings:I}){
const B=(0,c.By)(G.text,{file:x,firstLine:G.firstLine});if(!(0,D.Z4)(I,W,B.problems))return;const k=C?B.signature:void 0;
if(B.digests.length===0&&!k){const Y=B.signature&&"Give public-key, so that its PGPSignature can be checked.",q="The .me\
ta file has no size, digest or signature that can be checked.";if(!B.size)throw new o.HR({code:"no-validators",message:q,
...Y&&{hint:Y}});I.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:x})}const H=p(T,
W,B,x);H&&(0,D.wf)(W,H),B.size&&(W.size={...B.size,file:x});for(const Y of B.digests)W.expected.push({entry:Y,algorithm:(0,P.
pQ)(Y,[]),file:x});k?W.signature={data:Buffer.from(k.value,"base64"),file:x}:B.signature&&(0,D.wf)(W,(0,m.hT)("signature",
i.mI))}var O=e(38982);function _(W){const{ext:G,algorithm:x=["sha256"]}=W;return G?[G]:x.map(T=>`.${T}`)}function b({ext:W,
signature:G},{keyring:x}){return W===void 0&&(x?.isRequired===!1||G!==void 0)}function A(W,G){const x=(0,r.p4)((0,r.bx)(
G));return(0,l.Hz)(W).some(T=>[T,(0,l.mv)(T)].some(C=>(0,r.p4)(C)===x))}function S(W,G){const x=G.filter(({name:C})=>C!==
null),T=new Set(x.filter(C=>A(C,W.path)));return T.size===x.length?G:new Set(x.map(({name:C})=>C)).size===1?((W.notes??=
[]).push(`The sidecar names ${x[0]?.name}.`),G):G.filter(C=>C.name===null||T.has(C))}function L({path:W},G){const x=(0,r.
bx)(W),T=G.find(C=>C.name===null||(0,l.lD)(C).replace(/^(?:\.\/)+/,"")!==x);if(T)throw new o.HR({code:"mismatch",message:`\
The sidecar names ${T.name??"no file"}, not ${x}.`,hint:"names: as-written wants what sha256sum -c can check. Write the \
sidecar in the file\u2019s own folder, with its name.",line:T.line})}async function F(W,G,x,{algorithm:T,names:C},{findings:I}){
const{text:B,bytes:k,firstLine:H}=G,Y=pe=>pe===(0,r.bx)(W.path),q=await(0,h.y)(B,{file:x,bytes:k,firstLine:H}),{entries:se,
problems:de}=(0,s.G)(q,{has:Y,covers:Y});if(!(0,D.Z4)(I,W,[...q.problems,...de]))return;if(se.length===0)throw new o.HR(
{code:"nothing-checked",message:"The sidecar has no entries."});const le=S(W,se);le.length===0&&(W.unlisted={message:`${x}\
 has no entry for this file.`}),C==="as-written"&&L(W,le);const re=x.slice(W.path.length),te=(0,f.y)(T,re),ae=T?void 0:(0,t.
AW)(re);for(const pe of le)(0,t.YB)(W,pe,{file:x,preferred:te,former:ae})}function j(W,{signer:G,identity:x,comment:T,note:C}){
W.signer=G,W.identity=x,T&&(W.notes??=[]).push(`Trusted comment: ${T}`),C&&(W.notes??=[]).push(C),(0,D.wf)(W,(0,m.bF)("s\
ignature"))}async function R(W,G,x,T){const{tree:C,findings:I}=T,B=C.exact(W.path+G);if(!B){if(!(0,y.AZ)(G)){if(b(x,T))return;
const te=(0,n.ED)(W.path,x.ext),ae=T.keyring&&(0,i.Oc)(C,W.path,T.keyring)[0]?.path,pe=ae?`To check ${(0,r.bx)(ae)} inst\
ead, set ext: ${ae.slice(W.path.length)}.`:te&&C.exact(te)&&"This is itself a companion. Quote a glob, so that sumgate e\
xpands it and not the shell.",ge=C.find(W.path+G,!0);W.unlisted??={message:`No sidecar ${(0,r.bx)(W.path)}${G}${ge?`: ${(0,r.
bx)(ge.path)} differs in letter case`:""}.`,...pe&&{hint:pe}};return}const re=(0,O.lv)(C,W.path);throw new o.HR({code:"u\
nsigned",message:`No signature ${(0,r.bx)(W.path)}${G}.`,...re&&{hint:re}})}const k=B.path;if(B.kind!=="file")throw new o.
HR((0,a.B)(B.kind));if((0,y.AZ)(G)){W.signature={data:await(0,i.L6)({tree:C,path:k},T.keyring),file:k};return}const H=await C.
source.read(k,u.Ah);if(T.keyring?.isBundle(H)){W.signature={data:H,file:k};return}const Y=(0,i.Oc)(C,k,T.keyring),q=(0,v.
a)(H,Y,T),{keyring:se}=q,de=await(0,i.EJ)(H,k,Y,se,u.Ah);if(!(0,D.Z4)(I,W,de.problems)||(G.endsWith(".meta")?w(W,de,k,q):
await F(W,de,k,x,T),W.isDecided||W.signature))return;const{signature:le}=de;if(se&&!le&&!T.filesAreSigned){const[re]=(0,i.
Oc)(C,W.path,se),te=re?`${re.path} may sign the file itself. To check it and the digest, set checksums-file: ${k} and ex\
t: ${re.path.slice(W.path.length)}.`:(0,O.lv)(C,k);throw new o.HR({...(0,i.ad)((0,r.bx)(k),se),...te&&{hint:te}})}x.signature||
W.checks?.some(({name:re})=>re==="signature")||(le?.status==="passed"?j(W,le):le&&(0,D.wf)(W,(0,m.hT)("signature",i.mI)))}
async function N(W,G,x){if(W.kind==="file")for(const T of _(G))try{await R(W,T,G,x)}catch(C){const I=(0,o.hD)(C),B=I.code===
"unsigned"||I.code==="bad-signature",k=x.tree.exact(W.path+T)&&{file:W.path+T};(0,D.os)(W,(0,m.gz)(B?"signature":"sideca\
r",{...k,...I}))}}}),16584:((d,E,e)=>{e.d(E,{Qv:()=>r,Sy:()=>u,Z4:()=>h,dV:()=>l,os:()=>y,wf:()=>m});var o=e(67786);function u(s,n){
return{path:s,kind:n,expected:[]}}function m(s,n){(s.checks??=[]).push(n)}function y(s,...n){for(const i of n)m(s,i);s.isDecided=
!0}function r(s){const{expected:n,trials:i,size:a,signature:t}=s;return n.length>0||(i??a??t)!==void 0}function h(s,n,i){
for(const{severity:a,...t}of i)a==="warning"?s.warn(t):y(n,(0,o.gz)("sidecar",t));return!n.isDecided}function l(s,n){return n?.
checks?.find(i=>i.code===s)}}),16703:((d,E,e)=>{e.d(E,{$w:()=>i,VN:()=>r,WZ:()=>l,YN:()=>t,_h:()=>v,ho:()=>n,m3:()=>h,nf:()=>s,
rm:()=>a,y1:()=>f});var o=e(73024),u=e.n(o),m=e(57975),y=e.n(m);const r=(0,m.promisify)(u().close),h=(0,m.promisify)(u().
copyFile),l=(0,m.promisify)(u().fsync),s=(0,m.promisify)(u().link),n=(0,m.promisify)(u().open),i=(0,m.promisify)(u().rename),
a=(0,m.promisify)(u().rm),t=(0,m.promisify)(u().symlink),f=(0,m.promisify)(u().unlink),v=(0,m.promisify)(u().writeFile)}),
46094:((d,E,e)=>{e.d(E,{J:()=>D,e:()=>c});var o=e(77598),u=e.n(o),m=e(73024),y=e.n(m),r=e(76760),h=e.n(r),l=e(74296),s=e(
16703),n=e(93989),i=e(12814),a=e(75631),t=e(6544);const f=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,v=[
"EPERM","EACCES","EBUSY"],P=[10,20,50,100,200,400,400,800];function c(w){return w.endsWith(".tmp")&&f.test(w)}function g(w){
try{return process.kill(w,0)}catch(O){return(0,l.CA)(O)!=="ESRCH"}}function M(){let w=0;try{w=(0,m.statSync)("/proc/self\
/ns/pid").ino}catch{}const O=process.getBuiltinModule("node:os").hostname();return(0,o.hash)("sha256",`${O} ${w}`,"hex").
slice(0,8)}class D{signal;warn;space;swept=new Set;flushes=new n.V_;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(O,_){
this.signal=O,this.warn=_}temporaryBeside(O){const _=(0,r.dirname)(O);this.space??=M(),this.sweep(_),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const b=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,r.join)(_,`.sumga\
te-${this.space}-${process.pid}-${b}.tmp`)}async rename(O,_){for(let b=0;;b++)try{return await s.$w(O,_)}catch(A){if(!v.
includes((0,l.CA)(A)??""))throw A;if(b>=(this.isPatient?P.length:3))throw this.isPatient=!1,A;await new Promise(S=>setTimeout(
S,P[b]))}}setMode(O,_,b){const A=(0,a.i)(O,_,b);!A||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(A))}async withTemporary(O,_){
const b=this.temporaryBeside(O);try{await _(b)}catch(A){throw await s.y1(b).catch(()=>{}),A}}async fill(O,_,b,A){const S=(0,m.
openSync)(O,"wx",b);try{typeof _=="string"?(0,m.writeFileSync)(S,_):await this.pour(S,_),b!==void 0&&A!==void 0&&this.setMode(
S,b,A),await this.flushes.flush(S)}finally{(0,m.closeSync)(S)}}async write(O){const[_,...b]=O;if(!_)return this.signal?.
throwIfAborted();try{const A=p(_.path,_.shown);this.swept.has((0,r.dirname)(_.path))||(0,i.w)((0,r.dirname)(_.path)),await this.
withTemporary(_.path,async S=>{await this.fill(S,_.data,A,_.shown),await this.write(b),await this.rename(S,_.path)})}catch(A){
throw this.signal?.throwIfAborted(),(0,t.EU)(`write ${_.shown}`,A)}}async pour(O,_){let b;try{for await(const A of _)await b,
this.signal?.throwIfAborted(),b=s._h(O,A),b.catch(()=>{});await b}finally{await b?.catch(()=>{})}}sweep(O){if(!this.swept.
has(O)){this.swept.add(O);try{for(const _ of(0,m.readdirSync)(O)){const[,b,A]=f.exec(_)??[];b===this.space&&!g(Number(A))&&
(0,m.rmSync)((0,r.join)(O,_))}}catch{}}}}function p(w,O){try{const b=(0,m.statSync)(w,{throwIfNoEntry:!1});if(!b)return;
if(b.isFile())return b.mode&a.b}catch(b){if((0,t.Md)(b))return;throw b}const _=`Cannot write ${O}: a folder or a special\
 file has that name.`;throw new l.HR({code:"unwritable",message:_})}}),73286:((d,E,e)=>{e.d(E,{H:()=>s,e:()=>l});var o=e(
73024),u=e.n(o),m=e(10662),y=e(30276);const r=256,h=/^\s*(?:\{\s*\}\s*)?$/;function l(n){return/^\s*\{\s*"version":\s*\d+,\s*"mode":/.
test(n)}function s(n){if((0,y.Nn)(n).end!=="file")return!1;try{const{fd:i,stats:a}=(0,m.Tq)(n);try{const t=Buffer.alloc(
r),f=t.toString("latin1",0,(0,o.readSync)(i,t));return l(f)||a.size<=r&&h.test(f)}finally{(0,o.closeSync)(i)}}catch{return!1}}}),
93989:((d,E,e)=>{e.d(E,{Hd:()=>n,V_:()=>l,ti:()=>i});var o=e(73024),u=e.n(o),m=e(16703);const y=64,r=512,h=32;class l{gathering;async flush(t){
const{fds:f,outcomes:v}=this.gathering??=this.gather(),P=f.push(t)-1,c=(await v)[P];if(c?.status==="rejected")throw c.reason}gather(){
const t=[],f=new Promise(v=>setImmediate(v)).then(()=>(this.gathering=void 0,Promise.allSettled(t.map(v=>(0,m.WZ)(v)))));
return{fds:t,outcomes:f}}}function s(){try{const a=/^Max open files +(\d+)/m.exec((0,o.readFileSync)("/proc/self/limits",
"latin1"))?.[1];return a===void 0?void 0:Number(a)}catch{return}}function n(a){const t=a>y?s():void 0;return t===void 0?
y:Math.min(r,Math.ceil(t/4))}function i(a){a>y&&(process.env.UV_THREADPOOL_SIZE??=String(h))}}),12814:((d,E,e)=>{e.d(E,{
b:()=>n,w:()=>s});var o=e(73024),u=e.n(o),m=e(76760),y=e.n(m),r=e(74296),h=e(16703),l=e(60866);function s(i,a){const t=[];
for(let f=i;!(0,o.existsSync)(f)&&f!==(0,m.dirname)(f);f=(0,m.dirname)(f))t.unshift(f);for(const f of t){try{(0,o.mkdirSync)(
f)}catch(v){if((0,r.CA)(v)==="EEXIST"&&(0,o.statSync)(f).isDirectory())continue;throw v}a?.(f)}}async function n(i){const a=await h.
ho(i,l.H8?"r+":"r");try{await h.WZ(a)}finally{await h.VN(a)}}}),10662:((d,E,e)=>{e.d(E,{Tq:()=>r,gZ:()=>l,jr:()=>h,zO:()=>n});
var o=e(73024),u=e.n(o),m=e(74296);const y=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function r(i){const a=(0,o.openSync)(
i,y);try{const t=(0,o.fstatSync)(a);if(t.isFile())return{fd:a,stats:t};throw new m.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(t){throw(0,o.closeSync)(a),t}}function h({fd:i,stats:a},t){const f=(0,o.fstatSync)(i);if(!(t===a.
size&&f.size===a.size&&f.mtimeMs===a.mtimeMs&&(f.ctimeMs===a.ctimeMs||f.nlink!==a.nlink&&f.nlink>0)))throw new m.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*l(i,a){let t=0;for(;t<=i.stats.size;){const f=(0,o.readSync)(i.fd,a,0,a.length,t);if(f===
0)break;t+=f,yield a.subarray(0,f)}h(i,t)}function s(i,a,t){return new Promise((f,v)=>{(0,o.read)(i,a,0,a.length,t,(P,c)=>P?
v(P):f(a.subarray(0,c)))})}async function*n(i,a,t){const f=r(i);let v=0,P=s(f.fd,a(f.stats.size),0);try{for(;;){const c=await P;
if(t.throwIfAborted(),v+=c.length,c.length===0||v>f.stats.size)break;P=s(f.fd,a(f.stats.size-v),v),P.catch(()=>{}),yield c}
h(f,v)}finally{await P.catch(()=>{}),(0,o.closeSync)(f.fd)}}}),30276:((d,E,e)=>{e.d(E,{DQ:()=>n,L4:()=>l,Ms:()=>h,Nn:()=>s});
var o=e(73024),u=e.n(o),m=e(74296),y=e(24559),r=e(6544);const h="No such path.";function l(i,a=!1){return{isLink:a,end:i.
isFile()?"file":i.isDirectory()?"dir":"other"}}function s(i){let a=!1;try{const t=(0,o.lstatSync)(i);return a=t.isSymbolicLink(),
l(a?(0,o.statSync)(i):t,a)}catch(t){return(0,r.Md)(t)||(0,m.CA)(t)==="ELOOP"?{isLink:a,end:"nothing",doubt:(0,y.D)(i)}:{
isLink:a,end:"unknown",cause:(0,r.rl)(t)}}}function n(i,a,t=!1){const{isLink:f,end:v}=a;if(v==="unknown")return`Cannot b\
e examined: ${a.cause}.`;if(i==="not-path")return v==="nothing"?a.doubt??"":"Path exists.";if(v==="nothing")return i==="\
link"&&f?t?"":"Bad link.":h;switch(i){case"path":return"";case"file":return v==="file"?"":"Not a file.";case"not-file":return v===
"file"?"Is a file.":"";case"dir":return v==="dir"?"":"Not a directory.";case"not-dir":return v==="dir"?"Is a directory.":
"";case"link":return f?"":"Not a link.";case"not-link":return f?"Is a link.":""}}}),97099:((d,E,e)=>{e.d(E,{$y:()=>j,EZ:()=>c,
FC:()=>L,GG:()=>p,Gz:()=>b,H8:()=>r.H8,Iw:()=>i,MT:()=>S,W_:()=>g,_K:()=>_,bx:()=>O,fN:()=>l,jM:()=>a,oi:()=>P,p4:()=>D,
sq:()=>r.sq,v9:()=>A,yS:()=>w});var o=e(73024),u=e.n(o),m=e(76760),y=e.n(m),r=e(60866),h=e(79112);const l=4096,s=32,n=r.
H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:/^$|^[./]|\/[./]|\/$/;function i(R,N,W){if(!n.test(W)&&!N.endsWith(".."))return p(N,W);if(r.
H8)return v(R,(0,r.Ll)(R,(0,r.Nw)(N),W))||".";const x=/(?:^|\/)\.\.(?:\/|$)/.test(W)&&W.length<=l?M(R,(0,m.resolve)(R,N),
W):(0,m.resolve)(R,N,W);return(0,r.Tq)(R,x)||"."}function a(R,N,W){return i(R,N,(0,r.Nw)(W))}let t;function f(R){try{return(0,h.
Ye)(R)}catch{R.startsWith("//")&&(t=R);return}}function v(R,N){const W=(0,r.Tq)(R,N);if(N.length>l||!(_(W)||W.includes("\
~"))||(0,r.I5)(W)===t)return W;const[G,x]=[(0,h.nB)((0,r.Ll)(R)),(0,h.nB)(N)],T=(0,r.Tq)(G,x),C=(0,r.I5)(T);if(!C)return T;
const[I,B]=[f(C),(0,h.ep)(R)];if(I===void 0)return T;const k=(0,r.Tq)(B,(0,r.Ll)(I,`./${x.slice(C.length)}`));return(0,r.
Tq)(G,B)===""&&!_((0,r.Tq)(I,B))||!_(k)?k:T}function P(R){return R.endsWith("..")&&O(R)===".."}function c(R,N){return(r.
H8?(0,h.nB)((0,r.Ll)(R)):R).split("/").slice(-N.split("/").length)}function g(R,N){const W=(0,h.ep)(N),G=(0,r.Tq)((0,h.ep)(
R),W);return _(G)?W:(0,m.resolve)(R,(0,r.Nw)(G))}function M(R,N,W){let G=(0,m.isAbsolute)(W)?m.sep:N,x=0;for(const T of W.
split("/")){const C=(0,m.resolve)(G,T),I=T===".."&&++x<=s&&(0,o.existsSync)(G)&&(0,m.dirname)((0,h.ep)(G));G=I&&I!==(0,h.
ep)(C)?g(R,I):C}return G}function D(R){return R.length>l?R:R.normalize("NFC")}function p(R,N){return R==="."?N:R.endsWith(
"/")?R+N:`${R}/${N}`}function w(R){const N=R.lastIndexOf("/");return N<0?".":R.slice(0,Math.max(N,r.H8?(0,r.I5)(R).length:
1))}function O(R){return R.slice(R.lastIndexOf("/")+1)}function _(R){return R===".."||R.startsWith("../")||(0,m.isAbsolute)(
R)}function b(R,N){if(N===R)return"";if(R===".")return _(N)?void 0:N;const W=p(R,"");if(!N.startsWith(W))return;const G=N.
slice(W.length);return _(G)?void 0:G}function A(R,N){return!_(r.H8?v(R,(0,r.Ll)(N)):(0,r.Tq)(R,N))}function S(R){const N=(0,m.
resolve)((0,r.JW)(R));return N.endsWith(m.sep)?N:N+m.sep}function L(R,N){return N.startsWith(".")||(0,m.isAbsolute)(N)?(0,m.
resolve)(R,N):R+N}const F=/[\ud800-\udfff]/;function j(R){if(!R.some(W=>F.test(W.path)))return R.sort((W,G)=>W.path<G.path?
-1:W.path>G.path?1:0);const N=R.map(W=>({item:W,path:Buffer.from(W.path).toString("latin1")}));return j(N).forEach(({item:W},G)=>R[G]=
W),R}}),75631:((d,E,e)=>{e.d(E,{b:()=>h,i:()=>s});var o=e(73024),u=e.n(o),m=e(74296),y=e(60866),r=e(6544);const h=511,l=[
"EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function s(n,i,a){let t;try{typeof n=="number"?(0,o.fchmodSync)(
n,i):(0,o.chmodSync)(n,i)}catch(v){if(!l.includes((0,m.CA)(v)??""))throw v;t=(0,r.rl)(v)}if(y.H8)return;const f=(typeof n==
"number"?(0,o.fstatSync)(n):(0,o.statSync)(n)).mode&4095;if(((f^i)&(t?h|i:h))!==0)return{code:"mode-not-set",message:`${a}\
 has mode ${f.toString(8)}, not ${i.toString(8)}: ${t??"the file system ignores modes"}.`,hint:"On such a mount, the mou\
nt\u2019s own options decide who may read and write."}}}),60866:((d,E,e)=>{e.d(E,{H8:()=>m,I5:()=>s,JW:()=>l,Ll:()=>i,Nw:()=>n,
Tq:()=>a,sq:()=>h});var o=e(76760),u=e.n(o);const m=o.sep==="\\",y=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,r=m?
/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function h(t){return m?t.replaceAll("\\","/"):t}function l(t){return m?h(
t).replace(y,(f,v)=>v?`${v}/`:"//"):t}function s(t){return r.exec(t)?.[0]??""}function n(t){return m&&/^[a-z]:(?![\\/])/i.
test(t)?`./${t}`:t}function i(...t){if(!m)return(0,o.resolve)(...t);const f=l((0,o.resolve)(...t.map(l))),v=s(f);return(v.
startsWith("/")?v.toLowerCase():v.toUpperCase())+f.slice(v.length)}function a(t,f){if(!m)return(0,o.relative)(t,f);const[
v,P]=[i(t),i(f)],c=s(P);if(s(v)!==c)return P;const g=_=>_.slice(c.length).split("/").filter(Boolean),[M,D]=[g(v),g(P)],p=M.
findIndex((_,b)=>_.toLowerCase()!==D[b]?.toLowerCase()),w=p<0?M.length:p,O=[...M.slice(w).fill(".."),...D.slice(w)].join(
"/");return s(O)?`./${O}`:O}}),79112:((d,E,e)=>{e.d(E,{Dl:()=>a,SD:()=>t,TR:()=>f,Ye:()=>l,ep:()=>s,nB:()=>P});var o=e(73024),
u=e.n(o),m=e(76760),y=e.n(m),r=e(60866);const h=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function l(c){try{return o.realpathSync.
native(c)}catch{return(0,o.realpathSync)(c)}}function s(c){try{return l(c)}catch{return c===(0,m.dirname)(c)?c:(0,m.join)(
s((0,m.dirname)(c)),(0,m.basename)(c))}}function n(c){try{const{dev:g,ino:M}=(0,o.lstatSync)(c,{bigint:!0});return M===0n?
void 0:`${g}:${M}`}catch{return}}function i(c){return(0,m.join)(s((0,m.dirname)(c)),(0,m.basename)(c))}function a(c,g){const M=n(
c);return M!==void 0&&M===n(g)||i(c)===i(g)}function t(c,g){return a(c,g)||a(c,s(g))}function f(c,g){const M=p=>(0,m.basename)(
p).normalize().toLowerCase(),D=p=>s((0,m.dirname)(p));return M(c)!==M(g)||!a(D(c),D(g))?!1:a(c,g)||n(c)===void 0}function v(c,g){
const M=n(c+g);if(M===void 0)return g;const D=w=>n(c+w)===M,p=(0,m.basename)(s(c+g));if(!h.test(p)&&D(p))return p;try{const w=(0,o.
readdirSync)(c);return w.some(_=>_.toLowerCase()===g.toLowerCase())?g:w.find(D)??g}catch{return g}}function P(c){if(!c.includes(
"~"))return c;let g=(0,r.I5)(c);for(const M of c.slice(g.length).split("/"))g+=`${h.test(M)?v(g,M):M}/`;return g.slice(0,
-1)}}),6544:((d,E,e)=>{e.d(E,{EU:()=>t,Gd:()=>a,Md:()=>s,kN:()=>r,lV:()=>y,rl:()=>l,uo:()=>h});var o=e(74296),u=e(60866);
const m={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:u.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},y={code:"missing",
message:"No such file."},r={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},h={...r,message:"The name of this folder or link is not valid UTF-8."};function l(f){
const v=(0,o.CA)(f)??"";return Object.hasOwn(m,v)?`${m[v]} (${v})`:(0,o.gJ)(f)}function s(f){const v=(0,o.CA)(f);return v===
"ENOENT"||v==="ENOTDIR"||v==="ENAMETOOLONG"}function n(f){if(typeof f?.syscall!="string")throw f}function i(f){const{code:v,
syscall:P}=f;return v==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!u.H8||v!=="EPERM"||P!=="re\
name"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function a(f){return f instanceof o.HR?f.finding:
(n(f),(0,o.CA)(f)==="ENOENT"?y:{code:"unreadable",message:`Cannot be read: ${l(f)}.`,...i(f)})}function t(f,v){if(v instanceof
o.HR)return v;n(v);const P=`Cannot ${f}: ${l(v)}.`;return new o.HR({code:"unwritable",message:P,...i(v)})}}),31732:((d,E,e)=>{
e.d(E,{LP:()=>y,Pr:()=>l,dy:()=>r,eD:()=>s,o2:()=>h});var o=e(82761);const u=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
m={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function y(n){return(0,o.jg)(
n)!==void 0||u.test(n)}function r(n){const i=n.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(m,i))return m[i]??[];
const a=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(i)?.[0];return a&&y(n)?[Number(a)/4]:[]}function h(n){const i=n.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(n)&&y(i)?i:void 0}function l(n,i){const a=(0,o.jg)(n);if(!a)return r(n).includes(i)?{lacking:n}:
void 0;const t=o.qY[a].digits===i?a:(0,o.IL)(a,i);return t&&{algorithm:t}}function s(n){const i=n.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,""),a=i.replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=h(`${a.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return f=>{if(t===void 0||a===i&&!/sums?$/i.test(i))return;const v=l(t,f);return v?v.lacking?v:void 0:/^blake(?:2b|3)$/i.
test(t)?{lacking:`${t}-${f*4}`}:void 0}}}),49135:((d,E,e)=>{e.d(E,{e:()=>y,y:()=>r});var o=e(24379),u=e(7068);function m({
algorithm:h,lacking:l,digest:s}){return`${h??l??""} ${s.length}`}function y(h){const{entries:l}=h,s=l.at(-1),n=s?.name;if(!s||
!n||!h.mayBeCut(s.line))return;const i=l.filter(({line:c})=>c!==s.line),a=m(s),t=i.filter(({name:c})=>c?.startsWith(n)),
f=new Set(t.filter(c=>m(c)===a).map(({name:c})=>c)),v=t.find(({name:c})=>!f.has(c));if(!v||t.some(({name:c})=>c===n))return;
const P=`The last name is only the start of ${(0,o.ml)(v.name??"")}. ${u.er}`;h.doubt({line:s.line,when:"absent",names:s.
spellings??[n],message:P})}function r(h){const{entries:l}=h,s=l.at(-1);if(!s||!h.mayBeCut(s.line)||h.origin.positional)return;
const n=l.filter(({name:t})=>t!==s.name);if(n.length===0)return;const i=new Map;for(const{line:t}of l)i.set(t,(i.get(t)??
0)+1);const a=i.get(s.line)??0;s.size===void 0&&n.every(({size:t})=>t!==void 0)?h.malformed(s.line,`The last file has no\
 size, unlike the others. ${u.er}`):n.every(({line:t})=>(i.get(t)??0)>a)&&h.malformed(s.line,`The last line has fewer di\
gests than the others. ${u.er}`)}}),67876:((d,E,e)=>{e.d(E,{g:()=>l,j:()=>h});var o=e(4573),u=e.n(o),m=e(74296);const y=8192;
function r(s){if(s[0]===255&&s[1]===254)return"le";if(s[0]===254&&s[1]===255)return"be";const n=/(?:[ -~]\0){7}/.exec(s.
toString("latin1",0,y));return n?n.index%2===0?"le":"be":void 0}function h(s){const n=s.toString("hex",0,4);if(n==="fffe\
0000"||n==="0000feff"){const t="The file is in UTF-32. Save it as UTF-8.";throw new m.HR({code:"not-a-checksum-file",message:t})}
const i=r(s);let a=s;if(i){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(s.toString("latin1"))){const P="The file is partly in\
 UTF-16 and partly not, or it is binary data.",c="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding ut\
f8.";throw new m.HR({code:"not-a-checksum-file",message:P,hint:c})}const t=Buffer.from(s.subarray(0,s.length-s.length%2)),
f=(i==="be"?t.swap16():t).toString("utf16le"),v=s.length%2===1&&s.at(-1)!==10;a=Buffer.from(v?`${f}\uFFFD`:f)}return a.toString(
"hex",0,3)==="efbbbf"?a.subarray(3):a}function l(s){if((0,o.isUtf8)(s))return s.toString();const n=new TextDecoder("wind\
ows-1252"),i=[];for(let a=0;a<s.length;){const t=s.indexOf(10,a)+1||s.length,f=s.subarray(a,t);i.push((0,o.isUtf8)(f)?f.
toString():n.decode(f,{stream:!0})),a=t}return i.join("")}}),19618:((d,E,e)=>{e.d(E,{$R:()=>p,Ey:()=>t,Om:()=>i,XN:()=>D,
g_:()=>w,pQ:()=>O,qv:()=>n,rP:()=>c,rY:()=>_,yw:()=>g});var o=e(82761),u=e(24379),m=e(74296),y=e(31732),r=e(98679);const h=/^[0-9a-f]+$/i,
l=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,s=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function n(b){return h.test(b)}function i(b){
return b.match(/[^0-9a-f]/giu)?.length??0}function a(b){const A=S=>Math.abs(o.qY[S].digits-b);return o.TM.reduce((S,L)=>A(
L)<A(S)?L:S)}function t(b){const A=Buffer.from(b,"base64"),S=A.toString(/[-_]/.test(b)?"base64url":"base64").replace(/=+$/,
""),L=S.padEnd(Math.ceil(S.length/4)*4,"=");return b===S||b===L?A.toString("hex"):void 0}function f(b,A){if(b==="")return"\
The digest is empty.";if(/\.\.\.$|…$/.test(b))return"The digest was cut short to fit a table. In PowerShell, use Forma\
t-List or Export-Csv.";const S=/[^0-9a-f]/iu.exec(b);if(S)return`The digest has "${S[0]}" at position ${S.index+1}, whic\
h is not a hex digit.`;const{title:L,digits:F}=o.qY[A??a(b.length)];return`The digest has ${b.length} digits; ${L} has ${F}\
.`}function v(b,A){if(!/^[\w+/=-]{8,}$/.test(b))return`This is no ${(0,u.ml)(A)} digest: ${(0,u.ml)(b)}`;const S=(0,y.dy)(
A);return n(b)&&S.length===1&&S[0]!==b.length?`The digest has ${b.length} digits; ${A} has ${S[0]}.`:{digest:b.toLowerCase(),
lacking:A}}function P(b,A){const S=(0,o.jg)(A);if(!S)return v(b,A);if(b.length===o.qY[S].digits&&n(b))return{digest:b.toLowerCase(),
algorithm:S};const L=n(b)?void 0:t(b);return L?.length===o.qY[S].digits?{digest:L,algorithm:S}:b.length>16&&i(b)>b.length/
3&&!/\.\.\.$|…$/.test(b)?`This is no whole ${o.qY[S].title} digest, in hex or in base64: ${(0,u.ml)(b)}`:f(b,S)}function c(b,A){
if(A===void 0&&(0,o.BY)(b.length)&&n(b))return{digest:b.toLowerCase()};const[,S,L]=l.exec(b)??s.exec(b)??[];return S!==void 0&&
L!==void 0&&(0,y.LP)(S)?A===void 0||(0,o.jg)(A)===(0,o.jg)(S)?P(L,S):`The digest is marked both ${(0,u.ml)(A)} and ${S}.`:
A===void 0?f(b,void 0):P(b,A)}function g(b){return/[0-9a-f]{16}/i.test(b)||/^[0-9a-z]{30,}$/i.test(b)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(b)&&(0,y.LP)(b.split(/[-:]/)[0]??"")}function M(b){return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(b)}function D(b){
return b.split(/\s+/).some(g)||M(b)||/[a-z0-9+/]{21}=/i.test(b)}function p(b,A){const S=b.length+1+A.length;return S>8&&
(0,o.BY)(S)&&n(b)&&n(A)}const w="The digest has a space in place of one of its digits.";function O(b,A){const{digest:S,algorithm:L}=b,
F=b.isGuess&&_(b,A);if(F)return F;if(b.lacking!==void 0)throw new m.HR((0,r.up)([b]));if(L)return L;for(const j of A)if(o.
qY[j].digits===S.length)return j;for(const j of A){const R=(0,o.IL)(j,S.length);if(R)return R}return(0,o.kM)(S.length)[0]}
function _(b,A){return b.isGuess?A.find(S=>o.qY[S].digits===b.digest.length):void 0}}),7068:((d,E,e)=>{e.d(E,{E6:()=>r,OS:()=>m,
Wo:()=>u,_Z:()=>o,er:()=>l,oo:()=>h});const o={digest:""},u={name:null};function m(s){const n=s.trim();return n===s?{name:n}:
{name:n||s,spellings:[...new Set([s,s.trimStart(),n])]}}const y={"\\":"\\",n:`
`,r:"\r"};function r(s){let n=!0;const i=s.replace(/\\(.?)/gs,(a,t)=>(n&&=Object.hasOwn(y,t),y[t]??""));return n?i:void 0}
const h="The line starts with a backslash, but its name has an unknown escape.",l="Was the file cut short?"}),38106:((d,E,e)=>{
e.d(E,{Go:()=>s,Vj:()=>v,_6:()=>h});var o=e(19618);const u=8192,m=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,y="\
The download probably failed. With curl, pass --fail and --location.";function r(c,g){return{code:"not-a-checksum-file",
message:c,hint:g}}function h(c){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(
c)}function l(c){return c.startsWith("version https://git-lfs.github.com/spec/")}function s(c){const g=c.slice(0,u);if(m.
test(g))return!1;const M=g.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return g.includes("\0")||M>1&&M>g.length/
25}const n=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],i=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
a=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,t=/^(?:<!--[^]*?-->\s*)+/;function f(c){
if(i.test(c)&&!a.test(c)&&!h(c))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(c)?"XML with digests":void 0;const g=c.split(
`
`,12).join(`
`);return g.includes("```")?void 0:n.find(([M])=>M.test(g))?.[1]}function v(c){const g=c.slice(0,u).trimStart().replace(
t,"");if(s(c))return r("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const M=/^[0-9a-f]{32,128} /.
test(g)?void 0:f(g);if(M)return r(`This is ${M}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const D=/^\{/.test(g)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(g)&&!P(c);
if(/^<\?xml/.test(g)&&!a.test(g))return r("This is XML, not a checksum file.","Is it the file that you meant?");if(h(g)||
/^<(?:\?xml|Error>)/.test(g)||D)return r("This is a web page or an error response, not a checksum file.",y);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(g))return r("This is a web page\u2019s error text, not a checksum file.",y);if(l(g))return r("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
g))return r("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function P(c){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(c)&&(0,o.XN)(c.replaceAll('"'," "))}}),96701:((d,E,e)=>{
e.d(E,{_:()=>h,t:()=>s});var o=e(74296),u=e(36419),m=e(24379),y=e(89281),r=e(76978);function h(n){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(n.slice(0,4096))}function l(n,i){let a=i+1;for(;n[a]!=='"';)a+=n[a]==="\\"?2:1;return a+1}function s(n,i,a){try{JSON.
parse(n.trim())}catch(g){throw new y.ME(`Not valid JSON: ${(0,m.ml)((0,o.gJ)(g),160)}.`,a)}const t=/[^\s,:"[\]{}]+|["[\]{}]/g;
let f=a,v=0;const P=()=>{const{0:g,index:M}=t.exec(n);return f+=(0,r.aq)(n,v,M),g==='"'&&(t.lastIndex=l(n,M)),v=t.lastIndex,
n.slice(M,v)},c=(g,M)=>{const D={line:f};if(g!=="{"&&g!=="[")return g==="null"?D:g.startsWith('"')?{line:f,text:JSON.parse(
g)}:{line:f,text:g,isBare:!0};if(M>u.fx)throw(0,y.DI)(i,f);g==="["?D.items=[]:D.members=[];for(let p=P();p!=="]"&&p!=="}";p=
P())D.items?.push(c(p,M+1)),D.members?.push([JSON.parse(p),c(P(),M+1)]);return D};return c(P(),1)}}),98679:((d,E,e)=>{e.
d(E,{ez:()=>l,lb:()=>h,up:()=>r,zM:()=>m});var o=e(82761),u=e(24379);const m="";function y(s){const n=new Set(s.map(({lacking:i=""})=>(0,u.
ml)(i,30)));return n.delete(m),(0,u.ml)([...n].join(", "),400)}function r(s){const n=y(s),i=s[0]?.line;return n?{code:"w\
rong-algorithm",message:`The algorithm ${n} is not supported, and the file has no other digest.`,hint:s[0]?.isGuess?"If \
the list holds another algorithm than it seems to, set algorithm, such as sha256.":`sumgate has ${o.TM.join(", ")}.`,line:i}:
{code:"unlisted",message:"The file is named, but without a digest.",line:i}}function h(s){const n=y(s);if(n)return{code:"\
ignored-line",message:`Digests in ${n} were not checked, since that is not supported. Their files have others.`,line:s.find(
({lacking:i})=>i)?.line}}function l(s){const n=new Map;for(const t of s)t.lacking===void 0&&n.set(t.name,t);const i=[],a=[];
for(const t of s){const f=t.lacking===void 0?void 0:n.get(t.name);(f?a:i).push(t),f&&t.size!==void 0&&t.size!==f.size&&i.
push({...f,size:t.size,line:t.line})}return{kept:i,covered:a}}}),89281:((d,E,e)=>{e.d(E,{DI:()=>y,LU:()=>s,ME:()=>m,b6:()=>h,
nx:()=>n,sm:()=>r,zy:()=>l});var o=e(74296),u=e(36419);class m extends Error{line;constructor(a,t){super(a),this.line=t}}
function y(i,a){const t=`Nested more than ${u.fx} deep, the limit for JSON and YAML.`;return new o.HR({code:"limit",message:t,
file:i,line:a})}function r(i,a){return(i.members??[]).filter(([t])=>t===a).map(([,t])=>t)}function h(i,a){return r(i,a)[0]?.
text}function l(i,...a){return a.every(t=>r(i,t).length>0)}function s(i){return i.items??i.members?.map(([,a])=>a)??[]}function n(i,a){
return r(i,a).flatMap(s)}}),60415:((d,E,e)=>{e.d(E,{By:()=>M,IN:()=>f,zw:()=>P});var o=e(97099),u=e(82761),m=e(24379),y=e(
31732),r=e(19618),h=e(7068),l=e(38106),s=e(96701),n=e(89281),i=e(76978),a=e(87863);const t=["filename","size","builddate",
"pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function f(D){return t.includes(D.toLowerCase())||
(0,y.LP)(D)}function v(D){return(0,u.jg)(D)?D.toLowerCase():D.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,p=>p.toLowerCase())}
function P(D,p){const w=(0,o.$y)(D.map(([O,_])=>({path:O,value:_})));return p==="json"?(0,a.o$)(w.map(({path:O,value:_})=>[
v(O),_])):w.map(({path:O,value:_})=>`${O}=${_}
`).join("")}function c(D){const{text:p,origin:w}=D,O=w.firstLine??1;if((0,s._)(p)){try{const{members:b}=(0,s.t)(p,w.file,
O);if(b)return b;D.malformed(O,"The JSON is an array. It must be one object, from names to values.")}catch(b){if(!(b instanceof
n.ME))throw b;D.malformed(O,b.message)}return[]}const _=[];for(let b=D.take();b;b=D.take()){if(b.text.startsWith("#"))continue;
const A=b.text.indexOf("="),S=b.text.slice(0,A).trim();A>0?_.push([S,{text:b.text.slice(A+1),line:b.number}]):D.malformed(
b.number,`Not a Key=Value line: ${(0,m.ml)(b.text)}`)}return _}function g([D,{text:p,isBare:w,line:O}],_,b){const A=D.toLowerCase();
if(!(["filename","size","pgpsignature"].includes(A)||(0,y.LP)(D)))return;if(p===void 0||w&&/^[tf]/.test(p))return`${D} i\
s not text.`;const L=p.trim(),F=(j,R)=>{if(j&&j.value!==R){const N=`${D} is given twice, with different values.`;b.report(
{severity:"error",code:"conflict",message:N,line:O})}return{value:R,line:O}};if(A==="filename")_.filename=F(_.filename,p);else if(A===
"size"){if(!/^\d{1,15}$/.test(L))return`${D} is not a whole number of bytes.`;_.size=F(_.size,Number(L)),_.lowersCapitals=
!w&&(0,s._)(b.text)}else if(A==="pgpsignature"){if(L==="")return`${D} is empty.`;_.signature=F(_.signature,L)}else{const j=(0,r.
rP)(L,D);if(typeof j=="string")return`${D}: ${j}`;b.add(O,h.Wo,j)}}function M(D,p){const w={digests:[],lowersCapitals:!1,
problems:[]},O=/"(?:size|filename)"/i.test(D)?void 0:(0,l.Vj)(D);if(O)return{...w,problems:[{severity:"error",...O,file:p.
file}]};(0,i.Ak)(D,p);const _=new i.Lp(D,p);for(const S of c(_)){const L=g(S,w,_);L&&_.malformed(S[1].line,L)}const{entries:b,
problems:A}=_.finish();return{...w,digests:b,problems:A}}}),26912:((d,E,e)=>{e.d(E,{$p:()=>l,ZC:()=>r,cB:()=>h,gU:()=>u,
mp:()=>y,oF:()=>m,wN:()=>o});function o(s){return/[^\s.]\.(?:[a-z][a-z0-9_]{0,15}|7z|00\d)$/i.test(s.slice(-20))}function u(s){
return/^[a-z][a-z0-9+.-]{1,15}:\/\//i.test(s)}function m(s){try{return decodeURIComponent(s)}catch{return s}}function y(s){
return s.slice(Math.max(s.lastIndexOf("/"),s.lastIndexOf("\\"))+1)}function r(s){if(!u(s))return s;const n=(s.split(/[?#]/,
1)[0]??"").split("/").slice(3).join("/");return y(m(n))}function h(s){return/^(?=.*[a-z]{2}).*\w[-_./\\]\w/i.test(s.slice(
0,256))}const l=/\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+(?:sum)?|md5)$/}),51905:((d,E,e)=>{e.d(E,{y:()=>P});
var o=e(4573),u=e(49135),m=e(38106),y=e(96701),r=e(82761),h=e(26912),l=e(76978);const s=new Uint8Array(128).map((c,g)=>+!/[0-9a-f]/.
test(String.fromCharCode(g))),[n,i]=[32,126],a=/^(?:\d+|[^\w\s]{1,2}|[a-z-]{2,8}\d[\w-]{0,6})\s/i;function t(c){return c!==
c.trim()||c.includes("\0")?!1:!/\s/.test(c)||(0,h.wN)(c)&&!a.test(c)&&!l.Qb.test(c)}function f({text:c,number:g,offset:M,
indent:D},p){const w=p.text,O=M+D,_=O+c.length;let b=O;for(;b<_&&s[w.charCodeAt(b)]===0;)b++;const A=b-O;if(A<32||!(0,r.
BY)(A)||w[b]!==" "||w[b+1]!==" "&&w[b+1]!=="*")return!1;const S=c.slice(A+2);if(S===""||S==="-"||w[b+2]==="*"||w[b+2]===
"`")return!1;for(b+=2;b<_;b++){const L=w.charCodeAt(b);if(L<=n||L>i)break}if(b<_&&!t(S))return!1;for(b=_-1;s[w.charCodeAt(
b)|32]===0&&b>O;)b--;return _-b>32&&l.Qb.test(S)?!1:(p.push(p.entryOf(g,{name:S},{digest:c.slice(0,A)})),!0)}async function v(c){
const g=await e.e(550).then(e.bind(e,55384));return new g.LineReader(c)}async function P(c,g,M){const D=(0,m.Vj)(c);if(D)
return{entries:[],problems:[{severity:"error",...D,file:g.file}]};(0,y._)(c)||(0,l.Ak)(c,g);const p=new l.Lp(c,g);let w,
O=0;for(let _=p.take();_;_=p.take())++O%4096===0&&M?.due&&await M.rest(),f(_,p)||await(w??=await v(p)).read(_);if(await w?.
finish(),g.bytes&&!(0,o.isUtf8)(g.bytes)){const{addCodePages:_}=await e.e(550).then(e.bind(e,91582));_(p)}return(0,u.e)(
p),p.finish()}}),76978:((d,E,e)=>{e.d(E,{Ak:()=>n,Lp:()=>s,Qb:()=>l,aq:()=>i});var o=e(74296),u=e(36419),m=e(24379),y=e(
31732),r=e(98679);const h=1e3,l=/[0-9a-f]{32}[\s,|:]|[\s,|:=](?![0-9a-f]{32}[./])[0-9a-f]{32}|[\w+/]{21}=\s|\.[a-z0-9]{0,7}[g-z][a-z0-9]{0,3}[0-9a-f]{32,128}$/i;
class s{text;origin;entries=[];errors=0;refusal;labelling;sizes=new Map;doubts=[];hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(t,f){
this.text=t,this.origin=f,this.nextNumber=f.firstLine??1,this.labelling=this.labellingBy([]);const v=t.endsWith("\0")||t.
endsWith(`\0
`);this.lineEnd=v?"\0":t.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}get isRefused(){return this.refusal!==void 0}mayBeCut(t){const f=/[\r\n\0]/.
test(this.text.at(-1)??"");return t===this.nextNumber-1&&(!f||this.origin.positional===!0)}peek(t=0){for(;this.ahead.length<=
t;){const f=this.readLine();if(!f)return;this.ahead.push(f)}return this.ahead[t]}take(){return this.ahead.length>0?this.
ahead.shift():this.readLine()}takeIf(t){const f=this.peek();return f&&t(f)?this.take():void 0}takeRest(t){return this.ahead.
length=0,this.position=this.text.length,this.text.slice(t.offset)}takeFenced({offset:t}){const f=this.text.slice(t).search(
/^[ \t]{0,8}(?:```|~~~)/m);for(;f>=0&&this.takeIf(v=>v.offset<t+f););return f<0?void 0:this.text.slice(t,t+f)}labellingBy(t,f=!1){
const v=[];return P=>{let c=v[P];if(c!==void 0)return c;const g=t.flatMap(D=>(0,y.Pr)(D,P)??[]),M=new Set(g.map(({algorithm:D})=>D)).
size===1;return c=(M?g[0]:(0,y.eD)(this.origin.file)(P))??null,c&&(f||!M)&&(c={...c,isGuess:!0}),v[P]=c}}add(t,f,v,P){if(typeof v==
"string")return this.malformed(t,v);if(f.name===""||f.name?.includes("\0"))return this.malformed(t,"The name is empty or\
 holds a NUL character.");if(this.push(Object.assign(this.entryOf(t,f,v),P)),f.name!==null&&l.test(f.name)){const c=`A n\
ame holds a whole digest. Were two lines joined without a line end? ${(0,m.ml)(f.name,200)}`;this.doubt({line:t,when:"ab\
sent",names:f.spellings??[f.name],message:c})}return!0}entryOf(t,{name:f,spellings:v,size:P},c){const{digest:g,algorithm:M,
lacking:D}=c,p=(M??D)===void 0?this.labelling(g.length):c,w={name:f,digest:g,algorithm:p?.algorithm,line:t};return P!==void 0&&
(w.size=P),v&&(w.spellings=v),p?.isGuess&&(w.isGuess=!0),p?.lacking!==void 0&&(w.lacking=p.lacking),w}push(t){if(this.entries.
length>=u.th){const f=`More than ${(0,m.ai)(u.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"limit",
message:f,file:this.origin.file,line:t.line})}this.hasLacking||=t.lacking!==void 0,this.entries.push(t)}doubt(t){this.doubts.
push({...t,file:this.origin.file})}malformed(t,f){return this.report({severity:"error",code:"malformed-line",message:f,line:t})}refuse(t,f,v){
const P={file:this.origin.file,...v&&{line:v},...f&&{hint:f}};this.refusal??={severity:"error",code:"not-a-checksum-file",
message:t,...P},this.ahead.length=0,this.position=this.text.length}report(t){return t.severity==="error"&&this.errors++,
this.problems.length<h?this.problems.push({...t,file:this.origin.file}):t.severity==="error"&&this.undescribed++,!0}finish(){
if(this.refusal)return{entries:[],problems:[this.refusal]};const t=this.entries.length>0?this.doubts:[],f=this.origin.positional&&
this.entries[0]?.name===null;if(!this.hasLacking||f)return{entries:this.entries,problems:this.allProblems(),doubts:t};const{
kept:v,covered:P}=(0,r.ez)(this.entries),c=(0,r.lb)(P);return c&&this.report({severity:"warning",...c}),{entries:v,problems:this.
allProblems(),doubts:t}}allProblems(){const t=this.problems.toSorted((P,c)=>(P.line??0)-(c.line??0));if(this.undescribed===
0)return t;const f=`${(0,m.U9)(this.undescribed,"more line")} cannot be read.`,{file:v}=this.origin;return[...t,{severity:"\
error",code:"malformed-line",message:f,file:v}]}readLine(){const{text:t,lineEnd:f}=this;for(;this.position<t.length;){const v=this.
position;let P;if(typeof f=="string")P=t.indexOf(f,v),P<0&&(P=t.length),this.position=P+1;else{f.lastIndex=v;const M=f.exec(
t);P=M?.index??t.length,this.position=M?f.lastIndex:P}const c=this.nextNumber++,g=t.slice(v,P).trimStart();if(g)return{text:g,
indent:P-v-g.length,number:c,offset:v}}}}function n(a,{file:t,firstLine:f=1}){const v=u.by.bytes,P=Math.floor(v/3),c=g=>g===
10||g===13||g===0;for(let g=P-1;g<a.length;g+=P){let M=g,D=g;for(;M>0&&!c(a.charCodeAt(M-1));)M--;for(;D<a.length&&D-M<=
v&&!c(a.charCodeAt(D));)D++;if(!(Buffer.byteLength(a.slice(M,D))<=v))throw(0,u.g$)(u.by,{file:t,line:f+i(a,0,M)})}}function i(a,t,f){
let v=0;for(let P=t;P<f;P++){const c=a.charCodeAt(P);(c===10||c===13&&a.charCodeAt(P+1)!==10)&&v++}return v}}),87863:((d,E,e)=>{
e.d(E,{Jc:()=>y,o$:()=>h,ss:()=>l});var o=e(82761);const u={"\\":"\\\\","\n":"\\n","\r":"\\r"};function m(s){if(s==="-")
return["","./-"];const n=s.replace(/[\\\n\r]/g,i=>u[i]??i);return[n===s?"":"\\",n]}function y(s,n){const[i,a]=m(n);return`${i}${s}\
  ${a}
`}function r({name:s,algorithm:n,digest:i}){const[a,t]=m(s);return`${a}${o.qY[n].tag} (${t}) = ${i}
`}function h(s){return`{
${s.map(([i,a])=>`  ${JSON.stringify(i)}: ${JSON.stringify(a)}`).join(`,
`)}
}
`}function l(s,n){switch(n){case"gnu":return s.map(({digest:i,name:a})=>y(i,a)).join("");case"bsd":return s.map(r).join(
"");case"bare":return s.map(({digest:i})=>`${i}
`).join("");case"json":return h(s.map(({name:i,digest:a})=>[i,a]))}}}),76156:((d,E,e)=>{e.d(E,{Bz:()=>r,Fo:()=>y,hZ:()=>h});
var o=e(36419),u=e(46789),m=e(78862);async function y(l,s){const n=[];let i=0;for await(const a of l){if(i+=a.length,i>s.
bytes)throw(0,o.g$)(s);n.push(a)}return Buffer.concat(n,i)}async function r(l,s){await(0,m.iA)(s);const n=new u.Y(s);for await(const i of l)
n.update(i);return n.content()}async function*h(l,s,n){await(0,m.iA)(s);const i=new u.Y(s);for await(const a of l)i.update(
a),yield a;n(i.content())}}),46789:((d,E,e)=>{e.d(E,{Y:()=>m,o:()=>y});var o=e(66269),u=e(78862);class m{running;start=new Uint8Array;size=0;constructor(h){
this.running=h.map(l=>[l,(0,u.lc)(l).start()])}update(h){this.size<o.H&&(this.start=Buffer.concat([this.start,h.subarray(
0,o.H-this.size)])),this.size+=h.length;for(const[,l]of this.running)l.update(h);return this}finish(){return Object.fromEntries(
this.running.map(([h,l])=>[h,l.digest("hex")]))}content(){const{size:h}=this,l=(0,o.vh)(this.start,h);return{size:h,digests:this.
finish(),...l&&{hollow:l}}}}function y(r,h){return(0,u.lc)(r).digestOf(h)}}),80838:((d,E,e)=>{e.d(E,{z:()=>v,H:()=>P});var o=e(
82761),u=e(78862),m=e(97099);const y=1024,r=64,[h,l]=[0,1];function s(c,g,M){const D=2+c,p=new SharedArrayBuffer(D*4+c*o.
qY[M].digits/2);return{prefix:g,algorithm:M,batches:Math.ceil(c/r),counters:new Int32Array(p,0,2),sizes:new Int32Array(p,
8,c),digests:new Uint8Array(p,D*4)}}function n({digests:c}){return Buffer.from(c.buffer,c.byteOffset,c.length)}function*i(c,g,M){
const{prefix:D,algorithm:p,counters:w,sizes:O}=c,_=[p],{digits:b}=o.qY[p];let A;for(let S;(S=Atomics.add(w,h,1))<c.batches;yield){
A??=g();const L=S*r,F={sizes:[],digests:[],findings:[]};for(const R of A.slice(L,L+r))M.read((0,m.FC)(D,R),_,F);F.digests.
forEach((R,N)=>{R&&(O[L+N]=F.sizes[N]+1)});for(const[R]of F.hollow??[])O[L+R]=0;const j="0".repeat(b);n(c).write(F.digests.
map(R=>R||j).join(""),L*b/2,"hex"),Atomics.add(w,l,1)}}function a({counters:c,batches:g}){const M=Math.min(Atomics.exchange(
c,h,g),g);return()=>Atomics.load(c,l)===M}var t=e(4897),f=e(76460);const v=2048;class P{algorithm;prefix;means;paths=[];sheets=[];digests=[];informed=0;constructor(g,M,D){
this.algorithm=g,this.prefix=M,this.means=D}add(g){const M=this.paths.push(g);return M%y===0&&M>=v&&this.handOut(),M-1}async finish(g){
const{threads:M,reader:D,meter:p,pacer:w}=this.means;if(this.sheets.length===0)return;const O=g>=this.paths.length*.9;O&&
(await(0,u.iA)([this.algorithm]),this.handOut());for(const[b,A]of O?this.sheets.entries():[]){for(const S=i(A,()=>this.pathsOn(
b),D);!S.next().done;)w.due&&await w.rest();p.files+=A.sizes.length}const _=this.sheets.map(a);await M.until(()=>_.every(
b=>b())),p.files=0;for(const b of this.sheets){const A=b.sizes.filter(Boolean);p.files+=A.length,p.addBytes(A.reduce((S,L)=>S+
L-1,0))}this.digests=this.sheets.map(n)}has(g,M){const D=this.sheets[Math.floor(g/y)];return this.paths[g]===M&&(D?.sizes[g%
y]??0)>0}contentOf(g,M){const[D,p]=[Math.floor(g/y),g%y],w=o.qY[this.algorithm].digits/2,O=this.digests[D].toString("hex",
p*w,(p+1)*w),_=O===M?M:O;return{size:this.sheets[D].sizes[p]-1,digests:this.algorithm==="sha256"?{sha256:_}:{[this.algorithm]:_}}}pathsOn(g){
return this.paths.slice(g*y,(g+1)*y)}handOut(){const{paths:g,sheets:M}=this,D=this.means.threads.enlist(Math.floor(g.length/
v)),p=M.length;for(let w=p*y;w<g.length;w+=y)M.push(s(Math.min(y,g.length-w),this.prefix,this.algorithm));for(let w=D.length>
this.informed?0:p;w<M.length;w++){const O={type:"sheet",sheet:M[w],paths:this.pathsOn(w).join("\0")};for(const _ of D.slice(
w<p?this.informed:0))_.send(O)}this.informed=D.length}}}),66269:((d,E,e)=>{e.d(E,{H:()=>o,lS:()=>n,vh:()=>t});const o=4096,
u=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|pkg|exe|ms[ip]|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|snap|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$/i,
m=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,y=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script|a href=\S+)[\s>]/i,
r=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,h=/^(?:message|detail|error.*|status_?code)$/i,l=/^(?:(?:[a-z]+ )?not found|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
s=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i;function n(f){return u.test(f.slice(-12))}function i(f){
try{return Object.keys(JSON.parse(f)).some(v=>h.test(v))}catch{return!1}}function a(f){const v=f.trimEnd();return f.startsWith(
"{")?i(f):l.test(v.replace(s,""))||/^error code: \d{3,4}$/.test(v)}function t(f,v){if(v===0)return"empty";const P=Buffer.
from(f.buffer,f.byteOffset,Math.min(f.length,o));if(P.includes(0))return;const c=P.toString("latin1").replace(m,"");return c.
startsWith("version https://git-lfs.github.com/spec/")?"a Git LFS pointer":y.test(c)?"an HTML page":r.test(c)||v<=o&&a(c)?
"a server\u2019s error message":void 0}}),78862:((d,E,e)=>{e.d(E,{CE:()=>v,H0:()=>a,iA:()=>f,lc:()=>t});var o=e(77598),u=e.
n(o),m=e(82761),y=e(74296);const r={blake2b:"blake2b512",blake2s:"blake2s256"};function h(){const{crc32:P}=process.getBuiltinModule(
"node:zlib");let c=0;return{update:g=>g.length>0&&(c=P(g,c)),digest:()=>c.toString(16).padStart(8,"0")}}const l={start:h,
digestOf(P){const c=h();return c.update(P),c.digest("hex")}},s=new Map([["crc32",l]]);function n(P){return P==="blake3"||
P==="blake2b-256"}function i(P){const c=r[P]??P;try{(0,o.createHash)(c)}catch{return null}return{start:()=>(0,o.createHash)(
c),digestOf:g=>(0,o.hash)(c,g,"hex")}}function a(P){return n(P)?!1:(s.has(P)||s.set(P,i(P)),s.get(P)===null)}function t(P){
const c=s.get(P);if(c)return c;if(a(P))throw new y.HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${m.
qY[P].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const g=s.get(P);if(!g)
throw new Error(`${P} was used before it was prepared.`);return g}async function f(P){for(const c of P){if(n(c)&&!s.has(
c)){const{wasmProvider:g}=await e.e(714).then(e.bind(e,44902));s.set(c,await g(c))}t(c)}}async function v(P){const{digits:c}=m.
qY[P],g=m.TM.filter(M=>M!==P&&m.qY[M].digits===c&&!a(M));return await f(g),g}}),4897:((d,E,e)=>{e.d(E,{N:()=>s,j:()=>l});
var o=e(73024),u=e.n(o),m=e(10662),y=e(6544),r=e(46789),h=e(66269);const l=256*1024;class s{buffer=Buffer.allocUnsafeSlow(
l);read(i,a,t,f){let v=0,P="",c;try{const g=(0,m.Tq)(i);try{if(v=g.stats.size,v<l)P=this.hashSmall(g,a),(0,h.lS)(i)&&(c=
(0,h.vh)(this.buffer.subarray(0,v),v));else if(f){const M=this.hashLarge(g,a,f);P=Object.values(M.digests).join(""),c=M.
hollow}}finally{(0,o.closeSync)(g.fd)}}catch(g){t.findings.push([t.sizes.length,(0,y.Gd)(g)])}c&&(t.hollow??=[]).push([t.
sizes.length,c]),t.sizes.push(v),t.digests.push(P)}hashSmall(i,a){let t=0,f;do f=(0,o.readSync)(i.fd,this.buffer,t,l-t,t),
t+=f;while(f>0&&t<i.stats.size);(0,m.jr)(i,t);const v=new Uint8Array(this.buffer.buffer,0,t);let P="";for(const c of a)P+=
(0,r.o)(c,v);return P}hashLarge(i,a,t){const f=new r.Y(a);for(const v of(0,m.gZ)(i,this.buffer))f.update(v),t(v.length);
return f.content()}}}),76460:((d,E,e)=>{e.d(E,{Q:()=>i});var o=e(76760),u=e(73136),m=e(74296),y=e(73024);const r=16;function h(a){
try{return(0,y.readFileSync)(a,"latin1").trim().split(" ").map(Number)}catch{return[]}}function l(a="/sys/fs/cgroup"){const[
t=NaN,f=NaN]=[...h(`${a}/cpu.max`),...h(`${a}/cpu/cpu.cfs_quota_us`),...h(`${a}/cpu/cpu.cfs_period_us`)];return t>0&&f>0?
Math.ceil(t/f):1/0}function s(){const a=Number(process.env.SUMGATE_THREADS);if(Number.isInteger(a)&&a>0)return Math.min(
a,r);const t=process.getBuiltinModule("node:os").availableParallelism();return Math.min(t,l(),r)}const n={maxYoungGenerationSizeMb:6};
class i{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(t){this.signal=t,t.addEventListener("abort",()=>this.
wake?.(),{once:!0})}enlist(t){if(t>this.helpers.length)for(this.allowed??=s()-1;this.helpers.length<Math.min(t,this.allowed);)
this.start();return this.helpers}async until(t){for(;;){if(this.requireAlive(),t())return;await new Promise(f=>this.wake=
f)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=Promise.
all(this.workers.map(t=>t.terminate())))}start(){const{Worker:t}=process.getBuiltinModule("node:worker_threads"),f=(0,o.
join)((0,o.dirname)((0,u.fileURLToPath)(import.meta.url)),"worker.js"),v=new t(f,{execArgv:[],resourceLimits:n}),P={send:c=>v.
postMessage(c),onReply:()=>{}};v.on("message",c=>{P.onReply(c),this.wake?.()}),v.on("error",c=>this.died((0,m.gJ)(c))),v.
on("exit",c=>this.died(`it exited with code ${c}`)),this.workers.push(v),this.helpers.push(P)}died(t){this.death??=new m.
HR({code:"internal",message:`A hashing worker died: ${t}.`}),this.wake?.()}}}),43197:((d,E,e)=>{e.d(E,{a:()=>o});function o(u){
return"digests"in u}}),17910:((d,E,e)=>{e.d(E,{v7:()=>l,yI:()=>h});var o=e(24379);const u=2e3,m=3e5;class y{announce;waited=0;until=0;book(n,i,a=!1){
if(n<u&&!a)return!0;const t=n-Math.max(this.until-Date.now(),0);return t<=0?!0:this.waited+t>m?!1:(this.waited+=t,this.until=
Date.now()+n,n>=u&&t>u/2&&this.announce?.(`Waiting ${(0,o.U9)(Math.round(n/1e3),"second")} to ${i}.`),!0)}}const r=new WeakMap;
function h(s){const n=r.get(s)??new y;return r.set(s,n),n}async function l(s,n){s>0&&!n.aborted&&await new Promise(i=>{const a=()=>{
clearTimeout(t),n.removeEventListener("abort",a),i()},t=setTimeout(a,s);n.addEventListener("abort",a)}),n.throwIfAborted()}}),
40428:((d,E,e)=>{e.d(E,{O:()=>W,d:()=>G});var o=e(97099),u=e(90682);function m(x,T,C){const{walk:I,isFlat:B}=C;if(!I){const H=T.
pathOf((0,u.lD)(x));return(0,o._K)(H)?void 0:H}const k=[x.name,...(0,u.Hz)(x)].flatMap(H=>[H,...C.renamings(H)]).map(H=>T.
pathOf(H)).flatMap(H=>B?[H,(0,o.bx)(H)]:H).flatMap(H=>/^[ -~]*$/.test(H)||H.length>o.fN?H:[H,(0,o.p4)(H),H.normalize("NF\
D")]);return I.decide([...new Set(k)])}function y(x,T,{walk:C}){return!x||x.kind==="folder"||x.path===T.path?!1:!C||"ind\
ex"in x||C.files.has(x.path)}function r(x,T,C,I=!1){const B=(0,u.lD)(x);if(T.isAmbiguous?.(B))return;const k=T.pathOf(B),
H=C.walk?.files.get(k);if(H?.kind)return H;const Y=C.find(k);if(I){const le=Y?.path!==k&&(0,o.p4)(Y?.path??"")===(0,o.p4)(
k);return Y?.path.toLowerCase()===k.toLowerCase()&&!le?{...Y,isRespelt:Y.path!==k}:void 0}if(Y?.path===k&&!C.walk)return Y;
const q=(0,u.Hz)(x),se=[...q,...q.flatMap(le=>C.renamings(le))].flatMap((le,re)=>{const te=!T.isAmbiguous?.(le)&&C.find(
T.pathOf(le));if(!te)return[];const ae=(0,o.p4)(te.path)!==(0,o.p4)(k);return[{...te,isRespelt:ae,isRenamed:re>=q.length}]}),
de=se.filter(({caseDiffers:le})=>!le);return de.find(le=>C.walk?.files.has(le.path))??de[0]??se[0]}function h(x,T,C){const I=new Map;
T.forEach((B,k)=>{if(!B)return;const H=I.get(B.path)??new Set,Y=x[k];I.set(B.path,H.add(`${(0,u.cu)(Y)} ${Y.name?.includes(
"\\")}`))}),T.forEach((B,k)=>{!B||!(C||B.isRespelt)||(I.get(B.path)?.size??0)>1&&(T[k]=void 0)})}function l(x,T,C,I={}){
const B=new Set;let k=!1;const H=x.entries.map(q=>{const se=r(q,T,C,I.isLiteral);if(se?.isRespelt&&(k=!0),!se||!I.isBarred?.(
q,se))return se;B.add(q)});(k||T.isGuess)&&h(x.entries,H,T.isGuess);let Y=0;for(const q of H)y(q,x,C)&&Y++;return{reading:T,
hits:H,votes:Y,barred:B}}const s=({list:x,hit:T})=>(0,o.Gz)(x.folder,T.path)!==void 0,n=x=>!x.reading.isGuess&&s(x),i=({
reading:x,entry:T})=>x.pathOf((0,u.lD)(T).replaceAll("\\","/"));function a(x){return(x.reading.label==="checksum-folder"||
n(x))&&!x.hit.isRespelt?1/0:s(x)?2*x.list.folder.length+ +(x.reading.label!=="base-name"):0}function t(x,T){return x.list===
T.list||n(x)&&n(T)&&i(x)===i(T)?!1:x.list.folder!==T.list.folder?!0:x.entry.digest.length===T.entry.digest.length&&(0,u.
cu)(x.entry)!==(0,u.cu)(T.entry)}function*f(x,{reading:T,hits:C}){for(const[I,B]of C.entries())B&&(yield{list:x,entry:x.
entries[I],reading:T,hit:B})}function v(x,T){for(const C of f(x,T))if(a(C)<1/0)return!1;return T.votes>0}class P{bids=new Map;borneOut=new Set;constructor(T,C){
T.forEach((I,B)=>{for(const k of f(I,C[B])){const H=this.bids.get(k.hit.path);H?H.push(k):this.bids.set(k.hit.path,[k])}});
for(const[I,...B]of this.bids.values())I&&B.every(({list:k})=>k===I.list)&&this.borneOut.add(I.list)}outbid(T){const C=s(
T)&&this.borneOut.has(T.list);return!!this.bids.get(T.hit.path)?.some(I=>a(I)>a(T)&&t(I,T)&&!(C&&I.list.path===void 0))}}
const c=16,g=8,M=x=>x;function D(x,T,C,I=M,B=!1){return{label:C,isGuess:I!==M,isFar:B,kept:I,pathOf:H=>x.pathOf(T,I(H))}}
function p({folder:x,path:T},C){return D(C,x,T===void 0?"working-directory":"checksum-folder")}function w(x){const T=new Map;
for(const{path:B,kind:k}of x.files.values()){const H=(0,o.p4)((0,o.bx)(B));k&&T.set(H,T.has(H)?null:B)}const C=B=>T.get(
(0,o.p4)((0,u.mv)(B))),[I="."]=x.folders();return{label:"base-name",isGuess:!0,isFar:!0,kept:u.mv,pathOf:B=>C(B)??(0,o.GG)(
I,(0,u.mv)(B)),isAmbiguous:B=>C(B)===null}}const O=new WeakMap;function*_(x,T){x.folder!=="."&&(yield D(T,".","working-d\
irectory"));for(const Y of T.above)yield D(T,Y,"without-shared-folders");const C=(0,u.TG)(x.entries);function*I(Y,q){for(let se=Math.
max(1,C-c+1);se<=C;se++)yield D(T,Y,"without-shared-folders",le=>(0,u.OD)(le).slice(se).join("/"),q)}const B=new Set([x.
folder,"."]);for(const Y of B)yield*I(Y,!1),yield D(T,Y,"base-name",u.mv);const{walk:k}=T;if(!k)return;for(const Y of k.
folders().slice(0,g))B.has(Y)||(yield*I(Y,!0));const H=O.get(k)??w(k);O.set(k,H),yield H}function b(x){return(x.walk?.folders()??
[]).map(C=>D(x,C,"base-name",u.mv,!0))}function A(x,T,C,I){if(x.votes<=T.votes)return!1;if(T.votes===0||T.reading.isGuess&&
I.walk)return!0;if(x.reading.isGuess&&!T.reading.isGuess&&!I.isFlat)return!1;const B=new Set(x.hits.map(k=>k?.path));return T.
hits.every(k=>!y(k,C,I)||B.has(k.path))}function S(x,T,C){const I=p(x,T);let B=l(x,I,T,C?.(I));const k=Math.min(x.entries.
length,T.walk?.files.size??1/0);if(B.votes===x.entries.length)return B;for(const H of _(x,T)){const Y=B.votes>0&&!B.reading.
isGuess&&!T.isFlat;if(H.isGuess&&(Y||B.votes>=k))break;const q=l(x,H,T,C?.(H));A(q,B,x,T)&&(B=q)}return B}function L(x,T){
const C=S(x,{...T,walk:void 0});return C.votes===x.entries.length?C:void 0}function F(x,T,C){const I=x.map(Y=>C?l(Y,p(Y,
T),T,{isLiteral:C}):S(Y,T)),B=()=>x.every((Y,q)=>v(Y,I[q]));if(x.length===1||C||T.isFlat||B())return I.map(Y=>({...Y,staysNear:C}));
const k=new P(x,I),H=x.filter((Y,q)=>I[q]?.votes&&!I[q].reading.isFar);return x.map((Y,q)=>{const se=I[q];if(v(Y,se))return{
...se,staysNear:!1};const de=ge=>ge.folder!==Y.folder&&(0,o.bx)(ge.path??"")===(0,o.bx)(Y.path??"/"),le=Y.path!==void 0&&
H.length>0,re=le?L(Y,T):void 0,te=le&&(re!==void 0||Y.isFound&&H.some(de)),ae=p(Y,T);return{...S(Y,T,ge=>({isBarred:(ye,we)=>k.
outbid({list:Y,entry:ye,reading:ge,hit:we})&&(te||!!m(ye,ae,T))})),staysNear:te,isPlain:re&&v(Y,re)}})}function j(x,{reading:T,
hits:C},I){const B=x.entries.flatMap((Y,q)=>{const se=C[q];if(!se||se.kind==="folder")return[];const de=(0,o.Gz)(x.folder,
se.path)!==void 0,le=/[\\/]/.test(T.kept((0,u.lD)(Y)));return{isHome:de,hasFolders:le,votes:y(se,x,I)}}),k=B.some(({hasFolders:Y,
votes:q,isHome:se})=>Y&&(q||se)),H=B.some(({votes:Y,isHome:q})=>Y&&q)||I.above.length>0;return{trusted:T.isFar&&T.label===
"base-name"?[]:[T],possible:[...k&&H?[]:[p(x,I)],...T.isGuess&&!k?b(I):[]]}}function R(x,T,C,I){const B=[..._(x,I)],k=new Set(
C.flatMap(({votes:te,reading:ae})=>te>0?ae.label:[])),[H=""]=x.entries.map(u.lD),Y=te=>/[\\/]/.test(te.kept(H)),q=te=>(0,o.
Gz)(x.folder,te.pathOf(H))!==void 0,se=B.filter(({isFar:te})=>!te),le=[...se.filter(te=>k.has(te.label)&&Y(te)&&q(te)),T.
reading];if(!T.staysNear||C.some(({votes:te,reading:ae})=>te>0&&ae.isFar)){const te=B.filter(({isAmbiguous:ae})=>!ae);return{
trusted:le,possible:[...te,...b(I)]}}const re=te=>k.has(te.label)||!T.isPlain&&(Y(te)||q(te)&&x.folder!==".");return{trusted:le,
possible:se.filter(re)}}function N(x,T,C,I,B){const{reading:k,votes:H,barred:Y}=T;let q;return se=>{const de={path:k.pathOf(
se.name),reading:k},le=Y.has(se)&&p(x,I),re=le&&m(se,le,I);if(re)return{path:re,reading:le};if(!I.walk)return de;B&&(q??=
{trusted:[k],possible:[]}),q??=H>0?j(x,T,I):R(x,T,C,I);for(const te of q.trusted){const ae=m(se,te,I);if(ae!==void 0)return ae===
!1?void 0:{path:ae,reading:te}}for(const te of q.possible){const ae=m(se,te,I);if(ae)return{path:ae,reading:te}}}}class W{place;rows=[];accounts=[];inputs=[];companions=[];walkedRows;otherRows=new Map;constructor(T){
this.place=T,this.walkedRows=new Array(T.walk?.files.size??0)}rowAt(T,C=this.place.walk?.files.get(T)){return C?this.walkedRows[C.
index]:this.otherRows.get(T)}open(T,C,I=this.place.walk?.files.get(T)){let B=this.rowAt(T,I);return B||(B={path:T,kind:C,
walked:I,list:void 0,entry:void 0},I?this.walkedRows[I.index]=B:this.otherRows.set(T,B),this.rows.push(B),B)}claim(T,C,I){
return T.entry?(T.more??=[]).push({list:C,entry:I}):(T.list=C,T.entry=I),T}enter(T,C){const I=F(T,this.place,C);T.forEach(
(B,k)=>{const H=I[k],{hits:Y,reading:q}=H,se=N(B,H,I,this.place,C),de=re=>q.pathOf(re.name),le=B.entries.map((re,te)=>{const ae=Y[te],
pe=y(ae,B,this.place);if(pe&&!ae.caseDiffers)return this.bookHit(B,re,ae);if(de(re)===B.path)return;const ge=pe||re.cutShort&&
!ae,ye=se(re)??(ge&&{path:de(re),reading:q});return ye?ae&&!ae.caseDiffers&&ye.reading===q?this.bookHit(B,re,ae):this.bookDebt(
B,re,ye,H):void 0});this.accounts.push({list:B,reading:q.label,rows:le,pathOf:de})})}enterAt(T,C){const I=T.entries.map(
B=>{const k=C(B);if(k===void 0)return;const H=this.place.walk?.files.get(k)??this.place.find(k),Y=H&&"caseDiffers"in H&&
H.caseDiffers?void 0:H?.kind;return this.claim(this.open(k,Y),T,B)});this.accounts.push({list:T,reading:"no-names",rows:I,
pathOf:()=>"."})}close(T){for(const C of this.place.walk?.files.values()??[]){if(this.walkedRows[C.index])continue;const I=C.
named?void 0:T(C);I==="input"?this.inputs.push(C):I==="companion"?this.companions.push(C):this.open(C.path,C.kind,C)}}bookHit(T,C,I){
const B=this.open(I.path,I.kind,"index"in I?I:void 0);return I.isRenamed&&!this.place.isFlat&&(B.listedAs=C.name),this.claim(
B,T,C)}bookDebt(T,C,{path:I},{reading:B}){const k=this.place.find(I),H=this.claim(this.open(I,void 0),T,C);return(k?.path===
I||B.isAmbiguous?.(C.name))&&(H.ambiguous??={list:T,entry:C}),H}}function G({list:x,entry:T,more:C=[]}){return x&&T?[{list:x,
entry:T},...C]:[]}}),73403:((d,E,e)=>{e.d(E,{KR:()=>y,et:()=>r,mt:()=>m});var o=e(97099);const u=/^(?:[\w-]*sums?|.*(?:checksums?|hashes|digests|(?:sha|md|b)\d*sums))(?:[-._][\w-]+)?(?:\.txt)?(?:\.asc)?$/i;
function m(h){return h.length<128&&u.test(h)}function y(h){const l=h?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(
/(?<=[^/])\.[^./]+$/,"");return l===h?void 0:l}function r(h,l,{selected:s,isSpokenFor:n,isAlone:i,isLiteral:a}){const t=y(
h),f=t===void 0?void 0:l.find(t),v=f?.caseDiffers||f?.kind==="folder"?void 0:f?.path,P=v??(t&&!/(?:sums?|hashes|digests)$/i.
test((0,o.bx)(t))?t:void 0),c=P&&(l.walk?l.walk.decide([P]):P),[g]=s.length===1?s:[],M=g!==void 0&&(i||!P||!(v??n(g)));return c&&
(v||a||!i||!M)?c:M?g:l.walk&&(s.length===0||P&&!i)?void 0:null}}),90682:((d,E,e)=>{e.d(E,{Hz:()=>y,OD:()=>r,TG:()=>s,cu:()=>l,
lD:()=>m,mv:()=>h});var o=e(97099);const u={"%0A":`
`,"%0D":"\r","%25":"%"};function m(n){return n.spellings?.[0]??n.name}function y(n){const i=n.spellings??[n.name],a=i.flatMap(
t=>[t.replace(/%(?:0A|0D|25)/gi,f=>u[f.toUpperCase()]??f),t.replaceAll("\\","/")]);return[...new Set([...i,...a])]}function r(n){
return n.split(/[\\/]/).filter(i=>i!==""&&i!==".")}function h(n){return r(n).at(-1)??n}function l({name:n}){return(0,o.p4)(
r(n??"").join("/"))}function s(n){let i=r(n[0]?.name??"").slice(0,-1);for(const{name:a}of n){const t=r(a??"").slice(0,-1),
f=i.findIndex((v,P)=>v!==t[P]);if(f>=0&&(i=i.slice(0,f)),i.length===0)break}return i.length}}),90632:((d,E,e)=>{e.d(E,{G:()=>r});
var o=e(24379);function u({spellings:h,name:l}){return h??(l===null?[]:[l])}function m(h,l){const s=h.alternatives;if(!s)
return h;const n=t=>t.name===null||u(t).some(f=>l.covers(f)),i=n(h)||s.some(({name:t})=>t===null)?s.filter(n):s,a=t=>u(t).
some(f=>l.has(f));return i.find(a)??(n(h)?h:i.find(n)??h)}function y(h,l,s){if(h.length===0)return[];const n=new Set(l.flatMap(
u)),i=({when:P,names:c})=>P==="owed"?c.some(M=>s.covers(M)):P==="there"?c.some(M=>!n.has(M)&&s.has(M)&&s.covers(M)):!c.some(
M=>s.has(M))&&(P==="absent"||c.some(M=>s.covers(M))),a=[],t=[];for(const P of h){const{when:c,message:g,warning:M,file:D,
line:p}=P,w=O=>({severity:"warning",code:"ignored-line",message:O,file:D,line:p});i(P)?c==="unknown"?t.push(w(g)):a.push(
{severity:"error",code:"malformed-line",message:g,file:D,line:p}):M&&t.push(w(M))}const f=t.find(({message:P})=>!P.startsWith(
"Taken as a title"))??t[0];if(!f)return a;const v=t.length>1?` (and ${(0,o.U9)(t.length-1,"more line")})`:"";return[...a,
{...f,message:f.message+v}]}function r({entries:h,doubts:l=[]},s){const n=({entry:f,names:v})=>!!f&&v.some(s.has),i=l.filter(
n).map(({entry:f})=>f),a=i.length>0||h.some(({alternatives:f})=>f)?[...h,...i].map(f=>m(f,s)):h,t=l.filter(f=>!n(f));return{
entries:a,problems:y(t,a,s)}}}),5176:((d,E,e)=>{e.d(E,{$L:()=>s,HP:()=>n,Nk:()=>l,TH:()=>a,w2:()=>h});var o=e(82761),u=e(
67786),m=e(24379);const y=new Map(o.TM.map(t=>[t,[t]])),r=new Map(o.TM.map(t=>[t,Object.freeze([Object.freeze((0,u.bF)(t))])]));
function h(t){const[f]=t;return!f||t.length>1?[...new Set(t.map(({algorithm:v})=>v))]:y.get(f.algorithm)??[]}function l(t){
return t.length<2?[]:h(t).flatMap(f=>{const[v,...P]=t.filter(M=>M.algorithm===f),c=P.find(({entry:M})=>M.digest!==v?.entry.
digest);if(!v||!c)return[];const g=({file:M,entry:D})=>`${D.digest} (${M}, line ${D.line})`;return(0,u.gz)(f,{code:"conf\
lict",message:`Two different ${o.qY[f].title} digests are given: ${g(v)} and ${g(c)}.`,hint:"Was a new list appended to \
an old one?",file:c.file,line:c.entry.line})})}function s(t,f=[]){return f.filter(v=>!t.some(P=>P.algorithm===v)).map(v=>{
const P=h(t).map(g=>o.qY[g].title),c=P.length>0?`only ${P.join(", ")} is`:"no digest is";return(0,u.gz)(v,{code:"wrong-a\
lgorithm",message:`algorithm demands ${o.qY[v].title}, but ${c} given for this file.`,...t[0]&&{file:t[0].file,line:t[0].
entry.line}})})}function n(t,f,v){const P={expected:String(t),actual:String(f)};return t===f?{name:"size",status:"passed",
...P}:(0,u.gz)("size",{code:"mismatch",message:`The size is ${(0,m.U9)(f,"byte")}, not ${(0,m.U9)(t,"byte")}.`,...P,...f<
t&&{hint:`The file is cut short by ${(0,m.U9)(t-f,"byte")}.`},...v})}function i({entry:t,algorithm:f,file:v},P){const{digest:c,
line:g}=t,M=P.digests[f];if(M===c)return(0,u.bF)(f);const D=`The ${o.qY[f].title} digest does not match.`;return(0,u.gz)(
f,{code:"mismatch",message:D,expected:c,actual:M,file:v,line:g})}function a(t,f){const[v]=t;if(v&&t.length===1&&v.entry.
size===void 0)return f.digests[v.algorithm]===v.entry.digest&&r.get(v.algorithm)||[i(v,f)];const P=[],c=g=>{const M=P.findIndex(
({name:D})=>D===g.name);M<0?P.push(g):g.status==="failed"&&(P[M]=g)};for(const g of t){const{size:M,line:D}=g.entry;M!==
void 0&&c(n(M,f.size,{file:g.file,line:D})),c(i(g,f))}return P}}),64106:((d,E,e)=>{e.d(E,{Wo:()=>i,fN:()=>r,ik:()=>s,pE:()=>n,
yQ:()=>l});var o=e(82761),u=e(76156),m=e(66269),y=e(43197);function r(a){const t=a.host.subjects?.mostFiles??-1;return a.
tree.source.checkRecord!==void 0||a.meter.totalFiles<=t}function h(a,t,f){const{sha256:v,...P}=f.digests;return!v||t.algorithms.
includes("sha256")||a.tree.source.checkRecord?f:(a.host.subjects?.sha256.set(a.disk.absolute(t.path),v),{...f,digests:P})}
async function l(a,t){const{source:f}=a.tree;return r(a)?(await f.hash(t.map(P=>({...P,algorithms:(0,o.Kb)(P.algorithms,
"sha256")})))).map((P,c)=>(0,y.a)(P)?h(a,t[c],P):P):f.hash(t)}function s(a){return a==="a Git LFS pointer"?"Check out wi\
th lfs: true.":a==="empty"?"The download or the build probably failed.":"The download probably failed. With curl, pass -\
-fail and --location."}function n(a,t,{hollow:f}){if(f===void 0||!(0,m.lS)(t))return;const v=`Named like an archive, a p\
ackage or an installer, but it is ${f}.`;a.warn({code:"hollow-file",message:v,hint:s(f),file:t})}class i{run;job;content;constructor(t,f){
this.run=t,this.job=f}get name(){return this.job.path}get algorithms(){const{algorithms:t}=this.job;return r(this.run)?(0,o.
Kb)(t,"sha256"):t}async digests(t){const{run:f,job:v,algorithms:P}=this,c=t.reduce(o.Kb,P),g=await f.tree.source.stream(
v.path,D=>(0,u.Bz)(D,c),v.size),M=Object.fromEntries(P.map(D=>[D,g.digests[D]]));return this.content=h(f,v,{...g,digests:M}),
g.digests}read(t){const{run:f,job:v,algorithms:P}=this,c=g=>{this.content=h(f,v,g)};return f.tree.source.stream(v.path,g=>t(
(0,u.hZ)(g,P,c)),v.size)}}}),70093:((d,E,e)=>{e.d(E,{R:()=>r});var o=e(82761),u=e(36419),m=e(43197);const y=256*u.D6;class r{source;bytesLeft=y;readsLeft;owners=new Map;unindexed=[];explainer;constructor(l){
this.source=l,this.readsLeft=l.rereads}know(l){this.unindexed.push(l)}async explain(l,s,n){const i=l.checks.find(({code:c,
name:g})=>c==="mismatch"&&Object.hasOwn(o.qY,g)),a=s.find(({entry:c})=>c.digest===i?.expected);if(!i||!a)return;const{Explainer:t}=await e.
e(483).then(e.bind(e,42804));this.explainer??=new t(this.source,{mostBytes:y,spend:c=>this.spend(c),ownerOf:c=>this.ownerOf(
c)});const{algorithm:f,entry:v}=a,P=await this.explainer.explain({path:l.path,checks:l.checks,algorithm:f,entry:v,content:n});
P&&(i.hint=P)}async digestsOf(l,s){const n=this.readsLeft>0&&this.source.measure(l);if(!n||!this.spend(n))return[];const[
i]=await this.source.hash([{path:l,algorithms:s,size:n}]);return i&&(0,m.a)(i)?Object.values(i.digests):[]}ownerOf(l){for(const s of this.
unindexed.splice(0))for(const[n,i]of s())this.owners.set(n,i);return this.owners.get(l)}spend(l){return this.readsLeft===
0||l>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=l,!0)}}}),96802:((d,E,e)=>{e.d(E,{g:()=>h});var o=e(36419),u=e(
67786),m=e(97099),y=e(64021);const r=4096;async function h(l,s,n,i){(0,o.sT)(s.length),(0,m.$y)(s);const{meter:a,settings:t}=l;
a.phase="hashing",a.totalFiles=s.length;const f=()=>t.failFast&&(0,y.W)(l);let v=0;for(;v<s.length&&!f();){const P=n.oneByOne?
1:Math.min(v+1,r),c=t.failFast?s.slice(v,v+P):s,g=await i(c);if(g.length!==c.length)throw new Error("A file was left wit\
hout a verdict.");for(const M of g)if(M.path=n.shown(s[v++]),(0,y.u)(l.report,M),t.failFast&&(0,u.Ix)(M))break;a.files=v}
for(const P of s.slice(v))(0,y.u)(l.report,(0,u.j$)(n.shown(P)))}}),64021:((d,E,e)=>{e.d(E,{W:()=>y,u:()=>r});var o=e(46094),
u=e(91060),m=e(49248);function y({findings:h,report:l}){return h.hasError||h.fatalWarnings>0||l.counts.failed>0}function r(h,l){
h.counts[l.status]++,h.files.push(l)}}),66981:((d,E,e)=>{e.d(E,{AL:()=>r,Od:()=>h,qZ:()=>l});var o=e(81120),u=e(88751),m=e(
98194),y=e(30399);function r(s,n,i,a){const{tree:t,localTree:f,pacer:v,findings:P,host:c}=s,{ext:g,reportFile:M}=s.settings,
D=M&&t===f?t.pathOf(M):void 0;return(0,u.L)(n,{tree:t,pacer:v,findings:P,plainNames:c.plainNames,ext:g,reportPath:D,signatureSuffixes:a},
i)}function h({tree:s,localTree:n,findings:i,pacer:a},t){return{tree:s,localTree:n,findings:i,pacer:a,keyring:t}}async function l(s,n){
const{lists:i,usable:a}=await(0,o.X)({...s.settings,stdin:s.host.stdin},n);return s.report.checksumFiles=i.map(({info:t})=>t),
a?i:void 0}}),7892:((d,E,e)=>{e.d(E,{Hn:()=>h,fR:()=>l});var o=e(77598),u=e.n(o),m=e(36419),y=e(97099);function r(s,n){return(0,o.
hash)("sha256",(0,y.p4)(s),"buffer").readUInt32BE(0)%n+1}function h({settings:{shard:s}},n){return!s||r(n,s.count)===s.index}
function l(s,n,i){const{shard:a,attestation:t,signature:f}=s.settings,v=n.ledger.rows;if(!a)return{rows:v,emptyShare:!1};
(0,m.sT)(v.length);const P=v.filter(D=>h(s,i(D)));s.report.shard={...a,filesInAllShards:v.length};const c=t??(n.lists.length===
0?f:void 0),g=D=>D.some(p=>c?p.kind==="file":n.isCheckable(p)),M=P.length===0?v.length>0:!g(P)&&g(v);return{rows:P,emptyShare:M}}}),
82139:((d,E,e)=>{e.d(E,{Im:()=>y,OX:()=>u,Rv:()=>r,Xo:()=>h,mp:()=>m});var o=e(99269);const u="(not set)",m="An output o\
r a secret that is not set makes an input empty.";function y(l){return typeof l=="string"?l.trim()==="":l==null||Array.isArray(
l)&&l.length===0}function r(l,s){return o.Ip.filter(({key:n,ifEmpty:i,modes:a})=>i&&l[n]!==void 0&&y(l[n])&&(!a||a.includes(
s)))}function h(l,s){return r(l,s).flatMap(({name:n,ifEmpty:i})=>{if(typeof i!="object")return[];const a=`${n} is given \
but empty, so ${i.so}.`,t=`${m} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"\
empty-input",message:a,hint:t}]})}}),54068:((d,E,e)=>{e.d(E,{H:()=>r,b:()=>h});var o=e(74296),u=e(62262);const m=/^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]+)$/,
y=/^(?:host|connection|keep-alive|upgrade|expect|te|content-length|transfer-encoding|range|if-range|proxy-authorization)$/;
function r(l,s){return typeof l!="object"||l===null||Array.isArray(l)?(0,u.Mn)(l,s):(Symbol.iterator in l?[...l]:Object.
entries(l)).map(([i,a])=>`${(0,u.Qq)(i,s)}: ${(0,u.Qq)(a,s)}`)}function h(l,s){const n=new Map;for(const[i,a]of r(l,s).entries()){
const t=`Line ${i+1} of ${s}`,[,f,v]=m.exec(a.trim())??[];if(!f||!v)throw new o.eb(`${t} is not "Name: value" in plain A\
SCII. A secret that is not set leaves a value empty.`);const P=f.toLowerCase();if(y.test(P))throw new o.eb(`${t} sets ${P}\
, which sumgate sets itself.`);if(n.has(P))throw new o.eb(`${t} repeats the name of an earlier one.`);n.set(P,v)}return Object.
fromEntries(n)}}),99269:((d,E,e)=>{e.d(E,{FN:()=>h,Ip:()=>c,mc:()=>v});var o=e(82761),u=e(54068),m=e(90438),y=e(74691),r=e(
62262);const h={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each fi\
le.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a \
store, and prove each copy.",link:"Link to a file in a store."};function l(...g){return{read:r.Yq(g),choices:g,default:g[0],
placeholder:"choice"}}function s(g){return{read:r.zM,default:String(g)}}const n=["gnu","bsd","bare","json","text"],i=["p\
ath","file","dir","link"].flatMap(g=>[g,`not-${g}`]),a=["generate","metadata"],t=["add","link"],f=["verify",...a],v={mode:{
...l("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:r.Mn,many:!0,placeholder:"\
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
ta takes text or json."},onMissing:{...l("fail","warn","ignore"),modes:["verify"],description:"For a file that is named \
or listed but absent."},onUnlisted:{...l("fail","warn","ignore"),modes:["verify"],description:"For a selected file witho\
ut a digest or sidecar."},names:{...l("auto","as-written"),modes:["verify"],description:"Where listed names are looked f\
or. as-written looks only where sha256sum -c would."},caseMatch:{...s(!0),modes:["verify","check"],description:"Require \
paths to have the letter case that they have on disk."},absolutePaths:{...l("warn","stop","silent"),modes:["verify","che\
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
without one, of a single file."},signer:{read:m.I6,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"\
with attestation, the repository",description:"Require a Sigstore signature from one of these: owner/repo[/.github/workf\
lows/file][@ref], owner/*, a URL or an e-mail address."},builder:{read:m.$y,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"\
workflow",description:"Also require that one of these workflows signed, written as in signer."},commit:{read:m.cd,ifEmpty:"\
refuse",modes:["verify"],placeholder:"id",description:"Also require that the signer built this source commit."},allowSelfHosted:{
...s(!0),ifEmpty:"refuse",modes:["verify"],description:"Accept a signature that was made on a self-hosted runner."},issuer:{
read:r.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is tak\
en"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:m.se,ifEmpty:"refuse",modes:["verify"],
placeholder:"predicate",description:"Require an attestation of each file: provenance, release, or a predicate\u2019s URI."},
trustedRoot:{read:r.Qq,modes:["verify"],placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public on\
e is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the public one."},repoDir:{read:r.Qq,
default:".",modes:t,placeholder:"folder",description:"The store. It must exist."},entry:{read:r.Qq,modes:t,placeholder:"\
folder",description:"A folder path inside the store."},asFile:{read:r.Qq,modes:["verify",...t],placeholder:"name",implied:"\
the base name",description:"The name of the file in the store, or of the one download."},fileSize:{read:r.GJ,modes:["ver\
ify",...t],placeholder:"bytes",description:"The expected size of the stored file, or of the one download."},writeGroup:{
read:r.Qq,modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},
onExists:{...l("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a\
 link whose name is taken."},duplicateOk:{...s(!0),modes:["link"],description:"Replace an identical file by the link, an\
d accept a link that is already right."},release:{read:r.Qq,modes:f,placeholder:"tag",ifEmpty:{so:"no release is looked \
at, and local files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},
url:{read:y.OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it end\
s in /, the files below it."},headers:{read:u.b,modes:["verify"],variable:"SUMGATE_HEADERS",ifEmpty:{so:"no header is se\
nt"},description:"Name: value lines, sent only to the origin of url."},saveTo:{read:r.Qq,modes:["verify"],placeholder:"f\
older",ifEmpty:{so:"nothing is saved"},description:"Keep the downloads of url or release here, if the whole run passes."},
repository:{read:r.Jk,modes:f,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has \
the release or the attestations."},token:{read:r.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used onl\
y with release and attestation. Drafts and uploads need contents: write."},upload:{...s(!1),modes:a,description:"Attach \
what was written to the release."},shard:{read:r.B5,modes:["verify"],placeholder:"n/m",description:"Check only this shar\
e of the files, such as 2/8, for a job matrix."},failFast:{...s(!1),description:"Stop at the first failure, and report t\
he rest as skipped."},failOnError:{...s(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{
...s(!1),description:"Fail on any warning, such as an empty input."},summary:{...s(!0),description:"Write the job summar\
y or, on the command line, the table."},reportFile:{read:r.Qq,placeholder:"path",implied:"in the Action, a new file unde\
r RUNNER_TEMP",description:"Where the JSON report goes."}};function P(g){return g.replace(/[A-Z]/g,M=>`-${M.toLowerCase()}`)}
const c=Object.keys(v).map(g=>({...v[g],key:g,name:P(g)}))}),86942:((d,E,e)=>{e.d(E,{uP:()=>M,Im:()=>c.Im,$i:()=>p});var o=e(
74296),u=e(24379),m=e(81906),y=e(24559);function r(O,_){if(O)throw new o.eb(_)}var h=e(90438);function l(O){const{release:_,
signer:b,publicKey:A,issuer:S,signature:L,ext:F}=O;r(!_,"attestation: release needs release, such as a tag.");const j={signer:b,
"public-key":A,issuer:S,signature:L,ext:F!==".sha256"&&F},[R]=[...Object.entries(j).flatMap(([N,W])=>W?N:[]),...(0,h.Pu)(
O)];r(R,`${R} has no effect with attestation: release, which GitHub itself signs. Check it in a step of its own.`)}function s(O){
const{ext:_,publicKey:b,signer:A,issuer:S,attestation:L,trustedRoot:F,checksumsFile:j}=O;if(L==="release")return l(O);const R=A??
L;r((0,m.AZ)(_)&&!b&&!R,`ext: ${_} checks a signature over each file, and needs public-key or signer.`),r(S&&!R,"issuer \
needs signer.");const[N]=(0,h.Pu)(O);r(N&&!R,`${N} needs signer or attestation.`),r(F&&!R&&!b,"trusted-root needs signer\
, attestation or public-key.");const W=A?.find(x=>"subject"in x&&!x.subject.startsWith("https://github.com/")&&!(0,h.LP)(
x));r(W&&!S,`signer ${W?.line} is not on GitHub, and needs issuer, such as https://accounts.google.com.`);const G=(j??_)&&
(A??(0,h.LS)(O));r(L&&!G&&(0,h.DJ)(O).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or r\
epository.")}function n(O){const{repository:_,release:b}=O;r(_&&_!==process.env.GITHUB_REPOSITORY&&!b&&!O.attestation,"r\
epository needs release or attestation.")}var i=e(74691);function a(O,_){const{url:b,release:A,saveTo:S,files:L,checksumsFile:F=[],
signature:j=""}=O,{headers:R,asFile:N,fileSize:W,trustedRoot:G=""}=O;for(const I of F)(0,i.gU)(I)&&(0,i.OZ)(I,"A URL in \
checksums-file");(0,i.gU)(j)&&(0,i.OZ)(j,"A URL in signature"),r((0,i.gU)(G),"trusted-root takes a path or latest, not a\
 URL. Download it first."),r(L?.some(i.gU),"files takes paths. Give a URL in url."),r((0,i.gU)(S??""),"save-to takes a f\
older, not a URL."),r(S&&!b&&!A,"save-to needs url or release.");const x=b!==void 0&&!(0,i.Sb)(b);if(r(R&&!b,"headers ne\
eds url: they are sent only to its origin."),r(N&&!x,"In mode verify, as-file needs a url that names one file."),r(W!==void 0&&
!x,"In mode verify, file-size needs a url that names one file."),r(/[/\\]|^\.\.?$/.test(N??""),"as-file takes a name. Th\
e folder goes in save-to."),b===void 0)return;const{username:T,password:C}=new URL(b);r(R?.authorization&&T+C,"Give cred\
entials in url or an Authorization in headers, not both."),r(A,"Give url or release, not both."),r(x&&L,"url names one f\
ile, so files has nothing to select. For a folder, give url a final /."),r(!x&&!_&&!L,"A folder at a URL cannot be liste\
d. Give checksums-file, checksums or files.")}function t(O){const{checksums:_,checksumsFile:b,ext:A,files:S,release:L,signature:F}=O,
j=_!==void 0||b!==void 0;a(O,j),r(!j&&!S&&!L&&!O.url,"Nothing to verify. Give checksums-file, checksums, or files that h\
ave sidecars."),r(j&&A&&A!==".sha256"&&!(0,m.AZ)(A),"ext chooses sidecars, which are not read when checksums or checksum\
s-file is given. Only a signature\u2019s suffix, such as .asc, goes with those."),r(F&&!b&&!(O.publicKey??O.signer??O.attestation),
"signature belongs to a checksums-file or, with public-key or signer, to a single file."),r(F&&!b&&(0,m.AZ)(A),`signatur\
e and ext: ${A} both name the file\u2019s signature. Give one of them.`),s(O)}function f(O){const{checksumsFile:_,ext:b="",
format:A,algorithm:S=[]}=O;r(A==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),r(_?.some(
i.gU),"In mode generate, checksums-file is the path to write, not a URL."),r(_&&_.length>1,"generate writes one checksum\
s-file."),r(_&&b&&b!==".sha256","ext names sidecars, which are not written when checksums-file is given."),r(b===".meta",
'ext cannot be ".meta" in mode generate. Use mode: metadata.'),r(m.tX.includes(b),`ext cannot be "${b}" in mode generate\
: that is the suffix of a signature.`),r(S.length>1&&b&&(A==="bare"||A==="json"),`Format ${A} has room for one algorithm\
. Use bsd, or a sidecar for each algorithm.`)}function v({mode:O,reportFile:_,checksumsFile:b,asFile:A,entry:S}){const L=(R="")=>R.
trim().split(/[\\/]|^[a-z]:/i).slice(-1),j=[...L(_),...L(O==="generate"?b?.[0]:""),...O==="add"?`${S??""}/${A??""}`.split(
/[\\/]/).filter(R=>!R.includes(":")):[]].find(y.a);r(j,`Windows cannot have a file called "${j}".`)}function P(O){const{
mode:_,files:b,release:A,format:S}=O;r((0,i.gU)(O.checksums??"")&&!/\s/.test(O.checksums?.trim()??""),"checksums takes d\
igests. Give a URL in checksums-file."),_==="verify"?t(O):r(!b&&!A,`Mode ${_} needs files.`),_==="generate"&&f(O),v(O),r(
_==="metadata"&&S&&S!=="text"&&S!=="json",`format cannot be "${S}" in mode metadata. Use text or json.`),r(O.passphrase&&
!O.privateKey,"passphrase is given, but private-key is empty. Is its secret set for this run?"),r(O.upload&&!A,"upload n\
eeds release."),n(O)}var c=e(82139),g=e(99269);function M(O,_){return O.default===void 0?!1:JSON.stringify(_)===JSON.stringify(
O.read(O.default,""))}function D(O,_){const{ext:b,format:A,repository:S}=_;return O==="ext"?b===".sha256":O==="format"?A===
"gnu"||A==="text":O==="repository"&&S===process.env.GITHUB_REPOSITORY}function p(O){for(const L of Object.keys(O)){if(Object.
hasOwn(g.mc,L))continue;const F=g.Ip.find(R=>R.name.replaceAll("-","")===w(L)),j=F?` Did you mean ${F.key}?`:"";throw new o.
eb(`There is no option "${(0,u.ml)(L)}".${j}`)}if(Array.isArray(O.checksums)&&O.checksums.length===0)throw new o.eb("che\
cksums is an empty list.");const _={};for(const{key:L,name:F,read:j,default:R}of g.Ip){const N=(0,c.Im)(O[L])?R:O[L];_[L]=
N===void 0?void 0:j(N,F)}const b=_,A=(0,c.Rv)(O,b.mode),S=A.find(({ifEmpty:L})=>L==="refuse");if(S)throw new o.eb(`${S.name}\
 is given but empty. ${c.mp}`);for(const L of g.Ip){const{key:F,name:j,modes:R}=L,N=_[F];if(!(!R||R.includes(b.mode)||N===
void 0)&&!M(L,N)){if(!D(F,b))throw new o.eb(`${j} has no meaning in mode ${b.mode}. It belongs to ${(0,u.Vo)(R)}.`);_[F]=
void 0}}try{P(b)}catch(L){const F=A.map(({name:j})=>` ${j} is given but empty.`);throw L instanceof o.eb?new o.eb(L.message+
F.join("")):L}return b}function w(O){return O.toLowerCase().replace(/[-_]/g,"")}}),90438:((d,E,e)=>{e.d(E,{$y:()=>n,DJ:()=>D,
I6:()=>s,LP:()=>g,LR:()=>t,LS:()=>c,Pu:()=>P,Re:()=>v,cd:()=>i,se:()=>a});var o=e(62262);const u=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))(?:[\w.-]+|\*))(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(\S+))?$/,
m=/^(?:refs\/.+|\*)$/,y=/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i,r=/^[a-z][a-z0-9+.-]*:\/\/\S+$/i,h=/^[^\s/@]+@[^\s/@]+$/,l="o\
wner/repo, owner/* or owner/repo/.github/workflows/<file>, each with a whole ref such as @refs/tags/v* or without";function s(p,w){
return(0,o.Mn)(p,w).map(O=>{const _=O.trim(),[,b,A,S]=u.exec(_)??[];if(b&&m.test(S??"*"))return{line:_,repository:b,workflow:A,
ref:S};if(r.test(_)||h.test(_))return{line:_,subject:_};throw(0,o.Qm)(w,_,`${l}; or a URL or an e-mail address`)})}function n(p,w){
return(0,o.Mn)(p,w).map(O=>{const _=O.trim(),[,b,A,S]=u.exec(_)??[];if(b&&m.test(S??"*"))return{line:_,repository:b,workflow:A,
ref:S};if(b&&S&&y.test(S))return{line:_,repository:b,workflow:A,ref:S.toLowerCase()};if(r.test(_))return{line:_,subject:_};
throw(0,o.Qm)(w,_,`${l}, or with a whole commit; or the workflow\u2019s URL`)})}function i(p,w){const O=(0,o.Qq)(p,w);if(y.
test(O))return O.toLowerCase();throw(0,o.Qm)(w,p,"the whole id of a commit, in 40 or 64 hex digits")}function a(p,w){const O=(0,o.
Qq)(p,w);if(/^(?:provenance|release)$/i.test(O))return O.toLowerCase();if(/^[a-z][a-z0-9+.-]*:\S+$/i.test(O))return O;throw(0,o.
Qm)(w,p,"provenance, release, or the URI of a predicate")}function t(p,w=""){return(p.endsWith("/*")?w.replace(/\/[^/]+$/,
"/*"):w).toLowerCase()===p.toLowerCase()}function f({repository:p}){return p??(process.env.GITHUB_REPOSITORY||void 0)}function v(p){
const w=p.attestation&&f(p);return p.signer??(w?[{line:w,repository:w}]:[])}function P({builder:p,commit:w,allowSelfHosted:O}){
return[...[p&&"builder",w&&"commit"],O===!1&&"allow-self-hosted"].flatMap(b=>b||[])}function c(p){const{publicKey:w,signer:O,
repository:_,release:b}=p;return!!w&&!(!!O||!!_&&!b)&&P(p).length===0}function g(p){const{GITHUB_SERVER_URL:w="",GITHUB_REPOSITORY:O="",
GITHUB_REPOSITORY_OWNER:_}=process.env,b=/^https:\/\/([\w-]+\.ghe\.com)\/?$/.exec(w.toLowerCase())?.[1];return b&&("subj\
ect"in p?p.subject.startsWith(`https://${b}/`):t(`${_||O.split("/")[0]}/*`,p.repository))?`https://token.actions.${b}`:void 0}
const M=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function D(p){const w=f(p),O=v(p).flatMap(_=>"\
subject"in _?[M.exec(_.subject)?.[1]??[],w??[]].flat():w&&_.repository.endsWith("/*")&&t(_.repository,w)?[w,_.repository]:
_.repository);return[...new Map(O.map(_=>[_.toLowerCase(),_])).values()]}}),74691:((d,E,e)=>{e.d(E,{OD:()=>l,OZ:()=>r,Sb:()=>h,
gU:()=>y});var o=e(74296),u=e(62262);const m=/@(?:(?:[\w-]+\.)+[a-z]{2,}|localhost|\d+(?:\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:))(?::\d+)?\//i;
function y(s){return/^\s*[a-z][a-z\d+.-]+:\/\//i.test(s)}function r(s,n){const i=(0,u.Qq)(s instanceof URL?s.href:s,n);if(!/^https?:\/\//i.
test(i))throw new o.eb(`${n} must start with https:// or http://.`);if(/[\r\n]/.test(i))throw new o.eb(`${n} takes one U\
RL. For several files, give their folder, with a final /.`);if(l(i))throw new o.eb(`${n} seems to have a password with a\
 raw /, ? or #. Percent-encode it, or write an @ of the path as %40.`);if(!URL.canParse(i))throw new o.eb(`${n} is not a\
 valid URL.`);return i}function h(s){return new URL(s).pathname.endsWith("/")}function l(s){const[,n="",i=""]=/:\/\/([^/?#\\]*)(.*)$/s.
exec(s)??[];if(!i.includes("@"))return!1;if(!URL.canParse(s))return!0;const a=/^(?!localhost\b)[^.[]*$/.test(n.replace(/^.*@/,
"")),t=n.includes(":");return m.test(i)?t||a:t&&a&&/[^/]@[a-z][\w-]*\/|^.[^/]*@[a-z-]+(?:\.[a-z-]+)+$/i.test(i)}}),62262:((d,E,e)=>{
e.d(E,{B5:()=>f,Bj:()=>y,Bv:()=>l,GJ:()=>a,Jk:()=>v,Mn:()=>h,OA:()=>g,Qm:()=>m,Qq:()=>r,Yq:()=>n,ab:()=>i,ei:()=>t,vw:()=>c,
zM:()=>s});var o=e(74296),u=e(24379);function m(M,D,p){const O=typeof D=="string"||typeof D=="number"||typeof D=="boolea\
n"?`"${(0,u.ml)(String(D))}"`:"that value";return new o.eb(`${M} cannot be ${O}. Use ${p}.`)}function y(M,D){if(typeof M!=
"string"&&typeof M!="number")throw new o.eb(`${D} must be text.`);if(String(M).includes("\0"))throw new o.eb(`${D} canno\
t hold a NUL character.`);return String(M)}function r(M,D){return y(M,D).trim()}function h(M,D){if(Array.isArray(M)){const p=M.
map(w=>y(w,D));if(p.includes(""))throw new o.eb(`${D} cannot hold an empty item.`);return p}return y(M,D).split(/\r?\n/).
filter(p=>p.trim()!=="")}function l(M,D){return Array.isArray(M)?h(M,D):[y(M,D)]}function s(M,D){if(typeof M=="boolean")
return M;const p=typeof M=="string"?M.trim():"";if(["true","True","TRUE"].includes(p))return!0;if(["false","False","FALS\
E"].includes(p))return!1;throw m(D,M,"true or false")}function n(M){const D=p=>p.trim().toLowerCase().replace(/[-_]/g,"");
return(p,w)=>{const O=M.find(_=>typeof p=="string"&&D(_)===D(p));if(O===void 0)throw m(w,p,(0,u.Vo)(M));return O}}function i(M){
return(D,p)=>{const O=h(D,p).flatMap(_=>_.split(",")).filter(_=>_.trim()).map(_=>n(M)(_,p));if(O.length===0)throw m(p,D,
(0,u.Vo)(M));return[...new Set(O)]}}function a(M,D){const p=r(M,D);if(/^\d{1,15}$/.test(p))return Number(p);throw m(D,M,
"a whole number of bytes")}function t(M,D){const p=r(M,D);if(p==="."||/[/\\*?\s]/.test(p))throw m(D,M,"a suffix such as \
.sha256");return/^[a-z0-9]/i.test(p)?`.${p}`:p}function f(M,D){const[,p=0,w=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(r(M,D))??
[];if(Number(p)>=1&&Number(p)<=Number(w))return{index:Number(p),count:Number(w)};throw m(D,M,"a share such as 2/8, count\
ed from 1")}function v(M,D){const p=r(M,D);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(p))return p;throw m(D,M,"owner/na\
me")}function P(M){return Symbol.iterator in M?[...M]:Object.entries(M)}function c(M,D){if(typeof M=="string")return M;if(Array.
isArray(M))return h(M.map(w=>w===null?"-":w),D).join(`
`);if(typeof M!="object"||M===null)throw m(D,M,"text, an array or an object");return`{${P(M).map(w=>w.map(O=>JSON.stringify(
y(O,D))).join(": ")).join(`,
`)}}`}function g(M,D){return typeof M=="object"&&M!==null&&!Array.isArray(M)?P(M).map(([p,w])=>[r(p,D),y(w,D)]):h(M,D).map(
p=>{const w=p.indexOf("=");if(w<0)throw m(D,p,"tag=value, one a line");return[p.slice(0,w).trim(),p.slice(w+1)]})}}),57789:((d,E,e)=>{
e.d(E,{B2:()=>h,Ig:()=>y,RK:()=>m,bX:()=>u});const o={"\n":"\\n","\r":"\\r","	":"\\t"},u=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function m(l){return l.replace(u,s=>{const n=s.charCodeAt(0),i=n.toString(16);return o[s]??(n<256?`\\x${i.padStart(2,"0")}`:
`\\u${i.padStart(4,"0")}`)})}function y(l){return m(l).replaceAll("##[","##\\[")}const r={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function h(l){return m(l).replace(/[&<>"|`[]/g,s=>r[s]??`&#${s.charCodeAt(0)};`)}}),15104:((d,E,e)=>{e.
d(E,{l:()=>u});const o=512;function*u(m){const{files:y,...r}=m;yield`${JSON.stringify(r,null,2).slice(0,-2)},
  "files": [`;for(let h=0;h<y.length;h+=o){const l=JSON.stringify(y.slice(h,h+o)).slice(1,-1);yield`${h>0?",":""}
${l}`}yield`
  ]
}
`}}),87986:((d,E,e)=>{e.d(E,{S:()=>i});var o=e(24379),u=e(57789),m=e(9138),y=e(3086);const r=100,h=60,l=" ".repeat(8),s={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class n{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((f,v)=>v)}rows(t,f){for(const v of t){const[P,c]=s[v.status],g=v.size===void 0?"":(0,o.
ee)(v.size),M=(0,u.Ig)(v.path).padEnd(f);let D=v.status==="passed"?(0,m.iS)(v)??"":"";const p=(this.options.width??1/0)-
l.length-M.length-14;D.length>p&&(D=p>8?`${D.slice(0,p-1)}\u2026`:"");const w=`${M}  ${g.padStart(10)}  ${D&&this.paint(
"dim",D)}`;this.lines.push(`${this.paint(c,P)} ${w}`.trimEnd());for(const O of(0,m.lM)(v))this.check(O);v.target&&v.status===
"passed"&&this.detail("store",v.target);for(const O of v.notes??[])this.detail("note",O)}}problem(t){const f=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),v=(0,m.CP)(t);this.lines.push(`${f} ${(0,u.Ig)(v?`${v}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,f){t>0&&this.lines.push(this.paint("dim",`${l}\u2026 and ${(0,o.
ai)(t)} more ${f}`))}closing(t){this.lines.length>0&&this.lines.push("");for(const P of this.options.brief?[]:(0,m.Ix)(t))
this.lines.push(this.paint("dim",`- ${(0,u.Ig)(P)}`));const f=this.paint("bold",this.paint(t.ok?"good":"bad",(0,m.WJ)(t)));
this.lines.push(`${f}: ${(0,m.N4)(t)}`);const v=(0,y.R)(t);!v||this.options.brief&&!v.isSigned||this.lines.push(this.paint(
v.isSigned?"good":"dim",(0,u.Ig)(v.text)))}check(t){this.lines.push(`${l}${(0,m.Tq)(t.name)}: ${(0,u.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,m.CP)(t)),this.
detail("hint",t.hint)}detail(t,f){f!==void 0&&this.lines.push(`${l}${this.paint("dim",t.padEnd(8))} ${(0,u.Ig)(f)}`)}}function i(a,t={}){
const{mostFailures:f=1/0,brief:v=!1}=t,P=new n(t),g=(v?["failed"]:["passed","skipped","failed"]).map(D=>({status:D,rows:(0,m.
C)(a,D,D==="failed"?f:r)})),M=g.flatMap(({rows:D})=>D).reduce((D,{path:p})=>Math.max(D,Math.min((0,u.Ig)(p).length,h)),0);
for(const{status:D,rows:p}of g)P.rows(p,M),P.more(a.counts[D]-p.length,D);for(const D of["warning","error"]){const p=a.problems.
filter(O=>O.severity===D),w=p.slice(0,D==="error"?f:r);for(const O of w)P.problem(O);P.more(p.length-w.length,`${D}s`)}return P.
closing(a),`${P.lines.join(`
`)}
`}}),80757:((d,E,e)=>{e.d(E,{v:()=>u});var o=e(24379);function u(){let m={time:Date.now(),bytes:0};return({phase:y,files:r,
totalFiles:h,totalBytes:l,bytes:s})=>{if(y!=="hashing"&&(m={time:Date.now(),bytes:s}),y==="selecting")return"Selecting f\
iles";const n=`${y.charAt(0).toUpperCase()}${y.slice(1)}: ${(0,o.ai)(r)} of ${(0,o.U9)(h,"file")}`;if(y!=="hashing")return n;
const i=Math.round((s-m.bytes)*1e3/Math.max(Date.now()-m.time,1));return`${n}, ${(0,o.ee)(s)}${l===void 0?"":` of ${(0,o.
ee)(l)}`}, ${(0,o.ee)(i)}/s`}}}),9138:((d,E,e)=>{e.d(E,{Tq:()=>n,lM:()=>v,Ix:()=>D,CP:()=>t,C:()=>p,iS:()=>f,N4:()=>a,WJ:()=>i});
var o=e(82761),u=e(24379);const m=5;function y({subject:w,issuer:O,repository:_,workflow:b,ref:A,commit:S}){const L=O&&`\
, vouched for by ${O}`,F=_===void 0?`by ${w}${L}`:`in ${_}`,j=[b&&`workflow ${b}`,A&&`ref ${A}`,S&&`commit ${S}`];return[
F,...j.filter(Boolean)].join(", ")}function r({builder:w,predicateType:O}){return(w?` The builder, a called workflow tha\
t signed, is ${w}.`:"")+(O?` The predicate is ${(0,u.ml)(O,200)}.`:"")}function h({verb:w,identity:O,first:_,last:b}){const A=_===
b?`at ${_}`:`from ${_} to ${b}`;return`${w} ${y(O)}, ${A}.${r(O)}`}function l({checksumFiles:w=[],files:O}){const _=new Map,
b=(L,F)=>{if(!F)return;const{signedAt:j}=F,R=y(F)+r(F),N=_.get(R)??{verb:L,identity:F,first:j,last:j};L==="Attested"&&(N.
verb=L),j<N.first&&(N.first=j),j>N.last&&(N.last=j),_.set(R,N)};for(const{signature:L}of w)b("Signed",L?.identity);for(const{
identity:L,attestation:F}of O)b("Signed",L),b("Attested",F);const A=[..._.values()].slice(0,m).map(h),S=_.size-m;return S>
0?[...A,`${(0,u.U9)(S,"more signer")} in the JSON report.`]:A}const s={"absolute-path":"Relative","case-match":"Case","g\
ithub-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"\
Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algor\
ithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"Source",makeTargetDir:"Fol\
der",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"Link",unexpectedError:"\
No error"};function n(w){return Object.hasOwn(o.qY,w)?o.qY[w].title:s[w]??w.charAt(0).toUpperCase()+w.slice(1).replaceAll(
"-"," ")}function i({mode:w,ok:O}){return`sumgate${w?` ${w}`:""} ${O?"passed":"failed"}`}function a({counts:w,problems:O}){
const _=O.filter(({severity:A})=>A==="error").length,b=O.length-_;return[`${(0,u.ai)(w.passed)} passed`,`${(0,u.ai)(w.failed)}\
 failed`,`${(0,u.ai)(w.skipped)} skipped`,..._>0?[(0,u.U9)(_,"error")]:[],...b>0?[(0,u.U9)(b,"warning")]:[]].join(", ")}
function t({file:w,line:O}){return w===void 0||O===void 0?w:`${w}, line ${O}`}function f({digests:w}){return w.sha256??Object.
values(w)[0]}function v(w){const O=w.status==="failed"?"failed":"skipped";return w.checks.filter(_=>_.status===O&&_.message)}
const P={"checksum-folder":"names read from its own folder","working-directory":"names read from the working directory",
"without-shared-folders":"names read without the folders that they share","base-name":"names matched by base name","no-n\
ames":"without names"},c={release:" from the release",url:" from the URL","working-directory":" from the working directo\
ry"};function g(w,{release:O,url:_}){const{path:b,origin:A,entries:S,notSelected:L,reading:F,signature:j}=w,R=(O??_)!==void 0,
N=R&&!b.includes("://")?c[A]??"":"",W=F==="checksum-folder"&&R,G=[(0,u.U9)(S,"entry","entries"),L>0&&`${(0,u.ai)(L)} not\
 selected by files`,F&&!W&&P[F],j&&(j.signer?`signed by ${j.signer}`:"signature not checked"),j?.comment&&`with the trus\
ted comment \u201C${j.comment}\u201D`];return`${A==="inline"?"Inline checksums":b}${N}: ${G.filter(Boolean).join(", ")}.`}
const M=5;function D(w){const{release:O,url:_,shard:b,leftOut:A,written:S,ownFiles:L=[],checksumFiles:F=[]}=w,j=O?.uploads.
map(({name:N,action:W})=>`${N} (${W})`)??[],R=[A.companions>0&&(0,u.U9)(A.companions,"companion file"),A.own>0&&`${(0,u.
U9)(A.own,"file")} of this run's own (${(0,u.yU)(L,A.own)})`].filter(Boolean);return[O&&`${O.draft?"Draft":"Release"} ${O.
tag} of ${O.repository}.`,_&&(_.endsWith("/")?`Files below ${_}. A URL cannot be listed, so extra files could not be see\
n.`:`The file at ${_}.`),b&&`Shard ${b.index} of ${b.count}: ${(0,u.ai)(w.files.length)} of ${(0,u.U9)(b.filesInAllShards,
"file")}.`,...F.slice(0,M).map(N=>g(N,w)),F.length>M&&`${(0,u.U9)(F.length-M,"more checksum file")}.`,...l(w),S.length>0&&
`${w.mode==="verify"?"Saved":"Wrote"} ${(0,u.yU)(S)}.`,j.length>0&&`On the release: ${(0,u.yU)(j)}.`,R.length>0&&`Left o\
ut: ${R.join(" and ")}.`,`Working directory: ${w.workingDirectory}`].filter(N=>typeof N=="string")}function p(w,O,_){const b=[],
A=Math.min(_,w.counts[O]);for(const S of w.files){if(b.length>=A)break;S.status===O&&b.push(S)}return b}}),3086:((d,E,e)=>{
e.d(E,{R:()=>y});var o=e(24379);function u({problems:r,files:h},...l){const s=({code:n})=>n!==void 0&&l.includes(n);return r.
some(s)||h.some(({checks:n})=>n.some(s))}function m(r){const{files:h,checksumFiles:l=[]}=r,s=new Set(l.flatMap(({signature:a})=>a?.
signer??[])),n=new Set(l.flatMap(({signature:a})=>a?.identity?.builder??[]));for(const{signer:a,identity:t,attestation:f}of h)
a&&s.add(a),t?.builder&&n.add(t.builder),f?.builder&&n.add(f.builder);const i=!r.ok&&u(r,"bad-signature","unsigned");if(s.
size>0){const a=n.size>0?`, through ${(0,o.yU)([...n])}`:"",t=`${i?"Only partly signed":"Signed"} by ${(0,o.yU)([...s])}${a}\
.`;return{isSigned:!i,text:t}}return i?{isSigned:!1,text:"No good signature."}:u(r,"signature-not-checked")?{isSigned:!1,
text:"Not known to be signed: a signature is there, but was not checked."}:h.length>0?{isSigned:!1,text:"Nothing was sig\
ned."}:void 0}function y(r){const{mode:h,signer:l,written:s}=r;if(h==="verify")return m(r);if(!(h!=="generate"&&h!=="met\
adata"||s.length===0))return{isSigned:!!l,text:l?`Signed with the key ${l}.`:"Nothing was signed."}}}),63414:((d,E,e)=>{
e.d(E,{ED:()=>n,e3:()=>v,gf:()=>t,ig:()=>i,lX:()=>P,ov:()=>f,w_:()=>a});var o=e(82761),u=e(81906),m=e(24559),y=e(73286),
r=e(60866),h=e(49248),l=e(98194);const s=new Set([...o.TM.flatMap(c=>[`.${c}`,`.${c}sum`,`.${c}sums`]),...u.tX,".sha",".\
b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function n(c,g,M){const D=g&&c.endsWith(
g)?g:M?.find(O=>c.endsWith(O));if(D)return c.slice(0,-D.length);const p=c.lastIndexOf(".");return p>0&&s.has(c.slice(p).
toLowerCase())?c.slice(0,p):void 0}function i({search:c},g){const{tree:M,reportPath:D,signatureSuffixes:p}=c,w=["",...p??
u.tX],O=g.flatMap(_=>w.map(b=>_+b));return D!==void 0&&(0,y.H)((0,r.Ll)(M.root,D))&&O.push(D),new Set(O.flatMap(_=>M.waysTo(
_)))}function a({search:c},g){const{tree:M,ext:D,signatureSuffixes:p}=c,w=D&&g.slice(-D.length).toLowerCase()===D.toLowerCase()&&
M.opened(g.slice(0,-D.length)+D)?.path===g,O=n(g,w?g.slice(-D.length):D,p);if(!O||O.endsWith("/")||g.endsWith(".bundle")&&
M.exact(g+(D??".sha256")))return;const _=M.opened(O);return _&&_.kind!=="folder"?O:void 0}function t(c,g,M){for(const D of new Set(
g.map(p=>p.pattern)))c.reached.get(D)?.some(M)||c.search.findings.warn({code:"left-out",message:`${D.line} matches only \
companions or this run's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or n\
ame each one in full."})}function f(c,g={}){const{files:M,search:D}=c,{own:p=[],keep:w,companions:O=!0}=g,_=i(c,p),b=[];
for(const A of M.values()){const{path:S,kind:L,named:F}=A;if(!(F||L!=="file"||w?.(A))){if(_.has(S))D.findings.leftOutOwn(
S);else if(O&&a(c,S))D.findings.leftOutCompanion();else continue;M.delete(S),b.push(A)}}t(c,b,A=>M.has(A))}function v({line:c,
glob:g}){return/\{[^{}]*,[^{},]*\}/.test(c)?"Braces are not expanded. Give one pattern a line.":g?.text.split("/").includes(
"..")?"Put .. before the first wildcard.":(0,m.D)(c)}function P(c,g){const M=v(g),D=c.find(g.root);return{code:"no-match",
message:`${g.line} matches no file ${c.source.where}.`,...c.source.unlisted&&{hint:"A URL cannot be listed, so a glob ma\
tches only the entries of a list."},...M&&{hint:M},...D?.caseDiffers&&{hint:`${D.path} differs only in letter case.`}}}}),
96254:((d,E,e)=>{e.d(E,{I:()=>M,hU:()=>D,TN:()=>g,EY:()=>c,h1:()=>f});var o=e(76760),u=e(74296),m=e(97099),y=e(60866);const r="\
**",h={dot:!0,nobrace:!0,nocomment:!0,noext:!0,nonegate:!0};async function l(p,w){if(p===r)return r;if(/[[\\]/.test(p)){
const{Minimatch:_}=await e.e(705).then(e.bind(e,33581)),b=new _(p,{...h,nocase:w}).set[0]?.[0];if(!(b instanceof RegExp))
return{test:S=>S===b};const A=p.includes("*")&&p;return{test:S=>S===A||b.test(S)}}const O=p.replace(/[$()+.\]^{|}]/g,"\\$\
&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${O}$`,w?"si":"s")}class s{steps;next;foldersOnly;last;constructor(w,O,_){
this.steps=w,this.next=O,this.foldersOnly=_,this.last=O.has(w.length-1)?w.at(-1):void 0}matches(w,O){return this.last!==
void 0&&(O||!this.foldersOnly)&&this.last.test(w)}enter(w){const O=[...this.next].flatMap(_=>{const b=this.steps[_];return b===
r?_:_+1<this.steps.length&&b?.test(w)?_+1:[]});return O.length>0?n(this.steps,O,this.foldersOnly):void 0}}function n(p,w,O){
const _=new Set(w);for(const b of _)p[b]===r&&_.add(b+1);return new s(p,_,O)}class i{text;start;positions=new Map;constructor(w,O){
this.text=w,this.start=O}static async compile(w,O,_=m.H8){const b=await Promise.all(w.map(A=>l(A,_)));return new i(w.join(
"/")+(O?"/":""),n(b,[0],O))}ignoringCase(){return i.compile(this.text.split("/").filter(Boolean),this.text.endsWith("/"),
!0)}covers(w){const O=w.lastIndexOf("/"),_=O<0?this.start:this.positionOf(w.slice(0,O));return _==="whole"||(_?.matches(
w.slice(O+1),!1)??!1)}positionOf(w){const O=this.positions.get(w);if(O||this.positions.has(w))return O;let _=this.start;
for(const b of w.split("/")){if(!(_ instanceof s))break;_=_.matches(b,!0)?"whole":_.enter(b)}return this.positions.set(w,
_),_}}function a(p){const w=p.indexOf("[");return/[*?]/.test(p)||w>=0&&p.lastIndexOf("]")>w+1}function t(p){return p!=="\
~"&&!p.startsWith("~/")?p:(0,y.JW)(process.getBuiltinModule("node:os").homedir())+p.slice(1)}function f(p,w,O=w){const _=p.
pathOf(O),A={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:m.H8&&p.source.hasFolders};return{line:w,absolute:(0,o.isAbsolute)(
O),root:_,plain:_,...A}}function v(p){const w=[];for(const O of p)O===".."&&!["**",".."].includes(w.at(-1)??"..")?w.pop():
O!==""&&O!=="."&&w.push(O);return w}async function P(p,w,O){const _=(0,y.I5)(O)||m.H8&&/^[a-z]:/i.exec(O)?.[0]||"";if(/[*?]/.
test(_.replace("//?/","")))throw new u.eb(`${w.line} has a wildcard in the name of a server or a share.`);const b=O.slice(
_.length).split("/"),A=b.findIndex(a);if(A<0)return w;const S=b.slice(0,A).map(R=>`${R.replace(/\\(.)/g,"$1")}/`),L=v(b.
slice(A)),F=L.at(-1)==="**";for(;L.at(-1)==="**";)L.pop();const j=O.endsWith("/")&&!F;return{...w,root:p.pathOf(_+S.join(
"")||"."),wildcards:!0,recursive:F,glob:L.length>0?await i.compile(L,j):void 0}}async function c(p,w){const O=A=>{if(A.includes(
"*"))return!1;const S=p.pathOf(A);return(0,m.p4)(p.opened(S)?.path??"").toLowerCase()===(0,m.p4)(S).toLowerCase()};if(O(
w))return f(p,w);let _=w.trim(),b=!1;for(;_.startsWith("!")&&!O(_);_=_.slice(1).trim())b=!b;if(!(_===""||_===w.trim()&&_.
startsWith("#")&&!O(_)))return O(_)?{...f(p,w.trim(),_),excludes:b}:(_=t((0,y.JW)(_)),P(p,{...f(p,w.trim(),_),excludes:b},
_))}function g({ignoresCase:p},w){return p?w.toLowerCase():w}function M(p,w){const{root:O,descent:_}=p;if(!_){const L=(0,m.
Gz)(g(p,O),g(p,w));return L&&p.ignoresCase?w.slice(-L.length):L}const b=/^(?:\.\.(?:\/|$))*/.exec(w)?.[0]??"",A=_.length-
Math.ceil(b.length/3),S=w.slice(b.length);if(!(A<0||(0,m._K)(S)))return[..._.slice(0,A),...S===""||S==="."?[]:[S]].join(
"/")}function D(p,w){const{glob:O,plain:_,root:b}=p,A=M(p,w);return A!==void 0&&(!O||A!==""&&O.covers(A))?!0:_!==b&&(0,m.
Gz)(g(p,_),g(p,w))!==void 0}}),88751:((d,E,e)=>{e.d(E,{S:()=>v,L:()=>P});var o=e(74296),u=e(36419),m=e(97099),y=e(80838),
r=e(96254),h=e(98194),l=e(6544);function s(c){for(let g=c.parent;g;g=g.parent)if(g.identity===c.identity)return!0;return!1}
async function n(c,g){const{tree:M,pacer:D,glob:p,foldersAsThemselves:w,onFound:O,onLoop:_}=g,b=[{path:c,position:p?.start}];
let A=0,S=0;for(let L=b.pop();L;L=b.pop()){(0,u.sT)(++A);let F;try{if(L.identity=M.enter(L.path),s(L)){_(L.path);continue}
F=M.list(L.path)}catch(R){F=(0,o.hD)(R)}if(!(F instanceof Map)){O(L.path,F);continue}D.due&&await D.rest(),g.onEnter(L.path),
S+=F.size,S>(g.mostKept??1/0)&&M.forget(L.path);const{position:j}=L;for(const[R,N]of F){const W=M.childOf(L.path,R),G=N===
"link"?M.source.kindAt(W):N;if(G===void 0)continue;const x=!j||j.matches(R,G==="folder");if(G!=="folder"){const I=G!=="f\
ile"&&G.code==="unreadable"&&G!==l.kN;(x||I&&j?.enter(R))&&O(W,G);continue}const T=x&&!w;x&&!T&&O(W,G);const C=T?void 0:
j?.enter(R);(T||C)&&b.push({path:W,position:C,parent:L})}}return S}const i=1e3;function a(c,g,{asPaths:M,anyCase:D,input:p}){
const w=g.opened(c.root),O=!D&&!p;c.wildcards||w?.kind==="folder"&&!M||c.excludes?(c.miscased=O&&w?.caseDiffers,c.root=w?.
path??g.spelt(c.root)):w&&(w.caseDiffers?!O:!M)&&(c.root=w.path),(0,m.oi)(c.root)&&(c.descent=(0,m.EZ)(g.root,c.root))}async function t(c,{
tree:g,plainNames:M},D){const{input:p="files"}=D,w=[];for(const O of c){const _=M?(0,r.h1)(g,O):await(0,r.EY)(g,O);_&&(a(
_,g,D),w.push(_))}if(w.every(O=>O.excludes))throw new o.eb(`${p} has only exclusions or comments. Add a path or a glob, \
such as **.`);return w}async function f(c,{search:{tree:g,pacer:M,findings:D,plainNames:p},entered:w},{asPaths:O=!1,headStart:_},b,A){
const{root:S,glob:L}=c,F=g.exact(S)?.kind,j=F!=="folder"||O||p;if(!c.wildcards&&j)return A(S,F,!0);if(!F||F==="file"&&L)
return;if(F!=="folder")return A(S,F,!1);const R=await n(S,{tree:g,glob:L,pacer:M,foldersAsThemselves:O&&!c.recursive,mostKept:_&&
i,onFound:(G,x)=>A(G,x,!1),onEnter:G=>w.add(G),onLoop:G=>D.warn({code:"left-out",message:"Leads back to a folder above i\
t, so it was not entered again.",file:G})});if(!L||O||R>i)return;const N=await g.source.expandGlob?.(S,L.text)??[],W=new Set(
N.length>0?b:[]);for(const G of N)W.has(G)||A(G,g.source.kindAt(G),!1)}async function v({patterns:c,search:g,files:M},D){
const p=[];for(const w of c){if(!w.excludes&&M.get(w.root)?.named)continue;const O=D?await w.glob?.ignoringCase():w.glob;
p.push({...w,ignoresCase:!0,glob:O})}return p.length>0?new h.L(p,g):void 0}async function P(c,g,M={}){const D=new h.L(await t(
c,g,M),g),{files:p,patterns:w}=D,{headStart:O}=M,_=!M.asPaths&&!M.input,b=w.findLastIndex(({excludes:A})=>A);for(const[A,
S]of w.entries()){if(S.excludes){for(const R of p.keys())(0,r.hU)(S,R)&&p.delete(R);let j=0;for(const R of A===b?p.values():
[])R.index=j++,R.kind==="file"&&(R.early=O?.add(R.path));continue}const L=[],F=p.size===0;D.reached.set(S,L),await f(S,D,
M,L,(j,R,N)=>{L.push(j);const W=F?void 0:p.get(j);if(W&&!N)return;const G=!W&&R==="file"&&A>b;p.set(j,{path:j,kind:R,pattern:S,
named:N,early:G?O?.add(j):W?.early,index:W?.index??p.size}),(0,u.sT)(p.size),_&&p.size%y.z===0&&g.tree.source.prepareFor?.(
p.size)}),S.miscased&&L.length>0&&g.findings.warn({code:"case-mismatch",message:`${S.line} matches only because this dis\
k ignores letter case.`,hint:`The folder\u2019s real name is ${S.root}.`}),g.pacer.due&&await g.pacer.rest()}return D}}),
98194:((d,E,e)=>{e.d(E,{L:()=>r});var o=e(97099),u=e(60866),m=e(49248),y=e(96254);class r{patterns;search;files=new Map;reached=new Map;entered=new Set;anyCase;lastPlain=new Map;wild=[];constructor(l,s){
this.patterns=l,this.search=s,l.forEach((n,i)=>{const{glob:a,descent:t,root:f}=n;a||t||f==="."||f===(0,u.I5)(f)?this.wild.
push(i):this.lastPlain.set((0,y.TN)(n,f),i)})}decidingLine(l){return this.patterns[this.lastMatch(l)]}decide(l){const s=l.
find(a=>a.length>128&&a.split("/").some((t,f)=>t.length>255||f>64));if(s)return s;const n=l.map(a=>this.lastMatch(a)),i=Math.
max(...n);return i<0?this.anyCase?.decide(l):!this.patterns[i]?.excludes&&l[n.indexOf(i)]}covers(l){const s=()=>(0,o.GG)(
this.search.tree.spelt((0,o.yS)(l)),(0,o.bx)(l));return!!(this.decide([l])??this.decide([s()]))}unmatched(){return[...this.
reached].filter(([,l])=>l.length===0).map(([l])=>l)}shown(l){return(0,o._K)(l)&&this.decidingLine(l)?.absolute?(0,u.Ll)(
this.search.tree.root,l):l}filesOf(l){return(this.reached.get(l)??[]).filter(s=>this.files.has(s))}lastMatch(l){const s=(0,y.
TN)(this.patterns[0],l);let n=this.lastPlain.get(s)??-1;for(let a=s.indexOf("/",1);a>0&&a<o.fN;a=s.indexOf("/",a+1))n=Math.
max(n,this.lastPlain.get(s.slice(0,a))??-1);return this.wild.findLast(a=>a>n&&(0,y.hU)(this.patterns[a],l))??n}}}),59173:((d,E,e)=>{
e.d(E,{E:()=>i,Y:()=>n});var o=e(74296),u=e(36419),m=e(67876),y=e(73997),r=e(52872),h=e(70624);async function l(a,t){const f=a.
toString("latin1"),[v,P]=f.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],c=f.replace(/\r?\n/g,P==="LF"?`
`:`\r
`);try{await t(Buffer.from(c,"latin1"))}catch(g){(0,o.hD)(g);return}return`Only the line ends differ: it was signed with\
 ${P} and now has ${v}. If git converted it, mark it -text in .gitattributes.`}async function s(a,t,f,v){const P=c=>a.verify(
t,{...(0,h.ZK)(c),...v});try{return await P(f)}catch(c){const g=(0,o.hD)(c),M=g.code==="bad-signature"&&await l(f,P);throw M?
new o.HR({...g,hint:M}):c}}async function n(a,t){const f=await s(a,t.signature,t.signed,{form:"embedded"});if(t.flaw)throw new o.
HR(t.flaw);return f}async function i(a,t,f,v,P=u.$v){const c=v&&!/^\([a-z ]+\)$/.test(v)?v:void 0,g=()=>s(a,t,f,{form:"d\
ocument",name:c});if(!(0,y.kH)(t))return g();const M=await(0,r.A)();let D;try{D=await M.openSignedText(t,P)}catch(w){return g().
catch(()=>{throw w})}if(!D)return g();const p=await n(a,D);if(!M.isSameText(D.signed,f))throw(0,h.g)(`The signature by ${p.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...p,copy:{text:(0,m.j)(D.signed),envelope:D}}}}),26961:((d,E,e)=>{e.d(E,{mI:()=>_,EJ:()=>O,L6:()=>D,Oc:()=>M,
ad:()=>p});var o=e(74296),u=e(36419),m=e(81906),y=e(67876),r=e(70813),h=e(59173),l=e(24379),s=e(19618),n=e(38106),i=e(51905),
a=e(61394),t=e(73997),f=e(81148);const v=20;function P(b){const A=m.tX.find(L=>b.endsWith(L)),S=A?`, ${b.slice(0,-A.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${S}. The signature goes beside it, or in signature.`})}async function c(b,A,S){const L=(0,t.SD)(b)!==
void 0,F=L?b:(0,y.j)(b);if((0,t.$w)(F))throw P(A);if(!L&&(0,n.Go)(F.toString("latin1",0,8192)))return{text:F};for(const j of f.
d){const R=await j.unwrap?.(F,S);if(R)return{text:(0,y.j)(R.signed),envelope:R}}if((0,a.YZ)(F))throw P(A);return{text:F}}
async function g({outside:b},A){const S=[];for(const[L,{line:F,text:j,header:R}]of b.entries()){if(S.length>=v){const x=`${(0,l.
U9)(b.length-L,"more line")} outside the signed block.`;return[...S,{severity:"error",code:"unsigned",message:x,file:A,line:F}]}
const N=j.slice(0,4096).trim();if(N.startsWith("#")&&!j.includes("\r"))continue;const{entries:W}=await(0,i.y)(R?N.replace(
/^\w+: ?/,""):N,{file:A});if(R?W.some(x=>x.name!==null&&x.digest.length>40):W.length>0||(0,s.XN)(j)||/^\w+=/.test(N))S.push(
{severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could have added it.",
file:A,line:F});else if(!R){const x=`Text outside the signed block was not read: ${(0,l.ml)(N)}`;S.push({severity:"warni\
ng",code:"ignored-line",message:x,file:A,line:F})}}return S}function M(b,A,S){return(S?.suffixes??m.tX).map(j=>b.exact(A+
j,!0)).flatMap(j=>j?[{tree:b,path:j.path}]:[])}async function D({tree:b,path:A},S){const L=b.exact(A)?.kind??"file";if(L!==
"file")throw new o.HR((0,r.B)(L));const F=await b.source.read(A,u.OO);return S?S.completed(F,b,A):F}function p(b,A){const{
inputs:S=["public-key"],suffixes:L=m.tX}=A??{};return{code:"unsigned",message:`${S.join(" and ")} ${S.length>1?"are":"is"}\
 given, but ${b} is not signed.`,hint:`It is not clearsigned, and no ${L.join(", ")} file is beside it.`}}async function w(b,A,S){
const L=[];for(const j of b)try{return{good:await j.verify(A),candidate:j}}catch(R){const N=(0,o.hD)(R);L.push({...N,file:N.
code==="bad-signature"?S:j.where?.file??S})}const F=L.find(j=>!j.message.includes("not in public-key"));throw new o.HR(F??
L[0]??p(S,A))}async function O(b,A,S,L,F=u.$v){const{text:j,envelope:R}=await c(b,A,F).catch(C=>{throw new o.HR({...(0,o.
hD)(C),file:A})}),N=R?await g(R,A):[],W=S.map(C=>({where:{file:C.path,origin:C.tree.source.name},verify:async I=>(0,h.E)(
I,await D(C,I),b,A,F)}));R&&!S[0]?.demanded&&W.unshift({verify:C=>(0,h.Y)(C,R)});let G,x,T=j;if(W[0]&&L){const{good:C,candidate:I}=await w(
W,L,A),{scheme:B,signer:k,identity:H,comment:Y,warnings:q=[],copy:se}=C;G={status:"passed",scheme:B,signer:k,...H&&{identity:H},
...Y&&{comment:Y},...I.where},x=C.byDigest;for(const de of q)N.push({severity:"warning",...de,file:A});se&&(N.push(...await g(
se.envelope,I.where?.file??A)),T=se.text)}else W[0]&&(G={status:"skipped",...W[0].where});return{text:(0,y.g)(T),bytes:T,
firstLine:R?.firstLine??1,signature:G,byDigest:x,problems:N}}const _={code:"signature-not-checked",message:"The signatur\
e was not checked, because no public-key or signer is given."}}),69492:((d,E,e)=>{e.d(E,{I:()=>c});var o=e(88904),u=e(74296),
m=e(44637),y=e(36419),r=e(88751),h=e(70813),l=e(49248),s=e(29344),n=e(81148);const i=/^(?:0x)?([0-9a-f]{8}|[0-9a-f]{16}|[0-9a-f]{40}|[0-9a-f]{64})$/i,
a=/^(?=.*[*?[])[\w ./\\:@~*?[\]!-]{1,200}$/;function t(g,M){return n.d.flatMap(D=>D.findKeys(g).map(p=>({scheme:D,key:p,
file:M})))}function f(g,M){const D=M==="public-key",p=D&&i.exec(g.replaceAll(" ",""))?.[1];if(p){const O=p.length<=40?p:
"<fingerprint>";return new u.HR({code:"bad-key",message:"public-key is a key\u2019s fingerprint or id, not the key, and no ke\
y server is asked.",hint:`Get the key once, from its owner or with gpg --keyserver keyserver.ubuntu.com --recv-keys ${O}\
. Then commit what gpg --armor --export ${O} prints, and give that file\u2019s path.`})}const w=D&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.
test(g);return new u.HR({code:"bad-key",message:`${M} is neither a key nor the path of a file${w?`: ${g}`:""}.`,hint:"Gi\
ve the whole key, with its BEGIN and END lines, or a path from the working directory."})}async function v(g,M,D){try{const p=g.
source.kindAt(M)??"file";if(p!=="file")throw new u.HR((0,h.B)(p));const w=t(await g.source.read(M,y.OO),M);if(w.length>0)
return w;throw new u.HR({code:"bad-key",message:`No key that ${D} can use is in this file.`})}catch(p){throw new u.HR({...(0,u.
hD)(p),file:M})}}async function P(g,M,D){const p=g.pathOf(M);if(g.source.kindAt(p)!==void 0)return[p];if(D!=="public-key"||
!a.test(M))throw f(M,D);const w=new m.F({problems:[],leftOut:{companions:0,own:0}}),O=new o._(new AbortController().signal),
{files:_}=await(0,r.L)([M],{tree:g,pacer:O,findings:w},{input:D});if(_.size>0)return[..._.keys()].sort();throw new u.HR(
{code:"bad-key",message:`${D} ${M} matches no file.`})}async function c(g,M,D){const p=[];for(const _ of M){if(_.length>
y.OO.bytes)throw(0,y.g$)(y.OO,{file:D});const b=g.source.kindAt(g.pathOf(_.trim()))!==void 0,A=t(Buffer.from(b?"":_));p.
push(A);const S=(0,s.qn)(_).flatMap(L=>L.split(/\r?\n/).map(F=>F.trim()));for(const L of S.filter(Boolean)){const F=g.source.
kindAt(g.pathOf(L))==="file",j=/^[\w./\\*?-]+\.\w{2,8}$|^[\w./\\-]+\/\*+$/.test(L);if(!(A.length>0&&!F&&!j))for(const R of await P(
g,L,D))p.push(await v(g,R,D))}}const w=new Map,O=new Map;for(const{scheme:_,key:b,file:A}of p.flat())w.set(_,[...w.get(_)??
[],b]),A!==void 0&&O.set(b,A);return{keys:w,files:O}}}),30399:((d,E,e)=>{e.d(E,{S:()=>P});var o=e(74296),u=e(81906),m=e(
36419),y=e(62066),r=e(25903);function h(c){const[g]=r.p.findKeys(c);return g?.includes("-----BEGIN CERTIFICATE-----")?g:
void 0}async function l(c,g,M){const D=M.replace(/\.[^./]+$/,"");for(const p of u.Ud.map(w=>D+w)){await g.source.unlisted?.
discover([p],{limit:m.OO,isGuess:!0});const w=g.exact(p),O=w?.kind==="file"&&h(await g.source.read(w.path,m.OO));if(!O)continue;
const _=`${(0,y.sJ)(c).toString("base64")}
`;return Buffer.concat([Buffer.from(_),O])}return c}var s=e(69492),n=e(1455),i=e(73997),a=e(52872),t=e(70624),f=e(81148),
v=e(67137);class P{verifiers;inputs;suffixes;isRequired;trust;ifByKey;constructor(g,{trust:M,isRequired:D,ifByKey:p}){this.
verifiers=g;const w=M.signers.length>0;this.inputs=[...g.size>0?["public-key"]:[],...w?["signer"]:[]];const O=[...w?u.jS:
[],...g.has(a.I)?[".asc"]:[],...g.has(n.$)?[".minisig"]:[],".sig"];this.suffixes=[...new Set([...O,...u.tX,...u.jS])],this.
isRequired=D,this.trust=M,this.ifByKey=p}static async load(g,M,D){const p=new Map,{keys:w,files:O}=await(0,s.I)(g,M,"pub\
lic-key");for(const[S,L]of w)p.set(S,await S.load(L,D.trust,O));if(M.length>0&&p.size===0)throw new o.HR({code:"bad-key",
message:"public-key holds no key, only white space."});const _=new P(p,D),[b]=_.warnings,A=[...p.values()].every(({isEmpty:S})=>S);
if(b&&A&&D.trust.signers.length===0)throw new o.HR({...b,code:"bad-key"});return _}get companions(){if(!(this.isRequired&&
(this.trust.signers.length>0||this.verifiers.has(r.p))))return this.suffixes.filter(D=>D!==".bundle");const M=this.trust.
searchLog?u.Ud:[];return[...this.suffixes,...u.d5,...M]}get warnings(){return[...this.verifiers.values()].flatMap(({warnings:g=[]})=>g)}isBundle(g){
return(0,v.yJ)(g)}async completed(g,M,D){return f.d.find(w=>w.recognises(g,!0))===r.p&&this.trust.searchLog?l(g,M,D):g}async isStale(g,M){
const D=this.schemeOf(g);if(D===r.p||(0,i.kH)(g))return!1;try{const p=await this.verifierOf(D);return p.isStale?await p.
isStale(g,M):(await p.verify(g,M),!1)}catch(p){return(0,o.hD)(p),p instanceof t.Op}}async verify(g,M){if(g.length===0)throw(0,t.
g)("The signature is empty.");const{ifByKey:D}=this,p=await(await this.verifierOf(this.schemeOf(g))).verify(g,M);return!D||
p.identity?p:{...p,warnings:[...p.warnings??[],D]}}schemeOf(g){return f.d.find(M=>M.recognises(g,this.verifiers.has(M)))}async verifierOf(g){
return this.verifiers.get(g)??g.load([],this.trust)}}}),61394:((d,E,e)=>{e.d(E,{CB:()=>o,Dx:()=>y,YZ:()=>h,zT:()=>r});const o="\
trusted comment: ",u="dW50cnVzdGVkIGNvbW1lbnQ6",m=new RegExp(`^\\s*(?:untrusted comment:|${u})`);function y(l){const s=l.
toString("latin1").trimStart();return(s.startsWith(u)?Buffer.from(s,"base64").toString("latin1"):s).split(/\r?\n/)}function r(l){
return m.test(l.toString("latin1",0,256))?y(l.subarray(0,16384))[2]?.startsWith(o)?"minisign":"signify":void 0}function h(l){
return r(l)!==void 0&&y(l.subarray(0,16384))[1]?.length===100}}),1455:((d,E,e)=>{e.d(E,{$:()=>l});var o=e(29344),u=e(61394);
const m=/^RW[Q-T][A-Za-z0-9+/]{53}$/,y=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function r(s){return(0,o.
qn)((0,o.b6)(s)).flatMap(n=>n.split(/\s+/)).filter(n=>m.test(n)).map(n=>Buffer.from(n,"base64"))}function h(s){const[n,i=""]=y.
exec(s.toString("latin1",0,2048))??[];if(!n)return;const a=s.subarray(n.length),t=a.toString("latin1",0,16);if(!(t.startsWith(
"trusted comment")||a.length<=2&&!t.trim()))return{signed:a,firstLine:3,signature:s.subarray(0,n.length),outside:[{line:1,
text:i,header:!0}]}}const l={findKeys:s=>(0,o.Ey)(s,r),recognises:s=>(0,u.zT)(s)!==void 0,unwrap:h,async load(s){const{verifyEd25519:n}=await e.
e(354).then(e.bind(e,46617));return{verify:(i,a)=>n(s,i,a)}}}}),29344:((d,E,e)=>{e.d(E,{Ey:()=>g,b6:()=>c,qn:()=>M,yM:()=>D});
var o=e(67876),u=e(13634);const m=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,y=/^\s*[\w-]+:/,r=/[^A-Za-z0-9+/=]|=[^=]/,h=/=([A-Za-z0-9+/]{4})$/,
l=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,s=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let n;function i(p){const w=n??=Int32Array.
from({length:256},(_,b)=>{let A=b<<16;for(let S=0;S<8;S++)A=A<<1^(A&8388608?25578747:0);return A});let O=11994318;for(let _=0;_<
p.length;_++)O=O<<8&16777215^w[O>>16^p[_]];return O}function a(p){const w=L=>p.split(L).filter(F=>F.trim());let O=w(/[\r\n]/);
O.length===1&&(O=w(/[\r\n]|\\[rn]/));const _=O.length===1,b=O.filter(L=>_||!y.test(L)).flatMap(L=>L.trim().split(/\s+/)),
A=_?s:l,S=b.findIndex(L=>A.test(L)&&!/[^\w+/=]/.test(L));return S>=0?b.slice(S):_?[]:b}function t(p){const w=p.findIndex(
L=>h.test(L)),O=(w<0?p:p.slice(0,w+1)).join(""),_=w<0?void 0:O.slice(-4),b=_?O.slice(0,-5):O,A=Buffer.from(b,"base64"),S=_?
Buffer.from(_,"base64").readUIntBE(0,3)===i(A):l.test(b)&&!r.test(b);return{data:A,damaged:!S}}function f(p,w,O){let _=0;
for(let b=w;b<O;b++)p.charCodeAt(b)===10&&_++;return _}function v(p){const w=[...p.matchAll(m)],O=[],_=[];let[b,A,S]=[0,
0,1];for(const[L,F]of w.entries()){if(F[1]!=="BEGIN")continue;const j=w[L+1],R=p.slice(F.index+F[0].length,j?.index),N=a(
R),W=j?.[1]==="END",G=t(N),x=/^[ \t]*[\r\n]/.test(R),T=l.test(N[0]??"");G.damaged&&[W,x,T].filter(Boolean).length<2||(S+=
f(p,A,F.index),A=F.index,O.push({...G,line:S}),_.push(p.slice(b,F.index)),b=W?j.index+j[0].length:F.index+F[0].length)}return{
blocks:O,outside:[..._,p.slice(b)]}}function P(p){const w=(0,u.cO)(p[0]);return w===u.Dk.signature||w===u.Dk.secretKey||
w===u.Dk.publicKey}function c(p){return P(p)?"":(0,o.j)(p).toString("latin1")}function g(p,w){const O=w(p),_=O.length>0?
"":c(p);return _.length>=40&&!/[^\w+/=\s-]/.test(_)?w(Buffer.from(_,"base64")):O}function M(p){return v(p).outside}function D(p){
return g(p,w=>P(w)?[{data:w,damaged:!1}]:v(c(w)).blocks)}}),73997:((d,E,e)=>{e.d(E,{$w:()=>s,Aw:()=>m,Dt:()=>n,SD:()=>h,
kH:()=>l,tl:()=>y,wP:()=>u});var o=e(13634);const u="-----BEGIN PGP SIGNED MESSAGE-----",m="-----BEGIN PGP MESSAGE-----",
y="-----BEGIN PGP SIGNATURE-----",r=[3,4,5,6];function h(i){if((i[0]??0)<128)return;const{packets:a}=(0,o.wb)(i,64),[t]=a,
f=t?.body[0]??-1;if(t?.tag===o.Dk.compressed)return f>=0&&f<=3?"message":void 0;if(!(!t||!r.includes(f))){if(t.tag===o.Dk.
onePassSignature)return"message";if(t.tag===o.Dk.signature)return a.some(({tag:v})=>v===o.Dk.literal)?"message":"signatu\
re"}}function l(i){const a=h(i);if(a)return a==="message";const t=i.indexOf("-----BEGIN PGP ");return t>=0&&(i.includes(
u,t)||i.includes(m,t))}function s(i){const a=h(i);return a?a==="signature":i.toString("latin1",0,128).trimStart().startsWith(
y)&&!l(i)}function n(i){return i.toString("latin1",8,12)==="KBXf"&&i[4]===1}}),13634:((d,E,e)=>{e.d(E,{Dk:()=>o,bs:()=>u,
cO:()=>m,wb:()=>r});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,marker:10,
literal:11,userId:13,publicSubkey:14,padding:21};class u{data;offset=0;constructor(l){this.data=l}get left(){return this.
data.length-this.offset}number(l){const s=this.data.readUIntBE(this.offset,l);return this.offset+=l,s}take(l=this.left){
if(l>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=l)}length(l=this.
number(1)){return l<192?l:l===255?this.number(4):(l-192<<8)+this.number(1)+192}}function m(h=0){if(!(h<128))return h&64?
h&63:h>>2&15}function y(h,l){if(!(l&64)){const a=[1,2,4][l&3];return h.take(a&&h.number(a))}const s=[];let n=h.number(1);
for(;n>=224&&n<255;n=h.number(1)){const a=h.take(2**(n&31));if(s.length>1024+h.offset/512)throw new RangeError("Too many\
 parts.");s.push(a)}const i=h.take(h.length(n));return s.length===0?i:Buffer.concat([...s,i])}function r(h,l=1e6){const s=new u(
h),n=[];try{for(let i=0;s.left>0;i++){const a=s.number(1),t=m(a);if(!t||i>=l)return{packets:n,whole:!1};const f=y(s,a);t!==
o.marker&&t!==o.padding&&n.push({tag:t,body:f})}}catch(i){if(i.name!=="RangeError")throw i;return{packets:n,whole:!1}}return{
packets:n,whole:!0}}}),52872:((d,E,e)=>{e.d(E,{A:()=>y,I:()=>r});var o=e(36419),u=e(29344),m=e(73997);function y(){return e.
e(997).then(e.bind(e,86288))}const r={findKeys:h=>(0,m.Dt)(h)||(0,u.yM)(h).length>0?[h]:[],recognises:()=>!0,async unwrap(h,l=o.
$v){return(0,m.kH)(h)?(await y()).openSignedText(h,l):void 0},load:async(h,l,s)=>(await Promise.all([e.e(74),e.e(932)]).
then(e.bind(e,89363))).loadVerifier(h,s)}}),62066:((d,E,e)=>{e.d(E,{NT:()=>u,sJ:()=>o,uy:()=>y});function o(r){const h=r.
toString("latin1");return/[^A-Za-z0-9+/=\s]/.test(h)?r:Buffer.from(h,"base64")}function u(r){const h=r[1]===129?3:2;return r[0]===
48&&r[h-1]===r.length-h&&r[h]===2}function m([r,h=0]){return r===194?h<192?2:h<224?3:6:{136:2,137:3,138:5,139:1}[r??0]}function y(r){
if(r.includes("-----BEGIN PGP "))return!0;const h=m(r);if(h===void 0)return!1;const[l=0,s=0]=r.subarray(h);return l===3?
s===5:l>=4&&l<=6&&s<=1}}),25903:((d,E,e)=>{e.d(E,{p:()=>r});var o=e(29344),u=e(62066);const m=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function y(h){return[...(0,o.b6)(h).matchAll(m)].map(([,l,s=""])=>{const n=s.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${l}-----
${n}
-----END ${l}-----
`)})}const r={findKeys:h=>(0,o.Ey)(h,y),recognises(h,l){const s=(0,u.sJ)(h);return l?!(0,u.uy)(s):(0,u.NT)(s)},load:async h=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(h)}}),70624:((d,E,e)=>{e.d(E,{NH:()=>m,Op:()=>h,ZK:()=>u,a7:()=>l,g:()=>y,mt:()=>r});
var o=e(74296);function u(s,n){async function*i(){yield s}return{name:n,read:a=>a(i())}}function m(s){return s.toSorted(
(n,i)=>(n.warnings?.length??0)-(i.warnings?.length??0))[0]}function y(s,n){return new o.HR({code:"bad-signature",message:s,
...n&&{hint:n}})}function r(s){return y(`Signed by a key that is not in public-key: ${s.join(", ")}.`,"If the publisher \
has changed keys, confirm the new one through another channel first.")}class h extends o.HR{}function l(s){const n=`The \
signature by ${s} does not match: the content was changed after signing.`;return new h({code:"bad-signature",message:n})}}),
81148:((d,E,e)=>{e.d(E,{d:()=>h});var o=e(1455),u=e(52872),m=e(25903),y=e(90010);const r={findKeys:l=>m.p.findKeys(l),recognises:l=>(0,y.
cV)(l)||(0,y.xA)(l),unwrap:l=>(0,y.io)(l)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:s})=>s(l)):void 0,load:async(l,s)=>({
async verify(n,i){const{verifyBundles:a}=await Promise.all([e.e(168),e.e(323),e.e(81)]).then(e.bind(e,38861));return a(n,
i,l,s)},async isStale(n,i){const{areStale:a}=await Promise.all([e.e(168),e.e(323),e.e(81)]).then(e.bind(e,52379));return a(
n,i,l,s)}})},h=[o.$,r,m.p,u.I]}),67137:((d,E,e)=>{e.d(E,{Ge:()=>f,HX:()=>n,KX:()=>a,Uc:()=>l,bn:()=>M,l6:()=>v,qM:()=>i,
t2:()=>t,t_:()=>g,yJ:()=>D});var o=e(36419),u=e(24379),m=e(67876),y=e(70624),r=e(85294),h=e(90010);const l="application/\
vnd.in-toto+json",s=32,n="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write\
.";function i(p){return(0,y.g)(`The Sigstore bundle is damaged: ${(0,u.ml)(p,200)}.`)}function a(p){return(0,r.Dc)(p,"ba\
se64Signature")!==void 0}function t(p){return(0,r.Dc)(p,"payloadType")!==void 0&&(0,r.Dc)(p,"signatures")!==void 0}function f(p){
if(t(p))return p;if(!a(p))return(0,r.Dc)(p,"dsseEnvelope");const w=(0,r.qF)(Buffer.from((0,r.$6)(p,"base64Signature")??"",
"base64").toString());return t(w)?w:void 0}function v(p){return(0,r.Dc)(p,"verification_material")!==void 0}function P(p){
if((0,r.Dc)(p,"version")!==1)throw(0,y.g)("Of PyPI\u2019s attestations (PEP 740), only version 1 can be read.");const w=(0,r.
Dc)(p,"verification_material");return{...p,mediaType:"application/vnd.dev.sigstore.bundle.v0.3+json",verificationMaterial:{
certificate:{rawBytes:(0,r.Dc)(w,"certificate")},tlogEntries:(0,r.Dc)(w,"transparency_entries")},dsseEnvelope:{payloadType:l,
payload:(0,r.Dc)(p,"envelope","statement"),signatures:[{sig:(0,r.Dc)(p,"envelope","signature")}]}}}function c(p){if(v(p))
return[P(p)];const w=t(p)?(0,r.gT)(p,"signatures"):[],O=[...(0,r.gT)(p,"attestations").map(_=>(0,r.Dc)(_,"bundle")),...(0,r.
gT)(p,"attestation_bundles").flatMap(_=>(0,r.gT)(_,"attestations")).map(P),...w.slice(0,s).map(_=>({...p,signatures:[_]}))];
return O.length>0?O:[p]}function g(p){if(p.length>o.OO.bytes)throw(0,o.g$)(o.OO);const w=(0,r.Lx)((0,m.g)((0,m.j)(p)));if(!w)
throw i("it is not JSON, or was cut short");return w.flatMap(c)}function M(p){return(0,r.Dc)(p,"verificationMaterial")!==
void 0||a(p)||t(p)}function D(p){return(0,h.io)(p)&&g(p).some(M)}}),85294:((d,E,e)=>{e.d(E,{$6:()=>u,Dc:()=>o,Lx:()=>r,gT:()=>m,
qF:()=>y});function o(h,...l){let s=h;for(const n of l){if(typeof s!="object"||s===null||!Object.hasOwn(s,n))return;s=s[n]}
return s}function u(h,...l){const s=o(h,...l);return typeof s=="string"?s:void 0}function m(h,...l){const s=o(h,...l);return Array.
isArray(s)?s:[]}function y(h){try{return JSON.parse(h)}catch{return}}function r(h){const l=y(h.trim());if(l!==void 0)return[
l];const s=[];for(const[n]of h.matchAll(/\S[^\n]*/g)){const i=y(n);if(i===void 0)return;s.push(i)}return s.length>0?s:void 0}}),
90010:((d,E,e)=>{e.d(E,{cV:()=>o,io:()=>y,xA:()=>u});function o(r){const h=r.toString("latin1",0,32).replaceAll("\0","");
return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(h)}function u(r){return/^[A-Za-z0-9+/=]+\n-----BEGIN CERTIFICATE-----/.
test(r.toString("latin1",0,4096))}const m=['"verificationMaterial"','"verification_material"','"base64Signature"','"payl\
oadType"'];function y(r){return o(r)&&m.some(h=>r.includes(h))}}),91060:((d,E,e)=>{e.d(E,{m:()=>T});var o=e(4573),u=e(73024),
m=e(74296),y=e(36419),r=e(46094),h=e(10662),l=e(97099),s=e(79112),n=e(6544),i=e(82761),a=e(80838);function t(C){return new SharedArrayBuffer(
C*4)}function f(C,I,B){const k=[];for(let ge=0;ge<C.length;ge+=B){const ye=C.slice(ge,ge+B);k.push(ye.map(we=>we.path).join(
"\0"))}const H=k.reduce((ge,ye)=>ge+Buffer.byteLength(ye),0),Y=Buffer.from(new SharedArrayBuffer(H)),q=new Uint32Array(t(
k.length));let se=0;k.forEach((ge,ye)=>q[ye]=se+=Y.write(ge,se));const de=new Uint32Array(t(C.length)),le=[],re=new Map;
let te,ae=0;C.forEach(({algorithms:ge},ye)=>{if(ge!==te){const we=ge.join();ae=re.get(we)??le.push(ge)-1,re.set(we,ae),te=
ge}de[ye]=ae});const pe=new Int32Array(t(1));return{prefix:I,batchSize:B,paths:Y,batchEnds:q,setOfJob:de,algorithmSets:le,
nextBatch:pe}}function v(C){const I=Atomics.add(C.nextBatch,0,1);return I<C.batchEnds.length?I*C.batchSize:void 0}function P(C,I){
const B=I/C.batchSize;return Buffer.from(C.paths.buffer).toString("utf8",C.batchEnds[B-1]??0,C.batchEnds[B]).split("\0").
map((k,H)=>({path:k,algorithms:C.algorithmSets[C.setOfJob[I+H]??0]??[]}))}var c=e(46789),g=e(4897);const M=1024*1024,D=16,
p={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"\
sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function w(C,I){const B=Array.from({length:I},()=>({cost:0,names:[]}));
for(const k of C.toSorted((H,Y)=>p[Y]-p[H])){const H=B.reduce((Y,q)=>q.cost<Y.cost?q:Y);H.cost+=p[k],H.names.push(k)}return B.
map(({names:k})=>k)}function O(C,I){const B={helper:C,chunksDone:0};return C.onReply=k=>{k.type==="chunk-done"&&B.chunksDone++,
k.type==="digests"&&(B.digests=k.digests)},C.send({type:"begin",algorithms:I}),B}class _{threads;meter;pacer;ring=[];buffer;constructor(I,B,k){
this.threads=I,this.meter=B,this.pacer=k}async readInPlace(I,B){const k=new c.Y(B);let H;try{H=(0,h.Tq)(I);for(const Y of(0,h.
gZ)(H,this.buffer??=new Uint8Array(g.j)))k.update(Y),this.meter.addBytes(Y.length),this.pacer.due&&await this.pacer.rest();
return k.content()}catch(Y){return this.threads.requireAlive(),(0,n.Gd)(Y)}finally{H&&(0,u.closeSync)(H.fd)}}async readAhead(I,B,k=[]){
const[H=[],...Y]=w(B,k.length+1),q=k.map((Ee,Le)=>O(Ee,Y[Le]??[])),se=q.length>0?D:2,de=new c.Y(H);let le=0,re=0;const te=()=>this.
ring[le++%se]??=new Uint8Array(new SharedArrayBuffer(M)),ae=()=>q.every(Ee=>re+1-Ee.chunksDone<se);let pe;try{for await(const Ee of(0,h.
zO)(I,te,this.pacer.signal)){for(const Le of q)Le.helper.send({type:"chunk",chunk:Ee});re++,de.update(Ee),this.meter.addBytes(
Ee.length),await this.threads.until(ae)}}catch(Ee){this.threads.requireAlive(),pe=(0,n.Gd)(Ee)}for(const Ee of q)Ee.helper.
send({type:"finish"});if(await this.threads.until(()=>q.every(Ee=>Ee.digests)),pe)return pe;const{digests:ge,...ye}=de.content();
for(const Ee of q)Object.assign(ge,Ee.digests);const we=Object.fromEntries(B.map(Ee=>[Ee,ge[Ee]]));return{...ye,digests:we}}}
var b=e(78862),A=e(76460);const S=128,L=8,F=32*y.D6;function j(C,I){const B={};let k=0;for(const H of I)B[H]=C.slice(k,k+=
i.qY[H].digits);return B}function R(C){const I=new Set;let B;for(const{algorithms:k}of C){if(k!==B)for(const H of k)I.add(
H);B=k}return[...I]}class N{prefix;meter;pacer;threads;smallReader=new g.N;largeReader;turn=Promise.resolve();constructor(I,B,k){
this.prefix=I,this.meter=B,this.pacer=k,this.threads=new A.Q(k.signal),this.largeReader=new _(this.threads,B,k)}prepareFor(I){
return this.threads.enlist(Math.floor(I/a.z))}startEarly(I){const{prefix:B,threads:k,smallReader:H,meter:Y,pacer:q}=this;
return(0,b.H0)(I)?void 0:new a.H(I,B,{threads:k,reader:H,meter:Y,pacer:q})}hash(I){const B=this.turn.then(()=>this.hashNow(
I));return this.turn=B.catch(()=>{}),B}close(){return this.threads.close()}async hashNow(I){await(0,b.iA)(R(I));const B=new Array(
I.length),k=[];return await this.hashSmall(I,(H,Y,q)=>{q?B[H]=q:k.push({...I[H],index:H,size:Y})}),k.length>0&&await this.
hashLarge(k,B),B}async hashSmall(I,B){const k=(Y,q)=>{let se=0;this.unpack(I,Y,q,(de,le,re)=>{re&&(se+=le),B(de,le,re)}),
this.meter.addBytes(se)},H=I.length>S?this.prepareFor(I.length):[];await this.shareOut(I,{helpers:H,batchSize:S,take:k},
async Y=>{const q={sizes:[],digests:[],findings:[]};for(const se of I.slice(Y,Y+S))this.smallReader.read((0,l.FC)(this.prefix,
se.path),se.algorithms,q),q.sizes.length%L===0&&this.pacer.due&&await this.pacer.rest();k(Y,q)})}async hashLarge(I,B){I.
sort((te,ae)=>ae.size-te.size);let k=I.reduce((te,ae)=>te+ae.size,0);this.meter.expectBytes(k);const{largeReader:H}=this,
Y=async(te,ae)=>{B[te.index]=await ae((0,l.FC)(this.prefix,te.path),te.algorithms),this.meter.files++};for(let te=I[0];te;te=
I[0]){const ae=te.algorithms.length-1;if(ae===0||te.size<F||te.size*3<k*2)break;const pe=this.threads.enlist(ae).slice(0,
ae);await Y(te,(...ge)=>H.readAhead(...ge,pe)),k-=te.size,I.shift()}const q=(te,ae)=>this.unpack(I,te,ae,(pe,ge,ye)=>{ye&&
(B[I[pe].index]=ye)}),se=Math.min(I.length-1,Math.floor(k/F)),de=I.length>1?this.threads.enlist(se):[],le={helpers:de,batchSize:1,
take:q,bytesRead:this.meter.sharedBytes},re=(...te)=>de.length>0?H.readInPlace(...te):H.readAhead(...te);await this.shareOut(
I,le,te=>Y(I[te],re))}async shareOut(I,B,k){const{helpers:H,batchSize:Y,take:q,bytesRead:se}=B;if(H.length===0){for(let re=0;re<
I.length;re+=Y)await k(re);return}const de=f(I,this.prefix,Y);let le=de.batchEnds.length;for(const re of H)re.onReply=te=>{
te.type==="batch"&&(q(te.start,te.results),le--)},re.send({type:"table",table:de,bytesRead:se});for(let re=v(de);re!==void 0;re=
v(de))await k(re),le--,this.threads.requireAlive();await this.threads.until(()=>le===0)}unpack(I,B,k,H){const Y=new Map(
k.findings),q=new Map(k.hollow);k.sizes.forEach((se,de)=>{const le=k.digests[de],{algorithms:re}=I[B+de];let te;le?(te={
size:se,digests:j(le,re)},q.has(de)&&(te.hollow=q.get(de))):te=Y.get(de),te&&this.meter.files++,H(B+de,se,te)})}}const W=256*
y.nH,G={code:"not-a-file",message:"A broken link, not a file."};function x(C){return C.isFile()?"file":C.isDirectory()?"\
folder":{code:"not-a-file",message:`A ${C.isFIFO()?"FIFO":C.isSocket()?"socket":"device"}, not a file.`}}class T{root;meter;pacer;expander;name="\
working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=r.e;hasher;prefix;constructor(I,B,k,H){this.root=I,
this.meter=B,this.pacer=k,this.expander=H,this.where=`in ${I}`,this.prefix=(0,l.MT)(I),this.hasher=new N(this.prefix,B,k)}absolute(I){
return(0,l.FC)(this.prefix,I)}list(I){const B=new Map;try{let k=!1;for(const H of(0,u.readdirSync)(this.absolute(I),{withFileTypes:!0}))
B.set(H.name,H.isSymbolicLink()?"link":x(H)),k||=H.name.includes("\uFFFD");for(const H of k?(0,u.readdirSync)(this.absolute(
I),"buffer"):[]){if((0,o.isUtf8)(H))continue;const Y=(0,u.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(I)}/`),
H])).isFile();B.set(H.toString(),Y?n.kN:n.uo)}}catch(k){throw new m.HR((0,n.Gd)(k))}return B}kindAt(I){if(I.includes("\0"))
return;let B;try{return B=(0,u.lstatSync)(this.absolute(I),{throwIfNoEntry:!1}),B&&x(B.isSymbolicLink()?(0,u.statSync)(this.
absolute(I)):B)}catch(k){return!(0,n.Md)(k)&&(0,m.CA)(k)!=="ELOOP"?(0,n.Gd)(k):B&&G}}identity(I){try{return(0,s.Ye)(this.
absolute(I))}catch(B){throw new m.HR((0,n.Gd)(B))}}async expandGlob(I,B){return(await this.expander?.(this.absolute(I),B,
this.pacer.signal))?.map(H=>(0,l.Iw)(this.root,".",H))}measure(I){try{return(0,u.statSync)(this.absolute(I)).size}catch{
return}}prepareFor(I){this.hasher.prepareFor(I)}startEarly(I){return this.hasher.startEarly(I)}close(){return this.hasher.
close()}async read(I,B){try{const k=(0,h.Tq)(this.absolute(I));try{if(k.stats.size>B.bytes)throw(0,y.g$)(B);const H=Buffer.
allocUnsafe(k.stats.size+1);let Y=0,q;do q=(0,u.readSync)(k.fd,H,Y,H.length-Y,Y),Y+=q;while(q>0&&Y<k.stats.size);return(0,h.
jr)(k,Y),H.subarray(0,Y)}finally{(0,u.closeSync)(k.fd)}}catch(k){throw new m.HR((0,n.Gd)(k))}}stream(I,B){return B(this.
chunks(I))}hash(I){return this.hasher.hash(I)}async*chunks(I){const B=k=>Buffer.allocUnsafeSlow(Math.min(k+1,W));try{for await(const k of(0,h.
zO)(this.absolute(I),B,this.pacer.signal))this.meter.addBytes(k.length),yield k}catch(k){throw this.pacer.signal.throwIfAborted(),
new m.HR((0,n.Gd)(k))}}}}),10188:((d,E,e)=>{e.d(E,{IO:()=>r,JX:()=>s,Lu:()=>o,W3:()=>u,em:()=>l,jk:()=>m,n5:()=>h,sh:()=>y});
const o=".sumgate-new",u=".sumgate-old";function m(n){return n.endsWith(o)||n.endsWith(u)}function y(n){return!/^\.{0,2}$|[/\\:\0]/.
test(n)}function r(n){const i=n.normalize("NFD").replace(/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(i.startsWith(
".")?`default${i}`:i).replace(/\.$/,"")}function h(n){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(n)}function l(n){return/^[A-Za-z0-9_.@+~:() -]+$/.
test(n)}function s(n){return l(n)&&/[ ~:()]/.test(n)&&!/^\W|\W$/.test(n)?r(n):void 0}}),70813:((d,E,e)=>{e.d(E,{B:()=>u});
var o=e(80838);function u(m){return m==="folder"?{code:"not-a-file",message:"A folder, not a file."}:m}}),49248:((d,E,e)=>{
e.d(E,{P:()=>s});var o=e(74296),u=e(97099),m=e(60866);const y=-1;function r(n){return n==="."||n.endsWith("/")||(0,u.bx)(
n)===".."}function*h(n){const i=(0,m.I5)(n);i&&(yield i);for(let a=n.indexOf("/",i.length);a>0;a=n.indexOf("/",a+1))yield n.
slice(0,a);n!==i&&(yield n)}function l(n){return(0,u.p4)(n).toLowerCase()}class s{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(i,a,t=!1){
this.source=i,this.root=a,this.ignoreCase=t}pathOf(i,a="."){return(0,u.Iw)(this.root,a,i)}childOf(i,a){return(0,u.oi)(i)?
this.pathOf(a,i):(0,u.GG)(i,a)}placeOf(i){return this.source.name==="working-directory"?i:(0,u.bx)(i)}list(i){let a=this.
listings.get(i);if(!a){try{a=this.source.list(i)}catch(t){a=(0,o.hD)(t)}this.listings.set(i,a)}return a}forget(i){this.listings.
delete(i)}exact(i,a=!1){const t=this.find(i,a);return t?.caseDiffers?void 0:t}opened(i){const a=this.find(i);return a?.caseDiffers&&
!this.source.kindAt(i)?void 0:a}spelt(i){const a=this.opened(i);if(a)return a.path;let t=i;for(const f of h((0,u.yS)(i))){
const v=this.findFolder(f);if(!v||v.caseDiffers&&!this.source.kindAt(f))break;v.path!==f&&(t=(0,u.GG)(v.path,i.slice(f.length+
1)))}return t}enter(i){const a=this.source.identity(i),t=this.entered.get(a);return t?t.push(i):this.entered.set(a,[i]),
a}waysInto(i){const a=this.spelt(i);try{return[...new Set([a,...this.entered.get(this.source.identity(a))??[]])]}catch(t){
return(0,o.hD)(t),[a]}}waysTo(i){if(!this.source.hasFolders||!this.source.kindAt(i))return[i];const a=(0,u.bx)(this.spelt(
i));return this.waysInto((0,u.yS)(i)).map(t=>(0,u.GG)(t,a))}find(i,a=!1){if(r(i)||this.source.unlisted)return this.ask(i,
!1);const t=(0,u.yS)(i),f=this.findFolder(t);if(!f||f.kind==="file")return;const v=(0,u.bx)(i),P=this.list(f.path);if(!(P instanceof
Map))return this.ask((0,u.GG)(f.path,v),f.caseDiffers);const c=P.has(v)?v:this.respell(P,v);if(c===void 0&&a)return;if(c===
void 0)return this.ask((0,u.GG)(f.path,v),f.caseDiffers);const g=c===v&&f.path===t?i:this.childOf(f.path,c),M=f.caseDiffers||
c!==v&&!this.ignoreCase&&(0,u.p4)(c)!==(0,u.p4)(v)&&l(c)===l(v),D=P.get(c);return D===void 0||D==="link"?this.ask(g,M):{
path:g,kind:D,caseDiffers:M}}findFolder(i){const a=this.folders.get(i);if(a||this.folders.has(i))return a;let t;for(const f of h(
i))if(this.folders.has(f)||this.folders.set(f,f===(0,m.I5)(f)?{path:f,kind:"folder"}:this.find(f)),t=this.folders.get(f),
!t)break;return this.folders.set(i,t),t}ask(i,a){const t=this.source.kindAt(i);return t&&{path:i,kind:t,caseDiffers:a}}alike(i,a){
const t=l(a),f=/^[ -~]*$/.test(t)?t.length:y,v=this.foldedNames.get(i)??new Map;let P=v.get(f);if(!P){P=new Map;for(const c of i.
keys()){if(f!==y&&c.length!==f)continue;const g=P.get(l(c));g?g.push(c):P.set(l(c),[c])}this.foldedNames.set(i,v.set(f,P))}
return P.get(t)??[]}respell(i,a){const t=this.alike(i,a),f=(0,u.p4)(a);return t.find(v=>(0,u.p4)(v)===f)??(t.length===1?
t[0]:this.source.rewriting?.storedName(a))}}}),42613:(d=>{d.exports=ue(import.meta.url)("assert")}),20181:(d=>{d.exports=
ue(import.meta.url)("buffer")}),35317:(d=>{d.exports=ue(import.meta.url)("child_process")}),76982:(d=>{d.exports=ue(import.meta.
url)("crypto")}),24434:(d=>{d.exports=ue(import.meta.url)("events")}),79896:(d=>{d.exports=ue(import.meta.url)("fs")}),91943:(d=>{
d.exports=ue(import.meta.url)("fs/promises")}),58611:(d=>{d.exports=ue(import.meta.url)("http")}),65692:(d=>{d.exports=ue(
import.meta.url)("https")}),73339:(d=>{d.exports=ue(import.meta.url)("module")}),69278:(d=>{d.exports=ue(import.meta.url)(
"net")}),34589:(d=>{d.exports=ue(import.meta.url)("node:assert")}),16698:(d=>{d.exports=ue(import.meta.url)("node:async_\
hooks")}),4573:(d=>{d.exports=ue(import.meta.url)("node:buffer")}),31421:(d=>{d.exports=ue(import.meta.url)("node:child_\
process")}),37540:(d=>{d.exports=ue(import.meta.url)("node:console")}),77598:(d=>{d.exports=ue(import.meta.url)("node:cr\
ypto")}),53053:(d=>{d.exports=ue(import.meta.url)("node:diagnostics_channel")}),40610:(d=>{d.exports=ue(import.meta.url)(
"node:dns")}),78474:(d=>{d.exports=ue(import.meta.url)("node:events")}),73024:(d=>{d.exports=ue(import.meta.url)("node:f\
s")}),51455:(d=>{d.exports=ue(import.meta.url)("node:fs/promises")}),37067:(d=>{d.exports=ue(import.meta.url)("node:http")}),
32467:(d=>{d.exports=ue(import.meta.url)("node:http2")}),77030:(d=>{d.exports=ue(import.meta.url)("node:net")}),48161:(d=>{
d.exports=ue(import.meta.url)("node:os")}),76760:(d=>{d.exports=ue(import.meta.url)("node:path")}),643:(d=>{d.exports=ue(
import.meta.url)("node:perf_hooks")}),1708:(d=>{d.exports=ue(import.meta.url)("node:process")}),41792:(d=>{d.exports=ue(
import.meta.url)("node:querystring")}),57075:(d=>{d.exports=ue(import.meta.url)("node:stream")}),58500:(d=>{d.exports=ue(
import.meta.url)("node:timers/promises")}),41692:(d=>{d.exports=ue(import.meta.url)("node:tls")}),73136:(d=>{d.exports=ue(
import.meta.url)("node:url")}),57975:(d=>{d.exports=ue(import.meta.url)("node:util")}),73429:(d=>{d.exports=ue(import.meta.
url)("node:util/types")}),75919:(d=>{d.exports=ue(import.meta.url)("node:worker_threads")}),38522:(d=>{d.exports=ue(import.meta.
url)("node:zlib")}),70857:(d=>{d.exports=ue(import.meta.url)("os")}),16928:(d=>{d.exports=ue(import.meta.url)("path")}),
932:(d=>{d.exports=ue(import.meta.url)("process")}),2203:(d=>{d.exports=ue(import.meta.url)("stream")}),13193:(d=>{d.exports=
ue(import.meta.url)("string_decoder")}),53557:(d=>{d.exports=ue(import.meta.url)("timers")}),64756:(d=>{d.exports=ue(import.meta.
url)("tls")}),52018:(d=>{d.exports=ue(import.meta.url)("tty")}),87016:(d=>{d.exports=ue(import.meta.url)("url")}),39023:(d=>{
d.exports=ue(import.meta.url)("util")}),89635:((d,E,e)=>{e.d(E,{L:()=>m});var o=e(70857),u=e(4679);function m(n,i,a){const t=new h(
n,i,a);process.stdout.write(t.toString()+o.EOL)}function y(n,i=""){m(n,{},i)}const r="::";class h{constructor(i,a,t){i||
(i="missing.command"),this.command=i,this.properties=a,this.message=t}toString(){let i=r+this.command;if(this.properties&&
Object.keys(this.properties).length>0){i+=" ";let a=!0;for(const t in this.properties)if(this.properties.hasOwnProperty(
t)){const f=this.properties[t];f&&(a?a=!1:i+=",",i+=`${t}=${s(f)}`)}}return i+=`${r}${l(this.message)}`,i}}function l(n){
return(0,u.E)(n).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function s(n){return(0,u.E)(n).replace(/%/g,
"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((d,E,e)=>{e.d(E,{n:()=>r,
v:()=>h});var o=e(76982),u=e(79896),m=e(70857),y=e(4679);function r(l,s){const n=process.env[`GITHUB_${l}`];if(!n)throw new Error(
`Unable to find environment variable for file command ${l}`);if(!u.existsSync(n))throw new Error(`Missing file at path: ${n}`);
u.appendFileSync(n,`${(0,y.E)(s)}${m.EOL}`,{encoding:"utf8"})}function h(l,s){const n=`ghadelimiter_${o.randomUUID()}`,i=(0,y.
E)(s);if(l.includes(n))throw new Error(`Unexpected input: name should not contain the delimiter "${n}"`);if(i.includes(n))
throw new Error(`Unexpected input: value should not contain the delimiter "${n}"`);return`${l}<<${n}${m.EOL}${i}${m.EOL}${n}`}}),
4679:((d,E,e)=>{e.d(E,{E:()=>o});function o(m){return m==null?"":typeof m=="string"||m instanceof String?m:JSON.stringify(
m)}function u(m){return Object.keys(m).length?{title:m.title,file:m.file,line:m.startLine,endLine:m.endLine,col:m.startColumn,
endColumn:m.endColumn}:{}}})},Ne={};function ie(d){var E=Ne[d];if(E!==void 0)return E.exports;var e=Ne[d]={exports:{}},o=!0;
try{ft[d].call(e.exports,e,e.exports,ie),o=!1}finally{o&&delete Ne[d]}return e.exports}ie.m=ft,typeof ie<"u"&&(ie.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ie.n=d=>{var E=d&&d.__esModule?
()=>d.default:()=>d;return ie.d(E,{a:E}),E},(()=>{var d=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,
E;ie.t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))
return e;var u=Object.create(null);ie.r(u);var m={};E=E||[null,d({}),d([]),d(d)];for(var y=o&2&&e;typeof y=="object"&&!~E.
indexOf(y);y=d(y))Object.getOwnPropertyNames(y).forEach(r=>m[r]=()=>e[r]);return m.default=()=>e,ie.d(u,m),u}})(),ie.d=(d,E)=>{
for(var e in E)ie.o(E,e)&&!ie.o(d,e)&&Object.defineProperty(d,e,{enumerable:!0,get:E[e]})},ie.f={},ie.e=d=>Promise.all(Object.
keys(ie.f).reduce((E,e)=>(ie.f[e](d,E),E),[])),ie.u=d=>({27:"cli.sumgate.js",72:"redact.sumgate.js",74:"vendor-openpgp.s\
umgate.js",81:"sigstore.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",162:"stale-signatures.\
sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.js",179:"vendor-commander.sumgate.\
js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",243:"sidecars.sumgate.js",251:"vendor-markdown-it.sumgate.js",323:"shared\
-sigstore.sumgate.js",354:"keyring.sumgate.js",454:"companions.sumgate.js",483:"causes.sumgate.js",550:"dialects.sumgate\
.js",602:"yaml.sumgate.js",617:"near-lists.sumgate.js",623:"manifests.sumgate.js",657:"saving.sumgate.js",666:"release.s\
umgate.js",672:"rekor.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-\
undici.sumgate.js",705:"minimatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",744:"shared-http.sumgate.js",
754:"url.sumgate.js",764:"markdown.sumgate.js",794:"guard.sumgate.js",801:"glob.sumgate.js",815:"vendor-yaml.sumgate.js",
829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"sigstore-root.\
sumgate.js",962:"store.sumgate.js",997:"signed-text.sumgate.js"})[d],ie.o=(d,E)=>Object.prototype.hasOwnProperty.call(d,
E),ie.r=d=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(d,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(
d,"__esModule",{value:!0})},(()=>{var d={792:0},E=e=>{var{ids:o,modules:u,runtime:m}=e,y,r,h=0;for(y in u)ie.o(u,y)&&(ie.
m[y]=u[y]);for(m&&m(ie);h<o.length;h++)r=o[h],ie.o(d,r)&&d[r]&&d[r][0](),d[o[h]]=0};ie.f.j=(e,o)=>{var u=ie.o(d,e)?d[e]:
void 0;if(u!==0)if(u)o.push(u[1]);else{var m=import("./"+ie.u(e)).then(E,y=>{throw d[e]!==0&&(d[e]=void 0),y}),m=Promise.
race([m,new Promise(y=>u=d[e]=[y])]);o.push(u[1]=m)}}})();var _e={};ie.d(_e,{TM:()=>bt.TM,Lp:()=>bn,Ip:()=>xe.Ip,OX:()=>Ze.
OX,py:()=>_s,Yv:()=>Ke,RM:()=>Zs,PO:()=>On});var Ke={};ie.r(Ke),ie.d(Ke,{UsageError:()=>De.eb,addFile:()=>pn,checkIsDir:()=>un,
checkIsFile:()=>dn,checkIsLink:()=>hn,checkIsNotDir:()=>cn,checkIsNotFile:()=>fn,checkIsNotLink:()=>mn,checkIsNotPath:()=>ln,
checkIsPath:()=>an,checkSha256:()=>en,checkSummary:()=>yn,emd5sum:()=>sn,emd5sumCheck:()=>nn,emetadata:()=>on,emetadataCheck:()=>rn,
fileCheck:()=>tn,linkTo:()=>En,run:()=>gn});var ns=ie(77598),Te=ie(76760),De=ie(74296),Pe=ie(24379),is=ie(67786),os=ie(91649),
rs=ie(21349),Ae=ie(63681),Fe=ie(99887),as=ie(46094),xe=ie(99269),Ce=ie(86942),ve=ie(57789),ls=ie(87986),ds=ie(80757),be=ie(
9138),fs=ie(3086);const us=9e5,ze=50,cs={failed:1e3,skipped:200,passed:500},hs=20,ms=1e3,Re={passed:"\u2705",failed:"\u274C",
skipped:"\u2796"},gs=["listed","exists","readable","sidecar"];function Me(d){return(0,ve.B2)((0,Pe.ml)(d,ms))}function Be(d){
return`<code>${Me(d)}</code>`}function ut(d){return d?[`\u{1F4A1} ${Me(d)}`]:[]}function ps(d){const E=(0,be.CP)(d);return`\
<p>${[`${d.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${E?`${Be(E)}: `:""}${Me(d.message)}`,...ut(d.hint)].join("<br>")}\
</p>`}function Es(d){const E=d.status==="failed"?(0,be.CP)(d):void 0,e=Me(d.message??""),o=[(d.status==="failed"?`<b>${e}\
</b>`:e)+(E?` (${Me(E)})`:"")];return d.expected!==void 0&&o.push(`<code>expected ${Me(d.expected)}</code>`),d.actual!==
void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Me(d.actual)}</code>`),[...o,...ut(d.hint)].join("<br>")}function ys(d){
const E=d.status==="passed"?(0,be.iS)(d):void 0;return[...E?[Be(E)]:[],...d.target&&d.status==="passed"?[`\u2192 ${Be(d.
target)}`]:[],...(0,be.lM)(d).slice(0,12).map(Es),...(d.notes??[]).map(Me)].join("<br>")}function bs(d){const E=[];for(const{
checks:e}of d){let o=0;for(const{name:u}of e)u!=="run"&&(E.includes(u)||E.splice(e.length===1?E.length:o,0,u),o=E.indexOf(
u)+1)}return E}const ct=3;function Os({size:d,checks:E}){return d===void 0?"":E.some(({name:o,status:u})=>o==="size"&&u===
"failed")?(0,Pe.U9)(d,"byte"):(0,Pe.ee)(d)}function ws(d,E){const e=E.map(y=>{const r=d.checks.filter(n=>n.name===y),h=r.
find(({status:n})=>n==="failed")??r[0],l=d.size!==void 0&&gs.includes(y),s=h?.status??(l?"passed":void 0);return`<td ali\
gn="center">${s?Re[s]:""}</td>`}),o=`<td align="right">${Os(d).replace(" ","&nbsp;")}</td>${e.join("")}`,u=`${Re[d.status]}\
&nbsp;${Be(d.path)}`,m=ys(d);return E.length<=ct?`<tr><td>${u}</td>${o}<td>${m}</td></tr>`:m?`<tr><td rowspan="2">${u}</\
td>${o}</tr><tr><td colspan="${E.length+1}">${m}</td></tr>`:`<tr><td>${u}</td>${o}</tr>`}class vs{blocks=[];room=us;rowsShown=0;add(E){
this.blocks.push(E),this.room-=Buffer.byteLength(E)}mark(){return this.blocks.length}insert(E,e){this.blocks.splice(E,0,
e)}table(E,e){const o=bs(E),u=[];let m=this.room;for(const l of E){const s=ws(l,o);if(m-=Buffer.byteLength(s)+1,m<0)break;
u.push(s)}if(u.length===0)return;this.rowsShown+=u.length;const y=["File","Size",...o.map(be.Tq)];o.length<=ct&&y.push("\
Details");const h=["<table>",`<tr>${y.map(l=>`<th>${l}</th>`).join("")}</tr>`,...u,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${h}
</details>`:h)}toString(){return`${this.blocks.join(`

`)}
`}}function Ms(d,E){const{counts:e,problems:o}=d,u=new vs;u.add(`## ${d.ok?Re.passed:Re.failed} ${(0,be.WJ)(d)}`),u.add(
`**${(0,be.N4)(d)}**`);const m=(0,fs.R)(d);m&&u.add(`<p>${m.isSigned?`\u{1F50F} <b>${Me(m.text)}</b>`:Me(m.text)}</p>`);
const r=["error","warning"].flatMap(a=>o.filter(({severity:t})=>t===a)).slice(0,ze).map(ps);o.length>ze&&r.push(`<p>${(0,Pe.
U9)(o.length-ze,"more problem is","more problems are")} in the JSON report.</p>`),r.length>0&&u.add(r.join(`
`));const h=a=>(0,be.C)(d,a,cs[a]),l=["skipped","passed"],s=l.filter(a=>e[a]<=hs),n=u.mark();u.table([...h("failed"),...s.
flatMap(h)]);for(const a of l.filter(t=>!s.includes(t)))u.table(h(a),`${Re[a]} ${(0,Pe.U9)(e[a],"file")} ${a}`);const i=d.
files.length-u.rowsShown;return i>0&&u.insert(n,`${(0,Pe.ai)(u.rowsShown)} rows are shown and ${(0,Pe.ai)(i)} left out. \
The JSON report has them all.`),u.add(`<ul>
${(0,be.Ix)(d).map(a=>`<li>${Me(a)}</li>`).join(`
`)}
</ul>`),E&&u.add(`<p>To repeat this on your machine:</p>
<pre>${(0,ve.B2)(E)}</pre>`),u.toString()}var ht=ie(73024),He=ie(97099),$e=ie(60866),Ge=ie(87863);const _s={ok:"true or \
false. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"Ho\
w many files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of\
 the JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly o\
ne file.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-s\
ubjects":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace\
, one a line."},Ue=1e5,Ds=Math.floor(Ue/(0,Ge.Jc)("0".repeat(64),"a").length);function Ye(d,E){let e="";for(const o of d)
if(e+=E(o),e.length>Ue+1)return;return e}function mt(d,E){const e=(0,$e.Ll)(d.workingDirectory,(0,$e.Nw)(E)),o=process.cwd();
return(0,He.v9)(o,e)?(0,He.Iw)(o,".",e):e}function Ps(d,E){const e=mt(d,E).replace(ve.bX,"?");return/^[!#~\s]/.test(e)?`\
./${e}
`:`${e}
`}function As(d,E,e){const{files:o,counts:u,ok:m}=d,y=c=>`,${JSON.stringify(c.path)}:${c.status==="skipped"?null:c.status===
"passed"}`,r=new Map([...e].map(([c,g])=>[(0,$e.Ll)(c),g]));let h=!0;const l=c=>{if(c.status!=="passed"||c.size===void 0)
return"";const g=c.digests.sha256??r.get((0,$e.Ll)(d.workingDirectory,c.path));return h&&=g!==void 0,(0,Ge.Jc)(g??"",c.path)},
s=Ye(o,y),n=m?Ye(o,l):"",i=h?n:void 0,[a]=o.length===1?o:[],t={ok:String(m),passed:String(u.passed),failed:String(u.failed),
skipped:String(u.skipped),results:s===void 0?void 0:`{${s.slice(1)}}`,report:E,digest:(a&&(0,be.iS)(a))??"",checksums:i,
"base64-subjects":i&&Buffer.from(i).toString("base64"),written:Ye(d.written,c=>Ps(d,c))?.slice(0,-1)},f=Object.keys(t),v=f.
filter(c=>{const g=t[c];return g===void 0||Buffer.byteLength(g)>Ue});return{values:Object.fromEntries(f.map(c=>[c,v.includes(
c)?"":t[c]])),tooLong:v}}const Je=9,Ss=10;function Xe(d,{file:E,line:e}){if(E===void 0)return{};const o=mt(d,E);return(0,ht.
existsSync)(o)&&(0,ve.Ig)(o)===o?{file:o,line:e}:{}}function gt(...d){return d.flatMap(E=>E?(0,ve.Ig)((0,Pe.ml)(E,900)):
[]).join(`
`)}function Ts(d,E){const e=(0,be.CP)(E),o=gt(e?`${e}: ${E.message}`:E.message,E.hint);return{level:E.severity,title:`su\
mgate: ${E.code}`,message:o,...Xe(d,E)}}function Is(d,E){const e=(0,be.lM)(E),o=e.findLast(({hint:r})=>r)??e[0],u=gt(`${E.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),m=Xe(d,o),y=m.file?
m:Xe(d,{file:E.path});return{level:"error",title:`sumgate: ${o.code} (${(0,be.Tq)(o.name)})`,message:u,...y}}function Ls(d){
const E=(m,y)=>d.problems.filter(({severity:r})=>r===m).slice(0,y).map(r=>Ts(d,r)),e=(0,be.C)(d,"failed",Je).map(m=>Is(d,
m)),o=[...E("error",Je),...e].slice(0,Je),u={level:"error",message:`${(0,be.WJ)(d)}: ${(0,be.N4)(d)}.`};return[...E("war\
ning",Ss),...o,...o.length>1?[u]:[]]}var Ze=ie(82139);function Rs(d){return[...Buffer.from(d)].map(E=>`\\${E.toString(8).
padStart(3,"0")}`).join("")}const $s={quote(d){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(d)?d:`'${d.replaceAll("'","'\\''").
replaceAll("##[","##''[")}'`.replace(ve.bX,e=>`'$'${Rs(e)}''`)},variable:d=>`"$${d}"`},xs={quote(d){return/^[a-z_][\w./\\:-]*$/i.
test(d)?d:d.search(ve.bX)<0&&!d.includes("##[")?`'${d.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${d.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(ve.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:d=>`"$env:${d}"`};function Cs(){const d=process.env.
RUNNER_OS;return(d?d==="Windows":$e.H8)?xs:$s}const Bs=4096,Us=16384,ks=["mode","files","summary","reportFile","failOnEr\
ror"];function js(d,E){try{return(0,ht.statSync)((0,Te.resolve)(d??".",E)).isFile()}catch{return!1}}function Ws(d,E,e,o){
const{key:u,name:m,many:y}=d,r=u==="privateKey"||u==="publicKey";return(r?!js(e.workingDirectory,E.trim()):E.length>Bs||
E.split(`
`).some(s=>(0,Fe.hK)(u,s)))?[`--${m} ${o.variable(u.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(y&&!r?E.replace(/\r?\n$/,
"").split(/\r?\n/):[E.trim()]).map(s=>s.startsWith("-")?o.quote(`--${m}=${s}`):`--${m} ${o.quote(s)}`)}function Ns(d,E){
const e=Cs(),o=["sumgate",E.mode],u=E.release??(E.attestation&&!E.signer),m=(E.release??E.attestation)&&(E.repository??(u?
process.env.GITHUB_REPOSITORY:void 0));for(const s of xe.Ip){const{key:n,name:i,variable:a,placeholder:t}=s,f=n==="repos\
itory"?m:E[n];if(!(a||ks.includes(n)||f===void 0||(0,Ce.uP)(s,f)))if(!t)o.push(f?`--${i}`:`--no-${i}`);else{const v=n===
"repository"?f:d[n];o.push(...Ws(s,v,E,e))}}for(const{name:s}of(0,Ze.Rv)(d,E.mode))o.push(`--${s}=`);const y=E.files??[];
if(y.some(s=>(0,Fe.hK)("files",s)))return;const h=y.some(s=>/^(?:-|true$|false$)/i.test(s))?["--",...y]:y,l=[...o,...h.map(
e.quote)].join(" ");return l.length<=Us?l:void 0}var pt=ie(89635),Ve=ie(82902);function Ks(){return Object.fromEntries(xe.
Ip.map(({key:d,name:E,ifEmpty:e})=>{const o=process.env[`INPUT_${E.toUpperCase()}`];return[d,e&&o===Ze.OX?void 0:o]}))}function ke({
level:d,message:E,title:e,file:o,line:u}){(0,pt.L)(d,{title:e,file:o,line:u},E)}function Fs(d){(0,pt.L)("add-mask",{},d)}
function zs(d){const E=Object.entries(d).map(([e,o])=>(0,Ve.v)(e,o));(0,Ve.n)("OUTPUT",E.join(`
`))}function Hs(d){(0,Ve.n)("STEP_SUMMARY",d)}const Gs=3e3,Ys=200;function Et(){const d=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Te.join)((0,Te.resolve)(d),`sumgate-report-${(0,ns.randomBytes)(8).toString(
"hex")}.json`)}function Qe(d,E){const{read:e,default:o}=xe.mc[E];try{return e((0,Ce.Im)(d[E])?o:d[E],E)}catch{return}}function Js(){
let d=Date.now();const E=(0,ds.v)();return e=>{const o=E(e);Date.now()-d<Gs||(d=Date.now(),process.stdout.write(`${o}
`))}}async function yt(d){const E=Et();return(0,rs.u5)(new as.J,E,d).then(()=>E,()=>"")}async function Xs(d,E){const{signal:e,
release:o}=(0,os.P)();try{const u=(0,Ce.Im)(d.reportFile)?Et():d.reportFile,m={...d,reportFile:u,signal:e,onProgress:Js()},
{report:y,reportPath:r}=await(0,Ae.u0)(m,E);return{report:y,reportPath:r??await yt(y),judged:y.problems.every(({code:h})=>h!==
"internal"),repeat:y.ok?void 0:Ns(d,(0,Ce.$i)(d))}}catch(u){let m={code:"internal",message:`Unexpected error: ${(0,De.gJ)(
u)}`};u instanceof De.eb&&(m={code:"usage",message:u.message}),e.aborted&&(m={code:"cancelled",message:"The run was canc\
elled."});const y=(0,is._O)(Qe(d,"mode")??null,process.cwd());return y.problems.push({severity:"error",...m}),{report:y,
reportPath:await yt(y),judged:!1}}finally{o()}}async function Zs(){process.exitCode=1;const d=Ks();(0,Fe.n3)(d.headers).
forEach(Fs);const E=new Map,{report:e,reportPath:o,judged:u,repeat:m}=await Xs(d,{ownsProcess:!0,subjects:{mostFiles:Ds,
sha256:E},announce:h=>process.stdout.write(`${(0,ve.Ig)(h)}
`),expandGlob:async(...h)=>(await Promise.all([ie.e(701),ie.e(119),ie.e(705),ie.e(690),ie.e(801)]).then(ie.bind(ie,75410))).
expandGlob(...h)});process.stdout.write((0,ls.S)(e,{mostFailures:Ys})),m&&process.stdout.write(`To repeat this on your m\
achine:
  ${m}
`),Ls(e).forEach(ke);const{values:y,tooLong:r}=As(e,o,E);if(r.length>0){const h=`Left empty, because an output holds at \
most ${(0,Pe.ai)(Ue)} bytes: ${r.join(", ")}. The file in the report output has everything.`;ke({level:"notice",message:h})}
try{process.env.GITHUB_STEP_SUMMARY&&Qe(d,"summary")!==!1&&Hs(Ms(e,m))}catch(h){ke({level:"warning",message:(0,ve.Ig)(`C\
annot write the job summary: ${(0,De.gJ)(h)}`)})}try{process.env.GITHUB_OUTPUT&&zs(y)}catch(h){return ke({level:"error",
message:(0,ve.Ig)(`Cannot set the outputs: ${(0,De.gJ)(h)}`)})}(e.ok||u&&Qe(d,"failOnError")===!1)&&(process.exitCode=0)}
var Vs=ie(19618),bt=ie(82761),Qs=ie(79112);const Ie={plainNames:!0};function qe(d,E=d.path){return d.status==="failed"?(0,be.
lM)(d).map(({message:e})=>`${E}: ${e}`):[]}function Ot(d){return d.problems.filter(({severity:E})=>E==="error").map(E=>[
(0,be.CP)(E),E.message].filter(Boolean).join(": "))}function et(d){if(!d.ok)throw new Error([...Ot(d),...d.files.flatMap(
E=>qe(E))].join(`
`))}function wt(d){const E=d.workingDirectory,e=y=>(0,Te.resolve)(E,(0,He.Iw)(E,".",y)),o=new Map(d.files.map(y=>[e(y.path),
y])),u=new Map([...o].map(([y,r])=>[y.normalize(),r])),m=new Map([...o].map(([y,r])=>[y.normalize().toLowerCase(),r]));return y=>{
const r=e(y),h=o.get(r)??u.get(r.normalize()),l=h?void 0:m.get(r.normalize().toLowerCase());return l&&(0,Qs.TR)(e(l.path),
r)?l:h}}function tt(d){return Array.isArray(d)?d:[d]}function st(d,E){return typeof d=="string"&&typeof(0,Vs.rP)(d.trim(),
E)=="string"?"0".repeat(bt.qY[E].digits):d}function qs(d){if(typeof d!="object"||d===null)return d??void 0;if(Array.isArray(
d))return d.map(e=>st(e,"sha256"));const E=Symbol.iterator in d?[...d]:Object.entries(d);return new Map(E.map(([e,o])=>[
e,st(o,"sha256")]))}async function en(d){const{error:E=null,ext:e=".sha256"}=d,o=qs(d.checksums),u=o instanceof Map?[...o.
keys()]:void 0,m=d.files===void 0?u:tt(d.files),y=o===void 0?{ext:e}:{checksums:o},r=await(0,Ae.g7)({...y,files:m,algorithm:"\
sha256",absolutePaths:"silent"},Ie),h=Ot(r);if(h.length>0)throw new Error(h.join(`
`));const l=wt(r),s=i=>{const a=l(i);if(!a||a.status==="skipped")return null;if(!a.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return a.status==="passed";if(E)throw new Error(qe(a,i).join(`
`));return E},n=m??r.files.map(({path:i})=>i);return Object.fromEntries(n.map(i=>[i,s(i)]))}function nt(d,E){const e=d?.
checks.find(o=>o.name===E)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function tn(d,E={}){const{absolutePaths:e="\
warn",stop:o=!1}=E,u=tt(d),m=E.md5sums===void 0?void 0:tt(E.md5sums),y=await(0,Ae.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:u,checksums:m?.map(s=>st(s,"md5")),absolutePaths:e},Ie);o&&et(y);const r=wt(y),h=u.map((s,n)=>{const i=r(s),a=m?.[n]??
null;return{path:s,absolutePath:(0,Te.isAbsolute)(s),accessible:nt(i,"accessible")??!1,caseMatch:nt(i,"case-match"),currentMd5sum:i?.
digests.md5??null,expectedMd5sum:a,md5check:a===null?null:nt(i,"md5")}}),l=[...y.problems.map(({file:s,message:n})=>s?`${s}\
: ${n}`:n),...y.files.flatMap(s=>qe(s))];return{ok:y.ok,warnings:l,checks:h}}async function sn(d){const E={mode:"check",
files:[d],algorithm:"md5",absolutePaths:"silent"},e=await(0,Ae.g7)(E,Ie);return et(e),(0,Ge.Jc)(e.files[0]?.digests.md5,
(0,Te.basename)(d)).slice(0,-1)}async function nn(d){return(await(0,Ae.g7)({files:[d],ext:".md5",algorithm:"md5"},Ie)).ok}
async function on(d,E={}){const{entries:e,keyphrase:o,...u}=E,m=[],y={...Ie,print:r=>{m.push(r)}};return et(await(0,Ae.g7)(
{...u,fields:e,passphrase:o,mode:"metadata",files:[d]},y)),m.join("")}async function rn(d,E={}){return(0,Ae.g7)({...E,files:[
d],ext:".meta"},Ie)}var it=ie(30276);function Se(d,E,e,o=!1){if(typeof E!="string"||E.includes("\0"))return"Not a path.";
const u=e,m=typeof u?.isFile=="function"&&typeof u.isDirectory=="function"&&!u.isSymbolicLink?.();return(0,it.DQ)(d,e&&m?
(0,it.L4)(e):(0,it.Nn)(E),o)}function an(d){return Se("path",d)}function ln(d){return Se("not-path",d)}function dn(d,E){
return Se("file",d,E)}function fn(d,E){return Se("not-file",d,E)}function un(d,E){return Se("dir",d,E)}function cn(d,E){
return Se("not-dir",d,E)}function hn(d,E){return Se("link",d,void 0,E?.okBadLink===!0)}function mn(d){return Se("not-lin\
k",d)}async function gn(d){if(typeof d!="object"||d===null)throw new De.eb("run needs an object of options.");const{onProgress:E}=d;
if(E!==void 0&&typeof E!="function")throw new De.eb("onProgress must be a function.");return(0,Ae.g7)(d)}async function vt(d,E,e){
const{runOne:o,STEPS:u}=await ie.e(962).then(ie.bind(ie,91053)),m={repo:void 0,...e,file:E};return(0,Ae.Yq)({mode:d,files:"\
."},{},async y=>{const r={};for(const{name:h,status:l,message:s,expected:n,actual:i}of await o(y,m)){const a=n===void 0?
"":` Expected ${n}, found ${i}.`;r[h]=l==="skipped"?null:l==="passed"?"":`${s}${a}`}try{for(const{message:h}of y.report.
problems)e?.onWarning?.(`${E}: ${h}`)}catch(h){r.unexpectedError=`onWarning threw: ${(0,De.gJ)(h)}`}return r}).catch(y=>({
...Object.fromEntries(u[d].map(([r])=>[r,null])),unexpectedError:(0,De.gJ)(y)}))}function pn(d,E){return vt("add",d,E)}function En(d,E){
return vt("link",d,E)}function yn(d){return Object.entries(d).flatMap(([E,e])=>e?`${E}: ${(0,ve.RK)(e)}`:[]).join(`
`)}const bn=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","stale-\
companion","hollow-file","nothing-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked",
"broad-signer","key-expired","key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","\
bad-name","mode-not-set","no-git","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-fai\
led","insecure-source","upload-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];
async function On(d){await(await Promise.all([ie.e(179),ie.e(27)]).then(ie.bind(ie,99851))).startCli(d)}var wn=_e.TM,vn=_e.
Lp,Mn=_e.Ip,_n=_e.OX,Dn=_e.py,Pn=_e.Yv,An=_e.RM,Sn=_e.PO;export{wn as ALGORITHMS,vn as CODES,Mn as INPUT_LIST,_n as NOT_WRITTEN,Dn as OUTPUTS,Pn as library,An as startAction,Sn as startCli};
