import{createRequire as ce}from"module";var Lt={2761:((n,f,e)=>{e.d(f,{BY:()=>c,Kb:()=>s,TM:()=>d,UF:()=>i,jg:()=>b,kM:()=>g,
qY:()=>a});const a={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-512":{digits:128,title:"\
SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},blake2s:{
digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},
d=Object.keys(a),l=new Map,O=new Map;for(const t of d){const{aliases:o,digits:y}=a[t];for(const u of[t.replace("-",""),...o])
l.set(u,t);O.set(y,[...O.get(y)??[],t])}function b(t){return l.get(t.toLowerCase().replace(/[-_ ]/g,""))}function g(t){return O.
get(t)??[]}function c(t){return O.has(t)}const r=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
function i(t){for(const o of[...t.matchAll(r)].reverse())if(!(/^b2$/i.test(o[0])&&!/\.b2$/i.test(t)))return b(o[1]??"")??
"blake2b"}function s(t,o){return t.includes(o)?t:[...t,o]}}),8904:((n,f,e)=>{e.d(f,{X:()=>O,_:()=>d});const a=10;class d{signal;deadline=Date.
now()+a;constructor(g){this.signal=g}get due(){return Date.now()>=this.deadline}async rest(){await new Promise(g=>setImmediate(
g)),this.signal.throwIfAborted(),this.deadline=Date.now()+a}}async function l(b){for(const g of await Promise.allSettled(
b))if(g.status==="rejected")throw g.reason}async function O(b,g,c,r){const i=new Array(b.length);let s=0;const t=async()=>{
try{for(;s<b.length;){const o=s++;c.due&&await c.rest(),c.signal.throwIfAborted(),i[o]=await r(b[o])}}finally{s=b.length}};
return await l(Array.from({length:Math.min(g,b.length)},t)),i}}),4296:((n,f,e)=>{e.d(f,{CA:()=>b,HR:()=>d,eb:()=>a,gJ:()=>g,
hD:()=>l});class a extends Error{static name="UsageError";name="UsageError";code="usage"}class d extends Error{finding;name="\
Failure";constructor(r){super(r.message),this.finding=r}}function l(c){if(c instanceof d)return c.finding;throw c}function O(c,r){
const i=c?.[r];return typeof i=="string"?i:void 0}function b(c){return O(c,"code")}function g(c){const r=typeof c?.toString==
"function";return O(c,"message")||(r?String(c):"no message")}}),6419:((n,f,e)=>{e.d(f,{$v:()=>b,Ah:()=>c,BJ:()=>s,D6:()=>O,
OO:()=>r,by:()=>g,g$:()=>o,hF:()=>i,nH:()=>l,sT:()=>y,th:()=>t});var a=e(4379),d=e(4296);const l=1024,O=1024*l,b={bytes:256*
O,of:"a checksum file"},g={bytes:64*l,of:"a line"},c={bytes:O,of:"a sidecar or .meta file"},r={bytes:16*O,of:"a key or s\
ignature file"},i={bytes:1024*O,of:"a file under a signify or legacy minisign signature"},s=1e6,t=4e6;function o(u,p){const v=`\
Larger than ${(0,a.ee)(u.bytes)}, the limit for ${u.of}.`;return new d.HR({code:"limit",message:v,...p})}function y(u){if(!(u<=
s))throw new d.HR({code:"limit",message:`More than ${(0,a.ai)(s)} files, the limit for one run.`,hint:"Split the work ov\
er several steps, each with its own folder and checksum file."})}}),4379:((n,f,e)=>{e.d(f,{U9:()=>d,Vo:()=>b,ai:()=>a,ee:()=>l,
ml:()=>O,yU:()=>c});function a(r){return String(r).replace(/\B(?=(\d{3})+$)/g,",")}function d(r,i,s=`${i}s`){return`${a(
r)} ${r===1?i:s}`}function l(r){let i=r;for(const s of["B","KiB","MiB","GiB"]){if(i<1024)return`${Number.isInteger(i)?i:
i.toFixed(1)} ${s}`;i/=1024}return`${i.toFixed(1)} TiB`}function O(r,i=80){return r.length>i?`${r.slice(0,i).replace(/[\ud800-\udbff]$/,
"")}\u2026`:r}function b(r){return r.length<2?r.join(""):`${r.slice(0,-1).join(", ")} or ${r.at(-1)}`}const g=5;function c(r,i=r.
length){const s=i-g;return r.slice(0,g).join(", ")+(s>0?` and ${a(s)} more`:"")}}),7786:((n,f,e)=>{e.d(f,{Ix:()=>O,OB:()=>b,
_O:()=>c,bF:()=>l,gz:()=>a,hT:()=>d,j$:()=>g});function a(r,i){return{name:r,status:"failed",...i}}function d(r,i){return{
name:r,status:"skipped",...i}}function l(r){return{name:r,status:"passed"}}function O(r){return r.status==="failed"}function b(r,i,s){
let t="skipped";for(const o of i)o.status==="failed"?t="failed":o.status==="passed"&&t==="skipped"&&(t="passed");return s?
{path:r,status:t,size:s.size,digests:s.digests,checks:i}:{path:r,status:t,digests:{},checks:i}}function g(r){return b(r,
[d("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function c(r,i){return{version:1,mode:r,ok:!1,
workingDirectory:i,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),
1906:((n,f,e)=>{e.d(f,{t:()=>a});const a=[".asc",".sig",".gpg",".sign",".minisig"],d=null}),1649:((n,f,e)=>{e.d(f,{P:()=>d});
const a=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function d(){const l=new AbortController,O=()=>a.forEach(g=>process.off(
g,b)),b=g=>{O(),l.abort(g)};return a.forEach(g=>process.on(g,b)),{signal:l.signal,release:O}}}),1349:((n,f,e)=>{e.d(f,{aS:()=>t,
rs:()=>r,u5:()=>s});var a=e(6760),d=e.n(a),l=e(4296),O=e(6094),b=e(7099),g=e(5104),c=e(3414);function r({settings:o,root:y}){
const{reportFile:u,checksumsFile:p=[],files:v=[],publicKey:_=[],signature:h}=o;if(u===void 0)return;const m=(0,b.Iw)(y,"\
.",u);if([...p,...v,..._,h,o.privateKey].some(w=>w!==void 0&&(0,b.Iw)(y,".",w.trim())===m))throw new l.eb(`report-file w\
ould overwrite ${u}, which this run also uses.`)}function i({report:o,root:y,settings:u,disk:p},v){if(!p.kindAt(v))return!1;
const{files:_,written:h,checksumFiles:m=[]}=o;for(let E=v;E;E=(0,c.ED)(E,u.ext)){const[w,M]=[(0,b.bx)(E),(0,a.resolve)(y,
E)],S=x=>x?.endsWith(w)===!0&&(0,a.resolve)(y,x)===M;if(h.some(S)||m.some(x=>S(x.path))||_.some(x=>S(x.path)||S(x.target)))
return!0}return!1}function s(o,y,u){return o.write([{path:y,shown:`the report ${y}`,data:(0,g.l)(u)}])}async function t(o){
const{reportFile:y}=o.settings;if(y===void 0)return;const u=(0,b.Iw)(o.root,".",y);if(i(o,u)){const v=`Cannot write the \
report ${u}: this run also uses that file.`;throw new l.HR({code:"unwritable",message:v})}const p=o.disk.absolute(u);return await s(
o.writer,p,o.report),p}}),1630:((n,f,e)=>{e.d(f,{u0:()=>Ee,g7:()=>he,Yq:()=>te});var a=e(3024),d=e(6760),l=e(8904),O=e(4296);
const b=20;class g{report;isFatal;errors=0;fatalWarnings=0;constructor(P,D=()=>!1){this.report=P,this.isFatal=D}get hasError(){
return this.errors>0}add(P){P.severity==="error"?this.errors++:this.isFatal(P)&&this.fatalWarnings++,this.report.problems.
push(P)}error(P){this.add({severity:"error",...P})}warn(P){this.add({severity:"warning",...P})}raise(P,D){P==="fail"&&this.
error(D),P==="warn"&&this.warn(D)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(P){this.report.leftOut.
own++<b&&(this.report.ownFiles??=[]).push(P)}}var c=e(4379);class r{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(P){Atomics.add(this.sharedBytes,
0,BigInt(P))}expectBytes(P){this.totalBytes=this.bytes+P}snapshot(){const{phase:P,totalFiles:D,totalBytes:L,bytes:C}=this,
Y={phase:P,files:Math.min(this.files,D),totalFiles:D,bytes:C};return L!==void 0&&L>=C?{...Y,totalBytes:L}:Y}}var i=e(7786),
s=e(6094),t=e(7099),o=e(6544),y=e(4021),u=e(2139),p=e(3335),v=e(1497),_=e(9248),h=e(1120),m=e(8194),E=e(6419),w=e(7972),
M=e(9618),S=e(3414),x=e(1287),T=e(1636);function k(A,P){return{path:A,kind:P,expected:[]}}function N(A,P){(A.checks??=[]).
push(P)}function B(A,...P){for(const D of P)N(A,D);A.isDecided=!0}function ne(A){return A.expected.length>0||A.size!==void 0||
A.signature!==void 0}function Q(A,P,D){for(const{severity:L,...C}of D)L==="warning"?A.warn(C):B(P,(0,i.gz)("sidecar",C));
return!P.isDecided}class ae{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;constructor(P,D,L){this.selection=
P,this.absolutePaths=D,this.scope=L}expect(P,D,L,C){const Y={entry:D,algorithm:(0,M.pQ)(D,P.preferred),file:P.info.path},
F=P.info.signature?.signer;let z=this.targets.get(L);return z?z.expected.push(Y):this.targets.set(L,z={path:L,kind:C,expected:[
Y]}),F&&(z.signer=F),z}expectAt(P,D,L){const C=this.scope.tree.exact(L)?.kind;D.digest!==w._.digest?this.expect(P,D,L,C):
this.targets.has(L)||this.targets.set(L,{...k(L,C),checks:[(0,i.hT)("digest")]})}async addNamed(P,D){const{scope:L,selection:C}=this,
{reader:Y,found:F}=await(0,T.jN)(P,D,C,L);P.info.reading=Y.reading,de(L.tree,D,F);const z=[],J=(se,fe)=>{const le=fe?.caseDiffers?
void 0:fe,De=le?.path??this.placeOfMissing(Y,se);if(De===P.path)return L.findings.warn({code:"ignored-line",message:"The\
 list\u2019s entry for itself cannot be right, and was skipped.",file:P.info.path,line:se.line});if(!(!C||C.files.has(fe?.
path??De)||C.covers(De)||se.cutShort&&!fe)){P.info.notSelected++,this.passedOver.set((0,T.OD)(se.name??"").at(-1)??"",se.
name??"");return}const Ve=!le&&Y.isAmbiguous?.(se.name??"")&&Y.paths(se.name??"").some(Qe=>L.tree.exact(Qe)),mt=this.expect(
P,se,De,le?.kind);if(Ve)return this.refuseAmbiguous(P,se,mt);if(pe(P,se,De)&&(z.push(se),this.absolutePaths==="stop"&&!mt.
isDecided)){const Qe=`The name ${se.name} is absolute, or climbs out of the working directory.`,Ht={file:P.info.path,line:se.
line};B(mt,(0,i.gz)("absolute-path",{code:"absolute-path",message:Qe,...Ht}))}};for(let se=0;se<D.length;se++)J(D[se],F[se]),
(!F[se]||se%4096===0)&&L.pacer.due&&await L.pacer.rest();const[X]=z;!X||this.absolutePaths!=="warn"||L.findings.warn({code:"\
absolute-path",message:`${(0,c.U9)(z.length,"name is","names are")} absolute or outside the working directory, such as ${(0,c.
ml)(X.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:P.info.
path,line:X.line})}refuseAmbiguous(P,D,L){const C=`${D.name} is not there, and its base name alone is ambiguous.`,Y="Run\
 from the folder that the list\u2019s names start in.",F={file:P.info.path,line:D.line};L.isDecided||B(L,(0,i.gz)("exist\
s",{code:"missing",message:C,hint:Y,...F}))}placeOfMissing(P,D){const{selection:L}=this,{tree:C}=this.scope,Y=D.name,[F=Y]=P.
paths(Y);if(!L||L.covers(F))return F;const z=[Y,...(0,T.Hz)(D)].flatMap(J=>P.paths(J)).flatMap(J=>{const X=C.find((0,t.yS)(
J))?.path??(0,t.yS)(J),se=C.placeOf(J);return[J,(0,t.GG)(X,(0,t.bx)(J)),J.normalize(),J.normalize("NFD"),se,C.source.rewriting?.
likelyName(se)??se]});return[...new Set(z)].find(J=>L.covers(J))??F}}function de(A,P,D){if(!D.some(C=>C?.respelt))return;
const L=new Map;D.forEach((C,Y)=>{if(!C||C.respelt&&!A.source.rewriting)return;const F=C.respelt?P[Y]?.name??null:null;L.
set(C.path,(L.get(C.path)??new Set).add(F))}),D.forEach((C,Y)=>{const F=C?.respelt?L.get(C.path):void 0;F&&(F.has(null)||
F.size>1)&&(D[Y]=void 0)})}function pe(A,P,D){const L=P.name;return d.win32.isAbsolute(L)&&((0,d.isAbsolute)(L)||!D.endsWith(
L))?!0:(0,t._K)(D)&&(0,t.Gz)(A.folder,D)===void 0}function we({entries:A,info:P},D){A.length>E.BJ&&(0,E.sT)(new Set(A.map(
({name:Y})=>Y)).size);const L=A.filter(({name:Y})=>Y!==null),C=A.find(({name:Y})=>Y===null);if(C&&L.length>0){const Y=A.
length-L.length-1,F=`A digest without a name, among named entries${Y>0?` (and ${Y} more)`:""}.`;D.error({code:"malformed\
-line",message:F,file:P.path,line:C.line})}return L}async function ve(A,P,D,L){const C=new ae(P,D,L),{targets:Y}=C,F=[];
for(const X of A){const fe=X.info.origin==="inline"&&(0,x.jA)(X.entries)?[]:we(X,L.findings);fe.length>0?await C.addNamed(
X,fe):F.push(X)}if(P){const X=A.flatMap(({path:se,info:fe})=>[se,fe.signature?.file].filter(le=>le!==void 0));(0,S.ov)(P,
{own:X,keep:se=>Y.has(se)})}for(const X of F){if(X.info.reading="no-names",X.info.origin==="inline"){if(!X.whole)return[];
for(const[fe,le]of(0,x.UB)(X.entries,P))C.expectAt(X,le,fe);continue}const se=(0,x.et)(L.tree,X,P,A);if(se===void 0)X.info.
notSelected=X.entries.length;else for(const fe of X.entries)C.expectAt(X,fe,se)}const z=[...Y.values()],J=`Not listed in\
 ${(0,c.ml)(A.map(({info:X})=>X.path).join(", "),200)}.`;for(const{path:X,kind:se}of P?.files.values()??[]){if(Y.has(X))
continue;const fe=C.passedOver.get((0,t.bx)(X)),le=fe?`The list has ${fe}, which leads to another path. Check working-di\
rectory.`:void 0;z.push({...k(X,se),unlisted:{message:J,...le&&{hint:le}}})}return z}var ie=e(1906),j=e(5414),Z=e(6961),
G=e(813),V=e(415);function q(A,P,D,L){if(!D.filename)return;const{value:C,line:Y}=D.filename,F=(0,t.bx)(P.path),z=F.replace(
/\b[A-Z0-9]+\b/g,fe=>fe.toLowerCase());return[C,C.trim()].some(fe=>(0,t.p4)(fe)===(0,t.p4)(F))||D.lowersCapitals&&C===z||
A.source.rewriting?.storedName(C)===F?{name:"filename",status:"passed",expected:C,actual:F}:(0,i.gz)("filename",{code:"m\
ismatch",message:"The name differs from the recorded one.",expected:C,actual:F,hint:"The file was renamed, or this .meta\
 belongs to another file.",file:L,line:Y})}function re(A,P,D,{tree:L,keyring:C,findings:Y}){const F=(0,V.By)(P.text,{file:D,
firstLine:P.firstLine});if(!Q(Y,A,F.problems))return;const z=C?F.signature:void 0;if(F.digests.length===0&&!z){const X=F.
signature&&"Give public-key, so that its PGPSignature can be checked.",se="The .meta file has no size, digest or signatu\
re that can be checked.";if(!F.size)throw new O.HR({code:"no-validators",message:se,...X&&{hint:X}});Y.warn({code:"size-\
only",message:"Only the size can be checked, not the content.",file:D})}const J=q(L,A,F,D);J&&N(A,J),F.size&&(A.size={...F.
size,file:D});for(const X of F.digests)A.expected.push({entry:X,algorithm:(0,M.pQ)(X,[]),file:D});z?A.signature={data:Buffer.
from(z.value,"base64"),file:D}:F.signature&&N(A,(0,i.hT)("signature",Z.mI))}function oe({ext:A,algorithm:P=["sha256"]}){
return A?[A]:P.map(D=>`.${D}`)}function me(A,P){const{tree:D,findings:L}=A.search,C=oe(P),Y=new Set;for(const z of new Set(
[...A.files.keys()].map(t.yS))){const J=D.list(z);for(const X of J instanceof Map?J.keys():[]){const se=C.find(Ve=>X.endsWith(
Ve)&&X!==Ve);if(!se)continue;const fe=(0,t.GG)(z,X),le=fe.slice(0,-se.length),De=A.files.get(fe);if(De?.named||D.exact(le)||
D.exact(fe)?.kind==="folder")continue;const We=A.decidingLine(le);(We?!We.excludes:De)&&Y.add(le),De&&A.files.delete(fe)&&
L.leftOutCompanion()}}(0,S.ov)(A);const F=[...A.files.values()].map(({path:z,kind:J})=>k(z,J));for(const z of Y)A.files.
has(z)||F.push(k(z,void 0));return F}function _e(A,P){const D=(0,t.p4)((0,t.bx)(A.path)),L=P.filter(({name:z})=>z!==null),
C=z=>(0,T.Hz)(z).some(J=>[J,(0,T.OD)(J).at(-1)].some(X=>(0,t.p4)(X??"")===D)),Y=L.filter(C);if(Y.length===L.length)return P;
if(new Set(L.map(({name:z})=>z)).size===1)return(A.notes??=[]).push(`The sidecar names ${L[0]?.name}.`),P;const F=new Set(
Y);return P.filter(z=>z.name===null||F.has(z))}async function ye(A,P,D,{algorithm:L},C){const{text:Y,firstLine:F}=P,z=le=>le===
(0,t.bx)(A.path),{entries:J,problems:X}=await(0,j.y)(Y,{file:D,firstLine:F,isFile:z});if(!Q(C,A,X))return;if(J.length===
0)throw new O.HR({code:"nothing-checked",message:"The sidecar has no entries."});const se=_e(A,J);se.length===0&&(A.unlisted=
{message:`${D} has no entry for this file.`});const fe=(0,h.y)(L,D.slice(A.path.length));for(const le of se)A.expected.push(
{entry:le,algorithm:(0,M.pQ)(le,fe),file:D})}function ge(A,{signer:P,comment:D}){A.signer=P,D&&(A.notes??=[]).push(`Trus\
ted comment: ${D}`),N(A,(0,i.bF)("signature"))}async function Me(A,P,D,L){const{tree:C,keyring:Y,findings:F}=L,z=C.exact(
A.path+P);if(!z){if(!ie.t.includes(P)){const le=(0,S.ED)(A.path,D.ext),De=le&&C.exact(le)&&"This is itself a companion. \
Quote a glob, so that sumgate expands it and not the shell.";A.unlisted??={message:`No sidecar ${(0,t.bx)(A.path)}${P}.`,
...De&&{hint:De}};return}throw new O.HR({code:"unsigned",message:`No signature ${(0,t.bx)(A.path)}${P}.`})}const J=z.path;
if(z.kind!=="file")throw new O.HR((0,G.B)(z.kind));if(ie.t.includes(P)){A.signature={data:await(0,Z.L6)({tree:C,path:J}),
file:J};return}const X=await C.source.read(J,E.Ah),se=await(0,Z.EJ)(X,J,(0,Z.Oc)(C,J),Y,E.Ah);if(!Q(F,A,se.problems)||(P.
endsWith(".meta")?re(A,se,J,L):await ye(A,se,J,D,F),A.isDecided||A.signature))return;const{signature:fe}=se;if(Y&&!fe)throw new O.
HR((0,Z.ad)((0,t.bx)(J)));A.checks?.some(({name:le})=>le==="signature")||(fe?.status==="passed"?ge(A,fe):fe&&N(A,(0,i.hT)(
"signature",Z.mI)))}async function Se(A,P,D){if(A.kind==="file")for(const L of oe(P))try{await Me(A,L,P,D)}catch(C){const Y=(0,O.
hD)(C),F=Y.code==="unsigned"||Y.code==="bad-signature",z=D.tree.exact(A.path+L)&&{file:A.path+L};B(A,(0,i.gz)(F?"signatu\
re":"sidecar",{...z,...Y}))}}async function Oe(A,P,D,L){return{targets:await ve(A,P,D,L),isCheckable:C=>C.kind==="file"&&
ne(C),*listedOwners(){for(const{entries:C}of A)for(const{digest:Y,name:F}of C)F!==null&&(yield[Y,F])},hasNameless:A.some(
({info:C})=>C.reading==="no-names")}}function Te(A,P,D){const{tree:L,pacer:C}=D,Y=oe(P);return{targets:me(A,P),isCheckable:({
path:F,kind:z})=>z==="file"&&Y.some(J=>L.exact(F+J)),async complete(F){await(0,l.X)(F,L.source.width,C,z=>Se(z,P,D))},listedOwners:()=>[],
hasNameless:!0}}var be=e(4622),Ue=e(6802),Ke=e(6981),Ye=e(3197),Re=e(5176),Fe=e(4106),ze=e(93);const nt="PowerShell cut \
this name short to fit its table. Use Format-List or Export-Csv.",it=[];function*je(A){for(const{path:P,expected:D}of A)
for(const{entry:L}of D)yield[L.digest,P]}class rt{run;expectations;keyring;hints;listed;constructor(P,D,L){this.run=P,this.
expectations=D,this.keyring=L,this.hints=new ze.R(P.tree.source),this.hints.know(()=>D.listedOwners())}async rows(P){const{
run:D,expectations:L}=this;await L.complete?.(P),L.hasNameless&&this.hints.know(()=>je(P));const C=[],Y=[];for(const le of P)
le.isDecided||this.screen(le),le.isDecided||(le.signature?C:Y).push(le);const{width:F}=D.tree.source,z=await(0,l.X)(C,F,
D.pacer,le=>this.readSigned(le)),J=await(0,Fe.y)(D,Y.map(le=>this.jobOf(le))),X=[];let se=0,fe=0;for(const le of P){const De=le.
isDecided?void 0:le.signature?z[se++]:J[fe++],We=this.rowOf(le,De);We.status==="failed"&&De&&(0,Ye.a)(De)&&(await this.hints.
explain(We,le.expected,De),D.pacer.due&&await D.pacer.rest()),X.push(We)}return X}isListed(P){const{expectations:D}=this;
return this.listed??=new Set(D.targets.flatMap(L=>D.isCheckable(L)?L.path:[])),this.listed.has(P)}jobOf({path:P,expected:D}){
return{path:P,algorithms:D.length>0?(0,Re.w2)(D):["sha256"]}}screen(P){const{kind:D,expected:L}=P,{algorithm:C,onUnlisted:Y}=this.
run.settings,F=(0,Re.Nk)(L);if(F.length>0)return B(P,...F);if(D===void 0)return this.screenMissing(P);if(D!=="file")return B(
P,(0,i.gz)("readable",(0,G.B)(D)));if(ne(P)){const X=C?(0,Re.$L)(L,C):[];X.length>0&&B(P,...X);return}if(!P.unlisted)return B(
P);const z=(0,s.e)(P.path)&&"A run that was killed left this behind. Delete it.",J={code:"unlisted",...P.unlisted,...z&&
{hint:z}};B(P,this.byPolicy(Y,"listed",J,P))}screenMissing(P){const{tree:D,settings:L}=this.run,[C]=P.expected,Y=D.find(
P.path),F=Y?.caseDiffers?Y.path:void 0,z=F?`${F} differs only in letter case.`:C?.entry.cutShort&&nt,J=C&&{file:C.file,line:C.
entry.line},X={...o.lV,...z&&{hint:z},...J},se=F!==void 0&&!this.isListed(F);if((!se||L.onMissing==="fail")&&B(P,this.byPolicy(
L.onMissing,"exists",X,P)),!se)return;const fe=`Its real name is ${F}. Correct the name, or set case-match: false.`,le={
expected:P.path,actual:F};B(P,(0,i.gz)("case-match",{...X,code:"case-mismatch",message:fe,...le}))}byPolicy(P,D,L,{path:C}){
return P==="fail"?(0,i.gz)(D,L):(P==="warn"&&this.run.findings.warn({code:L.code,message:`${L.message} Skipped.`,file:C}),
(0,i.hT)(D,L))}async readSigned(P){const{run:D,keyring:L}=this,{signature:C}=P;if(!L||!C)throw new Error("A signature ca\
nnot be checked without a key.");const Y=this.jobOf(P),F=new Fe.W(D,Y);try{const z=await L.verify(C.data,F),{file:J}=C;for(const X of z.
warnings??[])D.findings.warn({...X,file:J});ge(P,z)}catch(z){const J=(0,O.hD)(z);if(J.code!=="bad-signature")return J;N(
P,(0,i.gz)("signature",{...J,file:C.file}))}return F.content&&D.meter.files++,F.content??(await(0,Fe.y)(D,[Y]))[0]}rowOf(P,D){
const{path:L,size:C,notes:Y,signer:F}=P;let z=P.checks??it,J;if(D&&(0,Ye.a)(D)){let X=(0,Re.TH)(P.expected,D);C&&(X=[(0,Re.
HP)(C.value,D.size,{file:C.file,line:C.line}),...X]),z=z.length===0?X:ot(z,X);const se=this.run.tree.source.checkRecord?.(
L,D);se&&(z=[...z,se]),J=(0,i.OB)(L,z,D)}else if(D)J=(0,i.OB)(L,[...z,(0,i.gz)("readable",D)]);else{if(!P.isDecided)throw new Error(
`${L} was not read.`);J=(0,i.OB)(L,[...z]),J.status==="passed"&&(J.status="skipped")}return Y&&(J.notes=Y),F&&(J.signer=
F),J}}function ot(A,P){const D=A.filter(({name:C})=>C==="filename"),L=A.filter(({name:C})=>C!=="filename"&&C!=="digest");
return[...D,...P,...L]}var at=e(7598);function Je(A,P){return(0,at.hash)("sha256",(0,t.p4)(A),"buffer").readUInt32BE(0)%
P+1}function lt({settings:{shard:A},report:P},D,L){const C=D.targets;if(!A)return{targets:C,emptyShare:!1};(0,E.sT)(C.length);
const Y=C.filter(J=>Je(L(J),A.count)===A.index);P.shard={...A,filesInAllShards:C.length};const F=J=>J.some(X=>D.isCheckable(
X)),z=Y.length===0?C.length>0:!F(Y)&&F(C);return{targets:Y,emptyShare:z}}async function dt({settings:A,localTree:P,findings:D}){
if(!A.publicKey)return;const C=await(await e.e(354).then(e.bind(e,4622))).Keyring.load(P,A.publicKey);for(const Y of C.warnings)
D.warn(Y);return C}async function ft(A){const{files:P,release:D}=A.settings,L=P??(D===void 0?void 0:["**"]);return L&&(0,Ke.
AL)(A,L)}function ct({settings:A,tree:P},D){const{shard:L,failFast:C,absolutePaths:Y,algorithm:F,checksumsFile:z}=A;if(L||
C||Y==="stop")return;const J=[];for(const{path:se,kind:fe}of D.files.values())fe==="file"&&J.push(se);const[X="sha256"]=(0,h.
y)(F,z?.[0]);P.source.startEarly?.(J,X)}async function Ze(A,P,D){const{settings:L,findings:C,tree:Y}=A,F=L.checksums!==void 0||
L.checksumsFile!==void 0;D&&F&&ct(A,D);const z=F?await(0,Ke.qZ)(A,P):[];if(z){for(const J of D?.unmatched()??[])C.raise(
L.onMissing,(0,S.lX)(Y,J));return D&&!F?Te(D,L,P):Oe(z,D,L.absolutePaths,P)}}async function ut(A){const P=(0,Ke.Od)(A,await dt(
A)),D=await ft(A),L=await Ze(A,P,D);if(!L)return;const C=({path:J})=>D?.shown(J)??J,{targets:Y,emptyShare:F}=lt(A,L,C),z=new rt(
A,L,P.keyring);return await(0,Ue.g)(A,Y,{shown:C},J=>z.rows(J)),{emptyShare:F}}const ht={verify:()=>Promise.resolve(ut),
generate:async()=>(await e.e(89).then(e.bind(e,1509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,6098))).metadata,
check:async()=>(await e.e(741).then(e.bind(e,7943))).check,add:async()=>(await e.e(962).then(e.bind(e,1873))).add,link:async()=>(await e.
e(962).then(e.bind(e,4052))).link};var Xe=e(1349);const I=[["release",async(A,{settings:P,root:D,report:L,disk:C,meter:Y,
pacer:F})=>{const z=await Promise.all([e.e(701),e.e(666)]).then(e.bind(e,8505)),J=await z.openRelease(A,P,Y,F);return L.
release=J.info,{tree:new _.P(J,D,!P.caseMatch),upload:X=>z.uploadFiles(J,X,C,Y)}}]];async function R(A){for(const[P,D]of I){
const L=A.settings[P];if(L!==void 0)return{...A,...await D(L,A)}}return A}const W=100;function H(A){const P=(0,d.resolve)(
A.workingDirectory??".");let D="it is not a folder";try{if((0,a.statSync)(P).isDirectory())return P}catch(L){D=(0,o.rl)(
L)}throw new O.eb(`working-directory ${P} cannot be used: ${D}.`)}function U(A,P,D){const L=H(A),C=(0,i._O)(A.mode,L),[Y,
F]=[new r,new l._(P)],z=new v.m(L,Y,F,D.expandGlob),J=new _.P(z,L,A.mode==="verify"&&!A.caseMatch),X=new g(C,({code:fe})=>A.
failOnWarning||D.strict===!0&&fe==="ignored-line"),se=new s.J(P);return{settings:A,host:D,root:L,signal:P,report:C,findings:X,
meter:Y,pacer:F,writer:se,disk:z,tree:J,localTree:J}}async function te(A,P,D){const{signal:L,onProgress:C,...Y}=A,F=(0,p.
$i)(Y);L?.throwIfAborted();const z=new AbortController,J=U(F,z.signal,P),X=()=>z.abort(L?.reason),se=()=>{try{C?.(J.meter.
snapshot())}catch(le){z.abort(le)}};L?.addEventListener("abort",X);const fe=C&&setInterval(se,W);try{const le=await D(J);
return se(),z.signal.throwIfAborted(),le}finally{clearInterval(fe),L?.removeEventListener("abort",X),await J.disk.close(),
z.abort()}}async function K(A,P){try{return await P()}catch(D){if(A.signal.throwIfAborted(),D instanceof O.eb)throw D;const L=`\
Unexpected error: ${(0,O.gJ)(D)}`;A.findings.error(D instanceof O.HR?D.finding:{code:"internal",message:L});return}}function ue(A,P){
const{report:D,findings:L,settings:C}=A;if(L.fatalWarnings>0){const z=C.failOnWarning?"fail-on-warning":"--strict",J=`${(0,c.
U9)(L.fatalWarnings,"warning fails","warnings fail")} the run, because ${z} is set.`;L.error({code:"fail-on-warning",message:J})}
const{passed:Y,skipped:F}=D.counts;if(!(0,y.W)(A)&&Y===0&&!P){const z=F>0?`${(0,c.U9)(F,"file was","files were")} skippe\
d`:"no file is left";L.error({code:"nothing-checked",message:`Nothing was checked: ${z}.`})}(0,t.$y)(D.files),D.ok=!(0,y.
W)(A)}function Ee(A,P={}){return te(A,P,async D=>{const{settings:L,report:C}=D;(0,Xe.rs)(D);for(const z of(0,u.Xo)(A,L.mode))
D.findings.warn(z);const Y=await K(D,async()=>{if((0,y.W)(D))return;const z=await R(D);return(await ht[L.mode]())(z)});D.
disk.close(),ue(D,Y?.emptyShare??!1);const F=await K(D,()=>(0,Xe.aS)(D));return C.ok=!(0,y.W)(D),{report:C,reportPath:F}})}
async function he(A,P){return(await Ee(A,P)).report}}),1120:((n,f,e)=>{e.d(f,{X:()=>v,y:()=>u});var a=e(2761),d=e(4296),
l=e(7099),O=e(5414),b=e(6961),g=e(2806),c=e(6789),r=e(3197),i=e(9173),s=e(813);async function t(_,h,{tree:m,findings:E}){
const w=m.exact(m.placeOf(_));if(!w)return;const[M]=w.kind==="file"?await m.source.hash([{path:w.path,algorithms:["sha25\
6"]}]):[(0,s.B)(w.kind)];if(M&&!(0,r.a)(M))return E.error({...M,file:w.path});M?.digests.sha256!==(0,c.o)("sha256",h)&&E.
error({code:"mismatch",message:`The release's ${w.path} differs from the one in the working directory.`,hint:"Upload the\
 list that the build wrote.",file:_})}async function o(_,h,{tree:m,keyring:E,findings:w}){const M=m.exact(m.placeOf(_));
if(!(!M||!E))try{await(0,i.E)(E,await(0,b.L6)({tree:m,path:M.path}),h)}catch(S){const x=(0,d.hD)(S);w.error({...x,message:`\
The release's ${M.path}: ${x.message}`})}}const y=128;function u(_=[],h){const m=h===void 0?void 0:(0,a.UF)((0,l.bx)(h));
return m?_.length===0||_.includes(m)?[m,..._]:[..._,m]:_}async function p(_,h,m){const{tree:E,localTree:w,keyring:M,findings:S,
pacer:x}=m,{shown:T,origin:k,path:N}=_,B=await _.read();h.files||E.source.prepareFor?.(B.length/y);const ne=(0,g.sl)(_,h.
signature,m),Q=await(0,b.EJ)(B,T,ne,M),{text:ae,firstLine:de,signature:pe}=Q;if(M&&!pe)throw new d.HR((0,b.ad)("this lis\
t"));pe?.status==="skipped"&&S.warn({...b.mI,file:T});const we=k==="inline",ve=N===void 0?".":(0,l.yS)(E.placeOf(N)),ie=V=>[
ve,"."].some(q=>E.exact(E.pathOf(V,q))?.kind==="file"),{entries:j,problems:Z}=await(0,O.y)(ae,{file:T,firstLine:de,positional:we,
isFile:ie},x);for(const V of[...Q.problems,...Z])S.add(V);const G=Z.every(V=>V.severity==="warning");return j.length===0&&
G&&S.error({code:"nothing-checked",message:"The list has no entries.",file:T}),E!==w&&(k==="working-directory"&&await t(
T,B,m),pe?.file&&pe.origin==="working-directory"&&await o(pe.file,B,m)),{info:{path:T,origin:k,entries:j.length,notSelected:0,
...pe&&{signature:pe}},path:N===void 0?void 0:E.placeOf(N),folder:ve,entries:j,preferred:u(h.algorithm,N),whole:G}}async function v(_,h){
const{findings:m}=h,E=await(0,g.l7)(_,h);let w=!m.hasError;if(_.signature&&E.filter(({origin:S})=>S!=="inline").length>1)
throw new d.eb("signature belongs to one checksum file, but checksums-file gives several.");const M=[];for(const S of E)
try{M.push(await p(S,_,h))}catch(x){m.error({file:S.shown,...(0,d.hD)(x)}),w=!1}return{lists:M,usable:w&&M.every(({entries:S})=>S.
length>0)}}}),2806:((n,f,e)=>{e.d(f,{l7:()=>o,qA:()=>i,sl:()=>u});var a=e(4296),d=e(6419),l=e(1906),O=e(6156),b=e(8751),
g=e(6961),c=e(813),r=e(9248);const i="(checksums)",s="(standard input)";async function t(p,v,{pacer:_,findings:h,keyring:m}){
const E=await(0,b.L)(v,{tree:p,pacer:_,findings:h},{input:"checksums-file"}),w=p.source.name,M=x=>(m?.suffixes??l.t).some(
T=>x.endsWith(T)&&E.files.has(x.slice(0,-T.length))),S=new Map;for(const x of E.reached.keys()){const T=E.filesOf(x).sort().
flatMap(k=>{const{kind:N,named:B}=E.files.get(k)??{};if(!N||!B&&M(k))return[];const ne=async()=>{if(N!=="file")throw new a.
HR((0,c.B)(N));return p.source.read(k,d.$v)};return[{shown:E.shown(k),origin:w,path:k,read:ne}]});S.set(x.line,T)}return S}
async function o(p,v){const{localTree:_,tree:h,findings:m}=v,E=new Map,{checksums:w,checksumsFile:M=[],stdin:S}=p;w!==void 0&&
E.set(i,y(w));const x=M.filter(k=>!S||k!=="-");if(S&&x.length<M.length){const k=()=>(0,O.Fo)(S,d.$v);E.set(s,{shown:s,origin:"\
stdin",read:k})}if(x.length===0)return[...E.values()];const T=h===_?void 0:await t(h,x,v);for(const[k,N]of await t(_,x,v)){
const B=N.length>0?N:T?.get(k)??[];for(const Q of B)E.set(Q.shown,Q);if(B.length>0)continue;const ne=_.find(_.pathOf(k));
m.error({code:/[*?]/.test(k)||ne?.kind==="folder"?"no-match":"missing",message:`No checksum file ${k} ${_.source.where}${T?
` or ${h.source.where}`:""}.`,...ne?.caseDiffers&&{hint:`${ne.path} differs only in letter case.`}})}return[...E.values()]}
function y(p){return{shown:i,origin:"inline",read:async()=>{if(p.length>d.$v.bytes)throw(0,d.g$)(d.$v);return Buffer.from(
p.endsWith(`
`)?p:`${p}
`)}}}function u({origin:p,path:v},_,{localTree:h,tree:m,keyring:E}){if(p==="inline")return[];if(_!==void 0){const M=h.pathOf(
_),S=[h,m].find(x=>x.exact(M));if(S)return[{tree:S,path:S.exact(M)?.path??M,demanded:!0}];throw new a.HR({code:"unsigned",
message:`Its signature ${M} does not exist.`})}if(v===void 0)return[];const w=(0,g.Oc)(h,v,E);return w.length>0||m===h?w:
(0,g.Oc)(m,m.placeOf(v),E)}}),1287:((n,f,e)=>{e.d(f,{UB:()=>c,et:()=>i,jA:()=>g});var a=e(4296),d=e(4379),l=e(7099),O=e(
8194),b=e(9248);function g(s){const t=s.find(({name:o})=>o===null);if(t&&s.some(({name:o})=>o!==null))throw new a.eb(`ch\
ecksums mixes named and unnamed digests: line ${t.line} has no name. Use one or the other.`);return t!==void 0}function c(s,t){
const o=[...t?.reached.keys()??[]],y=new Map;for(const p of s)y.set(p.line,[...y.get(p.line)??[],p]);if(!t||o.length!==y.
size)throw new a.eb(`checksums has ${(0,d.U9)(y.size,"unnamed digest")}, but files has ${(0,d.U9)(o.length,"line")}. Giv\
e one digest for each line, or - to skip one.`);const u=[...y.values()];return o.flatMap((p,v)=>{const[_,...h]=t.filesOf(
p),m=t.reached.get(p)?.length===0;if(h.length>0||_===void 0&&!m){const E=(0,d.U9)(_===void 0?0:h.length+1,"file");throw new a.
eb(`With unnamed checksums, each line of files must give one file, but ${p.line} gives ${E}.`)}return _===void 0?[]:(u[v]??
[]).map(E=>[_,E])})}function r(s){const t=s?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");
return t===s?void 0:t}function i(s,t,o,y){const u=r(t.path),p=u&&(s.exact(u)?.path??u);if(p&&(!o||o.covers(p)))return p;
const[v,..._]=o?.files.keys()??[],h=v!==void 0&&y.some(({path:E})=>r(E)===v);if(!(y.length>1&&p&&(h||s.exact(p)))){if(v!==
void 0&&_.length===0)return v;if(o?.files.size!==0)throw new a.eb(`${(0,l.bx)(t.info.path)} has a digest but no name. Le\
t files select the one file that it is for.`)}}}),1636:((n,f,e)=>{e.d(f,{Hz:()=>c,OD:()=>i,jN:()=>y});var a=e(7099),d=e(
8194),l=e(9248);const O=16,b=8,g={"%0A":`
`,"%0D":"\r","%25":"%"};function c(u){const p=u.spellings??[u.name],v=p.flatMap(_=>[_.replace(/%(?:0A|0D|25)/gi,h=>g[h.toUpperCase()]??
h),_.replaceAll("\\","/")]);return[...new Set([...p,...v])]}function r(u,p,v,_){const h=v.spellings?.[0]??v.name;if(p.isAmbiguous?.(
v.name))return;const m=p.paths(h)[0]??".",E=_?.files.get(m);if(E?.kind)return E;const w=u.find(m,!0);if(w?.path===m)return w;
let M;const S=c(v).flatMap(x=>u.source.rewriting?.spellings(x)??x);for(const x of S)for(const T of p.paths(x)){const k=u.
find(T,!a.H8);if(!k)continue;const N=(x===h||x===v.name)&&(0,a.p4)(k.path)===(0,a.p4)(T);if(!k.caseDiffers)return N?k:{...k,
respelt:!0};M??={...k,respelt:!0}}return M}function i(u){return u.split(/[\\/]/).filter(p=>p!==""&&p!==".")}function s(u){
let p=i(u[0]?.name??"").slice(0,-1);for(const{name:v}of u){const _=i(v??"").slice(0,-1),h=p.findIndex((m,E)=>m!==_[E]);if(h>=
0&&(p=p.slice(0,h)),p.length===0)break}return p.length}function t(u){const p=new Map;for(const v of u){const _=(0,a.p4)(
(0,a.bx)(v));p.set(_,(p.get(_)??new Set).add(v))}return p}function*o(u,p,v,_){const h=[..._?.files.values()??[]].filter(
({kind:B})=>B),E=[...new Set([...(_?.patterns??[]).flatMap(B=>B.excludes?[]:_?.files.get(B.root)?.named?(0,a.yS)(B.root):
B.root),...h.map(({path:B})=>(0,a.yS)(B))])].slice(0,b),w=s(v);for(let B=w;B>Math.max(0,w-O);B--)for(const ne of new Set(
[p.folder,".",...E]))yield{reading:"without-shared-folders",paths:ae=>[(0,a.Iw)(u,ne,i(ae).slice(B).join("/"))]};const M=B=>i(
B).at(-1)??B,S=t(v.map(({name:B})=>i(B??"").join("/"))),x=B=>(S.get((0,a.p4)(M(B)))?.size??0)>1;for(const B of new Set([
p.folder,"."]))yield{reading:"base-name",paths:Q=>[(0,a.Iw)(u,B,M(Q))],isAmbiguous:x};if(!_)return;const T=t(h.map(({path:B})=>B)),
k=new Set(E);for(const[B,[ne]]of _.reached)_.files.get(B.root)?.named||k.add(B.root).add(ne?(0,a.yS)(ne):B.root);const N=B=>[
...T.get((0,a.p4)(M(B)))??[]];yield{reading:"base-name",paths:B=>[...N(B).slice(0,1),...[...k].map(ne=>(0,a.GG)(ne,M(B)))],
isAmbiguous:B=>x(B)||(T.get((0,a.p4)(M(B)))?.size??0)>1}}async function y(u,p,v,{tree:_,pacer:h}){const{root:m}=_,E=async Q=>{
const ae=[];for(const de of p)ae.push(r(_,Q,de,v)),ae.length%4096===0&&h.due&&await h.rest();return{reader:Q,found:ae}},
w=Q=>Q!==void 0&&Q.kind!=="folder"&&Q.path!==u.path,M=({found:Q},ae)=>{const de=new Map;for(const{path:pe,caseDiffers:we}of Q.
filter(w)){const ve=ae&&v?.files.has(pe);de.set(pe,(we?.5:1)*(ve?1.001:1))}return[...de.values()].reduce((pe,we)=>pe+we,
0)},S=(Q,ae)=>{const de=Q.map(ae);return Q[de.indexOf(Math.max(...de))]},x=[];for(const Q of new Set([u.folder,"."])){const ae=u.
path!==void 0&&x.length===0?"checksum-folder":"working-directory",de=await E({reading:ae,paths:pe=>[(0,a.Iw)(m,Q,pe)]});
if(de.found.every(pe=>w(pe)&&!pe.caseDiffers))return de;x.push(de)}let T=S(x,Q=>M(Q,!1));if(T.found.some(w)&&_.source.hasFolders)
return T;let k=M(T,!0);for(const Q of o(m,u,p,v)){const ae=await E(Q),de=M(ae,!0);de>k&&([T,k]=[ae,de])}if(k>0||!v)return T;
const N=({reader:Q})=>p.filter(({name:ae})=>Q.paths(ae??"").some(de=>v.covers(de))).length,B=S(x,N);if(N(B)>0)return B;const ne=[
...o(m,u,p,v)].map(Q=>({reader:Q,found:[]}));return S([B,...ne],N)}}),6703:((n,f,e)=>{e.d(f,{$w:()=>t,Sb:()=>c,VN:()=>b,
WZ:()=>r,YN:()=>u,_h:()=>v,dJ:()=>y,ho:()=>s,m3:()=>g,nf:()=>i,rm:()=>o,y1:()=>p});var a=e(3024),d=e.n(a),l=e(7975),O=e.
n(l);const b=(0,l.promisify)(d().close),g=(0,l.promisify)(d().copyFile),c=(0,l.promisify)(d().fchmod),r=(0,l.promisify)(
d().fsync),i=(0,l.promisify)(d().link),s=(0,l.promisify)(d().open),t=(0,l.promisify)(d().rename),o=(0,l.promisify)(d().rm),
y=(0,l.promisify)(d().stat),u=(0,l.promisify)(d().symlink),p=(0,l.promisify)(d().unlink),v=(0,l.promisify)(d().writeFile)}),
6094:((n,f,e)=>{e.d(f,{J:()=>p,e:()=>o});var a=e(7598),d=e.n(a),l=e(3024),O=e.n(l),b=e(6760),g=e.n(b),c=e(4296),r=e(6703),
i=e(2814),s=e(6544);const t=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/;function o(_){return _.endsWith("\
.tmp")&&t.test(_)}function y(_){try{return process.kill(_,0)}catch(h){return(0,c.CA)(h)!=="ESRCH"}}function u(){let _=0;
try{_=(0,l.statSync)("/proc/self/ns/pid").ino}catch{}const h=process.getBuiltinModule("node:os").hostname();return(0,a.hash)(
"sha256",`${h} ${_}`,"hex").slice(0,8)}class p{signal;space;swept=new Set;constructor(h){this.signal=h}temporaryBeside(h){
const m=(0,b.dirname)(h);return this.space??=u(),this.sweep(m),(0,b.join)(m,`.sumgate-${this.space}-${process.pid}-${(0,a.
randomBytes)(6).toString("hex")}.tmp`)}async withTemporary(h,m){const E=this.temporaryBeside(h);try{await m(E)}catch(w){
throw await r.y1(E).catch(()=>{}),w}}async fill(h,m,E){const w=await r.ho(h,"wx",E);let M;try{for await(const S of typeof m==
"string"?[m]:m)await M,this.signal?.throwIfAborted(),M=r._h(w,S),M.catch(()=>{});await M,E!==void 0&&await r.Sb(w,E),await r.
WZ(w)}finally{await M?.catch(()=>{}),await r.VN(w)}}async write(h){const[m,...E]=h;if(!m)return this.signal?.throwIfAborted();
try{const w=await v(m.path,m.shown);this.swept.has((0,b.dirname)(m.path))||(0,i.w)((0,b.dirname)(m.path)),await this.withTemporary(
m.path,async M=>{await this.fill(M,m.data,w),await this.write(E),await r.$w(M,m.path)})}catch(w){throw this.signal?.throwIfAborted(),
(0,s.EU)(`write ${m.shown}`,w)}}sweep(h){if(!this.swept.has(h)){this.swept.add(h);try{for(const m of(0,l.readdirSync)(h)){
const[,E,w]=t.exec(m)??[];E===this.space&&!y(Number(w))&&(0,l.rmSync)((0,b.join)(h,m))}}catch{}}}}async function v(_,h){
try{const E=await r.dJ(_);if(E.isFile())return E.mode&511}catch(E){if((0,s.Md)(E))return;throw E}const m=`Cannot write ${h}\
: a folder or a special file has that name.`;throw new c.HR({code:"unwritable",message:m})}}),2814:((n,f,e)=>{e.d(f,{b:()=>r,
w:()=>c});var a=e(3024),d=e.n(a),l=e(6760),O=e.n(l),b=e(4296),g=e(6703);function c(i,s){const t=[];for(let o=i;!(0,a.existsSync)(
o)&&o!==(0,l.dirname)(o);o=(0,l.dirname)(o))t.unshift(o);for(const o of t){try{(0,a.mkdirSync)(o)}catch(y){if((0,b.CA)(y)===
"EEXIST"&&(0,a.statSync)(o).isDirectory())continue;throw y}s?.(o)}}async function r(i){const s=await g.ho(i,"r");try{await g.
WZ(s)}finally{await g.VN(s)}}}),662:((n,f,e)=>{e.d(f,{Tq:()=>b,gZ:()=>c,jr:()=>g,zO:()=>i});var a=e(3024),d=e.n(a),l=e(4296);
const O=a.constants.O_RDONLY|(a.constants.O_NONBLOCK??0);function b(s){const t=(0,a.openSync)(s,O);try{const o=(0,a.fstatSync)(
t);if(o.isFile())return{fd:t,stats:o};throw new l.HR({code:"not-a-file",message:"Not a regular file."})}catch(o){throw(0,a.
closeSync)(t),o}}function g({fd:s,stats:t},o){const y=(0,a.fstatSync)(s);if(!(o===t.size&&y.size===t.size&&y.mtimeMs===t.
mtimeMs&&(y.ctimeMs===t.ctimeMs||y.nlink!==t.nlink&&y.nlink>0)))throw new l.HR({code:"changed-while-reading",message:"Th\
e file changed while it was read.",hint:"Another process is still writing it. Wait for that process first."})}function*c(s,t){
let o=0;for(;o<=s.stats.size;){const y=(0,a.readSync)(s.fd,t,0,t.length,o);if(y===0)break;o+=y,yield t.subarray(0,y)}g(s,
o)}function r(s,t,o){return new Promise((y,u)=>{(0,a.read)(s,t,0,t.length,o,(p,v)=>p?u(p):y(t.subarray(0,v)))})}async function*i(s,t,o){
const y=b(s);let u=0,p=r(y.fd,t(),0);try{for(;;){const v=await p;if(o.throwIfAborted(),u+=v.length,v.length===0||u>y.stats.
size)break;p=r(y.fd,t(),u),p.catch(()=>{}),yield v}g(y,u)}finally{await p.catch(()=>{}),(0,a.closeSync)(y.fd)}}}),276:((n,f,e)=>{
e.d(f,{DQ:()=>r,L4:()=>g,Ms:()=>b,Nn:()=>c});var a=e(3024),d=e.n(a),l=e(4296),O=e(6544);const b="No such path.";function g(i,s=!1){
return{isLink:s,end:i.isFile()?"file":i.isDirectory()?"dir":"other"}}function c(i){let s=!1;try{const t=(0,a.lstatSync)(
i);return s=t.isSymbolicLink(),g(s?(0,a.statSync)(i):t,s)}catch(t){return(0,O.Md)(t)||(0,l.CA)(t)==="ELOOP"?{isLink:s,end:"\
nothing"}:{isLink:s,end:"unknown",cause:(0,O.rl)(t)}}}function r(i,s,t=!1){const{isLink:o,end:y}=s;if(y==="unknown")return`\
Cannot be examined: ${s.cause}.`;if(i==="not-path")return y==="nothing"?"":"Path exists.";if(y==="nothing")return i==="l\
ink"&&o?t?"":"Bad link.":b;switch(i){case"path":return"";case"file":return y==="file"?"":"Not a file.";case"not-file":return y===
"file"?"Is a file.":"";case"dir":return y==="dir"?"":"Not a directory.";case"not-dir":return y==="dir"?"Is a directory.":
"";case"link":return o?"":"Not a link.";case"not-link":return o?"Is a link.":""}}}),7099:((n,f,e)=>{e.d(f,{$y:()=>x,FC:()=>M,
GG:()=>p,Gz:()=>m,H8:()=>c,Iw:()=>s,MT:()=>w,W_:()=>o,_K:()=>h,bx:()=>_,fN:()=>b,p4:()=>u,sq:()=>i,v9:()=>E,yS:()=>v});var a=e(
3024),d=e.n(a),l=e(6760),O=e.n(l);const b=4096,g=32,c=l.sep==="\\",r=c?/^$|^[./]|\/[./]|\/$|[\\:]/:/^$|^[./]|\/[./]|\/$/;
function i(T){return c?T.replaceAll("\\","/"):T}function s(T,k,N){if(!r.test(N)&&!k.startsWith(".."))return p(k,N);const ne=!c&&
/(?:^|\/)\.\.(?:\/|$)/.test(N)&&N.length<=b?y(T,(0,l.resolve)(T,k),N):(0,l.resolve)(T,k,N);return i((0,l.relative)(T,ne))||
"."}function t(T){try{return a.realpathSync.native(T)}catch{return T===(0,l.dirname)(T)?T:(0,l.join)(t((0,l.dirname)(T)),
(0,l.basename)(T))}}function o(T,k){const[N,B]=[t(T),t(k)];return E(N,B)?(0,l.resolve)(T,(0,l.relative)(N,B)):B}function y(T,k,N){
let B=(0,l.isAbsolute)(N)?l.sep:k,ne=0;for(const Q of N.split("/")){const ae=(0,l.resolve)(B,Q),de=Q===".."&&++ne<=g&&(0,a.
existsSync)(B)&&(0,l.dirname)(t(B));B=de&&de!==t(ae)?o(T,de):ae}return B}function u(T){return T.length>b?T:T.normalize("\
NFC")}function p(T,k){return T==="."?k:T.endsWith("/")?T+k:`${T}/${k}`}function v(T){const k=T.lastIndexOf("/");return k<
0?".":T.slice(0,k===0||c&&T[k-1]===":"?k+1:k)}function _(T){return T.slice(T.lastIndexOf("/")+1)}function h(T){return T===
".."||T.startsWith("../")||(0,l.isAbsolute)(T)}function m(T,k){if(k===T)return"";if(T===".")return h(k)?void 0:k;const N=p(
T,"");if(!k.startsWith(N))return;const B=k.slice(N.length);return h(B)?void 0:B}function E(T,k){return!h(i((0,l.relative)(
T,k)))}function w(T){return T.endsWith(l.sep)?T:T+l.sep}function M(T,k){return k.startsWith(".")||(0,l.isAbsolute)(k)?(0,l.
resolve)(T,k):T+k}const S=/[\ud800-\udfff]/;function x(T){if(!T.some(N=>S.test(N.path)))return T.sort((N,B)=>N.path<B.path?
-1:N.path>B.path?1:0);const k=T.map(N=>({item:N,path:Buffer.from(N.path).toString("latin1")}));return x(k).forEach(({item:N},B)=>T[B]=
N),T}}),6544:((n,f,e)=>{e.d(f,{EU:()=>s,Gd:()=>i,Md:()=>c,kN:()=>O,lV:()=>l,rl:()=>g,uo:()=>b});var a=e(4296);const d={EACCES:"\
permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a \
folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too l\
ong",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",
EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EMFILE:"too many open files",EIO:"inp\
ut/output error"},l={code:"missing",message:"No such file."},O={code:"unreadable",message:"The name is not valid UTF-8.",
hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},b={...O,message:"The name of this folder or lin\
k is not valid UTF-8."};function g(t){const o=(0,a.CA)(t)??"";return Object.hasOwn(d,o)?`${d[o]} (${o})`:(0,a.gJ)(t)}function c(t){
const o=(0,a.CA)(t);return o==="ENOENT"||o==="ENOTDIR"||o==="ENAMETOOLONG"}function r(t){if(typeof t?.syscall!="string")
throw t}function i(t){return t instanceof a.HR?t.finding:(r(t),(0,a.CA)(t)==="ENOENT"?l:{code:"unreadable",message:`Cann\
ot be read: ${g(t)}.`})}function s(t,o){return o instanceof a.HR?o:(r(o),new a.HR({code:"unwritable",message:`Cannot ${t}\
: ${g(o)}.`}))}}),7876:((n,f,e)=>{e.d(f,{g:()=>c,j:()=>g});var a=e(4573),d=e.n(a),l=e(4296);const O=8192;function b(r){if(r[0]===
255&&r[1]===254)return"le";if(r[0]===254&&r[1]===255)return"be";const i=/(?:[ -~]\0){7}/.exec(r.toString("latin1",0,O));
return i?i.index%2===0?"le":"be":void 0}function g(r){const i=r.toString("hex",0,4);if(i==="fffe0000"||i==="0000feff"){const o="\
The file is in UTF-32. Save it as UTF-8.";throw new l.HR({code:"not-a-checksum-file",message:o})}const s=b(r);let t=r;if(s){
if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(r.toString("latin1"))){const p="The file is partly in UTF-16 and partly not, or \
it is binary data.",v="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new l.HR({code:"\
not-a-checksum-file",message:p,hint:v})}const o=Buffer.from(r.subarray(0,r.length-r.length%2)),y=(s==="be"?o.swap16():o).
toString("utf16le"),u=r.length%2===1&&r.at(-1)!==10;t=Buffer.from(u?`${y}\uFFFD`:y)}return t.toString("hex",0,3)==="efbb\
bf"?t.subarray(3):t}function c(r){if((0,a.isUtf8)(r))return r.toString();const i=new TextDecoder("windows-1252"),s=[];for(let t=0;t<
r.length;){const o=r.indexOf(10,t)+1||r.length,y=r.subarray(t,o);s.push((0,a.isUtf8)(y)?y.toString():i.decode(y,{stream:!0})),
t=o}return s.join("")}}),7972:((n,f,e)=>{e.d(f,{$:()=>b,_:()=>O});var a=e(9618),d=e(7068);const l=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
O={digest:""},b=(g,c)=>{const r=g.text.trimEnd();if(r==="-"&&c.origin.positional)return c.add(g.number,d.Wo,O);const[,i,
s]=l.exec(r)??[];if(i&&s&&(0,a.LP)(i)&&!c.isFile(i))return c.add(g.number,d.Wo,(0,a.rP)(s,i));if(c.isFile(g.text.slice(r.
length+2)))return!1;const t=r.split(/[ \t]+/,9),o=t.map(u=>(0,a.rP)(u)),y=u=>typeof u!="string"&&(t.length===1||u.algorithm!==
void 0);if(t.length>8||!o.every(y))return!1;for(const u of o)c.add(g.number,d.Wo,u);return!0}}),1370:((n,f,e)=>{e.d(f,{P:()=>g,
_:()=>b});var a=e(4296),d=e(4379),l=e(9618),O=e(6638);function b(c){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(c.slice(0,
4096))}const g=(c,r)=>{if(!/^[{[]/.test(c.text)||!b(r.text.slice(c.offset,c.offset+4096)))return!1;const i=r.takeRest(c);
let s;try{s=(0,O.U)(i)}catch(t){return r.malformed(c.number,(0,a.gJ)(t))}for(const{key:t,value:o,lineOffset:y}of s){const u=typeof o==
"string"?(0,l.rP)(o.trim()):`The value of "${(0,d.ml)(t)}" is not a digest in quotes.`;r.add(c.number+y,{name:t},u)}return!0}}),
9618:((n,f,e)=>{e.d(f,{$R:()=>h,LP:()=>i,Om:()=>r,XN:()=>_,g_:()=>m,pQ:()=>E,qO:()=>s,qv:()=>c,rP:()=>p,yw:()=>v});var a=e(
2761),d=e(4379);const l=/^[0-9a-f]+$/i,O=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,b=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i,g=/^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function c(w){return l.test(w)}function r(w){return w.match(/[^0-9a-f]/giu)?.length??0}function i(w){return(0,a.jg)(w)!==
void 0||g.test(w)}function s(w){return`The algorithm ${(0,d.ml)(w)} is not supported. sumgate has ${a.TM.join(", ")}.`}function t(w){
const M=S=>Math.abs(a.qY[S].digits-w);return a.TM.reduce((S,x)=>M(x)<M(S)?x:S)}function o(w,M){const S=Buffer.from(w,"ba\
se64"),x=S.toString("base64");return(w===x||w===x.replace(/=+$/,""))&&S.length*2===a.qY[M].digits?S.toString("hex"):void 0}
function y(w,M){if(w==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(w))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const S=/[^0-9a-f]/iu.exec(w);if(S)return`The digest has "${S[0]}\
" at position ${S.index+1}, which is not a hex digit.`;const{title:x,digits:T}=a.qY[M??t(w.length)];return`The digest ha\
s ${w.length} digits; ${x} has ${T}.`}function u(w,M){const S=(0,a.jg)(M);if(!S)return s(M);if(w.length===a.qY[S].digits&&
c(w))return{digest:w.toLowerCase(),algorithm:S};const x=c(w)?void 0:o(w,S);return x?{digest:x,algorithm:S}:y(w,S)}function p(w,M){
if(M===void 0&&(0,a.BY)(w.length)&&c(w))return{digest:w.toLowerCase()};const[,S,x]=O.exec(w)??b.exec(w)??[];return S!==void 0&&
x!==void 0&&i(S)?M===void 0||(0,a.jg)(M)===(0,a.jg)(S)?u(x,S):`The digest is marked both ${(0,d.ml)(M)} and ${S}.`:M===void 0?
y(w,void 0):u(w,M)}function v(w){return/[0-9a-f]{16}/i.test(w)||/^[0-9a-z]{30,}$/i.test(w)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(w)&&i(w.split(/[-:]/)[0]??"")}function _(w){return w.split(/\s+/).some(v)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(w)||/[a-z0-9+/]{21}=/i.test(w)}function h(w,M){const S=w.length+1+M.length;return S>8&&(0,a.BY)(S)&&c(w)&&c(M)}const m="\
The digest has a space in place of one of its digits.";function E({digest:w,algorithm:M},S){if(M)return M;for(const x of S)
if(a.qY[x].digits===w.length)return x;return(0,a.kM)(w.length)[0]}}),7068:((n,f,e)=>{e.d(f,{E6:()=>O,OS:()=>d,Wo:()=>a,oo:()=>b});
const a={name:null};function d(g){const c=g.trim();return c===g?{name:c}:{name:c||g,spellings:[...new Set([g,g.trimStart(),
c])]}}const l={"\\":"\\",n:`
`,r:"\r"};function O(g){let c=!0;const r=g.replace(/\\(.?)/gs,(i,s)=>(c&&=Object.hasOwn(l,s),l[s]??""));return c?r:void 0}
const b="The line starts with a backslash, but its name has an unknown escape."}),8106:((n,f,e)=>{e.d(f,{Go:()=>r,NS:()=>c,
Vj:()=>i,_6:()=>g});var a=e(9618);const d=8192,l=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,O="The download prob\
ably failed. With curl, pass --fail and --location.";function b(t,o){return{code:"not-a-checksum-file",message:t,hint:o}}
function g(t){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(t)}function c(t){
return t.startsWith("version https://git-lfs.github.com/spec/")}function r(t){const o=t.slice(0,d);if(l.test(o))return!1;
const y=o.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return o.includes("\0")||y>1&&y>o.length/25}function i(t){
const o=t.slice(0,d).trimStart();if(r(t))return b("This is binary data, not a checksum file.","Are the file and its chec\
ksum file swapped?");const y=/^\{/.test(o)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(o)&&!s(o);if(g(o)||/^<(?:\?xml|Error>)/.
test(o)||y)return b("This is a web page or an error response, not a checksum file.",O);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(o))return b("This is a web page\u2019s error text, not a checksum file.",O);if(c(o))return b("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
o))return b("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function s(t){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(t)&&(0,a.XN)(t.replaceAll('"'," "))}}),6638:((n,f,e)=>{
e.d(f,{U:()=>g});var a=e(4296),d=e(4379),l=e(6978);function O(c,r){let i=r+1;for(;c[i]!=='"';)i+=c[i]==="\\"?2:1;return i+
1}function b(c,r){let i=0;for(let s=r;;s++){const t=c[s];if(t==='"')s=O(c,s)-1;else if(t==="{"||t==="[")i++;else{if(i===
0&&(t===","||t==="}"))return s;(t==="}"||t==="]")&&i--}}}function g(c){try{JSON.parse(c.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,d.ml)((0,a.gJ)(t),160)}.`,{cause:t})}if(!c.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const r=[];let i=0,s=0;for(let t=c.indexOf('"');t>=0;){const o=O(
c,t),y=c.indexOf(":",o)+1,u=b(c,y);i+=(0,l.aq)(c,s,t),s=t;const p=JSON.parse(c.slice(t,o));r.push({key:p,value:JSON.parse(
c.slice(y,u)),lineOffset:i}),t=c.indexOf('"',u)}return r}}),415:((n,f,e)=>{e.d(f,{By:()=>_,IN:()=>o,zw:()=>u});var a=e(4296),
d=e(7099),l=e(2761),O=e(4379),b=e(1370),g=e(9618),c=e(8106),r=e(6638),i=e(6978),s=e(7863);const t=["filename","size","bu\
ilddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function o(h){return t.includes(h.
toLowerCase())||(0,g.LP)(h)}function y(h){return(0,l.jg)(h)?h.toLowerCase():h.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,m=>m.
toLowerCase())}function u(h,m){const E=(0,d.$y)(h.map(([w,M])=>({path:w,value:M})));return m==="json"?(0,s.o$)(E.map(({path:w,
value:M})=>[y(w),M])):E.map(({path:w,value:M})=>`${w}=${M}
`).join("")}function p(h){const{text:m,origin:E}=h,w=E.firstLine??1;if((0,b._)(m))try{return(0,r.U)(m).map(S=>({...S,line:w+
S.lineOffset}))}catch(S){return h.malformed(w,(0,a.gJ)(S)),[]}const M=[];for(let S=h.take();S;S=h.take()){if(S.text.startsWith(
"#"))continue;const x=S.text.indexOf("="),T=S.text.slice(0,x).trim();x>0?M.push({key:T,value:S.text.slice(x+1),line:S.number}):
h.malformed(S.number,`Not a Key=Value line: ${(0,O.ml)(S.text)}`)}return M}function v({key:h,value:m,line:E},w,M){const S=h.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(S)||(0,g.LP)(h)))return;if(typeof m!="string"&&typeof m!=
"number")return`${h} is not text.`;const T=String(m).trim(),k=(N,B)=>{if(N&&N.value!==B){const ne=`${h} is given twice, \
with different values.`;M.report({severity:"error",code:"conflict",message:ne,line:E})}return{value:B,line:E}};if(S==="f\
ilename")w.filename=k(w.filename,String(m));else if(S==="size"){if(!/^\d{1,15}$/.test(T))return`${h} is not a whole numb\
er of bytes.`;w.size=k(w.size,Number(T)),w.lowersCapitals=typeof m=="string"&&(0,b._)(M.text)}else if(S==="pgpsignature"){
if(T==="")return`${h} is empty.`;w.signature=k(w.signature,T)}else{const N=(0,l.jg)(h)?(0,g.rP)(T,h):(0,g.qO)(h);if(typeof N==
"string")return`${h}: ${N}`;w.digests.push({...N,name:null,line:E})}}function _(h,m){const E={digests:[],lowersCapitals:!1,
problems:[]},w=/"(?:size|filename)"/i.test(h)?void 0:(0,c.Vj)(h);if(w)return{...E,problems:[{severity:"error",...w,file:m.
file}]};(0,i.Ak)(h,m);const M=new i.Lp(h,m);for(const S of p(M)){const x=v(S,E,M);x&&M.malformed(S.line,x)}return{...E,problems:M.
allProblems()}}}),5414:((n,f,e)=>{e.d(f,{y:()=>Xe});var a=e(2761),d=e(4379),l=e(9618);const O=/^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i,
b=/^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i,g=/^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function c($){const{length:I}=[...$.slice(0,20)];return I>=7&&I<=9&&(0,l.Om)($)<=1}function r($){const I=$.trim().split(
/\s+/);return[I[0]??"",I.at(-1)??""]}function i($){return[$.slice(0,$.length-r($)[1].length).trimEnd().replace(/:$/,""),
$.slice(0,Math.max($.lastIndexOf(":"),0))]}function s($,I){const R=$.text.trimEnd();if(R[0]!=="#"&&R[0]!==";")return!1;const W=/^.([0-9a-f]{7,127})(?:\s|$)/i.
exec(R)?.[1]?.length??0;if((0,a.BY)(W+1)||i(R).some(K=>K.length>1&&I.isFile(K)))return!1;const[H,U]=r(R);if(/^.[^\s#;]/.
test(H)&&H!==U&&!R.includes("=")&&typeof(0,l.rP)(U)!="string"&&!(0,l.yw)(H)){const K=`Taken as a comment, since no file \
has this name: ${(0,d.ml)(R)}`;I.report({severity:"warning",code:"ignored-line",message:K,line:$.number})}return!0}function t({
text:$}){const I=$.replace(/^\\/,""),R=r(I),W=[...R,...I.split(/\s+/)].find(l.yw)??R.find(c),H=W===void 0?void 0:(0,l.rP)(
W);return typeof H=="string"?H:`Not an entry in any known form: ${(0,d.ml)($.trim(),160)}`}function o($){const[I,R]=$.entries;
return!I?.name?.includes(" ")||!g.test(I.digest)||$.isFile(I.name)?[]:!R||R.digest.length===8?[]:($.entries.shift(),[{text:`${I.
name} ${I.digest}`,number:I.line,indent:0,offset:0}])}function y($,I){const R=[...$,...o(I)];if(R.length===0)return;const{
entries:W}=I,H=W.some(te=>te.digest.length===8),U=te=>I.isFile(te)&&W.every(K=>K.name!==te&&K.name!==null);for(const te of R){
const K=te.text.trim(),[ue]=r(K);if([K,K.slice(ue.length).trim().replace(/^\*/,""),...i(K)].some(U)||b.test(K))I.malformed(
te.number,`A name without a whole digest: ${(0,d.ml)(K,160)}`);else if(W.length===0||O.test(K)||H&&r(K).some(he=>(0,l.qv)(
he)||c(he)))I.malformed(te.number,t(te));else{const he=`Taken as a title, not an entry: ${(0,d.ml)(K)}`;I.report({severity:"\
warning",code:"ignored-line",message:he,line:te.number})}}}var u=e(7972),p=e(7068);const v=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
function _($){const I=Math.max($.lastIndexOf(") ="),$.lastIndexOf(")="));if(!(I<0))return{nameEnd:I,digest:$.slice($.indexOf(
"=",I)+1).trim()}}const h=({text:$,number:I},R)=>{const W=v.exec($),H=W&&_($);if(!W||!H)return!1;const[U,te,K,ue]=W;if(K&&
(0,l.qv)(K)&&!(0,l.LP)(K)&&ue)return!1;const Ee=$.slice(U.length,H.nameEnd),he=te?(0,p.E6)(Ee):Ee;if(he===void 0)return R.
malformed(I,p.oo);const A=(0,l.rP)(H.digest,K),P=he==="-"||he==="stdin"&&!ue;return!K&&!P||K&&!(0,a.jg)(K)&&!(0,l.LP)(K)&&
!(0,l.qv)(H.digest)?!1:R.add(I,P?p.Wo:{name:he},A)},m=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,E=/^CertUtil ?:/i,
w=/^\w{3,6} hash of (file )?(.+)$/s,M=5;function S($){const I=$.trim().split(" "),R=new Set;for(let U=0;U<Math.min(I.length,
M+1);U++)for(const te of[I.length,I.length-1]){const K=I.slice(U,te).join(" ");K&&R.add(K),K.length>1&&K.endsWith(")")&&
R.add(K.slice(0,-1))}const W=I.findLast(U=>/[.\\/]/.test(U))??I.at(-1)??"",H=W.includes("(")?W:W.replace(/\)$/,"");return{
name:H,spellings:[...R.add(H)]}}function x($,I){const[,R,W]=w.exec($)??[];return W===void 0?S(I):R?{name:W,spellings:[R+
W,W]}:{name:W}}const T=($,I)=>{if(E.test($.text))return I.malformed($.number,"A message from certutil without a digest a\
bove it.");const R=$.text.trimEnd();if(!R.endsWith(":")&&!R.endsWith("\uFF1A"))return!1;const W=R.slice(0,-1).trimEnd(),
H=m.exec(W),U=E.test(I.peek(1)?.text??""),te=I.peek();if(!H||!te||!(U||w.test(W)))return!1;const K=te.text.replace(/\s/g,
"");if(!U&&typeof(0,l.rP)(K)=="string")return!1;I.take(),U&&I.take();const ue=x(W,W.slice(H.index+H[0].length));return I.
add(te.number,ue,(0,l.rP)(K,H[0]))};var k=e(4296);const N=["path","filepath","relativepath","fullname","filename","file",
"files","assetname","asset","artifact","artefact","name"],B=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,ne=/file|hash|digest|checksum|sum$|value|hex/g;
function Q($,I){const R=$.split(I).map(U=>U.toLowerCase().replace(/[^a-z0-9]/g,"")),W=N.map(U=>R.indexOf(U)).find(U=>U>=
0),H=R.flatMap((U,te)=>{const K=U.replace(ne,"");return K===""?/hash|digest|sum/.test(U)?[{index:te}]:[]:K==="crc"?[{index:te,
tag:"crc32"}]:(0,l.LP)(K)?[{index:te,tag:K}]:[]});if(!(W===void 0||H.length===0))return{count:R.length,file:W,digests:H,
size:R.findIndex(U=>B.test(U)),algorithm:R.findIndex(U=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(U))}}function ae($,I){const[
R="",...W]=$.map(U=>U.trim());if(!R.startsWith("#"))return R===""&&W.every(U=>U==="");const H=U=>(0,l.yw)(U)||/^#?[0-9a-f]{7,8}$/i.
test(U);return/^#\s/.test(R)&&!I.isFile(R)||!(H(R)||W.some(H))}function de($,I,R){const W=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.
test($)?$.replace(/\D/g,""):$.replace(/[.,]00?$/,"");if(/^\d{1,15}$/.test(W))return{size:Number(W)};const H=`The size "${(0,d.
ml)($)}" is not a number of bytes, and was not checked.`;return $&&R.report({severity:"warning",code:"ignored-line",message:H,
line:I}),{}}function pe($,I,R,W){if($.some(K=>K.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(K))&&W.malformed(I,"A quoted cell runs on over lines that hold a digest. Is\
 a quote unpaired?"),ae($,W))return;if($.slice(R.count).some(K=>K.trim())){W.malformed(I,"The row has more cells than th\
e header. Quote a name with commas.");return}const H=K=>$[K]?.trim()??"",U=de(H(R.size),I,W),te=R.digests.filter(({index:K})=>H(
K));for(const{index:K,tag:ue}of te.length>0?te:R.digests.slice(0,1)){const Ee=(0,l.rP)(H(K),ue??(H(R.algorithm)||void 0));
W.add(I,(0,p.OS)($[R.file]??""),Ee,U)}}async function we($,I,R,W){const{parse:H}=await e.e(829).then(e.bind(e,5175)),U=W.
takeRest($).replace(/\r\n?/g,`
`);let te=0;try{H(U,{delimiter:I,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(K,{lines:ue})=>{const Ee=$.number+te;return(!(te===0||Q(K.join(`
`),`
`)?.count===R.count)||K.some(l.XN))&&pe(K,Ee,R,W),te=ue,null}})}catch(K){if(!String(K.code).includes("CSV_"))throw K;const ue=(0,d.
ml)((0,k.gJ)(K).split(":")[0]??"").toLowerCase();W.malformed($.number+te,`The table cannot be read from here on: ${ue}.`)}
return!0}const ve=($,I)=>{if(/^"?sep=[,;\t]"?\s*$/.test($.text))return!0;if($.text.length>4096)return!1;for(const R of["\
,",";","	"]){const W=I.text.slice($.offset,$.offset+$.indent+$.text.length),H=$.text.includes(R)&&Q(W,R);if(H)return we(
$,R,H,I)}return!1},ie=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,j=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,Z=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
G=new WeakMap;function V($){if(/^(?:files|md5sum)$/i.test($))return"md5";const I=$.replace(/^checksums-/i,"");return I!==
$||(0,l.LP)(I)?I:void 0}function q({text:$,number:I},R,W){const H=V(R),[,U,te,K]=j.exec($.trimEnd())??[];if(H===void 0)/^[0-9a-f]{31,}\s+\S/i.
test($)&&W.malformed(I,`An entry under ${R}, which is no checksum field.`);else if(U===void 0||K===void 0)W.malformed(I,
`A line under ${R} needs a digest, a size and a name.`);else{const ue=K.split(" "),Ee=/^files$/i.test(R)&&ue.length===3?
ue[2]:K;W.add(I,{name:Ee},(0,l.rP)(U,H),{size:Number(te)})}}const re=($,I)=>{const[R,W]=ie.exec($.text)??[];if(R===void 0||
W===void 0||(G.has(I)||G.set(I,Z.test(I.text)),!G.get(I)))return!1;const H=$.text.slice(R.length).trim();if(!/[\s./]/.test(
H)&&(0,l.yw)(H)&&!/(?:^|-)commit$/i.test(W))return!1;H&&V(W)&&I.malformed($.number,`${W} has text on its own line.`);const te=K=>K.
indent>$.indent;for(let K=I.takeIf(te);K;K=I.takeIf(te))q(K,W,I);return!0},oe=new Uint8Array(128).map(($,I)=>+!/[0-9a-f]/.
test(String.fromCharCode(I))),me=/^(\\?)(\S+)[ \t](.+)$/s;function _e({text:$,number:I},R){const W=$.indexOf(" ");if(W<32||
!(0,a.BY)(W)||$[W+1]!==" ")return!1;let H=0;for(let te=0;te<W;te++)H|=oe[$.charCodeAt(te)]??1;const U=$.slice(W+2);return H||
!U||U==="-"||U[0]==="*"||U.length!==U.trim().length?!1:R.add(I,{name:U},{digest:$.slice(0,W)})}function ye($){const I=$[0];
if(I===" "||I==="*"){const H=$.slice(1),{name:U,spellings:te}=(0,p.OS)(H);return I===" "&&U.startsWith("*")&&U.length>1?
{name:U,spellings:[...te??[U],U.slice(1)]}:{name:U,spellings:te}}const{name:R,spellings:W}=(0,p.OS)($);return R.length>1&&
(I==="U"||I==="?")?{name:R,spellings:[...W??[R],R.slice(1)]}:{name:R,spellings:W}}function ge($,I){const R=(0,l.rP)($.trimEnd().
split(/[ \t]/).at(-1)??"");return typeof R=="string"?!1:R.digest.length===8?/\.sfv$/i.test(I.origin.file):!/^[ *]/.test(
$)}const Me=({text:$,number:I},R)=>{const[,W,H,U]=me.exec($)??[];if(H===void 0||U===void 0)return!1;const te=(0,l.rP)(H);
if(typeof te=="string"||H.length===8&&ge(U,R))return!1;if((0,l.$R)(H,/^\S*/.exec(U)?.[0]??""))return R.malformed(I,l.g_);
if(U.startsWith("^"))return R.malformed(I,"The ^ mark is shasum\u2019s bits mode, which is not supported.");const K=W&&!R.
zeroTerminated?(0,p.E6)(U):U;if(K===void 0)return R.malformed(I,p.oo);const ue=ye(K),Ee=ue.name==="-"&&!ue.spellings?.some(
he=>he!=="-"&&R.isFile(he));return R.add(I,Ee?p.Wo:ue,te)},Se=/^([A-Za-z][\w-]{1,15}) =/;function Oe($){if($.length>256)
return!1;const I=$.trim().split(/ +/),R=I.filter(U=>/^(?:[0-9a-f]{2}){1,4}$/i.test(U)),W=new Set(R.map(U=>U.length)),H=I.
join("");return R.length>=3&&W.size<=3&&H.length>=24&&(0,l.Om)(H)<=1}function Te({text:$}){return $.length<=256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.
test($)}function be($){const[I,R]=Se.exec($)??[];return I&&R&&(0,l.LP)(R)?{tag:R,groups:$.slice(I.length)}:{groups:$}}const Ue=($,I)=>{
const R=$.text.lastIndexOf(":"),W=R>0?$.text.slice(0,R):null;let{tag:H,groups:U}=be($.text.slice(R+1).trim());const te=W!==
null&&U.trim()==="";if(te){const he=be(I.peek()?.text??"");H??=he.tag,U=he.groups}if(!Oe(U))return!1;te&&I.take();const K=he=>Te(
he)&&(W!==null||he.indent>$.indent||!Oe(he.text));for(let he;U.length<512&&(he=I.takeIf(K));)U+=he.text;const ue=W!==null&&
H===void 0&&(0,l.LP)(W)&&!I.isFile(W),Ee=(0,l.rP)(U.replace(/\s/g,""),ue?W:H);return I.add($.number,W===null||ue?p.Wo:{name:W},
Ee)};function Ke({text:$,number:I},R,W){const H=$.split(","),U=R[0]==="size"?H[0]:void 0;if(H.length<R.length||U!==void 0&&
!/^\d{1,15}$/.test(U)){W.malformed(I,`The row does not have the columns ${R.join(",")}.`);return}const te=(0,p.OS)(H.slice(
R.length-1).join(","));R.slice(0,-1).forEach((K,ue)=>{if(K==="size")return;const Ee=(0,l.rP)(H[ue]??"",K);W.add(I,te,Ee,
U===void 0?{}:{size:Number(U)})})}const Ye=($,I)=>{if(!$.text.startsWith("%%%% "))return!1;if($.text.startsWith("%%%% HA\
SHDEEP-"))return!0;const R=$.text.slice(5).trim().split(","),W=R.slice(0,-1).filter(U=>U!=="size");if(R.at(-1)!=="filena\
me"||W.length===0)return I.malformed($.number,"A hashdeep header needs an algorithm and ends in filename.");const H=({text:U})=>!U.
startsWith("%%%% ");for(let U=I.takeIf(H);U;U=I.takeIf(H))/^#(?:[#\s]|$)/.test(U.text)||Ke(U,R,I);return!0};var Re=e(1370);
const Fe=11;function ze($){const I=Math.max($.lastIndexOf(" "),$.lastIndexOf("	"))+1;return[$.slice(0,I).trimEnd(),$.slice(
I)]}function nt($){if(!$.endsWith(":")||$.length===1)return{name:$};const I=$.slice(0,-1).trimEnd(),R=/^"(.+)"$|^'(.+)'$/s.
exec(I),W=R?.[1]??R?.[2];return W?{name:W,spellings:[I,W]}:{name:I}}const it=({text:$,number:I},R)=>{const[W,H]=ze($.trimEnd());
let U=W;const te=(0,l.rP)(H);if(typeof te=="string"||U==="")return!1;const K=/^\S*/.exec(U)?.[0]??"";if(K.length>=30&&!/[./:]/.
test(K)&&(0,l.yw)(K))return!1;if((0,l.$R)(ze(U)[1],H))return R.malformed(I,l.g_);const ue=[te];for(;ue.length<Fe&&te.digest.
length>8;){const[Ee,he]=ze(U),P=/^[0-9a-f]{8}$/i.test(he)&&U.endsWith(`  ${he}`)&&!R.isFile(U)||(0,l.yw)(he)&&!/[./]/.test(
he),D=Ee&&P&&(0,l.rP)(he);if(!D||he.endsWith(":"))break;if(typeof D=="string")return R.malformed(I,D);ue.unshift(D),U=Ee}
for(const Ee of ue)R.add(I,nt(U),Ee);return!0},je=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,rt=($,I)=>{if(!je.test($.text))
return!1;const R=new Map;let W=$.number;const H=({text:K})=>{const ue=je.exec(K)?.[1];return ue!==void 0&&!R.has(ue)};for(let K=$;K;K=
I.takeIf(H)){const[ue="",Ee=""]=je.exec(K.text)??[],he=K.indent+ue.length,A=D=>D.indent>=he&&!je.test(D.text);let P=K.text.
slice(ue.length);for(let D=I.takeIf(A);D;D=I.takeIf(A))P+=D.text;R.set(Ee,P.trim()),Ee==="Hash"&&(W=K.number)}const U=R.
get("Path"),te=(0,l.rP)(R.get("Hash")??"",R.get("Algorithm"));return I.add(W,U?{name:U}:p.Wo,te)},ot=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
at=/^-[- \t]*$/;function Je($,I){return ot.test($.text.trimEnd())&&$.text.includes("Hash")&&at.test(I?.text??"")}function lt($,I,R){
const W=new Map,H=I.includes("Path")?I.indexOf("Path"):I.length;let U=$.text.trimEnd();for(const he of I.slice(0,H)){const A=/^\S*/.
exec(U)?.[0]??"";W.set(he,A),U=U.slice(A.length).trimStart()}for(const he of I.slice(H+1).reverse()){const A=Math.max(U.
lastIndexOf(" "),U.lastIndexOf("	"))+1;W.set(he,U.slice(A)),U=U.slice(0,A).trimEnd()}if(U&&H===I.length){R.malformed($.number,
"The row has more columns than the table.");return}const te=W.get("Hash")??"",ue=(0,l.$R)(te,/^\S*/.exec(U)?.[0]??"")?l.
g_:(0,l.rP)(te,W.get("Algorithm")),Ee=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(U);R.add($.number,U?{name:U}:p.Wo,ue,Ee?{cutShort:Ee}:
{})}const dt=($,I)=>{if(!/^[AHP]/.test($.text)||!Je($,I.peek()))return!1;I.take();const R=$.text.trim().split(/\s+/),W=H=>!Je(
H,I.peek(1));for(let H=I.takeIf(W);H;H=I.takeIf(W))/^#(?:\s|$)/.test(H.text)||lt(H,R,I);return!0},ft=[Re.P,Ye,re,rt,dt,T,
h,Ue,u.$,Me,ve,it];var ct=e(8106),Ze=e(6978);const ut=8;async function ht($,I){for(const R of ft){const W=R($,I);if(W&&await W)
return!0}return!1}async function Xe($,I,R){const W=(0,ct.Vj)($);if(W)return{entries:[],problems:[{severity:"error",...W,
file:I.file}]};(0,Re._)($)||(0,Ze.Ak)($,I);const H=new Ze.Lp($,I),U=[];let te=0;for(let K=H.take();K;K=H.take()){if(++te%
4096===0&&R?.due&&await R.rest(),_e(K,H)||s(K,H)||await ht(K,H))continue;H.entries.length===0&&U.length<ut&&!(0,l.XN)(K.
text)?U.push(K):H.malformed(K.number,t(K))}return y(U,H),{entries:H.entries,problems:H.allProblems()}}}),6978:((n,f,e)=>{
e.d(f,{Ak:()=>g,Lp:()=>b,aq:()=>c});var a=e(4296),d=e(6419),l=e(4379);const O=1e3;class b{text;origin;entries=[];problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(i,s){
this.text=i,this.origin=s,this.nextNumber=s.firstLine??1;const t=i.endsWith("\0")||i.endsWith(`\0
`);this.lineEnd=t?"\0":i.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(i){return i!==""&&(this.origin.isFile?.(i)??!1)}peek(i=0){for(;this.
ahead.length<=i;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[i]}take(){return this.ahead.
shift()??this.readLine()}takeIf(i){const s=this.peek();return s&&i(s)?this.take():void 0}takeRest(i){return this.ahead.length=
0,this.position=this.text.length,this.text.slice(i.offset)}add(i,s,t,o){if(typeof t=="string")return this.malformed(i,t);
if(s.name===""||s.name?.includes("\0"))return this.malformed(i,"The name is empty or holds a NUL character.");if(this.entries.
length>=d.th){const u=`More than ${(0,l.ai)(d.th)} entries, the limit for a checksum file.`;throw new a.HR({code:"limit",
message:u,file:this.origin.file,line:i})}const y={name:s.name,digest:t.digest,algorithm:t.algorithm,line:i};return s.spellings&&
(y.spellings=s.spellings),this.entries.push(o?Object.assign(y,o):y),!0}malformed(i,s){return this.report({severity:"erro\
r",code:"malformed-line",message:s,line:i})}report(i){return this.problems.length<O?this.problems.push({...i,file:this.origin.
file}):i.severity==="error"&&this.undescribed++,!0}allProblems(){const i=this.problems.toSorted((o,y)=>(o.line??0)-(y.line??
0));if(this.undescribed===0)return i;const s=`${(0,l.U9)(this.undescribed,"more line")} cannot be read.`,{file:t}=this.origin;
return[...i,{severity:"error",code:"malformed-line",message:s,file:t}]}readLine(){const{text:i,lineEnd:s}=this;for(;this.
position<i.length;){const t=this.position;let o;if(typeof s=="string")o=i.indexOf(s,t),o<0&&(o=i.length),this.position=o+
1;else{s.lastIndex=t;const p=s.exec(i);o=p?.index??i.length,this.position=p?s.lastIndex:o}const y=this.nextNumber++,u=i.
slice(t,o).trimStart();if(u)return{text:u,indent:o-t-u.length,number:y,offset:t}}}}function g(r,{file:i,firstLine:s=1}){
const t=d.by.bytes,o=Math.floor(t/3),y=u=>u===10||u===13||u===0;for(let u=o-1;u<r.length;u+=o){let p=u,v=u;for(;p>0&&!y(
r.charCodeAt(p-1));)p--;for(;v<r.length&&v-p<=t&&!y(r.charCodeAt(v));)v++;if(!(Buffer.byteLength(r.slice(p,v))<=t))throw(0,d.
g$)(d.by,{file:i,line:s+c(r,0,p)})}}function c(r,i,s){let t=0;for(let o=i;o<s;o++){const y=r.charCodeAt(o);(y===10||y===
13&&r.charCodeAt(o+1)!==10)&&t++}return t}}),7863:((n,f,e)=>{e.d(f,{Jc:()=>O,o$:()=>g,ss:()=>c});var a=e(2761);const d={
"\\":"\\\\","\n":"\\n","\r":"\\r"};function l(r){if(r==="-")return["","./-"];const i=r.replace(/[\\\n\r]/g,s=>d[s]??s);return[
i===r?"":"\\",i]}function O(r,i){const[s,t]=l(i);return`${s}${r}  ${t}
`}function b({name:r,algorithm:i,digest:s}){const[t,o]=l(r);return`${t}${a.qY[i].tag} (${o}) = ${s}
`}function g(r){return`{
${r.map(([s,t])=>`  ${JSON.stringify(s)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function c(r,i){switch(i){case"gnu":return r.map(({digest:s,name:t})=>O(s,t)).join("");case"bsd":return r.map(b).join(
"");case"bare":return r.map(({digest:s})=>`${s}
`).join("");case"json":return g(r.map(({name:s,digest:t})=>[s,t]))}}}),6156:((n,f,e)=>{e.d(f,{Bz:()=>O,Fo:()=>l,hZ:()=>b});
var a=e(6419),d=e(6789);async function l(g,c){const r=[];let i=0;for await(const s of g){if(i+=s.length,i>c.bytes)throw(0,a.
g$)(c);r.push(s)}return Buffer.concat(r,i)}async function O(g,c){const r=new d.Y(c);for await(const i of g)r.update(i);return{
size:r.size,digests:r.finish()}}async function*b(g,c,r){const i=new d.Y(c);for await(const s of g)i.update(s),yield s;r(
{size:i.size,digests:i.finish()})}}),6789:((n,f,e)=>{e.d(f,{Y:()=>g,o:()=>c});var a=e(7598),d=e.n(a);function l(r){return r===
"blake2b"?"blake2b512":r==="blake2s"?"blake2s256":r}function O(){const{crc32:r}=process.getBuiltinModule("node:zlib");let i=0;
return{update:s=>s.length>0&&(i=r(s,i)),digest:()=>i.toString(16).padStart(8,"0")}}function b(r){return r==="crc32"?O():
(0,a.createHash)(l(r))}class g{running;size=0;constructor(i){this.running=i.map(s=>[s,b(s)])}update(i){this.size+=i.length;
for(const[,s]of this.running)s.update(i);return this}finish(){return Object.fromEntries(this.running.map(([i,s])=>[i,s.digest(
"hex")]))}}function c(r,i){if(r!=="crc32")return(0,a.hash)(l(r),i,"hex");const s=O();return s.update(i),s.digest("hex")}}),
5971:((n,f,e)=>{e.d(f,{zB:()=>de,OP:()=>ve});var a=e(6419),d=e(7099),l=e(2761);function O(ie){return new SharedArrayBuffer(
ie*4)}function b(ie,j,Z){const G=[];for(let Oe=0;Oe<ie.length;Oe+=Z){const Te=ie.slice(Oe,Oe+Z);G.push(Te.map(be=>be.path).
join("\0"))}const V=G.reduce((Oe,Te)=>Oe+Buffer.byteLength(Te),0),q=Buffer.from(new SharedArrayBuffer(V)),re=new Uint32Array(
O(G.length));let oe=0;G.forEach((Oe,Te)=>re[Te]=oe+=q.write(Oe,oe));const me=new Uint32Array(O(ie.length)),_e=[],ye=new Map;
let ge,Me=0;ie.forEach(({algorithms:Oe},Te)=>{if(Oe!==ge){const be=Oe.join();Me=ye.get(be)??_e.push(Oe)-1,ye.set(be,Me),
ge=Oe}me[Te]=Me});const Se=new Int32Array(O(1));return{prefix:j,batchSize:Z,paths:q,batchEnds:re,setOfJob:me,algorithmSets:_e,
nextBatch:Se}}function g(ie){const j=Atomics.add(ie.nextBatch,0,1);return j<ie.batchEnds.length?j*ie.batchSize:void 0}function c({
nextBatch:ie,batchEnds:j}){return Math.min(Atomics.exchange(ie,0,j.length),j.length)}function r(ie,j){const Z=j/ie.batchSize;
return Buffer.from(ie.paths.buffer).toString("utf8",ie.batchEnds[Z-1]??0,ie.batchEnds[Z]).split("\0").map((G,V)=>({path:G,
algorithms:ie.algorithmSets[ie.setOfJob[j+V]??0]??[]}))}class i{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(j,Z,{
prefix:G,batchSize:V,helpers:q}){this.paths=j,this.algorithm=Z;const re=[Z];this.table=b(j.sort().map(oe=>({path:oe,algorithms:re})),
G,V);for(const oe of q)oe.onReply=me=>{me.type==="batch"&&(this.batches[me.start/V]=me.results,this.batchesDone++)},oe.send(
{type:"table",table:this.table})}async end(j){const Z=c(this.table);await j.until(()=>this.batchesDone===Z)}resultFor({path:j,
algorithms:Z}){const{paths:G,algorithm:V,table:q}=this;if(Z.length!==1||Z[0]!==V)return;for(;G[this.next]!==j&&(G[this.next]??
j)<j;)this.next++;const re=this.batches[Math.floor(this.next/q.batchSize)],oe=this.next%q.batchSize,me=G[this.next]===j&&
re?.digests[oe];if(!me)return;const _e={size:re.sizes[oe],digests:{}};return _e.digests[V]=me,_e}}var s=e(3024),t=e(662),
o=e(6544),y=e(6789);const u=256*1024;class p{buffer=Buffer.allocUnsafeSlow(u);read(j,Z,G,V){let q=0,re="";try{const oe=(0,t.
Tq)(j);try{q=oe.stats.size,q<u?re=this.hashSmall(oe,Z):V&&(re=this.hashLarge(oe,Z,V))}finally{(0,s.closeSync)(oe.fd)}}catch(oe){
G.findings.push([G.sizes.length,(0,o.Gd)(oe)])}G.sizes.push(q),G.digests.push(re)}hashSmall(j,Z){let G=0,V;do V=(0,s.readSync)(
j.fd,this.buffer,G,u-G,G),G+=V;while(V>0&&G<j.stats.size);(0,t.jr)(j,G);const q=new Uint8Array(this.buffer.buffer,0,G);let re="";
for(const oe of Z)re+=(0,y.o)(oe,q);return re}hashLarge(j,Z,G){const V=new y.Y(Z);for(const q of(0,t.gZ)(j,this.buffer))
V.update(q),G(q.length);return Object.values(V.finish()).join("")}}const v=1024*1024,_=16,h={crc32:1,sha1:3,sha224:3,sha256:3,
blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"sha3-256":10,"sha3-512":18};function m(ie,j){const Z=Array.from({length:j},
()=>({cost:0,names:[]}));for(const G of ie.toSorted((V,q)=>h[q]-h[V])){const V=Z.reduce((q,re)=>re.cost<q.cost?re:q);V.cost+=
h[G],V.names.push(G)}return Z.map(({names:G})=>G)}function E(ie,j){const Z={helper:ie,chunksDone:0};return ie.onReply=G=>{
G.type==="chunk-done"&&Z.chunksDone++,G.type==="digests"&&(Z.digests=G.digests)},ie.send({type:"begin",algorithms:j}),Z}
class w{threads;meter;pacer;ring=[];buffer;constructor(j,Z,G){this.threads=j,this.meter=Z,this.pacer=G}async readInPlace(j,Z){
const G=new y.Y(Z);let V;try{V=(0,t.Tq)(j);for(const q of(0,t.gZ)(V,this.buffer??=new Uint8Array(u)))G.update(q),this.meter.
addBytes(q.length),this.pacer.due&&await this.pacer.rest();return{size:G.size,digests:G.finish()}}catch(q){return this.threads.
requireAlive(),(0,o.Gd)(q)}finally{V&&(0,s.closeSync)(V.fd)}}async readAhead(j,Z,G=[]){const[V=[],...q]=m(Z,G.length+1),
re=G.map((be,Ue)=>E(be,q[Ue]??[])),oe=re.length>0?_:2,me=new y.Y(V);let _e=0,ye=0;const ge=()=>this.ring[_e++%oe]??=new Uint8Array(
new SharedArrayBuffer(v)),Me=()=>re.every(be=>ye+1-be.chunksDone<oe);let Se;try{for await(const be of(0,t.zO)(j,ge,this.
pacer.signal)){for(const Ue of re)Ue.helper.send({type:"chunk",chunk:be});ye++,me.update(be),this.meter.addBytes(be.length),
await this.threads.until(Me)}}catch(be){this.threads.requireAlive(),Se=(0,o.Gd)(be)}for(const be of re)be.helper.send({type:"\
finish"});if(await this.threads.until(()=>re.every(be=>be.digests)),Se)return Se;const Oe=me.finish();for(const be of re)
Object.assign(Oe,be.digests);const Te=Object.fromEntries(Z.map(be=>[be,Oe[be]]));return{size:me.size,digests:Te}}}var M=e(
6760),S=e(3136),x=e(4296);const T=16;function k(ie){try{return(0,s.readFileSync)(ie,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function N(ie="/sys/fs/cgroup"){const[j=NaN,Z=NaN]=[...k(`${ie}/cpu.max`),...k(`${ie}/cpu/cpu.cfs_quota_us`),...k(
`${ie}/cpu/cpu.cfs_period_us`)];return j>0&&Z>0?Math.ceil(j/Z):1/0}function B(){const ie=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(ie)&&ie>0)return Math.min(ie,T);const j=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(j,N(),T)}class ne{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(j){this.signal=j,j.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}enlist(j){if(j>this.helpers.length)for(this.allowed??=B()-1;this.helpers.length<Math.
min(j,this.allowed);)this.start();return this.helpers}async until(j){for(;;){if(this.requireAlive(),j())return;await new Promise(
Z=>this.wake=Z)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(j=>j.terminate())))}start(){const{Worker:j}=process.getBuiltinModule("node:worker_threads"),
Z=(0,M.join)((0,M.dirname)((0,S.fileURLToPath)(import.meta.url)),"worker.js"),G=new j(Z,{execArgv:[]}),V={send:q=>G.postMessage(
q),onReply:()=>{}};G.on("message",q=>{V.onReply(q),this.wake?.()}),G.on("error",q=>this.died((0,x.gJ)(q))),G.on("exit",q=>this.
died(`it exited with code ${q}`)),this.workers.push(G),this.helpers.push(V)}died(j){this.death??=new x.HR({code:"interna\
l",message:`A hashing worker died: ${j}.`}),this.wake?.()}}const Q=128,ae=8,de=2048,pe=32*a.D6;function we(ie,j){const Z={};
let G=0;for(const V of j)Z[V]=ie.slice(G,G+=l.qY[V].digits);return Z}class ve{prefix;meter;pacer;threads;smallReader=new p;largeReader;headStart;turn=Promise.
resolve();constructor(j,Z,G){this.prefix=j,this.meter=Z,this.pacer=G,this.threads=new ne(G.signal),this.largeReader=new w(
this.threads,Z,G)}prepareFor(j){return this.threads.enlist(Math.floor(j/de))}startEarly(j,Z){const G=this.prepareFor(j.length);
G.length!==0&&(this.headStart=new i(j,Z,{prefix:this.prefix,batchSize:Q,helpers:G}))}hash(j){const Z=this.turn.then(()=>this.
hashNow(j));return this.turn=Z.catch(()=>{}),Z}close(){return this.threads.close()}async hashNow(j){const Z=new Array(j.
length),G=await this.takeHeadStart(j,Z),V=[];return await this.hashSmall(G?.map(q=>j[q])??j,(q,re,oe)=>{const me=G?.[q]??
q;oe?Z[me]=oe:V.push({...j[me],index:me,size:re})}),V.length>0&&await this.hashLarge(V,Z),Z}async takeHeadStart(j,Z){const{
headStart:G,meter:V}=this;if(!G)return;this.headStart=void 0,await G.end(this.threads);const q=[];let re=0;return j.forEach(
(oe,me)=>{const _e=G.resultFor(oe);if(!_e)return void q.push(me);Z[me]=_e,re+=_e.size}),V.files+=j.length-q.length,V.addBytes(
re),q}async hashSmall(j,Z){const G=(q,re)=>{let oe=0;this.unpack(j,q,re,(me,_e,ye)=>{ye&&(oe+=_e),Z(me,_e,ye)}),this.meter.
addBytes(oe)},V=j.length>Q?this.prepareFor(j.length):[];await this.shareOut(j,{helpers:V,batchSize:Q,take:G},async q=>{const re={
sizes:[],digests:[],findings:[]};for(const oe of j.slice(q,q+Q))this.smallReader.read((0,d.FC)(this.prefix,oe.path),oe.algorithms,
re),re.sizes.length%ae===0&&this.pacer.due&&await this.pacer.rest();G(q,re)})}async hashLarge(j,Z){j.sort((ge,Me)=>Me.size-
ge.size);let G=j.reduce((ge,Me)=>ge+Me.size,0);this.meter.expectBytes(G);const{largeReader:V}=this,q=async(ge,Me)=>{Z[ge.
index]=await Me((0,d.FC)(this.prefix,ge.path),ge.algorithms),this.meter.files++};for(let ge=j[0];ge;ge=j[0]){const Me=ge.
algorithms.length-1;if(Me===0||ge.size<pe||ge.size*3<G*2)break;const Se=this.threads.enlist(Me).slice(0,Me);await q(ge,(...Oe)=>V.
readAhead(...Oe,Se)),G-=ge.size,j.shift()}const re=(ge,Me)=>this.unpack(j,ge,Me,(Se,Oe,Te)=>{Te&&(Z[j[Se].index]=Te)}),oe=Math.
min(j.length-1,Math.floor(G/pe)),me=j.length>1?this.threads.enlist(oe):[],_e={helpers:me,batchSize:1,take:re,bytesRead:this.
meter.sharedBytes},ye=(...ge)=>me.length>0?V.readInPlace(...ge):V.readAhead(...ge);await this.shareOut(j,_e,ge=>q(j[ge],
ye))}async shareOut(j,Z,G){const{helpers:V,batchSize:q,take:re,bytesRead:oe}=Z;if(V.length===0){for(let ye=0;ye<j.length;ye+=
q)await G(ye);return}const me=b(j,this.prefix,q);let _e=me.batchEnds.length;for(const ye of V)ye.onReply=ge=>{ge.type===
"batch"&&(re(ge.start,ge.results),_e--)},ye.send({type:"table",table:me,bytesRead:oe});for(let ye=g(me);ye!==void 0;ye=g(
me))await G(ye),_e--,this.threads.requireAlive();await this.threads.until(()=>_e===0)}unpack(j,Z,G,V){const q=new Map(G.
findings);G.sizes.forEach((re,oe)=>{const me=G.digests[oe],{algorithms:_e}=j[Z+oe],ye=me?{size:re,digests:we(me,_e)}:q.get(
oe);ye&&this.meter.files++,V(Z+oe,re,ye)})}}}),3197:((n,f,e)=>{e.d(f,{a:()=>a});function a(d){return"digests"in d}}),5176:((n,f,e)=>{
e.d(f,{$L:()=>r,HP:()=>i,Nk:()=>c,TH:()=>t,w2:()=>g});var a=e(2761),d=e(7786),l=e(4379);const O=new Map(a.TM.map(o=>[o,[
o]])),b=new Map(a.TM.map(o=>[o,Object.freeze([Object.freeze((0,d.bF)(o))])]));function g(o){const[y]=o;return!y||o.length>
1?[...new Set(o.map(({algorithm:u})=>u))]:O.get(y.algorithm)??[]}function c(o){return o.length<2?[]:g(o).flatMap(y=>{const[
u,...p]=o.filter(h=>h.algorithm===y),v=p.find(({entry:h})=>h.digest!==u?.entry.digest);if(!u||!v)return[];const _=({file:h,
entry:m})=>`${m.digest} (${h}, line ${m.line})`;return(0,d.gz)(y,{code:"conflict",message:`Two different ${a.qY[y].title}\
 digests are given: ${_(u)} and ${_(v)}.`,hint:"Was a new list appended to an old one?",file:v.file,line:v.entry.line})})}
function r(o,y=[]){return y.filter(u=>!o.some(p=>p.algorithm===u)).map(u=>{const p=g(o).map(_=>a.qY[_].title),v=p.length>
0?`only ${p.join(", ")} is`:"no digest is";return(0,d.gz)(u,{code:"wrong-algorithm",message:`algorithm demands ${a.qY[u].
title}, but ${v} given for this file.`,...o[0]&&{file:o[0].file,line:o[0].entry.line}})})}function i(o,y,u){const p={expected:String(
o),actual:String(y)};return o===y?{name:"size",status:"passed",...p}:(0,d.gz)("size",{code:"mismatch",message:`The size \
is ${(0,l.U9)(y,"byte")}, not ${(0,l.U9)(o,"byte")}.`,...p,...y<o&&{hint:`The file is cut short by ${(0,l.U9)(o-y,"byte")}\
.`},...u})}function s({entry:o,algorithm:y,file:u},p){const{digest:v,line:_}=o,h=p.digests[y];if(h===v)return(0,d.bF)(y);
const m=`The ${a.qY[y].title} digest does not match.`;return(0,d.gz)(y,{code:"mismatch",message:m,expected:v,actual:h,file:u,
line:_})}function t(o,y){const[u]=o;if(u&&o.length===1&&u.entry.size===void 0)return y.digests[u.algorithm]===u.entry.digest&&
b.get(u.algorithm)||[s(u,y)];const p=[],v=_=>{const h=p.findIndex(({name:m})=>m===_.name);h<0?p.push(_):_.status==="fail\
ed"&&(p[h]=_)};for(const _ of o){const{size:h,line:m}=_.entry;h!==void 0&&v(i(h,y.size,{file:_.file,line:m})),v(s(_,y))}
return p}}),4106:((n,f,e)=>{e.d(f,{W:()=>c,y:()=>g});var a=e(2761),d=e(6156),l=e(3197);function O(r){const i=r.host.subjects?.
mostFiles??-1;return r.tree.source.checkRecord!==void 0||r.meter.totalFiles<=i}function b(r,i,s){const{sha256:t,...o}=s.
digests;return!t||i.algorithms.includes("sha256")||r.tree.source.checkRecord?s:(r.host.subjects?.sha256.set(r.disk.absolute(
i.path),t),{size:s.size,digests:o})}async function g(r,i){const{source:s}=r.tree;return O(r)?(await s.hash(i.map(({path:o,
algorithms:y})=>({path:o,algorithms:(0,a.Kb)(y,"sha256")})))).map((o,y)=>(0,l.a)(o)?b(r,i[y],o):o):s.hash(i)}class c{run;job;content;constructor(i,s){
this.run=i,this.job=s}get name(){return this.job.path}read(i){const{run:s,job:t}=this,o=O(s)?(0,a.Kb)(t.algorithms,"sha2\
56"):t.algorithms,y=u=>{this.content=b(s,t,u)};return s.tree.source.stream(t.path,u=>i((0,d.hZ)(u,o,y)))}}}),93:((n,f,e)=>{
e.d(f,{R:()=>u});var a=e(2761),d=e(4296),l=e(6419),O=e(4379),b=e(7099),g=e(8106),c=e(6789),r=e(3197);const i={bytes:16*l.
D6,of:"a hint"},s=256*l.D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,o="Check git\u2019s core.autocrlf, and mark the file -t\
ext in .gitattributes.";function y(p,v,{algorithm:_,entry:h}){const m=v.toString("latin1");if((0,g.NS)(m))return`The fil\
e is a Git LFS pointer${m.includes(h.digest)?" to the right content":""}. Check out with lfs: true.`;const E=M=>M!==m&&(0,c.
o)(_,Buffer.from(M,"latin1"))===h.digest,w=m.replaceAll(`\r
`,`
`);if(E(w))return`Line ends were converted: it matches with LF in place of CRLF. ${o}`;if(E(w.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${o}`;if(E(m.slice(0,m.endsWith(`\r
`)?-2:m.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(E(`${m}
`)||E(`${m}\r
`))return"It matches with one more final newline.";if((0,g._6)(m.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,b.
bx)(p)))return"The file is an HTML page. The download probably failed."}class u{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(v){
this.source=v,this.readsLeft=v.rereads}know(v){this.unindexed.push(v)}async explain(v,_,h){const m=v.checks.filter(T=>T.
code==="mismatch"),E=m.find(({name:T})=>Object.hasOwn(a.qY,T)),w=_.find(({entry:T})=>T.digest===E?.expected);if(!E||!w)return;
const M=m.find(({name:T})=>T==="size")?.hint,S=v.checks.filter(({name:T,status:k})=>k==="passed"&&T in a.qY),x=this.fromDigests(
w,h)??await this.fromReading(v.path,w,h.size)??M??(S.length>0?`${(0,O.U9)(S.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);x&&(E.hint=x)}fromDigests({algorithm:v,entry:_},h){if(h.size===
0)return"The file is empty. The download or the build probably failed.";if(_.digest===(0,c.o)(v,new Uint8Array))return"T\
he expected digest is that of empty input: the checksum was made before the file was written.";for(const E of this.unindexed.
splice(0))for(const[w,M]of E())this.owners.set(w,M);const m=this.owners.get(h.digests[v]??"");return m&&`This is the dig\
est listed for ${m}: the files are swapped or renamed.`}spend(v){return this.readsLeft===0||v>this.bytesLeft?!1:(this.readsLeft--,
this.bytesLeft-=v,!0)}async fromReading(v,_,h){const{source:m}=this,{digest:E}=_.entry,w=(0,a.kM)(E.length).filter(k=>k!==
_.algorithm),M=h<=i.bytes;if(!M&&w.length===0||!this.spend(h))return;let S;if(M){const k=await m.read(v,i).catch(d.hD);if(!Buffer.
isBuffer(k))return;const N=y(v,k,_);if(N)return N;S=B=>(0,c.o)(B,k)}else{const[k]=await m.hash([{path:v,algorithms:w}]);
S=N=>k&&(0,r.a)(k)?k.digests[N]:void 0}const x=w.find(k=>S(k)===E);if(!x)return;const T=_.entry.algorithm?"Its tag is wr\
ong.":`Set algorithm: ${x}.`;return`It matches as ${a.qY[x].title}. ${T}`}}}),6802:((n,f,e)=>{e.d(f,{g:()=>g});var a=e(6419),
d=e(7786),l=e(7099),O=e(4021);const b=4096;async function g(c,r,i,s){(0,a.sT)(r.length),(0,l.$y)(r);const{meter:t,settings:o}=c;
t.phase="hashing",t.totalFiles=r.length;const y=()=>o.failFast&&(0,O.W)(c);let u=0;for(;u<r.length&&!y();){const p=i.oneByOne?
1:Math.min(u+1,b),v=o.failFast?r.slice(u,u+p):r,_=await s(v);if(_.length!==v.length)throw new Error("A file was left wit\
hout a verdict.");for(const h of _)if(h.path=i.shown(r[u++]),(0,O.u)(c.report,h),o.failFast&&(0,d.Ix)(h))break;t.files=u}
for(const p of r.slice(u))(0,O.u)(c.report,(0,d.j$)(i.shown(p)))}}),4021:((n,f,e)=>{e.d(f,{W:()=>O,u:()=>b});var a=e(6094),
d=e(1497),l=e(9248);function O({findings:g,report:c}){return g.hasError||g.fatalWarnings>0||c.counts.failed>0}function b(g,c){
g.counts[c.status]++,g.files.push(c)}}),6981:((n,f,e)=>{e.d(f,{AL:()=>b,Od:()=>g,qZ:()=>c});var a=e(1120),d=e(8751),l=e(
8194),O=e(4622);function b(r,i,s,t){const{tree:o,localTree:y,pacer:u,findings:p,host:v}=r,{ext:_,reportFile:h}=r.settings,
m=h&&o===y?o.pathOf(h):void 0;return(0,d.L)(i,{tree:o,pacer:u,findings:p,plainNames:v.plainNames,ext:_,reportPath:m,signatureSuffixes:t},
s)}function g({tree:r,localTree:i,findings:s,pacer:t},o){return{tree:r,localTree:i,findings:s,pacer:t,keyring:o}}async function c(r,i){
const{lists:s,usable:t}=await(0,a.X)({...r.settings,stdin:r.host.stdin},i);return r.report.checksumFiles=s.map(({info:o})=>o),
t?s:void 0}}),2139:((n,f,e)=>{e.d(f,{Im:()=>O,OX:()=>d,Rv:()=>b,Xo:()=>g,mp:()=>l});var a=e(9269);const d="(not set)",l="\
An output or a secret that is not set makes an input empty.";function O(c){return typeof c=="string"?c.trim()==="":c==null||
Array.isArray(c)&&c.length===0}function b(c,r){return a.Ip.filter(({key:i,ifEmpty:s,modes:t})=>s&&c[i]!==void 0&&O(c[i])&&
(!t||t.includes(r)))}function g(c,r){return b(c,r).flatMap(({name:i,ifEmpty:s})=>{if(typeof s!="object")return[];const t=`${i}\
 is given but empty, so ${s.so}.`,o=`${l} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;
return[{code:"empty-input",message:t,hint:o}]})}}),9269:((n,f,e)=>{e.d(f,{FN:()=>l,Ip:()=>y,mc:()=>t});var a=e(2761),d=e(
2262);const l={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for each fil\
e.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files into a s\
tore, and prove each copy.",link:"Link to a file in a store."};function O(...u){return{read:d.Yq(u),choices:u,default:u[0],
placeholder:"choice"}}function b(u){return{read:d.zM,default:String(u)}}const g=["gnu","bsd","bare","json","text"],c=["p\
ath","file","dir","link"].flatMap(u=>[u,`not-${u}`]),r=["generate","metadata"],i=["add","link"],s=["verify",...r],t={mode:{
...O("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:d.Mn,many:!0,placeholder:"\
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
, each of these is required."},format:{read:d.Yq(g),choices:g,modes:r,placeholder:"choice",implied:"gnu; in metadata tex\
t",description:"The form to write. generate takes all but text; metadata takes text or json."},onMissing:{...O("fail","w\
arn","ignore"),modes:["verify"],description:"What to do about a file that is named or listed but absent."},onUnlisted:{...O(
"fail","warn","ignore"),modes:["verify"],description:"What to do about a selected file with no expected digest or no sid\
ecar."},caseMatch:{...b(!0),modes:["verify","check"],description:"Require each part of a path to have the letter case th\
at it has on disk."},absolutePaths:{...O("warn","stop","silent"),modes:["verify","check"],description:"What to do about \
absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:d.ab(c),choices:c,default:"\
file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several may be given."},allowBrokenLinks:{
...b(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:d.OA,modes:["metadata"],many:!0,placeholder:"\
tag=value",description:"Further fields, as tag=value lines."},git:{...b(!1),modes:["metadata"],description:"Record the b\
ranch, commit, origin and version."},buildDate:{...b(!1),modes:["metadata"],description:"Record the time, or SOURCE_DATE\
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
 of the copy and of new folders."},onExists:{...O("error","skip","replace-file","replace-any","backup-file","backup-any"),
modes:["link"],description:"What to do when the name of the link is taken."},duplicateOk:{...b(!0),modes:["link"],description:"\
Replace an identical file by the link, and accept a link that is already right."},release:{read:d.Qq,modes:s,placeholder:"\
tag",ifEmpty:{so:"no release is looked at, and local files are taken instead"},description:"Work on the assets of this r\
elease: a tag, latest, or id:<number>. Drafts too."},repository:{read:d.Jk,modes:s,placeholder:"owner/name",implied:"GIT\
HUB_REPOSITORY",description:"The repository that has the release."},token:{read:d.Qq,variable:"GITHUB_TOKEN",implied:"gi\
thub.token",description:"Used only with release. Drafts and uploads need contents: write."},upload:{...b(!1),modes:r,description:"\
Attach what was written to the release."},shard:{read:d.B5,modes:["verify"],placeholder:"n/m",description:"Check only th\
is share of the files, such as 2/8, for a job matrix."},failFast:{...b(!1),description:"Stop at the first failure, and r\
eport the rest as skipped."},failOnError:{...b(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{
...b(!1),description:"Fail on any warning, such as an input that is written but empty."},summary:{...b(!0),description:"\
Write the job summary or, on the command line, the table."},reportFile:{read:d.Qq,placeholder:"path",implied:"in the Act\
ion, a new file under RUNNER_TEMP",description:"Where the JSON report goes."}};function o(u){return u.replace(/[A-Z]/g,p=>`\
-${p.toLowerCase()}`)}const y=Object.keys(t).map(u=>({...t[u],key:u,name:o(u)}))}),3335:((n,f,e)=>{e.d(f,{uP:()=>s,Im:()=>r.
Im,$i:()=>o});var a=e(4296),d=e(4379),l=e(1906);function O(u,p){if(u)throw new a.eb(p)}function b(u){const{checksums:p,checksumsFile:v,
ext:_,files:h,release:m,signature:E,publicKey:w}=u,M=p!==void 0||v!==void 0;O(!M&&!h&&!m,"Nothing to verify. Give checks\
ums-file, checksums, or files that have sidecars."),O(M&&_&&_!==".sha256","ext chooses sidecars, which are not read when\
 checksums or checksums-file is given."),O(E&&!v,"signature belongs to a checksums-file. For a signature over each file \
itself, use ext: .asc."),O(l.t.includes(_??"")&&!w,`ext: ${_} checks a signature over each file, and needs public-key.`)}
function g(u){const{checksumsFile:p,ext:v="",format:_,algorithm:h=[]}=u;O(_==="text",'format cannot be "text" in mode ge\
nerate. Use gnu, bsd, bare or json.'),O(p&&p.length>1,"generate writes one checksums-file."),O(p&&v&&v!==".sha256","ext \
names sidecars, which are not written when checksums-file is given."),O(v===".meta",'ext cannot be ".meta" in mode gener\
ate. Use mode: metadata.'),O(l.t.includes(v),`ext cannot be "${v}" in mode generate: that is the suffix of a signature.`),
O(h.length>1&&v&&(_==="bare"||_==="json"),`Format ${_} has room for one algorithm. Use bsd, or a sidecar for each algori\
thm.`)}function c(u){const{mode:p,files:v,release:_,repository:h,format:m}=u;p==="verify"?b(u):O(!v&&!_,`Mode ${p} needs\
 files.`),p==="generate"&&g(u),O(p==="metadata"&&m&&m!=="text"&&m!=="json",`format cannot be "${m}" in mode metadata. Us\
e text or json.`),O(u.passphrase&&!u.privateKey,"passphrase is given, but private-key is empty. Is its secret set for th\
is run?"),O(u.upload&&!_,"upload needs release."),O(h&&h!==process.env.GITHUB_REPOSITORY&&!_,"repository needs release.")}
var r=e(2139),i=e(9269);function s(u,p){return u.default===void 0?!1:JSON.stringify(p)===JSON.stringify(u.read(u.default,
""))}function t(u,p){const{ext:v,format:_,repository:h}=p;return u==="ext"?v===".sha256":u==="format"?_==="gnu"||_==="te\
xt":u==="repository"&&h===process.env.GITHUB_REPOSITORY}function o(u){for(const m of Object.keys(u)){if(Object.hasOwn(i.
mc,m))continue;const E=i.Ip.find(M=>M.name.replaceAll("-","")===y(m)),w=E?` Did you mean ${E.key}?`:"";throw new a.eb(`T\
here is no option "${(0,d.ml)(m)}".${w}`)}if(Array.isArray(u.checksums)&&u.checksums.length===0)throw new a.eb("checksum\
s is an empty list.");const p={};for(const{key:m,name:E,read:w,default:M}of i.Ip){const S=(0,r.Im)(u[m])?M:u[m];p[m]=S===
void 0?void 0:w(S,E)}const v=p,_=(0,r.Rv)(u,v.mode),h=_.find(({ifEmpty:m})=>m==="refuse");if(h)throw new a.eb(`${h.name}\
 is given but empty. ${r.mp}`);for(const m of i.Ip){const{key:E,name:w,modes:M}=m,S=p[E];if(!(!M||M.includes(v.mode)||S===
void 0)&&!s(m,S)){if(!t(E,v))throw new a.eb(`${w} has no meaning in mode ${v.mode}. It belongs to ${(0,d.Vo)(M)}.`);p[E]=
void 0}}try{c(v)}catch(m){const E=_.map(({name:w})=>` ${w} is given but empty.`);throw m instanceof a.eb?new a.eb(m.message+
E.join("")):m}return v}function y(u){return u.toLowerCase().replace(/[-_]/g,"")}}),2262:((n,f,e)=>{e.d(f,{B5:()=>y,Bj:()=>O,
Bv:()=>c,GJ:()=>t,Jk:()=>u,Mn:()=>g,OA:()=>_,Qq:()=>b,Yq:()=>i,ab:()=>s,ei:()=>o,vw:()=>v,zM:()=>r});var a=e(4296),d=e(4379);
function l(h,m,E){const M=typeof m=="string"||typeof m=="number"||typeof m=="boolean"?`"${(0,d.ml)(String(m))}"`:"that v\
alue";return new a.eb(`${h} cannot be ${M}. Use ${E}.`)}function O(h,m){if(typeof h!="string"&&typeof h!="number")throw new a.
eb(`${m} must be text.`);if(String(h).includes("\0"))throw new a.eb(`${m} cannot hold a NUL character.`);return String(h)}
function b(h,m){return O(h,m).trim()}function g(h,m){if(Array.isArray(h)){const E=h.map(w=>O(w,m));if(E.includes(""))throw new a.
eb(`${m} cannot hold an empty item.`);return E}return O(h,m).split(/\r?\n/).filter(E=>E.trim()!=="")}function c(h,m){return Array.
isArray(h)?g(h,m):[O(h,m)]}function r(h,m){if(typeof h=="boolean")return h;const E=typeof h=="string"?h.trim():"";if(["t\
rue","True","TRUE"].includes(E))return!0;if(["false","False","FALSE"].includes(E))return!1;throw l(m,h,"true or false")}
function i(h){const m=E=>E.trim().toLowerCase().replace(/[-_]/g,"");return(E,w)=>{const M=h.find(S=>typeof E=="string"&&
m(S)===m(E));if(M===void 0)throw l(w,E,(0,d.Vo)(h));return M}}function s(h){return(m,E)=>{const M=g(m,E).flatMap(S=>S.split(
",")).filter(S=>S.trim()).map(S=>i(h)(S,E));if(M.length===0)throw l(E,m,(0,d.Vo)(h));return[...new Set(M)]}}function t(h,m){
const E=b(h,m);if(/^\d{1,15}$/.test(E))return Number(E);throw l(m,h,"a whole number of bytes")}function o(h,m){const E=b(
h,m);if(E==="."||/[/\\*?\s]/.test(E))throw l(m,h,"a suffix such as .sha256");return/^[a-z0-9]/i.test(E)?`.${E}`:E}function y(h,m){
const[,E=0,w=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(b(h,m))??[];if(Number(E)>=1&&Number(E)<=Number(w))return{index:Number(
E),count:Number(w)};throw l(m,h,"a share such as 2/8, counted from 1")}function u(h,m){const E=b(h,m);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.
test(E))return E;throw l(m,h,"owner/name")}function p(h){return Symbol.iterator in h?[...h]:Object.entries(h)}function v(h,m){
if(typeof h=="string")return h;if(Array.isArray(h))return g(h.map(w=>w===null?"-":w),m).join(`
`);if(typeof h!="object"||h===null)throw l(m,h,"text, an array or an object");return`{${p(h).map(w=>w.map(M=>JSON.stringify(
O(M,m))).join(": ")).join(`,
`)}}`}function _(h,m){return typeof h=="object"&&h!==null&&!Array.isArray(h)?p(h).map(([E,w])=>[b(E,m),O(w,m)]):g(h,m).map(
E=>{const w=E.indexOf("=");if(w<0)throw l(m,E,"tag=value, one a line");return[E.slice(0,w).trim(),E.slice(w+1)]})}}),7789:((n,f,e)=>{
e.d(f,{B2:()=>g,Ig:()=>O,RK:()=>l,bX:()=>d});const a={"\n":"\\n","\r":"\\r","	":"\\t"},d=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function l(c){return c.replace(d,r=>{const i=r.charCodeAt(0),s=i.toString(16);return a[r]??(i<256?`\\x${s.padStart(2,"0")}`:
`\\u${s.padStart(4,"0")}`)})}function O(c){return l(c).replaceAll("##[","##\\[")}const b={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function g(c){return l(c).replace(/[&<>"|`[]/g,r=>b[r]??`&#${r.charCodeAt(0)};`)}}),5104:((n,f,e)=>{e.
d(f,{l:()=>d});const a=512;function*d(l){const{files:O,...b}=l;yield`${JSON.stringify(b,null,2).slice(0,-2)},
  "files": [`;for(let g=0;g<O.length;g+=a){const c=JSON.stringify(O.slice(g,g+a)).slice(1,-1);yield`${g>0?",":""}
${c}`}yield`
  ]
}
`}}),7986:((n,f,e)=>{e.d(f,{S:()=>s});var a=e(4379),d=e(7789),l=e(8554),O=e(3086);const b=100,g=60,c=" ".repeat(8),r={passed:[
"ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class i{options;lines=[];paint;constructor(o){
this.options=o,this.paint=o.paint??((y,u)=>u)}rows(o,y){for(const u of o){const[p,v]=r[u.status],_=u.size===void 0?"":(0,a.
ee)(u.size),h=(0,d.Ig)(u.path).padEnd(y);let m=u.status==="passed"?(0,l.iS)(u)??"":"";const E=(this.options.width??1/0)-
c.length-h.length-14;m.length>E&&(m=E>8?`${m.slice(0,E-1)}\u2026`:"");const w=`${h}  ${_.padStart(10)}  ${m&&this.paint(
"dim",m)}`;this.lines.push(`${this.paint(v,p)} ${w}`.trimEnd());for(const M of(0,l.lM)(u))this.check(M);u.target&&u.status===
"passed"&&this.detail("store",u.target);for(const M of u.notes??[])this.detail("note",M)}}problem(o){const y=o.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),u=(0,l.CP)(o);this.lines.push(`${y} ${(0,d.Ig)(u?`${u}\
: ${o.message}`:o.message)}`),this.detail("hint",o.hint)}more(o,y){o>0&&this.lines.push(this.paint("dim",`${c}\u2026 and ${(0,a.
ai)(o)} more ${y}`))}closing(o){this.lines.length>0&&this.lines.push("");for(const p of this.options.brief?[]:(0,l.Ix)(o))
this.lines.push(this.paint("dim",`- ${(0,d.Ig)(p)}`));const y=this.paint("bold",this.paint(o.ok?"good":"bad",(0,l.WJ)(o)));
this.lines.push(`${y}: ${(0,l.N4)(o)}`);const u=(0,O.R)(o);!u||this.options.brief&&!u.isSigned||this.lines.push(this.paint(
u.isSigned?"good":"dim",(0,d.Ig)(u.text)))}check(o){this.lines.push(`${c}${(0,l.Tq)(o.name)}: ${(0,d.Ig)(o.message??"")}`),
this.detail("expected",o.expected),this.detail("found",o.actual),o.status==="failed"&&this.detail("from",(0,l.CP)(o)),this.
detail("hint",o.hint)}detail(o,y){y!==void 0&&this.lines.push(`${c}${this.paint("dim",o.padEnd(8))} ${(0,d.Ig)(y)}`)}}function s(t,o={}){
const{mostFailures:y=1/0,brief:u=!1}=o,p=new i(o),_=(u?["failed"]:["passed","skipped","failed"]).map(m=>({status:m,rows:(0,l.
C)(t,m,m==="failed"?y:b)})),h=_.flatMap(({rows:m})=>m).reduce((m,{path:E})=>Math.max(m,Math.min((0,d.Ig)(E).length,g)),0);
for(const{status:m,rows:E}of _)p.rows(E,h),p.more(t.counts[m]-E.length,m);for(const m of["warning","error"]){const E=t.problems.
filter(M=>M.severity===m),w=E.slice(0,m==="error"?y:b);for(const M of w)p.problem(M);p.more(E.length-w.length,`${m}s`)}return p.
closing(t),`${p.lines.join(`
`)}
`}}),8554:((n,f,e)=>{e.d(f,{C:()=>u,CP:()=>c,Ix:()=>y,N4:()=>g,Tq:()=>O,WJ:()=>b,iS:()=>r,lM:()=>i,vk:()=>p});var a=e(2761),
d=e(4379);const l={"absolute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"D\
irectory","not-dir":"Not directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"\
As file",checkParam_writeGroup:"Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"\
Duplicate OK",checkValidSource:"Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Ta\
rget",checkExists:"Name free",createLink:"Link",unexpectedError:"No error"};function O(v){return Object.hasOwn(a.qY,v)?a.
qY[v].title:l[v]??v.charAt(0).toUpperCase()+v.slice(1).replaceAll("-"," ")}function b({mode:v,ok:_}){return`sumgate${v?`\
 ${v}`:""} ${_?"passed":"failed"}`}function g({counts:v,problems:_}){const h=_.filter(({severity:E})=>E==="error").length,
m=_.length-h;return[`${(0,d.ai)(v.passed)} passed`,`${(0,d.ai)(v.failed)} failed`,`${(0,d.ai)(v.skipped)} skipped`,...h>
0?[(0,d.U9)(h,"error")]:[],...m>0?[(0,d.U9)(m,"warning")]:[]].join(", ")}function c({file:v,line:_}){return v===void 0||
_===void 0?v:`${v}, line ${_}`}function r({digests:v}){return v.sha256??Object.values(v)[0]}function i(v){const _=v.status===
"failed"?"failed":"skipped";return v.checks.filter(h=>h.status===_&&h.message)}const s={"checksum-folder":"names read fr\
om its own folder","working-directory":"names read from the working directory","without-shared-folders":"names read with\
out the folders that they share","base-name":"names matched by base name","no-names":"without names"};function t(v,{release:_}){
const{path:h,origin:m,entries:E,notSelected:w,reading:M,signature:S}=v,x=m==="release"?" from the release":m==="working-\
directory"&&_?" from the working directory":"",T=M==="checksum-folder"&&_,k=[(0,d.U9)(E,"entry","entries"),w>0&&`${(0,d.
ai)(w)} not selected by files`,M&&!T&&s[M],S&&(S.signer?`signed by ${S.signer}`:"signature not checked"),S?.comment&&`wi\
th the trusted comment \u201C${S.comment}\u201D`];return`${m==="inline"?"Inline checksums":h}${x}: ${k.filter(Boolean).join(
", ")}.`}const o=5;function y(v){const{release:_,shard:h,leftOut:m,written:E,ownFiles:w=[],checksumFiles:M=[]}=v,S=_?.uploads.
map(({name:T,action:k})=>`${T} (${k})`)??[],x=[m.companions>0&&(0,d.U9)(m.companions,"companion file"),m.own>0&&`${(0,d.
U9)(m.own,"file")} of this run's own (${(0,d.yU)(w,m.own)})`].filter(Boolean);return[_&&`${_.draft?"Draft":"Release"} ${_.
tag} of ${_.repository}.`,h&&`Shard ${h.index} of ${h.count}: ${(0,d.ai)(v.files.length)} of ${(0,d.U9)(h.filesInAllShards,
"file")}.`,...M.slice(0,o).map(T=>t(T,v)),M.length>o&&`${(0,d.U9)(M.length-o,"more checksum file")}.`,E.length>0&&`Wrote\
 ${(0,d.yU)(E)}.`,S.length>0&&`On the release: ${(0,d.yU)(S)}.`,x.length>0&&`Left out: ${x.join(" and ")}.`,`Working dir\
ectory: ${v.workingDirectory}`].filter(T=>typeof T=="string")}function u(v,_,h){const m=[],E=Math.min(h,v.counts[_]);for(const w of v.
files){if(m.length>=E)break;w.status===_&&m.push(w)}return m}function p(v){const{phase:_,files:h,totalFiles:m,totalBytes:E}=v;
if(_==="selecting")return"Selecting files";const w=(0,d.ee)(v.bytes)+(E===void 0?"":` of ${(0,d.ee)(E)}`);return`${_.charAt(
0).toUpperCase()+_.slice(1)}: ${(0,d.ai)(h)} of ${(0,d.U9)(m,"file")}${_==="hashing"?`, ${w}`:""}`}}),3086:((n,f,e)=>{e.
d(f,{R:()=>O});var a=e(4379);function d({problems:b,files:g},...c){const r=({code:i})=>i!==void 0&&c.includes(i);return b.
some(r)||g.some(({checks:i})=>i.some(r))}function l(b){const{files:g,checksumFiles:c=[]}=b,r=new Set(c.flatMap(({signature:s})=>s?.
signer??[]));for(const{signer:s}of g)s&&r.add(s);const i=!b.ok&&d(b,"bad-signature","unsigned");if(r.size>0){const s=`${i?
"Only partly signed":"Signed"} by ${(0,a.yU)([...r])}.`;return{isSigned:!i,text:s}}return i?{isSigned:!1,text:"No good s\
ignature."}:d(b,"signature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not ch\
ecked."}:g.length>0?{isSigned:!1,text:"Nothing was signed."}:void 0}function O(b){const{mode:g,signer:c,written:r}=b;if(g===
"verify")return l(b);if(!(g!=="generate"&&g!=="metadata"||r.length===0))return{isSigned:!!c,text:c?`Signed with the key ${c}\
.`:"Nothing was signed."}}}),3414:((n,f,e)=>{e.d(f,{ED:()=>g,Rh:()=>r,lX:()=>i,ov:()=>c});var a=e(2761),d=e(1906),l=e(9248),
O=e(8194);const b=new Set([...a.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...d.t,".sha",".b2",".b2sum",".sfv",".dg\
st",".digest",".checksum",".meta"]);function g(s,t,o){const y=t&&s.endsWith(t)?t:o?.find(v=>s.endsWith(v));if(y)return s.
slice(0,-y.length);const u=s.lastIndexOf(".");return u>0&&b.has(s.slice(u).toLowerCase())?s.slice(0,u):void 0}function c(s,t={}){
const{tree:o,findings:y,ext:u,reportPath:p,signatureSuffixes:v}=s.search,{own:_=[],keep:h,companions:m=!0}=t,E=new Set(_.
flatMap(M=>["",...v??d.t].map(S=>M+S)));p!==void 0&&E.add(p);const w=new Set;for(const{path:M,kind:S,named:x,pattern:T}of s.
files.values()){if(x||S!=="file"||h?.(M))continue;const k=E.has(M);if(!k){const N=m?g(M,u,v):void 0;if(!N||N.endsWith("/")||
(o.exact(N)?.kind??"folder")==="folder")continue}s.files.delete(M),k?y.leftOutOwn(M):y.leftOutCompanion(),w.add(T)}for(const M of w)
s.reached.get(M)?.some(S=>s.files.has(S))||y.warn({code:"left-out",message:`${M.line} matches only companions or this ru\
n's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}
function r({line:s}){return/\{[^{}]*,[^{},]*\}/.test(s)}function i(s,t){const o=s.find(t.root);return{code:"no-match",message:`${t.
line} matches no file ${s.source.where}.`,...r(t)&&{hint:"Braces are not expanded. Give one pattern a line."},...o?.caseDiffers&&
{hint:`${o.path} differs only in letter case.`}}}}),3574:((n,f,e)=>{e.d(f,{EY:()=>i,h1:()=>r,hU:()=>s});var a=e(6760),d=e.
n(a),l=e(7099);const O={dot:!0,nobrace:!0,nocase:l.H8,nocomment:!0,noext:!0,nonegate:!0};function b(t){const o=t.indexOf(
"[");return/[*?]/.test(t)||o>=0&&t.lastIndexOf("]")>o+1}async function g(t,o){const{Minimatch:y}=await e.e(705).then(e.bind(
e,3581)),u=new y(t,O);return{text:o?`${t}/`:t,matches:(p,v)=>(v||!o)&&u.match(p),mayMatchBelow:p=>u.match(p,!0)}}function c(t){
return t!=="~"&&!t.startsWith("~/")?t:(0,l.sq)(process.getBuiltinModule("node:os").homedir())+t.slice(1)}function r(t,o,y=o){
const u=(0,l.Iw)(t,".",y),p=(0,a.isAbsolute)(y);return{line:o,absolute:p,root:u,plain:u,...{excludes:!1,wildcards:!1,recursive:!1}}}
async function i(t,o){const{root:y}=t,u=x=>{const T=(0,l.Iw)(y,".",x);return(0,l.p4)(t.exact(T)?.path??"").toLowerCase()===
(0,l.p4)(T).toLowerCase()};if(u(o))return r(y,o);let p=o.trim(),v=!1;for(;p.startsWith("!")&&!u(p);p=p.slice(1).trim())v=
!v;if(p===""||p===o.trim()&&p.startsWith("#")&&!u(p))return;if(u(p))return{...r(y,o.trim(),p),excludes:v};p=c((0,l.sq)(p));
const _={...r(y,o.trim(),p),excludes:v},h=p.split("/"),m=h.findIndex(b);if(m<0)return _;const E=h.slice(0,m).map(x=>x.replace(
/\\(.)/g,"$1")),w=h.slice(m).filter(x=>x!==""&&x!=="."),M=w.at(-1)==="**";for(;w.at(-1)==="**";)w.pop();const S=p.endsWith(
"/")&&!M;return{..._,root:(0,l.Iw)(y,".",m===0?".":`${E.join("/")}/`),wildcards:!0,recursive:M,glob:w.length>0?await g(w.
join("/"),S):void 0}}function s(t,o){const{glob:y}=t,u=(0,l.Gz)(t.root,o);if(u===void 0)return!1;if(!y||(0,l.Gz)(t.plain,
o)!==void 0||u!==""&&y.matches(u,!1))return!0;for(let p=u.indexOf("/");p>0;p=u.indexOf("/",p+1))if(y.matches(u.slice(0,p),
!0))return!0;return!1}}),8751:((n,f,e)=>{e.d(f,{L:()=>o});var a=e(4296),d=e(6419),l=e(5971),O=e(3574),b=e(8194),g=e(7099),
c=e(6544);function r(y){for(let u=y.parent;u;u=u.parent)if(u.identity===y.identity)return!0;return!1}async function i(y,u){
const{tree:p,pacer:v,glob:_,foldersAsThemselves:h,onFound:m,onLoop:E}=u,w=[{path:y,rest:".",whole:!_}];let M=0;for(let S=w.
pop();S;S=w.pop()){(0,d.sT)(++M);let x;try{if(S.identity=p.source.identity(S.path),r(S)){E(S.path);continue}x=p.list(S.path)}catch(T){
x=(0,a.hD)(T)}if(!(x instanceof Map)){m(S.path,x);continue}v.due&&await v.rest();for(const[T,k]of x){const N=(0,g.GG)(S.
path,T),B=k==="link"?p.source.kindAt(N):k;if(B===void 0)continue;const ne=S.whole?"":(0,g.GG)(S.rest,T),Q=S.whole||(_?.matches(
ne,B==="folder")??!0);if(B!=="folder"){const de=B!=="file"&&B.code==="unreadable"&&B!==c.kN;(Q||de&&_?.mayMatchBelow(ne))&&
m(N,B);continue}const ae=Q&&!h;Q&&!ae&&m(N,B),(ae||_?.mayMatchBelow(ne))&&w.push({path:N,rest:ne,whole:ae,parent:S})}}}async function s(y,{
tree:u,plainNames:p},{asPaths:v,input:_="files"}){const h=[];for(const m of y){const E=p?(0,O.h1)(u.root,m):await(0,O.EY)(
u,m);if(!E)continue;(!v||E.wildcards)&&(E.root=u.exact(E.root)?.path??E.root),h.push(E)}if(h.every(m=>m.excludes))throw new a.
eb(`${_} has only exclusions or comments. Add a path or a glob, such as **.`);return h}async function t(y,{tree:u,pacer:p,
findings:v,plainNames:_},{asPaths:h=!1},m){const{root:E,glob:w}=y,M=u.exact(E)?.kind,S=M!=="folder"||h||_;if(!y.wildcards&&
S)return m(E,M,!0);if(!M||M==="file"&&w)return;if(M!=="folder")return m(E,M,!1);const x=w&&!h&&await u.source.expandGlob?.(
E,w.text);if(x)return x.forEach(T=>m(T,u.source.kindAt(T),!1));await i(E,{tree:u,glob:w,pacer:p,foldersAsThemselves:h&&!y.
recursive,onFound:(T,k)=>m(T,k,!1),onLoop:T=>v.warn({code:"left-out",message:"Leads back to a folder above it, so it was\
 not entered again.",file:T})})}async function o(y,u,p={}){const v=new b.L(await s(y,u,p),u),{files:_,patterns:h}=v,m=!p.
asPaths&&!p.input;for(const E of h){if(E.excludes){for(const M of _.keys())(0,O.hU)(E,M)&&_.delete(M);continue}const w=[];
v.reached.set(E,w),await t(E,u,p,(M,S,x)=>{w.push(M),(x||!_.has(M))&&_.set(M,{path:M,kind:S,pattern:E,named:x}),(0,d.sT)(
_.size),m&&_.size%l.zB===0&&u.tree.source.prepareFor?.(_.size)}),u.pacer.due&&await u.pacer.rest()}return v}}),8194:((n,f,e)=>{
e.d(f,{L:()=>g});var a=e(6760),d=e.n(a),l=e(7099),O=e(9248),b=e(3574);class g{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(r,i){
this.patterns=r,this.search=i,r.forEach((s,t)=>{s.glob||!/[^./]/.test(s.root)?this.wild.push(t):this.lastPlain.set(s.root,
t)})}decidingLine(r){let i=this.lastPlain.get(r)??-1;for(let t=r.indexOf("/");t>0&&t<l.fN;t=r.indexOf("/",t+1))i=Math.max(
i,this.lastPlain.get(r.slice(0,t))??-1);const s=this.wild.findLast(t=>t>i&&(0,b.hU)(this.patterns[t],r));return this.patterns[s??
i]}covers(r){return r.length>128&&r.split("/").some((s,t)=>s.length>255||t>64)||this.decidingLine(r)?.excludes===!1}unmatched(){
return[...this.reached].filter(([,r])=>r.length===0).map(([r])=>r)}shown(r){return(0,l._K)(r)&&this.decidingLine(r)?.absolute?
(0,l.sq)((0,a.resolve)(this.search.tree.root,r)):r}filesOf(r){return(this.reached.get(r)??[]).filter(i=>this.files.has(i))}}}),
9173:((n,f,e)=>{e.d(f,{E:()=>s,Y:()=>i});var a=e(4296),d=e(6419),l=e(7876),O=e(3997),b=e(2872),g=e(624);async function c(t,o){
const y=t.toString("latin1"),[u,p]=y.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],v=y.replace(/\r?\n/g,p==="LF"?`
`:`\r
`);try{await o(Buffer.from(v,"latin1"))}catch(_){(0,a.hD)(_);return}return`Only the line ends differ: it was signed with\
 ${p} and now has ${u}. If git converted it, mark it -text in .gitattributes.`}async function r(t,o,y,u){const p=v=>t.verify(
o,{...(0,g.ZK)(v),...u});try{return await p(y)}catch(v){const _=(0,a.hD)(v),h=_.code==="bad-signature"&&await c(y,p);throw h?
new a.HR({..._,hint:h}):v}}async function i(t,o){const y=await r(t,o.signature,o.signed,{form:"embedded"});if(o.flaw)throw new a.
HR(o.flaw);return y}async function s(t,o,y,u,p=d.$v){const v=(0,O.kH)(o)?await(0,b.A)():void 0,_=await v?.openSignedText(
o,p);if(!v||!_){const m=u&&!/^\([a-z ]+\)$/.test(u)?u:void 0;return r(t,o,y,{form:"document",name:m})}const h=await i(t,
_);if(!v.isSameText(_.signed,y))throw(0,g.g)(`The signature by ${h.signer} is a signed copy with another text: the list \
was changed after signing.`,"Give the signed copy itself as checksums-file.");return{...h,copy:{text:(0,l.j)(_.signed),envelope:_}}}}),
6961:((n,f,e)=>{e.d(f,{mI:()=>S,EJ:()=>M,L6:()=>m,Oc:()=>h,ad:()=>E});var a=e(4296),d=e(6419),l=e(1906),O=e(7876),b=e(813),
g=e(9173),c=e(4379),r=e(9618),i=e(8106),s=e(5414),t=e(1394),o=e(3997),y=e(7283);const u=20;function p(x){const T=l.t.find(
N=>x.endsWith(N)),k=T?`, ${x.slice(0,-T.length)}`:"";return new a.HR({code:"not-a-checksum-file",message:"This is a deta\
ched signature, not a checksum file.",hint:`Give the list that it signs${k}. The signature goes beside it, or in signatu\
re.`})}async function v(x,T,k){const N=(0,o.SD)(x)!==void 0,B=N?x:(0,O.j)(x);if((0,o.$w)(B))throw p(T);if(!N&&(0,i.Go)(B.
toString("latin1",0,8192)))return{text:B};for(const ne of y.d){const Q=await ne.unwrap?.(B,k);if(Q)return{text:(0,O.j)(Q.
signed),envelope:Q}}if((0,t.YZ)(B))throw p(T);return{text:B}}async function _({outside:x},T){const k=[];for(const[N,{line:B,
text:ne,header:Q}]of x.entries()){if(k.length>=u){const we=`${(0,c.U9)(x.length-N,"more line")} outside the signed block\
.`;return[...k,{severity:"error",code:"unsigned",message:we,file:T,line:B}]}const ae=ne.slice(0,4096).trim();if(ae.startsWith(
"#")&&!ne.includes("\r"))continue;const{entries:de}=await(0,s.y)(Q?ae.replace(/^\w+: ?/,""):ae,{file:T});if(Q?de.some(we=>we.
name!==null&&we.digest.length>40):de.length>0||(0,r.XN)(ne)||/^\w+=/.test(ae))k.push({severity:"error",code:"unsigned",message:"\
An entry stands outside the signed block, where anyone could have added it.",file:T,line:B});else if(!Q){const we=`Text \
outside the signed block was not read: ${(0,c.ml)(ae)}`;k.push({severity:"warning",code:"ignored-line",message:we,file:T,
line:B})}}return k}function h(x,T,k){return(k?.suffixes??l.t).map(ne=>x.exact(T+ne,!0)).flatMap(ne=>ne?[{tree:x,path:ne.
path}]:[])}async function m({tree:x,path:T}){const k=x.exact(T)?.kind??"file";if(k!=="file")throw new a.HR((0,b.B)(k));return x.
source.read(T,d.OO)}function E(x,T){const{inputs:k=["public-key"],suffixes:N=l.t}=T??{};return{code:"unsigned",message:`${k.
join(" and ")} ${k.length>1?"are":"is"} given, but ${x} is not signed.`,hint:`It is not clearsigned, and no ${N.join(", ")}\
 file is beside it.`}}async function w(x,T,k){const N=[];for(const ne of x)try{return{good:await ne.verify(T),candidate:ne}}catch(Q){
const ae=(0,a.hD)(Q);N.push({...ae,file:ae.code==="bad-signature"?k:ne.where?.file??k})}const B=N.find(ne=>!ne.message.includes(
"not in public-key"));throw new a.HR(B??N[0]??E(k,T))}async function M(x,T,k,N,B=d.$v){const{text:ne,envelope:Q}=await v(
x,T,B).catch(ve=>{throw new a.HR({...(0,a.hD)(ve),file:T})}),ae=Q?await _(Q,T):[],de=k.map(ve=>({where:{file:ve.path,origin:ve.
tree.source.name},verify:async ie=>(0,g.E)(ie,await m(ve),x,T,B)}));Q&&!k[0]?.demanded&&de.unshift({verify:ve=>(0,g.Y)(ve,
Q)});let pe,we=ne;if(de[0]&&N){const{good:ve,candidate:ie}=await w(de,N,T),{scheme:j,signer:Z,identity:G,comment:V,warnings:q=[],
copy:re}=ve;pe={status:"passed",scheme:j,signer:Z,...G&&{identity:G},...V&&{comment:V},...ie.where};for(const oe of q)ae.
push({severity:"warning",...oe,file:T});re&&(ae.push(...await _(re.envelope,ie.where?.file??T)),we=re.text)}else de[0]&&
(pe={status:"skipped",...de[0].where});return{text:(0,O.g)(we),firstLine:Q?.firstLine??1,signature:pe,problems:ae}}const S={
code:"signature-not-checked",message:"The signature was not checked, because no public-key or signer is given."}}),9492:((n,f,e)=>{
e.d(f,{I:()=>i});var a=e(4296),d=e(6419),l=e(813),O=e(9248),b=e(9344),g=e(7283);function c(s){const t=g.d.map(o=>[o,o.findKeys(
s)]);return new Map(t.filter(([,o])=>o.length>0))}async function r(s,t,o){const y=s.pathOf(t),u=s.source.kindAt(y);if(u===
void 0){const p=o==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);throw new a.HR({code:"bad-key",message:`${o} i\
s neither a key nor the path of a file${p?`: ${t}`:""}.`,hint:"Give the whole key, with its BEGIN and END lines, or a pa\
th from the working directory."})}try{if(u!=="file")throw new a.HR((0,l.B)(u));const p=c(await s.source.read(y,d.OO));if(p.
size>0)return p;throw new a.HR({code:"bad-key",message:`No key that ${o} can use is in this file.`})}catch(p){throw new a.
HR({...(0,a.hD)(p),file:y})}}async function i(s,t,o){const y=[];for(const p of t){if(p.length>d.OO.bytes)throw(0,d.g$)(d.
OO,{file:o});const v=s.source.kindAt(s.pathOf(p.trim()))!==void 0,_=c(Buffer.from(v?"":p));y.push(_);const h=(0,b.qn)(p).
flatMap(m=>m.split(/\r?\n/).map(E=>E.trim()));for(const m of h.filter(Boolean)){const E=s.source.kindAt(s.pathOf(m))==="\
file";(_.size===0||E||/^[\w./\\-]+\.\w{2,8}$/.test(m))&&y.push(await r(s,m,o))}}const u=new Map;for(const[p,v]of y.flatMap(
_=>[..._]))u.set(p,[...u.get(p)??[],...v]);return u}}),4622:((n,f,e)=>{e.r(f),e.d(f,{Keyring:()=>g});var a=e(4296),d=e(1906),
l=e(9492),O=e(624),b=e(7283);class g{verifiers;inputs=["public-key"];suffixes=d.t;constructor(r){this.verifiers=r}static async load(r,i){
const s=new Map;for(const[y,u]of await(0,l.I)(r,i,"public-key"))s.set(y,await y.load(u));const t=new g(s),[o]=t.warnings;
if(o&&[...s.values()].every(({isEmpty:y})=>y))throw new a.HR({...o,code:"bad-key"});return t}get warnings(){return[...this.
verifiers.values()].flatMap(({warnings:r=[]})=>r)}async verify(r,i){if(r.length===0)throw(0,O.g)("The signature is empty\
.");const s=b.d.find(o=>o.recognises(r));return(this.verifiers.get(s)??await s.load([])).verify(r,i)}}}),1394:((n,f,e)=>{
e.d(f,{CB:()=>a,Dx:()=>O,YZ:()=>g,zT:()=>b});const a="trusted comment: ",d="dW50cnVzdGVkIGNvbW1lbnQ6",l=new RegExp(`^\\s*\
(?:untrusted comment:|${d})`);function O(c){const r=c.toString("latin1").trimStart();return(r.startsWith(d)?Buffer.from(
r,"base64").toString("latin1"):r).split(/\r?\n/)}function b(c){return l.test(c.toString("latin1",0,256))?O(c.subarray(0,
16384))[2]?.startsWith(a)?"minisign":"signify":void 0}function g(c){return b(c)!==void 0&&O(c.subarray(0,16384))[1]?.length===
100}}),9344:((n,f,e)=>{e.d(f,{Ey:()=>_,b6:()=>v,qn:()=>h,yM:()=>m});var a=e(7876),d=e(3634);const l=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,
O=/^\s*[\w-]+:/,b=/[^A-Za-z0-9+/=]|=[^=]/,g=/=([A-Za-z0-9+/]{4})$/,c=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,r=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let i;function s(E){const w=i??=Int32Array.from({length:256},(S,x)=>{let T=x<<16;for(let k=0;k<8;k++)T=T<<1^(T&8388608?25578747:
0);return T});let M=11994318;for(let S=0;S<E.length;S++)M=M<<8&16777215^w[M>>16^E[S]];return M}function t(E){const w=N=>E.
split(N).filter(B=>B.trim());let M=w(/[\r\n]/);M.length===1&&(M=w(/[\r\n]|\\[rn]/));const S=M.length===1,x=M.filter(N=>S||
!O.test(N)).flatMap(N=>N.trim().split(/\s+/)),T=S?r:c,k=x.findIndex(N=>T.test(N)&&!/[^\w+/=]/.test(N));return k>=0?x.slice(
k):S?[]:x}function o(E){const w=E.findIndex(N=>g.test(N)),M=(w<0?E:E.slice(0,w+1)).join(""),S=w<0?void 0:M.slice(-4),x=S?
M.slice(0,-5):M,T=Buffer.from(x,"base64"),k=S?Buffer.from(S,"base64").readUIntBE(0,3)===s(T):c.test(x)&&!b.test(x);return{
data:T,damaged:!k}}function y(E,w,M){let S=0;for(let x=w;x<M;x++)E.charCodeAt(x)===10&&S++;return S}function u(E){const w=[
...E.matchAll(l)],M=[],S=[];let[x,T,k]=[0,0,1];for(const[N,B]of w.entries()){if(B[1]!=="BEGIN")continue;const ne=w[N+1],
Q=E.slice(B.index+B[0].length,ne?.index),ae=t(Q),de=ne?.[1]==="END",pe=o(ae),we=/^[ \t]*[\r\n]/.test(Q),ve=c.test(ae[0]??
"");pe.damaged&&[de,we,ve].filter(Boolean).length<2||(k+=y(E,T,B.index),T=B.index,M.push({...pe,line:k}),S.push(E.slice(
x,B.index)),x=de?ne.index+ne[0].length:B.index+B[0].length)}return{blocks:M,outside:[...S,E.slice(x)]}}function p(E){const w=(0,d.
cO)(E[0]);return w===d.Dk.signature||w===d.Dk.secretKey||w===d.Dk.publicKey}function v(E){return p(E)?"":(0,a.j)(E).toString(
"latin1")}function _(E,w){const M=w(E),S=M.length>0?"":v(E);return S.length>=40&&!/[^\w+/=\s-]/.test(S)?w(Buffer.from(S,
"base64")):M}function h(E){return u(E).outside}function m(E){return _(E,w=>p(w)?[{data:w,damaged:!1}]:u(v(w)).blocks)}}),
3997:((n,f,e)=>{e.d(f,{$w:()=>r,Aw:()=>l,Dt:()=>i,SD:()=>g,kH:()=>c,tl:()=>O,wP:()=>d});var a=e(3634);const d="-----BEGI\
N PGP SIGNED MESSAGE-----",l="-----BEGIN PGP MESSAGE-----",O="-----BEGIN PGP SIGNATURE-----",b=[3,4,5,6];function g(s){if((s[0]??
0)<128)return;const{packets:t}=(0,a.wb)(s,64),[o]=t,y=o?.body[0]??-1;if(o?.tag===a.Dk.compressed)return y>=0&&y<=3?"mess\
age":void 0;if(!(!o||!b.includes(y))){if(o.tag===a.Dk.onePassSignature)return"message";if(o.tag===a.Dk.signature)return t.
some(({tag:u})=>u===a.Dk.literal)?"message":"signature"}}function c(s){const t=g(s);if(t)return t==="message";const o=s.
indexOf("-----BEGIN PGP ");return o>=0&&(s.includes(d,o)||s.includes(l,o))}function r(s){const t=g(s);return t?t==="sign\
ature":s.toString("latin1",0,128).trimStart().startsWith(O)&&!c(s)}function i(s){return s.toString("latin1",8,12)==="KBX\
f"&&s[4]===1}}),3634:((n,f,e)=>{e.d(f,{Dk:()=>a,bs:()=>d,cO:()=>l,wb:()=>b});const a={signature:2,onePassSignature:4,secretKey:5,
publicKey:6,secretSubkey:7,compressed:8,marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class d{data;offset=0;constructor(c){
this.data=c}get left(){return this.data.length-this.offset}number(c){const r=this.data.readUIntBE(this.offset,c);return this.
offset+=c,r}take(c=this.left){if(c>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(
this.offset,this.offset+=c)}length(c=this.number(1)){return c<192?c:c===255?this.number(4):(c-192<<8)+this.number(1)+192}}
function l(g=0){if(!(g<128))return g&64?g&63:g>>2&15}function O(g,c){if(!(c&64)){const t=[1,2,4][c&3];return g.take(t&&g.
number(t))}const r=[];let i=g.number(1);for(;i>=224&&i<255;i=g.number(1)){const t=g.take(2**(i&31));if(r.length>1024+g.offset/
512)throw new RangeError("Too many parts.");r.push(t)}const s=g.take(g.length(i));return r.length===0?s:Buffer.concat([...r,
s])}function b(g,c=1e6){const r=new d(g),i=[];try{for(let s=0;r.left>0;s++){const t=r.number(1),o=l(t);if(!o||s>=c)return{
packets:i,whole:!1};const y=O(r,t);o!==a.marker&&o!==a.padding&&i.push({tag:o,body:y})}}catch(s){if(s.name!=="RangeError")
throw s;return{packets:i,whole:!1}}return{packets:i,whole:!0}}}),2872:((n,f,e)=>{e.d(f,{A:()=>O,I:()=>b});var a=e(6419),
d=e(9344),l=e(3997);function O(){return e.e(997).then(e.bind(e,6288))}const b={findKeys:g=>(0,l.Dt)(g)||(0,d.yM)(g).length>
0?[g]:[],recognises:()=>!0,async unwrap(g,c=a.$v){return(0,l.kH)(g)?(await O()).openSignedText(g,c):void 0},load:async g=>(await Promise.
all([e.e(74),e.e(932)]).then(e.bind(e,9363))).loadVerifier(g)}}),624:((n,f,e)=>{e.d(f,{ZK:()=>d,a7:()=>b,g:()=>l,mt:()=>O});
var a=e(4296);function d(g,c){async function*r(){yield g}return{name:c,read:i=>i(r())}}function l(g,c){return new a.HR({
code:"bad-signature",message:g,...c&&{hint:c}})}function O(g){return l(`Signed by a key that is not in public-key: ${g.join(
", ")}.`,"If the publisher has changed keys, confirm the new one through another channel first.")}function b(g){return l(
`The signature by ${g} does not match: the content was changed after signing.`)}}),7283:((n,f,e)=>{e.d(f,{d:()=>i});var a=e(
9344),d=e(1394);const l=/^RW[Q-T][A-Za-z0-9+/]{53}$/,O=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function b(s){
return(0,a.qn)((0,a.b6)(s)).flatMap(t=>t.split(/\s+/)).filter(t=>l.test(t)).map(t=>Buffer.from(t,"base64"))}function g(s){
const[t,o=""]=O.exec(s.toString("latin1",0,2048))??[];if(!t)return;const y=s.subarray(t.length),u=y.toString("latin1",0,
16);if(!(u.startsWith("trusted comment")||y.length<=2&&!u.trim()))return{signed:y,firstLine:3,signature:s.subarray(0,t.length),
outside:[{line:1,text:o,header:!0}]}}const c={findKeys:s=>(0,a.Ey)(s,b),recognises:s=>(0,d.zT)(s)!==void 0,unwrap:g,async load(s){
const{verifyEd25519:t}=await e.e(354).then(e.bind(e,6617));return{verify:(o,y)=>t(s,o,y)}}};var r=e(2872);const i=[c,r.I]}),
1497:((n,f,e)=>{e.d(f,{m:()=>p});var a=e(4573),d=e.n(a),l=e(3024),O=e.n(l),b=e(4296),g=e(6419),c=e(6094),r=e(662),i=e(7099),
s=e(6544),t=e(5971);const o=256*g.nH,y={code:"not-a-file",message:"A broken link, not a file."};function u(v){return v.isFile()?
"file":v.isDirectory()?"folder":{code:"not-a-file",message:`A ${v.isFIFO()?"FIFO":v.isSocket()?"socket":"device"}, not a\
 file.`}}class p{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=c.
e;hasher;prefix;constructor(_,h,m,E){this.root=_,this.meter=h,this.pacer=m,this.expander=E,this.where=`in ${_}`,this.prefix=
(0,i.MT)(_),this.hasher=new t.OP(this.prefix,h,m)}absolute(_){return(0,i.FC)(this.prefix,_)}list(_){const h=new Map;try{
let m=!1;for(const E of(0,l.readdirSync)(this.absolute(_),{withFileTypes:!0}))h.set(E.name,E.isSymbolicLink()?"link":u(E)),
m||=E.name.includes("\uFFFD");for(const E of m?(0,l.readdirSync)(this.absolute(_),"buffer"):[]){if((0,a.isUtf8)(E))continue;
const w=(0,l.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(_)}/`),E])).isFile();h.set(E.toString(),w?s.kN:s.uo)}}catch(m){
throw new b.HR((0,s.Gd)(m))}return h}kindAt(_){if(_.includes("\0"))return;let h;try{return h=(0,l.lstatSync)(this.absolute(
_),{throwIfNoEntry:!1}),h&&u(h.isSymbolicLink()?(0,l.statSync)(this.absolute(_)):h)}catch(m){return!(0,s.Md)(m)&&(0,b.CA)(
m)!=="ELOOP"?(0,s.Gd)(m):h&&y}}identity(_){try{return l.realpathSync.native(this.absolute(_))}catch(h){throw new b.HR((0,s.
Gd)(h))}}async expandGlob(_,h){return(await this.expander?.(this.absolute(_),h,this.pacer.signal))?.map(E=>(0,i.Iw)(this.
root,".",E))}prepareFor(_){this.hasher.prepareFor(_)}startEarly(_,h){this.hasher.startEarly(_,h)}close(){return this.hasher.
close()}async read(_,h){try{const m=(0,r.Tq)(this.absolute(_));try{if(m.stats.size>h.bytes)throw(0,g.g$)(h);const E=Buffer.
allocUnsafe(m.stats.size+1);let w=0,M;do M=(0,l.readSync)(m.fd,E,w,E.length-w,w),w+=M;while(M>0&&w<m.stats.size);return(0,r.
jr)(m,w),E.subarray(0,w)}finally{(0,l.closeSync)(m.fd)}}catch(m){throw new b.HR((0,s.Gd)(m))}}stream(_,h){return h(this.
chunks(_))}hash(_){return this.hasher.hash(_)}async*chunks(_){const h=()=>Buffer.allocUnsafeSlow(o);try{for await(const m of(0,r.
zO)(this.absolute(_),h,this.pacer.signal))this.meter.addBytes(m.length),yield m}catch(m){throw this.pacer.signal.throwIfAborted(),
new b.HR((0,s.Gd)(m))}}}}),813:((n,f,e)=>{e.d(f,{B:()=>a});function a(d){return d==="folder"?{code:"not-a-file",message:"\
A folder, not a file."}:d}}),9248:((n,f,e)=>{e.d(f,{P:()=>b});var a=e(4296),d=e(7099);function l(g){return g==="."||g.endsWith(
"/")||(0,d.bx)(g)===".."}function O(g){return(0,d.p4)(g).toLowerCase()}class b{source;root;ignoreCase;listings=new Map;foldedNames=new Map;folders=new Map;constructor(c,r,i=!1){
this.source=c,this.root=r,this.ignoreCase=i}pathOf(c,r="."){return(0,d.Iw)(this.root,r,c)}placeOf(c){return this.source.
hasFolders?c:(0,d.bx)(c)}list(c){let r=this.listings.get(c);if(!r){try{r=this.source.list(c)}catch(i){r=(0,a.hD)(i)}this.
listings.set(c,r)}return r}exact(c,r=!1){const i=this.find(c,r);return i?.caseDiffers?void 0:i}find(c,r=!1){if(l(c))return this.
ask(c,!1);const i=(0,d.yS)(c),s=this.findFolder(i);if(!s||s.kind==="file")return;const t=(0,d.bx)(c),o=this.list(s.path);
if(!(o instanceof Map))return this.ask((0,d.GG)(s.path,t),s.caseDiffers);const y=o.has(t)?t:this.respell(o,t);if(y===void 0&&
r)return;if(y===void 0)return this.ask((0,d.GG)(s.path,t),s.caseDiffers);const u=y===t&&s.path===i?c:(0,d.GG)(s.path,y),
p=s.caseDiffers||y!==t&&!this.ignoreCase&&(0,d.p4)(y)!==(0,d.p4)(t)&&O(y)===O(t),v=o.get(y);return v===void 0||v==="link"?
this.ask(u,p):{path:u,kind:v,caseDiffers:p}}findFolder(c){const r=this.folders.get(c);if(r||this.folders.has(c))return r;
let i;for(let s=0;s>=0;){s=c.indexOf("/",s+1);const t=s<0?c:(0,d.yS)(c.slice(0,s+1));if(this.folders.has(t)||this.folders.
set(t,this.find(t)),i=this.folders.get(t),!i)break}return this.folders.set(c,i),i}ask(c,r){const i=this.source.kindAt(c);
return i&&{path:c,kind:i,caseDiffers:r}}respell(c,r){let i=this.foldedNames.get(c);if(!i){i=new Map;for(const o of c.keys()){
const y=O(o),u=i.get(y);u?u.push(o):i.set(y,[o])}this.foldedNames.set(c,i)}const s=i.get(O(r))??[],t=(0,d.p4)(r);return s.
find(o=>(0,d.p4)(o)===t)??(s.length===1?s[0]:this.source.rewriting?.storedName(r))}}}),2613:(n=>{n.exports=ce(import.meta.
url)("assert")}),5317:(n=>{n.exports=ce(import.meta.url)("child_process")}),6982:(n=>{n.exports=ce(import.meta.url)("cry\
pto")}),4434:(n=>{n.exports=ce(import.meta.url)("events")}),9896:(n=>{n.exports=ce(import.meta.url)("fs")}),8611:(n=>{n.
exports=ce(import.meta.url)("http")}),5692:(n=>{n.exports=ce(import.meta.url)("https")}),3339:(n=>{n.exports=ce(import.meta.
url)("module")}),9278:(n=>{n.exports=ce(import.meta.url)("net")}),4589:(n=>{n.exports=ce(import.meta.url)("node:assert")}),
6698:(n=>{n.exports=ce(import.meta.url)("node:async_hooks")}),4573:(n=>{n.exports=ce(import.meta.url)("node:buffer")}),1421:(n=>{
n.exports=ce(import.meta.url)("node:child_process")}),7540:(n=>{n.exports=ce(import.meta.url)("node:console")}),7598:(n=>{
n.exports=ce(import.meta.url)("node:crypto")}),3053:(n=>{n.exports=ce(import.meta.url)("node:diagnostics_channel")}),610:(n=>{
n.exports=ce(import.meta.url)("node:dns")}),8474:(n=>{n.exports=ce(import.meta.url)("node:events")}),3024:(n=>{n.exports=
ce(import.meta.url)("node:fs")}),7067:(n=>{n.exports=ce(import.meta.url)("node:http")}),2467:(n=>{n.exports=ce(import.meta.
url)("node:http2")}),7030:(n=>{n.exports=ce(import.meta.url)("node:net")}),8161:(n=>{n.exports=ce(import.meta.url)("node\
:os")}),6760:(n=>{n.exports=ce(import.meta.url)("node:path")}),643:(n=>{n.exports=ce(import.meta.url)("node:perf_hooks")}),
1708:(n=>{n.exports=ce(import.meta.url)("node:process")}),1792:(n=>{n.exports=ce(import.meta.url)("node:querystring")}),
7075:(n=>{n.exports=ce(import.meta.url)("node:stream")}),8500:(n=>{n.exports=ce(import.meta.url)("node:timers/promises")}),
1692:(n=>{n.exports=ce(import.meta.url)("node:tls")}),3136:(n=>{n.exports=ce(import.meta.url)("node:url")}),7975:(n=>{n.
exports=ce(import.meta.url)("node:util")}),3429:(n=>{n.exports=ce(import.meta.url)("node:util/types")}),5919:(n=>{n.exports=
ce(import.meta.url)("node:worker_threads")}),8522:(n=>{n.exports=ce(import.meta.url)("node:zlib")}),857:(n=>{n.exports=ce(
import.meta.url)("os")}),6928:(n=>{n.exports=ce(import.meta.url)("path")}),2203:(n=>{n.exports=ce(import.meta.url)("stre\
am")}),3193:(n=>{n.exports=ce(import.meta.url)("string_decoder")}),3557:(n=>{n.exports=ce(import.meta.url)("timers")}),4756:(n=>{
n.exports=ce(import.meta.url)("tls")}),9023:(n=>{n.exports=ce(import.meta.url)("util")}),9635:((n,f,e)=>{e.d(f,{L:()=>l});
var a=e(857),d=e(4679);function l(i,s,t){const o=new g(i,s,t);process.stdout.write(o.toString()+a.EOL)}function O(i,s=""){
l(i,{},s)}const b="::";class g{constructor(s,t,o){s||(s="missing.command"),this.command=s,this.properties=t,this.message=
o}toString(){let s=b+this.command;if(this.properties&&Object.keys(this.properties).length>0){s+=" ";let t=!0;for(const o in this.
properties)if(this.properties.hasOwnProperty(o)){const y=this.properties[o];y&&(t?t=!1:s+=",",s+=`${o}=${r(y)}`)}}return s+=
`${b}${c(this.message)}`,s}}function c(i){return(0,d.E)(i).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}
function r(i){return(0,d.E)(i).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(
/,/g,"%2C")}}),2902:((n,f,e)=>{e.d(f,{n:()=>b,v:()=>g});var a=e(6982),d=e(9896),l=e(857),O=e(4679);function b(c,r){const i=process.
env[`GITHUB_${c}`];if(!i)throw new Error(`Unable to find environment variable for file command ${c}`);if(!d.existsSync(i))
throw new Error(`Missing file at path: ${i}`);d.appendFileSync(i,`${(0,O.E)(r)}${l.EOL}`,{encoding:"utf8"})}function g(c,r){
const i=`ghadelimiter_${a.randomUUID()}`,s=(0,O.E)(r);if(c.includes(i))throw new Error(`Unexpected input: name should no\
t contain the delimiter "${i}"`);if(s.includes(i))throw new Error(`Unexpected input: value should not contain the delimi\
ter "${i}"`);return`${c}<<${i}${l.EOL}${s}${l.EOL}${i}`}}),4679:((n,f,e)=>{e.d(f,{E:()=>a});function a(l){return l==null?
"":typeof l=="string"||l instanceof String?l:JSON.stringify(l)}function d(l){return Object.keys(l).length?{title:l.title,
file:l.file,line:l.startLine,endLine:l.endLine,col:l.startColumn,endColumn:l.endColumn}:{}}})},gt={};function ee(n){var f=gt[n];
if(f!==void 0)return f.exports;var e=gt[n]={exports:{}},a=!0;try{Lt[n].call(e.exports,e,e.exports,ee),a=!1}finally{a&&delete gt[n]}
return e.exports}ee.m=Lt,typeof ee<"u"&&(ee.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),ee.n=n=>{var f=n&&n.__esModule?()=>n.default:()=>n;return ee.d(f,{a:f}),f},(()=>{
var n=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,f;ee.t=function(e,a){if(a&1&&(e=this(e)),a&8||typeof e==
"object"&&e&&(a&4&&e.__esModule||a&16&&typeof e.then=="function"))return e;var d=Object.create(null);ee.r(d);var l={};f=
f||[null,n({}),n([]),n(n)];for(var O=a&2&&e;typeof O=="object"&&!~f.indexOf(O);O=n(O))Object.getOwnPropertyNames(O).forEach(
b=>l[b]=()=>e[b]);return l.default=()=>e,ee.d(d,l),d}})(),ee.d=(n,f)=>{for(var e in f)ee.o(f,e)&&!ee.o(n,e)&&Object.defineProperty(
n,e,{enumerable:!0,get:f[e]})},ee.f={},ee.e=n=>Promise.all(Object.keys(ee.f).reduce((f,e)=>(ee.f[e](n,f),f),[])),ee.u=n=>({
27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",179:"ve\
ndor-commander.sumgate.js",354:"keyring.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",701:"v\
endor-undici.sumgate.js",705:"minimatch.sumgate.js",741:"check.sumgate.js",801:"glob.sumgate.js",829:"csv.sumgate.js",850:"\
octokit.sumgate.js",932:"openpgp.sumgate.js",962:"store.sumgate.js",997:"signed-text.sumgate.js"})[n],ee.o=(n,f)=>Object.
prototype.hasOwnProperty.call(n,f),ee.r=n=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(n,Symbol.toStringTag,
{value:"Module"}),Object.defineProperty(n,"__esModule",{value:!0})},(()=>{var n={792:0},f=e=>{var{ids:a,modules:d,runtime:l}=e,
O,b,g=0;for(O in d)ee.o(d,O)&&(ee.m[O]=d[O]);for(l&&l(ee);g<a.length;g++)b=a[g],ee.o(n,b)&&n[b]&&n[b][0](),n[a[g]]=0};ee.
f.j=(e,a)=>{var d=ee.o(n,e)?n[e]:void 0;if(d!==0)if(d)a.push(d[1]);else{var l=import("./"+ee.u(e)).then(f,O=>{throw n[e]!==
0&&(n[e]=void 0),O}),l=Promise.race([l,new Promise(O=>d=n[e]=[O])]);a.push(d[1]=l)}}})();var Ie={};ee.d(Ie,{TM:()=>Nt.TM,
Lp:()=>sn,Ip:()=>He.Ip,OX:()=>vt.OX,py:()=>us,Yv:()=>pt,RM:()=>Rs,PO:()=>nn});var pt={};ee.r(pt),ee.d(pt,{UsageError:()=>$e.
eb,addFile:()=>qs,checkIsDir:()=>Js,checkIsFile:()=>Gs,checkIsLink:()=>Xs,checkIsNotDir:()=>Zs,checkIsNotFile:()=>Ys,checkIsNotLink:()=>Vs,
checkIsNotPath:()=>Hs,checkIsPath:()=>zs,checkSha256:()=>Us,checkSummary:()=>tn,emd5sum:()=>js,emd5sumCheck:()=>Ns,emetadata:()=>Ks,
emetadataCheck:()=>Fs,fileCheck:()=>Ws,linkTo:()=>en,run:()=>Qs});var Gt=ee(7598),Ce=ee(6760),$e=ee(4296),xe=ee(4379),Yt=ee(
7786),Jt=ee(1649),Zt=ee(1349),Le=ee(1630),Xt=ee(6094),He=ee(9269),Et=ee(3335),ke=ee(7789),Vt=ee(7986),Pe=ee(8554),Qt=ee(
3086);const qt=9e5,yt=50,es={failed:1e3,skipped:200,passed:500},ts=20,ss=1e3,Ge={passed:"\u2705",failed:"\u274C",skipped:"\
\u2796"},ns=["listed","exists","readable","sidecar"];function Ae(n){return(0,ke.B2)((0,xe.ml)(n,ss))}function qe(n){return`\
<code>${Ae(n)}</code>`}function kt(n){return n?[`\u{1F4A1} ${Ae(n)}`]:[]}function is(n){const f=(0,Pe.CP)(n);return`<p>${[
`${n.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${f?`${qe(f)}: `:""}${Ae(n.message)}`,...kt(n.hint)].join("<br>")}</p>`}
function rs(n){const f=n.status==="failed"?(0,Pe.CP)(n):void 0,e=Ae(n.message??""),a=[(n.status==="failed"?`<b>${e}</b>`:
e)+(f?` (${Ae(f)})`:"")];return n.expected!==void 0&&a.push(`<code>expected ${Ae(n.expected)}</code>`),n.actual!==void 0&&
a.push(`<code>found${"&nbsp;".repeat(4)}${Ae(n.actual)}</code>`),[...a,...kt(n.hint)].join("<br>")}function os(n){const f=n.
status==="passed"?(0,Pe.iS)(n):void 0;return[...f?[qe(f)]:[],...n.target&&n.status==="passed"?[`\u2192 ${qe(n.target)}`]:
[],...(0,Pe.lM)(n).slice(0,12).map(rs),...(n.notes??[]).map(Ae)].join("<br>")}function as(n){const f=[];for(const{checks:e}of n){
let a=0;for(const{name:d}of e)d!=="run"&&(f.includes(d)||f.splice(e.length===1?f.length:a,0,d),a=f.indexOf(d)+1)}return f}
const Rt=3;function ls({size:n,checks:f}){return n===void 0?"":f.some(({name:a,status:d})=>a==="size"&&d==="failed")?(0,xe.
U9)(n,"byte"):(0,xe.ee)(n)}function ds(n,f){const e=f.map(O=>{const b=n.checks.filter(i=>i.name===O),g=b.find(({status:i})=>i===
"failed")??b[0],c=n.size!==void 0&&ns.includes(O),r=g?.status??(c?"passed":void 0);return`<td align="center">${r?Ge[r]:""}\
</td>`}),a=`<td align="right">${ls(n).replace(" ","&nbsp;")}</td>${e.join("")}`,d=`${Ge[n.status]}&nbsp;${qe(n.path)}`,l=os(
n);return f.length<=Rt?`<tr><td>${d}</td>${a}<td>${l}</td></tr>`:l?`<tr><td rowspan="2">${d}</td>${a}</tr><tr><td colspa\
n="${f.length+1}">${l}</td></tr>`:`<tr><td>${d}</td>${a}</tr>`}class fs{blocks=[];room=qt;rowsShown=0;add(f){this.blocks.
push(f),this.room-=Buffer.byteLength(f)}mark(){return this.blocks.length}insert(f,e){this.blocks.splice(f,0,e)}table(f,e){
const a=as(f),d=[];let l=this.room;for(const c of f){const r=ds(c,a);if(l-=Buffer.byteLength(r)+1,l<0)break;d.push(r)}if(d.
length===0)return;this.rowsShown+=d.length;const O=["File","Size",...a.map(Pe.Tq)];a.length<=Rt&&O.push("Details");const g=[
"<table>",`<tr>${O.map(c=>`<th>${c}</th>`).join("")}</tr>`,...d,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${g}
</details>`:g)}toString(){return`${this.blocks.join(`

`)}
`}}function cs(n,f){const{counts:e,problems:a}=n,d=new fs;d.add(`## ${n.ok?Ge.passed:Ge.failed} ${(0,Pe.WJ)(n)}`),d.add(
`**${(0,Pe.N4)(n)}**`);const l=(0,Qt.R)(n);l&&d.add(`<p>${l.isSigned?`\u{1F50F} <b>${Ae(l.text)}</b>`:Ae(l.text)}</p>`);
const b=["error","warning"].flatMap(t=>a.filter(({severity:o})=>o===t)).slice(0,yt).map(is);a.length>yt&&b.push(`<p>${(0,xe.
U9)(a.length-yt,"more problem is","more problems are")} in the JSON report.</p>`),b.length>0&&d.add(b.join(`
`));const g=t=>(0,Pe.C)(n,t,es[t]),c=["skipped","passed"],r=c.filter(t=>e[t]<=ts),i=d.mark();d.table([...g("failed"),...r.
flatMap(g)]);for(const t of c.filter(o=>!r.includes(o)))d.table(g(t),`${Ge[t]} ${(0,xe.U9)(e[t],"file")} ${t}`);const s=n.
files.length-d.rowsShown;return s>0&&d.insert(i,`${(0,xe.ai)(d.rowsShown)} rows are shown and ${(0,xe.ai)(s)} left out. \
The JSON report has them all.`),d.add(`<ul>
${(0,Pe.Ix)(n).map(t=>`<li>${Ae(t)}</li>`).join(`
`)}
</ul>`),f&&d.add(`<p>To repeat this on your machine:</p>
<pre>${(0,ke.B2)(f)}</pre>`),d.toString()}var Ct=ee(3024),et=ee(7099),bt=ee(7863);const us={ok:"true or false. Set on ev\
ery run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files wer\
e skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report\
, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},tt=1e5,
hs=Math.floor(tt/(0,bt.Jc)("0".repeat(64),"a").length);function _t(n,f){let e="";for(const a of n)if(e+=f(a),e.length>tt+
1)return;return e}function Bt(n,f){const e=(0,Ce.resolve)(n.workingDirectory,f),a=process.cwd();return(0,et.v9)(a,e)?(0,et.
Iw)(a,".",e):(0,et.sq)(e)}function ms(n,f){const e=Bt(n,f).replace(ke.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function gs(n,f,e){const{files:a,counts:d,ok:l}=n,O=p=>`,${JSON.stringify(p.path)}:${p.status==="skipped"?null:p.status===
"passed"}`;let b=!0;const g=p=>{if(p.status!=="passed"||p.size===void 0)return"";const v=p.digests.sha256??e.get((0,Ce.resolve)(
n.workingDirectory,p.path));return b&&=v!==void 0,(0,bt.Jc)(v??"",p.path)},c=_t(a,O),r=l?_t(a,g):"",i=b?r:void 0,[s]=a.length===
1?a:[],t={ok:String(l),passed:String(d.passed),failed:String(d.failed),skipped:String(d.skipped),results:c===void 0?void 0:
`{${c.slice(1)}}`,report:f,digest:(s&&(0,Pe.iS)(s))??"",checksums:i,"base64-subjects":i&&Buffer.from(i).toString("base64"),
written:_t(n.written,p=>ms(n,p))?.slice(0,-1)},o=Object.keys(t),y=o.filter(p=>{const v=t[p];return v===void 0||Buffer.byteLength(
v)>tt});return{values:Object.fromEntries(o.map(p=>[p,y.includes(p)?"":t[p]])),tooLong:y}}const wt=9,ps=10;function Ot(n,{
file:f,line:e}){if(f===void 0)return{};const a=Bt(n,f);return(0,Ct.existsSync)(a)&&(0,ke.Ig)(a)===a?{file:a,line:e}:{}}function Ut(...n){
return n.flatMap(f=>f?(0,ke.Ig)((0,xe.ml)(f,900)):[]).join(`
`)}function Es(n,f){const e=(0,Pe.CP)(f),a=Ut(e?`${e}: ${f.message}`:f.message,f.hint);return{level:f.severity,title:`su\
mgate: ${f.code}`,message:a,...Ot(n,f)}}function ys(n,f){const e=(0,Pe.lM)(f),a=e.findLast(({hint:b})=>b)??e[0],d=Ut(`${f.
path}: ${a.message}`,a.expected&&`Expected: ${a.expected}`,a.actual&&`Found:    ${a.actual}`,a.hint),l=Ot(n,a),O=l.file?
l:Ot(n,{file:f.path});return{level:"error",title:`sumgate: ${a.code} (${(0,Pe.Tq)(a.name)})`,message:d,...O}}function bs(n){
const f=(l,O)=>n.problems.filter(({severity:b})=>b===l).slice(0,O).map(b=>Es(n,b)),e=(0,Pe.C)(n,"failed",wt).map(l=>ys(n,
l)),a=[...f("error",wt),...e].slice(0,wt),d={level:"error",message:`${(0,Pe.WJ)(n)}: ${(0,Pe.N4)(n)}.`};return[...f("war\
ning",ps),...a,...a.length>1?[d]:[]]}var vt=ee(2139);const _s=4096,ws=16384,Os=["mode","files","summary","reportFile","f\
ailOnError"];function vs(n){return[...Buffer.from(n)].map(f=>`\\${f.toString(8).padStart(3,"0")}`).join("")}function Mt(n){
return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(n)?n:`'${n.replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(ke.bX,
e=>`'$'${vs(e)}''`)}function Ms(n,f){try{return(0,Ct.statSync)((0,Ce.resolve)(n??".",f)).isFile()}catch{return!1}}function Ps(n,f,e){
const a=`"$${n.replace(/[A-Z]/g,"_$&").toUpperCase()}"`;return n==="privateKey"||n==="publicKey"?[Ms(e.workingDirectory,
f.trim())?Mt(f.trim()):a]:f.length>_s?[a]:(He.Ip.find(l=>l.key===n)?.many?f.replace(/\r?\n$/,"").split(/\r?\n/):[f.trim()]).
map(Mt)}function Ds(n,f){const e=["sumgate",f.mode],a=f.release&&(f.repository??process.env.GITHUB_REPOSITORY);for(const b of He.
Ip){const{key:g,name:c,variable:r,placeholder:i}=b,s=g==="repository"?a:f[g];if(!(r||Os.includes(g)||s===void 0||(0,Et.uP)(
b,s)))if(!i)e.push(s?`--${c}`:`--no-${c}`);else{const t=g==="repository"?s:n[g];for(const o of Ps(g,t,f))e.push(`--${c}${/^'?-/.
test(o)?"=":" "}${o}`)}}for(const{name:b}of(0,vt.Rv)(n,f.mode))e.push(`--${b}=`);const d=f.files??[],l=d.some(b=>/^(?:-|true$|false$)/i.
test(b)),O=[...e,...l?["--"]:[],...d.map(Mt)].join(" ");return O.length<=ws?O:void 0}var Ts=ee(9635),Pt=ee(2902);function Ss(){
return Object.fromEntries(He.Ip.map(({key:n,name:f,ifEmpty:e})=>{const a=process.env[`INPUT_${f.toUpperCase()}`];return[
n,e&&a===vt.OX?void 0:a]}))}function st({level:n,message:f,title:e,file:a,line:d}){(0,Ts.L)(n,{title:e,file:a,line:d},f)}
function As(n){const f=Object.entries(n).map(([e,a])=>(0,Pt.v)(e,a));(0,Pt.n)("OUTPUT",f.join(`
`))}function Is(n){(0,Pt.n)("STEP_SUMMARY",n)}const $s=3e3,xs=200;function Wt(){const n=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ce.join)((0,Ce.resolve)(n),`sumgate-report-${(0,Gt.randomBytes)(8).toString(
"hex")}.json`)}function Dt(n,f){const{read:e,default:a}=He.mc[f];try{return e((0,Et.Im)(n[f])?a:n[f],f)}catch{return}}function Ls(){
let n=Date.now();return f=>{Date.now()-n<$s||(n=Date.now(),process.stdout.write(`${(0,Pe.vk)(f)}
`))}}async function jt(n){const f=Wt();return(0,Zt.u5)(new Xt.J,f,n).then(()=>f,()=>"")}async function ks(n,f){const{signal:e,
release:a}=(0,Jt.P)();try{const d=(0,Et.$i)(n),l=d.reportFile??Wt(),O={...n,reportFile:l,signal:e,onProgress:Ls()},{report:b,
reportPath:g}=await(0,Le.u0)(O,f);return{report:b,reportPath:g??await jt(b),judged:b.problems.every(({code:c})=>c!=="int\
ernal"),repeat:b.ok?void 0:Ds(n,d)}}catch(d){let l={code:"internal",message:`Unexpected error: ${(0,$e.gJ)(d)}`};d instanceof
$e.eb&&(l={code:"usage",message:d.message}),e.aborted&&(l={code:"cancelled",message:"The run was cancelled."});const O=(0,Yt.
_O)(Dt(n,"mode")??null,process.cwd());return O.problems.push({severity:"error",...l}),{report:O,reportPath:await jt(O),judged:!1}}finally{
a()}}async function Rs(){process.exitCode=1;const n=Ss(),f=new Map,{report:e,reportPath:a,judged:d,repeat:l}=await ks(n,
{subjects:{mostFiles:hs,sha256:f},expandGlob:async(...g)=>(await Promise.all([ee.e(119),ee.e(701),ee.e(705),ee.e(690),ee.
e(801)]).then(ee.bind(ee,5410))).expandGlob(...g)});process.stdout.write((0,Vt.S)(e,{mostFailures:xs})),l&&process.stdout.
write(`To repeat this on your machine:
  ${l}
`),bs(e).forEach(st);const{values:O,tooLong:b}=gs(e,a,f);if(b.length>0){const g=`Left empty, because an output holds at \
most ${(0,xe.ai)(tt)} bytes: ${b.join(", ")}. The file in the report output has everything.`;st({level:"notice",message:g})}
try{process.env.GITHUB_STEP_SUMMARY&&Dt(n,"summary")!==!1&&Is(cs(e,l))}catch(g){st({level:"warning",message:(0,ke.Ig)(`C\
annot write the job summary: ${(0,$e.gJ)(g)}`)})}try{process.env.GITHUB_OUTPUT&&As(O)}catch(g){return st({level:"error",
message:(0,ke.Ig)(`Cannot set the outputs: ${(0,$e.gJ)(g)}`)})}(e.ok||d&&Dt(n,"failOnError")===!1)&&(process.exitCode=0)}
var Cs=ee(9618),Nt=ee(2761);const Ne={plainNames:!0};function Tt(n,f=n.path){return n.status==="failed"?(0,Pe.lM)(n).map(
({message:e})=>`${f}: ${e}`):[]}function Kt(n){return n.problems.filter(({severity:f})=>f==="error").map(f=>[(0,Pe.CP)(f),
f.message].filter(Boolean).join(": "))}function St(n){if(!n.ok)throw new Error([...Kt(n),...n.files.flatMap(f=>Tt(f))].join(
`
`))}function Ft(n){const f=d=>(0,Ce.resolve)(n.workingDirectory,d),e=new Map(n.files.map(d=>[f(d.path),d])),a=new Map(n.
files.map(d=>[f(d.path).normalize(),d]));return d=>{const l=f((0,et.Iw)(n.workingDirectory,".",d));return e.get(l)??a.get(
l.normalize())}}function At(n){return Array.isArray(n)?n:[n]}function It(n,f){return typeof n=="string"&&typeof(0,Cs.rP)(
n.trim(),f)=="string"?"0".repeat(Nt.qY[f].digits):n}function Bs(n){if(typeof n!="object"||n===null)return n??void 0;if(Array.
isArray(n))return n.map(e=>It(e,"sha256"));const f=Symbol.iterator in n?[...n]:Object.entries(n);return new Map(f.map(([
e,a])=>[e,It(a,"sha256")]))}async function Us(n){const{error:f=null,ext:e=".sha256"}=n,a=Bs(n.checksums),d=a instanceof Map?
[...a.keys()]:void 0,l=n.files===void 0?d:At(n.files),O=a===void 0?{ext:e}:{checksums:a},b=await(0,Le.g7)({...O,files:l,
algorithm:"sha256",absolutePaths:"silent"},Ne),g=Kt(b);if(g.length>0)throw new Error(g.join(`
`));const c=Ft(b),r=s=>{const t=c(s);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:o})=>o==="missing"||
o==="unlisted"))return t.status==="passed";if(f)throw new Error(Tt(t,s).join(`
`));return f},i=l??b.files.map(({path:s})=>s);return Object.fromEntries(i.map(s=>[s,r(s)]))}function $t(n,f){const e=n?.
checks.find(a=>a.name===f)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Ws(n,f={}){const{absolutePaths:e="\
warn",stop:a=!1}=f,d=At(n),l=f.md5sums===void 0?void 0:At(f.md5sums),O=await(0,Le.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:d,checksums:l?.map(r=>It(r,"md5")),absolutePaths:e},Ne);a&&St(O);const b=Ft(O),g=d.map((r,i)=>{const s=b(r),t=l?.[i]??
null;return{path:r,absolutePath:(0,Ce.isAbsolute)(r),accessible:$t(s,"accessible")??!1,caseMatch:$t(s,"case-match"),currentMd5sum:s?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:$t(s,"md5")}}),c=[...O.problems.map(({file:r,message:i})=>r?`${r}\
: ${i}`:i),...O.files.flatMap(r=>Tt(r))];return{ok:O.ok,warnings:c,checks:g}}async function js(n){const f={mode:"check",
files:[n],algorithm:"md5",absolutePaths:"silent"},e=await(0,Le.g7)(f,Ne);return St(e),(0,bt.Jc)(e.files[0]?.digests.md5,
(0,Ce.basename)(n)).slice(0,-1)}async function Ns(n){return(await(0,Le.g7)({files:[n],ext:".md5",algorithm:"md5"},Ne)).ok}
async function Ks(n,f={}){const{entries:e,keyphrase:a,...d}=f,l=[],O={...Ne,print:b=>{l.push(b)}};return St(await(0,Le.g7)(
{...d,fields:e,passphrase:a,mode:"metadata",files:[n]},O)),l.join("")}async function Fs(n,f={}){return(0,Le.g7)({...f,files:[
n],ext:".meta"},Ne)}var xt=ee(276);function Be(n,f,e,a=!1){if(typeof f!="string"||f.includes("\0"))return"Not a path.";const d=e,
l=typeof d?.isFile=="function"&&typeof d.isDirectory=="function"&&!d.isSymbolicLink?.();return(0,xt.DQ)(n,e&&l?(0,xt.L4)(
e):(0,xt.Nn)(f),a)}function zs(n){return Be("path",n)}function Hs(n){return Be("not-path",n)}function Gs(n,f){return Be(
"file",n,f)}function Ys(n,f){return Be("not-file",n,f)}function Js(n,f){return Be("dir",n,f)}function Zs(n,f){return Be(
"not-dir",n,f)}function Xs(n,f){return Be("link",n,void 0,f?.okBadLink===!0)}function Vs(n){return Be("not-link",n)}async function Qs(n){
if(typeof n!="object"||n===null)throw new $e.eb("run needs an object of options.");const{onProgress:f}=n;if(f!==void 0&&
typeof f!="function")throw new $e.eb("onProgress must be a function.");return(0,Le.g7)(n)}async function zt(n,f,e){const{
runOne:a,STEPS:d}=await ee.e(962).then(ee.bind(ee,1053)),l={repo:void 0,...e,file:f};return(0,Le.Yq)({mode:n,files:"."},
{},async O=>{const b={};for(const{name:g,status:c,message:r,expected:i,actual:s}of await a(O,l)){const t=i===void 0?"":`\
 Expected ${i}, found ${s}.`;b[g]=c==="skipped"?null:c==="passed"?"":`${r}${t}`}try{for(const{message:g}of O.report.problems)
e?.onWarning?.(`${f}: ${g}`)}catch(g){b.unexpectedError=`onWarning threw: ${(0,$e.gJ)(g)}`}return b}).catch(O=>({...Object.
fromEntries(d[n].map(([b])=>[b,null])),unexpectedError:(0,$e.gJ)(O)}))}function qs(n,f){return zt("add",n,f)}function en(n,f){
return zt("link",n,f)}function tn(n){return Object.entries(n).flatMap(([f,e])=>e?`${f}: ${(0,ke.RK)(e)}`:[]).join(`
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
all([ee.e(179),ee.e(27)]).then(ee.bind(ee,8507))).startCli(n)}var rn=Ie.TM,on=Ie.Lp,an=Ie.Ip,ln=Ie.OX,dn=Ie.py,fn=Ie.Yv,
cn=Ie.RM,un=Ie.PO;export{rn as ALGORITHMS,on as CODES,an as INPUT_LIST,ln as NOT_WRITTEN,dn as OUTPUTS,fn as library,cn as startAction,un as startCli};
