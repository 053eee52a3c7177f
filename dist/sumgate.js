var yl={93348:((m,x,u)=>{u.d(x,{$Fc:()=>Na,$Ow:()=>qc,$Z4:()=>Fn,$h$:()=>wa,$n8:()=>vn,A5o:()=>Yn,A70:()=>ho,
AC6:()=>$r,AJk:()=>Ah,A_:()=>hr,AgT:()=>ps,Atk:()=>qi,Ayu:()=>Nn,B0w:()=>Tn,B3J:()=>aw,B6A:()=>bd,BIT:()=>Zi,BbV:()=>hs,
Bdk:()=>qs,Bi2:()=>_c,BiM:()=>Ks,C3J:()=>It,C64:()=>Io,CGy:()=>ke,CSf:()=>Qs,CZq:()=>Us,CdY:()=>Te,Cdr:()=>os,Cgk:()=>Au,
CpJ:()=>kn,CvW:()=>_l,DGz:()=>Sr,DOW:()=>vr,DSh:()=>bc,DlB:()=>ce,DzX:()=>$t,EHs:()=>Re,EL_:()=>Eo,EWy:()=>Fu,EbB:()=>Cs,
Ev9:()=>zs,FB4:()=>fl,FGw:()=>no,FUi:()=>lo,GA6:()=>cf,GX0:()=>U,GXf:()=>rh,GxS:()=>Ir,HJo:()=>Sd,HVA:()=>rf,HXw:()=>js,
Hii:()=>yf,HtM:()=>Un,I8w:()=>yr,I9N:()=>$d,IJp:()=>Kr,Iie:()=>Ja,Ile:()=>Lu,ItA:()=>te,JMm:()=>Ec,J_Z:()=>Xs,Jdq:()=>tt,
Jn_:()=>ve,Jvc:()=>bt,Jwq:()=>Zn,K$J:()=>zl,K$u:()=>Ad,K2E:()=>bm,KHp:()=>ga,KTy:()=>st,L1h:()=>tu,LE2:()=>Kn,LHp:()=>Yi,
LJH:()=>He,LSZ:()=>Rn,Lwp:()=>et,MM3:()=>cn,Mcg:()=>en,Mge:()=>Zt,MsX:()=>Ki,NBX:()=>Ia,Nys:()=>Rr,O2b:()=>Li,OSx:()=>rw,
OfA:()=>br,Onw:()=>pc,Opj:()=>Ue,OvJ:()=>Je,P5C:()=>Wi,PCB:()=>At,POA:()=>Br,Pcv:()=>er,Pm9:()=>fs,Q6g:()=>Fi,Q88:()=>Ae,
QHm:()=>Pr,QI:()=>ss,QhO:()=>ee,R80:()=>$s,SML:()=>Jl,ST3:()=>pt,SYC:()=>Da,SYT:()=>hw,SdT:()=>le,Sen:()=>J,She:()=>so,SmQ:()=>Mn,
TXP:()=>kd,TdT:()=>wn,U38:()=>In,U8Q:()=>bi,UD0:()=>us,Uhi:()=>Di,V2j:()=>So,V3u:()=>Wa,VXm:()=>pr,VdF:()=>Gs,Vjs:()=>tn,
Vph:()=>we,WSO:()=>_t,Wwv:()=>$i,XFb:()=>ko,XQE:()=>lc,XgT:()=>dt,Xke:()=>Ca,Xvi:()=>Fa,Y6_:()=>Yu,YFF:()=>Pa,YdF:()=>G,
Ytz:()=>_r,YvV:()=>$a,YwP:()=>ks,YzX:()=>sa,ZBx:()=>oh,ZMh:()=>Qn,ZNc:()=>An,Zk8:()=>F,Zrg:()=>Yr,Zv2:()=>Vl,_6w:()=>Fc,
_C4:()=>wc,_FP:()=>Ct,_I2:()=>tr,_IS:()=>kr,_Ie:()=>fc,_PN:()=>Dr,_Xe:()=>Ws,_Y8:()=>wr,a7E:()=>Be,a7j:()=>Zs,aXJ:()=>Me,
aXw:()=>Le,aaC:()=>is,aew:()=>Qr,afw:()=>be,alY:()=>Ou,apY:()=>lu,b47:()=>wi,bAu:()=>A,bBe:()=>Sn,bIn:()=>ee,bNc:()=>af,
bWt:()=>Ma,bau:()=>Mh,bfG:()=>vt,bv7:()=>co,c37:()=>ns,cAp:()=>Od,cH3:()=>S,cTS:()=>es,cbD:()=>ar,cml:()=>rs,d0T:()=>xr,
d7j:()=>ue,dUt:()=>ji,dWA:()=>Jt,dc3:()=>Ln,dj4:()=>qt,dnm:()=>Cn,dy2:()=>nr,ePU:()=>ls,eSl:()=>gn,enl:()=>Sm,f2r:()=>Wf,
faL:()=>Ra,fc9:()=>Ld,fcC:()=>Et,fxC:()=>Ji,g77:()=>Wn,g8g:()=>ha,gG4:()=>cc,gRs:()=>ne,gUA:()=>Ps,gZR:()=>ir,gt0:()=>St,
hET:()=>No,hIq:()=>hl,hKP:()=>ze,hYW:()=>km,hgy:()=>ye,hiX:()=>jl,hk8:()=>T,hnm:()=>Xi,i6A:()=>mr,iA9:()=>Cm,i_O:()=>B,ibK:()=>ym,
ivf:()=>L,j3r:()=>nc,j9v:()=>ml,jGg:()=>xa,jK2:()=>ih,jWI:()=>yd,j_B:()=>Vc,jl2:()=>oa,jlw:()=>mt,k8H:()=>pn,kDo:()=>Vi,
khS:()=>Yw,kht:()=>Lo,kjt:()=>ia,klq:()=>gs,l$I:()=>j,l1R:()=>ic,lPq:()=>ke,lgJ:()=>Ta,m2D:()=>Su,m8d:()=>Pn,mFl:()=>ti,
mNH:()=>Tt,miO:()=>Z,n24:()=>Gr,n2I:()=>Do,n5F:()=>$o,nBC:()=>$,nVB:()=>Ze,o7V:()=>hh,oQW:()=>Va,oaE:()=>tc,ohq:()=>Ft,ojz:()=>I,
pKU:()=>Eu,pxN:()=>xt,qDm:()=>Lt,qID:()=>dc,qUQ:()=>Zr,qVt:()=>gc,qYL:()=>Cr,qbk:()=>xu,qt$:()=>ql,qtO:()=>wg,r80:()=>Ui,
rDq:()=>La,rEu:()=>P,rFN:()=>Ie,rPN:()=>Oo,rlz:()=>ta,rmu:()=>uc,s9Q:()=>Se,sBY:()=>lf,sdS:()=>un,t2p:()=>xn,tCr:()=>Ai,
tex:()=>_e,tn_:()=>De,u4f:()=>he,uAg:()=>Bt,uF_:()=>sn,uiu:()=>Ya,uyV:()=>ts,v0:()=>an,vns:()=>rr,vud:()=>fw,w2m:()=>Ha,
w3R:()=>Aw,wfT:()=>gt,x2H:()=>Fe,x9B:()=>Yt,xOK:()=>Mi,xSg:()=>Ii,xid:()=>Aa,xnu:()=>Xr,xz_:()=>As,yKt:()=>K,ynh:()=>$u,
ytN:()=>Ve,yv_:()=>hc,zDo:()=>yc,zam:()=>Mt,zdQ:()=>ds,zhq:()=>ac});var M=u(77598),D=u.n(M),v=u(76760),W=u.n(v),k=u(73024),
z=u.n(k),H=u(57975),Xe=u.n(H),N=u(4573),X=u.n(N),ge=u(73136),Oe=u.n(ge),ht=u(89635),Is=u(82902),kl=Object.defineProperty,
Sl=(e,t)=>{for(var s in t)kl(e,s,{get:t[s],enumerable:!0})},$=class extends Error{static name="UsageError";name="UsageEr\
ror";code="usage"},I=class extends Error{constructor(e){super(e.message),this.finding=e}finding;name="Failure"};function Je(e){
if(e instanceof I)return e.finding;throw e}function wi(e){if(!(e instanceof I))throw e}function vi(e,t){const s=e?.[t];return typeof s==
"string"?s:void 0}function ce(e){return vi(e,"code")}function ue(e){const t=typeof e?.toString=="function";return vi(e,"\
message")||(t?String(e):"no message")}function U(e){return String(e).replace(/\B(?=(\d{3})+$)/g,",")}function L(e,t,s=`${t}\
s`){return`${U(e)} ${e===1?t:s}`}function Ae(e){let t=e;for(const s of["B","KiB","MiB","GiB"]){if(t<1024)return`${Number.
isInteger(t)?t:t.toFixed(1)} ${s}`;t/=1024}return`${t.toFixed(1)} TiB`}function B(e,t=80){return e.length>t?`${e.slice(0,
t).replace(/[\ud800-\udbff]$/,"")}\u2026`:e}function Yt(e){return e.length<2?e.join(""):`${e.slice(0,-1).join(", ")} or ${e.
at(-1)}`}var yi=5;function bi(e,t=e.length){const s=t-yi;return e.slice(0,yi).join(", ")+(s>0?` and ${U(s)} more`:"")}var A={
md5:{digits:32,title:"MD5",tag:"MD5",aliases:[]},sha1:{digits:40,title:"SHA-1",tag:"SHA1",aliases:[]},sha224:{digits:56,
title:"SHA-224",tag:"SHA224",aliases:["sha2224"]},sha256:{digits:64,title:"SHA-256",tag:"SHA256",aliases:["sha2256"]},sha384:{
digits:96,title:"SHA-384",tag:"SHA384",aliases:["sha2384"]},sha512:{digits:128,title:"SHA-512",tag:"SHA512",aliases:["sh\
a2512"]},"sha3-224":{digits:56,title:"SHA3-224",tag:"SHA3-224",aliases:[]},"sha3-256":{digits:64,title:"SHA3-256",tag:"S\
HA3-256",aliases:[]},"sha3-384":{digits:96,title:"SHA3-384",tag:"SHA3-384",aliases:[]},"sha3-512":{digits:128,title:"SHA\
3-512",tag:"SHA3-512",aliases:[]},blake2b:{digits:128,title:"BLAKE2b",tag:"BLAKE2b",aliases:["blake2b512"]},"blake2b-256":{
digits:64,title:"BLAKE2b-256",tag:"BLAKE2b-256",aliases:[]},blake2s:{digits:64,title:"BLAKE2s",tag:"BLAKE2s",aliases:["b\
lake2s256"]},blake3:{digits:64,title:"BLAKE3",tag:"BLAKE3",aliases:["blake3256"]},ripemd160:{digits:40,title:"RIPEMD-160",
tag:"RMD160",aliases:["rmd160"]},crc32:{digits:8,title:"CRC-32",tag:"CRC32",aliases:[]}},ee=Object.keys(A),ki=new Map,Xt=new Map;
for(const e of ee){const{aliases:t,digits:s}=A[e];for(const n of[e.replace("-",""),...t])ki.set(n,e);Xt.set(s,[...Xt.get(
s)??[],e])}function we(e){return ki.get(e.toLowerCase().replace(/[-_ ]/g,""))}function Si(e){return Xt.get(e)??[]}function Jt(e){
return Xt.has(e)}var El=new RegExp([/sha[-_]?[23](?:[-_]?sums?)?[-_]?(?:224|256|384|512)/,/sha(?:[-_]?sums?)?[-_]?(?:1|224|256|384|512)|sha3/,
/blake[-_]?2(?:b[-_]?(?:256|512)|s[-_]?256|b|s(?!um))?|blake[-_]?3|b[23]/,/md5|r(?:ipe)?md[-_]?160|crc[-_]?32/].map(({source:e})=>e).
join("|"),"gi"),$l=/(?:^|[^a-z0-9]|sums?|hash(?:es)?|digests?|files?|manifest)$/i,Ol=/^(?:(?:check|hash)?sums?|hash(?:es)?|digests?|list|manifest)?(?![a-z0-9])/i,
Ei={b2:"blake2b",blake2:"blake2b",b3:"blake3",sha3:"sha3-256"},Al=/^(?:(?:blake-?[23]|b3sum|sha3|r(?:ipe)?md160)[-_]v?\d+|sha[-_]1|sha[-_]?sums?[-_]?\d+|blake[-_][23])\.\d/i;
function Ll(e,t,s){const n=/^sha\d{3}$/i.test(t),i=t.length>2,o=/[a-z0-9]$/.test(e)&&/^[A-Z]/.test(t);return(i?n||o||$l.
test(e):!/[a-z0-9]$/i.test(e))&&(Ol.test(s)||i&&/^[A-Z](?!sum)[a-z]{2}/.test(s))}function $i(e){for(const{0:t,index:s}of[
...e.matchAll(El)].reverse()){const[n,i]=[e.slice(0,s),e.slice(s+t.length)],o=t.toLowerCase().replace(/[-_]|sums?/g,""),
r=n.endsWith(".")&&i==="";if(!(o in Ei&&!r&&!/^sum/i.test(i)||Al.test(t+i))&&Ll(n,t,i))return we(o)??Ei[o]}}function Oi(e,t){
const s=/^(?:blake2b|sha3-)/.exec(e)?.[0];return s?ee.find(n=>n.startsWith(s)&&A[n].digits===t):void 0}function ut(e,t){
return e.includes(t)?e:[...e,t]}function Z(e,t){return{name:e,status:"failed",...t}}function dt(e,t){return{name:e,status:"\
skipped",...t}}function mt(e){return{name:e,status:"passed"}}function Ai({code:e,name:t}){return e==="mismatch"&&Object.
hasOwn(A,t)}function Li(e){return e.status==="failed"}function pt(e,t,s){let n="skipped";for(const i of t)i.status==="fa\
iled"?n="failed":i.status==="passed"&&n==="skipped"&&(n="passed");return s?{path:e,status:n,size:s.size,digests:s.digests,
checks:t}:{path:e,status:n,digests:{},checks:t}}function Tl(e){return pt(e,[dt("run",{code:"not-run",message:"Not checke\
d: fail-fast stopped the run."})])}function Cs(e,t){return{version:1,mode:e,ok:!1,workingDirectory:t,counts:{passed:0,failed:0,
skipped:0},problems:[],files:[],written:[],leftOut:{companions:0,own:0}}}var Ti=["SIGINT","SIGTERM","SIGHUP","SIGBREAK"];
function Mi(){const e=new AbortController,t=()=>Ti.forEach(n=>process.off(n,s)),s=n=>{t(),e.abort(n)};return Ti.forEach(
n=>process.on(n,s)),{signal:e.signal,release:t}}var j=v.sep==="\\",Ml=/^\/(?:\/[?.]|\?\?)\/(?:UNC\/|([a-z]:)(?:\/|$))/i,
Fl=j?/^(?:[a-z]:\/|\/\/[^/]+\/+[^/]+\/?|\/)/i:/^\//;function Fi(e){return j?e.replaceAll("\\","/"):e}function gt(e){return j?
Fi(e).replace(Ml,(t,s)=>s?`${s}/`:"//"):e}function oe(e){return Fl.exec(e)?.[0]??""}function Vt(e){return j&&/^[a-z]:(?![\\/])/i.
test(e)?`./${e}`:e}function Q(...e){if(!j)return(0,v.resolve)(...e);const t=gt((0,v.resolve)(...e.map(gt))),s=oe(t);return(s.
startsWith("/")?s.toLowerCase():s.toUpperCase())+t.slice(s.length)}function ve(e,t){if(!j)return(0,v.relative)(e,t);const[
s,n]=[Q(e),Q(t)],i=oe(n);if(oe(s)!==i)return n;const o=h=>h.slice(i.length).split("/").filter(Boolean),[r,a]=[o(s),o(n)],
c=r.findIndex((h,d)=>h.toLowerCase()!==a[d]?.toLowerCase()),l=c<0?r.length:c,f=[...r.slice(l).fill(".."),...a.slice(l)].
join("/");return oe(f)?`./${f}`:f}var xi=/^(?=[^.]{3,8}(?:\.[^.]{1,3})?$)[^.]+~[^.]/;function Zt(e){try{return k.realpathSync.
native(e)}catch{return(0,k.realpathSync)(e)}}function le(e){try{return Zt(e)}catch{return e===(0,v.dirname)(e)?e:(0,v.join)(
le((0,v.dirname)(e)),(0,v.basename)(e))}}function wt(e){try{const{dev:t,ino:s}=(0,k.lstatSync)(e,{bigint:!0});return s===
0n?void 0:`${t}:${s}`}catch{return}}function Ri(e){return(0,v.join)(le((0,v.dirname)(e)),(0,v.basename)(e))}function vt(e,t){
const s=wt(e);return s!==void 0&&s===wt(t)||Ri(e)===Ri(t)}function xl(e,t){return vt(e,t)||vt(e,le(t))}function Ii(e,t){
const s=i=>(0,v.basename)(i).normalize().toLowerCase(),n=i=>le((0,v.dirname)(i));return s(e)!==s(t)||!vt(n(e),n(t))?!1:vt(
e,t)||wt(e)===void 0}function Rl(e,t){const s=wt(e+t);if(s===void 0)return t;const n=o=>wt(e+o)===s,i=(0,v.basename)(le(
e+t));if(!xi.test(i)&&n(i))return i;try{const o=(0,k.readdirSync)(e);return o.some(a=>a.toLowerCase()===t.toLowerCase())?
t:o.find(n)??t}catch{return t}}function Ns(e){if(!e.includes("~"))return e;let t=oe(e);for(const s of e.slice(t.length).
split("/"))t+=`${xi.test(s)?Rl(t,s):s}/`;return t.slice(0,-1)}var Le=4096,Il=32,Cl=j?/^$|^[./]|\/[./]|\/$|[\\:~]/:/^$|^[./]|\/[./]|\/$/;
function Be(e,t,s){if(!Cl.test(s)&&!t.endsWith(".."))return G(t,s);if(j)return Pi(e,Q(e,Vt(t),s))||".";const i=/(?:^|\/)\.\.(?:\/|$)/.
test(s)&&s.length<=Le?Pl(e,(0,v.resolve)(e,t),s):(0,v.resolve)(e,t,s);return ve(e,i)||"."}function Ci(e,t,s){return Be(e,
t,Vt(s))}var Ni;function Nl(e){try{return Zt(e)}catch{e.startsWith("//")&&(Ni=e);return}}function Pi(e,t){const s=ve(e,t);
if(t.length>Le||!(ne(s)||s.includes("~"))||oe(s)===Ni)return s;const[n,i]=[Ns(Q(e)),Ns(t)],o=ve(n,i),r=oe(o);if(!r)return o;
const[a,c]=[Nl(r),le(e)];if(a===void 0)return o;const l=ve(c,Q(a,`./${i.slice(r.length)}`));return ve(n,c)===""&&!ne(ve(
a,c))||!ne(l)?l:o}function Ps(e){return e.endsWith("..")&&F(e)===".."}function Bi(e,t){return(j?Ns(Q(e)):e).split("/").slice(
-t.split("/").length)}function Di(e,t){const s=le(t),n=ve(le(e),s);return ne(n)?s:(0,v.resolve)(e,Vt(n))}function Pl(e,t,s){
let n=(0,v.isAbsolute)(s)?v.sep:t,i=0;for(const o of s.split("/")){const r=(0,v.resolve)(n,o),a=o===".."&&++i<=Il&&(0,k.
existsSync)(n)&&(0,v.dirname)(le(n));n=a&&a!==le(r)?Di(e,a):r}return n}function T(e){return e.length>Le?e:e.normalize("N\
FC")}var Bl=/^[ -~]*$/;function Bs(e){return Bl.test(e)||e.length>Le?[e]:[e,T(e),e.normalize("NFD")]}function G(e,t){return e===
"."?t:e.endsWith("/")?e+t:`${e}/${t}`}function J(e){const t=e.lastIndexOf("/");return t<0?".":e.slice(0,Math.max(t,j?oe(
e).length:1))}function F(e){return e.slice(e.lastIndexOf("/")+1)}function ne(e){return e===".."||e.startsWith("../")||(0,v.
isAbsolute)(e)}function Ve(e,t){if(t===e)return"";if(e===".")return ne(t)?void 0:t;const s=G(e,"");if(!t.startsWith(s))return;
const n=t.slice(s.length);return ne(n)?void 0:n}function De(e,t){return!ne(j?Pi(e,Q(t)):ve(e,t))}function Dl(e){const t=(0,v.
resolve)(gt(e));return t.endsWith(v.sep)?t:t+v.sep}function Qt(e,t){return t.startsWith(".")||(0,v.isAbsolute)(t)?(0,v.resolve)(
e,t):e+t}var Ul=/[\ud800-\udfff]/;function qt(e){if(!e.some(s=>Ul.test(s.path)))return e.sort((s,n)=>s.path<n.path?-1:s.
path>n.path?1:0);const t=e.map(s=>({item:s,path:Buffer.from(s.path).toString("latin1")}));return qt(t).forEach(({item:s},n)=>e[n]=
s),e}var Ds=512;function*Ui(e){const{files:t,...s}=e;yield`${JSON.stringify(s,null,2).slice(0,-2)},
  "files": [`;for(let n=0;n<t.length;n+=Ds){const i=JSON.stringify(t.slice(n,n+Ds)).slice(1,-1);yield`${n>0?",":""}
${i}`}yield`
  ]
}
`}var Us=[...ee.flatMap(e=>[`.${e}`,`.${e}sum`,`.${e}sums`]),".sha",".b2",".b2sum",".b3",".b3sum",".rmd160",".sfv",".dgs\
t",".digest",".checksum",".meta"],ye=[".asc",".sig",".gpg",".sign",".minisig"],ji=[".sigstore.json",".sigstore",".bundle"],
js=[".publish.attestation",".slsa.attestation",".provenance"],Ws=[".pem",".cert",".crt"],jl=/\.(?:asc|sig|minisig|pem|sigstore(?:\.json)?|sha\d+(?:sum)?|md5)$/,
Wl=new Set([...Us,...ye]);function Te(e,t,s){const n=t&&e.endsWith(t)?t:s?.find(r=>e.endsWith(r));if(n)return e.slice(0,
-n.length);const i=e.lastIndexOf(".");return i>0&&Wl.has(e.slice(i).toLowerCase())?e.slice(0,i):void 0}var yt=(e,t)=>e.some(
s=>t.endsWith(s));function _t(e){return yt(ji,e)||yt(js,e)}function zl(e){return yt([".bundle",...js,...Ws],e)}function Me(e=""){
return ye.includes(e)||_t(e)}function Wi(e,t){const s=e.toLowerCase();return s.endsWith(".meta")?"meta":t&&e.endsWith(t)&&
!Me(t)?"sidecar":yt(Ws,s)?"certificate":yt(Us,s)?"sidecar":"signature"}function zi({root:e,disk:t,localTree:s},n){if(!t.
kindAt(n))return r=>r===n;const i=t.absolute(s.realSpelling(n)),o=F(n).toLowerCase();return r=>r?.slice(-o.length).toLowerCase()===
o&&xl(i,t.absolute(s.realSpelling(Ci(e,".",r))))}function Hl(e){const{settings:t,localTree:s}=e,{reportFile:n,checksumsFile:i=[],
files:o=[],publicKey:r=[],signature:a}=t;if(n===void 0)return;const c=zi(e,s.pathOf(n));if([...i,...o,...r,a,t.privateKey,
t.trustedRoot].some(f=>f!==void 0&&c(s.pathOf(f.trim()))))throw new $(`report-file would overwrite ${n}, which this run \
also uses.`)}function Gl(e,t){const{files:s,written:n,checksumFiles:i=[]}=e.report;for(let o=t;o;o=Te(o,e.settings.ext)){
const r=zi(e,o);if(n.some(r)||i.some(a=>r(a.path))||s.some(a=>r(a.path)||r(a.target)))return!0}return!1}function Hi(e,t,s){
const n=Ui(s),i=s.files.length<=Ds?[...n].join(""):n;return e.write([{path:t,shown:`the report ${t}`,data:i}])}async function Kl(e){
const{reportFile:t}=e.settings;if(t===void 0)return;const s=Be(e.root,".",t);if(e.disk.kindAt(s)){const i=`the report ${s}`;
if(Gl(e,s)){const r=`Cannot write ${i}: this run also uses that file.`;throw new I({code:"unwritable",message:r})}const{
checkOverwrite:o}=await Promise.all([u.e(2629),u.e(6794)]).then(u.bind(u,53106));await o(e,{path:s,shown:i,form:"report"})}
const n=e.disk.absolute(s);return await Hi(e.writer,n,e.report),n}var Gi=10,Ki=class{constructor(e){this.signal=e}signal;deadline=Date.
now()+Gi;get shouldYield(){return Date.now()>=this.deadline}async yieldToEventLoop(){await new Promise(e=>setImmediate(e)),
this.signal.throwIfAborted(),this.deadline=Date.now()+Gi}};async function Yl(e){for(const t of await Promise.allSettled(
e))if(t.status==="rejected")throw t.reason}async function Yi(e,t,s,n){const i=new Array(e.length);let o=0;const r=async()=>{
try{for(;o<e.length;){const a=o++;s.shouldYield&&await s.yieldToEventLoop(),s.signal.throwIfAborted(),i[a]=await n(e[a])}}finally{
o=e.length}};return await Yl(Array.from({length:Math.min(t,e.length)},r)),i}var Xi=class{constructor(e,t=()=>!1){this.report=
e,this.isFatal=t}report;isFatal;errors=0;fatalWarnings=0;get hasError(){return this.errors>0}add(e){e.severity==="error"?
this.errors++:this.isFatal(e)&&this.fatalWarnings++,this.report.problems.push(e)}error(e){this.add({severity:"error",...e})}warn(e){
this.add({severity:"warning",...e})}raise(e,t){e==="fail"&&this.error(t),e==="warn"&&this.warn(t)}leftOutCompanion(e){this.
report.leftOut.companions++,e&&(this.report.companions??=[]).push(e)}leftOutOwn(e){this.report.leftOut.own++,(this.report.
ownFiles??=[]).push(e)}},Ji=class{phase="selecting";files=0;totalFiles=0;totalBytes;sharedBytes=new BigInt64Array(new SharedArrayBuffer(
8));get bytes(){return Number(Atomics.load(this.sharedBytes,0))}addBytes(e){Atomics.add(this.sharedBytes,0,BigInt(e))}expectBytes(e){
this.totalBytes=this.bytes+e}snapshot(){const{phase:e,totalFiles:t,totalBytes:s,bytes:n}=this,i={phase:e,files:Math.min(
this.files,t),totalFiles:t,bytes:n};return s!==void 0&&s>=n?{...i,totalBytes:s}:i}},Xl=(0,H.promisify)(z().close),Jl=(0,H.
promisify)(z().copyFile),zs=(0,H.promisify)(z().fsync),Vl=(0,H.promisify)(z().link),Zl=(0,H.promisify)(z().open),Ql=(0,H.
promisify)(z().rename),ql=(0,H.promisify)(z().rm),_l=(0,H.promisify)(z().symlink),Vi=(0,H.promisify)(z().unlink),ef=(0,H.
promisify)(z().writeFile),Hs=64,tf=512,sf=32,nf=class{batch;async flush(e){const{fds:t,outcomes:s}=this.batch??=this.startBatch(),
n=t.push(e)-1,i=(await s)[n];if(i?.status==="rejected")throw i.reason}startBatch(){const e=[],t=new Promise(s=>setImmediate(
s)).then(()=>(this.batch=void 0,Promise.allSettled(e.map(s=>zs(s)))));return{fds:e,outcomes:t}}};function of(){try{const e=/^Max open files +(\d+)/m.
exec((0,k.readFileSync)("/proc/self/limits","latin1"))?.[1];return e===void 0?void 0:Number(e)}catch{return}}function rf(e){
const t=e>Hs?of():void 0;return t===void 0?Hs:Math.min(tf,Math.ceil(t/4))}function af(e){e>Hs&&(process.env.UV_THREADPOOL_SIZE??=
String(sf))}function Zi(e,t){const s=[];for(let n=e;!(0,k.existsSync)(n)&&n!==(0,v.dirname)(n);n=(0,v.dirname)(n))s.unshift(
n);for(const n of s){try{(0,k.mkdirSync)(n)}catch(i){if(ce(i)==="EEXIST"&&(0,k.statSync)(n).isDirectory())continue;throw i}
t?.(n)}}async function cf(e){const t=await Zl(e,j?"r+":"r");try{await zs(t)}finally{await Xl(t)}}var Qi={EACCES:"permiss\
ion denied",EPERM:"operation not permitted",ENOENT:"no such file or folder",ENOTDIR:"a part of the path is not a folder",
EISDIR:"it is a folder",EEXIST:"the name is taken",ELOOP:"the links form a loop",ENAMETOOLONG:"the name is too long",ENOSPC:"\
the disk is full",EDQUOT:"the disk quota is used up",EFBIG:"the file is larger than this process may write",EROFS:"the f\
ile system is read-only",ENOTSUP:"the file system does not support it",EBUSY:j?"another process has locked it":"it is lo\
cked or in use",EMFILE:"too many open files",EIO:"input/output error"},Gs={code:"missing",message:"No such file."},es={code:"\
unreadable",message:"The name is not valid UTF-8.",hint:"Rename it. The bytes that cannot be decoded are shown as \uFFFD."},
qi={...es,message:"The name of this folder or link is not valid UTF-8."};function Ze(e){const t=ce(e)??"";return Object.
hasOwn(Qi,t)?`${Qi[t]} (${t})`:ue(e)}function ts(e){const t=ce(e);return t==="ENOENT"||t==="ENOTDIR"||t==="ENAMETOOLONG"}
function _i(e){if(typeof e?.syscall!="string")throw e}var eo="End the process that has locked it, or wait for it.";function lf(e){
return e instanceof I&&e.finding.hint===eo}function to(e){const{code:t,syscall:s}=e;return t==="EBUSY"?{hint:eo}:!j||t!==
"EPERM"||s!=="rename"?{}:{hint:"Another process has it open or locked, or it is read-only."}}function be(e){return e instanceof
I?e.finding:(_i(e),ce(e)==="ENOENT"?Gs:{code:"unreadable",message:`Cannot be read: ${Ze(e)}.`,...to(e)})}function so(e,t){
if(t instanceof I)return t;_i(t);const s=`Cannot ${e}: ${Ze(t)}.`;return new I({code:"unwritable",message:s,...to(t)})}var ss=511,
ff=["EPERM","EACCES","ENOTSUP","EOPNOTSUPP","ENOSYS","EINVAL"];function hf(e,t,s){let n;try{typeof e=="number"?(0,k.fchmodSync)(
e,t):(0,k.chmodSync)(e,t)}catch(r){if(!ff.includes(ce(r)??""))throw r;n=Ze(r)}if(j)return;const i=(typeof e=="number"?(0,k.
fstatSync)(e):(0,k.statSync)(e)).mode&4095,o=n?ss|t:ss;if((i&o)!==(t&o))return{code:"mode-not-set",message:`${s} has mod\
e ${i.toString(8)}, not ${t.toString(8)}: ${n??"the file system ignores modes"}.`,hint:"On such a file system, set the p\
ermissions in the mount options instead."}}function no(e){try{(0,k.unlinkSync)(e)}catch(t){if(ce(t)!=="ENOENT")throw t}}
var io=/(?:^|\/)\.sumgate-([0-9a-f]{8})-(\d+)-[0-9a-f]{12}\.tmp$/,uf=["EPERM","EACCES","EBUSY"],oo=[10,20,50,100,200,400,
400,800],df=3;function Ks(e){return e.endsWith(".tmp")&&io.test(e)}function mf(e){try{return process.kill(e,0)}catch(t){
return ce(t)!=="ESRCH"}}function pf(){let e=0;try{e=(0,k.statSync)("/proc/self/ns/pid").ino}catch{}const t=process.getBuiltinModule(
"node:os").hostname();return(0,M.hash)("sha256",`${t} ${e}`,"hex").slice(0,8)}var ro=class{constructor(e,t){this.signal=
e,this.warn=t}signal;warn;pidScope;cleanedFolders=new Set;flushes=new nf;nextSerial;hasLockTimedOut=!1;hasWarnedOfMode=!1;temporaryBeside(e){
const t=(0,v.dirname)(e);this.pidScope??=pf(),this.removeStaleTemporaries(t),this.nextSerial??=(0,M.randomBytes)(6).readUIntBE(
0,6);const s=(this.nextSerial++%2**48).toString(16).padStart(12,"0");return(0,v.join)(t,`.sumgate-${this.pidScope}-${process.
pid}-${s}.tmp`)}async retryWhileLocked(e,t){for(let s=0;;s++)try{return await e()}catch(n){if(!t(n))throw n;if(s>=(this.
hasLockTimedOut?df:oo.length))throw this.hasLockTimedOut=!0,n;await new Promise(i=>setTimeout(i,oo[s]))}}rename(e,t){return this.
retryWhileLocked(()=>Ql(e,t),s=>uf.includes(ce(s)??""))}setMode(e,t,s){const n=hf(e,t,s);!n||this.hasWarnedOfMode||(this.
hasWarnedOfMode=!0,this.warn?.(n))}async withTemporary(e,t){const s=this.temporaryBeside(e);try{await t(s)}catch(n){throw await Vi(
s).catch(()=>{}),n}}async createFile(e,t,s,n){const i=(0,k.openSync)(e,"wx",s);try{typeof t=="string"?(0,k.writeFileSync)(
i,t):await this.writeParts(i,t),s!==void 0&&n!==void 0&&this.setMode(i,s,n),await this.flushes.flush(i)}finally{(0,k.closeSync)(
i)}}async write(e){const[t,...s]=e;if(!t)return this.signal?.throwIfAborted();try{const n=gf(t.path,t.shown);this.cleanedFolders.
has((0,v.dirname)(t.path))||Zi((0,v.dirname)(t.path)),await this.withTemporary(t.path,async i=>{await this.createFile(i,
t.data,n,t.shown),await this.write(s),await this.rename(i,t.path)})}catch(n){throw this.signal?.throwIfAborted(),so(`wri\
te ${t.shown}`,n)}}async writeParts(e,t){let s;try{for await(const n of t)await s,this.signal?.throwIfAborted(),s=ef(e,n),
s.catch(()=>{});await s}finally{await s?.catch(()=>{})}}removeStaleTemporaries(e){if(!this.cleanedFolders.has(e)){this.cleanedFolders.
add(e);try{for(const t of(0,k.readdirSync)(e)){const[,s,n]=io.exec(t)??[];s===this.pidScope&&!mf(Number(n))&&no((0,v.join)(
e,t))}}catch{}}}};function gf(e,t){try{const n=(0,k.statSync)(e,{throwIfNoEntry:!1});if(!n)return;if(n.isFile())return n.
mode&ss}catch(n){if(ts(n))return;throw n}const s=`Cannot write ${t}: a folder or a special file has that name.`;throw new I(
{code:"unwritable",message:s})}var Ys=2e3,wf=3e5,vf=class{announce;totalMs=0;waitingUntil=0;reserve(e,t,s=!1){if(e<Ys&&!s)
return!0;const n=e-Math.max(this.waitingUntil-Date.now(),0);return n<=0?!0:this.totalMs+n>wf?!1:(this.totalMs+=n,this.waitingUntil=
Date.now()+e,e>=Ys&&n>Ys/2&&this.announce?.(`Waiting ${L(Math.round(e/1e3),"second")} to ${t}.`),!0)}},ao=new WeakMap;function co(e){
const t=ao.get(e)??new vf;return ao.set(e,t),t}async function yf(e,t){e>0&&!t.aborted&&await new Promise(s=>{const n=()=>{
clearTimeout(i),t.removeEventListener("abort",n),s()},i=setTimeout(n,e);t.addEventListener("abort",n)}),t.throwIfAborted()}
function Fe({findings:e,report:t}){return e.hasError||e.fatalWarnings>0||t.counts.failed>0}function Xs(e,t){e.counts[t.status]++,
e.files.push(t)}function q(e,t,s){const i=typeof t=="string"||typeof t=="number"||typeof t=="boolean"?`"${B(String(t))}"`:
"that value";return new $(`${e} cannot be ${i}. Use ${s}.`)}function xe(e,t){if(typeof e!="string"&&typeof e!="number")throw new $(
`${t} must be text.`);if(String(e).includes("\0"))throw new $(`${t} cannot hold a NUL character.`);return String(e)}function P(e,t){
return xe(e,t).trim()}function re(e,t){if(Array.isArray(e)){const s=e.map(n=>xe(n,t));if(s.includes(""))throw new $(`${t}\
 cannot hold an empty item.`);return s}return xe(e,t).split(/\r?\n/).filter(s=>s.trim()!=="")}function bf(e,t){return Array.
isArray(e)?re(e,t):[xe(e,t)]}function kf(e,t){if(typeof e=="boolean")return e;const s=typeof e=="string"?e.trim():"";if([
"true","True","TRUE"].includes(s))return!0;if(["false","False","FALSE"].includes(s))return!1;throw q(t,e,"true or false")}
function bt(e){const t=s=>s.trim().toLowerCase().replace(/[-_]/g,"");return(s,n)=>{const i=e.find(o=>typeof s=="string"&&
t(o)===t(s));if(i===void 0)throw q(n,s,Yt(e));return i}}function Js(e){return(t,s)=>{const i=re(t,s).flatMap(o=>o.split(
",")).filter(o=>o.trim()).map(o=>bt(e)(o,s));if(i.length===0)throw q(s,t,Yt(e));return[...new Set(i)]}}function lo(e,t){
const s=P(e,t);if(/^\d{1,15}$/.test(s))return Number(s);throw q(t,e,"a whole number of bytes")}function Sf(e,t){const s=P(
e,t);if(/^\d{1,9}$/.test(s))return Number(s);throw q(t,e,"a whole number")}function fo(e,t){const s=P(e,t);if(s==="."||/[/\\*?\s]/.
test(s))throw q(t,e,"a suffix such as .sha256");return/^[a-z0-9]/i.test(s)?`.${s}`:s}function Ef(e,t){const[,s=0,n=0]=/^(\d{1,6}) *\/ *(\d{1,6})$/.
exec(P(e,t))??[];if(Number(s)>=1&&Number(s)<=Number(n))return{index:Number(s),count:Number(n)};throw q(t,e,"a part and a\
 total, such as 2/8, counted from 1")}function ho(e,t){const s=P(e,t);if(/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(s))return s;
throw q(t,e,"owner/name")}function uo(e){return Symbol.iterator in e?[...e]:Object.entries(e)}function $f(e,t){if(typeof e==
"string")return e;if(Array.isArray(e))return re(e.map(n=>n===null?"-":n),t).join(`
`);if(typeof e!="object"||e===null)throw q(t,e,"text, an array or an object");return`{${uo(e).map(n=>n.map(i=>JSON.stringify(
xe(i,t))).join(": ")).join(`,
`)}}`}function Of(e,t){return typeof e=="object"&&e!==null&&!Array.isArray(e)?uo(e).map(([s,n])=>[P(s,t),xe(n,t)]):re(e,
t).map(s=>{const n=s.indexOf("=");if(n<0)throw q(t,s,"tag=value, one on each line");return[s.slice(0,n).trim(),s.slice(n+
1)]})}var Af=/^(?:[0-9A-F]{40}|[0-9A-F]{64})$/,Lf=/^(?:[0-9A-F]{8}|[0-9A-F]{16})$/;function Tf(e,t){return re(e,t).map((s,n)=>{
const i=s.replace(/\s/g,"").replace(/^0x/i,"").toUpperCase();if(Af.test(i))return i;const o=Lf.test(i)?"is a short key I\
D, which another key can have too":"is not an OpenPGP fingerprint";throw new $(`Line ${n+1} of ${t} ${o}. Give all 40 or\
 64 hex digits, as gpg --fingerprint prints them, with one fingerprint on each line.`)})}var Mf=/^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]+)$/,
Ff=/^(?:host|connection|keep-alive|upgrade|expect|te|content-length|transfer-encoding|range|if-range|proxy-authorization)$/;
function mo(e,t){return typeof e!="object"||e===null||Array.isArray(e)?re(e,t):(Symbol.iterator in e?[...e]:Object.entries(
e)).map(([n,i])=>`${P(n,t)}: ${P(i,t)}`)}function xf(e,t){const s=new Map;for(const[n,i]of mo(e,t).entries()){const o=`L\
ine ${n+1} of ${t}`,[,r,a]=Mf.exec(i.trim())??[];if(!r||!a)throw new $(`${o} is not "Name: value" in plain ASCII. A secr\
et that is not set leaves a value empty.`);const c=r.toLowerCase();if(Ff.test(c))throw new $(`${o} sets ${c}, which sumg\
ate sets itself.`);if(s.has(c))throw new $(`${o} repeats the name of an earlier one.`);s.set(c,a)}return Object.fromEntries(
s)}var Rf=process.platform==="win32"?/^([ \t]*)~(?=[\\/]|$)/gm:/^([ \t]*)~(?=\/|$)/gm;function Vs(e){return e.replace(Rf,
(t,s)=>s+process.getBuiltinModule("node:os").homedir())}function fe(e){return(t,s)=>{const n=e(t,s);return typeof n=="st\
ring"?Vs(n):n.map(Vs)}}var po=/^([\w-][\w.-]*\/(?!\.\.?(?:[/@]|$))(?:[\w.-]+|\*))(?:\/(\.github\/workflows\/[^/@*]+))?(?:@(\S+))?$/,
go=/^(?:refs\/.+|\*)$/,wo=/^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i,vo=/^[a-z][a-z0-9+.-]*:\/\/\S+$/i,If=/^[^\s/@]+@[^\s/@]+$/,
yo="owner/repo, owner/* or owner/repo/.github/workflows/<file>, each optionally with a full ref such as @refs/tags/v*";function Cf(e,t){
return re(e,t).map(s=>{const n=s.trim(),[,i,o,r]=po.exec(n)??[];if(i&&go.test(r??"*"))return{line:n,repository:i,workflow:o,
ref:r};if(vo.test(n)||If.test(n))return{line:n,subject:n};throw q(t,n,`${yo}; or a URL or an e-mail address`)})}function Nf(e,t){
return re(e,t).map(s=>{const n=s.trim(),[,i,o,r]=po.exec(n)??[];if(i&&go.test(r??"*"))return{line:n,repository:i,workflow:o,
ref:r};if(i&&r&&wo.test(r))return{line:n,repository:i,workflow:o,ref:r.toLowerCase()};if(vo.test(n))return{line:n,subject:n};
throw q(t,n,`${yo}, or with a whole commit; or the workflow\u2019s URL`)})}function Pf(e,t){const s=P(e,t);if(wo.test(s))
return s.toLowerCase();throw q(t,e,"the whole id of a commit, in 40 or 64 hex digits")}function Bf(e,t){const s=P(e,t);if(/^(?:provenance|release)$/i.
test(s))return s.toLowerCase();if(/^[a-z][a-z0-9+.-]*:\S+$/i.test(s))return s;throw q(t,e,"provenance, release, or the U\
RI of a predicate")}function Zs(e,t=""){return(e.endsWith("/*")?t.replace(/\/[^/]+$/,"/*"):t).toLowerCase()===e.toLowerCase()}
function bo({repository:e}){return e??(process.env.GITHUB_REPOSITORY||void 0)}function ko(e){const t=e.attestation&&bo(e);
return e.signer??(t?[{line:t,repository:t}]:[])}function ns({builder:e,commit:t,allowSelfHosted:s}){return[...[e&&"build\
er",t&&"commit"],s===!1&&"allow-self-hosted"].flatMap(i=>i||[])}function So(e){const{publicKey:t,signer:s,repository:n,release:i}=e;
return!!t&&!(!!s||!!n&&!i)&&ns(e).length===0}function Eo(){const{GITHUB_SERVER_URL:e=""}=process.env;return/^https:\/\/([\w-]+\.ghe\.com)\/?$/.
exec(e.toLowerCase())?.[1]}function $o(e){const{GITHUB_REPOSITORY:t="",GITHUB_REPOSITORY_OWNER:s}=process.env,n=Eo();return n&&
("subject"in e?e.subject.startsWith(`https://${n}/`):Zs(`${s||t.split("/")[0]}/*`,e.repository))?`https://token.actions.${n}`:
void 0}var Df=/^https:\/\/[^/]+\/([\w-][\w.-]*\/(?!\.\.?\/)[\w.-]+)\/\.github\//;function Oo(e){const t=bo(e),s=ko(e).flatMap(
n=>"subject"in n?[Df.exec(n.subject)?.[1]??[],t??[]].flat():t&&n.repository.endsWith("/*")&&Zs(n.repository,t)?[t,n.repository]:
n.repository);return[...new Map(s.map(n=>[n.toLowerCase(),n])).values()]}var Uf=/@(?:(?!v?\d+\.\d)(?:[\w-]+\.)+[a-z]{2,}|localhost|\d+(?:\.\d+){3}|\[[\da-f:]+\]|[\w-]+(?=:))(?::\d+)?\//i;
function te(e){return/^\s*[a-z][a-z\d+.-]+:\/\//i.test(e)}function is(e,t){const s=P(e instanceof URL?e.href:e,t);if(!/^https?:\/\//i.
test(s))throw new $(`${t} must start with https:// or http://.`);if(/[\r\n]/.test(s))throw new $(`${t} takes one URL. Fo\
r several files, give their folder, with a final /.`);if(Lo(s))throw new $(`${t} seems to have a password with a raw /, \
? or #. Percent-encode it, or write an @ of the path as %40.`);if(!URL.canParse(s))throw new $(`${t} is not a valid URL.`);
return s}function Ao(e){return new URL(e).pathname.endsWith("/")}function Lo(e){const[,t="",s=""]=/:\/\/([^/?#\\]*)(.*)$/s.
exec(e)??[];if(!s.includes("@"))return!1;if(!URL.canParse(e))return!0;if(/^(?:[^@]*@)?(?:[\w-]+\.){2,}[a-z]+:\d+$/i.test(
t))return!1;const n=/^(?!localhost\b)[^.[]*$/.test(t.replace(/^.*@/,"")),i=t.includes(":");return Uf.test(s)?i||n:i&&n&&
/[^/]@[a-z][\w-]*\/|^.[^/]*@[a-z-]+(?:\.[a-z-]+)+$/i.test(s)}var Qs=["mismatch","missing","unlisted","unreadable","unwri\
table","not-a-file","case-mismatch","absolute-path","conflict","wrong-algorithm","malformed-line","not-a-checksum-file",
"ignored-line","near-miss","no-match","left-out","stale-companion","hollow-file","damaged-archive","duplicate-file","not\
hing-checked","no-validators","size-only","bad-signature","unsigned","signature-not-checked","broad-signer","key-expired",
"key-skipped","revocation-not-checked","weak-signature","bad-key","changed-while-reading","bad-name","mode-not-set","no-\
git","unexpected-type","bad-parameter","exists","no-release","still-uploading","request-failed","insecure-source","uploa\
d-failed","empty-input","fail-on-warning","not-run","cancelled","limit","usage","internal"];function jf(e,t){return re(e,
t).flatMap(n=>n.split(/[\s,]+/).filter(Boolean)).map(n=>{const i=Qs.find(r=>r===n.toLowerCase());if(i)return i;const o=Qs.
find(r=>n.length>3&&r.includes(n.toLowerCase()));throw q(t,n,`the code of a warning, such as ${o??"hollow-file"}`)})}var Wf={
verify:"Check files against their checksums or signatures.",generate:"Write one checksum file for all files, or one besi\
de each file.",metadata:"Write a .meta file with the size and checksums of each file.",check:"Check that paths exist, or\
 do not, and are of the right kind.",add:"Copy files into a store, and verify each copy.",link:"Make a symbolic link to \
a file in a store."};function Qe(...e){return{read:bt(e),choices:e,default:e[0],placeholder:"choice"}}function se(e){return{
read:kf,default:String(e)}}var To=["gnu","bsd","bare","json","markdown","text"],Mo=["checksums","files","clearsign"],Fo=[
".asc",".sig",".gpg"],xo=["path","file","dir","link"].flatMap(e=>[e,`not-${e}`]),qe=["generate","metadata"],kt=["add","l\
ink"],Ro=["verify",...qe],St={mode:{...Qe("verify","generate","metadata","check","add","link"),description:"What sumgate\
 does: verify files, write checksum or .meta files, check paths, or work with a store."},files:{read:re,repeatable:!0,placeholder:"\
path",ifEmpty:{so:"it selects no files, and extra files on disk are not looked for"},description:"The files to work on, \
as paths, folders or globs, one on each line. A line that starts with ! excludes what it matches."},workingDirectory:{read:fe(
P),placeholder:"folder",implied:"the current folder",description:"The folder that relative paths start from, both in the\
 inputs and in the report."},checksums:{read:$f,modes:["verify","check",...kt],repeatable:!0,placeholder:"text",ifEmpty:{
so:"no file is checked against the digests that it should hold"},description:"The checksums that the files must have. Gi\
ve the lines of a checksum file, or only the checksums, one for each path and in the same order."},checksumsFile:{read:fe(
re),modes:["verify","generate"],repeatable:!0,placeholder:"path",ifEmpty:{so:"no checksum file is read or written"},description:"\
The checksum files to verify against, as paths or globs. In the mode generate, these are the checksum files to write."},
sameAs:{read:fe(P),modes:["verify"],placeholder:"path",ifEmpty:"refuse",description:"A local file or folder that the sel\
ected files must be identical to, such as another build or a checkout. It takes the place of a checksum file."},ext:{read:fo,
modes:["verify","generate"],placeholder:"suffix",implied:".sha256, or the suffix of the algorithm that you chose",description:"\
The suffix of the checksum file that lies beside each file (its sidecar), such as .sha512. To verify, it may also be .me\
ta, or the suffix of a signature such as .asc."},algorithm:{read:Js(ee),choices:ee,repeatable:!0,placeholder:"name",implied:"\
the one that the checksum file states or implies, or else sha256. A .meta file gets md5, sha1 and sha256",description:"T\
he hash algorithms to use. When sumgate verifies a file, it requires a checksum in each of them."},format:{read:bt(To),choices:To,
modes:qe,placeholder:"choice",implied:"gnu, or text for a .meta file",description:"The format of the files that sumgate \
writes. A .meta file can be text or json, and a checksum file can have any format except text."},onMissing:{...Qe("fail",
"warn","ignore"),modes:["verify"],description:"What to do if a file that you named, or that a checksum file lists, does \
not exist."},onUnlisted:{...Qe("fail","warn","ignore"),modes:["verify"],description:"What to do if a selected file has n\
o checksum to compare it with."},names:{...Qe("auto","as-written","base-name"),modes:["verify","generate"],description:"\
How the names in a checksum file relate to paths. The value auto also finds files that were moved. The value as-written \
looks only where sha256sum -c would. The value base-name writes and requires names that have no folders."},caseMatch:{...se(
!0),modes:["verify","check"],description:"Require each path to have the same upper and lower case as it has on disk."},absolutePaths:{
...Qe("warn","stop","silent"),modes:["verify","check"],description:"What to do about an absolute path in the mode check.\
 In the mode verify, it applies to a listed name that is absolute, or that leads out of both the checksum file\u2019s folder \
and the working directory."},expect:{read:Js(xo),choices:xo,default:"file",modes:["check"],repeatable:!0,placeholder:"ki\
nd",description:"What each path must be, or must not be. You can give several kinds."},allowBrokenLinks:{...se(!1),modes:[
"check"],description:"Let a symbolic link pass as a link even if its target does not exist."},fields:{read:Of,modes:["me\
tadata"],repeatable:!0,placeholder:"tag=value",description:"Your own fields for each .meta file, one on each line, such \
as Channel=stable."},git:{...se(!1),modes:["metadata"],description:"Record the git branch, commit, origin and version in\
 each .meta file."},buildDate:{...se(!1),modes:["metadata"],description:"Record the time in each .meta file. If SOURCE_D\
ATE_EPOCH is set, sumgate records that time instead."},privateKey:{read:fe(xe),modes:qe,placeholder:"key",ifEmpty:{so:"n\
othing is signed"},description:"The OpenPGP private key to sign with, as text or as a path."},passphrase:{read:xe,modes:qe,
variable:"SUMGATE_PASSPHRASE",description:"The passphrase of the private key, if it has one."},sign:{read:Js(Mo),choices:Mo,
modes:["generate"],repeatable:!0,placeholder:"what",implied:"checksums",ifEmpty:{so:"only the checksum files are signed"},
description:"What to sign: checksums signs each checksum file, files signs each selected file, and clearsign writes a cl\
earsigned copy of each checksum file. You can give several."},signatureExt:{read:(e,t)=>bt(Fo)(fo(e,t),t),choices:Fo,modes:[
"generate"],placeholder:"suffix",implied:".asc",description:"The suffix of the detached signatures that sumgate writes. \
An .asc file is armored text, and the others are binary."},publicKey:{read:fe(bf),modes:["verify"],repeatable:!0,placeholder:"\
key",ifEmpty:{so:"no signature by its keys is required or checked"},description:"Require a signature by one of these Ope\
nPGP, minisign, signify or PEM keys. Give them as text, paths or globs. With key-fingerprint, you can also give https UR\
Ls."},keyFingerprint:{read:Tf,modes:["verify"],repeatable:!0,placeholder:"fingerprint",ifEmpty:"refuse",description:"Of \
the keys in public-key, accept only the OpenPGP keys that have these fingerprints, and their subkeys."},signature:{read:fe(
P),modes:["verify"],placeholder:"path",implied:"the name of the checksum file plus a suffix such as .asc or .sig",description:"\
The path of the checksum file\u2019s detached signature. If there is no checksum file, it is the signature of the one selecte\
d file."},signer:{read:Cf,ifEmpty:"refuse",modes:["verify"],repeatable:!0,placeholder:"identity",implied:"the repository\
, if you require an attestation",description:"Require a Sigstore signature from one of these signers. Write each as owne\
r/repo[/.github/workflows/file][@ref], as owner/*, or as a URL or an e-mail address."},builder:{read:Nf,ifEmpty:"refuse",
modes:["verify"],repeatable:!0,placeholder:"workflow",description:"Also require that one of these workflows made the Sig\
store signature, such as a reusable workflow. Write each as you would in signer."},commit:{read:Pf,ifEmpty:"refuse",modes:[
"verify"],placeholder:"id",description:"Also require that the Sigstore signature comes from a run on this source commit."},
allowSelfHosted:{...se(!0),ifEmpty:"refuse",modes:["verify"],description:"Accept a Sigstore signature that was made on a\
 self-hosted runner."},issuer:{read:P,modes:["verify"],placeholder:"url",implied:"the issuer of GitHub Actions",ifEmpty:{
so:"that of GitHub Actions is taken"},description:"The OIDC issuer that must have confirmed the identity of the Sigstore\
 signer."},attestation:{read:Bf,ifEmpty:"refuse",modes:["verify"],placeholder:"predicate",description:"Require an attest\
ation of each file. The value is provenance for build provenance, release for an immutable release, or the URI of anothe\
r predicate type."},trustedRoot:{read:fe(P),modes:["verify"],placeholder:"path",implied:"the built-in public root, and G\
itHub\u2019s own root from gh when it is needed",ifEmpty:{so:"the public one is taken"},description:"The path of a Sigst\
ore trusted root, which lists the authorities and logs to trust. The value latest downloads the current public one."},repoDir:{
read:fe(P),default:".",modes:kt,placeholder:"folder",description:"The store, which is the folder that files are added to\
 or linked from. It must already exist."},entry:{read:P,modes:kt,placeholder:"folder",description:"The folder inside the\
 store that holds the files, such as app/1.2.0."},asFile:{read:P,modes:["verify",...kt],placeholder:"name",implied:"the \
file\u2019s own name",description:"The name that the file has in the store, or that a single download gets. A checksum f\
ile may list a download under this name or under its original one."},fileSize:{read:lo,modes:["verify",...kt],placeholder:"\
bytes",description:"The size in bytes that the stored file, or a single download, must have."},writeGroup:{read:P,modes:[
"add"],placeholder:"group",description:"The group that will own the copy and any new folders, as a name or a number."},onExists:{
...Qe("error","skip","replace-file","replace-any","backup-file","backup-any"),modes:["link"],description:"What to do if \
something already exists where the link should be made."},duplicateOk:{...se(!0),modes:["link"],description:"Replace a f\
ile by the link if it has the same content as the stored file, and accept a link that is already right."},archive:{read:fe(
re),modes:["verify","generate","check"],repeatable:!0,placeholder:"path",ifEmpty:"refuse",description:"Work on the files\
 inside this local zip or tar archive, without unpacking it. The mode check accepts several archives, as paths or globs."},
stripComponents:{read:Sf,default:"0",modes:["verify","generate","check"],placeholder:"count",description:"Remove this ma\
ny leading folders from the names inside the archive, as tar does."},inspect:{...se(!1),modes:["verify",...qe],description:"\
Also test that each archive is complete and not corrupt, and warn if the builds for two platforms are the same file."},release:{
read:P,modes:Ro,placeholder:"tag",ifEmpty:{so:"no release is looked at, and local files are taken instead"},description:"\
Work on the assets of this GitHub release instead of local files. The value is a tag, latest, or id:<number>."},url:{read:is,
modes:["verify","check"],placeholder:"url",ifEmpty:"refuse",description:"Download and verify the file at this URL. If th\
e URL ends in /, sumgate verifies the files below it. The mode check gives you the checksum of one download and verifies\
 nothing."},headers:{read:xf,modes:["verify","check"],variable:"SUMGATE_HEADERS",ifEmpty:{so:"no header is sent"},description:"\
HTTP headers for the download, one on each line, written as Name: value. They are sent only to the scheme, host and port\
 of the URL that you gave."},saveTo:{read:fe(P),modes:["verify"],placeholder:"folder",ifEmpty:{so:"nothing is saved"},description:"\
The folder in which to keep the downloaded files. They are saved only if the whole run passes."},executable:{...se(!1),modes:[
"verify"],description:"Make the saved files executable (mode 755)."},reuseSaved:{...se(!1),modes:["verify"],description:"\
Do not download a file again if its copy in save-to passes every check."},repository:{read:ho,modes:Ro,placeholder:"owne\
r/name",implied:"the one in GITHUB_REPOSITORY",description:"The GitHub repository that has the release or the attestatio\
ns, as owner/name."},token:{read:P,variable:"GITHUB_TOKEN",implied:"github.token",description:"The GitHub token, which i\
s used only for releases and attestations. To see a draft release or to upload, it needs the permission contents: write."},
upload:{...se(!1),modes:qe,description:"Upload the files that sumgate wrote as assets of the release."},shard:{read:Ef,modes:[
"verify"],placeholder:"n/m",description:"Check only one share of the files, so that a job matrix can divide the work. Fo\
r example, 2/8 is the second of eight shares."},failFast:{...se(!1),description:"Stop at the first failure, and report t\
he remaining files as skipped."},failOnError:{...se(!0),description:"Fail the step if a check fails. Set it to false to \
go on and read the output ok. A usage error always fails the step."},failOnWarning:{...se(!1),description:"Fail the run \
if there is any warning, such as for an input that is empty because a secret is not set."},allowWarnings:{read:jf,repeatable:!0,
placeholder:"code",description:"The codes of warnings that do not fail the run under fail-on-warning, such as stale-comp\
anion. They are still shown."},summary:{...se(!0),description:"Write the job summary. On the command line, print the tab\
le of files."},reportFile:{read:fe(P),placeholder:"path",implied:"a new file under RUNNER_TEMP in the Action, and no fil\
e elsewhere",description:"The path to write the JSON report to."}};function zf(e){return e.replace(/[A-Z]/g,t=>`-${t.toLowerCase()}`)}
var ke=Object.keys(St).map(e=>({...St[e],key:e,name:zf(e)})),Io="(not set)",Co="An output or a secret that is not set ma\
kes an input empty.";function Et(e){return typeof e=="string"?e.trim()==="":e==null||Array.isArray(e)&&e.length===0}function qs(e,t){
return ke.filter(({key:s,ifEmpty:n,modes:i})=>n&&e[s]!==void 0&&Et(e[s])&&(!i||i.includes(t)))}function Hf(e,t){return qs(
e,t).flatMap(({name:s,ifEmpty:n})=>{if(typeof n!="object")return[];const i=`${s} is given but empty, so ${n.so}.`,o=`${Co}\
 Leave the input out if it is not needed, or set fail-on-warning to stop here.`;return[{code:"empty-input",message:i,hint:o}]})}
var Gf=/^(?:con(?:in\$|out\$)?|prn|aux|nul|(?:com|lpt)[\d\u00b9\u00b2\u00b3]) *(?:\.|$)/i;function No(e){return process.platform==="\
win32"&&e!=="."&&e!==".."&&(/[<>:"|?*\\\p{Cc}]|[. ]$/u.test(e)||Gf.test(e))}function Po(e){const t=s=>/[. ]$/.test(s)&&s!==
"."&&s!=="..";return process.platform==="win32"&&e.replace(/^[a-z]:/i,"").split(/[\\/]/).some(t)?"Windows drops a dot or\
 space at the end of a name. Write the path without it.":void 0}function S(e,t){if(e)throw new $(t)}function Kf(e){const{
archive:t,stripComponents:s,mode:n,release:i,url:o,checksumsFile:r}=e;S(s>0&&!t,"strip-components needs archive."),t&&(S(
t.some(te)||(i??o),"archive takes a local file, and does not go with url or release. Download the archive first, with sa\
ve-to."),S(n==="generate"&&!r,"With archive, mode generate needs checksums-file: nothing can be written into the archive\
."),S(e.sign?.includes("files"),"sign: files writes a signature beside each file, but nothing can be written into the ar\
chive."))}function Yf(e){const{sameAs:t,checksums:s,checksumsFile:n,ext:i,signature:o,attestation:r,names:a}=e;t!==void 0&&
(S(te(t),"same-as takes a local file or folder. To compare it with a download, give the address in url."),S(s??n??r==="r\
elease","same-as takes the place of a list. Check checksums, checksums-file or attestation: release in a step of its own\
."),S(i&&i!==".sha256"&&!Me(i),"ext chooses sidecars, which are not read when same-as is given. Leave ext out, or set it\
 to a signature\u2019s suffix, such as .asc."),S(a!=="auto","names applies to the entries of a list, and same-as reads n\
one."),S((e.publicKey??(r?void 0:e.signer))&&!o&&!Me(i),"With same-as, there is no list that public-key or signer could \
check. To check each file\u2019s own signature, add ext: .asc, or the suffix that your signatures have."))}function Xf(e){
const{release:t,signer:s,publicKey:n,issuer:i,signature:o,ext:r}=e;S(!t,"attestation: release needs release, such as a t\
ag.");const a={signer:s,"public-key":n,issuer:i,signature:o,ext:r!==".sha256"&&r},[c]=[...Object.entries(a).flatMap(([l,
f])=>f?l:[]),...ns(e)];S(c,`${c} has no effect with attestation: release, which GitHub itself signs. Check it in a step \
of its own.`)}function Jf(e){const{ext:t,publicKey:s,signer:n,issuer:i,attestation:o,trustedRoot:r,checksumsFile:a}=e;if(S(
e.keyFingerprint&&!s,"key-fingerprint needs public-key: the key\u2019s text, its file or its https URL. sumgate does not get \
keys from a key server."),o==="release")return Xf(e);const c=n??o;S(Me(t)&&!s&&!c,`ext: ${t} checks a signature over eac\
h file, and needs public-key or signer.`),S(i&&!c,"issuer needs signer.");const[l]=ns(e);S(l&&!c,`${l} needs signer or a\
ttestation.`),S(r&&!c&&!s,"trusted-root needs signer, attestation or public-key.");const f=n?.find(d=>"subject"in d&&!d.
subject.startsWith("https://github.com/")&&!$o(d));S(f&&!i,`signer ${f?.line} is not on GitHub, and needs issuer, such a\
s https://accounts.google.com.`);const h=(a??t)&&(n??So(e));S(o&&!h&&Oo(e).length===0,"attestation needs a repository in\
 which to look for attestations. Set signer to owner/repo, or give repository.")}function Vf(e){const{repository:t,release:s}=e;
S(t&&t!==process.env.GITHUB_REPOSITORY&&!s&&!e.attestation,"repository needs release or attestation.")}function Zf(e){const{
url:t,headers:s,expect:n}=e;S(t&&Ao(t),"In mode check, url must name one file, because a folder at a URL cannot be liste\
d."),S(t&&n.some(i=>i!=="file"),"With url, expect can only be file."),(t??s)&&Bo(e,!1)}function Bo(e,t){const{url:s,release:n,
saveTo:i,files:o,checksumsFile:r=[],signature:a=""}=e,{headers:c,asFile:l,fileSize:f,trustedRoot:h=""}=e;for(const w of r)
te(w)&&is(w,"A URL in checksums-file");te(a)&&is(a,"A URL in signature"),S(te(h),"trusted-root takes a path or latest, n\
ot a URL. Download it first."),S(o?.some(te),"files takes paths. Give a URL in url."),S(te(i??""),"save-to takes a folde\
r, not a URL."),S(i&&!s&&!n,"save-to needs url or release."),S(e.executable&&!i,"executable needs save-to."),S(e.reuseSaved&&
!i,"reuse-saved needs save-to.");const d=s!==void 0&&!Ao(s);if(S(c&&!s,"headers needs url: they are sent only to its ori\
gin."),S(l&&!d,"In mode verify, as-file needs a url that names one file."),S(f!==void 0&&!d,"In mode verify, file-size n\
eeds a url that names one file."),S(/[/\\]|^\.\.?$/.test(l??""),"as-file takes a name. The folder goes in save-to."),s===
void 0)return;const{username:p,password:g}=new URL(s);S(c?.authorization&&p+g,"Give credentials in url or an Authorizati\
on in headers, not both."),S(n,"Give url or release, not both."),S(d&&o,"url names one file, so files has nothing to sel\
ect. If the URL is a folder, end it with a slash."),S(!d&&!t&&!o,"A folder at a URL cannot be listed. Give checksums-fil\
e, checksums or files.")}function Qf(e){const{checksums:t,checksumsFile:s,ext:n,files:i,release:o,signature:r}=e,a=(t??s??
e.sameAs)!==void 0;Yf(e),Bo(e,a),S(!a&&!i&&!o&&!e.url,"Nothing to verify. Give checksums-file, checksums, or files that \
have sidecars."),S(a&&n&&n!==".sha256"&&!Me(n),"ext chooses sidecars, which are not read when checksums-file or checksum\
s is given. Leave ext out, or set it to a signature\u2019s suffix, such as .asc."),S(r&&!s&&!(e.publicKey??e.signer??e.attestation),
"signature needs checksums-file. For the signature of a single file, select only that file and give public-key or signer\
."),S(r&&!s&&Me(n),`signature and ext: ${n} both name the file\u2019s signature. Give one of them.`),Jf(e)}function qf({
privateKey:e,sign:t,signatureExt:s}){S(t&&!e,"sign needs private-key."),S(s&&!e,"signature-ext needs private-key.");const n=(s??
".asc")===".asc";S(n&&t?.includes("checksums")&&t.includes("clearsign"),"The detached signature and the clearsigned copy\
 of a list would get the same name, which ends in .asc. Set signature-ext: .sig, or remove one of them from sign."),S(!n&&
t?.every(i=>i==="clearsign"),"signature-ext names detached signatures, but sign asks for none. Add checksums or files to\
 sign.")}function _f(e){const{checksumsFile:t,ext:s="",format:n,algorithm:i=[]}=e;S(n==="text",'format cannot be "text" \
in mode generate. Use gnu, bsd, bare, json or markdown.'),S(t?.some(te),"In mode generate, checksums-file is the path to\
 write, not a URL."),S(e.names==="as-written",'names cannot be "as-written" in mode generate. Use auto or base-name.'),qf(
e),S(t&&s&&s!==".sha256","ext names sidecars, which are not written when checksums-file is given."),S(s===".meta",'ext c\
annot be ".meta" in mode generate. Use mode: metadata.'),S(ye.includes(s),`ext cannot be "${s}" in mode generate: that i\
s the suffix of a signature.`),S(i.length>1&&s&&(n==="bare"||n==="json"),`Format ${n} can hold only one algorithm. Use b\
sd, or a sidecar for each algorithm.`)}function eh({mode:e,reportFile:t,checksumsFile:s,asFile:n,entry:i}){const o=(c="")=>c.
trim().split(/[\\/]|^[a-z]:/i).slice(-1),a=[...o(t),...(e==="generate"?s??[]:[]).flatMap(c=>o(c)),...e==="add"?`${i??""}\
/${n??""}`.split(/[\\/]/).filter(c=>!c.includes(":")):[]].find(No);S(a,`Windows cannot have a file called "${a}".`)}function th(e){
const{mode:t,files:s,release:n,format:i}=e;S(te(e.checksums??"")&&!/\s/.test(e.checksums?.trim()??""),"checksums takes d\
igests. Give a URL in checksums-file."),Kf(e);const o=n??e.url??(t==="generate"&&e.archive);t==="verify"?Qf(e):S(!s&&!o,
`Mode ${t} needs files.`),t==="check"&&Zf(e),t==="generate"&&_f(e),eh(e),S(t==="metadata"&&i&&i!=="text"&&i!=="json",`fo\
rmat cannot be "${i}" in mode metadata. Use text or json.`),S(e.passphrase&&!e.privateKey,"passphrase is given, but priv\
ate-key is empty. Is its secret set for this run?"),S(e.upload&&!n,"upload needs release."),Vf(e)}function Do(e,t){return e.
default===void 0?!1:JSON.stringify(t)===JSON.stringify(e.read(e.default,""))}function sh(e,t){const{ext:s,format:n,repository:i}=t;
return e==="ext"?s===".sha256":e==="format"?n==="gnu"||n==="text":e==="repository"&&i===process.env.GITHUB_REPOSITORY}function _s(e){
for(const o of Object.keys(e)){if(Object.hasOwn(St,o))continue;const r=ke.find(c=>c.name.replaceAll("-","")===nh(o)),a=r?
` Did you mean ${r.key}?`:"";throw new $(`There is no option "${B(o)}".${a}`)}if(Array.isArray(e.checksums)&&e.checksums.
length===0)throw new $("checksums is an empty list.");const t={};for(const{key:o,name:r,read:a,default:c}of ke){const l=Et(
e[o])?c:e[o];t[o]=l===void 0?void 0:a(l,r)}const s=t,n=qs(e,s.mode),i=n.find(({ifEmpty:o})=>o==="refuse");if(i)throw new $(
`${i.name} is given but empty. ${Co}`);for(const o of ke){const{key:r,name:a,modes:c}=o,l=t[r];if(!(!c||c.includes(s.mode)||
l===void 0)&&!Do(o,l)){if(!sh(r,s))throw new $(`${a} has no meaning in mode ${s.mode}. It belongs to ${Yt(c)}.`);t[r]=void 0}}
try{th(s)}catch(o){const r=n.map(({name:a})=>` ${a} is given but empty.`);throw o instanceof $?new $(o.message+r.join("")):
o}return s}function nh(e){return e.toLowerCase().replace(/[-_]/g,"")}var os=1024,Re=1024*os,Ue={bytes:256*Re,of:"a check\
sum file"},en={bytes:64*os,of:"a line"},ih={bytes:Re,of:"a sidecar or .meta file"},oh={bytes:4*Re,of:"a manifest in YAML"},
tn={bytes:16*Re,of:"a key or signature file"},rh={bytes:1024*Re,of:"a file under a signify or legacy minisign signature"},
sn=64,rs=1e6,Uo=4e6;function $t(e,t){const s=`The content is larger than ${Ae(e.bytes)}, the limit for ${e.of}.`;return new I(
{code:"limit",message:s,...t})}function Ot(e){if(!(e<=rs))throw new I({code:"limit",message:`There are more than ${U(rs)}\
 files, the limit for one run.`,hint:"Split the work over several steps, each with its own folder and checksum file."})}
var ah=k.constants.O_RDONLY|(k.constants.O_NONBLOCK??0);function _e(e){const t=(0,k.openSync)(e,ah);try{const s=(0,k.fstatSync)(
t);if(s.isFile())return{fd:t,stats:s};throw new I({code:"not-a-file",message:"Not a regular file."})}catch(s){throw(0,k.
closeSync)(t),s}}function At({fd:e,stats:t},s){const n=(0,k.fstatSync)(e),i=s===t.size&&n.size===t.size,o=n.nlink!==t.nlink&&
n.nlink>0,r=n.mtimeMs===t.mtimeMs&&(n.ctimeMs===t.ctimeMs||o);if(!(i&&r))throw new I({code:"changed-while-reading",message:"\
The file changed while it was read.",hint:"Another process is still writing it. Wait for that process first."})}function*jo(e,t){
let s=0;for(;s<=e.stats.size;){const n=(0,k.readSync)(e.fd,t,0,t.length,s);if(n===0)break;s+=n,yield t.subarray(0,n)}At(
e,s)}function Wo(e,t,s){return new Promise((n,i)=>{(0,k.read)(e,t,0,t.length,s,(o,r)=>o?i(o):n(t.subarray(0,r)))})}async function*zo(e,t,s){
const n=_e(e);let i=0,o=Wo(n.fd,t(n.stats.size),0);try{for(;;){const r=await o;if(s.throwIfAborted(),i+=r.length,r.length===
0||i>n.stats.size)break;o=Wo(n.fd,t(n.stats.size-i),i),o.catch(()=>{}),yield r}At(n,i)}finally{await o.catch(()=>{}),(0,k.
closeSync)(n.fd)}}var ch={blake2b:"blake2b512",blake2s:"blake2s256"};function Ho(){const{crc32:e}=process.getBuiltinModule(
"node:zlib");let t=0;return{update:s=>s.length>0&&(t=e(s,t)),digest:()=>t.toString(16).padStart(8,"0")}}var lh={start:Ho,
digestOf(e){const t=Ho();return t.update(e),t.digest("hex")}},je=new Map([["crc32",lh]]);function Go(e){return e==="blak\
e3"||e==="blake2b-256"}function fh(e){const t=ch[e]??e;try{(0,M.createHash)(t)}catch{return null}return{start:()=>(0,M.createHash)(
t),digestOf:s=>(0,M.hash)(t,s,"hex")}}function et(e){return Go(e)?!1:(je.has(e)||je.set(e,fh(e)),je.get(e)===null)}function nn(e){
const t=je.get(e);if(t)return t;if(et(e))throw new I({code:"wrong-algorithm",message:`This machine\u2019s OpenSSL refuses ${A[e].
title}, as it does in FIPS mode.`,hint:"Set algorithm to one that it allows, such as sha256."});const s=je.get(e);if(!s)
throw new Error(`${e} was used before it was prepared.`);return s}async function tt(e){for(const t of e){if(Go(t)&&!je.has(
t)){const{wasmProvider:s}=await u.e(6714).then(u.bind(u,31587));je.set(t,await s(t))}nn(t)}}async function hh(e){const{digits:t}=A[e],
s=ee.filter(n=>n!==e&&A[n].digits===t&&!et(n));return await tt(s),s}var de=1024,We=64,[on,uh,Ko,Yo]=[0,1,2,3];function dh(e,t,s){
const n=Math.ceil(e/We),i=n+e,o=new SharedArrayBuffer(i*4+e*A[s].digits/2);return{prefix:t,algorithm:s,states:new Int32Array(
o,0,n),sizes:new Int32Array(o,n*4,e),digests:new Uint8Array(o,i*4)}}function Xo({digests:e}){return Buffer.from(e.buffer,
e.byteOffset,e.length)}function Jo({states:e},t){return Atomics.compareExchange(e,t,on,uh)===on}function Vo({states:e},t){
const s=Atomics.load(e,t);return s===Ko||s===Yo}function Zo(e){return Math.floor(e%de/We)}function Qo({states:e}){e.forEach(
(t,s)=>Atomics.compareExchange(e,s,on,Yo))}function qo(e,t,s,n){const{prefix:i,algorithm:o,sizes:r}=e,a=[o],{digits:c}=A[o],
l=t*We,f={sizes:[],digests:[],findings:[]};for(const d of s)n.read(Qt(i,d),a,f);f.digests.forEach((d,p)=>{d&&(r[l+p]=f.sizes[p]+
1)});for(const[d]of f.hollow??[])r[l+d]=0;const h="0".repeat(c);Xo(e).write(f.digests.map(d=>d||h).join(""),l*c/2,"hex"),
Atomics.store(e.states,t,Ko)}function n0(e,t,s){for(let n=0;n<e.states.length;n++)Jo(e,n)&&qo(e,n,t.slice(n*We,(n+1)*We),
s)}var as=2048,mh=16384,ph=1024,gh=class{constructor(e,t,s){this.algorithm=e,this.prefix=t,this.dependencies=s}algorithm;prefix;dependencies;paths=[];blocks=[];digests=[];filesInBlocks=0;knownWorkers=0;add(e){
const t=this.paths.push(e);return t%de===0&&t>=as&&this.sendNewBlocks(),t-1}async finish(e){this.blocks.length!==0&&(e>=
this.paths.length*.9?(await tt([this.algorithm]),this.sendNewBlocks()):this.blocks.forEach(Qo),this.digests=this.blocks.
map(Xo),this.filesInBlocks=this.blocks.reduce((t,{sizes:s})=>t+s.length,0))}async answer(e,t){const{meter:s,pacer:n}=this.
dependencies,i=[];let o=[],[r,a]=[0,0];const c=h=>{const d=this.idOf(h);if(d!==void 0&&!Vo(this.blockOf(d),Zo(d)))return void o.
push(h);const p=d===void 0?void 0:this.contentOf(d,h);if(!p)return void i.push(h);s.files++,a+=p.size,t(h,p)},l=async()=>{
s.addBytes(a),a=0,n.shouldYield&&await n.yieldToEventLoop()},f=async()=>{const h=o;o=[];for(const d of h)this.hashBatchIfFree(
d.prehashId)&&await l(),c(d)};for(const h of e)c(h),!(++r%ph>0)&&await(o.length<mh?l():f());return await f(),await this.
stopWorkers(),await f(),await l(),i}async stopWorkers(){this.blocks.forEach(Qo);const e=t=>t.states.every((s,n)=>Vo(t,n));
await this.dependencies.pool.waitUntil(()=>this.blocks.every(e))}idOf({path:e,algorithms:t,prehashId:s}){if(!(s===void 0||
this.paths[s]!==e||s>=this.filesInBlocks))return t.length===1&&t[0]===this.algorithm?s:void 0}blockOf(e){return this.blocks[Math.
floor(e/de)]}hashBatchIfFree(e){const[t,s]=[this.blockOf(e),Zo(e)];if(!Jo(t,s))return!1;const n=e-e%We;return qo(t,s,this.
paths.slice(n,n+We),this.dependencies.reader),!0}contentOf(e,{likelyDigest:t}){const s=e%de,n=this.blockOf(e).sizes[s]-1,
i=this.digests[Math.floor(e/de)];if(n<0||!i)return;const o=A[this.algorithm].digits/2,r=i.toString("hex",s*o,(s+1)*o),a=r===
t?t:r;return{size:n,digests:this.algorithm==="sha256"?{sha256:a}:{[this.algorithm]:a}}}pathsOfBlock(e){return this.paths.
slice(e*de,(e+1)*de)}sendNewBlocks(){const{paths:e,blocks:t}=this,s=this.dependencies.pool.acquire(Math.floor(e.length/as)),
n=t.length;for(let o=n*de;o<e.length;o+=de){const r=Math.min(de,e.length-o);t.push(dh(r,this.prefix,this.algorithm))}const i=s.
slice(this.knownWorkers);for(let o=i.length>0?0:n;o<t.length;o++){const r={type:"block",block:t[o],paths:this.pathsOfBlock(
o).join("\0")};for(const a of o<n?i:s)a.send(r)}this.knownWorkers=s.length}};function rn(e){return new SharedArrayBuffer(
e*4)}function wh(e,t,s){const n=[];for(let g=0;g<e.length;g+=s){const w=e.slice(g,g+s);n.push(w.map(b=>b.path).join("\0"))}
const i=n.reduce((g,w)=>g+Buffer.byteLength(w),0),o=Buffer.from(new SharedArrayBuffer(i)),r=new Uint32Array(rn(n.length));
let a=0;n.forEach((g,w)=>r[w]=a+=o.write(g,a));const c=new Uint32Array(rn(e.length)),l=[],f=new Map;let h,d=0;e.forEach(
({algorithms:g},w)=>{if(g!==h){const b=g.join();d=f.get(b)??l.push(g)-1,f.set(b,d),h=g}c[w]=d});const p=new Int32Array(rn(
1));return{prefix:t,batchSize:s,paths:o,batchEnds:r,setOfJob:c,algorithmSets:l,nextBatch:p}}function _o(e){const t=Atomics.
add(e.nextBatch,0,1);return t<e.batchEnds.length?t*e.batchSize:void 0}function i0(e,t){const s=t/e.batchSize;return Buffer.
from(e.paths.buffer).toString("utf8",e.batchEnds[s-1]??0,e.batchEnds[s]).split("\0").map((n,i)=>({path:n,algorithms:e.algorithmSets[e.
setOfJob[t+i]??0]??[]}))}var er="The download probably failed. With curl, pass --fail and --location.",tr="Check out wit\
h lfs: true.",vh=/^(?:\xef\xbb\xbf|\s|<\?xml[^>]*>|<!--[^]*?-->)*/,sr=/^<(?:!doctype\s+html|html|head|body|title|h1|meta|script)[\s>]/i,
yh=/^<a href=\S+[\s>]/i,bh=/^<(?:\w+:)?error(?:s|response)?[\s>]/i,kh=/^(?:message|msg|detail|error.*|status_?code)$/i,Sh=/^(?:(?:[a-z]+:? )?not found|no such (?:object|key)\b.*|bad (?:request|gateway|credentials)|unauthori[sz]ed|forbidden|access denied|authentication required|too many requests|rate limit exceeded|internal server error|service (?:temporarily )?unavailable|gateway time-?out|no healthy upstream|upstream connect error.*|moved permanently.*|found\. redirecting to .*)[.!]?$/i,
Eh=/^(?:(?:http|error)(?: code)?:? )?[45]\d\d(?::| -)? (?=[a-z])/i,$h=/^error code: \d{3,4}$/;function Oh(e){return e.replace(
vh,"")}function Ah(e){const t=e.trimStart();return sr.test(t)||t.startsWith("<!--")}function nr(e){return e.startsWith("\
version https://git-lfs.github.com/spec/")}function Lh(e){try{return Object.entries(JSON.parse(e)).some(([t,s])=>kh.test(
t)||/^(?:status|code)=[45]\d\d$/.test(`${t}=${String(s)}`))}catch{return!1}}function ir(e,t){if(sr.test(e)||yh.test(e))return"\
html";if(bh.test(e))return"xml";if(!t)return;if(e.startsWith("{"))return Lh(e)?"json":void 0;const s=e.trimEnd();return Sh.
test(s.replace(Eh,""))||$h.test(s)?"text":void 0}var Th=/^(?:(?:error|fatal|usage)\b|[\w./\\-]+: .*\b(?:no such|not found|cannot|can't|denied|failed|error|invalid|unknown|is a directory|no (?:default )?secret)\b)/i;
function Mh(e){return e.length<2048&&Th.test(e.trimStart())}var Lt=4096,or=1024,Fh=/\.(?:zip|7z|rar|tar|t?[gx]z|t?bz2?|t?zst|lz4?|lzma|cab|iso|dmg|m?pkg|exe|ms[ipu]|cpio|ipk|tar\.(?:z|br)|(?:msix|appx)(?:bundle)?|deb|rpm|apk|aa[br]|ipa|appimage|flatpak|[jwe]ar|whl|egg|conda|gem|crate|s?nupkg|vsix|xpi|crx|phar)$|(?:64|_all|_armhf)\.snap$/i;
function an(e){return Fh.test(e.slice(-12))}function cn(e,t){if(t===0)return"empty";const s=Buffer.from(e.buffer,e.byteOffset,
Math.min(e.length,Lt));if(s.includes(0))return;const n=Oh(s.toString("latin1"));if(t<or&&nr(n))return"a Git LFS pointer";
const i=ir(n,t<=Lt);return i&&(i==="html"?"an HTML page":"a server\u2019s error message")}function rr(e){return e==="a G\
it LFS pointer"?tr:e==="empty"?"The download or the build probably failed.":er}function xh(e,t){return t<or&&e[0]===118&&
e[1]===101}var st=class{running;start=new Uint8Array;size=0;constructor(e){this.running=e.map(t=>[t,nn(t).start()])}update(e){
this.size<Lt&&(this.start=Buffer.concat([this.start,e.subarray(0,Lt-this.size)])),this.size+=e.length;for(const[,t]of this.
running)t.update(e);return this}copyOf(e){const t=this.running.find(([s])=>s===e)?.[1];if(!t?.copy)throw new Error(`No ${e}\
 hash can be copied.`);return t.copy()}finish(){return Object.fromEntries(this.running.map(([e,t])=>[e,t.digest("hex")]))}content(){
const{size:e}=this,t=cn(this.start,e);return{size:e,digests:this.finish(),...t&&{hollow:t}}}};function ar(e,t){return nn(
e).digestOf(t)}var cs=256*1024,Rh=class{buffer=Buffer.allocUnsafeSlow(cs);read(e,t,s,n){let i=0,o="",r;try{const a=_e(e);
try{if(i=a.stats.size,i<cs)o=this.hashSmall(a,t),(xh(this.buffer,i)||an(e))&&(r=cn(this.buffer.subarray(0,i),i));else if(n){
const c=this.hashLarge(a,t,n);o=Object.values(c.digests).join(""),r=c.hollow}}finally{(0,k.closeSync)(a.fd)}}catch(a){s.
findings.push([s.sizes.length,be(a)])}r&&(s.hollow??=[]).push([s.sizes.length,r]),s.sizes.push(i),s.digests.push(o)}hashSmall(e,t){
let s=0,n;do n=(0,k.readSync)(e.fd,this.buffer,s,cs-s,s),s+=n;while(n>0&&s<e.stats.size);At(e,s);const i=new Uint8Array(
this.buffer.buffer,0,s);let o="";for(const r of t)o+=ar(r,i);return o}hashLarge(e,t,s){const n=new st(t);for(const i of jo(
e,this.buffer))n.update(i),s(i.length);return n.content()}},Ih=1024*1024,Ch=16,ln={crc32:1,sha1:3,sha224:3,sha256:3,blake2b:5,
sha384:6,sha512:6,md5:7,blake2s:8,"blake2b-256":8,blake3:8,"sha3-224":10,"sha3-256":10,"sha3-384":13,ripemd160:15,"sha3-\
512":18};function Nh(e,t){const s=Array.from({length:t},()=>({cost:0,names:[]}));for(const n of e.toSorted((i,o)=>ln[o]-
ln[i])){const i=s.reduce((o,r)=>r.cost<o.cost?r:o);i.cost+=ln[n],i.names.push(n)}return s.map(({names:n})=>n)}function Ph(e,t){
const s={worker:e,chunksDone:0};return e.onReply=n=>{n.type==="chunk-done"&&s.chunksDone++,n.type==="digests"&&(s.digests=
n.digests)},e.send({type:"begin",algorithms:t}),s}var Bh=class{constructor(e,t,s){this.pool=e,this.meter=t,this.pacer=s}pool;meter;pacer;ring=[];buffer;async readBlocking(e,t){
const s=new st(t);let n;try{n=_e(e);for(const i of jo(n,this.buffer??=new Uint8Array(cs)))s.update(i),this.meter.addBytes(
i.length),this.pacer.shouldYield&&await this.pacer.yieldToEventLoop();return s.content()}catch(i){return this.pool.throwIfFailed(),
be(i)}finally{n&&(0,k.closeSync)(n.fd)}}async readAhead(e,t,s=[]){const[n=[],...i]=Nh(t,s.length+1),o=s.map((b,y)=>Ph(b,
i[y]??[])),r=o.length>0?Ch:2,a=new st(n);let c=0,l=0;const f=()=>this.ring[c++%r]??=new Uint8Array(new SharedArrayBuffer(
Ih)),h=()=>o.every(b=>l+1-b.chunksDone<r);let d;try{for await(const b of zo(e,f,this.pacer.signal)){for(const y of o)y.worker.
send({type:"chunk",chunk:b});l++,a.update(b),this.meter.addBytes(b.length),await this.pool.waitUntil(h)}}catch(b){this.pool.
throwIfFailed(),d=be(b)}for(const b of o)b.worker.send({type:"finish"});if(await this.pool.waitUntil(()=>o.every(b=>b.digests)),
d)return d;const{digests:p,...g}=a.content();for(const b of o)Object.assign(p,b.digests);const w=Object.fromEntries(t.map(
b=>[b,p[b]]));return{...g,digests:w}}},cr=16;function fn(e){try{return(0,k.readFileSync)(e,"latin1").trim().split(" ").map(
Number)}catch{return[]}}function Dh(e="/sys/fs/cgroup"){const[t=NaN,s=NaN]=[...fn(`${e}/cpu.max`),...fn(`${e}/cpu/cpu.cf\
s_quota_us`),...fn(`${e}/cpu/cpu.cfs_period_us`)];return t>0&&s>0?Math.ceil(t/s):1/0}function Uh(){const e=Number(process.
env.SUMGATE_THREADS);if(Number.isInteger(e)&&e>0)return Math.min(e,cr);const t=process.getBuiltinModule("node:os").availableParallelism();
return Math.min(t,Dh(),cr)}var jh={maxYoungGenerationSizeMb:6},Wh=class{constructor(e){this.signal=e,e.addEventListener(
"abort",()=>this.wake?.(),{once:!0})}signal;threads=[];workers=[];closed;maxWorkers;failure;wake;acquire(e){if(e>this.workers.
length)for(this.maxWorkers??=Uh()-1;this.workers.length<Math.min(e,this.maxWorkers);)this.startWorker();return this.workers}async waitUntil(e){
for(;;){if(this.throwIfFailed(),e())return;await new Promise(t=>this.wake=t)}}throwIfFailed(){if(this.signal.throwIfAborted(),
this.failure)throw this.failure}async close(){await(this.closed??=Promise.all(this.threads.map(e=>e.terminate())))}startWorker(){
const{Worker:e}=process.getBuiltinModule("node:worker_threads"),t=(0,v.join)((0,v.dirname)((0,ge.fileURLToPath)(import.meta.
url)),"worker.js"),s=new e(t,{execArgv:[],resourceLimits:jh}),n={send:i=>s.postMessage(i),onReply:()=>{}};s.on("message",
i=>{n.onReply(i),this.wake?.()}),s.on("error",i=>this.onWorkerDied(ue(i))),s.on("exit",i=>this.onWorkerDied(`it exited w\
ith code ${i}`)),this.threads.push(s),this.workers.push(n)}onWorkerDied(e){this.failure??=new I({code:"internal",message:`\
A hashing worker died: ${e}.`}),this.wake?.()}},hn=128,zh=8,Hh=4096,lr=32*Re;function Gh(e,t){const s={};let n=0;for(const i of t)
s[i]=e.slice(n,n+=A[i].digits);return s}function Kh(e){const t=new Set;let s;for(const{algorithms:n}of e){if(n!==s)for(const i of n)
t.add(i);s=n}return[...t]}var Yh=class{constructor(e,t,s){this.prefix=e,this.meter=t,this.pacer=s,this.pool=new Wh(s.signal),
this.largeReader=new Bh(this.pool,t,s)}prefix;meter;pacer;pool;smallReader=new Rh;largeReader;prehasher;queue=Promise.resolve();prepareFor(e){
return this.pool.acquire(Math.floor(e/as))}startPrehashing(e){const{prefix:t,pool:s,smallReader:n,meter:i,pacer:o}=this;
if(!et(e))return this.prehasher=new gh(e,t,{pool:s,reader:n,meter:i,pacer:o})}async hashEach(e,t){const s=[];for(const i of await this.
prehasher?.answer(e,t)??e)s.push(i)%Hh===0&&this.pacer.shouldYield&&await this.pacer.yieldToEventLoop();const n=await this.
hash(s);s.forEach((i,o)=>t(i,n[o]))}hash(e){const t=this.queue.then(()=>this.hashNow(e));return this.queue=t.catch(()=>{}),
t}close(){return this.pool.close()}async hashNow(e){await tt(Kh(e));const t=new Array(e.length),s=[];return await this.hashSmall(
e,(n,i,o)=>{o?t[n]=o:s.push({...e[n],index:n,size:i})}),s.length>0&&await this.hashLarge(s,t),t}async hashSmall(e,t){const s=(i,o)=>{
let r=0;this.unpack(e,i,o,(a,c,l)=>{l&&(r+=c),t(a,c,l)}),this.meter.addBytes(r)},n=e.length>hn?this.prepareFor(e.length):
[];await this.distribute(e,{workers:n,batchSize:hn,onBatch:s},async i=>{const o={sizes:[],digests:[],findings:[]};for(const r of e.
slice(i,i+hn))this.smallReader.read(Qt(this.prefix,r.path),r.algorithms,o),o.sizes.length%zh===0&&this.pacer.shouldYield&&
await this.pacer.yieldToEventLoop();s(i,o)})}async hashLarge(e,t){e.sort((f,h)=>h.size-f.size);let s=e.reduce((f,h)=>f+h.
size,0);this.meter.expectBytes(s);const{largeReader:n}=this,i=async(f,h)=>{t[f.index]=await h(Qt(this.prefix,f.path),f.algorithms),
this.meter.files++};for(let f=e[0];f;f=e[0]){const h=f.algorithms.length-1,d=f.size>=lr&&f.size*3>=s*2;if(h===0||!d)break;
const p=this.pool.acquire(h).slice(0,h);await i(f,(...g)=>n.readAhead(...g,p)),s-=f.size,e.shift()}const o=(f,h)=>this.unpack(
e,f,h,(d,p,g)=>{g&&(t[e[d].index]=g)}),r=Math.min(e.length-1,Math.floor(s/lr)),a=e.length>1?this.pool.acquire(r):[],c={workers:a,
batchSize:1,onBatch:o,bytesRead:this.meter.sharedBytes},l=(...f)=>a.length>0?n.readBlocking(...f):n.readAhead(...f);await this.
distribute(e,c,f=>i(e[f],l))}async distribute(e,t,s){const{workers:n,batchSize:i,onBatch:o,bytesRead:r}=t;if(n.length===
0){for(let l=0;l<e.length;l+=i)await s(l);return}const a=wh(e,this.prefix,i);let c=a.batchEnds.length;for(const l of n)l.
onReply=f=>{f.type==="batch"&&(o(f.start,f.results),c--)},l.send({type:"table",table:a,bytesRead:r});for(let l=_o(a);l!==
void 0;l=_o(a))await s(l),c--,this.pool.throwIfFailed();await this.pool.waitUntil(()=>c===0)}unpack(e,t,s,n){const i=new Map(
s.findings),o=new Map(s.hollow);s.sizes.forEach((r,a)=>{const c=s.digests[a],{algorithms:l}=e[t+a];let f;c?(f={size:r,digests:Gh(
c,l)},o.has(a)&&(f.hollow=o.get(a))):f=i.get(a),f&&this.meter.files++,n(t+a,r,f)})}},Xh=256*os,Jh={code:"not-a-file",message:"\
A broken link, not a file."};function fr(e){return e.isFile()?"file":e.isDirectory()?"folder":{code:"not-a-file",message:`\
A ${e.isFIFO()?"FIFO":e.isSocket()?"socket":"device"}, not a file.`}}var hr=class{constructor(e,t,s,n){this.root=e,this.
meter=t,this.pacer=s,this.expander=n,this.where=`in ${e}`,this.prefix=Dl(e),this.hasher=new Yh(this.prefix,t,s)}root;meter;pacer;expander;name="\
working-directory";where;noun="disk";missingFile=Gs;hasFolders=!0;concurrency=8;maxRereads=500;isLeftover=Ks;hasher;prefix;absolute(e){
return Qt(this.prefix,e)}list(e){const t=new Map;try{let s=!1;for(const n of(0,k.readdirSync)(this.absolute(e),{withFileTypes:!0}))
t.set(n.name,n.isSymbolicLink()?"link":fr(n)),s||=n.name.includes("\uFFFD");for(const n of s?(0,k.readdirSync)(this.absolute(
e),"buffer"):[]){if((0,N.isUtf8)(n))continue;const i=(0,k.lstatSync)(Buffer.concat([Buffer.from(`${this.absolute(e)}/`),
n])).isFile();t.set(n.toString(),i?es:qi)}}catch(s){throw new I(be(s))}return t}kindAt(e){if(e.includes("\0"))return;let t;
try{return t=(0,k.lstatSync)(this.absolute(e),{throwIfNoEntry:!1}),t&&fr(t.isSymbolicLink()?(0,k.statSync)(this.absolute(
e)):t)}catch(s){return!ts(s)&&ce(s)!=="ELOOP"?be(s):t&&Jh}}identity(e){try{return Zt(this.absolute(e))}catch(t){throw new I(
be(t))}}async expandGlob(e,t){return(await this.expander?.(this.absolute(e),t,this.pacer.signal))?.map(n=>Be(this.root,"\
.",n))}sizeOf(e){try{return(0,k.statSync)(this.absolute(e)).size}catch{return}}prepareFor(e){this.hasher.prepareFor(e)}startPrehashing(e){
return this.hasher.startPrehashing(e)}close(){return this.hasher.close()}async read(e,t){try{const s=_e(this.absolute(e));
try{if(s.stats.size>t.bytes)throw $t(t);const n=Buffer.allocUnsafe(s.stats.size+1);let i=0,o;do o=(0,k.readSync)(s.fd,n,
i,n.length-i,i),i+=o;while(o>0&&i<s.stats.size);return At(s,i),n.subarray(0,i)}finally{(0,k.closeSync)(s.fd)}}catch(s){throw new I(
be(s))}}stream(e,t){return t(this.chunks(e))}hash(e){return this.hasher.hash(e)}hashEach(e,t){return this.hasher.hashEach(
e,t)}async*chunks(e){const t=s=>Buffer.allocUnsafeSlow(Math.min(s+1,Xh));try{for await(const s of zo(this.absolute(e),t,
this.pacer.signal))this.meter.addBytes(s.length),yield s}catch(s){throw this.pacer.signal.throwIfAborted(),new I(be(s))}}},
ur=-1;function Tt(e){return T(e).toLowerCase()}var Vh=class{constructor(e){this.listing=e}listing;byLength=new Map;namesLike(e){
const t=Tt(e),s=/^[ -~]*$/.test(t)?t.length:ur;return(this.byLength.get(s)??this.build(s)).get(t)??[]}build(e){const t=new Map;
for(const s of this.listing.keys()){if(e!==ur&&s.length!==e)continue;const n=Tt(s),i=t.get(n);i?i.push(s):t.set(n,[s])}return this.
byLength.set(e,t),t}};function Zh(e){return e==="."||e.endsWith("/")||F(e)===".."}function*dr(e){const t=oe(e);t&&(yield t);
for(let s=e.indexOf("/",t.length);s>0;s=e.indexOf("/",s+1))yield e.slice(0,s);e!==t&&(yield e)}var un=class{constructor(e,t,s=!1){
this.source=e,this.root=t,this.ignoreCase=s}source;root;ignoreCase;listings=new Map;caseIndexes=new Map;walkedPaths=new Map;folders=new Map;get canList(){
return this.source.prober===void 0}get onlyFile(){return this.source.prober?.onlyFile}get nameInUrl(){return this.source.
prober?.nameInUrl}async probe(e,t){await this.source.prober?.probe(e,t)}failedProbe(e){return this.source.prober?.failedProbe(
e)}assume(e){this.source.prober?.assume(e)}prefetch(){this.source.prober?.prefetch()}pathOf(e,t="."){return Be(this.root,
t,e)}childOf(e,t){return Ps(e)?this.pathOf(t,e):G(e,t)}pathForLocalFile(e){return this.source.name==="archive"?`../${F(e)}`:
this.source.name==="working-directory"?e:F(e)}list(e){let t=this.listings.get(e);if(!t){try{t=this.source.list(e)}catch(s){
t=Je(s)}this.listings.set(e,t)}return t}dropListing(e){this.listings.delete(e)}findExact(e,t=!1){const s=this.find(e,t);
return s?.caseDiffers?void 0:s}findAsOpened(e){const t=this.find(e);return t?.caseDiffers&&!this.source.kindAt(e)?void 0:
t}realSpelling(e){const t=this.findAsOpened(e);if(t)return t.path;let s=e;for(const n of dr(J(e))){const i=this.findFolder(
n);if(!i||i.caseDiffers&&!this.source.kindAt(n))break;i.path!==n&&(s=G(i.path,e.slice(n.length+1)))}return s}recordVisit(e){
const t=this.source.identity(e),s=this.walkedPaths.get(t);return s?s.push(e):this.walkedPaths.set(t,[e]),t}pathsToFolder(e){
const t=this.realSpelling(e);try{return[...new Set([t,...this.walkedPaths.get(this.source.identity(t))??[]])]}catch(s){return wi(
s),[t]}}pathsToFile(e){if(!this.source.hasFolders||!this.source.kindAt(e))return[e];const t=F(this.realSpelling(e));return this.
pathsToFolder(J(e)).map(s=>G(s,t))}find(e,t=!1){if(Zh(e)||!this.canList)return this.askSource(e,!1);const s=J(e),n=this.
findFolder(s);if(!n||n.kind==="file")return;const i=F(e),o=this.list(n.path);if(!(o instanceof Map))return this.askSource(
G(n.path,i),n.caseDiffers);const r=o.has(i)?i:this.findStoredName(o,i);if(r===void 0&&t)return;if(r===void 0)return this.
askSource(G(n.path,i),n.caseDiffers);const a=r===i&&n.path===s?e:this.childOf(n.path,r),c=n.caseDiffers||r!==i&&!this.ignoreCase&&
T(r)!==T(i)&&Tt(r)===Tt(i),l=o.get(r);return l===void 0||l==="link"?this.askSource(a,c):{path:a,kind:l,caseDiffers:c}}findFolder(e){
const t=this.folders.get(e);if(t||this.folders.has(e))return t;let s;for(const n of dr(e))if(this.folders.has(n)||this.folders.
set(n,n===oe(n)?{path:n,kind:"folder"}:this.find(n)),s=this.folders.get(n),!s)break;return this.folders.set(e,s),s}askSource(e,t){
const s=this.source.kindAt(e);return s&&{path:e,kind:s,caseDiffers:t}}findStoredName(e,t){const s=this.caseIndexes.get(e)??
new Vh(e);this.caseIndexes.set(e,s);const n=s.namesLike(t),i=T(t);return n.find(o=>T(o)===i)??(n.length===1?n[0]:this.source.
rewriting?.storedName(t))}},Qh="To pin the file, give its digest in checksums. To get that digest without verifying anyt\
hing, use mode: check.";function qh({settings:e,report:t,tree:s}){const{checksums:n,checksumsFile:i,sameAs:o,ext:r,publicKey:a,
signer:c,attestation:l}=e,f=n??i??o??r??a??c??l;if(!s.onlyFile||f!==void 0&&f!==".sha256")return;const d=t.files.flatMap(
p=>p.checks).find(({name:p,code:g})=>g&&(p==="listed"||p==="sidecar"));d&&(d.hint=[d.hint,Qh].join(" ").trim())}async function _h(e){
const{report:t,settings:s}=e;e.downloads?.explain?.(t.files),e.saving?.markReused(t.files),qh(e);const n=t.problems.length>
0||t.counts.passed<t.files.length;if(e.tree.source.name!=="release"||!s.files||!n)return;const{explainLocalFiles:i}=await u.
e(5905).then(u.bind(u,25756));await i(s.files,e)}function Mt(e){return"digests"in e}var eu=4096;async function mr(e,t,s,n){
Ot(t.length),qt(t);const{meter:i,settings:o}=e;i.phase="hashing",i.totalFiles=t.length;const r=()=>o.failFast&&Fe(e);let a=0;
for(;a<t.length&&!r();){const c=s.oneByOne?1:Math.min(a+1,eu),l=o.failFast?t.slice(a,a+c):t,f=await n(l);if(f.length!==l.
length)throw new Error("A file was left without a verdict.");for(const h of f)if(h.path=s.shown(t[a++]),Xs(e.report,h),o.
failFast&&Li(h))break;i.files=a}for(const c of t.slice(a))Xs(e.report,Tl(s.shown(c)))}async function pr(e,t){const s=[];
let n=0;for await(const i of e){if(n+=i.length,n>t.bytes)throw $t(t);s.push(i)}return Buffer.concat(s,n)}async function gr(e,t){
await tt(t);const s=new st(t);for await(const n of e)s.update(n);return s}async function tu(e,t){return(await gr(e,t)).content()}
async function*wr(e,t,s){await tt(t);const n=new st(t);for await(const i of e)n.update(i),yield i;s(n.content())}function dn(e){
const t=e.host.subjects?.maxFiles??-1;return e.tree.source.checkRecord!==void 0||e.meter.totalFiles<=t}function mn(e,t,s){
const{sha256:n,...i}=s.digests;return!n||t.algorithms.includes("sha256")||e.tree.source.checkRecord?s:(e.host.subjects?.
sha256.set(e.disk.absolute(t.path),n),{...s,digests:i})}async function pn(e,t){const{source:s}=e.tree;return dn(e)?(await s.
hash(t.map(i=>({...i,algorithms:ut(i.algorithms,"sha256")})))).map((i,o)=>Mt(i)?mn(e,t[o],i):i):s.hash(t)}async function su(e,t,s){
const{source:n}=e.tree;if(n.hashEach&&!dn(e))return n.hashEach(t,s);const i=[...t],o=await pn(e,i);i.forEach((r,a)=>s(r,
o[a]))}var nu=/(?:^|\/)(?:testdata|fixtures|tests?)\//i;function vr(e,t,{hollow:s},n=".",i=t){if(s===void 0||nu.test(Ve(
n,t)??""))return;const o=s==="a Git LFS pointer";if(!o&&!an(t))return;const r=o?"The file is a Git LFS pointer, not the \
real content.":`It is named like an archive, a package or an installer, but it is ${s}.`;e.warn({code:"hollow-file",message:r,
hint:rr(s),file:i})}var yr=class{constructor(e,t){this.run=e,this.job=t}run;job;content;get name(){return this.job.path}get nameInUrl(){
return this.run.tree.nameInUrl}get algorithms(){const{algorithms:e}=this.job;return dn(this.run)?ut(e,"sha256"):e}async digests(e){
return this.finish(await this.feed(e))}async openHash(e){const t=await this.feed([e]),s=t.copyOf(e);return this.finish(t),
s}feed(e){const{path:t,size:s}=this.job,n=e.reduce(ut,this.algorithms);return this.run.tree.source.stream(t,i=>gr(i,n),s)}finish(e){
const{run:t,job:s,algorithms:n}=this,i=e.content(),o=Object.fromEntries(n.map(r=>[r,i.digests[r]]));return this.content=
mn(t,s,{...i,digests:o}),i.digests}read(e){const{run:t,job:s,algorithms:n}=this,i=o=>{this.content=mn(t,s,o)};return t.tree.
source.stream(s.path,o=>e(wr(o,n,i)),s.size)}};async function br(e,t){if(!e.settings.inspect)return;const{Inspector:s}=await Promise.
all([u.e(4156),u.e(7180),u.e(8885)]).then(u.bind(u,63947));return new s(e,t)}function iu({path:e,checks:t},s){for(const n of t){
const{name:i}=n;if(i==="exists"||i==="listed")return{kind:i==="exists"?"missing":"unlisted",path:e,check:n,expected:s}}}
function kr(e){return/^\s*\{\s*"version":\s*\d+,\s*"mode":/.test(e)}var Sr="No such path.";function Er(e,t=!1){return{isLink:t,
target:e.isFile()?"file":e.isDirectory()?"dir":"other"}}function gn(e){let t=!1;try{const s=(0,k.lstatSync)(e);return t=
s.isSymbolicLink(),Er(t?(0,k.statSync)(e):s,t)}catch(s){return ts(s)||ce(s)==="ELOOP"?{isLink:t,target:"nothing",nameProblem:Po(
e)}:{isLink:t,target:"unknown",cause:Ze(s)}}}function $r(e,t,s=!1){const{isLink:n,target:i}=t;if(i==="unknown")return`Ca\
nnot be examined: ${t.cause}.`;if(e==="not-path")return i==="nothing"?t.nameProblem??"":"Path exists.";if(i==="nothing")
return e==="link"&&n?s?"":"Bad link.":Sr;switch(e){case"path":return"";case"file":return i==="file"?"":"Not a file.";case"\
not-file":return i==="file"?"Is a file.":"";case"dir":return i==="dir"?"":"Not a directory.";case"not-dir":return i==="d\
ir"?"Is a directory.":"";case"link":return n?"":"Not a link.";case"not-link":return n?"Is a link.":""}}var Or=256,ou=/^\s*(?:\{\s*\}\s*)?$/;
function ru(e){if(gn(e).target!=="file")return!1;try{const{fd:t,stats:s}=_e(e);try{const n=Buffer.alloc(Or),i=n.toString(
"latin1",0,(0,k.readSync)(t,n));return kr(i)||s.size<=Or&&ou.test(i)}finally{(0,k.closeSync)(t)}}catch{return!1}}var Ar="\
In a container job, github.workspace is a path on the host, which the runner translates only at the very start of an inp\
ut. Write the path relative to the working directory.";function Lr(e,t){return De(e,t)||De(t,e)}function Tr({absolute:e,
root:t},s){return!e||s.source.name!=="working-directory"?!1:![s.root,process.env.GITHUB_WORKSPACE||s.root].some(i=>Lr(i,
Q(s.root,t)))}function au(e,t){return process.env.GITHUB_WORKSPACE&&Tr(e,t)&&!t.source.kindAt(e.root)?Ar:void 0}function cu(e,t){
const s=({root:i})=>Q(t.root,i),n=i=>e.some(o=>!o.excludes&&Lr(s(o),s(i)));return e.filter(i=>i.excludes&&Tr(i,t)&&!n(i)).
map(({line:i})=>({code:"no-match",message:`${i} excludes nothing, because it lies outside the workspace and outside ever\
y folder that the other lines select.`,hint:Ar}))}function Mr({search:e},t){const{tree:s,reportPath:n,signatureSuffixes:i}=e,
o=["",...i??ye],r=t.flatMap(a=>o.map(c=>a+c));return n!==void 0&&ru(Q(s.root,n))&&r.push(n),new Set(r.flatMap(a=>s.pathsToFile(
a)))}function Ft({search:e},t){const{tree:s,ext:n,signatureSuffixes:i}=e,o=n&&t.slice(-n.length).toLowerCase()===n.toLowerCase()&&
s.findAsOpened(t.slice(0,-n.length)+n)?.path===t,r=Te(t,o?t.slice(-n.length):n,i);if(!r||r.endsWith("/")||t.endsWith(".b\
undle")&&s.findExact(t+(n??".sha256")))return;const a=s.findAsOpened(r);return a&&a.kind!=="folder"?r:void 0}function Fr(e,t,s){
for(const n of new Set(t.map(i=>i.pattern)))e.matchesByLine.get(n)?.some(s)||e.search.findings.warn({code:"left-out",message:`${n.
line} matches only companions (checksum, signature and .meta files) or this run's own files, which globs and folders lea\
ve out.`,hint:"Select the files that they belong to, or name each one in full."})}function lu(e,t={}){const{files:s,search:n}=e,
{own:i=[],keep:o,companions:r=!0}=t,a=Mr(e,i),c=[];for(const l of s.values()){const{path:f,kind:h,named:d}=l;if(d||h!=="\
file"||o?.(l))continue;const p=r?Ft(e,f):void 0;if(a.has(f))n.findings.leftOutOwn(f);else{if(p===void 0)continue;n.findings.
leftOutCompanion({path:e.displayPath(f),of:e.displayPath(p),kind:Wi(f,n.ext),status:"not-checked",message:"Globs and fol\
ders leave companions out, and only verify checks them."})}s.delete(f),c.push(l)}Fr(e,c,l=>s.has(l))}function xr({line:e,
glob:t}){return/\{[^{}]*,[^{},]*\}/.test(e)?"Braces are not expanded. Write each pattern on its own line.":t?.text.split(
"/").includes("..")?"Put .. before the first wildcard.":Po(e)}function Rr(e,t){const s=xr(t)??au(t,e),n=e.find(t.root);return{
code:"no-match",message:`${t.line} matches no file ${e.source.where}.`,...!e.canList&&{hint:"sumgate cannot see which fi\
les a URL has, so a glob matches only the names in a checksum file."},...s&&{hint:s},...n?.caseDiffers&&{hint:`${n.path}\
 differs only in letter case.`}}}function fu({files:e,ownFiles:t,companions:s},n){const{findings:i,ext:o}=n.search;for(const{
path:f}of t)i.leftOutOwn(f);s.forEach(()=>i.leftOutCompanion());const r=[...t,...s],a=new Set(r.map(({path:f})=>f));let c;
const l=f=>(c??=new Set(e.filter(({kind:h})=>!h).map(h=>h.path)),c.has(Te(f,o)??f));Fr(n,r,f=>n.files.has(f)&&(!a.has(f)||
l(f)))}var hu=new Map(ee.map(e=>[e,[e]])),uu=new Map(ee.map(e=>[e,Object.freeze([Object.freeze(mt(e))])]));function xt(e){
const[t]=e;return!t||e.length>1?[...new Set(e.map(({algorithm:s})=>s))]:hu.get(t.algorithm)??[]}function Ir(e){return e.
length<2?[]:xt(e).flatMap(t=>{const[s,...n]=e.filter(r=>r.algorithm===t),i=n.find(({entry:r})=>r.digest!==s?.entry.digest);
if(!s||!i)return[];const o=({file:r,entry:a})=>`${a.digest} (${r}, line ${a.line})`;return Z(t,{code:"conflict",message:`\
Two different ${A[t].title} digests are given: ${o(s)} and ${o(i)}.`,hint:"Was a new list appended to an old one?",file:i.
file,line:i.entry.line})})}function Cr(e,t=[]){return t.filter(s=>!e.some(n=>n.algorithm===s)).map(s=>{const n=xt(e).map(
o=>A[o].title),i=n.length>0?`only ${n.join(", ")} is`:"no digest is";return Z(s,{code:"wrong-algorithm",message:`algorit\
hm requires ${A[s].title}, but ${i} given for this file.`,...e[0]&&{file:e[0].file,line:e[0].entry.line}})})}function ls(e,t,s){
const n={expected:String(e),actual:String(t)};return e===t?{name:"size",status:"passed",...n}:Z("size",{code:"mismatch",
message:`The size is ${L(t,"byte")}, not ${L(e,"byte")}.`,...n,...t<e&&{hint:`The file is cut short by ${L(e-t,"byte")}.`},
...s})}function Nr({entry:e,algorithm:t,file:s},n){const{digest:i,line:o}=e,r=n.digests[t];if(r===i)return mt(t);const a=`\
The ${A[t].title} digest does not match.`;return Z(t,{code:"mismatch",message:a,expected:i,actual:r,file:s,line:o})}function Pr(e,t){
const[s]=e;if(s&&e.length===1&&s.entry.size===void 0)return t.digests[s.algorithm]===s.entry.digest&&uu.get(s.algorithm)||
[Nr(s,t)];const n=[],i=o=>{const r=n.findIndex(({name:a})=>a===o.name);r<0?n.push(o):o.status==="failed"&&(n[r]=o)};for(const o of e){
const{size:r,line:a}=o.entry;r!==void 0&&i(ls(r,t.size,{file:o.file,line:a})),i(Nr(o,t))}return n}var du=["sha256"],mu=class{constructor(e,t){
this.run=e,this.evidence=t}run;evidence;jobFor(e,t){const{path:s,expected:n,companionAlgorithms:i,prehashId:o}=e,{digests:r,
fallbackDigests:a}=n;let c=this.reportedAlgorithms(n);(i??a.length>0)&&(c=[...xt(a),...i??[]].reduce(ut,c));let l=n.size?.
value;for(const{entry:h}of r)l??=h.size;const f=r[0]?.entry.digest;return{path:s,algorithms:c,size:l,prehashId:o,likelyDigest:f,
item:e,position:t}}async readAll(e,t){const{run:s}=this,{source:n}=s.tree,i=(c,l,f)=>{const h=Mt(l)?n.checkRecord?.(c.path,
l):void 0;t(c,{result:l,signature:f,record:h})},o=[];function*r(){for(const c of e){const{signature:l}=c.item.expected;l?
o.push([c,l]):yield c}}await su(s,r(),i);const a=await Yi(o,n.concurrency,s.pacer,c=>this.readSigned(...c));o.forEach(([
c],l)=>{const{result:f,signature:h}=a[l];i(c,f,h)})}forReport({path:e,algorithms:t},s,n){const{run:i}=this,o=this.reportedAlgorithms(
s),r=([l])=>o.includes(l)||!t.includes(l)||l==="sha256"&&i.tree.source.checkRecord!==void 0,a=Object.fromEntries(Object.
entries(n.digests).filter(r)),{sha256:c}=n.digests;return c&&i.host.subjects?.sha256.set(i.disk.absolute(e),c),{...n,digests:a}}reportedAlgorithms({
digests:e,fallbackDigests:t}){const s=e.length+t.length===0?du:xt(e);return this.evidence.attestations?ut(s,"sha256"):s}async readSigned(e,{
data:t}){const{run:s}=this,{keyring:n}=this.evidence;if(!n)throw new Error("A signature cannot be checked without a key.");
const i=new yr(s,e),o=await n.verify(t,i).catch(Je);return"code"in o&&o.code!=="bad-signature"?{result:o}:(i.content&&s.
meter.files++,{result:i.content??(await pn(s,[e]))[0],signature:o})}},Br="",Dr="weak";function Ur(e){const t=new Set(e.map(
({unsupported:s=""})=>B(s,30)));return t.delete(Br),B([...t].join(", "),400)}function jr(e){const t=Ur(e),s=e[0]?.line;return t?
t===Dr?{code:"wrong-algorithm",message:"The attestation has no SHA-256 or better digest of this file."}:{code:"wrong-alg\
orithm",message:`The algorithm ${t} is not supported, and the file has no other digest.`,hint:e[0]?.isGuess?"If the list\
 really uses a supported algorithm, name it, as in algorithm: sha256.":`sumgate supports ${ee.join(", ")}.`,line:s}:{code:"\
unlisted",message:"The file is listed without a digest.",line:s}}function Wr(e){const t=Ur(e);if(t)return{code:"ignored-\
line",message:`Digests in ${t} were not checked, because sumgate does not support that. The same files also have support\
ed digests.`,line:e.find(({unsupported:s})=>s)?.line}}function pu(e){const t=new Map;for(const i of e)i.unsupported===void 0&&
t.set(i.name,i);const s=[],n=[];for(const i of e){const o=i.unsupported===void 0?void 0:t.get(i.name);(o?n:s).push(i),o&&
i.size!==void 0&&i.size!==o.size&&s.push({...o,size:i.size,line:i.line})}return{kept:s,dropped:n}}function fs(e){return e===
"folder"?{code:"not-a-file",message:"A folder, not a file."}:e}var gu=/^(?:(?:sha|shake|md|blake|crc|adler|ripemd|rmd|gost|streebog|sm|xxh|xxhash|keccak|snefru|skein|has|edon-?r)[-_]?\d{1,3}[bsc]?p?(?:[-/_]\d{1,3}){0,2}(?:-cryptopro)?|whirlpool|tiger|tth|btih|ed2k|aich)$/i,
zr={md2:[32],md4:[32],ed2k:[32],btih:[40],aich:[40],tiger:[48],tth:[48],sm3:[64],gost94:[64],gost94cryptopro:[64],whirlpool:[
128],crc32c:[8],xxh3:[16],blake2sp:[64],blake2bp:[128],shake128:[32,64],shake256:[64,128]};function hs(e){return we(e)!==
void 0||gu.test(e)}function Hr(e){const t=e.toLowerCase().replace(/[-_/ ]/g,"");if(Object.hasOwn(zr,t))return zr[t]??[];
const s=/(?:32|64|128|160|192|224|256|320|384|512)$/.exec(t)?.[0];return s&&hs(e)?[Number(s)/4]:[]}function Gr(e){const t=e.
replace(/[-_]?(?:check)?sums?$/i,"").replace(/^b(?:lake)?2$/i,"BLAKE2b").replace(/^b3$/i,"BLAKE3").replace(/^sha-?3$/i,"\
SHA3-256");return!/^b\d$/i.test(e)&&hs(t)?t:void 0}function wn(e,t){const s=we(e);if(!s)return Hr(e).includes(t)?{unsupported:e}:
void 0;const n=A[s].digits===t?s:Oi(s,t);return n&&{algorithm:n}}function Kr(e){const t=e.replace(/^.*\//s,"").replace(/(?:\.(?:txt|asc))+$/i,
""),s=t.replace(/^.*\.|^(?:.*[-_])?(?:checksums?|hashes|manifest)[-_]/is,""),n=Gr(`${s.replace(/[-_]?(?:check)?sums?$/i,
"")}sum`);return i=>{if(n===void 0||s===t&&!/sums?$/i.test(t))return;const o=wn(n,i);return o?o.unsupported?o:void 0:/^blake(?:2b|3)$/i.
test(n)?{unsupported:`${n}-${i*4}`}:void 0}}var wu=/^[0-9a-f]+$/i,vu=/^([a-z][a-z0-9_-]{1,15}):(\S+)$/i,yu=/^(sha(?:1|256|384|512)|md5)-(\S+)$/i;
function ze(e){return wu.test(e)}function Yr(e){return e.match(/[^0-9a-f]/giu)?.length??0}function bu(e){const t=s=>Math.
abs(A[s].digits-e);return ee.reduce((s,n)=>t(n)<t(s)?n:s)}function Xr(e){const t=Buffer.from(e,"base64"),s=t.toString(/[-_]/.
test(e)?"base64url":"base64").replace(/=+$/,""),n=s.padEnd(Math.ceil(s.length/4)*4,"=");return e===s||e===n?t.toString("\
hex"):void 0}function Jr(e,t){if(e==="")return"The digest is empty.";if(/\.\.\.$|\u2026$/.test(e))return"The digest was cut\
 short to fit a table. In PowerShell, use Format-List or Export-Csv.";const s=/[^0-9a-f]/iu.exec(e);if(s)return`The dige\
st has "${s[0]}" at position ${s.index+1}, which is not a hex digit.`;const{title:n,digits:i}=A[t??bu(e.length)];return`\
The digest has ${e.length} digits; ${n} has ${i}.`}function ku(e,t){if(!/^[\w+/=-]{8,}$/.test(e))return`This is not a va\
lid ${B(t)} digest: ${B(e)}`;const s=Hr(t);return ze(e)&&s.length===1&&s[0]!==e.length?`The digest has ${e.length} digit\
s; ${t} has ${s[0]}.`:{digest:e.toLowerCase(),unsupported:t}}function Vr(e,t){const s=e.length===128&&/^blake2$/i.test(t)?
"blake2b":we(t);if(!s)return ku(e,t);if(e.length===A[s].digits&&ze(e))return{digest:e.toLowerCase(),algorithm:s};const n=ze(
e)?void 0:Xr(e);return n?.length===A[s].digits?{digest:n,algorithm:s}:e.length>16&&Yr(e)>e.length/3&&!/\.\.\.$|\u2026$/.test(
e)?`This is not a complete ${A[s].title} digest, in hex or in base64: ${B(e)}`:Jr(e,s)}function Zr(e,t){if(t===void 0&&Jt(
e.length)&&ze(e))return{digest:e.toLowerCase()};const[,s,n]=vu.exec(e)??yu.exec(e)??[];return s!==void 0&&n!==void 0&&hs(
s)?t===void 0||we(t)===we(s)?Vr(n,s):`The digest is marked both ${B(t)} and ${s}.`:t===void 0?Jr(e,void 0):Vr(e,t)}function Su(e,t){
const s=e.length+1+t.length;return s>8&&Jt(s)&&ze(e)&&ze(t)}var Eu="The digest has a space in place of one of its digits\
.";function Qr(e,t){const{digest:s,algorithm:n}=e,i=e.isGuess&&qr(e,t);if(i)return i;if(e.unsupported!==void 0)throw new I(
jr([e]));if(n)return n;for(const o of t)if(A[o].digits===s.length)return o;for(const o of t){const r=Oi(o,s.length);if(r)
return r}return Si(s.length)[0]}function qr(e,t){return e.isGuess?t.find(s=>A[s].digits===e.digest.length):void 0}var _r={
digest:""},$u={name:null};function Ou(e){const t=e.trim();return t===e?{name:t}:{name:t||e,spellings:[...new Set([e,e.trimStart(),
t])]}}var ea={"\\":"\\",n:`
`,r:"\r"};function Au(e){let t=!0;const s=e.replace(/\\(.?)/gs,(n,i)=>(t&&=Object.hasOwn(ea,i),ea[i]??""));return t?s:void 0}
var Lu="The line starts with a backslash, but its name has an unknown escape.",us="Was the file cut short?",Tu=8192;function Mu(e){
if(e[0]===255&&e[1]===254)return"le";if(e[0]===254&&e[1]===255)return"be";const t=/(?:[ -~]\0){7}/.exec(e.toString("lati\
n1",0,Tu));return t?t.index%2===0?"le":"be":void 0}function Fu(e){const t=e.toString("hex",0,4);if(t==="fffe0000"||t==="\
0000feff"){const i="The file is in UTF-32. Save it as UTF-8.";throw new I({code:"not-a-checksum-file",message:i})}const s=Mu(
e);let n=e;if(s){if(/[0-9a-f]{32}|\s[0-9a-f]{8}\s/i.test(e.toString("latin1"))){const a="The file is partly in UTF-16 an\
d partly not, or it is binary data.",c="In Windows PowerShell, >> appends UTF-16. Use Add-Content -Encoding utf8.";throw new I(
{code:"not-a-checksum-file",message:a,hint:c})}const i=Buffer.from(e.subarray(0,e.length-e.length%2)),o=(s==="be"?i.swap16():
i).toString("utf16le"),r=e.length%2===1&&e.at(-1)!==10;n=Buffer.from(r?`${o}\uFFFD`:o)}return n.toString("hex",0,3)==="e\
fbbbf"?n.subarray(3):n}function ta(e){if((0,N.isUtf8)(e))return e.toString();const t=new TextDecoder("windows-1252"),s=[];
for(let n=0;n<e.length;){const i=e.indexOf(10,n)+1||e.length,o=e.subarray(n,i);s.push((0,N.isUtf8)(o)?o.toString():t.decode(
o,{stream:!0})),n=i}return s.join("")}function ds(e,t,s){return(s?.suffixes??ye).map(o=>e.findExact(t+o,!0)).flatMap(o=>o?
[{tree:e,path:o.path}]:[])}async function sa({tree:e,path:t},s){const n=e.findExact(t)?.kind??"file";if(n!=="file")throw new I(
fs(n));const i=await e.source.read(t,tn);return s?s.addCertificate(i,e,t):i}function xu(e,t){const{inputs:s=["public-key"],
suffixes:n=ye}=t??{};return{code:"unsigned",message:`${s.join(" and ")} ${s.length>1?"are":"is"} given, but ${e} is not \
signed.`,hint:`It is not clearsigned, and no ${n.join(", ")} file is beside it.`}}function Ru(e){const t=e.toString("lat\
in1",0,8192);return/^[0-9a-f]{32,128} /.test(t)&&!t.includes("\0")&&!e.includes("-----BEGIN ")}async function vn(e,t,s,n,{
limit:i=Ue,isFile:o=!0}={}){if(s.length===0&&Ru(e))return{text:ta(e),bytes:e,firstLine:1,problems:[]};const{authenticate:r}=await u.
e(1750).then(u.bind(u,36522)),a=s.map(c=>({where:{file:c.path,origin:c.tree.source.name},demanded:c.demanded,read:l=>sa(
c,l)}));return r(e,t,a,n,{limit:i,isFile:o})}var na={code:"signature-not-checked",message:"The signature was not checked\
, because no public-key or signer is given."},nt=Object.freeze([]);function Rt(e,t){return e.length===0?[t]:(e.push(t),e)}
function yn({digest:e,unsupported:t}){return e===_r.digest&&t===void 0}var Iu=class{digests=nt;fallbackDigests=nt;unsupported=nt;refused=nt;size;signature;sameAs;signer;identity;notes;checks=nt;isUnusable=!1;whyUnlisted;get hasAny(){
return this.digests.length>0||this.fallbackDigests.length>0?!0:this.size!==void 0||this.signature!==void 0}addListed(e){
const{moreEntries:t,listedAs:s,ambiguous:n}=e;if(this.addListEntry(e.list,e.entry),t)for(const{list:i,entry:o}of t)this.
addListEntry(i,o);else yn(e.entry)&&this.addCheck(dt("digest"));if(s&&this.addNote(`Listed as ${s}, which GitHub rewrite\
s to this name.`),n){const{list:i,entry:o}=n,r=`${o.name} was not found, and its name without the folders is ambiguous.`;
this.fail(Z("exists",{code:"missing",message:r,file:i.file,line:o.line}))}}addSidecar(e){switch(e.kind){case"absent":this.
whyUnlisted??=e.reason;return;case"absent-signature":!this.signer&&!this.isUnusable&&this.fail(Z("signature",e.finding));
return;case"unusable":for(const t of e.checks)this.fail(t);return;case"signature":this.signature=e.signature;return;case"\
digests":this.isUnusable||this.addDigestSidecar(e)}}dropRefused(e){const t=({algorithm:n})=>!e.includes(n)&&et(n);if(this.
digests.length<2)return;this.refused=this.digests.filter(t);const s=this.digests.filter(n=>!t(n));s.length>0&&(this.digests=
s)}fail(e){this.addCheck(e),this.isUnusable=!0}addCheck(e){this.checks=Rt(this.checks,e)}addNote(e){this.notes=Rt(this.notes??
nt,e)}addListEntry(e,t){if(yn(t))return;this.addDigest(t,e);const{byDigest:s,info:n}=e.checksumFile,i=s?.get(t.digest);this.
signer=(i??n.signature)?.signer??this.signer,i&&(this.identity=i.identity)}addDigestSidecar(e){const{source:t,entries:s,
note:n,filename:i,size:o,signature:r,signedBy:a}=e;for(const c of s)this.addDigest(c,t);if(s.length===0&&!o&&!r&&(this.whyUnlisted=
{message:`${t.file} has no entry for this file.`}),n&&this.addNote(n),i&&this.addCheck(i),this.size=o??this.size,this.signature=
r??this.signature,!(!a||this.checks.some(({name:c})=>c==="signature"))){if(a.status!=="passed")return this.addCheck(dt("\
signature",na));this.signer=a.signer,this.identity=a.identity,a.comment&&this.addNote(`Trusted comment: ${a.comment}`),this.
addCheck(mt("signature"))}}addDigest(e,{file:t,preferred:s,formerAlgorithm:n}){const i=e.unsupported!==void 0&&!qr(e,s),
o=i?void 0:Qr(e,s);o?this.digests=Rt(this.digests,{entry:e,algorithm:o,file:t}):this.unsupported=Rt(this.unsupported,{entry:e,
file:t});const a=e.isGuess??(!i&&e.algorithm===void 0)?n?.(e.digest.length):void 0;a&&a!==o&&!et(a)&&(this.fallbackDigests=
Rt(this.fallbackDigests,{entry:e,algorithm:a,file:t}))}},Cu={"%0A":`
`,"%0D":"\r","%25":"%"};function He(e){return e.spellings?.[0]??e.name}function bn({name:e,spellings:t}){return!t&&!/[%\\]/.
test(e)}function it(e){if(bn(e))return[e.name];const t=e.spellings??[e.name],s=t.flatMap(n=>[n.replace(/%(?:0A|0D|25)/gi,
i=>Cu[i.toUpperCase()]??i),n.replaceAll("\\","/")]);return[...new Set([...t,...s])]}function Se(e){return e.split(/[\\/]/).
filter(t=>t!==""&&t!==".")}function K(e){const t=e.slice(Math.max(e.lastIndexOf("/"),e.lastIndexOf("\\"))+1);return t!==
""&&t!=="."?t:Se(e).at(-1)??e}function ia({name:e}){return T(Se(e??"").join("/"))}function oa(e){let t=Se(e[0]?.name??"").
slice(0,-1);for(const{name:s}of e){const n=Se(s??"").slice(0,-1),i=t.findIndex((o,r)=>o!==n[r]);if(i>=0&&(t=t.slice(0,i)),
t.length===0)break}return t.length}var Nu=/(?<=[^/])\/+(?:\.\.(?=\/)|\.?$)/g;function It(e,t,{selection:s}){return!e||e.
kind==="folder"||e.path===t.path?!1:!s||"index"in e||s.files.has(e.path)}function kn(e,t){return Ve(e.folder,t)!==void 0}
function Pu(e,t,s){return!e.includes("/")||s.isFlat?!0:[...e.slice(0,Le).matchAll(Nu)].every(({index:n})=>s.find(t.pathOf(
e.slice(0,n)))?.kind==="folder")}function Bu(e,t){if(!e||e.path.toLowerCase()!==t.toLowerCase())return;const s=e.path!==
t;if(!(s&&T(e.path)===T(t)))return{...e,hasOtherSpelling:s}}function Du(e,t,s,n){const i=it(e),o=i.flatMap(c=>n.renamings(
c)),r=[...i,...o].flatMap((c,l)=>{const f=!s.isAmbiguous?.(c)&&n.find(s.pathOf(c));if(!f)return[];const h=T(f.path)!==T(
t);return[{...f,hasOtherSpelling:h,isRenamed:l>=i.length}]}),a=r.filter(({caseDiffers:c})=>!c);return a.find(({path:c})=>n.
selection?.files.has(c))??a[0]??r[0]}function Uu(e,t,s,n=!1){const i=He(e);if(t.isAmbiguous?.(i)||n&&!Pu(i,t,s))return;const o=t.
pathOf(i),r=s.selection?.files.get(o);if(r?.kind)return r;const a=s.find(o);if(n)return Bu(a,o);if(a?.path===o&&!s.selection)
return a;if(!(!a&&bn(e)&&s.renamings(i).length===0))return Du(e,o,t,s)}function ju(e,t,s){const n=new Map;t.forEach((i,o)=>{
if(!i)return;const r=e[o],a=`${ia(r)} ${r.name?.includes("\\")}`;n.set(i.path,(n.get(i.path)??new Set).add(a))}),t.forEach(
(i,o)=>{i&&(s||i.hasOtherSpelling)&&(n.get(i.path)?.size??0)>1&&(t[o]=void 0)})}function ms(e,t,s,{isLiteral:n,isBlocked:i}={}){
const o=new Set;let r=t.stripsFolders;const a=e.entries.map(l=>{const f=Uu(l,t,s,n);if(f?.hasOtherSpelling&&(r=!0),!f||!i?.(
l,f,t))return f;o.add(l)});r&&ju(e.entries,a,t.stripsFolders);let c=0;for(const l of a)It(l,e,s)&&c++;return{strategy:t,
matches:a,matchCount:c,blocked:o}}var Wu=/^\.*$|[:~]/,ra=new WeakMap;function aa(e){return T(K(e)).toLowerCase()}function zu(e){
const t=ra.get(e)??new Set(Array.from(e.files.keys(),aa));return ra.set(e,t),t}function Hu({entries:e},t){const{selection:s,
isFlat:n}=t;if(!s||n)return!0;const i=zu(s);return e.some(o=>{const r=o.name,a=aa(r);return i.has(a)||Wu.test(a)?!0:!bn(
o)||t.renamings(r).length>0})}var Gu=16,Ku=8;function ot(e,t,s,n,i=!1){const o=n??(a=>a);return{label:t,stripsFolders:n!==
void 0,searchesSelection:i,keptPart:o,pathOf:a=>s.pathOf(e,o(a))}}function Ct({folder:e,path:t},s){return ot(e,t===void 0?
"working-directory":"checksum-folder",s)}function Yu({folder:e},t){return ot(e,"base-name",t,K)}var ca=new WeakMap;function la({
files:e},t){const s=new Map;for(const{path:n,kind:i}of e.values()){const o=t(F(n));i&&s.set(o,s.has(o)?null:n)}return n=>s.
get(t(K(n)))}function fa(e){const t=ca.get(e);if(t)return t;const s=la(e,T),[n="."]=e.folders(),i={label:"base-name",stripsFolders:!0,
searchesSelection:!0,keptPart:K,pathOf:o=>s(o)??G(n,K(o)),isAmbiguous:o=>s(o)===null};return ca.set(e,i),i}function Xu(e){
const t=fa(e),s=la(e,i=>T(i).toLowerCase());return{...t,pathOf:i=>{const[o,r]=[t.pathOf(i),s(i)];return r&&r!==o?G(J(r),
K(i)):o}}}function*Sn(e,t){e.folder!=="."&&(yield ot(".","working-directory",t));for(const a of t.parentFolders)yield ot(
a,"without-shared-folders",t);const s=oa(e.entries),n=Math.max(1,s-Gu+1);function*i(a,c){for(let l=n;l<=s;l++)yield ot(a,
"without-shared-folders",t,h=>Se(h).slice(l).join("/"),c)}const o=new Set([e.folder,"."]);for(const a of o)yield*i(a,!1),
yield ot(a,"base-name",t,K);const{selection:r}=t;if(r){for(const a of r.folders().slice(0,Ku))o.has(a)||(yield*i(a,!0));
yield fa(r)}}function Ju(e,t,s,n){if(e.matchCount<=t.matchCount)return!1;if(t.matchCount===0)return!0;if(e.strategy.stripsFolders&&
t.matches.every(Boolean))return!1;if(t.strategy.stripsFolders&&n.selection)return!0;const i=new Set(e.matches.map(o=>o?.
path));return t.matches.every(o=>!It(o,s,n)||i.has(o.path))}function Vu(e,t,s){const n=Math.min(t.entries.length,s.selection?.
files.size??1/0);return e.matchCount>=n?!1:!(e.matchCount>0&&!e.strategy.stripsFolders)||s.isFlat}function ha(e,t,s){let n=ms(
e,Ct(e,t),t,s);if(n.matchCount===e.entries.length)return n;let i;for(const o of Sn(e,t)){if(o.stripsFolders&&!Vu(n,e,t)||
o.searchesSelection&&!(i??=Hu(e,t)))break;const r=ms(e,o,t,s);Ju(r,n,e,t)&&(n=r)}return n}async function Zu(e,t,s){if(s===
"as-written")return e.map(i=>({...ms(i,Ct(i,t),t,{isLiteral:!0}),isConfinedToItsFolder:!0}));if(s==="base-name"&&t.selection){
const i=Xu(t.selection);return e.map(o=>({...ms(o,i,t),isConfinedToItsFolder:!1}))}return e.length<=1||t.isFlat?e.map(i=>({
...ha(i,t),isConfinedToItsFolder:!1})):(await u.e(905).then(u.bind(u,64697))).resolveSeveralLists(e,t)}function ua(e,t){
return[...new Set([e.name,...it(e)])].flatMap(n=>[n,...t.renamings(n)])}function Qu(e,t){const s=new Set(ua(e,t).map(K));
return t.selection?.pathInAnyFolder([...s])}function ps(e,t,s){const{selection:n,isFlat:i}=s;if(!n){const r=t.pathOf(He(
e));return ne(r)?void 0:r}const o=ua(e,s).map(r=>t.pathOf(r)).flatMap(r=>i?[r,F(r)]:r).flatMap(Bs);return n.decide([...new Set(
o)])}function da(e,t){const s=new Map;for(const n of e.map(t))s.set(n,(s.get(n)??0)+1);return s}var ma=e=>T(K(He(e))),pa=e=>`${e.
digest.length}/${ma(e)}`;function qu(e,{selection:t}){let s,n;return i=>{s??=da(t?.excludedByName()??[],r=>T(F(r)));const o=s.
get(ma(i));return o?(n??=da(e.flatMap(({entries:r})=>r),pa),o>=(n.get(pa(i))??0)):!1}}function En(e,t){return/[\\/]/.test(
e.keptPart(t))}function _u(e,t,s){const n=t.strategy,i=e.entries.flatMap((h,d)=>{const p=t.matches[d];return!p||p.kind===
"folder"?[]:{isInFolder:kn(e,p.path),hasFolders:En(n,He(h)),isSelected:It(p,e,s)}}),o=i.some(h=>h.hasFolders&&(h.isSelected||
h.isInFolder||n.searchesSelection)),a=s.parentFolders.length>0||i.some(h=>h.isSelected&&h.isInFolder),c=n.searchesSelection&&
n.label==="base-name",l=[];(!o||!a)&&l.push(Ct(e,s));const f=n.stripsFolders&&!o;return{decisive:c?[]:[n],possible:l,mayBeInAnyFolder:f}}
function ed(e,t,{labels:s,hasSearch:n},i){const[o=""]=e.entries.map(He),r=d=>kn(e,d.pathOf(o)),a=[...Sn(e,i)],c=a.filter(
({searchesSelection:d})=>!d),f=[...c.filter(d=>s.has(d.label)&&En(d,o)&&r(d)),t.strategy];if(!t.isConfinedToItsFolder||n){
const d=a.filter(({isAmbiguous:p})=>!p);return{decisive:f,possible:d,mayBeInAnyFolder:!0}}const h=d=>s.has(d.label)?!0:t.
isCompleteAsWritten?!1:e.folder!=="."&&r(d)||En(d,o);return{decisive:f,possible:c.filter(h)}}var td=class{constructor(e,t,s,n){
this.fileIndex=s,this.names=n;const i=t.flatMap(({matchCount:o,strategy:r})=>o>0?r:[]);this.used={labels:new Set(i.map(({
label:o})=>o)),hasSearch:i.some(({searchesSelection:o})=>o)},this.hasExcludedFile=qu(e,s)}fileIndex;names;used;hasExcludedFile;plausibleByList=new Map;pathFor(e,t,s){
const{fileIndex:n}=this,i=s.strategy;if(s.blocked.has(e)){const l=Ct(t,n),f=ps(e,l,n);if(f)return{path:f,strategy:l}}if(s.
redirectedMatches?.has(e))return;if(!n.selection)return{path:i.pathOf(e.name),strategy:i};const o=this.plausibleByList.get(
t)??this.findPlausible(t,s);this.plausibleByList.set(t,o);for(const l of o.decisive){const f=ps(e,l,n);if(f===!1)return;
if(f!==void 0)return{path:f,strategy:l}}if(o.decisive.length===0&&!i.isAmbiguous?.(He(e))&&this.hasExcludedFile(e))return;
const a=()=>{const l=o.mayBeInAnyFolder&&Qu(e,n);return l?{path:l}:void 0},c=()=>{for(const l of o.possible){const f=ps(
e,l,n);if(f)return{path:f,strategy:l}}};return s.matchCount>0?a()??c():c()??a()}findPlausible(e,t){return this.names==="\
as-written"?{decisive:[t.strategy],possible:[]}:this.names==="base-name"?{decisive:[],possible:[],mayBeInAnyFolder:!0}:t.
matchCount>0?_u(e,t,this.fileIndex):ed(e,t,this.used,this.fileIndex)}},ga=class{constructor(e){this.index=e,this.selectedFiles=
new Array(e.selection?.files.size??0)}index;files=[];lists=[];selectedFiles;otherFiles=new Map;fileAt(e,t=this.index.selection?.
files.get(e)){return t?this.selectedFiles[t.index]:this.otherFiles.get(e)}async addNamedLists(e,t){const s=await Zu(e,this.
index,t),n=new td(e,s,this.index,t);e.forEach((i,o)=>{const r=s[o],{matches:a,strategy:c,redirectedMatches:l,matchesWhenAlone:f}=r,
h=g=>c.pathOf(g.name),d=(g,w)=>{const b=It(w,i,this.index);if(b&&!w.caseDiffers)return this.addMatch(i,g,w);if(h(g)===i.
path)return;const y=n.pathFor(g,i,r);if(!y&&!b&&!(g.isTruncated&&!w))return;const E=!y||y.strategy===c;if(w&&!w.caseDiffers&&
E)return this.addMatch(i,g,w);const V=c.isAmbiguous?.(g.name)??!1;return this.addMissing(i,g,y?.path??h(g),V)},p=i.entries.
map((g,w)=>{const b=d(g,l?.get(g)??a[w]),y=f?.get(g),E=y&&y.path!==b?.path?this.addMatch(i,g,y):void 0;return b??E});this.
lists.push({list:i,reading:c.label,files:p,pathOf:h})})}addNamelessList(e,t){const s=(i,o)=>{const r=this.index.selection?.
files.get(o)??this.index.find(o),a=r&&"caseDiffers"in r&&r.caseDiffers;return this.addEntry(e,i,o,a?void 0:r?.kind)},n=e.
entries.map(i=>[...new Set(t(i))].filter(r=>r!==void 0).map(r=>s(i,r))[0]);this.lists.push({list:e,reading:"no-names",files:n,
pathOf:()=>"."})}addMatch(e,t,s){const n="index"in s?s:void 0,i=this.addEntry(e,t,s.path,s.kind,n);return s.isRenamed&&!this.
index.isFlat&&(i.listedAs=t.name),i}addMissing(e,t,s,n){const i=this.addEntry(e,t,s,void 0);return(n||this.index.find(s)?.
path===s)&&(i.ambiguous??={list:e,entry:t}),i}addEntry(e,t,s,n,i=this.index.selection?.files.get(s)){const o=this.fileAt(
s,i);if(o)return(o.moreEntries??=[]).push({list:e,entry:t}),o;const r={path:s,kind:n,selected:i,list:e,entry:t};return i?
this.selectedFiles[i.index]=r:this.otherFiles.set(s,r),this.files.push(r),r}};function wa(e){return e.moreEntries?[e,...e.
moreEntries]:[e]}var sd="PowerShell cut this name short to fit its table. Use Format-List or Export-Csv.";function va(e,{
name:t,path:s,consequence:n},i){if(e==="fail")return{checks:[Z(t,i)]};const o=[dt(t,i)];if(e==="ignore")return{checks:o};
const r=`${i.message} ${n}.`,{code:a,hint:c}=i;return{checks:o,warning:{code:a,message:r,...c&&{hint:c},file:s}}}function ya(e,{
listed:t,filesWithSidecar:s,selection:n}){const i=t.fileAt(e);return i?i.kind==="file"&&wa(i).some(({entry:o})=>!yn(o)):
s.has(e)&&n?.files.get(e)?.kind==="file"}function nd(e,{digests:t,unsupported:s},n,{onMissing:i}){const o=t[0]??s[0],r=n.
caseVariants.get(e),a=r?`${r} differs only in letter case.`:o?.entry.isTruncated&&sd,c=o&&{file:o.file,line:o.entry.line},
l=n.otherBuild?.files.get(e),h={...l?{code:"missing",message:`${n.missingFile.message} The other build has ${l.path}.`}:
{...n.missingFile,...c},...a&&{hint:a}},d=va(i,{name:"exists",path:e,consequence:"Skipped"},h);if(r===void 0||ya(r,n))return d;
const p=Z("case-match",{...h,code:"case-mismatch",message:`Its real name is ${r}. Correct the name, or set case-match: f\
alse.`,expected:e,actual:r});return{checks:i==="fail"?[...d.checks,p]:[p]}}function id(e,t,{lookalikes:s,attestations:n,
otherBuild:i},{onUnlisted:o}){const r=s.get(e)?.what,a=Ks(e)?"This is a temporary file from a run that was killed. Delet\
e it.":i?void 0:r&&`It is named like the checksum, signature or .meta file of another file, but it is ${r}. Write the li\
st again, so that it has this file.`;return va(r&&!i&&o==="fail"?"warn":o,{name:"listed",path:e,consequence:n?"Only its \
attestation is checked":"Skipped"},{code:"unlisted",...t,...a&&{hint:a}})}var od={code:"unsigned",message:"Only the inpu\
t checksums has a digest for this file, and that is not signed.",hint:"The signed list does not have this file. To check\
 it only against the digest in checksums, use a separate step."},rd={checks:[]};function ba(e){return{...jr(e.map(({entry:t})=>t)),
file:e[0]?.file}}function Ge(e,t,{checks:s,warning:n}=rd){return{kind:"decided",path:e,expected:t,checks:[...t.checks,...s],
warning:n}}function ad({companions:e}){const t=new Map;for(const{of:s,claims:n}of e.values()){const i=n?.digests.map(({algorithm:o})=>o)??
[];i.length>0&&t.set(s,[...t.get(s)??[],...i])}return t}var cd=class{constructor(e,t){this.evidence=e,this.settings=t,this.
companionAlgorithms=ad(e),this.unsignedListName=e.listed.lists.find(({list:n})=>n.checksumFile.isUnsignedPin)?.list.file;
const s=e.listed.lists.map(({list:n})=>n.file);s.length>0&&(this.notListed={message:`Not listed in ${B(s.join(", "),200)}\
.`})}evidence;settings;companionAlgorithms;unsignedListName;notListed;itemFor(e){const{evidence:t,settings:s}=this,{path:n}=e,
{probedKinds:i}=t,o=i.size>0&&i.has(n)?i.get(n):e.kind,r=this.expectationsFor(e,o);if(r.isUnusable)return Ge(n,r);const a=Ir(
r.digests);if(a.length>0)return Ge(n,r,{checks:a});if(o===void 0)return this.missingItem(n,r);if(o!=="file")return Ge(n,
r,{checks:[Z("readable",fs(o))]});if(r.hasAny&&this.hasOnlyPins(r))return Ge(n,r,{checks:[Z("signature",od)]});if(r.hasAny){
const f=s.algorithm&&Cr(r.digests,s.algorithm);return f?.length?Ge(n,r,{checks:f}):this.readItem(e,r)}const{whyUnlisted:c}=r,
l=c&&id(n,c,t,s);return t.attestations?this.readItem(e,r,l):Ge(n,r,l)}expectationsFor(e,t){const{sidecars:s,refusedNames:n,
companions:i}=this.evidence,{algorithm:o,fileSize:r}=this.settings,a=new Iu;e.entry?a.addListed(e):a.whyUnlisted=this.notListed;
const c=n.size>0&&!a.isUnusable&&n.get(e.path);c&&a.fail(c);const l=s.size>0?s.get(e.path):void 0;for(const h of l??[])h.
kind==="absent-signature"&&i.get(e.path)?.isSignature||a.addSidecar(h);if(a.sameAs=this.evidence.otherBuild?.files.get(e.
path)?.path,o&&a.dropRefused(o),a.unsupported.length>0&&a.digests.length+a.fallbackDigests.length===0&&t==="file"&&!a.isUnusable){
const{code:h,...d}=ba(a.unsupported);h==="unlisted"&&!a.hasAny?a.whyUnlisted=d:a.fail(Z("digest",{code:h,...d}))}if(r!==
void 0&&a.hasAny){const{value:h=r,file:d,line:p}=a.size??{};h!==r&&a.addCheck(ls(h,r,{file:d,line:p})),a.size={value:r}}
return a}hasOnlyPins({digests:e}){return this.unsignedListName!==void 0&&e.every(({file:t})=>t===this.unsignedListName)}missingItem(e,t){
return Ge(e,t,nd(e,t,this.evidence,this.settings))}readItem(e,t,s){const{path:n}=e,{companionAlgorithms:i}=this;return{kind:"\
read",path:n,expected:t,checks:s?[...t.checks,...s.checks]:t.checks,warning:s?.warning,companionAlgorithms:i.size>0?i.get(
n):void 0,prehashId:e.selected?.prehashId,ifAbsent:this.evidence.isExistenceKnown?void 0:this.missingItem(n,t)}}},ld={mismatch:"\
size",unwritable:"saved",conflict:"saved","bad-name":"saved"};function fd(e,t){if(e.fallbackDigests.length===0)return e;
const s=e.fallbackDigests.filter(({entry:i,algorithm:o})=>t.digests[o]===i.digest),n=({entry:i})=>!s.some(o=>o.entry===i);
return{...e,digests:[...e.digests.filter(n),...s],unsupported:e.unsupported.filter(n),fallbackDigests:[]}}function $n(e,t,s){
const{signer:n,identity:i}=s??t,o=s?.comment&&`Trusted comment: ${s.comment}`;return(t.notes??o??s?.note)&&(e.notes=[t.notes??
[],o||[],s?.note??[]].flat()),n&&(e.signer=n),i&&(e.identity=i),e}function On(e){return e.map(t=>({...t}))}function hd({
path:e,checks:t,expected:s}){const n=pt(e,On(t));return n.status==="passed"&&(n.status="skipped"),$n(n,s)}function ud({signature:e},{
signature:t}){if(!e)return[];if(!t)throw new Error(`${e.file} was not verified.`);return"signer"in t?[mt("signature")]:[
Z("signature",{...t,file:e.file})]}function dd(e,t){return e.map(s=>{const{name:n,status:i,code:o,expected:r,actual:a}=s,
c=`The file differs from ${t}.`;return i==="failed"?{name:n,status:i,code:o,message:c,expected:r,actual:a}:s})}function ka(e,t,s){
const{path:n}=e,{result:i,signature:o,record:r}=s;if(!Mt(i)){const d=Z(ld[i.code]??"readable",i);return $n(pt(n,[...On(e.
checks),d]),t)}const{digests:a,unsupported:c,size:l}=t;let f=Pr(a,i);if(t.sameAs&&(f=dd(f,t.sameAs)),l&&(f=[ls(l.value,i.
size,{file:l.file,line:l.line}),...f]),e.checks.length>0){const d=On(e.checks).filter(({name:g})=>g!=="digest"),p=({name:g})=>g===
"filename";f=[...d.filter(p),...f,...d.filter(g=>!p(g))]}t.signature&&(f=[...f,...ud(t,s)]),a.length===0&&c.length>0&&(f=
[...f,Z("digest",ba(c))]),r&&(f=[...f,r]);const h=o&&"signer"in o?o:void 0;return $n(pt(n,f,i),t,h)}var md=class{unsupported=new Map;refused=new Map;add({
digests:e,unsupported:t,refused:s}){if(t.length+s.length!==0){for(const{algorithm:n,file:i}of s)this.refused.has(n)||this.
refused.set(n,i);for(const{entry:n,file:i}of e.length>0?t:[]){const o=this.unsupported.get(i);o?o.push(n):this.unsupported.
set(i,[n])}}}warn(e){for(const[t,s]of this.refused){const n=`${A[t].title} digests were not checked, since this machine\u2019\
s OpenSSL refuses that algorithm.`;e.warn({code:"ignored-line",message:n,file:s})}for(const[t,s]of this.unsupported){const n=Wr(
s.sort((i,o)=>i.line-o.line));n&&e.warn({...n,file:t})}}},Sa=class{constructor(e,t,s,n){this.run=e,this.plan=t,this.evidence=
s,this.filesWithClaims=n,this.reader=new mu(e,s)}run;plan;evidence;filesWithClaims;mismatches=[];gaps=[];conflicts=[];unchecked=new md;contents=new Map;usedSignatures=new Map;reader;async rowsFor(e){
const t=new Array(e.length);return await this.reader.readAll(this.jobsFor(e,t),(s,n)=>{t[s.position]=this.readRow(s,n)}),
t}*jobsFor(e,t){for(let s=0;s<e.length;s++){const n=this.plan.itemFor(e[s]);n.kind==="read"?yield this.reader.jobFor(n,s):
t[s]=this.decidedRow(n)}}decidedRow(e){const t=hd(e),{path:s,expected:n}=e;return t.checks.some(({code:i})=>i==="conflic\
t")&&this.conflicts.push({path:s,checks:t.checks,expected:n.digests}),this.noted(e,n,t)}readRow(e,t){const{findings:s}=this.
run,{item:n,path:i}=e,{result:o,signature:r}=t;if(!Mt(o))return n.ifAbsent&&o.code==="missing"?this.decidedRow(n.ifAbsent):
this.noted(n,n.expected,ka(n,n.expected,t));const a=fd(n.expected,o),l=a!==n.expected||n.companionAlgorithms!==void 0?{...t,
result:this.reader.forReport(e,a,o)}:t,f=ka(n,a,l);if(r&&"signer"in r){const h=a.signature?.file;for(const d of r.warnings??
[])s.warn({...d,file:h})}return o.hollow&&!f.checks.some(Ai)&&vr(s,i,o,this.rootOf(i)),f.status==="failed"?this.mismatches.
push({path:i,checks:f.checks,expected:a.digests,content:o}):f.status==="passed"&&this.filesWithClaims.size>0&&this.filesWithClaims.
has(i)&&this.contents.set(i,o),this.noted(n,a,f)}rootOf(e){const{selection:t,listed:s}=this.evidence;return t?.root??s.fileAt(
e)?.list.folder??"."}noted(e,t,s){e.warning&&this.run.findings.warn(e.warning),this.unchecked.add(t),t.signature&&this.usedSignatures.
set(t.signature.file,e.path);const n=e.checks.length>0&&iu(s,t.digests);return n&&this.gaps.push(n),s}};async function Ea(e,t,{
attestations:s}){if(!s)return o=>e.rowsFor(o);const{Attester:n}=await Promise.all([u.e(3701),u.e(1168),u.e(8117),u.e(4515),
u.e(3882)]).then(u.bind(u,61569)),i=new n(s,t);return async o=>i.completeAll(await e.rowsFor(o))}async function pd(e,t,s){
const{report:n,settings:i,findings:o}=e,{selection:r,companions:a}=s;i.shard&&(n.shard={...i.shard,filesInAllShards:t.roles.
files.length}),r&&fu(t.roles,r),e.saving?.prepare(t.files.flatMap(({path:y,kind:E})=>E==="file"?y:[]));const c=new Set;for(const{
of:y,claims:E}of a.values())E&&c.add(y);if(i.reuseSaved){const{chooseReusedFiles:y}=await Promise.all([u.e(2629),u.e(9657)]).
then(u.bind(u,1575));await y(e,t,async(E,V)=>{const ae=new Sa(E,t,s,c);return(await Ea(ae,E,s))(V)})}const l=new Sa(e,t,
s,c),f=({path:y})=>r?.displayPath(y)??y,h=await br(e,f),d=await Ea(l,e,s);await mr(e,[...t.files],{shown:f},async y=>{const E=await d(
y);return h?.completeAll(E)??E}),l.unchecked.warn(o),a.size+t.roles.companions.length+l.usedSignatures.size>0&&await(await Promise.
all([u.e(2629),u.e(6454)]).then(u.bind(u,49255))).checkCompanions(e,t,s,l);const{mismatches:p,conflicts:g,gaps:w}=l;if(!w.
some(({kind:y,check:E})=>y==="missing"&&E.status==="skipped"))return{mismatches:p,conflicts:g,gaps:w};const{checkNearMisses:b}=await u.
e(1764).then(u.bind(u,87483));return{mismatches:p,conflicts:g,gaps:w,nearMisses:await b(w,s,e)}}function $a({buffer:e,byteLength:t}){
e.byteLength===t&&e.transfer?.(0)}var gd=2e5;function wd(e){const t=["--semi-space-growth-factor=1"];e>=gd&&t.push("--he\
ap-growing-percent=8","--no-allocation-site-pretenuring"),process.versions.v8.startsWith("13.")&&t.push("--invocation-co\
unt-for-turbofan=100000","--invocation-count-for-osr=20000"),process.getBuiltinModule("node:v8").setFlagsFromString(t.join(
" "))}function Oa({algorithm:e,unsupported:t,digest:s}){return`${e??t??""} ${s.length}`}function vd(e){const{entries:t}=e,
s=t.at(-1),n=s?.name;if(!s||!n||!e.mayBeTruncated(s.line))return;const i=t.filter(({line:f})=>f!==s.line),o=Oa(s),r=i.filter(
({name:f})=>f?.startsWith(n)),a=new Set(r.filter(f=>Oa(f)===o).map(({name:f})=>f)),c=r.find(({name:f})=>!a.has(f));if(!c||
r.some(({name:f})=>f===n))return;const l=`The last name is only the start of ${B(c.name??"")}. ${us}`;e.addAmbiguousLine(
{line:s.line,when:"no-file-exists",names:s.spellings??[n],message:l})}function yd(e){const{entries:t}=e,s=t.at(-1);if(!s||
!e.mayBeTruncated(s.line)||e.origin.positional)return;const n=t.filter(({name:r})=>r!==s.name);if(n.length===0)return;const i=new Map;
for(const{line:r}of t)i.set(r,(i.get(r)??0)+1);const o=i.get(s.line)??0;s.size===void 0&&n.every(({size:r})=>r!==void 0)?
e.malformed(s.line,`The last file has no size, unlike the others. ${us}`):n.every(({line:r})=>(i.get(r)??0)>o)&&e.malformed(
s.line,`The last line has fewer digests than the others. ${us}`)}var Aa=class extends Error{constructor(e,t){super(e),this.
line=t}line};function La(e,t){const s=`The data is nested more than ${sn} levels deep, the limit for JSON and YAML.`;return new I(
{code:"limit",message:s,file:e,line:t})}function gs(e,t){return(e.members??[]).filter(([s])=>s===t).map(([,s])=>s)}function bd(e,t){
return gs(e,t)[0]?.text}function kd(e,...t){return t.every(s=>gs(e,s).length>0)}function Ta(e){return e.items??e.members?.
map(([,t])=>t)??[]}function Sd(e,t){return gs(e,t).flatMap(Ta)}function Ma(e,{file:t,firstLine:s=1}){const n=en.bytes,i=Math.
floor(n/3),o=r=>r===10||r===13||r===0;for(let r=i-1;r<e.length;r+=i){let a=r,c=r;for(;a>0&&!o(e.charCodeAt(a-1));)a--;for(;c<
e.length&&c-a<=n&&!o(e.charCodeAt(c));)c++;if(!(Buffer.byteLength(e.slice(a,c))<=n))throw $t(en,{file:t,line:s+An(e,0,a)})}}
function An(e,t,s){let n=0;for(let i=t;i<s;i++){const o=e.charCodeAt(i);(o===10||o===13&&e.charCodeAt(i+1)!==10)&&n++}return n}
function Fa(e){return/^\s*(?:\{\s*["}]|(?:\[\s*)+[{"\]])/.test(e.slice(0,4096))}function Ed(e,t){let s=t+1;for(;e[s]!=='\
"';)s+=e[s]==="\\"?2:1;return s+1}function $d(e,t,s){try{JSON.parse(e.trim())}catch(c){throw new Aa(`The text is not val\
id JSON: ${B(ue(c),160)}.`,s)}const n=/[^\s,:"[\]{}]+|["[\]{}]/g;let i=s,o=0;const r=()=>{const{0:c,index:l}=n.exec(e);return i+=
An(e,o,l),c==='"'&&(n.lastIndex=Ed(e,l)),o=n.lastIndex,e.slice(l,o)},a=(c,l)=>{const f={line:i};if(c!=="{"&&c!=="[")return c===
"null"?f:c.startsWith('"')?{line:i,text:JSON.parse(c)}:{line:i,text:c,isUnquoted:!0};if(l>sn)throw La(t,i);c==="["?f.items=
[]:f.members=[];for(let h=r();h!=="]"&&h!=="}";h=r())f.items?.push(a(h,l+1)),f.members?.push([JSON.parse(h),a(r(),l+1)]);
return f};return a(r(),1)}function xa(e){return/[^\s.]\.(?:[a-z][a-z0-9_]{0,15}|7z|00\d)$/i.test(e.slice(-20))}var Od=/\.(?:zip|7z|t?[gx]z|bz2|zst|tar|exe|msi|dmg|pkg|deb|rpm|apk|iso|img|bin|jar)$/i;
function Ra(e){return/^[a-z][a-z0-9+.-]{1,15}:\/\//i.test(e)}function Ia(e){try{return decodeURIComponent(e)}catch{return e}}
function Ca(e){return e.slice(Math.max(e.lastIndexOf("/"),e.lastIndexOf("\\"))+1)}function Ad(e){if(!Ra(e))return e;const t=(e.
split(/[?#]/,1)[0]??"").split("/").slice(3).join("/");return Ca(Ia(t))}function Ld(e){return/^(?=.*[a-z]{2}).*\w[-_./\\]\w/i.
test(e.slice(0,256))}var Td=class{constructor(e,t){this.text=e,this.nextNumber=t;const s=e.endsWith("\0")||e.endsWith(`\0\

`);this.lineEnd=s?"\0":e.includes("\r")?/\r\n?|\n/g:`
`}text;peeked=[];position=0;nextNumber;lineEnd;get zeroTerminated(){return this.lineEnd==="\0"}peek(e=0){for(;this.peeked.
length<=e;){const t=this.readLine();if(!t)return;this.peeked.push(t)}return this.peeked[e]}take(){return this.peeked.length>
0?this.peeked.shift():this.readLine()}takeIf(e){const t=this.peek();return t&&e(t)?this.take():void 0}takeRest(e){return this.
skipRest(),this.text.slice(e.offset)}takeFenced({offset:e}){const t=this.text.slice(e).search(/^[ \t]{0,8}(?:```|~~~)/m);
for(;t>=0&&this.takeIf(s=>s.offset<e+t););return t<0?void 0:this.text.slice(e,e+t)}get lastLineRead(){return this.nextNumber-
1}get isAllRead(){return this.position>=this.text.length}skipRest(){this.peeked.length=0,this.position=this.text.length}readLine(){
const{text:e,lineEnd:t}=this;for(;this.position<e.length;){const s=this.position;let n;if(typeof t=="string")n=e.indexOf(
t,s),n<0&&(n=e.length),this.position=n+1;else{t.lastIndex=s;const r=t.exec(e);n=r?.index??e.length,this.position=r?t.lastIndex:
n}const i=this.nextNumber++,o=e.slice(s,n).trimStart();if(o)return{text:o,indent:n-s-o.length,number:i,offset:s}}}},Ln=1e3,
ws=/[0-9a-f]{32}[\s,|:]|[\s,|:=](?![0-9a-f]{32}[./])[0-9a-f]{32}|[\w+/]{21}==?\s|\.[a-z0-9]{0,7}[g-z][a-z0-9]{0,3}[0-9a-f]{32,128}$/i;
function Na(e){return`A file name contains a whole digest. Were two lines joined without a line break? ${B(e,200)}`}var Pa=class extends Td{constructor(e,t,s){
super(e,t.firstLine??1),this.origin=t,this.pacer=s,this.algorithmByLength=this.lookupFromLabels([])}origin;pacer;entries=[];errors=0;refusal;algorithmByLength;sizes=new Map;ambiguousLines=[];hasUnsupported=!1;problems=[];omittedErrors=0;stoppedAt;get isRefused(){
return this.refusal!==void 0}mayBeTruncated(e){const t=/[\r\n\0]/.test(this.text.at(-1)??"");return e===this.lastLineRead&&
(!t||this.origin.positional===!0)}lookupFromLabels(e,t=!1){const s=[];return n=>{let i=s[n];if(i!==void 0)return i;const o=e.
flatMap(a=>wn(a,n)??[]),r=new Set(o.map(({algorithm:a})=>a)).size===1;return i=(r?o[0]:Kr(this.origin.file)(n))??null,i&&
(t||!r)&&(i={...i,isGuess:!0}),s[n]=i}}add(e,t,s,n){if(typeof s=="string")return this.malformed(e,s);if(t.name===""||t.name?.
includes("\0"))return this.malformed(e,"The name is empty or holds a NUL character.");if(this.push(Object.assign(this.entryOf(
e,t,s),n)),t.name!==null&&ws.test(t.name)){const i=Na(t.name),r=[t,...n?.alternatives??[]].flatMap(a=>a.spellings??a.name??
[]).filter(a=>ws.test(a));this.addAmbiguousLine({line:e,when:"no-file-exists",names:r,message:i})}return!0}entryOf(e,{name:t,
spellings:s,size:n},i){const{digest:o,algorithm:r,unsupported:a}=i,c=(r??a)===void 0?this.algorithmByLength(o.length):i,
l={name:t,digest:o,algorithm:c?.algorithm,line:e};return n!==void 0&&(l.size=n),s&&(l.spellings=s),c?.isGuess&&(l.isGuess=
!0),c?.unsupported!==void 0&&(l.unsupported=c.unsupported),l}push(e){if(this.entries.length>=Uo){const t=`The list has m\
ore than ${U(Uo)} entries, the limit for a checksum file.`;throw new I({code:"limit",message:t,file:this.origin.file,line:e.
line})}this.hasUnsupported||=e.unsupported!==void 0,this.entries.push(e)}addAmbiguousLine(e){this.ambiguousLines.push({...e,
file:this.origin.file})}malformed(e,t){return this.report({severity:"error",code:"malformed-line",message:t,line:e})}refuse(e,t,s){
const n={file:this.origin.file,...s&&{line:s},...t&&{hint:t}};this.refusal??={severity:"error",code:"not-a-checksum-file",
message:e,...n},this.skipRest()}stop(){this.isAllRead||(this.stoppedAt=this.lastLineRead,this.skipRest())}report(e){return e.
severity==="error"&&++this.errors>Ln&&this.stop(),this.problems.length<Ln?this.problems.push({...e,file:this.origin.file}):
e.severity==="error"&&this.omittedErrors++,!0}finish(){if(this.refusal)return{entries:[],problems:[this.refusal]};if(this.
stoppedAt!==void 0)return{entries:[],problems:this.allProblems()};const e=this.entries.length>0?this.ambiguousLines:[],t=this.
origin.positional&&this.entries[0]?.name===null;if(!this.hasUnsupported||t)return{entries:this.entries,problems:this.allProblems(),
ambiguousLines:e};const{kept:s,dropped:n}=pu(this.entries),i=Wr(n);return i&&this.report({severity:"warning",...i}),{entries:s,
problems:this.allProblems(),ambiguousLines:e}}allProblems(){const e=this.problems.toSorted((n,i)=>(n.line??0)-(i.line??0));
if(this.omittedErrors===0&&this.stoppedAt===void 0)return e;const t=this.stoppedAt===void 0?`${L(this.omittedErrors,"mor\
e line")} cannot be read.`:`Too many lines cannot be read, so sumgate stopped at line ${U(this.stoppedAt)} and checked n\
o file of this list.`,{file:s}=this.origin;return[...e,{severity:"error",code:"malformed-line",message:t,file:s}]}},Ba=new Uint8Array(
128).map((e,t)=>+!/[0-9a-f]/.test(String.fromCharCode(t))),[Md,Fd]=[32,126],xd=/^(?:\d+|[^\w\s]{1,2}|[a-z-]{2,8}\d[\w-]{0,6})\s/i;
function Rd(e){return e!==e.trim()||e.includes("\0")?!1:!/\s/.test(e)||xa(e)&&!xd.test(e)&&!ws.test(e)}function Id({text:e,
number:t,offset:s,indent:n},i){const o=i.text,r=s+n,a=r+e.length;let c=r;for(;c<a&&Ba[o.charCodeAt(c)]===0;)c++;const l=c-
r;if(l<32||!Jt(l)||o[c]!==" "||o[c+1]!==" "&&o[c+1]!=="*")return!1;const f=e.slice(l+2);if(f===""||f==="-"||o[c+2]==="*"||
o[c+2]==="`")return!1;for(c+=2;c<a;c++){const h=o.charCodeAt(c);if(h<=Md||h>Fd)break}if(c<a&&!Rd(f))return!1;for(c=a-1;Ba[o.
charCodeAt(c)|32]===0&&c>r;)c--;return a-c>32&&ws.test(f)?!1:(i.push(i.entryOf(t,{name:f},{digest:e.slice(0,l)})),!0)}var Cd=/^[0-9a-f]{32,128} /;
async function Nd(e){const t=await u.e(4550).then(u.bind(u,65738));return new t.LineReader(e)}async function Da(e,t,s){const n=Cd.
test(e)?void 0:(await u.e(9259).then(u.bind(u,76568))).detectWrongType(e);if(n)return{entries:[],problems:[{severity:"er\
ror",...n,file:t.file}]};Fa(e)||Ma(e,t);const i=new Pa(e,t,s);let o,r=0;for(let a=i.take();a;a=i.take())++r%256===0&&s?.
shouldYield&&await s.yieldToEventLoop(),Id(a,i)||await(o??=await Nd(i)).read(a);if(await o?.finish(),t.bytes&&!(0,N.isUtf8)(
t.bytes)){const{addCodePageSpellings:a}=await u.e(4550).then(u.bind(u,71427));a(i)}return vd(i),i.finish()}var Nt="**",Pd={
dot:!0,nobrace:!0,nocomment:!0,noext:!0,nonegate:!0};async function Bd(e,t){if(e===Nt)return Nt;if(/[[\\]/.test(e)){const{
Minimatch:n}=await u.e(2705).then(u.bind(u,33581)),i=new n(e,{...Pd,nocase:t}).set[0]?.[0];if(!(i instanceof RegExp))return{
test:r=>r===i};const o=e.includes("*")&&e;return{test:r=>r===o||i.test(r)}}const s=e.replace(/[$()+.\]^{|}]/g,"\\$&").replace(
/\*+/g,".*").replaceAll("?",".");return new RegExp(`^${s}$`,t?"si":"s")}var Ua=class{constructor(e,t,s){this.steps=e,this.
next=t,this.foldersOnly=s,this.last=t.has(e.length-1)?e.at(-1):void 0}steps;next;foldersOnly;last;matches(e,t){return this.
last!==void 0&&(t||!this.foldersOnly)&&this.last.test(e)}enter(e){const t=[...this.next].flatMap(s=>{const n=this.steps[s];
return n===Nt?s:s+1<this.steps.length&&n?.test(e)?s+1:[]});return t.length>0?ja(this.steps,t,this.foldersOnly):void 0}};
function ja(e,t,s){const n=new Set(t);for(const i of n)e[i]===Nt&&n.add(i+1);return new Ua(e,n,s)}var Dd=class gi{constructor(t,s){
this.text=t,this.start=s}text;start;positions=new Map;static async compile(t,s,n=j){const i=await Promise.all(t.map(o=>Bd(
o,n)));return new gi(t.join("/")+(s?"/":""),ja(i,[0],s))}ignoringCase(){return gi.compile(this.text.split("/").filter(Boolean),
this.text.endsWith("/"),!0)}covers(t){const s=t.lastIndexOf("/"),n=s<0?this.start:this.positionOf(t.slice(0,s));return n===
"whole"||(n?.matches(t.slice(s+1),!1)??!1)}segmentFor(t){const s=t==="."?this.start:this.positionOf(t);return s==="whole"?
Nt:s?.last&&this.text.slice(this.text.lastIndexOf("/")+1)}positionOf(t){const s=this.positions.get(t);if(s||this.positions.
has(t))return s;let n=this.start;for(const i of t.split("/")){if(!(n instanceof Ua))break;n=n.matches(i,!0)?"whole":n.enter(
i)}return this.positions.set(t,n),n}};function Ud(e){const t=e.indexOf("[");return/[*?]/.test(e)||t>=0&&e.lastIndexOf("]")>
t+1}function vs(e,t,s=t){const n=e.pathOf(s),o={excludes:!1,wildcards:!1,recursive:!1,ignoresCase:j&&e.source.hasFolders};
return{line:t,absolute:(0,v.isAbsolute)(s),root:n,literalPath:n,...o}}function jd(e){const t=[];for(const s of e)s===".."&&
!["**",".."].includes(t.at(-1)??"..")?t.pop():s!==""&&s!=="."&&t.push(s);return t}async function Wd(e,t,s){const n=oe(s)||
j&&/^[a-z]:/i.exec(s)?.[0]||"";if(/[*?]/.test(n.replace("//?/","")))throw new $(`${t.line} has a wildcard in the name of\
 a server or a share.`);const i=s.slice(n.length).split("/"),o=i.findIndex(Ud);if(o<0)return t;const r=i.slice(0,o).map(
f=>`${f.replace(/\\(.)/g,"$1")}/`),a=jd(i.slice(o)),c=a.at(-1)==="**";for(;a.at(-1)==="**";)a.pop();const l=s.endsWith("\
/")&&!c;return{...t,root:e.pathOf(n+r.join("")||"."),wildcards:!0,recursive:c,glob:a.length>0?await Dd.compile(a,l):void 0}}
async function Wa(e,t){const s=r=>e.source.name==="working-directory"?Vs(r):r,n=r=>{if(r.includes("*")||r.trim()!=="~"&&
s(r)!==r)return!1;const a=e.pathOf(r);return T(e.findAsOpened(a)?.path??"").toLowerCase()===T(a).toLowerCase()};if(n(t))
return vs(e,t);let i=t.trim(),o=!1;for(;i.startsWith("!")&&!n(i);i=i.slice(1).trim())o=!o;if(!(i===""||i===t.trim()&&i.startsWith(
"#")&&!n(i)))return n(i)?{...vs(e,t.trim(),i),excludes:o}:(i=gt(s(i)),Wd(e,{...vs(e,t.trim(),i),excludes:o},i))}function Ke({
ignoresCase:e},t){return e?t.toLowerCase():t}function Tn(e,t){const{root:s,namesDownToCwd:n}=e;if(!n){const a=Ve(Ke(e,s),
Ke(e,t));return a&&e.ignoresCase?t.slice(-a.length):a}const i=/^(?:\.\.(?:\/|$))*/.exec(t)?.[0]??"",o=n.length-Math.ceil(
i.length/3),r=t.slice(i.length);if(!(o<0||ne(r)))return[...n.slice(0,o),...r===""||r==="."?[]:[r]].join("/")}function Mn(e,t){
const{glob:s,literalPath:n,root:i}=e,o=Tn(e,t);return o!==void 0&&(!s||o!==""&&s.covers(o))?!0:n!==i&&Ve(Ke(e,n),Ke(e,t))!==
void 0}var za=class{constructor(e,t){this.patterns=e,this.search=t,e.forEach((s,n)=>{const{glob:i,namesDownToCwd:o,root:r}=s;
i||o||r==="."||r===oe(r)?this.linesToMatch.push(n):this.lastLineByPath.set(Ke(s,r),n)})}patterns;search;files=new Map;matchesByLine=new Map;listedFolders=new Set;anyCase;lastLineByPath=new Map;linesToMatch=[];commonRoot;get root(){
if(this.commonRoot!==void 0)return this.commonRoot;const{tree:e}=this.search,t=this.patterns.filter(({excludes:n})=>!n).
map(({root:n,wildcards:i})=>{const o=i||e.findExact(n)?.kind==="folder";return Q(e.root,o?n:J(n))});let s=t[0]??e.root;for(const n of t)
for(;!De(s,n)&&(0,v.dirname)(s)!==s;)s=(0,v.dirname)(s);return this.commonRoot=e.pathOf(s)}decidingLine(e){return this.patterns[this.
lastMatch(e)]}decide(e){const t=e.find(i=>i.length>128&&i.split("/").some((o,r)=>o.length>255||r>64));if(t)return t;const s=e.
map(i=>this.lastMatch(i)),n=Math.max(...s);return n<0?this.anyCase?.decide(e):!this.patterns[n]?.excludes&&e[s.indexOf(n)]}covers(e){
const t=()=>G(this.search.tree.realSpelling(J(e)),F(e));return!!(this.decide([e])??this.decide([t()]))}unmatched(){return[
...this.matchesByLine].filter(([,e])=>e.length===0).map(([e])=>e)}displayPath(e){return ne(e)&&this.decidingLine(e)?.absolute?
Q(this.search.tree.root,e):e}filesOf(e){return(this.matchesByLine.get(e)??[]).filter(t=>this.files.has(t))}lastMatch(e){
const t=Ke(this.patterns[0],e);let s=this.lastLineByPath.get(t)??-1;for(let i=t.indexOf("/",1);i>0&&i<Le;i=t.indexOf("/",
i+1))s=Math.max(s,this.lastLineByPath.get(t.slice(0,i))??-1);return this.linesToMatch.findLast(i=>i>s&&Mn(this.patterns[i],
e))??s}};function zd(e){for(let t=e.parent;t;t=t.parent)if(t.identity===e.identity)return!0;return!1}async function Ha(e,t){
const{tree:s,pacer:n,glob:i,foldersAsThemselves:o,onFound:r,onLoop:a}=t,c=[{path:e,position:i?.start}];let l=0,f=0;for(let h=c.
pop();h;h=c.pop()){Ot(++l);let d;try{if(h.identity=s.recordVisit(h.path),zd(h)){a(h.path);continue}d=s.list(h.path)}catch(g){
d=Je(g)}if(!(d instanceof Map)){r(h.path,d);continue}n.shouldYield&&await n.yieldToEventLoop(),t.onEnter(h.path),f+=d.size,
f>(t.maxCachedNames??1/0)&&s.dropListing(h.path);const{position:p}=h;for(const[g,w]of d){if(t.skips?.(g))continue;const b=s.
childOf(h.path,g),y=w==="link"?s.source.kindAt(b):w;if(y===void 0)continue;const E=!p||p.matches(g,y==="folder");if(y!==
"folder"){const R=y!=="file"&&y.code==="unreadable"&&y!==es;(E||R&&p?.enter(g))&&r(b,y);continue}const V=E&&!o;E&&!V&&r(
b,y);const ae=V?void 0:p?.enter(g);(V||ae)&&c.push({path:b,position:ae,parent:h})}}return f}var Ga=1e3,Hd=2e4;function Gd(e,t,{
asPaths:s,anyCase:n,input:i}){const o=t.findAsOpened(e.root),r=!n&&!i;e.wildcards||o?.kind==="folder"&&!s||e.excludes?(e.
rootCaseDiffers=r&&o?.caseDiffers,e.root=o?.path??t.realSpelling(e.root)):o&&(o.caseDiffers?!r:!s)&&(e.root=o.path),Ps(e.
root)&&(e.namesDownToCwd=Bi(t.root,e.root))}async function Kd(e,{tree:t,findings:s,plainNames:n},i){const{input:o="files"}=i,
r=[];for(const a of e){const c=n?vs(t,a):await Wa(t,a);c&&(Gd(c,t,i),r.push(c))}if(r.every(a=>a.excludes))throw new $(`${o}\
 has only exclusions or comments. Add a path or a glob, such as **.`);for(const a of cu(r,t))s.warn(a);return r}async function Yd(e,{
search:{tree:t,pacer:s,findings:n,plainNames:i},listedFolders:o},{asPaths:r=!1,prehasher:a},c,l){const{root:f,glob:h}=e,
d=t.findExact(f)?.kind,p=d!=="folder"||r||i;if(!e.wildcards&&p)return l(f,d,!0);if(!d||d==="file"&&h)return;if(d!=="fold\
er")return l(f,d,!1);const g=await Ha(f,{tree:t,glob:h,pacer:s,foldersAsThemselves:r&&!e.recursive,maxCachedNames:a&&Ga,
onFound:(y,E)=>l(y,E,!1),onEnter:y=>o.add(y),onLoop:y=>n.warn({code:"left-out",message:"This link leads back to a folder\
 above it, so it was not followed.",file:y})});if(!h||r||g>Ga)return;const w=await t.source.expandGlob?.(f,h.text)??[],b=new Set(
w.length>0?c:[]);for(const y of w)b.has(y)||l(y,t.source.kindAt(y),!1)}async function Xd({patterns:e,search:t,files:s},n){
const i=[];for(const o of e){if(!o.excludes&&s.get(o.root)?.named)continue;const r=n?await o.glob?.ignoringCase():o.glob;
i.push({...o,ignoresCase:!0,glob:r})}return i.length>0?new za(i,t):void 0}async function Fn(e,t,s={}){const n=new za(await Kd(
e,t,s),t),{files:i,patterns:o}=n,{prehasher:r}=s,a=!s.asPaths&&!s.input,c=o.findLastIndex(({excludes:l})=>l);for(const[l,
f]of o.entries()){if(f.excludes){for(const g of i.keys())Mn(f,g)&&i.delete(g);let p=0;for(const g of l===c?i.values():[])
g.index=p++,g.kind==="file"&&(g.prehashId=r?.add(g.path));continue}const h=[],d=i.size===0;n.matchesByLine.set(f,h),await Yd(
f,n,s,h,(p,g,w)=>{h.push(p);const b=d?void 0:i.get(p);if(b&&!w)return;const y=!b&&g==="file"&&l>c;i.set(p,{path:p,kind:g,
pattern:f,named:w,prehashId:y?r?.add(p):b?.prehashId,index:b?.index??i.size}),Ot(i.size),i.size%Hd===0&&s.onLarge?.(i.size),
a&&i.size%as===0&&t.tree.source.prepareFor?.(i.size)}),f.rootCaseDiffers&&h.length>0&&t.findings.warn({code:"case-mismat\
ch",message:`${f.line} matches only because this disk ignores letter case.`,hint:`The folder\u2019s real name is ${f.root}\
.`}),t.pacer.shouldYield&&await t.pacer.yieldToEventLoop()}return n}var xn="(checksums)",Ka="A path that is absolute or \
starts with ./ is looked for only on this machine. Is the checkout missing?";function Pt(e){return/^(?:\.\.?|~)[\\/]/.test(
e.trim())||v.win32.isAbsolute(e.trim())}async function Rn(e,{tree:t,pacer:s}){const{openOwnUrl:n}=await Promise.all([u.e(
3701),u.e(8117),u.e(7754)]).then(u.bind(u,53539)),i=n(e.trim(),t.source,s),o=i.tree.onlyFile;if(o===void 0)throw new $(`${i.
shown} is a folder, where a file is needed.`);return{tree:i.tree,path:o,shown:i.shown}}var Ya={limit:Ue},Bt={limit:tn},Jd=/\.(?:asc|gpg|sig)$|InRelease$/;
async function Xa(e,t){const s=Jd.test(t)?[]:ye.map(n=>t+n);await e.probe(s,{...Bt,isGuess:!0,isOptional:!0})}async function Vd({
tree:e,path:t,data:s},n){const i=ds(e,t,n),o=await vn(s,t,i,n).catch(Je);return"code"in o?"bad":o.signature?"good":"unsi\
gned"}async function Ja(e,t){const{tree:s,path:n,mustBeSigned:i}=e;if(s.canList)return;const o=t.suffixes.map(a=>n+a);let r;
for(const a of[o.slice(0,1),o.slice(1)]){if(r=await Vd(e,t),r==="good")return;await s.probe(a,{...Bt,isGuess:!0})}r==="b\
ad"||!i||o.some(a=>s.findExact(a))||await s.probe(o.filter(a=>s.failedProbe(a)).slice(0,1))}function Va(e){return{code:"\
insecure-source",message:`${e} came over plain http without a verified signature, so anyone on the network could have ch\
anged both digests and files.`,hint:"Use https, require a signature, or keep the digests in the workflow."}}var Za="(sta\
ndard input)";async function Qa(e,t,s){if(s!=="file")throw new I(fs(s));return e.source.read(t,Ue)}async function qa(e,t,{
pacer:s,findings:n,keyring:i}){const o=await Fn(t,{tree:e,pacer:s,findings:n},{input:"checksums-file"}),r=e.source.name,
a=l=>(i?[...i.suffixes,...i.companionSuffixes]:ye).some(f=>l.endsWith(f)&&o.files.has(l.slice(0,-f.length))),c=new Map;for(const l of o.
matchesByLine.keys()){const f=o.filesOf(l).sort().flatMap(h=>{const{kind:d,named:p}=o.files.get(h)??{};if(!d||!p&&a(h))return[];
const g=()=>Qa(e,h,d);return[{shown:o.displayPath(h),origin:r,path:h,tree:e,read:g}]});c.set(l.line,f)}return c}async function _a(e,t,{
signature:s},{tree:n,localTree:i,keyring:o}){if(e.canList||t.length===0)return;const r=e.probe(t,Ya),a=[];if(s&&!te(s)&&
!Pt(s)){const c=i.pathOf(s);i.findAsOpened(c)||a.push(n.probe([c],Bt))}n.prefetch(),!s&&!o&&a.push(...t.map(c=>Xa(e,c)));
for(const c of a)c.catch(()=>{});await r}async function Zd(e,t,s){const{tree:n,path:i,shown:o}=await Rn(e,s);await _a(n,
[i],t,s);const r=n.findExact(i)?.kind;return r?[{shown:o,origin:"url",path:i,tree:n,read:()=>Qa(n,i,r)}]:(s.findings.error(
{code:"missing",message:`No checksum file was found at ${o}.`}),[])}function Qd({onlyFile:e}){if(!(!e||/\.[a-z]/i.test(e)))
return`If ${e} is a folder, add a / at the end of the URL.`}async function qd(e,t,{localTree:s,tree:n}){const{similarListHint:i}=await u.
e(5905).then(u.bind(u,46516)),{digestAsPathHint:o}=await u.e(5905).then(u.bind(u,96837)),r=s.find(s.pathOf(e)),a=!t.includes(
n),c=r?.caseDiffers?`${r.path} differs only in letter case.`:o(e)??(/\?.*=/.test(e)?"If the list\u2019s URL has its own query\
 string (?\u2026), give the whole URL.":void 0)??(r?void 0:i(e,t))??(a?Ka:Qd(n));return{code:/[*?]/.test(e)||r?.kind==="\
folder"?"no-match":"missing",message:`No checksum file ${e} was found ${t.map(({source:l})=>l.where).join(" or ")}.`,...c&&
{hint:c}}}async function _d(e,t,s){const{localTree:n,tree:i,findings:o}=s,r=await qa(n,e,s),a=i===n?[]:e.filter(d=>!Pt(d)),
c=[...r].flatMap(([d,p])=>p.length>0||/[*?]/.test(d)||Pt(d)?[]:i.pathOf(d));await _a(i,c,t,s);const f=a.some(d=>!d.trim().
startsWith("!"))?await qa(i,a,s):void 0,h=[];for(const[d,p]of r){const g=f&&!Pt(d)?[n,i]:[n],w=p.length>0?p:f?.get(d)??[];
w.length===0&&o.error(await qd(d,g,s)),h.push(...w)}return h}async function em(e,t){const s=new Map,{checksums:n,checksumsFile:i=[],
stdin:o}=e;n!==void 0&&s.set(xn,tm(n));const r=i.filter(l=>!o||l!=="-");if(o&&r.length<i.length){const l=()=>pr(o,Ue);s.
set(Za,{shown:Za,origin:"stdin",read:l})}const a=r.filter(l=>!te(l)),c=a.length>0?await _d(a,e,t):[];for(const l of r.filter(
te))c.push(...await Zd(l,e,t));for(const l of c)s.set(l.shown,l);return[...s.values()]}function tm(e){return{shown:xn,origin:"\
inline",read:async()=>{if(e.length>Ue.bytes)throw $t(Ue);return Buffer.from(e.endsWith(`
`)?e:`${e}
`)}}}async function ec(e,t){const{localTree:s,tree:n}=t;let i={tree:s,path:s.pathOf(e),shown:s.pathOf(e)};te(e)?i=await Rn(
e,t):!s.findAsOpened(i.path)&&!Pt(e)&&(i.tree=n),await i.tree.probe([i.path],Bt);const o=i.tree.findAsOpened(i.path);if(o)
return{tree:i.tree,path:o.path,demanded:!0};const{similarSignatureHint:r}=await u.e(5905).then(u.bind(u,96837)),a=i.tree.
canList?r(i.tree,i.path):void 0,c=i.tree===s&&n!==s,l=a??(c?Ka:void 0);throw new I({code:"unsigned",message:`Its signatu\
re ${i.shown} does not exist.`,...l&&{hint:l}})}async function sm(e,t,s,n){const{localTree:i,keyring:o}=s,{origin:r,path:a}=e;
if(r==="inline")return[];if(t!==void 0)return[await ec(t,s)];if(a===void 0)return[];const l=r==="url"&&e.tree!==s.tree?[]:
ds(i,a,o),f=r==="url"&&e.tree||s.tree;if(f===i||l.some(p=>!_t(p.path)))return l;const h=f===e.tree?a:f.pathForLocalFile(
a),d=o?.isRequired===!0&&l.length===0;return o?await Ja({tree:f,path:h,data:n,mustBeSigned:d},o):r==="url"&&await Xa(f,h),
[...l,...ds(f,h,o)]}function tc(e,t,s){return!s.keyring||s.keyring.isRequired||t.some(({path:i})=>_t(i))||s.keyring.isBundle(
e)?s:{...s,keyring:void 0}}var nm=128;function In(e=[],t){const s=t===void 0?void 0:$i(F(t));return s?e.length===0||e.includes(
s)?[s,...e]:[...e,s]:e}function im({path:e,tree:t},s){if(e===void 0||!t)return{folder:"."};if(!t.canList&&t!==s){if(!s.canList&&
De(s.root,t.root)){const o=s.pathOf(t.root);return{place:G(o,e),folder:o}}const i=s.onlyFile&&De(t.root,s.root);return{place:e,
folder:i?s.pathOf(t.root):"."}}if(t!==s&&s.source.name==="archive"){const i=F(e);return{place:Te(i)&&!s.find(i)?i:void 0,
folder:"."}}const n=t===s?e:s.pathForLocalFile(e);return{place:n,folder:J(n)}}function om(e,[t],s){const n=e.trim();!t||
n.length>Le||n.includes(`
`)||s.findExact(s.pathOf(n))?.kind==="file"&&(t.hint="This is the path of a file. Give it in checksums-file.")}var sc=()=>u.
e(5905).then(u.bind(u,93547));async function rm(e,t,s){const{tree:n,localTree:i,findings:o,pacer:r}=s,{shown:a,origin:c,
path:l}=e,f=await e.read();t.files||n.source.prepareFor?.(f.length/nm);const h=await sm(e,t.signature,s,f),d=tc(f,h,s),{
keyring:p}=d,g=await vn(f,a,h,p,{isFile:l!==void 0}).catch(async Ee=>{const{withSignatureHint:ft}=await sc();throw await ft(
Ee,{location:e,data:f,detached:h,keyring:p})}),{text:w,bytes:b,firstLine:y,signature:E}=g,V=p!==void 0&&!E&&!s.filesAreSigned,
ae=V&&c==="inline"&&t.checksumsFile!==void 0;if(V&&!ae)throw(await sc()).notSigned(e,t,d);if(l&&!E?.signer&&e.tree?.source.
cameOverPlainHttp?.(l)&&o.warn({...Va("The list"),file:a}),E?.status==="skipped"&&o.warn({...na,file:a}),t.names==="as-w\
ritten"&&c!=="inline"){const{sha256sumWarning:Ee}=await u.e(9243).then(u.bind(u,29849)),ft=Ee(E&&!E.file?b:f,w);ft&&o.warn(
{...ft,file:a})}const R=c==="inline",{place:Y,folder:lt}=im(e,n),Ne=await Da(w,{file:a,bytes:b,firstLine:y,positional:R},
r),{entries:Kt,problems:di,ambiguousLines:Xw=[]}=Ne;R&&om(w,di,i);for(const Ee of[...g.problems,...di])o.add(Ee);const vl=di.
every(Ee=>Ee.severity==="warning");Kt.length===0&&vl&&o.error({code:"nothing-checked",message:"The list has no entries.",
file:a});const Jw=n!==i&&n.source.name!=="archive"&&(n.canList||!(n.onlyFile??t.files));let mi;if(Jw){const{checkPublishedList:Ee,
checkPublishedSignature:ft}=await u.e(5883).then(u.bind(u,64164));c==="working-directory"&&(mi=await Ee(a,f,s)),E?.file&&
E.origin==="working-directory"&&await ft(E.file,f,d)}return f.length>Re&&$a(new Uint8Array(f.buffer)),{info:{path:a,origin:c,
entries:Kt.length,notSelected:0,...E&&{signature:E},...mi!==void 0&&{isPublished:mi}},path:Y,folder:lt,entries:Kt,ambiguousLines:Xw,
preferred:In(t.algorithm,l),byDigest:g.byDigest,isIntact:vl,text:w,isUnsignedPin:ae}}async function am(e,t){const{findings:s}=t,
n=await em(e,t);let i=!s.hasError;if(e.signature&&n.filter(({origin:r})=>r!=="inline").length>1)throw new $("signature b\
elongs to one checksum file, but checksums-file gives several.");const o=[];for(const r of n)try{o.push(await rm(r,e,t))}catch(a){
s.error({file:r.shown,...Je(a)}),i=!1}return{lists:o,usable:i&&o.length>0&&o.every(({entries:r})=>r.length>0)}}function nc(e,t,s,n){
const{tree:i,localTree:o,pacer:r,findings:a,host:c}=e,{ext:l,reportFile:f}=e.settings,h=f&&i===o?i.pathOf(f):void 0;return Fn(
t,{tree:i,pacer:r,findings:a,plainNames:c.plainNames,ext:l,reportPath:h,signatureSuffixes:n},{...s,onLarge:c.ownsProcess?
wd:void 0})}function ic({tree:e,localTree:t,findings:s,pacer:n},i){return{tree:e,localTree:t,findings:s,pacer:n,keyring:i}}
async function Cn(e,t){const{lists:s,usable:n}=await am({...e.settings,stdin:e.host.stdin},t);return e.report.checksumFiles=
s.map(({info:i})=>i),n?s:void 0}function cm({path:e,kind:t,named:s},n){return s||n.lookalikes.has(e)||n.otherBuild?.files.
get(e)?.isRequired?"files":n.orphans.sidecars.has(e)?"companions":t==="file"&&n.ownFiles.has(e)?"ownFiles":n.companions.
has(e)?"companions":"files"}function Nn(e){const{selection:t,listed:s,orphans:n,otherBuild:i}=e,o=[...s.files],r={ownFiles:[],
companions:[]};for(const a of t?.files.values()??[]){const{path:c,kind:l}=a;if(s.fileAt(c,a))continue;const f=cm(a,e);f===
"files"?o.push({path:c,kind:l,selected:a}):r[f].push(a)}for(const[a,c]of n.owners)s.fileAt(a)!==void 0||t?.files.has(a)||
o.push({path:a,kind:c,selected:void 0});for(const[a,{isRequired:c}]of i?.files??[]){const l=t?.files.has(a)||n.owners.has(
a);c&&!l&&o.push({path:a,kind:void 0,selected:void 0})}return{files:o,...r}}function Pn(e,{shard:t}){return t?(0,M.hash)(
"sha256",T(e),"buffer").readUInt32BE(0)%t.count+1===t.index:!0}function oc(e,t,s){return s.shard?e.filter(({path:n})=>Pn(
t?.displayPath(n)??n,s)):e}function lm(e,t){const s={sidecars:new Set,owners:new Map},{selection:n}=t;for(const{path:i,owner:o}of e){
const r=n?.files.get(i);if(r?.named||n?.files.get(o)?.kind)continue;const a=t.find(o),c=a&&!a.caseDiffers&&(a.path===o||
t.find(a.path+i.slice(o.length))?.path===i);if(c&&a.kind!=="folder")continue;s.sidecars.add(i),(n?.decide([o])??r)&&s.owners.
set(o,c?a.kind:void 0)}return s}var fm=["",".txt",".asc",".txt.asc",".gpg",".sig",".signed"];function hm(e){if(e==="Rele\
ase"||e==="InRelease")return["Release","InRelease"];const t=e.replace(/(?:\.txt)?(?:\.(?:asc|gpg|sig|signed))?$/,"");return fm.
map(s=>t+s)}function um(e,{listed:t,ownFiles:s}){return t.lists.flatMap(({list:n})=>{if(n.path===void 0)return[];const i=J(
n.path);return hm(F(n.path)).flatMap(o=>{const r=G(i,o),a=e.files.get(r),c=a?.named||s.has(r)||t.fileAt(r);return a?.kind===
"file"&&!c?{path:r,list:n}:[]})})}function dm(e,t,{listed:s,ownFiles:n},{ext:i},{tree:o,filesAreSigned:r,treatsCompanionsAsFiles:a}){
const{path:c,kind:l,named:f}=e,{signatureSuffixes:h}=t.search;if(l!=="file")return;if(s.fileAt(c,e))return(o.canList?Te(
c,void 0,h):r&&i&&c.endsWith(i))?Ft(t,c):void 0;if(f||a)return;const d=n.has(c)?Te(c,void 0,h):void 0;return Ft(t,c)??d}
async function mm(e,t,s,n){const i=new Map;for(const a of e?.files.values()??[]){const c=e&&dm(a,e,t,s,n);c&&i.set(a.path,
c)}for(const{list:a}of t.listed.lists){a.path!==void 0&&i.delete(a.path);const c=a.checksumFile.info.signature?.file;c&&
t.ownFiles.has(c)&&e?.files.has(c)&&i.set(c,a.path??a.file)}const o=e&&!n.treatsCompanionsAsFiles?um(e,t):[];if(!e||i.size+
o.length===0)return{companions:new Map,lookalikes:new Map};const{readCandidates:r}=await Promise.all([u.e(2629),u.e(6454)]).
then(u.bind(u,79087));return r({...t,selection:e,candidates:i,listCopies:o},s,n)}var rc="**";function pm(e,t){const s=Tn(
t,G(e,"\0"));if(s!==void 0)return t.glob?t.glob.segmentFor(J(s)):rc}function gm({patterns:e}){const t=i=>Ke(e[0],i),s=new Map,
n=(i,o,r)=>{const a=s.get(t(i))??[];s.set(t(i),a),a.push({index:o,isLiteral:r})};return e.forEach(({root:i,literalPath:o,
namesDownToCwd:r},a)=>{n(r?".":i,a,!1),o!==i&&n(o,a,!0)}),i=>{const o=new Set(["."]);for(let r=i;!o.has(r);r=J(r))o.add(
r);return[...o].flatMap(r=>s.get(t(r))??[]).sort((r,a)=>r.index-a.index).flatMap(({index:r,isLiteral:a})=>{const c=e[r],
l=a?rc:pm(i,c);return l===void 0?[]:`${c.excludes?"!":"+"}${l}`}).join("/")}}var ys=e=>T(e).toLowerCase(),wm=class{constructor(e,t){
this.selection=e,this.folders=t;const s=[e,e.anyCase??[]].flat().map(gm),n=new Map,i=(o,r,a)=>{o.get(r)?.push(a)||o.set(
r,[a])};t.forEach((o,r)=>{const a=Bs(o).flatMap(c=>s.map(l=>l(c)));i(n,a.join("\0"),r),i(this.positionsByFolder,ys(o),r)}),
this.groups=[...n.values()];for(const o of e.patterns.flatMap(({root:r,literalPath:a})=>[r,a])){const r=ys(F(o)),a=this.
exceptions.get(r)??new Set;this.exceptions.set(r,a.add(ys(J(o))))}}selection;folders;groups;exceptions=new Map;positionsByFolder=new Map;results=new Map;pathFor(e){
const t=e.join("/");return this.results.has(t)||this.results.set(t,this.search(e)),this.results.get(t)}search(e){const t=new Set(
e.flatMap(n=>[...this.exceptions.get(ys(n))??[]]).flatMap(n=>this.positionsByFolder.get(n)??[])),s=this.groups.flatMap(n=>n.
find(i=>!t.has(i))??[]);for(const n of[...t,...s].sort((i,o)=>i-o)){const i=e.map(r=>G(this.folders[n],r)),o=this.selection.
decide([...new Set(i.flatMap(Bs))]);if(o)return o}}},vm=/(?:\.tmp-[0-9a-f]{8})?\.sumgate-(?:new|old)$/;function ym(e,t){
return`${e}.tmp-${(0,M.randomBytes)(4).toString("hex")}.sumgate-${t}`}function ac(e){return vm.exec(e)?.[0]??""}function bm(e){
return ac(e)!==""}function km(e){return!/^\.{0,2}$|[/\\:\0]/.test(e)}function cc(e){const t=e.normalize("NFD").replace(/\p{M}/gu,
"").replace(/[^A-Za-z0-9_@+-]+/g,".");return(t.startsWith(".")?`default${t}`:t).replace(/\.$/,"")}function Sm(e){return/[^A-Za-z0-9_.@+-]|^\.|\.$|\.\./.
test(e)}function lc(e){return/^[A-Za-z0-9_.@+~:() -]+$/.test(e)}function fc(e){return lc(e)&&/[ ~:()]/.test(e)&&!/^\W|\W$/.
test(e)?cc(e):void 0}var Em=8;function $m(e){const{files:t,matchesByLine:s}=e;let n;const i=()=>{const a=new Set;for(const{
root:c}of s.keys())a.add(t.get(c)?.named?J(c):c);for(const c of s.values())for(const l of c)a.add(J(l));return[...a]};let o;
const r=a=>!t.has(a)&&e.search.tree.findExact(a)?.kind==="file"&&e.decide([G(J(a),"\0")])!==!1;return{files:t,folders:()=>n??=
i(),decide:a=>e.decide(a),pathInAnyFolder(a){return o??=new wm(e,n??=i()),o.pathFor(a)},excludedByName:()=>[...new Set([
...s.values()].flat().filter(r))]}}function Om(e,t){const s=t?.patterns.every(({root:i})=>t.files.get(i)?.named);if(e.canList||
!s)return[];const n=Bi(e.root,"../".repeat(Em)).length-2;return Array.from({length:n},(i,o)=>"../".repeat(o+1).slice(0,-1))}
function hc(e,t){const{rewriting:s,hasFolders:n}=e.source;return{selection:t&&$m(t),pathOf:(i,o)=>Ci(e.root,i,o),find:i=>e.
find(i,!0),renamings(i){const o=F(i);return(s?s.spellings(o).flatMap(a=>[a,s.likelyName(a)]):[fc(o)??o]).flatMap(a=>a===
o?[]:G(J(i),a))},isFlat:!n,parentFolders:Om(e,t)}}function uc(e){const t=e.find(({name:s})=>s===null);if(t&&e.some(({name:s})=>s!==
null))throw new $(`checksums mixes named and unnamed digests: line ${t.line} has no name. Use one or the other.`);return t!==
void 0}function dc(e,t,s=()=>!1){const n=[...t?.matchesByLine.keys()??[]],i=new Map;for(const r of e)i.set(r.line,[...i.
get(r.line)??[],r]);if(!t||n.length!==i.size)throw new $(`checksums has ${L(i.size,"unnamed digest")}, but files has ${L(
n.length,"line")}. Give one digest for each line, or - to skip one.`);const o=[...i.values()];return n.flatMap((r,a)=>{const[
c,...l]=t.filesOf(r).filter(h=>!s(h)),f=t.matchesByLine.get(r)?.length===0;if(l.length>0||c===void 0&&!f){const h=L(c===
void 0?0:l.length+1,"file");throw new $(`With unnamed checksums, each line of files must give one file, but ${r.line} gi\
ves ${h}.`)}return c===void 0?[]:(o[a]??[]).map(h=>[c,h])})}var Am=["commented-file-is-unlisted","selected-file-is-missi\
ng","no-name-is-listed"];function bs({spellings:e,name:t}){return e??(t===null?[]:[t])}function mc(e,t){const s=e.alternatives;
if(!s)return e;const n=a=>a.name===null||bs(a).some(c=>t.covers(c)),i=a=>bs(a).some(c=>t.has(c)),o=e.fallback??e;if(!n(o)){
const a=c=>t.excludes?.(c)??!1;if(!s.some(n)||bs(o).some(a))return e}return s.find(a=>n(a)&&i(a))??(n(e)?e:s.find(n)??e)}
function Lm(e,t){if(!e.fallback)return e;const s=e.alternatives?.filter(({name:n})=>n!==null);return mc({...e.fallback,alternatives:s},
t)}function Tm({when:e,names:t},s,{has:n,covers:i}){switch(e){case"unlisted-file-exists":case"commented-file-is-unlisted":
return t.some(o=>!s.has(o)&&n(o)&&i(o));case"name-is-selected":return t.some(o=>i(o));case"no-file-exists":return!t.some(
o=>n(o));case"several-files-exist":return t.filter(o=>n(o)).length>1;case"list-has-no-names":return s.size===0;case"sele\
cted-file-is-missing":return!t.some(o=>n(o))&&t.some(o=>i(o));case"no-name-is-listed":return!t.some(o=>s.has(o))}}function Mm(e,t,s){
if(e.length===0)return[];const n=new Set(t.flatMap(bs)),i=[],o=[];for(const h of e){const{when:d,message:p,warning:g,file:w,
line:b}=h;Tm(h,n,s)?Am.includes(d)?o.push(h):i.push({severity:"error",code:"malformed-line",message:p,file:w,line:b}):g&&
o.push({...h,message:g})}const r=o.find(({isPlainProse:h})=>!h)??o[0];if(!r)return i;const{message:a,file:c,line:l}=r,f=o.
length>1?` (and ${L(o.length-1,"more line")})`:"";return[...i,{severity:"warning",code:"ignored-line",message:a+f,file:c,
line:l}]}function pc(e,t){const{ambiguousLines:s=[]}=e,n=({entry:h,names:d})=>!!h&&d.some(t.has),i=s.filter(n).map(({entry:h})=>h),
o=i.length>0||e.entries.some(({alternatives:h})=>h)?[...e.entries,...i].map(h=>mc(h,t)):e.entries,r=o.some(({name:h})=>h!==
null),a=!r&&s.find(({when:h})=>h==="list-has-no-names");if(a){const{message:h,hint:d,file:p,line:g}=a;return{entries:[],
problems:[{severity:"error",code:"not-a-checksum-file",message:h,file:p,line:g,...d&&{hint:d}}]}}const l=r&&o.some(({fallback:h})=>h)?
o.map(h=>Lm(h,t)):o,f=s.filter(h=>!n(h));return{entries:l,problems:Mm(f,l,t)}}function gc({name:e}){return e!==null&&/[\\/]/.
test(e.replace(/^(?:\.\/)+/,""))}function wc(e){const t=e.filter(gc),[s]=t;if(!s?.name)return;const[n,i]=[B(s.name,200),
B(K(s.name),200)],o=t.length>1?` ${L(t.length-1,"more name has","more names have")} one too.`:"";return{code:"bad-name",
message:`The name ${n} has a folder, so sha256sum -c would not find a downloaded ${i}.${o}`,hint:"Write the names withou\
t folders, for example with mode: generate and names: base-name. To accept folders, set names: auto.",line:s.line}}function Fm(e){
const t=new Map;for(const{path:s,kind:n}of e.selection?.files.values()??[]){const i=T(F(s));n&&!t.get(i)?.push(s)&&t.set(
i,[s])}return s=>s.flatMap(n=>{if(n.name===null)return[];const i=it(n).flatMap(r=>[r,...e.renamings(r)]).map(r=>T(K(r))).
find(r=>t.has(r)),o=i===void 0?[]:t.get(i);return i===void 0||o.length<2?[]:(t.set(i,[]),{code:"conflict",message:`${L(o.
length,"selected file")} are named ${i}: ${bi(o.sort())}.`,hint:"In one folder, or as assets, they overwrite each other.\
 Give each a different name, or select only one of them in files.",line:n.line})})}function xm(e,t){const{selection:s}=t,
n=a=>[a,a.replaceAll("\\","/"),...t.renamings(a)].flatMap(c=>[t.pathOf(e,c),t.pathOf(".",c)]),i=a=>{const c=t.find(a);return c?.
kind==="file"&&!c.caseDiffers&&(s?.files.has(c.path)??!0)};let o;const r=a=>(o??=new Set([...s?.files.values()??[]].flatMap(
({path:c,kind:l})=>l?F(c):[])),o.has(K(a)));return{has:a=>a!==""&&(n(a).some(i)||r(a)),covers(a){return s?!!(s.decide(n(
a))??s.pathInAnyFolder([K(a)])):!0},excludes(a){if(!s)return!1;const c=l=>s.decide([G(l,K(a))])===!1;return s.decide(n(a))===
!1||s.folders().some(c)}}}function ks(e){const t=e?.replace(/(?<=\.[^./]+)\.(?:txt|asc)$/i,"").replace(/(?<=[^/])\.[^./]+$/,
"");return t===e?void 0:t}function vc(e,t,{selected:s,hasOwnList:n,isOnlyList:i,isLiteral:o}){const r=ks(e),a=r===void 0?
void 0:t.find(r),c=a?.caseDiffers||a?.kind==="folder"?void 0:a?.path,l=c??(r&&!/(?:sums?|hashes|digests)$/i.test(F(r))?r:
void 0),f=l&&(t.selection?t.selection.decide([l]):l),[h]=s.length===1?s:[],d=h!==void 0&&(i||!l||!(c??n(h)));return f&&(c||
o||!i||!d)?f:d?h:t.selection&&(s.length===0||l&&!i)?void 0:null}function Rm({path:e,isFromGlob:t},s,n){const i=ks(e);if(t||
i!==void 0&&s.find(i)?.kind==="file")return;const o=vc(e,s,{...n,isOnlyList:!0});return o===n.selected[0]?o:void 0}var Im=/(?<![a-z0-9])(sha3[-_]?(?:256|512)|sha[-_]?(?:1|224|256|384|512)|md5|blake2[bs]|crc32|b2(?=sum|$))(?:sums?)?(?![a-z0-9])/gi;
function yc(e){const t=[...F(e).matchAll(Im)].at(-1)?.[1],s=t&&(we(t)??"blake2b");return n=>s&&A[s].digits===n?s:Si(n)[0]}
function bc(e,t){const s=T(F(t));return it(e).some(n=>[n,K(n)].some(i=>T(i)===s))}function Bn(e,t){const s=new Map;for(const n of e){
const i=s.get(t(n));i?i.push(n):s.set(t(n),[n])}return s}function Cm(e,t,s,n){const i=Bn(t,T),o=e.map(h=>({entry:h,base:T(
K(h.name??"")),exact:it(h).map(d=>i.get(T(s(d)))).find(Boolean)})),r=new Set(o.flatMap(({exact:h})=>h??[])),a=t.filter(h=>!r.
has(h)),c=Bn(a,h=>T(F(h))),l=Bn(o.filter(({exact:h})=>!h),({base:h})=>h),f=new Set;for(const[h,d]of l)d.some(({entry:p})=>p.
name!==d[0]?.entry.name)&&f.add(h);return o.map(({entry:h,base:d,exact:p})=>{if(p)return{entry:h,paths:p};const g=n&&d===
T(n)?a:c.get(d);return{entry:h,paths:g&&!f.has(d)?g:[]}})}function Dn(e,t,s){const n=K(e);return T(n)===T(t)?e.slice(0,e.
lastIndexOf(n))+s:e}function kc(e,t,s){const n=it(e).find(i=>Dn(i,t,s)!==i)??t;return{...e,name:Dn(n,t,s),spellings:void 0}}
function Sc({name:e},{root:t}){const s=Se(e??"").slice(0,-1);return s.length>0&&Se(t).slice(-s.length).join("/")===s.join(
"/")}function Nm(e,t){const{onlyFile:s,nameInUrl:n}=t;if(!s||!n)return e;const i=o=>r=>o(r)||o(Dn(r,n,s));return{...e,has:i(
e.has),covers:i(e.covers)}}function Ec(e,t){const{onlyFile:s,nameInUrl:n}=t;if(!s||!n)return e;const i=l=>new Set(e.filter(
f=>f.name!==null&&bc(f,l))),[o,r]=[i(n),i(s)],a=l=>Se(l.name??"").length>1&&!Sc(l,t),c=[...r].some(l=>Sc(l,t));return o.
size===0||c&&[...o].every(a)?e:e.map(l=>o.has(l)?kc(l,n,s):r.has(l)?kc(l,s,n):l)}function Pm(e,t,s){const n=({excludes:r,
wildcards:a,root:c})=>!r&&(a||s.findExact(c)?.kind==="folder");if(t&&(s.canList||!t.patterns.some(n))||!e.entries.some(r=>r.
fromGenericManifest))return;const o=s.canList?"Set files":"sumgate cannot see which files a URL has. Name each file in f\
iles";throw new $(`${e.info.path} is a manifest in a format that sumgate does not know, so an entry could be overlooked.\
 ${o}, so that such a file fails as unlisted.`)}function Bm(e,{info:t},s){if(t.origin==="inline"&&uc(e))return e;const n=e.
filter(({name:o})=>o===null);if(!n[0]||n.length===e.length)return e;const i=n.length>1?` (and ${n.length-1} more)`:"";return s.
findings.error({code:"malformed-line",message:`This line has a digest without a name, but other entries have names${i}.`,
file:t.path,line:n[0].line}),e.filter(({name:o})=>o!==null)}function Dm(e,t,s,n){const{info:i,path:o,folder:r,preferred:a}=e;
e.entries.length>rs&&Ot(new Set(e.entries.map(({name:h})=>h)).size);const c=Nm(xm(r,t),n.tree),{entries:l,problems:f}=pc(
e,c);for(const h of f)n.findings.add(h);return{checksumFile:e,file:i.path,path:o,folder:r,entries:Bm(Ec(l,n.tree),e,n),isFromGlob:!s.
checksumsFile?.some(h=>n.localTree.pathOf(h)===o),preferred:a,formerAlgorithm:s.algorithm?void 0:yc(i.path)}}function Um(e,t,{
index:s,selection:n,needsNoEntry:i},o){const r=l=>{const f=n?.files.get(l);return!!f&&!e.fileAt(l)&&i(f)},a=new Set(t.map(
({path:l})=>ks(l))),c={selected:[...n?.files.keys()??[]].filter(l=>!r(l)),hasOwnList:l=>a.has(l),isOnlyList:e.lists.length+
t.length===1,isLiteral:o};for(const l of t){if(l.checksumFile.info.origin==="inline"){const d=dc(l.entries,n,r),p=new Map(
d.map(([g,w])=>[w,g]));e.addNamelessList(l,g=>[p.get(g)]);continue}const f=vc(l.path,s,c);if(f===null)throw new $(`${F(l.
file)} has a digest but no name. Set files to the one file that it is for.`);const h=Rm(l,s,c);e.addNamelessList(l,()=>[
f,h])}}function jm(e,t,s){const n=Fm(t),i=e.flatMap(({entries:o,file:r})=>[wc(o)??[],n(o)].flat().map(a=>({...a,file:r})));
for(const o of i)s.findings.error(o);return i.length===0}async function Wm(e,t,s,n){for(const f of e)Pm(f,t.selection,n.
tree);const i=e.map(f=>Dm(f,t.index,s,n));if(i.some(({entries:f})=>f.length===0))return;const o=i.filter(({entries:f})=>f[0]?.
name!==null),r=i.filter(({entries:f})=>f[0]?.name===null),a=({checksumFile:f})=>f.info.origin==="inline"&&!f.isIntact;if(r.
some(a)||s.names==="base-name"&&!jm(o,t.index,n))return;const c=s.names==="as-written",l=new ga(t.index);return await l.
addNamedLists(o,s.names),r.length>0&&Um(l,r,t,c),l}function zm({folder:e},t,s){return v.win32.isAbsolute(t)&&((0,v.isAbsolute)(
t)||!s.endsWith(t))?!0:ne(s)&&Ve(e,s)===void 0}function $c(e,t,s,n){const[i]=t;return{code:"absolute-path",message:`${L(
t.length,"name is","names are")} ${s}, such as ${B(i?.name??"",200)}.`,hint:n,file:e.file,line:i?.line}}function Hm({list:e,
files:t,pathOf:s},n){const i=[];for(let o=t.indexOf(void 0);o>=0;o=t.indexOf(void 0,o+1)){const r=e.entries[o],a=r.name===
null?void 0:s(r);if(a!==void 0&&a===e.path){n.warn({code:"ignored-line",message:"The list\u2019s entry for itself was skipped\
, because a file cannot contain its own checksum.",file:e.file,line:r.line});continue}e.checksumFile.info.notSelected++;
const c=r.name??"";a&&v.win32.isAbsolute(c)&&(ne(a)||!(0,v.isAbsolute)(c))&&i.push(r)}return i}function Gm({list:e,files:t}){
const s=[];return e.entries.forEach((n,i)=>{const o=t[i]?.path;o===void 0||n.name===null||zm(e,n.name,o)&&s.push({entry:n,
path:o})}),s}function Km({list:e,files:t},s){if(e.checksumFile.info.origin!=="inline"||t.some(i=>i?.kind))return;const[n]=e.
entries;s.warn({code:"no-match",message:`No digest in checksums was used: ${B(n?.name??"its file",200)} is not among the\
 files that were checked.`,hint:"These files were checked only against checksums-file. Are the names in checksums those \
of another version?",file:e.file,line:n?.line})}function Ym(e,t,s){const n=new Map,i=e.map(r=>Hm(r,s));let o=!1;for(const r of e){
const{list:a}=r;a.checksumFile.info.reading=r.reading;const c=Gm(r);if(c.length!==0){if(o=!0,t==="warn"){const l="To ref\
use such names, set absolute-paths: stop. To accept them without a warning, set absolute-paths: silent.",f=c.map(({entry:h})=>h);
s.warn($c(a,f,"absolute or outside the working directory",l))}for(const{entry:l,path:f}of t==="stop"?c:[]){if(n.has(f))continue;
const h=`The name ${l.name} is absolute, or leads out of the working directory.`,d={file:a.file,line:l.line};n.set(f,Z("\
absolute-path",{code:"absolute-path",message:h,...d}))}}}return e.forEach((r,a)=>{const c=i[a]??[];c.length>0&&!o&&t!=="\
silent"&&s.warn($c(r.list,c,"absolute and left unchecked, because sumgate cannot tell whether you selected such a file",
"Write the list in the folder of its files, so that its names are relative.")),e.length>1&&Km(r,s)}),n}function Un(e){const{
ext:t,algorithm:s=["sha256"]}=e;return t?[t]:s.map(n=>`.${n}`)}function Oc(e,t){const{tree:s}=e.search,n=new Set(e.listedFolders);
for(const{path:r,named:a}of e.files.values())a&&n.add(J(r));const i=r=>{const a=e.decidingLine(r);return a!==void 0&&a.excludes&&
!a.wildcards},o=[];for(const r of n){const a=s.list(r);if(a instanceof Map)for(const[c,l]of a){const f=t.find(p=>c.slice(
-p.length).toLowerCase()===p.toLowerCase());if(!f||c.length===f.length||l==="folder")continue;const h=s.childOf(r,c),d=h.
slice(0,-f.length);!c.endsWith(f)&&s.findExact(d+f)?.path!==h||a.get(F(d))==="folder"&&i(h)||(l!=="link"||s.findExact(h)?.
kind!=="folder")&&o.push({path:h,owner:d})}}return o}function Xm(e,t){const{tree:s}=e.search;return[...e.files.keys()].filter(
n=>t.some(i=>s.findExact(n+i,!0)))}function Jm(e,t,s,{tree:n}){if(!e)return new Set;const i=t.flatMap(({path:o,info:r})=>[
o??[],r.signature?.file??[]].flat());if(s){const{path:o}=s;i.push(s.tree===n?o:n.pathForLocalFile(o))}return Mr(e,i)}async function Vm({
selection:e,lists:t,otherBuild:s},n,i){const{signature:o,checksumsFile:r,ext:a}=n,c=hc(i.tree,e),l=o&&!r?await ec(o,i):void 0,
f=i.treatsCompanionsAsFiles?new Set:Jm(e,t,l,i),d=await Wm(t,{index:c,selection:e,needsNoEntry:({path:Y,kind:lt,named:Ne})=>lt===
"file"&&!Ne&&!!e&&(f.has(Y)||!!Ft(e,Y))},n,i);if(!d)return;const p=Ym(d.lists,n.absolutePaths,i.findings),g=Un(n),w=e!==
void 0&&t.length===0&&!s,b=w?Oc(e,g):[],y=new Set(w?Xm(e,g):s?.files.keys()),{companions:E,lookalikes:V}=await mm(e,{listed:d,
ownFiles:f,sidecarPaths:b},n,i),ae=({path:Y})=>!f.has(Y)&&!d.fileAt(Y)&&(!e?.files.has(Y)||E.has(Y)),R=e&&!w&&i.filesAreSigned&&
a?Oc(e,[a]).filter(ae):[];return{selection:e,index:c,listed:d,ownFiles:f,companions:E,lookalikes:V,orphans:lm([...b,...R],
c),otherBuild:s,refusedNames:p,sidecarPaths:b,filesWithSidecar:y,fileSignature:l}}function Ac({settings:e},{keyring:t}){
const s=Un(e).map(n=>`${n}.bundle`);return t&&[...t.companionSuffixes,...s]}async function jn(e,t,s){const{settings:n,tree:i}=e,
{onlyFile:o}=i,r=n.sameAs===void 0?i.source.defaultFiles:["**"],a=o?[o]:n.files??r;if(!a)return;const c=Ac(e,t),l=o?{...e.
host,plainNames:!0}:e.host,f=await nc({...e,host:l},a,{prehasher:s},c);return f.anyCase=await Xd(f,!n.caseMatch),f}function Zm({
settings:e,tree:t},s){const{shard:n,failFast:i,absolutePaths:o,algorithm:r,checksumsFile:a}=e;if(n||i||o==="stop"||s.filesAreSigned)
return;const[c="sha256"]=In(r,a?.[0]);return t.source.startPrehashing?.(c)}async function Qm(e,t,s){const{tree:n,settings:i}=t,
o=await Promise.all([u.e(2629),u.e(8778)]).then(u.bind(u,80963)),r=await o.findOtherBuild(e,Ac(t,s),t,s);if(!n.canList&&
!n.onlyFile){for(const[l,{isRequired:f}]of r.files)f&&n.assume(l);const{assumeNamedFiles:c}=await Promise.all([u.e(3701),
u.e(8117),u.e(7754)]).then(u.bind(u,21615));await c(n,[],i)}const a=await jn(t,s);return{selection:a,lists:[],otherBuild:o.
pairWithOtherBuild(r,a,t)}}async function qm(e,t){const{settings:s,tree:n}=e;if(s.sameAs!==void 0)return Qm(s.sameAs,e,t);
const i=s.checksums!==void 0||s.checksumsFile!==void 0;if(n.canList){const a=i?Zm(e,t):void 0;return{selection:await jn(
e,t,a),prehasher:a,lists:i?await Cn(e,t):[]}}const o=i?await Cn(e,t):[],{assumeNamedFiles:r}=await Promise.all([u.e(3701),
u.e(8117),u.e(7754)]).then(u.bind(u,21615));return await r(n,o??[],s,e.saving),{lists:o,selection:await jn(e,t)}}async function _m(e){
const{publicKey:t,signer:s,attestation:n}=e.settings;return!t&&!s&&!n?{}:(await Promise.all([u.e(8595),u.e(8354)]).then(
u.bind(u,41443))).loadTrust(e)}function ep(e,t){const{checksums:s,checksumsFile:n,sameAs:i,signature:o,ext:r}=e,a=(s??n??
i??t.attestedList)!==void 0;return o!==void 0&&!n||a&&Me(r)}function tp(e,t){const s=new Map;for(const{path:n,kind:i}of e){
const o=i?void 0:t.find(n);o?.caseDiffers&&s.set(n,o.path)}return s}async function sp(e){const{settings:t,tree:s,findings:n}=e,
i=await _m(e),{keyring:o,attestations:r,attestedList:a}=i,c={...ic(e,o),filesAreSigned:ep(t,i),treatsCompanionsAsFiles:a!==
void 0||!!t.sameAs&&s.source.name==="archive"},{selection:l,lists:f,prehasher:h,otherBuild:d}=await qm(e,c);if(!f)return;
a&&f.push(a),f.length>0&&(e.report.checksumFiles=f.map(({info:E})=>E));for(const E of l?.unmatched()??[])n.raise(t.onMissing,
Rr(s,E));const p=await Vm({selection:l,lists:f,otherBuild:d},t,c);if(!p)return;await h?.finish(p.listed.files.length);const g=oc(
Nn(p).files,l,t);let w=new Map,b=new Map;const y=!s.canList&&g.some(({entry:E})=>!E);if(f.length===0||c.filesAreSigned||
y){const{loadBesideFiles:E}=await u.e(9243).then(u.bind(u,70055));({sidecars:w,probedKinds:b}=await E(g,p,e,c))}return{...p,
sidecars:w,probedKinds:b,caseVariants:tp(g,s),isExistenceKnown:s.canList,missingFile:s.source.missingFile,keyring:o,attestations:r}}
function np(e,t,s,{shard:n,attestation:i,signature:o}){if(!n)return!1;if(e.length===0)return t.length>0;const r=i??(s.listed.
lists.length===0?o:void 0),a=({path:c,kind:l})=>r?l==="file":ya(c,s);return!e.some(a)&&t.some(a)}function ip(e,t){const s=Nn(
e);Ot(s.files.length);const n=oc(s.files,e.selection,t),i=new cd(e,t);return{roles:s,files:n,itemFor:o=>i.itemFor(o),isShardEmpty:np(
n,s.files,e,t)}}function op(e,t){for(let s=e.length-1;s>0&&e[s]!=="/";s--){if(!t.isCompanionSuffix(e.slice(s)))continue;
const n=e.slice(0,s);if(t.exists(n)||t.sidecarOwners.has(n))return!0}return!1}function rp(e,t,s,n){const{name:i,spellings:o}=e,
r=v.posix.join(t.folder,i??"");return i===null||v.posix.basename(r)===v.posix.basename(t.path??"/")?!1:n.selected?i.startsWith(
"/")||i.includes("..")||!n.covers(r)||!s&&t.folder!=="."&&i.startsWith(`${t.folder}/`)?!1:n.hasExclusions?t.isReadFromFolder&&
!o&&/^[\w.-]+$/.test(i):t.isReadFromFolder||!s:!0}function ap(e,t){if(t.unsupported!==void 0)return!1;let s=!1;for(const n in e.
digests){const i=e.digests[n];if(i===t.digest||t.alternatives?.some(({digest:o})=>o===i))return!1;s||=i?.length===t.digest.
length}return s}function cp(e){for(const t of e.selected??[]){if(e.rowAt(t)!==void 0)continue;if(!e.ownFiles.has(t)&&!op(
t,e))return`${t} was selected, but has no row`;if(!e.isNamed(t))return`${t} was selected, but is not in the report`}for(const t of e.
sidecarOwners)if(!(e.rowAt(t)!==void 0||e.exists(t))&&e.covers(t))return`${t} has a sidecar, but no row`;for(const t of e.
otherBuild??[])if(e.rowAt(t)===void 0)return`${t} is in the other build, but has no row`;for(const t of e.lists){const s=t.
entries.some((n,i)=>t.pathAt(i)!==void 0);for(const[n,i]of t.entries.entries()){const o=t.pathAt(n),r=o===void 0?void 0:
e.rowAt(o);if(o===void 0?rp(i,t,s,e):r===void 0)return`${i.name??o} is listed, but has no row`;if(r?.status==="passed"&&
ap(r,i))return`${r.path} passed without the digest of line ${i.line}`}}}function lp({report:e,tree:t,settings:s,findings:n},i){
const{selection:o,ownFiles:r,sidecarPaths:a,listed:c}=i,{ext:l}=s,f=new Map;for(const w of e.files)f.set(w.path,w);const h=new Set(
[...e.ownFiles??[],...(e.companions??[]).map(({path:w})=>w)]),d=[...i.companions].filter(([,{kind:w}])=>w==="list-copy"),
p=cp({selected:o?.files.keys(),covers:w=>o?.decidingLine(w)?.excludes===!1,hasExclusions:o?.patterns.some(({excludes:w})=>w)??
!1,exists:w=>(t.findAsOpened(w)?.kind??"folder")!=="folder",isCompanionSuffix:w=>w.toLowerCase()===l?.toLowerCase()||Te(
`x${w}`,l,o?.search.signatureSuffixes)==="x",ownFiles:new Set([...r,...d.map(([w])=>w)]),isNamed:w=>!!s.shard||h.has(w)||
h.has(o?.displayPath(w)??w),otherBuild:[...i.otherBuild?.files??[]].flatMap(([w,{isRequired:b}])=>b?w:[]),sidecarOwners:new Set(
a.map(({owner:w})=>w)),lists:c.lists.map(({list:{path:w,folder:b,checksumFile:y,entries:E},files:V,reading:ae})=>({path:w,
folder:b,entries:t.nameInUrl?E:y.entries,pathAt:R=>V[R]?.path,isReadFromFolder:ae===(w===void 0?"working-directory":"che\
cksum-folder")})),rowAt(w){const b=o?.displayPath(w)??w;return f.get(b)??(Pn(b,s)?void 0:null)}});if(!p)return;const g=`\
The recount of files and entries differs from the run: ${p}.`;n.error({code:"internal",message:g})}async function fp(e){
const t=await sp(e);if(!t)return;const s=ip(t,e.settings),n=await pd(e,s,t);if(n.mismatches.length+n.conflicts.length+n.
gaps.length>0){const{explain:i}=await u.e(1764).then(u.bind(u,58433));await i(n,t,e)}return Fe(e)||lp(e,t),{isShardEmpty:s.
isShardEmpty}}var Lc={verify:()=>Promise.resolve(fp),generate:async()=>(await Promise.all([u.e(2629),u.e(1089)]).then(u.
bind(u,63177))).generate,metadata:async()=>(await Promise.all([u.e(2629),u.e(1089)]).then(u.bind(u,45002))).metadata,check:async()=>(await u.
e(8741).then(u.bind(u,87977))).check,add:async()=>(await u.e(3962).then(u.bind(u,84326))).add,link:async()=>(await u.e(3962).
then(u.bind(u,43701))).link},hp=["url","checksumsFile","signature","trustedRoot","publicKey"],up=["GITHUB_API_URL","SUMG\
ATE_TUF_MIRROR","SUMGATE_REKOR_URL"],dp=6,mp=/auth|token|key|secret|pass|pwd|cred|cookie|session|signature|jwt|bearer|assertion|login|licen[cs]e|csrf|xsrf|(?:^|[-_])(?:otp|pat|pin|sig|sid|api$|access$)(?:$|[-_])/i;
function Ss(e){return Array.isArray(e)?e.flatMap(Ss):typeof e=="string"||e instanceof URL?String(e).split(`
`):[]}function Wn(e,t){return/\?[\w.-]+=|:\/\/\S*[?#]/.test(t)?!0:e==="signer"||e==="builder"?/:\/\/[^/]*@|:\/\/[^/]*:.*@/.
test(t):/:\/\/\S*@/.test(t)?!0:hp.includes(e)&&/[?#].*=|\?[\w%+-]{6,}$|^(?!\s*[a-z]:[\\/]).*:.*@/i.test(t)}function Tc(e){
try{return e?mo(e,"headers"):[]}catch{return Ss(e)}}function Mc(e){const s=e.map(n=>n.trim().replace(/^[\w-]+:\s*/,"")).
flatMap(n=>{const i=Buffer.from(/^basic +(.*)/i.exec(n)?.[1]??"","base64").toString(),o=n.split(";").map(r=>r.replace(/^[^=]*=(?=[^=])/,
""));return[n,n.replace(/^\w+ +/,""),i,i.replace(/^.*?:/,""),...o]});return[...new Set(s)].filter(({length:n})=>n>=dp)}function pp(e){
const t=s=>{const[,n]=/^\s*([\w-]+):/.exec(s)??[];return n===void 0||mp.test(n)};return Mc(Tc(e).filter(t))}async function Fc(e){
const t=up.map(r=>process.env[r]??"").filter(r=>Wn("url",r)),s=[];for(const[r,a]of Object.entries(e))if(!["headers","pri\
vateKey","passphrase","token"].includes(r))for(const c of Ss(a))(Wn(r,c)?t:s).push(c.trim());const n=e.release||e.attestation||
e.signer?Ss(e.token):[],i=[...Mc(Tc(e.headers)),...n.filter(Boolean)];if(t.length+i.length===0)return;const{Redactor:o}=await u.
e(6072).then(u.bind(u,48016));return new o({urls:t,values:i,plain:s})}var gp=async(e,{settings:t,root:s,report:n,disk:i,
meter:o,pacer:r})=>{const a=await Promise.all([u.e(3701),u.e(2629),u.e(8117),u.e(2666)]).then(u.bind(u,36421)),c=await a.
openRelease(e,t,o,r);return n.release=c.info,{source:c,tree:new un(c,s,!t.caseMatch),upload:l=>a.uploadFiles(c,l,i,o)}},
wp=async(e,{settings:t,report:s,meter:n,pacer:i})=>{const o=await Promise.all([u.e(3701),u.e(8117),u.e(7754)]).then(u.bind(
u,53539)),{source:r,tree:a,shown:c}=o.openUrl(e,t,n,i);return s.url=c,{source:r,tree:a}},vp=[["release",gp],["url",wp]];
async function yp(e){const{settings:t,localTree:s,disk:n,writer:i}=e;if(t.saveTo===void 0)return;const[{Saving:o},{guardDownloads:r}]=await Promise.
all([Promise.all([u.e(2629),u.e(9657)]).then(u.bind(u,64862)),Promise.all([u.e(2629),u.e(9657)]).then(u.bind(u,15755))]),
a=s.pathOf(t.saveTo);return new o(a,n,i,await r(e,a),t)}async function bp(e){for(const[t,s]of vp){const n=e.settings[t];
if(n===void 0)continue;const{source:i,...o}=await s(n,e);return i.saving=await yp(e),{...e,...o,saving:i.saving,downloads:i}}
return e}var kp=100;function Sp(e){const t=(0,v.resolve)(e.workingDirectory??".");let s="it is not a folder";try{if((0,k.
statSync)(t).isDirectory())return t}catch(n){s=Ze(n)}throw new $(`working-directory ${t} cannot be used: ${s}.`)}function Ep(e,t,s){
const n=Sp(e),i=Cs(e.mode,n),[o,r]=[new Ji,new Ki(t)],a=new hr(n,o,r,s.expandGlob),c=new un(a,n,e.mode==="verify"&&!e.caseMatch),
l=new Xi(i,({code:h})=>(e.failOnWarning||s.strict===!0&&h==="ignored-line")&&!e.allowWarnings?.includes(h)),f=new ro(t,h=>l.
warn(h));return{settings:e,host:s,root:n,signal:t,report:i,findings:l,meter:o,pacer:r,writer:f,disk:a,tree:c,localTree:c}}
async function xc(e,t,s){const{signal:n,onProgress:i,...o}=e,r=_s(o);n?.throwIfAborted();const a=new AbortController,c=Ep(
r,a.signal,t),l=()=>a.abort(n?.reason),f=()=>{try{i?.(c.meter.snapshot())}catch(d){a.abort(d)}};n?.addEventListener("abo\
rt",l);const h=i&&setInterval(f,kp);try{const d=await s(c);return f(),a.signal.throwIfAborted(),d}finally{clearInterval(
h),n?.removeEventListener("abort",l),await c.disk.close(),a.abort()}}async function zn(e,t){try{return await t()}catch(s){
if(e.signal.throwIfAborted(),s instanceof $)throw s;const n=`Unexpected error: ${ue(s)}`;e.findings.error(s instanceof I?
s.finding:{code:"internal",message:n});return}}function $p(e){if(!e.companions||e.written.length===0)return;const t=new Set(
e.written);e.companions=e.companions.filter(({path:s})=>!t.has(s)),e.companions.length===0&&delete e.companions}function Op(e,t){
const{report:s,findings:n,settings:i}=e;if(n.fatalWarnings>0){const a=i.failOnWarning?"fail-on-warning":"--strict",c=`${L(
n.fatalWarnings,"warning fails","warnings fail")} the run, because ${a} is set.`;n.error({code:"fail-on-warning",message:c})}
const{passed:o,skipped:r}=s.counts;if(!Fe(e)&&o===0&&!t){const a=r>0?`${L(r,"file was","files were")} skipped`:"no file \
is left";n.error({code:"nothing-checked",message:`Nothing was checked: ${a}.`})}qt(s.files),$p(s),s.ok=!Fe(e)}async function Ap({
report:e},t){e.written=await t.commit(e.files.flatMap(({path:s,status:n})=>n==="passed"?s:[]))}async function Rc(e,t={}){
const s=await Fc(e),n=s?.hide??String;let i,o;const r=async a=>{const{settings:c,report:l}=a;co(a.signal).announce=d=>t.
announce?.(n(d)),Hl(a);for(const d of Hf(e,c.mode))a.findings.warn(d);const f=await zn(a,async()=>{if(Fe(a))return;if(c.
archive)return(await Promise.all([u.e(4156),u.e(7180),u.e(2550)]).then(u.bind(u,98090))).runOnArchives(a,c.archive,await Lc[c.
mode]());const d=await bp(a);i=d.saving;const p=await(await Lc[c.mode]())(d);return await _h(d),p});a.disk.close(),Op(a,
f?.isShardEmpty??!1),l.ok&&await zn(a,async()=>i&&Ap(a,i)),l.ok=!Fe(a),s?.hideIn(l);const h=await zn(a,()=>Kl(a));return!h&&
c.reportFile&&s?.hideIn(l),l.ok=!Fe(a),i&&!l.ok&&(l.written=[]),{report:l,reportPath:h}};try{return o=await xc(e,t,r)}catch(a){
throw s&&a instanceof $?new $(n(a.message)):a}finally{await i?.end(o?.report.ok??!1)}}async function Ie(e,t){return(await Rc(
e,t)).report}var Lp={"\n":"\\n","\r":"\\r","	":"\\t"},Dt=/[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
function Es(e){return e.replace(Dt,t=>{const s=t.charCodeAt(0),n=s.toString(16);return Lp[t]??(s<256?`\\x${n.padStart(2,
"0")}`:`\\u${n.padStart(4,"0")}`)})}function he(e){return Es(e).replaceAll("##[","##\\[")}var Tp={"&":"&amp;","<":"&lt;",
">":"&gt;",'"':"&quot;"};function Hn(e){return Es(e).replace(/[&<>"|`[]/g,t=>Tp[t]??`&#${t.charCodeAt(0)};`)}var Mp=4,Fp=3;
function Gn({total:e}){return e>=Mp}function xp(e){const t=[...e],s=t.filter(a=>a.hint!==void 0&&Gn(a)).sort((a,c)=>c.total-
a.total).slice(0,Fp),n=[...t.filter(a=>a.hint!==void 0&&!s.includes(a)),...t.filter(({hint:a})=>a===void 0)];if(!n[0])return s;
const{code:i,message:o}=n[0],r={code:i,message:n.every(a=>a.message===o)?o:void 0,total:n.reduce((a,{total:c})=>a+c,0),items:n.
length>1?n.flatMap(({items:a})=>a):n[0].items};return[...s,r]}function Ic(e,t){const s=e.map(i=>({...i}));let n=t;return s.
toSorted((i,o)=>i.total-o.total).forEach((i,o)=>{i.items=i.items.slice(0,Math.max(1,Math.floor(n/(e.length-o)))),n-=i.items.
length}),s}function Cc(e,t){const s=new Map;let n;for(const i of e){const o=t(i);if(!o)continue;const{code:r,message:a,hint:c}=o;
if(!n||n.code!==r||n.hint!==c){const l=s.get(r)??new Map;n=l.get(c)??{code:r,message:a,hint:c,total:0,items:[]},s.set(r,
l.set(c,n))}n.message!==a&&(n.message=void 0),n.total=n.items.push(i)}return[...s.values()].flatMap(i=>xp(i.values()))}function Kn({
status:e,checks:t}){if(e!=="failed")return;if(t.length===1)return t[0];const s=t.filter(n=>n.status==="failed");return s.
findLast(({hint:n})=>n)??s[0]}var Nc=new WeakMap;function Yn({files:e,counts:t},s){if(t.failed===0)return[];const n=Nc.get(
e)??Cc(e,Kn);return Nc.set(e,n),Ic(n,s)}function Xn({problems:e},t,s){const n=Cc(e,i=>i.severity===t?i:void 0);return Ic(
n,s)}function Pc(e,t){const{total:s,code:n="internal"}=e;return t==="failure"?`${L(s,"file")} failed with the code \u201C${n}\
\u201D.`:`${L(s,t)} have the code \u201C${n}\u201D.`}var Bc=5;function Dc({subject:e,issuer:t,repository:s,workflow:n,ref:i,
commit:o}){const r=t&&`, vouched for by ${t}`,a=s===void 0?`by ${e}${r}`:`in ${s}`,c=[n&&`workflow ${n}`,i&&`ref ${i}`,o&&
`commit ${o}`];return[a,...c.filter(Boolean)].join(", ")}function Uc({builder:e,predicateType:t}){return(e?` The builder\
, a called workflow that signed, is ${e}.`:"")+(t?` The predicate is ${B(t,200)}.`:"")}function Rp({verb:e,identity:t,first:s,
last:n}){const i=s===n?`at ${s}`:`from ${s} to ${n}`;return`${e} ${Dc(t)}, ${i}.${Uc(t)}`}function Ip({checksumFiles:e=[],
files:t}){const s=new Map,n=(r,a)=>{if(!a)return;const{signedAt:c}=a,l=Dc(a)+Uc(a),f=s.get(l)??{verb:r,identity:a,first:c,
last:c};r==="Attested"&&(f.verb=r),c<f.first&&(f.first=c),c>f.last&&(f.last=c),s.set(l,f)};for(const{signature:r}of e)n(
"Signed",r?.identity);for(const{identity:r,attestation:a}of t)n("Signed",r),n("Attested",a);const i=[...s.values()].slice(
0,Bc).map(Rp),o=s.size-Bc;return o>0?[...i,`${L(o,"more signer")} in the JSON report.`]:i}function Jn(e){return typeof e==
"string"?[{text:e}]:e||[]}function _(e){return[{text:e,isCode:!0}]}function O(e,...t){return e.flatMap((s,n)=>[{text:s},
...Jn(t[n])])}function Vn(e,t){return e.filter(Boolean).flatMap((s,n)=>n>0?[{text:t},...Jn(s)]:Jn(s))}var me=5;function Ut(e,t=e.
length){const s=e.slice(0,me),n=t>s.length?`${U(t-s.length)} more`:s.pop();return Vn([s.length>0&&Vn(s,", "),n]," and ")}
function ie(e,t=e.length){return Ut(e.slice(0,me).map(_),t)}function jt(e){return e.map(({text:t})=>t).join("")}var Cp={
"checksum-folder":"names read from its own folder","working-directory":"names read from the working directory","without-\
shared-folders":"names read without the folders that they share","base-name":"names matched by base name","no-names":"wi\
thout names"},Np={release:" from the release",url:" from the URL",archive:" from the archive","working-directory":" from\
 the working directory"},Pp={"built-in":"is the one that is built into sumgate",file:"came from the file that was given",
latest:"was fetched from Sigstore for this run",gh:O`came from ${_("gh attestation trusted-root")}`};function Bp({release:e,
url:t,shard:s,files:n}){return[e&&O`${e.draft?"Draft":"Release"} ${_(e.tag)} of ${_(e.repository)}.`,t?.endsWith("/")?O`Files below ${_(
t)}. A URL cannot be listed, so extra files could not be seen.`:t!==void 0&&O`The file at ${_(t)}.`,s&&`Shard ${s.index}\
 of ${s.count}: ${U(n.length)} of ${L(s.filesInAllShards,"file")}.`]}function Dp(e,{release:t,url:s,archives:n}){const{path:i,
origin:o,entries:r,notSelected:a,reading:c,signature:l,isPublished:f}=e,h=(t??s??n)!==void 0,d=h&&!i.includes("://")&&Np[o],
p=c==="checksum-folder"&&h,g=[L(r,"entry","entries"),a>0&&`${U(a)} not selected`,c&&!p&&Cp[c],l?.signer&&O`signed by ${_(
l.signer)}`,l?.comment&&O`with the trusted comment ${_(l.comment)}`],w=f===!1&&` The ${t?"release":"server"} has no copy\
 of this list.`;return O`${o==="inline"?"Inline checksums":_(i)}${d}: ${Vn(g,", ")}.${w}`}function Up(e){const{checksumFiles:t=[]}=e;
return[...t.slice(0,me).map(s=>Dp(s,e)),t.length>me&&`${L(t.length-me,"more checksum file")}.`]}function jp(e,t){const s=new Map;
for(const{path:o,message:r}of t)s.get(r)?.push(o)||s.set(r,[o]);const n=[...s].slice(0,me),i=n.reduce((o,[,r])=>o-r.length,
t.length);return[...n.map(([o,r])=>O`${e}: ${ie(r)}.${o&&` ${o}`}`),i>0&&`${e}: ${L(i,"more file")}, which the JSON repo\
rt names.`]}function Wp({inspection:e}){return e?[`Tested ${L(e.tested,"archive")} for damage.`,...jp("Not tested for da\
mage",e.notTested)]:[]}function zp({companions:e,leftOut:t}){if(!e)return[t.companions>0&&`Left out: ${L(t.companions,"c\
ompanion file")}.`];const s=o=>e.filter(({status:r})=>r===o).map(({path:r})=>r),[n,i]=[s("passed"),s("not-checked")];return[
n.length>0&&O`Companion files that passed: ${ie(n)}.`,i.length>0&&O`Companion files that were not checked: ${ie(i)}.`]}function Hp(e){
const{leftOut:t,ownFiles:s=[],checksumFiles:n=[],companions:i=[]}=e,o=s.filter(a=>[n,i].every(c=>c.every(({path:l})=>l!==
a))),r=t.own-s.length+o.length;if(r!==0)return O`Left out, because this run itself uses ${r>1?"them":"it"}: ${ie(o,r)}.`}
function Gp({mode:e,written:t,files:s,release:n}){const i=e==="verify"?s.filter(a=>a.reused).map(({path:a})=>a):[],{uploads:o=[]}=n??
{},r=o.slice(0,me).map(({name:a,action:c})=>O`${_(a)} (${c})`);return[e==="verify"&&t.length>0&&O`Saved ${ie(t)}.`,i.length>
0&&O`Reused the saved copy of ${ie(i)}, without a download.`,o.length>0&&O`On the release: ${Ut(r,o.length)}.`]}function jc(e){
const{trustedRoot:t,workingDirectory:s}=e;return[...Bp(e),...Up(e),...Ip(e),t&&O`Sigstore\u2019s trusted root ${Pp[t]}.`,...Wp(
e),...Gp(e),...zp(e),Hp(e),O`Working directory: ${_(s)}`].filter(Boolean).map(n=>O`${n}`)}function Zn({mode:e,ok:t}){return`\
sumgate${e?` ${e}`:""} ${t?"passed":"failed"}`}function Qn({counts:e,problems:t}){const s=t.filter(({severity:i})=>i==="\
error").length,n=t.length-s;return[`${U(e.passed)} passed`,`${U(e.failed)} failed`,`${U(e.skipped)} skipped`,...s>0?[L(s,
"error")]:[],...n>0?[L(n,"warning")]:[]].join(", ")}function $s({file:e,line:t}){return e===void 0||t===void 0?e:`${e}, \
line ${t}`}function Wc({digests:e}){return e.sha256??Object.values(e)[0]}function zc(e){const t=e.status==="failed"?"fai\
led":"skipped";return e.checks.filter(s=>s.status===t&&s.message)}function Hc(e){return zc(e).filter((t,s,n)=>n.findIndex(
({message:i,file:o})=>i===t.message&&o===t.file)===s)}function qn({status:e,target:t,checks:s}){const n=s.some(i=>i.name===
"createLink"&&i.status==="skipped");return e==="passed"&&!n?t:void 0}function _n(e,t,s){const n=[],i=Math.min(s,e.counts[t]);
for(const o of e.files){if(n.length>=i)break;o.status===t&&n.push(o)}return n}function rt(e,t,s="file"){let n=0,i;for(const o of e)
t(o)&&(n++,o.size!==void 0&&(i=(i??0)+o.size));if(n!==0)return L(n,s)+(i===void 0?"":` (${Ae(i)})`)}var Gc=({status:e})=>e!==
"skipped",Wt=({status:e})=>e==="passed";function ei({name:e,status:t}){return t!=="skipped"&&Object.hasOwn(A,e)}function Kc({
path:e,origin:t}){return t==="inline"?O`the checksums that were given`:t==="stdin"?O`standard input`:_(e)}function Kp(e){
const{origin:t,signature:s}=e;if(t==="inline"||s?.status==="passed")return Kc(e);const n={failed:"no good signature",skipped:"\
signature not checked"};return O`${Kc(e)} (${s?n[s.status]:"unsigned"})`}function Yp({files:e}){const t=new Set;let s=!1;
for(const{checks:r,signer:a}of e){s||=a!==void 0;for(const c of r)ei(c)?t.add("sidecar"):(c.name==="signature"||c.name===
"attestation")&&(c.status==="skipped"?t.add("unchecked"):t.add(c.name))}const n=t.has("unchecked")?" (signature not chec\
ked)":" (unsigned)",[i,o]=e.length===1?["its",""]:["their","s"];return["sidecar","signature","attestation"].filter(r=>t.
has(r)).map(r=>{const a=r==="sidecar"&&!s&&!t.has("signature");return`${i} ${r}${o}${a?n:""}`})}function Xp(e){const{files:t,
sameAs:s,archives:n,checksumFiles:i=[]}=e,o=rt(t,Gc);if(!o)return;const r=s===void 0?[]:[_(s)];r.push(...i.slice(0,me).map(
Kp));const a=r.length>0?Ut(r,i.length+(s===void 0?0:1)):Ut(Yp(e)),c=n&&O` in ${ie(n)}`;return O`Checked ${o}${c}${a.length>
0&&O` against ${a}`}.`}function Jp({files:e,archives:t,url:s}){const n=rt(e,Gc,s?"file":"path");if(!n)return;const i=e.some(
({checks:r})=>r.some(ei));if(s&&!i&&e.some(Wt))return O`Downloaded ${n} from ${_(s)}. Nothing was verified, because no digest was given.`;
const o=t&&O` in ${ie(t)}`;return O`Checked ${n}${o}${i&&" against the checksums that were given"}.`}function Vp({files:e,
written:t,archives:s}){const n=rt(e,Wt);if(!n)return e.length>0&&t.length===0?O`Wrote no file.`:void 0;const i=(e.find(Wt)?.
checks??[]).filter(ei).map(({name:a})=>A[a].title),o=s&&O` in ${ie(s)}`,r=O`Hashed ${n}${o} with ${Ut(i)}.`;return O`Wrote ${t.
length>0?ie(t):"no file"}. ${r}`}function Zp({files:e,mode:t,written:s}){if(e.length===0)return;if(t==="link"){const r=rt(
e,a=>qn(a)!==void 0);return r?O`Linked to ${r} in the store.`:O`Made no link.`}const n=new Set(s),i=rt(e,r=>Wt(r)&&n.has(
r.target)),o=rt(e,r=>Wt(r)&&!n.has(r.target));return O`Copied ${i??"no file"} into the store.${o&&` It already had ${o}.`}`}
function Yc(e){const{mode:t}=e;return t==="verify"?Xp(e):t==="check"?Jp(e):t==="add"||t==="link"?Zp(e):Vp(e)}function Xc({
code:e}){return e==="bad-signature"||e==="unsigned"}function Qp(e){const{ok:t,files:s,problems:n,checksumFiles:i=[]}=e,o=new Set(
i.flatMap(({signature:l})=>l?.signer??[])),r=new Set(i.flatMap(({signature:l})=>l?.identity?.builder??[]));let a=!t&&n.some(
Xc);for(const{signer:l,identity:f,attestation:h,status:d,checks:p}of s)l&&o.add(l),f?.builder&&r.add(f.builder),h?.builder&&
r.add(h.builder),d==="failed"&&(a||=p.some(Xc));if(o.size===0)return a&&s.length>0?{isSigned:!1,phrase:O`No good signature.`}:
void 0;const c=r.size>0&&O`, through ${ie([...r])}`;return{isSigned:!a,phrase:O`${a?"Only partly signed":"Signed"} by ${ie(
[...o])}${c}.`}}function Jc(e){const{mode:t,signer:s,written:n}=e;if(t==="verify")return Qp(e);if(!(!s||n.length===0))return{
isSigned:!0,phrase:O`Signed with the key ${_(s)}.`}}var qp=/(?:^|[.?] )$/,_p=/\b(?:set|add|use|give|try|pass|write|with|without|under|because|as in|such as|or|and) $/i,
eg=/\b(?:set|give|leave|in|needs|with|without) $/i,tg=/^(?:$|[.,:]| (?:to|or|and|is|are|out|could)\b)/,sg=/(?:\b(?:but|so|when)|[,:]) $/,
ng=/^ (?:has|is|asks|means|belongs|decides|can)\b/,ig=/^[a-z\u2019]+ [a-z\u2019]+ [a-z]/,og=/^(?:,|,? or|,? and) $/,rg=/[.,;:]?(?: |$)/,
ag=/\.?$|\. (?=[A-Z])|[,;] (?=[a-z]+ )| (?:and|or) [a-z-]+: | (?:to|if|so|too|instead|as well|needs)\b[ .,]/,cg=["path",
"folder"],lg=new RegExp(`(?:^|[ /(])(?:${ke.map(({name:e})=>e).join("|")})(?:$|[ ,:;]|\\.(?: |$))`);function Os(e){return lg.
test(e)}function fg({read:e,name:t},s){try{return e(s,t),!0}catch{return!1}}function hg(e,t,s){const n=cg.includes(t.placeholder??
"")&&t.key!=="trustedRoot",i=e.slice(s).search(n?ag:rg),o=e.slice(0,s+i);return s===0&&ig.test(o)?"":o}function ug(e,t){
const s=/^[a-z-]+(?=$|[.,:;](?: |$)| )/.exec(e)?.[0]??"",n=ke.find(h=>h.name===s);if(!n)return;const{before:i,sinceMention:o="",
nameLength:r}=t,a=e.slice(s.length),c=qp.test(i),l=og.test(o);if(a.startsWith(": ")&&(c||l||_p.test(i))){const h=hg(a.slice(
2),n,r(a.slice(2)));if(h)return fg(n,h)?{input:n,value:h,length:`${s}: ${h}`.length}:void 0}return s.includes("-")||c||sg.
test(i)&&ng.test(a)||(l||eg.test(i))&&tg.test(a)?{input:n,length:s.length}:void 0}function dg(e){return[...Buffer.from(e)].
map(t=>`\\${t.toString(8).padStart(3,"0")}`).join("")}var mg={quote(e){return/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(e)?e:`'${e.
replaceAll("'","'\\''").replaceAll("##[","##''[")}'`.replace(Dt,s=>`'$'${dg(s)}''`)},variable:e=>`"$${e}"`},pg={quote(e){
return/^[a-z_][\w./\\:-]*$/i.test(e)?e:e.search(Dt)<0&&!e.includes("##[")?`'${e.replace(/['\u2018-\u201b]/g,"$&$&")}'`:`\
"${e.replace(/[`$"\u201c-\u201e]|(?<=##)\[/g,"`$&").replace(Dt,s=>`$([char]${s.charCodeAt(0)})`)}"`},variable:e=>`"$env:${e}\
"`};function Vc(){const e=process.env.RUNNER_OS;return(e?e==="Windows":j)?pg:mg}var gg=/^[\s!"#%&'*,>@[\]`{|}]|^[-?:](?: |$)|: | #|[\s:]$|^(?:~|null|true|false|[-+]?\.(?:inf|nan)|0[xo][\da-f]+|[-+]?(?:0\d+|\d*\.\d+|\d+\.|[\d.]+e[-+]?\d+))$/i,
As=({input:e,value:t})=>{if(t===void 0)return e.name;const s=e.placeholder!==void 0&&gg.test(t);return`${e.name}: ${s?`'${t.
replaceAll("'","''")}'`:t}`},wg=e=>{const{name:t,key:s,variable:n,placeholder:i}=e.input,{value:o}=e;if(s==="mode")return o===
void 0?t:`sumgate ${o}`;if(n)return As(e);if(o===void 0)return`--${t}`;if(!i)return o==="false"?`--no-${t}`:`--${t}`;const{
quote:r}=Vc();return/^-./.test(o)?r(`--${t}=${o}`):`--${t} ${r(o)}`},vg=/^(?:(?:sha\d*|md5|b[23]|ck)sum|gpg|gh|git|openssl|cosign|minisign|rhash|curl|tar|gzip|unzip|(?:Add|Set|Get|Out|Format|Export)-[A-Z]\w+)(?: (?:attestation|config|lfs|pull|[\w=]*[-\d./][\w=./-]*(?<!\.)))*(?=$|[.,:;]| )/,
yg=/\w\/|\/\w|\.[a-z]|[*_]|^--?[a-z]|^[A-Z\d]+SUMS?$/,Zc=/^\S*?(?=[.,:;?)]*(?: |$))/,bg=/^(?:"[^"]*"|\u201c[^\u201d]*\u201d)/,kg=200,
ti=class bl{constructor(t,s){this.spell=t,this.allNames=s}spell;allNames;misleadingNames;known=new Map;static forReport(t,s){
const{files:n,checksumFiles:i=[]}=t;return new bl(s,()=>[...i,...n].map(({path:o})=>o))}text(t,...s){return Os(t)?jt(this.
phrase(t,...s)):t}messageText(t,...s){return Os(t)?jt(this.message(t,...s)):t}message(t,...s){const n=this.phrase(t,...s),
i=n.find(a=>!a.isCode&&a.text.includes(": "));if(!i)return n;const o=i.text.slice(0,i.text.indexOf(": ")+2),r=t.slice(i.
at+o.length);return[...n.slice(0,n.indexOf(i)),{text:o+r}]}phrase(t,...s){const n=[...s,...Os(t)?this.misleading():[]].flatMap(
o=>o?[o,F(o)]:[]).filter(o=>o!==""&&t.includes(o)).sort((o,r)=>r.length-o.length);if(n.length>0)return this.parse(t,n);const i=this.
known.get(t)??this.parse(t,[]);return this.known.set(t,i),i}parse(t,s){const n=r=>s.find(a=>r.startsWith(a)&&Zc.exec(r.slice(
a.length))?.[0]==="")?.length??0,i=[];let o;for(let r=0;r<t.length;){const a=t.slice(r),c=a.slice(0,n(a)),l=ug(a,{before:t.
slice(Math.max(0,r-20),r),sinceMention:o===void 0?void 0:t.slice(o,r),nameLength:n});if(l&&l.length>c.length){i.push({text:this.
spell(l),isCode:!0,at:r}),o=r+=l.length;continue}const f=c?{text:c,isCode:!/^[a-z]+$/i.test(c)}:Sg(a),h=i.at(-1);h&&!h.isCode&&
!f.isCode?h.text+=f.text:i.push({...f,at:r}),r+=f.text.length}return i}misleading(){return this.misleadingNames??=this.allNames().
filter(Os).slice(0,kg)}};function Sg(e){const t=bg.exec(e)?.[0];if(t)return{text:t};const s=e.startsWith("(")?"":Zc.exec(
e)?.[0];if(!s)return{text:e.charAt(0)};const n=vg.exec(e)?.[0]??"";return n.length>=s.length?{text:n,isCode:!0}:{text:s,
isCode:yg.test(s)}}var Qc=100,Eg=60,si=" ".repeat(8),$g={passed:["ok     ","good"],skipped:["skipped","warning"],failed:[
"FAILED ","bad"]},Og=class{constructor(e,t,s){this.report=e,this.options=t,this.nameWidth=s,this.paint=t.paint??((n,i)=>i),
this.translator=ti.forReport(e,t.spelling)}report;options;nameWidth;lines=[];paint;translator;row(e,t){const[s,n]=$g[e.status],
i=e.size===void 0?"":Ae(e.size),o=he(e.path).padEnd(this.nameWidth);let r=e.status==="passed"?Wc(e)??"":"";const a=(this.
options.width??1/0)-si.length-o.length-14,c=this.report.mode==="check"&&this.report.url!==void 0;r.length>a&&!c&&(r=a>8?
`${r.slice(0,a-1)}\u2026`:"");const l=`${o}  ${i.padStart(10)}  ${r&&this.paint("dim",r)}`;this.lines.push(`${this.paint(
n,s)} ${l}`.trimEnd());for(const f of Hc(e))this.check(f,e.path,t);this.detail("store",qn(e));for(const f of e.notes??[])
this.detail("note",f)}failures(e){for(const t of e.items)this.row(t,e.hint);this.more(e.total-e.items.length,"failed","T\
he JSON report has them all."),Gn(e)&&(this.lines.push(this.paint("bad",Pc(e,"failure"))),this.hint(e.hint))}problems(e,t){
const s=t==="error"?this.paint("bad","ERROR  "):this.paint("warning","warning");for(const n of e.items){const i=$s(n),o=this.
translator.messageText(n.message,n.file);this.lines.push(`${s} ${he(i?`${i}: ${o}`:o)}`),e.hint===void 0&&this.hint(n.hint,
n.file)}this.more(e.total-e.items.length,`${t}s with the code \u201C${e.code}\u201D`),this.hint(e.hint)}more(e,t,s){if(e===
0)return;const n=`${si}\u2026 and ${U(e)} more ${t}${s?`. ${s}`:""}`;this.lines.push(this.paint("dim",n))}footer(){const{
report:e,lines:t,paint:s}=this,{brief:n}=this.options;t.length>0&&t.push("");for(const a of n?[]:jc(e))t.push(s("dim",`-\
 ${he(jt(a))}`));const i=(!n||e.mode==="check"&&e.url)&&Yc(e);i&&t.push(he(jt(i)));const o=Jc(e);o&&t.push(s(o.isSigned?
"good":"bad",he(jt(o.phrase))));const r=s("bold",s(e.ok?"good":"bad",Zn(e)));t.push(`${r}: ${Qn(e)}`)}check(e,t,s){const n=e.
status==="failed",i=this.translator.messageText(e.message??"",t,e.file);this.detail(n?"problem":"note",i),this.detail("e\
xpected",e.expected),this.detail("found",e.actual),n&&this.detail("from",$s(e)),e.hint!==s&&this.hint(e.hint,t,e.file)}hint(e,...t){
this.detail("hint",e&&this.translator.text(e,...t))}detail(e,t){t!==void 0&&this.lines.push(`${si}${this.paint("dim",e.padEnd(
8))} ${he(t)}`)}};function qc(e,t){const{maxFailures:s=1/0}=t,i=(t.brief?[]:["passed","skipped"]).map(c=>({status:c,items:_n(
e,c,Qc)})),o=Yn(e,s),r=[...i,...o].flatMap(({items:c})=>c).reduce((c,{path:l})=>Math.max(c,Math.min(he(l).length,Eg)),0),
a=new Og(e,t,r);for(const{status:c,items:l}of i){for(const f of l)a.row(f);a.more(e.counts[c]-l.length,c)}for(const c of o)
a.failures(c);for(const c of Xn(e,"warning",Qc))a.problems(c,"warning");for(const c of Xn(e,"error",s))a.problems(c,"err\
or");return a.footer(),`${a.lines.join(`
`)}
`}function _c(){let e={time:Date.now(),bytes:0};return({phase:t,files:s,totalFiles:n,totalBytes:i,bytes:o})=>{if(t!=="ha\
shing"&&(e={time:Date.now(),bytes:o}),t==="selecting")return"Selecting files";const r=`${t.charAt(0).toUpperCase()}${t.slice(
1)}: ${U(s)} of ${L(n,"file")}`;if(t!=="hashing")return r;const a=Math.round((o-e.bytes)*1e3/Math.max(Date.now()-e.time,
1));return`${r}, ${Ae(o)}${i===void 0?"":` of ${Ae(i)}`}, ${Ae(a)}/s`}}var pe={passed:"\u2705",failed:"\u274C",skipped:"\
\u2796"},Ls=1e3;function zt(e){return Hn(B(e,Ls))}function Ye(e){return`<code>${zt(e)}</code>`}function at(e){return e.map(
({text:t,isCode:s})=>s?Ye(t):zt(t)).join("")}function Ht(e,t,s=!1){return t.length===0?"":[`<details${s?" open":""}><sum\
mary>${e}</summary>`,...t,"</details>"].join(`
`)}var Ag=class{constructor(e){this.bytesLeft=e}bytesLeft;use(e){return this.bytesLeft-=Buffer.byteLength(e)+1,e}fit(e,t){
const s=[];for(const n of e){const i=t(n);if(Buffer.byteLength(i)>=this.bytesLeft)break;s.push(this.use(i))}return s}},Lg=30,
Tg=200,Mg=200;function el(e,t,s){return t<s?`${e} (the first ${U(t)} of ${U(s)})`:e}function Fg(e){const[t,s]=new Set(e.
flatMap(({digests:n})=>Object.keys(n)));return t&&!s?A[t].title:void 0}function xg({path:e,digests:t},s){return[`<b>${Ye(
e)}</b>`,...Object.entries(t).map(([n,i])=>`${s?`${A[n].title} `:""}<code>${i}</code>`)]}function Rg({path:e,fields:t={}}){
return[`<b>${Ye(`${e}.meta`)}</b>`,...Object.entries(t).map(([s,n])=>`${zt(s)} ${Ye(B(n,Mg))}`)]}function Ig(e,t,s){const{
mode:n,url:i,counts:o}=e,r=t.some(({fields:w})=>w),a=Fg(t),c=t.map(w=>r?Rg(w):xg(w,!a)).filter(({length:w})=>w>1),l=s.fit(
c,w=>`<p>${w.join("<br>")}</p>`),f=n==="generate"||n==="metadata"||n==="check"&&!!i,h=c.length===1||c.flat().length<=Lg,
d=o.passed>t.length?o.passed:c.length,p=a?`${a} digests`:"Digests",g=r?"Fields":p+(e.ok?"":" of the files that passed");
return Ht(el(g,l.length,d),l,f&&h)}function Cg({mode:e,written:t},s){if(t.length<=me||e==="add"||e==="link")return"";const n=s.
fit(t.slice(0,Tg),Ye),i=`${L(t.length,"file")} ${e==="verify"?"saved":"written"}`;return Ht(el(i,n.length,t.length),[`<p\
>${n.join("<br>")}</p>`])}var Ng="\u26A0\uFE0F",Pg=12,Bg=2,tl=50;function ni({file:e,line:t}){return e===void 0?"":Ye(e)+
(t===void 0?"":`, line ${t}`)}function Gt(e){const t=e.filter(Boolean);return t.length>0?`<p>${t.join("<br>")}</p>`:""}function sl(e){
const t=e.filter(Boolean);return t.length>0?["<blockquote>",...t,"</blockquote>"].join(`
`):""}function Dg({name:e,expected:t,actual:s}){return e==="size"?[]:[t!==void 0&&`<code>expected&nbsp;${zt(t)}</code>`,
s!==void 0&&`<code>found${"&nbsp;".repeat(4)}${zt(s)}</code>`]}var Ug=class{constructor(e,t){this.translator=e,this.space=
t}translator;space;failures(e){return this.ofCause(e,"failure",(t,s)=>{const{path:n}=t,i=Kn(t),o=Hc(t).filter(({message:d,
file:p})=>d!==i.message||p!==i.file).slice(0,Pg),r=d=>`<b>${this.message(d.message??"",n,d.file)}</b>`,a=d=>[d.hint!==s.
hint&&this.hint(d.hint,n,d.file),...Dg(d),d.file!==void 0&&`From ${ni(d)}`],c=o.map(d=>Gt([r(d),...a(d)])),l=Ye(n)+(i.message===
s.message?"":`: ${r(i)}`),f=Ht(`${L(c.length,"more check")} failed`,c);return i.file!==void 0&&a(i).filter(Boolean).length===
1?{head:`${l} (${ni(i)})`,details:[f]}:{head:l,details:[Gt(a(i)),f]}})}problems(e,t){return this.ofCause(e,t,(s,n)=>{const{
message:i,hint:o,file:r}=s,a=ni(s),c=(i!==n.message||!a)&&this.message(i,r);return{head:[a,c].filter(Boolean).join(": "),
details:[Gt([o!==n.hint&&this.hint(o,r)])]}})}notes({files:e,problems:t}){const s=new Set(t.map(({code:a,file:c})=>`${a}\
 ${c}`)),n=new Map,i=(a,{path:c,status:l})=>{let f=n.get(a);!f&&n.size<tl&&(f={icon:l==="skipped"?pe.skipped:"\u2139\uFE0F",
paths:[],total:0},n.set(a,f)),f&&f.total++<me&&f.paths.push(c)};for(const a of e){if(a.notes)for(const c of a.notes)i(c,
a);if(a.status!=="failed")for(const{status:c,code:l,message:f,hint:h}of a.checks)c!=="skipped"||!f||(h?i(`${f} ${h}`,a):
s.has(`${l} ${a.path}`)||i(f,a))}const o=this.space.fit([...n],([a,{icon:c,paths:l,total:f}])=>Gt([`${c} ${at(ie(l,f))}:\
 ${this.message(a,...l)}`])),r=n.size===tl&&"<p>Any further notes are in the JSON report.</p>";return r?[...o,r]:o}ofCause(e,t,s){
const n=t==="warning"?Ng:pe.failed;if(!Gn(e))return this.space.fit(e.items,h=>{const{head:d,details:p}=s(h,{});return`<p\
>${n} ${d}</p>${sl(p)}`});const{message:i,hint:o,total:r}=e,[a]=this.space.fit([e],()=>Gt([`${n} <b>${Pc(e,t)}</b>${i?` ${this.
message(i)}`:""}`,this.hint(o)]));if(!a)return[];const c=this.space.fit(e.items,h=>{const{head:d,details:p}=s(h,e);return`\
<p>${d}</p>${p.join("")}`.replace("</p><p>","<br>")}),l=r-c.length,f=c.splice(Bg);return l>0&&f.push(`<p>${L(l,"more is",
"more are")} in the JSON report.</p>`),[a,sl([...c,Ht(`${U(r-c.length)} more`,f)])]}hint(e,...t){return e&&`\u{1F4A1} ${at(
this.translator.phrase(B(e,Ls),...t))}`}message(e,...t){return at(this.translator.message(B(e,Ls),...t))}},nl=new Map([[
"absolute-path","Relative"],["listed","Listed"],["exists","Exists"],["path","Exists"],["not-path","Absent"],["file","Is \
a file"],["not-file","Not a file"],["dir","Is a folder"],["not-dir","Not a folder"],["link","Is a link"],["not-link","No\
t a link"],["readable","Readable"],["accessible","Access"],["case-match","Letter case"],["sidecar","Sidecar"],["filename",
"Name"],["name","Usable name"],["size","Right size"],["same-as","Other build"],["digest","Digest"],...ee.map(e=>[e,A[e].
title]),["archive","Intact"],["signature","Signature"],["attestation","Attestation"],["github-record","GitHub record"],[
"saved","Saved"],["written","Written"],["checkParam_file","Link path"],["checkParam_repo","Store"],["checkParam_entry","\
Entry"],["checkParam_asFile","Name in store"],["checkParam_writeGroup","Group"],["checkParam_checksumFunc","Algorithm"],
["checkParam_onExists","On exists"],["checkParam_duplicateOk","Duplicate OK"],["checkValidSource","Source"],["makeTarget\
Dir","Folder"],["doCopy","Stored"],["checkCopyTarget","Read back"],["checkTarget","Target"],["checkExists","Link name"],
["createLink","Linked"],["unexpectedError","Finished"]]),jg=/^(?:checkParam_|makeTargetDir|checkExists|unexpectedError)/;
function Wg(e){return nl.get(e)??e.charAt(0).toUpperCase()+e.slice(1).replaceAll("-"," ")}function zg(e){const t=new Set;
for(const{checks:n}of e)for(const{name:i,status:o}of n)i!=="run"&&(o==="failed"||!jg.test(i))&&t.add(i);return[...[...nl.
keys()].filter(n=>t.delete(n)),...[...t].sort()].map(n=>({title:Wg(n),names:[n]}))}function Hg(e){const t=e.filter(({names:n})=>ee.
includes(n[0]));if(t.length<2)return[...e];const s={title:"All digests",names:t.flatMap(({names:n})=>n)};return e.flatMap(
n=>n===t[0]?s:t.includes(n)?[]:n)}var Gg={page:830,cellPadding:27,icon:42,capital:12,letter:8.5,nameLetter:8.3},il=18,Kg=[
"listed","exists","readable","sidecar"];function ol({size:e,checks:t}){return e===void 0?"":t.some(({name:n,status:i})=>n===
"size"&&i==="failed")?L(e,"byte"):Ae(e)}function Yg(e){const{page:t,cellPadding:s,icon:n,capital:i,letter:o,nameLetter:r}=Gg;
let a=e.length*s;for(const c of e.join(""))a+=/[A-Zm]/.test(c)?i:o;return Math.floor((t-a-s-n)/r)}function ii(e){return e.
reduce((t,s)=>s.length>t.length?s:t,"")}function rl(e,t){const s=Es(B(e,Ls)),n=s.length<=t||ii(s.split(/(?<= |\w-(?=[a-z]))/i)).
length<=t,i=Math.floor(t/2),o=new RegExp(`.{1,${t}}$|.{${i},${t-1}}/|.{${i},${t-1}}[-_]|.{${t}}`,"gu");return(n?[s]:s.match(
o)??[]).map(a=>`<code>${Hn(a)}</code>`).join("<br>")}function Xg({checks:e,size:t},{names:s}){const n=e.filter(({name:r})=>s.
includes(r)),i=t!==void 0&&Kg.includes(s[0]??"");return(n.find(({status:r})=>r==="failed")??n[0])?.status??(i?"passed":void 0)}
function Jg(e){const t=[e.includes(`>${pe.skipped}`)&&`${pe.skipped} means skipped.`,/<td align="\w+"><\/td>/.test(e)&&"\
An empty cell means that the file was not read, or that the check does not apply to it."].filter(Boolean);return t.length>
0?`
<p><sub>${t.join(" ")}</sub></p>`:""}function al(e,t){const s=e.some(({size:d})=>d!==void 0),n=s?[ii(["Size",...e.map(ol)])]:
[],i=d=>Yg([...n,...d.map(({title:p})=>ii(p.split(" ")))]);let o=zg(e);i(o)<il&&(o=Hg(o));const r=Math.max(i(o),il/2),a=t.
fit(e,d=>{const p=qn(d),g=p===void 0?"":`<br>\u2192&nbsp;${rl(p,r)}`,w=s?`<td align="right">${ol(d).replace(" ","&nbsp;")}\
</td>`:"",b=o.map(y=>{const E=Xg(d,y);return`<td align="center">${E?pe[E]:""}</td>`});return`<tr><td>${pe[d.status]}&nbs\
p;${rl(d.path,r)}${g}</td>${w}${b.join("")}</tr>`});if(a.length===0)return{table:"",shown:0};const h=["<table>",`<tr><th\
 align="left">File</th>${[...s?["Size"]:[],...o.map(({title:d})=>d)].map(d=>`<th${d.includes("-")?" nowrap":""}>${d}</th\
>`).join("")}</tr>`,...a,"</table>"].join(`
`);return{table:h+Jg(h),shown:a.length}}var Vg=9e5,Zg=50,oi={failed:1e3,skipped:200,passed:500},Qg=20;function qg(e){const t=Yc(
e),s=Jc(e),n=[t&&at(t),s&&`${s.isSigned?"\u{1F50F}":pe.failed} <b>${at(s.phrase)}</b>`].filter(Boolean);return n.length>
0?`<p>${n.join("<br>")}</p>`:""}function _g({counts:e,files:t},s,n){const i=["failed","skipped","passed"],o=i.filter(h=>h===
"failed"||e[h]<=Qg),r=al(o.flatMap(h=>s[h]),n);let a=r.shown;const c=i.map(h=>{if(o.includes(h))return"";const{table:d,shown:p}=al(
s[h],n);return a+=p,Ht(`${pe[h]} ${L(e[h],"file")} ${h}`,d?[d]:[])}),l=t.length-a,f=`<p>${U(a)} rows are shown and ${U(l)}\
 left out. The JSON report has them all.</p>`;return[r.table,...c,l>0?f:""]}function ew(e,t){const s=new Ag(Vg),n=s.use(
qg(e)),i=jc(e).map(y=>`<li>${at(y)}</li>`),o=s.use(["<ul>",...i,"</ul>"].join(`
`)),r=s.use(t?`<p>To repeat this on your machine:<br><code>${Hn(t)}</code></p>`:""),a=new Ug(ti.forReport(e,As),s),c=y=>Xn(
e,y,Zg).flatMap(E=>a.problems(E,y)),l=Yn(e,oi.failed),f=c("error"),h=c("warning"),d=new Map(l.toSorted((y,E)=>y.total-E.
total).map(y=>[y,a.failures(y)])),p=[...f,...l.flatMap(y=>d.get(y)??[]),...h],g={failed:l.flatMap(({items:y})=>y),skipped:_n(
e,"skipped",oi.skipped),passed:_n(e,"passed",oi.passed)},w=a.notes(e);return`${[`## ${e.ok?pe.passed:pe.failed} ${Zn(e)}`,
`**${Qn(e)}**`,n,p.join(`
`),..._g(e,g,s),w.join(`
`),Ig(e,g.passed,s),Cg(e,s),o,r].filter(Boolean).join(`

`)}
`}function cl(e){return e.startsWith(" ")&&e.endsWith(" ")&&/[^ ]/.test(e)}function tw(e){const t=Math.max(0,...(e.match(
/`+/g)??[]).map(({length:i})=>i)),s="`".repeat(t+1),n=/^`|`$/.test(e)||cl(e)?" ":"";return s+n+e.replaceAll("|","\\|")+n+
s}function sw(e,t){return[["File","Size (bytes)",...t.map(n=>A[n].title)],[":--","--:",...t.map(()=>":--")],...e.map(({name:n,
size:i,digests:o})=>[tw(n),i,...t.map(r=>`\`${o[r]}\``)])].map(n=>`| ${n.join(" | ")} |
`).join("")}var nw=/^\| File \| Size \(bytes\)((?: \| [\w-]+)+) \|$/,iw=/^\| :-- \| --:(?: \| :--)+ \|$/,ow=/^\| (`+)(?!`)(.*[^`])\1 \| (\d{1,15})((?: \| `\w+`)+) \|$/s;
function rw(e,t=""){return iw.test(t)?nw.exec(e)?.[1]?.split(" | ").slice(1):void 0}function aw(e){const[,,t,s,n]=ow.exec(
e)??[];return t===void 0||n===void 0?void 0:{name:(cl(t)?t.slice(1,-1):t).replaceAll("\\|","|"),size:Number(s),digests:n.
match(/\w+/g)??[]}}var cw={"\\":"\\\\","\n":"\\n","\r":"\\r"};function ll(e){if(e==="-")return["","./-"];const t=e.replace(
/[\\\n\r]/g,s=>cw[s]??s);return[t===e?"":"\\",t]}function Ts(e,t){const[s,n]=ll(t);return`${s}${e}  ${n}
`}function lw({name:e,digests:t},s){const[n,i]=ll(e);return`${n}${A[s].tag} (${i}) = ${t[s]}
`}function fl(e){return`{
${e.map(([s,n])=>`  ${JSON.stringify(s)}: ${JSON.stringify(n)}`).join(`,
`)}
}
`}function fw(e,t,s){const n=({digests:i})=>i[t[0]];switch(s){case"gnu":return e.map(i=>Ts(n(i),i.name)).join("");case"b\
sd":return e.flatMap(i=>t.map(o=>lw(i,o))).join("");case"bare":return e.map(i=>`${n(i)}
`).join("");case"json":return fl(e.map(i=>[i.name,n(i)]));case"markdown":return sw(e,t)}}var hw={ok:"Whether the run pas\
sed, as true or false. It is set on every run, even after a usage error.",passed:"The number of files that passed.",failed:"\
The number of files that failed.",skipped:"The number of files that were skipped.",results:"A JSON object that maps each\
 path to true (passed), false (failed) or null (skipped).",report:"The path of the JSON report, which lists every file h\
owever many there are.",digest:"The checksum of the file in hex, if the run had exactly one file. It is the SHA-256 if t\
he run computed that.",digests:"A JSON object that maps the path of each file that passed to its checksum, in the run\u2019s \
first algorithm. With names: base-name, the keys have no folders. It is empty unless the run passed.",checksums:"The SHA\
-256 of each file that passed, in lines as sha256sum prints them, for actions/attest or a later job. It is empty unless \
the run passed.","base64-subjects":"The output checksums encoded in base64, which is what the SLSA generator takes.",written:"\
The paths of the files that sumgate wrote, one on each line, relative to the workspace.",tag:"The tag of the release tha\
t sumgate used. With release: latest, it tells you which release that was."},Ms=1e5,uw=Math.floor(Ms/Ts("0".repeat(64),"\
a").length);function ri(e,t){let s="";for(const n of e)if(s+=t(n),s.length>Ms+1)return;return s}function hl(e,t){const s=Q(
e.workingDirectory,Vt(t)),n=process.cwd();return De(n,s)?Be(n,".",s):s}function dw(e,t){const s=hl(e,t).replace(Dt,"?");
return/^[!#~\s]/.test(s)?`./${s}
`:`${s}
`}function mw(e,t){if(t!=="base-name")return({path:n})=>n;const s=new Map;for(const{path:n}of e)s.set(F(n),(s.get(F(n))??
0)+1);return({path:n})=>s.get(F(n))===1?F(n):n}function pw(e,t){const s=e[0]?.checks.flatMap(({name:i})=>we(i)??[])??[],
[n]=t??s;return n&&e.every(({digests:i})=>i[n])?n:"sha256"}function gw(e,t,s,n){const{files:i,counts:o,ok:r}=e,a=R=>`,${JSON.
stringify(R.path)}:${R.status==="skipped"?null:R.status==="passed"}`,c=new Map([...s].map(([R,Y])=>[Q(R),Y])),l=r?i.filter(
R=>R.status==="passed"&&R.size!==void 0):[],f=mw(l,n?.names??"auto"),h=(R,Y)=>{const lt=({digests:Ne,path:Kt})=>Ne[R]??c.
get(Q(e.workingDirectory,Kt));if(l.every(lt))return ri(l,Ne=>Y(lt(Ne),f(Ne)))},d=ri(i,a),p=h("sha256",Ts),g=h(pw(l,n?.algorithm),
(R,Y)=>`,${JSON.stringify(Y)}:"${R}"`),w=g===void 0?void 0:`{${g.slice(1)}}`,[b]=i.length===1?i:[],y={ok:String(r),passed:String(
o.passed),failed:String(o.failed),skipped:String(o.skipped),results:d===void 0?void 0:`{${d.slice(1)}}`,report:t,digest:(b&&
Wc(b))??"",digests:r?w:"",checksums:p,"base64-subjects":p&&Buffer.from(p).toString("base64"),written:ri(e.written,R=>dw(
e,R))?.slice(0,-1),tag:e.release?.tag??""},E=Object.keys(y),V=E.filter(R=>{const Y=y[R];return Y===void 0||Buffer.byteLength(
Y)>Ms});return{values:Object.fromEntries(E.map(R=>[R,V.includes(R)?"":y[R]])),tooLong:V}}function ww(){return Object.fromEntries(
ke.map(({key:e,name:t,ifEmpty:s})=>{const n=process.env[`INPUT_${t.toUpperCase()}`];return[e,s&&n===Io?void 0:n]}))}var Fs=!1;
function xs(e){let t=Buffer.from(e);try{for(;!Fs&&t.length>0;)t=t.subarray((0,k.writeSync)(1,t))}catch{Fs=!0}t.length>0&&
process.stdout.write(t)}function Rs({level:e,message:t,title:s,file:n,line:i}){Fs=!0,(0,ht.L)(e,{title:s,file:n,line:i},
t)}function vw(e){Fs=!0,(0,ht.L)("add-mask",{},e)}function yw(e){const t=Object.entries(e).map(([s,n])=>(0,Is.v)(s,n));(0,Is.
n)("OUTPUT",t.join(`
`))}function bw(e){(0,Is.n)("STEP_SUMMARY",e)}var kw=200,Sw=3e3;function ul(){const e=process.env.RUNNER_TEMP||process.getBuiltinModule(
"node:os").tmpdir();return(0,v.join)((0,v.resolve)(e),`sumgate-report-${(0,M.randomBytes)(8).toString("hex")}.json`)}function ai(e,t){
const{read:s,default:n}=St[t];try{return s(Et(e[t])?n:e[t],t)}catch{return}}function Ew(){let e=Date.now();const t=_c();
return s=>{const n=t(s);Date.now()-e<Sw||(e=Date.now(),xs(`${n}
`))}}async function dl(e){const t=ul();return Hi(new ro,t,e).then(()=>t,()=>"")}async function $w(e){const{repeatCommand:t}=await u.
e(4094).then(u.bind(u,81227));return t(e,_s(e))}async function Ow(e,t){const{signal:s,release:n}=Mi();try{const i=Et(e.reportFile)?
ul():e.reportFile,o={...e,reportFile:i,signal:s,onProgress:Ew()},{report:r,reportPath:a}=await Rc(o,t);return{report:r,reportPath:a??
await dl(r),hasVerdict:r.problems.every(({code:c})=>c!=="internal"),repeat:r.ok?void 0:await $w(e)}}catch(i){let o={code:"\
internal",message:`Unexpected error: ${ue(i)}`};i instanceof $&&(o={code:"usage",message:i.message}),s.aborted&&(o={code:"\
cancelled",message:"The run was cancelled."});const r=Cs(ai(e,"mode")??null,process.cwd());return r.problems.push({severity:"\
error",...o}),{report:r,reportPath:await dl(r),hasVerdict:!1}}finally{n()}}async function Aw(){process.exitCode=1;const e=ww();
pp(e.headers).forEach(vw);const t=new Map,{report:s,reportPath:n,hasVerdict:i,repeat:o}=await Ow(e,{ownsProcess:!0,subjects:{
maxFiles:uw,sha256:t},announce:l=>xs(`${he(l)}
`),expandGlob:async(...l)=>(await Promise.all([u.e(3701),u.e(4119),u.e(2705),u.e(4690),u.e(7801)]).then(u.bind(u,45821))).
expandGlob(...l)});xs(qc(s,{spelling:As,maxFailures:kw})),o&&xs(`To repeat this on your machine:
  ${o}
`),(!s.ok||s.problems.length>0)&&(await u.e(3459).then(u.bind(u,10898))).buildAnnotations(s).forEach(Rs);const r=s.ok?_s(
e):void 0,{values:a,tooLong:c}=gw(s,n,t,r);if(c.length>0){const l=`These outputs were left empty, because an output hold\
s at most  ${U(Ms)} bytes: ${c.join(", ")}. The JSON report has everything, and its path is in the output "report".`;Rs(
{level:"notice",message:l})}try{process.env.GITHUB_STEP_SUMMARY&&ai(e,"summary")!==!1&&bw(ew(s,o))}catch(l){Rs({level:"w\
arning",message:he(`Cannot write the job summary: ${ue(l)}`)})}try{process.env.GITHUB_OUTPUT&&yw(a)}catch(l){return Rs({
level:"error",message:he(`Cannot set the outputs: ${ue(l)}`)})}(s.ok||i&&ai(e,"failOnError")===!1)&&(process.exitCode=0)}
var ml={};Sl(ml,{UsageError:()=>$,addFile:()=>Hw,checkIsDir:()=>Dw,checkIsFile:()=>Pw,checkIsLink:()=>jw,checkIsNotDir:()=>Uw,
checkIsNotFile:()=>Bw,checkIsNotLink:()=>Ww,checkIsNotPath:()=>Nw,checkIsPath:()=>Cw,checkSha256:()=>Tw,checkSummary:()=>Kw,
emd5sum:()=>Fw,emd5sumCheck:()=>xw,emetadata:()=>Rw,emetadataCheck:()=>Iw,fileCheck:()=>Mw,linkTo:()=>Gw,run:()=>zw});var ct={
plainNames:!0};function ci(e,t=e.path){return e.status==="failed"?zc(e).map(({message:s})=>`${t}: ${s}`):[]}function pl(e){
return e.problems.filter(({severity:t})=>t==="error").map(t=>[$s(t),t.message].filter(Boolean).join(": "))}function li(e){
if(!e.ok)throw new Error([...pl(e),...e.files.flatMap(t=>ci(t))].join(`
`))}function gl(e){const t=e.workingDirectory,s=r=>(0,v.resolve)(t,Be(t,".",r)),n=new Map(e.files.map(r=>[s(r.path),r])),
i=new Map([...n].map(([r,a])=>[r.normalize(),a])),o=new Map([...n].map(([r,a])=>[r.normalize().toLowerCase(),a]));return r=>{
const a=s(r),c=n.get(a)??i.get(a.normalize()),l=c?void 0:o.get(a.normalize().toLowerCase());return l&&Ii(s(l.path),a)?l:
c}}function fi(e){return Array.isArray(e)?e:[e]}function hi(e,t){return typeof e=="string"&&typeof Zr(e.trim(),t)=="stri\
ng"?"0".repeat(A[t].digits):e}function Lw(e){if(typeof e!="object"||e===null)return e??void 0;if(Array.isArray(e))return e.
map(s=>hi(s,"sha256"));const t=Symbol.iterator in e?[...e]:Object.entries(e);return new Map(t.map(([s,n])=>[s,hi(n,"sha2\
56")]))}async function Tw(e){const{error:t=null,ext:s=".sha256"}=e,n=Lw(e.checksums),i=n instanceof Map?[...n.keys()]:void 0,
o=e.files===void 0?i:fi(e.files),a=await Ie({...n===void 0?{ext:s}:{checksums:n},files:o,algorithm:"sha256",absolutePaths:"\
silent"},ct),c=pl(a);if(c.length>0)throw new Error(c.join(`
`));const l=gl(a),f=d=>{const p=l(d);if(!p||p.status==="skipped")return null;if(!p.checks.some(({code:g})=>g==="missing"||
g==="unlisted"))return p.status==="passed";if(t)throw new Error(ci(p,d).join(`
`));return t},h=o??a.files.map(({path:d})=>d);return Object.fromEntries(h.map(d=>[d,f(d)]))}function ui(e,t){const s=e?.
checks.find(n=>n.name===t)?.status??"skipped";return s==="skipped"?null:s==="passed"}async function Mw(e,t={}){const{absolutePaths:s="\
warn",stop:n=!1}=t,i=fi(e),o=t.md5sums===void 0?void 0:fi(t.md5sums),r=await Ie({mode:"check",expect:"path",algorithm:"m\
d5",files:i,checksums:o?.map(f=>hi(f,"md5")),absolutePaths:s},ct);n&&li(r);const a=gl(r),c=i.map((f,h)=>{const d=a(f),p=o?.[h]??
null;return{path:f,absolutePath:(0,v.isAbsolute)(f),accessible:ui(d,"accessible")??!1,caseMatch:ui(d,"case-match"),currentMd5sum:d?.
digests.md5??null,expectedMd5sum:p,md5check:p===null?null:ui(d,"md5")}}),l=[...r.problems.map(({file:f,message:h})=>f?`${f}\
: ${h}`:h),...r.files.flatMap(f=>ci(f))];return{ok:r.ok,warnings:l,checks:c}}async function Fw(e){const s=await Ie({mode:"\
check",files:[e],algorithm:"md5",absolutePaths:"silent"},ct);return li(s),Ts(s.files[0]?.digests.md5,(0,v.basename)(e)).
slice(0,-1)}async function xw(e){return(await Ie({files:[e],ext:".md5",algorithm:"md5"},ct)).ok}async function Rw(e,t={}){
const{entries:s,keyphrase:n,...i}=t,o=[],r={...ct,print:a=>{o.push(a)}};return li(await Ie({...i,fields:s,passphrase:n,mode:"\
metadata",files:[e]},r)),o.join("")}async function Iw(e,t={}){return Ie({...t,files:[e],ext:".meta"},ct)}function Ce(e,t,s,n=!1){
if(typeof t!="string"||t.includes("\0"))return"Not a path.";const i=s,o=typeof i?.isFile=="function"&&typeof i.isDirectory==
"function"&&!i.isSymbolicLink?.();return $r(e,s&&o?Er(s):gn(t),n)}function Cw(e){return Ce("path",e)}function Nw(e){return Ce(
"not-path",e)}function Pw(e,t){return Ce("file",e,t)}function Bw(e,t){return Ce("not-file",e,t)}function Dw(e,t){return Ce(
"dir",e,t)}function Uw(e,t){return Ce("not-dir",e,t)}function jw(e,t){return Ce("link",e,void 0,t?.okBadLink===!0)}function Ww(e){
return Ce("not-link",e)}async function zw(e){if(typeof e!="object"||e===null)throw new $("run needs an object of options\
.");const{onProgress:t}=e;if(t!==void 0&&typeof t!="function")throw new $("onProgress must be a function.");return Ie(e)}
async function wl(e,t,s){const{runOne:n,STEPS:i}=await u.e(3962).then(u.bind(u,82312)),o={repo:void 0,...s,file:t};return xc(
{mode:e,files:"."},{},async r=>{const a={};for(const{name:c,status:l,message:f,expected:h,actual:d}of await n(r,o)){const p=h===
void 0?"":` Expected ${h}, found ${d}.`;a[c]=l==="skipped"?null:l==="passed"?"":`${f}${p}`}try{for(const{message:c}of r.
report.problems)s?.onWarning?.(`${t}: ${c}`)}catch(c){a.unexpectedError=`onWarning threw: ${ue(c)}`}return a}).catch(r=>({
...Object.fromEntries(i[e].map(([a])=>[a,null])),unexpectedError:ue(r)}))}function Hw(e,t){return wl("add",e,t)}function Gw(e,t){
return wl("link",e,t)}function Kw(e){return Object.entries(e).flatMap(([t,s])=>s?`${t}: ${Es(s)}`:[]).join(`
`)}async function Yw(e){await(await Promise.all([u.e(8179),u.e(2027)]).then(u.bind(u,64793))).startCli(e)}}),42613:(m=>{
m.exports=process.getBuiltinModule("assert")}),20181:(m=>{m.exports=process.getBuiltinModule("buffer")}),35317:(m=>{m.exports=
process.getBuiltinModule("child_process")}),76982:(m=>{m.exports=process.getBuiltinModule("crypto")}),24434:(m=>{m.exports=
process.getBuiltinModule("events")}),79896:(m=>{m.exports=process.getBuiltinModule("fs")}),91943:(m=>{m.exports=process.
getBuiltinModule("fs/promises")}),58611:(m=>{m.exports=process.getBuiltinModule("http")}),65692:(m=>{m.exports=process.getBuiltinModule(
"https")}),73339:(m=>{m.exports=process.getBuiltinModule("module")}),69278:(m=>{m.exports=process.getBuiltinModule("net")}),
34589:(m=>{m.exports=process.getBuiltinModule("node:assert")}),16698:(m=>{m.exports=process.getBuiltinModule("node:async\
_hooks")}),4573:(m=>{m.exports=process.getBuiltinModule("node:buffer")}),31421:(m=>{m.exports=process.getBuiltinModule("\
node:child_process")}),37540:(m=>{m.exports=process.getBuiltinModule("node:console")}),77598:(m=>{m.exports=process.getBuiltinModule(
"node:crypto")}),53053:(m=>{m.exports=process.getBuiltinModule("node:diagnostics_channel")}),40610:(m=>{m.exports=process.
getBuiltinModule("node:dns")}),78474:(m=>{m.exports=process.getBuiltinModule("node:events")}),73024:(m=>{m.exports=process.
getBuiltinModule("node:fs")}),51455:(m=>{m.exports=process.getBuiltinModule("node:fs/promises")}),37067:(m=>{m.exports=process.
getBuiltinModule("node:http")}),32467:(m=>{m.exports=process.getBuiltinModule("node:http2")}),77030:(m=>{m.exports=process.
getBuiltinModule("node:net")}),48161:(m=>{m.exports=process.getBuiltinModule("node:os")}),76760:(m=>{m.exports=process.getBuiltinModule(
"node:path")}),643:(m=>{m.exports=process.getBuiltinModule("node:perf_hooks")}),1708:(m=>{m.exports=process.getBuiltinModule(
"node:process")}),41792:(m=>{m.exports=process.getBuiltinModule("node:querystring")}),57075:(m=>{m.exports=process.getBuiltinModule(
"node:stream")}),58500:(m=>{m.exports=process.getBuiltinModule("node:timers/promises")}),41692:(m=>{m.exports=process.getBuiltinModule(
"node:tls")}),73136:(m=>{m.exports=process.getBuiltinModule("node:url")}),57975:(m=>{m.exports=process.getBuiltinModule(
"node:util")}),73429:(m=>{m.exports=process.getBuiltinModule("node:util/types")}),75919:(m=>{m.exports=process.getBuiltinModule(
"node:worker_threads")}),38522:(m=>{m.exports=process.getBuiltinModule("node:zlib")}),70857:(m=>{m.exports=process.getBuiltinModule(
"os")}),16928:(m=>{m.exports=process.getBuiltinModule("path")}),932:(m=>{m.exports=process.getBuiltinModule("process")}),
2203:(m=>{m.exports=process.getBuiltinModule("stream")}),63774:(m=>{m.exports=process.getBuiltinModule("stream/web")}),13193:(m=>{
m.exports=process.getBuiltinModule("string_decoder")}),53557:(m=>{m.exports=process.getBuiltinModule("timers")}),64756:(m=>{
m.exports=process.getBuiltinModule("tls")}),52018:(m=>{m.exports=process.getBuiltinModule("tty")}),87016:(m=>{m.exports=
process.getBuiltinModule("url")}),39023:(m=>{m.exports=process.getBuiltinModule("util")}),43106:(m=>{m.exports=process.getBuiltinModule(
"zlib")}),89635:((m,x,u)=>{u.d(x,{L:()=>v});var M=u(70857),D=u(4679);function v(N,X,ge){const Oe=new z(N,X,ge);process.stdout.
write(Oe.toString()+M.EOL)}function W(N,X=""){v(N,{},X)}const k="::";class z{constructor(X,ge,Oe){X||(X="missing.command"),
this.command=X,this.properties=ge,this.message=Oe}toString(){let X=k+this.command;if(this.properties&&Object.keys(this.properties).
length>0){X+=" ";let ge=!0;for(const Oe in this.properties)if(this.properties.hasOwnProperty(Oe)){const ht=this.properties[Oe];
ht&&(ge?ge=!1:X+=",",X+=`${Oe}=${Xe(ht)}`)}}return X+=`${k}${H(this.message)}`,X}}function H(N){return(0,D.E)(N).replace(
/%/g,"%25").replace(/\r/g,"%0D").replace(/\n/g,"%0A")}function Xe(N){return(0,D.E)(N).replace(/%/g,"%25").replace(/\r/g,
"%0D").replace(/\n/g,"%0A").replace(/:/g,"%3A").replace(/,/g,"%2C")}}),82902:((m,x,u)=>{u.d(x,{n:()=>k,v:()=>z});var M=u(
76982),D=u(79896),v=u(70857),W=u(4679);function k(H,Xe){const N=process.env[`GITHUB_${H}`];if(!N)throw new Error(`Unable\
 to find environment variable for file command ${H}`);if(!D.existsSync(N))throw new Error(`Missing file at path: ${N}`);
D.appendFileSync(N,`${(0,W.E)(Xe)}${v.EOL}`,{encoding:"utf8"})}function z(H,Xe){const N=`ghadelimiter_${M.randomUUID()}`,
X=(0,W.E)(Xe);if(H.includes(N))throw new Error(`Unexpected input: name should not contain the delimiter "${N}"`);if(X.includes(
N))throw new Error(`Unexpected input: value should not contain the delimiter "${N}"`);return`${H}<<${N}${v.EOL}${X}${v.EOL}${N}`}}),
4679:((m,x,u)=>{u.d(x,{E:()=>M});function M(v){return v==null?"":typeof v=="string"||v instanceof String?v:JSON.stringify(
v)}function D(v){return Object.keys(v).length?{title:v.title,file:v.file,line:v.startLine,endLine:v.endLine,col:v.startColumn,
endColumn:v.endColumn}:{}}})},pi={};function C(m){var x=pi[m];if(x!==void 0)return x.exports;var u=pi[m]={exports:{}},M=!0;
try{yl[m].call(u.exports,u,u.exports,C),M=!1}finally{M&&delete pi[m]}return u.exports}C.m=yl,typeof C<"u"&&(C.ab=decodeURIComponent(
new URL(".",import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/)?1:0,-1)+"/"),C.n=m=>{var x=m&&m.__esModule?
()=>m.default:()=>m;return C.d(x,{a:x}),x},(()=>{var m=Object.getPrototypeOf?u=>Object.getPrototypeOf(u):u=>u.__proto__,
x;C.t=function(u,M){if(M&1&&(u=this(u)),M&8||typeof u=="object"&&u&&(M&4&&u.__esModule||M&16&&typeof u.then=="function"))
return u;var D=Object.create(null);C.r(D);var v={};x=x||[null,m({}),m([]),m(m)];for(var W=M&2&&u;typeof W=="object"&&!~x.
indexOf(W);W=m(W))Object.getOwnPropertyNames(W).forEach(k=>v[k]=()=>u[k]);return v.default=()=>u,C.d(D,v),D}})(),C.d=(m,x)=>{
for(var u in x)C.o(x,u)&&!C.o(m,u)&&Object.defineProperty(m,u,{enumerable:!0,get:x[u]})},C.f={},C.e=m=>Promise.all(Object.
keys(C.f).reduce((x,u)=>(C.f[u](m,x),x),[])),C.u=m=>({112:"shared-openpgp.sumgate.js",417:"archive-difference.sumgate.js",
623:"manifests.sumgate.js",663:"vendor-yauzl.sumgate.js",829:"csv.sumgate.js",905:"several-lists.sumgate.js",1089:"write\
rs.sumgate.js",1168:"vendor-sigstore-verify+sigstore-core+sigstore-protobuf-specs.sumgate.js",1750:"envelopes.sumgate.js",
1764:"explain.sumgate.js",2027:"cli.sumgate.js",2180:"tuf.sumgate.js",2274:"archive-hints.sumgate.js",2550:"archives.sum\
gate.js",2602:"yaml.sumgate.js",2629:"shared-detect+sources+core.sumgate.js",2666:"release.sumgate.js",2705:"minimatch.s\
umgate.js",2954:"sigstore-root.sumgate.js",3074:"vendor-openpgp.sumgate.js",3260:"vendor-noble-curves.sumgate.js",3459:"\
annotations.sumgate.js",3694:"vendor-sigstore-tuf.sumgate.js",3701:"vendor-undici.sumgate.js",3708:"zip.sumgate.js",3871:"\
curves.sumgate.js",3882:"attestations.sumgate.js",3962:"store.sumgate.js",4094:"repeat.sumgate.js",4119:"vendor-undici+t\
unnel.sumgate.js",4156:"vendor-tar.sumgate.js",4515:"shared-sigstore+pem+options.sumgate.js",4550:"dialects.sumgate.js",
4690:"vendor-actions-glob.sumgate.js",4871:"other-content.sumgate.js",4932:"openpgp.sumgate.js",5251:"vendor-markdown-it\
.sumgate.js",5483:"causes.sumgate.js",5764:"markdown.sumgate.js",5883:"published.sumgate.js",5905:"similar-names.sumgate\
.js",5997:"signed-text.sumgate.js",6072:"redact.sumgate.js",6162:"stale-signatures.sumgate.js",6454:"companions.sumgate.\
js",6714:"blake.sumgate.js",6794:"guard.sumgate.js",6850:"octokit.sumgate.js",6942:"gh.sumgate.js",7180:"shared-archives\
+files.sumgate.js",7754:"url.sumgate.js",7801:"glob.sumgate.js",8117:"shared-http+hashing.sumgate.js",8179:"vendor-comma\
nder.sumgate.js",8354:"keyring.sumgate.js",8595:"shared-openpgp+signatures+minisign.sumgate.js",8741:"check.sumgate.js",
8778:"same-as.sumgate.js",8815:"vendor-yaml.sumgate.js",8885:"inspect.sumgate.js",8949:"xz.sumgate.js",9081:"sigstore.su\
mgate.js",9243:"sidecars.sumgate.js",9259:"wrong-type.sumgate.js",9657:"saving.sumgate.js",9672:"rekor.sumgate.js"})[m],
C.o=(m,x)=>Object.prototype.hasOwnProperty.call(m,x),C.r=m=>{typeof Symbol<"u"&&Symbol.toStringTag&&Object.defineProperty(
m,Symbol.toStringTag,{value:"Module"}),Object.defineProperty(m,"__esModule",{value:!0})},(()=>{var m={8792:0},x=u=>{var{
ids:M,modules:D,runtime:v}=u,W,k,z=0;for(W in D)C.o(D,W)&&(C.m[W]=D[W]);for(v&&v(C);z<M.length;z++)k=M[z],C.o(m,k)&&m[k]&&
m[k][0](),m[M[z]]=0};C.f.j=(u,M)=>{var D=C.o(m,u)?m[u]:void 0;if(D!==0)if(D)M.push(D[1]);else{var v=import("./"+C.u(u)).
then(x,W=>{throw m[u]!==0&&(m[u]=void 0),W}),v=Promise.race([v,new Promise(W=>D=m[u]=[W])]);M.push(D[1]=v)}}})();var $e={};
C.d($e,{Ip:()=>Pe.lPq,Lp:()=>Pe.CSf,PO:()=>Pe.khS,RM:()=>Pe.w3R,TM:()=>Pe.QhO,Yv:()=>Pe.j9v,nB:()=>Pe.C64,py:()=>Pe.SYT});
var Pe=C(93348),Vw=$e.TM,Zw=$e.Lp,Qw=$e.Ip,qw=$e.nB,_w=$e.py,e0=$e.Yv,t0=$e.RM,s0=$e.PO;export{Vw as ALGORITHMS,Zw as CODES,Qw as INPUT_LIST,qw as NOT_SET,_w as OUTPUTS,e0 as library,t0 as startAction,s0 as startCli};
