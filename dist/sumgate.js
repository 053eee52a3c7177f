import{createRequire as he}from"module";var Ft={82761:((a,E,e)=>{e.d(E,{BY:()=>f,IL:()=>s,Kb:()=>m,TM:()=>g,UF:()=>t,jg:()=>l,
kM:()=>h,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},g=Object.keys(o),d=new Map,
O=new Map;for(const v of g){const{aliases:w,digits:u}=o[v];for(const _ of[v.replace("-",""),...w])d.set(_,v);O.set(u,[...O.
get(u)??[],v])}function l(v){return d.get(v.toLowerCase().replace(/[-_ ]/g,""))}function h(v){return O.get(v)??[]}function f(v){
return O.has(v)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function t(v){for(const w of[...v.matchAll(i)].reverse()){const u=(w[1]??"").toLowerCase();if(!(/^b\d$/i.test(w[0])&&!v.
toLowerCase().endsWith(`.${u}`)||n.test(v.slice(w.index))))return l(u)??r[u]}}function s(v,w){const u=/^(?:blake2b|sha3-)/.
exec(v)?.[0];return u?g.find(_=>_.startsWith(u)&&o[_].digits===w):void 0}function m(v,w){return v.includes(w)?v:[...v,w]}}),
88904:((a,E,e)=>{e.d(E,{X:()=>O,_:()=>g});const o=10;class g{signal;deadline=Date.now()+o;constructor(h){this.signal=h}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(h=>setImmediate(h)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function d(l){for(const h of await Promise.allSettled(l))if(h.status==="rejected")throw h.reason}async function O(l,h,f,i){
const r=new Array(l.length);let n=0;const t=async()=>{try{for(;n<l.length;){const s=n++;f.due&&await f.rest(),f.signal.throwIfAborted(),
r[s]=await i(l[s])}}finally{n=l.length}};return await d(Array.from({length:Math.min(h,l.length)},t)),r}}),74296:((a,E,e)=>{
e.d(E,{CA:()=>l,HR:()=>g,eb:()=>o,gJ:()=>h,hD:()=>d});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class g extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function d(f){if(f instanceof
g)return f.finding;throw f}function O(f,i){const r=f?.[i];return typeof r=="string"?r:void 0}function l(f){return O(f,"c\
ode")}function h(f){const i=typeof f?.toString=="function";return O(f,"message")||(i?String(f):"no message")}}),36419:((a,E,e)=>{
e.d(E,{$v:()=>l,Ah:()=>f,BJ:()=>s,D6:()=>O,OO:()=>r,UI:()=>i,by:()=>h,fx:()=>t,g$:()=>v,hF:()=>n,nH:()=>d,sT:()=>w,th:()=>m});
var o=e(24379),g=e(74296);const d=1024,O=1024*d,l={bytes:256*O,of:"a checksum file"},h={bytes:64*d,of:"a line"},f={bytes:O,
of:"a sidecar or .meta file"},i={bytes:4*O,of:"a manifest in YAML"},r={bytes:16*O,of:"a key or signature file"},n={bytes:1024*
O,of:"a file under a signify or legacy minisign signature"},t=64,s=1e6,m=4e6;function v(u,_){const y=`Larger than ${(0,o.
ee)(u.bytes)}, the limit for ${u.of}.`;return new g.HR({code:"limit",message:y,..._})}function w(u){if(!(u<=s))throw new g.
HR({code:"limit",message:`More than ${(0,o.ai)(s)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),24379:((a,E,e)=>{e.d(E,{U9:()=>g,Vo:()=>l,ai:()=>o,ee:()=>d,ml:()=>O,
yU:()=>f});function o(i){return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function g(i,r,n=`${r}s`){return`${o(i)} ${i===
1?r:n}`}function d(i){let r=i;for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(
1)} ${n}`;r/=1024}return`${r.toFixed(1)} TiB`}function O(i,r=80){return i.length>r?`${i.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:i}function l(i){return i.length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const h=5;function f(i,r=i.
length){const n=r-h;return i.slice(0,h).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((a,E,e)=>{e.d(E,{k:()=>o});class o{phase="\
selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(8));get bytes(){return Number(
Atomics.load(this.sharedBytes,0))}addBytes(d){Atomics.add(this.sharedBytes,0,BigInt(d))}expectBytes(d){this.totalBytes=this.
bytes+d}snapshot(){const{phase:d,totalFiles:O,totalBytes:l,bytes:h}=this,f={phase:d,files:Math.min(this.files,O),totalFiles:O,
bytes:h};return l!==void 0&&l>=h?{...f,totalBytes:l}:f}}}),67786:((a,E,e)=>{e.d(E,{Ix:()=>O,OB:()=>l,_O:()=>f,bF:()=>d,gz:()=>o,
hT:()=>g,j$:()=>h});function o(i,r){return{name:i,status:"failed",...r}}function g(i,r){return{name:i,status:"skipped",...r}}
function d(i){return{name:i,status:"passed"}}function O(i){return i.status==="failed"}function l(i,r,n){let t="skipped";
for(const s of r)s.status==="failed"?t="failed":s.status==="passed"&&t==="skipped"&&(t="passed");return n?{path:i,status:t,
size:n.size,digests:n.digests,checks:r}:{path:i,status:t,digests:{},checks:r}}function h(i){return l(i,[g("run",{code:"n\
ot-run",message:"Not checked: fail-fast stopped the run."})])}function f(i,r){return{version:1,mode:i,ok:!1,workingDirectory:r,
counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),81906:((a,E,e)=>{e.
d(E,{AZ:()=>O,aR:()=>d,jS:()=>g,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],g=[".sigstore.json",".sigst\
ore",".bundle"];function d(l){return g.some(h=>l.endsWith(h))}function O(l=""){return o.includes(l)||d(l)}}),91649:((a,E,e)=>{
e.d(E,{P:()=>g});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function g(){const d=new AbortController,O=()=>o.forEach(
h=>process.off(h,l)),l=h=>{O(),d.abort(h)};return o.forEach(h=>process.on(h,l)),{signal:d.signal,release:O}}}),21349:((a,E,e)=>{
e.d(E,{aS:()=>y,rs:()=>v,u5:()=>_});var o=e(73024),g=e.n(o),d=e(76760),O=e.n(d),l=e(74296),h=e(46094),f=e(73286),i=e(97099),
r=e(79112),n=e(15104),t=e(63414),s=e(88751);function m({root:b,disk:c,localTree:M},S){if(!c.kindAt(S))return D=>D===S;const p=c.
absolute(M.spelt(S)),P=(0,i.bx)(S).toLowerCase();return D=>D?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(p,c.absolute(
M.spelt((0,i.jM)(b,".",D))))}function v(b){const{settings:c,localTree:M}=b,{reportFile:S,checksumsFile:p=[],files:P=[],publicKey:D=[],
signature:T}=c;if(S===void 0)return;const A=m(b,M.pathOf(S));if([...p,...P,...D,T,c.privateKey,c.trustedRoot].some(C=>C!==
void 0&&A(M.pathOf(C.trim()))))throw new l.eb(`report-file would overwrite ${S}, which this run also uses.`)}function w(b,c){
const{files:M,written:S,checksumFiles:p=[]}=b.report;for(let P=c;P;P=(0,t.ED)(P,b.settings.ext)){const D=m(b,P);if(S.some(
D)||p.some(T=>D(T.path))||M.some(T=>D(T.path)||D(T.target)))return!0}return!1}async function u(b,c){const{disk:M,root:S,
report:p,settings:P}=b,D=M.absolute(c);if(b.tree!==b.localTree||M.kindAt(c)!=="file"||(0,f.H)(D))return!1;const{size:T}=(0,o.
statSync)(D),A=N=>N.size===T&&(0,r.SD)(D,(0,d.resolve)(S,N.path));return p.files.some(A)?!0:!P.files||P.mode==="check"||
P.mode==="link"?!1:(0,s.e)(P.files,b,c)}function _(b,c,M){return b.write([{path:c,shown:`the report ${c}`,data:(0,n.l)(M)}])}
async function y(b){const{reportFile:c}=b.settings;if(c===void 0)return;const M=(0,i.Iw)(b.root,".",c);if(b.disk.kindAt(
M)&&(w(b,M)||await u(b,M))){const p=`Cannot write the report ${M}: this run also uses that file.`;throw new l.HR({code:"\
unwritable",message:p})}const S=b.disk.absolute(M);return await _(b.writer,S,b.report),S}}),8719:((a,E,e)=>{e.d(E,{u0:()=>Kt,
g7:()=>cs,Yq:()=>Nt});var o=e(73024),g=e(76760),d=e(88904),O=e(74296);const l=20;class h{report;isFatal;errors=0;fatalWarnings=0;constructor(L,I=()=>!1){
this.report=L,this.isFatal=I}get hasError(){return this.errors>0}add(L){L.severity==="error"?this.errors++:this.isFatal(
L)&&this.fatalWarnings++,this.report.problems.push(L)}error(L){this.add({severity:"error",...L})}warn(L){this.add({severity:"\
warning",...L})}raise(L,I){L==="fail"&&this.error(I),L==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(L){
this.report.leftOut.own++<l&&(this.report.ownFiles??=[]).push(L)}}var f=e(24379),i=e(34664),r=e(67786),n=e(46094),t=e(97099),
s=e(6544),m=e(64021),v=e(82139),w=e(43335),u=e(61497),_=e(49248),y=e(61287),b=e(71636);const c=16,M=4;function S($,L){return I=>(0,t.
jM)($.root,L,I.replaceAll("\\","/"))}function p($,{folder:L,entries:I,info:R},x){const W=[...new Set([L,"."])].map(ie=>S(
$,ie)),[j=""]=x,z=x.some(ie=>typeof $.exact(S($,L)(ie))?.kind=="object"),J=x.every(ie=>ie===j)&&(0,b.OD)(j).at(-2)!==(0,b.
OD)(R.path).at(-2),V=z||J?0:(0,b.TG)(I),Q=Array.from({length:Math.min(V,M)},(ie,ye)=>Oe=>S($,L)((0,b.OD)(Oe).slice(V-ye).
join("/")));return z?W.slice(0,1):[...W,...Q]}async function P($,L,I){for(const R of L.length>1?I.slice(0,c):[])for(const x of L)
if(await $.source.unlisted?.discover([x(R)],{isGuess:!0}),$.exact(x(R))?.kind==="file")return x;return L[0]}async function D($,L,I=[]){
const{unlisted:R}=$.source;if(!R||R.onlyFile)return;const x=I.map(j=>j.trim()).filter(j=>!/^[!#]|[*?]|\[.+\]|\/$/.test(j)),
W=new Set(x.map(t.bx));for(const j of L){const z=[...new Set(j.entries.flatMap(({name:ie})=>ie??[]))],J=[...z.filter(ie=>W.
has((0,t.bx)(ie))),...z],V=await P($,p($,j,z),J);for(const ie of z)R.assume(V(ie));const Q=z.length===0&&I.length===0&&(0,y.
KR)(j.path);Q&&R.assume(Q)}for(const j of x.map(S($,".")))$.exact(j)||R.assume(j)}var T=e(81120),A=e(98194),N=e(51080),C=e(
36419),U=e(57972),k=e(19618),Y=e(63414),te=e(82761),le=e(98679),me=e(78862),fe=e(16584);function Pe($,L){const I=new Map;
for(const[R,{file:x,entries:W}]of $)if(R.expected.length>0){const j=I.get(x)??[];I.set(x,j);for(const z of W)j.push(z)}else if(R.
kind==="file"&&!R.isDecided){const{code:j,...z}={...(0,le.up)(W),file:x};j==="unlisted"?R.unlisted=z:(0,fe.os)(R,(0,r.gz)(
"digest",{code:j,...z}))}for(const[R,x]of I){const W=(0,le.lb)(x);W&&L.warn({...W,file:R})}}const ae=new WeakMap;function H($,L,I){
if(!L||$.expected.length<2)return;const R=$.expected.filter(({algorithm:x,file:W})=>{if(L.includes(x)||!(0,me.H0)(x))return!0;
const j=ae.get(I)??new Set;if(!j.has(x)){const z=`${te.qY[x].title} digests were not checked, since this machine\u2019s OpenS\
SL refuses that algorithm.`;I.warn({code:"ignored-line",message:z,file:W})}return ae.set(I,j.add(x)),!1});R.length>0&&($.
expected=R)}class ee{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;uncheckable=new Map;constructor(L,I,R){
this.selection=L,this.absolutePaths=I,this.scope=R}expect(L,I,R,x){if(I.lacking!==void 0)return this.cannotExpect(L,I,R,
x);const W={entry:I,algorithm:(0,k.pQ)(I,L.preferred),file:L.info.path},j=L.info.signature?.signer;let z=this.targets.get(
R);return z?z.expected.push(W):this.targets.set(R,z={path:R,kind:x,expected:[W]}),j&&(z.signer=j),z}expectAt(L,I,R){const x=this.
scope.tree.exact(R)?.kind;I.digest!==U._.digest?this.expect(L,I,R,x):this.targets.has(R)||this.targets.set(R,{...(0,fe.Sy)(
R,x),checks:[(0,r.hT)("digest")]})}async addNamed(L,I){const{scope:R,selection:x}=this,{reader:W,found:j}=await(0,b.jN)(
L,I,x,R);L.info.reading=W.reading,Z(R.tree,I,j);const z=[],J=(Q,ie)=>{const ye=ie?.caseDiffers?void 0:ie,Oe=ye?.path??this.
placeOfMissing(W,Q);if(Oe===L.path)return R.findings.warn({code:"ignored-line",message:"The list\u2019s entry for itself cann\
ot be right, and was skipped.",file:L.info.path,line:Q.line});if(!(!x||x.files.has(ie?.path??Oe)||x.covers(Oe)||Q.cutShort&&
!ie)){L.info.notSelected++,this.passedOver.set((0,b.OD)(Q.name??"").at(-1)??"",Q.name??"");return}const Ue=!ye&&W.isAmbiguous?.(
Q.name??"")&&W.paths(Q.name??"").some(nt=>R.tree.exact(nt)),Re=this.expect(L,Q,Oe,ye?.kind);if(ye?.rewritten&&oe(Re,Q),Ue)
return this.refuseAmbiguous(L,Q,Re);if(re(L,Q,Oe)&&(z.push(Q),this.absolutePaths==="stop"&&!Re.isDecided)){const nt=`The\
 name ${Q.name} is absolute, or climbs out of the working directory.`,us={file:L.info.path,line:Q.line};(0,fe.os)(Re,(0,r.
gz)("absolute-path",{code:"absolute-path",message:nt,...us}))}};for(let Q=0;Q<I.length;Q++)J(I[Q],j[Q]),(!j[Q]||Q%4096===
0)&&R.pacer.due&&await R.pacer.rest();const[V]=z;!V||this.absolutePaths!=="warn"||R.findings.warn({code:"absolute-path",
message:`${(0,f.U9)(z.length,"name is","names are")} absolute or outside the working directory, such as ${(0,f.ml)(V.name??
"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:L.info.path,line:V.
line})}cannotExpect(L,I,R,x){const W=this.targets.get(R)??(0,fe.Sy)(R,x),j=this.uncheckable.get(W)??{file:L.info.path,entries:[]};
return j.entries.push(I),this.targets.set(R,W),this.uncheckable.set(W,j),W}refuseAmbiguous(L,I,R){const x=`${I.name} is \
not there, and its base name alone is ambiguous.`,W="Run from the folder that the list\u2019s names start in.",j={file:L.
info.path,line:I.line};R.isDecided||(0,fe.os)(R,(0,r.gz)("exists",{code:"missing",message:x,hint:W,...j}))}placeOfMissing(L,I){
const{selection:R}=this,{tree:x}=this.scope,W=I.name,[j=W]=L.paths(W);if(!R||R.covers(j))return j;const z=[W,...(0,b.Hz)(
I)].flatMap(J=>L.paths(J)).flatMap(J=>{const V=x.find((0,t.yS)(J))?.path??(0,t.yS)(J),Q=x.source.hasFolders?J:(0,t.bx)(J);
return[J,(0,t.GG)(V,(0,t.bx)(J)),J.normalize(),J.normalize("NFD"),Q,x.source.rewriting?.likelyName(Q)??Q]});return[...new Set(
z)].find(J=>R.covers(J))??j}}function Z($,L,I){if(!I.some(x=>x?.respelt))return;const R=new Map;I.forEach((x,W)=>{if(!x||
x.respelt&&!x.rewritten&&!$.source.rewriting)return;const j=x.respelt?L[W]?.name??null:null;R.set(x.path,(R.get(x.path)??
new Set).add(j))}),I.forEach((x,W)=>{const j=x?.respelt?R.get(x.path):void 0;j&&(j.has(null)||j.size>1)&&(I[W]=void 0)})}
function oe($,{name:L}){$.notes=[`Listed as ${L}, which GitHub rewrites to this name.`]}function re($,L,I){const R=L.name;
return g.win32.isAbsolute(R)&&((0,g.isAbsolute)(R)||!I.endsWith(R))?!0:(0,t._K)(I)&&(0,t.Gz)($.folder,I)===void 0}function de({
entries:$,info:L},I){$.length>C.BJ&&(0,C.sT)(new Set($.map(({name:W})=>W)).size);const R=$.filter(({name:W})=>W!==null),
x=$.find(({name:W})=>W===null);if(x&&R.length>0){const W=$.length-R.length-1,j=`A digest without a name, among named ent\
ries${W>0?` (and ${W} more)`:""}.`;I.error({code:"malformed-line",message:j,file:L.path,line:x.line})}return R}async function ue($,L,I,R){
const x=new ee(L,I,R),{targets:W}=x,j=[];for(const V of $){if(!L&&V.entries.at(-1)?.gleaned)throw new O.eb(`${V.info.path}\
 is a manifest of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fails as unlis\
ted.`);const ie=V.info.origin==="inline"&&(0,y.jA)(V.entries)?[]:de(V,R.findings);ie.length>0?await x.addNamed(V,ie):j.push(
V)}if(L){const V=$.flatMap(({path:Q,info:ie})=>[Q,ie.signature?.file].filter(ye=>ye!==void 0));(0,Y.ov)(L,{own:V,keep:Q=>W.
has(Q)})}for(const V of j){if(V.info.reading="no-names",V.info.origin==="inline"){if(!V.whole)return[];for(const[ie,ye]of(0,y.
UB)(V.entries,L))x.expectAt(V,ye,ie);continue}const Q=(0,y.et)(R.tree,V,L,$);if(Q===void 0)V.info.notSelected=V.entries.
length;else for(const ie of V.entries)x.expectAt(V,ie,Q)}Pe(x.uncheckable,R.findings);const z=[...W.values()],J=`Not lis\
ted in ${(0,f.ml)($.map(({info:V})=>V.path).join(", "),200)}.`;for(const{path:V,kind:Q}of L?.files.values()??[]){if(W.has(
V))continue;const ie=x.passedOver.get((0,t.bx)(V)),ye=ie?`The list has ${ie}: the same name in another folder.`:void 0;z.
push({...(0,fe.Sy)(V,Q),unlisted:{message:J,...ye&&{hint:ye}}})}return z}var ge=e(81906),we=e(67129),Ee=e(26961),pe=e(70813),
_e=e(54985),Ie=e(60415),Se=e(10188);function Te($,L,I,R){if(!I.filename)return;const{value:x,line:W}=I.filename,j=(0,t.bx)(
L.path),z=j.replace(/\b[A-Z0-9]+\b/g,ie=>ie.toLowerCase());return[x,x.trim()].some(ie=>(0,t.p4)(ie)===(0,t.p4)(j))||I.lowersCapitals&&
x===z||($.source.rewriting?$.source.rewriting.storedName(x):(0,Se.JX)(x))===j?{name:"filename",status:"passed",expected:x,
actual:j}:(0,r.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:x,actual:j,hint:"\
The file was renamed, or this .meta belongs to another file.",file:R,line:W})}function Me($,L,I,{tree:R,keyring:x,findings:W}){
const j=(0,Ie.By)(L.text,{file:I,firstLine:L.firstLine});if(!(0,fe.Z4)(W,$,j.problems))return;const z=x?j.signature:void 0;
if(j.digests.length===0&&!z){const V=j.signature&&"Give public-key, so that its PGPSignature can be checked.",Q="The .me\
ta file has no size, digest or signature that can be checked.";if(!j.size)throw new O.HR({code:"no-validators",message:Q,
...V&&{hint:V}});W.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:I})}const J=Te(R,
$,j,I);J&&(0,fe.wf)($,J),j.size&&($.size={...j.size,file:I});for(const V of j.digests)$.expected.push({entry:V,algorithm:(0,k.
pQ)(V,[]),file:I});z?$.signature={data:Buffer.from(z.value,"base64"),file:I}:j.signature&&(0,fe.wf)($,(0,r.hT)("signatur\
e",Ee.mI))}var Ke=e(38982);function Ze({ext:$,algorithm:L=["sha256"]}){return $?[$]:L.map(I=>`.${I}`)}function et($,L){const{
tree:I,findings:R}=$.search,x=Ze(L),W=new Set;for(const z of new Set([...$.files.keys()].map(t.yS))){const J=I.list(z);for(const V of J instanceof
Map?J.keys():[]){const Q=x.find(Ue=>V.endsWith(Ue)&&V!==Ue);if(!Q)continue;const ie=(0,t.GG)(z,V),ye=ie.slice(0,-Q.length),
Oe=$.files.get(ie);if(Oe?.named||I.exact(ye)||I.exact(ie)?.kind==="folder")continue;const Ae=$.decidingLine(ye);(Ae?!Ae.
excludes:Oe)&&W.add(ye),Oe&&$.files.delete(ie)&&R.leftOutCompanion()}}(0,Y.ov)($);const j=[...$.files.values()].map(({path:z,
kind:J})=>(0,fe.Sy)(z,J));for(const z of W)$.files.has(z)||j.push((0,fe.Sy)(z,void 0));return j}function lt($,L){const I=(0,t.
p4)((0,t.bx)($.path)),R=L.filter(({name:z})=>z!==null),x=z=>(0,b.Hz)(z).some(J=>[J,(0,b.OD)(J).at(-1)].some(V=>(0,t.p4)(
V??"")===I)),W=R.filter(x);if(W.length===R.length)return L;if(new Set(R.map(({name:z})=>z)).size===1)return($.notes??=[]).
push(`The sidecar names ${R[0]?.name}.`),L;const j=new Set(W);return L.filter(z=>z.name===null||j.has(z))}async function ft($,L,I,{
algorithm:R},x){const{text:W,firstLine:j}=L,z=ye=>ye===(0,t.bx)($.path),{entries:J,problems:V}=await(0,we.y)(W,{file:I,firstLine:j,
isFile:z});if(!(0,fe.Z4)(x,$,V))return;if(J.length===0)throw new O.HR({code:"nothing-checked",message:"The sidecar has n\
o entries."});const Q=lt($,J);Q.length===0&&($.unlisted={message:`${I} has no entry for this file.`});const ie=(0,T.y)(R,
I.slice($.path.length));for(const ye of Q)$.expected.push({entry:ye,algorithm:(0,k.pQ)(ye,ie),file:I})}function tt($,{signer:L,
identity:I,comment:R}){$.signer=L,$.identity=I,R&&($.notes??=[]).push(`Trusted comment: ${R}`),(0,fe.wf)($,(0,r.bF)("sig\
nature"))}async function dt($,L,I,R){const{tree:x,findings:W}=R,j=x.exact($.path+L);if(!j){if(!(0,ge.AZ)(L)){if(R.keyring?.
isRequired===!1&&I.ext===void 0)return;const Ue=(0,Y.ED)($.path,I.ext),Re=Ue&&x.exact(Ue)&&"This is itself a companion. \
Quote a glob, so that sumgate expands it and not the shell.";$.unlisted??={message:`No sidecar ${(0,t.bx)($.path)}${L}.`,
...Re&&{hint:Re}};return}const Ae=(0,Ke.lv)(x,$.path);throw new O.HR({code:"unsigned",message:`No signature ${(0,t.bx)($.
path)}${L}.`,...Ae&&{hint:Ae}})}const z=j.path;if(j.kind!=="file")throw new O.HR((0,pe.B)(j.kind));if((0,ge.AZ)(L)){$.signature=
{data:await(0,Ee.L6)({tree:x,path:z}),file:z};return}const J=await x.source.read(z,C.Ah);if(R.keyring?.isBundle(J)){$.signature=
{data:J,file:z};return}const V=(0,Ee.Oc)(x,z,R.keyring),Q=(0,_e.a)(J,V,R),{keyring:ie}=Q,ye=await(0,Ee.EJ)(J,z,V,ie,C.Ah);
if(!(0,fe.Z4)(W,$,ye.problems)||(L.endsWith(".meta")?Me($,ye,z,Q):await ft($,ye,z,I,W),$.isDecided||$.signature))return;
const{signature:Oe}=ye;if(ie&&!Oe){const Ae=(0,Ke.lv)(x,z);throw new O.HR({...(0,Ee.ad)((0,t.bx)(z),ie),...Ae&&{hint:Ae}})}
$.checks?.some(({name:Ae})=>Ae==="signature")||(Oe?.status==="passed"?tt($,Oe):Oe&&(0,fe.wf)($,(0,r.hT)("signature",Ee.mI)))}
async function ct($,L,I){if($.kind==="file")for(const R of Ze(L))try{await dt($,R,L,I)}catch(x){const W=(0,O.hD)(x),j=W.
code==="unsigned"||W.code==="bad-signature",z=I.tree.exact($.path+R)&&{file:$.path+R};(0,fe.os)($,(0,r.gz)(j?"signature":
"sidecar",{...z,...W}))}}async function ut($,L,I,R){return{targets:await ue($,L,I,R),lists:$,complete:x=>(0,N.rV)(x,R),isCheckable:x=>x.
kind==="file"&&(0,fe.Qv)(x),*listedOwners(){for(const{entries:x}of $)for(const{digest:W,name:j}of x)j!==null&&(yield[W,j])},
hasNameless:$.some(({info:x})=>x.reading==="no-names")}}function ht($,L,I){const{tree:R,pacer:x,findings:W}=I;let j=!1;const z=Ze(
L);return{targets:et($,L),lists:[],isCheckable:({path:J,kind:V})=>V==="file"&&z.some(Q=>R.exact(J+Q)),async complete(J){
await(0,d.X)(J,R.source.width,x,async Q=>{R.source.unlisted&&Q.kind==="file"&&await(0,N.Aq)(Q.path,z,I),await ct(Q,L,I)}),
await(0,N.rV)(J,I);const V=j?void 0:(0,N._v)(J,z,R);V&&W.warn({...(0,N.sB)("The sidecar"),file:V}),j||=V!==void 0},listedOwners:()=>[],
hasNameless:!0}}var mt=e(70093),gt=e(96802),Ge=e(66981),Ve=e(43197),ze=e(5176),Ye=e(64106);const pt="PowerShell cut this\
 name short to fit its table. Use Format-List or Export-Csv.",Et=[],yt=["sha256"],bt={mismatch:"size",unwritable:"saved",
conflict:"saved","bad-name":"saved"};function*st($){for(const{path:L,expected:I}of $)for(const{entry:R}of I)yield[R.digest,
L]}class Ot{run;expectations;trusting;hints;listed;constructor(L,I,R,x){this.run=L,this.expectations=I,this.trusting=R,this.
hints=x,x.know(()=>I.listedOwners())}async rows(L){const{run:I,expectations:R}=this,{attester:x}=this.trusting;await R.complete(
L),R.hasNameless&&this.hints.know(()=>st(L));const W=[],j=[];for(const Oe of L)Oe.isDecided||this.screen(Oe),Oe.isDecided||
(Oe.signature?W:j).push(Oe);const{width:z}=I.tree.source,J=await(0,d.X)(W,z,I.pacer,Oe=>this.readSigned(Oe)),V=await(0,Ye.
y)(I,j.map(Oe=>this.jobOf(Oe))),Q=[];let ie=0,ye=0;for(const Oe of L){const Ae=Oe.isDecided?void 0:Oe.signature?J[ie++]:
V[ye++],Ue=I.tree.source.unlisted&&Ae&&!(0,Ve.a)(Ae)&&Ae.code==="missing";Ue&&this.screenMissing(Object.assign(Oe,{kind:void 0}));
const Re=this.rowOf(Oe,Ue?void 0:Ae);Re.status==="failed"&&Ae&&(0,Ve.a)(Ae)&&(await this.hints.explain(Re,Oe.expected,Ae),
I.pacer.due&&await I.pacer.rest()),Q.push(x&&Oe.kind==="file"?await x.complete(Re):Re)}return Q}isListed(L){const{expectations:I}=this;
return this.listed??=new Set(I.targets.flatMap(R=>I.isCheckable(R)?R.path:[])),this.listed.has(L)}jobOf(L){const{path:I,
expected:R}=L,x=R.length===0?yt:(0,ze.w2)(R),W=this.trusting.attester?(0,te.Kb)(x,"sha256"):x;if(!this.run.tree.source.unlisted)
return{path:I,algorithms:W};const j=L.size?.value??R.find(({entry:z})=>z.size!==void 0)?.entry.size;return{path:I,algorithms:W,
size:j}}screen(L){const{algorithm:I,onUnlisted:R}=this.run.settings;H(L,I,this.run.findings);const{kind:x,expected:W}=L,
j=(0,ze.Nk)(W);if(j.length>0)return(0,fe.os)(L,...j);if(x===void 0)return this.screenMissing(L);if(x!=="file")return(0,fe.
os)(L,(0,r.gz)("readable",(0,pe.B)(x)));if((0,fe.Qv)(L)){const ie=I?(0,ze.$L)(W,I):[];ie.length>0&&(0,fe.os)(L,...ie);return}
const z=this.trusting.attester!==void 0;if(!L.unlisted)return z?void 0:(0,fe.os)(L);const J=(0,n.ey)(L.path)&&"A run tha\
t was killed left this behind. Delete it.",V={code:"unlisted",...L.unlisted,...J&&{hint:J}},Q=this.byPolicy(R,"listed",V,
L);z?(0,fe.wf)(L,Q):(0,fe.os)(L,Q)}screenMissing(L){const{tree:I,settings:R}=this.run,[x]=L.expected,W=I.find(L.path),j=W?.
caseDiffers?W.path:void 0,z=j?`${j} differs only in letter case.`:x?.entry.cutShort&&pt,J=x&&{file:x.file,line:x.entry.line},
Q={...I.source.unlisted?{...s.lV,message:`The server has no such file ${I.source.where}.`}:s.lV,...z&&{hint:z},...J},ie=j!==
void 0&&!this.isListed(j);if((!ie||R.onMissing==="fail")&&(0,fe.os)(L,this.byPolicy(R.onMissing,"exists",Q,L)),!ie)return;
const ye=`Its real name is ${j}. Correct the name, or set case-match: false.`,Oe={expected:L.path,actual:j};(0,fe.os)(L,
(0,r.gz)("case-match",{...Q,code:"case-mismatch",message:ye,...Oe}))}byPolicy(L,I,R,{path:x}){return L==="fail"?(0,r.gz)(
I,R):(L==="warn"&&this.run.findings.warn({code:R.code,message:`${R.message} Skipped.`,file:x}),(0,r.hT)(I,R))}async readSigned(L){
const{run:I}=this,{keyring:R}=this.trusting,{signature:x}=L;if(!R||!x)throw new Error("A signature cannot be checked wit\
hout a key.");const W=this.jobOf(L),j=new Ye.W(I,W);try{const z=await R.verify(x.data,j),{file:J}=x;for(const V of z.warnings??
[])I.findings.warn({...V,file:J});tt(L,z)}catch(z){const J=(0,O.hD)(z);if(J.code!=="bad-signature")return J;(0,fe.wf)(L,
(0,r.gz)("signature",{...J,file:x.file}))}return j.content&&I.meter.files++,j.content??(await(0,Ye.y)(I,[W]))[0]}rowOf(L,I){
const{path:R,size:x,notes:W,signer:j,identity:z}=L;let J=L.checks??Et,V;if(I&&(0,Ve.a)(I)){let Q=(0,ze.TH)(L.expected,I);
x&&(Q=[(0,ze.HP)(x.value,I.size,{file:x.file,line:x.line}),...Q]),J=J.length===0?Q:_t(J,Q);const ie=this.run.tree.source.
checkRecord?.(R,I);ie&&(J=[...J,ie]),V=(0,r.OB)(R,J,I)}else if(I)V=(0,r.OB)(R,[...J,(0,r.gz)(bt[I.code]??"readable",I)]);else{
if(!L.isDecided)throw new Error(`${R} was not read.`);V=(0,r.OB)(R,[...J]),V.status==="passed"&&(V.status="skipped")}return W&&
(V.notes=W),j&&(V.signer=j),z&&(V.identity=z),V}}function _t($,L){const I=$.filter(({name:x})=>x==="filename"),R=$.filter(
({name:x})=>x!=="filename"&&x!=="digest");return[...I,...L,...R]}var K=e(77598);function B($,L){return(0,K.hash)("sha256",
(0,t.p4)($),"buffer").readUInt32BE(0)%L+1}function F({settings:{shard:$,attestation:L},report:I},R,x){const W=R.targets;
if(!$)return{targets:W,emptyShare:!1};(0,C.sT)(W.length);const j=W.filter(V=>B(x(V),$.count)===$.index);I.shard={...$,filesInAllShards:W.
length};const z=V=>V.some(Q=>L?Q.kind==="file":R.isCheckable(Q)),J=j.length===0?W.length>0:!z(j)&&z(W);return{targets:j,
emptyShare:J}}async function X($){const{publicKey:L,signer:I,attestation:R}=$.settings;return!L&&!I&&!R?{}:(await e.e(354).
then(e.bind(e,2185))).loadTrust($)}async function q($,{keyring:L}){const{files:I,release:R}=$.settings,x=$.tree.source.unlisted?.
onlyFile,W=x?[x]:I??(R===void 0?void 0:["**"]);return W&&(0,Ge.AL)($,W,{},L?.companions)}function G({settings:$,tree:L},I){
const{shard:R,failFast:x,absolutePaths:W,algorithm:j,checksumsFile:z}=$;if(R||x||W==="stop")return;const J=[];for(const{
path:Q,kind:ie}of I.files.values())ie==="file"&&J.push(Q);const[V="sha256"]=(0,T.y)(j,z?.[0]);L.source.startEarly?.(J,V)}
async function ce($,L){const{settings:I,tree:R}=$,x=I.checksums!==void 0||I.checksumsFile!==void 0;if(R.source.unlisted){
const j=x?await(0,Ge.qZ)($,L):[];return await D(R,j??[],I.files),{lists:j,selection:await q($,L)}}const W=await q($,L);return W&&
x&&G($,W),{selection:W,lists:x?await(0,Ge.qZ)($,L):[]}}async function se({settings:$,findings:L,tree:I},R,x,W){for(const j of x?.
unmatched()??[])L.raise($.onMissing,(0,Y.lX)(I,j));return x&&W.length===0?ht(x,$,R):ut(W,x,$.absolutePaths,R)}async function be($,L,I){
if(!$.targets.some(({kind:j,unlisted:z})=>!j||z))return;const{explainMisplacedInputs:x}=await e.e(236).then(e.bind(e,93874)),
{pairNearMisses:W}=await e.e(236).then(e.bind(e,12940));await W($,L,I),x($,I.tree)}async function De($,L){const I=(0,Ge.
Od)($,L.keyring),{selection:R,lists:x}=await ce($,I);if(!x)return;const W=await se($,I,R,x),j=({path:ie})=>R?.shown(ie)??
ie,{targets:z,emptyShare:J}=F($,W,j);$.saving?.expect(z.flatMap(({path:ie,kind:ye})=>ye==="file"?ie:[]));const V=new mt.
R($.tree.source),Q=new Ot($,W,L,V);return await(0,gt.g)($,z,{shown:j},ie=>Q.rows(ie)),await be(W,V,I),{emptyShare:J}}async function ve($){
const L=await X($);try{return await De($,L)}finally{L.attester?.close()}}const xe={verify:()=>Promise.resolve(ve),generate:async()=>(await e.
e(89).then(e.bind(e,21509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.
e(741).then(e.bind(e,27943))).check,add:async()=>(await e.e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).
then(e.bind(e,24052))).link};var He=e(21349),$e=e(57759);const ts=[["release",async($,{settings:L,root:I,report:R,disk:x,
meter:W,pacer:j})=>{const z=await Promise.all([e.e(701),e.e(412),e.e(666)]).then(e.bind(e,57218)),J=await z.openRelease(
$,L,W,j);return R.release=J.info,{source:J,tree:new _.P(J,I,!L.caseMatch),upload:V=>z.uploadFiles(J,V,x,W)}}],["url",async($,{
report:L,meter:I,pacer:R})=>{const x=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:W,tree:j,
shown:z}=x.openUrl($,R,I);return L.url=z,{source:W,tree:j}}]];async function ss({settings:$,localTree:L,disk:I,writer:R}){
if($.saveTo===void 0)return;const{Saving:x}=await e.e(657).then(e.bind(e,72330));return new x(L.pathOf($.saveTo),I,R)}async function ns($){
for(const[L,I]of ts){const R=$.settings[L];if(R===void 0)continue;const{source:x,...W}=await I(R,$);return x.saving=await ss(
$),{...$,...W,saving:x.saving}}return $}var is=e(74691);function os($,{url:L,signature:I,checksumsFile:R=[]}){const x=[L,
I,...R].flatMap(J=>J&&(0,is.kH)(J)?new URL(J):[]);if(x.length===0)return;const W=x.flatMap(({password:J,searchParams:V})=>[
J,...V.values()]).filter(({length:J})=>J>=6),j=J=>W.reduce((V,Q)=>V.replaceAll(Q,"***"),J.replace(/\?[^\s=]+=\S*/g,"?***")),
z=[...$.problems,...$.files.flatMap(({checks:J})=>J)];for(const J of z)J.message&&(J.message=j(J.message))}const rs=100;
function as($){const L=(0,g.resolve)($.workingDirectory??".");let I="it is not a folder";try{if((0,o.statSync)(L).isDirectory())
return L}catch(R){I=(0,s.rl)(R)}throw new O.eb(`working-directory ${L} cannot be used: ${I}.`)}function ls($,L,I){const R=as(
$),x=(0,r._O)($.mode,R),[W,j]=[new i.k,new d._(L)],z=new u.m(R,W,j,I.expandGlob),J=new _.P(z,R,$.mode==="verify"&&!$.caseMatch),
V=new h(x,({code:ie})=>$.failOnWarning||I.strict===!0&&ie==="ignored-line"),Q=new n.JB(L,ie=>V.warn(ie));return{settings:$,
host:I,root:R,signal:L,report:x,findings:V,meter:W,pacer:j,writer:Q,disk:z,tree:J,localTree:J}}async function Nt($,L,I){
const{signal:R,onProgress:x,...W}=$,j=(0,w.$i)(W);R?.throwIfAborted();const z=new AbortController,J=ls(j,z.signal,L),V=()=>z.
abort(R?.reason),Q=()=>{try{x?.(J.meter.snapshot())}catch(ye){z.abort(ye)}};R?.addEventListener("abort",V);const ie=x&&setInterval(
Q,rs);try{const ye=await I(J);return Q(),z.signal.throwIfAborted(),ye}finally{clearInterval(ie),R?.removeEventListener("\
abort",V),await J.disk.close(),z.abort()}}async function wt($,L){try{return await L()}catch(I){if($.signal.throwIfAborted(),
I instanceof O.eb)throw I;const R=`Unexpected error: ${(0,O.gJ)(I)}`;$.findings.error(I instanceof O.HR?I.finding:{code:"\
internal",message:R});return}}function fs($,L){const{report:I,findings:R,settings:x}=$;if(R.fatalWarnings>0){const z=x.failOnWarning?
"fail-on-warning":"--strict",J=`${(0,f.U9)(R.fatalWarnings,"warning fails","warnings fail")} the run, because ${z} is se\
t.`;R.error({code:"fail-on-warning",message:J})}const{passed:W,skipped:j}=I.counts;if(!(0,m.W)($)&&W===0&&!L){const z=j>
0?`${(0,f.U9)(j,"file was","files were")} skipped`:"no file is left";R.error({code:"nothing-checked",message:`Nothing wa\
s checked: ${z}.`})}os(I,x),(0,t.$y)(I.files),I.ok=!(0,m.W)($)}async function ds({report:$},L){$.written=await L.commit(
$.files.flatMap(({path:I,status:R})=>R==="passed"?I:[]))}async function Kt($,L={}){let I,R;const x=async W=>{const{settings:j,
report:z}=W;(0,He.rs)(W);for(const Q of(0,v.Xo)($,j.mode))W.findings.warn(Q);const J=await wt(W,async()=>{if((0,m.W)(W))
return;const Q=await ns(W);return I=Q.saving,(await xe[j.mode]())(Q)});W.disk.close(),fs(W,J?.emptyShare??!1),z.ok&&await wt(
W,async()=>I&&ds(W,I)),z.ok=!(0,m.W)(W);const V=await wt(W,()=>(0,He.aS)(W));return z.ok=!(0,m.W)(W),I&&!z.ok&&(z.written=
[]),{report:z,reportPath:V}};try{return R=await Nt($,L,x)}finally{await I?.end(R?.report.ok??!1)}}async function cs($,L){
return(await Kt($,L)).report}}),51080:((a,E,e)=>{e.d(E,{Aq:()=>n,K:()=>f,V3:()=>v,_v:()=>s,gh:()=>i,lU:()=>r,rV:()=>t,sB:()=>m});
var o=e(88904),g=e(36419),d=e(81906),O=e(84622),l=e(49248),h=e(16584);const f={limit:g.$v},i={limit:g.OO};async function r(w,u,_){
const y=(_?.suffixes??d.tX).map(b=>u+b);await w.source.unlisted?.discover(y,{...i,isGuess:!0})}async function n(w,u,{tree:_,
keyring:y}){for(const b of u){const c=(0,d.AZ)(b);await _.source.unlisted?.discover([w+b],c?i:{limit:g.Ah}),y&&!c&&_.exact(
w+b)&&await r(_,w+b,y)}}async function t(w,{tree:u,pacer:_}){const{unlisted:y,width:b}=u.source;if(!y)return;const c=w.filter(
M=>M.kind==="file"&&M.unlisted&&!(0,h.Qv)(M));await(0,o.X)(c,b,_,async M=>{await y.discover([M.path]),M.kind=u.exact(M.path)?.
kind})}function s(w,u,{source:_}){if(_.cameInTheClear)return w.filter(({signer:y,signature:b})=>!y&&!b).flatMap(({path:y})=>u.
map(b=>y+b)).find(y=>_.cameInTheClear?.(y))}function m(w){return{code:"insecure-source",message:`${w} came over plain ht\
tp without a verified signature, so anyone on the way could have changed both digests and files.`,hint:"Use https, requi\
re a signature, or keep the digests in the workflow."}}function v({source:w}){const u=w.unlisted?.onlyFile;return u&&!/\.[a-z]/i.
test(u)?`If ${u} is a folder, end url in /.`:void 0}}),81120:((a,E,e)=>{e.d(E,{X:()=>p,y:()=>b});var o=e(82761),g=e(74296),
d=e(97099),O=e(67129),l=e(26961),h=e(49248),f=e(51080),i=e(32806),r=e(54985),n=e(38982),t=e(46789),s=e(43197),m=e(59173),
v=e(70813);async function w(P,D){const T=P.placeOf(D);return await P.source.unlisted?.discover([T],{...f.K,isGuess:!0}),
P.exact(T)}async function u(P,D,{tree:T,findings:A}){const N=await w(T,P);if(!N)return;const[C]=N.kind==="file"?await T.
source.hash([{path:N.path,algorithms:["sha256"]}]):[(0,v.B)(N.kind)];if(C&&!(0,s.a)(C))return A.error({...C,file:N.path});
C?.digests.sha256!==(0,t.o)("sha256",D)&&A.error({code:"mismatch",message:`The ${T.source.unlisted?"server":"release"}'s\
 ${N.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:P})}async function _(P,D,{
tree:T,keyring:A,findings:N}){const C=A&&await w(T,P);if(C)try{await(0,m.E)(A,await(0,l.L6)({tree:T,path:C.path}),D)}catch(U){
const k=(0,g.hD)(U);N.error({...k,message:`The ${T.source.unlisted?"server":"release"}'s ${C.path}: ${k.message}`})}}const y=128;
function b(P=[],D){const T=D===void 0?void 0:(0,o.UF)((0,d.bx)(D));return T?P.length===0||P.includes(T)?[T,...P]:[...P,T]:
P}function c({path:P,tree:D},T){if(P===void 0||!D)return{folder:"."};if(D.source.unlisted&&D!==T){if(T.source.unlisted&&
(0,d.v9)(T.root,D.root)){const C=T.pathOf(D.root);return{place:(0,d.GG)(C,P),folder:C}}const N=T.source.unlisted?.onlyFile&&
(0,d.v9)(D.root,T.root);return{place:P,folder:N?T.pathOf(D.root):"."}}const A=D===T?P:T.placeOf(P);return{place:A,folder:(0,d.
yS)(A)}}function M(P,[D],T){const A=P.trim();!D||A.length>d.fN||A.includes(`
`)||T.exact(T.pathOf(A))?.kind==="file"&&(D.hint="This is the path of a file. Give it in checksums-file.")}async function S(P,D,T){
const{tree:A,localTree:N,findings:C,pacer:U}=T,{shown:k,origin:Y,path:te}=P,le=await P.read();D.files||A.source.prepareFor?.(
le.length/y);const me=await(0,i.sl)(P,D.signature,T),fe=(0,r.a)(le,me,T),{keyring:Pe}=fe,ae=await(0,l.EJ)(le,k,me,Pe),{text:H,
firstLine:ee,signature:Z}=ae;if(Pe&&!Z){const _e=P.tree&&te&&(0,n.lv)(P.tree,te);throw new g.HR({...(0,l.ad)("this list",
Pe),..._e&&{hint:`${_e} Name it in signature.`}})}te&&!Z?.signer&&P.tree?.source.cameInTheClear?.(te)&&C.warn({...(0,f.sB)(
"The list"),file:k}),Z?.status==="skipped"&&C.warn({...l.mI,file:k});const oe=Y==="inline",{place:re,folder:de}=c(P,A),ue=_e=>[
de,"."].some(Ie=>A.exact(A.pathOf(_e,Ie))?.kind==="file"),{entries:ge,problems:we}=await(0,O.y)(H,{file:k,firstLine:ee,positional:oe,
isFile:ue},U);oe&&M(H,we,N);for(const _e of[...ae.problems,...we])C.add(_e);const Ee=we.every(_e=>_e.severity==="warning");
ge.length===0&&Ee&&C.error({code:"nothing-checked",message:"The list has no entries.",file:k});const{unlisted:pe}=A.source;
return A!==N&&!(pe&&(pe.onlyFile??D.files))&&(Y==="working-directory"&&await u(k,le,T),Z?.file&&Z.origin==="working-dire\
ctory"&&await _(Z.file,le,fe)),{info:{path:k,origin:Y,entries:ge.length,notSelected:0,...Z&&{signature:Z}},path:re,folder:de,
entries:ge,preferred:b(D.algorithm,te),whole:Ee}}async function p(P,D){const{findings:T}=D,A=await(0,i.l7)(P,D);let N=!T.
hasError;if(P.signature&&A.filter(({origin:U})=>U!=="inline").length>1)throw new g.eb("signature belongs to one checksum\
 file, but checksums-file gives several.");const C=[];for(const U of A)try{C.push(await S(U,P,D))}catch(k){T.error({file:U.
shown,...(0,g.hD)(k)}),N=!1}return{lists:C,usable:N&&C.length>0&&C.every(({entries:U})=>U.length>0)}}}),32806:((a,E,e)=>{
e.d(E,{l7:()=>b,qA:()=>s,sl:()=>S});var o=e(74296),g=e(36419),d=e(81906),O=e(76156),l=e(74691),h=e(88751),f=e(26961),i=e(
70813),r=e(49248),n=e(51080),t=e(38982);const s="(checksums)",m="(standard input)";async function v(p,P,D){if(D!=="file")
throw new o.HR((0,i.B)(D));return p.source.read(P,g.$v)}async function w(p,P,{pacer:D,findings:T,keyring:A}){const N=await(0,h.
L)(P,{tree:p,pacer:D,findings:T},{input:"checksums-file"}),C=p.source.name,U=Y=>(A?.suffixes??d.tX).some(te=>Y.endsWith(
te)&&N.files.has(Y.slice(0,-te.length))),k=new Map;for(const Y of N.reached.keys()){const te=N.filesOf(Y).sort().flatMap(
le=>{const{kind:me,named:fe}=N.files.get(le)??{};if(!me||!fe&&U(le))return[];const Pe=()=>v(p,le,me);return[{shown:N.shown(
le),origin:C,path:le,tree:p,read:Pe}]});k.set(Y.line,te)}return k}async function u(p,P,D){const{openUrl:T}=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:A,tree:N,shown:C}=T(p.trim(),D),U=A.onlyFile;if(U===void 0)
throw new o.eb(`${C} is a folder, where a file is needed.`);return await A.discover([U],P),{tree:N,path:U,shown:C}}async function _(p,{
pacer:P,findings:D}){const{tree:T,path:A,shown:N}=await u(p,n.K,P),C=T.exact(A)?.kind;return C?[{shown:N,origin:"url",path:A,
tree:T,read:()=>v(T,A,C)}]:(D.error({code:"missing",message:`No checksum file at ${N}.`}),[])}async function y(p,P){const{
localTree:D,tree:T,findings:A}=P,N=await w(D,p,P),C=[...N].flatMap(([k,Y])=>Y.length>0||/[*?]/.test(k)?[]:T.pathOf(k));await T.
source.unlisted?.discover(C,n.K);const U=T===D?void 0:await w(T,p,P);return[...N].flatMap(([k,Y])=>{const te=Y.length>0?
Y:U?.get(k)??[];if(te.length>0)return te;const le=D.find(D.pathOf(k)),me=le?.caseDiffers?`${le.path} differs only in let\
ter case.`:(0,t.sW)(k)??(0,n.V3)(T);return A.error({code:/[*?]/.test(k)||le?.kind==="folder"?"no-match":"missing",message:`\
No checksum file ${k} ${D.source.where}${U?` or ${T.source.where}`:""}.`,...me&&{hint:me}}),[]})}async function b(p,P){const D=new Map,
{checksums:T,checksumsFile:A=[],stdin:N}=p;T!==void 0&&D.set(s,c(T));const C=A.filter(Y=>!N||Y!=="-");if(N&&C.length<A.length){
const Y=()=>(0,O.Fo)(N,g.$v);D.set(m,{shown:m,origin:"stdin",read:Y})}const U=C.filter(Y=>!(0,l.gU)(Y)),k=U.length>0?await y(
U,P):[];for(const Y of C.filter(l.gU))k.push(...await _(Y,P));for(const Y of k)D.set(Y.shown,Y);return[...D.values()]}function c(p){
return{shown:s,origin:"inline",read:async()=>{if(p.length>g.$v.bytes)throw(0,g.g$)(g.$v);return Buffer.from(p.endsWith(`\

`)?p:`${p}
`)}}}async function M(p,{localTree:P,tree:D,pacer:T}){let A={tree:P,path:P.pathOf(p),shown:P.pathOf(p)};(0,l.gU)(p)?A=await u(
p,n.gh,T):P.exact(A.path)||(A.tree=D,await D.source.unlisted?.discover([A.path],n.gh));const N=A.tree.exact(A.path);if(N)
return{tree:A.tree,path:N.path,demanded:!0};const C=A.tree.source.unlisted?void 0:(0,t.lv)(A.tree,A.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${A.shown} does not exist.`,...C&&{hint:C}})}async function S(p,P,D){const{localTree:T,
keyring:A}=D,{origin:N,path:C}=p;if(N==="inline")return[];if(P!==void 0)return[await M(P,D)];if(C===void 0)return[];const k=N===
"url"&&p.tree!==D.tree?[]:(0,f.Oc)(T,C,A),Y=N==="url"&&p.tree||D.tree;if(k.length>0||Y===T)return k;const te=Y===p.tree?
C:Y.placeOf(C);return(A||N==="url")&&await(0,n.lU)(Y,te,A),(0,f.Oc)(Y,te,A)}}),54985:((a,E,e)=>{e.d(E,{a:()=>g});var o=e(
81906);function g(d,O,l){return!l.keyring||l.keyring.isRequired||O.some(({path:f})=>(0,o.aR)(f))||l.keyring.isBundle(d)?
l:{...l,keyring:void 0}}}),61287:((a,E,e)=>{e.d(E,{KR:()=>i,UB:()=>f,et:()=>r,jA:()=>h});var o=e(74296),g=e(24379),d=e(97099),
O=e(98194),l=e(49248);function h(n){const t=n.find(({name:s})=>s===null);if(t&&n.some(({name:s})=>s!==null))throw new o.
eb(`checksums mixes named and unnamed digests: line ${t.line} has no name. Use one or the other.`);return t!==void 0}function f(n,t){
const s=[...t?.reached.keys()??[]],m=new Map;for(const w of n)m.set(w.line,[...m.get(w.line)??[],w]);if(!t||s.length!==m.
size)throw new o.eb(`checksums has ${(0,g.U9)(m.size,"unnamed digest")}, but files has ${(0,g.U9)(s.length,"line")}. Giv\
e one digest for each line, or - to skip one.`);const v=[...m.values()];return s.flatMap((w,u)=>{const[_,...y]=t.filesOf(
w),b=t.reached.get(w)?.length===0;if(y.length>0||_===void 0&&!b){const c=(0,g.U9)(_===void 0?0:y.length+1,"file");throw new o.
eb(`With unnamed checksums, each line of files must give one file, but ${w.line} gives ${c}.`)}return _===void 0?[]:(v[u]??
[]).map(c=>[_,c])})}function i(n){const t=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");
return t===n?void 0:t}function r(n,t,s,m){const v=i(t.path),w=v&&(n.exact(v)?.path??v);if(w&&(!s||s.covers(w)))return w;
const[u,..._]=s?.files.keys()??[],y=u!==void 0&&m.some(({path:c})=>i(c)===u);if(!(m.length>1&&w&&(y||n.exact(w)))){if(u!==
void 0&&_.length===0)return u;if(s?.files.size!==0)throw new o.eb(`${(0,d.bx)(t.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((a,E,e)=>{e.d(E,{Pv:()=>t,lv:()=>u,pw:()=>s,py:()=>m,sW:()=>_});
var o=e(81906),g=e(97099),d=e(19618),O=e(49248);const l=255,h=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
f=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,r=/\.t(gz|xz|bz2|zst)$/;function n(y){return(0,g.p4)((0,g.bx)(y).slice(0,
l)).toLowerCase()}function t(y){return n(y).replace(h,"/")}function s(y){const b=n(y);return b.replace(f,"").replace(r,"\
.tar.$1").replace(/[^\p{L}\p{N}]/gu,"")||b}function m(y,b){const[c,M]=[(0,g.bx)(y),(0,g.bx)(b)],S=Math.min(c.length,M.length);
let[p,P]=[0,0];for(;p<S&&c[p]===M[p];)p++;for(;p+P<S&&c.at(-P-1)===M.at(-P-1);)P++;const[D,T]=[c.slice(p,c.length-P),M.slice(
p,M.length-P)],A=D.length===2&&T===`${D[1]}${D[0]}`,N=p>c.lastIndexOf(".")&&c.includes("."),C=A||D.length<2&&T.length<2;
return S>=i&&C&&!N&&!/\d/.test(D+T)}function v(y){const b=y.replace(/(?<=.)\.[a-z]\w*$/i,"");return[y,b,b.replace(/\.tar$/,
"")].flatMap(c=>[s(c),t(c)])}const w=new WeakMap;function u(y,b){const c=y.list((0,g.yS)(b));if(!(c instanceof Map))return;
const M=[...o.tX,...o.jS];let S=w.get(c);if(!S){w.set(c,S=new Map);for(const P of c.keys()){const D=M.find(A=>P.toLowerCase().
endsWith(A)),T=D&&P.slice(0,-D.length);if(!(!T||c.has(T)&&P.endsWith(D)))for(const A of v(T))S.set(A,P)}}const p=M.map(P=>(0,g.
bx)(b)+P).find(P=>c.has(P))??v((0,g.bx)(b)).map(P=>S.get(P)).find(Boolean);return p&&`${(0,g.GG)((0,g.yS)(b),p)} may be \
its signature.`}function _(y){return y.length>=32&&!y.includes(".")&&typeof(0,d.rP)(y.trim().split(/\s/)[0]??"")!="strin\
g"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((a,E,e)=>{e.d(E,{Hz:()=>i,OD:()=>n,TG:()=>t,jN:()=>v});
var o=e(97099),g=e(98194),d=e(10188),O=e(49248);const l=16,h=8,f={"%0A":`
`,"%0D":"\r","%25":"%"};function i(w){const u=w.spellings??[w.name],_=u.flatMap(y=>[y.replace(/%(?:0A|0D|25)/gi,b=>f[b.toUpperCase()]??
b),y.replaceAll("\\","/")]);return[...new Set([...u,..._])]}function r(w,u,_,y){const b=_.spellings?.[0]??_.name;if(u.isAmbiguous?.(
_.name))return;const c=u.paths(b)[0]??".",M=y?.files.get(c);if(M?.kind)return M;const S=w.find(c,!0);if(S?.path===c)return S;
let p;const P=i(_).flatMap(D=>w.source.rewriting?.spellings(D)??D);for(const D of P)for(const T of u.paths(D)){const A=w.
find(T,!0);if(!A)continue;const N=(D===b||D===_.name)&&(0,o.p4)(A.path)===(0,o.p4)(T);if(!A.caseDiffers)return N?A:{...A,
respelt:!0};p??={...A,respelt:!0}}if(p||w.source.rewriting)return p;for(const D of u.paths(_.name)){const T=(0,d.JX)((0,o.
bx)(D)),A=T&&w.exact((0,o.GG)((0,o.yS)(D),T),!0);if(A)return{...A,respelt:!0,rewritten:!0}}}function n(w){return w.split(
/[\\/]/).filter(u=>u!==""&&u!==".")}function t(w){let u=n(w[0]?.name??"").slice(0,-1);for(const{name:_}of w){const y=n(_??
"").slice(0,-1),b=u.findIndex((c,M)=>c!==y[M]);if(b>=0&&(u=u.slice(0,b)),u.length===0)break}return u.length}function s(w){
const u=new Map;for(const _ of w){const y=(0,o.p4)((0,o.bx)(_));u.set(y,(u.get(y)??new Set).add(_))}return u}function*m(w,u,_,y){
const b=[...y?.files.values()??[]].filter(({kind:C})=>C),M=[...new Set([...(y?.patterns??[]).flatMap(C=>C.excludes?[]:y?.
files.get(C.root)?.named?(0,o.yS)(C.root):C.root),...b.map(({path:C})=>(0,o.yS)(C))])].slice(0,h),S=t(_);for(let C=S;C>Math.
max(0,S-l);C--)for(const U of new Set([u.folder,".",...M]))yield{reading:"without-shared-folders",paths:Y=>[(0,o.jM)(w,U,
n(Y).slice(C).join("/"))]};const p=C=>n(C).at(-1)??C,P=s(_.map(({name:C})=>n(C??"").join("/"))),D=C=>(P.get((0,o.p4)(p(C)))?.
size??0)>1;for(const C of new Set([u.folder,"."]))yield{reading:"base-name",paths:k=>[(0,o.jM)(w,C,p(k))],isAmbiguous:D};
if(!y)return;const T=s(b.map(({path:C})=>C)),A=new Set(M);for(const[C,[U]]of y.reached)y.files.get(C.root)?.named||A.add(
C.root).add(U?(0,o.yS)(U):C.root);const N=C=>[...T.get((0,o.p4)(p(C)))??[]];yield{reading:"base-name",paths:C=>[...N(C).
slice(0,1),...[...A].map(U=>(0,o.GG)(U,p(C)))],isAmbiguous:C=>D(C)||(T.get((0,o.p4)(p(C)))?.size??0)>1}}async function v(w,u,_,{
tree:y,pacer:b}){const{root:c}=y,M=async k=>{const Y=[];for(const te of u)Y.push(r(y,k,te,_)),Y.length%4096===0&&b.due&&
await b.rest();return{reader:k,found:Y}},S=k=>k!==void 0&&k.kind!=="folder"&&k.path!==w.path,p=({found:k},Y)=>{const te=new Map;
for(const{path:le,caseDiffers:me}of k.filter(S)){const fe=Y&&_?.files.has(le);te.set(le,(me?.5:1)*(fe?1.001:1))}return[...te.
values()].reduce((le,me)=>le+me,0)},P=(k,Y)=>{const te=k.map(Y);return k[te.indexOf(Math.max(...te))]},D=[];for(const k of new Set(
[w.folder,"."])){const Y=w.path!==void 0&&D.length===0?"checksum-folder":"working-directory",te=await M({reading:Y,paths:le=>[
(0,o.jM)(c,k,le)]});if(te.found.every(le=>S(le)&&!le.caseDiffers))return te;D.push(te)}let T=P(D,k=>p(k,!1));if(T.found.
some(S)&&y.source.hasFolders)return T;let A=p(T,!0);for(const k of m(c,w,u,_)){const Y=await M(k),te=p(Y,!0);te>A&&([T,A]=
[Y,te])}if(A>0||!_)return T;const N=({reader:k})=>u.filter(({name:Y})=>k.paths(Y??"").some(te=>_.covers(te))).length,C=P(
D,N);if(N(C)>0)return C;const U=[...m(c,w,u,_)].map(k=>({reader:k,found:[]}));return P([C,...U],N)}}),16584:((a,E,e)=>{e.
d(E,{Qv:()=>l,Sy:()=>g,Z4:()=>h,dV:()=>f,os:()=>O,wf:()=>d});var o=e(67786);function g(i,r){return{path:i,kind:r,expected:[]}}
function d(i,r){(i.checks??=[]).push(r)}function O(i,...r){for(const n of r)d(i,n);i.isDecided=!0}function l(i){return i.
expected.length>0||i.size!==void 0||i.signature!==void 0}function h(i,r,n){for(const{severity:t,...s}of n)t==="warning"?
i.warn(s):O(r,(0,o.gz)("sidecar",s));return!r.isDecided}function f(i,r){return r?.checks?.find(n=>n.code===i)}}),16703:((a,E,e)=>{
e.d(E,{$w:()=>n,VN:()=>l,WZ:()=>f,YN:()=>s,_h:()=>v,ho:()=>r,m3:()=>h,nf:()=>i,rm:()=>t,y1:()=>m});var o=e(73024),g=e.n(
o),d=e(57975),O=e.n(d);const l=(0,d.promisify)(g().close),h=(0,d.promisify)(g().copyFile),f=(0,d.promisify)(g().fsync),i=(0,d.
promisify)(g().link),r=(0,d.promisify)(g().open),n=(0,d.promisify)(g().rename),t=(0,d.promisify)(g().rm),s=(0,d.promisify)(
g().symlink),m=(0,d.promisify)(g().unlink),v=(0,d.promisify)(g().writeFile)}),46094:((a,E,e)=>{e.d(E,{JB:()=>b,ey:()=>u,
rr:()=>m});var o=e(77598),g=e.n(o),d=e(73024),O=e.n(d),l=e(76760),h=e.n(l),f=e(74296),i=e(16703),r=e(12814),n=e(75631),t=e(
6544);const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,m=64,v=["EPERM","EACCES","EBUSY"],w=[10,20,50,100,
200,400,400,800];function u(M){return M.endsWith(".tmp")&&s.test(M)}function _(M){try{return process.kill(M,0)}catch(S){
return(0,f.CA)(S)!=="ESRCH"}}function y(){let M=0;try{M=(0,d.statSync)("/proc/self/ns/pid").ino}catch{}const S=process.getBuiltinModule(
"node:os").hostname();return(0,o.hash)("sha256",`${S} ${M}`,"hex").slice(0,8)}class b{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(S,p){
this.signal=S,this.warn=p}temporaryBeside(S){const p=(0,l.dirname)(S);this.space??=y(),this.sweep(p),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,l.join)(p,`.sumga\
te-${this.space}-${process.pid}-${P}.tmp`)}async rename(S,p){for(let P=0;;P++)try{return await i.$w(S,p)}catch(D){if(!v.
includes((0,f.CA)(D)??""))throw D;if(P>=(this.isPatient?w.length:3))throw this.isPatient=!1,D;await new Promise(T=>setTimeout(
T,w[P]))}}setMode(S,p,P){const D=(0,n.i)(S,p,P);!D||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(D))}async withTemporary(S,p){
const P=this.temporaryBeside(S);try{await p(P)}catch(D){throw await i.y1(P).catch(()=>{}),D}}async fill(S,p,P,D){const T=(0,d.
openSync)(S,"wx",P);let A;try{for await(const N of typeof p=="string"?[p]:p)await A,this.signal?.throwIfAborted(),A=i._h(
T,N),A.catch(()=>{});await A,P!==void 0&&D!==void 0&&this.setMode(T,P,D),await i.WZ(T)}finally{await A?.catch(()=>{}),(0,d.
closeSync)(T)}}async write(S){const[p,...P]=S;if(!p)return this.signal?.throwIfAborted();try{const D=c(p.path,p.shown);this.
swept.has((0,l.dirname)(p.path))||(0,r.w)((0,l.dirname)(p.path)),await this.withTemporary(p.path,async T=>{await this.fill(
T,p.data,D,p.shown),await this.write(P),await this.rename(T,p.path)})}catch(D){throw this.signal?.throwIfAborted(),(0,t.
EU)(`write ${p.shown}`,D)}}sweep(S){if(!this.swept.has(S)){this.swept.add(S);try{for(const p of(0,d.readdirSync)(S)){const[
,P,D]=s.exec(p)??[];P===this.space&&!_(Number(D))&&(0,d.rmSync)((0,l.join)(S,p))}}catch{}}}}function c(M,S){try{const P=(0,d.
statSync)(M,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&n.b}catch(P){if((0,t.Md)(P))return;throw P}const p=`\
Cannot write ${S}: a folder or a special file has that name.`;throw new f.HR({code:"unwritable",message:p})}}),73286:((a,E,e)=>{
e.d(E,{H:()=>f});var o=e(73024),g=e.n(o),d=e(10662),O=e(30276);const l=256,h=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function f(i){if((0,O.Nn)(i).end!=="file")return!1;try{const{fd:r,stats:n}=(0,d.Tq)(i);try{const t=Buffer.alloc(l),s=t.toString(
"latin1",0,(0,o.readSync)(r,t));return h.test(n.size>l?`${s}\u2026`:s)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),12814:((a,E,e)=>{
e.d(E,{b:()=>r,w:()=>i});var o=e(73024),g=e.n(o),d=e(76760),O=e.n(d),l=e(74296),h=e(16703),f=e(60866);function i(n,t){const s=[];
for(let m=n;!(0,o.existsSync)(m)&&m!==(0,d.dirname)(m);m=(0,d.dirname)(m))s.unshift(m);for(const m of s){try{(0,o.mkdirSync)(
m)}catch(v){if((0,l.CA)(v)==="EEXIST"&&(0,o.statSync)(m).isDirectory())continue;throw v}t?.(m)}}async function r(n){const t=await h.
ho(n,f.H8?"r+":"r");try{await h.WZ(t)}finally{await h.VN(t)}}}),10662:((a,E,e)=>{e.d(E,{Tq:()=>l,gZ:()=>f,jr:()=>h,zO:()=>r});
var o=e(73024),g=e.n(o),d=e(74296);const O=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function l(n){const t=(0,o.openSync)(
n,O);try{const s=(0,o.fstatSync)(t);if(s.isFile())return{fd:t,stats:s};throw new d.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(s){throw(0,o.closeSync)(t),s}}function h({fd:n,stats:t},s){const m=(0,o.fstatSync)(n);if(!(s===t.
size&&m.size===t.size&&m.mtimeMs===t.mtimeMs&&(m.ctimeMs===t.ctimeMs||m.nlink!==t.nlink&&m.nlink>0)))throw new d.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*f(n,t){let s=0;for(;s<=n.stats.size;){const m=(0,o.readSync)(n.fd,t,0,t.length,s);if(m===
0)break;s+=m,yield t.subarray(0,m)}h(n,s)}function i(n,t,s){return new Promise((m,v)=>{(0,o.read)(n,t,0,t.length,s,(w,u)=>w?
v(w):m(t.subarray(0,u)))})}async function*r(n,t,s){const m=l(n);let v=0,w=i(m.fd,t(m.stats.size),0);try{for(;;){const u=await w;
if(s.throwIfAborted(),v+=u.length,u.length===0||v>m.stats.size)break;w=i(m.fd,t(m.stats.size-v),v),w.catch(()=>{}),yield u}
h(m,v)}finally{await w.catch(()=>{}),(0,o.closeSync)(m.fd)}}}),30276:((a,E,e)=>{e.d(E,{DQ:()=>i,L4:()=>h,Ms:()=>l,Nn:()=>f});
var o=e(73024),g=e.n(o),d=e(74296),O=e(6544);const l="No such path.";function h(r,n=!1){return{isLink:n,end:r.isFile()?"\
file":r.isDirectory()?"dir":"other"}}function f(r){let n=!1;try{const t=(0,o.lstatSync)(r);return n=t.isSymbolicLink(),h(
n?(0,o.statSync)(r):t,n)}catch(t){return(0,O.Md)(t)||(0,d.CA)(t)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,O.rl)(t)}}}function i(r,n,t=!1){const{isLink:s,end:m}=n;if(m==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(r==="not-path")return m==="nothing"?"":"Path exists.";if(m==="nothing")return r==="link"&&s?t?"":"Bad link.":l;switch(r){case"\
path":return"";case"file":return m==="file"?"":"Not a file.";case"not-file":return m==="file"?"Is a file.":"";case"dir":
return m==="dir"?"":"Not a directory.";case"not-dir":return m==="dir"?"Is a directory.":"";case"link":return s?"":"Not a\
 link.";case"not-link":return s?"Is a link.":""}}}),97099:((a,E,e)=>{e.d(E,{$y:()=>C,EZ:()=>u,FC:()=>A,GG:()=>c,Gz:()=>P,
H8:()=>l.H8,Iw:()=>n,MT:()=>T,W_:()=>_,_K:()=>p,bx:()=>S,fN:()=>f,jM:()=>t,oi:()=>w,p4:()=>b,sq:()=>l.sq,v9:()=>D,yS:()=>M});
var o=e(73024),g=e.n(o),d=e(76760),O=e.n(d),l=e(60866),h=e(79112);const f=4096,i=32,r=l.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(U,k,Y){if(!r.test(Y)&&!k.endsWith(".."))return c(k,Y);if(l.H8)return v(U,(0,l.Ll)(U,(0,l.
Nw)(k),Y))||".";const le=/(?:^|\/)\.\.(?:\/|$)/.test(Y)&&Y.length<=f?y(U,(0,d.resolve)(U,k),Y):(0,d.resolve)(U,k,Y);return(0,l.
Tq)(U,le)||"."}function t(U,k,Y){return n(U,k,(0,l.Nw)(Y))}let s;function m(U){try{return(0,h.Ye)(U)}catch{U.startsWith(
"//")&&(s=U);return}}function v(U,k){const Y=(0,l.Tq)(U,k);if(k.length>f||!(p(Y)||Y.includes("~"))||(0,l.I5)(Y)===s)return Y;
const[te,le]=[(0,h.nB)((0,l.Ll)(U)),(0,h.nB)(k)],me=(0,l.Tq)(te,le),fe=(0,l.I5)(me);if(!fe)return me;const[Pe,ae]=[m(fe),
(0,h.ep)(U)];if(Pe===void 0)return me;const H=(0,l.Tq)(ae,(0,l.Ll)(Pe,`./${le.slice(fe.length)}`));return(0,l.Tq)(te,ae)===
""&&!p((0,l.Tq)(Pe,ae))||!p(H)?H:me}function w(U){return U.endsWith("..")&&S(U)===".."}function u(U,k){return(l.H8?(0,h.
nB)((0,l.Ll)(U)):U).split("/").slice(-k.split("/").length)}function _(U,k){const Y=(0,h.ep)(k),te=(0,l.Tq)((0,h.ep)(U),Y);
return p(te)?Y:(0,d.resolve)(U,(0,l.Nw)(te))}function y(U,k,Y){let te=(0,d.isAbsolute)(Y)?d.sep:k,le=0;for(const me of Y.
split("/")){const fe=(0,d.resolve)(te,me),Pe=me===".."&&++le<=i&&(0,o.existsSync)(te)&&(0,d.dirname)((0,h.ep)(te));te=Pe&&
Pe!==(0,h.ep)(fe)?_(U,Pe):fe}return te}function b(U){return U.length>f?U:U.normalize("NFC")}function c(U,k){return U==="\
."?k:U.endsWith("/")?U+k:`${U}/${k}`}function M(U){const k=U.lastIndexOf("/");return k<0?".":U.slice(0,Math.max(k,l.H8?(0,l.
I5)(U).length:1))}function S(U){return U.slice(U.lastIndexOf("/")+1)}function p(U){return U===".."||U.startsWith("../")||
(0,d.isAbsolute)(U)}function P(U,k){if(k===U)return"";if(U===".")return p(k)?void 0:k;const Y=c(U,"");if(!k.startsWith(Y))
return;const te=k.slice(Y.length);return p(te)?void 0:te}function D(U,k){return!p(l.H8?v(U,(0,l.Ll)(k)):(0,l.Tq)(U,k))}function T(U){
const k=(0,d.resolve)((0,l.JW)(U));return k.endsWith(d.sep)?k:k+d.sep}function A(U,k){return k.startsWith(".")||(0,d.isAbsolute)(
k)?(0,d.resolve)(U,k):U+k}const N=/[\ud800-\udfff]/;function C(U){if(!U.some(Y=>N.test(Y.path)))return U.sort((Y,te)=>Y.
path<te.path?-1:Y.path>te.path?1:0);const k=U.map(Y=>({item:Y,path:Buffer.from(Y.path).toString("latin1")}));return C(k).
forEach(({item:Y},te)=>U[te]=Y),U}}),75631:((a,E,e)=>{e.d(E,{b:()=>h,i:()=>i});var o=e(73024),g=e.n(o),d=e(74296),O=e(60866),
l=e(6544);const h=511,f=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function i(r,n,t){let s;try{typeof r==
"number"?(0,o.fchmodSync)(r,n):(0,o.chmodSync)(r,n)}catch(v){if(!f.includes((0,d.CA)(v)??""))throw v;s=(0,l.rl)(v)}if(O.
H8)return;const m=(typeof r=="number"?(0,o.fstatSync)(r):(0,o.statSync)(r)).mode&4095;if(((m^n)&(s?h|n:h))!==0)return{code:"\
mode-not-set",message:`${t} has mode ${m.toString(8)}, not ${n.toString(8)}: ${s??"the file system ignores modes"}.`,hint:"\
On such a mount, the mount\u2019s own options decide who may read and write."}}}),60866:((a,E,e)=>{e.d(E,{H8:()=>d,I5:()=>i,
JW:()=>f,Ll:()=>n,Nw:()=>r,Tq:()=>t,sq:()=>h});var o=e(76760),g=e.n(o);const d=o.sep==="\\",O=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
l=d?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function h(s){return d?s.replaceAll("\\","/"):s}function f(s){return d?
h(s).replace(O,(m,v)=>v?`${v}/`:"//"):s}function i(s){return l.exec(s)?.[0]??""}function r(s){return d&&/^[a-z]:(?![\\/])/i.
test(s)?`./${s}`:s}function n(...s){if(!d)return(0,o.resolve)(...s);const m=f((0,o.resolve)(...s.map(f))),v=i(m);return(v.
startsWith("/")?v.toLowerCase():v.toUpperCase())+m.slice(v.length)}function t(s,m){if(!d)return(0,o.relative)(s,m);const[
v,w]=[n(s),n(m)],u=i(w);if(i(v)!==u)return w;const _=p=>p.slice(u.length).split("/").filter(Boolean),[y,b]=[_(v),_(w)],c=y.
findIndex((p,P)=>p.toLowerCase()!==b[P]?.toLowerCase()),M=c<0?y.length:c,S=[...y.slice(M).fill(".."),...b.slice(M)].join(
"/");return i(S)?`./${S}`:S}}),79112:((a,E,e)=>{e.d(E,{Dl:()=>t,SD:()=>s,TR:()=>m,Ye:()=>f,ep:()=>i,nB:()=>w});var o=e(73024),
g=e.n(o),d=e(76760),O=e.n(d),l=e(60866);const h=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function f(u){try{return o.realpathSync.
native(u)}catch{return(0,o.realpathSync)(u)}}function i(u){try{return f(u)}catch{return u===(0,d.dirname)(u)?u:(0,d.join)(
i((0,d.dirname)(u)),(0,d.basename)(u))}}function r(u){try{const{dev:_,ino:y}=(0,o.lstatSync)(u,{bigint:!0});return y===0n?
void 0:`${_}:${y}`}catch{return}}function n(u){return(0,d.join)(i((0,d.dirname)(u)),(0,d.basename)(u))}function t(u,_){const y=r(
u);return y!==void 0&&y===r(_)||n(u)===n(_)}function s(u,_){return t(u,_)||t(u,i(_))}function m(u,_){const y=c=>(0,d.basename)(
c).normalize().toLowerCase(),b=c=>i((0,d.dirname)(c));return y(u)!==y(_)||!t(b(u),b(_))?!1:t(u,_)||r(u)===void 0}function v(u,_){
const y=r(u+_);if(y===void 0)return _;const b=M=>r(u+M)===y,c=(0,d.basename)(i(u+_));if(!h.test(c)&&b(c))return c;try{const M=(0,o.
readdirSync)(u);return M.some(p=>p.toLowerCase()===_.toLowerCase())?_:M.find(b)??_}catch{return _}}function w(u){if(!u.includes(
"~"))return u;let _=(0,l.I5)(u);for(const y of u.slice(_.length).split("/"))_+=`${h.test(y)?v(_,y):y}/`;return _.slice(0,
-1)}}),6544:((a,E,e)=>{e.d(E,{EU:()=>s,Gd:()=>t,Md:()=>i,kN:()=>l,lV:()=>O,rl:()=>f,uo:()=>h});var o=e(74296),g=e(60866);
const d={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:g.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},O={code:"missing",
message:"No such file."},l={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},h={...l,message:"The name of this folder or link is not valid UTF-8."};function f(m){
const v=(0,o.CA)(m)??"";return Object.hasOwn(d,v)?`${d[v]} (${v})`:(0,o.gJ)(m)}function i(m){const v=(0,o.CA)(m);return v===
"ENOENT"||v==="ENOTDIR"||v==="ENAMETOOLONG"}function r(m){if(typeof m?.syscall!="string")throw m}function n(m){const{code:v,
syscall:w}=m;return v==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!g.H8||v!=="EPERM"||w!=="re\
name"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function t(m){return m instanceof o.HR?m.finding:
(r(m),(0,o.CA)(m)==="ENOENT"?O:{code:"unreadable",message:`Cannot be read: ${f(m)}.`,...n(m)})}function s(m,v){if(v instanceof
o.HR)return v;r(v);const w=`Cannot ${m}: ${f(v)}.`;return new o.HR({code:"unwritable",message:w,...n(v)})}}),31732:((a,E,e)=>{
e.d(E,{LP:()=>O,Pr:()=>f,dy:()=>l,eD:()=>i,o2:()=>h});var o=e(82761);const g=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
d={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function O(r){return(0,o.jg)(
r)!==void 0||g.test(r)}function l(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(d,n))return d[n]??[];
const t=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return t&&O(r)?[Number(t)/4]:[]}function h(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&O(n)?n:void 0}function f(r,n){const t=(0,o.jg)(r);if(!t)return l(r).includes(n)?{lacking:r}:
void 0;const s=o.qY[t].digits===n?t:(0,o.IL)(t,n);return s&&{algorithm:s}}function i(r){const t=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),s=h(`${t.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return m=>{if(s===void 0)return;const v=f(s,m);return v?v.lacking?v:void 0:/^blake(?:2b|3)$/i.test(s)?{lacking:`${s}\
-${m*4}`}:void 0}}}),32852:((a,E,e)=>{e.d(E,{Bx:()=>i,Cn:()=>n,PG:()=>r,gC:()=>t});var o=e(82761),g=e(24379),d=e(31732),
O=e(19618);const l=/^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i,h=/[a-z][-_]?\d|whirlpool|tiger/i,
f=200;function i(s){const m=s.trim().split(/\s+/);return[m[0]??"",m.at(-1)??""]}function r(s){return[s.slice(0,s.length-
i(s)[1].length).trimEnd().replace(/:$/,""),s.slice(0,Math.max(s.lastIndexOf(":"),0))]}function n(s,m){if(s.text[0]!=="#"&&
s.text[0]!==";")return!1;const v=s.text.trimEnd(),w=/^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(v)?.[1]?.length??0;if((0,o.
BY)(w+1))return!1;const u=/^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(v);if(u&&[21,23,
26,27,37,39,42,43,63,85,87].includes(u[1]?.length??0)&&!/^[0-9a-f]+$/i.test(u[1]??"")&&!/[a-z]{9}/.test(u[1]??"")||[...r(
v),v.split(/[\s,|]/,1)[0]??""].some(M=>M.length>1&&m.isFile(M)))return!1;const[y,b]=i(v);if(/^.[^\s#;]/.test(y)&&y!==b&&
!v.includes("=")&&typeof(0,O.rP)(b)!="string"&&!(0,O.yw)(y)){const M=`Taken as a comment, since no file has this name: ${(0,g.
ml)(v)}`;m.report({severity:"warning",code:"ignored-line",message:M,line:s.number})}return!0}class t{scanner;isMention=!1;constructor(m){
this.scanner=m}read(m,v){const w=m.length>f||!h.test(m)||(0,O.XN)(m)?[]:m.replace(/<\/?\w+>/g," ").split(/[\s#;:,*`()[\]=$>|]+/).
map(c=>c.replace(/^[-_]+|[-_.]+$/g,"")).filter(Boolean),u=w.every(c=>(0,d.o2)(c)??l.test(c)),_=c=>/^v?\d+\.\d/.test(w[c+
1]??"")||!u&&/\b(?:for|of)(?: the)?$/i.test(w.slice(0,c).join(" ")),y=w.flatMap((c,M)=>{const S=(0,d.o2)(c);return S===void 0||
_(M)?[]:S}),b=v==="comment"||/^\$ |:\**\s*$/.test(m);y.length>0&&(u||b)?(this.scanner.label(y),this.isMention=!u):this.isMention&&
(v==="prose"||m.startsWith("##"))&&(this.scanner.label([]),this.isMention=!1)}}}),49135:((a,E,e)=>{e.d(E,{e:()=>O,y:()=>l});
var o=e(24379),g=e(7068);function d({algorithm:h,lacking:f,digest:i}){return`${h??f??""} ${i.length}`}function O(h){const{
entries:f}=h,i=f.at(-1),r=i?.name;if(!i||!r||!h.mayBeCut(i.line)||h.isFile(r))return;const n=f.filter(({line:u})=>u!==i.
line),t=d(i),s=n.filter(({name:u})=>u?.startsWith(r)),m=new Set(s.filter(u=>d(u)===t).map(({name:u})=>u)),v=s.find(({name:u})=>!m.
has(u));if(!v||s.some(({name:u})=>u===r))return;const w=`The last name is only the start of ${(0,o.ml)(v.name??"")}. ${g.
er}`;h.malformed(i.line,w)}function l(h){const{entries:f}=h,i=f.at(-1);if(!i||!h.mayBeCut(i.line)||h.origin.positional)return;
const r=f.filter(({name:s})=>s!==i.name);if(r.length===0)return;const n=new Map;for(const{line:s}of f)n.set(s,(n.get(s)??
0)+1);const t=n.get(i.line)??0;i.size===void 0&&r.every(({size:s})=>s!==void 0)?h.malformed(i.line,`The last file has no\
 size, unlike the others. ${g.er}`):r.every(({line:s})=>(n.get(s)??0)>t)&&h.malformed(i.line,`The last line has fewer di\
gests than the others. ${g.er}`)}}),67876:((a,E,e)=>{e.d(E,{g:()=>f,j:()=>h});var o=e(4573),g=e.n(o),d=e(74296);const O=8192;
function l(i){if(i[0]===255&&i[1]===254)return"le";if(i[0]===254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.
toString("latin1",0,O));return r?r.index%2===0?"le":"be":void 0}function h(i){const r=i.toString("hex",0,4);if(r==="fffe\
0000"||r==="0000feff"){const s="The file is in UTF-32. Save it as UTF-8.";throw new d.HR({code:"not-a-checksum-file",message:s})}
const n=l(i);let t=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(i.toString("latin1"))){const w="The file is partly in\
 UTF-16 and partly not, or it is binary data.",u="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding ut\
f8.";throw new d.HR({code:"not-a-checksum-file",message:w,hint:u})}const s=Buffer.from(i.subarray(0,i.length-i.length%2)),
m=(n==="be"?s.swap16():s).toString("utf16le"),v=i.length%2===1&&i.at(-1)!==10;t=Buffer.from(v?`${m}\uFFFD`:m)}return t.toString(
"hex",0,3)==="efbbbf"?t.subarray(3):t}function f(i){if((0,o.isUtf8)(i))return i.toString();const r=new TextDecoder("wind\
ows-1252"),n=[];for(let t=0;t<i.length;){const s=i.indexOf(10,t)+1||i.length,m=i.subarray(t,s);n.push((0,o.isUtf8)(m)?m.
toString():r.decode(m,{stream:!0})),t=s}return n.join("")}}),57972:((a,E,e)=>{e.d(E,{$:()=>h,_:()=>l});var o=e(31732),g=e(
19618),d=e(7068);const O=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,l={digest:""},h=(f,i)=>{const r=f.text.trimEnd();
if(r==="-"&&i.origin.positional)return i.add(f.number,d.Wo,l);const[,n,t]=O.exec(r)??[];if(n&&t&&(0,o.LP)(n)&&!i.isFile(
n))return i.add(f.number,d.Wo,(0,g.rP)(t,n));if(i.isFile(f.text.slice(r.length+2)))return!1;const s=r.split(/[ \t]+/,9),
m=s.map(w=>(0,g.rP)(w)),v=w=>typeof w!="string"&&(s.length===1||(w.algorithm??w.lacking)!==void 0);if(s.length>8||!m.every(
v))return!1;for(const w of m)i.add(f.number,d.Wo,w);return!0}}),85659:((a,E,e)=>{e.d(E,{G:()=>f});var o=e(82761),g=e(31732),
d=e(19618),O=e(7068);const l=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;function h(i){const r=Math.max(i.lastIndexOf(
") ="),i.lastIndexOf(")="));if(!(r<0))return{nameEnd:r,digest:i.slice(i.indexOf("=",r)+1).trim()}}const f=({text:i,number:r},n)=>{
const t=l.exec(i),s=t&&h(i);if(!t||!s)return!1;const[m,v,w,u]=t;if(w&&(0,d.qv)(w)&&!(0,g.LP)(w)&&u)return!1;const _=i.slice(
m.length,s.nameEnd),y=v?(0,O.E6)(_):_;if(y===void 0)return n.malformed(r,O.oo);const b=(0,d.rP)(s.digest,w),c=y==="-"||y===
"stdin"&&!u;return!w&&!c||w&&!(0,o.jg)(w)&&!(0,g.LP)(w)&&!(0,d.qv)(s.digest)?!1:n.add(r,c?O.Wo:{name:y},b)}}),31370:((a,E,e)=>{
e.d(E,{Pq:()=>n,_9:()=>h,eu:()=>f});var o=e(74296),g=e(24379),d=e(19618),O=e(96638);const l=/^(?:file|path|tarball|.*(?:name|url))$/i;
function h(t){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.test(t.slice(0,4096))}async function f(t,s,m,v){return(await e.
e(623).then(e.bind(e,85806))).readManifest(t,s,m,v)}function i(t){return t.some(({key:s,value:m})=>typeof m=="string"?l.
test(s)&&!/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(m.split(/[./]/,1)[0]??""):typeof m=="object"&&m!==null)}async function r(t,s,m){
for(const{key:v,value:w,lineOffset:u}of t){let _=typeof w=="string"?(0,d.rP)(w.trim()):`The value of "${(0,g.ml)(v)}" is\
 not a digest in quotes.`;if(typeof _=="string"&&typeof w=="string"){const{readUntagged:y}=await e.e(623).then(e.bind(e,
98929));_=y(w.trim())}m.add(s.number+u,{name:v},_)}return!0}const n=(t,s)=>{if(!/^[{[]/.test(t.text)||!h(s.text.slice(t.
offset,t.offset+4096))||/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(t.text)||/^[ \t]{0,8}(?:```|~~~)/m.test(s.text.slice(t.offset,
t.offset+65536)))return!1;const m=s.takeRest(t);if(t.text.startsWith("["))return f("json",m,t,s);let v;try{v=(0,O.U)(m)}catch(w){
return s.malformed(t.number,(0,o.gJ)(w))}return i(v)?f("json",m,t,s):r(v,t,s)}}),19618:((a,E,e)=>{e.d(E,{$R:()=>c,Ey:()=>s,
Om:()=>n,Vu:()=>y,XN:()=>b,g_:()=>M,pQ:()=>S,qv:()=>r,rP:()=>u,yw:()=>_});var o=e(82761),g=e(24379),d=e(74296),O=e(31732),
l=e(98679);const h=/^[0-9a-f]+$/i,f=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function r(p){
return h.test(p)}function n(p){return p.match(/[^0-9a-f]/giu)?.length??0}function t(p){const P=D=>Math.abs(o.qY[D].digits-
p);return o.TM.reduce((D,T)=>P(T)<P(D)?T:D)}function s(p){const P=Buffer.from(p,"base64"),D=P.toString(/[-_]/.test(p)?"b\
ase64url":"base64").replace(/=+$/,""),T=D.padEnd(Math.ceil(D.length/4)*4,"=");return p===D||p===T?P.toString("hex"):void 0}
function m(p,P){if(p==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(p))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const D=/[^0-9a-f]/iu.exec(p);if(D)return`The digest has "${D[0]}\
" at position ${D.index+1}, which is not a hex digit.`;const{title:T,digits:A}=o.qY[P??t(p.length)];return`The digest ha\
s ${p.length} digits; ${T} has ${A}.`}function v(p,P){if(!/^[\w+/=-]{8,}$/.test(p))return`This is no ${(0,g.ml)(P)} dige\
st: ${(0,g.ml)(p)}`;const D=(0,O.dy)(P);return r(p)&&D.length===1&&D[0]!==p.length?`The digest has ${p.length} digits; ${P}\
 has ${D[0]}.`:{digest:p.toLowerCase(),lacking:P}}function w(p,P){const D=(0,o.jg)(P);if(!D)return v(p,P);if(p.length===
o.qY[D].digits&&r(p))return{digest:p.toLowerCase(),algorithm:D};const T=r(p)?void 0:s(p);return T?.length===o.qY[D].digits?
{digest:T,algorithm:D}:p.length>16&&n(p)>p.length/3&&!/\.\.\.$|…$/.test(p)?`This is no whole ${o.qY[D].title} digest, \
in hex or in base64: ${(0,g.ml)(p)}`:m(p,D)}function u(p,P){if(P===void 0&&(0,o.BY)(p.length)&&r(p))return{digest:p.toLowerCase()};
const[,D,T]=f.exec(p)??i.exec(p)??[];return D!==void 0&&T!==void 0&&(0,O.LP)(D)?P===void 0||(0,o.jg)(P)===(0,o.jg)(D)?w(
T,D):`The digest is marked both ${(0,g.ml)(P)} and ${D}.`:P===void 0?m(p,void 0):w(p,P)}function _(p){return/[0-9a-f]{16}/i.
test(p)||/^[0-9a-z]{30,}$/i.test(p)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(p)&&(0,O.LP)(p.split(/[-:]/)[0]??"")}function y(p){
return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(p)}function b(p){return p.split(/\s+/).some(_)||y(p)||/[a-z0-9+/]{21}=/i.
test(p)}function c(p,P){const D=p.length+1+P.length;return D>8&&(0,o.BY)(D)&&r(p)&&r(P)}const M="The digest has a space \
in place of one of its digits.";function S(p,P){const{digest:D,algorithm:T}=p;if(p.lacking!==void 0)throw new d.HR((0,l.
up)([p]));if(T)return T;for(const A of P)if(o.qY[A].digits===D.length)return A;for(const A of P){const N=(0,o.IL)(A,D.length);
if(N)return N}return(0,o.kM)(D.length)[0]}}),7068:((a,E,e)=>{e.d(E,{E6:()=>O,OS:()=>g,Wo:()=>o,er:()=>h,oo:()=>l});const o={
name:null};function g(f){const i=f.trim();return i===f?{name:i}:{name:i||f,spellings:[...new Set([f,f.trimStart(),i])]}}
const d={"\\":"\\",n:`
`,r:"\r"};function O(f){let i=!0;const r=f.replace(/\\(.?)/gs,(n,t)=>(i&&=Object.hasOwn(d,t),d[t]??""));return i?r:void 0}
const l="The line starts with a backslash, but its name has an unknown escape.",h="Was the file cut short?"}),38106:((a,E,e)=>{
e.d(E,{Go:()=>i,NS:()=>f,Vj:()=>v,_6:()=>h});var o=e(19618);const g=8192,d=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
O="The download probably failed. With curl, pass --fail and --location.";function l(u,_){return{code:"not-a-checksum-fil\
e",message:u,hint:_}}function h(u){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(u)}function f(u){return u.startsWith("version https://git-lfs.github.com/spec/")}function i(u){const _=u.slice(0,g);
if(d.test(_))return!1;const y=_.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return _.includes("\0")||y>1&&y>
_.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
t=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,s=/^(?:<!--[^]*?-->\s*)+/;function m(u){
if(n.test(u)&&!t.test(u)&&!h(u))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(u)?"XML with digests":void 0;const _=u.split(
`
`,12).join(`
`);return _.includes("```")?void 0:r.find(([y])=>y.test(_))?.[1]}function v(u){const _=u.slice(0,g).trimStart().replace(
s,"");if(i(u))return l("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const y=/^[0-9a-f]{32,128} /.
test(_)?void 0:m(_);if(y)return l(`This is ${y}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const b=/^\{/.test(_)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(_)&&!w(u);
if(/^<\?xml/.test(_)&&!t.test(_))return l("This is XML, not a checksum file.","Is it the file that you meant?");if(h(_)||
/^<(?:\?xml|Error>)/.test(_)||b)return l("This is a web page or an error response, not a checksum file.",O);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(_))return l("This is a web page\u2019s error text, not a checksum file.",O);if(f(_))return l("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
_))return l("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function w(u){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(u)&&(0,o.XN)(u.replaceAll('"'," "))}}),96638:((a,E,e)=>{
e.d(E,{U:()=>h,a:()=>O});var o=e(74296),g=e(24379),d=e(76978);function O(f,i){let r=i+1;for(;f[r]!=='"';)r+=f[r]==="\\"?
2:1;return r+1}function l(f,i){let r=0;for(let n=i;;n++){const t=f[n];if(t==='"')n=O(f,n)-1;else if(t==="{"||t==="[")r++;else{
if(r===0&&(t===","||t==="}"))return n;(t==="}"||t==="]")&&r--}}}function h(f){try{JSON.parse(f.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,g.ml)((0,o.gJ)(t),160)}.`,{cause:t})}if(!f.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const i=[];let r=0,n=0;for(let t=f.indexOf('"');t>=0;){const s=O(
f,t),m=f.indexOf(":",s)+1,v=l(f,m);r+=(0,d.aq)(f,n,t),n=t;const w=JSON.parse(f.slice(t,s));i.push({key:w,value:JSON.parse(
f.slice(m,v)),lineOffset:r}),t=f.indexOf('"',v)}return i}}),98679:((a,E,e)=>{e.d(E,{ez:()=>f,lb:()=>h,up:()=>l,zM:()=>d});
var o=e(82761),g=e(24379);const d="";function O(i){const r=new Set(i.map(({lacking:n=""})=>(0,g.ml)(n,30)));return r.delete(
d),(0,g.ml)([...r].join(", "),400)}function l(i){const r=O(i),n=i[0]?.line;return r?{code:"wrong-algorithm",message:`The\
 algorithm ${r} is not supported, and the file has no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"\
unlisted",message:"The file is named, but without a digest.",line:n}}function h(i){const r=O(i);if(r)return{code:"ignore\
d-line",message:`Digests in ${r} were not checked, since that is not supported. Their files have others.`,line:i.find(({
lacking:n})=>n)?.line}}function f(i){const r=new Map;for(const s of i)s.lacking===void 0&&r.set(s.name,s);const n=[],t=[];
for(const s of i){const m=s.lacking===void 0?void 0:r.get(s.name);(m?t:n).push(s),m&&s.size!==void 0&&s.size!==m.size&&n.
push({...m,size:s.size,line:s.line})}return{kept:n,covered:t}}}),60415:((a,E,e)=>{e.d(E,{By:()=>b,IN:()=>v,zw:()=>u});var o=e(
74296),g=e(97099),d=e(82761),O=e(24379),l=e(31370),h=e(31732),f=e(19618),i=e(7068),r=e(38106),n=e(96638),t=e(76978),s=e(
87863);const m=["filename","size","builddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];
function v(c){return m.includes(c.toLowerCase())||(0,h.LP)(c)}function w(c){return(0,d.jg)(c)?c.toLowerCase():c.replace(
/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,M=>M.toLowerCase())}function u(c,M){const S=(0,g.$y)(c.map(([p,P])=>({path:p,value:P})));
return M==="json"?(0,s.o$)(S.map(({path:p,value:P})=>[w(p),P])):S.map(({path:p,value:P})=>`${p}=${P}
`).join("")}function _(c){const{text:M,origin:S}=c,p=S.firstLine??1;if((0,l._9)(M))try{return(0,n.U)(M).map(D=>({...D,line:p+
D.lineOffset}))}catch(D){return c.malformed(p,(0,o.gJ)(D)),[]}const P=[];for(let D=c.take();D;D=c.take()){if(D.text.startsWith(
"#"))continue;const T=D.text.indexOf("="),A=D.text.slice(0,T).trim();T>0?P.push({key:A,value:D.text.slice(T+1),line:D.number}):
c.malformed(D.number,`Not a Key=Value line: ${(0,O.ml)(D.text)}`)}return P}function y({key:c,value:M,line:S},p,P){const D=c.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(D)||(0,h.LP)(c)))return;if(typeof M!="string"&&typeof M!=
"number")return`${c} is not text.`;const A=String(M).trim(),N=(C,U)=>{if(C&&C.value!==U){const k=`${c} is given twice, w\
ith different values.`;P.report({severity:"error",code:"conflict",message:k,line:S})}return{value:U,line:S}};if(D==="fil\
ename")p.filename=N(p.filename,String(M));else if(D==="size"){if(!/^\d{1,15}$/.test(A))return`${c} is not a whole number\
 of bytes.`;p.size=N(p.size,Number(A)),p.lowersCapitals=typeof M=="string"&&(0,l._9)(P.text)}else if(D==="pgpsignature"){
if(A==="")return`${c} is empty.`;p.signature=N(p.signature,A)}else{const C=(0,f.rP)(A,c);if(typeof C=="string")return`${c}\
: ${C}`;P.add(S,i.Wo,C)}}function b(c,M){const S={digests:[],lowersCapitals:!1,problems:[]},p=/"(?:size|filename)"/i.test(
c)?void 0:(0,r.Vj)(c);if(p)return{...S,problems:[{severity:"error",...p,file:M.file}]};(0,t.Ak)(c,M);const P=new t.Lp(c,
M);for(const A of _(P)){const N=y(A,S,P);N&&P.malformed(A.line,N)}const{entries:D,problems:T}=P.finish();return{...S,digests:D,
problems:T}}}),67129:((a,E,e)=>{e.d(E,{y:()=>_t});var o=e(24379),g=e(32852),d=e(49135),O=e(82761),l=e(19618),h=e(7068);const f=new Uint8Array(
128).map((K,B)=>+!/[0-9a-f]/.test(String.fromCharCode(B))),i=/^(\\?)(\S+)[ \t](.+)$/s;function r(K){return K[0]==="`"?!0:
!K.includes(" ")&&!K.includes("	")?!1:/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s|\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i.
test(K)}function n({text:K,number:B},F){const X=K.indexOf(" ");if(X<32||!(0,O.BY)(X)||K[X+1]!==" ")return!1;let q=0;for(let ce=0;ce<
X;ce++)q|=f[K.charCodeAt(ce)]??1;const G=K.slice(X+2);return q||!G||G==="-"||G[0]==="*"||G.length!==G.trim().length||r(G)?
!1:F.add(B,{name:G},{digest:K.slice(0,X)})}function t(K){const B=K[0];if(B===" "||B==="*"){const q=K.slice(1),{name:G,spellings:ce}=(0,h.
OS)(q);return B===" "&&G.startsWith("*")&&G.length>1?{name:G,spellings:[...ce??[G],G.slice(1)]}:{name:G,spellings:ce}}const{
name:F,spellings:X}=(0,h.OS)(K);return F.length>1&&(B==="U"||B==="?")?{name:F,spellings:[...X??[F],F.slice(1)]}:{name:F,
spellings:X}}function s(K,B){const F=(0,l.rP)(K.trimEnd().split(/[ \t]/).at(-1)??"");return typeof F=="string"?!1:F.digest.
length===8?/\.sfv$/i.test(B.origin.file):!/^[ *]/.test(K)}const m=({text:K,number:B},F)=>{const[,X,q,G]=i.exec(K)??[];if(q===
void 0||G===void 0)return!1;const ce=(0,l.rP)(q);if(typeof ce=="string"||q.length===8&&s(G,F))return!1;if((0,l.$R)(q,/^\S*/.
exec(G)?.[0]??""))return F.malformed(B,l.g_);if(G.startsWith("^"))return F.malformed(B,"The ^ mark is shasum\u2019s bits mode\
, which is not supported.");const se=X&&!F.zeroTerminated?(0,h.E6)(G):G;if(se===void 0)return F.malformed(B,h.oo);const be=t(
se),De=be.name==="-"&&!be.spellings?.some(ve=>ve!=="-"&&F.isFile(ve));return F.add(B,De?h.Wo:be,ce)};var v=e(57972),w=e(
85659);const u=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,_=/^CertUtil ?:/i,y=/^\w{3,6} hash of (file )?(.+)$/s,
b=5;function c(K){const B=K.trim().split(" "),F=new Set;for(let G=0;G<Math.min(B.length,b+1);G++)for(const ce of[B.length,
B.length-1]){const se=B.slice(G,ce).join(" ");se&&F.add(se),se.length>1&&se.endsWith(")")&&F.add(se.slice(0,-1))}const X=B.
findLast(G=>/[.\\/]/.test(G))??B.at(-1)??"",q=X.includes("(")?X:X.replace(/\)$/,"");return{name:q,spellings:[...F.add(q)]}}
function M(K,B){const[,F,X]=y.exec(K)??[];return X===void 0?c(B):F?{name:X,spellings:[F+X,X]}:{name:X}}const S=(K,B)=>{if(_.
test(K.text))return B.malformed(K.number,"A message from certutil without a digest above it.");const F=K.text.trimEnd();
if(!F.endsWith(":")&&!F.endsWith("\uFF1A"))return!1;const X=F.slice(0,-1).trimEnd(),q=u.exec(X),G=_.test(B.peek(1)?.text??
""),ce=B.peek();if(!q||!ce||!(G||y.test(X)))return!1;const se=ce.text.replace(/\s/g,"");if(!G&&typeof(0,l.rP)(se)=="stri\
ng")return!1;B.take(),G&&B.take();const be=M(X,X.slice(q.index+q[0].length));return B.add(ce.number,be,(0,l.rP)(se,q[0]))};
var p=e(74296),P=e(31732),D=e(61811);const T=["path","filepath","relativepath","fullname","filename","file","files","ass\
etname","asset","artifact","artefact","name"],A=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,N=/file|hash|digest|checksum|sum$|value|hex/g;
function C(K,B){const F=K.split(B).map(G=>G.toLowerCase().replace(/[^a-z0-9]/g,"")),X=T.map(G=>F.indexOf(G)).find(G=>G>=
0),q=F.flatMap((G,ce)=>{const se=G.replace(N,"");return se===""?/hash|digest|sum/.test(G)?[{index:ce}]:[]:se==="crc"?[{index:ce,
tag:"crc32"}]:(0,P.LP)(se)?[{index:ce,tag:se}]:[]});if(!(X===void 0||q.length===0))return{count:F.length,file:X,digests:q,
size:F.findIndex(G=>A.test(G)),algorithm:F.findIndex(G=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(G))}}function U(K,B){const[
F="",...X]=K.map(G=>G.trim());if(!F.startsWith("#"))return F===""&&X.every(G=>G==="");const q=G=>(0,l.yw)(G)||/^#?[0-9a-f]{7,8}$/i.
test(G);return/^#\s/.test(F)&&!B.isFile(F)||!(q(F)||X.some(q))}function k(K,B,F,X){if(K.some(se=>se.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(se))&&X.malformed(B,"A quoted cell runs on over lines that hold a digest. I\
s a quote unpaired?"),U(K,X))return;if(K.slice(F.count).some(se=>se.trim())){X.malformed(B,"The row has more cells than \
the header. Quote a name with commas.");return}const q=se=>K[se]?.trim()??"",G=(0,D.i)(q(F.size),B,X),ce=F.digests.filter(
({index:se})=>q(se));for(const{index:se,tag:be}of ce.length>0?ce:F.digests.slice(0,1)){const De=(0,l.rP)(q(se),be??(q(F.
algorithm)||void 0));X.add(B,(0,h.OS)(K[F.file]??""),De,G)}}async function Y(K,B,F,X){const{parse:q}=await e.e(829).then(
e.bind(e,25175)),G=X.takeRest(K).replace(/\r\n?/g,`
`);let ce=0;try{q(G,{delimiter:B,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(se,{lines:be})=>{const De=K.number+ce;return(!(ce===0||C(se.join(`
`),`
`)?.count===F.count)||se.some(l.XN))&&k(se,De,F,X),ce=be,null}})}catch(se){if(!String(se.code).includes("CSV_"))throw se;
const be=(0,o.ml)((0,p.gJ)(se).split(":")[0]??"").toLowerCase();X.malformed(K.number+ce,`The table cannot be read from h\
ere on: ${be}.`)}return!0}const te=(K,B)=>{if(/^"?sep=[,;\t]"?\s*$/.test(K.text))return!0;if(K.text.length>4096)return!1;
for(const F of[",",";","	"]){const X=B.text.slice(K.offset,K.offset+K.indent+K.text.length),q=K.text.includes(F)&&C(X,F);
if(q)return Y(K,F,q,B)}return!1},le=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,me=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,fe=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
Pe=new WeakMap;function ae(K){if(/^(?:files|md5sum)$/i.test(K))return"md5";const B=K.replace(/^checksums-/i,"");return B!==
K||(0,P.LP)(B)?B:void 0}function H({text:K,number:B},F,X){const q=ae(F),[,G,ce,se]=me.exec(K.trimEnd())??[];if(q===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(K)&&X.malformed(B,`An entry under ${F}, which is no checksum field.`);else if(G===void 0||se===
void 0)X.malformed(B,`A line under ${F} needs a digest, a size and a name.`);else{const be=se.split(" "),De=/^files$/i.test(
F)&&be.length===3?be[2]:se;X.add(B,{name:De},(0,l.rP)(G,q),{size:Number(ce)})}}const ee=(K,B)=>{const[F,X]=le.exec(K.text)??
[];if(F===void 0||X===void 0||(Pe.has(B)||Pe.set(B,fe.test(B.text)),!Pe.get(B)))return!1;const q=K.text.slice(F.length).
trim();if(!/[\s./]/.test(q)&&(0,l.yw)(q)&&!/(?:^|-)commit$/i.test(X))return!1;q&&ae(X)&&B.malformed(K.number,`${X} has t\
ext on its own line.`);const ce=se=>se.indent>K.indent;for(let se=B.takeIf(ce);se;se=B.takeIf(ce))H(se,X,B);return!0},Z=/^([A-Za-z][\w-]{1,15}) =/;
function oe(K){if(K.length>256)return!1;const B=K.trim().split(/ +/),F=B.filter(G=>/^(?:[0-9a-f]{2}){1,4}$/i.test(G)),X=new Set(
F.map(G=>G.length)),q=B.join("");return F.length>=3&&X.size<=3&&q.length>=24&&(0,l.Om)(q)<=1}function re({text:K}){return K.
length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(K)}function de(K){const[B,F]=Z.exec(K)??[];return B&&F&&(0,P.
LP)(F)?{tag:F,groups:K.slice(B.length)}:{groups:K}}const ue=(K,B)=>{const F=K.text.lastIndexOf(":"),X=F>0?K.text.slice(0,
F):null;let{tag:q,groups:G}=de(K.text.slice(F+1).trim());const ce=X!==null&&G.trim()==="";if(ce){const ve=de(B.peek()?.text??
"");q??=ve.tag,G=ve.groups}if(!oe(G))return!1;ce&&B.take();const se=ve=>re(ve)&&(X!==null||ve.indent>K.indent||!oe(ve.text));
for(let ve;G.length<512&&(ve=B.takeIf(se));)G+=ve.text;const be=X!==null&&q===void 0&&(0,P.LP)(X)&&!B.isFile(X),De=(0,l.
rP)(G.replace(/\s/g,""),be?X:q);return B.add(K.number,X===null||be?h.Wo:{name:X},De)};function ge({text:K,number:B},F,X){
const q=K.split(","),G=F[0]==="size"?q[0]:void 0;if(q.length<F.length||G!==void 0&&!/^\d{1,15}$/.test(G)){X.malformed(B,
`The row does not have the columns ${F.join(",")}.`);return}const ce=(0,h.OS)(q.slice(F.length-1).join(","));F.slice(0,-1).
forEach((se,be)=>{if(se==="size")return;const De=(0,l.rP)(q[be]??"",se);X.add(B,ce,De,G===void 0?{}:{size:Number(G)})})}
const we=(K,B)=>{if(!K.text.startsWith("%%%% "))return!1;if(K.text.startsWith("%%%% HASHDEEP-"))return!0;const F=K.text.
slice(5).trim().split(","),X=F.slice(0,-1).filter(G=>G!=="size");if(F.at(-1)!=="filename"||X.length===0)return B.malformed(
K.number,"A hashdeep header needs an algorithm and ends in filename.");const q=({text:G})=>!G.startsWith("%%%% ");for(let G=B.
takeIf(q);G;G=B.takeIf(q))/^#(?:[#\s]|$)/.test(G.text)||ge(G,F,B);return!0};var Ee=e(31370);const pe=11;function _e(K){const B=Math.
max(K.lastIndexOf(" "),K.lastIndexOf("	"))+1;return[K.slice(0,B).trimEnd(),K.slice(B)]}function Ie(K){if(!K.endsWith(":")||
K.length===1)return{name:K};const B=K.slice(0,-1).trimEnd(),F=/^"(.+)"$|^'(.+)'$/s.exec(B),X=F?.[1]??F?.[2];return X?{name:X,
spellings:[B,X]}:{name:B}}const Se=({text:K,number:B},F)=>{const[X,q]=_e(K.trimEnd());let G=X;const ce=(0,l.rP)(q);if(typeof ce==
"string"||G==="")return!1;const se=/^\S*/.exec(G)?.[0]??"";if(se.length>=30&&!/[./:]/.test(se)&&(0,l.yw)(se))return!1;if((0,l.
$R)(_e(G)[1],q))return F.malformed(B,l.g_);const be=[ce];for(;be.length<pe&&ce.digest.length>8;){const[De,ve]=_e(G),He=/^[0-9a-f]{8}$/i.
test(ve)&&G.endsWith(`  ${ve}`)&&!F.isFile(G)||(0,l.yw)(ve)&&!/[./]/.test(ve),$e=De&&He&&(0,l.rP)(ve);if(!$e||ve.endsWith(
":"))break;if(typeof $e=="string")return F.malformed(B,$e);be.unshift($e),G=De}for(const De of be)F.add(B,Ie(G),De);return!0},
Te=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,Me=(K,B)=>{if(!Te.test(K.text))return!1;const F=new Map;let X=K.number;const q=({
text:se})=>{const be=Te.exec(se)?.[1];return be!==void 0&&!F.has(be)};for(let se=K;se;se=B.takeIf(q)){const[be="",De=""]=Te.
exec(se.text)??[],ve=se.indent+be.length,xe=$e=>$e.indent>=ve&&!Te.test($e.text);let He=se.text.slice(be.length);for(let $e=B.
takeIf(xe);$e;$e=B.takeIf(xe))He+=$e.text;F.set(De,He.trim()),De==="Hash"&&(X=se.number)}const G=F.get("Path"),ce=(0,l.rP)(
F.get("Hash")??"",F.get("Algorithm"));return B.add(X,G?{name:G}:h.Wo,ce)},Ke=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
Ze=/^-[- \t]*$/;function et(K,B){return Ke.test(K.text.trimEnd())&&K.text.includes("Hash")&&Ze.test(B?.text??"")}function lt(K,B,F){
const X=new Map,q=B.includes("Path")?B.indexOf("Path"):B.length;let G=K.text.trimEnd();for(const ve of B.slice(0,q)){const xe=/^\S*/.
exec(G)?.[0]??"";X.set(ve,xe),G=G.slice(xe.length).trimStart()}for(const ve of B.slice(q+1).reverse()){const xe=Math.max(
G.lastIndexOf(" "),G.lastIndexOf("	"))+1;X.set(ve,G.slice(xe)),G=G.slice(0,xe).trimEnd()}if(G&&q===B.length){F.malformed(
K.number,"The row has more columns than the table.");return}const ce=X.get("Hash")??"",be=(0,l.$R)(ce,/^\S*/.exec(G)?.[0]??
"")?l.g_:(0,l.rP)(ce,X.get("Algorithm")),De=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(G);F.add(K.number,G?{name:G}:h.Wo,be,
De?{cutShort:De}:{})}const ft=(K,B)=>{if(!/^[AHP]/.test(K.text)||!et(K,B.peek()))return!1;B.take();const F=K.text.trim().
split(/\s+/),X=q=>!et(q,B.peek(1));for(let q=B.takeIf(X);q;q=B.takeIf(X))/^#(?:\s|$)/.test(q.text)||lt(q,F,B);return!0},
tt=[Ee.Pq,we,ee,Me,ft,S],dt=[w.G,ue,v.$,m,te,Se],ct=65536,ut=/^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m,ht=[/^version: /m,
/^(?:files:\s*$|path: )/m,/^[ -]{0,8}sha(?:512|2):/m],mt=/^\w{1,64}: {0,8}\r?\n {0,8}- (?:url|name|path|file|filename): /m,
gt=/^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;function Ge({text:K,origin:B}){
const F=K.slice(0,ct);return ut.test(F)||ht.every(X=>X.test(F))?!0:(/\.ya?ml$/i.test(B.file)||mt.test(F))&&gt.test(F)}function Ve(K,B){
return/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(K.text)?Ge(B)&&(0,Ee.eu)("yaml",B.takeRest(K),K,B):!1}var ze=e(
38106),Ye=e(76978);const pt=1e4,Et=.005,yt=200,bt=/^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i;
async function st(K,B,F){for(const X of K){const q=X(B,F);if(q&&await q)return!0}return!1}class Ot{scanner;labels;loose;isAtTop=!0;strays=0;soundEntries=0;constructor(B){
this.scanner=B,this.labels=new g.gC(B)}async readAll(B){const{scanner:F}=this;let X=0;for(let q=F.take();q;q=F.take())++X%
4096===0&&B?.due&&await B.rest(),n(q,F)?this.soundEntries++:await this.read(q);return this.loose?.finish(),(0,d.e)(F),F.
finish()}async read(B){const{scanner:F}=this,{entries:X}=F,q=X.length;if((0,g.Cn)(B,F))return/^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.
test(B.text.slice(0,512))&&(this.loose??await this.loadLoose()).readHeading(B)?void 0:(this.labels.read(B.text,"comment"),
this.countStray(B,/^#\d/.test(B.text)?1:Et));const G=this.isAtTop&&q===0;this.isAtTop=!1,G&&await Ve(B,F)||await st(tt,B,
F)||!bt.test(B.text)&&(this.loose??await this.loadLoose()).read(B)||await st(dt,B,F)||(this.loose??await this.loadLoose()).
setAside(B);const se=X.length>q?X.at(-1)?.name??"":void 0;se===void 0||se.split(" ",4).length===4&&!F.isFile(se)?this.countStray(
B,1):this.soundEntries+=X.length-q}countStray(B,F){if(this.strays+=F*Math.ceil(B.text.length/yt),this.strays<pt||this.strays<
this.soundEntries*20)return;const X=`This is other text, not a checksum file: up to line ${(0,o.ai)(B.number)}, hardly a\
 line is an entry.`;this.scanner.refuse(X,"Is it a log, or are the file and its checksum file swapped?")}async loadLoose(){
const B=await e.e(963).then(e.bind(e,35109));return this.loose=new B.LooseReader(this.scanner,this.labels)}}async function _t(K,B,F){
const X=(0,ze.Vj)(K);return X?{entries:[],problems:[{severity:"error",...X,file:B.file}]}:((0,Ee._9)(K)||(0,Ye.Ak)(K,B),
new Ot(new Ye.Lp(K,B)).readAll(F))}}),76978:((a,E,e)=>{e.d(E,{Ak:()=>i,Lp:()=>f,aq:()=>r});var o=e(74296),g=e(36419),d=e(
24379),O=e(31732),l=e(98679);const h=1e3;class f{text;origin;entries=[];errors=0;refusal;labels=[];meanings=new Map;hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(t,s){
this.text=t,this.origin=s,this.nextNumber=s.firstLine??1;const m=t.endsWith("\0")||t.endsWith(`\0
`);this.lineEnd=m?"\0":t.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(t){return t!==""&&(this.origin.isFile?.(t)??!1)}mayBeCut(t){const s=/[\r\n\0]/.
test(this.text.at(-1)??"");return t===this.nextNumber-1&&(!s||this.origin.positional===!0)}peek(t=0){for(;this.ahead.length<=
t;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[t]}take(){return this.ahead.shift()??this.
readLine()}takeIf(t){const s=this.peek();return s&&t(s)?this.take():void 0}takeRest(t){return this.ahead.length=0,this.position=
this.text.length,this.text.slice(t.offset)}label(t){this.labels=t,this.meanings.clear()}meaningOfLength(t){let s=this.meanings.
get(t);if(s===void 0){const m=this.labels.flatMap(w=>(0,O.Pr)(w,t)??[]);s=(new Set(m.map(({algorithm:w})=>w)).size===1?m[0]:
(0,O.eD)(this.origin.file)(t))??null,this.meanings.set(t,s)}return s}add(t,s,m,v){if(typeof m=="string")return this.malformed(
t,m);if(s.name===""||s.name?.includes("\0"))return this.malformed(t,"The name is empty or holds a NUL character.");if(this.
entries.length>=g.th){const y=`More than ${(0,d.ai)(g.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"\
limit",message:y,file:this.origin.file,line:t})}const u=m.algorithm!==void 0||m.lacking!==void 0?m:this.meaningOfLength(
m.digest.length),_={name:s.name,digest:m.digest,algorithm:u?.algorithm,line:t};return u?.lacking!==void 0&&(_.lacking=u.
lacking,this.hasLacking=!0),s.spellings&&(_.spellings=s.spellings),this.entries.push(v?Object.assign(_,v):_),!0}malformed(t,s){
return this.report({severity:"error",code:"malformed-line",message:s,line:t})}refuse(t,s,m){const v={file:this.origin.file,
...m&&{line:m},...s&&{hint:s}};this.refusal??={severity:"error",code:"not-a-checksum-file",message:t,...v},this.ahead.length=
0,this.position=this.text.length}report(t){return t.severity==="error"&&this.errors++,this.problems.length<h?this.problems.
push({...t,file:this.origin.file}):t.severity==="error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],
problems:[this.refusal]};const t=this.origin.positional&&this.entries[0]?.name===null;if(!this.hasLacking||t)return{entries:this.
entries,problems:this.allProblems()};const{kept:s,covered:m}=(0,l.ez)(this.entries),v=(0,l.lb)(m);return v&&this.report(
{severity:"warning",...v}),{entries:s,problems:this.allProblems()}}allProblems(){const t=this.problems.toSorted((v,w)=>(v.
line??0)-(w.line??0));if(this.undescribed===0)return t;const s=`${(0,d.U9)(this.undescribed,"more line")} cannot be read\
.`,{file:m}=this.origin;return[...t,{severity:"error",code:"malformed-line",message:s,file:m}]}readLine(){const{text:t,lineEnd:s}=this;
for(;this.position<t.length;){const m=this.position;let v;if(typeof s=="string")v=t.indexOf(s,m),v<0&&(v=t.length),this.
position=v+1;else{s.lastIndex=m;const _=s.exec(t);v=_?.index??t.length,this.position=_?s.lastIndex:v}const w=this.nextNumber++,
u=t.slice(m,v).trimStart();if(u)return{text:u,indent:v-m-u.length,number:w,offset:m}}}}function i(n,{file:t,firstLine:s=1}){
const m=g.by.bytes,v=Math.floor(m/3),w=u=>u===10||u===13||u===0;for(let u=v-1;u<n.length;u+=v){let _=u,y=u;for(;_>0&&!w(
n.charCodeAt(_-1));)_--;for(;y<n.length&&y-_<=m&&!w(n.charCodeAt(y));)y++;if(!(Buffer.byteLength(n.slice(_,y))<=m))throw(0,g.
g$)(g.by,{file:t,line:s+r(n,0,_)})}}function r(n,t,s){let m=0;for(let v=t;v<s;v++){const w=n.charCodeAt(v);(w===10||w===
13&&n.charCodeAt(v+1)!==10)&&m++}return m}}),61811:((a,E,e)=>{e.d(E,{i:()=>d,t:()=>g});var o=e(24379);function g(O){const l=O.
replace(/ ?(?:bytes?|B)$/i,""),h=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(l)?l.replace(/\D/g,""):l.replace(/[.,]00?$/,
"");return/^\d{1,15}$/.test(h)?Number(h):void 0}function d(O,l,h){const f=g(O);if(f!==void 0)return{size:f};const i=`The\
 size "${(0,o.ml)(O)}" is not a number of bytes, and was not checked.`;return O&&h.report({severity:"warning",code:"igno\
red-line",message:i,line:l}),{}}}),87863:((a,E,e)=>{e.d(E,{Jc:()=>O,o$:()=>h,ss:()=>f});var o=e(82761);const g={"\\":"\\\\",
"\n":"\\n","\r":"\\r"};function d(i){if(i==="-")return["","./-"];const r=i.replace(/[\\\n\r]/g,n=>g[n]??n);return[r===i?
"":"\\",r]}function O(i,r){const[n,t]=d(r);return`${n}${i}  ${t}
`}function l({name:i,algorithm:r,digest:n}){const[t,s]=d(i);return`${t}${o.qY[r].tag} (${s}) = ${n}
`}function h(i){return`{
${i.map(([n,t])=>`  ${JSON.stringify(n)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function f(i,r){switch(r){case"gnu":return i.map(({digest:n,name:t})=>O(n,t)).join("");case"bsd":return i.map(l).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return h(i.map(({name:n,digest:t})=>[n,t]))}}}),76156:((a,E,e)=>{e.d(E,{Bz:()=>l,Fo:()=>O,hZ:()=>h});
var o=e(36419),g=e(46789),d=e(78862);async function O(f,i){const r=[];let n=0;for await(const t of f){if(n+=t.length,n>i.
bytes)throw(0,o.g$)(i);r.push(t)}return Buffer.concat(r,n)}async function l(f,i){await(0,d.iA)(i);const r=new g.Y(i);for await(const n of f)
r.update(n);return{size:r.size,digests:r.finish()}}async function*h(f,i,r){await(0,d.iA)(i);const n=new g.Y(i);for await(const t of f)
n.update(t),yield t;r({size:n.size,digests:n.finish()})}}),46789:((a,E,e)=>{e.d(E,{Y:()=>g,o:()=>d});var o=e(78862);class g{running;size=0;constructor(l){
this.running=l.map(h=>[h,(0,o.lc)(h).start()])}update(l){this.size+=l.length;for(const[,h]of this.running)h.update(l);return this}finish(){
return Object.fromEntries(this.running.map(([l,h])=>[l,h.digest("hex")]))}}function d(O,l){return(0,o.lc)(O).digestOf(l)}}),
45971:((a,E,e)=>{e.d(E,{zB:()=>te,OP:()=>Pe});var o=e(36419),g=e(97099),d=e(82761);function O(ae){return new SharedArrayBuffer(
ae*4)}function l(ae,H,ee){const Z=[];for(let Se=0;Se<ae.length;Se+=ee){const Te=ae.slice(Se,Se+ee);Z.push(Te.map(Me=>Me.
path).join("\0"))}const oe=Z.reduce((Se,Te)=>Se+Buffer.byteLength(Te),0),re=Buffer.from(new SharedArrayBuffer(oe)),de=new Uint32Array(
O(Z.length));let ue=0;Z.forEach((Se,Te)=>de[Te]=ue+=re.write(Se,ue));const ge=new Uint32Array(O(ae.length)),we=[],Ee=new Map;
let pe,_e=0;ae.forEach(({algorithms:Se},Te)=>{if(Se!==pe){const Me=Se.join();_e=Ee.get(Me)??we.push(Se)-1,Ee.set(Me,_e),
pe=Se}ge[Te]=_e});const Ie=new Int32Array(O(1));return{prefix:H,batchSize:ee,paths:re,batchEnds:de,setOfJob:ge,algorithmSets:we,
nextBatch:Ie}}function h(ae){const H=Atomics.add(ae.nextBatch,0,1);return H<ae.batchEnds.length?H*ae.batchSize:void 0}function f({
nextBatch:ae,batchEnds:H}){return Math.min(Atomics.exchange(ae,0,H.length),H.length)}function i(ae,H){const ee=H/ae.batchSize;
return Buffer.from(ae.paths.buffer).toString("utf8",ae.batchEnds[ee-1]??0,ae.batchEnds[ee]).split("\0").map((Z,oe)=>({path:Z,
algorithms:ae.algorithmSets[ae.setOfJob[H+oe]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(H,ee,{
prefix:Z,batchSize:oe,helpers:re}){this.paths=H,this.algorithm=ee;const de=[ee];this.table=l(H.sort().map(ue=>({path:ue,
algorithms:de})),Z,oe);for(const ue of re)ue.onReply=ge=>{ge.type==="batch"&&(this.batches[ge.start/oe]=ge.results,this.
batchesDone++)},ue.send({type:"table",table:this.table})}async end(H){const ee=f(this.table);await H.until(()=>this.batchesDone===
ee)}resultFor({path:H,algorithms:ee}){const{paths:Z,algorithm:oe,table:re}=this;if(ee.length!==1||ee[0]!==oe)return;for(;Z[this.
next]!==H&&(Z[this.next]??H)<H;)this.next++;const de=this.batches[Math.floor(this.next/re.batchSize)],ue=this.next%re.batchSize,
ge=Z[this.next]===H&&de?.digests[ue];if(!ge)return;const we={size:de.sizes[ue],digests:{}};return we.digests[oe]=ge,we}}
var n=e(73024),t=e(10662),s=e(6544),m=e(46789);const v=256*1024;class w{buffer=Buffer.allocUnsafeSlow(v);read(H,ee,Z,oe){
let re=0,de="";try{const ue=(0,t.Tq)(H);try{re=ue.stats.size,re<v?de=this.hashSmall(ue,ee):oe&&(de=this.hashLarge(ue,ee,
oe))}finally{(0,n.closeSync)(ue.fd)}}catch(ue){Z.findings.push([Z.sizes.length,(0,s.Gd)(ue)])}Z.sizes.push(re),Z.digests.
push(de)}hashSmall(H,ee){let Z=0,oe;do oe=(0,n.readSync)(H.fd,this.buffer,Z,v-Z,Z),Z+=oe;while(oe>0&&Z<H.stats.size);(0,t.
jr)(H,Z);const re=new Uint8Array(this.buffer.buffer,0,Z);let de="";for(const ue of ee)de+=(0,m.o)(ue,re);return de}hashLarge(H,ee,Z){
const oe=new m.Y(ee);for(const re of(0,t.gZ)(H,this.buffer))oe.update(re),Z(re.length);return Object.values(oe.finish()).
join("")}}const u=1024*1024,_=16,y={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2\
b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function b(ae,H){const ee=Array.
from({length:H},()=>({cost:0,names:[]}));for(const Z of ae.toSorted((oe,re)=>y[re]-y[oe])){const oe=ee.reduce((re,de)=>de.
cost<re.cost?de:re);oe.cost+=y[Z],oe.names.push(Z)}return ee.map(({names:Z})=>Z)}function c(ae,H){const ee={helper:ae,chunksDone:0};
return ae.onReply=Z=>{Z.type==="chunk-done"&&ee.chunksDone++,Z.type==="digests"&&(ee.digests=Z.digests)},ae.send({type:"\
begin",algorithms:H}),ee}class M{threads;meter;pacer;ring=[];buffer;constructor(H,ee,Z){this.threads=H,this.meter=ee,this.
pacer=Z}async readInPlace(H,ee){const Z=new m.Y(ee);let oe;try{oe=(0,t.Tq)(H);for(const re of(0,t.gZ)(oe,this.buffer??=new Uint8Array(
v)))Z.update(re),this.meter.addBytes(re.length),this.pacer.due&&await this.pacer.rest();return{size:Z.size,digests:Z.finish()}}catch(re){
return this.threads.requireAlive(),(0,s.Gd)(re)}finally{oe&&(0,n.closeSync)(oe.fd)}}async readAhead(H,ee,Z=[]){const[oe=[],
...re]=b(ee,Z.length+1),de=Z.map((Me,Ke)=>c(Me,re[Ke]??[])),ue=de.length>0?_:2,ge=new m.Y(oe);let we=0,Ee=0;const pe=()=>this.
ring[we++%ue]??=new Uint8Array(new SharedArrayBuffer(u)),_e=()=>de.every(Me=>Ee+1-Me.chunksDone<ue);let Ie;try{for await(const Me of(0,t.
zO)(H,pe,this.pacer.signal)){for(const Ke of de)Ke.helper.send({type:"chunk",chunk:Me});Ee++,ge.update(Me),this.meter.addBytes(
Me.length),await this.threads.until(_e)}}catch(Me){this.threads.requireAlive(),Ie=(0,s.Gd)(Me)}for(const Me of de)Me.helper.
send({type:"finish"});if(await this.threads.until(()=>de.every(Me=>Me.digests)),Ie)return Ie;const Se=ge.finish();for(const Me of de)
Object.assign(Se,Me.digests);const Te=Object.fromEntries(ee.map(Me=>[Me,Se[Me]]));return{size:ge.size,digests:Te}}}var S=e(
78862),p=e(76760),P=e(73136),D=e(74296);const T=16;function A(ae){try{return(0,n.readFileSync)(ae,"latin1").trim().split(
" ").map(Number)}catch{return[]}}function N(ae="/sys/fs/cgroup"){const[H=NaN,ee=NaN]=[...A(`${ae}/cpu.max`),...A(`${ae}/\
cpu/cpu.cfs_quota_us`),...A(`${ae}/cpu/cpu.cfs_period_us`)];return H>0&&ee>0?Math.ceil(H/ee):1/0}function C(){const ae=Number(
process.env.SUMGATE_THREADS);if(Number.isInteger(ae)&&ae>0)return Math.min(ae,T);const H=process.getBuiltinModule("node:\
os").availableParallelism();return Math.min(H,N(),T)}class U{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(H){
this.signal=H,H.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(H){if(H>this.helpers.length)for(this.allowed??=
C()-1;this.helpers.length<Math.min(H,this.allowed);)this.start();return this.helpers}async until(H){for(;;){if(this.requireAlive(),
H())return;await new Promise(ee=>this.wake=ee)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(H=>H.terminate())))}start(){const{Worker:H}=process.getBuiltinModule("n\
ode:worker_threads"),ee=(0,p.join)((0,p.dirname)((0,P.fileURLToPath)(import.meta.url)),"worker.js"),Z=new H(ee,{execArgv:[]}),
oe={send:re=>Z.postMessage(re),onReply:()=>{}};Z.on("message",re=>{oe.onReply(re),this.wake?.()}),Z.on("error",re=>this.
died((0,D.gJ)(re))),Z.on("exit",re=>this.died(`it exited with code ${re}`)),this.workers.push(Z),this.helpers.push(oe)}died(H){
this.death??=new D.HR({code:"internal",message:`A hashing worker died: ${H}.`}),this.wake?.()}}const k=128,Y=8,te=2048,le=32*
o.D6;function me(ae,H){const ee={};let Z=0;for(const oe of H)ee[oe]=ae.slice(Z,Z+=d.qY[oe].digits);return ee}function fe(ae){
const H=new Set;let ee;for(const{algorithms:Z}of ae){if(Z!==ee)for(const oe of Z)H.add(oe);ee=Z}return[...H]}class Pe{prefix;meter;pacer;threads;smallReader=new w;largeReader;headStart;turn=Promise.
resolve();constructor(H,ee,Z){this.prefix=H,this.meter=ee,this.pacer=Z,this.threads=new U(Z.signal),this.largeReader=new M(
this.threads,ee,Z)}prepareFor(H){return this.threads.enlist(Math.floor(H/te))}startEarly(H,ee){const Z=this.prepareFor(H.
length);Z.length===0||(0,S.H0)(ee)||(this.headStart=new r(H,ee,{prefix:this.prefix,batchSize:k,helpers:Z}))}hash(H){const ee=this.
turn.then(()=>this.hashNow(H));return this.turn=ee.catch(()=>{}),ee}close(){return this.threads.close()}async hashNow(H){
await(0,S.iA)(fe(H));const ee=new Array(H.length),Z=await this.takeHeadStart(H,ee),oe=[];return await this.hashSmall(Z?.
map(re=>H[re])??H,(re,de,ue)=>{const ge=Z?.[re]??re;ue?ee[ge]=ue:oe.push({...H[ge],index:ge,size:de})}),oe.length>0&&await this.
hashLarge(oe,ee),ee}async takeHeadStart(H,ee){const{headStart:Z,meter:oe}=this;if(!Z)return;this.headStart=void 0,await Z.
end(this.threads);const re=[];let de=0;return H.forEach((ue,ge)=>{const we=Z.resultFor(ue);if(!we)return void re.push(ge);
ee[ge]=we,de+=we.size}),oe.files+=H.length-re.length,oe.addBytes(de),re}async hashSmall(H,ee){const Z=(re,de)=>{let ue=0;
this.unpack(H,re,de,(ge,we,Ee)=>{Ee&&(ue+=we),ee(ge,we,Ee)}),this.meter.addBytes(ue)},oe=H.length>k?this.prepareFor(H.length):
[];await this.shareOut(H,{helpers:oe,batchSize:k,take:Z},async re=>{const de={sizes:[],digests:[],findings:[]};for(const ue of H.
slice(re,re+k))this.smallReader.read((0,g.FC)(this.prefix,ue.path),ue.algorithms,de),de.sizes.length%Y===0&&this.pacer.due&&
await this.pacer.rest();Z(re,de)})}async hashLarge(H,ee){H.sort((pe,_e)=>_e.size-pe.size);let Z=H.reduce((pe,_e)=>pe+_e.
size,0);this.meter.expectBytes(Z);const{largeReader:oe}=this,re=async(pe,_e)=>{ee[pe.index]=await _e((0,g.FC)(this.prefix,
pe.path),pe.algorithms),this.meter.files++};for(let pe=H[0];pe;pe=H[0]){const _e=pe.algorithms.length-1;if(_e===0||pe.size<
le||pe.size*3<Z*2)break;const Ie=this.threads.enlist(_e).slice(0,_e);await re(pe,(...Se)=>oe.readAhead(...Se,Ie)),Z-=pe.
size,H.shift()}const de=(pe,_e)=>this.unpack(H,pe,_e,(Ie,Se,Te)=>{Te&&(ee[H[Ie].index]=Te)}),ue=Math.min(H.length-1,Math.
floor(Z/le)),ge=H.length>1?this.threads.enlist(ue):[],we={helpers:ge,batchSize:1,take:de,bytesRead:this.meter.sharedBytes},
Ee=(...pe)=>ge.length>0?oe.readInPlace(...pe):oe.readAhead(...pe);await this.shareOut(H,we,pe=>re(H[pe],Ee))}async shareOut(H,ee,Z){
const{helpers:oe,batchSize:re,take:de,bytesRead:ue}=ee;if(oe.length===0){for(let Ee=0;Ee<H.length;Ee+=re)await Z(Ee);return}
const ge=l(H,this.prefix,re);let we=ge.batchEnds.length;for(const Ee of oe)Ee.onReply=pe=>{pe.type==="batch"&&(de(pe.start,
pe.results),we--)},Ee.send({type:"table",table:ge,bytesRead:ue});for(let Ee=h(ge);Ee!==void 0;Ee=h(ge))await Z(Ee),we--,
this.threads.requireAlive();await this.threads.until(()=>we===0)}unpack(H,ee,Z,oe){const re=new Map(Z.findings);Z.sizes.
forEach((de,ue)=>{const ge=Z.digests[ue],{algorithms:we}=H[ee+ue],Ee=ge?{size:de,digests:me(ge,we)}:re.get(ue);Ee&&this.
meter.files++,oe(ee+ue,de,Ee)})}}}),78862:((a,E,e)=>{e.d(E,{CE:()=>v,H0:()=>t,iA:()=>m,lc:()=>s});var o=e(77598),g=e.n(o),
d=e(82761),O=e(74296);const l={blake2b:"blake2b512",blake2s:"blake2s256"};function h(){const{crc32:w}=process.getBuiltinModule(
"node:zlib");let u=0;return{update:_=>_.length>0&&(u=w(_,u)),digest:()=>u.toString(16).padStart(8,"0")}}const f={start:h,
digestOf(w){const u=h();return u.update(w),u.digest("hex")}},i=new Map([["crc32",f]]);function r(w){return w==="blake3"||
w==="blake2b-256"}function n(w){const u=l[w]??w;try{(0,o.createHash)(u)}catch{return null}return{start:()=>(0,o.createHash)(
u),digestOf:_=>(0,o.hash)(u,_,"hex")}}function t(w){return r(w)?!1:(i.has(w)||i.set(w,n(w)),i.get(w)===null)}function s(w){
const u=i.get(w);if(u)return u;if(t(w))throw new O.HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${d.
qY[w].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const _=i.get(w);if(!_)
throw new Error(`${w} was used before it was prepared.`);return _}async function m(w){for(const u of w){if(r(u)&&!i.has(
u)){const{wasmProvider:_}=await e.e(714).then(e.bind(e,44902));i.set(u,await _(u))}s(u)}}async function v(w){const{digits:u}=d.
qY[w],_=d.TM.filter(y=>y!==w&&d.qY[y].digits===u&&!t(y));return await m(_),_}}),43197:((a,E,e)=>{e.d(E,{a:()=>o});function o(g){
return"digests"in g}}),5176:((a,E,e)=>{e.d(E,{$L:()=>i,HP:()=>r,Nk:()=>f,TH:()=>t,w2:()=>h});var o=e(82761),g=e(67786),d=e(
24379);const O=new Map(o.TM.map(s=>[s,[s]])),l=new Map(o.TM.map(s=>[s,Object.freeze([Object.freeze((0,g.bF)(s))])]));function h(s){
const[m]=s;return!m||s.length>1?[...new Set(s.map(({algorithm:v})=>v))]:O.get(m.algorithm)??[]}function f(s){return s.length<
2?[]:h(s).flatMap(m=>{const[v,...w]=s.filter(y=>y.algorithm===m),u=w.find(({entry:y})=>y.digest!==v?.entry.digest);if(!v||
!u)return[];const _=({file:y,entry:b})=>`${b.digest} (${y}, line ${b.line})`;return(0,g.gz)(m,{code:"conflict",message:`\
Two different ${o.qY[m].title} digests are given: ${_(v)} and ${_(u)}.`,hint:"Was a new list appended to an old one?",file:u.
file,line:u.entry.line})})}function i(s,m=[]){return m.filter(v=>!s.some(w=>w.algorithm===v)).map(v=>{const w=h(s).map(_=>o.
qY[_].title),u=w.length>0?`only ${w.join(", ")} is`:"no digest is";return(0,g.gz)(v,{code:"wrong-algorithm",message:`alg\
orithm demands ${o.qY[v].title}, but ${u} given for this file.`,...s[0]&&{file:s[0].file,line:s[0].entry.line}})})}function r(s,m,v){
const w={expected:String(s),actual:String(m)};return s===m?{name:"size",status:"passed",...w}:(0,g.gz)("size",{code:"mis\
match",message:`The size is ${(0,d.U9)(m,"byte")}, not ${(0,d.U9)(s,"byte")}.`,...w,...m<s&&{hint:`The file is cut short\
 by ${(0,d.U9)(s-m,"byte")}.`},...v})}function n({entry:s,algorithm:m,file:v},w){const{digest:u,line:_}=s,y=w.digests[m];
if(y===u)return(0,g.bF)(m);const b=`The ${o.qY[m].title} digest does not match.`;return(0,g.gz)(m,{code:"mismatch",message:b,
expected:u,actual:y,file:v,line:_})}function t(s,m){const[v]=s;if(v&&s.length===1&&v.entry.size===void 0)return m.digests[v.
algorithm]===v.entry.digest&&l.get(v.algorithm)||[n(v,m)];const w=[],u=_=>{const y=w.findIndex(({name:b})=>b===_.name);y<
0?w.push(_):_.status==="failed"&&(w[y]=_)};for(const _ of s){const{size:y,line:b}=_.entry;y!==void 0&&u(r(y,m.size,{file:_.
file,line:b})),u(n(_,m))}return w}}),64106:((a,E,e)=>{e.d(E,{W:()=>f,y:()=>h});var o=e(82761),g=e(76156),d=e(43197);function O(i){
const r=i.host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.meter.totalFiles<=r}function l(i,r,n){
const{sha256:t,...s}=n.digests;return!t||r.algorithms.includes("sha256")||i.tree.source.checkRecord?n:(i.host.subjects?.
sha256.set(i.disk.absolute(r.path),t),{size:n.size,digests:s})}async function h(i,r){const{source:n}=i.tree;return O(i)?
(await n.hash(r.map(s=>({...s,algorithms:(0,o.Kb)(s.algorithms,"sha256")})))).map((s,m)=>(0,d.a)(s)?l(i,r[m],s):s):n.hash(
r)}class f{run;job;content;constructor(r,n){this.run=r,this.job=n}get name(){return this.job.path}read(r){const{run:n,job:t}=this,
s=O(n)?(0,o.Kb)(t.algorithms,"sha256"):t.algorithms,m=v=>{this.content=l(n,t,v)};return n.tree.source.stream(t.path,v=>r(
(0,g.hZ)(v,s,m)),t.size)}}}),70093:((a,E,e)=>{e.d(E,{R:()=>w});var o=e(82761),g=e(74296),d=e(36419),O=e(24379),l=e(97099),
h=e(38106),f=e(46789),i=e(78862),r=e(43197);const n={bytes:16*d.D6,of:"a hint"},t=256*d.D6,s=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,
m="Check git\u2019s core.autocrlf, and mark the file -text in .gitattributes.";function v(u,_,{algorithm:y,entry:b}){const c=_.
toString("latin1");if((0,h.NS)(c))return`The file is a Git LFS pointer${c.includes(b.digest)?" to the right content":""}\
. Check out with lfs: true.`;const M=p=>p!==c&&(0,f.o)(y,Buffer.from(p,"latin1"))===b.digest,S=c.replaceAll(`\r
`,`
`);if(M(S))return`Line ends were converted: it matches with LF in place of CRLF. ${m}`;if(M(S.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${m}`;if(M(c.slice(0,c.endsWith(`\r
`)?-2:c.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(M(`${c}
`)||M(`${c}\r
`))return"It matches with one more final newline.";if((0,h._6)(c.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!s.test((0,l.
bx)(u)))return"The file is an HTML page. The download probably failed."}class w{source;bytesLeft=t;readsLeft;owners=new Map;unindexed=[];constructor(_){
this.source=_,this.readsLeft=_.rereads}know(_){this.unindexed.push(_)}async explain(_,y,b){const c=_.checks.filter(T=>T.
code==="mismatch"),M=c.find(({name:T})=>Object.hasOwn(o.qY,T)),S=y.find(({entry:T})=>T.digest===M?.expected);if(!M||!S)return;
const p=c.find(({name:T})=>T==="size")?.hint,P=_.checks.filter(({name:T,status:A})=>A==="passed"&&T in o.qY),D=this.fromDigests(
S,b)??await this.fromReading(_.path,S,b.size)??p??(P.length>0?`${(0,O.U9)(P.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);D&&(M.hint=D)}async digestsOf(_,y){const b=this.readsLeft>
0&&this.source.measure(_);if(!b||!this.spend(b))return[];const[c]=await this.source.hash([{path:_,algorithms:y,size:b}]);
return c&&(0,r.a)(c)?Object.values(c.digests):[]}fromDigests({algorithm:_,entry:y},b){if(b.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(y.digest===(0,f.o)(_,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const M of this.unindexed.splice(0))for(const[
S,p]of M())this.owners.set(S,p);const c=this.owners.get(b.digests[_]??"");return c&&`This is the digest listed for ${c}:\
 the files are swapped or renamed.`}spend(_){return this.readsLeft===0||_>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
_,!0)}async fromReading(_,y,b){const{source:c}=this,{digest:M}=y.entry,S=await(0,i.CE)(y.algorithm),p=b<=n.bytes;if(!p&&
S.length===0||!this.spend(b))return;let P;if(p){const A=await c.read(_,n).catch(g.hD);if(!Buffer.isBuffer(A))return;const N=v(
_,A,y);if(N)return N;P=C=>(0,f.o)(C,A)}else{const[A]=await c.hash([{path:_,algorithms:S}]);P=N=>A&&(0,r.a)(A)?A.digests[N]:
void 0}const D=S.find(A=>P(A)===M);if(!D)return;const T=y.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${D}.`;return`\
It matches as ${o.qY[D].title}. ${T}`}}}),96802:((a,E,e)=>{e.d(E,{g:()=>h});var o=e(36419),g=e(67786),d=e(97099),O=e(64021);
const l=4096;async function h(f,i,r,n){(0,o.sT)(i.length),(0,d.$y)(i);const{meter:t,settings:s}=f;t.phase="hashing",t.totalFiles=
i.length;const m=()=>s.failFast&&(0,O.W)(f);let v=0;for(;v<i.length&&!m();){const w=r.oneByOne?1:Math.min(v+1,l),u=s.failFast?
i.slice(v,v+w):i,_=await n(u);if(_.length!==u.length)throw new Error("A file was left without a verdict.");for(const y of _)
if(y.path=r.shown(i[v++]),(0,O.u)(f.report,y),s.failFast&&(0,g.Ix)(y))break;t.files=v}for(const w of i.slice(v))(0,O.u)(
f.report,(0,g.j$)(r.shown(w)))}}),64021:((a,E,e)=>{e.d(E,{W:()=>O,u:()=>l});var o=e(46094),g=e(61497),d=e(49248);function O({
findings:h,report:f}){return h.hasError||h.fatalWarnings>0||f.counts.failed>0}function l(h,f){h.counts[f.status]++,h.files.
push(f)}}),66981:((a,E,e)=>{e.d(E,{AL:()=>l,Od:()=>h,qZ:()=>f});var o=e(81120),g=e(88751),d=e(98194),O=e(84622);function l(i,r,n,t){
const{tree:s,localTree:m,pacer:v,findings:w,host:u}=i,{ext:_,reportFile:y}=i.settings,b=y&&s===m?s.pathOf(y):void 0;return(0,g.
L)(r,{tree:s,pacer:v,findings:w,plainNames:u.plainNames,ext:_,reportPath:b,signatureSuffixes:t},n)}function h({tree:i,localTree:r,
findings:n,pacer:t},s){return{tree:i,localTree:r,findings:n,pacer:t,keyring:s}}async function f(i,r){const{lists:n,usable:t}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=n.map(({info:s})=>s),t?n:void 0}}),82139:((a,E,e)=>{
e.d(E,{Im:()=>O,OX:()=>g,Rv:()=>l,Xo:()=>h,mp:()=>d});var o=e(99269);const g="(not set)",d="An output or a secret that i\
s not set makes an input empty.";function O(f){return typeof f=="string"?f.trim()==="":f==null||Array.isArray(f)&&f.length===
0}function l(f,i){return o.Ip.filter(({key:r,ifEmpty:n,modes:t})=>n&&f[r]!==void 0&&O(f[r])&&(!t||t.includes(i)))}function h(f,i){
return l(f,i).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const t=`${r} is given but empty, so ${n.so}\
.`,s=`${d} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:t,
hint:s}]})}}),99269:((a,E,e)=>{e.d(E,{FN:()=>l,Ip:()=>w,mc:()=>m});var o=e(82761),g=e(90438),d=e(74691),O=e(62262);const l={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function h(...u){return{read:O.Yq(u),choices:u,default:u[0],placeholder:"\
choice"}}function f(u){return{read:O.zM,default:String(u)}}const i=["gnu","bsd","bare","json","text"],r=["path","file","\
dir","link"].flatMap(u=>[u,`not-${u}`]),n=["generate","metadata"],t=["add","link"],s=["verify",...n],m={mode:{...h("veri\
fy","generate","metadata","check","add","link"),description:"What to do."},files:{read:O.Mn,many:!0,placeholder:"path",ifEmpty:{
so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and globs, one a line.\
 A leading ! excludes."},workingDirectory:{read:O.Qq,placeholder:"folder",implied:"the current one",description:"The bas\
e of relative paths, in inputs and report."},checksums:{read:O.vw,modes:["verify","check",...t],many:!0,placeholder:"tex\
t",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in an\
y dialect, or one a line in the order of files."},checksumsFile:{read:O.Mn,modes:["verify","generate"],many:!0,placeholder:"\
path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or globs), or th\
e one to write."},ext:{read:O.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of each file\u2019s sidecar. In verify, also .meta or a signature\u2019s, such as .asc."},algorithm:{read:O.ab(o.
TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"\
One or more. Where digests are expected, each is required."},format:{read:O.Yq(i),choices:i,modes:n,placeholder:"choice",
implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json\
."},onMissing:{...h("fail","warn","ignore"),modes:["verify"],description:"For a file that is named or listed but absent."},
onUnlisted:{...h("fail","warn","ignore"),modes:["verify"],description:"For a selected file without a digest or sidecar."},
caseMatch:{...f(!0),modes:["verify","check"],description:"Require paths to have the letter case that they have on disk."},
absolutePaths:{...h("warn","stop","silent"),modes:["verify","check"],description:"For absolute files (check), or listed \
names that are absolute or climb out (verify)."},expect:{read:O.ab(r),choices:r,default:"file",modes:["check"],many:!0,placeholder:"\
kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...f(!1),modes:["check"],description:"\
Let a broken link pass as a link."},fields:{read:O.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Fu\
rther fields, as tag=value lines."},git:{...f(!1),modes:["metadata"],description:"Record the branch, commit, origin and \
version."},buildDate:{...f(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},
privateKey:{read:O.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Sign with this OpenPGP key\
, given as text or as a path."},passphrase:{read:O.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"Unlocks the pri\
vate key."},publicKey:{read:O.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by its keys is req\
uired or checked"},description:"Require a signature by one of these OpenPGP, minisign, signify or PEM keys, as text or p\
aths."},signature:{read:O.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus a signature\u2019s suffix",
description:"The detached signature of the checksum file."},signer:{read:g.I6,ifEmpty:"refuse",modes:["verify"],many:!0,
placeholder:"identity",implied:"with attestation, the repository",description:"Require a Sigstore signature from one of \
these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{read:O.Qq,modes:["verify"],placeholder:"\
url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is taken"},description:"The OIDC issuer that v\
ouches for the signer."},attestation:{read:g.se,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"R\
equire a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},trustedRoot:{read:O.Qq,modes:["verify"],
placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s tru\
sted root: a file, or latest to fetch the public one."},repoDir:{read:O.Qq,default:".",modes:t,placeholder:"folder",description:"\
The store. It must exist."},entry:{read:O.Qq,modes:t,placeholder:"folder",description:"A folder path inside the store."},
asFile:{read:O.Qq,modes:t,placeholder:"name",implied:"the base name",description:"The name of the file in the store."},fileSize:{
read:O.GJ,modes:t,placeholder:"bytes",description:"The expected size, checked before any digest."},writeGroup:{read:O.Qq,
modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},onExists:{
...h("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a link whos\
e name is taken."},duplicateOk:{...f(!0),modes:["link"],description:"Replace an identical file by the link, and accept a\
 link that is already right."},release:{read:O.Qq,modes:s,placeholder:"tag",ifEmpty:{so:"no release is looked at, and lo\
cal files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},url:{read:d.
OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the \
files below it."},saveTo:{read:O.Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"K\
eep the downloads of url or release here, if the whole run passes."},repository:{read:O.Jk,modes:s,placeholder:"owner/na\
me",implied:"GITHUB_REPOSITORY",description:"The repository that has the release or the attestations."},token:{read:O.Qq,
variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with release and attestation. Drafts and uploads n\
eed contents: write."},upload:{...f(!1),modes:n,description:"Attach what was written to the release."},shard:{read:O.B5,
modes:["verify"],placeholder:"n/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{
...f(!1),description:"Stop at the first failure, and report the rest as skipped."},failOnError:{...f(!0),description:"Fa\
il when a check fails. Wrong usage always fails."},failOnWarning:{...f(!1),description:"Fail on any warning, such as an \
empty input."},summary:{...f(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:O.
Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};
function v(u){return u.replace(/[A-Z]/g,_=>`-${_.toLowerCase()}`)}const w=Object.keys(m).map(u=>({...m[u],key:u,name:v(u)}))}),
43335:((a,E,e)=>{e.d(E,{uP:()=>v,Im:()=>s.Im,$i:()=>u});var o=e(74296),g=e(24379),d=e(81906),O=e(90438),l=e(74691);function h(y,b){
if(y)throw new o.eb(b)}function f(y){const{ext:b,publicKey:c,signer:M,issuer:S,attestation:p,trustedRoot:P}=y,D=M??p;h((0,d.
AZ)(b)&&!c&&!D,`ext: ${b} checks a signature over each file, and needs public-key or signer.`),h(S&&!D,"issuer needs sig\
ner."),h(P&&!D&&!c,"trusted-root needs signer, attestation or public-key.");const T=M?.find(A=>"subject"in A&&!A.subject.
startsWith("https://github.com/"));h(T&&!S,`signer ${T?.line} is not on GitHub, and needs issuer, such as https://accoun\
ts.google.com.`),h(p&&(0,O.DJ)(y).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or repos\
itory.")}function i(y,b){const{url:c,release:M,saveTo:S,files:p,checksumsFile:P=[],signature:D=""}=y;for(const A of P)(0,l.
gU)(A)&&(0,l.OZ)(A,"A URL in checksums-file");if((0,l.gU)(D)&&(0,l.OZ)(D,"A URL in signature"),h(p?.some(l.gU),"files ta\
kes paths. Give a URL in url."),h(S&&!c&&!M,"save-to needs url or release."),c===void 0)return;h(M,"Give url or release,\
 not both.");const T=(0,l.Sb)(c);h(!T&&p,"url names one file, so files has nothing to select. For a folder, give url a f\
inal /."),h(T&&!b&&!p,"A folder at a URL cannot be listed. Give checksums-file, checksums or files.")}function r(y){const{
checksums:b,checksumsFile:c,ext:M,files:S,release:p,signature:P}=y,D=b!==void 0||c!==void 0;i(y,D),h(!D&&!S&&!p&&!y.url,
"Nothing to verify. Give checksums-file, checksums, or files that have sidecars."),h(D&&M&&M!==".sha256","ext chooses si\
decars, which are not read when checksums or checksums-file is given."),h(P&&!c,"signature belongs to a checksums-file. \
For a signature over each file itself, use ext: .asc."),f(y)}function n(y){const{checksumsFile:b,ext:c="",format:M,algorithm:S=[]}=y;
h(M==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),h(b?.some(l.gU),"In mode generate,\
 checksums-file is the path to write, not a URL."),h(b&&b.length>1,"generate writes one checksums-file."),h(b&&c&&c!==".\
sha256","ext names sidecars, which are not written when checksums-file is given."),h(c===".meta",'ext cannot be ".meta" \
in mode generate. Use mode: metadata.'),h(d.tX.includes(c),`ext cannot be "${c}" in mode generate: that is the suffix of\
 a signature.`),h(S.length>1&&c&&(M==="bare"||M==="json"),`Format ${M} has room for one algorithm. Use bsd, or a sidecar\
 for each algorithm.`)}function t(y){const{mode:b,files:c,release:M,repository:S,format:p}=y;h((0,l.gU)(y.checksums??"")&&
!/\s/.test(y.checksums?.trim()??""),"checksums takes digests. Give a URL in checksums-file."),b==="verify"?r(y):h(!c&&!M,
`Mode ${b} needs files.`),b==="generate"&&n(y),h(b==="metadata"&&p&&p!=="text"&&p!=="json",`format cannot be "${p}" in m\
ode metadata. Use text or json.`),h(y.passphrase&&!y.privateKey,"passphrase is given, but private-key is empty. Is its s\
ecret set for this run?"),h(y.upload&&!M,"upload needs release."),h(S&&S!==process.env.GITHUB_REPOSITORY&&!M&&!y.attestation,
"repository needs release or attestation.")}var s=e(82139),m=e(99269);function v(y,b){return y.default===void 0?!1:JSON.
stringify(b)===JSON.stringify(y.read(y.default,""))}function w(y,b){const{ext:c,format:M,repository:S}=b;return y==="ext"?
c===".sha256":y==="format"?M==="gnu"||M==="text":y==="repository"&&S===process.env.GITHUB_REPOSITORY}function u(y){for(const p of Object.
keys(y)){if(Object.hasOwn(m.mc,p))continue;const P=m.Ip.find(T=>T.name.replaceAll("-","")===_(p)),D=P?` Did you mean ${P.
key}?`:"";throw new o.eb(`There is no option "${(0,g.ml)(p)}".${D}`)}if(Array.isArray(y.checksums)&&y.checksums.length===
0)throw new o.eb("checksums is an empty list.");const b={};for(const{key:p,name:P,read:D,default:T}of m.Ip){const A=(0,s.
Im)(y[p])?T:y[p];b[p]=A===void 0?void 0:D(A,P)}const c=b,M=(0,s.Rv)(y,c.mode),S=M.find(({ifEmpty:p})=>p==="refuse");if(S)
throw new o.eb(`${S.name} is given but empty. ${s.mp}`);for(const p of m.Ip){const{key:P,name:D,modes:T}=p,A=b[P];if(!(!T||
T.includes(c.mode)||A===void 0)&&!v(p,A)){if(!w(P,c))throw new o.eb(`${D} has no meaning in mode ${c.mode}. It belongs t\
o ${(0,g.Vo)(T)}.`);b[P]=void 0}}try{t(c)}catch(p){const P=M.map(({name:D})=>` ${D} is given but empty.`);throw p instanceof
o.eb?new o.eb(p.message+P.join("")):p}return c}function _(y){return y.toLowerCase().replace(/[-_]/g,"")}}),90438:((a,E,e)=>{
e.d(E,{DJ:()=>r,I6:()=>O,Re:()=>f,se:()=>l});var o=e(62262);const g=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
d=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function O(n,t){return(0,o.Mn)(n,t).map(s=>{const m=s.trim(),[,v,
w,u]=g.exec(m)??[];if(v)return{line:m,repository:v,workflow:w,ref:u};if(d.test(m))return{line:m,subject:m};throw(0,o.Qm)(
t,m,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function l(n,t){const s=(0,o.Qq)(n,t);if(s.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(s))return s;throw(0,o.Qm)(t,n,"provenance, or the URI of a predicate")}function h({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function f(n){const t=n.attestation&&h(n);return n.signer??(t?[{line:t,repository:t}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const t=f(n).flatMap(s=>"reposi\
tory"in s?s.repository:[i.exec(s.subject)?.[1]??[],h(n)??[]].flat());return[...new Map(t.map(s=>[s.toLowerCase(),s])).values()]}}),
74691:((a,E,e)=>{e.d(E,{OZ:()=>O,Sb:()=>l,gU:()=>d,kH:()=>h});var o=e(74296),g=e(62262);function d(f){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(f)}function O(f,i){const r=(0,g.Qq)(f instanceof URL?f.href:f,i);if(!/^https?:\/\//i.test(r))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(r))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(r))throw new o.eb(`${i} is not a valid URL.`);return r}function l(f){return new URL(
f).pathname.endsWith("/")}function h(f){return d(f)&&/[@?#]/.test(f)}}),62262:((a,E,e)=>{e.d(E,{B5:()=>m,Bj:()=>O,Bv:()=>f,
GJ:()=>t,Jk:()=>v,Mn:()=>h,OA:()=>_,Qm:()=>d,Qq:()=>l,Yq:()=>r,ab:()=>n,ei:()=>s,vw:()=>u,zM:()=>i});var o=e(74296),g=e(
24379);function d(y,b,c){const S=typeof b=="string"||typeof b=="number"||typeof b=="boolean"?`"${(0,g.ml)(String(b))}"`:
"that value";return new o.eb(`${y} cannot be ${S}. Use ${c}.`)}function O(y,b){if(typeof y!="string"&&typeof y!="number")
throw new o.eb(`${b} must be text.`);if(String(y).includes("\0"))throw new o.eb(`${b} cannot hold a NUL character.`);return String(
y)}function l(y,b){return O(y,b).trim()}function h(y,b){if(Array.isArray(y)){const c=y.map(M=>O(M,b));if(c.includes(""))
throw new o.eb(`${b} cannot hold an empty item.`);return c}return O(y,b).split(/\r?\n/).filter(c=>c.trim()!=="")}function f(y,b){
return Array.isArray(y)?h(y,b):[O(y,b)]}function i(y,b){if(typeof y=="boolean")return y;const c=typeof y=="string"?y.trim():
"";if(["true","True","TRUE"].includes(c))return!0;if(["false","False","FALSE"].includes(c))return!1;throw d(b,y,"true or\
 false")}function r(y){const b=c=>c.trim().toLowerCase().replace(/[-_]/g,"");return(c,M)=>{const S=y.find(p=>typeof c=="\
string"&&b(p)===b(c));if(S===void 0)throw d(M,c,(0,g.Vo)(y));return S}}function n(y){return(b,c)=>{const S=h(b,c).flatMap(
p=>p.split(",")).filter(p=>p.trim()).map(p=>r(y)(p,c));if(S.length===0)throw d(c,b,(0,g.Vo)(y));return[...new Set(S)]}}function t(y,b){
const c=l(y,b);if(/^\d{1,15}$/.test(c))return Number(c);throw d(b,y,"a whole number of bytes")}function s(y,b){const c=l(
y,b);if(c==="."||/[/\\*?\s]/.test(c))throw d(b,y,"a suffix such as .sha256");return/^[a-z0-9]/i.test(c)?`.${c}`:c}function m(y,b){
const[,c=0,M=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(l(y,b))??[];if(Number(c)>=1&&Number(c)<=Number(M))return{index:Number(
c),count:Number(M)};throw d(b,y,"a share such as 2/8, counted from 1")}function v(y,b){const c=l(y,b);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(c))return c;throw d(b,y,"owner/name")}function w(y){return Symbol.iterator in y?[...y]:Object.entries(y)}function u(y,b){
if(typeof y=="string")return y;if(Array.isArray(y))return h(y.map(M=>M===null?"-":M),b).join(`
`);if(typeof y!="object"||y===null)throw d(b,y,"text, an array or an object");return`{${w(y).map(M=>M.map(S=>JSON.stringify(
O(S,b))).join(": ")).join(`,
`)}}`}function _(y,b){return typeof y=="object"&&y!==null&&!Array.isArray(y)?w(y).map(([c,M])=>[l(c,b),O(M,b)]):h(y,b).map(
c=>{const M=c.indexOf("=");if(M<0)throw d(b,c,"tag=value, one a line");return[c.slice(0,M).trim(),c.slice(M+1)]})}}),57789:((a,E,e)=>{
e.d(E,{B2:()=>h,Ig:()=>O,RK:()=>d,bX:()=>g});const o={"\n":"\\n","\r":"\\r","	":"\\t"},g=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function d(f){return f.replace(g,i=>{const r=i.charCodeAt(0),n=r.toString(16);return o[i]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function O(f){return d(f).replaceAll("##[","##\\[")}const l={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function h(f){return d(f).replace(/[&<>"|`[]/g,i=>l[i]??`&#${i.charCodeAt(0)};`)}}),15104:((a,E,e)=>{e.
d(E,{l:()=>g});const o=512;function*g(d){const{files:O,...l}=d;yield`${JSON.stringify(l,null,2).slice(0,-2)},
  "files": [`;for(let h=0;h<O.length;h+=o){const f=JSON.stringify(O.slice(h,h+o)).slice(1,-1);yield`${h>0?",":""}
${f}`}yield`
  ]
}
`}}),87986:((a,E,e)=>{e.d(E,{S:()=>n});var o=e(24379),g=e(57789),d=e(9138),O=e(3086);const l=100,h=60,f=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(s){
this.options=s,this.paint=s.paint??((m,v)=>v)}rows(s,m){for(const v of s){const[w,u]=i[v.status],_=v.size===void 0?"":(0,o.
ee)(v.size),y=(0,g.Ig)(v.path).padEnd(m);let b=v.status==="passed"?(0,d.iS)(v)??"":"";const c=(this.options.width??1/0)-
f.length-y.length-14;b.length>c&&(b=c>8?`${b.slice(0,c-1)}\u2026`:"");const M=`${y}  ${_.padStart(10)}  ${b&&this.paint(
"dim",b)}`;this.lines.push(`${this.paint(u,w)} ${M}`.trimEnd());for(const S of(0,d.lM)(v))this.check(S);v.target&&v.status===
"passed"&&this.detail("store",v.target);for(const S of v.notes??[])this.detail("note",S)}}problem(s){const m=s.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),v=(0,d.CP)(s);this.lines.push(`${m} ${(0,g.Ig)(v?`${v}\
: ${s.message}`:s.message)}`),this.detail("hint",s.hint)}more(s,m){s>0&&this.lines.push(this.paint("dim",`${f}\u2026 and ${(0,o.
ai)(s)} more ${m}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const w of this.options.brief?[]:(0,d.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,g.Ig)(w)}`));const m=this.paint("bold",this.paint(s.ok?"good":"bad",(0,d.WJ)(s)));
this.lines.push(`${m}: ${(0,d.N4)(s)}`);const v=(0,O.R)(s);!v||this.options.brief&&!v.isSigned||this.lines.push(this.paint(
v.isSigned?"good":"dim",(0,g.Ig)(v.text)))}check(s){this.lines.push(`${f}${(0,d.Tq)(s.name)}: ${(0,g.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,d.CP)(s)),this.
detail("hint",s.hint)}detail(s,m){m!==void 0&&this.lines.push(`${f}${this.paint("dim",s.padEnd(8))} ${(0,g.Ig)(m)}`)}}function n(t,s={}){
const{mostFailures:m=1/0,brief:v=!1}=s,w=new r(s),_=(v?["failed"]:["passed","skipped","failed"]).map(b=>({status:b,rows:(0,d.
C)(t,b,b==="failed"?m:l)})),y=_.flatMap(({rows:b})=>b).reduce((b,{path:c})=>Math.max(b,Math.min((0,g.Ig)(c).length,h)),0);
for(const{status:b,rows:c}of _)w.rows(c,y),w.more(t.counts[b]-c.length,b);for(const b of["warning","error"]){const c=t.problems.
filter(S=>S.severity===b),M=c.slice(0,b==="error"?m:l);for(const S of M)w.problem(S);w.more(c.length-M.length,`${b}s`)}return w.
closing(t),`${w.lines.join(`
`)}
`}}),80757:((a,E,e)=>{e.d(E,{v:()=>g});var o=e(24379);function g(){let d={time:Date.now(),bytes:0};return({phase:O,files:l,
totalFiles:h,totalBytes:f,bytes:i})=>{if(O!=="hashing"&&(d={time:Date.now(),bytes:i}),O==="selecting")return"Selecting f\
iles";const r=`${O.charAt(0).toUpperCase()}${O.slice(1)}: ${(0,o.ai)(l)} of ${(0,o.U9)(h,"file")}`;if(O!=="hashing")return r;
const n=Math.round((i-d.bytes)*1e3/Math.max(Date.now()-d.time,1));return`${r}, ${(0,o.ee)(i)}${f===void 0?"":` of ${(0,o.
ee)(f)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((a,E,e)=>{e.d(E,{Tq:()=>f,lM:()=>s,Ix:()=>_,CP:()=>n,C:()=>y,iS:()=>t,N4:()=>r,WJ:()=>i});
var o=e(82761),g=e(24379);const d=5;function O({subject:b,issuer:c,repository:M,workflow:S,ref:p,commit:P}){const D=M===
void 0?`by ${b}, vouched for by ${c}`:`in ${M}`,T=[S&&`workflow ${S}`,p&&`ref ${p}`,P&&`commit ${P}`];return[D,...T.filter(
Boolean)].join(", ")}function l({checksumFiles:b=[],files:c}){const M=new Map,S=(D,T)=>{if(!T)return;const{signedAt:A}=T,
N=`${D} ${O(T)}`,[C,U]=M.get(N)??[A,A];M.set(N,[A<C?A:C,A>U?A:U])};for(const{signature:D}of b)S("Signed",D?.identity);for(const{
identity:D,attestation:T}of c)S("Signed",D),S("Attested",T);const p=[...M].slice(0,d).map(([D,[T,A]])=>T===A?`${D}, at ${T}\
.`:`${D}, from ${T} to ${A}.`),P=M.size-d;return P>0?[...p,`${(0,g.U9)(P,"more signer")} in the JSON report.`]:p}const h={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function f(b){return Object.hasOwn(o.qY,b)?o.qY[b].title:h[b]??b.charAt(0).toUpperCase()+
b.slice(1).replaceAll("-"," ")}function i({mode:b,ok:c}){return`sumgate${b?` ${b}`:""} ${c?"passed":"failed"}`}function r({
counts:b,problems:c}){const M=c.filter(({severity:p})=>p==="error").length,S=c.length-M;return[`${(0,g.ai)(b.passed)} pa\
ssed`,`${(0,g.ai)(b.failed)} failed`,`${(0,g.ai)(b.skipped)} skipped`,...M>0?[(0,g.U9)(M,"error")]:[],...S>0?[(0,g.U9)(S,
"warning")]:[]].join(", ")}function n({file:b,line:c}){return b===void 0||c===void 0?b:`${b}, line ${c}`}function t({digests:b}){
return b.sha256??Object.values(b)[0]}function s(b){const c=b.status==="failed"?"failed":"skipped";return b.checks.filter(
M=>M.status===c&&M.message)}const m={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},v={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function w(b,{release:c,url:M}){const{path:S,origin:p,entries:P,notSelected:D,reading:T,signature:A}=b,
N=(c??M)!==void 0,C=N&&!S.includes("://")?v[p]??"":"",U=T==="checksum-folder"&&N,k=[(0,g.U9)(P,"entry","entries"),D>0&&`${(0,g.
ai)(D)} not selected by files`,T&&!U&&m[T],A&&(A.signer?`signed by ${A.signer}`:"signature not checked"),A?.comment&&`wi\
th the trusted comment \u201C${A.comment}\u201D`];return`${p==="inline"?"Inline checksums":S}${C}: ${k.filter(Boolean).join(
", ")}.`}const u=5;function _(b){const{release:c,url:M,shard:S,leftOut:p,written:P,ownFiles:D=[],checksumFiles:T=[]}=b,A=c?.
uploads.map(({name:C,action:U})=>`${C} (${U})`)??[],N=[p.companions>0&&(0,g.U9)(p.companions,"companion file"),p.own>0&&
`${(0,g.U9)(p.own,"file")} of this run's own (${(0,g.yU)(D,p.own)})`].filter(Boolean);return[c&&`${c.draft?"Draft":"Rele\
ase"} ${c.tag} of ${c.repository}.`,M&&(M.endsWith("/")?`Files below ${M}. A URL cannot be listed, so extra files could \
not be seen.`:`The file at ${M}.`),S&&`Shard ${S.index} of ${S.count}: ${(0,g.ai)(b.files.length)} of ${(0,g.U9)(S.filesInAllShards,
"file")}.`,...T.slice(0,u).map(C=>w(C,b)),T.length>u&&`${(0,g.U9)(T.length-u,"more checksum file")}.`,...l(b),P.length>0&&
`${b.mode==="verify"?"Saved":"Wrote"} ${(0,g.yU)(P)}.`,A.length>0&&`On the release: ${(0,g.yU)(A)}.`,N.length>0&&`Left o\
ut: ${N.join(" and ")}.`,`Working directory: ${b.workingDirectory}`].filter(C=>typeof C=="string")}function y(b,c,M){const S=[],
p=Math.min(M,b.counts[c]);for(const P of b.files){if(S.length>=p)break;P.status===c&&S.push(P)}return S}}),3086:((a,E,e)=>{
e.d(E,{R:()=>O});var o=e(24379);function g({problems:l,files:h},...f){const i=({code:r})=>r!==void 0&&f.includes(r);return l.
some(i)||h.some(({checks:r})=>r.some(i))}function d(l){const{files:h,checksumFiles:f=[]}=l,i=new Set(f.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of h)n&&i.add(n);const r=!l.ok&&g(l,"bad-signature","unsigned");if(i.size>0){const n=`${r?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good s\
ignature."}:g(l,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:h.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function O(l){const{mode:h,signer:f,written:i}=l;if(h===
"verify")return d(l);if(!(h!=="generate"&&h!=="metadata"||i.length===0))return{isSigned:!!f,text:f?`Signed with the key ${f}\
.`:"Nothing was signed."}}}),63414:((a,E,e)=>{e.d(E,{ED:()=>i,e3:()=>n,lX:()=>t,ov:()=>r});var o=e(82761),g=e(81906),d=e(
73286),O=e(60866),l=e(49248),h=e(98194);const f=new Set([...o.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...g.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(s,m,v){const w=m&&
s.endsWith(m)?m:v?.find(y=>s.endsWith(y));if(w)return s.slice(0,-w.length);const u=s.lastIndexOf(".");return u>0&&f.has(
s.slice(u).toLowerCase())?s.slice(0,u):void 0}function r(s,m={}){const{tree:v,findings:w,ext:u,reportPath:_,signatureSuffixes:y}=s.
search,{own:b=[],keep:c,companions:M=!0}=m,S=["",...y??g.tX],p=b.flatMap(T=>S.map(A=>T+A));_!==void 0&&(0,d.H)((0,O.Ll)(
v.root,_))&&p.push(_);const P=new Set(p.flatMap(T=>v.waysTo(T))),D=new Set;for(const{path:T,kind:A,named:N,pattern:C}of s.
files.values()){if(N||A!=="file"||c?.(T))continue;const U=P.has(T);if(!U){const k=M?i(T,u,y):void 0;if(!k||k.endsWith("/")||
(v.exact(k)?.kind??"folder")==="folder")continue}s.files.delete(T),U?w.leftOutOwn(T):w.leftOutCompanion(),D.add(C)}for(const T of D)
s.reached.get(T)?.some(A=>s.files.has(A))||w.warn({code:"left-out",message:`${T.line} matches only companions or this ru\
n's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}
function n({line:s,glob:m}){return/\{[^{}]*,[^{},]*\}/.test(s)?"Braces are not expanded. Give one pattern a line.":m?.text.
split("/").includes("..")?"Put .. before the first wildcard.":void 0}function t(s,m){const v=n(m),w=s.find(m.root);return{
code:"no-match",message:`${m.line} matches no file ${s.source.where}.`,...s.source.unlisted&&{hint:"A URL cannot be list\
ed, so a glob matches only the entries of a list."},...v&&{hint:v},...w?.caseDiffers&&{hint:`${w.path} differs only in l\
etter case.`}}}}),96254:((a,E,e)=>{e.d(E,{I:()=>y,hU:()=>b,TN:()=>_,EY:()=>u,h1:()=>m});var o=e(76760),g=e(74296),d=e(97099),
O=e(60866);const l="**",h={dot:!0,nobrace:!0,nocase:d.H8,nocomment:!0,noext:!0,nonegate:!0};async function f(c){if(c===l)
return l;if(/[[\\]/.test(c)){const{Minimatch:S}=await e.e(705).then(e.bind(e,33581)),p=new S(c,h).set[0]?.[0];return p instanceof
RegExp?p:{test:P=>P===p}}const M=c.replace(/[$()+.\]^{|}]/g,"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(
`^${M}$`,d.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(M,S,p){this.steps=M,this.next=S,this.foldersOnly=
p,this.last=S.has(M.length-1)?M.at(-1):void 0}matches(M,S){return this.last!==void 0&&(S||!this.foldersOnly)&&this.last.
test(M)}enter(M){const S=[...this.next].flatMap(p=>{const P=this.steps[p];return P===l?p:p+1<this.steps.length&&P?.test(
M)?p+1:[]});return S.length>0?r(this.steps,S,this.foldersOnly):void 0}}function r(c,M,S){const p=new Set(M);for(const P of p)
c[P]===l&&p.add(P+1);return new i(c,p,S)}class n{text;start;places=new Map;constructor(M,S){this.text=M,this.start=S}static async compile(M,S){
const p=await Promise.all(M.map(f));return new n(M.join("/")+(S?"/":""),r(p,[0],S))}covers(M){const S=M.lastIndexOf("/"),
p=S<0?this.start:this.placeOf(M.slice(0,S));return p==="whole"||(p?.matches(M.slice(S+1),!1)??!1)}placeOf(M){const S=this.
places.get(M);if(S||this.places.has(M))return S;let p=this.start;for(const P of M.split("/")){if(!(p instanceof i))break;
p=p.matches(P,!0)?"whole":p.enter(P)}return this.places.set(M,p),p}}function t(c){const M=c.indexOf("[");return/[*?]/.test(
c)||M>=0&&c.lastIndexOf("]")>M+1}function s(c){return c!=="~"&&!c.startsWith("~/")?c:(0,O.JW)(process.getBuiltinModule("\
node:os").homedir())+c.slice(1)}function m(c,M,S=M){const p=c.pathOf(S),D={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:d.
H8&&c.source.hasFolders};return{line:M,absolute:(0,o.isAbsolute)(S),root:p,plain:p,...D}}function v(c){const M=[];for(const S of c)
S===".."&&!["**",".."].includes(M.at(-1)??"..")?M.pop():S!==""&&S!=="."&&M.push(S);return M}async function w(c,M,S){const p=(0,O.
I5)(S)||d.H8&&/^[a-z]:/i.exec(S)?.[0]||"";if(/[*?]/.test(p.replace("//?/","")))throw new g.eb(`${M.line} has a wildcard \
in the name of a server or a share.`);const P=S.slice(p.length).split("/"),D=P.findIndex(t);if(D<0)return M;const T=P.slice(
0,D).map(U=>`${U.replace(/\\(.)/g,"$1")}/`),A=v(P.slice(D)),N=A.at(-1)==="**";for(;A.at(-1)==="**";)A.pop();const C=S.endsWith(
"/")&&!N;return{...M,root:c.pathOf(p+T.join("")||"."),wildcards:!0,recursive:N,glob:A.length>0?await n.compile(A,C):void 0}}
async function u(c,M){const S=D=>{const T=c.pathOf(D);return(0,d.p4)(c.opened(T)?.path??"").toLowerCase()===(0,d.p4)(T).
toLowerCase()};if(S(M))return m(c,M);let p=M.trim(),P=!1;for(;p.startsWith("!")&&!S(p);p=p.slice(1).trim())P=!P;if(!(p===
""||p===M.trim()&&p.startsWith("#")&&!S(p)))return S(p)?{...m(c,M.trim(),p),excludes:P}:(p=s((0,O.JW)(p)),w(c,{...m(c,M.
trim(),p),excludes:P},p))}function _({ignoresCase:c},M){return c?M.toLowerCase():M}function y(c,M){const{root:S,descent:p}=c;
if(!p)return(0,d.Gz)(_(c,S),_(c,M));const P=/^(?:\.\.(?:\/|$))*/.exec(M)?.[0]??"",D=p.length-Math.ceil(P.length/3),T=M.slice(
P.length);if(!(D<0||(0,d._K)(T)))return[...p.slice(0,D),...T===""||T==="."?[]:[T]].join("/")}function b(c,M){const{glob:S,
plain:p,root:P}=c,D=y(c,M);return D!==void 0&&(!S||D!==""&&S.covers(D))?!0:p!==P&&(0,d.Gz)(_(c,p),_(c,M))!==void 0}}),88751:((a,E,e)=>{
e.d(E,{L:()=>w,e:()=>v});var o=e(74296),g=e(36419),d=e(97099),O=e(45971),l=e(96254),h=e(98194),f=e(6544);function i(u){for(let _=u.
parent;_;_=_.parent)if(_.identity===u.identity)return!0;return!1}async function r(u,_){const{tree:y,pacer:b,glob:c,foldersAsThemselves:M,
onFound:S,onLoop:p}=_,P=[{path:u,place:c?.start}];let D=0,T=0;for(let A=P.pop();A;A=P.pop()){(0,g.sT)(++D);let N;try{if(A.
identity=y.enter(A.path),i(A)){p(A.path);continue}N=y.list(A.path)}catch(U){N=(0,o.hD)(U)}if(!(N instanceof Map)){S(A.path,
N);continue}b.due&&await b.rest(),T+=N.size;const{place:C}=A;for(const[U,k]of N){const Y=y.childOf(A.path,U),te=k==="lin\
k"?y.source.kindAt(Y):k;if(te===void 0)continue;const le=!C||C.matches(U,te==="folder");if(te!=="folder"){const Pe=te!==
"file"&&te.code==="unreadable"&&te!==f.kN;(le||Pe&&C?.enter(U))&&S(Y,te);continue}const me=le&&!M;le&&!me&&S(Y,te);const fe=me?
void 0:C?.enter(U);(me||fe)&&P.push({path:Y,place:fe,parent:A})}}return T}const n=1e3;function t(u,_,{asPaths:y,anyCase:b,
input:c}){const M=_.opened(u.root),S=!b&&!c;u.wildcards||M?.kind==="folder"&&!y||u.excludes?(u.miscased=S&&M?.caseDiffers,
u.root=M?.path??_.spelt(u.root)):M&&(M.caseDiffers?!S:!y)&&(u.root=M.path),(0,d.oi)(u.root)&&(u.descent=(0,d.EZ)(_.root,
u.root))}async function s(u,{tree:_,plainNames:y},b){const{input:c="files"}=b,M=[];for(const S of u){const p=y?(0,l.h1)(
_,S):await(0,l.EY)(_,S);p&&(t(p,_,b),M.push(p))}if(M.every(S=>S.excludes))throw new o.eb(`${c} has only exclusions or co\
mments. Add a path or a glob, such as **.`);return M}async function m(u,{tree:_,pacer:y,findings:b,plainNames:c},{asPaths:M=!1},S,p){
const{root:P,glob:D}=u,T=_.exact(P)?.kind,A=T!=="folder"||M||c;if(!u.wildcards&&A)return p(P,T,!0);if(!T||T==="file"&&D)
return;if(T!=="folder")return p(P,T,!1);const N=await r(P,{tree:_,glob:D,pacer:y,foldersAsThemselves:M&&!u.recursive,onFound:(k,Y)=>p(
k,Y,!1),onLoop:k=>b.warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:k})});
if(!D||M||N>n)return;const C=await _.source.expandGlob?.(P,D.text)??[],U=new Set(C.length>0?S:[]);for(const k of C)U.has(
k)||p(k,_.source.kindAt(k),!1)}async function v(u,_,y){const b=new h.L(await s(u,_,{anyCase:!0}),_);return _.tree.waysTo(
y).some(c=>b.covers(c))}async function w(u,_,y={}){const b=new h.L(await s(u,_,y),_),{files:c,patterns:M}=b,S=!y.asPaths&&
!y.input;for(const p of M){if(p.excludes){for(const D of c.keys())(0,l.hU)(p,D)&&c.delete(D);continue}const P=[];b.reached.
set(p,P),await m(p,_,y,P,(D,T,A)=>{P.push(D),(A||!c.has(D))&&c.set(D,{path:D,kind:T,pattern:p,named:A}),(0,g.sT)(c.size),
S&&c.size%O.zB===0&&_.tree.source.prepareFor?.(c.size)}),p.miscased&&P.length>0&&_.findings.warn({code:"case-mismatch",message:`${p.
line} matches only because this disk ignores letter case.`,hint:`The folder\u2019s real name is ${p.root}.`}),_.pacer.due&&
await _.pacer.rest()}return b}}),98194:((a,E,e)=>{e.d(E,{L:()=>l});var o=e(97099),g=e(60866),d=e(49248),O=e(96254);class l{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(f,i){
this.patterns=f,this.search=i,f.forEach((r,n)=>{const{glob:t,descent:s,root:m}=r;t||s||m==="."||m===(0,g.I5)(m)?this.wild.
push(n):this.lastPlain.set((0,O.TN)(r,m),n)})}decidingLine(f){const i=(0,O.TN)(this.patterns[0],f);let r=this.lastPlain.
get(i)??-1;for(let t=i.indexOf("/",1);t>0&&t<o.fN;t=i.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(i.slice(0,t))??-1);
const n=this.wild.findLast(t=>t>r&&(0,O.hU)(this.patterns[t],f));return this.patterns[n??r]}covers(f){return f.length>128&&
f.split("/").some((n,t)=>n.length>255||t>64)?!0:(this.decidingLine(f)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(f)),(0,o.bx)(f))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,f])=>f.length===0).map(([f])=>f)}shown(f){
return(0,o._K)(f)&&this.decidingLine(f)?.absolute?(0,g.Ll)(this.search.tree.root,f):f}filesOf(f){return(this.reached.get(
f)??[]).filter(i=>this.files.has(i))}}}),59173:((a,E,e)=>{e.d(E,{E:()=>n,Y:()=>r});var o=e(74296),g=e(36419),d=e(67876),
O=e(73997),l=e(52872),h=e(70624);async function f(t,s){const m=t.toString("latin1"),[v,w]=m.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],u=m.replace(/\r?\n/g,w==="LF"?`
`:`\r
`);try{await s(Buffer.from(u,"latin1"))}catch(_){(0,o.hD)(_);return}return`Only the line ends differ: it was signed with\
 ${w} and now has ${v}. If git converted it, mark it -text in .gitattributes.`}async function i(t,s,m,v){const w=u=>t.verify(
s,{...(0,h.ZK)(u),...v});try{return await w(m)}catch(u){const _=(0,o.hD)(u),y=_.code==="bad-signature"&&await f(m,w);throw y?
new o.HR({..._,hint:y}):u}}async function r(t,s){const m=await i(t,s.signature,s.signed,{form:"embedded"});if(s.flaw)throw new o.
HR(s.flaw);return m}async function n(t,s,m,v,w=g.$v){const u=v&&!/^\([a-z ]+\)$/.test(v)?v:void 0,_=()=>i(t,s,m,{form:"d\
ocument",name:u});if(!(0,O.kH)(s))return _();const y=await(0,l.A)();let b;try{b=await y.openSignedText(s,w)}catch(M){return _().
catch(()=>{throw M})}if(!b)return _();const c=await r(t,b);if(!y.isSameText(b.signed,m))throw(0,h.g)(`The signature by ${c.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...c,copy:{text:(0,d.j)(b.signed),envelope:b}}}}),26961:((a,E,e)=>{e.d(E,{mI:()=>p,EJ:()=>S,L6:()=>b,Oc:()=>y,
ad:()=>c});var o=e(74296),g=e(36419),d=e(81906),O=e(67876),l=e(70813),h=e(59173),f=e(24379),i=e(19618),r=e(38106),n=e(67129),
t=e(61394),s=e(73997),m=e(50571);const v=20;function w(P){const D=d.tX.find(A=>P.endsWith(A)),T=D?`, ${P.slice(0,-D.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${T}. The signature goes beside it, or in signature.`})}async function u(P,D,T){const A=(0,s.SD)(P)!==
void 0,N=A?P:(0,O.j)(P);if((0,s.$w)(N))throw w(D);if(!A&&(0,r.Go)(N.toString("latin1",0,8192)))return{text:N};for(const C of m.
d){const U=await C.unwrap?.(N,T);if(U)return{text:(0,O.j)(U.signed),envelope:U}}if((0,t.YZ)(N))throw w(D);return{text:N}}
async function _({outside:P},D){const T=[];for(const[A,{line:N,text:C,header:U}]of P.entries()){if(T.length>=v){const le=`${(0,f.
U9)(P.length-A,"more line")} outside the signed block.`;return[...T,{severity:"error",code:"unsigned",message:le,file:D,
line:N}]}const k=C.slice(0,4096).trim();if(k.startsWith("#")&&!C.includes("\r"))continue;const{entries:Y}=await(0,n.y)(U?
k.replace(/^\w+: ?/,""):k,{file:D});if(U?Y.some(le=>le.name!==null&&le.digest.length>40):Y.length>0||(0,i.XN)(C)||/^\w+=/.
test(k))T.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:D,line:N});else if(!U){const le=`Text outside the signed block was not read: ${(0,f.ml)(k)}`;T.push(
{severity:"warning",code:"ignored-line",message:le,file:D,line:N})}}return T}function y(P,D,T){return(T?.suffixes??d.tX).
map(C=>P.exact(D+C,!0)).flatMap(C=>C?[{tree:P,path:C.path}]:[])}async function b({tree:P,path:D}){const T=P.exact(D)?.kind??
"file";if(T!=="file")throw new o.HR((0,l.B)(T));return P.source.read(D,g.OO)}function c(P,D){const{inputs:T=["public-key"],
suffixes:A=d.tX}=D??{};return{code:"unsigned",message:`${T.join(" and ")} ${T.length>1?"are":"is"} given, but ${P} is no\
t signed.`,hint:`It is not clearsigned, and no ${A.join(", ")} file is beside it.`}}async function M(P,D,T){const A=[];for(const C of P)
try{return{good:await C.verify(D),candidate:C}}catch(U){const k=(0,o.hD)(U);A.push({...k,file:k.code==="bad-signature"?T:
C.where?.file??T})}const N=A.find(C=>!C.message.includes("not in public-key"));throw new o.HR(N??A[0]??c(T,D))}async function S(P,D,T,A,N=g.
$v){const{text:C,envelope:U}=await u(P,D,N).catch(me=>{throw new o.HR({...(0,o.hD)(me),file:D})}),k=U?await _(U,D):[],Y=T.
map(me=>({where:{file:me.path,origin:me.tree.source.name},verify:async fe=>(0,h.E)(fe,await b(me),P,D,N)}));U&&!T[0]?.demanded&&
Y.unshift({verify:me=>(0,h.Y)(me,U)});let te,le=C;if(Y[0]&&A){const{good:me,candidate:fe}=await M(Y,A,D),{scheme:Pe,signer:ae,
identity:H,comment:ee,warnings:Z=[],copy:oe}=me;te={status:"passed",scheme:Pe,signer:ae,...H&&{identity:H},...ee&&{comment:ee},
...fe.where};for(const re of Z)k.push({severity:"warning",...re,file:D});oe&&(k.push(...await _(oe.envelope,fe.where?.file??
D)),le=oe.text)}else Y[0]&&(te={status:"skipped",...Y[0].where});return{text:(0,O.g)(le),firstLine:U?.firstLine??1,signature:te,
problems:k}}const p={code:"signature-not-checked",message:"The signature was not checked, because no public-key or signe\
r is given."}}),69492:((a,E,e)=>{e.d(E,{I:()=>r});var o=e(74296),g=e(36419),d=e(70813),O=e(49248),l=e(29344),h=e(50571);
function f(n){const t=h.d.map(s=>[s,s.findKeys(n)]);return new Map(t.filter(([,s])=>s.length>0))}async function i(n,t,s){
const m=n.pathOf(t),v=n.source.kindAt(m);if(v===void 0){const w=s==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);
throw new o.HR({code:"bad-key",message:`${s} is neither a key nor the path of a file${w?`: ${t}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(v!=="file")throw new o.HR((0,d.B)(
v));const w=f(await n.source.read(m,g.OO));if(w.size>0)return w;throw new o.HR({code:"bad-key",message:`No key that ${s}\
 can use is in this file.`})}catch(w){throw new o.HR({...(0,o.hD)(w),file:m})}}async function r(n,t,s){const m=[];for(const w of t){
if(w.length>g.OO.bytes)throw(0,g.g$)(g.OO,{file:s});const u=n.source.kindAt(n.pathOf(w.trim()))!==void 0,_=f(Buffer.from(
u?"":w));m.push(_);const y=(0,l.qn)(w).flatMap(b=>b.split(/\r?\n/).map(c=>c.trim()));for(const b of y.filter(Boolean)){const c=n.
source.kindAt(n.pathOf(b))==="file";(_.size===0||c||/^[\w./\\-]+\.\w{2,8}$/.test(b))&&m.push(await i(n,b,s))}}const v=new Map;
for(const[w,u]of m.flatMap(_=>[..._]))v.set(w,[...v.get(w)??[],...u]);return v}}),84622:((a,E,e)=>{e.d(E,{S:()=>f});var o=e(
74296),g=e(81906),d=e(69492),O=e(70624),l=e(50571),h=e(67137);class f{verifiers;inputs;suffixes;isRequired;trust;constructor(r,{
trust:n,isRequired:t}){this.verifiers=r;const s=n.signers.length>0;this.inputs=[...r.size>0?["public-key"]:[],...s?["sig\
ner"]:[]],this.suffixes=s?[...g.jS,...g.tX]:[...g.tX,...g.jS],this.isRequired=t,this.trust=n}static async load(r,n,t){const s=new Map;
for(const[u,_]of await(0,d.I)(r,n,"public-key"))s.set(u,await u.load(_,t.trust));if(n.length>0&&s.size===0)throw new o.HR(
{code:"bad-key",message:"public-key holds no key, only white space."});const m=new f(s,t),[v]=m.warnings,w=[...s.values()].
every(({isEmpty:u})=>u);if(v&&w&&t.trust.signers.length===0)throw new o.HR({...v,code:"bad-key"});return m}get companions(){
return this.isRequired?this.suffixes:this.suffixes.filter(r=>r!==".bundle")}get warnings(){return[...this.verifiers.values()].
flatMap(({warnings:r=[]})=>r)}isBundle(r){return(0,h.yJ)(r)}async verify(r,n){if(r.length===0)throw(0,O.g)("The signatur\
e is empty.");const{verifiers:t,trust:s}=this,m=l.d.find(w=>w.recognises(r,t.has(w)));return(t.get(m)??await m.load([],s)).
verify(r,n)}}}),61394:((a,E,e)=>{e.d(E,{CB:()=>o,Dx:()=>O,YZ:()=>h,zT:()=>l});const o="trusted comment: ",g="dW50cnVzdGV\
kIGNvbW1lbnQ6",d=new RegExp(`^\\s*(?:untrusted comment:|${g})`);function O(f){const i=f.toString("latin1").trimStart();return(i.
startsWith(g)?Buffer.from(i,"base64").toString("latin1"):i).split(/\r?\n/)}function l(f){return d.test(f.toString("latin\
1",0,256))?O(f.subarray(0,16384))[2]?.startsWith(o)?"minisign":"signify":void 0}function h(f){return l(f)!==void 0&&O(f.
subarray(0,16384))[1]?.length===100}}),29344:((a,E,e)=>{e.d(E,{Ey:()=>_,b6:()=>u,qn:()=>y,yM:()=>b});var o=e(67876),g=e(
13634);const d=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,O=/^\s*[\w-]+:/,l=/[^A-Za-z0-9+/=]|=[^=]/,h=/=([A-Za-z0-9+/]{4})$/,
f=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let r;function n(c){const M=r??=Int32Array.
from({length:256},(p,P)=>{let D=P<<16;for(let T=0;T<8;T++)D=D<<1^(D&8388608?25578747:0);return D});let S=11994318;for(let p=0;p<
c.length;p++)S=S<<8&16777215^M[S>>16^c[p]];return S}function t(c){const M=A=>c.split(A).filter(N=>N.trim());let S=M(/[\r\n]/);
S.length===1&&(S=M(/[\r\n]|\\[rn]/));const p=S.length===1,P=S.filter(A=>p||!O.test(A)).flatMap(A=>A.trim().split(/\s+/)),
D=p?i:f,T=P.findIndex(A=>D.test(A)&&!/[^\w+/=]/.test(A));return T>=0?P.slice(T):p?[]:P}function s(c){const M=c.findIndex(
A=>h.test(A)),S=(M<0?c:c.slice(0,M+1)).join(""),p=M<0?void 0:S.slice(-4),P=p?S.slice(0,-5):S,D=Buffer.from(P,"base64"),T=p?
Buffer.from(p,"base64").readUIntBE(0,3)===n(D):f.test(P)&&!l.test(P);return{data:D,damaged:!T}}function m(c,M,S){let p=0;
for(let P=M;P<S;P++)c.charCodeAt(P)===10&&p++;return p}function v(c){const M=[...c.matchAll(d)],S=[],p=[];let[P,D,T]=[0,
0,1];for(const[A,N]of M.entries()){if(N[1]!=="BEGIN")continue;const C=M[A+1],U=c.slice(N.index+N[0].length,C?.index),k=t(
U),Y=C?.[1]==="END",te=s(k),le=/^[ \t]*[\r\n]/.test(U),me=f.test(k[0]??"");te.damaged&&[Y,le,me].filter(Boolean).length<
2||(T+=m(c,D,N.index),D=N.index,S.push({...te,line:T}),p.push(c.slice(P,N.index)),P=Y?C.index+C[0].length:N.index+N[0].length)}
return{blocks:S,outside:[...p,c.slice(P)]}}function w(c){const M=(0,g.cO)(c[0]);return M===g.Dk.signature||M===g.Dk.secretKey||
M===g.Dk.publicKey}function u(c){return w(c)?"":(0,o.j)(c).toString("latin1")}function _(c,M){const S=M(c),p=S.length>0?
"":u(c);return p.length>=40&&!/[^\w+/=\s-]/.test(p)?M(Buffer.from(p,"base64")):S}function y(c){return v(c).outside}function b(c){
return _(c,M=>w(M)?[{data:M,damaged:!1}]:v(u(M)).blocks)}}),73997:((a,E,e)=>{e.d(E,{$w:()=>i,Aw:()=>d,Dt:()=>r,SD:()=>h,
kH:()=>f,tl:()=>O,wP:()=>g});var o=e(13634);const g="-----BEGIN PGP SIGNED MESSAGE-----",d="-----BEGIN PGP MESSAGE-----",
O="-----BEGIN PGP SIGNATURE-----",l=[3,4,5,6];function h(n){if((n[0]??0)<128)return;const{packets:t}=(0,o.wb)(n,64),[s]=t,
m=s?.body[0]??-1;if(s?.tag===o.Dk.compressed)return m>=0&&m<=3?"message":void 0;if(!(!s||!l.includes(m))){if(s.tag===o.Dk.
onePassSignature)return"message";if(s.tag===o.Dk.signature)return t.some(({tag:v})=>v===o.Dk.literal)?"message":"signatu\
re"}}function f(n){const t=h(n);if(t)return t==="message";const s=n.indexOf("-----BEGIN PGP ");return s>=0&&(n.includes(
g,s)||n.includes(d,s))}function i(n){const t=h(n);return t?t==="signature":n.toString("latin1",0,128).trimStart().startsWith(
O)&&!f(n)}function r(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((a,E,e)=>{e.d(E,{Dk:()=>o,bs:()=>g,
cO:()=>d,wb:()=>l});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,marker:10,
literal:11,userId:13,publicSubkey:14,padding:21};class g{data;offset=0;constructor(f){this.data=f}get left(){return this.
data.length-this.offset}number(f){const i=this.data.readUIntBE(this.offset,f);return this.offset+=f,i}take(f=this.left){
if(f>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=f)}length(f=this.
number(1)){return f<192?f:f===255?this.number(4):(f-192<<8)+this.number(1)+192}}function d(h=0){if(!(h<128))return h&64?
h&63:h>>2&15}function O(h,f){if(!(f&64)){const t=[1,2,4][f&3];return h.take(t&&h.number(t))}const i=[];let r=h.number(1);
for(;r>=224&&r<255;r=h.number(1)){const t=h.take(2**(r&31));if(i.length>1024+h.offset/512)throw new RangeError("Too many\
 parts.");i.push(t)}const n=h.take(h.length(r));return i.length===0?n:Buffer.concat([...i,n])}function l(h,f=1e6){const i=new g(
h),r=[];try{for(let n=0;i.left>0;n++){const t=i.number(1),s=d(t);if(!s||n>=f)return{packets:r,whole:!1};const m=O(i,t);s!==
o.marker&&s!==o.padding&&r.push({tag:s,body:m})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),52872:((a,E,e)=>{e.d(E,{A:()=>O,I:()=>l});var o=e(36419),g=e(29344),d=e(73997);function O(){return e.
e(997).then(e.bind(e,86288))}const l={findKeys:h=>(0,d.Dt)(h)||(0,g.yM)(h).length>0?[h]:[],recognises:()=>!0,async unwrap(h,f=o.
$v){return(0,d.kH)(h)?(await O()).openSignedText(h,f):void 0},load:async h=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(h)}}),62066:((a,E,e)=>{e.d(E,{NT:()=>g,sJ:()=>o,uy:()=>O});function o(l){const h=l.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(h)?l:Buffer.from(h,"base64")}function g(l){const h=l[1]===129?3:2;return l[0]===
48&&l[h-1]===l.length-h&&l[h]===2}function d([l,h=0]){return l===194?h<192?2:h<224?3:6:{136:2,137:3,138:5,139:1}[l??0]}function O(l){
if(l.includes("-----BEGIN PGP "))return!0;const h=d(l);if(h===void 0)return!1;const[f=0,i=0]=l.subarray(h);return f===3?
i===5:f>=4&&f<=6&&i<=1}}),70624:((a,E,e)=>{e.d(E,{ZK:()=>g,a7:()=>l,g:()=>d,mt:()=>O});var o=e(74296);function g(h,f){async function*i(){
yield h}return{name:f,read:r=>r(i())}}function d(h,f){return new o.HR({code:"bad-signature",message:h,...f&&{hint:f}})}function O(h){
return d(`Signed by a key that is not in public-key: ${h.join(", ")}.`,"If the publisher has changed keys, confirm the n\
ew one through another channel first.")}function l(h){return d(`The signature by ${h} does not match: the content was ch\
anged after signing.`)}}),50571:((a,E,e)=>{e.d(E,{d:()=>w});var o=e(29344),g=e(61394);const d=/^RW[Q-T][A-Za-z0-9+/]{53}$/,
O=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function l(u){return(0,o.qn)((0,o.b6)(u)).flatMap(_=>_.
split(/\s+/)).filter(_=>d.test(_)).map(_=>Buffer.from(_,"base64"))}function h(u){const[_,y=""]=O.exec(u.toString("latin1",
0,2048))??[];if(!_)return;const b=u.subarray(_.length),c=b.toString("latin1",0,16);if(!(c.startsWith("trusted comment")||
b.length<=2&&!c.trim()))return{signed:b,firstLine:3,signature:u.subarray(0,_.length),outside:[{line:1,text:y,header:!0}]}}
const f={findKeys:u=>(0,o.Ey)(u,l),recognises:u=>(0,g.zT)(u)!==void 0,unwrap:h,async load(u){const{verifyEd25519:_}=await e.
e(354).then(e.bind(e,46617));return{verify:(y,b)=>_(u,y,b)}}};var i=e(52872),r=e(62066);const n=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function t(u){return[...(0,o.b6)(u).matchAll(n)].map(([,_,y=""])=>{const b=y.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${_}-----
${b}
-----END ${_}-----
`)})}const s={findKeys:u=>(0,o.Ey)(u,t),recognises(u,_){const y=(0,r.sJ)(u);return _?!(0,r.uy)(y):(0,r.NT)(y)},load:async u=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(u)};var m=e(90010);const v={findKeys:u=>s.findKeys(u),recognises:m.c,unwrap:u=>(0,m.
i)(u)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:_})=>_(u)):void 0,load:async(u,_)=>({async verify(y,b){const{
verifyBundles:c}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return c(y,b,u,_)}})},w=[f,v,s,i.I]}),67137:((a,E,e)=>{
e.d(E,{Ge:()=>t,HX:()=>f,KX:()=>r,bn:()=>m,qM:()=>i,t2:()=>n,t_:()=>s,yJ:()=>v});var o=e(36419),g=e(24379),d=e(67876),O=e(
70624),l=e(85294),h=e(90010);const f="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/\
attest write.";function i(w){return(0,O.g)(`The Sigstore bundle is damaged: ${(0,g.ml)(w,200)}.`)}function r(w){return(0,l.
Dc)(w,"base64Signature")!==void 0}function n(w){return(0,l.Dc)(w,"payloadType")!==void 0&&(0,l.Dc)(w,"signatures")!==void 0}
function t(w){if(n(w))return w;if(!r(w))return(0,l.Dc)(w,"dsseEnvelope");const u=(0,l.qF)(Buffer.from((0,l.$6)(w,"base64\
Signature")??"","base64").toString());return n(u)?u:void 0}function s(w){if(w.length>o.OO.bytes)throw(0,o.g$)(o.OO);const u=(0,l.
Lx)((0,d.g)((0,d.j)(w)));if(!u)throw i("it is not JSON, or was cut short");return u.flatMap(_=>{const y=(0,l.gT)(_,"atte\
stations").map(b=>(0,l.Dc)(b,"bundle"));return y.length>0?y:[_]})}function m(w){return(0,l.Dc)(w,"verificationMaterial")!==
void 0||r(w)||n(w)}function v(w){return(0,h.i)(w)&&s(w).some(m)}}),85294:((a,E,e)=>{e.d(E,{$6:()=>g,Dc:()=>o,Lx:()=>l,gT:()=>d,
qF:()=>O});function o(h,...f){let i=h;for(const r of f){if(typeof i!="object"||i===null||!Object.hasOwn(i,r))return;i=i[r]}
return i}function g(h,...f){const i=o(h,...f);return typeof i=="string"?i:void 0}function d(h,...f){const i=o(h,...f);return Array.
isArray(i)?i:[]}function O(h){try{return JSON.parse(h)}catch{return}}function l(h){const f=O(h.trim());if(f!==void 0)return[
f];const i=[];for(const[r]of h.matchAll(/\S[^\n]*/g)){const n=O(r);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),
90010:((a,E,e)=>{e.d(E,{c:()=>o,i:()=>d});function o(O){const l=O.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.
test(l)}const g=['"verificationMaterial"','"base64Signature"','"payloadType"'];function d(O){return o(O)&&g.some(l=>O.includes(
l))}}),61497:((a,E,e)=>{e.d(E,{m:()=>u});var o=e(4573),g=e.n(o),d=e(73024),O=e.n(d),l=e(74296),h=e(36419),f=e(46094),i=e(
10662),r=e(97099),n=e(79112),t=e(6544),s=e(45971);const m=256*h.nH,v={code:"not-a-file",message:"A broken link, not a fi\
le."};function w(_){return _.isFile()?"file":_.isDirectory()?"folder":{code:"not-a-file",message:`A ${_.isFIFO()?"FIFO":
_.isSocket()?"socket":"device"}, not a file.`}}class u{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=f.
ey;hasher;prefix;constructor(y,b,c,M){this.root=y,this.meter=b,this.pacer=c,this.expander=M,this.where=`in ${y}`,this.prefix=
(0,r.MT)(y),this.hasher=new s.OP(this.prefix,b,c)}absolute(y){return(0,r.FC)(this.prefix,y)}list(y){const b=new Map;try{
let c=!1;for(const M of(0,d.readdirSync)(this.absolute(y),{withFileTypes:!0}))b.set(M.name,M.isSymbolicLink()?"link":w(M)),
c||=M.name.includes("\uFFFD");for(const M of c?(0,d.readdirSync)(this.absolute(y),"buffer"):[]){if((0,o.isUtf8)(M))continue;
const S=(0,d.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(y)}/`),M])).isFile();b.set(M.toString(),S?t.kN:t.uo)}}catch(c){
throw new l.HR((0,t.Gd)(c))}return b}kindAt(y){if(y.includes("\0"))return;let b;try{return b=(0,d.lstatSync)(this.absolute(
y),{throwIfNoEntry:!1}),b&&w(b.isSymbolicLink()?(0,d.statSync)(this.absolute(y)):b)}catch(c){return!(0,t.Md)(c)&&(0,l.CA)(
c)!=="ELOOP"?(0,t.Gd)(c):b&&v}}identity(y){try{return(0,n.Ye)(this.absolute(y))}catch(b){throw new l.HR((0,t.Gd)(b))}}async expandGlob(y,b){
return(await this.expander?.(this.absolute(y),b,this.pacer.signal))?.map(M=>(0,r.Iw)(this.root,".",M))}measure(y){try{return(0,d.
statSync)(this.absolute(y)).size}catch{return}}prepareFor(y){this.hasher.prepareFor(y)}startEarly(y,b){this.hasher.startEarly(
y,b)}close(){return this.hasher.close()}async read(y,b){try{const c=(0,i.Tq)(this.absolute(y));try{if(c.stats.size>b.bytes)
throw(0,h.g$)(b);const M=Buffer.allocUnsafe(c.stats.size+1);let S=0,p;do p=(0,d.readSync)(c.fd,M,S,M.length-S,S),S+=p;while(p>
0&&S<c.stats.size);return(0,i.jr)(c,S),M.subarray(0,S)}finally{(0,d.closeSync)(c.fd)}}catch(c){throw new l.HR((0,t.Gd)(c))}}stream(y,b){
return b(this.chunks(y))}hash(y){return this.hasher.hash(y)}async*chunks(y){const b=c=>Buffer.allocUnsafeSlow(Math.min(c+
1,m));try{for await(const c of(0,i.zO)(this.absolute(y),b,this.pacer.signal))this.meter.addBytes(c.length),yield c}catch(c){
throw this.pacer.signal.throwIfAborted(),new l.HR((0,t.Gd)(c))}}}}),57759:((a,E,e)=>{e.d(E,{o:()=>h});var o=e(88904),g=e(
74296),d=e(76156);function O({buffer:f,byteLength:i}){f.byteLength===i&&f.transfer?.(0)}function l(f){const i=f[Symbol.asyncIterator]();
let r;const n=async()=>{r&&O(r);const t=await i.next();return r=t.done?void 0:t.value,t};return{[Symbol.asyncIterator]:()=>({
next:n})}}class h{meter;pacer;width=4;rereads=20;saving;constructor(i,r){this.meter=i,this.pacer=r}stream(i,r,n){const t=s=>this.
fetch(i,s,n);return this.saving?this.saving.keep(i,t,r):t(r)}hash(i){const{meter:r,pacer:n}=this,t=i.reduce((s,m)=>s+(this.
measure(m.path)??m.size??NaN),0);return t>=0&&r.expectBytes(t),(0,o.X)(i,this.width,n,async({path:s,algorithms:m,size:v})=>{
const w=_=>(0,d.Bz)(l(_),m),u=await this.stream(s,w,v).catch(g.hD);return r.files++,u})}}}),10188:((a,E,e)=>{e.d(E,{IO:()=>l,
JX:()=>i,Lu:()=>o,W3:()=>g,em:()=>f,jk:()=>d,n5:()=>h,sh:()=>O});const o=".sumgate-new",g=".sumgate-old";function d(r){return r.
endsWith(o)||r.endsWith(g)}function O(r){return!/^\.{0,2}$|[/\\:\0]/.test(r)}function l(r){const n=r.normalize("NFD").replace(
/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(".")?`default${n}`:n).replace(/\.$/,"")}function h(r){
return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(r)}function f(r){return/^[A-Za-z0-9_.@+~:() -]+$/.test(r)}function i(r){return f(
r)&&/[ ~:()]/.test(r)&&!/^\W|\W$/.test(r)?l(r):void 0}}),70813:((a,E,e)=>{e.d(E,{B:()=>o});function o(g){return g==="fol\
der"?{code:"not-a-file",message:"A folder, not a file."}:g}}),49248:((a,E,e)=>{e.d(E,{P:()=>i});var o=e(74296),g=e(97099),
d=e(60866);const O=-1;function l(r){return r==="."||r.endsWith("/")||(0,g.bx)(r)===".."}function*h(r){const n=(0,d.I5)(r);
n&&(yield n);for(let t=r.indexOf("/",n.length);t>0;t=r.indexOf("/",t+1))yield r.slice(0,t);r!==n&&(yield r)}function f(r){
return(0,g.p4)(r).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,t,s=!1){
this.source=n,this.root=t,this.ignoreCase=s}pathOf(n,t="."){return(0,g.Iw)(this.root,t,n)}childOf(n,t){return(0,g.oi)(n)?
this.pathOf(t,n):(0,g.GG)(n,t)}placeOf(n){return this.source.name==="working-directory"?n:(0,g.bx)(n)}list(n){let t=this.
listings.get(n);if(!t){try{t=this.source.list(n)}catch(s){t=(0,o.hD)(s)}this.listings.set(n,t)}return t}exact(n,t=!1){const s=this.
find(n,t);return s?.caseDiffers?void 0:s}opened(n){const t=this.find(n);return t?.caseDiffers&&!this.source.kindAt(n)?void 0:
t}spelt(n){const t=this.opened(n);if(t)return t.path;let s=n;for(const m of h((0,g.yS)(n))){const v=this.findFolder(m);if(!v||
v.caseDiffers&&!this.source.kindAt(m))break;v.path!==m&&(s=(0,g.GG)(v.path,n.slice(m.length+1)))}return s}enter(n){const t=this.
source.identity(n),s=this.entered.get(t);return s?s.push(n):this.entered.set(t,[n]),t}waysInto(n){const t=this.spelt(n);
try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(s){return(0,o.hD)(s),[t]}}waysTo(n){if(!this.
source.hasFolders||!this.source.kindAt(n))return[n];const t=(0,g.bx)(this.spelt(n));return this.waysInto((0,g.yS)(n)).map(
s=>(0,g.GG)(s,t))}find(n,t=!1){if(l(n)||this.source.unlisted)return this.ask(n,!1);const s=(0,g.yS)(n),m=this.findFolder(
s);if(!m||m.kind==="file")return;const v=(0,g.bx)(n),w=this.list(m.path);if(!(w instanceof Map))return this.ask((0,g.GG)(
m.path,v),m.caseDiffers);const u=w.has(v)?v:this.respell(w,v);if(u===void 0&&t)return;if(u===void 0)return this.ask((0,g.
GG)(m.path,v),m.caseDiffers);const _=u===v&&m.path===s?n:this.childOf(m.path,u),y=m.caseDiffers||u!==v&&!this.ignoreCase&&
(0,g.p4)(u)!==(0,g.p4)(v)&&f(u)===f(v),b=w.get(u);return b===void 0||b==="link"?this.ask(_,y):{path:_,kind:b,caseDiffers:y}}findFolder(n){
const t=this.folders.get(n);if(t||this.folders.has(n))return t;let s;for(const m of h(n))if(this.folders.has(m)||this.folders.
set(m,m===(0,d.I5)(m)?{path:m,kind:"folder"}:this.find(m)),s=this.folders.get(m),!s)break;return this.folders.set(n,s),s}ask(n,t){
const s=this.source.kindAt(n);return s&&{path:n,kind:s,caseDiffers:t}}alike(n,t){const s=f(t),m=/^[ -~]*$/.test(s)?s.length:
O,v=this.foldedNames.get(n)??new Map;let w=v.get(m);if(!w){w=new Map;for(const u of n.keys()){if(m!==O&&u.length!==m)continue;
const _=w.get(f(u));_?_.push(u):w.set(f(u),[u])}this.foldedNames.set(n,v.set(m,w))}return w.get(s)??[]}respell(n,t){const s=this.
alike(n,t),m=(0,g.p4)(t);return s.find(v=>(0,g.p4)(v)===m)??(s.length===1?s[0]:this.source.rewriting?.storedName(t))}}}),
42613:(a=>{a.exports=he(import.meta.url)("assert")}),20181:(a=>{a.exports=he(import.meta.url)("buffer")}),35317:(a=>{a.exports=
he(import.meta.url)("child_process")}),76982:(a=>{a.exports=he(import.meta.url)("crypto")}),24434:(a=>{a.exports=he(import.meta.
url)("events")}),79896:(a=>{a.exports=he(import.meta.url)("fs")}),91943:(a=>{a.exports=he(import.meta.url)("fs/promises")}),
58611:(a=>{a.exports=he(import.meta.url)("http")}),65692:(a=>{a.exports=he(import.meta.url)("https")}),73339:(a=>{a.exports=
he(import.meta.url)("module")}),69278:(a=>{a.exports=he(import.meta.url)("net")}),34589:(a=>{a.exports=he(import.meta.url)(
"node:assert")}),16698:(a=>{a.exports=he(import.meta.url)("node:async_hooks")}),4573:(a=>{a.exports=he(import.meta.url)(
"node:buffer")}),31421:(a=>{a.exports=he(import.meta.url)("node:child_process")}),37540:(a=>{a.exports=he(import.meta.url)(
"node:console")}),77598:(a=>{a.exports=he(import.meta.url)("node:crypto")}),53053:(a=>{a.exports=he(import.meta.url)("no\
de:diagnostics_channel")}),40610:(a=>{a.exports=he(import.meta.url)("node:dns")}),78474:(a=>{a.exports=he(import.meta.url)(
"node:events")}),73024:(a=>{a.exports=he(import.meta.url)("node:fs")}),51455:(a=>{a.exports=he(import.meta.url)("node:fs\
/promises")}),37067:(a=>{a.exports=he(import.meta.url)("node:http")}),32467:(a=>{a.exports=he(import.meta.url)("node:htt\
p2")}),77030:(a=>{a.exports=he(import.meta.url)("node:net")}),48161:(a=>{a.exports=he(import.meta.url)("node:os")}),76760:(a=>{
a.exports=he(import.meta.url)("node:path")}),643:(a=>{a.exports=he(import.meta.url)("node:perf_hooks")}),1708:(a=>{a.exports=
he(import.meta.url)("node:process")}),41792:(a=>{a.exports=he(import.meta.url)("node:querystring")}),57075:(a=>{a.exports=
he(import.meta.url)("node:stream")}),58500:(a=>{a.exports=he(import.meta.url)("node:timers/promises")}),41692:(a=>{a.exports=
he(import.meta.url)("node:tls")}),73136:(a=>{a.exports=he(import.meta.url)("node:url")}),57975:(a=>{a.exports=he(import.meta.
url)("node:util")}),73429:(a=>{a.exports=he(import.meta.url)("node:util/types")}),75919:(a=>{a.exports=he(import.meta.url)(
"node:worker_threads")}),38522:(a=>{a.exports=he(import.meta.url)("node:zlib")}),70857:(a=>{a.exports=he(import.meta.url)(
"os")}),16928:(a=>{a.exports=he(import.meta.url)("path")}),932:(a=>{a.exports=he(import.meta.url)("process")}),2203:(a=>{
a.exports=he(import.meta.url)("stream")}),13193:(a=>{a.exports=he(import.meta.url)("string_decoder")}),53557:(a=>{a.exports=
he(import.meta.url)("timers")}),64756:(a=>{a.exports=he(import.meta.url)("tls")}),52018:(a=>{a.exports=he(import.meta.url)(
"tty")}),87016:(a=>{a.exports=he(import.meta.url)("url")}),39023:(a=>{a.exports=he(import.meta.url)("util")}),89635:((a,E,e)=>{
e.d(E,{L:()=>d});var o=e(70857),g=e(4679);function d(r,n,t){const s=new h(r,n,t);process.stdout.write(s.toString()+o.EOL)}
function O(r,n=""){d(r,{},n)}const l="::";class h{constructor(n,t,s){n||(n="missing.command"),this.command=n,this.properties=
t,this.message=s}toString(){let n=l+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let t=!0;
for(const s in this.properties)if(this.properties.hasOwnProperty(s)){const m=this.properties[s];m&&(t?t=!1:n+=",",n+=`${s}\
=${i(m)}`)}}return n+=`${l}${f(this.message)}`,n}}function f(r){return(0,g.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").
replace(/\n/g,"%0A")}function i(r){return(0,g.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(
/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((a,E,e)=>{e.d(E,{n:()=>l,v:()=>h});var o=e(76982),g=e(79896),d=e(70857),O=e(4679);
function l(f,i){const r=process.env[`GITHUB_${f}`];if(!r)throw new Error(`Unable to find environment variable for file c\
ommand ${f}`);if(!g.existsSync(r))throw new Error(`Missing file at path: ${r}`);g.appendFileSync(r,`${(0,O.E)(i)}${d.EOL}`,
{encoding:"utf8"})}function h(f,i){const r=`ghadelimiter_${o.randomUUID()}`,n=(0,O.E)(i);if(f.includes(r))throw new Error(
`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))throw new Error(`Unexpected input: va\
lue should not contain the delimiter "${r}"`);return`${f}<<${r}${d.EOL}${n}${d.EOL}${r}`}}),4679:((a,E,e)=>{e.d(E,{E:()=>o});
function o(d){return d==null?"":typeof d=="string"||d instanceof String?d:JSON.stringify(d)}function g(d){return Object.
keys(d).length?{title:d.title,file:d.file,line:d.startLine,endLine:d.endLine,col:d.startColumn,endColumn:d.endColumn}:{}}})},
vt={};function ne(a){var E=vt[a];if(E!==void 0)return E.exports;var e=vt[a]={exports:{}},o=!0;try{Ft[a].call(e.exports,e,
e.exports,ne),o=!1}finally{o&&delete vt[a]}return e.exports}ne.m=Ft,typeof ne<"u"&&(ne.ab=decodeURIComponent(new URL(".",
import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ne.n=a=>{var E=a&&a.__esModule?()=>a.
default:()=>a;return ne.d(E,{a:E}),E},(()=>{var a=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,E;ne.
t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;
var g=Object.create(null);ne.r(g);var d={};E=E||[null,a({}),a([]),a(a)];for(var O=o&2&&e;typeof O=="object"&&!~E.indexOf(
O);O=a(O))Object.getOwnPropertyNames(O).forEach(l=>d[l]=()=>e[l]);return d.default=()=>e,ne.d(g,d),g}})(),ne.d=(a,E)=>{for(var e in E)
ne.o(E,e)&&!ne.o(a,e)&&Object.defineProperty(a,e,{enumerable:!0,get:E[e]})},ne.f={},ne.e=a=>Promise.all(Object.keys(ne.f).
reduce((E,e)=>(ne.f[e](a,E),E),[])),ne.u=a=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",
89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobu\
f-specs.sumgate.js",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.sumgate.js",
412:"shared-http.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"saving.sumgate.js",666:"release.sumga\
te.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.js",705:"min\
imatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",801:"glob.sumgate.js",815:"vendor-\
yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"\
sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed-text.sumgate.js"})[a],ne.o=(a,E)=>Object.
prototype.hasOwnProperty.call(a,E),ne.r=a=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(a,Symbol.toStringTag,
{value:"Module"}),Object.defineProperty(a,"__esModule",{value:!0})},(()=>{var a={792:0},E=e=>{var{ids:o,modules:g,runtime:d}=e,
O,l,h=0;for(O in g)ne.o(g,O)&&(ne.m[O]=g[O]);for(d&&d(ne);h<o.length;h++)l=o[h],ne.o(a,l)&&a[l]&&a[l][0](),a[o[h]]=0};ne.
f.j=(e,o)=>{var g=ne.o(a,e)?a[e]:void 0;if(g!==0)if(g)o.push(g[1]);else{var d=import("./"+ne.u(e)).then(E,O=>{throw a[e]!==
0&&(a[e]=void 0),O}),d=Promise.race([d,new Promise(O=>g=a[e]=[O])]);o.push(g[1]=d)}}})();var ke={};ne.d(ke,{TM:()=>Vt.TM,
Lp:()=>Ln,Ip:()=>it.Ip,OX:()=>$t.OX,py:()=>xs,Yv:()=>Mt,RM:()=>ln,PO:()=>In});var Mt={};ne.r(Mt),ne.d(Mt,{UsageError:()=>We.
eb,addFile:()=>Sn,checkIsDir:()=>wn,checkIsFile:()=>On,checkIsLink:()=>Mn,checkIsNotDir:()=>vn,checkIsNotFile:()=>_n,checkIsNotLink:()=>Pn,
checkIsNotPath:()=>bn,checkIsPath:()=>yn,checkSha256:()=>un,checkSummary:()=>An,emd5sum:()=>mn,emd5sumCheck:()=>gn,emetadata:()=>pn,
emetadataCheck:()=>En,fileCheck:()=>hn,linkTo:()=>Tn,run:()=>Dn});var hs=ne(77598),Je=ne(76760),We=ne(74296),je=ne(24379),
ms=ne(67786),gs=ne(91649),ps=ne(21349),Ne=ne(8719),Es=ne(46094),it=ne(99269),Pt=ne(43335),Ce=ne(57789),ys=ne(87986),bs=ne(
80757),Le=ne(9138),Os=ne(3086);const _s=9e5,Dt=50,ws={failed:1e3,skipped:200,passed:500},vs=20,Ms=1e3,Qe={passed:"\u2705",
failed:"\u274C",skipped:"\u2796"},Ps=["listed","exists","readable","sidecar"];function Be(a){return(0,Ce.B2)((0,je.ml)(a,
Ms))}function ot(a){return`<code>${Be(a)}</code>`}function zt(a){return a?[`\u{1F4A1} ${Be(a)}`]:[]}function Ds(a){const E=(0,Le.
CP)(a);return`<p>${[`${a.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${E?`${ot(E)}: `:""}${Be(a.message)}`,...zt(a.hint)].
join("<br>")}</p>`}function Ss(a){const E=a.status==="failed"?(0,Le.CP)(a):void 0,e=Be(a.message??""),o=[(a.status==="fa\
iled"?`<b>${e}</b>`:e)+(E?` (${Be(E)})`:"")];return a.expected!==void 0&&o.push(`<code>expected ${Be(a.expected)}</code>`),
a.actual!==void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Be(a.actual)}</code>`),[...o,...zt(a.hint)].join("<br>")}function Ts(a){
const E=a.status==="passed"?(0,Le.iS)(a):void 0;return[...E?[ot(E)]:[],...a.target&&a.status==="passed"?[`\u2192 ${ot(a.
target)}`]:[],...(0,Le.lM)(a).slice(0,12).map(Ss),...(a.notes??[]).map(Be)].join("<br>")}function As(a){const E=[];for(const{
checks:e}of a){let o=0;for(const{name:g}of e)g!=="run"&&(E.includes(g)||E.splice(e.length===1?E.length:o,0,g),o=E.indexOf(
g)+1)}return E}const Ht=3;function Ls({size:a,checks:E}){return a===void 0?"":E.some(({name:o,status:g})=>o==="size"&&g===
"failed")?(0,je.U9)(a,"byte"):(0,je.ee)(a)}function Is(a,E){const e=E.map(O=>{const l=a.checks.filter(r=>r.name===O),h=l.
find(({status:r})=>r==="failed")??l[0],f=a.size!==void 0&&Ps.includes(O),i=h?.status??(f?"passed":void 0);return`<td ali\
gn="center">${i?Qe[i]:""}</td>`}),o=`<td align="right">${Ls(a).replace(" ","&nbsp;")}</td>${e.join("")}`,g=`${Qe[a.status]}\
&nbsp;${ot(a.path)}`,d=Ts(a);return E.length<=Ht?`<tr><td>${g}</td>${o}<td>${d}</td></tr>`:d?`<tr><td rowspan="2">${g}</\
td>${o}</tr><tr><td colspan="${E.length+1}">${d}</td></tr>`:`<tr><td>${g}</td>${o}</tr>`}class $s{blocks=[];room=_s;rowsShown=0;add(E){
this.blocks.push(E),this.room-=Buffer.byteLength(E)}mark(){return this.blocks.length}insert(E,e){this.blocks.splice(E,0,
e)}table(E,e){const o=As(E),g=[];let d=this.room;for(const f of E){const i=Is(f,o);if(d-=Buffer.byteLength(i)+1,d<0)break;
g.push(i)}if(g.length===0)return;this.rowsShown+=g.length;const O=["File","Size",...o.map(Le.Tq)];o.length<=Ht&&O.push("\
Details");const h=["<table>",`<tr>${O.map(f=>`<th>${f}</th>`).join("")}</tr>`,...g,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${h}
</details>`:h)}toString(){return`${this.blocks.join(`

`)}
`}}function Rs(a,E){const{counts:e,problems:o}=a,g=new $s;g.add(`## ${a.ok?Qe.passed:Qe.failed} ${(0,Le.WJ)(a)}`),g.add(
`**${(0,Le.N4)(a)}**`);const d=(0,Os.R)(a);d&&g.add(`<p>${d.isSigned?`\u{1F50F} <b>${Be(d.text)}</b>`:Be(d.text)}</p>`);
const l=["error","warning"].flatMap(t=>o.filter(({severity:s})=>s===t)).slice(0,Dt).map(Ds);o.length>Dt&&l.push(`<p>${(0,je.
U9)(o.length-Dt,"more problem is","more problems are")} in the JSON report.</p>`),l.length>0&&g.add(l.join(`
`));const h=t=>(0,Le.C)(a,t,ws[t]),f=["skipped","passed"],i=f.filter(t=>e[t]<=vs),r=g.mark();g.table([...h("failed"),...i.
flatMap(h)]);for(const t of f.filter(s=>!i.includes(s)))g.table(h(t),`${Qe[t]} ${(0,je.U9)(e[t],"file")} ${t}`);const n=a.
files.length-g.rowsShown;return n>0&&g.insert(r,`${(0,je.ai)(g.rowsShown)} rows are shown and ${(0,je.ai)(n)} left out. \
The JSON report has them all.`),g.add(`<ul>
${(0,Le.Ix)(a).map(t=>`<li>${Be(t)}</li>`).join(`
`)}
</ul>`),E&&g.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Ce.B2)(E)}</pre>`),g.toString()}var Gt=ne(73024),St=ne(97099),qe=ne(60866),Tt=ne(87863);const xs={ok:"true or \
false. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"Ho\
w many files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of\
 the JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly o\
ne file.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-s\
ubjects":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace\
, one a line."},rt=1e5,Cs=Math.floor(rt/(0,Tt.Jc)("0".repeat(64),"a").length);function At(a,E){let e="";for(const o of a)
if(e+=E(o),e.length>rt+1)return;return e}function Yt(a,E){const e=(0,qe.Ll)(a.workingDirectory,(0,qe.Nw)(E)),o=process.cwd();
return(0,St.v9)(o,e)?(0,St.Iw)(o,".",e):e}function Bs(a,E){const e=Yt(a,E).replace(Ce.bX,"?");return/^[!#~\s]/.test(e)?`\
./${e}
`:`${e}
`}function Us(a,E,e){const{files:o,counts:g,ok:d}=a,O=u=>`,${JSON.stringify(u.path)}:${u.status==="skipped"?null:u.status===
"passed"}`,l=new Map([...e].map(([u,_])=>[(0,qe.Ll)(u),_]));let h=!0;const f=u=>{if(u.status!=="passed"||u.size===void 0)
return"";const _=u.digests.sha256??l.get((0,qe.Ll)(a.workingDirectory,u.path));return h&&=_!==void 0,(0,Tt.Jc)(_??"",u.path)},
i=At(o,O),r=d?At(o,f):"",n=h?r:void 0,[t]=o.length===1?o:[],s={ok:String(d),passed:String(g.passed),failed:String(g.failed),
skipped:String(g.skipped),results:i===void 0?void 0:`{${i.slice(1)}}`,report:E,digest:(t&&(0,Le.iS)(t))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:At(a.written,u=>Bs(a,u))?.slice(0,-1)},m=Object.keys(s),v=m.
filter(u=>{const _=s[u];return _===void 0||Buffer.byteLength(_)>rt});return{values:Object.fromEntries(m.map(u=>[u,v.includes(
u)?"":s[u]])),tooLong:v}}const Lt=9,ks=10;function It(a,{file:E,line:e}){if(E===void 0)return{};const o=Yt(a,E);return(0,Gt.
existsSync)(o)&&(0,Ce.Ig)(o)===o?{file:o,line:e}:{}}function Jt(...a){return a.flatMap(E=>E?(0,Ce.Ig)((0,je.ml)(E,900)):
[]).join(`
`)}function Ws(a,E){const e=(0,Le.CP)(E),o=Jt(e?`${e}: ${E.message}`:E.message,E.hint);return{level:E.severity,title:`su\
mgate: ${E.code}`,message:o,...It(a,E)}}function js(a,E){const e=(0,Le.lM)(E),o=e.findLast(({hint:l})=>l)??e[0],g=Jt(`${E.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),d=It(a,o),O=d.file?
d:It(a,{file:E.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Le.Tq)(o.name)})`,message:g,...O}}function Ns(a){
const E=(d,O)=>a.problems.filter(({severity:l})=>l===d).slice(0,O).map(l=>Ws(a,l)),e=(0,Le.C)(a,"failed",Lt).map(d=>js(a,
d)),o=[...E("error",Lt),...e].slice(0,Lt),g={level:"error",message:`${(0,Le.WJ)(a)}: ${(0,Le.N4)(a)}.`};return[...E("war\
ning",ks),...o,...o.length>1?[g]:[]]}var $t=ne(82139),Ks=ne(74691);function Fs(a){return[...Buffer.from(a)].map(E=>`\\${E.
toString(8).padStart(3,"0")}`).join("")}const zs={quote(a){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(a)?a:`'${a.replaceAll(
"'","'\\''").replaceAll("##[","##''[")}'`.replace(Ce.bX,e=>`'$'${Fs(e)}''`)},variable:a=>`"$${a}"`},Hs={quote(a){return/^[a-z_][\w./\\:-]*$/i.
test(a)?a:a.search(Ce.bX)<0&&!a.includes("##[")?`'${a.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${a.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(Ce.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:a=>`"$env:${a}"`};function Gs(){const a=process.env.
RUNNER_OS;return(a?a==="Windows":qe.H8)?Hs:zs}const Ys=4096,Js=16384,Xs=["mode","files","summary","reportFile","failOnEr\
ror"];function Zs(a,E){try{return(0,Gt.statSync)((0,Je.resolve)(a??".",E)).isFile()}catch{return!1}}function Vs(a,E,e,o){
const{key:g,name:d,many:O}=a,l=g==="privateKey"||g==="publicKey";return(l?!Zs(e.workingDirectory,E.trim()):E.length>Ys||
["url","checksumsFile","signature"].includes(g)&&E.split(`
`).some(Ks.kH))?[`--${d} ${o.variable(g.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(O&&!l?E.replace(/\r?\n$/,"").split(/\r?\n/):
[E.trim()]).map(i=>i.startsWith("-")?o.quote(`--${d}=${i}`):`--${d} ${o.quote(i)}`)}function Qs(a,E){const e=Gs(),o=["su\
mgate",E.mode],g=(E.release??E.attestation)&&(E.repository??process.env.GITHUB_REPOSITORY);for(const f of it.Ip){const{key:i,
name:r,variable:n,placeholder:t}=f,s=i==="repository"?g:E[i];if(!(n||Xs.includes(i)||s===void 0||(0,Pt.uP)(f,s)))if(!t)o.
push(s?`--${r}`:`--no-${r}`);else{const m=i==="repository"?s:a[i];o.push(...Vs(f,m,E,e))}}for(const{name:f}of(0,$t.Rv)(a,
E.mode))o.push(`--${f}=`);const d=E.files??[],l=d.some(f=>/^(?:-|true$|false$)/i.test(f))?["--",...d]:d,h=[...o,...l.map(
e.quote)].join(" ");return h.length<=Js?h:void 0}var qs=ne(89635),Rt=ne(82902);function en(){return Object.fromEntries(it.
Ip.map(({key:a,name:E,ifEmpty:e})=>{const o=process.env[`INPUT_${E.toUpperCase()}`];return[a,e&&o===$t.OX?void 0:o]}))}function at({
level:a,message:E,title:e,file:o,line:g}){(0,qs.L)(a,{title:e,file:o,line:g},E)}function tn(a){const E=Object.entries(a).
map(([e,o])=>(0,Rt.v)(e,o));(0,Rt.n)("OUTPUT",E.join(`
`))}function sn(a){(0,Rt.n)("STEP_SUMMARY",a)}const nn=3e3,on=200;function Xt(){const a=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Je.join)((0,Je.resolve)(a),`sumgate-report-${(0,hs.randomBytes)(8).toString(
"hex")}.json`)}function xt(a,E){const{read:e,default:o}=it.mc[E];try{return e((0,Pt.Im)(a[E])?o:a[E],E)}catch{return}}function rn(){
let a=Date.now();const E=(0,bs.v)();return e=>{const o=E(e);Date.now()-a<nn||(a=Date.now(),process.stdout.write(`${o}
`))}}async function Zt(a){const E=Xt();return(0,ps.u5)(new Es.JB,E,a).then(()=>E,()=>"")}async function an(a,E){const{signal:e,
release:o}=(0,gs.P)();try{const g=(0,Pt.$i)(a),d=g.reportFile??Xt(),O={...a,reportFile:d,signal:e,onProgress:rn()},{report:l,
reportPath:h}=await(0,Ne.u0)(O,E);return{report:l,reportPath:h??await Zt(l),judged:l.problems.every(({code:f})=>f!=="int\
ernal"),repeat:l.ok?void 0:Qs(a,g)}}catch(g){let d={code:"internal",message:`Unexpected error: ${(0,We.gJ)(g)}`};g instanceof
We.eb&&(d={code:"usage",message:g.message}),e.aborted&&(d={code:"cancelled",message:"The run was cancelled."});const O=(0,ms.
_O)(xt(a,"mode")??null,process.cwd());return O.problems.push({severity:"error",...d}),{report:O,reportPath:await Zt(O),judged:!1}}finally{
o()}}async function ln(){process.exitCode=1;const a=en(),E=new Map,{report:e,reportPath:o,judged:g,repeat:d}=await an(a,
{subjects:{mostFiles:Cs,sha256:E},expandGlob:async(...h)=>(await Promise.all([ne.e(701),ne.e(119),ne.e(705),ne.e(690),ne.
e(801)]).then(ne.bind(ne,75410))).expandGlob(...h)});process.stdout.write((0,ys.S)(e,{mostFailures:on})),d&&process.stdout.
write(`To repeat this on your machine:
  ${d}
`),Ns(e).forEach(at);const{values:O,tooLong:l}=Us(e,o,E);if(l.length>0){const h=`Left empty, because an output holds at \
most ${(0,je.ai)(rt)} bytes: ${l.join(", ")}. The file in the report output has everything.`;at({level:"notice",message:h})}
try{process.env.GITHUB_STEP_SUMMARY&&xt(a,"summary")!==!1&&sn(Rs(e,d))}catch(h){at({level:"warning",message:(0,Ce.Ig)(`C\
annot write the job summary: ${(0,We.gJ)(h)}`)})}try{process.env.GITHUB_OUTPUT&&tn(O)}catch(h){return at({level:"error",
message:(0,Ce.Ig)(`Cannot set the outputs: ${(0,We.gJ)(h)}`)})}(e.ok||g&&xt(a,"failOnError")===!1)&&(process.exitCode=0)}
var fn=ne(19618),Vt=ne(82761),dn=ne(79112);const Xe={plainNames:!0};function Ct(a,E=a.path){return a.status==="failed"?(0,Le.
lM)(a).map(({message:e})=>`${E}: ${e}`):[]}function Qt(a){return a.problems.filter(({severity:E})=>E==="error").map(E=>[
(0,Le.CP)(E),E.message].filter(Boolean).join(": "))}function Bt(a){if(!a.ok)throw new Error([...Qt(a),...a.files.flatMap(
E=>Ct(E))].join(`
`))}function qt(a){const E=a.workingDirectory,e=O=>(0,Je.resolve)(E,(0,St.Iw)(E,".",O)),o=new Map(a.files.map(O=>[e(O.path),
O])),g=new Map([...o].map(([O,l])=>[O.normalize(),l])),d=new Map([...o].map(([O,l])=>[O.normalize().toLowerCase(),l]));return O=>{
const l=e(O),h=o.get(l)??g.get(l.normalize()),f=h?void 0:d.get(l.normalize().toLowerCase());return f&&(0,dn.TR)(e(f.path),
l)?f:h}}function Ut(a){return Array.isArray(a)?a:[a]}function kt(a,E){return typeof a=="string"&&typeof(0,fn.rP)(a.trim(),
E)=="string"?"0".repeat(Vt.qY[E].digits):a}function cn(a){if(typeof a!="object"||a===null)return a??void 0;if(Array.isArray(
a))return a.map(e=>kt(e,"sha256"));const E=Symbol.iterator in a?[...a]:Object.entries(a);return new Map(E.map(([e,o])=>[
e,kt(o,"sha256")]))}async function un(a){const{error:E=null,ext:e=".sha256"}=a,o=cn(a.checksums),g=o instanceof Map?[...o.
keys()]:void 0,d=a.files===void 0?g:Ut(a.files),O=o===void 0?{ext:e}:{checksums:o},l=await(0,Ne.g7)({...O,files:d,algorithm:"\
sha256",absolutePaths:"silent"},Xe),h=Qt(l);if(h.length>0)throw new Error(h.join(`
`));const f=qt(l),i=n=>{const t=f(n);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:s})=>s==="missing"||
s==="unlisted"))return t.status==="passed";if(E)throw new Error(Ct(t,n).join(`
`));return E},r=d??l.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,i(n)]))}function Wt(a,E){const e=a?.
checks.find(o=>o.name===E)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function hn(a,E={}){const{absolutePaths:e="\
warn",stop:o=!1}=E,g=Ut(a),d=E.md5sums===void 0?void 0:Ut(E.md5sums),O=await(0,Ne.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:g,checksums:d?.map(i=>kt(i,"md5")),absolutePaths:e},Xe);o&&Bt(O);const l=qt(O),h=g.map((i,r)=>{const n=l(i),t=d?.[r]??
null;return{path:i,absolutePath:(0,Je.isAbsolute)(i),accessible:Wt(n,"accessible")??!1,caseMatch:Wt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:Wt(n,"md5")}}),f=[...O.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...O.files.flatMap(i=>Ct(i))];return{ok:O.ok,warnings:f,checks:h}}async function mn(a){const E={mode:"check",
files:[a],algorithm:"md5",absolutePaths:"silent"},e=await(0,Ne.g7)(E,Xe);return Bt(e),(0,Tt.Jc)(e.files[0]?.digests.md5,
(0,Je.basename)(a)).slice(0,-1)}async function gn(a){return(await(0,Ne.g7)({files:[a],ext:".md5",algorithm:"md5"},Xe)).ok}
async function pn(a,E={}){const{entries:e,keyphrase:o,...g}=E,d=[],O={...Xe,print:l=>{d.push(l)}};return Bt(await(0,Ne.g7)(
{...g,fields:e,passphrase:o,mode:"metadata",files:[a]},O)),d.join("")}async function En(a,E={}){return(0,Ne.g7)({...E,files:[
a],ext:".meta"},Xe)}var jt=ne(30276);function Fe(a,E,e,o=!1){if(typeof E!="string"||E.includes("\0"))return"Not a path.";
const g=e,d=typeof g?.isFile=="function"&&typeof g.isDirectory=="function"&&!g.isSymbolicLink?.();return(0,jt.DQ)(a,e&&d?
(0,jt.L4)(e):(0,jt.Nn)(E),o)}function yn(a){return Fe("path",a)}function bn(a){return Fe("not-path",a)}function On(a,E){
return Fe("file",a,E)}function _n(a,E){return Fe("not-file",a,E)}function wn(a,E){return Fe("dir",a,E)}function vn(a,E){
return Fe("not-dir",a,E)}function Mn(a,E){return Fe("link",a,void 0,E?.okBadLink===!0)}function Pn(a){return Fe("not-lin\
k",a)}async function Dn(a){if(typeof a!="object"||a===null)throw new We.eb("run needs an object of options.");const{onProgress:E}=a;
if(E!==void 0&&typeof E!="function")throw new We.eb("onProgress must be a function.");return(0,Ne.g7)(a)}async function es(a,E,e){
const{runOne:o,STEPS:g}=await ne.e(962).then(ne.bind(ne,91053)),d={repo:void 0,...e,file:E};return(0,Ne.Yq)({mode:a,files:"\
."},{},async O=>{const l={};for(const{name:h,status:f,message:i,expected:r,actual:n}of await o(O,d)){const t=r===void 0?
"":` Expected ${r}, found ${n}.`;l[h]=f==="skipped"?null:f==="passed"?"":`${i}${t}`}try{for(const{message:h}of O.report.
problems)e?.onWarning?.(`${E}: ${h}`)}catch(h){l.unexpectedError=`onWarning threw: ${(0,We.gJ)(h)}`}return l}).catch(O=>({
...Object.fromEntries(g[a].map(([l])=>[l,null])),unexpectedError:(0,We.gJ)(O)}))}function Sn(a,E){return es("add",a,E)}function Tn(a,E){
return es("link",a,E)}function An(a){return Object.entries(a).flatMap(([E,e])=>e?`${E}: ${(0,Ce.RK)(e)}`:[]).join(`
`)}const Ln=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","nothin\
g-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked","broad-signer","key-expired","\
key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","bad-name","mode-not-set","no-g\
it","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-failed","insecure-source","upload\
-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];async function In(a){await(await Promise.
all([ne.e(179),ne.e(27)]).then(ne.bind(ne,78507))).startCli(a)}var $n=ke.TM,Rn=ke.Lp,xn=ke.Ip,Cn=ke.OX,Bn=ke.py,Un=ke.Yv,
kn=ke.RM,Wn=ke.PO;export{$n as ALGORITHMS,Rn as CODES,xn as INPUT_LIST,Cn as NOT_WRITTEN,Bn as OUTPUTS,Un as library,kn as startAction,Wn as startCli};
