import{createRequire as fe}from"module";var xt={2761:((n,f,e)=>{e.d(f,{BY:()=>m,Kb:()=>s,TM:()=>d,UF:()=>i,jg:()=>_,kM:()=>E,
qY:()=>a});const a={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-512":{digits:128,title:"\
SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},blake2s:{
digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},
d=Object.keys(a),l=new Map,w=new Map;for(const t of d){const{aliases:o,digits:p}=a[t];for(const h of[t.replace("-",""),...o])
l.set(h,t);w.set(p,[...w.get(p)??[],t])}function _(t){return l.get(t.toLowerCase().replace(/[-_ ]/g,""))}function E(t){return w.
get(t)??[]}function m(t){return w.has(t)}const r=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
function i(t){for(const o of[...t.matchAll(r)].reverse())if(!(/^b2$/i.test(o[0])&&!/\.b2$/i.test(t)))return _(o[1]??"")??
"blake2b"}function s(t,o){return t.includes(o)?t:[...t,o]}}),8904:((n,f,e)=>{e.d(f,{X:()=>w,_:()=>d});const a=10;class d{signal;deadline=Date.
now()+a;constructor(E){this.signal=E}get due(){return Date.now()>=this.deadline}async rest(){await new Promise(E=>setImmediate(
E)),this.signal.throwIfAborted(),this.deadline=Date.now()+a}}async function l(_){for(const E of await Promise.allSettled(
_))if(E.status==="rejected")throw E.reason}async function w(_,E,m,r){const i=new Array(_.length);let s=0;const t=async()=>{
try{for(;s<_.length;){const o=s++;m.due&&await m.rest(),m.signal.throwIfAborted(),i[o]=await r(_[o])}}finally{s=_.length}};
return await l(Array.from({length:Math.min(E,_.length)},t)),i}}),4296:((n,f,e)=>{e.d(f,{CA:()=>_,HR:()=>d,eb:()=>a,gJ:()=>E,
hD:()=>l});class a extends Error{static name="UsageError";name="UsageError";code="usage"}class d extends Error{finding;name="\
Failure";constructor(r){super(r.message),this.finding=r}}function l(m){if(m instanceof d)return m.finding;throw m}function w(m,r){
const i=m?.[r];return typeof i=="string"?i:void 0}function _(m){return w(m,"code")}function E(m){const r=typeof m?.toString==
"function";return w(m,"message")||(r?String(m):"no message")}}),6419:((n,f,e)=>{e.d(f,{$v:()=>_,Ah:()=>m,BJ:()=>s,D6:()=>w,
OO:()=>r,by:()=>E,g$:()=>o,hF:()=>i,nH:()=>l,sT:()=>p,th:()=>t});var a=e(4379),d=e(4296);const l=1024,w=1024*l,_={bytes:256*
w,of:"a checksum file"},E={bytes:64*l,of:"a line"},m={bytes:w,of:"a sidecar or .meta file"},r={bytes:16*w,of:"a key or s\
ignature file"},i={bytes:1024*w,of:"a file under a signify or legacy minisign signature"},s=1e6,t=4e6;function o(h,g){const v=`\
Larger than ${(0,a.ee)(h.bytes)}, the limit for ${h.of}.`;return new d.HR({code:"limit",message:v,...g})}function p(h){if(!(h<=
s))throw new d.HR({code:"limit",message:`More than ${(0,a.ai)(s)} files, the limit for one run.`,hint:"Split the work ov\
er several steps, each with its own folder and checksum file."})}}),4379:((n,f,e)=>{e.d(f,{U9:()=>d,Vo:()=>_,ai:()=>a,ee:()=>l,
ml:()=>w,yU:()=>m});function a(r){return String(r).replace(/\B(?=(\d{3})+$)/g,",")}function d(r,i,s=`${i}s`){return`${a(
r)} ${r===1?i:s}`}function l(r){let i=r;for(const s of["B","KiB","MiB","GiB"]){if(i<1024)return`${Number.isInteger(i)?i:
i.toFixed(1)} ${s}`;i/=1024}return`${i.toFixed(1)} TiB`}function w(r,i=80){return r.length>i?`${r.slice(0,i).replace(/[\ud800-\udbff]$/,
"")}\u2026`:r}function _(r){return r.length<2?r.join(""):`${r.slice(0,-1).join(", ")} or ${r.at(-1)}`}const E=5;function m(r,i=r.
length){const s=i-E;return r.slice(0,E).join(", ")+(s>0?` and ${a(s)} more`:"")}}),7786:((n,f,e)=>{e.d(f,{Ix:()=>w,OB:()=>_,
_O:()=>m,bF:()=>l,gz:()=>a,hT:()=>d,j$:()=>E});function a(r,i){return{name:r,status:"failed",...i}}function d(r,i){return{
name:r,status:"skipped",...i}}function l(r){return{name:r,status:"passed"}}function w(r){return r.status==="failed"}function _(r,i,s){
let t="skipped";for(const o of i)o.status==="failed"?t="failed":o.status==="passed"&&t==="skipped"&&(t="passed");return s?
{path:r,status:t,size:s.size,digests:s.digests,checks:i}:{path:r,status:t,digests:{},checks:i}}function E(r){return _(r,
[d("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function m(r,i){return{version:1,mode:r,ok:!1,
workingDirectory:i,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),
1906:((n,f,e)=>{e.d(f,{t:()=>a});const a=[".asc",".sig",".gpg",".sign",".minisig"],d=null}),1649:((n,f,e)=>{e.d(f,{P:()=>d});
const a=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function d(){const l=new AbortController,w=()=>a.forEach(E=>process.off(
E,_)),_=E=>{w(),l.abort(E)};return a.forEach(E=>process.on(E,_)),{signal:l.signal,release:w}}}),1349:((n,f,e)=>{e.d(f,{aS:()=>t,
rs:()=>r,u5:()=>s});var a=e(6760),d=e.n(a),l=e(4296),w=e(6094),_=e(7099),E=e(5104),m=e(3414);function r({settings:o,root:p}){
const{reportFile:h,checksumsFile:g=[],files:v=[],publicKey:O=[],signature:u}=o;if(h===void 0)return;const c=(0,_.Iw)(p,"\
.",h);if([...g,...v,...O,u,o.privateKey].some(y=>y!==void 0&&(0,_.Iw)(p,".",y.trim())===c))throw new l.eb(`report-file w\
ould overwrite ${h}, which this run also uses.`)}function i({report:o,root:p,settings:h,disk:g},v){if(!g.kindAt(v))return!1;
const{files:O,written:u,checksumFiles:c=[]}=o;for(let b=v;b;b=(0,m.ED)(b,h.ext)){const[y,M]=[(0,_.bx)(b),(0,a.resolve)(p,
b)],T=k=>k?.endsWith(y)===!0&&(0,a.resolve)(p,k)===M;if(u.some(T)||c.some(k=>T(k.path))||O.some(k=>T(k.path)||T(k.target)))
return!0}return!1}function s(o,p,h){return o.write([{path:p,shown:`the report ${p}`,data:(0,E.l)(h)}])}async function t(o){
const{reportFile:p}=o.settings;if(p===void 0)return;const h=(0,_.Iw)(o.root,".",p);if(i(o,h)){const v=`Cannot write the \
report ${h}: this run also uses that file.`;throw new l.HR({code:"unwritable",message:v})}const g=o.disk.absolute(h);return await s(
o.writer,g,o.report),g}}),1630:((n,f,e)=>{e.d(f,{u0:()=>Ee,g7:()=>he,Yq:()=>ee});var a=e(3024),d=e(6760),l=e(8904),w=e(4296);
const _=20;class E{report;isFatal;errors=0;fatalWarnings=0;constructor(P,D=()=>!1){this.report=P,this.isFatal=D}get hasError(){
return this.errors>0}add(P){P.severity==="error"?this.errors++:this.isFatal(P)&&this.fatalWarnings++,this.report.problems.
push(P)}error(P){this.add({severity:"error",...P})}warn(P){this.add({severity:"warning",...P})}raise(P,D){P==="fail"&&this.
error(D),P==="warn"&&this.warn(D)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(P){this.report.leftOut.
own++<_&&(this.report.ownFiles??=[]).push(P)}}var m=e(4379);class r{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(P){Atomics.add(this.sharedBytes,
0,BigInt(P))}expectBytes(P){this.totalBytes=this.bytes+P}snapshot(){const{phase:P,totalFiles:D,totalBytes:L,bytes:R}=this,
H={phase:P,files:Math.min(this.files,D),totalFiles:D,bytes:R};return L!==void 0&&L>=R?{...H,totalBytes:L}:H}}var i=e(7786),
s=e(6094),t=e(7099),o=e(6544),p=e(4021),h=e(2139),g=e(3335),v=e(1497),O=e(9248),u=e(1120),c=e(8194),b=e(6419),y=e(7972),
M=e(9618),T=e(3414),k=e(1287),I=e(1636);function C(A,P){return{path:A,kind:P,expected:[]}}function J(A,P){(A.checks??=[]).
push(P)}function W(A,...P){for(const D of P)J(A,D);A.isDecided=!0}function le(A){return A.expected.length>0||A.size!==void 0||
A.signature!==void 0}function se(A,P,D){for(const{severity:L,...R}of D)L==="warning"?A.warn(R):W(P,(0,i.gz)("sidecar",R));
return!P.isDecided}class ce{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;constructor(P,D,L){this.selection=
P,this.absolutePaths=D,this.scope=L}expect(P,D,L,R){const H={entry:D,algorithm:(0,M.pQ)(D,P.preferred),file:P.info.path},
K=P.info.signature?.signer;let z=this.targets.get(L);return z?z.expected.push(H):this.targets.set(L,z={path:L,kind:R,expected:[
H]}),K&&(z.signer=K),z}expectAt(P,D,L){const R=this.scope.tree.exact(L)?.kind;D.digest!==y._.digest?this.expect(P,D,L,R):
this.targets.has(L)||this.targets.set(L,{...C(L,R),checks:[(0,i.hT)("digest")]})}async addNamed(P,D){const{scope:L,selection:R}=this,
{reader:H,found:K}=await(0,I.jN)(P,D,R,L);P.info.reading=H.reading,ae(L.tree,D,K);const z=[],Y=(te,de)=>{const oe=de?.caseDiffers?
void 0:de,Me=oe?.path??this.placeOfMissing(H,te);if(Me===P.path)return L.findings.warn({code:"ignored-line",message:"The\
 list\u2019s entry for itself cannot be right, and was skipped.",file:P.info.path,line:te.line});if(!(!R||R.files.has(de?.
path??Me)||R.covers(Me)||te.cutShort&&!de)){P.info.notSelected++,this.passedOver.set((0,I.OD)(te.name??"").at(-1)??"",te.
name??"");return}const Ve=!oe&&H.isAmbiguous?.(te.name??"")&&H.paths(te.name??"").some(Qe=>L.tree.exact(Qe)),mt=this.expect(
P,te,Me,oe?.kind);if(Ve)return this.refuseAmbiguous(P,te,mt);if(pe(P,te,Me)&&(z.push(te),this.absolutePaths==="stop"&&!mt.
isDecided)){const Qe=`The name ${te.name} is absolute, or climbs out of the working directory.`,Ht={file:P.info.path,line:te.
line};W(mt,(0,i.gz)("absolute-path",{code:"absolute-path",message:Qe,...Ht}))}};for(let te=0;te<D.length;te++)Y(D[te],K[te]),
(!K[te]||te%4096===0)&&L.pacer.due&&await L.pacer.rest();const[X]=z;!X||this.absolutePaths!=="warn"||L.findings.warn({code:"\
absolute-path",message:`${(0,m.U9)(z.length,"name is","names are")} absolute or outside the working directory, such as ${(0,m.
ml)(X.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:P.info.
path,line:X.line})}refuseAmbiguous(P,D,L){const R=`${D.name} is not there, and its base name alone is ambiguous.`,H="Run\
 from the folder that the list\u2019s names start in.",K={file:P.info.path,line:D.line};L.isDecided||W(L,(0,i.gz)("exist\
s",{code:"missing",message:R,hint:H,...K}))}placeOfMissing(P,D){const{selection:L}=this,{tree:R}=this.scope,H=D.name,[K=H]=P.
paths(H);if(!L||L.covers(K))return K;const z=[H,...(0,I.Hz)(D)].flatMap(Y=>P.paths(Y)).flatMap(Y=>{const X=R.find((0,t.yS)(
Y))?.path??(0,t.yS)(Y),te=R.placeOf(Y);return[Y,(0,t.GG)(X,(0,t.bx)(Y)),Y.normalize(),Y.normalize("NFD"),te,R.source.rewriting?.
likelyName(te)??te]});return[...new Set(z)].find(Y=>L.covers(Y))??K}}function ae(A,P,D){if(!D.some(R=>R?.respelt))return;
const L=new Map;D.forEach((R,H)=>{if(!R||R.respelt&&!A.source.rewriting)return;const K=R.respelt?P[H]?.name??null:null;L.
set(R.path,(L.get(R.path)??new Set).add(K))}),D.forEach((R,H)=>{const K=R?.respelt?L.get(R.path):void 0;K&&(K.has(null)||
K.size>1)&&(D[H]=void 0)})}function pe(A,P,D){const L=P.name;return d.win32.isAbsolute(L)&&((0,d.isAbsolute)(L)||!D.endsWith(
L))?!0:(0,t._K)(D)&&(0,t.Gz)(A.folder,D)===void 0}function De({entries:A,info:P},D){A.length>b.BJ&&(0,b.sT)(new Set(A.map(
({name:H})=>H)).size);const L=A.filter(({name:H})=>H!==null),R=A.find(({name:H})=>H===null);if(R&&L.length>0){const H=A.
length-L.length-1,K=`A digest without a name, among named entries${H>0?` (and ${H} more)`:""}.`;D.error({code:"malformed\
-line",message:K,file:P.path,line:R.line})}return L}async function Se(A,P,D,L){const R=new ce(P,D,L),{targets:H}=R,K=[];
for(const X of A){const de=X.info.origin==="inline"&&(0,k.jA)(X.entries)?[]:De(X,L.findings);de.length>0?await R.addNamed(
X,de):K.push(X)}if(P){const X=A.flatMap(({path:te,info:de})=>[te,de.signature?.file].filter(oe=>oe!==void 0));(0,T.ov)(P,
{own:X,keep:te=>H.has(te)})}for(const X of K){if(X.info.reading="no-names",X.info.origin==="inline"){if(!X.whole)return[];
for(const[de,oe]of(0,k.UB)(X.entries,P))R.expectAt(X,oe,de);continue}const te=(0,k.et)(L.tree,X,P,A);if(te===void 0)X.info.
notSelected=X.entries.length;else for(const de of X.entries)R.expectAt(X,de,te)}const z=[...H.values()],Y=`Not listed in\
 ${(0,m.ml)(A.map(({info:X})=>X.path).join(", "),200)}.`;for(const{path:X,kind:te}of P?.files.values()??[]){if(H.has(X))
continue;const de=R.passedOver.get((0,t.bx)(X)),oe=de?`The list has ${de}, which leads to another path. Check working-di\
rectory.`:void 0;z.push({...C(X,te),unlisted:{message:Y,...oe&&{hint:oe}}})}return z}var ne=e(1906),j=e(5414),Z=e(6558),
G=e(813),Q=e(415);function q(A,P,D,L){if(!D.filename)return;const{value:R,line:H}=D.filename,K=(0,t.bx)(P.path),z=K.replace(
/\b[A-Z0-9]+\b/g,de=>de.toLowerCase());return[R,R.trim()].some(de=>(0,t.p4)(de)===(0,t.p4)(K))||D.lowersCapitals&&R===z||
A.source.rewriting?.storedName(R)===K?{name:"filename",status:"passed",expected:R,actual:K}:(0,i.gz)("filename",{code:"m\
ismatch",message:"The name differs from the recorded one.",expected:R,actual:K,hint:"The file was renamed, or this .meta\
 belongs to another file.",file:L,line:H})}function re(A,P,D,{tree:L,keyring:R,findings:H}){const K=(0,Q.By)(P.text,{file:D,
firstLine:P.firstLine});if(!se(H,A,K.problems))return;const z=R?K.signature:void 0;if(K.digests.length===0&&!z){const X=K.
signature&&"Give public-key, so that its PGPSignature can be checked.",te="The .meta file has no size, digest or signatu\
re that can be checked.";if(!K.size)throw new w.HR({code:"no-validators",message:te,...X&&{hint:X}});H.warn({code:"size-\
only",message:"Only the size can be checked, not the content.",file:D})}const Y=q(L,A,K,D);Y&&J(A,Y),K.size&&(A.size={...K.
size,file:D});for(const X of K.digests)A.expected.push({entry:X,algorithm:(0,M.pQ)(X,[]),file:D});z?A.signature={data:Buffer.
from(z.value,"base64"),file:D}:K.signature&&J(A,(0,i.hT)("signature",Z.mI))}function ie({ext:A,algorithm:P=["sha256"]}){
return A?[A]:P.map(D=>`.${D}`)}function me(A,P){const{tree:D,findings:L}=A.search,R=ie(P),H=new Set;for(const z of new Set(
[...A.files.keys()].map(t.yS))){const Y=D.list(z);for(const X of Y instanceof Map?Y.keys():[]){const te=R.find(Ve=>X.endsWith(
Ve)&&X!==Ve);if(!te)continue;const de=(0,t.GG)(z,X),oe=de.slice(0,-te.length),Me=A.files.get(de);if(Me?.named||D.exact(oe)||
D.exact(de)?.kind==="folder")continue;const We=A.decidingLine(oe);(We?!We.excludes:Me)&&H.add(oe),Me&&A.files.delete(de)&&
L.leftOutCompanion()}}(0,T.ov)(A);const K=[...A.files.values()].map(({path:z,kind:Y})=>C(z,Y));for(const z of H)A.files.
has(z)||K.push(C(z,void 0));return K}function be(A,P){const D=(0,t.p4)((0,t.bx)(A.path)),L=P.filter(({name:z})=>z!==null),
R=z=>(0,I.Hz)(z).some(Y=>[Y,(0,I.OD)(Y).at(-1)].some(X=>(0,t.p4)(X??"")===D)),H=L.filter(R);if(H.length===L.length)return P;
if(new Set(L.map(({name:z})=>z)).size===1)return(A.notes??=[]).push(`The sidecar names ${L[0]?.name}.`),P;const K=new Set(
H);return P.filter(z=>z.name===null||K.has(z))}async function ye(A,P,D,{algorithm:L},R){const{text:H,firstLine:K}=P,z=oe=>oe===
(0,t.bx)(A.path),{entries:Y,problems:X}=await(0,j.y)(H,{file:D,firstLine:K,isFile:z});if(!se(R,A,X))return;if(Y.length===
0)throw new w.HR({code:"nothing-checked",message:"The sidecar has no entries."});const te=be(A,Y);te.length===0&&(A.unlisted=
{message:`${D} has no entry for this file.`});const de=(0,u.y)(L,D.slice(A.path.length));for(const oe of te)A.expected.push(
{entry:oe,algorithm:(0,M.pQ)(oe,de),file:D})}function ge(A,{signer:P,comment:D}){A.signer=P,D&&(A.notes??=[]).push(`Trus\
ted comment: ${D}`),J(A,(0,i.bF)("signature"))}async function we(A,P,D,L){const{tree:R,keyring:H,findings:K}=L,z=R.exact(
A.path+P);if(!z){if(!ne.t.includes(P)){const oe=(0,T.ED)(A.path,D.ext),Me=oe&&R.exact(oe)&&"This is itself a companion. \
Quote a glob, so that sumgate expands it and not the shell.";A.unlisted??={message:`No sidecar ${(0,t.bx)(A.path)}${P}.`,
...Me&&{hint:Me}};return}throw new w.HR({code:"unsigned",message:`No signature ${(0,t.bx)(A.path)}${P}.`})}const Y=z.path;
if(z.kind!=="file")throw new w.HR((0,G.B)(z.kind));if(ne.t.includes(P)){A.signature={data:await(0,Z.L6)({tree:R,path:Y}),
file:Y};return}const X=await R.source.read(Y,b.Ah),te=await(0,Z.EJ)(X,Y,(0,Z.Oc)(R,Y),H,b.Ah);if(!se(K,A,te.problems)||(P.
endsWith(".meta")?re(A,te,Y,L):await ye(A,te,Y,D,K),A.isDecided||A.signature))return;const{signature:de}=te;if(H&&!de)throw new w.
HR((0,Z.ad)((0,t.bx)(Y)));A.checks?.some(({name:oe})=>oe==="signature")||(de?.status==="passed"?ge(A,de):de&&J(A,(0,i.hT)(
"signature",Z.mI)))}async function Te(A,P,D){if(A.kind==="file")for(const L of ie(P))try{await we(A,L,P,D)}catch(R){const H=(0,w.
hD)(R),K=H.code==="unsigned"||H.code==="bad-signature",z=D.tree.exact(A.path+L)&&{file:A.path+L};W(A,(0,i.gz)(K?"signatu\
re":"sidecar",{...z,...H}))}}async function Oe(A,P,D,L){return{targets:await Se(A,P,D,L),isCheckable:R=>R.kind==="file"&&
le(R),*listedOwners(){for(const{entries:R}of A)for(const{digest:H,name:K}of R)K!==null&&(yield[H,K])},hasNameless:A.some(
({info:R})=>R.reading==="no-names")}}function Pe(A,P,D){const{tree:L,pacer:R}=D,H=ie(P);return{targets:me(A,P),isCheckable:({
path:K,kind:z})=>z==="file"&&H.some(Y=>L.exact(K+Y)),async complete(K){await(0,l.X)(K,L.source.width,R,z=>Te(z,P,D))},listedOwners:()=>[],
hasNameless:!0}}var _e=e(4622),Ue=e(6802),Ke=e(6981),Ye=e(3197),ke=e(5176),Fe=e(4106),ze=e(93);const nt="PowerShell cut \
this name short to fit its table. Use Format-List or Export-Csv.",it=[];function*je(A){for(const{path:P,expected:D}of A)
for(const{entry:L}of D)yield[L.digest,P]}class rt{run;expectations;keyring;hints;listed;constructor(P,D,L){this.run=P,this.
expectations=D,this.keyring=L,this.hints=new ze.R(P.tree.source),this.hints.know(()=>D.listedOwners())}async rows(P){const{
run:D,expectations:L}=this;await L.complete?.(P),L.hasNameless&&this.hints.know(()=>je(P));const R=[],H=[];for(const oe of P)
oe.isDecided||this.screen(oe),oe.isDecided||(oe.signature?R:H).push(oe);const{width:K}=D.tree.source,z=await(0,l.X)(R,K,
D.pacer,oe=>this.readSigned(oe)),Y=await(0,Fe.y)(D,H.map(oe=>this.jobOf(oe))),X=[];let te=0,de=0;for(const oe of P){const Me=oe.
isDecided?void 0:oe.signature?z[te++]:Y[de++],We=this.rowOf(oe,Me);We.status==="failed"&&Me&&(0,Ye.a)(Me)&&(await this.hints.
explain(We,oe.expected,Me),D.pacer.due&&await D.pacer.rest()),X.push(We)}return X}isListed(P){const{expectations:D}=this;
return this.listed??=new Set(D.targets.flatMap(L=>D.isCheckable(L)?L.path:[])),this.listed.has(P)}jobOf({path:P,expected:D}){
return{path:P,algorithms:D.length>0?(0,ke.w2)(D):["sha256"]}}screen(P){const{kind:D,expected:L}=P,{algorithm:R,onUnlisted:H}=this.
run.settings,K=(0,ke.Nk)(L);if(K.length>0)return W(P,...K);if(D===void 0)return this.screenMissing(P);if(D!=="file")return W(
P,(0,i.gz)("readable",(0,G.B)(D)));if(le(P)){const X=R?(0,ke.$L)(L,R):[];X.length>0&&W(P,...X);return}if(!P.unlisted)return W(
P);const z=(0,s.e)(P.path)&&"A run that was killed left this behind. Delete it.",Y={code:"unlisted",...P.unlisted,...z&&
{hint:z}};W(P,this.byPolicy(H,"listed",Y,P))}screenMissing(P){const{tree:D,settings:L}=this.run,[R]=P.expected,H=D.find(
P.path),K=H?.caseDiffers?H.path:void 0,z=K?`${K} differs only in letter case.`:R?.entry.cutShort&&nt,Y=R&&{file:R.file,line:R.
entry.line},X={...o.lV,...z&&{hint:z},...Y},te=K!==void 0&&!this.isListed(K);if((!te||L.onMissing==="fail")&&W(P,this.byPolicy(
L.onMissing,"exists",X,P)),!te)return;const de=`Its real name is ${K}. Correct the name, or set case-match: false.`,oe={
expected:P.path,actual:K};W(P,(0,i.gz)("case-match",{...X,code:"case-mismatch",message:de,...oe}))}byPolicy(P,D,L,{path:R}){
return P==="fail"?(0,i.gz)(D,L):(P==="warn"&&this.run.findings.warn({code:L.code,message:`${L.message} Skipped.`,file:R}),
(0,i.hT)(D,L))}async readSigned(P){const{run:D,keyring:L}=this,{signature:R}=P;if(!L||!R)throw new Error("A signature ca\
nnot be checked without a key.");const H=this.jobOf(P),K=new Fe.W(D,H);try{const z=await L.verify(R.data,K),{file:Y}=R;for(const X of z.
warnings??[])D.findings.warn({...X,file:Y});ge(P,z)}catch(z){const Y=(0,w.hD)(z);if(Y.code!=="bad-signature")return Y;J(
P,(0,i.gz)("signature",{...Y,file:R.file}))}return K.content&&D.meter.files++,K.content??(await(0,Fe.y)(D,[H]))[0]}rowOf(P,D){
const{path:L,size:R,notes:H,signer:K}=P;let z=P.checks??it,Y;if(D&&(0,Ye.a)(D)){let X=(0,ke.TH)(P.expected,D);R&&(X=[(0,ke.
HP)(R.value,D.size,{file:R.file,line:R.line}),...X]),z=z.length===0?X:ot(z,X);const te=this.run.tree.source.checkRecord?.(
L,D);te&&(z=[...z,te]),Y=(0,i.OB)(L,z,D)}else if(D)Y=(0,i.OB)(L,[...z,(0,i.gz)("readable",D)]);else{if(!P.isDecided)throw new Error(
`${L} was not read.`);Y=(0,i.OB)(L,[...z]),Y.status==="passed"&&(Y.status="skipped")}return H&&(Y.notes=H),K&&(Y.signer=
K),Y}}function ot(A,P){const D=A.filter(({name:R})=>R==="filename"),L=A.filter(({name:R})=>R!=="filename"&&R!=="digest");
return[...D,...P,...L]}var at=e(7598);function Je(A,P){return(0,at.hash)("sha256",(0,t.p4)(A),"buffer").readUInt32BE(0)%
P+1}function lt({settings:{shard:A},report:P},D,L){const R=D.targets;if(!A)return{targets:R,emptyShare:!1};(0,b.sT)(R.length);
const H=R.filter(Y=>Je(L(Y),A.count)===A.index);P.shard={...A,filesInAllShards:R.length};const K=Y=>Y.some(X=>D.isCheckable(
X)),z=H.length===0?R.length>0:!K(H)&&K(R);return{targets:H,emptyShare:z}}async function dt({settings:A,localTree:P,findings:D}){
if(!A.publicKey)return;const R=await(await e.e(354).then(e.bind(e,4622))).Keyring.load(P,A.publicKey);for(const H of R.warnings)
D.warn(H);return R}async function ft(A){const{files:P,release:D}=A.settings,L=P??(D===void 0?void 0:["**"]);return L&&(0,Ke.
AL)(A,L)}function ct({settings:A,tree:P},D){const{shard:L,failFast:R,absolutePaths:H,algorithm:K,checksumsFile:z}=A;if(L||
R||H==="stop")return;const Y=[];for(const{path:te,kind:de}of D.files.values())de==="file"&&Y.push(te);const[X="sha256"]=(0,u.
y)(K,z?.[0]);P.source.startEarly?.(Y,X)}async function Ze(A,P,D){const{settings:L,findings:R,tree:H}=A,K=L.checksums!==void 0||
L.checksumsFile!==void 0;D&&K&&ct(A,D);const z=K?await(0,Ke.qZ)(A,P):[];if(z){for(const Y of D?.unmatched()??[])R.raise(
L.onMissing,(0,T.lX)(H,Y));return D&&!K?Pe(D,L,P):Oe(z,D,L.absolutePaths,P)}}async function ut(A){const P=(0,Ke.Od)(A,await dt(
A)),D=await ft(A),L=await Ze(A,P,D);if(!L)return;const R=({path:Y})=>D?.shown(Y)??Y,{targets:H,emptyShare:K}=lt(A,L,R),z=new rt(
A,L,P.keyring);return await(0,Ue.g)(A,H,{shown:R},Y=>z.rows(Y)),{emptyShare:K}}const ht={verify:()=>Promise.resolve(ut),
generate:async()=>(await e.e(89).then(e.bind(e,1509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,6098))).metadata,
check:async()=>(await e.e(741).then(e.bind(e,7943))).check,add:async()=>(await e.e(962).then(e.bind(e,1873))).add,link:async()=>(await e.
e(962).then(e.bind(e,4052))).link};var Xe=e(1349);const S=[["release",async(A,{settings:P,root:D,report:L,disk:R,meter:H,
pacer:K})=>{const z=await Promise.all([e.e(701),e.e(666)]).then(e.bind(e,8505)),Y=await z.openRelease(A,P,H,K);return L.
release=Y.info,{tree:new O.P(Y,D,!P.caseMatch),upload:X=>z.uploadFiles(Y,X,R,H)}}]];async function x(A){for(const[P,D]of S){
const L=A.settings[P];if(L!==void 0)return{...A,...await D(L,A)}}return A}const U=100;function F(A){const P=(0,d.resolve)(
A.workingDirectory??".");let D="it is not a folder";try{if((0,a.statSync)(P).isDirectory())return P}catch(L){D=(0,o.rl)(
L)}throw new w.eb(`working-directory ${P} cannot be used: ${D}.`)}function B(A,P,D){const L=F(A),R=(0,i._O)(A.mode,L),[H,
K]=[new r,new l._(P)],z=new v.m(L,H,K,D.expandGlob),Y=new O.P(z,L,A.mode==="verify"&&!A.caseMatch),X=new E(R,({code:de})=>A.
failOnWarning||D.strict===!0&&de==="ignored-line"),te=new s.J(P);return{settings:A,host:D,root:L,signal:P,report:R,findings:X,
meter:H,pacer:K,writer:te,disk:z,tree:Y,localTree:Y}}async function ee(A,P,D){const{signal:L,onProgress:R,...H}=A,K=(0,g.
$i)(H);L?.throwIfAborted();const z=new AbortController,Y=B(K,z.signal,P),X=()=>z.abort(L?.reason),te=()=>{try{R?.(Y.meter.
snapshot())}catch(oe){z.abort(oe)}};L?.addEventListener("abort",X);const de=R&&setInterval(te,U);try{const oe=await D(Y);
return te(),z.signal.throwIfAborted(),oe}finally{clearInterval(de),L?.removeEventListener("abort",X),await Y.disk.close()}}
async function N(A,P){try{return await P()}catch(D){if(A.signal.throwIfAborted(),D instanceof w.eb)throw D;const L=`Unex\
pected error: ${(0,w.gJ)(D)}`;A.findings.error(D instanceof w.HR?D.finding:{code:"internal",message:L});return}}function ue(A,P){
const{report:D,findings:L,settings:R}=A;if(L.fatalWarnings>0){const z=R.failOnWarning?"fail-on-warning":"--strict",Y=`${(0,m.
U9)(L.fatalWarnings,"warning fails","warnings fail")} the run, because ${z} is set.`;L.error({code:"fail-on-warning",message:Y})}
const{passed:H,skipped:K}=D.counts;if(!(0,p.W)(A)&&H===0&&!P){const z=K>0?`${(0,m.U9)(K,"file was","files were")} skippe\
d`:"no file is left";L.error({code:"nothing-checked",message:`Nothing was checked: ${z}.`})}(0,t.$y)(D.files),D.ok=!(0,p.
W)(A)}function Ee(A,P={}){return ee(A,P,async D=>{const{settings:L,report:R}=D;(0,Xe.rs)(D);for(const z of(0,h.Xo)(A,L.mode))
D.findings.warn(z);const H=await N(D,async()=>{if((0,p.W)(D))return;const z=await x(D);return(await ht[L.mode]())(z)});D.
disk.close(),ue(D,H?.emptyShare??!1);const K=await N(D,()=>(0,Xe.aS)(D));return R.ok=!(0,p.W)(D),{report:R,reportPath:K}})}
async function he(A,P){return(await Ee(A,P)).report}}),1120:((n,f,e)=>{e.d(f,{X:()=>v,y:()=>h});var a=e(2761),d=e(4296),
l=e(7099),w=e(5414),_=e(6558),E=e(2806),m=e(6789),r=e(3197),i=e(624),s=e(813);async function t(O,u,{tree:c,findings:b}){
const y=c.exact(c.placeOf(O));if(!y)return;const[M]=y.kind==="file"?await c.source.hash([{path:y.path,algorithms:["sha25\
6"]}]):[(0,s.B)(y.kind)];if(M&&!(0,r.a)(M))return b.error({...M,file:y.path});M?.digests.sha256!==(0,m.o)("sha256",u)&&b.
error({code:"mismatch",message:`The release's ${y.path} differs from the one in the working directory.`,hint:"Upload the\
 list that the build wrote.",file:O})}async function o(O,u,{tree:c,keyring:b,findings:y}){const M=c.exact(c.placeOf(O));
if(!(!M||!b))try{await b.verify(await(0,_.L6)({tree:c,path:M.path}),(0,i.ZK)(u))}catch(T){const k=(0,d.hD)(T);y.error({...k,
message:`The release's ${M.path}: ${k.message}`})}}const p=128;function h(O=[],u){const c=u===void 0?void 0:(0,a.UF)((0,l.
bx)(u));return c?O.length===0||O.includes(c)?[c,...O]:[...O,c]:O}async function g(O,u,c){const{tree:b,localTree:y,keyring:M,
findings:T,pacer:k}=c,{shown:I,origin:C,path:J}=O,W=await O.read();u.files||b.source.prepareFor?.(W.length/p);const le=(0,E.
sl)(O,u.signature,c),se=await(0,_.EJ)(W,I,le,M),{text:ce,firstLine:ae,signature:pe}=se;if(M&&!pe)throw new d.HR((0,_.ad)(
"this list"));pe?.status==="skipped"&&T.warn({..._.mI,file:I});const De=C==="inline",Se=J===void 0?".":(0,l.yS)(b.placeOf(
J)),ne=Q=>[Se,"."].some(q=>b.exact(b.pathOf(Q,q))?.kind==="file"),{entries:j,problems:Z}=await(0,w.y)(ce,{file:I,firstLine:ae,
positional:De,isFile:ne},k);for(const Q of[...se.problems,...Z])T.add(Q);const G=Z.every(Q=>Q.severity==="warning");return j.
length===0&&G&&T.error({code:"nothing-checked",message:"The list has no entries.",file:I}),b!==y&&(C==="working-director\
y"&&await t(I,W,c),pe?.file&&pe.origin==="working-directory"&&await o(pe.file,W,c)),{info:{path:I,origin:C,entries:j.length,
notSelected:0,...pe&&{signature:pe}},path:J===void 0?void 0:b.placeOf(J),folder:Se,entries:j,preferred:h(u.algorithm,J),
whole:G}}async function v(O,u){const{findings:c}=u,b=await(0,E.l7)(O,u);let y=!c.hasError;if(O.signature&&b.filter(({origin:T})=>T!==
"inline").length>1)throw new d.eb("signature belongs to one checksum file, but checksums-file gives several.");const M=[];
for(const T of b)try{M.push(await g(T,O,u))}catch(k){c.error({file:T.shown,...(0,d.hD)(k)}),y=!1}return{lists:M,usable:y&&
M.every(({entries:T})=>T.length>0)}}}),2806:((n,f,e)=>{e.d(f,{l7:()=>o,qA:()=>i,sl:()=>h});var a=e(4296),d=e(6419),l=e(1906),
w=e(6156),_=e(8751),E=e(6558),m=e(813),r=e(9248);const i="(checksums)",s="(standard input)";async function t(g,v,{pacer:O,
findings:u}){const c=await(0,_.L)(v,{tree:g,pacer:O,findings:u},{input:"checksums-file"}),b=g.source.name,y=T=>l.t.some(
k=>T.endsWith(k)&&c.files.has(T.slice(0,-k.length))),M=new Map;for(const T of c.reached.keys()){const k=c.filesOf(T).sort().
flatMap(I=>{const{kind:C,named:J}=c.files.get(I)??{};if(!C||!J&&y(I))return[];const W=async()=>{if(C!=="file")throw new a.
HR((0,m.B)(C));return g.source.read(I,d.$v)};return[{shown:c.shown(I),origin:b,path:I,read:W}]});M.set(T.line,k)}return M}
async function o(g,v){const{localTree:O,tree:u,findings:c}=v,b=new Map,{checksums:y,checksumsFile:M=[],stdin:T}=g;y!==void 0&&
b.set(i,p(y));const k=M.filter(C=>!T||C!=="-");if(T&&k.length<M.length){const C=()=>(0,w.Fo)(T,d.$v);b.set(s,{shown:s,origin:"\
stdin",read:C})}if(k.length===0)return[...b.values()];const I=u===O?void 0:await t(u,k,v);for(const[C,J]of await t(O,k,v)){
const W=J.length>0?J:I?.get(C)??[];for(const se of W)b.set(se.shown,se);if(W.length>0)continue;const le=O.find(O.pathOf(
C));c.error({code:/[*?]/.test(C)||le?.kind==="folder"?"no-match":"missing",message:`No checksum file ${C} ${O.source.where}${I?
` or ${u.source.where}`:""}.`,...le?.caseDiffers&&{hint:`${le.path} differs only in letter case.`}})}return[...b.values()]}
function p(g){return{shown:i,origin:"inline",read:async()=>{if(g.length>d.$v.bytes)throw(0,d.g$)(d.$v);return Buffer.from(
g.endsWith(`
`)?g:`${g}
`)}}}function h({origin:g,path:v},O,{localTree:u,tree:c}){if(g==="inline")return[];if(O!==void 0){const y=u.pathOf(O),M=[
u,c].find(T=>T.exact(y));if(M)return[{tree:M,path:M.exact(y)?.path??y,demanded:!0}];throw new a.HR({code:"unsigned",message:`\
Its signature ${y} does not exist.`})}if(v===void 0)return[];const b=(0,E.Oc)(u,v);return b.length>0||c===u?b:(0,E.Oc)(c,
c.placeOf(v))}}),1287:((n,f,e)=>{e.d(f,{UB:()=>m,et:()=>i,jA:()=>E});var a=e(4296),d=e(4379),l=e(7099),w=e(8194),_=e(9248);
function E(s){const t=s.find(({name:o})=>o===null);if(t&&s.some(({name:o})=>o!==null))throw new a.eb(`checksums mixes na\
med and unnamed digests: line ${t.line} has no name. Use one or the other.`);return t!==void 0}function m(s,t){const o=[
...t?.reached.keys()??[]],p=new Map;for(const g of s)p.set(g.line,[...p.get(g.line)??[],g]);if(!t||o.length!==p.size)throw new a.
eb(`checksums has ${(0,d.U9)(p.size,"unnamed digest")}, but files has ${(0,d.U9)(o.length,"line")}. Give one digest for \
each line, or - to skip one.`);const h=[...p.values()];return o.flatMap((g,v)=>{const[O,...u]=t.filesOf(g),c=t.reached.get(
g)?.length===0;if(u.length>0||O===void 0&&!c){const b=(0,d.U9)(O===void 0?0:u.length+1,"file");throw new a.eb(`With unna\
med checksums, each line of files must give one file, but ${g.line} gives ${b}.`)}return O===void 0?[]:(h[v]??[]).map(b=>[
O,b])})}function r(s){const t=s?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");return t===
s?void 0:t}function i(s,t,o,p){const h=r(t.path),g=h&&(s.exact(h)?.path??h);if(g&&(!o||o.covers(g)))return g;const[v,...O]=o?.
files.keys()??[],u=v!==void 0&&p.some(({path:b})=>r(b)===v);if(!(p.length>1&&g&&(u||s.exact(g)))){if(v!==void 0&&O.length===
0)return v;if(o?.files.size!==0)throw new a.eb(`${(0,l.bx)(t.info.path)} has a digest but no name. Let files select the \
one file that it is for.`)}}}),1636:((n,f,e)=>{e.d(f,{Hz:()=>m,OD:()=>i,jN:()=>p});var a=e(7099),d=e(8194),l=e(9248);const w=16,
_=8,E={"%0A":`
`,"%0D":"\r","%25":"%"};function m(h){const g=h.spellings??[h.name],v=g.flatMap(O=>[O.replace(/%(?:0A|0D|25)/gi,u=>E[u.toUpperCase()]??
u),O.replaceAll("\\","/")]);return[...new Set([...g,...v])]}function r(h,g,v,O){const u=v.spellings?.[0]??v.name;if(g.isAmbiguous?.(
v.name))return;const c=g.paths(u)[0]??".",b=O?.files.get(c);if(b?.kind)return b;const y=h.find(c,!0);if(y?.path===c)return y;
let M;const T=m(v).flatMap(k=>h.source.rewriting?.spellings(k)??k);for(const k of T)for(const I of g.paths(k)){const C=h.
find(I,!a.H8);if(!C)continue;const J=(k===u||k===v.name)&&(0,a.p4)(C.path)===(0,a.p4)(I);if(!C.caseDiffers)return J?C:{...C,
respelt:!0};M??={...C,respelt:!0}}return M}function i(h){return h.split(/[\\/]/).filter(g=>g!==""&&g!==".")}function s(h){
let g=i(h[0]?.name??"").slice(0,-1);for(const{name:v}of h){const O=i(v??"").slice(0,-1),u=g.findIndex((c,b)=>c!==O[b]);if(u>=
0&&(g=g.slice(0,u)),g.length===0)break}return g.length}function t(h){const g=new Map;for(const v of h){const O=(0,a.p4)(
(0,a.bx)(v));g.set(O,(g.get(O)??new Set).add(v))}return g}function*o(h,g,v,O){const u=[...O?.files.values()??[]].filter(
({kind:W})=>W),b=[...new Set([...(O?.patterns??[]).flatMap(W=>W.excludes?[]:O?.files.get(W.root)?.named?(0,a.yS)(W.root):
W.root),...u.map(({path:W})=>(0,a.yS)(W))])].slice(0,_),y=s(v);for(let W=y;W>Math.max(0,y-w);W--)for(const le of new Set(
[g.folder,".",...b]))yield{reading:"without-shared-folders",paths:ce=>[(0,a.Iw)(h,le,i(ce).slice(W).join("/"))]};const M=W=>i(
W).at(-1)??W,T=t(v.map(({name:W})=>i(W??"").join("/"))),k=W=>(T.get((0,a.p4)(M(W)))?.size??0)>1;for(const W of new Set([
g.folder,"."]))yield{reading:"base-name",paths:se=>[(0,a.Iw)(h,W,M(se))],isAmbiguous:k};if(!O)return;const I=t(u.map(({path:W})=>W)),
C=new Set(b);for(const[W,[le]]of O.reached)O.files.get(W.root)?.named||C.add(W.root).add(le?(0,a.yS)(le):W.root);const J=W=>[
...I.get((0,a.p4)(M(W)))??[]];yield{reading:"base-name",paths:W=>[...J(W).slice(0,1),...[...C].map(le=>(0,a.GG)(le,M(W)))],
isAmbiguous:W=>k(W)||(I.get((0,a.p4)(M(W)))?.size??0)>1}}async function p(h,g,v,{tree:O,pacer:u}){const{root:c}=O,b=async se=>{
const ce=[];for(const ae of g)ce.push(r(O,se,ae,v)),ce.length%4096===0&&u.due&&await u.rest();return{reader:se,found:ce}},
y=se=>se!==void 0&&se.kind!=="folder"&&se.path!==h.path,M=({found:se},ce)=>{const ae=new Map;for(const{path:pe,caseDiffers:De}of se.
filter(y)){const Se=ce&&v?.files.has(pe);ae.set(pe,(De?.5:1)*(Se?1.001:1))}return[...ae.values()].reduce((pe,De)=>pe+De,
0)},T=(se,ce)=>{const ae=se.map(ce);return se[ae.indexOf(Math.max(...ae))]},k=[];for(const se of new Set([h.folder,"."])){
const ce=h.path!==void 0&&k.length===0?"checksum-folder":"working-directory",ae=await b({reading:ce,paths:pe=>[(0,a.Iw)(
c,se,pe)]});if(ae.found.every(pe=>y(pe)&&!pe.caseDiffers))return ae;k.push(ae)}let I=T(k,se=>M(se,!1));if(I.found.some(y)&&
O.source.hasFolders)return I;let C=M(I,!0);for(const se of o(c,h,g,v)){const ce=await b(se),ae=M(ce,!0);ae>C&&([I,C]=[ce,
ae])}if(C>0||!v)return I;const J=({reader:se})=>g.filter(({name:ce})=>se.paths(ce??"").some(ae=>v.covers(ae))).length,W=T(
k,J);if(J(W)>0)return W;const le=[...o(c,h,g,v)].map(se=>({reader:se,found:[]}));return T([W,...le],J)}}),6703:((n,f,e)=>{
e.d(f,{$w:()=>t,Sb:()=>m,VN:()=>_,WZ:()=>r,YN:()=>h,_h:()=>v,dJ:()=>p,ho:()=>s,m3:()=>E,nf:()=>i,rm:()=>o,y1:()=>g});var a=e(
3024),d=e.n(a),l=e(7975),w=e.n(l);const _=(0,l.promisify)(d().close),E=(0,l.promisify)(d().copyFile),m=(0,l.promisify)(d().
fchmod),r=(0,l.promisify)(d().fsync),i=(0,l.promisify)(d().link),s=(0,l.promisify)(d().open),t=(0,l.promisify)(d().rename),
o=(0,l.promisify)(d().rm),p=(0,l.promisify)(d().stat),h=(0,l.promisify)(d().symlink),g=(0,l.promisify)(d().unlink),v=(0,l.
promisify)(d().writeFile)}),6094:((n,f,e)=>{e.d(f,{J:()=>g,e:()=>o});var a=e(7598),d=e.n(a),l=e(3024),w=e.n(l),_=e(6760),
E=e.n(_),m=e(4296),r=e(6703),i=e(2814),s=e(6544);const t=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/;function o(O){
return O.endsWith(".tmp")&&t.test(O)}function p(O){try{return process.kill(O,0)}catch(u){return(0,m.CA)(u)!=="ESRCH"}}function h(){
let O=0;try{O=(0,l.statSync)("/proc/self/ns/pid").ino}catch{}const u=process.getBuiltinModule("node:os").hostname();return(0,a.
hash)("sha256",`${u} ${O}`,"hex").slice(0,8)}class g{signal;space;swept=new Set;constructor(u){this.signal=u}temporaryBeside(u){
const c=(0,_.dirname)(u);return this.space??=h(),this.sweep(c),(0,_.join)(c,`.sumgate-${this.space}-${process.pid}-${(0,a.
randomBytes)(6).toString("hex")}.tmp`)}async withTemporary(u,c){const b=this.temporaryBeside(u);try{await c(b)}catch(y){
throw await r.y1(b).catch(()=>{}),y}}async fill(u,c,b){const y=await r.ho(u,"wx",b);let M;try{for await(const T of typeof c==
"string"?[c]:c)await M,this.signal?.throwIfAborted(),M=r._h(y,T),M.catch(()=>{});await M,b!==void 0&&await r.Sb(y,b),await r.
WZ(y)}finally{await M?.catch(()=>{}),await r.VN(y)}}async write(u){const[c,...b]=u;if(!c)return this.signal?.throwIfAborted();
try{const y=await v(c.path,c.shown);this.swept.has((0,_.dirname)(c.path))||(0,i.w)((0,_.dirname)(c.path)),await this.withTemporary(
c.path,async M=>{await this.fill(M,c.data,y),await this.write(b),await r.$w(M,c.path)})}catch(y){throw this.signal?.throwIfAborted(),
(0,s.EU)(`write ${c.shown}`,y)}}sweep(u){if(!this.swept.has(u)){this.swept.add(u);try{for(const c of(0,l.readdirSync)(u)){
const[,b,y]=t.exec(c)??[];b===this.space&&!p(Number(y))&&(0,l.rmSync)((0,_.join)(u,c))}}catch{}}}}async function v(O,u){
try{const b=await r.dJ(O);if(b.isFile())return b.mode&511}catch(b){if((0,s.Md)(b))return;throw b}const c=`Cannot write ${u}\
: a folder or a special file has that name.`;throw new m.HR({code:"unwritable",message:c})}}),2814:((n,f,e)=>{e.d(f,{b:()=>r,
w:()=>m});var a=e(3024),d=e.n(a),l=e(6760),w=e.n(l),_=e(4296),E=e(6703);function m(i,s){const t=[];for(let o=i;!(0,a.existsSync)(
o)&&o!==(0,l.dirname)(o);o=(0,l.dirname)(o))t.unshift(o);for(const o of t){try{(0,a.mkdirSync)(o)}catch(p){if((0,_.CA)(p)===
"EEXIST"&&(0,a.statSync)(o).isDirectory())continue;throw p}s?.(o)}}async function r(i){const s=await E.ho(i,"r");try{await E.
WZ(s)}finally{await E.VN(s)}}}),662:((n,f,e)=>{e.d(f,{Tq:()=>_,gZ:()=>m,jr:()=>E,zO:()=>i});var a=e(3024),d=e.n(a),l=e(4296);
const w=a.constants.O_RDONLY|(a.constants.O_NONBLOCK??0);function _(s){const t=(0,a.openSync)(s,w);try{const o=(0,a.fstatSync)(
t);if(o.isFile())return{fd:t,stats:o};throw new l.HR({code:"not-a-file",message:"Not a regular file."})}catch(o){throw(0,a.
closeSync)(t),o}}function E({fd:s,stats:t},o){const p=(0,a.fstatSync)(s);if(!(o===t.size&&p.size===t.size&&p.mtimeMs===t.
mtimeMs&&(p.ctimeMs===t.ctimeMs||p.nlink!==t.nlink&&p.nlink>0)))throw new l.HR({code:"changed-while-reading",message:"Th\
e file changed while it was read.",hint:"Another process is still writing it. Wait for that process first."})}function*m(s,t){
let o=0;for(;o<=s.stats.size;){const p=(0,a.readSync)(s.fd,t,0,t.length,o);if(p===0)break;o+=p,yield t.subarray(0,p)}E(s,
o)}function r(s,t,o){return new Promise((p,h)=>{(0,a.read)(s,t,0,t.length,o,(g,v)=>g?h(g):p(t.subarray(0,v)))})}async function*i(s,t,o){
const p=_(s);let h=0,g=r(p.fd,t(),0);try{for(;;){const v=await g;if(o.throwIfAborted(),h+=v.length,v.length===0||h>p.stats.
size)break;g=r(p.fd,t(),h),g.catch(()=>{}),yield v}E(p,h)}finally{await g.catch(()=>{}),(0,a.closeSync)(p.fd)}}}),276:((n,f,e)=>{
e.d(f,{DQ:()=>r,L4:()=>E,Ms:()=>_,Nn:()=>m});var a=e(3024),d=e.n(a),l=e(4296),w=e(6544);const _="No such path.";function E(i,s=!1){
return{isLink:s,end:i.isFile()?"file":i.isDirectory()?"dir":"other"}}function m(i){let s=!1;try{const t=(0,a.lstatSync)(
i);return s=t.isSymbolicLink(),E(s?(0,a.statSync)(i):t,s)}catch(t){return(0,w.Md)(t)||(0,l.CA)(t)==="ELOOP"?{isLink:s,end:"\
nothing"}:{isLink:s,end:"unknown",cause:(0,w.rl)(t)}}}function r(i,s,t=!1){const{isLink:o,end:p}=s;if(p==="unknown")return`\
Cannot be examined: ${s.cause}.`;if(i==="not-path")return p==="nothing"?"":"Path exists.";if(p==="nothing")return i==="l\
ink"&&o?t?"":"Bad link.":_;switch(i){case"path":return"";case"file":return p==="file"?"":"Not a file.";case"not-file":return p===
"file"?"Is a file.":"";case"dir":return p==="dir"?"":"Not a directory.";case"not-dir":return p==="dir"?"Is a directory.":
"";case"link":return o?"":"Not a link.";case"not-link":return o?"Is a link.":""}}}),7099:((n,f,e)=>{e.d(f,{$y:()=>k,FC:()=>M,
GG:()=>g,Gz:()=>c,H8:()=>m,Iw:()=>s,MT:()=>y,W_:()=>o,_K:()=>u,bx:()=>O,fN:()=>_,p4:()=>h,sq:()=>i,v9:()=>b,yS:()=>v});var a=e(
3024),d=e.n(a),l=e(6760),w=e.n(l);const _=4096,E=32,m=l.sep==="\\",r=m?/^$|^[./]|\/[./]|\/$|[\\:]/:/^$|^[./]|\/[./]|\/$/;
function i(I){return m?I.replaceAll("\\","/"):I}function s(I,C,J){if(!r.test(J)&&!C.startsWith(".."))return g(C,J);const le=!m&&
/(?:^|\/)\.\.(?:\/|$)/.test(J)&&J.length<=_?p(I,(0,l.resolve)(I,C),J):(0,l.resolve)(I,C,J);return i((0,l.relative)(I,le))||
"."}function t(I){try{return a.realpathSync.native(I)}catch{return I===(0,l.dirname)(I)?I:(0,l.join)(t((0,l.dirname)(I)),
(0,l.basename)(I))}}function o(I,C){const[J,W]=[t(I),t(C)];return b(J,W)?(0,l.resolve)(I,(0,l.relative)(J,W)):W}function p(I,C,J){
let W=(0,l.isAbsolute)(J)?l.sep:C,le=0;for(const se of J.split("/")){const ce=(0,l.resolve)(W,se),ae=se===".."&&++le<=E&&
(0,a.existsSync)(W)&&(0,l.dirname)(t(W));W=ae&&ae!==t(ce)?o(I,ae):ce}return W}function h(I){return I.length>_?I:I.normalize(
"NFC")}function g(I,C){return I==="."?C:I.endsWith("/")?I+C:`${I}/${C}`}function v(I){const C=I.lastIndexOf("/");return C<
0?".":I.slice(0,C===0||m&&I[C-1]===":"?C+1:C)}function O(I){return I.slice(I.lastIndexOf("/")+1)}function u(I){return I===
".."||I.startsWith("../")||(0,l.isAbsolute)(I)}function c(I,C){if(C===I)return"";if(I===".")return u(C)?void 0:C;const J=g(
I,"");if(!C.startsWith(J))return;const W=C.slice(J.length);return u(W)?void 0:W}function b(I,C){return!u(i((0,l.relative)(
I,C)))}function y(I){return I.endsWith(l.sep)?I:I+l.sep}function M(I,C){return C.startsWith(".")||(0,l.isAbsolute)(C)?(0,l.
resolve)(I,C):I+C}const T=/[\ud800-\udfff]/;function k(I){if(!I.some(J=>T.test(J.path)))return I.sort((J,W)=>J.path<W.path?
-1:J.path>W.path?1:0);const C=I.map(J=>({item:J,path:Buffer.from(J.path).toString("latin1")}));return k(C).forEach(({item:J},W)=>I[W]=
J),I}}),6544:((n,f,e)=>{e.d(f,{EU:()=>s,Gd:()=>i,Md:()=>m,kN:()=>w,lV:()=>l,rl:()=>E,uo:()=>_});var a=e(4296);const d={EACCES:"\
permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a \
folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too l\
ong",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",
EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EMFILE:"too many open files",EIO:"inp\
ut/output error"},l={code:"missing",message:"No such file."},w={code:"unreadable",message:"The name is not valid UTF-8.",
hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},_={...w,message:"The name of this folder or lin\
k is not valid UTF-8."};function E(t){const o=(0,a.CA)(t)??"";return Object.hasOwn(d,o)?`${d[o]} (${o})`:(0,a.gJ)(t)}function m(t){
const o=(0,a.CA)(t);return o==="ENOENT"||o==="ENOTDIR"||o==="ENAMETOOLONG"}function r(t){if(typeof t?.syscall!="string")
throw t}function i(t){return t instanceof a.HR?t.finding:(r(t),(0,a.CA)(t)==="ENOENT"?l:{code:"unreadable",message:`Cann\
ot be read: ${E(t)}.`})}function s(t,o){return o instanceof a.HR?o:(r(o),new a.HR({code:"unwritable",message:`Cannot ${t}\
: ${E(o)}.`}))}}),7876:((n,f,e)=>{e.d(f,{g:()=>m,j:()=>E});var a=e(4573),d=e.n(a),l=e(4296);const w=8192;function _(r){if(r[0]===
255&&r[1]===254)return"le";if(r[0]===254&&r[1]===255)return"be";const i=/(?:[ -~]\0){7}/.exec(r.toString("latin1",0,w));
return i?i.index%2===0?"le":"be":void 0}function E(r){const i=r.toString("hex",0,4);if(i==="fffe0000"||i==="0000feff"){const o="\
The file is in UTF-32. Save it as UTF-8.";throw new l.HR({code:"not-a-checksum-file",message:o})}const s=_(r);let t=r;if(s){
if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(r.toString("latin1"))){const g="The file is partly in UTF-16 and partly not, or \
it is binary data.",v="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new l.HR({code:"\
not-a-checksum-file",message:g,hint:v})}const o=Buffer.from(r.subarray(0,r.length-r.length%2)),p=(s==="be"?o.swap16():o).
toString("utf16le"),h=r.length%2===1&&r.at(-1)!==10;t=Buffer.from(h?`${p}\uFFFD`:p)}return t.toString("hex",0,3)==="efbb\
bf"?t.subarray(3):t}function m(r){if((0,a.isUtf8)(r))return r.toString();const i=new TextDecoder("windows-1252"),s=[];for(let t=0;t<
r.length;){const o=r.indexOf(10,t)+1||r.length,p=r.subarray(t,o);s.push((0,a.isUtf8)(p)?p.toString():i.decode(p,{stream:!0})),
t=o}return s.join("")}}),7972:((n,f,e)=>{e.d(f,{$:()=>_,_:()=>w});var a=e(9618),d=e(7068);const l=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
w={digest:""},_=(E,m)=>{const r=E.text.trimEnd();if(r==="-"&&m.origin.positional)return m.add(E.number,d.Wo,w);const[,i,
s]=l.exec(r)??[];if(i&&s&&(0,a.LP)(i)&&!m.isFile(i))return m.add(E.number,d.Wo,(0,a.rP)(s,i));if(m.isFile(E.text.slice(r.
length+2)))return!1;const t=r.split(/[ \t]+/,9),o=t.map(h=>(0,a.rP)(h)),p=h=>typeof h!="string"&&(t.length===1||h.algorithm!==
void 0);if(t.length>8||!o.every(p))return!1;for(const h of o)m.add(E.number,d.Wo,h);return!0}}),1370:((n,f,e)=>{e.d(f,{P:()=>E,
_:()=>_});var a=e(4296),d=e(4379),l=e(9618),w=e(6638);function _(m){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(m.slice(0,
4096))}const E=(m,r)=>{if(!/^[{[]/.test(m.text)||!_(r.text.slice(m.offset,m.offset+4096)))return!1;const i=r.takeRest(m);
let s;try{s=(0,w.U)(i)}catch(t){return r.malformed(m.number,(0,a.gJ)(t))}for(const{key:t,value:o,lineOffset:p}of s){const h=typeof o==
"string"?(0,l.rP)(o.trim()):`The value of "${(0,d.ml)(t)}" is not a digest in quotes.`;r.add(m.number+p,{name:t},h)}return!0}}),
9618:((n,f,e)=>{e.d(f,{$R:()=>u,LP:()=>i,Om:()=>r,XN:()=>O,g_:()=>c,pQ:()=>b,qO:()=>s,qv:()=>m,rP:()=>g,yw:()=>v});var a=e(
2761),d=e(4379);const l=/^[0-9a-f]+$/i,w=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,_=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i,E=/^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function m(y){return l.test(y)}function r(y){return y.match(/[^0-9a-f]/giu)?.length??0}function i(y){return(0,a.jg)(y)!==
void 0||E.test(y)}function s(y){return`The algorithm ${(0,d.ml)(y)} is not supported. sumgate has ${a.TM.join(", ")}.`}function t(y){
const M=T=>Math.abs(a.qY[T].digits-y);return a.TM.reduce((T,k)=>M(k)<M(T)?k:T)}function o(y,M){const T=Buffer.from(y,"ba\
se64"),k=T.toString("base64");return(y===k||y===k.replace(/=+$/,""))&&T.length*2===a.qY[M].digits?T.toString("hex"):void 0}
function p(y,M){if(y==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(y))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const T=/[^0-9a-f]/iu.exec(y);if(T)return`The digest has "${T[0]}\
" at position ${T.index+1}, which is not a hex digit.`;const{title:k,digits:I}=a.qY[M??t(y.length)];return`The digest ha\
s ${y.length} digits; ${k} has ${I}.`}function h(y,M){const T=(0,a.jg)(M);if(!T)return s(M);if(y.length===a.qY[T].digits&&
m(y))return{digest:y.toLowerCase(),algorithm:T};const k=m(y)?void 0:o(y,T);return k?{digest:k,algorithm:T}:p(y,T)}function g(y,M){
if(M===void 0&&(0,a.BY)(y.length)&&m(y))return{digest:y.toLowerCase()};const[,T,k]=w.exec(y)??_.exec(y)??[];return T!==void 0&&
k!==void 0&&i(T)?M===void 0||(0,a.jg)(M)===(0,a.jg)(T)?h(k,T):`The digest is marked both ${(0,d.ml)(M)} and ${T}.`:M===void 0?
p(y,void 0):h(y,M)}function v(y){return/[0-9a-f]{16}/i.test(y)||/^[0-9a-z]{30,}$/i.test(y)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(y)&&i(y.split(/[-:]/)[0]??"")}function O(y){return y.split(/\s+/).some(v)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(y)||/[a-z0-9+/]{21}=/i.test(y)}function u(y,M){const T=y.length+1+M.length;return T>8&&(0,a.BY)(T)&&m(y)&&m(M)}const c="\
The digest has a space in place of one of its digits.";function b({digest:y,algorithm:M},T){if(M)return M;for(const k of T)
if(a.qY[k].digits===y.length)return k;return(0,a.kM)(y.length)[0]}}),7068:((n,f,e)=>{e.d(f,{E6:()=>w,OS:()=>d,Wo:()=>a,oo:()=>_});
const a={name:null};function d(E){const m=E.trim();return m===E?{name:m}:{name:m||E,spellings:[...new Set([E,E.trimStart(),
m])]}}const l={"\\":"\\",n:`
`,r:"\r"};function w(E){let m=!0;const r=E.replace(/\\(.?)/gs,(i,s)=>(m&&=Object.hasOwn(l,s),l[s]??""));return m?r:void 0}
const _="The line starts with a backslash, but its name has an unknown escape."}),8106:((n,f,e)=>{e.d(f,{Go:()=>r,NS:()=>m,
Vj:()=>i,_6:()=>E});var a=e(9618);const d=8192,l=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,w="The download prob\
ably failed. With curl, pass --fail and --location.";function _(t,o){return{code:"not-a-checksum-file",message:t,hint:o}}
function E(t){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(t)}function m(t){
return t.startsWith("version https://git-lfs.github.com/spec/")}function r(t){const o=t.slice(0,d);if(l.test(o))return!1;
const p=o.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return o.includes("\0")||p>1&&p>o.length/25}function i(t){
const o=t.slice(0,d).trimStart();if(r(t))return _("This is binary data, not a checksum file.","Are the file and its chec\
ksum file swapped?");const p=/^\{/.test(o)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(o)&&!s(o);if(E(o)||/^<(?:\?xml|Error>)/.
test(o)||p)return _("This is a web page or an error response, not a checksum file.",w);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(o))return _("This is a web page\u2019s error text, not a checksum file.",w);if(m(o))return _("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
o))return _("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function s(t){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(t)&&(0,a.XN)(t.replaceAll('"'," "))}}),6638:((n,f,e)=>{
e.d(f,{U:()=>E});var a=e(4296),d=e(4379),l=e(6978);function w(m,r){let i=r+1;for(;m[i]!=='"';)i+=m[i]==="\\"?2:1;return i+
1}function _(m,r){let i=0;for(let s=r;;s++){const t=m[s];if(t==='"')s=w(m,s)-1;else if(t==="{"||t==="[")i++;else{if(i===
0&&(t===","||t==="}"))return s;(t==="}"||t==="]")&&i--}}}function E(m){try{JSON.parse(m.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,d.ml)((0,a.gJ)(t),160)}.`,{cause:t})}if(!m.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const r=[];let i=0,s=0;for(let t=m.indexOf('"');t>=0;){const o=w(
m,t),p=m.indexOf(":",o)+1,h=_(m,p);i+=(0,l.aq)(m,s,t),s=t;const g=JSON.parse(m.slice(t,o));r.push({key:g,value:JSON.parse(
m.slice(p,h)),lineOffset:i}),t=m.indexOf('"',h)}return r}}),415:((n,f,e)=>{e.d(f,{By:()=>O,IN:()=>o,zw:()=>h});var a=e(4296),
d=e(7099),l=e(2761),w=e(4379),_=e(1370),E=e(9618),m=e(8106),r=e(6638),i=e(6978),s=e(7863);const t=["filename","size","bu\
ilddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function o(u){return t.includes(u.
toLowerCase())||(0,E.LP)(u)}function p(u){return(0,l.jg)(u)?u.toLowerCase():u.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,c=>c.
toLowerCase())}function h(u,c){const b=(0,d.$y)(u.map(([y,M])=>({path:y,value:M})));return c==="json"?(0,s.o$)(b.map(({path:y,
value:M})=>[p(y),M])):b.map(({path:y,value:M})=>`${y}=${M}
`).join("")}function g(u){const{text:c,origin:b}=u,y=b.firstLine??1;if((0,_._)(c))try{return(0,r.U)(c).map(T=>({...T,line:y+
T.lineOffset}))}catch(T){return u.malformed(y,(0,a.gJ)(T)),[]}const M=[];for(let T=u.take();T;T=u.take()){if(T.text.startsWith(
"#"))continue;const k=T.text.indexOf("="),I=T.text.slice(0,k).trim();k>0?M.push({key:I,value:T.text.slice(k+1),line:T.number}):
u.malformed(T.number,`Not a Key=Value line: ${(0,w.ml)(T.text)}`)}return M}function v({key:u,value:c,line:b},y,M){const T=u.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(T)||(0,E.LP)(u)))return;if(typeof c!="string"&&typeof c!=
"number")return`${u} is not text.`;const I=String(c).trim(),C=(J,W)=>{if(J&&J.value!==W){const le=`${u} is given twice, \
with different values.`;M.report({severity:"error",code:"conflict",message:le,line:b})}return{value:W,line:b}};if(T==="f\
ilename")y.filename=C(y.filename,String(c));else if(T==="size"){if(!/^\d{1,15}$/.test(I))return`${u} is not a whole numb\
er of bytes.`;y.size=C(y.size,Number(I)),y.lowersCapitals=typeof c=="string"&&(0,_._)(M.text)}else if(T==="pgpsignature"){
if(I==="")return`${u} is empty.`;y.signature=C(y.signature,I)}else{const J=(0,l.jg)(u)?(0,E.rP)(I,u):(0,E.qO)(u);if(typeof J==
"string")return`${u}: ${J}`;y.digests.push({...J,name:null,line:b})}}function O(u,c){const b={digests:[],lowersCapitals:!1,
problems:[]},y=/"(?:size|filename)"/i.test(u)?void 0:(0,m.Vj)(u);if(y)return{...b,problems:[{severity:"error",...y,file:c.
file}]};(0,i.Ak)(u,c);const M=new i.Lp(u,c);for(const T of g(M)){const k=v(T,b,M);k&&M.malformed(T.line,k)}return{...b,problems:M.
allProblems()}}}),5414:((n,f,e)=>{e.d(f,{y:()=>Xe});var a=e(2761),d=e(4379),l=e(9618);const w=/^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i,
_=/^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i,E=/^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function m($){const{length:S}=[...$.slice(0,20)];return S>=7&&S<=9&&(0,l.Om)($)<=1}function r($){const S=$.trim().split(
/\s+/);return[S[0]??"",S.at(-1)??""]}function i($){return[$.slice(0,$.length-r($)[1].length).trimEnd().replace(/:$/,""),
$.slice(0,Math.max($.lastIndexOf(":"),0))]}function s($,S){const x=$.text.trimEnd();if(x[0]!=="#"&&x[0]!==";")return!1;const U=/^.([0-9a-f]{7,127})(?:\s|$)/i.
exec(x)?.[1]?.length??0;if((0,a.BY)(U+1)||i(x).some(N=>N.length>1&&S.isFile(N)))return!1;const[F,B]=r(x);if(/^.[^\s#;]/.
test(F)&&F!==B&&!x.includes("=")&&typeof(0,l.rP)(B)!="string"&&!(0,l.yw)(F)){const N=`Taken as a comment, since no file \
has this name: ${(0,d.ml)(x)}`;S.report({severity:"warning",code:"ignored-line",message:N,line:$.number})}return!0}function t({
text:$}){const S=$.replace(/^\\/,""),x=r(S),U=[...x,...S.split(/\s+/)].find(l.yw)??x.find(m),F=U===void 0?void 0:(0,l.rP)(
U);return typeof F=="string"?F:`Not an entry in any known form: ${(0,d.ml)($.trim(),160)}`}function o($){const[S,x]=$.entries;
return!S?.name?.includes(" ")||!E.test(S.digest)||$.isFile(S.name)?[]:!x||x.digest.length===8?[]:($.entries.shift(),[{text:`${S.
name} ${S.digest}`,number:S.line,indent:0,offset:0}])}function p($,S){const x=[...$,...o(S)];if(x.length===0)return;const{
entries:U}=S,F=U.some(ee=>ee.digest.length===8),B=ee=>S.isFile(ee)&&U.every(N=>N.name!==ee&&N.name!==null);for(const ee of x){
const N=ee.text.trim(),[ue]=r(N);if([N,N.slice(ue.length).trim().replace(/^\*/,""),...i(N)].some(B)||_.test(N))S.malformed(
ee.number,`A name without a whole digest: ${(0,d.ml)(N,160)}`);else if(U.length===0||w.test(N)||F&&r(N).some(he=>(0,l.qv)(
he)||m(he)))S.malformed(ee.number,t(ee));else{const he=`Taken as a title, not an entry: ${(0,d.ml)(N)}`;S.report({severity:"\
warning",code:"ignored-line",message:he,line:ee.number})}}}var h=e(7972),g=e(7068);const v=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
function O($){const S=Math.max($.lastIndexOf(") ="),$.lastIndexOf(")="));if(!(S<0))return{nameEnd:S,digest:$.slice($.indexOf(
"=",S)+1).trim()}}const u=({text:$,number:S},x)=>{const U=v.exec($),F=U&&O($);if(!U||!F)return!1;const[B,ee,N,ue]=U;if(N&&
(0,l.qv)(N)&&!(0,l.LP)(N)&&ue)return!1;const Ee=$.slice(B.length,F.nameEnd),he=ee?(0,g.E6)(Ee):Ee;if(he===void 0)return x.
malformed(S,g.oo);const A=(0,l.rP)(F.digest,N),P=he==="-"||he==="stdin"&&!ue;return!N&&!P||N&&!(0,a.jg)(N)&&!(0,l.LP)(N)&&
!(0,l.qv)(F.digest)?!1:x.add(S,P?g.Wo:{name:he},A)},c=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,b=/^CertUtil ?:/i,
y=/^\w{3,6} hash of (file )?(.+)$/s,M=5;function T($){const S=$.trim().split(" "),x=new Set;for(let B=0;B<Math.min(S.length,
M+1);B++)for(const ee of[S.length,S.length-1]){const N=S.slice(B,ee).join(" ");N&&x.add(N),N.length>1&&N.endsWith(")")&&
x.add(N.slice(0,-1))}const U=S.findLast(B=>/[.\\/]/.test(B))??S.at(-1)??"",F=U.includes("(")?U:U.replace(/\)$/,"");return{
name:F,spellings:[...x.add(F)]}}function k($,S){const[,x,U]=y.exec($)??[];return U===void 0?T(S):x?{name:U,spellings:[x+
U,U]}:{name:U}}const I=($,S)=>{if(b.test($.text))return S.malformed($.number,"A message from certutil without a digest a\
bove it.");const x=$.text.trimEnd();if(!x.endsWith(":")&&!x.endsWith("\uFF1A"))return!1;const U=x.slice(0,-1).trimEnd(),
F=c.exec(U),B=b.test(S.peek(1)?.text??""),ee=S.peek();if(!F||!ee||!(B||y.test(U)))return!1;const N=ee.text.replace(/\s/g,
"");if(!B&&typeof(0,l.rP)(N)=="string")return!1;S.take(),B&&S.take();const ue=k(U,U.slice(F.index+F[0].length));return S.
add(ee.number,ue,(0,l.rP)(N,F[0]))};var C=e(4296);const J=["path","filepath","relativepath","fullname","filename","file",
"files","assetname","asset","artifact","artefact","name"],W=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,le=/file|hash|digest|checksum|sum$|value|hex/g;
function se($,S){const x=$.split(S).map(B=>B.toLowerCase().replace(/[^a-z0-9]/g,"")),U=J.map(B=>x.indexOf(B)).find(B=>B>=
0),F=x.flatMap((B,ee)=>{const N=B.replace(le,"");return N===""?/hash|digest|sum/.test(B)?[{index:ee}]:[]:N==="crc"?[{index:ee,
tag:"crc32"}]:(0,l.LP)(N)?[{index:ee,tag:N}]:[]});if(!(U===void 0||F.length===0))return{count:x.length,file:U,digests:F,
size:x.findIndex(B=>W.test(B)),algorithm:x.findIndex(B=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(B))}}function ce($,S){const[
x="",...U]=$.map(B=>B.trim());if(!x.startsWith("#"))return x===""&&U.every(B=>B==="");const F=B=>(0,l.yw)(B)||/^#?[0-9a-f]{7,8}$/i.
test(B);return/^#\s/.test(x)&&!S.isFile(x)||!(F(x)||U.some(F))}function ae($,S,x){const U=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.
test($)?$.replace(/\D/g,""):$.replace(/[.,]00?$/,"");if(/^\d{1,15}$/.test(U))return{size:Number(U)};const F=`The size "${(0,d.
ml)($)}" is not a number of bytes, and was not checked.`;return $&&x.report({severity:"warning",code:"ignored-line",message:F,
line:S}),{}}function pe($,S,x,U){if($.some(N=>N.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(N))&&U.malformed(S,"A quoted cell runs on over lines that hold a digest. Is\
 a quote unpaired?"),ce($,U))return;if($.slice(x.count).some(N=>N.trim())){U.malformed(S,"The row has more cells than th\
e header. Quote a name with commas.");return}const F=N=>$[N]?.trim()??"",B=ae(F(x.size),S,U),ee=x.digests.filter(({index:N})=>F(
N));for(const{index:N,tag:ue}of ee.length>0?ee:x.digests.slice(0,1)){const Ee=(0,l.rP)(F(N),ue??(F(x.algorithm)||void 0));
U.add(S,(0,g.OS)($[x.file]??""),Ee,B)}}async function De($,S,x,U){const{parse:F}=await e.e(829).then(e.bind(e,5175)),B=U.
takeRest($).replace(/\r\n?/g,`
`);let ee=0;try{F(B,{delimiter:S,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(N,{lines:ue})=>{const Ee=$.number+ee;return(!(ee===0||se(N.join(`
`),`
`)?.count===x.count)||N.some(l.XN))&&pe(N,Ee,x,U),ee=ue,null}})}catch(N){if(!String(N.code).includes("CSV_"))throw N;const ue=(0,d.
ml)((0,C.gJ)(N).split(":")[0]??"").toLowerCase();U.malformed($.number+ee,`The table cannot be read from here on: ${ue}.`)}
return!0}const Se=($,S)=>{if(/^"?sep=[,;\t]"?\s*$/.test($.text))return!0;if($.text.length>4096)return!1;for(const x of["\
,",";","	"]){const U=S.text.slice($.offset,$.offset+$.indent+$.text.length),F=$.text.includes(x)&&se(U,x);if(F)return De(
$,x,F,S)}return!1},ne=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,j=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,Z=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
G=new WeakMap;function Q($){if(/^(?:files|md5sum)$/i.test($))return"md5";const S=$.replace(/^checksums-/i,"");return S!==
$||(0,l.LP)(S)?S:void 0}function q({text:$,number:S},x,U){const F=Q(x),[,B,ee,N]=j.exec($.trimEnd())??[];if(F===void 0)/^[0-9a-f]{31,}\s+\S/i.
test($)&&U.malformed(S,`An entry under ${x}, which is no checksum field.`);else if(B===void 0||N===void 0)U.malformed(S,
`A line under ${x} needs a digest, a size and a name.`);else{const ue=N.split(" "),Ee=/^files$/i.test(x)&&ue.length===3?
ue[2]:N;U.add(S,{name:Ee},(0,l.rP)(B,F),{size:Number(ee)})}}const re=($,S)=>{const[x,U]=ne.exec($.text)??[];if(x===void 0||
U===void 0||(G.has(S)||G.set(S,Z.test(S.text)),!G.get(S)))return!1;const F=$.text.slice(x.length).trim();if(!/[\s./]/.test(
F)&&(0,l.yw)(F)&&!/(?:^|-)commit$/i.test(U))return!1;F&&Q(U)&&S.malformed($.number,`${U} has text on its own line.`);const ee=N=>N.
indent>$.indent;for(let N=S.takeIf(ee);N;N=S.takeIf(ee))q(N,U,S);return!0},ie=new Uint8Array(128).map(($,S)=>+!/[0-9a-f]/.
test(String.fromCharCode(S))),me=/^(\\?)(\S+)[ \t](.+)$/s;function be({text:$,number:S},x){const U=$.indexOf(" ");if(U<32||
!(0,a.BY)(U)||$[U+1]!==" ")return!1;let F=0;for(let ee=0;ee<U;ee++)F|=ie[$.charCodeAt(ee)]??1;const B=$.slice(U+2);return F||
!B||B==="-"||B[0]==="*"||B.length!==B.trim().length?!1:x.add(S,{name:B},{digest:$.slice(0,U)})}function ye($){const S=$[0];
if(S===" "||S==="*"){const F=$.slice(1),{name:B,spellings:ee}=(0,g.OS)(F);return S===" "&&B.startsWith("*")&&B.length>1?
{name:B,spellings:[...ee??[B],B.slice(1)]}:{name:B,spellings:ee}}const{name:x,spellings:U}=(0,g.OS)($);return x.length>1&&
(S==="U"||S==="?")?{name:x,spellings:[...U??[x],x.slice(1)]}:{name:x,spellings:U}}function ge($,S){const x=(0,l.rP)($.trimEnd().
split(/[ \t]/).at(-1)??"");return typeof x=="string"?!1:x.digest.length===8?/\.sfv$/i.test(S.origin.file):!/^[ *]/.test(
$)}const we=({text:$,number:S},x)=>{const[,U,F,B]=me.exec($)??[];if(F===void 0||B===void 0)return!1;const ee=(0,l.rP)(F);
if(typeof ee=="string"||F.length===8&&ge(B,x))return!1;if((0,l.$R)(F,/^\S*/.exec(B)?.[0]??""))return x.malformed(S,l.g_);
if(B.startsWith("^"))return x.malformed(S,"The ^ mark is shasum\u2019s bits mode, which is not supported.");const N=U&&!x.
zeroTerminated?(0,g.E6)(B):B;if(N===void 0)return x.malformed(S,g.oo);const ue=ye(N),Ee=ue.name==="-"&&!ue.spellings?.some(
he=>he!=="-"&&x.isFile(he));return x.add(S,Ee?g.Wo:ue,ee)},Te=/^([A-Za-z][\w-]{1,15}) =/;function Oe($){if($.length>256)
return!1;const S=$.trim().split(/ +/),x=S.filter(B=>/^(?:[0-9a-f]{2}){1,4}$/i.test(B)),U=new Set(x.map(B=>B.length)),F=S.
join("");return x.length>=3&&U.size<=3&&F.length>=24&&(0,l.Om)(F)<=1}function Pe({text:$}){return $.length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.
test($)}function _e($){const[S,x]=Te.exec($)??[];return S&&x&&(0,l.LP)(x)?{tag:x,groups:$.slice(S.length)}:{groups:$}}const Ue=($,S)=>{
const x=$.text.lastIndexOf(":"),U=x>0?$.text.slice(0,x):null;let{tag:F,groups:B}=_e($.text.slice(x+1).trim());const ee=U!==
null&&B.trim()==="";if(ee){const he=_e(S.peek()?.text??"");F??=he.tag,B=he.groups}if(!Oe(B))return!1;ee&&S.take();const N=he=>Pe(
he)&&(U!==null||he.indent>$.indent||!Oe(he.text));for(let he;B.length<512&&(he=S.takeIf(N));)B+=he.text;const ue=U!==null&&
F===void 0&&(0,l.LP)(U)&&!S.isFile(U),Ee=(0,l.rP)(B.replace(/\s/g,""),ue?U:F);return S.add($.number,U===null||ue?g.Wo:{name:U},
Ee)};function Ke({text:$,number:S},x,U){const F=$.split(","),B=x[0]==="size"?F[0]:void 0;if(F.length<x.length||B!==void 0&&
!/^\d{1,15}$/.test(B)){U.malformed(S,`The row does not have the columns ${x.join(",")}.`);return}const ee=(0,g.OS)(F.slice(
x.length-1).join(","));x.slice(0,-1).forEach((N,ue)=>{if(N==="size")return;const Ee=(0,l.rP)(F[ue]??"",N);U.add(S,ee,Ee,
B===void 0?{}:{size:Number(B)})})}const Ye=($,S)=>{if(!$.text.startsWith("%%%% "))return!1;if($.text.startsWith("%%%% HA\
SHDEEP-"))return!0;const x=$.text.slice(5).trim().split(","),U=x.slice(0,-1).filter(B=>B!=="size");if(x.at(-1)!=="filena\
me"||U.length===0)return S.malformed($.number,"A hashdeep header needs an algorithm and ends in filename.");const F=({text:B})=>!B.
startsWith("%%%% ");for(let B=S.takeIf(F);B;B=S.takeIf(F))/^#(?:[#\s]|$)/.test(B.text)||Ke(B,x,S);return!0};var ke=e(1370);
const Fe=11;function ze($){const S=Math.max($.lastIndexOf(" "),$.lastIndexOf("	"))+1;return[$.slice(0,S).trimEnd(),$.slice(
S)]}function nt($){if(!$.endsWith(":")||$.length===1)return{name:$};const S=$.slice(0,-1).trimEnd(),x=/^"(.+)"$|^'(.+)'$/s.
exec(S),U=x?.[1]??x?.[2];return U?{name:U,spellings:[S,U]}:{name:S}}const it=({text:$,number:S},x)=>{const[U,F]=ze($.trimEnd());
let B=U;const ee=(0,l.rP)(F);if(typeof ee=="string"||B==="")return!1;const N=/^\S*/.exec(B)?.[0]??"";if(N.length>=30&&!/[./:]/.
test(N)&&(0,l.yw)(N))return!1;if((0,l.$R)(ze(B)[1],F))return x.malformed(S,l.g_);const ue=[ee];for(;ue.length<Fe&&ee.digest.
length>8;){const[Ee,he]=ze(B),P=/^[0-9a-f]{8}$/i.test(he)&&B.endsWith(`  ${he}`)&&!x.isFile(B)||(0,l.yw)(he)&&!/[./]/.test(
he),D=Ee&&P&&(0,l.rP)(he);if(!D||he.endsWith(":"))break;if(typeof D=="string")return x.malformed(S,D);ue.unshift(D),B=Ee}
for(const Ee of ue)x.add(S,nt(B),Ee);return!0},je=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,rt=($,S)=>{if(!je.test($.text))
return!1;const x=new Map;let U=$.number;const F=({text:N})=>{const ue=je.exec(N)?.[1];return ue!==void 0&&!x.has(ue)};for(let N=$;N;N=
S.takeIf(F)){const[ue="",Ee=""]=je.exec(N.text)??[],he=N.indent+ue.length,A=D=>D.indent>=he&&!je.test(D.text);let P=N.text.
slice(ue.length);for(let D=S.takeIf(A);D;D=S.takeIf(A))P+=D.text;x.set(Ee,P.trim()),Ee==="Hash"&&(U=N.number)}const B=x.
get("Path"),ee=(0,l.rP)(x.get("Hash")??"",x.get("Algorithm"));return S.add(U,B?{name:B}:g.Wo,ee)},ot=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
at=/^-[- \t]*$/;function Je($,S){return ot.test($.text.trimEnd())&&$.text.includes("Hash")&&at.test(S?.text??"")}function lt($,S,x){
const U=new Map,F=S.includes("Path")?S.indexOf("Path"):S.length;let B=$.text.trimEnd();for(const he of S.slice(0,F)){const A=/^\S*/.
exec(B)?.[0]??"";U.set(he,A),B=B.slice(A.length).trimStart()}for(const he of S.slice(F+1).reverse()){const A=Math.max(B.
lastIndexOf(" "),B.lastIndexOf("	"))+1;U.set(he,B.slice(A)),B=B.slice(0,A).trimEnd()}if(B&&F===S.length){x.malformed($.number,
"The row has more columns than the table.");return}const ee=U.get("Hash")??"",ue=(0,l.$R)(ee,/^\S*/.exec(B)?.[0]??"")?l.
g_:(0,l.rP)(ee,U.get("Algorithm")),Ee=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(B);x.add($.number,B?{name:B}:g.Wo,ue,Ee?{cutShort:Ee}:
{})}const dt=($,S)=>{if(!/^[AHP]/.test($.text)||!Je($,S.peek()))return!1;S.take();const x=$.text.trim().split(/\s+/),U=F=>!Je(
F,S.peek(1));for(let F=S.takeIf(U);F;F=S.takeIf(U))/^#(?:\s|$)/.test(F.text)||lt(F,x,S);return!0},ft=[ke.P,Ye,re,rt,dt,I,
u,Ue,h.$,we,Se,it];var ct=e(8106),Ze=e(6978);const ut=8;async function ht($,S){for(const x of ft){const U=x($,S);if(U&&await U)
return!0}return!1}async function Xe($,S,x){const U=(0,ct.Vj)($);if(U)return{entries:[],problems:[{severity:"error",...U,
file:S.file}]};(0,ke._)($)||(0,Ze.Ak)($,S);const F=new Ze.Lp($,S),B=[];let ee=0;for(let N=F.take();N;N=F.take()){if(++ee%
4096===0&&x?.due&&await x.rest(),be(N,F)||s(N,F)||await ht(N,F))continue;F.entries.length===0&&B.length<ut&&!(0,l.XN)(N.
text)?B.push(N):F.malformed(N.number,t(N))}return p(B,F),{entries:F.entries,problems:F.allProblems()}}}),6978:((n,f,e)=>{
e.d(f,{Ak:()=>E,Lp:()=>_,aq:()=>m});var a=e(4296),d=e(6419),l=e(4379);const w=1e3;class _{text;origin;entries=[];problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(i,s){
this.text=i,this.origin=s,this.nextNumber=s.firstLine??1;const t=i.endsWith("\0")||i.endsWith(`\0
`);this.lineEnd=t?"\0":i.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(i){return i!==""&&(this.origin.isFile?.(i)??!1)}peek(i=0){for(;this.
ahead.length<=i;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[i]}take(){return this.ahead.
shift()??this.readLine()}takeIf(i){const s=this.peek();return s&&i(s)?this.take():void 0}takeRest(i){return this.ahead.length=
0,this.position=this.text.length,this.text.slice(i.offset)}add(i,s,t,o){if(typeof t=="string")return this.malformed(i,t);
if(s.name===""||s.name?.includes("\0"))return this.malformed(i,"The name is empty or holds a NUL character.");if(this.entries.
length>=d.th){const h=`More than ${(0,l.ai)(d.th)} entries, the limit for a checksum file.`;throw new a.HR({code:"limit",
message:h,file:this.origin.file,line:i})}const p={name:s.name,digest:t.digest,algorithm:t.algorithm,line:i};return s.spellings&&
(p.spellings=s.spellings),this.entries.push(o?Object.assign(p,o):p),!0}malformed(i,s){return this.report({severity:"erro\
r",code:"malformed-line",message:s,line:i})}report(i){return this.problems.length<w?this.problems.push({...i,file:this.origin.
file}):i.severity==="error"&&this.undescribed++,!0}allProblems(){const i=this.problems.toSorted((o,p)=>(o.line??0)-(p.line??
0));if(this.undescribed===0)return i;const s=`${(0,l.U9)(this.undescribed,"more line")} cannot be read.`,{file:t}=this.origin;
return[...i,{severity:"error",code:"malformed-line",message:s,file:t}]}readLine(){const{text:i,lineEnd:s}=this;for(;this.
position<i.length;){const t=this.position;let o;if(typeof s=="string")o=i.indexOf(s,t),o<0&&(o=i.length),this.position=o+
1;else{s.lastIndex=t;const g=s.exec(i);o=g?.index??i.length,this.position=g?s.lastIndex:o}const p=this.nextNumber++,h=i.
slice(t,o).trimStart();if(h)return{text:h,indent:o-t-h.length,number:p,offset:t}}}}function E(r,{file:i,firstLine:s=1}){
const t=d.by.bytes,o=Math.floor(t/3),p=h=>h===10||h===13||h===0;for(let h=o-1;h<r.length;h+=o){let g=h,v=h;for(;g>0&&!p(
r.charCodeAt(g-1));)g--;for(;v<r.length&&v-g<=t&&!p(r.charCodeAt(v));)v++;if(!(Buffer.byteLength(r.slice(g,v))<=t))throw(0,d.
g$)(d.by,{file:i,line:s+m(r,0,g)})}}function m(r,i,s){let t=0;for(let o=i;o<s;o++){const p=r.charCodeAt(o);(p===10||p===
13&&r.charCodeAt(o+1)!==10)&&t++}return t}}),7863:((n,f,e)=>{e.d(f,{Jc:()=>w,o$:()=>E,ss:()=>m});var a=e(2761);const d={
"\\":"\\\\","\n":"\\n","\r":"\\r"};function l(r){if(r==="-")return["","./-"];const i=r.replace(/[\\\n\r]/g,s=>d[s]??s);return[
i===r?"":"\\",i]}function w(r,i){const[s,t]=l(i);return`${s}${r}  ${t}
`}function _({name:r,algorithm:i,digest:s}){const[t,o]=l(r);return`${t}${a.qY[i].tag} (${o}) = ${s}
`}function E(r){return`{
${r.map(([s,t])=>`  ${JSON.stringify(s)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function m(r,i){switch(i){case"gnu":return r.map(({digest:s,name:t})=>w(s,t)).join("");case"bsd":return r.map(_).join(
"");case"bare":return r.map(({digest:s})=>`${s}
`).join("");case"json":return E(r.map(({name:s,digest:t})=>[s,t]))}}}),6156:((n,f,e)=>{e.d(f,{Bz:()=>w,Fo:()=>l,hZ:()=>_});
var a=e(6419),d=e(6789);async function l(E,m){const r=[];let i=0;for await(const s of E){if(i+=s.length,i>m.bytes)throw(0,a.
g$)(m);r.push(s)}return Buffer.concat(r,i)}async function w(E,m){const r=new d.Y(m);for await(const i of E)r.update(i);return{
size:r.size,digests:r.finish()}}async function*_(E,m,r){const i=new d.Y(m);for await(const s of E)i.update(s),yield s;r(
{size:i.size,digests:i.finish()})}}),6789:((n,f,e)=>{e.d(f,{Y:()=>E,o:()=>m});var a=e(7598),d=e.n(a);function l(r){return r===
"blake2b"?"blake2b512":r==="blake2s"?"blake2s256":r}function w(){const{crc32:r}=process.getBuiltinModule("node:zlib");let i=0;
return{update:s=>s.length>0&&(i=r(s,i)),digest:()=>i.toString(16).padStart(8,"0")}}function _(r){return r==="crc32"?w():
(0,a.createHash)(l(r))}class E{running;size=0;constructor(i){this.running=i.map(s=>[s,_(s)])}update(i){this.size+=i.length;
for(const[,s]of this.running)s.update(i);return this}finish(){return Object.fromEntries(this.running.map(([i,s])=>[i,s.digest(
"hex")]))}}function m(r,i){if(r!=="crc32")return(0,a.hash)(l(r),i,"hex");const s=w();return s.update(i),s.digest("hex")}}),
5971:((n,f,e)=>{e.d(f,{zB:()=>ae,OP:()=>Se});var a=e(6419),d=e(7099),l=e(2761);function w(ne){return new SharedArrayBuffer(
ne*4)}function _(ne,j,Z){const G=[];for(let Oe=0;Oe<ne.length;Oe+=Z){const Pe=ne.slice(Oe,Oe+Z);G.push(Pe.map(_e=>_e.path).
join("\0"))}const Q=G.reduce((Oe,Pe)=>Oe+Buffer.byteLength(Pe),0),q=Buffer.from(new SharedArrayBuffer(Q)),re=new Uint32Array(
w(G.length));let ie=0;G.forEach((Oe,Pe)=>re[Pe]=ie+=q.write(Oe,ie));const me=new Uint32Array(w(ne.length)),be=[],ye=new Map;
let ge,we=0;ne.forEach(({algorithms:Oe},Pe)=>{if(Oe!==ge){const _e=Oe.join();we=ye.get(_e)??be.push(Oe)-1,ye.set(_e,we),
ge=Oe}me[Pe]=we});const Te=new Int32Array(w(1));return{prefix:j,batchSize:Z,paths:q,batchEnds:re,setOfJob:me,algorithmSets:be,
nextBatch:Te}}function E(ne){const j=Atomics.add(ne.nextBatch,0,1);return j<ne.batchEnds.length?j*ne.batchSize:void 0}function m({
nextBatch:ne,batchEnds:j}){return Math.min(Atomics.exchange(ne,0,j.length),j.length)}function r(ne,j){const Z=j/ne.batchSize;
return Buffer.from(ne.paths.buffer).toString("utf8",ne.batchEnds[Z-1]??0,ne.batchEnds[Z]).split("\0").map((G,Q)=>({path:G,
algorithms:ne.algorithmSets[ne.setOfJob[j+Q]??0]??[]}))}class i{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(j,Z,{
prefix:G,batchSize:Q,helpers:q}){this.paths=j,this.algorithm=Z;const re=[Z];this.table=_(j.sort().map(ie=>({path:ie,algorithms:re})),
G,Q);for(const ie of q)ie.onReply=me=>{me.type==="batch"&&(this.batches[me.start/Q]=me.results,this.batchesDone++)},ie.send(
{type:"table",table:this.table})}async end(j){const Z=m(this.table);await j.until(()=>this.batchesDone===Z)}resultFor({path:j,
algorithms:Z}){const{paths:G,algorithm:Q,table:q}=this;if(Z.length!==1||Z[0]!==Q)return;for(;G[this.next]!==j&&(G[this.next]??
j)<j;)this.next++;const re=this.batches[Math.floor(this.next/q.batchSize)],ie=this.next%q.batchSize,me=G[this.next]===j&&
re?.digests[ie];if(!me)return;const be={size:re.sizes[ie],digests:{}};return be.digests[Q]=me,be}}var s=e(3024),t=e(662),
o=e(6544),p=e(6789);const h=256*1024;class g{buffer=Buffer.allocUnsafeSlow(h);read(j,Z,G,Q){let q=0,re="";try{const ie=(0,t.
Tq)(j);try{q=ie.stats.size,q<h?re=this.hashSmall(ie,Z):Q&&(re=this.hashLarge(ie,Z,Q))}finally{(0,s.closeSync)(ie.fd)}}catch(ie){
G.findings.push([G.sizes.length,(0,o.Gd)(ie)])}G.sizes.push(q),G.digests.push(re)}hashSmall(j,Z){let G=0,Q;do Q=(0,s.readSync)(
j.fd,this.buffer,G,h-G,G),G+=Q;while(Q>0&&G<j.stats.size);(0,t.jr)(j,G);const q=new Uint8Array(this.buffer.buffer,0,G);let re="";
for(const ie of Z)re+=(0,p.o)(ie,q);return re}hashLarge(j,Z,G){const Q=new p.Y(Z);for(const q of(0,t.gZ)(j,this.buffer))
Q.update(q),G(q.length);return Object.values(Q.finish()).join("")}}const v=1024*1024,O=16,u={crc32:1,sha1:3,sha224:3,sha256:3,
blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"sha3-256":10,"sha3-512":18};function c(ne,j){const Z=Array.from({length:j},
()=>({cost:0,names:[]}));for(const G of ne.toSorted((Q,q)=>u[q]-u[Q])){const Q=Z.reduce((q,re)=>re.cost<q.cost?re:q);Q.cost+=
u[G],Q.names.push(G)}return Z.map(({names:G})=>G)}function b(ne,j){const Z={helper:ne,chunksDone:0};return ne.onReply=G=>{
G.type==="chunk-done"&&Z.chunksDone++,G.type==="digests"&&(Z.digests=G.digests)},ne.send({type:"begin",algorithms:j}),Z}
class y{threads;meter;pacer;ring=[];buffer;constructor(j,Z,G){this.threads=j,this.meter=Z,this.pacer=G}async readInPlace(j,Z){
const G=new p.Y(Z);let Q;try{Q=(0,t.Tq)(j);for(const q of(0,t.gZ)(Q,this.buffer??=new Uint8Array(h)))G.update(q),this.meter.
addBytes(q.length),this.pacer.due&&await this.pacer.rest();return{size:G.size,digests:G.finish()}}catch(q){return this.threads.
requireAlive(),(0,o.Gd)(q)}finally{Q&&(0,s.closeSync)(Q.fd)}}async readAhead(j,Z,G=[]){const[Q=[],...q]=c(Z,G.length+1),
re=G.map((_e,Ue)=>b(_e,q[Ue]??[])),ie=re.length>0?O:2,me=new p.Y(Q);let be=0,ye=0;const ge=()=>this.ring[be++%ie]??=new Uint8Array(
new SharedArrayBuffer(v)),we=()=>re.every(_e=>ye+1-_e.chunksDone<ie);let Te;try{for await(const _e of(0,t.zO)(j,ge,this.
pacer.signal)){for(const Ue of re)Ue.helper.send({type:"chunk",chunk:_e});ye++,me.update(_e),this.meter.addBytes(_e.length),
await this.threads.until(we)}}catch(_e){this.threads.requireAlive(),Te=(0,o.Gd)(_e)}for(const _e of re)_e.helper.send({type:"\
finish"});if(await this.threads.until(()=>re.every(_e=>_e.digests)),Te)return Te;const Oe=me.finish();for(const _e of re)
Object.assign(Oe,_e.digests);const Pe=Object.fromEntries(Z.map(_e=>[_e,Oe[_e]]));return{size:me.size,digests:Pe}}}var M=e(
6760),T=e(3136),k=e(4296);const I=16;function C(ne){try{return(0,s.readFileSync)(ne,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function J(ne="/sys/fs/cgroup"){const[j=NaN,Z=NaN]=[...C(`${ne}/cpu.max`),...C(`${ne}/cpu/cpu.cfs_quota_us`),...C(
`${ne}/cpu/cpu.cfs_period_us`)];return j>0&&Z>0?Math.ceil(j/Z):1/0}function W(){const ne=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(ne)&&ne>0)return Math.min(ne,I);const j=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(j,J(),I)}class le{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(j){this.signal=j,j.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}enlist(j){if(j>this.helpers.length)for(this.allowed??=W()-1;this.helpers.length<Math.
min(j,this.allowed);)this.start();return this.helpers}async until(j){for(;;){if(this.requireAlive(),j())return;await new Promise(
Z=>this.wake=Z)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(j=>j.terminate())))}start(){const{Worker:j}=process.getBuiltinModule("node:worker_threads"),
Z=(0,M.join)((0,M.dirname)((0,T.fileURLToPath)(import.meta.url)),"worker.js"),G=new j(Z,{execArgv:[]}),Q={send:q=>G.postMessage(
q),onReply:()=>{}};G.on("message",q=>{Q.onReply(q),this.wake?.()}),G.on("error",q=>this.died((0,k.gJ)(q))),G.on("exit",q=>this.
died(`it exited with code ${q}`)),this.workers.push(G),this.helpers.push(Q)}died(j){this.death??=new k.HR({code:"interna\
l",message:`A hashing worker died: ${j}.`}),this.wake?.()}}const se=128,ce=8,ae=2048,pe=32*a.D6;function De(ne,j){const Z={};
let G=0;for(const Q of j)Z[Q]=ne.slice(G,G+=l.qY[Q].digits);return Z}class Se{prefix;meter;pacer;threads;smallReader=new g;largeReader;headStart;turn=Promise.
resolve();constructor(j,Z,G){this.prefix=j,this.meter=Z,this.pacer=G,this.threads=new le(G.signal),this.largeReader=new y(
this.threads,Z,G)}prepareFor(j){return this.threads.enlist(Math.floor(j/ae))}startEarly(j,Z){const G=this.prepareFor(j.length);
G.length!==0&&(this.headStart=new i(j,Z,{prefix:this.prefix,batchSize:se,helpers:G}))}hash(j){const Z=this.turn.then(()=>this.
hashNow(j));return this.turn=Z.catch(()=>{}),Z}close(){return this.threads.close()}async hashNow(j){const Z=new Array(j.
length),G=await this.takeHeadStart(j,Z),Q=[];return await this.hashSmall(G?.map(q=>j[q])??j,(q,re,ie)=>{const me=G?.[q]??
q;ie?Z[me]=ie:Q.push({...j[me],index:me,size:re})}),Q.length>0&&await this.hashLarge(Q,Z),Z}async takeHeadStart(j,Z){const{
headStart:G,meter:Q}=this;if(!G)return;this.headStart=void 0,await G.end(this.threads);const q=[];let re=0;return j.forEach(
(ie,me)=>{const be=G.resultFor(ie);if(!be)return void q.push(me);Z[me]=be,re+=be.size}),Q.files+=j.length-q.length,Q.addBytes(
re),q}async hashSmall(j,Z){const G=(q,re)=>{let ie=0;this.unpack(j,q,re,(me,be,ye)=>{ye&&(ie+=be),Z(me,be,ye)}),this.meter.
addBytes(ie)},Q=j.length>se?this.prepareFor(j.length):[];await this.shareOut(j,{helpers:Q,batchSize:se,take:G},async q=>{
const re={sizes:[],digests:[],findings:[]};for(const ie of j.slice(q,q+se))this.smallReader.read((0,d.FC)(this.prefix,ie.
path),ie.algorithms,re),re.sizes.length%ce===0&&this.pacer.due&&await this.pacer.rest();G(q,re)})}async hashLarge(j,Z){j.
sort((ge,we)=>we.size-ge.size);let G=j.reduce((ge,we)=>ge+we.size,0);this.meter.expectBytes(G);const{largeReader:Q}=this,
q=async(ge,we)=>{Z[ge.index]=await we((0,d.FC)(this.prefix,ge.path),ge.algorithms),this.meter.files++};for(let ge=j[0];ge;ge=
j[0]){const we=ge.algorithms.length-1;if(we===0||ge.size<pe||ge.size*3<G*2)break;const Te=this.threads.enlist(we).slice(
0,we);await q(ge,(...Oe)=>Q.readAhead(...Oe,Te)),G-=ge.size,j.shift()}const re=(ge,we)=>this.unpack(j,ge,we,(Te,Oe,Pe)=>{
Pe&&(Z[j[Te].index]=Pe)}),ie=Math.min(j.length-1,Math.floor(G/pe)),me=j.length>1?this.threads.enlist(ie):[],be={helpers:me,
batchSize:1,take:re,bytesRead:this.meter.sharedBytes},ye=(...ge)=>me.length>0?Q.readInPlace(...ge):Q.readAhead(...ge);await this.
shareOut(j,be,ge=>q(j[ge],ye))}async shareOut(j,Z,G){const{helpers:Q,batchSize:q,take:re,bytesRead:ie}=Z;if(Q.length===0){
for(let ye=0;ye<j.length;ye+=q)await G(ye);return}const me=_(j,this.prefix,q);let be=me.batchEnds.length;for(const ye of Q)
ye.onReply=ge=>{ge.type==="batch"&&(re(ge.start,ge.results),be--)},ye.send({type:"table",table:me,bytesRead:ie});for(let ye=E(
me);ye!==void 0;ye=E(me))await G(ye),be--,this.threads.requireAlive();await this.threads.until(()=>be===0)}unpack(j,Z,G,Q){
const q=new Map(G.findings);G.sizes.forEach((re,ie)=>{const me=G.digests[ie],{algorithms:be}=j[Z+ie],ye=me?{size:re,digests:De(
me,be)}:q.get(ie);ye&&this.meter.files++,Q(Z+ie,re,ye)})}}}),3197:((n,f,e)=>{e.d(f,{a:()=>a});function a(d){return"diges\
ts"in d}}),5176:((n,f,e)=>{e.d(f,{$L:()=>r,HP:()=>i,Nk:()=>m,TH:()=>t,w2:()=>E});var a=e(2761),d=e(7786),l=e(4379);const w=new Map(
a.TM.map(o=>[o,[o]])),_=new Map(a.TM.map(o=>[o,Object.freeze([Object.freeze((0,d.bF)(o))])]));function E(o){const[p]=o;return!p||
o.length>1?[...new Set(o.map(({algorithm:h})=>h))]:w.get(p.algorithm)??[]}function m(o){return o.length<2?[]:E(o).flatMap(
p=>{const[h,...g]=o.filter(u=>u.algorithm===p),v=g.find(({entry:u})=>u.digest!==h?.entry.digest);if(!h||!v)return[];const O=({
file:u,entry:c})=>`${c.digest} (${u}, line ${c.line})`;return(0,d.gz)(p,{code:"conflict",message:`Two different ${a.qY[p].
title} digests are given: ${O(h)} and ${O(v)}.`,hint:"Was a new list appended to an old one?",file:v.file,line:v.entry.line})})}
function r(o,p=[]){return p.filter(h=>!o.some(g=>g.algorithm===h)).map(h=>{const g=E(o).map(O=>a.qY[O].title),v=g.length>
0?`only ${g.join(", ")} is`:"no digest is";return(0,d.gz)(h,{code:"wrong-algorithm",message:`algorithm demands ${a.qY[h].
title}, but ${v} given for this file.`,...o[0]&&{file:o[0].file,line:o[0].entry.line}})})}function i(o,p,h){const g={expected:String(
o),actual:String(p)};return o===p?{name:"size",status:"passed",...g}:(0,d.gz)("size",{code:"mismatch",message:`The size \
is ${(0,l.U9)(p,"byte")}, not ${(0,l.U9)(o,"byte")}.`,...g,...p<o&&{hint:`The file is cut short by ${(0,l.U9)(o-p,"byte")}\
.`},...h})}function s({entry:o,algorithm:p,file:h},g){const{digest:v,line:O}=o,u=g.digests[p];if(u===v)return(0,d.bF)(p);
const c=`The ${a.qY[p].title} digest does not match.`;return(0,d.gz)(p,{code:"mismatch",message:c,expected:v,actual:u,file:h,
line:O})}function t(o,p){const[h]=o;if(h&&o.length===1&&h.entry.size===void 0)return p.digests[h.algorithm]===h.entry.digest&&
_.get(h.algorithm)||[s(h,p)];const g=[],v=O=>{const u=g.findIndex(({name:c})=>c===O.name);u<0?g.push(O):O.status==="fail\
ed"&&(g[u]=O)};for(const O of o){const{size:u,line:c}=O.entry;u!==void 0&&v(i(u,p.size,{file:O.file,line:c})),v(s(O,p))}
return g}}),4106:((n,f,e)=>{e.d(f,{W:()=>m,y:()=>E});var a=e(2761),d=e(6156),l=e(3197);function w(r){const i=r.host.subjects?.
mostFiles??-1;return r.tree.source.checkRecord!==void 0||r.meter.totalFiles<=i}function _(r,i,s){const{sha256:t,...o}=s.
digests;return!t||i.algorithms.includes("sha256")||r.tree.source.checkRecord?s:(r.host.subjects?.sha256.set(r.disk.absolute(
i.path),t),{size:s.size,digests:o})}async function E(r,i){const{source:s}=r.tree;return w(r)?(await s.hash(i.map(({path:o,
algorithms:p})=>({path:o,algorithms:(0,a.Kb)(p,"sha256")})))).map((o,p)=>(0,l.a)(o)?_(r,i[p],o):o):s.hash(i)}class m{run;job;content;constructor(i,s){
this.run=i,this.job=s}get name(){return this.job.path}read(i){const{run:s,job:t}=this,o=w(s)?(0,a.Kb)(t.algorithms,"sha2\
56"):t.algorithms,p=h=>{this.content=_(s,t,h)};return s.tree.source.stream(t.path,h=>i((0,d.hZ)(h,o,p)))}}}),93:((n,f,e)=>{
e.d(f,{R:()=>h});var a=e(2761),d=e(4296),l=e(6419),w=e(4379),_=e(7099),E=e(8106),m=e(6789),r=e(3197);const i={bytes:16*l.
D6,of:"a hint"},s=256*l.D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,o="Check git\u2019s core.autocrlf, and mark the file -t\
ext in .gitattributes.";function p(g,v,{algorithm:O,entry:u}){const c=v.toString("latin1");if((0,E.NS)(c))return`The fil\
e is a Git LFS pointer${c.includes(u.digest)?" to the right content":""}. Check out with lfs: true.`;const b=M=>M!==c&&(0,m.
o)(O,Buffer.from(M,"latin1"))===u.digest,y=c.replaceAll(`\r
`,`
`);if(b(y))return`Line ends were converted: it matches with LF in place of CRLF. ${o}`;if(b(y.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${o}`;if(b(c.slice(0,c.endsWith(`\r
`)?-2:c.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(b(`${c}
`)||b(`${c}\r
`))return"It matches with one more final newline.";if((0,E._6)(c.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,_.
bx)(g)))return"The file is an HTML page. The download probably failed."}class h{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(v){
this.source=v,this.readsLeft=v.rereads}know(v){this.unindexed.push(v)}async explain(v,O,u){const c=v.checks.filter(I=>I.
code==="mismatch"),b=c.find(({name:I})=>Object.hasOwn(a.qY,I)),y=O.find(({entry:I})=>I.digest===b?.expected);if(!b||!y)return;
const M=c.find(({name:I})=>I==="size")?.hint,T=v.checks.filter(({name:I,status:C})=>C==="passed"&&I in a.qY),k=this.fromDigests(
y,u)??await this.fromReading(v.path,y,u.size)??M??(T.length>0?`${(0,w.U9)(T.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);k&&(b.hint=k)}fromDigests({algorithm:v,entry:O},u){if(u.size===
0)return"The file is empty. The download or the build probably failed.";if(O.digest===(0,m.o)(v,new Uint8Array))return"T\
he expected digest is that of empty input: the checksum was made before the file was written.";for(const b of this.unindexed.
splice(0))for(const[y,M]of b())this.owners.set(y,M);const c=this.owners.get(u.digests[v]??"");return c&&`This is the dig\
est listed for ${c}: the files are swapped or renamed.`}spend(v){return this.readsLeft===0||v>this.bytesLeft?!1:(this.readsLeft--,
this.bytesLeft-=v,!0)}async fromReading(v,O,u){const{source:c}=this,{digest:b}=O.entry,y=(0,a.kM)(b.length).filter(C=>C!==
O.algorithm),M=u<=i.bytes;if(!M&&y.length===0||!this.spend(u))return;let T;if(M){const C=await c.read(v,i).catch(d.hD);if(!Buffer.
isBuffer(C))return;const J=p(v,C,O);if(J)return J;T=W=>(0,m.o)(W,C)}else{const[C]=await c.hash([{path:v,algorithms:y}]);
T=J=>C&&(0,r.a)(C)?C.digests[J]:void 0}const k=y.find(C=>T(C)===b);if(!k)return;const I=O.entry.algorithm?"Its tag is wr\
ong.":`Set algorithm: ${k}.`;return`It matches as ${a.qY[k].title}. ${I}`}}}),6802:((n,f,e)=>{e.d(f,{g:()=>E});var a=e(6419),
d=e(7786),l=e(7099),w=e(4021);const _=4096;async function E(m,r,i,s){(0,a.sT)(r.length),(0,l.$y)(r);const{meter:t,settings:o}=m;
t.phase="hashing",t.totalFiles=r.length;const p=()=>o.failFast&&(0,w.W)(m);let h=0;for(;h<r.length&&!p();){const g=i.oneByOne?
1:Math.min(h+1,_),v=o.failFast?r.slice(h,h+g):r,O=await s(v);if(O.length!==v.length)throw new Error("A file was left wit\
hout a verdict.");for(const u of O)if(u.path=i.shown(r[h++]),(0,w.u)(m.report,u),o.failFast&&(0,d.Ix)(u))break;t.files=h}
for(const g of r.slice(h))(0,w.u)(m.report,(0,d.j$)(i.shown(g)))}}),4021:((n,f,e)=>{e.d(f,{W:()=>w,u:()=>_});var a=e(6094),
d=e(1497),l=e(9248);function w({findings:E,report:m}){return E.hasError||E.fatalWarnings>0||m.counts.failed>0}function _(E,m){
E.counts[m.status]++,E.files.push(m)}}),6981:((n,f,e)=>{e.d(f,{AL:()=>_,Od:()=>E,qZ:()=>m});var a=e(1120),d=e(8751),l=e(
8194),w=e(4622);function _(r,i,s){const{tree:t,localTree:o,pacer:p,findings:h,host:g}=r,{ext:v,reportFile:O}=r.settings,
u=O&&t===o?t.pathOf(O):void 0;return(0,d.L)(i,{tree:t,pacer:p,findings:h,plainNames:g.plainNames,ext:v,reportPath:u},s)}
function E({tree:r,localTree:i,findings:s,pacer:t},o){return{tree:r,localTree:i,findings:s,pacer:t,keyring:o}}async function m(r,i){
const{lists:s,usable:t}=await(0,a.X)({...r.settings,stdin:r.host.stdin},i);return r.report.checksumFiles=s.map(({info:o})=>o),
t?s:void 0}}),2139:((n,f,e)=>{e.d(f,{Im:()=>w,OX:()=>d,Rv:()=>_,Xo:()=>E,mp:()=>l});var a=e(9269);const d="(not set)",l="\
An output or a secret that is not set makes an input empty.";function w(m){return typeof m=="string"?m.trim()==="":m==null||
Array.isArray(m)&&m.length===0}function _(m,r){return a.Ip.filter(({key:i,ifEmpty:s,modes:t})=>s&&m[i]!==void 0&&w(m[i])&&
(!t||t.includes(r)))}function E(m,r){return _(m,r).flatMap(({name:i,ifEmpty:s})=>{if(typeof s!="object")return[];const t=`${i}\
 is given but empty, so ${s.so}.`,o=`${l} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;
return[{code:"empty-input",message:t,hint:o}]})}}),9269:((n,f,e)=>{e.d(f,{FN:()=>l,Ip:()=>p,mc:()=>t});var a=e(2761),d=e(
2262);const l={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each fil\
e.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a s\
tore, and prove each copy.",link:"Link to a file in a store."};function w(...h){return{read:d.Yq(h),choices:h,default:h[0],
placeholder:"choice"}}function _(h){return{read:d.zM,default:String(h)}}const E=["gnu","bsd","bare","json","text"],m=["p\
ath","file","dir","link"].flatMap(h=>[h,`not-${h}`]),r=["generate","metadata"],i=["add","link"],s=["verify",...r],t={mode:{
...w("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:d.Mn,many:!0,placeholder:"\
path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and glo\
bs, one a line. A line that starts with ! excludes."},workingDirectory:{read:d.Qq,placeholder:"folder",implied:"the curr\
ent one",description:"The base of every relative path, in the inputs and in the report."},checksums:{read:d.vw,modes:["v\
erify","check",...i],many:!0,placeholder:"text",ifEmpty:{so:"no file is checked against the digests that it should hold"},
description:"Expected digests: named, in any dialect, or one a line in the order of files."},checksumsFile:{read:d.Mn,modes:[
"verify","generate"],many:!0,placeholder:"path",ifEmpty:{so:"no checksum file is read or written"},description:"The chec\
ksum files to read (paths or globs), or the one to write."},ext:{read:d.ei,modes:["verify","generate"],placeholder:"suff\
ix",implied:".sha256, or .<algorithm>",description:"Suffix of the sidecar beside each file. In verify, .meta reads metad\
ata and .asc, .sig or .minisig a signature."},algorithm:{read:d.ab(a.TM),choices:a.TM,many:!0,placeholder:"name",implied:"\
inferred, else sha256; in metadata md5, sha1 and sha256",description:"One or more algorithms. Where digests are expected\
, each of these is required."},format:{read:d.Yq(E),choices:E,modes:r,placeholder:"choice",implied:"gnu; in metadata tex\
t",description:"The form to write. generate takes all but text; metadata takes text or json."},onMissing:{...w("fail","w\
arn","ignore"),modes:["verify"],description:"What to do about a file that is named or listed but absent."},onUnlisted:{...w(
"fail","warn","ignore"),modes:["verify"],description:"What to do about a selected file with no expected digest or no sid\
ecar."},caseMatch:{..._(!0),modes:["verify","check"],description:"Require each part of a path to have the letter case th\
at it has on disk."},absolutePaths:{...w("warn","stop","silent"),modes:["verify","check"],description:"What to do about \
absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:d.ab(m),choices:m,default:"\
file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{
..._(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:d.OA,modes:["metadata"],many:!0,placeholder:"\
tag=value",description:"Further fields, as tag=value lines."},git:{..._(!1),modes:["metadata"],description:"Record the b\
ranch, commit, origin and version."},buildDate:{..._(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE\
_EPOCH where that is set."},privateKey:{read:d.Bj,modes:r,placeholder:"key",ifEmpty:{so:"nothing is signed"},description:"\
Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:d.Bj,modes:r,variable:"SUMGATE_PASSPHRASE",description:"\
Unlocks the private key."},publicKey:{read:d.Bv,modes:["verify"],many:!0,placeholder:"key",ifEmpty:{so:"no signature by \
its keys is required or checked"},description:"Require a good signature from one of these OpenPGP, minisign or signify k\
eys, given as text or as paths."},signature:{read:d.Qq,modes:["verify"],placeholder:"path",implied:"the checksum file pl\
us .asc, .sig, .gpg, .sign or .minisig",description:"The detached signature of the checksum file."},repoDir:{read:d.Qq,default:"\
.",modes:i,placeholder:"folder",description:"The store. It must exist."},entry:{read:d.Qq,modes:i,placeholder:"folder",description:"\
A folder path inside the store."},asFile:{read:d.Qq,modes:i,placeholder:"name",implied:"the base name",description:"The \
name of the file in the store."},fileSize:{read:d.GJ,modes:i,placeholder:"bytes",description:"The expected size, checked\
 before any digest."},writeGroup:{read:d.Qq,modes:["add"],placeholder:"group",description:"The group, by name or number,\
 of the copy and of new folders."},onExists:{...w("error","skip","replace-file","replace-any","backup-file","backup-any"),
modes:["link"],description:"What to do when the name of the link is taken."},duplicateOk:{..._(!0),modes:["link"],description:"\
Replace an identical file by the link, and accept a link that is already right."},release:{read:d.Qq,modes:s,placeholder:"\
tag",ifEmpty:{so:"no release is looked at, and local files are taken instead"},description:"Work on the assets of this r\
elease: a tag, latest, or id:<number>. Drafts too."},repository:{read:d.Jk,modes:s,placeholder:"owner/name",implied:"GIT\
HUB_REPOSITORY",description:"The repository that has the release."},token:{read:d.Qq,variable:"GITHUB_TOKEN",implied:"gi\
thub.token",description:"Used only with release. Drafts and uploads need contents: write."},upload:{..._(!1),modes:r,description:"\
Attach what was written to the release."},shard:{read:d.B5,modes:["verify"],placeholder:"n/m",description:"Check only th\
is share of the files, such as 2/8, for a job matrix."},failFast:{..._(!1),description:"Stop at the first failure, and r\
eport the rest as skipped."},failOnError:{..._(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{
..._(!1),description:"Fail on any warning, such as an input that is written but empty."},summary:{..._(!0),description:"\
Write the job summary or, on the command line, the table."},reportFile:{read:d.Qq,placeholder:"path",implied:"in the Act\
ion, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};function o(h){return h.replace(/[A-Z]/g,g=>`\
-${g.toLowerCase()}`)}const p=Object.keys(t).map(h=>({...t[h],key:h,name:o(h)}))}),3335:((n,f,e)=>{e.d(f,{uP:()=>s,Im:()=>r.
Im,$i:()=>o});var a=e(4296),d=e(4379),l=e(1906);function w(h,g){if(h)throw new a.eb(g)}function _(h){const{checksums:g,checksumsFile:v,
ext:O,files:u,release:c,signature:b,publicKey:y}=h,M=g!==void 0||v!==void 0;w(!M&&!u&&!c,"Nothing to verify. Give checks\
ums-file, checksums, or files that have sidecars."),w(M&&O&&O!==".sha256","ext chooses sidecars, which are not read when\
 checksums or checksums-file is given."),w(b&&!v,"signature belongs to a checksums-file. For a signature over each file \
itself, use ext: .asc."),w(l.t.includes(O??"")&&!y,`ext: ${O} checks a signature over each file, and needs public-key.`)}
function E(h){const{checksumsFile:g,ext:v="",format:O,algorithm:u=[]}=h;w(O==="text",'format cannot be "text" in mode ge\
nerate. Use gnu, bsd, bare or json.'),w(g&&g.length>1,"generate writes one checksums-file."),w(g&&v&&v!==".sha256","ext \
names sidecars, which are not written when checksums-file is given."),w(v===".meta",'ext cannot be ".meta" in mode gener\
ate. Use mode: metadata.'),w(l.t.includes(v),`ext cannot be "${v}" in mode generate: that is the suffix of a signature.`),
w(u.length>1&&v&&(O==="bare"||O==="json"),`Format ${O} has room for one algorithm. Use bsd, or a sidecar for each algori\
thm.`)}function m(h){const{mode:g,files:v,release:O,repository:u,format:c}=h;g==="verify"?_(h):w(!v&&!O,`Mode ${g} needs\
 files.`),g==="generate"&&E(h),w(g==="metadata"&&c&&c!=="text"&&c!=="json",`format cannot be "${c}" in mode metadata. Us\
e text or json.`),w(h.passphrase&&!h.privateKey,"passphrase is given, but private-key is empty. Is its secret set for th\
is run?"),w(h.upload&&!O,"upload needs release."),w(u&&u!==process.env.GITHUB_REPOSITORY&&!O,"repository needs release.")}
var r=e(2139),i=e(9269);function s(h,g){return h.default===void 0?!1:JSON.stringify(g)===JSON.stringify(h.read(h.default,
""))}function t(h,g){const{ext:v,format:O,repository:u}=g;return h==="ext"?v===".sha256":h==="format"?O==="gnu"||O==="te\
xt":h==="repository"&&u===process.env.GITHUB_REPOSITORY}function o(h){for(const c of Object.keys(h)){if(Object.hasOwn(i.
mc,c))continue;const b=i.Ip.find(M=>M.name.replaceAll("-","")===p(c)),y=b?` Did you mean ${b.key}?`:"";throw new a.eb(`T\
here is no option "${(0,d.ml)(c)}".${y}`)}if(Array.isArray(h.checksums)&&h.checksums.length===0)throw new a.eb("checksum\
s is an empty list.");const g={};for(const{key:c,name:b,read:y,default:M}of i.Ip){const T=(0,r.Im)(h[c])?M:h[c];g[c]=T===
void 0?void 0:y(T,b)}const v=g,O=(0,r.Rv)(h,v.mode),u=O.find(({ifEmpty:c})=>c==="refuse");if(u)throw new a.eb(`${u.name}\
 is given but empty. ${r.mp}`);for(const c of i.Ip){const{key:b,name:y,modes:M}=c,T=g[b];if(!(!M||M.includes(v.mode)||T===
void 0)&&!s(c,T)){if(!t(b,v))throw new a.eb(`${y} has no meaning in mode ${v.mode}. It belongs to ${(0,d.Vo)(M)}.`);g[b]=
void 0}}try{m(v)}catch(c){const b=O.map(({name:y})=>` ${y} is given but empty.`);throw c instanceof a.eb?new a.eb(c.message+
b.join("")):c}return v}function p(h){return h.toLowerCase().replace(/[-_]/g,"")}}),2262:((n,f,e)=>{e.d(f,{B5:()=>p,Bj:()=>w,
Bv:()=>m,GJ:()=>t,Jk:()=>h,Mn:()=>E,OA:()=>O,Qq:()=>_,Yq:()=>i,ab:()=>s,ei:()=>o,vw:()=>v,zM:()=>r});var a=e(4296),d=e(4379);
function l(u,c,b){const M=typeof c=="string"||typeof c=="number"||typeof c=="boolean"?`"${(0,d.ml)(String(c))}"`:"that v\
alue";return new a.eb(`${u} cannot be ${M}. Use ${b}.`)}function w(u,c){if(typeof u!="string"&&typeof u!="number")throw new a.
eb(`${c} must be text.`);if(String(u).includes("\0"))throw new a.eb(`${c} cannot hold a NUL character.`);return String(u)}
function _(u,c){return w(u,c).trim()}function E(u,c){if(Array.isArray(u)){const b=u.map(y=>w(y,c));if(b.includes(""))throw new a.
eb(`${c} cannot hold an empty item.`);return b}return w(u,c).split(/\r?\n/).filter(b=>b.trim()!=="")}function m(u,c){return Array.
isArray(u)?E(u,c):[w(u,c)]}function r(u,c){if(typeof u=="boolean")return u;const b=typeof u=="string"?u.trim():"";if(["t\
rue","True","TRUE"].includes(b))return!0;if(["false","False","FALSE"].includes(b))return!1;throw l(c,u,"true or false")}
function i(u){const c=b=>b.trim().toLowerCase().replace(/[-_]/g,"");return(b,y)=>{const M=u.find(T=>typeof b=="string"&&
c(T)===c(b));if(M===void 0)throw l(y,b,(0,d.Vo)(u));return M}}function s(u){return(c,b)=>{const M=E(c,b).flatMap(T=>T.split(
",")).filter(T=>T.trim()).map(T=>i(u)(T,b));if(M.length===0)throw l(b,c,(0,d.Vo)(u));return[...new Set(M)]}}function t(u,c){
const b=_(u,c);if(/^\d{1,15}$/.test(b))return Number(b);throw l(c,u,"a whole number of bytes")}function o(u,c){const b=_(
u,c);if(b==="."||/[/\\*?\s]/.test(b))throw l(c,u,"a suffix such as .sha256");return/^[a-z0-9]/i.test(b)?`.${b}`:b}function p(u,c){
const[,b=0,y=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(_(u,c))??[];if(Number(b)>=1&&Number(b)<=Number(y))return{index:Number(
b),count:Number(y)};throw l(c,u,"a share such as 2/8, counted from 1")}function h(u,c){const b=_(u,c);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(b))return b;throw l(c,u,"owner/name")}function g(u){return Symbol.iterator in u?[...u]:Object.entries(u)}function v(u,c){
if(typeof u=="string")return u;if(Array.isArray(u))return E(u.map(y=>y===null?"-":y),c).join(`
`);if(typeof u!="object"||u===null)throw l(c,u,"text, an array or an object");return`{${g(u).map(y=>y.map(M=>JSON.stringify(
w(M,c))).join(": ")).join(`,
`)}}`}function O(u,c){return typeof u=="object"&&u!==null&&!Array.isArray(u)?g(u).map(([b,y])=>[_(b,c),w(y,c)]):E(u,c).map(
b=>{const y=b.indexOf("=");if(y<0)throw l(c,b,"tag=value, one a line");return[b.slice(0,y).trim(),b.slice(y+1)]})}}),7789:((n,f,e)=>{
e.d(f,{B2:()=>E,Ig:()=>w,RK:()=>l,bX:()=>d});const a={"\n":"\\n","\r":"\\r","	":"\\t"},d=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function l(m){return m.replace(d,r=>{const i=r.charCodeAt(0),s=i.toString(16);return a[r]??(i<256?`\\x${s.padStart(2,"0")}`:
`\\u${s.padStart(4,"0")}`)})}function w(m){return l(m).replaceAll("##[","##\\[")}const _={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function E(m){return l(m).replace(/[&<>"|`[]/g,r=>_[r]??`&#${r.charCodeAt(0)};`)}}),5104:((n,f,e)=>{e.
d(f,{l:()=>d});const a=512;function*d(l){const{files:w,..._}=l;yield`${JSON.stringify(_,null,2).slice(0,-2)},
  "files": [`;for(let E=0;E<w.length;E+=a){const m=JSON.stringify(w.slice(E,E+a)).slice(1,-1);yield`${E>0?",":""}
${m}`}yield`
  ]
}
`}}),7986:((n,f,e)=>{e.d(f,{S:()=>s});var a=e(4379),d=e(7789),l=e(8554),w=e(3086);const _=100,E=60,m=" ".repeat(8),r={passed:[
"ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class i{options;lines=[];paint;constructor(o){
this.options=o,this.paint=o.paint??((p,h)=>h)}rows(o,p){for(const h of o){const[g,v]=r[h.status],O=h.size===void 0?"":(0,a.
ee)(h.size),u=(0,d.Ig)(h.path).padEnd(p);let c=h.status==="passed"?(0,l.iS)(h)??"":"";const b=(this.options.width??1/0)-
m.length-u.length-14;c.length>b&&(c=b>8?`${c.slice(0,b-1)}\u2026`:"");const y=`${u}  ${O.padStart(10)}  ${c&&this.paint(
"dim",c)}`;this.lines.push(`${this.paint(v,g)} ${y}`.trimEnd());for(const M of(0,l.lM)(h))this.check(M);h.target&&h.status===
"passed"&&this.detail("store",h.target);for(const M of h.notes??[])this.detail("note",M)}}problem(o){const p=o.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),h=(0,l.CP)(o);this.lines.push(`${p} ${(0,d.Ig)(h?`${h}\
: ${o.message}`:o.message)}`),this.detail("hint",o.hint)}more(o,p){o>0&&this.lines.push(this.paint("dim",`${m}\u2026 and ${(0,a.
ai)(o)} more ${p}`))}closing(o){this.lines.length>0&&this.lines.push("");for(const g of this.options.brief?[]:(0,l.Ix)(o))
this.lines.push(this.paint("dim",`- ${(0,d.Ig)(g)}`));const p=this.paint("bold",this.paint(o.ok?"good":"bad",(0,l.WJ)(o)));
this.lines.push(`${p}: ${(0,l.N4)(o)}`);const h=(0,w.R)(o);!h||this.options.brief&&!h.isSigned||this.lines.push(this.paint(
h.isSigned?"good":"dim",(0,d.Ig)(h.text)))}check(o){this.lines.push(`${m}${(0,l.Tq)(o.name)}: ${(0,d.Ig)(o.message??"")}`),
this.detail("expected",o.expected),this.detail("found",o.actual),o.status==="failed"&&this.detail("from",(0,l.CP)(o)),this.
detail("hint",o.hint)}detail(o,p){p!==void 0&&this.lines.push(`${m}${this.paint("dim",o.padEnd(8))} ${(0,d.Ig)(p)}`)}}function s(t,o={}){
const{mostFailures:p=1/0,brief:h=!1}=o,g=new i(o),O=(h?["failed"]:["passed","skipped","failed"]).map(c=>({status:c,rows:(0,l.
C)(t,c,c==="failed"?p:_)})),u=O.flatMap(({rows:c})=>c).reduce((c,{path:b})=>Math.max(c,Math.min((0,d.Ig)(b).length,E)),0);
for(const{status:c,rows:b}of O)g.rows(b,u),g.more(t.counts[c]-b.length,c);for(const c of["warning","error"]){const b=t.problems.
filter(M=>M.severity===c),y=b.slice(0,c==="error"?p:_);for(const M of y)g.problem(M);g.more(b.length-y.length,`${c}s`)}return g.
closing(t),`${g.lines.join(`
`)}
`}}),8554:((n,f,e)=>{e.d(f,{C:()=>h,CP:()=>m,Ix:()=>p,N4:()=>E,Tq:()=>w,WJ:()=>_,iS:()=>r,lM:()=>i,vk:()=>g});var a=e(2761),
d=e(4379);const l={"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"D\
irectory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"\
As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"\
Duplicate OK",checkValidSource:"Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Ta\
rget",checkExists:"Name free",createLink:"Link",unexpectedError:"No error"};function w(v){return Object.hasOwn(a.qY,v)?a.
qY[v].title:l[v]??v.charAt(0).toUpperCase()+v.slice(1).replaceAll("-"," ")}function _({mode:v,ok:O}){return`sumgate${v?`\
 ${v}`:""} ${O?"passed":"failed"}`}function E({counts:v,problems:O}){const u=O.filter(({severity:b})=>b==="error").length,
c=O.length-u;return[`${(0,d.ai)(v.passed)} passed`,`${(0,d.ai)(v.failed)} failed`,`${(0,d.ai)(v.skipped)} skipped`,...u>
0?[(0,d.U9)(u,"error")]:[],...c>0?[(0,d.U9)(c,"warning")]:[]].join(", ")}function m({file:v,line:O}){return v===void 0||
O===void 0?v:`${v}, line ${O}`}function r({digests:v}){return v.sha256??Object.values(v)[0]}function i(v){const O=v.status===
"failed"?"failed":"skipped";return v.checks.filter(u=>u.status===O&&u.message)}const s={"checksum-folder":"names read fr\
om its own folder","working-directory":"names read from the working directory","without-shared-folders":"names read with\
out the folders that they share","base-name":"names matched by base name","no-names":"without names"};function t(v,{release:O}){
const{path:u,origin:c,entries:b,notSelected:y,reading:M,signature:T}=v,k=c==="release"?" from the release":c==="working-\
directory"&&O?" from the working directory":"",I=M==="checksum-folder"&&O,C=[(0,d.U9)(b,"entry","entries"),y>0&&`${(0,d.
ai)(y)} not selected by files`,M&&!I&&s[M],T&&(T.signer?`signed by ${T.signer}`:"signature not checked"),T?.comment&&`wi\
th the trusted comment \u201C${T.comment}\u201D`];return`${c==="inline"?"Inline checksums":u}${k}: ${C.filter(Boolean).join(
", ")}.`}const o=5;function p(v){const{release:O,shard:u,leftOut:c,written:b,ownFiles:y=[],checksumFiles:M=[]}=v,T=O?.uploads.
map(({name:I,action:C})=>`${I} (${C})`)??[],k=[c.companions>0&&(0,d.U9)(c.companions,"companion file"),c.own>0&&`${(0,d.
U9)(c.own,"file")} of this run's own (${(0,d.yU)(y,c.own)})`].filter(Boolean);return[O&&`${O.draft?"Draft":"Release"} ${O.
tag} of ${O.repository}.`,u&&`Shard ${u.index} of ${u.count}: ${(0,d.ai)(v.files.length)} of ${(0,d.U9)(u.filesInAllShards,
"file")}.`,...M.slice(0,o).map(I=>t(I,v)),M.length>o&&`${(0,d.U9)(M.length-o,"more checksum file")}.`,b.length>0&&`Wrote\
 ${(0,d.yU)(b)}.`,T.length>0&&`On the release: ${(0,d.yU)(T)}.`,k.length>0&&`Left out: ${k.join(" and ")}.`,`Working dir\
ectory: ${v.workingDirectory}`].filter(I=>typeof I=="string")}function h(v,O,u){const c=[],b=Math.min(u,v.counts[O]);for(const y of v.
files){if(c.length>=b)break;y.status===O&&c.push(y)}return c}function g(v){const{phase:O,files:u,totalFiles:c,totalBytes:b}=v;
if(O==="selecting")return"Selecting files";const y=(0,d.ee)(v.bytes)+(b===void 0?"":` of ${(0,d.ee)(b)}`);return`${O.charAt(
0).toUpperCase()+O.slice(1)}: ${(0,d.ai)(u)} of ${(0,d.U9)(c,"file")}${O==="hashing"?`, ${y}`:""}`}}),3086:((n,f,e)=>{e.
d(f,{R:()=>w});var a=e(4379);function d({problems:_,files:E},...m){const r=({code:i})=>i!==void 0&&m.includes(i);return _.
some(r)||E.some(({checks:i})=>i.some(r))}function l(_){const{files:E,checksumFiles:m=[]}=_,r=new Set(m.flatMap(({signature:s})=>s?.
signer??[]));for(const{signer:s}of E)s&&r.add(s);const i=!_.ok&&d(_,"bad-signature","unsigned");if(r.size>0){const s=`${i?
"Only partly signed":"Signed"} by ${(0,a.yU)([...r])}.`;return{isSigned:!i,text:s}}return i?{isSigned:!1,text:"No good s\
ignature."}:d(_,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:E.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function w(_){const{mode:E,signer:m,written:r}=_;if(E===
"verify")return l(_);if(!(E!=="generate"&&E!=="metadata"||r.length===0))return{isSigned:!!m,text:m?`Signed with the key ${m}\
.`:"Nothing was signed."}}}),3414:((n,f,e)=>{e.d(f,{ED:()=>E,Rh:()=>r,lX:()=>i,ov:()=>m});var a=e(2761),d=e(1906),l=e(9248),
w=e(8194);const _=new Set([...a.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...d.t,".sha",".b2",".b2sum",".sfv",".dg\
st",".digest",".checksum",".meta"]);function E(s,t){if(t&&s.endsWith(t))return s.slice(0,-t.length);const o=s.lastIndexOf(
".");return o>0&&_.has(s.slice(o).toLowerCase())?s.slice(0,o):void 0}function m(s,t={}){const{tree:o,findings:p,ext:h,reportPath:g}=s.
search,{own:v=[],keep:O,companions:u=!0}=t,c=new Set(v.flatMap(y=>["",...d.t].map(M=>y+M)));g!==void 0&&c.add(g);const b=new Set;
for(const{path:y,kind:M,named:T,pattern:k}of s.files.values()){if(T||M!=="file"||O?.(y))continue;const I=c.has(y);if(!I){
const C=u?E(y,h):void 0;if(!C||C.endsWith("/")||(o.exact(C)?.kind??"folder")==="folder")continue}s.files.delete(y),I?p.leftOutOwn(
y):p.leftOutCompanion(),b.add(k)}for(const y of b)s.reached.get(y)?.some(M=>s.files.has(M))||p.warn({code:"left-out",message:`${y.
line} matches only companions or this run's own files, which globs and folders leave out.`,hint:"Select the files that t\
hey belong to, or name each one in full."})}function r({line:s}){return/\{[^{}]*,[^{},]*\}/.test(s)}function i(s,t){const o=s.
find(t.root);return{code:"no-match",message:`${t.line} matches no file ${s.source.where}.`,...r(t)&&{hint:"Braces are no\
t expanded. Give one pattern a line."},...o?.caseDiffers&&{hint:`${o.path} differs only in letter case.`}}}}),3574:((n,f,e)=>{
e.d(f,{EY:()=>i,h1:()=>r,hU:()=>s});var a=e(6760),d=e.n(a),l=e(7099);const w={dot:!0,nobrace:!0,nocase:l.H8,nocomment:!0,
noext:!0,nonegate:!0};function _(t){const o=t.indexOf("[");return/[*?]/.test(t)||o>=0&&t.lastIndexOf("]")>o+1}async function E(t,o){
const{Minimatch:p}=await e.e(705).then(e.bind(e,3581)),h=new p(t,w);return{text:o?`${t}/`:t,matches:(g,v)=>(v||!o)&&h.match(
g),mayMatchBelow:g=>h.match(g,!0)}}function m(t){return t!=="~"&&!t.startsWith("~/")?t:(0,l.sq)(process.getBuiltinModule(
"node:os").homedir())+t.slice(1)}function r(t,o,p=o){const h=(0,l.Iw)(t,".",p),g=(0,a.isAbsolute)(p);return{line:o,absolute:g,
root:h,plain:h,...{excludes:!1,wildcards:!1,recursive:!1}}}async function i(t,o){const{root:p}=t,h=k=>{const I=(0,l.Iw)(
p,".",k);return(0,l.p4)(t.exact(I)?.path??"").toLowerCase()===(0,l.p4)(I).toLowerCase()};if(h(o))return r(p,o);let g=o.trim(),
v=!1;for(;g.startsWith("!")&&!h(g);g=g.slice(1).trim())v=!v;if(g===""||g===o.trim()&&g.startsWith("#")&&!h(g))return;if(h(
g))return{...r(p,o.trim(),g),excludes:v};g=m((0,l.sq)(g));const O={...r(p,o.trim(),g),excludes:v},u=g.split("/"),c=u.findIndex(
_);if(c<0)return O;const b=u.slice(0,c).map(k=>k.replace(/\\(.)/g,"$1")),y=u.slice(c).filter(k=>k!==""&&k!=="."),M=y.at(
-1)==="**";for(;y.at(-1)==="**";)y.pop();const T=g.endsWith("/")&&!M;return{...O,root:(0,l.Iw)(p,".",c===0?".":`${b.join(
"/")}/`),wildcards:!0,recursive:M,glob:y.length>0?await E(y.join("/"),T):void 0}}function s(t,o){const{glob:p}=t,h=(0,l.
Gz)(t.root,o);if(h===void 0)return!1;if(!p||(0,l.Gz)(t.plain,o)!==void 0||h!==""&&p.matches(h,!1))return!0;for(let g=h.indexOf(
"/");g>0;g=h.indexOf("/",g+1))if(p.matches(h.slice(0,g),!0))return!0;return!1}}),8751:((n,f,e)=>{e.d(f,{L:()=>o});var a=e(
4296),d=e(6419),l=e(5971),w=e(3574),_=e(8194),E=e(7099),m=e(6544);function r(p){for(let h=p.parent;h;h=h.parent)if(h.identity===
p.identity)return!0;return!1}async function i(p,h){const{tree:g,pacer:v,glob:O,foldersAsThemselves:u,onFound:c,onLoop:b}=h,
y=[{path:p,rest:".",whole:!O}];let M=0;for(let T=y.pop();T;T=y.pop()){(0,d.sT)(++M);let k;try{if(T.identity=g.source.identity(
T.path),r(T)){b(T.path);continue}k=g.list(T.path)}catch(I){k=(0,a.hD)(I)}if(!(k instanceof Map)){c(T.path,k);continue}v.
due&&await v.rest();for(const[I,C]of k){const J=(0,E.GG)(T.path,I),W=C==="link"?g.source.kindAt(J):C;if(W===void 0)continue;
const le=T.whole?"":(0,E.GG)(T.rest,I),se=T.whole||(O?.matches(le,W==="folder")??!0);if(W!=="folder"){const ae=W!=="file"&&
W.code==="unreadable"&&W!==m.kN;(se||ae&&O?.mayMatchBelow(le))&&c(J,W);continue}const ce=se&&!u;se&&!ce&&c(J,W),(ce||O?.
mayMatchBelow(le))&&y.push({path:J,rest:le,whole:ce,parent:T})}}}async function s(p,{tree:h,plainNames:g},{asPaths:v,input:O="\
files"}){const u=[];for(const c of p){const b=g?(0,w.h1)(h.root,c):await(0,w.EY)(h,c);if(!b)continue;(!v||b.wildcards)&&
(b.root=h.exact(b.root)?.path??b.root),u.push(b)}if(u.every(c=>c.excludes))throw new a.eb(`${O} has only exclusions or c\
omments. Add a path or a glob, such as **.`);return u}async function t(p,{tree:h,pacer:g,findings:v,plainNames:O},{asPaths:u=!1},c){
const{root:b,glob:y}=p,M=h.exact(b)?.kind,T=M!=="folder"||u||O;if(!p.wildcards&&T)return c(b,M,!0);if(!M||M==="file"&&y)
return;if(M!=="folder")return c(b,M,!1);const k=y&&!u&&await h.source.expandGlob?.(b,y.text);if(k)return k.forEach(I=>c(
I,h.source.kindAt(I),!1));await i(b,{tree:h,glob:y,pacer:g,foldersAsThemselves:u&&!p.recursive,onFound:(I,C)=>c(I,C,!1),
onLoop:I=>v.warn({code:"left-out",message:"Leads back to a folder above it, so it was not entered again.",file:I})})}async function o(p,h,g={}){
const v=new _.L(await s(p,h,g),h),{files:O,patterns:u}=v,c=!g.asPaths&&!g.input;for(const b of u){if(b.excludes){for(const M of O.
keys())(0,w.hU)(b,M)&&O.delete(M);continue}const y=[];v.reached.set(b,y),await t(b,h,g,(M,T,k)=>{y.push(M),(k||!O.has(M))&&
O.set(M,{path:M,kind:T,pattern:b,named:k}),(0,d.sT)(O.size),c&&O.size%l.zB===0&&h.tree.source.prepareFor?.(O.size)}),h.pacer.
due&&await h.pacer.rest()}return v}}),8194:((n,f,e)=>{e.d(f,{L:()=>E});var a=e(6760),d=e.n(a),l=e(7099),w=e(9248),_=e(3574);
class E{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(r,i){this.patterns=r,this.search=
i,r.forEach((s,t)=>{s.glob||!/[^./]/.test(s.root)?this.wild.push(t):this.lastPlain.set(s.root,t)})}decidingLine(r){let i=this.
lastPlain.get(r)??-1;for(let t=r.indexOf("/");t>0&&t<l.fN;t=r.indexOf("/",t+1))i=Math.max(i,this.lastPlain.get(r.slice(0,
t))??-1);const s=this.wild.findLast(t=>t>i&&(0,_.hU)(this.patterns[t],r));return this.patterns[s??i]}covers(r){return r.
length>128&&r.split("/").some((s,t)=>s.length>255||t>64)||this.decidingLine(r)?.excludes===!1}unmatched(){return[...this.
reached].filter(([,r])=>r.length===0).map(([r])=>r)}shown(r){return(0,l._K)(r)&&this.decidingLine(r)?.absolute?(0,l.sq)(
(0,a.resolve)(this.search.tree.root,r)):r}filesOf(r){return(this.reached.get(r)??[]).filter(i=>this.files.has(i))}}}),6558:((n,f,e)=>{
e.d(f,{EJ:()=>c,L6:()=>h,Oc:()=>p,ad:()=>g,mI:()=>b});var a=e(4296),d=e(6419),l=e(4379),w=e(1906),_=e(7876),E=e(9618),m=e(
8106),r=e(5414),i=e(813),s=e(624),t=e(7283);const o=20;function p(y,M){return w.t.map(k=>y.exact(M+k,!0)).flatMap(k=>k?[
{tree:y,path:k.path}]:[])}async function h({tree:y,path:M}){const T=y.exact(M)?.kind??"file";if(T!=="file")throw new a.HR(
(0,i.B)(T));return y.source.read(M,d.OO)}function g(y){return{code:"unsigned",message:`public-key is given, but ${y} is \
not signed.`,hint:`It is not clearsigned, and no ${w.t.join(", ")} file is beside it.`}}async function v(y){for(const M of t.
d){const T=await Promise.resolve(M.unwrap?.(y));if(T)return T}}async function O({outside:y},M){const T=[];for(const[k,{line:I,
text:C,header:J}]of y.entries()){if(T.length>=o){const ce=`${(0,l.U9)(y.length-k,"more line")} outside the signed block.`;
return[...T,{severity:"error",code:"unsigned",message:ce,file:M,line:I}]}const W=C.slice(0,4096).trim();if(W.startsWith(
"#")&&!C.includes("\r"))continue;const{entries:le}=await(0,r.y)(J?W.replace(/^\w+: /,""):W,{file:M});if(J?le.some(ce=>ce.
name!==null&&ce.digest.length>40):le.length>0||(0,E.XN)(C)||/^\w+=/.test(W))T.push({severity:"error",code:"unsigned",message:"\
An entry stands outside the signed block, where anyone could have added it.",file:M,line:I});else if(!J){const ce=`Text \
outside the signed block was not read: ${(0,l.ml)(W)}`;T.push({severity:"warning",code:"ignored-line",message:ce,file:M,
line:I})}}return T}async function u(y,M,T){const k=[];for(const C of y)try{return{good:await C.verify(M),candidate:C}}catch(J){
const W=(0,a.hD)(J);k.push({...W,file:W.code==="bad-signature"?T:C.where?.file??T})}const I=k.find(C=>!C.message.includes(
"not in public-key"));throw new a.HR(I??k[0]??g(T))}async function c(y,M,T,k,I=d.$v){if(y.length>I.bytes)throw(0,d.g$)(I,
{file:M});let C,J;try{C=(0,_.j)(y),J=(0,m.Go)(C.toString("latin1",0,8192))?void 0:await v(C)}catch(ae){throw new a.HR({...(0,a.
hD)(ae),file:M})}const W=J?await O(J,M):[],le=T.map(ae=>({where:{file:ae.path,origin:ae.tree.source.name},verify:async pe=>pe.
verify(await h(ae),(0,s.ZK)(y,M))}));if(J&&!T[0]?.demanded){const{signature:ae,signed:pe}=J;le.unshift({verify:De=>De.verify(
ae,(0,s.ZK)(pe))})}let se;if(le[0]&&k){const{good:ae,candidate:pe}=await u(le,k,M);se={status:"passed",scheme:ae.scheme,
signer:ae.signer,...pe.where};for(const De of ae.warnings??[])W.push({severity:"warning",...De,file:M})}else le[0]&&(se=
{status:"skipped",...le[0].where});return{text:(0,_.g)(J?.signed??C),firstLine:J?.firstLine??1,signature:se,problems:W}}
const b={code:"signature-not-checked",message:"The signature was not checked, because no public-key is given."}}),9492:((n,f,e)=>{
e.d(f,{I:()=>i});var a=e(4296),d=e(6419),l=e(813),w=e(9248),_=e(9344),E=e(7283);function m(s){const t=E.d.map(o=>[o,o.findKeys(
s)]);return new Map(t.filter(([,o])=>o.length>0))}async function r(s,t,o){const p=s.pathOf(t),h=s.source.kindAt(p);if(h===
void 0){const g=o==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);throw new a.HR({code:"bad-key",message:`${o} i\
s neither a key nor the path of a file${g?`: ${t}`:""}.`,hint:"Give the whole key, with its BEGIN and END lines, or a pa\
th from the working directory."})}try{if(h!=="file")throw new a.HR((0,l.B)(h));const g=m(await s.source.read(p,d.OO));if(g.
size>0)return g;throw new a.HR({code:"bad-key",message:`No key that ${o} can use is in this file.`})}catch(g){throw new a.
HR({...(0,a.hD)(g),file:p})}}async function i(s,t,o){const p=[];for(const g of t){if(g.length>d.OO.bytes)throw(0,d.g$)(d.
OO,{file:o});const v=s.source.kindAt(s.pathOf(g.trim()))!==void 0,O=m(Buffer.from(v?"":g));p.push(O);const u=(0,_.qn)(g).
flatMap(c=>c.split(/\r?\n/).map(b=>b.trim()));for(const c of u.filter(Boolean)){const b=s.source.kindAt(s.pathOf(c))==="\
file";(O.size===0||b||/^[\w./\\-]+\.\w{2,8}$/.test(c))&&p.push(await r(s,c,o))}}const h=new Map;for(const[g,v]of p.flatMap(
O=>[...O]))h.set(g,[...h.get(g)??[],...v]);return h}}),4622:((n,f,e)=>{e.r(f),e.d(f,{Keyring:()=>E});var a=e(4296),d=e(1906),
l=e(9492),w=e(624),_=e(7283);class E{verifiers;inputs=["public-key"];suffixes=d.t;constructor(r){this.verifiers=r}static async load(r,i){
const s=new Map;for(const[p,h]of await(0,l.I)(r,i,"public-key"))s.set(p,await p.load(h));const t=new E(s),[o]=t.warnings;
if(o&&[...s.values()].every(({isEmpty:p})=>p))throw new a.HR({...o,code:"bad-key"});return t}get warnings(){return[...this.
verifiers.values()].flatMap(({warnings:r=[]})=>r)}async verify(r,i){if(r.length===0)throw(0,w.g)("The signature is empty\
.");const s=_.d.find(o=>o.recognises(r));return(this.verifiers.get(s)??await s.load([])).verify(r,i)}}}),1394:((n,f,e)=>{
e.d(f,{CB:()=>a,Dx:()=>d,zT:()=>l});const a="trusted comment: ";function d(w){return w.toString("latin1").trimStart().split(
/\r?\n/)}function l(w){const[_,,E]=d(w.subarray(0,16384));if(_?.startsWith("untrusted comment:"))return E?.startsWith(a)?
"minisign":"signify"}}),9344:((n,f,e)=>{e.d(f,{Ey:()=>E,b6:()=>_,qn:()=>m,yM:()=>r});var a=e(7876);const d=/-----(?:BEGIN|END) PGP [A-Z ]{1,24}-----/;
function l(i){const s=i[0]??0,t=s&64?s&63:s>>2&15;return(s&128)!==0&&[2,5,6].includes(t)}function w(i){const s=i.split(/\r\n?|\n|\\r|\\n/).
filter(g=>g.trim()),t=s.length===1,o=(t?s:s.filter(g=>!g.includes(": "))).flatMap(g=>g.trim().split(/\s+/)),p=t?o.findIndex(
g=>/^[A-Za-z0-9+/]{60,}$/.test(g)):0,h=o.slice(Math.max(p,0)).filter(g=>!/^=\S{4}$/.test(g));return Buffer.from(h.join(""),
"base64")}function _(i){return l(i)?"":(0,a.j)(i).toString("latin1")}function E(i,s){const t=s(i),o=t.length>0?"":_(i);return/^[\w+/=\s-]{40,}$/.
test(o)?s(Buffer.from(o,"base64")):t}function m(i){return i.split(d).filter((s,t)=>t%2===0)}function r(i){return E(i,s=>l(
s)?[s]:_(s).split(d).flatMap((o,p)=>p%2===1?[w(o)]:[]))}}),8897:((n,f,e)=>{e.d(f,{I:()=>i});var a=e(9344),d=e(4296);const l="\
-----BEGIN PGP SIGNED MESSAGE-----",w="-----BEGIN PGP SIGNATURE-----",_="-----END PGP SIGNATURE-----",E=/^(?:[A-Za-z0-9+/]{0,128}={0,2}|=[A-Za-z0-9+/]{4})$/;
function m(s){let t=s.length;for(;t>0&&" 	\r".includes(s[t-1]);)t--;return s.slice(0,t)}function r(s){if(!s.includes(l))
return;const t=s.toString("latin1"),o=t.split(t.includes(`
`)?`
`:"\r").map(m),p=o.findIndex(M=>M.trimStart()===l);if(p<0)return;const h=o[p].slice(0,-l.length),g=o.map(M=>M.startsWith(
h)?M.slice(h.length):M),v=g.indexOf("",p),O=g.indexOf(w,p),u=g.indexOf(_,Math.max(O,p));if(v<0||O<v||u<0){const M="The s\
igned message has no complete signature: it was stripped or cut short.";throw new d.HR({code:"unsigned",message:M,line:p+
1})}const c=[],b=[];g.forEach((M,T)=>{if(T===p||T>=v&&T<O)return;const k=T>O&&T<u,I=T>p&&T<v;if(T===O||T===u||k&&E.test(
M))b.push(M);else if(M.trim()){const C=(k||I)&&/^(?:Hash|Version|Comment|Charset|MessageID): /.test(M);c.push({line:T+1,
text:M,header:C})}});const y=g.slice(v+1,O).map(M=>M.replace(/^- /,""));return{signed:Buffer.from(y.join(`\r
`),"latin1"),firstLine:v+2,signature:Buffer.from(`${b.join(`
`)}
`,"latin1"),outside:c}}const i={findKeys:a.yM,recognises:()=>!0,unwrap:r,load:async s=>(await Promise.all([e.e(74),e.e(932)]).
then(e.bind(e,1746))).loadVerifier(s)}}),624:((n,f,e)=>{e.d(f,{ZK:()=>d,a7:()=>_,g:()=>l,mt:()=>w});var a=e(4296);function d(E,m){
async function*r(){yield E}return{name:m,read:i=>i(r())}}function l(E,m){return new a.HR({code:"bad-signature",message:E,
...m&&{hint:m}})}function w(E){return l(`Signed by a key that is not in public-key: ${E.join(", ")}.`,"If the publisher \
has changed keys, confirm the new one through another channel first.")}function _(E){return l(`The signature by ${E} doe\
s not match: the content was changed after signing.`)}}),7283:((n,f,e)=>{e.d(f,{d:()=>i});var a=e(9344),d=e(1394);const l=/^RW[Q-T][A-Za-z0-9+/]{53}$/,
w=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function _(s){return(0,a.qn)((0,a.b6)(s)).flatMap(t=>t.
split(/\s+/)).filter(t=>l.test(t)).map(t=>Buffer.from(t,"base64"))}function E(s){const[t,o=""]=w.exec(s.toString("latin1",
0,2048))??[];if(!t)return;const p=s.subarray(t.length);if(!p.toString("latin1",0,16).startsWith("trusted comment"))return{
signed:p,firstLine:3,signature:s.subarray(0,t.length),outside:[{line:1,text:o,header:!0}]}}const m={findKeys:s=>(0,a.Ey)(
s,_),recognises:s=>(0,d.zT)(s)!==void 0,unwrap:E,async load(s){const{verifyEd25519:t}=await e.e(354).then(e.bind(e,6617));
return{verify:(o,p)=>t(s,o,p)}}};var r=e(8897);const i=[m,r.I]}),1497:((n,f,e)=>{e.d(f,{m:()=>g});var a=e(4573),d=e.n(a),
l=e(3024),w=e.n(l),_=e(4296),E=e(6419),m=e(6094),r=e(662),i=e(7099),s=e(6544),t=e(5971);const o=256*E.nH,p={code:"not-a-\
file",message:"A broken link, not a file."};function h(v){return v.isFile()?"file":v.isDirectory()?"folder":{code:"not-a\
-file",message:`A ${v.isFIFO()?"FIFO":v.isSocket()?"socket":"device"}, not a file.`}}class g{root;meter;pacer;expander;name="\
working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=m.e;hasher;prefix;constructor(O,u,c,b){this.root=O,
this.meter=u,this.pacer=c,this.expander=b,this.where=`in ${O}`,this.prefix=(0,i.MT)(O),this.hasher=new t.OP(this.prefix,
u,c)}absolute(O){return(0,i.FC)(this.prefix,O)}list(O){const u=new Map;try{let c=!1;for(const b of(0,l.readdirSync)(this.
absolute(O),{withFileTypes:!0}))u.set(b.name,b.isSymbolicLink()?"link":h(b)),c||=b.name.includes("\uFFFD");for(const b of c?
(0,l.readdirSync)(this.absolute(O),"buffer"):[]){if((0,a.isUtf8)(b))continue;const y=(0,l.lstatSync)(Buffer.concat([Buffer.
from(`${this.absolute(O)}/`),b])).isFile();u.set(b.toString(),y?s.kN:s.uo)}}catch(c){throw new _.HR((0,s.Gd)(c))}return u}kindAt(O){
if(O.includes("\0"))return;let u;try{return u=(0,l.lstatSync)(this.absolute(O),{throwIfNoEntry:!1}),u&&h(u.isSymbolicLink()?
(0,l.statSync)(this.absolute(O)):u)}catch(c){return!(0,s.Md)(c)&&(0,_.CA)(c)!=="ELOOP"?(0,s.Gd)(c):u&&p}}identity(O){try{
return l.realpathSync.native(this.absolute(O))}catch(u){throw new _.HR((0,s.Gd)(u))}}async expandGlob(O,u){return(await this.
expander?.(this.absolute(O),u,this.pacer.signal))?.map(b=>(0,i.Iw)(this.root,".",b))}prepareFor(O){this.hasher.prepareFor(
O)}startEarly(O,u){this.hasher.startEarly(O,u)}close(){return this.hasher.close()}async read(O,u){try{const c=(0,r.Tq)(this.
absolute(O));try{if(c.stats.size>u.bytes)throw(0,E.g$)(u);const b=Buffer.allocUnsafe(c.stats.size+1);let y=0,M;do M=(0,l.
readSync)(c.fd,b,y,b.length-y,y),y+=M;while(M>0&&y<c.stats.size);return(0,r.jr)(c,y),b.subarray(0,y)}finally{(0,l.closeSync)(
c.fd)}}catch(c){throw new _.HR((0,s.Gd)(c))}}stream(O,u){return u(this.chunks(O))}hash(O){return this.hasher.hash(O)}async*chunks(O){
const u=()=>Buffer.allocUnsafeSlow(o);try{for await(const c of(0,r.zO)(this.absolute(O),u,this.pacer.signal))this.meter.
addBytes(c.length),yield c}catch(c){throw this.pacer.signal.throwIfAborted(),new _.HR((0,s.Gd)(c))}}}}),813:((n,f,e)=>{e.
d(f,{B:()=>a});function a(d){return d==="folder"?{code:"not-a-file",message:"A folder, not a file."}:d}}),9248:((n,f,e)=>{
e.d(f,{P:()=>_});var a=e(4296),d=e(7099);function l(E){return E==="."||E.endsWith("/")||(0,d.bx)(E)===".."}function w(E){
return(0,d.p4)(E).toLowerCase()}class _{source;root;ignoreCase;listings=new Map;foldedNames=new Map;folders=new Map;constructor(m,r,i=!1){
this.source=m,this.root=r,this.ignoreCase=i}pathOf(m,r="."){return(0,d.Iw)(this.root,r,m)}placeOf(m){return this.source.
hasFolders?m:(0,d.bx)(m)}list(m){let r=this.listings.get(m);if(!r){try{r=this.source.list(m)}catch(i){r=(0,a.hD)(i)}this.
listings.set(m,r)}return r}exact(m,r=!1){const i=this.find(m,r);return i?.caseDiffers?void 0:i}find(m,r=!1){if(l(m))return this.
ask(m,!1);const i=(0,d.yS)(m),s=this.findFolder(i);if(!s||s.kind==="file")return;const t=(0,d.bx)(m),o=this.list(s.path);
if(!(o instanceof Map))return this.ask((0,d.GG)(s.path,t),s.caseDiffers);const p=o.has(t)?t:this.respell(o,t);if(p===void 0&&
r)return;if(p===void 0)return this.ask((0,d.GG)(s.path,t),s.caseDiffers);const h=p===t&&s.path===i?m:(0,d.GG)(s.path,p),
g=s.caseDiffers||p!==t&&!this.ignoreCase&&(0,d.p4)(p)!==(0,d.p4)(t)&&w(p)===w(t),v=o.get(p);return v===void 0||v==="link"?
this.ask(h,g):{path:h,kind:v,caseDiffers:g}}findFolder(m){const r=this.folders.get(m);if(r||this.folders.has(m))return r;
let i;for(let s=0;s>=0;){s=m.indexOf("/",s+1);const t=s<0?m:(0,d.yS)(m.slice(0,s+1));if(this.folders.has(t)||this.folders.
set(t,this.find(t)),i=this.folders.get(t),!i)break}return this.folders.set(m,i),i}ask(m,r){const i=this.source.kindAt(m);
return i&&{path:m,kind:i,caseDiffers:r}}respell(m,r){let i=this.foldedNames.get(m);if(!i){i=new Map;for(const o of m.keys()){
const p=w(o),h=i.get(p);h?h.push(o):i.set(p,[o])}this.foldedNames.set(m,i)}const s=i.get(w(r))??[],t=(0,d.p4)(r);return s.
find(o=>(0,d.p4)(o)===t)??(s.length===1?s[0]:this.source.rewriting?.storedName(r))}}}),2613:(n=>{n.exports=fe(import.meta.
url)("assert")}),5317:(n=>{n.exports=fe(import.meta.url)("child_process")}),6982:(n=>{n.exports=fe(import.meta.url)("cry\
pto")}),4434:(n=>{n.exports=fe(import.meta.url)("events")}),9896:(n=>{n.exports=fe(import.meta.url)("fs")}),8611:(n=>{n.
exports=fe(import.meta.url)("http")}),5692:(n=>{n.exports=fe(import.meta.url)("https")}),3339:(n=>{n.exports=fe(import.meta.
url)("module")}),9278:(n=>{n.exports=fe(import.meta.url)("net")}),4589:(n=>{n.exports=fe(import.meta.url)("node:assert")}),
6698:(n=>{n.exports=fe(import.meta.url)("node:async_hooks")}),4573:(n=>{n.exports=fe(import.meta.url)("node:buffer")}),1421:(n=>{
n.exports=fe(import.meta.url)("node:child_process")}),7540:(n=>{n.exports=fe(import.meta.url)("node:console")}),7598:(n=>{
n.exports=fe(import.meta.url)("node:crypto")}),3053:(n=>{n.exports=fe(import.meta.url)("node:diagnostics_channel")}),610:(n=>{
n.exports=fe(import.meta.url)("node:dns")}),8474:(n=>{n.exports=fe(import.meta.url)("node:events")}),3024:(n=>{n.exports=
fe(import.meta.url)("node:fs")}),7067:(n=>{n.exports=fe(import.meta.url)("node:http")}),2467:(n=>{n.exports=fe(import.meta.
url)("node:http2")}),7030:(n=>{n.exports=fe(import.meta.url)("node:net")}),8161:(n=>{n.exports=fe(import.meta.url)("node\
:os")}),6760:(n=>{n.exports=fe(import.meta.url)("node:path")}),643:(n=>{n.exports=fe(import.meta.url)("node:perf_hooks")}),
1708:(n=>{n.exports=fe(import.meta.url)("node:process")}),1792:(n=>{n.exports=fe(import.meta.url)("node:querystring")}),
7075:(n=>{n.exports=fe(import.meta.url)("node:stream")}),8500:(n=>{n.exports=fe(import.meta.url)("node:timers/promises")}),
1692:(n=>{n.exports=fe(import.meta.url)("node:tls")}),3136:(n=>{n.exports=fe(import.meta.url)("node:url")}),7975:(n=>{n.
exports=fe(import.meta.url)("node:util")}),3429:(n=>{n.exports=fe(import.meta.url)("node:util/types")}),5919:(n=>{n.exports=
fe(import.meta.url)("node:worker_threads")}),8522:(n=>{n.exports=fe(import.meta.url)("node:zlib")}),857:(n=>{n.exports=fe(
import.meta.url)("os")}),6928:(n=>{n.exports=fe(import.meta.url)("path")}),2203:(n=>{n.exports=fe(import.meta.url)("stre\
am")}),3193:(n=>{n.exports=fe(import.meta.url)("string_decoder")}),3557:(n=>{n.exports=fe(import.meta.url)("timers")}),4756:(n=>{
n.exports=fe(import.meta.url)("tls")}),9023:(n=>{n.exports=fe(import.meta.url)("util")}),9635:((n,f,e)=>{e.d(f,{L:()=>l});
var a=e(857),d=e(4679);function l(i,s,t){const o=new E(i,s,t);process.stdout.write(o.toString()+a.EOL)}function w(i,s=""){
l(i,{},s)}const _="::";class E{constructor(s,t,o){s||(s="missing.command"),this.command=s,this.properties=t,this.message=
o}toString(){let s=_+this.command;if(this.properties&&Object.keys(this.properties).length>0){s+=" ";let t=!0;for(const o in this.
properties)if(this.properties.hasOwnProperty(o)){const p=this.properties[o];p&&(t?t=!1:s+=",",s+=`${o}=${r(p)}`)}}return s+=
`${_}${m(this.message)}`,s}}function m(i){return(0,d.E)(i).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}
function r(i){return(0,d.E)(i).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(
/,/g,"%2C")}}),2902:((n,f,e)=>{e.d(f,{n:()=>_,v:()=>E});var a=e(6982),d=e(9896),l=e(857),w=e(4679);function _(m,r){const i=process.
env[`GITHUB_${m}`];if(!i)throw new Error(`Unable to find environment variable for file command ${m}`);if(!d.existsSync(i))
throw new Error(`Missing file at path: ${i}`);d.appendFileSync(i,`${(0,w.E)(r)}${l.EOL}`,{encoding:"utf8"})}function E(m,r){
const i=`ghadelimiter_${a.randomUUID()}`,s=(0,w.E)(r);if(m.includes(i))throw new Error(`Unexpected input: name should no\
t contain the delimiter "${i}"`);if(s.includes(i))throw new Error(`Unexpected input: value should not contain the delimi\
ter "${i}"`);return`${m}<<${i}${l.EOL}${s}${l.EOL}${i}`}}),4679:((n,f,e)=>{e.d(f,{E:()=>a});function a(l){return l==null?
"":typeof l=="string"||l instanceof String?l:JSON.stringify(l)}function d(l){return Object.keys(l).length?{title:l.title,
file:l.file,line:l.startLine,endLine:l.endLine,col:l.startColumn,endColumn:l.endColumn}:{}}})},gt={};function V(n){var f=gt[n];
if(f!==void 0)return f.exports;var e=gt[n]={exports:{}},a=!0;try{xt[n].call(e.exports,e,e.exports,V),a=!1}finally{a&&delete gt[n]}
return e.exports}V.m=xt,typeof V<"u"&&(V.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),V.n=n=>{var f=n&&n.__esModule?()=>n.default:()=>n;return V.d(f,{a:f}),f},(()=>{
var n=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,f;V.t=function(e,a){if(a&1&&(e=this(e)),a&8||typeof e==
"object"&&e&&(a&4&&e.__esModule||a&16&&typeof e.then=="function"))return e;var d=Object.create(null);V.r(d);var l={};f=f||
[null,n({}),n([]),n(n)];for(var w=a&2&&e;typeof w=="object"&&!~f.indexOf(w);w=n(w))Object.getOwnPropertyNames(w).forEach(
_=>l[_]=()=>e[_]);return l.default=()=>e,V.d(d,l),d}})(),V.d=(n,f)=>{for(var e in f)V.o(f,e)&&!V.o(n,e)&&Object.defineProperty(
n,e,{enumerable:!0,get:f[e]})},V.f={},V.e=n=>Promise.all(Object.keys(V.f).reduce((f,e)=>(V.f[e](n,f),f),[])),V.u=n=>({27:"\
cli.sumgate.js",74:"vendor-openpgp.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",179:"vendor\
-commander.sumgate.js",354:"keyring.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",701:"vendo\
r-undici.sumgate.js",705:"minimatch.sumgate.js",741:"check.sumgate.js",801:"glob.sumgate.js",829:"csv.sumgate.js",850:"o\
ctokit.sumgate.js",932:"openpgp.sumgate.js",962:"store.sumgate.js"})[n],V.o=(n,f)=>Object.prototype.hasOwnProperty.call(
n,f),V.r=n=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(n,Symbol.toStringTag,{value:"Module"}),Object.
defineProperty(n,"__esModule",{value:!0})},(()=>{var n={792:0},f=e=>{var{ids:a,modules:d,runtime:l}=e,w,_,E=0;for(w in d)
V.o(d,w)&&(V.m[w]=d[w]);for(l&&l(V);E<a.length;E++)_=a[E],V.o(n,_)&&n[_]&&n[_][0](),n[a[E]]=0};V.f.j=(e,a)=>{var d=V.o(n,
e)?n[e]:void 0;if(d!==0)if(d)a.push(d[1]);else{var l=import("./"+V.u(e)).then(f,w=>{throw n[e]!==0&&(n[e]=void 0),w}),l=Promise.
race([l,new Promise(w=>d=n[e]=[w])]);a.push(d[1]=l)}}})();var Ie={};V.d(Ie,{TM:()=>Nt.TM,Lp:()=>sn,Ip:()=>He.Ip,OX:()=>vt.
OX,py:()=>us,Yv:()=>pt,RM:()=>ks,PO:()=>nn});var pt={};V.r(pt),V.d(pt,{UsageError:()=>$e.eb,addFile:()=>qs,checkIsDir:()=>Js,
checkIsFile:()=>Gs,checkIsLink:()=>Xs,checkIsNotDir:()=>Zs,checkIsNotFile:()=>Ys,checkIsNotLink:()=>Vs,checkIsNotPath:()=>Hs,
checkIsPath:()=>zs,checkSha256:()=>Us,checkSummary:()=>tn,emd5sum:()=>js,emd5sumCheck:()=>Ns,emetadata:()=>Ks,emetadataCheck:()=>Fs,
fileCheck:()=>Ws,linkTo:()=>en,run:()=>Qs});var Gt=V(7598),Ce=V(6760),$e=V(4296),Le=V(4379),Yt=V(7786),Jt=V(1649),Zt=V(1349),
xe=V(1630),Xt=V(6094),He=V(9269),Et=V(3335),Re=V(7789),Vt=V(7986),ve=V(8554),Qt=V(3086);const qt=9e5,yt=50,es={failed:1e3,
skipped:200,passed:500},ts=20,ss=1e3,Ge={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},ns=["listed","exists","readab\
le","sidecar"];function Ae(n){return(0,Re.B2)((0,Le.ml)(n,ss))}function qe(n){return`<code>${Ae(n)}</code>`}function Rt(n){
return n?[`\u{1F4A1} ${Ae(n)}`]:[]}function is(n){const f=(0,ve.CP)(n);return`<p>${[`${n.severity==="error"?"\u274C":"\u26A0\uFE0F"}\
 ${f?`${qe(f)}: `:""}${Ae(n.message)}`,...Rt(n.hint)].join("<br>")}</p>`}function rs(n){const f=n.status==="failed"?(0,ve.
CP)(n):void 0,e=Ae(n.message??""),a=[(n.status==="failed"?`<b>${e}</b>`:e)+(f?` (${Ae(f)})`:"")];return n.expected!==void 0&&
a.push(`<code>expected ${Ae(n.expected)}</code>`),n.actual!==void 0&&a.push(`<code>found${"&nbsp;".repeat(4)}${Ae(n.actual)}\
</code>`),[...a,...Rt(n.hint)].join("<br>")}function os(n){const f=n.status==="passed"?(0,ve.iS)(n):void 0;return[...f?[
qe(f)]:[],...n.target&&n.status==="passed"?[`\u2192 ${qe(n.target)}`]:[],...(0,ve.lM)(n).slice(0,12).map(rs),...(n.notes??
[]).map(Ae)].join("<br>")}function as(n){const f=[];for(const{checks:e}of n){let a=0;for(const{name:d}of e)d!=="run"&&(f.
includes(d)||f.splice(e.length===1?f.length:a,0,d),a=f.indexOf(d)+1)}return f}const kt=3;function ls({size:n,checks:f}){
return n===void 0?"":f.some(({name:a,status:d})=>a==="size"&&d==="failed")?(0,Le.U9)(n,"byte"):(0,Le.ee)(n)}function ds(n,f){
const e=f.map(w=>{const _=n.checks.filter(i=>i.name===w),E=_.find(({status:i})=>i==="failed")??_[0],m=n.size!==void 0&&ns.
includes(w),r=E?.status??(m?"passed":void 0);return`<td align="center">${r?Ge[r]:""}</td>`}),a=`<td align="right">${ls(n).
replace(" ","&nbsp;")}</td>${e.join("")}`,d=`${Ge[n.status]}&nbsp;${qe(n.path)}`,l=os(n);return f.length<=kt?`<tr><td>${d}\
</td>${a}<td>${l}</td></tr>`:l?`<tr><td rowspan="2">${d}</td>${a}</tr><tr><td colspan="${f.length+1}">${l}</td></tr>`:`<\
tr><td>${d}</td>${a}</tr>`}class fs{blocks=[];room=qt;rowsShown=0;add(f){this.blocks.push(f),this.room-=Buffer.byteLength(
f)}mark(){return this.blocks.length}insert(f,e){this.blocks.splice(f,0,e)}table(f,e){const a=as(f),d=[];let l=this.room;
for(const m of f){const r=ds(m,a);if(l-=Buffer.byteLength(r)+1,l<0)break;d.push(r)}if(d.length===0)return;this.rowsShown+=
d.length;const w=["File","Size",...a.map(ve.Tq)];a.length<=kt&&w.push("Details");const E=["<table>",`<tr>${w.map(m=>`<th\
>${m}</th>`).join("")}</tr>`,...d,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${E}
</details>`:E)}toString(){return`${this.blocks.join(`

`)}
`}}function cs(n,f){const{counts:e,problems:a}=n,d=new fs;d.add(`## ${n.ok?Ge.passed:Ge.failed} ${(0,ve.WJ)(n)}`),d.add(
`**${(0,ve.N4)(n)}**`);const l=(0,Qt.R)(n);l&&d.add(`<p>${l.isSigned?`\u{1F50F} <b>${Ae(l.text)}</b>`:Ae(l.text)}</p>`);
const _=["error","warning"].flatMap(t=>a.filter(({severity:o})=>o===t)).slice(0,yt).map(is);a.length>yt&&_.push(`<p>${(0,Le.
U9)(a.length-yt,"more problem is","more problems are")} in the JSON report.</p>`),_.length>0&&d.add(_.join(`
`));const E=t=>(0,ve.C)(n,t,es[t]),m=["skipped","passed"],r=m.filter(t=>e[t]<=ts),i=d.mark();d.table([...E("failed"),...r.
flatMap(E)]);for(const t of m.filter(o=>!r.includes(o)))d.table(E(t),`${Ge[t]} ${(0,Le.U9)(e[t],"file")} ${t}`);const s=n.
files.length-d.rowsShown;return s>0&&d.insert(i,`${(0,Le.ai)(d.rowsShown)} rows are shown and ${(0,Le.ai)(s)} left out. \
The JSON report has them all.`),d.add(`<ul>
${(0,ve.Ix)(n).map(t=>`<li>${Ae(t)}</li>`).join(`
`)}
</ul>`),f&&d.add(`<p>To repeat this on your machine:</p>
<pre>${(0,Re.B2)(f)}</pre>`),d.toString()}var Ct=V(3024),et=V(7099),_t=V(7863);const us={ok:"true or false. Set on every\
 run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files were s\
kipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report, w\
hich is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},tt=1e5,
hs=Math.floor(tt/(0,_t.Jc)("0".repeat(64),"a").length);function bt(n,f){let e="";for(const a of n)if(e+=f(a),e.length>tt+
1)return;return e}function Bt(n,f){const e=(0,Ce.resolve)(n.workingDirectory,f),a=process.cwd();return(0,et.v9)(a,e)?(0,et.
Iw)(a,".",e):(0,et.sq)(e)}function ms(n,f){const e=Bt(n,f).replace(Re.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function gs(n,f,e){const{files:a,counts:d,ok:l}=n,w=g=>`,${JSON.stringify(g.path)}:${g.status==="skipped"?null:g.status===
"passed"}`;let _=!0;const E=g=>{if(g.status!=="passed"||g.size===void 0)return"";const v=g.digests.sha256??e.get((0,Ce.resolve)(
n.workingDirectory,g.path));return _&&=v!==void 0,(0,_t.Jc)(v??"",g.path)},m=bt(a,w),r=l?bt(a,E):"",i=_?r:void 0,[s]=a.length===
1?a:[],t={ok:String(l),passed:String(d.passed),failed:String(d.failed),skipped:String(d.skipped),results:m===void 0?void 0:
`{${m.slice(1)}}`,report:f,digest:(s&&(0,ve.iS)(s))??"",checksums:i,"base64-subjects":i&&Buffer.from(i).toString("base64"),
written:bt(n.written,g=>ms(n,g))?.slice(0,-1)},o=Object.keys(t),p=o.filter(g=>{const v=t[g];return v===void 0||Buffer.byteLength(
v)>tt});return{values:Object.fromEntries(o.map(g=>[g,p.includes(g)?"":t[g]])),tooLong:p}}const Ot=9,ps=10;function wt(n,{
file:f,line:e}){if(f===void 0)return{};const a=Bt(n,f);return(0,Ct.existsSync)(a)&&(0,Re.Ig)(a)===a?{file:a,line:e}:{}}function Ut(...n){
return n.flatMap(f=>f?(0,Re.Ig)((0,Le.ml)(f,900)):[]).join(`
`)}function Es(n,f){const e=(0,ve.CP)(f),a=Ut(e?`${e}: ${f.message}`:f.message,f.hint);return{level:f.severity,title:`su\
mgate: ${f.code}`,message:a,...wt(n,f)}}function ys(n,f){const e=(0,ve.lM)(f),a=e.findLast(({hint:_})=>_)??e[0],d=Ut(`${f.
path}: ${a.message}`,a.expected&&`Expected: ${a.expected}`,a.actual&&`Found:    ${a.actual}`,a.hint),l=wt(n,a),w=l.file?
l:wt(n,{file:f.path});return{level:"error",title:`sumgate: ${a.code} (${(0,ve.Tq)(a.name)})`,message:d,...w}}function _s(n){
const f=(l,w)=>n.problems.filter(({severity:_})=>_===l).slice(0,w).map(_=>Es(n,_)),e=(0,ve.C)(n,"failed",Ot).map(l=>ys(n,
l)),a=[...f("error",Ot),...e].slice(0,Ot),d={level:"error",message:`${(0,ve.WJ)(n)}: ${(0,ve.N4)(n)}.`};return[...f("war\
ning",ps),...a,...a.length>1?[d]:[]]}var vt=V(2139);const bs=4096,Os=16384,ws=["mode","files","summary","reportFile","fa\
ilOnError"];function vs(n){return[...Buffer.from(n)].map(f=>`\\${f.toString(8).padStart(3,"0")}`).join("")}function Mt(n){
return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(n)?n:`'${n.replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(Re.bX,
e=>`'$'${vs(e)}''`)}function Ms(n,f){try{return(0,Ct.statSync)((0,Ce.resolve)(n??".",f)).isFile()}catch{return!1}}function Ps(n,f,e){
const a=`"$${n.replace(/[A-Z]/g,"_$&").toUpperCase()}"`;return n==="privateKey"||n==="publicKey"?[Ms(e.workingDirectory,
f.trim())?Mt(f.trim()):a]:f.length>bs?[a]:(He.Ip.find(l=>l.key===n)?.many?f.replace(/\r?\n$/,"").split(/\r?\n/):[f.trim()]).
map(Mt)}function Ds(n,f){const e=["sumgate",f.mode],a=f.release&&(f.repository??process.env.GITHUB_REPOSITORY);for(const _ of He.
Ip){const{key:E,name:m,variable:r,placeholder:i}=_,s=E==="repository"?a:f[E];if(!(r||ws.includes(E)||s===void 0||(0,Et.uP)(
_,s)))if(!i)e.push(s?`--${m}`:`--no-${m}`);else{const t=E==="repository"?s:n[E];for(const o of Ps(E,t,f))e.push(`--${m}${/^'?-/.
test(o)?"=":" "}${o}`)}}for(const{name:_}of(0,vt.Rv)(n,f.mode))e.push(`--${_}=`);const d=f.files??[],l=d.some(_=>/^(?:-|true$|false$)/i.
test(_)),w=[...e,...l?["--"]:[],...d.map(Mt)].join(" ");return w.length<=Os?w:void 0}var Ts=V(9635),Pt=V(2902);function As(){
return Object.fromEntries(He.Ip.map(({key:n,name:f,ifEmpty:e})=>{const a=process.env[`INPUT_${f.toUpperCase()}`];return[
n,e&&a===vt.OX?void 0:a]}))}function st({level:n,message:f,title:e,file:a,line:d}){(0,Ts.L)(n,{title:e,file:a,line:d},f)}
function Ss(n){const f=Object.entries(n).map(([e,a])=>(0,Pt.v)(e,a));(0,Pt.n)("OUTPUT",f.join(`
`))}function Is(n){(0,Pt.n)("STEP_SUMMARY",n)}const $s=3e3,Ls=200;function Wt(){const n=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ce.join)((0,Ce.resolve)(n),`sumgate-report-${(0,Gt.randomBytes)(8).toString(
"hex")}.json`)}function Dt(n,f){const{read:e,default:a}=He.mc[f];try{return e((0,Et.Im)(n[f])?a:n[f],f)}catch{return}}function xs(){
let n=Date.now();return f=>{Date.now()-n<$s||(n=Date.now(),process.stdout.write(`${(0,ve.vk)(f)}
`))}}async function jt(n){const f=Wt();return(0,Zt.u5)(new Xt.J,f,n).then(()=>f,()=>"")}async function Rs(n,f){const{signal:e,
release:a}=(0,Jt.P)();try{const d=(0,Et.$i)(n),l=d.reportFile??Wt(),w={...n,reportFile:l,signal:e,onProgress:xs()},{report:_,
reportPath:E}=await(0,xe.u0)(w,f);return{report:_,reportPath:E??await jt(_),judged:_.problems.every(({code:m})=>m!=="int\
ernal"),repeat:_.ok?void 0:Ds(n,d)}}catch(d){let l={code:"internal",message:`Unexpected error: ${(0,$e.gJ)(d)}`};d instanceof
$e.eb&&(l={code:"usage",message:d.message}),e.aborted&&(l={code:"cancelled",message:"The run was cancelled."});const w=(0,Yt.
_O)(Dt(n,"mode")??null,process.cwd());return w.problems.push({severity:"error",...l}),{report:w,reportPath:await jt(w),judged:!1}}finally{
a()}}async function ks(){process.exitCode=1;const n=As(),f=new Map,{report:e,reportPath:a,judged:d,repeat:l}=await Rs(n,
{subjects:{mostFiles:hs,sha256:f},expandGlob:async(...E)=>(await Promise.all([V.e(119),V.e(701),V.e(705),V.e(690),V.e(801)]).
then(V.bind(V,5410))).expandGlob(...E)});process.stdout.write((0,Vt.S)(e,{mostFailures:Ls})),l&&process.stdout.write(`To\
 repeat this on your machine:
  ${l}
`),_s(e).forEach(st);const{values:w,tooLong:_}=gs(e,a,f);if(_.length>0){const E=`Left empty, because an output holds at \
most ${(0,Le.ai)(tt)} bytes: ${_.join(", ")}. The file in the report output has everything.`;st({level:"notice",message:E})}
try{process.env.GITHUB_STEP_SUMMARY&&Dt(n,"summary")!==!1&&Is(cs(e,l))}catch(E){st({level:"warning",message:(0,Re.Ig)(`C\
annot write the job summary: ${(0,$e.gJ)(E)}`)})}try{process.env.GITHUB_OUTPUT&&Ss(w)}catch(E){return st({level:"error",
message:(0,Re.Ig)(`Cannot set the outputs: ${(0,$e.gJ)(E)}`)})}(e.ok||d&&Dt(n,"failOnError")===!1)&&(process.exitCode=0)}
var Cs=V(9618),Nt=V(2761);const Ne={plainNames:!0};function Tt(n,f=n.path){return n.status==="failed"?(0,ve.lM)(n).map(({
message:e})=>`${f}: ${e}`):[]}function Kt(n){return n.problems.filter(({severity:f})=>f==="error").map(f=>[(0,ve.CP)(f),
f.message].filter(Boolean).join(": "))}function At(n){if(!n.ok)throw new Error([...Kt(n),...n.files.flatMap(f=>Tt(f))].join(
`
`))}function Ft(n){const f=d=>(0,Ce.resolve)(n.workingDirectory,d),e=new Map(n.files.map(d=>[f(d.path),d])),a=new Map(n.
files.map(d=>[f(d.path).normalize(),d]));return d=>{const l=f((0,et.Iw)(n.workingDirectory,".",d));return e.get(l)??a.get(
l.normalize())}}function St(n){return Array.isArray(n)?n:[n]}function It(n,f){return typeof n=="string"&&typeof(0,Cs.rP)(
n.trim(),f)=="string"?"0".repeat(Nt.qY[f].digits):n}function Bs(n){if(typeof n!="object"||n===null)return n??void 0;if(Array.
isArray(n))return n.map(e=>It(e,"sha256"));const f=Symbol.iterator in n?[...n]:Object.entries(n);return new Map(f.map(([
e,a])=>[e,It(a,"sha256")]))}async function Us(n){const{error:f=null,ext:e=".sha256"}=n,a=Bs(n.checksums),d=a instanceof Map?
[...a.keys()]:void 0,l=n.files===void 0?d:St(n.files),w=a===void 0?{ext:e}:{checksums:a},_=await(0,xe.g7)({...w,files:l,
algorithm:"sha256",absolutePaths:"silent"},Ne),E=Kt(_);if(E.length>0)throw new Error(E.join(`
`));const m=Ft(_),r=s=>{const t=m(s);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:o})=>o==="missing"||
o==="unlisted"))return t.status==="passed";if(f)throw new Error(Tt(t,s).join(`
`));return f},i=l??_.files.map(({path:s})=>s);return Object.fromEntries(i.map(s=>[s,r(s)]))}function $t(n,f){const e=n?.
checks.find(a=>a.name===f)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Ws(n,f={}){const{absolutePaths:e="\
warn",stop:a=!1}=f,d=St(n),l=f.md5sums===void 0?void 0:St(f.md5sums),w=await(0,xe.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:d,checksums:l?.map(r=>It(r,"md5")),absolutePaths:e},Ne);a&&At(w);const _=Ft(w),E=d.map((r,i)=>{const s=_(r),t=l?.[i]??
null;return{path:r,absolutePath:(0,Ce.isAbsolute)(r),accessible:$t(s,"accessible")??!1,caseMatch:$t(s,"case-match"),currentMd5sum:s?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:$t(s,"md5")}}),m=[...w.problems.map(({file:r,message:i})=>r?`${r}\
: ${i}`:i),...w.files.flatMap(r=>Tt(r))];return{ok:w.ok,warnings:m,checks:E}}async function js(n){const f={mode:"check",
files:[n],algorithm:"md5",absolutePaths:"silent"},e=await(0,xe.g7)(f,Ne);return At(e),(0,_t.Jc)(e.files[0]?.digests.md5,
(0,Ce.basename)(n)).slice(0,-1)}async function Ns(n){return(await(0,xe.g7)({files:[n],ext:".md5",algorithm:"md5"},Ne)).ok}
async function Ks(n,f={}){const{entries:e,keyphrase:a,...d}=f,l=[],w={...Ne,print:_=>{l.push(_)}};return At(await(0,xe.g7)(
{...d,fields:e,passphrase:a,mode:"metadata",files:[n]},w)),l.join("")}async function Fs(n,f={}){return(0,xe.g7)({...f,files:[
n],ext:".meta"},Ne)}var Lt=V(276);function Be(n,f,e,a=!1){if(typeof f!="string"||f.includes("\0"))return"Not a path.";const d=e,
l=typeof d?.isFile=="function"&&typeof d.isDirectory=="function"&&!d.isSymbolicLink?.();return(0,Lt.DQ)(n,e&&l?(0,Lt.L4)(
e):(0,Lt.Nn)(f),a)}function zs(n){return Be("path",n)}function Hs(n){return Be("not-path",n)}function Gs(n,f){return Be(
"file",n,f)}function Ys(n,f){return Be("not-file",n,f)}function Js(n,f){return Be("dir",n,f)}function Zs(n,f){return Be(
"not-dir",n,f)}function Xs(n,f){return Be("link",n,void 0,f?.okBadLink===!0)}function Vs(n){return Be("not-link",n)}async function Qs(n){
if(typeof n!="object"||n===null)throw new $e.eb("run needs an object of options.");const{onProgress:f}=n;if(f!==void 0&&
typeof f!="function")throw new $e.eb("onProgress must be a function.");return(0,xe.g7)(n)}async function zt(n,f,e){const{
runOne:a,STEPS:d}=await V.e(962).then(V.bind(V,1053)),l={repo:void 0,...e,file:f};return(0,xe.Yq)({mode:n,files:"."},{},
async w=>{const _={};for(const{name:E,status:m,message:r,expected:i,actual:s}of await a(w,l)){const t=i===void 0?"":` Ex\
pected ${i}, found ${s}.`;_[E]=m==="skipped"?null:m==="passed"?"":`${r}${t}`}try{for(const{message:E}of w.report.problems)
e?.onWarning?.(`${f}: ${E}`)}catch(E){_.unexpectedError=`onWarning threw: ${(0,$e.gJ)(E)}`}return _}).catch(w=>({...Object.
fromEntries(d[n].map(([_])=>[_,null])),unexpectedError:(0,$e.gJ)(w)}))}function qs(n,f){return zt("add",n,f)}function en(n,f){
return zt("link",n,f)}function tn(n){return Object.entries(n).flatMap(([f,e])=>e?`${f}: ${(0,Re.RK)(e)}`:[]).join(`
`)}const sn={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
 absent.",unlisted:"A selected file has no expected digest or no sidecar.",unreadable:"A file or folder cannot be read.",
unwritable:"A file, folder or link cannot be written. What was there is unchanged.","not-a-file":"A folder, broken link,\
 FIFO, socket or device stands where a file is needed.","case-mismatch":"The path differs in letter case from the one on\
 disk.","absolute-path":"A path is absolute, or a listed name climbs out of the working directory.",conflict:"One name h\
as two different digests, or two files have one destination.","wrong-algorithm":"The file has no expected digest in the \
algorithm that `algorithm` demands.","malformed-line":"A line cannot be read as an entry.","not-a-checksum-file":"The ch\
ecksum file is a web page, binary data, a key or a signature.","ignored-line":"A title, a rounded size or a list\u2019s entry\
 for itself was not checked (warning).","no-match":"A glob, a folder or an inline digest matches no file.","left-out":"S\
omething that `files` reaches was left out (warning).","nothing-checked":"No file passed, or a checksum file has no entr\
ies.","no-validators":"A `.meta` file has nothing that proves the content.","size-only":"A `.meta` file proves only the \
size (warning).","bad-signature":"The signature does not match, or its key is foreign or revoked.",unsigned:"A required \
signature is absent, or an entry stands outside the signed text.","signature-not-checked":"There is a signature but no `\
public-key` (warning).","key-expired":"The key has expired since it signed (warning).","key-skipped":"One of several key\
s cannot be used (warning).","revocation-not-checked":"A key carries a revocation whose maker\u2019s key is absent (warning).",
"weak-signature":"A good signature does not cover line ends, or names another file (warning).","bad-key":"A key cannot b\
e read or unlocked, or cannot sign.","changed-while-reading":"The file changed while it was read.","bad-name":"The file\u2019\
s name cannot be written in the chosen format.","mode-not-set":"The file system refused to set permissions (warning).","\
no-git":"Git details were asked for but are not available (warning).","unexpected-type":"A path is not what `expect` dem\
ands.","bad-parameter":"A setting of `add` or `link` cannot be used.",exists:"The name is taken. A warning where `on-exi\
sts` deals with it.","no-release":"The release cannot be found, or the tag is ambiguous.","still-uploading":"An asset\u2019s \
upload has not finished.","request-failed":"GitHub refused a request or did not answer.","upload-failed":"An asset could\
 not be attached to the release.","empty-input":"An input is written but empty, so a part of the work is not done (warni\
ng).","fail-on-warning":"There is a warning, and `fail-on-warning` is set.","not-run":"`fail-fast` stopped the run befor\
e this file.",cancelled:"The run was cancelled.",limit:"The input is past one of the limits.",usage:"An input is wrong.",
internal:"A fault in sumgate or its environment, such as a worker thread that died."};async function nn(n){await(await Promise.
all([V.e(179),V.e(27)]).then(V.bind(V,8507))).startCli(n)}var rn=Ie.TM,on=Ie.Lp,an=Ie.Ip,ln=Ie.OX,dn=Ie.py,fn=Ie.Yv,cn=Ie.
RM,un=Ie.PO;export{rn as ALGORITHMS,on as CODES,an as INPUT_LIST,ln as NOT_WRITTEN,dn as OUTPUTS,fn as library,cn as startAction,un as startCli};
