import{createRequire as se}from"module";var gt={82761:((a,p,e)=>{e.d(p,{BY:()=>l,IL:()=>t,Kb:()=>h,TM:()=>c,UF:()=>s,jg:()=>m,
kM:()=>g,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},c=Object.keys(o),d=new Map,
E=new Map;for(const v of c){const{aliases:y,digits:f}=o[v];for(const _ of[v.replace("-",""),...y])d.set(_,v);E.set(f,[...E.
get(f)??[],v])}function m(v){return d.get(v.toLowerCase().replace(/[-_ ]/g,""))}function g(v){return E.get(v)??[]}function l(v){
return E.has(v)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function s(v){for(const y of[...v.matchAll(i)].reverse()){const f=(y[1]??"").toLowerCase();if(!(/^(?:b\d|sha3|blake2)$/i.
test(y[0])&&!v.toLowerCase().endsWith(`.${f}`)||n.test(v.slice(y.index))))return m(f)??r[f]}}function t(v,y){const f=/^(?:blake2b|sha3-)/.
exec(v)?.[0];return f?c.find(_=>_.startsWith(f)&&o[_].digits===y):void 0}function h(v,y){return v.includes(y)?v:[...v,y]}}),
88904:((a,p,e)=>{e.d(p,{X:()=>E,_:()=>c});const o=10;class c{signal;deadline=Date.now()+o;constructor(g){this.signal=g}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(g=>setImmediate(g)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function d(m){for(const g of await Promise.allSettled(m))if(g.status==="rejected")throw g.reason}async function E(m,g,l,i){
const r=new Array(m.length);let n=0;const s=async()=>{try{for(;n<m.length;){const t=n++;l.due&&await l.rest(),l.signal.throwIfAborted(),
r[t]=await i(m[t])}}finally{n=m.length}};return await d(Array.from({length:Math.min(g,m.length)},s)),r}}),74296:((a,p,e)=>{
e.d(p,{CA:()=>m,HR:()=>c,eb:()=>o,gJ:()=>g,hD:()=>d});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class c extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function d(l){if(l instanceof
c)return l.finding;throw l}function E(l,i){const r=l?.[i];return typeof r=="string"?r:void 0}function m(l){return E(l,"c\
ode")}function g(l){const i=typeof l?.toString=="function";return E(l,"message")||(i?String(l):"no message")}}),36419:((a,p,e)=>{
e.d(p,{$v:()=>m,Ah:()=>l,BJ:()=>t,D6:()=>E,OO:()=>r,UI:()=>i,by:()=>g,fx:()=>s,g$:()=>v,hF:()=>n,nH:()=>d,sT:()=>y,th:()=>h});
var o=e(24379),c=e(74296);const d=1024,E=1024*d,m={bytes:256*E,of:"a checksum file"},g={bytes:64*d,of:"a line"},l={bytes:E,
of:"a sidecar or .meta file"},i={bytes:4*E,of:"a manifest in YAML"},r={bytes:16*E,of:"a key or signature file"},n={bytes:1024*
E,of:"a file under a signify or legacy minisign signature"},s=64,t=1e6,h=4e6;function v(f,_){const D=`Larger than ${(0,o.
ee)(f.bytes)}, the limit for ${f.of}.`;return new c.HR({code:"limit",message:D,..._})}function y(f){if(!(f<=t))throw new c.
HR({code:"limit",message:`More than ${(0,o.ai)(t)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),11360:((a,p,e)=>{e.d(p,{t:()=>o});function o({buffer:c,byteLength:d}){
c.byteLength===d&&c.transfer?.(0)}}),24379:((a,p,e)=>{e.d(p,{U9:()=>c,Vo:()=>m,ai:()=>o,ee:()=>d,ml:()=>E,yU:()=>l});function o(i){
return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function c(i,r,n=`${r}s`){return`${o(i)} ${i===1?r:n}`}function d(i){let r=i;
for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(1)} ${n}`;r/=1024}return`${r.toFixed(
1)} TiB`}function E(i,r=80){return i.length>r?`${i.slice(0,r).replace(/[\ud800-\udbff]$/,"")}\u2026`:i}function m(i){return i.
length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const g=5;function l(i,r=i.length){const n=r-g;return i.
slice(0,g).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((a,p,e)=>{e.d(p,{k:()=>o});class o{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(d){Atomics.add(this.sharedBytes,
0,BigInt(d))}expectBytes(d){this.totalBytes=this.bytes+d}snapshot(){const{phase:d,totalFiles:E,totalBytes:m,bytes:g}=this,
l={phase:d,files:Math.min(this.files,E),totalFiles:E,bytes:g};return m!==void 0&&m>=g?{...l,totalBytes:m}:l}}}),67786:((a,p,e)=>{
e.d(p,{Ix:()=>E,OB:()=>m,_O:()=>l,bF:()=>d,gz:()=>o,hT:()=>c,j$:()=>g});function o(i,r){return{name:i,status:"failed",...r}}
function c(i,r){return{name:i,status:"skipped",...r}}function d(i){return{name:i,status:"passed"}}function E(i){return i.
status==="failed"}function m(i,r,n){let s="skipped";for(const t of r)t.status==="failed"?s="failed":t.status==="passed"&&
s==="skipped"&&(s="passed");return n?{path:i,status:s,size:n.size,digests:n.digests,checks:r}:{path:i,status:s,digests:{},
checks:r}}function g(i){return m(i,[c("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function l(i,r){
return{version:1,mode:i,ok:!1,workingDirectory:r,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{
companions:0,own:0}}}}),81906:((a,p,e)=>{e.d(p,{AZ:()=>E,aR:()=>d,jS:()=>c,tX:()=>o});const o=[".asc",".sig",".gpg",".si\
gn",".minisig"],c=[".sigstore.json",".sigstore",".bundle"];function d(m){return c.some(g=>m.endsWith(g))}function E(m=""){
return o.includes(m)||d(m)}}),24559:((a,p,e)=>{e.d(p,{a:()=>c});const o=/^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
function c(d){return process.platform==="win32"&&d!=="."&&d!==".."&&(/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(d)||o.test(d))}}),91649:((a,p,e)=>{
e.d(p,{P:()=>c});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function c(){const d=new AbortController,E=()=>o.forEach(
g=>process.off(g,m)),m=g=>{E(),d.abort(g)};return o.forEach(g=>process.on(g,m)),{signal:d.signal,release:E}}}),21349:((a,p,e)=>{
e.d(p,{aS:()=>D,rs:()=>v,u5:()=>_});var o=e(73024),c=e.n(o),d=e(76760),E=e.n(d),m=e(74296),g=e(46094),l=e(73286),i=e(97099),
r=e(79112),n=e(15104),s=e(63414),t=e(88751);function h({root:b,disk:u,localTree:w},P){if(!u.kindAt(P))return A=>A===P;const M=u.
absolute(w.spelt(P)),O=(0,i.bx)(P).toLowerCase();return A=>A?.slice(-O.length).toLowerCase()===O&&(0,r.SD)(M,u.absolute(
w.spelt((0,i.jM)(b,".",A))))}function v(b){const{settings:u,localTree:w}=b,{reportFile:P,checksumsFile:M=[],files:O=[],publicKey:A=[],
signature:S}=u;if(P===void 0)return;const T=h(b,w.pathOf(P));if([...M,...O,...A,S,u.privateKey,u.trustedRoot].some(B=>B!==
void 0&&T(w.pathOf(B.trim()))))throw new m.eb(`report-file would overwrite ${P}, which this run also uses.`)}function y(b,u){
const{files:w,written:P,checksumFiles:M=[]}=b.report;for(let O=u;O;O=(0,s.ED)(O,b.settings.ext)){const A=h(b,O);if(P.some(
A)||M.some(S=>A(S.path))||w.some(S=>A(S.path)||A(S.target)))return!0}return!1}async function f(b,u){const{disk:w,root:P,
report:M,settings:O}=b,A=w.absolute(u);if(b.tree!==b.localTree||w.kindAt(u)!=="file"||(0,l.H)(A))return!1;const S=(0,d.resolve)(
P,O.repoDir);if(S!==P&&(0,i.v9)(S,A))return!0;const{size:T}=(0,o.statSync)(A),C=B=>B.size===T&&(0,r.SD)(A,(0,d.resolve)(
P,B.path));return M.files.some(C)?!0:!O.files||O.mode==="check"||O.mode==="link"?!1:(0,t.e)(O.files,b,u)}function _(b,u,w){
return b.write([{path:u,shown:`the report ${u}`,data:(0,n.l)(w)}])}async function D(b){const{reportFile:u}=b.settings;if(u===
void 0)return;const w=(0,i.Iw)(b.root,".",u);if(b.disk.kindAt(w)&&(y(b,w)||await f(b,w))){const M=`Cannot write the repo\
rt ${w}: this run also uses that file.`;throw new m.HR({code:"unwritable",message:M})}const P=b.disk.absolute(w);return await _(
b.writer,P,b.report),P}}),15326:((a,p,e)=>{e.d(p,{u0:()=>mt,g7:()=>Es,Yq:()=>ht});var o=e(73024),c=e(76760),d=e(88904),E=e(
74296);const m=20;class g{report;isFatal;errors=0;fatalWarnings=0;constructor(L,I=()=>!1){this.report=L,this.isFatal=I}get hasError(){
return this.errors>0}add(L){L.severity==="error"?this.errors++:this.isFatal(L)&&this.fatalWarnings++,this.report.problems.
push(L)}error(L){this.add({severity:"error",...L})}warn(L){this.add({severity:"warning",...L})}raise(L,I){L==="fail"&&this.
error(I),L==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(L){this.report.leftOut.
own++<m&&(this.report.ownFiles??=[]).push(L)}}var l=e(24379),i=e(34664),r=e(67786),n=e(46094),s=e(97099),t=e(6544),h=e(64021),
v=e(82139),y=e(43335),f=e(91060),_=e(49248),D=e(61287),b=e(71636);const u=16,w=4;function P(R,L){return I=>(0,s.jM)(R.root,
L,I.replaceAll("\\","/"))}function M(R,{folder:L,entries:I,info:$},x){const k=[...new Set([L,"."])].map(X=>P(R,X)),[N=""]=x,
j=x.some(X=>typeof R.exact(P(R,L)(X))?.kind=="object"),G=x.every(X=>X===N)&&(0,b.OD)(N).at(-2)!==(0,b.OD)($.path).at(-2),
z=j||G?0:(0,b.TG)(I),Z=Array.from({length:Math.min(z,w)},(X,ne)=>he=>P(R,L)((0,b.OD)(he).slice(z-ne).join("/")));return j?
k.slice(0,1):[...k,...Z]}async function O(R,L,I){for(const $ of L.length>1?I.slice(0,u):[])for(const x of L)if(await R.source.
unlisted?.discover([x($)],{isGuess:!0}),R.exact(x($))?.kind==="file")return x;return L[0]}async function A(R,L,I=[]){const{
unlisted:$}=R.source;if(!$||$.onlyFile)return;const x=I.map(N=>N.trim()).filter(N=>!/^[!#]|[*?]|\[.+\]|\/$/.test(N)),k=new Set(
x.map(s.bx));for(const N of L){const j=[...new Set(N.entries.flatMap(({name:X})=>X??[]))],G=[...j.filter(X=>k.has((0,s.bx)(
X))),...j],z=await O(R,M(R,N,j),G);for(const X of j)$.assume(z(X));const Z=j.length===0&&I.length===0&&(0,D.KR)(N.path);
Z&&$.assume(Z)}for(const N of x.map(P(R,".")))R.exact(N)||$.assume(N)}var S=e(81120),T=e(98194),C=e(51080),B=e(36419),U=e(
57972),W=e(19618),K=e(63414),J=e(82761),ee=e(98679),re=e(78862),Y=e(16584);function F(R,L){const I=new Map;for(const[$,{
file:x,entries:k}]of R)if($.expected.length>0){const N=I.get(x)??[];I.set(x,N);for(const j of k)N.push(j)}else if($.kind===
"file"&&!$.isDecided){const{code:N,...j}={...(0,ee.up)(k),file:x};N==="unlisted"?$.unlisted=j:(0,Y.os)($,(0,r.gz)("diges\
t",{code:N,...j}))}for(const[$,x]of I){const k=(0,ee.lb)(x);k&&L.warn({...k,file:$})}}const V=new WeakMap;function H(R,L,I){
if(!L||R.expected.length<2)return;const $=R.expected.filter(({algorithm:x,file:k})=>{if(L.includes(x)||!(0,re.H0)(x))return!0;
const N=V.get(I)??new Set;if(!N.has(x)){const j=`${J.qY[x].title} digests were not checked, since this machine\u2019s OpenSSL\
 refuses that algorithm.`;I.warn({code:"ignored-line",message:j,file:k})}return V.set(I,N.add(x)),!1});$.length>0&&(R.expected=
$)}function q(R,L,I,$){const x=L.name,[k=x]=R.paths(x);if(!$||$.covers(k))return k;const N=[x,...(0,b.Hz)(L)].flatMap(j=>R.
paths(j)).flatMap(j=>{const G=I.find((0,s.yS)(j))?.path??(0,s.yS)(j),z=I.source.hasFolders?j:(0,s.bx)(j);return[j,(0,s.GG)(
G,(0,s.bx)(j)),j.normalize(),j.normalize("NFD"),z,I.source.rewriting?.likelyName(z)??z]});return[...new Set(N)].find(j=>$.
covers(j))??k}function te(R,L,I){if(!I.some(x=>x?.respelt))return;const $=new Map;I.forEach((x,k)=>{if(!x||x.respelt&&!x.
rewritten&&!R.source.rewriting)return;const N=x.respelt?L[k]?.name??null:null;$.set(x.path,($.get(x.path)??new Set).add(
N))}),I.forEach((x,k)=>{const N=x?.respelt?$.get(x.path):void 0;N&&(N.has(null)||N.size>1)&&(I[k]=void 0)})}function ie(R,L,I){
const $=L.name;return c.win32.isAbsolute($)&&((0,c.isAbsolute)($)||!I.endsWith($))?!0:(0,s._K)(I)&&(0,s.Gz)(R.folder,I)===
void 0}class ae{selection;all=[];unselected=new Map;constructor(L){this.selection=L}add(L,I,$,x){const k=x??this.selection?.
files.get(L),N=this.find(L,k);if(N)return $&&N.expected.push($),N;const j={path:L,kind:I,expected:$?[$]:[],early:k?.early};
return k?k.position=this.all.length:this.unselected.set(L,j),this.all.push(j),j}has(L){return this.find(L,this.selection?.
files.get(L))!==void 0}find(L,I){return I?I.position===void 0?void 0:this.all[I.position]:this.unselected.get(L)}}class fe{selection;absolutePaths;scope;targets;passedOver=new Map;uncheckable=new Map;constructor(L,I,$){
this.selection=L,this.absolutePaths=I,this.scope=$,this.targets=new ae(L)}expect(L,I,$,x,k){if(I.lacking!==void 0&&!(0,W.
rY)(I,L.preferred))return this.cannotExpect(L,I,$,x);const N={entry:I,algorithm:(0,W.pQ)(I,L.preferred),file:L.info.path},
j=L.byDigest?.get(I.digest),G=(j??L.info.signature)?.signer,z=this.targets.add($,x,N,k);return G&&(z.signer=G),j&&(z.identity=
j.identity),z}expectAt(L,I,$){const x=this.scope.tree.exact($)?.kind;I.digest!==U._.digest?this.expect(L,I,$,x):this.targets.
has($)||(0,Y.wf)(this.targets.add($,x),(0,r.hT)("digest"))}async addNamed(L,I){const{scope:$,selection:x}=this,{reader:k,
found:N}=await(0,b.jN)(L,I,x,$);L.info.reading=k.reading,te($.tree,I,N);const j=[],G=(Z,X)=>{const ne=X?.caseDiffers?void 0:
X,he=ne&&me(ne)?ne:void 0,Ee=ne?.path??q(k,Z,$.tree,x);if(Ee===L.path)return $.findings.warn({code:"ignored-line",message:"\
The list\u2019s entry for itself cannot be right, and was skipped.",file:L.info.path,line:Z.line});if(!(!x||he||x.files.
has(X?.path??Ee)||x.covers(Ee)||Z.cutShort&&!X)){L.info.notSelected++,this.passedOver.set((0,b.OD)(Z.name??"").at(-1)??"",
Z.name??"");return}const $e=!ne&&k.isAmbiguous?.(Z.name??"")&&k.paths(Z.name??"").some(Ae=>$.tree.exact(Ae)),Se=this.expect(
L,Z,Ee,ne?.kind,he);if(ne?.rewritten&&de(Se,Z),$e)return this.refuseAmbiguous(L,Z,Se);if(ie(L,Z,Ee)&&(j.push(Z),this.absolutePaths===
"stop"&&!Se.isDecided)){const Ae=`The name ${Z.name} is absolute, or climbs out of the working directory.`,ys={file:L.info.
path,line:Z.line};(0,Y.os)(Se,(0,r.gz)("absolute-path",{code:"absolute-path",message:Ae,...ys}))}};for(let Z=0;Z<I.length;Z++)
G(I[Z],N[Z]),(!N[Z]||Z%4096===0)&&$.pacer.due&&await $.pacer.rest();const[z]=j;!z||this.absolutePaths!=="warn"||$.findings.
warn({code:"absolute-path",message:`${(0,l.U9)(j.length,"name is","names are")} absolute or outside the working director\
y, such as ${(0,l.ml)(z.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept t\
hem.",file:L.info.path,line:z.line})}cannotExpect(L,I,$,x){const k=this.targets.add($,x),N=this.uncheckable.get(k)??{file:L.
info.path,entries:[]};return N.entries.push(I),this.uncheckable.set(k,N),k}refuseAmbiguous(L,I,$){const x=`${I.name} is \
not there, and its base name alone is ambiguous.`,k="Run from the folder that the list\u2019s names start in.",N={file:L.
info.path,line:I.line};$.isDecided||(0,Y.os)($,(0,r.gz)("exists",{code:"missing",message:x,hint:k,...N}))}}function me(R){
return"pattern"in R}function de(R,{name:L}){R.notes=[`Listed as ${L}, which GitHub rewrites to this name.`]}function le({
entries:R,info:L},I){R.length>B.BJ&&(0,B.sT)(new Set(R.map(({name:k})=>k)).size);const $=R.find(({name:k})=>k===null),x=$?
R.filter(({name:k})=>k!==null):R;if($&&x.length>0){const k=R.length-x.length-1,N=`A digest without a name, among named e\
ntries${k>0?` (and ${k} more)`:""}.`;I.error({code:"malformed-line",message:N,file:L.path,line:$.line})}return x}function ue(R,L,I){
const{unlisted:$}=I.source,x=({excludes:j,wildcards:G,root:z})=>!j&&(G||I.exact(z)?.kind==="folder");if(L&&!($&&L.patterns.
some(x))||!R.entries.some(({gleaned:j})=>j))return;const N=$?"A URL cannot be listed: name each file in files":"Set file\
s";throw new E.eb(`${R.info.path} is a manifest of an unknown shape, in which an entry could be overlooked. ${N}, so tha\
t such a file fails as unlisted.`)}async function ye(R,L,I,$){const x=new fe(L,I,$),{targets:k}=x,N=[];for(const z of R){
ue(z,L,$.tree);const X=z.info.origin==="inline"&&(0,D.jA)(z.entries)?[]:le(z,$.findings);X.length>0?await x.addNamed(z,X):
N.push(z)}if(L){const z=R.flatMap(({path:Z,info:X})=>[Z,X.signature?.file].filter(ne=>ne!==void 0));(0,K.ov)(L,{own:z,keep:({
position:Z})=>Z!==void 0})}for(const z of N){if(z.info.reading="no-names",z.info.origin==="inline"){if(!z.whole)return[];
for(const[X,ne]of(0,D.UB)(z.entries,L))x.expectAt(z,ne,X);continue}const Z=(0,D.et)($.tree,z,L,R);if(Z===void 0)z.info.notSelected=
z.entries.length;else for(const X of z.entries)x.expectAt(z,X,Z)}F(x.uncheckable,$.findings);const{all:j}=k,G=`Not liste\
d in ${(0,l.ml)(R.map(({info:z})=>z.path).join(", "),200)}.`;for(const{path:z,kind:Z,position:X}of L?.files.values()??[]){
if(X!==void 0)continue;const ne=x.passedOver.get((0,s.bx)(z)),he=ne?`The list has ${ne}: the same name in another folder\
.`:void 0;j.push({...(0,Y.Sy)(z,Z),unlisted:{message:G,...he&&{hint:he}}})}return j}var ce=e(81906),pe=e(51905),oe=e(26961),
De=e(70813),St=e(54985),At=e(60415),Tt=e(10188);function Lt(R,L,I,$){if(!I.filename)return;const{value:x,line:k}=I.filename,
N=(0,s.bx)(L.path),j=N.replace(/\b[A-Z0-9]+\b/g,X=>X.toLowerCase());return[x,x.trim()].some(X=>(0,s.p4)(X)===(0,s.p4)(N))||
I.lowersCapitals&&x===j||(R.source.rewriting?R.source.rewriting.storedName(x):(0,Tt.JX)(x))===N?{name:"filename",status:"\
passed",expected:x,actual:N}:(0,r.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:x,
actual:N,hint:"The file was renamed, or this .meta belongs to another file.",file:$,line:k})}function It(R,L,I,{tree:$,keyring:x,
findings:k}){const N=(0,At.By)(L.text,{file:I,firstLine:L.firstLine});if(!(0,Y.Z4)(k,R,N.problems))return;const j=x?N.signature:
void 0;if(N.digests.length===0&&!j){const z=N.signature&&"Give public-key, so that its PGPSignature can be checked.",Z="\
The .meta file has no size, digest or signature that can be checked.";if(!N.size)throw new E.HR({code:"no-validators",message:Z,
...z&&{hint:z}});k.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:I})}const G=Lt($,
R,N,I);G&&(0,Y.wf)(R,G),N.size&&(R.size={...N.size,file:I});for(const z of N.digests)R.expected.push({entry:z,algorithm:(0,W.
pQ)(z,[]),file:I});j?R.signature={data:Buffer.from(j.value,"base64"),file:I}:N.signature&&(0,Y.wf)(R,(0,r.hT)("signature",
oe.mI))}var dt=e(38982);function Be({ext:R,algorithm:L=["sha256"]}){return R?[R]:L.map(I=>`.${I}`)}function Rt(R,L){const{
tree:I,findings:$}=R.search,x=Be(L),k=new Set;for(const j of new Set([...R.files.keys()].map(s.yS))){const G=I.list(j);for(const z of G instanceof
Map?G.keys():[]){const Z=x.find(Te=>z.endsWith(Te)&&z!==Te);if(!Z)continue;const X=(0,s.GG)(j,z),ne=X.slice(0,-Z.length),
he=R.files.get(X);if(he?.named||I.exact(ne)||I.exact(X)?.kind==="folder")continue;const Ee=R.decidingLine(ne);(Ee?!Ee.excludes:
he)&&k.add(ne),he&&R.files.delete(X)&&$.leftOutCompanion()}}(0,K.ov)(R);const N=[...R.files.values()].map(({path:j,kind:G})=>(0,Y.
Sy)(j,G));for(const j of k)R.files.has(j)||N.push((0,Y.Sy)(j,void 0));return N}function $t(R,L){const I=(0,s.p4)((0,s.bx)(
R.path)),$=L.filter(({name:j})=>j!==null),x=j=>(0,b.Hz)(j).some(G=>[G,(0,b.OD)(G).at(-1)].some(z=>(0,s.p4)(z??"")===I)),
k=$.filter(x);if(k.length===$.length)return L;if(new Set($.map(({name:j})=>j)).size===1)return(R.notes??=[]).push(`The s\
idecar names ${$[0]?.name}.`),L;const N=new Set(k);return L.filter(j=>j.name===null||N.has(j))}async function Ct(R,L,I,{
algorithm:$},x){const{text:k,firstLine:N}=L,j=ne=>ne===(0,s.bx)(R.path),{entries:G,problems:z}=await(0,pe.y)(k,{file:I,firstLine:N,
isFile:j});if(!(0,Y.Z4)(x,R,z))return;if(G.length===0)throw new E.HR({code:"nothing-checked",message:"The sidecar has no\
 entries."});const Z=$t(R,G);Z.length===0&&(R.unlisted={message:`${I} has no entry for this file.`});const X=(0,S.y)($,I.
slice(R.path.length));for(const ne of Z)R.expected.push({entry:ne,algorithm:(0,W.pQ)(ne,X),file:I})}function ft(R,{signer:L,
identity:I,comment:$}){R.signer=L,R.identity=I,$&&(R.notes??=[]).push(`Trusted comment: ${$}`),(0,Y.wf)(R,(0,r.bF)("sign\
ature"))}async function xt(R,L,I,$){const{tree:x,findings:k}=$,N=x.exact(R.path+L);if(!N){if(!(0,ce.AZ)(L)){if($.keyring?.
isRequired===!1&&I.ext===void 0)return;const Te=(0,K.ED)(R.path,I.ext),$e=$.keyring&&(0,oe.Oc)(x,R.path,$.keyring)[0]?.path,
Se=$e?`To check ${(0,s.bx)($e)} instead, set ext: ${$e.slice(R.path.length)}.`:Te&&x.exact(Te)&&"This is itself a compan\
ion. Quote a glob, so that sumgate expands it and not the shell.",Ae=x.find(R.path+L,!0);R.unlisted??={message:`No sidec\
ar ${(0,s.bx)(R.path)}${L}${Ae?`: ${(0,s.bx)(Ae.path)} differs in letter case`:""}.`,...Se&&{hint:Se}};return}const Ee=(0,dt.
lv)(x,R.path);throw new E.HR({code:"unsigned",message:`No signature ${(0,s.bx)(R.path)}${L}.`,...Ee&&{hint:Ee}})}const j=N.
path;if(N.kind!=="file")throw new E.HR((0,De.B)(N.kind));if((0,ce.AZ)(L)){R.signature={data:await(0,oe.L6)({tree:x,path:j}),
file:j};return}const G=await x.source.read(j,B.Ah);if($.keyring?.isBundle(G)){R.signature={data:G,file:j};return}const z=(0,oe.
Oc)(x,j,$.keyring),Z=(0,St.a)(G,z,$),{keyring:X}=Z,ne=await(0,oe.EJ)(G,j,z,X,B.Ah);if(!(0,Y.Z4)(k,R,ne.problems)||(L.endsWith(
".meta")?It(R,ne,j,Z):await Ct(R,ne,j,I,k),R.isDecided||R.signature))return;const{signature:he}=ne;if(X&&!he){const Ee=(0,dt.
lv)(x,j);throw new E.HR({...(0,oe.ad)((0,s.bx)(j),X),...Ee&&{hint:Ee}})}R.checks?.some(({name:Ee})=>Ee==="signature")||(he?.
status==="passed"?ft(R,he):he&&(0,Y.wf)(R,(0,r.hT)("signature",oe.mI)))}async function Bt(R,L,I){if(R.kind==="file")for(const $ of Be(
L))try{await xt(R,$,L,I)}catch(x){const k=(0,E.hD)(x),N=k.code==="unsigned"||k.code==="bad-signature",j=I.tree.exact(R.path+
$)&&{file:R.path+$};(0,Y.os)(R,(0,r.gz)(N?"signature":"sidecar",{...j,...k}))}}async function Ut(R,L,I,$){return{targets:await ye(
R,L,I,$),lists:R,complete:x=>(0,C.rV)(x,$),isCheckable:x=>x.kind==="file"&&(0,Y.Qv)(x),*listedOwners(){for(const{entries:x}of R)
for(const{digest:k,name:N}of x)N!==null&&(yield[k,N])},hasNameless:R.some(({info:x})=>x.reading==="no-names")}}function kt(R,L,I){
const{tree:$,pacer:x,findings:k}=I,N=I.keyring?.isRequired===!1&&L.ext===void 0;let j=!1;const G=Be(L);return{targets:Rt(
R,L),lists:[],isCheckable:({path:z,kind:Z})=>Z==="file"&&G.some(X=>$.exact(z+X)),async complete(z){await(0,d.X)(z,$.source.
width,x,async X=>{$.source.unlisted&&X.kind==="file"&&await(0,C.Aq)(X.path,G,N,I),await Bt(X,L,I)}),await(0,C.rV)(z,I);const Z=j?
void 0:(0,C._v)(z,G,$);Z&&k.warn({...(0,C.sB)("The sidecar"),file:Z}),j||=Z!==void 0},listedOwners:()=>[],hasNameless:!0}}
var Hn=e(80838),jt=e(70093),Wt=e(96802),Ue=e(66981),Fe=e(43197),Re=e(5176);const Nt="PowerShell cut this name short to f\
it its table. Use Format-List or Export-Csv.";class Kt{run;expectations;needsAttestation;listed;constructor(L,I,$){this.
run=L,this.expectations=I,this.needsAttestation=$}decide(L){const{algorithm:I,onUnlisted:$}=this.run.settings;H(L,I,this.
run.findings);const{kind:x,expected:k}=L,N=(0,Re.Nk)(k);if(N.length>0)return(0,Y.os)(L,...N);if(x===void 0)return this.decideMissing(
L);if(x!=="file")return(0,Y.os)(L,(0,r.gz)("readable",(0,De.B)(x)));if((0,Y.Qv)(L)){const Z=I?(0,Re.$L)(k,I):[];Z.length>
0&&(0,Y.os)(L,...Z);return}if(!L.unlisted)return this.needsAttestation?void 0:(0,Y.os)(L);const j=(0,n.ey)(L.path)&&"A r\
un that was killed left this behind. Delete it.",G={code:"unlisted",...L.unlisted,...j&&{hint:j}},z=this.byPolicy($,"lis\
ted",G,L);this.needsAttestation?(0,Y.wf)(L,z):(0,Y.os)(L,z)}decideMissing(L){const{tree:I,settings:$}=this.run,[x]=L.expected,
k=I.find(L.path),N=k?.caseDiffers?k.path:void 0,j=N?`${N} differs only in letter case.`:x?.entry.cutShort&&Nt,G=x&&{file:x.
file,line:x.entry.line},Z={...I.source.unlisted?{...t.lV,message:`The server has no such file ${I.source.where}.`}:t.lV,
...j&&{hint:j},...G},X=N!==void 0&&!this.isListed(N);if((!X||$.onMissing==="fail")&&(0,Y.os)(L,this.byPolicy($.onMissing,
"exists",Z,L)),!X)return;const ne=`Its real name is ${N}. Correct the name, or set case-match: false.`,he={expected:L.path,
actual:N};(0,Y.os)(L,(0,r.gz)("case-match",{...Z,code:"case-mismatch",message:ne,...he}))}byPolicy(L,I,$,{path:x}){return L===
"fail"?(0,r.gz)(I,$):(L==="warn"&&this.run.findings.warn({code:$.code,message:`${$.message} ${I==="listed"&&this.needsAttestation?
"Only its attestation is checked":"Skipped"}.`,file:x}),(0,r.hT)(I,$))}isListed(L){const{expectations:I}=this;return this.
listed??=new Set(I.targets.flatMap($=>I.isCheckable($)?$.path:[])),this.listed.has(L)}}var ke=e(64106);const Ft=["sha256"];
class zt{run;trusting;headStart;constructor(L,I,$){this.run=L,this.trusting=I,this.headStart=$}async readAll(L){const{run:I,
headStart:$}=this;let x=0;for(const X of L)this.suitsHeadStart(X)?x++:X.early!==void 0&&(X.early=void 0);await $?.finish(
x);const[k,N]=[[],[]];for(const X of L)X.early!==void 0&&!$?.has(X.early,X.path)&&(X.early=void 0),!(X.isDecided||X.early!==
void 0)&&(X.signature?k.push(X):N.push(X));const j=await(0,d.X)(k,I.tree.source.width,I.pacer,X=>this.readSigned(X)),G=await(0,ke.
yQ)(I,N.map(X=>this.jobOf(X)));let[z,Z]=[0,0];return({early:X,expected:ne,signature:he})=>X!==void 0?$?.contentOf(X,ne[0].
entry.digest):he?j[z++]:G[Z++]}suitsHeadStart({early:L,expected:I,isDecided:$,signature:x}){const k=I.length===1&&I[0]?.
algorithm;return L===void 0||$||x||k!==this.headStart?.algorithm?!1:k==="sha256"||!(this.trusting.attester??(0,ke.fN)(this.
run))}jobOf(L){const{path:I,expected:$}=L,x=$.length===0?Ft:(0,Re.w2)($),k=this.trusting.attester?(0,J.Kb)(x,"sha256"):x;
if(!this.run.tree.source.unlisted)return{path:I,algorithms:k};const N=L.size?.value??$.find(({entry:j})=>j.size!==void 0)?.
entry.size;return{path:I,algorithms:k,size:N}}async readSigned(L){const{run:I}=this,{keyring:$}=this.trusting,{signature:x}=L;
if(!$||!x)throw new Error("A signature cannot be checked without a key.");const k=this.jobOf(L),N=new ke.Wo(I,k);try{const j=await $.
verify(x.data,N),{file:G}=x;for(const z of j.warnings??[])I.findings.warn({...z,file:G});ft(L,j)}catch(j){const G=(0,E.hD)(
j);if(G.code!=="bad-signature")return G;(0,Y.wf)(L,(0,r.gz)("signature",{...G,file:x.file}))}return N.content&&I.meter.files++,
N.content??(await(0,ke.yQ)(I,[k]))[0]}}const Gt=[],Ht={mismatch:"size",unwritable:"saved",conflict:"saved","bad-name":"s\
aved"};function*Yt(R){for(const{path:L,expected:I}of R)for(const{entry:$}of I)yield[$.digest,L]}class Jt{run;expectations;trusting;hints;screen;reader;constructor(L,I,$,x,k){
this.run=L,this.expectations=I,this.trusting=$,this.hints=x,this.screen=new Kt(L,I,$.attester!==void 0),this.reader=new zt(
L,$,k),x.know(()=>I.listedOwners())}async rows(L){const{run:I,expectations:$,screen:x}=this,{attester:k}=this.trusting;await $.
complete(L),$.hasNameless&&this.hints.know(()=>Yt(L));for(const G of L)G.isDecided||x.decide(G);const N=await this.reader.
readAll(L),j=[];for(const G of L){const z=G.isDecided?void 0:N(G),Z=I.tree.source.unlisted&&z&&!(0,Fe.a)(z)&&z.code==="m\
issing";Z&&x.decideMissing(Object.assign(G,{kind:void 0}));const X=this.rowOf(G,Z?void 0:z);X.status==="failed"&&z&&(0,Fe.
a)(z)&&(await this.hints.explain(X,G.expected,z),I.pacer.due&&await I.pacer.rest()),j.push(k&&G.kind==="file"?await k.complete(
X):X)}return j}rowOf(L,I){const{path:$,size:x,notes:k,signer:N,identity:j}=L;let G=L.checks??Gt,z;if(I&&(0,Fe.a)(I)){let Z=(0,Re.
TH)(L.expected,I);x&&(Z=[(0,Re.HP)(x.value,I.size,{file:x.file,line:x.line}),...Z]),G=G.length===0?Z:Xt(G,Z);const X=this.
run.tree.source.checkRecord?.($,I);X&&(G=[...G,X]),z=(0,r.OB)($,G,I)}else if(I)z=(0,r.OB)($,[...G,(0,r.gz)(Ht[I.code]??"\
readable",I)]);else{if(!L.isDecided)throw new Error(`${$} was not read.`);z=(0,r.OB)($,[...G]),z.status==="passed"&&(z.status=
"skipped")}return k&&(z.notes=k),N&&(z.signer=N),j&&(z.identity=j),z}}function Xt(R,L){const I=R.filter(({name:x})=>x===
"filename"),$=R.filter(({name:x})=>x!=="filename"&&x!=="digest");return[...I,...L,...$]}var Zt=e(77598);function Vt(R,L){
return(0,Zt.hash)("sha256",(0,s.p4)(R),"buffer").readUInt32BE(0)%L+1}function Qt({settings:{shard:R,attestation:L},report:I},$,x){
const k=$.targets;if(!R)return{targets:k,emptyShare:!1};(0,B.sT)(k.length);const N=k.filter(z=>Vt(x(z),R.count)===R.index);
I.shard={...R,filesInAllShards:k.length};const j=z=>z.some(Z=>L?Z.kind==="file":$.isCheckable(Z)),G=N.length===0?k.length>
0:!j(N)&&j(k);return{targets:N,emptyShare:G}}async function qt(R){const{publicKey:L,signer:I,attestation:$}=R.settings;return!L&&
!I&&!$?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(R)}async function ct(R,{keyring:L},I){const{files:$,release:x}=R.
settings,k=R.tree.source.unlisted?.onlyFile,N=k?[k]:$??(x===void 0?void 0:["**"]),j=Be(R.settings).map(G=>`${G}.bundle`);
return N&&(0,Ue.AL)(R,N,{headStart:I},L&&[...L.companions,...j])}function es({settings:R,tree:L}){const{shard:I,failFast:$,
absolutePaths:x,algorithm:k,checksumsFile:N}=R;if(I||$||x==="stop")return;const[j="sha256"]=(0,S.y)(k,N?.[0]);return L.source.
startEarly?.(j)}async function ts(R,L){const{settings:I,tree:$}=R,x=I.checksums!==void 0||I.checksumsFile!==void 0;if($.
source.unlisted){const j=x?await(0,Ue.qZ)(R,L):[];return await A($,j??[],I.files),{lists:j,selection:await ct(R,L)}}const k=x?
es(R):void 0;return{selection:await ct(R,L,k),headStart:k,lists:x?await(0,Ue.qZ)(R,L):[]}}async function ss({settings:R,
findings:L,tree:I},$,x,k){for(const N of x?.unmatched()??[])L.raise(R.onMissing,(0,K.lX)(I,N));return x&&k.length===0?kt(
x,R,$):Ut(k,x,R.absolutePaths,$)}async function ns(R,L,I){if(!R.targets.some(({kind:N,unlisted:j})=>!N||j))return;const{
explainMisplacedInputs:x}=await e.e(236).then(e.bind(e,93874)),{pairNearMisses:k}=await e.e(236).then(e.bind(e,12940));await k(
R,L,I),x(R,I.tree)}async function is(R,L){const I=(0,Ue.Od)(R,L.keyring),{selection:$,lists:x,headStart:k}=await ts(R,I);
if(!x)return;const N=await ss(R,I,$,x),j=({path:ne})=>$?.shown(ne)??ne,{targets:G,emptyShare:z}=Qt(R,N,j);R.saving?.expect(
G.flatMap(({path:ne,kind:he})=>he==="file"?ne:[]));const Z=new jt.R(R.tree.source),X=new Jt(R,N,L,Z,k);return await(0,Wt.
g)(R,G,{shown:j},ne=>X.rows(ne)),await ns(N,Z,I),{emptyShare:z}}async function os(R){const L=await qt(R);try{return await is(
R,L)}finally{L.attester?.close()}}const rs={verify:()=>Promise.resolve(os),generate:async()=>(await e.e(89).then(e.bind(
e,21509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.e(741).then(
e.bind(e,27943))).check,add:async()=>(await e.e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).then(e.bind(
e,24052))).link};var ut=e(21349),Yn=e(57759);const as=[["release",async(R,{settings:L,root:I,report:$,disk:x,meter:k,pacer:N})=>{
const j=await Promise.all([e.e(701),e.e(412),e.e(666)]).then(e.bind(e,57218)),G=await j.openRelease(R,L,k,N);return $.release=
G.info,{source:G,tree:new _.P(G,I,!L.caseMatch),upload:z=>j.uploadFiles(G,z,x,k)}}],["url",async(R,{report:L,meter:I,pacer:$})=>{
const x=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:k,tree:N,shown:j}=x.openUrl(R,$,I);
return L.url=j,{source:k,tree:N}}]];async function ls({settings:R,localTree:L,disk:I,writer:$}){if(R.saveTo===void 0)return;
const{Saving:x}=await e.e(657).then(e.bind(e,72330));return new x(L.pathOf(R.saveTo),I,$)}async function ds(R){for(const[
L,I]of as){const $=R.settings[L];if($===void 0)continue;const{source:x,...k}=await I($,R);return x.saving=await ls(R),{...R,
...k,saving:x.saving}}return R}var fs=e(74691);function cs(R,{url:L,signature:I,checksumsFile:$=[]}){const x=[L,I,...$].
flatMap(G=>G&&(0,fs.kH)(G)?new URL(G):[]);if(x.length===0)return;const k=x.flatMap(({password:G,searchParams:z})=>[G,...z.
values()]).filter(({length:G})=>G>=6),N=G=>k.reduce((z,Z)=>z.replaceAll(Z,"***"),G.replace(/\?[^\s=]+=\S*/g,"?***")),j=[
...R.problems,...R.files.flatMap(({checks:G})=>G)];for(const G of j)G.message&&(G.message=N(G.message))}const us=100;function hs(R){
const L=(0,c.resolve)(R.workingDirectory??".");let I="it is not a folder";try{if((0,o.statSync)(L).isDirectory())return L}catch($){
I=(0,t.rl)($)}throw new E.eb(`working-directory ${L} cannot be used: ${I}.`)}function ms(R,L,I){const $=hs(R),x=(0,r._O)(
R.mode,$),[k,N]=[new i.k,new d._(L)],j=new f.m($,k,N,I.expandGlob),G=new _.P(j,$,R.mode==="verify"&&!R.caseMatch),z=new g(
x,({code:X})=>R.failOnWarning||I.strict===!0&&X==="ignored-line"),Z=new n.JB(L,X=>z.warn(X));return{settings:R,host:I,root:$,
signal:L,report:x,findings:z,meter:k,pacer:N,writer:Z,disk:j,tree:G,localTree:G}}async function ht(R,L,I){const{signal:$,
onProgress:x,...k}=R,N=(0,y.$i)(k);$?.throwIfAborted();const j=new AbortController,G=ms(N,j.signal,L),z=()=>j.abort($?.reason),
Z=()=>{try{x?.(G.meter.snapshot())}catch(ne){j.abort(ne)}};$?.addEventListener("abort",z);const X=x&&setInterval(Z,us);try{
const ne=await I(G);return Z(),j.signal.throwIfAborted(),ne}finally{clearInterval(X),$?.removeEventListener("abort",z),await G.
disk.close(),j.abort()}}async function ze(R,L){try{return await L()}catch(I){if(R.signal.throwIfAborted(),I instanceof E.
eb)throw I;const $=`Unexpected error: ${(0,E.gJ)(I)}`;R.findings.error(I instanceof E.HR?I.finding:{code:"internal",message:$});
return}}function gs(R,L){const{report:I,findings:$,settings:x}=R;if($.fatalWarnings>0){const j=x.failOnWarning?"fail-on-\
warning":"--strict",G=`${(0,l.U9)($.fatalWarnings,"warning fails","warnings fail")} the run, because ${j} is set.`;$.error(
{code:"fail-on-warning",message:G})}const{passed:k,skipped:N}=I.counts;if(!(0,h.W)(R)&&k===0&&!L){const j=N>0?`${(0,l.U9)(
N,"file was","files were")} skipped`:"no file is left";$.error({code:"nothing-checked",message:`Nothing was checked: ${j}\
.`})}cs(I,x),(0,s.$y)(I.files),I.ok=!(0,h.W)(R)}async function ps({report:R},L){R.written=await L.commit(R.files.flatMap(
({path:I,status:$})=>$==="passed"?I:[]))}async function mt(R,L={}){let I,$;const x=async k=>{const{settings:N,report:j}=k;
(0,ut.rs)(k);for(const Z of(0,v.Xo)(R,N.mode))k.findings.warn(Z);const G=await ze(k,async()=>{if((0,h.W)(k))return;const Z=await ds(
k);return I=Z.saving,(await rs[N.mode]())(Z)});k.disk.close(),gs(k,G?.emptyShare??!1),j.ok&&await ze(k,async()=>I&&ps(k,
I)),j.ok=!(0,h.W)(k);const z=await ze(k,()=>(0,ut.aS)(k));return j.ok=!(0,h.W)(k),I&&!j.ok&&(j.written=[]),{report:j,reportPath:z}};
try{return $=await ht(R,L,x)}finally{await I?.end($?.report.ok??!1)}}async function Es(R,L){return(await mt(R,L)).report}}),
51080:((a,p,e)=>{e.d(p,{Aq:()=>n,K:()=>l,V3:()=>v,_v:()=>t,gh:()=>i,lU:()=>r,rV:()=>s,sB:()=>h});var o=e(88904),c=e(36419),
d=e(81906),E=e(84622),m=e(49248),g=e(16584);const l={limit:c.$v},i={limit:c.OO};async function r(y,f,_){const D=(_?.suffixes??
d.tX).map(b=>f+b);await y.source.unlisted?.discover(D,{...i,isGuess:!0})}async function n(y,f,_,{tree:D,keyring:b}){for(const u of f){
const w=(0,d.AZ)(u);await D.source.unlisted?.discover([y+u],w?i:{limit:c.Ah,isGuess:_}),b&&!w&&D.exact(y+u)&&await r(D,y+
u,b)}}async function s(y,{tree:f,pacer:_}){const{unlisted:D,width:b}=f.source;if(!D)return;const u=y.filter(w=>w.kind===
"file"&&w.unlisted&&!(0,g.Qv)(w));await(0,o.X)(u,b,_,async w=>{await D.discover([w.path]),w.kind=f.exact(w.path)?.kind})}
function t(y,f,{source:_}){if(_.cameInTheClear)return y.filter(({signer:D,signature:b})=>!D&&!b).flatMap(({path:D})=>f.map(
b=>D+b)).find(D=>_.cameInTheClear?.(D))}function h(y){return{code:"insecure-source",message:`${y} came over plain http w\
ithout a verified signature, so anyone on the way could have changed both digests and files.`,hint:"Use https, require a\
 signature, or keep the digests in the workflow."}}function v({source:y}){const f=y.unlisted?.onlyFile;return f&&!/\.[a-z]/i.
test(f)?`If ${f} is a folder, end url in /.`:void 0}}),81120:((a,p,e)=>{e.d(p,{X:()=>A,y:()=>w});var o=e(82761),c=e(74296),
d=e(36419),E=e(11360),m=e(97099),g=e(51905),l=e(26961),i=e(49248),r=e(51080),n=e(32806),s=e(54985),t=e(38982),h=e(46789),
v=e(43197),y=e(59173),f=e(70813);async function _(S,T){const C=S.placeOf(T);return await S.source.unlisted?.discover([C],
{...r.K,isGuess:!0}),S.exact(C)}async function D(S,T,{tree:C,findings:B}){const U=await _(C,S);if(!U)return;const[W]=U.kind===
"file"?await C.source.hash([{path:U.path,algorithms:["sha256"]}]):[(0,f.B)(U.kind)];if(W&&!(0,v.a)(W))return B.error({...W,
file:U.path});W?.digests.sha256!==(0,h.o)("sha256",T)&&B.error({code:"mismatch",message:`The ${C.source.unlisted?"server":
"release"}'s ${U.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:S})}
async function b(S,T,{tree:C,keyring:B,findings:U}){const W=B&&await _(C,S);if(W)try{await(0,y.E)(B,await(0,l.L6)({tree:C,
path:W.path}),T)}catch(K){const J=(0,c.hD)(K);U.error({...J,message:`The ${C.source.unlisted?"server":"release"}'s ${W.path}\
: ${J.message}`})}}const u=128;function w(S=[],T){const C=T===void 0?void 0:(0,o.UF)((0,m.bx)(T));return C?S.length===0||
S.includes(C)?[C,...S]:[...S,C]:S}function P({path:S,tree:T},C){if(S===void 0||!T)return{folder:"."};if(T.source.unlisted&&
T!==C){if(C.source.unlisted&&(0,m.v9)(C.root,T.root)){const W=C.pathOf(T.root);return{place:(0,m.GG)(W,S),folder:W}}const U=C.
source.unlisted?.onlyFile&&(0,m.v9)(T.root,C.root);return{place:S,folder:U?C.pathOf(T.root):"."}}const B=T===C?S:C.placeOf(
S);return{place:B,folder:(0,m.yS)(B)}}function M(S,[T],C){const B=S.trim();!T||B.length>m.fN||B.includes(`
`)||C.exact(C.pathOf(B))?.kind==="file"&&(T.hint="This is the path of a file. Give it in checksums-file.")}async function O(S,T,C){
const{tree:B,localTree:U,findings:W,pacer:K}=C,{shown:J,origin:ee,path:re}=S,Y=await S.read();T.files||B.source.prepareFor?.(
Y.length/u);const F=await(0,n.sl)(S,T.signature,C),V=(0,s.a)(Y,F,C),{keyring:H}=V,q=await(0,l.EJ)(Y,J,F,H),{text:te,firstLine:ie,
signature:ae}=q;if(H&&!ae){const oe=S.tree&&re&&(0,t.lv)(S.tree,re);throw new c.HR({...(0,l.ad)("this list",H),...oe&&{hint:`${oe}\
 Name it in signature.`}})}re&&!ae?.signer&&S.tree?.source.cameInTheClear?.(re)&&W.warn({...(0,r.sB)("The list"),file:J}),
ae?.status==="skipped"&&W.warn({...l.mI,file:J});const fe=ee==="inline",{place:me,folder:de}=P(S,B),le=oe=>[de,"."].some(
De=>B.exact(B.pathOf(oe,De))?.kind==="file"),{entries:ue,problems:ye}=await(0,g.y)(te,{file:J,firstLine:ie,positional:fe,
isFile:le},K);fe&&M(te,ye,U);for(const oe of[...q.problems,...ye])W.add(oe);const ce=ye.every(oe=>oe.severity==="warning");
ue.length===0&&ce&&W.error({code:"nothing-checked",message:"The list has no entries.",file:J});const{unlisted:pe}=B.source;
return B!==U&&!(pe&&(pe.onlyFile??T.files))&&(ee==="working-directory"&&await D(J,Y,C),ae?.file&&ae.origin==="working-di\
rectory"&&await b(ae.file,Y,V)),Y.length>d.D6&&(0,E.t)(new Uint8Array(Y.buffer)),{info:{path:J,origin:ee,entries:ue.length,
notSelected:0,...ae&&{signature:ae}},path:me,folder:de,entries:ue,preferred:w(T.algorithm,re),byDigest:q.byDigest,whole:ce}}
async function A(S,T){const{findings:C}=T,B=await(0,n.l7)(S,T);let U=!C.hasError;if(S.signature&&B.filter(({origin:K})=>K!==
"inline").length>1)throw new c.eb("signature belongs to one checksum file, but checksums-file gives several.");const W=[];
for(const K of B)try{W.push(await O(K,S,T))}catch(J){C.error({file:K.shown,...(0,c.hD)(J)}),U=!1}return{lists:W,usable:U&&
W.length>0&&W.every(({entries:K})=>K.length>0)}}}),32806:((a,p,e)=>{e.d(p,{l7:()=>b,qA:()=>t,sl:()=>P});var o=e(74296),c=e(
36419),d=e(81906),E=e(76156),m=e(74691),g=e(88751),l=e(26961),i=e(70813),r=e(49248),n=e(51080),s=e(38982);const t="(chec\
ksums)",h="(standard input)";async function v(M,O,A){if(A!=="file")throw new o.HR((0,i.B)(A));return M.source.read(O,c.$v)}
async function y(M,O,{pacer:A,findings:S,keyring:T}){const C=await(0,g.L)(O,{tree:M,pacer:A,findings:S},{input:"checksum\
s-file"}),B=M.source.name,U=K=>(T?.suffixes??d.tX).some(J=>K.endsWith(J)&&C.files.has(K.slice(0,-J.length))),W=new Map;for(const K of C.
reached.keys()){const J=C.filesOf(K).sort().flatMap(ee=>{const{kind:re,named:Y}=C.files.get(ee)??{};if(!re||!Y&&U(ee))return[];
const F=()=>v(M,ee,re);return[{shown:C.shown(ee),origin:B,path:ee,tree:M,read:F}]});W.set(K.line,J)}return W}async function f(M,O,A){
const{openUrl:S}=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:T,tree:C,shown:B}=S(M.trim(),
A),U=T.onlyFile;if(U===void 0)throw new o.eb(`${B} is a folder, where a file is needed.`);return await T.discover([U],O),
{tree:C,path:U,shown:B}}async function _(M,{pacer:O,findings:A}){const{tree:S,path:T,shown:C}=await f(M,n.K,O),B=S.exact(
T)?.kind;return B?[{shown:C,origin:"url",path:T,tree:S,read:()=>v(S,T,B)}]:(A.error({code:"missing",message:`No checksum\
 file at ${C}.`}),[])}async function D(M,O){const{localTree:A,tree:S,findings:T}=O,C=await y(A,M,O),B=[...C].flatMap(([W,
K])=>K.length>0||/[*?]/.test(W)?[]:S.pathOf(W));await S.source.unlisted?.discover(B,n.K);const U=S===A?void 0:await y(S,
M,O);return[...C].flatMap(([W,K])=>{const J=K.length>0?K:U?.get(W)??[];if(J.length>0)return J;const ee=A.find(A.pathOf(W)),
re=ee?.caseDiffers?`${ee.path} differs only in letter case.`:(0,s.sW)(W)??(0,n.V3)(S);return T.error({code:/[*?]/.test(W)||
ee?.kind==="folder"?"no-match":"missing",message:`No checksum file ${W} ${A.source.where}${U?` or ${S.source.where}`:""}\
.`,...re&&{hint:re}}),[]})}async function b(M,O){const A=new Map,{checksums:S,checksumsFile:T=[],stdin:C}=M;S!==void 0&&
A.set(t,u(S));const B=T.filter(K=>!C||K!=="-");if(C&&B.length<T.length){const K=()=>(0,E.Fo)(C,c.$v);A.set(h,{shown:h,origin:"\
stdin",read:K})}const U=B.filter(K=>!(0,m.gU)(K)),W=U.length>0?await D(U,O):[];for(const K of B.filter(m.gU))W.push(...await _(
K,O));for(const K of W)A.set(K.shown,K);return[...A.values()]}function u(M){return{shown:t,origin:"inline",read:async()=>{
if(M.length>c.$v.bytes)throw(0,c.g$)(c.$v);return Buffer.from(M.endsWith(`
`)?M:`${M}
`)}}}async function w(M,{localTree:O,tree:A,pacer:S}){let T={tree:O,path:O.pathOf(M),shown:O.pathOf(M)};(0,m.gU)(M)?T=await f(
M,n.gh,S):O.opened(T.path)||(T.tree=A,await A.source.unlisted?.discover([T.path],n.gh));const C=T.tree.opened(T.path);if(C)
return{tree:T.tree,path:C.path,demanded:!0};const B=T.tree.source.unlisted?void 0:(0,s.lv)(T.tree,T.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${T.shown} does not exist.`,...B&&{hint:B}})}async function P(M,O,A){const{localTree:S,
keyring:T}=A,{origin:C,path:B}=M;if(C==="inline")return[];if(O!==void 0)return[await w(O,A)];if(B===void 0)return[];const W=C===
"url"&&M.tree!==A.tree?[]:(0,l.Oc)(S,B,T),K=C==="url"&&M.tree||A.tree;if(K===S||W.some(ee=>!(0,d.aR)(ee.path)))return W;
const J=K===M.tree?B:K.placeOf(B);return(T||C==="url")&&await(0,n.lU)(K,J,T),[...W,...(0,l.Oc)(K,J,T)]}}),54985:((a,p,e)=>{
e.d(p,{a:()=>c});var o=e(81906);function c(d,E,m){return!m.keyring||m.keyring.isRequired||E.some(({path:l})=>(0,o.aR)(l))||
m.keyring.isBundle(d)?m:{...m,keyring:void 0}}}),61287:((a,p,e)=>{e.d(p,{KR:()=>i,UB:()=>l,et:()=>r,jA:()=>g});var o=e(74296),
c=e(24379),d=e(97099),E=e(98194),m=e(49248);function g(n){const s=n.find(({name:t})=>t===null);if(s&&n.some(({name:t})=>t!==
null))throw new o.eb(`checksums mixes named and unnamed digests: line ${s.line} has no name. Use one or the other.`);return s!==
void 0}function l(n,s){const t=[...s?.reached.keys()??[]],h=new Map;for(const y of n)h.set(y.line,[...h.get(y.line)??[],
y]);if(!s||t.length!==h.size)throw new o.eb(`checksums has ${(0,c.U9)(h.size,"unnamed digest")}, but files has ${(0,c.U9)(
t.length,"line")}. Give one digest for each line, or - to skip one.`);const v=[...h.values()];return t.flatMap((y,f)=>{const[
_,...D]=s.filesOf(y),b=s.reached.get(y)?.length===0;if(D.length>0||_===void 0&&!b){const u=(0,c.U9)(_===void 0?0:D.length+
1,"file");throw new o.eb(`With unnamed checksums, each line of files must give one file, but ${y.line} gives ${u}.`)}return _===
void 0?[]:(v[f]??[]).map(u=>[_,u])})}function i(n){const s=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,
"");return s===n?void 0:s}function r(n,s,t,h){const v=i(s.path),y=v&&(n.exact(v)?.path??v);if(y&&(!t||t.covers(y)))return y;
const[f,..._]=t?.files.keys()??[],D=f!==void 0&&h.some(({path:u})=>i(u)===f);if(!(h.length>1&&y&&(D||n.exact(y)))){if(f!==
void 0&&_.length===0)return f;if(t?.files.size!==0)throw new o.eb(`${(0,d.bx)(s.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((a,p,e)=>{e.d(p,{Pv:()=>s,lv:()=>f,pw:()=>t,py:()=>h,sW:()=>_});
var o=e(81906),c=e(97099),d=e(19618),E=e(49248);const m=255,g=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
l=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,r=/\.t(gz|xz|bz2|zst)$/;function n(D){return(0,c.p4)((0,c.bx)(D).slice(0,
m)).toLowerCase()}function s(D){return n(D).replace(g,"/")}function t(D){const b=n(D);return b.replace(l,"").replace(r,"\
.tar.$1").replace(/[^\p{L}\p{N}]/gu,"")||b}function h(D,b){const[u,w]=[(0,c.bx)(D),(0,c.bx)(b)],P=Math.min(u.length,w.length);
let[M,O]=[0,0];for(;M<P&&u[M]===w[M];)M++;for(;M+O<P&&u.at(-O-1)===w.at(-O-1);)O++;const[A,S]=[u.slice(M,u.length-O),w.slice(
M,w.length-O)],T=A.length===2&&S===`${A[1]}${A[0]}`,C=M>u.lastIndexOf(".")&&u.includes("."),B=T||A.length<2&&S.length<2;
return P>=i&&B&&!C&&!/\d/.test(A+S)}function v(D){const b=D.replace(/(?<=.)\.[a-z]\w*$/i,"");return[D,b,b.replace(/\.tar$/,
"")].flatMap(u=>[t(u),s(u)])}const y=new WeakMap;function f(D,b){const u=D.list((0,c.yS)(b));if(!(u instanceof Map))return;
const w=[...o.tX,...o.jS];let P=y.get(u);if(!P){y.set(u,P=new Map);for(const O of u.keys()){const A=w.find(T=>O.toLowerCase().
endsWith(T)),S=A&&O.slice(0,-A.length);if(!(!S||u.has(S)&&O.endsWith(A)))for(const T of v(S))P.set(T,O)}}const M=w.map(O=>(0,c.
bx)(b)+O).find(O=>u.has(O))??v((0,c.bx)(b)).map(O=>P.get(O)).find(Boolean);return M&&`${(0,c.GG)((0,c.yS)(b),M)} may be \
its signature.`}function _(D){return D.length>=32&&!D.includes(".")&&typeof(0,d.rP)(D.trim().split(/\s/)[0]??"")!="strin\
g"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((a,p,e)=>{e.d(p,{Hz:()=>i,OD:()=>n,TG:()=>s,jN:()=>v});
var o=e(97099),c=e(98194),d=e(10188),E=e(49248);const m=16,g=8,l={"%0A":`
`,"%0D":"\r","%25":"%"};function i(y){const f=y.spellings??[y.name],_=f.flatMap(D=>[D.replace(/%(?:0A|0D|25)/gi,b=>l[b.toUpperCase()]??
b),D.replaceAll("\\","/")]);return[...new Set([...f,..._])]}function r(y,f,_,D){const b=_.spellings?.[0]??_.name;if(f.isAmbiguous?.(
_.name))return;const u=f.folder&&b[0]!=="."&&D?.files.get((0,o.GG)(f.folder,b));if(u&&u.kind)return u;const w=f.paths(b)[0]??
".",P=D?.files.get(w);if(P?.kind)return P;const M=y.find(w,!0);if(M?.path===w)return M;let O;const A=i(_).flatMap(S=>y.source.
rewriting?.spellings(S)??S);for(const S of A)for(const T of f.paths(S)){const C=y.find(T,!0);if(!C)continue;const B=(S===
b||S===_.name)&&(0,o.p4)(C.path)===(0,o.p4)(T);if(!C.caseDiffers)return B?C:{...C,respelt:!0};O??={...C,respelt:!0}}if(O||
y.source.rewriting)return O;for(const S of f.paths(_.name)){const T=(0,d.JX)((0,o.bx)(S)),C=T&&y.exact((0,o.GG)((0,o.yS)(
S),T),!0);if(C)return{...C,respelt:!0,rewritten:!0}}}function n(y){return y.split(/[\\/]/).filter(f=>f!==""&&f!==".")}function s(y){
let f=n(y[0]?.name??"").slice(0,-1);for(const{name:_}of y){const D=n(_??"").slice(0,-1),b=f.findIndex((u,w)=>u!==D[w]);if(b>=
0&&(f=f.slice(0,b)),f.length===0)break}return f.length}function t(y){const f=new Map;for(const _ of y){const D=(0,o.p4)(
(0,o.bx)(_));f.set(D,(f.get(D)??new Set).add(_))}return f}function*h(y,f,_,D){const b=[...D?.files.values()??[]].filter(
({kind:B})=>B),w=[...new Set([...(D?.patterns??[]).flatMap(B=>B.excludes?[]:D?.files.get(B.root)?.named?(0,o.yS)(B.root):
B.root),...b.map(({path:B})=>(0,o.yS)(B))])].slice(0,g),P=s(_);for(let B=P;B>Math.max(0,P-m);B--)for(const U of new Set(
[f.folder,".",...w]))yield{reading:"without-shared-folders",paths:K=>[(0,o.jM)(y,U,n(K).slice(B).join("/"))]};const M=B=>n(
B).at(-1)??B,O=t(_.map(({name:B})=>n(B??"").join("/"))),A=B=>(O.get((0,o.p4)(M(B)))?.size??0)>1;for(const B of new Set([
f.folder,"."]))yield{reading:"base-name",paths:W=>[(0,o.jM)(y,B,M(W))],isAmbiguous:A};if(!D)return;const S=t(b.map(({path:B})=>B)),
T=new Set(w);for(const[B,[U]]of D.reached)D.files.get(B.root)?.named||T.add(B.root).add(U?(0,o.yS)(U):B.root);const C=B=>[
...S.get((0,o.p4)(M(B)))??[]];yield{reading:"base-name",paths:B=>[...C(B).slice(0,1),...[...T].map(U=>(0,o.GG)(U,M(B)))],
isAmbiguous:B=>A(B)||(S.get((0,o.p4)(M(B)))?.size??0)>1}}async function v(y,f,_,{tree:D,pacer:b}){const{root:u}=D,w=async W=>{
const K=[];for(const J of f)K.push(r(D,W,J,_)),K.length%4096===0&&b.due&&await b.rest();return{reader:W,found:K}},P=W=>W!==
void 0&&W.kind!=="folder"&&W.path!==y.path,M=({found:W},K)=>{const J=new Map;for(const{path:ee,caseDiffers:re}of W.filter(
P)){const Y=K&&_?.files.has(ee);J.set(ee,(re?.5:1)*(Y?1.001:1))}return[...J.values()].reduce((ee,re)=>ee+re,0)},O=(W,K)=>{
const J=W.map(K);return W[J.indexOf(Math.max(...J))]},A=[];for(const W of new Set([y.folder,"."])){const K=y.path!==void 0&&
A.length===0?"checksum-folder":"working-directory",J=await w({reading:K,folder:W,paths:ee=>[(0,o.jM)(u,W,ee)]});if(J.found.
every(ee=>P(ee)&&!ee.caseDiffers))return J;A.push(J)}let S=O(A,W=>M(W,!1));if(S.found.some(P)&&D.source.hasFolders)return S;
let T=M(S,!0);for(const W of h(u,y,f,_)){const K=await w(W),J=M(K,!0);J>T&&([S,T]=[K,J])}if(T>0||!_)return S;const C=({reader:W})=>f.
filter(({name:K})=>W.paths(K??"").some(J=>_.covers(J))).length,B=O(A,C);if(C(B)>0)return B;const U=[...h(u,y,f,_)].map(W=>({
reader:W,found:[]}));return O([B,...U],C)}}),16584:((a,p,e)=>{e.d(p,{Qv:()=>m,Sy:()=>c,Z4:()=>g,dV:()=>l,os:()=>E,wf:()=>d});
var o=e(67786);function c(i,r){return{path:i,kind:r,expected:[]}}function d(i,r){(i.checks??=[]).push(r)}function E(i,...r){
for(const n of r)d(i,n);i.isDecided=!0}function m(i){return i.expected.length>0||i.size!==void 0||i.signature!==void 0}function g(i,r,n){
for(const{severity:s,...t}of n)s==="warning"?i.warn(t):E(r,(0,o.gz)("sidecar",t));return!r.isDecided}function l(i,r){return r?.
checks?.find(n=>n.code===i)}}),16703:((a,p,e)=>{e.d(p,{$w:()=>n,VN:()=>m,WZ:()=>l,YN:()=>t,_h:()=>v,ho:()=>r,m3:()=>g,nf:()=>i,
rm:()=>s,y1:()=>h});var o=e(73024),c=e.n(o),d=e(57975),E=e.n(d);const m=(0,d.promisify)(c().close),g=(0,d.promisify)(c().
copyFile),l=(0,d.promisify)(c().fsync),i=(0,d.promisify)(c().link),r=(0,d.promisify)(c().open),n=(0,d.promisify)(c().rename),
s=(0,d.promisify)(c().rm),t=(0,d.promisify)(c().symlink),h=(0,d.promisify)(c().unlink),v=(0,d.promisify)(c().writeFile)}),
46094:((a,p,e)=>{e.d(p,{JB:()=>b,ey:()=>f,rr:()=>h});var o=e(77598),c=e.n(o),d=e(73024),E=e.n(d),m=e(76760),g=e.n(m),l=e(
74296),i=e(16703),r=e(12814),n=e(75631),s=e(6544);const t=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,h=64,
v=["EPERM","EACCES","EBUSY"],y=[10,20,50,100,200,400,400,800];function f(w){return w.endsWith(".tmp")&&t.test(w)}function _(w){
try{return process.kill(w,0)}catch(P){return(0,l.CA)(P)!=="ESRCH"}}function D(){let w=0;try{w=(0,d.statSync)("/proc/self\
/ns/pid").ino}catch{}const P=process.getBuiltinModule("node:os").hostname();return(0,o.hash)("sha256",`${P} ${w}`,"hex").
slice(0,8)}class b{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(P,M){this.signal=
P,this.warn=M}temporaryBeside(P){const M=(0,m.dirname)(P);this.space??=D(),this.sweep(M),this.nextName??=(0,o.randomBytes)(
6).readUIntBE(0,6);const O=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,m.join)(M,`.sumgate-${this.space}\
-${process.pid}-${O}.tmp`)}async rename(P,M){for(let O=0;;O++)try{return await i.$w(P,M)}catch(A){if(!v.includes((0,l.CA)(
A)??""))throw A;if(O>=(this.isPatient?y.length:3))throw this.isPatient=!1,A;await new Promise(S=>setTimeout(S,y[O]))}}setMode(P,M,O){
const A=(0,n.i)(P,M,O);!A||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(A))}async withTemporary(P,M){const O=this.
temporaryBeside(P);try{await M(O)}catch(A){throw await i.y1(O).catch(()=>{}),A}}async fill(P,M,O,A){const S=(0,d.openSync)(
P,"wx",O);let T;try{for await(const C of typeof M=="string"?[M]:M)await T,this.signal?.throwIfAborted(),T=i._h(S,C),T.catch(
()=>{});await T,O!==void 0&&A!==void 0&&this.setMode(S,O,A),await i.WZ(S)}finally{await T?.catch(()=>{}),(0,d.closeSync)(
S)}}async write(P){const[M,...O]=P;if(!M)return this.signal?.throwIfAborted();try{const A=u(M.path,M.shown);this.swept.has(
(0,m.dirname)(M.path))||(0,r.w)((0,m.dirname)(M.path)),await this.withTemporary(M.path,async S=>{await this.fill(S,M.data,
A,M.shown),await this.write(O),await this.rename(S,M.path)})}catch(A){throw this.signal?.throwIfAborted(),(0,s.EU)(`writ\
e ${M.shown}`,A)}}sweep(P){if(!this.swept.has(P)){this.swept.add(P);try{for(const M of(0,d.readdirSync)(P)){const[,O,A]=t.
exec(M)??[];O===this.space&&!_(Number(A))&&(0,d.rmSync)((0,m.join)(P,M))}}catch{}}}}function u(w,P){try{const O=(0,d.statSync)(
w,{throwIfNoEntry:!1});if(!O)return;if(O.isFile())return O.mode&n.b}catch(O){if((0,s.Md)(O))return;throw O}const M=`Cann\
ot write ${P}: a folder or a special file has that name.`;throw new l.HR({code:"unwritable",message:M})}}),73286:((a,p,e)=>{
e.d(p,{H:()=>l});var o=e(73024),c=e.n(o),d=e(10662),E=e(30276);const m=256,g=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function l(i){if((0,E.Nn)(i).end!=="file")return!1;try{const{fd:r,stats:n}=(0,d.Tq)(i);try{const s=Buffer.alloc(m),t=s.toString(
"latin1",0,(0,o.readSync)(r,s));return g.test(n.size>m?`${t}\u2026`:t)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),12814:((a,p,e)=>{
e.d(p,{b:()=>r,w:()=>i});var o=e(73024),c=e.n(o),d=e(76760),E=e.n(d),m=e(74296),g=e(16703),l=e(60866);function i(n,s){const t=[];
for(let h=n;!(0,o.existsSync)(h)&&h!==(0,d.dirname)(h);h=(0,d.dirname)(h))t.unshift(h);for(const h of t){try{(0,o.mkdirSync)(
h)}catch(v){if((0,m.CA)(v)==="EEXIST"&&(0,o.statSync)(h).isDirectory())continue;throw v}s?.(h)}}async function r(n){const s=await g.
ho(n,l.H8?"r+":"r");try{await g.WZ(s)}finally{await g.VN(s)}}}),10662:((a,p,e)=>{e.d(p,{Tq:()=>m,gZ:()=>l,jr:()=>g,zO:()=>r});
var o=e(73024),c=e.n(o),d=e(74296);const E=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function m(n){const s=(0,o.openSync)(
n,E);try{const t=(0,o.fstatSync)(s);if(t.isFile())return{fd:s,stats:t};throw new d.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(t){throw(0,o.closeSync)(s),t}}function g({fd:n,stats:s},t){const h=(0,o.fstatSync)(n);if(!(t===s.
size&&h.size===s.size&&h.mtimeMs===s.mtimeMs&&(h.ctimeMs===s.ctimeMs||h.nlink!==s.nlink&&h.nlink>0)))throw new d.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*l(n,s){let t=0;for(;t<=n.stats.size;){const h=(0,o.readSync)(n.fd,s,0,s.length,t);if(h===
0)break;t+=h,yield s.subarray(0,h)}g(n,t)}function i(n,s,t){return new Promise((h,v)=>{(0,o.read)(n,s,0,s.length,t,(y,f)=>y?
v(y):h(s.subarray(0,f)))})}async function*r(n,s,t){const h=m(n);let v=0,y=i(h.fd,s(h.stats.size),0);try{for(;;){const f=await y;
if(t.throwIfAborted(),v+=f.length,f.length===0||v>h.stats.size)break;y=i(h.fd,s(h.stats.size-v),v),y.catch(()=>{}),yield f}
g(h,v)}finally{await y.catch(()=>{}),(0,o.closeSync)(h.fd)}}}),30276:((a,p,e)=>{e.d(p,{DQ:()=>i,L4:()=>g,Ms:()=>m,Nn:()=>l});
var o=e(73024),c=e.n(o),d=e(74296),E=e(6544);const m="No such path.";function g(r,n=!1){return{isLink:n,end:r.isFile()?"\
file":r.isDirectory()?"dir":"other"}}function l(r){let n=!1;try{const s=(0,o.lstatSync)(r);return n=s.isSymbolicLink(),g(
n?(0,o.statSync)(r):s,n)}catch(s){return(0,E.Md)(s)||(0,d.CA)(s)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,E.rl)(s)}}}function i(r,n,s=!1){const{isLink:t,end:h}=n;if(h==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(r==="not-path")return h==="nothing"?"":"Path exists.";if(h==="nothing")return r==="link"&&t?s?"":"Bad link.":m;switch(r){case"\
path":return"";case"file":return h==="file"?"":"Not a file.";case"not-file":return h==="file"?"Is a file.":"";case"dir":
return h==="dir"?"":"Not a directory.";case"not-dir":return h==="dir"?"Is a directory.":"";case"link":return t?"":"Not a\
 link.";case"not-link":return t?"Is a link.":""}}}),97099:((a,p,e)=>{e.d(p,{$y:()=>B,EZ:()=>f,FC:()=>T,GG:()=>u,Gz:()=>O,
H8:()=>m.H8,Iw:()=>n,MT:()=>S,W_:()=>_,_K:()=>M,bx:()=>P,fN:()=>l,jM:()=>s,oi:()=>y,p4:()=>b,sq:()=>m.sq,v9:()=>A,yS:()=>w});
var o=e(73024),c=e.n(o),d=e(76760),E=e.n(d),m=e(60866),g=e(79112);const l=4096,i=32,r=m.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(U,W,K){if(!r.test(K)&&!W.endsWith(".."))return u(W,K);if(m.H8)return v(U,(0,m.Ll)(U,(0,m.
Nw)(W),K))||".";const ee=/(?:^|\/)\.\.(?:\/|$)/.test(K)&&K.length<=l?D(U,(0,d.resolve)(U,W),K):(0,d.resolve)(U,W,K);return(0,m.
Tq)(U,ee)||"."}function s(U,W,K){return n(U,W,(0,m.Nw)(K))}let t;function h(U){try{return(0,g.Ye)(U)}catch{U.startsWith(
"//")&&(t=U);return}}function v(U,W){const K=(0,m.Tq)(U,W);if(W.length>l||!(M(K)||K.includes("~"))||(0,m.I5)(K)===t)return K;
const[J,ee]=[(0,g.nB)((0,m.Ll)(U)),(0,g.nB)(W)],re=(0,m.Tq)(J,ee),Y=(0,m.I5)(re);if(!Y)return re;const[F,V]=[h(Y),(0,g.ep)(
U)];if(F===void 0)return re;const H=(0,m.Tq)(V,(0,m.Ll)(F,`./${ee.slice(Y.length)}`));return(0,m.Tq)(J,V)===""&&!M((0,m.
Tq)(F,V))||!M(H)?H:re}function y(U){return U.endsWith("..")&&P(U)===".."}function f(U,W){return(m.H8?(0,g.nB)((0,m.Ll)(U)):
U).split("/").slice(-W.split("/").length)}function _(U,W){const K=(0,g.ep)(W),J=(0,m.Tq)((0,g.ep)(U),K);return M(J)?K:(0,d.
resolve)(U,(0,m.Nw)(J))}function D(U,W,K){let J=(0,d.isAbsolute)(K)?d.sep:W,ee=0;for(const re of K.split("/")){const Y=(0,d.
resolve)(J,re),F=re===".."&&++ee<=i&&(0,o.existsSync)(J)&&(0,d.dirname)((0,g.ep)(J));J=F&&F!==(0,g.ep)(Y)?_(U,F):Y}return J}
function b(U){return U.length>l?U:U.normalize("NFC")}function u(U,W){return U==="."?W:U.endsWith("/")?U+W:`${U}/${W}`}function w(U){
const W=U.lastIndexOf("/");return W<0?".":U.slice(0,Math.max(W,m.H8?(0,m.I5)(U).length:1))}function P(U){return U.slice(
U.lastIndexOf("/")+1)}function M(U){return U===".."||U.startsWith("../")||(0,d.isAbsolute)(U)}function O(U,W){if(W===U)return"";
if(U===".")return M(W)?void 0:W;const K=u(U,"");if(!W.startsWith(K))return;const J=W.slice(K.length);return M(J)?void 0:
J}function A(U,W){return!M(m.H8?v(U,(0,m.Ll)(W)):(0,m.Tq)(U,W))}function S(U){const W=(0,d.resolve)((0,m.JW)(U));return W.
endsWith(d.sep)?W:W+d.sep}function T(U,W){return W.startsWith(".")||(0,d.isAbsolute)(W)?(0,d.resolve)(U,W):U+W}const C=/[\ud800-\udfff]/;
function B(U){if(!U.some(K=>C.test(K.path)))return U.sort((K,J)=>K.path<J.path?-1:K.path>J.path?1:0);const W=U.map(K=>({
item:K,path:Buffer.from(K.path).toString("latin1")}));return B(W).forEach(({item:K},J)=>U[J]=K),U}}),75631:((a,p,e)=>{e.
d(p,{b:()=>g,i:()=>i});var o=e(73024),c=e.n(o),d=e(74296),E=e(60866),m=e(6544);const g=511,l=["EPERM","EACCES","ENOTSUP",
"EOPNOTSUPP","ENOSYS","EINVAL"];function i(r,n,s){let t;try{typeof r=="number"?(0,o.fchmodSync)(r,n):(0,o.chmodSync)(r,n)}catch(v){
if(!l.includes((0,d.CA)(v)??""))throw v;t=(0,m.rl)(v)}if(E.H8)return;const h=(typeof r=="number"?(0,o.fstatSync)(r):(0,o.
statSync)(r)).mode&4095;if(((h^n)&(t?g|n:g))!==0)return{code:"mode-not-set",message:`${s} has mode ${h.toString(8)}, not\
 ${n.toString(8)}: ${t??"the file system ignores modes"}.`,hint:"On such a mount, the mount\u2019s own options decide who may\
 read and write."}}}),60866:((a,p,e)=>{e.d(p,{H8:()=>d,I5:()=>i,JW:()=>l,Ll:()=>n,Nw:()=>r,Tq:()=>s,sq:()=>g});var o=e(76760),
c=e.n(o);const d=o.sep==="\\",E=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,m=d?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:
/^\//;function g(t){return d?t.replaceAll("\\","/"):t}function l(t){return d?g(t).replace(E,(h,v)=>v?`${v}/`:"//"):t}function i(t){
return m.exec(t)?.[0]??""}function r(t){return d&&/^[a-z]:(?![\\/])/i.test(t)?`./${t}`:t}function n(...t){if(!d)return(0,o.
resolve)(...t);const h=l((0,o.resolve)(...t.map(l))),v=i(h);return(v.startsWith("/")?v.toLowerCase():v.toUpperCase())+h.
slice(v.length)}function s(t,h){if(!d)return(0,o.relative)(t,h);const[v,y]=[n(t),n(h)],f=i(y);if(i(v)!==f)return y;const _=M=>M.
slice(f.length).split("/").filter(Boolean),[D,b]=[_(v),_(y)],u=D.findIndex((M,O)=>M.toLowerCase()!==b[O]?.toLowerCase()),
w=u<0?D.length:u,P=[...D.slice(w).fill(".."),...b.slice(w)].join("/");return i(P)?`./${P}`:P}}),79112:((a,p,e)=>{e.d(p,{
Dl:()=>s,SD:()=>t,TR:()=>h,Ye:()=>l,ep:()=>i,nB:()=>y});var o=e(73024),c=e.n(o),d=e(76760),E=e.n(d),m=e(60866);const g=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;
function l(f){try{return o.realpathSync.native(f)}catch{return(0,o.realpathSync)(f)}}function i(f){try{return l(f)}catch{
return f===(0,d.dirname)(f)?f:(0,d.join)(i((0,d.dirname)(f)),(0,d.basename)(f))}}function r(f){try{const{dev:_,ino:D}=(0,o.
lstatSync)(f,{bigint:!0});return D===0n?void 0:`${_}:${D}`}catch{return}}function n(f){return(0,d.join)(i((0,d.dirname)(
f)),(0,d.basename)(f))}function s(f,_){const D=r(f);return D!==void 0&&D===r(_)||n(f)===n(_)}function t(f,_){return s(f,
_)||s(f,i(_))}function h(f,_){const D=u=>(0,d.basename)(u).normalize().toLowerCase(),b=u=>i((0,d.dirname)(u));return D(f)!==
D(_)||!s(b(f),b(_))?!1:s(f,_)||r(f)===void 0}function v(f,_){const D=r(f+_);if(D===void 0)return _;const b=w=>r(f+w)===D,
u=(0,d.basename)(i(f+_));if(!g.test(u)&&b(u))return u;try{const w=(0,o.readdirSync)(f);return w.some(M=>M.toLowerCase()===
_.toLowerCase())?_:w.find(b)??_}catch{return _}}function y(f){if(!f.includes("~"))return f;let _=(0,m.I5)(f);for(const D of f.
slice(_.length).split("/"))_+=`${g.test(D)?v(_,D):D}/`;return _.slice(0,-1)}}),6544:((a,p,e)=>{e.d(p,{EU:()=>t,Gd:()=>s,
Md:()=>i,kN:()=>m,lV:()=>E,rl:()=>l,uo:()=>g});var o=e(74296),c=e(60866);const d={EACCES:"permission denied",EPERM:"oper\
ation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",EISDIR:"it is a folder",
EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"the disk is full",EDQUOT:"\
the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the file system is read-only",ENOTSUP:"\
the file system does not support it",EBUSY:c.H8?"another process has locked it":"it is locked or in use",EMFILE:"too man\
y open files",EIO:"input/output error"},E={code:"missing",message:"No such file."},m={code:"unreadable",message:"The nam\
e is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},g={...m,message:"The nam\
e of this folder or link is not valid UTF-8."};function l(h){const v=(0,o.CA)(h)??"";return Object.hasOwn(d,v)?`${d[v]} \
(${v})`:(0,o.gJ)(h)}function i(h){const v=(0,o.CA)(h);return v==="ENOENT"||v==="ENOTDIR"||v==="ENAMETOOLONG"}function r(h){
if(typeof h?.syscall!="string")throw h}function n(h){const{code:v,syscall:y}=h;return v==="EBUSY"?{hint:"End the process\
 that has locked it, or wait for it."}:!c.H8||v!=="EPERM"||y!=="rename"?{}:{hint:"Another process has it open or locked,\
 or it is read-only."}}function s(h){return h instanceof o.HR?h.finding:(r(h),(0,o.CA)(h)==="ENOENT"?E:{code:"unreadable",
message:`Cannot be read: ${l(h)}.`,...n(h)})}function t(h,v){if(v instanceof o.HR)return v;r(v);const y=`Cannot ${h}: ${l(
v)}.`;return new o.HR({code:"unwritable",message:y,...n(v)})}}),31732:((a,p,e)=>{e.d(p,{LP:()=>E,Pr:()=>l,dy:()=>m,eD:()=>i,
o2:()=>g});var o=e(82761);const c=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
d={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function E(r){return(0,o.jg)(
r)!==void 0||c.test(r)}function m(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(d,n))return d[n]??[];
const s=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return s&&E(r)?[Number(s)/4]:[]}function g(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&E(n)?n:void 0}function l(r,n){const s=(0,o.jg)(r);if(!s)return m(r).includes(n)?{lacking:r}:
void 0;const t=o.qY[s].digits===n?s:(0,o.IL)(s,n);return t&&{algorithm:t}}function i(r){const n=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,""),s=n.replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=g(`${s.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return h=>{if(t===void 0||s===n&&!/sums?$/i.test(n))return;const v=l(t,h);return v?v.lacking?v:void 0:/^blake(?:2b|3)$/i.
test(t)?{lacking:`${t}-${h*4}`}:void 0}}}),49135:((a,p,e)=>{e.d(p,{e:()=>E,y:()=>m});var o=e(24379),c=e(7068);function d({
algorithm:g,lacking:l,digest:i}){return`${g??l??""} ${i.length}`}function E(g){const{entries:l}=g,i=l.at(-1),r=i?.name;if(!i||
!r||!g.mayBeCut(i.line)||g.isFile(r))return;const n=l.filter(({line:f})=>f!==i.line),s=d(i),t=n.filter(({name:f})=>f?.startsWith(
r)),h=new Set(t.filter(f=>d(f)===s).map(({name:f})=>f)),v=t.find(({name:f})=>!h.has(f));if(!v||t.some(({name:f})=>f===r))
return;const y=`The last name is only the start of ${(0,o.ml)(v.name??"")}. ${c.er}`;g.malformed(i.line,y)}function m(g){
const{entries:l}=g,i=l.at(-1);if(!i||!g.mayBeCut(i.line)||g.origin.positional)return;const r=l.filter(({name:t})=>t!==i.
name);if(r.length===0)return;const n=new Map;for(const{line:t}of l)n.set(t,(n.get(t)??0)+1);const s=n.get(i.line)??0;i.size===
void 0&&r.every(({size:t})=>t!==void 0)?g.malformed(i.line,`The last file has no size, unlike the others. ${c.er}`):r.every(
({line:t})=>(n.get(t)??0)>s)&&g.malformed(i.line,`The last line has fewer digests than the others. ${c.er}`)}}),67876:((a,p,e)=>{
e.d(p,{g:()=>l,j:()=>g});var o=e(4573),c=e.n(o),d=e(74296);const E=8192;function m(i){if(i[0]===255&&i[1]===254)return"l\
e";if(i[0]===254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,E));return r?r.index%2===0?"\
le":"be":void 0}function g(i){const r=i.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const t="The file is in U\
TF-32. Save it as UTF-8.";throw new d.HR({code:"not-a-checksum-file",message:t})}const n=m(i);let s=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(i.toString("latin1"))){const y="The file is partly in UTF-16 and partly not, or it is binary data.",f="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new d.HR({code:"not-a-checksum-file",message:y,hint:f})}
const t=Buffer.from(i.subarray(0,i.length-i.length%2)),h=(n==="be"?t.swap16():t).toString("utf16le"),v=i.length%2===1&&i.
at(-1)!==10;s=Buffer.from(v?`${h}\uFFFD`:h)}return s.toString("hex",0,3)==="efbbbf"?s.subarray(3):s}function l(i){if((0,o.
isUtf8)(i))return i.toString();const r=new TextDecoder("windows-1252"),n=[];for(let s=0;s<i.length;){const t=i.indexOf(10,
s)+1||i.length,h=i.subarray(s,t);n.push((0,o.isUtf8)(h)?h.toString():r.decode(h,{stream:!0})),s=t}return n.join("")}}),57972:((a,p,e)=>{
e.d(p,{$:()=>g,_:()=>m});var o=e(31732),c=e(19618),d=e(7068);const E=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
m={digest:""},g=(l,i)=>{const r=l.text.trimEnd();if(r==="-"&&i.origin.positional)return i.add(l.number,d.Wo,m);const[,n,
s]=E.exec(r)??[];if(n&&s&&(0,o.LP)(n)&&!i.isFile(n))return i.add(l.number,d.Wo,(0,c.rP)(s,n));if(i.isFile(l.text.slice(r.
length+2)))return!1;const t=r.split(/[ \t]+/,9),h=t.map(y=>(0,c.rP)(y)),v=y=>typeof y!="string"&&(t.length===1||(y.algorithm??
y.lacking)!==void 0);if(t.length>8||!h.every(v))return!1;for(const y of h)i.add(l.number,d.Wo,y);return!0}}),19618:((a,p,e)=>{
e.d(p,{$R:()=>u,Ey:()=>t,Om:()=>n,Vu:()=>D,XN:()=>b,g_:()=>w,pQ:()=>P,qv:()=>r,rP:()=>f,rY:()=>M,yw:()=>_});var o=e(82761),
c=e(24379),d=e(74296),E=e(31732),m=e(98679);const g=/^[0-9a-f]+$/i,l=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;
function r(O){return g.test(O)}function n(O){return O.match(/[^0-9a-f]/giu)?.length??0}function s(O){const A=S=>Math.abs(
o.qY[S].digits-O);return o.TM.reduce((S,T)=>A(T)<A(S)?T:S)}function t(O){const A=Buffer.from(O,"base64"),S=A.toString(/[-_]/.
test(O)?"base64url":"base64").replace(/=+$/,""),T=S.padEnd(Math.ceil(S.length/4)*4,"=");return O===S||O===T?A.toString("\
hex"):void 0}function h(O,A){if(O==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(O))return"The digest was cut \
short to fit a table. In PowerShell, use Format-List or Export-Csv.";const S=/[^0-9a-f]/iu.exec(O);if(S)return`The diges\
t has "${S[0]}" at position ${S.index+1}, which is not a hex digit.`;const{title:T,digits:C}=o.qY[A??s(O.length)];return`\
The digest has ${O.length} digits; ${T} has ${C}.`}function v(O,A){if(!/^[\w+/=-]{8,}$/.test(O))return`This is no ${(0,c.
ml)(A)} digest: ${(0,c.ml)(O)}`;const S=(0,E.dy)(A);return r(O)&&S.length===1&&S[0]!==O.length?`The digest has ${O.length}\
 digits; ${A} has ${S[0]}.`:{digest:O.toLowerCase(),lacking:A}}function y(O,A){const S=(0,o.jg)(A);if(!S)return v(O,A);if(O.
length===o.qY[S].digits&&r(O))return{digest:O.toLowerCase(),algorithm:S};const T=r(O)?void 0:t(O);return T?.length===o.qY[S].
digits?{digest:T,algorithm:S}:O.length>16&&n(O)>O.length/3&&!/\.\.\.$|…$/.test(O)?`This is no whole ${o.qY[S].title} d\
igest, in hex or in base64: ${(0,c.ml)(O)}`:h(O,S)}function f(O,A){if(A===void 0&&(0,o.BY)(O.length)&&r(O))return{digest:O.
toLowerCase()};const[,S,T]=l.exec(O)??i.exec(O)??[];return S!==void 0&&T!==void 0&&(0,E.LP)(S)?A===void 0||(0,o.jg)(A)===
(0,o.jg)(S)?y(T,S):`The digest is marked both ${(0,c.ml)(A)} and ${S}.`:A===void 0?h(O,void 0):y(O,A)}function _(O){return/[0-9a-f]{16}/i.
test(O)||/^[0-9a-z]{30,}$/i.test(O)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(O)&&(0,E.LP)(O.split(/[-:]/)[0]??"")}function D(O){
return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(O)}function b(O){return O.split(/\s+/).some(_)||D(O)||/[a-z0-9+/]{21}=/i.
test(O)}function u(O,A){const S=O.length+1+A.length;return S>8&&(0,o.BY)(S)&&r(O)&&r(A)}const w="The digest has a space \
in place of one of its digits.";function P(O,A){const{digest:S,algorithm:T}=O,C=O.isGuess&&M(O,A);if(C)return C;if(O.lacking!==
void 0)throw new d.HR((0,m.up)([O]));if(T)return T;for(const B of A)if(o.qY[B].digits===S.length)return B;for(const B of A){
const U=(0,o.IL)(B,S.length);if(U)return U}return(0,o.kM)(S.length)[0]}function M(O,A){return O.isGuess?A.find(S=>o.qY[S].
digits===O.digest.length):void 0}}),7068:((a,p,e)=>{e.d(p,{E6:()=>E,OS:()=>c,Wo:()=>o,er:()=>g,oo:()=>m});const o={name:null};
function c(l){const i=l.trim();return i===l?{name:i}:{name:i||l,spellings:[...new Set([l,l.trimStart(),i])]}}const d={"\\":"\
\\",n:`
`,r:"\r"};function E(l){let i=!0;const r=l.replace(/\\(.?)/gs,(n,s)=>(i&&=Object.hasOwn(d,s),d[s]??""));return i?r:void 0}
const m="The line starts with a backslash, but its name has an unknown escape.",g="Was the file cut short?"}),38106:((a,p,e)=>{
e.d(p,{Go:()=>i,NS:()=>l,Vj:()=>v,_6:()=>g});var o=e(19618);const c=8192,d=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
E="The download probably failed. With curl, pass --fail and --location.";function m(f,_){return{code:"not-a-checksum-fil\
e",message:f,hint:_}}function g(f){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(f)}function l(f){return f.startsWith("version https://git-lfs.github.com/spec/")}function i(f){const _=f.slice(0,c);
if(d.test(_))return!1;const D=_.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return _.includes("\0")||D>1&&D>
_.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
s=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,t=/^(?:<!--[^]*?-->\s*)+/;function h(f){
if(n.test(f)&&!s.test(f)&&!g(f))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(f)?"XML with digests":void 0;const _=f.split(
`
`,12).join(`
`);return _.includes("```")?void 0:r.find(([D])=>D.test(_))?.[1]}function v(f){const _=f.slice(0,c).trimStart().replace(
t,"");if(i(f))return m("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const D=/^[0-9a-f]{32,128} /.
test(_)?void 0:h(_);if(D)return m(`This is ${D}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const b=/^\{/.test(_)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(_)&&!y(f);
if(/^<\?xml/.test(_)&&!s.test(_))return m("This is XML, not a checksum file.","Is it the file that you meant?");if(g(_)||
/^<(?:\?xml|Error>)/.test(_)||b)return m("This is a web page or an error response, not a checksum file.",E);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(_))return m("This is a web page\u2019s error text, not a checksum file.",E);if(l(_))return m("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
_))return m("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function y(f){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(f)&&(0,o.XN)(f.replaceAll('"'," "))}}),96638:((a,p,e)=>{
e.d(p,{U2:()=>l,_9:()=>E,ap:()=>m});var o=e(74296),c=e(24379),d=e(76978);function E(i){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(i.slice(0,4096))}function m(i,r){let n=r+1;for(;i[n]!=='"';)n+=i[n]==="\\"?2:1;return n+1}function g(i,r){let n=0;for(let s=r;;s++){
const t=i[s];if(t==='"')s=m(i,s)-1;else if(t==="{"||t==="[")n++;else{if(n===0&&(t===","||t==="}"))return s;(t==="}"||t===
"]")&&n--}}}function l(i){try{JSON.parse(i.trim())}catch(t){throw new Error(`Not valid JSON: ${(0,c.ml)((0,o.gJ)(t),160)}\
.`,{cause:t})}if(!i.trimStart().startsWith("{"))throw new Error("The JSON is an array. It must be one object, from names\
 to values.");const r=[];let n=0,s=0;for(let t=i.indexOf('"');t>=0;){const h=m(i,t),v=i.indexOf(":",h)+1,y=g(i,v);n+=(0,d.
aq)(i,s,t),s=t;const f=JSON.parse(i.slice(t,h));r.push({key:f,value:JSON.parse(i.slice(v,y)),lineOffset:n}),t=i.indexOf(
'"',y)}return r}}),98679:((a,p,e)=>{e.d(p,{ez:()=>l,lb:()=>g,up:()=>m,zM:()=>d});var o=e(82761),c=e(24379);const d="";function E(i){
const r=new Set(i.map(({lacking:n=""})=>(0,c.ml)(n,30)));return r.delete(d),(0,c.ml)([...r].join(", "),400)}function m(i){
const r=E(i),n=i[0]?.line;return r?{code:"wrong-algorithm",message:`The algorithm ${r} is not supported, and the file ha\
s no other digest.`,hint:i[0]?.isGuess?"If the list holds another algorithm than it seems to, set algorithm, such as sha\
256.":`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"unlisted",message:"The file is named, but without a digest.",line:n}}
function g(i){const r=E(i);if(r)return{code:"ignored-line",message:`Digests in ${r} were not checked, since that is not \
supported. Their files have others.`,line:i.find(({lacking:n})=>n)?.line}}function l(i){const r=new Map;for(const t of i)
t.lacking===void 0&&r.set(t.name,t);const n=[],s=[];for(const t of i){const h=t.lacking===void 0?void 0:r.get(t.name);(h?
s:n).push(t),h&&t.size!==void 0&&t.size!==h.size&&n.push({...h,size:t.size,line:t.line})}return{kept:n,covered:s}}}),60415:((a,p,e)=>{
e.d(p,{By:()=>D,IN:()=>h,zw:()=>y});var o=e(74296),c=e(97099),d=e(82761),E=e(24379),m=e(31732),g=e(19618),l=e(7068),i=e(
38106),r=e(96638),n=e(76978),s=e(87863);const t=["filename","size","builddate","pgpkey","pgpsignature","gitbranch","gitc\
ommit","gitoriginurl","gitversion"];function h(b){return t.includes(b.toLowerCase())||(0,m.LP)(b)}function v(b){return(0,d.
jg)(b)?b.toLowerCase():b.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,u=>u.toLowerCase())}function y(b,u){const w=(0,c.$y)(b.
map(([P,M])=>({path:P,value:M})));return u==="json"?(0,s.o$)(w.map(({path:P,value:M})=>[v(P),M])):w.map(({path:P,value:M})=>`${P}\
=${M}
`).join("")}function f(b){const{text:u,origin:w}=b,P=w.firstLine??1;if((0,r._9)(u))try{return(0,r.U2)(u).map(O=>({...O,line:P+
O.lineOffset}))}catch(O){return b.malformed(P,(0,o.gJ)(O)),[]}const M=[];for(let O=b.take();O;O=b.take()){if(O.text.startsWith(
"#"))continue;const A=O.text.indexOf("="),S=O.text.slice(0,A).trim();A>0?M.push({key:S,value:O.text.slice(A+1),line:O.number}):
b.malformed(O.number,`Not a Key=Value line: ${(0,E.ml)(O.text)}`)}return M}function _({key:b,value:u,line:w},P,M){const O=b.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(O)||(0,m.LP)(b)))return;if(typeof u!="string"&&typeof u!=
"number")return`${b} is not text.`;const S=String(u).trim(),T=(C,B)=>{if(C&&C.value!==B){const U=`${b} is given twice, w\
ith different values.`;M.report({severity:"error",code:"conflict",message:U,line:w})}return{value:B,line:w}};if(O==="fil\
ename")P.filename=T(P.filename,String(u));else if(O==="size"){if(!/^\d{1,15}$/.test(S))return`${b} is not a whole number\
 of bytes.`;P.size=T(P.size,Number(S)),P.lowersCapitals=typeof u=="string"&&(0,r._9)(M.text)}else if(O==="pgpsignature"){
if(S==="")return`${b} is empty.`;P.signature=T(P.signature,S)}else{const C=(0,g.rP)(S,b);if(typeof C=="string")return`${b}\
: ${C}`;M.add(w,l.Wo,C)}}function D(b,u){const w={digests:[],lowersCapitals:!1,problems:[]},P=/"(?:size|filename)"/i.test(
b)?void 0:(0,i.Vj)(b);if(P)return{...w,problems:[{severity:"error",...P,file:u.file}]};(0,n.Ak)(b,u);const M=new n.Lp(b,
u);for(const S of f(M)){const T=_(S,w,M);T&&M.malformed(S.line,T)}const{entries:O,problems:A}=M.finish();return{...w,digests:O,
problems:A}}}),51905:((a,p,e)=>{e.d(p,{y:()=>v});var o=e(49135),c=e(38106),d=e(96638),E=e(82761);const m=new Uint8Array(
128).map((y,f)=>+!/[0-9a-f]/.test(String.fromCharCode(f))),[g,l]=[32,126],i=/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s/i,
r=/\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i;function n(y){return y!==y.trim()||y.includes("\0")?!1:!i.test(
y)&&!r.test(y)}function s({text:y,number:f,offset:_,indent:D},b){const u=b.text,w=_+D,P=w+y.length;let M=w;for(;M<P&&m[u.
charCodeAt(M)]===0;)M++;const O=M-w;if(O<32||!(0,E.BY)(O)||u[M]!==" "||u[M+1]!==" "&&u[M+1]!=="*")return!1;const A=y.slice(
O+2);if(A===""||A==="-"||u[M+2]==="*"||u[M+2]==="`")return!1;for(M+=2;M<P;M++){const S=u.charCodeAt(M);if(S<=g||S>l)break}
return M<P&&!n(A)?!1:(b.addPlain(f,A,y.slice(0,O)),!0)}var t=e(76978);async function h(y){const f=await e.e(550).then(e.
bind(e,70395));return new f.LineReader(y)}async function v(y,f,_){const D=(0,c.Vj)(y);if(D)return{entries:[],problems:[{
severity:"error",...D,file:f.file}]};(0,d._9)(y)||(0,t.Ak)(y,f);const b=new t.Lp(y,f);let u,w=0;for(let P=b.take();P;P=b.
take())++w%4096===0&&_?.due&&await _.rest(),s(P,b)||await(u??=await h(b)).read(P);return u?.finish(),(0,o.e)(b),b.finish()}}),
76978:((a,p,e)=>{e.d(p,{Ak:()=>i,Lp:()=>l,aq:()=>r});var o=e(74296),c=e(36419),d=e(24379),E=e(31732),m=e(98679);const g=1e3;
class l{text;origin;entries=[];errors=0;refusal;labels=[];meanings=[];labelsAreGuess=!1;hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(s,t){
this.text=s,this.origin=t,this.nextNumber=t.firstLine??1;const h=s.endsWith("\0")||s.endsWith(`\0
`);this.lineEnd=h?"\0":s.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(s){return s!==""&&(this.origin.isFile?.(s)??!1)}mayBeCut(s){const t=/[\r\n\0]/.
test(this.text.at(-1)??"");return s===this.nextNumber-1&&(!t||this.origin.positional===!0)}peek(s=0){for(;this.ahead.length<=
s;){const t=this.readLine();if(!t)return;this.ahead.push(t)}return this.ahead[s]}take(){return this.ahead.length>0?this.
ahead.shift():this.readLine()}takeIf(s){const t=this.peek();return t&&s(t)?this.take():void 0}takeRest(s){return this.ahead.
length=0,this.position=this.text.length,this.text.slice(s.offset)}label(s,t=!1){this.labelsAreGuess=t,this.labels=s,this.
meanings=[]}meaningOfLength(s){let t=this.meanings[s];if(t===void 0){const h=this.labels.flatMap(y=>(0,E.Pr)(y,s)??[]),v=new Set(
h.map(({algorithm:y})=>y)).size===1;t=(v?h[0]:(0,E.eD)(this.origin.file)(s))??null,t&&(this.labelsAreGuess||!v)&&(t={...t,
isGuess:!0}),this.meanings[s]=t}return t}add(s,t,h,v){if(typeof h=="string")return this.malformed(s,h);if(t.name===""||t.
name?.includes("\0"))return this.malformed(s,"The name is empty or holds a NUL character.");const y=h.algorithm!==void 0||
h.lacking!==void 0,f=this.addPlain(s,t.name,h.digest,y?h:void 0);return t.spellings&&(f.spellings=t.spellings),v&&Object.
assign(f,v),!0}addPlain(s,t,h,v){if(this.entries.length>=c.th){const _=`More than ${(0,d.ai)(c.th)} entries, the limit f\
or a checksum file.`;throw new o.HR({code:"limit",message:_,file:this.origin.file,line:s})}const y=v??this.meaningOfLength(
h.length),f={name:t,digest:h,algorithm:y?.algorithm,line:s};return y?.isGuess&&(f.isGuess=!0),y?.lacking!==void 0&&(f.lacking=
y.lacking,this.hasLacking=!0),this.entries.push(f),f}malformed(s,t){return this.report({severity:"error",code:"malformed\
-line",message:t,line:s})}refuse(s,t,h){const v={file:this.origin.file,...h&&{line:h},...t&&{hint:t}};this.refusal??={severity:"\
error",code:"not-a-checksum-file",message:s,...v},this.ahead.length=0,this.position=this.text.length}report(s){return s.
severity==="error"&&this.errors++,this.problems.length<g?this.problems.push({...s,file:this.origin.file}):s.severity==="\
error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],problems:[this.refusal]};const s=this.origin.positional&&
this.entries[0]?.name===null;if(!this.hasLacking||s)return{entries:this.entries,problems:this.allProblems()};const{kept:t,
covered:h}=(0,m.ez)(this.entries),v=(0,m.lb)(h);return v&&this.report({severity:"warning",...v}),{entries:t,problems:this.
allProblems()}}allProblems(){const s=this.problems.toSorted((v,y)=>(v.line??0)-(y.line??0));if(this.undescribed===0)return s;
const t=`${(0,d.U9)(this.undescribed,"more line")} cannot be read.`,{file:h}=this.origin;return[...s,{severity:"error",code:"\
malformed-line",message:t,file:h}]}readLine(){const{text:s,lineEnd:t}=this;for(;this.position<s.length;){const h=this.position;
let v;if(typeof t=="string")v=s.indexOf(t,h),v<0&&(v=s.length),this.position=v+1;else{t.lastIndex=h;const _=t.exec(s);v=
_?.index??s.length,this.position=_?t.lastIndex:v}const y=this.nextNumber++,f=s.slice(h,v).trimStart();if(f)return{text:f,
indent:v-h-f.length,number:y,offset:h}}}}function i(n,{file:s,firstLine:t=1}){const h=c.by.bytes,v=Math.floor(h/3),y=f=>f===
10||f===13||f===0;for(let f=v-1;f<n.length;f+=v){let _=f,D=f;for(;_>0&&!y(n.charCodeAt(_-1));)_--;for(;D<n.length&&D-_<=
h&&!y(n.charCodeAt(D));)D++;if(!(Buffer.byteLength(n.slice(_,D))<=h))throw(0,c.g$)(c.by,{file:s,line:t+r(n,0,_)})}}function r(n,s,t){
let h=0;for(let v=s;v<t;v++){const y=n.charCodeAt(v);(y===10||y===13&&n.charCodeAt(v+1)!==10)&&h++}return h}}),87863:((a,p,e)=>{
e.d(p,{Jc:()=>E,o$:()=>g,ss:()=>l});var o=e(82761);const c={"\\":"\\\\","\n":"\\n","\r":"\\r"};function d(i){if(i==="-")
return["","./-"];const r=i.replace(/[\\\n\r]/g,n=>c[n]??n);return[r===i?"":"\\",r]}function E(i,r){const[n,s]=d(r);return`${n}${i}\
  ${s}
`}function m({name:i,algorithm:r,digest:n}){const[s,t]=d(i);return`${s}${o.qY[r].tag} (${t}) = ${n}
`}function g(i){return`{
${i.map(([n,s])=>`  ${JSON.stringify(n)}: ${JSON.stringify(s)}`).join(`,
`)}
}
`}function l(i,r){switch(r){case"gnu":return i.map(({digest:n,name:s})=>E(n,s)).join("");case"bsd":return i.map(m).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return g(i.map(({name:n,digest:s})=>[n,s]))}}}),76156:((a,p,e)=>{e.d(p,{Bz:()=>m,Fo:()=>E,hZ:()=>g});
var o=e(36419),c=e(46789),d=e(78862);async function E(l,i){const r=[];let n=0;for await(const s of l){if(n+=s.length,n>i.
bytes)throw(0,o.g$)(i);r.push(s)}return Buffer.concat(r,n)}async function m(l,i){await(0,d.iA)(i);const r=new c.Y(i);for await(const n of l)
r.update(n);return{size:r.size,digests:r.finish()}}async function*g(l,i,r){await(0,d.iA)(i);const n=new c.Y(i);for await(const s of l)
n.update(s),yield s;r({size:n.size,digests:n.finish()})}}),46789:((a,p,e)=>{e.d(p,{Y:()=>c,o:()=>d});var o=e(78862);class c{running;size=0;constructor(m){
this.running=m.map(g=>[g,(0,o.lc)(g).start()])}update(m){this.size+=m.length;for(const[,g]of this.running)g.update(m);return this}finish(){
return Object.fromEntries(this.running.map(([m,g])=>[m,g.digest("hex")]))}}function d(E,m){return(0,o.lc)(E).digestOf(m)}}),
80838:((a,p,e)=>{e.d(p,{z:()=>v,H:()=>y});var o=e(82761),c=e(78862),d=e(97099);const E=1024,m=64,[g,l]=[0,1];function i(f,_,D){
const b=2+f,u=new SharedArrayBuffer(b*4+f*o.qY[D].digits/2);return{prefix:_,algorithm:D,batches:Math.ceil(f/m),counters:new Int32Array(
u,0,2),sizes:new Int32Array(u,8,f),digests:new Uint8Array(u,b*4)}}function r({digests:f}){return Buffer.from(f.buffer,f.
byteOffset,f.length)}function*n(f,_,D){const{prefix:b,algorithm:u,counters:w,sizes:P}=f,M=[u],{digits:O}=o.qY[u];let A;for(let S;(S=
Atomics.add(w,g,1))<f.batches;yield){A??=_();const T=S*m,C={sizes:[],digests:[],findings:[]};for(const U of A.slice(T,T+
m))D.read((0,d.FC)(b,U),M,C);C.digests.forEach((U,W)=>{U&&(P[T+W]=C.sizes[W]+1)});const B="0".repeat(O);r(f).write(C.digests.
map(U=>U||B).join(""),T*O/2,"hex"),Atomics.add(w,l,1)}}function s({counters:f,batches:_}){const D=Math.min(Atomics.exchange(
f,g,_),_);return()=>Atomics.load(f,l)===D}var t=e(4897),h=e(76460);const v=2048;class y{algorithm;prefix;means;paths=[];sheets=[];digests=[];informed=0;constructor(_,D,b){
this.algorithm=_,this.prefix=D,this.means=b}add(_){const D=this.paths.push(_);return D%E===0&&D>=v&&this.handOut(),D-1}async finish(_){
const{threads:D,reader:b,meter:u,pacer:w}=this.means;if(this.sheets.length===0)return;const P=_>=this.paths.length*.9;P&&
(await(0,c.iA)([this.algorithm]),this.handOut());for(const[O,A]of P?this.sheets.entries():[]){for(const S=n(A,()=>this.pathsOn(
O),b);!S.next().done;)w.due&&await w.rest();u.files+=A.sizes.length}const M=this.sheets.map(s);await D.until(()=>M.every(
O=>O())),u.files=0;for(const O of this.sheets){const A=O.sizes.filter(Boolean);u.files+=A.length,u.addBytes(A.reduce((S,T)=>S+
T-1,0))}this.digests=this.sheets.map(r)}has(_,D){const b=this.sheets[Math.floor(_/E)];return this.paths[_]===D&&(b?.sizes[_%
E]??0)>0}contentOf(_,D){const[b,u]=[Math.floor(_/E),_%E],w=o.qY[this.algorithm].digits/2,P=this.digests[b].toString("hex",
u*w,(u+1)*w),M=P===D?D:P;return{size:this.sheets[b].sizes[u]-1,digests:this.algorithm==="sha256"?{sha256:M}:{[this.algorithm]:M}}}pathsOn(_){
return this.paths.slice(_*E,(_+1)*E)}handOut(){const{paths:_,sheets:D}=this,b=this.means.threads.enlist(Math.floor(_.length/
v)),u=D.length;for(let w=u*E;w<_.length;w+=E)D.push(i(Math.min(E,_.length-w),this.prefix,this.algorithm));for(let w=b.length>
this.informed?0:u;w<D.length;w++){const P={type:"sheet",sheet:D[w],paths:this.pathsOn(w).join("\0")};for(const M of b.slice(
w<u?this.informed:0))M.send(P)}this.informed=b.length}}}),78862:((a,p,e)=>{e.d(p,{CE:()=>v,H0:()=>s,iA:()=>h,lc:()=>t});
var o=e(77598),c=e.n(o),d=e(82761),E=e(74296);const m={blake2b:"blake2b512",blake2s:"blake2s256"};function g(){const{crc32:y}=process.
getBuiltinModule("node:zlib");let f=0;return{update:_=>_.length>0&&(f=y(_,f)),digest:()=>f.toString(16).padStart(8,"0")}}
const l={start:g,digestOf(y){const f=g();return f.update(y),f.digest("hex")}},i=new Map([["crc32",l]]);function r(y){return y===
"blake3"||y==="blake2b-256"}function n(y){const f=m[y]??y;try{(0,o.createHash)(f)}catch{return null}return{start:()=>(0,o.
createHash)(f),digestOf:_=>(0,o.hash)(f,_,"hex")}}function s(y){return r(y)?!1:(i.has(y)||i.set(y,n(y)),i.get(y)===null)}
function t(y){const f=i.get(y);if(f)return f;if(s(y))throw new E.HR({code:"wrong-algorithm",message:`This machine\u2019s Open\
SSL refuses ${d.qY[y].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const _=i.
get(y);if(!_)throw new Error(`${y} was used before it was prepared.`);return _}async function h(y){for(const f of y){if(r(
f)&&!i.has(f)){const{wasmProvider:_}=await e.e(714).then(e.bind(e,44902));i.set(f,await _(f))}t(f)}}async function v(y){
const{digits:f}=d.qY[y],_=d.TM.filter(D=>D!==y&&d.qY[D].digits===f&&!s(D));return await h(_),_}}),4897:((a,p,e)=>{e.d(p,
{N:()=>l,j:()=>g});var o=e(73024),c=e.n(o),d=e(10662),E=e(6544),m=e(46789);const g=256*1024;class l{buffer=Buffer.allocUnsafeSlow(
g);read(r,n,s,t){let h=0,v="";try{const y=(0,d.Tq)(r);try{h=y.stats.size,h<g?v=this.hashSmall(y,n):t&&(v=this.hashLarge(
y,n,t))}finally{(0,o.closeSync)(y.fd)}}catch(y){s.findings.push([s.sizes.length,(0,E.Gd)(y)])}s.sizes.push(h),s.digests.
push(v)}hashSmall(r,n){let s=0,t;do t=(0,o.readSync)(r.fd,this.buffer,s,g-s,s),s+=t;while(t>0&&s<r.stats.size);(0,d.jr)(
r,s);const h=new Uint8Array(this.buffer.buffer,0,s);let v="";for(const y of n)v+=(0,m.o)(y,h);return v}hashLarge(r,n,s){
const t=new m.Y(n);for(const h of(0,d.gZ)(r,this.buffer))t.update(h),s(h.length);return Object.values(t.finish()).join("")}}}),
76460:((a,p,e)=>{e.d(p,{Q:()=>n});var o=e(76760),c=e(73136),d=e(74296),E=e(73024);const m=16;function g(s){try{return(0,E.
readFileSync)(s,"latin1").trim().split(" ").map(Number)}catch{return[]}}function l(s="/sys/fs/cgroup"){const[t=NaN,h=NaN]=[
...g(`${s}/cpu.max`),...g(`${s}/cpu/cpu.cfs_quota_us`),...g(`${s}/cpu/cpu.cfs_period_us`)];return t>0&&h>0?Math.ceil(t/h):
1/0}function i(){const s=Number(process.env.SUMGATE_THREADS);if(Number.isInteger(s)&&s>0)return Math.min(s,m);const t=process.
getBuiltinModule("node:os").availableParallelism();return Math.min(t,l(),m)}const r={maxYoungGenerationSizeMb:6};class n{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(t){
this.signal=t,t.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(t){if(t>this.helpers.length)for(this.allowed??=
i()-1;this.helpers.length<Math.min(t,this.allowed);)this.start();return this.helpers}async until(t){for(;;){if(this.requireAlive(),
t())return;await new Promise(h=>this.wake=h)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(t=>t.terminate())))}start(){const{Worker:t}=process.getBuiltinModule("n\
ode:worker_threads"),h=(0,o.join)((0,o.dirname)((0,c.fileURLToPath)(import.meta.url)),"worker.js"),v=new t(h,{execArgv:[],
resourceLimits:r}),y={send:f=>v.postMessage(f),onReply:()=>{}};v.on("message",f=>{y.onReply(f),this.wake?.()}),v.on("err\
or",f=>this.died((0,d.gJ)(f))),v.on("exit",f=>this.died(`it exited with code ${f}`)),this.workers.push(v),this.helpers.push(
y)}died(t){this.death??=new d.HR({code:"internal",message:`A hashing worker died: ${t}.`}),this.wake?.()}}}),43197:((a,p,e)=>{
e.d(p,{a:()=>o});function o(c){return"digests"in c}}),5176:((a,p,e)=>{e.d(p,{$L:()=>i,HP:()=>r,Nk:()=>l,TH:()=>s,w2:()=>g});
var o=e(82761),c=e(67786),d=e(24379);const E=new Map(o.TM.map(t=>[t,[t]])),m=new Map(o.TM.map(t=>[t,Object.freeze([Object.
freeze((0,c.bF)(t))])]));function g(t){const[h]=t;return!h||t.length>1?[...new Set(t.map(({algorithm:v})=>v))]:E.get(h.algorithm)??
[]}function l(t){return t.length<2?[]:g(t).flatMap(h=>{const[v,...y]=t.filter(D=>D.algorithm===h),f=y.find(({entry:D})=>D.
digest!==v?.entry.digest);if(!v||!f)return[];const _=({file:D,entry:b})=>`${b.digest} (${D}, line ${b.line})`;return(0,c.
gz)(h,{code:"conflict",message:`Two different ${o.qY[h].title} digests are given: ${_(v)} and ${_(f)}.`,hint:"Was a new \
list appended to an old one?",file:f.file,line:f.entry.line})})}function i(t,h=[]){return h.filter(v=>!t.some(y=>y.algorithm===
v)).map(v=>{const y=g(t).map(_=>o.qY[_].title),f=y.length>0?`only ${y.join(", ")} is`:"no digest is";return(0,c.gz)(v,{code:"\
wrong-algorithm",message:`algorithm demands ${o.qY[v].title}, but ${f} given for this file.`,...t[0]&&{file:t[0].file,line:t[0].
entry.line}})})}function r(t,h,v){const y={expected:String(t),actual:String(h)};return t===h?{name:"size",status:"passed",
...y}:(0,c.gz)("size",{code:"mismatch",message:`The size is ${(0,d.U9)(h,"byte")}, not ${(0,d.U9)(t,"byte")}.`,...y,...h<
t&&{hint:`The file is cut short by ${(0,d.U9)(t-h,"byte")}.`},...v})}function n({entry:t,algorithm:h,file:v},y){const{digest:f,
line:_}=t,D=y.digests[h];if(D===f)return(0,c.bF)(h);const b=`The ${o.qY[h].title} digest does not match.`;return(0,c.gz)(
h,{code:"mismatch",message:b,expected:f,actual:D,file:v,line:_})}function s(t,h){const[v]=t;if(v&&t.length===1&&v.entry.
size===void 0)return h.digests[v.algorithm]===v.entry.digest&&m.get(v.algorithm)||[n(v,h)];const y=[],f=_=>{const D=y.findIndex(
({name:b})=>b===_.name);D<0?y.push(_):_.status==="failed"&&(y[D]=_)};for(const _ of t){const{size:D,line:b}=_.entry;D!==
void 0&&f(r(D,h.size,{file:_.file,line:b})),f(n(_,h))}return y}}),64106:((a,p,e)=>{e.d(p,{Wo:()=>l,fN:()=>E,yQ:()=>g});var o=e(
82761),c=e(76156),d=e(43197);function E(i){const r=i.host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||
i.meter.totalFiles<=r}function m(i,r,n){const{sha256:s,...t}=n.digests;return!s||r.algorithms.includes("sha256")||i.tree.
source.checkRecord?n:(i.host.subjects?.sha256.set(i.disk.absolute(r.path),s),{size:n.size,digests:t})}async function g(i,r){
const{source:n}=i.tree;return E(i)?(await n.hash(r.map(t=>({...t,algorithms:(0,o.Kb)(t.algorithms,"sha256")})))).map((t,h)=>(0,d.
a)(t)?m(i,r[h],t):t):n.hash(r)}class l{run;job;content;constructor(r,n){this.run=r,this.job=n}get name(){return this.job.
path}read(r){const{run:n,job:s}=this,t=E(n)?(0,o.Kb)(s.algorithms,"sha256"):s.algorithms,h=v=>{this.content=m(n,s,v)};return n.
tree.source.stream(s.path,v=>r((0,c.hZ)(v,t,h)),s.size)}}}),70093:((a,p,e)=>{e.d(p,{R:()=>y});var o=e(82761),c=e(74296),
d=e(36419),E=e(24379),m=e(97099),g=e(38106),l=e(46789),i=e(78862),r=e(43197);const n={bytes:16*d.D6,of:"a hint"},s=256*d.
D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,h="Check git\u2019s core.autocrlf, and mark the file -text in .gitattributes.";
function v(f,_,{algorithm:D,entry:b}){const u=_.toString("latin1");if((0,g.NS)(u))return`The file is a Git LFS pointer${u.
includes(b.digest)?" to the right content":""}. Check out with lfs: true.`;const w=M=>M!==u&&(0,l.o)(D,Buffer.from(M,"la\
tin1"))===b.digest,P=u.replaceAll(`\r
`,`
`);if(w(P))return`Line ends were converted: it matches with LF in place of CRLF. ${h}`;if(w(P.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${h}`;if(w(u.slice(0,u.endsWith(`\r
`)?-2:u.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(w(`${u}
`)||w(`${u}\r
`))return"It matches with one more final newline.";if((0,g._6)(u.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,m.
bx)(f)))return"The file is an HTML page. The download probably failed."}class y{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(_){
this.source=_,this.readsLeft=_.rereads}know(_){this.unindexed.push(_)}async explain(_,D,b){const u=_.checks.filter(S=>S.
code==="mismatch"),w=u.find(({name:S})=>Object.hasOwn(o.qY,S)),P=D.find(({entry:S})=>S.digest===w?.expected);if(!w||!P)return;
const M=u.find(({name:S})=>S==="size")?.hint,O=_.checks.filter(({name:S,status:T})=>T==="passed"&&S in o.qY),A=this.fromDigests(
P,b)??await this.fromReading(_.path,P,b.size)??M??(O.length>0?`${(0,E.U9)(O.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);A&&(w.hint=A)}async digestsOf(_,D){const b=this.readsLeft>
0&&this.source.measure(_);if(!b||!this.spend(b))return[];const[u]=await this.source.hash([{path:_,algorithms:D,size:b}]);
return u&&(0,r.a)(u)?Object.values(u.digests):[]}fromDigests({algorithm:_,entry:D},b){if(b.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(D.digest===(0,l.o)(_,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const w of this.unindexed.splice(0))for(const[
P,M]of w())this.owners.set(P,M);const u=this.owners.get(b.digests[_]??"");return u&&`This is the digest listed for ${u}:\
 the files are swapped or renamed.`}spend(_){return this.readsLeft===0||_>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
_,!0)}async fromReading(_,D,b){const{source:u}=this,{digest:w}=D.entry,P=await(0,i.CE)(D.algorithm),M=b<=n.bytes;if(!M&&
P.length===0||!this.spend(b))return;let O;if(M){const T=await u.read(_,n).catch(c.hD);if(!Buffer.isBuffer(T))return;const C=v(
_,T,D);if(C)return C;O=B=>(0,l.o)(B,T)}else{const[T]=await u.hash([{path:_,algorithms:P}]);O=C=>T&&(0,r.a)(T)?T.digests[C]:
void 0}const A=P.find(T=>O(T)===w);if(!A)return;const S=D.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${A}.`;return`\
It matches as ${o.qY[A].title}. ${S}`}}}),96802:((a,p,e)=>{e.d(p,{g:()=>g});var o=e(36419),c=e(67786),d=e(97099),E=e(64021);
const m=4096;async function g(l,i,r,n){(0,o.sT)(i.length),(0,d.$y)(i);const{meter:s,settings:t}=l;s.phase="hashing",s.totalFiles=
i.length;const h=()=>t.failFast&&(0,E.W)(l);let v=0;for(;v<i.length&&!h();){const y=r.oneByOne?1:Math.min(v+1,m),f=t.failFast?
i.slice(v,v+y):i,_=await n(f);if(_.length!==f.length)throw new Error("A file was left without a verdict.");for(const D of _)
if(D.path=r.shown(i[v++]),(0,E.u)(l.report,D),t.failFast&&(0,c.Ix)(D))break;s.files=v}for(const y of i.slice(v))(0,E.u)(
l.report,(0,c.j$)(r.shown(y)))}}),64021:((a,p,e)=>{e.d(p,{W:()=>E,u:()=>m});var o=e(46094),c=e(91060),d=e(49248);function E({
findings:g,report:l}){return g.hasError||g.fatalWarnings>0||l.counts.failed>0}function m(g,l){g.counts[l.status]++,g.files.
push(l)}}),66981:((a,p,e)=>{e.d(p,{AL:()=>m,Od:()=>g,qZ:()=>l});var o=e(81120),c=e(88751),d=e(98194),E=e(84622);function m(i,r,n,s){
const{tree:t,localTree:h,pacer:v,findings:y,host:f}=i,{ext:_,reportFile:D}=i.settings,b=D&&t===h?t.pathOf(D):void 0;return(0,c.
L)(r,{tree:t,pacer:v,findings:y,plainNames:f.plainNames,ext:_,reportPath:b,signatureSuffixes:s},n)}function g({tree:i,localTree:r,
findings:n,pacer:s},t){return{tree:i,localTree:r,findings:n,pacer:s,keyring:t}}async function l(i,r){const{lists:n,usable:s}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=n.map(({info:t})=>t),s?n:void 0}}),82139:((a,p,e)=>{
e.d(p,{Im:()=>E,OX:()=>c,Rv:()=>m,Xo:()=>g,mp:()=>d});var o=e(99269);const c="(not set)",d="An output or a secret that i\
s not set makes an input empty.";function E(l){return typeof l=="string"?l.trim()==="":l==null||Array.isArray(l)&&l.length===
0}function m(l,i){return o.Ip.filter(({key:r,ifEmpty:n,modes:s})=>n&&l[r]!==void 0&&E(l[r])&&(!s||s.includes(i)))}function g(l,i){
return m(l,i).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const s=`${r} is given but empty, so ${n.so}\
.`,t=`${d} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:s,
hint:t}]})}}),99269:((a,p,e)=>{e.d(p,{FN:()=>m,Ip:()=>y,mc:()=>h});var o=e(82761),c=e(90438),d=e(74691),E=e(62262);const m={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function g(...f){return{read:E.Yq(f),choices:f,default:f[0],placeholder:"\
choice"}}function l(f){return{read:E.zM,default:String(f)}}const i=["gnu","bsd","bare","json","text"],r=["path","file","\
dir","link"].flatMap(f=>[f,`not-${f}`]),n=["generate","metadata"],s=["add","link"],t=["verify",...n],h={mode:{...g("veri\
fy","generate","metadata","check","add","link"),description:"What to do."},files:{read:E.Mn,many:!0,placeholder:"path",ifEmpty:{
so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and globs, one a line.\
 A leading ! excludes."},workingDirectory:{read:E.Qq,placeholder:"folder",implied:"the current one",description:"The bas\
e of relative paths, in inputs and report."},checksums:{read:E.vw,modes:["verify","check",...s],many:!0,placeholder:"tex\
t",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in an\
y dialect, or one a line in the order of files."},checksumsFile:{read:E.Mn,modes:["verify","generate"],many:!0,placeholder:"\
path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or globs), or th\
e one to write."},ext:{read:E.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of each file\u2019s sidecar. In verify, also .meta or a signature\u2019s, such as .asc."},algorithm:{read:E.ab(o.
TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"\
One or more. Where digests are expected, each is required."},format:{read:E.Yq(i),choices:i,modes:n,placeholder:"choice",
implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json\
."},onMissing:{...g("fail","warn","ignore"),modes:["verify"],description:"For a file that is named or listed but absent."},
onUnlisted:{...g("fail","warn","ignore"),modes:["verify"],description:"For a selected file without a digest or sidecar."},
caseMatch:{...l(!0),modes:["verify","check"],description:"Require paths to have the letter case that they have on disk."},
absolutePaths:{...g("warn","stop","silent"),modes:["verify","check"],description:"For absolute files (check), or listed \
names that are absolute or climb out (verify)."},expect:{read:E.ab(r),choices:r,default:"file",modes:["check"],many:!0,placeholder:"\
kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...l(!1),modes:["check"],description:"\
Let a broken link pass as a link."},fields:{read:E.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Fu\
rther fields, as tag=value lines."},git:{...l(!1),modes:["metadata"],description:"Record the branch, commit, origin and \
version."},buildDate:{...l(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},
privateKey:{read:E.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Sign with this OpenPGP key\
, given as text or as a path."},passphrase:{read:E.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"Unlocks the pri\
vate key."},publicKey:{read:E.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by its keys is req\
uired or checked"},description:"Require a signature by one of these OpenPGP, minisign, signify or PEM keys, as text or p\
aths."},signature:{read:E.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus a signature\u2019s suffix",
description:"The detached signature of the checksum file."},signer:{read:c.I6,ifEmpty:"refuse",modes:["verify"],many:!0,
placeholder:"identity",implied:"with attestation, the repository",description:"Require a Sigstore signature from one of \
these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{read:E.Qq,modes:["verify"],placeholder:"\
url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is taken"},description:"The OIDC issuer that v\
ouches for the signer."},attestation:{read:c.se,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"R\
equire a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},trustedRoot:{read:E.Qq,modes:["verify"],
placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s tru\
sted root: a file, or latest to fetch the public one."},repoDir:{read:E.Qq,default:".",modes:s,placeholder:"folder",description:"\
The store. It must exist."},entry:{read:E.Qq,modes:s,placeholder:"folder",description:"A folder path inside the store."},
asFile:{read:E.Qq,modes:s,placeholder:"name",implied:"the base name",description:"The name of the file in the store."},fileSize:{
read:E.GJ,modes:s,placeholder:"bytes",description:"The expected size, checked before any digest."},writeGroup:{read:E.Qq,
modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},onExists:{
...g("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a link whos\
e name is taken."},duplicateOk:{...l(!0),modes:["link"],description:"Replace an identical file by the link, and accept a\
 link that is already right."},release:{read:E.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and lo\
cal files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},url:{read:d.
OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the \
files below it."},saveTo:{read:E.Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"K\
eep the downloads of url or release here, if the whole run passes."},repository:{read:E.Jk,modes:t,placeholder:"owner/na\
me",implied:"GITHUB_REPOSITORY",description:"The repository that has the release or the attestations."},token:{read:E.Qq,
variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with release and attestation. Drafts and uploads n\
eed contents: write."},upload:{...l(!1),modes:n,description:"Attach what was written to the release."},shard:{read:E.B5,
modes:["verify"],placeholder:"n/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{
...l(!1),description:"Stop at the first failure, and report the rest as skipped."},failOnError:{...l(!0),description:"Fa\
il when a check fails. Wrong usage always fails."},failOnWarning:{...l(!1),description:"Fail on any warning, such as an \
empty input."},summary:{...l(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:E.
Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};
function v(f){return f.replace(/[A-Z]/g,_=>`-${_.toLowerCase()}`)}const y=Object.keys(h).map(f=>({...h[f],key:f,name:v(f)}))}),
43335:((a,p,e)=>{e.d(p,{uP:()=>f,Im:()=>v.Im,$i:()=>D});var o=e(74296),c=e(24379),d=e(81906),E=e(24559),m=e(90438),g=e(74691);
function l(u,w){if(u)throw new o.eb(w)}function i(u){const{ext:w,publicKey:P,signer:M,issuer:O,attestation:A,trustedRoot:S}=u,
T=M??A;l((0,d.AZ)(w)&&!P&&!T,`ext: ${w} checks a signature over each file, and needs public-key or signer.`),l(O&&!T,"is\
suer needs signer."),l(S&&!T&&!P,"trusted-root needs signer, attestation or public-key.");const C=M?.find(B=>"subject"in
B&&!B.subject.startsWith("https://github.com/"));l(C&&!O,`signer ${C?.line} is not on GitHub, and needs issuer, such as \
https://accounts.google.com.`),l(A&&(0,m.DJ)(u).length===0,"attestation needs a repository to ask. Give signer as owner/\
repo, or repository.")}function r(u,w){const{url:P,release:M,saveTo:O,files:A,checksumsFile:S=[],signature:T=""}=u;for(const B of S)
(0,g.gU)(B)&&(0,g.OZ)(B,"A URL in checksums-file");if((0,g.gU)(T)&&(0,g.OZ)(T,"A URL in signature"),l(A?.some(g.gU),"fil\
es takes paths. Give a URL in url."),l(O&&!P&&!M,"save-to needs url or release."),P===void 0)return;l(M,"Give url or rel\
ease, not both.");const C=(0,g.Sb)(P);l(!C&&A,"url names one file, so files has nothing to select. For a folder, give ur\
l a final /."),l(C&&!w&&!A,"A folder at a URL cannot be listed. Give checksums-file, checksums or files.")}function n(u){
const{checksums:w,checksumsFile:P,ext:M,files:O,release:A,signature:S}=u,T=w!==void 0||P!==void 0;r(u,T),l(!T&&!O&&!A&&!u.
url,"Nothing to verify. Give checksums-file, checksums, or files that have sidecars."),l(T&&M&&M!==".sha256","ext choose\
s sidecars, which are not read when checksums or checksums-file is given."),l(S&&!P,"signature belongs to a checksums-fi\
le. For a signature over each file itself, use ext: .asc."),i(u)}function s(u){const{checksumsFile:w,ext:P="",format:M,algorithm:O=[]}=u;
l(M==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),l(w?.some(g.gU),"In mode generate,\
 checksums-file is the path to write, not a URL."),l(w&&w.length>1,"generate writes one checksums-file."),l(w&&P&&P!==".\
sha256","ext names sidecars, which are not written when checksums-file is given."),l(P===".meta",'ext cannot be ".meta" \
in mode generate. Use mode: metadata.'),l(d.tX.includes(P),`ext cannot be "${P}" in mode generate: that is the suffix of\
 a signature.`),l(O.length>1&&P&&(M==="bare"||M==="json"),`Format ${M} has room for one algorithm. Use bsd, or a sidecar\
 for each algorithm.`)}function t({mode:u,reportFile:w,checksumsFile:P,asFile:M,entry:O}){const A=(C="")=>C.trim().split(
/[\\/]|^[a-z]:/i).slice(-1),T=[...A(w),...A(u==="generate"?P?.[0]:""),...u==="add"?`${O??""}/${M??""}`.split(/[\\/]/).filter(
C=>!C.includes(":")):[]].find(E.a);l(T,`Windows cannot have a file called "${T}".`)}function h(u){const{mode:w,files:P,release:M,
repository:O,format:A}=u;l((0,g.gU)(u.checksums??"")&&!/\s/.test(u.checksums?.trim()??""),"checksums takes digests. Give\
 a URL in checksums-file."),w==="verify"?n(u):l(!P&&!M,`Mode ${w} needs files.`),w==="generate"&&s(u),t(u),l(w==="metada\
ta"&&A&&A!=="text"&&A!=="json",`format cannot be "${A}" in mode metadata. Use text or json.`),l(u.passphrase&&!u.privateKey,
"passphrase is given, but private-key is empty. Is its secret set for this run?"),l(u.upload&&!M,"upload needs release."),
l(O&&O!==process.env.GITHUB_REPOSITORY&&!M&&!u.attestation,"repository needs release or attestation.")}var v=e(82139),y=e(
99269);function f(u,w){return u.default===void 0?!1:JSON.stringify(w)===JSON.stringify(u.read(u.default,""))}function _(u,w){
const{ext:P,format:M,repository:O}=w;return u==="ext"?P===".sha256":u==="format"?M==="gnu"||M==="text":u==="repository"&&
O===process.env.GITHUB_REPOSITORY}function D(u){for(const A of Object.keys(u)){if(Object.hasOwn(y.mc,A))continue;const S=y.
Ip.find(C=>C.name.replaceAll("-","")===b(A)),T=S?` Did you mean ${S.key}?`:"";throw new o.eb(`There is no option "${(0,c.
ml)(A)}".${T}`)}if(Array.isArray(u.checksums)&&u.checksums.length===0)throw new o.eb("checksums is an empty list.");const w={};
for(const{key:A,name:S,read:T,default:C}of y.Ip){const B=(0,v.Im)(u[A])?C:u[A];w[A]=B===void 0?void 0:T(B,S)}const P=w,M=(0,v.
Rv)(u,P.mode),O=M.find(({ifEmpty:A})=>A==="refuse");if(O)throw new o.eb(`${O.name} is given but empty. ${v.mp}`);for(const A of y.
Ip){const{key:S,name:T,modes:C}=A,B=w[S];if(!(!C||C.includes(P.mode)||B===void 0)&&!f(A,B)){if(!_(S,P))throw new o.eb(`${T}\
 has no meaning in mode ${P.mode}. It belongs to ${(0,c.Vo)(C)}.`);w[S]=void 0}}try{h(P)}catch(A){const S=M.map(({name:T})=>`\
 ${T} is given but empty.`);throw A instanceof o.eb?new o.eb(A.message+S.join("")):A}return P}function b(u){return u.toLowerCase().
replace(/[-_]/g,"")}}),90438:((a,p,e)=>{e.d(p,{DJ:()=>r,I6:()=>E,Re:()=>l,se:()=>m});var o=e(62262);const c=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
d=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function E(n,s){return(0,o.Mn)(n,s).map(t=>{const h=t.trim(),[,v,
y,f]=c.exec(h)??[];if(v)return{line:h,repository:v,workflow:y,ref:f};if(d.test(h))return{line:h,subject:h};throw(0,o.Qm)(
s,h,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function m(n,s){const t=(0,o.Qq)(n,s);if(t.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(t))return t;throw(0,o.Qm)(s,n,"provenance, or the URI of a predicate")}function g({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function l(n){const s=n.attestation&&g(n);return n.signer??(s?[{line:s,repository:s}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const s=l(n).flatMap(t=>"reposi\
tory"in t?t.repository:[i.exec(t.subject)?.[1]??[],g(n)??[]].flat());return[...new Map(s.map(t=>[t.toLowerCase(),t])).values()]}}),
74691:((a,p,e)=>{e.d(p,{OZ:()=>E,Sb:()=>m,gU:()=>d,kH:()=>g});var o=e(74296),c=e(62262);function d(l){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(l)}function E(l,i){const r=(0,c.Qq)(l instanceof URL?l.href:l,i);if(!/^https?:\/\//i.test(r))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(r))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(r))throw new o.eb(`${i} is not a valid URL.`);return r}function m(l){return new URL(
l).pathname.endsWith("/")}function g(l){return d(l)&&/[@?#]/.test(l)}}),62262:((a,p,e)=>{e.d(p,{B5:()=>h,Bj:()=>E,Bv:()=>l,
GJ:()=>s,Jk:()=>v,Mn:()=>g,OA:()=>_,Qm:()=>d,Qq:()=>m,Yq:()=>r,ab:()=>n,ei:()=>t,vw:()=>f,zM:()=>i});var o=e(74296),c=e(
24379);function d(D,b,u){const P=typeof b=="string"||typeof b=="number"||typeof b=="boolean"?`"${(0,c.ml)(String(b))}"`:
"that value";return new o.eb(`${D} cannot be ${P}. Use ${u}.`)}function E(D,b){if(typeof D!="string"&&typeof D!="number")
throw new o.eb(`${b} must be text.`);if(String(D).includes("\0"))throw new o.eb(`${b} cannot hold a NUL character.`);return String(
D)}function m(D,b){return E(D,b).trim()}function g(D,b){if(Array.isArray(D)){const u=D.map(w=>E(w,b));if(u.includes(""))
throw new o.eb(`${b} cannot hold an empty item.`);return u}return E(D,b).split(/\r?\n/).filter(u=>u.trim()!=="")}function l(D,b){
return Array.isArray(D)?g(D,b):[E(D,b)]}function i(D,b){if(typeof D=="boolean")return D;const u=typeof D=="string"?D.trim():
"";if(["true","True","TRUE"].includes(u))return!0;if(["false","False","FALSE"].includes(u))return!1;throw d(b,D,"true or\
 false")}function r(D){const b=u=>u.trim().toLowerCase().replace(/[-_]/g,"");return(u,w)=>{const P=D.find(M=>typeof u=="\
string"&&b(M)===b(u));if(P===void 0)throw d(w,u,(0,c.Vo)(D));return P}}function n(D){return(b,u)=>{const P=g(b,u).flatMap(
M=>M.split(",")).filter(M=>M.trim()).map(M=>r(D)(M,u));if(P.length===0)throw d(u,b,(0,c.Vo)(D));return[...new Set(P)]}}function s(D,b){
const u=m(D,b);if(/^\d{1,15}$/.test(u))return Number(u);throw d(b,D,"a whole number of bytes")}function t(D,b){const u=m(
D,b);if(u==="."||/[/\\*?\s]/.test(u))throw d(b,D,"a suffix such as .sha256");return/^[a-z0-9]/i.test(u)?`.${u}`:u}function h(D,b){
const[,u=0,w=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(m(D,b))??[];if(Number(u)>=1&&Number(u)<=Number(w))return{index:Number(
u),count:Number(w)};throw d(b,D,"a share such as 2/8, counted from 1")}function v(D,b){const u=m(D,b);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(u))return u;throw d(b,D,"owner/name")}function y(D){return Symbol.iterator in D?[...D]:Object.entries(D)}function f(D,b){
if(typeof D=="string")return D;if(Array.isArray(D))return g(D.map(w=>w===null?"-":w),b).join(`
`);if(typeof D!="object"||D===null)throw d(b,D,"text, an array or an object");return`{${y(D).map(w=>w.map(P=>JSON.stringify(
E(P,b))).join(": ")).join(`,
`)}}`}function _(D,b){return typeof D=="object"&&D!==null&&!Array.isArray(D)?y(D).map(([u,w])=>[m(u,b),E(w,b)]):g(D,b).map(
u=>{const w=u.indexOf("=");if(w<0)throw d(b,u,"tag=value, one a line");return[u.slice(0,w).trim(),u.slice(w+1)]})}}),57789:((a,p,e)=>{
e.d(p,{B2:()=>g,Ig:()=>E,RK:()=>d,bX:()=>c});const o={"\n":"\\n","\r":"\\r","	":"\\t"},c=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function d(l){return l.replace(c,i=>{const r=i.charCodeAt(0),n=r.toString(16);return o[i]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function E(l){return d(l).replaceAll("##[","##\\[")}const m={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function g(l){return d(l).replace(/[&<>"|`[]/g,i=>m[i]??`&#${i.charCodeAt(0)};`)}}),15104:((a,p,e)=>{e.
d(p,{l:()=>c});const o=512;function*c(d){const{files:E,...m}=d;yield`${JSON.stringify(m,null,2).slice(0,-2)},
  "files": [`;for(let g=0;g<E.length;g+=o){const l=JSON.stringify(E.slice(g,g+o)).slice(1,-1);yield`${g>0?",":""}
${l}`}yield`
  ]
}
`}}),87986:((a,p,e)=>{e.d(p,{S:()=>n});var o=e(24379),c=e(57789),d=e(9138),E=e(3086);const m=100,g=60,l=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((h,v)=>v)}rows(t,h){for(const v of t){const[y,f]=i[v.status],_=v.size===void 0?"":(0,o.
ee)(v.size),D=(0,c.Ig)(v.path).padEnd(h);let b=v.status==="passed"?(0,d.iS)(v)??"":"";const u=(this.options.width??1/0)-
l.length-D.length-14;b.length>u&&(b=u>8?`${b.slice(0,u-1)}\u2026`:"");const w=`${D}  ${_.padStart(10)}  ${b&&this.paint(
"dim",b)}`;this.lines.push(`${this.paint(f,y)} ${w}`.trimEnd());for(const P of(0,d.lM)(v))this.check(P);v.target&&v.status===
"passed"&&this.detail("store",v.target);for(const P of v.notes??[])this.detail("note",P)}}problem(t){const h=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),v=(0,d.CP)(t);this.lines.push(`${h} ${(0,c.Ig)(v?`${v}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,h){t>0&&this.lines.push(this.paint("dim",`${l}\u2026 and ${(0,o.
ai)(t)} more ${h}`))}closing(t){this.lines.length>0&&this.lines.push("");for(const y of this.options.brief?[]:(0,d.Ix)(t))
this.lines.push(this.paint("dim",`- ${(0,c.Ig)(y)}`));const h=this.paint("bold",this.paint(t.ok?"good":"bad",(0,d.WJ)(t)));
this.lines.push(`${h}: ${(0,d.N4)(t)}`);const v=(0,E.R)(t);!v||this.options.brief&&!v.isSigned||this.lines.push(this.paint(
v.isSigned?"good":"dim",(0,c.Ig)(v.text)))}check(t){this.lines.push(`${l}${(0,d.Tq)(t.name)}: ${(0,c.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,d.CP)(t)),this.
detail("hint",t.hint)}detail(t,h){h!==void 0&&this.lines.push(`${l}${this.paint("dim",t.padEnd(8))} ${(0,c.Ig)(h)}`)}}function n(s,t={}){
const{mostFailures:h=1/0,brief:v=!1}=t,y=new r(t),_=(v?["failed"]:["passed","skipped","failed"]).map(b=>({status:b,rows:(0,d.
C)(s,b,b==="failed"?h:m)})),D=_.flatMap(({rows:b})=>b).reduce((b,{path:u})=>Math.max(b,Math.min((0,c.Ig)(u).length,g)),0);
for(const{status:b,rows:u}of _)y.rows(u,D),y.more(s.counts[b]-u.length,b);for(const b of["warning","error"]){const u=s.problems.
filter(P=>P.severity===b),w=u.slice(0,b==="error"?h:m);for(const P of w)y.problem(P);y.more(u.length-w.length,`${b}s`)}return y.
closing(s),`${y.lines.join(`
`)}
`}}),80757:((a,p,e)=>{e.d(p,{v:()=>c});var o=e(24379);function c(){let d={time:Date.now(),bytes:0};return({phase:E,files:m,
totalFiles:g,totalBytes:l,bytes:i})=>{if(E!=="hashing"&&(d={time:Date.now(),bytes:i}),E==="selecting")return"Selecting f\
iles";const r=`${E.charAt(0).toUpperCase()}${E.slice(1)}: ${(0,o.ai)(m)} of ${(0,o.U9)(g,"file")}`;if(E!=="hashing")return r;
const n=Math.round((i-d.bytes)*1e3/Math.max(Date.now()-d.time,1));return`${r}, ${(0,o.ee)(i)}${l===void 0?"":` of ${(0,o.
ee)(l)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((a,p,e)=>{e.d(p,{Tq:()=>l,lM:()=>t,Ix:()=>_,CP:()=>n,C:()=>D,iS:()=>s,N4:()=>r,WJ:()=>i});
var o=e(82761),c=e(24379);const d=5;function E({subject:b,issuer:u,repository:w,workflow:P,ref:M,commit:O}){const A=w===
void 0?`by ${b}, vouched for by ${u}`:`in ${w}`,S=[P&&`workflow ${P}`,M&&`ref ${M}`,O&&`commit ${O}`];return[A,...S.filter(
Boolean)].join(", ")}function m({checksumFiles:b=[],files:u}){const w=new Map,P=(A,S)=>{if(!S)return;const{signedAt:T}=S,
C=`${A} ${E(S)}`,[B,U]=w.get(C)??[T,T];w.set(C,[T<B?T:B,T>U?T:U])};for(const{signature:A}of b)P("Signed",A?.identity);for(const{
identity:A,attestation:S}of u)P("Signed",A),P("Attested",S);const M=[...w].slice(0,d).map(([A,[S,T]])=>S===T?`${A}, at ${S}\
.`:`${A}, from ${S} to ${T}.`),O=w.size-d;return O>0?[...M,`${(0,c.U9)(O,"more signer")} in the JSON report.`]:M}const g={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function l(b){return Object.hasOwn(o.qY,b)?o.qY[b].title:g[b]??b.charAt(0).toUpperCase()+
b.slice(1).replaceAll("-"," ")}function i({mode:b,ok:u}){return`sumgate${b?` ${b}`:""} ${u?"passed":"failed"}`}function r({
counts:b,problems:u}){const w=u.filter(({severity:M})=>M==="error").length,P=u.length-w;return[`${(0,c.ai)(b.passed)} pa\
ssed`,`${(0,c.ai)(b.failed)} failed`,`${(0,c.ai)(b.skipped)} skipped`,...w>0?[(0,c.U9)(w,"error")]:[],...P>0?[(0,c.U9)(P,
"warning")]:[]].join(", ")}function n({file:b,line:u}){return b===void 0||u===void 0?b:`${b}, line ${u}`}function s({digests:b}){
return b.sha256??Object.values(b)[0]}function t(b){const u=b.status==="failed"?"failed":"skipped";return b.checks.filter(
w=>w.status===u&&w.message)}const h={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},v={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function y(b,{release:u,url:w}){const{path:P,origin:M,entries:O,notSelected:A,reading:S,signature:T}=b,
C=(u??w)!==void 0,B=C&&!P.includes("://")?v[M]??"":"",U=S==="checksum-folder"&&C,W=[(0,c.U9)(O,"entry","entries"),A>0&&`${(0,c.
ai)(A)} not selected by files`,S&&!U&&h[S],T&&(T.signer?`signed by ${T.signer}`:"signature not checked"),T?.comment&&`wi\
th the trusted comment \u201C${T.comment}\u201D`];return`${M==="inline"?"Inline checksums":P}${B}: ${W.filter(Boolean).join(
", ")}.`}const f=5;function _(b){const{release:u,url:w,shard:P,leftOut:M,written:O,ownFiles:A=[],checksumFiles:S=[]}=b,T=u?.
uploads.map(({name:B,action:U})=>`${B} (${U})`)??[],C=[M.companions>0&&(0,c.U9)(M.companions,"companion file"),M.own>0&&
`${(0,c.U9)(M.own,"file")} of this run's own (${(0,c.yU)(A,M.own)})`].filter(Boolean);return[u&&`${u.draft?"Draft":"Rele\
ase"} ${u.tag} of ${u.repository}.`,w&&(w.endsWith("/")?`Files below ${w}. A URL cannot be listed, so extra files could \
not be seen.`:`The file at ${w}.`),P&&`Shard ${P.index} of ${P.count}: ${(0,c.ai)(b.files.length)} of ${(0,c.U9)(P.filesInAllShards,
"file")}.`,...S.slice(0,f).map(B=>y(B,b)),S.length>f&&`${(0,c.U9)(S.length-f,"more checksum file")}.`,...m(b),O.length>0&&
`${b.mode==="verify"?"Saved":"Wrote"} ${(0,c.yU)(O)}.`,T.length>0&&`On the release: ${(0,c.yU)(T)}.`,C.length>0&&`Left o\
ut: ${C.join(" and ")}.`,`Working directory: ${b.workingDirectory}`].filter(B=>typeof B=="string")}function D(b,u,w){const P=[],
M=Math.min(w,b.counts[u]);for(const O of b.files){if(P.length>=M)break;O.status===u&&P.push(O)}return P}}),3086:((a,p,e)=>{
e.d(p,{R:()=>E});var o=e(24379);function c({problems:m,files:g},...l){const i=({code:r})=>r!==void 0&&l.includes(r);return m.
some(i)||g.some(({checks:r})=>r.some(i))}function d(m){const{files:g,checksumFiles:l=[]}=m,i=new Set(l.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of g)n&&i.add(n);const r=!m.ok&&c(m,"bad-signature","unsigned");if(i.size>0){const n=`${r?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good s\
ignature."}:c(m,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:g.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function E(m){const{mode:g,signer:l,written:i}=m;if(g===
"verify")return d(m);if(!(g!=="generate"&&g!=="metadata"||i.length===0))return{isSigned:!!l,text:l?`Signed with the key ${l}\
.`:"Nothing was signed."}}}),63414:((a,p,e)=>{e.d(p,{ED:()=>i,e3:()=>n,lX:()=>s,ov:()=>r});var o=e(82761),c=e(81906),d=e(
73286),E=e(60866),m=e(49248),g=e(98194);const l=new Set([...o.TM.flatMap(t=>[`.${t}`,`.${t}sum`,`.${t}sums`]),...c.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(t,h,v){const y=h&&
t.endsWith(h)?h:v?.find(D=>t.endsWith(D));if(y)return t.slice(0,-y.length);const f=t.lastIndexOf(".");return f>0&&l.has(
t.slice(f).toLowerCase())?t.slice(0,f):void 0}function r(t,h={}){const{tree:v,findings:y,ext:f,reportPath:_,signatureSuffixes:D}=t.
search,{own:b=[],keep:u,companions:w=!0}=h,P=["",...D??c.tX],M=b.flatMap(T=>P.map(C=>T+C));_!==void 0&&(0,d.H)((0,E.Ll)(
v.root,_))&&M.push(_);const O=new Set(M.flatMap(T=>v.waysTo(T))),A=T=>f&&T.slice(-f.length).toLowerCase()===f.toLowerCase()&&
v.opened(T.slice(0,-f.length)+f)?.path===T?T.slice(-f.length):f,S=new Set;for(const T of t.files.values()){const{path:C,
kind:B,named:U,pattern:W}=T;if(U||B!=="file"||u?.(T))continue;const K=O.has(C);if(!K){const J=w?i(C,A(C),D):void 0;if(!J||
J.endsWith("/")||C.endsWith(".bundle")&&v.exact(C+(f??".sha256"))||(v.opened(J)?.kind??"folder")==="folder")continue}t.files.
delete(C),K?y.leftOutOwn(C):y.leftOutCompanion(),S.add(W)}for(const T of S)t.reached.get(T)?.some(C=>t.files.has(C))||y.
warn({code:"left-out",message:`${T.line} matches only companions or this run's own files, which globs and folders leave \
out.`,hint:"Select the files that they belong to, or name each one in full."})}function n({line:t,glob:h}){return/\{[^{}]*,[^{},]*\}/.
test(t)?"Braces are not expanded. Give one pattern a line.":h?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function s(t,h){const v=n(h),y=t.find(h.root);return{code:"no-match",message:`${h.line} matches no file\
 ${t.source.where}.`,...t.source.unlisted&&{hint:"A URL cannot be listed, so a glob matches only the entries of a list."},
...v&&{hint:v},...y?.caseDiffers&&{hint:`${y.path} differs only in letter case.`}}}}),96254:((a,p,e)=>{e.d(p,{I:()=>D,hU:()=>b,
TN:()=>_,EY:()=>f,h1:()=>h});var o=e(76760),c=e(74296),d=e(97099),E=e(60866);const m="**",g={dot:!0,nobrace:!0,nocase:d.
H8,nocomment:!0,noext:!0,nonegate:!0};async function l(u){if(u===m)return m;if(/[[\\]/.test(u)){const{Minimatch:P}=await e.
e(705).then(e.bind(e,33581)),M=new P(u,g).set[0]?.[0];return M instanceof RegExp?M:{test:O=>O===M}}const w=u.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${w}$`,d.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(w,P,M){
this.steps=w,this.next=P,this.foldersOnly=M,this.last=P.has(w.length-1)?w.at(-1):void 0}matches(w,P){return this.last!==
void 0&&(P||!this.foldersOnly)&&this.last.test(w)}enter(w){const P=[...this.next].flatMap(M=>{const O=this.steps[M];return O===
m?M:M+1<this.steps.length&&O?.test(w)?M+1:[]});return P.length>0?r(this.steps,P,this.foldersOnly):void 0}}function r(u,w,P){
const M=new Set(w);for(const O of M)u[O]===m&&M.add(O+1);return new i(u,M,P)}class n{text;start;positions=new Map;constructor(w,P){
this.text=w,this.start=P}static async compile(w,P){const M=await Promise.all(w.map(l));return new n(w.join("/")+(P?"/":""),
r(M,[0],P))}covers(w){const P=w.lastIndexOf("/"),M=P<0?this.start:this.positionOf(w.slice(0,P));return M==="whole"||(M?.
matches(w.slice(P+1),!1)??!1)}positionOf(w){const P=this.positions.get(w);if(P||this.positions.has(w))return P;let M=this.
start;for(const O of w.split("/")){if(!(M instanceof i))break;M=M.matches(O,!0)?"whole":M.enter(O)}return this.positions.
set(w,M),M}}function s(u){const w=u.indexOf("[");return/[*?]/.test(u)||w>=0&&u.lastIndexOf("]")>w+1}function t(u){return u!==
"~"&&!u.startsWith("~/")?u:(0,E.JW)(process.getBuiltinModule("node:os").homedir())+u.slice(1)}function h(u,w,P=w){const M=u.
pathOf(P),A={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:d.H8&&u.source.hasFolders};return{line:w,absolute:(0,o.isAbsolute)(
P),root:M,plain:M,...A}}function v(u){const w=[];for(const P of u)P===".."&&!["**",".."].includes(w.at(-1)??"..")?w.pop():
P!==""&&P!=="."&&w.push(P);return w}async function y(u,w,P){const M=(0,E.I5)(P)||d.H8&&/^[a-z]:/i.exec(P)?.[0]||"";if(/[*?]/.
test(M.replace("//?/","")))throw new c.eb(`${w.line} has a wildcard in the name of a server or a share.`);const O=P.slice(
M.length).split("/"),A=O.findIndex(s);if(A<0)return w;const S=O.slice(0,A).map(U=>`${U.replace(/\\(.)/g,"$1")}/`),T=v(O.
slice(A)),C=T.at(-1)==="**";for(;T.at(-1)==="**";)T.pop();const B=P.endsWith("/")&&!C;return{...w,root:u.pathOf(M+S.join(
"")||"."),wildcards:!0,recursive:C,glob:T.length>0?await n.compile(T,B):void 0}}async function f(u,w){const P=A=>{const S=u.
pathOf(A);return(0,d.p4)(u.opened(S)?.path??"").toLowerCase()===(0,d.p4)(S).toLowerCase()};if(P(w))return h(u,w);let M=w.
trim(),O=!1;for(;M.startsWith("!")&&!P(M);M=M.slice(1).trim())O=!O;if(!(M===""||M===w.trim()&&M.startsWith("#")&&!P(M)))
return P(M)?{...h(u,w.trim(),M),excludes:O}:(M=t((0,E.JW)(M)),y(u,{...h(u,w.trim(),M),excludes:O},M))}function _({ignoresCase:u},w){
return u?w.toLowerCase():w}function D(u,w){const{root:P,descent:M}=u;if(!M)return(0,d.Gz)(_(u,P),_(u,w));const O=/^(?:\.\.(?:\/|$))*/.
exec(w)?.[0]??"",A=M.length-Math.ceil(O.length/3),S=w.slice(O.length);if(!(A<0||(0,d._K)(S)))return[...M.slice(0,A),...S===
""||S==="."?[]:[S]].join("/")}function b(u,w){const{glob:P,plain:M,root:O}=u,A=D(u,w);return A!==void 0&&(!P||A!==""&&P.
covers(A))?!0:M!==O&&(0,d.Gz)(_(u,M),_(u,w))!==void 0}}),88751:((a,p,e)=>{e.d(p,{L:()=>y,e:()=>v});var o=e(74296),c=e(36419),
d=e(97099),E=e(80838),m=e(96254),g=e(98194),l=e(6544);function i(f){for(let _=f.parent;_;_=_.parent)if(_.identity===f.identity)
return!0;return!1}async function r(f,_){const{tree:D,pacer:b,glob:u,foldersAsThemselves:w,onFound:P,onLoop:M}=_,O=[{path:f,
position:u?.start}];let A=0,S=0;for(let T=O.pop();T;T=O.pop()){(0,c.sT)(++A);let C;try{if(T.identity=D.enter(T.path),i(T)){
M(T.path);continue}C=D.list(T.path)}catch(U){C=(0,o.hD)(U)}if(!(C instanceof Map)){P(T.path,C);continue}b.due&&await b.rest(),
S+=C.size,S>(_.mostKept??1/0)&&D.forget(T.path);const{position:B}=T;for(const[U,W]of C){const K=D.childOf(T.path,U),J=W===
"link"?D.source.kindAt(K):W;if(J===void 0)continue;const ee=!B||B.matches(U,J==="folder");if(J!=="folder"){const F=J!=="\
file"&&J.code==="unreadable"&&J!==l.kN;(ee||F&&B?.enter(U))&&P(K,J);continue}const re=ee&&!w;ee&&!re&&P(K,J);const Y=re?
void 0:B?.enter(U);(re||Y)&&O.push({path:K,position:Y,parent:T})}}return S}const n=1e3;function s(f,_,{asPaths:D,anyCase:b,
input:u}){const w=_.opened(f.root),P=!b&&!u;f.wildcards||w?.kind==="folder"&&!D||f.excludes?(f.miscased=P&&w?.caseDiffers,
f.root=w?.path??_.spelt(f.root)):w&&(w.caseDiffers?!P:!D)&&(f.root=w.path),(0,d.oi)(f.root)&&(f.descent=(0,d.EZ)(_.root,
f.root))}async function t(f,{tree:_,plainNames:D},b){const{input:u="files"}=b,w=[];for(const P of f){const M=D?(0,m.h1)(
_,P):await(0,m.EY)(_,P);M&&(s(M,_,b),w.push(M))}if(w.every(P=>P.excludes))throw new o.eb(`${u} has only exclusions or co\
mments. Add a path or a glob, such as **.`);return w}async function h(f,{tree:_,pacer:D,findings:b,plainNames:u},{asPaths:w=!1,
headStart:P},M,O){const{root:A,glob:S}=f,T=_.exact(A)?.kind,C=T!=="folder"||w||u;if(!f.wildcards&&C)return O(A,T,!0);if(!T||
T==="file"&&S)return;if(T!=="folder")return O(A,T,!1);const B=await r(A,{tree:_,glob:S,pacer:D,foldersAsThemselves:w&&!f.
recursive,mostKept:P&&n,onFound:(K,J)=>O(K,J,!1),onLoop:K=>b.warn({code:"left-out",message:"Leads back to a folder above\
 it, so it was not entered again.",file:K})});if(!S||w||B>n)return;const U=await _.source.expandGlob?.(A,S.text)??[],W=new Set(
U.length>0?M:[]);for(const K of U)W.has(K)||O(K,_.source.kindAt(K),!1)}async function v(f,_,D){const b=new g.L(await t(f,
_,{anyCase:!0}),_);return _.tree.waysTo(D).some(u=>b.covers(u))}async function y(f,_,D={}){const b=new g.L(await t(f,_,D),
_),{files:u,patterns:w}=b,{headStart:P}=D,M=!D.asPaths&&!D.input,O=w.findLastIndex(({excludes:A})=>A);for(const[A,S]of w.
entries()){if(S.excludes){for(const B of u.keys())(0,m.hU)(S,B)&&u.delete(B);for(const B of A===O?u.values():[])B.kind===
"file"&&(B.early=P?.add(B.path));continue}const T=[],C=u.size===0;b.reached.set(S,T),await h(S,_,D,T,(B,U,W)=>{T.push(B);
const K=C?void 0:u.get(B);if(K&&!W)return;const J=!K&&U==="file"&&A>O;u.set(B,{path:B,kind:U,pattern:S,named:W,early:J?P?.
add(B):K?.early,position:void 0}),(0,c.sT)(u.size),M&&u.size%E.z===0&&_.tree.source.prepareFor?.(u.size)}),S.miscased&&T.
length>0&&_.findings.warn({code:"case-mismatch",message:`${S.line} matches only because this disk ignores letter case.`,
hint:`The folder\u2019s real name is ${S.root}.`}),_.pacer.due&&await _.pacer.rest()}return b}}),98194:((a,p,e)=>{e.d(p,
{L:()=>m});var o=e(97099),c=e(60866),d=e(49248),E=e(96254);class m{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(l,i){
this.patterns=l,this.search=i,l.forEach((r,n)=>{const{glob:s,descent:t,root:h}=r;s||t||h==="."||h===(0,c.I5)(h)?this.wild.
push(n):this.lastPlain.set((0,E.TN)(r,h),n)})}decidingLine(l){const i=(0,E.TN)(this.patterns[0],l);let r=this.lastPlain.
get(i)??-1;for(let s=i.indexOf("/",1);s>0&&s<o.fN;s=i.indexOf("/",s+1))r=Math.max(r,this.lastPlain.get(i.slice(0,s))??-1);
const n=this.wild.findLast(s=>s>r&&(0,E.hU)(this.patterns[s],l));return this.patterns[n??r]}covers(l){return l.length>128&&
l.split("/").some((n,s)=>n.length>255||s>64)?!0:(this.decidingLine(l)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(l)),(0,o.bx)(l))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,l])=>l.length===0).map(([l])=>l)}shown(l){
return(0,o._K)(l)&&this.decidingLine(l)?.absolute?(0,c.Ll)(this.search.tree.root,l):l}filesOf(l){return(this.reached.get(
l)??[]).filter(i=>this.files.has(i))}}}),59173:((a,p,e)=>{e.d(p,{E:()=>n,Y:()=>r});var o=e(74296),c=e(36419),d=e(67876),
E=e(73997),m=e(52872),g=e(70624);async function l(s,t){const h=s.toString("latin1"),[v,y]=h.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],f=h.replace(/\r?\n/g,y==="LF"?`
`:`\r
`);try{await t(Buffer.from(f,"latin1"))}catch(_){(0,o.hD)(_);return}return`Only the line ends differ: it was signed with\
 ${y} and now has ${v}. If git converted it, mark it -text in .gitattributes.`}async function i(s,t,h,v){const y=f=>s.verify(
t,{...(0,g.ZK)(f),...v});try{return await y(h)}catch(f){const _=(0,o.hD)(f),D=_.code==="bad-signature"&&await l(h,y);throw D?
new o.HR({..._,hint:D}):f}}async function r(s,t){const h=await i(s,t.signature,t.signed,{form:"embedded"});if(t.flaw)throw new o.
HR(t.flaw);return h}async function n(s,t,h,v,y=c.$v){const f=v&&!/^\([a-z ]+\)$/.test(v)?v:void 0,_=()=>i(s,t,h,{form:"d\
ocument",name:f});if(!(0,E.kH)(t))return _();const D=await(0,m.A)();let b;try{b=await D.openSignedText(t,y)}catch(w){return _().
catch(()=>{throw w})}if(!b)return _();const u=await r(s,b);if(!D.isSameText(b.signed,h))throw(0,g.g)(`The signature by ${u.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...u,copy:{text:(0,d.j)(b.signed),envelope:b}}}}),26961:((a,p,e)=>{e.d(p,{mI:()=>M,EJ:()=>P,L6:()=>b,Oc:()=>D,
ad:()=>u});var o=e(74296),c=e(36419),d=e(81906),E=e(67876),m=e(70813),g=e(59173),l=e(24379),i=e(19618),r=e(38106),n=e(51905),
s=e(61394),t=e(73997),h=e(17283);const v=20;function y(O){const A=d.tX.find(T=>O.endsWith(T)),S=A?`, ${O.slice(0,-A.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${S}. The signature goes beside it, or in signature.`})}async function f(O,A,S){const T=(0,t.SD)(O)!==
void 0,C=T?O:(0,E.j)(O);if((0,t.$w)(C))throw y(A);if(!T&&(0,r.Go)(C.toString("latin1",0,8192)))return{text:C};for(const B of h.
d){const U=await B.unwrap?.(C,S);if(U)return{text:(0,E.j)(U.signed),envelope:U}}if((0,s.YZ)(C))throw y(A);return{text:C}}
async function _({outside:O},A){const S=[];for(const[T,{line:C,text:B,header:U}]of O.entries()){if(S.length>=v){const ee=`${(0,l.
U9)(O.length-T,"more line")} outside the signed block.`;return[...S,{severity:"error",code:"unsigned",message:ee,file:A,
line:C}]}const W=B.slice(0,4096).trim();if(W.startsWith("#")&&!B.includes("\r"))continue;const{entries:K}=await(0,n.y)(U?
W.replace(/^\w+: ?/,""):W,{file:A});if(U?K.some(ee=>ee.name!==null&&ee.digest.length>40):K.length>0||(0,i.XN)(B)||/^\w+=/.
test(W))S.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:A,line:C});else if(!U){const ee=`Text outside the signed block was not read: ${(0,l.ml)(W)}`;S.push(
{severity:"warning",code:"ignored-line",message:ee,file:A,line:C})}}return S}function D(O,A,S){return(S?.suffixes??d.tX).
map(B=>O.exact(A+B,!0)).flatMap(B=>B?[{tree:O,path:B.path}]:[])}async function b({tree:O,path:A}){const S=O.exact(A)?.kind??
"file";if(S!=="file")throw new o.HR((0,m.B)(S));return O.source.read(A,c.OO)}function u(O,A){const{inputs:S=["public-key"],
suffixes:T=d.tX}=A??{};return{code:"unsigned",message:`${S.join(" and ")} ${S.length>1?"are":"is"} given, but ${O} is no\
t signed.`,hint:`It is not clearsigned, and no ${T.join(", ")} file is beside it.`}}async function w(O,A,S){const T=[];for(const B of O)
try{return{good:await B.verify(A),candidate:B}}catch(U){const W=(0,o.hD)(U);T.push({...W,file:W.code==="bad-signature"?S:
B.where?.file??S})}const C=T.find(B=>!B.message.includes("not in public-key"));throw new o.HR(C??T[0]??u(S,A))}async function P(O,A,S,T,C=c.
$v){const{text:B,envelope:U}=await f(O,A,C).catch(Y=>{throw new o.HR({...(0,o.hD)(Y),file:A})}),W=U?await _(U,A):[],K=S.
map(Y=>({where:{file:Y.path,origin:Y.tree.source.name},verify:async F=>(0,g.E)(F,await b(Y),O,A,C)}));U&&!S[0]?.demanded&&
K.unshift({verify:Y=>(0,g.Y)(Y,U)});let J,ee,re=B;if(K[0]&&T){const{good:Y,candidate:F}=await w(K,T,A),{scheme:V,signer:H,
identity:q,comment:te,warnings:ie=[],copy:ae}=Y;J={status:"passed",scheme:V,signer:H,...q&&{identity:q},...te&&{comment:te},
...F.where},ee=Y.byDigest;for(const fe of ie)W.push({severity:"warning",...fe,file:A});ae&&(W.push(...await _(ae.envelope,
F.where?.file??A)),re=ae.text)}else K[0]&&(J={status:"skipped",...K[0].where});return{text:(0,E.g)(re),firstLine:U?.firstLine??
1,signature:J,byDigest:ee,problems:W}}const M={code:"signature-not-checked",message:"The signature was not checked, beca\
use no public-key or signer is given."}}),69492:((a,p,e)=>{e.d(p,{I:()=>r});var o=e(74296),c=e(36419),d=e(70813),E=e(49248),
m=e(29344),g=e(17283);function l(n){const s=g.d.map(t=>[t,t.findKeys(n)]);return new Map(s.filter(([,t])=>t.length>0))}async function i(n,s,t){
const h=n.pathOf(s),v=n.source.kindAt(h);if(v===void 0){const y=t==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(s);
throw new o.HR({code:"bad-key",message:`${t} is neither a key nor the path of a file${y?`: ${s}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(v!=="file")throw new o.HR((0,d.B)(
v));const y=l(await n.source.read(h,c.OO));if(y.size>0)return y;throw new o.HR({code:"bad-key",message:`No key that ${t}\
 can use is in this file.`})}catch(y){throw new o.HR({...(0,o.hD)(y),file:h})}}async function r(n,s,t){const h=[];for(const y of s){
if(y.length>c.OO.bytes)throw(0,c.g$)(c.OO,{file:t});const f=n.source.kindAt(n.pathOf(y.trim()))!==void 0,_=l(Buffer.from(
f?"":y));h.push(_);const D=(0,m.qn)(y).flatMap(b=>b.split(/\r?\n/).map(u=>u.trim()));for(const b of D.filter(Boolean)){const u=n.
source.kindAt(n.pathOf(b))==="file";(_.size===0||u||/^[\w./\\-]+\.\w{2,8}$/.test(b))&&h.push(await i(n,b,t))}}const v=new Map;
for(const[y,f]of h.flatMap(_=>[..._]))v.set(y,[...v.get(y)??[],...f]);return v}}),84622:((a,p,e)=>{e.d(p,{S:()=>r});var o=e(
74296),c=e(81906),d=e(69492),E=e(25903),m=e(70624),g=e(17283),l=e(67137),i=e(60263);class r{verifiers;inputs;suffixes;isRequired;trust;constructor(s,{
trust:t,isRequired:h}){this.verifiers=s;const v=t.signers.length>0;this.inputs=[...s.size>0?["public-key"]:[],...v?["sig\
ner"]:[]],this.suffixes=v?[...c.jS,...c.tX]:[...c.tX,...c.jS],this.isRequired=h,this.trust=t}static async load(s,t,h){const v=new Map;
for(const[D,b]of await(0,d.I)(s,t,"public-key"))v.set(D,await D.load(b,h.trust));if(t.length>0&&v.size===0)throw new o.HR(
{code:"bad-key",message:"public-key holds no key, only white space."});const y=new r(v,h),[f]=y.warnings,_=[...v.values()].
every(({isEmpty:D})=>D);if(f&&_&&h.trust.signers.length===0)throw new o.HR({...f,code:"bad-key"});return y}get companions(){
return this.isRequired&&(this.trust.signers.length>0||this.verifiers.has(E.p)||this.verifiers.has(i.x))?this.suffixes:this.
suffixes.filter(t=>t!==".bundle")}get warnings(){return[...this.verifiers.values()].flatMap(({warnings:s=[]})=>s)}isBundle(s){
return(0,l.yJ)(s)}async verify(s,t){if(s.length===0)throw(0,m.g)("The signature is empty.");const{verifiers:h,trust:v}=this,
y=g.d.find(_=>_.recognises(s,h.has(_)));return(h.get(y)??await y.load([],v)).verify(s,t)}}}),61394:((a,p,e)=>{e.d(p,{CB:()=>o,
Dx:()=>E,YZ:()=>g,zT:()=>m});const o="trusted comment: ",c="dW50cnVzdGVkIGNvbW1lbnQ6",d=new RegExp(`^\\s*(?:untrusted com\
ment:|${c})`);function E(l){const i=l.toString("latin1").trimStart();return(i.startsWith(c)?Buffer.from(i,"base64").toString(
"latin1"):i).split(/\r?\n/)}function m(l){return d.test(l.toString("latin1",0,256))?E(l.subarray(0,16384))[2]?.startsWith(
o)?"minisign":"signify":void 0}function g(l){return m(l)!==void 0&&E(l.subarray(0,16384))[1]?.length===100}}),29344:((a,p,e)=>{
e.d(p,{Ey:()=>_,b6:()=>f,qn:()=>D,yM:()=>b});var o=e(67876),c=e(13634);const d=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,
E=/^\s*[\w-]+:/,m=/[^A-Za-z0-9+/=]|=[^=]/,g=/=([A-Za-z0-9+/]{4})$/,l=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let r;function n(u){const w=r??=Int32Array.from({length:256},(M,O)=>{let A=O<<16;for(let S=0;S<8;S++)A=A<<1^(A&8388608?25578747:
0);return A});let P=11994318;for(let M=0;M<u.length;M++)P=P<<8&16777215^w[P>>16^u[M]];return P}function s(u){const w=T=>u.
split(T).filter(C=>C.trim());let P=w(/[\r\n]/);P.length===1&&(P=w(/[\r\n]|\\[rn]/));const M=P.length===1,O=P.filter(T=>M||
!E.test(T)).flatMap(T=>T.trim().split(/\s+/)),A=M?i:l,S=O.findIndex(T=>A.test(T)&&!/[^\w+/=]/.test(T));return S>=0?O.slice(
S):M?[]:O}function t(u){const w=u.findIndex(T=>g.test(T)),P=(w<0?u:u.slice(0,w+1)).join(""),M=w<0?void 0:P.slice(-4),O=M?
P.slice(0,-5):P,A=Buffer.from(O,"base64"),S=M?Buffer.from(M,"base64").readUIntBE(0,3)===n(A):l.test(O)&&!m.test(O);return{
data:A,damaged:!S}}function h(u,w,P){let M=0;for(let O=w;O<P;O++)u.charCodeAt(O)===10&&M++;return M}function v(u){const w=[
...u.matchAll(d)],P=[],M=[];let[O,A,S]=[0,0,1];for(const[T,C]of w.entries()){if(C[1]!=="BEGIN")continue;const B=w[T+1],U=u.
slice(C.index+C[0].length,B?.index),W=s(U),K=B?.[1]==="END",J=t(W),ee=/^[ \t]*[\r\n]/.test(U),re=l.test(W[0]??"");J.damaged&&
[K,ee,re].filter(Boolean).length<2||(S+=h(u,A,C.index),A=C.index,P.push({...J,line:S}),M.push(u.slice(O,C.index)),O=K?B.
index+B[0].length:C.index+C[0].length)}return{blocks:P,outside:[...M,u.slice(O)]}}function y(u){const w=(0,c.cO)(u[0]);return w===
c.Dk.signature||w===c.Dk.secretKey||w===c.Dk.publicKey}function f(u){return y(u)?"":(0,o.j)(u).toString("latin1")}function _(u,w){
const P=w(u),M=P.length>0?"":f(u);return M.length>=40&&!/[^\w+/=\s-]/.test(M)?w(Buffer.from(M,"base64")):P}function D(u){
return v(u).outside}function b(u){return _(u,w=>y(w)?[{data:w,damaged:!1}]:v(f(w)).blocks)}}),73997:((a,p,e)=>{e.d(p,{$w:()=>i,
Aw:()=>d,Dt:()=>r,SD:()=>g,kH:()=>l,tl:()=>E,wP:()=>c});var o=e(13634);const c="-----BEGIN PGP SIGNED MESSAGE-----",d="-\
----BEGIN PGP MESSAGE-----",E="-----BEGIN PGP SIGNATURE-----",m=[3,4,5,6];function g(n){if((n[0]??0)<128)return;const{packets:s}=(0,o.
wb)(n,64),[t]=s,h=t?.body[0]??-1;if(t?.tag===o.Dk.compressed)return h>=0&&h<=3?"message":void 0;if(!(!t||!m.includes(h))){
if(t.tag===o.Dk.onePassSignature)return"message";if(t.tag===o.Dk.signature)return s.some(({tag:v})=>v===o.Dk.literal)?"m\
essage":"signature"}}function l(n){const s=g(n);if(s)return s==="message";const t=n.indexOf("-----BEGIN PGP ");return t>=
0&&(n.includes(c,t)||n.includes(d,t))}function i(n){const s=g(n);return s?s==="signature":n.toString("latin1",0,128).trimStart().
startsWith(E)&&!l(n)}function r(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((a,p,e)=>{e.d(p,{Dk:()=>o,
bs:()=>c,cO:()=>d,wb:()=>m});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,
marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class c{data;offset=0;constructor(l){this.data=l}get left(){return this.
data.length-this.offset}number(l){const i=this.data.readUIntBE(this.offset,l);return this.offset+=l,i}take(l=this.left){
if(l>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=l)}length(l=this.
number(1)){return l<192?l:l===255?this.number(4):(l-192<<8)+this.number(1)+192}}function d(g=0){if(!(g<128))return g&64?
g&63:g>>2&15}function E(g,l){if(!(l&64)){const s=[1,2,4][l&3];return g.take(s&&g.number(s))}const i=[];let r=g.number(1);
for(;r>=224&&r<255;r=g.number(1)){const s=g.take(2**(r&31));if(i.length>1024+g.offset/512)throw new RangeError("Too many\
 parts.");i.push(s)}const n=g.take(g.length(r));return i.length===0?n:Buffer.concat([...i,n])}function m(g,l=1e6){const i=new c(
g),r=[];try{for(let n=0;i.left>0;n++){const s=i.number(1),t=d(s);if(!t||n>=l)return{packets:r,whole:!1};const h=E(i,s);t!==
o.marker&&t!==o.padding&&r.push({tag:t,body:h})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),52872:((a,p,e)=>{e.d(p,{A:()=>E,I:()=>m});var o=e(36419),c=e(29344),d=e(73997);function E(){return e.
e(997).then(e.bind(e,86288))}const m={findKeys:g=>(0,d.Dt)(g)||(0,c.yM)(g).length>0?[g]:[],recognises:()=>!0,async unwrap(g,l=o.
$v){return(0,d.kH)(g)?(await E()).openSignedText(g,l):void 0},load:async g=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(g)}}),62066:((a,p,e)=>{e.d(p,{NT:()=>c,sJ:()=>o,uy:()=>E});function o(m){const g=m.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(g)?m:Buffer.from(g,"base64")}function c(m){const g=m[1]===129?3:2;return m[0]===
48&&m[g-1]===m.length-g&&m[g]===2}function d([m,g=0]){return m===194?g<192?2:g<224?3:6:{136:2,137:3,138:5,139:1}[m??0]}function E(m){
if(m.includes("-----BEGIN PGP "))return!0;const g=d(m);if(g===void 0)return!1;const[l=0,i=0]=m.subarray(g);return l===3?
i===5:l>=4&&l<=6&&i<=1}}),25903:((a,p,e)=>{e.d(p,{p:()=>m});var o=e(29344),c=e(62066);const d=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function E(g){return[...(0,o.b6)(g).matchAll(d)].map(([,l,i=""])=>{const r=i.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${l}-----
${r}
-----END ${l}-----
`)})}const m={findKeys:g=>(0,o.Ey)(g,E),recognises(g,l){const i=(0,c.sJ)(g);return l?!(0,c.uy)(i):(0,c.NT)(i)},load:async g=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(g)}}),70624:((a,p,e)=>{e.d(p,{ZK:()=>c,a7:()=>m,g:()=>d,mt:()=>E});var o=e(74296);
function c(g,l){async function*i(){yield g}return{name:l,read:r=>r(i())}}function d(g,l){return new o.HR({code:"bad-sign\
ature",message:g,...l&&{hint:l}})}function E(g){return d(`Signed by a key that is not in public-key: ${g.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function m(g){return d(`The sign\
ature by ${g} does not match: the content was changed after signing.`)}}),17283:((a,p,e)=>{e.d(p,{d:()=>s});var o=e(29344),
c=e(61394);const d=/^RW[Q-T][A-Za-z0-9+/]{53}$/,E=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function m(t){
return(0,o.qn)((0,o.b6)(t)).flatMap(h=>h.split(/\s+/)).filter(h=>d.test(h)).map(h=>Buffer.from(h,"base64"))}function g(t){
const[h,v=""]=E.exec(t.toString("latin1",0,2048))??[];if(!h)return;const y=t.subarray(h.length),f=y.toString("latin1",0,
16);if(!(f.startsWith("trusted comment")||y.length<=2&&!f.trim()))return{signed:y,firstLine:3,signature:t.subarray(0,h.length),
outside:[{line:1,text:v,header:!0}]}}const l={findKeys:t=>(0,o.Ey)(t,m),recognises:t=>(0,c.zT)(t)!==void 0,unwrap:g,async load(t){
const{verifyEd25519:h}=await e.e(354).then(e.bind(e,46617));return{verify:(v,y)=>h(t,v,y)}}};var i=e(52872),r=e(25903),n=e(
60263);const s=[l,n.x,r.p,i.I]}),67137:((a,p,e)=>{e.d(p,{Ge:()=>s,HX:()=>l,KX:()=>r,bn:()=>h,qM:()=>i,t2:()=>n,t_:()=>t,
yJ:()=>v});var o=e(36419),c=e(24379),d=e(67876),E=e(70624),m=e(85294),g=e(90010);const l="Ask the publisher for a Sigsto\
re bundle, as cosign sign-blob --bundle and actions/attest write.";function i(y){return(0,E.g)(`The Sigstore bundle is d\
amaged: ${(0,c.ml)(y,200)}.`)}function r(y){return(0,m.Dc)(y,"base64Signature")!==void 0}function n(y){return(0,m.Dc)(y,
"payloadType")!==void 0&&(0,m.Dc)(y,"signatures")!==void 0}function s(y){if(n(y))return y;if(!r(y))return(0,m.Dc)(y,"dss\
eEnvelope");const f=(0,m.qF)(Buffer.from((0,m.$6)(y,"base64Signature")??"","base64").toString());return n(f)?f:void 0}function t(y){
if(y.length>o.OO.bytes)throw(0,o.g$)(o.OO);const f=(0,m.Lx)((0,d.g)((0,d.j)(y)));if(!f)throw i("it is not JSON, or was c\
ut short");return f.flatMap(_=>{const D=(0,m.gT)(_,"attestations").map(b=>(0,m.Dc)(b,"bundle"));return D.length>0?D:[_]})}
function h(y){return(0,m.Dc)(y,"verificationMaterial")!==void 0||r(y)||n(y)}function v(y){return(0,g.i)(y)&&t(y).some(h)}}),
85294:((a,p,e)=>{e.d(p,{$6:()=>c,Dc:()=>o,Lx:()=>m,gT:()=>d,qF:()=>E});function o(g,...l){let i=g;for(const r of l){if(typeof i!=
"object"||i===null||!Object.hasOwn(i,r))return;i=i[r]}return i}function c(g,...l){const i=o(g,...l);return typeof i=="st\
ring"?i:void 0}function d(g,...l){const i=o(g,...l);return Array.isArray(i)?i:[]}function E(g){try{return JSON.parse(g)}catch{
return}}function m(g){const l=E(g.trim());if(l!==void 0)return[l];const i=[];for(const[r]of g.matchAll(/\S[^\n]*/g)){const n=E(
r);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),90010:((a,p,e)=>{e.d(p,{c:()=>o,i:()=>d});function o(E){
const m=E.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(m)}
const c=['"verificationMaterial"','"base64Signature"','"payloadType"'];function d(E){return o(E)&&c.some(m=>E.includes(m))}}),
60263:((a,p,e)=>{e.d(p,{x:()=>d});var o=e(25903),c=e(90010);const d={findKeys:E=>o.p.findKeys(E),recognises:c.c,unwrap:E=>(0,c.
i)(E)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:m})=>m(E)):void 0,load:async(E,m)=>({async verify(g,l){const{
verifyBundles:i}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return i(g,l,E,m)}})}}),91060:((a,p,e)=>{e.
d(p,{m:()=>re});var o=e(4573),c=e(73024),d=e(74296),E=e(36419),m=e(46094),g=e(10662),l=e(97099),i=e(79112),r=e(6544),n=e(
82761),s=e(80838);function t(Y){return new SharedArrayBuffer(Y*4)}function h(Y,F,V){const H=[];for(let ce=0;ce<Y.length;ce+=
V){const pe=Y.slice(ce,ce+V);H.push(pe.map(oe=>oe.path).join("\0"))}const q=H.reduce((ce,pe)=>ce+Buffer.byteLength(pe),0),
te=Buffer.from(new SharedArrayBuffer(q)),ie=new Uint32Array(t(H.length));let ae=0;H.forEach((ce,pe)=>ie[pe]=ae+=te.write(
ce,ae));const fe=new Uint32Array(t(Y.length)),me=[],de=new Map;let le,ue=0;Y.forEach(({algorithms:ce},pe)=>{if(ce!==le){
const oe=ce.join();ue=de.get(oe)??me.push(ce)-1,de.set(oe,ue),le=ce}fe[pe]=ue});const ye=new Int32Array(t(1));return{prefix:F,
batchSize:V,paths:te,batchEnds:ie,setOfJob:fe,algorithmSets:me,nextBatch:ye}}function v(Y){const F=Atomics.add(Y.nextBatch,
0,1);return F<Y.batchEnds.length?F*Y.batchSize:void 0}function y(Y,F){const V=F/Y.batchSize;return Buffer.from(Y.paths.buffer).
toString("utf8",Y.batchEnds[V-1]??0,Y.batchEnds[V]).split("\0").map((H,q)=>({path:H,algorithms:Y.algorithmSets[Y.setOfJob[F+
q]??0]??[]}))}var f=e(46789),_=e(4897);const D=1024*1024,b=16,u={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,
md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function w(Y,F){
const V=Array.from({length:F},()=>({cost:0,names:[]}));for(const H of Y.toSorted((q,te)=>u[te]-u[q])){const q=V.reduce((te,ie)=>ie.
cost<te.cost?ie:te);q.cost+=u[H],q.names.push(H)}return V.map(({names:H})=>H)}function P(Y,F){const V={helper:Y,chunksDone:0};
return Y.onReply=H=>{H.type==="chunk-done"&&V.chunksDone++,H.type==="digests"&&(V.digests=H.digests)},Y.send({type:"begi\
n",algorithms:F}),V}class M{threads;meter;pacer;ring=[];buffer;constructor(F,V,H){this.threads=F,this.meter=V,this.pacer=
H}async readInPlace(F,V){const H=new f.Y(V);let q;try{q=(0,g.Tq)(F);for(const te of(0,g.gZ)(q,this.buffer??=new Uint8Array(
_.j)))H.update(te),this.meter.addBytes(te.length),this.pacer.due&&await this.pacer.rest();return{size:H.size,digests:H.finish()}}catch(te){
return this.threads.requireAlive(),(0,r.Gd)(te)}finally{q&&(0,c.closeSync)(q.fd)}}async readAhead(F,V,H=[]){const[q=[],...te]=w(
V,H.length+1),ie=H.map((oe,De)=>P(oe,te[De]??[])),ae=ie.length>0?b:2,fe=new f.Y(q);let me=0,de=0;const le=()=>this.ring[me++%
ae]??=new Uint8Array(new SharedArrayBuffer(D)),ue=()=>ie.every(oe=>de+1-oe.chunksDone<ae);let ye;try{for await(const oe of(0,g.
zO)(F,le,this.pacer.signal)){for(const De of ie)De.helper.send({type:"chunk",chunk:oe});de++,fe.update(oe),this.meter.addBytes(
oe.length),await this.threads.until(ue)}}catch(oe){this.threads.requireAlive(),ye=(0,r.Gd)(oe)}for(const oe of ie)oe.helper.
send({type:"finish"});if(await this.threads.until(()=>ie.every(oe=>oe.digests)),ye)return ye;const ce=fe.finish();for(const oe of ie)
Object.assign(ce,oe.digests);const pe=Object.fromEntries(V.map(oe=>[oe,ce[oe]]));return{size:fe.size,digests:pe}}}var O=e(
78862),A=e(76460);const S=128,T=8,C=32*E.D6;function B(Y,F){const V={};let H=0;for(const q of F)V[q]=Y.slice(H,H+=n.qY[q].
digits);return V}function U(Y){const F=new Set;let V;for(const{algorithms:H}of Y){if(H!==V)for(const q of H)F.add(q);V=H}
return[...F]}class W{prefix;meter;pacer;threads;smallReader=new _.N;largeReader;turn=Promise.resolve();constructor(F,V,H){
this.prefix=F,this.meter=V,this.pacer=H,this.threads=new A.Q(H.signal),this.largeReader=new M(this.threads,V,H)}prepareFor(F){
return this.threads.enlist(Math.floor(F/s.z))}startEarly(F){const{prefix:V,threads:H,smallReader:q,meter:te,pacer:ie}=this;
return(0,O.H0)(F)?void 0:new s.H(F,V,{threads:H,reader:q,meter:te,pacer:ie})}hash(F){const V=this.turn.then(()=>this.hashNow(
F));return this.turn=V.catch(()=>{}),V}close(){return this.threads.close()}async hashNow(F){await(0,O.iA)(U(F));const V=new Array(
F.length),H=[];return await this.hashSmall(F,(q,te,ie)=>{ie?V[q]=ie:H.push({...F[q],index:q,size:te})}),H.length>0&&await this.
hashLarge(H,V),V}async hashSmall(F,V){const H=(te,ie)=>{let ae=0;this.unpack(F,te,ie,(fe,me,de)=>{de&&(ae+=me),V(fe,me,de)}),
this.meter.addBytes(ae)},q=F.length>S?this.prepareFor(F.length):[];await this.shareOut(F,{helpers:q,batchSize:S,take:H},
async te=>{const ie={sizes:[],digests:[],findings:[]};for(const ae of F.slice(te,te+S))this.smallReader.read((0,l.FC)(this.
prefix,ae.path),ae.algorithms,ie),ie.sizes.length%T===0&&this.pacer.due&&await this.pacer.rest();H(te,ie)})}async hashLarge(F,V){
F.sort((le,ue)=>ue.size-le.size);let H=F.reduce((le,ue)=>le+ue.size,0);this.meter.expectBytes(H);const{largeReader:q}=this,
te=async(le,ue)=>{V[le.index]=await ue((0,l.FC)(this.prefix,le.path),le.algorithms),this.meter.files++};for(let le=F[0];le;le=
F[0]){const ue=le.algorithms.length-1;if(ue===0||le.size<C||le.size*3<H*2)break;const ye=this.threads.enlist(ue).slice(0,
ue);await te(le,(...ce)=>q.readAhead(...ce,ye)),H-=le.size,F.shift()}const ie=(le,ue)=>this.unpack(F,le,ue,(ye,ce,pe)=>{
pe&&(V[F[ye].index]=pe)}),ae=Math.min(F.length-1,Math.floor(H/C)),fe=F.length>1?this.threads.enlist(ae):[],me={helpers:fe,
batchSize:1,take:ie,bytesRead:this.meter.sharedBytes},de=(...le)=>fe.length>0?q.readInPlace(...le):q.readAhead(...le);await this.
shareOut(F,me,le=>te(F[le],de))}async shareOut(F,V,H){const{helpers:q,batchSize:te,take:ie,bytesRead:ae}=V;if(q.length===
0){for(let de=0;de<F.length;de+=te)await H(de);return}const fe=h(F,this.prefix,te);let me=fe.batchEnds.length;for(const de of q)
de.onReply=le=>{le.type==="batch"&&(ie(le.start,le.results),me--)},de.send({type:"table",table:fe,bytesRead:ae});for(let de=v(
fe);de!==void 0;de=v(fe))await H(de),me--,this.threads.requireAlive();await this.threads.until(()=>me===0)}unpack(F,V,H,q){
const te=new Map(H.findings);H.sizes.forEach((ie,ae)=>{const fe=H.digests[ae],{algorithms:me}=F[V+ae],de=fe?{size:ie,digests:B(
fe,me)}:te.get(ae);de&&this.meter.files++,q(V+ae,ie,de)})}}const K=256*E.nH,J={code:"not-a-file",message:"A broken link,\
 not a file."};function ee(Y){return Y.isFile()?"file":Y.isDirectory()?"folder":{code:"not-a-file",message:`A ${Y.isFIFO()?
"FIFO":Y.isSocket()?"socket":"device"}, not a file.`}}class re{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=m.
ey;hasher;prefix;constructor(F,V,H,q){this.root=F,this.meter=V,this.pacer=H,this.expander=q,this.where=`in ${F}`,this.prefix=
(0,l.MT)(F),this.hasher=new W(this.prefix,V,H)}absolute(F){return(0,l.FC)(this.prefix,F)}list(F){const V=new Map;try{let H=!1;
for(const q of(0,c.readdirSync)(this.absolute(F),{withFileTypes:!0}))V.set(q.name,q.isSymbolicLink()?"link":ee(q)),H||=q.
name.includes("\uFFFD");for(const q of H?(0,c.readdirSync)(this.absolute(F),"buffer"):[]){if((0,o.isUtf8)(q))continue;const te=(0,c.
lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(F)}/`),q])).isFile();V.set(q.toString(),te?r.kN:r.uo)}}catch(H){throw new d.
HR((0,r.Gd)(H))}return V}kindAt(F){if(F.includes("\0"))return;let V;try{return V=(0,c.lstatSync)(this.absolute(F),{throwIfNoEntry:!1}),
V&&ee(V.isSymbolicLink()?(0,c.statSync)(this.absolute(F)):V)}catch(H){return!(0,r.Md)(H)&&(0,d.CA)(H)!=="ELOOP"?(0,r.Gd)(
H):V&&J}}identity(F){try{return(0,i.Ye)(this.absolute(F))}catch(V){throw new d.HR((0,r.Gd)(V))}}async expandGlob(F,V){return(await this.
expander?.(this.absolute(F),V,this.pacer.signal))?.map(q=>(0,l.Iw)(this.root,".",q))}measure(F){try{return(0,c.statSync)(
this.absolute(F)).size}catch{return}}prepareFor(F){this.hasher.prepareFor(F)}startEarly(F){return this.hasher.startEarly(
F)}close(){return this.hasher.close()}async read(F,V){try{const H=(0,g.Tq)(this.absolute(F));try{if(H.stats.size>V.bytes)
throw(0,E.g$)(V);const q=Buffer.allocUnsafe(H.stats.size+1);let te=0,ie;do ie=(0,c.readSync)(H.fd,q,te,q.length-te,te),te+=
ie;while(ie>0&&te<H.stats.size);return(0,g.jr)(H,te),q.subarray(0,te)}finally{(0,c.closeSync)(H.fd)}}catch(H){throw new d.
HR((0,r.Gd)(H))}}stream(F,V){return V(this.chunks(F))}hash(F){return this.hasher.hash(F)}async*chunks(F){const V=H=>Buffer.
allocUnsafeSlow(Math.min(H+1,K));try{for await(const H of(0,g.zO)(this.absolute(F),V,this.pacer.signal))this.meter.addBytes(
H.length),yield H}catch(H){throw this.pacer.signal.throwIfAborted(),new d.HR((0,r.Gd)(H))}}}}),57759:((a,p,e)=>{e.d(p,{o:()=>g});
var o=e(88904),c=e(74296),d=e(76156),E=e(11360);function m(l){const i=l[Symbol.asyncIterator]();let r;const n=async()=>{
r&&(0,E.t)(r);const s=await i.next();return r=s.done?void 0:s.value,s};return{[Symbol.asyncIterator]:()=>({next:n})}}class g{meter;pacer;width=4;rereads=20;saving;constructor(i,r){
this.meter=i,this.pacer=r}stream(i,r,n){const s=t=>this.fetch(i,t,n);return this.saving?this.saving.keep(i,s,r):s(r)}hash(i){
const{meter:r,pacer:n}=this,s=i.reduce((t,h)=>t+(this.measure(h.path)??h.size??NaN),0);return s>=0&&r.expectBytes(s),(0,o.
X)(i,this.width,n,async({path:t,algorithms:h,size:v})=>{const y=_=>(0,d.Bz)(m(_),h),f=await this.stream(t,y,v).catch(c.hD);
return r.files++,f})}}}),10188:((a,p,e)=>{e.d(p,{IO:()=>m,JX:()=>i,Lu:()=>o,W3:()=>c,em:()=>l,jk:()=>d,n5:()=>g,sh:()=>E});
const o=".sumgate-new",c=".sumgate-old";function d(r){return r.endsWith(o)||r.endsWith(c)}function E(r){return!/^\.{0,2}$|[/\\:\0]/.
test(r)}function m(r){const n=r.normalize("NFD").replace(/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(
".")?`default${n}`:n).replace(/\.$/,"")}function g(r){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(r)}function l(r){return/^[A-Za-z0-9_.@+~:() -]+$/.
test(r)}function i(r){return l(r)&&/[ ~:()]/.test(r)&&!/^\W|\W$/.test(r)?m(r):void 0}}),70813:((a,p,e)=>{e.d(p,{B:()=>c});
var o=e(80838);function c(d){return d==="folder"?{code:"not-a-file",message:"A folder, not a file."}:d}}),49248:((a,p,e)=>{
e.d(p,{P:()=>i});var o=e(74296),c=e(97099),d=e(60866);const E=-1;function m(r){return r==="."||r.endsWith("/")||(0,c.bx)(
r)===".."}function*g(r){const n=(0,d.I5)(r);n&&(yield n);for(let s=r.indexOf("/",n.length);s>0;s=r.indexOf("/",s+1))yield r.
slice(0,s);r!==n&&(yield r)}function l(r){return(0,c.p4)(r).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,s,t=!1){
this.source=n,this.root=s,this.ignoreCase=t}pathOf(n,s="."){return(0,c.Iw)(this.root,s,n)}childOf(n,s){return(0,c.oi)(n)?
this.pathOf(s,n):(0,c.GG)(n,s)}placeOf(n){return this.source.name==="working-directory"?n:(0,c.bx)(n)}list(n){let s=this.
listings.get(n);if(!s){try{s=this.source.list(n)}catch(t){s=(0,o.hD)(t)}this.listings.set(n,s)}return s}forget(n){this.listings.
delete(n)}exact(n,s=!1){const t=this.find(n,s);return t?.caseDiffers?void 0:t}opened(n){const s=this.find(n);return s?.caseDiffers&&
!this.source.kindAt(n)?void 0:s}spelt(n){const s=this.opened(n);if(s)return s.path;let t=n;for(const h of g((0,c.yS)(n))){
const v=this.findFolder(h);if(!v||v.caseDiffers&&!this.source.kindAt(h))break;v.path!==h&&(t=(0,c.GG)(v.path,n.slice(h.length+
1)))}return t}enter(n){const s=this.source.identity(n),t=this.entered.get(s);return t?t.push(n):this.entered.set(s,[n]),
s}waysInto(n){const s=this.spelt(n);try{return[...new Set([s,...this.entered.get(this.source.identity(s))??[]])]}catch(t){
return(0,o.hD)(t),[s]}}waysTo(n){if(!this.source.hasFolders||!this.source.kindAt(n))return[n];const s=(0,c.bx)(this.spelt(
n));return this.waysInto((0,c.yS)(n)).map(t=>(0,c.GG)(t,s))}find(n,s=!1){if(m(n)||this.source.unlisted)return this.ask(n,
!1);const t=(0,c.yS)(n),h=this.findFolder(t);if(!h||h.kind==="file")return;const v=(0,c.bx)(n),y=this.list(h.path);if(!(y instanceof
Map))return this.ask((0,c.GG)(h.path,v),h.caseDiffers);const f=y.has(v)?v:this.respell(y,v);if(f===void 0&&s)return;if(f===
void 0)return this.ask((0,c.GG)(h.path,v),h.caseDiffers);const _=f===v&&h.path===t?n:this.childOf(h.path,f),D=h.caseDiffers||
f!==v&&!this.ignoreCase&&(0,c.p4)(f)!==(0,c.p4)(v)&&l(f)===l(v),b=y.get(f);return b===void 0||b==="link"?this.ask(_,D):{
path:_,kind:b,caseDiffers:D}}findFolder(n){const s=this.folders.get(n);if(s||this.folders.has(n))return s;let t;for(const h of g(
n))if(this.folders.has(h)||this.folders.set(h,h===(0,d.I5)(h)?{path:h,kind:"folder"}:this.find(h)),t=this.folders.get(h),
!t)break;return this.folders.set(n,t),t}ask(n,s){const t=this.source.kindAt(n);return t&&{path:n,kind:t,caseDiffers:s}}alike(n,s){
const t=l(s),h=/^[ -~]*$/.test(t)?t.length:E,v=this.foldedNames.get(n)??new Map;let y=v.get(h);if(!y){y=new Map;for(const f of n.
keys()){if(h!==E&&f.length!==h)continue;const _=y.get(l(f));_?_.push(f):y.set(l(f),[f])}this.foldedNames.set(n,v.set(h,y))}
return y.get(t)??[]}respell(n,s){const t=this.alike(n,s),h=(0,c.p4)(s);return t.find(v=>(0,c.p4)(v)===h)??(t.length===1?
t[0]:this.source.rewriting?.storedName(s))}}}),42613:(a=>{a.exports=se(import.meta.url)("assert")}),20181:(a=>{a.exports=
se(import.meta.url)("buffer")}),35317:(a=>{a.exports=se(import.meta.url)("child_process")}),76982:(a=>{a.exports=se(import.meta.
url)("crypto")}),24434:(a=>{a.exports=se(import.meta.url)("events")}),79896:(a=>{a.exports=se(import.meta.url)("fs")}),91943:(a=>{
a.exports=se(import.meta.url)("fs/promises")}),58611:(a=>{a.exports=se(import.meta.url)("http")}),65692:(a=>{a.exports=se(
import.meta.url)("https")}),73339:(a=>{a.exports=se(import.meta.url)("module")}),69278:(a=>{a.exports=se(import.meta.url)(
"net")}),34589:(a=>{a.exports=se(import.meta.url)("node:assert")}),16698:(a=>{a.exports=se(import.meta.url)("node:async_\
hooks")}),4573:(a=>{a.exports=se(import.meta.url)("node:buffer")}),31421:(a=>{a.exports=se(import.meta.url)("node:child_\
process")}),37540:(a=>{a.exports=se(import.meta.url)("node:console")}),77598:(a=>{a.exports=se(import.meta.url)("node:cr\
ypto")}),53053:(a=>{a.exports=se(import.meta.url)("node:diagnostics_channel")}),40610:(a=>{a.exports=se(import.meta.url)(
"node:dns")}),78474:(a=>{a.exports=se(import.meta.url)("node:events")}),73024:(a=>{a.exports=se(import.meta.url)("node:f\
s")}),51455:(a=>{a.exports=se(import.meta.url)("node:fs/promises")}),37067:(a=>{a.exports=se(import.meta.url)("node:http")}),
32467:(a=>{a.exports=se(import.meta.url)("node:http2")}),77030:(a=>{a.exports=se(import.meta.url)("node:net")}),48161:(a=>{
a.exports=se(import.meta.url)("node:os")}),76760:(a=>{a.exports=se(import.meta.url)("node:path")}),643:(a=>{a.exports=se(
import.meta.url)("node:perf_hooks")}),1708:(a=>{a.exports=se(import.meta.url)("node:process")}),41792:(a=>{a.exports=se(
import.meta.url)("node:querystring")}),57075:(a=>{a.exports=se(import.meta.url)("node:stream")}),58500:(a=>{a.exports=se(
import.meta.url)("node:timers/promises")}),41692:(a=>{a.exports=se(import.meta.url)("node:tls")}),73136:(a=>{a.exports=se(
import.meta.url)("node:url")}),57975:(a=>{a.exports=se(import.meta.url)("node:util")}),73429:(a=>{a.exports=se(import.meta.
url)("node:util/types")}),75919:(a=>{a.exports=se(import.meta.url)("node:worker_threads")}),38522:(a=>{a.exports=se(import.meta.
url)("node:zlib")}),70857:(a=>{a.exports=se(import.meta.url)("os")}),16928:(a=>{a.exports=se(import.meta.url)("path")}),
932:(a=>{a.exports=se(import.meta.url)("process")}),2203:(a=>{a.exports=se(import.meta.url)("stream")}),13193:(a=>{a.exports=
se(import.meta.url)("string_decoder")}),53557:(a=>{a.exports=se(import.meta.url)("timers")}),64756:(a=>{a.exports=se(import.meta.
url)("tls")}),52018:(a=>{a.exports=se(import.meta.url)("tty")}),87016:(a=>{a.exports=se(import.meta.url)("url")}),39023:(a=>{
a.exports=se(import.meta.url)("util")}),89635:((a,p,e)=>{e.d(p,{L:()=>d});var o=e(70857),c=e(4679);function d(r,n,s){const t=new g(
r,n,s);process.stdout.write(t.toString()+o.EOL)}function E(r,n=""){d(r,{},n)}const m="::";class g{constructor(n,s,t){n||
(n="missing.command"),this.command=n,this.properties=s,this.message=t}toString(){let n=m+this.command;if(this.properties&&
Object.keys(this.properties).length>0){n+=" ";let s=!0;for(const t in this.properties)if(this.properties.hasOwnProperty(
t)){const h=this.properties[t];h&&(s?s=!1:n+=",",n+=`${t}=${i(h)}`)}}return n+=`${m}${l(this.message)}`,n}}function l(r){
return(0,c.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function i(r){return(0,c.E)(r).replace(/%/g,
"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((a,p,e)=>{e.d(p,{n:()=>m,
v:()=>g});var o=e(76982),c=e(79896),d=e(70857),E=e(4679);function m(l,i){const r=process.env[`GITHUB_${l}`];if(!r)throw new Error(
`Unable to find environment variable for file command ${l}`);if(!c.existsSync(r))throw new Error(`Missing file at path: ${r}`);
c.appendFileSync(r,`${(0,E.E)(i)}${d.EOL}`,{encoding:"utf8"})}function g(l,i){const r=`ghadelimiter_${o.randomUUID()}`,n=(0,E.
E)(i);if(l.includes(r))throw new Error(`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))
throw new Error(`Unexpected input: value should not contain the delimiter "${r}"`);return`${l}<<${r}${d.EOL}${n}${d.EOL}${r}`}}),
4679:((a,p,e)=>{e.d(p,{E:()=>o});function o(d){return d==null?"":typeof d=="string"||d instanceof String?d:JSON.stringify(
d)}function c(d){return Object.keys(d).length?{title:d.title,file:d.file,line:d.startLine,endLine:d.endLine,col:d.startColumn,
endColumn:d.endColumn}:{}}})},Ge={};function Q(a){var p=Ge[a];if(p!==void 0)return p.exports;var e=Ge[a]={exports:{}},o=!0;
try{gt[a].call(e.exports,e,e.exports,Q),o=!1}finally{o&&delete Ge[a]}return e.exports}Q.m=gt,typeof Q<"u"&&(Q.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),Q.n=a=>{var p=a&&a.__esModule?
()=>a.default:()=>a;return Q.d(p,{a:p}),p},(()=>{var a=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,
p;Q.t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))
return e;var c=Object.create(null);Q.r(c);var d={};p=p||[null,a({}),a([]),a(a)];for(var E=o&2&&e;typeof E=="object"&&!~p.
indexOf(E);E=a(E))Object.getOwnPropertyNames(E).forEach(m=>d[m]=()=>e[m]);return d.default=()=>e,Q.d(c,d),c}})(),Q.d=(a,p)=>{
for(var e in p)Q.o(p,e)&&!Q.o(a,e)&&Object.defineProperty(a,e,{enumerable:!0,get:p[e]})},Q.f={},Q.e=a=>Promise.all(Object.
keys(Q.f).reduce((p,e)=>(Q.f[e](a,p),p),[])),Q.u=a=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.su\
mgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigsto\
re-protobuf-specs.sumgate.js",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.\
sumgate.js",412:"shared-http.sumgate.js",550:"dialects.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"\
saving.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"\
vendor-undici.sumgate.js",705:"minimatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",
801:"glob.sumgate.js",815:"vendor-yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumga\
te.js",932:"openpgp.sumgate.js",954:"sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed\
-text.sumgate.js"})[a],Q.o=(a,p)=>Object.prototype.hasOwnProperty.call(a,p),Q.r=a=>{typeof Symbol<"u"&&Symbol.toStringTag&&
Object.defineProperty(a,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(a,"__esModule",{value:!0})},(()=>{var a={
792:0},p=e=>{var{ids:o,modules:c,runtime:d}=e,E,m,g=0;for(E in c)Q.o(c,E)&&(Q.m[E]=c[E]);for(d&&d(Q);g<o.length;g++)m=o[g],
Q.o(a,m)&&a[m]&&a[m][0](),a[o[g]]=0};Q.f.j=(e,o)=>{var c=Q.o(a,e)?a[e]:void 0;if(c!==0)if(c)o.push(c[1]);else{var d=import("\
./"+Q.u(e)).then(p,E=>{throw a[e]!==0&&(a[e]=void 0),E}),d=Promise.race([d,new Promise(E=>c=a[e]=[E])]);o.push(c[1]=d)}}})();
var _e={};Q.d(_e,{TM:()=>wt.TM,Lp:()=>Bn,Ip:()=>je.Ip,OX:()=>et.OX,py:()=>Ws,Yv:()=>He,RM:()=>mn,PO:()=>Un});var He={};Q.
r(He),Q.d(He,{UsageError:()=>ve.eb,addFile:()=>$n,checkIsDir:()=>An,checkIsFile:()=>Pn,checkIsLink:()=>Ln,checkIsNotDir:()=>Tn,
checkIsNotFile:()=>Sn,checkIsNotLink:()=>In,checkIsNotPath:()=>Dn,checkIsPath:()=>Mn,checkSha256:()=>yn,checkSummary:()=>xn,
emd5sum:()=>On,emd5sumCheck:()=>_n,emetadata:()=>vn,emetadataCheck:()=>wn,fileCheck:()=>bn,linkTo:()=>Cn,run:()=>Rn});var bs=Q(
77598),Le=Q(76760),ve=Q(74296),we=Q(24379),Os=Q(67786),_s=Q(91649),vs=Q(21349),Me=Q(15326),ws=Q(46094),je=Q(99269),Ye=Q(
43335),be=Q(57789),Ms=Q(87986),Ds=Q(80757),ge=Q(9138),Ps=Q(3086);const Ss=9e5,Je=50,As={failed:1e3,skipped:200,passed:500},
Ts=20,Ls=1e3,Ce={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},Is=["listed","exists","readable","sidecar"];function Oe(a){
return(0,be.B2)((0,we.ml)(a,Ls))}function We(a){return`<code>${Oe(a)}</code>`}function pt(a){return a?[`\u{1F4A1} ${Oe(a)}`]:
[]}function Rs(a){const p=(0,ge.CP)(a);return`<p>${[`${a.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${p?`${We(p)}: `:""}${Oe(
a.message)}`,...pt(a.hint)].join("<br>")}</p>`}function $s(a){const p=a.status==="failed"?(0,ge.CP)(a):void 0,e=Oe(a.message??
""),o=[(a.status==="failed"?`<b>${e}</b>`:e)+(p?` (${Oe(p)})`:"")];return a.expected!==void 0&&o.push(`<code>expected ${Oe(
a.expected)}</code>`),a.actual!==void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Oe(a.actual)}</code>`),[...o,...pt(a.
hint)].join("<br>")}function Cs(a){const p=a.status==="passed"?(0,ge.iS)(a):void 0;return[...p?[We(p)]:[],...a.target&&a.
status==="passed"?[`\u2192 ${We(a.target)}`]:[],...(0,ge.lM)(a).slice(0,12).map($s),...(a.notes??[]).map(Oe)].join("<br>")}
function xs(a){const p=[];for(const{checks:e}of a){let o=0;for(const{name:c}of e)c!=="run"&&(p.includes(c)||p.splice(e.length===
1?p.length:o,0,c),o=p.indexOf(c)+1)}return p}const Et=3;function Bs({size:a,checks:p}){return a===void 0?"":p.some(({name:o,
status:c})=>o==="size"&&c==="failed")?(0,we.U9)(a,"byte"):(0,we.ee)(a)}function Us(a,p){const e=p.map(E=>{const m=a.checks.
filter(r=>r.name===E),g=m.find(({status:r})=>r==="failed")??m[0],l=a.size!==void 0&&Is.includes(E),i=g?.status??(l?"pass\
ed":void 0);return`<td align="center">${i?Ce[i]:""}</td>`}),o=`<td align="right">${Bs(a).replace(" ","&nbsp;")}</td>${e.
join("")}`,c=`${Ce[a.status]}&nbsp;${We(a.path)}`,d=Cs(a);return p.length<=Et?`<tr><td>${c}</td>${o}<td>${d}</td></tr>`:
d?`<tr><td rowspan="2">${c}</td>${o}</tr><tr><td colspan="${p.length+1}">${d}</td></tr>`:`<tr><td>${c}</td>${o}</tr>`}class ks{blocks=[];room=Ss;rowsShown=0;add(p){
this.blocks.push(p),this.room-=Buffer.byteLength(p)}mark(){return this.blocks.length}insert(p,e){this.blocks.splice(p,0,
e)}table(p,e){const o=xs(p),c=[];let d=this.room;for(const l of p){const i=Us(l,o);if(d-=Buffer.byteLength(i)+1,d<0)break;
c.push(i)}if(c.length===0)return;this.rowsShown+=c.length;const E=["File","Size",...o.map(ge.Tq)];o.length<=Et&&E.push("\
Details");const g=["<table>",`<tr>${E.map(l=>`<th>${l}</th>`).join("")}</tr>`,...c,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${g}
</details>`:g)}toString(){return`${this.blocks.join(`

`)}
`}}function js(a,p){const{counts:e,problems:o}=a,c=new ks;c.add(`## ${a.ok?Ce.passed:Ce.failed} ${(0,ge.WJ)(a)}`),c.add(
`**${(0,ge.N4)(a)}**`);const d=(0,Ps.R)(a);d&&c.add(`<p>${d.isSigned?`\u{1F50F} <b>${Oe(d.text)}</b>`:Oe(d.text)}</p>`);
const m=["error","warning"].flatMap(s=>o.filter(({severity:t})=>t===s)).slice(0,Je).map(Rs);o.length>Je&&m.push(`<p>${(0,we.
U9)(o.length-Je,"more problem is","more problems are")} in the JSON report.</p>`),m.length>0&&c.add(m.join(`
`));const g=s=>(0,ge.C)(a,s,As[s]),l=["skipped","passed"],i=l.filter(s=>e[s]<=Ts),r=c.mark();c.table([...g("failed"),...i.
flatMap(g)]);for(const s of l.filter(t=>!i.includes(t)))c.table(g(s),`${Ce[s]} ${(0,we.U9)(e[s],"file")} ${s}`);const n=a.
files.length-c.rowsShown;return n>0&&c.insert(r,`${(0,we.ai)(c.rowsShown)} rows are shown and ${(0,we.ai)(n)} left out. \
The JSON report has them all.`),c.add(`<ul>
${(0,ge.Ix)(a).map(s=>`<li>${Oe(s)}</li>`).join(`
`)}
</ul>`),p&&c.add(`<p>To repeat this on your machine:</p>
<pre>${(0,be.B2)(p)}</pre>`),c.toString()}var yt=Q(73024),Xe=Q(97099),xe=Q(60866),Ze=Q(87863);const Ws={ok:"true or fals\
e. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How ma\
ny files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the\
 JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one f\
ile.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subje\
cts":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, on\
e a line."},Ne=1e5,Ns=Math.floor(Ne/(0,Ze.Jc)("0".repeat(64),"a").length);function Ve(a,p){let e="";for(const o of a)if(e+=
p(o),e.length>Ne+1)return;return e}function bt(a,p){const e=(0,xe.Ll)(a.workingDirectory,(0,xe.Nw)(p)),o=process.cwd();return(0,Xe.
v9)(o,e)?(0,Xe.Iw)(o,".",e):e}function Ks(a,p){const e=bt(a,p).replace(be.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function Fs(a,p,e){const{files:o,counts:c,ok:d}=a,E=f=>`,${JSON.stringify(f.path)}:${f.status==="skipped"?null:f.status===
"passed"}`,m=new Map([...e].map(([f,_])=>[(0,xe.Ll)(f),_]));let g=!0;const l=f=>{if(f.status!=="passed"||f.size===void 0)
return"";const _=f.digests.sha256??m.get((0,xe.Ll)(a.workingDirectory,f.path));return g&&=_!==void 0,(0,Ze.Jc)(_??"",f.path)},
i=Ve(o,E),r=d?Ve(o,l):"",n=g?r:void 0,[s]=o.length===1?o:[],t={ok:String(d),passed:String(c.passed),failed:String(c.failed),
skipped:String(c.skipped),results:i===void 0?void 0:`{${i.slice(1)}}`,report:p,digest:(s&&(0,ge.iS)(s))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:Ve(a.written,f=>Ks(a,f))?.slice(0,-1)},h=Object.keys(t),v=h.
filter(f=>{const _=t[f];return _===void 0||Buffer.byteLength(_)>Ne});return{values:Object.fromEntries(h.map(f=>[f,v.includes(
f)?"":t[f]])),tooLong:v}}const Qe=9,zs=10;function qe(a,{file:p,line:e}){if(p===void 0)return{};const o=bt(a,p);return(0,yt.
existsSync)(o)&&(0,be.Ig)(o)===o?{file:o,line:e}:{}}function Ot(...a){return a.flatMap(p=>p?(0,be.Ig)((0,we.ml)(p,900)):
[]).join(`
`)}function Gs(a,p){const e=(0,ge.CP)(p),o=Ot(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:o,...qe(a,p)}}function Hs(a,p){const e=(0,ge.lM)(p),o=e.findLast(({hint:m})=>m)??e[0],c=Ot(`${p.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),d=qe(a,o),E=d.file?
d:qe(a,{file:p.path});return{level:"error",title:`sumgate: ${o.code} (${(0,ge.Tq)(o.name)})`,message:c,...E}}function Ys(a){
const p=(d,E)=>a.problems.filter(({severity:m})=>m===d).slice(0,E).map(m=>Gs(a,m)),e=(0,ge.C)(a,"failed",Qe).map(d=>Hs(a,
d)),o=[...p("error",Qe),...e].slice(0,Qe),c={level:"error",message:`${(0,ge.WJ)(a)}: ${(0,ge.N4)(a)}.`};return[...p("war\
ning",zs),...o,...o.length>1?[c]:[]]}var et=Q(82139),Js=Q(74691);function Xs(a){return[...Buffer.from(a)].map(p=>`\\${p.
toString(8).padStart(3,"0")}`).join("")}const Zs={quote(a){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(a)?a:`'${a.replaceAll(
"'","'\\''").replaceAll("##[","##''[")}'`.replace(be.bX,e=>`'$'${Xs(e)}''`)},variable:a=>`"$${a}"`},Vs={quote(a){return/^[a-z_][\w./\\:-]*$/i.
test(a)?a:a.search(be.bX)<0&&!a.includes("##[")?`'${a.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${a.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(be.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:a=>`"$env:${a}"`};function Qs(){const a=process.env.
RUNNER_OS;return(a?a==="Windows":xe.H8)?Vs:Zs}const qs=4096,en=16384,tn=["mode","files","summary","reportFile","failOnEr\
ror"];function sn(a,p){try{return(0,yt.statSync)((0,Le.resolve)(a??".",p)).isFile()}catch{return!1}}function nn(a,p,e,o){
const{key:c,name:d,many:E}=a,m=c==="privateKey"||c==="publicKey";return(m?!sn(e.workingDirectory,p.trim()):p.length>qs||
["url","checksumsFile","signature"].includes(c)&&p.split(`
`).some(Js.kH))?[`--${d} ${o.variable(c.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(E&&!m?p.replace(/\r?\n$/,"").split(/\r?\n/):
[p.trim()]).map(i=>i.startsWith("-")?o.quote(`--${d}=${i}`):`--${d} ${o.quote(i)}`)}function on(a,p){const e=Qs(),o=["su\
mgate",p.mode],c=(p.release??p.attestation)&&(p.repository??process.env.GITHUB_REPOSITORY);for(const l of je.Ip){const{key:i,
name:r,variable:n,placeholder:s}=l,t=i==="repository"?c:p[i];if(!(n||tn.includes(i)||t===void 0||(0,Ye.uP)(l,t)))if(!s)o.
push(t?`--${r}`:`--no-${r}`);else{const h=i==="repository"?t:a[i];o.push(...nn(l,h,p,e))}}for(const{name:l}of(0,et.Rv)(a,
p.mode))o.push(`--${l}=`);const d=p.files??[],m=d.some(l=>/^(?:-|true$|false$)/i.test(l))?["--",...d]:d,g=[...o,...m.map(
e.quote)].join(" ");return g.length<=en?g:void 0}var rn=Q(89635),tt=Q(82902);function an(){return Object.fromEntries(je.
Ip.map(({key:a,name:p,ifEmpty:e})=>{const o=process.env[`INPUT_${p.toUpperCase()}`];return[a,e&&o===et.OX?void 0:o]}))}function Ke({
level:a,message:p,title:e,file:o,line:c}){(0,rn.L)(a,{title:e,file:o,line:c},p)}function ln(a){const p=Object.entries(a).
map(([e,o])=>(0,tt.v)(e,o));(0,tt.n)("OUTPUT",p.join(`
`))}function dn(a){(0,tt.n)("STEP_SUMMARY",a)}const fn=3e3,cn=200;function _t(){const a=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Le.join)((0,Le.resolve)(a),`sumgate-report-${(0,bs.randomBytes)(8).toString(
"hex")}.json`)}function st(a,p){const{read:e,default:o}=je.mc[p];try{return e((0,Ye.Im)(a[p])?o:a[p],p)}catch{return}}function un(){
let a=Date.now();const p=(0,Ds.v)();return e=>{const o=p(e);Date.now()-a<fn||(a=Date.now(),process.stdout.write(`${o}
`))}}async function vt(a){const p=_t();return(0,vs.u5)(new ws.JB,p,a).then(()=>p,()=>"")}async function hn(a,p){const{signal:e,
release:o}=(0,_s.P)();try{const c=(0,Ye.$i)(a),d=c.reportFile??_t(),E={...a,reportFile:d,signal:e,onProgress:un()},{report:m,
reportPath:g}=await(0,Me.u0)(E,p);return{report:m,reportPath:g??await vt(m),judged:m.problems.every(({code:l})=>l!=="int\
ernal"),repeat:m.ok?void 0:on(a,c)}}catch(c){let d={code:"internal",message:`Unexpected error: ${(0,ve.gJ)(c)}`};c instanceof
ve.eb&&(d={code:"usage",message:c.message}),e.aborted&&(d={code:"cancelled",message:"The run was cancelled."});const E=(0,Os.
_O)(st(a,"mode")??null,process.cwd());return E.problems.push({severity:"error",...d}),{report:E,reportPath:await vt(E),judged:!1}}finally{
o()}}async function mn(){process.exitCode=1;const a=an(),p=new Map,{report:e,reportPath:o,judged:c,repeat:d}=await hn(a,
{subjects:{mostFiles:Ns,sha256:p},expandGlob:async(...g)=>(await Promise.all([Q.e(701),Q.e(119),Q.e(705),Q.e(690),Q.e(801)]).
then(Q.bind(Q,75410))).expandGlob(...g)});process.stdout.write((0,Ms.S)(e,{mostFailures:cn})),d&&process.stdout.write(`T\
o repeat this on your machine:
  ${d}
`),Ys(e).forEach(Ke);const{values:E,tooLong:m}=Fs(e,o,p);if(m.length>0){const g=`Left empty, because an output holds at \
most ${(0,we.ai)(Ne)} bytes: ${m.join(", ")}. The file in the report output has everything.`;Ke({level:"notice",message:g})}
try{process.env.GITHUB_STEP_SUMMARY&&st(a,"summary")!==!1&&dn(js(e,d))}catch(g){Ke({level:"warning",message:(0,be.Ig)(`C\
annot write the job summary: ${(0,ve.gJ)(g)}`)})}try{process.env.GITHUB_OUTPUT&&ln(E)}catch(g){return Ke({level:"error",
message:(0,be.Ig)(`Cannot set the outputs: ${(0,ve.gJ)(g)}`)})}(e.ok||c&&st(a,"failOnError")===!1)&&(process.exitCode=0)}
var gn=Q(19618),wt=Q(82761),pn=Q(79112);const Ie={plainNames:!0};function nt(a,p=a.path){return a.status==="failed"?(0,ge.
lM)(a).map(({message:e})=>`${p}: ${e}`):[]}function Mt(a){return a.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,ge.CP)(p),p.message].filter(Boolean).join(": "))}function it(a){if(!a.ok)throw new Error([...Mt(a),...a.files.flatMap(
p=>nt(p))].join(`
`))}function Dt(a){const p=a.workingDirectory,e=E=>(0,Le.resolve)(p,(0,Xe.Iw)(p,".",E)),o=new Map(a.files.map(E=>[e(E.path),
E])),c=new Map([...o].map(([E,m])=>[E.normalize(),m])),d=new Map([...o].map(([E,m])=>[E.normalize().toLowerCase(),m]));return E=>{
const m=e(E),g=o.get(m)??c.get(m.normalize()),l=g?void 0:d.get(m.normalize().toLowerCase());return l&&(0,pn.TR)(e(l.path),
m)?l:g}}function ot(a){return Array.isArray(a)?a:[a]}function rt(a,p){return typeof a=="string"&&typeof(0,gn.rP)(a.trim(),
p)=="string"?"0".repeat(wt.qY[p].digits):a}function En(a){if(typeof a!="object"||a===null)return a??void 0;if(Array.isArray(
a))return a.map(e=>rt(e,"sha256"));const p=Symbol.iterator in a?[...a]:Object.entries(a);return new Map(p.map(([e,o])=>[
e,rt(o,"sha256")]))}async function yn(a){const{error:p=null,ext:e=".sha256"}=a,o=En(a.checksums),c=o instanceof Map?[...o.
keys()]:void 0,d=a.files===void 0?c:ot(a.files),E=o===void 0?{ext:e}:{checksums:o},m=await(0,Me.g7)({...E,files:d,algorithm:"\
sha256",absolutePaths:"silent"},Ie),g=Mt(m);if(g.length>0)throw new Error(g.join(`
`));const l=Dt(m),i=n=>{const s=l(n);if(!s||s.status==="skipped")return null;if(!s.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return s.status==="passed";if(p)throw new Error(nt(s,n).join(`
`));return p},r=d??m.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,i(n)]))}function at(a,p){const e=a?.
checks.find(o=>o.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function bn(a,p={}){const{absolutePaths:e="\
warn",stop:o=!1}=p,c=ot(a),d=p.md5sums===void 0?void 0:ot(p.md5sums),E=await(0,Me.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:c,checksums:d?.map(i=>rt(i,"md5")),absolutePaths:e},Ie);o&&it(E);const m=Dt(E),g=c.map((i,r)=>{const n=m(i),s=d?.[r]??
null;return{path:i,absolutePath:(0,Le.isAbsolute)(i),accessible:at(n,"accessible")??!1,caseMatch:at(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:s,md5check:s===null?null:at(n,"md5")}}),l=[...E.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...E.files.flatMap(i=>nt(i))];return{ok:E.ok,warnings:l,checks:g}}async function On(a){const p={mode:"check",
files:[a],algorithm:"md5",absolutePaths:"silent"},e=await(0,Me.g7)(p,Ie);return it(e),(0,Ze.Jc)(e.files[0]?.digests.md5,
(0,Le.basename)(a)).slice(0,-1)}async function _n(a){return(await(0,Me.g7)({files:[a],ext:".md5",algorithm:"md5"},Ie)).ok}
async function vn(a,p={}){const{entries:e,keyphrase:o,...c}=p,d=[],E={...Ie,print:m=>{d.push(m)}};return it(await(0,Me.g7)(
{...c,fields:e,passphrase:o,mode:"metadata",files:[a]},E)),d.join("")}async function wn(a,p={}){return(0,Me.g7)({...p,files:[
a],ext:".meta"},Ie)}var lt=Q(30276);function Pe(a,p,e,o=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";
const c=e,d=typeof c?.isFile=="function"&&typeof c.isDirectory=="function"&&!c.isSymbolicLink?.();return(0,lt.DQ)(a,e&&d?
(0,lt.L4)(e):(0,lt.Nn)(p),o)}function Mn(a){return Pe("path",a)}function Dn(a){return Pe("not-path",a)}function Pn(a,p){
return Pe("file",a,p)}function Sn(a,p){return Pe("not-file",a,p)}function An(a,p){return Pe("dir",a,p)}function Tn(a,p){
return Pe("not-dir",a,p)}function Ln(a,p){return Pe("link",a,void 0,p?.okBadLink===!0)}function In(a){return Pe("not-lin\
k",a)}async function Rn(a){if(typeof a!="object"||a===null)throw new ve.eb("run needs an object of options.");const{onProgress:p}=a;
if(p!==void 0&&typeof p!="function")throw new ve.eb("onProgress must be a function.");return(0,Me.g7)(a)}async function Pt(a,p,e){
const{runOne:o,STEPS:c}=await Q.e(962).then(Q.bind(Q,91053)),d={repo:void 0,...e,file:p};return(0,Me.Yq)({mode:a,files:"\
."},{},async E=>{const m={};for(const{name:g,status:l,message:i,expected:r,actual:n}of await o(E,d)){const s=r===void 0?
"":` Expected ${r}, found ${n}.`;m[g]=l==="skipped"?null:l==="passed"?"":`${i}${s}`}try{for(const{message:g}of E.report.
problems)e?.onWarning?.(`${p}: ${g}`)}catch(g){m.unexpectedError=`onWarning threw: ${(0,ve.gJ)(g)}`}return m}).catch(E=>({
...Object.fromEntries(c[a].map(([m])=>[m,null])),unexpectedError:(0,ve.gJ)(E)}))}function $n(a,p){return Pt("add",a,p)}function Cn(a,p){
return Pt("link",a,p)}function xn(a){return Object.entries(a).flatMap(([p,e])=>e?`${p}: ${(0,be.RK)(e)}`:[]).join(`
`)}const Bn=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","nothin\
g-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked","broad-signer","key-expired","\
key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","bad-name","mode-not-set","no-g\
it","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-failed","insecure-source","upload\
-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];async function Un(a){await(await Promise.
all([Q.e(179),Q.e(27)]).then(Q.bind(Q,78507))).startCli(a)}var kn=_e.TM,jn=_e.Lp,Wn=_e.Ip,Nn=_e.OX,Kn=_e.py,Fn=_e.Yv,zn=_e.
RM,Gn=_e.PO;export{kn as ALGORITHMS,jn as CODES,Wn as INPUT_LIST,Nn as NOT_WRITTEN,Kn as OUTPUTS,Fn as library,zn as startAction,Gn as startCli};
