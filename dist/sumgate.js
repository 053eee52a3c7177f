import{createRequire as he}from"module";var Ft={82761:((a,p,e)=>{e.d(p,{BY:()=>f,IL:()=>s,Kb:()=>u,TM:()=>m,UF:()=>t,jg:()=>l,
kM:()=>c,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},m=Object.keys(o),d=new Map,
b=new Map;for(const v of m){const{aliases:O,digits:E}=o[v];for(const M of[v.replace("-",""),...O])d.set(M,v);b.set(E,[...b.
get(E)??[],v])}function l(v){return d.get(v.toLowerCase().replace(/[-_ ]/g,""))}function c(v){return b.get(v)??[]}function f(v){
return b.has(v)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
r={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function t(v){for(const O of[...v.matchAll(i)].reverse()){const E=(O[1]??"").toLowerCase();if(!(/^b\d$/i.test(O[0])&&!v.
toLowerCase().endsWith(`.${E}`)||n.test(v.slice(O.index))))return l(E)??r[E]}}function s(v,O){const E=/^(?:blake2b|sha3-)/.
exec(v)?.[0];return E?m.find(M=>M.startsWith(E)&&o[M].digits===O):void 0}function u(v,O){return v.includes(O)?v:[...v,O]}}),
88904:((a,p,e)=>{e.d(p,{X:()=>b,_:()=>m});const o=10;class m{signal;deadline=Date.now()+o;constructor(c){this.signal=c}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(c=>setImmediate(c)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function d(l){for(const c of await Promise.allSettled(l))if(c.status==="rejected")throw c.reason}async function b(l,c,f,i){
const r=new Array(l.length);let n=0;const t=async()=>{try{for(;n<l.length;){const s=n++;f.due&&await f.rest(),f.signal.throwIfAborted(),
r[s]=await i(l[s])}}finally{n=l.length}};return await d(Array.from({length:Math.min(c,l.length)},t)),r}}),74296:((a,p,e)=>{
e.d(p,{CA:()=>l,HR:()=>m,eb:()=>o,gJ:()=>c,hD:()=>d});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class m extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function d(f){if(f instanceof
m)return f.finding;throw f}function b(f,i){const r=f?.[i];return typeof r=="string"?r:void 0}function l(f){return b(f,"c\
ode")}function c(f){const i=typeof f?.toString=="function";return b(f,"message")||(i?String(f):"no message")}}),36419:((a,p,e)=>{
e.d(p,{$v:()=>l,Ah:()=>f,BJ:()=>s,D6:()=>b,OO:()=>r,UI:()=>i,by:()=>c,fx:()=>t,g$:()=>v,hF:()=>n,nH:()=>d,sT:()=>O,th:()=>u});
var o=e(24379),m=e(74296);const d=1024,b=1024*d,l={bytes:256*b,of:"a checksum file"},c={bytes:64*d,of:"a line"},f={bytes:b,
of:"a sidecar or .meta file"},i={bytes:4*b,of:"a manifest in YAML"},r={bytes:16*b,of:"a key or signature file"},n={bytes:1024*
b,of:"a file under a signify or legacy minisign signature"},t=64,s=1e6,u=4e6;function v(E,M){const y=`Larger than ${(0,o.
ee)(E.bytes)}, the limit for ${E.of}.`;return new m.HR({code:"limit",message:y,...M})}function O(E){if(!(E<=s))throw new m.
HR({code:"limit",message:`More than ${(0,o.ai)(s)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),24379:((a,p,e)=>{e.d(p,{U9:()=>m,Vo:()=>l,ai:()=>o,ee:()=>d,ml:()=>b,
yU:()=>f});function o(i){return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function m(i,r,n=`${r}s`){return`${o(i)} ${i===
1?r:n}`}function d(i){let r=i;for(const n of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:r.toFixed(
1)} ${n}`;r/=1024}return`${r.toFixed(1)} TiB`}function b(i,r=80){return i.length>r?`${i.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:i}function l(i){return i.length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const c=5;function f(i,r=i.
length){const n=r-c;return i.slice(0,c).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((a,p,e)=>{e.d(p,{k:()=>o});class o{phase="\
selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(8));get bytes(){return Number(
Atomics.load(this.sharedBytes,0))}addBytes(d){Atomics.add(this.sharedBytes,0,BigInt(d))}expectBytes(d){this.totalBytes=this.
bytes+d}snapshot(){const{phase:d,totalFiles:b,totalBytes:l,bytes:c}=this,f={phase:d,files:Math.min(this.files,b),totalFiles:b,
bytes:c};return l!==void 0&&l>=c?{...f,totalBytes:l}:f}}}),67786:((a,p,e)=>{e.d(p,{Ix:()=>b,OB:()=>l,_O:()=>f,bF:()=>d,gz:()=>o,
hT:()=>m,j$:()=>c});function o(i,r){return{name:i,status:"failed",...r}}function m(i,r){return{name:i,status:"skipped",...r}}
function d(i){return{name:i,status:"passed"}}function b(i){return i.status==="failed"}function l(i,r,n){let t="skipped";
for(const s of r)s.status==="failed"?t="failed":s.status==="passed"&&t==="skipped"&&(t="passed");return n?{path:i,status:t,
size:n.size,digests:n.digests,checks:r}:{path:i,status:t,digests:{},checks:r}}function c(i){return l(i,[m("run",{code:"n\
ot-run",message:"Not checked: fail-fast stopped the run."})])}function f(i,r){return{version:1,mode:i,ok:!1,workingDirectory:r,
counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),81906:((a,p,e)=>{e.
d(p,{AZ:()=>b,aR:()=>d,jS:()=>m,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],m=[".sigstore.json",".sigst\
ore",".bundle"];function d(l){return m.some(c=>l.endsWith(c))}function b(l=""){return o.includes(l)||d(l)}}),91649:((a,p,e)=>{
e.d(p,{P:()=>m});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function m(){const d=new AbortController,b=()=>o.forEach(
c=>process.off(c,l)),l=c=>{b(),d.abort(c)};return o.forEach(c=>process.on(c,l)),{signal:d.signal,release:b}}}),21349:((a,p,e)=>{
e.d(p,{aS:()=>y,rs:()=>v,u5:()=>M});var o=e(73024),m=e.n(o),d=e(76760),b=e.n(d),l=e(74296),c=e(46094),f=e(73286),i=e(97099),
r=e(79112),n=e(15104),t=e(63414),s=e(88751);function u({root:_,disk:h,localTree:w},S){if(!h.kindAt(S))return D=>D===S;const g=h.
absolute(w.spelt(S)),P=(0,i.bx)(S).toLowerCase();return D=>D?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(g,h.absolute(
w.spelt((0,i.jM)(_,".",D))))}function v(_){const{settings:h,localTree:w}=_,{reportFile:S,checksumsFile:g=[],files:P=[],publicKey:D=[],
signature:T}=h;if(S===void 0)return;const L=u(_,w.pathOf(S));if([...g,...P,...D,T,h.privateKey,h.trustedRoot].some(C=>C!==
void 0&&L(w.pathOf(C.trim()))))throw new l.eb(`report-file would overwrite ${S}, which this run also uses.`)}function O(_,h){
const{files:w,written:S,checksumFiles:g=[]}=_.report;for(let P=h;P;P=(0,t.ED)(P,_.settings.ext)){const D=u(_,P);if(S.some(
D)||g.some(T=>D(T.path))||w.some(T=>D(T.path)||D(T.target)))return!0}return!1}async function E(_,h){const{disk:w,root:S,
report:g,settings:P}=_,D=w.absolute(h);if(_.tree!==_.localTree||w.kindAt(h)!=="file"||(0,f.H)(D))return!1;const{size:T}=(0,o.
statSync)(D),L=N=>N.size===T&&(0,r.SD)(D,(0,d.resolve)(S,N.path));return g.files.some(L)?!0:!P.files||P.mode==="check"||
P.mode==="link"?!1:(0,s.e)(P.files,_,h)}function M(_,h,w){return _.write([{path:h,shown:`the report ${h}`,data:(0,n.l)(w)}])}
async function y(_){const{reportFile:h}=_.settings;if(h===void 0)return;const w=(0,i.Iw)(_.root,".",h);if(_.disk.kindAt(
w)&&(O(_,w)||await E(_,w))){const g=`Cannot write the report ${w}: this run also uses that file.`;throw new l.HR({code:"\
unwritable",message:g})}const S=_.disk.absolute(w);return await M(_.writer,S,_.report),S}}),8719:((a,p,e)=>{e.d(p,{u0:()=>Kt,
g7:()=>cs,Yq:()=>Nt});var o=e(73024),m=e(76760),d=e(88904),b=e(74296);const l=20;class c{report;isFatal;errors=0;fatalWarnings=0;constructor(A,I=()=>!1){
this.report=A,this.isFatal=I}get hasError(){return this.errors>0}add(A){A.severity==="error"?this.errors++:this.isFatal(
A)&&this.fatalWarnings++,this.report.problems.push(A)}error(A){this.add({severity:"error",...A})}warn(A){this.add({severity:"\
warning",...A})}raise(A,I){A==="fail"&&this.error(I),A==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(A){
this.report.leftOut.own++<l&&(this.report.ownFiles??=[]).push(A)}}var f=e(24379),i=e(34664),r=e(67786),n=e(46094),t=e(97099),
s=e(6544),u=e(64021),v=e(82139),O=e(43335),E=e(61497),M=e(49248),y=e(61287),_=e(71636);const h=16,w=4;function S($,A){return I=>(0,t.
jM)($.root,A,I.replaceAll("\\","/"))}function g($,{folder:A,entries:I,info:R},x){const W=[...new Set([A,"."])].map(se=>S(
$,se)),[j=""]=x,z=x.some(se=>typeof $.exact(S($,A)(se))?.kind=="object"),J=x.every(se=>se===j)&&(0,_.OD)(j).at(-2)!==(0,_.
OD)(R.path).at(-2),V=z||J?0:(0,_.TG)(I),Q=Array.from({length:Math.min(V,w)},(se,Ee)=>_e=>S($,A)((0,_.OD)(_e).slice(V-Ee).
join("/")));return z?W.slice(0,1):[...W,...Q]}async function P($,A,I){for(const R of A.length>1?I.slice(0,h):[])for(const x of A)
if(await $.source.unlisted?.discover([x(R)],{isGuess:!0}),$.exact(x(R))?.kind==="file")return x;return A[0]}async function D($,A,I=[]){
const{unlisted:R}=$.source;if(!R||R.onlyFile)return;const x=I.map(j=>j.trim()).filter(j=>!/^[!#]|[*?]|\[.+\]|\/$/.test(j)),
W=new Set(x.map(t.bx));for(const j of A){const z=[...new Set(j.entries.flatMap(({name:se})=>se??[]))],J=[...z.filter(se=>W.
has((0,t.bx)(se))),...z],V=await P($,g($,j,z),J);for(const se of z)R.assume(V(se));const Q=z.length===0&&I.length===0&&(0,y.
KR)(j.path);Q&&R.assume(Q)}for(const j of x.map(S($,".")))$.exact(j)||R.assume(j)}var T=e(81120),L=e(98194),N=e(51080),C=e(
36419),U=e(57972),k=e(19618),Y=e(63414),te=e(82761),le=e(98679),ye=e(78862),fe=e(16584);function we($,A){const I=new Map;
for(const[R,{file:x,entries:W}]of $)if(R.expected.length>0){const j=I.get(x)??[];I.set(x,j);for(const z of W)j.push(z)}else if(R.
kind==="file"&&!R.isDecided){const{code:j,...z}={...(0,le.up)(W),file:x};j==="unlisted"?R.unlisted=z:(0,fe.os)(R,(0,r.gz)(
"digest",{code:j,...z}))}for(const[R,x]of I){const W=(0,le.lb)(x);W&&A.warn({...W,file:R})}}const ae=new WeakMap;function H($,A,I){
if(!A||$.expected.length<2)return;const R=$.expected.filter(({algorithm:x,file:W})=>{if(A.includes(x)||!(0,ye.H0)(x))return!0;
const j=ae.get(I)??new Set;if(!j.has(x)){const z=`${te.qY[x].title} digests were not checked, since this machine\u2019s OpenS\
SL refuses that algorithm.`;I.warn({code:"ignored-line",message:z,file:W})}return ae.set(I,j.add(x)),!1});R.length>0&&($.
expected=R)}class ee{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;uncheckable=new Map;constructor(A,I,R){
this.selection=A,this.absolutePaths=I,this.scope=R}expect(A,I,R,x){if(I.lacking!==void 0)return this.cannotExpect(A,I,R,
x);const W={entry:I,algorithm:(0,k.pQ)(I,A.preferred),file:A.info.path},j=A.byDigest?.get(I.digest),z=(j??A.info.signature)?.
signer;let J=this.targets.get(R);return J?J.expected.push(W):this.targets.set(R,J={path:R,kind:x,expected:[W]}),z&&(J.signer=
z),j&&(J.identity=j.identity),J}expectAt(A,I,R){const x=this.scope.tree.exact(R)?.kind;I.digest!==U._.digest?this.expect(
A,I,R,x):this.targets.has(R)||this.targets.set(R,{...(0,fe.Sy)(R,x),checks:[(0,r.hT)("digest")]})}async addNamed(A,I){const{
scope:R,selection:x}=this,{reader:W,found:j}=await(0,_.jN)(A,I,x,R);A.info.reading=W.reading,Z(R.tree,I,j);const z=[],J=(Q,se)=>{
const Ee=se?.caseDiffers?void 0:se,_e=Ee?.path??this.placeOfMissing(W,Q);if(_e===A.path)return R.findings.warn({code:"ig\
nored-line",message:"The list\u2019s entry for itself cannot be right, and was skipped.",file:A.info.path,line:Q.line});
if(!(!x||x.files.has(se?.path??_e)||x.covers(_e)||Q.cutShort&&!se)){A.info.notSelected++,this.passedOver.set((0,_.OD)(Q.
name??"").at(-1)??"",Q.name??"");return}const Ue=!Ee&&W.isAmbiguous?.(Q.name??"")&&W.paths(Q.name??"").some(Ge=>R.tree.exact(
Ge)),$e=this.expect(A,Q,_e,Ee?.kind);if(Ee?.rewritten&&re($e,Q),Ue)return this.refuseAmbiguous(A,Q,$e);if(oe(A,Q,_e)&&(z.
push(Q),this.absolutePaths==="stop"&&!$e.isDecided)){const Ge=`The name ${Q.name} is absolute, or climbs out of the work\
ing directory.`,us={file:A.info.path,line:Q.line};(0,fe.os)($e,(0,r.gz)("absolute-path",{code:"absolute-path",message:Ge,
...us}))}};for(let Q=0;Q<I.length;Q++)J(I[Q],j[Q]),(!j[Q]||Q%4096===0)&&R.pacer.due&&await R.pacer.rest();const[V]=z;!V||
this.absolutePaths!=="warn"||R.findings.warn({code:"absolute-path",message:`${(0,f.U9)(z.length,"name is","names are")} \
absolute or outside the working directory, such as ${(0,f.ml)(V.name??"",200)}.`,hint:"Set absolute-paths to stop to ref\
use such names, or to silent to accept them.",file:A.info.path,line:V.line})}cannotExpect(A,I,R,x){const W=this.targets.
get(R)??(0,fe.Sy)(R,x),j=this.uncheckable.get(W)??{file:A.info.path,entries:[]};return j.entries.push(I),this.targets.set(
R,W),this.uncheckable.set(W,j),W}refuseAmbiguous(A,I,R){const x=`${I.name} is not there, and its base name alone is ambi\
guous.`,W="Run from the folder that the list\u2019s names start in.",j={file:A.info.path,line:I.line};R.isDecided||(0,fe.
os)(R,(0,r.gz)("exists",{code:"missing",message:x,hint:W,...j}))}placeOfMissing(A,I){const{selection:R}=this,{tree:x}=this.
scope,W=I.name,[j=W]=A.paths(W);if(!R||R.covers(j))return j;const z=[W,...(0,_.Hz)(I)].flatMap(J=>A.paths(J)).flatMap(J=>{
const V=x.find((0,t.yS)(J))?.path??(0,t.yS)(J),Q=x.source.hasFolders?J:(0,t.bx)(J);return[J,(0,t.GG)(V,(0,t.bx)(J)),J.normalize(),
J.normalize("NFD"),Q,x.source.rewriting?.likelyName(Q)??Q]});return[...new Set(z)].find(J=>R.covers(J))??j}}function Z($,A,I){
if(!I.some(x=>x?.respelt))return;const R=new Map;I.forEach((x,W)=>{if(!x||x.respelt&&!x.rewritten&&!$.source.rewriting)return;
const j=x.respelt?A[W]?.name??null:null;R.set(x.path,(R.get(x.path)??new Set).add(j))}),I.forEach((x,W)=>{const j=x?.respelt?
R.get(x.path):void 0;j&&(j.has(null)||j.size>1)&&(I[W]=void 0)})}function re($,{name:A}){$.notes=[`Listed as ${A}, which\
 GitHub rewrites to this name.`]}function oe($,A,I){const R=A.name;return m.win32.isAbsolute(R)&&((0,m.isAbsolute)(R)||!I.
endsWith(R))?!0:(0,t._K)(I)&&(0,t.Gz)($.folder,I)===void 0}function de({entries:$,info:A},I){$.length>C.BJ&&(0,C.sT)(new Set(
$.map(({name:W})=>W)).size);const R=$.filter(({name:W})=>W!==null),x=$.find(({name:W})=>W===null);if(x&&R.length>0){const W=$.
length-R.length-1,j=`A digest without a name, among named entries${W>0?` (and ${W} more)`:""}.`;I.error({code:"malformed\
-line",message:j,file:A.path,line:x.line})}return R}async function ue($,A,I,R){const x=new ee(A,I,R),{targets:W}=x,j=[];
for(const V of $){if(!A&&V.entries.at(-1)?.gleaned)throw new b.eb(`${V.info.path} is a manifest of an unknown shape, in \
which an entry could be overlooked. Set files, so that such a file fails as unlisted.`);const se=V.info.origin==="inline"&&
(0,y.jA)(V.entries)?[]:de(V,R.findings);se.length>0?await x.addNamed(V,se):j.push(V)}if(A){const V=$.flatMap(({path:Q,info:se})=>[
Q,se.signature?.file].filter(Ee=>Ee!==void 0));(0,Y.ov)(A,{own:V,keep:Q=>W.has(Q)})}for(const V of j){if(V.info.reading=
"no-names",V.info.origin==="inline"){if(!V.whole)return[];for(const[se,Ee]of(0,y.UB)(V.entries,A))x.expectAt(V,Ee,se);continue}
const Q=(0,y.et)(R.tree,V,A,$);if(Q===void 0)V.info.notSelected=V.entries.length;else for(const se of V.entries)x.expectAt(
V,se,Q)}we(x.uncheckable,R.findings);const z=[...W.values()],J=`Not listed in ${(0,f.ml)($.map(({info:V})=>V.path).join(
", "),200)}.`;for(const{path:V,kind:Q}of A?.files.values()??[]){if(W.has(V))continue;const se=x.passedOver.get((0,t.bx)(
V)),Ee=se?`The list has ${se}: the same name in another folder.`:void 0;z.push({...(0,fe.Sy)(V,Q),unlisted:{message:J,...Ee&&
{hint:Ee}}})}return z}var me=e(81906),ve=e(67129),ge=e(26961),pe=e(70813),Oe=e(54985),Ie=e(60415),Se=e(10188);function Te($,A,I,R){
if(!I.filename)return;const{value:x,line:W}=I.filename,j=(0,t.bx)(A.path),z=j.replace(/\b[A-Z0-9]+\b/g,se=>se.toLowerCase());
return[x,x.trim()].some(se=>(0,t.p4)(se)===(0,t.p4)(j))||I.lowersCapitals&&x===z||($.source.rewriting?$.source.rewriting.
storedName(x):(0,Se.JX)(x))===j?{name:"filename",status:"passed",expected:x,actual:j}:(0,r.gz)("filename",{code:"mismatc\
h",message:"The name differs from the recorded one.",expected:x,actual:j,hint:"The file was renamed, or this .meta belon\
gs to another file.",file:R,line:W})}function Pe($,A,I,{tree:R,keyring:x,findings:W}){const j=(0,Ie.By)(A.text,{file:I,firstLine:A.
firstLine});if(!(0,fe.Z4)(W,$,j.problems))return;const z=x?j.signature:void 0;if(j.digests.length===0&&!z){const V=j.signature&&
"Give public-key, so that its PGPSignature can be checked.",Q="The .meta file has no size, digest or signature that can \
be checked.";if(!j.size)throw new b.HR({code:"no-validators",message:Q,...V&&{hint:V}});W.warn({code:"size-only",message:"\
Only the size can be checked, not the content.",file:I})}const J=Te(R,$,j,I);J&&(0,fe.wf)($,J),j.size&&($.size={...j.size,
file:I});for(const V of j.digests)$.expected.push({entry:V,algorithm:(0,k.pQ)(V,[]),file:I});z?$.signature={data:Buffer.
from(z.value,"base64"),file:I}:j.signature&&(0,fe.wf)($,(0,r.hT)("signature",ge.mI))}var Ke=e(38982);function Ye({ext:$,
algorithm:A=["sha256"]}){return $?[$]:A.map(I=>`.${I}`)}function tt($,A){const{tree:I,findings:R}=$.search,x=Ye(A),W=new Set;
for(const z of new Set([...$.files.keys()].map(t.yS))){const J=I.list(z);for(const V of J instanceof Map?J.keys():[]){const Q=x.
find(Ue=>V.endsWith(Ue)&&V!==Ue);if(!Q)continue;const se=(0,t.GG)(z,V),Ee=se.slice(0,-Q.length),_e=$.files.get(se);if(_e?.
named||I.exact(Ee)||I.exact(se)?.kind==="folder")continue;const Ae=$.decidingLine(Ee);(Ae?!Ae.excludes:_e)&&W.add(Ee),_e&&
$.files.delete(se)&&R.leftOutCompanion()}}(0,Y.ov)($);const j=[...$.files.values()].map(({path:z,kind:J})=>(0,fe.Sy)(z,J));
for(const z of W)$.files.has(z)||j.push((0,fe.Sy)(z,void 0));return j}function lt($,A){const I=(0,t.p4)((0,t.bx)($.path)),
R=A.filter(({name:z})=>z!==null),x=z=>(0,_.Hz)(z).some(J=>[J,(0,_.OD)(J).at(-1)].some(V=>(0,t.p4)(V??"")===I)),W=R.filter(
x);if(W.length===R.length)return A;if(new Set(R.map(({name:z})=>z)).size===1)return($.notes??=[]).push(`The sidecar name\
s ${R[0]?.name}.`),A;const j=new Set(W);return A.filter(z=>z.name===null||j.has(z))}async function ft($,A,I,{algorithm:R},x){
const{text:W,firstLine:j}=A,z=Ee=>Ee===(0,t.bx)($.path),{entries:J,problems:V}=await(0,ve.y)(W,{file:I,firstLine:j,isFile:z});
if(!(0,fe.Z4)(x,$,V))return;if(J.length===0)throw new b.HR({code:"nothing-checked",message:"The sidecar has no entries."});
const Q=lt($,J);Q.length===0&&($.unlisted={message:`${I} has no entry for this file.`});const se=(0,T.y)(R,I.slice($.path.
length));for(const Ee of Q)$.expected.push({entry:Ee,algorithm:(0,k.pQ)(Ee,se),file:I})}function st($,{signer:A,identity:I,
comment:R}){$.signer=A,$.identity=I,R&&($.notes??=[]).push(`Trusted comment: ${R}`),(0,fe.wf)($,(0,r.bF)("signature"))}async function dt($,A,I,R){
const{tree:x,findings:W}=R,j=x.exact($.path+A);if(!j){if(!(0,me.AZ)(A)){if(R.keyring?.isRequired===!1&&I.ext===void 0)return;
const Ue=(0,Y.ED)($.path,I.ext),$e=R.keyring&&(0,ge.Oc)(x,$.path,R.keyring)[0]?.path,Ge=$e?`To check ${(0,t.bx)($e)} ins\
tead, set ext: ${$e.slice($.path.length)}.`:Ue&&x.exact(Ue)&&"This is itself a companion. Quote a glob, so that sumgate \
expands it and not the shell.";$.unlisted??={message:`No sidecar ${(0,t.bx)($.path)}${A}.`,...Ge&&{hint:Ge}};return}const Ae=(0,Ke.
lv)(x,$.path);throw new b.HR({code:"unsigned",message:`No signature ${(0,t.bx)($.path)}${A}.`,...Ae&&{hint:Ae}})}const z=j.
path;if(j.kind!=="file")throw new b.HR((0,pe.B)(j.kind));if((0,me.AZ)(A)){$.signature={data:await(0,ge.L6)({tree:x,path:z}),
file:z};return}const J=await x.source.read(z,C.Ah);if(R.keyring?.isBundle(J)){$.signature={data:J,file:z};return}const V=(0,ge.
Oc)(x,z,R.keyring),Q=(0,Oe.a)(J,V,R),{keyring:se}=Q,Ee=await(0,ge.EJ)(J,z,V,se,C.Ah);if(!(0,fe.Z4)(W,$,Ee.problems)||(A.
endsWith(".meta")?Pe($,Ee,z,Q):await ft($,Ee,z,I,W),$.isDecided||$.signature))return;const{signature:_e}=Ee;if(se&&!_e){
const Ae=(0,Ke.lv)(x,z);throw new b.HR({...(0,ge.ad)((0,t.bx)(z),se),...Ae&&{hint:Ae}})}$.checks?.some(({name:Ae})=>Ae===
"signature")||(_e?.status==="passed"?st($,_e):_e&&(0,fe.wf)($,(0,r.hT)("signature",ge.mI)))}async function ct($,A,I){if($.
kind==="file")for(const R of Ye(A))try{await dt($,R,A,I)}catch(x){const W=(0,b.hD)(x),j=W.code==="unsigned"||W.code==="b\
ad-signature",z=I.tree.exact($.path+R)&&{file:$.path+R};(0,fe.os)($,(0,r.gz)(j?"signature":"sidecar",{...z,...W}))}}async function ut($,A,I,R){
return{targets:await ue($,A,I,R),lists:$,complete:x=>(0,N.rV)(x,R),isCheckable:x=>x.kind==="file"&&(0,fe.Qv)(x),*listedOwners(){
for(const{entries:x}of $)for(const{digest:W,name:j}of x)j!==null&&(yield[W,j])},hasNameless:$.some(({info:x})=>x.reading===
"no-names")}}function ht($,A,I){const{tree:R,pacer:x,findings:W}=I,j=I.keyring?.isRequired===!1&&A.ext===void 0;let z=!1;
const J=Ye(A);return{targets:tt($,A),lists:[],isCheckable:({path:V,kind:Q})=>Q==="file"&&J.some(se=>R.exact(V+se)),async complete(V){
await(0,d.X)(V,R.source.width,x,async se=>{R.source.unlisted&&se.kind==="file"&&await(0,N.Aq)(se.path,J,j,I),await ct(se,
A,I)}),await(0,N.rV)(V,I);const Q=z?void 0:(0,N._v)(V,J,R);Q&&W.warn({...(0,N.sB)("The sidecar"),file:Q}),z||=Q!==void 0},
listedOwners:()=>[],hasNameless:!0}}var mt=e(70093),gt=e(96802),Je=e(66981),Qe=e(43197),ze=e(5176),Xe=e(64106);const pt="\
PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.",Et=[],yt=["sha256"],bt={mismatch:"size",
unwritable:"saved",conflict:"saved","bad-name":"saved"};function*nt($){for(const{path:A,expected:I}of $)for(const{entry:R}of I)
yield[R.digest,A]}class _t{run;expectations;trusting;hints;listed;constructor(A,I,R,x){this.run=A,this.expectations=I,this.
trusting=R,this.hints=x,x.know(()=>I.listedOwners())}async rows(A){const{run:I,expectations:R}=this,{attester:x}=this.trusting;
await R.complete(A),R.hasNameless&&this.hints.know(()=>nt(A));const W=[],j=[];for(const _e of A)_e.isDecided||this.screen(
_e),_e.isDecided||(_e.signature?W:j).push(_e);const{width:z}=I.tree.source,J=await(0,d.X)(W,z,I.pacer,_e=>this.readSigned(
_e)),V=await(0,Xe.y)(I,j.map(_e=>this.jobOf(_e))),Q=[];let se=0,Ee=0;for(const _e of A){const Ae=_e.isDecided?void 0:_e.
signature?J[se++]:V[Ee++],Ue=I.tree.source.unlisted&&Ae&&!(0,Qe.a)(Ae)&&Ae.code==="missing";Ue&&this.screenMissing(Object.
assign(_e,{kind:void 0}));const $e=this.rowOf(_e,Ue?void 0:Ae);$e.status==="failed"&&Ae&&(0,Qe.a)(Ae)&&(await this.hints.
explain($e,_e.expected,Ae),I.pacer.due&&await I.pacer.rest()),Q.push(x&&_e.kind==="file"?await x.complete($e):$e)}return Q}isListed(A){
const{expectations:I}=this;return this.listed??=new Set(I.targets.flatMap(R=>I.isCheckable(R)?R.path:[])),this.listed.has(
A)}jobOf(A){const{path:I,expected:R}=A,x=R.length===0?yt:(0,ze.w2)(R),W=this.trusting.attester?(0,te.Kb)(x,"sha256"):x;if(!this.
run.tree.source.unlisted)return{path:I,algorithms:W};const j=A.size?.value??R.find(({entry:z})=>z.size!==void 0)?.entry.
size;return{path:I,algorithms:W,size:j}}screen(A){const{algorithm:I,onUnlisted:R}=this.run.settings;H(A,I,this.run.findings);
const{kind:x,expected:W}=A,j=(0,ze.Nk)(W);if(j.length>0)return(0,fe.os)(A,...j);if(x===void 0)return this.screenMissing(
A);if(x!=="file")return(0,fe.os)(A,(0,r.gz)("readable",(0,pe.B)(x)));if((0,fe.Qv)(A)){const se=I?(0,ze.$L)(W,I):[];se.length>
0&&(0,fe.os)(A,...se);return}const z=this.trusting.attester!==void 0;if(!A.unlisted)return z?void 0:(0,fe.os)(A);const J=(0,n.
ey)(A.path)&&"A run that was killed left this behind. Delete it.",V={code:"unlisted",...A.unlisted,...J&&{hint:J}},Q=this.
byPolicy(R,"listed",V,A);z?(0,fe.wf)(A,Q):(0,fe.os)(A,Q)}screenMissing(A){const{tree:I,settings:R}=this.run,[x]=A.expected,
W=I.find(A.path),j=W?.caseDiffers?W.path:void 0,z=j?`${j} differs only in letter case.`:x?.entry.cutShort&&pt,J=x&&{file:x.
file,line:x.entry.line},Q={...I.source.unlisted?{...s.lV,message:`The server has no such file ${I.source.where}.`}:s.lV,
...z&&{hint:z},...J},se=j!==void 0&&!this.isListed(j);if((!se||R.onMissing==="fail")&&(0,fe.os)(A,this.byPolicy(R.onMissing,
"exists",Q,A)),!se)return;const Ee=`Its real name is ${j}. Correct the name, or set case-match: false.`,_e={expected:A.path,
actual:j};(0,fe.os)(A,(0,r.gz)("case-match",{...Q,code:"case-mismatch",message:Ee,..._e}))}byPolicy(A,I,R,{path:x}){return A===
"fail"?(0,r.gz)(I,R):(A==="warn"&&this.run.findings.warn({code:R.code,message:`${R.message} ${I==="listed"&&this.trusting.
attester?"Only its attestation is checked":"Skipped"}.`,file:x}),(0,r.hT)(I,R))}async readSigned(A){const{run:I}=this,{keyring:R}=this.
trusting,{signature:x}=A;if(!R||!x)throw new Error("A signature cannot be checked without a key.");const W=this.jobOf(A),
j=new Xe.W(I,W);try{const z=await R.verify(x.data,j),{file:J}=x;for(const V of z.warnings??[])I.findings.warn({...V,file:J});
st(A,z)}catch(z){const J=(0,b.hD)(z);if(J.code!=="bad-signature")return J;(0,fe.wf)(A,(0,r.gz)("signature",{...J,file:x.
file}))}return j.content&&I.meter.files++,j.content??(await(0,Xe.y)(I,[W]))[0]}rowOf(A,I){const{path:R,size:x,notes:W,signer:j,
identity:z}=A;let J=A.checks??Et,V;if(I&&(0,Qe.a)(I)){let Q=(0,ze.TH)(A.expected,I);x&&(Q=[(0,ze.HP)(x.value,I.size,{file:x.
file,line:x.line}),...Q]),J=J.length===0?Q:Ot(J,Q);const se=this.run.tree.source.checkRecord?.(R,I);se&&(J=[...J,se]),V=
(0,r.OB)(R,J,I)}else if(I)V=(0,r.OB)(R,[...J,(0,r.gz)(bt[I.code]??"readable",I)]);else{if(!A.isDecided)throw new Error(`${R}\
 was not read.`);V=(0,r.OB)(R,[...J]),V.status==="passed"&&(V.status="skipped")}return W&&(V.notes=W),j&&(V.signer=j),z&&
(V.identity=z),V}}function Ot($,A){const I=$.filter(({name:x})=>x==="filename"),R=$.filter(({name:x})=>x!=="filename"&&x!==
"digest");return[...I,...A,...R]}var K=e(77598);function B($,A){return(0,K.hash)("sha256",(0,t.p4)($),"buffer").readUInt32BE(
0)%A+1}function F({settings:{shard:$,attestation:A},report:I},R,x){const W=R.targets;if(!$)return{targets:W,emptyShare:!1};
(0,C.sT)(W.length);const j=W.filter(V=>B(x(V),$.count)===$.index);I.shard={...$,filesInAllShards:W.length};const z=V=>V.
some(Q=>A?Q.kind==="file":R.isCheckable(Q)),J=j.length===0?W.length>0:!z(j)&&z(W);return{targets:j,emptyShare:J}}async function X($){
const{publicKey:A,signer:I,attestation:R}=$.settings;return!A&&!I&&!R?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(
$)}async function q($,{keyring:A}){const{files:I,release:R}=$.settings,x=$.tree.source.unlisted?.onlyFile,W=x?[x]:I??(R===
void 0?void 0:["**"]),j=Ye($.settings).map(z=>`${z}.bundle`);return W&&(0,Je.AL)($,W,{},A&&[...A.companions,...j])}function G({
settings:$,tree:A},I){const{shard:R,failFast:x,absolutePaths:W,algorithm:j,checksumsFile:z}=$;if(R||x||W==="stop")return;
const J=[];for(const{path:Q,kind:se}of I.files.values())se==="file"&&J.push(Q);const[V="sha256"]=(0,T.y)(j,z?.[0]);A.source.
startEarly?.(J,V)}async function ce($,A){const{settings:I,tree:R}=$,x=I.checksums!==void 0||I.checksumsFile!==void 0;if(R.
source.unlisted){const j=x?await(0,Je.qZ)($,A):[];return await D(R,j??[],I.files),{lists:j,selection:await q($,A)}}const W=await q(
$,A);return W&&x&&G($,W),{selection:W,lists:x?await(0,Je.qZ)($,A):[]}}async function ne({settings:$,findings:A,tree:I},R,x,W){
for(const j of x?.unmatched()??[])A.raise($.onMissing,(0,Y.lX)(I,j));return x&&W.length===0?ht(x,$,R):ut(W,x,$.absolutePaths,
R)}async function be($,A,I){if(!$.targets.some(({kind:j,unlisted:z})=>!j||z))return;const{explainMisplacedInputs:x}=await e.
e(236).then(e.bind(e,93874)),{pairNearMisses:W}=await e.e(236).then(e.bind(e,12940));await W($,A,I),x($,I.tree)}async function De($,A){
const I=(0,Je.Od)($,A.keyring),{selection:R,lists:x}=await ce($,I);if(!x)return;const W=await ne($,I,R,x),j=({path:se})=>R?.
shown(se)??se,{targets:z,emptyShare:J}=F($,W,j);$.saving?.expect(z.flatMap(({path:se,kind:Ee})=>Ee==="file"?se:[]));const V=new mt.
R($.tree.source),Q=new _t($,W,A,V);return await(0,gt.g)($,z,{shown:j},se=>Q.rows(se)),await be(W,V,I),{emptyShare:J}}async function Me($){
const A=await X($);try{return await De($,A)}finally{A.attester?.close()}}const xe={verify:()=>Promise.resolve(Me),generate:async()=>(await e.
e(89).then(e.bind(e,21509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.
e(741).then(e.bind(e,27943))).check,add:async()=>(await e.e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).
then(e.bind(e,24052))).link};var He=e(21349),Re=e(57759);const ts=[["release",async($,{settings:A,root:I,report:R,disk:x,
meter:W,pacer:j})=>{const z=await Promise.all([e.e(701),e.e(412),e.e(666)]).then(e.bind(e,57218)),J=await z.openRelease(
$,A,W,j);return R.release=J.info,{source:J,tree:new M.P(J,I,!A.caseMatch),upload:V=>z.uploadFiles(J,V,x,W)}}],["url",async($,{
report:A,meter:I,pacer:R})=>{const x=await Promise.all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:W,tree:j,
shown:z}=x.openUrl($,R,I);return A.url=z,{source:W,tree:j}}]];async function ss({settings:$,localTree:A,disk:I,writer:R}){
if($.saveTo===void 0)return;const{Saving:x}=await e.e(657).then(e.bind(e,72330));return new x(A.pathOf($.saveTo),I,R)}async function ns($){
for(const[A,I]of ts){const R=$.settings[A];if(R===void 0)continue;const{source:x,...W}=await I(R,$);return x.saving=await ss(
$),{...$,...W,saving:x.saving}}return $}var is=e(74691);function os($,{url:A,signature:I,checksumsFile:R=[]}){const x=[A,
I,...R].flatMap(J=>J&&(0,is.kH)(J)?new URL(J):[]);if(x.length===0)return;const W=x.flatMap(({password:J,searchParams:V})=>[
J,...V.values()]).filter(({length:J})=>J>=6),j=J=>W.reduce((V,Q)=>V.replaceAll(Q,"***"),J.replace(/\?[^\s=]+=\S*/g,"?***")),
z=[...$.problems,...$.files.flatMap(({checks:J})=>J)];for(const J of z)J.message&&(J.message=j(J.message))}const rs=100;
function as($){const A=(0,m.resolve)($.workingDirectory??".");let I="it is not a folder";try{if((0,o.statSync)(A).isDirectory())
return A}catch(R){I=(0,s.rl)(R)}throw new b.eb(`working-directory ${A} cannot be used: ${I}.`)}function ls($,A,I){const R=as(
$),x=(0,r._O)($.mode,R),[W,j]=[new i.k,new d._(A)],z=new E.m(R,W,j,I.expandGlob),J=new M.P(z,R,$.mode==="verify"&&!$.caseMatch),
V=new c(x,({code:se})=>$.failOnWarning||I.strict===!0&&se==="ignored-line"),Q=new n.JB(A,se=>V.warn(se));return{settings:$,
host:I,root:R,signal:A,report:x,findings:V,meter:W,pacer:j,writer:Q,disk:z,tree:J,localTree:J}}async function Nt($,A,I){
const{signal:R,onProgress:x,...W}=$,j=(0,O.$i)(W);R?.throwIfAborted();const z=new AbortController,J=ls(j,z.signal,A),V=()=>z.
abort(R?.reason),Q=()=>{try{x?.(J.meter.snapshot())}catch(Ee){z.abort(Ee)}};R?.addEventListener("abort",V);const se=x&&setInterval(
Q,rs);try{const Ee=await I(J);return Q(),z.signal.throwIfAborted(),Ee}finally{clearInterval(se),R?.removeEventListener("\
abort",V),await J.disk.close(),z.abort()}}async function vt($,A){try{return await A()}catch(I){if($.signal.throwIfAborted(),
I instanceof b.eb)throw I;const R=`Unexpected error: ${(0,b.gJ)(I)}`;$.findings.error(I instanceof b.HR?I.finding:{code:"\
internal",message:R});return}}function fs($,A){const{report:I,findings:R,settings:x}=$;if(R.fatalWarnings>0){const z=x.failOnWarning?
"fail-on-warning":"--strict",J=`${(0,f.U9)(R.fatalWarnings,"warning fails","warnings fail")} the run, because ${z} is se\
t.`;R.error({code:"fail-on-warning",message:J})}const{passed:W,skipped:j}=I.counts;if(!(0,u.W)($)&&W===0&&!A){const z=j>
0?`${(0,f.U9)(j,"file was","files were")} skipped`:"no file is left";R.error({code:"nothing-checked",message:`Nothing wa\
s checked: ${z}.`})}os(I,x),(0,t.$y)(I.files),I.ok=!(0,u.W)($)}async function ds({report:$},A){$.written=await A.commit(
$.files.flatMap(({path:I,status:R})=>R==="passed"?I:[]))}async function Kt($,A={}){let I,R;const x=async W=>{const{settings:j,
report:z}=W;(0,He.rs)(W);for(const Q of(0,v.Xo)($,j.mode))W.findings.warn(Q);const J=await vt(W,async()=>{if((0,u.W)(W))
return;const Q=await ns(W);return I=Q.saving,(await xe[j.mode]())(Q)});W.disk.close(),fs(W,J?.emptyShare??!1),z.ok&&await vt(
W,async()=>I&&ds(W,I)),z.ok=!(0,u.W)(W);const V=await vt(W,()=>(0,He.aS)(W));return z.ok=!(0,u.W)(W),I&&!z.ok&&(z.written=
[]),{report:z,reportPath:V}};try{return R=await Nt($,A,x)}finally{await I?.end(R?.report.ok??!1)}}async function cs($,A){
return(await Kt($,A)).report}}),51080:((a,p,e)=>{e.d(p,{Aq:()=>n,K:()=>f,V3:()=>v,_v:()=>s,gh:()=>i,lU:()=>r,rV:()=>t,sB:()=>u});
var o=e(88904),m=e(36419),d=e(81906),b=e(84622),l=e(49248),c=e(16584);const f={limit:m.$v},i={limit:m.OO};async function r(O,E,M){
const y=(M?.suffixes??d.tX).map(_=>E+_);await O.source.unlisted?.discover(y,{...i,isGuess:!0})}async function n(O,E,M,{tree:y,
keyring:_}){for(const h of E){const w=(0,d.AZ)(h);await y.source.unlisted?.discover([O+h],w?i:{limit:m.Ah,isGuess:M}),_&&
!w&&y.exact(O+h)&&await r(y,O+h,_)}}async function t(O,{tree:E,pacer:M}){const{unlisted:y,width:_}=E.source;if(!y)return;
const h=O.filter(w=>w.kind==="file"&&w.unlisted&&!(0,c.Qv)(w));await(0,o.X)(h,_,M,async w=>{await y.discover([w.path]),w.
kind=E.exact(w.path)?.kind})}function s(O,E,{source:M}){if(M.cameInTheClear)return O.filter(({signer:y,signature:_})=>!y&&
!_).flatMap(({path:y})=>E.map(_=>y+_)).find(y=>M.cameInTheClear?.(y))}function u(O){return{code:"insecure-source",message:`${O}\
 came over plain http without a verified signature, so anyone on the way could have changed both digests and files.`,hint:"\
Use https, require a signature, or keep the digests in the workflow."}}function v({source:O}){const E=O.unlisted?.onlyFile;
return E&&!/\.[a-z]/i.test(E)?`If ${E} is a folder, end url in /.`:void 0}}),81120:((a,p,e)=>{e.d(p,{X:()=>g,y:()=>_});var o=e(
82761),m=e(74296),d=e(97099),b=e(67129),l=e(26961),c=e(49248),f=e(51080),i=e(32806),r=e(54985),n=e(38982),t=e(46789),s=e(
43197),u=e(59173),v=e(70813);async function O(P,D){const T=P.placeOf(D);return await P.source.unlisted?.discover([T],{...f.
K,isGuess:!0}),P.exact(T)}async function E(P,D,{tree:T,findings:L}){const N=await O(T,P);if(!N)return;const[C]=N.kind===
"file"?await T.source.hash([{path:N.path,algorithms:["sha256"]}]):[(0,v.B)(N.kind)];if(C&&!(0,s.a)(C))return L.error({...C,
file:N.path});C?.digests.sha256!==(0,t.o)("sha256",D)&&L.error({code:"mismatch",message:`The ${T.source.unlisted?"server":
"release"}'s ${N.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:P})}
async function M(P,D,{tree:T,keyring:L,findings:N}){const C=L&&await O(T,P);if(C)try{await(0,u.E)(L,await(0,l.L6)({tree:T,
path:C.path}),D)}catch(U){const k=(0,m.hD)(U);N.error({...k,message:`The ${T.source.unlisted?"server":"release"}'s ${C.path}\
: ${k.message}`})}}const y=128;function _(P=[],D){const T=D===void 0?void 0:(0,o.UF)((0,d.bx)(D));return T?P.length===0||
P.includes(T)?[T,...P]:[...P,T]:P}function h({path:P,tree:D},T){if(P===void 0||!D)return{folder:"."};if(D.source.unlisted&&
D!==T){if(T.source.unlisted&&(0,d.v9)(T.root,D.root)){const C=T.pathOf(D.root);return{place:(0,d.GG)(C,P),folder:C}}const N=T.
source.unlisted?.onlyFile&&(0,d.v9)(D.root,T.root);return{place:P,folder:N?T.pathOf(D.root):"."}}const L=D===T?P:T.placeOf(
P);return{place:L,folder:(0,d.yS)(L)}}function w(P,[D],T){const L=P.trim();!D||L.length>d.fN||L.includes(`
`)||T.exact(T.pathOf(L))?.kind==="file"&&(D.hint="This is the path of a file. Give it in checksums-file.")}async function S(P,D,T){
const{tree:L,localTree:N,findings:C,pacer:U}=T,{shown:k,origin:Y,path:te}=P,le=await P.read();D.files||L.source.prepareFor?.(
le.length/y);const ye=await(0,i.sl)(P,D.signature,T),fe=(0,r.a)(le,ye,T),{keyring:we}=fe,ae=await(0,l.EJ)(le,k,ye,we),{text:H,
firstLine:ee,signature:Z}=ae;if(we&&!Z){const Oe=P.tree&&te&&(0,n.lv)(P.tree,te);throw new m.HR({...(0,l.ad)("this list",
we),...Oe&&{hint:`${Oe} Name it in signature.`}})}te&&!Z?.signer&&P.tree?.source.cameInTheClear?.(te)&&C.warn({...(0,f.sB)(
"The list"),file:k}),Z?.status==="skipped"&&C.warn({...l.mI,file:k});const re=Y==="inline",{place:oe,folder:de}=h(P,L),ue=Oe=>[
de,"."].some(Ie=>L.exact(L.pathOf(Oe,Ie))?.kind==="file"),{entries:me,problems:ve}=await(0,b.y)(H,{file:k,firstLine:ee,positional:re,
isFile:ue},U);re&&w(H,ve,N);for(const Oe of[...ae.problems,...ve])C.add(Oe);const ge=ve.every(Oe=>Oe.severity==="warning");
me.length===0&&ge&&C.error({code:"nothing-checked",message:"The list has no entries.",file:k});const{unlisted:pe}=L.source;
return L!==N&&!(pe&&(pe.onlyFile??D.files))&&(Y==="working-directory"&&await E(k,le,T),Z?.file&&Z.origin==="working-dire\
ctory"&&await M(Z.file,le,fe)),{info:{path:k,origin:Y,entries:me.length,notSelected:0,...Z&&{signature:Z}},path:oe,folder:de,
entries:me,preferred:_(D.algorithm,te),byDigest:ae.byDigest,whole:ge}}async function g(P,D){const{findings:T}=D,L=await(0,i.
l7)(P,D);let N=!T.hasError;if(P.signature&&L.filter(({origin:U})=>U!=="inline").length>1)throw new m.eb("signature belon\
gs to one checksum file, but checksums-file gives several.");const C=[];for(const U of L)try{C.push(await S(U,P,D))}catch(k){
T.error({file:U.shown,...(0,m.hD)(k)}),N=!1}return{lists:C,usable:N&&C.length>0&&C.every(({entries:U})=>U.length>0)}}}),
32806:((a,p,e)=>{e.d(p,{l7:()=>_,qA:()=>s,sl:()=>S});var o=e(74296),m=e(36419),d=e(81906),b=e(76156),l=e(74691),c=e(88751),
f=e(26961),i=e(70813),r=e(49248),n=e(51080),t=e(38982);const s="(checksums)",u="(standard input)";async function v(g,P,D){
if(D!=="file")throw new o.HR((0,i.B)(D));return g.source.read(P,m.$v)}async function O(g,P,{pacer:D,findings:T,keyring:L}){
const N=await(0,c.L)(P,{tree:g,pacer:D,findings:T},{input:"checksums-file"}),C=g.source.name,U=Y=>(L?.suffixes??d.tX).some(
te=>Y.endsWith(te)&&N.files.has(Y.slice(0,-te.length))),k=new Map;for(const Y of N.reached.keys()){const te=N.filesOf(Y).
sort().flatMap(le=>{const{kind:ye,named:fe}=N.files.get(le)??{};if(!ye||!fe&&U(le))return[];const we=()=>v(g,le,ye);return[
{shown:N.shown(le),origin:C,path:le,tree:g,read:we}]});k.set(Y.line,te)}return k}async function E(g,P,D){const{openUrl:T}=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:L,tree:N,shown:C}=T(g.trim(),D),U=L.onlyFile;if(U===void 0)
throw new o.eb(`${C} is a folder, where a file is needed.`);return await L.discover([U],P),{tree:N,path:U,shown:C}}async function M(g,{
pacer:P,findings:D}){const{tree:T,path:L,shown:N}=await E(g,n.K,P),C=T.exact(L)?.kind;return C?[{shown:N,origin:"url",path:L,
tree:T,read:()=>v(T,L,C)}]:(D.error({code:"missing",message:`No checksum file at ${N}.`}),[])}async function y(g,P){const{
localTree:D,tree:T,findings:L}=P,N=await O(D,g,P),C=[...N].flatMap(([k,Y])=>Y.length>0||/[*?]/.test(k)?[]:T.pathOf(k));await T.
source.unlisted?.discover(C,n.K);const U=T===D?void 0:await O(T,g,P);return[...N].flatMap(([k,Y])=>{const te=Y.length>0?
Y:U?.get(k)??[];if(te.length>0)return te;const le=D.find(D.pathOf(k)),ye=le?.caseDiffers?`${le.path} differs only in let\
ter case.`:(0,t.sW)(k)??(0,n.V3)(T);return L.error({code:/[*?]/.test(k)||le?.kind==="folder"?"no-match":"missing",message:`\
No checksum file ${k} ${D.source.where}${U?` or ${T.source.where}`:""}.`,...ye&&{hint:ye}}),[]})}async function _(g,P){const D=new Map,
{checksums:T,checksumsFile:L=[],stdin:N}=g;T!==void 0&&D.set(s,h(T));const C=L.filter(Y=>!N||Y!=="-");if(N&&C.length<L.length){
const Y=()=>(0,b.Fo)(N,m.$v);D.set(u,{shown:u,origin:"stdin",read:Y})}const U=C.filter(Y=>!(0,l.gU)(Y)),k=U.length>0?await y(
U,P):[];for(const Y of C.filter(l.gU))k.push(...await M(Y,P));for(const Y of k)D.set(Y.shown,Y);return[...D.values()]}function h(g){
return{shown:s,origin:"inline",read:async()=>{if(g.length>m.$v.bytes)throw(0,m.g$)(m.$v);return Buffer.from(g.endsWith(`\

`)?g:`${g}
`)}}}async function w(g,{localTree:P,tree:D,pacer:T}){let L={tree:P,path:P.pathOf(g),shown:P.pathOf(g)};(0,l.gU)(g)?L=await E(
g,n.gh,T):P.exact(L.path)||(L.tree=D,await D.source.unlisted?.discover([L.path],n.gh));const N=L.tree.exact(L.path);if(N)
return{tree:L.tree,path:N.path,demanded:!0};const C=L.tree.source.unlisted?void 0:(0,t.lv)(L.tree,L.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${L.shown} does not exist.`,...C&&{hint:C}})}async function S(g,P,D){const{localTree:T,
keyring:L}=D,{origin:N,path:C}=g;if(N==="inline")return[];if(P!==void 0)return[await w(P,D)];if(C===void 0)return[];const k=N===
"url"&&g.tree!==D.tree?[]:(0,f.Oc)(T,C,L),Y=N==="url"&&g.tree||D.tree;if(Y===T||k.some(le=>!(0,d.aR)(le.path)))return k;
const te=Y===g.tree?C:Y.placeOf(C);return(L||N==="url")&&await(0,n.lU)(Y,te,L),[...k,...(0,f.Oc)(Y,te,L)]}}),54985:((a,p,e)=>{
e.d(p,{a:()=>m});var o=e(81906);function m(d,b,l){return!l.keyring||l.keyring.isRequired||b.some(({path:f})=>(0,o.aR)(f))||
l.keyring.isBundle(d)?l:{...l,keyring:void 0}}}),61287:((a,p,e)=>{e.d(p,{KR:()=>i,UB:()=>f,et:()=>r,jA:()=>c});var o=e(74296),
m=e(24379),d=e(97099),b=e(98194),l=e(49248);function c(n){const t=n.find(({name:s})=>s===null);if(t&&n.some(({name:s})=>s!==
null))throw new o.eb(`checksums mixes named and unnamed digests: line ${t.line} has no name. Use one or the other.`);return t!==
void 0}function f(n,t){const s=[...t?.reached.keys()??[]],u=new Map;for(const O of n)u.set(O.line,[...u.get(O.line)??[],
O]);if(!t||s.length!==u.size)throw new o.eb(`checksums has ${(0,m.U9)(u.size,"unnamed digest")}, but files has ${(0,m.U9)(
s.length,"line")}. Give one digest for each line, or - to skip one.`);const v=[...u.values()];return s.flatMap((O,E)=>{const[
M,...y]=t.filesOf(O),_=t.reached.get(O)?.length===0;if(y.length>0||M===void 0&&!_){const h=(0,m.U9)(M===void 0?0:y.length+
1,"file");throw new o.eb(`With unnamed checksums, each line of files must give one file, but ${O.line} gives ${h}.`)}return M===
void 0?[]:(v[E]??[]).map(h=>[M,h])})}function i(n){const t=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,
"");return t===n?void 0:t}function r(n,t,s,u){const v=i(t.path),O=v&&(n.exact(v)?.path??v);if(O&&(!s||s.covers(O)))return O;
const[E,...M]=s?.files.keys()??[],y=E!==void 0&&u.some(({path:h})=>i(h)===E);if(!(u.length>1&&O&&(y||n.exact(O)))){if(E!==
void 0&&M.length===0)return E;if(s?.files.size!==0)throw new o.eb(`${(0,d.bx)(t.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((a,p,e)=>{e.d(p,{Pv:()=>t,lv:()=>E,pw:()=>s,py:()=>u,sW:()=>M});
var o=e(81906),m=e(97099),d=e(19618),b=e(49248);const l=255,c=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
f=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,r=/\.t(gz|xz|bz2|zst)$/;function n(y){return(0,m.p4)((0,m.bx)(y).slice(0,
l)).toLowerCase()}function t(y){return n(y).replace(c,"/")}function s(y){const _=n(y);return _.replace(f,"").replace(r,"\
.tar.$1").replace(/[^\p{L}\p{N}]/gu,"")||_}function u(y,_){const[h,w]=[(0,m.bx)(y),(0,m.bx)(_)],S=Math.min(h.length,w.length);
let[g,P]=[0,0];for(;g<S&&h[g]===w[g];)g++;for(;g+P<S&&h.at(-P-1)===w.at(-P-1);)P++;const[D,T]=[h.slice(g,h.length-P),w.slice(
g,w.length-P)],L=D.length===2&&T===`${D[1]}${D[0]}`,N=g>h.lastIndexOf(".")&&h.includes("."),C=L||D.length<2&&T.length<2;
return S>=i&&C&&!N&&!/\d/.test(D+T)}function v(y){const _=y.replace(/(?<=.)\.[a-z]\w*$/i,"");return[y,_,_.replace(/\.tar$/,
"")].flatMap(h=>[s(h),t(h)])}const O=new WeakMap;function E(y,_){const h=y.list((0,m.yS)(_));if(!(h instanceof Map))return;
const w=[...o.tX,...o.jS];let S=O.get(h);if(!S){O.set(h,S=new Map);for(const P of h.keys()){const D=w.find(L=>P.toLowerCase().
endsWith(L)),T=D&&P.slice(0,-D.length);if(!(!T||h.has(T)&&P.endsWith(D)))for(const L of v(T))S.set(L,P)}}const g=w.map(P=>(0,m.
bx)(_)+P).find(P=>h.has(P))??v((0,m.bx)(_)).map(P=>S.get(P)).find(Boolean);return g&&`${(0,m.GG)((0,m.yS)(_),g)} may be \
its signature.`}function M(y){return y.length>=32&&!y.includes(".")&&typeof(0,d.rP)(y.trim().split(/\s/)[0]??"")!="strin\
g"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((a,p,e)=>{e.d(p,{Hz:()=>i,OD:()=>n,TG:()=>t,jN:()=>v});
var o=e(97099),m=e(98194),d=e(10188),b=e(49248);const l=16,c=8,f={"%0A":`
`,"%0D":"\r","%25":"%"};function i(O){const E=O.spellings??[O.name],M=E.flatMap(y=>[y.replace(/%(?:0A|0D|25)/gi,_=>f[_.toUpperCase()]??
_),y.replaceAll("\\","/")]);return[...new Set([...E,...M])]}function r(O,E,M,y){const _=M.spellings?.[0]??M.name;if(E.isAmbiguous?.(
M.name))return;const h=E.paths(_)[0]??".",w=y?.files.get(h);if(w?.kind)return w;const S=O.find(h,!0);if(S?.path===h)return S;
let g;const P=i(M).flatMap(D=>O.source.rewriting?.spellings(D)??D);for(const D of P)for(const T of E.paths(D)){const L=O.
find(T,!0);if(!L)continue;const N=(D===_||D===M.name)&&(0,o.p4)(L.path)===(0,o.p4)(T);if(!L.caseDiffers)return N?L:{...L,
respelt:!0};g??={...L,respelt:!0}}if(g||O.source.rewriting)return g;for(const D of E.paths(M.name)){const T=(0,d.JX)((0,o.
bx)(D)),L=T&&O.exact((0,o.GG)((0,o.yS)(D),T),!0);if(L)return{...L,respelt:!0,rewritten:!0}}}function n(O){return O.split(
/[\\/]/).filter(E=>E!==""&&E!==".")}function t(O){let E=n(O[0]?.name??"").slice(0,-1);for(const{name:M}of O){const y=n(M??
"").slice(0,-1),_=E.findIndex((h,w)=>h!==y[w]);if(_>=0&&(E=E.slice(0,_)),E.length===0)break}return E.length}function s(O){
const E=new Map;for(const M of O){const y=(0,o.p4)((0,o.bx)(M));E.set(y,(E.get(y)??new Set).add(M))}return E}function*u(O,E,M,y){
const _=[...y?.files.values()??[]].filter(({kind:C})=>C),w=[...new Set([...(y?.patterns??[]).flatMap(C=>C.excludes?[]:y?.
files.get(C.root)?.named?(0,o.yS)(C.root):C.root),..._.map(({path:C})=>(0,o.yS)(C))])].slice(0,c),S=t(M);for(let C=S;C>Math.
max(0,S-l);C--)for(const U of new Set([E.folder,".",...w]))yield{reading:"without-shared-folders",paths:Y=>[(0,o.jM)(O,U,
n(Y).slice(C).join("/"))]};const g=C=>n(C).at(-1)??C,P=s(M.map(({name:C})=>n(C??"").join("/"))),D=C=>(P.get((0,o.p4)(g(C)))?.
size??0)>1;for(const C of new Set([E.folder,"."]))yield{reading:"base-name",paths:k=>[(0,o.jM)(O,C,g(k))],isAmbiguous:D};
if(!y)return;const T=s(_.map(({path:C})=>C)),L=new Set(w);for(const[C,[U]]of y.reached)y.files.get(C.root)?.named||L.add(
C.root).add(U?(0,o.yS)(U):C.root);const N=C=>[...T.get((0,o.p4)(g(C)))??[]];yield{reading:"base-name",paths:C=>[...N(C).
slice(0,1),...[...L].map(U=>(0,o.GG)(U,g(C)))],isAmbiguous:C=>D(C)||(T.get((0,o.p4)(g(C)))?.size??0)>1}}async function v(O,E,M,{
tree:y,pacer:_}){const{root:h}=y,w=async k=>{const Y=[];for(const te of E)Y.push(r(y,k,te,M)),Y.length%4096===0&&_.due&&
await _.rest();return{reader:k,found:Y}},S=k=>k!==void 0&&k.kind!=="folder"&&k.path!==O.path,g=({found:k},Y)=>{const te=new Map;
for(const{path:le,caseDiffers:ye}of k.filter(S)){const fe=Y&&M?.files.has(le);te.set(le,(ye?.5:1)*(fe?1.001:1))}return[...te.
values()].reduce((le,ye)=>le+ye,0)},P=(k,Y)=>{const te=k.map(Y);return k[te.indexOf(Math.max(...te))]},D=[];for(const k of new Set(
[O.folder,"."])){const Y=O.path!==void 0&&D.length===0?"checksum-folder":"working-directory",te=await w({reading:Y,paths:le=>[
(0,o.jM)(h,k,le)]});if(te.found.every(le=>S(le)&&!le.caseDiffers))return te;D.push(te)}let T=P(D,k=>g(k,!1));if(T.found.
some(S)&&y.source.hasFolders)return T;let L=g(T,!0);for(const k of u(h,O,E,M)){const Y=await w(k),te=g(Y,!0);te>L&&([T,L]=
[Y,te])}if(L>0||!M)return T;const N=({reader:k})=>E.filter(({name:Y})=>k.paths(Y??"").some(te=>M.covers(te))).length,C=P(
D,N);if(N(C)>0)return C;const U=[...u(h,O,E,M)].map(k=>({reader:k,found:[]}));return P([C,...U],N)}}),16584:((a,p,e)=>{e.
d(p,{Qv:()=>l,Sy:()=>m,Z4:()=>c,dV:()=>f,os:()=>b,wf:()=>d});var o=e(67786);function m(i,r){return{path:i,kind:r,expected:[]}}
function d(i,r){(i.checks??=[]).push(r)}function b(i,...r){for(const n of r)d(i,n);i.isDecided=!0}function l(i){return i.
expected.length>0||i.size!==void 0||i.signature!==void 0}function c(i,r,n){for(const{severity:t,...s}of n)t==="warning"?
i.warn(s):b(r,(0,o.gz)("sidecar",s));return!r.isDecided}function f(i,r){return r?.checks?.find(n=>n.code===i)}}),16703:((a,p,e)=>{
e.d(p,{$w:()=>n,VN:()=>l,WZ:()=>f,YN:()=>s,_h:()=>v,ho:()=>r,m3:()=>c,nf:()=>i,rm:()=>t,y1:()=>u});var o=e(73024),m=e.n(
o),d=e(57975),b=e.n(d);const l=(0,d.promisify)(m().close),c=(0,d.promisify)(m().copyFile),f=(0,d.promisify)(m().fsync),i=(0,d.
promisify)(m().link),r=(0,d.promisify)(m().open),n=(0,d.promisify)(m().rename),t=(0,d.promisify)(m().rm),s=(0,d.promisify)(
m().symlink),u=(0,d.promisify)(m().unlink),v=(0,d.promisify)(m().writeFile)}),46094:((a,p,e)=>{e.d(p,{JB:()=>_,ey:()=>E,
rr:()=>u});var o=e(77598),m=e.n(o),d=e(73024),b=e.n(d),l=e(76760),c=e.n(l),f=e(74296),i=e(16703),r=e(12814),n=e(75631),t=e(
6544);const s=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,u=64,v=["EPERM","EACCES","EBUSY"],O=[10,20,50,100,
200,400,400,800];function E(w){return w.endsWith(".tmp")&&s.test(w)}function M(w){try{return process.kill(w,0)}catch(S){
return(0,f.CA)(S)!=="ESRCH"}}function y(){let w=0;try{w=(0,d.statSync)("/proc/self/ns/pid").ino}catch{}const S=process.getBuiltinModule(
"node:os").hostname();return(0,o.hash)("sha256",`${S} ${w}`,"hex").slice(0,8)}class _{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(S,g){
this.signal=S,this.warn=g}temporaryBeside(S){const g=(0,l.dirname)(S);this.space??=y(),this.sweep(g),this.nextName??=(0,o.
randomBytes)(6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,l.join)(g,`.sumga\
te-${this.space}-${process.pid}-${P}.tmp`)}async rename(S,g){for(let P=0;;P++)try{return await i.$w(S,g)}catch(D){if(!v.
includes((0,f.CA)(D)??""))throw D;if(P>=(this.isPatient?O.length:3))throw this.isPatient=!1,D;await new Promise(T=>setTimeout(
T,O[P]))}}setMode(S,g,P){const D=(0,n.i)(S,g,P);!D||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(D))}async withTemporary(S,g){
const P=this.temporaryBeside(S);try{await g(P)}catch(D){throw await i.y1(P).catch(()=>{}),D}}async fill(S,g,P,D){const T=(0,d.
openSync)(S,"wx",P);let L;try{for await(const N of typeof g=="string"?[g]:g)await L,this.signal?.throwIfAborted(),L=i._h(
T,N),L.catch(()=>{});await L,P!==void 0&&D!==void 0&&this.setMode(T,P,D),await i.WZ(T)}finally{await L?.catch(()=>{}),(0,d.
closeSync)(T)}}async write(S){const[g,...P]=S;if(!g)return this.signal?.throwIfAborted();try{const D=h(g.path,g.shown);this.
swept.has((0,l.dirname)(g.path))||(0,r.w)((0,l.dirname)(g.path)),await this.withTemporary(g.path,async T=>{await this.fill(
T,g.data,D,g.shown),await this.write(P),await this.rename(T,g.path)})}catch(D){throw this.signal?.throwIfAborted(),(0,t.
EU)(`write ${g.shown}`,D)}}sweep(S){if(!this.swept.has(S)){this.swept.add(S);try{for(const g of(0,d.readdirSync)(S)){const[
,P,D]=s.exec(g)??[];P===this.space&&!M(Number(D))&&(0,d.rmSync)((0,l.join)(S,g))}}catch{}}}}function h(w,S){try{const P=(0,d.
statSync)(w,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&n.b}catch(P){if((0,t.Md)(P))return;throw P}const g=`\
Cannot write ${S}: a folder or a special file has that name.`;throw new f.HR({code:"unwritable",message:g})}}),73286:((a,p,e)=>{
e.d(p,{H:()=>f});var o=e(73024),m=e.n(o),d=e(10662),b=e(30276);const l=256,c=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function f(i){if((0,b.Nn)(i).end!=="file")return!1;try{const{fd:r,stats:n}=(0,d.Tq)(i);try{const t=Buffer.alloc(l),s=t.toString(
"latin1",0,(0,o.readSync)(r,t));return c.test(n.size>l?`${s}\u2026`:s)}finally{(0,o.closeSync)(r)}}catch{return!1}}}),12814:((a,p,e)=>{
e.d(p,{b:()=>r,w:()=>i});var o=e(73024),m=e.n(o),d=e(76760),b=e.n(d),l=e(74296),c=e(16703),f=e(60866);function i(n,t){const s=[];
for(let u=n;!(0,o.existsSync)(u)&&u!==(0,d.dirname)(u);u=(0,d.dirname)(u))s.unshift(u);for(const u of s){try{(0,o.mkdirSync)(
u)}catch(v){if((0,l.CA)(v)==="EEXIST"&&(0,o.statSync)(u).isDirectory())continue;throw v}t?.(u)}}async function r(n){const t=await c.
ho(n,f.H8?"r+":"r");try{await c.WZ(t)}finally{await c.VN(t)}}}),10662:((a,p,e)=>{e.d(p,{Tq:()=>l,gZ:()=>f,jr:()=>c,zO:()=>r});
var o=e(73024),m=e.n(o),d=e(74296);const b=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function l(n){const t=(0,o.openSync)(
n,b);try{const s=(0,o.fstatSync)(t);if(s.isFile())return{fd:t,stats:s};throw new d.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(s){throw(0,o.closeSync)(t),s}}function c({fd:n,stats:t},s){const u=(0,o.fstatSync)(n);if(!(s===t.
size&&u.size===t.size&&u.mtimeMs===t.mtimeMs&&(u.ctimeMs===t.ctimeMs||u.nlink!==t.nlink&&u.nlink>0)))throw new d.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*f(n,t){let s=0;for(;s<=n.stats.size;){const u=(0,o.readSync)(n.fd,t,0,t.length,s);if(u===
0)break;s+=u,yield t.subarray(0,u)}c(n,s)}function i(n,t,s){return new Promise((u,v)=>{(0,o.read)(n,t,0,t.length,s,(O,E)=>O?
v(O):u(t.subarray(0,E)))})}async function*r(n,t,s){const u=l(n);let v=0,O=i(u.fd,t(u.stats.size),0);try{for(;;){const E=await O;
if(s.throwIfAborted(),v+=E.length,E.length===0||v>u.stats.size)break;O=i(u.fd,t(u.stats.size-v),v),O.catch(()=>{}),yield E}
c(u,v)}finally{await O.catch(()=>{}),(0,o.closeSync)(u.fd)}}}),30276:((a,p,e)=>{e.d(p,{DQ:()=>i,L4:()=>c,Ms:()=>l,Nn:()=>f});
var o=e(73024),m=e.n(o),d=e(74296),b=e(6544);const l="No such path.";function c(r,n=!1){return{isLink:n,end:r.isFile()?"\
file":r.isDirectory()?"dir":"other"}}function f(r){let n=!1;try{const t=(0,o.lstatSync)(r);return n=t.isSymbolicLink(),c(
n?(0,o.statSync)(r):t,n)}catch(t){return(0,b.Md)(t)||(0,d.CA)(t)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,b.rl)(t)}}}function i(r,n,t=!1){const{isLink:s,end:u}=n;if(u==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(r==="not-path")return u==="nothing"?"":"Path exists.";if(u==="nothing")return r==="link"&&s?t?"":"Bad link.":l;switch(r){case"\
path":return"";case"file":return u==="file"?"":"Not a file.";case"not-file":return u==="file"?"Is a file.":"";case"dir":
return u==="dir"?"":"Not a directory.";case"not-dir":return u==="dir"?"Is a directory.":"";case"link":return s?"":"Not a\
 link.";case"not-link":return s?"Is a link.":""}}}),97099:((a,p,e)=>{e.d(p,{$y:()=>C,EZ:()=>E,FC:()=>L,GG:()=>h,Gz:()=>P,
H8:()=>l.H8,Iw:()=>n,MT:()=>T,W_:()=>M,_K:()=>g,bx:()=>S,fN:()=>f,jM:()=>t,oi:()=>O,p4:()=>_,sq:()=>l.sq,v9:()=>D,yS:()=>w});
var o=e(73024),m=e.n(o),d=e(76760),b=e.n(d),l=e(60866),c=e(79112);const f=4096,i=32,r=l.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(U,k,Y){if(!r.test(Y)&&!k.endsWith(".."))return h(k,Y);if(l.H8)return v(U,(0,l.Ll)(U,(0,l.
Nw)(k),Y))||".";const le=/(?:^|\/)\.\.(?:\/|$)/.test(Y)&&Y.length<=f?y(U,(0,d.resolve)(U,k),Y):(0,d.resolve)(U,k,Y);return(0,l.
Tq)(U,le)||"."}function t(U,k,Y){return n(U,k,(0,l.Nw)(Y))}let s;function u(U){try{return(0,c.Ye)(U)}catch{U.startsWith(
"//")&&(s=U);return}}function v(U,k){const Y=(0,l.Tq)(U,k);if(k.length>f||!(g(Y)||Y.includes("~"))||(0,l.I5)(Y)===s)return Y;
const[te,le]=[(0,c.nB)((0,l.Ll)(U)),(0,c.nB)(k)],ye=(0,l.Tq)(te,le),fe=(0,l.I5)(ye);if(!fe)return ye;const[we,ae]=[u(fe),
(0,c.ep)(U)];if(we===void 0)return ye;const H=(0,l.Tq)(ae,(0,l.Ll)(we,`./${le.slice(fe.length)}`));return(0,l.Tq)(te,ae)===
""&&!g((0,l.Tq)(we,ae))||!g(H)?H:ye}function O(U){return U.endsWith("..")&&S(U)===".."}function E(U,k){return(l.H8?(0,c.
nB)((0,l.Ll)(U)):U).split("/").slice(-k.split("/").length)}function M(U,k){const Y=(0,c.ep)(k),te=(0,l.Tq)((0,c.ep)(U),Y);
return g(te)?Y:(0,d.resolve)(U,(0,l.Nw)(te))}function y(U,k,Y){let te=(0,d.isAbsolute)(Y)?d.sep:k,le=0;for(const ye of Y.
split("/")){const fe=(0,d.resolve)(te,ye),we=ye===".."&&++le<=i&&(0,o.existsSync)(te)&&(0,d.dirname)((0,c.ep)(te));te=we&&
we!==(0,c.ep)(fe)?M(U,we):fe}return te}function _(U){return U.length>f?U:U.normalize("NFC")}function h(U,k){return U==="\
."?k:U.endsWith("/")?U+k:`${U}/${k}`}function w(U){const k=U.lastIndexOf("/");return k<0?".":U.slice(0,Math.max(k,l.H8?(0,l.
I5)(U).length:1))}function S(U){return U.slice(U.lastIndexOf("/")+1)}function g(U){return U===".."||U.startsWith("../")||
(0,d.isAbsolute)(U)}function P(U,k){if(k===U)return"";if(U===".")return g(k)?void 0:k;const Y=h(U,"");if(!k.startsWith(Y))
return;const te=k.slice(Y.length);return g(te)?void 0:te}function D(U,k){return!g(l.H8?v(U,(0,l.Ll)(k)):(0,l.Tq)(U,k))}function T(U){
const k=(0,d.resolve)((0,l.JW)(U));return k.endsWith(d.sep)?k:k+d.sep}function L(U,k){return k.startsWith(".")||(0,d.isAbsolute)(
k)?(0,d.resolve)(U,k):U+k}const N=/[\ud800-\udfff]/;function C(U){if(!U.some(Y=>N.test(Y.path)))return U.sort((Y,te)=>Y.
path<te.path?-1:Y.path>te.path?1:0);const k=U.map(Y=>({item:Y,path:Buffer.from(Y.path).toString("latin1")}));return C(k).
forEach(({item:Y},te)=>U[te]=Y),U}}),75631:((a,p,e)=>{e.d(p,{b:()=>c,i:()=>i});var o=e(73024),m=e.n(o),d=e(74296),b=e(60866),
l=e(6544);const c=511,f=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function i(r,n,t){let s;try{typeof r==
"number"?(0,o.fchmodSync)(r,n):(0,o.chmodSync)(r,n)}catch(v){if(!f.includes((0,d.CA)(v)??""))throw v;s=(0,l.rl)(v)}if(b.
H8)return;const u=(typeof r=="number"?(0,o.fstatSync)(r):(0,o.statSync)(r)).mode&4095;if(((u^n)&(s?c|n:c))!==0)return{code:"\
mode-not-set",message:`${t} has mode ${u.toString(8)}, not ${n.toString(8)}: ${s??"the file system ignores modes"}.`,hint:"\
On such a mount, the mount\u2019s own options decide who may read and write."}}}),60866:((a,p,e)=>{e.d(p,{H8:()=>d,I5:()=>i,
JW:()=>f,Ll:()=>n,Nw:()=>r,Tq:()=>t,sq:()=>c});var o=e(76760),m=e.n(o);const d=o.sep==="\\",b=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
l=d?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function c(s){return d?s.replaceAll("\\","/"):s}function f(s){return d?
c(s).replace(b,(u,v)=>v?`${v}/`:"//"):s}function i(s){return l.exec(s)?.[0]??""}function r(s){return d&&/^[a-z]:(?![\\/])/i.
test(s)?`./${s}`:s}function n(...s){if(!d)return(0,o.resolve)(...s);const u=f((0,o.resolve)(...s.map(f))),v=i(u);return(v.
startsWith("/")?v.toLowerCase():v.toUpperCase())+u.slice(v.length)}function t(s,u){if(!d)return(0,o.relative)(s,u);const[
v,O]=[n(s),n(u)],E=i(O);if(i(v)!==E)return O;const M=g=>g.slice(E.length).split("/").filter(Boolean),[y,_]=[M(v),M(O)],h=y.
findIndex((g,P)=>g.toLowerCase()!==_[P]?.toLowerCase()),w=h<0?y.length:h,S=[...y.slice(w).fill(".."),..._.slice(w)].join(
"/");return i(S)?`./${S}`:S}}),79112:((a,p,e)=>{e.d(p,{Dl:()=>t,SD:()=>s,TR:()=>u,Ye:()=>f,ep:()=>i,nB:()=>O});var o=e(73024),
m=e.n(o),d=e(76760),b=e.n(d),l=e(60866);const c=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function f(E){try{return o.realpathSync.
native(E)}catch{return(0,o.realpathSync)(E)}}function i(E){try{return f(E)}catch{return E===(0,d.dirname)(E)?E:(0,d.join)(
i((0,d.dirname)(E)),(0,d.basename)(E))}}function r(E){try{const{dev:M,ino:y}=(0,o.lstatSync)(E,{bigint:!0});return y===0n?
void 0:`${M}:${y}`}catch{return}}function n(E){return(0,d.join)(i((0,d.dirname)(E)),(0,d.basename)(E))}function t(E,M){const y=r(
E);return y!==void 0&&y===r(M)||n(E)===n(M)}function s(E,M){return t(E,M)||t(E,i(M))}function u(E,M){const y=h=>(0,d.basename)(
h).normalize().toLowerCase(),_=h=>i((0,d.dirname)(h));return y(E)!==y(M)||!t(_(E),_(M))?!1:t(E,M)||r(E)===void 0}function v(E,M){
const y=r(E+M);if(y===void 0)return M;const _=w=>r(E+w)===y,h=(0,d.basename)(i(E+M));if(!c.test(h)&&_(h))return h;try{const w=(0,o.
readdirSync)(E);return w.some(g=>g.toLowerCase()===M.toLowerCase())?M:w.find(_)??M}catch{return M}}function O(E){if(!E.includes(
"~"))return E;let M=(0,l.I5)(E);for(const y of E.slice(M.length).split("/"))M+=`${c.test(y)?v(M,y):y}/`;return M.slice(0,
-1)}}),6544:((a,p,e)=>{e.d(p,{EU:()=>s,Gd:()=>t,Md:()=>i,kN:()=>l,lV:()=>b,rl:()=>f,uo:()=>c});var o=e(74296),m=e(60866);
const d={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:m.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},b={code:"missing",
message:"No such file."},l={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},c={...l,message:"The name of this folder or link is not valid UTF-8."};function f(u){
const v=(0,o.CA)(u)??"";return Object.hasOwn(d,v)?`${d[v]} (${v})`:(0,o.gJ)(u)}function i(u){const v=(0,o.CA)(u);return v===
"ENOENT"||v==="ENOTDIR"||v==="ENAMETOOLONG"}function r(u){if(typeof u?.syscall!="string")throw u}function n(u){const{code:v,
syscall:O}=u;return v==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!m.H8||v!=="EPERM"||O!=="re\
name"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function t(u){return u instanceof o.HR?u.finding:
(r(u),(0,o.CA)(u)==="ENOENT"?b:{code:"unreadable",message:`Cannot be read: ${f(u)}.`,...n(u)})}function s(u,v){if(v instanceof
o.HR)return v;r(v);const O=`Cannot ${u}: ${f(v)}.`;return new o.HR({code:"unwritable",message:O,...n(v)})}}),31732:((a,p,e)=>{
e.d(p,{LP:()=>b,Pr:()=>f,dy:()=>l,eD:()=>i,o2:()=>c});var o=e(82761);const m=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
d={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function b(r){return(0,o.jg)(
r)!==void 0||m.test(r)}function l(r){const n=r.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(d,n))return d[n]??[];
const t=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return t&&b(r)?[Number(t)/4]:[]}function c(r){const n=r.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(r)&&b(n)?n:void 0}function f(r,n){const t=(0,o.jg)(r);if(!t)return l(r).includes(n)?{lacking:r}:
void 0;const s=o.qY[t].digits===n?t:(0,o.IL)(t,n);return s&&{algorithm:s}}function i(r){const t=r.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),s=c(`${t.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return u=>{if(s===void 0)return;const v=f(s,u);return v?v.lacking?v:void 0:/^blake(?:2b|3)$/i.test(s)?{lacking:`${s}\
-${u*4}`}:void 0}}}),32852:((a,p,e)=>{e.d(p,{Bx:()=>i,Cn:()=>n,PG:()=>r,gC:()=>t});var o=e(82761),m=e(24379),d=e(31732),
b=e(19618);const l=/^(?:(?:check)?sums?|hash(?:es)?|digests?|files?|values?|algorithm|of|the|for|and|are|all)$/i,c=/[a-z][-_]?\d|whirlpool|tiger/i,
f=200;function i(s){const u=s.trim().split(/\s+/);return[u[0]??"",u.at(-1)??""]}function r(s){return[s.slice(0,s.length-
i(s)[1].length).trimEnd().replace(/:$/,""),s.slice(0,Math.max(s.lastIndexOf(":"),0))]}function n(s,u){if(s.text[0]!=="#"&&
s.text[0]!==";")return!1;const v=s.text.trimEnd(),O=/^.([0-9a-f]{7,127})(?:[\s,:|]|$)/i.exec(v)?.[1]?.length??0;if((0,o.
BY)(O+1))return!1;const E=/^.((?=\S{0,87}[A-Z])(?=\S{0,87}[a-z])[\w+/-]{21,87}={0,2})(?:[\s,:|]|$)/.exec(v);if(E&&[21,23,
26,27,37,39,42,43,63,85,87].includes(E[1]?.length??0)&&!/^[0-9a-f]+$/i.test(E[1]??"")&&!/[a-z]{9}/.test(E[1]??"")||[...r(
v),v.split(/[\s,|]/,1)[0]??""].some(w=>w.length>1&&u.isFile(w)))return!1;const[y,_]=i(v);if(/^.[^\s#;]/.test(y)&&y!==_&&
!v.includes("=")&&typeof(0,b.rP)(_)!="string"&&!(0,b.yw)(y)){const w=`Taken as a comment, since no file has this name: ${(0,m.
ml)(v)}`;u.report({severity:"warning",code:"ignored-line",message:w,line:s.number})}return!0}class t{scanner;isMention=!1;constructor(u){
this.scanner=u}read(u,v){const O=u.length>f||!c.test(u)||(0,b.XN)(u)?[]:u.replace(/<\/?\w+>/g," ").split(/[\s#;:,*`()[\]=$>|]+/).
map(h=>h.replace(/^[-_]+|[-_.]+$/g,"")).filter(Boolean),E=O.every(h=>(0,d.o2)(h)??l.test(h)),M=h=>/^v?\d+\.\d/.test(O[h+
1]??"")||!E&&/\b(?:for|of)(?: the)?$/i.test(O.slice(0,h).join(" ")),y=O.flatMap((h,w)=>{const S=(0,d.o2)(h);return S===void 0||
M(w)?[]:S}),_=v==="comment"||/^\$ |:\**\s*$/.test(u);y.length>0&&(E||_)?(this.scanner.label(y),this.isMention=!E):this.isMention&&
(v==="prose"||u.startsWith("##"))&&(this.scanner.label([]),this.isMention=!1)}}}),49135:((a,p,e)=>{e.d(p,{e:()=>b,y:()=>l});
var o=e(24379),m=e(7068);function d({algorithm:c,lacking:f,digest:i}){return`${c??f??""} ${i.length}`}function b(c){const{
entries:f}=c,i=f.at(-1),r=i?.name;if(!i||!r||!c.mayBeCut(i.line)||c.isFile(r))return;const n=f.filter(({line:E})=>E!==i.
line),t=d(i),s=n.filter(({name:E})=>E?.startsWith(r)),u=new Set(s.filter(E=>d(E)===t).map(({name:E})=>E)),v=s.find(({name:E})=>!u.
has(E));if(!v||s.some(({name:E})=>E===r))return;const O=`The last name is only the start of ${(0,o.ml)(v.name??"")}. ${m.
er}`;c.malformed(i.line,O)}function l(c){const{entries:f}=c,i=f.at(-1);if(!i||!c.mayBeCut(i.line)||c.origin.positional)return;
const r=f.filter(({name:s})=>s!==i.name);if(r.length===0)return;const n=new Map;for(const{line:s}of f)n.set(s,(n.get(s)??
0)+1);const t=n.get(i.line)??0;i.size===void 0&&r.every(({size:s})=>s!==void 0)?c.malformed(i.line,`The last file has no\
 size, unlike the others. ${m.er}`):r.every(({line:s})=>(n.get(s)??0)>t)&&c.malformed(i.line,`The last line has fewer di\
gests than the others. ${m.er}`)}}),67876:((a,p,e)=>{e.d(p,{g:()=>f,j:()=>c});var o=e(4573),m=e.n(o),d=e(74296);const b=8192;
function l(i){if(i[0]===255&&i[1]===254)return"le";if(i[0]===254&&i[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(i.
toString("latin1",0,b));return r?r.index%2===0?"le":"be":void 0}function c(i){const r=i.toString("hex",0,4);if(r==="fffe\
0000"||r==="0000feff"){const s="The file is in UTF-32. Save it as UTF-8.";throw new d.HR({code:"not-a-checksum-file",message:s})}
const n=l(i);let t=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(i.toString("latin1"))){const O="The file is partly in\
 UTF-16 and partly not, or it is binary data.",E="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding ut\
f8.";throw new d.HR({code:"not-a-checksum-file",message:O,hint:E})}const s=Buffer.from(i.subarray(0,i.length-i.length%2)),
u=(n==="be"?s.swap16():s).toString("utf16le"),v=i.length%2===1&&i.at(-1)!==10;t=Buffer.from(v?`${u}\uFFFD`:u)}return t.toString(
"hex",0,3)==="efbbbf"?t.subarray(3):t}function f(i){if((0,o.isUtf8)(i))return i.toString();const r=new TextDecoder("wind\
ows-1252"),n=[];for(let t=0;t<i.length;){const s=i.indexOf(10,t)+1||i.length,u=i.subarray(t,s);n.push((0,o.isUtf8)(u)?u.
toString():r.decode(u,{stream:!0})),t=s}return n.join("")}}),57972:((a,p,e)=>{e.d(p,{$:()=>c,_:()=>l});var o=e(31732),m=e(
19618),d=e(7068);const b=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,l={digest:""},c=(f,i)=>{const r=f.text.trimEnd();
if(r==="-"&&i.origin.positional)return i.add(f.number,d.Wo,l);const[,n,t]=b.exec(r)??[];if(n&&t&&(0,o.LP)(n)&&!i.isFile(
n))return i.add(f.number,d.Wo,(0,m.rP)(t,n));if(i.isFile(f.text.slice(r.length+2)))return!1;const s=r.split(/[ \t]+/,9),
u=s.map(O=>(0,m.rP)(O)),v=O=>typeof O!="string"&&(s.length===1||(O.algorithm??O.lacking)!==void 0);if(s.length>8||!u.every(
v))return!1;for(const O of u)i.add(f.number,d.Wo,O);return!0}}),85659:((a,p,e)=>{e.d(p,{G:()=>f});var o=e(82761),m=e(31732),
d=e(19618),b=e(7068);const l=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;function c(i){const r=Math.max(i.lastIndexOf(
") ="),i.lastIndexOf(")="));if(!(r<0))return{nameEnd:r,digest:i.slice(i.indexOf("=",r)+1).trim()}}const f=({text:i,number:r},n)=>{
const t=l.exec(i),s=t&&c(i);if(!t||!s)return!1;const[u,v,O,E]=t;if(O&&(0,d.qv)(O)&&!(0,m.LP)(O)&&E)return!1;const M=i.slice(
u.length,s.nameEnd),y=v?(0,b.E6)(M):M;if(y===void 0)return n.malformed(r,b.oo);const _=(0,d.rP)(s.digest,O),h=y==="-"||y===
"stdin"&&!E;return!O&&!h||O&&!(0,o.jg)(O)&&!(0,m.LP)(O)&&!(0,d.qv)(s.digest)?!1:n.add(r,h?b.Wo:{name:y},_)}}),31370:((a,p,e)=>{
e.d(p,{Pq:()=>n,_9:()=>c,eu:()=>f});var o=e(74296),m=e(24379),d=e(19618),b=e(96638);const l=/^(?:file|path|tarball|.*(?:name|url))$/i;
function c(t){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.test(t.slice(0,4096))}async function f(t,s,u,v){return(await e.
e(623).then(e.bind(e,85806))).readManifest(t,s,u,v)}function i(t){return t.some(({key:s,value:u})=>typeof u=="string"?l.
test(s)&&!/[0-9a-f]{16}|^[0-9a-f]{8}$/i.test(u.split(/[./]/,1)[0]??""):typeof u=="object"&&u!==null)}async function r(t,s,u){
for(const{key:v,value:O,lineOffset:E}of t){let M=typeof O=="string"?(0,d.rP)(O.trim()):`The value of "${(0,m.ml)(v)}" is\
 not a digest in quotes.`;if(typeof M=="string"&&typeof O=="string"){const{readUntagged:y}=await e.e(623).then(e.bind(e,
98929));M=y(O.trim())}u.add(s.number+E,{name:v},M)}return!0}const n=(t,s)=>{if(!/^[{[]/.test(t.text)||!c(s.text.slice(t.
offset,t.offset+4096))||/^\[\s*\]\s*\S|^\["[^"]*"\]\(/.test(t.text)||/^[ \t]{0,8}(?:```|~~~)/m.test(s.text.slice(t.offset,
t.offset+65536)))return!1;const u=s.takeRest(t);if(t.text.startsWith("["))return f("json",u,t,s);let v;try{v=(0,b.U)(u)}catch(O){
return s.malformed(t.number,(0,o.gJ)(O))}return i(v)?f("json",u,t,s):r(v,t,s)}}),19618:((a,p,e)=>{e.d(p,{$R:()=>h,Ey:()=>s,
Om:()=>n,Vu:()=>y,XN:()=>_,g_:()=>w,pQ:()=>S,qv:()=>r,rP:()=>E,yw:()=>M});var o=e(82761),m=e(24379),d=e(74296),b=e(31732),
l=e(98679);const c=/^[0-9a-f]+$/i,f=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;function r(g){
return c.test(g)}function n(g){return g.match(/[^0-9a-f]/giu)?.length??0}function t(g){const P=D=>Math.abs(o.qY[D].digits-
g);return o.TM.reduce((D,T)=>P(T)<P(D)?T:D)}function s(g){const P=Buffer.from(g,"base64"),D=P.toString(/[-_]/.test(g)?"b\
ase64url":"base64").replace(/=+$/,""),T=D.padEnd(Math.ceil(D.length/4)*4,"=");return g===D||g===T?P.toString("hex"):void 0}
function u(g,P){if(g==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(g))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const D=/[^0-9a-f]/iu.exec(g);if(D)return`The digest has "${D[0]}\
" at position ${D.index+1}, which is not a hex digit.`;const{title:T,digits:L}=o.qY[P??t(g.length)];return`The digest ha\
s ${g.length} digits; ${T} has ${L}.`}function v(g,P){if(!/^[\w+/=-]{8,}$/.test(g))return`This is no ${(0,m.ml)(P)} dige\
st: ${(0,m.ml)(g)}`;const D=(0,b.dy)(P);return r(g)&&D.length===1&&D[0]!==g.length?`The digest has ${g.length} digits; ${P}\
 has ${D[0]}.`:{digest:g.toLowerCase(),lacking:P}}function O(g,P){const D=(0,o.jg)(P);if(!D)return v(g,P);if(g.length===
o.qY[D].digits&&r(g))return{digest:g.toLowerCase(),algorithm:D};const T=r(g)?void 0:s(g);return T?.length===o.qY[D].digits?
{digest:T,algorithm:D}:g.length>16&&n(g)>g.length/3&&!/\.\.\.$|…$/.test(g)?`This is no whole ${o.qY[D].title} digest, \
in hex or in base64: ${(0,m.ml)(g)}`:u(g,D)}function E(g,P){if(P===void 0&&(0,o.BY)(g.length)&&r(g))return{digest:g.toLowerCase()};
const[,D,T]=f.exec(g)??i.exec(g)??[];return D!==void 0&&T!==void 0&&(0,b.LP)(D)?P===void 0||(0,o.jg)(P)===(0,o.jg)(D)?O(
T,D):`The digest is marked both ${(0,m.ml)(P)} and ${D}.`:P===void 0?u(g,void 0):O(g,P)}function M(g){return/[0-9a-f]{16}/i.
test(g)||/^[0-9a-z]{30,}$/i.test(g)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(g)&&(0,b.LP)(g.split(/[-:]/)[0]??"")}function y(g){
return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(g)}function _(g){return g.split(/\s+/).some(M)||y(g)||/[a-z0-9+/]{21}=/i.
test(g)}function h(g,P){const D=g.length+1+P.length;return D>8&&(0,o.BY)(D)&&r(g)&&r(P)}const w="The digest has a space \
in place of one of its digits.";function S(g,P){const{digest:D,algorithm:T}=g;if(g.lacking!==void 0)throw new d.HR((0,l.
up)([g]));if(T)return T;for(const L of P)if(o.qY[L].digits===D.length)return L;for(const L of P){const N=(0,o.IL)(L,D.length);
if(N)return N}return(0,o.kM)(D.length)[0]}}),7068:((a,p,e)=>{e.d(p,{E6:()=>b,OS:()=>m,Wo:()=>o,er:()=>c,oo:()=>l});const o={
name:null};function m(f){const i=f.trim();return i===f?{name:i}:{name:i||f,spellings:[...new Set([f,f.trimStart(),i])]}}
const d={"\\":"\\",n:`
`,r:"\r"};function b(f){let i=!0;const r=f.replace(/\\(.?)/gs,(n,t)=>(i&&=Object.hasOwn(d,t),d[t]??""));return i?r:void 0}
const l="The line starts with a backslash, but its name has an unknown escape.",c="Was the file cut short?"}),38106:((a,p,e)=>{
e.d(p,{Go:()=>i,NS:()=>f,Vj:()=>v,_6:()=>c});var o=e(19618);const m=8192,d=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
b="The download probably failed. With curl, pass --fail and --location.";function l(E,M){return{code:"not-a-checksum-fil\
e",message:E,hint:M}}function c(E){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(E)}function f(E){return E.startsWith("version https://git-lfs.github.com/spec/")}function i(E){const M=E.slice(0,m);
if(d.test(M))return!1;const y=M.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return M.includes("\0")||y>1&&y>
M.length/25}const r=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
t=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,s=/^(?:<!--[^]*?-->\s*)+/;function u(E){
if(n.test(E)&&!t.test(E)&&!c(E))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(E)?"XML with digests":void 0;const M=E.split(
`
`,12).join(`
`);return M.includes("```")?void 0:r.find(([y])=>y.test(M))?.[1]}function v(E){const M=E.slice(0,m).trimStart().replace(
s,"");if(i(E))return l("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const y=/^[0-9a-f]{32,128} /.
test(M)?void 0:u(M);if(y)return l(`This is ${y}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const _=/^\{/.test(M)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(M)&&!O(E);
if(/^<\?xml/.test(M)&&!t.test(M))return l("This is XML, not a checksum file.","Is it the file that you meant?");if(c(M)||
/^<(?:\?xml|Error>)/.test(M)||_)return l("This is a web page or an error response, not a checksum file.",b);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(M))return l("This is a web page\u2019s error text, not a checksum file.",b);if(f(M))return l("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
M))return l("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function O(E){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(E)&&(0,o.XN)(E.replaceAll('"'," "))}}),96638:((a,p,e)=>{
e.d(p,{U:()=>c,a:()=>b});var o=e(74296),m=e(24379),d=e(76978);function b(f,i){let r=i+1;for(;f[r]!=='"';)r+=f[r]==="\\"?
2:1;return r+1}function l(f,i){let r=0;for(let n=i;;n++){const t=f[n];if(t==='"')n=b(f,n)-1;else if(t==="{"||t==="[")r++;else{
if(r===0&&(t===","||t==="}"))return n;(t==="}"||t==="]")&&r--}}}function c(f){try{JSON.parse(f.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,m.ml)((0,o.gJ)(t),160)}.`,{cause:t})}if(!f.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const i=[];let r=0,n=0;for(let t=f.indexOf('"');t>=0;){const s=b(
f,t),u=f.indexOf(":",s)+1,v=l(f,u);r+=(0,d.aq)(f,n,t),n=t;const O=JSON.parse(f.slice(t,s));i.push({key:O,value:JSON.parse(
f.slice(u,v)),lineOffset:r}),t=f.indexOf('"',v)}return i}}),98679:((a,p,e)=>{e.d(p,{ez:()=>f,lb:()=>c,up:()=>l,zM:()=>d});
var o=e(82761),m=e(24379);const d="";function b(i){const r=new Set(i.map(({lacking:n=""})=>(0,m.ml)(n,30)));return r.delete(
d),(0,m.ml)([...r].join(", "),400)}function l(i){const r=b(i),n=i[0]?.line;return r?{code:"wrong-algorithm",message:`The\
 algorithm ${r} is not supported, and the file has no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"\
unlisted",message:"The file is named, but without a digest.",line:n}}function c(i){const r=b(i);if(r)return{code:"ignore\
d-line",message:`Digests in ${r} were not checked, since that is not supported. Their files have others.`,line:i.find(({
lacking:n})=>n)?.line}}function f(i){const r=new Map;for(const s of i)s.lacking===void 0&&r.set(s.name,s);const n=[],t=[];
for(const s of i){const u=s.lacking===void 0?void 0:r.get(s.name);(u?t:n).push(s),u&&s.size!==void 0&&s.size!==u.size&&n.
push({...u,size:s.size,line:s.line})}return{kept:n,covered:t}}}),60415:((a,p,e)=>{e.d(p,{By:()=>_,IN:()=>v,zw:()=>E});var o=e(
74296),m=e(97099),d=e(82761),b=e(24379),l=e(31370),c=e(31732),f=e(19618),i=e(7068),r=e(38106),n=e(96638),t=e(76978),s=e(
87863);const u=["filename","size","builddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];
function v(h){return u.includes(h.toLowerCase())||(0,c.LP)(h)}function O(h){return(0,d.jg)(h)?h.toLowerCase():h.replace(
/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,w=>w.toLowerCase())}function E(h,w){const S=(0,m.$y)(h.map(([g,P])=>({path:g,value:P})));
return w==="json"?(0,s.o$)(S.map(({path:g,value:P})=>[O(g),P])):S.map(({path:g,value:P})=>`${g}=${P}
`).join("")}function M(h){const{text:w,origin:S}=h,g=S.firstLine??1;if((0,l._9)(w))try{return(0,n.U)(w).map(D=>({...D,line:g+
D.lineOffset}))}catch(D){return h.malformed(g,(0,o.gJ)(D)),[]}const P=[];for(let D=h.take();D;D=h.take()){if(D.text.startsWith(
"#"))continue;const T=D.text.indexOf("="),L=D.text.slice(0,T).trim();T>0?P.push({key:L,value:D.text.slice(T+1),line:D.number}):
h.malformed(D.number,`Not a Key=Value line: ${(0,b.ml)(D.text)}`)}return P}function y({key:h,value:w,line:S},g,P){const D=h.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(D)||(0,c.LP)(h)))return;if(typeof w!="string"&&typeof w!=
"number")return`${h} is not text.`;const L=String(w).trim(),N=(C,U)=>{if(C&&C.value!==U){const k=`${h} is given twice, w\
ith different values.`;P.report({severity:"error",code:"conflict",message:k,line:S})}return{value:U,line:S}};if(D==="fil\
ename")g.filename=N(g.filename,String(w));else if(D==="size"){if(!/^\d{1,15}$/.test(L))return`${h} is not a whole number\
 of bytes.`;g.size=N(g.size,Number(L)),g.lowersCapitals=typeof w=="string"&&(0,l._9)(P.text)}else if(D==="pgpsignature"){
if(L==="")return`${h} is empty.`;g.signature=N(g.signature,L)}else{const C=(0,f.rP)(L,h);if(typeof C=="string")return`${h}\
: ${C}`;P.add(S,i.Wo,C)}}function _(h,w){const S={digests:[],lowersCapitals:!1,problems:[]},g=/"(?:size|filename)"/i.test(
h)?void 0:(0,r.Vj)(h);if(g)return{...S,problems:[{severity:"error",...g,file:w.file}]};(0,t.Ak)(h,w);const P=new t.Lp(h,
w);for(const L of M(P)){const N=y(L,S,P);N&&P.malformed(L.line,N)}const{entries:D,problems:T}=P.finish();return{...S,digests:D,
problems:T}}}),67129:((a,p,e)=>{e.d(p,{y:()=>Ot});var o=e(24379),m=e(32852),d=e(49135),b=e(82761),l=e(19618),c=e(7068);const f=new Uint8Array(
128).map((K,B)=>+!/[0-9a-f]/.test(String.fromCharCode(B))),i=/^(\\?)(\S+)[ \t](.+)$/s;function r(K){return K[0]==="`"?!0:
!K.includes(" ")&&!K.includes("	")?!1:/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s|\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i.
test(K)}function n({text:K,number:B},F){const X=K.indexOf(" ");if(X<32||!(0,b.BY)(X)||K[X+1]!==" ")return!1;let q=0;for(let ce=0;ce<
X;ce++)q|=f[K.charCodeAt(ce)]??1;const G=K.slice(X+2);return q||!G||G==="-"||G[0]==="*"||G.length!==G.trim().length||r(G)?
!1:F.add(B,{name:G},{digest:K.slice(0,X)})}function t(K){const B=K[0];if(B===" "||B==="*"){const q=K.slice(1),{name:G,spellings:ce}=(0,c.
OS)(q);return B===" "&&G.startsWith("*")&&G.length>1?{name:G,spellings:[...ce??[G],G.slice(1)]}:{name:G,spellings:ce}}const{
name:F,spellings:X}=(0,c.OS)(K);return F.length>1&&(B==="U"||B==="?")?{name:F,spellings:[...X??[F],F.slice(1)]}:{name:F,
spellings:X}}function s(K,B){const F=(0,l.rP)(K.trimEnd().split(/[ \t]/).at(-1)??"");return typeof F=="string"?!1:F.digest.
length===8?/\.sfv$/i.test(B.origin.file):!/^[ *]/.test(K)}const u=({text:K,number:B},F)=>{const[,X,q,G]=i.exec(K)??[];if(q===
void 0||G===void 0)return!1;const ce=(0,l.rP)(q);if(typeof ce=="string"||q.length===8&&s(G,F))return!1;if((0,l.$R)(q,/^\S*/.
exec(G)?.[0]??""))return F.malformed(B,l.g_);if(G.startsWith("^"))return F.malformed(B,"The ^ mark is shasum\u2019s bits mode\
, which is not supported.");const ne=X&&!F.zeroTerminated?(0,c.E6)(G):G;if(ne===void 0)return F.malformed(B,c.oo);const be=t(
ne),De=be.name==="-"&&!be.spellings?.some(Me=>Me!=="-"&&F.isFile(Me));return F.add(B,De?c.Wo:be,ce)};var v=e(57972),O=e(
85659);const E=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,M=/^CertUtil ?:/i,y=/^\w{3,6} hash of (file )?(.+)$/s,
_=5;function h(K){const B=K.trim().split(" "),F=new Set;for(let G=0;G<Math.min(B.length,_+1);G++)for(const ce of[B.length,
B.length-1]){const ne=B.slice(G,ce).join(" ");ne&&F.add(ne),ne.length>1&&ne.endsWith(")")&&F.add(ne.slice(0,-1))}const X=B.
findLast(G=>/[.\\/]/.test(G))??B.at(-1)??"",q=X.includes("(")?X:X.replace(/\)$/,"");return{name:q,spellings:[...F.add(q)]}}
function w(K,B){const[,F,X]=y.exec(K)??[];return X===void 0?h(B):F?{name:X,spellings:[F+X,X]}:{name:X}}const S=(K,B)=>{if(M.
test(K.text))return B.malformed(K.number,"A message from certutil without a digest above it.");const F=K.text.trimEnd();
if(!F.endsWith(":")&&!F.endsWith("\uFF1A"))return!1;const X=F.slice(0,-1).trimEnd(),q=E.exec(X),G=M.test(B.peek(1)?.text??
""),ce=B.peek();if(!q||!ce||!(G||y.test(X)))return!1;const ne=ce.text.replace(/\s/g,"");if(!G&&typeof(0,l.rP)(ne)=="stri\
ng")return!1;B.take(),G&&B.take();const be=w(X,X.slice(q.index+q[0].length));return B.add(ce.number,be,(0,l.rP)(ne,q[0]))};
var g=e(74296),P=e(31732),D=e(61811);const T=["path","filepath","relativepath","fullname","filename","file","files","ass\
etname","asset","artifact","artefact","name"],L=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,N=/file|hash|digest|checksum|sum$|value|hex/g;
function C(K,B){const F=K.split(B).map(G=>G.toLowerCase().replace(/[^a-z0-9]/g,"")),X=T.map(G=>F.indexOf(G)).find(G=>G>=
0),q=F.flatMap((G,ce)=>{const ne=G.replace(N,"");return ne===""?/hash|digest|sum/.test(G)?[{index:ce}]:[]:ne==="crc"?[{index:ce,
tag:"crc32"}]:(0,P.LP)(ne)?[{index:ce,tag:ne}]:[]});if(!(X===void 0||q.length===0))return{count:F.length,file:X,digests:q,
size:F.findIndex(G=>L.test(G)),algorithm:F.findIndex(G=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(G))}}function U(K,B){const[
F="",...X]=K.map(G=>G.trim());if(!F.startsWith("#"))return F===""&&X.every(G=>G==="");const q=G=>(0,l.yw)(G)||/^#?[0-9a-f]{7,8}$/i.
test(G);return/^#\s/.test(F)&&!B.isFile(F)||!(q(F)||X.some(q))}function k(K,B,F,X){if(K.some(ne=>ne.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(ne))&&X.malformed(B,"A quoted cell runs on over lines that hold a digest. I\
s a quote unpaired?"),U(K,X))return;if(K.slice(F.count).some(ne=>ne.trim())){X.malformed(B,"The row has more cells than \
the header. Quote a name with commas.");return}const q=ne=>K[ne]?.trim()??"",G=(0,D.i)(q(F.size),B,X),ce=F.digests.filter(
({index:ne})=>q(ne));for(const{index:ne,tag:be}of ce.length>0?ce:F.digests.slice(0,1)){const De=(0,l.rP)(q(ne),be??(q(F.
algorithm)||void 0));X.add(B,(0,c.OS)(K[F.file]??""),De,G)}}async function Y(K,B,F,X){const{parse:q}=await e.e(829).then(
e.bind(e,25175)),G=X.takeRest(K).replace(/\r\n?/g,`
`);let ce=0;try{q(G,{delimiter:B,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(ne,{lines:be})=>{const De=K.number+ce;return(!(ce===0||C(ne.join(`
`),`
`)?.count===F.count)||ne.some(l.XN))&&k(ne,De,F,X),ce=be,null}})}catch(ne){if(!String(ne.code).includes("CSV_"))throw ne;
const be=(0,o.ml)((0,g.gJ)(ne).split(":")[0]??"").toLowerCase();X.malformed(K.number+ce,`The table cannot be read from h\
ere on: ${be}.`)}return!0}const te=(K,B)=>{if(/^"?sep=[,;\t]"?\s*$/.test(K.text))return!0;if(K.text.length>4096)return!1;
for(const F of[",",";","	"]){const X=B.text.slice(K.offset,K.offset+K.indent+K.text.length),q=K.text.includes(F)&&C(X,F);
if(q)return Y(K,F,q,B)}return!1},le=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,ye=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,fe=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
we=new WeakMap;function ae(K){if(/^(?:files|md5sum)$/i.test(K))return"md5";const B=K.replace(/^checksums-/i,"");return B!==
K||(0,P.LP)(B)?B:void 0}function H({text:K,number:B},F,X){const q=ae(F),[,G,ce,ne]=ye.exec(K.trimEnd())??[];if(q===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(K)&&X.malformed(B,`An entry under ${F}, which is no checksum field.`);else if(G===void 0||ne===
void 0)X.malformed(B,`A line under ${F} needs a digest, a size and a name.`);else{const be=ne.split(" "),De=/^files$/i.test(
F)&&be.length===3?be[2]:ne;X.add(B,{name:De},(0,l.rP)(G,q),{size:Number(ce)})}}const ee=(K,B)=>{const[F,X]=le.exec(K.text)??
[];if(F===void 0||X===void 0||(we.has(B)||we.set(B,fe.test(B.text)),!we.get(B)))return!1;const q=K.text.slice(F.length).
trim();if(!/[\s./]/.test(q)&&(0,l.yw)(q)&&!/(?:^|-)commit$/i.test(X))return!1;q&&ae(X)&&B.malformed(K.number,`${X} has t\
ext on its own line.`);const ce=ne=>ne.indent>K.indent;for(let ne=B.takeIf(ce);ne;ne=B.takeIf(ce))H(ne,X,B);return!0},Z=/^([A-Za-z][\w-]{1,15}) =/;
function re(K){if(K.length>256)return!1;const B=K.trim().split(/ +/),F=B.filter(G=>/^(?:[0-9a-f]{2}){1,4}$/i.test(G)),X=new Set(
F.map(G=>G.length)),q=B.join("");return F.length>=3&&X.size<=3&&q.length>=24&&(0,l.Om)(q)<=1}function oe({text:K}){return K.
length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(K)}function de(K){const[B,F]=Z.exec(K)??[];return B&&F&&(0,P.
LP)(F)?{tag:F,groups:K.slice(B.length)}:{groups:K}}const ue=(K,B)=>{const F=K.text.lastIndexOf(":"),X=F>0?K.text.slice(0,
F):null;let{tag:q,groups:G}=de(K.text.slice(F+1).trim());const ce=X!==null&&G.trim()==="";if(ce){const Me=de(B.peek()?.text??
"");q??=Me.tag,G=Me.groups}if(!re(G))return!1;ce&&B.take();const ne=Me=>oe(Me)&&(X!==null||Me.indent>K.indent||!re(Me.text));
for(let Me;G.length<512&&(Me=B.takeIf(ne));)G+=Me.text;const be=X!==null&&q===void 0&&(0,P.LP)(X)&&!B.isFile(X),De=(0,l.
rP)(G.replace(/\s/g,""),be?X:q);return B.add(K.number,X===null||be?c.Wo:{name:X},De)};function me({text:K,number:B},F,X){
const q=K.split(","),G=F[0]==="size"?q[0]:void 0;if(q.length<F.length||G!==void 0&&!/^\d{1,15}$/.test(G)){X.malformed(B,
`The row does not have the columns ${F.join(",")}.`);return}const ce=(0,c.OS)(q.slice(F.length-1).join(","));F.slice(0,-1).
forEach((ne,be)=>{if(ne==="size")return;const De=(0,l.rP)(q[be]??"",ne);X.add(B,ce,De,G===void 0?{}:{size:Number(G)})})}
const ve=(K,B)=>{if(!K.text.startsWith("%%%% "))return!1;if(K.text.startsWith("%%%% HASHDEEP-"))return!0;const F=K.text.
slice(5).trim().split(","),X=F.slice(0,-1).filter(G=>G!=="size");if(F.at(-1)!=="filename"||X.length===0)return B.malformed(
K.number,"A hashdeep header needs an algorithm and ends in filename.");const q=({text:G})=>!G.startsWith("%%%% ");for(let G=B.
takeIf(q);G;G=B.takeIf(q))/^#(?:[#\s]|$)/.test(G.text)||me(G,F,B);return!0};var ge=e(31370);const pe=11;function Oe(K){const B=Math.
max(K.lastIndexOf(" "),K.lastIndexOf("	"))+1;return[K.slice(0,B).trimEnd(),K.slice(B)]}function Ie(K){if(!K.endsWith(":")||
K.length===1)return{name:K};const B=K.slice(0,-1).trimEnd(),F=/^"(.+)"$|^'(.+)'$/s.exec(B),X=F?.[1]??F?.[2];return X?{name:X,
spellings:[B,X]}:{name:B}}const Se=({text:K,number:B},F)=>{const[X,q]=Oe(K.trimEnd());let G=X;const ce=(0,l.rP)(q);if(typeof ce==
"string"||G==="")return!1;const ne=/^\S*/.exec(G)?.[0]??"";if(ne.length>=30&&!/[./:]/.test(ne)&&(0,l.yw)(ne))return!1;if((0,l.
$R)(Oe(G)[1],q))return F.malformed(B,l.g_);const be=[ce];for(;be.length<pe&&ce.digest.length>8;){const[De,Me]=Oe(G),He=/^[0-9a-f]{8}$/i.
test(Me)&&G.endsWith(`  ${Me}`)&&!F.isFile(G)||(0,l.yw)(Me)&&!/[./]/.test(Me),Re=De&&He&&(0,l.rP)(Me);if(!Re||Me.endsWith(
":"))break;if(typeof Re=="string")return F.malformed(B,Re);be.unshift(Re),G=De}for(const De of be)F.add(B,Ie(G),De);return!0},
Te=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,Pe=(K,B)=>{if(!Te.test(K.text))return!1;const F=new Map;let X=K.number;const q=({
text:ne})=>{const be=Te.exec(ne)?.[1];return be!==void 0&&!F.has(be)};for(let ne=K;ne;ne=B.takeIf(q)){const[be="",De=""]=Te.
exec(ne.text)??[],Me=ne.indent+be.length,xe=Re=>Re.indent>=Me&&!Te.test(Re.text);let He=ne.text.slice(be.length);for(let Re=B.
takeIf(xe);Re;Re=B.takeIf(xe))He+=Re.text;F.set(De,He.trim()),De==="Hash"&&(X=ne.number)}const G=F.get("Path"),ce=(0,l.rP)(
F.get("Hash")??"",F.get("Algorithm"));return B.add(X,G?{name:G}:c.Wo,ce)},Ke=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
Ye=/^-[- \t]*$/;function tt(K,B){return Ke.test(K.text.trimEnd())&&K.text.includes("Hash")&&Ye.test(B?.text??"")}function lt(K,B,F){
const X=new Map,q=B.includes("Path")?B.indexOf("Path"):B.length;let G=K.text.trimEnd();for(const Me of B.slice(0,q)){const xe=/^\S*/.
exec(G)?.[0]??"";X.set(Me,xe),G=G.slice(xe.length).trimStart()}for(const Me of B.slice(q+1).reverse()){const xe=Math.max(
G.lastIndexOf(" "),G.lastIndexOf("	"))+1;X.set(Me,G.slice(xe)),G=G.slice(0,xe).trimEnd()}if(G&&q===B.length){F.malformed(
K.number,"The row has more columns than the table.");return}const ce=X.get("Hash")??"",be=(0,l.$R)(ce,/^\S*/.exec(G)?.[0]??
"")?l.g_:(0,l.rP)(ce,X.get("Algorithm")),De=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(G);F.add(K.number,G?{name:G}:c.Wo,be,
De?{cutShort:De}:{})}const ft=(K,B)=>{if(!/^[AHP]/.test(K.text)||!tt(K,B.peek()))return!1;B.take();const F=K.text.trim().
split(/\s+/),X=q=>!tt(q,B.peek(1));for(let q=B.takeIf(X);q;q=B.takeIf(X))/^#(?:\s|$)/.test(q.text)||lt(q,F,B);return!0},
st=[ge.Pq,ve,ee,Pe,ft,S],dt=[O.G,ue,v.$,u,te,Se],ct=65536,ut=/^(?:_type: +["']?https:\/\/in-toto|spdxVersion: )/m,ht=[/^version: /m,
/^(?:files:\s*$|path: )/m,/^[ -]{0,8}sha(?:512|2):/m],mt=/^\w{1,64}: {0,8}\r?\n {0,8}- (?:url|name|path|file|filename): /m,
gt=/^[ -]{2,64}\w{0,24}(?:sha-?\d{1,3}|md5|blake\w{1,6}|sums?|digests?|hash(?:es)?):(?:\s|$)/im;function Je({text:K,origin:B}){
const F=K.slice(0,ct);return ut.test(F)||ht.every(X=>X.test(F))?!0:(/\.ya?ml$/i.test(B.file)||mt.test(F))&&gt.test(F)}function Qe(K,B){
return/^(?:---|%YAML|- |["']?[^\s:][^:]{0,255}:(?:\s|$))/.test(K.text)?Je(B)&&(0,ge.eu)("yaml",B.takeRest(K),K,B):!1}var ze=e(
38106),Xe=e(76978);const pt=1e4,Et=.005,yt=200,bt=/^\\?(?:[0-9a-f]{32,128}(?: [ *]?[^\s|:,`]+)?|(?!size)[a-z][\w/-]{1,23} {0,8}\(.*\) ?= ?[\w+/=]+)$/i;
async function nt(K,B,F){for(const X of K){const q=X(B,F);if(q&&await q)return!0}return!1}class _t{scanner;labels;loose;isAtTop=!0;strays=0;soundEntries=0;constructor(B){
this.scanner=B,this.labels=new m.gC(B)}async readAll(B){const{scanner:F}=this;let X=0;for(let q=F.take();q;q=F.take())++X%
4096===0&&B?.due&&await B.rest(),n(q,F)?this.soundEntries++:await this.read(q);return this.loose?.finish(),(0,d.e)(F),F.
finish()}async read(B){const{scanner:F}=this,{entries:X}=F,q=X.length;if((0,m.Cn)(B,F))return/^#+ +\S.*\.\w+\W*$|^##+ +\S+\s*$/.
test(B.text.slice(0,512))&&(this.loose??await this.loadLoose()).readHeading(B)?void 0:(this.labels.read(B.text,"comment"),
this.countStray(B,/^#\d/.test(B.text)?1:Et));const G=this.isAtTop&&q===0;this.isAtTop=!1,G&&await Qe(B,F)||await nt(st,B,
F)||!bt.test(B.text)&&(this.loose??await this.loadLoose()).read(B)||await nt(dt,B,F)||(this.loose??await this.loadLoose()).
setAside(B);const ne=X.length>q?X.at(-1)?.name??"":void 0;ne===void 0||ne.split(" ",4).length===4&&!F.isFile(ne)?this.countStray(
B,1):this.soundEntries+=X.length-q}countStray(B,F){if(this.strays+=F*Math.ceil(B.text.length/yt),this.strays<pt||this.strays<
this.soundEntries*20)return;const X=`This is other text, not a checksum file: up to line ${(0,o.ai)(B.number)}, hardly a\
 line is an entry.`;this.scanner.refuse(X,"Is it a log, or are the file and its checksum file swapped?")}async loadLoose(){
const B=await e.e(963).then(e.bind(e,35109));return this.loose=new B.LooseReader(this.scanner,this.labels)}}async function Ot(K,B,F){
const X=(0,ze.Vj)(K);return X?{entries:[],problems:[{severity:"error",...X,file:B.file}]}:((0,ge._9)(K)||(0,Xe.Ak)(K,B),
new _t(new Xe.Lp(K,B)).readAll(F))}}),76978:((a,p,e)=>{e.d(p,{Ak:()=>i,Lp:()=>f,aq:()=>r});var o=e(74296),m=e(36419),d=e(
24379),b=e(31732),l=e(98679);const c=1e3;class f{text;origin;entries=[];errors=0;refusal;labels=[];meanings=new Map;hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(t,s){
this.text=t,this.origin=s,this.nextNumber=s.firstLine??1;const u=t.endsWith("\0")||t.endsWith(`\0
`);this.lineEnd=u?"\0":t.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(t){return t!==""&&(this.origin.isFile?.(t)??!1)}mayBeCut(t){const s=/[\r\n\0]/.
test(this.text.at(-1)??"");return t===this.nextNumber-1&&(!s||this.origin.positional===!0)}peek(t=0){for(;this.ahead.length<=
t;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[t]}take(){return this.ahead.shift()??this.
readLine()}takeIf(t){const s=this.peek();return s&&t(s)?this.take():void 0}takeRest(t){return this.ahead.length=0,this.position=
this.text.length,this.text.slice(t.offset)}label(t){this.labels=t,this.meanings.clear()}meaningOfLength(t){let s=this.meanings.
get(t);if(s===void 0){const u=this.labels.flatMap(O=>(0,b.Pr)(O,t)??[]);s=(new Set(u.map(({algorithm:O})=>O)).size===1?u[0]:
(0,b.eD)(this.origin.file)(t))??null,this.meanings.set(t,s)}return s}add(t,s,u,v){if(typeof u=="string")return this.malformed(
t,u);if(s.name===""||s.name?.includes("\0"))return this.malformed(t,"The name is empty or holds a NUL character.");if(this.
entries.length>=m.th){const y=`More than ${(0,d.ai)(m.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"\
limit",message:y,file:this.origin.file,line:t})}const E=u.algorithm!==void 0||u.lacking!==void 0?u:this.meaningOfLength(
u.digest.length),M={name:s.name,digest:u.digest,algorithm:E?.algorithm,line:t};return E?.lacking!==void 0&&(M.lacking=E.
lacking,this.hasLacking=!0),s.spellings&&(M.spellings=s.spellings),this.entries.push(v?Object.assign(M,v):M),!0}malformed(t,s){
return this.report({severity:"error",code:"malformed-line",message:s,line:t})}refuse(t,s,u){const v={file:this.origin.file,
...u&&{line:u},...s&&{hint:s}};this.refusal??={severity:"error",code:"not-a-checksum-file",message:t,...v},this.ahead.length=
0,this.position=this.text.length}report(t){return t.severity==="error"&&this.errors++,this.problems.length<c?this.problems.
push({...t,file:this.origin.file}):t.severity==="error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],
problems:[this.refusal]};const t=this.origin.positional&&this.entries[0]?.name===null;if(!this.hasLacking||t)return{entries:this.
entries,problems:this.allProblems()};const{kept:s,covered:u}=(0,l.ez)(this.entries),v=(0,l.lb)(u);return v&&this.report(
{severity:"warning",...v}),{entries:s,problems:this.allProblems()}}allProblems(){const t=this.problems.toSorted((v,O)=>(v.
line??0)-(O.line??0));if(this.undescribed===0)return t;const s=`${(0,d.U9)(this.undescribed,"more line")} cannot be read\
.`,{file:u}=this.origin;return[...t,{severity:"error",code:"malformed-line",message:s,file:u}]}readLine(){const{text:t,lineEnd:s}=this;
for(;this.position<t.length;){const u=this.position;let v;if(typeof s=="string")v=t.indexOf(s,u),v<0&&(v=t.length),this.
position=v+1;else{s.lastIndex=u;const M=s.exec(t);v=M?.index??t.length,this.position=M?s.lastIndex:v}const O=this.nextNumber++,
E=t.slice(u,v).trimStart();if(E)return{text:E,indent:v-u-E.length,number:O,offset:u}}}}function i(n,{file:t,firstLine:s=1}){
const u=m.by.bytes,v=Math.floor(u/3),O=E=>E===10||E===13||E===0;for(let E=v-1;E<n.length;E+=v){let M=E,y=E;for(;M>0&&!O(
n.charCodeAt(M-1));)M--;for(;y<n.length&&y-M<=u&&!O(n.charCodeAt(y));)y++;if(!(Buffer.byteLength(n.slice(M,y))<=u))throw(0,m.
g$)(m.by,{file:t,line:s+r(n,0,M)})}}function r(n,t,s){let u=0;for(let v=t;v<s;v++){const O=n.charCodeAt(v);(O===10||O===
13&&n.charCodeAt(v+1)!==10)&&u++}return u}}),61811:((a,p,e)=>{e.d(p,{i:()=>d,t:()=>m});var o=e(24379);function m(b){const l=b.
replace(/ ?(?:bytes?|B)$/i,""),c=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.test(l)?l.replace(/\D/g,""):l.replace(/[.,]00?$/,
"");return/^\d{1,15}$/.test(c)?Number(c):void 0}function d(b,l,c){const f=m(b);if(f!==void 0)return{size:f};const i=`The\
 size "${(0,o.ml)(b)}" is not a number of bytes, and was not checked.`;return b&&c.report({severity:"warning",code:"igno\
red-line",message:i,line:l}),{}}}),87863:((a,p,e)=>{e.d(p,{Jc:()=>b,o$:()=>c,ss:()=>f});var o=e(82761);const m={"\\":"\\\\",
"\n":"\\n","\r":"\\r"};function d(i){if(i==="-")return["","./-"];const r=i.replace(/[\\\n\r]/g,n=>m[n]??n);return[r===i?
"":"\\",r]}function b(i,r){const[n,t]=d(r);return`${n}${i}  ${t}
`}function l({name:i,algorithm:r,digest:n}){const[t,s]=d(i);return`${t}${o.qY[r].tag} (${s}) = ${n}
`}function c(i){return`{
${i.map(([n,t])=>`  ${JSON.stringify(n)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function f(i,r){switch(r){case"gnu":return i.map(({digest:n,name:t})=>b(n,t)).join("");case"bsd":return i.map(l).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return c(i.map(({name:n,digest:t})=>[n,t]))}}}),76156:((a,p,e)=>{e.d(p,{Bz:()=>l,Fo:()=>b,hZ:()=>c});
var o=e(36419),m=e(46789),d=e(78862);async function b(f,i){const r=[];let n=0;for await(const t of f){if(n+=t.length,n>i.
bytes)throw(0,o.g$)(i);r.push(t)}return Buffer.concat(r,n)}async function l(f,i){await(0,d.iA)(i);const r=new m.Y(i);for await(const n of f)
r.update(n);return{size:r.size,digests:r.finish()}}async function*c(f,i,r){await(0,d.iA)(i);const n=new m.Y(i);for await(const t of f)
n.update(t),yield t;r({size:n.size,digests:n.finish()})}}),46789:((a,p,e)=>{e.d(p,{Y:()=>m,o:()=>d});var o=e(78862);class m{running;size=0;constructor(l){
this.running=l.map(c=>[c,(0,o.lc)(c).start()])}update(l){this.size+=l.length;for(const[,c]of this.running)c.update(l);return this}finish(){
return Object.fromEntries(this.running.map(([l,c])=>[l,c.digest("hex")]))}}function d(b,l){return(0,o.lc)(b).digestOf(l)}}),
45971:((a,p,e)=>{e.d(p,{zB:()=>te,OP:()=>we});var o=e(36419),m=e(97099),d=e(82761);function b(ae){return new SharedArrayBuffer(
ae*4)}function l(ae,H,ee){const Z=[];for(let Se=0;Se<ae.length;Se+=ee){const Te=ae.slice(Se,Se+ee);Z.push(Te.map(Pe=>Pe.
path).join("\0"))}const re=Z.reduce((Se,Te)=>Se+Buffer.byteLength(Te),0),oe=Buffer.from(new SharedArrayBuffer(re)),de=new Uint32Array(
b(Z.length));let ue=0;Z.forEach((Se,Te)=>de[Te]=ue+=oe.write(Se,ue));const me=new Uint32Array(b(ae.length)),ve=[],ge=new Map;
let pe,Oe=0;ae.forEach(({algorithms:Se},Te)=>{if(Se!==pe){const Pe=Se.join();Oe=ge.get(Pe)??ve.push(Se)-1,ge.set(Pe,Oe),
pe=Se}me[Te]=Oe});const Ie=new Int32Array(b(1));return{prefix:H,batchSize:ee,paths:oe,batchEnds:de,setOfJob:me,algorithmSets:ve,
nextBatch:Ie}}function c(ae){const H=Atomics.add(ae.nextBatch,0,1);return H<ae.batchEnds.length?H*ae.batchSize:void 0}function f({
nextBatch:ae,batchEnds:H}){return Math.min(Atomics.exchange(ae,0,H.length),H.length)}function i(ae,H){const ee=H/ae.batchSize;
return Buffer.from(ae.paths.buffer).toString("utf8",ae.batchEnds[ee-1]??0,ae.batchEnds[ee]).split("\0").map((Z,re)=>({path:Z,
algorithms:ae.algorithmSets[ae.setOfJob[H+re]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(H,ee,{
prefix:Z,batchSize:re,helpers:oe}){this.paths=H,this.algorithm=ee;const de=[ee];this.table=l(H.sort().map(ue=>({path:ue,
algorithms:de})),Z,re);for(const ue of oe)ue.onReply=me=>{me.type==="batch"&&(this.batches[me.start/re]=me.results,this.
batchesDone++)},ue.send({type:"table",table:this.table})}async end(H){const ee=f(this.table);await H.until(()=>this.batchesDone===
ee)}resultFor({path:H,algorithms:ee}){const{paths:Z,algorithm:re,table:oe}=this;if(ee.length!==1||ee[0]!==re)return;for(;Z[this.
next]!==H&&(Z[this.next]??H)<H;)this.next++;const de=this.batches[Math.floor(this.next/oe.batchSize)],ue=this.next%oe.batchSize,
me=Z[this.next]===H&&de?.digests[ue];if(!me)return;const ve={size:de.sizes[ue],digests:{}};return ve.digests[re]=me,ve}}
var n=e(73024),t=e(10662),s=e(6544),u=e(46789);const v=256*1024;class O{buffer=Buffer.allocUnsafeSlow(v);read(H,ee,Z,re){
let oe=0,de="";try{const ue=(0,t.Tq)(H);try{oe=ue.stats.size,oe<v?de=this.hashSmall(ue,ee):re&&(de=this.hashLarge(ue,ee,
re))}finally{(0,n.closeSync)(ue.fd)}}catch(ue){Z.findings.push([Z.sizes.length,(0,s.Gd)(ue)])}Z.sizes.push(oe),Z.digests.
push(de)}hashSmall(H,ee){let Z=0,re;do re=(0,n.readSync)(H.fd,this.buffer,Z,v-Z,Z),Z+=re;while(re>0&&Z<H.stats.size);(0,t.
jr)(H,Z);const oe=new Uint8Array(this.buffer.buffer,0,Z);let de="";for(const ue of ee)de+=(0,u.o)(ue,oe);return de}hashLarge(H,ee,Z){
const re=new u.Y(ee);for(const oe of(0,t.gZ)(H,this.buffer))re.update(oe),Z(oe.length);return Object.values(re.finish()).
join("")}}const E=1024*1024,M=16,y={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2\
b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-512":18};function _(ae,H){const ee=Array.
from({length:H},()=>({cost:0,names:[]}));for(const Z of ae.toSorted((re,oe)=>y[oe]-y[re])){const re=ee.reduce((oe,de)=>de.
cost<oe.cost?de:oe);re.cost+=y[Z],re.names.push(Z)}return ee.map(({names:Z})=>Z)}function h(ae,H){const ee={helper:ae,chunksDone:0};
return ae.onReply=Z=>{Z.type==="chunk-done"&&ee.chunksDone++,Z.type==="digests"&&(ee.digests=Z.digests)},ae.send({type:"\
begin",algorithms:H}),ee}class w{threads;meter;pacer;ring=[];buffer;constructor(H,ee,Z){this.threads=H,this.meter=ee,this.
pacer=Z}async readInPlace(H,ee){const Z=new u.Y(ee);let re;try{re=(0,t.Tq)(H);for(const oe of(0,t.gZ)(re,this.buffer??=new Uint8Array(
v)))Z.update(oe),this.meter.addBytes(oe.length),this.pacer.due&&await this.pacer.rest();return{size:Z.size,digests:Z.finish()}}catch(oe){
return this.threads.requireAlive(),(0,s.Gd)(oe)}finally{re&&(0,n.closeSync)(re.fd)}}async readAhead(H,ee,Z=[]){const[re=[],
...oe]=_(ee,Z.length+1),de=Z.map((Pe,Ke)=>h(Pe,oe[Ke]??[])),ue=de.length>0?M:2,me=new u.Y(re);let ve=0,ge=0;const pe=()=>this.
ring[ve++%ue]??=new Uint8Array(new SharedArrayBuffer(E)),Oe=()=>de.every(Pe=>ge+1-Pe.chunksDone<ue);let Ie;try{for await(const Pe of(0,t.
zO)(H,pe,this.pacer.signal)){for(const Ke of de)Ke.helper.send({type:"chunk",chunk:Pe});ge++,me.update(Pe),this.meter.addBytes(
Pe.length),await this.threads.until(Oe)}}catch(Pe){this.threads.requireAlive(),Ie=(0,s.Gd)(Pe)}for(const Pe of de)Pe.helper.
send({type:"finish"});if(await this.threads.until(()=>de.every(Pe=>Pe.digests)),Ie)return Ie;const Se=me.finish();for(const Pe of de)
Object.assign(Se,Pe.digests);const Te=Object.fromEntries(ee.map(Pe=>[Pe,Se[Pe]]));return{size:me.size,digests:Te}}}var S=e(
78862),g=e(76760),P=e(73136),D=e(74296);const T=16;function L(ae){try{return(0,n.readFileSync)(ae,"latin1").trim().split(
" ").map(Number)}catch{return[]}}function N(ae="/sys/fs/cgroup"){const[H=NaN,ee=NaN]=[...L(`${ae}/cpu.max`),...L(`${ae}/\
cpu/cpu.cfs_quota_us`),...L(`${ae}/cpu/cpu.cfs_period_us`)];return H>0&&ee>0?Math.ceil(H/ee):1/0}function C(){const ae=Number(
process.env.SUMGATE_THREADS);if(Number.isInteger(ae)&&ae>0)return Math.min(ae,T);const H=process.getBuiltinModule("node:\
os").availableParallelism();return Math.min(H,N(),T)}class U{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(H){
this.signal=H,H.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(H){if(H>this.helpers.length)for(this.allowed??=
C()-1;this.helpers.length<Math.min(H,this.allowed);)this.start();return this.helpers}async until(H){for(;;){if(this.requireAlive(),
H())return;await new Promise(ee=>this.wake=ee)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(H=>H.terminate())))}start(){const{Worker:H}=process.getBuiltinModule("n\
ode:worker_threads"),ee=(0,g.join)((0,g.dirname)((0,P.fileURLToPath)(import.meta.url)),"worker.js"),Z=new H(ee,{execArgv:[]}),
re={send:oe=>Z.postMessage(oe),onReply:()=>{}};Z.on("message",oe=>{re.onReply(oe),this.wake?.()}),Z.on("error",oe=>this.
died((0,D.gJ)(oe))),Z.on("exit",oe=>this.died(`it exited with code ${oe}`)),this.workers.push(Z),this.helpers.push(re)}died(H){
this.death??=new D.HR({code:"internal",message:`A hashing worker died: ${H}.`}),this.wake?.()}}const k=128,Y=8,te=2048,le=32*
o.D6;function ye(ae,H){const ee={};let Z=0;for(const re of H)ee[re]=ae.slice(Z,Z+=d.qY[re].digits);return ee}function fe(ae){
const H=new Set;let ee;for(const{algorithms:Z}of ae){if(Z!==ee)for(const re of Z)H.add(re);ee=Z}return[...H]}class we{prefix;meter;pacer;threads;smallReader=new O;largeReader;headStart;turn=Promise.
resolve();constructor(H,ee,Z){this.prefix=H,this.meter=ee,this.pacer=Z,this.threads=new U(Z.signal),this.largeReader=new w(
this.threads,ee,Z)}prepareFor(H){return this.threads.enlist(Math.floor(H/te))}startEarly(H,ee){const Z=this.prepareFor(H.
length);Z.length===0||(0,S.H0)(ee)||(this.headStart=new r(H,ee,{prefix:this.prefix,batchSize:k,helpers:Z}))}hash(H){const ee=this.
turn.then(()=>this.hashNow(H));return this.turn=ee.catch(()=>{}),ee}close(){return this.threads.close()}async hashNow(H){
await(0,S.iA)(fe(H));const ee=new Array(H.length),Z=await this.takeHeadStart(H,ee),re=[];return await this.hashSmall(Z?.
map(oe=>H[oe])??H,(oe,de,ue)=>{const me=Z?.[oe]??oe;ue?ee[me]=ue:re.push({...H[me],index:me,size:de})}),re.length>0&&await this.
hashLarge(re,ee),ee}async takeHeadStart(H,ee){const{headStart:Z,meter:re}=this;if(!Z)return;this.headStart=void 0,await Z.
end(this.threads);const oe=[];let de=0;return H.forEach((ue,me)=>{const ve=Z.resultFor(ue);if(!ve)return void oe.push(me);
ee[me]=ve,de+=ve.size}),re.files+=H.length-oe.length,re.addBytes(de),oe}async hashSmall(H,ee){const Z=(oe,de)=>{let ue=0;
this.unpack(H,oe,de,(me,ve,ge)=>{ge&&(ue+=ve),ee(me,ve,ge)}),this.meter.addBytes(ue)},re=H.length>k?this.prepareFor(H.length):
[];await this.shareOut(H,{helpers:re,batchSize:k,take:Z},async oe=>{const de={sizes:[],digests:[],findings:[]};for(const ue of H.
slice(oe,oe+k))this.smallReader.read((0,m.FC)(this.prefix,ue.path),ue.algorithms,de),de.sizes.length%Y===0&&this.pacer.due&&
await this.pacer.rest();Z(oe,de)})}async hashLarge(H,ee){H.sort((pe,Oe)=>Oe.size-pe.size);let Z=H.reduce((pe,Oe)=>pe+Oe.
size,0);this.meter.expectBytes(Z);const{largeReader:re}=this,oe=async(pe,Oe)=>{ee[pe.index]=await Oe((0,m.FC)(this.prefix,
pe.path),pe.algorithms),this.meter.files++};for(let pe=H[0];pe;pe=H[0]){const Oe=pe.algorithms.length-1;if(Oe===0||pe.size<
le||pe.size*3<Z*2)break;const Ie=this.threads.enlist(Oe).slice(0,Oe);await oe(pe,(...Se)=>re.readAhead(...Se,Ie)),Z-=pe.
size,H.shift()}const de=(pe,Oe)=>this.unpack(H,pe,Oe,(Ie,Se,Te)=>{Te&&(ee[H[Ie].index]=Te)}),ue=Math.min(H.length-1,Math.
floor(Z/le)),me=H.length>1?this.threads.enlist(ue):[],ve={helpers:me,batchSize:1,take:de,bytesRead:this.meter.sharedBytes},
ge=(...pe)=>me.length>0?re.readInPlace(...pe):re.readAhead(...pe);await this.shareOut(H,ve,pe=>oe(H[pe],ge))}async shareOut(H,ee,Z){
const{helpers:re,batchSize:oe,take:de,bytesRead:ue}=ee;if(re.length===0){for(let ge=0;ge<H.length;ge+=oe)await Z(ge);return}
const me=l(H,this.prefix,oe);let ve=me.batchEnds.length;for(const ge of re)ge.onReply=pe=>{pe.type==="batch"&&(de(pe.start,
pe.results),ve--)},ge.send({type:"table",table:me,bytesRead:ue});for(let ge=c(me);ge!==void 0;ge=c(me))await Z(ge),ve--,
this.threads.requireAlive();await this.threads.until(()=>ve===0)}unpack(H,ee,Z,re){const oe=new Map(Z.findings);Z.sizes.
forEach((de,ue)=>{const me=Z.digests[ue],{algorithms:ve}=H[ee+ue],ge=me?{size:de,digests:ye(me,ve)}:oe.get(ue);ge&&this.
meter.files++,re(ee+ue,de,ge)})}}}),78862:((a,p,e)=>{e.d(p,{CE:()=>v,H0:()=>t,iA:()=>u,lc:()=>s});var o=e(77598),m=e.n(o),
d=e(82761),b=e(74296);const l={blake2b:"blake2b512",blake2s:"blake2s256"};function c(){const{crc32:O}=process.getBuiltinModule(
"node:zlib");let E=0;return{update:M=>M.length>0&&(E=O(M,E)),digest:()=>E.toString(16).padStart(8,"0")}}const f={start:c,
digestOf(O){const E=c();return E.update(O),E.digest("hex")}},i=new Map([["crc32",f]]);function r(O){return O==="blake3"||
O==="blake2b-256"}function n(O){const E=l[O]??O;try{(0,o.createHash)(E)}catch{return null}return{start:()=>(0,o.createHash)(
E),digestOf:M=>(0,o.hash)(E,M,"hex")}}function t(O){return r(O)?!1:(i.has(O)||i.set(O,n(O)),i.get(O)===null)}function s(O){
const E=i.get(O);if(E)return E;if(t(O))throw new b.HR({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${d.
qY[O].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const M=i.get(O);if(!M)
throw new Error(`${O} was used before it was prepared.`);return M}async function u(O){for(const E of O){if(r(E)&&!i.has(
E)){const{wasmProvider:M}=await e.e(714).then(e.bind(e,44902));i.set(E,await M(E))}s(E)}}async function v(O){const{digits:E}=d.
qY[O],M=d.TM.filter(y=>y!==O&&d.qY[y].digits===E&&!t(y));return await u(M),M}}),43197:((a,p,e)=>{e.d(p,{a:()=>o});function o(m){
return"digests"in m}}),5176:((a,p,e)=>{e.d(p,{$L:()=>i,HP:()=>r,Nk:()=>f,TH:()=>t,w2:()=>c});var o=e(82761),m=e(67786),d=e(
24379);const b=new Map(o.TM.map(s=>[s,[s]])),l=new Map(o.TM.map(s=>[s,Object.freeze([Object.freeze((0,m.bF)(s))])]));function c(s){
const[u]=s;return!u||s.length>1?[...new Set(s.map(({algorithm:v})=>v))]:b.get(u.algorithm)??[]}function f(s){return s.length<
2?[]:c(s).flatMap(u=>{const[v,...O]=s.filter(y=>y.algorithm===u),E=O.find(({entry:y})=>y.digest!==v?.entry.digest);if(!v||
!E)return[];const M=({file:y,entry:_})=>`${_.digest} (${y}, line ${_.line})`;return(0,m.gz)(u,{code:"conflict",message:`\
Two different ${o.qY[u].title} digests are given: ${M(v)} and ${M(E)}.`,hint:"Was a new list appended to an old one?",file:E.
file,line:E.entry.line})})}function i(s,u=[]){return u.filter(v=>!s.some(O=>O.algorithm===v)).map(v=>{const O=c(s).map(M=>o.
qY[M].title),E=O.length>0?`only ${O.join(", ")} is`:"no digest is";return(0,m.gz)(v,{code:"wrong-algorithm",message:`alg\
orithm demands ${o.qY[v].title}, but ${E} given for this file.`,...s[0]&&{file:s[0].file,line:s[0].entry.line}})})}function r(s,u,v){
const O={expected:String(s),actual:String(u)};return s===u?{name:"size",status:"passed",...O}:(0,m.gz)("size",{code:"mis\
match",message:`The size is ${(0,d.U9)(u,"byte")}, not ${(0,d.U9)(s,"byte")}.`,...O,...u<s&&{hint:`The file is cut short\
 by ${(0,d.U9)(s-u,"byte")}.`},...v})}function n({entry:s,algorithm:u,file:v},O){const{digest:E,line:M}=s,y=O.digests[u];
if(y===E)return(0,m.bF)(u);const _=`The ${o.qY[u].title} digest does not match.`;return(0,m.gz)(u,{code:"mismatch",message:_,
expected:E,actual:y,file:v,line:M})}function t(s,u){const[v]=s;if(v&&s.length===1&&v.entry.size===void 0)return u.digests[v.
algorithm]===v.entry.digest&&l.get(v.algorithm)||[n(v,u)];const O=[],E=M=>{const y=O.findIndex(({name:_})=>_===M.name);y<
0?O.push(M):M.status==="failed"&&(O[y]=M)};for(const M of s){const{size:y,line:_}=M.entry;y!==void 0&&E(r(y,u.size,{file:M.
file,line:_})),E(n(M,u))}return O}}),64106:((a,p,e)=>{e.d(p,{W:()=>f,y:()=>c});var o=e(82761),m=e(76156),d=e(43197);function b(i){
const r=i.host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.meter.totalFiles<=r}function l(i,r,n){
const{sha256:t,...s}=n.digests;return!t||r.algorithms.includes("sha256")||i.tree.source.checkRecord?n:(i.host.subjects?.
sha256.set(i.disk.absolute(r.path),t),{size:n.size,digests:s})}async function c(i,r){const{source:n}=i.tree;return b(i)?
(await n.hash(r.map(s=>({...s,algorithms:(0,o.Kb)(s.algorithms,"sha256")})))).map((s,u)=>(0,d.a)(s)?l(i,r[u],s):s):n.hash(
r)}class f{run;job;content;constructor(r,n){this.run=r,this.job=n}get name(){return this.job.path}read(r){const{run:n,job:t}=this,
s=b(n)?(0,o.Kb)(t.algorithms,"sha256"):t.algorithms,u=v=>{this.content=l(n,t,v)};return n.tree.source.stream(t.path,v=>r(
(0,m.hZ)(v,s,u)),t.size)}}}),70093:((a,p,e)=>{e.d(p,{R:()=>O});var o=e(82761),m=e(74296),d=e(36419),b=e(24379),l=e(97099),
c=e(38106),f=e(46789),i=e(78862),r=e(43197);const n={bytes:16*d.D6,of:"a hint"},t=256*d.D6,s=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,
u="Check git\u2019s core.autocrlf, and mark the file -text in .gitattributes.";function v(E,M,{algorithm:y,entry:_}){const h=M.
toString("latin1");if((0,c.NS)(h))return`The file is a Git LFS pointer${h.includes(_.digest)?" to the right content":""}\
. Check out with lfs: true.`;const w=g=>g!==h&&(0,f.o)(y,Buffer.from(g,"latin1"))===_.digest,S=h.replaceAll(`\r
`,`
`);if(w(S))return`Line ends were converted: it matches with LF in place of CRLF. ${u}`;if(w(S.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${u}`;if(w(h.slice(0,h.endsWith(`\r
`)?-2:h.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(w(`${h}
`)||w(`${h}\r
`))return"It matches with one more final newline.";if((0,c._6)(h.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!s.test((0,l.
bx)(E)))return"The file is an HTML page. The download probably failed."}class O{source;bytesLeft=t;readsLeft;owners=new Map;unindexed=[];constructor(M){
this.source=M,this.readsLeft=M.rereads}know(M){this.unindexed.push(M)}async explain(M,y,_){const h=M.checks.filter(T=>T.
code==="mismatch"),w=h.find(({name:T})=>Object.hasOwn(o.qY,T)),S=y.find(({entry:T})=>T.digest===w?.expected);if(!w||!S)return;
const g=h.find(({name:T})=>T==="size")?.hint,P=M.checks.filter(({name:T,status:L})=>L==="passed"&&T in o.qY),D=this.fromDigests(
S,_)??await this.fromReading(M.path,S,_.size)??g??(P.length>0?`${(0,b.U9)(P.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);D&&(w.hint=D)}async digestsOf(M,y){const _=this.readsLeft>
0&&this.source.measure(M);if(!_||!this.spend(_))return[];const[h]=await this.source.hash([{path:M,algorithms:y,size:_}]);
return h&&(0,r.a)(h)?Object.values(h.digests):[]}fromDigests({algorithm:M,entry:y},_){if(_.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(y.digest===(0,f.o)(M,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const w of this.unindexed.splice(0))for(const[
S,g]of w())this.owners.set(S,g);const h=this.owners.get(_.digests[M]??"");return h&&`This is the digest listed for ${h}:\
 the files are swapped or renamed.`}spend(M){return this.readsLeft===0||M>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
M,!0)}async fromReading(M,y,_){const{source:h}=this,{digest:w}=y.entry,S=await(0,i.CE)(y.algorithm),g=_<=n.bytes;if(!g&&
S.length===0||!this.spend(_))return;let P;if(g){const L=await h.read(M,n).catch(m.hD);if(!Buffer.isBuffer(L))return;const N=v(
M,L,y);if(N)return N;P=C=>(0,f.o)(C,L)}else{const[L]=await h.hash([{path:M,algorithms:S}]);P=N=>L&&(0,r.a)(L)?L.digests[N]:
void 0}const D=S.find(L=>P(L)===w);if(!D)return;const T=y.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${D}.`;return`\
It matches as ${o.qY[D].title}. ${T}`}}}),96802:((a,p,e)=>{e.d(p,{g:()=>c});var o=e(36419),m=e(67786),d=e(97099),b=e(64021);
const l=4096;async function c(f,i,r,n){(0,o.sT)(i.length),(0,d.$y)(i);const{meter:t,settings:s}=f;t.phase="hashing",t.totalFiles=
i.length;const u=()=>s.failFast&&(0,b.W)(f);let v=0;for(;v<i.length&&!u();){const O=r.oneByOne?1:Math.min(v+1,l),E=s.failFast?
i.slice(v,v+O):i,M=await n(E);if(M.length!==E.length)throw new Error("A file was left without a verdict.");for(const y of M)
if(y.path=r.shown(i[v++]),(0,b.u)(f.report,y),s.failFast&&(0,m.Ix)(y))break;t.files=v}for(const O of i.slice(v))(0,b.u)(
f.report,(0,m.j$)(r.shown(O)))}}),64021:((a,p,e)=>{e.d(p,{W:()=>b,u:()=>l});var o=e(46094),m=e(61497),d=e(49248);function b({
findings:c,report:f}){return c.hasError||c.fatalWarnings>0||f.counts.failed>0}function l(c,f){c.counts[f.status]++,c.files.
push(f)}}),66981:((a,p,e)=>{e.d(p,{AL:()=>l,Od:()=>c,qZ:()=>f});var o=e(81120),m=e(88751),d=e(98194),b=e(84622);function l(i,r,n,t){
const{tree:s,localTree:u,pacer:v,findings:O,host:E}=i,{ext:M,reportFile:y}=i.settings,_=y&&s===u?s.pathOf(y):void 0;return(0,m.
L)(r,{tree:s,pacer:v,findings:O,plainNames:E.plainNames,ext:M,reportPath:_,signatureSuffixes:t},n)}function c({tree:i,localTree:r,
findings:n,pacer:t},s){return{tree:i,localTree:r,findings:n,pacer:t,keyring:s}}async function f(i,r){const{lists:n,usable:t}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},r);return i.report.checksumFiles=n.map(({info:s})=>s),t?n:void 0}}),82139:((a,p,e)=>{
e.d(p,{Im:()=>b,OX:()=>m,Rv:()=>l,Xo:()=>c,mp:()=>d});var o=e(99269);const m="(not set)",d="An output or a secret that i\
s not set makes an input empty.";function b(f){return typeof f=="string"?f.trim()==="":f==null||Array.isArray(f)&&f.length===
0}function l(f,i){return o.Ip.filter(({key:r,ifEmpty:n,modes:t})=>n&&f[r]!==void 0&&b(f[r])&&(!t||t.includes(i)))}function c(f,i){
return l(f,i).flatMap(({name:r,ifEmpty:n})=>{if(typeof n!="object")return[];const t=`${r} is given but empty, so ${n.so}\
.`,s=`${d} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:t,
hint:s}]})}}),99269:((a,p,e)=>{e.d(p,{FN:()=>l,Ip:()=>O,mc:()=>u});var o=e(82761),m=e(90438),d=e(74691),b=e(62262);const l={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function c(...E){return{read:b.Yq(E),choices:E,default:E[0],placeholder:"\
choice"}}function f(E){return{read:b.zM,default:String(E)}}const i=["gnu","bsd","bare","json","text"],r=["path","file","\
dir","link"].flatMap(E=>[E,`not-${E}`]),n=["generate","metadata"],t=["add","link"],s=["verify",...n],u={mode:{...c("veri\
fy","generate","metadata","check","add","link"),description:"What to do."},files:{read:b.Mn,many:!0,placeholder:"path",ifEmpty:{
so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and globs, one a line.\
 A leading ! excludes."},workingDirectory:{read:b.Qq,placeholder:"folder",implied:"the current one",description:"The bas\
e of relative paths, in inputs and report."},checksums:{read:b.vw,modes:["verify","check",...t],many:!0,placeholder:"tex\
t",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in an\
y dialect, or one a line in the order of files."},checksumsFile:{read:b.Mn,modes:["verify","generate"],many:!0,placeholder:"\
path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or globs), or th\
e one to write."},ext:{read:b.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of each file\u2019s sidecar. In verify, also .meta or a signature\u2019s, such as .asc."},algorithm:{read:b.ab(o.
TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"\
One or more. Where digests are expected, each is required."},format:{read:b.Yq(i),choices:i,modes:n,placeholder:"choice",
implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json\
."},onMissing:{...c("fail","warn","ignore"),modes:["verify"],description:"For a file that is named or listed but absent."},
onUnlisted:{...c("fail","warn","ignore"),modes:["verify"],description:"For a selected file without a digest or sidecar."},
caseMatch:{...f(!0),modes:["verify","check"],description:"Require paths to have the letter case that they have on disk."},
absolutePaths:{...c("warn","stop","silent"),modes:["verify","check"],description:"For absolute files (check), or listed \
names that are absolute or climb out (verify)."},expect:{read:b.ab(r),choices:r,default:"file",modes:["check"],many:!0,placeholder:"\
kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...f(!1),modes:["check"],description:"\
Let a broken link pass as a link."},fields:{read:b.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Fu\
rther fields, as tag=value lines."},git:{...f(!1),modes:["metadata"],description:"Record the branch, commit, origin and \
version."},buildDate:{...f(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},
privateKey:{read:b.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Sign with this OpenPGP key\
, given as text or as a path."},passphrase:{read:b.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"Unlocks the pri\
vate key."},publicKey:{read:b.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by its keys is req\
uired or checked"},description:"Require a signature by one of these OpenPGP, minisign, signify or PEM keys, as text or p\
aths."},signature:{read:b.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus a signature\u2019s suffix",
description:"The detached signature of the checksum file."},signer:{read:m.I6,ifEmpty:"refuse",modes:["verify"],many:!0,
placeholder:"identity",implied:"with attestation, the repository",description:"Require a Sigstore signature from one of \
these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{read:b.Qq,modes:["verify"],placeholder:"\
url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is taken"},description:"The OIDC issuer that v\
ouches for the signer."},attestation:{read:m.se,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"R\
equire a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},trustedRoot:{read:b.Qq,modes:["verify"],
placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s tru\
sted root: a file, or latest to fetch the public one."},repoDir:{read:b.Qq,default:".",modes:t,placeholder:"folder",description:"\
The store. It must exist."},entry:{read:b.Qq,modes:t,placeholder:"folder",description:"A folder path inside the store."},
asFile:{read:b.Qq,modes:t,placeholder:"name",implied:"the base name",description:"The name of the file in the store."},fileSize:{
read:b.GJ,modes:t,placeholder:"bytes",description:"The expected size, checked before any digest."},writeGroup:{read:b.Qq,
modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},onExists:{
...c("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a link whos\
e name is taken."},duplicateOk:{...f(!0),modes:["link"],description:"Replace an identical file by the link, and accept a\
 link that is already right."},release:{read:b.Qq,modes:s,placeholder:"tag",ifEmpty:{so:"no release is looked at, and lo\
cal files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},url:{read:d.
OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the \
files below it."},saveTo:{read:b.Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"K\
eep the downloads of url or release here, if the whole run passes."},repository:{read:b.Jk,modes:s,placeholder:"owner/na\
me",implied:"GITHUB_REPOSITORY",description:"The repository that has the release or the attestations."},token:{read:b.Qq,
variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with release and attestation. Drafts and uploads n\
eed contents: write."},upload:{...f(!1),modes:n,description:"Attach what was written to the release."},shard:{read:b.B5,
modes:["verify"],placeholder:"n/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{
...f(!1),description:"Stop at the first failure, and report the rest as skipped."},failOnError:{...f(!0),description:"Fa\
il when a check fails. Wrong usage always fails."},failOnWarning:{...f(!1),description:"Fail on any warning, such as an \
empty input."},summary:{...f(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:b.
Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};
function v(E){return E.replace(/[A-Z]/g,M=>`-${M.toLowerCase()}`)}const O=Object.keys(u).map(E=>({...u[E],key:E,name:v(E)}))}),
43335:((a,p,e)=>{e.d(p,{uP:()=>v,Im:()=>s.Im,$i:()=>E});var o=e(74296),m=e(24379),d=e(81906),b=e(90438),l=e(74691);function c(y,_){
if(y)throw new o.eb(_)}function f(y){const{ext:_,publicKey:h,signer:w,issuer:S,attestation:g,trustedRoot:P}=y,D=w??g;c((0,d.
AZ)(_)&&!h&&!D,`ext: ${_} checks a signature over each file, and needs public-key or signer.`),c(S&&!D,"issuer needs sig\
ner."),c(P&&!D&&!h,"trusted-root needs signer, attestation or public-key.");const T=w?.find(L=>"subject"in L&&!L.subject.
startsWith("https://github.com/"));c(T&&!S,`signer ${T?.line} is not on GitHub, and needs issuer, such as https://accoun\
ts.google.com.`),c(g&&(0,b.DJ)(y).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or repos\
itory.")}function i(y,_){const{url:h,release:w,saveTo:S,files:g,checksumsFile:P=[],signature:D=""}=y;for(const L of P)(0,l.
gU)(L)&&(0,l.OZ)(L,"A URL in checksums-file");if((0,l.gU)(D)&&(0,l.OZ)(D,"A URL in signature"),c(g?.some(l.gU),"files ta\
kes paths. Give a URL in url."),c(S&&!h&&!w,"save-to needs url or release."),h===void 0)return;c(w,"Give url or release,\
 not both.");const T=(0,l.Sb)(h);c(!T&&g,"url names one file, so files has nothing to select. For a folder, give url a f\
inal /."),c(T&&!_&&!g,"A folder at a URL cannot be listed. Give checksums-file, checksums or files.")}function r(y){const{
checksums:_,checksumsFile:h,ext:w,files:S,release:g,signature:P}=y,D=_!==void 0||h!==void 0;i(y,D),c(!D&&!S&&!g&&!y.url,
"Nothing to verify. Give checksums-file, checksums, or files that have sidecars."),c(D&&w&&w!==".sha256","ext chooses si\
decars, which are not read when checksums or checksums-file is given."),c(P&&!h,"signature belongs to a checksums-file. \
For a signature over each file itself, use ext: .asc."),f(y)}function n(y){const{checksumsFile:_,ext:h="",format:w,algorithm:S=[]}=y;
c(w==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),c(_?.some(l.gU),"In mode generate,\
 checksums-file is the path to write, not a URL."),c(_&&_.length>1,"generate writes one checksums-file."),c(_&&h&&h!==".\
sha256","ext names sidecars, which are not written when checksums-file is given."),c(h===".meta",'ext cannot be ".meta" \
in mode generate. Use mode: metadata.'),c(d.tX.includes(h),`ext cannot be "${h}" in mode generate: that is the suffix of\
 a signature.`),c(S.length>1&&h&&(w==="bare"||w==="json"),`Format ${w} has room for one algorithm. Use bsd, or a sidecar\
 for each algorithm.`)}function t(y){const{mode:_,files:h,release:w,repository:S,format:g}=y;c((0,l.gU)(y.checksums??"")&&
!/\s/.test(y.checksums?.trim()??""),"checksums takes digests. Give a URL in checksums-file."),_==="verify"?r(y):c(!h&&!w,
`Mode ${_} needs files.`),_==="generate"&&n(y),c(_==="metadata"&&g&&g!=="text"&&g!=="json",`format cannot be "${g}" in m\
ode metadata. Use text or json.`),c(y.passphrase&&!y.privateKey,"passphrase is given, but private-key is empty. Is its s\
ecret set for this run?"),c(y.upload&&!w,"upload needs release."),c(S&&S!==process.env.GITHUB_REPOSITORY&&!w&&!y.attestation,
"repository needs release or attestation.")}var s=e(82139),u=e(99269);function v(y,_){return y.default===void 0?!1:JSON.
stringify(_)===JSON.stringify(y.read(y.default,""))}function O(y,_){const{ext:h,format:w,repository:S}=_;return y==="ext"?
h===".sha256":y==="format"?w==="gnu"||w==="text":y==="repository"&&S===process.env.GITHUB_REPOSITORY}function E(y){for(const g of Object.
keys(y)){if(Object.hasOwn(u.mc,g))continue;const P=u.Ip.find(T=>T.name.replaceAll("-","")===M(g)),D=P?` Did you mean ${P.
key}?`:"";throw new o.eb(`There is no option "${(0,m.ml)(g)}".${D}`)}if(Array.isArray(y.checksums)&&y.checksums.length===
0)throw new o.eb("checksums is an empty list.");const _={};for(const{key:g,name:P,read:D,default:T}of u.Ip){const L=(0,s.
Im)(y[g])?T:y[g];_[g]=L===void 0?void 0:D(L,P)}const h=_,w=(0,s.Rv)(y,h.mode),S=w.find(({ifEmpty:g})=>g==="refuse");if(S)
throw new o.eb(`${S.name} is given but empty. ${s.mp}`);for(const g of u.Ip){const{key:P,name:D,modes:T}=g,L=_[P];if(!(!T||
T.includes(h.mode)||L===void 0)&&!v(g,L)){if(!O(P,h))throw new o.eb(`${D} has no meaning in mode ${h.mode}. It belongs t\
o ${(0,m.Vo)(T)}.`);_[P]=void 0}}try{t(h)}catch(g){const P=w.map(({name:D})=>` ${D} is given but empty.`);throw g instanceof
o.eb?new o.eb(g.message+P.join("")):g}return h}function M(y){return y.toLowerCase().replace(/[-_]/g,"")}}),90438:((a,p,e)=>{
e.d(p,{DJ:()=>r,I6:()=>b,Re:()=>f,se:()=>l});var o=e(62262);const m=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
d=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function b(n,t){return(0,o.Mn)(n,t).map(s=>{const u=s.trim(),[,v,
O,E]=m.exec(u)??[];if(v)return{line:u,repository:v,workflow:O,ref:E};if(d.test(u))return{line:u,subject:u};throw(0,o.Qm)(
t,u,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function l(n,t){const s=(0,o.Qq)(n,t);if(s.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(s))return s;throw(0,o.Qm)(t,n,"provenance, or the URI of a predicate")}function c({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function f(n){const t=n.attestation&&c(n);return n.signer??(t?[{line:t,repository:t}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(n){const t=f(n).flatMap(s=>"reposi\
tory"in s?s.repository:[i.exec(s.subject)?.[1]??[],c(n)??[]].flat());return[...new Map(t.map(s=>[s.toLowerCase(),s])).values()]}}),
74691:((a,p,e)=>{e.d(p,{OZ:()=>b,Sb:()=>l,gU:()=>d,kH:()=>c});var o=e(74296),m=e(62262);function d(f){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(f)}function b(f,i){const r=(0,m.Qq)(f instanceof URL?f.href:f,i);if(!/^https?:\/\//i.test(r))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(r))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(r))throw new o.eb(`${i} is not a valid URL.`);return r}function l(f){return new URL(
f).pathname.endsWith("/")}function c(f){return d(f)&&/[@?#]/.test(f)}}),62262:((a,p,e)=>{e.d(p,{B5:()=>u,Bj:()=>b,Bv:()=>f,
GJ:()=>t,Jk:()=>v,Mn:()=>c,OA:()=>M,Qm:()=>d,Qq:()=>l,Yq:()=>r,ab:()=>n,ei:()=>s,vw:()=>E,zM:()=>i});var o=e(74296),m=e(
24379);function d(y,_,h){const S=typeof _=="string"||typeof _=="number"||typeof _=="boolean"?`"${(0,m.ml)(String(_))}"`:
"that value";return new o.eb(`${y} cannot be ${S}. Use ${h}.`)}function b(y,_){if(typeof y!="string"&&typeof y!="number")
throw new o.eb(`${_} must be text.`);if(String(y).includes("\0"))throw new o.eb(`${_} cannot hold a NUL character.`);return String(
y)}function l(y,_){return b(y,_).trim()}function c(y,_){if(Array.isArray(y)){const h=y.map(w=>b(w,_));if(h.includes(""))
throw new o.eb(`${_} cannot hold an empty item.`);return h}return b(y,_).split(/\r?\n/).filter(h=>h.trim()!=="")}function f(y,_){
return Array.isArray(y)?c(y,_):[b(y,_)]}function i(y,_){if(typeof y=="boolean")return y;const h=typeof y=="string"?y.trim():
"";if(["true","True","TRUE"].includes(h))return!0;if(["false","False","FALSE"].includes(h))return!1;throw d(_,y,"true or\
 false")}function r(y){const _=h=>h.trim().toLowerCase().replace(/[-_]/g,"");return(h,w)=>{const S=y.find(g=>typeof h=="\
string"&&_(g)===_(h));if(S===void 0)throw d(w,h,(0,m.Vo)(y));return S}}function n(y){return(_,h)=>{const S=c(_,h).flatMap(
g=>g.split(",")).filter(g=>g.trim()).map(g=>r(y)(g,h));if(S.length===0)throw d(h,_,(0,m.Vo)(y));return[...new Set(S)]}}function t(y,_){
const h=l(y,_);if(/^\d{1,15}$/.test(h))return Number(h);throw d(_,y,"a whole number of bytes")}function s(y,_){const h=l(
y,_);if(h==="."||/[/\\*?\s]/.test(h))throw d(_,y,"a suffix such as .sha256");return/^[a-z0-9]/i.test(h)?`.${h}`:h}function u(y,_){
const[,h=0,w=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(l(y,_))??[];if(Number(h)>=1&&Number(h)<=Number(w))return{index:Number(
h),count:Number(w)};throw d(_,y,"a share such as 2/8, counted from 1")}function v(y,_){const h=l(y,_);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(h))return h;throw d(_,y,"owner/name")}function O(y){return Symbol.iterator in y?[...y]:Object.entries(y)}function E(y,_){
if(typeof y=="string")return y;if(Array.isArray(y))return c(y.map(w=>w===null?"-":w),_).join(`
`);if(typeof y!="object"||y===null)throw d(_,y,"text, an array or an object");return`{${O(y).map(w=>w.map(S=>JSON.stringify(
b(S,_))).join(": ")).join(`,
`)}}`}function M(y,_){return typeof y=="object"&&y!==null&&!Array.isArray(y)?O(y).map(([h,w])=>[l(h,_),b(w,_)]):c(y,_).map(
h=>{const w=h.indexOf("=");if(w<0)throw d(_,h,"tag=value, one a line");return[h.slice(0,w).trim(),h.slice(w+1)]})}}),57789:((a,p,e)=>{
e.d(p,{B2:()=>c,Ig:()=>b,RK:()=>d,bX:()=>m});const o={"\n":"\\n","\r":"\\r","	":"\\t"},m=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function d(f){return f.replace(m,i=>{const r=i.charCodeAt(0),n=r.toString(16);return o[i]??(r<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function b(f){return d(f).replaceAll("##[","##\\[")}const l={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function c(f){return d(f).replace(/[&<>"|`[]/g,i=>l[i]??`&#${i.charCodeAt(0)};`)}}),15104:((a,p,e)=>{e.
d(p,{l:()=>m});const o=512;function*m(d){const{files:b,...l}=d;yield`${JSON.stringify(l,null,2).slice(0,-2)},
  "files": [`;for(let c=0;c<b.length;c+=o){const f=JSON.stringify(b.slice(c,c+o)).slice(1,-1);yield`${c>0?",":""}
${f}`}yield`
  ]
}
`}}),87986:((a,p,e)=>{e.d(p,{S:()=>n});var o=e(24379),m=e(57789),d=e(9138),b=e(3086);const l=100,c=60,f=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(s){
this.options=s,this.paint=s.paint??((u,v)=>v)}rows(s,u){for(const v of s){const[O,E]=i[v.status],M=v.size===void 0?"":(0,o.
ee)(v.size),y=(0,m.Ig)(v.path).padEnd(u);let _=v.status==="passed"?(0,d.iS)(v)??"":"";const h=(this.options.width??1/0)-
f.length-y.length-14;_.length>h&&(_=h>8?`${_.slice(0,h-1)}\u2026`:"");const w=`${y}  ${M.padStart(10)}  ${_&&this.paint(
"dim",_)}`;this.lines.push(`${this.paint(E,O)} ${w}`.trimEnd());for(const S of(0,d.lM)(v))this.check(S);v.target&&v.status===
"passed"&&this.detail("store",v.target);for(const S of v.notes??[])this.detail("note",S)}}problem(s){const u=s.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),v=(0,d.CP)(s);this.lines.push(`${u} ${(0,m.Ig)(v?`${v}\
: ${s.message}`:s.message)}`),this.detail("hint",s.hint)}more(s,u){s>0&&this.lines.push(this.paint("dim",`${f}\u2026 and ${(0,o.
ai)(s)} more ${u}`))}closing(s){this.lines.length>0&&this.lines.push("");for(const O of this.options.brief?[]:(0,d.Ix)(s))
this.lines.push(this.paint("dim",`- ${(0,m.Ig)(O)}`));const u=this.paint("bold",this.paint(s.ok?"good":"bad",(0,d.WJ)(s)));
this.lines.push(`${u}: ${(0,d.N4)(s)}`);const v=(0,b.R)(s);!v||this.options.brief&&!v.isSigned||this.lines.push(this.paint(
v.isSigned?"good":"dim",(0,m.Ig)(v.text)))}check(s){this.lines.push(`${f}${(0,d.Tq)(s.name)}: ${(0,m.Ig)(s.message??"")}`),
this.detail("expected",s.expected),this.detail("found",s.actual),s.status==="failed"&&this.detail("from",(0,d.CP)(s)),this.
detail("hint",s.hint)}detail(s,u){u!==void 0&&this.lines.push(`${f}${this.paint("dim",s.padEnd(8))} ${(0,m.Ig)(u)}`)}}function n(t,s={}){
const{mostFailures:u=1/0,brief:v=!1}=s,O=new r(s),M=(v?["failed"]:["passed","skipped","failed"]).map(_=>({status:_,rows:(0,d.
C)(t,_,_==="failed"?u:l)})),y=M.flatMap(({rows:_})=>_).reduce((_,{path:h})=>Math.max(_,Math.min((0,m.Ig)(h).length,c)),0);
for(const{status:_,rows:h}of M)O.rows(h,y),O.more(t.counts[_]-h.length,_);for(const _ of["warning","error"]){const h=t.problems.
filter(S=>S.severity===_),w=h.slice(0,_==="error"?u:l);for(const S of w)O.problem(S);O.more(h.length-w.length,`${_}s`)}return O.
closing(t),`${O.lines.join(`
`)}
`}}),80757:((a,p,e)=>{e.d(p,{v:()=>m});var o=e(24379);function m(){let d={time:Date.now(),bytes:0};return({phase:b,files:l,
totalFiles:c,totalBytes:f,bytes:i})=>{if(b!=="hashing"&&(d={time:Date.now(),bytes:i}),b==="selecting")return"Selecting f\
iles";const r=`${b.charAt(0).toUpperCase()}${b.slice(1)}: ${(0,o.ai)(l)} of ${(0,o.U9)(c,"file")}`;if(b!=="hashing")return r;
const n=Math.round((i-d.bytes)*1e3/Math.max(Date.now()-d.time,1));return`${r}, ${(0,o.ee)(i)}${f===void 0?"":` of ${(0,o.
ee)(f)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((a,p,e)=>{e.d(p,{Tq:()=>f,lM:()=>s,Ix:()=>M,CP:()=>n,C:()=>y,iS:()=>t,N4:()=>r,WJ:()=>i});
var o=e(82761),m=e(24379);const d=5;function b({subject:_,issuer:h,repository:w,workflow:S,ref:g,commit:P}){const D=w===
void 0?`by ${_}, vouched for by ${h}`:`in ${w}`,T=[S&&`workflow ${S}`,g&&`ref ${g}`,P&&`commit ${P}`];return[D,...T.filter(
Boolean)].join(", ")}function l({checksumFiles:_=[],files:h}){const w=new Map,S=(D,T)=>{if(!T)return;const{signedAt:L}=T,
N=`${D} ${b(T)}`,[C,U]=w.get(N)??[L,L];w.set(N,[L<C?L:C,L>U?L:U])};for(const{signature:D}of _)S("Signed",D?.identity);for(const{
identity:D,attestation:T}of h)S("Signed",D),S("Attested",T);const g=[...w].slice(0,d).map(([D,[T,L]])=>T===L?`${D}, at ${T}\
.`:`${D}, from ${T} to ${L}.`),P=w.size-d;return P>0?[...g,`${(0,m.U9)(P,"more signer")} in the JSON report.`]:g}const c={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function f(_){return Object.hasOwn(o.qY,_)?o.qY[_].title:c[_]??_.charAt(0).toUpperCase()+
_.slice(1).replaceAll("-"," ")}function i({mode:_,ok:h}){return`sumgate${_?` ${_}`:""} ${h?"passed":"failed"}`}function r({
counts:_,problems:h}){const w=h.filter(({severity:g})=>g==="error").length,S=h.length-w;return[`${(0,m.ai)(_.passed)} pa\
ssed`,`${(0,m.ai)(_.failed)} failed`,`${(0,m.ai)(_.skipped)} skipped`,...w>0?[(0,m.U9)(w,"error")]:[],...S>0?[(0,m.U9)(S,
"warning")]:[]].join(", ")}function n({file:_,line:h}){return _===void 0||h===void 0?_:`${_}, line ${h}`}function t({digests:_}){
return _.sha256??Object.values(_)[0]}function s(_){const h=_.status==="failed"?"failed":"skipped";return _.checks.filter(
w=>w.status===h&&w.message)}const u={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},v={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function O(_,{release:h,url:w}){const{path:S,origin:g,entries:P,notSelected:D,reading:T,signature:L}=_,
N=(h??w)!==void 0,C=N&&!S.includes("://")?v[g]??"":"",U=T==="checksum-folder"&&N,k=[(0,m.U9)(P,"entry","entries"),D>0&&`${(0,m.
ai)(D)} not selected by files`,T&&!U&&u[T],L&&(L.signer?`signed by ${L.signer}`:"signature not checked"),L?.comment&&`wi\
th the trusted comment \u201C${L.comment}\u201D`];return`${g==="inline"?"Inline checksums":S}${C}: ${k.filter(Boolean).join(
", ")}.`}const E=5;function M(_){const{release:h,url:w,shard:S,leftOut:g,written:P,ownFiles:D=[],checksumFiles:T=[]}=_,L=h?.
uploads.map(({name:C,action:U})=>`${C} (${U})`)??[],N=[g.companions>0&&(0,m.U9)(g.companions,"companion file"),g.own>0&&
`${(0,m.U9)(g.own,"file")} of this run's own (${(0,m.yU)(D,g.own)})`].filter(Boolean);return[h&&`${h.draft?"Draft":"Rele\
ase"} ${h.tag} of ${h.repository}.`,w&&(w.endsWith("/")?`Files below ${w}. A URL cannot be listed, so extra files could \
not be seen.`:`The file at ${w}.`),S&&`Shard ${S.index} of ${S.count}: ${(0,m.ai)(_.files.length)} of ${(0,m.U9)(S.filesInAllShards,
"file")}.`,...T.slice(0,E).map(C=>O(C,_)),T.length>E&&`${(0,m.U9)(T.length-E,"more checksum file")}.`,...l(_),P.length>0&&
`${_.mode==="verify"?"Saved":"Wrote"} ${(0,m.yU)(P)}.`,L.length>0&&`On the release: ${(0,m.yU)(L)}.`,N.length>0&&`Left o\
ut: ${N.join(" and ")}.`,`Working directory: ${_.workingDirectory}`].filter(C=>typeof C=="string")}function y(_,h,w){const S=[],
g=Math.min(w,_.counts[h]);for(const P of _.files){if(S.length>=g)break;P.status===h&&S.push(P)}return S}}),3086:((a,p,e)=>{
e.d(p,{R:()=>b});var o=e(24379);function m({problems:l,files:c},...f){const i=({code:r})=>r!==void 0&&f.includes(r);return l.
some(i)||c.some(({checks:r})=>r.some(i))}function d(l){const{files:c,checksumFiles:f=[]}=l,i=new Set(f.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of c)n&&i.add(n);const r=!l.ok&&m(l,"bad-signature","unsigned");if(i.size>0){const n=`${r?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!r,text:n}}return r?{isSigned:!1,text:"No good s\
ignature."}:m(l,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:c.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function b(l){const{mode:c,signer:f,written:i}=l;if(c===
"verify")return d(l);if(!(c!=="generate"&&c!=="metadata"||i.length===0))return{isSigned:!!f,text:f?`Signed with the key ${f}\
.`:"Nothing was signed."}}}),63414:((a,p,e)=>{e.d(p,{ED:()=>i,e3:()=>n,lX:()=>t,ov:()=>r});var o=e(82761),m=e(81906),d=e(
73286),b=e(60866),l=e(49248),c=e(98194);const f=new Set([...o.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...m.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(s,u,v){const O=u&&
s.endsWith(u)?u:v?.find(y=>s.endsWith(y));if(O)return s.slice(0,-O.length);const E=s.lastIndexOf(".");return E>0&&f.has(
s.slice(E).toLowerCase())?s.slice(0,E):void 0}function r(s,u={}){const{tree:v,findings:O,ext:E,reportPath:M,signatureSuffixes:y}=s.
search,{own:_=[],keep:h,companions:w=!0}=u,S=["",...y??m.tX],g=_.flatMap(T=>S.map(L=>T+L));M!==void 0&&(0,d.H)((0,b.Ll)(
v.root,M))&&g.push(M);const P=new Set(g.flatMap(T=>v.waysTo(T))),D=new Set;for(const{path:T,kind:L,named:N,pattern:C}of s.
files.values()){if(N||L!=="file"||h?.(T))continue;const U=P.has(T);if(!U){const k=w?i(T,E,y):void 0;if(!k||k.endsWith("/")||
T.endsWith(".bundle")&&v.exact(T+(E??".sha256"))||(v.exact(k)?.kind??"folder")==="folder")continue}s.files.delete(T),U?O.
leftOutOwn(T):O.leftOutCompanion(),D.add(C)}for(const T of D)s.reached.get(T)?.some(L=>s.files.has(L))||O.warn({code:"le\
ft-out",message:`${T.line} matches only companions or this run's own files, which globs and folders leave out.`,hint:"Se\
lect the files that they belong to, or name each one in full."})}function n({line:s,glob:u}){return/\{[^{}]*,[^{},]*\}/.
test(s)?"Braces are not expanded. Give one pattern a line.":u?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function t(s,u){const v=n(u),O=s.find(u.root);return{code:"no-match",message:`${u.line} matches no file\
 ${s.source.where}.`,...s.source.unlisted&&{hint:"A URL cannot be listed, so a glob matches only the entries of a list."},
...v&&{hint:v},...O?.caseDiffers&&{hint:`${O.path} differs only in letter case.`}}}}),96254:((a,p,e)=>{e.d(p,{I:()=>y,hU:()=>_,
TN:()=>M,EY:()=>E,h1:()=>u});var o=e(76760),m=e(74296),d=e(97099),b=e(60866);const l="**",c={dot:!0,nobrace:!0,nocase:d.
H8,nocomment:!0,noext:!0,nonegate:!0};async function f(h){if(h===l)return l;if(/[[\\]/.test(h)){const{Minimatch:S}=await e.
e(705).then(e.bind(e,33581)),g=new S(h,c).set[0]?.[0];return g instanceof RegExp?g:{test:P=>P===g}}const w=h.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${w}$`,d.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(w,S,g){
this.steps=w,this.next=S,this.foldersOnly=g,this.last=S.has(w.length-1)?w.at(-1):void 0}matches(w,S){return this.last!==
void 0&&(S||!this.foldersOnly)&&this.last.test(w)}enter(w){const S=[...this.next].flatMap(g=>{const P=this.steps[g];return P===
l?g:g+1<this.steps.length&&P?.test(w)?g+1:[]});return S.length>0?r(this.steps,S,this.foldersOnly):void 0}}function r(h,w,S){
const g=new Set(w);for(const P of g)h[P]===l&&g.add(P+1);return new i(h,g,S)}class n{text;start;places=new Map;constructor(w,S){
this.text=w,this.start=S}static async compile(w,S){const g=await Promise.all(w.map(f));return new n(w.join("/")+(S?"/":""),
r(g,[0],S))}covers(w){const S=w.lastIndexOf("/"),g=S<0?this.start:this.placeOf(w.slice(0,S));return g==="whole"||(g?.matches(
w.slice(S+1),!1)??!1)}placeOf(w){const S=this.places.get(w);if(S||this.places.has(w))return S;let g=this.start;for(const P of w.
split("/")){if(!(g instanceof i))break;g=g.matches(P,!0)?"whole":g.enter(P)}return this.places.set(w,g),g}}function t(h){
const w=h.indexOf("[");return/[*?]/.test(h)||w>=0&&h.lastIndexOf("]")>w+1}function s(h){return h!=="~"&&!h.startsWith("~\
/")?h:(0,b.JW)(process.getBuiltinModule("node:os").homedir())+h.slice(1)}function u(h,w,S=w){const g=h.pathOf(S),D={excludes:!1,
wildcards:!1,recursive:!1,ignoresCase:d.H8&&h.source.hasFolders};return{line:w,absolute:(0,o.isAbsolute)(S),root:g,plain:g,
...D}}function v(h){const w=[];for(const S of h)S===".."&&!["**",".."].includes(w.at(-1)??"..")?w.pop():S!==""&&S!=="."&&
w.push(S);return w}async function O(h,w,S){const g=(0,b.I5)(S)||d.H8&&/^[a-z]:/i.exec(S)?.[0]||"";if(/[*?]/.test(g.replace(
"//?/","")))throw new m.eb(`${w.line} has a wildcard in the name of a server or a share.`);const P=S.slice(g.length).split(
"/"),D=P.findIndex(t);if(D<0)return w;const T=P.slice(0,D).map(U=>`${U.replace(/\\(.)/g,"$1")}/`),L=v(P.slice(D)),N=L.at(
-1)==="**";for(;L.at(-1)==="**";)L.pop();const C=S.endsWith("/")&&!N;return{...w,root:h.pathOf(g+T.join("")||"."),wildcards:!0,
recursive:N,glob:L.length>0?await n.compile(L,C):void 0}}async function E(h,w){const S=D=>{const T=h.pathOf(D);return(0,d.
p4)(h.opened(T)?.path??"").toLowerCase()===(0,d.p4)(T).toLowerCase()};if(S(w))return u(h,w);let g=w.trim(),P=!1;for(;g.startsWith(
"!")&&!S(g);g=g.slice(1).trim())P=!P;if(!(g===""||g===w.trim()&&g.startsWith("#")&&!S(g)))return S(g)?{...u(h,w.trim(),g),
excludes:P}:(g=s((0,b.JW)(g)),O(h,{...u(h,w.trim(),g),excludes:P},g))}function M({ignoresCase:h},w){return h?w.toLowerCase():
w}function y(h,w){const{root:S,descent:g}=h;if(!g)return(0,d.Gz)(M(h,S),M(h,w));const P=/^(?:\.\.(?:\/|$))*/.exec(w)?.[0]??
"",D=g.length-Math.ceil(P.length/3),T=w.slice(P.length);if(!(D<0||(0,d._K)(T)))return[...g.slice(0,D),...T===""||T==="."?
[]:[T]].join("/")}function _(h,w){const{glob:S,plain:g,root:P}=h,D=y(h,w);return D!==void 0&&(!S||D!==""&&S.covers(D))?!0:
g!==P&&(0,d.Gz)(M(h,g),M(h,w))!==void 0}}),88751:((a,p,e)=>{e.d(p,{L:()=>O,e:()=>v});var o=e(74296),m=e(36419),d=e(97099),
b=e(45971),l=e(96254),c=e(98194),f=e(6544);function i(E){for(let M=E.parent;M;M=M.parent)if(M.identity===E.identity)return!0;
return!1}async function r(E,M){const{tree:y,pacer:_,glob:h,foldersAsThemselves:w,onFound:S,onLoop:g}=M,P=[{path:E,place:h?.
start}];let D=0,T=0;for(let L=P.pop();L;L=P.pop()){(0,m.sT)(++D);let N;try{if(L.identity=y.enter(L.path),i(L)){g(L.path);
continue}N=y.list(L.path)}catch(U){N=(0,o.hD)(U)}if(!(N instanceof Map)){S(L.path,N);continue}_.due&&await _.rest(),T+=N.
size;const{place:C}=L;for(const[U,k]of N){const Y=y.childOf(L.path,U),te=k==="link"?y.source.kindAt(Y):k;if(te===void 0)
continue;const le=!C||C.matches(U,te==="folder");if(te!=="folder"){const we=te!=="file"&&te.code==="unreadable"&&te!==f.
kN;(le||we&&C?.enter(U))&&S(Y,te);continue}const ye=le&&!w;le&&!ye&&S(Y,te);const fe=ye?void 0:C?.enter(U);(ye||fe)&&P.push(
{path:Y,place:fe,parent:L})}}return T}const n=1e3;function t(E,M,{asPaths:y,anyCase:_,input:h}){const w=M.opened(E.root),
S=!_&&!h;E.wildcards||w?.kind==="folder"&&!y||E.excludes?(E.miscased=S&&w?.caseDiffers,E.root=w?.path??M.spelt(E.root)):
w&&(w.caseDiffers?!S:!y)&&(E.root=w.path),(0,d.oi)(E.root)&&(E.descent=(0,d.EZ)(M.root,E.root))}async function s(E,{tree:M,
plainNames:y},_){const{input:h="files"}=_,w=[];for(const S of E){const g=y?(0,l.h1)(M,S):await(0,l.EY)(M,S);g&&(t(g,M,_),
w.push(g))}if(w.every(S=>S.excludes))throw new o.eb(`${h} has only exclusions or comments. Add a path or a glob, such as\
 **.`);return w}async function u(E,{tree:M,pacer:y,findings:_,plainNames:h},{asPaths:w=!1},S,g){const{root:P,glob:D}=E,T=M.
exact(P)?.kind,L=T!=="folder"||w||h;if(!E.wildcards&&L)return g(P,T,!0);if(!T||T==="file"&&D)return;if(T!=="folder")return g(
P,T,!1);const N=await r(P,{tree:M,glob:D,pacer:y,foldersAsThemselves:w&&!E.recursive,onFound:(k,Y)=>g(k,Y,!1),onLoop:k=>_.
warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:k})});if(!D||w||N>n)return;
const C=await M.source.expandGlob?.(P,D.text)??[],U=new Set(C.length>0?S:[]);for(const k of C)U.has(k)||g(k,M.source.kindAt(
k),!1)}async function v(E,M,y){const _=new c.L(await s(E,M,{anyCase:!0}),M);return M.tree.waysTo(y).some(h=>_.covers(h))}
async function O(E,M,y={}){const _=new c.L(await s(E,M,y),M),{files:h,patterns:w}=_,S=!y.asPaths&&!y.input;for(const g of w){
if(g.excludes){for(const D of h.keys())(0,l.hU)(g,D)&&h.delete(D);continue}const P=[];_.reached.set(g,P),await u(g,M,y,P,
(D,T,L)=>{P.push(D),(L||!h.has(D))&&h.set(D,{path:D,kind:T,pattern:g,named:L}),(0,m.sT)(h.size),S&&h.size%b.zB===0&&M.tree.
source.prepareFor?.(h.size)}),g.miscased&&P.length>0&&M.findings.warn({code:"case-mismatch",message:`${g.line} matches o\
nly because this disk ignores letter case.`,hint:`The folder\u2019s real name is ${g.root}.`}),M.pacer.due&&await M.pacer.
rest()}return _}}),98194:((a,p,e)=>{e.d(p,{L:()=>l});var o=e(97099),m=e(60866),d=e(49248),b=e(96254);class l{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(f,i){
this.patterns=f,this.search=i,f.forEach((r,n)=>{const{glob:t,descent:s,root:u}=r;t||s||u==="."||u===(0,m.I5)(u)?this.wild.
push(n):this.lastPlain.set((0,b.TN)(r,u),n)})}decidingLine(f){const i=(0,b.TN)(this.patterns[0],f);let r=this.lastPlain.
get(i)??-1;for(let t=i.indexOf("/",1);t>0&&t<o.fN;t=i.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(i.slice(0,t))??-1);
const n=this.wild.findLast(t=>t>r&&(0,b.hU)(this.patterns[t],f));return this.patterns[n??r]}covers(f){return f.length>128&&
f.split("/").some((n,t)=>n.length>255||t>64)?!0:(this.decidingLine(f)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(f)),(0,o.bx)(f))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,f])=>f.length===0).map(([f])=>f)}shown(f){
return(0,o._K)(f)&&this.decidingLine(f)?.absolute?(0,m.Ll)(this.search.tree.root,f):f}filesOf(f){return(this.reached.get(
f)??[]).filter(i=>this.files.has(i))}}}),59173:((a,p,e)=>{e.d(p,{E:()=>n,Y:()=>r});var o=e(74296),m=e(36419),d=e(67876),
b=e(73997),l=e(52872),c=e(70624);async function f(t,s){const u=t.toString("latin1"),[v,O]=u.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],E=u.replace(/\r?\n/g,O==="LF"?`
`:`\r
`);try{await s(Buffer.from(E,"latin1"))}catch(M){(0,o.hD)(M);return}return`Only the line ends differ: it was signed with\
 ${O} and now has ${v}. If git converted it, mark it -text in .gitattributes.`}async function i(t,s,u,v){const O=E=>t.verify(
s,{...(0,c.ZK)(E),...v});try{return await O(u)}catch(E){const M=(0,o.hD)(E),y=M.code==="bad-signature"&&await f(u,O);throw y?
new o.HR({...M,hint:y}):E}}async function r(t,s){const u=await i(t,s.signature,s.signed,{form:"embedded"});if(s.flaw)throw new o.
HR(s.flaw);return u}async function n(t,s,u,v,O=m.$v){const E=v&&!/^\([a-z ]+\)$/.test(v)?v:void 0,M=()=>i(t,s,u,{form:"d\
ocument",name:E});if(!(0,b.kH)(s))return M();const y=await(0,l.A)();let _;try{_=await y.openSignedText(s,O)}catch(w){return M().
catch(()=>{throw w})}if(!_)return M();const h=await r(t,_);if(!y.isSameText(_.signed,u))throw(0,c.g)(`The signature by ${h.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...h,copy:{text:(0,d.j)(_.signed),envelope:_}}}}),26961:((a,p,e)=>{e.d(p,{mI:()=>g,EJ:()=>S,L6:()=>_,Oc:()=>y,
ad:()=>h});var o=e(74296),m=e(36419),d=e(81906),b=e(67876),l=e(70813),c=e(59173),f=e(24379),i=e(19618),r=e(38106),n=e(67129),
t=e(61394),s=e(73997),u=e(17283);const v=20;function O(P){const D=d.tX.find(L=>P.endsWith(L)),T=D?`, ${P.slice(0,-D.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${T}. The signature goes beside it, or in signature.`})}async function E(P,D,T){const L=(0,s.SD)(P)!==
void 0,N=L?P:(0,b.j)(P);if((0,s.$w)(N))throw O(D);if(!L&&(0,r.Go)(N.toString("latin1",0,8192)))return{text:N};for(const C of u.
d){const U=await C.unwrap?.(N,T);if(U)return{text:(0,b.j)(U.signed),envelope:U}}if((0,t.YZ)(N))throw O(D);return{text:N}}
async function M({outside:P},D){const T=[];for(const[L,{line:N,text:C,header:U}]of P.entries()){if(T.length>=v){const le=`${(0,f.
U9)(P.length-L,"more line")} outside the signed block.`;return[...T,{severity:"error",code:"unsigned",message:le,file:D,
line:N}]}const k=C.slice(0,4096).trim();if(k.startsWith("#")&&!C.includes("\r"))continue;const{entries:Y}=await(0,n.y)(U?
k.replace(/^\w+: ?/,""):k,{file:D});if(U?Y.some(le=>le.name!==null&&le.digest.length>40):Y.length>0||(0,i.XN)(C)||/^\w+=/.
test(k))T.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:D,line:N});else if(!U){const le=`Text outside the signed block was not read: ${(0,f.ml)(k)}`;T.push(
{severity:"warning",code:"ignored-line",message:le,file:D,line:N})}}return T}function y(P,D,T){return(T?.suffixes??d.tX).
map(C=>P.exact(D+C,!0)).flatMap(C=>C?[{tree:P,path:C.path}]:[])}async function _({tree:P,path:D}){const T=P.exact(D)?.kind??
"file";if(T!=="file")throw new o.HR((0,l.B)(T));return P.source.read(D,m.OO)}function h(P,D){const{inputs:T=["public-key"],
suffixes:L=d.tX}=D??{};return{code:"unsigned",message:`${T.join(" and ")} ${T.length>1?"are":"is"} given, but ${P} is no\
t signed.`,hint:`It is not clearsigned, and no ${L.join(", ")} file is beside it.`}}async function w(P,D,T){const L=[];for(const C of P)
try{return{good:await C.verify(D),candidate:C}}catch(U){const k=(0,o.hD)(U);L.push({...k,file:k.code==="bad-signature"?T:
C.where?.file??T})}const N=L.find(C=>!C.message.includes("not in public-key"));throw new o.HR(N??L[0]??h(T,D))}async function S(P,D,T,L,N=m.
$v){const{text:C,envelope:U}=await E(P,D,N).catch(fe=>{throw new o.HR({...(0,o.hD)(fe),file:D})}),k=U?await M(U,D):[],Y=T.
map(fe=>({where:{file:fe.path,origin:fe.tree.source.name},verify:async we=>(0,c.E)(we,await _(fe),P,D,N)}));U&&!T[0]?.demanded&&
Y.unshift({verify:fe=>(0,c.Y)(fe,U)});let te,le,ye=C;if(Y[0]&&L){const{good:fe,candidate:we}=await w(Y,L,D),{scheme:ae,signer:H,
identity:ee,comment:Z,warnings:re=[],copy:oe}=fe;te={status:"passed",scheme:ae,signer:H,...ee&&{identity:ee},...Z&&{comment:Z},
...we.where},le=fe.byDigest;for(const de of re)k.push({severity:"warning",...de,file:D});oe&&(k.push(...await M(oe.envelope,
we.where?.file??D)),ye=oe.text)}else Y[0]&&(te={status:"skipped",...Y[0].where});return{text:(0,b.g)(ye),firstLine:U?.firstLine??
1,signature:te,byDigest:le,problems:k}}const g={code:"signature-not-checked",message:"The signature was not checked, bec\
ause no public-key or signer is given."}}),69492:((a,p,e)=>{e.d(p,{I:()=>r});var o=e(74296),m=e(36419),d=e(70813),b=e(49248),
l=e(29344),c=e(17283);function f(n){const t=c.d.map(s=>[s,s.findKeys(n)]);return new Map(t.filter(([,s])=>s.length>0))}async function i(n,t,s){
const u=n.pathOf(t),v=n.source.kindAt(u);if(v===void 0){const O=s==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);
throw new o.HR({code:"bad-key",message:`${s} is neither a key nor the path of a file${O?`: ${t}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(v!=="file")throw new o.HR((0,d.B)(
v));const O=f(await n.source.read(u,m.OO));if(O.size>0)return O;throw new o.HR({code:"bad-key",message:`No key that ${s}\
 can use is in this file.`})}catch(O){throw new o.HR({...(0,o.hD)(O),file:u})}}async function r(n,t,s){const u=[];for(const O of t){
if(O.length>m.OO.bytes)throw(0,m.g$)(m.OO,{file:s});const E=n.source.kindAt(n.pathOf(O.trim()))!==void 0,M=f(Buffer.from(
E?"":O));u.push(M);const y=(0,l.qn)(O).flatMap(_=>_.split(/\r?\n/).map(h=>h.trim()));for(const _ of y.filter(Boolean)){const h=n.
source.kindAt(n.pathOf(_))==="file";(M.size===0||h||/^[\w./\\-]+\.\w{2,8}$/.test(_))&&u.push(await i(n,_,s))}}const v=new Map;
for(const[O,E]of u.flatMap(M=>[...M]))v.set(O,[...v.get(O)??[],...E]);return v}}),84622:((a,p,e)=>{e.d(p,{S:()=>r});var o=e(
74296),m=e(81906),d=e(69492),b=e(25903),l=e(70624),c=e(17283),f=e(67137),i=e(60263);class r{verifiers;inputs;suffixes;isRequired;trust;constructor(t,{
trust:s,isRequired:u}){this.verifiers=t;const v=s.signers.length>0;this.inputs=[...t.size>0?["public-key"]:[],...v?["sig\
ner"]:[]],this.suffixes=v?[...m.jS,...m.tX]:[...m.tX,...m.jS],this.isRequired=u,this.trust=s}static async load(t,s,u){const v=new Map;
for(const[y,_]of await(0,d.I)(t,s,"public-key"))v.set(y,await y.load(_,u.trust));if(s.length>0&&v.size===0)throw new o.HR(
{code:"bad-key",message:"public-key holds no key, only white space."});const O=new r(v,u),[E]=O.warnings,M=[...v.values()].
every(({isEmpty:y})=>y);if(E&&M&&u.trust.signers.length===0)throw new o.HR({...E,code:"bad-key"});return O}get companions(){
return this.isRequired&&(this.trust.signers.length>0||this.verifiers.has(b.p)||this.verifiers.has(i.x))?this.suffixes:this.
suffixes.filter(s=>s!==".bundle")}get warnings(){return[...this.verifiers.values()].flatMap(({warnings:t=[]})=>t)}isBundle(t){
return(0,f.yJ)(t)}async verify(t,s){if(t.length===0)throw(0,l.g)("The signature is empty.");const{verifiers:u,trust:v}=this,
O=c.d.find(M=>M.recognises(t,u.has(M)));return(u.get(O)??await O.load([],v)).verify(t,s)}}}),61394:((a,p,e)=>{e.d(p,{CB:()=>o,
Dx:()=>b,YZ:()=>c,zT:()=>l});const o="trusted comment: ",m="dW50cnVzdGVkIGNvbW1lbnQ6",d=new RegExp(`^\\s*(?:untrusted com\
ment:|${m})`);function b(f){const i=f.toString("latin1").trimStart();return(i.startsWith(m)?Buffer.from(i,"base64").toString(
"latin1"):i).split(/\r?\n/)}function l(f){return d.test(f.toString("latin1",0,256))?b(f.subarray(0,16384))[2]?.startsWith(
o)?"minisign":"signify":void 0}function c(f){return l(f)!==void 0&&b(f.subarray(0,16384))[1]?.length===100}}),29344:((a,p,e)=>{
e.d(p,{Ey:()=>M,b6:()=>E,qn:()=>y,yM:()=>_});var o=e(67876),m=e(13634);const d=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,
b=/^\s*[\w-]+:/,l=/[^A-Za-z0-9+/=]|=[^=]/,c=/=([A-Za-z0-9+/]{4})$/,f=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let r;function n(h){const w=r??=Int32Array.from({length:256},(g,P)=>{let D=P<<16;for(let T=0;T<8;T++)D=D<<1^(D&8388608?25578747:
0);return D});let S=11994318;for(let g=0;g<h.length;g++)S=S<<8&16777215^w[S>>16^h[g]];return S}function t(h){const w=L=>h.
split(L).filter(N=>N.trim());let S=w(/[\r\n]/);S.length===1&&(S=w(/[\r\n]|\\[rn]/));const g=S.length===1,P=S.filter(L=>g||
!b.test(L)).flatMap(L=>L.trim().split(/\s+/)),D=g?i:f,T=P.findIndex(L=>D.test(L)&&!/[^\w+/=]/.test(L));return T>=0?P.slice(
T):g?[]:P}function s(h){const w=h.findIndex(L=>c.test(L)),S=(w<0?h:h.slice(0,w+1)).join(""),g=w<0?void 0:S.slice(-4),P=g?
S.slice(0,-5):S,D=Buffer.from(P,"base64"),T=g?Buffer.from(g,"base64").readUIntBE(0,3)===n(D):f.test(P)&&!l.test(P);return{
data:D,damaged:!T}}function u(h,w,S){let g=0;for(let P=w;P<S;P++)h.charCodeAt(P)===10&&g++;return g}function v(h){const w=[
...h.matchAll(d)],S=[],g=[];let[P,D,T]=[0,0,1];for(const[L,N]of w.entries()){if(N[1]!=="BEGIN")continue;const C=w[L+1],U=h.
slice(N.index+N[0].length,C?.index),k=t(U),Y=C?.[1]==="END",te=s(k),le=/^[ \t]*[\r\n]/.test(U),ye=f.test(k[0]??"");te.damaged&&
[Y,le,ye].filter(Boolean).length<2||(T+=u(h,D,N.index),D=N.index,S.push({...te,line:T}),g.push(h.slice(P,N.index)),P=Y?C.
index+C[0].length:N.index+N[0].length)}return{blocks:S,outside:[...g,h.slice(P)]}}function O(h){const w=(0,m.cO)(h[0]);return w===
m.Dk.signature||w===m.Dk.secretKey||w===m.Dk.publicKey}function E(h){return O(h)?"":(0,o.j)(h).toString("latin1")}function M(h,w){
const S=w(h),g=S.length>0?"":E(h);return g.length>=40&&!/[^\w+/=\s-]/.test(g)?w(Buffer.from(g,"base64")):S}function y(h){
return v(h).outside}function _(h){return M(h,w=>O(w)?[{data:w,damaged:!1}]:v(E(w)).blocks)}}),73997:((a,p,e)=>{e.d(p,{$w:()=>i,
Aw:()=>d,Dt:()=>r,SD:()=>c,kH:()=>f,tl:()=>b,wP:()=>m});var o=e(13634);const m="-----BEGIN PGP SIGNED MESSAGE-----",d="-\
----BEGIN PGP MESSAGE-----",b="-----BEGIN PGP SIGNATURE-----",l=[3,4,5,6];function c(n){if((n[0]??0)<128)return;const{packets:t}=(0,o.
wb)(n,64),[s]=t,u=s?.body[0]??-1;if(s?.tag===o.Dk.compressed)return u>=0&&u<=3?"message":void 0;if(!(!s||!l.includes(u))){
if(s.tag===o.Dk.onePassSignature)return"message";if(s.tag===o.Dk.signature)return t.some(({tag:v})=>v===o.Dk.literal)?"m\
essage":"signature"}}function f(n){const t=c(n);if(t)return t==="message";const s=n.indexOf("-----BEGIN PGP ");return s>=
0&&(n.includes(m,s)||n.includes(d,s))}function i(n){const t=c(n);return t?t==="signature":n.toString("latin1",0,128).trimStart().
startsWith(b)&&!f(n)}function r(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((a,p,e)=>{e.d(p,{Dk:()=>o,
bs:()=>m,cO:()=>d,wb:()=>l});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,
marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class m{data;offset=0;constructor(f){this.data=f}get left(){return this.
data.length-this.offset}number(f){const i=this.data.readUIntBE(this.offset,f);return this.offset+=f,i}take(f=this.left){
if(f>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=f)}length(f=this.
number(1)){return f<192?f:f===255?this.number(4):(f-192<<8)+this.number(1)+192}}function d(c=0){if(!(c<128))return c&64?
c&63:c>>2&15}function b(c,f){if(!(f&64)){const t=[1,2,4][f&3];return c.take(t&&c.number(t))}const i=[];let r=c.number(1);
for(;r>=224&&r<255;r=c.number(1)){const t=c.take(2**(r&31));if(i.length>1024+c.offset/512)throw new RangeError("Too many\
 parts.");i.push(t)}const n=c.take(c.length(r));return i.length===0?n:Buffer.concat([...i,n])}function l(c,f=1e6){const i=new m(
c),r=[];try{for(let n=0;i.left>0;n++){const t=i.number(1),s=d(t);if(!s||n>=f)return{packets:r,whole:!1};const u=b(i,t);s!==
o.marker&&s!==o.padding&&r.push({tag:s,body:u})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),52872:((a,p,e)=>{e.d(p,{A:()=>b,I:()=>l});var o=e(36419),m=e(29344),d=e(73997);function b(){return e.
e(997).then(e.bind(e,86288))}const l={findKeys:c=>(0,d.Dt)(c)||(0,m.yM)(c).length>0?[c]:[],recognises:()=>!0,async unwrap(c,f=o.
$v){return(0,d.kH)(c)?(await b()).openSignedText(c,f):void 0},load:async c=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(c)}}),62066:((a,p,e)=>{e.d(p,{NT:()=>m,sJ:()=>o,uy:()=>b});function o(l){const c=l.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(c)?l:Buffer.from(c,"base64")}function m(l){const c=l[1]===129?3:2;return l[0]===
48&&l[c-1]===l.length-c&&l[c]===2}function d([l,c=0]){return l===194?c<192?2:c<224?3:6:{136:2,137:3,138:5,139:1}[l??0]}function b(l){
if(l.includes("-----BEGIN PGP "))return!0;const c=d(l);if(c===void 0)return!1;const[f=0,i=0]=l.subarray(c);return f===3?
i===5:f>=4&&f<=6&&i<=1}}),25903:((a,p,e)=>{e.d(p,{p:()=>l});var o=e(29344),m=e(62066);const d=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function b(c){return[...(0,o.b6)(c).matchAll(d)].map(([,f,i=""])=>{const r=i.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${f}-----
${r}
-----END ${f}-----
`)})}const l={findKeys:c=>(0,o.Ey)(c,b),recognises(c,f){const i=(0,m.sJ)(c);return f?!(0,m.uy)(i):(0,m.NT)(i)},load:async c=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(c)}}),70624:((a,p,e)=>{e.d(p,{ZK:()=>m,a7:()=>l,g:()=>d,mt:()=>b});var o=e(74296);
function m(c,f){async function*i(){yield c}return{name:f,read:r=>r(i())}}function d(c,f){return new o.HR({code:"bad-sign\
ature",message:c,...f&&{hint:f}})}function b(c){return d(`Signed by a key that is not in public-key: ${c.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function l(c){return d(`The sign\
ature by ${c} does not match: the content was changed after signing.`)}}),17283:((a,p,e)=>{e.d(p,{d:()=>t});var o=e(29344),
m=e(61394);const d=/^RW[Q-T][A-Za-z0-9+/]{53}$/,b=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function l(s){
return(0,o.qn)((0,o.b6)(s)).flatMap(u=>u.split(/\s+/)).filter(u=>d.test(u)).map(u=>Buffer.from(u,"base64"))}function c(s){
const[u,v=""]=b.exec(s.toString("latin1",0,2048))??[];if(!u)return;const O=s.subarray(u.length),E=O.toString("latin1",0,
16);if(!(E.startsWith("trusted comment")||O.length<=2&&!E.trim()))return{signed:O,firstLine:3,signature:s.subarray(0,u.length),
outside:[{line:1,text:v,header:!0}]}}const f={findKeys:s=>(0,o.Ey)(s,l),recognises:s=>(0,m.zT)(s)!==void 0,unwrap:c,async load(s){
const{verifyEd25519:u}=await e.e(354).then(e.bind(e,46617));return{verify:(v,O)=>u(s,v,O)}}};var i=e(52872),r=e(25903),n=e(
60263);const t=[f,n.x,r.p,i.I]}),67137:((a,p,e)=>{e.d(p,{Ge:()=>t,HX:()=>f,KX:()=>r,bn:()=>u,qM:()=>i,t2:()=>n,t_:()=>s,
yJ:()=>v});var o=e(36419),m=e(24379),d=e(67876),b=e(70624),l=e(85294),c=e(90010);const f="Ask the publisher for a Sigsto\
re bundle, as cosign sign-blob --bundle and actions/attest write.";function i(O){return(0,b.g)(`The Sigstore bundle is d\
amaged: ${(0,m.ml)(O,200)}.`)}function r(O){return(0,l.Dc)(O,"base64Signature")!==void 0}function n(O){return(0,l.Dc)(O,
"payloadType")!==void 0&&(0,l.Dc)(O,"signatures")!==void 0}function t(O){if(n(O))return O;if(!r(O))return(0,l.Dc)(O,"dss\
eEnvelope");const E=(0,l.qF)(Buffer.from((0,l.$6)(O,"base64Signature")??"","base64").toString());return n(E)?E:void 0}function s(O){
if(O.length>o.OO.bytes)throw(0,o.g$)(o.OO);const E=(0,l.Lx)((0,d.g)((0,d.j)(O)));if(!E)throw i("it is not JSON, or was c\
ut short");return E.flatMap(M=>{const y=(0,l.gT)(M,"attestations").map(_=>(0,l.Dc)(_,"bundle"));return y.length>0?y:[M]})}
function u(O){return(0,l.Dc)(O,"verificationMaterial")!==void 0||r(O)||n(O)}function v(O){return(0,c.i)(O)&&s(O).some(u)}}),
85294:((a,p,e)=>{e.d(p,{$6:()=>m,Dc:()=>o,Lx:()=>l,gT:()=>d,qF:()=>b});function o(c,...f){let i=c;for(const r of f){if(typeof i!=
"object"||i===null||!Object.hasOwn(i,r))return;i=i[r]}return i}function m(c,...f){const i=o(c,...f);return typeof i=="st\
ring"?i:void 0}function d(c,...f){const i=o(c,...f);return Array.isArray(i)?i:[]}function b(c){try{return JSON.parse(c)}catch{
return}}function l(c){const f=b(c.trim());if(f!==void 0)return[f];const i=[];for(const[r]of c.matchAll(/\S[^\n]*/g)){const n=b(
r);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),90010:((a,p,e)=>{e.d(p,{c:()=>o,i:()=>d});function o(b){
const l=b.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(l)}
const m=['"verificationMaterial"','"base64Signature"','"payloadType"'];function d(b){return o(b)&&m.some(l=>b.includes(l))}}),
60263:((a,p,e)=>{e.d(p,{x:()=>d});var o=e(25903),m=e(90010);const d={findKeys:b=>o.p.findKeys(b),recognises:m.c,unwrap:b=>(0,m.
i)(b)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:l})=>l(b)):void 0,load:async(b,l)=>({async verify(c,f){const{
verifyBundles:i}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return i(c,f,b,l)}})}}),61497:((a,p,e)=>{e.
d(p,{m:()=>E});var o=e(4573),m=e.n(o),d=e(73024),b=e.n(d),l=e(74296),c=e(36419),f=e(46094),i=e(10662),r=e(97099),n=e(79112),
t=e(6544),s=e(45971);const u=256*c.nH,v={code:"not-a-file",message:"A broken link, not a file."};function O(M){return M.
isFile()?"file":M.isDirectory()?"folder":{code:"not-a-file",message:`A ${M.isFIFO()?"FIFO":M.isSocket()?"socket":"device"}\
, not a file.`}}class E{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=f.
ey;hasher;prefix;constructor(y,_,h,w){this.root=y,this.meter=_,this.pacer=h,this.expander=w,this.where=`in ${y}`,this.prefix=
(0,r.MT)(y),this.hasher=new s.OP(this.prefix,_,h)}absolute(y){return(0,r.FC)(this.prefix,y)}list(y){const _=new Map;try{
let h=!1;for(const w of(0,d.readdirSync)(this.absolute(y),{withFileTypes:!0}))_.set(w.name,w.isSymbolicLink()?"link":O(w)),
h||=w.name.includes("\uFFFD");for(const w of h?(0,d.readdirSync)(this.absolute(y),"buffer"):[]){if((0,o.isUtf8)(w))continue;
const S=(0,d.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(y)}/`),w])).isFile();_.set(w.toString(),S?t.kN:t.uo)}}catch(h){
throw new l.HR((0,t.Gd)(h))}return _}kindAt(y){if(y.includes("\0"))return;let _;try{return _=(0,d.lstatSync)(this.absolute(
y),{throwIfNoEntry:!1}),_&&O(_.isSymbolicLink()?(0,d.statSync)(this.absolute(y)):_)}catch(h){return!(0,t.Md)(h)&&(0,l.CA)(
h)!=="ELOOP"?(0,t.Gd)(h):_&&v}}identity(y){try{return(0,n.Ye)(this.absolute(y))}catch(_){throw new l.HR((0,t.Gd)(_))}}async expandGlob(y,_){
return(await this.expander?.(this.absolute(y),_,this.pacer.signal))?.map(w=>(0,r.Iw)(this.root,".",w))}measure(y){try{return(0,d.
statSync)(this.absolute(y)).size}catch{return}}prepareFor(y){this.hasher.prepareFor(y)}startEarly(y,_){this.hasher.startEarly(
y,_)}close(){return this.hasher.close()}async read(y,_){try{const h=(0,i.Tq)(this.absolute(y));try{if(h.stats.size>_.bytes)
throw(0,c.g$)(_);const w=Buffer.allocUnsafe(h.stats.size+1);let S=0,g;do g=(0,d.readSync)(h.fd,w,S,w.length-S,S),S+=g;while(g>
0&&S<h.stats.size);return(0,i.jr)(h,S),w.subarray(0,S)}finally{(0,d.closeSync)(h.fd)}}catch(h){throw new l.HR((0,t.Gd)(h))}}stream(y,_){
return _(this.chunks(y))}hash(y){return this.hasher.hash(y)}async*chunks(y){const _=h=>Buffer.allocUnsafeSlow(Math.min(h+
1,u));try{for await(const h of(0,i.zO)(this.absolute(y),_,this.pacer.signal))this.meter.addBytes(h.length),yield h}catch(h){
throw this.pacer.signal.throwIfAborted(),new l.HR((0,t.Gd)(h))}}}}),57759:((a,p,e)=>{e.d(p,{o:()=>c});var o=e(88904),m=e(
74296),d=e(76156);function b({buffer:f,byteLength:i}){f.byteLength===i&&f.transfer?.(0)}function l(f){const i=f[Symbol.asyncIterator]();
let r;const n=async()=>{r&&b(r);const t=await i.next();return r=t.done?void 0:t.value,t};return{[Symbol.asyncIterator]:()=>({
next:n})}}class c{meter;pacer;width=4;rereads=20;saving;constructor(i,r){this.meter=i,this.pacer=r}stream(i,r,n){const t=s=>this.
fetch(i,s,n);return this.saving?this.saving.keep(i,t,r):t(r)}hash(i){const{meter:r,pacer:n}=this,t=i.reduce((s,u)=>s+(this.
measure(u.path)??u.size??NaN),0);return t>=0&&r.expectBytes(t),(0,o.X)(i,this.width,n,async({path:s,algorithms:u,size:v})=>{
const O=M=>(0,d.Bz)(l(M),u),E=await this.stream(s,O,v).catch(m.hD);return r.files++,E})}}}),10188:((a,p,e)=>{e.d(p,{IO:()=>l,
JX:()=>i,Lu:()=>o,W3:()=>m,em:()=>f,jk:()=>d,n5:()=>c,sh:()=>b});const o=".sumgate-new",m=".sumgate-old";function d(r){return r.
endsWith(o)||r.endsWith(m)}function b(r){return!/^\.{0,2}$|[/\\:\0]/.test(r)}function l(r){const n=r.normalize("NFD").replace(
/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(".")?`default${n}`:n).replace(/\.$/,"")}function c(r){
return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(r)}function f(r){return/^[A-Za-z0-9_.@+~:() -]+$/.test(r)}function i(r){return f(
r)&&/[ ~:()]/.test(r)&&!/^\W|\W$/.test(r)?l(r):void 0}}),70813:((a,p,e)=>{e.d(p,{B:()=>o});function o(m){return m==="fol\
der"?{code:"not-a-file",message:"A folder, not a file."}:m}}),49248:((a,p,e)=>{e.d(p,{P:()=>i});var o=e(74296),m=e(97099),
d=e(60866);const b=-1;function l(r){return r==="."||r.endsWith("/")||(0,m.bx)(r)===".."}function*c(r){const n=(0,d.I5)(r);
n&&(yield n);for(let t=r.indexOf("/",n.length);t>0;t=r.indexOf("/",t+1))yield r.slice(0,t);r!==n&&(yield r)}function f(r){
return(0,m.p4)(r).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,t,s=!1){
this.source=n,this.root=t,this.ignoreCase=s}pathOf(n,t="."){return(0,m.Iw)(this.root,t,n)}childOf(n,t){return(0,m.oi)(n)?
this.pathOf(t,n):(0,m.GG)(n,t)}placeOf(n){return this.source.name==="working-directory"?n:(0,m.bx)(n)}list(n){let t=this.
listings.get(n);if(!t){try{t=this.source.list(n)}catch(s){t=(0,o.hD)(s)}this.listings.set(n,t)}return t}exact(n,t=!1){const s=this.
find(n,t);return s?.caseDiffers?void 0:s}opened(n){const t=this.find(n);return t?.caseDiffers&&!this.source.kindAt(n)?void 0:
t}spelt(n){const t=this.opened(n);if(t)return t.path;let s=n;for(const u of c((0,m.yS)(n))){const v=this.findFolder(u);if(!v||
v.caseDiffers&&!this.source.kindAt(u))break;v.path!==u&&(s=(0,m.GG)(v.path,n.slice(u.length+1)))}return s}enter(n){const t=this.
source.identity(n),s=this.entered.get(t);return s?s.push(n):this.entered.set(t,[n]),t}waysInto(n){const t=this.spelt(n);
try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(s){return(0,o.hD)(s),[t]}}waysTo(n){if(!this.
source.hasFolders||!this.source.kindAt(n))return[n];const t=(0,m.bx)(this.spelt(n));return this.waysInto((0,m.yS)(n)).map(
s=>(0,m.GG)(s,t))}find(n,t=!1){if(l(n)||this.source.unlisted)return this.ask(n,!1);const s=(0,m.yS)(n),u=this.findFolder(
s);if(!u||u.kind==="file")return;const v=(0,m.bx)(n),O=this.list(u.path);if(!(O instanceof Map))return this.ask((0,m.GG)(
u.path,v),u.caseDiffers);const E=O.has(v)?v:this.respell(O,v);if(E===void 0&&t)return;if(E===void 0)return this.ask((0,m.
GG)(u.path,v),u.caseDiffers);const M=E===v&&u.path===s?n:this.childOf(u.path,E),y=u.caseDiffers||E!==v&&!this.ignoreCase&&
(0,m.p4)(E)!==(0,m.p4)(v)&&f(E)===f(v),_=O.get(E);return _===void 0||_==="link"?this.ask(M,y):{path:M,kind:_,caseDiffers:y}}findFolder(n){
const t=this.folders.get(n);if(t||this.folders.has(n))return t;let s;for(const u of c(n))if(this.folders.has(u)||this.folders.
set(u,u===(0,d.I5)(u)?{path:u,kind:"folder"}:this.find(u)),s=this.folders.get(u),!s)break;return this.folders.set(n,s),s}ask(n,t){
const s=this.source.kindAt(n);return s&&{path:n,kind:s,caseDiffers:t}}alike(n,t){const s=f(t),u=/^[ -~]*$/.test(s)?s.length:
b,v=this.foldedNames.get(n)??new Map;let O=v.get(u);if(!O){O=new Map;for(const E of n.keys()){if(u!==b&&E.length!==u)continue;
const M=O.get(f(E));M?M.push(E):O.set(f(E),[E])}this.foldedNames.set(n,v.set(u,O))}return O.get(s)??[]}respell(n,t){const s=this.
alike(n,t),u=(0,m.p4)(t);return s.find(v=>(0,m.p4)(v)===u)??(s.length===1?s[0]:this.source.rewriting?.storedName(t))}}}),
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
"tty")}),87016:(a=>{a.exports=he(import.meta.url)("url")}),39023:(a=>{a.exports=he(import.meta.url)("util")}),89635:((a,p,e)=>{
e.d(p,{L:()=>d});var o=e(70857),m=e(4679);function d(r,n,t){const s=new c(r,n,t);process.stdout.write(s.toString()+o.EOL)}
function b(r,n=""){d(r,{},n)}const l="::";class c{constructor(n,t,s){n||(n="missing.command"),this.command=n,this.properties=
t,this.message=s}toString(){let n=l+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let t=!0;
for(const s in this.properties)if(this.properties.hasOwnProperty(s)){const u=this.properties[s];u&&(t?t=!1:n+=",",n+=`${s}\
=${i(u)}`)}}return n+=`${l}${f(this.message)}`,n}}function f(r){return(0,m.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").
replace(/\n/g,"%0A")}function i(r){return(0,m.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(
/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((a,p,e)=>{e.d(p,{n:()=>l,v:()=>c});var o=e(76982),m=e(79896),d=e(70857),b=e(4679);
function l(f,i){const r=process.env[`GITHUB_${f}`];if(!r)throw new Error(`Unable to find environment variable for file c\
ommand ${f}`);if(!m.existsSync(r))throw new Error(`Missing file at path: ${r}`);m.appendFileSync(r,`${(0,b.E)(i)}${d.EOL}`,
{encoding:"utf8"})}function c(f,i){const r=`ghadelimiter_${o.randomUUID()}`,n=(0,b.E)(i);if(f.includes(r))throw new Error(
`Unexpected input: name should not contain the delimiter "${r}"`);if(n.includes(r))throw new Error(`Unexpected input: va\
lue should not contain the delimiter "${r}"`);return`${f}<<${r}${d.EOL}${n}${d.EOL}${r}`}}),4679:((a,p,e)=>{e.d(p,{E:()=>o});
function o(d){return d==null?"":typeof d=="string"||d instanceof String?d:JSON.stringify(d)}function m(d){return Object.
keys(d).length?{title:d.title,file:d.file,line:d.startLine,endLine:d.endLine,col:d.startColumn,endColumn:d.endColumn}:{}}})},
wt={};function ie(a){var p=wt[a];if(p!==void 0)return p.exports;var e=wt[a]={exports:{}},o=!0;try{Ft[a].call(e.exports,e,
e.exports,ie),o=!1}finally{o&&delete wt[a]}return e.exports}ie.m=Ft,typeof ie<"u"&&(ie.ab=decodeURIComponent(new URL(".",
import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ie.n=a=>{var p=a&&a.__esModule?()=>a.
default:()=>a;return ie.d(p,{a:p}),p},(()=>{var a=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,p;ie.
t=function(e,o){if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;
var m=Object.create(null);ie.r(m);var d={};p=p||[null,a({}),a([]),a(a)];for(var b=o&2&&e;typeof b=="object"&&!~p.indexOf(
b);b=a(b))Object.getOwnPropertyNames(b).forEach(l=>d[l]=()=>e[l]);return d.default=()=>e,ie.d(m,d),m}})(),ie.d=(a,p)=>{for(var e in p)
ie.o(p,e)&&!ie.o(a,e)&&Object.defineProperty(a,e,{enumerable:!0,get:p[e]})},ie.f={},ie.e=a=>Promise.all(Object.keys(ie.f).
reduce((p,e)=>(ie.f[e](a,p),p),[])),ie.u=a=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",
89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobu\
f-specs.sumgate.js",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.sumgate.js",
412:"shared-http.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"saving.sumgate.js",666:"release.sumga\
te.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.js",705:"min\
imatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",801:"glob.sumgate.js",815:"vendor-\
yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"\
sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed-text.sumgate.js"})[a],ie.o=(a,p)=>Object.
prototype.hasOwnProperty.call(a,p),ie.r=a=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(a,Symbol.toStringTag,
{value:"Module"}),Object.defineProperty(a,"__esModule",{value:!0})},(()=>{var a={792:0},p=e=>{var{ids:o,modules:m,runtime:d}=e,
b,l,c=0;for(b in m)ie.o(m,b)&&(ie.m[b]=m[b]);for(d&&d(ie);c<o.length;c++)l=o[c],ie.o(a,l)&&a[l]&&a[l][0](),a[o[c]]=0};ie.
f.j=(e,o)=>{var m=ie.o(a,e)?a[e]:void 0;if(m!==0)if(m)o.push(m[1]);else{var d=import("./"+ie.u(e)).then(p,b=>{throw a[e]!==
0&&(a[e]=void 0),b}),d=Promise.race([d,new Promise(b=>m=a[e]=[b])]);o.push(m[1]=d)}}})();var ke={};ie.d(ke,{TM:()=>Vt.TM,
Lp:()=>Ln,Ip:()=>it.Ip,OX:()=>$t.OX,py:()=>xs,Yv:()=>Mt,RM:()=>ln,PO:()=>In});var Mt={};ie.r(Mt),ie.d(Mt,{UsageError:()=>We.
eb,addFile:()=>Sn,checkIsDir:()=>vn,checkIsFile:()=>_n,checkIsLink:()=>Mn,checkIsNotDir:()=>wn,checkIsNotFile:()=>On,checkIsNotLink:()=>Pn,
checkIsNotPath:()=>bn,checkIsPath:()=>yn,checkSha256:()=>un,checkSummary:()=>An,emd5sum:()=>mn,emd5sumCheck:()=>gn,emetadata:()=>pn,
emetadataCheck:()=>En,fileCheck:()=>hn,linkTo:()=>Tn,run:()=>Dn});var hs=ie(77598),Ze=ie(76760),We=ie(74296),je=ie(24379),
ms=ie(67786),gs=ie(91649),ps=ie(21349),Ne=ie(8719),Es=ie(46094),it=ie(99269),Pt=ie(43335),Ce=ie(57789),ys=ie(87986),bs=ie(
80757),Le=ie(9138),_s=ie(3086);const Os=9e5,Dt=50,vs={failed:1e3,skipped:200,passed:500},ws=20,Ms=1e3,qe={passed:"\u2705",
failed:"\u274C",skipped:"\u2796"},Ps=["listed","exists","readable","sidecar"];function Be(a){return(0,Ce.B2)((0,je.ml)(a,
Ms))}function ot(a){return`<code>${Be(a)}</code>`}function zt(a){return a?[`\u{1F4A1} ${Be(a)}`]:[]}function Ds(a){const p=(0,Le.
CP)(a);return`<p>${[`${a.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${p?`${ot(p)}: `:""}${Be(a.message)}`,...zt(a.hint)].
join("<br>")}</p>`}function Ss(a){const p=a.status==="failed"?(0,Le.CP)(a):void 0,e=Be(a.message??""),o=[(a.status==="fa\
iled"?`<b>${e}</b>`:e)+(p?` (${Be(p)})`:"")];return a.expected!==void 0&&o.push(`<code>expected ${Be(a.expected)}</code>`),
a.actual!==void 0&&o.push(`<code>found${"&nbsp;".repeat(4)}${Be(a.actual)}</code>`),[...o,...zt(a.hint)].join("<br>")}function Ts(a){
const p=a.status==="passed"?(0,Le.iS)(a):void 0;return[...p?[ot(p)]:[],...a.target&&a.status==="passed"?[`\u2192 ${ot(a.
target)}`]:[],...(0,Le.lM)(a).slice(0,12).map(Ss),...(a.notes??[]).map(Be)].join("<br>")}function As(a){const p=[];for(const{
checks:e}of a){let o=0;for(const{name:m}of e)m!=="run"&&(p.includes(m)||p.splice(e.length===1?p.length:o,0,m),o=p.indexOf(
m)+1)}return p}const Ht=3;function Ls({size:a,checks:p}){return a===void 0?"":p.some(({name:o,status:m})=>o==="size"&&m===
"failed")?(0,je.U9)(a,"byte"):(0,je.ee)(a)}function Is(a,p){const e=p.map(b=>{const l=a.checks.filter(r=>r.name===b),c=l.
find(({status:r})=>r==="failed")??l[0],f=a.size!==void 0&&Ps.includes(b),i=c?.status??(f?"passed":void 0);return`<td ali\
gn="center">${i?qe[i]:""}</td>`}),o=`<td align="right">${Ls(a).replace(" ","&nbsp;")}</td>${e.join("")}`,m=`${qe[a.status]}\
&nbsp;${ot(a.path)}`,d=Ts(a);return p.length<=Ht?`<tr><td>${m}</td>${o}<td>${d}</td></tr>`:d?`<tr><td rowspan="2">${m}</\
td>${o}</tr><tr><td colspan="${p.length+1}">${d}</td></tr>`:`<tr><td>${m}</td>${o}</tr>`}class $s{blocks=[];room=Os;rowsShown=0;add(p){
this.blocks.push(p),this.room-=Buffer.byteLength(p)}mark(){return this.blocks.length}insert(p,e){this.blocks.splice(p,0,
e)}table(p,e){const o=As(p),m=[];let d=this.room;for(const f of p){const i=Is(f,o);if(d-=Buffer.byteLength(i)+1,d<0)break;
m.push(i)}if(m.length===0)return;this.rowsShown+=m.length;const b=["File","Size",...o.map(Le.Tq)];o.length<=Ht&&b.push("\
Details");const c=["<table>",`<tr>${b.map(f=>`<th>${f}</th>`).join("")}</tr>`,...m,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${c}
</details>`:c)}toString(){return`${this.blocks.join(`

`)}
`}}function Rs(a,p){const{counts:e,problems:o}=a,m=new $s;m.add(`## ${a.ok?qe.passed:qe.failed} ${(0,Le.WJ)(a)}`),m.add(
`**${(0,Le.N4)(a)}**`);const d=(0,_s.R)(a);d&&m.add(`<p>${d.isSigned?`\u{1F50F} <b>${Be(d.text)}</b>`:Be(d.text)}</p>`);
const l=["error","warning"].flatMap(t=>o.filter(({severity:s})=>s===t)).slice(0,Dt).map(Ds);o.length>Dt&&l.push(`<p>${(0,je.
U9)(o.length-Dt,"more problem is","more problems are")} in the JSON report.</p>`),l.length>0&&m.add(l.join(`
`));const c=t=>(0,Le.C)(a,t,vs[t]),f=["skipped","passed"],i=f.filter(t=>e[t]<=ws),r=m.mark();m.table([...c("failed"),...i.
flatMap(c)]);for(const t of f.filter(s=>!i.includes(s)))m.table(c(t),`${qe[t]} ${(0,je.U9)(e[t],"file")} ${t}`);const n=a.
files.length-m.rowsShown;return n>0&&m.insert(r,`${(0,je.ai)(m.rowsShown)} rows are shown and ${(0,je.ai)(n)} left out. \
The JSON report has them all.`),m.add(`<ul>
${(0,Le.Ix)(a).map(t=>`<li>${Be(t)}</li>`).join(`
`)}
</ul>`),p&&m.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Ce.B2)(p)}</pre>`),m.toString()}var Gt=ie(73024),St=ie(97099),et=ie(60866),Tt=ie(87863);const xs={ok:"true or \
false. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"Ho\
w many files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of\
 the JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly o\
ne file.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-s\
ubjects":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace\
, one a line."},rt=1e5,Cs=Math.floor(rt/(0,Tt.Jc)("0".repeat(64),"a").length);function At(a,p){let e="";for(const o of a)
if(e+=p(o),e.length>rt+1)return;return e}function Yt(a,p){const e=(0,et.Ll)(a.workingDirectory,(0,et.Nw)(p)),o=process.cwd();
return(0,St.v9)(o,e)?(0,St.Iw)(o,".",e):e}function Bs(a,p){const e=Yt(a,p).replace(Ce.bX,"?");return/^[!#~\s]/.test(e)?`\
./${e}
`:`${e}
`}function Us(a,p,e){const{files:o,counts:m,ok:d}=a,b=E=>`,${JSON.stringify(E.path)}:${E.status==="skipped"?null:E.status===
"passed"}`,l=new Map([...e].map(([E,M])=>[(0,et.Ll)(E),M]));let c=!0;const f=E=>{if(E.status!=="passed"||E.size===void 0)
return"";const M=E.digests.sha256??l.get((0,et.Ll)(a.workingDirectory,E.path));return c&&=M!==void 0,(0,Tt.Jc)(M??"",E.path)},
i=At(o,b),r=d?At(o,f):"",n=c?r:void 0,[t]=o.length===1?o:[],s={ok:String(d),passed:String(m.passed),failed:String(m.failed),
skipped:String(m.skipped),results:i===void 0?void 0:`{${i.slice(1)}}`,report:p,digest:(t&&(0,Le.iS)(t))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:At(a.written,E=>Bs(a,E))?.slice(0,-1)},u=Object.keys(s),v=u.
filter(E=>{const M=s[E];return M===void 0||Buffer.byteLength(M)>rt});return{values:Object.fromEntries(u.map(E=>[E,v.includes(
E)?"":s[E]])),tooLong:v}}const Lt=9,ks=10;function It(a,{file:p,line:e}){if(p===void 0)return{};const o=Yt(a,p);return(0,Gt.
existsSync)(o)&&(0,Ce.Ig)(o)===o?{file:o,line:e}:{}}function Jt(...a){return a.flatMap(p=>p?(0,Ce.Ig)((0,je.ml)(p,900)):
[]).join(`
`)}function Ws(a,p){const e=(0,Le.CP)(p),o=Jt(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:o,...It(a,p)}}function js(a,p){const e=(0,Le.lM)(p),o=e.findLast(({hint:l})=>l)??e[0],m=Jt(`${p.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),d=It(a,o),b=d.file?
d:It(a,{file:p.path});return{level:"error",title:`sumgate: ${o.code} (${(0,Le.Tq)(o.name)})`,message:m,...b}}function Ns(a){
const p=(d,b)=>a.problems.filter(({severity:l})=>l===d).slice(0,b).map(l=>Ws(a,l)),e=(0,Le.C)(a,"failed",Lt).map(d=>js(a,
d)),o=[...p("error",Lt),...e].slice(0,Lt),m={level:"error",message:`${(0,Le.WJ)(a)}: ${(0,Le.N4)(a)}.`};return[...p("war\
ning",ks),...o,...o.length>1?[m]:[]]}var $t=ie(82139),Ks=ie(74691);function Fs(a){return[...Buffer.from(a)].map(p=>`\\${p.
toString(8).padStart(3,"0")}`).join("")}const zs={quote(a){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(a)?a:`'${a.replaceAll(
"'","'\\''").replaceAll("##[","##''[")}'`.replace(Ce.bX,e=>`'$'${Fs(e)}''`)},variable:a=>`"$${a}"`},Hs={quote(a){return/^[a-z_][\w./\\:-]*$/i.
test(a)?a:a.search(Ce.bX)<0&&!a.includes("##[")?`'${a.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${a.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(Ce.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:a=>`"$env:${a}"`};function Gs(){const a=process.env.
RUNNER_OS;return(a?a==="Windows":et.H8)?Hs:zs}const Ys=4096,Js=16384,Xs=["mode","files","summary","reportFile","failOnEr\
ror"];function Zs(a,p){try{return(0,Gt.statSync)((0,Ze.resolve)(a??".",p)).isFile()}catch{return!1}}function Vs(a,p,e,o){
const{key:m,name:d,many:b}=a,l=m==="privateKey"||m==="publicKey";return(l?!Zs(e.workingDirectory,p.trim()):p.length>Ys||
["url","checksumsFile","signature"].includes(m)&&p.split(`
`).some(Ks.kH))?[`--${d} ${o.variable(m.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(b&&!l?p.replace(/\r?\n$/,"").split(/\r?\n/):
[p.trim()]).map(i=>i.startsWith("-")?o.quote(`--${d}=${i}`):`--${d} ${o.quote(i)}`)}function Qs(a,p){const e=Gs(),o=["su\
mgate",p.mode],m=(p.release??p.attestation)&&(p.repository??process.env.GITHUB_REPOSITORY);for(const f of it.Ip){const{key:i,
name:r,variable:n,placeholder:t}=f,s=i==="repository"?m:p[i];if(!(n||Xs.includes(i)||s===void 0||(0,Pt.uP)(f,s)))if(!t)o.
push(s?`--${r}`:`--no-${r}`);else{const u=i==="repository"?s:a[i];o.push(...Vs(f,u,p,e))}}for(const{name:f}of(0,$t.Rv)(a,
p.mode))o.push(`--${f}=`);const d=p.files??[],l=d.some(f=>/^(?:-|true$|false$)/i.test(f))?["--",...d]:d,c=[...o,...l.map(
e.quote)].join(" ");return c.length<=Js?c:void 0}var qs=ie(89635),Rt=ie(82902);function en(){return Object.fromEntries(it.
Ip.map(({key:a,name:p,ifEmpty:e})=>{const o=process.env[`INPUT_${p.toUpperCase()}`];return[a,e&&o===$t.OX?void 0:o]}))}function at({
level:a,message:p,title:e,file:o,line:m}){(0,qs.L)(a,{title:e,file:o,line:m},p)}function tn(a){const p=Object.entries(a).
map(([e,o])=>(0,Rt.v)(e,o));(0,Rt.n)("OUTPUT",p.join(`
`))}function sn(a){(0,Rt.n)("STEP_SUMMARY",a)}const nn=3e3,on=200;function Xt(){const a=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ze.join)((0,Ze.resolve)(a),`sumgate-report-${(0,hs.randomBytes)(8).toString(
"hex")}.json`)}function xt(a,p){const{read:e,default:o}=it.mc[p];try{return e((0,Pt.Im)(a[p])?o:a[p],p)}catch{return}}function rn(){
let a=Date.now();const p=(0,bs.v)();return e=>{const o=p(e);Date.now()-a<nn||(a=Date.now(),process.stdout.write(`${o}
`))}}async function Zt(a){const p=Xt();return(0,ps.u5)(new Es.JB,p,a).then(()=>p,()=>"")}async function an(a,p){const{signal:e,
release:o}=(0,gs.P)();try{const m=(0,Pt.$i)(a),d=m.reportFile??Xt(),b={...a,reportFile:d,signal:e,onProgress:rn()},{report:l,
reportPath:c}=await(0,Ne.u0)(b,p);return{report:l,reportPath:c??await Zt(l),judged:l.problems.every(({code:f})=>f!=="int\
ernal"),repeat:l.ok?void 0:Qs(a,m)}}catch(m){let d={code:"internal",message:`Unexpected error: ${(0,We.gJ)(m)}`};m instanceof
We.eb&&(d={code:"usage",message:m.message}),e.aborted&&(d={code:"cancelled",message:"The run was cancelled."});const b=(0,ms.
_O)(xt(a,"mode")??null,process.cwd());return b.problems.push({severity:"error",...d}),{report:b,reportPath:await Zt(b),judged:!1}}finally{
o()}}async function ln(){process.exitCode=1;const a=en(),p=new Map,{report:e,reportPath:o,judged:m,repeat:d}=await an(a,
{subjects:{mostFiles:Cs,sha256:p},expandGlob:async(...c)=>(await Promise.all([ie.e(701),ie.e(119),ie.e(705),ie.e(690),ie.
e(801)]).then(ie.bind(ie,75410))).expandGlob(...c)});process.stdout.write((0,ys.S)(e,{mostFailures:on})),d&&process.stdout.
write(`To repeat this on your machine:
  ${d}
`),Ns(e).forEach(at);const{values:b,tooLong:l}=Us(e,o,p);if(l.length>0){const c=`Left empty, because an output holds at \
most ${(0,je.ai)(rt)} bytes: ${l.join(", ")}. The file in the report output has everything.`;at({level:"notice",message:c})}
try{process.env.GITHUB_STEP_SUMMARY&&xt(a,"summary")!==!1&&sn(Rs(e,d))}catch(c){at({level:"warning",message:(0,Ce.Ig)(`C\
annot write the job summary: ${(0,We.gJ)(c)}`)})}try{process.env.GITHUB_OUTPUT&&tn(b)}catch(c){return at({level:"error",
message:(0,Ce.Ig)(`Cannot set the outputs: ${(0,We.gJ)(c)}`)})}(e.ok||m&&xt(a,"failOnError")===!1)&&(process.exitCode=0)}
var fn=ie(19618),Vt=ie(82761),dn=ie(79112);const Ve={plainNames:!0};function Ct(a,p=a.path){return a.status==="failed"?(0,Le.
lM)(a).map(({message:e})=>`${p}: ${e}`):[]}function Qt(a){return a.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,Le.CP)(p),p.message].filter(Boolean).join(": "))}function Bt(a){if(!a.ok)throw new Error([...Qt(a),...a.files.flatMap(
p=>Ct(p))].join(`
`))}function qt(a){const p=a.workingDirectory,e=b=>(0,Ze.resolve)(p,(0,St.Iw)(p,".",b)),o=new Map(a.files.map(b=>[e(b.path),
b])),m=new Map([...o].map(([b,l])=>[b.normalize(),l])),d=new Map([...o].map(([b,l])=>[b.normalize().toLowerCase(),l]));return b=>{
const l=e(b),c=o.get(l)??m.get(l.normalize()),f=c?void 0:d.get(l.normalize().toLowerCase());return f&&(0,dn.TR)(e(f.path),
l)?f:c}}function Ut(a){return Array.isArray(a)?a:[a]}function kt(a,p){return typeof a=="string"&&typeof(0,fn.rP)(a.trim(),
p)=="string"?"0".repeat(Vt.qY[p].digits):a}function cn(a){if(typeof a!="object"||a===null)return a??void 0;if(Array.isArray(
a))return a.map(e=>kt(e,"sha256"));const p=Symbol.iterator in a?[...a]:Object.entries(a);return new Map(p.map(([e,o])=>[
e,kt(o,"sha256")]))}async function un(a){const{error:p=null,ext:e=".sha256"}=a,o=cn(a.checksums),m=o instanceof Map?[...o.
keys()]:void 0,d=a.files===void 0?m:Ut(a.files),b=o===void 0?{ext:e}:{checksums:o},l=await(0,Ne.g7)({...b,files:d,algorithm:"\
sha256",absolutePaths:"silent"},Ve),c=Qt(l);if(c.length>0)throw new Error(c.join(`
`));const f=qt(l),i=n=>{const t=f(n);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:s})=>s==="missing"||
s==="unlisted"))return t.status==="passed";if(p)throw new Error(Ct(t,n).join(`
`));return p},r=d??l.files.map(({path:n})=>n);return Object.fromEntries(r.map(n=>[n,i(n)]))}function Wt(a,p){const e=a?.
checks.find(o=>o.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function hn(a,p={}){const{absolutePaths:e="\
warn",stop:o=!1}=p,m=Ut(a),d=p.md5sums===void 0?void 0:Ut(p.md5sums),b=await(0,Ne.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:m,checksums:d?.map(i=>kt(i,"md5")),absolutePaths:e},Ve);o&&Bt(b);const l=qt(b),c=m.map((i,r)=>{const n=l(i),t=d?.[r]??
null;return{path:i,absolutePath:(0,Ze.isAbsolute)(i),accessible:Wt(n,"accessible")??!1,caseMatch:Wt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:Wt(n,"md5")}}),f=[...b.problems.map(({file:i,message:r})=>i?`${i}\
: ${r}`:r),...b.files.flatMap(i=>Ct(i))];return{ok:b.ok,warnings:f,checks:c}}async function mn(a){const p={mode:"check",
files:[a],algorithm:"md5",absolutePaths:"silent"},e=await(0,Ne.g7)(p,Ve);return Bt(e),(0,Tt.Jc)(e.files[0]?.digests.md5,
(0,Ze.basename)(a)).slice(0,-1)}async function gn(a){return(await(0,Ne.g7)({files:[a],ext:".md5",algorithm:"md5"},Ve)).ok}
async function pn(a,p={}){const{entries:e,keyphrase:o,...m}=p,d=[],b={...Ve,print:l=>{d.push(l)}};return Bt(await(0,Ne.g7)(
{...m,fields:e,passphrase:o,mode:"metadata",files:[a]},b)),d.join("")}async function En(a,p={}){return(0,Ne.g7)({...p,files:[
a],ext:".meta"},Ve)}var jt=ie(30276);function Fe(a,p,e,o=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";
const m=e,d=typeof m?.isFile=="function"&&typeof m.isDirectory=="function"&&!m.isSymbolicLink?.();return(0,jt.DQ)(a,e&&d?
(0,jt.L4)(e):(0,jt.Nn)(p),o)}function yn(a){return Fe("path",a)}function bn(a){return Fe("not-path",a)}function _n(a,p){
return Fe("file",a,p)}function On(a,p){return Fe("not-file",a,p)}function vn(a,p){return Fe("dir",a,p)}function wn(a,p){
return Fe("not-dir",a,p)}function Mn(a,p){return Fe("link",a,void 0,p?.okBadLink===!0)}function Pn(a){return Fe("not-lin\
k",a)}async function Dn(a){if(typeof a!="object"||a===null)throw new We.eb("run needs an object of options.");const{onProgress:p}=a;
if(p!==void 0&&typeof p!="function")throw new We.eb("onProgress must be a function.");return(0,Ne.g7)(a)}async function es(a,p,e){
const{runOne:o,STEPS:m}=await ie.e(962).then(ie.bind(ie,91053)),d={repo:void 0,...e,file:p};return(0,Ne.Yq)({mode:a,files:"\
."},{},async b=>{const l={};for(const{name:c,status:f,message:i,expected:r,actual:n}of await o(b,d)){const t=r===void 0?
"":` Expected ${r}, found ${n}.`;l[c]=f==="skipped"?null:f==="passed"?"":`${i}${t}`}try{for(const{message:c}of b.report.
problems)e?.onWarning?.(`${p}: ${c}`)}catch(c){l.unexpectedError=`onWarning threw: ${(0,We.gJ)(c)}`}return l}).catch(b=>({
...Object.fromEntries(m[a].map(([l])=>[l,null])),unexpectedError:(0,We.gJ)(b)}))}function Sn(a,p){return es("add",a,p)}function Tn(a,p){
return es("link",a,p)}function An(a){return Object.entries(a).flatMap(([p,e])=>e?`${p}: ${(0,Ce.RK)(e)}`:[]).join(`
`)}const Ln=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","nothin\
g-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked","broad-signer","key-expired","\
key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","bad-name","mode-not-set","no-g\
it","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-failed","insecure-source","upload\
-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];async function In(a){await(await Promise.
all([ie.e(179),ie.e(27)]).then(ie.bind(ie,78507))).startCli(a)}var $n=ke.TM,Rn=ke.Lp,xn=ke.Ip,Cn=ke.OX,Bn=ke.py,Un=ke.Yv,
kn=ke.RM,Wn=ke.PO;export{$n as ALGORITHMS,Rn as CODES,xn as INPUT_LIST,Cn as NOT_WRITTEN,Bn as OUTPUTS,Un as library,kn as startAction,Wn as startCli};
