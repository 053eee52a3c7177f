import{createRequire as de}from"module";var Rt={2761:((n,h,e)=>{e.d(h,{BY:()=>d,Kb:()=>s,TM:()=>c,UF:()=>r,jg:()=>u,kM:()=>g,
qY:()=>a});const a={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-512":{digits:128,title:"\
SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},blake2s:{
digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},
c=Object.keys(a),o=new Map,M=new Map;for(const t of c){const{aliases:i,digits:b}=a[t];for(const v of[t.replace("-",""),...i])
o.set(v,t);M.set(b,[...M.get(b)??[],t])}function u(t){return o.get(t.toLowerCase().replace(/[-_ ]/g,""))}function g(t){return M.
get(t)??[]}function d(t){return M.has(t)}const l=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
function r(t){for(const i of[...t.matchAll(l)].reverse())if(!(/^b2$/i.test(i[0])&&!/\.b2$/i.test(t)))return u(i[1]??"")??
"blake2b"}function s(t,i){return t.includes(i)?t:[...t,i]}}),8904:((n,h,e)=>{e.d(h,{X:()=>M,_:()=>c});const a=10;class c{signal;deadline=Date.
now()+a;constructor(g){this.signal=g}get due(){return Date.now()>=this.deadline}async rest(){await new Promise(g=>setImmediate(
g)),this.signal.throwIfAborted(),this.deadline=Date.now()+a}}async function o(u){for(const g of await Promise.allSettled(
u))if(g.status==="rejected")throw g.reason}async function M(u,g,d,l){const r=new Array(u.length);let s=0;const t=async()=>{
try{for(;s<u.length;){const i=s++;d.due&&await d.rest(),d.signal.throwIfAborted(),r[i]=await l(u[i])}}finally{s=u.length}};
return await o(Array.from({length:Math.min(g,u.length)},t)),r}}),4296:((n,h,e)=>{e.d(h,{CA:()=>u,HR:()=>c,eb:()=>a,gJ:()=>g,
hD:()=>o});class a extends Error{static name="UsageError";name="UsageError";code="usage"}class c extends Error{finding;name="\
Failure";constructor(l){super(l.message),this.finding=l}}function o(d){if(d instanceof c)return d.finding;throw d}function M(d,l){
const r=d?.[l];return typeof r=="string"?r:void 0}function u(d){return M(d,"code")}function g(d){const l=typeof d?.toString==
"function";return M(d,"message")||(l?String(d):"no message")}}),6419:((n,h,e)=>{e.d(h,{$v:()=>u,Ah:()=>d,BJ:()=>s,D6:()=>M,
OO:()=>l,by:()=>g,g$:()=>i,hF:()=>r,nH:()=>o,sT:()=>b,th:()=>t});var a=e(4379),c=e(4296);const o=1024,M=1024*o,u={bytes:256*
M,of:"a checksum file"},g={bytes:64*o,of:"a line"},d={bytes:M,of:"a sidecar or .meta file"},l={bytes:16*M,of:"a key or s\
ignature file"},r={bytes:1024*M,of:"a file under a signify or legacy minisign signature"},s=1e6,t=4e6;function i(v,w){const O=`\
Larger than ${(0,a.ee)(v.bytes)}, the limit for ${v.of}.`;return new c.HR({code:"limit",message:O,...w})}function b(v){if(!(v<=
s))throw new c.HR({code:"limit",message:`More than ${(0,a.ai)(s)} files, the limit for one run.`,hint:"Split the work ov\
er several steps, each with its own folder and checksum file."})}}),4379:((n,h,e)=>{e.d(h,{U9:()=>c,Vo:()=>u,ai:()=>a,ee:()=>o,
ml:()=>M,yU:()=>d});function a(l){return String(l).replace(/\B(?=(\d{3})+$)/g,",")}function c(l,r,s=`${r}s`){return`${a(
l)} ${l===1?r:s}`}function o(l){let r=l;for(const s of["B","KiB","MiB","GiB"]){if(r<1024)return`${Number.isInteger(r)?r:
r.toFixed(1)} ${s}`;r/=1024}return`${r.toFixed(1)} TiB`}function M(l,r=80){return l.length>r?`${l.slice(0,r).replace(/[\ud800-\udbff]$/,
"")}\u2026`:l}function u(l){return l.length<2?l.join(""):`${l.slice(0,-1).join(", ")} or ${l.at(-1)}`}const g=5;function d(l,r=l.
length){const s=r-g;return l.slice(0,g).join(", ")+(s>0?` and ${a(s)} more`:"")}}),7786:((n,h,e)=>{e.d(h,{Ix:()=>M,OB:()=>u,
_O:()=>d,bF:()=>o,gz:()=>a,hT:()=>c,j$:()=>g});function a(l,r){return{name:l,status:"failed",...r}}function c(l,r){return{
name:l,status:"skipped",...r}}function o(l){return{name:l,status:"passed"}}function M(l){return l.status==="failed"}function u(l,r,s){
let t="skipped";for(const i of r)i.status==="failed"?t="failed":i.status==="passed"&&t==="skipped"&&(t="passed");return s?
{path:l,status:t,size:s.size,digests:s.digests,checks:r}:{path:l,status:t,digests:{},checks:r}}function g(l){return u(l,
[c("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function d(l,r){return{version:1,mode:l,ok:!1,
workingDirectory:r,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),
1906:((n,h,e)=>{e.d(h,{AZ:()=>M,aR:()=>o,jS:()=>c,tX:()=>a});const a=[".asc",".sig",".gpg",".sign",".minisig"],c=[".sigs\
tore.json",".sigstore",".bundle"];function o(u){return c.some(g=>u.endsWith(g))}function M(u=""){return a.includes(u)||o(
u)}}),1649:((n,h,e)=>{e.d(h,{P:()=>c});const a=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function c(){const o=new AbortController,
M=()=>a.forEach(g=>process.off(g,u)),u=g=>{M(),o.abort(g)};return a.forEach(g=>process.on(g,u)),{signal:o.signal,release:M}}}),
1349:((n,h,e)=>{e.d(h,{aS:()=>p,rs:()=>v,u5:()=>D});var a=e(3024),c=e.n(a),o=e(6760),M=e.n(o),u=e(4296),g=e(3080),d=e(3286),
l=e(7099),r=e(9112),s=e(5104),t=e(3414),i=e(8751);function b({root:m,disk:E,localTree:f},y){if(!E.kindAt(y))return S=>S===
y;const _=E.absolute(f.spelt(y)),P=(0,l.bx)(y).toLowerCase();return S=>S?.slice(-P.length).toLowerCase()===P&&(0,r.SD)(_,
E.absolute(f.spelt((0,l.jM)(m,".",S))))}function v(m){const{settings:E,localTree:f}=m,{reportFile:y,checksumsFile:_=[],files:P=[],
publicKey:S=[],signature:I}=E;if(y===void 0)return;const k=b(m,f.pathOf(y));if([..._,...P,...S,I,E.privateKey].some(W=>W!==
void 0&&k(f.pathOf(W.trim()))))throw new u.eb(`report-file would overwrite ${y}, which this run also uses.`)}function w(m,E){
const{files:f,written:y,checksumFiles:_=[]}=m.report;for(let P=E;P;P=(0,t.ED)(P,m.settings.ext)){const S=b(m,P);if(y.some(
S)||_.some(I=>S(I.path))||f.some(I=>S(I.path)||S(I.target)))return!0}return!1}async function O(m,E){const{disk:f,root:y,
report:_,settings:P}=m,S=f.absolute(E);if(m.tree!==m.localTree||f.kindAt(E)!=="file"||(0,d.H)(S))return!1;const{size:I}=(0,a.
statSync)(S),k=T=>T.size===I&&(0,r.SD)(S,(0,o.resolve)(y,T.path));return _.files.some(k)?!0:!P.files||P.mode==="check"||
P.mode==="link"?!1:(0,i.e)(P.files,m,E)}function D(m,E,f){return m.write([{path:E,shown:`the report ${E}`,data:(0,s.l)(f)}])}
async function p(m){const{reportFile:E}=m.settings;if(E===void 0)return;const f=(0,l.Iw)(m.root,".",E);if(m.disk.kindAt(
f)&&(w(m,f)||await O(m,f))){const _=`Cannot write the report ${f}: this run also uses that file.`;throw new u.HR({code:"\
unwritable",message:_})}const y=m.disk.absolute(f);return await D(m.writer,y,m.report),y}}),1630:((n,h,e)=>{e.d(h,{u0:()=>Te,
g7:()=>Re,Yq:()=>ue});var a=e(3024),c=e(6760),o=e(8904),M=e(4296);const u=20;class g{report;isFatal;errors=0;fatalWarnings=0;constructor(A,$=()=>!1){
this.report=A,this.isFatal=$}get hasError(){return this.errors>0}add(A){A.severity==="error"?this.errors++:this.isFatal(
A)&&this.fatalWarnings++,this.report.problems.push(A)}error(A){this.add({severity:"error",...A})}warn(A){this.add({severity:"\
warning",...A})}raise(A,$){A==="fail"&&this.error($),A==="warn"&&this.warn($)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(A){
this.report.leftOut.own++<u&&(this.report.ownFiles??=[]).push(A)}}var d=e(4379);class l{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(A){Atomics.add(this.sharedBytes,
0,BigInt(A))}expectBytes(A){this.totalBytes=this.bytes+A}snapshot(){const{phase:A,totalFiles:$,totalBytes:R,bytes:U}=this,
X={phase:A,files:Math.min(this.files,$),totalFiles:$,bytes:U};return R!==void 0&&R>=U?{...X,totalBytes:R}:X}}var r=e(7786),
s=e(3080),t=e(7099),i=e(6544),b=e(4021),v=e(2139),w=e(3335),O=e(1497),D=e(9248),p=e(1120),m=e(8194),E=e(6419),f=e(7972),
y=e(9618),_=e(3414),P=e(1287),S=e(1636);function I(x,A){return{path:x,kind:A,expected:[]}}function k(x,A){(x.checks??=[]).
push(A)}function T(x,...A){for(const $ of A)k(x,$);x.isDecided=!0}function W(x){return x.expected.length>0||x.size!==void 0||
x.signature!==void 0}function K(x,A,$){for(const{severity:R,...U}of $)R==="warning"?x.warn(U):T(A,(0,r.gz)("sidecar",U));
return!A.isDecided}class q{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;constructor(A,$,R){this.selection=
A,this.absolutePaths=$,this.scope=R}expect(A,$,R,U){const X={entry:$,algorithm:(0,y.pQ)($,A.preferred),file:A.info.path},
z=A.info.signature?.signer;let G=this.targets.get(R);return G?G.expected.push(X):this.targets.set(R,G={path:R,kind:U,expected:[
X]}),z&&(G.signer=z),G}expectAt(A,$,R){const U=this.scope.tree.exact(R)?.kind;$.digest!==f._.digest?this.expect(A,$,R,U):
this.targets.has(R)||this.targets.set(R,{...I(R,U),checks:[(0,r.hT)("digest")]})}async addNamed(A,$){const{scope:R,selection:U}=this,
{reader:X,found:z}=await(0,S.jN)(A,$,U,R);A.info.reading=X.reading,ae(R.tree,$,z);const G=[],Q=(ee,fe)=>{const ye=fe?.caseDiffers?
void 0:fe,be=ye?.path??this.placeOfMissing(X,ee);if(be===A.path)return R.findings.warn({code:"ignored-line",message:"The\
 list\u2019s entry for itself cannot be right, and was skipped.",file:A.info.path,line:ee.line});if(!(!U||U.files.has(fe?.
path??be)||U.covers(be)||ee.cutShort&&!fe)){A.info.notSelected++,this.passedOver.set((0,S.OD)(ee.name??"").at(-1)??"",ee.
name??"");return}const $e=!ye&&X.isAmbiguous?.(ee.name??"")&&X.paths(ee.name??"").some(Ve=>R.tree.exact(Ve)),pt=this.expect(
A,ee,be,ye?.kind);if($e)return this.refuseAmbiguous(A,ee,pt);if(ce(A,ee,be)&&(G.push(ee),this.absolutePaths==="stop"&&!pt.
isDecided)){const Ve=`The name ${ee.name} is absolute, or climbs out of the working directory.`,Gt={file:A.info.path,line:ee.
line};T(pt,(0,r.gz)("absolute-path",{code:"absolute-path",message:Ve,...Gt}))}};for(let ee=0;ee<$.length;ee++)Q($[ee],z[ee]),
(!z[ee]||ee%4096===0)&&R.pacer.due&&await R.pacer.rest();const[Z]=G;!Z||this.absolutePaths!=="warn"||R.findings.warn({code:"\
absolute-path",message:`${(0,d.U9)(G.length,"name is","names are")} absolute or outside the working directory, such as ${(0,d.
ml)(Z.name??"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:A.info.
path,line:Z.line})}refuseAmbiguous(A,$,R){const U=`${$.name} is not there, and its base name alone is ambiguous.`,X="Run\
 from the folder that the list\u2019s names start in.",z={file:A.info.path,line:$.line};R.isDecided||T(R,(0,r.gz)("exist\
s",{code:"missing",message:U,hint:X,...z}))}placeOfMissing(A,$){const{selection:R}=this,{tree:U}=this.scope,X=$.name,[z=X]=A.
paths(X);if(!R||R.covers(z))return z;const G=[X,...(0,S.Hz)($)].flatMap(Q=>A.paths(Q)).flatMap(Q=>{const Z=U.find((0,t.yS)(
Q))?.path??(0,t.yS)(Q),ee=U.placeOf(Q);return[Q,(0,t.GG)(Z,(0,t.bx)(Q)),Q.normalize(),Q.normalize("NFD"),ee,U.source.rewriting?.
likelyName(ee)??ee]});return[...new Set(G)].find(Q=>R.covers(Q))??z}}function ae(x,A,$){if(!$.some(U=>U?.respelt))return;
const R=new Map;$.forEach((U,X)=>{if(!U||U.respelt&&!x.source.rewriting)return;const z=U.respelt?A[X]?.name??null:null;R.
set(U.path,(R.get(U.path)??new Set).add(z))}),$.forEach((U,X)=>{const z=U?.respelt?R.get(U.path):void 0;z&&(z.has(null)||
z.size>1)&&($[X]=void 0)})}function ce(x,A,$){const R=A.name;return c.win32.isAbsolute(R)&&((0,c.isAbsolute)(R)||!$.endsWith(
R))?!0:(0,t._K)($)&&(0,t.Gz)(x.folder,$)===void 0}function pe({entries:x,info:A},$){x.length>E.BJ&&(0,E.sT)(new Set(x.map(
({name:X})=>X)).size);const R=x.filter(({name:X})=>X!==null),U=x.find(({name:X})=>X===null);if(U&&R.length>0){const X=x.
length-R.length-1,z=`A digest without a name, among named entries${X>0?` (and ${X} more)`:""}.`;$.error({code:"malformed\
-line",message:z,file:A.path,line:U.line})}return R}async function me(x,A,$,R){const U=new q(A,$,R),{targets:X}=U,z=[];for(const Z of x){
const fe=Z.info.origin==="inline"&&(0,P.jA)(Z.entries)?[]:pe(Z,R.findings);fe.length>0?await U.addNamed(Z,fe):z.push(Z)}
if(A){const Z=x.flatMap(({path:ee,info:fe})=>[ee,fe.signature?.file].filter(ye=>ye!==void 0));(0,_.ov)(A,{own:Z,keep:ee=>X.
has(ee)})}for(const Z of z){if(Z.info.reading="no-names",Z.info.origin==="inline"){if(!Z.whole)return[];for(const[fe,ye]of(0,P.
UB)(Z.entries,A))U.expectAt(Z,ye,fe);continue}const ee=(0,P.et)(R.tree,Z,A,x);if(ee===void 0)Z.info.notSelected=Z.entries.
length;else for(const fe of Z.entries)U.expectAt(Z,fe,ee)}const G=[...X.values()],Q=`Not listed in ${(0,d.ml)(x.map(({info:Z})=>Z.
path).join(", "),200)}.`;for(const{path:Z,kind:ee}of A?.files.values()??[]){if(X.has(Z))continue;const fe=U.passedOver.get(
(0,t.bx)(Z)),ye=fe?`The list has ${fe}, which leads to another path. Check working-directory.`:void 0;G.push({...I(Z,ee),
unlisted:{message:Q,...ye&&{hint:ye}}})}return G}var re=e(1906),N=e(5414),V=e(6961),J=e(813),ne=e(4985),se=e(415);function oe(x,A,$,R){
if(!$.filename)return;const{value:U,line:X}=$.filename,z=(0,t.bx)(A.path),G=z.replace(/\b[A-Z0-9]+\b/g,fe=>fe.toLowerCase());
return[U,U.trim()].some(fe=>(0,t.p4)(fe)===(0,t.p4)(z))||$.lowersCapitals&&U===G||x.source.rewriting?.storedName(U)===z?
{name:"filename",status:"passed",expected:U,actual:z}:(0,r.gz)("filename",{code:"mismatch",message:"The name differs fro\
m the recorded one.",expected:U,actual:z,hint:"The file was renamed, or this .meta belongs to another file.",file:R,line:X})}
function le(x,A,$,{tree:R,keyring:U,findings:X}){const z=(0,se.By)(A.text,{file:$,firstLine:A.firstLine});if(!K(X,x,z.problems))
return;const G=U?z.signature:void 0;if(z.digests.length===0&&!G){const Z=z.signature&&"Give public-key, so that its PGPS\
ignature can be checked.",ee="The .meta file has no size, digest or signature that can be checked.";if(!z.size)throw new M.
HR({code:"no-validators",message:ee,...Z&&{hint:Z}});X.warn({code:"size-only",message:"Only the size can be checked, not\
 the content.",file:$})}const Q=oe(R,x,z,$);Q&&k(x,Q),z.size&&(x.size={...z.size,file:$});for(const Z of z.digests)x.expected.
push({entry:Z,algorithm:(0,y.pQ)(Z,[]),file:$});G?x.signature={data:Buffer.from(G.value,"base64"),file:$}:z.signature&&k(
x,(0,r.hT)("signature",V.mI))}function he({ext:x,algorithm:A=["sha256"]}){return x?[x]:A.map($=>`.${$}`)}function ve(x,A){
const{tree:$,findings:R}=x.search,U=he(A),X=new Set;for(const G of new Set([...x.files.keys()].map(t.yS))){const Q=$.list(
G);for(const Z of Q instanceof Map?Q.keys():[]){const ee=U.find($e=>Z.endsWith($e)&&Z!==$e);if(!ee)continue;const fe=(0,t.
GG)(G,Z),ye=fe.slice(0,-ee.length),be=x.files.get(fe);if(be?.named||$.exact(ye)||$.exact(fe)?.kind==="folder")continue;const Ie=x.
decidingLine(ye);(Ie?!Ie.excludes:be)&&X.add(ye),be&&x.files.delete(fe)&&R.leftOutCompanion()}}(0,_.ov)(x);const z=[...x.
files.values()].map(({path:G,kind:Q})=>I(G,Q));for(const G of X)x.files.has(G)||z.push(I(G,void 0));return z}function _e(x,A){
const $=(0,t.p4)((0,t.bx)(x.path)),R=A.filter(({name:G})=>G!==null),U=G=>(0,S.Hz)(G).some(Q=>[Q,(0,S.OD)(Q).at(-1)].some(
Z=>(0,t.p4)(Z??"")===$)),X=R.filter(U);if(X.length===R.length)return A;if(new Set(R.map(({name:G})=>G)).size===1)return(x.
notes??=[]).push(`The sidecar names ${R[0]?.name}.`),A;const z=new Set(X);return A.filter(G=>G.name===null||z.has(G))}async function Ee(x,A,$,{
algorithm:R},U){const{text:X,firstLine:z}=A,G=ye=>ye===(0,t.bx)(x.path),{entries:Q,problems:Z}=await(0,N.y)(X,{file:$,firstLine:z,
isFile:G});if(!K(U,x,Z))return;if(Q.length===0)throw new M.HR({code:"nothing-checked",message:"The sidecar has no entrie\
s."});const ee=_e(x,Q);ee.length===0&&(x.unlisted={message:`${$} has no entry for this file.`});const fe=(0,p.y)(R,$.slice(
x.path.length));for(const ye of ee)x.expected.push({entry:ye,algorithm:(0,y.pQ)(ye,fe),file:$})}function Pe(x,{signer:A,
identity:$,comment:R}){x.signer=A,x.identity=$,R&&(x.notes??=[]).push(`Trusted comment: ${R}`),k(x,(0,r.bF)("signature"))}
async function Ae(x,A,$,R){const{tree:U,findings:X}=R,z=U.exact(x.path+A);if(!z){if(!(0,re.AZ)(A)){if(R.keyring?.isRequired===
!1&&$.ext===void 0)return;const Ie=(0,_.ED)(x.path,$.ext),$e=Ie&&U.exact(Ie)&&"This is itself a companion. Quote a glob,\
 so that sumgate expands it and not the shell.";x.unlisted??={message:`No sidecar ${(0,t.bx)(x.path)}${A}.`,...$e&&{hint:$e}};
return}throw new M.HR({code:"unsigned",message:`No signature ${(0,t.bx)(x.path)}${A}.`})}const G=z.path;if(z.kind!=="fil\
e")throw new M.HR((0,J.B)(z.kind));if((0,re.AZ)(A)){x.signature={data:await(0,V.L6)({tree:U,path:G}),file:G};return}const Q=await U.
source.read(G,E.Ah);if(R.keyring?.isBundle(Q)){x.signature={data:Q,file:G};return}const Z=(0,V.Oc)(U,G,R.keyring),ee=(0,ne.
a)(Q,Z,R),{keyring:fe}=ee,ye=await(0,V.EJ)(Q,G,Z,fe,E.Ah);if(!K(X,x,ye.problems)||(A.endsWith(".meta")?le(x,ye,G,ee):await Ee(
x,ye,G,$,X),x.isDecided||x.signature))return;const{signature:be}=ye;if(fe&&!be)throw new M.HR((0,V.ad)((0,t.bx)(G),fe));
x.checks?.some(({name:Ie})=>Ie==="signature")||(be?.status==="passed"?Pe(x,be):be&&k(x,(0,r.hT)("signature",V.mI)))}async function Me(x,A,$){
if(x.kind==="file")for(const R of he(A))try{await Ae(x,R,A,$)}catch(U){const X=(0,M.hD)(U),z=X.code==="unsigned"||X.code===
"bad-signature",G=$.tree.exact(x.path+R)&&{file:x.path+R};T(x,(0,r.gz)(z?"signature":"sidecar",{...G,...X}))}}async function Se(x,A,$,R){
return{targets:await me(x,A,$,R),isCheckable:U=>U.kind==="file"&&W(U),*listedOwners(){for(const{entries:U}of x)for(const{
digest:X,name:z}of U)z!==null&&(yield[X,z])},hasNameless:x.some(({info:U})=>U.reading==="no-names")}}function we(x,A,$){
const{tree:R,pacer:U}=$,X=he(A);return{targets:ve(x,A),isCheckable:({path:z,kind:G})=>G==="file"&&X.some(Q=>R.exact(z+Q)),
async complete(z){await(0,o.X)(z,R.source.width,U,G=>Me(G,A,$))},listedOwners:()=>[],hasNameless:!0}}var Ne=e(6802),Ge=e(
6981),nt=e(2761),Ye=e(3197),Ke=e(5176),Fe=e(4106),it=e(93);const rt="PowerShell cut this name short to fit its table. Us\
e Format-List or Export-Csv.",ze=[];function*ot(x){for(const{path:A,expected:$}of x)for(const{entry:R}of $)yield[R.digest,
A]}class at{run;expectations;trusting;hints;listed;constructor(A,$,R){this.run=A,this.expectations=$,this.trusting=R,this.
hints=new it.R(A.tree.source),this.hints.know(()=>$.listedOwners())}async rows(A){const{run:$,expectations:R}=this,{attester:U}=this.
trusting;await R.complete?.(A),R.hasNameless&&this.hints.know(()=>ot(A));const X=[],z=[];for(const be of A)be.isDecided||
this.screen(be),be.isDecided||(be.signature?X:z).push(be);const{width:G}=$.tree.source,Q=await(0,o.X)(X,G,$.pacer,be=>this.
readSigned(be)),Z=await(0,Fe.y)($,z.map(be=>this.jobOf(be))),ee=[];let fe=0,ye=0;for(const be of A){const Ie=be.isDecided?
void 0:be.signature?Q[fe++]:Z[ye++],$e=this.rowOf(be,Ie);$e.status==="failed"&&Ie&&(0,Ye.a)(Ie)&&(await this.hints.explain(
$e,be.expected,Ie),$.pacer.due&&await $.pacer.rest()),ee.push(U&&be.kind==="file"?await U.complete($e):$e)}return ee}isListed(A){
const{expectations:$}=this;return this.listed??=new Set($.targets.flatMap(R=>$.isCheckable(R)?R.path:[])),this.listed.has(
A)}jobOf({path:A,expected:$}){if($.length===0)return{path:A,algorithms:["sha256"]};const R=(0,Ke.w2)($);return{path:A,algorithms:this.
trusting.attester?(0,nt.Kb)(R,"sha256"):R}}screen(A){const{kind:$,expected:R}=A,{algorithm:U,onUnlisted:X}=this.run.settings,
z=(0,Ke.Nk)(R);if(z.length>0)return T(A,...z);if($===void 0)return this.screenMissing(A);if($!=="file")return T(A,(0,r.gz)(
"readable",(0,J.B)($)));if(W(A)){const fe=U?(0,Ke.$L)(R,U):[];fe.length>0&&T(A,...fe);return}const G=this.trusting.attester!==
void 0;if(!A.unlisted)return G?void 0:T(A);const Q=(0,s.ey)(A.path)&&"A run that was killed left this behind. Delete it.",
Z={code:"unlisted",...A.unlisted,...Q&&{hint:Q}},ee=this.byPolicy(X,"listed",Z,A);G?k(A,ee):T(A,ee)}screenMissing(A){const{
tree:$,settings:R}=this.run,[U]=A.expected,X=$.find(A.path),z=X?.caseDiffers?X.path:void 0,G=z?`${z} differs only in let\
ter case.`:U?.entry.cutShort&&rt,Q=U&&{file:U.file,line:U.entry.line},Z={...i.lV,...G&&{hint:G},...Q},ee=z!==void 0&&!this.
isListed(z);if((!ee||R.onMissing==="fail")&&T(A,this.byPolicy(R.onMissing,"exists",Z,A)),!ee)return;const fe=`Its real n\
ame is ${z}. Correct the name, or set case-match: false.`,ye={expected:A.path,actual:z};T(A,(0,r.gz)("case-match",{...Z,
code:"case-mismatch",message:fe,...ye}))}byPolicy(A,$,R,{path:U}){return A==="fail"?(0,r.gz)($,R):(A==="warn"&&this.run.
findings.warn({code:R.code,message:`${R.message} Skipped.`,file:U}),(0,r.hT)($,R))}async readSigned(A){const{run:$}=this,
{keyring:R}=this.trusting,{signature:U}=A;if(!R||!U)throw new Error("A signature cannot be checked without a key.");const X=this.
jobOf(A),z=new Fe.W($,X);try{const G=await R.verify(U.data,z),{file:Q}=U;for(const Z of G.warnings??[])$.findings.warn({
...Z,file:Q});Pe(A,G)}catch(G){const Q=(0,M.hD)(G);if(Q.code!=="bad-signature")return Q;k(A,(0,r.gz)("signature",{...Q,file:U.
file}))}return z.content&&$.meter.files++,z.content??(await(0,Fe.y)($,[X]))[0]}rowOf(A,$){const{path:R,size:U,notes:X,signer:z,
identity:G}=A;let Q=A.checks??ze,Z;if($&&(0,Ye.a)($)){let ee=(0,Ke.TH)(A.expected,$);U&&(ee=[(0,Ke.HP)(U.value,$.size,{file:U.
file,line:U.line}),...ee]),Q=Q.length===0?ee:lt(Q,ee);const fe=this.run.tree.source.checkRecord?.(R,$);fe&&(Q=[...Q,fe]),
Z=(0,r.OB)(R,Q,$)}else if($)Z=(0,r.OB)(R,[...Q,(0,r.gz)("readable",$)]);else{if(!A.isDecided)throw new Error(`${R} was n\
ot read.`);Z=(0,r.OB)(R,[...Q]),Z.status==="passed"&&(Z.status="skipped")}return X&&(Z.notes=X),z&&(Z.signer=z),G&&(Z.identity=
G),Z}}function lt(x,A){const $=x.filter(({name:U})=>U==="filename"),R=x.filter(({name:U})=>U!=="filename"&&U!=="digest");
return[...$,...A,...R]}var Xe=e(7598);function ft(x,A){return(0,Xe.hash)("sha256",(0,t.p4)(x),"buffer").readUInt32BE(0)%
A+1}function dt({settings:{shard:x,attestation:A},report:$},R,U){const X=R.targets;if(!x)return{targets:X,emptyShare:!1};
(0,E.sT)(X.length);const z=X.filter(Z=>ft(U(Z),x.count)===x.index);$.shard={...x,filesInAllShards:X.length};const G=Z=>Z.
some(ee=>A?ee.kind==="file":R.isCheckable(ee)),Q=z.length===0?X.length>0:!G(z)&&G(X);return{targets:z,emptyShare:Q}}async function ct(x){
const{publicKey:A,signer:$,attestation:R}=x.settings;return!A&&!$&&!R?{}:(await e.e(354).then(e.bind(e,2185))).loadTrust(
x)}async function ut(x,{keyring:A}){const{files:$,release:R}=x.settings,U=$??(R===void 0?void 0:["**"]);return U&&(0,Ge.
AL)(x,U,{},A?.companions)}function Ze({settings:x,tree:A},$){const{shard:R,failFast:U,absolutePaths:X,algorithm:z,checksumsFile:G}=x;
if(R||U||X==="stop")return;const Q=[];for(const{path:ee,kind:fe}of $.files.values())fe==="file"&&Q.push(ee);const[Z="sha\
256"]=(0,p.y)(z,G?.[0]);A.source.startEarly?.(Q,Z)}async function ht(x,A,$){const{settings:R,findings:U,tree:X}=x,z=R.checksums!==
void 0||R.checksumsFile!==void 0;$&&z&&Ze(x,$);const G=z?await(0,Ge.qZ)(x,A):[];if(G){for(const Q of $?.unmatched()??[])
U.raise(R.onMissing,(0,_.lX)(X,Q));return $&&!z?we($,R,A):Se(G,$,R.absolutePaths,A)}}async function mt(x,A){const $=(0,Ge.
Od)(x,A.keyring),R=await ut(x,$),U=await ht(x,$,R);if(!U)return;const X=({path:Z})=>R?.shown(Z)??Z,{targets:z,emptyShare:G}=dt(
x,U,X),Q=new at(x,U,A);return await(0,Ne.g)(x,z,{shown:X},Z=>Q.rows(Z)),{emptyShare:G}}async function gt(x){const A=await ct(
x);try{return await mt(x,A)}finally{A.attester?.close()}}const C={verify:()=>Promise.resolve(gt),generate:async()=>(await e.
e(89).then(e.bind(e,1509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,6098))).metadata,check:async()=>(await e.
e(741).then(e.bind(e,7943))).check,add:async()=>(await e.e(962).then(e.bind(e,1873))).add,link:async()=>(await e.e(962).
then(e.bind(e,4052))).link};var L=e(1349);const F=[["release",async(x,{settings:A,root:$,report:R,disk:U,meter:X,pacer:z})=>{
const G=await Promise.all([e.e(701),e.e(975),e.e(666)]).then(e.bind(e,5624)),Q=await G.openRelease(x,A,X,z);return R.release=
Q.info,{tree:new D.P(Q,$,!A.caseMatch),upload:Z=>G.uploadFiles(Q,Z,U,X)}}]];async function Y(x){for(const[A,$]of F){const R=x.
settings[A];if(R!==void 0)return{...x,...await $(R,x)}}return x}const j=100;function ie(x){const A=(0,c.resolve)(x.workingDirectory??
".");let $="it is not a folder";try{if((0,a.statSync)(A).isDirectory())return A}catch(R){$=(0,i.rl)(R)}throw new M.eb(`w\
orking-directory ${A} cannot be used: ${$}.`)}function H(x,A,$){const R=ie(x),U=(0,r._O)(x.mode,R),[X,z]=[new l,new o._(
A)],G=new O.m(R,X,z,$.expandGlob),Q=new D.P(G,R,x.mode==="verify"&&!x.caseMatch),Z=new g(U,({code:fe})=>x.failOnWarning||
$.strict===!0&&fe==="ignored-line"),ee=new s.JB(A,fe=>Z.warn(fe));return{settings:x,host:$,root:R,signal:A,report:U,findings:Z,
meter:X,pacer:z,writer:ee,disk:G,tree:Q,localTree:Q}}async function ue(x,A,$){const{signal:R,onProgress:U,...X}=x,z=(0,w.
$i)(X);R?.throwIfAborted();const G=new AbortController,Q=H(z,G.signal,A),Z=()=>G.abort(R?.reason),ee=()=>{try{U?.(Q.meter.
snapshot())}catch(ye){G.abort(ye)}};R?.addEventListener("abort",Z);const fe=U&&setInterval(ee,j);try{const ye=await $(Q);
return ee(),G.signal.throwIfAborted(),ye}finally{clearInterval(fe),R?.removeEventListener("abort",Z),await Q.disk.close(),
G.abort()}}async function Oe(x,A){try{return await A()}catch($){if(x.signal.throwIfAborted(),$ instanceof M.eb)throw $;const R=`\
Unexpected error: ${(0,M.gJ)($)}`;x.findings.error($ instanceof M.HR?$.finding:{code:"internal",message:R});return}}function ge(x,A){
const{report:$,findings:R,settings:U}=x;if(R.fatalWarnings>0){const G=U.failOnWarning?"fail-on-warning":"--strict",Q=`${(0,d.
U9)(R.fatalWarnings,"warning fails","warnings fail")} the run, because ${G} is set.`;R.error({code:"fail-on-warning",message:Q})}
const{passed:X,skipped:z}=$.counts;if(!(0,b.W)(x)&&X===0&&!A){const G=z>0?`${(0,d.U9)(z,"file was","files were")} skippe\
d`:"no file is left";R.error({code:"nothing-checked",message:`Nothing was checked: ${G}.`})}(0,t.$y)($.files),$.ok=!(0,b.
W)(x)}function Te(x,A={}){return ue(x,A,async $=>{const{settings:R,report:U}=$;(0,L.rs)($);for(const G of(0,v.Xo)(x,R.mode))
$.findings.warn(G);const X=await Oe($,async()=>{if((0,b.W)($))return;const G=await Y($);return(await C[R.mode]())(G)});$.
disk.close(),ge($,X?.emptyShare??!1);const z=await Oe($,()=>(0,L.aS)($));return U.ok=!(0,b.W)($),{report:U,reportPath:z}})}
async function Re(x,A){return(await Te(x,A)).report}}),1120:((n,h,e)=>{e.d(h,{X:()=>D,y:()=>w});var a=e(2761),c=e(4296),
o=e(7099),M=e(5414),u=e(6961),g=e(2806),d=e(4985),l=e(6789),r=e(3197),s=e(9173),t=e(813);async function i(p,m,{tree:E,findings:f}){
const y=E.exact(E.placeOf(p));if(!y)return;const[_]=y.kind==="file"?await E.source.hash([{path:y.path,algorithms:["sha25\
6"]}]):[(0,t.B)(y.kind)];if(_&&!(0,r.a)(_))return f.error({..._,file:y.path});_?.digests.sha256!==(0,l.o)("sha256",m)&&f.
error({code:"mismatch",message:`The release's ${y.path} differs from the one in the working directory.`,hint:"Upload the\
 list that the build wrote.",file:p})}async function b(p,m,{tree:E,keyring:f,findings:y}){const _=E.exact(E.placeOf(p));
if(!(!_||!f))try{await(0,s.E)(f,await(0,u.L6)({tree:E,path:_.path}),m)}catch(P){const S=(0,c.hD)(P);y.error({...S,message:`\
The release's ${_.path}: ${S.message}`})}}const v=128;function w(p=[],m){const E=m===void 0?void 0:(0,a.UF)((0,o.bx)(m));
return E?p.length===0||p.includes(E)?[E,...p]:[...p,E]:p}async function O(p,m,E){const{tree:f,localTree:y,findings:_,pacer:P}=E,
{shown:S,origin:I,path:k}=p,T=await p.read();m.files||f.source.prepareFor?.(T.length/v);const W=(0,g.sl)(p,m.signature,E),
K=(0,d.a)(T,W,E),{keyring:q}=K,ae=await(0,u.EJ)(T,S,W,q),{text:ce,firstLine:pe,signature:me}=ae;if(q&&!me)throw new c.HR(
(0,u.ad)("this list",q));me?.status==="skipped"&&_.warn({...u.mI,file:S});const re=I==="inline",N=k===void 0?".":(0,o.yS)(
f.placeOf(k)),V=oe=>[N,"."].some(le=>f.exact(f.pathOf(oe,le))?.kind==="file"),{entries:J,problems:ne}=await(0,M.y)(ce,{file:S,
firstLine:pe,positional:re,isFile:V},P);for(const oe of[...ae.problems,...ne])_.add(oe);const se=ne.every(oe=>oe.severity===
"warning");return J.length===0&&se&&_.error({code:"nothing-checked",message:"The list has no entries.",file:S}),f!==y&&(I===
"working-directory"&&await i(S,T,E),me?.file&&me.origin==="working-directory"&&await b(me.file,T,K)),{info:{path:S,origin:I,
entries:J.length,notSelected:0,...me&&{signature:me}},path:k===void 0?void 0:f.placeOf(k),folder:N,entries:J,preferred:w(
m.algorithm,k),whole:se}}async function D(p,m){const{findings:E}=m,f=await(0,g.l7)(p,m);let y=!E.hasError;if(p.signature&&
f.filter(({origin:P})=>P!=="inline").length>1)throw new c.eb("signature belongs to one checksum file, but checksums-file\
 gives several.");const _=[];for(const P of f)try{_.push(await O(P,p,m))}catch(S){E.error({file:P.shown,...(0,c.hD)(S)}),
y=!1}return{lists:_,usable:y&&_.every(({entries:P})=>P.length>0)}}}),2806:((n,h,e)=>{e.d(h,{l7:()=>i,qA:()=>r,sl:()=>v});
var a=e(4296),c=e(6419),o=e(1906),M=e(6156),u=e(8751),g=e(6961),d=e(813),l=e(9248);const r="(checksums)",s="(standard in\
put)";async function t(w,O,{pacer:D,findings:p,keyring:m}){const E=await(0,u.L)(O,{tree:w,pacer:D,findings:p},{input:"ch\
ecksums-file"}),f=w.source.name,y=P=>(m?.suffixes??o.tX).some(S=>P.endsWith(S)&&E.files.has(P.slice(0,-S.length))),_=new Map;
for(const P of E.reached.keys()){const S=E.filesOf(P).sort().flatMap(I=>{const{kind:k,named:T}=E.files.get(I)??{};if(!k||
!T&&y(I))return[];const W=async()=>{if(k!=="file")throw new a.HR((0,d.B)(k));return w.source.read(I,c.$v)};return[{shown:E.
shown(I),origin:f,path:I,read:W}]});_.set(P.line,S)}return _}async function i(w,O){const{localTree:D,tree:p,findings:m}=O,
E=new Map,{checksums:f,checksumsFile:y=[],stdin:_}=w;f!==void 0&&E.set(r,b(f));const P=y.filter(I=>!_||I!=="-");if(_&&P.
length<y.length){const I=()=>(0,M.Fo)(_,c.$v);E.set(s,{shown:s,origin:"stdin",read:I})}if(P.length===0)return[...E.values()];
const S=p===D?void 0:await t(p,P,O);for(const[I,k]of await t(D,P,O)){const T=k.length>0?k:S?.get(I)??[];for(const K of T)
E.set(K.shown,K);if(T.length>0)continue;const W=D.find(D.pathOf(I));m.error({code:/[*?]/.test(I)||W?.kind==="folder"?"no\
-match":"missing",message:`No checksum file ${I} ${D.source.where}${S?` or ${p.source.where}`:""}.`,...W?.caseDiffers&&{
hint:`${W.path} differs only in letter case.`}})}return[...E.values()]}function b(w){return{shown:r,origin:"inline",read:async()=>{
if(w.length>c.$v.bytes)throw(0,c.g$)(c.$v);return Buffer.from(w.endsWith(`
`)?w:`${w}
`)}}}function v({origin:w,path:O},D,{localTree:p,tree:m,keyring:E}){if(w==="inline")return[];if(D!==void 0){const y=p.pathOf(
D),_=[p,m].find(P=>P.exact(y));if(_)return[{tree:_,path:_.exact(y)?.path??y,demanded:!0}];throw new a.HR({code:"unsigned",
message:`Its signature ${y} does not exist.`})}if(O===void 0)return[];const f=(0,g.Oc)(p,O,E);return f.length>0||m===p?f:
(0,g.Oc)(m,m.placeOf(O),E)}}),4985:((n,h,e)=>{e.d(h,{a:()=>c});var a=e(1906);function c(o,M,u){return!u.keyring||u.keyring.
isRequired||M.some(({path:d})=>(0,a.aR)(d))||u.keyring.isBundle(o)?u:{...u,keyring:void 0}}}),1287:((n,h,e)=>{e.d(h,{UB:()=>d,
et:()=>r,jA:()=>g});var a=e(4296),c=e(4379),o=e(7099),M=e(8194),u=e(9248);function g(s){const t=s.find(({name:i})=>i===null);
if(t&&s.some(({name:i})=>i!==null))throw new a.eb(`checksums mixes named and unnamed digests: line ${t.line} has no name\
. Use one or the other.`);return t!==void 0}function d(s,t){const i=[...t?.reached.keys()??[]],b=new Map;for(const w of s)
b.set(w.line,[...b.get(w.line)??[],w]);if(!t||i.length!==b.size)throw new a.eb(`checksums has ${(0,c.U9)(b.size,"unnamed\
 digest")}, but files has ${(0,c.U9)(i.length,"line")}. Give one digest for each line, or - to skip one.`);const v=[...b.
values()];return i.flatMap((w,O)=>{const[D,...p]=t.filesOf(w),m=t.reached.get(w)?.length===0;if(p.length>0||D===void 0&&
!m){const E=(0,c.U9)(D===void 0?0:p.length+1,"file");throw new a.eb(`With unnamed checksums, each line of files must giv\
e one file, but ${w.line} gives ${E}.`)}return D===void 0?[]:(v[O]??[]).map(E=>[D,E])})}function l(s){const t=s?.replace(
/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");return t===s?void 0:t}function r(s,t,i,b){const v=l(
t.path),w=v&&(s.exact(v)?.path??v);if(w&&(!i||i.covers(w)))return w;const[O,...D]=i?.files.keys()??[],p=O!==void 0&&b.some(
({path:E})=>l(E)===O);if(!(b.length>1&&w&&(p||s.exact(w)))){if(O!==void 0&&D.length===0)return O;if(i?.files.size!==0)throw new a.
eb(`${(0,o.bx)(t.info.path)} has a digest but no name. Let files select the one file that it is for.`)}}}),1636:((n,h,e)=>{
e.d(h,{Hz:()=>d,OD:()=>r,jN:()=>b});var a=e(7099),c=e(8194),o=e(9248);const M=16,u=8,g={"%0A":`
`,"%0D":"\r","%25":"%"};function d(v){const w=v.spellings??[v.name],O=w.flatMap(D=>[D.replace(/%(?:0A|0D|25)/gi,p=>g[p.toUpperCase()]??
p),D.replaceAll("\\","/")]);return[...new Set([...w,...O])]}function l(v,w,O,D){const p=O.spellings?.[0]??O.name;if(w.isAmbiguous?.(
O.name))return;const m=w.paths(p)[0]??".",E=D?.files.get(m);if(E?.kind)return E;const f=v.find(m,!0);if(f?.path===m)return f;
let y;const _=d(O).flatMap(P=>v.source.rewriting?.spellings(P)??P);for(const P of _)for(const S of w.paths(P)){const I=v.
find(S,!0);if(!I)continue;const k=(P===p||P===O.name)&&(0,a.p4)(I.path)===(0,a.p4)(S);if(!I.caseDiffers)return k?I:{...I,
respelt:!0};y??={...I,respelt:!0}}return y}function r(v){return v.split(/[\\/]/).filter(w=>w!==""&&w!==".")}function s(v){
let w=r(v[0]?.name??"").slice(0,-1);for(const{name:O}of v){const D=r(O??"").slice(0,-1),p=w.findIndex((m,E)=>m!==D[E]);if(p>=
0&&(w=w.slice(0,p)),w.length===0)break}return w.length}function t(v){const w=new Map;for(const O of v){const D=(0,a.p4)(
(0,a.bx)(O));w.set(D,(w.get(D)??new Set).add(O))}return w}function*i(v,w,O,D){const p=[...D?.files.values()??[]].filter(
({kind:T})=>T),E=[...new Set([...(D?.patterns??[]).flatMap(T=>T.excludes?[]:D?.files.get(T.root)?.named?(0,a.yS)(T.root):
T.root),...p.map(({path:T})=>(0,a.yS)(T))])].slice(0,u),f=s(O);for(let T=f;T>Math.max(0,f-M);T--)for(const W of new Set(
[w.folder,".",...E]))yield{reading:"without-shared-folders",paths:q=>[(0,a.jM)(v,W,r(q).slice(T).join("/"))]};const y=T=>r(
T).at(-1)??T,_=t(O.map(({name:T})=>r(T??"").join("/"))),P=T=>(_.get((0,a.p4)(y(T)))?.size??0)>1;for(const T of new Set([
w.folder,"."]))yield{reading:"base-name",paths:K=>[(0,a.jM)(v,T,y(K))],isAmbiguous:P};if(!D)return;const S=t(p.map(({path:T})=>T)),
I=new Set(E);for(const[T,[W]]of D.reached)D.files.get(T.root)?.named||I.add(T.root).add(W?(0,a.yS)(W):T.root);const k=T=>[
...S.get((0,a.p4)(y(T)))??[]];yield{reading:"base-name",paths:T=>[...k(T).slice(0,1),...[...I].map(W=>(0,a.GG)(W,y(T)))],
isAmbiguous:T=>P(T)||(S.get((0,a.p4)(y(T)))?.size??0)>1}}async function b(v,w,O,{tree:D,pacer:p}){const{root:m}=D,E=async K=>{
const q=[];for(const ae of w)q.push(l(D,K,ae,O)),q.length%4096===0&&p.due&&await p.rest();return{reader:K,found:q}},f=K=>K!==
void 0&&K.kind!=="folder"&&K.path!==v.path,y=({found:K},q)=>{const ae=new Map;for(const{path:ce,caseDiffers:pe}of K.filter(
f)){const me=q&&O?.files.has(ce);ae.set(ce,(pe?.5:1)*(me?1.001:1))}return[...ae.values()].reduce((ce,pe)=>ce+pe,0)},_=(K,q)=>{
const ae=K.map(q);return K[ae.indexOf(Math.max(...ae))]},P=[];for(const K of new Set([v.folder,"."])){const q=v.path!==void 0&&
P.length===0?"checksum-folder":"working-directory",ae=await E({reading:q,paths:ce=>[(0,a.jM)(m,K,ce)]});if(ae.found.every(
ce=>f(ce)&&!ce.caseDiffers))return ae;P.push(ae)}let S=_(P,K=>y(K,!1));if(S.found.some(f)&&D.source.hasFolders)return S;
let I=y(S,!0);for(const K of i(m,v,w,O)){const q=await E(K),ae=y(q,!0);ae>I&&([S,I]=[q,ae])}if(I>0||!O)return S;const k=({
reader:K})=>w.filter(({name:q})=>K.paths(q??"").some(ae=>O.covers(ae))).length,T=_(P,k);if(k(T)>0)return T;const W=[...i(
m,v,w,O)].map(K=>({reader:K,found:[]}));return _([T,...W],k)}}),6703:((n,h,e)=>{e.d(h,{$w:()=>s,VN:()=>u,WZ:()=>d,YN:()=>i,
_h:()=>v,ho:()=>r,m3:()=>g,nf:()=>l,rm:()=>t,y1:()=>b});var a=e(3024),c=e.n(a),o=e(7975),M=e.n(o);const u=(0,o.promisify)(
c().close),g=(0,o.promisify)(c().copyFile),d=(0,o.promisify)(c().fsync),l=(0,o.promisify)(c().link),r=(0,o.promisify)(c().
open),s=(0,o.promisify)(c().rename),t=(0,o.promisify)(c().rm),i=(0,o.promisify)(c().symlink),b=(0,o.promisify)(c().unlink),
v=(0,o.promisify)(c().writeFile)}),3080:((n,h,e)=>{e.d(h,{JB:()=>m,rr:()=>b,ey:()=>O});var a=e(7598),c=e(3024),o=e(6760),
M=e(4296),u=e(6703),g=e(2814),d=e(866),l=e(6544);const r=511,s=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];
function t(f,y,_){let P;try{typeof f=="number"?(0,c.fchmodSync)(f,y):(0,c.chmodSync)(f,y)}catch(I){if(!s.includes((0,M.CA)(
I)??""))throw I;P=(0,l.rl)(I)}if(d.H8)return;const S=(typeof f=="number"?(0,c.fstatSync)(f):(0,c.statSync)(f)).mode&4095;
if(((S^y)&(P?r|y:r))!==0)return{code:"mode-not-set",message:`${_} has mode ${S.toString(8)}, not ${y.toString(8)}: ${P??
"the file system ignores modes"}.`,hint:"On such a mount, the mount\u2019s own options decide who may read and write."}}
const i=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,b=64,v=["EPERM","EACCES","EBUSY"],w=[10,20,50,100,200,
400,400,800];function O(f){return f.endsWith(".tmp")&&i.test(f)}function D(f){try{return process.kill(f,0)}catch(y){return(0,M.
CA)(y)!=="ESRCH"}}function p(){let f=0;try{f=(0,c.statSync)("/proc/self/ns/pid").ino}catch{}const y=process.getBuiltinModule(
"node:os").hostname();return(0,a.hash)("sha256",`${y} ${f}`,"hex").slice(0,8)}class m{signal;warn;space;swept=new Set;nextName;isPatient=!0;hasWarnedOfMode=!1;constructor(y,_){
this.signal=y,this.warn=_}temporaryBeside(y){const _=(0,o.dirname)(y);this.space??=p(),this.sweep(_),this.nextName??=(0,a.
randomBytes)(6).readUIntBE(0,6);const P=(this.nextName++%2**48).toString(16).padStart(12,"0");return(0,o.join)(_,`.sumga\
te-${this.space}-${process.pid}-${P}.tmp`)}async rename(y,_){for(let P=0;;P++)try{return await u.$w(y,_)}catch(S){if(!v.
includes((0,M.CA)(S)??""))throw S;if(P>=(this.isPatient?w.length:3))throw this.isPatient=!1,S;await new Promise(I=>setTimeout(
I,w[P]))}}setMode(y,_,P){const S=t(y,_,P);!S||this.hasWarnedOfMode||(this.hasWarnedOfMode=!0,this.warn?.(S))}async withTemporary(y,_){
const P=this.temporaryBeside(y);try{await _(P)}catch(S){throw await u.y1(P).catch(()=>{}),S}}async fill(y,_,P,S){const I=(0,c.
openSync)(y,"wx",P);let k;try{for await(const T of typeof _=="string"?[_]:_)await k,this.signal?.throwIfAborted(),k=u._h(
I,T),k.catch(()=>{});await k,P!==void 0&&S!==void 0&&this.setMode(I,P,S),await u.WZ(I)}finally{await k?.catch(()=>{}),(0,c.
closeSync)(I)}}async write(y){const[_,...P]=y;if(!_)return this.signal?.throwIfAborted();try{const S=E(_.path,_.shown);this.
swept.has((0,o.dirname)(_.path))||(0,g.w)((0,o.dirname)(_.path)),await this.withTemporary(_.path,async I=>{await this.fill(
I,_.data,S,_.shown),await this.write(P),await this.rename(I,_.path)})}catch(S){throw this.signal?.throwIfAborted(),(0,l.
EU)(`write ${_.shown}`,S)}}sweep(y){if(!this.swept.has(y)){this.swept.add(y);try{for(const _ of(0,c.readdirSync)(y)){const[
,P,S]=i.exec(_)??[];P===this.space&&!D(Number(S))&&(0,c.rmSync)((0,o.join)(y,_))}}catch{}}}}function E(f,y){try{const P=(0,c.
statSync)(f,{throwIfNoEntry:!1});if(!P)return;if(P.isFile())return P.mode&r}catch(P){if((0,l.Md)(P))return;throw P}const _=`\
Cannot write ${y}: a folder or a special file has that name.`;throw new M.HR({code:"unwritable",message:_})}}),3286:((n,h,e)=>{
e.d(h,{H:()=>d});var a=e(3024),c=e.n(a),o=e(662),M=e(276);const u=256,g=/^\s*(?:(?:\{\s*\}\s*)?$|\{\s*"version":\s*\d+,\s*"mode":)/;
function d(l){if((0,M.Nn)(l).end!=="file")return!1;try{const{fd:r,stats:s}=(0,o.Tq)(l);try{const t=Buffer.alloc(u),i=t.toString(
"latin1",0,(0,a.readSync)(r,t));return g.test(s.size>u?`${i}\u2026`:i)}finally{(0,a.closeSync)(r)}}catch{return!1}}}),2814:((n,h,e)=>{
e.d(h,{b:()=>r,w:()=>l});var a=e(3024),c=e.n(a),o=e(6760),M=e.n(o),u=e(4296),g=e(6703),d=e(866);function l(s,t){const i=[];
for(let b=s;!(0,a.existsSync)(b)&&b!==(0,o.dirname)(b);b=(0,o.dirname)(b))i.unshift(b);for(const b of i){try{(0,a.mkdirSync)(
b)}catch(v){if((0,u.CA)(v)==="EEXIST"&&(0,a.statSync)(b).isDirectory())continue;throw v}t?.(b)}}async function r(s){const t=await g.
ho(s,d.H8?"r+":"r");try{await g.WZ(t)}finally{await g.VN(t)}}}),662:((n,h,e)=>{e.d(h,{Tq:()=>u,gZ:()=>d,jr:()=>g,zO:()=>r});
var a=e(3024),c=e.n(a),o=e(4296);const M=a.constants.O_RDONLY|(a.constants.O_NONBLOCK??0);function u(s){const t=(0,a.openSync)(
s,M);try{const i=(0,a.fstatSync)(t);if(i.isFile())return{fd:t,stats:i};throw new o.HR({code:"not-a-file",message:"Not a \
regular file."})}catch(i){throw(0,a.closeSync)(t),i}}function g({fd:s,stats:t},i){const b=(0,a.fstatSync)(s);if(!(i===t.
size&&b.size===t.size&&b.mtimeMs===t.mtimeMs&&(b.ctimeMs===t.ctimeMs||b.nlink!==t.nlink&&b.nlink>0)))throw new o.HR({code:"\
changed-while-reading",message:"The file changed while it was read.",hint:"Another process is still writing it. Wait for\
 that process first."})}function*d(s,t){let i=0;for(;i<=s.stats.size;){const b=(0,a.readSync)(s.fd,t,0,t.length,i);if(b===
0)break;i+=b,yield t.subarray(0,b)}g(s,i)}function l(s,t,i){return new Promise((b,v)=>{(0,a.read)(s,t,0,t.length,i,(w,O)=>w?
v(w):b(t.subarray(0,O)))})}async function*r(s,t,i){const b=u(s);let v=0,w=l(b.fd,t(),0);try{for(;;){const O=await w;if(i.
throwIfAborted(),v+=O.length,O.length===0||v>b.stats.size)break;w=l(b.fd,t(),v),w.catch(()=>{}),yield O}g(b,v)}finally{await w.
catch(()=>{}),(0,a.closeSync)(b.fd)}}}),276:((n,h,e)=>{e.d(h,{DQ:()=>l,L4:()=>g,Ms:()=>u,Nn:()=>d});var a=e(3024),c=e.n(
a),o=e(4296),M=e(6544);const u="No such path.";function g(r,s=!1){return{isLink:s,end:r.isFile()?"file":r.isDirectory()?
"dir":"other"}}function d(r){let s=!1;try{const t=(0,a.lstatSync)(r);return s=t.isSymbolicLink(),g(s?(0,a.statSync)(r):t,
s)}catch(t){return(0,M.Md)(t)||(0,o.CA)(t)==="ELOOP"?{isLink:s,end:"nothing"}:{isLink:s,end:"unknown",cause:(0,M.rl)(t)}}}
function l(r,s,t=!1){const{isLink:i,end:b}=s;if(b==="unknown")return`Cannot be examined: ${s.cause}.`;if(r==="not-path")
return b==="nothing"?"":"Path exists.";if(b==="nothing")return r==="link"&&i?t?"":"Bad link.":u;switch(r){case"path":return"";case"\
file":return b==="file"?"":"Not a file.";case"not-file":return b==="file"?"Is a file.":"";case"dir":return b==="dir"?"":
"Not a directory.";case"not-dir":return b==="dir"?"Is a directory.":"";case"link":return i?"":"Not a link.";case"not-lin\
k":return i?"Is a link.":""}}}),7099:((n,h,e)=>{e.d(h,{$y:()=>k,EZ:()=>v,FC:()=>S,GG:()=>p,Gz:()=>y,H8:()=>u.H8,Iw:()=>s,
MT:()=>P,W_:()=>w,_K:()=>f,bx:()=>E,fN:()=>d,jM:()=>t,oi:()=>b,p4:()=>D,sq:()=>u.sq,v9:()=>_,yS:()=>m});var a=e(3024),c=e.
n(a),o=e(6760),M=e.n(o),u=e(866),g=e(9112);const d=4096,l=32,r=u.H8?/^$|^[./]|\/[./]|\/$|[\\:~]/:/^$|^[./]|\/[./]|\/$/;function s(T,W,K){
if(!r.test(K)&&!W.endsWith(".."))return p(W,K);if(u.H8)return i(T,(0,u.Ll)(T,(0,u.Nw)(W),K))||".";const ae=/(?:^|\/)\.\.(?:\/|$)/.
test(K)&&K.length<=d?O(T,(0,o.resolve)(T,W),K):(0,o.resolve)(T,W,K);return(0,u.Tq)(T,ae)||"."}function t(T,W,K){return s(
T,W,(0,u.Nw)(K))}function i(T,W){const K=(0,u.Tq)(T,W);if(W.length>d||!(f(K)||K.includes("~")))return K;const[q,ae]=[(0,g.
nB)((0,u.Ll)(T)),(0,g.nB)(W)],ce=(0,u.Tq)(q,ae),pe=(0,u.I5)(ce);if(!pe)return ce;const[me,re]=[(0,g.ep)(pe),(0,g.ep)(T)],
N=(0,u.Tq)(re,(0,u.Ll)(me,`./${ae.slice(pe.length)}`));return(0,u.Tq)(q,re)===""&&!f((0,u.Tq)(me,re))||!f(N)?N:ce}function b(T){
return T.endsWith("..")&&E(T)===".."}function v(T,W){return(u.H8?(0,g.nB)((0,u.Ll)(T)):T).split("/").slice(-W.split("/").
length)}function w(T,W){const K=(0,g.ep)(W),q=(0,u.Tq)((0,g.ep)(T),K);return f(q)?K:(0,o.resolve)(T,(0,u.Nw)(q))}function O(T,W,K){
let q=(0,o.isAbsolute)(K)?o.sep:W,ae=0;for(const ce of K.split("/")){const pe=(0,o.resolve)(q,ce),me=ce===".."&&++ae<=l&&
(0,a.existsSync)(q)&&(0,o.dirname)((0,g.ep)(q));q=me&&me!==(0,g.ep)(pe)?w(T,me):pe}return q}function D(T){return T.length>
d?T:T.normalize("NFC")}function p(T,W){return T==="."?W:T.endsWith("/")?T+W:`${T}/${W}`}function m(T){const W=T.lastIndexOf(
"/");return W<0?".":T.slice(0,Math.max(W,u.H8?(0,u.I5)(T).length:1))}function E(T){return T.slice(T.lastIndexOf("/")+1)}
function f(T){return T===".."||T.startsWith("../")||(0,o.isAbsolute)(T)}function y(T,W){if(W===T)return"";if(T===".")return f(
W)?void 0:W;const K=p(T,"");if(!W.startsWith(K))return;const q=W.slice(K.length);return f(q)?void 0:q}function _(T,W){return!f(
u.H8?i(T,(0,u.Ll)(W)):(0,u.Tq)(T,W))}function P(T){const W=(0,o.resolve)((0,u.JW)(T));return W.endsWith(o.sep)?W:W+o.sep}
function S(T,W){return W.startsWith(".")||(0,o.isAbsolute)(W)?(0,o.resolve)(T,W):T+W}const I=/[\ud800-\udfff]/;function k(T){
if(!T.some(K=>I.test(K.path)))return T.sort((K,q)=>K.path<q.path?-1:K.path>q.path?1:0);const W=T.map(K=>({item:K,path:Buffer.
from(K.path).toString("latin1")}));return k(W).forEach(({item:K},q)=>T[q]=K),T}}),866:((n,h,e)=>{e.d(h,{H8:()=>o,I5:()=>l,
JW:()=>d,Ll:()=>s,Nw:()=>r,Tq:()=>t,sq:()=>g});var a=e(6760),c=e.n(a);const o=a.sep==="\\",M=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
u=o?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function g(i){return o?i.replaceAll("\\","/"):i}function d(i){return o?
g(i).replace(M,(b,v)=>v?`${v}/`:"//"):i}function l(i){return u.exec(i)?.[0]??""}function r(i){return o&&/^[a-z]:(?![\\/])/i.
test(i)?`./${i}`:i}function s(...i){if(!o)return(0,a.resolve)(...i);const b=d((0,a.resolve)(...i.map(d))),v=l(b);return(v.
startsWith("/")?v.toLowerCase():v.toUpperCase())+b.slice(v.length)}function t(i,b){if(!o)return(0,a.relative)(i,b);const[
v,w]=[s(i),s(b)],O=l(w);if(l(v)!==O)return w;const D=_=>_.slice(O.length).split("/").filter(Boolean),[p,m]=[D(v),D(w)],E=p.
findIndex((_,P)=>_.toLowerCase()!==m[P]?.toLowerCase()),f=E<0?p.length:E,y=[...p.slice(f).fill(".."),...m.slice(f)].join(
"/");return l(y)?`./${y}`:y}}),9112:((n,h,e)=>{e.d(h,{Dl:()=>t,SD:()=>i,TR:()=>b,Ye:()=>d,ep:()=>l,nB:()=>w});var a=e(3024),
c=e.n(a),o=e(6760),M=e.n(o),u=e(866);const g=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function d(O){try{return a.realpathSync.
native(O)}catch{return(0,a.realpathSync)(O)}}function l(O){try{return d(O)}catch{return O===(0,o.dirname)(O)?O:(0,o.join)(
l((0,o.dirname)(O)),(0,o.basename)(O))}}function r(O){try{const{dev:D,ino:p}=(0,a.lstatSync)(O,{bigint:!0});return p===0n?
void 0:`${D}:${p}`}catch{return}}function s(O){return(0,o.join)(l((0,o.dirname)(O)),(0,o.basename)(O))}function t(O,D){const p=r(
O);return p!==void 0&&p===r(D)||s(O)===s(D)}function i(O,D){return t(O,D)||t(O,l(D))}function b(O,D){const p=E=>(0,o.basename)(
E).normalize().toLowerCase(),m=E=>l((0,o.dirname)(E));return p(O)!==p(D)||!t(m(O),m(D))?!1:t(O,D)||r(O)===void 0}function v(O,D){
const p=r(O+D);if(p===void 0)return D;const m=f=>r(O+f)===p,E=(0,o.basename)(l(O+D));if(!g.test(E)&&m(E))return E;try{const f=(0,a.
readdirSync)(O);return f.some(_=>_.toLowerCase()===D.toLowerCase())?D:f.find(m)??D}catch{return D}}function w(O){if(!O.includes(
"~"))return O;let D=(0,u.I5)(O);for(const p of O.slice(D.length).split("/"))D+=`${g.test(p)?v(D,p):p}/`;return D.slice(0,
-1)}}),6544:((n,h,e)=>{e.d(h,{EU:()=>i,Gd:()=>t,Md:()=>l,kN:()=>u,lV:()=>M,rl:()=>d,uo:()=>g});var a=e(4296),c=e(866);const o={
EACCES:"permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path i\
s not a folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name \
is too long",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process ma\
y write",EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EBUSY:c.H8?"another process \
has locked it":"it is locked or in use",EMFILE:"too many open files",EIO:"input/output error"},M={code:"missing",message:"\
No such file."},u={code:"unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be de\
coded are shown as \uFFFD."},g={...u,message:"The name of this folder or link is not valid UTF-8."};function d(b){const v=(0,a.
CA)(b)??"";return Object.hasOwn(o,v)?`${o[v]} (${v})`:(0,a.gJ)(b)}function l(b){const v=(0,a.CA)(b);return v==="ENOENT"||
v==="ENOTDIR"||v==="ENAMETOOLONG"}function r(b){if(typeof b?.syscall!="string")throw b}function s(b){const{code:v,syscall:w}=b;
return v==="EBUSY"?{hint:"End the process that holds it, or wait for it."}:!c.H8||v!=="EPERM"||w!=="rename"?{}:{hint:"An\
other process has it open or locked, or it is read-only."}}function t(b){return b instanceof a.HR?b.finding:(r(b),(0,a.CA)(
b)==="ENOENT"?M:{code:"unreadable",message:`Cannot be read: ${d(b)}.`,...s(b)})}function i(b,v){if(v instanceof a.HR)return v;
r(v);const w=`Cannot ${b}: ${d(v)}.`;return new a.HR({code:"unwritable",message:w,...s(v)})}}),7876:((n,h,e)=>{e.d(h,{g:()=>d,
j:()=>g});var a=e(4573),c=e.n(a),o=e(4296);const M=8192;function u(l){if(l[0]===255&&l[1]===254)return"le";if(l[0]===254&&
l[1]===255)return"be";const r=/(?:[ -~]\0){7}/.exec(l.toString("latin1",0,M));return r?r.index%2===0?"le":"be":void 0}function g(l){
const r=l.toString("hex",0,4);if(r==="fffe0000"||r==="0000feff"){const i="The file is in UTF-32. Save it as UTF-8.";throw new o.
HR({code:"not-a-checksum-file",message:i})}const s=u(l);let t=l;if(s){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(l.toString(
"latin1"))){const w="The file is partly in UTF-16 and partly not, or it is binary data.",O="In Windows PowerShell, >> ap\
pends UTF-16. Use Add-Content -Encoding utf8.";throw new o.HR({code:"not-a-checksum-file",message:w,hint:O})}const i=Buffer.
from(l.subarray(0,l.length-l.length%2)),b=(s==="be"?i.swap16():i).toString("utf16le"),v=l.length%2===1&&l.at(-1)!==10;t=
Buffer.from(v?`${b}\uFFFD`:b)}return t.toString("hex",0,3)==="efbbbf"?t.subarray(3):t}function d(l){if((0,a.isUtf8)(l))return l.
toString();const r=new TextDecoder("windows-1252"),s=[];for(let t=0;t<l.length;){const i=l.indexOf(10,t)+1||l.length,b=l.
subarray(t,i);s.push((0,a.isUtf8)(b)?b.toString():r.decode(b,{stream:!0})),t=i}return s.join("")}}),7972:((n,h,e)=>{e.d(
h,{$:()=>u,_:()=>M});var a=e(9618),c=e(7068);const o=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,M={digest:""},u=(g,d)=>{
const l=g.text.trimEnd();if(l==="-"&&d.origin.positional)return d.add(g.number,c.Wo,M);const[,r,s]=o.exec(l)??[];if(r&&s&&
(0,a.LP)(r)&&!d.isFile(r))return d.add(g.number,c.Wo,(0,a.rP)(s,r));if(d.isFile(g.text.slice(l.length+2)))return!1;const t=l.
split(/[ \t]+/,9),i=t.map(v=>(0,a.rP)(v)),b=v=>typeof v!="string"&&(t.length===1||v.algorithm!==void 0);if(t.length>8||!i.
every(b))return!1;for(const v of i)d.add(g.number,c.Wo,v);return!0}}),1370:((n,h,e)=>{e.d(h,{P:()=>g,_:()=>u});var a=e(4296),
c=e(4379),o=e(9618),M=e(6638);function u(d){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(d.slice(0,4096))}const g=(d,l)=>{
if(!/^[{[]/.test(d.text)||!u(l.text.slice(d.offset,d.offset+4096)))return!1;const r=l.takeRest(d);let s;try{s=(0,M.U)(r)}catch(t){
return l.malformed(d.number,(0,a.gJ)(t))}for(const{key:t,value:i,lineOffset:b}of s){const v=typeof i=="string"?(0,o.rP)(
i.trim()):`The value of "${(0,c.ml)(t)}" is not a digest in quotes.`;l.add(d.number+b,{name:t},v)}return!0}}),9618:((n,h,e)=>{
e.d(h,{$R:()=>p,LP:()=>r,Om:()=>l,XN:()=>D,g_:()=>m,pQ:()=>E,qO:()=>s,qv:()=>d,rP:()=>w,yw:()=>O});var a=e(2761),c=e(4379);
const o=/^[0-9a-f]+$/i,M=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,u=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i,g=/^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function d(f){return o.test(f)}function l(f){return f.match(/[^0-9a-f]/giu)?.length??0}function r(f){return(0,a.jg)(f)!==
void 0||g.test(f)}function s(f){return`The algorithm ${(0,c.ml)(f)} is not supported. sumgate has ${a.TM.join(", ")}.`}function t(f){
const y=_=>Math.abs(a.qY[_].digits-f);return a.TM.reduce((_,P)=>y(P)<y(_)?P:_)}function i(f,y){const _=Buffer.from(f,"ba\
se64"),P=_.toString("base64");return(f===P||f===P.replace(/=+$/,""))&&_.length*2===a.qY[y].digits?_.toString("hex"):void 0}
function b(f,y){if(f==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(f))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const _=/[^0-9a-f]/iu.exec(f);if(_)return`The digest has "${_[0]}\
" at position ${_.index+1}, which is not a hex digit.`;const{title:P,digits:S}=a.qY[y??t(f.length)];return`The digest ha\
s ${f.length} digits; ${P} has ${S}.`}function v(f,y){const _=(0,a.jg)(y);if(!_)return s(y);if(f.length===a.qY[_].digits&&
d(f))return{digest:f.toLowerCase(),algorithm:_};const P=d(f)?void 0:i(f,_);return P?{digest:P,algorithm:_}:b(f,_)}function w(f,y){
if(y===void 0&&(0,a.BY)(f.length)&&d(f))return{digest:f.toLowerCase()};const[,_,P]=M.exec(f)??u.exec(f)??[];return _!==void 0&&
P!==void 0&&r(_)?y===void 0||(0,a.jg)(y)===(0,a.jg)(_)?v(P,_):`The digest is marked both ${(0,c.ml)(y)} and ${_}.`:y===void 0?
b(f,void 0):v(f,y)}function O(f){return/[0-9a-f]{16}/i.test(f)||/^[0-9a-z]{30,}$/i.test(f)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(f)&&r(f.split(/[-:]/)[0]??"")}function D(f){return f.split(/\s+/).some(O)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(f)||/[a-z0-9+/]{21}=/i.test(f)}function p(f,y){const _=f.length+1+y.length;return _>8&&(0,a.BY)(_)&&d(f)&&d(y)}const m="\
The digest has a space in place of one of its digits.";function E({digest:f,algorithm:y},_){if(y)return y;for(const P of _)
if(a.qY[P].digits===f.length)return P;return(0,a.kM)(f.length)[0]}}),7068:((n,h,e)=>{e.d(h,{E6:()=>M,OS:()=>c,Wo:()=>a,oo:()=>u});
const a={name:null};function c(g){const d=g.trim();return d===g?{name:d}:{name:d||g,spellings:[...new Set([g,g.trimStart(),
d])]}}const o={"\\":"\\",n:`
`,r:"\r"};function M(g){let d=!0;const l=g.replace(/\\(.?)/gs,(r,s)=>(d&&=Object.hasOwn(o,s),o[s]??""));return d?l:void 0}
const u="The line starts with a backslash, but its name has an unknown escape."}),8106:((n,h,e)=>{e.d(h,{Go:()=>l,NS:()=>d,
Vj:()=>r,_6:()=>g});var a=e(9618);const c=8192,o=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,M="The download prob\
ably failed. With curl, pass --fail and --location.";function u(t,i){return{code:"not-a-checksum-file",message:t,hint:i}}
function g(t){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(t)}function d(t){
return t.startsWith("version https://git-lfs.github.com/spec/")}function l(t){const i=t.slice(0,c);if(o.test(i))return!1;
const b=i.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return i.includes("\0")||b>1&&b>i.length/25}function r(t){
const i=t.slice(0,c).trimStart();if(l(t))return u("This is binary data, not a checksum file.","Are the file and its chec\
ksum file swapped?");const b=/^\{/.test(i)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(i)&&!s(i);if(g(i)||/^<(?:\?xml|Error>)/.
test(i)||b)return u("This is a web page or an error response, not a checksum file.",M);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(i))return u("This is a web page\u2019s error text, not a checksum file.",M);if(d(i))return u("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
i))return u("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function s(t){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(t)&&(0,a.XN)(t.replaceAll('"'," "))}}),6638:((n,h,e)=>{
e.d(h,{U:()=>g});var a=e(4296),c=e(4379),o=e(6978);function M(d,l){let r=l+1;for(;d[r]!=='"';)r+=d[r]==="\\"?2:1;return r+
1}function u(d,l){let r=0;for(let s=l;;s++){const t=d[s];if(t==='"')s=M(d,s)-1;else if(t==="{"||t==="[")r++;else{if(r===
0&&(t===","||t==="}"))return s;(t==="}"||t==="]")&&r--}}}function g(d){try{JSON.parse(d.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,c.ml)((0,a.gJ)(t),160)}.`,{cause:t})}if(!d.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const l=[];let r=0,s=0;for(let t=d.indexOf('"');t>=0;){const i=M(
d,t),b=d.indexOf(":",i)+1,v=u(d,b);r+=(0,o.aq)(d,s,t),s=t;const w=JSON.parse(d.slice(t,i));l.push({key:w,value:JSON.parse(
d.slice(b,v)),lineOffset:r}),t=d.indexOf('"',v)}return l}}),415:((n,h,e)=>{e.d(h,{By:()=>D,IN:()=>i,zw:()=>v});var a=e(4296),
c=e(7099),o=e(2761),M=e(4379),u=e(1370),g=e(9618),d=e(8106),l=e(6638),r=e(6978),s=e(7863);const t=["filename","size","bu\
ilddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function i(p){return t.includes(p.
toLowerCase())||(0,g.LP)(p)}function b(p){return(0,o.jg)(p)?p.toLowerCase():p.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,m=>m.
toLowerCase())}function v(p,m){const E=(0,c.$y)(p.map(([f,y])=>({path:f,value:y})));return m==="json"?(0,s.o$)(E.map(({path:f,
value:y})=>[b(f),y])):E.map(({path:f,value:y})=>`${f}=${y}
`).join("")}function w(p){const{text:m,origin:E}=p,f=E.firstLine??1;if((0,u._)(m))try{return(0,l.U)(m).map(_=>({..._,line:f+
_.lineOffset}))}catch(_){return p.malformed(f,(0,a.gJ)(_)),[]}const y=[];for(let _=p.take();_;_=p.take()){if(_.text.startsWith(
"#"))continue;const P=_.text.indexOf("="),S=_.text.slice(0,P).trim();P>0?y.push({key:S,value:_.text.slice(P+1),line:_.number}):
p.malformed(_.number,`Not a Key=Value line: ${(0,M.ml)(_.text)}`)}return y}function O({key:p,value:m,line:E},f,y){const _=p.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(_)||(0,g.LP)(p)))return;if(typeof m!="string"&&typeof m!=
"number")return`${p} is not text.`;const S=String(m).trim(),I=(k,T)=>{if(k&&k.value!==T){const W=`${p} is given twice, w\
ith different values.`;y.report({severity:"error",code:"conflict",message:W,line:E})}return{value:T,line:E}};if(_==="fil\
ename")f.filename=I(f.filename,String(m));else if(_==="size"){if(!/^\d{1,15}$/.test(S))return`${p} is not a whole number\
 of bytes.`;f.size=I(f.size,Number(S)),f.lowersCapitals=typeof m=="string"&&(0,u._)(y.text)}else if(_==="pgpsignature"){
if(S==="")return`${p} is empty.`;f.signature=I(f.signature,S)}else{const k=(0,o.jg)(p)?(0,g.rP)(S,p):(0,g.qO)(p);if(typeof k==
"string")return`${p}: ${k}`;f.digests.push({...k,name:null,line:E})}}function D(p,m){const E={digests:[],lowersCapitals:!1,
problems:[]},f=/"(?:size|filename)"/i.test(p)?void 0:(0,d.Vj)(p);if(f)return{...E,problems:[{severity:"error",...f,file:m.
file}]};(0,r.Ak)(p,m);const y=new r.Lp(p,m);for(const _ of w(y)){const P=O(_,E,y);P&&y.malformed(_.line,P)}return{...E,problems:y.
allProblems()}}}),5414:((n,h,e)=>{e.d(h,{y:()=>gt});var a=e(2761),c=e(4379),o=e(9618);const M=/^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i,
u=/^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i,g=/^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function d(C){const{length:L}=[...C.slice(0,20)];return L>=7&&L<=9&&(0,o.Om)(C)<=1}function l(C){const L=C.trim().split(
/\s+/);return[L[0]??"",L.at(-1)??""]}function r(C){return[C.slice(0,C.length-l(C)[1].length).trimEnd().replace(/:$/,""),
C.slice(0,Math.max(C.lastIndexOf(":"),0))]}function s(C,L){const B=C.text.trimEnd();if(B[0]!=="#"&&B[0]!==";")return!1;const F=/^.([0-9a-f]{7,127})(?:\s|$)/i.
exec(B)?.[1]?.length??0;if((0,a.BY)(F+1)||r(B).some(H=>H.length>1&&L.isFile(H)))return!1;const[Y,j]=l(B);if(/^.[^\s#;]/.
test(Y)&&Y!==j&&!B.includes("=")&&typeof(0,o.rP)(j)!="string"&&!(0,o.yw)(Y)){const H=`Taken as a comment, since no file \
has this name: ${(0,c.ml)(B)}`;L.report({severity:"warning",code:"ignored-line",message:H,line:C.number})}return!0}function t({
text:C}){const L=C.replace(/^\\/,""),B=l(L),F=[...B,...L.split(/\s+/)].find(o.yw)??B.find(d),Y=F===void 0?void 0:(0,o.rP)(
F);return typeof Y=="string"?Y:`Not an entry in any known form: ${(0,c.ml)(C.trim(),160)}`}function i(C){const[L,B]=C.entries;
return!L?.name?.includes(" ")||!g.test(L.digest)||C.isFile(L.name)?[]:!B||B.digest.length===8?[]:(C.entries.shift(),[{text:`${L.
name} ${L.digest}`,number:L.line,indent:0,offset:0}])}function b(C,L){const B=[...C,...i(L)];if(B.length===0)return;const{
entries:F}=L,Y=F.some(ie=>ie.digest.length===8),j=ie=>L.isFile(ie)&&F.every(H=>H.name!==ie&&H.name!==null);for(const ie of B){
const H=ie.text.trim(),[ue]=l(H);if([H,H.slice(ue.length).trim().replace(/^\*/,""),...r(H)].some(j)||u.test(H))L.malformed(
ie.number,`A name without a whole digest: ${(0,c.ml)(H,160)}`);else if(F.length===0||M.test(H)||Y&&l(H).some(ge=>(0,o.qv)(
ge)||d(ge)))L.malformed(ie.number,t(ie));else{const ge=`Taken as a title, not an entry: ${(0,c.ml)(H)}`;L.report({severity:"\
warning",code:"ignored-line",message:ge,line:ie.number})}}}var v=e(7972),w=e(7068);const O=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
function D(C){const L=Math.max(C.lastIndexOf(") ="),C.lastIndexOf(")="));if(!(L<0))return{nameEnd:L,digest:C.slice(C.indexOf(
"=",L)+1).trim()}}const p=({text:C,number:L},B)=>{const F=O.exec(C),Y=F&&D(C);if(!F||!Y)return!1;const[j,ie,H,ue]=F;if(H&&
(0,o.qv)(H)&&!(0,o.LP)(H)&&ue)return!1;const Oe=C.slice(j.length,Y.nameEnd),ge=ie?(0,w.E6)(Oe):Oe;if(ge===void 0)return B.
malformed(L,w.oo);const Te=(0,o.rP)(Y.digest,H),Re=ge==="-"||ge==="stdin"&&!ue;return!H&&!Re||H&&!(0,a.jg)(H)&&!(0,o.LP)(
H)&&!(0,o.qv)(Y.digest)?!1:B.add(L,Re?w.Wo:{name:ge},Te)},m=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,E=/^CertUtil ?:/i,
f=/^\w{3,6} hash of (file )?(.+)$/s,y=5;function _(C){const L=C.trim().split(" "),B=new Set;for(let j=0;j<Math.min(L.length,
y+1);j++)for(const ie of[L.length,L.length-1]){const H=L.slice(j,ie).join(" ");H&&B.add(H),H.length>1&&H.endsWith(")")&&
B.add(H.slice(0,-1))}const F=L.findLast(j=>/[.\\/]/.test(j))??L.at(-1)??"",Y=F.includes("(")?F:F.replace(/\)$/,"");return{
name:Y,spellings:[...B.add(Y)]}}function P(C,L){const[,B,F]=f.exec(C)??[];return F===void 0?_(L):B?{name:F,spellings:[B+
F,F]}:{name:F}}const S=(C,L)=>{if(E.test(C.text))return L.malformed(C.number,"A message from certutil without a digest a\
bove it.");const B=C.text.trimEnd();if(!B.endsWith(":")&&!B.endsWith("\uFF1A"))return!1;const F=B.slice(0,-1).trimEnd(),
Y=m.exec(F),j=E.test(L.peek(1)?.text??""),ie=L.peek();if(!Y||!ie||!(j||f.test(F)))return!1;const H=ie.text.replace(/\s/g,
"");if(!j&&typeof(0,o.rP)(H)=="string")return!1;L.take(),j&&L.take();const ue=P(F,F.slice(Y.index+Y[0].length));return L.
add(ie.number,ue,(0,o.rP)(H,Y[0]))};var I=e(4296);const k=["path","filepath","relativepath","fullname","filename","file",
"files","assetname","asset","artifact","artefact","name"],T=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,W=/file|hash|digest|checksum|sum$|value|hex/g;
function K(C,L){const B=C.split(L).map(j=>j.toLowerCase().replace(/[^a-z0-9]/g,"")),F=k.map(j=>B.indexOf(j)).find(j=>j>=
0),Y=B.flatMap((j,ie)=>{const H=j.replace(W,"");return H===""?/hash|digest|sum/.test(j)?[{index:ie}]:[]:H==="crc"?[{index:ie,
tag:"crc32"}]:(0,o.LP)(H)?[{index:ie,tag:H}]:[]});if(!(F===void 0||Y.length===0))return{count:B.length,file:F,digests:Y,
size:B.findIndex(j=>T.test(j)),algorithm:B.findIndex(j=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(j))}}function q(C,L){const[
B="",...F]=C.map(j=>j.trim());if(!B.startsWith("#"))return B===""&&F.every(j=>j==="");const Y=j=>(0,o.yw)(j)||/^#?[0-9a-f]{7,8}$/i.
test(j);return/^#\s/.test(B)&&!L.isFile(B)||!(Y(B)||F.some(Y))}function ae(C,L,B){const F=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.
test(C)?C.replace(/\D/g,""):C.replace(/[.,]00?$/,"");if(/^\d{1,15}$/.test(F))return{size:Number(F)};const Y=`The size "${(0,c.
ml)(C)}" is not a number of bytes, and was not checked.`;return C&&B.report({severity:"warning",code:"ignored-line",message:Y,
line:L}),{}}function ce(C,L,B,F){if(C.some(H=>H.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(H))&&F.malformed(L,"A quoted cell runs on over lines that hold a digest. Is\
 a quote unpaired?"),q(C,F))return;if(C.slice(B.count).some(H=>H.trim())){F.malformed(L,"The row has more cells than the\
 header. Quote a name with commas.");return}const Y=H=>C[H]?.trim()??"",j=ae(Y(B.size),L,F),ie=B.digests.filter(({index:H})=>Y(
H));for(const{index:H,tag:ue}of ie.length>0?ie:B.digests.slice(0,1)){const Oe=(0,o.rP)(Y(H),ue??(Y(B.algorithm)||void 0));
F.add(L,(0,w.OS)(C[B.file]??""),Oe,j)}}async function pe(C,L,B,F){const{parse:Y}=await e.e(829).then(e.bind(e,5175)),j=F.
takeRest(C).replace(/\r\n?/g,`
`);let ie=0;try{Y(j,{delimiter:L,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(H,{lines:ue})=>{const Oe=C.number+ie;return(!(ie===0||K(H.join(`
`),`
`)?.count===B.count)||H.some(o.XN))&&ce(H,Oe,B,F),ie=ue,null}})}catch(H){if(!String(H.code).includes("CSV_"))throw H;const ue=(0,c.
ml)((0,I.gJ)(H).split(":")[0]??"").toLowerCase();F.malformed(C.number+ie,`The table cannot be read from here on: ${ue}.`)}
return!0}const me=(C,L)=>{if(/^"?sep=[,;\t]"?\s*$/.test(C.text))return!0;if(C.text.length>4096)return!1;for(const B of["\
,",";","	"]){const F=L.text.slice(C.offset,C.offset+C.indent+C.text.length),Y=C.text.includes(B)&&K(F,B);if(Y)return pe(
C,B,Y,L)}return!1},re=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,N=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,V=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
J=new WeakMap;function ne(C){if(/^(?:files|md5sum)$/i.test(C))return"md5";const L=C.replace(/^checksums-/i,"");return L!==
C||(0,o.LP)(L)?L:void 0}function se({text:C,number:L},B,F){const Y=ne(B),[,j,ie,H]=N.exec(C.trimEnd())??[];if(Y===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(C)&&F.malformed(L,`An entry under ${B}, which is no checksum field.`);else if(j===void 0||H===
void 0)F.malformed(L,`A line under ${B} needs a digest, a size and a name.`);else{const ue=H.split(" "),Oe=/^files$/i.test(
B)&&ue.length===3?ue[2]:H;F.add(L,{name:Oe},(0,o.rP)(j,Y),{size:Number(ie)})}}const oe=(C,L)=>{const[B,F]=re.exec(C.text)??
[];if(B===void 0||F===void 0||(J.has(L)||J.set(L,V.test(L.text)),!J.get(L)))return!1;const Y=C.text.slice(B.length).trim();
if(!/[\s./]/.test(Y)&&(0,o.yw)(Y)&&!/(?:^|-)commit$/i.test(F))return!1;Y&&ne(F)&&L.malformed(C.number,`${F} has text on \
its own line.`);const ie=H=>H.indent>C.indent;for(let H=L.takeIf(ie);H;H=L.takeIf(ie))se(H,F,L);return!0},le=new Uint8Array(
128).map((C,L)=>+!/[0-9a-f]/.test(String.fromCharCode(L))),he=/^(\\?)(\S+)[ \t](.+)$/s;function ve({text:C,number:L},B){
const F=C.indexOf(" ");if(F<32||!(0,a.BY)(F)||C[F+1]!==" ")return!1;let Y=0;for(let ie=0;ie<F;ie++)Y|=le[C.charCodeAt(ie)]??
1;const j=C.slice(F+2);return Y||!j||j==="-"||j[0]==="*"||j.length!==j.trim().length?!1:B.add(L,{name:j},{digest:C.slice(
0,F)})}function _e(C){const L=C[0];if(L===" "||L==="*"){const Y=C.slice(1),{name:j,spellings:ie}=(0,w.OS)(Y);return L===
" "&&j.startsWith("*")&&j.length>1?{name:j,spellings:[...ie??[j],j.slice(1)]}:{name:j,spellings:ie}}const{name:B,spellings:F}=(0,w.
OS)(C);return B.length>1&&(L==="U"||L==="?")?{name:B,spellings:[...F??[B],B.slice(1)]}:{name:B,spellings:F}}function Ee(C,L){
const B=(0,o.rP)(C.trimEnd().split(/[ \t]/).at(-1)??"");return typeof B=="string"?!1:B.digest.length===8?/\.sfv$/i.test(
L.origin.file):!/^[ *]/.test(C)}const Pe=({text:C,number:L},B)=>{const[,F,Y,j]=he.exec(C)??[];if(Y===void 0||j===void 0)
return!1;const ie=(0,o.rP)(Y);if(typeof ie=="string"||Y.length===8&&Ee(j,B))return!1;if((0,o.$R)(Y,/^\S*/.exec(j)?.[0]??
""))return B.malformed(L,o.g_);if(j.startsWith("^"))return B.malformed(L,"The ^ mark is shasum\u2019s bits mode, which is not\
 supported.");const H=F&&!B.zeroTerminated?(0,w.E6)(j):j;if(H===void 0)return B.malformed(L,w.oo);const ue=_e(H),Oe=ue.name===
"-"&&!ue.spellings?.some(ge=>ge!=="-"&&B.isFile(ge));return B.add(L,Oe?w.Wo:ue,ie)},Ae=/^([A-Za-z][\w-]{1,15}) =/;function Me(C){
if(C.length>256)return!1;const L=C.trim().split(/ +/),B=L.filter(j=>/^(?:[0-9a-f]{2}){1,4}$/i.test(j)),F=new Set(B.map(j=>j.
length)),Y=L.join("");return B.length>=3&&F.size<=3&&Y.length>=24&&(0,o.Om)(Y)<=1}function Se({text:C}){return C.length<=
256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(C)}function we(C){const[L,B]=Ae.exec(C)??[];return L&&B&&(0,o.LP)(
B)?{tag:B,groups:C.slice(L.length)}:{groups:C}}const Ne=(C,L)=>{const B=C.text.lastIndexOf(":"),F=B>0?C.text.slice(0,B):
null;let{tag:Y,groups:j}=we(C.text.slice(B+1).trim());const ie=F!==null&&j.trim()==="";if(ie){const ge=we(L.peek()?.text??
"");Y??=ge.tag,j=ge.groups}if(!Me(j))return!1;ie&&L.take();const H=ge=>Se(ge)&&(F!==null||ge.indent>C.indent||!Me(ge.text));
for(let ge;j.length<512&&(ge=L.takeIf(H));)j+=ge.text;const ue=F!==null&&Y===void 0&&(0,o.LP)(F)&&!L.isFile(F),Oe=(0,o.rP)(
j.replace(/\s/g,""),ue?F:Y);return L.add(C.number,F===null||ue?w.Wo:{name:F},Oe)};function Ge({text:C,number:L},B,F){const Y=C.
split(","),j=B[0]==="size"?Y[0]:void 0;if(Y.length<B.length||j!==void 0&&!/^\d{1,15}$/.test(j)){F.malformed(L,`The row d\
oes not have the columns ${B.join(",")}.`);return}const ie=(0,w.OS)(Y.slice(B.length-1).join(","));B.slice(0,-1).forEach(
(H,ue)=>{if(H==="size")return;const Oe=(0,o.rP)(Y[ue]??"",H);F.add(L,ie,Oe,j===void 0?{}:{size:Number(j)})})}const nt=(C,L)=>{
if(!C.text.startsWith("%%%% "))return!1;if(C.text.startsWith("%%%% HASHDEEP-"))return!0;const B=C.text.slice(5).trim().split(
","),F=B.slice(0,-1).filter(j=>j!=="size");if(B.at(-1)!=="filename"||F.length===0)return L.malformed(C.number,"A hashdee\
p header needs an algorithm and ends in filename.");const Y=({text:j})=>!j.startsWith("%%%% ");for(let j=L.takeIf(Y);j;j=
L.takeIf(Y))/^#(?:[#\s]|$)/.test(j.text)||Ge(j,B,L);return!0};var Ye=e(1370);const Ke=11;function Fe(C){const L=Math.max(
C.lastIndexOf(" "),C.lastIndexOf("	"))+1;return[C.slice(0,L).trimEnd(),C.slice(L)]}function it(C){if(!C.endsWith(":")||C.
length===1)return{name:C};const L=C.slice(0,-1).trimEnd(),B=/^"(.+)"$|^'(.+)'$/s.exec(L),F=B?.[1]??B?.[2];return F?{name:F,
spellings:[L,F]}:{name:L}}const rt=({text:C,number:L},B)=>{const[F,Y]=Fe(C.trimEnd());let j=F;const ie=(0,o.rP)(Y);if(typeof ie==
"string"||j==="")return!1;const H=/^\S*/.exec(j)?.[0]??"";if(H.length>=30&&!/[./:]/.test(H)&&(0,o.yw)(H))return!1;if((0,o.
$R)(Fe(j)[1],Y))return B.malformed(L,o.g_);const ue=[ie];for(;ue.length<Ke&&ie.digest.length>8;){const[Oe,ge]=Fe(j),Re=/^[0-9a-f]{8}$/i.
test(ge)&&j.endsWith(`  ${ge}`)&&!B.isFile(j)||(0,o.yw)(ge)&&!/[./]/.test(ge),x=Oe&&Re&&(0,o.rP)(ge);if(!x||ge.endsWith(
":"))break;if(typeof x=="string")return B.malformed(L,x);ue.unshift(x),j=Oe}for(const Oe of ue)B.add(L,it(j),Oe);return!0},
ze=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,ot=(C,L)=>{if(!ze.test(C.text))return!1;const B=new Map;let F=C.number;const Y=({
text:H})=>{const ue=ze.exec(H)?.[1];return ue!==void 0&&!B.has(ue)};for(let H=C;H;H=L.takeIf(Y)){const[ue="",Oe=""]=ze.exec(
H.text)??[],ge=H.indent+ue.length,Te=x=>x.indent>=ge&&!ze.test(x.text);let Re=H.text.slice(ue.length);for(let x=L.takeIf(
Te);x;x=L.takeIf(Te))Re+=x.text;B.set(Oe,Re.trim()),Oe==="Hash"&&(F=H.number)}const j=B.get("Path"),ie=(0,o.rP)(B.get("H\
ash")??"",B.get("Algorithm"));return L.add(F,j?{name:j}:w.Wo,ie)},at=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
lt=/^-[- \t]*$/;function Xe(C,L){return at.test(C.text.trimEnd())&&C.text.includes("Hash")&&lt.test(L?.text??"")}function ft(C,L,B){
const F=new Map,Y=L.includes("Path")?L.indexOf("Path"):L.length;let j=C.text.trimEnd();for(const ge of L.slice(0,Y)){const Te=/^\S*/.
exec(j)?.[0]??"";F.set(ge,Te),j=j.slice(Te.length).trimStart()}for(const ge of L.slice(Y+1).reverse()){const Te=Math.max(
j.lastIndexOf(" "),j.lastIndexOf("	"))+1;F.set(ge,j.slice(Te)),j=j.slice(0,Te).trimEnd()}if(j&&Y===L.length){B.malformed(
C.number,"The row has more columns than the table.");return}const ie=F.get("Hash")??"",ue=(0,o.$R)(ie,/^\S*/.exec(j)?.[0]??
"")?o.g_:(0,o.rP)(ie,F.get("Algorithm")),Oe=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(j);B.add(C.number,j?{name:j}:w.Wo,ue,
Oe?{cutShort:Oe}:{})}const dt=(C,L)=>{if(!/^[AHP]/.test(C.text)||!Xe(C,L.peek()))return!1;L.take();const B=C.text.trim().
split(/\s+/),F=Y=>!Xe(Y,L.peek(1));for(let Y=L.takeIf(F);Y;Y=L.takeIf(F))/^#(?:\s|$)/.test(Y.text)||ft(Y,B,L);return!0},
ct=[Ye.P,nt,oe,ot,dt,S,p,Ne,v.$,Pe,me,rt];var ut=e(8106),Ze=e(6978);const ht=8;async function mt(C,L){for(const B of ct){
const F=B(C,L);if(F&&await F)return!0}return!1}async function gt(C,L,B){const F=(0,ut.Vj)(C);if(F)return{entries:[],problems:[
{severity:"error",...F,file:L.file}]};(0,Ye._)(C)||(0,Ze.Ak)(C,L);const Y=new Ze.Lp(C,L),j=[];let ie=0;for(let H=Y.take();H;H=
Y.take()){if(++ie%4096===0&&B?.due&&await B.rest(),ve(H,Y)||s(H,Y)||await mt(H,Y))continue;Y.entries.length===0&&j.length<
ht&&!(0,o.XN)(H.text)?j.push(H):Y.malformed(H.number,t(H))}return b(j,Y),{entries:Y.entries,problems:Y.allProblems()}}}),
6978:((n,h,e)=>{e.d(h,{Ak:()=>g,Lp:()=>u,aq:()=>d});var a=e(4296),c=e(6419),o=e(4379);const M=1e3;class u{text;origin;entries=[];problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(r,s){
this.text=r,this.origin=s,this.nextNumber=s.firstLine??1;const t=r.endsWith("\0")||r.endsWith(`\0
`);this.lineEnd=t?"\0":r.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(r){return r!==""&&(this.origin.isFile?.(r)??!1)}peek(r=0){for(;this.
ahead.length<=r;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[r]}take(){return this.ahead.
shift()??this.readLine()}takeIf(r){const s=this.peek();return s&&r(s)?this.take():void 0}takeRest(r){return this.ahead.length=
0,this.position=this.text.length,this.text.slice(r.offset)}add(r,s,t,i){if(typeof t=="string")return this.malformed(r,t);
if(s.name===""||s.name?.includes("\0"))return this.malformed(r,"The name is empty or holds a NUL character.");if(this.entries.
length>=c.th){const v=`More than ${(0,o.ai)(c.th)} entries, the limit for a checksum file.`;throw new a.HR({code:"limit",
message:v,file:this.origin.file,line:r})}const b={name:s.name,digest:t.digest,algorithm:t.algorithm,line:r};return s.spellings&&
(b.spellings=s.spellings),this.entries.push(i?Object.assign(b,i):b),!0}malformed(r,s){return this.report({severity:"erro\
r",code:"malformed-line",message:s,line:r})}report(r){return this.problems.length<M?this.problems.push({...r,file:this.origin.
file}):r.severity==="error"&&this.undescribed++,!0}allProblems(){const r=this.problems.toSorted((i,b)=>(i.line??0)-(b.line??
0));if(this.undescribed===0)return r;const s=`${(0,o.U9)(this.undescribed,"more line")} cannot be read.`,{file:t}=this.origin;
return[...r,{severity:"error",code:"malformed-line",message:s,file:t}]}readLine(){const{text:r,lineEnd:s}=this;for(;this.
position<r.length;){const t=this.position;let i;if(typeof s=="string")i=r.indexOf(s,t),i<0&&(i=r.length),this.position=i+
1;else{s.lastIndex=t;const w=s.exec(r);i=w?.index??r.length,this.position=w?s.lastIndex:i}const b=this.nextNumber++,v=r.
slice(t,i).trimStart();if(v)return{text:v,indent:i-t-v.length,number:b,offset:t}}}}function g(l,{file:r,firstLine:s=1}){
const t=c.by.bytes,i=Math.floor(t/3),b=v=>v===10||v===13||v===0;for(let v=i-1;v<l.length;v+=i){let w=v,O=v;for(;w>0&&!b(
l.charCodeAt(w-1));)w--;for(;O<l.length&&O-w<=t&&!b(l.charCodeAt(O));)O++;if(!(Buffer.byteLength(l.slice(w,O))<=t))throw(0,c.
g$)(c.by,{file:r,line:s+d(l,0,w)})}}function d(l,r,s){let t=0;for(let i=r;i<s;i++){const b=l.charCodeAt(i);(b===10||b===
13&&l.charCodeAt(i+1)!==10)&&t++}return t}}),7863:((n,h,e)=>{e.d(h,{Jc:()=>M,o$:()=>g,ss:()=>d});var a=e(2761);const c={
"\\":"\\\\","\n":"\\n","\r":"\\r"};function o(l){if(l==="-")return["","./-"];const r=l.replace(/[\\\n\r]/g,s=>c[s]??s);return[
r===l?"":"\\",r]}function M(l,r){const[s,t]=o(r);return`${s}${l}  ${t}
`}function u({name:l,algorithm:r,digest:s}){const[t,i]=o(l);return`${t}${a.qY[r].tag} (${i}) = ${s}
`}function g(l){return`{
${l.map(([s,t])=>`  ${JSON.stringify(s)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function d(l,r){switch(r){case"gnu":return l.map(({digest:s,name:t})=>M(s,t)).join("");case"bsd":return l.map(u).join(
"");case"bare":return l.map(({digest:s})=>`${s}
`).join("");case"json":return g(l.map(({name:s,digest:t})=>[s,t]))}}}),6156:((n,h,e)=>{e.d(h,{Bz:()=>M,Fo:()=>o,hZ:()=>u});
var a=e(6419),c=e(6789);async function o(g,d){const l=[];let r=0;for await(const s of g){if(r+=s.length,r>d.bytes)throw(0,a.
g$)(d);l.push(s)}return Buffer.concat(l,r)}async function M(g,d){const l=new c.Y(d);for await(const r of g)l.update(r);return{
size:l.size,digests:l.finish()}}async function*u(g,d,l){const r=new c.Y(d);for await(const s of g)r.update(s),yield s;l(
{size:r.size,digests:r.finish()})}}),6789:((n,h,e)=>{e.d(h,{Y:()=>g,o:()=>d});var a=e(7598),c=e.n(a);function o(l){return l===
"blake2b"?"blake2b512":l==="blake2s"?"blake2s256":l}function M(){const{crc32:l}=process.getBuiltinModule("node:zlib");let r=0;
return{update:s=>s.length>0&&(r=l(s,r)),digest:()=>r.toString(16).padStart(8,"0")}}function u(l){return l==="crc32"?M():
(0,a.createHash)(o(l))}class g{running;size=0;constructor(r){this.running=r.map(s=>[s,u(s)])}update(r){this.size+=r.length;
for(const[,s]of this.running)s.update(r);return this}finish(){return Object.fromEntries(this.running.map(([r,s])=>[r,s.digest(
"hex")]))}}function d(l,r){if(l!=="crc32")return(0,a.hash)(o(l),r,"hex");const s=M();return s.update(r),s.digest("hex")}}),
5971:((n,h,e)=>{e.d(h,{zB:()=>ae,OP:()=>me});var a=e(6419),c=e(7099),o=e(2761);function M(re){return new SharedArrayBuffer(
re*4)}function u(re,N,V){const J=[];for(let Me=0;Me<re.length;Me+=V){const Se=re.slice(Me,Me+V);J.push(Se.map(we=>we.path).
join("\0"))}const ne=J.reduce((Me,Se)=>Me+Buffer.byteLength(Se),0),se=Buffer.from(new SharedArrayBuffer(ne)),oe=new Uint32Array(
M(J.length));let le=0;J.forEach((Me,Se)=>oe[Se]=le+=se.write(Me,le));const he=new Uint32Array(M(re.length)),ve=[],_e=new Map;
let Ee,Pe=0;re.forEach(({algorithms:Me},Se)=>{if(Me!==Ee){const we=Me.join();Pe=_e.get(we)??ve.push(Me)-1,_e.set(we,Pe),
Ee=Me}he[Se]=Pe});const Ae=new Int32Array(M(1));return{prefix:N,batchSize:V,paths:se,batchEnds:oe,setOfJob:he,algorithmSets:ve,
nextBatch:Ae}}function g(re){const N=Atomics.add(re.nextBatch,0,1);return N<re.batchEnds.length?N*re.batchSize:void 0}function d({
nextBatch:re,batchEnds:N}){return Math.min(Atomics.exchange(re,0,N.length),N.length)}function l(re,N){const V=N/re.batchSize;
return Buffer.from(re.paths.buffer).toString("utf8",re.batchEnds[V-1]??0,re.batchEnds[V]).split("\0").map((J,ne)=>({path:J,
algorithms:re.algorithmSets[re.setOfJob[N+ne]??0]??[]}))}class r{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(N,V,{
prefix:J,batchSize:ne,helpers:se}){this.paths=N,this.algorithm=V;const oe=[V];this.table=u(N.sort().map(le=>({path:le,algorithms:oe})),
J,ne);for(const le of se)le.onReply=he=>{he.type==="batch"&&(this.batches[he.start/ne]=he.results,this.batchesDone++)},le.
send({type:"table",table:this.table})}async end(N){const V=d(this.table);await N.until(()=>this.batchesDone===V)}resultFor({
path:N,algorithms:V}){const{paths:J,algorithm:ne,table:se}=this;if(V.length!==1||V[0]!==ne)return;for(;J[this.next]!==N&&
(J[this.next]??N)<N;)this.next++;const oe=this.batches[Math.floor(this.next/se.batchSize)],le=this.next%se.batchSize,he=J[this.
next]===N&&oe?.digests[le];if(!he)return;const ve={size:oe.sizes[le],digests:{}};return ve.digests[ne]=he,ve}}var s=e(3024),
t=e(662),i=e(6544),b=e(6789);const v=256*1024;class w{buffer=Buffer.allocUnsafeSlow(v);read(N,V,J,ne){let se=0,oe="";try{
const le=(0,t.Tq)(N);try{se=le.stats.size,se<v?oe=this.hashSmall(le,V):ne&&(oe=this.hashLarge(le,V,ne))}finally{(0,s.closeSync)(
le.fd)}}catch(le){J.findings.push([J.sizes.length,(0,i.Gd)(le)])}J.sizes.push(se),J.digests.push(oe)}hashSmall(N,V){let J=0,
ne;do ne=(0,s.readSync)(N.fd,this.buffer,J,v-J,J),J+=ne;while(ne>0&&J<N.stats.size);(0,t.jr)(N,J);const se=new Uint8Array(
this.buffer.buffer,0,J);let oe="";for(const le of V)oe+=(0,b.o)(le,se);return oe}hashLarge(N,V,J){const ne=new b.Y(V);for(const se of(0,t.
gZ)(N,this.buffer))ne.update(se),J(se.length);return Object.values(ne.finish()).join("")}}const O=1024*1024,D=16,p={crc32:1,
sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"sha3-256":10,"sha3-512":18};function m(re,N){const V=Array.
from({length:N},()=>({cost:0,names:[]}));for(const J of re.toSorted((ne,se)=>p[se]-p[ne])){const ne=V.reduce((se,oe)=>oe.
cost<se.cost?oe:se);ne.cost+=p[J],ne.names.push(J)}return V.map(({names:J})=>J)}function E(re,N){const V={helper:re,chunksDone:0};
return re.onReply=J=>{J.type==="chunk-done"&&V.chunksDone++,J.type==="digests"&&(V.digests=J.digests)},re.send({type:"be\
gin",algorithms:N}),V}class f{threads;meter;pacer;ring=[];buffer;constructor(N,V,J){this.threads=N,this.meter=V,this.pacer=
J}async readInPlace(N,V){const J=new b.Y(V);let ne;try{ne=(0,t.Tq)(N);for(const se of(0,t.gZ)(ne,this.buffer??=new Uint8Array(
v)))J.update(se),this.meter.addBytes(se.length),this.pacer.due&&await this.pacer.rest();return{size:J.size,digests:J.finish()}}catch(se){
return this.threads.requireAlive(),(0,i.Gd)(se)}finally{ne&&(0,s.closeSync)(ne.fd)}}async readAhead(N,V,J=[]){const[ne=[],
...se]=m(V,J.length+1),oe=J.map((we,Ne)=>E(we,se[Ne]??[])),le=oe.length>0?D:2,he=new b.Y(ne);let ve=0,_e=0;const Ee=()=>this.
ring[ve++%le]??=new Uint8Array(new SharedArrayBuffer(O)),Pe=()=>oe.every(we=>_e+1-we.chunksDone<le);let Ae;try{for await(const we of(0,t.
zO)(N,Ee,this.pacer.signal)){for(const Ne of oe)Ne.helper.send({type:"chunk",chunk:we});_e++,he.update(we),this.meter.addBytes(
we.length),await this.threads.until(Pe)}}catch(we){this.threads.requireAlive(),Ae=(0,i.Gd)(we)}for(const we of oe)we.helper.
send({type:"finish"});if(await this.threads.until(()=>oe.every(we=>we.digests)),Ae)return Ae;const Me=he.finish();for(const we of oe)
Object.assign(Me,we.digests);const Se=Object.fromEntries(V.map(we=>[we,Me[we]]));return{size:he.size,digests:Se}}}var y=e(
6760),_=e(3136),P=e(4296);const S=16;function I(re){try{return(0,s.readFileSync)(re,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function k(re="/sys/fs/cgroup"){const[N=NaN,V=NaN]=[...I(`${re}/cpu.max`),...I(`${re}/cpu/cpu.cfs_quota_us`),...I(
`${re}/cpu/cpu.cfs_period_us`)];return N>0&&V>0?Math.ceil(N/V):1/0}function T(){const re=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(re)&&re>0)return Math.min(re,S);const N=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(N,k(),S)}class W{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(N){this.signal=N,N.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}enlist(N){if(N>this.helpers.length)for(this.allowed??=T()-1;this.helpers.length<Math.
min(N,this.allowed);)this.start();return this.helpers}async until(N){for(;;){if(this.requireAlive(),N())return;await new Promise(
V=>this.wake=V)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(N=>N.terminate())))}start(){const{Worker:N}=process.getBuiltinModule("node:worker_threads"),
V=(0,y.join)((0,y.dirname)((0,_.fileURLToPath)(import.meta.url)),"worker.js"),J=new N(V,{execArgv:[]}),ne={send:se=>J.postMessage(
se),onReply:()=>{}};J.on("message",se=>{ne.onReply(se),this.wake?.()}),J.on("error",se=>this.died((0,P.gJ)(se))),J.on("e\
xit",se=>this.died(`it exited with code ${se}`)),this.workers.push(J),this.helpers.push(ne)}died(N){this.death??=new P.HR(
{code:"internal",message:`A hashing worker died: ${N}.`}),this.wake?.()}}const K=128,q=8,ae=2048,ce=32*a.D6;function pe(re,N){
const V={};let J=0;for(const ne of N)V[ne]=re.slice(J,J+=o.qY[ne].digits);return V}class me{prefix;meter;pacer;threads;smallReader=new w;largeReader;headStart;turn=Promise.
resolve();constructor(N,V,J){this.prefix=N,this.meter=V,this.pacer=J,this.threads=new W(J.signal),this.largeReader=new f(
this.threads,V,J)}prepareFor(N){return this.threads.enlist(Math.floor(N/ae))}startEarly(N,V){const J=this.prepareFor(N.length);
J.length!==0&&(this.headStart=new r(N,V,{prefix:this.prefix,batchSize:K,helpers:J}))}hash(N){const V=this.turn.then(()=>this.
hashNow(N));return this.turn=V.catch(()=>{}),V}close(){return this.threads.close()}async hashNow(N){const V=new Array(N.
length),J=await this.takeHeadStart(N,V),ne=[];return await this.hashSmall(J?.map(se=>N[se])??N,(se,oe,le)=>{const he=J?.[se]??
se;le?V[he]=le:ne.push({...N[he],index:he,size:oe})}),ne.length>0&&await this.hashLarge(ne,V),V}async takeHeadStart(N,V){
const{headStart:J,meter:ne}=this;if(!J)return;this.headStart=void 0,await J.end(this.threads);const se=[];let oe=0;return N.
forEach((le,he)=>{const ve=J.resultFor(le);if(!ve)return void se.push(he);V[he]=ve,oe+=ve.size}),ne.files+=N.length-se.length,
ne.addBytes(oe),se}async hashSmall(N,V){const J=(se,oe)=>{let le=0;this.unpack(N,se,oe,(he,ve,_e)=>{_e&&(le+=ve),V(he,ve,
_e)}),this.meter.addBytes(le)},ne=N.length>K?this.prepareFor(N.length):[];await this.shareOut(N,{helpers:ne,batchSize:K,
take:J},async se=>{const oe={sizes:[],digests:[],findings:[]};for(const le of N.slice(se,se+K))this.smallReader.read((0,c.
FC)(this.prefix,le.path),le.algorithms,oe),oe.sizes.length%q===0&&this.pacer.due&&await this.pacer.rest();J(se,oe)})}async hashLarge(N,V){
N.sort((Ee,Pe)=>Pe.size-Ee.size);let J=N.reduce((Ee,Pe)=>Ee+Pe.size,0);this.meter.expectBytes(J);const{largeReader:ne}=this,
se=async(Ee,Pe)=>{V[Ee.index]=await Pe((0,c.FC)(this.prefix,Ee.path),Ee.algorithms),this.meter.files++};for(let Ee=N[0];Ee;Ee=
N[0]){const Pe=Ee.algorithms.length-1;if(Pe===0||Ee.size<ce||Ee.size*3<J*2)break;const Ae=this.threads.enlist(Pe).slice(
0,Pe);await se(Ee,(...Me)=>ne.readAhead(...Me,Ae)),J-=Ee.size,N.shift()}const oe=(Ee,Pe)=>this.unpack(N,Ee,Pe,(Ae,Me,Se)=>{
Se&&(V[N[Ae].index]=Se)}),le=Math.min(N.length-1,Math.floor(J/ce)),he=N.length>1?this.threads.enlist(le):[],ve={helpers:he,
batchSize:1,take:oe,bytesRead:this.meter.sharedBytes},_e=(...Ee)=>he.length>0?ne.readInPlace(...Ee):ne.readAhead(...Ee);
await this.shareOut(N,ve,Ee=>se(N[Ee],_e))}async shareOut(N,V,J){const{helpers:ne,batchSize:se,take:oe,bytesRead:le}=V;if(ne.
length===0){for(let _e=0;_e<N.length;_e+=se)await J(_e);return}const he=u(N,this.prefix,se);let ve=he.batchEnds.length;for(const _e of ne)
_e.onReply=Ee=>{Ee.type==="batch"&&(oe(Ee.start,Ee.results),ve--)},_e.send({type:"table",table:he,bytesRead:le});for(let _e=g(
he);_e!==void 0;_e=g(he))await J(_e),ve--,this.threads.requireAlive();await this.threads.until(()=>ve===0)}unpack(N,V,J,ne){
const se=new Map(J.findings);J.sizes.forEach((oe,le)=>{const he=J.digests[le],{algorithms:ve}=N[V+le],_e=he?{size:oe,digests:pe(
he,ve)}:se.get(le);_e&&this.meter.files++,ne(V+le,oe,_e)})}}}),3197:((n,h,e)=>{e.d(h,{a:()=>a});function a(c){return"dig\
ests"in c}}),5176:((n,h,e)=>{e.d(h,{$L:()=>l,HP:()=>r,Nk:()=>d,TH:()=>t,w2:()=>g});var a=e(2761),c=e(7786),o=e(4379);const M=new Map(
a.TM.map(i=>[i,[i]])),u=new Map(a.TM.map(i=>[i,Object.freeze([Object.freeze((0,c.bF)(i))])]));function g(i){const[b]=i;return!b||
i.length>1?[...new Set(i.map(({algorithm:v})=>v))]:M.get(b.algorithm)??[]}function d(i){return i.length<2?[]:g(i).flatMap(
b=>{const[v,...w]=i.filter(p=>p.algorithm===b),O=w.find(({entry:p})=>p.digest!==v?.entry.digest);if(!v||!O)return[];const D=({
file:p,entry:m})=>`${m.digest} (${p}, line ${m.line})`;return(0,c.gz)(b,{code:"conflict",message:`Two different ${a.qY[b].
title} digests are given: ${D(v)} and ${D(O)}.`,hint:"Was a new list appended to an old one?",file:O.file,line:O.entry.line})})}
function l(i,b=[]){return b.filter(v=>!i.some(w=>w.algorithm===v)).map(v=>{const w=g(i).map(D=>a.qY[D].title),O=w.length>
0?`only ${w.join(", ")} is`:"no digest is";return(0,c.gz)(v,{code:"wrong-algorithm",message:`algorithm demands ${a.qY[v].
title}, but ${O} given for this file.`,...i[0]&&{file:i[0].file,line:i[0].entry.line}})})}function r(i,b,v){const w={expected:String(
i),actual:String(b)};return i===b?{name:"size",status:"passed",...w}:(0,c.gz)("size",{code:"mismatch",message:`The size \
is ${(0,o.U9)(b,"byte")}, not ${(0,o.U9)(i,"byte")}.`,...w,...b<i&&{hint:`The file is cut short by ${(0,o.U9)(i-b,"byte")}\
.`},...v})}function s({entry:i,algorithm:b,file:v},w){const{digest:O,line:D}=i,p=w.digests[b];if(p===O)return(0,c.bF)(b);
const m=`The ${a.qY[b].title} digest does not match.`;return(0,c.gz)(b,{code:"mismatch",message:m,expected:O,actual:p,file:v,
line:D})}function t(i,b){const[v]=i;if(v&&i.length===1&&v.entry.size===void 0)return b.digests[v.algorithm]===v.entry.digest&&
u.get(v.algorithm)||[s(v,b)];const w=[],O=D=>{const p=w.findIndex(({name:m})=>m===D.name);p<0?w.push(D):D.status==="fail\
ed"&&(w[p]=D)};for(const D of i){const{size:p,line:m}=D.entry;p!==void 0&&O(r(p,b.size,{file:D.file,line:m})),O(s(D,b))}
return w}}),4106:((n,h,e)=>{e.d(h,{W:()=>d,y:()=>g});var a=e(2761),c=e(6156),o=e(3197);function M(l){const r=l.host.subjects?.
mostFiles??-1;return l.tree.source.checkRecord!==void 0||l.meter.totalFiles<=r}function u(l,r,s){const{sha256:t,...i}=s.
digests;return!t||r.algorithms.includes("sha256")||l.tree.source.checkRecord?s:(l.host.subjects?.sha256.set(l.disk.absolute(
r.path),t),{size:s.size,digests:i})}async function g(l,r){const{source:s}=l.tree;return M(l)?(await s.hash(r.map(({path:i,
algorithms:b})=>({path:i,algorithms:(0,a.Kb)(b,"sha256")})))).map((i,b)=>(0,o.a)(i)?u(l,r[b],i):i):s.hash(r)}class d{run;job;content;constructor(r,s){
this.run=r,this.job=s}get name(){return this.job.path}read(r){const{run:s,job:t}=this,i=M(s)?(0,a.Kb)(t.algorithms,"sha2\
56"):t.algorithms,b=v=>{this.content=u(s,t,v)};return s.tree.source.stream(t.path,v=>r((0,c.hZ)(v,i,b)))}}}),93:((n,h,e)=>{
e.d(h,{R:()=>v});var a=e(2761),c=e(4296),o=e(6419),M=e(4379),u=e(7099),g=e(8106),d=e(6789),l=e(3197);const r={bytes:16*o.
D6,of:"a hint"},s=256*o.D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,i="Check git\u2019s core.autocrlf, and mark the file -t\
ext in .gitattributes.";function b(w,O,{algorithm:D,entry:p}){const m=O.toString("latin1");if((0,g.NS)(m))return`The fil\
e is a Git LFS pointer${m.includes(p.digest)?" to the right content":""}. Check out with lfs: true.`;const E=y=>y!==m&&(0,d.
o)(D,Buffer.from(y,"latin1"))===p.digest,f=m.replaceAll(`\r
`,`
`);if(E(f))return`Line ends were converted: it matches with LF in place of CRLF. ${i}`;if(E(f.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${i}`;if(E(m.slice(0,m.endsWith(`\r
`)?-2:m.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(E(`${m}
`)||E(`${m}\r
`))return"It matches with one more final newline.";if((0,g._6)(m.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,u.
bx)(w)))return"The file is an HTML page. The download probably failed."}class v{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(O){
this.source=O,this.readsLeft=O.rereads}know(O){this.unindexed.push(O)}async explain(O,D,p){const m=O.checks.filter(S=>S.
code==="mismatch"),E=m.find(({name:S})=>Object.hasOwn(a.qY,S)),f=D.find(({entry:S})=>S.digest===E?.expected);if(!E||!f)return;
const y=m.find(({name:S})=>S==="size")?.hint,_=O.checks.filter(({name:S,status:I})=>I==="passed"&&S in a.qY),P=this.fromDigests(
f,p)??await this.fromReading(O.path,f,p.size)??y??(_.length>0?`${(0,M.U9)(_.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);P&&(E.hint=P)}fromDigests({algorithm:O,entry:D},p){if(p.size===
0)return"The file is empty. The download or the build probably failed.";if(D.digest===(0,d.o)(O,new Uint8Array))return"T\
he expected digest is that of empty input: the checksum was made before the file was written.";for(const E of this.unindexed.
splice(0))for(const[f,y]of E())this.owners.set(f,y);const m=this.owners.get(p.digests[O]??"");return m&&`This is the dig\
est listed for ${m}: the files are swapped or renamed.`}spend(O){return this.readsLeft===0||O>this.bytesLeft?!1:(this.readsLeft--,
this.bytesLeft-=O,!0)}async fromReading(O,D,p){const{source:m}=this,{digest:E}=D.entry,f=(0,a.kM)(E.length).filter(I=>I!==
D.algorithm),y=p<=r.bytes;if(!y&&f.length===0||!this.spend(p))return;let _;if(y){const I=await m.read(O,r).catch(c.hD);if(!Buffer.
isBuffer(I))return;const k=b(O,I,D);if(k)return k;_=T=>(0,d.o)(T,I)}else{const[I]=await m.hash([{path:O,algorithms:f}]);
_=k=>I&&(0,l.a)(I)?I.digests[k]:void 0}const P=f.find(I=>_(I)===E);if(!P)return;const S=D.entry.algorithm?"Its tag is wr\
ong.":`Set algorithm: ${P}.`;return`It matches as ${a.qY[P].title}. ${S}`}}}),6802:((n,h,e)=>{e.d(h,{g:()=>g});var a=e(6419),
c=e(7786),o=e(7099),M=e(4021);const u=4096;async function g(d,l,r,s){(0,a.sT)(l.length),(0,o.$y)(l);const{meter:t,settings:i}=d;
t.phase="hashing",t.totalFiles=l.length;const b=()=>i.failFast&&(0,M.W)(d);let v=0;for(;v<l.length&&!b();){const w=r.oneByOne?
1:Math.min(v+1,u),O=i.failFast?l.slice(v,v+w):l,D=await s(O);if(D.length!==O.length)throw new Error("A file was left wit\
hout a verdict.");for(const p of D)if(p.path=r.shown(l[v++]),(0,M.u)(d.report,p),i.failFast&&(0,c.Ix)(p))break;t.files=v}
for(const w of l.slice(v))(0,M.u)(d.report,(0,c.j$)(r.shown(w)))}}),4021:((n,h,e)=>{e.d(h,{W:()=>M,u:()=>u});var a=e(3080),
c=e(1497),o=e(9248);function M({findings:g,report:d}){return g.hasError||g.fatalWarnings>0||d.counts.failed>0}function u(g,d){
g.counts[d.status]++,g.files.push(d)}}),6981:((n,h,e)=>{e.d(h,{AL:()=>u,Od:()=>g,qZ:()=>d});var a=e(1120),c=e(8751),o=e(
8194),M=e(4622);function u(l,r,s,t){const{tree:i,localTree:b,pacer:v,findings:w,host:O}=l,{ext:D,reportFile:p}=l.settings,
m=p&&i===b?i.pathOf(p):void 0;return(0,c.L)(r,{tree:i,pacer:v,findings:w,plainNames:O.plainNames,ext:D,reportPath:m,signatureSuffixes:t},
s)}function g({tree:l,localTree:r,findings:s,pacer:t},i){return{tree:l,localTree:r,findings:s,pacer:t,keyring:i}}async function d(l,r){
const{lists:s,usable:t}=await(0,a.X)({...l.settings,stdin:l.host.stdin},r);return l.report.checksumFiles=s.map(({info:i})=>i),
t?s:void 0}}),2139:((n,h,e)=>{e.d(h,{Im:()=>M,OX:()=>c,Rv:()=>u,Xo:()=>g,mp:()=>o});var a=e(9269);const c="(not set)",o="\
An output or a secret that is not set makes an input empty.";function M(d){return typeof d=="string"?d.trim()==="":d==null||
Array.isArray(d)&&d.length===0}function u(d,l){return a.Ip.filter(({key:r,ifEmpty:s,modes:t})=>s&&d[r]!==void 0&&M(d[r])&&
(!t||t.includes(l)))}function g(d,l){return u(d,l).flatMap(({name:r,ifEmpty:s})=>{if(typeof s!="object")return[];const t=`${r}\
 is given but empty, so ${s.so}.`,i=`${o} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;
return[{code:"empty-input",message:t,hint:i}]})}}),9269:((n,h,e)=>{e.d(h,{FN:()=>M,Ip:()=>v,mc:()=>i});var a=e(2761),c=e(
438),o=e(2262);const M={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for\
 each file.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files\
 into a store, and prove each copy.",link:"Link to a file in a store."};function u(...w){return{read:o.Yq(w),choices:w,default:w[0],
placeholder:"choice"}}function g(w){return{read:o.zM,default:String(w)}}const d=["gnu","bsd","bare","json","text"],l=["p\
ath","file","dir","link"].flatMap(w=>[w,`not-${w}`]),r=["generate","metadata"],s=["add","link"],t=["verify",...r],i={mode:{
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
ts are expected, each of these is required."},format:{read:o.Yq(d),choices:d,modes:r,placeholder:"choice",implied:"gnu; \
in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json."},onMissing:{
...u("fail","warn","ignore"),modes:["verify"],description:"What to do about a file that is named or listed but absent."},
onUnlisted:{...u("fail","warn","ignore"),modes:["verify"],description:"What to do about a selected file with no expected\
 digest or no sidecar."},caseMatch:{...g(!0),modes:["verify","check"],description:"Require each part of a path to have t\
he letter case that it has on disk."},absolutePaths:{...u("warn","stop","silent"),modes:["verify","check"],description:"\
What to do about absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:o.ab(l),
choices:l,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several may be \
given."},allowBrokenLinks:{...g(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:o.OA,modes:[
"metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},git:{...g(!1),modes:["met\
adata"],description:"Record the branch, commit, origin and version."},buildDate:{...g(!1),modes:["metadata"],description:"\
Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:o.Bj,modes:r,placeholder:"key",ifEmpty:{so:"\
nothing is signed"},description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:o.Bj,modes:r,
variable:"SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:o.Bv,modes:["verify"],many:!0,placeholder:"\
key",ifEmpty:{so:"no signature by its keys is required or checked"},description:"Require a good signature from one of th\
ese OpenPGP, minisign, signify or PEM keys, given as text or as paths."},signature:{read:o.Qq,modes:["verify"],placeholder:"\
path",implied:"the checksum file plus a signature\u2019s suffix",description:"The detached signature of the checksum fil\
e."},signer:{read:c.I6,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"with attestation, the r\
epository",description:"Require a Sigstore signature from one of these: owner/repo[/.github/workflows/file][@ref], a URL\
 or an e-mail address."},issuer:{read:o.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{
so:"that of GitHub Actions is taken"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:c.se,
ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"Require a GitHub attestation of each file: proven\
ance, or a predicate\u2019s URI."},trustedRoot:{read:o.Qq,modes:["verify"],placeholder:"path",implied:"the public one, b\
uilt in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the pub\
lic one."},repoDir:{read:o.Qq,default:".",modes:s,placeholder:"folder",description:"The store. It must exist."},entry:{read:o.
Qq,modes:s,placeholder:"folder",description:"A folder path inside the store."},asFile:{read:o.Qq,modes:s,placeholder:"na\
me",implied:"the base name",description:"The name of the file in the store."},fileSize:{read:o.GJ,modes:s,placeholder:"b\
ytes",description:"The expected size, checked before any digest."},writeGroup:{read:o.Qq,modes:["add"],placeholder:"grou\
p",description:"The group, by name or number, of the copy and of new folders."},onExists:{...u("error","skip","replace-f\
ile","replace-any","backup-file","backup-any"),modes:["link"],description:"What to do when the name of the link is taken\
."},duplicateOk:{...g(!0),modes:["link"],description:"Replace an identical file by the link, and accept a link that is a\
lready right."},release:{read:o.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are t\
aken instead"},description:"Work on the assets of this release: a tag, latest, or id:<number>. Drafts too."},repository:{
read:o.Jk,modes:t,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has the release \
or the attestations."},token:{read:o.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with relea\
se and attestation. Drafts and uploads need contents: write."},upload:{...g(!1),modes:r,description:"Attach what was wri\
tten to the release."},shard:{read:o.B5,modes:["verify"],placeholder:"n/m",description:"Check only this share of the fil\
es, such as 2/8, for a job matrix."},failFast:{...g(!1),description:"Stop at the first failure, and report the rest as s\
kipped."},failOnError:{...g(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{...g(!1),
description:"Fail on any warning, such as an input that is written but empty."},summary:{...g(!0),description:"Write the\
 job summary or, on the command line, the table."},reportFile:{read:o.Qq,placeholder:"path",implied:"in the Action, a ne\
w file under RUNNER_TEMP",description:"Where the JSON report goes."}};function b(w){return w.replace(/[A-Z]/g,O=>`-${O.toLowerCase()}`)}
const v=Object.keys(i).map(w=>({...i[w],key:w,name:b(w)}))}),3335:((n,h,e)=>{e.d(h,{uP:()=>i,Im:()=>s.Im,$i:()=>v});var a=e(
4296),c=e(4379),o=e(1906),M=e(438);function u(O,D){if(O)throw new a.eb(D)}function g(O){const{ext:D,publicKey:p,signer:m,
issuer:E,attestation:f,trustedRoot:y}=O,_=m??f;u((0,o.AZ)(D)&&!p&&!_,`ext: ${D} checks a signature over each file, and n\
eeds public-key or signer.`),u(E&&!_,"issuer needs signer."),u(y&&!_&&!p,"trusted-root needs signer, attestation or publ\
ic-key.");const P=m?.find(S=>"subject"in S&&!S.subject.startsWith("https://github.com/"));u(P&&!E,`signer ${P?.line} is \
not on GitHub, and needs issuer, such as https://accounts.google.com.`),u(f&&(0,M.DJ)(O).length===0,"attestation needs a\
 repository to ask. Give signer as owner/repo, or repository.")}function d(O){const{checksums:D,checksumsFile:p,ext:m,files:E,
release:f,signature:y}=O,_=D!==void 0||p!==void 0;u(!_&&!E&&!f,"Nothing to verify. Give checksums-file, checksums, or fi\
les that have sidecars."),u(_&&m&&m!==".sha256","ext chooses sidecars, which are not read when checksums or checksums-fi\
le is given."),u(y&&!p,"signature belongs to a checksums-file. For a signature over each file itself, use ext: .asc."),g(
O)}function l(O){const{checksumsFile:D,ext:p="",format:m,algorithm:E=[]}=O;u(m==="text",'format cannot be "text" in mode\
 generate. Use gnu, bsd, bare or json.'),u(D&&D.length>1,"generate writes one checksums-file."),u(D&&p&&p!==".sha256","e\
xt names sidecars, which are not written when checksums-file is given."),u(p===".meta",'ext cannot be ".meta" in mode ge\
nerate. Use mode: metadata.'),u(o.tX.includes(p),`ext cannot be "${p}" in mode generate: that is the suffix of a signatu\
re.`),u(E.length>1&&p&&(m==="bare"||m==="json"),`Format ${m} has room for one algorithm. Use bsd, or a sidecar for each \
algorithm.`)}function r(O){const{mode:D,files:p,release:m,repository:E,format:f}=O;D==="verify"?d(O):u(!p&&!m,`Mode ${D}\
 needs files.`),D==="generate"&&l(O),u(D==="metadata"&&f&&f!=="text"&&f!=="json",`format cannot be "${f}" in mode metada\
ta. Use text or json.`),u(O.passphrase&&!O.privateKey,"passphrase is given, but private-key is empty. Is its secret set \
for this run?"),u(O.upload&&!m,"upload needs release."),u(E&&E!==process.env.GITHUB_REPOSITORY&&!m&&!O.attestation,"repo\
sitory needs release or attestation.")}var s=e(2139),t=e(9269);function i(O,D){return O.default===void 0?!1:JSON.stringify(
D)===JSON.stringify(O.read(O.default,""))}function b(O,D){const{ext:p,format:m,repository:E}=D;return O==="ext"?p===".sh\
a256":O==="format"?m==="gnu"||m==="text":O==="repository"&&E===process.env.GITHUB_REPOSITORY}function v(O){for(const f of Object.
keys(O)){if(Object.hasOwn(t.mc,f))continue;const y=t.Ip.find(P=>P.name.replaceAll("-","")===w(f)),_=y?` Did you mean ${y.
key}?`:"";throw new a.eb(`There is no option "${(0,c.ml)(f)}".${_}`)}if(Array.isArray(O.checksums)&&O.checksums.length===
0)throw new a.eb("checksums is an empty list.");const D={};for(const{key:f,name:y,read:_,default:P}of t.Ip){const S=(0,s.
Im)(O[f])?P:O[f];D[f]=S===void 0?void 0:_(S,y)}const p=D,m=(0,s.Rv)(O,p.mode),E=m.find(({ifEmpty:f})=>f==="refuse");if(E)
throw new a.eb(`${E.name} is given but empty. ${s.mp}`);for(const f of t.Ip){const{key:y,name:_,modes:P}=f,S=D[y];if(!(!P||
P.includes(p.mode)||S===void 0)&&!i(f,S)){if(!b(y,p))throw new a.eb(`${_} has no meaning in mode ${p.mode}. It belongs t\
o ${(0,c.Vo)(P)}.`);D[y]=void 0}}try{r(p)}catch(f){const y=m.map(({name:_})=>` ${_} is given but empty.`);throw f instanceof
a.eb?new a.eb(f.message+y.join("")):f}return p}function w(O){return O.toLowerCase().replace(/[-_]/g,"")}}),438:((n,h,e)=>{
e.d(h,{DJ:()=>r,I6:()=>M,Re:()=>d,se:()=>u});var a=e(2262);const c=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
o=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function M(s,t){return(0,a.Mn)(s,t).map(i=>{const b=i.trim(),[,v,
w,O]=c.exec(b)??[];if(v)return{line:b,repository:v,workflow:w,ref:O};if(o.test(b))return{line:b,subject:b};throw(0,a.Qm)(
t,b,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function u(s,t){const i=(0,a.Qq)(s,t);if(i.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(i))return i;throw(0,a.Qm)(t,s,"provenance, or the URI of a predicate")}function g({repository:s}){return s??(process.
env.GITHUB_REPOSITORY||void 0)}function d(s){const t=s.attestation&&g(s);return s.signer??(t?[{line:t,repository:t}]:[])}
const l=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function r(s){const t=d(s).flatMap(i=>"reposi\
tory"in i?i.repository:[l.exec(i.subject)?.[1]??[],g(s)??[]].flat());return[...new Map(t.map(i=>[i.toLowerCase(),i])).values()]}}),
2262:((n,h,e)=>{e.d(h,{B5:()=>b,Bj:()=>M,Bv:()=>d,GJ:()=>t,Jk:()=>v,Mn:()=>g,OA:()=>D,Qm:()=>o,Qq:()=>u,Yq:()=>r,ab:()=>s,
ei:()=>i,vw:()=>O,zM:()=>l});var a=e(4296),c=e(4379);function o(p,m,E){const y=typeof m=="string"||typeof m=="number"||typeof m==
"boolean"?`"${(0,c.ml)(String(m))}"`:"that value";return new a.eb(`${p} cannot be ${y}. Use ${E}.`)}function M(p,m){if(typeof p!=
"string"&&typeof p!="number")throw new a.eb(`${m} must be text.`);if(String(p).includes("\0"))throw new a.eb(`${m} canno\
t hold a NUL character.`);return String(p)}function u(p,m){return M(p,m).trim()}function g(p,m){if(Array.isArray(p)){const E=p.
map(f=>M(f,m));if(E.includes(""))throw new a.eb(`${m} cannot hold an empty item.`);return E}return M(p,m).split(/\r?\n/).
filter(E=>E.trim()!=="")}function d(p,m){return Array.isArray(p)?g(p,m):[M(p,m)]}function l(p,m){if(typeof p=="boolean")
return p;const E=typeof p=="string"?p.trim():"";if(["true","True","TRUE"].includes(E))return!0;if(["false","False","FALS\
E"].includes(E))return!1;throw o(m,p,"true or false")}function r(p){const m=E=>E.trim().toLowerCase().replace(/[-_]/g,"");
return(E,f)=>{const y=p.find(_=>typeof E=="string"&&m(_)===m(E));if(y===void 0)throw o(f,E,(0,c.Vo)(p));return y}}function s(p){
return(m,E)=>{const y=g(m,E).flatMap(_=>_.split(",")).filter(_=>_.trim()).map(_=>r(p)(_,E));if(y.length===0)throw o(E,m,
(0,c.Vo)(p));return[...new Set(y)]}}function t(p,m){const E=u(p,m);if(/^\d{1,15}$/.test(E))return Number(E);throw o(m,p,
"a whole number of bytes")}function i(p,m){const E=u(p,m);if(E==="."||/[/\\*?\s]/.test(E))throw o(m,p,"a suffix such as \
.sha256");return/^[a-z0-9]/i.test(E)?`.${E}`:E}function b(p,m){const[,E=0,f=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(u(p,m))??
[];if(Number(E)>=1&&Number(E)<=Number(f))return{index:Number(E),count:Number(f)};throw o(m,p,"a share such as 2/8, count\
ed from 1")}function v(p,m){const E=u(p,m);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(E))return E;throw o(m,p,"owner/na\
me")}function w(p){return Symbol.iterator in p?[...p]:Object.entries(p)}function O(p,m){if(typeof p=="string")return p;if(Array.
isArray(p))return g(p.map(f=>f===null?"-":f),m).join(`
`);if(typeof p!="object"||p===null)throw o(m,p,"text, an array or an object");return`{${w(p).map(f=>f.map(y=>JSON.stringify(
M(y,m))).join(": ")).join(`,
`)}}`}function D(p,m){return typeof p=="object"&&p!==null&&!Array.isArray(p)?w(p).map(([E,f])=>[u(E,m),M(f,m)]):g(p,m).map(
E=>{const f=E.indexOf("=");if(f<0)throw o(m,E,"tag=value, one a line");return[E.slice(0,f).trim(),E.slice(f+1)]})}}),7789:((n,h,e)=>{
e.d(h,{B2:()=>g,Ig:()=>M,RK:()=>o,bX:()=>c});const a={"\n":"\\n","\r":"\\r","	":"\\t"},c=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function o(d){return d.replace(c,l=>{const r=l.charCodeAt(0),s=r.toString(16);return a[l]??(r<256?`\\x${s.padStart(2,"0")}`:
`\\u${s.padStart(4,"0")}`)})}function M(d){return o(d).replaceAll("##[","##\\[")}const u={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function g(d){return o(d).replace(/[&<>"|`[]/g,l=>u[l]??`&#${l.charCodeAt(0)};`)}}),5104:((n,h,e)=>{e.
d(h,{l:()=>c});const a=512;function*c(o){const{files:M,...u}=o;yield`${JSON.stringify(u,null,2).slice(0,-2)},
  "files": [`;for(let g=0;g<M.length;g+=a){const d=JSON.stringify(M.slice(g,g+a)).slice(1,-1);yield`${g>0?",":""}
${d}`}yield`
  ]
}
`}}),7986:((n,h,e)=>{e.d(h,{S:()=>s});var a=e(4379),c=e(7789),o=e(9138),M=e(3086);const u=100,g=60,d=" ".repeat(8),l={passed:[
"ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class r{options;lines=[];paint;constructor(i){
this.options=i,this.paint=i.paint??((b,v)=>v)}rows(i,b){for(const v of i){const[w,O]=l[v.status],D=v.size===void 0?"":(0,a.
ee)(v.size),p=(0,c.Ig)(v.path).padEnd(b);let m=v.status==="passed"?(0,o.iS)(v)??"":"";const E=(this.options.width??1/0)-
d.length-p.length-14;m.length>E&&(m=E>8?`${m.slice(0,E-1)}\u2026`:"");const f=`${p}  ${D.padStart(10)}  ${m&&this.paint(
"dim",m)}`;this.lines.push(`${this.paint(O,w)} ${f}`.trimEnd());for(const y of(0,o.lM)(v))this.check(y);v.target&&v.status===
"passed"&&this.detail("store",v.target);for(const y of v.notes??[])this.detail("note",y)}}problem(i){const b=i.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),v=(0,o.CP)(i);this.lines.push(`${b} ${(0,c.Ig)(v?`${v}\
: ${i.message}`:i.message)}`),this.detail("hint",i.hint)}more(i,b){i>0&&this.lines.push(this.paint("dim",`${d}\u2026 and ${(0,a.
ai)(i)} more ${b}`))}closing(i){this.lines.length>0&&this.lines.push("");for(const w of this.options.brief?[]:(0,o.Ix)(i))
this.lines.push(this.paint("dim",`- ${(0,c.Ig)(w)}`));const b=this.paint("bold",this.paint(i.ok?"good":"bad",(0,o.WJ)(i)));
this.lines.push(`${b}: ${(0,o.N4)(i)}`);const v=(0,M.R)(i);!v||this.options.brief&&!v.isSigned||this.lines.push(this.paint(
v.isSigned?"good":"dim",(0,c.Ig)(v.text)))}check(i){this.lines.push(`${d}${(0,o.Tq)(i.name)}: ${(0,c.Ig)(i.message??"")}`),
this.detail("expected",i.expected),this.detail("found",i.actual),i.status==="failed"&&this.detail("from",(0,o.CP)(i)),this.
detail("hint",i.hint)}detail(i,b){b!==void 0&&this.lines.push(`${d}${this.paint("dim",i.padEnd(8))} ${(0,c.Ig)(b)}`)}}function s(t,i={}){
const{mostFailures:b=1/0,brief:v=!1}=i,w=new r(i),D=(v?["failed"]:["passed","skipped","failed"]).map(m=>({status:m,rows:(0,o.
C)(t,m,m==="failed"?b:u)})),p=D.flatMap(({rows:m})=>m).reduce((m,{path:E})=>Math.max(m,Math.min((0,c.Ig)(E).length,g)),0);
for(const{status:m,rows:E}of D)w.rows(E,p),w.more(t.counts[m]-E.length,m);for(const m of["warning","error"]){const E=t.problems.
filter(y=>y.severity===m),f=E.slice(0,m==="error"?b:u);for(const y of f)w.problem(y);w.more(E.length-f.length,`${m}s`)}return w.
closing(t),`${w.lines.join(`
`)}
`}}),9138:((n,h,e)=>{e.d(h,{Tq:()=>d,vk:()=>p,lM:()=>i,Ix:()=>O,CP:()=>s,C:()=>D,iS:()=>t,N4:()=>r,WJ:()=>l});var a=e(2761),
c=e(4379);const o=5;function M({subject:m,issuer:E,repository:f,workflow:y,ref:_,commit:P}){const S=f===void 0?`by ${m},\
 vouched for by ${E}`:`in ${f}`,I=[y&&`workflow ${y}`,_&&`ref ${_}`,P&&`commit ${P}`];return[S,...I.filter(Boolean)].join(
", ")}function u({checksumFiles:m=[],files:E}){const f=new Map,y=(S,I)=>{if(!I)return;const{signedAt:k}=I,T=`${S} ${M(I)}`,
[W,K]=f.get(T)??[k,k];f.set(T,[k<W?k:W,k>K?k:K])};for(const{signature:S}of m)y("Signed",S?.identity);for(const{identity:S,
attestation:I}of E)y("Signed",S),y("Attested",I);const _=[...f].slice(0,o).map(([S,[I,k]])=>I===k?`${S}, at ${I}.`:`${S}\
, from ${I} to ${k}.`),P=f.size-o;return P>0?[..._,`${(0,c.U9)(P,"more signer")} in the JSON report.`]:_}const g={"absol\
ute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not \
directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function d(m){return Object.hasOwn(a.qY,m)?a.qY[m].title:g[m]??m.charAt(0).toUpperCase()+
m.slice(1).replaceAll("-"," ")}function l({mode:m,ok:E}){return`sumgate${m?` ${m}`:""} ${E?"passed":"failed"}`}function r({
counts:m,problems:E}){const f=E.filter(({severity:_})=>_==="error").length,y=E.length-f;return[`${(0,c.ai)(m.passed)} pa\
ssed`,`${(0,c.ai)(m.failed)} failed`,`${(0,c.ai)(m.skipped)} skipped`,...f>0?[(0,c.U9)(f,"error")]:[],...y>0?[(0,c.U9)(y,
"warning")]:[]].join(", ")}function s({file:m,line:E}){return m===void 0||E===void 0?m:`${m}, line ${E}`}function t({digests:m}){
return m.sha256??Object.values(m)[0]}function i(m){const E=m.status==="failed"?"failed":"skipped";return m.checks.filter(
f=>f.status===E&&f.message)}const b={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"};function v(m,{release:E}){const{path:f,origin:y,entries:_,notSelected:P,
reading:S,signature:I}=m,k=y==="release"?" from the release":y==="working-directory"&&E?" from the working directory":"",
T=S==="checksum-folder"&&E,W=[(0,c.U9)(_,"entry","entries"),P>0&&`${(0,c.ai)(P)} not selected by files`,S&&!T&&b[S],I&&(I.
signer?`signed by ${I.signer}`:"signature not checked"),I?.comment&&`with the trusted comment \u201C${I.comment}\u201D`];
return`${y==="inline"?"Inline checksums":f}${k}: ${W.filter(Boolean).join(", ")}.`}const w=5;function O(m){const{release:E,
shard:f,leftOut:y,written:_,ownFiles:P=[],checksumFiles:S=[]}=m,I=E?.uploads.map(({name:T,action:W})=>`${T} (${W})`)??[],
k=[y.companions>0&&(0,c.U9)(y.companions,"companion file"),y.own>0&&`${(0,c.U9)(y.own,"file")} of this run's own (${(0,c.
yU)(P,y.own)})`].filter(Boolean);return[E&&`${E.draft?"Draft":"Release"} ${E.tag} of ${E.repository}.`,f&&`Shard ${f.index}\
 of ${f.count}: ${(0,c.ai)(m.files.length)} of ${(0,c.U9)(f.filesInAllShards,"file")}.`,...S.slice(0,w).map(T=>v(T,m)),S.
length>w&&`${(0,c.U9)(S.length-w,"more checksum file")}.`,...u(m),_.length>0&&`Wrote ${(0,c.yU)(_)}.`,I.length>0&&`On th\
e release: ${(0,c.yU)(I)}.`,k.length>0&&`Left out: ${k.join(" and ")}.`,`Working directory: ${m.workingDirectory}`].filter(
T=>typeof T=="string")}function D(m,E,f){const y=[],_=Math.min(f,m.counts[E]);for(const P of m.files){if(y.length>=_)break;
P.status===E&&y.push(P)}return y}function p(m){const{phase:E,files:f,totalFiles:y,totalBytes:_}=m;if(E==="selecting")return"\
Selecting files";const P=(0,c.ee)(m.bytes)+(_===void 0?"":` of ${(0,c.ee)(_)}`);return`${E.charAt(0).toUpperCase()+E.slice(
1)}: ${(0,c.ai)(f)} of ${(0,c.U9)(y,"file")}${E==="hashing"?`, ${P}`:""}`}}),3086:((n,h,e)=>{e.d(h,{R:()=>M});var a=e(4379);
function c({problems:u,files:g},...d){const l=({code:r})=>r!==void 0&&d.includes(r);return u.some(l)||g.some(({checks:r})=>r.
some(l))}function o(u){const{files:g,checksumFiles:d=[]}=u,l=new Set(d.flatMap(({signature:s})=>s?.signer??[]));for(const{
signer:s}of g)s&&l.add(s);const r=!u.ok&&c(u,"bad-signature","unsigned");if(l.size>0){const s=`${r?"Only partly signed":
"Signed"} by ${(0,a.yU)([...l])}.`;return{isSigned:!r,text:s}}return r?{isSigned:!1,text:"No good signature."}:c(u,"sign\
ature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not checked."}:g.length>0?{
isSigned:!1,text:"Nothing was signed."}:void 0}function M(u){const{mode:g,signer:d,written:l}=u;if(g==="verify")return o(
u);if(!(g!=="generate"&&g!=="metadata"||l.length===0))return{isSigned:!!d,text:d?`Signed with the key ${d}.`:"Nothing wa\
s signed."}}}),3414:((n,h,e)=>{e.d(h,{ED:()=>l,e3:()=>s,lX:()=>t,ov:()=>r});var a=e(2761),c=e(1906),o=e(3286),M=e(866),u=e(
9248),g=e(8194);const d=new Set([...a.TM.flatMap(i=>[`.${i}`,`.${i}sum`,`.${i}sums`]),...c.tX,".sha",".b2",".b2sum",".sf\
v",".dgst",".digest",".checksum",".meta"]);function l(i,b,v){const w=b&&i.endsWith(b)?b:v?.find(p=>i.endsWith(p));if(w)return i.
slice(0,-w.length);const O=i.lastIndexOf(".");return O>0&&d.has(i.slice(O).toLowerCase())?i.slice(0,O):void 0}function r(i,b={}){
const{tree:v,findings:w,ext:O,reportPath:D,signatureSuffixes:p}=i.search,{own:m=[],keep:E,companions:f=!0}=b,y=["",...p??
c.tX],_=m.flatMap(I=>y.map(k=>I+k));D!==void 0&&(0,o.H)((0,M.Ll)(v.root,D))&&_.push(D);const P=new Set(_.flatMap(I=>v.waysTo(
I))),S=new Set;for(const{path:I,kind:k,named:T,pattern:W}of i.files.values()){if(T||k!=="file"||E?.(I))continue;const K=P.
has(I);if(!K){const q=f?l(I,O,p):void 0;if(!q||q.endsWith("/")||(v.exact(q)?.kind??"folder")==="folder")continue}i.files.
delete(I),K?w.leftOutOwn(I):w.leftOutCompanion(),S.add(W)}for(const I of S)i.reached.get(I)?.some(k=>i.files.has(k))||w.
warn({code:"left-out",message:`${I.line} matches only companions or this run's own files, which globs and folders leave \
out.`,hint:"Select the files that they belong to, or name each one in full."})}function s({line:i,glob:b}){return/\{[^{}]*,[^{},]*\}/.
test(i)?"Braces are not expanded. Give one pattern a line.":b?.text.split("/").includes("..")?"Put .. before the first w\
ildcard.":void 0}function t(i,b){const v=s(b),w=i.find(b.root);return{code:"no-match",message:`${b.line} matches no file\
 ${i.source.where}.`,...v&&{hint:v},...w?.caseDiffers&&{hint:`${w.path} differs only in letter case.`}}}}),6254:((n,h,e)=>{
e.d(h,{I:()=>m,hU:()=>E,TN:()=>p,EY:()=>D,h1:()=>v});var a=e(6760),c=e(4296),o=e(7099),M=e(866);const u="**",g={dot:!0,nobrace:!0,
nocase:o.H8,nocomment:!0,noext:!0,nonegate:!0};async function d(f){if(f===u)return u;if(/[[\\]/.test(f)){const{Minimatch:_}=await e.
e(705).then(e.bind(e,3581)),P=new _(f,g).set[0]?.[0];return P instanceof RegExp?P:{test:S=>S===P}}const y=f.replace(/[$()+.\]^{|}]/g,
"\\$&").replace(/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${y}$`,o.H8?"si":"s")}class l{steps;next;foldersOnly;last;constructor(y,_,P){
this.steps=y,this.next=_,this.foldersOnly=P,this.last=_.has(y.length-1)?y.at(-1):void 0}matches(y,_){return this.last!==
void 0&&(_||!this.foldersOnly)&&this.last.test(y)}enter(y){const _=[...this.next].flatMap(P=>{const S=this.steps[P];return S===
u?P:P+1<this.steps.length&&S?.test(y)?P+1:[]});return _.length>0?r(this.steps,_,this.foldersOnly):void 0}}function r(f,y,_){
const P=new Set(y);for(const S of P)f[S]===u&&P.add(S+1);return new l(f,P,_)}class s{text;start;places=new Map;constructor(y,_){
this.text=y,this.start=_}static async compile(y,_){const P=await Promise.all(y.map(d));return new s(y.join("/")+(_?"/":""),
r(P,[0],_))}covers(y){const _=y.lastIndexOf("/"),P=_<0?this.start:this.placeOf(y.slice(0,_));return P==="whole"||(P?.matches(
y.slice(_+1),!1)??!1)}placeOf(y){const _=this.places.get(y);if(_||this.places.has(y))return _;let P=this.start;for(const S of y.
split("/")){if(!(P instanceof l))break;P=P.matches(S,!0)?"whole":P.enter(S)}return this.places.set(y,P),P}}function t(f){
const y=f.indexOf("[");return/[*?]/.test(f)||y>=0&&f.lastIndexOf("]")>y+1}function i(f){return f!=="~"&&!f.startsWith("~\
/")?f:(0,M.JW)(process.getBuiltinModule("node:os").homedir())+f.slice(1)}function b(f,y){const _=f.pathOf(y);return{root:_,
descent:(0,o.oi)(_)?(0,o.EZ)(f.root,_):void 0}}function v(f,y,_=y){const P=b(f,_),I={excludes:!1,wildcards:!1,recursive:!1,
ignoresCase:o.H8&&f.source.hasFolders};return{line:y,absolute:(0,a.isAbsolute)(_),plain:P.root,...P,...I}}function w(f){
const y=[];for(const _ of f)_===".."&&!["**",".."].includes(y.at(-1)??"..")?y.pop():_!==""&&_!=="."&&y.push(_);return y}
async function O(f,y,_){const P=(0,M.I5)(_)||o.H8&&/^[a-z]:/i.exec(_)?.[0]||"";if(/[*?]/.test(P.replace("//?/","")))throw new c.
eb(`${y.line} has a wildcard in the name of a server or a share.`);const S=_.slice(P.length).split("/"),I=S.findIndex(t);
if(I<0)return y;const k=S.slice(0,I).map(q=>`${q.replace(/\\(.)/g,"$1")}/`),T=w(S.slice(I)),W=T.at(-1)==="**";for(;T.at(
-1)==="**";)T.pop();const K=_.endsWith("/")&&!W;return{...y,...b(f,P+k.join("")||"."),wildcards:!0,recursive:W,glob:T.length>
0?await s.compile(T,K):void 0}}async function D(f,y){const _=I=>{const k=f.pathOf(I);return(0,o.p4)(f.opened(k)?.path??"").
toLowerCase()===(0,o.p4)(k).toLowerCase()};if(_(y))return v(f,y);let P=y.trim(),S=!1;for(;P.startsWith("!")&&!_(P);P=P.slice(
1).trim())S=!S;if(!(P===""||P===y.trim()&&P.startsWith("#")&&!_(P)))return _(P)?{...v(f,y.trim(),P),excludes:S}:(P=i((0,M.
JW)(P)),O(f,{...v(f,y.trim(),P),excludes:S},P))}function p({ignoresCase:f},y){return f?y.toLowerCase():y}function m(f,y){
const{root:_,descent:P}=f;if(!P)return(0,o.Gz)(p(f,_),p(f,y));const S=/^(?:\.\.(?:\/|$))*/.exec(y)?.[0]??"",I=P.length-Math.
ceil(S.length/3),k=y.slice(S.length);if(!(I<0||(0,o._K)(k)))return[...P.slice(0,I),...k===""||k==="."?[]:[k]].join("/")}
function E(f,y){const{glob:_,plain:P,root:S}=f,I=m(f,y);return I!==void 0&&(!_||I!==""&&_.covers(I))?!0:P!==S&&(0,o.Gz)(
p(f,P),p(f,y))!==void 0}}),8751:((n,h,e)=>{e.d(h,{L:()=>w,e:()=>v});var a=e(4296),c=e(6419),o=e(5971),M=e(6254),u=e(8194),
g=e(7099),d=e(6544);function l(O){for(let D=O.parent;D;D=D.parent)if(D.identity===O.identity)return!0;return!1}async function r(O,D){
const{tree:p,pacer:m,glob:E,foldersAsThemselves:f,onFound:y,onLoop:_}=D,P=[{path:O,place:E?.start}];let S=0,I=0;for(let k=P.
pop();k;k=P.pop()){(0,c.sT)(++S);let T;try{if(k.identity=p.enter(k.path),l(k)){_(k.path);continue}T=p.list(k.path)}catch(K){
T=(0,a.hD)(K)}if(!(T instanceof Map)){y(k.path,T);continue}m.due&&await m.rest(),I+=T.size;const{place:W}=k;for(const[K,
q]of T){let ae=(0,g.GG)(k.path,K);const ce=q==="link"?p.source.kindAt(ae):q;if(ce===void 0)continue;const pe=!W||W.matches(
K,ce==="folder");if(ce!=="folder"){const N=ce!=="file"&&ce.code==="unreadable"&&ce!==d.kN;(pe||N&&W?.enter(K))&&y(ae,ce);
continue}(0,g.oi)(k.path)&&(ae=p.pathOf(K,k.path));const me=pe&&!f;pe&&!me&&y(ae,ce);const re=me?void 0:W?.enter(K);(me||
re)&&P.push({path:ae,place:re,parent:k})}}return I}const s=1e3;function t(O,D,{asPaths:p,anyCase:m,input:E}){const f=D.opened(
O.root),y=!m&&!E;O.wildcards||f?.kind==="folder"&&!p||O.excludes?(O.miscased=y&&f?.caseDiffers,O.root=f?.path??D.spelt(O.
root)):f&&(f.caseDiffers?!y:!p)&&(O.root=f.path)}async function i(O,{tree:D,plainNames:p},m){const{input:E="files"}=m,f=[];
for(const y of O){const _=p?(0,M.h1)(D,y):await(0,M.EY)(D,y);_&&(t(_,D,m),f.push(_))}if(f.every(y=>y.excludes))throw new a.
eb(`${E} has only exclusions or comments. Add a path or a glob, such as **.`);return f}async function b(O,{tree:D,pacer:p,
findings:m,plainNames:E},{asPaths:f=!1},y,_){const{root:P,glob:S}=O,I=D.exact(P)?.kind,k=I!=="folder"||f||E;if(!O.wildcards&&
k)return _(P,I,!0);if(!I||I==="file"&&S)return;if(I!=="folder")return _(P,I,!1);const T=await r(P,{tree:D,glob:S,pacer:p,
foldersAsThemselves:f&&!O.recursive,onFound:(q,ae)=>_(q,ae,!1),onLoop:q=>m.warn({code:"left-out",message:"Leads back to \
a folder above it, so it was not entered again.",file:q})});if(!S||f||T>s)return;const W=await D.source.expandGlob?.(P,S.
text)??[],K=new Set(W.length>0?y:[]);for(const q of W)K.has(q)||_(q,D.source.kindAt(q),!1)}async function v(O,D,p){const m=new u.
L(await i(O,D,{anyCase:!0}),D);return D.tree.waysTo(p).some(E=>m.covers(E))}async function w(O,D,p={}){const m=new u.L(await i(
O,D,p),D),{files:E,patterns:f}=m,y=!p.asPaths&&!p.input;for(const _ of f){if(_.excludes){for(const S of E.keys())(0,M.hU)(
_,S)&&E.delete(S);continue}const P=[];m.reached.set(_,P),await b(_,D,p,P,(S,I,k)=>{P.push(S),(k||!E.has(S))&&E.set(S,{path:S,
kind:I,pattern:_,named:k}),(0,c.sT)(E.size),y&&E.size%o.zB===0&&D.tree.source.prepareFor?.(E.size)}),_.miscased&&P.length>
0&&D.findings.warn({code:"case-mismatch",message:`${_.line} matches only because this disk ignores letter case.`,hint:`T\
he folder\u2019s real name is ${_.root}.`}),D.pacer.due&&await D.pacer.rest()}return m}}),8194:((n,h,e)=>{e.d(h,{L:()=>u});
var a=e(7099),c=e(866),o=e(9248),M=e(6254);class u{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(d,l){
this.patterns=d,this.search=l,d.forEach((r,s)=>{const{glob:t,descent:i,root:b}=r;t||i||b==="."||b===(0,c.I5)(b)?this.wild.
push(s):this.lastPlain.set((0,M.TN)(r,b),s)})}decidingLine(d){const l=(0,M.TN)(this.patterns[0],d);let r=this.lastPlain.
get(l)??-1;for(let t=l.indexOf("/",1);t>0&&t<a.fN;t=l.indexOf("/",t+1))r=Math.max(r,this.lastPlain.get(l.slice(0,t))??-1);
const s=this.wild.findLast(t=>t>r&&(0,M.hU)(this.patterns[t],d));return this.patterns[s??r]}covers(d){return d.length>128&&
d.split("/").some((s,t)=>s.length>255||t>64)?!0:(this.decidingLine(d)??this.decidingLine((0,a.GG)(this.search.tree.spelt(
(0,a.yS)(d)),(0,a.bx)(d))))?.excludes===!1}unmatched(){return[...this.reached].filter(([,d])=>d.length===0).map(([d])=>d)}shown(d){
return(0,a._K)(d)&&this.decidingLine(d)?.absolute?(0,c.Ll)(this.search.tree.root,d):d}filesOf(d){return(this.reached.get(
d)??[]).filter(l=>this.files.has(l))}}}),9173:((n,h,e)=>{e.d(h,{E:()=>s,Y:()=>r});var a=e(4296),c=e(6419),o=e(7876),M=e(
3997),u=e(2872),g=e(624);async function d(t,i){const b=t.toString("latin1"),[v,w]=b.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],O=b.replace(/\r?\n/g,w==="LF"?`
`:`\r
`);try{await i(Buffer.from(O,"latin1"))}catch(D){(0,a.hD)(D);return}return`Only the line ends differ: it was signed with\
 ${w} and now has ${v}. If git converted it, mark it -text in .gitattributes.`}async function l(t,i,b,v){const w=O=>t.verify(
i,{...(0,g.ZK)(O),...v});try{return await w(b)}catch(O){const D=(0,a.hD)(O),p=D.code==="bad-signature"&&await d(b,w);throw p?
new a.HR({...D,hint:p}):O}}async function r(t,i){const b=await l(t,i.signature,i.signed,{form:"embedded"});if(i.flaw)throw new a.
HR(i.flaw);return b}async function s(t,i,b,v,w=c.$v){const O=v&&!/^\([a-z ]+\)$/.test(v)?v:void 0,D=()=>l(t,i,b,{form:"d\
ocument",name:O});if(!(0,M.kH)(i))return D();const p=await(0,u.A)();let m;try{m=await p.openSignedText(i,w)}catch(f){return D().
catch(()=>{throw f})}if(!m)return D();const E=await r(t,m);if(!p.isSameText(m.signed,b))throw(0,g.g)(`The signature by ${E.
signer} is a signed copy with another text: the list was changed after signing.`,"Give the signed copy itself as checksu\
ms-file.");return{...E,copy:{text:(0,o.j)(m.signed),envelope:m}}}}),6961:((n,h,e)=>{e.d(h,{mI:()=>_,EJ:()=>y,L6:()=>m,Oc:()=>p,
ad:()=>E});var a=e(4296),c=e(6419),o=e(1906),M=e(7876),u=e(813),g=e(9173),d=e(4379),l=e(9618),r=e(8106),s=e(5414),t=e(1394),
i=e(3997),b=e(571);const v=20;function w(P){const S=o.tX.find(k=>P.endsWith(k)),I=S?`, ${P.slice(0,-S.length)}`:"";return new a.
HR({code:"not-a-checksum-file",message:"This is a detached signature, not a checksum file.",hint:`Give the list that it \
signs${I}. The signature goes beside it, or in signature.`})}async function O(P,S,I){const k=(0,i.SD)(P)!==void 0,T=k?P:
(0,M.j)(P);if((0,i.$w)(T))throw w(S);if(!k&&(0,r.Go)(T.toString("latin1",0,8192)))return{text:T};for(const W of b.d){const K=await W.
unwrap?.(T,I);if(K)return{text:(0,M.j)(K.signed),envelope:K}}if((0,t.YZ)(T))throw w(S);return{text:T}}async function D({
outside:P},S){const I=[];for(const[k,{line:T,text:W,header:K}]of P.entries()){if(I.length>=v){const pe=`${(0,d.U9)(P.length-
k,"more line")} outside the signed block.`;return[...I,{severity:"error",code:"unsigned",message:pe,file:S,line:T}]}const q=W.
slice(0,4096).trim();if(q.startsWith("#")&&!W.includes("\r"))continue;const{entries:ae}=await(0,s.y)(K?q.replace(/^\w+: ?/,
""):q,{file:S});if(K?ae.some(pe=>pe.name!==null&&pe.digest.length>40):ae.length>0||(0,l.XN)(W)||/^\w+=/.test(q))I.push({
severity:"error",code:"unsigned",message:"An entry stands outside the signed block, where anyone could have added it.",file:S,
line:T});else if(!K){const pe=`Text outside the signed block was not read: ${(0,d.ml)(q)}`;I.push({severity:"warning",code:"\
ignored-line",message:pe,file:S,line:T})}}return I}function p(P,S,I){return(I?.suffixes??o.tX).map(W=>P.exact(S+W,!0)).flatMap(
W=>W?[{tree:P,path:W.path}]:[])}async function m({tree:P,path:S}){const I=P.exact(S)?.kind??"file";if(I!=="file")throw new a.
HR((0,u.B)(I));return P.source.read(S,c.OO)}function E(P,S){const{inputs:I=["public-key"],suffixes:k=o.tX}=S??{};return{
code:"unsigned",message:`${I.join(" and ")} ${I.length>1?"are":"is"} given, but ${P} is not signed.`,hint:`It is not cle\
arsigned, and no ${k.join(", ")} file is beside it.`}}async function f(P,S,I){const k=[];for(const W of P)try{return{good:await W.
verify(S),candidate:W}}catch(K){const q=(0,a.hD)(K);k.push({...q,file:q.code==="bad-signature"?I:W.where?.file??I})}const T=k.
find(W=>!W.message.includes("not in public-key"));throw new a.HR(T??k[0]??E(I,S))}async function y(P,S,I,k,T=c.$v){const{
text:W,envelope:K}=await O(P,S,T).catch(me=>{throw new a.HR({...(0,a.hD)(me),file:S})}),q=K?await D(K,S):[],ae=I.map(me=>({
where:{file:me.path,origin:me.tree.source.name},verify:async re=>(0,g.E)(re,await m(me),P,S,T)}));K&&!I[0]?.demanded&&ae.
unshift({verify:me=>(0,g.Y)(me,K)});let ce,pe=W;if(ae[0]&&k){const{good:me,candidate:re}=await f(ae,k,S),{scheme:N,signer:V,
identity:J,comment:ne,warnings:se=[],copy:oe}=me;ce={status:"passed",scheme:N,signer:V,...J&&{identity:J},...ne&&{comment:ne},
...re.where};for(const le of se)q.push({severity:"warning",...le,file:S});oe&&(q.push(...await D(oe.envelope,re.where?.file??
S)),pe=oe.text)}else ae[0]&&(ce={status:"skipped",...ae[0].where});return{text:(0,M.g)(pe),firstLine:K?.firstLine??1,signature:ce,
problems:q}}const _={code:"signature-not-checked",message:"The signature was not checked, because no public-key or signe\
r is given."}}),9492:((n,h,e)=>{e.d(h,{I:()=>r});var a=e(4296),c=e(6419),o=e(813),M=e(9248),u=e(9344),g=e(571);function d(s){
const t=g.d.map(i=>[i,i.findKeys(s)]);return new Map(t.filter(([,i])=>i.length>0))}async function l(s,t,i){const b=s.pathOf(
t),v=s.source.kindAt(b);if(v===void 0){const w=i==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);throw new a.HR(
{code:"bad-key",message:`${i} is neither a key nor the path of a file${w?`: ${t}`:""}.`,hint:"Give the whole key, with i\
ts BEGIN and END lines, or a path from the working directory."})}try{if(v!=="file")throw new a.HR((0,o.B)(v));const w=d(
await s.source.read(b,c.OO));if(w.size>0)return w;throw new a.HR({code:"bad-key",message:`No key that ${i} can use is in\
 this file.`})}catch(w){throw new a.HR({...(0,a.hD)(w),file:b})}}async function r(s,t,i){const b=[];for(const w of t){if(w.
length>c.OO.bytes)throw(0,c.g$)(c.OO,{file:i});const O=s.source.kindAt(s.pathOf(w.trim()))!==void 0,D=d(Buffer.from(O?"":
w));b.push(D);const p=(0,u.qn)(w).flatMap(m=>m.split(/\r?\n/).map(E=>E.trim()));for(const m of p.filter(Boolean)){const E=s.
source.kindAt(s.pathOf(m))==="file";(D.size===0||E||/^[\w./\\-]+\.\w{2,8}$/.test(m))&&b.push(await l(s,m,i))}}const v=new Map;
for(const[w,O]of b.flatMap(D=>[...D]))v.set(w,[...v.get(w)??[],...O]);return v}}),4622:((n,h,e)=>{e.d(h,{S:()=>d});var a=e(
4296),c=e(1906),o=e(9492),M=e(624),u=e(571),g=e(7137);class d{verifiers;inputs;suffixes;isRequired;trust;constructor(r,{
trust:s,isRequired:t}){this.verifiers=r;const i=s.signers.length>0;this.inputs=[...r.size>0?["public-key"]:[],...i?["sig\
ner"]:[]],this.suffixes=i?[...c.jS,...c.tX]:[...c.tX,...c.jS],this.isRequired=t,this.trust=s}static async load(r,s,t){const i=new Map;
for(const[O,D]of await(0,o.I)(r,s,"public-key"))i.set(O,await O.load(D,t.trust));const b=new d(i,t),[v]=b.warnings,w=[...i.
values()].every(({isEmpty:O})=>O);if(v&&w&&t.trust.signers.length===0)throw new a.HR({...v,code:"bad-key"});return b}get companions(){
return this.isRequired?this.suffixes:this.suffixes.filter(r=>r!==".bundle")}get warnings(){return[...this.verifiers.values()].
flatMap(({warnings:r=[]})=>r)}isBundle(r){return(0,g.yJ)(r)}async verify(r,s){if(r.length===0)throw(0,M.g)("The signatur\
e is empty.");const{verifiers:t,trust:i}=this,b=u.d.find(w=>w.recognises(r,t.has(w)));return(t.get(b)??await b.load([],i)).
verify(r,s)}}}),1394:((n,h,e)=>{e.d(h,{CB:()=>a,Dx:()=>M,YZ:()=>g,zT:()=>u});const a="trusted comment: ",c="dW50cnVzdGVk\
IGNvbW1lbnQ6",o=new RegExp(`^\\s*(?:untrusted comment:|${c})`);function M(d){const l=d.toString("latin1").trimStart();return(l.
startsWith(c)?Buffer.from(l,"base64").toString("latin1"):l).split(/\r?\n/)}function u(d){return o.test(d.toString("latin\
1",0,256))?M(d.subarray(0,16384))[2]?.startsWith(a)?"minisign":"signify":void 0}function g(d){return u(d)!==void 0&&M(d.
subarray(0,16384))[1]?.length===100}}),9344:((n,h,e)=>{e.d(h,{Ey:()=>D,b6:()=>O,qn:()=>p,yM:()=>m});var a=e(7876),c=e(3634);
const o=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,M=/^\s*[\w-]+:/,u=/[^A-Za-z0-9+/=]|=[^=]/,g=/=([A-Za-z0-9+/]{4})$/,d=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,
l=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;let r;function s(E){const f=r??=Int32Array.from({length:256},(_,P)=>{let S=P<<16;for(let I=0;I<
8;I++)S=S<<1^(S&8388608?25578747:0);return S});let y=11994318;for(let _=0;_<E.length;_++)y=y<<8&16777215^f[y>>16^E[_]];return y}
function t(E){const f=k=>E.split(k).filter(T=>T.trim());let y=f(/[\r\n]/);y.length===1&&(y=f(/[\r\n]|\\[rn]/));const _=y.
length===1,P=y.filter(k=>_||!M.test(k)).flatMap(k=>k.trim().split(/\s+/)),S=_?l:d,I=P.findIndex(k=>S.test(k)&&!/[^\w+/=]/.
test(k));return I>=0?P.slice(I):_?[]:P}function i(E){const f=E.findIndex(k=>g.test(k)),y=(f<0?E:E.slice(0,f+1)).join(""),
_=f<0?void 0:y.slice(-4),P=_?y.slice(0,-5):y,S=Buffer.from(P,"base64"),I=_?Buffer.from(_,"base64").readUIntBE(0,3)===s(S):
d.test(P)&&!u.test(P);return{data:S,damaged:!I}}function b(E,f,y){let _=0;for(let P=f;P<y;P++)E.charCodeAt(P)===10&&_++;
return _}function v(E){const f=[...E.matchAll(o)],y=[],_=[];let[P,S,I]=[0,0,1];for(const[k,T]of f.entries()){if(T[1]!=="\
BEGIN")continue;const W=f[k+1],K=E.slice(T.index+T[0].length,W?.index),q=t(K),ae=W?.[1]==="END",ce=i(q),pe=/^[ \t]*[\r\n]/.
test(K),me=d.test(q[0]??"");ce.damaged&&[ae,pe,me].filter(Boolean).length<2||(I+=b(E,S,T.index),S=T.index,y.push({...ce,
line:I}),_.push(E.slice(P,T.index)),P=ae?W.index+W[0].length:T.index+T[0].length)}return{blocks:y,outside:[..._,E.slice(
P)]}}function w(E){const f=(0,c.cO)(E[0]);return f===c.Dk.signature||f===c.Dk.secretKey||f===c.Dk.publicKey}function O(E){
return w(E)?"":(0,a.j)(E).toString("latin1")}function D(E,f){const y=f(E),_=y.length>0?"":O(E);return _.length>=40&&!/[^\w+/=\s-]/.
test(_)?f(Buffer.from(_,"base64")):y}function p(E){return v(E).outside}function m(E){return D(E,f=>w(f)?[{data:f,damaged:!1}]:
v(O(f)).blocks)}}),3997:((n,h,e)=>{e.d(h,{$w:()=>l,Aw:()=>o,Dt:()=>r,SD:()=>g,kH:()=>d,tl:()=>M,wP:()=>c});var a=e(3634);
const c="-----BEGIN PGP SIGNED MESSAGE-----",o="-----BEGIN PGP MESSAGE-----",M="-----BEGIN PGP SIGNATURE-----",u=[3,4,5,
6];function g(s){if((s[0]??0)<128)return;const{packets:t}=(0,a.wb)(s,64),[i]=t,b=i?.body[0]??-1;if(i?.tag===a.Dk.compressed)
return b>=0&&b<=3?"message":void 0;if(!(!i||!u.includes(b))){if(i.tag===a.Dk.onePassSignature)return"message";if(i.tag===
a.Dk.signature)return t.some(({tag:v})=>v===a.Dk.literal)?"message":"signature"}}function d(s){const t=g(s);if(t)return t===
"message";const i=s.indexOf("-----BEGIN PGP ");return i>=0&&(s.includes(c,i)||s.includes(o,i))}function l(s){const t=g(s);
return t?t==="signature":s.toString("latin1",0,128).trimStart().startsWith(M)&&!d(s)}function r(s){return s.toString("la\
tin1",8,12)==="KBXf"&&s[4]===1}}),3634:((n,h,e)=>{e.d(h,{Dk:()=>a,bs:()=>c,cO:()=>o,wb:()=>u});const a={signature:2,onePassSignature:4,
secretKey:5,publicKey:6,secretSubkey:7,compressed:8,marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class c{data;offset=0;constructor(d){
this.data=d}get left(){return this.data.length-this.offset}number(d){const l=this.data.readUIntBE(this.offset,d);return this.
offset+=d,l}take(d=this.left){if(d>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(
this.offset,this.offset+=d)}length(d=this.number(1)){return d<192?d:d===255?this.number(4):(d-192<<8)+this.number(1)+192}}
function o(g=0){if(!(g<128))return g&64?g&63:g>>2&15}function M(g,d){if(!(d&64)){const t=[1,2,4][d&3];return g.take(t&&g.
number(t))}const l=[];let r=g.number(1);for(;r>=224&&r<255;r=g.number(1)){const t=g.take(2**(r&31));if(l.length>1024+g.offset/
512)throw new RangeError("Too many parts.");l.push(t)}const s=g.take(g.length(r));return l.length===0?s:Buffer.concat([...l,
s])}function u(g,d=1e6){const l=new c(g),r=[];try{for(let s=0;l.left>0;s++){const t=l.number(1),i=o(t);if(!i||s>=d)return{
packets:r,whole:!1};const b=M(l,t);i!==a.marker&&i!==a.padding&&r.push({tag:i,body:b})}}catch(s){if(s.name!=="RangeError")
throw s;return{packets:r,whole:!1}}return{packets:r,whole:!0}}}),2872:((n,h,e)=>{e.d(h,{A:()=>M,I:()=>u});var a=e(6419),
c=e(9344),o=e(3997);function M(){return e.e(997).then(e.bind(e,6288))}const u={findKeys:g=>(0,o.Dt)(g)||(0,c.yM)(g).length>
0?[g]:[],recognises:()=>!0,async unwrap(g,d=a.$v){return(0,o.kH)(g)?(await M()).openSignedText(g,d):void 0},load:async g=>(await Promise.
all([e.e(74),e.e(932)]).then(e.bind(e,9363))).loadVerifier(g)}}),2066:((n,h,e)=>{e.d(h,{NT:()=>c,sJ:()=>a,uy:()=>M});function a(u){
const g=u.toString("latin1");return/[^A-Za-z0-9+/=\s]/.test(g)?u:Buffer.from(g,"base64")}function c(u){const g=u[1]===129?
3:2;return u[0]===48&&u[g-1]===u.length-g&&u[g]===2}function o([u,g=0]){return u===194?g<192?2:g<224?3:6:{136:2,137:3,138:5,
139:1}[u??0]}function M(u){if(u.includes("-----BEGIN PGP "))return!0;const g=o(u);if(g===void 0)return!1;const[d=0,l=0]=u.
subarray(g);return d===3?l===5:d>=4&&d<=6&&l<=1}}),624:((n,h,e)=>{e.d(h,{ZK:()=>c,a7:()=>u,g:()=>o,mt:()=>M});var a=e(4296);
function c(g,d){async function*l(){yield g}return{name:d,read:r=>r(l())}}function o(g,d){return new a.HR({code:"bad-sign\
ature",message:g,...d&&{hint:d}})}function M(g){return o(`Signed by a key that is not in public-key: ${g.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function u(g){return o(`The sign\
ature by ${g} does not match: the content was changed after signing.`)}}),571:((n,h,e)=>{e.d(h,{d:()=>w});var a=e(9344),
c=e(1394);const o=/^RW[Q-T][A-Za-z0-9+/]{53}$/,M=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function u(O){
return(0,a.qn)((0,a.b6)(O)).flatMap(D=>D.split(/\s+/)).filter(D=>o.test(D)).map(D=>Buffer.from(D,"base64"))}function g(O){
const[D,p=""]=M.exec(O.toString("latin1",0,2048))??[];if(!D)return;const m=O.subarray(D.length),E=m.toString("latin1",0,
16);if(!(E.startsWith("trusted comment")||m.length<=2&&!E.trim()))return{signed:m,firstLine:3,signature:O.subarray(0,D.length),
outside:[{line:1,text:p,header:!0}]}}const d={findKeys:O=>(0,a.Ey)(O,u),recognises:O=>(0,c.zT)(O)!==void 0,unwrap:g,async load(O){
const{verifyEd25519:D}=await e.e(354).then(e.bind(e,6617));return{verify:(p,m)=>D(O,p,m)}}};var l=e(2872),r=e(2066);const s=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function t(O){return[...(0,a.b6)(O).matchAll(s)].map(([,D,p=""])=>{const m=p.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${D}-----
${m}
-----END ${D}-----
`)})}const i={findKeys:O=>(0,a.Ey)(O,t),recognises(O,D){const p=(0,r.sJ)(O);return D?!(0,r.uy)(p):(0,r.NT)(p)},load:async O=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(O)};var b=e(10);const v={findKeys:O=>i.findKeys(O),recognises:b.c,unwrap:O=>(0,b.
i)(O)?e.e(354).then(e.bind(e,6157)).then(({openAttestation:D})=>D(O)):void 0,load:async(O,D)=>({async verify(p,m){const{
verifyBundles:E}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(e,8513));return E(p,m,O,D)}})},w=[d,v,i,l.I]}),7137:((n,h,e)=>{
e.d(h,{Ge:()=>t,HX:()=>d,KX:()=>r,bn:()=>b,qM:()=>l,t2:()=>s,t_:()=>i,yJ:()=>v});var a=e(6419),c=e(4379),o=e(7876),M=e(624),
u=e(5294),g=e(10);const d="Ask the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest writ\
e.";function l(w){return(0,M.g)(`The Sigstore bundle is damaged: ${(0,c.ml)(w,200)}.`)}function r(w){return(0,u.Dc)(w,"b\
ase64Signature")!==void 0}function s(w){return(0,u.Dc)(w,"payloadType")!==void 0&&(0,u.Dc)(w,"signatures")!==void 0}function t(w){
if(s(w))return w;if(!r(w))return(0,u.Dc)(w,"dsseEnvelope");const O=(0,u.qF)(Buffer.from((0,u.$6)(w,"base64Signature")??"",
"base64").toString());return s(O)?O:void 0}function i(w){if(w.length>a.OO.bytes)throw(0,a.g$)(a.OO);const O=(0,u.Lx)((0,o.
g)((0,o.j)(w)));if(!O)throw l("it is not JSON, or was cut short");return O.flatMap(D=>{const p=(0,u.gT)(D,"attestations").
map(m=>(0,u.Dc)(m,"bundle"));return p.length>0?p:[D]})}function b(w){return(0,u.Dc)(w,"verificationMaterial")!==void 0||
r(w)||s(w)}function v(w){return(0,g.i)(w)&&i(w).some(b)}}),5294:((n,h,e)=>{e.d(h,{$6:()=>c,Dc:()=>a,Lx:()=>u,gT:()=>o,qF:()=>M});
function a(g,...d){let l=g;for(const r of d){if(typeof l!="object"||l===null||!Object.hasOwn(l,r))return;l=l[r]}return l}
function c(g,...d){const l=a(g,...d);return typeof l=="string"?l:void 0}function o(g,...d){const l=a(g,...d);return Array.
isArray(l)?l:[]}function M(g){try{return JSON.parse(g)}catch{return}}function u(g){const d=M(g.trim());if(d!==void 0)return[
d];const l=[];for(const[r]of g.matchAll(/\S[^\n]*/g)){const s=M(r);if(s===void 0)return;l.push(s)}return l.length>0?l:void 0}}),
10:((n,h,e)=>{e.d(h,{c:()=>a,i:()=>o});function a(M){const u=M.toString("latin1",0,32).replaceAll("\0","");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.
test(u)}const c=['"verificationMaterial"','"base64Signature"','"payloadType"'];function o(M){return a(M)&&c.some(u=>M.includes(
u))}}),1497:((n,h,e)=>{e.d(h,{m:()=>O});var a=e(4573),c=e.n(a),o=e(3024),M=e.n(o),u=e(4296),g=e(6419),d=e(3080),l=e(662),
r=e(7099),s=e(9112),t=e(6544),i=e(5971);const b=256*g.nH,v={code:"not-a-file",message:"A broken link, not a file."};function w(D){
return D.isFile()?"file":D.isDirectory()?"folder":{code:"not-a-file",message:`A ${D.isFIFO()?"FIFO":D.isSocket()?"socket":
"device"}, not a file.`}}class O{root;meter;pacer;expander;name="working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=d.
ey;hasher;prefix;constructor(p,m,E,f){this.root=p,this.meter=m,this.pacer=E,this.expander=f,this.where=`in ${p}`,this.prefix=
(0,r.MT)(p),this.hasher=new i.OP(this.prefix,m,E)}absolute(p){return(0,r.FC)(this.prefix,p)}list(p){const m=new Map;try{
let E=!1;for(const f of(0,o.readdirSync)(this.absolute(p),{withFileTypes:!0}))m.set(f.name,f.isSymbolicLink()?"link":w(f)),
E||=f.name.includes("\uFFFD");for(const f of E?(0,o.readdirSync)(this.absolute(p),"buffer"):[]){if((0,a.isUtf8)(f))continue;
const y=(0,o.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(p)}/`),f])).isFile();m.set(f.toString(),y?t.kN:t.uo)}}catch(E){
throw new u.HR((0,t.Gd)(E))}return m}kindAt(p){if(p.includes("\0"))return;let m;try{return m=(0,o.lstatSync)(this.absolute(
p),{throwIfNoEntry:!1}),m&&w(m.isSymbolicLink()?(0,o.statSync)(this.absolute(p)):m)}catch(E){return!(0,t.Md)(E)&&(0,u.CA)(
E)!=="ELOOP"?(0,t.Gd)(E):m&&v}}identity(p){try{return(0,s.Ye)(this.absolute(p))}catch(m){throw new u.HR((0,t.Gd)(m))}}async expandGlob(p,m){
return(await this.expander?.(this.absolute(p),m,this.pacer.signal))?.map(f=>(0,r.Iw)(this.root,".",f))}prepareFor(p){this.
hasher.prepareFor(p)}startEarly(p,m){this.hasher.startEarly(p,m)}close(){return this.hasher.close()}async read(p,m){try{
const E=(0,l.Tq)(this.absolute(p));try{if(E.stats.size>m.bytes)throw(0,g.g$)(m);const f=Buffer.allocUnsafe(E.stats.size+
1);let y=0,_;do _=(0,o.readSync)(E.fd,f,y,f.length-y,y),y+=_;while(_>0&&y<E.stats.size);return(0,l.jr)(E,y),f.subarray(0,
y)}finally{(0,o.closeSync)(E.fd)}}catch(E){throw new u.HR((0,t.Gd)(E))}}stream(p,m){return m(this.chunks(p))}hash(p){return this.
hasher.hash(p)}async*chunks(p){const m=()=>Buffer.allocUnsafeSlow(b);try{for await(const E of(0,l.zO)(this.absolute(p),m,
this.pacer.signal))this.meter.addBytes(E.length),yield E}catch(E){throw this.pacer.signal.throwIfAborted(),new u.HR((0,t.
Gd)(E))}}}}),813:((n,h,e)=>{e.d(h,{B:()=>a});function a(c){return c==="folder"?{code:"not-a-file",message:"A folder, not\
 a file."}:c}}),9248:((n,h,e)=>{e.d(h,{P:()=>l});var a=e(4296),c=e(7099),o=e(866);const M=-1;function u(r){return r==="."||
r.endsWith("/")||(0,c.bx)(r)===".."}function*g(r){const s=(0,o.I5)(r);s&&(yield s);for(let t=r.indexOf("/",s.length);t>0;t=
r.indexOf("/",t+1))yield r.slice(0,t);r!==s&&(yield r)}function d(r){return(0,c.p4)(r).toLowerCase()}class l{source;root;ignoreCase;listings=new Map;foldedNames=new Map;entered=new Map;folders=new Map;constructor(s,t,i=!1){
this.source=s,this.root=t,this.ignoreCase=i}pathOf(s,t="."){return(0,c.Iw)(this.root,t,s)}placeOf(s){return this.source.
hasFolders?s:(0,c.bx)(s)}list(s){let t=this.listings.get(s);if(!t){try{t=this.source.list(s)}catch(i){t=(0,a.hD)(i)}this.
listings.set(s,t)}return t}exact(s,t=!1){const i=this.find(s,t);return i?.caseDiffers?void 0:i}opened(s){const t=this.find(
s);return t?.caseDiffers&&!this.source.kindAt(s)?void 0:t}spelt(s){const t=this.opened(s);if(t)return t.path;let i=s;for(const b of g(
(0,c.yS)(s))){const v=this.findFolder(b);if(!v||v.caseDiffers&&!this.source.kindAt(b))break;v.path!==b&&(i=v.path+s.slice(
b.length))}return i}enter(s){const t=this.source.identity(s),i=this.entered.get(t);return i?i.push(s):this.entered.set(t,
[s]),t}waysInto(s){const t=this.spelt(s);try{return[...new Set([t,...this.entered.get(this.source.identity(t))??[]])]}catch(i){
return(0,a.hD)(i),[t]}}waysTo(s){if(!this.source.hasFolders||!this.source.kindAt(s))return[s];const t=(0,c.bx)(this.spelt(
s));return this.waysInto((0,c.yS)(s)).map(i=>(0,c.GG)(i,t))}find(s,t=!1){if(u(s))return this.ask(s,!1);const i=(0,c.yS)(
s),b=this.findFolder(i);if(!b||b.kind==="file")return;const v=(0,c.bx)(s),w=this.list(b.path);if(!(w instanceof Map))return this.
ask((0,c.GG)(b.path,v),b.caseDiffers);const O=w.has(v)?v:this.respell(w,v);if(O===void 0&&t)return;if(O===void 0)return this.
ask((0,c.GG)(b.path,v),b.caseDiffers);const D=O===v&&b.path===i?s:(0,c.GG)(b.path,O),p=b.caseDiffers||O!==v&&!this.ignoreCase&&
(0,c.p4)(O)!==(0,c.p4)(v)&&d(O)===d(v),m=w.get(O);return m===void 0||m==="link"?this.ask(D,p):{path:D,kind:m,caseDiffers:p}}findFolder(s){
const t=this.folders.get(s);if(t||this.folders.has(s))return t;let i;for(const b of g(s))if(this.folders.has(b)||this.folders.
set(b,b===(0,o.I5)(b)?{path:b,kind:"folder"}:this.find(b)),i=this.folders.get(b),!i)break;return this.folders.set(s,i),i}ask(s,t){
const i=this.source.kindAt(s);return i&&{path:s,kind:i,caseDiffers:t}}alike(s,t){const i=d(t),b=/^[ -~]*$/.test(i)?i.length:
M,v=this.foldedNames.get(s)??new Map;let w=v.get(b);if(!w){w=new Map;for(const O of s.keys()){if(b!==M&&O.length!==b)continue;
const D=w.get(d(O));D?D.push(O):w.set(d(O),[O])}this.foldedNames.set(s,v.set(b,w))}return w.get(i)??[]}respell(s,t){const i=this.
alike(s,t),b=(0,c.p4)(t);return i.find(v=>(0,c.p4)(v)===b)??(i.length===1?i[0]:this.source.rewriting?.storedName(t))}}}),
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
n.exports=de(import.meta.url)("url")}),9023:(n=>{n.exports=de(import.meta.url)("util")}),9635:((n,h,e)=>{e.d(h,{L:()=>o});
var a=e(857),c=e(4679);function o(r,s,t){const i=new g(r,s,t);process.stdout.write(i.toString()+a.EOL)}function M(r,s=""){
o(r,{},s)}const u="::";class g{constructor(s,t,i){s||(s="missing.command"),this.command=s,this.properties=t,this.message=
i}toString(){let s=u+this.command;if(this.properties&&Object.keys(this.properties).length>0){s+=" ";let t=!0;for(const i in this.
properties)if(this.properties.hasOwnProperty(i)){const b=this.properties[i];b&&(t?t=!1:s+=",",s+=`${i}=${l(b)}`)}}return s+=
`${u}${d(this.message)}`,s}}function d(r){return(0,c.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}
function l(r){return(0,c.E)(r).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(
/,/g,"%2C")}}),2902:((n,h,e)=>{e.d(h,{n:()=>u,v:()=>g});var a=e(6982),c=e(9896),o=e(857),M=e(4679);function u(d,l){const r=process.
env[`GITHUB_${d}`];if(!r)throw new Error(`Unable to find environment variable for file command ${d}`);if(!c.existsSync(r))
throw new Error(`Missing file at path: ${r}`);c.appendFileSync(r,`${(0,M.E)(l)}${o.EOL}`,{encoding:"utf8"})}function g(d,l){
const r=`ghadelimiter_${a.randomUUID()}`,s=(0,M.E)(l);if(d.includes(r))throw new Error(`Unexpected input: name should no\
t contain the delimiter "${r}"`);if(s.includes(r))throw new Error(`Unexpected input: value should not contain the delimi\
ter "${r}"`);return`${d}<<${r}${o.EOL}${s}${o.EOL}${r}`}}),4679:((n,h,e)=>{e.d(h,{E:()=>a});function a(o){return o==null?
"":typeof o=="string"||o instanceof String?o:JSON.stringify(o)}function c(o){return Object.keys(o).length?{title:o.title,
file:o.file,line:o.startLine,endLine:o.endLine,col:o.startColumn,endColumn:o.endColumn}:{}}})},Et={};function te(n){var h=Et[n];
if(h!==void 0)return h.exports;var e=Et[n]={exports:{}},a=!0;try{Rt[n].call(e.exports,e,e.exports,te),a=!1}finally{a&&delete Et[n]}
return e.exports}te.m=Rt,typeof te<"u"&&(te.ab=decodeURIComponent(new URL(".",import.meta.url).pathname).slice(import.meta.
url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),te.n=n=>{var h=n&&n.__esModule?()=>n.default:()=>n;return te.d(h,{a:h}),h},(()=>{
var n=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,h;te.t=function(e,a){if(a&1&&(e=this(e)),a&8||typeof e==
"object"&&e&&(a&4&&e.__esModule||a&16&&typeof e.then=="function"))return e;var c=Object.create(null);te.r(c);var o={};h=
h||[null,n({}),n([]),n(n)];for(var M=a&2&&e;typeof M=="object"&&!~h.indexOf(M);M=n(M))Object.getOwnPropertyNames(M).forEach(
u=>o[u]=()=>e[u]);return o.default=()=>e,te.d(c,o),c}})(),te.d=(n,h)=>{for(var e in h)te.o(h,e)&&!te.o(n,e)&&Object.defineProperty(
n,e,{enumerable:!0,get:h[e]})},te.f={},te.e=n=>Promise.all(Object.keys(te.f).reduce((h,e)=>(te.f[e](n,h),h),[])),te.u=n=>({
27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+t\
unnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.js",179:"vendor-commander.su\
mgate.js",180:"tuf.sumgate.js",354:"keyring.sumgate.js",666:"release.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"\
vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.js",705:"minimatch.sumgate.js",741:"check.sumgate.js",801:"gl\
ob.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"\
sigstore-root.sumgate.js",962:"store.sumgate.js",975:"shared-http+github.sumgate.js",997:"signed-text.sumgate.js"})[n],te.
o=(n,h)=>Object.prototype.hasOwnProperty.call(n,h),te.r=n=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(
n,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(n,"__esModule",{value:!0})},(()=>{var n={792:0},h=e=>{var{ids:a,
modules:c,runtime:o}=e,M,u,g=0;for(M in c)te.o(c,M)&&(te.m[M]=c[M]);for(o&&o(te);g<a.length;g++)u=a[g],te.o(n,u)&&n[u]&&
n[u][0](),n[a[g]]=0};te.f.j=(e,a)=>{var c=te.o(n,e)?n[e]:void 0;if(c!==0)if(c)a.push(c[1]);else{var o=import("./"+te.u(e)).
then(h,M=>{throw n[e]!==0&&(n[e]=void 0),M}),o=Promise.race([o,new Promise(M=>c=n[e]=[M])]);a.push(c[1]=o)}}})();var Ce={};
te.d(Ce,{TM:()=>Kt.TM,Lp:()=>fn,Ip:()=>Qe.Ip,OX:()=>Pt.OX,py:()=>hs,Yv:()=>yt,RM:()=>Ws,PO:()=>dn});var yt={};te.r(yt),te.
d(yt,{UsageError:()=>ke.eb,addFile:()=>on,checkIsDir:()=>en,checkIsFile:()=>Qs,checkIsLink:()=>sn,checkIsNotDir:()=>tn,checkIsNotFile:()=>qs,
checkIsNotLink:()=>nn,checkIsNotPath:()=>Vs,checkIsPath:()=>Zs,checkSha256:()=>zs,checkSummary:()=>ln,emd5sum:()=>Gs,emd5sumCheck:()=>Ys,
emetadata:()=>Js,emetadataCheck:()=>Xs,fileCheck:()=>Hs,linkTo:()=>an,run:()=>rn});var Yt=te(7598),je=te(6760),ke=te(4296),
Be=te(4379),Jt=te(7786),Xt=te(1649),Zt=te(1349),Ue=te(1630),Vt=te(3080),Qe=te(9269),bt=te(3335),xe=te(7789),Qt=te(7986),
De=te(9138),qt=te(3086);const es=9e5,Ot=50,ts={failed:1e3,skipped:200,passed:500},ss=20,ns=1e3,Je={passed:"\u2705",failed:"\
\u274C",skipped:"\u2796"},is=["listed","exists","readable","sidecar"];function Le(n){return(0,xe.B2)((0,Be.ml)(n,ns))}function qe(n){
return`<code>${Le(n)}</code>`}function Ct(n){return n?[`\u{1F4A1} ${Le(n)}`]:[]}function rs(n){const h=(0,De.CP)(n);return`\
<p>${[`${n.severity==="error"?"\u274C":"\u26A0\uFE0F"} ${h?`${qe(h)}: `:""}${Le(n.message)}`,...Ct(n.hint)].join("<br>")}\
</p>`}function os(n){const h=n.status==="failed"?(0,De.CP)(n):void 0,e=Le(n.message??""),a=[(n.status==="failed"?`<b>${e}\
</b>`:e)+(h?` (${Le(h)})`:"")];return n.expected!==void 0&&a.push(`<code>expected ${Le(n.expected)}</code>`),n.actual!==
void 0&&a.push(`<code>found${"&nbsp;".repeat(4)}${Le(n.actual)}</code>`),[...a,...Ct(n.hint)].join("<br>")}function as(n){
const h=n.status==="passed"?(0,De.iS)(n):void 0;return[...h?[qe(h)]:[],...n.target&&n.status==="passed"?[`\u2192 ${qe(n.
target)}`]:[],...(0,De.lM)(n).slice(0,12).map(os),...(n.notes??[]).map(Le)].join("<br>")}function ls(n){const h=[];for(const{
checks:e}of n){let a=0;for(const{name:c}of e)c!=="run"&&(h.includes(c)||h.splice(e.length===1?h.length:a,0,c),a=h.indexOf(
c)+1)}return h}const kt=3;function fs({size:n,checks:h}){return n===void 0?"":h.some(({name:a,status:c})=>a==="size"&&c===
"failed")?(0,Be.U9)(n,"byte"):(0,Be.ee)(n)}function ds(n,h){const e=h.map(M=>{const u=n.checks.filter(r=>r.name===M),g=u.
find(({status:r})=>r==="failed")??u[0],d=n.size!==void 0&&is.includes(M),l=g?.status??(d?"passed":void 0);return`<td ali\
gn="center">${l?Je[l]:""}</td>`}),a=`<td align="right">${fs(n).replace(" ","&nbsp;")}</td>${e.join("")}`,c=`${Je[n.status]}\
&nbsp;${qe(n.path)}`,o=as(n);return h.length<=kt?`<tr><td>${c}</td>${a}<td>${o}</td></tr>`:o?`<tr><td rowspan="2">${c}</\
td>${a}</tr><tr><td colspan="${h.length+1}">${o}</td></tr>`:`<tr><td>${c}</td>${a}</tr>`}class cs{blocks=[];room=es;rowsShown=0;add(h){
this.blocks.push(h),this.room-=Buffer.byteLength(h)}mark(){return this.blocks.length}insert(h,e){this.blocks.splice(h,0,
e)}table(h,e){const a=ls(h),c=[];let o=this.room;for(const d of h){const l=ds(d,a);if(o-=Buffer.byteLength(l)+1,o<0)break;
c.push(l)}if(c.length===0)return;this.rowsShown+=c.length;const M=["File","Size",...a.map(De.Tq)];a.length<=kt&&M.push("\
Details");const g=["<table>",`<tr>${M.map(d=>`<th>${d}</th>`).join("")}</tr>`,...c,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${g}
</details>`:g)}toString(){return`${this.blocks.join(`

`)}
`}}function us(n,h){const{counts:e,problems:a}=n,c=new cs;c.add(`## ${n.ok?Je.passed:Je.failed} ${(0,De.WJ)(n)}`),c.add(
`**${(0,De.N4)(n)}**`);const o=(0,qt.R)(n);o&&c.add(`<p>${o.isSigned?`\u{1F50F} <b>${Le(o.text)}</b>`:Le(o.text)}</p>`);
const u=["error","warning"].flatMap(t=>a.filter(({severity:i})=>i===t)).slice(0,Ot).map(rs);a.length>Ot&&u.push(`<p>${(0,Be.
U9)(a.length-Ot,"more problem is","more problems are")} in the JSON report.</p>`),u.length>0&&c.add(u.join(`
`));const g=t=>(0,De.C)(n,t,ts[t]),d=["skipped","passed"],l=d.filter(t=>e[t]<=ss),r=c.mark();c.table([...g("failed"),...l.
flatMap(g)]);for(const t of d.filter(i=>!l.includes(i)))c.table(g(t),`${Je[t]} ${(0,Be.U9)(e[t],"file")} ${t}`);const s=n.
files.length-c.rowsShown;return s>0&&c.insert(r,`${(0,Be.ai)(c.rowsShown)} rows are shown and ${(0,Be.ai)(s)} left out. \
The JSON report has them all.`),c.add(`<ul>
${(0,De.Ix)(n).map(t=>`<li>${Le(t)}</li>`).join(`
`)}
</ul>`),h&&c.add(`<p>To repeat this on your machine:</p>
<pre>${(0,xe.B2)(h)}</pre>`),c.toString()}var Bt=te(3024),et=te(7099),_t=te(7863);const hs={ok:"true or false. Set on ev\
ery run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files wer\
e skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report\
, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},tt=1e5,
ms=Math.floor(tt/(0,_t.Jc)("0".repeat(64),"a").length);function wt(n,h){let e="";for(const a of n)if(e+=h(a),e.length>tt+
1)return;return e}function Ut(n,h){const e=(0,je.resolve)(n.workingDirectory,h),a=process.cwd();return(0,et.v9)(a,e)?(0,et.
Iw)(a,".",e):(0,et.sq)(e)}function gs(n,h){const e=Ut(n,h).replace(xe.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function ps(n,h,e){const{files:a,counts:c,ok:o}=n,M=w=>`,${JSON.stringify(w.path)}:${w.status==="skipped"?null:w.status===
"passed"}`;let u=!0;const g=w=>{if(w.status!=="passed"||w.size===void 0)return"";const O=w.digests.sha256??e.get((0,je.resolve)(
n.workingDirectory,w.path));return u&&=O!==void 0,(0,_t.Jc)(O??"",w.path)},d=wt(a,M),l=o?wt(a,g):"",r=u?l:void 0,[s]=a.length===
1?a:[],t={ok:String(o),passed:String(c.passed),failed:String(c.failed),skipped:String(c.skipped),results:d===void 0?void 0:
`{${d.slice(1)}}`,report:h,digest:(s&&(0,De.iS)(s))??"",checksums:r,"base64-subjects":r&&Buffer.from(r).toString("base64"),
written:wt(n.written,w=>gs(n,w))?.slice(0,-1)},i=Object.keys(t),b=i.filter(w=>{const O=t[w];return O===void 0||Buffer.byteLength(
O)>tt});return{values:Object.fromEntries(i.map(w=>[w,b.includes(w)?"":t[w]])),tooLong:b}}const vt=9,Es=10;function Mt(n,{
file:h,line:e}){if(h===void 0)return{};const a=Ut(n,h);return(0,Bt.existsSync)(a)&&(0,xe.Ig)(a)===a?{file:a,line:e}:{}}function jt(...n){
return n.flatMap(h=>h?(0,xe.Ig)((0,Be.ml)(h,900)):[]).join(`
`)}function ys(n,h){const e=(0,De.CP)(h),a=jt(e?`${e}: ${h.message}`:h.message,h.hint);return{level:h.severity,title:`su\
mgate: ${h.code}`,message:a,...Mt(n,h)}}function bs(n,h){const e=(0,De.lM)(h),a=e.findLast(({hint:u})=>u)??e[0],c=jt(`${h.
path}: ${a.message}`,a.expected&&`Expected: ${a.expected}`,a.actual&&`Found:    ${a.actual}`,a.hint),o=Mt(n,a),M=o.file?
o:Mt(n,{file:h.path});return{level:"error",title:`sumgate: ${a.code} (${(0,De.Tq)(a.name)})`,message:c,...M}}function Os(n){
const h=(o,M)=>n.problems.filter(({severity:u})=>u===o).slice(0,M).map(u=>ys(n,u)),e=(0,De.C)(n,"failed",vt).map(o=>bs(n,
o)),a=[...h("error",vt),...e].slice(0,vt),c={level:"error",message:`${(0,De.WJ)(n)}: ${(0,De.N4)(n)}.`};return[...h("war\
ning",Es),...a,...a.length>1?[c]:[]]}var Pt=te(2139),_s=te(866);function ws(n){return[...Buffer.from(n)].map(h=>`\\${h.toString(
8).padStart(3,"0")}`).join("")}const vs={quote(n){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(n)?n:`'${n.replaceAll("'","'\
\\''").replaceAll("##[","##''[")}'`.replace(xe.bX,e=>`'$'${ws(e)}''`)},variable:n=>`"$${n}"`},Ms={quote(n){return/^[a-z_][\w./\\:-]*$/i.
test(n)?n:n.search(xe.bX)<0&&!n.includes("##[")?`'${n.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`"${n.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,
"`$&").replace(xe.bX,e=>`$([char]${e.charCodeAt(0)})`)}"`},variable:n=>`"$env:${n}"`};function Ps(){const n=process.env.
RUNNER_OS;return(n?n==="Windows":_s.H8)?Ms:vs}const Ds=4096,Ss=16384,Ts=["mode","files","summary","reportFile","failOnEr\
ror"];function As(n,h){try{return(0,Bt.statSync)((0,je.resolve)(n??".",h)).isFile()}catch{return!1}}function Is(n,h,e,a){
const{key:c,name:o,many:M}=n,u=c==="privateKey"||c==="publicKey";return(u?!As(e.workingDirectory,h.trim()):h.length>Ds)?
[`--${o} ${a.variable(c.replace(/[A-Z]/g,"_$&").toUpperCase())}`]:(M&&!u?h.replace(/\r?\n$/,"").split(/\r?\n/):[h.trim()]).
map(d=>d.startsWith("-")?a.quote(`--${o}=${d}`):`--${o} ${a.quote(d)}`)}function $s(n,h){const e=Ps(),a=["sumgate",h.mode],
c=h.release&&(h.repository??process.env.GITHUB_REPOSITORY);for(const g of Qe.Ip){const{key:d,name:l,variable:r,placeholder:s}=g,
t=d==="repository"?c:h[d];if(!(r||Ts.includes(d)||t===void 0||(0,bt.uP)(g,t)))if(!s)a.push(t?`--${l}`:`--no-${l}`);else{
const i=d==="repository"?t:n[d];a.push(...Is(g,i,h,e))}}for(const{name:g}of(0,Pt.Rv)(n,h.mode))a.push(`--${g}=`);const o=h.
files??[],M=o.some(g=>/^(?:-|true$|false$)/i.test(g)),u=[...a,...(M?["--",...o]:o).map(e.quote)].join(" ");return u.length<=
Ss?u:void 0}var xs=te(9635),Dt=te(2902);function Ls(){return Object.fromEntries(Qe.Ip.map(({key:n,name:h,ifEmpty:e})=>{const a=process.
env[`INPUT_${h.toUpperCase()}`];return[n,e&&a===Pt.OX?void 0:a]}))}function st({level:n,message:h,title:e,file:a,line:c}){
(0,xs.L)(n,{title:e,file:a,line:c},h)}function Rs(n){const h=Object.entries(n).map(([e,a])=>(0,Dt.v)(e,a));(0,Dt.n)("OUT\
PUT",h.join(`
`))}function Cs(n){(0,Dt.n)("STEP_SUMMARY",n)}const ks=3e3,Bs=200;function Wt(){const n=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,je.join)((0,je.resolve)(n),`sumgate-report-${(0,Yt.randomBytes)(8).toString(
"hex")}.json`)}function St(n,h){const{read:e,default:a}=Qe.mc[h];try{return e((0,bt.Im)(n[h])?a:n[h],h)}catch{return}}function Us(){
let n=Date.now();return h=>{Date.now()-n<ks||(n=Date.now(),process.stdout.write(`${(0,De.vk)(h)}
`))}}async function Nt(n){const h=Wt();return(0,Zt.u5)(new Vt.JB,h,n).then(()=>h,()=>"")}async function js(n,h){const{signal:e,
release:a}=(0,Xt.P)();try{const c=(0,bt.$i)(n),o=c.reportFile??Wt(),M={...n,reportFile:o,signal:e,onProgress:Us()},{report:u,
reportPath:g}=await(0,Ue.u0)(M,h);return{report:u,reportPath:g??await Nt(u),judged:u.problems.every(({code:d})=>d!=="int\
ernal"),repeat:u.ok?void 0:$s(n,c)}}catch(c){let o={code:"internal",message:`Unexpected error: ${(0,ke.gJ)(c)}`};c instanceof
ke.eb&&(o={code:"usage",message:c.message}),e.aborted&&(o={code:"cancelled",message:"The run was cancelled."});const M=(0,Jt.
_O)(St(n,"mode")??null,process.cwd());return M.problems.push({severity:"error",...o}),{report:M,reportPath:await Nt(M),judged:!1}}finally{
a()}}async function Ws(){process.exitCode=1;const n=Ls(),h=new Map,{report:e,reportPath:a,judged:c,repeat:o}=await js(n,
{subjects:{mostFiles:ms,sha256:h},expandGlob:async(...g)=>(await Promise.all([te.e(701),te.e(119),te.e(705),te.e(690),te.
e(801)]).then(te.bind(te,5410))).expandGlob(...g)});process.stdout.write((0,Qt.S)(e,{mostFailures:Bs})),o&&process.stdout.
write(`To repeat this on your machine:
  ${o}
`),Os(e).forEach(st);const{values:M,tooLong:u}=ps(e,a,h);if(u.length>0){const g=`Left empty, because an output holds at \
most ${(0,Be.ai)(tt)} bytes: ${u.join(", ")}. The file in the report output has everything.`;st({level:"notice",message:g})}
try{process.env.GITHUB_STEP_SUMMARY&&St(n,"summary")!==!1&&Cs(us(e,o))}catch(g){st({level:"warning",message:(0,xe.Ig)(`C\
annot write the job summary: ${(0,ke.gJ)(g)}`)})}try{process.env.GITHUB_OUTPUT&&Rs(M)}catch(g){return st({level:"error",
message:(0,xe.Ig)(`Cannot set the outputs: ${(0,ke.gJ)(g)}`)})}(e.ok||c&&St(n,"failOnError")===!1)&&(process.exitCode=0)}
var Ns=te(9618),Kt=te(2761),Ks=te(9112);const He={plainNames:!0};function Tt(n,h=n.path){return n.status==="failed"?(0,De.
lM)(n).map(({message:e})=>`${h}: ${e}`):[]}function Ft(n){return n.problems.filter(({severity:h})=>h==="error").map(h=>[
(0,De.CP)(h),h.message].filter(Boolean).join(": "))}function At(n){if(!n.ok)throw new Error([...Ft(n),...n.files.flatMap(
h=>Tt(h))].join(`
`))}function zt(n){const h=n.workingDirectory,e=M=>(0,je.resolve)(h,(0,et.Iw)(h,".",M)),a=new Map(n.files.map(M=>[e(M.path),
M])),c=new Map([...a].map(([M,u])=>[M.normalize(),u])),o=new Map([...a].map(([M,u])=>[M.normalize().toLowerCase(),u]));return M=>{
const u=e(M),g=a.get(u)??c.get(u.normalize()),d=g?void 0:o.get(u.normalize().toLowerCase());return d&&(0,Ks.TR)(e(d.path),
u)?d:g}}function It(n){return Array.isArray(n)?n:[n]}function $t(n,h){return typeof n=="string"&&typeof(0,Ns.rP)(n.trim(),
h)=="string"?"0".repeat(Kt.qY[h].digits):n}function Fs(n){if(typeof n!="object"||n===null)return n??void 0;if(Array.isArray(
n))return n.map(e=>$t(e,"sha256"));const h=Symbol.iterator in n?[...n]:Object.entries(n);return new Map(h.map(([e,a])=>[
e,$t(a,"sha256")]))}async function zs(n){const{error:h=null,ext:e=".sha256"}=n,a=Fs(n.checksums),c=a instanceof Map?[...a.
keys()]:void 0,o=n.files===void 0?c:It(n.files),M=a===void 0?{ext:e}:{checksums:a},u=await(0,Ue.g7)({...M,files:o,algorithm:"\
sha256",absolutePaths:"silent"},He),g=Ft(u);if(g.length>0)throw new Error(g.join(`
`));const d=zt(u),l=s=>{const t=d(s);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:i})=>i==="missing"||
i==="unlisted"))return t.status==="passed";if(h)throw new Error(Tt(t,s).join(`
`));return h},r=o??u.files.map(({path:s})=>s);return Object.fromEntries(r.map(s=>[s,l(s)]))}function xt(n,h){const e=n?.
checks.find(a=>a.name===h)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Hs(n,h={}){const{absolutePaths:e="\
warn",stop:a=!1}=h,c=It(n),o=h.md5sums===void 0?void 0:It(h.md5sums),M=await(0,Ue.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:c,checksums:o?.map(l=>$t(l,"md5")),absolutePaths:e},He);a&&At(M);const u=zt(M),g=c.map((l,r)=>{const s=u(l),t=o?.[r]??
null;return{path:l,absolutePath:(0,je.isAbsolute)(l),accessible:xt(s,"accessible")??!1,caseMatch:xt(s,"case-match"),currentMd5sum:s?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:xt(s,"md5")}}),d=[...M.problems.map(({file:l,message:r})=>l?`${l}\
: ${r}`:r),...M.files.flatMap(l=>Tt(l))];return{ok:M.ok,warnings:d,checks:g}}async function Gs(n){const h={mode:"check",
files:[n],algorithm:"md5",absolutePaths:"silent"},e=await(0,Ue.g7)(h,He);return At(e),(0,_t.Jc)(e.files[0]?.digests.md5,
(0,je.basename)(n)).slice(0,-1)}async function Ys(n){return(await(0,Ue.g7)({files:[n],ext:".md5",algorithm:"md5"},He)).ok}
async function Js(n,h={}){const{entries:e,keyphrase:a,...c}=h,o=[],M={...He,print:u=>{o.push(u)}};return At(await(0,Ue.g7)(
{...c,fields:e,passphrase:a,mode:"metadata",files:[n]},M)),o.join("")}async function Xs(n,h={}){return(0,Ue.g7)({...h,files:[
n],ext:".meta"},He)}var Lt=te(276);function We(n,h,e,a=!1){if(typeof h!="string"||h.includes("\0"))return"Not a path.";const c=e,
o=typeof c?.isFile=="function"&&typeof c.isDirectory=="function"&&!c.isSymbolicLink?.();return(0,Lt.DQ)(n,e&&o?(0,Lt.L4)(
e):(0,Lt.Nn)(h),a)}function Zs(n){return We("path",n)}function Vs(n){return We("not-path",n)}function Qs(n,h){return We(
"file",n,h)}function qs(n,h){return We("not-file",n,h)}function en(n,h){return We("dir",n,h)}function tn(n,h){return We(
"not-dir",n,h)}function sn(n,h){return We("link",n,void 0,h?.okBadLink===!0)}function nn(n){return We("not-link",n)}async function rn(n){
if(typeof n!="object"||n===null)throw new ke.eb("run needs an object of options.");const{onProgress:h}=n;if(h!==void 0&&
typeof h!="function")throw new ke.eb("onProgress must be a function.");return(0,Ue.g7)(n)}async function Ht(n,h,e){const{
runOne:a,STEPS:c}=await te.e(962).then(te.bind(te,1053)),o={repo:void 0,...e,file:h};return(0,Ue.Yq)({mode:n,files:"."},
{},async M=>{const u={};for(const{name:g,status:d,message:l,expected:r,actual:s}of await a(M,o)){const t=r===void 0?"":`\
 Expected ${r}, found ${s}.`;u[g]=d==="skipped"?null:d==="passed"?"":`${l}${t}`}try{for(const{message:g}of M.report.problems)
e?.onWarning?.(`${h}: ${g}`)}catch(g){u.unexpectedError=`onWarning threw: ${(0,ke.gJ)(g)}`}return u}).catch(M=>({...Object.
fromEntries(c[n].map(([u])=>[u,null])),unexpectedError:(0,ke.gJ)(M)}))}function on(n,h){return Ht("add",n,h)}function an(n,h){
return Ht("link",n,h)}function ln(n){return Object.entries(n).flatMap(([h,e])=>e?`${h}: ${(0,xe.RK)(e)}`:[]).join(`
`)}const fn={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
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
ts.",usage:"An input is wrong.",internal:"A fault in sumgate or its environment, such as a worker thread that died."};async function dn(n){
await(await Promise.all([te.e(179),te.e(27)]).then(te.bind(te,8507))).startCli(n)}var cn=Ce.TM,un=Ce.Lp,hn=Ce.Ip,mn=Ce.OX,
gn=Ce.py,pn=Ce.Yv,En=Ce.RM,yn=Ce.PO;export{cn as ALGORITHMS,un as CODES,hn as INPUT_LIST,mn as NOT_WRITTEN,gn as OUTPUTS,pn as library,En as startAction,yn as startCli};
