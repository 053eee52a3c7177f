import{createRequire as de}from"module";var Ct={2761:((n,m,e)=>{e.d(m,{BY:()=>c,Kb:()=>s,TM:()=>d,UF:()=>r,jg:()=>u,kM:()=>h,
qY:()=>a});const a={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-512":{digits:128,title:"\
SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},blake2s:{
digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},
d=Object.keys(a),o=new Map,v=new Map;for(const t of d){const{aliases:i,digits:b}=a[t];for(const w of[t.replace("-",""),...i])
o.set(w,t);v.set(b,[...v.get(b)??[],t])}function u(t){return o.get(t.toLowerCase().replace(/[-_ ]/g,""))}function h(t){return v.
get(t)??[]}function c(t){return v.has(t)}const l=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
function r(t){for(const i of[...t.matchAll(l)].reverse())if(!(/^b2$/i.test(i[0])&&!/\.b2$/i.test(t)))return u(i[1]??"")??
"blake2b"}function s(t,i){return t.includes(i)?t:[...t,i]}}),8904:((n,m,e)=>{e.d(m,{X:()=>v,_:()=>d});const a=10;class d{signal;deadline=Date.
now()+a;constructor(h){this.signal=h}get due(){return Date.now()>=this.deadline}async rest(){await new Promise(h=>setImmediate(
h)),this.signal.throwIfAborted(),this.deadline=Date.now()+a}}async function o(u){for(const h of await Promise.allSettled(
u))if(h.status==="rejected")throw h.reason}async function v(u,h,c,l){const r=new Array(u.length);let s=0;const t=async()=>{
try{for(;s<u.length;){const i=s++;c.due&&await c.rest(),c.signal.throwIfAborted(),r[i]=await l(u[i])}}finally{s=u.length}};
return await o(Array.from({length:Math.min(h,u.length)},t)),r}}),4296:((n,m,e)=>{e.d(m,{CA:()=>u,HR:()=>d,eb:()=>a,gJ:()=>h,
hD:()=>o});class a extends Error{static name="UsageError";name="UsageError";code="usage"}class d extends Error{finding;name="\
Failure";constructor(l){super(l.message),this.finding=l}}function o(c){if(c instanceof d)return c.finding;throw c}function v(c,l){
const r=c?.[l];return typeof r=="string"?r:void 0}function u(c){return v(c,"code")}function h(c){const l=typeof c?.toString==
"function";return v(c,"message")||(l?String(c):"no message")}}),6419:((n,m,e)=>{e.d(m,{$v:()=>u,Ah:()=>c,BJ:()=>s,D6:()=>v,
OO:()=>l,by:()=>h,g$:()=>i,hF:()=>r,nH:()=>o,sT:()=>b,th:()=>t});var a=e(4379),d=e(4296);const o=1024,v=1024*o,u={bytes:256*
v,of:"a checksum file"},h={bytes:64*o,of:"a line"},c={bytes:v,of:"a sidecar or .meta file"},l={bytes:16*v,of:"a key or s\
ignature file"},r={bytes:1024*v,of:"a file under a signify or legacy minisign signature"},s=1e6,t=4e6;function i(w,M){const _=`\
Larger than ${(0,a.ee)(w.bytes)}, the limit for ${w.of}.`;return new d.HR({code:"limit",message:_,...M})}function b(w){if(!(w<=
s))throw new d.HR({code:"limit",message:`More than ${(0,a.ai)(s)} files, the limit for one run.`,hint:"Split the work ov\
er several steps, each with its own folder and checksum file."})}}),4379:((n,m,e)=>{e.d(m,{U9:()=>d,Vo:()=>u,ai:()=>a,ee:()=>o,
ml:()=>v,yU:()=>c});function a(l){return String(l).replace(/\B(?=(\d{3})+$)/g,",")}function d(l,r,s=`${r}s`){return`${a(
l)} ${l===1?r:s}`}function o(l){let r=l;for(const s of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:
r.toFixed(1)} ${s}`;r/=1024}return`${r.toFixed(1)} TiB`}function v(l,r=80){return l.length>r?`${l.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:l}function u(l){return l.length<2?l.join(""):`${l.slice(0,-1).join(", ")} or ${l.at(-1)}`}const h=5;function c(l,r=l.
length){const s=r-h;return l.slice(0,h).join(", ")+(s>0?` and ${a(s)} more`:"")}}),7786:((n,m,e)=>{e.d(m,{Ix:()=>v,OB:()=>u,
_O:()=>c,bF:()=>o,gz:()=>a,hT:()=>d,j$:()=>h});function a(l,r){return{name:l,status:"failed",...r}}function d(l,r){return{
name:l,status:"skipped",...r}}function o(l){return{name:l,status:"passed"}}function v(l){return l.status==="failed"}function u(l,r,s){
let t="skipped";for(const i of r)i.status==="failed"?t="failed":i.status==="passed"&&t==="skipped"&&(t="passed");return s?
{path:l,status:t,size:s.size,digests:s.digests,checks:r}:{path:l,status:t,digests:{},checks:r}}function h(l){return u(l,
[d("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function c(l,r){return{version:1,mode:l,ok:!1,
workingDirectory:r,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),
1906:((n,m,e)=>{e.d(m,{AZ:()=>v,aR:()=>o,jS:()=>d,tX:()=>a});const a=[".asc",".sig",".gpg",".sign",".minisig"],d=[".sigs\
tore.json",".sigstore",".bundle"];function o(u){return d.some(h=>u.endsWith(h))}function v(u=""){return a.includes(u)||o(
u)}}),1649:((n,m,e)=>{e.d(m,{P:()=>d});const a=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function d(){const o=new AbortController,
v=()=>a.forEach(h=>process.off(h,u)),u=h=>{v(),o.abort(h)};return a.forEach(h=>process.on(h,u)),{signal:o.signal,release:v}}}),
1349:((n,m,e)=>{e.d(m,{aS:()=>g,rs:()=>w,u5:()=>D});var a=e(3024),d=e.n(a),o=e(6760),v=e.n(o),u=e(4296),h=e(3080),c=e(3286),
l=e(7099),r=e(9112),s=e(5104),t=e(3414),i=e(8751);function b({root:p,disk:E,localTree:f},y){if(!E.kindAt(y))return S=>S===
y;const O=E.absolute(f.spelt(y)),P=(0,l.bx)(y).toLowerCase();return S=>S?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(O,
E.absolute(f.spelt((0,l.jM)(p,".",S))))}function w(p){const{settings:E,localTree:f}=p,{reportFile:y,checksumsFile:O=[],files:P=[],
publicKey:S=[],signature:I}=E;if(y===void 0)return;const k=b(p,f.pathOf(y));if([...O,...P,...S,I,E.privateKey].some(W=>W!==
void 0&&k(f.pathOf(W.trim()))))throw new u.eb(`report-file would overwrite ${y}, which this run also uses.`)}function M(p,E){
const{files:f,written:y,checksumFiles:O=[]}=p.report;for(let P=E;P;P=(0,t.ED)(P,p.settings.ext)){const S=b(p,P);if(y.some(
S)||O.some(I=>S(I.path))||f.some(I=>S(I.path)||S(I.target)))return!0}return!1}async function _(p,E){const{disk:f,root:y,
report:O,settings:P}=p,S=f.absolute(E);if(p.tree!==p.localTree||f.kindAt(E)!=="file"||(0,c.H)(S))return!1;const{size:I}=(0,a.
statSync)(S),k=T=>T.size===I&&(0,r.SD)(S,(0,o.resolve)(y,T.path));return O.files.some(k)?!0:!P.files||P.mode==="check"||
P.mode==="link"?!1:(0,i.e)(P.files,p,E)}function D(p,E,f){return p.write([{path:E,shown:`the report ${E}`,data:(0,s.l)(f)}])}
async function g(p){const{reportFile:E}=p.settings;if(E===void 0)return;const f=(0,l.Iw)(p.root,".",E);if(p.disk.kindAt(
f)&&(M(p,f)||await _(p,f))){const O=`Cannot write the report ${f}: this run also uses that file.`;throw new u.HR({code:"\
unwritable",message:O})}const y=p.disk.absolute(f);return await D(p.writer,y,p.report),y}}),1630:((n,m,e)=>{e.d(m,{u0:()=>Ce,
g7:()=>Ie,Yq:()=>_e});var a=e(3024),d=e(6760),o=e(8904),v=e(4296);const u=20;class h{report;isFatal;errors=0;fatalWarnings=0;constructor(A,$=()=>!1){
this.report=A,this.isFatal=$}get hasError(){return this.errors>0}add(A){A.severity==="error"?this.errors++:this.isFatal(
A)&&this.fatalWarnings++,this.report.problems.push(A)}error(A){this.add({severity:"error",...A})}warn(A){this.add({severity:"\
warning",...A})}raise(A,$){A==="fail"&&this.error($),A==="warn"&&this.warn($)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(A){
this.report.leftOut.own++<u&&(this.report.ownFiles??=[]).push(A)}}var c=e(4379);class l{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(A){Atomics.add(this.sharedBytes,
0,BigInt(A))}expectBytes(A){this.totalBytes=this.bytes+A}snapshot(){const{phase:A,totalFiles:$,totalBytes:R,bytes:U}=this,
J={phase:A,files:Math.min(this.files,$),totalFiles:$,bytes:U};return R!==void 0&&R>=U?{...J,totalBytes:R}:J}}var r=e(7786),
s=e(3080),t=e(7099),i=e(6544),b=e(4021),w=e(2139),M=e(3335),_=e(1497),D=e(9248),g=e(1120),p=e(8194),E=e(6419),f=e(7972),
y=e(9618),O=e(3414),P=e(1287),S=e(1636);function I(L,A){return{path:L,kind:A,expected:[]}}function k(L,A){(L.checks??=[]).
push(A)}function T(L,...A){for(const $ of A)k(L,$);L.isDecided=!0}function W(L){return L.expected.length>0||L.size!==void 0||
L.signature!==void 0}function K(L,A,$){for(const{severity:R,...U}of $)R==="warning"?L.warn(U):T(A,(0,r.gz)("sidecar",U));
return!A.isDecided}class q{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;constructor(A,$,R){this.selection=
A,this.absolutePaths=$,this.scope=R}expect(A,$,R,U){const J={entry:$,algorithm:(0,y.pQ)($,A.preferred),file:A.info.path},
z=A.info.signature?.signer;let G=this.targets.get(R);return G?G.expected.push(J):this.targets.set(R,G={path:R,kind:U,expected:[
J]}),z&&(G.signer=z),G}expectAt(A,$,R){const U=this.scope.tree.exact(R)?.kind;$.digest!==f._.digest?this.expect(A,$,R,U):
this.targets.has(R)||this.targets.set(R,{...I(R,U),checks:[(0,r.hT)("digest")]})}async addNamed(A,$){const{scope:R,selection:U}=this,
{reader:J,found:z}=await(0,S.jN)(A,$,U,R);A.info.reading=J.reading,ae(R.tree,$,z);const G=[],Q=(ee,fe)=>{const ye=fe?.caseDiffers?
void 0:fe,be=ye?.path??this.placeOfMissing(J,ee);if(be===A.path)return R.findings.warn({code:"ignored-line",message:"The\
 list\u2019s entry for itself cannot be right, and was skipped.",file:A.info.path,line:ee.line});if(!(!U||U.files.has(fe?.
path??be)||U.covers(be)||ee.cutShort&&!fe)){A.info.notSelected++,this.passedOver.set((0,S.OD)(ee.name??"").at(-1)??"",ee.
name??"");return}const Le=!ye&&J.isAmbiguous?.(ee.name??"")&&J.paths(ee.name??"").some(qe=>R.tree.exact(qe)),Et=this.expect(
A,ee,be,ye?.kind);if(Le)return this.refuseAmbiguous(A,ee,Et);if(ce(A,ee,be)&&(G.push(ee),this.absolutePaths==="stop"&&!Et.
isDecided)){const qe=`The name ${ee.name} is absolute, or climbs out of the working directory.`,Yt={file:A.info.path,line:ee.
line};T(Et,(0,r.gz)("absolute-path",{code:"absolute-path",message:qe,...Yt}))}};for(let ee=0;ee<$.length;ee++)Q($[ee],z[ee]),
(!z[ee]||ee%4096===0)&&R.pacer.due&&await R.pacer.rest();const[Z]=G;!Z||this.absolutePaths!=="warn"||R.findings.warn({code:"\
absolute-path",message:`${(0,c.U9)(G.length,"name is","names are")} absolute or outside the working directory, such as ${(0,c.
ml)(Z.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:A.info.
path,line:Z.line})}refuseAmbiguous(A,$,R){const U=`${$.name} is not there, and its base name alone is ambiguous.`,J="Run\
 from the folder that the list\u2019s names start in.",z={file:A.info.path,line:$.line};R.isDecided||T(R,(0,r.gz)("exist\
s",{code:"missing",message:U,hint:J,...z}))}placeOfMissing(A,$){const{selection:R}=this,{tree:U}=this.scope,J=$.name,[z=J]=A.
paths(J);if(!R||R.covers(z))return z;const G=[J,...(0,S.Hz)($)].flatMap(Q=>A.paths(Q)).flatMap(Q=>{const Z=U.find((0,t.yS)(
Q))?.path??(0,t.yS)(Q),ee=U.placeOf(Q);return[Q,(0,t.GG)(Z,(0,t.bx)(Q)),Q.normalize(),Q.normalize("NFD"),ee,U.source.rewriting?.
likelyName(ee)??ee]});return[...new Set(G)].find(Q=>R.covers(Q))??z}}function ae(L,A,$){if(!$.some(U=>U?.respelt))return;
const R=new Map;$.forEach((U,J)=>{if(!U||U.respelt&&!L.source.rewriting)return;const z=U.respelt?A[J]?.name??null:null;R.
set(U.path,(R.get(U.path)??new Set).add(z))}),$.forEach((U,J)=>{const z=U?.respelt?R.get(U.path):void 0;z&&(z.has(null)||
z.size>1)&&($[J]=void 0)})}function ce(L,A,$){const R=A.name;return d.win32.isAbsolute(R)&&((0,d.isAbsolute)(R)||!$.endsWith(
R))?!0:(0,t._K)($)&&(0,t.Gz)(L.folder,$)===void 0}function pe({entries:L,info:A},$){L.length>E.BJ&&(0,E.sT)(new Set(L.map(
({name:J})=>J)).size);const R=L.filter(({name:J})=>J!==null),U=L.find(({name:J})=>J===null);if(U&&R.length>0){const J=L.
length-R.length-1,z=`A digest without a name, among named entries${J>0?` (and ${J} more)`:""}.`;$.error({code:"malformed\
-line",message:z,file:A.path,line:U.line})}return R}async function me(L,A,$,R){const U=new q(A,$,R),{targets:J}=U,z=[];for(const Z of L){
const fe=Z.info.origin==="inline"&&(0,P.jA)(Z.entries)?[]:pe(Z,R.findings);fe.length>0?await U.addNamed(Z,fe):z.push(Z)}
if(A){const Z=L.flatMap(({path:ee,info:fe})=>[ee,fe.signature?.file].filter(ye=>ye!==void 0));(0,O.ov)(A,{own:Z,keep:ee=>J.
has(ee)})}for(const Z of z){if(Z.info.reading="no-names",Z.info.origin==="inline"){if(!Z.whole)return[];for(const[fe,ye]of(0,P.
UB)(Z.entries,A))U.expectAt(Z,ye,fe);continue}const ee=(0,P.et)(R.tree,Z,A,L);if(ee===void 0)Z.info.notSelected=Z.entries.
length;else for(const fe of Z.entries)U.expectAt(Z,fe,ee)}const G=[...J.values()],Q=`Not listed in ${(0,c.ml)(L.map(({info:Z})=>Z.
path).join(", "),200)}.`;for(const{path:Z,kind:ee}of A?.files.values()??[]){if(J.has(Z))continue;const fe=U.passedOver.get(
(0,t.bx)(Z)),ye=fe?`The list has ${fe}, which leads to another path. Check working-directory.`:void 0;G.push({...I(Z,ee),
unlisted:{message:Q,...ye&&{hint:ye}}})}return G}var oe=e(1906),N=e(5414),V=e(6961),X=e(7137),ne=e(813),se=e(4985),re=e(
415);function le(L,A,$,R){if(!$.filename)return;const{value:U,line:J}=$.filename,z=(0,t.bx)(A.path),G=z.replace(/\b[A-Z0-9]+\b/g,
fe=>fe.toLowerCase());return[U,U.trim()].some(fe=>(0,t.p4)(fe)===(0,t.p4)(z))||$.lowersCapitals&&U===G||L.source.rewriting?.
storedName(U)===z?{name:"filename",status:"passed",expected:U,actual:z}:(0,r.gz)("filename",{code:"mismatch",message:"Th\
e name differs from the recorded one.",expected:U,actual:z,hint:"The file was renamed, or this .meta belongs to another \
file.",file:R,line:J})}function ge(L,A,$,{tree:R,keyring:U,findings:J}){const z=(0,re.By)(A.text,{file:$,firstLine:A.firstLine});
if(!K(J,L,z.problems))return;const G=U?z.signature:void 0;if(z.digests.length===0&&!G){const Z=z.signature&&"Give public\
-key, so that its PGPSignature can be checked.",ee="The .meta file has no size, digest or signature that can be checked.";
if(!z.size)throw new v.HR({code:"no-validators",message:ee,...Z&&{hint:Z}});J.warn({code:"size-only",message:"Only the s\
ize can be checked, not the content.",file:$})}const Q=le(R,L,z,$);Q&&k(L,Q),z.size&&(L.size={...z.size,file:$});for(const Z of z.
digests)L.expected.push({entry:Z,algorithm:(0,y.pQ)(Z,[]),file:$});G?L.signature={data:Buffer.from(G.value,"base64"),file:$}:
z.signature&&k(L,(0,r.hT)("signature",V.mI))}function Oe({ext:L,algorithm:A=["sha256"]}){return L?[L]:A.map($=>`.${$}`)}
function we(L,A){const{tree:$,findings:R}=L.search,U=Oe(A),J=new Set;for(const G of new Set([...L.files.keys()].map(t.yS))){
const Q=$.list(G);for(const Z of Q instanceof Map?Q.keys():[]){const ee=U.find(Le=>Z.endsWith(Le)&&Z!==Le);if(!ee)continue;
const fe=(0,t.GG)(G,Z),ye=fe.slice(0,-ee.length),be=L.files.get(fe);if(be?.named||$.exact(ye)||$.exact(fe)?.kind==="fold\
er")continue;const $e=L.decidingLine(ye);($e?!$e.excludes:be)&&J.add(ye),be&&L.files.delete(fe)&&R.leftOutCompanion()}}(0,O.
ov)(L);const z=[...L.files.values()].map(({path:G,kind:Q})=>I(G,Q));for(const G of J)L.files.has(G)||z.push(I(G,void 0));
return z}function Ee(L,A){const $=(0,t.p4)((0,t.bx)(L.path)),R=A.filter(({name:G})=>G!==null),U=G=>(0,S.Hz)(G).some(Q=>[
Q,(0,S.OD)(Q).at(-1)].some(Z=>(0,t.p4)(Z??"")===$)),J=R.filter(U);if(J.length===R.length)return A;if(new Set(R.map(({name:G})=>G)).
size===1)return(L.notes??=[]).push(`The sidecar names ${R[0]?.name}.`),A;const z=new Set(J);return A.filter(G=>G.name===
null||z.has(G))}async function Pe(L,A,$,{algorithm:R},U){const{text:J,firstLine:z}=A,G=ye=>ye===(0,t.bx)(L.path),{entries:Q,
problems:Z}=await(0,N.y)(J,{file:$,firstLine:z,isFile:G});if(!K(U,L,Z))return;if(Q.length===0)throw new v.HR({code:"noth\
ing-checked",message:"The sidecar has no entries."});const ee=Ee(L,Q);ee.length===0&&(L.unlisted={message:`${$} has no e\
ntry for this file.`});const fe=(0,g.y)(R,$.slice(L.path.length));for(const ye of ee)L.expected.push({entry:ye,algorithm:(0,y.
pQ)(ye,fe),file:$})}function Te(L,{signer:A,identity:$,comment:R}){L.signer=A,L.identity=$,R&&(L.notes??=[]).push(`Trust\
ed comment: ${R}`),k(L,(0,r.bF)("signature"))}async function Me(L,A,$,R){const{tree:U,findings:J}=R,z=U.exact(L.path+A);
if(!z){if(!(0,oe.AZ)(A)){if(R.keyring?.isRequired===!1&&$.ext===void 0)return;const $e=(0,O.ED)(L.path,$.ext),Le=$e&&U.exact(
$e)&&"This is itself a companion. Quote a glob, so that sumgate expands it and not the shell.";L.unlisted??={message:`No\
 sidecar ${(0,t.bx)(L.path)}${A}.`,...Le&&{hint:Le}};return}throw new v.HR({code:"unsigned",message:`No signature ${(0,t.
bx)(L.path)}${A}.`})}const G=z.path;if(z.kind!=="file")throw new v.HR((0,ne.B)(z.kind));if((0,oe.AZ)(A)){L.signature={data:await(0,V.
L6)({tree:U,path:G}),file:G};return}const Q=await U.source.read(G,E.Ah);if(R.keyring&&(0,X.yJ)(Q)){L.signature={data:Q,file:G};
return}const Z=(0,V.Oc)(U,G,R.keyring),ee=(0,se.a)(Q,Z,R),{keyring:fe}=ee,ye=await(0,V.EJ)(Q,G,Z,fe,E.Ah);if(!K(J,L,ye.problems)||
(A.endsWith(".meta")?ge(L,ye,G,ee):await Pe(L,ye,G,$,J),L.isDecided||L.signature))return;const{signature:be}=ye;if(fe&&!be)
throw new v.HR((0,V.ad)((0,t.bx)(G)));L.checks?.some(({name:$e})=>$e==="signature")||(be?.status==="passed"?Te(L,be):be&&
k(L,(0,r.hT)("signature",V.mI)))}async function Se(L,A,$){if(L.kind==="file")for(const R of Oe(A))try{await Me(L,R,A,$)}catch(U){
const J=(0,v.hD)(U),z=J.code==="unsigned"||J.code==="bad-signature",G=$.tree.exact(L.path+R)&&{file:L.path+R};T(L,(0,r.gz)(
z?"signature":"sidecar",{...G,...J}))}}async function ve(L,A,$,R){return{targets:await me(L,A,$,R),isCheckable:U=>U.kind===
"file"&&W(U),*listedOwners(){for(const{entries:U}of L)for(const{digest:J,name:z}of U)z!==null&&(yield[J,z])},hasNameless:L.
some(({info:U})=>U.reading==="no-names")}}function Fe(L,A,$){const{tree:R,pacer:U}=$,J=Oe(A);return{targets:we(L,A),isCheckable:({
path:z,kind:G})=>G==="file"&&J.some(Q=>R.exact(z+Q)),async complete(z){await(0,o.X)(z,R.source.width,U,G=>Se(G,A,$))},listedOwners:()=>[],
hasNameless:!0}}var ot=e(6802),Ge=e(6981),Xe=e(2761),Ze=e(3197),ke=e(5176),Ye=e(4106),rt=e(93);const ze="PowerShell cut \
this name short to fit its table. Use Format-List or Export-Csv.",at=[];function*lt(L){for(const{path:A,expected:$}of L)
for(const{entry:R}of $)yield[R.digest,A]}class ft{run;expectations;trusting;hints;listed;constructor(A,$,R){this.run=A,this.
expectations=$,this.trusting=R,this.hints=new rt.R(A.tree.source),this.hints.know(()=>$.listedOwners())}async rows(A){const{
run:$,expectations:R}=this,{attester:U}=this.trusting;await R.complete?.(A),R.hasNameless&&this.hints.know(()=>lt(A));const J=[],
z=[];for(const be of A)be.isDecided||this.screen(be),be.isDecided||(be.signature?J:z).push(be);const{width:G}=$.tree.source,
Q=await(0,o.X)(J,G,$.pacer,be=>this.readSigned(be)),Z=await(0,Ye.y)($,z.map(be=>this.jobOf(be))),ee=[];let fe=0,ye=0;for(const be of A){
const $e=be.isDecided?void 0:be.signature?Q[fe++]:Z[ye++],Le=this.rowOf(be,$e);Le.status==="failed"&&$e&&(0,Ze.a)($e)&&(await this.
hints.explain(Le,be.expected,$e),$.pacer.due&&await $.pacer.rest()),ee.push(U&&be.kind==="file"?await U.complete(Le):Le)}
return ee}isListed(A){const{expectations:$}=this;return this.listed??=new Set($.targets.flatMap(R=>$.isCheckable(R)?R.path:
[])),this.listed.has(A)}jobOf({path:A,expected:$}){if($.length===0)return{path:A,algorithms:["sha256"]};const R=(0,ke.w2)(
$);return{path:A,algorithms:this.trusting.attester?(0,Xe.Kb)(R,"sha256"):R}}screen(A){const{kind:$,expected:R}=A,{algorithm:U,
onUnlisted:J}=this.run.settings,z=(0,ke.Nk)(R);if(z.length>0)return T(A,...z);if($===void 0)return this.screenMissing(A);
if($!=="file")return T(A,(0,r.gz)("readable",(0,ne.B)($)));if(W(A)){const fe=U?(0,ke.$L)(R,U):[];fe.length>0&&T(A,...fe);
return}const G=this.trusting.attester!==void 0;if(!A.unlisted)return G?void 0:T(A);const Q=(0,s.ey)(A.path)&&"A run that\
 was killed left this behind. Delete it.",Z={code:"unlisted",...A.unlisted,...Q&&{hint:Q}},ee=this.byPolicy(J,"listed",Z,
A);G?k(A,ee):T(A,ee)}screenMissing(A){const{tree:$,settings:R}=this.run,[U]=A.expected,J=$.find(A.path),z=J?.caseDiffers?
J.path:void 0,G=z?`${z} differs only in letter case.`:U?.entry.cutShort&&ze,Q=U&&{file:U.file,line:U.entry.line},Z={...i.
lV,...G&&{hint:G},...Q},ee=z!==void 0&&!this.isListed(z);if((!ee||R.onMissing==="fail")&&T(A,this.byPolicy(R.onMissing,"\
exists",Z,A)),!ee)return;const fe=`Its real name is ${z}. Correct the name, or set case-match: false.`,ye={expected:A.path,
actual:z};T(A,(0,r.gz)("case-match",{...Z,code:"case-mismatch",message:fe,...ye}))}byPolicy(A,$,R,{path:U}){return A==="\
fail"?(0,r.gz)($,R):(A==="warn"&&this.run.findings.warn({code:R.code,message:`${R.message} Skipped.`,file:U}),(0,r.hT)($,
R))}async readSigned(A){const{run:$}=this,{keyring:R}=this.trusting,{signature:U}=A;if(!R||!U)throw new Error("A signatu\
re cannot be checked without a key.");const J=this.jobOf(A),z=new Ye.W($,J);try{const G=await R.verify(U.data,z),{file:Q}=U;
for(const Z of G.warnings??[])$.findings.warn({...Z,file:Q});Te(A,G)}catch(G){const Q=(0,v.hD)(G);if(Q.code!=="bad-signa\
ture")return Q;k(A,(0,r.gz)("signature",{...Q,file:U.file}))}return z.content&&$.meter.files++,z.content??(await(0,Ye.y)(
$,[J]))[0]}rowOf(A,$){const{path:R,size:U,notes:J,signer:z,identity:G}=A;let Q=A.checks??at,Z;if($&&(0,Ze.a)($)){let ee=(0,ke.
TH)(A.expected,$);U&&(ee=[(0,ke.HP)(U.value,$.size,{file:U.file,line:U.line}),...ee]),Q=Q.length===0?ee:Ve(Q,ee);const fe=this.
run.tree.source.checkRecord?.(R,$);fe&&(Q=[...Q,fe]),Z=(0,r.OB)(R,Q,$)}else if($)Z=(0,r.OB)(R,[...Q,(0,r.gz)("readable",
$)]);else{if(!A.isDecided)throw new Error(`${R} was not read.`);Z=(0,r.OB)(R,[...Q]),Z.status==="passed"&&(Z.status="ski\
pped")}return J&&(Z.notes=J),z&&(Z.signer=z),G&&(Z.identity=G),Z}}function Ve(L,A){const $=L.filter(({name:U})=>U==="fil\
ename"),R=L.filter(({name:U})=>U!=="filename"&&U!=="digest");return[...$,...A,...R]}var dt=e(7598);function ct(L,A){return(0,dt.
hash)("sha256",(0,t.p4)(L),"buffer").readUInt32BE(0)%A+1}function ut({settings:{shard:L,attestation:A},report:$},R,U){const J=R.
targets;if(!L)return{targets:J,emptyShare:!1};(0,E.sT)(J.length);const z=J.filter(Z=>ct(U(Z),L.count)===L.index);$.shard=
{...L,filesInAllShards:J.length};const G=Z=>Z.some(ee=>A?ee.kind==="file":R.isCheckable(ee)),Q=z.length===0?J.length>0:!G(
z)&&G(J);return{targets:z,emptyShare:Q}}async function ht(L){const{publicKey:A,signer:$,attestation:R}=L.settings;return!A&&
!$&&!R?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(L)}async function Qe(L,{keyring:A}){const{files:$,release:R}=L.
settings,U=$??(R===void 0?void 0:["**"]);return U&&(0,Ge.AL)(L,U,{},A?.suffixes)}function mt({settings:L,tree:A},$){const{
shard:R,failFast:U,absolutePaths:J,algorithm:z,checksumsFile:G}=L;if(R||U||J==="stop")return;const Q=[];for(const{path:ee,
kind:fe}of $.files.values())fe==="file"&&Q.push(ee);const[Z="sha256"]=(0,g.y)(z,G?.[0]);A.source.startEarly?.(Q,Z)}async function gt(L,A,$){
const{settings:R,findings:U,tree:J}=L,z=R.checksums!==void 0||R.checksumsFile!==void 0;$&&z&&mt(L,$);const G=z?await(0,Ge.
qZ)(L,A):[];if(G){for(const Q of $?.unmatched()??[])U.raise(R.onMissing,(0,O.lX)(J,Q));return $&&!z?Fe($,R,A):ve(G,$,R.absolutePaths,
A)}}async function pt(L,A){const $=(0,Ge.Od)(L,A.keyring),R=await Qe(L,$),U=await gt(L,$,R);if(!U)return;const J=({path:Z})=>R?.
shown(Z)??Z,{targets:z,emptyShare:G}=ut(L,U,J),Q=new ft(L,U,A);return await(0,ot.g)(L,z,{shown:J},Z=>Q.rows(Z)),{emptyShare:G}}
async function C(L){const A=await ht(L);try{return await pt(L,A)}finally{A.attester?.close()}}const x={verify:()=>Promise.
resolve(C),generate:async()=>(await e.e(89).then(e.bind(e,1509))).generate,metadata:async()=>(await e.e(89).then(e.bind(
e,6098))).metadata,check:async()=>(await e.e(741).then(e.bind(e,7943))).check,add:async()=>(await e.e(962).then(e.bind(e,
1873))).add,link:async()=>(await e.e(962).then(e.bind(e,4052))).link};var B=e(1349);const Y=[["release",async(L,{settings:A,
root:$,report:R,disk:U,meter:J,pacer:z})=>{const G=await Promise.all([e.e(701),e.e(975),e.e(666)]).then(e.bind(e,5624)),
Q=await G.openRelease(L,A,J,z);return R.release=Q.info,{tree:new D.P(Q,$,!A.caseMatch),upload:Z=>G.uploadFiles(Q,Z,U,J)}}]];
async function j(L){for(const[A,$]of Y){const R=L.settings[A];if(R!==void 0)return{...L,...await $(R,L)}}return L}const ie=100;
function H(L){const A=(0,d.resolve)(L.workingDirectory??".");let $="it is not a folder";try{if((0,a.statSync)(A).isDirectory())
return A}catch(R){$=(0,i.rl)(R)}throw new v.eb(`working-directory ${A} cannot be used: ${$}.`)}function ue(L,A,$){const R=H(
L),U=(0,r._O)(L.mode,R),[J,z]=[new l,new o._(A)],G=new _.m(R,J,z,$.expandGlob),Q=new D.P(G,R,L.mode==="verify"&&!L.caseMatch),
Z=new h(U,({code:fe})=>L.failOnWarning||$.strict===!0&&fe==="ignored-line"),ee=new s.JB(A);return{settings:L,host:$,root:R,
signal:A,report:U,findings:Z,meter:J,pacer:z,writer:ee,disk:G,tree:Q,localTree:Q}}async function _e(L,A,$){const{signal:R,
onProgress:U,...J}=L,z=(0,M.$i)(J);R?.throwIfAborted();const G=new AbortController,Q=ue(z,G.signal,A),Z=()=>G.abort(R?.reason),
ee=()=>{try{U?.(Q.meter.snapshot())}catch(ye){G.abort(ye)}};R?.addEventListener("abort",Z);const fe=U&&setInterval(ee,ie);
try{const ye=await $(Q);return ee(),G.signal.throwIfAborted(),ye}finally{clearInterval(fe),R?.removeEventListener("abort",
Z),await Q.disk.close(),G.abort()}}async function he(L,A){try{return await A()}catch($){if(L.signal.throwIfAborted(),$ instanceof
v.eb)throw $;const R=`Unexpected error: ${(0,v.gJ)($)}`;L.findings.error($ instanceof v.HR?$.finding:{code:"internal",message:R});
return}}function Ae(L,A){const{report:$,findings:R,settings:U}=L;if(R.fatalWarnings>0){const G=U.failOnWarning?"fail-on-\
warning":"--strict",Q=`${(0,c.U9)(R.fatalWarnings,"warning fails","warnings fail")} the run, because ${G} is set.`;R.error(
{code:"fail-on-warning",message:Q})}const{passed:J,skipped:z}=$.counts;if(!(0,b.W)(L)&&J===0&&!A){const G=z>0?`${(0,c.U9)(
z,"file was","files were")} skipped`:"no file is left";R.error({code:"nothing-checked",message:`Nothing was checked: ${G}\
.`})}(0,t.$y)($.files),$.ok=!(0,b.W)(L)}function Ce(L,A={}){return _e(L,A,async $=>{const{settings:R,report:U}=$;(0,B.rs)(
$);for(const G of(0,w.Xo)(L,R.mode))$.findings.warn(G);const J=await he($,async()=>{if((0,b.W)($))return;const G=await j(
$);return(await x[R.mode]())(G)});$.disk.close(),Ae($,J?.emptyShare??!1);const z=await he($,()=>(0,B.aS)($));return U.ok=
!(0,b.W)($),{report:U,reportPath:z}})}async function Ie(L,A){return(await Ce(L,A)).report}}),1120:((n,m,e)=>{e.d(m,{X:()=>D,
y:()=>M});var a=e(2761),d=e(4296),o=e(7099),v=e(5414),u=e(6961),h=e(2806),c=e(4985),l=e(6789),r=e(3197),s=e(9173),t=e(813);
async function i(g,p,{tree:E,findings:f}){const y=E.exact(E.placeOf(g));if(!y)return;const[O]=y.kind==="file"?await E.source.
hash([{path:y.path,algorithms:["sha256"]}]):[(0,t.B)(y.kind)];if(O&&!(0,r.a)(O))return f.error({...O,file:y.path});O?.digests.
sha256!==(0,l.o)("sha256",p)&&f.error({code:"mismatch",message:`The release's ${y.path} differs from the one in the work\
ing directory.`,hint:"Upload the list that the build wrote.",file:g})}async function b(g,p,{tree:E,keyring:f,findings:y}){
const O=E.exact(E.placeOf(g));if(!(!O||!f))try{await(0,s.E)(f,await(0,u.L6)({tree:E,path:O.path}),p)}catch(P){const S=(0,d.
hD)(P);y.error({...S,message:`The release's ${O.path}: ${S.message}`})}}const w=128;function M(g=[],p){const E=p===void 0?
void 0:(0,a.UF)((0,o.bx)(p));return E?g.length===0||g.includes(E)?[E,...g]:[...g,E]:g}async function _(g,p,E){const{tree:f,
localTree:y,findings:O,pacer:P}=E,{shown:S,origin:I,path:k}=g,T=await g.read();p.files||f.source.prepareFor?.(T.length/w);
const W=(0,h.sl)(g,p.signature,E),K=(0,c.a)(T,W,E),{keyring:q}=K,ae=await(0,u.EJ)(T,S,W,q),{text:ce,firstLine:pe,signature:me}=ae;
if(q&&!me)throw new d.HR((0,u.ad)("this list"));me?.status==="skipped"&&O.warn({...u.mI,file:S});const oe=I==="inline",N=k===
void 0?".":(0,o.yS)(f.placeOf(k)),V=re=>[N,"."].some(le=>f.exact(f.pathOf(re,le))?.kind==="file"),{entries:X,problems:ne}=await(0,v.
y)(ce,{file:S,firstLine:pe,positional:oe,isFile:V},P);for(const re of[...ae.problems,...ne])O.add(re);const se=ne.every(
re=>re.severity==="warning");return X.length===0&&se&&O.error({code:"nothing-checked",message:"The list has no entries.",
file:S}),f!==y&&(I==="working-directory"&&await i(S,T,E),me?.file&&me.origin==="working-directory"&&await b(me.file,T,K)),
{info:{path:S,origin:I,entries:X.length,notSelected:0,...me&&{signature:me}},path:k===void 0?void 0:f.placeOf(k),folder:N,
entries:X,preferred:M(p.algorithm,k),whole:se}}async function D(g,p){const{findings:E}=p,f=await(0,h.l7)(g,p);let y=!E.hasError;
if(g.signature&&f.filter(({origin:P})=>P!=="inline").length>1)throw new d.eb("signature belongs to one checksum file, bu\
t checksums-file gives several.");const O=[];for(const P of f)try{O.push(await _(P,g,p))}catch(S){E.error({file:P.shown,
...(0,d.hD)(S)}),y=!1}return{lists:O,usable:y&&O.every(({entries:P})=>P.length>0)}}}),2806:((n,m,e)=>{e.d(m,{l7:()=>i,qA:()=>r,
sl:()=>w});var a=e(4296),d=e(6419),o=e(1906),v=e(6156),u=e(8751),h=e(6961),c=e(813),l=e(9248);const r="(checksums)",s="(\
standard input)";async function t(M,_,{pacer:D,findings:g,keyring:p}){const E=await(0,u.L)(_,{tree:M,pacer:D,findings:g},
{input:"checksums-file"}),f=M.source.name,y=P=>(p?.suffixes??o.tX).some(S=>P.endsWith(S)&&E.files.has(P.slice(0,-S.length))),
O=new Map;for(const P of E.reached.keys()){const S=E.filesOf(P).sort().flatMap(I=>{const{kind:k,named:T}=E.files.get(I)??
{};if(!k||!T&&y(I))return[];const W=async()=>{if(k!=="file")throw new a.HR((0,c.B)(k));return M.source.read(I,d.$v)};return[
{shown:E.shown(I),origin:f,path:I,read:W}]});O.set(P.line,S)}return O}async function i(M,_){const{localTree:D,tree:g,findings:p}=_,
E=new Map,{checksums:f,checksumsFile:y=[],stdin:O}=M;f!==void 0&&E.set(r,b(f));const P=y.filter(I=>!O||I!=="-");if(O&&P.
length<y.length){const I=()=>(0,v.Fo)(O,d.$v);E.set(s,{shown:s,origin:"stdin",read:I})}if(P.length===0)return[...E.values()];
const S=g===D?void 0:await t(g,P,_);for(const[I,k]of await t(D,P,_)){const T=k.length>0?k:S?.get(I)??[];for(const K of T)
E.set(K.shown,K);if(T.length>0)continue;const W=D.find(D.pathOf(I));p.error({code:/[*?]/.test(I)||W?.kind==="folder"?"no\
-match":"missing",message:`No checksum file ${I} ${D.source.where}${S?` or ${g.source.where}`:""}.`,...W?.caseDiffers&&{
hint:`${W.path} differs only in letter case.`}})}return[...E.values()]}function b(M){return{shown:r,origin:"inline",read:async()=>{
if(M.length>d.$v.bytes)throw(0,d.g$)(d.$v);return Buffer.from(M.endsWith(`
`)?M:`${M}
`)}}}function w({origin:M,path:_},D,{localTree:g,tree:p,keyring:E}){if(M==="inline")return[];if(D!==void 0){const y=g.pathOf(
D),O=[g,p].find(P=>P.exact(y));if(O)return[{tree:O,path:O.exact(y)?.path??y,demanded:!0}];throw new a.HR({code:"unsigned",
message:`Its signature ${y} does not exist.`})}if(_===void 0)return[];const f=(0,h.Oc)(g,_,E);return f.length>0||p===g?f:
(0,h.Oc)(p,p.placeOf(_),E)}}),4985:((n,m,e)=>{e.d(m,{a:()=>o});var a=e(1906),d=e(7137);function o(v,u,h){return!h.keyring||
h.keyring.isRequired||u.some(({path:l})=>(0,a.aR)(l))||(0,d.yJ)(v)?h:{...h,keyring:void 0}}}),1287:((n,m,e)=>{e.d(m,{UB:()=>c,
et:()=>r,jA:()=>h});var a=e(4296),d=e(4379),o=e(7099),v=e(8194),u=e(9248);function h(s){const t=s.find(({name:i})=>i===null);
if(t&&s.some(({name:i})=>i!==null))throw new a.eb(`checksums mixes named and unnamed digests: line ${t.line} has no name\
. Use one or the other.`);return t!==void 0}function c(s,t){const i=[...t?.reached.keys()??[]],b=new Map;for(const M of s)
b.set(M.line,[...b.get(M.line)??[],M]);if(!t||i.length!==b.size)throw new a.eb(`checksums has ${(0,d.U9)(b.size,"unnamed\
 digest")}, but files has ${(0,d.U9)(i.length,"line")}. Give one digest for each line, or - to skip one.`);const w=[...b.
values()];return i.flatMap((M,_)=>{const[D,...g]=t.filesOf(M),p=t.reached.get(M)?.length===0;if(g.length>0||D===void 0&&
!p){const E=(0,d.U9)(D===void 0?0:g.length+1,"file");throw new a.eb(`With unnamed checksums, each line of files must giv\
e one file, but ${M.line} gives ${E}.`)}return D===void 0?[]:(w[_]??[]).map(E=>[D,E])})}function l(s){const t=s?.replace(
/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");return t===s?void 0:t}function r(s,t,i,b){const w=l(
t.path),M=w&&(s.exact(w)?.path??w);if(M&&(!i||i.covers(M)))return M;const[_,...D]=i?.files.keys()??[],g=_!==void 0&&b.some(
({path:E})=>l(E)===_);if(!(b.length>1&&M&&(g||s.exact(M)))){if(_!==void 0&&D.length===0)return _;if(i?.files.size!==0)throw new a.
eb(`${(0,o.bx)(t.info.path)} has a digest but no name. Let files select the one file that it is for.`)}}}),1636:((n,m,e)=>{
e.d(m,{Hz:()=>c,OD:()=>r,jN:()=>b});var a=e(7099),d=e(8194),o=e(9248);const v=16,u=8,h={"%0A":`
`,"%0D":"\r","%25":"%"};function c(w){const M=w.spellings??[w.name],_=M.flatMap(D=>[D.replace(/%(?:0A|0D|25)/gi,g=>h[g.toUpperCase()]??
g),D.replaceAll("\\","/")]);return[...new Set([...M,..._])]}function l(w,M,_,D){const g=_.spellings?.[0]??_.name;if(M.isAmbiguous?.(
_.name))return;const p=M.paths(g)[0]??".",E=D?.files.get(p);if(E?.kind)return E;const f=w.find(p,!0);if(f?.path===p)return f;
let y;const O=c(_).flatMap(P=>w.source.rewriting?.spellings(P)??P);for(const P of O)for(const S of M.paths(P)){const I=w.
find(S,!0);if(!I)continue;const k=(P===g||P===_.name)&&(0,a.p4)(I.path)===(0,a.p4)(S);if(!I.caseDiffers)return k?I:{...I,
respelt:!0};y??={...I,respelt:!0}}return y}function r(w){return w.split(/[\\/]/).filter(M=>M!==""&&M!==".")}function s(w){
let M=r(w[0]?.name??"").slice(0,-1);for(const{name:_}of w){const D=r(_??"").slice(0,-1),g=M.findIndex((p,E)=>p!==D[E]);if(g>=
0&&(M=M.slice(0,g)),M.length===0)break}return M.length}function t(w){const M=new Map;for(const _ of w){const D=(0,a.p4)(
(0,a.bx)(_));M.set(D,(M.get(D)??new Set).add(_))}return M}function*i(w,M,_,D){const g=[...D?.files.values()??[]].filter(
({kind:T})=>T),E=[...new Set([...(D?.patterns??[]).flatMap(T=>T.excludes?[]:D?.files.get(T.root)?.named?(0,a.yS)(T.root):
T.root),...g.map(({path:T})=>(0,a.yS)(T))])].slice(0,u),f=s(_);for(let T=f;T>Math.max(0,f-v);T--)for(const W of new Set(
[M.folder,".",...E]))yield{reading:"without-shared-folders",paths:q=>[(0,a.jM)(w,W,r(q).slice(T).join("/"))]};const y=T=>r(
T).at(-1)??T,O=t(_.map(({name:T})=>r(T??"").join("/"))),P=T=>(O.get((0,a.p4)(y(T)))?.size??0)>1;for(const T of new Set([
M.folder,"."]))yield{reading:"base-name",paths:K=>[(0,a.jM)(w,T,y(K))],isAmbiguous:P};if(!D)return;const S=t(g.map(({path:T})=>T)),
I=new Set(E);for(const[T,[W]]of D.reached)D.files.get(T.root)?.named||I.add(T.root).add(W?(0,a.yS)(W):T.root);const k=T=>[
...S.get((0,a.p4)(y(T)))??[]];yield{reading:"base-name",paths:T=>[...k(T).slice(0,1),...[...I].map(W=>(0,a.GG)(W,y(T)))],
isAmbiguous:T=>P(T)||(S.get((0,a.p4)(y(T)))?.size??0)>1}}async function b(w,M,_,{tree:D,pacer:g}){const{root:p}=D,E=async K=>{
const q=[];for(const ae of M)q.push(l(D,K,ae,_)),q.length%4096===0&&g.due&&await g.rest();return{reader:K,found:q}},f=K=>K!==
void 0&&K.kind!=="folder"&&K.path!==w.path,y=({found:K},q)=>{const ae=new Map;for(const{path:ce,caseDiffers:pe}of K.filter(
f)){const me=q&&_?.files.has(ce);ae.set(ce,(pe?.5:1)*(me?1.001:1))}return[...ae.values()].reduce((ce,pe)=>ce+pe,0)},O=(K,q)=>{
const ae=K.map(q);return K[ae.indexOf(Math.max(...ae))]},P=[];for(const K of new Set([w.folder,"."])){const q=w.path!==void 0&&
P.length===0?"checksum-folder":"working-directory",ae=await E({reading:q,paths:ce=>[(0,a.jM)(p,K,ce)]});if(ae.found.every(
ce=>f(ce)&&!ce.caseDiffers))return ae;P.push(ae)}let S=O(P,K=>y(K,!1));if(S.found.some(f)&&D.source.hasFolders)return S;
let I=y(S,!0);for(const K of i(p,w,M,_)){const q=await E(K),ae=y(q,!0);ae>I&&([S,I]=[q,ae])}if(I>0||!_)return S;const k=({
reader:K})=>M.filter(({name:q})=>K.paths(q??"").some(ae=>_.covers(ae))).length,T=O(P,k);if(k(T)>0)return T;const W=[...i(
p,w,M,_)].map(K=>({reader:K,found:[]}));return O([T,...W],k)}}),6703:((n,m,e)=>{e.d(m,{$w:()=>s,VN:()=>u,WZ:()=>c,YN:()=>i,
_h:()=>w,ho:()=>r,m3:()=>h,nf:()=>l,rm:()=>t,y1:()=>b});var a=e(3024),d=e.n(a),o=e(7975),v=e.n(o);const u=(0,o.promisify)(
d().close),h=(0,o.promisify)(d().copyFile),c=(0,o.promisify)(d().fsync),l=(0,o.promisify)(d().link),r=(0,o.promisify)(d().
open),s=(0,o.promisify)(d().rename),t=(0,o.promisify)(d().rm),i=(0,o.promisify)(d().symlink),b=(0,o.promisify)(d().unlink),
w=(0,o.promisify)(d().writeFile)}),3080:((n,m,e)=>{e.d(m,{JB:()=>p,ey:()=>_});var a=e(7598),d=e(3024),o=e(6760),v=e(4296),
u=e(6703),h=e(2814),c=e(866),l=e(6544);const r=511,s=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function t(f,y,O){
let P;try{typeof f=="number"?(0,d.fchmodSync)(f,y):(0,d.chmodSync)(f,y)}catch(I){if(!s.includes((0,v.CA)(I)??""))throw I;
P=(0,l.rl)(I)}if(c.H8)return;const S=(typeof f=="number"?(0,d.fstatSync)(f):(0,d.statSync)(f)).mode&4095;if(((S^y)&(P?r|
y:r))!==0)return{code:"mode-not-set",message:`${O} has mode ${S.toString(8)}, not ${y.toString(8)}: ${P??"the file syste\
m ignores modes"}.`,hint:"On such a mount, the mount\u2019s own options decide who may read and write."}}const i=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,
b=64,w=["EPERM","EACCES","EBUSY"],M=[10,20,50,100,200,400,400,800];function _(f){return f.endsWith(".tmp")&&i.test(f)}function D(f){
try{return process.kill(f,0)}catch(y){return(0,v.CA)(y)!=="ESRCH"}}function g(){let f=0;try{f=(0,d.statSync)("/proc/self\
/ns/pid").ino}catch{}const y=process.getBuiltinModule("node:os").hostname();return(0,a.hash)("sha256",`${y} ${f}`,"hex").
slice(0,8)}class p{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(y,O){this.signal=
y,this.warn=O}temporaryBeside(y){const O=(0,o.dirname)(y);this.space??=g(),this.sweep(O),this.nextName??=(0,a.randomBytes)(
6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,o.join)(O,`.sumgate-${this.space}\
-${process.pid}-${P}.tmp`)}async rename(y,O){for(let P=0;;P++)try{return await u.$w(y,O)}catch(S){if(!w.includes((0,v.CA)(
S)??""))throw S;if(P>=(this.isPatient?M.length:3))throw this.isPatient=!1,S;await new Promise(I=>setTimeout(I,M[P]))}}setMode(y,O,P){
const S=t(y,O,P);!S||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(S))}async withTemporary(y,O){const P=this.
temporaryBeside(y);try{await O(P)}catch(S){throw await u.y1(P).catch(()=>{}),S}}async fill(y,O,P,S){const I=(0,d.openSync)(
y,"wx",P);let k;try{for await(const T of typeof O=="string"?[O]:O)await k,this.signal?.throwIfAborted(),k=u._h(I,T),k.catch(
()=>{});await k,P!==void 0&&S!==void 0&&this.setMode(I,P,S),await u.WZ(I)}finally{await k?.catch(()=>{}),(0,d.closeSync)(
I)}}async write(y){const[O,...P]=y;if(!O)return this.signal?.throwIfAborted();try{const S=E(O.path,O.shown);this.swept.has(
(0,o.dirname)(O.path))||(0,h.w)((0,o.dirname)(O.path)),await this.withTemporary(O.path,async I=>{await this.fill(I,O.data,
S,O.shown),await this.write(P),await this.rename(I,O.path)})}catch(S){throw this.signal?.throwIfAborted(),(0,l.EU)(`writ\
e ${O.shown}`,S)}}sweep(y){if(!this.swept.has(y)){this.swept.add(y);try{for(const O of(0,d.readdirSync)(y)){const[,P,S]=i.
exec(O)??[];P===this.space&&!D(Number(S))&&(0,d.rmSync)((0,o.join)(y,O))}}catch{}}}}function E(f,y){try{const P=(0,d.statSync)(
f,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&r}catch(P){if((0,l.Md)(P))return;throw P}const O=`Cannot\
 write ${y}: a folder or a special file has that name.`;throw new v.HR({code:"unwritable",message:O})}}),3286:((n,m,e)=>{
e.d(m,{H:()=>c});var a=e(3024),d=e.n(a),o=e(662),v=e(276);const u=256,h=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function c(l){if((0,v.Nn)(l).end!=="file")return!1;try{const{fd:r,stats:s}=(0,o.Tq)(l);try{const t=Buffer.alloc(u),i=t.toString(
"latin1",0,(0,a.readSync)(r,t));return h.test(s.size>u?`${i}\u2026`:i)}finally{(0,a.closeSync)(r)}}catch{return!1}}}),2814:((n,m,e)=>{
e.d(m,{b:()=>r,w:()=>l});var a=e(3024),d=e.n(a),o=e(6760),v=e.n(o),u=e(4296),h=e(6703),c=e(866);function l(s,t){const i=[];
for(let b=s;!(0,a.existsSync)(b)&&b!==(0,o.dirname)(b);b=(0,o.dirname)(b))i.unshift(b);for(const b of i){try{(0,a.mkdirSync)(
b)}catch(w){if((0,u.CA)(w)==="EEXIST"&&(0,a.statSync)(b).isDirectory())continue;throw w}t?.(b)}}async function r(s){const t=await h.
ho(s,c.H8?"r+":"r");try{await h.WZ(t)}finally{await h.VN(t)}}}),662:((n,m,e)=>{e.d(m,{Tq:()=>u,gZ:()=>c,jr:()=>h,zO:()=>r});
var a=e(3024),d=e.n(a),o=e(4296);const v=a.constants.O_RDONLY|(a.constants.O_NONBLOCK??0);function u(s){const t=(0,a.openSync)(
s,v);try{const i=(0,a.fstatSync)(t);if(i.isFile())return{fd:t,stats:i};throw new o.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(i){throw(0,a.closeSync)(t),i}}function h({fd:s,stats:t},i){const b=(0,a.fstatSync)(s);if(!(i===t.
size&&b.size===t.size&&b.mtimeMs===t.mtimeMs&&(b.ctimeMs===t.ctimeMs||b.nlink!==t.nlink&&b.nlink>0)))throw new o.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*c(s,t){let i=0;for(;i<=s.stats.size;){const b=(0,a.readSync)(s.fd,t,0,t.length,i);if(b===
0)break;i+=b,yield t.subarray(0,b)}h(s,i)}function l(s,t,i){return new Promise((b,w)=>{(0,a.read)(s,t,0,t.length,i,(M,_)=>M?
w(M):b(t.subarray(0,_)))})}async function*r(s,t,i){const b=u(s);let w=0,M=l(b.fd,t(),0);try{for(;;){const _=await M;if(i.
throwIfAborted(),w+=_.length,_.length===0||w>b.stats.size)break;M=l(b.fd,t(),w),M.catch(()=>{}),yield _}h(b,w)}finally{await M.
catch(()=>{}),(0,a.closeSync)(b.fd)}}}),276:((n,m,e)=>{e.d(m,{DQ:()=>l,L4:()=>h,Ms:()=>u,Nn:()=>c});var a=e(3024),d=e.n(
a),o=e(4296),v=e(6544);const u="No such path.";function h(r,s=!1){return{isLink:s,end:r.isFile()?"file":r.isDirectory()?
"dir":"other"}}function c(r){let s=!1;try{const t=(0,a.lstatSync)(r);return s=t.isSymbolicLink(),h(s?(0,a.statSync)(r):t,
s)}catch(t){return(0,v.Md)(t)||(0,o.CA)(t)==="ELOOP"?{isLink:s,end:"nothing"}:{isLink:s,end:"unknown",cause:(0,v.rl)(t)}}}
function l(r,s,t=!1){const{isLink:i,end:b}=s;if(b==="unknown")return`Cannot be examined: ${s.cause}.`;if(r==="not-path")
return b==="nothing"?"":"Path exists.";if(b==="nothing")return r==="link"&&i?t?"":"Bad link.":u;switch(r){case"path":return"";case"\
file":return b==="file"?"":"Not a file.";case"not-file":return b==="file"?"Is a file.":"";case"dir":return b==="dir"?"":
"Not a directory.";case"not-dir":return b==="dir"?"Is a directory.":"";case"link":return i?"":"Not a link.";case"not-lin\
k":return i?"Is a link.":""}}}),7099:((n,m,e)=>{e.d(m,{$y:()=>k,EZ:()=>w,FC:()=>S,GG:()=>g,Gz:()=>y,H8:()=>u.H8,Iw:()=>s,
MT:()=>P,W_:()=>M,_K:()=>f,bx:()=>E,fN:()=>c,jM:()=>t,oi:()=>b,p4:()=>D,sq:()=>u.sq,v9:()=>O,yS:()=>p});var a=e(3024),d=e.
n(a),o=e(6760),v=e.n(o),u=e(866),h=e(9112);const c=4096,l=32,r=u.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:/^$|^[./]|\/[./]|\/$/;function s(T,W,K){
if(!r.test(K)&&!W.endsWith(".."))return g(W,K);if(u.H8)return i(T,(0,u.Ll)(T,(0,u.Nw)(W),K))||".";const ae=/(?:^|\/)\.\.(?:\/|$)/.
test(K)&&K.length<=c?_(T,(0,o.resolve)(T,W),K):(0,o.resolve)(T,W,K);return(0,u.Tq)(T,ae)||"."}function t(T,W,K){return s(
T,W,(0,u.Nw)(K))}function i(T,W){const K=(0,u.Tq)(T,W);if(W.length>c||!(f(K)||K.includes("~")))return K;const[q,ae]=[(0,h.
nB)((0,u.Ll)(T)),(0,h.nB)(W)],ce=(0,u.Tq)(q,ae),pe=(0,u.I5)(ce);if(!pe)return ce;const[me,oe]=[(0,h.ep)(pe),(0,h.ep)(T)],
N=(0,u.Tq)(oe,(0,u.Ll)(me,`./${ae.slice(pe.length)}`));return(0,u.Tq)(q,oe)===""&&!f((0,u.Tq)(me,oe))||!f(N)?N:ce}function b(T){
return T.endsWith("..")&&E(T)===".."}function w(T,W){return(u.H8?(0,h.nB)((0,u.Ll)(T)):T).split("/").slice(-W.split("/").
length)}function M(T,W){const K=(0,h.ep)(W),q=(0,u.Tq)((0,h.ep)(T),K);return f(q)?K:(0,o.resolve)(T,(0,u.Nw)(q))}function _(T,W,K){
let q=(0,o.isAbsolute)(K)?o.sep:W,ae=0;for(const ce of K.split("/")){const pe=(0,o.resolve)(q,ce),me=ce===".."&&++ae<=l&&
(0,a.existsSync)(q)&&(0,o.dirname)((0,h.ep)(q));q=me&&me!==(0,h.ep)(pe)?M(T,me):pe}return q}function D(T){return T.length>
c?T:T.normalize("NFC")}function g(T,W){return T==="."?W:T.endsWith("/")?T+W:`${T}/${W}`}function p(T){const W=T.lastIndexOf(
"/");return W<0?".":T.slice(0,Math.max(W,u.H8?(0,u.I5)(T).length:1))}function E(T){return T.slice(T.lastIndexOf("/")+1)}
function f(T){return T===".."||T.startsWith("../")||(0,o.isAbsolute)(T)}function y(T,W){if(W===T)return"";if(T===".")return f(
W)?void 0:W;const K=g(T,"");if(!W.startsWith(K))return;const q=W.slice(K.length);return f(q)?void 0:q}function O(T,W){return!f(
u.H8?i(T,(0,u.Ll)(W)):(0,u.Tq)(T,W))}function P(T){const W=(0,o.resolve)((0,u.JW)(T));return W.endsWith(o.sep)?W:W+o.sep}
function S(T,W){return W.startsWith(".")||(0,o.isAbsolute)(W)?(0,o.resolve)(T,W):T+W}const I=/[\ud800-\udfff]/;function k(T){
if(!T.some(K=>I.test(K.path)))return T.sort((K,q)=>K.path<q.path?-1:K.path>q.path?1:0);const W=T.map(K=>({item:K,path:Buffer.
from(K.path).toString("latin1")}));return k(W).forEach(({item:K},q)=>T[q]=K),T}}),866:((n,m,e)=>{e.d(m,{H8:()=>o,I5:()=>l,
JW:()=>c,Ll:()=>s,Nw:()=>r,Tq:()=>t,sq:()=>h});var a=e(6760),d=e.n(a);const o=a.sep==="\\",v=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
u=o?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function h(i){return o?i.replaceAll("\\","/"):i}function c(i){return o?
h(i).replace(v,(b,w)=>w?`${w}/`:"//"):i}function l(i){return u.exec(i)?.[0]??""}function r(i){return o&&/^[a-z]:(?![\\/])/i.
test(i)?`./${i}`:i}function s(...i){if(!o)return(0,a.resolve)(...i);const b=c((0,a.resolve)(...i.map(c))),w=l(b);return(w.
startsWith("/")?w.toLowerCase():w.toUpperCase())+b.slice(w.length)}function t(i,b){if(!o)return(0,a.relative)(i,b);const[
w,M]=[s(i),s(b)],_=l(M);if(l(w)!==_)return M;const D=O=>O.slice(_.length).split("/").filter(Boolean),[g,p]=[D(w),D(M)],E=g.
findIndex((O,P)=>O.toLowerCase()!==p[P]?.toLowerCase()),f=E<0?g.length:E,y=[...g.slice(f).fill(".."),...p.slice(f)].join(
"/");return l(y)?`./${y}`:y}}),9112:((n,m,e)=>{e.d(m,{Dl:()=>t,SD:()=>i,TR:()=>b,Ye:()=>c,ep:()=>l,nB:()=>M});var a=e(3024),
d=e.n(a),o=e(6760),v=e.n(o),u=e(866);const h=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function c(_){try{return a.realpathSync.
native(_)}catch{return(0,a.realpathSync)(_)}}function l(_){try{return c(_)}catch{return _===(0,o.dirname)(_)?_:(0,o.join)(
l((0,o.dirname)(_)),(0,o.basename)(_))}}function r(_){try{const{dev:D,ino:g}=(0,a.lstatSync)(_,{bigint:!0});return g===0n?
void 0:`${D}:${g}`}catch{return}}function s(_){return(0,o.join)(l((0,o.dirname)(_)),(0,o.basename)(_))}function t(_,D){const g=r(
_);return g!==void 0&&g===r(D)||s(_)===s(D)}function i(_,D){return t(_,D)||t(_,l(D))}function b(_,D){const g=E=>(0,o.basename)(
E).normalize().toLowerCase(),p=E=>l((0,o.dirname)(E));return g(_)!==g(D)||!t(p(_),p(D))?!1:t(_,D)||r(_)===void 0}function w(_,D){
const g=r(_+D);if(g===void 0)return D;const p=f=>r(_+f)===g,E=(0,o.basename)(l(_+D));if(!h.test(E)&&p(E))return E;try{const f=(0,a.
readdirSync)(_);return f.some(O=>O.toLowerCase()===D.toLowerCase())?D:f.find(p)??D}catch{return D}}function M(_){if(!_.includes(
"~"))return _;let D=(0,u.I5)(_);for(const g of _.slice(D.length).split("/"))D+=`${h.test(g)?w(D,g):g}/`;return D.slice(0,
-1)}}),6544:((n,m,e)=>{e.d(m,{EU:()=>i,Gd:()=>t,Md:()=>l,kN:()=>u,lV:()=>v,rl:()=>c,uo:()=>h});var a=e(4296),d=e(866);const o={
EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path i\
s not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name \
is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process ma\
y write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:d.H8?"another process \
has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},v={code:"missing",message:"\
No such file."},u={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be de\
coded are shown as \uFFFD."},h={...u,message:"The name of this folder or link is not valid UTF-8."};function c(b){const w=(0,a.
CA)(b)??"";return Object.hasOwn(o,w)?`${o[w]} (${w})`:(0,a.gJ)(b)}function l(b){const w=(0,a.CA)(b);return w==="ENOENT"||
w==="ENOTDIR"||w==="ENAMETOOLONG"}function r(b){if(typeof b?.syscall!="string")throw b}function s(b){const{code:w,syscall:M}=b;
return w==="EBUSY"?{hint:"End the process that holds it, or wait for it."}:!d.H8||w!=="EPERM"||M!=="rename"?{}:{hint:"An\
other process has it open or locked, or it is read-only."}}function t(b){return b instanceof a.HR?b.finding:(r(b),(0,a.CA)(
b)==="ENOENT"?v:{code:"unreadable",message:`Cannot be read: ${c(b)}.`,...s(b)})}function i(b,w){if(w instanceof a.HR)return w;
r(w);const M=`Cannot ${b}: ${c(w)}.`;return new a.HR({code:"unwritable",message:M,...s(w)})}}),7876:((n,m,e)=>{e.d(m,{g:()=>c,
j:()=>h});var a=e(4573),d=e.n(a),o=e(4296);const v=8192;function u(l){if(l[0]===255&&l[1]===254)return"le";if(l[0]===254&&
l[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(l.toString("latin1",0,v));return r?r.index%2===0?"le":"be":void 0}function h(l){
const r=l.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const i="The file is in UTF-32. Save it as UTF-8.";throw new o.
HR({code:"not-a-checksum-file",message:i})}const s=u(l);let t=l;if(s){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(l.toString(
"latin1"))){const M="The file is partly in UTF-16 and partly not, or it is binary data.",_="In Windows PowerShell, >> ap\
pends UTF-16. Use Add-Content -Encoding utf8.";throw new o.HR({code:"not-a-checksum-file",message:M,hint:_})}const i=Buffer.
from(l.subarray(0,l.length-l.length%2)),b=(s==="be"?i.swap16():i).toString("utf16le"),w=l.length%2===1&&l.at(-1)!==10;t=
Buffer.from(w?`${b}\uFFFD`:b)}return t.toString("hex",0,3)==="efbbbf"?t.subarray(3):t}function c(l){if((0,a.isUtf8)(l))return l.
toString();const r=new TextDecoder("windows-1252"),s=[];for(let t=0;t<l.length;){const i=l.indexOf(10,t)+1||l.length,b=l.
subarray(t,i);s.push((0,a.isUtf8)(b)?b.toString():r.decode(b,{stream:!0})),t=i}return s.join("")}}),7972:((n,m,e)=>{e.d(
m,{$:()=>u,_:()=>v});var a=e(9618),d=e(7068);const o=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,v={digest:""},u=(h,c)=>{
const l=h.text.trimEnd();if(l==="-"&&c.origin.positional)return c.add(h.number,d.Wo,v);const[,r,s]=o.exec(l)??[];if(r&&s&&
(0,a.LP)(r)&&!c.isFile(r))return c.add(h.number,d.Wo,(0,a.rP)(s,r));if(c.isFile(h.text.slice(l.length+2)))return!1;const t=l.
split(/[ \t]+/,9),i=t.map(w=>(0,a.rP)(w)),b=w=>typeof w!="string"&&(t.length===1||w.algorithm!==void 0);if(t.length>8||!i.
every(b))return!1;for(const w of i)c.add(h.number,d.Wo,w);return!0}}),1370:((n,m,e)=>{e.d(m,{P:()=>h,_:()=>u});var a=e(4296),
d=e(4379),o=e(9618),v=e(6638);function u(c){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(c.slice(0,4096))}const h=(c,l)=>{
if(!/^[{[]/.test(c.text)||!u(l.text.slice(c.offset,c.offset+4096)))return!1;const r=l.takeRest(c);let s;try{s=(0,v.U)(r)}catch(t){
return l.malformed(c.number,(0,a.gJ)(t))}for(const{key:t,value:i,lineOffset:b}of s){const w=typeof i=="string"?(0,o.rP)(
i.trim()):`The value of "${(0,d.ml)(t)}" is not a digest in quotes.`;l.add(c.number+b,{name:t},w)}return!0}}),9618:((n,m,e)=>{
e.d(m,{$R:()=>g,LP:()=>r,Om:()=>l,XN:()=>D,g_:()=>p,pQ:()=>E,qO:()=>s,qv:()=>c,rP:()=>M,yw:()=>_});var a=e(2761),d=e(4379);
const o=/^[0-9a-f]+$/i,v=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,u=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i,h=/^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function c(f){return o.test(f)}function l(f){return f.match(/[^0-9a-f]/giu)?.length??0}function r(f){return(0,a.jg)(f)!==
void 0||h.test(f)}function s(f){return`The algorithm ${(0,d.ml)(f)} is not supported. sumgate has ${a.TM.join(", ")}.`}function t(f){
const y=O=>Math.abs(a.qY[O].digits-f);return a.TM.reduce((O,P)=>y(P)<y(O)?P:O)}function i(f,y){const O=Buffer.from(f,"ba\
se64"),P=O.toString("base64");return(f===P||f===P.replace(/=+$/,""))&&O.length*2===a.qY[y].digits?O.toString("hex"):void 0}
function b(f,y){if(f==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(f))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const O=/[^0-9a-f]/iu.exec(f);if(O)return`The digest has "${O[0]}\
" at position ${O.index+1}, which is not a hex digit.`;const{title:P,digits:S}=a.qY[y??t(f.length)];return`The digest ha\
s ${f.length} digits; ${P} has ${S}.`}function w(f,y){const O=(0,a.jg)(y);if(!O)return s(y);if(f.length===a.qY[O].digits&&
c(f))return{digest:f.toLowerCase(),algorithm:O};const P=c(f)?void 0:i(f,O);return P?{digest:P,algorithm:O}:b(f,O)}function M(f,y){
if(y===void 0&&(0,a.BY)(f.length)&&c(f))return{digest:f.toLowerCase()};const[,O,P]=v.exec(f)??u.exec(f)??[];return O!==void 0&&
P!==void 0&&r(O)?y===void 0||(0,a.jg)(y)===(0,a.jg)(O)?w(P,O):`The digest is marked both ${(0,d.ml)(y)} and ${O}.`:y===void 0?
b(f,void 0):w(f,y)}function _(f){return/[0-9a-f]{16}/i.test(f)||/^[0-9a-z]{30,}$/i.test(f)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(f)&&r(f.split(/[-:]/)[0]??"")}function D(f){return f.split(/\s+/).some(_)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(f)||/[a-z0-9+/]{21}=/i.test(f)}function g(f,y){const O=f.length+1+y.length;return O>8&&(0,a.BY)(O)&&c(f)&&c(y)}const p="\
The digest has a space in place of one of its digits.";function E({digest:f,algorithm:y},O){if(y)return y;for(const P of O)
if(a.qY[P].digits===f.length)return P;return(0,a.kM)(f.length)[0]}}),7068:((n,m,e)=>{e.d(m,{E6:()=>v,OS:()=>d,Wo:()=>a,oo:()=>u});
const a={name:null};function d(h){const c=h.trim();return c===h?{name:c}:{name:c||h,spellings:[...new Set([h,h.trimStart(),
c])]}}const o={"\\":"\\",n:`
`,r:"\r"};function v(h){let c=!0;const l=h.replace(/\\(.?)/gs,(r,s)=>(c&&=Object.hasOwn(o,s),o[s]??""));return c?l:void 0}
const u="The line starts with a backslash, but its name has an unknown escape."}),8106:((n,m,e)=>{e.d(m,{Go:()=>l,NS:()=>c,
Vj:()=>r,_6:()=>h});var a=e(9618);const d=8192,o=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,v="The download prob\
ably failed. With curl, pass --fail and --location.";function u(t,i){return{code:"not-a-checksum-file",message:t,hint:i}}
function h(t){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(t)}function c(t){
return t.startsWith("version https://git-lfs.github.com/spec/")}function l(t){const i=t.slice(0,d);if(o.test(i))return!1;
const b=i.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return i.includes("\0")||b>1&&b>i.length/25}function r(t){
const i=t.slice(0,d).trimStart();if(l(t))return u("This is binary data, not a checksum file.","Are the file and its chec\
ksum file swapped?");const b=/^\{/.test(i)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(i)&&!s(i);if(h(i)||/^<(?:\?xml|Error>)/.
test(i)||b)return u("This is a web page or an error response, not a checksum file.",v);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(i))return u("This is a web page\u2019s error text, not a checksum file.",v);if(c(i))return u("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
i))return u("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function s(t){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(t)&&(0,a.XN)(t.replaceAll('"'," "))}}),6638:((n,m,e)=>{
e.d(m,{U:()=>h});var a=e(4296),d=e(4379),o=e(6978);function v(c,l){let r=l+1;for(;c[r]!=='"';)r+=c[r]==="\\"?2:1;return r+
1}function u(c,l){let r=0;for(let s=l;;s++){const t=c[s];if(t==='"')s=v(c,s)-1;else if(t==="{"||t==="[")r++;else{if(r===
0&&(t===","||t==="}"))return s;(t==="}"||t==="]")&&r--}}}function h(c){try{JSON.parse(c.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,d.ml)((0,a.gJ)(t),160)}.`,{cause:t})}if(!c.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const l=[];let r=0,s=0;for(let t=c.indexOf('"');t>=0;){const i=v(
c,t),b=c.indexOf(":",i)+1,w=u(c,b);r+=(0,o.aq)(c,s,t),s=t;const M=JSON.parse(c.slice(t,i));l.push({key:M,value:JSON.parse(
c.slice(b,w)),lineOffset:r}),t=c.indexOf('"',w)}return l}}),415:((n,m,e)=>{e.d(m,{By:()=>D,IN:()=>i,zw:()=>w});var a=e(4296),
d=e(7099),o=e(2761),v=e(4379),u=e(1370),h=e(9618),c=e(8106),l=e(6638),r=e(6978),s=e(7863);const t=["filename","size","bu\
ilddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function i(g){return t.includes(g.
toLowerCase())||(0,h.LP)(g)}function b(g){return(0,o.jg)(g)?g.toLowerCase():g.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,p=>p.
toLowerCase())}function w(g,p){const E=(0,d.$y)(g.map(([f,y])=>({path:f,value:y})));return p==="json"?(0,s.o$)(E.map(({path:f,
value:y})=>[b(f),y])):E.map(({path:f,value:y})=>`${f}=${y}
`).join("")}function M(g){const{text:p,origin:E}=g,f=E.firstLine??1;if((0,u._)(p))try{return(0,l.U)(p).map(O=>({...O,line:f+
O.lineOffset}))}catch(O){return g.malformed(f,(0,a.gJ)(O)),[]}const y=[];for(let O=g.take();O;O=g.take()){if(O.text.startsWith(
"#"))continue;const P=O.text.indexOf("="),S=O.text.slice(0,P).trim();P>0?y.push({key:S,value:O.text.slice(P+1),line:O.number}):
g.malformed(O.number,`Not a Key=Value line: ${(0,v.ml)(O.text)}`)}return y}function _({key:g,value:p,line:E},f,y){const O=g.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(O)||(0,h.LP)(g)))return;if(typeof p!="string"&&typeof p!=
"number")return`${g} is not text.`;const S=String(p).trim(),I=(k,T)=>{if(k&&k.value!==T){const W=`${g} is given twice, w\
ith different values.`;y.report({severity:"error",code:"conflict",message:W,line:E})}return{value:T,line:E}};if(O==="fil\
ename")f.filename=I(f.filename,String(p));else if(O==="size"){if(!/^\d{1,15}$/.test(S))return`${g} is not a whole number\
 of bytes.`;f.size=I(f.size,Number(S)),f.lowersCapitals=typeof p=="string"&&(0,u._)(y.text)}else if(O==="pgpsignature"){
if(S==="")return`${g} is empty.`;f.signature=I(f.signature,S)}else{const k=(0,o.jg)(g)?(0,h.rP)(S,g):(0,h.qO)(g);if(typeof k==
"string")return`${g}: ${k}`;f.digests.push({...k,name:null,line:E})}}function D(g,p){const E={digests:[],lowersCapitals:!1,
problems:[]},f=/"(?:size|filename)"/i.test(g)?void 0:(0,c.Vj)(g);if(f)return{...E,problems:[{severity:"error",...f,file:p.
file}]};(0,r.Ak)(g,p);const y=new r.Lp(g,p);for(const O of M(y)){const P=_(O,E,y);P&&y.malformed(O.line,P)}return{...E,problems:y.
allProblems()}}}),5414:((n,m,e)=>{e.d(m,{y:()=>pt});var a=e(2761),d=e(4379),o=e(9618);const v=/^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i,
u=/^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i,h=/^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function c(C){const{length:x}=[...C.slice(0,20)];return x>=7&&x<=9&&(0,o.Om)(C)<=1}function l(C){const x=C.trim().split(
/\s+/);return[x[0]??"",x.at(-1)??""]}function r(C){return[C.slice(0,C.length-l(C)[1].length).trimEnd().replace(/:$/,""),
C.slice(0,Math.max(C.lastIndexOf(":"),0))]}function s(C,x){const B=C.text.trimEnd();if(B[0]!=="#"&&B[0]!==";")return!1;const F=/^.([0-9a-f]{7,127})(?:\s|$)/i.
exec(B)?.[1]?.length??0;if((0,a.BY)(F+1)||r(B).some(H=>H.length>1&&x.isFile(H)))return!1;const[Y,j]=l(B);if(/^.[^\s#;]/.
test(Y)&&Y!==j&&!B.includes("=")&&typeof(0,o.rP)(j)!="string"&&!(0,o.yw)(Y)){const H=`Taken as a comment, since no file \
has this name: ${(0,d.ml)(B)}`;x.report({severity:"warning",code:"ignored-line",message:H,line:C.number})}return!0}function t({
text:C}){const x=C.replace(/^\\/,""),B=l(x),F=[...B,...x.split(/\s+/)].find(o.yw)??B.find(c),Y=F===void 0?void 0:(0,o.rP)(
F);return typeof Y=="string"?Y:`Not an entry in any known form: ${(0,d.ml)(C.trim(),160)}`}function i(C){const[x,B]=C.entries;
return!x?.name?.includes(" ")||!h.test(x.digest)||C.isFile(x.name)?[]:!B||B.digest.length===8?[]:(C.entries.shift(),[{text:`${x.
name} ${x.digest}`,number:x.line,indent:0,offset:0}])}function b(C,x){const B=[...C,...i(x)];if(B.length===0)return;const{
entries:F}=x,Y=F.some(ie=>ie.digest.length===8),j=ie=>x.isFile(ie)&&F.every(H=>H.name!==ie&&H.name!==null);for(const ie of B){
const H=ie.text.trim(),[ue]=l(H);if([H,H.slice(ue.length).trim().replace(/^\*/,""),...r(H)].some(j)||u.test(H))x.malformed(
ie.number,`A name without a whole digest: ${(0,d.ml)(H,160)}`);else if(F.length===0||v.test(H)||Y&&l(H).some(he=>(0,o.qv)(
he)||c(he)))x.malformed(ie.number,t(ie));else{const he=`Taken as a title, not an entry: ${(0,d.ml)(H)}`;x.report({severity:"\
warning",code:"ignored-line",message:he,line:ie.number})}}}var w=e(7972),M=e(7068);const _=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
function D(C){const x=Math.max(C.lastIndexOf(") ="),C.lastIndexOf(")="));if(!(x<0))return{nameEnd:x,digest:C.slice(C.indexOf(
"=",x)+1).trim()}}const g=({text:C,number:x},B)=>{const F=_.exec(C),Y=F&&D(C);if(!F||!Y)return!1;const[j,ie,H,ue]=F;if(H&&
(0,o.qv)(H)&&!(0,o.LP)(H)&&ue)return!1;const _e=C.slice(j.length,Y.nameEnd),he=ie?(0,M.E6)(_e):_e;if(he===void 0)return B.
malformed(x,M.oo);const Ae=(0,o.rP)(Y.digest,H),Ce=he==="-"||he==="stdin"&&!ue;return!H&&!Ce||H&&!(0,a.jg)(H)&&!(0,o.LP)(
H)&&!(0,o.qv)(Y.digest)?!1:B.add(x,Ce?M.Wo:{name:he},Ae)},p=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,E=/^CertUtil ?:/i,
f=/^\w{3,6} hash of (file )?(.+)$/s,y=5;function O(C){const x=C.trim().split(" "),B=new Set;for(let j=0;j<Math.min(x.length,
y+1);j++)for(const ie of[x.length,x.length-1]){const H=x.slice(j,ie).join(" ");H&&B.add(H),H.length>1&&H.endsWith(")")&&
B.add(H.slice(0,-1))}const F=x.findLast(j=>/[.\\/]/.test(j))??x.at(-1)??"",Y=F.includes("(")?F:F.replace(/\)$/,"");return{
name:Y,spellings:[...B.add(Y)]}}function P(C,x){const[,B,F]=f.exec(C)??[];return F===void 0?O(x):B?{name:F,spellings:[B+
F,F]}:{name:F}}const S=(C,x)=>{if(E.test(C.text))return x.malformed(C.number,"A message from certutil without a digest a\
bove it.");const B=C.text.trimEnd();if(!B.endsWith(":")&&!B.endsWith("\uFF1A"))return!1;const F=B.slice(0,-1).trimEnd(),
Y=p.exec(F),j=E.test(x.peek(1)?.text??""),ie=x.peek();if(!Y||!ie||!(j||f.test(F)))return!1;const H=ie.text.replace(/\s/g,
"");if(!j&&typeof(0,o.rP)(H)=="string")return!1;x.take(),j&&x.take();const ue=P(F,F.slice(Y.index+Y[0].length));return x.
add(ie.number,ue,(0,o.rP)(H,Y[0]))};var I=e(4296);const k=["path","filepath","relativepath","fullname","filename","file",
"files","assetname","asset","artifact","artefact","name"],T=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,W=/file|hash|digest|checksum|sum$|value|hex/g;
function K(C,x){const B=C.split(x).map(j=>j.toLowerCase().replace(/[^a-z0-9]/g,"")),F=k.map(j=>B.indexOf(j)).find(j=>j>=
0),Y=B.flatMap((j,ie)=>{const H=j.replace(W,"");return H===""?/hash|digest|sum/.test(j)?[{index:ie}]:[]:H==="crc"?[{index:ie,
tag:"crc32"}]:(0,o.LP)(H)?[{index:ie,tag:H}]:[]});if(!(F===void 0||Y.length===0))return{count:B.length,file:F,digests:Y,
size:B.findIndex(j=>T.test(j)),algorithm:B.findIndex(j=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(j))}}function q(C,x){const[
B="",...F]=C.map(j=>j.trim());if(!B.startsWith("#"))return B===""&&F.every(j=>j==="");const Y=j=>(0,o.yw)(j)||/^#?[0-9a-f]{7,8}$/i.
test(j);return/^#\s/.test(B)&&!x.isFile(B)||!(Y(B)||F.some(Y))}function ae(C,x,B){const F=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.
test(C)?C.replace(/\D/g,""):C.replace(/[.,]00?$/,"");if(/^\d{1,15}$/.test(F))return{size:Number(F)};const Y=`The size "${(0,d.
ml)(C)}" is not a number of bytes, and was not checked.`;return C&&B.report({severity:"warning",code:"ignored-line",message:Y,
line:x}),{}}function ce(C,x,B,F){if(C.some(H=>H.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(H))&&F.malformed(x,"A quoted cell runs on over lines that hold a digest. Is\
 a quote unpaired?"),q(C,F))return;if(C.slice(B.count).some(H=>H.trim())){F.malformed(x,"The row has more cells than the\
 header. Quote a name with commas.");return}const Y=H=>C[H]?.trim()??"",j=ae(Y(B.size),x,F),ie=B.digests.filter(({index:H})=>Y(
H));for(const{index:H,tag:ue}of ie.length>0?ie:B.digests.slice(0,1)){const _e=(0,o.rP)(Y(H),ue??(Y(B.algorithm)||void 0));
F.add(x,(0,M.OS)(C[B.file]??""),_e,j)}}async function pe(C,x,B,F){const{parse:Y}=await e.e(829).then(e.bind(e,5175)),j=F.
takeRest(C).replace(/\r\n?/g,`
`);let ie=0;try{Y(j,{delimiter:x,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(H,{lines:ue})=>{const _e=C.number+ie;return(!(ie===0||K(H.join(`
`),`
`)?.count===B.count)||H.some(o.XN))&&ce(H,_e,B,F),ie=ue,null}})}catch(H){if(!String(H.code).includes("CSV_"))throw H;const ue=(0,d.
ml)((0,I.gJ)(H).split(":")[0]??"").toLowerCase();F.malformed(C.number+ie,`The table cannot be read from here on: ${ue}.`)}
return!0}const me=(C,x)=>{if(/^"?sep=[,;\t]"?\s*$/.test(C.text))return!0;if(C.text.length>4096)return!1;for(const B of["\
,",";","	"]){const F=x.text.slice(C.offset,C.offset+C.indent+C.text.length),Y=C.text.includes(B)&&K(F,B);if(Y)return pe(
C,B,Y,x)}return!1},oe=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,N=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,V=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
X=new WeakMap;function ne(C){if(/^(?:files|md5sum)$/i.test(C))return"md5";const x=C.replace(/^checksums-/i,"");return x!==
C||(0,o.LP)(x)?x:void 0}function se({text:C,number:x},B,F){const Y=ne(B),[,j,ie,H]=N.exec(C.trimEnd())??[];if(Y===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(C)&&F.malformed(x,`An entry under ${B}, which is no checksum field.`);else if(j===void 0||H===
void 0)F.malformed(x,`A line under ${B} needs a digest, a size and a name.`);else{const ue=H.split(" "),_e=/^files$/i.test(
B)&&ue.length===3?ue[2]:H;F.add(x,{name:_e},(0,o.rP)(j,Y),{size:Number(ie)})}}const re=(C,x)=>{const[B,F]=oe.exec(C.text)??
[];if(B===void 0||F===void 0||(X.has(x)||X.set(x,V.test(x.text)),!X.get(x)))return!1;const Y=C.text.slice(B.length).trim();
if(!/[\s./]/.test(Y)&&(0,o.yw)(Y)&&!/(?:^|-)commit$/i.test(F))return!1;Y&&ne(F)&&x.malformed(C.number,`${F} has text on \
its own line.`);const ie=H=>H.indent>C.indent;for(let H=x.takeIf(ie);H;H=x.takeIf(ie))se(H,F,x);return!0},le=new Uint8Array(
128).map((C,x)=>+!/[0-9a-f]/.test(String.fromCharCode(x))),ge=/^(\\?)(\S+)[ \t](.+)$/s;function Oe({text:C,number:x},B){
const F=C.indexOf(" ");if(F<32||!(0,a.BY)(F)||C[F+1]!==" ")return!1;let Y=0;for(let ie=0;ie<F;ie++)Y|=le[C.charCodeAt(ie)]??
1;const j=C.slice(F+2);return Y||!j||j==="-"||j[0]==="*"||j.length!==j.trim().length?!1:B.add(x,{name:j},{digest:C.slice(
0,F)})}function we(C){const x=C[0];if(x===" "||x==="*"){const Y=C.slice(1),{name:j,spellings:ie}=(0,M.OS)(Y);return x===
" "&&j.startsWith("*")&&j.length>1?{name:j,spellings:[...ie??[j],j.slice(1)]}:{name:j,spellings:ie}}const{name:B,spellings:F}=(0,M.
OS)(C);return B.length>1&&(x==="U"||x==="?")?{name:B,spellings:[...F??[B],B.slice(1)]}:{name:B,spellings:F}}function Ee(C,x){
const B=(0,o.rP)(C.trimEnd().split(/[ \t]/).at(-1)??"");return typeof B=="string"?!1:B.digest.length===8?/\.sfv$/i.test(
x.origin.file):!/^[ *]/.test(C)}const Pe=({text:C,number:x},B)=>{const[,F,Y,j]=ge.exec(C)??[];if(Y===void 0||j===void 0)
return!1;const ie=(0,o.rP)(Y);if(typeof ie=="string"||Y.length===8&&Ee(j,B))return!1;if((0,o.$R)(Y,/^\S*/.exec(j)?.[0]??
""))return B.malformed(x,o.g_);if(j.startsWith("^"))return B.malformed(x,"The ^ mark is shasum\u2019s bits mode, which is not\
 supported.");const H=F&&!B.zeroTerminated?(0,M.E6)(j):j;if(H===void 0)return B.malformed(x,M.oo);const ue=we(H),_e=ue.name===
"-"&&!ue.spellings?.some(he=>he!=="-"&&B.isFile(he));return B.add(x,_e?M.Wo:ue,ie)},Te=/^([A-Za-z][\w-]{1,15}) =/;function Me(C){
if(C.length>256)return!1;const x=C.trim().split(/ +/),B=x.filter(j=>/^(?:[0-9a-f]{2}){1,4}$/i.test(j)),F=new Set(B.map(j=>j.
length)),Y=x.join("");return B.length>=3&&F.size<=3&&Y.length>=24&&(0,o.Om)(Y)<=1}function Se({text:C}){return C.length<=
256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(C)}function ve(C){const[x,B]=Te.exec(C)??[];return x&&B&&(0,o.LP)(
B)?{tag:B,groups:C.slice(x.length)}:{groups:C}}const Fe=(C,x)=>{const B=C.text.lastIndexOf(":"),F=B>0?C.text.slice(0,B):
null;let{tag:Y,groups:j}=ve(C.text.slice(B+1).trim());const ie=F!==null&&j.trim()==="";if(ie){const he=ve(x.peek()?.text??
"");Y??=he.tag,j=he.groups}if(!Me(j))return!1;ie&&x.take();const H=he=>Se(he)&&(F!==null||he.indent>C.indent||!Me(he.text));
for(let he;j.length<512&&(he=x.takeIf(H));)j+=he.text;const ue=F!==null&&Y===void 0&&(0,o.LP)(F)&&!x.isFile(F),_e=(0,o.rP)(
j.replace(/\s/g,""),ue?F:Y);return x.add(C.number,F===null||ue?M.Wo:{name:F},_e)};function ot({text:C,number:x},B,F){const Y=C.
split(","),j=B[0]==="size"?Y[0]:void 0;if(Y.length<B.length||j!==void 0&&!/^\d{1,15}$/.test(j)){F.malformed(x,`The row d\
oes not have the columns ${B.join(",")}.`);return}const ie=(0,M.OS)(Y.slice(B.length-1).join(","));B.slice(0,-1).forEach(
(H,ue)=>{if(H==="size")return;const _e=(0,o.rP)(Y[ue]??"",H);F.add(x,ie,_e,j===void 0?{}:{size:Number(j)})})}const Ge=(C,x)=>{
if(!C.text.startsWith("%%%% "))return!1;if(C.text.startsWith("%%%% HASHDEEP-"))return!0;const B=C.text.slice(5).trim().split(
","),F=B.slice(0,-1).filter(j=>j!=="size");if(B.at(-1)!=="filename"||F.length===0)return x.malformed(C.number,"A hashdee\
p header needs an algorithm and ends in filename.");const Y=({text:j})=>!j.startsWith("%%%% ");for(let j=x.takeIf(Y);j;j=
x.takeIf(Y))/^#(?:[#\s]|$)/.test(j.text)||ot(j,B,x);return!0};var Xe=e(1370);const Ze=11;function ke(C){const x=Math.max(
C.lastIndexOf(" "),C.lastIndexOf("	"))+1;return[C.slice(0,x).trimEnd(),C.slice(x)]}function Ye(C){if(!C.endsWith(":")||C.
length===1)return{name:C};const x=C.slice(0,-1).trimEnd(),B=/^"(.+)"$|^'(.+)'$/s.exec(x),F=B?.[1]??B?.[2];return F?{name:F,
spellings:[x,F]}:{name:x}}const rt=({text:C,number:x},B)=>{const[F,Y]=ke(C.trimEnd());let j=F;const ie=(0,o.rP)(Y);if(typeof ie==
"string"||j==="")return!1;const H=/^\S*/.exec(j)?.[0]??"";if(H.length>=30&&!/[./:]/.test(H)&&(0,o.yw)(H))return!1;if((0,o.
$R)(ke(j)[1],Y))return B.malformed(x,o.g_);const ue=[ie];for(;ue.length<Ze&&ie.digest.length>8;){const[_e,he]=ke(j),Ce=/^[0-9a-f]{8}$/i.
test(he)&&j.endsWith(`  ${he}`)&&!B.isFile(j)||(0,o.yw)(he)&&!/[./]/.test(he),Ie=_e&&Ce&&(0,o.rP)(he);if(!Ie||he.endsWith(
":"))break;if(typeof Ie=="string")return B.malformed(x,Ie);ue.unshift(Ie),j=_e}for(const _e of ue)B.add(x,Ye(j),_e);return!0},
ze=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,at=(C,x)=>{if(!ze.test(C.text))return!1;const B=new Map;let F=C.number;const Y=({
text:H})=>{const ue=ze.exec(H)?.[1];return ue!==void 0&&!B.has(ue)};for(let H=C;H;H=x.takeIf(Y)){const[ue="",_e=""]=ze.exec(
H.text)??[],he=H.indent+ue.length,Ae=Ie=>Ie.indent>=he&&!ze.test(Ie.text);let Ce=H.text.slice(ue.length);for(let Ie=x.takeIf(
Ae);Ie;Ie=x.takeIf(Ae))Ce+=Ie.text;B.set(_e,Ce.trim()),_e==="Hash"&&(F=H.number)}const j=B.get("Path"),ie=(0,o.rP)(B.get(
"Hash")??"",B.get("Algorithm"));return x.add(F,j?{name:j}:M.Wo,ie)},lt=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
ft=/^-[- \t]*$/;function Ve(C,x){return lt.test(C.text.trimEnd())&&C.text.includes("Hash")&&ft.test(x?.text??"")}function dt(C,x,B){
const F=new Map,Y=x.includes("Path")?x.indexOf("Path"):x.length;let j=C.text.trimEnd();for(const he of x.slice(0,Y)){const Ae=/^\S*/.
exec(j)?.[0]??"";F.set(he,Ae),j=j.slice(Ae.length).trimStart()}for(const he of x.slice(Y+1).reverse()){const Ae=Math.max(
j.lastIndexOf(" "),j.lastIndexOf("	"))+1;F.set(he,j.slice(Ae)),j=j.slice(0,Ae).trimEnd()}if(j&&Y===x.length){B.malformed(
C.number,"The row has more columns than the table.");return}const ie=F.get("Hash")??"",ue=(0,o.$R)(ie,/^\S*/.exec(j)?.[0]??
"")?o.g_:(0,o.rP)(ie,F.get("Algorithm")),_e=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(j);B.add(C.number,j?{name:j}:M.Wo,ue,
_e?{cutShort:_e}:{})}const ct=(C,x)=>{if(!/^[AHP]/.test(C.text)||!Ve(C,x.peek()))return!1;x.take();const B=C.text.trim().
split(/\s+/),F=Y=>!Ve(Y,x.peek(1));for(let Y=x.takeIf(F);Y;Y=x.takeIf(F))/^#(?:\s|$)/.test(Y.text)||dt(Y,B,x);return!0},
ut=[Xe.P,Ge,re,at,ct,S,g,Fe,w.$,Pe,me,rt];var ht=e(8106),Qe=e(6978);const mt=8;async function gt(C,x){for(const B of ut){
const F=B(C,x);if(F&&await F)return!0}return!1}async function pt(C,x,B){const F=(0,ht.Vj)(C);if(F)return{entries:[],problems:[
{severity:"error",...F,file:x.file}]};(0,Xe._)(C)||(0,Qe.Ak)(C,x);const Y=new Qe.Lp(C,x),j=[];let ie=0;for(let H=Y.take();H;H=
Y.take()){if(++ie%4096===0&&B?.due&&await B.rest(),Oe(H,Y)||s(H,Y)||await gt(H,Y))continue;Y.entries.length===0&&j.length<
mt&&!(0,o.XN)(H.text)?j.push(H):Y.malformed(H.number,t(H))}return b(j,Y),{entries:Y.entries,problems:Y.allProblems()}}}),
6978:((n,m,e)=>{e.d(m,{Ak:()=>h,Lp:()=>u,aq:()=>c});var a=e(4296),d=e(6419),o=e(4379);const v=1e3;class u{text;origin;entries=[];problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(r,s){
this.text=r,this.origin=s,this.nextNumber=s.firstLine??1;const t=r.endsWith("\0")||r.endsWith(`\0
`);this.lineEnd=t?"\0":r.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(r){return r!==""&&(this.origin.isFile?.(r)??!1)}peek(r=0){for(;this.
ahead.length<=r;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[r]}take(){return this.ahead.
shift()??this.readLine()}takeIf(r){const s=this.peek();return s&&r(s)?this.take():void 0}takeRest(r){return this.ahead.length=
0,this.position=this.text.length,this.text.slice(r.offset)}add(r,s,t,i){if(typeof t=="string")return this.malformed(r,t);
if(s.name===""||s.name?.includes("\0"))return this.malformed(r,"The name is empty or holds a NUL character.");if(this.entries.
length>=d.th){const w=`More than ${(0,o.ai)(d.th)} entries, the limit for a checksum file.`;throw new a.HR({code:"limit",
message:w,file:this.origin.file,line:r})}const b={name:s.name,digest:t.digest,algorithm:t.algorithm,line:r};return s.spellings&&
(b.spellings=s.spellings),this.entries.push(i?Object.assign(b,i):b),!0}malformed(r,s){return this.report({severity:"erro\
r",code:"malformed-line",message:s,line:r})}report(r){return this.problems.length<v?this.problems.push({...r,file:this.origin.
file}):r.severity==="error"&&this.undescribed++,!0}allProblems(){const r=this.problems.toSorted((i,b)=>(i.line??0)-(b.line??
0));if(this.undescribed===0)return r;const s=`${(0,o.U9)(this.undescribed,"more line")} cannot be read.`,{file:t}=this.origin;
return[...r,{severity:"error",code:"malformed-line",message:s,file:t}]}readLine(){const{text:r,lineEnd:s}=this;for(;this.
position<r.length;){const t=this.position;let i;if(typeof s=="string")i=r.indexOf(s,t),i<0&&(i=r.length),this.position=i+
1;else{s.lastIndex=t;const M=s.exec(r);i=M?.index??r.length,this.position=M?s.lastIndex:i}const b=this.nextNumber++,w=r.
slice(t,i).trimStart();if(w)return{text:w,indent:i-t-w.length,number:b,offset:t}}}}function h(l,{file:r,firstLine:s=1}){
const t=d.by.bytes,i=Math.floor(t/3),b=w=>w===10||w===13||w===0;for(let w=i-1;w<l.length;w+=i){let M=w,_=w;for(;M>0&&!b(
l.charCodeAt(M-1));)M--;for(;_<l.length&&_-M<=t&&!b(l.charCodeAt(_));)_++;if(!(Buffer.byteLength(l.slice(M,_))<=t))throw(0,d.
g$)(d.by,{file:r,line:s+c(l,0,M)})}}function c(l,r,s){let t=0;for(let i=r;i<s;i++){const b=l.charCodeAt(i);(b===10||b===
13&&l.charCodeAt(i+1)!==10)&&t++}return t}}),7863:((n,m,e)=>{e.d(m,{Jc:()=>v,o$:()=>h,ss:()=>c});var a=e(2761);const d={
"\\":"\\\\","\n":"\\n","\r":"\\r"};function o(l){if(l==="-")return["","./-"];const r=l.replace(/[\\\n\r]/g,s=>d[s]??s);return[
r===l?"":"\\",r]}function v(l,r){const[s,t]=o(r);return`${s}${l}  ${t}
`}function u({name:l,algorithm:r,digest:s}){const[t,i]=o(l);return`${t}${a.qY[r].tag} (${i}) = ${s}
`}function h(l){return`{
${l.map(([s,t])=>`  ${JSON.stringify(s)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function c(l,r){switch(r){case"gnu":return l.map(({digest:s,name:t})=>v(s,t)).join("");case"bsd":return l.map(u).join(
"");case"bare":return l.map(({digest:s})=>`${s}
`).join("");case"json":return h(l.map(({name:s,digest:t})=>[s,t]))}}}),6156:((n,m,e)=>{e.d(m,{Bz:()=>v,Fo:()=>o,hZ:()=>u});
var a=e(6419),d=e(6789);async function o(h,c){const l=[];let r=0;for await(const s of h){if(r+=s.length,r>c.bytes)throw(0,a.
g$)(c);l.push(s)}return Buffer.concat(l,r)}async function v(h,c){const l=new d.Y(c);for await(const r of h)l.update(r);return{
size:l.size,digests:l.finish()}}async function*u(h,c,l){const r=new d.Y(c);for await(const s of h)r.update(s),yield s;l(
{size:r.size,digests:r.finish()})}}),6789:((n,m,e)=>{e.d(m,{Y:()=>h,o:()=>c});var a=e(7598),d=e.n(a);function o(l){return l===
"blake2b"?"blake2b512":l==="blake2s"?"blake2s256":l}function v(){const{crc32:l}=process.getBuiltinModule("node:zlib");let r=0;
return{update:s=>s.length>0&&(r=l(s,r)),digest:()=>r.toString(16).padStart(8,"0")}}function u(l){return l==="crc32"?v():
(0,a.createHash)(o(l))}class h{running;size=0;constructor(r){this.running=r.map(s=>[s,u(s)])}update(r){this.size+=r.length;
for(const[,s]of this.running)s.update(r);return this}finish(){return Object.fromEntries(this.running.map(([r,s])=>[r,s.digest(
"hex")]))}}function c(l,r){if(l!=="crc32")return(0,a.hash)(o(l),r,"hex");const s=v();return s.update(r),s.digest("hex")}}),
5971:((n,m,e)=>{e.d(m,{zB:()=>ae,OP:()=>me});var a=e(6419),d=e(7099),o=e(2761);function v(oe){return new SharedArrayBuffer(
oe*4)}function u(oe,N,V){const X=[];for(let Me=0;Me<oe.length;Me+=V){const Se=oe.slice(Me,Me+V);X.push(Se.map(ve=>ve.path).
join("\0"))}const ne=X.reduce((Me,Se)=>Me+Buffer.byteLength(Se),0),se=Buffer.from(new SharedArrayBuffer(ne)),re=new Uint32Array(
v(X.length));let le=0;X.forEach((Me,Se)=>re[Se]=le+=se.write(Me,le));const ge=new Uint32Array(v(oe.length)),Oe=[],we=new Map;
let Ee,Pe=0;oe.forEach(({algorithms:Me},Se)=>{if(Me!==Ee){const ve=Me.join();Pe=we.get(ve)??Oe.push(Me)-1,we.set(ve,Pe),
Ee=Me}ge[Se]=Pe});const Te=new Int32Array(v(1));return{prefix:N,batchSize:V,paths:se,batchEnds:re,setOfJob:ge,algorithmSets:Oe,
nextBatch:Te}}function h(oe){const N=Atomics.add(oe.nextBatch,0,1);return N<oe.batchEnds.length?N*oe.batchSize:void 0}function c({
nextBatch:oe,batchEnds:N}){return Math.min(Atomics.exchange(oe,0,N.length),N.length)}function l(oe,N){const V=N/oe.batchSize;
return Buffer.from(oe.paths.buffer).toString("utf8",oe.batchEnds[V-1]??0,oe.batchEnds[V]).split("\0").map((X,ne)=>({path:X,
algorithms:oe.algorithmSets[oe.setOfJob[N+ne]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(N,V,{
prefix:X,batchSize:ne,helpers:se}){this.paths=N,this.algorithm=V;const re=[V];this.table=u(N.sort().map(le=>({path:le,algorithms:re})),
X,ne);for(const le of se)le.onReply=ge=>{ge.type==="batch"&&(this.batches[ge.start/ne]=ge.results,this.batchesDone++)},le.
send({type:"table",table:this.table})}async end(N){const V=c(this.table);await N.until(()=>this.batchesDone===V)}resultFor({
path:N,algorithms:V}){const{paths:X,algorithm:ne,table:se}=this;if(V.length!==1||V[0]!==ne)return;for(;X[this.next]!==N&&
(X[this.next]??N)<N;)this.next++;const re=this.batches[Math.floor(this.next/se.batchSize)],le=this.next%se.batchSize,ge=X[this.
next]===N&&re?.digests[le];if(!ge)return;const Oe={size:re.sizes[le],digests:{}};return Oe.digests[ne]=ge,Oe}}var s=e(3024),
t=e(662),i=e(6544),b=e(6789);const w=256*1024;class M{buffer=Buffer.allocUnsafeSlow(w);read(N,V,X,ne){let se=0,re="";try{
const le=(0,t.Tq)(N);try{se=le.stats.size,se<w?re=this.hashSmall(le,V):ne&&(re=this.hashLarge(le,V,ne))}finally{(0,s.closeSync)(
le.fd)}}catch(le){X.findings.push([X.sizes.length,(0,i.Gd)(le)])}X.sizes.push(se),X.digests.push(re)}hashSmall(N,V){let X=0,
ne;do ne=(0,s.readSync)(N.fd,this.buffer,X,w-X,X),X+=ne;while(ne>0&&X<N.stats.size);(0,t.jr)(N,X);const se=new Uint8Array(
this.buffer.buffer,0,X);let re="";for(const le of V)re+=(0,b.o)(le,se);return re}hashLarge(N,V,X){const ne=new b.Y(V);for(const se of(0,t.
gZ)(N,this.buffer))ne.update(se),X(se.length);return Object.values(ne.finish()).join("")}}const _=1024*1024,D=16,g={crc32:1,
sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"sha3-256":10,"sha3-512":18};function p(oe,N){const V=Array.
from({length:N},()=>({cost:0,names:[]}));for(const X of oe.toSorted((ne,se)=>g[se]-g[ne])){const ne=V.reduce((se,re)=>re.
cost<se.cost?re:se);ne.cost+=g[X],ne.names.push(X)}return V.map(({names:X})=>X)}function E(oe,N){const V={helper:oe,chunksDone:0};
return oe.onReply=X=>{X.type==="chunk-done"&&V.chunksDone++,X.type==="digests"&&(V.digests=X.digests)},oe.send({type:"be\
gin",algorithms:N}),V}class f{threads;meter;pacer;ring=[];buffer;constructor(N,V,X){this.threads=N,this.meter=V,this.pacer=
X}async readInPlace(N,V){const X=new b.Y(V);let ne;try{ne=(0,t.Tq)(N);for(const se of(0,t.gZ)(ne,this.buffer??=new Uint8Array(
w)))X.update(se),this.meter.addBytes(se.length),this.pacer.due&&await this.pacer.rest();return{size:X.size,digests:X.finish()}}catch(se){
return this.threads.requireAlive(),(0,i.Gd)(se)}finally{ne&&(0,s.closeSync)(ne.fd)}}async readAhead(N,V,X=[]){const[ne=[],
...se]=p(V,X.length+1),re=X.map((ve,Fe)=>E(ve,se[Fe]??[])),le=re.length>0?D:2,ge=new b.Y(ne);let Oe=0,we=0;const Ee=()=>this.
ring[Oe++%le]??=new Uint8Array(new SharedArrayBuffer(_)),Pe=()=>re.every(ve=>we+1-ve.chunksDone<le);let Te;try{for await(const ve of(0,t.
zO)(N,Ee,this.pacer.signal)){for(const Fe of re)Fe.helper.send({type:"chunk",chunk:ve});we++,ge.update(ve),this.meter.addBytes(
ve.length),await this.threads.until(Pe)}}catch(ve){this.threads.requireAlive(),Te=(0,i.Gd)(ve)}for(const ve of re)ve.helper.
send({type:"finish"});if(await this.threads.until(()=>re.every(ve=>ve.digests)),Te)return Te;const Me=ge.finish();for(const ve of re)
Object.assign(Me,ve.digests);const Se=Object.fromEntries(V.map(ve=>[ve,Me[ve]]));return{size:ge.size,digests:Se}}}var y=e(
6760),O=e(3136),P=e(4296);const S=16;function I(oe){try{return(0,s.readFileSync)(oe,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function k(oe="/sys/fs/cgroup"){const[N=NaN,V=NaN]=[...I(`${oe}/cpu.max`),...I(`${oe}/cpu/cpu.cfs_quota_us`),...I(
`${oe}/cpu/cpu.cfs_period_us`)];return N>0&&V>0?Math.ceil(N/V):1/0}function T(){const oe=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(oe)&&oe>0)return Math.min(oe,S);const N=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(N,k(),S)}class W{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(N){this.signal=N,N.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}enlist(N){if(N>this.helpers.length)for(this.allowed??=T()-1;this.helpers.length<Math.
min(N,this.allowed);)this.start();return this.helpers}async until(N){for(;;){if(this.requireAlive(),N())return;await new Promise(
V=>this.wake=V)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(N=>N.terminate())))}start(){const{Worker:N}=process.getBuiltinModule("node:worker_threads"),
V=(0,y.join)((0,y.dirname)((0,O.fileURLToPath)(import.meta.url)),"worker.js"),X=new N(V,{execArgv:[]}),ne={send:se=>X.postMessage(
se),onReply:()=>{}};X.on("message",se=>{ne.onReply(se),this.wake?.()}),X.on("error",se=>this.died((0,P.gJ)(se))),X.on("e\
xit",se=>this.died(`it exited with code ${se}`)),this.workers.push(X),this.helpers.push(ne)}died(N){this.death??=new P.HR(
{code:"internal",message:`A hashing worker died: ${N}.`}),this.wake?.()}}const K=128,q=8,ae=2048,ce=32*a.D6;function pe(oe,N){
const V={};let X=0;for(const ne of N)V[ne]=oe.slice(X,X+=o.qY[ne].digits);return V}class me{prefix;meter;pacer;threads;smallReader=new M;largeReader;headStart;turn=Promise.
resolve();constructor(N,V,X){this.prefix=N,this.meter=V,this.pacer=X,this.threads=new W(X.signal),this.largeReader=new f(
this.threads,V,X)}prepareFor(N){return this.threads.enlist(Math.floor(N/ae))}startEarly(N,V){const X=this.prepareFor(N.length);
X.length!==0&&(this.headStart=new r(N,V,{prefix:this.prefix,batchSize:K,helpers:X}))}hash(N){const V=this.turn.then(()=>this.
hashNow(N));return this.turn=V.catch(()=>{}),V}close(){return this.threads.close()}async hashNow(N){const V=new Array(N.
length),X=await this.takeHeadStart(N,V),ne=[];return await this.hashSmall(X?.map(se=>N[se])??N,(se,re,le)=>{const ge=X?.[se]??
se;le?V[ge]=le:ne.push({...N[ge],index:ge,size:re})}),ne.length>0&&await this.hashLarge(ne,V),V}async takeHeadStart(N,V){
const{headStart:X,meter:ne}=this;if(!X)return;this.headStart=void 0,await X.end(this.threads);const se=[];let re=0;return N.
forEach((le,ge)=>{const Oe=X.resultFor(le);if(!Oe)return void se.push(ge);V[ge]=Oe,re+=Oe.size}),ne.files+=N.length-se.length,
ne.addBytes(re),se}async hashSmall(N,V){const X=(se,re)=>{let le=0;this.unpack(N,se,re,(ge,Oe,we)=>{we&&(le+=Oe),V(ge,Oe,
we)}),this.meter.addBytes(le)},ne=N.length>K?this.prepareFor(N.length):[];await this.shareOut(N,{helpers:ne,batchSize:K,
take:X},async se=>{const re={sizes:[],digests:[],findings:[]};for(const le of N.slice(se,se+K))this.smallReader.read((0,d.
FC)(this.prefix,le.path),le.algorithms,re),re.sizes.length%q===0&&this.pacer.due&&await this.pacer.rest();X(se,re)})}async hashLarge(N,V){
N.sort((Ee,Pe)=>Pe.size-Ee.size);let X=N.reduce((Ee,Pe)=>Ee+Pe.size,0);this.meter.expectBytes(X);const{largeReader:ne}=this,
se=async(Ee,Pe)=>{V[Ee.index]=await Pe((0,d.FC)(this.prefix,Ee.path),Ee.algorithms),this.meter.files++};for(let Ee=N[0];Ee;Ee=
N[0]){const Pe=Ee.algorithms.length-1;if(Pe===0||Ee.size<ce||Ee.size*3<X*2)break;const Te=this.threads.enlist(Pe).slice(
0,Pe);await se(Ee,(...Me)=>ne.readAhead(...Me,Te)),X-=Ee.size,N.shift()}const re=(Ee,Pe)=>this.unpack(N,Ee,Pe,(Te,Me,Se)=>{
Se&&(V[N[Te].index]=Se)}),le=Math.min(N.length-1,Math.floor(X/ce)),ge=N.length>1?this.threads.enlist(le):[],Oe={helpers:ge,
batchSize:1,take:re,bytesRead:this.meter.sharedBytes},we=(...Ee)=>ge.length>0?ne.readInPlace(...Ee):ne.readAhead(...Ee);
await this.shareOut(N,Oe,Ee=>se(N[Ee],we))}async shareOut(N,V,X){const{helpers:ne,batchSize:se,take:re,bytesRead:le}=V;if(ne.
length===0){for(let we=0;we<N.length;we+=se)await X(we);return}const ge=u(N,this.prefix,se);let Oe=ge.batchEnds.length;for(const we of ne)
we.onReply=Ee=>{Ee.type==="batch"&&(re(Ee.start,Ee.results),Oe--)},we.send({type:"table",table:ge,bytesRead:le});for(let we=h(
ge);we!==void 0;we=h(ge))await X(we),Oe--,this.threads.requireAlive();await this.threads.until(()=>Oe===0)}unpack(N,V,X,ne){
const se=new Map(X.findings);X.sizes.forEach((re,le)=>{const ge=X.digests[le],{algorithms:Oe}=N[V+le],we=ge?{size:re,digests:pe(
ge,Oe)}:se.get(le);we&&this.meter.files++,ne(V+le,re,we)})}}}),3197:((n,m,e)=>{e.d(m,{a:()=>a});function a(d){return"dig\
ests"in d}}),5176:((n,m,e)=>{e.d(m,{$L:()=>l,HP:()=>r,Nk:()=>c,TH:()=>t,w2:()=>h});var a=e(2761),d=e(7786),o=e(4379);const v=new Map(
a.TM.map(i=>[i,[i]])),u=new Map(a.TM.map(i=>[i,Object.freeze([Object.freeze((0,d.bF)(i))])]));function h(i){const[b]=i;return!b||
i.length>1?[...new Set(i.map(({algorithm:w})=>w))]:v.get(b.algorithm)??[]}function c(i){return i.length<2?[]:h(i).flatMap(
b=>{const[w,...M]=i.filter(g=>g.algorithm===b),_=M.find(({entry:g})=>g.digest!==w?.entry.digest);if(!w||!_)return[];const D=({
file:g,entry:p})=>`${p.digest} (${g}, line ${p.line})`;return(0,d.gz)(b,{code:"conflict",message:`Two different ${a.qY[b].
title} digests are given: ${D(w)} and ${D(_)}.`,hint:"Was a new list appended to an old one?",file:_.file,line:_.entry.line})})}
function l(i,b=[]){return b.filter(w=>!i.some(M=>M.algorithm===w)).map(w=>{const M=h(i).map(D=>a.qY[D].title),_=M.length>
0?`only ${M.join(", ")} is`:"no digest is";return(0,d.gz)(w,{code:"wrong-algorithm",message:`algorithm demands ${a.qY[w].
title}, but ${_} given for this file.`,...i[0]&&{file:i[0].file,line:i[0].entry.line}})})}function r(i,b,w){const M={expected:String(
i),actual:String(b)};return i===b?{name:"size",status:"passed",...M}:(0,d.gz)("size",{code:"mismatch",message:`The size \
is ${(0,o.U9)(b,"byte")}, not ${(0,o.U9)(i,"byte")}.`,...M,...b<i&&{hint:`The file is cut short by ${(0,o.U9)(i-b,"byte")}\
.`},...w})}function s({entry:i,algorithm:b,file:w},M){const{digest:_,line:D}=i,g=M.digests[b];if(g===_)return(0,d.bF)(b);
const p=`The ${a.qY[b].title} digest does not match.`;return(0,d.gz)(b,{code:"mismatch",message:p,expected:_,actual:g,file:w,
line:D})}function t(i,b){const[w]=i;if(w&&i.length===1&&w.entry.size===void 0)return b.digests[w.algorithm]===w.entry.digest&&
u.get(w.algorithm)||[s(w,b)];const M=[],_=D=>{const g=M.findIndex(({name:p})=>p===D.name);g<0?M.push(D):D.status==="fail\
ed"&&(M[g]=D)};for(const D of i){const{size:g,line:p}=D.entry;g!==void 0&&_(r(g,b.size,{file:D.file,line:p})),_(s(D,b))}
return M}}),4106:((n,m,e)=>{e.d(m,{W:()=>c,y:()=>h});var a=e(2761),d=e(6156),o=e(3197);function v(l){const r=l.host.subjects?.
mostFiles??-1;return l.tree.source.checkRecord!==void 0||l.meter.totalFiles<=r}function u(l,r,s){const{sha256:t,...i}=s.
digests;return!t||r.algorithms.includes("sha256")||l.tree.source.checkRecord?s:(l.host.subjects?.sha256.set(l.disk.absolute(
r.path),t),{size:s.size,digests:i})}async function h(l,r){const{source:s}=l.tree;return v(l)?(await s.hash(r.map(({path:i,
algorithms:b})=>({path:i,algorithms:(0,a.Kb)(b,"sha256")})))).map((i,b)=>(0,o.a)(i)?u(l,r[b],i):i):s.hash(r)}class c{run;job;content;constructor(r,s){
this.run=r,this.job=s}get name(){return this.job.path}read(r){const{run:s,job:t}=this,i=v(s)?(0,a.Kb)(t.algorithms,"sha2\
56"):t.algorithms,b=w=>{this.content=u(s,t,w)};return s.tree.source.stream(t.path,w=>r((0,d.hZ)(w,i,b)))}}}),93:((n,m,e)=>{
e.d(m,{R:()=>w});var a=e(2761),d=e(4296),o=e(6419),v=e(4379),u=e(7099),h=e(8106),c=e(6789),l=e(3197);const r={bytes:16*o.
D6,of:"a hint"},s=256*o.D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,i="Check git\u2019s core.autocrlf, and mark the file -t\
ext in .gitattributes.";function b(M,_,{algorithm:D,entry:g}){const p=_.toString("latin1");if((0,h.NS)(p))return`The fil\
e is a Git LFS pointer${p.includes(g.digest)?" to the right content":""}. Check out with lfs: true.`;const E=y=>y!==p&&(0,c.
o)(D,Buffer.from(y,"latin1"))===g.digest,f=p.replaceAll(`\r
`,`
`);if(E(f))return`Line ends were converted: it matches with LF in place of CRLF. ${i}`;if(E(f.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${i}`;if(E(p.slice(0,p.endsWith(`\r
`)?-2:p.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(E(`${p}
`)||E(`${p}\r
`))return"It matches with one more final newline.";if((0,h._6)(p.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,u.
bx)(M)))return"The file is an HTML page. The download probably failed."}class w{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(_){
this.source=_,this.readsLeft=_.rereads}know(_){this.unindexed.push(_)}async explain(_,D,g){const p=_.checks.filter(S=>S.
code==="mismatch"),E=p.find(({name:S})=>Object.hasOwn(a.qY,S)),f=D.find(({entry:S})=>S.digest===E?.expected);if(!E||!f)return;
const y=p.find(({name:S})=>S==="size")?.hint,O=_.checks.filter(({name:S,status:I})=>I==="passed"&&S in a.qY),P=this.fromDigests(
f,g)??await this.fromReading(_.path,f,g.size)??y??(O.length>0?`${(0,v.U9)(O.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);P&&(E.hint=P)}fromDigests({algorithm:_,entry:D},g){if(g.size===
0)return"The file is empty. The download or the build probably failed.";if(D.digest===(0,c.o)(_,new Uint8Array))return"T\
he expected digest is that of empty input: the checksum was made before the file was written.";for(const E of this.unindexed.
splice(0))for(const[f,y]of E())this.owners.set(f,y);const p=this.owners.get(g.digests[_]??"");return p&&`This is the dig\
est listed for ${p}: the files are swapped or renamed.`}spend(_){return this.readsLeft===0||_>this.bytesLeft?!1:(this.readsLeft--,
this.bytesLeft-=_,!0)}async fromReading(_,D,g){const{source:p}=this,{digest:E}=D.entry,f=(0,a.kM)(E.length).filter(I=>I!==
D.algorithm),y=g<=r.bytes;if(!y&&f.length===0||!this.spend(g))return;let O;if(y){const I=await p.read(_,r).catch(d.hD);if(!Buffer.
isBuffer(I))return;const k=b(_,I,D);if(k)return k;O=T=>(0,c.o)(T,I)}else{const[I]=await p.hash([{path:_,algorithms:f}]);
O=k=>I&&(0,l.a)(I)?I.digests[k]:void 0}const P=f.find(I=>O(I)===E);if(!P)return;const S=D.entry.algorithm?"Its tag is wr\
ong.":`Set algorithm: ${P}.`;return`It matches as ${a.qY[P].title}. ${S}`}}}),6802:((n,m,e)=>{e.d(m,{g:()=>h});var a=e(6419),
d=e(7786),o=e(7099),v=e(4021);const u=4096;async function h(c,l,r,s){(0,a.sT)(l.length),(0,o.$y)(l);const{meter:t,settings:i}=c;
t.phase="hashing",t.totalFiles=l.length;const b=()=>i.failFast&&(0,v.W)(c);let w=0;for(;w<l.length&&!b();){const M=r.oneByOne?
1:Math.min(w+1,u),_=i.failFast?l.slice(w,w+M):l,D=await s(_);if(D.length!==_.length)throw new Error("A file was left wit\
hout a verdict.");for(const g of D)if(g.path=r.shown(l[w++]),(0,v.u)(c.report,g),i.failFast&&(0,d.Ix)(g))break;t.files=w}
for(const M of l.slice(w))(0,v.u)(c.report,(0,d.j$)(r.shown(M)))}}),4021:((n,m,e)=>{e.d(m,{W:()=>v,u:()=>u});var a=e(3080),
d=e(1497),o=e(9248);function v({findings:h,report:c}){return h.hasError||h.fatalWarnings>0||c.counts.failed>0}function u(h,c){
h.counts[c.status]++,h.files.push(c)}}),6981:((n,m,e)=>{e.d(m,{AL:()=>u,Od:()=>h,qZ:()=>c});var a=e(1120),d=e(8751),o=e(
8194),v=e(4622);function u(l,r,s,t){const{tree:i,localTree:b,pacer:w,findings:M,host:_}=l,{ext:D,reportFile:g}=l.settings,
p=g&&i===b?i.pathOf(g):void 0;return(0,d.L)(r,{tree:i,pacer:w,findings:M,plainNames:_.plainNames,ext:D,reportPath:p,signatureSuffixes:t},
s)}function h({tree:l,localTree:r,findings:s,pacer:t},i){return{tree:l,localTree:r,findings:s,pacer:t,keyring:i}}async function c(l,r){
const{lists:s,usable:t}=await(0,a.X)({...l.settings,stdin:l.host.stdin},r);return l.report.checksumFiles=s.map(({info:i})=>i),
t?s:void 0}}),2139:((n,m,e)=>{e.d(m,{Im:()=>v,OX:()=>d,Rv:()=>u,Xo:()=>h,mp:()=>o});var a=e(9269);const d="(not set)",o="\
An output or a secret that is not set makes an input empty.";function v(c){return typeof c=="string"?c.trim()==="":c==null||
Array.isArray(c)&&c.length===0}function u(c,l){return a.Ip.filter(({key:r,ifEmpty:s,modes:t})=>s&&c[r]!==void 0&&v(c[r])&&
(!t||t.includes(l)))}function h(c,l){return u(c,l).flatMap(({name:r,ifEmpty:s})=>{if(typeof s!="object")return[];const t=`${r}\
 is given but empty, so ${s.so}.`,i=`${o} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;
return[{code:"empty-input",message:t,hint:i}]})}}),9269:((n,m,e)=>{e.d(m,{FN:()=>v,Ip:()=>w,mc:()=>i});var a=e(2761),d=e(
438),o=e(2262);const v={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for\
 each file.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files\
 into a store, and prove each copy.",link:"Link to a file in a store."};function u(...M){return{read:o.Yq(M),choices:M,default:M[0],
placeholder:"choice"}}function h(M){return{read:o.zM,default:String(M)}}const c=["gnu","bsd","bare","json","text"],l=["p\
ath","file","dir","link"].flatMap(M=>[M,`not-${M}`]),r=["generate","metadata"],s=["add","link"],t=["verify",...r],i={mode:{
...u("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:o.Mn,many:!0,placeholder:"\
path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and glo\
bs, one a line. A line that starts with ! excludes."},workingDirectory:{read:o.Qq,placeholder:"folder",implied:"the curr\
ent one",description:"The base of every relative path, in the inputs and in the report."},checksums:{read:o.vw,modes:["v\
erify","check",...s],many:!0,placeholder:"text",ifEmpty:{so:"no file is checked against the digests that it should hold"},
description:"Expected digests: named, in any dialect, or one a line in the order of files."},checksumsFile:{read:o.Mn,modes:[
"verify","generate"],many:!0,placeholder:"path",ifEmpty:{so:"no checksum file is read or written"},description:"The chec\
ksum files to read (paths or globs), or the one to write."},ext:{read:o.ei,modes:["verify","generate"],placeholder:"suff\
ix",implied:".sha256, or .<algorithm>",description:"Suffix of the sidecar beside each file. In verify, .meta reads metad\
ata and .asc, .sig, .minisig or .sigstore.json a signature."},algorithm:{read:o.ab(a.TM),choices:a.TM,many:!0,placeholder:"\
name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"One or more algorithms. Where diges\
ts are expected, each of these is required."},format:{read:o.Yq(c),choices:c,modes:r,placeholder:"choice",implied:"gnu; \
in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json."},onMissing:{
...u("fail","warn","ignore"),modes:["verify"],description:"What to do about a file that is named or listed but absent."},
onUnlisted:{...u("fail","warn","ignore"),modes:["verify"],description:"What to do about a selected file with no expected\
 digest or no sidecar."},caseMatch:{...h(!0),modes:["verify","check"],description:"Require each part of a path to have t\
he letter case that it has on disk."},absolutePaths:{...u("warn","stop","silent"),modes:["verify","check"],description:"\
What to do about absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:o.ab(l),
choices:l,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several may be \
given."},allowBrokenLinks:{...h(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:o.OA,modes:[
"metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},git:{...h(!1),modes:["met\
adata"],description:"Record the branch, commit, origin and version."},buildDate:{...h(!1),modes:["metadata"],description:"\
Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:o.Bj,modes:r,placeholder:"key",ifEmpty:{so:"\
nothing is signed"},description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:o.Bj,modes:r,
variable:"SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:o.Bv,modes:["verify"],many:!0,placeholder:"\
key",ifEmpty:{so:"no signature by its keys is required or checked"},description:"Require a good signature from one of th\
ese OpenPGP, minisign, signify or PEM keys, given as text or as paths."},signature:{read:o.Qq,modes:["verify"],placeholder:"\
path",implied:"the checksum file plus a signature\u2019s suffix",description:"The detached signature of the checksum fil\
e."},signer:{read:d.I6,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"with attestation, the r\
epository",description:"Require a Sigstore signature from one of these: owner/repo[/.github/workflows/file][@ref], a URL\
 or an e-mail address."},issuer:{read:o.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{
so:"that of GitHub Actions is taken"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:d.se,
ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"Require a GitHub attestation of each file: proven\
ance, or a predicate\u2019s URI."},trustedRoot:{read:o.Qq,modes:["verify"],placeholder:"path",implied:"the public one, b\
uilt in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the pub\
lic one."},repoDir:{read:o.Qq,default:".",modes:s,placeholder:"folder",description:"The store. It must exist."},entry:{read:o.
Qq,modes:s,placeholder:"folder",description:"A folder path inside the store."},asFile:{read:o.Qq,modes:s,placeholder:"na\
me",implied:"the base name",description:"The name of the file in the store."},fileSize:{read:o.GJ,modes:s,placeholder:"b\
ytes",description:"The expected size, checked before any digest."},writeGroup:{read:o.Qq,modes:["add"],placeholder:"grou\
p",description:"The group, by name or number, of the copy and of new folders."},onExists:{...u("error","skip","replace-f\
ile","replace-any","backup-file","backup-any"),modes:["link"],description:"What to do when the name of the link is taken\
."},duplicateOk:{...h(!0),modes:["link"],description:"Replace an identical file by the link, and accept a link that is a\
lready right."},release:{read:o.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are t\
aken instead"},description:"Work on the assets of this release: a tag, latest, or id:<number>. Drafts too."},repository:{
read:o.Jk,modes:t,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has the release \
or the attestations."},token:{read:o.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with relea\
se and attestation. Drafts and uploads need contents: write."},upload:{...h(!1),modes:r,description:"Attach what was wri\
tten to the release."},shard:{read:o.B5,modes:["verify"],placeholder:"n/m",description:"Check only this share of the fil\
es, such as 2/8, for a job matrix."},failFast:{...h(!1),description:"Stop at the first failure, and report the rest as s\
kipped."},failOnError:{...h(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{...h(!1),
description:"Fail on any warning, such as an input that is written but empty."},summary:{...h(!0),description:"Write the\
 job summary or, on the command line, the table."},reportFile:{read:o.Qq,placeholder:"path",implied:"in the Action, a ne\
w file under RUNNER_TEMP",description:"Where the JSON report goes."}};function b(M){return M.replace(/[A-Z]/g,_=>`-${_.toLowerCase()}`)}
const w=Object.keys(i).map(M=>({...i[M],key:M,name:b(M)}))}),3335:((n,m,e)=>{e.d(m,{uP:()=>i,Im:()=>s.Im,$i:()=>w});var a=e(
4296),d=e(4379),o=e(1906),v=e(438);function u(_,D){if(_)throw new a.eb(D)}function h(_){const{ext:D,publicKey:g,signer:p,
issuer:E,attestation:f,trustedRoot:y}=_,O=p??f;u((0,o.AZ)(D)&&!g&&!O,`ext: ${D} checks a signature over each file, and n\
eeds public-key or signer.`),u(E&&!O,"issuer needs signer."),u(y&&!O&&!g,"trusted-root needs signer, attestation or publ\
ic-key.");const P=p?.find(S=>"subject"in S&&!S.subject.startsWith("https://github.com/"));u(P&&!E,`signer ${P?.line} is \
not on GitHub, and needs issuer, such as https://accounts.google.com.`),u(f&&(0,v.DJ)(_).length===0,"attestation needs a\
 repository to ask. Give signer as owner/repo, or repository.")}function c(_){const{checksums:D,checksumsFile:g,ext:p,files:E,
release:f,signature:y}=_,O=D!==void 0||g!==void 0;u(!O&&!E&&!f,"Nothing to verify. Give checksums-file, checksums, or fi\
les that have sidecars."),u(O&&p&&p!==".sha256","ext chooses sidecars, which are not read when checksums or checksums-fi\
le is given."),u(y&&!g,"signature belongs to a checksums-file. For a signature over each file itself, use ext: .asc."),h(
_)}function l(_){const{checksumsFile:D,ext:g="",format:p,algorithm:E=[]}=_;u(p==="text",'format cannot be "text" in mode\
 generate. Use gnu, bsd, bare or json.'),u(D&&D.length>1,"generate writes one checksums-file."),u(D&&g&&g!==".sha256","e\
xt names sidecars, which are not written when checksums-file is given."),u(g===".meta",'ext cannot be ".meta" in mode ge\
nerate. Use mode: metadata.'),u(o.tX.includes(g),`ext cannot be "${g}" in mode generate: that is the suffix of a signatu\
re.`),u(E.length>1&&g&&(p==="bare"||p==="json"),`Format ${p} has room for one algorithm. Use bsd, or a sidecar for each \
algorithm.`)}function r(_){const{mode:D,files:g,release:p,repository:E,format:f}=_;D==="verify"?c(_):u(!g&&!p,`Mode ${D}\
 needs files.`),D==="generate"&&l(_),u(D==="metadata"&&f&&f!=="text"&&f!=="json",`format cannot be "${f}" in mode metada\
ta. Use text or json.`),u(_.passphrase&&!_.privateKey,"passphrase is given, but private-key is empty. Is its secret set \
for this run?"),u(_.upload&&!p,"upload needs release."),u(E&&E!==process.env.GITHUB_REPOSITORY&&!p&&!_.attestation,"repo\
sitory needs release or attestation.")}var s=e(2139),t=e(9269);function i(_,D){return _.default===void 0?!1:JSON.stringify(
D)===JSON.stringify(_.read(_.default,""))}function b(_,D){const{ext:g,format:p,repository:E}=D;return _==="ext"?g===".sh\
a256":_==="format"?p==="gnu"||p==="text":_==="repository"&&E===process.env.GITHUB_REPOSITORY}function w(_){for(const f of Object.
keys(_)){if(Object.hasOwn(t.mc,f))continue;const y=t.Ip.find(P=>P.name.replaceAll("-","")===M(f)),O=y?` Did you mean ${y.
key}?`:"";throw new a.eb(`There is no option "${(0,d.ml)(f)}".${O}`)}if(Array.isArray(_.checksums)&&_.checksums.length===
0)throw new a.eb("checksums is an empty list.");const D={};for(const{key:f,name:y,read:O,default:P}of t.Ip){const S=(0,s.
Im)(_[f])?P:_[f];D[f]=S===void 0?void 0:O(S,y)}const g=D,p=(0,s.Rv)(_,g.mode),E=p.find(({ifEmpty:f})=>f==="refuse");if(E)
throw new a.eb(`${E.name} is given but empty. ${s.mp}`);for(const f of t.Ip){const{key:y,name:O,modes:P}=f,S=D[y];if(!(!P||
P.includes(g.mode)||S===void 0)&&!i(f,S)){if(!b(y,g))throw new a.eb(`${O} has no meaning in mode ${g.mode}. It belongs t\
o ${(0,d.Vo)(P)}.`);D[y]=void 0}}try{r(g)}catch(f){const y=p.map(({name:O})=>` ${O} is given but empty.`);throw f instanceof
a.eb?new a.eb(f.message+y.join("")):f}return g}function M(_){return _.toLowerCase().replace(/[-_]/g,"")}}),438:((n,m,e)=>{
e.d(m,{DJ:()=>r,I6:()=>v,Re:()=>c,se:()=>u});var a=e(2262);const d=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
o=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function v(s,t){return(0,a.Mn)(s,t).map(i=>{const b=i.trim(),[,w,
M,_]=d.exec(b)??[];if(w)return{line:b,repository:w,workflow:M,ref:_};if(o.test(b))return{line:b,subject:b};throw(0,a.Qm)(
t,b,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function u(s,t){const i=(0,a.Qq)(s,t);if(i.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(i))return i;throw(0,a.Qm)(t,s,"provenance, or the URI of a predicate")}function h({repository:s}){return s??(process.
env.GITHUB_REPOSITORY||void 0)}function c(s){const t=s.attestation&&h(s);return s.signer??(t?[{line:t,repository:t}]:[])}
const l=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(s){const t=c(s).flatMap(i=>"reposi\
tory"in i?i.repository:[l.exec(i.subject)?.[1]??[],h(s)??[]].flat());return[...new Map(t.map(i=>[i.toLowerCase(),i])).values()]}}),
2262:((n,m,e)=>{e.d(m,{B5:()=>b,Bj:()=>v,Bv:()=>c,GJ:()=>t,Jk:()=>w,Mn:()=>h,OA:()=>D,Qm:()=>o,Qq:()=>u,Yq:()=>r,ab:()=>s,
ei:()=>i,vw:()=>_,zM:()=>l});var a=e(4296),d=e(4379);function o(g,p,E){const y=typeof p=="string"||typeof p=="number"||typeof p==
"boolean"?`"${(0,d.ml)(String(p))}"`:"that value";return new a.eb(`${g} cannot be ${y}. Use ${E}.`)}function v(g,p){if(typeof g!=
"string"&&typeof g!="number")throw new a.eb(`${p} must be text.`);if(String(g).includes("\0"))throw new a.eb(`${p} canno\
t hold a NUL character.`);return String(g)}function u(g,p){return v(g,p).trim()}function h(g,p){if(Array.isArray(g)){const E=g.
map(f=>v(f,p));if(E.includes(""))throw new a.eb(`${p} cannot hold an empty item.`);return E}return v(g,p).split(/\r?\n/).
filter(E=>E.trim()!=="")}function c(g,p){return Array.isArray(g)?h(g,p):[v(g,p)]}function l(g,p){if(typeof g=="boolean")
return g;const E=typeof g=="string"?g.trim():"";if(["true","True","TRUE"].includes(E))return!0;if(["false","False","FALS\
E"].includes(E))return!1;throw o(p,g,"true or false")}function r(g){const p=E=>E.trim().toLowerCase().replace(/[-_]/g,"");
return(E,f)=>{const y=g.find(O=>typeof E=="string"&&p(O)===p(E));if(y===void 0)throw o(f,E,(0,d.Vo)(g));return y}}function s(g){
return(p,E)=>{const y=h(p,E).flatMap(O=>O.split(",")).filter(O=>O.trim()).map(O=>r(g)(O,E));if(y.length===0)throw o(E,p,
(0,d.Vo)(g));return[...new Set(y)]}}function t(g,p){const E=u(g,p);if(/^\d{1,15}$/.test(E))return Number(E);throw o(p,g,
"a whole number of bytes")}function i(g,p){const E=u(g,p);if(E==="."||/[/\\*?\s]/.test(E))throw o(p,g,"a suffix such as \
.sha256");return/^[a-z0-9]/i.test(E)?`.${E}`:E}function b(g,p){const[,E=0,f=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(u(g,p))??
[];if(Number(E)>=1&&Number(E)<=Number(f))return{index:Number(E),count:Number(f)};throw o(p,g,"a share such as 2/8, count\
ed from 1")}function w(g,p){const E=u(g,p);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(E))return E;throw o(p,g,"owner/na\
me")}function M(g){return Symbol.iterator in g?[...g]:Object.entries(g)}function _(g,p){if(typeof g=="string")return g;if(Array.
isArray(g))return h(g.map(f=>f===null?"-":f),p).join(`
`);if(typeof g!="object"||g===null)throw o(p,g,"text, an array or an object");return`{${M(g).map(f=>f.map(y=>JSON.stringify(
v(y,p))).join(": ")).join(`,
`)}}`}function D(g,p){return typeof g=="object"&&g!==null&&!Array.isArray(g)?M(g).map(([E,f])=>[u(E,p),v(f,p)]):h(g,p).map(
E=>{const f=E.indexOf("=");if(f<0)throw o(p,E,"tag=value, one a line");return[E.slice(0,f).trim(),E.slice(f+1)]})}}),7789:((n,m,e)=>{
e.d(m,{B2:()=>h,Ig:()=>v,RK:()=>o,bX:()=>d});const a={"\n":"\\n","\r":"\\r","	":"\\t"},d=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function o(c){return c.replace(d,l=>{const r=l.charCodeAt(0),s=r.toString(16);return a[l]??(r<256?`\\x${s.padStart(2,"0")}`:
`\\u${s.padStart(4,"0")}`)})}function v(c){return o(c).replaceAll("##[","##\\[")}const u={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function h(c){return o(c).replace(/[&<>"|`[]/g,l=>u[l]??`&#${l.charCodeAt(0)};`)}}),5104:((n,m,e)=>{e.
d(m,{l:()=>d});const a=512;function*d(o){const{files:v,...u}=o;yield`${JSON.stringify(u,null,2).slice(0,-2)},
  "files": [`;for(let h=0;h<v.length;h+=a){const c=JSON.stringify(v.slice(h,h+a)).slice(1,-1);yield`${h>0?",":""}
${c}`}yield`
  ]
}
`}}),7986:((n,m,e)=>{e.d(m,{S:()=>s});var a=e(4379),d=e(7789),o=e(9138),v=e(3086);const u=100,h=60,c=" ".repeat(8),l={passed:[
"ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(i){
this.options=i,this.paint=i.paint??((b,w)=>w)}rows(i,b){for(const w of i){const[M,_]=l[w.status],D=w.size===void 0?"":(0,a.
ee)(w.size),g=(0,d.Ig)(w.path).padEnd(b);let p=w.status==="passed"?(0,o.iS)(w)??"":"";const E=(this.options.width??1/0)-
c.length-g.length-14;p.length>E&&(p=E>8?`${p.slice(0,E-1)}\u2026`:"");const f=`${g}  ${D.padStart(10)}  ${p&&this.paint(
"dim",p)}`;this.lines.push(`${this.paint(_,M)} ${f}`.trimEnd());for(const y of(0,o.lM)(w))this.check(y);w.target&&w.status===
"passed"&&this.detail("store",w.target);for(const y of w.notes??[])this.detail("note",y)}}problem(i){const b=i.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),w=(0,o.CP)(i);this.lines.push(`${b} ${(0,d.Ig)(w?`${w}\
: ${i.message}`:i.message)}`),this.detail("hint",i.hint)}more(i,b){i>0&&this.lines.push(this.paint("dim",`${c}\u2026 and ${(0,a.
ai)(i)} more ${b}`))}closing(i){this.lines.length>0&&this.lines.push("");for(const M of this.options.brief?[]:(0,o.Ix)(i))
this.lines.push(this.paint("dim",`- ${(0,d.Ig)(M)}`));const b=this.paint("bold",this.paint(i.ok?"good":"bad",(0,o.WJ)(i)));
this.lines.push(`${b}: ${(0,o.N4)(i)}`);const w=(0,v.R)(i);!w||this.options.brief&&!w.isSigned||this.lines.push(this.paint(
w.isSigned?"good":"dim",(0,d.Ig)(w.text)))}check(i){this.lines.push(`${c}${(0,o.Tq)(i.name)}: ${(0,d.Ig)(i.message??"")}`),
this.detail("expected",i.expected),this.detail("found",i.actual),i.status==="failed"&&this.detail("from",(0,o.CP)(i)),this.
detail("hint",i.hint)}detail(i,b){b!==void 0&&this.lines.push(`${c}${this.paint("dim",i.padEnd(8))} ${(0,d.Ig)(b)}`)}}function s(t,i={}){
const{mostFailures:b=1/0,brief:w=!1}=i,M=new r(i),D=(w?["failed"]:["passed","skipped","failed"]).map(p=>({status:p,rows:(0,o.
C)(t,p,p==="failed"?b:u)})),g=D.flatMap(({rows:p})=>p).reduce((p,{path:E})=>Math.max(p,Math.min((0,d.Ig)(E).length,h)),0);
for(const{status:p,rows:E}of D)M.rows(E,g),M.more(t.counts[p]-E.length,p);for(const p of["warning","error"]){const E=t.problems.
filter(y=>y.severity===p),f=E.slice(0,p==="error"?b:u);for(const y of f)M.problem(y);M.more(E.length-f.length,`${p}s`)}return M.
closing(t),`${M.lines.join(`
`)}
`}}),9138:((n,m,e)=>{e.d(m,{Tq:()=>c,vk:()=>g,lM:()=>i,Ix:()=>_,CP:()=>s,C:()=>D,iS:()=>t,N4:()=>r,WJ:()=>l});var a=e(2761),
d=e(4379);const o=5;function v({subject:p,issuer:E,repository:f,workflow:y,ref:O,commit:P}){const S=f===void 0?`by ${p},\
 vouched for by ${E}`:`in ${f}`,I=[y&&`workflow ${y}`,O&&`ref ${O}`,P&&`commit ${P}`];return[S,...I.filter(Boolean)].join(
", ")}function u({checksumFiles:p=[],files:E}){const f=new Map,y=(S,I)=>{if(!I)return;const{signedAt:k}=I,T=`${S} ${v(I)}`,
[W,K]=f.get(T)??[k,k];f.set(T,[k<W?k:W,k>K?k:K])};for(const{signature:S}of p)y("Signed",S?.identity);for(const{identity:S,
attestation:I}of E)y("Signed",S),y("Attested",I);const O=[...f].slice(0,o).map(([S,[I,k]])=>I===k?`${S}, at ${I}.`:`${S}\
, from ${I} to ${k}.`),P=f.size-o;return P>0?[...O,`${(0,d.U9)(P,"more signer")} in the JSON report.`]:O}const h={"absol\
ute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not \
directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function c(p){return Object.hasOwn(a.qY,p)?a.qY[p].title:h[p]??p.charAt(0).toUpperCase()+
p.slice(1).replaceAll("-"," ")}function l({mode:p,ok:E}){return`sumgate${p?` ${p}`:""} ${E?"passed":"failed"}`}function r({
counts:p,problems:E}){const f=E.filter(({severity:O})=>O==="error").length,y=E.length-f;return[`${(0,d.ai)(p.passed)} pa\
ssed`,`${(0,d.ai)(p.failed)} failed`,`${(0,d.ai)(p.skipped)} skipped`,...f>0?[(0,d.U9)(f,"error")]:[],...y>0?[(0,d.U9)(y,
"warning")]:[]].join(", ")}function s({file:p,line:E}){return p===void 0||E===void 0?p:`${p}, line ${E}`}function t({digests:p}){
return p.sha256??Object.values(p)[0]}function i(p){const E=p.status==="failed"?"failed":"skipped";return p.checks.filter(
f=>f.status===E&&f.message)}const b={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"};function w(p,{release:E}){const{path:f,origin:y,entries:O,notSelected:P,
reading:S,signature:I}=p,k=y==="release"?" from the release":y==="working-directory"&&E?" from the working directory":"",
T=S==="checksum-folder"&&E,W=[(0,d.U9)(O,"entry","entries"),P>0&&`${(0,d.ai)(P)} not selected by files`,S&&!T&&b[S],I&&(I.
signer?`signed by ${I.signer}`:"signature not checked"),I?.comment&&`with the trusted comment \u201C${I.comment}\u201D`];
return`${y==="inline"?"Inline checksums":f}${k}: ${W.filter(Boolean).join(", ")}.`}const M=5;function _(p){const{release:E,
shard:f,leftOut:y,written:O,ownFiles:P=[],checksumFiles:S=[]}=p,I=E?.uploads.map(({name:T,action:W})=>`${T} (${W})`)??[],
k=[y.companions>0&&(0,d.U9)(y.companions,"companion file"),y.own>0&&`${(0,d.U9)(y.own,"file")} of this run's own (${(0,d.
yU)(P,y.own)})`].filter(Boolean);return[E&&`${E.draft?"Draft":"Release"} ${E.tag} of ${E.repository}.`,f&&`Shard ${f.index}\
 of ${f.count}: ${(0,d.ai)(p.files.length)} of ${(0,d.U9)(f.filesInAllShards,"file")}.`,...S.slice(0,M).map(T=>w(T,p)),S.
length>M&&`${(0,d.U9)(S.length-M,"more checksum file")}.`,...u(p),O.length>0&&`Wrote ${(0,d.yU)(O)}.`,I.length>0&&`On th\
e release: ${(0,d.yU)(I)}.`,k.length>0&&`Left out: ${k.join(" and ")}.`,`Working directory: ${p.workingDirectory}`].filter(
T=>typeof T=="string")}function D(p,E,f){const y=[],O=Math.min(f,p.counts[E]);for(const P of p.files){if(y.length>=O)break;
P.status===E&&y.push(P)}return y}function g(p){const{phase:E,files:f,totalFiles:y,totalBytes:O}=p;if(E==="selecting")return"\
Selecting files";const P=(0,d.ee)(p.bytes)+(O===void 0?"":` of ${(0,d.ee)(O)}`);return`${E.charAt(0).toUpperCase()+E.slice(
1)}: ${(0,d.ai)(f)} of ${(0,d.U9)(y,"file")}${E==="hashing"?`, ${P}`:""}`}}),3086:((n,m,e)=>{e.d(m,{R:()=>v});var a=e(4379);
function d({problems:u,files:h},...c){const l=({code:r})=>r!==void 0&&c.includes(r);return u.some(l)||h.some(({checks:r})=>r.
some(l))}function o(u){const{files:h,checksumFiles:c=[]}=u,l=new Set(c.flatMap(({signature:s})=>s?.signer??[]));for(const{
signer:s}of h)s&&l.add(s);const r=!u.ok&&d(u,"bad-signature","unsigned");if(l.size>0){const s=`${r?"Only partly signed":
"Signed"} by ${(0,a.yU)([...l])}.`;return{isSigned:!r,text:s}}return r?{isSigned:!1,text:"No good signature."}:d(u,"sign\
ature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not checked."}:h.length>0?{
isSigned:!1,text:"Nothing was signed."}:void 0}function v(u){const{mode:h,signer:c,written:l}=u;if(h==="verify")return o(
u);if(!(h!=="generate"&&h!=="metadata"||l.length===0))return{isSigned:!!c,text:c?`Signed with the key ${c}.`:"Nothing wa\
s signed."}}}),3414:((n,m,e)=>{e.d(m,{ED:()=>l,e3:()=>s,lX:()=>t,ov:()=>r});var a=e(2761),d=e(1906),o=e(3286),v=e(866),u=e(
9248),h=e(8194);const c=new Set([...a.TM.flatMap(i=>[`.${i}`,`.${i}sum`,`.${i}sums`]),...d.tX,".sha",".b2",".b2sum",".sf\
v",".dgst",".digest",".checksum",".meta"]);function l(i,b,w){const M=b&&i.endsWith(b)?b:w?.find(g=>i.endsWith(g));if(M)return i.
slice(0,-M.length);const _=i.lastIndexOf(".");return _>0&&c.has(i.slice(_).toLowerCase())?i.slice(0,_):void 0}function r(i,b={}){
const{tree:w,findings:M,ext:_,reportPath:D,signatureSuffixes:g}=i.search,{own:p=[],keep:E,companions:f=!0}=b,y=["",...g??
d.tX],O=p.flatMap(I=>y.map(k=>I+k));D!==void 0&&(0,o.H)((0,v.Ll)(w.root,D))&&O.push(D);const P=new Set(O.flatMap(I=>w.waysTo(
I))),S=new Set;for(const{path:I,kind:k,named:T,pattern:W}of i.files.values()){if(T||k!=="file"||E?.(I))continue;const K=P.
has(I);if(!K){const q=f?l(I,_,g):void 0;if(!q||q.endsWith("/")||(w.exact(q)?.kind??"folder")==="folder")continue}i.files.
delete(I),K?M.leftOutOwn(I):M.leftOutCompanion(),S.add(W)}for(const I of S)i.reached.get(I)?.some(k=>i.files.has(k))||M.
warn({code:"left-out",message:`${I.line} matches only companions or this run's own files, which globs and folders leave \
out.`,hint:"Select the files that they belong to, or name each one in full."})}function s({line:i,glob:b}){return/\{[^{}]*,[^{},]*\}/.
test(i)?"Braces are not expanded. Give one pattern a line.":b?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function t(i,b){const w=s(b),M=i.find(b.root);return{code:"no-match",message:`${b.line} matches no file\
 ${i.source.where}.`,...w&&{hint:w},...M?.caseDiffers&&{hint:`${M.path} differs only in letter case.`}}}}),6254:((n,m,e)=>{
e.d(m,{I:()=>p,hU:()=>E,TN:()=>g,EY:()=>D,h1:()=>w});var a=e(6760),d=e(4296),o=e(7099),v=e(866);const u="**",h={dot:!0,nobrace:!0,
nocase:o.H8,nocomment:!0,noext:!0,nonegate:!0};async function c(f){if(f===u)return u;if(/[[\\]/.test(f)){const{Minimatch:O}=await e.
e(705).then(e.bind(e,3581)),P=new O(f,h).set[0]?.[0];return P instanceof RegExp?P:{test:S=>S===P}}const y=f.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${y}$`,o.H8?"si":"s")}class l{steps;next;foldersOnly;last;constructor(y,O,P){
this.steps=y,this.next=O,this.foldersOnly=P,this.last=O.has(y.length-1)?y.at(-1):void 0}matches(y,O){return this.last!==
void 0&&(O||!this.foldersOnly)&&this.last.test(y)}enter(y){const O=[...this.next].flatMap(P=>{const S=this.steps[P];return S===
u?P:P+1<this.steps.length&&S?.test(y)?P+1:[]});return O.length>0?r(this.steps,O,this.foldersOnly):void 0}}function r(f,y,O){
const P=new Set(y);for(const S of P)f[S]===u&&P.add(S+1);return new l(f,P,O)}class s{text;start;places=new Map;constructor(y,O){
this.text=y,this.start=O}static async compile(y,O){const P=await Promise.all(y.map(c));return new s(y.join("/")+(O?"/":""),
r(P,[0],O))}covers(y){const O=y.lastIndexOf("/"),P=O<0?this.start:this.placeOf(y.slice(0,O));return P==="whole"||(P?.matches(
y.slice(O+1),!1)??!1)}placeOf(y){const O=this.places.get(y);if(O||this.places.has(y))return O;let P=this.start;for(const S of y.
split("/")){if(!(P instanceof l))break;P=P.matches(S,!0)?"whole":P.enter(S)}return this.places.set(y,P),P}}function t(f){
const y=f.indexOf("[");return/[*?]/.test(f)||y>=0&&f.lastIndexOf("]")>y+1}function i(f){return f!=="~"&&!f.startsWith("~\
/")?f:(0,v.JW)(process.getBuiltinModule("node:os").homedir())+f.slice(1)}function b(f,y){const O=f.pathOf(y);return{root:O,
descent:(0,o.oi)(O)?(0,o.EZ)(f.root,O):void 0}}function w(f,y,O=y){const P=b(f,O),I={excludes:!1,wildcards:!1,recursive:!1,
ignoresCase:o.H8&&f.source.hasFolders};return{line:y,absolute:(0,a.isAbsolute)(O),plain:P.root,...P,...I}}function M(f){
const y=[];for(const O of f)O===".."&&!["**",".."].includes(y.at(-1)??"..")?y.pop():O!==""&&O!=="."&&y.push(O);return y}
async function _(f,y,O){const P=(0,v.I5)(O)||o.H8&&/^[a-z]:/i.exec(O)?.[0]||"";if(/[*?]/.test(P.replace("//?/","")))throw new d.
eb(`${y.line} has a wildcard in the name of a server or a share.`);const S=O.slice(P.length).split("/"),I=S.findIndex(t);
if(I<0)return y;const k=S.slice(0,I).map(q=>`${q.replace(/\\(.)/g,"$1")}/`),T=M(S.slice(I)),W=T.at(-1)==="**";for(;T.at(
-1)==="**";)T.pop();const K=O.endsWith("/")&&!W;return{...y,...b(f,P+k.join("")||"."),wildcards:!0,recursive:W,glob:T.length>
0?await s.compile(T,K):void 0}}async function D(f,y){const O=I=>{const k=f.pathOf(I);return(0,o.p4)(f.opened(k)?.path??"").
toLowerCase()===(0,o.p4)(k).toLowerCase()};if(O(y))return w(f,y);let P=y.trim(),S=!1;for(;P.startsWith("!")&&!O(P);P=P.slice(
1).trim())S=!S;if(!(P===""||P===y.trim()&&P.startsWith("#")&&!O(P)))return O(P)?{...w(f,y.trim(),P),excludes:S}:(P=i((0,v.
JW)(P)),_(f,{...w(f,y.trim(),P),excludes:S},P))}function g({ignoresCase:f},y){return f?y.toLowerCase():y}function p(f,y){
const{root:O,descent:P}=f;if(!P)return(0,o.Gz)(g(f,O),g(f,y));const S=/^(?:\.\.(?:\/|$))*/.exec(y)?.[0]??"",I=P.length-Math.
ceil(S.length/3),k=y.slice(S.length);if(!(I<0||(0,o._K)(k)))return[...P.slice(0,I),...k===""||k==="."?[]:[k]].join("/")}
function E(f,y){const{glob:O,plain:P,root:S}=f,I=p(f,y);return I!==void 0&&(!O||I!==""&&O.covers(I))?!0:P!==S&&(0,o.Gz)(
g(f,P),g(f,y))!==void 0}}),8751:((n,m,e)=>{e.d(m,{L:()=>M,e:()=>w});var a=e(4296),d=e(6419),o=e(5971),v=e(6254),u=e(8194),
h=e(7099),c=e(6544);function l(_){for(let D=_.parent;D;D=D.parent)if(D.identity===_.identity)return!0;return!1}async function r(_,D){
const{tree:g,pacer:p,glob:E,foldersAsThemselves:f,onFound:y,onLoop:O}=D,P=[{path:_,place:E?.start}];let S=0,I=0;for(let k=P.
pop();k;k=P.pop()){(0,d.sT)(++S);let T;try{if(k.identity=g.enter(k.path),l(k)){O(k.path);continue}T=g.list(k.path)}catch(K){
T=(0,a.hD)(K)}if(!(T instanceof Map)){y(k.path,T);continue}p.due&&await p.rest(),I+=T.size;const{place:W}=k;for(const[K,
q]of T){let ae=(0,h.GG)(k.path,K);const ce=q==="link"?g.source.kindAt(ae):q;if(ce===void 0)continue;const pe=!W||W.matches(
K,ce==="folder");if(ce!=="folder"){const N=ce!=="file"&&ce.code==="unreadable"&&ce!==c.kN;(pe||N&&W?.enter(K))&&y(ae,ce);
continue}(0,h.oi)(k.path)&&(ae=g.pathOf(K,k.path));const me=pe&&!f;pe&&!me&&y(ae,ce);const oe=me?void 0:W?.enter(K);(me||
oe)&&P.push({path:ae,place:oe,parent:k})}}return I}const s=1e3;function t(_,D,{asPaths:g,anyCase:p,input:E}){const f=D.opened(
_.root),y=!p&&!E;_.wildcards||f?.kind==="folder"&&!g||_.excludes?(_.miscased=y&&f?.caseDiffers,_.root=f?.path??D.spelt(_.
root)):f&&(f.caseDiffers?!y:!g)&&(_.root=f.path)}async function i(_,{tree:D,plainNames:g},p){const{input:E="files"}=p,f=[];
for(const y of _){const O=g?(0,v.h1)(D,y):await(0,v.EY)(D,y);O&&(t(O,D,p),f.push(O))}if(f.every(y=>y.excludes))throw new a.
eb(`${E} has only exclusions or comments. Add a path or a glob, such as **.`);return f}async function b(_,{tree:D,pacer:g,
findings:p,plainNames:E},{asPaths:f=!1},y,O){const{root:P,glob:S}=_,I=D.exact(P)?.kind,k=I!=="folder"||f||E;if(!_.wildcards&&
k)return O(P,I,!0);if(!I||I==="file"&&S)return;if(I!=="folder")return O(P,I,!1);const T=await r(P,{tree:D,glob:S,pacer:g,
foldersAsThemselves:f&&!_.recursive,onFound:(q,ae)=>O(q,ae,!1),onLoop:q=>p.warn({code:"left-out",message:"Leads back to \
a folder above it, so it was not entered again.",file:q})});if(!S||f||T>s)return;const W=await D.source.expandGlob?.(P,S.
text)??[],K=new Set(W.length>0?y:[]);for(const q of W)K.has(q)||O(q,D.source.kindAt(q),!1)}async function w(_,D,g){const p=new u.
L(await i(_,D,{anyCase:!0}),D);return D.tree.waysTo(g).some(E=>p.covers(E))}async function M(_,D,g={}){const p=new u.L(await i(
_,D,g),D),{files:E,patterns:f}=p,y=!g.asPaths&&!g.input;for(const O of f){if(O.excludes){for(const S of E.keys())(0,v.hU)(
O,S)&&E.delete(S);continue}const P=[];p.reached.set(O,P),await b(O,D,g,P,(S,I,k)=>{P.push(S),(k||!E.has(S))&&E.set(S,{path:S,
kind:I,pattern:O,named:k}),(0,d.sT)(E.size),y&&E.size%o.zB===0&&D.tree.source.prepareFor?.(E.size)}),O.miscased&&P.length>
0&&D.findings.warn({code:"case-mismatch",message:`${O.line} matches only because this disk ignores letter case.`,hint:`T\
he folder\u2019s real name is ${O.root}.`}),D.pacer.due&&await D.pacer.rest()}return p}}),8194:((n,m,e)=>{e.d(m,{L:()=>u});
var a=e(7099),d=e(866),o=e(9248),v=e(6254);class u{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(c,l){
this.patterns=c,this.search=l,c.forEach((r,s)=>{const{glob:t,descent:i,root:b}=r;t||i||b==="."||b===(0,d.I5)(b)?this.wild.
push(s):this.lastPlain.set((0,v.TN)(r,b),s)})}decidingLine(c){const l=(0,v.TN)(this.patterns[0],c);let r=this.lastPlain.
get(l)??-1;for(let t=l.indexOf("/",1);t>0&&t<a.fN;t=l.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(l.slice(0,t))??-1);
const s=this.wild.findLast(t=>t>r&&(0,v.hU)(this.patterns[t],c));return this.patterns[s??r]}covers(c){return c.length>128&&
c.split("/").some((s,t)=>s.length>255||t>64)?!0:(this.decidingLine(c)??this.decidingLine((0,a.GG)(this.search.tree.spelt(
(0,a.yS)(c)),(0,a.bx)(c))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,c])=>c.length===0).map(([c])=>c)}shown(c){
return(0,a._K)(c)&&this.decidingLine(c)?.absolute?(0,d.Ll)(this.search.tree.root,c):c}filesOf(c){return(this.reached.get(
c)??[]).filter(l=>this.files.has(l))}}}),9173:((n,m,e)=>{e.d(m,{E:()=>s,Y:()=>r});var a=e(4296),d=e(6419),o=e(7876),v=e(
3997),u=e(2872),h=e(624);async function c(t,i){const b=t.toString("latin1"),[w,M]=b.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],_=b.replace(/\r?\n/g,M==="LF"?`
`:`\r
`);try{await i(Buffer.from(_,"latin1"))}catch(D){(0,a.hD)(D);return}return`Only the line ends differ: it was signed with\
 ${M} and now has ${w}. If git converted it, mark it -text in .gitattributes.`}async function l(t,i,b,w){const M=_=>t.verify(
i,{...(0,h.ZK)(_),...w});try{return await M(b)}catch(_){const D=(0,a.hD)(_),g=D.code==="bad-signature"&&await c(b,M);throw g?
new a.HR({...D,hint:g}):_}}async function r(t,i){const b=await l(t,i.signature,i.signed,{form:"embedded"});if(i.flaw)throw new a.
HR(i.flaw);return b}async function s(t,i,b,w,M=d.$v){const _=(0,v.kH)(i)?await(0,u.A)():void 0,D=await _?.openSignedText(
i,M);if(!_||!D){const p=w&&!/^\([a-z ]+\)$/.test(w)?w:void 0;return l(t,i,b,{form:"document",name:p})}const g=await r(t,
D);if(!_.isSameText(D.signed,b))throw(0,h.g)(`The signature by ${g.signer} is a signed copy with another text: the list \
was changed after signing.`,"Give the signed copy itself as checksums-file.");return{...g,copy:{text:(0,o.j)(D.signed),envelope:D}}}}),
6961:((n,m,e)=>{e.d(m,{mI:()=>O,EJ:()=>y,L6:()=>p,Oc:()=>g,ad:()=>E});var a=e(4296),d=e(6419),o=e(1906),v=e(7876),u=e(813),
h=e(9173),c=e(4379),l=e(9618),r=e(8106),s=e(5414),t=e(1394),i=e(3997),b=e(571);const w=20;function M(P){const S=o.tX.find(
k=>P.endsWith(k)),I=S?`, ${P.slice(0,-S.length)}`:"";return new a.HR({code:"not-a-checksum-file",message:"This is a deta\
ched signature, not a checksum file.",hint:`Give the list that it signs${I}. The signature goes beside it, or in signatu\
re.`})}async function _(P,S,I){const k=(0,i.SD)(P)!==void 0,T=k?P:(0,v.j)(P);if((0,i.$w)(T))throw M(S);if(!k&&(0,r.Go)(T.
toString("latin1",0,8192)))return{text:T};for(const W of b.d){const K=await W.unwrap?.(T,I);if(K)return{text:(0,v.j)(K.signed),
envelope:K}}if((0,t.YZ)(T))throw M(S);return{text:T}}async function D({outside:P},S){const I=[];for(const[k,{line:T,text:W,
header:K}]of P.entries()){if(I.length>=w){const pe=`${(0,c.U9)(P.length-k,"more line")} outside the signed block.`;return[
...I,{severity:"error",code:"unsigned",message:pe,file:S,line:T}]}const q=W.slice(0,4096).trim();if(q.startsWith("#")&&!W.
includes("\r"))continue;const{entries:ae}=await(0,s.y)(K?q.replace(/^\w+: ?/,""):q,{file:S});if(K?ae.some(pe=>pe.name!==
null&&pe.digest.length>40):ae.length>0||(0,l.XN)(W)||/^\w+=/.test(q))I.push({severity:"error",code:"unsigned",message:"A\
n entry stands outside the signed block, where anyone could have added it.",file:S,line:T});else if(!K){const pe=`Text o\
utside the signed block was not read: ${(0,c.ml)(q)}`;I.push({severity:"warning",code:"ignored-line",message:pe,file:S,line:T})}}
return I}function g(P,S,I){return(I?.suffixes??o.tX).map(W=>P.exact(S+W,!0)).flatMap(W=>W?[{tree:P,path:W.path}]:[])}async function p({
tree:P,path:S}){const I=P.exact(S)?.kind??"file";if(I!=="file")throw new a.HR((0,u.B)(I));return P.source.read(S,d.OO)}function E(P,S){
const{inputs:I=["public-key"],suffixes:k=o.tX}=S??{};return{code:"unsigned",message:`${I.join(" and ")} ${I.length>1?"ar\
e":"is"} given, but ${P} is not signed.`,hint:`It is not clearsigned, and no ${k.join(", ")} file is beside it.`}}async function f(P,S,I){
const k=[];for(const W of P)try{return{good:await W.verify(S),candidate:W}}catch(K){const q=(0,a.hD)(K);k.push({...q,file:q.
code==="bad-signature"?I:W.where?.file??I})}const T=k.find(W=>!W.message.includes("not in public-key"));throw new a.HR(T??
k[0]??E(I,S))}async function y(P,S,I,k,T=d.$v){const{text:W,envelope:K}=await _(P,S,T).catch(me=>{throw new a.HR({...(0,a.
hD)(me),file:S})}),q=K?await D(K,S):[],ae=I.map(me=>({where:{file:me.path,origin:me.tree.source.name},verify:async oe=>(0,h.
E)(oe,await p(me),P,S,T)}));K&&!I[0]?.demanded&&ae.unshift({verify:me=>(0,h.Y)(me,K)});let ce,pe=W;if(ae[0]&&k){const{good:me,
candidate:oe}=await f(ae,k,S),{scheme:N,signer:V,identity:X,comment:ne,warnings:se=[],copy:re}=me;ce={status:"passed",scheme:N,
signer:V,...X&&{identity:X},...ne&&{comment:ne},...oe.where};for(const le of se)q.push({severity:"warning",...le,file:S});
re&&(q.push(...await D(re.envelope,oe.where?.file??S)),pe=re.text)}else ae[0]&&(ce={status:"skipped",...ae[0].where});return{
text:(0,v.g)(pe),firstLine:K?.firstLine??1,signature:ce,problems:q}}const O={code:"signature-not-checked",message:"The s\
ignature was not checked, because no public-key or signer is given."}}),9492:((n,m,e)=>{e.d(m,{I:()=>r});var a=e(4296),d=e(
6419),o=e(813),v=e(9248),u=e(9344),h=e(571);function c(s){const t=h.d.map(i=>[i,i.findKeys(s)]);return new Map(t.filter(
([,i])=>i.length>0))}async function l(s,t,i){const b=s.pathOf(t),w=s.source.kindAt(b);if(w===void 0){const M=i==="public\
-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);throw new a.HR({code:"bad-key",message:`${i} is neither a key nor the pat\
h of a file${M?`: ${t}`:""}.`,hint:"Give the whole key, with its BEGIN and END lines, or a path from the working directo\
ry."})}try{if(w!=="file")throw new a.HR((0,o.B)(w));const M=c(await s.source.read(b,d.OO));if(M.size>0)return M;throw new a.
HR({code:"bad-key",message:`No key that ${i} can use is in this file.`})}catch(M){throw new a.HR({...(0,a.hD)(M),file:b})}}
async function r(s,t,i){const b=[];for(const M of t){if(M.length>d.OO.bytes)throw(0,d.g$)(d.OO,{file:i});const _=s.source.
kindAt(s.pathOf(M.trim()))!==void 0,D=c(Buffer.from(_?"":M));b.push(D);const g=(0,u.qn)(M).flatMap(p=>p.split(/\r?\n/).map(
E=>E.trim()));for(const p of g.filter(Boolean)){const E=s.source.kindAt(s.pathOf(p))==="file";(D.size===0||E||/^[\w./\\-]+\.\w{2,8}$/.
test(p))&&b.push(await l(s,p,i))}}const w=new Map;for(const[M,_]of b.flatMap(D=>[...D]))w.set(M,[...w.get(M)??[],..._]);
return w}}),4622:((n,m,e)=>{e.d(m,{S:()=>h});var a=e(4296),d=e(1906),o=e(9492),v=e(624),u=e(571);class h{verifiers;inputs;suffixes;isRequired;trust;constructor(l,{
trust:r,isRequired:s}){this.verifiers=l;const t=r.signers.length>0;this.inputs=[...l.size>0?["public-key"]:[],...t?["sig\
ner"]:[]],this.suffixes=t?[...d.jS,...d.tX]:[...d.tX,...d.jS],this.isRequired=s,this.trust=r}static async load(l,r,s){const t=new Map;
for(const[M,_]of await(0,o.I)(l,r,"public-key"))t.set(M,await M.load(_,s.trust));const i=new h(t,s),[b]=i.warnings,w=[...t.
values()].every(({isEmpty:M})=>M);if(b&&w&&s.trust.signers.length===0)throw new a.HR({...b,code:"bad-key"});return i}get warnings(){
return[...this.verifiers.values()].flatMap(({warnings:l=[]})=>l)}async verify(l,r){if(l.length===0)throw(0,v.g)("The sig\
nature is empty.");const{verifiers:s,trust:t}=this,i=u.d.find(w=>w.recognises(l,s.has(w)));return(s.get(i)??await i.load(
[],t)).verify(l,r)}}}),1394:((n,m,e)=>{e.d(m,{CB:()=>a,Dx:()=>v,YZ:()=>h,zT:()=>u});const a="trusted comment: ",d="dW50c\
nVzdGVkIGNvbW1lbnQ6",o=new RegExp(`^\\s*(?:untrusted comment:|${d})`);function v(c){const l=c.toString("latin1").trimStart();
return(l.startsWith(d)?Buffer.from(l,"base64").toString("latin1"):l).split(/\r?\n/)}function u(c){return o.test(c.toString(
"latin1",0,256))?v(c.subarray(0,16384))[2]?.startsWith(a)?"minisign":"signify":void 0}function h(c){return u(c)!==void 0&&
v(c.subarray(0,16384))[1]?.length===100}}),9344:((n,m,e)=>{e.d(m,{Ey:()=>D,b6:()=>_,qn:()=>g,yM:()=>p});var a=e(7876),d=e(
3634);const o=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,v=/^\s*[\w-]+:/,u=/[^A-Za-z0-9+/=]|=[^=]/,h=/=([A-Za-z0-9+/]{4})$/,
c=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,l=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let r;function s(E){const f=r??=Int32Array.
from({length:256},(O,P)=>{let S=P<<16;for(let I=0;I<8;I++)S=S<<1^(S&8388608?25578747:0);return S});let y=11994318;for(let O=0;O<
E.length;O++)y=y<<8&16777215^f[y>>16^E[O]];return y}function t(E){const f=k=>E.split(k).filter(T=>T.trim());let y=f(/[\r\n]/);
y.length===1&&(y=f(/[\r\n]|\\[rn]/));const O=y.length===1,P=y.filter(k=>O||!v.test(k)).flatMap(k=>k.trim().split(/\s+/)),
S=O?l:c,I=P.findIndex(k=>S.test(k)&&!/[^\w+/=]/.test(k));return I>=0?P.slice(I):O?[]:P}function i(E){const f=E.findIndex(
k=>h.test(k)),y=(f<0?E:E.slice(0,f+1)).join(""),O=f<0?void 0:y.slice(-4),P=O?y.slice(0,-5):y,S=Buffer.from(P,"base64"),I=O?
Buffer.from(O,"base64").readUIntBE(0,3)===s(S):c.test(P)&&!u.test(P);return{data:S,damaged:!I}}function b(E,f,y){let O=0;
for(let P=f;P<y;P++)E.charCodeAt(P)===10&&O++;return O}function w(E){const f=[...E.matchAll(o)],y=[],O=[];let[P,S,I]=[0,
0,1];for(const[k,T]of f.entries()){if(T[1]!=="BEGIN")continue;const W=f[k+1],K=E.slice(T.index+T[0].length,W?.index),q=t(
K),ae=W?.[1]==="END",ce=i(q),pe=/^[ \t]*[\r\n]/.test(K),me=c.test(q[0]??"");ce.damaged&&[ae,pe,me].filter(Boolean).length<
2||(I+=b(E,S,T.index),S=T.index,y.push({...ce,line:I}),O.push(E.slice(P,T.index)),P=ae?W.index+W[0].length:T.index+T[0].
length)}return{blocks:y,outside:[...O,E.slice(P)]}}function M(E){const f=(0,d.cO)(E[0]);return f===d.Dk.signature||f===d.
Dk.secretKey||f===d.Dk.publicKey}function _(E){return M(E)?"":(0,a.j)(E).toString("latin1")}function D(E,f){const y=f(E),
O=y.length>0?"":_(E);return O.length>=40&&!/[^\w+/=\s-]/.test(O)?f(Buffer.from(O,"base64")):y}function g(E){return w(E).
outside}function p(E){return D(E,f=>M(f)?[{data:f,damaged:!1}]:w(_(f)).blocks)}}),3997:((n,m,e)=>{e.d(m,{$w:()=>l,Aw:()=>o,
Dt:()=>r,SD:()=>h,kH:()=>c,tl:()=>v,wP:()=>d});var a=e(3634);const d="-----BEGIN PGP SIGNED MESSAGE-----",o="-----BEGIN \
PGP MESSAGE-----",v="-----BEGIN PGP SIGNATURE-----",u=[3,4,5,6];function h(s){if((s[0]??0)<128)return;const{packets:t}=(0,a.
wb)(s,64),[i]=t,b=i?.body[0]??-1;if(i?.tag===a.Dk.compressed)return b>=0&&b<=3?"message":void 0;if(!(!i||!u.includes(b))){
if(i.tag===a.Dk.onePassSignature)return"message";if(i.tag===a.Dk.signature)return t.some(({tag:w})=>w===a.Dk.literal)?"m\
essage":"signature"}}function c(s){const t=h(s);if(t)return t==="message";const i=s.indexOf("-----BEGIN PGP ");return i>=
0&&(s.includes(d,i)||s.includes(o,i))}function l(s){const t=h(s);return t?t==="signature":s.toString("latin1",0,128).trimStart().
startsWith(v)&&!c(s)}function r(s){return s.toString("latin1",8,12)==="KBXf"&&s[4]===1}}),3634:((n,m,e)=>{e.d(m,{Dk:()=>a,
bs:()=>d,cO:()=>o,wb:()=>u});const a={signature:2,onePassSignature:4,secretKey:5,publicKey:6,secretSubkey:7,compressed:8,
marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class d{data;offset=0;constructor(c){this.data=c}get left(){return this.
data.length-this.offset}number(c){const l=this.data.readUIntBE(this.offset,c);return this.offset+=c,l}take(c=this.left){
if(c>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(this.offset,this.offset+=c)}length(c=this.
number(1)){return c<192?c:c===255?this.number(4):(c-192<<8)+this.number(1)+192}}function o(h=0){if(!(h<128))return h&64?
h&63:h>>2&15}function v(h,c){if(!(c&64)){const t=[1,2,4][c&3];return h.take(t&&h.number(t))}const l=[];let r=h.number(1);
for(;r>=224&&r<255;r=h.number(1)){const t=h.take(2**(r&31));if(l.length>1024+h.offset/512)throw new RangeError("Too many\
 parts.");l.push(t)}const s=h.take(h.length(r));return l.length===0?s:Buffer.concat([...l,s])}function u(h,c=1e6){const l=new d(
h),r=[];try{for(let s=0;l.left>0;s++){const t=l.number(1),i=o(t);if(!i||s>=c)return{packets:r,whole:!1};const b=v(l,t);i!==
a.marker&&i!==a.padding&&r.push({tag:i,body:b})}}catch(s){if(s.name!=="RangeError")throw s;return{packets:r,whole:!1}}return{
packets:r,whole:!0}}}),2872:((n,m,e)=>{e.d(m,{A:()=>v,I:()=>u});var a=e(6419),d=e(9344),o=e(3997);function v(){return e.
e(997).then(e.bind(e,6288))}const u={findKeys:h=>(0,o.Dt)(h)||(0,d.yM)(h).length>0?[h]:[],recognises:()=>!0,async unwrap(h,c=a.
$v){return(0,o.kH)(h)?(await v()).openSignedText(h,c):void 0},load:async h=>(await Promise.all([e.e(74),e.e(932)]).then(
e.bind(e,9363))).loadVerifier(h)}}),2066:((n,m,e)=>{e.d(m,{NT:()=>d,sJ:()=>a,uy:()=>v});function a(u){const h=u.toString(
"latin1");return/[^A-Za-z0-9+/=\s]/.test(h)?u:Buffer.from(h,"base64")}function d(u){const h=u[1]===129?3:2;return u[0]===
48&&u[h-1]===u.length-h&&u[h]===2}function o([u,h=0]){return u===194?h<192?2:h<224?3:6:{136:2,137:3,138:5,139:1}[u??0]}function v(u){
if(u.includes("-----BEGIN PGP "))return!0;const h=o(u);if(h===void 0)return!1;const[c=0,l=0]=u.subarray(h);return c===3?
l===5:c>=4&&c<=6&&l<=1}}),624:((n,m,e)=>{e.d(m,{ZK:()=>d,a7:()=>u,g:()=>o,mt:()=>v});var a=e(4296);function d(h,c){async function*l(){
yield h}return{name:c,read:r=>r(l())}}function o(h,c){return new a.HR({code:"bad-signature",message:h,...c&&{hint:c}})}function v(h){
return o(`Signed by a key that is not in public-key: ${h.join(", ")}.`,"If the publisher has changed keys, confirm the n\
ew one through another channel first.")}function u(h){return o(`The signature by ${h} does not match: the content was ch\
anged after signing.`)}}),571:((n,m,e)=>{e.d(m,{d:()=>_});var a=e(9344),d=e(1394);const o=/^RW[Q-T][A-Za-z0-9+/]{53}$/,v=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;
function u(D){return(0,a.qn)((0,a.b6)(D)).flatMap(g=>g.split(/\s+/)).filter(g=>o.test(g)).map(g=>Buffer.from(g,"base64"))}
function h(D){const[g,p=""]=v.exec(D.toString("latin1",0,2048))??[];if(!g)return;const E=D.subarray(g.length),f=E.toString(
"latin1",0,16);if(!(f.startsWith("trusted comment")||E.length<=2&&!f.trim()))return{signed:E,firstLine:3,signature:D.subarray(
0,g.length),outside:[{line:1,text:p,header:!0}]}}const c={findKeys:D=>(0,a.Ey)(D,u),recognises:D=>(0,d.zT)(D)!==void 0,unwrap:h,
async load(D){const{verifyEd25519:g}=await e.e(354).then(e.bind(e,6617));return{verify:(p,E)=>g(D,p,E)}}};var l=e(2872),
r=e(2066);const s=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;function t(D){return[
...(0,a.b6)(D).matchAll(s)].map(([,g,p=""])=>{const E=p.replace(/\\[rn]|\s/g,"");return Buffer.from(`-----BEGIN ${g}----\
-
${E}
-----END ${g}-----
`)})}const i={findKeys:D=>(0,a.Ey)(D,t),recognises(D,g){const p=(0,r.sJ)(D);return g?!(0,r.uy)(p):(0,r.NT)(p)},load:async D=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(D)};var b=e(6157),w=e(7137);const M={findKeys:D=>i.findKeys(D),recognises:w.cV,
unwrap:b.xy,load:async(D,g)=>({async verify(p,E){const{verifyBundles:f}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(
e,8513));return f(p,E,D,g)}})},_=[c,M,i,l.I]}),6157:((n,m,e)=>{e.d(m,{Ah:()=>u,c3:()=>h,xy:()=>c});var a=e(4296),d=e(7137),
o=e(5294),v=e(5043);function u(l){if(!(0,d.bn)(l))throw(0,d.qM)("one of its lines is no bundle");const r=(0,d.Ge)(l);if(r===
void 0)throw new a.HR({code:"not-a-checksum-file",message:"This is a Sigstore signature over one file, not an attestatio\
n that lists files.",hint:"Name the list that it signs, or check the file itself with ext."});const s=Buffer.from((0,o.$6)(
r,"payload")??"","base64");return(0,v.cO)((0,o.$6)(r,"payloadType"),s).subjects}function h(l){const r=new Map(l.flatMap(
u).map(s=>[(0,v.ow)(s),s]));return Buffer.from(JSON.stringify({_type:v.zG,subject:[...r.values()]}))}function c(l){if((0,d.
yJ)(l))return{signed:h((0,d.t_)(l)),firstLine:1,signature:l,outside:[]}}}),7137:((n,m,e)=>{e.d(m,{Ge:()=>t,HX:()=>h,KX:()=>r,
bn:()=>b,cV:()=>l,qM:()=>c,t2:()=>s,t_:()=>i,yJ:()=>M});var a=e(6419),d=e(4379),o=e(7876),v=e(624),u=e(5294);const h="As\
k the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write.";function c(_){return(0,v.
g)(`The Sigstore bundle is damaged: ${(0,d.ml)(_,200)}.`)}function l(_){const D=_.toString("latin1",0,32).replaceAll("\0",
"");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(D)}function r(_){return(0,u.Dc)(_,"base64Signature")!==
void 0}function s(_){return(0,u.Dc)(_,"payloadType")!==void 0&&(0,u.Dc)(_,"signatures")!==void 0}function t(_){if(s(_))return _;
if(!r(_))return(0,u.Dc)(_,"dsseEnvelope");const D=(0,u.qF)(Buffer.from((0,u.$6)(_,"base64Signature")??"","base64").toString());
return s(D)?D:void 0}function i(_){if(_.length>a.OO.bytes)throw(0,a.g$)(a.OO);const D=(0,u.Lx)((0,o.g)((0,o.j)(_)));if(!D)
throw c("it is not JSON, or was cut short");return D.flatMap(g=>{const p=(0,u.gT)(g,"attestations").map(E=>(0,u.Dc)(E,"b\
undle"));return p.length>0?p:[g]})}function b(_){return(0,u.Dc)(_,"verificationMaterial")!==void 0||r(_)||s(_)}const w=[
'"verificationMaterial"','"base64Signature"','"payloadType"'];function M(_){return l(_)&&w.some(g=>_.includes(g))&&i(_).
some(b)}}),5294:((n,m,e)=>{e.d(m,{$6:()=>d,Dc:()=>a,Lx:()=>u,gT:()=>o,qF:()=>v});function a(h,...c){let l=h;for(const r of c){
if(typeof l!="object"||l===null||!Object.hasOwn(l,r))return;l=l[r]}return l}function d(h,...c){const l=a(h,...c);return typeof l==
"string"?l:void 0}function o(h,...c){const l=a(h,...c);return Array.isArray(l)?l:[]}function v(h){try{return JSON.parse(
h)}catch{return}}function u(h){const c=v(h.trim());if(c!==void 0)return[c];const l=[];for(const[r]of h.matchAll(/\S[^\n]*/g)){
const s=v(r);if(s===void 0)return;l.push(s)}return l.length>0?l:void 0}}),5043:((n,m,e)=>{e.d(m,{An:()=>r,B2:()=>s,PG:()=>i,
cO:()=>l,ow:()=>t,up:()=>c,zG:()=>u});var a=e(4379),d=e(624),o=e(5294);const v="application/vnd.in-toto+json",u="https:/\
/in-toto.io/Statement/v1",h=[u,"https://in-toto.io/Statement/v0.1"],c=["sha256","sha384","sha512"];function l(b,w){const M=b===
v?(0,o.qF)(w.toString()):void 0,_=(0,o.$6)(M,"predicateType");if(!h.includes((0,o.$6)(M,"_type")??"")||!_)throw(0,d.g)("\
The attestation holds no in-toto statement, so it vouches for no file.");return{predicateType:_,subjects:(0,o.gT)(M,"sub\
ject")}}function r(b,w){return(0,o.$6)(b,"digest",w)?.toLowerCase()}function s(b){return(0,o.$6)(b,"name")??(0,o.$6)(b,"\
uri")??"a subject without a name"}function t(b){return JSON.stringify(["name","uri","digest"].map(w=>(0,o.Dc)(b,w)))}function i(b,w){
return(0,d.g)(`The attestation by ${b} is good, but not of this content: it covers ${(0,a.ml)(w.map(s).join(", "),200)}.`,
"The file was changed after it was attested, or the attestation belongs to another file.")}}),1497:((n,m,e)=>{e.d(m,{m:()=>_});
var a=e(4573),d=e.n(a),o=e(3024),v=e.n(o),u=e(4296),h=e(6419),c=e(3080),l=e(662),r=e(7099),s=e(9112),t=e(6544),i=e(5971);
const b=256*h.nH,w={code:"not-a-file",message:"A broken link, not a file."};function M(D){return D.isFile()?"file":D.isDirectory()?
"folder":{code:"not-a-file",message:`A ${D.isFIFO()?"FIFO":D.isSocket()?"socket":"device"}, not a file.`}}class _{root;meter;pacer;expander;name="\
working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=c.ey;hasher;prefix;constructor(g,p,E,f){this.root=
g,this.meter=p,this.pacer=E,this.expander=f,this.where=`in ${g}`,this.prefix=(0,r.MT)(g),this.hasher=new i.OP(this.prefix,
p,E)}absolute(g){return(0,r.FC)(this.prefix,g)}list(g){const p=new Map;try{let E=!1;for(const f of(0,o.readdirSync)(this.
absolute(g),{withFileTypes:!0}))p.set(f.name,f.isSymbolicLink()?"link":M(f)),E||=f.name.includes("\uFFFD");for(const f of E?
(0,o.readdirSync)(this.absolute(g),"buffer"):[]){if((0,a.isUtf8)(f))continue;const y=(0,o.lstatSync)(Buffer.concat([Buffer.
from(`${this.absolute(g)}/`),f])).isFile();p.set(f.toString(),y?t.kN:t.uo)}}catch(E){throw new u.HR((0,t.Gd)(E))}return p}kindAt(g){
if(g.includes("\0"))return;let p;try{return p=(0,o.lstatSync)(this.absolute(g),{throwIfNoEntry:!1}),p&&M(p.isSymbolicLink()?
(0,o.statSync)(this.absolute(g)):p)}catch(E){return!(0,t.Md)(E)&&(0,u.CA)(E)!=="ELOOP"?(0,t.Gd)(E):p&&w}}identity(g){try{
return(0,s.Ye)(this.absolute(g))}catch(p){throw new u.HR((0,t.Gd)(p))}}async expandGlob(g,p){return(await this.expander?.(
this.absolute(g),p,this.pacer.signal))?.map(f=>(0,r.Iw)(this.root,".",f))}prepareFor(g){this.hasher.prepareFor(g)}startEarly(g,p){
this.hasher.startEarly(g,p)}close(){return this.hasher.close()}async read(g,p){try{const E=(0,l.Tq)(this.absolute(g));try{
if(E.stats.size>p.bytes)throw(0,h.g$)(p);const f=Buffer.allocUnsafe(E.stats.size+1);let y=0,O;do O=(0,o.readSync)(E.fd,f,
y,f.length-y,y),y+=O;while(O>0&&y<E.stats.size);return(0,l.jr)(E,y),f.subarray(0,y)}finally{(0,o.closeSync)(E.fd)}}catch(E){
throw new u.HR((0,t.Gd)(E))}}stream(g,p){return p(this.chunks(g))}hash(g){return this.hasher.hash(g)}async*chunks(g){const p=()=>Buffer.
allocUnsafeSlow(b);try{for await(const E of(0,l.zO)(this.absolute(g),p,this.pacer.signal))this.meter.addBytes(E.length),
yield E}catch(E){throw this.pacer.signal.throwIfAborted(),new u.HR((0,t.Gd)(E))}}}}),813:((n,m,e)=>{e.d(m,{B:()=>a});function a(d){
return d==="folder"?{code:"not-a-file",message:"A folder, not a file."}:d}}),9248:((n,m,e)=>{e.d(m,{P:()=>l});var a=e(4296),
d=e(7099),o=e(866);const v=-1;function u(r){return r==="."||r.endsWith("/")||(0,d.bx)(r)===".."}function*h(r){const s=(0,o.
I5)(r);s&&(yield s);for(let t=r.indexOf("/",s.length);t>0;t=r.indexOf("/",t+1))yield r.slice(0,t);r!==s&&(yield r)}function c(r){
return(0,d.p4)(r).toLowerCase()}class l{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(s,t,i=!1){
this.source=s,this.root=t,this.ignoreCase=i}pathOf(s,t="."){return(0,d.Iw)(this.root,t,s)}placeOf(s){return this.source.
hasFolders?s:(0,d.bx)(s)}list(s){let t=this.listings.get(s);if(!t){try{t=this.source.list(s)}catch(i){t=(0,a.hD)(i)}this.
listings.set(s,t)}return t}exact(s,t=!1){const i=this.find(s,t);return i?.caseDiffers?void 0:i}opened(s){const t=this.find(
s);return t?.caseDiffers&&!this.source.kindAt(s)?void 0:t}spelt(s){const t=this.opened(s);if(t)return t.path;let i=s;for(const b of h(
(0,d.yS)(s))){const w=this.findFolder(b);if(!w||w.caseDiffers&&!this.source.kindAt(b))break;w.path!==b&&(i=w.path+s.slice(
b.length))}return i}enter(s){const t=this.source.identity(s),i=this.entered.get(t);return i?i.push(s):this.entered.set(t,
[s]),t}waysInto(s){const t=this.spelt(s);try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(i){
return(0,a.hD)(i),[t]}}waysTo(s){if(!this.source.hasFolders||!this.source.kindAt(s))return[s];const t=(0,d.bx)(this.spelt(
s));return this.waysInto((0,d.yS)(s)).map(i=>(0,d.GG)(i,t))}find(s,t=!1){if(u(s))return this.ask(s,!1);const i=(0,d.yS)(
s),b=this.findFolder(i);if(!b||b.kind==="file")return;const w=(0,d.bx)(s),M=this.list(b.path);if(!(M instanceof Map))return this.
ask((0,d.GG)(b.path,w),b.caseDiffers);const _=M.has(w)?w:this.respell(M,w);if(_===void 0&&t)return;if(_===void 0)return this.
ask((0,d.GG)(b.path,w),b.caseDiffers);const D=_===w&&b.path===i?s:(0,d.GG)(b.path,_),g=b.caseDiffers||_!==w&&!this.ignoreCase&&
(0,d.p4)(_)!==(0,d.p4)(w)&&c(_)===c(w),p=M.get(_);return p===void 0||p==="link"?this.ask(D,g):{path:D,kind:p,caseDiffers:g}}findFolder(s){
const t=this.folders.get(s);if(t||this.folders.has(s))return t;let i;for(const b of h(s))if(this.folders.has(b)||this.folders.
set(b,b===(0,o.I5)(b)?{path:b,kind:"folder"}:this.find(b)),i=this.folders.get(b),!i)break;return this.folders.set(s,i),i}ask(s,t){
const i=this.source.kindAt(s);return i&&{path:s,kind:i,caseDiffers:t}}alike(s,t){const i=c(t),b=/^[ -~]*$/.test(i)?i.length:
v,w=this.foldedNames.get(s)??new Map;let M=w.get(b);if(!M){M=new Map;for(const _ of s.keys()){if(b!==v&&_.length!==b)continue;
const D=M.get(c(_));D?D.push(_):M.set(c(_),[_])}this.foldedNames.set(s,w.set(b,M))}return M.get(i)??[]}respell(s,t){const i=this.
alike(s,t),b=(0,d.p4)(t);return i.find(w=>(0,d.p4)(w)===b)??(i.length===1?i[0]:this.source.rewriting?.storedName(t))}}}),
2613:(n=>{n.exports=de(import.meta.url)("assert")}),5317:(n=>{n.exports=de(import.meta.url)("child_process")}),6982:(n=>{
n.exports=de(import.meta.url)("crypto")}),4434:(n=>{n.exports=de(import.meta.url)("events")}),9896:(n=>{n.exports=de(import.meta.
url)("fs")}),1943:(n=>{n.exports=de(import.meta.url)("fs/promises")}),8611:(n=>{n.exports=de(import.meta.url)("http")}),
5692:(n=>{n.exports=de(import.meta.url)("https")}),3339:(n=>{n.exports=de(import.meta.url)("module")}),9278:(n=>{n.exports=
de(import.meta.url)("net")}),4589:(n=>{n.exports=de(import.meta.url)("node:assert")}),6698:(n=>{n.exports=de(import.meta.
url)("node:async_hooks")}),4573:(n=>{n.exports=de(import.meta.url)("node:buffer")}),1421:(n=>{n.exports=de(import.meta.url)(
"node:child_process")}),7540:(n=>{n.exports=de(import.meta.url)("node:console")}),7598:(n=>{n.exports=de(import.meta.url)(
"node:crypto")}),3053:(n=>{n.exports=de(import.meta.url)("node:diagnostics_channel")}),610:(n=>{n.exports=de(import.meta.
url)("node:dns")}),8474:(n=>{n.exports=de(import.meta.url)("node:events")}),3024:(n=>{n.exports=de(import.meta.url)("nod\
e:fs")}),1455:(n=>{n.exports=de(import.meta.url)("node:fs/promises")}),7067:(n=>{n.exports=de(import.meta.url)("node:htt\
p")}),2467:(n=>{n.exports=de(import.meta.url)("node:http2")}),7030:(n=>{n.exports=de(import.meta.url)("node:net")}),8161:(n=>{
n.exports=de(import.meta.url)("node:os")}),6760:(n=>{n.exports=de(import.meta.url)("node:path")}),643:(n=>{n.exports=de(
import.meta.url)("node:perf_hooks")}),1708:(n=>{n.exports=de(import.meta.url)("node:process")}),1792:(n=>{n.exports=de(import.meta.
url)("node:querystring")}),7075:(n=>{n.exports=de(import.meta.url)("node:stream")}),8500:(n=>{n.exports=de(import.meta.url)(
"node:timers/promises")}),1692:(n=>{n.exports=de(import.meta.url)("node:tls")}),3136:(n=>{n.exports=de(import.meta.url)(
"node:url")}),7975:(n=>{n.exports=de(import.meta.url)("node:util")}),3429:(n=>{n.exports=de(import.meta.url)("node:util/\
types")}),5919:(n=>{n.exports=de(import.meta.url)("node:worker_threads")}),8522:(n=>{n.exports=de(import.meta.url)("node\
:zlib")}),857:(n=>{n.exports=de(import.meta.url)("os")}),6928:(n=>{n.exports=de(import.meta.url)("path")}),2203:(n=>{n.exports=
de(import.meta.url)("stream")}),3193:(n=>{n.exports=de(import.meta.url)("string_decoder")}),3557:(n=>{n.exports=de(import.meta.
url)("timers")}),4756:(n=>{n.exports=de(import.meta.url)("tls")}),2018:(n=>{n.exports=de(import.meta.url)("tty")}),7016:(n=>{
n.exports=de(import.meta.url)("url")}),9023:(n=>{n.exports=de(import.meta.url)("util")}),9635:((n,m,e)=>{e.d(m,{L:()=>o});
var a=e(857),d=e(4679);function o(r,s,t){const i=new h(r,s,t);process.stdout.write(i.toString()+a.EOL)}function v(r,s=""){
o(r,{},s)}const u="::";class h{constructor(s,t,i){s||(s="missing.command"),this.command=s,this.properties=t,this.message=
i}toString(){let s=u+this.command;if(this.properties&&Object.keys(this.properties).length>0){s+=" ";let t=!0;for(const i in this.
properties)if(this.properties.hasOwnProperty(i)){const b=this.properties[i];b&&(t?t=!1:s+=",",s+=`${i}=${l(b)}`)}}return s+=
`${u}${c(this.message)}`,s}}function c(r){return(0,d.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}
function l(r){return(0,d.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(
/,/g,"%2C")}}),2902:((n,m,e)=>{e.d(m,{n:()=>u,v:()=>h});var a=e(6982),d=e(9896),o=e(857),v=e(4679);function u(c,l){const r=process.
env[`GITHUB_${c}`];if(!r)throw new Error(`Unable to find environment variable for file command ${c}`);if(!d.existsSync(r))
throw new Error(`Missing file at path: ${r}`);d.appendFileSync(r,`${(0,v.E)(l)}${o.EOL}`,{encoding:"utf8"})}function h(c,l){
const r=`ghadelimiter_${a.randomUUID()}`,s=(0,v.E)(l);if(c.includes(r))throw new Error(`Unexpected input: name should no\
t contain the delimiter "${r}"`);if(s.includes(r))throw new Error(`Unexpected input: value should not contain the delimi\
ter "${r}"`);return`${c}<<${r}${o.EOL}${s}${o.EOL}${r}`}}),4679:((n,m,e)=>{e.d(m,{E:()=>a});function a(o){return o==null?
"":typeof o=="string"||o instanceof String?o:JSON.stringify(o)}function d(o){return Object.keys(o).length?{title:o.title,
file:o.file,line:o.startLine,endLine:o.endLine,col:o.startColumn,endColumn:o.endColumn}:{}}})},yt={};function te(n){var m=yt[n];
if(m!==void 0)return m.exports;var e=yt[n]={exports:{}},a=!0;try{Ct[n].call(e.exports,e,e.exports,te),a=!1}finally{a&&delete yt[n]}
return e.exports}te.m=Ct,typeof te<"u"&&(te.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),te.n=n=>{var m=n&&n.__esModule?()=>n.default:()=>n;return te.d(m,{a:m}),m},(()=>{
var n=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,m;te.t=function(e,a){if(a&1&&(e=this(e)),a&8||typeof e==
"object"&&e&&(a&4&&e.__esModule||a&16&&typeof e.then=="function"))return e;var d=Object.create(null);te.r(d);var o={};m=
m||[null,n({}),n([]),n(n)];for(var v=a&2&&e;typeof v=="object"&&!~m.indexOf(v);v=n(v))Object.getOwnPropertyNames(v).forEach(
u=>o[u]=()=>e[u]);return o.default=()=>e,te.d(d,o),d}})(),te.d=(n,m)=>{for(var e in m)te.o(m,e)&&!te.o(n,e)&&Object.defineProperty(
n,e,{enumerable:!0,get:m[e]})},te.f={},te.e=n=>Promise.all(Object.keys(te.f).reduce((m,e)=>(te.f[e](n,m),m),[])),te.u=n=>({
27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+t\
unnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.js",179:"vendor-commander.su\
mgate.js",180:"tuf.sumgate.js",354:"keyring.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"\
vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.js",705:"minimatch.sumgate.js",741:"check.sumgate.js",801:"gl\
ob.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"\
sigstore-root.sumgate.js",962:"store.sumgate.js",975:"shared-http+github.sumgate.js",997:"signed-text.sumgate.js"})[n],te.
o=(n,m)=>Object.prototype.hasOwnProperty.call(n,m),te.r=n=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(
n,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(n,"__esModule",{value:!0})},(()=>{var n={792:0},m=e=>{var{ids:a,
modules:d,runtime:o}=e,v,u,h=0;for(v in d)te.o(d,v)&&(te.m[v]=d[v]);for(o&&o(te);h<a.length;h++)u=a[h],te.o(n,u)&&n[u]&&
n[u][0](),n[a[h]]=0};te.f.j=(e,a)=>{var d=te.o(n,e)?n[e]:void 0;if(d!==0)if(d)a.push(d[1]);else{var o=import("./"+te.u(e)).
then(m,v=>{throw n[e]!==0&&(n[e]=void 0),v}),o=Promise.race([o,new Promise(v=>d=n[e]=[v])]);a.push(d[1]=o)}}})();var Be={};
te.d(Be,{TM:()=>Ft.TM,Lp:()=>dn,Ip:()=>et.Ip,OX:()=>Dt.OX,py:()=>ms,Yv:()=>bt,RM:()=>Ns,PO:()=>cn});var bt={};te.r(bt),te.
d(bt,{UsageError:()=>Ue.eb,addFile:()=>an,checkIsDir:()=>tn,checkIsFile:()=>qs,checkIsLink:()=>nn,checkIsNotDir:()=>sn,checkIsNotFile:()=>en,
checkIsNotLink:()=>on,checkIsNotPath:()=>Qs,checkIsPath:()=>Vs,checkSha256:()=>Hs,checkSummary:()=>fn,emd5sum:()=>Ys,emd5sumCheck:()=>Js,
emetadata:()=>Xs,emetadataCheck:()=>Zs,fileCheck:()=>Gs,linkTo:()=>ln,run:()=>rn});var Jt=te(7598),Ne=te(6760),Ue=te(4296),
je=te(4379),Xt=te(7786),Zt=te(1649),Vt=te(1349),We=te(1630),Qt=te(3080),et=te(9269),_t=te(3335),xe=te(7789),qt=te(7986),
De=te(9138),es=te(3086);const ts=9e5,Ot=50,ss={failed:1e3,skipped:200,passed:500},ns=20,is=1e3,Je={passed:"\u2705",failed:"\
\u274C",skipped:"\u2796"},os=["listed","exists","readable","sidecar"];function Re(n){return(0,xe.B2)((0,je.ml)(n,is))}function tt(n){
return`<code>${Re(n)}</code>`}function kt(n){return n?[`\u{1F4A1} ${Re(n)}`]:[]}function rs(n){const m=(0,De.CP)(n);return`\
<p>${[`${n.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${m?`${tt(m)}: `:""}${Re(n.message)}`,...kt(n.hint)].join("<br>")}\
</p>`}function as(n){const m=n.status==="failed"?(0,De.CP)(n):void 0,e=Re(n.message??""),a=[(n.status==="failed"?`<b>${e}\
</b>`:e)+(m?` (${Re(m)})`:"")];return n.expected!==void 0&&a.push(`<code>expected ${Re(n.expected)}</code>`),n.actual!==
void 0&&a.push(`<code>found${"&nbsp;".repeat(4)}${Re(n.actual)}</code>`),[...a,...kt(n.hint)].join("<br>")}function ls(n){
const m=n.status==="passed"?(0,De.iS)(n):void 0;return[...m?[tt(m)]:[],...n.target&&n.status==="passed"?[`\u2192 ${tt(n.
target)}`]:[],...(0,De.lM)(n).slice(0,12).map(as),...(n.notes??[]).map(Re)].join("<br>")}function fs(n){const m=[];for(const{
checks:e}of n){let a=0;for(const{name:d}of e)d!=="run"&&(m.includes(d)||m.splice(e.length===1?m.length:a,0,d),a=m.indexOf(
d)+1)}return m}const Bt=3;function ds({size:n,checks:m}){return n===void 0?"":m.some(({name:a,status:d})=>a==="size"&&d===
"failed")?(0,je.U9)(n,"byte"):(0,je.ee)(n)}function cs(n,m){const e=m.map(v=>{const u=n.checks.filter(r=>r.name===v),h=u.
find(({status:r})=>r==="failed")??u[0],c=n.size!==void 0&&os.includes(v),l=h?.status??(c?"passed":void 0);return`<td ali\
gn="center">${l?Je[l]:""}</td>`}),a=`<td align="right">${ds(n).replace(" ","&nbsp;")}</td>${e.join("")}`,d=`${Je[n.status]}\
&nbsp;${tt(n.path)}`,o=ls(n);return m.length<=Bt?`<tr><td>${d}</td>${a}<td>${o}</td></tr>`:o?`<tr><td rowspan="2">${d}</\
td>${a}</tr><tr><td colspan="${m.length+1}">${o}</td></tr>`:`<tr><td>${d}</td>${a}</tr>`}class us{blocks=[];room=ts;rowsShown=0;add(m){
this.blocks.push(m),this.room-=Buffer.byteLength(m)}mark(){return this.blocks.length}insert(m,e){this.blocks.splice(m,0,
e)}table(m,e){const a=fs(m),d=[];let o=this.room;for(const c of m){const l=cs(c,a);if(o-=Buffer.byteLength(l)+1,o<0)break;
d.push(l)}if(d.length===0)return;this.rowsShown+=d.length;const v=["File","Size",...a.map(De.Tq)];a.length<=Bt&&v.push("\
Details");const h=["<table>",`<tr>${v.map(c=>`<th>${c}</th>`).join("")}</tr>`,...d,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${h}
</details>`:h)}toString(){return`${this.blocks.join(`

`)}
`}}function hs(n,m){const{counts:e,problems:a}=n,d=new us;d.add(`## ${n.ok?Je.passed:Je.failed} ${(0,De.WJ)(n)}`),d.add(
`**${(0,De.N4)(n)}**`);const o=(0,es.R)(n);o&&d.add(`<p>${o.isSigned?`\u{1F50F} <b>${Re(o.text)}</b>`:Re(o.text)}</p>`);
const u=["error","warning"].flatMap(t=>a.filter(({severity:i})=>i===t)).slice(0,Ot).map(rs);a.length>Ot&&u.push(`<p>${(0,je.
U9)(a.length-Ot,"more problem is","more problems are")} in the JSON report.</p>`),u.length>0&&d.add(u.join(`
`));const h=t=>(0,De.C)(n,t,ss[t]),c=["skipped","passed"],l=c.filter(t=>e[t]<=ns),r=d.mark();d.table([...h("failed"),...l.
flatMap(h)]);for(const t of c.filter(i=>!l.includes(i)))d.table(h(t),`${Je[t]} ${(0,je.U9)(e[t],"file")} ${t}`);const s=n.
files.length-d.rowsShown;return s>0&&d.insert(r,`${(0,je.ai)(d.rowsShown)} rows are shown and ${(0,je.ai)(s)} left out. \
The JSON report has them all.`),d.add(`<ul>
${(0,De.Ix)(n).map(t=>`<li>${Re(t)}</li>`).join(`
`)}
</ul>`),m&&d.add(`<p>To repeat this on your machine:</p>
<pre>${(0,xe.B2)(m)}</pre>`),d.toString()}var Ut=te(3024),st=te(7099),wt=te(7863);const ms={ok:"true or false. Set on ev\
ery run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files wer\
e skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report\
, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},nt=1e5,
gs=Math.floor(nt/(0,wt.Jc)("0".repeat(64),"a").length);function vt(n,m){let e="";for(const a of n)if(e+=m(a),e.length>nt+
1)return;return e}function jt(n,m){const e=(0,Ne.resolve)(n.workingDirectory,m),a=process.cwd();return(0,st.v9)(a,e)?(0,st.
Iw)(a,".",e):(0,st.sq)(e)}function ps(n,m){const e=jt(n,m).replace(xe.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function Es(n,m,e){const{files:a,counts:d,ok:o}=n,v=M=>`,${JSON.stringify(M.path)}:${M.status==="skipped"?null:M.status===
"passed"}`;let u=!0;const h=M=>{if(M.status!=="passed"||M.size===void 0)return"";const _=M.digests.sha256??e.get((0,Ne.resolve)(
n.workingDirectory,M.path));return u&&=_!==void 0,(0,wt.Jc)(_??"",M.path)},c=vt(a,v),l=o?vt(a,h):"",r=u?l:void 0,[s]=a.length===
1?a:[],t={ok:String(o),passed:String(d.passed),failed:String(d.failed),skipped:String(d.skipped),results:c===void 0?void 0:
`{${c.slice(1)}}`,report:m,digest:(s&&(0,De.iS)(s))??"",checksums:r,"base64-subjects":r&&Buffer.from(r).toString("base64"),
written:vt(n.written,M=>ps(n,M))?.slice(0,-1)},i=Object.keys(t),b=i.filter(M=>{const _=t[M];return _===void 0||Buffer.byteLength(
_)>nt});return{values:Object.fromEntries(i.map(M=>[M,b.includes(M)?"":t[M]])),tooLong:b}}const Mt=9,ys=10;function Pt(n,{
file:m,line:e}){if(m===void 0)return{};const a=jt(n,m);return(0,Ut.existsSync)(a)&&(0,xe.Ig)(a)===a?{file:a,line:e}:{}}function Wt(...n){
return n.flatMap(m=>m?(0,xe.Ig)((0,je.ml)(m,900)):[]).join(`
`)}function bs(n,m){const e=(0,De.CP)(m),a=Wt(e?`${e}: ${m.message}`:m.message,m.hint);return{level:m.severity,title:`su\
mgate: ${m.code}`,message:a,...Pt(n,m)}}function _s(n,m){const e=(0,De.lM)(m),a=e.findLast(({hint:u})=>u)??e[0],d=Wt(`${m.
path}: ${a.message}`,a.expected&&`Expected: ${a.expected}`,a.actual&&`Found:    ${a.actual}`,a.hint),o=Pt(n,a),v=o.file?
o:Pt(n,{file:m.path});return{level:"error",title:`sumgate: ${a.code} (${(0,De.Tq)(a.name)})`,message:d,...v}}function Os(n){
const m=(o,v)=>n.problems.filter(({severity:u})=>u===o).slice(0,v).map(u=>bs(n,u)),e=(0,De.C)(n,"failed",Mt).map(o=>_s(n,
o)),a=[...m("error",Mt),...e].slice(0,Mt),d={level:"error",message:`${(0,De.WJ)(n)}: ${(0,De.N4)(n)}.`};return[...m("war\
ning",ys),...a,...a.length>1?[d]:[]]}var Dt=te(2139),ws=te(866);function vs(n){return[...Buffer.from(n)].map(m=>`\\${m.toString(
8).padStart(3,"0")}`).join("")}const Ms={quote(n){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(n)?n:`'${n.replaceAll("'","'\
\\''").replaceAll("##[","##''[")}'`.replace(xe.bX,e=>`'$'${vs(e)}''`)},variable:n=>`"$${n}"`},Ps={quote(n){return/^[a-z_][\w./\\:-]*$/i.
test(n)?n:n.search(xe.bX)<0&&!n.includes("##[")?`'${n.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${n.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(xe.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:n=>`"$env:${n}"`};function Ds(){const n=process.env.
RUNNER_OS;return(n?n==="Windows":ws.H8)?Ps:Ms}const Ss=4096,Ts=16384,As=["mode","files","summary","reportFile","failOnEr\
ror"];function Is(n,m){try{return(0,Ut.statSync)((0,Ne.resolve)(n??".",m)).isFile()}catch{return!1}}function $s(n,m,e,a){
const{key:d,name:o,many:v}=n,u=d==="privateKey"||d==="publicKey";return(u?!Is(e.workingDirectory,m.trim()):m.length>Ss)?
[`--${o} ${a.variable(d.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(v&&!u?m.replace(/\r?\n$/,"").split(/\r?\n/):[m.trim()]).
map(c=>c.startsWith("-")?a.quote(`--${o}=${c}`):`--${o} ${a.quote(c)}`)}function Ls(n,m){const e=Ds(),a=["sumgate",m.mode],
d=m.release&&(m.repository??process.env.GITHUB_REPOSITORY);for(const h of et.Ip){const{key:c,name:l,variable:r,placeholder:s}=h,
t=c==="repository"?d:m[c];if(!(r||As.includes(c)||t===void 0||(0,_t.uP)(h,t)))if(!s)a.push(t?`--${l}`:`--no-${l}`);else{
const i=c==="repository"?t:n[c];a.push(...$s(h,i,m,e))}}for(const{name:h}of(0,Dt.Rv)(n,m.mode))a.push(`--${h}=`);const o=m.
files??[],v=o.some(h=>/^(?:-|true$|false$)/i.test(h)),u=[...a,...(v?["--",...o]:o).map(e.quote)].join(" ");return u.length<=
Ts?u:void 0}var xs=te(9635),St=te(2902);function Rs(){return Object.fromEntries(et.Ip.map(({key:n,name:m,ifEmpty:e})=>{const a=process.
env[`INPUT_${m.toUpperCase()}`];return[n,e&&a===Dt.OX?void 0:a]}))}function it({level:n,message:m,title:e,file:a,line:d}){
(0,xs.L)(n,{title:e,file:a,line:d},m)}function Cs(n){const m=Object.entries(n).map(([e,a])=>(0,St.v)(e,a));(0,St.n)("OUT\
PUT",m.join(`
`))}function ks(n){(0,St.n)("STEP_SUMMARY",n)}const Bs=3e3,Us=200;function Nt(){const n=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ne.join)((0,Ne.resolve)(n),`sumgate-report-${(0,Jt.randomBytes)(8).toString(
"hex")}.json`)}function Tt(n,m){const{read:e,default:a}=et.mc[m];try{return e((0,_t.Im)(n[m])?a:n[m],m)}catch{return}}function js(){
let n=Date.now();return m=>{Date.now()-n<Bs||(n=Date.now(),process.stdout.write(`${(0,De.vk)(m)}
`))}}async function Kt(n){const m=Nt();return(0,Vt.u5)(new Qt.JB,m,n).then(()=>m,()=>"")}async function Ws(n,m){const{signal:e,
release:a}=(0,Zt.P)();try{const d=(0,_t.$i)(n),o=d.reportFile??Nt(),v={...n,reportFile:o,signal:e,onProgress:js()},{report:u,
reportPath:h}=await(0,We.u0)(v,m);return{report:u,reportPath:h??await Kt(u),judged:u.problems.every(({code:c})=>c!=="int\
ernal"),repeat:u.ok?void 0:Ls(n,d)}}catch(d){let o={code:"internal",message:`Unexpected error: ${(0,Ue.gJ)(d)}`};d instanceof
Ue.eb&&(o={code:"usage",message:d.message}),e.aborted&&(o={code:"cancelled",message:"The run was cancelled."});const v=(0,Xt.
_O)(Tt(n,"mode")??null,process.cwd());return v.problems.push({severity:"error",...o}),{report:v,reportPath:await Kt(v),judged:!1}}finally{
a()}}async function Ns(){process.exitCode=1;const n=Rs(),m=new Map,{report:e,reportPath:a,judged:d,repeat:o}=await Ws(n,
{subjects:{mostFiles:gs,sha256:m},expandGlob:async(...h)=>(await Promise.all([te.e(701),te.e(119),te.e(705),te.e(690),te.
e(801)]).then(te.bind(te,5410))).expandGlob(...h)});process.stdout.write((0,qt.S)(e,{mostFailures:Us})),o&&process.stdout.
write(`To repeat this on your machine:
  ${o}
`),Os(e).forEach(it);const{values:v,tooLong:u}=Es(e,a,m);if(u.length>0){const h=`Left empty, because an output holds at \
most ${(0,je.ai)(nt)} bytes: ${u.join(", ")}. The file in the report output has everything.`;it({level:"notice",message:h})}
try{process.env.GITHUB_STEP_SUMMARY&&Tt(n,"summary")!==!1&&ks(hs(e,o))}catch(h){it({level:"warning",message:(0,xe.Ig)(`C\
annot write the job summary: ${(0,Ue.gJ)(h)}`)})}try{process.env.GITHUB_OUTPUT&&Cs(v)}catch(h){return it({level:"error",
message:(0,xe.Ig)(`Cannot set the outputs: ${(0,Ue.gJ)(h)}`)})}(e.ok||d&&Tt(n,"failOnError")===!1)&&(process.exitCode=0)}
var Ks=te(9618),Ft=te(2761),Fs=te(9112);const He={plainNames:!0};function At(n,m=n.path){return n.status==="failed"?(0,De.
lM)(n).map(({message:e})=>`${m}: ${e}`):[]}function zt(n){return n.problems.filter(({severity:m})=>m==="error").map(m=>[
(0,De.CP)(m),m.message].filter(Boolean).join(": "))}function It(n){if(!n.ok)throw new Error([...zt(n),...n.files.flatMap(
m=>At(m))].join(`
`))}function Ht(n){const m=n.workingDirectory,e=v=>(0,Ne.resolve)(m,(0,st.Iw)(m,".",v)),a=new Map(n.files.map(v=>[e(v.path),
v])),d=new Map([...a].map(([v,u])=>[v.normalize(),u])),o=new Map([...a].map(([v,u])=>[v.normalize().toLowerCase(),u]));return v=>{
const u=e(v),h=a.get(u)??d.get(u.normalize()),c=h?void 0:o.get(u.normalize().toLowerCase());return c&&(0,Fs.TR)(e(c.path),
u)?c:h}}function $t(n){return Array.isArray(n)?n:[n]}function Lt(n,m){return typeof n=="string"&&typeof(0,Ks.rP)(n.trim(),
m)=="string"?"0".repeat(Ft.qY[m].digits):n}function zs(n){if(typeof n!="object"||n===null)return n??void 0;if(Array.isArray(
n))return n.map(e=>Lt(e,"sha256"));const m=Symbol.iterator in n?[...n]:Object.entries(n);return new Map(m.map(([e,a])=>[
e,Lt(a,"sha256")]))}async function Hs(n){const{error:m=null,ext:e=".sha256"}=n,a=zs(n.checksums),d=a instanceof Map?[...a.
keys()]:void 0,o=n.files===void 0?d:$t(n.files),v=a===void 0?{ext:e}:{checksums:a},u=await(0,We.g7)({...v,files:o,algorithm:"\
sha256",absolutePaths:"silent"},He),h=zt(u);if(h.length>0)throw new Error(h.join(`
`));const c=Ht(u),l=s=>{const t=c(s);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:i})=>i==="missing"||
i==="unlisted"))return t.status==="passed";if(m)throw new Error(At(t,s).join(`
`));return m},r=o??u.files.map(({path:s})=>s);return Object.fromEntries(r.map(s=>[s,l(s)]))}function xt(n,m){const e=n?.
checks.find(a=>a.name===m)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Gs(n,m={}){const{absolutePaths:e="\
warn",stop:a=!1}=m,d=$t(n),o=m.md5sums===void 0?void 0:$t(m.md5sums),v=await(0,We.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:d,checksums:o?.map(l=>Lt(l,"md5")),absolutePaths:e},He);a&&It(v);const u=Ht(v),h=d.map((l,r)=>{const s=u(l),t=o?.[r]??
null;return{path:l,absolutePath:(0,Ne.isAbsolute)(l),accessible:xt(s,"accessible")??!1,caseMatch:xt(s,"case-match"),currentMd5sum:s?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:xt(s,"md5")}}),c=[...v.problems.map(({file:l,message:r})=>l?`${l}\
: ${r}`:r),...v.files.flatMap(l=>At(l))];return{ok:v.ok,warnings:c,checks:h}}async function Ys(n){const m={mode:"check",
files:[n],algorithm:"md5",absolutePaths:"silent"},e=await(0,We.g7)(m,He);return It(e),(0,wt.Jc)(e.files[0]?.digests.md5,
(0,Ne.basename)(n)).slice(0,-1)}async function Js(n){return(await(0,We.g7)({files:[n],ext:".md5",algorithm:"md5"},He)).ok}
async function Xs(n,m={}){const{entries:e,keyphrase:a,...d}=m,o=[],v={...He,print:u=>{o.push(u)}};return It(await(0,We.g7)(
{...d,fields:e,passphrase:a,mode:"metadata",files:[n]},v)),o.join("")}async function Zs(n,m={}){return(0,We.g7)({...m,files:[
n],ext:".meta"},He)}var Rt=te(276);function Ke(n,m,e,a=!1){if(typeof m!="string"||m.includes("\0"))return"Not a path.";const d=e,
o=typeof d?.isFile=="function"&&typeof d.isDirectory=="function"&&!d.isSymbolicLink?.();return(0,Rt.DQ)(n,e&&o?(0,Rt.L4)(
e):(0,Rt.Nn)(m),a)}function Vs(n){return Ke("path",n)}function Qs(n){return Ke("not-path",n)}function qs(n,m){return Ke(
"file",n,m)}function en(n,m){return Ke("not-file",n,m)}function tn(n,m){return Ke("dir",n,m)}function sn(n,m){return Ke(
"not-dir",n,m)}function nn(n,m){return Ke("link",n,void 0,m?.okBadLink===!0)}function on(n){return Ke("not-link",n)}async function rn(n){
if(typeof n!="object"||n===null)throw new Ue.eb("run needs an object of options.");const{onProgress:m}=n;if(m!==void 0&&
typeof m!="function")throw new Ue.eb("onProgress must be a function.");return(0,We.g7)(n)}async function Gt(n,m,e){const{
runOne:a,STEPS:d}=await te.e(962).then(te.bind(te,1053)),o={repo:void 0,...e,file:m};return(0,We.Yq)({mode:n,files:"."},
{},async v=>{const u={};for(const{name:h,status:c,message:l,expected:r,actual:s}of await a(v,o)){const t=r===void 0?"":`\
 Expected ${r}, found ${s}.`;u[h]=c==="skipped"?null:c==="passed"?"":`${l}${t}`}try{for(const{message:h}of v.report.problems)
e?.onWarning?.(`${m}: ${h}`)}catch(h){u.unexpectedError=`onWarning threw: ${(0,Ue.gJ)(h)}`}return u}).catch(v=>({...Object.
fromEntries(d[n].map(([u])=>[u,null])),unexpectedError:(0,Ue.gJ)(v)}))}function an(n,m){return Gt("add",n,m)}function ln(n,m){
return Gt("link",n,m)}function fn(n){return Object.entries(n).flatMap(([m,e])=>e?`${m}: ${(0,xe.RK)(e)}`:[]).join(`
`)}const dn={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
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
size (warning).","bad-signature":"The signature does not match, or its key or signer is foreign or revoked.",unsigned:"A\
 required signature or attestation is absent, or an entry stands outside the signed text.","signature-not-checked":"Ther\
e is a signature but no `public-key` or `signer` (warning).","broad-signer":"`signer` matches a run of another repositor\
y or of a pull request (warning).","key-expired":"The key has expired since it signed (warning).","key-skipped":"One of \
several keys cannot be used (warning).","revocation-not-checked":"A key carries a revocation whose maker\u2019s key is absent\
 (warning).","weak-signature":"A good signature does not cover line ends, or names another file (warning).","bad-key":"A\
 key or `trusted-root` cannot be read, unlocked or used.","changed-while-reading":"The file changed while it was read.",
"bad-name":"The file\u2019s name cannot be written in the chosen format.","mode-not-set":"The file system refused to set\
 permissions (warning).","no-git":"Git details were asked for but are not available (warning).","unexpected-type":"A pat\
h is not what `expect` demands.","bad-parameter":"A setting of `add` or `link` cannot be used.",exists:"The name is take\
n. A warning where `on-exists` deals with it.","no-release":"The release cannot be found, or the tag is ambiguous.","sti\
ll-uploading":"An asset\u2019s upload has not finished.","request-failed":"GitHub refused a request or did not answer.",
"upload-failed":"An asset could not be attached to the release.","empty-input":"An input is written but empty, so a part\
 of the work is not done (warning).","fail-on-warning":"There is a warning, and `fail-on-warning` is set.","not-run":"`f\
ail-fast` stopped the run before this file.",cancelled:"The run was cancelled.",limit:"The input is past one of the limi\
ts.",usage:"An input is wrong.",internal:"A fault in sumgate or its environment, such as a worker thread that died."};async function cn(n){
await(await Promise.all([te.e(179),te.e(27)]).then(te.bind(te,8507))).startCli(n)}var un=Be.TM,hn=Be.Lp,mn=Be.Ip,gn=Be.OX,
pn=Be.py,En=Be.Yv,yn=Be.RM,bn=Be.PO;export{un as ALGORITHMS,hn as CODES,mn as INPUT_LIST,gn as NOT_WRITTEN,pn as OUTPUTS,En as library,yn as startAction,bn as startCli};
