import{createRequire as ie}from"module";var gt={82761:((r,p,e)=>{e.d(p,{BY:()=>f,IL:()=>t,Kb:()=>h,TM:()=>u,UF:()=>s,jg:()=>c,
kM:()=>d,qY:()=>o});const o={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"\
SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,
title:"SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"b\
lake2b-256":{digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",
aliases:["blake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"\
RIPEMD-160",tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},u=Object.keys(o),l=new Map,
_=new Map;for(const O of u){const{aliases:v,digits:y}=o[O];for(const M of[O.replace("-",""),...v])l.set(M,O);_.set(y,[..._.
get(y)??[],O])}function c(O){return l.get(O.toLowerCase().replace(/[-_ ]/g,""))}function d(O){return _.get(O)??[]}function f(O){
return _.has(O)}const i=/(?<![a-z0-9])(sha3(?:[-_]?(?:224|256|384|512))?|sha[-_]?(?:1|224|256|384|512)|md5|blake2b[-_]?256|blake2[bs]?|blake3|r(?:ipe)?md[-_]?160|crc32|b[23])(?:sums?)?(?![a-z0-9])/gi,
a={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},n=/^(?:blake[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+\.\d/i;
function s(O){for(const v of[...O.matchAll(i)].reverse()){const y=(v[1]??"").toLowerCase();if(!(/^b\d$/i.test(v[0])&&!O.
toLowerCase().endsWith(`.${y}`)||n.test(O.slice(v.index))))return c(y)??a[y]}}function t(O,v){const y=/^(?:blake2b|sha3-)/.
exec(O)?.[0];return y?u.find(M=>M.startsWith(y)&&o[M].digits===v):void 0}function h(O,v){return O.includes(v)?O:[...O,v]}}),
88904:((r,p,e)=>{e.d(p,{X:()=>_,_:()=>u});const o=10;class u{signal;deadline=Date.now()+o;constructor(d){this.signal=d}get due(){
return Date.now()>=this.deadline}async rest(){await new Promise(d=>setImmediate(d)),this.signal.throwIfAborted(),this.deadline=
Date.now()+o}}async function l(c){for(const d of await Promise.allSettled(c))if(d.status==="rejected")throw d.reason}async function _(c,d,f,i){
const a=new Array(c.length);let n=0;const s=async()=>{try{for(;n<c.length;){const t=n++;f.due&&await f.rest(),f.signal.throwIfAborted(),
a[t]=await i(c[t])}}finally{n=c.length}};return await l(Array.from({length:Math.min(d,c.length)},s)),a}}),74296:((r,p,e)=>{
e.d(p,{CA:()=>c,HR:()=>u,eb:()=>o,gJ:()=>d,hD:()=>l});class o extends Error{static name="UsageError";name="UsageError";code="\
usage"}class u extends Error{finding;name="Failure";constructor(i){super(i.message),this.finding=i}}function l(f){if(f instanceof
u)return f.finding;throw f}function _(f,i){const a=f?.[i];return typeof a=="string"?a:void 0}function c(f){return _(f,"c\
ode")}function d(f){const i=typeof f?.toString=="function";return _(f,"message")||(i?String(f):"no message")}}),36419:((r,p,e)=>{
e.d(p,{$v:()=>c,Ah:()=>f,BJ:()=>t,D6:()=>_,OO:()=>a,UI:()=>i,by:()=>d,fx:()=>s,g$:()=>O,hF:()=>n,nH:()=>l,sT:()=>v,th:()=>h});
var o=e(24379),u=e(74296);const l=1024,_=1024*l,c={bytes:256*_,of:"a checksum file"},d={bytes:64*l,of:"a line"},f={bytes:_,
of:"a sidecar or .meta file"},i={bytes:4*_,of:"a manifest in YAML"},a={bytes:16*_,of:"a key or signature file"},n={bytes:1024*
_,of:"a file under a signify or legacy minisign signature"},s=64,t=1e6,h=4e6;function O(y,M){const b=`Larger than ${(0,o.
ee)(y.bytes)}, the limit for ${y.of}.`;return new u.HR({code:"limit",message:b,...M})}function v(y){if(!(y<=t))throw new u.
HR({code:"limit",message:`More than ${(0,o.ai)(t)} files, the limit for one run.`,hint:"Split the work over several step\
s, each with its own folder and checksum file."})}}),24379:((r,p,e)=>{e.d(p,{U9:()=>u,Vo:()=>c,ai:()=>o,ee:()=>l,ml:()=>_,
yU:()=>f});function o(i){return String(i).replace(/\B(?=(\d{3})+$)/g,",")}function u(i,a,n=`${a}s`){return`${o(i)} ${i===
1?a:n}`}function l(i){let a=i;for(const n of["B","KiB","MiB","GiB"]){if(a<1024)return`${Number.isInteger(a)?a:a.toFixed(
1)} ${n}`;a/=1024}return`${a.toFixed(1)} TiB`}function _(i,a=80){return i.length>a?`${i.slice(0,a).replace(/[\ud800-\udbff]$/,
"")}\u2026`:i}function c(i){return i.length<2?i.join(""):`${i.slice(0,-1).join(", ")} or ${i.at(-1)}`}const d=5;function f(i,a=i.
length){const n=a-d;return i.slice(0,d).join(", ")+(n>0?` and ${o(n)} more`:"")}}),34664:((r,p,e)=>{e.d(p,{k:()=>o});class o{phase="\
selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(8));get bytes(){return Number(
Atomics.load(this.sharedBytes,0))}addBytes(l){Atomics.add(this.sharedBytes,0,BigInt(l))}expectBytes(l){this.totalBytes=this.
bytes+l}snapshot(){const{phase:l,totalFiles:_,totalBytes:c,bytes:d}=this,f={phase:l,files:Math.min(this.files,_),totalFiles:_,
bytes:d};return c!==void 0&&c>=d?{...f,totalBytes:c}:f}}}),67786:((r,p,e)=>{e.d(p,{Ix:()=>_,OB:()=>c,_O:()=>f,bF:()=>l,gz:()=>o,
hT:()=>u,j$:()=>d});function o(i,a){return{name:i,status:"failed",...a}}function u(i,a){return{name:i,status:"skipped",...a}}
function l(i){return{name:i,status:"passed"}}function _(i){return i.status==="failed"}function c(i,a,n){let s="skipped";
for(const t of a)t.status==="failed"?s="failed":t.status==="passed"&&s==="skipped"&&(s="passed");return n?{path:i,status:s,
size:n.size,digests:n.digests,checks:a}:{path:i,status:s,digests:{},checks:a}}function d(i){return c(i,[u("run",{code:"n\
ot-run",message:"Not checked: fail-fast stopped the run."})])}function f(i,a){return{version:1,mode:i,ok:!1,workingDirectory:a,
counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),81906:((r,p,e)=>{e.
d(p,{AZ:()=>_,aR:()=>l,jS:()=>u,tX:()=>o});const o=[".asc",".sig",".gpg",".sign",".minisig"],u=[".sigstore.json",".sigst\
ore",".bundle"];function l(c){return u.some(d=>c.endsWith(d))}function _(c=""){return o.includes(c)||l(c)}}),91649:((r,p,e)=>{
e.d(p,{P:()=>u});const o=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function u(){const l=new AbortController,_=()=>o.forEach(
d=>process.off(d,c)),c=d=>{_(),l.abort(d)};return o.forEach(d=>process.on(d,c)),{signal:l.signal,release:_}}}),21349:((r,p,e)=>{
e.d(p,{aS:()=>b,rs:()=>O,u5:()=>M});var o=e(73024),u=e.n(o),l=e(76760),_=e.n(l),c=e(74296),d=e(46094),f=e(73286),i=e(97099),
a=e(79112),n=e(15104),s=e(63414),t=e(88751);function h({root:E,disk:g,localTree:w},S){if(!g.kindAt(S))return P=>P===S;const m=g.
absolute(w.spelt(S)),D=(0,i.bx)(S).toLowerCase();return P=>P?.slice(-D.length).toLowerCase()===D&&(0,a.SD)(m,g.absolute(
w.spelt((0,i.jM)(E,".",P))))}function O(E){const{settings:g,localTree:w}=E,{reportFile:S,checksumsFile:m=[],files:D=[],publicKey:P=[],
signature:T}=g;if(S===void 0)return;const L=h(E,w.pathOf(S));if([...m,...D,...P,T,g.privateKey,g.trustedRoot].some(x=>x!==
void 0&&L(w.pathOf(x.trim()))))throw new c.eb(`report-file would overwrite ${S}, which this run also uses.`)}function v(E,g){
const{files:w,written:S,checksumFiles:m=[]}=E.report;for(let D=g;D;D=(0,s.ED)(D,E.settings.ext)){const P=h(E,D);if(S.some(
P)||m.some(T=>P(T.path))||w.some(T=>P(T.path)||P(T.target)))return!0}return!1}async function y(E,g){const{disk:w,root:S,
report:m,settings:D}=E,P=w.absolute(g);if(E.tree!==E.localTree||w.kindAt(g)!=="file"||(0,f.H)(P))return!1;const{size:T}=(0,o.
statSync)(P),L=W=>W.size===T&&(0,a.SD)(P,(0,l.resolve)(S,W.path));return m.files.some(L)?!0:!D.files||D.mode==="check"||
D.mode==="link"?!1:(0,t.e)(D.files,E,g)}function M(E,g,w){return E.write([{path:g,shown:`the report ${g}`,data:(0,n.l)(w)}])}
async function b(E){const{reportFile:g}=E.settings;if(g===void 0)return;const w=(0,i.Iw)(E.root,".",g);if(E.disk.kindAt(
w)&&(v(E,w)||await y(E,w))){const m=`Cannot write the report ${w}: this run also uses that file.`;throw new c.HR({code:"\
unwritable",message:m})}const S=E.disk.absolute(w);return await M(E.writer,S,E.report),S}}),8719:((r,p,e)=>{e.d(p,{u0:()=>mt,
g7:()=>ds,Yq:()=>ht});var o=e(73024),u=e(76760),l=e(88904),_=e(74296);const c=20;class d{report;isFatal;errors=0;fatalWarnings=0;constructor(A,I=()=>!1){
this.report=A,this.isFatal=I}get hasError(){return this.errors>0}add(A){A.severity==="error"?this.errors++:this.isFatal(
A)&&this.fatalWarnings++,this.report.problems.push(A)}error(A){this.add({severity:"error",...A})}warn(A){this.add({severity:"\
warning",...A})}raise(A,I){A==="fail"&&this.error(I),A==="warn"&&this.warn(I)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(A){
this.report.leftOut.own++<c&&(this.report.ownFiles??=[]).push(A)}}var f=e(24379),i=e(34664),a=e(67786),n=e(46094),s=e(97099),
t=e(6544),h=e(64021),O=e(82139),v=e(43335),y=e(61497),M=e(49248),b=e(61287),E=e(71636);const g=16,w=4;function S(R,A){return I=>(0,s.
jM)(R.root,A,I.replaceAll("\\","/"))}function m(R,{folder:A,entries:I,info:$},C){const B=[...new Set([A,"."])].map(Z=>S(
R,Z)),[j=""]=C,N=C.some(Z=>typeof R.exact(S(R,A)(Z))?.kind=="object"),F=C.every(Z=>Z===j)&&(0,E.OD)(j).at(-2)!==(0,E.OD)(
$.path).at(-2),G=N||F?0:(0,E.TG)(I),Y=Array.from({length:Math.min(G,w)},(Z,ae)=>de=>S(R,A)((0,E.OD)(de).slice(G-ae).join(
"/")));return N?B.slice(0,1):[...B,...Y]}async function D(R,A,I){for(const $ of A.length>1?I.slice(0,g):[])for(const C of A)
if(await R.source.unlisted?.discover([C($)],{isGuess:!0}),R.exact(C($))?.kind==="file")return C;return A[0]}async function P(R,A,I=[]){
const{unlisted:$}=R.source;if(!$||$.onlyFile)return;const C=I.map(j=>j.trim()).filter(j=>!/^[!#]|[*?]|\[.+\]|\/$/.test(j)),
B=new Set(C.map(s.bx));for(const j of A){const N=[...new Set(j.entries.flatMap(({name:Z})=>Z??[]))],F=[...N.filter(Z=>B.
has((0,s.bx)(Z))),...N],G=await D(R,m(R,j,N),F);for(const Z of N)$.assume(G(Z));const Y=N.length===0&&I.length===0&&(0,b.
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
warn({code:"absolute-path",message:`${(0,f.U9)(N.length,"name is","names are")} absolute or outside the working director\
y, such as ${(0,f.ml)(G.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept t\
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
return u.win32.isAbsolute($)&&((0,u.isAbsolute)($)||!I.endsWith($))?!0:(0,s._K)(I)&&(0,s.Gz)(R.folder,I)===void 0}function ne({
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
Not listed in ${(0,f.ml)(R.map(({info:G})=>G.path).join(", "),200)}.`;for(const{path:G,kind:Y}of A?.files.values()??[]){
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
e.e(412),e.e(666)]).then(e.bind(e,57218)),F=await N.openRelease(R,A,B,j);return $.release=F.info,{source:F,tree:new M.P(
F,I,!A.caseMatch),upload:G=>N.uploadFiles(F,G,C,B)}}],["url",async(R,{report:A,meter:I,pacer:$})=>{const C=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:B,tree:j,shown:N}=C.openUrl(R,$,I);return A.url=N,{source:B,
tree:j}}]];async function ts({settings:R,localTree:A,disk:I,writer:$}){if(R.saveTo===void 0)return;const{Saving:C}=await e.
e(657).then(e.bind(e,72330));return new C(A.pathOf(R.saveTo),I,$)}async function ss(R){for(const[A,I]of es){const $=R.settings[A];
if($===void 0)continue;const{source:C,...B}=await I($,R);return C.saving=await ts(R),{...R,...B,saving:C.saving}}return R}
var ns=e(74691);function is(R,{url:A,signature:I,checksumsFile:$=[]}){const C=[A,I,...$].flatMap(F=>F&&(0,ns.kH)(F)?new URL(
F):[]);if(C.length===0)return;const B=C.flatMap(({password:F,searchParams:G})=>[F,...G.values()]).filter(({length:F})=>F>=
6),j=F=>B.reduce((G,Y)=>G.replaceAll(Y,"***"),F.replace(/\?[^\s=]+=\S*/g,"?***")),N=[...R.problems,...R.files.flatMap(({
checks:F})=>F)];for(const F of N)F.message&&(F.message=j(F.message))}const os=100;function rs(R){const A=(0,u.resolve)(R.
workingDirectory??".");let I="it is not a folder";try{if((0,o.statSync)(A).isDirectory())return A}catch($){I=(0,t.rl)($)}
throw new _.eb(`working-directory ${A} cannot be used: ${I}.`)}function as(R,A,I){const $=rs(R),C=(0,a._O)(R.mode,$),[B,
j]=[new i.k,new l._(A)],N=new y.m($,B,j,I.expandGlob),F=new M.P(N,$,R.mode==="verify"&&!R.caseMatch),G=new d(C,({code:Z})=>R.
failOnWarning||I.strict===!0&&Z==="ignored-line"),Y=new n.JB(A,Z=>G.warn(Z));return{settings:R,host:I,root:$,signal:A,report:C,
findings:G,meter:B,pacer:j,writer:Y,disk:N,tree:F,localTree:F}}async function ht(R,A,I){const{signal:$,onProgress:C,...B}=R,
j=(0,v.$i)(B);$?.throwIfAborted();const N=new AbortController,F=as(j,N.signal,A),G=()=>N.abort($?.reason),Y=()=>{try{C?.(
F.meter.snapshot())}catch(ae){N.abort(ae)}};$?.addEventListener("abort",G);const Z=C&&setInterval(Y,os);try{const ae=await I(
F);return Y(),N.signal.throwIfAborted(),ae}finally{clearInterval(Z),$?.removeEventListener("abort",G),await F.disk.close(),
N.abort()}}async function He(R,A){try{return await A()}catch(I){if(R.signal.throwIfAborted(),I instanceof _.eb)throw I;const $=`\
Unexpected error: ${(0,_.gJ)(I)}`;R.findings.error(I instanceof _.HR?I.finding:{code:"internal",message:$});return}}function ls(R,A){
const{report:I,findings:$,settings:C}=R;if($.fatalWarnings>0){const N=C.failOnWarning?"fail-on-warning":"--strict",F=`${(0,f.
U9)($.fatalWarnings,"warning fails","warnings fail")} the run, because ${N} is set.`;$.error({code:"fail-on-warning",message:F})}
const{passed:B,skipped:j}=I.counts;if(!(0,h.W)(R)&&B===0&&!A){const N=j>0?`${(0,f.U9)(j,"file was","files were")} skippe\
d`:"no file is left";$.error({code:"nothing-checked",message:`Nothing was checked: ${N}.`})}is(I,C),(0,s.$y)(I.files),I.
ok=!(0,h.W)(R)}async function fs({report:R},A){R.written=await A.commit(R.files.flatMap(({path:I,status:$})=>$==="passed"?
I:[]))}async function mt(R,A={}){let I,$;const C=async B=>{const{settings:j,report:N}=B;(0,ut.rs)(B);for(const Y of(0,O.
Xo)(R,j.mode))B.findings.warn(Y);const F=await He(B,async()=>{if((0,h.W)(B))return;const Y=await ss(B);return I=Y.saving,
(await qt[j.mode]())(Y)});B.disk.close(),ls(B,F?.emptyShare??!1),N.ok&&await He(B,async()=>I&&fs(B,I)),N.ok=!(0,h.W)(B);
const G=await He(B,()=>(0,ut.aS)(B));return N.ok=!(0,h.W)(B),I&&!N.ok&&(N.written=[]),{report:N,reportPath:G}};try{return $=
await ht(R,A,C)}finally{await I?.end($?.report.ok??!1)}}async function ds(R,A){return(await mt(R,A)).report}}),51080:((r,p,e)=>{
e.d(p,{Aq:()=>n,K:()=>f,V3:()=>O,_v:()=>t,gh:()=>i,lU:()=>a,rV:()=>s,sB:()=>h});var o=e(88904),u=e(36419),l=e(81906),_=e(
84622),c=e(49248),d=e(16584);const f={limit:u.$v},i={limit:u.OO};async function a(v,y,M){const b=(M?.suffixes??l.tX).map(
E=>y+E);await v.source.unlisted?.discover(b,{...i,isGuess:!0})}async function n(v,y,M,{tree:b,keyring:E}){for(const g of y){
const w=(0,l.AZ)(g);await b.source.unlisted?.discover([v+g],w?i:{limit:u.Ah,isGuess:M}),E&&!w&&b.exact(v+g)&&await a(b,v+
g,E)}}async function s(v,{tree:y,pacer:M}){const{unlisted:b,width:E}=y.source;if(!b)return;const g=v.filter(w=>w.kind===
"file"&&w.unlisted&&!(0,d.Qv)(w));await(0,o.X)(g,E,M,async w=>{await b.discover([w.path]),w.kind=y.exact(w.path)?.kind})}
function t(v,y,{source:M}){if(M.cameInTheClear)return v.filter(({signer:b,signature:E})=>!b&&!E).flatMap(({path:b})=>y.map(
E=>b+E)).find(b=>M.cameInTheClear?.(b))}function h(v){return{code:"insecure-source",message:`${v} came over plain http w\
ithout a verified signature, so anyone on the way could have changed both digests and files.`,hint:"Use https, require a\
 signature, or keep the digests in the workflow."}}function O({source:v}){const y=v.unlisted?.onlyFile;return y&&!/\.[a-z]/i.
test(y)?`If ${y} is a folder, end url in /.`:void 0}}),81120:((r,p,e)=>{e.d(p,{X:()=>m,y:()=>E});var o=e(82761),u=e(74296),
l=e(97099),_=e(51905),c=e(26961),d=e(49248),f=e(51080),i=e(32806),a=e(54985),n=e(38982),s=e(46789),t=e(43197),h=e(59173),
O=e(70813);async function v(D,P){const T=D.placeOf(P);return await D.source.unlisted?.discover([T],{...f.K,isGuess:!0}),
D.exact(T)}async function y(D,P,{tree:T,findings:L}){const W=await v(T,D);if(!W)return;const[x]=W.kind==="file"?await T.
source.hash([{path:W.path,algorithms:["sha256"]}]):[(0,O.B)(W.kind)];if(x&&!(0,t.a)(x))return L.error({...x,file:W.path});
x?.digests.sha256!==(0,s.o)("sha256",P)&&L.error({code:"mismatch",message:`The ${T.source.unlisted?"server":"release"}'s\
 ${W.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:D})}async function M(D,P,{
tree:T,keyring:L,findings:W}){const x=L&&await v(T,D);if(x)try{await(0,h.E)(L,await(0,c.L6)({tree:T,path:x.path}),P)}catch(U){
const k=(0,u.hD)(U);W.error({...k,message:`The ${T.source.unlisted?"server":"release"}'s ${x.path}: ${k.message}`})}}const b=128;
function E(D=[],P){const T=P===void 0?void 0:(0,o.UF)((0,l.bx)(P));return T?D.length===0||D.includes(T)?[T,...D]:[...D,T]:
D}function g({path:D,tree:P},T){if(D===void 0||!P)return{folder:"."};if(P.source.unlisted&&P!==T){if(T.source.unlisted&&
(0,l.v9)(T.root,P.root)){const x=T.pathOf(P.root);return{place:(0,l.GG)(x,D),folder:x}}const W=T.source.unlisted?.onlyFile&&
(0,l.v9)(P.root,T.root);return{place:D,folder:W?T.pathOf(P.root):"."}}const L=P===T?D:T.placeOf(D);return{place:L,folder:(0,l.
yS)(L)}}function w(D,[P],T){const L=D.trim();!P||L.length>l.fN||L.includes(`
`)||T.exact(T.pathOf(L))?.kind==="file"&&(P.hint="This is the path of a file. Give it in checksums-file.")}async function S(D,P,T){
const{tree:L,localTree:W,findings:x,pacer:U}=T,{shown:k,origin:z,path:X}=D,ee=await D.read();P.files||L.source.prepareFor?.(
ee.length/b);const ce=await(0,i.sl)(D,P.signature,T),te=(0,a.a)(ee,ce,T),{keyring:ge}=te,se=await(0,c.EJ)(ee,k,ce,ge),{text:K,
firstLine:J,signature:H}=se;if(ge&&!H){const he=D.tree&&X&&(0,n.lv)(D.tree,X);throw new u.HR({...(0,c.ad)("this list",ge),
...he&&{hint:`${he} Name it in signature.`}})}X&&!H?.signer&&D.tree?.source.cameInTheClear?.(X)&&x.warn({...(0,f.sB)("Th\
e list"),file:k}),H?.status==="skipped"&&x.warn({...c.mI,file:k});const q=z==="inline",{place:Q,folder:ne}=g(D,L),oe=he=>[
ne,"."].some(_e=>L.exact(L.pathOf(he,_e))?.kind==="file"),{entries:re,problems:ue}=await(0,_.y)(K,{file:k,firstLine:J,positional:q,
isFile:oe},U);q&&w(K,ue,W);for(const he of[...se.problems,...ue])x.add(he);const fe=ue.every(he=>he.severity==="warning");
re.length===0&&fe&&x.error({code:"nothing-checked",message:"The list has no entries.",file:k});const{unlisted:le}=L.source;
return L!==W&&!(le&&(le.onlyFile??P.files))&&(z==="working-directory"&&await y(k,ee,T),H?.file&&H.origin==="working-dire\
ctory"&&await M(H.file,ee,te)),{info:{path:k,origin:z,entries:re.length,notSelected:0,...H&&{signature:H}},path:Q,folder:ne,
entries:re,preferred:E(P.algorithm,X),byDigest:se.byDigest,whole:fe}}async function m(D,P){const{findings:T}=P,L=await(0,i.
l7)(D,P);let W=!T.hasError;if(D.signature&&L.filter(({origin:U})=>U!=="inline").length>1)throw new u.eb("signature belon\
gs to one checksum file, but checksums-file gives several.");const x=[];for(const U of L)try{x.push(await S(U,D,P))}catch(k){
T.error({file:U.shown,...(0,u.hD)(k)}),W=!1}return{lists:x,usable:W&&x.length>0&&x.every(({entries:U})=>U.length>0)}}}),
32806:((r,p,e)=>{e.d(p,{l7:()=>E,qA:()=>t,sl:()=>S});var o=e(74296),u=e(36419),l=e(81906),_=e(76156),c=e(74691),d=e(88751),
f=e(26961),i=e(70813),a=e(49248),n=e(51080),s=e(38982);const t="(checksums)",h="(standard input)";async function O(m,D,P){
if(P!=="file")throw new o.HR((0,i.B)(P));return m.source.read(D,u.$v)}async function v(m,D,{pacer:P,findings:T,keyring:L}){
const W=await(0,d.L)(D,{tree:m,pacer:P,findings:T},{input:"checksums-file"}),x=m.source.name,U=z=>(L?.suffixes??l.tX).some(
X=>z.endsWith(X)&&W.files.has(z.slice(0,-X.length))),k=new Map;for(const z of W.reached.keys()){const X=W.filesOf(z).sort().
flatMap(ee=>{const{kind:ce,named:te}=W.files.get(ee)??{};if(!ce||!te&&U(ee))return[];const ge=()=>O(m,ee,ce);return[{shown:W.
shown(ee),origin:x,path:ee,tree:m,read:ge}]});k.set(z.line,X)}return k}async function y(m,D,P){const{openUrl:T}=await Promise.
all([e.e(701),e.e(412),e.e(754)]).then(e.bind(e,65467)),{source:L,tree:W,shown:x}=T(m.trim(),P),U=L.onlyFile;if(U===void 0)
throw new o.eb(`${x} is a folder, where a file is needed.`);return await L.discover([U],D),{tree:W,path:U,shown:x}}async function M(m,{
pacer:D,findings:P}){const{tree:T,path:L,shown:W}=await y(m,n.K,D),x=T.exact(L)?.kind;return x?[{shown:W,origin:"url",path:L,
tree:T,read:()=>O(T,L,x)}]:(P.error({code:"missing",message:`No checksum file at ${W}.`}),[])}async function b(m,D){const{
localTree:P,tree:T,findings:L}=D,W=await v(P,m,D),x=[...W].flatMap(([k,z])=>z.length>0||/[*?]/.test(k)?[]:T.pathOf(k));await T.
source.unlisted?.discover(x,n.K);const U=T===P?void 0:await v(T,m,D);return[...W].flatMap(([k,z])=>{const X=z.length>0?z:
U?.get(k)??[];if(X.length>0)return X;const ee=P.find(P.pathOf(k)),ce=ee?.caseDiffers?`${ee.path} differs only in letter \
case.`:(0,s.sW)(k)??(0,n.V3)(T);return L.error({code:/[*?]/.test(k)||ee?.kind==="folder"?"no-match":"missing",message:`N\
o checksum file ${k} ${P.source.where}${U?` or ${T.source.where}`:""}.`,...ce&&{hint:ce}}),[]})}async function E(m,D){const P=new Map,
{checksums:T,checksumsFile:L=[],stdin:W}=m;T!==void 0&&P.set(t,g(T));const x=L.filter(z=>!W||z!=="-");if(W&&x.length<L.length){
const z=()=>(0,_.Fo)(W,u.$v);P.set(h,{shown:h,origin:"stdin",read:z})}const U=x.filter(z=>!(0,c.gU)(z)),k=U.length>0?await b(
U,D):[];for(const z of x.filter(c.gU))k.push(...await M(z,D));for(const z of k)P.set(z.shown,z);return[...P.values()]}function g(m){
return{shown:t,origin:"inline",read:async()=>{if(m.length>u.$v.bytes)throw(0,u.g$)(u.$v);return Buffer.from(m.endsWith(`\

`)?m:`${m}
`)}}}async function w(m,{localTree:D,tree:P,pacer:T}){let L={tree:D,path:D.pathOf(m),shown:D.pathOf(m)};(0,c.gU)(m)?L=await y(
m,n.gh,T):D.exact(L.path)||(L.tree=P,await P.source.unlisted?.discover([L.path],n.gh));const W=L.tree.exact(L.path);if(W)
return{tree:L.tree,path:W.path,demanded:!0};const x=L.tree.source.unlisted?void 0:(0,s.lv)(L.tree,L.path);throw new o.HR(
{code:"unsigned",message:`Its signature ${L.shown} does not exist.`,...x&&{hint:x}})}async function S(m,D,P){const{localTree:T,
keyring:L}=P,{origin:W,path:x}=m;if(W==="inline")return[];if(D!==void 0)return[await w(D,P)];if(x===void 0)return[];const k=W===
"url"&&m.tree!==P.tree?[]:(0,f.Oc)(T,x,L),z=W==="url"&&m.tree||P.tree;if(z===T||k.some(ee=>!(0,l.aR)(ee.path)))return k;
const X=z===m.tree?x:z.placeOf(x);return(L||W==="url")&&await(0,n.lU)(z,X,L),[...k,...(0,f.Oc)(z,X,L)]}}),54985:((r,p,e)=>{
e.d(p,{a:()=>u});var o=e(81906);function u(l,_,c){return!c.keyring||c.keyring.isRequired||_.some(({path:f})=>(0,o.aR)(f))||
c.keyring.isBundle(l)?c:{...c,keyring:void 0}}}),61287:((r,p,e)=>{e.d(p,{KR:()=>i,UB:()=>f,et:()=>a,jA:()=>d});var o=e(74296),
u=e(24379),l=e(97099),_=e(98194),c=e(49248);function d(n){const s=n.find(({name:t})=>t===null);if(s&&n.some(({name:t})=>t!==
null))throw new o.eb(`checksums mixes named and unnamed digests: line ${s.line} has no name. Use one or the other.`);return s!==
void 0}function f(n,s){const t=[...s?.reached.keys()??[]],h=new Map;for(const v of n)h.set(v.line,[...h.get(v.line)??[],
v]);if(!s||t.length!==h.size)throw new o.eb(`checksums has ${(0,u.U9)(h.size,"unnamed digest")}, but files has ${(0,u.U9)(
t.length,"line")}. Give one digest for each line, or - to skip one.`);const O=[...h.values()];return t.flatMap((v,y)=>{const[
M,...b]=s.filesOf(v),E=s.reached.get(v)?.length===0;if(b.length>0||M===void 0&&!E){const g=(0,u.U9)(M===void 0?0:b.length+
1,"file");throw new o.eb(`With unnamed checksums, each line of files must give one file, but ${v.line} gives ${g}.`)}return M===
void 0?[]:(O[y]??[]).map(g=>[M,g])})}function i(n){const s=n?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,
"");return s===n?void 0:s}function a(n,s,t,h){const O=i(s.path),v=O&&(n.exact(O)?.path??O);if(v&&(!t||t.covers(v)))return v;
const[y,...M]=t?.files.keys()??[],b=y!==void 0&&h.some(({path:g})=>i(g)===y);if(!(h.length>1&&v&&(b||n.exact(v)))){if(y!==
void 0&&M.length===0)return y;if(t?.files.size!==0)throw new o.eb(`${(0,l.bx)(s.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),38982:((r,p,e)=>{e.d(p,{Pv:()=>s,lv:()=>y,pw:()=>t,py:()=>h,sW:()=>M});
var o=e(81906),u=e(97099),l=e(19618),_=e(49248);const c=255,d=/(?:v?\d+(?:\.\d+)+|(?<=[-_])v?\d+(?=[-_.]|$))(?:[-._~+]?(?:rc|alpha|beta|pre|dev|snapshot)[-.]?\d*)?/g,
f=/ ?\(\d+\)(?=\.|$)|(?<=\.[a-z]\w*)\.\d$/,i=6,a=/\.t(gz|xz|bz2|zst)$/;function n(b){return(0,u.p4)((0,u.bx)(b).slice(0,
c)).toLowerCase()}function s(b){return n(b).replace(d,"/")}function t(b){const E=n(b);return E.replace(f,"").replace(a,"\
.tar.$1").replace(/[^\p{L}\p{N}]/gu,"")||E}function h(b,E){const[g,w]=[(0,u.bx)(b),(0,u.bx)(E)],S=Math.min(g.length,w.length);
let[m,D]=[0,0];for(;m<S&&g[m]===w[m];)m++;for(;m+D<S&&g.at(-D-1)===w.at(-D-1);)D++;const[P,T]=[g.slice(m,g.length-D),w.slice(
m,w.length-D)],L=P.length===2&&T===`${P[1]}${P[0]}`,W=m>g.lastIndexOf(".")&&g.includes("."),x=L||P.length<2&&T.length<2;
return S>=i&&x&&!W&&!/\d/.test(P+T)}function O(b){const E=b.replace(/(?<=.)\.[a-z]\w*$/i,"");return[b,E,E.replace(/\.tar$/,
"")].flatMap(g=>[t(g),s(g)])}const v=new WeakMap;function y(b,E){const g=b.list((0,u.yS)(E));if(!(g instanceof Map))return;
const w=[...o.tX,...o.jS];let S=v.get(g);if(!S){v.set(g,S=new Map);for(const D of g.keys()){const P=w.find(L=>D.toLowerCase().
endsWith(L)),T=P&&D.slice(0,-P.length);if(!(!T||g.has(T)&&D.endsWith(P)))for(const L of O(T))S.set(L,D)}}const m=w.map(D=>(0,u.
bx)(E)+D).find(D=>g.has(D))??O((0,u.bx)(E)).map(D=>S.get(D)).find(Boolean);return m&&`${(0,u.GG)((0,u.yS)(E),m)} may be \
its signature.`}function M(b){return b.length>=32&&!b.includes(".")&&typeof(0,l.rP)(b.trim().split(/\s/)[0]??"")!="strin\
g"?"This is a digest, not a path. Give it in checksums.":void 0}}),71636:((r,p,e)=>{e.d(p,{Hz:()=>i,OD:()=>n,TG:()=>s,jN:()=>O});
var o=e(97099),u=e(98194),l=e(10188),_=e(49248);const c=16,d=8,f={"%0A":`
`,"%0D":"\r","%25":"%"};function i(v){const y=v.spellings??[v.name],M=y.flatMap(b=>[b.replace(/%(?:0A|0D|25)/gi,E=>f[E.toUpperCase()]??
E),b.replaceAll("\\","/")]);return[...new Set([...y,...M])]}function a(v,y,M,b){const E=M.spellings?.[0]??M.name;if(y.isAmbiguous?.(
M.name))return;const g=y.paths(E)[0]??".",w=b?.files.get(g);if(w?.kind)return w;const S=v.find(g,!0);if(S?.path===g)return S;
let m;const D=i(M).flatMap(P=>v.source.rewriting?.spellings(P)??P);for(const P of D)for(const T of y.paths(P)){const L=v.
find(T,!0);if(!L)continue;const W=(P===E||P===M.name)&&(0,o.p4)(L.path)===(0,o.p4)(T);if(!L.caseDiffers)return W?L:{...L,
respelt:!0};m??={...L,respelt:!0}}if(m||v.source.rewriting)return m;for(const P of y.paths(M.name)){const T=(0,l.JX)((0,o.
bx)(P)),L=T&&v.exact((0,o.GG)((0,o.yS)(P),T),!0);if(L)return{...L,respelt:!0,rewritten:!0}}}function n(v){return v.split(
/[\\/]/).filter(y=>y!==""&&y!==".")}function s(v){let y=n(v[0]?.name??"").slice(0,-1);for(const{name:M}of v){const b=n(M??
"").slice(0,-1),E=y.findIndex((g,w)=>g!==b[w]);if(E>=0&&(y=y.slice(0,E)),y.length===0)break}return y.length}function t(v){
const y=new Map;for(const M of v){const b=(0,o.p4)((0,o.bx)(M));y.set(b,(y.get(b)??new Set).add(M))}return y}function*h(v,y,M,b){
const E=[...b?.files.values()??[]].filter(({kind:x})=>x),w=[...new Set([...(b?.patterns??[]).flatMap(x=>x.excludes?[]:b?.
files.get(x.root)?.named?(0,o.yS)(x.root):x.root),...E.map(({path:x})=>(0,o.yS)(x))])].slice(0,d),S=s(M);for(let x=S;x>Math.
max(0,S-c);x--)for(const U of new Set([y.folder,".",...w]))yield{reading:"without-shared-folders",paths:z=>[(0,o.jM)(v,U,
n(z).slice(x).join("/"))]};const m=x=>n(x).at(-1)??x,D=t(M.map(({name:x})=>n(x??"").join("/"))),P=x=>(D.get((0,o.p4)(m(x)))?.
size??0)>1;for(const x of new Set([y.folder,"."]))yield{reading:"base-name",paths:k=>[(0,o.jM)(v,x,m(k))],isAmbiguous:P};
if(!b)return;const T=t(E.map(({path:x})=>x)),L=new Set(w);for(const[x,[U]]of b.reached)b.files.get(x.root)?.named||L.add(
x.root).add(U?(0,o.yS)(U):x.root);const W=x=>[...T.get((0,o.p4)(m(x)))??[]];yield{reading:"base-name",paths:x=>[...W(x).
slice(0,1),...[...L].map(U=>(0,o.GG)(U,m(x)))],isAmbiguous:x=>P(x)||(T.get((0,o.p4)(m(x)))?.size??0)>1}}async function O(v,y,M,{
tree:b,pacer:E}){const{root:g}=b,w=async k=>{const z=[];for(const X of y)z.push(a(b,k,X,M)),z.length%4096===0&&E.due&&await E.
rest();return{reader:k,found:z}},S=k=>k!==void 0&&k.kind!=="folder"&&k.path!==v.path,m=({found:k},z)=>{const X=new Map;for(const{
path:ee,caseDiffers:ce}of k.filter(S)){const te=z&&M?.files.has(ee);X.set(ee,(ce?.5:1)*(te?1.001:1))}return[...X.values()].
reduce((ee,ce)=>ee+ce,0)},D=(k,z)=>{const X=k.map(z);return k[X.indexOf(Math.max(...X))]},P=[];for(const k of new Set([v.
folder,"."])){const z=v.path!==void 0&&P.length===0?"checksum-folder":"working-directory",X=await w({reading:z,paths:ee=>[
(0,o.jM)(g,k,ee)]});if(X.found.every(ee=>S(ee)&&!ee.caseDiffers))return X;P.push(X)}let T=D(P,k=>m(k,!1));if(T.found.some(
S)&&b.source.hasFolders)return T;let L=m(T,!0);for(const k of h(g,v,y,M)){const z=await w(k),X=m(z,!0);X>L&&([T,L]=[z,X])}
if(L>0||!M)return T;const W=({reader:k})=>y.filter(({name:z})=>k.paths(z??"").some(X=>M.covers(X))).length,x=D(P,W);if(W(
x)>0)return x;const U=[...h(g,v,y,M)].map(k=>({reader:k,found:[]}));return D([x,...U],W)}}),16584:((r,p,e)=>{e.d(p,{Qv:()=>c,
Sy:()=>u,Z4:()=>d,dV:()=>f,os:()=>_,wf:()=>l});var o=e(67786);function u(i,a){return{path:i,kind:a,expected:[]}}function l(i,a){
(i.checks??=[]).push(a)}function _(i,...a){for(const n of a)l(i,n);i.isDecided=!0}function c(i){return i.expected.length>
0||i.size!==void 0||i.signature!==void 0}function d(i,a,n){for(const{severity:s,...t}of n)s==="warning"?i.warn(t):_(a,(0,o.
gz)("sidecar",t));return!a.isDecided}function f(i,a){return a?.checks?.find(n=>n.code===i)}}),16703:((r,p,e)=>{e.d(p,{$w:()=>n,
VN:()=>c,WZ:()=>f,YN:()=>t,_h:()=>O,ho:()=>a,m3:()=>d,nf:()=>i,rm:()=>s,y1:()=>h});var o=e(73024),u=e.n(o),l=e(57975),_=e.
n(l);const c=(0,l.promisify)(u().close),d=(0,l.promisify)(u().copyFile),f=(0,l.promisify)(u().fsync),i=(0,l.promisify)(u().
link),a=(0,l.promisify)(u().open),n=(0,l.promisify)(u().rename),s=(0,l.promisify)(u().rm),t=(0,l.promisify)(u().symlink),
h=(0,l.promisify)(u().unlink),O=(0,l.promisify)(u().writeFile)}),46094:((r,p,e)=>{e.d(p,{JB:()=>E,ey:()=>y,rr:()=>h});var o=e(
77598),u=e.n(o),l=e(73024),_=e.n(l),c=e(76760),d=e.n(c),f=e(74296),i=e(16703),a=e(12814),n=e(75631),s=e(6544);const t=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,
h=64,O=["EPERM","EACCES","EBUSY"],v=[10,20,50,100,200,400,400,800];function y(w){return w.endsWith(".tmp")&&t.test(w)}function M(w){
try{return process.kill(w,0)}catch(S){return(0,f.CA)(S)!=="ESRCH"}}function b(){let w=0;try{w=(0,l.statSync)("/proc/self\
/ns/pid").ino}catch{}const S=process.getBuiltinModule("node:os").hostname();return(0,o.hash)("sha256",`${S} ${w}`,"hex").
slice(0,8)}class E{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(S,m){this.signal=
S,this.warn=m}temporaryBeside(S){const m=(0,c.dirname)(S);this.space??=b(),this.sweep(m),this.nextName??=(0,o.randomBytes)(
6).readUIntBE(0,6);const D=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,c.join)(m,`.sumgate-${this.space}\
-${process.pid}-${D}.tmp`)}async rename(S,m){for(let D=0;;D++)try{return await i.$w(S,m)}catch(P){if(!O.includes((0,f.CA)(
P)??""))throw P;if(D>=(this.isPatient?v.length:3))throw this.isPatient=!1,P;await new Promise(T=>setTimeout(T,v[D]))}}setMode(S,m,D){
const P=(0,n.i)(S,m,D);!P||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(P))}async withTemporary(S,m){const D=this.
temporaryBeside(S);try{await m(D)}catch(P){throw await i.y1(D).catch(()=>{}),P}}async fill(S,m,D,P){const T=(0,l.openSync)(
S,"wx",D);let L;try{for await(const W of typeof m=="string"?[m]:m)await L,this.signal?.throwIfAborted(),L=i._h(T,W),L.catch(
()=>{});await L,D!==void 0&&P!==void 0&&this.setMode(T,D,P),await i.WZ(T)}finally{await L?.catch(()=>{}),(0,l.closeSync)(
T)}}async write(S){const[m,...D]=S;if(!m)return this.signal?.throwIfAborted();try{const P=g(m.path,m.shown);this.swept.has(
(0,c.dirname)(m.path))||(0,a.w)((0,c.dirname)(m.path)),await this.withTemporary(m.path,async T=>{await this.fill(T,m.data,
P,m.shown),await this.write(D),await this.rename(T,m.path)})}catch(P){throw this.signal?.throwIfAborted(),(0,s.EU)(`writ\
e ${m.shown}`,P)}}sweep(S){if(!this.swept.has(S)){this.swept.add(S);try{for(const m of(0,l.readdirSync)(S)){const[,D,P]=t.
exec(m)??[];D===this.space&&!M(Number(P))&&(0,l.rmSync)((0,c.join)(S,m))}}catch{}}}}function g(w,S){try{const D=(0,l.statSync)(
w,{throwIfNoEntry:!1});if(!D)return;if(D.isFile())return D.mode&n.b}catch(D){if((0,s.Md)(D))return;throw D}const m=`Cann\
ot write ${S}: a folder or a special file has that name.`;throw new f.HR({code:"unwritable",message:m})}}),73286:((r,p,e)=>{
e.d(p,{H:()=>f});var o=e(73024),u=e.n(o),l=e(10662),_=e(30276);const c=256,d=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function f(i){if((0,_.Nn)(i).end!=="file")return!1;try{const{fd:a,stats:n}=(0,l.Tq)(i);try{const s=Buffer.alloc(c),t=s.toString(
"latin1",0,(0,o.readSync)(a,s));return d.test(n.size>c?`${t}\u2026`:t)}finally{(0,o.closeSync)(a)}}catch{return!1}}}),12814:((r,p,e)=>{
e.d(p,{b:()=>a,w:()=>i});var o=e(73024),u=e.n(o),l=e(76760),_=e.n(l),c=e(74296),d=e(16703),f=e(60866);function i(n,s){const t=[];
for(let h=n;!(0,o.existsSync)(h)&&h!==(0,l.dirname)(h);h=(0,l.dirname)(h))t.unshift(h);for(const h of t){try{(0,o.mkdirSync)(
h)}catch(O){if((0,c.CA)(O)==="EEXIST"&&(0,o.statSync)(h).isDirectory())continue;throw O}s?.(h)}}async function a(n){const s=await d.
ho(n,f.H8?"r+":"r");try{await d.WZ(s)}finally{await d.VN(s)}}}),10662:((r,p,e)=>{e.d(p,{Tq:()=>c,gZ:()=>f,jr:()=>d,zO:()=>a});
var o=e(73024),u=e.n(o),l=e(74296);const _=o.constants.O_RDONLY|(o.constants.O_NONBLOCK??0);function c(n){const s=(0,o.openSync)(
n,_);try{const t=(0,o.fstatSync)(s);if(t.isFile())return{fd:s,stats:t};throw new l.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(t){throw(0,o.closeSync)(s),t}}function d({fd:n,stats:s},t){const h=(0,o.fstatSync)(n);if(!(t===s.
size&&h.size===s.size&&h.mtimeMs===s.mtimeMs&&(h.ctimeMs===s.ctimeMs||h.nlink!==s.nlink&&h.nlink>0)))throw new l.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*f(n,s){let t=0;for(;t<=n.stats.size;){const h=(0,o.readSync)(n.fd,s,0,s.length,t);if(h===
0)break;t+=h,yield s.subarray(0,h)}d(n,t)}function i(n,s,t){return new Promise((h,O)=>{(0,o.read)(n,s,0,s.length,t,(v,y)=>v?
O(v):h(s.subarray(0,y)))})}async function*a(n,s,t){const h=c(n);let O=0,v=i(h.fd,s(h.stats.size),0);try{for(;;){const y=await v;
if(t.throwIfAborted(),O+=y.length,y.length===0||O>h.stats.size)break;v=i(h.fd,s(h.stats.size-O),O),v.catch(()=>{}),yield y}
d(h,O)}finally{await v.catch(()=>{}),(0,o.closeSync)(h.fd)}}}),30276:((r,p,e)=>{e.d(p,{DQ:()=>i,L4:()=>d,Ms:()=>c,Nn:()=>f});
var o=e(73024),u=e.n(o),l=e(74296),_=e(6544);const c="No such path.";function d(a,n=!1){return{isLink:n,end:a.isFile()?"\
file":a.isDirectory()?"dir":"other"}}function f(a){let n=!1;try{const s=(0,o.lstatSync)(a);return n=s.isSymbolicLink(),d(
n?(0,o.statSync)(a):s,n)}catch(s){return(0,_.Md)(s)||(0,l.CA)(s)==="ELOOP"?{isLink:n,end:"nothing"}:{isLink:n,end:"unkno\
wn",cause:(0,_.rl)(s)}}}function i(a,n,s=!1){const{isLink:t,end:h}=n;if(h==="unknown")return`Cannot be examined: ${n.cause}\
.`;if(a==="not-path")return h==="nothing"?"":"Path exists.";if(h==="nothing")return a==="link"&&t?s?"":"Bad link.":c;switch(a){case"\
path":return"";case"file":return h==="file"?"":"Not a file.";case"not-file":return h==="file"?"Is a file.":"";case"dir":
return h==="dir"?"":"Not a directory.";case"not-dir":return h==="dir"?"Is a directory.":"";case"link":return t?"":"Not a\
 link.";case"not-link":return t?"Is a link.":""}}}),97099:((r,p,e)=>{e.d(p,{$y:()=>x,EZ:()=>y,FC:()=>L,GG:()=>g,Gz:()=>D,
H8:()=>c.H8,Iw:()=>n,MT:()=>T,W_:()=>M,_K:()=>m,bx:()=>S,fN:()=>f,jM:()=>s,oi:()=>v,p4:()=>E,sq:()=>c.sq,v9:()=>P,yS:()=>w});
var o=e(73024),u=e.n(o),l=e(76760),_=e.n(l),c=e(60866),d=e(79112);const f=4096,i=32,a=c.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:
/^$|^[./]|\/[./]|\/$/;function n(U,k,z){if(!a.test(z)&&!k.endsWith(".."))return g(k,z);if(c.H8)return O(U,(0,c.Ll)(U,(0,c.
Nw)(k),z))||".";const ee=/(?:^|\/)\.\.(?:\/|$)/.test(z)&&z.length<=f?b(U,(0,l.resolve)(U,k),z):(0,l.resolve)(U,k,z);return(0,c.
Tq)(U,ee)||"."}function s(U,k,z){return n(U,k,(0,c.Nw)(z))}let t;function h(U){try{return(0,d.Ye)(U)}catch{U.startsWith(
"//")&&(t=U);return}}function O(U,k){const z=(0,c.Tq)(U,k);if(k.length>f||!(m(z)||z.includes("~"))||(0,c.I5)(z)===t)return z;
const[X,ee]=[(0,d.nB)((0,c.Ll)(U)),(0,d.nB)(k)],ce=(0,c.Tq)(X,ee),te=(0,c.I5)(ce);if(!te)return ce;const[ge,se]=[h(te),(0,d.
ep)(U)];if(ge===void 0)return ce;const K=(0,c.Tq)(se,(0,c.Ll)(ge,`./${ee.slice(te.length)}`));return(0,c.Tq)(X,se)===""&&
!m((0,c.Tq)(ge,se))||!m(K)?K:ce}function v(U){return U.endsWith("..")&&S(U)===".."}function y(U,k){return(c.H8?(0,d.nB)(
(0,c.Ll)(U)):U).split("/").slice(-k.split("/").length)}function M(U,k){const z=(0,d.ep)(k),X=(0,c.Tq)((0,d.ep)(U),z);return m(
X)?z:(0,l.resolve)(U,(0,c.Nw)(X))}function b(U,k,z){let X=(0,l.isAbsolute)(z)?l.sep:k,ee=0;for(const ce of z.split("/")){
const te=(0,l.resolve)(X,ce),ge=ce===".."&&++ee<=i&&(0,o.existsSync)(X)&&(0,l.dirname)((0,d.ep)(X));X=ge&&ge!==(0,d.ep)(
te)?M(U,ge):te}return X}function E(U){return U.length>f?U:U.normalize("NFC")}function g(U,k){return U==="."?k:U.endsWith(
"/")?U+k:`${U}/${k}`}function w(U){const k=U.lastIndexOf("/");return k<0?".":U.slice(0,Math.max(k,c.H8?(0,c.I5)(U).length:
1))}function S(U){return U.slice(U.lastIndexOf("/")+1)}function m(U){return U===".."||U.startsWith("../")||(0,l.isAbsolute)(
U)}function D(U,k){if(k===U)return"";if(U===".")return m(k)?void 0:k;const z=g(U,"");if(!k.startsWith(z))return;const X=k.
slice(z.length);return m(X)?void 0:X}function P(U,k){return!m(c.H8?O(U,(0,c.Ll)(k)):(0,c.Tq)(U,k))}function T(U){const k=(0,l.
resolve)((0,c.JW)(U));return k.endsWith(l.sep)?k:k+l.sep}function L(U,k){return k.startsWith(".")||(0,l.isAbsolute)(k)?(0,l.
resolve)(U,k):U+k}const W=/[\ud800-\udfff]/;function x(U){if(!U.some(z=>W.test(z.path)))return U.sort((z,X)=>z.path<X.path?
-1:z.path>X.path?1:0);const k=U.map(z=>({item:z,path:Buffer.from(z.path).toString("latin1")}));return x(k).forEach(({item:z},X)=>U[X]=
z),U}}),75631:((r,p,e)=>{e.d(p,{b:()=>d,i:()=>i});var o=e(73024),u=e.n(o),l=e(74296),_=e(60866),c=e(6544);const d=511,f=[
"EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function i(a,n,s){let t;try{typeof a=="number"?(0,o.fchmodSync)(
a,n):(0,o.chmodSync)(a,n)}catch(O){if(!f.includes((0,l.CA)(O)??""))throw O;t=(0,c.rl)(O)}if(_.H8)return;const h=(typeof a==
"number"?(0,o.fstatSync)(a):(0,o.statSync)(a)).mode&4095;if(((h^n)&(t?d|n:d))!==0)return{code:"mode-not-set",message:`${s}\
 has mode ${h.toString(8)}, not ${n.toString(8)}: ${t??"the file system ignores modes"}.`,hint:"On such a mount, the mou\
nt\u2019s own options decide who may read and write."}}}),60866:((r,p,e)=>{e.d(p,{H8:()=>l,I5:()=>i,JW:()=>f,Ll:()=>n,Nw:()=>a,
Tq:()=>s,sq:()=>d});var o=e(76760),u=e.n(o);const l=o.sep==="\\",_=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,c=l?
/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function d(t){return l?t.replaceAll("\\","/"):t}function f(t){return l?d(
t).replace(_,(h,O)=>O?`${O}/`:"//"):t}function i(t){return c.exec(t)?.[0]??""}function a(t){return l&&/^[a-z]:(?![\\/])/i.
test(t)?`./${t}`:t}function n(...t){if(!l)return(0,o.resolve)(...t);const h=f((0,o.resolve)(...t.map(f))),O=i(h);return(O.
startsWith("/")?O.toLowerCase():O.toUpperCase())+h.slice(O.length)}function s(t,h){if(!l)return(0,o.relative)(t,h);const[
O,v]=[n(t),n(h)],y=i(v);if(i(O)!==y)return v;const M=m=>m.slice(y.length).split("/").filter(Boolean),[b,E]=[M(O),M(v)],g=b.
findIndex((m,D)=>m.toLowerCase()!==E[D]?.toLowerCase()),w=g<0?b.length:g,S=[...b.slice(w).fill(".."),...E.slice(w)].join(
"/");return i(S)?`./${S}`:S}}),79112:((r,p,e)=>{e.d(p,{Dl:()=>s,SD:()=>t,TR:()=>h,Ye:()=>f,ep:()=>i,nB:()=>v});var o=e(73024),
u=e.n(o),l=e(76760),_=e.n(l),c=e(60866);const d=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function f(y){try{return o.realpathSync.
native(y)}catch{return(0,o.realpathSync)(y)}}function i(y){try{return f(y)}catch{return y===(0,l.dirname)(y)?y:(0,l.join)(
i((0,l.dirname)(y)),(0,l.basename)(y))}}function a(y){try{const{dev:M,ino:b}=(0,o.lstatSync)(y,{bigint:!0});return b===0n?
void 0:`${M}:${b}`}catch{return}}function n(y){return(0,l.join)(i((0,l.dirname)(y)),(0,l.basename)(y))}function s(y,M){const b=a(
y);return b!==void 0&&b===a(M)||n(y)===n(M)}function t(y,M){return s(y,M)||s(y,i(M))}function h(y,M){const b=g=>(0,l.basename)(
g).normalize().toLowerCase(),E=g=>i((0,l.dirname)(g));return b(y)!==b(M)||!s(E(y),E(M))?!1:s(y,M)||a(y)===void 0}function O(y,M){
const b=a(y+M);if(b===void 0)return M;const E=w=>a(y+w)===b,g=(0,l.basename)(i(y+M));if(!d.test(g)&&E(g))return g;try{const w=(0,o.
readdirSync)(y);return w.some(m=>m.toLowerCase()===M.toLowerCase())?M:w.find(E)??M}catch{return M}}function v(y){if(!y.includes(
"~"))return y;let M=(0,c.I5)(y);for(const b of y.slice(M.length).split("/"))M+=`${d.test(b)?O(M,b):b}/`;return M.slice(0,
-1)}}),6544:((r,p,e)=>{e.d(p,{EU:()=>t,Gd:()=>s,Md:()=>i,kN:()=>c,lV:()=>_,rl:()=>f,uo:()=>d});var o=e(74296),u=e(60866);
const l={EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of t\
he path is not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"\
the name is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this p\
rocess may write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:u.H8?"another\
 process has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},_={code:"missing",
message:"No such file."},c={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that can\
not be decoded are shown as \uFFFD."},d={...c,message:"The name of this folder or link is not valid UTF-8."};function f(h){
const O=(0,o.CA)(h)??"";return Object.hasOwn(l,O)?`${l[O]} (${O})`:(0,o.gJ)(h)}function i(h){const O=(0,o.CA)(h);return O===
"ENOENT"||O==="ENOTDIR"||O==="ENAMETOOLONG"}function a(h){if(typeof h?.syscall!="string")throw h}function n(h){const{code:O,
syscall:v}=h;return O==="EBUSY"?{hint:"End the process that has locked it, or wait for it."}:!u.H8||O!=="EPERM"||v!=="re\
name"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function s(h){return h instanceof o.HR?h.finding:
(a(h),(0,o.CA)(h)==="ENOENT"?_:{code:"unreadable",message:`Cannot be read: ${f(h)}.`,...n(h)})}function t(h,O){if(O instanceof
o.HR)return O;a(O);const v=`Cannot ${h}: ${f(O)}.`;return new o.HR({code:"unwritable",message:v,...n(O)})}}),31732:((r,p,e)=>{
e.d(p,{LP:()=>_,Pr:()=>f,dy:()=>c,eD:()=>i,o2:()=>d});var o=e(82761);const u=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
l={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function _(a){return(0,o.jg)(
a)!==void 0||u.test(a)}function c(a){const n=a.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(l,n))return l[n]??[];
const s=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(n)?.[0];return s&&_(a)?[Number(s)/4]:[]}function d(a){const n=a.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(a)&&_(n)?n:void 0}function f(a,n){const s=(0,o.jg)(a);if(!s)return c(a).includes(n)?{lacking:a}:
void 0;const t=o.qY[s].digits===n?s:(0,o.IL)(s,n);return t&&{algorithm:t}}function i(a){const s=a.replace(/^.*\//s,"").replace(
/(?:\.(?:txt|asc))+$/i,"").replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),t=d(`${s.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return h=>{if(t===void 0)return;const O=f(t,h);return O?O.lacking?O:void 0:/^blake(?:2b|3)$/i.test(t)?{lacking:`${t}\
-${h*4}`}:void 0}}}),49135:((r,p,e)=>{e.d(p,{e:()=>_,y:()=>c});var o=e(24379),u=e(7068);function l({algorithm:d,lacking:f,
digest:i}){return`${d??f??""} ${i.length}`}function _(d){const{entries:f}=d,i=f.at(-1),a=i?.name;if(!i||!a||!d.mayBeCut(
i.line)||d.isFile(a))return;const n=f.filter(({line:y})=>y!==i.line),s=l(i),t=n.filter(({name:y})=>y?.startsWith(a)),h=new Set(
t.filter(y=>l(y)===s).map(({name:y})=>y)),O=t.find(({name:y})=>!h.has(y));if(!O||t.some(({name:y})=>y===a))return;const v=`\
The last name is only the start of ${(0,o.ml)(O.name??"")}. ${u.er}`;d.malformed(i.line,v)}function c(d){const{entries:f}=d,
i=f.at(-1);if(!i||!d.mayBeCut(i.line)||d.origin.positional)return;const a=f.filter(({name:t})=>t!==i.name);if(a.length===
0)return;const n=new Map;for(const{line:t}of f)n.set(t,(n.get(t)??0)+1);const s=n.get(i.line)??0;i.size===void 0&&a.every(
({size:t})=>t!==void 0)?d.malformed(i.line,`The last file has no size, unlike the others. ${u.er}`):a.every(({line:t})=>(n.
get(t)??0)>s)&&d.malformed(i.line,`The last line has fewer digests than the others. ${u.er}`)}}),67876:((r,p,e)=>{e.d(p,
{g:()=>f,j:()=>d});var o=e(4573),u=e.n(o),l=e(74296);const _=8192;function c(i){if(i[0]===255&&i[1]===254)return"le";if(i[0]===
254&&i[1]===255)return"be";const a=/(?:[ -~]\0){7}/.exec(i.toString("latin1",0,_));return a?a.index%2===0?"le":"be":void 0}
function d(i){const a=i.toString("hex",0,4);if(a==="fffe0000"||a==="0000feff"){const t="The file is in UTF-32. Save it a\
s UTF-8.";throw new l.HR({code:"not-a-checksum-file",message:t})}const n=c(i);let s=i;if(n){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.
test(i.toString("latin1"))){const v="The file is partly in UTF-16 and partly not, or it is binary data.",y="In Windows P\
owerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new l.HR({code:"not-a-checksum-file",message:v,hint:y})}
const t=Buffer.from(i.subarray(0,i.length-i.length%2)),h=(n==="be"?t.swap16():t).toString("utf16le"),O=i.length%2===1&&i.
at(-1)!==10;s=Buffer.from(O?`${h}\uFFFD`:h)}return s.toString("hex",0,3)==="efbbbf"?s.subarray(3):s}function f(i){if((0,o.
isUtf8)(i))return i.toString();const a=new TextDecoder("windows-1252"),n=[];for(let s=0;s<i.length;){const t=i.indexOf(10,
s)+1||i.length,h=i.subarray(s,t);n.push((0,o.isUtf8)(h)?h.toString():a.decode(h,{stream:!0})),s=t}return n.join("")}}),57972:((r,p,e)=>{
e.d(p,{$:()=>d,_:()=>c});var o=e(31732),u=e(19618),l=e(7068);const _=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
c={digest:""},d=(f,i)=>{const a=f.text.trimEnd();if(a==="-"&&i.origin.positional)return i.add(f.number,l.Wo,c);const[,n,
s]=_.exec(a)??[];if(n&&s&&(0,o.LP)(n)&&!i.isFile(n))return i.add(f.number,l.Wo,(0,u.rP)(s,n));if(i.isFile(f.text.slice(a.
length+2)))return!1;const t=a.split(/[ \t]+/,9),h=t.map(v=>(0,u.rP)(v)),O=v=>typeof v!="string"&&(t.length===1||(v.algorithm??
v.lacking)!==void 0);if(t.length>8||!h.every(O))return!1;for(const v of h)i.add(f.number,l.Wo,v);return!0}}),19618:((r,p,e)=>{
e.d(p,{$R:()=>g,Ey:()=>t,Om:()=>n,Vu:()=>b,XN:()=>E,g_:()=>w,pQ:()=>S,qv:()=>a,rP:()=>y,yw:()=>M});var o=e(82761),u=e(24379),
l=e(74296),_=e(31732),c=e(98679);const d=/^[0-9a-f]+$/i,f=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,i=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;
function a(m){return d.test(m)}function n(m){return m.match(/[^0-9a-f]/giu)?.length??0}function s(m){const D=P=>Math.abs(
o.qY[P].digits-m);return o.TM.reduce((P,T)=>D(T)<D(P)?T:P)}function t(m){const D=Buffer.from(m,"base64"),P=D.toString(/[-_]/.
test(m)?"base64url":"base64").replace(/=+$/,""),T=P.padEnd(Math.ceil(P.length/4)*4,"=");return m===P||m===T?D.toString("\
hex"):void 0}function h(m,D){if(m==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(m))return"The digest was cut \
short to fit a table. In PowerShell, use Format-List or Export-Csv.";const P=/[^0-9a-f]/iu.exec(m);if(P)return`The diges\
t has "${P[0]}" at position ${P.index+1}, which is not a hex digit.`;const{title:T,digits:L}=o.qY[D??s(m.length)];return`\
The digest has ${m.length} digits; ${T} has ${L}.`}function O(m,D){if(!/^[\w+/=-]{8,}$/.test(m))return`This is no ${(0,u.
ml)(D)} digest: ${(0,u.ml)(m)}`;const P=(0,_.dy)(D);return a(m)&&P.length===1&&P[0]!==m.length?`The digest has ${m.length}\
 digits; ${D} has ${P[0]}.`:{digest:m.toLowerCase(),lacking:D}}function v(m,D){const P=(0,o.jg)(D);if(!P)return O(m,D);if(m.
length===o.qY[P].digits&&a(m))return{digest:m.toLowerCase(),algorithm:P};const T=a(m)?void 0:t(m);return T?.length===o.qY[P].
digits?{digest:T,algorithm:P}:m.length>16&&n(m)>m.length/3&&!/\.\.\.$|…$/.test(m)?`This is no whole ${o.qY[P].title} d\
igest, in hex or in base64: ${(0,u.ml)(m)}`:h(m,P)}function y(m,D){if(D===void 0&&(0,o.BY)(m.length)&&a(m))return{digest:m.
toLowerCase()};const[,P,T]=f.exec(m)??i.exec(m)??[];return P!==void 0&&T!==void 0&&(0,_.LP)(P)?D===void 0||(0,o.jg)(D)===
(0,o.jg)(P)?v(T,P):`The digest is marked both ${(0,u.ml)(D)} and ${P}.`:D===void 0?h(m,void 0):v(m,D)}function M(m){return/[0-9a-f]{16}/i.
test(m)||/^[0-9a-z]{30,}$/i.test(m)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.test(m)&&(0,_.LP)(m.split(/[-:]/)[0]??"")}function b(m){
return/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.test(m)}function E(m){return m.split(/\s+/).some(M)||b(m)||/[a-z0-9+/]{21}=/i.
test(m)}function g(m,D){const P=m.length+1+D.length;return P>8&&(0,o.BY)(P)&&a(m)&&a(D)}const w="The digest has a space \
in place of one of its digits.";function S(m,D){const{digest:P,algorithm:T}=m;if(m.lacking!==void 0)throw new l.HR((0,c.
up)([m]));if(T)return T;for(const L of D)if(o.qY[L].digits===P.length)return L;for(const L of D){const W=(0,o.IL)(L,P.length);
if(W)return W}return(0,o.kM)(P.length)[0]}}),7068:((r,p,e)=>{e.d(p,{E6:()=>_,OS:()=>u,Wo:()=>o,er:()=>d,oo:()=>c});const o={
name:null};function u(f){const i=f.trim();return i===f?{name:i}:{name:i||f,spellings:[...new Set([f,f.trimStart(),i])]}}
const l={"\\":"\\",n:`
`,r:"\r"};function _(f){let i=!0;const a=f.replace(/\\(.?)/gs,(n,s)=>(i&&=Object.hasOwn(l,s),l[s]??""));return i?a:void 0}
const c="The line starts with a backslash, but its name has an unknown escape.",d="Was the file cut short?"}),38106:((r,p,e)=>{
e.d(p,{Go:()=>i,NS:()=>f,Vj:()=>O,_6:()=>d});var o=e(19618);const u=8192,l=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,
_="The download probably failed. With curl, pass --fail and --location.";function c(y,M){return{code:"not-a-checksum-fil\
e",message:y,hint:M}}function d(y){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.
test(y)}function f(y){return y.startsWith("version https://git-lfs.github.com/spec/")}function i(y){const M=y.slice(0,u);
if(l.test(M))return!1;const b=M.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return M.includes("\0")||b>1&&b>
M.length/25}const a=[[/^#mtree\b|^[^\n]{0,999} (?:sha\d{1,3}|md5|rmd160)digest=\w{16}|^\/set +\w+=|^\S{1,999}(?: [a-z]\w{1,15}=\S{1,99}){1,9} (?:sha\d{1,3}|md5)=/m,
"an mtree specification"],[/^(?:Manifest|Signature)-Version: \d|^Name: .{1,999}\r?\n[\w-]{3,9}-Digest: /m,"a JAR manifes\
t"],[/^SPDXVersion: /m,"an SPDX document in tag-value form"],[/^(?:DIST|EBUILD|AUX|MISC) \S{1,999} \d{1,15} [A-Z]\w{2,9} \w{32}/m,
"a Gentoo Manifest"],[/^\S{1,999} v\S{1,99} h1:\S{43}=/m,"a go.sum file, with digests of modules"],[/^ {0,8}(?:\S{1,99}==\S{1,99} )?--hash=sha\d{3}:/m,
"a pip requirements file"],[/^\[\[packages?\]\]\r?$/m,"a lock file in TOML"]],n=/^<(?:\?xml|[a-z][\w:-]{0,63}(?: [^>]{0,999})?>\s{0,99}<)/i,
s=/^<(?:details|p|div|pre|ul|table|a|h\d|summary|b|picture)[\s>]|<html[\s>]|<Error>/i,t=/^(?:<!--[^]*?-->\s*)+/;function h(y){
if(n.test(y)&&!s.test(y)&&!d(y))return/[0-9a-f]{32}|[a-z0-9+/]{27}=/i.test(y)?"XML with digests":void 0;const M=y.split(
`
`,12).join(`
`);return M.includes("```")?void 0:a.find(([b])=>b.test(M))?.[1]}function O(y){const M=y.slice(0,u).trimStart().replace(
t,"");if(i(y))return c("This is binary data, not a checksum file.","Are the file and its checksum file swapped?");const b=/^[0-9a-f]{32,128} /.
test(M)?void 0:h(M);if(b)return c(`This is ${b}, a form that sumgate does not read.`,"Use a list that sha256sum wrote, o\
r give the digests in checksums.");const E=/^\{/.test(M)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(M)&&!v(y);
if(/^<\?xml/.test(M)&&!s.test(M))return c("This is XML, not a checksum file.","Is it the file that you meant?");if(d(M)||
/^<(?:\?xml|Error>)/.test(M)||E)return c("This is a web page or an error response, not a checksum file.",_);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(M))return c("This is a web page\u2019s error text, not a checksum file.",_);if(f(M))return c("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
M))return c("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function v(y){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(y)&&(0,o.XN)(y.replaceAll('"'," "))}}),96638:((r,p,e)=>{
e.d(p,{U2:()=>f,_9:()=>_,ap:()=>c});var o=e(74296),u=e(24379),l=e(76978);function _(i){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.
test(i.slice(0,4096))}function c(i,a){let n=a+1;for(;i[n]!=='"';)n+=i[n]==="\\"?2:1;return n+1}function d(i,a){let n=0;for(let s=a;;s++){
const t=i[s];if(t==='"')s=c(i,s)-1;else if(t==="{"||t==="[")n++;else{if(n===0&&(t===","||t==="}"))return s;(t==="}"||t===
"]")&&n--}}}function f(i){try{JSON.parse(i.trim())}catch(t){throw new Error(`Not valid JSON: ${(0,u.ml)((0,o.gJ)(t),160)}\
.`,{cause:t})}if(!i.trimStart().startsWith("{"))throw new Error("The JSON is an array. It must be one object, from names\
 to values.");const a=[];let n=0,s=0;for(let t=i.indexOf('"');t>=0;){const h=c(i,t),O=i.indexOf(":",h)+1,v=d(i,O);n+=(0,l.
aq)(i,s,t),s=t;const y=JSON.parse(i.slice(t,h));a.push({key:y,value:JSON.parse(i.slice(O,v)),lineOffset:n}),t=i.indexOf(
'"',v)}return a}}),98679:((r,p,e)=>{e.d(p,{ez:()=>f,lb:()=>d,up:()=>c,zM:()=>l});var o=e(82761),u=e(24379);const l="";function _(i){
const a=new Set(i.map(({lacking:n=""})=>(0,u.ml)(n,30)));return a.delete(l),(0,u.ml)([...a].join(", "),400)}function c(i){
const a=_(i),n=i[0]?.line;return a?{code:"wrong-algorithm",message:`The algorithm ${a} is not supported, and the file ha\
s no other digest.`,hint:`sumgate has ${o.TM.join(", ")}.`,line:n}:{code:"unlisted",message:"The file is named, but with\
out a digest.",line:n}}function d(i){const a=_(i);if(a)return{code:"ignored-line",message:`Digests in ${a} were not chec\
ked, since that is not supported. Their files have others.`,line:i.find(({lacking:n})=>n)?.line}}function f(i){const a=new Map;
for(const t of i)t.lacking===void 0&&a.set(t.name,t);const n=[],s=[];for(const t of i){const h=t.lacking===void 0?void 0:
a.get(t.name);(h?s:n).push(t),h&&t.size!==void 0&&t.size!==h.size&&n.push({...h,size:t.size,line:t.line})}return{kept:n,
covered:s}}}),60415:((r,p,e)=>{e.d(p,{By:()=>b,IN:()=>h,zw:()=>v});var o=e(74296),u=e(97099),l=e(82761),_=e(24379),c=e(31732),
d=e(19618),f=e(7068),i=e(38106),a=e(96638),n=e(76978),s=e(87863);const t=["filename","size","builddate","pgpkey","pgpsig\
nature","gitbranch","gitcommit","gitoriginurl","gitversion"];function h(E){return t.includes(E.toLowerCase())||(0,c.LP)(
E)}function O(E){return(0,l.jg)(E)?E.toLowerCase():E.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,g=>g.toLowerCase())}function v(E,g){
const w=(0,u.$y)(E.map(([S,m])=>({path:S,value:m})));return g==="json"?(0,s.o$)(w.map(({path:S,value:m})=>[O(S),m])):w.map(
({path:S,value:m})=>`${S}=${m}
`).join("")}function y(E){const{text:g,origin:w}=E,S=w.firstLine??1;if((0,a._9)(g))try{return(0,a.U2)(g).map(D=>({...D,line:S+
D.lineOffset}))}catch(D){return E.malformed(S,(0,o.gJ)(D)),[]}const m=[];for(let D=E.take();D;D=E.take()){if(D.text.startsWith(
"#"))continue;const P=D.text.indexOf("="),T=D.text.slice(0,P).trim();P>0?m.push({key:T,value:D.text.slice(P+1),line:D.number}):
E.malformed(D.number,`Not a Key=Value line: ${(0,_.ml)(D.text)}`)}return m}function M({key:E,value:g,line:w},S,m){const D=E.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(D)||(0,c.LP)(E)))return;if(typeof g!="string"&&typeof g!=
"number")return`${E} is not text.`;const T=String(g).trim(),L=(W,x)=>{if(W&&W.value!==x){const U=`${E} is given twice, w\
ith different values.`;m.report({severity:"error",code:"conflict",message:U,line:w})}return{value:x,line:w}};if(D==="fil\
ename")S.filename=L(S.filename,String(g));else if(D==="size"){if(!/^\d{1,15}$/.test(T))return`${E} is not a whole number\
 of bytes.`;S.size=L(S.size,Number(T)),S.lowersCapitals=typeof g=="string"&&(0,a._9)(m.text)}else if(D==="pgpsignature"){
if(T==="")return`${E} is empty.`;S.signature=L(S.signature,T)}else{const W=(0,d.rP)(T,E);if(typeof W=="string")return`${E}\
: ${W}`;m.add(w,f.Wo,W)}}function b(E,g){const w={digests:[],lowersCapitals:!1,problems:[]},S=/"(?:size|filename)"/i.test(
E)?void 0:(0,i.Vj)(E);if(S)return{...w,problems:[{severity:"error",...S,file:g.file}]};(0,n.Ak)(E,g);const m=new n.Lp(E,
g);for(const T of y(m)){const L=M(T,w,m);L&&m.malformed(T.line,L)}const{entries:D,problems:P}=m.finish();return{...w,digests:D,
problems:P}}}),51905:((r,p,e)=>{e.d(p,{y:()=>h});var o=e(49135),u=e(38106),l=e(96638),_=e(82761);const c=new Uint8Array(
128).map((O,v)=>+!/[0-9a-f]/.test(String.fromCharCode(v))),d=/[\s\0]/,f=/^(?:\d+|[^\w\s]{1,2}|[0-9a-f]{32,}|[a-z-]{2,8}\d[\w-]{0,6})\s/i,
i=/\s(?:\d+%?|bytes\)?|\(?[a-z-]{2,8}\d[\w-]{0,6}\)?)$/i;function a(O){return O===""||O==="-"||O[0]==="*"||O[0]==="`"?!1:
d.test(O)?O!==O.trim()||O.includes("\0")?!1:!f.test(O)&&!i.test(O):!0}function n({text:O,number:v},y){const M=O.indexOf(
" "),b=O[M+1];if(M<32||!(0,_.BY)(M)||b!==" "&&b!=="*")return!1;let E=0;for(let w=0;w<M;w++)E|=c[O.charCodeAt(w)]??1;const g=O.
slice(M+2);return E||!a(g)?!1:(y.addPlain(v,g,O.slice(0,M)),!0)}var s=e(76978);async function t(O){const v=await e.e(550).
then(e.bind(e,70395));return new v.LineReader(O)}async function h(O,v,y){const M=(0,u.Vj)(O);if(M)return{entries:[],problems:[
{severity:"error",...M,file:v.file}]};(0,l._9)(O)||(0,s.Ak)(O,v);const b=new s.Lp(O,v);let E,g=0;for(let w=b.take();w;w=
b.take())++g%4096===0&&y?.due&&await y.rest(),n(w,b)||await(E??=await t(b)).read(w);return E?.finish(),(0,o.e)(b),b.finish()}}),
76978:((r,p,e)=>{e.d(p,{Ak:()=>i,Lp:()=>f,aq:()=>a});var o=e(74296),u=e(36419),l=e(24379),_=e(31732),c=e(98679);const d=1e3;
class f{text;origin;entries=[];errors=0;refusal;labels=[];meanings=[];hasLacking=!1;problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(s,t){
this.text=s,this.origin=t,this.nextNumber=t.firstLine??1;const h=s.endsWith("\0")||s.endsWith(`\0
`);this.lineEnd=h?"\0":s.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(s){return s!==""&&(this.origin.isFile?.(s)??!1)}mayBeCut(s){const t=/[\r\n\0]/.
test(this.text.at(-1)??"");return s===this.nextNumber-1&&(!t||this.origin.positional===!0)}peek(s=0){for(;this.ahead.length<=
s;){const t=this.readLine();if(!t)return;this.ahead.push(t)}return this.ahead[s]}take(){return this.ahead.length>0?this.
ahead.shift():this.readLine()}takeIf(s){const t=this.peek();return t&&s(t)?this.take():void 0}takeRest(s){return this.ahead.
length=0,this.position=this.text.length,this.text.slice(s.offset)}label(s){this.labels=s,this.meanings=[]}meaningOfLength(s){
let t=this.meanings[s];if(t===void 0){const h=this.labels.flatMap(v=>(0,_.Pr)(v,s)??[]);t=(new Set(h.map(({algorithm:v})=>v)).
size===1?h[0]:(0,_.eD)(this.origin.file)(s))??null,this.meanings[s]=t}return t}add(s,t,h,O){if(typeof h=="string")return this.
malformed(s,h);if(t.name===""||t.name?.includes("\0"))return this.malformed(s,"The name is empty or holds a NUL characte\
r.");const v=h.algorithm!==void 0||h.lacking!==void 0,y=this.addPlain(s,t.name,h.digest,v?h:void 0);return t.spellings&&
(y.spellings=t.spellings),O&&Object.assign(y,O),!0}addPlain(s,t,h,O){if(this.entries.length>=u.th){const M=`More than ${(0,l.
ai)(u.th)} entries, the limit for a checksum file.`;throw new o.HR({code:"limit",message:M,file:this.origin.file,line:s})}
const v=O??this.meaningOfLength(h.length),y={name:t,digest:h,algorithm:v?.algorithm,line:s};return v?.lacking!==void 0&&
(y.lacking=v.lacking,this.hasLacking=!0),this.entries.push(y),y}malformed(s,t){return this.report({severity:"error",code:"\
malformed-line",message:t,line:s})}refuse(s,t,h){const O={file:this.origin.file,...h&&{line:h},...t&&{hint:t}};this.refusal??=
{severity:"error",code:"not-a-checksum-file",message:s,...O},this.ahead.length=0,this.position=this.text.length}report(s){
return s.severity==="error"&&this.errors++,this.problems.length<d?this.problems.push({...s,file:this.origin.file}):s.severity===
"error"&&this.undescribed++,!0}finish(){if(this.refusal)return{entries:[],problems:[this.refusal]};const s=this.origin.positional&&
this.entries[0]?.name===null;if(!this.hasLacking||s)return{entries:this.entries,problems:this.allProblems()};const{kept:t,
covered:h}=(0,c.ez)(this.entries),O=(0,c.lb)(h);return O&&this.report({severity:"warning",...O}),{entries:t,problems:this.
allProblems()}}allProblems(){const s=this.problems.toSorted((O,v)=>(O.line??0)-(v.line??0));if(this.undescribed===0)return s;
const t=`${(0,l.U9)(this.undescribed,"more line")} cannot be read.`,{file:h}=this.origin;return[...s,{severity:"error",code:"\
malformed-line",message:t,file:h}]}readLine(){const{text:s,lineEnd:t}=this;for(;this.position<s.length;){const h=this.position;
let O;if(typeof t=="string")O=s.indexOf(t,h),O<0&&(O=s.length),this.position=O+1;else{t.lastIndex=h;const M=t.exec(s);O=
M?.index??s.length,this.position=M?t.lastIndex:O}const v=this.nextNumber++,y=s.slice(h,O).trimStart();if(y)return{text:y,
indent:O-h-y.length,number:v,offset:h}}}}function i(n,{file:s,firstLine:t=1}){const h=u.by.bytes,O=Math.floor(h/3),v=y=>y===
10||y===13||y===0;for(let y=O-1;y<n.length;y+=O){let M=y,b=y;for(;M>0&&!v(n.charCodeAt(M-1));)M--;for(;b<n.length&&b-M<=
h&&!v(n.charCodeAt(b));)b++;if(!(Buffer.byteLength(n.slice(M,b))<=h))throw(0,u.g$)(u.by,{file:s,line:t+a(n,0,M)})}}function a(n,s,t){
let h=0;for(let O=s;O<t;O++){const v=n.charCodeAt(O);(v===10||v===13&&n.charCodeAt(O+1)!==10)&&h++}return h}}),87863:((r,p,e)=>{
e.d(p,{Jc:()=>_,o$:()=>d,ss:()=>f});var o=e(82761);const u={"\\":"\\\\","\n":"\\n","\r":"\\r"};function l(i){if(i==="-")
return["","./-"];const a=i.replace(/[\\\n\r]/g,n=>u[n]??n);return[a===i?"":"\\",a]}function _(i,a){const[n,s]=l(a);return`${n}${i}\
  ${s}
`}function c({name:i,algorithm:a,digest:n}){const[s,t]=l(i);return`${s}${o.qY[a].tag} (${t}) = ${n}
`}function d(i){return`{
${i.map(([n,s])=>`  ${JSON.stringify(n)}: ${JSON.stringify(s)}`).join(`,
`)}
}
`}function f(i,a){switch(a){case"gnu":return i.map(({digest:n,name:s})=>_(n,s)).join("");case"bsd":return i.map(c).join(
"");case"bare":return i.map(({digest:n})=>`${n}
`).join("");case"json":return d(i.map(({name:n,digest:s})=>[n,s]))}}}),76156:((r,p,e)=>{e.d(p,{Bz:()=>c,Fo:()=>_,hZ:()=>d});
var o=e(36419),u=e(46789),l=e(78862);async function _(f,i){const a=[];let n=0;for await(const s of f){if(n+=s.length,n>i.
bytes)throw(0,o.g$)(i);a.push(s)}return Buffer.concat(a,n)}async function c(f,i){await(0,l.iA)(i);const a=new u.Y(i);for await(const n of f)
a.update(n);return{size:a.size,digests:a.finish()}}async function*d(f,i,a){await(0,l.iA)(i);const n=new u.Y(i);for await(const s of f)
n.update(s),yield s;a({size:n.size,digests:n.finish()})}}),46789:((r,p,e)=>{e.d(p,{Y:()=>u,o:()=>l});var o=e(78862);class u{running;size=0;constructor(c){
this.running=c.map(d=>[d,(0,o.lc)(d).start()])}update(c){this.size+=c.length;for(const[,d]of this.running)d.update(c);return this}finish(){
return Object.fromEntries(this.running.map(([c,d])=>[c,d.digest("hex")]))}}function l(_,c){return(0,o.lc)(_).digestOf(c)}}),
45971:((r,p,e)=>{e.d(p,{zB:()=>X,OP:()=>ge});var o=e(36419),u=e(97099),l=e(82761);function _(se){return new SharedArrayBuffer(
se*4)}function c(se,K,J){const H=[];for(let pe=0;pe<se.length;pe+=J){const be=se.slice(pe,pe+J);H.push(be.map(me=>me.path).
join("\0"))}const q=H.reduce((pe,be)=>pe+Buffer.byteLength(be),0),Q=Buffer.from(new SharedArrayBuffer(q)),ne=new Uint32Array(
_(H.length));let oe=0;H.forEach((pe,be)=>ne[be]=oe+=Q.write(pe,oe));const re=new Uint32Array(_(se.length)),ue=[],fe=new Map;
let le,he=0;se.forEach(({algorithms:pe},be)=>{if(pe!==le){const me=pe.join();he=fe.get(me)??ue.push(pe)-1,fe.set(me,he),
le=pe}re[be]=he});const _e=new Int32Array(_(1));return{prefix:K,batchSize:J,paths:Q,batchEnds:ne,setOfJob:re,algorithmSets:ue,
nextBatch:_e}}function d(se){const K=Atomics.add(se.nextBatch,0,1);return K<se.batchEnds.length?K*se.batchSize:void 0}function f({
nextBatch:se,batchEnds:K}){return Math.min(Atomics.exchange(se,0,K.length),K.length)}function i(se,K){const J=K/se.batchSize;
return Buffer.from(se.paths.buffer).toString("utf8",se.batchEnds[J-1]??0,se.batchEnds[J]).split("\0").map((H,q)=>({path:H,
algorithms:se.algorithmSets[se.setOfJob[K+q]??0]??[]}))}class a{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(K,J,{
prefix:H,batchSize:q,helpers:Q}){this.paths=K,this.algorithm=J;const ne=[J];this.table=c(K.sort().map(oe=>({path:oe,algorithms:ne})),
H,q);for(const oe of Q)oe.onReply=re=>{re.type==="batch"&&(this.batches[re.start/q]=re.results,this.batchesDone++)},oe.send(
{type:"table",table:this.table})}async end(K){const J=f(this.table);await K.until(()=>this.batchesDone===J)}resultFor({path:K,
algorithms:J}){const{paths:H,algorithm:q,table:Q}=this;if(J.length!==1||J[0]!==q)return;for(;H[this.next]!==K&&(H[this.next]??
K)<K;)this.next++;const ne=this.batches[Math.floor(this.next/Q.batchSize)],oe=this.next%Q.batchSize,re=H[this.next]===K&&
ne?.digests[oe];if(!re)return;const ue={size:ne.sizes[oe],digests:{}};return ue.digests[q]=re,ue}}var n=e(73024),s=e(10662),
t=e(6544),h=e(46789);const O=256*1024;class v{buffer=Buffer.allocUnsafeSlow(O);read(K,J,H,q){let Q=0,ne="";try{const oe=(0,s.
Tq)(K);try{Q=oe.stats.size,Q<O?ne=this.hashSmall(oe,J):q&&(ne=this.hashLarge(oe,J,q))}finally{(0,n.closeSync)(oe.fd)}}catch(oe){
H.findings.push([H.sizes.length,(0,t.Gd)(oe)])}H.sizes.push(Q),H.digests.push(ne)}hashSmall(K,J){let H=0,q;do q=(0,n.readSync)(
K.fd,this.buffer,H,O-H,H),H+=q;while(q>0&&H<K.stats.size);(0,s.jr)(K,H);const Q=new Uint8Array(this.buffer.buffer,0,H);let ne="";
for(const oe of J)ne+=(0,h.o)(oe,Q);return ne}hashLarge(K,J,H){const q=new h.Y(J);for(const Q of(0,s.gZ)(K,this.buffer))
q.update(Q),H(Q.length);return Object.values(q.finish()).join("")}}const y=1024*1024,M=16,b={crc32:1,sha1:3,sha224:3,sha256:3,
blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,
"sha3-512":18};function E(se,K){const J=Array.from({length:K},()=>({cost:0,names:[]}));for(const H of se.toSorted((q,Q)=>b[Q]-
b[q])){const q=J.reduce((Q,ne)=>ne.cost<Q.cost?ne:Q);q.cost+=b[H],q.names.push(H)}return J.map(({names:H})=>H)}function g(se,K){
const J={helper:se,chunksDone:0};return se.onReply=H=>{H.type==="chunk-done"&&J.chunksDone++,H.type==="digests"&&(J.digests=
H.digests)},se.send({type:"begin",algorithms:K}),J}class w{threads;meter;pacer;ring=[];buffer;constructor(K,J,H){this.threads=
K,this.meter=J,this.pacer=H}async readInPlace(K,J){const H=new h.Y(J);let q;try{q=(0,s.Tq)(K);for(const Q of(0,s.gZ)(q,this.
buffer??=new Uint8Array(O)))H.update(Q),this.meter.addBytes(Q.length),this.pacer.due&&await this.pacer.rest();return{size:H.
size,digests:H.finish()}}catch(Q){return this.threads.requireAlive(),(0,t.Gd)(Q)}finally{q&&(0,n.closeSync)(q.fd)}}async readAhead(K,J,H=[]){
const[q=[],...Q]=E(J,H.length+1),ne=H.map((me,Ie)=>g(me,Q[Ie]??[])),oe=ne.length>0?M:2,re=new h.Y(q);let ue=0,fe=0;const le=()=>this.
ring[ue++%oe]??=new Uint8Array(new SharedArrayBuffer(y)),he=()=>ne.every(me=>fe+1-me.chunksDone<oe);let _e;try{for await(const me of(0,s.
zO)(K,le,this.pacer.signal)){for(const Ie of ne)Ie.helper.send({type:"chunk",chunk:me});fe++,re.update(me),this.meter.addBytes(
me.length),await this.threads.until(he)}}catch(me){this.threads.requireAlive(),_e=(0,t.Gd)(me)}for(const me of ne)me.helper.
send({type:"finish"});if(await this.threads.until(()=>ne.every(me=>me.digests)),_e)return _e;const pe=re.finish();for(const me of ne)
Object.assign(pe,me.digests);const be=Object.fromEntries(J.map(me=>[me,pe[me]]));return{size:re.size,digests:be}}}var S=e(
78862),m=e(76760),D=e(73136),P=e(74296);const T=16;function L(se){try{return(0,n.readFileSync)(se,"latin1").trim().split(
" ").map(Number)}catch{return[]}}function W(se="/sys/fs/cgroup"){const[K=NaN,J=NaN]=[...L(`${se}/cpu.max`),...L(`${se}/c\
pu/cpu.cfs_quota_us`),...L(`${se}/cpu/cpu.cfs_period_us`)];return K>0&&J>0?Math.ceil(K/J):1/0}function x(){const se=Number(
process.env.SUMGATE_THREADS);if(Number.isInteger(se)&&se>0)return Math.min(se,T);const K=process.getBuiltinModule("node:\
os").availableParallelism();return Math.min(K,W(),T)}class U{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(K){
this.signal=K,K.addEventListener("abort",()=>this.wake?.(),{once:!0})}enlist(K){if(K>this.helpers.length)for(this.allowed??=
x()-1;this.helpers.length<Math.min(K,this.allowed);)this.start();return this.helpers}async until(K){for(;;){if(this.requireAlive(),
K())return;await new Promise(J=>this.wake=J)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){
await(this.closed??=Promise.all(this.workers.map(K=>K.terminate())))}start(){const{Worker:K}=process.getBuiltinModule("n\
ode:worker_threads"),J=(0,m.join)((0,m.dirname)((0,D.fileURLToPath)(import.meta.url)),"worker.js"),H=new K(J,{execArgv:[]}),
q={send:Q=>H.postMessage(Q),onReply:()=>{}};H.on("message",Q=>{q.onReply(Q),this.wake?.()}),H.on("error",Q=>this.died((0,P.
gJ)(Q))),H.on("exit",Q=>this.died(`it exited with code ${Q}`)),this.workers.push(H),this.helpers.push(q)}died(K){this.death??=
new P.HR({code:"internal",message:`A hashing worker died: ${K}.`}),this.wake?.()}}const k=128,z=8,X=2048,ee=32*o.D6;function ce(se,K){
const J={};let H=0;for(const q of K)J[q]=se.slice(H,H+=l.qY[q].digits);return J}function te(se){const K=new Set;let J;for(const{
algorithms:H}of se){if(H!==J)for(const q of H)K.add(q);J=H}return[...K]}class ge{prefix;meter;pacer;threads;smallReader=new v;largeReader;headStart;turn=Promise.
resolve();constructor(K,J,H){this.prefix=K,this.meter=J,this.pacer=H,this.threads=new U(H.signal),this.largeReader=new w(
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
read((0,u.FC)(this.prefix,oe.path),oe.algorithms,ne),ne.sizes.length%z===0&&this.pacer.due&&await this.pacer.rest();H(Q,
ne)})}async hashLarge(K,J){K.sort((le,he)=>he.size-le.size);let H=K.reduce((le,he)=>le+he.size,0);this.meter.expectBytes(
H);const{largeReader:q}=this,Q=async(le,he)=>{J[le.index]=await he((0,u.FC)(this.prefix,le.path),le.algorithms),this.meter.
files++};for(let le=K[0];le;le=K[0]){const he=le.algorithms.length-1;if(he===0||le.size<ee||le.size*3<H*2)break;const _e=this.
threads.enlist(he).slice(0,he);await Q(le,(...pe)=>q.readAhead(...pe,_e)),H-=le.size,K.shift()}const ne=(le,he)=>this.unpack(
K,le,he,(_e,pe,be)=>{be&&(J[K[_e].index]=be)}),oe=Math.min(K.length-1,Math.floor(H/ee)),re=K.length>1?this.threads.enlist(
oe):[],ue={helpers:re,batchSize:1,take:ne,bytesRead:this.meter.sharedBytes},fe=(...le)=>re.length>0?q.readInPlace(...le):
q.readAhead(...le);await this.shareOut(K,ue,le=>Q(K[le],fe))}async shareOut(K,J,H){const{helpers:q,batchSize:Q,take:ne,bytesRead:oe}=J;
if(q.length===0){for(let fe=0;fe<K.length;fe+=Q)await H(fe);return}const re=c(K,this.prefix,Q);let ue=re.batchEnds.length;
for(const fe of q)fe.onReply=le=>{le.type==="batch"&&(ne(le.start,le.results),ue--)},fe.send({type:"table",table:re,bytesRead:oe});
for(let fe=d(re);fe!==void 0;fe=d(re))await H(fe),ue--,this.threads.requireAlive();await this.threads.until(()=>ue===0)}unpack(K,J,H,q){
const Q=new Map(H.findings);H.sizes.forEach((ne,oe)=>{const re=H.digests[oe],{algorithms:ue}=K[J+oe],fe=re?{size:ne,digests:ce(
re,ue)}:Q.get(oe);fe&&this.meter.files++,q(J+oe,ne,fe)})}}}),78862:((r,p,e)=>{e.d(p,{CE:()=>O,H0:()=>s,iA:()=>h,lc:()=>t});
var o=e(77598),u=e.n(o),l=e(82761),_=e(74296);const c={blake2b:"blake2b512",blake2s:"blake2s256"};function d(){const{crc32:v}=process.
getBuiltinModule("node:zlib");let y=0;return{update:M=>M.length>0&&(y=v(M,y)),digest:()=>y.toString(16).padStart(8,"0")}}
const f={start:d,digestOf(v){const y=d();return y.update(v),y.digest("hex")}},i=new Map([["crc32",f]]);function a(v){return v===
"blake3"||v==="blake2b-256"}function n(v){const y=c[v]??v;try{(0,o.createHash)(y)}catch{return null}return{start:()=>(0,o.
createHash)(y),digestOf:M=>(0,o.hash)(y,M,"hex")}}function s(v){return a(v)?!1:(i.has(v)||i.set(v,n(v)),i.get(v)===null)}
function t(v){const y=i.get(v);if(y)return y;if(s(v))throw new _.HR({code:"wrong-algorithm",message:`This machine\u2019s Open\
SSL refuses ${l.qY[v].title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const M=i.
get(v);if(!M)throw new Error(`${v} was used before it was prepared.`);return M}async function h(v){for(const y of v){if(a(
y)&&!i.has(y)){const{wasmProvider:M}=await e.e(714).then(e.bind(e,44902));i.set(y,await M(y))}t(y)}}async function O(v){
const{digits:y}=l.qY[v],M=l.TM.filter(b=>b!==v&&l.qY[b].digits===y&&!s(b));return await h(M),M}}),43197:((r,p,e)=>{e.d(p,
{a:()=>o});function o(u){return"digests"in u}}),5176:((r,p,e)=>{e.d(p,{$L:()=>i,HP:()=>a,Nk:()=>f,TH:()=>s,w2:()=>d});var o=e(
82761),u=e(67786),l=e(24379);const _=new Map(o.TM.map(t=>[t,[t]])),c=new Map(o.TM.map(t=>[t,Object.freeze([Object.freeze(
(0,u.bF)(t))])]));function d(t){const[h]=t;return!h||t.length>1?[...new Set(t.map(({algorithm:O})=>O))]:_.get(h.algorithm)??
[]}function f(t){return t.length<2?[]:d(t).flatMap(h=>{const[O,...v]=t.filter(b=>b.algorithm===h),y=v.find(({entry:b})=>b.
digest!==O?.entry.digest);if(!O||!y)return[];const M=({file:b,entry:E})=>`${E.digest} (${b}, line ${E.line})`;return(0,u.
gz)(h,{code:"conflict",message:`Two different ${o.qY[h].title} digests are given: ${M(O)} and ${M(y)}.`,hint:"Was a new \
list appended to an old one?",file:y.file,line:y.entry.line})})}function i(t,h=[]){return h.filter(O=>!t.some(v=>v.algorithm===
O)).map(O=>{const v=d(t).map(M=>o.qY[M].title),y=v.length>0?`only ${v.join(", ")} is`:"no digest is";return(0,u.gz)(O,{code:"\
wrong-algorithm",message:`algorithm demands ${o.qY[O].title}, but ${y} given for this file.`,...t[0]&&{file:t[0].file,line:t[0].
entry.line}})})}function a(t,h,O){const v={expected:String(t),actual:String(h)};return t===h?{name:"size",status:"passed",
...v}:(0,u.gz)("size",{code:"mismatch",message:`The size is ${(0,l.U9)(h,"byte")}, not ${(0,l.U9)(t,"byte")}.`,...v,...h<
t&&{hint:`The file is cut short by ${(0,l.U9)(t-h,"byte")}.`},...O})}function n({entry:t,algorithm:h,file:O},v){const{digest:y,
line:M}=t,b=v.digests[h];if(b===y)return(0,u.bF)(h);const E=`The ${o.qY[h].title} digest does not match.`;return(0,u.gz)(
h,{code:"mismatch",message:E,expected:y,actual:b,file:O,line:M})}function s(t,h){const[O]=t;if(O&&t.length===1&&O.entry.
size===void 0)return h.digests[O.algorithm]===O.entry.digest&&c.get(O.algorithm)||[n(O,h)];const v=[],y=M=>{const b=v.findIndex(
({name:E})=>E===M.name);b<0?v.push(M):M.status==="failed"&&(v[b]=M)};for(const M of t){const{size:b,line:E}=M.entry;b!==
void 0&&y(a(b,h.size,{file:M.file,line:E})),y(n(M,h))}return v}}),64106:((r,p,e)=>{e.d(p,{W:()=>f,y:()=>d});var o=e(82761),
u=e(76156),l=e(43197);function _(i){const a=i.host.subjects?.mostFiles??-1;return i.tree.source.checkRecord!==void 0||i.
meter.totalFiles<=a}function c(i,a,n){const{sha256:s,...t}=n.digests;return!s||a.algorithms.includes("sha256")||i.tree.source.
checkRecord?n:(i.host.subjects?.sha256.set(i.disk.absolute(a.path),s),{size:n.size,digests:t})}async function d(i,a){const{
source:n}=i.tree;return _(i)?(await n.hash(a.map(t=>({...t,algorithms:(0,o.Kb)(t.algorithms,"sha256")})))).map((t,h)=>(0,l.
a)(t)?c(i,a[h],t):t):n.hash(a)}class f{run;job;content;constructor(a,n){this.run=a,this.job=n}get name(){return this.job.
path}read(a){const{run:n,job:s}=this,t=_(n)?(0,o.Kb)(s.algorithms,"sha256"):s.algorithms,h=O=>{this.content=c(n,s,O)};return n.
tree.source.stream(s.path,O=>a((0,u.hZ)(O,t,h)),s.size)}}}),70093:((r,p,e)=>{e.d(p,{R:()=>v});var o=e(82761),u=e(74296),
l=e(36419),_=e(24379),c=e(97099),d=e(38106),f=e(46789),i=e(78862),a=e(43197);const n={bytes:16*l.D6,of:"a hint"},s=256*l.
D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,h="Check git\u2019s core.autocrlf, and mark the file -text in .gitattributes.";
function O(y,M,{algorithm:b,entry:E}){const g=M.toString("latin1");if((0,d.NS)(g))return`The file is a Git LFS pointer${g.
includes(E.digest)?" to the right content":""}. Check out with lfs: true.`;const w=m=>m!==g&&(0,f.o)(b,Buffer.from(m,"la\
tin1"))===E.digest,S=g.replaceAll(`\r
`,`
`);if(w(S))return`Line ends were converted: it matches with LF in place of CRLF. ${h}`;if(w(S.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${h}`;if(w(g.slice(0,g.endsWith(`\r
`)?-2:g.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(w(`${g}
`)||w(`${g}\r
`))return"It matches with one more final newline.";if((0,d._6)(g.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,c.
bx)(y)))return"The file is an HTML page. The download probably failed."}class v{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(M){
this.source=M,this.readsLeft=M.rereads}know(M){this.unindexed.push(M)}async explain(M,b,E){const g=M.checks.filter(T=>T.
code==="mismatch"),w=g.find(({name:T})=>Object.hasOwn(o.qY,T)),S=b.find(({entry:T})=>T.digest===w?.expected);if(!w||!S)return;
const m=g.find(({name:T})=>T==="size")?.hint,D=M.checks.filter(({name:T,status:L})=>L==="passed"&&T in o.qY),P=this.fromDigests(
S,E)??await this.fromReading(M.path,S,E.size)??m??(D.length>0?`${(0,_.U9)(D.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);P&&(w.hint=P)}async digestsOf(M,b){const E=this.readsLeft>
0&&this.source.measure(M);if(!E||!this.spend(E))return[];const[g]=await this.source.hash([{path:M,algorithms:b,size:E}]);
return g&&(0,a.a)(g)?Object.values(g.digests):[]}fromDigests({algorithm:M,entry:b},E){if(E.size===0)return"The file is e\
mpty. The download or the build probably failed.";if(b.digest===(0,f.o)(M,new Uint8Array))return"The expected digest is \
that of empty input: the checksum was made before the file was written.";for(const w of this.unindexed.splice(0))for(const[
S,m]of w())this.owners.set(S,m);const g=this.owners.get(E.digests[M]??"");return g&&`This is the digest listed for ${g}:\
 the files are swapped or renamed.`}spend(M){return this.readsLeft===0||M>this.bytesLeft?!1:(this.readsLeft--,this.bytesLeft-=
M,!0)}async fromReading(M,b,E){const{source:g}=this,{digest:w}=b.entry,S=await(0,i.CE)(b.algorithm),m=E<=n.bytes;if(!m&&
S.length===0||!this.spend(E))return;let D;if(m){const L=await g.read(M,n).catch(u.hD);if(!Buffer.isBuffer(L))return;const W=O(
M,L,b);if(W)return W;D=x=>(0,f.o)(x,L)}else{const[L]=await g.hash([{path:M,algorithms:S}]);D=W=>L&&(0,a.a)(L)?L.digests[W]:
void 0}const P=S.find(L=>D(L)===w);if(!P)return;const T=b.entry.algorithm?"Its tag is wrong.":`Set algorithm: ${P}.`;return`\
It matches as ${o.qY[P].title}. ${T}`}}}),96802:((r,p,e)=>{e.d(p,{g:()=>d});var o=e(36419),u=e(67786),l=e(97099),_=e(64021);
const c=4096;async function d(f,i,a,n){(0,o.sT)(i.length),(0,l.$y)(i);const{meter:s,settings:t}=f;s.phase="hashing",s.totalFiles=
i.length;const h=()=>t.failFast&&(0,_.W)(f);let O=0;for(;O<i.length&&!h();){const v=a.oneByOne?1:Math.min(O+1,c),y=t.failFast?
i.slice(O,O+v):i,M=await n(y);if(M.length!==y.length)throw new Error("A file was left without a verdict.");for(const b of M)
if(b.path=a.shown(i[O++]),(0,_.u)(f.report,b),t.failFast&&(0,u.Ix)(b))break;s.files=O}for(const v of i.slice(O))(0,_.u)(
f.report,(0,u.j$)(a.shown(v)))}}),64021:((r,p,e)=>{e.d(p,{W:()=>_,u:()=>c});var o=e(46094),u=e(61497),l=e(49248);function _({
findings:d,report:f}){return d.hasError||d.fatalWarnings>0||f.counts.failed>0}function c(d,f){d.counts[f.status]++,d.files.
push(f)}}),66981:((r,p,e)=>{e.d(p,{AL:()=>c,Od:()=>d,qZ:()=>f});var o=e(81120),u=e(88751),l=e(98194),_=e(84622);function c(i,a,n,s){
const{tree:t,localTree:h,pacer:O,findings:v,host:y}=i,{ext:M,reportFile:b}=i.settings,E=b&&t===h?t.pathOf(b):void 0;return(0,u.
L)(a,{tree:t,pacer:O,findings:v,plainNames:y.plainNames,ext:M,reportPath:E,signatureSuffixes:s},n)}function d({tree:i,localTree:a,
findings:n,pacer:s},t){return{tree:i,localTree:a,findings:n,pacer:s,keyring:t}}async function f(i,a){const{lists:n,usable:s}=await(0,o.
X)({...i.settings,stdin:i.host.stdin},a);return i.report.checksumFiles=n.map(({info:t})=>t),s?n:void 0}}),82139:((r,p,e)=>{
e.d(p,{Im:()=>_,OX:()=>u,Rv:()=>c,Xo:()=>d,mp:()=>l});var o=e(99269);const u="(not set)",l="An output or a secret that i\
s not set makes an input empty.";function _(f){return typeof f=="string"?f.trim()==="":f==null||Array.isArray(f)&&f.length===
0}function c(f,i){return o.Ip.filter(({key:a,ifEmpty:n,modes:s})=>n&&f[a]!==void 0&&_(f[a])&&(!s||s.includes(i)))}function d(f,i){
return c(f,i).flatMap(({name:a,ifEmpty:n})=>{if(typeof n!="object")return[];const s=`${a} is given but empty, so ${n.so}\
.`,t=`${l} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:s,
hint:t}]})}}),99269:((r,p,e)=>{e.d(p,{FN:()=>c,Ip:()=>v,mc:()=>h});var o=e(82761),u=e(90438),l=e(74691),_=e(62262);const c={
verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each file.",metadata:"W\
rite a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a store, and prove\
 each copy.",link:"Link to a file in a store."};function d(...y){return{read:_.Yq(y),choices:y,default:y[0],placeholder:"\
choice"}}function f(y){return{read:_.zM,default:String(y)}}const i=["gnu","bsd","bare","json","text"],a=["path","file","\
dir","link"].flatMap(y=>[y,`not-${y}`]),n=["generate","metadata"],s=["add","link"],t=["verify",...n],h={mode:{...d("veri\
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
."},onMissing:{...d("fail","warn","ignore"),modes:["verify"],description:"For a file that is named or listed but absent."},
onUnlisted:{...d("fail","warn","ignore"),modes:["verify"],description:"For a selected file without a digest or sidecar."},
caseMatch:{...f(!0),modes:["verify","check"],description:"Require paths to have the letter case that they have on disk."},
absolutePaths:{...d("warn","stop","silent"),modes:["verify","check"],description:"For absolute files (check), or listed \
names that are absolute or climb out (verify)."},expect:{read:_.ab(a),choices:a,default:"file",modes:["check"],many:!0,placeholder:"\
kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{...f(!1),modes:["check"],description:"\
Let a broken link pass as a link."},fields:{read:_.OA,modes:["metadata"],many:!0,placeholder:"tag=value",description:"Fu\
rther fields, as tag=value lines."},git:{...f(!1),modes:["metadata"],description:"Record the branch, commit, origin and \
version."},buildDate:{...f(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE_EPOCH where that is set."},
privateKey:{read:_.Bj,modes:n,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"Sign with this OpenPGP key\
, given as text or as a path."},passphrase:{read:_.Bj,modes:n,variable:"SUMGATE_PASSPHRASE",description:"Unlocks the pri\
vate key."},publicKey:{read:_.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by its keys is req\
uired or checked"},description:"Require a signature by one of these OpenPGP, minisign, signify or PEM keys, as text or p\
aths."},signature:{read:_.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file plus a signature\u2019s suffix",
description:"The detached signature of the checksum file."},signer:{read:u.I6,ifEmpty:"refuse",modes:["verify"],many:!0,
placeholder:"identity",implied:"with attestation, the repository",description:"Require a Sigstore signature from one of \
these: owner/repo[/.github/workflows/file][@ref], a URL or an e-mail address."},issuer:{read:_.Qq,modes:["verify"],placeholder:"\
url",implied:"that of GitHub Actions",ifEmpty:{so:"that of GitHub Actions is taken"},description:"The OIDC issuer that v\
ouches for the signer."},attestation:{read:u.se,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"R\
equire a GitHub attestation of each file: provenance, or a predicate\u2019s URI."},trustedRoot:{read:_.Qq,modes:["verify"],
placeholder:"path",implied:"the public one, built in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s tru\
sted root: a file, or latest to fetch the public one."},repoDir:{read:_.Qq,default:".",modes:s,placeholder:"folder",description:"\
The store. It must exist."},entry:{read:_.Qq,modes:s,placeholder:"folder",description:"A folder path inside the store."},
asFile:{read:_.Qq,modes:s,placeholder:"name",implied:"the base name",description:"The name of the file in the store."},fileSize:{
read:_.GJ,modes:s,placeholder:"bytes",description:"The expected size, checked before any digest."},writeGroup:{read:_.Qq,
modes:["add"],placeholder:"group",description:"The group, by name or number, of the copy and of new folders."},onExists:{
...d("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"For a link whos\
e name is taken."},duplicateOk:{...f(!0),modes:["link"],description:"Replace an identical file by the link, and accept a\
 link that is already right."},release:{read:_.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and lo\
cal files are taken instead"},description:"Work on this release\u2019s assets: a tag, latest, or id:<number>."},url:{read:l.
OZ,modes:["verify"],placeholder:"url",ifEmpty:"refuse",description:"Check the file at this URL or, if it ends in /, the \
files below it."},saveTo:{read:_.Qq,modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"K\
eep the downloads of url or release here, if the whole run passes."},repository:{read:_.Jk,modes:t,placeholder:"owner/na\
me",implied:"GITHUB_REPOSITORY",description:"The repository that has the release or the attestations."},token:{read:_.Qq,
variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with release and attestation. Drafts and uploads n\
eed contents: write."},upload:{...f(!1),modes:n,description:"Attach what was written to the release."},shard:{read:_.B5,
modes:["verify"],placeholder:"n/m",description:"Check only this share of the files, such as 2/8, for a job matrix."},failFast:{
...f(!1),description:"Stop at the first failure, and report the rest as skipped."},failOnError:{...f(!0),description:"Fa\
il when a check fails. Wrong usage always fails."},failOnWarning:{...f(!1),description:"Fail on any warning, such as an \
empty input."},summary:{...f(!0),description:"Write the job summary or, on the command line, the table."},reportFile:{read:_.
Qq,placeholder:"path",implied:"in the Action, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};
function O(y){return y.replace(/[A-Z]/g,M=>`-${M.toLowerCase()}`)}const v=Object.keys(h).map(y=>({...h[y],key:y,name:O(y)}))}),
43335:((r,p,e)=>{e.d(p,{uP:()=>O,Im:()=>t.Im,$i:()=>y});var o=e(74296),u=e(24379),l=e(81906),_=e(90438),c=e(74691);function d(b,E){
if(b)throw new o.eb(E)}function f(b){const{ext:E,publicKey:g,signer:w,issuer:S,attestation:m,trustedRoot:D}=b,P=w??m;d((0,l.
AZ)(E)&&!g&&!P,`ext: ${E} checks a signature over each file, and needs public-key or signer.`),d(S&&!P,"issuer needs sig\
ner."),d(D&&!P&&!g,"trusted-root needs signer, attestation or public-key.");const T=w?.find(L=>"subject"in L&&!L.subject.
startsWith("https://github.com/"));d(T&&!S,`signer ${T?.line} is not on GitHub, and needs issuer, such as https://accoun\
ts.google.com.`),d(m&&(0,_.DJ)(b).length===0,"attestation needs a repository to ask. Give signer as owner/repo, or repos\
itory.")}function i(b,E){const{url:g,release:w,saveTo:S,files:m,checksumsFile:D=[],signature:P=""}=b;for(const L of D)(0,c.
gU)(L)&&(0,c.OZ)(L,"A URL in checksums-file");if((0,c.gU)(P)&&(0,c.OZ)(P,"A URL in signature"),d(m?.some(c.gU),"files ta\
kes paths. Give a URL in url."),d(S&&!g&&!w,"save-to needs url or release."),g===void 0)return;d(w,"Give url or release,\
 not both.");const T=(0,c.Sb)(g);d(!T&&m,"url names one file, so files has nothing to select. For a folder, give url a f\
inal /."),d(T&&!E&&!m,"A folder at a URL cannot be listed. Give checksums-file, checksums or files.")}function a(b){const{
checksums:E,checksumsFile:g,ext:w,files:S,release:m,signature:D}=b,P=E!==void 0||g!==void 0;i(b,P),d(!P&&!S&&!m&&!b.url,
"Nothing to verify. Give checksums-file, checksums, or files that have sidecars."),d(P&&w&&w!==".sha256","ext chooses si\
decars, which are not read when checksums or checksums-file is given."),d(D&&!g,"signature belongs to a checksums-file. \
For a signature over each file itself, use ext: .asc."),f(b)}function n(b){const{checksumsFile:E,ext:g="",format:w,algorithm:S=[]}=b;
d(w==="text",'format cannot be "text" in mode generate. Use gnu, bsd, bare or json.'),d(E?.some(c.gU),"In mode generate,\
 checksums-file is the path to write, not a URL."),d(E&&E.length>1,"generate writes one checksums-file."),d(E&&g&&g!==".\
sha256","ext names sidecars, which are not written when checksums-file is given."),d(g===".meta",'ext cannot be ".meta" \
in mode generate. Use mode: metadata.'),d(l.tX.includes(g),`ext cannot be "${g}" in mode generate: that is the suffix of\
 a signature.`),d(S.length>1&&g&&(w==="bare"||w==="json"),`Format ${w} has room for one algorithm. Use bsd, or a sidecar\
 for each algorithm.`)}function s(b){const{mode:E,files:g,release:w,repository:S,format:m}=b;d((0,c.gU)(b.checksums??"")&&
!/\s/.test(b.checksums?.trim()??""),"checksums takes digests. Give a URL in checksums-file."),E==="verify"?a(b):d(!g&&!w,
`Mode ${E} needs files.`),E==="generate"&&n(b),d(E==="metadata"&&m&&m!=="text"&&m!=="json",`format cannot be "${m}" in m\
ode metadata. Use text or json.`),d(b.passphrase&&!b.privateKey,"passphrase is given, but private-key is empty. Is its s\
ecret set for this run?"),d(b.upload&&!w,"upload needs release."),d(S&&S!==process.env.GITHUB_REPOSITORY&&!w&&!b.attestation,
"repository needs release or attestation.")}var t=e(82139),h=e(99269);function O(b,E){return b.default===void 0?!1:JSON.
stringify(E)===JSON.stringify(b.read(b.default,""))}function v(b,E){const{ext:g,format:w,repository:S}=E;return b==="ext"?
g===".sha256":b==="format"?w==="gnu"||w==="text":b==="repository"&&S===process.env.GITHUB_REPOSITORY}function y(b){for(const m of Object.
keys(b)){if(Object.hasOwn(h.mc,m))continue;const D=h.Ip.find(T=>T.name.replaceAll("-","")===M(m)),P=D?` Did you mean ${D.
key}?`:"";throw new o.eb(`There is no option "${(0,u.ml)(m)}".${P}`)}if(Array.isArray(b.checksums)&&b.checksums.length===
0)throw new o.eb("checksums is an empty list.");const E={};for(const{key:m,name:D,read:P,default:T}of h.Ip){const L=(0,t.
Im)(b[m])?T:b[m];E[m]=L===void 0?void 0:P(L,D)}const g=E,w=(0,t.Rv)(b,g.mode),S=w.find(({ifEmpty:m})=>m==="refuse");if(S)
throw new o.eb(`${S.name} is given but empty. ${t.mp}`);for(const m of h.Ip){const{key:D,name:P,modes:T}=m,L=E[D];if(!(!T||
T.includes(g.mode)||L===void 0)&&!O(m,L)){if(!v(D,g))throw new o.eb(`${P} has no meaning in mode ${g.mode}. It belongs t\
o ${(0,u.Vo)(T)}.`);E[D]=void 0}}try{s(g)}catch(m){const D=w.map(({name:P})=>` ${P} is given but empty.`);throw m instanceof
o.eb?new o.eb(m.message+D.join("")):m}return g}function M(b){return b.toLowerCase().replace(/[-_]/g,"")}}),90438:((r,p,e)=>{
e.d(p,{DJ:()=>a,I6:()=>_,Re:()=>f,se:()=>c});var o=e(62262);const u=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
l=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function _(n,s){return(0,o.Mn)(n,s).map(t=>{const h=t.trim(),[,O,
v,y]=u.exec(h)??[];if(O)return{line:h,repository:O,workflow:v,ref:y};if(l.test(h))return{line:h,subject:h};throw(0,o.Qm)(
s,h,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function c(n,s){const t=(0,o.Qq)(n,s);if(t.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(t))return t;throw(0,o.Qm)(s,n,"provenance, or the URI of a predicate")}function d({repository:n}){return n??(process.
env.GITHUB_REPOSITORY||void 0)}function f(n){const s=n.attestation&&d(n);return n.signer??(s?[{line:s,repository:s}]:[])}
const i=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function a(n){const s=f(n).flatMap(t=>"reposi\
tory"in t?t.repository:[i.exec(t.subject)?.[1]??[],d(n)??[]].flat());return[...new Map(s.map(t=>[t.toLowerCase(),t])).values()]}}),
74691:((r,p,e)=>{e.d(p,{OZ:()=>_,Sb:()=>c,gU:()=>l,kH:()=>d});var o=e(74296),u=e(62262);function l(f){return/^\s*[a-z][a-z\d+.-]+:\/\//i.
test(f)}function _(f,i){const a=(0,u.Qq)(f instanceof URL?f.href:f,i);if(!/^https?:\/\//i.test(a))throw new o.eb(`${i} m\
ust start with https:// or http://.`);if(/[\r\n]/.test(a))throw new o.eb(`${i} takes one URL. For several files, give th\
eir folder, with a final /.`);if(!URL.canParse(a))throw new o.eb(`${i} is not a valid URL.`);return a}function c(f){return new URL(
f).pathname.endsWith("/")}function d(f){return l(f)&&/[@?#]/.test(f)}}),62262:((r,p,e)=>{e.d(p,{B5:()=>h,Bj:()=>_,Bv:()=>f,
GJ:()=>s,Jk:()=>O,Mn:()=>d,OA:()=>M,Qm:()=>l,Qq:()=>c,Yq:()=>a,ab:()=>n,ei:()=>t,vw:()=>y,zM:()=>i});var o=e(74296),u=e(
24379);function l(b,E,g){const S=typeof E=="string"||typeof E=="number"||typeof E=="boolean"?`"${(0,u.ml)(String(E))}"`:
"that value";return new o.eb(`${b} cannot be ${S}. Use ${g}.`)}function _(b,E){if(typeof b!="string"&&typeof b!="number")
throw new o.eb(`${E} must be text.`);if(String(b).includes("\0"))throw new o.eb(`${E} cannot hold a NUL character.`);return String(
b)}function c(b,E){return _(b,E).trim()}function d(b,E){if(Array.isArray(b)){const g=b.map(w=>_(w,E));if(g.includes(""))
throw new o.eb(`${E} cannot hold an empty item.`);return g}return _(b,E).split(/\r?\n/).filter(g=>g.trim()!=="")}function f(b,E){
return Array.isArray(b)?d(b,E):[_(b,E)]}function i(b,E){if(typeof b=="boolean")return b;const g=typeof b=="string"?b.trim():
"";if(["true","True","TRUE"].includes(g))return!0;if(["false","False","FALSE"].includes(g))return!1;throw l(E,b,"true or\
 false")}function a(b){const E=g=>g.trim().toLowerCase().replace(/[-_]/g,"");return(g,w)=>{const S=b.find(m=>typeof g=="\
string"&&E(m)===E(g));if(S===void 0)throw l(w,g,(0,u.Vo)(b));return S}}function n(b){return(E,g)=>{const S=d(E,g).flatMap(
m=>m.split(",")).filter(m=>m.trim()).map(m=>a(b)(m,g));if(S.length===0)throw l(g,E,(0,u.Vo)(b));return[...new Set(S)]}}function s(b,E){
const g=c(b,E);if(/^\d{1,15}$/.test(g))return Number(g);throw l(E,b,"a whole number of bytes")}function t(b,E){const g=c(
b,E);if(g==="."||/[/\\*?\s]/.test(g))throw l(E,b,"a suffix such as .sha256");return/^[a-z0-9]/i.test(g)?`.${g}`:g}function h(b,E){
const[,g=0,w=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(c(b,E))??[];if(Number(g)>=1&&Number(g)<=Number(w))return{index:Number(
g),count:Number(w)};throw l(E,b,"a share such as 2/8, counted from 1")}function O(b,E){const g=c(b,E);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(g))return g;throw l(E,b,"owner/name")}function v(b){return Symbol.iterator in b?[...b]:Object.entries(b)}function y(b,E){
if(typeof b=="string")return b;if(Array.isArray(b))return d(b.map(w=>w===null?"-":w),E).join(`
`);if(typeof b!="object"||b===null)throw l(E,b,"text, an array or an object");return`{${v(b).map(w=>w.map(S=>JSON.stringify(
_(S,E))).join(": ")).join(`,
`)}}`}function M(b,E){return typeof b=="object"&&b!==null&&!Array.isArray(b)?v(b).map(([g,w])=>[c(g,E),_(w,E)]):d(b,E).map(
g=>{const w=g.indexOf("=");if(w<0)throw l(E,g,"tag=value, one a line");return[g.slice(0,w).trim(),g.slice(w+1)]})}}),57789:((r,p,e)=>{
e.d(p,{B2:()=>d,Ig:()=>_,RK:()=>l,bX:()=>u});const o={"\n":"\\n","\r":"\\r","	":"\\t"},u=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function l(f){return f.replace(u,i=>{const a=i.charCodeAt(0),n=a.toString(16);return o[i]??(a<256?`\\x${n.padStart(2,"0")}`:
`\\u${n.padStart(4,"0")}`)})}function _(f){return l(f).replaceAll("##[","##\\[")}const c={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function d(f){return l(f).replace(/[&<>"|`[]/g,i=>c[i]??`&#${i.charCodeAt(0)};`)}}),15104:((r,p,e)=>{e.
d(p,{l:()=>u});const o=512;function*u(l){const{files:_,...c}=l;yield`${JSON.stringify(c,null,2).slice(0,-2)},
  "files": [`;for(let d=0;d<_.length;d+=o){const f=JSON.stringify(_.slice(d,d+o)).slice(1,-1);yield`${d>0?",":""}
${f}`}yield`
  ]
}
`}}),87986:((r,p,e)=>{e.d(p,{S:()=>n});var o=e(24379),u=e(57789),l=e(9138),_=e(3086);const c=100,d=60,f=" ".repeat(8),i={
passed:["ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class a{options;lines=[];paint;constructor(t){
this.options=t,this.paint=t.paint??((h,O)=>O)}rows(t,h){for(const O of t){const[v,y]=i[O.status],M=O.size===void 0?"":(0,o.
ee)(O.size),b=(0,u.Ig)(O.path).padEnd(h);let E=O.status==="passed"?(0,l.iS)(O)??"":"";const g=(this.options.width??1/0)-
f.length-b.length-14;E.length>g&&(E=g>8?`${E.slice(0,g-1)}\u2026`:"");const w=`${b}  ${M.padStart(10)}  ${E&&this.paint(
"dim",E)}`;this.lines.push(`${this.paint(y,v)} ${w}`.trimEnd());for(const S of(0,l.lM)(O))this.check(S);O.target&&O.status===
"passed"&&this.detail("store",O.target);for(const S of O.notes??[])this.detail("note",S)}}problem(t){const h=t.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),O=(0,l.CP)(t);this.lines.push(`${h} ${(0,u.Ig)(O?`${O}\
: ${t.message}`:t.message)}`),this.detail("hint",t.hint)}more(t,h){t>0&&this.lines.push(this.paint("dim",`${f}\u2026 and ${(0,o.
ai)(t)} more ${h}`))}closing(t){this.lines.length>0&&this.lines.push("");for(const v of this.options.brief?[]:(0,l.Ix)(t))
this.lines.push(this.paint("dim",`- ${(0,u.Ig)(v)}`));const h=this.paint("bold",this.paint(t.ok?"good":"bad",(0,l.WJ)(t)));
this.lines.push(`${h}: ${(0,l.N4)(t)}`);const O=(0,_.R)(t);!O||this.options.brief&&!O.isSigned||this.lines.push(this.paint(
O.isSigned?"good":"dim",(0,u.Ig)(O.text)))}check(t){this.lines.push(`${f}${(0,l.Tq)(t.name)}: ${(0,u.Ig)(t.message??"")}`),
this.detail("expected",t.expected),this.detail("found",t.actual),t.status==="failed"&&this.detail("from",(0,l.CP)(t)),this.
detail("hint",t.hint)}detail(t,h){h!==void 0&&this.lines.push(`${f}${this.paint("dim",t.padEnd(8))} ${(0,u.Ig)(h)}`)}}function n(s,t={}){
const{mostFailures:h=1/0,brief:O=!1}=t,v=new a(t),M=(O?["failed"]:["passed","skipped","failed"]).map(E=>({status:E,rows:(0,l.
C)(s,E,E==="failed"?h:c)})),b=M.flatMap(({rows:E})=>E).reduce((E,{path:g})=>Math.max(E,Math.min((0,u.Ig)(g).length,d)),0);
for(const{status:E,rows:g}of M)v.rows(g,b),v.more(s.counts[E]-g.length,E);for(const E of["warning","error"]){const g=s.problems.
filter(S=>S.severity===E),w=g.slice(0,E==="error"?h:c);for(const S of w)v.problem(S);v.more(g.length-w.length,`${E}s`)}return v.
closing(s),`${v.lines.join(`
`)}
`}}),80757:((r,p,e)=>{e.d(p,{v:()=>u});var o=e(24379);function u(){let l={time:Date.now(),bytes:0};return({phase:_,files:c,
totalFiles:d,totalBytes:f,bytes:i})=>{if(_!=="hashing"&&(l={time:Date.now(),bytes:i}),_==="selecting")return"Selecting f\
iles";const a=`${_.charAt(0).toUpperCase()}${_.slice(1)}: ${(0,o.ai)(c)} of ${(0,o.U9)(d,"file")}`;if(_!=="hashing")return a;
const n=Math.round((i-l.bytes)*1e3/Math.max(Date.now()-l.time,1));return`${a}, ${(0,o.ee)(i)}${f===void 0?"":` of ${(0,o.
ee)(f)}`}, ${(0,o.ee)(n)}/s`}}}),9138:((r,p,e)=>{e.d(p,{Tq:()=>f,lM:()=>t,Ix:()=>M,CP:()=>n,C:()=>b,iS:()=>s,N4:()=>a,WJ:()=>i});
var o=e(82761),u=e(24379);const l=5;function _({subject:E,issuer:g,repository:w,workflow:S,ref:m,commit:D}){const P=w===
void 0?`by ${E}, vouched for by ${g}`:`in ${w}`,T=[S&&`workflow ${S}`,m&&`ref ${m}`,D&&`commit ${D}`];return[P,...T.filter(
Boolean)].join(", ")}function c({checksumFiles:E=[],files:g}){const w=new Map,S=(P,T)=>{if(!T)return;const{signedAt:L}=T,
W=`${P} ${_(T)}`,[x,U]=w.get(W)??[L,L];w.set(W,[L<x?L:x,L>U?L:U])};for(const{signature:P}of E)S("Signed",P?.identity);for(const{
identity:P,attestation:T}of g)S("Signed",P),S("Attested",T);const m=[...w].slice(0,l).map(([P,[T,L]])=>T===L?`${P}, at ${T}\
.`:`${P}, from ${T} to ${L}.`),D=w.size-l;return D>0?[...m,`${(0,u.U9)(D,"more signer")} in the JSON report.`]:m}const d={
"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"\
Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function f(E){return Object.hasOwn(o.qY,E)?o.qY[E].title:d[E]??E.charAt(0).toUpperCase()+
E.slice(1).replaceAll("-"," ")}function i({mode:E,ok:g}){return`sumgate${E?` ${E}`:""} ${g?"passed":"failed"}`}function a({
counts:E,problems:g}){const w=g.filter(({severity:m})=>m==="error").length,S=g.length-w;return[`${(0,u.ai)(E.passed)} pa\
ssed`,`${(0,u.ai)(E.failed)} failed`,`${(0,u.ai)(E.skipped)} skipped`,...w>0?[(0,u.U9)(w,"error")]:[],...S>0?[(0,u.U9)(S,
"warning")]:[]].join(", ")}function n({file:E,line:g}){return E===void 0||g===void 0?E:`${E}, line ${g}`}function s({digests:E}){
return E.sha256??Object.values(E)[0]}function t(E){const g=E.status==="failed"?"failed":"skipped";return E.checks.filter(
w=>w.status===g&&w.message)}const h={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"},O={release:" from the release",url:" from the URL","working-directory":"\
 from the working directory"};function v(E,{release:g,url:w}){const{path:S,origin:m,entries:D,notSelected:P,reading:T,signature:L}=E,
W=(g??w)!==void 0,x=W&&!S.includes("://")?O[m]??"":"",U=T==="checksum-folder"&&W,k=[(0,u.U9)(D,"entry","entries"),P>0&&`${(0,u.
ai)(P)} not selected by files`,T&&!U&&h[T],L&&(L.signer?`signed by ${L.signer}`:"signature not checked"),L?.comment&&`wi\
th the trusted comment \u201C${L.comment}\u201D`];return`${m==="inline"?"Inline checksums":S}${x}: ${k.filter(Boolean).join(
", ")}.`}const y=5;function M(E){const{release:g,url:w,shard:S,leftOut:m,written:D,ownFiles:P=[],checksumFiles:T=[]}=E,L=g?.
uploads.map(({name:x,action:U})=>`${x} (${U})`)??[],W=[m.companions>0&&(0,u.U9)(m.companions,"companion file"),m.own>0&&
`${(0,u.U9)(m.own,"file")} of this run's own (${(0,u.yU)(P,m.own)})`].filter(Boolean);return[g&&`${g.draft?"Draft":"Rele\
ase"} ${g.tag} of ${g.repository}.`,w&&(w.endsWith("/")?`Files below ${w}. A URL cannot be listed, so extra files could \
not be seen.`:`The file at ${w}.`),S&&`Shard ${S.index} of ${S.count}: ${(0,u.ai)(E.files.length)} of ${(0,u.U9)(S.filesInAllShards,
"file")}.`,...T.slice(0,y).map(x=>v(x,E)),T.length>y&&`${(0,u.U9)(T.length-y,"more checksum file")}.`,...c(E),D.length>0&&
`${E.mode==="verify"?"Saved":"Wrote"} ${(0,u.yU)(D)}.`,L.length>0&&`On the release: ${(0,u.yU)(L)}.`,W.length>0&&`Left o\
ut: ${W.join(" and ")}.`,`Working directory: ${E.workingDirectory}`].filter(x=>typeof x=="string")}function b(E,g,w){const S=[],
m=Math.min(w,E.counts[g]);for(const D of E.files){if(S.length>=m)break;D.status===g&&S.push(D)}return S}}),3086:((r,p,e)=>{
e.d(p,{R:()=>_});var o=e(24379);function u({problems:c,files:d},...f){const i=({code:a})=>a!==void 0&&f.includes(a);return c.
some(i)||d.some(({checks:a})=>a.some(i))}function l(c){const{files:d,checksumFiles:f=[]}=c,i=new Set(f.flatMap(({signature:n})=>n?.
signer??[]));for(const{signer:n}of d)n&&i.add(n);const a=!c.ok&&u(c,"bad-signature","unsigned");if(i.size>0){const n=`${a?
"Only partly signed":"Signed"} by ${(0,o.yU)([...i])}.`;return{isSigned:!a,text:n}}return a?{isSigned:!1,text:"No good s\
ignature."}:u(c,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:d.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function _(c){const{mode:d,signer:f,written:i}=c;if(d===
"verify")return l(c);if(!(d!=="generate"&&d!=="metadata"||i.length===0))return{isSigned:!!f,text:f?`Signed with the key ${f}\
.`:"Nothing was signed."}}}),63414:((r,p,e)=>{e.d(p,{ED:()=>i,e3:()=>n,lX:()=>s,ov:()=>a});var o=e(82761),u=e(81906),l=e(
73286),_=e(60866),c=e(49248),d=e(98194);const f=new Set([...o.TM.flatMap(t=>[`.${t}`,`.${t}sum`,`.${t}sums`]),...u.tX,".\
sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgst",".digest",".checksum",".meta"]);function i(t,h,O){const v=h&&
t.endsWith(h)?h:O?.find(b=>t.endsWith(b));if(v)return t.slice(0,-v.length);const y=t.lastIndexOf(".");return y>0&&f.has(
t.slice(y).toLowerCase())?t.slice(0,y):void 0}function a(t,h={}){const{tree:O,findings:v,ext:y,reportPath:M,signatureSuffixes:b}=t.
search,{own:E=[],keep:g,companions:w=!0}=h,S=["",...b??u.tX],m=E.flatMap(T=>S.map(L=>T+L));M!==void 0&&(0,l.H)((0,_.Ll)(
O.root,M))&&m.push(M);const D=new Set(m.flatMap(T=>O.waysTo(T))),P=new Set;for(const{path:T,kind:L,named:W,pattern:x}of t.
files.values()){if(W||L!=="file"||g?.(T))continue;const U=D.has(T);if(!U){const k=w?i(T,y,b):void 0;if(!k||k.endsWith("/")||
T.endsWith(".bundle")&&O.exact(T+(y??".sha256"))||(O.exact(k)?.kind??"folder")==="folder")continue}t.files.delete(T),U?v.
leftOutOwn(T):v.leftOutCompanion(),P.add(x)}for(const T of P)t.reached.get(T)?.some(L=>t.files.has(L))||v.warn({code:"le\
ft-out",message:`${T.line} matches only companions or this run's own files, which globs and folders leave out.`,hint:"Se\
lect the files that they belong to, or name each one in full."})}function n({line:t,glob:h}){return/\{[^{}]*,[^{},]*\}/.
test(t)?"Braces are not expanded. Give one pattern a line.":h?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function s(t,h){const O=n(h),v=t.find(h.root);return{code:"no-match",message:`${h.line} matches no file\
 ${t.source.where}.`,...t.source.unlisted&&{hint:"A URL cannot be listed, so a glob matches only the entries of a list."},
...O&&{hint:O},...v?.caseDiffers&&{hint:`${v.path} differs only in letter case.`}}}}),96254:((r,p,e)=>{e.d(p,{I:()=>b,hU:()=>E,
TN:()=>M,EY:()=>y,h1:()=>h});var o=e(76760),u=e(74296),l=e(97099),_=e(60866);const c="**",d={dot:!0,nobrace:!0,nocase:l.
H8,nocomment:!0,noext:!0,nonegate:!0};async function f(g){if(g===c)return c;if(/[[\\]/.test(g)){const{Minimatch:S}=await e.
e(705).then(e.bind(e,33581)),m=new S(g,d).set[0]?.[0];return m instanceof RegExp?m:{test:D=>D===m}}const w=g.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${w}$`,l.H8?"si":"s")}class i{steps;next;foldersOnly;last;constructor(w,S,m){
this.steps=w,this.next=S,this.foldersOnly=m,this.last=S.has(w.length-1)?w.at(-1):void 0}matches(w,S){return this.last!==
void 0&&(S||!this.foldersOnly)&&this.last.test(w)}enter(w){const S=[...this.next].flatMap(m=>{const D=this.steps[m];return D===
c?m:m+1<this.steps.length&&D?.test(w)?m+1:[]});return S.length>0?a(this.steps,S,this.foldersOnly):void 0}}function a(g,w,S){
const m=new Set(w);for(const D of m)g[D]===c&&m.add(D+1);return new i(g,m,S)}class n{text;start;places=new Map;constructor(w,S){
this.text=w,this.start=S}static async compile(w,S){const m=await Promise.all(w.map(f));return new n(w.join("/")+(S?"/":""),
a(m,[0],S))}covers(w){const S=w.lastIndexOf("/"),m=S<0?this.start:this.placeOf(w.slice(0,S));return m==="whole"||(m?.matches(
w.slice(S+1),!1)??!1)}placeOf(w){const S=this.places.get(w);if(S||this.places.has(w))return S;let m=this.start;for(const D of w.
split("/")){if(!(m instanceof i))break;m=m.matches(D,!0)?"whole":m.enter(D)}return this.places.set(w,m),m}}function s(g){
const w=g.indexOf("[");return/[*?]/.test(g)||w>=0&&g.lastIndexOf("]")>w+1}function t(g){return g!=="~"&&!g.startsWith("~\
/")?g:(0,_.JW)(process.getBuiltinModule("node:os").homedir())+g.slice(1)}function h(g,w,S=w){const m=g.pathOf(S),P={excludes:!1,
wildcards:!1,recursive:!1,ignoresCase:l.H8&&g.source.hasFolders};return{line:w,absolute:(0,o.isAbsolute)(S),root:m,plain:m,
...P}}function O(g){const w=[];for(const S of g)S===".."&&!["**",".."].includes(w.at(-1)??"..")?w.pop():S!==""&&S!=="."&&
w.push(S);return w}async function v(g,w,S){const m=(0,_.I5)(S)||l.H8&&/^[a-z]:/i.exec(S)?.[0]||"";if(/[*?]/.test(m.replace(
"//?/","")))throw new u.eb(`${w.line} has a wildcard in the name of a server or a share.`);const D=S.slice(m.length).split(
"/"),P=D.findIndex(s);if(P<0)return w;const T=D.slice(0,P).map(U=>`${U.replace(/\\(.)/g,"$1")}/`),L=O(D.slice(P)),W=L.at(
-1)==="**";for(;L.at(-1)==="**";)L.pop();const x=S.endsWith("/")&&!W;return{...w,root:g.pathOf(m+T.join("")||"."),wildcards:!0,
recursive:W,glob:L.length>0?await n.compile(L,x):void 0}}async function y(g,w){const S=P=>{const T=g.pathOf(P);return(0,l.
p4)(g.opened(T)?.path??"").toLowerCase()===(0,l.p4)(T).toLowerCase()};if(S(w))return h(g,w);let m=w.trim(),D=!1;for(;m.startsWith(
"!")&&!S(m);m=m.slice(1).trim())D=!D;if(!(m===""||m===w.trim()&&m.startsWith("#")&&!S(m)))return S(m)?{...h(g,w.trim(),m),
excludes:D}:(m=t((0,_.JW)(m)),v(g,{...h(g,w.trim(),m),excludes:D},m))}function M({ignoresCase:g},w){return g?w.toLowerCase():
w}function b(g,w){const{root:S,descent:m}=g;if(!m)return(0,l.Gz)(M(g,S),M(g,w));const D=/^(?:\.\.(?:\/|$))*/.exec(w)?.[0]??
"",P=m.length-Math.ceil(D.length/3),T=w.slice(D.length);if(!(P<0||(0,l._K)(T)))return[...m.slice(0,P),...T===""||T==="."?
[]:[T]].join("/")}function E(g,w){const{glob:S,plain:m,root:D}=g,P=b(g,w);return P!==void 0&&(!S||P!==""&&S.covers(P))?!0:
m!==D&&(0,l.Gz)(M(g,m),M(g,w))!==void 0}}),88751:((r,p,e)=>{e.d(p,{L:()=>v,e:()=>O});var o=e(74296),u=e(36419),l=e(97099),
_=e(45971),c=e(96254),d=e(98194),f=e(6544);function i(y){for(let M=y.parent;M;M=M.parent)if(M.identity===y.identity)return!0;
return!1}async function a(y,M){const{tree:b,pacer:E,glob:g,foldersAsThemselves:w,onFound:S,onLoop:m}=M,D=[{path:y,place:g?.
start}];let P=0,T=0;for(let L=D.pop();L;L=D.pop()){(0,u.sT)(++P);let W;try{if(L.identity=b.enter(L.path),i(L)){m(L.path);
continue}W=b.list(L.path)}catch(U){W=(0,o.hD)(U)}if(!(W instanceof Map)){S(L.path,W);continue}E.due&&await E.rest(),T+=W.
size;const{place:x}=L;for(const[U,k]of W){const z=b.childOf(L.path,U),X=k==="link"?b.source.kindAt(z):k;if(X===void 0)continue;
const ee=!x||x.matches(U,X==="folder");if(X!=="folder"){const ge=X!=="file"&&X.code==="unreadable"&&X!==f.kN;(ee||ge&&x?.
enter(U))&&S(z,X);continue}const ce=ee&&!w;ee&&!ce&&S(z,X);const te=ce?void 0:x?.enter(U);(ce||te)&&D.push({path:z,place:te,
parent:L})}}return T}const n=1e3;function s(y,M,{asPaths:b,anyCase:E,input:g}){const w=M.opened(y.root),S=!E&&!g;y.wildcards||
w?.kind==="folder"&&!b||y.excludes?(y.miscased=S&&w?.caseDiffers,y.root=w?.path??M.spelt(y.root)):w&&(w.caseDiffers?!S:!b)&&
(y.root=w.path),(0,l.oi)(y.root)&&(y.descent=(0,l.EZ)(M.root,y.root))}async function t(y,{tree:M,plainNames:b},E){const{
input:g="files"}=E,w=[];for(const S of y){const m=b?(0,c.h1)(M,S):await(0,c.EY)(M,S);m&&(s(m,M,E),w.push(m))}if(w.every(
S=>S.excludes))throw new o.eb(`${g} has only exclusions or comments. Add a path or a glob, such as **.`);return w}async function h(y,{
tree:M,pacer:b,findings:E,plainNames:g},{asPaths:w=!1},S,m){const{root:D,glob:P}=y,T=M.exact(D)?.kind,L=T!=="folder"||w||
g;if(!y.wildcards&&L)return m(D,T,!0);if(!T||T==="file"&&P)return;if(T!=="folder")return m(D,T,!1);const W=await a(D,{tree:M,
glob:P,pacer:b,foldersAsThemselves:w&&!y.recursive,onFound:(k,z)=>m(k,z,!1),onLoop:k=>E.warn({code:"left-out",message:"L\
eads back to a folder above it, so it was not entered again.",file:k})});if(!P||w||W>n)return;const x=await M.source.expandGlob?.(
D,P.text)??[],U=new Set(x.length>0?S:[]);for(const k of x)U.has(k)||m(k,M.source.kindAt(k),!1)}async function O(y,M,b){const E=new d.
L(await t(y,M,{anyCase:!0}),M);return M.tree.waysTo(b).some(g=>E.covers(g))}async function v(y,M,b={}){const E=new d.L(await t(
y,M,b),M),{files:g,patterns:w}=E,S=!b.asPaths&&!b.input;for(const m of w){if(m.excludes){for(const P of g.keys())(0,c.hU)(
m,P)&&g.delete(P);continue}const D=[];E.reached.set(m,D),await h(m,M,b,D,(P,T,L)=>{D.push(P),(L||!g.has(P))&&g.set(P,{path:P,
kind:T,pattern:m,named:L}),(0,u.sT)(g.size),S&&g.size%_.zB===0&&M.tree.source.prepareFor?.(g.size)}),m.miscased&&D.length>
0&&M.findings.warn({code:"case-mismatch",message:`${m.line} matches only because this disk ignores letter case.`,hint:`T\
he folder\u2019s real name is ${m.root}.`}),M.pacer.due&&await M.pacer.rest()}return E}}),98194:((r,p,e)=>{e.d(p,{L:()=>c});
var o=e(97099),u=e(60866),l=e(49248),_=e(96254);class c{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(f,i){
this.patterns=f,this.search=i,f.forEach((a,n)=>{const{glob:s,descent:t,root:h}=a;s||t||h==="."||h===(0,u.I5)(h)?this.wild.
push(n):this.lastPlain.set((0,_.TN)(a,h),n)})}decidingLine(f){const i=(0,_.TN)(this.patterns[0],f);let a=this.lastPlain.
get(i)??-1;for(let s=i.indexOf("/",1);s>0&&s<o.fN;s=i.indexOf("/",s+1))a=Math.max(a,this.lastPlain.get(i.slice(0,s))??-1);
const n=this.wild.findLast(s=>s>a&&(0,_.hU)(this.patterns[s],f));return this.patterns[n??a]}covers(f){return f.length>128&&
f.split("/").some((n,s)=>n.length>255||s>64)?!0:(this.decidingLine(f)??this.decidingLine((0,o.GG)(this.search.tree.spelt(
(0,o.yS)(f)),(0,o.bx)(f))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,f])=>f.length===0).map(([f])=>f)}shown(f){
return(0,o._K)(f)&&this.decidingLine(f)?.absolute?(0,u.Ll)(this.search.tree.root,f):f}filesOf(f){return(this.reached.get(
f)??[]).filter(i=>this.files.has(i))}}}),59173:((r,p,e)=>{e.d(p,{E:()=>n,Y:()=>a});var o=e(74296),u=e(36419),l=e(67876),
_=e(73997),c=e(52872),d=e(70624);async function f(s,t){const h=s.toString("latin1"),[O,v]=h.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],y=h.replace(/\r?\n/g,v==="LF"?`
`:`\r
`);try{await t(Buffer.from(y,"latin1"))}catch(M){(0,o.hD)(M);return}return`Only the line ends differ: it was signed with\
 ${v} and now has ${O}. If git converted it, mark it -text in .gitattributes.`}async function i(s,t,h,O){const v=y=>s.verify(
t,{...(0,d.ZK)(y),...O});try{return await v(h)}catch(y){const M=(0,o.hD)(y),b=M.code==="bad-signature"&&await f(h,v);throw b?
new o.HR({...M,hint:b}):y}}async function a(s,t){const h=await i(s,t.signature,t.signed,{form:"embedded"});if(t.flaw)throw new o.
HR(t.flaw);return h}async function n(s,t,h,O,v=u.$v){const y=O&&!/^\([a-z ]+\)$/.test(O)?O:void 0,M=()=>i(s,t,h,{form:"d\
ocument",name:y});if(!(0,_.kH)(t))return M();const b=await(0,c.A)();let E;try{E=await b.openSignedText(t,v)}catch(w){return M().
catch(()=>{throw w})}if(!E)return M();const g=await a(s,E);if(!b.isSameText(E.signed,h))throw(0,d.g)(`The signature by ${g.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...g,copy:{text:(0,l.j)(E.signed),envelope:E}}}}),26961:((r,p,e)=>{e.d(p,{mI:()=>m,EJ:()=>S,L6:()=>E,Oc:()=>b,
ad:()=>g});var o=e(74296),u=e(36419),l=e(81906),_=e(67876),c=e(70813),d=e(59173),f=e(24379),i=e(19618),a=e(38106),n=e(51905),
s=e(61394),t=e(73997),h=e(17283);const O=20;function v(D){const P=l.tX.find(L=>D.endsWith(L)),T=P?`, ${D.slice(0,-P.length)}`:
"";return new o.HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give t\
he list that it signs${T}. The signature goes beside it, or in signature.`})}async function y(D,P,T){const L=(0,t.SD)(D)!==
void 0,W=L?D:(0,_.j)(D);if((0,t.$w)(W))throw v(P);if(!L&&(0,a.Go)(W.toString("latin1",0,8192)))return{text:W};for(const x of h.
d){const U=await x.unwrap?.(W,T);if(U)return{text:(0,_.j)(U.signed),envelope:U}}if((0,s.YZ)(W))throw v(P);return{text:W}}
async function M({outside:D},P){const T=[];for(const[L,{line:W,text:x,header:U}]of D.entries()){if(T.length>=O){const ee=`${(0,f.
U9)(D.length-L,"more line")} outside the signed block.`;return[...T,{severity:"error",code:"unsigned",message:ee,file:P,
line:W}]}const k=x.slice(0,4096).trim();if(k.startsWith("#")&&!x.includes("\r"))continue;const{entries:z}=await(0,n.y)(U?
k.replace(/^\w+: ?/,""):k,{file:P});if(U?z.some(ee=>ee.name!==null&&ee.digest.length>40):z.length>0||(0,i.XN)(x)||/^\w+=/.
test(k))T.push({severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could h\
ave added it.",file:P,line:W});else if(!U){const ee=`Text outside the signed block was not read: ${(0,f.ml)(k)}`;T.push(
{severity:"warning",code:"ignored-line",message:ee,file:P,line:W})}}return T}function b(D,P,T){return(T?.suffixes??l.tX).
map(x=>D.exact(P+x,!0)).flatMap(x=>x?[{tree:D,path:x.path}]:[])}async function E({tree:D,path:P}){const T=D.exact(P)?.kind??
"file";if(T!=="file")throw new o.HR((0,c.B)(T));return D.source.read(P,u.OO)}function g(D,P){const{inputs:T=["public-key"],
suffixes:L=l.tX}=P??{};return{code:"unsigned",message:`${T.join(" and ")} ${T.length>1?"are":"is"} given, but ${D} is no\
t signed.`,hint:`It is not clearsigned, and no ${L.join(", ")} file is beside it.`}}async function w(D,P,T){const L=[];for(const x of D)
try{return{good:await x.verify(P),candidate:x}}catch(U){const k=(0,o.hD)(U);L.push({...k,file:k.code==="bad-signature"?T:
x.where?.file??T})}const W=L.find(x=>!x.message.includes("not in public-key"));throw new o.HR(W??L[0]??g(T,P))}async function S(D,P,T,L,W=u.
$v){const{text:x,envelope:U}=await y(D,P,W).catch(te=>{throw new o.HR({...(0,o.hD)(te),file:P})}),k=U?await M(U,P):[],z=T.
map(te=>({where:{file:te.path,origin:te.tree.source.name},verify:async ge=>(0,d.E)(ge,await E(te),D,P,W)}));U&&!T[0]?.demanded&&
z.unshift({verify:te=>(0,d.Y)(te,U)});let X,ee,ce=x;if(z[0]&&L){const{good:te,candidate:ge}=await w(z,L,P),{scheme:se,signer:K,
identity:J,comment:H,warnings:q=[],copy:Q}=te;X={status:"passed",scheme:se,signer:K,...J&&{identity:J},...H&&{comment:H},
...ge.where},ee=te.byDigest;for(const ne of q)k.push({severity:"warning",...ne,file:P});Q&&(k.push(...await M(Q.envelope,
ge.where?.file??P)),ce=Q.text)}else z[0]&&(X={status:"skipped",...z[0].where});return{text:(0,_.g)(ce),firstLine:U?.firstLine??
1,signature:X,byDigest:ee,problems:k}}const m={code:"signature-not-checked",message:"The signature was not checked, beca\
use no public-key or signer is given."}}),69492:((r,p,e)=>{e.d(p,{I:()=>a});var o=e(74296),u=e(36419),l=e(70813),_=e(49248),
c=e(29344),d=e(17283);function f(n){const s=d.d.map(t=>[t,t.findKeys(n)]);return new Map(s.filter(([,t])=>t.length>0))}async function i(n,s,t){
const h=n.pathOf(s),O=n.source.kindAt(h);if(O===void 0){const v=t==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(s);
throw new o.HR({code:"bad-key",message:`${t} is neither a key nor the path of a file${v?`: ${s}`:""}.`,hint:"Give the wh\
ole key, with its BEGIN and END lines, or a path from the working directory."})}try{if(O!=="file")throw new o.HR((0,l.B)(
O));const v=f(await n.source.read(h,u.OO));if(v.size>0)return v;throw new o.HR({code:"bad-key",message:`No key that ${t}\
 can use is in this file.`})}catch(v){throw new o.HR({...(0,o.hD)(v),file:h})}}async function a(n,s,t){const h=[];for(const v of s){
if(v.length>u.OO.bytes)throw(0,u.g$)(u.OO,{file:t});const y=n.source.kindAt(n.pathOf(v.trim()))!==void 0,M=f(Buffer.from(
y?"":v));h.push(M);const b=(0,c.qn)(v).flatMap(E=>E.split(/\r?\n/).map(g=>g.trim()));for(const E of b.filter(Boolean)){const g=n.
source.kindAt(n.pathOf(E))==="file";(M.size===0||g||/^[\w./\\-]+\.\w{2,8}$/.test(E))&&h.push(await i(n,E,t))}}const O=new Map;
for(const[v,y]of h.flatMap(M=>[...M]))O.set(v,[...O.get(v)??[],...y]);return O}}),84622:((r,p,e)=>{e.d(p,{S:()=>a});var o=e(
74296),u=e(81906),l=e(69492),_=e(25903),c=e(70624),d=e(17283),f=e(67137),i=e(60263);class a{verifiers;inputs;suffixes;isRequired;trust;constructor(s,{
trust:t,isRequired:h}){this.verifiers=s;const O=t.signers.length>0;this.inputs=[...s.size>0?["public-key"]:[],...O?["sig\
ner"]:[]],this.suffixes=O?[...u.jS,...u.tX]:[...u.tX,...u.jS],this.isRequired=h,this.trust=t}static async load(s,t,h){const O=new Map;
for(const[b,E]of await(0,l.I)(s,t,"public-key"))O.set(b,await b.load(E,h.trust));if(t.length>0&&O.size===0)throw new o.HR(
{code:"bad-key",message:"public-key holds no key, only white space."});const v=new a(O,h),[y]=v.warnings,M=[...O.values()].
every(({isEmpty:b})=>b);if(y&&M&&h.trust.signers.length===0)throw new o.HR({...y,code:"bad-key"});return v}get companions(){
return this.isRequired&&(this.trust.signers.length>0||this.verifiers.has(_.p)||this.verifiers.has(i.x))?this.suffixes:this.
suffixes.filter(t=>t!==".bundle")}get warnings(){return[...this.verifiers.values()].flatMap(({warnings:s=[]})=>s)}isBundle(s){
return(0,f.yJ)(s)}async verify(s,t){if(s.length===0)throw(0,c.g)("The signature is empty.");const{verifiers:h,trust:O}=this,
v=d.d.find(M=>M.recognises(s,h.has(M)));return(h.get(v)??await v.load([],O)).verify(s,t)}}}),61394:((r,p,e)=>{e.d(p,{CB:()=>o,
Dx:()=>_,YZ:()=>d,zT:()=>c});const o="trusted comment: ",u="dW50cnVzdGVkIGNvbW1lbnQ6",l=new RegExp(`^\\s*(?:untrusted com\
ment:|${u})`);function _(f){const i=f.toString("latin1").trimStart();return(i.startsWith(u)?Buffer.from(i,"base64").toString(
"latin1"):i).split(/\r?\n/)}function c(f){return l.test(f.toString("latin1",0,256))?_(f.subarray(0,16384))[2]?.startsWith(
o)?"minisign":"signify":void 0}function d(f){return c(f)!==void 0&&_(f.subarray(0,16384))[1]?.length===100}}),29344:((r,p,e)=>{
e.d(p,{Ey:()=>M,b6:()=>y,qn:()=>b,yM:()=>E});var o=e(67876),u=e(13634);const l=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,
_=/^\s*[\w-]+:/,c=/[^A-Za-z0-9+/=]|=[^=]/,d=/=([A-Za-z0-9+/]{4})$/,f=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,i=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let a;function n(g){const w=a??=Int32Array.from({length:256},(m,D)=>{let P=D<<16;for(let T=0;T<8;T++)P=P<<1^(P&8388608?25578747:
0);return P});let S=11994318;for(let m=0;m<g.length;m++)S=S<<8&16777215^w[S>>16^g[m]];return S}function s(g){const w=L=>g.
split(L).filter(W=>W.trim());let S=w(/[\r\n]/);S.length===1&&(S=w(/[\r\n]|\\[rn]/));const m=S.length===1,D=S.filter(L=>m||
!_.test(L)).flatMap(L=>L.trim().split(/\s+/)),P=m?i:f,T=D.findIndex(L=>P.test(L)&&!/[^\w+/=]/.test(L));return T>=0?D.slice(
T):m?[]:D}function t(g){const w=g.findIndex(L=>d.test(L)),S=(w<0?g:g.slice(0,w+1)).join(""),m=w<0?void 0:S.slice(-4),D=m?
S.slice(0,-5):S,P=Buffer.from(D,"base64"),T=m?Buffer.from(m,"base64").readUIntBE(0,3)===n(P):f.test(D)&&!c.test(D);return{
data:P,damaged:!T}}function h(g,w,S){let m=0;for(let D=w;D<S;D++)g.charCodeAt(D)===10&&m++;return m}function O(g){const w=[
...g.matchAll(l)],S=[],m=[];let[D,P,T]=[0,0,1];for(const[L,W]of w.entries()){if(W[1]!=="BEGIN")continue;const x=w[L+1],U=g.
slice(W.index+W[0].length,x?.index),k=s(U),z=x?.[1]==="END",X=t(k),ee=/^[ \t]*[\r\n]/.test(U),ce=f.test(k[0]??"");X.damaged&&
[z,ee,ce].filter(Boolean).length<2||(T+=h(g,P,W.index),P=W.index,S.push({...X,line:T}),m.push(g.slice(D,W.index)),D=z?x.
index+x[0].length:W.index+W[0].length)}return{blocks:S,outside:[...m,g.slice(D)]}}function v(g){const w=(0,u.cO)(g[0]);return w===
u.Dk.signature||w===u.Dk.secretKey||w===u.Dk.publicKey}function y(g){return v(g)?"":(0,o.j)(g).toString("latin1")}function M(g,w){
const S=w(g),m=S.length>0?"":y(g);return m.length>=40&&!/[^\w+/=\s-]/.test(m)?w(Buffer.from(m,"base64")):S}function b(g){
return O(g).outside}function E(g){return M(g,w=>v(w)?[{data:w,damaged:!1}]:O(y(w)).blocks)}}),73997:((r,p,e)=>{e.d(p,{$w:()=>i,
Aw:()=>l,Dt:()=>a,SD:()=>d,kH:()=>f,tl:()=>_,wP:()=>u});var o=e(13634);const u="-----BEGIN PGP SIGNED MESSAGE-----",l="-\
----BEGIN PGP MESSAGE-----",_="-----BEGIN PGP SIGNATURE-----",c=[3,4,5,6];function d(n){if((n[0]??0)<128)return;const{packets:s}=(0,o.
wb)(n,64),[t]=s,h=t?.body[0]??-1;if(t?.tag===o.Dk.compressed)return h>=0&&h<=3?"message":void 0;if(!(!t||!c.includes(h))){
if(t.tag===o.Dk.onePassSignature)return"message";if(t.tag===o.Dk.signature)return s.some(({tag:O})=>O===o.Dk.literal)?"m\
essage":"signature"}}function f(n){const s=d(n);if(s)return s==="message";const t=n.indexOf("-----BEGIN PGP ");return t>=
0&&(n.includes(u,t)||n.includes(l,t))}function i(n){const s=d(n);return s?s==="signature":n.toString("latin1",0,128).trimStart().
startsWith(_)&&!f(n)}function a(n){return n.toString("latin1",8,12)==="KBXf"&&n[4]===1}}),13634:((r,p,e)=>{e.d(p,{Dk:()=>o,
bs:()=>u,cO:()=>l,wb:()=>c});const o={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,
marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class u{data;offset=0;constructor(f){this.data=f}get left(){return this.
data.length-this.offset}number(f){const i=this.data.readUIntBE(this.offset,f);return this.offset+=f,i}take(f=this.left){
if(f>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=f)}length(f=this.
number(1)){return f<192?f:f===255?this.number(4):(f-192<<8)+this.number(1)+192}}function l(d=0){if(!(d<128))return d&64?
d&63:d>>2&15}function _(d,f){if(!(f&64)){const s=[1,2,4][f&3];return d.take(s&&d.number(s))}const i=[];let a=d.number(1);
for(;a>=224&&a<255;a=d.number(1)){const s=d.take(2**(a&31));if(i.length>1024+d.offset/512)throw new RangeError("Too many\
 parts.");i.push(s)}const n=d.take(d.length(a));return i.length===0?n:Buffer.concat([...i,n])}function c(d,f=1e6){const i=new u(
d),a=[];try{for(let n=0;i.left>0;n++){const s=i.number(1),t=l(s);if(!t||n>=f)return{packets:a,whole:!1};const h=_(i,s);t!==
o.marker&&t!==o.padding&&a.push({tag:t,body:h})}}catch(n){if(n.name!=="RangeError")throw n;return{packets:a,whole:!1}}return{
packets:a,whole:!0}}}),52872:((r,p,e)=>{e.d(p,{A:()=>_,I:()=>c});var o=e(36419),u=e(29344),l=e(73997);function _(){return e.
e(997).then(e.bind(e,86288))}const c={findKeys:d=>(0,l.Dt)(d)||(0,u.yM)(d).length>0?[d]:[],recognises:()=>!0,async unwrap(d,f=o.
$v){return(0,l.kH)(d)?(await _()).openSignedText(d,f):void 0},load:async d=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,89363))).loadVerifier(d)}}),62066:((r,p,e)=>{e.d(p,{NT:()=>u,sJ:()=>o,uy:()=>_});function o(c){const d=c.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(d)?c:Buffer.from(d,"base64")}function u(c){const d=c[1]===129?3:2;return c[0]===
48&&c[d-1]===c.length-d&&c[d]===2}function l([c,d=0]){return c===194?d<192?2:d<224?3:6:{136:2,137:3,138:5,139:1}[c??0]}function _(c){
if(c.includes("-----BEGIN PGP "))return!0;const d=l(c);if(d===void 0)return!1;const[f=0,i=0]=c.subarray(d);return f===3?
i===5:f>=4&&f<=6&&i<=1}}),25903:((r,p,e)=>{e.d(p,{p:()=>c});var o=e(29344),u=e(62066);const l=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function _(d){return[...(0,o.b6)(d).matchAll(l)].map(([,f,i=""])=>{const a=i.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${f}-----
${a}
-----END ${f}-----
`)})}const c={findKeys:d=>(0,o.Ey)(d,_),recognises(d,f){const i=(0,u.sJ)(d);return f?!(0,u.uy)(i):(0,u.NT)(i)},load:async d=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(d)}}),70624:((r,p,e)=>{e.d(p,{ZK:()=>u,a7:()=>c,g:()=>l,mt:()=>_});var o=e(74296);
function u(d,f){async function*i(){yield d}return{name:f,read:a=>a(i())}}function l(d,f){return new o.HR({code:"bad-sign\
ature",message:d,...f&&{hint:f}})}function _(d){return l(`Signed by a key that is not in public-key: ${d.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function c(d){return l(`The sign\
ature by ${d} does not match: the content was changed after signing.`)}}),17283:((r,p,e)=>{e.d(p,{d:()=>s});var o=e(29344),
u=e(61394);const l=/^RW[Q-T][A-Za-z0-9+/]{53}$/,_=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function c(t){
return(0,o.qn)((0,o.b6)(t)).flatMap(h=>h.split(/\s+/)).filter(h=>l.test(h)).map(h=>Buffer.from(h,"base64"))}function d(t){
const[h,O=""]=_.exec(t.toString("latin1",0,2048))??[];if(!h)return;const v=t.subarray(h.length),y=v.toString("latin1",0,
16);if(!(y.startsWith("trusted comment")||v.length<=2&&!y.trim()))return{signed:v,firstLine:3,signature:t.subarray(0,h.length),
outside:[{line:1,text:O,header:!0}]}}const f={findKeys:t=>(0,o.Ey)(t,c),recognises:t=>(0,u.zT)(t)!==void 0,unwrap:d,async load(t){
const{verifyEd25519:h}=await e.e(354).then(e.bind(e,46617));return{verify:(O,v)=>h(t,O,v)}}};var i=e(52872),a=e(25903),n=e(
60263);const s=[f,n.x,a.p,i.I]}),67137:((r,p,e)=>{e.d(p,{Ge:()=>s,HX:()=>f,KX:()=>a,bn:()=>h,qM:()=>i,t2:()=>n,t_:()=>t,
yJ:()=>O});var o=e(36419),u=e(24379),l=e(67876),_=e(70624),c=e(85294),d=e(90010);const f="Ask the publisher for a Sigsto\
re bundle, as cosign sign-blob --bundle and actions/attest write.";function i(v){return(0,_.g)(`The Sigstore bundle is d\
amaged: ${(0,u.ml)(v,200)}.`)}function a(v){return(0,c.Dc)(v,"base64Signature")!==void 0}function n(v){return(0,c.Dc)(v,
"payloadType")!==void 0&&(0,c.Dc)(v,"signatures")!==void 0}function s(v){if(n(v))return v;if(!a(v))return(0,c.Dc)(v,"dss\
eEnvelope");const y=(0,c.qF)(Buffer.from((0,c.$6)(v,"base64Signature")??"","base64").toString());return n(y)?y:void 0}function t(v){
if(v.length>o.OO.bytes)throw(0,o.g$)(o.OO);const y=(0,c.Lx)((0,l.g)((0,l.j)(v)));if(!y)throw i("it is not JSON, or was c\
ut short");return y.flatMap(M=>{const b=(0,c.gT)(M,"attestations").map(E=>(0,c.Dc)(E,"bundle"));return b.length>0?b:[M]})}
function h(v){return(0,c.Dc)(v,"verificationMaterial")!==void 0||a(v)||n(v)}function O(v){return(0,d.i)(v)&&t(v).some(h)}}),
85294:((r,p,e)=>{e.d(p,{$6:()=>u,Dc:()=>o,Lx:()=>c,gT:()=>l,qF:()=>_});function o(d,...f){let i=d;for(const a of f){if(typeof i!=
"object"||i===null||!Object.hasOwn(i,a))return;i=i[a]}return i}function u(d,...f){const i=o(d,...f);return typeof i=="st\
ring"?i:void 0}function l(d,...f){const i=o(d,...f);return Array.isArray(i)?i:[]}function _(d){try{return JSON.parse(d)}catch{
return}}function c(d){const f=_(d.trim());if(f!==void 0)return[f];const i=[];for(const[a]of d.matchAll(/\S[^\n]*/g)){const n=_(
a);if(n===void 0)return;i.push(n)}return i.length>0?i:void 0}}),90010:((r,p,e)=>{e.d(p,{c:()=>o,i:()=>l});function o(_){
const c=_.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(c)}
const u=['"verificationMaterial"','"base64Signature"','"payloadType"'];function l(_){return o(_)&&u.some(c=>_.includes(c))}}),
60263:((r,p,e)=>{e.d(p,{x:()=>l});var o=e(25903),u=e(90010);const l={findKeys:_=>o.p.findKeys(_),recognises:u.c,unwrap:_=>(0,u.
i)(_)?e.e(354).then(e.bind(e,66157)).then(({openAttestation:c})=>c(_)):void 0,load:async(_,c)=>({async verify(d,f){const{
verifyBundles:i}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,58513));return i(d,f,_,c)}})}}),61497:((r,p,e)=>{e.
d(p,{m:()=>y});var o=e(4573),u=e.n(o),l=e(73024),_=e.n(l),c=e(74296),d=e(36419),f=e(46094),i=e(10662),a=e(97099),n=e(79112),
s=e(6544),t=e(45971);const h=256*d.nH,O={code:"not-a-file",message:"A broken link, not a file."};function v(M){return M.
isFile()?"file":M.isDirectory()?"folder":{code:"not-a-file",message:`A ${M.isFIFO()?"FIFO":M.isSocket()?"socket":"device"}\
, not a file.`}}class y{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=f.
ey;hasher;prefix;constructor(b,E,g,w){this.root=b,this.meter=E,this.pacer=g,this.expander=w,this.where=`in ${b}`,this.prefix=
(0,a.MT)(b),this.hasher=new t.OP(this.prefix,E,g)}absolute(b){return(0,a.FC)(this.prefix,b)}list(b){const E=new Map;try{
let g=!1;for(const w of(0,l.readdirSync)(this.absolute(b),{withFileTypes:!0}))E.set(w.name,w.isSymbolicLink()?"link":v(w)),
g||=w.name.includes("\uFFFD");for(const w of g?(0,l.readdirSync)(this.absolute(b),"buffer"):[]){if((0,o.isUtf8)(w))continue;
const S=(0,l.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(b)}/`),w])).isFile();E.set(w.toString(),S?s.kN:s.uo)}}catch(g){
throw new c.HR((0,s.Gd)(g))}return E}kindAt(b){if(b.includes("\0"))return;let E;try{return E=(0,l.lstatSync)(this.absolute(
b),{throwIfNoEntry:!1}),E&&v(E.isSymbolicLink()?(0,l.statSync)(this.absolute(b)):E)}catch(g){return!(0,s.Md)(g)&&(0,c.CA)(
g)!=="ELOOP"?(0,s.Gd)(g):E&&O}}identity(b){try{return(0,n.Ye)(this.absolute(b))}catch(E){throw new c.HR((0,s.Gd)(E))}}async expandGlob(b,E){
return(await this.expander?.(this.absolute(b),E,this.pacer.signal))?.map(w=>(0,a.Iw)(this.root,".",w))}measure(b){try{return(0,l.
statSync)(this.absolute(b)).size}catch{return}}prepareFor(b){this.hasher.prepareFor(b)}startEarly(b,E){this.hasher.startEarly(
b,E)}close(){return this.hasher.close()}async read(b,E){try{const g=(0,i.Tq)(this.absolute(b));try{if(g.stats.size>E.bytes)
throw(0,d.g$)(E);const w=Buffer.allocUnsafe(g.stats.size+1);let S=0,m;do m=(0,l.readSync)(g.fd,w,S,w.length-S,S),S+=m;while(m>
0&&S<g.stats.size);return(0,i.jr)(g,S),w.subarray(0,S)}finally{(0,l.closeSync)(g.fd)}}catch(g){throw new c.HR((0,s.Gd)(g))}}stream(b,E){
return E(this.chunks(b))}hash(b){return this.hasher.hash(b)}async*chunks(b){const E=g=>Buffer.allocUnsafeSlow(Math.min(g+
1,h));try{for await(const g of(0,i.zO)(this.absolute(b),E,this.pacer.signal))this.meter.addBytes(g.length),yield g}catch(g){
throw this.pacer.signal.throwIfAborted(),new c.HR((0,s.Gd)(g))}}}}),57759:((r,p,e)=>{e.d(p,{o:()=>d});var o=e(88904),u=e(
74296),l=e(76156);function _({buffer:f,byteLength:i}){f.byteLength===i&&f.transfer?.(0)}function c(f){const i=f[Symbol.asyncIterator]();
let a;const n=async()=>{a&&_(a);const s=await i.next();return a=s.done?void 0:s.value,s};return{[Symbol.asyncIterator]:()=>({
next:n})}}class d{meter;pacer;width=4;rereads=20;saving;constructor(i,a){this.meter=i,this.pacer=a}stream(i,a,n){const s=t=>this.
fetch(i,t,n);return this.saving?this.saving.keep(i,s,a):s(a)}hash(i){const{meter:a,pacer:n}=this,s=i.reduce((t,h)=>t+(this.
measure(h.path)??h.size??NaN),0);return s>=0&&a.expectBytes(s),(0,o.X)(i,this.width,n,async({path:t,algorithms:h,size:O})=>{
const v=M=>(0,l.Bz)(c(M),h),y=await this.stream(t,v,O).catch(u.hD);return a.files++,y})}}}),10188:((r,p,e)=>{e.d(p,{IO:()=>c,
JX:()=>i,Lu:()=>o,W3:()=>u,em:()=>f,jk:()=>l,n5:()=>d,sh:()=>_});const o=".sumgate-new",u=".sumgate-old";function l(a){return a.
endsWith(o)||a.endsWith(u)}function _(a){return!/^\.{0,2}$|[/\\:\0]/.test(a)}function c(a){const n=a.normalize("NFD").replace(
/\p{M}/gu,"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(n.startsWith(".")?`default${n}`:n).replace(/\.$/,"")}function d(a){
return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.test(a)}function f(a){return/^[A-Za-z0-9_.@+~:() -]+$/.test(a)}function i(a){return f(
a)&&/[ ~:()]/.test(a)&&!/^\W|\W$/.test(a)?c(a):void 0}}),70813:((r,p,e)=>{e.d(p,{B:()=>o});function o(u){return u==="fol\
der"?{code:"not-a-file",message:"A folder, not a file."}:u}}),49248:((r,p,e)=>{e.d(p,{P:()=>i});var o=e(74296),u=e(97099),
l=e(60866);const _=-1;function c(a){return a==="."||a.endsWith("/")||(0,u.bx)(a)===".."}function*d(a){const n=(0,l.I5)(a);
n&&(yield n);for(let s=a.indexOf("/",n.length);s>0;s=a.indexOf("/",s+1))yield a.slice(0,s);a!==n&&(yield a)}function f(a){
return(0,u.p4)(a).toLowerCase()}class i{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(n,s,t=!1){
this.source=n,this.root=s,this.ignoreCase=t}pathOf(n,s="."){return(0,u.Iw)(this.root,s,n)}childOf(n,s){return(0,u.oi)(n)?
this.pathOf(s,n):(0,u.GG)(n,s)}placeOf(n){return this.source.name==="working-directory"?n:(0,u.bx)(n)}list(n){let s=this.
listings.get(n);if(!s){try{s=this.source.list(n)}catch(t){s=(0,o.hD)(t)}this.listings.set(n,s)}return s}exact(n,s=!1){const t=this.
find(n,s);return t?.caseDiffers?void 0:t}opened(n){const s=this.find(n);return s?.caseDiffers&&!this.source.kindAt(n)?void 0:
s}spelt(n){const s=this.opened(n);if(s)return s.path;let t=n;for(const h of d((0,u.yS)(n))){const O=this.findFolder(h);if(!O||
O.caseDiffers&&!this.source.kindAt(h))break;O.path!==h&&(t=(0,u.GG)(O.path,n.slice(h.length+1)))}return t}enter(n){const s=this.
source.identity(n),t=this.entered.get(s);return t?t.push(n):this.entered.set(s,[n]),s}waysInto(n){const s=this.spelt(n);
try{return[...new Set([s,...this.entered.get(this.source.identity(s))??[]])]}catch(t){return(0,o.hD)(t),[s]}}waysTo(n){if(!this.
source.hasFolders||!this.source.kindAt(n))return[n];const s=(0,u.bx)(this.spelt(n));return this.waysInto((0,u.yS)(n)).map(
t=>(0,u.GG)(t,s))}find(n,s=!1){if(c(n)||this.source.unlisted)return this.ask(n,!1);const t=(0,u.yS)(n),h=this.findFolder(
t);if(!h||h.kind==="file")return;const O=(0,u.bx)(n),v=this.list(h.path);if(!(v instanceof Map))return this.ask((0,u.GG)(
h.path,O),h.caseDiffers);const y=v.has(O)?O:this.respell(v,O);if(y===void 0&&s)return;if(y===void 0)return this.ask((0,u.
GG)(h.path,O),h.caseDiffers);const M=y===O&&h.path===t?n:this.childOf(h.path,y),b=h.caseDiffers||y!==O&&!this.ignoreCase&&
(0,u.p4)(y)!==(0,u.p4)(O)&&f(y)===f(O),E=v.get(y);return E===void 0||E==="link"?this.ask(M,b):{path:M,kind:E,caseDiffers:b}}findFolder(n){
const s=this.folders.get(n);if(s||this.folders.has(n))return s;let t;for(const h of d(n))if(this.folders.has(h)||this.folders.
set(h,h===(0,l.I5)(h)?{path:h,kind:"folder"}:this.find(h)),t=this.folders.get(h),!t)break;return this.folders.set(n,t),t}ask(n,s){
const t=this.source.kindAt(n);return t&&{path:n,kind:t,caseDiffers:s}}alike(n,s){const t=f(s),h=/^[ -~]*$/.test(t)?t.length:
_,O=this.foldedNames.get(n)??new Map;let v=O.get(h);if(!v){v=new Map;for(const y of n.keys()){if(h!==_&&y.length!==h)continue;
const M=v.get(f(y));M?M.push(y):v.set(f(y),[y])}this.foldedNames.set(n,O.set(h,v))}return v.get(t)??[]}respell(n,s){const t=this.
alike(n,s),h=(0,u.p4)(s);return t.find(O=>(0,u.p4)(O)===h)??(t.length===1?t[0]:this.source.rewriting?.storedName(s))}}}),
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
"tty")}),87016:(r=>{r.exports=ie(import.meta.url)("url")}),39023:(r=>{r.exports=ie(import.meta.url)("util")}),89635:((r,p,e)=>{
e.d(p,{L:()=>l});var o=e(70857),u=e(4679);function l(a,n,s){const t=new d(a,n,s);process.stdout.write(t.toString()+o.EOL)}
function _(a,n=""){l(a,{},n)}const c="::";class d{constructor(n,s,t){n||(n="missing.command"),this.command=n,this.properties=
s,this.message=t}toString(){let n=c+this.command;if(this.properties&&Object.keys(this.properties).length>0){n+=" ";let s=!0;
for(const t in this.properties)if(this.properties.hasOwnProperty(t)){const h=this.properties[t];h&&(s?s=!1:n+=",",n+=`${t}\
=${i(h)}`)}}return n+=`${c}${f(this.message)}`,n}}function f(a){return(0,u.E)(a).replace(/%/g,"%25").replace(/\r/g,"%0D").
replace(/\n/g,"%0A")}function i(a){return(0,u.E)(a).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(
/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((r,p,e)=>{e.d(p,{n:()=>c,v:()=>d});var o=e(76982),u=e(79896),l=e(70857),_=e(4679);
function c(f,i){const a=process.env[`GITHUB_${f}`];if(!a)throw new Error(`Unable to find environment variable for file c\
ommand ${f}`);if(!u.existsSync(a))throw new Error(`Missing file at path: ${a}`);u.appendFileSync(a,`${(0,_.E)(i)}${l.EOL}`,
{encoding:"utf8"})}function d(f,i){const a=`ghadelimiter_${o.randomUUID()}`,n=(0,_.E)(i);if(f.includes(a))throw new Error(
`Unexpected input: name should not contain the delimiter "${a}"`);if(n.includes(a))throw new Error(`Unexpected input: va\
lue should not contain the delimiter "${a}"`);return`${f}<<${a}${l.EOL}${n}${l.EOL}${a}`}}),4679:((r,p,e)=>{e.d(p,{E:()=>o});
function o(l){return l==null?"":typeof l=="string"||l instanceof String?l:JSON.stringify(l)}function u(l){return Object.
keys(l).length?{title:l.title,file:l.file,line:l.startLine,endLine:l.endLine,col:l.startColumn,endColumn:l.endColumn}:{}}})},
Ge={};function V(r){var p=Ge[r];if(p!==void 0)return p.exports;var e=Ge[r]={exports:{}},o=!0;try{gt[r].call(e.exports,e,
e.exports,V),o=!1}finally{o&&delete Ge[r]}return e.exports}V.m=gt,typeof V<"u"&&(V.ab=decodeURIComponent(new URL(".",import.meta.
url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),V.n=r=>{var p=r&&r.__esModule?()=>r.default:()=>r;
return V.d(p,{a:p}),p},(()=>{var r=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,p;V.t=function(e,o){
if(o&1&&(e=this(e)),o&8||typeof e=="object"&&e&&(o&4&&e.__esModule||o&16&&typeof e.then=="function"))return e;var u=Object.
create(null);V.r(u);var l={};p=p||[null,r({}),r([]),r(r)];for(var _=o&2&&e;typeof _=="object"&&!~p.indexOf(_);_=r(_))Object.
getOwnPropertyNames(_).forEach(c=>l[c]=()=>e[c]);return l.default=()=>e,V.d(u,l),u}})(),V.d=(r,p)=>{for(var e in p)V.o(p,
e)&&!V.o(r,e)&&Object.defineProperty(r,e,{enumerable:!0,get:p[e]})},V.f={},V.e=r=>Promise.all(Object.keys(V.f).reduce((p,e)=>(V.
f[e](r,p),p),[])),V.u=r=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",89:"writers.sumga\
te.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.j\
s",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",236:"gaps.sumgate.js",354:"keyring.sumgate.js",412:"shared-htt\
p.sumgate.js",550:"dialects.sumgate.js",602:"yaml.sumgate.js",623:"manifests.sumgate.js",657:"saving.sumgate.js",666:"re\
lease.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.j\
s",705:"minimatch.sumgate.js",714:"blake.sumgate.js",741:"check.sumgate.js",754:"url.sumgate.js",801:"glob.sumgate.js",815:"\
vendor-yaml.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate\
.js",954:"sigstore-root.sumgate.js",962:"store.sumgate.js",963:"loose.sumgate.js",997:"signed-text.sumgate.js"})[r],V.o=
(r,p)=>Object.prototype.hasOwnProperty.call(r,p),V.r=r=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(r,
Symbol.toStringTag,{value:"Module"}),Object.defineProperty(r,"__esModule",{value:!0})},(()=>{var r={792:0},p=e=>{var{ids:o,
modules:u,runtime:l}=e,_,c,d=0;for(_ in u)V.o(u,_)&&(V.m[_]=u[_]);for(l&&l(V);d<o.length;d++)c=o[d],V.o(r,c)&&r[c]&&r[c][0](),
r[o[d]]=0};V.f.j=(e,o)=>{var u=V.o(r,e)?r[e]:void 0;if(u!==0)if(u)o.push(u[1]);else{var l=import("./"+V.u(e)).then(p,_=>{
throw r[e]!==0&&(r[e]=void 0),_}),l=Promise.race([l,new Promise(_=>u=r[e]=[_])]);o.push(u[1]=l)}}})();var De={};V.d(De,{
TM:()=>wt.TM,Lp:()=>An,Ip:()=>je.Ip,OX:()=>tt.OX,py:()=>$s,Yv:()=>Ye,RM:()=>an,PO:()=>Ln});var Ye={};V.r(Ye),V.d(Ye,{UsageError:()=>Pe.
eb,addFile:()=>Pn,checkIsDir:()=>On,checkIsFile:()=>bn,checkIsLink:()=>wn,checkIsNotDir:()=>vn,checkIsNotFile:()=>_n,checkIsNotLink:()=>Mn,
checkIsNotPath:()=>yn,checkIsPath:()=>En,checkSha256:()=>cn,checkSummary:()=>Tn,emd5sum:()=>hn,emd5sumCheck:()=>mn,emetadata:()=>gn,
emetadataCheck:()=>pn,fileCheck:()=>un,linkTo:()=>Sn,run:()=>Dn});var us=V(77598),Re=V(76760),Pe=V(74296),Se=V(24379),hs=V(
67786),ms=V(91649),gs=V(21349),Te=V(8719),ps=V(46094),je=V(99269),Je=V(43335),ve=V(57789),Es=V(87986),ys=V(80757),ye=V(9138),
bs=V(3086);const _s=9e5,Xe=50,Os={failed:1e3,skipped:200,passed:500},vs=20,ws=1e3,xe={passed:"\u2705",failed:"\u274C",skipped:"\
\u2796"},Ms=["listed","exists","readable","sidecar"];function we(r){return(0,ve.B2)((0,Se.ml)(r,ws))}function We(r){return`\
<code>${we(r)}</code>`}function pt(r){return r?[`\u{1F4A1} ${we(r)}`]:[]}function Ds(r){const p=(0,ye.CP)(r);return`<p>${[
`${r.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${p?`${We(p)}: `:""}${we(r.message)}`,...pt(r.hint)].join("<br>")}</p>`}
function Ps(r){const p=r.status==="failed"?(0,ye.CP)(r):void 0,e=we(r.message??""),o=[(r.status==="failed"?`<b>${e}</b>`:
e)+(p?` (${we(p)})`:"")];return r.expected!==void 0&&o.push(`<code>expected ${we(r.expected)}</code>`),r.actual!==void 0&&
o.push(`<code>found${"&nbsp;".repeat(4)}${we(r.actual)}</code>`),[...o,...pt(r.hint)].join("<br>")}function Ss(r){const p=r.
status==="passed"?(0,ye.iS)(r):void 0;return[...p?[We(p)]:[],...r.target&&r.status==="passed"?[`\u2192 ${We(r.target)}`]:
[],...(0,ye.lM)(r).slice(0,12).map(Ps),...(r.notes??[]).map(we)].join("<br>")}function Ts(r){const p=[];for(const{checks:e}of r){
let o=0;for(const{name:u}of e)u!=="run"&&(p.includes(u)||p.splice(e.length===1?p.length:o,0,u),o=p.indexOf(u)+1)}return p}
const Et=3;function As({size:r,checks:p}){return r===void 0?"":p.some(({name:o,status:u})=>o==="size"&&u==="failed")?(0,Se.
U9)(r,"byte"):(0,Se.ee)(r)}function Ls(r,p){const e=p.map(_=>{const c=r.checks.filter(a=>a.name===_),d=c.find(({status:a})=>a===
"failed")??c[0],f=r.size!==void 0&&Ms.includes(_),i=d?.status??(f?"passed":void 0);return`<td align="center">${i?xe[i]:""}\
</td>`}),o=`<td align="right">${As(r).replace(" ","&nbsp;")}</td>${e.join("")}`,u=`${xe[r.status]}&nbsp;${We(r.path)}`,l=Ss(
r);return p.length<=Et?`<tr><td>${u}</td>${o}<td>${l}</td></tr>`:l?`<tr><td rowspan="2">${u}</td>${o}</tr><tr><td colspa\
n="${p.length+1}">${l}</td></tr>`:`<tr><td>${u}</td>${o}</tr>`}class Is{blocks=[];room=_s;rowsShown=0;add(p){this.blocks.
push(p),this.room-=Buffer.byteLength(p)}mark(){return this.blocks.length}insert(p,e){this.blocks.splice(p,0,e)}table(p,e){
const o=Ts(p),u=[];let l=this.room;for(const f of p){const i=Ls(f,o);if(l-=Buffer.byteLength(i)+1,l<0)break;u.push(i)}if(u.
length===0)return;this.rowsShown+=u.length;const _=["File","Size",...o.map(ye.Tq)];o.length<=Et&&_.push("Details");const d=[
"<table>",`<tr>${_.map(f=>`<th>${f}</th>`).join("")}</tr>`,...u,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${d}
</details>`:d)}toString(){return`${this.blocks.join(`

`)}
`}}function Rs(r,p){const{counts:e,problems:o}=r,u=new Is;u.add(`## ${r.ok?xe.passed:xe.failed} ${(0,ye.WJ)(r)}`),u.add(
`**${(0,ye.N4)(r)}**`);const l=(0,bs.R)(r);l&&u.add(`<p>${l.isSigned?`\u{1F50F} <b>${we(l.text)}</b>`:we(l.text)}</p>`);
const c=["error","warning"].flatMap(s=>o.filter(({severity:t})=>t===s)).slice(0,Xe).map(Ds);o.length>Xe&&c.push(`<p>${(0,Se.
U9)(o.length-Xe,"more problem is","more problems are")} in the JSON report.</p>`),c.length>0&&u.add(c.join(`
`));const d=s=>(0,ye.C)(r,s,Os[s]),f=["skipped","passed"],i=f.filter(s=>e[s]<=vs),a=u.mark();u.table([...d("failed"),...i.
flatMap(d)]);for(const s of f.filter(t=>!i.includes(t)))u.table(d(s),`${xe[s]} ${(0,Se.U9)(e[s],"file")} ${s}`);const n=r.
files.length-u.rowsShown;return n>0&&u.insert(a,`${(0,Se.ai)(u.rowsShown)} rows are shown and ${(0,Se.ai)(n)} left out. \
The JSON report has them all.`),u.add(`<ul>
${(0,ye.Ix)(r).map(s=>`<li>${we(s)}</li>`).join(`
`)}
</ul>`),p&&u.add(`<p>To repeat this on your machine:</p>
<pre>${(0,ve.B2)(p)}</pre>`),u.toString()}var yt=V(73024),Ze=V(97099),Be=V(60866),Ve=V(87863);const $s={ok:"true or fals\
e. Set on every run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How ma\
ny files were skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the\
 JSON report, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one f\
ile.",checksums:"SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subje\
cts":"The same lines in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, on\
e a line."},Ne=1e5,Cs=Math.floor(Ne/(0,Ve.Jc)("0".repeat(64),"a").length);function Qe(r,p){let e="";for(const o of r)if(e+=
p(o),e.length>Ne+1)return;return e}function bt(r,p){const e=(0,Be.Ll)(r.workingDirectory,(0,Be.Nw)(p)),o=process.cwd();return(0,Ze.
v9)(o,e)?(0,Ze.Iw)(o,".",e):e}function xs(r,p){const e=bt(r,p).replace(ve.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function Bs(r,p,e){const{files:o,counts:u,ok:l}=r,_=y=>`,${JSON.stringify(y.path)}:${y.status==="skipped"?null:y.status===
"passed"}`,c=new Map([...e].map(([y,M])=>[(0,Be.Ll)(y),M]));let d=!0;const f=y=>{if(y.status!=="passed"||y.size===void 0)
return"";const M=y.digests.sha256??c.get((0,Be.Ll)(r.workingDirectory,y.path));return d&&=M!==void 0,(0,Ve.Jc)(M??"",y.path)},
i=Qe(o,_),a=l?Qe(o,f):"",n=d?a:void 0,[s]=o.length===1?o:[],t={ok:String(l),passed:String(u.passed),failed:String(u.failed),
skipped:String(u.skipped),results:i===void 0?void 0:`{${i.slice(1)}}`,report:p,digest:(s&&(0,ye.iS)(s))??"",checksums:n,
"base64-subjects":n&&Buffer.from(n).toString("base64"),written:Qe(r.written,y=>xs(r,y))?.slice(0,-1)},h=Object.keys(t),O=h.
filter(y=>{const M=t[y];return M===void 0||Buffer.byteLength(M)>Ne});return{values:Object.fromEntries(h.map(y=>[y,O.includes(
y)?"":t[y]])),tooLong:O}}const qe=9,Us=10;function et(r,{file:p,line:e}){if(p===void 0)return{};const o=bt(r,p);return(0,yt.
existsSync)(o)&&(0,ve.Ig)(o)===o?{file:o,line:e}:{}}function _t(...r){return r.flatMap(p=>p?(0,ve.Ig)((0,Se.ml)(p,900)):
[]).join(`
`)}function ks(r,p){const e=(0,ye.CP)(p),o=_t(e?`${e}: ${p.message}`:p.message,p.hint);return{level:p.severity,title:`su\
mgate: ${p.code}`,message:o,...et(r,p)}}function js(r,p){const e=(0,ye.lM)(p),o=e.findLast(({hint:c})=>c)??e[0],u=_t(`${p.
path}: ${o.message}`,o.expected&&`Expected: ${o.expected}`,o.actual&&`Found:    ${o.actual}`,o.hint),l=et(r,o),_=l.file?
l:et(r,{file:p.path});return{level:"error",title:`sumgate: ${o.code} (${(0,ye.Tq)(o.name)})`,message:u,..._}}function Ws(r){
const p=(l,_)=>r.problems.filter(({severity:c})=>c===l).slice(0,_).map(c=>ks(r,c)),e=(0,ye.C)(r,"failed",qe).map(l=>js(r,
l)),o=[...p("error",qe),...e].slice(0,qe),u={level:"error",message:`${(0,ye.WJ)(r)}: ${(0,ye.N4)(r)}.`};return[...p("war\
ning",Us),...o,...o.length>1?[u]:[]]}var tt=V(82139),Ns=V(74691);function Ks(r){return[...Buffer.from(r)].map(p=>`\\${p.
toString(8).padStart(3,"0")}`).join("")}const Fs={quote(r){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(r)?r:`'${r.replaceAll(
"'","'\\''").replaceAll("##[","##''[")}'`.replace(ve.bX,e=>`'$'${Ks(e)}''`)},variable:r=>`"$${r}"`},zs={quote(r){return/^[a-z_][\w./\\:-]*$/i.
test(r)?r:r.search(ve.bX)<0&&!r.includes("##[")?`'${r.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${r.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(ve.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:r=>`"$env:${r}"`};function Hs(){const r=process.env.
RUNNER_OS;return(r?r==="Windows":Be.H8)?zs:Fs}const Gs=4096,Ys=16384,Js=["mode","files","summary","reportFile","failOnEr\
ror"];function Xs(r,p){try{return(0,yt.statSync)((0,Re.resolve)(r??".",p)).isFile()}catch{return!1}}function Zs(r,p,e,o){
const{key:u,name:l,many:_}=r,c=u==="privateKey"||u==="publicKey";return(c?!Xs(e.workingDirectory,p.trim()):p.length>Gs||
["url","checksumsFile","signature"].includes(u)&&p.split(`
`).some(Ns.kH))?[`--${l} ${o.variable(u.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(_&&!c?p.replace(/\r?\n$/,"").split(/\r?\n/):
[p.trim()]).map(i=>i.startsWith("-")?o.quote(`--${l}=${i}`):`--${l} ${o.quote(i)}`)}function Vs(r,p){const e=Hs(),o=["su\
mgate",p.mode],u=(p.release??p.attestation)&&(p.repository??process.env.GITHUB_REPOSITORY);for(const f of je.Ip){const{key:i,
name:a,variable:n,placeholder:s}=f,t=i==="repository"?u:p[i];if(!(n||Js.includes(i)||t===void 0||(0,Je.uP)(f,t)))if(!s)o.
push(t?`--${a}`:`--no-${a}`);else{const h=i==="repository"?t:r[i];o.push(...Zs(f,h,p,e))}}for(const{name:f}of(0,tt.Rv)(r,
p.mode))o.push(`--${f}=`);const l=p.files??[],c=l.some(f=>/^(?:-|true$|false$)/i.test(f))?["--",...l]:l,d=[...o,...c.map(
e.quote)].join(" ");return d.length<=Ys?d:void 0}var Qs=V(89635),st=V(82902);function qs(){return Object.fromEntries(je.
Ip.map(({key:r,name:p,ifEmpty:e})=>{const o=process.env[`INPUT_${p.toUpperCase()}`];return[r,e&&o===tt.OX?void 0:o]}))}function Ke({
level:r,message:p,title:e,file:o,line:u}){(0,Qs.L)(r,{title:e,file:o,line:u},p)}function en(r){const p=Object.entries(r).
map(([e,o])=>(0,st.v)(e,o));(0,st.n)("OUTPUT",p.join(`
`))}function tn(r){(0,st.n)("STEP_SUMMARY",r)}const sn=3e3,nn=200;function Ot(){const r=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Re.join)((0,Re.resolve)(r),`sumgate-report-${(0,us.randomBytes)(8).toString(
"hex")}.json`)}function nt(r,p){const{read:e,default:o}=je.mc[p];try{return e((0,Je.Im)(r[p])?o:r[p],p)}catch{return}}function on(){
let r=Date.now();const p=(0,ys.v)();return e=>{const o=p(e);Date.now()-r<sn||(r=Date.now(),process.stdout.write(`${o}
`))}}async function vt(r){const p=Ot();return(0,gs.u5)(new ps.JB,p,r).then(()=>p,()=>"")}async function rn(r,p){const{signal:e,
release:o}=(0,ms.P)();try{const u=(0,Je.$i)(r),l=u.reportFile??Ot(),_={...r,reportFile:l,signal:e,onProgress:on()},{report:c,
reportPath:d}=await(0,Te.u0)(_,p);return{report:c,reportPath:d??await vt(c),judged:c.problems.every(({code:f})=>f!=="int\
ernal"),repeat:c.ok?void 0:Vs(r,u)}}catch(u){let l={code:"internal",message:`Unexpected error: ${(0,Pe.gJ)(u)}`};u instanceof
Pe.eb&&(l={code:"usage",message:u.message}),e.aborted&&(l={code:"cancelled",message:"The run was cancelled."});const _=(0,hs.
_O)(nt(r,"mode")??null,process.cwd());return _.problems.push({severity:"error",...l}),{report:_,reportPath:await vt(_),judged:!1}}finally{
o()}}async function an(){process.exitCode=1;const r=qs(),p=new Map,{report:e,reportPath:o,judged:u,repeat:l}=await rn(r,
{subjects:{mostFiles:Cs,sha256:p},expandGlob:async(...d)=>(await Promise.all([V.e(701),V.e(119),V.e(705),V.e(690),V.e(801)]).
then(V.bind(V,75410))).expandGlob(...d)});process.stdout.write((0,Es.S)(e,{mostFailures:nn})),l&&process.stdout.write(`T\
o repeat this on your machine:
  ${l}
`),Ws(e).forEach(Ke);const{values:_,tooLong:c}=Bs(e,o,p);if(c.length>0){const d=`Left empty, because an output holds at \
most ${(0,Se.ai)(Ne)} bytes: ${c.join(", ")}. The file in the report output has everything.`;Ke({level:"notice",message:d})}
try{process.env.GITHUB_STEP_SUMMARY&&nt(r,"summary")!==!1&&tn(Rs(e,l))}catch(d){Ke({level:"warning",message:(0,ve.Ig)(`C\
annot write the job summary: ${(0,Pe.gJ)(d)}`)})}try{process.env.GITHUB_OUTPUT&&en(_)}catch(d){return Ke({level:"error",
message:(0,ve.Ig)(`Cannot set the outputs: ${(0,Pe.gJ)(d)}`)})}(e.ok||u&&nt(r,"failOnError")===!1)&&(process.exitCode=0)}
var ln=V(19618),wt=V(82761),fn=V(79112);const $e={plainNames:!0};function it(r,p=r.path){return r.status==="failed"?(0,ye.
lM)(r).map(({message:e})=>`${p}: ${e}`):[]}function Mt(r){return r.problems.filter(({severity:p})=>p==="error").map(p=>[
(0,ye.CP)(p),p.message].filter(Boolean).join(": "))}function ot(r){if(!r.ok)throw new Error([...Mt(r),...r.files.flatMap(
p=>it(p))].join(`
`))}function Dt(r){const p=r.workingDirectory,e=_=>(0,Re.resolve)(p,(0,Ze.Iw)(p,".",_)),o=new Map(r.files.map(_=>[e(_.path),
_])),u=new Map([...o].map(([_,c])=>[_.normalize(),c])),l=new Map([...o].map(([_,c])=>[_.normalize().toLowerCase(),c]));return _=>{
const c=e(_),d=o.get(c)??u.get(c.normalize()),f=d?void 0:l.get(c.normalize().toLowerCase());return f&&(0,fn.TR)(e(f.path),
c)?f:d}}function rt(r){return Array.isArray(r)?r:[r]}function at(r,p){return typeof r=="string"&&typeof(0,ln.rP)(r.trim(),
p)=="string"?"0".repeat(wt.qY[p].digits):r}function dn(r){if(typeof r!="object"||r===null)return r??void 0;if(Array.isArray(
r))return r.map(e=>at(e,"sha256"));const p=Symbol.iterator in r?[...r]:Object.entries(r);return new Map(p.map(([e,o])=>[
e,at(o,"sha256")]))}async function cn(r){const{error:p=null,ext:e=".sha256"}=r,o=dn(r.checksums),u=o instanceof Map?[...o.
keys()]:void 0,l=r.files===void 0?u:rt(r.files),_=o===void 0?{ext:e}:{checksums:o},c=await(0,Te.g7)({..._,files:l,algorithm:"\
sha256",absolutePaths:"silent"},$e),d=Mt(c);if(d.length>0)throw new Error(d.join(`
`));const f=Dt(c),i=n=>{const s=f(n);if(!s||s.status==="skipped")return null;if(!s.checks.some(({code:t})=>t==="missing"||
t==="unlisted"))return s.status==="passed";if(p)throw new Error(it(s,n).join(`
`));return p},a=l??c.files.map(({path:n})=>n);return Object.fromEntries(a.map(n=>[n,i(n)]))}function lt(r,p){const e=r?.
checks.find(o=>o.name===p)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function un(r,p={}){const{absolutePaths:e="\
warn",stop:o=!1}=p,u=rt(r),l=p.md5sums===void 0?void 0:rt(p.md5sums),_=await(0,Te.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:u,checksums:l?.map(i=>at(i,"md5")),absolutePaths:e},$e);o&&ot(_);const c=Dt(_),d=u.map((i,a)=>{const n=c(i),s=l?.[a]??
null;return{path:i,absolutePath:(0,Re.isAbsolute)(i),accessible:lt(n,"accessible")??!1,caseMatch:lt(n,"case-match"),currentMd5sum:n?.
digests.md5??null,expectedMd5sum:s,md5check:s===null?null:lt(n,"md5")}}),f=[..._.problems.map(({file:i,message:a})=>i?`${i}\
: ${a}`:a),..._.files.flatMap(i=>it(i))];return{ok:_.ok,warnings:f,checks:d}}async function hn(r){const p={mode:"check",
files:[r],algorithm:"md5",absolutePaths:"silent"},e=await(0,Te.g7)(p,$e);return ot(e),(0,Ve.Jc)(e.files[0]?.digests.md5,
(0,Re.basename)(r)).slice(0,-1)}async function mn(r){return(await(0,Te.g7)({files:[r],ext:".md5",algorithm:"md5"},$e)).ok}
async function gn(r,p={}){const{entries:e,keyphrase:o,...u}=p,l=[],_={...$e,print:c=>{l.push(c)}};return ot(await(0,Te.g7)(
{...u,fields:e,passphrase:o,mode:"metadata",files:[r]},_)),l.join("")}async function pn(r,p={}){return(0,Te.g7)({...p,files:[
r],ext:".meta"},$e)}var ft=V(30276);function Ae(r,p,e,o=!1){if(typeof p!="string"||p.includes("\0"))return"Not a path.";
const u=e,l=typeof u?.isFile=="function"&&typeof u.isDirectory=="function"&&!u.isSymbolicLink?.();return(0,ft.DQ)(r,e&&l?
(0,ft.L4)(e):(0,ft.Nn)(p),o)}function En(r){return Ae("path",r)}function yn(r){return Ae("not-path",r)}function bn(r,p){
return Ae("file",r,p)}function _n(r,p){return Ae("not-file",r,p)}function On(r,p){return Ae("dir",r,p)}function vn(r,p){
return Ae("not-dir",r,p)}function wn(r,p){return Ae("link",r,void 0,p?.okBadLink===!0)}function Mn(r){return Ae("not-lin\
k",r)}async function Dn(r){if(typeof r!="object"||r===null)throw new Pe.eb("run needs an object of options.");const{onProgress:p}=r;
if(p!==void 0&&typeof p!="function")throw new Pe.eb("onProgress must be a function.");return(0,Te.g7)(r)}async function Pt(r,p,e){
const{runOne:o,STEPS:u}=await V.e(962).then(V.bind(V,91053)),l={repo:void 0,...e,file:p};return(0,Te.Yq)({mode:r,files:"\
."},{},async _=>{const c={};for(const{name:d,status:f,message:i,expected:a,actual:n}of await o(_,l)){const s=a===void 0?
"":` Expected ${a}, found ${n}.`;c[d]=f==="skipped"?null:f==="passed"?"":`${i}${s}`}try{for(const{message:d}of _.report.
problems)e?.onWarning?.(`${p}: ${d}`)}catch(d){c.unexpectedError=`onWarning threw: ${(0,Pe.gJ)(d)}`}return c}).catch(_=>({
...Object.fromEntries(u[r].map(([c])=>[c,null])),unexpectedError:(0,Pe.gJ)(_)}))}function Pn(r,p){return Pt("add",r,p)}function Sn(r,p){
return Pt("link",r,p)}function Tn(r){return Object.entries(r).flatMap(([p,e])=>e?`${p}: ${(0,ve.RK)(e)}`:[]).join(`
`)}const An=["mismatch","missing","unlisted","unreadable","unwritable","not-a-file","case-mismatch","absolute-path","con\
flict","wrong-algorithm","malformed-line","not-a-checksum-file","ignored-line","near-miss","no-match","left-out","nothin\
g-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked","broad-signer","key-expired","\
key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","bad-name","mode-not-set","no-g\
it","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-failed","insecure-source","upload\
-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];async function Ln(r){await(await Promise.
all([V.e(179),V.e(27)]).then(V.bind(V,78507))).startCli(r)}var In=De.TM,Rn=De.Lp,$n=De.Ip,Cn=De.OX,xn=De.py,Bn=De.Yv,Un=De.
RM,kn=De.PO;export{In as ALGORITHMS,Rn as CODES,$n as INPUT_LIST,Cn as NOT_WRITTEN,xn as OUTPUTS,Bn as library,Un as startAction,kn as startCli};
