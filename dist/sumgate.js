import{createRequire as fe}from"module";var Ct={2761:((r,c,e)=>{e.d(c,{BY:()=>d,Kb:()=>s,TM:()=>f,UF:()=>i,jg:()=>p,kM:()=>u,
qY:()=>l});const l={md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},
sha224:{digits:56,title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:[
"sha2256"]},sha384:{digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"\
SHA512",aliases:["sha2512"]},"sha3-256":{digits:64,title:"SHA3-256",tag:"SHA3-256",aliases:[]},"sha3-512":{digits:128,title:"\
SHA3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},blake2s:{
digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["blake2s256"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},
f=Object.keys(l),o=new Map,w=new Map;for(const t of f){const{aliases:a,digits:y}=l[t];for(const _ of[t.replace("-",""),...a])
o.set(_,t);w.set(y,[...w.get(y)??[],t])}function p(t){return o.get(t.toLowerCase().replace(/[-_ ]/g,""))}function u(t){return w.
get(t)??[]}function d(t){return w.has(t)}const n=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2)(?:sums?)?(?![a-z0-9])/gi;
function i(t){for(const a of[...t.matchAll(n)].reverse())if(!(/^b2$/i.test(a[0])&&!/\.b2$/i.test(t)))return p(a[1]??"")??
"blake2b"}function s(t,a){return t.includes(a)?t:[...t,a]}}),8904:((r,c,e)=>{e.d(c,{X:()=>w,_:()=>f});const l=10;class f{signal;deadline=Date.
now()+l;constructor(u){this.signal=u}get due(){return Date.now()>=this.deadline}async rest(){await new Promise(u=>setImmediate(
u)),this.signal.throwIfAborted(),this.deadline=Date.now()+l}}async function o(p){for(const u of await Promise.allSettled(
p))if(u.status==="rejected")throw u.reason}async function w(p,u,d,n){const i=new Array(p.length);let s=0;const t=async()=>{
try{for(;s<p.length;){const a=s++;d.due&&await d.rest(),d.signal.throwIfAborted(),i[a]=await n(p[a])}}finally{s=p.length}};
return await o(Array.from({length:Math.min(u,p.length)},t)),i}}),4296:((r,c,e)=>{e.d(c,{CA:()=>p,HR:()=>f,eb:()=>l,gJ:()=>u,
hD:()=>o});class l extends Error{static name="UsageError";name="UsageError";code="usage"}class f extends Error{finding;name="\
Failure";constructor(n){super(n.message),this.finding=n}}function o(d){if(d instanceof f)return d.finding;throw d}function w(d,n){
const i=d?.[n];return typeof i=="string"?i:void 0}function p(d){return w(d,"code")}function u(d){const n=typeof d?.toString==
"function";return w(d,"message")||(n?String(d):"no message")}}),6419:((r,c,e)=>{e.d(c,{$v:()=>p,Ah:()=>d,BJ:()=>s,D6:()=>w,
OO:()=>n,by:()=>u,g$:()=>a,hF:()=>i,nH:()=>o,sT:()=>y,th:()=>t});var l=e(4379),f=e(4296);const o=1024,w=1024*o,p={bytes:256*
w,of:"a checksum file"},u={bytes:64*o,of:"a line"},d={bytes:w,of:"a sidecar or .meta file"},n={bytes:16*w,of:"a key or s\
ignature file"},i={bytes:1024*w,of:"a file under a signify or legacy minisign signature"},s=1e6,t=4e6;function a(_,E){const O=`\
Larger than ${(0,l.ee)(_.bytes)}, the limit for ${_.of}.`;return new f.HR({code:"limit",message:O,...E})}function y(_){if(!(_<=
s))throw new f.HR({code:"limit",message:`More than ${(0,l.ai)(s)} files, the limit for one run.`,hint:"Split the work ov\
er several steps, each with its own folder and checksum file."})}}),4379:((r,c,e)=>{e.d(c,{U9:()=>f,Vo:()=>p,ai:()=>l,ee:()=>o,
ml:()=>w,yU:()=>d});function l(n){return String(n).replace(/\B(?=(\d{3})+$)/g,",")}function f(n,i,s=`${i}s`){return`${l(
n)} ${n===1?i:s}`}function o(n){let i=n;for(const s of["B","KiB","MiB","GiB"]){if(i<1024)return`${Number.isInteger(i)?i:
i.toFixed(1)} ${s}`;i/=1024}return`${i.toFixed(1)} TiB`}function w(n,i=80){return n.length>i?`${n.slice(0,i).replace(/[\ud800-\udbff]$/,
"")}\u2026`:n}function p(n){return n.length<2?n.join(""):`${n.slice(0,-1).join(", ")} or ${n.at(-1)}`}const u=5;function d(n,i=n.
length){const s=i-u;return n.slice(0,u).join(", ")+(s>0?` and ${l(s)} more`:"")}}),7786:((r,c,e)=>{e.d(c,{Ix:()=>w,OB:()=>p,
_O:()=>d,bF:()=>o,gz:()=>l,hT:()=>f,j$:()=>u});function l(n,i){return{name:n,status:"failed",...i}}function f(n,i){return{
name:n,status:"skipped",...i}}function o(n){return{name:n,status:"passed"}}function w(n){return n.status==="failed"}function p(n,i,s){
let t="skipped";for(const a of i)a.status==="failed"?t="failed":a.status==="passed"&&t==="skipped"&&(t="passed");return s?
{path:n,status:t,size:s.size,digests:s.digests,checks:i}:{path:n,status:t,digests:{},checks:i}}function u(n){return p(n,
[f("run",{code:"not-run",message:"Not checked: fail-fast stopped the run."})])}function d(n,i){return{version:1,mode:n,ok:!1,
workingDirectory:i,counts:{passed:0,failed:0,skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}}),
1906:((r,c,e)=>{e.d(c,{AZ:()=>w,aR:()=>o,jS:()=>f,tX:()=>l});const l=[".asc",".sig",".gpg",".sign",".minisig"],f=[".sigs\
tore.json",".sigstore",".bundle"];function o(p){return f.some(u=>p.endsWith(u))}function w(p=""){return l.includes(p)||o(
p)}}),1649:((r,c,e)=>{e.d(c,{P:()=>f});const l=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];function f(){const o=new AbortController,
w=()=>l.forEach(u=>process.off(u,p)),p=u=>{w(),o.abort(u)};return l.forEach(u=>process.on(u,p)),{signal:o.signal,release:w}}}),
1349:((r,c,e)=>{e.d(c,{aS:()=>t,rs:()=>n,u5:()=>s});var l=e(6760),f=e.n(l),o=e(4296),w=e(6094),p=e(7099),u=e(5104),d=e(3414);
function n({settings:a,root:y}){const{reportFile:_,checksumsFile:E=[],files:O=[],publicKey:v=[],signature:m}=a;if(_===void 0)
return;const h=(0,p.Iw)(y,".",_);if([...E,...O,...v,m,a.privateKey].some(b=>b!==void 0&&(0,p.Iw)(y,".",b.trim())===h))throw new o.
eb(`report-file would overwrite ${_}, which this run also uses.`)}function i({report:a,root:y,settings:_,disk:E},O){if(!E.
kindAt(O))return!1;const{files:v,written:m,checksumFiles:h=[]}=a;for(let g=O;g;g=(0,d.ED)(g,_.ext)){const[b,M]=[(0,p.bx)(
g),(0,l.resolve)(y,g)],D=T=>T?.endsWith(b)===!0&&(0,l.resolve)(y,T)===M;if(m.some(D)||h.some(T=>D(T.path))||v.some(T=>D(
T.path)||D(T.target)))return!0}return!1}function s(a,y,_){return a.write([{path:y,shown:`the report ${y}`,data:(0,u.l)(_)}])}
async function t(a){const{reportFile:y}=a.settings;if(y===void 0)return;const _=(0,p.Iw)(a.root,".",y);if(i(a,_)){const O=`\
Cannot write the report ${_}: this run also uses that file.`;throw new o.HR({code:"unwritable",message:O})}const E=a.disk.
absolute(_);return await s(a.writer,E,a.report),E}}),1630:((r,c,e)=>{e.d(c,{u0:()=>Re,g7:()=>Ie,Yq:()=>Ee});var l=e(3024),
f=e(6760),o=e(8904),w=e(4296);const p=20;class u{report;isFatal;errors=0;fatalWarnings=0;constructor(S,A=()=>!1){this.report=
S,this.isFatal=A}get hasError(){return this.errors>0}add(S){S.severity==="error"?this.errors++:this.isFatal(S)&&this.fatalWarnings++,
this.report.problems.push(S)}error(S){this.add({severity:"error",...S})}warn(S){this.add({severity:"warning",...S})}raise(S,A){
S==="fail"&&this.error(A),S==="warn"&&this.warn(A)}leftOutCompanion(){this.report.leftOut.companions++}leftOutOwn(S){this.
report.leftOut.own++<p&&(this.report.ownFiles??=[]).push(S)}}var d=e(4379);class n{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(
new SharedArrayBuffer(8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(S){Atomics.add(this.sharedBytes,
0,BigInt(S))}expectBytes(S){this.totalBytes=this.bytes+S}snapshot(){const{phase:S,totalFiles:A,totalBytes:L,bytes:B}=this,
H={phase:S,files:Math.min(this.files,A),totalFiles:A,bytes:B};return L!==void 0&&L>=B?{...H,totalBytes:L}:H}}var i=e(7786),
s=e(6094),t=e(7099),a=e(6544),y=e(4021),_=e(2139),E=e(3335),O=e(1497),v=e(9248),m=e(1120),h=e(8194),g=e(6419),b=e(7972),
M=e(9618),D=e(3414),T=e(1287),P=e(1636);function I($,S){return{path:$,kind:S,expected:[]}}function U($,S){($.checks??=[]).
push(S)}function k($,...S){for(const A of S)U($,A);$.isDecided=!0}function ee($){return $.expected.length>0||$.size!==void 0||
$.signature!==void 0}function V($,S,A){for(const{severity:L,...B}of A)L==="warning"?$.warn(B):k(S,(0,i.gz)("sidecar",B));
return!S.isDecided}class ae{selection;absolutePaths;scope;targets=new Map;passedOver=new Map;constructor(S,A,L){this.selection=
S,this.absolutePaths=A,this.scope=L}expect(S,A,L,B){const H={entry:A,algorithm:(0,M.pQ)(A,S.preferred),file:S.info.path},
K=S.info.signature?.signer;let z=this.targets.get(L);return z?z.expected.push(H):this.targets.set(L,z={path:L,kind:B,expected:[
H]}),K&&(z.signer=K),z}expectAt(S,A,L){const B=this.scope.tree.exact(L)?.kind;A.digest!==b._.digest?this.expect(S,A,L,B):
this.targets.has(L)||this.targets.set(L,{...I(L,B),checks:[(0,i.hT)("digest")]})}async addNamed(S,A){const{scope:L,selection:B}=this,
{reader:H,found:K}=await(0,P.jN)(S,A,B,L);S.info.reading=H.reading,de(L.tree,A,K);const z=[],Z=(Q,le)=>{const ge=le?.caseDiffers?
void 0:le,pe=ge?.path??this.placeOfMissing(H,Q);if(pe===S.path)return L.findings.warn({code:"ignored-line",message:"The \
list\u2019s entry for itself cannot be right, and was skipped.",file:S.info.path,line:Q.line});if(!(!B||B.files.has(le?.
path??pe)||B.covers(pe)||Q.cutShort&&!le)){S.info.notSelected++,this.passedOver.set((0,P.OD)(Q.name??"").at(-1)??"",Q.name??
"");return}const xe=!ge&&H.isAmbiguous?.(Q.name??"")&&H.paths(Q.name??"").some(et=>L.tree.exact(et)),Et=this.expect(S,Q,
pe,ge?.kind);if(xe)return this.refuseAmbiguous(S,Q,Et);if(we(S,Q,pe)&&(z.push(Q),this.absolutePaths==="stop"&&!Et.isDecided)){
const et=`The name ${Q.name} is absolute, or climbs out of the working directory.`,Yt={file:S.info.path,line:Q.line};k(Et,
(0,i.gz)("absolute-path",{code:"absolute-path",message:et,...Yt}))}};for(let Q=0;Q<A.length;Q++)Z(A[Q],K[Q]),(!K[Q]||Q%4096===
0)&&L.pacer.due&&await L.pacer.rest();const[Y]=z;!Y||this.absolutePaths!=="warn"||L.findings.warn({code:"absolute-path",
message:`${(0,d.U9)(z.length,"name is","names are")} absolute or outside the working directory, such as ${(0,d.ml)(Y.name??
"",200)}.`,hint:"Set absolute-paths to stop to refuse such names, or to silent to accept them.",file:S.info.path,line:Y.
line})}refuseAmbiguous(S,A,L){const B=`${A.name} is not there, and its base name alone is ambiguous.`,H="Run from the fo\
lder that the list\u2019s names start in.",K={file:S.info.path,line:A.line};L.isDecided||k(L,(0,i.gz)("exists",{code:"mi\
ssing",message:B,hint:H,...K}))}placeOfMissing(S,A){const{selection:L}=this,{tree:B}=this.scope,H=A.name,[K=H]=S.paths(H);
if(!L||L.covers(K))return K;const z=[H,...(0,P.Hz)(A)].flatMap(Z=>S.paths(Z)).flatMap(Z=>{const Y=B.find((0,t.yS)(Z))?.path??
(0,t.yS)(Z),Q=B.placeOf(Z);return[Z,(0,t.GG)(Y,(0,t.bx)(Z)),Z.normalize(),Z.normalize("NFD"),Q,B.source.rewriting?.likelyName(
Q)??Q]});return[...new Set(z)].find(Z=>L.covers(Z))??K}}function de($,S,A){if(!A.some(B=>B?.respelt))return;const L=new Map;
A.forEach((B,H)=>{if(!B||B.respelt&&!$.source.rewriting)return;const K=B.respelt?S[H]?.name??null:null;L.set(B.path,(L.get(
B.path)??new Set).add(K))}),A.forEach((B,H)=>{const K=B?.respelt?L.get(B.path):void 0;K&&(K.has(null)||K.size>1)&&(A[H]=
void 0)})}function we($,S,A){const L=S.name;return f.win32.isAbsolute(L)&&((0,f.isAbsolute)(L)||!A.endsWith(L))?!0:(0,t.
_K)(A)&&(0,t.Gz)($.folder,A)===void 0}function ve({entries:$,info:S},A){$.length>g.BJ&&(0,g.sT)(new Set($.map(({name:H})=>H)).
size);const L=$.filter(({name:H})=>H!==null),B=$.find(({name:H})=>H===null);if(B&&L.length>0){const H=$.length-L.length-
1,K=`A digest without a name, among named entries${H>0?` (and ${H} more)`:""}.`;A.error({code:"malformed-line",message:K,
file:S.path,line:B.line})}return L}async function Oe($,S,A,L){const B=new ae(S,A,L),{targets:H}=B,K=[];for(const Y of $){
const le=Y.info.origin==="inline"&&(0,T.jA)(Y.entries)?[]:ve(Y,L.findings);le.length>0?await B.addNamed(Y,le):K.push(Y)}
if(S){const Y=$.flatMap(({path:Q,info:le})=>[Q,le.signature?.file].filter(ge=>ge!==void 0));(0,D.ov)(S,{own:Y,keep:Q=>H.
has(Q)})}for(const Y of K){if(Y.info.reading="no-names",Y.info.origin==="inline"){if(!Y.whole)return[];for(const[le,ge]of(0,T.
UB)(Y.entries,S))B.expectAt(Y,ge,le);continue}const Q=(0,T.et)(L.tree,Y,S,$);if(Q===void 0)Y.info.notSelected=Y.entries.
length;else for(const le of Y.entries)B.expectAt(Y,le,Q)}const z=[...H.values()],Z=`Not listed in ${(0,d.ml)($.map(({info:Y})=>Y.
path).join(", "),200)}.`;for(const{path:Y,kind:Q}of S?.files.values()??[]){if(H.has(Y))continue;const le=B.passedOver.get(
(0,t.bx)(Y)),ge=le?`The list has ${le}, which leads to another path. Check working-directory.`:void 0;z.push({...I(Y,Q),
unlisted:{message:Z,...ge&&{hint:ge}}})}return z}var re=e(1906),N=e(5414),X=e(6961),J=e(7137),te=e(813),q=e(4985),ie=e(415);
function oe($,S,A,L){if(!A.filename)return;const{value:B,line:H}=A.filename,K=(0,t.bx)(S.path),z=K.replace(/\b[A-Z0-9]+\b/g,
le=>le.toLowerCase());return[B,B.trim()].some(le=>(0,t.p4)(le)===(0,t.p4)(K))||A.lowersCapitals&&B===z||$.source.rewriting?.
storedName(B)===K?{name:"filename",status:"passed",expected:B,actual:K}:(0,i.gz)("filename",{code:"mismatch",message:"Th\
e name differs from the recorded one.",expected:B,actual:K,hint:"The file was renamed, or this .meta belongs to another \
file.",file:L,line:H})}function he($,S,A,{tree:L,keyring:B,findings:H}){const K=(0,ie.By)(S.text,{file:A,firstLine:S.firstLine});
if(!V(H,$,K.problems))return;const z=B?K.signature:void 0;if(K.digests.length===0&&!z){const Y=K.signature&&"Give public\
-key, so that its PGPSignature can be checked.",Q="The .meta file has no size, digest or signature that can be checked.";
if(!K.size)throw new w.HR({code:"no-validators",message:Q,...Y&&{hint:Y}});H.warn({code:"size-only",message:"Only the si\
ze can be checked, not the content.",file:A})}const Z=oe(L,$,K,A);Z&&U($,Z),K.size&&($.size={...K.size,file:A});for(const Y of K.
digests)$.expected.push({entry:Y,algorithm:(0,M.pQ)(Y,[]),file:A});z?$.signature={data:Buffer.from(z.value,"base64"),file:A}:
K.signature&&U($,(0,i.hT)("signature",X.mI))}function ye({ext:$,algorithm:S=["sha256"]}){return $?[$]:S.map(A=>`.${A}`)}
function be($,S){const{tree:A,findings:L}=$.search,B=ye(S),H=new Set;for(const z of new Set([...$.files.keys()].map(t.yS))){
const Z=A.list(z);for(const Y of Z instanceof Map?Z.keys():[]){const Q=B.find(xe=>Y.endsWith(xe)&&Y!==xe);if(!Q)continue;
const le=(0,t.GG)(z,Y),ge=le.slice(0,-Q.length),pe=$.files.get(le);if(pe?.named||A.exact(ge)||A.exact(le)?.kind==="folde\
r")continue;const $e=$.decidingLine(ge);($e?!$e.excludes:pe)&&H.add(ge),pe&&$.files.delete(le)&&L.leftOutCompanion()}}(0,D.
ov)($);const K=[...$.files.values()].map(({path:z,kind:Z})=>I(z,Z));for(const z of H)$.files.has(z)||K.push(I(z,void 0));
return K}function me($,S){const A=(0,t.p4)((0,t.bx)($.path)),L=S.filter(({name:z})=>z!==null),B=z=>(0,P.Hz)(z).some(Z=>[
Z,(0,P.OD)(Z).at(-1)].some(Y=>(0,t.p4)(Y??"")===A)),H=L.filter(B);if(H.length===L.length)return S;if(new Set(L.map(({name:z})=>z)).
size===1)return($.notes??=[]).push(`The sidecar names ${L[0]?.name}.`),S;const K=new Set(H);return S.filter(z=>z.name===
null||K.has(z))}async function Pe($,S,A,{algorithm:L},B){const{text:H,firstLine:K}=S,z=ge=>ge===(0,t.bx)($.path),{entries:Z,
problems:Y}=await(0,N.y)(H,{file:A,firstLine:K,isFile:z});if(!V(B,$,Y))return;if(Z.length===0)throw new w.HR({code:"noth\
ing-checked",message:"The sidecar has no entries."});const Q=me($,Z);Q.length===0&&($.unlisted={message:`${A} has no ent\
ry for this file.`});const le=(0,m.y)(L,A.slice($.path.length));for(const ge of Q)$.expected.push({entry:ge,algorithm:(0,M.
pQ)(ge,le),file:A})}function Te($,{signer:S,identity:A,comment:L}){$.signer=S,$.identity=A,L&&($.notes??=[]).push(`Trust\
ed comment: ${L}`),U($,(0,i.bF)("signature"))}async function Me($,S,A,L){const{tree:B,findings:H}=L,K=B.exact($.path+S);
if(!K){if(!(0,re.AZ)(S)){if(L.keyring?.isRequired===!1&&A.ext===void 0)return;const $e=(0,D.ED)($.path,A.ext),xe=$e&&B.exact(
$e)&&"This is itself a companion. Quote a glob, so that sumgate expands it and not the shell.";$.unlisted??={message:`No\
 sidecar ${(0,t.bx)($.path)}${S}.`,...xe&&{hint:xe}};return}throw new w.HR({code:"unsigned",message:`No signature ${(0,t.
bx)($.path)}${S}.`})}const z=K.path;if(K.kind!=="file")throw new w.HR((0,te.B)(K.kind));if((0,re.AZ)(S)){$.signature={data:await(0,X.
L6)({tree:B,path:z}),file:z};return}const Z=await B.source.read(z,g.Ah);if(L.keyring&&(0,J.yJ)(Z)){$.signature={data:Z,file:z};
return}const Y=(0,X.Oc)(B,z,L.keyring),Q=(0,q.a)(Z,Y,L),{keyring:le}=Q,ge=await(0,X.EJ)(Z,z,Y,le,g.Ah);if(!V(H,$,ge.problems)||
(S.endsWith(".meta")?he($,ge,z,Q):await Pe($,ge,z,A,H),$.isDecided||$.signature))return;const{signature:pe}=ge;if(le&&!pe)
throw new w.HR((0,X.ad)((0,t.bx)(z)));$.checks?.some(({name:$e})=>$e==="signature")||(pe?.status==="passed"?Te($,pe):pe&&
U($,(0,i.hT)("signature",X.mI)))}async function Se($,S,A){if($.kind==="file")for(const L of ye(S))try{await Me($,L,S,A)}catch(B){
const H=(0,w.hD)(B),K=H.code==="unsigned"||H.code==="bad-signature",z=A.tree.exact($.path+L)&&{file:$.path+L};k($,(0,i.gz)(
K?"signature":"sidecar",{...z,...H}))}}async function _e($,S,A,L){return{targets:await Oe($,S,A,L),isCheckable:B=>B.kind===
"file"&&ee(B),*listedOwners(){for(const{entries:B}of $)for(const{digest:H,name:K}of B)K!==null&&(yield[H,K])},hasNameless:$.
some(({info:B})=>B.reading==="no-names")}}function Fe($,S,A){const{tree:L,pacer:B}=A,H=ye(S);return{targets:be($,S),isCheckable:({
path:K,kind:z})=>z==="file"&&H.some(Z=>L.exact(K+Z)),async complete(K){await(0,o.X)(K,L.source.width,B,z=>Se(z,S,A))},listedOwners:()=>[],
hasNameless:!0}}var rt=e(6802),He=e(6981),Ze=e(2761),Ve=e(3197),ke=e(5176),Je=e(4106),ot=e(93);const ze="PowerShell cut \
this name short to fit its table. Use Format-List or Export-Csv.",at=[];function*lt($){for(const{path:S,expected:A}of $)
for(const{entry:L}of A)yield[L.digest,S]}class ft{run;expectations;trusting;hints;listed;constructor(S,A,L){this.run=S,this.
expectations=A,this.trusting=L,this.hints=new ot.R(S.tree.source),this.hints.know(()=>A.listedOwners())}async rows(S){const{
run:A,expectations:L}=this,{attester:B}=this.trusting;await L.complete?.(S),L.hasNameless&&this.hints.know(()=>lt(S));const H=[],
K=[];for(const pe of S)pe.isDecided||this.screen(pe),pe.isDecided||(pe.signature?H:K).push(pe);const{width:z}=A.tree.source,
Z=await(0,o.X)(H,z,A.pacer,pe=>this.readSigned(pe)),Y=await(0,Je.y)(A,K.map(pe=>this.jobOf(pe))),Q=[];let le=0,ge=0;for(const pe of S){
const $e=pe.isDecided?void 0:pe.signature?Z[le++]:Y[ge++],xe=this.rowOf(pe,$e);xe.status==="failed"&&$e&&(0,Ve.a)($e)&&(await this.
hints.explain(xe,pe.expected,$e),A.pacer.due&&await A.pacer.rest()),Q.push(B&&pe.kind==="file"?await B.complete(xe):xe)}
return Q}isListed(S){const{expectations:A}=this;return this.listed??=new Set(A.targets.flatMap(L=>A.isCheckable(L)?L.path:
[])),this.listed.has(S)}jobOf({path:S,expected:A}){if(A.length===0)return{path:S,algorithms:["sha256"]};const L=(0,ke.w2)(
A);return{path:S,algorithms:this.trusting.attester?(0,Ze.Kb)(L,"sha256"):L}}screen(S){const{kind:A,expected:L}=S,{algorithm:B,
onUnlisted:H}=this.run.settings,K=(0,ke.Nk)(L);if(K.length>0)return k(S,...K);if(A===void 0)return this.screenMissing(S);
if(A!=="file")return k(S,(0,i.gz)("readable",(0,te.B)(A)));if(ee(S)){const le=B?(0,ke.$L)(L,B):[];le.length>0&&k(S,...le);
return}const z=this.trusting.attester!==void 0;if(!S.unlisted)return z?void 0:k(S);const Z=(0,s.e)(S.path)&&"A run that \
was killed left this behind. Delete it.",Y={code:"unlisted",...S.unlisted,...Z&&{hint:Z}},Q=this.byPolicy(H,"listed",Y,S);
z?U(S,Q):k(S,Q)}screenMissing(S){const{tree:A,settings:L}=this.run,[B]=S.expected,H=A.find(S.path),K=H?.caseDiffers?H.path:
void 0,z=K?`${K} differs only in letter case.`:B?.entry.cutShort&&ze,Z=B&&{file:B.file,line:B.entry.line},Y={...a.lV,...z&&
{hint:z},...Z},Q=K!==void 0&&!this.isListed(K);if((!Q||L.onMissing==="fail")&&k(S,this.byPolicy(L.onMissing,"exists",Y,S)),
!Q)return;const le=`Its real name is ${K}. Correct the name, or set case-match: false.`,ge={expected:S.path,actual:K};k(
S,(0,i.gz)("case-match",{...Y,code:"case-mismatch",message:le,...ge}))}byPolicy(S,A,L,{path:B}){return S==="fail"?(0,i.gz)(
A,L):(S==="warn"&&this.run.findings.warn({code:L.code,message:`${L.message} Skipped.`,file:B}),(0,i.hT)(A,L))}async readSigned(S){
const{run:A}=this,{keyring:L}=this.trusting,{signature:B}=S;if(!L||!B)throw new Error("A signature cannot be checked wit\
hout a key.");const H=this.jobOf(S),K=new Je.W(A,H);try{const z=await L.verify(B.data,K),{file:Z}=B;for(const Y of z.warnings??
[])A.findings.warn({...Y,file:Z});Te(S,z)}catch(z){const Z=(0,w.hD)(z);if(Z.code!=="bad-signature")return Z;U(S,(0,i.gz)(
"signature",{...Z,file:B.file}))}return K.content&&A.meter.files++,K.content??(await(0,Je.y)(A,[H]))[0]}rowOf(S,A){const{
path:L,size:B,notes:H,signer:K,identity:z}=S;let Z=S.checks??at,Y;if(A&&(0,Ve.a)(A)){let Q=(0,ke.TH)(S.expected,A);B&&(Q=
[(0,ke.HP)(B.value,A.size,{file:B.file,line:B.line}),...Q]),Z=Z.length===0?Q:Qe(Z,Q);const le=this.run.tree.source.checkRecord?.(
L,A);le&&(Z=[...Z,le]),Y=(0,i.OB)(L,Z,A)}else if(A)Y=(0,i.OB)(L,[...Z,(0,i.gz)("readable",A)]);else{if(!S.isDecided)throw new Error(
`${L} was not read.`);Y=(0,i.OB)(L,[...Z]),Y.status==="passed"&&(Y.status="skipped")}return H&&(Y.notes=H),K&&(Y.signer=
K),z&&(Y.identity=z),Y}}function Qe($,S){const A=$.filter(({name:B})=>B==="filename"),L=$.filter(({name:B})=>B!=="filena\
me"&&B!=="digest");return[...A,...S,...L]}var dt=e(7598);function ct($,S){return(0,dt.hash)("sha256",(0,t.p4)($),"buffer").
readUInt32BE(0)%S+1}function ut({settings:{shard:$,attestation:S},report:A},L,B){const H=L.targets;if(!$)return{targets:H,
emptyShare:!1};(0,g.sT)(H.length);const K=H.filter(Y=>ct(B(Y),$.count)===$.index);A.shard={...$,filesInAllShards:H.length};
const z=Y=>Y.some(Q=>S?Q.kind==="file":L.isCheckable(Q)),Z=K.length===0?H.length>0:!z(K)&&z(H);return{targets:K,emptyShare:Z}}
async function ht($){const{publicKey:S,signer:A,attestation:L}=$.settings;return!S&&!A&&!L?{}:(await e.e(354).then(e.bind(
e,2185))).loadTrust($)}async function qe($,{keyring:S}){const{files:A,release:L}=$.settings,B=A??(L===void 0?void 0:["**"]);
return B&&(0,He.AL)($,B,{},S?.suffixes)}function mt({settings:$,tree:S},A){const{shard:L,failFast:B,absolutePaths:H,algorithm:K,
checksumsFile:z}=$;if(L||B||H==="stop")return;const Z=[];for(const{path:Q,kind:le}of A.files.values())le==="file"&&Z.push(
Q);const[Y="sha256"]=(0,m.y)(K,z?.[0]);S.source.startEarly?.(Z,Y)}async function gt($,S,A){const{settings:L,findings:B,tree:H}=$,
K=L.checksums!==void 0||L.checksumsFile!==void 0;A&&K&&mt($,A);const z=K?await(0,He.qZ)($,S):[];if(z){for(const Z of A?.
unmatched()??[])B.raise(L.onMissing,(0,D.lX)(H,Z));return A&&!K?Fe(A,L,S):_e(z,A,L.absolutePaths,S)}}async function pt($,S){
const A=(0,He.Od)($,S.keyring),L=await qe($,A),B=await gt($,A,L);if(!B)return;const H=({path:Y})=>L?.shown(Y)??Y,{targets:K,
emptyShare:z}=ut($,B,H),Z=new ft($,B,S);return await(0,rt.g)($,K,{shown:H},Y=>Z.rows(Y)),{emptyShare:z}}async function R($){
const S=await ht($);try{return await pt($,S)}finally{S.attester?.close()}}const x={verify:()=>Promise.resolve(R),generate:async()=>(await e.
e(89).then(e.bind(e,1509))).generate,metadata:async()=>(await e.e(89).then(e.bind(e,6098))).metadata,check:async()=>(await e.
e(741).then(e.bind(e,7943))).check,add:async()=>(await e.e(962).then(e.bind(e,1873))).add,link:async()=>(await e.e(962).
then(e.bind(e,4052))).link};var C=e(1349);const G=[["release",async($,{settings:S,root:A,report:L,disk:B,meter:H,pacer:K})=>{
const z=await Promise.all([e.e(701),e.e(975),e.e(666)]).then(e.bind(e,5624)),Z=await z.openRelease($,S,H,K);return L.release=
Z.info,{tree:new v.P(Z,A,!S.caseMatch),upload:Y=>z.uploadFiles(Z,Y,B,H)}}]];async function j($){for(const[S,A]of G){const L=$.
settings[S];if(L!==void 0)return{...$,...await A(L,$)}}return $}const ne=100;function F($){const S=(0,f.resolve)($.workingDirectory??
".");let A="it is not a folder";try{if((0,l.statSync)(S).isDirectory())return S}catch(L){A=(0,a.rl)(L)}throw new w.eb(`w\
orking-directory ${S} cannot be used: ${A}.`)}function ce($,S,A){const L=F($),B=(0,i._O)($.mode,L),[H,K]=[new n,new o._(
S)],z=new O.m(L,H,K,A.expandGlob),Z=new v.P(z,L,$.mode==="verify"&&!$.caseMatch),Y=new u(B,({code:le})=>$.failOnWarning||
A.strict===!0&&le==="ignored-line"),Q=new s.J(S);return{settings:$,host:A,root:L,signal:S,report:B,findings:Y,meter:H,pacer:K,
writer:Q,disk:z,tree:Z,localTree:Z}}async function Ee($,S,A){const{signal:L,onProgress:B,...H}=$,K=(0,E.$i)(H);L?.throwIfAborted();
const z=new AbortController,Z=ce(K,z.signal,S),Y=()=>z.abort(L?.reason),Q=()=>{try{B?.(Z.meter.snapshot())}catch(ge){z.abort(
ge)}};L?.addEventListener("abort",Y);const le=B&&setInterval(Q,ne);try{const ge=await A(Z);return Q(),z.signal.throwIfAborted(),
ge}finally{clearInterval(le),L?.removeEventListener("abort",Y),await Z.disk.close(),z.abort()}}async function ue($,S){try{
return await S()}catch(A){if($.signal.throwIfAborted(),A instanceof w.eb)throw A;const L=`Unexpected error: ${(0,w.gJ)(A)}`;
$.findings.error(A instanceof w.HR?A.finding:{code:"internal",message:L});return}}function Ae($,S){const{report:A,findings:L,
settings:B}=$;if(L.fatalWarnings>0){const z=B.failOnWarning?"fail-on-warning":"--strict",Z=`${(0,d.U9)(L.fatalWarnings,"\
warning fails","warnings fail")} the run, because ${z} is set.`;L.error({code:"fail-on-warning",message:Z})}const{passed:H,
skipped:K}=A.counts;if(!(0,y.W)($)&&H===0&&!S){const z=K>0?`${(0,d.U9)(K,"file was","files were")} skipped`:"no file is \
left";L.error({code:"nothing-checked",message:`Nothing was checked: ${z}.`})}(0,t.$y)(A.files),A.ok=!(0,y.W)($)}function Re($,S={}){
return Ee($,S,async A=>{const{settings:L,report:B}=A;(0,C.rs)(A);for(const z of(0,_.Xo)($,L.mode))A.findings.warn(z);const H=await ue(
A,async()=>{if((0,y.W)(A))return;const z=await j(A);return(await x[L.mode]())(z)});A.disk.close(),Ae(A,H?.emptyShare??!1);
const K=await ue(A,()=>(0,C.aS)(A));return B.ok=!(0,y.W)(A),{report:B,reportPath:K}})}async function Ie($,S){return(await Re(
$,S)).report}}),1120:((r,c,e)=>{e.d(c,{X:()=>v,y:()=>E});var l=e(2761),f=e(4296),o=e(7099),w=e(5414),p=e(6961),u=e(2806),
d=e(4985),n=e(6789),i=e(3197),s=e(9173),t=e(813);async function a(m,h,{tree:g,findings:b}){const M=g.exact(g.placeOf(m));
if(!M)return;const[D]=M.kind==="file"?await g.source.hash([{path:M.path,algorithms:["sha256"]}]):[(0,t.B)(M.kind)];if(D&&
!(0,i.a)(D))return b.error({...D,file:M.path});D?.digests.sha256!==(0,n.o)("sha256",h)&&b.error({code:"mismatch",message:`\
The release's ${M.path} differs from the one in the working directory.`,hint:"Upload the list that the build wrote.",file:m})}
async function y(m,h,{tree:g,keyring:b,findings:M}){const D=g.exact(g.placeOf(m));if(!(!D||!b))try{await(0,s.E)(b,await(0,p.
L6)({tree:g,path:D.path}),h)}catch(T){const P=(0,f.hD)(T);M.error({...P,message:`The release's ${D.path}: ${P.message}`})}}
const _=128;function E(m=[],h){const g=h===void 0?void 0:(0,l.UF)((0,o.bx)(h));return g?m.length===0||m.includes(g)?[g,...m]:
[...m,g]:m}async function O(m,h,g){const{tree:b,localTree:M,findings:D,pacer:T}=g,{shown:P,origin:I,path:U}=m,k=await m.
read();h.files||b.source.prepareFor?.(k.length/_);const ee=(0,u.sl)(m,h.signature,g),V=(0,d.a)(k,ee,g),{keyring:ae}=V,de=await(0,p.
EJ)(k,P,ee,ae),{text:we,firstLine:ve,signature:Oe}=de;if(ae&&!Oe)throw new f.HR((0,p.ad)("this list"));Oe?.status==="ski\
pped"&&D.warn({...p.mI,file:P});const re=I==="inline",N=U===void 0?".":(0,o.yS)(b.placeOf(U)),X=ie=>[N,"."].some(oe=>b.exact(
b.pathOf(ie,oe))?.kind==="file"),{entries:J,problems:te}=await(0,w.y)(we,{file:P,firstLine:ve,positional:re,isFile:X},T);
for(const ie of[...de.problems,...te])D.add(ie);const q=te.every(ie=>ie.severity==="warning");return J.length===0&&q&&D.
error({code:"nothing-checked",message:"The list has no entries.",file:P}),b!==M&&(I==="working-directory"&&await a(P,k,g),
Oe?.file&&Oe.origin==="working-directory"&&await y(Oe.file,k,V)),{info:{path:P,origin:I,entries:J.length,notSelected:0,...Oe&&
{signature:Oe}},path:U===void 0?void 0:b.placeOf(U),folder:N,entries:J,preferred:E(h.algorithm,U),whole:q}}async function v(m,h){
const{findings:g}=h,b=await(0,u.l7)(m,h);let M=!g.hasError;if(m.signature&&b.filter(({origin:T})=>T!=="inline").length>1)
throw new f.eb("signature belongs to one checksum file, but checksums-file gives several.");const D=[];for(const T of b)
try{D.push(await O(T,m,h))}catch(P){g.error({file:T.shown,...(0,f.hD)(P)}),M=!1}return{lists:D,usable:M&&D.every(({entries:T})=>T.
length>0)}}}),2806:((r,c,e)=>{e.d(c,{l7:()=>a,qA:()=>i,sl:()=>_});var l=e(4296),f=e(6419),o=e(1906),w=e(6156),p=e(8751),
u=e(6961),d=e(813),n=e(9248);const i="(checksums)",s="(standard input)";async function t(E,O,{pacer:v,findings:m,keyring:h}){
const g=await(0,p.L)(O,{tree:E,pacer:v,findings:m},{input:"checksums-file"}),b=E.source.name,M=T=>(h?.suffixes??o.tX).some(
P=>T.endsWith(P)&&g.files.has(T.slice(0,-P.length))),D=new Map;for(const T of g.reached.keys()){const P=g.filesOf(T).sort().
flatMap(I=>{const{kind:U,named:k}=g.files.get(I)??{};if(!U||!k&&M(I))return[];const ee=async()=>{if(U!=="file")throw new l.
HR((0,d.B)(U));return E.source.read(I,f.$v)};return[{shown:g.shown(I),origin:b,path:I,read:ee}]});D.set(T.line,P)}return D}
async function a(E,O){const{localTree:v,tree:m,findings:h}=O,g=new Map,{checksums:b,checksumsFile:M=[],stdin:D}=E;b!==void 0&&
g.set(i,y(b));const T=M.filter(I=>!D||I!=="-");if(D&&T.length<M.length){const I=()=>(0,w.Fo)(D,f.$v);g.set(s,{shown:s,origin:"\
stdin",read:I})}if(T.length===0)return[...g.values()];const P=m===v?void 0:await t(m,T,O);for(const[I,U]of await t(v,T,O)){
const k=U.length>0?U:P?.get(I)??[];for(const V of k)g.set(V.shown,V);if(k.length>0)continue;const ee=v.find(v.pathOf(I));
h.error({code:/[*?]/.test(I)||ee?.kind==="folder"?"no-match":"missing",message:`No checksum file ${I} ${v.source.where}${P?
` or ${m.source.where}`:""}.`,...ee?.caseDiffers&&{hint:`${ee.path} differs only in letter case.`}})}return[...g.values()]}
function y(E){return{shown:i,origin:"inline",read:async()=>{if(E.length>f.$v.bytes)throw(0,f.g$)(f.$v);return Buffer.from(
E.endsWith(`
`)?E:`${E}
`)}}}function _({origin:E,path:O},v,{localTree:m,tree:h,keyring:g}){if(E==="inline")return[];if(v!==void 0){const M=m.pathOf(
v),D=[m,h].find(T=>T.exact(M));if(D)return[{tree:D,path:D.exact(M)?.path??M,demanded:!0}];throw new l.HR({code:"unsigned",
message:`Its signature ${M} does not exist.`})}if(O===void 0)return[];const b=(0,u.Oc)(m,O,g);return b.length>0||h===m?b:
(0,u.Oc)(h,h.placeOf(O),g)}}),4985:((r,c,e)=>{e.d(c,{a:()=>o});var l=e(1906),f=e(7137);function o(w,p,u){return!u.keyring||
u.keyring.isRequired||p.some(({path:n})=>(0,l.aR)(n))||(0,f.yJ)(w)?u:{...u,keyring:void 0}}}),1287:((r,c,e)=>{e.d(c,{UB:()=>d,
et:()=>i,jA:()=>u});var l=e(4296),f=e(4379),o=e(7099),w=e(8194),p=e(9248);function u(s){const t=s.find(({name:a})=>a===null);
if(t&&s.some(({name:a})=>a!==null))throw new l.eb(`checksums mixes named and unnamed digests: line ${t.line} has no name\
. Use one or the other.`);return t!==void 0}function d(s,t){const a=[...t?.reached.keys()??[]],y=new Map;for(const E of s)
y.set(E.line,[...y.get(E.line)??[],E]);if(!t||a.length!==y.size)throw new l.eb(`checksums has ${(0,f.U9)(y.size,"unnamed\
 digest")}, but files has ${(0,f.U9)(a.length,"line")}. Give one digest for each line, or - to skip one.`);const _=[...y.
values()];return a.flatMap((E,O)=>{const[v,...m]=t.filesOf(E),h=t.reached.get(E)?.length===0;if(m.length>0||v===void 0&&
!h){const g=(0,f.U9)(v===void 0?0:m.length+1,"file");throw new l.eb(`With unnamed checksums, each line of files must giv\
e one file, but ${E.line} gives ${g}.`)}return v===void 0?[]:(_[O]??[]).map(g=>[v,g])})}function n(s){const t=s?.replace(
/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,"");return t===s?void 0:t}function i(s,t,a,y){const _=n(
t.path),E=_&&(s.exact(_)?.path??_);if(E&&(!a||a.covers(E)))return E;const[O,...v]=a?.files.keys()??[],m=O!==void 0&&y.some(
({path:g})=>n(g)===O);if(!(y.length>1&&E&&(m||s.exact(E)))){if(O!==void 0&&v.length===0)return O;if(a?.files.size!==0)throw new l.
eb(`${(0,o.bx)(t.info.path)} has a digest but no name. Let files select the one file that it is for.`)}}}),1636:((r,c,e)=>{
e.d(c,{Hz:()=>d,OD:()=>i,jN:()=>y});var l=e(7099),f=e(8194),o=e(9248);const w=16,p=8,u={"%0A":`
`,"%0D":"\r","%25":"%"};function d(_){const E=_.spellings??[_.name],O=E.flatMap(v=>[v.replace(/%(?:0A|0D|25)/gi,m=>u[m.toUpperCase()]??
m),v.replaceAll("\\","/")]);return[...new Set([...E,...O])]}function n(_,E,O,v){const m=O.spellings?.[0]??O.name;if(E.isAmbiguous?.(
O.name))return;const h=E.paths(m)[0]??".",g=v?.files.get(h);if(g?.kind)return g;const b=_.find(h,!0);if(b?.path===h)return b;
let M;const D=d(O).flatMap(T=>_.source.rewriting?.spellings(T)??T);for(const T of D)for(const P of E.paths(T)){const I=_.
find(P,!l.H8);if(!I)continue;const U=(T===m||T===O.name)&&(0,l.p4)(I.path)===(0,l.p4)(P);if(!I.caseDiffers)return U?I:{...I,
respelt:!0};M??={...I,respelt:!0}}return M}function i(_){return _.split(/[\\/]/).filter(E=>E!==""&&E!==".")}function s(_){
let E=i(_[0]?.name??"").slice(0,-1);for(const{name:O}of _){const v=i(O??"").slice(0,-1),m=E.findIndex((h,g)=>h!==v[g]);if(m>=
0&&(E=E.slice(0,m)),E.length===0)break}return E.length}function t(_){const E=new Map;for(const O of _){const v=(0,l.p4)(
(0,l.bx)(O));E.set(v,(E.get(v)??new Set).add(O))}return E}function*a(_,E,O,v){const m=[...v?.files.values()??[]].filter(
({kind:k})=>k),g=[...new Set([...(v?.patterns??[]).flatMap(k=>k.excludes?[]:v?.files.get(k.root)?.named?(0,l.yS)(k.root):
k.root),...m.map(({path:k})=>(0,l.yS)(k))])].slice(0,p),b=s(O);for(let k=b;k>Math.max(0,b-w);k--)for(const ee of new Set(
[E.folder,".",...g]))yield{reading:"without-shared-folders",paths:ae=>[(0,l.Iw)(_,ee,i(ae).slice(k).join("/"))]};const M=k=>i(
k).at(-1)??k,D=t(O.map(({name:k})=>i(k??"").join("/"))),T=k=>(D.get((0,l.p4)(M(k)))?.size??0)>1;for(const k of new Set([
E.folder,"."]))yield{reading:"base-name",paths:V=>[(0,l.Iw)(_,k,M(V))],isAmbiguous:T};if(!v)return;const P=t(m.map(({path:k})=>k)),
I=new Set(g);for(const[k,[ee]]of v.reached)v.files.get(k.root)?.named||I.add(k.root).add(ee?(0,l.yS)(ee):k.root);const U=k=>[
...P.get((0,l.p4)(M(k)))??[]];yield{reading:"base-name",paths:k=>[...U(k).slice(0,1),...[...I].map(ee=>(0,l.GG)(ee,M(k)))],
isAmbiguous:k=>T(k)||(P.get((0,l.p4)(M(k)))?.size??0)>1}}async function y(_,E,O,{tree:v,pacer:m}){const{root:h}=v,g=async V=>{
const ae=[];for(const de of E)ae.push(n(v,V,de,O)),ae.length%4096===0&&m.due&&await m.rest();return{reader:V,found:ae}},
b=V=>V!==void 0&&V.kind!=="folder"&&V.path!==_.path,M=({found:V},ae)=>{const de=new Map;for(const{path:we,caseDiffers:ve}of V.
filter(b)){const Oe=ae&&O?.files.has(we);de.set(we,(ve?.5:1)*(Oe?1.001:1))}return[...de.values()].reduce((we,ve)=>we+ve,
0)},D=(V,ae)=>{const de=V.map(ae);return V[de.indexOf(Math.max(...de))]},T=[];for(const V of new Set([_.folder,"."])){const ae=_.
path!==void 0&&T.length===0?"checksum-folder":"working-directory",de=await g({reading:ae,paths:we=>[(0,l.Iw)(h,V,we)]});
if(de.found.every(we=>b(we)&&!we.caseDiffers))return de;T.push(de)}let P=D(T,V=>M(V,!1));if(P.found.some(b)&&v.source.hasFolders)
return P;let I=M(P,!0);for(const V of a(h,_,E,O)){const ae=await g(V),de=M(ae,!0);de>I&&([P,I]=[ae,de])}if(I>0||!O)return P;
const U=({reader:V})=>E.filter(({name:ae})=>V.paths(ae??"").some(de=>O.covers(de))).length,k=D(T,U);if(U(k)>0)return k;const ee=[
...a(h,_,E,O)].map(V=>({reader:V,found:[]}));return D([k,...ee],U)}}),6703:((r,c,e)=>{e.d(c,{$w:()=>t,Sb:()=>d,VN:()=>p,
WZ:()=>n,YN:()=>_,_h:()=>O,dJ:()=>y,ho:()=>s,m3:()=>u,nf:()=>i,rm:()=>a,y1:()=>E});var l=e(3024),f=e.n(l),o=e(7975),w=e.
n(o);const p=(0,o.promisify)(f().close),u=(0,o.promisify)(f().copyFile),d=(0,o.promisify)(f().fchmod),n=(0,o.promisify)(
f().fsync),i=(0,o.promisify)(f().link),s=(0,o.promisify)(f().open),t=(0,o.promisify)(f().rename),a=(0,o.promisify)(f().rm),
y=(0,o.promisify)(f().stat),_=(0,o.promisify)(f().symlink),E=(0,o.promisify)(f().unlink),O=(0,o.promisify)(f().writeFile)}),
6094:((r,c,e)=>{e.d(c,{J:()=>E,e:()=>a});var l=e(7598),f=e.n(l),o=e(3024),w=e.n(o),p=e(6760),u=e.n(p),d=e(4296),n=e(6703),
i=e(2814),s=e(6544);const t=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/;function a(v){return v.endsWith("\
.tmp")&&t.test(v)}function y(v){try{return process.kill(v,0)}catch(m){return(0,d.CA)(m)!=="ESRCH"}}function _(){let v=0;
try{v=(0,o.statSync)("/proc/self/ns/pid").ino}catch{}const m=process.getBuiltinModule("node:os").hostname();return(0,l.hash)(
"sha256",`${m} ${v}`,"hex").slice(0,8)}class E{signal;space;swept=new Set;constructor(m){this.signal=m}temporaryBeside(m){
const h=(0,p.dirname)(m);return this.space??=_(),this.sweep(h),(0,p.join)(h,`.sumgate-${this.space}-${process.pid}-${(0,l.
randomBytes)(6).toString("hex")}.tmp`)}async withTemporary(m,h){const g=this.temporaryBeside(m);try{await h(g)}catch(b){
throw await n.y1(g).catch(()=>{}),b}}async fill(m,h,g){const b=await n.ho(m,"wx",g);let M;try{for await(const D of typeof h==
"string"?[h]:h)await M,this.signal?.throwIfAborted(),M=n._h(b,D),M.catch(()=>{});await M,g!==void 0&&await n.Sb(b,g),await n.
WZ(b)}finally{await M?.catch(()=>{}),await n.VN(b)}}async write(m){const[h,...g]=m;if(!h)return this.signal?.throwIfAborted();
try{const b=await O(h.path,h.shown);this.swept.has((0,p.dirname)(h.path))||(0,i.w)((0,p.dirname)(h.path)),await this.withTemporary(
h.path,async M=>{await this.fill(M,h.data,b),await this.write(g),await n.$w(M,h.path)})}catch(b){throw this.signal?.throwIfAborted(),
(0,s.EU)(`write ${h.shown}`,b)}}sweep(m){if(!this.swept.has(m)){this.swept.add(m);try{for(const h of(0,o.readdirSync)(m)){
const[,g,b]=t.exec(h)??[];g===this.space&&!y(Number(b))&&(0,o.rmSync)((0,p.join)(m,h))}}catch{}}}}async function O(v,m){
try{const g=await n.dJ(v);if(g.isFile())return g.mode&511}catch(g){if((0,s.Md)(g))return;throw g}const h=`Cannot write ${m}\
: a folder or a special file has that name.`;throw new d.HR({code:"unwritable",message:h})}}),2814:((r,c,e)=>{e.d(c,{b:()=>n,
w:()=>d});var l=e(3024),f=e.n(l),o=e(6760),w=e.n(o),p=e(4296),u=e(6703);function d(i,s){const t=[];for(let a=i;!(0,l.existsSync)(
a)&&a!==(0,o.dirname)(a);a=(0,o.dirname)(a))t.unshift(a);for(const a of t){try{(0,l.mkdirSync)(a)}catch(y){if((0,p.CA)(y)===
"EEXIST"&&(0,l.statSync)(a).isDirectory())continue;throw y}s?.(a)}}async function n(i){const s=await u.ho(i,"r");try{await u.
WZ(s)}finally{await u.VN(s)}}}),662:((r,c,e)=>{e.d(c,{Tq:()=>p,gZ:()=>d,jr:()=>u,zO:()=>i});var l=e(3024),f=e.n(l),o=e(4296);
const w=l.constants.O_RDONLY|(l.constants.O_NONBLOCK??0);function p(s){const t=(0,l.openSync)(s,w);try{const a=(0,l.fstatSync)(
t);if(a.isFile())return{fd:t,stats:a};throw new o.HR({code:"not-a-file",message:"Not a regular file."})}catch(a){throw(0,l.
closeSync)(t),a}}function u({fd:s,stats:t},a){const y=(0,l.fstatSync)(s);if(!(a===t.size&&y.size===t.size&&y.mtimeMs===t.
mtimeMs&&(y.ctimeMs===t.ctimeMs||y.nlink!==t.nlink&&y.nlink>0)))throw new o.HR({code:"changed-while-reading",message:"Th\
e file changed while it was read.",hint:"Another process is still writing it. Wait for that process first."})}function*d(s,t){
let a=0;for(;a<=s.stats.size;){const y=(0,l.readSync)(s.fd,t,0,t.length,a);if(y===0)break;a+=y,yield t.subarray(0,y)}u(s,
a)}function n(s,t,a){return new Promise((y,_)=>{(0,l.read)(s,t,0,t.length,a,(E,O)=>E?_(E):y(t.subarray(0,O)))})}async function*i(s,t,a){
const y=p(s);let _=0,E=n(y.fd,t(),0);try{for(;;){const O=await E;if(a.throwIfAborted(),_+=O.length,O.length===0||_>y.stats.
size)break;E=n(y.fd,t(),_),E.catch(()=>{}),yield O}u(y,_)}finally{await E.catch(()=>{}),(0,l.closeSync)(y.fd)}}}),276:((r,c,e)=>{
e.d(c,{DQ:()=>n,L4:()=>u,Ms:()=>p,Nn:()=>d});var l=e(3024),f=e.n(l),o=e(4296),w=e(6544);const p="No such path.";function u(i,s=!1){
return{isLink:s,end:i.isFile()?"file":i.isDirectory()?"dir":"other"}}function d(i){let s=!1;try{const t=(0,l.lstatSync)(
i);return s=t.isSymbolicLink(),u(s?(0,l.statSync)(i):t,s)}catch(t){return(0,w.Md)(t)||(0,o.CA)(t)==="ELOOP"?{isLink:s,end:"\
nothing"}:{isLink:s,end:"unknown",cause:(0,w.rl)(t)}}}function n(i,s,t=!1){const{isLink:a,end:y}=s;if(y==="unknown")return`\
Cannot be examined: ${s.cause}.`;if(i==="not-path")return y==="nothing"?"":"Path exists.";if(y==="nothing")return i==="l\
ink"&&a?t?"":"Bad link.":p;switch(i){case"path":return"";case"file":return y==="file"?"":"Not a file.";case"not-file":return y===
"file"?"Is a file.":"";case"dir":return y==="dir"?"":"Not a directory.";case"not-dir":return y==="dir"?"Is a directory.":
"";case"link":return a?"":"Not a link.";case"not-link":return a?"Is a link.":""}}}),7099:((r,c,e)=>{e.d(c,{$y:()=>T,FC:()=>M,
GG:()=>E,Gz:()=>h,H8:()=>d,Iw:()=>s,MT:()=>b,W_:()=>a,_K:()=>m,bx:()=>v,fN:()=>p,p4:()=>_,sq:()=>i,v9:()=>g,yS:()=>O});var l=e(
3024),f=e.n(l),o=e(6760),w=e.n(o);const p=4096,u=32,d=o.sep==="\\",n=d?/^$|^[./]|\/[./]|\/$|[\\:]/:/^$|^[./]|\/[./]|\/$/;
function i(P){return d?P.replaceAll("\\","/"):P}function s(P,I,U){if(!n.test(U)&&!I.startsWith(".."))return E(I,U);const ee=!d&&
/(?:^|\/)\.\.(?:\/|$)/.test(U)&&U.length<=p?y(P,(0,o.resolve)(P,I),U):(0,o.resolve)(P,I,U);return i((0,o.relative)(P,ee))||
"."}function t(P){try{return l.realpathSync.native(P)}catch{return P===(0,o.dirname)(P)?P:(0,o.join)(t((0,o.dirname)(P)),
(0,o.basename)(P))}}function a(P,I){const[U,k]=[t(P),t(I)];return g(U,k)?(0,o.resolve)(P,(0,o.relative)(U,k)):k}function y(P,I,U){
let k=(0,o.isAbsolute)(U)?o.sep:I,ee=0;for(const V of U.split("/")){const ae=(0,o.resolve)(k,V),de=V===".."&&++ee<=u&&(0,l.
existsSync)(k)&&(0,o.dirname)(t(k));k=de&&de!==t(ae)?a(P,de):ae}return k}function _(P){return P.length>p?P:P.normalize("\
NFC")}function E(P,I){return P==="."?I:P.endsWith("/")?P+I:`${P}/${I}`}function O(P){const I=P.lastIndexOf("/");return I<
0?".":P.slice(0,I===0||d&&P[I-1]===":"?I+1:I)}function v(P){return P.slice(P.lastIndexOf("/")+1)}function m(P){return P===
".."||P.startsWith("../")||(0,o.isAbsolute)(P)}function h(P,I){if(I===P)return"";if(P===".")return m(I)?void 0:I;const U=E(
P,"");if(!I.startsWith(U))return;const k=I.slice(U.length);return m(k)?void 0:k}function g(P,I){return!m(i((0,o.relative)(
P,I)))}function b(P){return P.endsWith(o.sep)?P:P+o.sep}function M(P,I){return I.startsWith(".")||(0,o.isAbsolute)(I)?(0,o.
resolve)(P,I):P+I}const D=/[\ud800-\udfff]/;function T(P){if(!P.some(U=>D.test(U.path)))return P.sort((U,k)=>U.path<k.path?
-1:U.path>k.path?1:0);const I=P.map(U=>({item:U,path:Buffer.from(U.path).toString("latin1")}));return T(I).forEach(({item:U},k)=>P[k]=
U),P}}),6544:((r,c,e)=>{e.d(c,{EU:()=>s,Gd:()=>i,Md:()=>d,kN:()=>w,lV:()=>o,rl:()=>u,uo:()=>p});var l=e(4296);const f={EACCES:"\
permission denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a \
folder",EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too l\
ong",ENOSPC:"the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",
EROFS:"the file system is read-only",ENOTSUP:"the file system does not support it",EMFILE:"too many open files",EIO:"inp\
ut/output error"},o={code:"missing",message:"No such file."},w={code:"unreadable",message:"The name is not valid UTF-8.",
hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},p={...w,message:"The name of this folder or lin\
k is not valid UTF-8."};function u(t){const a=(0,l.CA)(t)??"";return Object.hasOwn(f,a)?`${f[a]} (${a})`:(0,l.gJ)(t)}function d(t){
const a=(0,l.CA)(t);return a==="ENOENT"||a==="ENOTDIR"||a==="ENAMETOOLONG"}function n(t){if(typeof t?.syscall!="string")
throw t}function i(t){return t instanceof l.HR?t.finding:(n(t),(0,l.CA)(t)==="ENOENT"?o:{code:"unreadable",message:`Cann\
ot be read: ${u(t)}.`})}function s(t,a){return a instanceof l.HR?a:(n(a),new l.HR({code:"unwritable",message:`Cannot ${t}\
: ${u(a)}.`}))}}),7876:((r,c,e)=>{e.d(c,{g:()=>d,j:()=>u});var l=e(4573),f=e.n(l),o=e(4296);const w=8192;function p(n){if(n[0]===
255&&n[1]===254)return"le";if(n[0]===254&&n[1]===255)return"be";const i=/(?:[ -~]\0){7}/.exec(n.toString("latin1",0,w));
return i?i.index%2===0?"le":"be":void 0}function u(n){const i=n.toString("hex",0,4);if(i==="fffe0000"||i==="0000feff"){const a="\
The file is in UTF-32. Save it as UTF-8.";throw new o.HR({code:"not-a-checksum-file",message:a})}const s=p(n);let t=n;if(s){
if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(n.toString("latin1"))){const E="The file is partly in UTF-16 and partly not, or \
it is binary data.",O="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new o.HR({code:"\
not-a-checksum-file",message:E,hint:O})}const a=Buffer.from(n.subarray(0,n.length-n.length%2)),y=(s==="be"?a.swap16():a).
toString("utf16le"),_=n.length%2===1&&n.at(-1)!==10;t=Buffer.from(_?`${y}\uFFFD`:y)}return t.toString("hex",0,3)==="efbb\
bf"?t.subarray(3):t}function d(n){if((0,l.isUtf8)(n))return n.toString();const i=new TextDecoder("windows-1252"),s=[];for(let t=0;t<
n.length;){const a=n.indexOf(10,t)+1||n.length,y=n.subarray(t,a);s.push((0,l.isUtf8)(y)?y.toString():i.decode(y,{stream:!0})),
t=a}return s.join("")}}),7972:((r,c,e)=>{e.d(c,{$:()=>p,_:()=>w});var l=e(9618),f=e(7068);const o=/^([A-Za-z][\w/-]{1,23}) {0,8}[=:][ \t]{0,8}(\S*)$/,
w={digest:""},p=(u,d)=>{const n=u.text.trimEnd();if(n==="-"&&d.origin.positional)return d.add(u.number,f.Wo,w);const[,i,
s]=o.exec(n)??[];if(i&&s&&(0,l.LP)(i)&&!d.isFile(i))return d.add(u.number,f.Wo,(0,l.rP)(s,i));if(d.isFile(u.text.slice(n.
length+2)))return!1;const t=n.split(/[ \t]+/,9),a=t.map(_=>(0,l.rP)(_)),y=_=>typeof _!="string"&&(t.length===1||_.algorithm!==
void 0);if(t.length>8||!a.every(y))return!1;for(const _ of a)d.add(u.number,f.Wo,_);return!0}}),1370:((r,c,e)=>{e.d(c,{P:()=>u,
_:()=>p});var l=e(4296),f=e(4379),o=e(9618),w=e(6638);function p(d){return/^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(d.slice(0,
4096))}const u=(d,n)=>{if(!/^[{[]/.test(d.text)||!p(n.text.slice(d.offset,d.offset+4096)))return!1;const i=n.takeRest(d);
let s;try{s=(0,w.U)(i)}catch(t){return n.malformed(d.number,(0,l.gJ)(t))}for(const{key:t,value:a,lineOffset:y}of s){const _=typeof a==
"string"?(0,o.rP)(a.trim()):`The value of "${(0,f.ml)(t)}" is not a digest in quotes.`;n.add(d.number+y,{name:t},_)}return!0}}),
9618:((r,c,e)=>{e.d(c,{$R:()=>m,LP:()=>i,Om:()=>n,XN:()=>v,g_:()=>h,pQ:()=>g,qO:()=>s,qv:()=>d,rP:()=>E,yw:()=>O});var l=e(
2761),f=e(4379);const o=/^[0-9a-f]+$/i,w=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,p=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i,u=/^(?:(?:sha|shake|md|blake|crc|ripemd|rmd|gost|sm|xxh|keccak)-?\d{1,3}[bsc]?(?:[-/_]\d{1,3}){0,2}|whirlpool|tiger)$/i;
function d(b){return o.test(b)}function n(b){return b.match(/[^0-9a-f]/giu)?.length??0}function i(b){return(0,l.jg)(b)!==
void 0||u.test(b)}function s(b){return`The algorithm ${(0,f.ml)(b)} is not supported. sumgate has ${l.TM.join(", ")}.`}function t(b){
const M=D=>Math.abs(l.qY[D].digits-b);return l.TM.reduce((D,T)=>M(T)<M(D)?T:D)}function a(b,M){const D=Buffer.from(b,"ba\
se64"),T=D.toString("base64");return(b===T||b===T.replace(/=+$/,""))&&D.length*2===l.qY[M].digits?D.toString("hex"):void 0}
function y(b,M){if(b==="")return"The digest is empty.";if(/\.\.\.$|…$/.test(b))return"The digest was cut short to fit \
a table. In PowerShell, use Format-List or Export-Csv.";const D=/[^0-9a-f]/iu.exec(b);if(D)return`The digest has "${D[0]}\
" at position ${D.index+1}, which is not a hex digit.`;const{title:T,digits:P}=l.qY[M??t(b.length)];return`The digest ha\
s ${b.length} digits; ${T} has ${P}.`}function _(b,M){const D=(0,l.jg)(M);if(!D)return s(M);if(b.length===l.qY[D].digits&&
d(b))return{digest:b.toLowerCase(),algorithm:D};const T=d(b)?void 0:a(b,D);return T?{digest:T,algorithm:D}:y(b,D)}function E(b,M){
if(M===void 0&&(0,l.BY)(b.length)&&d(b))return{digest:b.toLowerCase()};const[,D,T]=w.exec(b)??p.exec(b)??[];return D!==void 0&&
T!==void 0&&i(D)?M===void 0||(0,l.jg)(M)===(0,l.jg)(D)?_(T,D):`The digest is marked both ${(0,f.ml)(M)} and ${D}.`:M===void 0?
y(b,void 0):_(b,M)}function O(b){return/[0-9a-f]{16}/i.test(b)||/^[0-9a-z]{30,}$/i.test(b)?!0:/^[\w-]{3,12}[-:][\w+/]{20,}={0,2}$/.
test(b)&&i(b.split(/[-:]/)[0]??"")}function v(b){return b.split(/\s+/).some(O)||/(?:\b[0-9a-f]{2,8} {1,2}){3}[0-9a-f]{2,8}\b/i.
test(b)||/[a-z0-9+/]{21}=/i.test(b)}function m(b,M){const D=b.length+1+M.length;return D>8&&(0,l.BY)(D)&&d(b)&&d(M)}const h="\
The digest has a space in place of one of its digits.";function g({digest:b,algorithm:M},D){if(M)return M;for(const T of D)
if(l.qY[T].digits===b.length)return T;return(0,l.kM)(b.length)[0]}}),7068:((r,c,e)=>{e.d(c,{E6:()=>w,OS:()=>f,Wo:()=>l,oo:()=>p});
const l={name:null};function f(u){const d=u.trim();return d===u?{name:d}:{name:d||u,spellings:[...new Set([u,u.trimStart(),
d])]}}const o={"\\":"\\",n:`
`,r:"\r"};function w(u){let d=!0;const n=u.replace(/\\(.?)/gs,(i,s)=>(d&&=Object.hasOwn(o,s),o[s]??""));return d?n:void 0}
const p="The line starts with a backslash, but its name has an unknown escape."}),8106:((r,c,e)=>{e.d(c,{Go:()=>n,NS:()=>d,
Vj:()=>i,_6:()=>u});var l=e(9618);const f=8192,o=/^\s*\\?(?:[0-9a-f]{8,128}[ \t]|[\w-]{3,12} ?\()/i,w="The download prob\
ably failed. With curl, pass --fail and --location.";function p(t,a){return{code:"not-a-checksum-file",message:t,hint:a}}
function u(t){return/^\s*(?:<!doctype\s+html|<(?:html|head|body|title|h1|meta|script)[\s>]|<!--)/i.test(t)}function d(t){
return t.startsWith("version https://git-lfs.github.com/spec/")}function n(t){const a=t.slice(0,f);if(o.test(a))return!1;
const y=a.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\uFFFD]/g)?.length??0;return a.includes("\0")||y>1&&y>a.length/25}function i(t){
const a=t.slice(0,f).trimStart();if(n(t))return p("This is binary data, not a checksum file.","Are the file and its chec\
ksum file swapped?");const y=/^\{/.test(a)&&/"(?:message|errors?|detail|status|code)"\s*:/i.test(a)&&!s(a);if(u(a)||/^<(?:\?xml|Error>)/.
test(a)||y)return p("This is a web page or an error response, not a checksum file.",w);if(/^(?:[45]\d\d:? [a-z ]{1,40}|not found)\s*$/i.
test(a))return p("This is a web page\u2019s error text, not a checksum file.",w);if(d(a))return p("This is a Git LFS poi\
nter, not a checksum file.","Check out with lfs: true.");if(/^(?:-----BEGIN |untrusted comment:|trusted comment:)/.test(
a))return p("This is a key or a detached signature, not a checksum file.","A signature goes in signature, and a key in p\
ublic-key.")}function s(t){return/:\s*"(?:\w{3,8}[:-])?[0-9a-z+/=]{8,}"/i.test(t)&&(0,l.XN)(t.replaceAll('"'," "))}}),6638:((r,c,e)=>{
e.d(c,{U:()=>u});var l=e(4296),f=e(4379),o=e(6978);function w(d,n){let i=n+1;for(;d[i]!=='"';)i+=d[i]==="\\"?2:1;return i+
1}function p(d,n){let i=0;for(let s=n;;s++){const t=d[s];if(t==='"')s=w(d,s)-1;else if(t==="{"||t==="[")i++;else{if(i===
0&&(t===","||t==="}"))return s;(t==="}"||t==="]")&&i--}}}function u(d){try{JSON.parse(d.trim())}catch(t){throw new Error(
`Not valid JSON: ${(0,f.ml)((0,l.gJ)(t),160)}.`,{cause:t})}if(!d.trimStart().startsWith("{"))throw new Error("The JSON i\
s an array. It must be one object, from names to values.");const n=[];let i=0,s=0;for(let t=d.indexOf('"');t>=0;){const a=w(
d,t),y=d.indexOf(":",a)+1,_=p(d,y);i+=(0,o.aq)(d,s,t),s=t;const E=JSON.parse(d.slice(t,a));n.push({key:E,value:JSON.parse(
d.slice(y,_)),lineOffset:i}),t=d.indexOf('"',_)}return n}}),415:((r,c,e)=>{e.d(c,{By:()=>v,IN:()=>a,zw:()=>_});var l=e(4296),
f=e(7099),o=e(2761),w=e(4379),p=e(1370),u=e(9618),d=e(8106),n=e(6638),i=e(6978),s=e(7863);const t=["filename","size","bu\
ilddate","pgpkey","pgpsignature","gitbranch","gitcommit","gitoriginurl","gitversion"];function a(m){return t.includes(m.
toLowerCase())||(0,u.LP)(m)}function y(m){return(0,o.jg)(m)?m.toLowerCase():m.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/,h=>h.
toLowerCase())}function _(m,h){const g=(0,f.$y)(m.map(([b,M])=>({path:b,value:M})));return h==="json"?(0,s.o$)(g.map(({path:b,
value:M})=>[y(b),M])):g.map(({path:b,value:M})=>`${b}=${M}
`).join("")}function E(m){const{text:h,origin:g}=m,b=g.firstLine??1;if((0,p._)(h))try{return(0,n.U)(h).map(D=>({...D,line:b+
D.lineOffset}))}catch(D){return m.malformed(b,(0,l.gJ)(D)),[]}const M=[];for(let D=m.take();D;D=m.take()){if(D.text.startsWith(
"#"))continue;const T=D.text.indexOf("="),P=D.text.slice(0,T).trim();T>0?M.push({key:P,value:D.text.slice(T+1),line:D.number}):
m.malformed(D.number,`Not a Key=Value line: ${(0,w.ml)(D.text)}`)}return M}function O({key:m,value:h,line:g},b,M){const D=m.
toLowerCase();if(!(["filename","size","pgpsignature"].includes(D)||(0,u.LP)(m)))return;if(typeof h!="string"&&typeof h!=
"number")return`${m} is not text.`;const P=String(h).trim(),I=(U,k)=>{if(U&&U.value!==k){const ee=`${m} is given twice, \
with different values.`;M.report({severity:"error",code:"conflict",message:ee,line:g})}return{value:k,line:g}};if(D==="f\
ilename")b.filename=I(b.filename,String(h));else if(D==="size"){if(!/^\d{1,15}$/.test(P))return`${m} is not a whole numb\
er of bytes.`;b.size=I(b.size,Number(P)),b.lowersCapitals=typeof h=="string"&&(0,p._)(M.text)}else if(D==="pgpsignature"){
if(P==="")return`${m} is empty.`;b.signature=I(b.signature,P)}else{const U=(0,o.jg)(m)?(0,u.rP)(P,m):(0,u.qO)(m);if(typeof U==
"string")return`${m}: ${U}`;b.digests.push({...U,name:null,line:g})}}function v(m,h){const g={digests:[],lowersCapitals:!1,
problems:[]},b=/"(?:size|filename)"/i.test(m)?void 0:(0,d.Vj)(m);if(b)return{...g,problems:[{severity:"error",...b,file:h.
file}]};(0,i.Ak)(m,h);const M=new i.Lp(m,h);for(const D of E(M)){const T=O(D,g,M);T&&M.malformed(D.line,T)}return{...g,problems:M.
allProblems()}}}),5414:((r,c,e)=>{e.d(c,{y:()=>pt});var l=e(2761),f=e(4379),o=e(9618);const w=/^(?:\w{1,8}sum|openssl|rhash|gpg|hashdeep|Get-FileHash) ?: /i,
p=/^(?:[0-9a-f]{4,}|null|undefined) [ *]\S|^\S+\.[a-z]\w*:(?: +(?:null|undefined))?$/i,u=/^20\d\d(?:0[1-9]|1[0-2])[0-3]\d$/;
function d(R){const{length:x}=[...R.slice(0,20)];return x>=7&&x<=9&&(0,o.Om)(R)<=1}function n(R){const x=R.trim().split(
/\s+/);return[x[0]??"",x.at(-1)??""]}function i(R){return[R.slice(0,R.length-n(R)[1].length).trimEnd().replace(/:$/,""),
R.slice(0,Math.max(R.lastIndexOf(":"),0))]}function s(R,x){const C=R.text.trimEnd();if(C[0]!=="#"&&C[0]!==";")return!1;const W=/^.([0-9a-f]{7,127})(?:\s|$)/i.
exec(C)?.[1]?.length??0;if((0,l.BY)(W+1)||i(C).some(F=>F.length>1&&x.isFile(F)))return!1;const[G,j]=n(C);if(/^.[^\s#;]/.
test(G)&&G!==j&&!C.includes("=")&&typeof(0,o.rP)(j)!="string"&&!(0,o.yw)(G)){const F=`Taken as a comment, since no file \
has this name: ${(0,f.ml)(C)}`;x.report({severity:"warning",code:"ignored-line",message:F,line:R.number})}return!0}function t({
text:R}){const x=R.replace(/^\\/,""),C=n(x),W=[...C,...x.split(/\s+/)].find(o.yw)??C.find(d),G=W===void 0?void 0:(0,o.rP)(
W);return typeof G=="string"?G:`Not an entry in any known form: ${(0,f.ml)(R.trim(),160)}`}function a(R){const[x,C]=R.entries;
return!x?.name?.includes(" ")||!u.test(x.digest)||R.isFile(x.name)?[]:!C||C.digest.length===8?[]:(R.entries.shift(),[{text:`${x.
name} ${x.digest}`,number:x.line,indent:0,offset:0}])}function y(R,x){const C=[...R,...a(x)];if(C.length===0)return;const{
entries:W}=x,G=W.some(ne=>ne.digest.length===8),j=ne=>x.isFile(ne)&&W.every(F=>F.name!==ne&&F.name!==null);for(const ne of C){
const F=ne.text.trim(),[ce]=n(F);if([F,F.slice(ce.length).trim().replace(/^\*/,""),...i(F)].some(j)||p.test(F))x.malformed(
ne.number,`A name without a whole digest: ${(0,f.ml)(F,160)}`);else if(W.length===0||w.test(F)||G&&n(F).some(ue=>(0,o.qv)(
ue)||d(ue)))x.malformed(ne.number,t(ne));else{const ue=`Taken as a title, not an entry: ${(0,f.ml)(F)}`;x.report({severity:"\
warning",code:"ignored-line",message:ue,line:ne.number})}}}var _=e(7972),E=e(7068);const O=/^(\\?)([A-Za-z][\w/-]{1,23})?([ \t]{0,8})\(/;
function v(R){const x=Math.max(R.lastIndexOf(") ="),R.lastIndexOf(")="));if(!(x<0))return{nameEnd:x,digest:R.slice(R.indexOf(
"=",x)+1).trim()}}const m=({text:R,number:x},C)=>{const W=O.exec(R),G=W&&v(R);if(!W||!G)return!1;const[j,ne,F,ce]=W;if(F&&
(0,o.qv)(F)&&!(0,o.LP)(F)&&ce)return!1;const Ee=R.slice(j.length,G.nameEnd),ue=ne?(0,E.E6)(Ee):Ee;if(ue===void 0)return C.
malformed(x,E.oo);const Ae=(0,o.rP)(G.digest,F),Re=ue==="-"||ue==="stdin"&&!ce;return!F&&!Re||F&&!(0,l.jg)(F)&&!(0,o.LP)(
F)&&!(0,o.qv)(G.digest)?!1:C.add(x,Re?E.Wo:{name:ue},Ae)},h=/(?<![A-Za-z0-9])(?:SHA-?\d{1,3}|MD\d)(?![A-Za-z0-9])/i,g=/^CertUtil ?:/i,
b=/^\w{3,6} hash of (file )?(.+)$/s,M=5;function D(R){const x=R.trim().split(" "),C=new Set;for(let j=0;j<Math.min(x.length,
M+1);j++)for(const ne of[x.length,x.length-1]){const F=x.slice(j,ne).join(" ");F&&C.add(F),F.length>1&&F.endsWith(")")&&
C.add(F.slice(0,-1))}const W=x.findLast(j=>/[.\\/]/.test(j))??x.at(-1)??"",G=W.includes("(")?W:W.replace(/\)$/,"");return{
name:G,spellings:[...C.add(G)]}}function T(R,x){const[,C,W]=b.exec(R)??[];return W===void 0?D(x):C?{name:W,spellings:[C+
W,W]}:{name:W}}const P=(R,x)=>{if(g.test(R.text))return x.malformed(R.number,"A message from certutil without a digest a\
bove it.");const C=R.text.trimEnd();if(!C.endsWith(":")&&!C.endsWith("\uFF1A"))return!1;const W=C.slice(0,-1).trimEnd(),
G=h.exec(W),j=g.test(x.peek(1)?.text??""),ne=x.peek();if(!G||!ne||!(j||b.test(W)))return!1;const F=ne.text.replace(/\s/g,
"");if(!j&&typeof(0,o.rP)(F)=="string")return!1;x.take(),j&&x.take();const ce=T(W,W.slice(G.index+G[0].length));return x.
add(ne.number,ce,(0,o.rP)(F,G[0]))};var I=e(4296);const U=["path","filepath","relativepath","fullname","filename","file",
"files","assetname","asset","artifact","artefact","name"],k=/^(?:file)?(?:size|length|bytes|size(?:in)?bytes)$/,ee=/file|hash|digest|checksum|sum$|value|hex/g;
function V(R,x){const C=R.split(x).map(j=>j.toLowerCase().replace(/[^a-z0-9]/g,"")),W=U.map(j=>C.indexOf(j)).find(j=>j>=
0),G=C.flatMap((j,ne)=>{const F=j.replace(ee,"");return F===""?/hash|digest|sum/.test(j)?[{index:ne}]:[]:F==="crc"?[{index:ne,
tag:"crc32"}]:(0,o.LP)(F)?[{index:ne,tag:F}]:[]});if(!(W===void 0||G.length===0))return{count:C.length,file:W,digests:G,
size:C.findIndex(j=>k.test(j)),algorithm:C.findIndex(j=>/^(?:hash)?(?:algorithm|algo|alg)$/.test(j))}}function ae(R,x){const[
C="",...W]=R.map(j=>j.trim());if(!C.startsWith("#"))return C===""&&W.every(j=>j==="");const G=j=>(0,o.yw)(j)||/^#?[0-9a-f]{7,8}$/i.
test(j);return/^#\s/.test(C)&&!x.isFile(C)||!(G(C)||W.some(G))}function de(R,x,C){const W=/^\d{1,3}(?:[,.' \u00a0\u202f]\d{3}){1,4}$/.
test(R)?R.replace(/\D/g,""):R.replace(/[.,]00?$/,"");if(/^\d{1,15}$/.test(W))return{size:Number(W)};const G=`The size "${(0,f.
ml)(R)}" is not a number of bytes, and was not checked.`;return R&&C.report({severity:"warning",code:"ignored-line",message:G,
line:x}),{}}function we(R,x,C,W){if(R.some(F=>F.includes(`
`)&&/[0-9a-f]{32}|[,;\t][0-9a-f]{8}\b/i.test(F))&&W.malformed(x,"A quoted cell runs on over lines that hold a digest. Is\
 a quote unpaired?"),ae(R,W))return;if(R.slice(C.count).some(F=>F.trim())){W.malformed(x,"The row has more cells than th\
e header. Quote a name with commas.");return}const G=F=>R[F]?.trim()??"",j=de(G(C.size),x,W),ne=C.digests.filter(({index:F})=>G(
F));for(const{index:F,tag:ce}of ne.length>0?ne:C.digests.slice(0,1)){const Ee=(0,o.rP)(G(F),ce??(G(C.algorithm)||void 0));
W.add(x,(0,E.OS)(R[C.file]??""),Ee,j)}}async function ve(R,x,C,W){const{parse:G}=await e.e(829).then(e.bind(e,5175)),j=W.
takeRest(R).replace(/\r\n?/g,`
`);let ne=0;try{G(j,{delimiter:x,record_delimiter:`
`,relax_column_count:!0,relax_quotes:!0,on_record:(F,{lines:ce})=>{const Ee=R.number+ne;return(!(ne===0||V(F.join(`
`),`
`)?.count===C.count)||F.some(o.XN))&&we(F,Ee,C,W),ne=ce,null}})}catch(F){if(!String(F.code).includes("CSV_"))throw F;const ce=(0,f.
ml)((0,I.gJ)(F).split(":")[0]??"").toLowerCase();W.malformed(R.number+ne,`The table cannot be read from here on: ${ce}.`)}
return!0}const Oe=(R,x)=>{if(/^"?sep=[,;\t]"?\s*$/.test(R.text))return!0;if(R.text.length>4096)return!1;for(const C of["\
,",";","	"]){const W=x.text.slice(R.offset,R.offset+R.indent+R.text.length),G=R.text.includes(C)&&V(W,C);if(G)return ve(
R,C,G,x)}return!1},re=/^([A-Za-z][A-Za-z0-9-]{0,63}):(?:\s|$)/,N=/^(\S+)[ \t]+(\d{1,15})[ \t]+(\S.*)$/s,X=/(?:^|[\r\n])[ \t]{0,16}(?:MD5Sum|SHA\d{1,3}|Checksums-\w{1,12}|Files):[ \t]{0,16}[\r\n]{1,4}[ \t]{1,32}\S{8,256}[ \t]{1,32}\d{1,15}[ \t]/i,
J=new WeakMap;function te(R){if(/^(?:files|md5sum)$/i.test(R))return"md5";const x=R.replace(/^checksums-/i,"");return x!==
R||(0,o.LP)(x)?x:void 0}function q({text:R,number:x},C,W){const G=te(C),[,j,ne,F]=N.exec(R.trimEnd())??[];if(G===void 0)
/^[0-9a-f]{31,}\s+\S/i.test(R)&&W.malformed(x,`An entry under ${C}, which is no checksum field.`);else if(j===void 0||F===
void 0)W.malformed(x,`A line under ${C} needs a digest, a size and a name.`);else{const ce=F.split(" "),Ee=/^files$/i.test(
C)&&ce.length===3?ce[2]:F;W.add(x,{name:Ee},(0,o.rP)(j,G),{size:Number(ne)})}}const ie=(R,x)=>{const[C,W]=re.exec(R.text)??
[];if(C===void 0||W===void 0||(J.has(x)||J.set(x,X.test(x.text)),!J.get(x)))return!1;const G=R.text.slice(C.length).trim();
if(!/[\s./]/.test(G)&&(0,o.yw)(G)&&!/(?:^|-)commit$/i.test(W))return!1;G&&te(W)&&x.malformed(R.number,`${W} has text on \
its own line.`);const ne=F=>F.indent>R.indent;for(let F=x.takeIf(ne);F;F=x.takeIf(ne))q(F,W,x);return!0},oe=new Uint8Array(
128).map((R,x)=>+!/[0-9a-f]/.test(String.fromCharCode(x))),he=/^(\\?)(\S+)[ \t](.+)$/s;function ye({text:R,number:x},C){
const W=R.indexOf(" ");if(W<32||!(0,l.BY)(W)||R[W+1]!==" ")return!1;let G=0;for(let ne=0;ne<W;ne++)G|=oe[R.charCodeAt(ne)]??
1;const j=R.slice(W+2);return G||!j||j==="-"||j[0]==="*"||j.length!==j.trim().length?!1:C.add(x,{name:j},{digest:R.slice(
0,W)})}function be(R){const x=R[0];if(x===" "||x==="*"){const G=R.slice(1),{name:j,spellings:ne}=(0,E.OS)(G);return x===
" "&&j.startsWith("*")&&j.length>1?{name:j,spellings:[...ne??[j],j.slice(1)]}:{name:j,spellings:ne}}const{name:C,spellings:W}=(0,E.
OS)(R);return C.length>1&&(x==="U"||x==="?")?{name:C,spellings:[...W??[C],C.slice(1)]}:{name:C,spellings:W}}function me(R,x){
const C=(0,o.rP)(R.trimEnd().split(/[ \t]/).at(-1)??"");return typeof C=="string"?!1:C.digest.length===8?/\.sfv$/i.test(
x.origin.file):!/^[ *]/.test(R)}const Pe=({text:R,number:x},C)=>{const[,W,G,j]=he.exec(R)??[];if(G===void 0||j===void 0)
return!1;const ne=(0,o.rP)(G);if(typeof ne=="string"||G.length===8&&me(j,C))return!1;if((0,o.$R)(G,/^\S*/.exec(j)?.[0]??
""))return C.malformed(x,o.g_);if(j.startsWith("^"))return C.malformed(x,"The ^ mark is shasum\u2019s bits mode, which is not\
 supported.");const F=W&&!C.zeroTerminated?(0,E.E6)(j):j;if(F===void 0)return C.malformed(x,E.oo);const ce=be(F),Ee=ce.name===
"-"&&!ce.spellings?.some(ue=>ue!=="-"&&C.isFile(ue));return C.add(x,Ee?E.Wo:ce,ne)},Te=/^([A-Za-z][\w-]{1,15}) =/;function Me(R){
if(R.length>256)return!1;const x=R.trim().split(/ +/),C=x.filter(j=>/^(?:[0-9a-f]{2}){1,4}$/i.test(j)),W=new Set(C.map(j=>j.
length)),G=x.join("");return C.length>=3&&W.size<=3&&G.length>=24&&(0,o.Om)(G)<=1}function Se({text:R}){return R.length<=
256&&/^[0-9a-f]{2,8}(?: {1,2}[0-9a-f]{2,8})* *$/i.test(R)}function _e(R){const[x,C]=Te.exec(R)??[];return x&&C&&(0,o.LP)(
C)?{tag:C,groups:R.slice(x.length)}:{groups:R}}const Fe=(R,x)=>{const C=R.text.lastIndexOf(":"),W=C>0?R.text.slice(0,C):
null;let{tag:G,groups:j}=_e(R.text.slice(C+1).trim());const ne=W!==null&&j.trim()==="";if(ne){const ue=_e(x.peek()?.text??
"");G??=ue.tag,j=ue.groups}if(!Me(j))return!1;ne&&x.take();const F=ue=>Se(ue)&&(W!==null||ue.indent>R.indent||!Me(ue.text));
for(let ue;j.length<512&&(ue=x.takeIf(F));)j+=ue.text;const ce=W!==null&&G===void 0&&(0,o.LP)(W)&&!x.isFile(W),Ee=(0,o.rP)(
j.replace(/\s/g,""),ce?W:G);return x.add(R.number,W===null||ce?E.Wo:{name:W},Ee)};function rt({text:R,number:x},C,W){const G=R.
split(","),j=C[0]==="size"?G[0]:void 0;if(G.length<C.length||j!==void 0&&!/^\d{1,15}$/.test(j)){W.malformed(x,`The row d\
oes not have the columns ${C.join(",")}.`);return}const ne=(0,E.OS)(G.slice(C.length-1).join(","));C.slice(0,-1).forEach(
(F,ce)=>{if(F==="size")return;const Ee=(0,o.rP)(G[ce]??"",F);W.add(x,ne,Ee,j===void 0?{}:{size:Number(j)})})}const He=(R,x)=>{
if(!R.text.startsWith("%%%% "))return!1;if(R.text.startsWith("%%%% HASHDEEP-"))return!0;const C=R.text.slice(5).trim().split(
","),W=C.slice(0,-1).filter(j=>j!=="size");if(C.at(-1)!=="filename"||W.length===0)return x.malformed(R.number,"A hashdee\
p header needs an algorithm and ends in filename.");const G=({text:j})=>!j.startsWith("%%%% ");for(let j=x.takeIf(G);j;j=
x.takeIf(G))/^#(?:[#\s]|$)/.test(j.text)||rt(j,C,x);return!0};var Ze=e(1370);const Ve=11;function ke(R){const x=Math.max(
R.lastIndexOf(" "),R.lastIndexOf("	"))+1;return[R.slice(0,x).trimEnd(),R.slice(x)]}function Je(R){if(!R.endsWith(":")||R.
length===1)return{name:R};const x=R.slice(0,-1).trimEnd(),C=/^"(.+)"$|^'(.+)'$/s.exec(x),W=C?.[1]??C?.[2];return W?{name:W,
spellings:[x,W]}:{name:x}}const ot=({text:R,number:x},C)=>{const[W,G]=ke(R.trimEnd());let j=W;const ne=(0,o.rP)(G);if(typeof ne==
"string"||j==="")return!1;const F=/^\S*/.exec(j)?.[0]??"";if(F.length>=30&&!/[./:]/.test(F)&&(0,o.yw)(F))return!1;if((0,o.
$R)(ke(j)[1],G))return C.malformed(x,o.g_);const ce=[ne];for(;ce.length<Ve&&ne.digest.length>8;){const[Ee,ue]=ke(j),Re=/^[0-9a-f]{8}$/i.
test(ue)&&j.endsWith(`  ${ue}`)&&!C.isFile(j)||(0,o.yw)(ue)&&!/[./]/.test(ue),Ie=Ee&&Re&&(0,o.rP)(ue);if(!Ie||ue.endsWith(
":"))break;if(typeof Ie=="string")return C.malformed(x,Ie);ce.unshift(Ie),j=Ee}for(const Ee of ce)C.add(x,Je(j),Ee);return!0},
ze=/^(Algorithm|Hash|Path) {1,16}:(?: |$)/,at=(R,x)=>{if(!ze.test(R.text))return!1;const C=new Map;let W=R.number;const G=({
text:F})=>{const ce=ze.exec(F)?.[1];return ce!==void 0&&!C.has(ce)};for(let F=R;F;F=x.takeIf(G)){const[ce="",Ee=""]=ze.exec(
F.text)??[],ue=F.indent+ce.length,Ae=Ie=>Ie.indent>=ue&&!ze.test(Ie.text);let Re=F.text.slice(ce.length);for(let Ie=x.takeIf(
Ae);Ie;Ie=x.takeIf(Ae))Re+=Ie.text;C.set(Ee,Re.trim()),Ee==="Hash"&&(W=F.number)}const j=C.get("Path"),ne=(0,o.rP)(C.get(
"Hash")??"",C.get("Algorithm"));return x.add(W,j?{name:j}:E.Wo,ne)},lt=/^(?:Algorithm|Hash|Path)(?:[ \t]+(?:Algorithm|Hash|Path)){0,2}$/,
ft=/^-[- \t]*$/;function Qe(R,x){return lt.test(R.text.trimEnd())&&R.text.includes("Hash")&&ft.test(x?.text??"")}function dt(R,x,C){
const W=new Map,G=x.includes("Path")?x.indexOf("Path"):x.length;let j=R.text.trimEnd();for(const ue of x.slice(0,G)){const Ae=/^\S*/.
exec(j)?.[0]??"";W.set(ue,Ae),j=j.slice(Ae.length).trimStart()}for(const ue of x.slice(G+1).reverse()){const Ae=Math.max(
j.lastIndexOf(" "),j.lastIndexOf("	"))+1;W.set(ue,j.slice(Ae)),j=j.slice(0,Ae).trimEnd()}if(j&&G===x.length){C.malformed(
R.number,"The row has more columns than the table.");return}const ne=W.get("Hash")??"",ce=(0,o.$R)(ne,/^\S*/.exec(j)?.[0]??
"")?o.g_:(0,o.rP)(ne,W.get("Algorithm")),Ee=/\.\.\.$|…$|^\.\.\.[^/\\]|^…/.test(j);C.add(R.number,j?{name:j}:E.Wo,ce,
Ee?{cutShort:Ee}:{})}const ct=(R,x)=>{if(!/^[AHP]/.test(R.text)||!Qe(R,x.peek()))return!1;x.take();const C=R.text.trim().
split(/\s+/),W=G=>!Qe(G,x.peek(1));for(let G=x.takeIf(W);G;G=x.takeIf(W))/^#(?:\s|$)/.test(G.text)||dt(G,C,x);return!0},
ut=[Ze.P,He,ie,at,ct,P,m,Fe,_.$,Pe,Oe,ot];var ht=e(8106),qe=e(6978);const mt=8;async function gt(R,x){for(const C of ut){
const W=C(R,x);if(W&&await W)return!0}return!1}async function pt(R,x,C){const W=(0,ht.Vj)(R);if(W)return{entries:[],problems:[
{severity:"error",...W,file:x.file}]};(0,Ze._)(R)||(0,qe.Ak)(R,x);const G=new qe.Lp(R,x),j=[];let ne=0;for(let F=G.take();F;F=
G.take()){if(++ne%4096===0&&C?.due&&await C.rest(),ye(F,G)||s(F,G)||await gt(F,G))continue;G.entries.length===0&&j.length<
mt&&!(0,o.XN)(F.text)?j.push(F):G.malformed(F.number,t(F))}return y(j,G),{entries:G.entries,problems:G.allProblems()}}}),
6978:((r,c,e)=>{e.d(c,{Ak:()=>u,Lp:()=>p,aq:()=>d});var l=e(4296),f=e(6419),o=e(4379);const w=1e3;class p{text;origin;entries=[];problems=[];undescribed=0;ahead=[];position=0;nextNumber;lineEnd;constructor(i,s){
this.text=i,this.origin=s,this.nextNumber=s.firstLine??1;const t=i.endsWith("\0")||i.endsWith(`\0
`);this.lineEnd=t?"\0":i.includes("\r")?/\r\n?|\n/g:`
`}get zeroTerminated(){return this.lineEnd==="\0"}isFile(i){return i!==""&&(this.origin.isFile?.(i)??!1)}peek(i=0){for(;this.
ahead.length<=i;){const s=this.readLine();if(!s)return;this.ahead.push(s)}return this.ahead[i]}take(){return this.ahead.
shift()??this.readLine()}takeIf(i){const s=this.peek();return s&&i(s)?this.take():void 0}takeRest(i){return this.ahead.length=
0,this.position=this.text.length,this.text.slice(i.offset)}add(i,s,t,a){if(typeof t=="string")return this.malformed(i,t);
if(s.name===""||s.name?.includes("\0"))return this.malformed(i,"The name is empty or holds a NUL character.");if(this.entries.
length>=f.th){const _=`More than ${(0,o.ai)(f.th)} entries, the limit for a checksum file.`;throw new l.HR({code:"limit",
message:_,file:this.origin.file,line:i})}const y={name:s.name,digest:t.digest,algorithm:t.algorithm,line:i};return s.spellings&&
(y.spellings=s.spellings),this.entries.push(a?Object.assign(y,a):y),!0}malformed(i,s){return this.report({severity:"erro\
r",code:"malformed-line",message:s,line:i})}report(i){return this.problems.length<w?this.problems.push({...i,file:this.origin.
file}):i.severity==="error"&&this.undescribed++,!0}allProblems(){const i=this.problems.toSorted((a,y)=>(a.line??0)-(y.line??
0));if(this.undescribed===0)return i;const s=`${(0,o.U9)(this.undescribed,"more line")} cannot be read.`,{file:t}=this.origin;
return[...i,{severity:"error",code:"malformed-line",message:s,file:t}]}readLine(){const{text:i,lineEnd:s}=this;for(;this.
position<i.length;){const t=this.position;let a;if(typeof s=="string")a=i.indexOf(s,t),a<0&&(a=i.length),this.position=a+
1;else{s.lastIndex=t;const E=s.exec(i);a=E?.index??i.length,this.position=E?s.lastIndex:a}const y=this.nextNumber++,_=i.
slice(t,a).trimStart();if(_)return{text:_,indent:a-t-_.length,number:y,offset:t}}}}function u(n,{file:i,firstLine:s=1}){
const t=f.by.bytes,a=Math.floor(t/3),y=_=>_===10||_===13||_===0;for(let _=a-1;_<n.length;_+=a){let E=_,O=_;for(;E>0&&!y(
n.charCodeAt(E-1));)E--;for(;O<n.length&&O-E<=t&&!y(n.charCodeAt(O));)O++;if(!(Buffer.byteLength(n.slice(E,O))<=t))throw(0,f.
g$)(f.by,{file:i,line:s+d(n,0,E)})}}function d(n,i,s){let t=0;for(let a=i;a<s;a++){const y=n.charCodeAt(a);(y===10||y===
13&&n.charCodeAt(a+1)!==10)&&t++}return t}}),7863:((r,c,e)=>{e.d(c,{Jc:()=>w,o$:()=>u,ss:()=>d});var l=e(2761);const f={
"\\":"\\\\","\n":"\\n","\r":"\\r"};function o(n){if(n==="-")return["","./-"];const i=n.replace(/[\\\n\r]/g,s=>f[s]??s);return[
i===n?"":"\\",i]}function w(n,i){const[s,t]=o(i);return`${s}${n}  ${t}
`}function p({name:n,algorithm:i,digest:s}){const[t,a]=o(n);return`${t}${l.qY[i].tag} (${a}) = ${s}
`}function u(n){return`{
${n.map(([s,t])=>`  ${JSON.stringify(s)}: ${JSON.stringify(t)}`).join(`,
`)}
}
`}function d(n,i){switch(i){case"gnu":return n.map(({digest:s,name:t})=>w(s,t)).join("");case"bsd":return n.map(p).join(
"");case"bare":return n.map(({digest:s})=>`${s}
`).join("");case"json":return u(n.map(({name:s,digest:t})=>[s,t]))}}}),6156:((r,c,e)=>{e.d(c,{Bz:()=>w,Fo:()=>o,hZ:()=>p});
var l=e(6419),f=e(6789);async function o(u,d){const n=[];let i=0;for await(const s of u){if(i+=s.length,i>d.bytes)throw(0,l.
g$)(d);n.push(s)}return Buffer.concat(n,i)}async function w(u,d){const n=new f.Y(d);for await(const i of u)n.update(i);return{
size:n.size,digests:n.finish()}}async function*p(u,d,n){const i=new f.Y(d);for await(const s of u)i.update(s),yield s;n(
{size:i.size,digests:i.finish()})}}),6789:((r,c,e)=>{e.d(c,{Y:()=>u,o:()=>d});var l=e(7598),f=e.n(l);function o(n){return n===
"blake2b"?"blake2b512":n==="blake2s"?"blake2s256":n}function w(){const{crc32:n}=process.getBuiltinModule("node:zlib");let i=0;
return{update:s=>s.length>0&&(i=n(s,i)),digest:()=>i.toString(16).padStart(8,"0")}}function p(n){return n==="crc32"?w():
(0,l.createHash)(o(n))}class u{running;size=0;constructor(i){this.running=i.map(s=>[s,p(s)])}update(i){this.size+=i.length;
for(const[,s]of this.running)s.update(i);return this}finish(){return Object.fromEntries(this.running.map(([i,s])=>[i,s.digest(
"hex")]))}}function d(n,i){if(n!=="crc32")return(0,l.hash)(o(n),i,"hex");const s=w();return s.update(i),s.digest("hex")}}),
5971:((r,c,e)=>{e.d(c,{zB:()=>de,OP:()=>Oe});var l=e(6419),f=e(7099),o=e(2761);function w(re){return new SharedArrayBuffer(
re*4)}function p(re,N,X){const J=[];for(let Me=0;Me<re.length;Me+=X){const Se=re.slice(Me,Me+X);J.push(Se.map(_e=>_e.path).
join("\0"))}const te=J.reduce((Me,Se)=>Me+Buffer.byteLength(Se),0),q=Buffer.from(new SharedArrayBuffer(te)),ie=new Uint32Array(
w(J.length));let oe=0;J.forEach((Me,Se)=>ie[Se]=oe+=q.write(Me,oe));const he=new Uint32Array(w(re.length)),ye=[],be=new Map;
let me,Pe=0;re.forEach(({algorithms:Me},Se)=>{if(Me!==me){const _e=Me.join();Pe=be.get(_e)??ye.push(Me)-1,be.set(_e,Pe),
me=Me}he[Se]=Pe});const Te=new Int32Array(w(1));return{prefix:N,batchSize:X,paths:q,batchEnds:ie,setOfJob:he,algorithmSets:ye,
nextBatch:Te}}function u(re){const N=Atomics.add(re.nextBatch,0,1);return N<re.batchEnds.length?N*re.batchSize:void 0}function d({
nextBatch:re,batchEnds:N}){return Math.min(Atomics.exchange(re,0,N.length),N.length)}function n(re,N){const X=N/re.batchSize;
return Buffer.from(re.paths.buffer).toString("utf8",re.batchEnds[X-1]??0,re.batchEnds[X]).split("\0").map((J,te)=>({path:J,
algorithms:re.algorithmSets[re.setOfJob[N+te]??0]??[]}))}class i{paths;algorithm;table;batches=[];batchesDone=0;next=0;constructor(N,X,{
prefix:J,batchSize:te,helpers:q}){this.paths=N,this.algorithm=X;const ie=[X];this.table=p(N.sort().map(oe=>({path:oe,algorithms:ie})),
J,te);for(const oe of q)oe.onReply=he=>{he.type==="batch"&&(this.batches[he.start/te]=he.results,this.batchesDone++)},oe.
send({type:"table",table:this.table})}async end(N){const X=d(this.table);await N.until(()=>this.batchesDone===X)}resultFor({
path:N,algorithms:X}){const{paths:J,algorithm:te,table:q}=this;if(X.length!==1||X[0]!==te)return;for(;J[this.next]!==N&&
(J[this.next]??N)<N;)this.next++;const ie=this.batches[Math.floor(this.next/q.batchSize)],oe=this.next%q.batchSize,he=J[this.
next]===N&&ie?.digests[oe];if(!he)return;const ye={size:ie.sizes[oe],digests:{}};return ye.digests[te]=he,ye}}var s=e(3024),
t=e(662),a=e(6544),y=e(6789);const _=256*1024;class E{buffer=Buffer.allocUnsafeSlow(_);read(N,X,J,te){let q=0,ie="";try{
const oe=(0,t.Tq)(N);try{q=oe.stats.size,q<_?ie=this.hashSmall(oe,X):te&&(ie=this.hashLarge(oe,X,te))}finally{(0,s.closeSync)(
oe.fd)}}catch(oe){J.findings.push([J.sizes.length,(0,a.Gd)(oe)])}J.sizes.push(q),J.digests.push(ie)}hashSmall(N,X){let J=0,
te;do te=(0,s.readSync)(N.fd,this.buffer,J,_-J,J),J+=te;while(te>0&&J<N.stats.size);(0,t.jr)(N,J);const q=new Uint8Array(
this.buffer.buffer,0,J);let ie="";for(const oe of X)ie+=(0,y.o)(oe,q);return ie}hashLarge(N,X,J){const te=new y.Y(X);for(const q of(0,t.
gZ)(N,this.buffer))te.update(q),J(q.length);return Object.values(te.finish()).join("")}}const O=1024*1024,v=16,m={crc32:1,
sha1:3,sha224:3,sha256:3,blake2b:5,sha384:6,sha512:6,md5:7,blake2s:8,"sha3-256":10,"sha3-512":18};function h(re,N){const X=Array.
from({length:N},()=>({cost:0,names:[]}));for(const J of re.toSorted((te,q)=>m[q]-m[te])){const te=X.reduce((q,ie)=>ie.cost<
q.cost?ie:q);te.cost+=m[J],te.names.push(J)}return X.map(({names:J})=>J)}function g(re,N){const X={helper:re,chunksDone:0};
return re.onReply=J=>{J.type==="chunk-done"&&X.chunksDone++,J.type==="digests"&&(X.digests=J.digests)},re.send({type:"be\
gin",algorithms:N}),X}class b{threads;meter;pacer;ring=[];buffer;constructor(N,X,J){this.threads=N,this.meter=X,this.pacer=
J}async readInPlace(N,X){const J=new y.Y(X);let te;try{te=(0,t.Tq)(N);for(const q of(0,t.gZ)(te,this.buffer??=new Uint8Array(
_)))J.update(q),this.meter.addBytes(q.length),this.pacer.due&&await this.pacer.rest();return{size:J.size,digests:J.finish()}}catch(q){
return this.threads.requireAlive(),(0,a.Gd)(q)}finally{te&&(0,s.closeSync)(te.fd)}}async readAhead(N,X,J=[]){const[te=[],
...q]=h(X,J.length+1),ie=J.map((_e,Fe)=>g(_e,q[Fe]??[])),oe=ie.length>0?v:2,he=new y.Y(te);let ye=0,be=0;const me=()=>this.
ring[ye++%oe]??=new Uint8Array(new SharedArrayBuffer(O)),Pe=()=>ie.every(_e=>be+1-_e.chunksDone<oe);let Te;try{for await(const _e of(0,t.
zO)(N,me,this.pacer.signal)){for(const Fe of ie)Fe.helper.send({type:"chunk",chunk:_e});be++,he.update(_e),this.meter.addBytes(
_e.length),await this.threads.until(Pe)}}catch(_e){this.threads.requireAlive(),Te=(0,a.Gd)(_e)}for(const _e of ie)_e.helper.
send({type:"finish"});if(await this.threads.until(()=>ie.every(_e=>_e.digests)),Te)return Te;const Me=he.finish();for(const _e of ie)
Object.assign(Me,_e.digests);const Se=Object.fromEntries(X.map(_e=>[_e,Me[_e]]));return{size:he.size,digests:Se}}}var M=e(
6760),D=e(3136),T=e(4296);const P=16;function I(re){try{return(0,s.readFileSync)(re,"latin1").trim().split(" ").map(Number)}catch{
return[]}}function U(re="/sys/fs/cgroup"){const[N=NaN,X=NaN]=[...I(`${re}/cpu.max`),...I(`${re}/cpu/cpu.cfs_quota_us`),...I(
`${re}/cpu/cpu.cfs_period_us`)];return N>0&&X>0?Math.ceil(N/X):1/0}function k(){const re=Number(process.env.SUMGATE_THREADS);
if(Number.isInteger(re)&&re>0)return Math.min(re,P);const N=process.getBuiltinModule("node:os").availableParallelism();return Math.
min(N,U(),P)}class ee{signal;workers=[];helpers=[];closed;allowed;death;wake;constructor(N){this.signal=N,N.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}enlist(N){if(N>this.helpers.length)for(this.allowed??=k()-1;this.helpers.length<Math.
min(N,this.allowed);)this.start();return this.helpers}async until(N){for(;;){if(this.requireAlive(),N())return;await new Promise(
X=>this.wake=X)}}requireAlive(){if(this.signal.throwIfAborted(),this.death)throw this.death}async close(){await(this.closed??=
Promise.all(this.workers.map(N=>N.terminate())))}start(){const{Worker:N}=process.getBuiltinModule("node:worker_threads"),
X=(0,M.join)((0,M.dirname)((0,D.fileURLToPath)(import.meta.url)),"worker.js"),J=new N(X,{execArgv:[]}),te={send:q=>J.postMessage(
q),onReply:()=>{}};J.on("message",q=>{te.onReply(q),this.wake?.()}),J.on("error",q=>this.died((0,T.gJ)(q))),J.on("exit",
q=>this.died(`it exited with code ${q}`)),this.workers.push(J),this.helpers.push(te)}died(N){this.death??=new T.HR({code:"\
internal",message:`A hashing worker died: ${N}.`}),this.wake?.()}}const V=128,ae=8,de=2048,we=32*l.D6;function ve(re,N){
const X={};let J=0;for(const te of N)X[te]=re.slice(J,J+=o.qY[te].digits);return X}class Oe{prefix;meter;pacer;threads;smallReader=new E;largeReader;headStart;turn=Promise.
resolve();constructor(N,X,J){this.prefix=N,this.meter=X,this.pacer=J,this.threads=new ee(J.signal),this.largeReader=new b(
this.threads,X,J)}prepareFor(N){return this.threads.enlist(Math.floor(N/de))}startEarly(N,X){const J=this.prepareFor(N.length);
J.length!==0&&(this.headStart=new i(N,X,{prefix:this.prefix,batchSize:V,helpers:J}))}hash(N){const X=this.turn.then(()=>this.
hashNow(N));return this.turn=X.catch(()=>{}),X}close(){return this.threads.close()}async hashNow(N){const X=new Array(N.
length),J=await this.takeHeadStart(N,X),te=[];return await this.hashSmall(J?.map(q=>N[q])??N,(q,ie,oe)=>{const he=J?.[q]??
q;oe?X[he]=oe:te.push({...N[he],index:he,size:ie})}),te.length>0&&await this.hashLarge(te,X),X}async takeHeadStart(N,X){
const{headStart:J,meter:te}=this;if(!J)return;this.headStart=void 0,await J.end(this.threads);const q=[];let ie=0;return N.
forEach((oe,he)=>{const ye=J.resultFor(oe);if(!ye)return void q.push(he);X[he]=ye,ie+=ye.size}),te.files+=N.length-q.length,
te.addBytes(ie),q}async hashSmall(N,X){const J=(q,ie)=>{let oe=0;this.unpack(N,q,ie,(he,ye,be)=>{be&&(oe+=ye),X(he,ye,be)}),
this.meter.addBytes(oe)},te=N.length>V?this.prepareFor(N.length):[];await this.shareOut(N,{helpers:te,batchSize:V,take:J},
async q=>{const ie={sizes:[],digests:[],findings:[]};for(const oe of N.slice(q,q+V))this.smallReader.read((0,f.FC)(this.
prefix,oe.path),oe.algorithms,ie),ie.sizes.length%ae===0&&this.pacer.due&&await this.pacer.rest();J(q,ie)})}async hashLarge(N,X){
N.sort((me,Pe)=>Pe.size-me.size);let J=N.reduce((me,Pe)=>me+Pe.size,0);this.meter.expectBytes(J);const{largeReader:te}=this,
q=async(me,Pe)=>{X[me.index]=await Pe((0,f.FC)(this.prefix,me.path),me.algorithms),this.meter.files++};for(let me=N[0];me;me=
N[0]){const Pe=me.algorithms.length-1;if(Pe===0||me.size<we||me.size*3<J*2)break;const Te=this.threads.enlist(Pe).slice(
0,Pe);await q(me,(...Me)=>te.readAhead(...Me,Te)),J-=me.size,N.shift()}const ie=(me,Pe)=>this.unpack(N,me,Pe,(Te,Me,Se)=>{
Se&&(X[N[Te].index]=Se)}),oe=Math.min(N.length-1,Math.floor(J/we)),he=N.length>1?this.threads.enlist(oe):[],ye={helpers:he,
batchSize:1,take:ie,bytesRead:this.meter.sharedBytes},be=(...me)=>he.length>0?te.readInPlace(...me):te.readAhead(...me);
await this.shareOut(N,ye,me=>q(N[me],be))}async shareOut(N,X,J){const{helpers:te,batchSize:q,take:ie,bytesRead:oe}=X;if(te.
length===0){for(let be=0;be<N.length;be+=q)await J(be);return}const he=p(N,this.prefix,q);let ye=he.batchEnds.length;for(const be of te)
be.onReply=me=>{me.type==="batch"&&(ie(me.start,me.results),ye--)},be.send({type:"table",table:he,bytesRead:oe});for(let be=u(
he);be!==void 0;be=u(he))await J(be),ye--,this.threads.requireAlive();await this.threads.until(()=>ye===0)}unpack(N,X,J,te){
const q=new Map(J.findings);J.sizes.forEach((ie,oe)=>{const he=J.digests[oe],{algorithms:ye}=N[X+oe],be=he?{size:ie,digests:ve(
he,ye)}:q.get(oe);be&&this.meter.files++,te(X+oe,ie,be)})}}}),3197:((r,c,e)=>{e.d(c,{a:()=>l});function l(f){return"dige\
sts"in f}}),5176:((r,c,e)=>{e.d(c,{$L:()=>n,HP:()=>i,Nk:()=>d,TH:()=>t,w2:()=>u});var l=e(2761),f=e(7786),o=e(4379);const w=new Map(
l.TM.map(a=>[a,[a]])),p=new Map(l.TM.map(a=>[a,Object.freeze([Object.freeze((0,f.bF)(a))])]));function u(a){const[y]=a;return!y||
a.length>1?[...new Set(a.map(({algorithm:_})=>_))]:w.get(y.algorithm)??[]}function d(a){return a.length<2?[]:u(a).flatMap(
y=>{const[_,...E]=a.filter(m=>m.algorithm===y),O=E.find(({entry:m})=>m.digest!==_?.entry.digest);if(!_||!O)return[];const v=({
file:m,entry:h})=>`${h.digest} (${m}, line ${h.line})`;return(0,f.gz)(y,{code:"conflict",message:`Two different ${l.qY[y].
title} digests are given: ${v(_)} and ${v(O)}.`,hint:"Was a new list appended to an old one?",file:O.file,line:O.entry.line})})}
function n(a,y=[]){return y.filter(_=>!a.some(E=>E.algorithm===_)).map(_=>{const E=u(a).map(v=>l.qY[v].title),O=E.length>
0?`only ${E.join(", ")} is`:"no digest is";return(0,f.gz)(_,{code:"wrong-algorithm",message:`algorithm demands ${l.qY[_].
title}, but ${O} given for this file.`,...a[0]&&{file:a[0].file,line:a[0].entry.line}})})}function i(a,y,_){const E={expected:String(
a),actual:String(y)};return a===y?{name:"size",status:"passed",...E}:(0,f.gz)("size",{code:"mismatch",message:`The size \
is ${(0,o.U9)(y,"byte")}, not ${(0,o.U9)(a,"byte")}.`,...E,...y<a&&{hint:`The file is cut short by ${(0,o.U9)(a-y,"byte")}\
.`},..._})}function s({entry:a,algorithm:y,file:_},E){const{digest:O,line:v}=a,m=E.digests[y];if(m===O)return(0,f.bF)(y);
const h=`The ${l.qY[y].title} digest does not match.`;return(0,f.gz)(y,{code:"mismatch",message:h,expected:O,actual:m,file:_,
line:v})}function t(a,y){const[_]=a;if(_&&a.length===1&&_.entry.size===void 0)return y.digests[_.algorithm]===_.entry.digest&&
p.get(_.algorithm)||[s(_,y)];const E=[],O=v=>{const m=E.findIndex(({name:h})=>h===v.name);m<0?E.push(v):v.status==="fail\
ed"&&(E[m]=v)};for(const v of a){const{size:m,line:h}=v.entry;m!==void 0&&O(i(m,y.size,{file:v.file,line:h})),O(s(v,y))}
return E}}),4106:((r,c,e)=>{e.d(c,{W:()=>d,y:()=>u});var l=e(2761),f=e(6156),o=e(3197);function w(n){const i=n.host.subjects?.
mostFiles??-1;return n.tree.source.checkRecord!==void 0||n.meter.totalFiles<=i}function p(n,i,s){const{sha256:t,...a}=s.
digests;return!t||i.algorithms.includes("sha256")||n.tree.source.checkRecord?s:(n.host.subjects?.sha256.set(n.disk.absolute(
i.path),t),{size:s.size,digests:a})}async function u(n,i){const{source:s}=n.tree;return w(n)?(await s.hash(i.map(({path:a,
algorithms:y})=>({path:a,algorithms:(0,l.Kb)(y,"sha256")})))).map((a,y)=>(0,o.a)(a)?p(n,i[y],a):a):s.hash(i)}class d{run;job;content;constructor(i,s){
this.run=i,this.job=s}get name(){return this.job.path}read(i){const{run:s,job:t}=this,a=w(s)?(0,l.Kb)(t.algorithms,"sha2\
56"):t.algorithms,y=_=>{this.content=p(s,t,_)};return s.tree.source.stream(t.path,_=>i((0,f.hZ)(_,a,y)))}}}),93:((r,c,e)=>{
e.d(c,{R:()=>_});var l=e(2761),f=e(4296),o=e(6419),w=e(4379),p=e(7099),u=e(8106),d=e(6789),n=e(3197);const i={bytes:16*o.
D6,of:"a hint"},s=256*o.D6,t=/\.(?:x?html?|xml|svg|php|vue|md|txt)$/i,a="Check git\u2019s core.autocrlf, and mark the file -t\
ext in .gitattributes.";function y(E,O,{algorithm:v,entry:m}){const h=O.toString("latin1");if((0,u.NS)(h))return`The fil\
e is a Git LFS pointer${h.includes(m.digest)?" to the right content":""}. Check out with lfs: true.`;const g=M=>M!==h&&(0,d.
o)(v,Buffer.from(M,"latin1"))===m.digest,b=h.replaceAll(`\r
`,`
`);if(g(b))return`Line ends were converted: it matches with LF in place of CRLF. ${a}`;if(g(b.replaceAll(`
`,`\r
`)))return`Line ends were converted: it matches with CRLF in place of LF. ${a}`;if(g(h.slice(0,h.endsWith(`\r
`)?-2:h.endsWith(`
`)?-1:void 0)))return"It matches without its final newline.";if(g(`${h}
`)||g(`${h}\r
`))return"It matches with one more final newline.";if((0,u._6)(h.slice(0,1024).replace(/^\xef\xbb\xbf/,""))&&!t.test((0,p.
bx)(E)))return"The file is an HTML page. The download probably failed."}class _{source;bytesLeft=s;readsLeft;owners=new Map;unindexed=[];constructor(O){
this.source=O,this.readsLeft=O.rereads}know(O){this.unindexed.push(O)}async explain(O,v,m){const h=O.checks.filter(P=>P.
code==="mismatch"),g=h.find(({name:P})=>Object.hasOwn(l.qY,P)),b=v.find(({entry:P})=>P.digest===g?.expected);if(!g||!b)return;
const M=h.find(({name:P})=>P==="size")?.hint,D=O.checks.filter(({name:P,status:I})=>I==="passed"&&P in l.qY),T=this.fromDigests(
b,m)??await this.fromReading(O.path,b,m.size)??M??(D.length>0?`${(0,w.U9)(D.length,"other digest matches","other digests\
 match")}, so this one was probably recorded wrongly.`:void 0);T&&(g.hint=T)}fromDigests({algorithm:O,entry:v},m){if(m.size===
0)return"The file is empty. The download or the build probably failed.";if(v.digest===(0,d.o)(O,new Uint8Array))return"T\
he expected digest is that of empty input: the checksum was made before the file was written.";for(const g of this.unindexed.
splice(0))for(const[b,M]of g())this.owners.set(b,M);const h=this.owners.get(m.digests[O]??"");return h&&`This is the dig\
est listed for ${h}: the files are swapped or renamed.`}spend(O){return this.readsLeft===0||O>this.bytesLeft?!1:(this.readsLeft--,
this.bytesLeft-=O,!0)}async fromReading(O,v,m){const{source:h}=this,{digest:g}=v.entry,b=(0,l.kM)(g.length).filter(I=>I!==
v.algorithm),M=m<=i.bytes;if(!M&&b.length===0||!this.spend(m))return;let D;if(M){const I=await h.read(O,i).catch(f.hD);if(!Buffer.
isBuffer(I))return;const U=y(O,I,v);if(U)return U;D=k=>(0,d.o)(k,I)}else{const[I]=await h.hash([{path:O,algorithms:b}]);
D=U=>I&&(0,n.a)(I)?I.digests[U]:void 0}const T=b.find(I=>D(I)===g);if(!T)return;const P=v.entry.algorithm?"Its tag is wr\
ong.":`Set algorithm: ${T}.`;return`It matches as ${l.qY[T].title}. ${P}`}}}),6802:((r,c,e)=>{e.d(c,{g:()=>u});var l=e(6419),
f=e(7786),o=e(7099),w=e(4021);const p=4096;async function u(d,n,i,s){(0,l.sT)(n.length),(0,o.$y)(n);const{meter:t,settings:a}=d;
t.phase="hashing",t.totalFiles=n.length;const y=()=>a.failFast&&(0,w.W)(d);let _=0;for(;_<n.length&&!y();){const E=i.oneByOne?
1:Math.min(_+1,p),O=a.failFast?n.slice(_,_+E):n,v=await s(O);if(v.length!==O.length)throw new Error("A file was left wit\
hout a verdict.");for(const m of v)if(m.path=i.shown(n[_++]),(0,w.u)(d.report,m),a.failFast&&(0,f.Ix)(m))break;t.files=_}
for(const E of n.slice(_))(0,w.u)(d.report,(0,f.j$)(i.shown(E)))}}),4021:((r,c,e)=>{e.d(c,{W:()=>w,u:()=>p});var l=e(6094),
f=e(1497),o=e(9248);function w({findings:u,report:d}){return u.hasError||u.fatalWarnings>0||d.counts.failed>0}function p(u,d){
u.counts[d.status]++,u.files.push(d)}}),6981:((r,c,e)=>{e.d(c,{AL:()=>p,Od:()=>u,qZ:()=>d});var l=e(1120),f=e(8751),o=e(
8194),w=e(4622);function p(n,i,s,t){const{tree:a,localTree:y,pacer:_,findings:E,host:O}=n,{ext:v,reportFile:m}=n.settings,
h=m&&a===y?a.pathOf(m):void 0;return(0,f.L)(i,{tree:a,pacer:_,findings:E,plainNames:O.plainNames,ext:v,reportPath:h,signatureSuffixes:t},
s)}function u({tree:n,localTree:i,findings:s,pacer:t},a){return{tree:n,localTree:i,findings:s,pacer:t,keyring:a}}async function d(n,i){
const{lists:s,usable:t}=await(0,l.X)({...n.settings,stdin:n.host.stdin},i);return n.report.checksumFiles=s.map(({info:a})=>a),
t?s:void 0}}),2139:((r,c,e)=>{e.d(c,{Im:()=>w,OX:()=>f,Rv:()=>p,Xo:()=>u,mp:()=>o});var l=e(9269);const f="(not set)",o="\
An output or a secret that is not set makes an input empty.";function w(d){return typeof d=="string"?d.trim()==="":d==null||
Array.isArray(d)&&d.length===0}function p(d,n){return l.Ip.filter(({key:i,ifEmpty:s,modes:t})=>s&&d[i]!==void 0&&w(d[i])&&
(!t||t.includes(n)))}function u(d,n){return p(d,n).flatMap(({name:i,ifEmpty:s})=>{if(typeof s!="object")return[];const t=`${i}\
 is given but empty, so ${s.so}.`,a=`${o} Leave the input out if it is not needed, or set fail-on-warning to stop here.`;
return[{code:"empty-input",message:t,hint:a}]})}}),9269:((r,c,e)=>{e.d(c,{FN:()=>w,Ip:()=>_,mc:()=>a});var l=e(2761),f=e(
438),o=e(2262);const w={verify:"Check files against expected digests.",generate:"Write a checksum file, or a sidecar for\
 each file.",metadata:"Write a .meta file for each file.",check:"Check that paths are what a job needs.",add:"Copy files\
 into a store, and prove each copy.",link:"Link to a file in a store."};function p(...E){return{read:o.Yq(E),choices:E,default:E[0],
placeholder:"choice"}}function u(E){return{read:o.zM,default:String(E)}}const d=["gnu","bsd","bare","json","text"],n=["p\
ath","file","dir","link"].flatMap(E=>[E,`not-${E}`]),i=["generate","metadata"],s=["add","link"],t=["verify",...i],a={mode:{
...p("verify","generate","metadata","check","add","link"),description:"What to do."},files:{read:o.Mn,many:!0,placeholder:"\
path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked for"},description:"Paths, folders and glo\
bs, one a line. A line that starts with ! excludes."},workingDirectory:{read:o.Qq,placeholder:"folder",implied:"the curr\
ent one",description:"The base of every relative path, in the inputs and in the report."},checksums:{read:o.vw,modes:["v\
erify","check",...s],many:!0,placeholder:"text",ifEmpty:{so:"no file is checked against the digests that it should hold"},
description:"Expected digests: named, in any dialect, or one a line in the order of files."},checksumsFile:{read:o.Mn,modes:[
"verify","generate"],many:!0,placeholder:"path",ifEmpty:{so:"no checksum file is read or written"},description:"The chec\
ksum files to read (paths or globs), or the one to write."},ext:{read:o.ei,modes:["verify","generate"],placeholder:"suff\
ix",implied:".sha256, or .<algorithm>",description:"Suffix of the sidecar beside each file. In verify, .meta reads metad\
ata and .asc, .sig, .minisig or .sigstore.json a signature."},algorithm:{read:o.ab(l.TM),choices:l.TM,many:!0,placeholder:"\
name",implied:"inferred, else sha256; in metadata md5, sha1 and sha256",description:"One or more algorithms. Where diges\
ts are expected, each of these is required."},format:{read:o.Yq(d),choices:d,modes:i,placeholder:"choice",implied:"gnu; \
in metadata text",description:"The form to write. generate takes all but text; metadata takes text or json."},onMissing:{
...p("fail","warn","ignore"),modes:["verify"],description:"What to do about a file that is named or listed but absent."},
onUnlisted:{...p("fail","warn","ignore"),modes:["verify"],description:"What to do about a selected file with no expected\
 digest or no sidecar."},caseMatch:{...u(!0),modes:["verify","check"],description:"Require each part of a path to have t\
he letter case that it has on disk."},absolutePaths:{...p("warn","stop","silent"),modes:["verify","check"],description:"\
What to do about absolute files (check), or listed names that are absolute or climb out (verify)."},expect:{read:o.ab(n),
choices:n,default:"file",modes:["check"],many:!0,placeholder:"kind",description:"What each path must be. Several may be \
given."},allowBrokenLinks:{...u(!1),modes:["check"],description:"Let a broken link pass as a link."},fields:{read:o.OA,modes:[
"metadata"],many:!0,placeholder:"tag=value",description:"Further fields, as tag=value lines."},git:{...u(!1),modes:["met\
adata"],description:"Record the branch, commit, origin and version."},buildDate:{...u(!1),modes:["metadata"],description:"\
Record the time, or SOURCE_DATE_EPOCH where that is set."},privateKey:{read:o.Bj,modes:i,placeholder:"key",ifEmpty:{so:"\
nothing is signed"},description:"Sign with this OpenPGP key, given as text or as a path."},passphrase:{read:o.Bj,modes:i,
variable:"SUMGATE_PASSPHRASE",description:"Unlocks the private key."},publicKey:{read:o.Bv,modes:["verify"],many:!0,placeholder:"\
key",ifEmpty:{so:"no signature by its keys is required or checked"},description:"Require a good signature from one of th\
ese OpenPGP, minisign, signify or PEM keys, given as text or as paths."},signature:{read:o.Qq,modes:["verify"],placeholder:"\
path",implied:"the checksum file plus a signature\u2019s suffix",description:"The detached signature of the checksum fil\
e."},signer:{read:f.I6,ifEmpty:"refuse",modes:["verify"],many:!0,placeholder:"identity",implied:"with attestation, the r\
epository",description:"Require a Sigstore signature from one of these: owner/repo[/.github/workflows/file][@ref], a URL\
 or an e-mail address."},issuer:{read:o.Qq,modes:["verify"],placeholder:"url",implied:"that of GitHub Actions",ifEmpty:{
so:"that of GitHub Actions is taken"},description:"The OIDC issuer that vouches for the signer."},attestation:{read:f.se,
ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"Require a GitHub attestation of each file: proven\
ance, or a predicate\u2019s URI."},trustedRoot:{read:o.Qq,modes:["verify"],placeholder:"path",implied:"the public one, b\
uilt in",ifEmpty:{so:"the public one is taken"},description:"Sigstore\u2019s trusted root: a file, or latest to fetch the pub\
lic one."},repoDir:{read:o.Qq,default:".",modes:s,placeholder:"folder",description:"The store. It must exist."},entry:{read:o.
Qq,modes:s,placeholder:"folder",description:"A folder path inside the store."},asFile:{read:o.Qq,modes:s,placeholder:"na\
me",implied:"the base name",description:"The name of the file in the store."},fileSize:{read:o.GJ,modes:s,placeholder:"b\
ytes",description:"The expected size, checked before any digest."},writeGroup:{read:o.Qq,modes:["add"],placeholder:"grou\
p",description:"The group, by name or number, of the copy and of new folders."},onExists:{...p("error","skip","replace-f\
ile","replace-any","backup-file","backup-any"),modes:["link"],description:"What to do when the name of the link is taken\
."},duplicateOk:{...u(!0),modes:["link"],description:"Replace an identical file by the link, and accept a link that is a\
lready right."},release:{read:o.Qq,modes:t,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are t\
aken instead"},description:"Work on the assets of this release: a tag, latest, or id:<number>. Drafts too."},repository:{
read:o.Jk,modes:t,placeholder:"owner/name",implied:"GITHUB_REPOSITORY",description:"The repository that has the release \
or the attestations."},token:{read:o.Qq,variable:"GITHUB_TOKEN",implied:"github.token",description:"Used only with relea\
se and attestation. Drafts and uploads need contents: write."},upload:{...u(!1),modes:i,description:"Attach what was wri\
tten to the release."},shard:{read:o.B5,modes:["verify"],placeholder:"n/m",description:"Check only this share of the fil\
es, such as 2/8, for a job matrix."},failFast:{...u(!1),description:"Stop at the first failure, and report the rest as s\
kipped."},failOnError:{...u(!0),description:"Fail when a check fails. Wrong usage always fails."},failOnWarning:{...u(!1),
description:"Fail on any warning, such as an input that is written but empty."},summary:{...u(!0),description:"Write the\
 job summary or, on the command line, the table."},reportFile:{read:o.Qq,placeholder:"path",implied:"in the Action, a ne\
w file under RUNNER_TEMP",description:"Where the JSON report goes."}};function y(E){return E.replace(/[A-Z]/g,O=>`-${O.toLowerCase()}`)}
const _=Object.keys(a).map(E=>({...a[E],key:E,name:y(E)}))}),3335:((r,c,e)=>{e.d(c,{uP:()=>a,Im:()=>s.Im,$i:()=>_});var l=e(
4296),f=e(4379),o=e(1906),w=e(438);function p(O,v){if(O)throw new l.eb(v)}function u(O){const{ext:v,publicKey:m,signer:h,
issuer:g,attestation:b,trustedRoot:M}=O,D=h??b;p((0,o.AZ)(v)&&!m&&!D,`ext: ${v} checks a signature over each file, and n\
eeds public-key or signer.`),p(g&&!D,"issuer needs signer."),p(M&&!D&&!m,"trusted-root needs signer, attestation or publ\
ic-key.");const T=h?.find(P=>"subject"in P&&!P.subject.startsWith("https://github.com/"));p(T&&!g,`signer ${T?.line} is \
not on GitHub, and needs issuer, such as https://accounts.google.com.`),p(b&&(0,w.DJ)(O).length===0,"attestation needs a\
 repository to ask. Give signer as owner/repo, or repository.")}function d(O){const{checksums:v,checksumsFile:m,ext:h,files:g,
release:b,signature:M}=O,D=v!==void 0||m!==void 0;p(!D&&!g&&!b,"Nothing to verify. Give checksums-file, checksums, or fi\
les that have sidecars."),p(D&&h&&h!==".sha256","ext chooses sidecars, which are not read when checksums or checksums-fi\
le is given."),p(M&&!m,"signature belongs to a checksums-file. For a signature over each file itself, use ext: .asc."),u(
O)}function n(O){const{checksumsFile:v,ext:m="",format:h,algorithm:g=[]}=O;p(h==="text",'format cannot be "text" in mode\
 generate. Use gnu, bsd, bare or json.'),p(v&&v.length>1,"generate writes one checksums-file."),p(v&&m&&m!==".sha256","e\
xt names sidecars, which are not written when checksums-file is given."),p(m===".meta",'ext cannot be ".meta" in mode ge\
nerate. Use mode: metadata.'),p(o.tX.includes(m),`ext cannot be "${m}" in mode generate: that is the suffix of a signatu\
re.`),p(g.length>1&&m&&(h==="bare"||h==="json"),`Format ${h} has room for one algorithm. Use bsd, or a sidecar for each \
algorithm.`)}function i(O){const{mode:v,files:m,release:h,repository:g,format:b}=O;v==="verify"?d(O):p(!m&&!h,`Mode ${v}\
 needs files.`),v==="generate"&&n(O),p(v==="metadata"&&b&&b!=="text"&&b!=="json",`format cannot be "${b}" in mode metada\
ta. Use text or json.`),p(O.passphrase&&!O.privateKey,"passphrase is given, but private-key is empty. Is its secret set \
for this run?"),p(O.upload&&!h,"upload needs release."),p(g&&g!==process.env.GITHUB_REPOSITORY&&!h&&!O.attestation,"repo\
sitory needs release or attestation.")}var s=e(2139),t=e(9269);function a(O,v){return O.default===void 0?!1:JSON.stringify(
v)===JSON.stringify(O.read(O.default,""))}function y(O,v){const{ext:m,format:h,repository:g}=v;return O==="ext"?m===".sh\
a256":O==="format"?h==="gnu"||h==="text":O==="repository"&&g===process.env.GITHUB_REPOSITORY}function _(O){for(const b of Object.
keys(O)){if(Object.hasOwn(t.mc,b))continue;const M=t.Ip.find(T=>T.name.replaceAll("-","")===E(b)),D=M?` Did you mean ${M.
key}?`:"";throw new l.eb(`There is no option "${(0,f.ml)(b)}".${D}`)}if(Array.isArray(O.checksums)&&O.checksums.length===
0)throw new l.eb("checksums is an empty list.");const v={};for(const{key:b,name:M,read:D,default:T}of t.Ip){const P=(0,s.
Im)(O[b])?T:O[b];v[b]=P===void 0?void 0:D(P,M)}const m=v,h=(0,s.Rv)(O,m.mode),g=h.find(({ifEmpty:b})=>b==="refuse");if(g)
throw new l.eb(`${g.name} is given but empty. ${s.mp}`);for(const b of t.Ip){const{key:M,name:D,modes:T}=b,P=v[M];if(!(!T||
T.includes(m.mode)||P===void 0)&&!a(b,P)){if(!y(M,m))throw new l.eb(`${D} has no meaning in mode ${m.mode}. It belongs t\
o ${(0,f.Vo)(T)}.`);v[M]=void 0}}try{i(m)}catch(b){const M=h.map(({name:D})=>` ${D} is given but empty.`);throw b instanceof
l.eb?new l.eb(b.message+M.join("")):b}return m}function E(O){return O.toLowerCase().replace(/[-_]/g,"")}}),438:((r,c,e)=>{
e.d(c,{DJ:()=>i,I6:()=>w,Re:()=>d,se:()=>p});var l=e(2262);const f=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))[\w.-]+)(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(refs\/\S+|\*))?$/,
o=/^(?:[a-z][a-z0-9+.-]*:\/\/\S+|[^\s/@]+@[^\s/@]+)$/i;function w(s,t){return(0,l.Mn)(s,t).map(a=>{const y=a.trim(),[,_,
E,O]=f.exec(y)??[];if(_)return{line:y,repository:_,workflow:E,ref:O};if(o.test(y))return{line:y,subject:y};throw(0,l.Qm)(
t,y,"owner/repo or owner/repo/.github/workflows/<file>, either with a whole ref such as @refs/tags/v*; or a URL or an e-\
mail address")})}function p(s,t){const a=(0,l.Qq)(s,t);if(a.toLowerCase()==="provenance")return"provenance";if(/^[a-z][a-z0-9+.-]*:\S+$/i.
test(a))return a;throw(0,l.Qm)(t,s,"provenance, or the URI of a predicate")}function u({repository:s}){return s??(process.
env.GITHUB_REPOSITORY||void 0)}function d(s){const t=s.attestation&&u(s);return s.signer??(t?[{line:t,repository:t}]:[])}
const n=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function i(s){const t=d(s).flatMap(a=>"reposi\
tory"in a?a.repository:[n.exec(a.subject)?.[1]??[],u(s)??[]].flat());return[...new Map(t.map(a=>[a.toLowerCase(),a])).values()]}}),
2262:((r,c,e)=>{e.d(c,{B5:()=>y,Bj:()=>w,Bv:()=>d,GJ:()=>t,Jk:()=>_,Mn:()=>u,OA:()=>v,Qm:()=>o,Qq:()=>p,Yq:()=>i,ab:()=>s,
ei:()=>a,vw:()=>O,zM:()=>n});var l=e(4296),f=e(4379);function o(m,h,g){const M=typeof h=="string"||typeof h=="number"||typeof h==
"boolean"?`"${(0,f.ml)(String(h))}"`:"that value";return new l.eb(`${m} cannot be ${M}. Use ${g}.`)}function w(m,h){if(typeof m!=
"string"&&typeof m!="number")throw new l.eb(`${h} must be text.`);if(String(m).includes("\0"))throw new l.eb(`${h} canno\
t hold a NUL character.`);return String(m)}function p(m,h){return w(m,h).trim()}function u(m,h){if(Array.isArray(m)){const g=m.
map(b=>w(b,h));if(g.includes(""))throw new l.eb(`${h} cannot hold an empty item.`);return g}return w(m,h).split(/\r?\n/).
filter(g=>g.trim()!=="")}function d(m,h){return Array.isArray(m)?u(m,h):[w(m,h)]}function n(m,h){if(typeof m=="boolean")
return m;const g=typeof m=="string"?m.trim():"";if(["true","True","TRUE"].includes(g))return!0;if(["false","False","FALS\
E"].includes(g))return!1;throw o(h,m,"true or false")}function i(m){const h=g=>g.trim().toLowerCase().replace(/[-_]/g,"");
return(g,b)=>{const M=m.find(D=>typeof g=="string"&&h(D)===h(g));if(M===void 0)throw o(b,g,(0,f.Vo)(m));return M}}function s(m){
return(h,g)=>{const M=u(h,g).flatMap(D=>D.split(",")).filter(D=>D.trim()).map(D=>i(m)(D,g));if(M.length===0)throw o(g,h,
(0,f.Vo)(m));return[...new Set(M)]}}function t(m,h){const g=p(m,h);if(/^\d{1,15}$/.test(g))return Number(g);throw o(h,m,
"a whole number of bytes")}function a(m,h){const g=p(m,h);if(g==="."||/[/\\*?\s]/.test(g))throw o(h,m,"a suffix such as \
.sha256");return/^[a-z0-9]/i.test(g)?`.${g}`:g}function y(m,h){const[,g=0,b=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.exec(p(m,h))??
[];if(Number(g)>=1&&Number(g)<=Number(b))return{index:Number(g),count:Number(b)};throw o(h,m,"a share such as 2/8, count\
ed from 1")}function _(m,h){const g=p(m,h);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(g))return g;throw o(h,m,"owner/na\
me")}function E(m){return Symbol.iterator in m?[...m]:Object.entries(m)}function O(m,h){if(typeof m=="string")return m;if(Array.
isArray(m))return u(m.map(b=>b===null?"-":b),h).join(`
`);if(typeof m!="object"||m===null)throw o(h,m,"text, an array or an object");return`{${E(m).map(b=>b.map(M=>JSON.stringify(
w(M,h))).join(": ")).join(`,
`)}}`}function v(m,h){return typeof m=="object"&&m!==null&&!Array.isArray(m)?E(m).map(([g,b])=>[p(g,h),w(b,h)]):u(m,h).map(
g=>{const b=g.indexOf("=");if(b<0)throw o(h,g,"tag=value, one a line");return[g.slice(0,b).trim(),g.slice(b+1)]})}}),7789:((r,c,e)=>{
e.d(c,{B2:()=>u,Ig:()=>w,RK:()=>o,bX:()=>f});const l={"\n":"\\n","\r":"\\r","	":"\\t"},f=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function o(d){return d.replace(f,n=>{const i=n.charCodeAt(0),s=i.toString(16);return l[n]??(i<256?`\\x${s.padStart(2,"0")}`:
`\\u${s.padStart(4,"0")}`)})}function w(d){return o(d).replaceAll("##[","##\\[")}const p={"&":"&amp;","<":"&lt;",">":"&g\
t;",'"':"&quot;"};function u(d){return o(d).replace(/[&<>"|`[]/g,n=>p[n]??`&#${n.charCodeAt(0)};`)}}),5104:((r,c,e)=>{e.
d(c,{l:()=>f});const l=512;function*f(o){const{files:w,...p}=o;yield`${JSON.stringify(p,null,2).slice(0,-2)},
  "files": [`;for(let u=0;u<w.length;u+=l){const d=JSON.stringify(w.slice(u,u+l)).slice(1,-1);yield`${u>0?",":""}
${d}`}yield`
  ]
}
`}}),7986:((r,c,e)=>{e.d(c,{S:()=>s});var l=e(4379),f=e(7789),o=e(9138),w=e(3086);const p=100,u=60,d=" ".repeat(8),n={passed:[
"ok     ","good"],skipped:["skipped","warning"],failed:["FAILED ","bad"]};class i{options;lines=[];paint;constructor(a){
this.options=a,this.paint=a.paint??((y,_)=>_)}rows(a,y){for(const _ of a){const[E,O]=n[_.status],v=_.size===void 0?"":(0,l.
ee)(_.size),m=(0,f.Ig)(_.path).padEnd(y);let h=_.status==="passed"?(0,o.iS)(_)??"":"";const g=(this.options.width??1/0)-
d.length-m.length-14;h.length>g&&(h=g>8?`${h.slice(0,g-1)}\u2026`:"");const b=`${m}  ${v.padStart(10)}  ${h&&this.paint(
"dim",h)}`;this.lines.push(`${this.paint(O,E)} ${b}`.trimEnd());for(const M of(0,o.lM)(_))this.check(M);_.target&&_.status===
"passed"&&this.detail("store",_.target);for(const M of _.notes??[])this.detail("note",M)}}problem(a){const y=a.severity===
"error"?this.paint("bad","ERROR  "):this.paint("warning","warning"),_=(0,o.CP)(a);this.lines.push(`${y} ${(0,f.Ig)(_?`${_}\
: ${a.message}`:a.message)}`),this.detail("hint",a.hint)}more(a,y){a>0&&this.lines.push(this.paint("dim",`${d}\u2026 and ${(0,l.
ai)(a)} more ${y}`))}closing(a){this.lines.length>0&&this.lines.push("");for(const E of this.options.brief?[]:(0,o.Ix)(a))
this.lines.push(this.paint("dim",`- ${(0,f.Ig)(E)}`));const y=this.paint("bold",this.paint(a.ok?"good":"bad",(0,o.WJ)(a)));
this.lines.push(`${y}: ${(0,o.N4)(a)}`);const _=(0,w.R)(a);!_||this.options.brief&&!_.isSigned||this.lines.push(this.paint(
_.isSigned?"good":"dim",(0,f.Ig)(_.text)))}check(a){this.lines.push(`${d}${(0,o.Tq)(a.name)}: ${(0,f.Ig)(a.message??"")}`),
this.detail("expected",a.expected),this.detail("found",a.actual),a.status==="failed"&&this.detail("from",(0,o.CP)(a)),this.
detail("hint",a.hint)}detail(a,y){y!==void 0&&this.lines.push(`${d}${this.paint("dim",a.padEnd(8))} ${(0,f.Ig)(y)}`)}}function s(t,a={}){
const{mostFailures:y=1/0,brief:_=!1}=a,E=new i(a),v=(_?["failed"]:["passed","skipped","failed"]).map(h=>({status:h,rows:(0,o.
C)(t,h,h==="failed"?y:p)})),m=v.flatMap(({rows:h})=>h).reduce((h,{path:g})=>Math.max(h,Math.min((0,f.Ig)(g).length,u)),0);
for(const{status:h,rows:g}of v)E.rows(g,m),E.more(t.counts[h]-g.length,h);for(const h of["warning","error"]){const g=t.problems.
filter(M=>M.severity===h),b=g.slice(0,h==="error"?y:p);for(const M of b)E.problem(M);E.more(g.length-b.length,`${h}s`)}return E.
closing(t),`${E.lines.join(`
`)}
`}}),9138:((r,c,e)=>{e.d(c,{Tq:()=>d,vk:()=>m,lM:()=>a,Ix:()=>O,CP:()=>s,C:()=>v,iS:()=>t,N4:()=>i,WJ:()=>n});var l=e(2761),
f=e(4379);const o=5;function w({subject:h,issuer:g,repository:b,workflow:M,ref:D,commit:T}){const P=b===void 0?`by ${h},\
 vouched for by ${g}`:`in ${b}`,I=[M&&`workflow ${M}`,D&&`ref ${D}`,T&&`commit ${T}`];return[P,...I.filter(Boolean)].join(
", ")}function p({checksumFiles:h=[],files:g}){const b=new Map,M=(P,I)=>{if(!I)return;const{signedAt:U}=I,k=`${P} ${w(I)}`,
[ee,V]=b.get(k)??[U,U];b.set(k,[U<ee?U:ee,U>V?U:V])};for(const{signature:P}of h)M("Signed",P?.identity);for(const{identity:P,
attestation:I}of g)M("Signed",P),M("Attested",I);const D=[...b].slice(0,o).map(([P,[I,U]])=>I===U?`${P}, at ${I}.`:`${P}\
, from ${I} to ${U}.`),T=b.size-o;return T>0?[...D,`${(0,f.U9)(T,"more signer")} in the JSON report.`]:D}const u={"absol\
ute-path":"Relative","case-match":"Case","github-record":"GitHub record",filename:"Name",dir:"Directory","not-dir":"Not \
directory",checkParam_file:"Name",checkParam_repo:"Store",checkParam_entry:"Entry",checkParam_asFile:"As file",checkParam_writeGroup:"\
Group",checkParam_checksumFunc:"Algorithm",checkParam_onExists:"On exists",checkParam_duplicateOk:"Duplicate OK",checkValidSource:"\
Source",makeTargetDir:"Folder",doCopy:"Copy",checkCopyTarget:"Read back",checkTarget:"Target",checkExists:"Name free",createLink:"\
Link",unexpectedError:"No error"};function d(h){return Object.hasOwn(l.qY,h)?l.qY[h].title:u[h]??h.charAt(0).toUpperCase()+
h.slice(1).replaceAll("-"," ")}function n({mode:h,ok:g}){return`sumgate${h?` ${h}`:""} ${g?"passed":"failed"}`}function i({
counts:h,problems:g}){const b=g.filter(({severity:D})=>D==="error").length,M=g.length-b;return[`${(0,f.ai)(h.passed)} pa\
ssed`,`${(0,f.ai)(h.failed)} failed`,`${(0,f.ai)(h.skipped)} skipped`,...b>0?[(0,f.U9)(b,"error")]:[],...M>0?[(0,f.U9)(M,
"warning")]:[]].join(", ")}function s({file:h,line:g}){return h===void 0||g===void 0?h:`${h}, line ${g}`}function t({digests:h}){
return h.sha256??Object.values(h)[0]}function a(h){const g=h.status==="failed"?"failed":"skipped";return h.checks.filter(
b=>b.status===g&&b.message)}const y={"checksum-folder":"names read from its own folder","working-directory":"names read \
from the working directory","without-shared-folders":"names read without the folders that they share","base-name":"names\
 matched by base name","no-names":"without names"};function _(h,{release:g}){const{path:b,origin:M,entries:D,notSelected:T,
reading:P,signature:I}=h,U=M==="release"?" from the release":M==="working-directory"&&g?" from the working directory":"",
k=P==="checksum-folder"&&g,ee=[(0,f.U9)(D,"entry","entries"),T>0&&`${(0,f.ai)(T)} not selected by files`,P&&!k&&y[P],I&&
(I.signer?`signed by ${I.signer}`:"signature not checked"),I?.comment&&`with the trusted comment \u201C${I.comment}\u201D`];
return`${M==="inline"?"Inline checksums":b}${U}: ${ee.filter(Boolean).join(", ")}.`}const E=5;function O(h){const{release:g,
shard:b,leftOut:M,written:D,ownFiles:T=[],checksumFiles:P=[]}=h,I=g?.uploads.map(({name:k,action:ee})=>`${k} (${ee})`)??
[],U=[M.companions>0&&(0,f.U9)(M.companions,"companion file"),M.own>0&&`${(0,f.U9)(M.own,"file")} of this run's own (${(0,f.
yU)(T,M.own)})`].filter(Boolean);return[g&&`${g.draft?"Draft":"Release"} ${g.tag} of ${g.repository}.`,b&&`Shard ${b.index}\
 of ${b.count}: ${(0,f.ai)(h.files.length)} of ${(0,f.U9)(b.filesInAllShards,"file")}.`,...P.slice(0,E).map(k=>_(k,h)),P.
length>E&&`${(0,f.U9)(P.length-E,"more checksum file")}.`,...p(h),D.length>0&&`Wrote ${(0,f.yU)(D)}.`,I.length>0&&`On th\
e release: ${(0,f.yU)(I)}.`,U.length>0&&`Left out: ${U.join(" and ")}.`,`Working directory: ${h.workingDirectory}`].filter(
k=>typeof k=="string")}function v(h,g,b){const M=[],D=Math.min(b,h.counts[g]);for(const T of h.files){if(M.length>=D)break;
T.status===g&&M.push(T)}return M}function m(h){const{phase:g,files:b,totalFiles:M,totalBytes:D}=h;if(g==="selecting")return"\
Selecting files";const T=(0,f.ee)(h.bytes)+(D===void 0?"":` of ${(0,f.ee)(D)}`);return`${g.charAt(0).toUpperCase()+g.slice(
1)}: ${(0,f.ai)(b)} of ${(0,f.U9)(M,"file")}${g==="hashing"?`, ${T}`:""}`}}),3086:((r,c,e)=>{e.d(c,{R:()=>w});var l=e(4379);
function f({problems:p,files:u},...d){const n=({code:i})=>i!==void 0&&d.includes(i);return p.some(n)||u.some(({checks:i})=>i.
some(n))}function o(p){const{files:u,checksumFiles:d=[]}=p,n=new Set(d.flatMap(({signature:s})=>s?.signer??[]));for(const{
signer:s}of u)s&&n.add(s);const i=!p.ok&&f(p,"bad-signature","unsigned");if(n.size>0){const s=`${i?"Only partly signed":
"Signed"} by ${(0,l.yU)([...n])}.`;return{isSigned:!i,text:s}}return i?{isSigned:!1,text:"No good signature."}:f(p,"sign\
ature-not-checked")?{isSigned:!1,text:"Not known to be signed: a signature is there, but was not checked."}:u.length>0?{
isSigned:!1,text:"Nothing was signed."}:void 0}function w(p){const{mode:u,signer:d,written:n}=p;if(u==="verify")return o(
p);if(!(u!=="generate"&&u!=="metadata"||n.length===0))return{isSigned:!!d,text:d?`Signed with the key ${d}.`:"Nothing wa\
s signed."}}}),3414:((r,c,e)=>{e.d(c,{ED:()=>u,Rh:()=>n,lX:()=>i,ov:()=>d});var l=e(2761),f=e(1906),o=e(9248),w=e(8194);
const p=new Set([...l.TM.flatMap(s=>[`.${s}`,`.${s}sum`,`.${s}sums`]),...f.tX,".sha",".b2",".b2sum",".sfv",".dgst",".dig\
est",".checksum",".meta"]);function u(s,t,a){const y=t&&s.endsWith(t)?t:a?.find(O=>s.endsWith(O));if(y)return s.slice(0,
-y.length);const _=s.lastIndexOf(".");return _>0&&p.has(s.slice(_).toLowerCase())?s.slice(0,_):void 0}function d(s,t={}){
const{tree:a,findings:y,ext:_,reportPath:E,signatureSuffixes:O}=s.search,{own:v=[],keep:m,companions:h=!0}=t,g=new Set(v.
flatMap(M=>["",...O??f.tX].map(D=>M+D)));E!==void 0&&g.add(E);const b=new Set;for(const{path:M,kind:D,named:T,pattern:P}of s.
files.values()){if(T||D!=="file"||m?.(M))continue;const I=g.has(M);if(!I){const U=h?u(M,_,O):void 0;if(!U||U.endsWith("/")||
(a.exact(U)?.kind??"folder")==="folder")continue}s.files.delete(M),I?y.leftOutOwn(M):y.leftOutCompanion(),b.add(P)}for(const M of b)
s.reached.get(M)?.some(D=>s.files.has(D))||y.warn({code:"left-out",message:`${M.line} matches only companions or this ru\
n's own files, which globs and folders leave out.`,hint:"Select the files that they belong to, or name each one in full."})}
function n({line:s}){return/\{[^{}]*,[^{},]*\}/.test(s)}function i(s,t){const a=s.find(t.root);return{code:"no-match",message:`${t.
line} matches no file ${s.source.where}.`,...n(t)&&{hint:"Braces are not expanded. Give one pattern a line."},...a?.caseDiffers&&
{hint:`${a.path} differs only in letter case.`}}}}),3574:((r,c,e)=>{e.d(c,{EY:()=>i,h1:()=>n,hU:()=>s});var l=e(6760),f=e.
n(l),o=e(7099);const w={dot:!0,nobrace:!0,nocase:o.H8,nocomment:!0,noext:!0,nonegate:!0};function p(t){const a=t.indexOf(
"[");return/[*?]/.test(t)||a>=0&&t.lastIndexOf("]")>a+1}async function u(t,a){const{Minimatch:y}=await e.e(705).then(e.bind(
e,3581)),_=new y(t,w);return{text:a?`${t}/`:t,matches:(E,O)=>(O||!a)&&_.match(E),mayMatchBelow:E=>_.match(E,!0)}}function d(t){
return t!=="~"&&!t.startsWith("~/")?t:(0,o.sq)(process.getBuiltinModule("node:os").homedir())+t.slice(1)}function n(t,a,y=a){
const _=(0,o.Iw)(t,".",y),E=(0,l.isAbsolute)(y);return{line:a,absolute:E,root:_,plain:_,...{excludes:!1,wildcards:!1,recursive:!1}}}
async function i(t,a){const{root:y}=t,_=T=>{const P=(0,o.Iw)(y,".",T);return(0,o.p4)(t.exact(P)?.path??"").toLowerCase()===
(0,o.p4)(P).toLowerCase()};if(_(a))return n(y,a);let E=a.trim(),O=!1;for(;E.startsWith("!")&&!_(E);E=E.slice(1).trim())O=
!O;if(E===""||E===a.trim()&&E.startsWith("#")&&!_(E))return;if(_(E))return{...n(y,a.trim(),E),excludes:O};E=d((0,o.sq)(E));
const v={...n(y,a.trim(),E),excludes:O},m=E.split("/"),h=m.findIndex(p);if(h<0)return v;const g=m.slice(0,h).map(T=>T.replace(
/\\(.)/g,"$1")),b=m.slice(h).filter(T=>T!==""&&T!=="."),M=b.at(-1)==="**";for(;b.at(-1)==="**";)b.pop();const D=E.endsWith(
"/")&&!M;return{...v,root:(0,o.Iw)(y,".",h===0?".":`${g.join("/")}/`),wildcards:!0,recursive:M,glob:b.length>0?await u(b.
join("/"),D):void 0}}function s(t,a){const{glob:y}=t,_=(0,o.Gz)(t.root,a);if(_===void 0)return!1;if(!y||(0,o.Gz)(t.plain,
a)!==void 0||_!==""&&y.matches(_,!1))return!0;for(let E=_.indexOf("/");E>0;E=_.indexOf("/",E+1))if(y.matches(_.slice(0,E),
!0))return!0;return!1}}),8751:((r,c,e)=>{e.d(c,{L:()=>a});var l=e(4296),f=e(6419),o=e(5971),w=e(3574),p=e(8194),u=e(7099),
d=e(6544);function n(y){for(let _=y.parent;_;_=_.parent)if(_.identity===y.identity)return!0;return!1}async function i(y,_){
const{tree:E,pacer:O,glob:v,foldersAsThemselves:m,onFound:h,onLoop:g}=_,b=[{path:y,rest:".",whole:!v}];let M=0;for(let D=b.
pop();D;D=b.pop()){(0,f.sT)(++M);let T;try{if(D.identity=E.source.identity(D.path),n(D)){g(D.path);continue}T=E.list(D.path)}catch(P){
T=(0,l.hD)(P)}if(!(T instanceof Map)){h(D.path,T);continue}O.due&&await O.rest();for(const[P,I]of T){const U=(0,u.GG)(D.
path,P),k=I==="link"?E.source.kindAt(U):I;if(k===void 0)continue;const ee=D.whole?"":(0,u.GG)(D.rest,P),V=D.whole||(v?.matches(
ee,k==="folder")??!0);if(k!=="folder"){const de=k!=="file"&&k.code==="unreadable"&&k!==d.kN;(V||de&&v?.mayMatchBelow(ee))&&
h(U,k);continue}const ae=V&&!m;V&&!ae&&h(U,k),(ae||v?.mayMatchBelow(ee))&&b.push({path:U,rest:ee,whole:ae,parent:D})}}}async function s(y,{
tree:_,plainNames:E},{asPaths:O,input:v="files"}){const m=[];for(const h of y){const g=E?(0,w.h1)(_.root,h):await(0,w.EY)(
_,h);if(!g)continue;(!O||g.wildcards)&&(g.root=_.exact(g.root)?.path??g.root),m.push(g)}if(m.every(h=>h.excludes))throw new l.
eb(`${v} has only exclusions or comments. Add a path or a glob, such as **.`);return m}async function t(y,{tree:_,pacer:E,
findings:O,plainNames:v},{asPaths:m=!1},h){const{root:g,glob:b}=y,M=_.exact(g)?.kind,D=M!=="folder"||m||v;if(!y.wildcards&&
D)return h(g,M,!0);if(!M||M==="file"&&b)return;if(M!=="folder")return h(g,M,!1);const T=b&&!m&&await _.source.expandGlob?.(
g,b.text);if(T)return T.forEach(P=>h(P,_.source.kindAt(P),!1));await i(g,{tree:_,glob:b,pacer:E,foldersAsThemselves:m&&!y.
recursive,onFound:(P,I)=>h(P,I,!1),onLoop:P=>O.warn({code:"left-out",message:"Leads back to a folder above it, so it was\
 not entered again.",file:P})})}async function a(y,_,E={}){const O=new p.L(await s(y,_,E),_),{files:v,patterns:m}=O,h=!E.
asPaths&&!E.input;for(const g of m){if(g.excludes){for(const M of v.keys())(0,w.hU)(g,M)&&v.delete(M);continue}const b=[];
O.reached.set(g,b),await t(g,_,E,(M,D,T)=>{b.push(M),(T||!v.has(M))&&v.set(M,{path:M,kind:D,pattern:g,named:T}),(0,f.sT)(
v.size),h&&v.size%o.zB===0&&_.tree.source.prepareFor?.(v.size)}),_.pacer.due&&await _.pacer.rest()}return O}}),8194:((r,c,e)=>{
e.d(c,{L:()=>u});var l=e(6760),f=e.n(l),o=e(7099),w=e(9248),p=e(3574);class u{patterns;search;files=new Map;reached=new Map;lastPlain=new Map;wild=[];constructor(n,i){
this.patterns=n,this.search=i,n.forEach((s,t)=>{s.glob||!/[^./]/.test(s.root)?this.wild.push(t):this.lastPlain.set(s.root,
t)})}decidingLine(n){let i=this.lastPlain.get(n)??-1;for(let t=n.indexOf("/");t>0&&t<o.fN;t=n.indexOf("/",t+1))i=Math.max(
i,this.lastPlain.get(n.slice(0,t))??-1);const s=this.wild.findLast(t=>t>i&&(0,p.hU)(this.patterns[t],n));return this.patterns[s??
i]}covers(n){return n.length>128&&n.split("/").some((s,t)=>s.length>255||t>64)||this.decidingLine(n)?.excludes===!1}unmatched(){
return[...this.reached].filter(([,n])=>n.length===0).map(([n])=>n)}shown(n){return(0,o._K)(n)&&this.decidingLine(n)?.absolute?
(0,o.sq)((0,l.resolve)(this.search.tree.root,n)):n}filesOf(n){return(this.reached.get(n)??[]).filter(i=>this.files.has(i))}}}),
9173:((r,c,e)=>{e.d(c,{E:()=>s,Y:()=>i});var l=e(4296),f=e(6419),o=e(7876),w=e(3997),p=e(2872),u=e(624);async function d(t,a){
const y=t.toString("latin1"),[_,E]=y.includes(`\r
`)?["CRLF","LF"]:["LF","CRLF"],O=y.replace(/\r?\n/g,E==="LF"?`
`:`\r
`);try{await a(Buffer.from(O,"latin1"))}catch(v){(0,l.hD)(v);return}return`Only the line ends differ: it was signed with\
 ${E} and now has ${_}. If git converted it, mark it -text in .gitattributes.`}async function n(t,a,y,_){const E=O=>t.verify(
a,{...(0,u.ZK)(O),..._});try{return await E(y)}catch(O){const v=(0,l.hD)(O),m=v.code==="bad-signature"&&await d(y,E);throw m?
new l.HR({...v,hint:m}):O}}async function i(t,a){const y=await n(t,a.signature,a.signed,{form:"embedded"});if(a.flaw)throw new l.
HR(a.flaw);return y}async function s(t,a,y,_,E=f.$v){const O=(0,w.kH)(a)?await(0,p.A)():void 0,v=await O?.openSignedText(
a,E);if(!O||!v){const h=_&&!/^\([a-z ]+\)$/.test(_)?_:void 0;return n(t,a,y,{form:"document",name:h})}const m=await i(t,
v);if(!O.isSameText(v.signed,y))throw(0,u.g)(`The signature by ${m.signer} is a signed copy with another text: the list \
was changed after signing.`,"Give the signed copy itself as checksums-file.");return{...m,copy:{text:(0,o.j)(v.signed),envelope:v}}}}),
6961:((r,c,e)=>{e.d(c,{mI:()=>D,EJ:()=>M,L6:()=>h,Oc:()=>m,ad:()=>g});var l=e(4296),f=e(6419),o=e(1906),w=e(7876),p=e(813),
u=e(9173),d=e(4379),n=e(9618),i=e(8106),s=e(5414),t=e(1394),a=e(3997),y=e(571);const _=20;function E(T){const P=o.tX.find(
U=>T.endsWith(U)),I=P?`, ${T.slice(0,-P.length)}`:"";return new l.HR({code:"not-a-checksum-file",message:"This is a deta\
ched signature, not a checksum file.",hint:`Give the list that it signs${I}. The signature goes beside it, or in signatu\
re.`})}async function O(T,P,I){const U=(0,a.SD)(T)!==void 0,k=U?T:(0,w.j)(T);if((0,a.$w)(k))throw E(P);if(!U&&(0,i.Go)(k.
toString("latin1",0,8192)))return{text:k};for(const ee of y.d){const V=await ee.unwrap?.(k,I);if(V)return{text:(0,w.j)(V.
signed),envelope:V}}if((0,t.YZ)(k))throw E(P);return{text:k}}async function v({outside:T},P){const I=[];for(const[U,{line:k,
text:ee,header:V}]of T.entries()){if(I.length>=_){const ve=`${(0,d.U9)(T.length-U,"more line")} outside the signed block\
.`;return[...I,{severity:"error",code:"unsigned",message:ve,file:P,line:k}]}const ae=ee.slice(0,4096).trim();if(ae.startsWith(
"#")&&!ee.includes("\r"))continue;const{entries:de}=await(0,s.y)(V?ae.replace(/^\w+: ?/,""):ae,{file:P});if(V?de.some(ve=>ve.
name!==null&&ve.digest.length>40):de.length>0||(0,n.XN)(ee)||/^\w+=/.test(ae))I.push({severity:"error",code:"unsigned",message:"\
An entry stands outside the signed block, where anyone could have added it.",file:P,line:k});else if(!V){const ve=`Text \
outside the signed block was not read: ${(0,d.ml)(ae)}`;I.push({severity:"warning",code:"ignored-line",message:ve,file:P,
line:k})}}return I}function m(T,P,I){return(I?.suffixes??o.tX).map(ee=>T.exact(P+ee,!0)).flatMap(ee=>ee?[{tree:T,path:ee.
path}]:[])}async function h({tree:T,path:P}){const I=T.exact(P)?.kind??"file";if(I!=="file")throw new l.HR((0,p.B)(I));return T.
source.read(P,f.OO)}function g(T,P){const{inputs:I=["public-key"],suffixes:U=o.tX}=P??{};return{code:"unsigned",message:`${I.
join(" and ")} ${I.length>1?"are":"is"} given, but ${T} is not signed.`,hint:`It is not clearsigned, and no ${U.join(", ")}\
 file is beside it.`}}async function b(T,P,I){const U=[];for(const ee of T)try{return{good:await ee.verify(P),candidate:ee}}catch(V){
const ae=(0,l.hD)(V);U.push({...ae,file:ae.code==="bad-signature"?I:ee.where?.file??I})}const k=U.find(ee=>!ee.message.includes(
"not in public-key"));throw new l.HR(k??U[0]??g(I,P))}async function M(T,P,I,U,k=f.$v){const{text:ee,envelope:V}=await O(
T,P,k).catch(Oe=>{throw new l.HR({...(0,l.hD)(Oe),file:P})}),ae=V?await v(V,P):[],de=I.map(Oe=>({where:{file:Oe.path,origin:Oe.
tree.source.name},verify:async re=>(0,u.E)(re,await h(Oe),T,P,k)}));V&&!I[0]?.demanded&&de.unshift({verify:Oe=>(0,u.Y)(Oe,
V)});let we,ve=ee;if(de[0]&&U){const{good:Oe,candidate:re}=await b(de,U,P),{scheme:N,signer:X,identity:J,comment:te,warnings:q=[],
copy:ie}=Oe;we={status:"passed",scheme:N,signer:X,...J&&{identity:J},...te&&{comment:te},...re.where};for(const oe of q)
ae.push({severity:"warning",...oe,file:P});ie&&(ae.push(...await v(ie.envelope,re.where?.file??P)),ve=ie.text)}else de[0]&&
(we={status:"skipped",...de[0].where});return{text:(0,w.g)(ve),firstLine:V?.firstLine??1,signature:we,problems:ae}}const D={
code:"signature-not-checked",message:"The signature was not checked, because no public-key or signer is given."}}),9492:((r,c,e)=>{
e.d(c,{I:()=>i});var l=e(4296),f=e(6419),o=e(813),w=e(9248),p=e(9344),u=e(571);function d(s){const t=u.d.map(a=>[a,a.findKeys(
s)]);return new Map(t.filter(([,a])=>a.length>0))}async function n(s,t,a){const y=s.pathOf(t),_=s.source.kindAt(y);if(_===
void 0){const E=a==="public-key"&&/^[\w ./\\:-]{1,200}\.\w{2,8}$/.test(t);throw new l.HR({code:"bad-key",message:`${a} i\
s neither a key nor the path of a file${E?`: ${t}`:""}.`,hint:"Give the whole key, with its BEGIN and END lines, or a pa\
th from the working directory."})}try{if(_!=="file")throw new l.HR((0,o.B)(_));const E=d(await s.source.read(y,f.OO));if(E.
size>0)return E;throw new l.HR({code:"bad-key",message:`No key that ${a} can use is in this file.`})}catch(E){throw new l.
HR({...(0,l.hD)(E),file:y})}}async function i(s,t,a){const y=[];for(const E of t){if(E.length>f.OO.bytes)throw(0,f.g$)(f.
OO,{file:a});const O=s.source.kindAt(s.pathOf(E.trim()))!==void 0,v=d(Buffer.from(O?"":E));y.push(v);const m=(0,p.qn)(E).
flatMap(h=>h.split(/\r?\n/).map(g=>g.trim()));for(const h of m.filter(Boolean)){const g=s.source.kindAt(s.pathOf(h))==="\
file";(v.size===0||g||/^[\w./\\-]+\.\w{2,8}$/.test(h))&&y.push(await n(s,h,a))}}const _=new Map;for(const[E,O]of y.flatMap(
v=>[...v]))_.set(E,[..._.get(E)??[],...O]);return _}}),4622:((r,c,e)=>{e.d(c,{S:()=>u});var l=e(4296),f=e(1906),o=e(9492),
w=e(624),p=e(571);class u{verifiers;inputs;suffixes;isRequired;trust;constructor(n,{trust:i,isRequired:s}){this.verifiers=
n;const t=i.signers.length>0;this.inputs=[...n.size>0?["public-key"]:[],...t?["signer"]:[]],this.suffixes=t?[...f.jS,...f.
tX]:[...f.tX,...f.jS],this.isRequired=s,this.trust=i}static async load(n,i,s){const t=new Map;for(const[E,O]of await(0,o.
I)(n,i,"public-key"))t.set(E,await E.load(O,s.trust));const a=new u(t,s),[y]=a.warnings,_=[...t.values()].every(({isEmpty:E})=>E);
if(y&&_&&s.trust.signers.length===0)throw new l.HR({...y,code:"bad-key"});return a}get warnings(){return[...this.verifiers.
values()].flatMap(({warnings:n=[]})=>n)}async verify(n,i){if(n.length===0)throw(0,w.g)("The signature is empty.");const{
verifiers:s,trust:t}=this,a=p.d.find(_=>_.recognises(n,s.has(_)));return(s.get(a)??await a.load([],t)).verify(n,i)}}}),1394:((r,c,e)=>{
e.d(c,{CB:()=>l,Dx:()=>w,YZ:()=>u,zT:()=>p});const l="trusted comment: ",f="dW50cnVzdGVkIGNvbW1lbnQ6",o=new RegExp(`^\\s*\
(?:untrusted comment:|${f})`);function w(d){const n=d.toString("latin1").trimStart();return(n.startsWith(f)?Buffer.from(
n,"base64").toString("latin1"):n).split(/\r?\n/)}function p(d){return o.test(d.toString("latin1",0,256))?w(d.subarray(0,
16384))[2]?.startsWith(l)?"minisign":"signify":void 0}function u(d){return p(d)!==void 0&&w(d.subarray(0,16384))[1]?.length===
100}}),9344:((r,c,e)=>{e.d(c,{Ey:()=>v,b6:()=>O,qn:()=>m,yM:()=>h});var l=e(7876),f=e(3634);const o=/-----(BEGIN|END) PGP [A-Z ]{1,24}-----/g,
w=/^\s*[\w-]+:/,p=/[^A-Za-z0-9+/=]|=[^=]/,u=/=([A-Za-z0-9+/]{4})$/,d=/^(?![0-9A-F]{32})[g-z0-9+/][A-Za-z0-9+/]{31}/,n=/^[g-z0-9+/][A-Za-z0-9+/=]{59}/;
let i;function s(g){const b=i??=Int32Array.from({length:256},(D,T)=>{let P=T<<16;for(let I=0;I<8;I++)P=P<<1^(P&8388608?25578747:
0);return P});let M=11994318;for(let D=0;D<g.length;D++)M=M<<8&16777215^b[M>>16^g[D]];return M}function t(g){const b=U=>g.
split(U).filter(k=>k.trim());let M=b(/[\r\n]/);M.length===1&&(M=b(/[\r\n]|\\[rn]/));const D=M.length===1,T=M.filter(U=>D||
!w.test(U)).flatMap(U=>U.trim().split(/\s+/)),P=D?n:d,I=T.findIndex(U=>P.test(U)&&!/[^\w+/=]/.test(U));return I>=0?T.slice(
I):D?[]:T}function a(g){const b=g.findIndex(U=>u.test(U)),M=(b<0?g:g.slice(0,b+1)).join(""),D=b<0?void 0:M.slice(-4),T=D?
M.slice(0,-5):M,P=Buffer.from(T,"base64"),I=D?Buffer.from(D,"base64").readUIntBE(0,3)===s(P):d.test(T)&&!p.test(T);return{
data:P,damaged:!I}}function y(g,b,M){let D=0;for(let T=b;T<M;T++)g.charCodeAt(T)===10&&D++;return D}function _(g){const b=[
...g.matchAll(o)],M=[],D=[];let[T,P,I]=[0,0,1];for(const[U,k]of b.entries()){if(k[1]!=="BEGIN")continue;const ee=b[U+1],
V=g.slice(k.index+k[0].length,ee?.index),ae=t(V),de=ee?.[1]==="END",we=a(ae),ve=/^[ \t]*[\r\n]/.test(V),Oe=d.test(ae[0]??
"");we.damaged&&[de,ve,Oe].filter(Boolean).length<2||(I+=y(g,P,k.index),P=k.index,M.push({...we,line:I}),D.push(g.slice(
T,k.index)),T=de?ee.index+ee[0].length:k.index+k[0].length)}return{blocks:M,outside:[...D,g.slice(T)]}}function E(g){const b=(0,f.
cO)(g[0]);return b===f.Dk.signature||b===f.Dk.secretKey||b===f.Dk.publicKey}function O(g){return E(g)?"":(0,l.j)(g).toString(
"latin1")}function v(g,b){const M=b(g),D=M.length>0?"":O(g);return D.length>=40&&!/[^\w+/=\s-]/.test(D)?b(Buffer.from(D,
"base64")):M}function m(g){return _(g).outside}function h(g){return v(g,b=>E(b)?[{data:b,damaged:!1}]:_(O(b)).blocks)}}),
3997:((r,c,e)=>{e.d(c,{$w:()=>n,Aw:()=>o,Dt:()=>i,SD:()=>u,kH:()=>d,tl:()=>w,wP:()=>f});var l=e(3634);const f="-----BEGI\
N PGP SIGNED MESSAGE-----",o="-----BEGIN PGP MESSAGE-----",w="-----BEGIN PGP SIGNATURE-----",p=[3,4,5,6];function u(s){if((s[0]??
0)<128)return;const{packets:t}=(0,l.wb)(s,64),[a]=t,y=a?.body[0]??-1;if(a?.tag===l.Dk.compressed)return y>=0&&y<=3?"mess\
age":void 0;if(!(!a||!p.includes(y))){if(a.tag===l.Dk.onePassSignature)return"message";if(a.tag===l.Dk.signature)return t.
some(({tag:_})=>_===l.Dk.literal)?"message":"signature"}}function d(s){const t=u(s);if(t)return t==="message";const a=s.
indexOf("-----BEGIN PGP ");return a>=0&&(s.includes(f,a)||s.includes(o,a))}function n(s){const t=u(s);return t?t==="sign\
ature":s.toString("latin1",0,128).trimStart().startsWith(w)&&!d(s)}function i(s){return s.toString("latin1",8,12)==="KBX\
f"&&s[4]===1}}),3634:((r,c,e)=>{e.d(c,{Dk:()=>l,bs:()=>f,cO:()=>o,wb:()=>p});const l={signature:2,onePassSignature:4,secretKey:5,
publicKey:6,secretSubkey:7,compressed:8,marker:10,literal:11,userId:13,publicSubkey:14,padding:21};class f{data;offset=0;constructor(d){
this.data=d}get left(){return this.data.length-this.offset}number(d){const n=this.data.readUIntBE(this.offset,d);return this.
offset+=d,n}take(d=this.left){if(d>this.left)throw new RangeError("The packet is cut short.");return this.data.subarray(
this.offset,this.offset+=d)}length(d=this.number(1)){return d<192?d:d===255?this.number(4):(d-192<<8)+this.number(1)+192}}
function o(u=0){if(!(u<128))return u&64?u&63:u>>2&15}function w(u,d){if(!(d&64)){const t=[1,2,4][d&3];return u.take(t&&u.
number(t))}const n=[];let i=u.number(1);for(;i>=224&&i<255;i=u.number(1)){const t=u.take(2**(i&31));if(n.length>1024+u.offset/
512)throw new RangeError("Too many parts.");n.push(t)}const s=u.take(u.length(i));return n.length===0?s:Buffer.concat([...n,
s])}function p(u,d=1e6){const n=new f(u),i=[];try{for(let s=0;n.left>0;s++){const t=n.number(1),a=o(t);if(!a||s>=d)return{
packets:i,whole:!1};const y=w(n,t);a!==l.marker&&a!==l.padding&&i.push({tag:a,body:y})}}catch(s){if(s.name!=="RangeError")
throw s;return{packets:i,whole:!1}}return{packets:i,whole:!0}}}),2872:((r,c,e)=>{e.d(c,{A:()=>w,I:()=>p});var l=e(6419),
f=e(9344),o=e(3997);function w(){return e.e(997).then(e.bind(e,6288))}const p={findKeys:u=>(0,o.Dt)(u)||(0,f.yM)(u).length>
0?[u]:[],recognises:()=>!0,async unwrap(u,d=l.$v){return(0,o.kH)(u)?(await w()).openSignedText(u,d):void 0},load:async u=>(await Promise.
all([e.e(74),e.e(932)]).then(e.bind(e,9363))).loadVerifier(u)}}),2066:((r,c,e)=>{e.d(c,{NT:()=>f,sJ:()=>l,uy:()=>w});function l(p){
const u=p.toString("latin1");return/[^A-Za-z0-9+/=\s]/.test(u)?p:Buffer.from(u,"base64")}function f(p){const u=p[1]===129?
3:2;return p[0]===48&&p[u-1]===p.length-u&&p[u]===2}function o([p,u=0]){return p===194?u<192?2:u<224?3:6:{136:2,137:3,138:5,
139:1}[p??0]}function w(p){if(p.includes("-----BEGIN PGP "))return!0;const u=o(p);if(u===void 0)return!1;const[d=0,n=0]=p.
subarray(u);return d===3?n===5:d>=4&&d<=6&&n<=1}}),624:((r,c,e)=>{e.d(c,{ZK:()=>f,a7:()=>p,g:()=>o,mt:()=>w});var l=e(4296);
function f(u,d){async function*n(){yield u}return{name:d,read:i=>i(n())}}function o(u,d){return new l.HR({code:"bad-sign\
ature",message:u,...d&&{hint:d}})}function w(u){return o(`Signed by a key that is not in public-key: ${u.join(", ")}.`,"\
If the publisher has changed keys, confirm the new one through another channel first.")}function p(u){return o(`The sign\
ature by ${u} does not match: the content was changed after signing.`)}}),571:((r,c,e)=>{e.d(c,{d:()=>O});var l=e(9344),
f=e(1394);const o=/^RW[Q-T][A-Za-z0-9+/]{53}$/,w=/^untrusted comment: ([^\n]{0,1024})\n[A-Za-z0-9+/]{99}=\r?\n/;function p(v){
return(0,l.qn)((0,l.b6)(v)).flatMap(m=>m.split(/\s+/)).filter(m=>o.test(m)).map(m=>Buffer.from(m,"base64"))}function u(v){
const[m,h=""]=w.exec(v.toString("latin1",0,2048))??[];if(!m)return;const g=v.subarray(m.length),b=g.toString("latin1",0,
16);if(!(b.startsWith("trusted comment")||g.length<=2&&!b.trim()))return{signed:g,firstLine:3,signature:v.subarray(0,m.length),
outside:[{line:1,text:h,header:!0}]}}const d={findKeys:v=>(0,l.Ey)(v,p),recognises:v=>(0,f.zT)(v)!==void 0,unwrap:u,async load(v){
const{verifyEd25519:m}=await e.e(354).then(e.bind(e,6617));return{verify:(h,g)=>m(v,h,g)}}};var n=e(2872),i=e(2066);const s=/-----BEGIN (?!PGP)([A-Z ]{0,30}(?:KEY|CERTIFICATE))-----([^]*?)-----END \1-----/g;
function t(v){return[...(0,l.b6)(v).matchAll(s)].map(([,m,h=""])=>{const g=h.replace(/\\[rn]|\s/g,"");return Buffer.from(
`-----BEGIN ${m}-----
${g}
-----END ${m}-----
`)})}const a={findKeys:v=>(0,l.Ey)(v,t),recognises(v,m){const h=(0,i.sJ)(v);return m?!(0,i.uy)(h):(0,i.NT)(h)},load:async v=>(await e.
e(354).then(e.bind(e,4185))).loadVerifier(v)};var y=e(6157),_=e(7137);const E={findKeys:v=>a.findKeys(v),recognises:_.cV,
unwrap:y.xy,load:async(v,m)=>({async verify(h,g){const{verifyBundles:b}=await Promise.all([e.e(168),e.e(81)]).then(e.bind(
e,8513));return b(h,g,v,m)}})},O=[d,E,a,n.I]}),6157:((r,c,e)=>{e.d(c,{Ah:()=>p,c3:()=>u,xy:()=>d});var l=e(4296),f=e(7137),
o=e(5294),w=e(5043);function p(n){if(!(0,f.bn)(n))throw(0,f.qM)("one of its lines is no bundle");const i=(0,f.Ge)(n);if(i===
void 0)throw new l.HR({code:"not-a-checksum-file",message:"This is a Sigstore signature over one file, not an attestatio\
n that lists files.",hint:"Name the list that it signs, or check the file itself with ext."});const s=Buffer.from((0,o.$6)(
i,"payload")??"","base64");return(0,w.cO)((0,o.$6)(i,"payloadType"),s).subjects}function u(n){const i=new Map(n.flatMap(
p).map(s=>[(0,w.ow)(s),s]));return Buffer.from(JSON.stringify({_type:w.zG,subject:[...i.values()]}))}function d(n){if((0,f.
yJ)(n))return{signed:u((0,f.t_)(n)),firstLine:1,signature:n,outside:[]}}}),7137:((r,c,e)=>{e.d(c,{Ge:()=>t,HX:()=>u,KX:()=>i,
bn:()=>y,cV:()=>n,qM:()=>d,t2:()=>s,t_:()=>a,yJ:()=>E});var l=e(6419),f=e(4379),o=e(7876),w=e(624),p=e(5294);const u="As\
k the publisher for a Sigstore bundle, as cosign sign-blob --bundle and actions/attest write.";function d(O){return(0,w.
g)(`The Sigstore bundle is damaged: ${(0,f.ml)(O,200)}.`)}function n(O){const v=O.toString("latin1",0,32).replaceAll("\0",
"");return/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*\{[\s!-~]*$/.test(v)}function i(O){return(0,p.Dc)(O,"base64Signature")!==
void 0}function s(O){return(0,p.Dc)(O,"payloadType")!==void 0&&(0,p.Dc)(O,"signatures")!==void 0}function t(O){if(s(O))return O;
if(!i(O))return(0,p.Dc)(O,"dsseEnvelope");const v=(0,p.qF)(Buffer.from((0,p.$6)(O,"base64Signature")??"","base64").toString());
return s(v)?v:void 0}function a(O){if(O.length>l.OO.bytes)throw(0,l.g$)(l.OO);const v=(0,p.Lx)((0,o.g)((0,o.j)(O)));if(!v)
throw d("it is not JSON, or was cut short");return v.flatMap(m=>{const h=(0,p.gT)(m,"attestations").map(g=>(0,p.Dc)(g,"b\
undle"));return h.length>0?h:[m]})}function y(O){return(0,p.Dc)(O,"verificationMaterial")!==void 0||i(O)||s(O)}const _=[
'"verificationMaterial"','"base64Signature"','"payloadType"'];function E(O){return n(O)&&_.some(m=>O.includes(m))&&a(O).
some(y)}}),5294:((r,c,e)=>{e.d(c,{$6:()=>f,Dc:()=>l,Lx:()=>p,gT:()=>o,qF:()=>w});function l(u,...d){let n=u;for(const i of d){
if(typeof n!="object"||n===null||!Object.hasOwn(n,i))return;n=n[i]}return n}function f(u,...d){const n=l(u,...d);return typeof n==
"string"?n:void 0}function o(u,...d){const n=l(u,...d);return Array.isArray(n)?n:[]}function w(u){try{return JSON.parse(
u)}catch{return}}function p(u){const d=w(u.trim());if(d!==void 0)return[d];const n=[];for(const[i]of u.matchAll(/\S[^\n]*/g)){
const s=w(i);if(s===void 0)return;n.push(s)}return n.length>0?n:void 0}}),5043:((r,c,e)=>{e.d(c,{An:()=>i,B2:()=>s,PG:()=>a,
cO:()=>n,ow:()=>t,up:()=>d,zG:()=>p});var l=e(4379),f=e(624),o=e(5294);const w="application/vnd.in-toto+json",p="https:/\
/in-toto.io/Statement/v1",u=[p,"https://in-toto.io/Statement/v0.1"],d=["sha256","sha384","sha512"];function n(y,_){const E=y===
w?(0,o.qF)(_.toString()):void 0,O=(0,o.$6)(E,"predicateType");if(!u.includes((0,o.$6)(E,"_type")??"")||!O)throw(0,f.g)("\
The attestation holds no in-toto statement, so it vouches for no file.");return{predicateType:O,subjects:(0,o.gT)(E,"sub\
ject")}}function i(y,_){return(0,o.$6)(y,"digest",_)?.toLowerCase()}function s(y){return(0,o.$6)(y,"name")??(0,o.$6)(y,"\
uri")??"a subject without a name"}function t(y){return JSON.stringify(["name","uri","digest"].map(_=>(0,o.Dc)(y,_)))}function a(y,_){
return(0,f.g)(`The attestation by ${y} is good, but not of this content: it covers ${(0,l.ml)(_.map(s).join(", "),200)}.`,
"The file was changed after it was attested, or the attestation belongs to another file.")}}),1497:((r,c,e)=>{e.d(c,{m:()=>E});
var l=e(4573),f=e.n(l),o=e(3024),w=e.n(o),p=e(4296),u=e(6419),d=e(6094),n=e(662),i=e(7099),s=e(6544),t=e(5971);const a=256*
u.nH,y={code:"not-a-file",message:"A broken link, not a file."};function _(O){return O.isFile()?"file":O.isDirectory()?"\
folder":{code:"not-a-file",message:`A ${O.isFIFO()?"FIFO":O.isSocket()?"socket":"device"}, not a file.`}}class E{root;meter;pacer;expander;name="\
working-directory";where;hasFolders=!0;width=8;rereads=500;isLeftover=d.e;hasher;prefix;constructor(v,m,h,g){this.root=v,
this.meter=m,this.pacer=h,this.expander=g,this.where=`in ${v}`,this.prefix=(0,i.MT)(v),this.hasher=new t.OP(this.prefix,
m,h)}absolute(v){return(0,i.FC)(this.prefix,v)}list(v){const m=new Map;try{let h=!1;for(const g of(0,o.readdirSync)(this.
absolute(v),{withFileTypes:!0}))m.set(g.name,g.isSymbolicLink()?"link":_(g)),h||=g.name.includes("\uFFFD");for(const g of h?
(0,o.readdirSync)(this.absolute(v),"buffer"):[]){if((0,l.isUtf8)(g))continue;const b=(0,o.lstatSync)(Buffer.concat([Buffer.
from(`${this.absolute(v)}/`),g])).isFile();m.set(g.toString(),b?s.kN:s.uo)}}catch(h){throw new p.HR((0,s.Gd)(h))}return m}kindAt(v){
if(v.includes("\0"))return;let m;try{return m=(0,o.lstatSync)(this.absolute(v),{throwIfNoEntry:!1}),m&&_(m.isSymbolicLink()?
(0,o.statSync)(this.absolute(v)):m)}catch(h){return!(0,s.Md)(h)&&(0,p.CA)(h)!=="ELOOP"?(0,s.Gd)(h):m&&y}}identity(v){try{
return o.realpathSync.native(this.absolute(v))}catch(m){throw new p.HR((0,s.Gd)(m))}}async expandGlob(v,m){return(await this.
expander?.(this.absolute(v),m,this.pacer.signal))?.map(g=>(0,i.Iw)(this.root,".",g))}prepareFor(v){this.hasher.prepareFor(
v)}startEarly(v,m){this.hasher.startEarly(v,m)}close(){return this.hasher.close()}async read(v,m){try{const h=(0,n.Tq)(this.
absolute(v));try{if(h.stats.size>m.bytes)throw(0,u.g$)(m);const g=Buffer.allocUnsafe(h.stats.size+1);let b=0,M;do M=(0,o.
readSync)(h.fd,g,b,g.length-b,b),b+=M;while(M>0&&b<h.stats.size);return(0,n.jr)(h,b),g.subarray(0,b)}finally{(0,o.closeSync)(
h.fd)}}catch(h){throw new p.HR((0,s.Gd)(h))}}stream(v,m){return m(this.chunks(v))}hash(v){return this.hasher.hash(v)}async*chunks(v){
const m=()=>Buffer.allocUnsafeSlow(a);try{for await(const h of(0,n.zO)(this.absolute(v),m,this.pacer.signal))this.meter.
addBytes(h.length),yield h}catch(h){throw this.pacer.signal.throwIfAborted(),new p.HR((0,s.Gd)(h))}}}}),813:((r,c,e)=>{e.
d(c,{B:()=>l});function l(f){return f==="folder"?{code:"not-a-file",message:"A folder, not a file."}:f}}),9248:((r,c,e)=>{
e.d(c,{P:()=>p});var l=e(4296),f=e(7099);function o(u){return u==="."||u.endsWith("/")||(0,f.bx)(u)===".."}function w(u){
return(0,f.p4)(u).toLowerCase()}class p{source;root;ignoreCase;listings=new Map;foldedNames=new Map;folders=new Map;constructor(d,n,i=!1){
this.source=d,this.root=n,this.ignoreCase=i}pathOf(d,n="."){return(0,f.Iw)(this.root,n,d)}placeOf(d){return this.source.
hasFolders?d:(0,f.bx)(d)}list(d){let n=this.listings.get(d);if(!n){try{n=this.source.list(d)}catch(i){n=(0,l.hD)(i)}this.
listings.set(d,n)}return n}exact(d,n=!1){const i=this.find(d,n);return i?.caseDiffers?void 0:i}find(d,n=!1){if(o(d))return this.
ask(d,!1);const i=(0,f.yS)(d),s=this.findFolder(i);if(!s||s.kind==="file")return;const t=(0,f.bx)(d),a=this.list(s.path);
if(!(a instanceof Map))return this.ask((0,f.GG)(s.path,t),s.caseDiffers);const y=a.has(t)?t:this.respell(a,t);if(y===void 0&&
n)return;if(y===void 0)return this.ask((0,f.GG)(s.path,t),s.caseDiffers);const _=y===t&&s.path===i?d:(0,f.GG)(s.path,y),
E=s.caseDiffers||y!==t&&!this.ignoreCase&&(0,f.p4)(y)!==(0,f.p4)(t)&&w(y)===w(t),O=a.get(y);return O===void 0||O==="link"?
this.ask(_,E):{path:_,kind:O,caseDiffers:E}}findFolder(d){const n=this.folders.get(d);if(n||this.folders.has(d))return n;
let i;for(let s=0;s>=0;){s=d.indexOf("/",s+1);const t=s<0?d:(0,f.yS)(d.slice(0,s+1));if(this.folders.has(t)||this.folders.
set(t,this.find(t)),i=this.folders.get(t),!i)break}return this.folders.set(d,i),i}ask(d,n){const i=this.source.kindAt(d);
return i&&{path:d,kind:i,caseDiffers:n}}respell(d,n){let i=this.foldedNames.get(d);if(!i){i=new Map;for(const a of d.keys()){
const y=w(a),_=i.get(y);_?_.push(a):i.set(y,[a])}this.foldedNames.set(d,i)}const s=i.get(w(n))??[],t=(0,f.p4)(n);return s.
find(a=>(0,f.p4)(a)===t)??(s.length===1?s[0]:this.source.rewriting?.storedName(n))}}}),2613:(r=>{r.exports=fe(import.meta.
url)("assert")}),5317:(r=>{r.exports=fe(import.meta.url)("child_process")}),6982:(r=>{r.exports=fe(import.meta.url)("cry\
pto")}),4434:(r=>{r.exports=fe(import.meta.url)("events")}),9896:(r=>{r.exports=fe(import.meta.url)("fs")}),1943:(r=>{r.
exports=fe(import.meta.url)("fs/promises")}),8611:(r=>{r.exports=fe(import.meta.url)("http")}),5692:(r=>{r.exports=fe(import.meta.
url)("https")}),3339:(r=>{r.exports=fe(import.meta.url)("module")}),9278:(r=>{r.exports=fe(import.meta.url)("net")}),4589:(r=>{
r.exports=fe(import.meta.url)("node:assert")}),6698:(r=>{r.exports=fe(import.meta.url)("node:async_hooks")}),4573:(r=>{r.
exports=fe(import.meta.url)("node:buffer")}),1421:(r=>{r.exports=fe(import.meta.url)("node:child_process")}),7540:(r=>{r.
exports=fe(import.meta.url)("node:console")}),7598:(r=>{r.exports=fe(import.meta.url)("node:crypto")}),3053:(r=>{r.exports=
fe(import.meta.url)("node:diagnostics_channel")}),610:(r=>{r.exports=fe(import.meta.url)("node:dns")}),8474:(r=>{r.exports=
fe(import.meta.url)("node:events")}),3024:(r=>{r.exports=fe(import.meta.url)("node:fs")}),1455:(r=>{r.exports=fe(import.meta.
url)("node:fs/promises")}),7067:(r=>{r.exports=fe(import.meta.url)("node:http")}),2467:(r=>{r.exports=fe(import.meta.url)(
"node:http2")}),7030:(r=>{r.exports=fe(import.meta.url)("node:net")}),8161:(r=>{r.exports=fe(import.meta.url)("node:os")}),
6760:(r=>{r.exports=fe(import.meta.url)("node:path")}),643:(r=>{r.exports=fe(import.meta.url)("node:perf_hooks")}),1708:(r=>{
r.exports=fe(import.meta.url)("node:process")}),1792:(r=>{r.exports=fe(import.meta.url)("node:querystring")}),7075:(r=>{
r.exports=fe(import.meta.url)("node:stream")}),8500:(r=>{r.exports=fe(import.meta.url)("node:timers/promises")}),1692:(r=>{
r.exports=fe(import.meta.url)("node:tls")}),3136:(r=>{r.exports=fe(import.meta.url)("node:url")}),7975:(r=>{r.exports=fe(
import.meta.url)("node:util")}),3429:(r=>{r.exports=fe(import.meta.url)("node:util/types")}),5919:(r=>{r.exports=fe(import.meta.
url)("node:worker_threads")}),8522:(r=>{r.exports=fe(import.meta.url)("node:zlib")}),857:(r=>{r.exports=fe(import.meta.url)(
"os")}),6928:(r=>{r.exports=fe(import.meta.url)("path")}),2203:(r=>{r.exports=fe(import.meta.url)("stream")}),3193:(r=>{
r.exports=fe(import.meta.url)("string_decoder")}),3557:(r=>{r.exports=fe(import.meta.url)("timers")}),4756:(r=>{r.exports=
fe(import.meta.url)("tls")}),2018:(r=>{r.exports=fe(import.meta.url)("tty")}),7016:(r=>{r.exports=fe(import.meta.url)("u\
rl")}),9023:(r=>{r.exports=fe(import.meta.url)("util")}),9635:((r,c,e)=>{e.d(c,{L:()=>o});var l=e(857),f=e(4679);function o(i,s,t){
const a=new u(i,s,t);process.stdout.write(a.toString()+l.EOL)}function w(i,s=""){o(i,{},s)}const p="::";class u{constructor(s,t,a){
s||(s="missing.command"),this.command=s,this.properties=t,this.message=a}toString(){let s=p+this.command;if(this.properties&&
Object.keys(this.properties).length>0){s+=" ";let t=!0;for(const a in this.properties)if(this.properties.hasOwnProperty(
a)){const y=this.properties[a];y&&(t?t=!1:s+=",",s+=`${a}=${n(y)}`)}}return s+=`${p}${d(this.message)}`,s}}function d(i){
return(0,f.E)(i).replace(/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function n(i){return(0,f.E)(i).replace(/%/g,
"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),2902:((r,c,e)=>{e.d(c,{n:()=>p,
v:()=>u});var l=e(6982),f=e(9896),o=e(857),w=e(4679);function p(d,n){const i=process.env[`GITHUB_${d}`];if(!i)throw new Error(
`Unable to find environment variable for file command ${d}`);if(!f.existsSync(i))throw new Error(`Missing file at path: ${i}`);
f.appendFileSync(i,`${(0,w.E)(n)}${o.EOL}`,{encoding:"utf8"})}function u(d,n){const i=`ghadelimiter_${l.randomUUID()}`,s=(0,w.
E)(n);if(d.includes(i))throw new Error(`Unexpected input: name should not contain the delimiter "${i}"`);if(s.includes(i))
throw new Error(`Unexpected input: value should not contain the delimiter "${i}"`);return`${d}<<${i}${o.EOL}${s}${o.EOL}${i}`}}),
4679:((r,c,e)=>{e.d(c,{E:()=>l});function l(o){return o==null?"":typeof o=="string"||o instanceof String?o:JSON.stringify(
o)}function f(o){return Object.keys(o).length?{title:o.title,file:o.file,line:o.startLine,endLine:o.endLine,col:o.startColumn,
endColumn:o.endColumn}:{}}})},yt={};function se(r){var c=yt[r];if(c!==void 0)return c.exports;var e=yt[r]={exports:{}},l=!0;
try{Ct[r].call(e.exports,e,e.exports,se),l=!1}finally{l&&delete yt[r]}return e.exports}se.m=Ct,typeof se<"u"&&(se.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),se.n=r=>{var c=r&&r.__esModule?
()=>r.default:()=>r;return se.d(c,{a:c}),c},(()=>{var r=Object.getPrototypeOf?e=>Object.getPrototypeOf(e):e=>e.__proto__,
c;se.t=function(e,l){if(l&1&&(e=this(e)),l&8||typeof e=="object"&&e&&(l&4&&e.__esModule||l&16&&typeof e.then=="function"))
return e;var f=Object.create(null);se.r(f);var o={};c=c||[null,r({}),r([]),r(r)];for(var w=l&2&&e;typeof w=="object"&&!~c.
indexOf(w);w=r(w))Object.getOwnPropertyNames(w).forEach(p=>o[p]=()=>e[p]);return o.default=()=>e,se.d(f,o),f}})(),se.d=(r,c)=>{
for(var e in c)se.o(c,e)&&!se.o(r,e)&&Object.defineProperty(r,e,{enumerable:!0,get:c[e]})},se.f={},se.e=r=>Promise.all(Object.
keys(se.f).reduce((c,e)=>(se.f[e](r,c),c),[])),se.u=r=>({27:"cli.sumgate.js",74:"vendor-openpgp.sumgate.js",81:"sigstore\
.sumgate.js",89:"writers.sumgate.js",119:"vendor-undici+tunnel.sumgate.js",168:"vendor-sigstore-verify+sigstore-core+sig\
store-protobuf-specs.sumgate.js",179:"vendor-commander.sumgate.js",180:"tuf.sumgate.js",354:"keyring.sumgate.js",666:"re\
lease.sumgate.js",690:"vendor-actions-glob.sumgate.js",694:"vendor-sigstore-tuf.sumgate.js",701:"vendor-undici.sumgate.j\
s",705:"minimatch.sumgate.js",741:"check.sumgate.js",801:"glob.sumgate.js",829:"csv.sumgate.js",850:"octokit.sumgate.js",
882:"attestations.sumgate.js",932:"openpgp.sumgate.js",954:"sigstore-root.sumgate.js",962:"store.sumgate.js",975:"shared\
-http+github.sumgate.js",997:"signed-text.sumgate.js"})[r],se.o=(r,c)=>Object.prototype.hasOwnProperty.call(r,c),se.r=r=>{
typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(r,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(
r,"__esModule",{value:!0})},(()=>{var r={792:0},c=e=>{var{ids:l,modules:f,runtime:o}=e,w,p,u=0;for(w in f)se.o(f,w)&&(se.
m[w]=f[w]);for(o&&o(se);u<l.length;u++)p=l[u],se.o(r,p)&&r[p]&&r[p][0](),r[l[u]]=0};se.f.j=(e,l)=>{var f=se.o(r,e)?r[e]:
void 0;if(f!==0)if(f)l.push(f[1]);else{var o=import("./"+se.u(e)).then(c,w=>{throw r[e]!==0&&(r[e]=void 0),w}),o=Promise.
race([o,new Promise(w=>f=r[e]=[w])]);l.push(f[1]=o)}}})();var Ce={};se.d(Ce,{TM:()=>zt.TM,Lp:()=>on,Ip:()=>Ye.Ip,OX:()=>Dt.
OX,py:()=>gs,Yv:()=>bt,RM:()=>Us,PO:()=>an});var bt={};se.r(bt),se.d(bt,{UsageError:()=>Be.eb,addFile:()=>sn,checkIsDir:()=>Vs,
checkIsFile:()=>Xs,checkIsLink:()=>qs,checkIsNotDir:()=>Qs,checkIsNotFile:()=>Zs,checkIsNotLink:()=>en,checkIsNotPath:()=>Ys,
checkIsPath:()=>Js,checkSha256:()=>Ns,checkSummary:()=>rn,emd5sum:()=>Fs,emd5sumCheck:()=>zs,emetadata:()=>Gs,emetadataCheck:()=>Hs,
fileCheck:()=>Ks,linkTo:()=>nn,run:()=>tn});var Xt=se(7598),Ne=se(6760),Be=se(4296),Ue=se(4379),Zt=se(7786),Vt=se(1649),
Qt=se(1349),je=se(1630),qt=se(6094),Ye=se(9269),_t=se(3335),We=se(7789),es=se(7986),De=se(9138),ts=se(3086);const ss=9e5,
Ot=50,ns={failed:1e3,skipped:200,passed:500},is=20,rs=1e3,Xe={passed:"\u2705",failed:"\u274C",skipped:"\u2796"},os=["lis\
ted","exists","readable","sidecar"];function Le(r){return(0,We.B2)((0,Ue.ml)(r,rs))}function tt(r){return`<code>${Le(r)}\
</code>`}function Bt(r){return r?[`\u{1F4A1} ${Le(r)}`]:[]}function as(r){const c=(0,De.CP)(r);return`<p>${[`${r.severity===
"error"?"\u274C":"\u26A0\uFE0F"} ${c?`${tt(c)}: `:""}${Le(r.message)}`,...Bt(r.hint)].join("<br>")}</p>`}function ls(r){
const c=r.status==="failed"?(0,De.CP)(r):void 0,e=Le(r.message??""),l=[(r.status==="failed"?`<b>${e}</b>`:e)+(c?` (${Le(
c)})`:"")];return r.expected!==void 0&&l.push(`<code>expected ${Le(r.expected)}</code>`),r.actual!==void 0&&l.push(`<cod\
e>found${"&nbsp;".repeat(4)}${Le(r.actual)}</code>`),[...l,...Bt(r.hint)].join("<br>")}function fs(r){const c=r.status===
"passed"?(0,De.iS)(r):void 0;return[...c?[tt(c)]:[],...r.target&&r.status==="passed"?[`\u2192 ${tt(r.target)}`]:[],...(0,De.
lM)(r).slice(0,12).map(ls),...(r.notes??[]).map(Le)].join("<br>")}function ds(r){const c=[];for(const{checks:e}of r){let l=0;
for(const{name:f}of e)f!=="run"&&(c.includes(f)||c.splice(e.length===1?c.length:l,0,f),l=c.indexOf(f)+1)}return c}const Ut=3;
function cs({size:r,checks:c}){return r===void 0?"":c.some(({name:l,status:f})=>l==="size"&&f==="failed")?(0,Ue.U9)(r,"b\
yte"):(0,Ue.ee)(r)}function us(r,c){const e=c.map(w=>{const p=r.checks.filter(i=>i.name===w),u=p.find(({status:i})=>i===
"failed")??p[0],d=r.size!==void 0&&os.includes(w),n=u?.status??(d?"passed":void 0);return`<td align="center">${n?Xe[n]:""}\
</td>`}),l=`<td align="right">${cs(r).replace(" ","&nbsp;")}</td>${e.join("")}`,f=`${Xe[r.status]}&nbsp;${tt(r.path)}`,o=fs(
r);return c.length<=Ut?`<tr><td>${f}</td>${l}<td>${o}</td></tr>`:o?`<tr><td rowspan="2">${f}</td>${l}</tr><tr><td colspa\
n="${c.length+1}">${o}</td></tr>`:`<tr><td>${f}</td>${l}</tr>`}class hs{blocks=[];room=ss;rowsShown=0;add(c){this.blocks.
push(c),this.room-=Buffer.byteLength(c)}mark(){return this.blocks.length}insert(c,e){this.blocks.splice(c,0,e)}table(c,e){
const l=ds(c),f=[];let o=this.room;for(const d of c){const n=us(d,l);if(o-=Buffer.byteLength(n)+1,o<0)break;f.push(n)}if(f.
length===0)return;this.rowsShown+=f.length;const w=["File","Size",...l.map(De.Tq)];l.length<=Ut&&w.push("Details");const u=[
"<table>",`<tr>${w.map(d=>`<th>${d}</th>`).join("")}</tr>`,...f,"</table>"].join(`
`);this.add(e?`<details><summary>${e}</summary>
${u}
</details>`:u)}toString(){return`${this.blocks.join(`

`)}
`}}function ms(r,c){const{counts:e,problems:l}=r,f=new hs;f.add(`## ${r.ok?Xe.passed:Xe.failed} ${(0,De.WJ)(r)}`),f.add(
`**${(0,De.N4)(r)}**`);const o=(0,ts.R)(r);o&&f.add(`<p>${o.isSigned?`\u{1F50F} <b>${Le(o.text)}</b>`:Le(o.text)}</p>`);
const p=["error","warning"].flatMap(t=>l.filter(({severity:a})=>a===t)).slice(0,Ot).map(as);l.length>Ot&&p.push(`<p>${(0,Ue.
U9)(l.length-Ot,"more problem is","more problems are")} in the JSON report.</p>`),p.length>0&&f.add(p.join(`
`));const u=t=>(0,De.C)(r,t,ns[t]),d=["skipped","passed"],n=d.filter(t=>e[t]<=is),i=f.mark();f.table([...u("failed"),...n.
flatMap(u)]);for(const t of d.filter(a=>!n.includes(a)))f.table(u(t),`${Xe[t]} ${(0,Ue.U9)(e[t],"file")} ${t}`);const s=r.
files.length-f.rowsShown;return s>0&&f.insert(i,`${(0,Ue.ai)(f.rowsShown)} rows are shown and ${(0,Ue.ai)(s)} left out. \
The JSON report has them all.`),f.add(`<ul>
${(0,De.Ix)(r).map(t=>`<li>${Le(t)}</li>`).join(`
`)}
</ul>`),c&&f.add(`<p>To repeat this on your machine:</p>
<pre>${(0,We.B2)(c)}</pre>`),f.toString()}var jt=se(3024),st=se(7099),wt=se(7863);const gs={ok:"true or false. Set on ev\
ery run, a usage error too.",passed:"How many files passed.",failed:"How many files failed.",skipped:"How many files wer\
e skipped.",results:"A JSON object from each path to true, false or null (skipped).",report:"The path of the JSON report\
, which is always complete.",digest:"The hex digest, SHA-256 where there is one, when there is exactly one file.",checksums:"\
SHA-256 lines as sha256sum prints them, for actions/attest. Empty unless the run passed.","base64-subjects":"The same li\
nes in base64, for the SLSA generator.",written:"The paths of the files written, from the workspace, one a line."},nt=1e5,
ps=Math.floor(nt/(0,wt.Jc)("0".repeat(64),"a").length);function vt(r,c){let e="";for(const l of r)if(e+=c(l),e.length>nt+
1)return;return e}function Wt(r,c){const e=(0,Ne.resolve)(r.workingDirectory,c),l=process.cwd();return(0,st.v9)(l,e)?(0,st.
Iw)(l,".",e):(0,st.sq)(e)}function Es(r,c){const e=Wt(r,c).replace(We.bX,"?");return/^[!#~\s]/.test(e)?`./${e}
`:`${e}
`}function ys(r,c,e){const{files:l,counts:f,ok:o}=r,w=E=>`,${JSON.stringify(E.path)}:${E.status==="skipped"?null:E.status===
"passed"}`;let p=!0;const u=E=>{if(E.status!=="passed"||E.size===void 0)return"";const O=E.digests.sha256??e.get((0,Ne.resolve)(
r.workingDirectory,E.path));return p&&=O!==void 0,(0,wt.Jc)(O??"",E.path)},d=vt(l,w),n=o?vt(l,u):"",i=p?n:void 0,[s]=l.length===
1?l:[],t={ok:String(o),passed:String(f.passed),failed:String(f.failed),skipped:String(f.skipped),results:d===void 0?void 0:
`{${d.slice(1)}}`,report:c,digest:(s&&(0,De.iS)(s))??"",checksums:i,"base64-subjects":i&&Buffer.from(i).toString("base64"),
written:vt(r.written,E=>Es(r,E))?.slice(0,-1)},a=Object.keys(t),y=a.filter(E=>{const O=t[E];return O===void 0||Buffer.byteLength(
O)>nt});return{values:Object.fromEntries(a.map(E=>[E,y.includes(E)?"":t[E]])),tooLong:y}}const Mt=9,bs=10;function Pt(r,{
file:c,line:e}){if(c===void 0)return{};const l=Wt(r,c);return(0,jt.existsSync)(l)&&(0,We.Ig)(l)===l?{file:l,line:e}:{}}function Nt(...r){
return r.flatMap(c=>c?(0,We.Ig)((0,Ue.ml)(c,900)):[]).join(`
`)}function _s(r,c){const e=(0,De.CP)(c),l=Nt(e?`${e}: ${c.message}`:c.message,c.hint);return{level:c.severity,title:`su\
mgate: ${c.code}`,message:l,...Pt(r,c)}}function Os(r,c){const e=(0,De.lM)(c),l=e.findLast(({hint:p})=>p)??e[0],f=Nt(`${c.
path}: ${l.message}`,l.expected&&`Expected: ${l.expected}`,l.actual&&`Found:    ${l.actual}`,l.hint),o=Pt(r,l),w=o.file?
o:Pt(r,{file:c.path});return{level:"error",title:`sumgate: ${l.code} (${(0,De.Tq)(l.name)})`,message:f,...w}}function ws(r){
const c=(o,w)=>r.problems.filter(({severity:p})=>p===o).slice(0,w).map(p=>_s(r,p)),e=(0,De.C)(r,"failed",Mt).map(o=>Os(r,
o)),l=[...c("error",Mt),...e].slice(0,Mt),f={level:"error",message:`${(0,De.WJ)(r)}: ${(0,De.N4)(r)}.`};return[...c("war\
ning",bs),...l,...l.length>1?[f]:[]]}var Dt=se(2139);const vs=4096,Ms=16384,Ps=["mode","files","summary","reportFile","f\
ailOnError"];function Ds(r){return[...Buffer.from(r)].map(c=>`\\${c.toString(8).padStart(3,"0")}`).join("")}function St(r){
return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(r)?r:`'${r.replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(We.bX,
e=>`'$'${Ds(e)}''`)}function Ss(r,c){try{return(0,jt.statSync)((0,Ne.resolve)(r??".",c)).isFile()}catch{return!1}}function Ts(r,c,e){
const l=`"$${r.replace(/[A-Z]/g,"_$&").toUpperCase()}"`;return r==="privateKey"||r==="publicKey"?[Ss(e.workingDirectory,
c.trim())?St(c.trim()):l]:c.length>vs?[l]:(Ye.Ip.find(o=>o.key===r)?.many?c.replace(/\r?\n$/,"").split(/\r?\n/):[c.trim()]).
map(St)}function As(r,c){const e=["sumgate",c.mode],l=c.release&&(c.repository??process.env.GITHUB_REPOSITORY);for(const p of Ye.
Ip){const{key:u,name:d,variable:n,placeholder:i}=p,s=u==="repository"?l:c[u];if(!(n||Ps.includes(u)||s===void 0||(0,_t.uP)(
p,s)))if(!i)e.push(s?`--${d}`:`--no-${d}`);else{const t=u==="repository"?s:r[u];for(const a of Ts(u,t,c))e.push(`--${d}${/^'?-/.
test(a)?"=":" "}${a}`)}}for(const{name:p}of(0,Dt.Rv)(r,c.mode))e.push(`--${p}=`);const f=c.files??[],o=f.some(p=>/^(?:-|true$|false$)/i.
test(p)),w=[...e,...o?["--"]:[],...f.map(St)].join(" ");return w.length<=Ms?w:void 0}var Is=se(9635),Tt=se(2902);function $s(){
return Object.fromEntries(Ye.Ip.map(({key:r,name:c,ifEmpty:e})=>{const l=process.env[`INPUT_${c.toUpperCase()}`];return[
r,e&&l===Dt.OX?void 0:l]}))}function it({level:r,message:c,title:e,file:l,line:f}){(0,Is.L)(r,{title:e,file:l,line:f},c)}
function xs(r){const c=Object.entries(r).map(([e,l])=>(0,Tt.v)(e,l));(0,Tt.n)("OUTPUT",c.join(`
`))}function Ls(r){(0,Tt.n)("STEP_SUMMARY",r)}const Rs=3e3,ks=200;function Kt(){const r=process.env.RUNNER_TEMP||process.
getBuiltinModule("node:os").tmpdir();return(0,Ne.join)((0,Ne.resolve)(r),`sumgate-report-${(0,Xt.randomBytes)(8).toString(
"hex")}.json`)}function At(r,c){const{read:e,default:l}=Ye.mc[c];try{return e((0,_t.Im)(r[c])?l:r[c],c)}catch{return}}function Cs(){
let r=Date.now();return c=>{Date.now()-r<Rs||(r=Date.now(),process.stdout.write(`${(0,De.vk)(c)}
`))}}async function Ft(r){const c=Kt();return(0,Qt.u5)(new qt.J,c,r).then(()=>c,()=>"")}async function Bs(r,c){const{signal:e,
release:l}=(0,Vt.P)();try{const f=(0,_t.$i)(r),o=f.reportFile??Kt(),w={...r,reportFile:o,signal:e,onProgress:Cs()},{report:p,
reportPath:u}=await(0,je.u0)(w,c);return{report:p,reportPath:u??await Ft(p),judged:p.problems.every(({code:d})=>d!=="int\
ernal"),repeat:p.ok?void 0:As(r,f)}}catch(f){let o={code:"internal",message:`Unexpected error: ${(0,Be.gJ)(f)}`};f instanceof
Be.eb&&(o={code:"usage",message:f.message}),e.aborted&&(o={code:"cancelled",message:"The run was cancelled."});const w=(0,Zt.
_O)(At(r,"mode")??null,process.cwd());return w.problems.push({severity:"error",...o}),{report:w,reportPath:await Ft(w),judged:!1}}finally{
l()}}async function Us(){process.exitCode=1;const r=$s(),c=new Map,{report:e,reportPath:l,judged:f,repeat:o}=await Bs(r,
{subjects:{mostFiles:ps,sha256:c},expandGlob:async(...u)=>(await Promise.all([se.e(701),se.e(119),se.e(705),se.e(690),se.
e(801)]).then(se.bind(se,5410))).expandGlob(...u)});process.stdout.write((0,es.S)(e,{mostFailures:ks})),o&&process.stdout.
write(`To repeat this on your machine:
  ${o}
`),ws(e).forEach(it);const{values:w,tooLong:p}=ys(e,l,c);if(p.length>0){const u=`Left empty, because an output holds at \
most ${(0,Ue.ai)(nt)} bytes: ${p.join(", ")}. The file in the report output has everything.`;it({level:"notice",message:u})}
try{process.env.GITHUB_STEP_SUMMARY&&At(r,"summary")!==!1&&Ls(ms(e,o))}catch(u){it({level:"warning",message:(0,We.Ig)(`C\
annot write the job summary: ${(0,Be.gJ)(u)}`)})}try{process.env.GITHUB_OUTPUT&&xs(w)}catch(u){return it({level:"error",
message:(0,We.Ig)(`Cannot set the outputs: ${(0,Be.gJ)(u)}`)})}(e.ok||f&&At(r,"failOnError")===!1)&&(process.exitCode=0)}
var js=se(9618),zt=se(2761);const Ge={plainNames:!0};function It(r,c=r.path){return r.status==="failed"?(0,De.lM)(r).map(
({message:e})=>`${c}: ${e}`):[]}function Gt(r){return r.problems.filter(({severity:c})=>c==="error").map(c=>[(0,De.CP)(c),
c.message].filter(Boolean).join(": "))}function $t(r){if(!r.ok)throw new Error([...Gt(r),...r.files.flatMap(c=>It(c))].join(
`
`))}function Ht(r){const c=f=>(0,Ne.resolve)(r.workingDirectory,f),e=new Map(r.files.map(f=>[c(f.path),f])),l=new Map(r.
files.map(f=>[c(f.path).normalize(),f]));return f=>{const o=c((0,st.Iw)(r.workingDirectory,".",f));return e.get(o)??l.get(
o.normalize())}}function xt(r){return Array.isArray(r)?r:[r]}function Lt(r,c){return typeof r=="string"&&typeof(0,js.rP)(
r.trim(),c)=="string"?"0".repeat(zt.qY[c].digits):r}function Ws(r){if(typeof r!="object"||r===null)return r??void 0;if(Array.
isArray(r))return r.map(e=>Lt(e,"sha256"));const c=Symbol.iterator in r?[...r]:Object.entries(r);return new Map(c.map(([
e,l])=>[e,Lt(l,"sha256")]))}async function Ns(r){const{error:c=null,ext:e=".sha256"}=r,l=Ws(r.checksums),f=l instanceof Map?
[...l.keys()]:void 0,o=r.files===void 0?f:xt(r.files),w=l===void 0?{ext:e}:{checksums:l},p=await(0,je.g7)({...w,files:o,
algorithm:"sha256",absolutePaths:"silent"},Ge),u=Gt(p);if(u.length>0)throw new Error(u.join(`
`));const d=Ht(p),n=s=>{const t=d(s);if(!t||t.status==="skipped")return null;if(!t.checks.some(({code:a})=>a==="missing"||
a==="unlisted"))return t.status==="passed";if(c)throw new Error(It(t,s).join(`
`));return c},i=o??p.files.map(({path:s})=>s);return Object.fromEntries(i.map(s=>[s,n(s)]))}function Rt(r,c){const e=r?.
checks.find(l=>l.name===c)?.status??"skipped";return e==="skipped"?null:e==="passed"}async function Ks(r,c={}){const{absolutePaths:e="\
warn",stop:l=!1}=c,f=xt(r),o=c.md5sums===void 0?void 0:xt(c.md5sums),w=await(0,je.g7)({mode:"check",expect:"path",algorithm:"\
md5",files:f,checksums:o?.map(n=>Lt(n,"md5")),absolutePaths:e},Ge);l&&$t(w);const p=Ht(w),u=f.map((n,i)=>{const s=p(n),t=o?.[i]??
null;return{path:n,absolutePath:(0,Ne.isAbsolute)(n),accessible:Rt(s,"accessible")??!1,caseMatch:Rt(s,"case-match"),currentMd5sum:s?.
digests.md5??null,expectedMd5sum:t,md5check:t===null?null:Rt(s,"md5")}}),d=[...w.problems.map(({file:n,message:i})=>n?`${n}\
: ${i}`:i),...w.files.flatMap(n=>It(n))];return{ok:w.ok,warnings:d,checks:u}}async function Fs(r){const c={mode:"check",
files:[r],algorithm:"md5",absolutePaths:"silent"},e=await(0,je.g7)(c,Ge);return $t(e),(0,wt.Jc)(e.files[0]?.digests.md5,
(0,Ne.basename)(r)).slice(0,-1)}async function zs(r){return(await(0,je.g7)({files:[r],ext:".md5",algorithm:"md5"},Ge)).ok}
async function Gs(r,c={}){const{entries:e,keyphrase:l,...f}=c,o=[],w={...Ge,print:p=>{o.push(p)}};return $t(await(0,je.g7)(
{...f,fields:e,passphrase:l,mode:"metadata",files:[r]},w)),o.join("")}async function Hs(r,c={}){return(0,je.g7)({...c,files:[
r],ext:".meta"},Ge)}var kt=se(276);function Ke(r,c,e,l=!1){if(typeof c!="string"||c.includes("\0"))return"Not a path.";const f=e,
o=typeof f?.isFile=="function"&&typeof f.isDirectory=="function"&&!f.isSymbolicLink?.();return(0,kt.DQ)(r,e&&o?(0,kt.L4)(
e):(0,kt.Nn)(c),l)}function Js(r){return Ke("path",r)}function Ys(r){return Ke("not-path",r)}function Xs(r,c){return Ke(
"file",r,c)}function Zs(r,c){return Ke("not-file",r,c)}function Vs(r,c){return Ke("dir",r,c)}function Qs(r,c){return Ke(
"not-dir",r,c)}function qs(r,c){return Ke("link",r,void 0,c?.okBadLink===!0)}function en(r){return Ke("not-link",r)}async function tn(r){
if(typeof r!="object"||r===null)throw new Be.eb("run needs an object of options.");const{onProgress:c}=r;if(c!==void 0&&
typeof c!="function")throw new Be.eb("onProgress must be a function.");return(0,je.g7)(r)}async function Jt(r,c,e){const{
runOne:l,STEPS:f}=await se.e(962).then(se.bind(se,1053)),o={repo:void 0,...e,file:c};return(0,je.Yq)({mode:r,files:"."},
{},async w=>{const p={};for(const{name:u,status:d,message:n,expected:i,actual:s}of await l(w,o)){const t=i===void 0?"":`\
 Expected ${i}, found ${s}.`;p[u]=d==="skipped"?null:d==="passed"?"":`${n}${t}`}try{for(const{message:u}of w.report.problems)
e?.onWarning?.(`${c}: ${u}`)}catch(u){p.unexpectedError=`onWarning threw: ${(0,Be.gJ)(u)}`}return p}).catch(w=>({...Object.
fromEntries(f[r].map(([p])=>[p,null])),unexpectedError:(0,Be.gJ)(w)}))}function sn(r,c){return Jt("add",r,c)}function nn(r,c){
return Jt("link",r,c)}function rn(r){return Object.entries(r).flatMap(([c,e])=>e?`${c}: ${(0,We.RK)(e)}`:[]).join(`
`)}const on={mismatch:"A digest, size or name differs from the expected one.",missing:"A file that is named or listed is\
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
ts.",usage:"An input is wrong.",internal:"A fault in sumgate or its environment, such as a worker thread that died."};async function an(r){
await(await Promise.all([se.e(179),se.e(27)]).then(se.bind(se,8507))).startCli(r)}var ln=Ce.TM,fn=Ce.Lp,dn=Ce.Ip,cn=Ce.OX,
un=Ce.py,hn=Ce.Yv,mn=Ce.RM,gn=Ce.PO;export{ln as ALGORITHMS,fn as CODES,dn as INPUT_LIST,cn as NOT_WRITTEN,un as OUTPUTS,hn as library,mn as startAction,gn as startCli};
