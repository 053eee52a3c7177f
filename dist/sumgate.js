import{createRequire as ie}from"module";var gt={82761:((r,y,e)=>{e.d(y,{BY:()=>d,IL:()=>t,Kb:()=>g,TM:()=>h,UF:()=>s,jg:()=>u,
kM:()=>c,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},h=Object.keys(o),l=new Map,
_=new Map;for(const M of h){const{aliases:O,digits:p}=o[M];for(const D of[M.replace("-",""),...O])l.set(D,M);_.set(p,[..._.
get(p)??[],M])}function u(M){return l.get(M.toLowerCase().replace(/[-_ ]/g,""))}function c(M){return _.get(M)??[]}function d(M){
return _.has(M)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
a={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function s(M){for(const O of[...M.matchAll(i)].reverse()){const p=(O[1]??"").toLowerCase();if(!(/^b\d$/i.test(O[0])&&!M.
toLowerCase().endsWith(`.${p}`)||n.test(M.slice(O.index))))return u(p)??a[p]}}function t(M,O){const p=/^(?:blake2b|sha3-)/.
exec(M)?.[0];return p?h.find(D=>D.startsWith(p)&&o[D].digits===O):void 0}function g(M,O){return M.includes(O)?M:[...M,O]}}),
88904:((r,y,e)=>{e.d(y,{X:()=>_,_:()=>h});const o=10;class h{signal;deadline=Date.now()+o;constructor(c){this.signal=c}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(c=>setImmediate(c)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function l(u){for(const c of await Promise.allSettled(u))if(c.status==="rejected")throw c.reason}async function _(u,c,d,i){
const a=new Array(u.length);let n=0;const s=async()=>{try{for(;n<u.length;){const t=n++;d.due&&await d.rest(),d.signal.throwIfAborted(),
a[t]=await i(u[t])}}finally{n=u.length}};return await l(Array.from({length:Math.min(c,u.length)},s)),a}}),74296:((r,y,e)=>{
e.d(y,{CA:()=>u,HR:()=>h,eb:()=>o,gJ:()=>c,hD:()=>l});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class h extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function l(d){if(d instanceof
h)return d.finding;throw d}function _(d,i){const a=d?.[i];return typeof a=="string"?a:void 0}function u(d){return _(d,"c\
ode")}function c(d){const i=typeof d?.toString=="function";return _(d,"message")||(i?String(d):"no message")}}),36419:((r,y,e)=>{
e.d(y,{$v:()=>u,Ah:()=>d,BJ:()=>t,D6:()=>_,OO:()=>a,UI:()=>i,by:()=>c,fx:()=>s,g$:()=>M,hF:()=>n,nH:()=>l,sT:()=>O,th:()=>g});
var o=e(24379),h=e(74296);const l=1024,_=1024*l,u={bytes:256*_,of:"a checksum file"},c={bytes:64*l,of:"a line"},d={bytes:_,
of:"a sidecar or .meta file"},i={bytes:4*_,of:"a manifest in YAML"},a={bytes:16*_,of:"a key or signature file"},n={bytes:1024*
_,of:"a file under a signify or legacy minisign signature"},s=64,t=1e6,g=4e6;function M(p,D){const b=`Larger than ${(0,o.
ee)(p.bytes)}, the limit for ${p.of}.`;return new h.HR({code:"limit",message:b,...D})}function O(p){if(!(p<=t))throw new h.
HR({code:"limit",message:`More than ${(0,o.ai)(t)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),24379:((r,y,e)=>{e.d(y,{U9:()=>h,Vo:()=>u,ai:()=>o,ee:()=>l,ml:()=>_,
yU:()=>d});function o(i){return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function h(i,a,n=`${a}s`){return`${o(i)} ${i===
1?a:n}`}function l(i){let a=i;for(const n of["B","KiB","MiB","GiB"]){if(a<1024)return`${Number.isInteger(a)?a:a.toFixed(
1)} ${n}`;a/=1024}return`${a.toFixed(1)} TiB`}function _(i,a=80){return i.length>a?`${i.slice(0,a).replace(/[\ud800-\udbff]$/,
"")}\u2026`:i}function u(i){return i.length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const c=5;function d(i,a=i.
length){const n=a-c;return i.slice(0,c).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((r,y,e)=>{e.d(y,{k:()=>o});class o{phase="\
selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(8));get bytes(){return Number(
Atomics.load(this.sharedBytes,0))}addBytes(l){Atomics.add(this.sharedBytes,0,BigInt(l))}expectBytes(l){this.totalBytes=this.
bytes+l}snapshot(){const{phase:l,totalFiles:_,totalBytes:u,bytes:c}=this,d={phase:l,files:Math.min(this.files,_),totalFiles:_,
bytes:c};return u!==void 0&&u>=c?{...d,totalBytes:u}:d}}}),67786:((r,y,e)=>{e.d(y,{Ix:()=>_,OB:()=>u,_O:()=>d,bF:()=>l,gz:()=>o,
hT:()=>h,j$:()=>c});function o(i,a){return{name:i,status:"failed",...a}}function h(i,a){return{name:i,status:"skipped",...a}}
function l(i){return{name:i,status:"passed"}}function _(i){return i.status==="failed"}function u(i,a,n){let s="skipped";
for(const t of a)t.status==="failed"?s="failed":t.status==="passed"&&s==="skipped"&&(s="passed");return n?{path:i,status:s,
size:n.size,digests:n.digests,checks:a}:{path:i,status:s,digests:{},checks:a}}function c(i){return u(i,[h("run",{code:"n\
ot-run",message:"Not checked: fail-fast stopped the run."})])}function d(i,a){return{version:1,mode:i,ok:!1,workingDirectory:a,
counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),81906:((r,y,e)=>{e.
d(y,{AZ:()=>_,aR:()=>l,jS:()=>h,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],h=[".sigstore.json",".sigst\
ore",".bundle"];function l(u){return h.some(c=>u.endsWith(c))}function _(u=""){return o.includes(u)||l(u)}}),91649:((r,y,e)=>{
e.d(y,{P:()=>h});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function h(){const l=new AbortController,_=()=>o.forEach(
c=>process.off(c,u)),u=c=>{_(),l.abort(c)};return o.forEach(c=>process.on(c,u)),{signal:l.signal,release:_}}}),21349:((r,y,e)=>{
e.d(y,{aS:()=>b,rs:()=>M,u5:()=>D});var o=e(73024),h=e.n(o),l=e(76760),_=e.n(l),u=e(74296),c=e(46094),d=e(73286),i=e(97099),
a=e(79112),n=e(15104),s=e(63414),t=e(88751);function g({root:E,disk:m,localTree:v},S){if(!m.kindAt(S))return P=>P===S;const f=m.
absolute(v.spelt(S)),w=(0,i.bx)(S).toLowerCase();return P=>P?.slice(-w.length).toLowerCase()===w&&(0,a.SD)(f,m.absolute(
v.spelt((0,i.jM)(E,".",P))))}function M(E){const{settings:m,localTree:v}=E,{reportFile:S,checksumsFile:f=[],files:w=[],publicKey:P=[],
signature:T}=m;if(S===void 0)return;const L=g(E,v.pathOf(S));if([...f,...w,...P,T,m.privateKey,m.trustedRoot].some(x=>x!==
void 0&&L(v.pathOf(x.trim()))))throw new u.eb(`report-file would overwrite ${S}, which this run also uses.`)}function O(E,m){
const{files:v,written:S,checksumFiles:f=[]}=E.report;for(let w=m;w;w=(0,s.ED)(w,E.settings.ext)){const P=g(E,w);if(S.some(
P)||f.some(T=>P(T.path))||v.some(T=>P(T.path)||P(T.target)))return!0}return!1}async function p(E,m){const{disk:v,root:S,
report:f,settings:w}=E,P=v.absolute(m);if(E.tree!==E.localTree||v.kindAt(m)!=="file"||(0,d.H)(P))return!1;const{size:T}=(0,o.
statSync)(P),L=W=>W.size===T&&(0,a.SD)(P,(0,l.resolve)(S,W.path));return f.files.some(L)?!0:!w.files||w.mode==="check"||
w.mode==="link"?!1:(0,t.e)(w.files,E,m)}function D(E,m,v){return E.write([{path:m,shown:`the report ${m}`,data:(0,n.l)(v)}])}
async function b(E){const{reportFile:m}=E.settings;if(m===void 0)return;const v=(0,i.Iw)(E.root,".",m);if(E.disk.kindAt(
v)&&(O(E,v)||await p(E,v))){const f=`Cannot write the report ${v}: this run also uses that file.`;throw new u.HR({code:"\
unwritable",message:f})}const S=E.disk.absolute(v);return await D(E.writer,S,E.report),S}}),8719:((r,y,e)=>{e.d(y,{u0:()=>mt,
g7:()=>ds,Yq:()=>ht});var o=e(73024),h=e(76760),l=e(88904),_=e(74296);const u=20;class c{report;isFatal;errors=0;fatalWarnings=0;constructor(A,I=()=>!1){
this.report=A,this.isFatal=I}get hasError(){return this.errors>0}add(A){A.severity==="error"?this.errors++:this.isFatal(
A)&&this.fatalWarnings++,this.report.problems.push(A)}error(A){this.add({severity:"error",...A})}warn(A){this.add({severity:"\
warning",...A})}raise(A,I){A==="fail"&&this.error(I),A==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(A){
this.report.leftOut.own++<u&&(this.report.ownFiles??=[]).push(A)}}var d=e(24379),i=e(34664),a=e(67786),n=e(46094),s=e(97099),
t=e(6544),g=e(64021),M=e(82139),O=e(43335),p=e(61497),D=e(49248),b=e(61287),E=e(71636);const m=16,v=4;function S(R,A){return I=>(0,s.
jM)(R.root,A,I.replaceAll("\\","/"))}function f(R,{folder:A,entries:I,info:$},C){const B=[...new Set([A,"."])].map(Z=>S(
R,Z)),[j=""]=C,N=C.some(Z=>typeof R.exact(S(R,A)(Z))?.kind=="object"),F=C.every(Z=>Z===j)&&(0,E.OD)(j).at(-2)!==(0,E.OD)(
$.path).at(-2),G=N||F?0:(0,E.TG)(I),Y=Array.from({length:Math.min(G,v)},(Z,ae)=>de=>S(R,A)((0,E.OD)(de).slice(G-ae).join(
"/")));return N?B.slice(0,1):[...B,...Y]}async function w(R,A,I){for(const $ of A.length>1?I.slice(0,m):[])for(const C of A)
if(await R.source.unlisted?.discover([C($)],{isGuess:!0}),R.exact(C($))?.kind==="file")return C;return A[0]}async function P(R,A,I=[]){
const{unlisted:$}=R.source;if(!$||$.onlyFile)return;const C=I.map(j=>j.trim()).filter(j=>!/^[!#]|[*?]|\[.+\]|\/$/.test(j)),
B=new Set(C.map(s.bx));for(const j of A){const N=[...new Set(j.entries.flatMap(({name:Z})=>Z??[]))],F=[...N.filter(Z=>B.
has((0,s.bx)(Z))),...N],G=await w(R,f(R,j,N),F);for(const Z of N)$.assume(G(Z));const Y=N.length===0&&I.length===0&&(0,b.
KR)(j.path);Y&&$.assume(Y)}for(const j of C.map(S(R,".")))R.exact(j)||$.assume(j)}var T=e(81120),L=e(98194),W=e(51080),x=e(
36419),U=e(57972),k=e(19618),z=e(63414),X=e(82761),ee=e(98679),ce=e(78862),te=e(16584);function ge(R,A){const I=new Map;
for(const[$,{file:C,entries:B}]of R)if($.expected.length>0){const j=I.get(C)??[];I.set(C,j);for(const N of B)j.push(N)}else if($.
kind==="file"&&!$.isDecided){const{code:j,...N}={...(0,ee.up)(B),file:C};j==="unlisted"?$.unlisted=N:(0,te.os)($,(0,a.gz)(
"digest",{code:j,...N}))}for(const[$,C]of I){const B=(0,ee.lb)(C);B&&A.warn({...B,file:$})}}const se=new WeakMap;function K(R,A,I){
if(!A||R.expected.length<2)return;const $=R.expected.filter(({algorithm:C,file:B})=>{if(A.includes(C)||!(0,ce.H0)(C))return!0;
const j=se.get(I)??new Set;if(!j.has(C)){const N=`${X.qY[C].title} digests were not checked, since this machine\u2019s OpenSS\
L refuses that algorithm.`;I.warn({code:"ignored-line",message:N,file:B})}return se.set(I,j.add(C)),!1});$.length>0&&(R.
expected=$)}class J{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;uncheckable=new Map;constructor(A,I,$){
this.selection=A,this.absolutePaths=I,this.scope=$}expect(A,I,$,C){if(I.lacking!==void 0)return this.cannotExpect(A,I,$,
C);const B={entry:I,algorithm:(0,k.pQ)(I,A.preferred),file:A.info.path},j=A.byDigest?.get(I.digest),N=(j??A.info.signature)?.
signer;let F=this.targets.get($);return F?F.expected.push(B):this.targets.set($,F={path:$,kind:C,expected:[B]}),N&&(F.signer=
N),j&&(F.identity=j.identity),F}expectAt(A,I,$){const C=this.scope.tree.exact($)?.kind;I.digest!==U._.digest?this.expect(
A,I,$,C):this.targets.has($)||this.targets.set($,{...(0,te.Sy)($,C),checks:[(0,a.hT)("digest")]})}async addNamed(A,I){const{
scope:$,selection:C}=this,{reader:B,found:j}=await(0,E.jN)(A,I,C,$);A.info.reading=B.reading,H($.tree,I,j);const N=[],F=(Y,Z)=>{
const ae=Z?.caseDiffers?void 0:Z,de=ae?.path??this.placeOfMissing(B,Y);if(de===A.path)return $.findings.warn({code:"igno\
red-line",message:"The list\u2019s entry for itself cannot be right, and was skipped.",file:A.info.path,line:Y.line});if(!(!C||
C.files.has(Z?.path??de)||C.covers(de)||Y.cutShort&&!Z)){A.info.notSelected++,this.passedOver.set((0,E.OD)(Y.name??"").at(
-1)??"",Y.name??"");return}const Me=!ae&&B.isAmbiguous?.(Y.name??"")&&B.paths(Y.name??"").some(Le=>$.tree.exact(Le)),Oe=this.
expect(A,Y,de,ae?.kind);if(ae?.rewritten&&q(Oe,Y),Me)return this.refuseAmbiguous(A,Y,Oe);if(Q(A,Y,de)&&(N.push(Y),this.absolutePaths===
"stop"&&!Oe.isDecided)){const Le=`The name ${Y.name} is absolute, or climbs out of the working directory.`,cs={file:A.info.
path,line:Y.line};(0,te.os)(Oe,(0,a.gz)("absolute-path",{code:"absolute-path",message:Le,...cs}))}};for(let Y=0;Y<I.length;Y++)
F(I[Y],j[Y]),(!j[Y]||Y%4096===0)&&$.pacer.due&&await $.pacer.rest();const[G]=N;!G||this.absolutePaths!=="warn"||$.findings.
warn({code:"absolute-path",message:`${(0,d.U9)(N.length,"name is","names are")} absolute or outside the working director\
y, such as ${(0,d.ml)(G.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept t\
hem.",file:A.info.path,line:G.line})}cannotExpect(A,I,$,C){const B=this.targets.get($)??(0,te.Sy)($,C),j=this.uncheckable.
get(B)??{file:A.info.path,entries:[]};return j.entries.push(I),this.targets.set($,B),this.uncheckable.set(B,j),B}refuseAmbiguous(A,I,$){
const C=`${I.name} is not there, and its base name alone is ambiguous.`,B="Run from the folder that the list\u2019s names sta\
rt in.",j={file:A.info.path,line:I.line};$.isDecided||(0,te.os)($,(0,a.gz)("exists",{code:"missing",message:C,hint:B,...j}))}placeOfMissing(A,I){
const{selection:$}=this,{tree:C}=this.scope,B=I.name,[j=B]=A.paths(B);if(!$||$.covers(j))return j;const N=[B,...(0,E.Hz)(
I)].flatMap(F=>A.paths(F)).flatMap(F=>{const G=C.find((0,s.yS)(F))?.path??(0,s.yS)(F),Y=C.source.hasFolders?F:(0,s.bx)(F);
return[F,(0,s.GG)(G,(0,s.bx)(F)),F.normalize(),F.normalize("NFD"),Y,C.source.rewriting?.likelyName(Y)??Y]});return[...new Set(
N)].find(F=>$.covers(F))??j}}function H(R,A,I){if(!I.some(C=>C?.respelt))return;const $=new Map;I.forEach((C,B)=>{if(!C||
C.respelt&&!C.rewritten&&!R.source.rewriting)return;const j=C.respelt?A[B]?.name??null:null;$.set(C.path,($.get(C.path)??
new Set).add(j))}),I.forEach((C,B)=>{const j=C?.respelt?$.get(C.path):void 0;j&&(j.has(null)||j.size>1)&&(I[B]=void 0)})}
function q(R,{name:A}){R.notes=[`Listed as ${A}, which GitHub rewrites to this name.`]}function Q(R,A,I){const $=A.name;
return h.win32.isAbsolute($)&&((0,h.isAbsolute)($)||!I.endsWith($))?!0:(0,s._K)(I)&&(0,s.Gz)(R.folder,I)===void 0}function ne({
entries:R,info:A},I){R.length>x.BJ&&(0,x.sT)(new Set(R.map(({name:B})=>B)).size);const $=R.filter(({name:B})=>B!==null),
C=R.find(({name:B})=>B===null);if(C&&$.length>0){const B=R.length-$.length-1,j=`A digest without a name, among named ent\
ries${B>0?` (and ${B} more)`:""}.`;I.error({code:"malformed-line",message:j,file:A.path,line:C.line})}return $}async function oe(R,A,I,$){
const C=new J(A,I,$),{targets:B}=C,j=[];for(const G of R){if(!A&&G.entries.some(({gleaned:ae})=>ae))throw new _.eb(`${G.
info.path} is a manifest of an unknown shape, in which an entry could be overlooked. Set files, so that such a file fail\
s as unlisted.`);const Z=G.info.origin==="inline"&&(0,b.jA)(G.entries)?[]:ne(G,$.findings);Z.length>0?await C.addNamed(G,
Z):j.push(G)}if(A){const G=R.flatMap(({path:Y,info:Z})=>[Y,Z.signature?.file].filter(ae=>ae!==void 0));(0,z.ov)(A,{own:G,
keep:Y=>B.has(Y)})}for(const G of j){if(G.info.reading="no-names",G.info.origin==="inline"){if(!G.whole)return[];for(const[
Z,ae]of(0,b.UB)(G.entries,A))C.expectAt(G,ae,Z);continue}const Y=(0,b.et)($.tree,G,A,R);if(Y===void 0)G.info.notSelected=
G.entries.length;else for(const Z of G.entries)C.expectAt(G,Z,Y)}ge(C.uncheckable,$.findings);const N=[...B.values()],F=`\
Not listed in ${(0,d.ml)(R.map(({info:G})=>G.path).join(", "),200)}.`;for(const{path:G,kind:Y}of A?.files.values()??[]){
if(B.has(G))continue;const Z=C.passedOver.get((0,s.bx)(G)),ae=Z?`The list has ${Z}: the same name in another folder.`:void 0;
N.push({...(0,te.Sy)(G,Y),unlisted:{message:F,...ae&&{hint:ae}}})}return N}var re=e(81906),ue=e(51905),fe=e(26961),le=e(
70813),he=e(54985),_e=e(60415),pe=e(10188);function be(R,A,I,$){if(!I.filename)return;const{value:C,line:B}=I.filename,j=(0,s.
bx)(A.path),N=j.replace(/\b[A-Z0-9]+\b/g,Z=>Z.toLowerCase());return[C,C.trim()].some(Z=>(0,s.p4)(Z)===(0,s.p4)(j))||I.lowersCapitals&&
C===N||(R.source.rewriting?R.source.rewriting.storedName(C):(0,pe.JX)(C))===j?{name:"filename",status:"passed",expected:C,
actual:j}:(0,a.gz)("filename",{code:"mismatch",message:"The name differs from the recorded one.",expected:C,actual:j,hint:"\
The file was renamed, or this .meta belongs to another file.",file:$,line:B})}function me(R,A,I,{tree:$,keyring:C,findings:B}){
const j=(0,_e.By)(A.text,{file:I,firstLine:A.firstLine});if(!(0,te.Z4)(B,R,j.problems))return;const N=C?j.signature:void 0;
if(j.digests.length===0&&!N){const G=j.signature&&"Give public-key, so that its PGPSignature can be checked.",Y="The .me\
ta file has no size, digest or signature that can be checked.";if(!j.size)throw new _.HR({code:"no-validators",message:Y,
...G&&{hint:G}});B.warn({code:"size-only",message:"Only the size can be checked, not the content.",file:I})}const F=be($,
R,j,I);F&&(0,te.wf)(R,F),j.size&&(R.size={...j.size,file:I});for(const G of j.digests)R.expected.push({entry:G,algorithm:(0,k.
pQ)(G,[]),file:I});N?R.signature={data:Buffer.from(N.value,"base64"),file:I}:j.signature&&(0,te.wf)(R,(0,a.hT)("signatur\
e",fe.mI))}var Ie=e(38982);function Ue({ext:R,algorithm:A=["sha256"]}){return R?[R]:A.map(I=>`.${I}`)}function St(R,A){const{
tree:I,findings:$}=R.search,C=Ue(A),B=new Set;for(const N of new Set([...R.files.keys()].map(s.yS))){const F=I.list(N);for(const G of F instanceof
Map?F.keys():[]){const Y=C.find(Me=>G.endsWith(Me)&&G!==Me);if(!Y)continue;const Z=(0,s.GG)(N,G),ae=Z.slice(0,-Y.length),
de=R.files.get(Z);if(de?.named||I.exact(ae)||I.exact(Z)?.kind==="folder")continue;const Ee=R.decidingLine(ae);(Ee?!Ee.excludes:
de)&&B.add(ae),de&&R.files.delete(Z)&&$.leftOutCompanion()}}(0,z.ov)(R);const j=[...R.files.values()].map(({path:N,kind:F})=>(0,te.
Sy)(N,F));for(const N of B)R.files.has(N)||j.push((0,te.Sy)(N,void 0));return j}function Tt(R,A){const I=(0,s.p4)((0,s.bx)(
R.path)),$=A.filter(({name:N})=>N!==null),C=N=>(0,E.Hz)(N).some(F=>[F,(0,E.OD)(F).at(-1)].some(G=>(0,s.p4)(G??"")===I)),
B=$.filter(C);if(B.length===$.length)return A;if(new Set($.map(({name:N})=>N)).size===1)return(R.notes??=[]).push(`The s\
idecar names ${$[0]?.name}.`),A;const j=new Set(B);return A.filter(N=>N.name===null||j.has(N))}async function At(R,A,I,{
algorithm:$},C){const{text:B,firstLine:j}=A,N=ae=>ae===(0,s.bx)(R.path),{entries:F,problems:G}=await(0,ue.y)(B,{file:I,firstLine:j,
isFile:N});if(!(0,te.Z4)(C,R,G))return;if(F.length===0)throw new _.HR({code:"nothing-checked",message:"The sidecar has n\
o entries."});const Y=Tt(R,F);Y.length===0&&(R.unlisted={message:`${I} has no entry for this file.`});const Z=(0,T.y)($,
I.slice(R.path.length));for(const ae of Y)R.expected.push({entry:ae,algorithm:(0,k.pQ)(ae,Z),file:I})}function dt(R,{signer:A,
identity:I,comment:$}){R.signer=A,R.identity=I,$&&(R.notes??=[]).push(`Trusted comment: ${$}`),(0,te.wf)(R,(0,a.bF)("sig\
nature"))}async function Lt(R,A,I,$){const{tree:C,findings:B}=$,j=C.exact(R.path+A);if(!j){if(!(0,re.AZ)(A)){if($.keyring?.
isRequired===!1&&I.ext===void 0)return;const Me=(0,z.ED)(R.path,I.ext),Oe=$.keyring&&(0,fe.Oc)(C,R.path,$.keyring)[0]?.path,
Le=Oe?`To check ${(0,s.bx)(Oe)} instead, set ext: ${Oe.slice(R.path.length)}.`:Me&&C.exact(Me)&&"This is itself a compan\
ion. Quote a glob, so that sumgate expands it and not the shell.";R.unlisted??={message:`No sidecar ${(0,s.bx)(R.path)}${A}\
.`,...Le&&{hint:Le}};return}const Ee=(0,Ie.lv)(C,R.path);throw new _.HR({code:"unsigned",message:`No signature ${(0,s.bx)(
R.path)}${A}.`,...Ee&&{hint:Ee}})}const N=j.path;if(j.kind!=="file")throw new _.HR((0,le.B)(j.kind));if((0,re.AZ)(A)){R.
signature={data:await(0,fe.L6)({tree:C,path:N}),file:N};return}const F=await C.source.read(N,x.Ah);if($.keyring?.isBundle(
F)){R.signature={data:F,file:N};return}const G=(0,fe.Oc)(C,N,$.keyring),Y=(0,he.a)(F,G,$),{keyring:Z}=Y,ae=await(0,fe.EJ)(
F,N,G,Z,x.Ah);if(!(0,te.Z4)(B,R,ae.problems)||(A.endsWith(".meta")?me(R,ae,N,Y):await At(R,ae,N,I,B),R.isDecided||R.signature))
return;const{signature:de}=ae;if(Z&&!de){const Ee=(0,Ie.lv)(C,N);throw new _.HR({...(0,fe.ad)((0,s.bx)(N),Z),...Ee&&{hint:Ee}})}
R.checks?.some(({name:Ee})=>Ee==="signature")||(de?.status==="passed"?dt(R,de):de&&(0,te.wf)(R,(0,a.hT)("signature",fe.mI)))}
async function It(R,A,I){if(R.kind==="file")for(const $ of Ue(A))try{await Lt(R,$,A,I)}catch(C){const B=(0,_.hD)(C),j=B.
code==="unsigned"||B.code==="bad-signature",N=I.tree.exact(R.path+$)&&{file:R.path+$};(0,te.os)(R,(0,a.gz)(j?"signature":
"sidecar",{...N,...B}))}}async function Rt(R,A,I,$){return{targets:await oe(R,A,I,$),lists:R,complete:C=>(0,W.rV)(C,$),isCheckable:C=>C.
kind==="file"&&(0,te.Qv)(C),*listedOwners(){for(const{entries:C}of R)for(const{digest:B,name:j}of C)j!==null&&(yield[B,j])},
hasNameless:R.some(({info:C})=>C.reading==="no-names")}}function $t(R,A,I){const{tree:$,pacer:C,findings:B}=I,j=I.keyring?.
isRequired===!1&&A.ext===void 0;let N=!1;const F=Ue(A);return{targets:St(R,A),lists:[],isCheckable:({path:G,kind:Y})=>Y===
"file"&&F.some(Z=>$.exact(G+Z)),async complete(G){await(0,l.X)(G,$.source.width,C,async Z=>{$.source.unlisted&&Z.kind===
"file"&&await(0,W.Aq)(Z.path,F,j,I),await It(Z,A,I)}),await(0,W.rV)(G,I);const Y=N?void 0:(0,W._v)(G,F,$);Y&&B.warn({...(0,W.
sB)("The sidecar"),file:Y}),N||=Y!==void 0},listedOwners:()=>[],hasNameless:!0}}var Ct=e(70093),xt=e(96802),ke=e(66981),
Fe=e(43197),Ce=e(5176),ze=e(64106);const Bt="PowerShell cut this name short to fit its table. Use Format-List or Export-\
Csv.",Ut=[],kt=["sha256"],jt={mismatch:"size",unwritable:"saved",conflict:"saved","bad-name":"saved"};function*Wt(R){for(const{
path:A,expected:I}of R)for(const{entry:$}of I)yield[$.digest,A]}class Nt{run;expectations;trusting;hints;listed;constructor(A,I,$,C){
this.run=A,this.expectations=I,this.trusting=$,this.hints=C,C.know(()=>I.listedOwners())}async rows(A){const{run:I,expectations:$}=this,
{attester:C}=this.trusting;await $.complete(A),$.hasNameless&&this.hints.know(()=>Wt(A));const B=[],j=[];for(const de of A)
de.isDecided||this.screen(de),de.isDecided||(de.signature?B:j).push(de);const{width:N}=I.tree.source,F=await(0,l.X)(B,N,
I.pacer,de=>this.readSigned(de)),G=await(0,ze.y)(I,j.map(de=>this.jobOf(de))),Y=[];let Z=0,ae=0;for(const de of A){const Ee=de.
isDecided?void 0:de.signature?F[Z++]:G[ae++],Me=I.tree.source.unlisted&&Ee&&!(0,Fe.a)(Ee)&&Ee.code==="missing";Me&&this.
screenMissing(Object.assign(de,{kind:void 0}));const Oe=this.rowOf(de,Me?void 0:Ee);Oe.status==="failed"&&Ee&&(0,Fe.a)(Ee)&&
(await this.hints.explain(Oe,de.expected,Ee),I.pacer.due&&await I.pacer.rest()),Y.push(C&&de.kind==="file"?await C.complete(
Oe):Oe)}return Y}isListed(A){const{expectations:I}=this;return this.listed??=new Set(I.targets.flatMap($=>I.isCheckable(
$)?$.path:[])),this.listed.has(A)}jobOf(A){const{path:I,expected:$}=A,C=$.length===0?kt:(0,Ce.w2)($),B=this.trusting.attester?
(0,X.Kb)(C,"sha256"):C;if(!this.run.tree.source.unlisted)return{path:I,algorithms:B};const j=A.size?.value??$.find(({entry:N})=>N.
size!==void 0)?.entry.size;return{path:I,algorithms:B,size:j}}screen(A){const{algorithm:I,onUnlisted:$}=this.run.settings;
K(A,I,this.run.findings);const{kind:C,expected:B}=A,j=(0,Ce.Nk)(B);if(j.length>0)return(0,te.os)(A,...j);if(C===void 0)return this.
screenMissing(A);if(C!=="file")return(0,te.os)(A,(0,a.gz)("readable",(0,le.B)(C)));if((0,te.Qv)(A)){const Z=I?(0,Ce.$L)(
B,I):[];Z.length>0&&(0,te.os)(A,...Z);return}const N=this.trusting.attester!==void 0;if(!A.unlisted)return N?void 0:(0,te.
os)(A);const F=(0,n.ey)(A.path)&&"A run that was killed left this behind. Delete it.",G={code:"unlisted",...A.unlisted,...F&&
{hint:F}},Y=this.byPolicy($,"listed",G,A);N?(0,te.wf)(A,Y):(0,te.os)(A,Y)}screenMissing(A){const{tree:I,settings:$}=this.
run,[C]=A.expected,B=I.find(A.path),j=B?.caseDiffers?B.path:void 0,N=j?`${j} differs only in letter case.`:C?.entry.cutShort&&
Bt,F=C&&{file:C.file,line:C.entry.line},Y={...I.source.unlisted?{...t.lV,message:`The server has no such file ${I.source.
where}.`}:t.lV,...N&&{hint:N},...F},Z=j!==void 0&&!this.isListed(j);if((!Z||$.onMissing==="fail")&&(0,te.os)(A,this.byPolicy(
$.onMissing,"exists",Y,A)),!Z)return;const ae=`Its real name is ${j}. Correct the name, or set case-match: false.`,de={expected:A.
path,actual:j};(0,te.os)(A,(0,a.gz)("case-match",{...Y,code:"case-mismatch",message:ae,...de}))}byPolicy(A,I,$,{path:C}){
return A==="fail"?(0,a.gz)(I,$):(A==="warn"&&this.run.findings.warn({code:$.code,message:`${$.message} ${I==="listed"&&this.
trusting.attester?"Only its attestation is checked":"Skipped"}.`,file:C}),(0,a.hT)(I,$))}async readSigned(A){const{run:I}=this,
{keyring:$}=this.trusting,{signature:C}=A;if(!$||!C)throw new Error("A signature cannot be checked without a key.");const B=this.
jobOf(A),j=new ze.W(I,B);try{const N=await $.verify(C.data,j),{file:F}=C;for(const G of N.warnings??[])I.findings.warn({
...G,file:F});dt(A,N)}catch(N){const F=(0,_.hD)(N);if(F.code!=="bad-signature")return F;(0,te.wf)(A,(0,a.gz)("signature",
{...F,file:C.file}))}return j.content&&I.meter.files++,j.content??(await(0,ze.y)(I,[B]))[0]}rowOf(A,I){const{path:$,size:C,
notes:B,signer:j,identity:N}=A;let F=A.checks??Ut,G;if(I&&(0,Fe.a)(I)){let Y=(0,Ce.TH)(A.expected,I);C&&(Y=[(0,Ce.HP)(C.
value,I.size,{file:C.file,line:C.line}),...Y]),F=F.length===0?Y:Kt(F,Y);const Z=this.run.tree.source.checkRecord?.($,I);
Z&&(F=[...F,Z]),G=(0,a.OB)($,F,I)}else if(I)G=(0,a.OB)($,[...F,(0,a.gz)(jt[I.code]??"readable",I)]);else{if(!A.isDecided)
throw new Error(`${$} was not read.`);G=(0,a.OB)($,[...F]),G.status==="passed"&&(G.status="skipped")}return B&&(G.notes=
B),j&&(G.signer=j),N&&(G.identity=N),G}}function Kt(R,A){const I=R.filter(({name:C})=>C==="filename"),$=R.filter(({name:C})=>C!==
"filename"&&C!=="digest");return[...I,...A,...$]}var Ft=e(77598);function zt(R,A){return(0,Ft.hash)("sha256",(0,s.p4)(R),
"buffer").readUInt32BE(0)%A+1}function Ht({settings:{shard:R,attestation:A},report:I},$,C){const B=$.targets;if(!R)return{
targets:B,emptyShare:!1};(0,x.sT)(B.length);const j=B.filter(G=>zt(C(G),R.count)===R.index);I.shard={...R,filesInAllShards:B.
length};const N=G=>G.some(Y=>A?Y.kind==="file":$.isCheckable(Y)),F=j.length===0?B.length>0:!N(j)&&N(B);return{targets:j,
emptyShare:F}}async function Gt(R){const{publicKey:A,signer:I,attestation:$}=R.settings;return!A&&!I&&!$?{}:(await e.e(354).
then(e.bind(e,2185))).loadTrust(R)}async function ct(R,{keyring:A}){const{files:I,release:$}=R.settings,C=R.tree.source.
unlisted?.onlyFile,B=C?[C]:I??($===void 0?void 0:["**"]),j=Ue(R.settings).map(N=>`${N}.bundle`);return B&&(0,ke.AL)(R,B,
{},A&&[...A.companions,...j])}function Yt({settings:R,tree:A},I){const{shard:$,failFast:C,absolutePaths:B,algorithm:j,checksumsFile:N}=R;
if($||C||B==="stop")return;const F=[];for(const{path:Y,kind:Z}of I.files.values())Z==="file"&&F.push(Y);const[G="sha256"]=(0,T.
y)(j,N?.[0]);A.source.startEarly?.(F,G)}async function Jt(R,A){const{settings:I,tree:$}=R,C=I.checksums!==void 0||I.checksumsFile!==
void 0;if($.source.unlisted){const j=C?await(0,ke.qZ)(R,A):[];return await P($,j??[],I.files),{lists:j,selection:await ct(
R,A)}}const B=await ct(R,A);return B&&C&&Yt(R,B),{selection:B,lists:C?await(0,ke.qZ)(R,A):[]}}async function Xt({settings:R,
findings:A,tree:I},$,C,B){for(const j of C?.unmatched()??[])A.raise(R.onMissing,(0,z.lX)(I,j));return C&&B.length===0?$t(
C,R,$):Rt(B,C,R.absolutePaths,$)}async function Zt(R,A,I){if(!R.targets.some(({kind:j,unlisted:N})=>!j||N))return;const{
explainMisplacedInputs:C}=await e.e(236).then(e.bind(e,93874)),{pairNearMisses:B}=await e.e(236).then(e.bind(e,12940));await B(
R,A,I),C(R,I.tree)}async function Vt(R,A){const I=(0,ke.Od)(R,A.keyring),{selection:$,lists:C}=await Jt(R,I);if(!C)return;
const B=await Xt(R,I,$,C),j=({path:Z})=>$?.shown(Z)??Z,{targets:N,emptyShare:F}=Ht(R,B,j);R.saving?.expect(N.flatMap(({path:Z,
kind:ae})=>ae==="file"?Z:[]));const G=new Ct.R(R.tree.source),Y=new Nt(R,B,A,G);return await(0,xt.g)(R,N,{shown:j},Z=>Y.
rows(Z)),await Zt(B,G,I),{emptyShare:F}}async function Qt(R){const A=await Gt(R);try{return await Vt(R,A)}finally{A.attester?.
close()}}const qt={verify:()=>Promise.resolve(Qt),generate:async()=>(await e.e(89).then(e.bind(e,21509))).generate,metadata:async()=>(await e.
e(89).then(e.bind(e,96098))).metadata,check:async()=>(await e.e(741).then(e.bind(e,27943))).check,add:async()=>(await e.
e(962).then(e.bind(e,71873))).add,link:async()=>(await e.e(962).then(e.bind(e,24052))).link};var ut=e(21349),jn=e(57759);
const es=[["release",async(R,{settings:A,root:I,report:$,disk:C,meter:B,pacer:j})=>{const N=await Promise.all([e.e(701),
e.e(412),e.e(666)]).then(e.bind(e,57218)),F=await N.openRelease(R,A,B,j);return $.release=F.info,{source:F,tree:new D.P(
F,I,!A.caseMatch),upload:G=>N.uploadFiles(F,G,C,B)}}],["url",async(R,{report:A,meter:I,pacer:$})=>{const C=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:B,tree:j,shown:N}=C.openUrl(R,$,I);return A.url=N,{source:B,
tree:j}}]];async function ts({settings:R,localTree:A,disk:I,writer:$}){if(R.saveTo===void 0)return;const{Saving:C}=await e.
e(657).then(e.bind(e,72330));return new C(A.pathOf(R.saveTo),I,$)}async function ss(R){for(const[A,I]of es){const $=R.settings[A];
if($===void 0)continue;const{source:C,...B}=await I($,R);return C.saving=await ts(R),{...R,...B,saving:C.saving}}return R}
var ns=e(74691);function is(R,{url:A,signature:I,checksumsFile:$=[]}){const C=[A,I,...$].flatMap(F=>F&&(0,ns.kH)(F)?new URL(
F):[]);if(C.length===0)return;const B=C.flatMap(({password:F,searchParams:G})=>[F,...G.values()]).filter(({length:F})=>F>=
6),j=F=>B.reduce((G,Y)=>G.replaceAll(Y,"***"),F.replace(/\?[^\s=]+=\S*/g,"?***")),N=[...R.problems,...R.files.flatMap(({
checks:F})=>F)];for(const F of N)F.message&&(F.message=j(F.message))}const os=100;function rs(R){const A=(0,h.resolve)(R.
workingDirectory??".");let I="it is not a folder";try{if((0,o.statSync)(A).isDirectory())return A}catch($){I=(0,t.rl)($)}
throw new _.eb(`working-directory ${A} cannot be used: ${I}.`)}function as(R,A,I){const $=rs(R),C=(0,a._O)(R.mode,$),[B,
j]=[new i.k,new l._(A)],N=new p.m($,B,j,I.expandGlob),F=new D.P(N,$,R.mode==="verify"&&!R.caseMatch),G=new c(C,({code:Z})=>R.
failOnWarning||I.strict===!0&&Z==="ignored-line"),Y=new n.JB(A,Z=>G.warn(Z));return{settings:R,host:I,root:$,signal:A,report:C,
findings:G,meter:B,pacer:j,writer:Y,disk:N,tree:F,localTree:F}}async function ht(R,A,I){const{signal:$,onProgress:C,...B}=R,
j=(0,O.$i)(B);$?.throwIfAborted();const N=new AbortController,F=as(j,N.signal,A),G=()=>N.abort($?.reason),Y=()=>{try{C?.(
F.meter.snapshot())}catch(ae){N.abort(ae)}};$?.addEventListener("abort",G);const Z=C&&setInterval(Y,os);try{const ae=await I(
F);return Y(),N.signal.throwIfAborted(),ae}finally{clearInterval(Z),$?.removeEventListener("abort",G),await F.disk.close(),
N.abort()}}async function He(R,A){try{return await A()}catch(I){if(R.signal.throwIfAborted(),I instanceof _.eb)throw I;const $=`\
Unexpected error: ${(0,_.gJ)(I)}`;R.findings.error(I instanceof _.HR?I.finding:{code:"internal",message:$});return}}function ls(R,A){
const{report:I,findings:$,settings:C}=R;if($.fatalWarnings>0){const N=C.failOnWarning?"fail-on-warning":"--strict",F=`${(0,d.
U9)($.fatalWarnings,"warning fails","warnings fail")} the run, because ${N} is set.`;$.error({code:"fail-on-warning",message:F})}
const{passed:B,skipped:j}=I.counts;if(!(0,g.W)(R)&&B===0&&!A){const N=j>0?`${(0,d.U9)(j,"file was","files were")} skippe\
d`:"no file is left";$.error({code:"nothing-checked",message:`Nothing was checked: ${N}.`})}is(I,C),(0,s.$y)(I.files),I.
ok=!(0,g.W)(R)}async function fs({report:R},A){R.written=await A.commit(R.files.flatMap(({path:I,status:$})=>$==="passed"?
I:[]))}async function mt(R,A={}){let I,$;const C=async B=>{const{settings:j,report:N}=B;(0,ut.rs)(B);for(const Y of(0,M.
Xo)(R,j.mode))B.findings.warn(Y);const F=await He(B,async()=>{if((0,g.W)(B))return;const Y=await ss(B);return I=Y.saving,
(await qt[j.mode]())(Y)});B.disk.close(),ls(B,F?.emptyShare??!1),N.ok&&await He(B,async()=>I&&fs(B,I)),N.ok=!(0,g.W)(B);
const G=await He(B,()=>(0,ut.aS)(B));return N.ok=!(0,g.W)(B),I&&!N.ok&&(N.written=[]),{report:N,reportPath:G}};try{return $=
await ht(R,A,C)}finally{await I?.end($?.report.ok??!1)}}async function ds(R,A){return(await mt(R,A)).report}}),51080:((r,y,e)=>{
e.d(y,{Aq:()=>n,K:()=>d,V3:()=>M,_v:()=>t,gh:()=>i,lU:()=>a,rV:()=>s,sB:()=>g});var o=e(88904),h=e(36419),l=e(81906),_=e(
84622),u=e(49248),c=e(16584);const d={limit:h.$v},i={limit:h.OO};async function a(O,p,D){const b=(D?.suffixes??l.tX).map(
E=>p+E);await O.source.unlisted?.discover(b,{...i,isGuess:!0})}async function n(O,p,D,{tree:b,keyring:E}){for(const m of p){
const v=(0,l.AZ)(m);await b.source.unlisted?.discover([O+m],v?i:{limit:h.Ah,isGuess:D}),E&&!v&&b.exact(O+m)&&await a(b,O+
m,E)}}async function s(O,{tree:p,pacer:D}){const{unlisted:b,width:E}=p.source;if(!b)return;const m=O.filter(v=>v.kind===
"file"&&v.unlisted&&!(0,c.Qv)(v));await(0,o.X)(m,E,D,async v=>{await b.discover([v.path]),v.kind=p.exact(v.path)?.kind})}
function t(O,p,{source:D}){if(D.cameInTheClear)return O.filter(({signer:b,signature:E})=>!b&&!E).flatMap(({path:b})=>p.map(
E=>b+E)).find(b=>D.cameInTheClear?.(b))}function g(O){return{code:"insecure-source",message:`${O} came over plain http w\
ithout a verified signature, so anyone on the way could have changed both digests and files.`,hint:"Use https, require a\
 signature, or keep the digests in the workflow."}}function M({source:O}){const p=O.unlisted?.onlyFile;return p&&!/\.[a-z]/i.
test(p)?`If ${p} is a folder, end url in /.`:void 0}}),81120:((r,y,e)=>{e.d(y,{X:()=>f,y:()=>E});var o=e(82761),h=e(74296),
l=e(97099),_=e(51905),u=e(26961),c=e(49248),d=e(51080),i=e(32806),a=e(54985),n=e(38982),s=e(46789),t=e(43197),g=e(59173),
M=e(70813);async function O(w,P){const T=w.placeOf(P);return await w.source.unlisted?.discover([T],{...d.K,isGuess:!0}),
w.exact(T)}async function p(w,P,{tree:T,findings:L}){const W=await O(T,w);if(!W)return;const[x]=W.kind==="file"?await T.
source.hash([{path:W.path,algorithms:["sha256"]}]):[(0,M.B)(W.kind)];if(x&&!(0,t.a)(x))return L.error({...x,file:W.path});
x?.digests.sha256!==(0,s.o)("sha256",P)&&L.error({code:"mismatch",message:`The ${T.source.unlisted?"server":"release"}'s\
 ${W.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:w})}async function D(w,P,{
tree:T,keyring:L,findings:W}){const x=L&&await O(T,w);if(x)try{await(0,g.E)(L,await(0,u.L6)({tree:T,path:x.path}),P)}catch(U){
const k=(0,h.hD)(U);W.error({...k,message:`The ${T.source.unlisted?"server":"release"}'s ${x.path}: ${k.message}`})}}const b=128;
function E(w=[],P){const T=P===void 0?void 0:(0,o.UF)((0,l.bx)(P));return T?w.length===0||w.includes(T)?[T,...w]:[...w,T]:
w}function m({path:w,tree:P},T){if(w===void 0||!P)return{folder:"."};if(P.source.unlisted&&P!==T){if(T.source.unlisted&&
(0,l.v9)(T.root,P.root)){const x=T.pathOf(P.root);return{place:(0,l.GG)(x,w),folder:x}}const W=T.source.unlisted?.onlyFile&&
(0,l.v9)(P.root,T.root);return{place:w,folder:W?T.pathOf(P.root):"."}}const L=P===T?w:T.placeOf(w);return{place:L,folder:(0,l.
yS)(L)}}function v(w,[P],T){const L=w.trim();!P||L.length>l.fN||L.includes(`
`)||T.exact(T.pathOf(L))?.kind==="file"&&(P.hint="This is the path of a file. Give it in checksums-file.")}async function S(w,P,T){
const{tree:L,localTree:W,findings:x,pacer:U}=T,{shown:k,origin:z,path:X}=w,ee=await w.read();P.files||L.source.prepareFor?.(
ee.length/b);const ce=await(0,i.sl)(w,P.signature,T),te=(0,a.a)(ee,ce,T),{keyring:ge}=te,se=await(0,u.EJ)(ee,k,ce,ge),{text:K,
firstLine:J,signature:H}=se;if(ge&&!H){const he=w.tree&&X&&(0,n.lv)(w.tree,X);throw new h.HR({...(0,u.ad)("this list",ge),
...he&&{hint:`${he} Name it in signature.`}})}X&&!H?.signer&&w.tree?.source.cameInTheClear?.(X)&&x.warn({...(0,d.sB)("Th\
e list"),file:k}),H?.status==="skipped"&&x.warn({...u.mI,file:k});const q=z==="inline",{place:Q,folder:ne}=m(w,L),oe=he=>[
ne,"."].some(_e=>L.exact(L.pathOf(he,_e))?.kind==="file"),{entries:re,problems:ue}=await(0,_.y)(K,{file:k,firstLine:J,positional:q,
isFile:oe},U);q&&v(K,ue,W);for(const he of[...se.problems,...ue])x.add(he);const fe=ue.every(he=>he.severity==="warning");
re.length===0&&fe&&x.error({code:"nothing-checked",message:"The list has no entries.",file:k});const{unlisted:le}=L.source;
return L!==W&&!(le&&(le.onlyFile??P.files))&&(z==="working-directory"&&await p(k,ee,T),H?.file&&H.origin==="working-dire\
ctory"&&await D(H.file,ee,te)),{info:{path:k,origin:z,entries:re.length,notSelected:0,...H&&{signature:H}},path:Q,folder:ne,
entries:re,preferred:E(P.algorithm,X),byDigest:se.byDigest,whole:fe}}async function f(w,P){const{findings:T}=P,L=await(0,i.
l7)(w,P);let W=!T.hasError;if(w.signature&&L.filter(({origin:U})=>U!=="inline").length>1)throw new h.eb("signature belon\
gs to one checksum file, but checksums-file gives several.");const x=[];for(const U of L)try{x.push(await S(U,w,P))}catch(k){
T.error({file:U.shown,...(0,h.hD)(k)}),W=!1}return{lists:x,usable:W&&x.length>0&&x.every(({entries:U})=>U.length>0)}}}),
32806:((r,y,e)=>{e.d(y,{l7:()=>E,qA:()=>t,sl:()=>S});var o=e(74296),h=e(36419),l=e(81906),_=e(76156),u=e(74691),c=e(88751),
d=e(26961),i=e(70813),a=e(49248),n=e(51080),s=e(38982);const t="(checksums)",g="(standard input)";async function M(f,w,P){
if(P!=="file")throw new o.HR((0,i.B)(P));return f.source.read(w,h.$v)}async function O(f,w,{pacer:P,findings:T,keyring:L}){
const W=await(0,c.L)(w,{tree:f,pacer:P,findings:T},{input:"checksums-file"}),x=f.source.name,U=z=>(L?.suffixes??l.tX).some(
X=>z.endsWith(X)&&W.files.has(z.slice(0,-X.length))),k=new Map;for(const z of W.reached.keys()){const X=W.filesOf(z).sort().
flatMap(ee=>{const{kind:ce,named:te}=W.files.get(ee)??{};if(!ce||!te&&U(ee))return[];const ge=()=>M(f,ee,ce);return[{shown:W.
shown(ee),origin:x,path:ee,tree:f,read:ge}]});k.set(z.line,X)}return k}async function p(f,w,P){const{openUrl:T}=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:L,tree:W,shown:x}=T(f.trim(),P),U=L.onlyFile;if(U===void 0)
throw new o.eb(`${x} is a folder, where a file is needed.`);return await L.discover([U],w),{tree:W,path:U,shown:x}}async function D(f,{
pacer:w,findings:P}){const{tree:T,path:L,shown:W}=await p(f,n.K,w),x=T.exact(L)?.kind;return x?[{shown:W,origin:"url",path:L,
tree:T,read:()=>M(T,L,x)}]:(P.error({code:"missing",message:`No checksum file at ${W}.`}),[])}async function b(f,w){const{
localTree:P,tree:T,findings:L}=w,W=await O(P,f,w),x=[...W].flatMap(([k,z])=>z.length>0||/[*?]/.test(k)?[]:T.pathOf(k));await T.
source.unlisted?.discover(x,n.K);const U=T===P?void 0:await O(T,f,w);return[...W].flatMap(([k,z])=>{const X=z.length>0?z:
U?.get(k)??[];if(X.length>0)return X;const ee=P.find(P.pathOf(k)),ce=ee?.caseDiffers?`${ee.path} differs only in letter \
case.`:(0,s.sW)(k)??(0,n.V3)(T);return L.error({code:/[*?]/.test(k)||ee?.kind==="folder"?"no-match":"missing",message:`N\
o checksum file ${k} ${P.source.where}${U?` or ${T.source.where}`:""}.`,...ce&&{hint:ce}}),[]})}async function E(f,w){const P=new Map,
{checksums:T,checksumsFile:L=[],stdin:W}=f;T!==void 0&&P.set(t,m(T));const x=L.filter(z=>!W||z!=="-");if(W&&x.length<L.length){
const z=()=>(0,_.Fo)(W,h.$v);P.set(g,{shown:g,origin:"stdin",read:z})}const U=x.filter(z=>!(0,u.gU)(z)),k=U.length>0?await b(
U,w):[];for(const z of x.filter(u.gU))k.push(...await D(z,w));for(const z of k)P.set(z.shown,z);return[...P.values()]}function m(f){
return{shown:t,origin:"inline",read:async()=>{if(f.length>h.$v.bytes)throw(0,h.g$)(h.$v);return Buffer.from(f.endsWith(`\

`)?f:`${f}
`)}}}async function v(f,{localTree:w,tree:P,pacer:T}){let L={tree:w,path:w.pathOf(f),shown:w.pathOf(f)};(0,u.gU)(f)?L=await p(
f,n.gh,T):w.exact(L.path)||(L.tree=P,await P.source.unlisted?.discover([L.path],n.gh));const W=L.tree.exact(L.path);if(W)
return{tree:L.tree,path:W.path,demanded:!0};const x=L.tree.source.unlisted?void 0:(0,s.lv)(L.tree,L.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${L.shown} does not exist.`,...x&&{hint:x}})}async function S(f,w,P){const{localTree:T,
keyring:L}=P,{origin:W,path:x}=f;if(W==="inline")return[];if(w!==void 0)return[await v(w,P)];if(x===void 0)return[];const k=W===
"url"&&f.tree!==P.tree?[]:(0,d.Oc)(T,x,L),z=W==="url"&&f.tree||P.tree;if(z===T||k.some(ee=>!(0,l.aR)(ee.path)))return k;
const X=z===f.tree?x:z.placeOf(x);return(L||W==="url")&&await(0,n.lU)(z,X,L),[...k,...(0,d.Oc)(z,X,L)]}}),54985:((r,y,e)=>{
e.d(y,{a:()=>h});var o=e(81906);function h(l,_,u){return!u.keyring||u.keyring.isRequired||_.some(({path:d})=>(0,o.aR)(d))||
u.keyring.isBundle(l)?u:{...u,keyring:void 0}}}),61287:((r,y,e)=>{e.d(y,{KR:()=>i,UB:()=>d,et:()=>a,jA:()=>c});var o=e(74296),
h=e(24379),l=e(97099),_=e(98194),u=e(49248);function c(n){const s=n.find(({name:t})=>t===null);if(s&&n.some(({name:t})=>t!==
null))throw new o.eb(`checksums mixes named and unnamed digests: line ${s.line} has no name. Use one or the other.`);return s!==
void 0}function d(n,s){const t=[...s?.reached.keys()??[]],g=new Map;for(const O of n)g.set(O.line,[...g.get(O.line)??[],
O]);if(!s||t.length!==g.size)throw new o.eb(`checksums has ${(0,h.U9)(g.size,"unnamed digest")}, but files has ${(0,h.U9)(
t.length,"line")}. Give one digest for each line, or - to skip one.`);const M=[...g.values()];return t.flatMap((O,p)=>{const[
D,...b]=s.filesOf(O),E=s.reached.get(O)?.length===0;if(b.length>0||D===void 0&&!E){const m=(0,h.U9)(D===void 0?0:b.length+
1,"file");throw new o.eb(`With unnamed checksums, each line of files must give one file, but ${O.line} gives ${m}.`)}return D===
void 0?[]:(M[p]??[]).map(m=>[D,m])})}function i(n){const s=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,
"");return s===n?void 0:s}function a(n,s,t,g){const M=i(s.path),O=M&&(n.exact(M)?.path??M);if(O&&(!t||t.covers(O)))return O;
const[p,...D]=t?.files.keys()??[],b=p!==void 0&&g.some(({path:m})=>i(m)===p);if(!(g.length>1&&O&&(b||n.exact(O)))){if(p!==
void 0&&D.length===0)return p;if(t?.files.size!==0)throw new o.eb(`${(0,l.bx)(s.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((r,y,e)=>{e.d(y,{Pv:()=>s,lv:()=>p,pw:()=>t,py:()=>g,sW:()=>D});
var o=e(81906),h=e(97099),l=e(19618),_=e(49248);const u=255,c=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
d=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,a=/\.t(gz|xz|bz2|zst)$/;function n(b){return(0,h.p4)((0,h.bx)(b).slice(0,
u)).toLowerCase()}function s(b){return n(b).replace(c,"/")}function t(b){const E=n(b);return E.replace(d,"").replace(a,"\
.tar.$1").replace(/[^\p{L}\p{N}]/gu,"")||E}function g(b,E){const[m,v]=[(0,h.bx)(b),(0,h.bx)(E)],S=Math.min(m.length,v.length);
let[f,w]=[0,0];for(;f<S&&m[f]===v[f];)f++;for(;f+w<S&&m.at(-w-1)===v.at(-w-1);)w++;const[P,T]=[m.slice(f,m.length-w),v.slice(
f,v.length-w)],L=P.length===2&&T===`${P[1]}${P[0]}`,W=f>m.lastIndexOf(".")&&m.includes("."),x=L||P.length<2&&T.length<2;
return S>=i&&x&&!W&&!/\d/.test(P+T)}function M(b){const E=b.replace(/(?<=.)\.[a-z]\w*$/i,"");return[b,E,E.replace(/\.tar$/,
"")].flatMap(m=>[t(m),s(m)])}const O=new WeakMap;function p(b,E){const m=b.list((0,h.yS)(E));if(!(m instanceof Map))return;
const v=[...o.tX,...o.jS];let S=O.get(m);if(!S){O.set(m,S=new Map);for(const w of m.keys()){const P=v.find(L=>w.toLowerCase().
endsWith(L)),T=P&&w.slice(0,-P.length);if(!(!T||m.has(T)&&w.endsWith(P)))for(const L of M(T))S.set(L,w)}}const f=v.map(w=>(0,h.
bx)(E)+w).find(w=>m.has(w))??M((0,h.bx)(E)).map(w=>S.get(w)).find(Boolean);return f&&`${(0,h.GG)((0,h.yS)(E),f)} may be \
its signature.`}function D(b){return b.length>=32&&!b.includes(".")&&typeof(0,l.rP)(b.trim().split(/\s/)[0]??"")!="strin\
g"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((r,y,e)=>{e.d(y,{Hz:()=>i,OD:()=>n,TG:()=>s,jN:()=>M});
var o=e(97099),h=e(98194),l=e(10188),_=e(49248);const u=16,c=8,d={"%0A":`
`,"%0D":"\r","%25":"%"};function i(O){const p=O.spellings??[O.name],D=p.flatMap(b=>[b.replace(/%(?:0A|0D|25)/gi,E=>d[E.toUpperCase()]??
E),b.replaceAll("\\","/")]);return[...new Set([...p,...D])]}function a(O,p,D,b){const E=D.spellings?.[0]??D.name;if(p.isAmbiguous?.(
D.name))return;const m=p.paths(E)[0]??".",v=b?.files.get(m);if(v?.kind)return v;const S=O.find(m,!0);if(S?.path===m)return S;
let f;const w=i(D).flatMap(P=>O.source.rewriting?.spellings(P)??P);for(const P of w)for(const T of p.paths(P)){const L=O.
find(T,!0);if(!L)continue;const W=(P===E||P===D.name)&&(0,o.p4)(L.path)===(0,o.p4)(T);if(!L.caseDiffers)return W?L:{...L,
respelt:!0};f??={...L,respelt:!0}}if(f||O.source.rewriting)return f;for(const P of p.paths(D.name)){const T=(0,l.JX)((0,o.
bx)(P)),L=T&&O.exact((0,o.GG)((0,o.yS)(P),T),!0);if(L)return{...L,respelt:!0,rewritten:!0}}}function n(O){return O.split(
/[\\/]/).filter(p=>p!==""&&p!==".")}function s(O){let p=n(O[0]?.name??"").slice(0,-1);for(const{name:D}of O){const b=n(D??
"").slice(0,-1),E=p.findIndex((m,v)=>m!==b[v]);if(E>=0&&(p=p.slice(0,E)),p.length===0)break}return p.length}function t(O){
const p=new Map;for(const D of O){const b=(0,o.p4)((0,o.bx)(D));p.set(b,(p.get(b)??new Set).add(D))}return p}function*g(O,p,D,b){
const E=[...b?.files.values()??[]].filter(({kind:x})=>x),v=[...new Set([...(b?.patterns??[]).flatMap(x=>x.excludes?[]:b?.
files.get(x.root)?.named?(0,o.yS)(x.root):x.root),...E.map(({path:x})=>(0,o.yS)(x))])].slice(0,c),S=s(D);for(let x=S;x>Math.
max(0,S-u);x--)for(const U of new Set([p.folder,".",...v]))yield{reading:"without-shared-folders",paths:z=>[(0,o.jM)(O,U,
n(z).slice(x).join("/"))]};const f=x=>n(x).at(-1)??x,w=t(D.map(({name:x})=>n(x??"").join("/"))),P=x=>(w.get((0,o.p4)(f(x)))?.
size??0)>1;for(const x of new Set([p.folder,"."]))yield{reading:"base-name",paths:k=>[(0,o.jM)(O,x,f(k))],isAmbiguous:P};
if(!b)return;const T=t(E.map(({path:x})=>x)),L=new Set(v);for(const[x,[U]]of b.reached)b.files.get(x.root)?.named||L.add(
x.root).add(U?(0,o.yS)(U):x.root);const W=x=>[...T.get((0,o.p4)(f(x)))??[]];yield{reading:"base-name",paths:x=>[...W(x).
slice(0,1),...[...L].map(U=>(0,o.GG)(U,f(x)))],isAmbiguous:x=>P(x)||(T.get((0,o.p4)(f(x)))?.size??0)>1}}async function M(O,p,D,{
tree:b,pacer:E}){const{root:m}=b,v=async k=>{const z=[];for(const X of p)z.push(a(b,k,X,D)),z.length%4096===0&&E.due&&await E.
rest();return{reader:k,found:z}},S=k=>k!==void 0&&k.kind!=="folder"&&k.path!==O.path,f=({found:k},z)=>{const X=new Map;for(const{
path:ee,caseDiffers:ce}of k.filter(S)){const te=z&&D?.files.has(ee);X.set(ee,(ce?.5:1)*(te?1.001:1))}return[...X.values()].
reduce((ee,ce)=>ee+ce,0)},w=(k,z)=>{const X=k.map(z);return k[X.indexOf(Math.max(...X))]},P=[];for(const k of new Set([O.
folder,"."])){const z=O.path!==void 0&&P.length===0?"checksum-folder":"working-directory",X=await v({reading:z,paths:ee=>[
(0,o.jM)(m,k,ee)]});if(X.found.every(ee=>S(ee)&&!ee.caseDiffers))return X;P.push(X)}let T=w(P,k=>f(k,!1));if(T.found.some(
S)&&b.source.hasFolders)return T;let L=f(T,!0);for(const k of g(m,O,p,D)){const z=await v(k),X=f(z,!0);X>L&&([T,L]=[z,X])}
if(L>0||!D)return T;const W=({reader:k})=>p.filter(({name:z})=>k.paths(z??"").some(X=>D.covers(X))).length,x=w(P,W);if(W(
x)>0)return x;const U=[...g(m,O,p,D)].map(k=>({reader:k,found:[]}));return w([x,...U],W)}}),16584:((r,y,e)=>{e.d(y,{Qv:()=>u,
Sy:()=>h,Z4:()=>c,dV:()=>d,os:()=>_,wf:()=>l});var o=e(67786);function h(i,a){return{path:i,kind:a,expected:[]}}function l(i,a){
(i.checks??=[]).push(a)}function _(i,...a){for(const n of a)l(i,n);i.isDecided=!0}function u(i){return i.expected.length>
0||i.size!==void 0||i.signature!==void 0}function c(i,a,n){for(const{severity:s,...t}of n)s==="warning"?i.warn(t):_(a,(0,o.
gz)("sidecar",t));return!a.isDecided}function d(i,a){return a?.checks?.find(n=>n.code===i)}}),16703:((r,y,e)=>{e.d(y,{$w:()=>n,
VN:()=>u,WZ:()=>d,YN:()=>t,_h:()=>M,ho:()=>a,m3:()=>c,nf:()=>i,rm:()=>s,y1:()=>g});var o=e(73024),h=e.n(o),l=e(57975),_=e.
n(l);const u=(0,l.promisify)(h().close),c=(0,l.promisify)(h().copyFile),d=(0,l.promisify)(h().fsync),i=(0,l.promisify)(h().
link),a=(0,l.promisify)(h().open),n=(0,l.promisify)(h().rename),s=(0,l.promisify)(h().rm),t=(0,l.promisify)(h().symlink),
g=(0,l.promisify)(h().unlink),M=(0,l.promisify)(h().writeFile)}),46094:((r,y,e)=>{e.d(y,{JB:()=>E,ey:()=>p,rr:()=>g});var o=e(
77598),h=e.n(o),l=e(73024),_=e.n(l),u=e(76760),c=e.n(u),d=e(74296),i=e(16703),a=e(12814),n=e(75631),s=e(6544);const t=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,
g=64,M=["EPERM","EACCES","EBUSY"],O=[10,20,50,100,200,400,400,800];function p(v){return v.endsWith(".tmp")&&t.test(v)}function D(v){
try{return process.kill(v,0)}catch(S){return(0,d.CA)(S)!=="ESRCH"}}function b(){let v=0;try{v=(0,l.statSync)("/proc/self\
/ns/pid").ino}catch{}const S=process.getBuiltinModule("node:os").hostname();return(0,o.hash)("sha256",`${S} ${v}`,"hex").
slice(0,8)}class E{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(S,f){this.signal=
S,this.warn=f}temporaryBeside(S){const f=(0,u.dirname)(S);this.space??=b(),this.sweep(f),this.nextName??=(0,o.randomBytes)(
6).readUIntBE(0,6);const w=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,u.join)(f,`.sumgate-${this.space}\
-${process.pid}-${w}.tmp`)}async rename(S,f){for(let w=0;;w++)try{return await i.$w(S,f)}catch(P){if(!M.includes((0,d.CA)(
P)??""))throw P;if(w>=(this.isPatient?O.length:3))throw this.isPatient=!1,P;await new Promise(T=>setTimeout(T,O[w]))}}setMode(S,f,w){
const P=(0,n.i)(S,f,w);!P||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(P))}async withTemporary(S,f){const w=this.
temporaryBeside(S);try{await f(w)}catch(P){throw await i.y1(w).catch(()=>{}),P}}async fill(S,f,w,P){const T=(0,l.openSync)(
S,"wx",w);let L;try{for await(const W of typeof f=="string"?[f]:f)await L,this.signal?.throwIfAborted(),L=i._h(T,W),L.catch(
()=>{});await L,w!==void 0&&P!==void 0&&this.setMode(T,w,P),await i.WZ(T)}finally{await L?.catch(()=>{}),(0,l.closeSync)(
T)}}async write(S){const[f,...w]=S;if(!f)return this.signal?.throwIfAborted();try{const P=m(f.path,f.shown);this.swept.has(
(0,u.dirname)(f.path))||(0,a.w)((0,u.dirname)(f.path)),await this.withTemporary(f.path,async T=>{await this.fill(T,f.data,
P,f.shown),await this.write(w),await this.rename(T,f.path)})}catch(P){throw this.signal?.throwIfAborted(),(0,s.EU)(`writ\
e ${f.shown}`,P)}}sweep(S){if(!this.swept.has(S)){this.swept.add(S);try{for(const f of(0,l.readdirSync)(S)){const[,w,P]=t.
exec(f)??[];w===this.space&&!D(Number(P))&&(0,l.rmSync)((0,u.join)(S,f))}}catch{}}}}function m(v,S){try{const w=(0,l.statSync)(
v,{throwIfNoEntry:!1});if(!w)return;if(w.isFile())return w.mode&n.b}catch(w){if((0,s.Md)(w))return;throw w}const f=`Cann\
ot write ${S}: a folder or a special file has that name.`;throw new d.HR({code:"unwritable",message:f})}}),73286:((r,y,e)=>{
e.d(y,{H:()=>d});var o=e(73024),h=e.n(o),l=e(10662),_=e(30276);const u=256,c=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function d(i){if((0,_.Nn)(i).end!=="file")return!1;try{const{fd:a,stats:n}=(0,l.Tq)(i);try{const s=Buffer.alloc(u),t=s.toString(
"latin1",0,(0,o.readSync)(a,s));return c.test(n.size>u?`${t}\u2026`:t)}finally{(0,o.closeSync)(a)}}catch{return!1}}}),12814:((r,y,e)=>{
e.d(y,{b:()=>a,w:()=>i});var o=e(73024),h=e.n(o),l=e(76760),_=e.n(l),u=e(74296),c=e(16703),d=e(60866);function i(n,s){const t=[];
for(let g=n;!(0,o.existsSync)(g)&&g!==(0,l.dirname)(g);g=(0,l.dirname)(g))t.unshift(g);for(const g of t){try{(0,o.mkdirSync)(
g)}catch(M){if((0,u.CA)(M)==="EEXIST"&&(0,o.statSync)(g).isDirectory())continue;throw M}s?.(g)}}async function a(n){const s=await c.
ho(n,d.H8?"r+":"r");try{await c.WZ(s)}finally{await c.VN(s)}}}),10662:((r,y,e)=>{e.d(y,{Tq:()=>u,gZ:()=>d,jr:()=>c,zO:()=>a});
var o=e(73024),h=e.n(o),l=e(74296);const _=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function u(n){const s=(0,o.openSync)(
n,_);try{const t=(0,o.fstatSync)(s);if(t.isFile())return{fd:s,stats:t};throw new l.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(t){throw(0,o.closeSync)(s),t}}function c({fd:n,stats:s},t){const g=(0,o.fstatSync)(n);if(!(t===s.
size&&g.size===s.size&&g.mtimeMs===s.mtimeMs&&(g.ctimeMs===s.ctimeMs||g.nlink!==s.nlink&&g.nlink>0)))throw new l.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*d(n,s){let t=0;for(;t<=n.stats.size;){const g=(0,o.readSync)(n.fd,s,0,s.length,t);if(g===
0)break;t+=g,yield s.subarray(0,g)}c(n,t)}function i(n,s,t){return new Promise((g,M)=>{(0,o.read)(n,s,0,s.length,t,(O,p)=>O?
M(O):g(s.subarray(0,p)))})}async function*a(n,s,t){const g=u(n);let M=0,O=i(g.fd,s(g.stats.size),0);try{for(;;){const p=await O;
if(t.throwIfAborted(),M+=p.length,p.length===0||M>g.stats.size)break;O=i(g.fd,s(g.stats.size-M),M),O.catch(()=>{}),yield p}
c(g,M)}finally{await O.catch(()=>{}),(0,o.closeSync)(g.fd)}}}),30276:((r,y,e)=>{e.d(y,{DQ:()=>i,L4:()=>c,Ms:()=>u,Nn:()=>d});
var o=e(73024),h=e.n(o),l=e(74296),_=e(6544);const u="No such path.";function c(a,n=!1){return{isLink:n,end:a.isFile()?"\
file":a.isDirectory()?"dir":"other"}}function d(a){let n=!1;try{const s=(0,o.lstatSync)(a);return n=s.isSymbolicLink(),c(
n?(0,o.statSync)(a):s,n)}catch(s){return(0,_.Md)(s)||(0,l.CA)(s)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,_.rl)(s)}}}function i(a,n,s=!1){const{isLink:t,end:g}=n;if(g==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(a==="not-path")return g==="nothing"?"":"Path exists.";if(g==="nothing")return a==="link"&&t?s?"":"Bad link.":u;switch(a){case"\
path":return"";case"file":return g==="file"?"":"Not a file.";case"not-file":return g==="file"?"Is a file.":"";case"dir":
return g==="dir"?"":"Not a directory.";case"not-dir":return g==="dir"?"Is a directory.":"";case"link":return t?"":"Not a\
 link.";case"not-link":return t?"Is a link.":""}}}),97099:((r,y,e)=>{e.d(y,{$y:()=>x,EZ:()=>p,FC:()=>L,GG:()=>m,Gz:()=>w,
H8:()=>u.H8,Iw:()=>n,MT:()=>T,W_:()=>D,_K:()=>f,bx:()=>S,fN:()=>d,jM:()=>s,oi:()=>O,p4:()=>E,sq:()=>u.sq,v9:()=>P,yS:()=>v});
var o=e(73024),h=e.n(o),l=e(76760),_=e.n(l),u=e(60866),c=e(79112);const d=4096,i=32,a=u.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(U,k,z){if(!a.test(z)&&!k.endsWith(".."))return m(k,z);if(u.H8)return M(U,(0,u.Ll)(U,(0,u.
Nw)(k),z))||".";const ee=/(?:^|\/)\.\.(?:\/|$)/.test(z)&&z.length<=d?b(U,(0,l.resolve)(U,k),z):(0,l.resolve)(U,k,z);return(0,u.
Tq)(U,ee)||"."}function s(U,k,z){return n(U,k,(0,u.Nw)(z))}let t;function g(U){try{return(0,c.Ye)(U)}catch{U.startsWith(
"//")&&(t=U);return}}function M(U,k){const z=(0,u.Tq)(U,k);if(k.length>d||!(f(z)||z.includes("~"))||(0,u.I5)(z)===t)return z;
const[X,ee]=[(0,c.nB)((0,u.Ll)(U)),(0,c.nB)(k)],ce=(0,u.Tq)(X,ee),te=(0,u.I5)(ce);if(!te)return ce;const[ge,se]=[g(te),(0,c.
ep)(U)];if(ge===void 0)return ce;const K=(0,u.Tq)(se,(0,u.Ll)(ge,`./${ee.slice(te.length)}`));return(0,u.Tq)(X,se)===""&&
!f((0,u.Tq)(ge,se))||!f(K)?K:ce}function O(U){return U.endsWith("..")&&S(U)===".."}function p(U,k){return(u.H8?(0,c.nB)(
(0,u.Ll)(U)):U).split("/").slice(-k.split("/").length)}function D(U,k){const z=(0,c.ep)(k),X=(0,u.Tq)((0,c.ep)(U),z);return f(
X)?z:(0,l.resolve)(U,(0,u.Nw)(X))}function b(U,k,z){let X=(0,l.isAbsolute)(z)?l.sep:k,ee=0;for(const ce of z.split("/")){
const te=(0,l.resolve)(X,ce),ge=ce===".."&&++ee<=i&&(0,o.existsSync)(X)&&(0,l.dirname)((0,c.ep)(X));X=ge&&ge!==(0,c.ep)(
te)?D(U,ge):te}return X}function E(U){return U.length>d?U:U.normalize("NFC")}function m(U,k){return U==="."?k:U.endsWith(
"/")?U+k:`${U}/${k}`}function v(U){const k=U.lastIndexOf("/");return k<0?".":U.slice(0,Math.max(k,u.H8?(0,u.I5)(U).length:
1))}function S(U){return U.slice(U.lastIndexOf("/")+1)}function f(U){return U===".."||U.startsWith("../")||(0,l.isAbsolute)(
U)}function w(U,k){if(k===U)return"";if(U===".")return f(k)?void 0:k;const z=m(U,"");if(!k.startsWith(z))return;const X=k.
slice(z.length);return f(X)?void 0:X}function P(U,k){return!f(u.H8?M(U,(0,u.Ll)(k)):(0,u.Tq)(U,k))}function T(U){const k=(0,l.
resolve)((0,u.JW)(U));return k.endsWith(l.sep)?k:k+l.sep}function L(U,k){return k.startsWith(".")||(0,l.isAbsolute)(k)?(0,l.
resolve)(U,k):U+k}const W=/[\ud800-\udfff]/;function x(U){if(!U.some(z=>W.test(z.path)))return U.sort((z,X)=>z.path<X.path?
-1:z.path>X.path?1:0);const k=U.map(z=>({item:z,path:Buffer.from(z.path).toString("latin1")}));return x(k).forEach(({item:z},X)=>U[X]=
z),U}}),75631:((r,y,e)=>{e.d(y,{b:()=>c,i:()=>i});var o=e(73024),h=e.n(o),l=e(74296),_=e(60866),u=e(6544);const c=511,d=[
"EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function i(a,n,s){let t;try{typeof a=="number"?(0,o.fchmodSync)(
a,n):(0,o.chmodSync)(a,n)}catch(M){if(!d.includes((0,l.CA)(M)??""))throw M;t=(0,u.rl)(M)}if(_.H8)return;const g=(typeof a==
"number"?(0,o.fstatSync)(a):(0,o.statSync)(a)).mode&4095;if(((g^n)&(t?c|n:c))!==0)return{code:"mode-not-set",message:`${s}\
 has mode ${g.toString(8)}, not ${n.toString(8)}: ${t??"the file system ignores modes"}.`,hint:"On such a mount, the mou\
nt\u2019s own options decide who may read and write."}}}),60866:((r,y,e)=>{e.d(y,{H8:()=>l,I5:()=>i,JW:()=>d,Ll:()=>n,Nw:()=>a,
Tq:()=>s,sq:()=>c});var o=e(76760),h=e.n(o);const l=o.sep==="\\",_=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,u=l?
/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function c(t){return l?t.replaceAll("\\","/"):t}function d(t){return l?c(
t).replace(_,(g,M)=>M?`${M}/`:"//"):t}function i(t){return u.exec(t)?.[0]??""}function a(t){return l&&/^[a-z]:(?![\\/])/i.
test(t)?`./${t}`:t}function n(...t){if(!l)return(0,o.resolve)(...t);const g=d((0,o.resolve)(...t.map(d))),M=i(g);return(M.
startsWith("/")?M.toLowerCase():M.toUpperCase())+g.slice(M.length)}function s(t,g){if(!l)return(0,o.relative)(t,g);const[
M,O]=[n(t),n(g)],p=i(O);if(i(M)!==p)return O;const D=f=>f.slice(p.length).split("/").filter(Boolean),[b,E]=[D(M),D(O)],m=b.
findIndex((f,w)=>f.toLowerCase()!==E[w]?.toLowerCase()),v=m<0?b.length:m,S=[...b.slice(v).fill(".."),...E.slice(v)].join(
"/");return i(S)?`./${S}`:S}}),79112:((r,y,e)=>{e.d(y,{Dl:()=>s,SD:()=>t,TR:()=>g,Ye:()=>d,ep:()=>i,nB:()=>O});var o=e(73024),
h=e.n(o),l=e(76760),_=e.n(l),u=e(60866);const c=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function d(p){try{return o.realpathSync.
native(p)}catch{return(0,o.realpathSync)(p)}}function i(p){try{return d(p)}catch{return p===(0,l.dirname)(p)?p:(0,l.join)(
i((0,l.dirname)(p)),(0,l.basename)(p))}}function a(p){try{const{dev:D,ino:b}=(0,o.lstatSync)(p,{bigint:!0});return b===0n?
void 0:`${D}:${b}`}catch{return}}function n(p){return(0,l.join)(i((0,l.dirname)(p)),(0,l.basename)(p))}function s(p,D){const b=a(
p);return b!==void 0&&b===a(D)||n(p)===n(D)}function t(p,D){return s(p,D)||s(p,i(D))}function g(p,D){const b=m=>(0,l.basename)(
m).normalize().toLowerCase(),E=m=>i((0,l.dirname)(m));return b(p)!==b(D)||!s(E(p),E(D))?!1:s(p,D)||a(p)===void 0}function M(p,D){
const b=a(p+D);if(b===void 0)return D;const E=v=>a(p+v)===b,m=(0,l.basename)(i(p+D));if(!c.test(m)&&E(m))return m;try{const v=(0,o.
readdirSync)(p);return v.some(f=>f.toLowerCase()===D.toLowerCase())?D:v.find(E)??D}catch{return D}}function O(p){if(!p.includes(
"~"))return p;let D=(0,u.I5)(p);for(const b of p.slice(D.length).split("/"))D+=`${c.test(b)?M(D,b):b}/`;return D.slice(0,
-1)}}),6544:((r,y,e)=>{e.d(y,{EU:()=>t,Gd:()=>s,Md:()=>i,kN:()=>u,lV:()=>_,rl:()=>d,uo:()=>c});var o=e(74296),h=e(60866);
const l={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:h.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},_={code:"missing",
message:"No such file."},u={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},c={...u,message:"The name of this folder or link is not valid UTF-8."};function d(g){
const M=(0,o.CA)(g)??"";return Object.hasOwn(l,M)?`${l[M]} (${M})`:(0,o.gJ)(g)}function i(g){const M=(0,o.CA)(g);return M===
"ENOENT"||M==="ENOTDIR"||M==="ENAMETOOLONG"}function a(g){if(typeof g?.syscall!="string")throw g}function n(g){const{code:M,
syscall:O}=g;return M==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!h.H8||M!=="EPERM"||O!=="re\
name"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function s(g){return g instanceof o.HR?g.finding:
(a(g),(0,o.CA)(g)==="ENOENT"?_:{code:"unreadable",message:`Cannot be read: ${d(g)}.`,...n(g)})}function t(g,M){if(M instanceof
o.HR)return M;a(M);const O=`Cannot ${g}: ${d(M)}.`;return new o.HR({code:"unwritable",message:O,...n(M)})}}),31732:((r,y,e)=>{
e.d(y,{LP:()=>_,Pr:()=>d,dy:()=>u,eD:()=>i,o2:()=>c});var o=e(82761);const h=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
l={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function _(a){return(0,o.jg)(
a)!==void 0||h.test(a)}function u(a){const n=a.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(l,n))return l[n]??[];
const s=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return s&&_(a)?[Number(s)/4]:[]}function c(a){const n=a.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(a)&&_(n)?n:void 0}function d(a,n){const s=(0,o.jg)(a);if(!s)return u(a).includes(n)?{lacking:a}:
void 0;const t=o.qY[s].digits===n?s:(0,o.IL)(s,n);return t&&{algorithm:t}}function i(a){const s=a.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=c(`${s.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return g=>{if(t===void 0)return;const M=d(t,g);return M?M.lacking?M:void 0:/^blake(?:2b|3)$/i.test(t)?{lacking:`${t}\
-${g*4}`}:void 0}}}),49135:((r,y,e)=>{e.d(y,{e:()=>_,y:()=>u});var o=e(24379),h=e(7068);function l({algorithm:c,lacking:d,
digest:i}){return`${c??d??""} ${i.length}`}function _(c){const{entries:d}=c,i=d.at(-1),a=i?.name;if(!i||!a||!c.mayBeCut(
i.line)||c.isFile(a))return;const n=d.filter(({line:p})=>p!==i.line),s=l(i),t=n.filter(({name:p})=>p?.startsWith(a)),g=new Set(
t.filter(p=>l(p)===s).map(({name:p})=>p)),M=t.find(({name:p})=>!g.has(p));if(!M||t.some(({name:p})=>p===a))return;const O=`\
The last name is only the start of ${(0,o.ml)(M.name??"")}. ${h.er}`;c.malformed(i.line,O)}function u(c){const{entries:d}=c,
i=d.at(-1);if(!i||!c.mayBeCut(i.line)||c.origin.positional)return;const a=d.filter(({name:t})=>t!==i.name);if(a.length===
0)return;const n=new Map;for(const{line:t}of d)n.set(t,(n.get(t)??0)+1);const s=n.get(i.line)??0;i.size===void 0&&a.every(
({size:t})=>t!==void 0)?c.malformed(i.line,`The last file has no size, unlike the others. ${h.er}`):a.every(({line:t})=>(n.
get(t)??0)>s)&&c.malformed(i.line,`The last line has fewer digests than the others. ${h.er}`)}}),67876:((r,y,e)=>{e.d(y,
{g:()=>d,j:()=>c});var o=e(4573),h=e.n(o),l=e(74296);const _=8192;function u(i){if(i[0]===255&&i[1]===254)return"le";if(i[0]===
254&&i[1]===255)return"be";const a=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,_));return a?a.index%2===0?"le":"be":void 0}
function c(i){const a=i.toString("hex",0,4);if(a==="fffe0000"||a==="0000feff"){const t="The file is in UTF-32. Save it a\
s UTF-8.";throw new l.HR({code:"not-a-checksum-file",message:t})}const n=u(i);let s=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(i.toString("latin1"))){const O="The file is partly in UTF-16 and partly not, or it is binary data.",p="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new l.HR({code:"not-a-checksum-file",message:O,hint:p})}
const t=Buffer.from(i.subarray(0,i.length-i.length%2)),g=(n==="be"?t.swap16():t).toString("utf16le"),M=i.length%2===1&&i.
at(-1)!==10;s=Buffer.from(M?`${g}\uFFFD`:g)}return s.toString("hex",0,3)==="efbbbf"?s.subarray(3):s}function d(i){if((0,o.
isUtf8)(i))return i.toString();const a=new TextDecoder("windows-1252"),n=[];for(let s=0;s<i.length;){const t=i.indexOf(10,
s)+1||i.length,g=i.subarray(s,t);n.push((0,o.isUtf8)(g)?g.toString():a.decode(g,{stream:!0})),s=t}return n.join("")}}),57972:((r,y,e)=>{
e.d(y,{$:()=>c,_:()=>u});var o=e(31732),h=e(19618),l=e(7068);const _=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
u={digest:""},c=(d,i)=>{const a=d.text.trimEnd();if(a==="-"&&i.origin.positional)return i.add(d.number,l.Wo,u);const[,n,
s]=_.exec(a)??[];if(n&&s&&(0,o.LP)(n)&&!i.isFile(n))return i.add(d.number,l.Wo,(0,h.rP)(s,n));if(i.isFile(d.text.slice(a.
length+2)))return!1;const t=a.split(/[ \t]+/,9),g=t.map(O=>(0,h.rP)(O)),M=O=>typeof O!="string"&&(t.length===1||(O.algorithm??
O.lacking)!==void 0);if(t.length>8||!g.every(M))return!1;for(const O of g)i.add(d.number,l.Wo,O);return!0}}),19618:((r,y,e)=>{
e.d(y,{$R:()=>m,Ey:()=>t,Om:()=>n,Vu:()=>b,XN:()=>E,g_:()=>v,pQ:()=>S,qv:()=>a,rP:()=>p,yw:()=>D});var o=e(82761),h=e(24379),
l=e(74296),_=e(31732),u=e(98679);const c=/^[0-9a-f]+$/i,d=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;
function a(f){return c.test(f)}function n(f){return f.match(/[^0-9a-f]/giu)?.length??0}function s(f){const w=P=>Math.abs(
o.qY[P].digits-f);return o.TM.reduce((P,T)=>w(T)<w(P)?T:P)}function t(f){const w=Buffer.from(f,"base64"),P=w.toString(/[-_]/.
test(f)?"base64url":"base64").replace(/=+$/,""),T=P.padEnd(Math.ceil(P.length/4)*4,"=");return f===P||f===T?w.toString("\
hex"):void 0}function g(f,w){if(f==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(f))return"The digest was cut \
short to fit a table. In PowerShell, use Format-List or Export-Csv.";const P=/[^0-9a-f]/iu.exec(f);if(P)return`The diges\
t has "${P[0]}" at position ${P.index+1}, which is not a hex digit.`;const{title:T,digits:L}=o.qY[w??s(f.length)];return`\
The digest has ${f.length} digits; ${T} has ${L}.`}function M(f,w){if(!/^[\w+/=-]{8,}$/.test(f))return`This is no ${(0,h.
ml)(w)} digest: ${(0,h.ml)(f)}`;const P=(0,_.dy)(w);return a(f)&&P.length===1&&P[0]!==f.length?`The digest has ${f.length}\
 digits; ${w} has ${P[0]}.`:{digest:f.toLowerCase(),lacking:w}}function O(f,w){const P=(0,o.jg)(w);if(!P)return M(f,w);if(f.
length===o.qY[P].digits&&a(f))return{digest:f.toLowerCase(),algorithm:P};const T=a(f)?void 0:t(f);return T?.length===o.qY[P].
digits?{digest:T,algorithm:P}:f.length>16&&n(f)>f.length/3&&!/\.\.\.$|…$/.test(f)?`This is no whole ${o.qY[P].title} d\
igest, in hex or in base64: ${(0,h.ml)(f)}`:g(f,P)}function p(f,w){if(w===void 0&&(0,o.BY)(f.length)&&a(f))return{digest:f.
toLowerCase()};const[,P,T]=d.exec(f)??i.exec(f)??[];return P!==void 0&&T!==void 0&&(0,_.LP)(P)?w===void 0||(0,o.jg)(w)===
(0,o.jg)(P)?O(T,P):`The digest is marked both ${(0,h.ml)(w)} and ${P}.`:w===void 0?g(f,void 0):O(f,w)}function D(f){return/[0-9a-f]{16}/i.
test(f)||/^[0-9a-z]{30,}$/i.test(f)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(f)&&(0,_.LP)(f.split(/[-:]/)[0]??"")}function b(f){
return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(f)}function E(f){return f.split(/\s+/).some(D)||b(f)||/[a-z0-9+/]{21}=/i.
test(f)}function m(f,w){const P=f.length+1+w.length;return P>8&&(0,o.BY)(P)&&a(f)&&a(w)}const v="The digest has a space \
in place of one of its digits.";function S(f,w){const{digest:P,algorithm:T}=f;if(f.lacking!==void 0)throw new l.HR((0,u.
up)([f]));if(T)return T;for(const L of w)if(o.qY[L].digits===P.length)return L;for(const L of w){const W=(0,o.IL)(L,P.length);
if(W)return W}return(0,o.kM)(P.length)[0]}}),7068:((r,y,e)=>{e.d(y,{E6:()=>_,OS:()=>h,Wo:()=>o,er:()=>c,oo:()=>u});const o={
name:null};function h(d){const i=d.trim();return i===d?{name:i}:{name:i||d,spellings:[...new Set([d,d.trimStart(),i])]}}
const l={"\\":"\\",n:`
`,r:"\r"};function _(d){let i=!0;const a=d.replace(/\\(.?)/gs,(n,s)=>(i&&=Object.hasOwn(l,s),l[s]??""));return i?a:void 0}
const u="The line starts with a backslash, but its name has an unknown escape.",c="Was the file cut short?"}),38106:((r,y,e)=>{
e.d(y,{Go:()=>i,NS:()=>d,Vj:()=>M,_6:()=>c});var o=e(19618);const h=8192,l=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
_="The download probably failed. With curl, pass --fail and --location.";function u(p,D){return{code:"not-a-checksum-fil\
e",message:p,hint:D}}function c(p){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(p)}function d(p){return p.startsWith("version https://git-lfs.github.com/spec/")}function i(p){const D=p.slice(0,h);
if(l.test(D))return!1;const b=D.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return D.includes("\0")||b>1&&b>
D.length/25}const a=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
s=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,t=/^(?:<!--[^]*?-->\s*)+/;function g(p){
if(n.test(p)&&!s.test(p)&&!c(p))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(p)?"XML with digests":void 0;const D=p.split(
`
`,12).join(`
`);return D.includes("```")?void 0:a.find(([b])=>b.test(D))?.[1]}function M(p){const D=p.slice(0,h).trimStart().replace(
t,"");if(i(p))return u("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const b=/^[0-9a-f]{32,128} /.
test(D)?void 0:g(D);if(b)return u(`This is ${b}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const E=/^\{/.test(D)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(D)&&!O(p);
if(/^<\?xml/.test(D)&&!s.test(D))return u("This is XML, not a checksum file.","Is it the file that you meant?");if(c(D)||
/^<(?:\?xml|Error>)/.test(D)||E)return u("This is a web page or an error response, not a checksum file.",_);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(D))return u("This is a web page\u2019s error text, not a checksum file.",_);if(d(D))return u("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
D))return u("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function O(p){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(p)&&(0,o.XN)(p.replaceAll('"'," "))}}),96638:((r,y,e)=>{
e.d(y,{U2:()=>d,_9:()=>_,ap:()=>u});var o=e(74296),h=e(24379),l=e(76978);function _(i){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(i.slice(0,4096))}function u(i,a){let n=a+1;for(;i[n]!=='"';)n+=i[n]==="\\"?2:1;return n+1}function c(i,a){let n=0;for(let s=a;;s++){
const t=i[s];if(t==='"')s=u(i,s)-1;else if(t==="{"||t==="[")n++;else{if(n===0&&(t===","||t==="}"))return s;(t==="}"||t===
"]")&&n--}}}function d(i){try{JSON.parse(i.trim())}catch(t){throw new Error(`Not valid JSON: ${(0,h.ml)((0,o.gJ)(t),160)}\
.`,{cause:t})}if(!i.trimStart().startsWith("{"))throw new Error("The JSON is an array. It must be one object, from names\
 to values.");const a=[];let n=0,s=0;for(let t=i.indexOf('"');t>=0;){const g=u(i,t),M=i.indexOf(":",g)+1,O=c(i,M);n+=(0,l.
aq)(i,s,t),s=t;const p=JSON.parse(i.slice(t,g));a.push({key:p,value:JSON.parse(i.slice(M,O)),lineOffset:n}),t=i.indexOf(
'"',O)}return a}}),98679:((r,y,e)=>{e.d(y,{ez:()=>d,lb:()=>c,up:()=>u,zM:()=>l});var o=e(82761),h=e(24379);const l="";function _(i){
const a=new Set(i.map(({lacking:n=""})=>(0,h.ml)(n,30)));return a.delete(l),(0,h.ml)([...a].join(", "),400)}function u(i){
const a=_(i),n=i[0]?.line;return a?{code:"wrong-algorithm",message:`The algorithm ${a} is not supported, and the file ha\
s no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"unlisted",message:"The file is named, but with\
out a digest.",line:n}}function c(i){const a=_(i);if(a)return{code:"ignored-line",message:`Digests in ${a} were not chec\
ked, since that is not supported. Their files have others.`,line:i.find(({lacking:n})=>n)?.line}}function d(i){const a=new Map;
for(const t of i)t.lacking===void 0&&a.set(t.name,t);const n=[],s=[];for(const t of i){const g=t.lacking===void 0?void 0:
a.get(t.name);(g?s:n).push(t),g&&t.size!==void 0&&t.size!==g.size&&n.push({...g,size:t.size,line:t.line})}return{kept:n,
covered:s}}}),60415:((r,y,e)=>{e.d(y,{By:()=>b,IN:()=>g,zw:()=>O});var o=e(74296),h=e(97099),l=e(82761),_=e(24379),u=e(31732),
c=e(19618),d=e(7068),i=e(38106),a=e(96638),n=e(76978),s=e(87863);const t=["filename","size","builddate","pgpkey","pgpsig\
nature","gitbranch","gitcommit","gitoriginurl","gitversion"];function g(E){return t.includes(E.toLowerCase())||(0,u.LP)(
E)}function M(E){return(0,l.jg)(E)?E.toLowerCase():E.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,m=>m.toLowerCase())}function O(E,m){
const v=(0,h.$y)(E.map(([S,f])=>({path:S,value:f})));return m==="json"?(0,s.o$)(v.map(({path:S,value:f})=>[M(S),f])):v.map(
({path:S,value:f})=>`${S}=${f}
`).join("")}function p(E){const{text:m,origin:v}=E,S=v.firstLine??1;if((0,a._9)(m))try{return(0,a.U2)(m).map(w=>({...w,line:S+
w.lineOffset}))}catch(w){return E.malformed(S,(0,o.gJ)(w)),[]}const f=[];for(let w=E.take();w;w=E.take()){if(w.text.startsWith(
"#"))continue;const P=w.text.indexOf("="),T=w.text.slice(0,P).trim();P>0?f.push({key:T,value:w.text.slice(P+1),line:w.number}):
E.malformed(w.number,`Not a Key=Value line: ${(0,_.ml)(w.text)}`)}return f}function D({key:E,value:m,line:v},S,f){const w=E.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(w)||(0,u.LP)(E)))return;if(typeof m!="string"&&typeof m!=
"number")return`${E} is not text.`;const T=String(m).trim(),L=(W,x)=>{if(W&&W.value!==x){const U=`${E} is given twice, w\
ith different values.`;f.report({severity:"error",code:"conflict",message:U,line:v})}return{value:x,line:v}};if(w==="fil\
ename")S.filename=L(S.filename,String(m));else if(w==="size"){if(!/^\d{1,15}$/.test(T))return`${E} is not a whole number\
 of bytes.`;S.size=L(S.size,Number(T)),S.lowersCapitals=typeof m=="string"&&(0,a._9)(f.text)}else if(w==="pgpsignature"){
if(T==="")return`${E} is empty.`;S.signature=L(S.signature,T)}else{const W=(0,c.rP)(T,E);if(typeof W=="string")return`${E}\
: ${W}`;f.add(v,d.Wo,W)}}function b(E,m){const v={digests:[],lowersCapitals:!1,problems:[]},S=/"(?:size|filename)"/i.test(
E)?void 0:(0,i.Vj)(E);if(S)return{...v,problems:[{severity:"error",...S,file:m.file}]};(0,n.Ak)(E,m);const f=new n.Lp(E,
m);for(const T of p(f)){const L=D(T,v,f);L&&f.malformed(T.line,L)}const{entries:w,problems:P}=f.finish();return{...v,digests:w,
problems:P}}}),51905:((r,y,e)=>{e.d(y,{y:()=>M});var o=e(49135),h=e(38106),l=e(96638),_=e(82761);const u=new Uint8Array(
128).map((O,p)=>+!/[0-9a-f]/.test(String.fromCharCode(p))),[c,d]=[32,126],i=/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s/i,
a=/\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i;function n(O){return O!==O.trim()||O.includes("\0")?!1:!i.test(
O)&&!a.test(O)}function s({text:O,number:p,offset:D,indent:b},E){const m=E.text,v=D+b,S=v+O.length;let f=v;for(;f<S&&u[m.
charCodeAt(f)]===0;)f++;const w=f-v;if(w<32||!(0,_.BY)(w)||m[f]!==" "||m[f+1]!==" "&&m[f+1]!=="*")return!1;const P=O.slice(
w+2);if(P===""||P==="-"||m[f+2]==="*"||m[f+2]==="`")return!1;for(f+=2;f<S;f++){const T=m.charCodeAt(f);if(T<=c||T>d)break}
return f<S&&!n(P)?!1:(E.addPlain(p,P,O.slice(0,w)),!0)}var t=e(76978);async function g(O){const p=await e.e(550).then(e.
bind(e,70395));return new p.LineReader(O)}async function M(O,p,D){const b=(0,h.Vj)(O);if(b)return{entries:[],problems:[{
severity:"error",...b,file:p.file}]};(0,l._9)(O)||(0,t.Ak)(O,p);const E=new t.Lp(O,p);let m,v=0;for(let S=E.take();S;S=E.
take())++v%4096===0&&D?.due&&await D.rest(),s(S,E)||await(m??=await g(E)).read(S);return m?.finish(),(0,o.e)(E),E.finish()}}),
76978:((r,y,e)=>{e.d(y,{Ak:()=>i,Lp:()=>d,aq:()=>a});var o=e(74296),h=e(36419),l=e(24379),_=e(31732),u=e(98679);const c=1e3;
class d{text;origin;entries=[];errors=0;refusal;labels=[];meanings=[];hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(s,t){
this.text=s,this.origin=t,this.nextNumber=t.firstLine??1;const g=s.endsWith("\0")||s.endsWith(`\0
`);this.lineEnd=g?"\0":s.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(s){return s!==""&&(this.origin.isFile?.(s)??!1)}mayBeCut(s){const t=/[\r\n\0]/.
test(this.text.at(-1)??"");return s===this.nextNumber-1&&(!t||this.origin.positional===!0)}peek(s=0){for(;this.ahead.length<=
s;){const t=this.readLine();if(!t)return;this.ahead.push(t)}return this.ahead[s]}take(){return this.ahead.length>0?this.
ahead.shift():this.readLine()}takeIf(s){const t=this.peek();return t&&s(t)?this.take():void 0}takeRest(s){return this.ahead.
length=0,this.position=this.text.length,this.text.slice(s.offset)}label(s){this.labels=s,this.meanings=[]}meaningOfLength(s){
let t=this.meanings[s];if(t===void 0){const g=this.labels.flatMap(O=>(0,_.Pr)(O,s)??[]);t=(new Set(g.map(({algorithm:O})=>O)).
size===1?g[0]:(0,_.eD)(this.origin.file)(s))??null,this.meanings[s]=t}return t}add(s,t,g,M){if(typeof g=="string")return this.
malformed(s,g);if(t.name===""||t.name?.includes("\0"))return this.malformed(s,"The name is empty or holds a NUL characte\
r.");const O=g.algorithm!==void 0||g.lacking!==void 0,p=this.addPlain(s,t.name,g.digest,O?g:void 0);return t.spellings&&
(p.spellings=t.spellings),M&&Object.assign(p,M),!0}addPlain(s,t,g,M){if(this.entries.length>=h.th){const D=`More than ${(0,l.
ai)(h.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"limit",message:D,file:this.origin.file,line:s})}
const O=M??this.meaningOfLength(g.length),p={name:t,digest:g,algorithm:O?.algorithm,line:s};return O?.lacking!==void 0&&
(p.lacking=O.lacking,this.hasLacking=!0),this.entries.push(p),p}malformed(s,t){return this.report({severity:"error",code:"\
malformed-line",message:t,line:s})}refuse(s,t,g){const M={file:this.origin.file,...g&&{line:g},...t&&{hint:t}};this.refusal??=
{severity:"error",code:"not-a-checksum-file",message:s,...M},this.ahead.length=0,this.position=this.text.length}report(s){
return s.severity==="error"&&this.errors++,this.problems.length<c?this.problems.push({...s,file:this.origin.file}):s.severity===
"error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],problems:[this.refusal]};const s=this.origin.positional&&
this.entries[0]?.name===null;if(!this.hasLacking||s)return{entries:this.entries,problems:this.allProblems()};const{kept:t,
covered:g}=(0,u.ez)(this.entries),M=(0,u.lb)(g);return M&&this.report({severity:"warning",...M}),{entries:t,problems:this.
allProblems()}}allProblems(){const s=this.problems.toSorted((M,O)=>(M.line??0)-(O.line??0));if(this.undescribed===0)return s;
const t=`${(0,l.U9)(this.undescribed,"more line")} cannot be read.`,{file:g}=this.origin;return[...s,{severity:"error",code:"\
malformed-line",message:t,file:g}]}readLine(){const{text:s,lineEnd:t}=this;for(;this.position<s.length;){const g=this.position;
let M;if(typeof t=="string")M=s.indexOf(t,g),M<0&&(M=s.length),this.position=M+1;else{t.lastIndex=g;const D=t.exec(s);M=
D?.index??s.length,this.position=D?t.lastIndex:M}const O=this.nextNumber++,p=s.slice(g,M).trimStart();if(p)return{text:p,
indent:M-g-p.length,number:O,offset:g}}}}function i(n,{file:s,firstLine:t=1}){const g=h.by.bytes,M=Math.floor(g/3),O=p=>p===
10||p===13||p===0;for(let p=M-1;p<n.length;p+=M){let D=p,b=p;for(;D>0&&!O(n.charCodeAt(D-1));)D--;for(;b<n.length&&b-D<=
g&&!O(n.charCodeAt(b));)b++;if(!(Buffer.byteLength(n.slice(D,b))<=g))throw(0,h.g$)(h.by,{file:s,line:t+a(n,0,D)})}}function a(n,s,t){
let g=0;for(let M=s;M<t;M++){const O=n.charCodeAt(M);(O===10||O===13&&n.charCodeAt(M+1)!==10)&&g++}return g}}),87863:((r,y,e)=>{
e.d(y,{Jc:()=>_,o$:()=>c,ss:()=>d});var o=e(82761);const h={"\\":"\\\\","\n":"\\n","\r":"\\r"};function l(i){if(i==="-")
return["","./-"];const a=i.replace(/[\\\n\r]/g,n=>h[n]??n);return[a===i?"":"\\",a]}function _(i,a){const[n,s]=l(a);return`${n}${i}\
  ${s}
`}function u({name:i,algorithm:a,digest:n}){const[s,t]=l(i);return`${s}${o.qY[a].tag} (${t}) = ${n}
`}function c(i){return`{
${i.map(([n,s])=>`  ${JSON.stringify(n)}: ${JSON.stringify(s)}`).join(`,
`)}
}
`}function d(i,a){switch(a){case"gnu":return i.map(({digest:n,name:s})=>_(n,s)).join("");case"bsd":return i.map(u).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return c(i.map(({name:n,digest:s})=>[n,s]))}}}),76156:((r,y,e)=>{e.d(y,{Bz:()=>u,Fo:()=>_,hZ:()=>c});
var o=e(36419),h=e(46789),l=e(78862);async function _(d,i){const a=[];let n=0;for await(const s of d){if(n+=s.length,n>i.
bytes)throw(0,o.g$)(i);a.push(s)}return Buffer.concat(a,n)}async function u(d,i){await(0,l.iA)(i);const a=new h.Y(i);for await(const n of d)
a.update(n);return{size:a.size,digests:a.finish()}}async function*c(d,i,a){await(0,l.iA)(i);const n=new h.Y(i);for await(const s of d)
n.update(s),yield s;a({size:n.size,digests:n.finish()})}}),46789:((r,y,e)=>{e.d(y,{Y:()=>h,o:()=>l});var o=e(78862);class h{running;size=0;constructor(u){
this.running=u.map(c=>[c,(0,o.lc)(c).start()])}update(u){this.size+=u.length;for(const[,c]of this.running)c.update(u);return this}finish(){
return Object.fromEntries(this.running.map(([u,c])=>[u,c.digest("hex")]))}}function l(_,u){return(0,o.lc)(_).digestOf(u)}}),
45971:((r,y,e)=>{e.d(y,{zB:()=>X,OP:()=>ge});var o=e(36419),h=e(97099),l=e(82761);function _(se){return new SharedArrayBuffer(
se*4)}function u(se,K,J){const H=[];for(let pe=0;pe<se.length;pe+=J){const be=se.slice(pe,pe+J);H.push(be.map(me=>me.path).
join("\0"))}const q=H.reduce((pe,be)=>pe+Buffer.byteLength(be),0),Q=Buffer.from(new SharedArrayBuffer(q)),ne=new Uint32Array(
_(H.length));let oe=0;H.forEach((pe,be)=>ne[be]=oe+=Q.write(pe,oe));const re=new Uint32Array(_(se.length)),ue=[],fe=new Map;
let le,he=0;se.forEach(({algorithms:pe},be)=>{if(pe!==le){const me=pe.join();he=fe.get(me)??ue.push(pe)-1,fe.set(me,he),
le=pe}re[be]=he});const _e=new Int32Array(_(1));return{prefix:K,batchSize:J,paths:Q,batchEnds:ne,setOfJob:re,algorithmSets:ue,
nextBatch:_e}}function c(se){const K=Atomics.add(se.nextBatch,0,1);return K<se.batchEnds.length?K*se.batchSize:void 0}function d({
nextBatch:se,batchEnds:K}){return Math.min(Atomics.exchange(se,0,K.length),K.length)}function i(se,K){const J=K/se.batchSize;
return Buffer.from(se.paths.buffer).toString("utf8",se.batchEnds[J-1]??0,se.batchEnds[J]).split("\0").map((H,q)=>({path:H,
algorithms:se.algorithmSets[se.setOfJob[K+q]??0]??[]}))}class a{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(K,J,{
prefix:H,batchSize:q,helpers:Q}){this.paths=K,this.algorithm=J;const ne=[J];this.table=u(K.sort().map(oe=>({path:oe,algorithms:ne})),
H,q);for(const oe of Q)oe.onReply=re=>{re.type==="batch"&&(this.batches[re.start/q]=re.results,this.batchesDone++)},oe.send(
{type:"table",table:this.table})}async end(K){const J=d(this.table);await K.until(()=>this.batchesDone===J)}resultFor({path:K,
algorithms:J}){const{paths:H,algorithm:q,table:Q}=this;if(J.length!==1||J[0]!==q)return;for(;H[this.next]!==K&&(H[this.next]??
K)<K;)this.next++;const ne=this.batches[Math.floor(this.next/Q.batchSize)],oe=this.next%Q.batchSize,re=H[this.next]===K&&
ne?.digests[oe];if(!re)return;const ue={size:ne.sizes[oe],digests:{}};return ue.digests[q]=re,ue}}var n=e(73024),s=e(10662),
t=e(6544),g=e(46789);const M=256*1024;class O{buffer=Buffer.allocUnsafeSlow(M);read(K,J,H,q){let Q=0,ne="";try{const oe=(0,s.
Tq)(K);try{Q=oe.stats.size,Q<M?ne=this.hashSmall(oe,J):q&&(ne=this.hashLarge(oe,J,q))}finally{(0,n.closeSync)(oe.fd)}}catch(oe){
H.findings.push([H.sizes.length,(0,t.Gd)(oe)])}H.sizes.push(Q),H.digests.push(ne)}hashSmall(K,J){let H=0,q;do q=(0,n.readSync)(
K.fd,this.buffer,H,M-H,H),H+=q;while(q>0&&H<K.stats.size);(0,s.jr)(K,H);const Q=new Uint8Array(this.buffer.buffer,0,H);let ne="";
for(const oe of J)ne+=(0,g.o)(oe,Q);return ne}hashLarge(K,J,H){const q=new g.Y(J);for(const Q of(0,s.gZ)(K,this.buffer))
q.update(Q),H(Q.length);return Object.values(q.finish()).join("")}}const p=1024*1024,D=16,b={crc32:1,sha1:3,sha224:3,sha256:3,
blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,
"sha3-512":18};function E(se,K){const J=Array.from({length:K},()=>({cost:0,names:[]}));for(const H of se.toSorted((q,Q)=>b[Q]-
b[q])){const q=J.reduce((Q,ne)=>ne.cost<Q.cost?ne:Q);q.cost+=b[H],q.names.push(H)}return J.map(({names:H})=>H)}function m(se,K){
const J={helper:se,chunksDone:0};return se.onReply=H=>{H.type==="chunk-done"&&J.chunksDone++,H.type==="digests"&&(J.digests=
H.digests)},se.send({type:"begin",algorithms:K}),J}class v{threads;meter;pacer;ring=[];buffer;constructor(K,J,H){this.threads=
K,this.meter=J,this.pacer=H}async readInPlace(K,J){const H=new g.Y(J);let q;try{q=(0,s.Tq)(K);for(const Q of(0,s.gZ)(q,this.
buffer??=new Uint8Array(M)))H.update(Q),this.meter.addBytes(Q.length),this.pacer.due&&await this.pacer.rest();return{size:H.
size,digests:H.finish()}}catch(Q){return this.threads.requireAlive(),(0,t.Gd)(Q)}finally{q&&(0,n.closeSync)(q.fd)}}async readAhead(K,J,H=[]){
const[q=[],...Q]=E(J,H.length+1),ne=H.map((me,Ie)=>m(me,Q[Ie]??[])),oe=ne.length>0?D:2,re=new g.Y(q);let ue=0,fe=0;const le=()=>this.
ring[ue++%oe]??=new Uint8Array(new SharedArrayBuffer(p)),he=()=>ne.every(me=>fe+1-me.chunksDone<oe);let _e;try{for await(const me of(0,s.
zO)(K,le,this.pacer.signal)){for(const Ie of ne)Ie.helper.send({type:"chunk",chunk:me});fe++,re.update(me),this.meter.addBytes(
me.length),await this.threads.until(he)}}catch(me){this.threads.requireAlive(),_e=(0,t.Gd)(me)}for(const me of ne)me.helper.
send({type:"finish"});if(await this.threads.until(()=>ne.every(me=>me.digests)),_e)return _e;const pe=re.finish();for(const me of ne)
Object.assign(pe,me.digests);const be=Object.fromEntries(J.map(me=>[me,pe[me]]));return{size:re.size,digests:be}}}var S=e(
78862),f=e(76760),w=e(73136),P=e(74296);const T=16;function L(se){try{return(0,n.readFileSync)(se,"latin1").trim().split(
" ").map(Number)}catch{return[]}}function W(se="/sys/fs/cgroup"){const[K=NaN,J=NaN]=[...L(`${se}/cpu.max`),...L(`${se}/c\
pu/cpu.cfs_quota_us`),...L(`${se}/cpu/cpu.cfs_period_us`)];return K>0&&J>0?Math.ceil(K/J):1/0}function x(){const se=Number(
process.env.SUMGATE_THREADS);if(Number.isInteger(se)&&se>0)return Math.min(se,T);const K=process.getBuiltinModule("node:\
os").availableParallelism();return Math.min(K,W(),T)}class U{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(K){
this.signal=K,K.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(K){if(K>this.helpers.length)for(this.allowed??=
x()-1;this.helpers.length<Math.min(K,this.allowed);)this.start();return this.helpers}async until(K){for(;;){if(this.requireAlive(),
K())return;await new Promise(J=>this.wake=J)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(K=>K.terminate())))}start(){const{Worker:K}=process.getBuiltinModule("n\
ode:worker_threads"),J=(0,f.join)((0,f.dirname)((0,w.fileURLToPath)(import.meta.url)),"worker.js"),H=new K(J,{execArgv:[]}),
q={send:Q=>H.postMessage(Q),onReply:()=>{}};H.on("message",Q=>{q.onReply(Q),this.wake?.()}),H.on("error",Q=>this.died((0,P.
gJ)(Q))),H.on("exit",Q=>this.died(`it exited with code ${Q}`)),this.workers.push(H),this.helpers.push(q)}died(K){this.death??=
new P.HR({code:"internal",message:`A hashing worker died: ${K}.`}),this.wake?.()}}const k=128,z=8,X=2048,ee=32*o.D6;function ce(se,K){
const J={};let H=0;for(const q of K)J[q]=se.slice(H,H+=l.qY[q].digits);return J}function te(se){const K=new Set;let J;for(const{
algorithms:H}of se){if(H!==J)for(const q of H)K.add(q);J=H}return[...K]}class ge{prefix;meter;pacer;threads;smallReader=new O;largeReader;headStart;turn=Promise.
resolve();constructor(K,J,H){this.prefix=K,this.meter=J,this.pacer=H,this.threads=new U(H.signal),this.largeReader=new v(
this.threads,J,H)}prepareFor(K){return this.threads.enlist(Math.floor(K/X))}startEarly(K,J){const H=this.prepareFor(K.length);
H.length===0||(0,S.H0)(J)||(this.headStart=new a(K,J,{prefix:this.prefix,batchSize:k,helpers:H}))}hash(K){const J=this.turn.
then(()=>this.hashNow(K));return this.turn=J.catch(()=>{}),J}close(){return this.threads.close()}async hashNow(K){await(0,S.
iA)(te(K));const J=new Array(K.length),H=await this.takeHeadStart(K,J),q=[];return await this.hashSmall(H?.map(Q=>K[Q])??
K,(Q,ne,oe)=>{const re=H?.[Q]??Q;oe?J[re]=oe:q.push({...K[re],index:re,size:ne})}),q.length>0&&await this.hashLarge(q,J),
J}async takeHeadStart(K,J){const{headStart:H,meter:q}=this;if(!H)return;this.headStart=void 0,await H.end(this.threads);
const Q=[];let ne=0;return K.forEach((oe,re)=>{const ue=H.resultFor(oe);if(!ue)return void Q.push(re);J[re]=ue,ne+=ue.size}),
q.files+=K.length-Q.length,q.addBytes(ne),Q}async hashSmall(K,J){const H=(Q,ne)=>{let oe=0;this.unpack(K,Q,ne,(re,ue,fe)=>{
fe&&(oe+=ue),J(re,ue,fe)}),this.meter.addBytes(oe)},q=K.length>k?this.prepareFor(K.length):[];await this.shareOut(K,{helpers:q,
batchSize:k,take:H},async Q=>{const ne={sizes:[],digests:[],findings:[]};for(const oe of K.slice(Q,Q+k))this.smallReader.
read((0,h.FC)(this.prefix,oe.path),oe.algorithms,ne),ne.sizes.length%z===0&&this.pacer.due&&await this.pacer.rest();H(Q,
ne)})}async hashLarge(K,J){K.sort((le,he)=>he.size-le.size);let H=K.reduce((le,he)=>le+he.size,0);this.meter.expectBytes(
H);const{largeReader:q}=this,Q=async(le,he)=>{J[le.index]=await he((0,h.FC)(this.prefix,le.path),le.algorithms),this.meter.
files++};for(let le=K[0];le;le=K[0]){const he=le.algorithms.length-1;if(he===0||le.size<ee||le.size*3<H*2)break;const _e=this.
threads.enlist(he).slice(0,he);await Q(le,(...pe)=>q.readAhead(...pe,_e)),H-=le.size,K.shift()}const ne=(le,he)=>this.unpack(
K,le,he,(_e,pe,be)=>{be&&(J[K[_e].index]=be)}),oe=Math.min(K.length-1,Math.floor(H/ee)),re=K.length>1?this.threads.enlist(
oe):[],ue={helpers:re,batchSize:1,take:ne,bytesRead:this.meter.sharedBytes},fe=(...le)=>re.length>0?q.readInPlace(...le):
q.readAhead(...le);await this.shareOut(K,ue,le=>Q(K[le],fe))}async shareOut(K,J,H){const{helpers:q,batchSize:Q,take:ne,bytesRead:oe}=J;
if(q.length===0){for(let fe=0;fe<K.length;fe+=Q)await H(fe);return}const re=u(K,this.prefix,Q);let ue=re.batchEnds.length;
for(const fe of q)fe.onReply=le=>{le.type==="batch"&&(ne(le.start,le.results),ue--)},fe.send({type:"table",table:re,bytesRead:oe});
for(let fe=c(re);fe!==void 0;fe=c(re))await H(fe),ue--,this.threads.requireAlive();await this.threads.until(()=>ue===0)}unpack(K,J,H,q){
const Q=new Map(H.findings);H.sizes.forEach((ne,oe)=>{const re=H.digests[oe],{algorithms:ue}=K[J+oe],fe=re?{size:ne,digests:ce(
re,ue)}:Q.get(oe);fe&&this.meter.files++,q(J+oe,ne,fe)})}}}),78862:((r,y,e)=>{e.d(y,{CE:()=>M,H0:()=>s,iA:()=>g,lc:()=>t});
var o=e(77598),h=e.n(o),l=e(82761),_=e(74296);const u={blake2b:"blake2b512",blake2s:"blake2s256"};function c(){const{crc32:O}=process.
getBuiltinModule("node:zlib");let p=0;return{update:D=>D.length>0&&(p=O(D,p)),digest:()=>p.toString(16).padStart(8,"0")}}
const d={start:c,digestOf(O){const p=c();return p.update(O),p.digest("hex")}},i=new Map([["crc32",d]]);function a(O){return O===
"blake3"||O==="blake2b-256"}function n(O){const p=u[O]??O;try{(0,o.createHash)(p)}catch{return null}return{start:()=>(0,o.
createHash)(p),digestOf:D=>(0,o.hash)(p,D,"hex")}}function s(O){return a(O)?!1:(i.has(O)||i.set(O,n(O)),i.get(O)===null)}
function t(O){const p=i.get(O);if(p)return p;if(s(O))throw new _.HR({code:"wrong-algorithm",message:`This machine\u2019s Open\
SSL refuses ${l.qY[O].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const D=i.
get(O);if(!D)throw new Error(`${O} was used before it was prepared.`);return D}async function g(O){for(const p of O){if(a(
p)&&!i.has(p)){const{wasmProvider:D}=await e.e(714).then(e.bind(e,44902));i.set(p,await D(p))}t(p)}}async function M(O){
const{digits:p}=l.qY[O],D=l.TM.filter(b=>b!==O&&l.qY[b].digits===p&&!s(b));return await g(D),D}}),43197:((r,y,e)=>{e.d(y,
{a:()=>o});function o(h){return"digests"in h}}),5176:((r,y,e)=>{e.d(y,{$L:()=>i,HP:()=>a,Nk:()=>d,TH:()=>s,w2:()=>c});var o=e(
82761),h=e(67786),l=e(24379);const _=new Map(o.TM.map(t=>[t,[t]])),u=new Map(o.TM.map(t=>[t,Object.freeze([Object.freeze(
(0,h.bF)(t))])]));function c(t){const[g]=t;return!g||t.length>1?[...new Set(t.map(({algorithm:M})=>M))]:_.get(g.algorithm)??
[]}function d(t){return t.length<2?[]:c(t).flatMap(g=>{const[M,...O]=t.filter(b=>b.algorithm===g),p=O.find(({entry:b})=>b.
digest!==M?.entry.digest);if(!M||!p)return[];const D=({file:b,entry:E})=>`${E.digest} (${b}, line ${E.line})`;return(0,h.
gz)(g,{code:"conflict",message:`Two different ${o.qY[g].title} digests are given: ${D(M)} and ${D(p)}.`,hint:"Was a new \
list appended to an old one?",file:p.file,line:p.entry.line})})}function i(t,g=[]){return g.filter(M=>!t.some(O=>O.algorithm===
M)).map(M=>{const O=c(t).map(D=>o.qY[D].title),p=O.length>0?`only ${O.join(", ")} is`:"no digest is";return(0,h.gz)(M,{code:"\
wrong-algorithm",message:`algorithm demands ${o.qY[M].title}, but ${p} given for this file.`,...t[0]&&{file:t[0].file,line:t[0].
entry.line}})})}function a(t,g,M){const O={expected:String(t),actual:String(g)};return t===g?{name:"size",status:"passed",
...O}:(0,h.gz)("size",{code:"mismatch",message:`The size is ${(0,l.U9)(g,"byte")}, not ${(0,l.U9)(t,"byte")}.`,...O,...g<
t&&{hint:`The file is cut short by ${(0,l.U9)(t-g,"byte")}.`},...M})}function n({entry:t,algorithm:g,file:M},O){const{digest:p,
line:D}=t,b=O.digests[g];if(b===p)return(0,h.bF)(g);const E=`The ${o.qY[g].title} digest does not match.`;return(0,h.gz)(
g,{code:"mismatch",message:E,expected:p,actual:b,file:M,line:D})}function s(t,g){const[M]=t;if(M&&t.length===1&&M.entry.
size===void 0)return g.digests[M.algorithm]===M.entry.digest&&u.get(M.algorithm)||[n(M,g)];const O=[],p=D=>{const b=O.findIndex(
({name:E})=>E===D.name);b<0?O.push(D):D.status==="failed"&&(O[b]=D)};for(const D of t){const{size:b,line:E}=D.entry;b!==
void 0&&p(a(b,g.size,{file:D.file,line:E})),p(n(D,g))}return O}}),64106:((r,y,e)=>{e.d(y,{W:()=>d,y:()=>c});var o=e(82761),
h=e(76156),l=e(43197);function _(i){const a=i.host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.
meter.totalFiles<=a}function u(i,a,n){const{sha256:s,...t}=n.digests;return!s||a.algorithms.includes("sha256")||i.tree.source.
checkRecord?n:(i.host.subjects?.sha256.set(i.disk.absolute(a.path),s),{size:n.size,digests:t})}async function c(i,a){const{
source:n}=i.tree;return _(i)?(await n.hash(a.map(t=>({...t,algorithms:(0,o.Kb)(t.algorithms,"sha256")})))).map((t,g)=>(0,l.
a)(t)?u(i,a[g],t):t):n.hash(a)}class d{run;job;content;constructor(a,n){this.run=a,this.job=n}get name(){return this.job.
path}read(a){const{run:n,job:s}=this,t=_(n)?(0,o.Kb)(s.algorithms,"sha256"):s.algorithms,g=M=>{this.content=u(n,s,M)};return n.
tree.source.stream(s.path,M=>a((0,h.hZ)(M,t,g)),s.size)}}}),70093:((r,y,e)=>{e.d(y,{R:()=>O});var o=e(82761),h=e(74296),
l=e(36419),_=e(24379),u=e(97099),c=e(38106),d=e(46789),i=e(78862),a=e(43197);const n={bytes:16*l.D6,of:"a hint"},s=256*l.
D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,g="Check git\u2019s core.autocrlf, and mark the file -text in .gitattributes.";
function M(p,D,{algorithm:b,entry:E}){const m=D.toString("latin1");if((0,c.NS)(m))return`The file is a Git LFS pointer${m.
includes(E.digest)?" to the right content":""}. Check out with lfs: true.`;const v=f=>f!==m&&(0,d.o)(b,Buffer.from(f,"la\
tin1"))===E.digest,S=m.replaceAll(`\r
`,`
`);if(v(S))return`Line ends were converted: it matches with LF in place of CRLF. ${g}`;if(v(S.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${g}`;if(v(m.slice(0,m.endsWith(`\r
`)?-2:m.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(v(`${m}
`)||v(`${m}\r
`))return"It matches with one more final newline.";if((0,c._6)(m.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,u.
bx)(p)))return"The file is an HTML page. The download probably failed."}class O{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(D){
this.source=D,this.readsLeft=D.rereads}know(D){this.unindexed.push(D)}async explain(D,b,E){const m=D.checks.filter(T=>T.
code==="mismatch"),v=m.find(({name:T})=>Object.hasOwn(o.qY,T)),S=b.find(({entry:T})=>T.digest===v?.expected);if(!v||!S)return;
const f=m.find(({name:T})=>T==="size")?.hint,w=D.checks.filter(({name:T,status:L})=>L==="passed"&&T in o.qY),P=this.fromDigests(
S,E)??await this.fromReading(D.path,S,E.size)??f??(w.length>0?`${(0,_.U9)(w.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);P&&(v.hint=P)}async digestsOf(D,b){const E=this.readsLeft>
0&&this.source.measure(D);if(!E||!this.spend(E))return[];const[m]=await this.source.hash([{path:D,algorithms:b,size:E}]);
return m&&(0,a.a)(m)?Object.values(m.digests):[]}fromDigests({algorithm:D,entry:b},E){if(E.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(b.digest===(0,d.o)(D,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const v of this.unindexed.splice(0))for(const[
S,f]of v())this.owners.set(S,f);const m=this.owners.get(E.digests[D]??"");return m&&`This is the digest listed for ${m}:\
 the files are swapped or renamed.`}spend(D){return this.readsLeft===0||D>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
D,!0)}async fromReading(D,b,E){const{source:m}=this,{digest:v}=b.entry,S=await(0,i.CE)(b.algorithm),f=E<=n.bytes;if(!f&&
S.length===0||!this.spend(E))return;let w;if(f){const L=await m.read(D,n).catch(h.hD);if(!Buffer.isBuffer(L))return;const W=M(
D,L,b);if(W)return W;w=x=>(0,d.o)(x,L)}else{const[L]=await m.hash([{path:D,algorithms:S}]);w=W=>L&&(0,a.a)(L)?L.digests[W]:
void 0}const P=S.find(L=>w(L)===v);if(!P)return;const T=b.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${P}.`;return`\
It matches as ${o.qY[P].title}. ${T}`}}}),96802:((r,y,e)=>{e.d(y,{g:()=>c});var o=e(36419),h=e(67786),l=e(97099),_=e(64021);
const u=4096;async function c(d,i,a,n){(0,o.sT)(i.length),(0,l.$y)(i);const{meter:s,settings:t}=d;s.phase="hashing",s.totalFiles=
i.length;const g=()=>t.failFast&&(0,_.W)(d);let M=0;for(;M<i.length&&!g();){const O=a.oneByOne?1:Math.min(M+1,u),p=t.failFast?
i.slice(M,M+O):i,D=await n(p);if(D.length!==p.length)throw new Error("A file was left without a verdict.");for(const b of D)
if(b.path=a.shown(i[M++]),(0,_.u)(d.report,b),t.failFast&&(0,h.Ix)(b))break;s.files=M}for(const O of i.slice(M))(0,_.u)(
d.report,(0,h.j$)(a.shown(O)))}}),64021:((r,y,e)=>{e.d(y,{W:()=>_,u:()=>u});var o=e(46094),h=e(61497),l=e(49248);function _({
findings:c,report:d}){return c.hasError||c.fatalWarnings>0||d.counts.failed>0}function u(c,d){c.counts[d.status]++,c.files.
push(d)}}),66981:((r,y,e)=>{e.d(y,{AL:()=>u,Od:()=>c,qZ:()=>d});var o=e(81120),h=e(88751),l=e(98194),_=e(84622);function u(i,a,n,s){
const{tree:t,localTree:g,pacer:M,findings:O,host:p}=i,{ext:D,reportFile:b}=i.settings,E=b&&t===g?t.pathOf(b):void 0;return(0,h.
L)(a,{tree:t,pacer:M,findings:O,plainNames:p.plainNames,ext:D,reportPath:E,signatureSuffixes:s},n)}function c({tree:i,localTree:a,
findings:n,pacer:s},t){return{tree:i,localTree:a,findings:n,pacer:s,keyring:t}}async function d(i,a){const{lists:n,usable:s}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},a);return i.report.checksumFiles=n.map(({info:t})=>t),s?n:void 0}}),82139:((r,y,e)=>{
e.d(y,{Im:()=>_,OX:()=>h,Rv:()=>u,Xo:()=>c,mp:()=>l});var o=e(99269);const h="(not set)",l="An output or a secret that i\
s not set makes an input empty.";function _(d){return typeof d=="string"?d.trim()==="":d==null||Array.isArray(d)&&d.length===
0}function u(d,i){return o.Ip.filter(({key:a,ifEmpty:n,modes:s})=>n&&d[a]!==void 0&&_(d[a])&&(!s||s.includes(i)))}function c(d,i){
return u(d,i).flatMap(({name:a,ifEmpty:n})=>{if(typeof n!="object")return[];const s=`${a} is given but empty, so ${n.so}\
.`,t=`${l} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:s,
hint:t}]})}}),99269:((r,y,e)=>{e.d(y,{FN:()=>u,Ip:()=>O,mc:()=>g});var o=e(82761),h=e(90438),l=e(74691),_=e(62262);const u={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function c(...p){return{read:_.Yq(p),choices:p,default:p[0],placeholder:"\
choice"}}function d(p){return{read:_.zM,default:String(p)}}const i=["gnu","bsd","bare","json","text"],a=["path","file","\
dir","link"].flatMap(p=>[p,`not-${p}`]),n=["generate","metadata"],s=["add","link"],t=["verify",...n],g={mode:{...c("veri\
fy","generate","metadata","check","add","link"),description:"What to do."},files:{read:_.Mn,many:!0,placeholder:"path",ifEmpty:{
so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and globs, one a line.\
 A leading ! excludes."},workingDirectory:{read:_.Qq,placeholder:"folder",implied:"the current one",description:"The bas\
e of relative paths, in inputs and report."},checksums:{read:_.vw,modes:["verify","check",...s],many:!0,placeholder:"tex\
t",ifEmpty:{so:"no file is checked against the digests that it should hold"},description:"Expected digests: named, in an\
y dialect, or one a line in the order of files."},checksumsFile:{read:_.Mn,modes:["verify","generate"],many:!0,placeholder:"\
path",ifEmpty:{so:"no checksum file is read or written"},description:"The checksum files to read (paths or globs), or th\
e one to write."},ext:{read:_.ei,modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or .<algorithm>",description:"\
Suffix of each file\u2019s sidecar. In verify, also .meta or a signature\u2019s, such as .asc."},algorithm:{read:_.ab(o.
TM),choices:o.TM,many:!0,placeholder:"name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"\
One or more. Where digests are expected, each is required."},format:{read:_.Yq(i),choices:i,modes:n,placeholder:"choice",
implied:"gnu; in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json\
."},onMissing:{...c("fail","warn","ignore"),modes:["verify"],description:"For a file that is named or listed but absent."},
onUnlisted:{...c("fail","warn","ignore"),modes:["verify"],description:"For a selected file without a digest or sidecar."},
caseMatch:{...d(!0),modes:["verify","check"],description:"Require paths to have the letter case that they have on disk."},
absolutePaths:{...c("warn","stop","silent"),modes:["verify","check"],description:"For absolute files (check), or listed \
names that are absolute or climb out (verify)."},expect:{read:_.ab(a),choices:a,default:"file",modes:["check"],many:!0,placeholder:"\
kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...d(!1),modes:["check"],description:"\
Let a broken link pass as a link."},fields:{read:_.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Fu\
rther fields, as tag=value lines."},git:{...d(!1),modes:["metadata"],description:"Record the branch, commit, origin and \
version."},buildDate:{...d(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},
privateKey:{read:_.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Sign with this OpenPGP key\
, given as text or as a path."},passphrase:{read:_.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"Unlocks the pri\
vate key."},publicKey:{read:_.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by its keys is req\
uired or checked"},description:"Require a signature by one of these OpenPGP, minisign, signify or PEM keys, as text or p\
aths."},signature:{read:_.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus a signature\u2019s suffix",
description:"The detached signature of the checksum file."},signer:{read:h.I6,ifEmpty:"refuse",modes:["verify"],many:!0,
placeholder:"identity",implied:"with attestation, the repository",description:"Require a Sigstore signature from one of \
these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{read:_.Qq,modes:["verify"],placeholder:"\
url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is taken"},description:"The OIDC issuer that v\
ouches for the signer."},attestation:{read:h.se,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"R\
equire a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},trustedRoot:{read:_.Qq,modes:["verify"],
placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s tru\
sted root: a file, or latest to fetch the public one."},repoDir:{read:_.Qq,default:".",modes:s,placeholder:"folder",description:"\
The store. It must exist."},entry:{read:_.Qq,modes:s,placeholder:"folder",description:"A folder path inside the store."},
asFile:{read:_.Qq,modes:s,placeholder:"name",implied:"the base name",description:"The name of the file in the store."},fileSize:{
read:_.GJ,modes:s,placeholder:"bytes",description:"The expected size, checked before any digest."},writeGroup:{read:_.Qq,
modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},onExists:{
...c("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a link whos\
e name is taken."},duplicateOk:{...d(!0),modes:["link"],description:"Replace an identical file by the link, and accept a\
 link that is already right."},release:{read:_.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and lo\
cal files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},url:{read:l.
OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the \
files below it."},saveTo:{read:_.Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"K\
eep the downloads of url or release here, if the whole run passes."},repository:{read:_.Jk,modes:t,placeholder:"owner/na\
me",implied:"GITHUB_REPOSITORY",description:"The repository that has the release or the attestations."},token:{read:_.Qq,
variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with release and attestation. Drafts and uploads n\
eed contents: write."},upload:{...d(!1),modes:n,description:"Attach what was written to the release."},shard:{read:_.B5,
modes:["verify"],placeholder:"n/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{
...d(!1),description:"Stop at the first failure, and report the rest as skipped."},failOnError:{...d(!0),description:"Fa\
il when a check fails. Wrong usage always fails."},failOnWarning:{...d(!1),description:"Fail on any warning, such as an \
empty input."},summary:{...d(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:_.
Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};
function M(p){return p.replace(/[A-Z]/g,D=>`-${D.toLowerCase()}`)}const O=Object.keys(g).map(p=>({...g[p],key:p,name:M(p)}))}),
43335:((r,y,e)=>{e.d(y,{uP:()=>M,Im:()=>t.Im,$i:()=>p});var o=e(74296),h=e(24379),l=e(81906),_=e(90438),u=e(74691);function c(b,E){
if(b)throw new o.eb(E)}function d(b){const{ext:E,publicKey:m,signer:v,issuer:S,attestation:f,trustedRoot:w}=b,P=v??f;c((0,l.
AZ)(E)&&!m&&!P,`ext: ${E} checks a signature over each file, and needs public-key or signer.`),c(S&&!P,"issuer needs sig\
ner."),c(w&&!P&&!m,"trusted-root needs signer, attestation or public-key.");const T=v?.find(L=>"subject"in L&&!L.subject.
startsWith("https://github.com/"));c(T&&!S,`signer ${T?.line} is not on GitHub, and needs issuer, such as https://accoun\
ts.google.com.`),c(f&&(0,_.DJ)(b).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or repos\
itory.")}function i(b,E){const{url:m,release:v,saveTo:S,files:f,checksumsFile:w=[],signature:P=""}=b;for(const L of w)(0,u.
gU)(L)&&(0,u.OZ)(L,"A URL in checksums-file");if((0,u.gU)(P)&&(0,u.OZ)(P,"A URL in signature"),c(f?.some(u.gU),"files ta\
kes paths. Give a URL in url."),c(S&&!m&&!v,"save-to needs url or release."),m===void 0)return;c(v,"Give url or release,\
 not both.");const T=(0,u.Sb)(m);c(!T&&f,"url names one file, so files has nothing to select. For a folder, give url a f\
inal /."),c(T&&!E&&!f,"A folder at a URL cannot be listed. Give checksums-file, checksums or files.")}function a(b){const{
checksums:E,checksumsFile:m,ext:v,files:S,release:f,signature:w}=b,P=E!==void 0||m!==void 0;i(b,P),c(!P&&!S&&!f&&!b.url,
"Nothing to verify. Give checksums-file, checksums, or files that have sidecars."),c(P&&v&&v!==".sha256","ext chooses si\
decars, which are not read when checksums or checksums-file is given."),c(w&&!m,"signature belongs to a checksums-file. \
For a signature over each file itself, use ext: .asc."),d(b)}function n(b){const{checksumsFile:E,ext:m="",format:v,algorithm:S=[]}=b;
c(v==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),c(E?.some(u.gU),"In mode generate,\
 checksums-file is the path to write, not a URL."),c(E&&E.length>1,"generate writes one checksums-file."),c(E&&m&&m!==".\
sha256","ext names sidecars, which are not written when checksums-file is given."),c(m===".meta",'ext cannot be ".meta" \
in mode generate. Use mode: metadata.'),c(l.tX.includes(m),`ext cannot be "${m}" in mode generate: that is the suffix of\
 a signature.`),c(S.length>1&&m&&(v==="bare"||v==="json"),`Format ${v} has room for one algorithm. Use bsd, or a sidecar\
 for each algorithm.`)}function s(b){const{mode:E,files:m,release:v,repository:S,format:f}=b;c((0,u.gU)(b.checksums??"")&&
!/\s/.test(b.checksums?.trim()??""),"checksums takes digests. Give a URL in checksums-file."),E==="verify"?a(b):c(!m&&!v,
`Mode ${E} needs files.`),E==="generate"&&n(b),c(E==="metadata"&&f&&f!=="text"&&f!=="json",`format cannot be "${f}" in m\
ode metadata. Use text or json.`),c(b.passphrase&&!b.privateKey,"passphrase is given, but private-key is empty. Is its s\
ecret set for this run?"),c(b.upload&&!v,"upload needs release."),c(S&&S!==process.env.GITHUB_REPOSITORY&&!v&&!b.attestation,
"repository needs release or attestation.")}var t=e(82139),g=e(99269);function M(b,E){return b.default===void 0?!1:JSON.
stringify(E)===JSON.stringify(b.read(b.default,""))}function O(b,E){const{ext:m,format:v,repository:S}=E;return b==="ext"?
m===".sha256":b==="format"?v==="gnu"||v==="text":b==="repository"&&S===process.env.GITHUB_REPOSITORY}function p(b){for(const f of Object.
keys(b)){if(Object.hasOwn(g.mc,f))continue;const w=g.Ip.find(T=>T.name.replaceAll("-","")===D(f)),P=w?` Did you mean ${w.
key}?`:"";throw new o.eb(`There is no option "${(0,h.ml)(f)}".${P}`)}if(Array.isArray(b.checksums)&&b.checksums.length===
0)throw new o.eb("checksums is an empty list.");const E={};for(const{key:f,name:w,read:P,default:T}of g.Ip){const L=(0,t.
Im)(b[f])?T:b[f];E[f]=L===void 0?void 0:P(L,w)}const m=E,v=(0,t.Rv)(b,m.mode),S=v.find(({ifEmpty:f})=>f==="refuse");if(S)
throw new o.eb(`${S.name} is given but empty. ${t.mp}`);for(const f of g.Ip){const{key:w,name:P,modes:T}=f,L=E[w];if(!(!T||
T.includes(m.mode)||L===void 0)&&!M(f,L)){if(!O(w,m))throw new o.eb(`${P} has no meaning in mode ${m.mode}. It belongs t\
o ${(0,h.Vo)(T)}.`);E[w]=void 0}}try{s(m)}catch(f){const w=v.map(({name:P})=>` ${P} is given but empty.`);throw f instanceof
o.eb?new o.eb(f.message+w.join("")):f}return m}function D(b){return b.toLowerCase().replace(/[-_]/g,"")}}),90438:((r,y,e)=>{
e.d(y,{DJ:()=>a,I6:()=>_,Re:()=>d,se:()=>u});var o=e(62262);const h=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
l=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function _(n,s){return(0,o.Mn)(n,s).map(t=>{const g=t.trim(),[,M,
O,p]=h.exec(g)??[];if(M)return{line:g,repository:M,workflow:O,ref:p};if(l.test(g))return{line:g,subject:g};throw(0,o.Qm)(
s,g,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function u(n,s){const t=(0,o.Qq)(n,s);if(t.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(t))return t;throw(0,o.Qm)(s,n,"provenance, or the URI of a predicate")}function c({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function d(n){const s=n.attestation&&c(n);return n.signer??(s?[{line:s,repository:s}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function a(n){const s=d(n).flatMap(t=>"reposi\
tory"in t?t.repository:[i.exec(t.subject)?.[1]??[],c(n)??[]].flat());return[...new Map(s.map(t=>[t.toLowerCase(),t])).values()]}}),
74691:((r,y,e)=>{e.d(y,{OZ:()=>_,Sb:()=>u,gU:()=>l,kH:()=>c});var o=e(74296),h=e(62262);function l(d){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(d)}function _(d,i){const a=(0,h.Qq)(d instanceof URL?d.href:d,i);if(!/^https?:\/\//i.test(a))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(a))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(a))throw new o.eb(`${i} is not a valid URL.`);return a}function u(d){return new URL(
d).pathname.endsWith("/")}function c(d){return l(d)&&/[@?#]/.test(d)}}),62262:((r,y,e)=>{e.d(y,{B5:()=>g,Bj:()=>_,Bv:()=>d,
GJ:()=>s,Jk:()=>M,Mn:()=>c,OA:()=>D,Qm:()=>l,Qq:()=>u,Yq:()=>a,ab:()=>n,ei:()=>t,vw:()=>p,zM:()=>i});var o=e(74296),h=e(
24379);function l(b,E,m){const S=typeof E=="string"||typeof E=="number"||typeof E=="boolean"?`"${(0,h.ml)(String(E))}"`:
"that value";return new o.eb(`${b} cannot be ${S}. Use ${m}.`)}function _(b,E){if(typeof b!="string"&&typeof b!="number")
throw new o.eb(`${E} must be text.`);if(String(b).includes("\0"))throw new o.eb(`${E} cannot hold a NUL character.`);return String(
b)}function u(b,E){return _(b,E).trim()}function c(b,E){if(Array.isArray(b)){const m=b.map(v=>_(v,E));if(m.includes(""))
throw new o.eb(`${E} cannot hold an empty item.`);return m}return _(b,E).split(/\r?\n/).filter(m=>m.trim()!=="")}function d(b,E){
return Array.isArray(b)?c(b,E):[_(b,E)]}function i(b,E){if(typeof b=="boolean")return b;const m=typeof b=="string"?b.trim():
"";if(["true","True","TRUE"].includes(m))return!0;if(["false","False","FALSE"].includes(m))return!1;throw l(E,b,"true or\
 false")}function a(b){const E=m=>m.trim().toLowerCase().replace(/[-_]/g,"");return(m,v)=>{const S=b.find(f=>typeof m=="\
string"&&E(f)===E(m));if(S===void 0)throw l(v,m,(0,h.Vo)(b));return S}}function n(b){return(E,m)=>{const S=c(E,m).flatMap(
f=>f.split(",")).filter(f=>f.trim()).map(f=>a(b)(f,m));if(S.length===0)throw l(m,E,(0,h.Vo)(b));return[...new Set(S)]}}function s(b,E){
const m=u(b,E);if(/^\d{1,15}$/.test(m))return Number(m);throw l(E,b,"a whole number of bytes")}function t(b,E){const m=u(
b,E);if(m==="."||/[/\\*?\s]/.test(m))throw l(E,b,"a suffix such as .sha256");return/^[a-z0-9]/i.test(m)?`.${m}`:m}function g(b,E){
const[,m=0,v=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(u(b,E))??[];if(Number(m)>=1&&Number(m)<=Number(v))return{index:Number(
m),count:Number(v)};throw l(E,b,"a share such as 2/8, counted from 1")}function M(b,E){const m=u(b,E);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(m))return m;throw l(E,b,"owner/name")}function O(b){return Symbol.iterator in b?[...b]:Object.entries(b)}function p(b,E){
if(typeof b=="string")return b;if(Array.isArray(b))return c(b.map(v=>v===null?"-":v),E).join(`
`);if(typeof b!="object"||b===null)throw l(E,b,"text, an array or an object");return`{${O(b).map(v=>v.map(S=>JSON.stringify(
_(S,E))).join(": ")).join(`,
`)}}`}function D(b,E){return typeof b=="object"&&b!==null&&!Array.isArray(b)?O(b).map(([m,v])=>[u(m,E),_(v,E)]):c(b,E).map(
m=>{const v=m.indexOf("=");if(v<0)throw l(E,m,"tag=value, one a line");return[m.slice(0,v).trim(),m.slice(v+1)]})}}),57789:((r,y,e)=>{
e.d(y,{B2:()=>c,Ig:()=>_,RK:()=>l,bX:()=>h});const o={"\n":"\\n","\r":"\\r","	":"\\t"},h=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function l(d){return d.replace(h,i=>{const a=i.charCodeAt(0),n=a.toString(16);return o[i]??(a<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function _(d){return l(d).replaceAll("##[","##\\[")}const u={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function c(d){return l(d).replace(/[&<>"|`[]/g,i=>u[i]??`&#${i.charCodeAt(0)};`)}}),15104:((r,y,e)=>{e.
d(y,{l:()=>h});const o=512;function*h(l){const{files:_,...u}=l;yield`${JSON.stringify(u,null,2).slice(0,-2)},
  "files": [`;for(let c=0;c<_.length;c+=o){const d=JSON.stringify(_.slice(c,c+o)).slice(1,-1);yield`${c>0?",":""}
${d}`}yield`
  ]
}
`}}),87986:((r,y,e)=>{e.d(y,{S:()=>n});var o=e(24379),h=e(57789),l=e(9138),_=e(3086);const u=100,c=60,d=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class a{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((g,M)=>M)}rows(t,g){for(const M of t){const[O,p]=i[M.status],D=M.size===void 0?"":(0,o.
ee)(M.size),b=(0,h.Ig)(M.path).padEnd(g);let E=M.status==="passed"?(0,l.iS)(M)??"":"";const m=(this.options.width??1/0)-
d.length-b.length-14;E.length>m&&(E=m>8?`${E.slice(0,m-1)}\u2026`:"");const v=`${b}  ${D.padStart(10)}  ${E&&this.paint(
"dim",E)}`;this.lines.push(`${this.paint(p,O)} ${v}`.trimEnd());for(const S of(0,l.lM)(M))this.check(S);M.target&&M.status===
"passed"&&this.detail("store",M.target);for(const S of M.notes??[])this.detail("note",S)}}problem(t){const g=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),M=(0,l.CP)(t);this.lines.push(`${g} ${(0,h.Ig)(M?`${M}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,g){t>0&&this.lines.push(this.paint("dim",`${d}\u2026 and ${(0,o.
ai)(t)} more ${g}`))}closing(t){this.lines.length>0&&this.lines.push("");for(const O of this.options.brief?[]:(0,l.Ix)(t))
this.lines.push(this.paint("dim",`- ${(0,h.Ig)(O)}`));const g=this.paint("bold",this.paint(t.ok?"good":"bad",(0,l.WJ)(t)));
this.lines.push(`${g}: ${(0,l.N4)(t)}`);const M=(0,_.R)(t);!M||this.options.brief&&!M.isSigned||this.lines.push(this.paint(
M.isSigned?"good":"dim",(0,h.Ig)(M.text)))}check(t){this.lines.push(`${d}${(0,l.Tq)(t.name)}: ${(0,h.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,l.CP)(t)),this.
detail("hint",t.hint)}detail(t,g){g!==void 0&&this.lines.push(`${d}${this.paint("dim",t.padEnd(8))} ${(0,h.Ig)(g)}`)}}function n(s,t={}){
const{mostFailures:g=1/0,brief:M=!1}=t,O=new a(t),D=(M?["failed"]:["passed","skipped","failed"]).map(E=>({status:E,rows:(0,l.
C)(s,E,E==="failed"?g:u)})),b=D.flatMap(({rows:E})=>E).reduce((E,{path:m})=>Math.max(E,Math.min((0,h.Ig)(m).length,c)),0);
for(const{status:E,rows:m}of D)O.rows(m,b),O.more(s.counts[E]-m.length,E);for(const E of["warning","error"]){const m=s.problems.
filter(S=>S.severity===E),v=m.slice(0,E==="error"?g:u);for(const S of v)O.problem(S);O.more(m.length-v.length,`${E}s`)}return O.
closing(s),`${O.lines.join(`
`)}
`}}),80757:((r,y,e)=>{e.d(y,{v:()=>h});var o=e(24379);function h(){let l={time:Date.now(),bytes:0};return({phase:_,files:u,
totalFiles:c,totalBytes:d,bytes:i})=>{if(_!=="hashing"&&(l={time:Date.now(),bytes:i}),_==="selecting")return"Selecting f\
iles";const a=`${_.charAt(0).toUpperCase()}${_.slice(1)}: ${(0,o.ai)(u)} of ${(0,o.U9)(c,"file")}`;if(_!=="hashing")return a;
const n=Math.round((i-l.bytes)*1e3/Math.max(Date.now()-l.time,1));return`${a}, ${(0,o.ee)(i)}${d===void 0?"":` of ${(0,o.
ee)(d)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((r,y,e)=>{e.d(y,{Tq:()=>d,lM:()=>t,Ix:()=>D,CP:()=>n,C:()=>b,iS:()=>s,N4:()=>a,WJ:()=>i});
var o=e(82761),h=e(24379);const l=5;function _({subject:E,issuer:m,repository:v,workflow:S,ref:f,commit:w}){const P=v===
void 0?`by ${E}, vouched for by ${m}`:`in ${v}`,T=[S&&`workflow ${S}`,f&&`ref ${f}`,w&&`commit ${w}`];return[P,...T.filter(
Boolean)].join(", ")}function u({checksumFiles:E=[],files:m}){const v=new Map,S=(P,T)=>{if(!T)return;const{signedAt:L}=T,
W=`${P} ${_(T)}`,[x,U]=v.get(W)??[L,L];v.set(W,[L<x?L:x,L>U?L:U])};for(const{signature:P}of E)S("Signed",P?.identity);for(const{
identity:P,attestation:T}of m)S("Signed",P),S("Attested",T);const f=[...v].slice(0,l).map(([P,[T,L]])=>T===L?`${P}, at ${T}\
.`:`${P}, from ${T} to ${L}.`),w=v.size-l;return w>0?[...f,`${(0,h.U9)(w,"more signer")} in the JSON report.`]:f}const c={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function d(E){return Object.hasOwn(o.qY,E)?o.qY[E].title:c[E]??E.charAt(0).toUpperCase()+
E.slice(1).replaceAll("-"," ")}function i({mode:E,ok:m}){return`sumgate${E?` ${E}`:""} ${m?"passed":"failed"}`}function a({
counts:E,problems:m}){const v=m.filter(({severity:f})=>f==="error").length,S=m.length-v;return[`${(0,h.ai)(E.passed)} pa\
ssed`,`${(0,h.ai)(E.failed)} failed`,`${(0,h.ai)(E.skipped)} skipped`,...v>0?[(0,h.U9)(v,"error")]:[],...S>0?[(0,h.U9)(S,
"warning")]:[]].join(", ")}function n({file:E,line:m}){return E===void 0||m===void 0?E:`${E}, line ${m}`}function s({digests:E}){
return E.sha256??Object.values(E)[0]}function t(E){const m=E.status==="failed"?"failed":"skipped";return E.checks.filter(
v=>v.status===m&&v.message)}const g={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},M={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function O(E,{release:m,url:v}){const{path:S,origin:f,entries:w,notSelected:P,reading:T,signature:L}=E,
W=(m??v)!==void 0,x=W&&!S.includes("://")?M[f]??"":"",U=T==="checksum-folder"&&W,k=[(0,h.U9)(w,"entry","entries"),P>0&&`${(0,h.
ai)(P)} not selected by files`,T&&!U&&g[T],L&&(L.signer?`signed by ${L.signer}`:"signature not checked"),L?.comment&&`wi\
th the trusted comment \u201C${L.comment}\u201D`];return`${f==="inline"?"Inline checksums":S}${x}: ${k.filter(Boolean).join(
", ")}.`}const p=5;function D(E){const{release:m,url:v,shard:S,leftOut:f,written:w,ownFiles:P=[],checksumFiles:T=[]}=E,L=m?.
uploads.map(({name:x,action:U})=>`${x} (${U})`)??[],W=[f.companions>0&&(0,h.U9)(f.companions,"companion file"),f.own>0&&
`${(0,h.U9)(f.own,"file")} of this run's own (${(0,h.yU)(P,f.own)})`].filter(Boolean);return[m&&`${m.draft?"Draft":"Rele\
ase"} ${m.tag} of ${m.repository}.`,v&&(v.endsWith("/")?`Files below ${v}. A URL cannot be listed, so extra files could \
not be seen.`:`The file at ${v}.`),S&&`Shard ${S.index} of ${S.count}: ${(0,h.ai)(E.files.length)} of ${(0,h.U9)(S.filesInAllShards,
"file")}.`,...T.slice(0,p).map(x=>O(x,E)),T.length>p&&`${(0,h.U9)(T.length-p,"more checksum file")}.`,...u(E),w.length>0&&
`${E.mode==="verify"?"Saved":"Wrote"} ${(0,h.yU)(w)}.`,L.length>0&&`On the release: ${(0,h.yU)(L)}.`,W.length>0&&`Left o\
ut: ${W.join(" and ")}.`,`Working directory: ${E.workingDirectory}`].filter(x=>typeof x=="string")}function b(E,m,v){const S=[],
f=Math.min(v,E.counts[m]);for(const w of E.files){if(S.length>=f)break;w.status===m&&S.push(w)}return S}}),3086:((r,y,e)=>{
e.d(y,{R:()=>_});var o=e(24379);function h({problems:u,files:c},...d){const i=({code:a})=>a!==void 0&&d.includes(a);return u.
some(i)||c.some(({checks:a})=>a.some(i))}function l(u){const{files:c,checksumFiles:d=[]}=u,i=new Set(d.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of c)n&&i.add(n);const a=!u.ok&&h(u,"bad-signature","unsigned");if(i.size>0){const n=`${a?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!a,text:n}}return a?{isSigned:!1,text:"No good s\
ignature."}:h(u,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:c.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function _(u){const{mode:c,signer:d,written:i}=u;if(c===
"verify")return l(u);if(!(c!=="generate"&&c!=="metadata"||i.length===0))return{isSigned:!!d,text:d?`Signed with the key ${d}\
.`:"Nothing was signed."}}}),63414:((r,y,e)=>{e.d(y,{ED:()=>i,e3:()=>n,lX:()=>s,ov:()=>a});var o=e(82761),h=e(81906),l=e(
73286),_=e(60866),u=e(49248),c=e(98194);const d=new Set([...o.TM.flatMap(t=>[`.${t}`,`.${t}sum`,`.${t}sums`]),...h.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(t,g,M){const O=g&&
t.endsWith(g)?g:M?.find(b=>t.endsWith(b));if(O)return t.slice(0,-O.length);const p=t.lastIndexOf(".");return p>0&&d.has(
t.slice(p).toLowerCase())?t.slice(0,p):void 0}function a(t,g={}){const{tree:M,findings:O,ext:p,reportPath:D,signatureSuffixes:b}=t.
search,{own:E=[],keep:m,companions:v=!0}=g,S=["",...b??h.tX],f=E.flatMap(T=>S.map(L=>T+L));D!==void 0&&(0,l.H)((0,_.Ll)(
M.root,D))&&f.push(D);const w=new Set(f.flatMap(T=>M.waysTo(T))),P=new Set;for(const{path:T,kind:L,named:W,pattern:x}of t.
files.values()){if(W||L!=="file"||m?.(T))continue;const U=w.has(T);if(!U){const k=v?i(T,p,b):void 0;if(!k||k.endsWith("/")||
T.endsWith(".bundle")&&M.exact(T+(p??".sha256"))||(M.exact(k)?.kind??"folder")==="folder")continue}t.files.delete(T),U?O.
leftOutOwn(T):O.leftOutCompanion(),P.add(x)}for(const T of P)t.reached.get(T)?.some(L=>t.files.has(L))||O.warn({code:"le\
ft-out",message:`${T.line} matches only companions or this run's own files, which globs and folders leave out.`,hint:"Se\
lect the files that they belong to, or name each one in full."})}function n({line:t,glob:g}){return/\{[^{}]*,[^{},]*\}/.
test(t)?"Braces are not expanded. Give one pattern a line.":g?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function s(t,g){const M=n(g),O=t.find(g.root);return{code:"no-match",message:`${g.line} matches no file\
 ${t.source.where}.`,...t.source.unlisted&&{hint:"A URL cannot be listed, so a glob matches only the entries of a list."},
...M&&{hint:M},...O?.caseDiffers&&{hint:`${O.path} differs only in letter case.`}}}}),96254:((r,y,e)=>{e.d(y,{I:()=>b,hU:()=>E,
TN:()=>D,EY:()=>p,h1:()=>g});var o=e(76760),h=e(74296),l=e(97099),_=e(60866);const u="**",c={dot:!0,nobrace:!0,nocase:l.
H8,nocomment:!0,noext:!0,nonegate:!0};async function d(m){if(m===u)return u;if(/[[\\]/.test(m)){const{Minimatch:S}=await e.
e(705).then(e.bind(e,33581)),f=new S(m,c).set[0]?.[0];return f instanceof RegExp?f:{test:w=>w===f}}const v=m.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${v}$`,l.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(v,S,f){
this.steps=v,this.next=S,this.foldersOnly=f,this.last=S.has(v.length-1)?v.at(-1):void 0}matches(v,S){return this.last!==
void 0&&(S||!this.foldersOnly)&&this.last.test(v)}enter(v){const S=[...this.next].flatMap(f=>{const w=this.steps[f];return w===
u?f:f+1<this.steps.length&&w?.test(v)?f+1:[]});return S.length>0?a(this.steps,S,this.foldersOnly):void 0}}function a(m,v,S){
const f=new Set(v);for(const w of f)m[w]===u&&f.add(w+1);return new i(m,f,S)}class n{text;start;places=new Map;constructor(v,S){
this.text=v,this.start=S}static async compile(v,S){const f=await Promise.all(v.map(d));return new n(v.join("/")+(S?"/":""),
a(f,[0],S))}covers(v){const S=v.lastIndexOf("/"),f=S<0?this.start:this.placeOf(v.slice(0,S));return f==="whole"||(f?.matches(
v.slice(S+1),!1)??!1)}placeOf(v){const S=this.places.get(v);if(S||this.places.has(v))return S;let f=this.start;for(const w of v.
split("/")){if(!(f instanceof i))break;f=f.matches(w,!0)?"whole":f.enter(w)}return this.places.set(v,f),f}}function s(m){
const v=m.indexOf("[");return/[*?]/.test(m)||v>=0&&m.lastIndexOf("]")>v+1}function t(m){return m!=="~"&&!m.startsWith("~\
/")?m:(0,_.JW)(process.getBuiltinModule("node:os").homedir())+m.slice(1)}function g(m,v,S=v){const f=m.pathOf(S),P={excludes:!1,
wildcards:!1,recursive:!1,ignoresCase:l.H8&&m.source.hasFolders};return{line:v,absolute:(0,o.isAbsolute)(S),root:f,plain:f,
...P}}function M(m){const v=[];for(const S of m)S===".."&&!["**",".."].includes(v.at(-1)??"..")?v.pop():S!==""&&S!=="."&&
v.push(S);return v}async function O(m,v,S){const f=(0,_.I5)(S)||l.H8&&/^[a-z]:/i.exec(S)?.[0]||"";if(/[*?]/.test(f.replace(
"//?/","")))throw new h.eb(`${v.line} has a wildcard in the name of a server or a share.`);const w=S.slice(f.length).split(
"/"),P=w.findIndex(s);if(P<0)return v;const T=w.slice(0,P).map(U=>`${U.replace(/\\(.)/g,"$1")}/`),L=M(w.slice(P)),W=L.at(
-1)==="**";for(;L.at(-1)==="**";)L.pop();const x=S.endsWith("/")&&!W;return{...v,root:m.pathOf(f+T.join("")||"."),wildcards:!0,
recursive:W,glob:L.length>0?await n.compile(L,x):void 0}}async function p(m,v){const S=P=>{const T=m.pathOf(P);return(0,l.
p4)(m.opened(T)?.path??"").toLowerCase()===(0,l.p4)(T).toLowerCase()};if(S(v))return g(m,v);let f=v.trim(),w=!1;for(;f.startsWith(
"!")&&!S(f);f=f.slice(1).trim())w=!w;if(!(f===""||f===v.trim()&&f.startsWith("#")&&!S(f)))return S(f)?{...g(m,v.trim(),f),
excludes:w}:(f=t((0,_.JW)(f)),O(m,{...g(m,v.trim(),f),excludes:w},f))}function D({ignoresCase:m},v){return m?v.toLowerCase():
v}function b(m,v){const{root:S,descent:f}=m;if(!f)return(0,l.Gz)(D(m,S),D(m,v));const w=/^(?:\.\.(?:\/|$))*/.exec(v)?.[0]??
"",P=f.length-Math.ceil(w.length/3),T=v.slice(w.length);if(!(P<0||(0,l._K)(T)))return[...f.slice(0,P),...T===""||T==="."?
[]:[T]].join("/")}function E(m,v){const{glob:S,plain:f,root:w}=m,P=b(m,v);return P!==void 0&&(!S||P!==""&&S.covers(P))?!0:
f!==w&&(0,l.Gz)(D(m,f),D(m,v))!==void 0}}),88751:((r,y,e)=>{e.d(y,{L:()=>O,e:()=>M});var o=e(74296),h=e(36419),l=e(97099),
_=e(45971),u=e(96254),c=e(98194),d=e(6544);function i(p){for(let D=p.parent;D;D=D.parent)if(D.identity===p.identity)return!0;
return!1}async function a(p,D){const{tree:b,pacer:E,glob:m,foldersAsThemselves:v,onFound:S,onLoop:f}=D,w=[{path:p,place:m?.
start}];let P=0,T=0;for(let L=w.pop();L;L=w.pop()){(0,h.sT)(++P);let W;try{if(L.identity=b.enter(L.path),i(L)){f(L.path);
continue}W=b.list(L.path)}catch(U){W=(0,o.hD)(U)}if(!(W instanceof Map)){S(L.path,W);continue}E.due&&await E.rest(),T+=W.
size;const{place:x}=L;for(const[U,k]of W){const z=b.childOf(L.path,U),X=k==="link"?b.source.kindAt(z):k;if(X===void 0)continue;
const ee=!x||x.matches(U,X==="folder");if(X!=="folder"){const ge=X!=="file"&&X.code==="unreadable"&&X!==d.kN;(ee||ge&&x?.
enter(U))&&S(z,X);continue}const ce=ee&&!v;ee&&!ce&&S(z,X);const te=ce?void 0:x?.enter(U);(ce||te)&&w.push({path:z,place:te,
parent:L})}}return T}const n=1e3;function s(p,D,{asPaths:b,anyCase:E,input:m}){const v=D.opened(p.root),S=!E&&!m;p.wildcards||
v?.kind==="folder"&&!b||p.excludes?(p.miscased=S&&v?.caseDiffers,p.root=v?.path??D.spelt(p.root)):v&&(v.caseDiffers?!S:!b)&&
(p.root=v.path),(0,l.oi)(p.root)&&(p.descent=(0,l.EZ)(D.root,p.root))}async function t(p,{tree:D,plainNames:b},E){const{
input:m="files"}=E,v=[];for(const S of p){const f=b?(0,u.h1)(D,S):await(0,u.EY)(D,S);f&&(s(f,D,E),v.push(f))}if(v.every(
S=>S.excludes))throw new o.eb(`${m} has only exclusions or comments. Add a path or a glob, such as **.`);return v}async function g(p,{
tree:D,pacer:b,findings:E,plainNames:m},{asPaths:v=!1},S,f){const{root:w,glob:P}=p,T=D.exact(w)?.kind,L=T!=="folder"||v||
m;if(!p.wildcards&&L)return f(w,T,!0);if(!T||T==="file"&&P)return;if(T!=="folder")return f(w,T,!1);const W=await a(w,{tree:D,
glob:P,pacer:b,foldersAsThemselves:v&&!p.recursive,onFound:(k,z)=>f(k,z,!1),onLoop:k=>E.warn({code:"left-out",message:"L\
eads back to a folder above it, so it was not entered again.",file:k})});if(!P||v||W>n)return;const x=await D.source.expandGlob?.(
w,P.text)??[],U=new Set(x.length>0?S:[]);for(const k of x)U.has(k)||f(k,D.source.kindAt(k),!1)}async function M(p,D,b){const E=new c.
L(await t(p,D,{anyCase:!0}),D);return D.tree.waysTo(b).some(m=>E.covers(m))}async function O(p,D,b={}){const E=new c.L(await t(
p,D,b),D),{files:m,patterns:v}=E,S=!b.asPaths&&!b.input;for(const f of v){if(f.excludes){for(const P of m.keys())(0,u.hU)(
f,P)&&m.delete(P);continue}const w=[];E.reached.set(f,w),await g(f,D,b,w,(P,T,L)=>{w.push(P),(L||!m.has(P))&&m.set(P,{path:P,
kind:T,pattern:f,named:L}),(0,h.sT)(m.size),S&&m.size%_.zB===0&&D.tree.source.prepareFor?.(m.size)}),f.miscased&&w.length>
0&&D.findings.warn({code:"case-mismatch",message:`${f.line} matches only because this disk ignores letter case.`,hint:`T\
he folder\u2019s real name is ${f.root}.`}),D.pacer.due&&await D.pacer.rest()}return E}}),98194:((r,y,e)=>{e.d(y,{L:()=>u});
var o=e(97099),h=e(60866),l=e(49248),_=e(96254);class u{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(d,i){
this.patterns=d,this.search=i,d.forEach((a,n)=>{const{glob:s,descent:t,root:g}=a;s||t||g==="."||g===(0,h.I5)(g)?this.wild.
push(n):this.lastPlain.set((0,_.TN)(a,g),n)})}decidingLine(d){const i=(0,_.TN)(this.patterns[0],d);let a=this.lastPlain.
get(i)??-1;for(let s=i.indexOf("/",1);s>0&&s<o.fN;s=i.indexOf("/",s+1))a=Math.max(a,this.lastPlain.get(i.slice(0,s))??-1);
const n=this.wild.findLast(s=>s>a&&(0,_.hU)(this.patterns[s],d));return this.patterns[n??a]}covers(d){return d.length>128&&
d.split("/").some((n,s)=>n.length>255||s>64)?!0:(this.decidingLine(d)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(d)),(0,o.bx)(d))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,d])=>d.length===0).map(([d])=>d)}shown(d){
return(0,o._K)(d)&&this.decidingLine(d)?.absolute?(0,h.Ll)(this.search.tree.root,d):d}filesOf(d){return(this.reached.get(
d)??[]).filter(i=>this.files.has(i))}}}),59173:((r,y,e)=>{e.d(y,{E:()=>n,Y:()=>a});var o=e(74296),h=e(36419),l=e(67876),
_=e(73997),u=e(52872),c=e(70624);async function d(s,t){const g=s.toString("latin1"),[M,O]=g.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],p=g.replace(/\r?\n/g,O==="LF"?`
`:`\r
`);try{await t(Buffer.from(p,"latin1"))}catch(D){(0,o.hD)(D);return}return`Only the line ends differ: it was signed with\
 ${O} and now has ${M}. If git converted it, mark it -text in .gitattributes.`}async function i(s,t,g,M){const O=p=>s.verify(
t,{...(0,c.ZK)(p),...M});try{return await O(g)}catch(p){const D=(0,o.hD)(p),b=D.code==="bad-signature"&&await d(g,O);throw b?
new o.HR({...D,hint:b}):p}}async function a(s,t){const g=await i(s,t.signature,t.signed,{form:"embedded"});if(t.flaw)throw new o.
HR(t.flaw);return g}async function n(s,t,g,M,O=h.$v){const p=M&&!/^\([a-z ]+\)$/.test(M)?M:void 0,D=()=>i(s,t,g,{form:"d\
ocument",name:p});if(!(0,_.kH)(t))return D();const b=await(0,u.A)();let E;try{E=await b.openSignedText(t,O)}catch(v){return D().
catch(()=>{throw v})}if(!E)return D();const m=await a(s,E);if(!b.isSameText(E.signed,g))throw(0,c.g)(`The signature by ${m.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...m,copy:{text:(0,l.j)(E.signed),envelope:E}}}}),26961:((r,y,e)=>{e.d(y,{mI:()=>f,EJ:()=>S,L6:()=>E,Oc:()=>b,
ad:()=>m});var o=e(74296),h=e(36419),l=e(81906),_=e(67876),u=e(70813),c=e(59173),d=e(24379),i=e(19618),a=e(38106),n=e(51905),
s=e(61394),t=e(73997),g=e(17283);const M=20;function O(w){const P=l.tX.find(L=>w.endsWith(L)),T=P?`, ${w.slice(0,-P.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${T}. The signature goes beside it, or in signature.`})}async function p(w,P,T){const L=(0,t.SD)(w)!==
void 0,W=L?w:(0,_.j)(w);if((0,t.$w)(W))throw O(P);if(!L&&(0,a.Go)(W.toString("latin1",0,8192)))return{text:W};for(const x of g.
d){const U=await x.unwrap?.(W,T);if(U)return{text:(0,_.j)(U.signed),envelope:U}}if((0,s.YZ)(W))throw O(P);return{text:W}}
async function D({outside:w},P){const T=[];for(const[L,{line:W,text:x,header:U}]of w.entries()){if(T.length>=M){const ee=`${(0,d.
U9)(w.length-L,"more line")} outside the signed block.`;return[...T,{severity:"error",code:"unsigned",message:ee,file:P,
line:W}]}const k=x.slice(0,4096).trim();if(k.startsWith("#")&&!x.includes("\r"))continue;const{entries:z}=await(0,n.y)(U?
k.replace(/^\w+: ?/,""):k,{file:P});if(U?z.some(ee=>ee.name!==null&&ee.digest.length>40):z.length>0||(0,i.XN)(x)||/^\w+=/.
test(k))T.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:P,line:W});else if(!U){const ee=`Text outside the signed block was not read: ${(0,d.ml)(k)}`;T.push(
{severity:"warning",code:"ignored-line",message:ee,file:P,line:W})}}return T}function b(w,P,T){return(T?.suffixes??l.tX).
map(x=>w.exact(P+x,!0)).flatMap(x=>x?[{tree:w,path:x.path}]:[])}async function E({tree:w,path:P}){const T=w.exact(P)?.kind??
"file";if(T!=="file")throw new o.HR((0,u.B)(T));return w.source.read(P,h.OO)}function m(w,P){const{inputs:T=["public-key"],
suffixes:L=l.tX}=P??{};return{code:"unsigned",message:`${T.join(" and ")} ${T.length>1?"are":"is"} given, but ${w} is no\
t signed.`,hint:`It is not clearsigned, and no ${L.join(", ")} file is beside it.`}}async function v(w,P,T){const L=[];for(const x of w)
try{return{good:await x.verify(P),candidate:x}}catch(U){const k=(0,o.hD)(U);L.push({...k,file:k.code==="bad-signature"?T:
x.where?.file??T})}const W=L.find(x=>!x.message.includes("not in public-key"));throw new o.HR(W??L[0]??m(T,P))}async function S(w,P,T,L,W=h.
$v){const{text:x,envelope:U}=await p(w,P,W).catch(te=>{throw new o.HR({...(0,o.hD)(te),file:P})}),k=U?await D(U,P):[],z=T.
map(te=>({where:{file:te.path,origin:te.tree.source.name},verify:async ge=>(0,c.E)(ge,await E(te),w,P,W)}));U&&!T[0]?.demanded&&
z.unshift({verify:te=>(0,c.Y)(te,U)});let X,ee,ce=x;if(z[0]&&L){const{good:te,candidate:ge}=await v(z,L,P),{scheme:se,signer:K,
identity:J,comment:H,warnings:q=[],copy:Q}=te;X={status:"passed",scheme:se,signer:K,...J&&{identity:J},...H&&{comment:H},
...ge.where},ee=te.byDigest;for(const ne of q)k.push({severity:"warning",...ne,file:P});Q&&(k.push(...await D(Q.envelope,
ge.where?.file??P)),ce=Q.text)}else z[0]&&(X={status:"skipped",...z[0].where});return{text:(0,_.g)(ce),firstLine:U?.firstLine??
1,signature:X,byDigest:ee,problems:k}}const f={code:"signature-not-checked",message:"The signature was not checked, beca\
use no public-key or signer is given."}}),69492:((r,y,e)=>{e.d(y,{I:()=>a});var o=e(74296),h=e(36419),l=e(70813),_=e(49248),
u=e(29344),c=e(17283);function d(n){const s=c.d.map(t=>[t,t.findKeys(n)]);return new Map(s.filter(([,t])=>t.length>0))}async function i(n,s,t){
const g=n.pathOf(s),M=n.source.kindAt(g);if(M===void 0){const O=t==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(s);
throw new o.HR({code:"bad-key",message:`${t} is neither a key nor the path of a file${O?`: ${s}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(M!=="file")throw new o.HR((0,l.B)(
M));const O=d(await n.source.read(g,h.OO));if(O.size>0)return O;throw new o.HR({code:"bad-key",message:`No key that ${t}\
 can use is in this file.`})}catch(O){throw new o.HR({...(0,o.hD)(O),file:g})}}async function a(n,s,t){const g=[];for(const O of s){
if(O.length>h.OO.bytes)throw(0,h.g$)(h.OO,{file:t});const p=n.source.kindAt(n.pathOf(O.trim()))!==void 0,D=d(Buffer.from(
p?"":O));g.push(D);const b=(0,u.qn)(O).flatMap(E=>E.split(/\r?\n/).map(m=>m.trim()));for(const E of b.filter(Boolean)){const m=n.
source.kindAt(n.pathOf(E))==="file";(D.size===0||m||/^[\w./\\-]+\.\w{2,8}$/.test(E))&&g.push(await i(n,E,t))}}const M=new Map;
for(const[O,p]of g.flatMap(D=>[...D]))M.set(O,[...M.get(O)??[],...p]);return M}}),84622:((r,y,e)=>{e.d(y,{S:()=>a});var o=e(
74296),h=e(81906),l=e(69492),_=e(25903),u=e(70624),c=e(17283),d=e(67137),i=e(60263);class a{verifiers;inputs;suffixes;isRequired;trust;constructor(s,{
trust:t,isRequired:g}){this.verifiers=s;const M=t.signers.length>0;this.inputs=[...s.size>0?["public-key"]:[],...M?["sig\
ner"]:[]],this.suffixes=M?[...h.jS,...h.tX]:[...h.tX,...h.jS],this.isRequired=g,this.trust=t}static async load(s,t,g){const M=new Map;
for(const[b,E]of await(0,l.I)(s,t,"public-key"))M.set(b,await b.load(E,g.trust));if(t.length>0&&M.size===0)throw new o.HR(
{code:"bad-key",message:"public-key holds no key, only white space."});const O=new a(M,g),[p]=O.warnings,D=[...M.values()].
every(({isEmpty:b})=>b);if(p&&D&&g.trust.signers.length===0)throw new o.HR({...p,code:"bad-key"});return O}get companions(){
return this.isRequired&&(this.trust.signers.length>0||this.verifiers.has(_.p)||this.verifiers.has(i.x))?this.suffixes:this.
suffixes.filter(t=>t!==".bundle")}get warnings(){return[...this.verifiers.values()].flatMap(({warnings:s=[]})=>s)}isBundle(s){
return(0,d.yJ)(s)}async verify(s,t){if(s.length===0)throw(0,u.g)("The signature is empty.");const{verifiers:g,trust:M}=this,
O=c.d.find(D=>D.recognises(s,g.has(D)));return(g.get(O)??await O.load([],M)).verify(s,t)}}}),61394:((r,y,e)=>{e.d(y,{CB:()=>o,
Dx:()=>_,YZ:()=>c,zT:()=>u});const o="trusted comment: ",h="dW50cnVzdGVkIGNvbW1lbnQ6",l=new RegExp(`^\\s*(?:untrusted com\
ment:|${h})`);function _(d){const i=d.toString("latin1").trimStart();return(i.startsWith(h)?Buffer.from(i,"base64").toString(
"latin1"):i).split(/\r?\n/)}function u(d){return l.test(d.toString("latin1",0,256))?_(d.subarray(0,16384))[2]?.startsWith(
o)?"minisign":"signify":void 0}function c(d){return u(d)!==void 0&&_(d.subarray(0,16384))[1]?.length===100}}),29344:((r,y,e)=>{
e.d(y,{Ey:()=>D,b6:()=>p,qn:()=>b,yM:()=>E});var o=e(67876),h=e(13634);const l=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,
_=/^\s*[\w-]+:/,u=/[^A-Za-z0-9+/=]|=[^=]/,c=/=([A-Za-z0-9+/]{4})$/,d=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let a;function n(m){const v=a??=Int32Array.from({length:256},(f,w)=>{let P=w<<16;for(let T=0;T<8;T++)P=P<<1^(P&8388608?25578747:
0);return P});let S=11994318;for(let f=0;f<m.length;f++)S=S<<8&16777215^v[S>>16^m[f]];return S}function s(m){const v=L=>m.
split(L).filter(W=>W.trim());let S=v(/[\r\n]/);S.length===1&&(S=v(/[\r\n]|\\[rn]/));const f=S.length===1,w=S.filter(L=>f||
!_.test(L)).flatMap(L=>L.trim().split(/\s+/)),P=f?i:d,T=w.findIndex(L=>P.test(L)&&!/[^\w+/=]/.test(L));return T>=0?w.slice(
T):f?[]:w}function t(m){const v=m.findIndex(L=>c.test(L)),S=(v<0?m:m.slice(0,v+1)).join(""),f=v<0?void 0:S.slice(-4),w=f?
S.slice(0,-5):S,P=Buffer.from(w,"base64"),T=f?Buffer.from(f,"base64").readUIntBE(0,3)===n(P):d.test(w)&&!u.test(w);return{
data:P,damaged:!T}}function g(m,v,S){let f=0;for(let w=v;w<S;w++)m.charCodeAt(w)===10&&f++;return f}function M(m){const v=[
...m.matchAll(l)],S=[],f=[];let[w,P,T]=[0,0,1];for(const[L,W]of v.entries()){if(W[1]!=="BEGIN")continue;const x=v[L+1],U=m.
slice(W.index+W[0].length,x?.index),k=s(U),z=x?.[1]==="END",X=t(k),ee=/^[ \t]*[\r\n]/.test(U),ce=d.test(k[0]??"");X.damaged&&
[z,ee,ce].filter(Boolean).length<2||(T+=g(m,P,W.index),P=W.index,S.push({...X,line:T}),f.push(m.slice(w,W.index)),w=z?x.
index+x[0].length:W.index+W[0].length)}return{blocks:S,outside:[...f,m.slice(w)]}}function O(m){const v=(0,h.cO)(m[0]);return v===
h.Dk.signature||v===h.Dk.secretKey||v===h.Dk.publicKey}function p(m){return O(m)?"":(0,o.j)(m).toString("latin1")}function D(m,v){
const S=v(m),f=S.length>0?"":p(m);return f.length>=40&&!/[^\w+/=\s-]/.test(f)?v(Buffer.from(f,"base64")):S}function b(m){
return M(m).outside}function E(m){return D(m,v=>O(v)?[{data:v,damaged:!1}]:M(p(v)).blocks)}}),73997:((r,y,e)=>{e.d(y,{$w:()=>i,
Aw:()=>l,Dt:()=>a,SD:()=>c,kH:()=>d,tl:()=>_,wP:()=>h});var o=e(13634);const h="-----BEGIN PGP SIGNED MESSAGE-----",l="-\
----BEGIN PGP MESSAGE-----",_="-----BEGIN PGP SIGNATURE-----",u=[3,4,5,6];function c(n){if((n[0]??0)<128)return;const{packets:s}=(0,o.
wb)(n,64),[t]=s,g=t?.body[0]??-1;if(t?.tag===o.Dk.compressed)return g>=0&&g<=3?"message":void 0;if(!(!t||!u.includes(g))){
if(t.tag===o.Dk.onePassSignature)return"message";if(t.tag===o.Dk.signature)return s.some(({tag:M})=>M===o.Dk.literal)?"m\
essage":"signature"}}function d(n){const s=c(n);if(s)return s==="message";const t=n.indexOf("-----BEGIN PGP ");return t>=
0&&(n.includes(h,t)||n.includes(l,t))}function i(n){const s=c(n);return s?s==="signature":n.toString("latin1",0,128).trimStart().
startsWith(_)&&!d(n)}function a(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((r,y,e)=>{e.d(y,{Dk:()=>o,
bs:()=>h,cO:()=>l,wb:()=>u});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,
marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class h{data;offset=0;constructor(d){this.data=d}get left(){return this.
data.length-this.offset}number(d){const i=this.data.readUIntBE(this.offset,d);return this.offset+=d,i}take(d=this.left){
if(d>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=d)}length(d=this.
number(1)){return d<192?d:d===255?this.number(4):(d-192<<8)+this.number(1)+192}}function l(c=0){if(!(c<128))return c&64?
c&63:c>>2&15}function _(c,d){if(!(d&64)){const s=[1,2,4][d&3];return c.take(s&&c.number(s))}const i=[];let a=c.number(1);
for(;a>=224&&a<255;a=c.number(1)){const s=c.take(2**(a&31));if(i.length>1024+c.offset/512)throw new RangeError("Too many\
 parts.");i.push(s)}const n=c.take(c.length(a));return i.length===0?n:Buffer.concat([...i,n])}function u(c,d=1e6){const i=new h(
c),a=[];try{for(let n=0;i.left>0;n++){const s=i.number(1),t=l(s);if(!t||n>=d)return{packets:a,whole:!1};const g=_(i,s);t!==
o.marker&&t!==o.padding&&a.push({tag:t,body:g})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:a,whole:!1}}return{
packets:a,whole:!0}}}),52872:((r,y,e)=>{e.d(y,{A:()=>_,I:()=>u});var o=e(36419),h=e(29344),l=e(73997);function _(){return e.
e(997).then(e.bind(e,86288))}const u={findKeys:c=>(0,l.Dt)(c)||(0,h.yM)(c).length>0?[c]:[],recognises:()=>!0,async unwrap(c,d=o.
$v){return(0,l.kH)(c)?(await _()).openSignedText(c,d):void 0},load:async c=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(c)}}),62066:((r,y,e)=>{e.d(y,{NT:()=>h,sJ:()=>o,uy:()=>_});function o(u){const c=u.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(c)?u:Buffer.from(c,"base64")}function h(u){const c=u[1]===129?3:2;return u[0]===
48&&u[c-1]===u.length-c&&u[c]===2}function l([u,c=0]){return u===194?c<192?2:c<224?3:6:{136:2,137:3,138:5,139:1}[u??0]}function _(u){
if(u.includes("-----BEGIN PGP "))return!0;const c=l(u);if(c===void 0)return!1;const[d=0,i=0]=u.subarray(c);return d===3?
i===5:d>=4&&d<=6&&i<=1}}),25903:((r,y,e)=>{e.d(y,{p:()=>u});var o=e(29344),h=e(62066);const l=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function _(c){return[...(0,o.b6)(c).matchAll(l)].map(([,d,i=""])=>{const a=i.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${d}-----
${a}
-----END ${d}-----
`)})}const u={findKeys:c=>(0,o.Ey)(c,_),recognises(c,d){const i=(0,h.sJ)(c);return d?!(0,h.uy)(i):(0,h.NT)(i)},load:async c=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(c)}}),70624:((r,y,e)=>{e.d(y,{ZK:()=>h,a7:()=>u,g:()=>l,mt:()=>_});var o=e(74296);
function h(c,d){async function*i(){yield c}return{name:d,read:a=>a(i())}}function l(c,d){return new o.HR({code:"bad-sign\
ature",message:c,...d&&{hint:d}})}function _(c){return l(`Signed by a key that is not in public-key: ${c.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function u(c){return l(`The sign\
ature by ${c} does not match: the content was changed after signing.`)}}),17283:((r,y,e)=>{e.d(y,{d:()=>s});var o=e(29344),
h=e(61394);const l=/^RW[Q-T][A-Za-z0-9+/]{53}$/,_=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function u(t){
return(0,o.qn)((0,o.b6)(t)).flatMap(g=>g.split(/\s+/)).filter(g=>l.test(g)).map(g=>Buffer.from(g,"base64"))}function c(t){
const[g,M=""]=_.exec(t.toString("latin1",0,2048))??[];if(!g)return;const O=t.subarray(g.length),p=O.toString("latin1",0,
16);if(!(p.startsWith("trusted comment")||O.length<=2&&!p.trim()))return{signed:O,firstLine:3,signature:t.subarray(0,g.length),
outside:[{line:1,text:M,header:!0}]}}const d={findKeys:t=>(0,o.Ey)(t,u),recognises:t=>(0,h.zT)(t)!==void 0,unwrap:c,async load(t){
const{verifyEd25519:g}=await e.e(354).then(e.bind(e,46617));return{verify:(M,O)=>g(t,M,O)}}};var i=e(52872),a=e(25903),n=e(
60263);const s=[d,n.x,a.p,i.I]}),67137:((r,y,e)=>{e.d(y,{Ge:()=>s,HX:()=>d,KX:()=>a,bn:()=>g,qM:()=>i,t2:()=>n,t_:()=>t,
yJ:()=>M});var o=e(36419),h=e(24379),l=e(67876),_=e(70624),u=e(85294),c=e(90010);const d="Ask the publisher for a Sigsto\
re bundle, as cosign sign-blob --bundle and actions/attest write.";function i(O){return(0,_.g)(`The Sigstore bundle is d\
amaged: ${(0,h.ml)(O,200)}.`)}function a(O){return(0,u.Dc)(O,"base64Signature")!==void 0}function n(O){return(0,u.Dc)(O,
"payloadType")!==void 0&&(0,u.Dc)(O,"signatures")!==void 0}function s(O){if(n(O))return O;if(!a(O))return(0,u.Dc)(O,"dss\
eEnvelope");const p=(0,u.qF)(Buffer.from((0,u.$6)(O,"base64Signature")??"","base64").toString());return n(p)?p:void 0}function t(O){
if(O.length>o.OO.bytes)throw(0,o.g$)(o.OO);const p=(0,u.Lx)((0,l.g)((0,l.j)(O)));if(!p)throw i("it is not JSON, or was c\
ut short");return p.flatMap(D=>{const b=(0,u.gT)(D,"attestations").map(E=>(0,u.Dc)(E,"bundle"));return b.length>0?b:[D]})}
function g(O){return(0,u.Dc)(O,"verificationMaterial")!==void 0||a(O)||n(O)}function M(O){return(0,c.i)(O)&&t(O).some(g)}}),
85294:((r,y,e)=>{e.d(y,{$6:()=>h,Dc:()=>o,Lx:()=>u,gT:()=>l,qF:()=>_});function o(c,...d){let i=c;for(const a of d){if(typeof i!=
"object"||i===null||!Object.hasOwn(i,a))return;i=i[a]}return i}function h(c,...d){const i=o(c,...d);return typeof i=="st\
ring"?i:void 0}function l(c,...d){const i=o(c,...d);return Array.isArray(i)?i:[]}function _(c){try{return JSON.parse(c)}catch{
return}}function u(c){const d=_(c.trim());if(d!==void 0)return[d];const i=[];for(const[a]of c.matchAll(/\S[^\n]*/g)){const n=_(
a);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),90010:((r,y,e)=>{e.d(y,{c:()=>o,i:()=>l});function o(_){
const u=_.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(u)}
const h=['"verificationMaterial"','"base64Signature"','"payloadType"'];function l(_){return o(_)&&h.some(u=>_.includes(u))}}),
60263:((r,y,e)=>{e.d(y,{x:()=>l});var o=e(25903),h=e(90010);const l={findKeys:_=>o.p.findKeys(_),recognises:h.c,unwrap:_=>(0,h.
i)(_)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:u})=>u(_)):void 0,load:async(_,u)=>({async verify(c,d){const{
verifyBundles:i}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return i(c,d,_,u)}})}}),61497:((r,y,e)=>{e.
d(y,{m:()=>p});var o=e(4573),h=e.n(o),l=e(73024),_=e.n(l),u=e(74296),c=e(36419),d=e(46094),i=e(10662),a=e(97099),n=e(79112),
s=e(6544),t=e(45971);const g=256*c.nH,M={code:"not-a-file",message:"A broken link, not a file."};function O(D){return D.
isFile()?"file":D.isDirectory()?"folder":{code:"not-a-file",message:`A ${D.isFIFO()?"FIFO":D.isSocket()?"socket":"device"}\
, not a file.`}}class p{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=d.
ey;hasher;prefix;constructor(b,E,m,v){this.root=b,this.meter=E,this.pacer=m,this.expander=v,this.where=`in ${b}`,this.prefix=
(0,a.MT)(b),this.hasher=new t.OP(this.prefix,E,m)}absolute(b){return(0,a.FC)(this.prefix,b)}list(b){const E=new Map;try{
let m=!1;for(const v of(0,l.readdirSync)(this.absolute(b),{withFileTypes:!0}))E.set(v.name,v.isSymbolicLink()?"link":O(v)),
m||=v.name.includes("\uFFFD");for(const v of m?(0,l.readdirSync)(this.absolute(b),"buffer"):[]){if((0,o.isUtf8)(v))continue;
const S=(0,l.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(b)}/`),v])).isFile();E.set(v.toString(),S?s.kN:s.uo)}}catch(m){
throw new u.HR((0,s.Gd)(m))}return E}kindAt(b){if(b.includes("\0"))return;let E;try{return E=(0,l.lstatSync)(this.absolute(
b),{throwIfNoEntry:!1}),E&&O(E.isSymbolicLink()?(0,l.statSync)(this.absolute(b)):E)}catch(m){return!(0,s.Md)(m)&&(0,u.CA)(
m)!=="ELOOP"?(0,s.Gd)(m):E&&M}}identity(b){try{return(0,n.Ye)(this.absolute(b))}catch(E){throw new u.HR((0,s.Gd)(E))}}async expandGlob(b,E){
return(await this.expander?.(this.absolute(b),E,this.pacer.signal))?.map(v=>(0,a.Iw)(this.root,".",v))}measure(b){try{return(0,l.
statSync)(this.absolute(b)).size}catch{return}}prepareFor(b){this.hasher.prepareFor(b)}startEarly(b,E){this.hasher.startEarly(
b,E)}close(){return this.hasher.close()}async read(b,E){try{const m=(0,i.Tq)(this.absolute(b));try{if(m.stats.size>E.bytes)
throw(0,c.g$)(E);const v=Buffer.allocUnsafe(m.stats.size+1);let S=0,f;do f=(0,l.readSync)(m.fd,v,S,v.length-S,S),S+=f;while(f>
0&&S<m.stats.size);return(0,i.jr)(m,S),v.subarray(0,S)}finally{(0,l.closeSync)(m.fd)}}catch(m){throw new u.HR((0,s.Gd)(m))}}stream(b,E){
return E(this.chunks(b))}hash(b){return this.hasher.hash(b)}async*chunks(b){const E=m=>Buffer.allocUnsafeSlow(Math.min(m+
1,g));try{for await(const m of(0,i.zO)(this.absolute(b),E,this.pacer.signal))this.meter.addBytes(m.length),yield m}catch(m){
throw this.pacer.signal.throwIfAborted(),new u.HR((0,s.Gd)(m))}}}}),57759:((r,y,e)=>{e.d(y,{o:()=>c});var o=e(88904),h=e(
74296),l=e(76156);function _({buffer:d,byteLength:i}){d.byteLength===i&&d.transfer?.(0)}function u(d){const i=d[Symbol.asyncIterator]();
let a;const n=async()=>{a&&_(a);const s=await i.next();return a=s.done?void 0:s.value,s};return{[Symbol.asyncIterator]:()=>({
next:n})}}class c{meter;pacer;width=4;rereads=20;saving;constructor(i,a){this.meter=i,this.pacer=a}stream(i,a,n){const s=t=>this.
fetch(i,t,n);return this.saving?this.saving.keep(i,s,a):s(a)}hash(i){const{meter:a,pacer:n}=this,s=i.reduce((t,g)=>t+(this.
measure(g.path)??g.size??NaN),0);return s>=0&&a.expectBytes(s),(0,o.X)(i,this.width,n,async({path:t,algorithms:g,size:M})=>{
const O=D=>(0,l.Bz)(u(D),g),p=await this.stream(t,O,M).catch(h.hD);return a.files++,p})}}}),10188:((r,y,e)=>{e.d(y,{IO:()=>u,
JX:()=>i,Lu:()=>o,W3:()=>h,em:()=>d,jk:()=>l,n5:()=>c,sh:()=>_});const o=".sumgate-new",h=".sumgate-old";function l(a){return a.
endsWith(o)||a.endsWith(h)}function _(a){return!/^\.{0,2}$|[/\\:\0]/.test(a)}function u(a){const n=a.normalize("NFD").replace(
/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(".")?`default${n}`:n).replace(/\.$/,"")}function c(a){
return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(a)}function d(a){return/^[A-Za-z0-9_.@+~:() -]+$/.test(a)}function i(a){return d(
a)&&/[ ~:()]/.test(a)&&!/^\W|\W$/.test(a)?u(a):void 0}}),70813:((r,y,e)=>{e.d(y,{B:()=>o});function o(h){return h==="fol\
der"?{code:"not-a-file",message:"A folder, not a file."}:h}}),49248:((r,y,e)=>{e.d(y,{P:()=>i});var o=e(74296),h=e(97099),
l=e(60866);const _=-1;function u(a){return a==="."||a.endsWith("/")||(0,h.bx)(a)===".."}function*c(a){const n=(0,l.I5)(a);
n&&(yield n);for(let s=a.indexOf("/",n.length);s>0;s=a.indexOf("/",s+1))yield a.slice(0,s);a!==n&&(yield a)}function d(a){
return(0,h.p4)(a).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,s,t=!1){
this.source=n,this.root=s,this.ignoreCase=t}pathOf(n,s="."){return(0,h.Iw)(this.root,s,n)}childOf(n,s){return(0,h.oi)(n)?
this.pathOf(s,n):(0,h.GG)(n,s)}placeOf(n){return this.source.name==="working-directory"?n:(0,h.bx)(n)}list(n){let s=this.
listings.get(n);if(!s){try{s=this.source.list(n)}catch(t){s=(0,o.hD)(t)}this.listings.set(n,s)}return s}exact(n,s=!1){const t=this.
find(n,s);return t?.caseDiffers?void 0:t}opened(n){const s=this.find(n);return s?.caseDiffers&&!this.source.kindAt(n)?void 0:
s}spelt(n){const s=this.opened(n);if(s)return s.path;let t=n;for(const g of c((0,h.yS)(n))){const M=this.findFolder(g);if(!M||
M.caseDiffers&&!this.source.kindAt(g))break;M.path!==g&&(t=(0,h.GG)(M.path,n.slice(g.length+1)))}return t}enter(n){const s=this.
source.identity(n),t=this.entered.get(s);return t?t.push(n):this.entered.set(s,[n]),s}waysInto(n){const s=this.spelt(n);
try{return[...new Set([s,...this.entered.get(this.source.identity(s))??[]])]}catch(t){return(0,o.hD)(t),[s]}}waysTo(n){if(!this.
source.hasFolders||!this.source.kindAt(n))return[n];const s=(0,h.bx)(this.spelt(n));return this.waysInto((0,h.yS)(n)).map(
t=>(0,h.GG)(t,s))}find(n,s=!1){if(u(n)||this.source.unlisted)return this.ask(n,!1);const t=(0,h.yS)(n),g=this.findFolder(
t);if(!g||g.kind==="file")return;const M=(0,h.bx)(n),O=this.list(g.path);if(!(O instanceof Map))return this.ask((0,h.GG)(
g.path,M),g.caseDiffers);const p=O.has(M)?M:this.respell(O,M);if(p===void 0&&s)return;if(p===void 0)return this.ask((0,h.
GG)(g.path,M),g.caseDiffers);const D=p===M&&g.path===t?n:this.childOf(g.path,p),b=g.caseDiffers||p!==M&&!this.ignoreCase&&
(0,h.p4)(p)!==(0,h.p4)(M)&&d(p)===d(M),E=O.get(p);return E===void 0||E==="link"?this.ask(D,b):{path:D,kind:E,caseDiffers:b}}findFolder(n){
const s=this.folders.get(n);if(s||this.folders.has(n))return s;let t;for(const g of c(n))if(this.folders.has(g)||this.folders.
set(g,g===(0,l.I5)(g)?{path:g,kind:"folder"}:this.find(g)),t=this.folders.get(g),!t)break;return this.folders.set(n,t),t}ask(n,s){
const t=this.source.kindAt(n);return t&&{path:n,kind:t,caseDiffers:s}}alike(n,s){const t=d(s),g=/^[ -~]*$/.test(t)?t.length:
_,M=this.foldedNames.get(n)??new Map;let O=M.get(g);if(!O){O=new Map;for(const p of n.keys()){if(g!==_&&p.length!==g)continue;
const D=O.get(d(p));D?D.push(p):O.set(d(p),[p])}this.foldedNames.set(n,M.set(g,O))}return O.get(t)??[]}respell(n,s){const t=this.
alike(n,s),g=(0,h.p4)(s);return t.find(M=>(0,h.p4)(M)===g)??(t.length===1?t[0]:this.source.rewriting?.storedName(s))}}}),
42613:(r=>{r.exports=ie(import.meta.url)("assert")}),20181:(r=>{r.exports=ie(import.meta.url)("buffer")}),35317:(r=>{r.exports=
ie(import.meta.url)("child_process")}),76982:(r=>{r.exports=ie(import.meta.url)("crypto")}),24434:(r=>{r.exports=ie(import.meta.
url)("events")}),79896:(r=>{r.exports=ie(import.meta.url)("fs")}),91943:(r=>{r.exports=ie(import.meta.url)("fs/promises")}),
58611:(r=>{r.exports=ie(import.meta.url)("http")}),65692:(r=>{r.exports=ie(import.meta.url)("https")}),73339:(r=>{r.exports=
ie(import.meta.url)("module")}),69278:(r=>{r.exports=ie(import.meta.url)("net")}),34589:(r=>{r.exports=ie(import.meta.url)(
"node:assert")}),16698:(r=>{r.exports=ie(import.meta.url)("node:async_hooks")}),4573:(r=>{r.exports=ie(import.meta.url)(
"node:buffer")}),31421:(r=>{r.exports=ie(import.meta.url)("node:child_process")}),37540:(r=>{r.exports=ie(import.meta.url)(
"node:console")}),77598:(r=>{r.exports=ie(import.meta.url)("node:crypto")}),53053:(r=>{r.exports=ie(import.meta.url)("no\
de:diagnostics_channel")}),40610:(r=>{r.exports=ie(import.meta.url)("node:dns")}),78474:(r=>{r.exports=ie(import.meta.url)(
"node:events")}),73024:(r=>{r.exports=ie(import.meta.url)("node:fs")}),51455:(r=>{r.exports=ie(import.meta.url)("node:fs\
/promises")}),37067:(r=>{r.exports=ie(import.meta.url)("node:http")}),32467:(r=>{r.exports=ie(import.meta.url)("node:htt\
p2")}),77030:(r=>{r.exports=ie(import.meta.url)("node:net")}),48161:(r=>{r.exports=ie(import.meta.url)("node:os")}),76760:(r=>{
r.exports=ie(import.meta.url)("node:path")}),643:(r=>{r.exports=ie(import.meta.url)("node:perf_hooks")}),1708:(r=>{r.exports=
ie(import.meta.url)("node:process")}),41792:(r=>{r.exports=ie(import.meta.url)("node:querystring")}),57075:(r=>{r.exports=
ie(import.meta.url)("node:stream")}),58500:(r=>{r.exports=ie(import.meta.url)("node:timers/promises")}),41692:(r=>{r.exports=
ie(import.meta.url)("node:tls")}),73136:(r=>{r.exports=ie(import.meta.url)("node:url")}),57975:(r=>{r.exports=ie(import.meta.
url)("node:util")}),73429:(r=>{r.exports=ie(import.meta.url)("node:util/types")}),75919:(r=>{r.exports=ie(import.meta.url)(
"node:worker_threads")}),38522:(r=>{r.exports=ie(import.meta.url)("node:zlib")}),70857:(r=>{r.exports=ie(import.meta.url)(
"os")}),16928:(r=>{r.exports=ie(import.meta.url)("path")}),932:(r=>{r.exports=ie(import.meta.url)("process")}),2203:(r=>{
r.exports=ie(import.meta.url)("stream")}),13193:(r=>{r.exports=ie(import.meta.url)("string_decoder")}),53557:(r=>{r.exports=
ie(import.meta.url)("timers")}),64756:(r=>{r.exports=ie(import.meta.url)("tls")}),52018:(r=>{r.exports=ie(import.meta.url)(
"tty")}),87016:(r=>{r.exports=ie(import.meta.url)("url")}),39023:(r=>{r.exports=ie(import.meta.url)("util")}),89635:((r,y,e)=>{
e.d(y,{L:()=>l});var o=e(70857),h=e(4679);function l(a,n,s){const t=new c(a,n,s);process.stdout.write(t.toString()+o.EOL)}
function _(a,n=""){l(a,{},n)}const u="::";class c{constructor(n,s,t){n||(n="missing.command"),this.command=n,this.properties=
s,this.message=t}toString(){let n=u+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let s=!0;
for(const t in this.properties)if(this.properties.hasOwnProperty(t)){const g=this.properties[t];g&&(s?s=!1:n+=",",n+=`${t}\
=${i(g)}`)}}return n+=`${u}${d(this.message)}`,n}}function d(a){return(0,h.E)(a).replace(/%/g,"%25").replace(/\r/g,"%0D").
replace(/\n/g,"%0A")}function i(a){return(0,h.E)(a).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(
/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((r,y,e)=>{e.d(y,{n:()=>u,v:()=>c});var o=e(76982),h=e(79896),l=e(70857),_=e(4679);
function u(d,i){const a=process.env[`GITHUB_${d}`];if(!a)throw new Error(`Unable to find environment variable for file c\
ommand ${d}`);if(!h.existsSync(a))throw new Error(`Missing file at path: ${a}`);h.appendFileSync(a,`${(0,_.E)(i)}${l.EOL}`,
{encoding:"utf8"})}function c(d,i){const a=`ghadelimiter_${o.randomUUID()}`,n=(0,_.E)(i);if(d.includes(a))throw new Error(
`Unexpected input: name should not contain the delimiter "${a}"`);if(n.includes(a))throw new Error(`Unexpected input: va\
lue should not contain the delimiter "${a}"`);return`${d}<<${a}${l.EOL}${n}${l.EOL}${a}`}}),4679:((r,y,e)=>{e.d(y,{E:()=>o});
function o(l){return l==null?"":typeof l=="string"||l instanceof String?l:JSON.stringify(l)}function h(l){return Object.
keys(l).length?{title:l.title,file:l.file,line:l.startLine,endLine:l.endLine,col:l.startColumn,endColumn:l.endColumn}:{}}})},
Ge={};function V(r){var y=Ge[r];if(y!==void 0)return y.exports;var e=Ge[r]={exports:{}},o=!0;try{gt[r].call(e.exports,e,
e.exports,V),o=!1}finally{o&&delete Ge[r]}return e.exports}V.m=gt,typeof V<"u"&&(V.ab=decodeURIComponent(new URL(".",import.meta.
url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),V.n=r=>{var y=r&&r.__esModule?()=>r.default:()=>r;
return V.d(y,{a:y}),y},(()=>{var r=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,y;V.t=function(e,o){
if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;var h=Object.
create(null);V.r(h);var l={};y=y||[null,r({}),r([]),r(r)];for(var _=o&2&&e;typeof _=="object"&&!~y.indexOf(_);_=r(_))Object.
getOwnPropertyNames(_).forEach(u=>l[u]=()=>e[u]);return l.default=()=>e,V.d(h,l),h}})(),V.d=(r,y)=>{for(var e in y)V.o(y,
e)&&!V.o(r,e)&&Object.defineProperty(r,e,{enumerable:!0,get:y[e]})},V.f={},V.e=r=>Promise.all(Object.keys(V.f).reduce((y,e)=>(V.
f[e](r,y),y),[])),V.u=r=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",89:"writers.sumga\
te.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.j\
s",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.sumgate.js",412:"shared-htt\
p.sumgate.js",550:"dialects.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"saving.sumgate.js",666:"re\
lease.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.j\
s",705:"minimatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",801:"glob.sumgate.js",815:"\
vendor-yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate\
.js",954:"sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed-text.sumgate.js"})[r],V.o=
(r,y)=>Object.prototype.hasOwnProperty.call(r,y),V.r=r=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(r,
Symbol.toStringTag,{value:"Module"}),Object.defineProperty(r,"__esModule",{value:!0})},(()=>{var r={792:0},y=e=>{var{ids:o,
modules:h,runtime:l}=e,_,u,c=0;for(_ in h)V.o(h,_)&&(V.m[_]=h[_]);for(l&&l(V);c<o.length;c++)u=o[c],V.o(r,u)&&r[u]&&r[u][0](),
r[o[c]]=0};V.f.j=(e,o)=>{var h=V.o(r,e)?r[e]:void 0;if(h!==0)if(h)o.push(h[1]);else{var l=import("./"+V.u(e)).then(y,_=>{
throw r[e]!==0&&(r[e]=void 0),_}),l=Promise.race([l,new Promise(_=>h=r[e]=[_])]);o.push(h[1]=l)}}})();var De={};V.d(De,{
TM:()=>wt.TM,Lp:()=>An,Ip:()=>je.Ip,OX:()=>tt.OX,py:()=>$s,Yv:()=>Ye,RM:()=>an,PO:()=>Ln});var Ye={};V.r(Ye),V.d(Ye,{UsageError:()=>Pe.
eb,addFile:()=>Pn,checkIsDir:()=>On,checkIsFile:()=>bn,checkIsLink:()=>wn,checkIsNotDir:()=>vn,checkIsNotFile:()=>_n,checkIsNotLink:()=>Mn,
checkIsNotPath:()=>yn,checkIsPath:()=>En,checkSha256:()=>cn,checkSummary:()=>Tn,emd5sum:()=>hn,emd5sumCheck:()=>mn,emetadata:()=>gn,
emetadataCheck:()=>pn,fileCheck:()=>un,linkTo:()=>Sn,run:()=>Dn});var us=V(77598),Re=V(76760),Pe=V(74296),Se=V(24379),hs=V(
67786),ms=V(91649),gs=V(21349),Te=V(8719),ps=V(46094),je=V(99269),Je=V(43335),ve=V(57789),Es=V(87986),ys=V(80757),ye=V(9138),
bs=V(3086);const _s=9e5,Xe=50,Os={failed:1e3,skipped:200,passed:500},vs=20,ws=1e3,xe={passed:"\u2705",failed:"\u274C",skipped:"\
\u2796"},Ms=["listed","exists","readable","sidecar"];function we(r){return(0,ve.B2)((0,Se.ml)(r,ws))}function We(r){return`\
<code>${we(r)}</code>`}function pt(r){return r?[`\u{1F4A1} ${we(r)}`]:[]}function Ds(r){const y=(0,ye.CP)(r);return`<p>${[
`${r.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${y?`${We(y)}: `:""}${we(r.message)}`,...pt(r.hint)].join("<br>")}</p>`}
function Ps(r){const y=r.status==="failed"?(0,ye.CP)(r):void 0,e=we(r.message??""),o=[(r.status==="failed"?`<b>${e}</b>`:
e)+(y?` (${we(y)})`:"")];return r.expected!==void 0&&o.push(`<code>expected ${we(r.expected)}</code>`),r.actual!==void 0&&
o.push(`<code>found${"&nbsp;".repeat(4)}${we(r.actual)}</code>`),[...o,...pt(r.hint)].join("<br>")}function Ss(r){const y=r.
status==="passed"?(0,ye.iS)(r):void 0;return[...y?[We(y)]:[],...r.target&&r.status==="passed"?[`\u2192 ${We(r.target)}`]:
[],...(0,ye.lM)(r).slice(0,12).map(Ps),...(r.notes??[]).map(we)].join("<br>")}function Ts(r){const y=[];for(const{checks:e}of r){
let o=0;for(const{name:h}of e)h!=="run"&&(y.includes(h)||y.splice(e.length===1?y.length:o,0,h),o=y.indexOf(h)+1)}return y}
const Et=3;function As({size:r,checks:y}){return r===void 0?"":y.some(({name:o,status:h})=>o==="size"&&h==="failed")?(0,Se.
U9)(r,"byte"):(0,Se.ee)(r)}function Ls(r,y){const e=y.map(_=>{const u=r.checks.filter(a=>a.name===_),c=u.find(({status:a})=>a===
"failed")??u[0],d=r.size!==void 0&&Ms.includes(_),i=c?.status??(d?"passed":void 0);return`<td align="center">${i?xe[i]:""}\
</td>`}),o=`<td align="right">${As(r).replace(" ","&nbsp;")}</td>${e.join("")}`,h=`${xe[r.status]}&nbsp;${We(r.path)}`,l=Ss(
r);return y.length<=Et?`<tr><td>${h}</td>${o}<td>${l}</td></tr>`:l?`<tr><td rowspan="2">${h}</td>${o}</tr><tr><td colspa\
n="${y.length+1}">${l}</td></tr>`:`<tr><td>${h}</td>${o}</tr>`}class Is{blocks=[];room=_s;rowsShown=0;add(y){this.blocks.
push(y),this.room-=Buffer.byteLength(y)}mark(){return this.blocks.length}insert(y,e){this.blocks.splice(y,0,e)}table(y,e){
const o=Ts(y),h=[];let l=this.room;for(const d of y){const i=Ls(d,o);if(l-=Buffer.byteLength(i)+1,l<0)break;h.push(i)}if(h.
length===0)return;this.rowsShown+=h.length;const _=["File","Size",...o.map(ye.Tq)];o.length<=Et&&_.push("Details");const c=[
"<table>",`<tr>${_.map(d=>`<th>${d}</th>`).join("")}</tr>`,...h,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${c}
</details>`:c)}toString(){return`${this.blocks.join(`

`)}
`}}function Rs(r,y){const{counts:e,problems:o}=r,h=new Is;h.add(`## ${r.ok?xe.passed:xe.failed} ${(0,ye.WJ)(r)}`),h.add(
`**${(0,ye.N4)(r)}**`);const l=(0,bs.R)(r);l&&h.add(`<p>${l.isSigned?`\u{1F50F} <b>${we(l.text)}</b>`:we(l.text)}</p>`);
const u=["error","warning"].flatMap(s=>o.filter(({severity:t})=>t===s)).slice(0,Xe).map(Ds);o.length>Xe&&u.push(`<p>${(0,Se.
U9)(o.length-Xe,"more problem is","more problems are")} in the JSON report.</p>`),u.length>0&&h.add(u.join(`
`));const c=s=>(0,ye.C)(r,s,Os[s]),d=["skipped","passed"],i=d.filter(s=>e[s]<=vs),a=h.mark();h.table([...c("failed"),...i.
flatMap(c)]);for(const s of d.filter(t=>!i.includes(t)))h.table(c(s),`${xe[s]} ${(0,Se.U9)(e[s],"file")} ${s}`);const n=r.
files.length-h.rowsShown;return n>0&&h.insert(a,`${(0,Se.ai)(h.rowsShown)} rows are shown and ${(0,Se.ai)(n)} left out. \
The JSON report has them all.`),h.add(`<ul>
${(0,ye.Ix)(r).map(s=>`<li>${we(s)}</li>`).join(`
`)}
</ul>`),y&&h.add(`<p>To repeat this on your machine:</p>
<pre>${(0,ve.B2)(y)}</pre>`),h.toString()}var yt=V(73024),Ze=V(97099),Be=V(60866),Ve=V(87863);const $s={ok:"true or fals\
e. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How ma\
ny files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the\
 JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one f\
ile.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subje\
cts":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, on\
e a line."},Ne=1e5,Cs=Math.floor(Ne/(0,Ve.Jc)("0".repeat(64),"a").length);function Qe(r,y){let e="";for(const o of r)if(e+=
y(o),e.length>Ne+1)return;return e}function bt(r,y){const e=(0,Be.Ll)(r.workingDirectory,(0,Be.Nw)(y)),o=process.cwd();return(0,Ze.
v9)(o,e)?(0,Ze.Iw)(o,".",e):e}function xs(r,y){const e=bt(r,y).replace(ve.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function Bs(r,y,e){const{files:o,counts:h,ok:l}=r,_=p=>`,${JSON.stringify(p.path)}:${p.status==="skipped"?null:p.status===
"passed"}`,u=new Map([...e].map(([p,D])=>[(0,Be.Ll)(p),D]));let c=!0;const d=p=>{if(p.status!=="passed"||p.size===void 0)
return"";const D=p.digests.sha256??u.get((0,Be.Ll)(r.workingDirectory,p.path));return c&&=D!==void 0,(0,Ve.Jc)(D??"",p.path)},
i=Qe(o,_),a=l?Qe(o,d):"",n=c?a:void 0,[s]=o.length===1?o:[],t={ok:String(l),passed:String(h.passed),failed:String(h.failed),
skipped:String(h.skipped),results:i===void 0?void 0:`{${i.slice(1)}}`,report:y,digest:(s&&(0,ye.iS)(s))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:Qe(r.written,p=>xs(r,p))?.slice(0,-1)},g=Object.keys(t),M=g.
filter(p=>{const D=t[p];return D===void 0||Buffer.byteLength(D)>Ne});return{values:Object.fromEntries(g.map(p=>[p,M.includes(
p)?"":t[p]])),tooLong:M}}const qe=9,Us=10;function et(r,{file:y,line:e}){if(y===void 0)return{};const o=bt(r,y);return(0,yt.
existsSync)(o)&&(0,ve.Ig)(o)===o?{file:o,line:e}:{}}function _t(...r){return r.flatMap(y=>y?(0,ve.Ig)((0,Se.ml)(y,900)):
[]).join(`
`)}function ks(r,y){const e=(0,ye.CP)(y),o=_t(e?`${e}: ${y.message}`:y.message,y.hint);return{level:y.severity,title:`su\
mgate: ${y.code}`,message:o,...et(r,y)}}function js(r,y){const e=(0,ye.lM)(y),o=e.findLast(({hint:u})=>u)??e[0],h=_t(`${y.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),l=et(r,o),_=l.file?
l:et(r,{file:y.path});return{level:"error",title:`sumgate: ${o.code} (${(0,ye.Tq)(o.name)})`,message:h,..._}}function Ws(r){
const y=(l,_)=>r.problems.filter(({severity:u})=>u===l).slice(0,_).map(u=>ks(r,u)),e=(0,ye.C)(r,"failed",qe).map(l=>js(r,
l)),o=[...y("error",qe),...e].slice(0,qe),h={level:"error",message:`${(0,ye.WJ)(r)}: ${(0,ye.N4)(r)}.`};return[...y("war\
ning",Us),...o,...o.length>1?[h]:[]]}var tt=V(82139),Ns=V(74691);function Ks(r){return[...Buffer.from(r)].map(y=>`\\${y.
toString(8).padStart(3,"0")}`).join("")}const Fs={quote(r){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(r)?r:`'${r.replaceAll(
"'","'\\''").replaceAll("##[","##''[")}'`.replace(ve.bX,e=>`'$'${Ks(e)}''`)},variable:r=>`"$${r}"`},zs={quote(r){return/^[a-z_][\w./\\:-]*$/i.
test(r)?r:r.search(ve.bX)<0&&!r.includes("##[")?`'${r.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${r.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(ve.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:r=>`"$env:${r}"`};function Hs(){const r=process.env.
RUNNER_OS;return(r?r==="Windows":Be.H8)?zs:Fs}const Gs=4096,Ys=16384,Js=["mode","files","summary","reportFile","failOnEr\
ror"];function Xs(r,y){try{return(0,yt.statSync)((0,Re.resolve)(r??".",y)).isFile()}catch{return!1}}function Zs(r,y,e,o){
const{key:h,name:l,many:_}=r,u=h==="privateKey"||h==="publicKey";return(u?!Xs(e.workingDirectory,y.trim()):y.length>Gs||
["url","checksumsFile","signature"].includes(h)&&y.split(`
`).some(Ns.kH))?[`--${l} ${o.variable(h.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(_&&!u?y.replace(/\r?\n$/,"").split(/\r?\n/):
[y.trim()]).map(i=>i.startsWith("-")?o.quote(`--${l}=${i}`):`--${l} ${o.quote(i)}`)}function Vs(r,y){const e=Hs(),o=["su\
mgate",y.mode],h=(y.release??y.attestation)&&(y.repository??process.env.GITHUB_REPOSITORY);for(const d of je.Ip){const{key:i,
name:a,variable:n,placeholder:s}=d,t=i==="repository"?h:y[i];if(!(n||Js.includes(i)||t===void 0||(0,Je.uP)(d,t)))if(!s)o.
push(t?`--${a}`:`--no-${a}`);else{const g=i==="repository"?t:r[i];o.push(...Zs(d,g,y,e))}}for(const{name:d}of(0,tt.Rv)(r,
y.mode))o.push(`--${d}=`);const l=y.files??[],u=l.some(d=>/^(?:-|true$|false$)/i.test(d))?["--",...l]:l,c=[...o,...u.map(
e.quote)].join(" ");return c.length<=Ys?c:void 0}var Qs=V(89635),st=V(82902);function qs(){return Object.fromEntries(je.
Ip.map(({key:r,name:y,ifEmpty:e})=>{const o=process.env[`INPUT_${y.toUpperCase()}`];return[r,e&&o===tt.OX?void 0:o]}))}function Ke({
level:r,message:y,title:e,file:o,line:h}){(0,Qs.L)(r,{title:e,file:o,line:h},y)}function en(r){const y=Object.entries(r).
map(([e,o])=>(0,st.v)(e,o));(0,st.n)("OUTPUT",y.join(`
`))}function tn(r){(0,st.n)("STEP_SUMMARY",r)}const sn=3e3,nn=200;function Ot(){const r=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Re.join)((0,Re.resolve)(r),`sumgate-report-${(0,us.randomBytes)(8).toString(
"hex")}.json`)}function nt(r,y){const{read:e,default:o}=je.mc[y];try{return e((0,Je.Im)(r[y])?o:r[y],y)}catch{return}}function on(){
let r=Date.now();const y=(0,ys.v)();return e=>{const o=y(e);Date.now()-r<sn||(r=Date.now(),process.stdout.write(`${o}
`))}}async function vt(r){const y=Ot();return(0,gs.u5)(new ps.JB,y,r).then(()=>y,()=>"")}async function rn(r,y){const{signal:e,
release:o}=(0,ms.P)();try{const h=(0,Je.$i)(r),l=h.reportFile??Ot(),_={...r,reportFile:l,signal:e,onProgress:on()},{report:u,
reportPath:c}=await(0,Te.u0)(_,y);return{report:u,reportPath:c??await vt(u),judged:u.problems.every(({code:d})=>d!=="int\
ernal"),repeat:u.ok?void 0:Vs(r,h)}}catch(h){let l={code:"internal",message:`Unexpected error: ${(0,Pe.gJ)(h)}`};h instanceof
Pe.eb&&(l={code:"usage",message:h.message}),e.aborted&&(l={code:"cancelled",message:"The run was cancelled."});const _=(0,hs.
_O)(nt(r,"mode")??null,process.cwd());return _.problems.push({severity:"error",...l}),{report:_,reportPath:await vt(_),judged:!1}}finally{
o()}}async function an(){process.exitCode=1;const r=qs(),y=new Map,{report:e,reportPath:o,judged:h,repeat:l}=await rn(r,
{subjects:{mostFiles:Cs,sha256:y},expandGlob:async(...c)=>(await Promise.all([V.e(701),V.e(119),V.e(705),V.e(690),V.e(801)]).
then(V.bind(V,75410))).expandGlob(...c)});process.stdout.write((0,Es.S)(e,{mostFailures:nn})),l&&process.stdout.write(`T\
o repeat this on your machine:
  ${l}
`),Ws(e).forEach(Ke);const{values:_,tooLong:u}=Bs(e,o,y);if(u.length>0){const c=`Left empty, because an output holds at \
most ${(0,Se.ai)(Ne)} bytes: ${u.join(", ")}. The file in the report output has everything.`;Ke({level:"notice",message:c})}
try{process.env.GITHUB_STEP_SUMMARY&&nt(r,"summary")!==!1&&tn(Rs(e,l))}catch(c){Ke({level:"warning",message:(0,ve.Ig)(`C\
annot write the job summary: ${(0,Pe.gJ)(c)}`)})}try{process.env.GITHUB_OUTPUT&&en(_)}catch(c){return Ke({level:"error",
message:(0,ve.Ig)(`Cannot set the outputs: ${(0,Pe.gJ)(c)}`)})}(e.ok||h&&nt(r,"failOnError")===!1)&&(process.exitCode=0)}
var ln=V(19618),wt=V(82761),fn=V(79112);const $e={plainNames:!0};function it(r,y=r.path){return r.status==="failed"?(0,ye.
lM)(r).map(({message:e})=>`${y}: ${e}`):[]}function Mt(r){return r.problems.filter(({severity:y})=>y==="error").map(y=>[
(0,ye.CP)(y),y.message].filter(Boolean).join(": "))}function ot(r){if(!r.ok)throw new Error([...Mt(r),...r.files.flatMap(
y=>it(y))].join(`
`))}function Dt(r){const y=r.workingDirectory,e=_=>(0,Re.resolve)(y,(0,Ze.Iw)(y,".",_)),o=new Map(r.files.map(_=>[e(_.path),
_])),h=new Map([...o].map(([_,u])=>[_.normalize(),u])),l=new Map([...o].map(([_,u])=>[_.normalize().toLowerCase(),u]));return _=>{
const u=e(_),c=o.get(u)??h.get(u.normalize()),d=c?void 0:l.get(u.normalize().toLowerCase());return d&&(0,fn.TR)(e(d.path),
u)?d:c}}function rt(r){return Array.isArray(r)?r:[r]}function at(r,y){return typeof r=="string"&&typeof(0,ln.rP)(r.trim(),
y)=="string"?"0".repeat(wt.qY[y].digits):r}function dn(r){if(typeof r!="object"||r===null)return r??void 0;if(Array.isArray(
r))return r.map(e=>at(e,"sha256"));const y=Symbol.iterator in r?[...r]:Object.entries(r);return new Map(y.map(([e,o])=>[
e,at(o,"sha256")]))}async function cn(r){const{error:y=null,ext:e=".sha256"}=r,o=dn(r.checksums),h=o instanceof Map?[...o.
keys()]:void 0,l=r.files===void 0?h:rt(r.files),_=o===void 0?{ext:e}:{checksums:o},u=await(0,Te.g7)({..._,files:l,algorithm:"\
sha256",absolutePaths:"silent"},$e),c=Mt(u);if(c.length>0)throw new Error(c.join(`
`));const d=Dt(u),i=n=>{const s=d(n);if(!s||s.status==="skipped")return null;if(!s.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return s.status==="passed";if(y)throw new Error(it(s,n).join(`
`));return y},a=l??u.files.map(({path:n})=>n);return Object.fromEntries(a.map(n=>[n,i(n)]))}function lt(r,y){const e=r?.
checks.find(o=>o.name===y)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function un(r,y={}){const{absolutePaths:e="\
warn",stop:o=!1}=y,h=rt(r),l=y.md5sums===void 0?void 0:rt(y.md5sums),_=await(0,Te.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:h,checksums:l?.map(i=>at(i,"md5")),absolutePaths:e},$e);o&&ot(_);const u=Dt(_),c=h.map((i,a)=>{const n=u(i),s=l?.[a]??
null;return{path:i,absolutePath:(0,Re.isAbsolute)(i),accessible:lt(n,"accessible")??!1,caseMatch:lt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:s,md5check:s===null?null:lt(n,"md5")}}),d=[..._.problems.map(({file:i,message:a})=>i?`${i}\
: ${a}`:a),..._.files.flatMap(i=>it(i))];return{ok:_.ok,warnings:d,checks:c}}async function hn(r){const y={mode:"check",
files:[r],algorithm:"md5",absolutePaths:"silent"},e=await(0,Te.g7)(y,$e);return ot(e),(0,Ve.Jc)(e.files[0]?.digests.md5,
(0,Re.basename)(r)).slice(0,-1)}async function mn(r){return(await(0,Te.g7)({files:[r],ext:".md5",algorithm:"md5"},$e)).ok}
async function gn(r,y={}){const{entries:e,keyphrase:o,...h}=y,l=[],_={...$e,print:u=>{l.push(u)}};return ot(await(0,Te.g7)(
{...h,fields:e,passphrase:o,mode:"metadata",files:[r]},_)),l.join("")}async function pn(r,y={}){return(0,Te.g7)({...y,files:[
r],ext:".meta"},$e)}var ft=V(30276);function Ae(r,y,e,o=!1){if(typeof y!="string"||y.includes("\0"))return"Not a path.";
const h=e,l=typeof h?.isFile=="function"&&typeof h.isDirectory=="function"&&!h.isSymbolicLink?.();return(0,ft.DQ)(r,e&&l?
(0,ft.L4)(e):(0,ft.Nn)(y),o)}function En(r){return Ae("path",r)}function yn(r){return Ae("not-path",r)}function bn(r,y){
return Ae("file",r,y)}function _n(r,y){return Ae("not-file",r,y)}function On(r,y){return Ae("dir",r,y)}function vn(r,y){
return Ae("not-dir",r,y)}function wn(r,y){return Ae("link",r,void 0,y?.okBadLink===!0)}function Mn(r){return Ae("not-lin\
k",r)}async function Dn(r){if(typeof r!="object"||r===null)throw new Pe.eb("run needs an object of options.");const{onProgress:y}=r;
if(y!==void 0&&typeof y!="function")throw new Pe.eb("onProgress must be a function.");return(0,Te.g7)(r)}async function Pt(r,y,e){
const{runOne:o,STEPS:h}=await V.e(962).then(V.bind(V,91053)),l={repo:void 0,...e,file:y};return(0,Te.Yq)({mode:r,files:"\
."},{},async _=>{const u={};for(const{name:c,status:d,message:i,expected:a,actual:n}of await o(_,l)){const s=a===void 0?
"":` Expected ${a}, found ${n}.`;u[c]=d==="skipped"?null:d==="passed"?"":`${i}${s}`}try{for(const{message:c}of _.report.
problems)e?.onWarning?.(`${y}: ${c}`)}catch(c){u.unexpectedError=`onWarning threw: ${(0,Pe.gJ)(c)}`}return u}).catch(_=>({
...Object.fromEntries(h[r].map(([u])=>[u,null])),unexpectedError:(0,Pe.gJ)(_)}))}function Pn(r,y){return Pt("add",r,y)}function Sn(r,y){
return Pt("link",r,y)}function Tn(r){return Object.entries(r).flatMap(([y,e])=>e?`${y}: ${(0,ve.RK)(e)}`:[]).join(`
`)}const An=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","nothin\
g-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked","broad-signer","key-expired","\
key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","bad-name","mode-not-set","no-g\
it","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-failed","insecure-source","upload\
-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];async function Ln(r){await(await Promise.
all([V.e(179),V.e(27)]).then(V.bind(V,78507))).startCli(r)}var In=De.TM,Rn=De.Lp,$n=De.Ip,Cn=De.OX,xn=De.py,Bn=De.Yv,Un=De.
RM,kn=De.PO;export{In as ALGORITHMS,Rn as CODES,$n as INPUT_LIST,Cn as NOT_WRITTEN,xn as OUTPUTS,Bn as library,Un as startAction,kn as startCli};
