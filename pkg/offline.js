"use strict";(()=>{var Cu=Object.create;var Sn=Object.defineProperty;var Ta=Object.getOwnPropertyDescriptor;var Ru=Object.getOwnPropertyNames;var _u=Object.getPrototypeOf,Ou=Object.prototype.hasOwnProperty;var x=(n,t,e)=>()=>{if(e)throw e[0];try{return n&&(t=n(n=0)),t}catch(r){throw e=[r],r}};var Lu=(n,t)=>()=>{try{return t||n((t={exports:{}}).exports,t),t.exports}catch(e){throw t=0,e}},me=(n,t)=>{for(var e in t)Sn(n,e,{get:t[e],enumerable:!0})},ju=(n,t,e,r)=>{if(t&&typeof t=="object"||typeof t=="function")for(let s of Ru(t))!Ou.call(n,s)&&s!==e&&Sn(n,s,{get:()=>t[s],enumerable:!(r=Ta(t,s))||r.enumerable});return n};var Nu=(n,t,e)=>(e=n!=null?Cu(_u(n)):{},ju(t||!n||!n.__esModule?Sn(e,"default",{value:n,enumerable:!0}):e,n));var S=(n,t,e,r)=>{for(var s=r>1?void 0:r?Ta(t,e):t,o=n.length-1,i;o>=0;o--)(i=n[o])&&(s=(r?i(t,e,s):i(s))||s);return r&&s&&Sn(t,e,s),s};function Aa(n){mo=n}async function Ne(n){return mo?mo(n.pathname.replace(/.*\//,"")):fo(n)}async function fo(n){let t=await fetch(n).catch(()=>{throw new Error(`could not load ${n}: the connection failed, its server does not allow other origins (CORS), or this page's Content-Security-Policy lacks it in connect-src`)});if(!t.ok)throw new Error(`could not load ${n} (HTTP ${t.status})`);return t.arrayBuffer()}function kt(n){let t;return()=>(t??=n().catch(e=>{throw t=void 0,e}),t)}var mo,st=x(()=>{"use strict"});function Pa(){return Ne(new URL("./doublestar.wasm","file:///"))}function Tn(){return Ne(new URL("./xlsx.wasm","file:///"))}var An=x(()=>{"use strict";st()});function Ma(n){return WebAssembly.compile(n).catch(t=>{throw/Content.Security|CSP/i.test(t.message)?new Error("The solver could not start. A Content-Security-Policy must allow it: script-src 'wasm-unsafe-eval'"):t})}function Pn(){go??="whole"}function Ca(n){let t=Du.includes(n)?"core":"whole";return go??=t,t==="core"?go:t}var Du,go,Ea,Mn=x(()=>{"use strict";An();st();Du=["pack","unpack","solve","replay","hindsight","reversals","paper_trace","openLink","writeLink"];Ea={core:kt(async()=>Ma(await Ne(new URL("./core.wasm","file:///")))),whole:kt(async()=>Ma(await Pa()))}});var En,Cn,yo,Ra,jr,Xt,k,_a,bo,vo=x(()=>{En=globalThis,Cn=En.ShadowRoot&&(En.ShadyCSS===void 0||En.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,yo=Symbol(),Ra=new WeakMap,jr=class{constructor(t,e,r){if(this._$cssResult$=!0,r!==yo)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if(Cn&&t===void 0){let r=e!==void 0&&e.length===1;r&&(t=Ra.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),r&&Ra.set(e,t))}return t}toString(){return this.cssText}},Xt=n=>new jr(typeof n=="string"?n:n+"",void 0,yo),k=(n,...t)=>{let e=n.length===1?n[0]:t.reduce((r,s,o)=>r+(i=>{if(i._$cssResult$===!0)return i.cssText;if(typeof i=="number")return i;throw Error("Value passed to 'css' function must be a 'css' function result: "+i+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(s)+n[o+1],n[0]);return new jr(e,n,yo)},_a=(n,t)=>{if(Cn)n.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let r=document.createElement("style"),s=En.litNonce;s!==void 0&&r.setAttribute("nonce",s),r.textContent=e.cssText,n.appendChild(r)}},bo=Cn?n=>n:n=>n instanceof CSSStyleSheet?(t=>{let e="";for(let r of t.cssRules)e+=r.cssText;return Xt(e)})(n):n});var Bu,Iu,zu,Uu,Fu,Hu,Rn,Oa,qu,Gu,Nr,Dr,_n,La,Ve,Br=x(()=>{vo();vo();({is:Bu,defineProperty:Iu,getOwnPropertyDescriptor:zu,getOwnPropertyNames:Uu,getOwnPropertySymbols:Fu,getPrototypeOf:Hu}=Object),Rn=globalThis,Oa=Rn.trustedTypes,qu=Oa?Oa.emptyScript:"",Gu=Rn.reactiveElementPolyfillSupport,Nr=(n,t)=>n,Dr={toAttribute(n,t){switch(t){case Boolean:n=n?qu:null;break;case Object:case Array:n=n==null?n:JSON.stringify(n)}return n},fromAttribute(n,t){let e=n;switch(t){case Boolean:e=n!==null;break;case Number:e=n===null?null:Number(n);break;case Object:case Array:try{e=JSON.parse(n)}catch{e=null}}return e}},_n=(n,t)=>!Bu(n,t),La={attribute:!0,type:String,converter:Dr,reflect:!1,useDefault:!1,hasChanged:_n};Symbol.metadata??=Symbol("metadata"),Rn.litPropertyMetadata??=new WeakMap;Ve=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=La){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let r=Symbol(),s=this.getPropertyDescriptor(t,r,e);s!==void 0&&Iu(this.prototype,t,s)}}static getPropertyDescriptor(t,e,r){let{get:s,set:o}=zu(this.prototype,t)??{get(){return this[e]},set(i){this[e]=i}};return{get:s,set(i){let a=s?.call(this);o?.call(this,i),this.requestUpdate(t,a,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??La}static _$Ei(){if(this.hasOwnProperty(Nr("elementProperties")))return;let t=Hu(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(Nr("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(Nr("properties"))){let e=this.properties,r=[...Uu(e),...Fu(e)];for(let s of r)this.createProperty(s,e[s])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[r,s]of e)this.elementProperties.set(r,s)}this._$Eh=new Map;for(let[e,r]of this.elementProperties){let s=this._$Eu(e,r);s!==void 0&&this._$Eh.set(s,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let r=new Set(t.flat(1/0).reverse());for(let s of r)e.unshift(bo(s))}else t!==void 0&&e.push(bo(t));return e}static _$Eu(t,e){let r=e.attribute;return r===!1?void 0:typeof r=="string"?r:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let r of e.keys())this.hasOwnProperty(r)&&(t.set(r,this[r]),delete this[r]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return _a(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,r){this._$AK(t,r)}_$ET(t,e){let r=this.constructor.elementProperties.get(t),s=this.constructor._$Eu(t,r);if(s!==void 0&&r.reflect===!0){let o=(r.converter?.toAttribute!==void 0?r.converter:Dr).toAttribute(e,r.type);this._$Em=t,o==null?this.removeAttribute(s):this.setAttribute(s,o),this._$Em=null}}_$AK(t,e){let r=this.constructor,s=r._$Eh.get(t);if(s!==void 0&&this._$Em!==s){let o=r.getPropertyOptions(s),i=typeof o.converter=="function"?{fromAttribute:o.converter}:o.converter?.fromAttribute!==void 0?o.converter:Dr;this._$Em=s;let a=i.fromAttribute(e,o.type);this[s]=a??this._$Ej?.get(s)??a,this._$Em=null}}requestUpdate(t,e,r,s=!1,o){if(t!==void 0){let i=this.constructor;if(s===!1&&(o=this[t]),r??=i.getPropertyOptions(t),!((r.hasChanged??_n)(o,e)||r.useDefault&&r.reflect&&o===this._$Ej?.get(t)&&!this.hasAttribute(i._$Eu(t,r))))return;this.C(t,e,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:r,reflect:s,wrapped:o},i){r&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,i??e??this[t]),o!==!0||i!==void 0)||(this._$AL.has(t)||(this.hasUpdated||r||(e=void 0),this._$AL.set(t,e)),s===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[s,o]of this._$Ep)this[s]=o;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[s,o]of r){let{wrapped:i}=o,a=this[s];i!==!0||this._$AL.has(s)||a===void 0||this.C(s,void 0,o,a)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(e)):this._$EM()}catch(r){throw t=!1,this._$EM(),r}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};Ve.elementStyles=[],Ve.shadowRootOptions={mode:"open"},Ve[Nr("elementProperties")]=new Map,Ve[Nr("finalized")]=new Map,Gu?.({ReactiveElement:Ve}),(Rn.reactiveElementVersions??=[]).push("2.1.2")});function qa(n,t){if(!So(n)||!n.hasOwnProperty("raw"))throw Error("invalid template strings array");return Na!==void 0?Na.createHTML(t):t}function Pt(n,t,e=n,r){if(t===fe)return t;let s=r!==void 0?e._$Co?.[r]:e._$Cl,o=Ur(t)?void 0:t._$litDirective$;return s?.constructor!==o&&(s?._$AO?.(!1),o===void 0?s=void 0:(s=new o(n),s._$AT(n,e,r)),r!==void 0?(e._$Co??=[])[r]=s:e._$Cl=s),s!==void 0&&(t=Pt(n,s._$AS(n,t.values),s,r)),t}var xo,ja,On,Na,$o,Ke,ko,Wu,At,zr,Ur,So,Fa,wo,Ir,Da,Ba,St,Ia,za,Ha,To,u,z,ib,fe,y,Ua,Tt,Ga,Fr,Ln,Qt,Mt,jn,Nn,Dn,Bn,Wa,Vu,In,De=x(()=>{xo=globalThis,ja=n=>n,On=xo.trustedTypes,Na=On?On.createPolicy("lit-html",{createHTML:n=>n}):void 0,$o="$lit$",Ke=`lit$${Math.random().toFixed(9).slice(2)}$`,ko="?"+Ke,Wu=`<${ko}>`,At=document,zr=()=>At.createComment(""),Ur=n=>n===null||typeof n!="object"&&typeof n!="function",So=Array.isArray,Fa=n=>So(n)||typeof n?.[Symbol.iterator]=="function",wo=`[ 	
\f\r]`,Ir=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Da=/-->/g,Ba=/>/g,St=RegExp(`>|${wo}(?:([^\\s"'>=/]+)(${wo}*=${wo}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Ia=/'/g,za=/"/g,Ha=/^(?:script|style|textarea|title)$/i,To=n=>(t,...e)=>({_$litType$:n,strings:t,values:e}),u=To(1),z=To(2),ib=To(3),fe=Symbol.for("lit-noChange"),y=Symbol.for("lit-nothing"),Ua=new WeakMap,Tt=At.createTreeWalker(At,129);Ga=(n,t)=>{let e=n.length-1,r=[],s,o=t===2?"<svg>":t===3?"<math>":"",i=Ir;for(let a=0;a<e;a++){let l=n[a],c,d,p=-1,h=0;for(;h<l.length&&(i.lastIndex=h,d=i.exec(l),d!==null);)h=i.lastIndex,i===Ir?d[1]==="!--"?i=Da:d[1]!==void 0?i=Ba:d[2]!==void 0?(Ha.test(d[2])&&(s=RegExp("</"+d[2],"g")),i=St):d[3]!==void 0&&(i=St):i===St?d[0]===">"?(i=s??Ir,p=-1):d[1]===void 0?p=-2:(p=i.lastIndex-d[2].length,c=d[1],i=d[3]===void 0?St:d[3]==='"'?za:Ia):i===za||i===Ia?i=St:i===Da||i===Ba?i=Ir:(i=St,s=void 0);let m=i===St&&n[a+1].startsWith("/>")?" ":"";o+=i===Ir?l+Wu:p>=0?(r.push(c),l.slice(0,p)+$o+l.slice(p)+Ke+m):l+Ke+(p===-2?a:m)}return[qa(n,o+(n[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),r]},Fr=class n{constructor({strings:t,_$litType$:e},r){let s;this.parts=[];let o=0,i=0,a=t.length-1,l=this.parts,[c,d]=Ga(t,e);if(this.el=n.createElement(c,r),Tt.currentNode=this.el.content,e===2||e===3){let p=this.el.content.firstChild;p.replaceWith(...p.childNodes)}for(;(s=Tt.nextNode())!==null&&l.length<a;){if(s.nodeType===1){if(s.hasAttributes())for(let p of s.getAttributeNames())if(p.endsWith($o)){let h=d[i++],m=s.getAttribute(p).split(Ke),f=/([.?@])?(.*)/.exec(h);l.push({type:1,index:o,name:f[2],strings:m,ctor:f[1]==="."?jn:f[1]==="?"?Nn:f[1]==="@"?Dn:Mt}),s.removeAttribute(p)}else p.startsWith(Ke)&&(l.push({type:6,index:o}),s.removeAttribute(p));if(Ha.test(s.tagName)){let p=s.textContent.split(Ke),h=p.length-1;if(h>0){s.textContent=On?On.emptyScript:"";for(let m=0;m<h;m++)s.append(p[m],zr()),Tt.nextNode(),l.push({type:2,index:++o});s.append(p[h],zr())}}}else if(s.nodeType===8)if(s.data===ko)l.push({type:2,index:o});else{let p=-1;for(;(p=s.data.indexOf(Ke,p+1))!==-1;)l.push({type:7,index:o}),p+=Ke.length-1}o++}}static createElement(t,e){let r=At.createElement("template");return r.innerHTML=t,r}};Ln=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:r}=this._$AD,s=(t?.creationScope??At).importNode(e,!0);Tt.currentNode=s;let o=Tt.nextNode(),i=0,a=0,l=r[0];for(;l!==void 0;){if(i===l.index){let c;l.type===2?c=new Qt(o,o.nextSibling,this,t):l.type===1?c=new l.ctor(o,l.name,l.strings,this,t):l.type===6&&(c=new Bn(o,this,t)),this._$AV.push(c),l=r[++a]}i!==l?.index&&(o=Tt.nextNode(),i++)}return Tt.currentNode=At,s}p(t){let e=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(t,r,e),e+=r.strings.length-2):r._$AI(t[e])),e++}},Qt=class n{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,r,s){this.type=2,this._$AH=y,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=r,this.options=s,this._$Cv=s?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=Pt(this,t,e),Ur(t)?t===y||t==null||t===""?(this._$AH!==y&&this._$AR(),this._$AH=y):t!==this._$AH&&t!==fe&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):Fa(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==y&&Ur(this._$AH)?this._$AA.nextSibling.data=t:this.T(At.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:r}=t,s=typeof r=="number"?this._$AC(t):(r.el===void 0&&(r.el=Fr.createElement(qa(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===s)this._$AH.p(e);else{let o=new Ln(s,this),i=o.u(this.options);o.p(e),this.T(i),this._$AH=o}}_$AC(t){let e=Ua.get(t.strings);return e===void 0&&Ua.set(t.strings,e=new Fr(t)),e}k(t){So(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,r,s=0;for(let o of t)s===e.length?e.push(r=new n(this.O(zr()),this.O(zr()),this,this.options)):r=e[s],r._$AI(o),s++;s<e.length&&(this._$AR(r&&r._$AB.nextSibling,s),e.length=s)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let r=ja(t).nextSibling;ja(t).remove(),t=r}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},Mt=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,r,s,o){this.type=1,this._$AH=y,this._$AN=void 0,this.element=t,this.name=e,this._$AM=s,this.options=o,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=y}_$AI(t,e=this,r,s){let o=this.strings,i=!1;if(o===void 0)t=Pt(this,t,e,0),i=!Ur(t)||t!==this._$AH&&t!==fe,i&&(this._$AH=t);else{let a=t,l,c;for(t=o[0],l=0;l<o.length-1;l++)c=Pt(this,a[r+l],e,l),c===fe&&(c=this._$AH[l]),i||=!Ur(c)||c!==this._$AH[l],c===y?t=y:t!==y&&(t+=(c??"")+o[l+1]),this._$AH[l]=c}i&&!s&&this.j(t)}j(t){t===y?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},jn=class extends Mt{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===y?void 0:t}},Nn=class extends Mt{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==y)}},Dn=class extends Mt{constructor(t,e,r,s,o){super(t,e,r,s,o),this.type=5}_$AI(t,e=this){if((t=Pt(this,t,e,0)??y)===fe)return;let r=this._$AH,s=t===y&&r!==y||t.capture!==r.capture||t.once!==r.once||t.passive!==r.passive,o=t!==y&&(r===y||s);s&&this.element.removeEventListener(this.name,this,r),o&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},Bn=class{constructor(t,e,r){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(t){Pt(this,t)}},Wa={M:$o,P:Ke,A:ko,C:1,L:Ga,R:Ln,D:Fa,V:Pt,I:Qt,H:Mt,N:Nn,U:Dn,B:jn,F:Bn},Vu=xo.litHtmlPolyfillSupport;Vu?.(Fr,Qt),(xo.litHtmlVersions??=[]).push("3.3.3");In=(n,t,e)=>{let r=e?.renderBefore??t,s=r._$litPart$;if(s===void 0){let o=e?.renderBefore??null;r._$litPart$=s=new Qt(t.insertBefore(zr(),o),o,void 0,e??{})}return s._$AI(n),s}});var Ao,he,Ku,Va=x(()=>{Br();Br();De();De();Ao=globalThis,he=class extends Ve{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=In(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return fe}};he._$litElement$=!0,he.finalized=!0,Ao.litElementHydrateSupport?.({LitElement:he});Ku=Ao.litElementPolyfillSupport;Ku?.({LitElement:he});(Ao.litElementVersions??=[]).push("4.2.2")});var Ka=x(()=>{});var P=x(()=>{Br();De();Va();Ka()});var Ja=x(()=>{});function X(n){return(t,e)=>typeof e=="object"?Ju(n,t,e):((r,s,o)=>{let i=s.hasOwnProperty(o);return s.constructor.createProperty(o,r),i?Object.getOwnPropertyDescriptor(s,o):void 0})(n,t,e)}var Yu,Ju,Po=x(()=>{Br();Yu={attribute:!0,type:String,converter:Dr,reflect:!1,hasChanged:_n},Ju=(n=Yu,t,e)=>{let{kind:r,metadata:s}=e,o=globalThis.litPropertyMetadata.get(s);if(o===void 0&&globalThis.litPropertyMetadata.set(s,o=new Map),r==="setter"&&((n=Object.create(n)).wrapped=!0),o.set(e.name,n),r==="accessor"){let{name:i}=e;return{set(a){let l=t.get.call(this);t.set.call(this,a),this.requestUpdate(i,l,n,!0,a)},init(a){return a!==void 0&&this.C(i,void 0,n,a),a}}}if(r==="setter"){let{name:i}=e;return function(a){let l=this[i];t.call(this,a),this.requestUpdate(i,l,n,!0,a)}}throw Error("Unsupported decorator location: "+r)}});function O(n){return X({...n,state:!0,attribute:!1})}var Za=x(()=>{Po();});var Xa=x(()=>{});var Et,er=x(()=>{Et=(n,t,e)=>(e.configurable=!0,e.enumerable=!0,Reflect.decorate&&typeof t!="object"&&Object.defineProperty(n,t,e),e)});function Ce(n,t){return(e,r,s)=>{let o=i=>i.renderRoot?.querySelector(n)??null;if(t){let{get:i,set:a}=typeof r=="object"?e:s??(()=>{let l=Symbol();return{get(){return this[l]},set(c){this[l]=c}}})();return Et(e,r,{get(){let l=i.call(this);return l===void 0&&(l=o(this),(l!==null||this.hasUpdated)&&a.call(this,l)),l}})}return Et(e,r,{get(){return o(this)}})}}var Qa=x(()=>{er();});var el=x(()=>{er();});var tl=x(()=>{er();});var rl=x(()=>{er();});var nl=x(()=>{er();});var te=x(()=>{Ja();Po();Za();Xa();Qa();el();tl();rl();nl()});var _e,we,be,Ye=x(()=>{_e={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},we=n=>(...t)=>({_$litDirective$:n,values:t}),be=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,r){this._$Ct=t,this._$AM=e,this._$Ci=r}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}}});var Zu,sl,zn,ol,tr,ot,Xu,rr,il,Un,Hr=x(()=>{De();({I:Zu}=Wa),sl=n=>n,zn=n=>n.strings===void 0,ol=()=>document.createComment(""),tr=(n,t,e)=>{let r=n._$AA.parentNode,s=t===void 0?n._$AB:t._$AA;if(e===void 0){let o=r.insertBefore(ol(),s),i=r.insertBefore(ol(),s);e=new Zu(o,i,n,n.options)}else{let o=e._$AB.nextSibling,i=e._$AM,a=i!==n;if(a){let l;e._$AQ?.(n),e._$AM=n,e._$AP!==void 0&&(l=n._$AU)!==i._$AU&&e._$AP(l)}if(o!==s||a){let l=e._$AA;for(;l!==o;){let c=sl(l).nextSibling;sl(r).insertBefore(l,s),l=c}}}return e},ot=(n,t,e=n)=>(n._$AI(t,e),n),Xu={},rr=(n,t=Xu)=>n._$AH=t,il=n=>n._$AH,Un=n=>{n._$AR(),n._$AA.remove()}});var Fn,al=x(()=>{De();Ye();Hr();Fn=we(class extends be{constructor(){super(...arguments),this.key=y}render(n,t){return this.key=n,t}update(n,[t,e]){return t!==this.key&&(rr(n),this.key=t),e}})});var Mo=x(()=>{al()});function J(n){return u`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${n} /></svg>`}var T,re=x(()=>{"use strict";P();T={play:u`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="M5 3v10l8-5z" fill="currentColor" /></svg>`,pause:J("M4.5 3h1v10h-1zM10.5 3h1v10h-1z"),first:J("M4 3.5v9M12 3.5 7 8l5 4.5"),last:J("M12 3.5v9M4 3.5 9 8l-5 4.5"),left:J("M10.5 3.5 5.5 8l5 4.5"),right:J("M5.5 3.5l5 4.5-5 4.5"),up:J("M8 13V3M4 7l4-4 4 4"),down:J("M8 3v10M4 9l4 4 4-4"),check:J("M3 8.5 6.5 12 13 4.5"),close:J("M4 4l8 8M12 4l-8 8"),plus:J("M8 3v10M3 8h10"),minus:J("M3 8h10"),fit:J("M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10"),fold:J("M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M8 5.4v.1M5.7 9.4v.1M10.3 9.4v.1"),help:J("M5.5 5.8a2.5 2.5 0 1 1 3.7 2.2C8.4 8.5 8 9 8 10M8 12.8v.1"),undo:J("M5.5 3 2.5 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7"),redo:J("M10.5 3l3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3"),flip:J("M2.5 5h11l-3-3M13.5 11h-11l3 3"),edit:J("M2.5 13.5l.7-3.2L11 2.5 13.5 5l-7.8 7.8z"),trash:J("M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9"),upload:J("M8 10V2.5M5 5.5l3-3 3 3M2.5 10v3.5h11V10"),download:J("M8 2.5V10M5 7l3 3 3-3M2.5 10v3.5h11V10"),link:J("M6 10l4-4M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1"),code:J("M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5"),copy:J("M5.5 5.5h8v8h-8zM2.5 10.5v-8h8"),grid:J("M2.5 2.5h4v4h-4zM9.5 2.5h4v4h-4zM2.5 9.5h4v4h-4zM9.5 9.5h4v4h-4z"),book:J("M8 4.5C6.5 3 4 3 2 3v9.5c2 0 4.5 0 6 1.2 1.5-1.2 4-1.2 6-1.2V3c-2 0-4.5 0-6 1.5v9"),shuffle:J("M13.5 8A5.5 5.5 0 1 1 11.8 4M12.5 1.5v3h-3"),theme:J("M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a4.8 4.8 0 0 0 7 7z")}});var ve,ll=x(()=>{De();Ye();Hr();ve=we(class extends be{constructor(n){if(super(n),n.type!==_e.PROPERTY&&n.type!==_e.ATTRIBUTE&&n.type!==_e.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!zn(n))throw Error("`live` bindings can only contain a single expression")}render(n){return n}update(n,[t]){if(t===fe||t===y)return t;let e=n.element,r=n.name;if(n.type===_e.PROPERTY){if(t===e[r])return fe}else if(n.type===_e.BOOLEAN_ATTRIBUTE){if(!!t===e.hasAttribute(r))return fe}else if(n.type===_e.ATTRIBUTE&&e.getAttribute(r)===t+"")return fe;return rr(n),t}})});var Je=x(()=>{ll()});var Eo=x(()=>{Ye()});var Co,Hn,Ro=x(()=>{"use strict";P();Eo();Co=class extends be{render(t){return y}update({element:t},[e]){let r=t;return r.value!==e&&(e!==this.last||!r.matches(":focus"))&&(r.value=e),this.last=e,y}},Hn=we(Co)});function V(n,t,e,r=!0){return u`<button type="button" class="icon" aria-label=${n} title=${n} ?disabled=${!r} @click=${e}>${t}</button>`}function Be(n,t,e,r){return u`<div class="segmented" role="group" aria-label=${n}>
    ${t.map(([s,o])=>u`<button type="button" aria-pressed=${s===e} @click=${()=>r(s)}>${o}</button>`)}
  </div>`}function xe(n,t,e,r){return u`<label class="field"><span>${n}</span>
    <select aria-label=${n} @change=${o=>r(t[o.target.selectedIndex][0])}>
      ${t.map(([o,i])=>u`<option .selected=${ve(o===e)}>${i}</option>`)}
    </select>
  </label>`}function Pe(n,t,{min:e,max:r,step:s=1,placeholder:o},i){let a=l=>{let c=l.target;c.reportValidity()&&i(c.value===""?void 0:c.valueAsNumber)};return u`<label class="field"><span>${n}</span>
    <input type="number" min=${e??y} max=${r??y} step=${s} placeholder=${o??y}
      ?required=${o===void 0} ${Hn(String(t??""))} @change=${a} />
  </label>`}function Ie(n,t,e){return u`<div class="row small">
    <progress aria-label=${n} value=${t??y}></progress>
    <span class="muted">${n}</span>
    <button type="button" class="link" @click=${e}>Cancel</button>
  </div>`}var se=x(()=>{"use strict";P();Je();Ro()});function E(n,t){customElements.get(n)||customElements.define(n,t)}var q=x(()=>{"use strict"});var _,K=x(()=>{"use strict";P();_=k`
  :host { display: block; }
  :host([hidden]), [hidden] { display: none !important; }
  *, *::before, *::after { box-sizing: border-box; }
  :focus-visible { outline: 2px solid var(--ds-accent); outline-offset: 2px; }
  h1, h2, h3, p, ul, ol, dl, dd, figure { margin: 0; }
  h2 { font: 600 22px/1.25 var(--ds-serif); }
  h3 { font-size: 13px; font-weight: 600; }
  a { color: var(--ds-accent); }
  code, pre, textarea { font: 12.5px/1.5 var(--ds-mono); }
  svg.icon {
    width: 16px; height: 16px; flex: none; vertical-align: -3px;
    fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round;
  }

  button, select, input, textarea { color: inherit; accent-color: var(--ds-accent); }
  button, select, input { font: inherit; }
  button, select, textarea, input:not([type="range"], [type="checkbox"], [type="radio"], [type="file"]) {
    min-height: 32px; max-width: 100%; padding: 4px 10px;
    border: 1px solid var(--ds-line); border-radius: var(--ds-radius); background: var(--ds-surface);
  }
  button {
    display: inline-flex; align-items: center; justify-content: center; gap: 6px;
    font-weight: 500; white-space: nowrap; cursor: pointer; touch-action: manipulation;
  }
  button:disabled { opacity: 0.4; cursor: default; }
  button.quiet, button.icon { border-color: transparent; background: none; }
  button.icon { width: 32px; padding: 0; flex: none; }
  button.primary { border-color: transparent; background: var(--ds-ink); color: var(--ds-paper); }
  button.link {
    min-height: 0; padding: 0; border: 0; background: none; color: var(--ds-accent); font-weight: inherit;
    text-align: left; text-decoration: underline; text-underline-offset: 2px; white-space: normal;
  }
  @media (hover: hover) {
    button:enabled:hover:not(.primary, .link, [aria-pressed="true"]) { background: var(--ds-wash); }
    button.primary:enabled:hover { opacity: 0.88; }
  }
  input[type="range"] {
    width: 100%; height: 18px; margin: 0; appearance: none; touch-action: pan-y; cursor: pointer;
    background: linear-gradient(var(--ds-line) 0 0) center / 100% 3px no-repeat;
  }
  ::-webkit-slider-thumb { appearance: none; width: 14px; height: 14px; border-radius: 50%; background: var(--ds-ink); }
  ::-moz-range-thumb { width: 14px; height: 14px; border: 0; border-radius: 50%; background: var(--ds-ink); }
  ::placeholder { color: var(--ds-muted); }
  progress { width: 110px; accent-color: var(--ds-accent); }
  summary { cursor: pointer; }

  .segmented { display: flex; padding: 2px; border-radius: calc(var(--ds-radius) + 2px); background: var(--ds-wash); }
  .segmented button { flex: auto; min-height: 28px; padding: 2px 7px; border: 0; background: none; color: var(--ds-muted); }
  .segmented button[aria-pressed="true"] {
    background: var(--ds-surface); color: var(--ds-ink); box-shadow: 0 0 0 1px var(--ds-line), 0 1px 2px #0002;
  }

  table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: 6px 10px; border-bottom: 1px solid var(--ds-line); text-align: left; }
  thead th { color: var(--ds-muted); font-size: 12px; font-weight: 500; }
  .number { text-align: right; font-variant-numeric: tabular-nums; }

  .row { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; align-content: start; }
  .field { display: grid; gap: 4px; min-width: 0; }
  .field > span:first-child { color: var(--ds-muted); font-size: 12px; }
  .prose { max-width: 70ch; font: 17px/1.5 var(--ds-serif); }
  .muted { color: var(--ds-muted); }
  .small { font-size: 12px; }
  .accept { color: var(--ds-accept); }
  .reject { color: var(--ds-reject); }
  .notice { padding: 8px 12px; border-radius: var(--ds-radius); background: var(--ds-wash); overflow-wrap: anywhere; }
  .notice.error { background: color-mix(in srgb, var(--ds-reject) 11%, var(--ds-paper)); }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }

  @media (pointer: coarse) {
    button:not(.link), select, .segmented button { min-height: 38px; }
    button.icon { width: 38px; }
    input[type="range"] { height: 32px; }
    ::-webkit-slider-thumb { width: 22px; height: 22px; }
    /* Smaller text makes iOS zoom in on focus. */
    input, select, textarea { font-size: 16px; }
  }
  @media (forced-colors: active) {
    [aria-pressed="true"], [aria-selected="true"] { outline: 2px solid; }
    input[type="range"] { appearance: auto; }
  }
  @media (prefers-reduced-motion: reduce) {
    *, *::before, *::after { animation: none !important; transition: none !important; }
  }
`});function cl(n,t){return n.toExponential(t-1).replace(/\.?0*e\+?/,"e")}function Oo(n,t,e){return n===0||Math.abs(n)>=t&&Math.abs(n)<e}function v(n){return Number.isFinite(n)?Oo(n,1e-4,1e12)?Math.abs(n)>=100?_o(n):Qu(n||0):cl(n,3):Number.isNaN(n)?"\u2013":"\u221E"}function ae(n){return n!==0&&Oo(n,1e4,1e15)?rm(n):v(n)}function Ct(n){return Oo(n,1e-6,1e12)?tm(n):cl(n,6)}function le(n){return`${(Math.abs(n)>=.1?_o:em)(n*100||0)}%`}function oe(n,{settings:t}){return t.unit?`${v(n)} ${t.unit}`:v(n)}function C(n,t,e=`${t}s`){return`${_o(n)} ${n===1?t:e}`}function N({settings:{labels:n},traffic:t},e,r=24){let s=t.names[e]??"",o=n&&Object.hasOwn(n,s)&&n[s]||s;if(o.length<=r)return o;let[i,a]=[[...o],Math.floor(r/3)];return i.length<=r?o:`${i.slice(0,r-a-1).join("").trimEnd()}\u2026${i.slice(-a).join("").replace(/^[\s.,]+/,"")}`}var qr,_o,Qu,em,tm,rm,Lo,D=x(()=>{"use strict";qr=n=>new Intl.NumberFormat("en",n).format,_o=qr({maximumFractionDigits:0}),Qu=qr({maximumSignificantDigits:3}),em=qr({maximumSignificantDigits:2}),tm=qr({maximumSignificantDigits:12}),rm=qr({notation:"compact",maximumSignificantDigits:3});Lo={best:"Best",exact:"Exact",paper:"Paper","accept-all":"Accept all","reject-all":"Reject all"}});function No({headings:n},t){return n[t]||`Column ${t+1}`}function dl(n,{sheets:t,sheet:e}){let r=t.map(s=>[s,s]);return xe("Sheet",r,e,s=>n.reset({sheet:s}))}function om(n,{columns:t},e,r){let s=a=>a===void 0?"none":String(a+1),o=Gr.find(([a])=>a!==e&&r!==void 0&&t[a]===r)?.[0],i=a=>e===a||o===a;n.choose({...o&&{[o]:s(o in jo||e in jo?void 0:t[e])},[e]:s(r),...i("time")&&{since:void 0,until:void 0},...(i("asset_column")||i("amount"))&&{asset:void 0}})}function hl(n,t){let e=t.headings.map((r,s)=>[s,No(t,s)]);return Gr.map(([r,s])=>{let o=t.columns[r],i=jo[r]??(o===void 0?"Choose\u2026":void 0),a=i?[[void 0,i],...e]:e;return xe(s,a,o,l=>om(n,t,r,l))})}function pl(n,t,e,r=""){let s=({target:o})=>n.choose({[e]:o.value.trim()||void 0});return u`<label class="field"><span>${t}</span>
    <input type="text" spellcheck="false" placeholder=${r} .value=${n.options[e]??""} @change=${s} />
  </label>`}function ul(n,t,e){let{options:r}=n,{assets:s,period:o,columns:i}=t,a=s.map(({id:d,name:p,payments:h})=>[d,`${v(h)} in ${p}`]),l=d=>d in r||e.includes(`\`${d}\``),c=({target:d})=>n.choose({failed:d.checked});return u`
    ${s.length>1?xe("Asset",a,r.asset??s[0].id,d=>n.choose({asset:d})):y}
    ${Pe("Busiest parties",r.busiest,{min:2,max:1e6,placeholder:"All"},d=>n.choose({busiest:d}))}
    ${i.time===void 0?y:[pl(n,"Since","since",o?.[0]),pl(n,"Until","until",o?.[1])]}
    ${l("decimal")?xe("Numbers",nm,r.decimal,d=>n.choose({decimal:d})):y}
    ${l("dates")?xe("Dates",sm,r.dates,d=>n.choose({dates:d})):y}
    ${t.has_failed||r.failed?u`<label class="check"><input type="checkbox" .checked=${r.failed??!1} @change=${c} />Keep failed payments</label>`:y}`}var Gr,jo,nm,sm,Do=x(()=>{"use strict";P();se();D();Gr=[["from","Payer"],["to","Payee"],["amount","Amount"],["time","Order by"],["asset_column","Asset column"]],jo={time:"File order",asset_column:"None"},nm=[[void 0,"Detect"],["point","1,234.5"],["comma","1.234,5"]],sm=[[void 0,"Detect"],["day-first","Day first"],["month-first","Month first"]]});function Bo(){return new URL("./worker.js","file:///")}function pm(n,t,e){let r=new Worker(n);return r.postMessage({build:t,module:e}),r}async function B(n,t,{signal:e,report:r}={}){let s=Ca(n),o=lm[s],[i,a]=await Promise.all([cm(),Ea[s]()]);e?.throwIfAborted();let l=o.pop()??pm(i,s,a);return new Promise((c,d)=>{let p=m=>{e?.removeEventListener("abort",h),l.onmessage=l.onerror=null,m&&o.length<im?o.push(l):l.terminate()},h=()=>{p(!1),d(e?.reason)};e?.addEventListener("abort",h),l.onerror=m=>{p(!1),d(new Error(m.message||am))},l.onmessage=({data:m})=>{if("progress"in m)return r?.(m.progress);p(!m.spent),"result"in m?c(m.result):d(Object.assign(new Error(m.error.message),{name:m.error.name}))},l.postMessage({name:n,args:t,reports:r!==void 0})})}var im,am,lm,cm,de=x(()=>{"use strict";st();Mn();im=2,am="The solver could not start. A Content-Security-Policy must allow it: worker-src 'self' blob:",lm={core:[],whole:[]},cm=kt(async()=>{let n=Bo();return n.origin===origin&&n.protocol.startsWith("http")?n.href:URL.createObjectURL(new Blob([await Ne(n)],{type:"text/javascript"}))})});function fl(n){return Object.assign(new Error(n),{name:"InputError"})}function ml(n){if(n>512*2**20)throw fl("this file has more than 512 MB, which is the limit")}function qn(n){return[80,75,3,4].every((t,e)=>n[e]===t)}async function nr(n){if(typeof n=="string")return new TextEncoder().encode(n);if(ArrayBuffer.isView(n))return ml(n.byteLength),new Uint8Array(n.buffer,n.byteOffset,n.byteLength);if(n instanceof ArrayBuffer)return nr(new Uint8Array(n));if(typeof n?.arrayBuffer!="function")throw fl("expected a file's content, as text, bytes or a Blob");return ml(n.size),nr(await n.arrayBuffer())}var Gn=x(()=>{"use strict"});var dm,Wn,gl=x(()=>{"use strict";An();st();de();Gn();dm=kt(Tn),Wn=class{constructor(t,e){this.content=t;this.changed=e;this.options={};this.read()}get name(){return typeof this.content=="string"?"Pasted text":this.content.name}get busy(){return this.reading!==void 0}choose(t){this.options={...this.options,...t},this.read()}reset(t={}){this.options={},this.choose(t)}stop(){this.reading?.abort(),this.reading=void 0}async read(){this.stop(),this.reading=new AbortController;let{signal:t}=this.reading;this.changed();try{this.bytes??=await this.load(t),this.inspection=await B("inspect",[this.bytes,this.options],{signal:t}),this.failure=void 0}catch(e){if(t.aborted)return;this.inspection=void 0,this.failure=e instanceof Error?e.message:String(e)}this.reading=void 0,this.changed()}async load(t){let e=await nr(this.content);return qn(e)?B("workbookText",[e,await dm()],{signal:t}):e}}});var yl,bl=x(()=>{"use strict";P();yl=k`
  .whole { gap: 16px; }
  .ways { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; }
  .zone {
    display: grid; place-content: center; justify-items: center; gap: 10px; min-height: 190px; padding: 20px;
    border: 1.5px dashed color-mix(in srgb, var(--ds-muted) 55%, transparent); border-radius: 10px; text-align: center;
  }
  .zone svg.icon { width: 28px; height: 28px; stroke-width: 1.1; color: var(--ds-muted); }
  .over .zone { border-color: var(--ds-accent); background: var(--ds-wash); }
  .paste { display: grid; grid-template-rows: 1fr auto; gap: 8px; justify-items: end; }
  .paste .field { width: 100%; grid-template-rows: auto 1fr; }
  textarea { width: 100%; min-height: 110px; padding: 8px 10px; resize: none; white-space: pre; }
  .kinds { display: grid; grid-template-columns: auto 1fr; gap: 4px 14px; }
  .kinds dt { font-weight: 600; }

  .file strong { min-width: 0; overflow-wrap: anywhere; }
  .file .link { margin-left: auto; }
  .choices { display: grid; grid-template-columns: repeat(5, minmax(0, 1fr)); gap: 10px; align-items: end; }
  .choices select, .choices .field input { width: 100%; height: 32px; text-overflow: ellipsis; }
  .choices .field input { padding-inline: 8px 4px; }
  .check { display: flex; align-items: center; gap: 6px; min-height: 32px; }
  .rows { overflow-x: auto; border: 1px solid var(--ds-line); border-radius: var(--ds-radius); }
  .rows :is(th, td) { max-width: 24ch; padding: 4px 10px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font-size: 12px; }
  .rows tbody tr:last-child td { border-bottom: 0; }
  .rows .used { background: var(--ds-wash); color: var(--ds-ink); }
  .rows th.used { font-weight: 600; }

  .outcome { display: grid; grid-template-columns: 1fr 1fr; gap: 12px 32px; padding-top: 16px; border-top: 1px solid var(--ds-line); }
  .outcome .stack { gap: 8px; }
  .outcome strong { display: block; font: 600 18px/1.3 var(--ds-serif); }
  .payments { padding: 0; list-style: none; }
  .payments li { display: flex; justify-content: space-between; gap: 16px; padding: 1px 0; }
  .payments li > :first-child { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .notes { display: grid; gap: 4px; padding-left: 18px; overflow-wrap: anywhere; }
  .stale { opacity: 0.5; transition: opacity 0.1s 0.2s; }

  .end { position: sticky; bottom: 0; justify-content: end; margin: -10px 0; padding: 10px 0; background: var(--ds-paper); }
  .end > :first-child:not(button) { margin-right: auto; }

  @container (width < 720px) {
    .ways, .outcome { grid-template-columns: minmax(0, 1fr); }
    .choices { grid-template-columns: repeat(2, minmax(0, 1fr)); }
    .zone { min-height: 130px; }
    /* Below the controls, the reason for a refusal would be off the screen. */
    .file, .notice { order: -1; }
  }
  @media (pointer: coarse) {
    .choices select, .choices .field input { height: 38px; }
  }
`});function vl({from:n,to:t,amount:e}){let r=new Set(n);for(let s of t)r.add(s);return{parties:r.size,volume:e.reduce((s,o)=>s+o,0)}}var wl=x(()=>{"use strict"});function $l(n){let t=o=>Gr.find(([i])=>n.columns[i]===o)?.[1],e=Gr.flatMap(([o])=>n.columns[o]??[]),r=[...new Set([...e,...n.headings.keys()])].slice(0,um),s=o=>t(o)?"used":"muted";return u`<div class="rows" role="region" aria-label="First rows of the file" tabindex="0"><table>
    <thead><tr>${r.map(o=>u`<th scope="col" class=${s(o)}>${No(n,o)}</th>`)}</tr></thead>
    <tbody>${n.rows.map(o=>u`<tr>${r.map(i=>u`<td class=${s(i)}>${o[i]}</td>`)}</tr>`)}</tbody>
  </table></div>`}function kl(n){let{from:t,to:e,amount:r}=n.traffic,{parties:s,volume:o}=vl(n.traffic),i=Array.from(r.subarray(0,hm),(l,c)=>u`<li>
      <span><bdi>${N(n,t[c],xl)}</bdi> <span class="muted">→</span> <bdi>${N(n,e[c],xl)}</bdi></span>
      <span class="number">${Ct(l)}</span>
    </li>`),a=r.length-i.length;return u`<div class="stack">
    <p role="status">
      <strong>${C(r.length,"payment")} among ${C(s,"party","parties")}</strong>
      <span class="muted">${oe(o,n)} in all</span>
    </p>
    <ol class="payments" aria-label="First payments">
      ${i}${a>0?u`<li class="muted">and ${C(a,"more","more")}</li>`:y}
    </ol>
  </div>`}var hm,xl,um,Sl=x(()=>{"use strict";P();D();Do();wl();hm=4,xl=15,um=40});var Al={};me(Al,{openImport:()=>gm});function Io(n){let t=n.replace(/ \(option `[`\w, ]+`\)/g,"");return`${t.charAt(0).toUpperCase()}${t.slice(1)}${t.endsWith(".")?"":"."}`}function fm(n){return Io(n.replace(/(?<=\.) [^.]* \(option `\w+`\)\.$/,""))}function gm(n,t){let e=u`<ds-import .store=${n} .received=${t}></ds-import>`;n.openDialog({title:"Your payments",wide:!0,content:e})}var mm,Tl,ze,Pl=x(()=>{"use strict";P();te();se();q();re();K();Do();gl();bl();Sl();mm=`from,to,amount
Ana,Kim,12.50
Kim,Lee,4`,Tl=1e5;ze=class extends he{constructor(){super(...arguments);this.text="";this.isDraggedOver=!1;this.otherFiles=0}static{this.styles=[_,yl]}disconnectedCallback(){super.disconnectedCallback(),this.draft?.stop()}willUpdate(e){e.has("received")&&this.received&&this.take(this.received)}updated(e){e.has("draft")&&this.renderRoot.querySelector(".first")?.focus()}take(e){let r="files"in e?e.files[0]:e.text;r&&(this.otherFiles="files"in e?e.files.length-1:0,typeof r=="string"&&r.length<=Tl&&(this.text=r),this.draft?.stop(),this.draft=new Wn(r,()=>this.requestUpdate()))}startOver(){this.draft?.stop(),this.draft=void 0}confirm({packed:e,preview:r}){e&&(this.store.closeDialog(),this.store.load(e,{notes:r.notes.map(fm),layout:{view:"playground",guide:void 0}}))}dragOver(e){e.preventDefault(),e.stopPropagation(),this.isDraggedOver=e.type==="dragover"}transfer(e){e.stopPropagation(),this.isDraggedOver=!1;let r="clipboardData"in e?e.clipboardData:e.dataTransfer,[s,o]=[[...r?.files??[]],r?.getData("text/plain")??""],i=o!==""&&s.every(a=>a.type.startsWith("image/"));i&&o.length<=Tl&&e.target.matches("textarea, input")||(e.preventDefault(),this.take(i?{text:o}:{files:s}))}render(){return u`<div class="stack whole ${this.isDraggedOver?"over":""}" @dragover=${this.dragOver}
      @dragleave=${this.dragOver} @drop=${this.transfer} @paste=${this.transfer}>
      ${this.draft?this.renderDraft(this.draft):this.renderStart()}
    </div>`}renderStart(){let e=({target:r})=>{this.text=r.value};return u`<div class="ways">
        <div class="zone">
          ${T.upload}
          <p>Drop a file here</p>
          <button type="button" class="primary first" @click=${()=>this.picker?.click()}>Choose a file</button>
          <input type="file" hidden @change=${()=>this.take({files:[...this.picker?.files??[]]})} />
          <p class="muted small">It is read on this device and sent nowhere.</p>
        </div>
        <div class="paste">
          <label class="field"><span>Or paste rows</span>
            <textarea spellcheck="false" placeholder=${mm} .value=${this.text} @input=${e}></textarea>
          </label>
          <button type="button" ?disabled=${!this.text.trim()} @click=${()=>this.take({text:this.text})}>Preview</button>
        </div>
      </div>
      <dl class="kinds muted small">
        <dt>Tables</dt><dd>A payer, a payee and an amount in each row: CSV, Excel, JSON or text, plain or gzipped</dd>
        <dt>Lightning</dt><dd>Forwards from lnd, Core Lightning or Ride The Lightning; CLoTH and SimLN runs</dd>
        <dt>Ethereum</dt><dd>Etherscan and ethereum-etl exports</dd>
        <dt>doublestar</dt><dd>Scenario files and share links</dd>
      </dl>`}renderDraft(e){let{inspection:r,busy:s}=e,o=e.failure??r?.error,i=Object.values(e.options).some(a=>a!==void 0);return u`<div class="row file">
        <strong>${e.name}</strong><span class="muted">${r?.preview.format}</span>
        <button type="button" class="link first" @click=${this.startOver}>
          ${typeof e.content=="string"?"Edit the text":"Choose another file"}
        </button>
      </div>
      ${this.otherFiles>0?u`<p class="notice">One file is read at a time, and this is the first.</p>`:y}
      ${r?this.renderChoices(e,r):y}
      ${o?u`<p class="notice error" role="alert">${Io(o)}</p>`:y}
      ${r?this.renderOutcome(r,s):y}
      <div class="row end">
        ${s&&!r?Ie("Reading",void 0,()=>this.startOver()):y}
        ${i?u`<span><button type="button" class="link" @click=${()=>e.reset()}>Reset choices</button></span>`:y}
        <button type="button" @click=${()=>this.store.closeDialog()}>Cancel</button>
        <button type="button" class="primary" ?disabled=${s||!r?.packed}
          @click=${()=>r&&this.confirm(r)}>Use these payments</button>
      </div>`}renderChoices(e,{preview:r,error:s}){return u`${r.sheets.length>1?u`<div class="choices">${dl(e,r)}</div>`:y}
      ${r.headings.length>0?u`<div class="choices" role="group" aria-label="Columns">${hl(e,r)}</div>
            ${$l(r)}
            <div class="choices" role="group" aria-label="Filters">${ul(e,r,[s,...r.notes].join())}</div>`:y}`}renderOutcome({packed:e,preview:{notes:r}},s){return e?u`<div class="outcome ${s?"stale":""}" aria-busy=${s}>
      ${kl(e)}
      ${r.length>0?u`<div class="stack"><h3>Notes</h3><ul class="notes">${r.map(o=>u`<li>${Io(o)}</li>`)}</ul></div>`:u`<p class="muted">${T.check} Nothing was dropped, reordered or assumed.</p>`}
    </div>`:y}};S([X({attribute:!1})],ze.prototype,"store",2),S([X({attribute:!1})],ze.prototype,"received",2),S([O()],ze.prototype,"draft",2),S([O()],ze.prototype,"text",2),S([O()],ze.prototype,"isDraggedOver",2),S([O()],ze.prototype,"otherFiles",2),S([Ce("input[type=file]")],ze.prototype,"picker",2);E("ds-import",ze)});async function Ml(n,t){(await Promise.resolve().then(()=>(Pl(),Al))).openImport(n,t)}var El,Cl=x(()=>{"use strict";re();El={actions:[{id:"upload",label:"Upload",icon:T.upload,side:"start",run:n=>Ml(n)}],receive:Ml}});function Wr(n,t,e){return u`<ds-copy-field .label=${n} .hint=${t} .text=${e}></ds-copy-field>`}var ym,it,zo=x(()=>{"use strict";P();te();q();re();K();ym=2500,it=class extends he{constructor(){super(...arguments);this.label="";this.hint="";this.text=""}static{this.styles=[_,k`
      .stack { gap: 6px; }
      .row { flex-wrap: nowrap; }
      .row > div { flex: 1; }
      button { min-width: 92px; }
      textarea {
        width: 100%; max-height: calc(var(--ds-lines, 5) * 1lh + 10px); padding: 8px 10px; field-sizing: content;
        resize: none; background: var(--ds-wash);
      }
      .unbroken { word-break: break-all; }
    `]}async copy(){try{await navigator.clipboard.writeText(this.text),this.outcome="Copied"}catch{this.field.select(),this.outcome=document.execCommand("copy")?"Copied":"Selected: copy it by hand"}clearTimeout(this.timer),this.timer=window.setTimeout(()=>{this.outcome=void 0},ym)}render(){return u`<div class="stack">
      <div class="row">
        <div><h3>${this.label}</h3><p class="small muted">${this.hint}</p></div>
        <button type="button" class="primary" ?disabled=${!this.text} @click=${this.copy}>
          ${this.outcome==="Copied"?T.check:T.copy}
          <span aria-live="polite">${this.outcome??"Copy"}</span><span class="unseen">${this.label}</span>
        </button>
      </div>
      <textarea class=${this.text.includes(" ")?"":"unbroken"} readonly rows="4" spellcheck="false" aria-label=${this.label} .value=${this.text}
        @click=${()=>this.field.select()}></textarea>
    </div>`}};S([X()],it.prototype,"label",2),S([X()],it.prototype,"hint",2),S([X()],it.prototype,"text",2),S([O()],it.prototype,"outcome",2),S([Ce("textarea")],it.prototype,"field",2);E("ds-copy-field",it)});var L,Q=x(()=>{"use strict";P();te();L=class extends he{constructor(){super(...arguments);this.watches=["plan","status","step","playback","selection","layout"]}storeChanged(e){this.watches.includes(e)&&this.requestUpdate()}connectedCallback(){super.connectedCallback(),this.listen(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback(),this.unsubscribe?.()}update(e){e.has("store")&&this.isConnected&&this.listen(),super.update(e)}listen(){this.unsubscribe?.(),this.unsubscribe=this.store?.subscribe(e=>this.storeChanged(e))}};S([X({attribute:!1})],L.prototype,"store",2)});function or(n,t,e){let r=s=>e(s.target.checked);return u`<label class="check"><input type="checkbox" .checked=${ve(t)} @change=${r} />${n}</label>`}function Vn([n,t],e,r){let s={min:1,max:e};return u`<div class="range">
    ${Pe("From payment",n+1,s,(o=1)=>r([o-1,Math.max(o,t)]))}
    ${Pe("To payment",t,s,(o=1)=>r([Math.min(n,o-1),o]))}
  </div>`}function Vr({loop:n,step:t,length:e}){if(n&&n[0]<Math.min(n[1],e))return[n[0],Math.min(n[1],e)];let s=Math.min(Math.max(t-1,0)+8,e);return[Math.max(s-8,0),s]}function Kn(n){return/^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])[:/]/.test(n)?u`<p class="small muted">This playground runs on your own machine, so the address works only here.
    For other people, host the site, or export it as one HTML file.</p>`:y}var sr,Ze,Yn=x(()=>{"use strict";P();te();Je();Q();se();K();sr=[_,k`
    .check { display: flex; align-items: center; gap: 7px; min-height: 24px; cursor: pointer; }
    .check input { margin: 0; }
    .range { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
    .range input { width: 100%; }
  `],Ze=class extends L{constructor(){super(...arguments);this.watches=["plan"]}get shown(){return this.store.shown}async attempt(e){this.cancel(),this.work=new AbortController;let{signal:r}=this.work;this.failure=void 0;try{await e(r)}catch(s){r.aborted||(this.failure=s instanceof Error?s.message:String(s))}}cancel(){this.work?.abort()}failureNotice(){return this.failure?u`<p class="notice error" role="alert">${this.failure}</p>`:y}disconnectedCallback(){super.disconnectedCallback(),this.cancel()}};S([O()],Ze.prototype,"failure",2)});function Rl({packed:n,solution:t,accepted:e,funding:r}){let s={...t.summary,accepted:Array.from(e,Boolean)},o=n.settings.flips?.filter(({payment:l})=>e[l]!==t.accepted[l]);if(!o?.length)return s;let i=new Map(n.traffic.names.map((l,c)=>[l,c])),a=s.channels.map(({a:l,b:c})=>{let d=i.get(l);return{a:l,b:c,balance_a:r.own[d],balance_b:r.other[d]}});return{...s,channels:a,cost:r.cost,optimal:!1,paper:void 0,flips:o}}function _l(n){let t=s=>Array.isArray(s)&&typeof s[0]=="object"?`[
${s.map(o=>`    ${JSON.stringify(o)}`).join(`,
`)}
  ]`:JSON.stringify(s),r=Object.entries(n).filter(([,s])=>s!==void 0).map(([s,o])=>`  "${s}": ${t(o)}`);return new Blob([`{
${r.join(`,
`)}
}
`],{type:"application/json"})}function bm(n){if(typeof n!="string")return String(n);let t=/^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(n)?`'${n}`:n;return/^[\w.]*$/.test(t)?t:`"${t.replaceAll('"','""')}"`}function Ol({packed:n},t,e,r){let s=new Map(Object.entries(n.settings.labels??{})),o=s.size>0?e:[],i=c=>[...t.map(d=>c[d]),...o.map(d=>s.get(c[d])??"")].map(bm).join(","),l=`${[[...t,...o.map(c=>`label_${c}`)].join(","),...r.map(i)].join(`\r
`)}\r
`;return new Blob([/\P{ASCII}/u.test(l)?"\uFEFF":"",l],{type:"text/csv"})}function Ll(n){return _l(Rl(n))}async function Jn({packed:n},t){return _l(await B("unpack",[n,!1],{signal:t}))}function jl(n){let t=Rl(n).channels.map(e=>({...e,capacity:e.balance_a+e.balance_b}));return Ol(n,["a","b","balance_a","balance_b","capacity"],["a","b"],t)}function Nl(n){let{names:t,from:e,to:r,amount:s}=n.packed.traffic,o=Array.from(s,(i,a)=>({payment:a+1,from:t[e[a]],to:t[r[a]],amount:i,accepted:n.accepted[a]===1}));return Ol(n,["payment","from","to","amount","accepted"],["from","to"],o)}var Uo=x(()=>{"use strict";de()});function Fo(n,t){let e=URL.createObjectURL(t);Object.assign(document.createElement("a"),{href:e,download:n}).click(),setTimeout(()=>URL.revokeObjectURL(e),6e4)}function Zn({packed:n},t,e){let r=n.settings.title?.toLowerCase().match(/[\p{L}\p{N}]+/gu)??["doublestar"];Fo(`${[...r.join("-")].slice(0,40).join("")}-${t}`,e)}var Xn=x(()=>{"use strict"});function Dl(n){if(n<=2e3)return;let t=n>1e6?"too long for browsers to open":"so chat apps may cut it off";return`This link has ${n.toLocaleString("en")} characters, ${t}. Send the scenario file instead.`}var Ho=x(()=>{"use strict"});function Bl(n,t){if(qo.delete(n),!t||!URL.canParse(t,document.baseURI))return;let{protocol:e,origin:r,pathname:s}=new URL(t,document.baseURI);e.startsWith("http")&&qo.set(n,r+s.replace(/\/index\.html$/,"/"))}function Ue(n){return qo.get(n)??vm}async function Rt(n,t,e){if(!n.shown)throw new Error(n.error??"There is no scenario to link to yet.");return B("writeLink",[n.shown.packed,t],{signal:e})}async function Il(n,t){return`${Ue(n)??""}#${await Rt(n,t)}`}var qo,vm,Kr=x(()=>{"use strict";de();qo=new WeakMap,vm=/^(https?:[^?#]*\/)pkg\/[^/]*$/.exec("file:///")?.[1]});function Xe(){return matchMedia("(prefers-reduced-motion: reduce)").matches}var ir=x(()=>{"use strict"});function at({playback:{step:n,playing:t,speed:e,loop:r},selection:s,layout:o={}}){return{step:n,...t&&{play:1},...e!==1&&{speed:e},...r&&{loop:r},...s&&{[s.kind]:s.index},...o.tab!==zl&&{tab:o.tab},...o.view!==Ul&&{view:o.view},guide:o.guide}}function xm({packed:n,view:t}){let{step:e,play:r,speed:s,loop:o,tab:i,guide:a}=t,{names:l,amount:c}=n.traffic,d=wm.find(h=>Qn(t[h])&&t[h]<(h==="payment"?c:l).length),p=r===1||e===void 0&&d!=="payment";return{packed:n,speed:typeof s=="number"&&s>0&&s<1/0?s:1,options:{step:d==="payment"?t.payment+1:Qn(e)?e:0,playing:p,loop:Array.isArray(o)&&Qn(o[0])&&Qn(o[1])?[o[0],o[1]]:void 0,selection:d&&{kind:d,index:t[d]},layout:{tab:typeof i=="string"?i:zl,view:ce.views.find(({id:h})=>h===t.view)?.id??Ul,guide:typeof a=="string"?a:void 0}}}}async function Yr(n,t){return xm(await B("openLink",[n],{signal:t}))}function es(n,{packed:t,options:e,speed:r}){r!==void 0&&n.playback.setSpeed(r);let{selection:s,playing:o,step:i}=e,a=s?.kind==="payment"&&(o||s.index+1!==i);return n.load(t,a?{...e,selection:void 0}:e)}var zl,Ul,wm,Qn,_t=x(()=>{"use strict";de();Ot();ir();zl="payments",Ul="playground",wm=["payment","channel","party"];Qn=n=>Number.isSafeInteger(n)&&n>=0});var Fl={};me(Fl,{dialog:()=>$m});function $m(n){return{title:"Share",content:u`<ds-share-dialog .store=${n}></ds-share-dialog>`}}var ar,Hl=x(()=>{"use strict";P();te();q();D();re();zo();Yn();Uo();Xn();Ho();Kr();_t();ar=class extends Ze{constructor(){super(...arguments);this.link="";this.view={};this.atStep=!0;this.playing=!1}static{this.styles=sr}firstUpdated(){this.view=at(this.store),this.playing=this.view.play===1,this.writeLink()}writeLink(){let e=this.atStep?{}:{step:0,payment:void 0},r={...this.view,...e,play:this.playing?1:void 0};this.link="",this.attempt(async s=>{this.link=`${Ue(this.store)}#${await Rt(this.store,r,s)}`})}option(e,r){return or(e,this[r],s=>{this[r]=s,this.writeLink()})}saveScenario(){this.attempt(async e=>Zn(this.shown,"scenario.json",await Jn(this.shown,e)))}render(){let{link:e}=this,{step:r}=this.view,s=Dl(e.length);return u`<div class="stack">
      <p>The whole scenario is inside the link, so nothing is sent to a server. Anyone who has the link can read its payments.</p>
      ${e.length>1e6?y:Wr("Link",e?C(e.length,"character"):"Writing\u2026",e)}
      <div>
        ${r?this.option(`Open at payment ${v(r)}`,"atStep"):y}
        ${this.option("Start playing","playing")}
      </div>
      ${s?u`<p class="notice" role="alert">${s}</p>`:y}
      ${this.failureNotice()}
      ${s||this.failure?u`<div><button type="button" @click=${this.saveScenario}>${T.download} Download the scenario file</button></div>`:y}
      ${Kn(Ue(this.store)??"")}
    </div>`}};S([O()],ar.prototype,"link",2),S([O()],ar.prototype,"atStep",2),S([O()],ar.prototype,"playing",2);E("ds-share-dialog",ar)});function lt(n){return n.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;").replaceAll('"',"&quot;")}var Wo=x(()=>{"use strict"});function ql(n,t,e){let s=[...e,["link",t]].map(([i,a])=>a?`${i}="${lt(a)}"`:i).join(" ");return`<script type="module" src="${lt(new URL("pkg/playground.js",n).href)}"><\/script>
<div><doublestar-playground ${s}></doublestar-playground></div>`}function Gl(n,t,e,r){let s=e.map(([l,c])=>c?`&${l}=${c.replaceAll(" ",",")}`:`&${l}`),o=lt(`${n}?embed${s.join("")}#${t}`),i=lt(new URL("pkg/frame.js",n).href),a=`data-doublestar title="A payment channel network" width="100%" height="${r}" frameborder="0" loading="lazy"`;return`<iframe src="${o}" ${a}></iframe>
<script async src="${i}"><\/script>`}var Wl=x(()=>{"use strict";Wo()});var Vl={};me(Vl,{dialog:()=>Sm});function Sm(n){return{title:"Embed",wide:!0,content:u`<ds-embed-dialog .store=${n}></ds-embed-dialog>`}}var Vo,km,lr,Kl=x(()=>{"use strict";P();te();se();q();D();zo();Yn();Ho();Kr();Wl();_t();Vo=[["network","Network"],["transport timeline","Playback controls"],["explanation","Why each decision"],["summary comparison","Cost of the plan"],["topology method","Topology and method"],["costs","Cost sliders"],["tabs","Tables and charts"],["editing","Readers can edit"],["header","Toolbar"]],km=[["auto","Reader\u2019s"],["light","Light"],["dark","Dark"]],lr=class extends Ze{constructor(){super(...arguments);this.fragment="";this.height=560;this.choice={parts:Vo.slice(0,3).map(([e])=>e),autoplay:!0,theme:"auto"};this.measure=new ResizeObserver(([{contentRect:e}])=>{this.height=Math.ceil(e.height)+1})}static{this.styles=[sr,k`
      .columns { display: grid; grid-template-columns: 200px minmax(0, 1fr); gap: 20px; }
      .snippets { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 14px 20px; --ds-lines: 3; }
      fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
      legend { padding: 0 0 4px; font-weight: 600; }
      .preview { max-height: max(320px, 100dvh - 260px); overflow: auto; border-radius: 10px; }
      @container (width < 640px) {
        .columns, .snippets { grid-template-columns: minmax(0, 1fr); }
        .parts { display: grid; grid-template-columns: auto auto; column-gap: 8px; }
        .preview { max-height: none; }
      }
    `]}firstUpdated(){let{play:e,loop:r,view:s,guide:o,...i}=at(this.store);r&&this.choose({loop:Vr(this.store.playback)}),this.attempt(async a=>{let l=await Rt(this.store,i,a);if(l.length<=1e6)this.fragment=l;else throw new Error(`At ${C(l.length,"character")}, this scenario is too large to go inside a snippet. Export the scenario file, put it beside your page, and use <doublestar-playground src="scenario.json">.`)}),this.measure.observe(this.renderRoot.querySelector(".preview > div"))}disconnectedCallback(){super.disconnectedCallback(),this.measure.disconnect()}choose(e){this.choice={...this.choice,...e}}togglePart(e,r){let s=Vo.map(([o])=>o).filter(o=>o===e?r:this.choice.parts.includes(o));this.choose(s.length>0?{parts:s}:{})}get chosen(){let{parts:e,autoplay:r,loop:s,theme:o}=this.choice,i={show:e.join(" "),autoplay:r?"":void 0,loop:s&&`${s[0]+1}-${s[1]}`,theme:o==="auto"?void 0:o};return Object.entries(i).filter(a=>a[1]!==void 0)}options(){let{parts:e,autoplay:r,loop:s,theme:o}=this.choice,{playback:i}=this.store;return u`<div class="stack">
      <fieldset>
        <legend>Show</legend>
        <div class="parts">
          ${Vo.map(([a,l])=>or(l,e.includes(a),c=>this.togglePart(a,c)))}
        </div>
      </fieldset>
      <fieldset>
        <legend>Playback</legend>
        ${or("Play when in view",r,a=>this.choose({autoplay:a}))}
        ${i.length>0?or("Loop",s!==void 0,a=>this.choose({loop:a?Vr(i):void 0})):y}
        ${s?Vn(s,i.length,a=>this.choose({loop:a})):y}
      </fieldset>
      <fieldset><legend>Theme</legend>${Be("Theme",km,o,a=>this.choose({theme:a}))}</fieldset>
    </div>`}render(){let{fragment:e,chosen:r}=this,s=Ue(this.store)??"",{show:o,autoplay:i,loop:a,theme:l}=Object.fromEntries(r),c=u`<doublestar-playground link=${e} site=${s} show=${o} ?autoplay=${i!==void 0}
      loop=${a??y} theme=${l??y}></doublestar-playground>`;return u`${this.failureNotice()}
      <div class="stack" ?hidden=${this.failure!==void 0}>
        <div class="columns">
          ${this.options()}
          <div class="preview" role="group" aria-label="Preview" tabindex="0"><div>${e?c:y}</div></div>
        </div>
        <div class="snippets">
          ${Wr("Element","Your page\u2019s scripts can drive it.",e&&ql(s,e,r))}
          ${Wr("Iframe","For sites that strip scripts.",e&&Gl(s,e,r,this.height))}
        </div>
        ${Kn(s)}
      </div>`}};S([O()],lr.prototype,"fragment",2),S([O()],lr.prototype,"height",2),S([O()],lr.prototype,"choice",2);E("ds-embed-dialog",lr)});var ac=Lu(Zo=>{var Xl=Object.defineProperty,Tm=n=>Xl(n,"__esModule",{value:!0}),Am=(n,t)=>{for(var e in t)Xl(n,e,{get:t[e],enumerable:!0})};Tm(Zo);Am(Zo,{GIFEncoder:()=>oc,applyPalette:()=>jm,default:()=>Gm,nearestColor:()=>Im,nearestColorIndex:()=>nc,nearestColorIndexWithDistance:()=>sc,prequantize:()=>Lm,quantize:()=>_m,snapColorsToPalette:()=>Bm});var Pm={signature:"GIF",version:"89a",trailer:59,extensionIntroducer:33,applicationExtensionLabel:255,graphicControlExtensionLabel:249,imageSeparator:44,signatureSize:3,versionSize:3,globalColorTableFlagMask:128,colorResolutionMask:112,sortFlagMask:8,globalColorTableSizeMask:7,applicationIdentifierSize:8,applicationAuthCodeSize:3,disposalMethodMask:28,userInputFlagMask:2,transparentColorFlagMask:1,localColorTableFlagMask:128,interlaceFlagMask:64,idSortFlagMask:32,localColorTableSizeMask:7};function Ql(n=256){let t=0,e=new Uint8Array(n);return{get buffer(){return e.buffer},reset(){t=0},bytesView(){return e.subarray(0,t)},bytes(){return e.slice(0,t)},writeByte(s){r(t+1),e[t]=s,t++},writeBytes(s,o=0,i=s.length){r(t+i);for(let a=0;a<i;a++)e[t++]=s[a+o]},writeBytesView(s,o=0,i=s.byteLength){r(t+i),e.set(s.subarray(o,o+i),t),t+=i}};function r(s){var o=e.length;if(o>=s)return;var i=1024*1024;s=Math.max(s,o*(o<i?2:1.125)>>>0),o!=0&&(s=Math.max(s,256));let a=e;e=new Uint8Array(s),t>0&&e.set(a.subarray(0,t),0)}}var Ko=12,Yl=5003,Mm=[0,1,3,7,15,31,63,127,255,511,1023,2047,4095,8191,16383,32767,65535];function Em(n,t,e,r,s=Ql(512),o=new Uint8Array(256),i=new Int32Array(Yl),a=new Int32Array(Yl)){let l=i.length,c=Math.max(2,r);o.fill(0),a.fill(0),i.fill(-1);let d=0,p=0,h=c+1,m=h,f=!1,g=m,w=(1<<g)-1,b=1<<h-1,$=b+1,M=b+2,A=0,R=e[0],I=0;for(let U=l;U<65536;U*=2)++I;I=8-I,s.writeByte(c),W(b);let j=e.length;for(let U=1;U<j;U++)e:{let Y=e[U],Z=(Y<<Ko)+R,ee=Y<<I^R;if(i[ee]===Z){R=a[ee];break e}let Re=ee===0?1:l-ee;for(;i[ee]>=0;)if(ee-=Re,ee<0&&(ee+=l),i[ee]===Z){R=a[ee];break e}W(R),R=Y,M<1<<Ko?(a[ee]=M++,i[ee]=Z):(i.fill(-1),M=b+2,f=!0,W(b))}return W(R),W($),s.writeByte(0),s.bytesView();function W(U){for(d&=Mm[p],p>0?d|=U<<p:d=U,p+=g;p>=8;)o[A++]=d&255,A>=254&&(s.writeByte(A),s.writeBytesView(o,0,A),A=0),d>>=8,p-=8;if((M>w||f)&&(f?(g=m,w=(1<<g)-1,f=!1):(++g,w=g===Ko?1<<g:(1<<g)-1)),U==$){for(;p>0;)o[A++]=d&255,A>=254&&(s.writeByte(A),s.writeBytesView(o,0,A),A=0),d>>=8,p-=8;A>0&&(s.writeByte(A),s.writeBytesView(o,0,A),A=0)}}}var Cm=Em;function ec(n,t,e){return n<<8&63488|t<<2&992|e>>3}function tc(n,t,e,r){return n>>4|t&240|(e&240)<<4|(r&240)<<8}function rc(n,t,e){return n>>4<<8|t&240|e>>4}function ts(n,t,e){return n<t?t:n>e?e:n}function Jr(n){return n*n}function Jl(n,t,e){var r=0,s=1e100;let o=n[t],i=o.cnt,a=o.ac,l=o.rc,c=o.gc,d=o.bc;for(var p=o.fw;p!=0;p=n[p].fw){let m=n[p],f=m.cnt,g=i*f/(i+f);if(!(g>=s)){var h=0;e&&(h+=g*Jr(m.ac-a),h>=s)||(h+=g*Jr(m.rc-l),!(h>=s)&&(h+=g*Jr(m.gc-c),!(h>=s)&&(h+=g*Jr(m.bc-d),!(h>=s)&&(s=h,r=p))))}}o.err=s,o.nn=r}function Yo(){return{ac:0,rc:0,gc:0,bc:0,cnt:0,nn:0,fw:0,bk:0,tm:0,mtm:0,err:0}}function Rm(n,t){let e=t==="rgb444"?4096:65536,r=new Array(e),s=n.length;if(t==="rgba4444")for(let o=0;o<s;++o){let i=n[o],a=i>>24&255,l=i>>16&255,c=i>>8&255,d=i&255,p=tc(d,c,l,a),h=p in r?r[p]:r[p]=Yo();h.rc+=d,h.gc+=c,h.bc+=l,h.ac+=a,h.cnt++}else if(t==="rgb444")for(let o=0;o<s;++o){let i=n[o],a=i>>16&255,l=i>>8&255,c=i&255,d=rc(c,l,a),p=d in r?r[d]:r[d]=Yo();p.rc+=c,p.gc+=l,p.bc+=a,p.cnt++}else for(let o=0;o<s;++o){let i=n[o],a=i>>16&255,l=i>>8&255,c=i&255,d=ec(c,l,a),p=d in r?r[d]:r[d]=Yo();p.rc+=c,p.gc+=l,p.bc+=a,p.cnt++}return r}function _m(n,t,e={}){let{format:r="rgb565",clearAlpha:s=!0,clearAlphaColor:o=0,clearAlphaThreshold:i=0,oneBitAlpha:a=!1}=e;if(!n||!n.buffer)throw new Error("quantize() expected RGBA Uint8Array data");if(!(n instanceof Uint8Array)&&!(n instanceof Uint8ClampedArray))throw new Error("quantize() expected RGBA Uint8Array data");let l=new Uint32Array(n.buffer),c=e.useSqrt!==!1,d=r==="rgba4444",p=Rm(l,r),h=p.length,m=h-1,f=new Uint32Array(h+1);for(var g=0,b=0;b<h;++b){let Ee=p[b];if(Ee!=null){var w=1/Ee.cnt;d&&(Ee.ac*=w),Ee.rc*=w,Ee.gc*=w,Ee.bc*=w,p[g++]=Ee}}Jr(t)/g<.022&&(c=!1);for(var b=0;b<g-1;++b)p[b].fw=b+1,p[b+1].bk=b,c&&(p[b].cnt=Math.sqrt(p[b].cnt));c&&(p[b].cnt=Math.sqrt(p[b].cnt));var $,M,A;for(b=0;b<g;++b){Jl(p,b,!1);var R=p[b].err;for(M=++f[0];M>1&&(A=M>>1,!(p[$=f[A]].err<=R));M=A)f[M]=$;f[M]=b}var I=g-t;for(b=0;b<I;){for(var j;;){var W=f[1];if(j=p[W],j.tm>=j.mtm&&p[j.nn].mtm<=j.tm)break;j.mtm==m?W=f[1]=f[f[0]--]:(Jl(p,W,!1),j.tm=b);var R=p[W].err;for(M=1;(A=M+M)<=f[0]&&(A<f[0]&&p[f[A]].err>p[f[A+1]].err&&A++,!(R<=p[$=f[A]].err));M=A)f[M]=$;f[M]=W}var U=p[j.nn],Y=j.cnt,Z=U.cnt,w=1/(Y+Z);d&&(j.ac=w*(Y*j.ac+Z*U.ac)),j.rc=w*(Y*j.rc+Z*U.rc),j.gc=w*(Y*j.gc+Z*U.gc),j.bc=w*(Y*j.bc+Z*U.bc),j.cnt+=U.cnt,j.mtm=++b,p[U.bk].fw=U.fw,p[U.fw].bk=U.bk,U.mtm=m}let ee=[];var Re=0;for(b=0;;++Re){let $t=ts(Math.round(p[b].rc),0,255),Ee=ts(Math.round(p[b].gc),0,255),Jt=ts(Math.round(p[b].bc),0,255),Zt=255;d&&(Zt=ts(Math.round(p[b].ac),0,255),a&&(Zt=Zt<=(typeof a=="number"?a:127)?0:255),s&&Zt<=i&&($t=Ee=Jt=o,Zt=0));let Sa=d?[$t,Ee,Jt,Zt]:[$t,Ee,Jt];if(Om(ee,Sa)||ee.push(Sa),(b=p[b].fw)==0)break}return ee}function Om(n,t){for(let e=0;e<n.length;e++){let r=n[e],s=r[0]===t[0]&&r[1]===t[1]&&r[2]===t[2],o=r.length>=4&&t.length>=4?r[3]===t[3]:!0;if(s&&o)return!0}return!1}function ns(n,t){var e=0,r;for(r=0;r<n.length;r++){let s=n[r]-t[r];e+=s*s}return e}function rs(n,t){return t>1?Math.round(n/t)*t:n}function Lm(n,{roundRGB:t=5,roundAlpha:e=10,oneBitAlpha:r=null}={}){let s=new Uint32Array(n.buffer);for(let o=0;o<s.length;o++){let i=s[o],a=i>>24&255,l=i>>16&255,c=i>>8&255,d=i&255;a=rs(a,e),r&&(a=a<=(typeof r=="number"?r:127)?0:255),d=rs(d,t),c=rs(c,t),l=rs(l,t),s[o]=a<<24|l<<16|c<<8|d<<0}}function jm(n,t,e="rgb565"){if(!n||!n.buffer)throw new Error("quantize() expected RGBA Uint8Array data");if(!(n instanceof Uint8Array)&&!(n instanceof Uint8ClampedArray))throw new Error("quantize() expected RGBA Uint8Array data");if(t.length>256)throw new Error("applyPalette() only works with 256 colors or less");let r=new Uint32Array(n.buffer),s=r.length,o=e==="rgb444"?4096:65536,i=new Uint8Array(s),a=new Array(o),l=e==="rgba4444";if(e==="rgba4444")for(let c=0;c<s;c++){let d=r[c],p=d>>24&255,h=d>>16&255,m=d>>8&255,f=d&255,g=tc(f,m,h,p),w=g in a?a[g]:a[g]=Nm(f,m,h,p,t);i[c]=w}else{let c=e==="rgb444"?rc:ec;for(let d=0;d<s;d++){let p=r[d],h=p>>16&255,m=p>>8&255,f=p&255,g=c(f,m,h),w=g in a?a[g]:a[g]=Dm(f,m,h,t);i[d]=w}}return i}function Nm(n,t,e,r,s){let o=0,i=1e100;for(let a=0;a<s.length;a++){let l=s[a],c=l[3],d=Lt(c-r);if(d>i)continue;let p=l[0];if(d+=Lt(p-n),d>i)continue;let h=l[1];if(d+=Lt(h-t),d>i)continue;let m=l[2];d+=Lt(m-e),!(d>i)&&(i=d,o=a)}return o}function Dm(n,t,e,r){let s=0,o=1e100;for(let i=0;i<r.length;i++){let a=r[i],l=a[0],c=Lt(l-n);if(c>o)continue;let d=a[1];if(c+=Lt(d-t),c>o)continue;let p=a[2];c+=Lt(p-e),!(c>o)&&(o=c,s=i)}return s}function Bm(n,t,e=5){if(!n.length||!t.length)return;let r=n.map(i=>i.slice(0,3)),s=e*e,o=n[0].length;for(let i=0;i<t.length;i++){let a=t[i];a.length<o?a=[a[0],a[1],a[2],255]:a.length>o?a=a.slice(0,3):a=a.slice();let l=sc(r,a.slice(0,3),ns),c=l[0],d=l[1];d>0&&d<=s&&(n[c]=a)}}function Lt(n){return n*n}function nc(n,t,e=ns){let r=1/0,s=-1;for(let o=0;o<n.length;o++){let i=n[o],a=e(t,i);a<r&&(r=a,s=o)}return s}function sc(n,t,e=ns){let r=1/0,s=-1;for(let o=0;o<n.length;o++){let i=n[o],a=e(t,i);a<r&&(r=a,s=o)}return[s,r]}function Im(n,t,e=ns){return n[nc(n,t,e)]}function oc(n={}){let{initialCapacity:t=4096,auto:e=!0}=n,r=Ql(t),s=5003,o=new Uint8Array(256),i=new Int32Array(s),a=new Int32Array(s),l=!1;return{reset(){r.reset(),l=!1},finish(){r.writeByte(Pm.trailer)},bytes(){return r.bytes()},bytesView(){return r.bytesView()},get buffer(){return r.buffer},get stream(){return r},writeHeader:c,writeFrame(d,p,h,m={}){let{transparent:f=!1,transparentIndex:g=0,delay:w=0,palette:b=null,repeat:$=0,colorDepth:M=8,dispose:A=-1}=m,R=!1;if(e?l||(R=!0,c(),l=!0):R=!!m.first,p=Math.max(0,Math.floor(p)),h=Math.max(0,Math.floor(h)),R){if(!b)throw new Error("First frame must include a { palette } option");Um(r,p,h,b,M),Zl(r,b),$>=0&&Fm(r,$)}let I=Math.round(w/10);zm(r,A,I,f,g);let j=!!b&&!R;Hm(r,p,h,j?b:null),j&&Zl(r,b),qm(r,d,p,h,M,o,i,a)}};function c(){ic(r,"GIF89a")}}function zm(n,t,e,r,s){n.writeByte(33),n.writeByte(249),n.writeByte(4),s<0&&(s=0,r=!1);var o,i;r?(o=1,i=2):(o=0,i=0),t>=0&&(i=t&7),i<<=2,n.writeByte(0|i|0|o),ct(n,e),n.writeByte(s||0),n.writeByte(0)}function Um(n,t,e,r,s=8){let a=Jo(r.length)-1,l=128|s-1<<4|0|a,c=0,d=0;ct(n,t),ct(n,e),n.writeBytes([l,c,d])}function Fm(n,t){n.writeByte(33),n.writeByte(255),n.writeByte(11),ic(n,"NETSCAPE2.0"),n.writeByte(3),n.writeByte(1),ct(n,t),n.writeByte(0)}function Zl(n,t){let e=1<<Jo(t.length);for(let r=0;r<e;r++){let s=[0,0,0];r<t.length&&(s=t[r]),n.writeByte(s[0]),n.writeByte(s[1]),n.writeByte(s[2])}}function Hm(n,t,e,r){if(n.writeByte(44),ct(n,0),ct(n,0),ct(n,t),ct(n,e),r){let i=Jo(r.length)-1;n.writeByte(128|i)}else n.writeByte(0)}function qm(n,t,e,r,s=8,o,i,a){Cm(e,r,t,s,n,o,i,a)}function ct(n,t){n.writeByte(t&255),n.writeByte(t>>8&255)}function ic(n,t){for(var e=0;e<t.length;e++)n.writeByte(t.charCodeAt(e))}function Jo(n){return Math.max(Math.ceil(Math.log2(n)),1)}var Gm=oc});function lc(n,t,e){let r=(o,i)=>Number.parseInt(o.slice(i,i+2),16);return`#${[1,3,5].map(o=>Math.round(r(n,o)+(r(t,o)-r(n,o))*e)).map(o=>o.toString(16).padStart(2,"0")).join("")}`}var Wm,Vm,Oe,pt,Zr,cc,dt=x(()=>{"use strict";Wm={paper:"#fbfaf6",surface:"#ffffff",wash:"#f0eee7",line:"#dedbd1",faint:"#aaa79d",muted:"#64656b",ink:"#1d2330",accent:"#2160b4",highlight:"#e6eefa",own:"#3574c9",other:"#f0b040",accept:"#07717f",reject:"#c4302f",channels:"#c6c5c2",capacity:"#4a5d80",rejection:"#ec8670"},Vm={paper:"#13161d",surface:"#1c202a",wash:"#242935",line:"#323846",faint:"#636b7d",muted:"#a2a9b8",ink:"#eceef3",accent:"#86b6f7",highlight:"#1e2f4a",own:"#5596ec",other:"#f2bb58",accept:"#62d5d8",reject:"#ff8072",channels:"#5a6378",capacity:"#9db2d9",rejection:"#d2604f"},Oe={light:Wm,dark:Vm},pt=["#3f87d4","#dd8a1c","#1a9e83","#c76ba3","#8672d6","#d2603a","#4fb0cf","#8d9a35"];Zr='Inter, system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif',cc='Charter, "Bitstream Charter", "Charis SIL", "Iowan Old Style", "Sitka Text", Cambria, Georgia, serif'});function H(n,t,e){return Math.max(t,Math.min(n,e))}function Qe(n){let t=H(n,0,1);return t*t*(3-2*t)}function ne(n,t){return Math.sqrt((n.x-t.x)**2+(n.y-t.y)**2)}function ge(n,t,e){return{x:n.x+(t.x-n.x)*e,y:n.y+(t.y-n.y)*e}}function pe(n,t){return Math.atan2(t.y-n.y,t.x-n.x)}function ie(n,t,e){return{x:n.x+Math.cos(t)*e,y:n.y+Math.sin(t)*e}}function Xo(n,t,e){let r=(n.x-t.x)*(e.x-t.x)+(n.y-t.y)*(e.y-t.y);return H(r/((e.x-t.x)**2+(e.y-t.y)**2||1),0,1)}function cr(n,t,e){return ne(n,ge(t,e,Xo(n,t,e)))}function ss(n,t){return n.x<t.x+t.width&&t.x<n.x+n.width&&n.y<t.y+t.height&&t.y<n.y+n.height}function Fe(n){let[t,e,r,s]=[1/0,1/0,-1/0,-1/0];for(let{x:o,y:i,r:a}of n)t=Math.min(t,o-a),r=Math.max(r,o+a),e=Math.min(e,i-a),s=Math.max(s,i+a);return t>r?{x:0,y:0,width:1,height:1}:{x:t,y:e,width:r-t,height:s-e}}var F,$e=x(()=>{"use strict";F=2*Math.PI});function Se(n,t){return os??=document.createElement("canvas").getContext("2d"),os?(os.font=pc(t),os.measureText(n).width):n.length*t.size*.6}function is(n,t){n.save(),n.textAlign="center",n.lineJoin="round";for(let e of t){let{fill:r,stroke:s}=e;if(n.globalAlpha=e.opacity??1,r&&(n.fillStyle=r),s&&([n.strokeStyle,n.lineWidth]=[s,e.weight??1]),e.kind==="text"){n.font=pc(e),n.save(),n.translate(e.x,e.y),n.rotate(e.angle??0),s&&n.strokeText(e.text,0,e.size*Qo),n.fillText(e.text,0,e.size*Qo),n.restore();continue}if(n.beginPath(),e.kind==="disc")n.arc(e.x,e.y,e.r,0,F);else if(e.kind==="box")n.roundRect(e.x,e.y,e.width,e.height,e.corner);else{for(let{x:o,y:i}of e.points)n.lineTo(o,i);n.lineCap=e.round?"round":"butt",e.dash&&n.setLineDash(e.dash)}r&&n.fill(),s&&n.stroke(),"dash"in e&&n.setLineDash([])}n.restore()}function dc(n,{width:t,height:e},r){let s={xmlns:"http://www.w3.org/2000/svg",width:t,height:e,viewBox:`0 0 ${t} ${e}`,role:"img"},o={"font-family":Zr,"text-anchor":"middle","stroke-linejoin":"round",fill:"none"},i=[dr("title",{},ei(r)),...n.map(Km)];return`${dr("svg",{...s,...o},`
${i.join(`
`)}
`)}
`}function Km(n){let t={fill:n.fill,stroke:n.stroke,"stroke-width":n.weight,opacity:n.opacity};switch(n.kind){case"disc":return dr("circle",{cx:n.x,cy:n.y,r:n.r,...t});case"box":return dr("rect",{x:n.x,y:n.y,width:n.width,height:n.height,rx:n.corner,...t});case"line":return dr("polyline",{points:n.points.map(({x:e,y:r})=>`${pr(e)},${pr(r)}`).join(" "),"stroke-linecap":n.round?"round":void 0,"stroke-dasharray":n.dash?.join(" "),...t});case"text":{let{x:e,y:r,angle:s,size:o,bold:i,stroke:a}=n,l=s?`rotate(${pr(s*360/F)} ${pr(e)} ${pr(r)})`:void 0,c={"font-size":o,"font-weight":i?600:void 0,"paint-order":a&&"stroke"};return dr("text",{x:e,y:r+o*Qo,transform:l,...c,...t},ei(n.text))}}}function dr(n,t,e=""){let r=Object.entries(t).flatMap(([s,o])=>o===void 0?[]:` ${s}="${typeof o=="number"?pr(o):ei(o)}"`);return`<${n}${r.join("")}${e?`>${e}</${n}>`:"/>"}`}function ei(n){return n.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu,"\uFFFD").replace(/[&<>"]/g,t=>`&#${t.charCodeAt(0)};`)}var Qo,pc,os,pr,ht=x(()=>{"use strict";dt();$e();Qo=.35,pc=({size:n,bold:t})=>`${t?600:400} ${n}px ${Zr}`;pr=n=>Math.round(n*100)/100});function hc(n,t,e){let r=Math.round(Math.min(t*.4+6,14)),s=Math.max(t,r*.75);for(let o of n){let i=Se(o,{size:r,bold:!0})/2+2.5-s,a=i>0?i+Math.min(i,s/4):0;if(s+a<=e)return{r:s,stretch:a,name:{text:o,size:r}}}return{r:t,stretch:0}}function Xr({r:n,stretch:t},e){let[r,s]=[Math.abs(Math.cos(e)),Math.abs(Math.sin(e))];return n*r<t*s?n/s:t*r+Math.sqrt(n**2-(t*s)**2)}function Qr({x:n,y:t,r:e,stretch:r},s,o){let[i,a]=[e+s,e+s+r];return{kind:"box",x:n-a,y:t-i,width:2*a,height:2*i,corner:i,...o}}var en=x(()=>{"use strict";ht()});function fc(n){let{tree:t,patches:e,palette:r,layout:s,options:o,unit:i}=n,a=o.scheme==="dark"?1.3:1,l=(p,h)=>lc(r.paper,p,a*h),c=[],d=new Set;for(let p of s.packed?[]:t.hubs.filter(h=>t.depth[h]>1)){let[h,m]=[p,t.parent[p]].map(g=>{let{x:w,y:b,r:$}=n.patchOf(g);return d.add(g),{x:w,y:b,r:$+H(i*.25,2,8)}}),f=l(n.patchOf(p).colour,.065);c.push({kind:"line",points:Ym(h,m),fill:f}),c.push({kind:"disc",...h,fill:f},{kind:"disc",...m,fill:f})}for(let{hub:p,x:h,y:m,r:f,reach:g,folded:w,colour:b}of e){if(!w&&(g===0||t.hubs.length===1))continue;let $=w?f<8?.5:.22:d.has(p)?.13:.1,M=w&&p===t.root&&t.hubs.length>1?{stroke:r.ink,weight:1.25}:{};c.push({kind:"disc",x:h,y:m,r:Math.max(f,1),fill:l(b,$),...M})}return c}function Ym(n,t){let e=(r,s)=>{let[o,i]=[pe(r,s)+uc,pe(s,r)-uc],[a,l]=[ie(r,o,r.r),ie(s,i,s.r)],c=({r:p})=>Math.min(ne(a,l)*.4,p*.75),d=[a,ie(a,o-F/4,c(r)),ie(l,i+F/4,c(s)),l];return Array.from({length:mc+1},(p,h)=>gc(d,h/mc))};return[...e(n,t),...e(t,n)]}function gc(n,t){return n.length===1?n[0]:gc(n.slice(1).map((e,r)=>ge(n[r],e,t)),t)}var uc,mc,yc=x(()=>{"use strict";dt();$e();uc=.14*F,mc=16});function vc(n){let{tree:t,points:e,patches:r,nodes:s,palette:o,layout:i}=n,a=[],l=[],c=(m,f)=>({kind:"line",points:[e[m],e[t.parent[m]]],stroke:o.faint,opacity:f}),d=t.depth[t.hubs[bc]]??1/0;for(let m of t.hubs.slice(1,bc).filter(f=>t.depth[f]<d)){let f=n.bars.get(m);i.packed?l.push(c(m,.3)):f&&n.patchOf(m).folded?a.push({kind:"line",points:[f.own,f.other],stroke:o.faint}):a.push(c(m,.7))}for(let m of s.keys())!t.isHub(m)&&!n.patchOf(m).filled&&a.push(c(m,.7));let h=r.filter(({folded:m,filled:f,spacing:g,r:w})=>m&&f&&g>=3&&w>60).flatMap(m=>Zm(n,m));for(let[m,{x:f,y:g,r:w}]of s){let b={fill:o.surface,stroke:o.ink,weight:Math.min(1.75,w*.4)};t.isHub(m)||a.push({kind:"disc",x:f,y:g,r:w,...b})}return l.concat(fc(n),h.length<=Jm?h:[],a)}function wc({nodes:n,tree:t,palette:e}){return[...n].flatMap(([r,s])=>t.isHub(r)?[...r===t.root&&t.hubs.length>1?[Qr(s,2.5,{fill:e.paper,stroke:e.ink})]:[],Qr(s,0,{fill:e.ink}),...s.name?[{kind:"text",x:s.x,y:s.y,...s.name,bold:!0,fill:e.paper}]:[]]:[])}function Zm(n,{hub:t,spacing:e,colour:r}){return n.tree.leaves(t).filter(o=>n.inFrame(n.points[o],0)).map(o=>({kind:"disc",...n.points[o],r:e*.2,fill:r,opacity:.7}))}var bc,Jm,xc=x(()=>{"use strict";en();yc();bc=600,Jm=12e3});function Xm(n){var t=0,e=n.children,r=e&&e.length;if(!r)t=1;else for(;--r>=0;)t+=e[r].value;n.value=t}function Qm(){return this.eachAfter(Xm)}function ef(n,t){let e=-1;for(let r of this)n.call(t,r,++e,this);return this}function tf(n,t){for(var e=this,r=[e],s,o,i=-1;e=r.pop();)if(n.call(t,e,++i,this),s=e.children)for(o=s.length-1;o>=0;--o)r.push(s[o]);return this}function rf(n,t){for(var e=this,r=[e],s=[],o,i,a,l=-1;e=r.pop();)if(s.push(e),o=e.children)for(i=0,a=o.length;i<a;++i)r.push(o[i]);for(;e=s.pop();)n.call(t,e,++l,this);return this}function nf(n,t){let e=-1;for(let r of this)if(n.call(t,r,++e,this))return r}function sf(n){return this.eachAfter(function(t){for(var e=+n(t.data)||0,r=t.children,s=r&&r.length;--s>=0;)e+=r[s].value;t.value=e})}function of(n){return this.eachBefore(function(t){t.children&&t.children.sort(n)})}function af(n){for(var t=this,e=lf(t,n),r=[t];t!==e;)t=t.parent,r.push(t);for(var s=r.length;n!==e;)r.splice(s,0,n),n=n.parent;return r}function lf(n,t){if(n===t)return n;var e=n.ancestors(),r=t.ancestors(),s=null;for(n=e.pop(),t=r.pop();n===t;)s=n,n=e.pop(),t=r.pop();return s}function cf(){for(var n=this,t=[n];n=n.parent;)t.push(n);return t}function pf(){return Array.from(this)}function df(){var n=[];return this.eachBefore(function(t){t.children||n.push(t)}),n}function hf(){var n=this,t=[];return n.each(function(e){e!==n&&t.push({source:e.parent,target:e})}),t}function*uf(){var n=this,t,e=[n],r,s,o;do for(t=e.reverse(),e=[];n=t.pop();)if(yield n,r=n.children)for(s=0,o=r.length;s<o;++s)e.push(r[s]);while(e.length)}function Ac(n,t){n instanceof Map?(n=[void 0,n],t===void 0&&(t=gf)):t===void 0&&(t=ff);for(var e=new rn(n),r,s=[e],o,i,a,l;r=s.pop();)if((i=t(r.data))&&(l=(i=Array.from(i)).length))for(r.children=i,a=l-1;a>=0;--a)s.push(o=i[a]=new rn(i[a])),o.parent=r,o.depth=r.depth+1;return e.eachBefore(bf)}function mf(){return Ac(this).eachBefore(yf)}function ff(n){return n.children}function gf(n){return Array.isArray(n)?n[1]:null}function yf(n){n.data.value!==void 0&&(n.value=n.data.value),n.data=n.data.data}function bf(n){var t=0;do n.height=t;while((n=n.parent)&&n.height<++t)}function rn(n){this.data=n,this.depth=this.height=0,this.parent=null}function Pc(){let n=1;return()=>(n=(vf*n+wf)%$c)/$c}function xf(n){return typeof n=="object"&&"length"in n?n:Array.from(n)}function $f(n,t){let e=n.length,r,s;for(;e;)s=t()*e--|0,r=n[e],n[e]=n[s],n[s]=r;return n}function Mc(n){return Ec(n,Pc())}function Ec(n,t){for(var e=0,r=(n=$f(Array.from(n),t)).length,s=[],o,i;e<r;)o=n[e],i&&Cc(i,o)?++e:(i=Sf(s=kf(s,o)),e=0);return i}function kf(n,t){var e,r;if(ti(t,n))return[t];for(e=0;e<n.length;++e)if(as(t,n[e])&&ti(tn(n[e],t),n))return[n[e],t];for(e=0;e<n.length-1;++e)for(r=e+1;r<n.length;++r)if(as(tn(n[e],n[r]),t)&&as(tn(n[e],t),n[r])&&as(tn(n[r],t),n[e])&&ti(Rc(n[e],n[r],t),n))return[n[e],n[r],t];throw new Error}function as(n,t){var e=n.r-t.r,r=t.x-n.x,s=t.y-n.y;return e<0||e*e<r*r+s*s}function Cc(n,t){var e=n.r-t.r+Math.max(n.r,t.r,1)*1e-9,r=t.x-n.x,s=t.y-n.y;return e>0&&e*e>r*r+s*s}function ti(n,t){for(var e=0;e<t.length;++e)if(!Cc(n,t[e]))return!1;return!0}function Sf(n){switch(n.length){case 1:return Tf(n[0]);case 2:return tn(n[0],n[1]);case 3:return Rc(n[0],n[1],n[2])}}function Tf(n){return{x:n.x,y:n.y,r:n.r}}function tn(n,t){var e=n.x,r=n.y,s=n.r,o=t.x,i=t.y,a=t.r,l=o-e,c=i-r,d=a-s,p=Math.sqrt(l*l+c*c);return{x:(e+o+l/p*d)/2,y:(r+i+c/p*d)/2,r:(p+s+a)/2}}function Rc(n,t,e){var r=n.x,s=n.y,o=n.r,i=t.x,a=t.y,l=t.r,c=e.x,d=e.y,p=e.r,h=r-i,m=r-c,f=s-a,g=s-d,w=l-o,b=p-o,$=r*r+s*s-o*o,M=$-i*i-a*a+l*l,A=$-c*c-d*d+p*p,R=m*f-h*g,I=(f*A-g*M)/(R*2)-r,j=(g*w-f*b)/R,W=(m*M-h*A)/(R*2)-s,U=(h*b-m*w)/R,Y=j*j+U*U-1,Z=2*(o+I*j+W*U),ee=I*I+W*W-o*o,Re=-(Math.abs(Y)>1e-6?(Z+Math.sqrt(Z*Z-4*Y*ee))/(2*Y):ee/Z);return{x:r+I+j*Re,y:s+W+U*Re,r:Re}}function kc(n,t,e){var r=n.x-t.x,s,o,i=n.y-t.y,a,l,c=r*r+i*i;c?(o=t.r+e.r,o*=o,l=n.r+e.r,l*=l,o>l?(s=(c+l-o)/(2*c),a=Math.sqrt(Math.max(0,l/c-s*s)),e.x=n.x-s*r-a*i,e.y=n.y-s*i+a*r):(s=(c+o-l)/(2*c),a=Math.sqrt(Math.max(0,o/c-s*s)),e.x=t.x+s*r-a*i,e.y=t.y+s*i+a*r)):(e.x=t.x+e.r,e.y=t.y)}function Sc(n,t){var e=n.r+t.r-1e-6,r=t.x-n.x,s=t.y-n.y;return e>0&&e*e>r*r+s*s}function Tc(n){var t=n._,e=n.next._,r=t.r+e.r,s=(t.x*e.r+e.x*t.r)/r,o=(t.y*e.r+e.y*t.r)/r;return s*s+o*o}function ls(n){this._=n,this.next=null,this.previous=null}function Af(n,t){if(!(o=(n=xf(n)).length))return 0;var e,r,s,o,i,a,l,c,d,p,h;if(e=n[0],e.x=0,e.y=0,!(o>1))return e.r;if(r=n[1],e.x=-r.r,r.x=e.r,r.y=0,!(o>2))return e.r+r.r;kc(r,e,s=n[2]),e=new ls(e),r=new ls(r),s=new ls(s),e.next=s.previous=r,r.next=e.previous=s,s.next=r.previous=e;e:for(l=3;l<o;++l){kc(e._,r._,s=n[l]),s=new ls(s),c=r.next,d=e.previous,p=r._.r,h=e._.r;do if(p<=h){if(Sc(c._,s._)){r=c,e.next=r,r.previous=e,--l;continue e}p+=c._.r,c=c.next}else{if(Sc(d._,s._)){e=d,e.next=r,r.previous=e,--l;continue e}h+=d._.r,d=d.previous}while(c!==d.next);for(s.previous=e,s.next=r,e.next=r.previous=r=s,i=Tc(e);(s=s.next)!==r;)(a=Tc(s))<i&&(e=s,i=a);r=e.next}for(e=[r._],s=r;(s=s.next)!==r;)e.push(s._);for(s=Ec(e,t),l=0;l<o;++l)e=n[l],e.x-=s.x,e.y-=s.y;return s.r}function cs(n){return Af(n,Pc()),n}function _c(n,t,e,r,s){for(var o=n.children,i,a=-1,l=o.length,c=n.value&&(r-t)/n.value;++a<l;)i=o[a],i.y0=e,i.y1=s,i.x0=t,i.x1=t+=i.value*c}function Pf(n,t){this._=n,this.parent=null,this.children=null,this.A=null,this.a=this,this.z=0,this.m=0,this.c=0,this.s=0,this.t=null,this.i=t}function Oc(n,t,e,r,s){for(var o=n.children,i,a=-1,l=o.length,c=n.value&&(s-e)/n.value;++a<l;)i=o[a],i.x0=t,i.x1=r,i.y0=e,i.y1=e+=i.value*c}function jc(n,t,e,r,s,o){for(var i=[],a=t.children,l,c,d=0,p=0,h=a.length,m,f,g=t.value,w,b,$,M,A,R,I;d<h;){m=s-e,f=o-r;do w=a[p++].value;while(!w&&p<h);for(b=$=w,R=Math.max(f/m,m/f)/(g*n),I=w*w*R,A=Math.max($/I,I/b);p<h;++p){if(w+=c=a[p].value,c<b&&(b=c),c>$&&($=c),I=w*w*R,M=Math.max($/I,I/b),M>A){w-=c;break}A=M}i.push(l={value:w,dice:m<f,children:a.slice(d,p)}),l.dice?_c(l,e,r,s,g?r+=f*w/g:o):Oc(l,e,r,g?e+=m*w/g:s,o),g-=w,d=p}return i}var vf,wf,$c,Lc,kx,Sx,ri=x(()=>{rn.prototype=Ac.prototype={constructor:rn,count:Qm,each:ef,eachAfter:rf,eachBefore:tf,find:nf,sum:sf,sort:of,path:af,ancestors:cf,descendants:pf,leaves:df,links:hf,copy:mf,[Symbol.iterator]:uf};vf=1664525,wf=1013904223,$c=4294967296;Pf.prototype=Object.create(rn.prototype);Lc=(1+Math.sqrt(5))/2;kx=(function n(t){function e(r,s,o,i,a){jc(t,r,s,o,i,a)}return e.ratio=function(r){return n((r=+r)>1?r:1)},e})(Lc),Sx=(function n(t){function e(r,s,o,i,a){if((l=r._squarify)&&l.ratio===t)for(var l,c,d,p,h=-1,m,f=l.length,g=r.value;++h<f;){for(c=l[h],d=c.children,p=c.value=0,m=d.length;p<m;++p)c.value+=d[p].value;c.dice?_c(c,s,o,i,g?o+=(a-o)*c.value/g:a):Oc(c,s,o,g?s+=(i-s)*c.value/g:i,a),g-=c.value}else r._squarify=l=jc(t,r,s,o,i,a),l.ratio=t}return e.ratio=function(r){return n((r=+r)>1?r:1)},e})(Lc)});function Bc(n,t,e){let{discs:r,firstAngle:s}=Rf(n,t),o={discs:r,score:0};for(let c of[0,.25,.5,.75].flatMap(d=>[d*F-s,d*F]))for(let[d,p]of Ef.flatMap(h=>Cf.map(m=>[h,m]))){let[h,m]=e>=1?[d,1]:[1,d],f=new Map;for(let[M,A]of r){let{x:R,y:I}=ie(ps,pe(ps,A)+c,1),j=ne(ps,A)/Math.hypot(R*h,I*m)**p;f.set(M,{x:R*h*j,y:I*m*j,r:A.r})}_f(n,f);let{width:g,height:w}=Fe(f.values()),b=Math.min(e/g,1/w),$=b*(g*w*b**2)**.2*d**(-.25*(1-p)-.02);$>o.score*1.001&&(o={discs:f,score:$})}let{width:i,height:a}=Fe(o.discs.values()),l=e*a/i;for(let c of o.discs.values())c.x*=H(l,1,Nc),c.y*=H(1/l,1,Nc);return o.discs}function Rf(n,t){let e=new Map,r=i=>n.branches(i).reduce((a,l)=>a+(e.get(l)??0),0);for(let i of n.hubs.toReversed())e.set(i,Math.max(t(i),r(i)));let s=new Map([[n.root,{x:0,y:0,r:t(n.root)}]]),o=[{hub:n.root,angle:F/2,fan:F,reach:0}];for(let i of o){let a=i.angle-i.fan/2,l=r(i.hub);for(let c of n.branches(i.hub)){let d=i.fan*(e.get(c)??0)/l,[p,h]=[a+d/2,t(c)];a+=d;let m=Math.max(i.reach,(h+ds/2)/Math.sin(Math.min(d,F/2)/2)),f=()=>ie(ps,p,m),g=([w,b])=>ne(b,f())<b.r+h+(w===i.hub?Dc:ds);for(;[...s].some(g);)m+=.05+m/100;s.set(c,{...f(),r:h}),o.push({hub:c,angle:p,fan:Math.min(d,Mf),reach:m})}}return{discs:s,firstAngle:o[1]?.angle??0}}function _f(n,t){let e=0;for(let[r,s]of t){let o=t.get(n.parent[r])??s;for(let[,i]of t)i!==s&&(e=Math.max(e,(s.r+i.r+(i===o?Dc:ds))/ne(s,i)),i!==o&&(e=Math.max(e,Math.min(1.2,i.r/cr(i,s,o)))))}for(let r of t.values())Object.assign(r,{x:r.x*e,y:r.y*e})}function Ic(n,t,e){let r=l=>{let c={hub:l,x:0,y:0,r:t(l)*1.12+ds};if(n.branches(l).length===0)return c;let d=n.branches(l).map(r),p=cs([c,...d.sort((h,m)=>m.r-h.r)]);return{...c,r:Mc(p).r,parts:p}},[s,o]=[e,1/e].map(l=>Math.min(Math.max(l,1),1.7)),i=new Map,a=({hub:l,parts:c},d,p)=>{if(c)for(let h of c)a(h,d+h.x,p+h.y);else i.set(l,{x:d*s,y:p*o,r:t(l)})};return a(r(n.root),0,0),i}var Dc,ds,Mf,Ef,Cf,Nc,ps,zc=x(()=>{"use strict";ri();$e();Dc=.9,ds=.3,Mf=.36*F,Ef=[1,1.2,1.45,1.75,2.1,2.6,3.2],Cf=[0,.5,1],Nc=1.35,ps={x:0,y:0}});function qc(n,t,e){let r=Fe(t.values()),s={x:r.x+r.width/2,y:r.y+r.height/2},o=new Map([...t].map(([d,{x:p,y:h,r:m}])=>[d,{x:p-s.x,y:h-s.y,r:m}]));for(let[d,p]of o)Object.assign(p,ie(p,F/8,n.depth[d]%2?Hc:-Hc));let i=[...o.values()],a=n.hubs.slice(1).map(d=>[o.get(d),o.get(n.parent[d])]),[l,c]=[t,Math.max(r.height,r.width/e)];for(let d=0;d<Lf;d++){c*=Of;let p=0;for(let h=0;h<Uc;h++){for(let m of a)Nf(m,h<Uc/2?jf:0);p=Math.max(Bf(i),If(i,a),Df(i,e*c,c))}if(p>5*Fc)break;p<=Fc&&(l=structuredClone(o))}return l}function Gc(n,t,e){let r=e/2/(ne(n,t)||1),[s,o]=[(n.x-t.x)*r,(n.y-t.y)*r];n.x+=s,n.y+=o,t.x-=s,t.y-=o}function Nf([n,t],e){let r=ne(n,t)-n.r-t.r-ni.linked;Gc(n,t,-r*(r<0?1:e))}function Df(n,t,e){let r=0;for(let s of n){let o=(a,l)=>H(a,s.r-l/2,l/2-s.r),i={x:o(s.x,t),y:o(s.y,e)};r=Math.max(r,ne(s,i),2*s.r-Math.min(t,e)),Object.assign(s,i)}return r}function Bf(n){let t=0;for(let e=1;e<n.length;e++)for(let r=0;r<e;r++){let[s,o]=[n[e],n[r]],i=s.r+o.r+ni.others-ne(s,o);i>0&&Gc(s,o,i),t=Math.max(t,i)}return t}function If(n,t){let e=0;for(let[r,s]of t)for(let o of n){let i=Xo(o,r,s);if(o===r||o===s||i===0||i===1)continue;let a=ge(r,s,i),l=ne(o,a),c=o.r+ni.others/2-l;if(c<=0)continue;e=Math.max(e,c);let d=c/2/(l||1),[p,h]=[(o.x-a.x)*d,(o.y-a.y)*d];for(let[m,f]of[[o,1],[r,i-1],[s,-i]])m.x+=p*f,m.y+=h*f}return e}var ni,Of,Uc,Lf,Fc,jf,Hc,Wc=x(()=>{"use strict";$e();ni={linked:1,others:.7},Of=.97,Uc=40,Lf=30,Fc=.06,jf=.012,Hc=.05});function Qc(n,t){let{hubs:e}=n,r=e.length===1,o=e.filter(p=>n.branches(p).length===0).length>Yc.tips||e.length>Yc.hubs,i=p=>[...o?[]:n.branches(p),...p===n.root?[]:[n.parent[p]]],a=p=>{let h=n.leaves(p).length;if(h>(r?Kc.alone:Kc.amongOthers)){let g=Math.min(i(p).length,Jc),w=si*Math.sqrt(h+Zc+g*Xc*Math.sqrt(h));return{hub:p,reach:w,r:w+Vc,spacing:si*Math.sqrt(Math.PI),filled:!0}}let m=h+2*Math.min(n.branches(p).length,h)+ +(p!==n.root),f=h===0?0:Math.max(h===1&&e.length>3?Uf:zf,m*Ff/F);return{hub:p,reach:f,r:f+Vc,spacing:F*f/(m||1),filled:!1}},l=new Array(n.parent.length);if(e.length>0){let p=(o?Ic:Bc)(n,f=>a(f).r,t),m=(e.some(f=>n.depth[f]>1)||e.length===3&&t<1.6)&&!o&&e.length<=Hf;for(let[f,g]of m?qc(n,p,t):p)l[f]=g}let c=e.map(p=>({...l[p],...a(p)}));for(let p of c){let{hub:h,filled:m,reach:f}=p,g=n.leaves(h),w=i(h).map(M=>pe(p,l[M])),b=l.length===2&&h===0?[F/2]:[],$=m?Gf(p,g.length,w.slice(-Jc)):Wf(g.length,[...w,...b]).map(M=>ie(p,M,f));for(let[M,A]of g.entries())l[A]=$[M]}let d=Fe(r?l.map(({x:p,y:h})=>({x:p,y:h,r:.05})):c);return{points:l,clusters:c,bounds:d,packed:o}}function Gf(n,t,e){let r=[];for(let s=0;r.length<t;s++){let[o,i]=[s*qf,si*Math.sqrt(s+1+Zc)],a=l=>Math.cos(o-l)>0&&i*Math.abs(Math.sin(o-l))<Xc;e.some(a)||r.push(ie(n,o,i))}return r}function Wf(n,t){if(t.length===0){let o=n<=2?F/2:-F/4-(n===4?F/8:0);return Array.from({length:n},(i,a)=>o+F*a/n)}let e=t.toSorted((o,i)=>o-i),r=e.map((o,i)=>({start:o,width:(e[i+1]??e[0]+F)-o,spokes:0})),s=({width:o,spokes:i})=>o/(i+2);for(let o=0;o<n;o++)r.reduce((i,a)=>s(a)>s(i)+1e-9?a:i).spokes++;return r.flatMap(({start:o,width:i,spokes:a})=>Array.from({length:a},(l,c)=>o+i*(c+1)/(a+1)))}var zf,Uf,Ff,Vc,Kc,Yc,Hf,si,Zc,Xc,Jc,qf,ep=x(()=>{"use strict";$e();zc();Wc();zf=2,Uf=1.6,Ff=.7,Vc=.75,Kc={alone:130,amongOthers:48},Yc={tips:40,hubs:100},Hf=50,si=.62,Zc=5,Xc=.42,Jc=8,qf=Math.PI*(3-Math.sqrt(5))});function Te(n){let t=tp.get(n);if(!t){let e=rp?.deref();t=e?.parent.length===n.length&&e.parent.every((s,o)=>s===n[o])?e:new oi(n),tp.set(n,t),rp=new WeakRef(t)}return t}var oi,tp,rp,jt=x(()=>{"use strict";oi=class{constructor(t){this.parent=t;this.hubs=[];this.below=new Map;this.root=t.findIndex((e,r)=>e===r),this.depth=new Uint8Array(t.length);for(let e of t)this.below.has(e)||this.below.set(e,{leaves:[],branches:[]});t.forEach((e,r)=>{e!==r&&this.below.get(e)?.[this.isHub(r)?"branches":"leaves"].push(r)}),this.root>=0&&this.hubs.push(this.root);for(let e of this.hubs){for(let r of[...this.leaves(e),...this.branches(e)])this.depth[r]=this.depth[e]+1;for(let r of this.branches(e))this.hubs.push(r)}}isHub(t){return this.below.has(t)}leaves(t){return this.below.get(t)?.leaves??[]}branches(t){return this.below.get(t)?.branches??[]}hubOf(t){return this.isHub(t)?t:this.parent[t]}walk(t,e,r){let{depth:s,parent:o}=this;for(;t!==e;)s[t]>=s[e]?(r(t,1),t=o[t]):(r(e,-1),e=o[e])}route(t,e){let[r,s]=[[],[]];return this.walk(t,e,(o,i)=>{i>0?r.push({channel:o,from:o,to:this.parent[o]}):s.unshift({channel:o,from:this.parent[o],to:o})}),[...r,...s]}},tp=new WeakMap});function Le(n){let t=ii.get(n)?.deref()??new ai(n);return ii.get(n)?.deref()!==t&&ii.set(n,new WeakRef(t)),t}var Vf,Kf,np,ai,ii,hr=x(()=>{"use strict";jt();Vf=4e6,Kf=256,np=1e-9,ai=class{constructor(t){this.shown=t;this.checkpoints=[];let{from:e,to:r,amount:s,names:o}=t.packed.traffic,{capital:i,fee_rate:a,fee_base:l}=t.solution.summary.costs;this.tree=Te(t.solution.parent),this.stride=Math.max(Kf,Math.ceil(s.length*o.length/Vf)),this.capacityCost=new Float64Array(s.length+1),this.rejectionCost=new Float64Array(s.length+1),this.rejected=new Uint32Array(s.length+1);let[c,d,p]=[0,0,0].map(()=>new Float64Array(o.length)),[h,m]=[0,0],f=(g,w)=>{let b=c[g]+w*s[h];m+=Math.max(0,b-p[g],d[g]-b),c[g]=b,b>p[g]&&(p[g]=b),b<d[g]&&(d[g]=b)};for(;h<=s.length&&(h%this.stride===0&&this.checkpoints.push(c.slice()),h!==s.length);h++){let g=1-t.accepted[h];g||this.tree.walk(e[h],r[h],f),this.capacityCost[h+1]=i*m,this.rejectionCost[h+1]=this.rejectionCost[h]+g*(a*s[h]+l),this.rejected[h+1]=this.rejected[h]+g}this.flow=c,this.step=s.length}capacity(t){return this.shown.funding.own[t]+this.shown.funding.other[t]}balance(t,e){return e!==this.step&&this.seek(e),this.shown.funding.own[t]-this.flow[t]}ends(t,e){let[r,s]=[this.balance(t,e),this.capacity(t)],o=i=>i>s*np?i:0;return[o(r),o(s-r)]}route(t){let{from:e,to:r}=this.shown.packed.traffic;return this.tree.route(e[t],r[t])}dryHop(t){let e=this.shown.packed.traffic.amount[t]*(1-np);return this.route(t).findIndex(({channel:r,from:s})=>this.ends(r,t)[s===r?0:1]<e)}seek(t){let e=Math.floor(t/this.stride);(this.step>t||this.step<e*this.stride)&&(this.flow.set(this.checkpoints[e]),this.step=e*this.stride);let{from:r,to:s,amount:o}=this.shown.packed.traffic,i=(a,l)=>{this.flow[a]+=l*o[this.step]};for(;this.step<t;this.step++)this.shown.accepted[this.step]&&this.tree.walk(r[this.step],s[this.step],i)}},ii=new WeakMap});function Zf(n,{width:t,height:e}){let r=H(Math.round(10*t/e)/10,.3,5),s=sp.get(n),o=s?.aspect===r?s.layout:Qc(n,r);return sp.set(n,{aspect:r,layout:o}),o}function li(n){let t=new Map(n.branches(n.root).map((e,r)=>[e,pt[r%pt.length]]));for(let e of n.hubs){let r=t.get(n.parent[e]);r&&t.set(e,r)}return t}var ut,us,Yf,hs,Jf,sp,ur,Nt=x(()=>{"use strict";D();dt();$e();ep();hr();en();ht();ut={zoom:1,x:0,y:0},us=14,Yf=270,hs={reach:20,spacing:5,filledSpacing:17,unit:4},Jf=6,sp=new WeakMap;ur=class{constructor(t,e){this.shown=t;this.options=e;this.patches=[];this.nodes=new Map;this.bars=new Map;this.byHub=new Map;let{width:r,height:s,camera:o=ut,morph:i}=e;this.ledger=Le(t),this.tree=this.ledger.tree,this.layout=Zf(this.tree,e),this.palette=Oe[e.scheme];let{bounds:a,points:l,clusters:c}=this.layout,d=this.margin(),p=Math.min((r-2*d.x)/a.width,(s-2*d.y)/a.height),h=H(p,.001,Yf)*o.zoom;this.unit=h,this.points=l.map(({x:f,y:g},w)=>{let b={x:r/2+o.x+(f-a.x-a.width/2)*h,y:s/2+o.y+(g-a.y-a.height/2)*h};return i?ge(i.from[w],b,i.share):b});let m=li(this.tree);for(let f of c)this.addCluster(f,m.get(f.hub)??this.palette.faint);this.addBars()}patchOf(t){return this.byHub.get(this.tree.hubOf(t))}outline(t){let{folded:e,filled:r,spacing:s,reach:o}=this.patchOf(t),{unit:i,shown:a}=this;if(!this.tree.isHub(t))return{r:H(Math.min(i*.13,1.2+s*.12),e?1:2,9),stretch:0};if(e)return{r:H(i*.4,1.5,5),stretch:0};let l=[us,8].map(d=>N(a.packed,t,d)),c=o===0||r?i*1.1:H(22,o*.45,o*.62);return hc([...l,`${[...l[1]].slice(0,3).join("")}\u2026`],H(i*.37,3,21),c)}inFrame({x:t,y:e},r){return t>-r&&e>-r&&t<this.options.width+r&&e<this.options.height+r}hit(t,e){let r={gap:e},s=(o,i,a)=>{o<r.gap&&(r={gap:o,selection:{kind:i,index:a}})};for(let[o,i]of this.nodes)s(ne(t,i)-Xr(i,pe(i,t))-e/2,"party",o);for(let{channel:o,own:i,other:a,width:l}of this.bars.values())s(Math.max(0,cr(t,i,a)-l/2),"channel",o);return r.selection}patchAt(t){return this.patches.find(e=>ne(t,e)<=Math.max(e.r,6))}margin(){let{packed:t}=this.shown,e=t.traffic.names.slice(0,130).map((s,o)=>N(t,o,us)),r=Math.min(Math.max(0,...e.map(s=>Se(s,{size:12}))),this.options.width/7);return this.tree.hubs.length>1?{x:Math.max(8,r-12),y:8}:{x:r+26,y:e.length>20?Math.min(r,this.options.height/7)+16:38}}addCluster(t,e){let{hub:r,filled:s}=t,[o,i,a]=[t.r,t.reach,t.spacing].map(h=>h*this.unit),l=i<hs.reach||a<(s?hs.filledSpacing:hs.spacing),c=r!==this.tree.root&&this.unit<hs.unit,d=i>0?l||this.options.folded===!0:c,p={...this.points[r],hub:r,filled:s,r:o,reach:i,spacing:a,folded:d,colour:e};if(this.byHub.set(r,p),!!this.inFrame(p,o)&&(this.patches.push(p),!d))for(let h of[r,...this.tree.leaves(r)]){let m=this.points[h];this.inFrame(m,s?a:i+30)&&this.nodes.set(h,{...m,...this.outline(h)})}}addBars(){let{tree:t,ledger:e,points:r,unit:s,layout:o}=this,i=r.reduce((d,p,h)=>Math.max(d,e.capacity(h)),0)||1,a=H(s*.26,4.5,22),l=(d,p)=>{let h=this.patchOf(d);return h.folded?h.r:Xr(this.nodes.get(d)??this.outline(d),p)+H(s*.06,1,4)},c=(d,p,h)=>{let[m,f]=[r[d],r[t.parent[d]]],g=pe(m,f),w=l(d,g),b=Math.min(ne(m,f)-l(t.parent[d],g),h);if(b-w<Jf)return;let $=Math.max(1.5,p*(.25+.75*Math.sqrt(e.capacity(d)/i)));this.bars.set(d,{channel:d,own:ie(m,g,w),other:ie(m,g,b),width:$})};for(let d of this.nodes.keys()){if(t.isHub(d))continue;let{filled:p,spacing:h,reach:m}=this.patchOf(d),f=Math.min(a,p?h*.25:Math.min(h*.4,3.5+h*.13));c(d,f,p?h*.66:m*(1-.9*f/h))}for(let d of t.hubs.slice(1)){let p=this.patchOf(d);o.packed?this.inFrame(p,2*p.r)&&c(d,a,p.r*1.35+s*.4):c(d,a,1/0)}}}});function ci(n,t,e,{width:r,height:s}){let{x:o,y:i}=ie(n,t,e),a=l=>H(l*1.35,-1,1)/2;return{x:o+a(Math.cos(t))*r,y:i+a(Math.sin(t))*s}}var op,Xf,ms,pi=x(()=>{"use strict";D();$e();ht();Nt();op=400,Xf=[0,.09,-.09,.18,-.18,.28,-.28];ms=class{constructor(t){this.stage=t;this.shapes=[];this.named=new Map;this.taken=[];let{nodes:e,patches:r,tree:s,unit:o}=t;this.font={size:Math.round(H(8+o*.11,10,15))};let i=e.size<=op;for(let[a,{x:l,y:c,r:d,stretch:p,name:h}]of e)i&&this.taken.push({x:l-d-p,y:c-d,width:2*(d+p),height:2*d}),h&&this.named.set(a,h.text);if(r.length<=op)for(let a of r)a.folded&&this.nameFolded(a);if(!(!i||this.nameAsRays()))for(let[a,l]of e){if(s.isHub(a))continue;let{filled:c,spacing:d}=t.patchOf(a);if(c&&d<44)continue;let p=pe(t.points[s.parent[a]],l),h=Xf.map(m=>p+m*F);this.place(a,l,h)}}name(t){return N(this.stage.shown.packed,t,us)}nameFolded({hub:t,x:e,y:r,r:s}){let{tree:o,palette:i}=this.stage,a=o.leaves(t).length+1,l=Math.round(H(s*.3,10,15)),c=m=>Se(m,{size:l,bold:!0})<1.75*s,d=[this.name(t),C(a,"party","parties")],p=s>26&&d.every(c)?d:[ae(a)].filter(c),h=s>60&&p.length>1?32:0;p.forEach((m,f)=>{let[g,w]=[f<p.length-1,(f-(p.length-1)/2)*l*1.3];this.shapes.push({kind:"text",x:e,y:r+w-h,text:m,size:l,bold:g,fill:i.ink})})}nameAsRays(){let{tree:t,nodes:e,palette:r,patches:s}=this.stage,[o]=s;if(t.hubs.length!==1||!o||o.filled||o.folded)return!1;let i={size:Math.min(this.font.size,Math.floor(o.spacing))},a=t.leaves(o.hub).map(l=>({party:l,width:Se(this.name(l),i)}));if(a.length<20||i.size<9||a.every(({width:l})=>l+4<o.spacing))return!1;for(let{party:l,width:c}of a){let d=e.get(l);if(!d)continue;let p=pe(o,d),h=Math.cos(p)<-1e-6?p+F/2:p,m=ie(d,p,d.r+5+c/2);this.shapes.push({kind:"text",...m,...i,angle:h,text:this.name(l),fill:r.ink}),this.named.set(l,this.name(l))}return!0}place(t,e,r){let{palette:s,options:o,unit:i}=this.stage,[a,l]=[this.name(t),this.font],c={width:Se(a,l)+2,height:l.size+1};for(let d of r){let p=ci(e,d,e.r+H(i*.05,4,13),c),h={x:p.x-c.width/2,y:p.y-c.height/2,...c};if(!(!(h.x>=0&&h.y>=0&&h.x+h.width<=o.width&&h.y+h.height<=o.height)||this.taken.some(f=>ss(h,f)))){this.taken.push(h),this.named.set(t,a),this.shapes.push({kind:"text",...p,...l,text:a,fill:s.ink});return}}}}});function mr(n,{text:t,at:e,angle:r,gap:s,fill:o,ink:i,border:a,opacity:l}){if(!n.inFrame(e,0))return[];let c={size:n.unit>100?14:n.unit>25?12:10,bold:!0},d={width:Se(t,c)+c.size,height:c.size*1.6},p=ci(e,r,s,d),h=H(p.x,d.width/2+1,n.options.width-d.width/2-1),m=H(p.y,d.height/2+1,n.options.height-d.height/2-1);return[{kind:"box",x:h-d.width/2,y:m-d.height/2,...d,corner:4,fill:o,stroke:a,opacity:l},{kind:"text",x:h,y:m,text:t,...c,fill:i,opacity:l}]}var di=x(()=>{"use strict";$e();pi();ht()});var fs,ip,nn,ap=x(()=>{"use strict";D();$e();en();di();fs=.08,ip={accepted:.78,rejected:.5},nn=class{constructor(t,e){this.stage=t;this.payment=Math.ceil(e)-1,this.phase=e-this.payment,this.hops=t.ledger.route(this.payment),this.accepted=t.shown.accepted[this.payment]===1,this.goal=this.accepted?this.hops.length:Math.max(0,t.ledger.dryHop(this.payment))+.45;let r=H((this.phase-fs)/(ip[this.accepted?"accepted":"rejected"]-fs),0,1),[s,o]=[Math.floor(r*this.goal),r*this.goal%1];this.travelled=this.accepted?s+Qe(o):Qe(r)*this.goal}moved(t){let e=this.accepted?this.hops.findIndex(s=>s.channel===t):-1;if(e<0)return 0;let r=this.stage.shown.packed.traffic.amount[this.payment]*H(this.travelled-e,0,1);return this.hops[e].from===t?-r:r}route(t=Qe(this.phase/fs)){let{points:e,palette:r,unit:s}=this.stage,o=[e[this.hops[0].from],...this.hops.map(({to:c})=>e[c])],i=Math.min(...[this.hops[0],this.hops[this.hops.length-1]].map(({channel:c})=>this.stage.patchOf(c).spacing||1/0)),a=this.accepted?r.accept:r.reject,l=H(Math.min(s*.56,8+i*.28),7,38);return[{kind:"line",points:o,round:!0,stroke:a,weight:l,opacity:.17*t}]}token(){let{stage:t,hops:e,accepted:r,travelled:s,phase:o}=this,{palette:i,unit:a}=t,l=Math.min(Math.floor(s),e.length-1),[c,d]=this.ends(l),p=H(a*.17,4.5,10),h=e[e.length-1].to,m=pe(c,d),f=t.tree.isHub(h)&&l===e.length-1?Xr(t.outline(h),m)+p:0,g=ge(c,d,Math.min(s-l,1-Math.min(f/ne(c,d)||0,.5))),w=l>0?(m-pe(...this.ends(l-1))+1.5*F)%F-F/2:0,b=m-w*(1-Qe((s-l)*2))+this.roomierSide()*F/4,$=!r&&s>=this.goal,M=r?i.accept:$?i.reject:i.muted,A=Qe(o/fs),R=ae(t.shown.packed.traffic.amount[this.payment]),I=$&&a>40?`${R} rejected`:R,j=$?{fill:M,ink:i.paper}:{fill:i.surface,ink:M,border:M},W=mr(t,{text:I,at:g,angle:b,gap:p*1.35+3,...j,opacity:A}),U={fill:M,stroke:i.paper,weight:2,opacity:A};if(!$)return{under:[{kind:"disc",...g,r:p,...U}],over:W};let Y=Qe((o-ip.rejected)/.35),Z=p*1.35,ee=$t=>({kind:"line",points:[-.42,.42].map(Jt=>({x:g.x+Jt*Z,y:g.y+Jt*Z*$t})),stroke:i.paper,weight:Math.max(1.6,p/3.5),round:!0}),Re=[{kind:"disc",...g,r:Z*(1+2*Y),stroke:i.reject,weight:2,opacity:1-Y},{kind:"box",x:g.x-Z,y:g.y-Z,width:2*Z,height:2*Z,corner:3,...U},ee(1),ee(-1),...W];return{under:[],over:Re}}ends(t){return[this.stage.points[this.hops[t].from],this.stage.points[this.hops[t].to]]}roomierSide(){let{stage:t}=this,e=Math.min(Math.floor(this.goal),this.hops.length-1),[r,s]=this.ends(e),[o,i]=[ge(r,s,this.goal-e),pe(r,s)],a=c=>{let d=ie(o,i+c*F/4,30),p=t.inFrame(d,-16)?40:0;for(let[h,m]of t.nodes)h!==this.hops[e].channel&&(p=Math.min(p,cr(d,m,t.points[t.tree.parent[h]])));return p},l=Math.cos(i)>=0?-1:1;return a(-l)>a(l)+2?-l:l}}});var lp,Qf,fr,hi=x(()=>{"use strict";D();dt();xc();$e();ap();pi();en();di();lp=10,Qf=3,fr=class{constructor(t){this.stage=t;this.bars=new Map;this.labels=new ms(t),this.hubs=wc(t),this.still=vc(t).concat(this.labels.shapes)}moving({time:t,marked:e=[],rushing:r}){let{stage:s}=this,o=H(r?Math.ceil(t):t,0,s.shown.accepted.length),i=[];for(let p=r?Math.min(lp,o)-1:0;p>0;p--)i.push(...new nn(s,o-p).route(.5*(1-p/lp)));let a=o>0?new nn(s,o):void 0,l=p=>s.ledger.balance(p,a?.payment??0)+(a?.moved(p)??0);a&&i.push(...a.route(r?.5:void 0));let c=new Set(e.flatMap(p=>p?.kind==="channel"?p.index:[]));for(let p of c)i.push(this.glow(p));for(let p of s.bars.values())i.push(...this.bar(p,l(p.channel)));let d=r?void 0:a?.token();if(i.push(...d?.under??[],...this.hubs),s.points.length<=Qf+1)for(let p of s.bars.keys())c.add(p);for(let p of c)i.push(...this.balances(p,l(p)));i.push(...d?.over??[]);for(let p of e)p?.kind==="party"&&i.push(...this.ring(p.index));return i}bar(t,e){let r=this.bars.get(t);if(r?.balance===e)return r.shapes;let s=this.splitBar(t,e);return this.bars.set(t,{balance:e,shapes:s}),s}splitBar({channel:t,own:e,other:r,width:s},o){let{ledger:i,palette:a}=this.stage,l=i.capacity(t);if(l===0)return[];let c=ge(e,r,H(o/l,0,1)),d=[{kind:"line",points:[e,c],stroke:a.own,weight:s},{kind:"line",points:[c,r],stroke:a.other,weight:s}];if(s<3)return d;let p=pe(e,r)+F/4,h=[ie(c,p,s/2+1.5),ie(c,p,-s/2-1.5)];return[...d,{kind:"line",points:h,stroke:a.ink,weight:H(s/5,1.2,2.5),round:!0}]}glow(t){let{points:e,tree:r,palette:s,bars:o}=this.stage,[i,a]=[[e[t],e[r.parent[t]]],(o.get(t)?.width??0)+12];return{kind:"line",points:i,stroke:s.accent,weight:a,round:!0,opacity:.22}}balances(t,e){let{stage:r}=this,s=r.bars.get(t);if(!s)return[];let o=r.ledger.capacity(t),i=f=>ae(f>o*1e-9?f:0),a=pe(s.own,s.other),l=a+(Math.cos(a)>=0?F:-F)/4,c=ne(s.own,s.other)>130,[d,p]=[s.width/2+8,c?.12:.3],h={text:i(e),fill:Oe.light.own,ink:Oe.light.surface,angle:l},m={text:i(o-e),fill:r.palette.other,ink:Oe.light.ink};return[...mr(r,{...h,gap:d,at:ge(s.own,s.other,p)}),...mr(r,{...m,gap:d,at:ge(s.other,s.own,p),angle:l+(c?0:F/2)})]}ring(t){let{stage:e}=this,[r,{accent:s,ink:o,paper:i}]=[{...e.points[t],...e.outline(t)},e.palette],a=Qr(r,4,{stroke:s,weight:2.5}),l=N(e.shown.packed,t,44);return this.labels.named.get(t)===l?[a]:[a,...mr(e,{text:l,at:r,angle:-F/4,gap:r.r+8,fill:o,ink:i})]}}});function pp(n,t){let e=({x:r,y:s})=>({x:r+t,y:s+t});return n.kind==="line"?{...n,points:n.points.map(e)}:{...n,...e(n)}}function hp(n,t,e,r){return{kind:"text",text:n,x:t+Se(n,e)/2,y:ui.y,...e,fill:r}}function eg({own:n,other:t,accept:e,reject:r,paper:s,muted:o}){let{y:i}=ui,a=(h,m)=>({kind:"box",x:h,y:i-3,width:14,height:6,corner:0,fill:m}),l=(h,m)=>({kind:"line",points:[-1,1].map(g=>({x:h+3*g,y:i+m*g})),stroke:s,weight:1.5,round:!0}),c=[["Rejected",12,h=>[{kind:"box",x:h,y:i-6,width:12,height:12,corner:2,fill:r},l(h+6,3),l(h+6,-3)]],["Accepted",11,h=>[{kind:"disc",x:h+5.5,y:i,r:5.5,fill:e}]],["Funds at each end",28,h=>[a(h,n),a(h+14,t)]]],d=et.width-mt;return{shapes:c.flatMap(([h,m,f])=>{let g=d-Se(h,cp);return d=g-m-22,[...f(g-m-6),hp(h,g,cp,o)]}),left:d}}function tg({packed:n,accepted:t},e){if(e===0)return"Opening balances";let{from:r,to:s,amount:o}=n.traffic,i=e-1,[a,l]=[r,s].map(d=>N(n,d[i]));return`${`Payment ${v(e)} of ${v(o.length)}`}, ${t[i]?"accepted":"rejected"}: ${a} pays ${l} ${oe(o[i],n)}`}function rg(n,t){let e=[...n].slice(0,200);for(;e.length>1&&Se(e.join(""),dp)>t;)e.splice(-2,2,"\u2026");return e.join("")}function mi({shown:n,scheme:t}){let e=Oe[t],r={width:et.width-2*mt,height:et.height-2*mt-ui.height},s=new fr(new ur(n,{...r,scheme:t})),o=eg(e),i=[{kind:"box",x:0,y:0,...et,corner:0,fill:e.paper},...o.shapes,...s.still.map(a=>pp(a,mt))];return a=>{let l=tg(n,Math.min(Math.ceil(a),n.accepted.length));return[...i,...s.moving({time:a}).map(c=>pp(c,mt)),hp(rg(l,o.left-mt),mt,dp,e.ink)]}}var et,mt,ui,dp,cp,up=x(()=>{"use strict";hi();ht();Nt();D();dt();et={width:960,height:600},mt=22,ui={height:26,y:et.height-mt-4},dp={size:15},cp={size:12}});function sn(n,t,e=document.createElement("canvas")){Object.assign(e,{width:et.width*t,height:et.height*t});let r=e.getContext("2d",{willReadFrequently:!0});r.scale(t,t);let s=mi(n);return{context:r,paint:o=>is(r,s(o))}}function mp(n,t){let e=n.shown.packed.settings.title??"A payment channel network";return new Blob([dc(mi(n)(t),et,e)],{type:"image/svg+xml"})}function fp(n,t){let{context:e,paint:r}=sn(n,ng);return r(t),new Promise((s,o)=>e.canvas.toBlob(i=>i?s(i):o(new Error("The browser could not write the PNG."))))}var ng,fi=x(()=>{"use strict";ht();up();ng=2});function cg(n){let t=new Uint8ClampedArray(n.length*n[0].length);for(let[e,r]of n.entries())t.set(r,e*r.length);return(0,gr.quantize)(t,gs)}function pg(n){let t=new Map,e;return r=>{let s=new Int32Array(r.buffer),o=new Uint8Array(s.length).fill(gs);for(let i=0;i<s.length;i++){let a=s[i];a!==e?.[i]&&(t.has(a)||t.set(a,(0,gr.nearestColorIndex)(n,[...r.subarray(i*4,i*4+3)])),o[i]=t.get(a))}return e=s,o}}function dg(){let{port1:n,port2:t}=new MessageChannel;return t.postMessage(null),new Promise(e=>{n.onmessage=e}).finally(()=>n.close())}async function yp(n,[t,e],r,s){let{context:o,paint:i}=sn(n,1),{width:a,height:l}=o.canvas,c=g=>(i(t+g*(e-t)),o.getImageData(0,0,a,l).data),d=cg(Array.from({length:gp},(g,w)=>c((w+.6)/gp))),p=Array.from({length:gs+1},(g,w)=>d[w]??d[0]),[h,m]=[(0,gr.GIFEncoder)(),pg(d)],f=Math.max(Math.min((e-t)*og,ig),1);for(let g=0;g<=f;g++)h.writeFrame(m(c(g/f)),a,l,{...g===0?{palette:p}:{transparent:!0,transparentIndex:gs},delay:g===f?ag:sg,dispose:lg}),s(g/f),await dg(),r.throwIfAborted();return h.finish(),new Blob([h.bytes()],{type:"image/gif"})}var gr,sg,og,ig,ag,gp,gs,lg,bp=x(()=>{"use strict";gr=Nu(ac(),1);fi();sg=50,og=20,ig=600,ag=1500,gp=8,gs=255,lg=1});function vp(n,t){return new Promise((e,r)=>{let s=new FileReader;s.onload=()=>e(s.result),s.onerror=()=>r(s.error),s.readAsDataURL(new Blob([n],{type:t}))})}async function hg([n,t]){let e="application/gzip",r=new Response(new Blob([await Ne(t)]).stream().pipeThrough(new CompressionStream("gzip")));return`<script id="${n}" type="${e}" src="${await vp(await r.blob(),e)}"><\/script>`}async function wp(n,t,e){let r={"doublestar.wasm":new URL("./doublestar.wasm","file:///"),"xlsx.wasm":new URL("./xlsx.wasm","file:///"),"worker.js":Bo()},[s,o,...i]=await Promise.all([Rt(n,t,e),Ne(new URL("./offline.js","file:///")).then(l=>vp(l,"text/javascript")),...Object.entries(r).map(hg)]),a=`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${lt(n.shown?.packed.settings.title??"doublestar")}</title>
<link rel="icon" href="data:,">
<style>body { margin: 0 }</style>
<main><doublestar-playground site="${lt(Ue(n)??"")}" link="${s}">This page needs JavaScript.</doublestar-playground></main>
${i.join(`
`)}
<script id="offline.js" src="${o}"><\/script>
</html>
`;return new Blob([a],{type:"text/html"})}var xp=x(()=>{"use strict";st();de();Wo();Kr()});var $p={};me($p,{dialog:()=>mg});function mg(n){return{title:"Export",content:u`<ds-export-dialog .store=${n}></ds-export-dialog>`}}var ug,Dt,kp=x(()=>{"use strict";P();te();se();q();D();re();Yn();Uo();bp();fi();xp();Xn();_t();ug=[["light","Light"],["dark","Dark"]],Dt=class extends Ze{constructor(){super(...arguments);this.scheme="light";this.range=[0,0];this.view={}}static{this.styles=[sr,k`
      section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; padding: 14px 0; border-top: 1px solid var(--ds-line); }
      section:last-of-type { padding-bottom: 0; }
      .picture { display: grid; grid-template-columns: minmax(0, 1fr) 208px; gap: 8px 16px; align-items: start; }
      .picture .stack { gap: 8px; }
      canvas { width: 100%; border: 1px solid var(--ds-line); border-radius: var(--ds-radius); }
      .clip { align-items: end; }
      .clip .range { width: 220px; }
      .status { position: sticky; bottom: 0; background: var(--ds-paper); }
      .status:has(*) { padding: 12px 0; }
      @container (width < 440px) { .picture { grid-template-columns: minmax(0, 1fr); } }
    `]}get look(){return{shown:this.shown,scheme:this.scheme}}willUpdate(){this.hasUpdated||([this.view,this.scheme,this.range]=[at(this.store),this.store.scheme,Vr(this.store.playback)])}updated(e){e.has("making")||sn(this.look,.5,this.preview).paint(this.view.step??0)}button(e,r,s){return u`<button type="button" @click=${()=>this.attempt(async i=>{this.making={label:e};try{let a=await s(i);i.aborted||Zn(this.shown,r,a)}finally{i.aborted||(this.making=void 0)}})}>${T.download} ${e}</button>`}stop(){this.cancel(),this.making=void 0}section(e,r,s){return u`<section><div><h3>${e}</h3><p class="small muted">${r}</p></div>${s}</section>`}planSection(){let{shown:e}=this,r=e.packed.settings.flips?.length,s=["The channels to open, with both balances, and the decision on each payment.",r?`It includes your ${C(r,"flipped decision")}.`:"",e.finished?"":"This is the best plan so far: solving has not finished."];return this.section("Plan",s.join(" "),u`<div class="row">
        ${this.button("Plan JSON","plan.json",()=>Ll(e))}
        ${this.button("Channels CSV","channels.csv",()=>jl(e))}
        ${this.button("Decisions CSV","decisions.csv",()=>Nl(e))}
      </div>`)}pictureSection(){let{step:e=0}=this.view,r=e>0?`The network after payment ${v(e)}.`:"The network with its opening balances.",s=o=>{this.scheme=o};return u`<section class="picture">
      <div class="stack">
        <div><h3>Picture</h3><p class="small muted">${r}</p></div>
        <div class="row">
          ${this.button("SVG","network.svg",()=>mp(this.look,e))}
          ${this.button("PNG","network.png",()=>fp(this.look,e))}
          ${Be("Colours",ug,this.scheme,s)}
        </div>
      </div>
      <canvas role="img" aria-label="Preview of the picture"></canvas>
    </section>`}animationSection(){let{length:e}=this.store.playback;if(e===0)return y;let r=o=>{this.making={label:"GIF",fraction:o}},s=o=>{this.range=o};return this.section("Animation","Each payment takes a second, or less to fit in half a minute.",u`<div class="row clip">
        ${Vn(this.range,e,s)}
        ${this.button("GIF","animation.gif",o=>yp(this.look,this.range,o,r))}
      </div>`)}render(){let{making:e}=this,r=u`<div class="row">
      ${this.button("Offline HTML","playground.html",s=>wp(this.store,this.view,s))}
      ${this.button("Scenario JSON","scenario.json",s=>Jn(this.shown,s))}
    </div>`;return u`${this.planSection()}${this.pictureSection()}${this.animationSection()}
      ${this.section("To open again","This playground as one file that needs no connection, or the scenario alone.",r)}
      <div class="status">
        ${e?Ie(`Making the ${e.label}`,e.fraction,()=>this.stop()):y}
        ${this.failureNotice()}
      </div>`}};S([O()],Dt.prototype,"scheme",2),S([O()],Dt.prototype,"range",2),S([O()],Dt.prototype,"making",2),S([Ce("canvas")],Dt.prototype,"preview",2);E("ds-export-dialog",Dt)});function gi(n){return async t=>{let{dialog:e}=await n();t.openDialog(t.shown?e(t):fg)}}var fg,Sp,Tp=x(()=>{"use strict";P();re();fg={title:"No plan yet",content:u`<p>Open a scenario first, and wait for its plan.</p>`};Sp={actions:[{id:"share",label:"Share",icon:T.link,side:"end",run:gi(()=>Promise.resolve().then(()=>(Hl(),Fl)))},{id:"embed",label:"Embed",icon:T.code,side:"end",run:gi(()=>Promise.resolve().then(()=>(Kl(),Vl)))},{id:"export",label:"Export",icon:T.download,side:"end",run:gi(()=>Promise.resolve().then(()=>(kp(),$p)))}]}});function ys(n){return u`<dl class="figures">${n.map(([t,e])=>u`<div><dt>${e}</dt><dd>${t}</dd></div>`)}</dl>`}function bs(n,t){let r=Math.min(100,75*Math.log1p(n??1/0)/Math.log1p(t));return u`<svg class="gauge" aria-hidden="true">
    <rect class="track" y="4" width="100%" height="6" rx="3" />
    <rect class=${r>=75?"reached":"short"} y="4" width="${r}%" height="6" rx="3" />
    <line x1="${75}%" x2="${75}%" y2="14" />
  </svg>`}var yr,vs=x(()=>{"use strict";P();yr=k`
  :host { container-type: inline-size; }
  .stale { opacity: 0.45; transition: opacity 0.2s 0.15s; }
  .lead { max-width: 68ch; font: 15.5px/1.5 var(--ds-serif); }
  .spread { justify-content: space-between; }
  .scroll { overflow-x: auto; position: relative; }
  .figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(132px, 1fr)); gap: 12px 20px; }
  .figures div { display: flex; flex-direction: column-reverse; justify-content: start; }
  .figures dd { font: 600 22px/1.25 var(--ds-serif); font-variant-numeric: tabular-nums; }
  .figures dt { color: var(--ds-muted); font-size: 12px; }
  .card { padding: 14px 16px; border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface); }
  tbody th { font-weight: 500; }
  svg:not(.icon) { display: block; width: 100%; }
  svg text { fill: var(--ds-ink); }
  svg.gauge { height: 14px; min-width: 90px; overflow: visible; }
  .gauge .track { fill: var(--ds-wash); }
  .gauge .reached { fill: var(--ds-accept); }
  .gauge .short { fill: var(--ds-faint); }
  .gauge line { stroke: var(--ds-ink); stroke-width: 1.5; }
  @container (width < 600px) {
    .wide { display: none; }
    th, td { padding-inline: 5px; }
  }
`});var Ae,br=x(()=>{"use strict";P();se();Ae=class{constructor(t){this.host=t;this.label="";this.cancelled=!1;t.addController(this)}get busy(){return this.running!==void 0}get done(){return this.work!==void 0&&!this.busy&&!this.cancelled&&this.error===void 0}hostDisconnected(){this.busy&&(this.inputs=void 0),this.cancel()}follow(t,e,r){t.every((s,o)=>this.inputs&&s===this.inputs[o])||(this.inputs=t,this.start(e,r))}async start(t,e){this.running?.abort();let r=new AbortController;[this.running,this.work,this.error,this.cancelled]=[r,e,void 0,!1],this.progress(void 0,t);try{await e(r.signal)}catch(s){r.signal.aborted||(this.error=s instanceof Error?s.message:String(s))}this.running===r&&(this.running=void 0),this.host.requestUpdate()}progress(t,e=this.label){[this.fraction,this.label]=[t,e],this.host.requestUpdate()}cancel(){this.running&&(this.running.abort(),[this.running,this.cancelled]=[void 0,!0],this.host.requestUpdate())}status(){let{work:t,error:e}=this;return this.busy?u`<div class="working">${Ie(this.label,this.fraction,()=>this.cancel())}</div>`:e?u`<p class="notice error" role="alert">${e[0].toUpperCase()}${e.slice(1)}</p>`:!this.cancelled||!t?y:u`<p class="small muted" role="status">Cancelled.
      <button type="button" class="link" @click=${()=>this.start(this.label,t)}>Start again</button></p>`}}});function ue(n){return n===void 0?"\u2013":`${v(n)}\xD7`}function xs(n){return v(n??1/0)}function gg({whole:n,windows:t}){return ws.some(e=>n[e].witness??t?.[e].witness)}function Pp({guarantee:n,parties:t,counted:e,conditions:r}){let{clusters:s}=r,o=s.reduce((f,{size:g})=>Math.max(f,g),0),i=`${C(s.length,"cluster")} of up to ${C(o,"party","parties")}`,a=e==="partly-accepted",l=a?", by the paper\u2019s relaxation":"",c=a?`This counts only the ${C(r.payments,"payment")} that the LP accepts in part. `:"",d=s.filter(({windows:f})=>!f).length,p=d>0?`In ${C(d,"cluster")} the payments are too few to fill a window.`:"",h=`All three conditions hold for every subset and window of ${i}. ${c}${p}`.trimEnd(),m="A star would carry the O(p) guarantee, which needs no conditions.";switch(n){case"linear":return["The O(p) guarantee applies",`On a star it needs no clustering conditions. Here p is ${v(t)}.`];case"square-root":return[`The O(\u221Ap) guarantee applies${l}`,h];case"clustered":return[`The O(max(m, k)) guarantee applies${l}`,`${h} For O(\u221Ap), neither number may be much above \u221Ap, which is ${v(Math.sqrt(t))}.`];case"unconfirmed":return["No guarantee is confirmed",`No violation was found in ${i}, but there are too many subsets to check them all. ${c}`.trimEnd()];case"unmet":return["No guarantee applies",`The O(\u221Ap) guarantee needs three conditions in every cluster, and ${v(s.filter(gg).length)} of ${C(s.length,"cluster")} fell short. ${c}${m}`];case"too-deep":return["No guarantee applies",`The paper expects a better ratio from a hierarchy, but does not say how strong its clusters must be. ${m}`]}}function Ep(n,t,e){let{subset:r,first:s,last:o,volume:i,compared_with:a,least_ratio:l}=t,c=r.length>yi?` and ${v(r.length-yi)} more`:"",d=`{${r.slice(0,yi).map(e).join(", ")}${c}}`,[p,h,m]=[i,a,l*a].map(v),f=s===o?`In payment ${v(s+1)}`:`In payments ${v(s+1)} to ${v(o+1)}`;return{closed:`${f}, ${h} enters or leaves the cluster, so ${m} should move inside it, but ${p} does.`,mixed:`${f}, ${h} moves inside the cluster, so ${d} should trade ${m} with the rest, but trades ${p}.`,balanced:`${f}, ${d} pays the rest of the cluster ${h}, so should get ${m} back, but gets ${p}.`}[n]}function vi({strong:n,strong_users:t,clusters:e,needed:r,users:s}){if(e.length===0)return"No two users have a route that is direct or over one hub, so there are no clusters.";let o=n>0?` ${n===1?"It holds":"They hold"} ${le(t/s)} of the users.`:"",i=n===1?"reaches":"reach";return`${v(n)} of ${C(e.length,"cluster")} ${i} the ratio that the paper\u2019s first condition asks for: 24\u221Ap, here ${v(r)}.${o}`}function Cp({notes:n,unpaired:t}){let e=`Left out ${C(t,"user")} with no direct or one-hub route to another.`,r=n.map(s=>s.replace(/\d+/g,o=>v(Number(o))));return t>0?[...r,e]:r}var ws,on,bi,Ap,yi,Mp,Bt=x(()=>{"use strict";D();ws=["closed","mixed","balanced"],on={closed:"1 Closed",mixed:"2 Mixed",balanced:"3 Balanced"},bi={holds:"holds","no-violation-found":"no violation found",fails:"fails"},Ap={lnd:"lnd describegraph","core-lightning":"Core Lightning listchannels","time-machine":"lnresearch time machine",generated:"Generated network, not real data"},yi=5;Mp="The guarantees compare the paper\u2019s method with the paper\u2019s LP, which makes room for every payment and so can cost more than the optimum."});var Rp={};me(Rp,{panel:()=>vg});var yg,bg,ft,vg,_p=x(()=>{"use strict";P();te();de();Q();se();q();D();re();K();vs();br();Bt();yg=[["windows","Every window"],["whole","Whole sequence"]],bg=12,ft=class extends L{constructor(){super(...arguments);this.watches=["plan","status"];this.span="windows";this.relaxed=!1;this.rows=bg;this.current=!1;this.task=new Ae(this)}static{this.styles=[_,yr,k`
      .top { display: grid; grid-template-columns: minmax(0, 1.15fr) minmax(0, 1fr); gap: 16px 36px; align-items: start; }
      .top .stack { gap: 8px; }
      .figures { grid-template-columns: 1fr 1fr; }
      td button[aria-expanded] { display: inline; color: var(--ds-reject); }
      td button svg.icon { margin-right: 4px; }
      .options { margin-top: 12px; }
      td.accept { white-space: nowrap; }
      th.gauge { width: 22%; }
      tr.witness td { background: var(--ds-wash); overflow-wrap: anywhere; }
      .key { display: grid; grid-template-columns: repeat(auto-fit, minmax(200px, 1fr)); gap: 8px 24px; }
      .key dt { color: var(--ds-ink); font-weight: 600; }
      @container (width < 720px) { .top { grid-template-columns: minmax(0, 1fr); } }
      @container (width < 600px) { td svg.icon { display: none; } thead th { vertical-align: bottom; } }
    `]}willUpdate(){let{shown:e,status:r}=this.store;if(!e||r==="solving"||!this.isConnected)return;let{packed:s,solution:o}=e;this.task.follow([o,this.relaxed],"Running the paper\u2019s method",async i=>{let a=c=>{[this.result,this.current]=[{packed:s,report:c},!0]};this.current=!1;let l=await B("checkGuarantee",[s,o.parent,this.relaxed],{signal:i,report:({fraction:c,early:d})=>d?a(d):this.task.progress(c)});a(l)})}render(){let e=this.result?.report,r=!this.current||this.store.status==="solving";return u`<div class="stack" aria-busy=${this.task.busy||this.store.status==="solving"}>
      ${e?u`<div class="stack ${r?"stale":""}">${this.summary(e)}${this.conditions(e)}</div>`:y}
      ${this.task.status()}
    </div>`}summary(e){let[r,s]=Pp(e),{ratios:o,guarantee:i}=e,a=l=>i==="linear"?`; at most ${ue(l)}`:"";return u`<div class="top">
      <div class="stack">
        <h2>${r}</h2>
        <p class="lead">${s}</p>
        <p class="small muted">${Mp}</p>
        ${i==="square-root"?y:u`<p><button type="button" @click=${this.openExample}>Open an example that meets all three</button></p>`}
      </div>
      <div class="card stack">
        <h3>What the paper’s method does here</h3>
        ${ys([[ue(o.provisioned),"total cost with its reserves, over the lower bound for any network"],[ue(o.replayed),"total cost with only the funds that it uses, over that bound"],[ue(o.capacity),`funds, over the LP\u2019s${a(o.capacity_on_a_star)}`],[ue(o.rejection),`rejection cost, over the LP\u2019s${a(o.rejection_on_a_star)}`]])}
      </div>
    </div>`}conditions({conditions:{clusters:e,needed:r}}){let s=e.length-this.rows;return u`<div class="row spread options">
        ${Be("Check over",yg,this.span,o=>this.span=o)}
        <label class="row"><input type="checkbox" .checked=${this.relaxed} @change=${()=>this.relaxed=!this.relaxed} />
          Count only partly accepted payments</label>
      </div>
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="number wide">Parties</th><th class="number">Strength t</th>
          <th class="gauge wide">Needs 24√p = ${v(r)}</th>
          ${ws.map(o=>u`<th>${on[o]}</th>`)}
        </tr></thead>
        <tbody>${e.slice(0,this.rows).map(o=>this.row(o,r))}</tbody>
      </table></div>
      ${s>0?u`<p><button type="button" class="link" @click=${()=>this.rows*=4}>Show more of the other ${C(s,"cluster")}</button></p>`:y}
      <dl class="key small muted">
        <div><dt>${on.closed}</dt><dd>Strength, the volume inside over the volume that crosses, is at least 24√p, here ${v(r)}.</dd></div>
        <div><dt>${on.mixed}</dt><dd>Each subset S, up to half of a cluster C, trades |S| / 4|C| or more of the volume inside with the rest.</dd></div>
        <div><dt>${on.balanced}</dt><dd>Each subset gets back at least a third of what it pays the rest of its cluster.</dd></div>
        <div><dt>Window</dt><dd>Any run of a cluster’s payments whose volume reaches its size times the largest payment.</dd></div>
      </dl>`}row(e,r){let{middle:s,size:o}=e,i=e[this.span],a=this.opened?.middle===s?this.opened.condition:void 0,l=a&&i?.[a].witness,c=i?u`<td class="number">${xs(i.strength)}</td>
          <td class="wide">${bs(i.strength,r)}</td>
          ${ws.map(d=>this.verdict(s,i,d,d===a))}`:u`<td colspan="5" class="muted">Too few payments to fill a window; see the whole sequence.</td>`;return u`<tr><th scope="row">${this.label(s)}</th><td class="number wide">${v(o)}</td>${c}</tr>
      ${l?this.witness(a,l):y}`}verdict(e,r,s,o){let{verdict:i}=r[s];return i==="holds"?u`<td class="accept">${T.check} ${bi[i]}</td>`:i!=="fails"?u`<td class="muted">${bi[i]}</td>`:u`<td><button type="button" class="link" title="Show why" aria-expanded=${o} @click=${()=>{this.opened=o?void 0:{middle:e,condition:s}}}>${T.close}fails</button></td>`}witness(e,r){let s=()=>this.store.select({kind:"payment",index:r.first});return u`<tr class="witness"><td colspan="7">${Ep(e,r,o=>this.label(o))}
      <button type="button" class="link" @click=${s}>Go to payment ${v(r.first+1)}</button></td></tr>`}label(e){let r=this.result?.packed;return r?N(r,r.traffic.names.indexOf(e)):e}async openExample(){let{store:e}=this;await B("clusteredExample",[]).then(r=>e.load(r),r=>e.fail(r))}};S([O()],ft.prototype,"result",2),S([O()],ft.prototype,"span",2),S([O()],ft.prototype,"relaxed",2),S([O()],ft.prototype,"rows",2),S([O()],ft.prototype,"opened",2);E("ds-guarantee",ft);vg=n=>u`<ds-guarantee .store=${n}></ds-guarantee>`});function xi(n,t){return n.filter(({b:e})=>e===t).map(({a:e})=>e)}function Op(n){return n.find(({b:t})=>!n.some(({a:e})=>e===t))?.b}function $i(n,t=Op(n)){if(t===void 0)return[];let e=xi(n,t),r=e.filter(o=>xi(n,o).length===0),s=e.filter(o=>!r.includes(o));return[...r.toSpliced(r.length>>1,0,t),...s.flatMap(o=>$i(n,o))]}function vr(n,t=[]){let e=Op(t),r=(s,o)=>{let i=s===e?0:xi(t,s).length>0?wi*.55:wi,a=2*Math.PI*o/n.length;return[s,[i*Math.sin(a),-i*Math.cos(a)]]};return new Map(n.map(r))}function ks({name:n,packed:t,places:e,channels:r,widest:s,picking:o}){let i=(c,d)=>N(t,t.traffic.names.indexOf(c),d),a=({a:c,b:d,balance_a:p,balance_b:h})=>{let[[m,f],[g,w]]=[c,d].map($=>e.get($)??[0,0]),b=(p+h)/s||0;return z`<line class=${b>wg?"":"empty"} x1=${m} y1=${f} x2=${g} y2=${w} stroke-width=${.4+7*Math.min(1,b)}>
      <title>${i(c)} locks ${v(p)}, ${i(d)} ${v(h)}</title></line>`},l=([c,[d,p]])=>{let h=Math.hypot(d,p)>wi*.9,m=!h||Math.abs(d)<8?"middle":d>0?"start":"end",[f,g]=h?[d*.09,p*.15+4]:[0,18],w=z`<circle class="reach" r="13" /><circle class="dot" r="4" />
      <text x=${f} y=${g} text-anchor=${m}>${i(c,6)}</text>`;if(!o)return z`<g transform="translate(${d} ${p})">${w}</g>`;let b=$=>{$.key!=="Enter"&&$.key!==" "||($.preventDefault(),o.pick(c))};return z`<g transform="translate(${d} ${p})" role="button" tabindex="0" aria-label=${i(c)}
      aria-pressed=${o.picked===c} @click=${()=>o.pick(c)} @keydown=${b}>${w}</g>`};return u`<svg class="picture" viewBox="-148 -128 296 256" role=${o?"group":"img"} aria-label=${n}>
    ${r.map(a)}${[...e].map(l)}
  </svg>`}var wi,wg,$s,Ss=x(()=>{"use strict";P();D();wi=100,wg=1e-9,$s=k`
  .picture line { stroke: var(--ds-capacity); stroke-linecap: round; opacity: 0.75; }
  .picture line.empty { stroke: var(--ds-faint); stroke-width: 0.4; opacity: 0.45; }
  .picture .dot { fill: var(--ds-surface); stroke: var(--ds-ink); stroke-width: 1.4; }
  .picture text { font-size: 12px; paint-order: stroke; stroke: var(--ds-surface); stroke-width: 3; stroke-linejoin: round; }
  .picture .reach { fill: transparent; }
  .picture [role="button"] { cursor: pointer; }
  .picture [role="button"]:hover .reach, .picture [aria-pressed="true"] .reach { fill: var(--ds-highlight); }
  .picture [aria-pressed="true"] .dot { fill: var(--ds-accent); stroke: var(--ds-accent); }
`});var Lp={};me(Lp,{panel:()=>$g});function xg(n){let t=n.map((e,r)=>[e,n[(r+1)%n.length]]);return n.length>2?t:t.slice(1)}var Ts,gt,$g,jp=x(()=>{"use strict";P();te();de();Q();se();q();D();K();Ss();vs();br();Bt();Ts=24;gt=class extends L{constructor(){super(...arguments);this.watches=["plan","status"];this.parties=Ts;this.pairs=[];this.comparing=new Ae(this);this.funding=new Ae(this)}static{this.styles=[_,yr,$s,k`
      .cards { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 12px; }
      .card { gap: 6px; padding: 12px; }
      .card > .row { min-height: 22px; }
      .card dl { display: grid; grid-template-columns: 1fr auto; gap: 2px 8px; }
      .card dl > :nth-last-child(-n + 2) { font-weight: 600; }
      .swatch { display: inline-block; width: 8px; height: 8px; margin-right: 6px; border-radius: 2px; }
      .opening { fill: var(--ds-channels); background: var(--ds-channels); }
      .locking { fill: var(--ds-capacity); background: var(--ds-capacity); }
      .badge { padding: 0 8px; border-radius: 9px; background: var(--ds-highlight); color: var(--ds-accent); font-size: 12px; }
      .top { align-items: end; gap: 12px 24px; }
      .field, .field input { width: 120px; }
      @container (width < 900px) { .cards { grid-template-columns: repeat(2, minmax(0, 1fr)); } }
      @container (width < 480px) { .cards { grid-template-columns: minmax(0, 1fr); } }
    `]}willUpdate(){let{shown:e,status:r}=this.store;if(!e||r==="solving"||!this.isConnected)return;let s=e.packed,{centre:o,clusters:i}=s.settings,{channel:a,capital:l}=e.solution.summary.costs,c=[s.traffic,a,l,o,i,this.parties];this.comparing.follow(c,"Solving the LP on the complete graph",h=>this.compare(s,h));let{result:d,pairs:p}=this;d&&this.funding.follow([d,p],"Solving the LP",async h=>{this.own=await B("fundNetwork",[d.packed,p],{signal:h})})}async compare(e,r){let s=await B("networkExcerpt",[e,this.parties],{signal:r}),o=await B("compareNetworks",[s],{signal:r}),i=$i(o.double_star.channels),a=this.result?.order;(a?.length!==i.length||i.some(l=>!a.includes(l)))&&([this.pairs,this.own,this.picked]=[xg(i),void 0,void 0]),this.result={whole:e,packed:s,comparison:o,order:i}}render(){let{result:e,comparing:r,funding:s,store:o}=this,i=o.status==="solving";return u`<div class="stack" aria-busy=${i||r.busy||s.busy}>
      ${e?u`${this.introduction(e)}<div class="cards ${i||!r.done?"stale":""}">${this.cards(e)}</div>`:y}
      ${r.status()}
    </div>`}introduction({whole:e,packed:r,comparison:{costs:s,break_even:o}}){let[i,a]=[e.traffic,r.traffic],l=d=>{this.store.update({costs:{...this.store.wanted?.settings.costs,channel:d}})},c=a.names.length<i.names.length||a.amount.length<i.amount.length;return u`<div class="row spread top">
        <p class="lead">To accept every payment, no network locks less than the complete graph, and a star locks at most twice as much.
          ${o?`Here the star is the cheaper of the two once a channel costs more than ${v(o)}.`:y}</p>
        <div class="row">
          ${Pe("Cost of a channel",s.channel,{min:0,step:"any"},l)}
          ${Pe("Busiest parties",Math.min(this.parties,Math.max(2,i.names.length)),{min:2,max:Ts},d=>this.parties=d??Ts)}
        </div>
      </div>
      ${c?u`<p class="notice small">This is ${v(a.amount.length)} of ${C(i.amount.length,"payment")}:
              the first among the busiest ${v(a.names.length)} of ${v(i.names.length)} parties.
              The LP takes at most ${Ts} parties and 5,000 payments.</p>`:y}`}cards({packed:e,order:r,comparison:{complete:s,star:o,double_star:i}}){let a=this.funding.done||this.funding.busy?this.own:void 0,l=[s,o,i,...a?[a]:[]],c=l.map(({cost:g})=>g.total),d=Math.max(...l.flatMap(({channels:g})=>g.map(w=>w.balance_a+w.balance_b))),p=(g,w,b="",$)=>u`<section class="card stack" aria-label=${g.name}>
        <div class="row spread"><h3>${g.name}</h3>
          ${w?.cost.total===Math.min(...c)?u`<span class="badge">cheapest</span>`:y}</div>
        ${ks({...g,packed:e,widest:d})}
        ${w?this.costs(w,Math.max(...c)):y}
        ${w&&s.funds>0?u`<p class="small muted">${this.funds(w,s,b)}</p>`:y}
        ${$}
      </section>`,h=(g,w,b)=>p({name:g,places:vr(r,w.channels),channels:w.channels},w,b),m=this.funding.done&&a?a.channels:this.pairs.map(([g,w])=>({a:g,b:w,balance_a:0,balance_b:0})),f={picked:this.picked,pick:g=>this.pick(g)};return u`${p({name:"Complete graph",places:vr(r),channels:s.channels},s)}
      ${h("Star",o,"; never above 2\xD7")}${h("Double star",i,"; never above 4\xD7")}
      ${p({name:"Your own",places:vr(r),channels:m,picking:f},a,"",u`<p class="small">Pick two parties to open or close a channel.</p>${this.funding.status()}`)}`}costs({channels:e,funds:r,cost:s},o){let[i,a]=[s.channels,s.capacity].map(l=>100*l/o||0);return u`<svg height="8" aria-hidden="true">
        <rect class="opening" width="${i}%" height="8" /><rect class="locking" x="${i}%" width="${a}%" height="8" />
      </svg>
      <dl>
        <dt><span class="swatch opening"></span>${C(e.length,"channel")}</dt><dd class="number">${v(s.channels)}</dd>
        <dt><span class="swatch locking"></span>${v(r)} locked</dt><dd class="number">${v(s.capacity)}</dd>
        <dt>Total cost</dt><dd class="number">${v(s.total)}</dd>
      </dl>`}funds(e,r,s){return e.optimal?e===r?"The least funds of any network.":`${ue(e.funds/r.funds)} the complete graph\u2019s funds${s}.`:`Not proven least: it needs ${v(e.lower_bound)} or more.`}pick(e){let r=this.picked;if(this.picked=r===void 0?e:void 0,r===void 0||r===e)return;let s=this.pairs.filter(o=>!(o.includes(r)&&o.includes(e)));this.pairs=s.length<this.pairs.length?s:[...s,[r,e]]}};S([O()],gt.prototype,"result",2),S([O()],gt.prototype,"parties",2),S([O()],gt.prototype,"pairs",2),S([O()],gt.prototype,"own",2),S([O()],gt.prototype,"picked",2);E("ds-networks",gt);$g=n=>u`<ds-networks .store=${n}></ds-networks>`});function Ti(n){return pt[n%pt.length]}function Dp(n){let t=Math.max(...n.map(({nodes:r})=>r)),e=({least:r,most:s,nodes:o})=>u`<span class="number muted">${r===s?r:`${ae(r)}\u2013${ae(s)}`}</span>
      <svg height="14" aria-hidden="true">
        <rect class=${s<=2?"users":"hubs"} width="${o&&Math.max(.6,100*o/t)}%" height="14" rx="2" />
      </svg>
      <span class="number">${v(o)}</span>`;return u`<div class="histogram small" role="group" aria-label="Nodes by their number of neighbours">
    <span class="number muted">Neighbours</span><span></span><span class="number muted">Nodes</span>${n.map(e)}
  </div>`}function Bp({clusters:n}){let t=n.slice(0,kg).map(({size:m})=>m),e=Math.ceil(t.reduce((m,f)=>m+f,0)/Tg),r=t.map(m=>Math.ceil(m/e)),s=m=>Math.sqrt(m)+1,o=cs(r.map(m=>({r:s(m)*1.22+1.2}))),i=m=>[Math.min(...o.map(f=>f[m]-f.r)),Math.max(...o.map(f=>f[m]+f.r))],[[a,l],[c,d]]=[i("x"),i("y")],p=Math.min(ki/(l-a),Si/(d-c),18),h=({x:m,y:f},g)=>{let w=(b,$)=>{let[M,A]=[p*Math.sqrt($+.5),$*Ag];return`M${(M*Math.cos(A)).toFixed(1)} ${(M*Math.sin(A)).toFixed(1)}h0`};return{x:ki/2+p*(m-(a+l)/2),y:Si/2+p*(f-(c+d)/2),r:p*s(r[g]),dots:Array.from({length:r[g]},w).join("")}};return{discs:o.map(h),dotWidth:p*1.25,usersPerDot:e}}function Ip({clusters:n,links:t},{discs:e,dotWidth:r,usersPerDot:s},o,i){let a=({a:d,b:p,volume:h})=>{let[m,f]=[e[d],e[p]],g=[(m.x+f.x)/2+(m.y-f.y)/6,(m.y+f.y)/2+(f.x-m.x)/6],w=.5+11*Math.sqrt(h/t[0].volume);return z`<path class="link" d="M${m.x} ${m.y}Q${g.join(" ")} ${f.x} ${f.y}" stroke-width=${w} />`},l=({x:d,y:p,r:h,dots:m},f)=>{let{size:g,hub:w}=n[f];return z`<g class=${o.has(f)?"chosen":""} transform="translate(${d} ${p})"
      stroke=${Ti(f)} @click=${()=>i(f)}>
      <title>Cluster ${f+1}: ${C(g,"user")}${w?` around ${w}`:""}</title>
      <circle class="disc" r=${h} /><path class="dots" d=${m} stroke-width=${r} />
      ${h>15?z`<text>${f+1}</text>`:y}
    </g>`},c=t.filter(({a:d,b:p})=>e[d]&&e[p]).slice(0,Sg);return u`<svg class="clusters" viewBox="0 0 ${ki} ${Si}" role="img" aria-label="The clusters, which the table below lists">
      ${c.map(a)}${e.map(l)}
    </svg>
    <p class="small muted">A dot is ${s>1?`${s} users`:"a user"}.
      Lines show ${c.length<t.length?"the largest volumes":"the volume"} between clusters.
      ${e.length<n.length?`The ${e.length} largest clusters are drawn.`:y} Those ringed will be sampled.</p>`}var kg,Sg,Tg,Ag,ki,Si,Np,zp=x(()=>{"use strict";ri();P();D();dt();kg=300,Sg=60,Tg=12e3,Ag=Math.PI*(3-Math.sqrt(5)),[ki,Si]=[600,440],Np=k`
  .histogram { display: grid; grid-template-columns: auto minmax(0, 1fr) auto; gap: 5px 10px; align-items: center; }
  .histogram .hubs { fill: var(--ds-faint); }
  .histogram .users { fill: var(--ds-own); }
  .clusters .link { fill: none; stroke: var(--ds-muted); stroke-linecap: round; opacity: 0.3; }
  .clusters g { cursor: pointer; }
  .clusters .disc { fill: var(--ds-surface); stroke-opacity: 0.35; }
  .clusters .chosen .disc { stroke: var(--ds-ink); stroke-opacity: 1; stroke-width: 2; }
  .clusters g:hover .disc { stroke-opacity: 1; }
  .clusters .dots { fill: none; stroke-linecap: round; }
  .clusters text {
    font-size: 13px; font-weight: 600; text-anchor: middle; dominant-baseline: central;
    paint-order: stroke; stroke: var(--ds-surface); stroke-width: 5; stroke-linejoin: round;
  }
  @container (width < 600px) { .clusters text { font-size: 20px; } }
`});var Fp={};me(Fp,{panel:()=>Eg});var Pg,Mg,Up,Ai,wr,Eg,Hp=x(()=>{"use strict";P();te();de();Gn();Q();q();D();re();K();zp();vs();br();Bt();Pg={unpacking:[.05,"Unpacking"],reading:[.25,"Reading the channels"],pairing:[.5,"Pairing the users"],clustering:[.7,"Clustering"]},Mg=4,Up=15,Ai=new WeakMap,wr=class extends L{constructor(){super(...arguments);this.watches=[];this.rows=Up;this.dragging=!1;this.reading=new Ae(this);this.sampling=new Ae(this);this.report=e=>r=>e.progress(...Pg[r])}static{this.styles=[_,yr,Np,k`
      .view { gap: 18px; }
      :host > .view { padding-inline: max(0px, 50cqw - 560px); }
      .top { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 18px; }
      .top > .stack { gap: 8px; }
      .degrees { grid-template-rows: auto 1fr; }
      .drop { justify-items: start; border-style: dashed; border-color: var(--ds-faint); background: none; }
      .drop.dragging { border-color: var(--ds-accent); background: var(--ds-highlight); }
      .source { padding: 2px 10px; border-radius: 12px; background: var(--ds-highlight); overflow-wrap: anywhere; }
      .source.generated { background: color-mix(in srgb, var(--ds-other) 30%, var(--ds-paper)); }
      tbody label { display: flex; align-items: center; gap: 7px; cursor: pointer; }
      svg.key { width: 10px; height: 10px; flex: none; }
      td.hub { max-width: 220px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      td.ratio, .formula { white-space: nowrap; }
      th.gauge { width: 20%; }
      @container (width < 720px) { .top { grid-template-columns: minmax(0, 1fr); } }
    `]}willUpdate(){!Ai.has(this.store)&&this.isConnected&&this.reading.follow([this.store],"Generating",this.studying())}studying(e){return async r=>{this.sampling.cancel();let s=e&&{name:e.name,bytes:await nr(e)},o=await B("studyLightning",[s?.bytes],{signal:r,report:this.report(this.reading)}),i=new Set(o.clusters.slice(0,Mg).keys());Ai.set(this.store,{file:s,study:o,layout:Bp(o),chosen:i}),this.rows=Up}}open(e){e&&this.reading.start("Opening",this.studying(e)),this.picker&&(this.picker.value="")}drag(e){e.preventDefault(),this.dragging=e.type==="dragover"||e.type==="dragenter",e.type==="drop"&&this.open(e.dataTransfer?.files[0])}sample({file:e,chosen:r}){this.sampling.start("Sampling",async s=>{let o={signal:s,report:this.report(this.sampling)},i=await B("sampleLightning",[e?.bytes,{clusters:[...r]}],o),a=["These payments were drawn from volumes that are estimated from fees. None was observed."];this.store.load(i,{notes:a,layout:{view:"playground"}})})}toggle({chosen:e},r){e.delete(r)||e.add(r),this.requestUpdate()}render(){let e=Ai.get(this.store);return u`<div class="view stack" aria-busy=${this.reading.busy}
      @dragenter=${this.drag} @dragover=${this.drag} @dragleave=${this.drag} @drop=${this.drag}>
      <div class="top">
        <div class="stack">
          <h2>Do Lightning’s users fall into clusters?</h2>
          <p class="lead">Payments on the Lightning Network are private, so the paper estimates them. A node with at most two
            neighbours is a user. Two users who are joined directly or by one hub trade a volume of <span class="formula">1 / (fee + 1)</span>.</p>
        </div>
        <div class="card drop stack ${this.dragging?"dragging":""}">
          <div class="row">
            <button type="button" @click=${()=>this.picker?.click()}>${T.upload} Open a snapshot</button>
            <span class="muted">or drop it here</span>
            <input type="file" hidden aria-label="Snapshot file" @change=${()=>this.open(this.picker?.files?.[0])} />
          </div>
          <p class="small muted">JSON from <code>lncli describegraph</code>, <code>lightning-cli listchannels</code> or
            lnresearch’s time machine, plain or gzipped. It stays on your machine.</p>
        </div>
      </div>
      ${this.reading.status()}${e?this.findings(e):y}
    </div>`}findings(e){let{file:r,study:s,layout:o,chosen:i}=e,{clusters:a}=s,l=()=>{this.reading.start("Generating",this.studying())};return u`<div class="view stack ${this.reading.busy?"stale":""}">
      <p class="row"><span class="source ${s.format}">${r?`${r.name} \xB7 `:y}${Ap[s.format]}</span>
        ${r?u`<button type="button" class="link small" @click=${l}>Show the generated network</button>`:y}</p>
      ${ys([[v(s.component),"connected nodes"],[v(s.users),"users"],[v(s.pairs),"pairs of users"],[v(a.length),"clusters"],[v(s.modularity),"modularity"],[v(s.strong),`reach 24\u221Ap, and hold ${le(s.strong_users/s.users)} of the users`]])}
      <div class="top">
        <figure class="card stack"><h3>Clusters of users</h3>
          ${a.length>0?Ip(s,o,i,c=>this.toggle(e,c)):u`<p>${vi(s)}</p>`}
        </figure>
        <figure class="card stack degrees"><h3>Degrees</h3>${Dp(s.degrees)}
          <p class="small muted">The first two bars are the users; the rest are hubs.</p>
          <p class="small muted">${Cp(s).join(" ")}</p>
        </figure>
      </div>
      ${a.length>0?this.table(e):y}
    </div>`}table(e){let{study:r,chosen:s}=e,o=r.clusters.length-this.rows,i=({hub:a,size:l,inside:c,between:d,ratio:p,strong:h},m)=>u`<tr>
        <th scope="row"><label>
          <input type="checkbox" aria-label="Sample cluster ${m+1}" .checked=${s.has(m)} @change=${()=>this.toggle(e,m)} />
          <svg class="key" aria-hidden="true"><circle cx="5" cy="5" r="5" fill=${Ti(m)} /></svg>${m+1}
        </label></th>
        <td class="hub wide">${a??"\u2013"}</td>
        ${[l,c,d].map(f=>u`<td class="number">${v(f)}</td>`)}
        <td class="number ratio ${h?"accept":""}">
          ${h?u`${T.check}<span class="unseen">reaches 24√p:</span>`:y} ${xs(p)}</td>
        <td class="wide">${bs(p,r.needed)}</td>
      </tr>`;return u`<div class="row spread">
        <p class="lead">${vi(r)}</p>
        <button type="button" class="primary" ?disabled=${s.size===0||this.sampling.busy} @click=${()=>this.sample(e)}>
          ${T.play} Sample payments from ${C(s.size,"cluster")}</button>
      </div>
      ${this.sampling.status()}
      <div class="scroll"><table>
        <thead><tr>
          <th>Cluster</th><th class="wide">Main hub</th>
          ${["Users","Inside volume","Between volume","Ratio"].map(a=>u`<th class="number">${a}</th>`)}
          <th class="gauge wide">Needs ${v(r.needed)}</th>
        </tr></thead>
        <tbody>${r.clusters.slice(0,this.rows).map(i)}</tbody>
      </table></div>
      ${o>0?u`<p><button type="button" class="link" @click=${()=>this.rows*=8}>Show more of the other ${C(o,"cluster")}</button></p>`:y}`}};S([O()],wr.prototype,"rows",2),S([O()],wr.prototype,"dragging",2),S([Ce("input[type=file]")],wr.prototype,"picker",2);E("ds-lightning",wr);Eg=n=>u`<ds-lightning .store=${n}></ds-lightning>`});var qp,Gp=x(()=>{"use strict";qp={tabs:[{id:"guarantee",label:"Guarantee",load:async()=>(await Promise.resolve().then(()=>(_p(),Rp))).panel},{id:"networks",label:"Networks",load:async()=>(await Promise.resolve().then(()=>(jp(),Lp))).panel}],views:[{id:"lightning",label:"Lightning",load:async()=>(await Promise.resolve().then(()=>(Hp(),Fp))).panel}]}});var As,Wp=x(()=>{"use strict";As=class{constructor(){this.entries=[];this.at=-1}get canUndo(){return this.at>0}get canRedo(){return this.at<this.entries.length-1}isAt(t){return this.entries[this.at]?.edit===t}record(t,e,r){let s=this.isAt(e)?this.at:this.at+1;this.entries=[...this.entries.slice(0,s),{value:t,edit:e}].slice(-r),this.at=this.entries.length-1}move(t){let e=this.entries[this.at+t];return e&&(this.at+=t),e?.value}}});function Vp(n){return!(n instanceof Error)||n.name==="InputError"?n:`The solver stopped unexpectedly (${n.message}). The scenario is unchanged, and you can try again.`}function Rg(n){return n?.traffic?.amount instanceof Float64Array}function ye(n,t){let e=Object.entries({...n.settings,...t}).filter(([,r])=>r!==void 0);return{settings:Object.fromEntries(e),traffic:n.traffic}}var Cg,Pi,Ps,It=x(()=>{"use strict";de();Wp();Cg=1e3,Pi={most:50,least:5,payments:5e6},Ps=class{constructor(){this.status="solving";this.history=new As;this.presented=0;this.awaited=!1}get wanted(){return this.job?.packed}get canUndo(){return this.history.canUndo||this.awaited&&this.shown!==void 0}get canRedo(){return this.history.canRedo}async update(t){return this.job!==void 0&&this.edit(ye(this.job.packed,t))}edit(t,e={}){let{notes:r=this.job?.notes??[],arrive:s=this.job?.arrive}=e;return this.solve(t,{notes:r,arrive:s,edit:this.drag?.edit??{}})}async draft(t){if(!this.job)return;this.drag||this.begin({}),this.drag??={edit:{},busy:!1};let{drag:e,running:r}=this;if(this.job={...this.job,packed:ye(this.job.packed,t),edit:e.edit,result:void 0},this.notify("status"),!e.busy){e.busy=!0;try{for(let s;s!==this.job&&this.drag===e;){s=this.job;let o=s.packed.traffic.amount.length<=Cg,i=await B("solve",[ye(s.packed,{effort:0}),o],r);s.result={solution:i,finished:!1},await this.present(s)}}catch(s){r?.signal.aborted||this.fail(Vp(s))}e.busy=!1}}release(){this.drag&&this.update({})}async flip(t){let e=this.job?.result?.solution.accepted[t];if(e===void 0)return;let r=this.job?.packed.settings.flips??[],s=!(r.find(i=>i.payment===t)?.accept??e===1),o=r.filter(i=>i.payment!==t);await this.setFlips(s===(e===1)?o:[...o,{payment:t,accept:s}])}async setFlips(t){if(!this.job)return;let e=t.length>0?t.toSorted((r,s)=>r.payment-s.payment):void 0;Object.assign(this.job,{packed:ye(this.job.packed,{flips:e}),edit:{}}),await this.present(this.job).catch(r=>this.fail(r))}undo(){this.canUndo&&this.settle("ready",this.awaited?this.shown:this.history.move(-1))}redo(){this.canRedo&&this.settle("ready",this.history.move(1))}restore(t){this.record(t,{}),this.settle("ready",t)}cancel(){this.shown?this.settle("ready"):this.fail("Solving was cancelled.")}fail(t){this.settle("error",this.shown,t instanceof Error?t.message:String(t))}async solve(t,e){let{signal:r}=this.begin(e.edit);try{let s={...e,packed:Rg(t)?t:await B("pack",[t],{signal:r})};r.throwIfAborted(),this.job=s,this.notify("status");let o=await B("solve",[s.packed,!0],{signal:r,report:({stage:i,fraction:a,solution:l})=>{this.progress={stage:i,fraction:a},this.notify("status"),l&&(s.result={solution:l,finished:!1},this.present(s).catch(()=>{}))}});return s.result={solution:o,finished:!0},await this.present(s),r.throwIfAborted(),this.setStatus("ready"),!0}catch(s){return r.aborted||this.fail(Vp(s)),!1}}begin(t){return this.abort(),this.awaited=!this.history.isAt(t),this.running=new AbortController,this.setStatus("solving"),this.running}abort(){this.running?.abort(),this.running=this.drag=void 0,this.awaited=!1,this.presented++}settle(t,e=this.shown,r){this.abort(),this.job=e&&{packed:e.packed,notes:e.notes,edit:{},result:e},e&&e!==this.shown&&this.show(e),this.setStatus(t,r)}setStatus(t,e){[this.status,this.error,this.progress]=[t,e,void 0],this.notify("status")}async present(t){if(!t.result)return;let e=++this.presented,{packed:r,notes:s,edit:o}=t,{solution:i,finished:a}=t.result,{accepted:l,funding:c}=i;if(r.settings.flips?.length){l=l.slice();for(let{payment:h,accept:m}of r.settings.flips)l[h]=Number(m);if(c=await B("replay",[r,i.parent,l]),e!==this.presented)return}let d={packed:r,solution:i,accepted:l,funding:c,notes:s,finished:a};this.record(d,o);let{arrive:p}=t;t.arrive=void 0,this.show(d,p)}record(t,e){let r=Math.floor(Pi.payments/t.accepted.length);this.history.record(t,e,Math.max(Pi.least,Math.min(r,Pi.most))),this.awaited=!1}show(t,e){let r=this.shown;this.shown=t,this.adopt(t,r),e?.(),this.notify("plan")}}});function Ms({channels:n,rejection:t},{provisioned:e,top_up:r}){return n+e+r+t}function xr({solution:n},t){return n.rivals.find(e=>e.method===t)}function Cs(n,{parent:t,shares:e},r){return B("paper_trace",[n,t,e,0,e.length],{signal:r})}var Es,zt=x(()=>{"use strict";de();Es=n=>1+(n-1)*Math.sqrt(3)});function Ut({packed:n,solution:t},e){return[e,t.parent[e]].map(r=>N(n,r,16)).join("\u2013")}function qe(n,t){return u`<button type="button" class="link" @click=${e=>t(e.currentTarget)}>${n}</button>`}function Ft(n,t){let e=n.getRootNode();if(e instanceof ShadowRoot)return e.querySelector(t)??Ft(e.host,t)}function Rs(n,t,e){let r=Ft(n,"ds-tabs");t.arrange({tab:e}),r?.shadowRoot?.getElementById(e)?.focus({preventScroll:!0}),Mi(r)}function Mi(n){n?.scrollIntoView({block:"nearest",behavior:Xe()?"auto":"smooth"})}var He,je=x(()=>{"use strict";P();D();ir();He=n=>`#${v(n+1)}`});function $r(n,t,e,r){let s=o=>{n.update({[t]:o,flips:void 0})};return Be(e,r,n.wanted?.settings[t],s)}function Yp(n,t,e,r,s){if(!n.shown)return y;let o={...n.shown.solution.summary.costs,...n.wanted?.settings.costs},i=({type:a,target:l})=>{let c={costs:{...o,[t]:l.valueAsNumber},flips:void 0};n[a==="input"?"draft":"update"](c)};return u`<label class="slider">${e} <span class="number" aria-hidden="true">${v(o[t])}</span>
    <input type="range" max=${r} step=${s} aria-valuetext=${v(o[t])}
      .value=${ve(String(o[t]))} @input=${i} @change=${i} />
  </label>`}function Ei(n,t,e){t.select({kind:"payment",index:e}),Ft(n,"ds-caption")?.shadowRoot?.querySelector("ds-explainer")?.reveal()}function kr(n,t,e){return qe(t,r=>Ei(r,n,e))}function _s(n,t,e){return n.shows("tabs")&&n.shows(e)?qe(t,r=>Rs(r,n,e)):void 0}var Kp,yt=x(()=>{"use strict";P();Je();se();D();je();Kp=k`
  .slider { display: grid; grid-template-columns: 1fr auto; gap: 2px 8px; font-weight: 500; }
  .slider input { grid-column: span 2; }
`});var Ci,ke,Ht=x(()=>{"use strict";P();Eo();Ci=class extends be{render(t){return y}update({element:t},[e]){for(let[r,s]of Object.entries(e))t.style.setProperty(r,s);return y}},ke=we(Ci)});function Gt(n){return z`<svg viewBox="0 0 1 1" preserveAspectRatio="none">${n}</svg>`}var bt,qt,G,Ge=x(()=>{"use strict";P();bt=k`
  svg.plot { display: block; width: 100%; overflow: visible; }
  .plot svg { overflow: visible; }
  .plot path { vector-effect: non-scaling-stroke; }
  .plot text { fill: var(--ds-muted); font-size: 11.5px; font-variant-numeric: tabular-nums; }
  .now { stroke: var(--ds-accent); stroke-width: 1.5; }
  .cross { fill: none; stroke: var(--ds-reject); stroke-width: 2; stroke-linecap: round; }
  path.halo { fill: none; stroke: var(--ds-paper); stroke-width: 4.5; stroke-linecap: round; }
  .key { display: flex; flex-wrap: wrap; gap: 2px 16px; padding: 0; list-style: none; color: var(--ds-muted); font-size: 12px; }
  .key li { display: flex; align-items: center; gap: 6px; }
  .key svg { flex: none; width: 22px; height: 12px; overflow: visible; }
`,qt="M-3.5-3.5l7 7m0-7-7 7",G=n=>`${(100*n).toFixed(2)}%`});function Os(n,{lp_capacity:t,provisioned:e,top_up:r}){return{...n,capacity:t,reserves:e+r-t}}function Sr(n,t){let e=Object.keys(Ri).filter(o=>t.some(([,i])=>i[o])),r=t.map(([,o])=>e.reduce((i,a)=>i+(o[a]??0),0)),s=(o=0)=>ke({width:G(o/Math.max(...r))});return u`<figure><figcaption class="small muted">${n}</figcaption><div class="bars">
      ${t.map(([o,i],a)=>u`<div><span>${o}</span>
          <span class="track">${e.map(l=>u`<i class=${l} ${s(i[l])}></i>`)}</span>
          <span class="number">${v(r[a])}</span></div>`)}
    </div>
    <ul class="key swatches">${e.filter(o=>Ri[o]).map(o=>u`<li><i class=${o}></i>${Ri[o]}</li>`)}</ul></figure>`}function Zp(n,{complete:t,star:e}){let r=e.channels.map(({a})=>a),s=r.toSpliced(Math.ceil(r.length/2),0,e.channels[0].b),o=.7*Math.max(...e.channels.map(({balance_a:a,balance_b:l})=>a+l)),i=(a,{channels:l,funds:c},d)=>u`<div>
    ${ks({name:a,packed:n,channels:l,widest:o,places:vr(s,d?l:[])})}
    <p><b>${a}</b></p><p>${C(l.length,"channel")} lock <b>${v(c)}</b></p>
  </div>`;return u`<div class="networks">${i("Every pair joined",t,!1)}${i("Star",e,!0)}</div>`}var Jp,Ri,Tr=x(()=>{"use strict";P();Ss();Ht();D();Ge();Jp=k`
  .bars { display: grid; grid-template-columns: auto minmax(40px, 1fr) auto; align-items: center; gap: 6px 10px; font-size: 12px; }
  figcaption + .bars { margin-top: 4px; }
  .bars > div { display: contents; }
  .bars .track { display: flex; }
  .bars i { height: 11px; forced-color-adjust: none; }
  i.channels { background: var(--ds-channels); }
  i.capacity { background: var(--ds-capacity); }
  i.rejection { background: var(--ds-rejection); }
  i.bound { box-shadow: inset 0 0 0 1px var(--ds-ink); }
  i.reserves { background: var(--ds-other); }
  .swatches { margin-top: 8px; gap: 2px 12px; }
  .swatches i { width: 9px; height: 9px; border-radius: 2px; forced-color-adjust: none; }
  .rules { display: grid; margin: -6px -8px 0; }
  .rules button { display: grid; grid-template-columns: 4.9em 1fr auto; align-items: baseline; gap: 8px; padding: 3px 7px; font-size: 12.5px; font-weight: 400; line-height: 1.3; text-align: left; white-space: normal; }
  .rules button[aria-current="true"] { background: var(--ds-highlight); }
  .rules button:disabled { opacity: 1; color: var(--ds-muted); }
  .rules button:enabled .where { color: var(--ds-accent); text-decoration: underline; text-underline-offset: 2px; }
  .networks { display: grid; grid-template-columns: 1fr 1fr; font-size: 12px; text-align: center; }
  .networks svg { display: block; width: 100%; height: 138px; }
  .networks .picture text { font-size: 19px; fill: var(--ds-muted); }
`,Ri={channels:"Opening",capacity:"Locking",reserves:"Reserves",rejection:"Rejecting",bound:""}});async function Qp(n,t,e){let r=ye(t.packed,{topology:n}),o=t.packed.settings.topology===n?t.solution:await B("solve",[r,!1],{signal:e}),{cost:i,paper:a}=o.summary;return{solution:o,trace:await Cs(r,o,e),cost:Os(i,a)}}function ed({steps:n}){return C(new Set(n.map(({pair:t})=>t.toSorted().join())).size,"pair")}var Xp,td,rd=x(()=>{"use strict";P();de();It();D();zt();yt();Tr();Xp=5e3,td={id:"clusters",heading:"Clusters and the double star",source:"Section 5, Algorithm 2",scenario:{title:"Parties in clusters",topology:"double-star",method:"paper",generator:{seed:1,clusters:5,cluster_size:5,payments:600,crossing:.25,amounts:"uniform"}},start:{playing:!0},idea:u`<p>On a star of <i>p</i> parties, every pair that trades needs a reserve, so the paper’s method can cost
      O(<i>p</i>) times what its LP does.</p>
    <p>But people mostly pay within a <b>cluster</b>. A <b>double star</b> rounds between whole clusters first, then
      inside each. With tight enough clusters, the factor falls to O(√<i>p</i>).</p>`,premise:`the method Paper on a star or double star, with up to ${v(Xp)} payments`,holds:({packed:{settings:n},solution:t,accepted:e})=>t.summary.paper!==void 0&&(n.topology==="star"||n.topology==="double-star")&&e.length<=Xp,async tell(n,t){let e=await Qp("star",n,t),r=await Qp("double-star",n,t),{guarantee:s}=await B("checkGuarantee",[n.packed,r.solution.parent,!1],{signal:t}),{transports:o}=r.trace,[i]=n.solution===r.solution?o.toSorted((c,d)=>d.amount-c.amount):[],a="the proof\u2019s conditions",l=C(o.length,"time");return{finding:c=>u`A star needs reserves for <b>${ed(e.trace)}</b>, and a double star for
        <b>${ed(r.trace)}</b>. Between its two rounds it <b>transports</b> reserves to members who are short,
        ${l} in all.
        ${s==="unmet"?u`These clusters fail ${_s(c,a,"guarantee")??a}.`:y}
        ${i?kr(c,"See a transport",i.via[0][0]):y}`,figure:()=>Sr("Cost, with every reserve locked",[["Star",e.cost],["Double star",r.cost]])}},controls:n=>$r(n,"topology","Channels",[["star","Star"],["double-star","Double star"]])}});function Wt(n,t){let e=nd?.deref();if(e?.shown===n&&e.channel===t)return e;let{packed:r,solution:s,accepted:o,funding:i}=n,{from:a,to:l,amount:c}=r.traffic,d=Te(s.parent),p=new Uint8Array(s.parent.length);p[t]=1;for(let b of d.hubs.filter($=>d.depth[$]>=d.depth[t]))if(p[b])for(let $ of[...d.leaves(b),...d.branches(b)])p[$]=1;let h=i.own[t],m=h+i.other[t],f={shown:n,channel:t,opening:h,capacity:m,extent:[0,m],payments:[],balances:[],fractional:[],rejections:[]},[g,w]=[h,h];for(let b=0;b<c.length;b++){let $=(p[l[b]]-p[a[b]])*c[b];$!==0&&(o[b]?g+=$:f.rejections.push(f.payments.length),w+=$*s.shares[b],f.payments.push(b),f.balances.push(g),f.fractional.push(w),f.extent[0]=Math.min(f.extent[0],w),f.extent[1]=Math.max(f.extent[1],w))}return nd=new WeakRef(f),f}function an({payments:n,balances:t,opening:e,capacity:r},s){let[o,i]=[0,n.length];for(;o<i;){let l=o+i>>1;n[l]<s?o=l+1:i=l}let a=t[o-1]??e;return[0,r].find(l=>Math.abs(a-l)<=r*1e-9)??a}function sd(n){let{packed:t,solution:e,accepted:r,funding:s}=n,{from:o,to:i}=t.traffic,a=Te(e.parent),[l,c]=[0,0].map(()=>new Uint32Array(e.parent.length)),d=0,p=f=>{l[f]++,c[f]+=1-r[d]};for(;d<r.length;d++)a.walk(o[d],i[d],p);let h=f=>s.own[f]+s.other[f],m=[...e.parent.keys()].filter(f=>f!==a.root).sort((f,g)=>h(g)-h(f));return{shown:n,order:m,crossings:l,rejections:c}}var nd,Ls=x(()=>{"use strict";jt()});function tt(n){return n.split(",").map(t=>{let[e,r,s]=t.trim().split(" ");return{from:e,to:r,amount:Number(s)}})}var ln=x(()=>{"use strict"});var cn,_i,pn,od=x(()=>{"use strict";P();te();Ht();q();re();K();cn=6,_i=["Ana","Ben"],pn=class extends he{constructor(){super(...arguments);this.held=[cn/2,cn/2]}static{this.styles=[_,k`
      :host { display: grid; gap: 10px; padding: 12px; border-radius: 12px; background: var(--ds-wash); }
      .channel { display: grid; grid-template-columns: auto 1fr auto; align-items: center; gap: 8px; }
      .end { min-width: 28px; font-size: 12px; line-height: 1.15; text-align: center; }
      .end b { display: block; font: 600 20px/1.15 var(--ds-serif); }
      .wire {
        --bead: 19px; position: relative; height: 30px; border: solid var(--ds-ink); border-width: 0 3px;
        background: linear-gradient(var(--ds-faint) 0 0) center / 100% 2px no-repeat; forced-color-adjust: none;
      }
      i {
        position: absolute; top: 3px; left: calc(var(--place) * var(--bead) + 1px); width: 18px; height: 24px;
        border-radius: 9px; background: var(--ds-own); transition: left 0.35s ease-in-out, background 0.35s;
      }
      i.far { left: calc(100% - (${cn} - var(--place)) * var(--bead)); background: var(--ds-other); }
      .pay { display: grid; grid-template-columns: 1fr 1fr; gap: 8px; }
      p { min-height: 2.9em; }
    `]}render(){let{held:e}=this,r=o=>u`<span class="end ${e[o]?"":"reject"}">${_i[o]} <b>${e[o]}</b></span>`,s=(o,i)=>u`<i class=${i<e[0]?"":"far"} ${ke({"--place":String(i)})}></i>`;return u`<div class="channel">${r(0)}<div class="wire">${Array.from({length:cn},s)}</div>${r(1)}</div>
      <div class="pay">
        <button @click=${()=>this.pay(0)}>Ana pays 1 ${T.right}</button>
        <button @click=${()=>this.pay(1)}>${T.left} Ben pays 1</button>
      </div>
      <p role="status">${this.outcome()}</p>`}outcome(){let{held:e,last:r}=this;if(!r)return"Try it: keep paying one way, and see what happens.";let[s,o]=[_i[r.payer],_i[1-r.payer]];return r.accepted?u`<b class="accept">Accepted.</b> ${s} has ${e[r.payer]||"nothing"} left. The channel still holds ${cn} in all.`:u`<b class="reject">Rejected.</b> ${s}’s end has run dry. Only a payment from ${o} can refill it.`}pay(e){let r=this.held[e]>0;r&&(this.held=this.held.map((s,o)=>s+(o===e?-1:1))),this.last={payer:e,accepted:r}}};S([O()],pn.prototype,"held",2),S([O()],pn.prototype,"last",2);E("ds-beads",pn)});function _g(n,t,e){let{packed:r,accepted:s}=t,o=s.indexOf(0);if(o<0)return"That is enough for every one of them.";let[i,a]=[r.traffic.from[o],r.traffic.amount[o]],l=Wt(t,e),c=i===e?an(l,o):l.capacity-an(l,o),d=kr(n,`payment ${He(o)}`,o);return u`At ${d}, ${N(r,i)} holds ${c>0?v(c):"nothing"} and wants to pay
    ${v(a)}, ${c<a*(1-1e-9)?"so":"yet"} it is rejected.`}var id,ad=x(()=>{"use strict";P();D();Ls();ln();je();od();yt();id={id:"dry",heading:"One channel runs dry",source:"Section 2",scenario:{title:"Ana and Ben\u2019s day",topology:{root:"Ben",channels:[["Ana","Ben"]]},method:"exact",costs:{channel:0,capital:1,fee_rate:.5,fee_base:2},transactions:tt(`Ana Ben 40, Ben Ana 10, Ana Ben 30, Ana Ben 24, Ben Ana 35, Ben Ana 25, Ana Ben 45, Ana Ben 15, Ben Ana 40,
       Ana Ben 20`)},start:{playing:!0,loop:[0,10]},tab:"channels",idea:u`<p>Paying on a blockchain is slow. So two people lock some money in a <b>channel</b>, once, and then pay
      each other by sliding it to and fro, like beads on a wire.</p>
    <ds-beads></ds-beads>`,premise:"two parties who pay each other",holds:({packed:n,accepted:t})=>n.traffic.names.length===2&&t.length>0,tell(n){let{packed:t,solution:e,accepted:r}=n,s=e.parent[0]===0?1:0,o=[0,1].map(l=>N(t,l)).join(" and "),i=t.traffic.amount.reduce((l,c,d)=>l+c*r[d],0),{capacity:a}=Wt(n,s);return{finding:l=>u`${o} lock <b>${v(a)}</b>, and with that they
        pay each other <b>${v(i)}</b>. ${_g(l,n,s)}`}},controls:n=>$r(n,"method","What to lock",[["exact","The cheapest plan"],["accept-all","Never run dry"]])}});var ld,cd=x(()=>{"use strict";P();jt();Bt();D();zt();je();yt();Tr();ld={id:"price",heading:"What the guarantee costs in practice",source:"Section 4.2",scenario:{title:"Parties on a star",topology:"star",method:"paper",generator:{seed:1,clusters:1,cluster_size:9,payments:120,crossing:0}},start:{playing:!0},idea:u`<p>A guarantee must hold for the worst payments there could be, so it pays for reserves that ordinary ones
      may never touch. To see how much, compare with a <b>lower bound</b>: a cost that no plan on these channels can beat.</p>`,premise:"a finished plan on a star, where locking and rejecting both have a cost",holds:({solution:{parent:n,rivals:t,summary:e}})=>Te(n).hubs.length===1&&e.bounds.this_topology>0&&t.some(({paper:r})=>r&&r.lp_capacity>0),tell(n){let[{cost:t,paper:e},r]=[xr(n,"paper"),xr(n,"best").cost],s=e,[o,i]=[n.solution.parent.length,n.solution.summary.bounds.this_topology],a=l=>ue(l/i);return{finding:l=>u`With ${v(o)} parties, the paper’s method may lock up to
        ${ue(Es(o))} what its LP does. It locks
        ${ue((s.provisioned+s.top_up)/s.lp_capacity)}, and so costs
        <b>${a(Ms(t,s))}</b> the bound. Replayed with only the funds they use, the same decisions cost
        <b>${a(t.total)}</b>. Best, a search with no such guarantee, reaches <b>${a(r.total)}</b>.
        ${l.shows("header")&&l.shows("experiment")?qe("See this for more parties",()=>l.arrange({view:"experiment"})):y}`,figure:()=>Sr("Cost",[["Paper, with reserves",Os(t,s)],["Paper, replayed",t],["Best",r],["Lower bound",{bound:i}]])}},controls:n=>$r(n,"method","Plan shown",[["paper","Show Paper"],["best","Show Best"]])}});function Og(n,{packed:t,accepted:e,funding:{cost:r}},s){let{amount:o}=t.traffic,i=[...e.keys()].filter(g=>!e[g]);if(i.length===0)return"That is just what this plan does.";let a=i.reduce((g,w)=>o[w]>o[g]?w:g),l=N(t,t.traffic.from[a],14),c=kr(n,`${l}\u2019s ${v(o[a])}`,a),d=i.length===1?"only":`${v(i.length)} payments, among them`,[p,h]=[s.capacity-r.capacity,s.total-r.total],m=s.total>0?le(Math.abs(h)/s.total):v(-h),f=Math.abs(h)<=s.total*1e-9?"the same":`${m} ${h>0?"less":"more"}`;return u`This plan rejects ${d} ${c}. It loses ${v(r.rejection)} in fees and
    ${p<0?"pays":"saves"} ${v(Math.abs(p))} ${p<0?"more for":"on"} locked funds, so it costs <b>${f}</b>.`}var pd,dd=x(()=>{"use strict";P();D();ln();zt();yt();Tr();pd={id:"reject",heading:"Rejecting can pay",source:"Section 2",scenario:{title:"Four friends",topology:"star",centre:"Dev",method:"exact",costs:{channel:0,capital:1,fee_rate:.6,fee_base:2},transactions:tt(`Ana Ben 20, Ben Cai 20, Cai Ana 20, Ben Ana 15, Ana Cai 150, Ana Ben 25, Cai Dev 10, Ben Cai 25, Cai Ana 15,
       Dev Ana 10, Ana Ben 20, Ben Cai 20, Cai Ana 20, Ana Dev 15`)},start:{playing:!0,loop:[0,14]},idea:u`<p>People who share no channel pay through others, and then every channel on the way needs the funds.</p>
    <p>Locked money has a cost, since it can do nothing else. Rejecting a payment has one too: a lost fee. A <b>plan</b>
      knows the payments to come, and weighs the two.</p>`,premise:"a finished plan for some payments",holds:({solution:n,accepted:t})=>n.rivals.length>0&&t.length>0,tell(n){let[t,e]=[xr(n,"accept-all").cost,xr(n,"reject-all").cost];return{finding:r=>u`Accepting everything costs <b>${v(t.total)}</b>. ${Og(r,n,t)}`,figure:()=>Sr("Cost",[["Accept all",t],["This plan",n.funding.cost],["Reject all",e]])}},controls:n=>Yp(n,"fee_rate","Fee lost on each unit rejected",2.4,.05)}});function jg(n){let t=n.filter(({rule:r})=>r!=="whole").map(({pair:r})=>r),e=([r,s])=>t.filter(([o,i])=>o===r&&i===s).length;return t.length>0?t.reduce((r,s)=>e(s)>e(r)?s:r):void 0}function ud(n,{packed:t,solution:e},{steps:r}){Oi.has(r)||Oi.set(r,jg(r));let s=Oi.get(r);if(!s)return y;let o=r.filter(R=>R.pair.every(I=>s.includes(I))),i=o.map(({payment:R,pair:[I],after:j,undone:W,rule:U})=>{let Y=I===s[0]?0:1,Z=W.reduce((Re,$t)=>Re+t.traffic.amount[$t],0),ee=W.length===1?`undo ${He(W[0])}`:W.length>0?"undo":U;return{payment:R,name:ee,marked:Y===0&&U!=="whole",dip:j[Y]+(Y?Z:-Z),held:j[Y]}}),{before:a,threshold:l,capacity:c}=o[0],d=[-.2*l,a[0],...i.flatMap(({dip:R,held:I})=>[R,I])],[p,h]=[Math.min(...d),Math.max(...d)],m=R=>(R+.5)/r.length,f=R=>(h-R)/(h-p),g=i.map(({payment:R,dip:I,held:j})=>`H${m(R)}V${f(I)}V${f(j)}`).join(""),w=i.filter(({marked:R})=>R),b=({payment:R,name:I,dip:j})=>{let W=z`<path class="halo" d=${qt} /><path class="cross" d=${qt} />`,[U,Y,Z]=I==="weak"?[0,-9,"middle"]:m(R)<.2?[2,16,"start"]:[-8,4,"end"],ee=z`<text class="rule" x=${U} y=${Y} text-anchor=${Z}>${I}</text>`;return z`<svg x=${G(m(R))} y=${G(f(j))}>
      ${e.accepted[R]?z`<circle r="4" />`:W}${w.length<=Lg?ee:y}</svg>`},$=(R,I)=>z`
    <line class="level ${R}" x2="100%" y1=${G(f(I))} y2=${G(f(I))} />
    <text x="-4" y=${G(f(I))} dy="4" text-anchor="end">${ae(I)}</text>`,M=n.payment===void 0?void 0:G(m(n.payment)),A=`${N(t,s[0],14)}\u2019s reserve for paying ${N(t,s[1],14)}`;return u`<figure class="reserve">
    <div class="axes"><svg class="plot" role="img" aria-label="${A}, over time. It starts at ${v(a[0])}, and its threshold is ${v(l)}">
      <rect class="short" y=${G(f(l))} width="100%" height=${G(1-f(l))} />
      ${$("threshold",l)}${$("",0)}
      ${M?z`<line class="now" x1=${M} x2=${M} y1="-4" y2="100%" />`:y}
      ${Gt(z`<path class="held" d="M0 ${f(a[0])}${g}H1" />`)}
      ${w.map(b)}
    </svg></div>
    <figcaption class="small muted">${A} starts at M·√3/2, and its dashed threshold is M·(√3 − 1)/2.
      M is the pair’s capacity in the LP, here ${v(c)}.</figcaption>
  </figure>`}var hd,Lg,Oi,Li=x(()=>{"use strict";P();D();Ge();je();hd=k`
  .reserve svg.plot { height: 100px; margin: 6px 0 12px; }
  .reserve .axes { padding-left: 30px; }
  .reserve .rule { fill: var(--ds-ink); font-size: 11px; }
  .reserve .short { fill: var(--ds-reject); opacity: 0.1; }
  .reserve .level { stroke: var(--ds-muted); }
  .reserve .threshold { stroke-dasharray: 3 3; }
  .reserve .held { fill: none; stroke: var(--ds-capacity); stroke-width: 2; stroke-linejoin: round; }
  .reserve circle { fill: var(--ds-accept); stroke: var(--ds-surface); }
`,Lg=6;Oi=new WeakMap});function Ng(n,{steps:t,strong_share:e}){let r=le(e),s=(o,i,a)=>{let l=t.filter(a).map(({payment:h})=>h),c=n.payment??-1,d=l.find(h=>h>c)??l[0],p=l.length<=2?l.map(He).join(" "):C(l.length,"time");return u`<button class="quiet" aria-current=${l.includes(c)} ?disabled=${l.length===0}
      @click=${h=>Ei(h.target,n,d)}>
      <b>${o}</b><span>${i}</span><span class="where">${l.length>0?p:"never"}</span>
    </button>`};return u`<div class="rules" role="group" aria-label="Rules">
    ${s("Covered","The reserve can pay the missing part and stay above a threshold: accept.",({rule:o})=>o==="covered")}
    ${s("Weak",`It cannot, and the LP accepts under ${r}: reject.`,({rule:o})=>o==="weak")}
    ${s("Strong","It cannot, but the LP accepts more: accept for now, and put it on a heap.",({rule:o})=>o==="strong")}
    ${s("Undo","The reserve falls below zero: reject from the heap until it is above the threshold.",({undone:o})=>o.length>0)}
  </div>`}var md,fd,gd=x(()=>{"use strict";P();D();ln();zt();je();yt();Li();md=500,fd={id:"reserves",heading:"Rounding with reserves",source:"Section 4, Algorithm 1",scenario:{title:"Three friends and a hub",topology:"star",centre:"Hub",parties:["Hub"],method:"paper",costs:{channel:0,capital:1,fee_rate:.8,fee_base:10},transactions:tt(`Ana Ben 85, Ben Ana 40, Ana Ben 95, Cai Ben 70, Ben Ana 70, Ana Ben 70, Ben Ana 45, Ana Ben 75, Ben Ana 30,
       Ben Cai 65, Ana Ben 60, Ben Ana 70, Ana Ben 100, Ben Ana 65, Ana Ben 90, Cai Ana 35`)},start:{playing:!1,selection:{kind:"payment",index:0}},idea:u`<p>Finding the best rejections is NP-hard. So the paper solves a linear program (LP) that may accept
      <i>part</i> of a payment, and rounds each part to yes or no. Every pair keeps a <b>reserve</b> of extra funds to make up the
      difference.</p>`,premise:`the method Paper, on up to ${md} payments`,holds:({solution:n,accepted:t})=>n.summary.paper!==void 0&&t.length>0&&t.length<=md,async tell(n,t){let e=await Cs(n.packed,n.solution,t),r=e.steps.filter(({rule:o})=>o!=="whole").length,s=`${v(r)} of ${C(e.steps.length,"payment")}`;return{finding:()=>r>0?`These rules settle what the LP leaves open, here ${s}:`:"The LP accepts every payment in full, so there is nothing to round.",figure:o=>u`${Ng(o,e)}${ud(o,n,e)}`}}}});var yd,bd,vd,wd=x(()=>{"use strict";P();de();Bt();D();yt();Tr();yd=12,bd=500,vd={id:"star",heading:"A star is within twice of any network",source:"Section 3.2",scenario:{title:"Six parties, one centre",topology:"star",method:"accept-all",costs:{channel:25},generator:{seed:6,clusters:1,cluster_size:6,payments:24,crossing:0,amounts:"uniform"}},start:{playing:!0},idea:u`<p>Joining every pair locks the least, but each channel costs something to open. A <b>star</b> joins
      everyone to one centre, with as few channels as possible.</p>
    <p>Two hops through the centre can replace any direct channel, so a star needs at most twice the funds.</p>`,premise:`3 to ${yd} parties, with 1 to ${v(bd)} payments`,holds:({solution:{parent:n},accepted:t})=>n.length>2&&n.length<=yd&&t.length>0&&t.length<=bd,async tell({packed:n},t){let e=await B("compareNetworks",[n],{signal:t}),{complete:r,star:s,costs:o,break_even:i=0}=e,a=C(r.channels.length-s.channels.length,"fewer channel"),l=`So it wins if opening one costs over ${v(i)}, and here that costs ${v(o.channel)}.`;return{finding:c=>u`To accept every payment, the star locks <b>${ue(s.funds/r.funds)}</b>
        what joining every pair does, with ${a}. ${l} ${_s(c,"Try a network of your own","networks")}`,figure:()=>Zp(n,e)}}}});var xd={};me(xd,{LESSONS:()=>rt,leaveTour:()=>Ni,lessonOf:()=>js,openLesson:()=>Ar});function js(n){return rt.find(({scenario:t})=>t.title===n?.settings.title)}async function Ar(n,{id:t,scenario:e,start:r,tab:s="payments"}=rt[0]){js(n.wanted)||Dg(n),n.playback.setSpeed(1),await n.load({version:1,...e},{...r,layout:{view:"playground",tab:s,guide:t}})}function Dg(n){let{shown:t,wanted:e,status:r,selection:s,layout:o}=n,{step:i,playing:a,speed:l,loop:c}=n.playback;e&&ji.set(n,()=>{let{playback:d}=n,p={guide:void 0,tab:o.tab};if(d.setSpeed(l),!t||r==="solving")return void n.load(e,{notes:t?.notes,playing:a,layout:p});n.select(void 0),n.restore(t),n.arrange(p),d.pause(),d.setLoop(c),d.seek(i),n.select(s),a&&d.play()})}function Ni(n){let t=ji.get(n);ji.delete(n),t?t():n.arrange({guide:void 0})}var rt,ji,Di=x(()=>{"use strict";rd();ad();cd();dd();gd();wd();rt=[id,pd,vd,fd,td,ld],ji=new WeakMap});var $d,Ns,kd=x(()=>{"use strict";$d={speed:10,everyMs:120},Ns=class{constructor(t){this.notify=t;this.time=0;this.length=0;this.playing=!1;this.speed=1;this.ticking=!1;this.visible=!0;this.told={step:0,at:0}}get step(){return Math.ceil(this.time)}get rushing(){return this.playing&&this.speed>=$d.speed}play(){let[t,e]=this.range;this.length>0&&(this.time>=e||this.time<t)&&this.setTime(t),this.setPlaying(!0)}pause(){this.setPlaying(!1),this.setTime(this.step)}toggle(){this.playing?this.pause():this.play()}seek(t){this.goal=void 0,this.setTime(t)}forward(){this.pause(),this.goal=Math.min(this.step+1,this.length),this.setTime(this.time+1e-6),this.schedule()}back(){this.pause(),this.setTime(this.step-1)}setSpeed(t){this.speed=t,this.notify("playback")}setLoop(t){this.loop=t,this.notify("playback")}setLength(t){this.length=t,this.setTime(this.time),this.schedule()}setVisible(t){this.visible=t,this.setTime(this.time),this.schedule()}get range(){let[t,e]=this.loop??[0,this.length];return t<Math.min(e,this.length)?[Math.max(t,0),Math.min(e,this.length)]:[0,this.length]}setPlaying(t){this.goal=void 0;let e=t!==this.playing;this.playing=t,this.schedule(),e&&this.notify("playback")}setTime(t){let e=this.time;this.time=Math.max(0,Math.min(t||0,this.length)),this.time!==e&&this.notify("time");let r=performance.now(),s=this.ticking&&this.rushing&&this.time<this.range[1]&&r<this.told.at+$d.everyMs;this.step===this.told.step||s||(this.told={step:this.step,at:r},this.notify("step"))}schedule(){this.visible&&this.length>0&&(this.playing||this.goal!==void 0)?this.frame??=requestAnimationFrame(t=>this.tick(t)):(this.frame!==void 0&&cancelAnimationFrame(this.frame),this.frame=this.lastFrame=void 0)}tick(t){let e=.8*Math.min(t-(this.lastFrame??t),250)/1e3;[this.frame,this.lastFrame]=[void 0,t];let[r,s]=this.range;if(this.ticking=!0,this.goal!==void 0){let o=Math.min(this.time+e*1.5,this.goal);o===this.goal&&(this.goal=void 0),this.setTime(o)}else this.time<s?this.setTime(Math.min(this.time+e*this.speed,s)):this.loop?this.setTime(r):this.setPlaying(!1);this.ticking=!1,this.schedule()}}});var Sd,vt,Ds,Vt=x(()=>{"use strict";ir();kd();It();Sd=["header","title","network","legend","zoom","sidebar","summary","comparison","hindsight","topology","method","costs","generator","transport","timeline","explanation","tabs","editing"],vt={version:1,generator:{}},Ds=class extends Ps{constructor(){super(...arguments);this.playback=new Ns(e=>this.notify(e));this.layout={view:"playground",tab:"payments",hidden:new Set,theme:"auto"};this.listeners=new Set}subscribe(e){return this.listeners.add(e),()=>this.listeners.delete(e)}load(e,r={}){let{notes:s=[],step:o=0,playing:i,loop:a,selection:l,layout:c}=r,d=()=>{this.playback.setLoop(a),i===!1&&this.playback.pause(),this.playback.seek(o),i&&!Xe()&&this.playback.play(),this.select(l),c&&this.arrange(c)};return this.solve(e,{notes:s,edit:{},arrive:d})}stop(){this.status==="solving"&&this.cancel(),this.playback.setVisible(!1)}get payment(){return this.selection?.kind==="payment"?this.selection.index:this.playback.step>0?this.playback.step-1:void 0}select(e){e?.kind==="payment"&&(this.playback.pause(),this.playback.seek(e.index+1)),this.selection=e,this.notify("selection")}arrange(e){this.layout={...this.layout,...e},this.notify("layout")}openDialog(e){this.arrange({dialog:e})}closeDialog(){this.arrange({dialog:void 0})}shows(e){return!this.layout.hidden.has(e)}get scheme(){return this.layout.theme!=="auto"?this.layout.theme:matchMedia("(prefers-color-scheme: dark)").matches?"dark":"light"}notify(e){let{selection:r}=this;e==="step"&&r?.kind==="payment"&&r.index!==this.playback.step-1&&this.select(void 0);for(let s of[...this.listeners])s(e)}adopt({packed:{traffic:e},solution:r},s){let{selection:o}=this;if(o&&o.kind!=="payment"){let i=e.names.indexOf(s?.packed.traffic.names[o.index]??""),a=i<0||o.kind==="channel"&&r.parent[i]===i;(a||i!==o.index)&&this.select(a?void 0:{...o,index:i})}this.playback.setLength(e.amount.length)}}});function Pr({scenario:{generator:n,transactions:t,...e},names:r,groups:s,...o}){return{...o,make:async()=>{let a={version:1,title:`${o.title} (invented)`,...e};if(!r)return{...a,generator:n,transactions:t};let{traffic:l}=await B("pack",[{version:1,generator:n}]),c=r.split(",").map(d=>d.trim());return{settings:{...a,...s&&{topology:Bg(c,s)}},traffic:{...l,names:c}}}}}function Bg(n,t){let e=r=>r-r%(t.find(s=>r%s>0)??n.length);return{root:n[0],channels:n.slice(1).map((r,s)=>[r,n[e(s+1)]])}}var Ig,Td,Ad=x(()=>{"use strict";de();Vt();ln();Ig=`Mill Aino 420, Mill Bashir 380, Mill Chen 400, Aino Grocer 150, Bashir Inn 90, Chen Grocer 170,
  Aino Baker 60, Grocer Farm 260, Bashir Grocer 140, Chen Inn 110, Chen Baker 70, Aino Inn 120, Bashir Baker 80,
  Inn Farm 240, Baker Mill 290, Aino Farm 80, Bashir Farm 60, Inn Baker 90, Grocer Mill 190, Chen Farm 40, Farm Mill 690`,Td=[Pr({title:"Flatmates",story:"Pizza and groceries go back and forth, but rent only ever flows to Noor. Which is better left to a bank transfer at 30 cents?",shape:[4],scenario:{unit:"EUR",topology:"star",centre:"Noor",method:"exact",costs:{channel:.5,capital:.004,fee_rate:0,fee_base:.3},transactions:tt(`Theo Ines 14, Kofi Ines 14, Noor Ines 14, Ines Yuki 22, Theo Noor 420, Ines Noor 450, Yuki Theo 9, Kofi Noor 390,
         Yuki Noor 420, Noor Kofi 31, Ines Kofi 18, Yuki Kofi 12, Kofi Theo 26, Ines Theo 7, Theo Yuki 19, Noor Yuki 11,
         Kofi Noor 16, Theo Noor 16, Yuki Ines 28, Ines Theo 135, Kofi Ines 8, Noor Theo 24, Theo Kofi 33, Yuki Noor 6,
         Ines Yuki 17, Kofi Yuki 21`)}}),Pr({title:"A village",story:"The mill pays wages, wages buy bread, and the baker buys flour. Money that goes round refills its own channels, week after week.",shape:[7],scenario:{unit:"EUR",topology:"star",centre:"Mill",costs:{channel:2,capital:.008,fee_rate:.002,fee_base:.1},transactions:tt(Array(8).fill(Ig).join())},tab:"channels"}),Pr({title:"Three streets",story:"Neighbours pay each other and their corner shop, or else lose 1% to a card. What flows only one way never refills a channel.",shape:[3,5],names:`Bakery, Amara, Bo, Carmen, Dilan, Elif, Grocer, Farid, Greta, Hugo, Imani, Jun,
      Caf\xE9, Kaja, Luis, Mei, Nils, Oona`,groups:[6],scenario:{unit:"EUR",costs:{channel:.5,capital:.025,fee_rate:.01,fee_base:.05},generator:{clusters:3,cluster_size:6,payments:320,one_way:.3,skew:.8,mean_amount:12}}}),Pr({title:"A company",story:"For a year, people bill their own team often, other teams sometimes and other divisions rarely. The channels follow the chart.",shape:[3,3,3],names:`Board, Ada, Bram, Cleo, Legal, Dara, Emil, Fern, Finance, Gita, Hans, Isla,
      Product, Joao, Kira, Lars, Design, Mona, Nico, Omar, Labs, Pim, Rosa, Sven,
      Plant, Tess, Ugo, Vera, Fleet, Wes, Xena, Yara, Stores, Zaid, Abe, Bia`,groups:[4,12],scenario:{unit:"USD",costs:{channel:10,capital:.05,fee_rate:.01,fee_base:5},generator:{clusters:3,cluster_size:4,depth:2,payments:720,crossing:.25,skew:1.2,mean_amount:400}}}),Pr({title:"A routing node",story:"A Lightning node forwards between twelve peers for 0.1%. Locked funds cost 0.2% a month, so which forwards earn their keep?",shape:[12],names:`Exchange, Wallet app, Swap service, Big router, Games, Tip jar, Web shop, Podcast, Mining pool, Gift cards,
      Home node, VPN, My node`,scenario:{unit:"sat",topology:"star",centre:"My node",costs:{channel:500,capital:.002,fee_rate:.001,fee_base:1},generator:{seed:2,clusters:1,cluster_size:12,payments:600,crossing:0,amounts:"pareto",mean_amount:12e4,one_way:.12,skew:.8}},tab:"channels"}),Pr({title:"A town",story:"Six hundred people in twenty districts, who mostly pay close to home. Zoom in on a district to see its channels.",shape:[9,3],scenario:{topology:"double-star",clusters:20,effort:.25,generator:{clusters:20,cluster_size:30,payments:6e3,crossing:.1}}}),{title:"The paper\u2019s ideal",story:"Four circles pass money round and hardly deal with each other. That is what it takes to earn the O(\u221Ap) guarantee.",shape:[4,3],make:()=>B("clusteredExample",[]),tab:"guarantee"},{title:"Random clusters",story:"The scenario that the playground opens on. Change its size, amounts and crossing share under Generate traffic.",shape:[4,4],make:async()=>vt}]});var Md={};me(Md,{openGallery:()=>Ug});function Pd(n,t=0,[e,r]=[0,0],s=0){let o=n[t]??0,i=t===0?2*Math.PI/o:(n.length>2?2.9:3.9)/o,a=Array.from({length:o},(l,c)=>{let[d,p]=[s+(c-(o-1)/2)*i,zg[n.length-1][t]],h=g=>[e+g*p*Math.sin(d),r-g*p*Math.cos(d)],[m,f]=[h(1),h(.35+.15*((c+t)%3))];return z`<g stroke-width=${4-t*1.1}>
      <path class="other" d="M${e} ${r}L${f.join(" ")}" /><path class="own" d="M${f.join(" ")}L${m.join(" ")}" />
    </g>${Pd(n,t+1,m,d)}`});return z`${a}<circle class=${o>0?"hub":"leaf"} cx=${e} cy=${r} r=${o>0?5.5-1.3*t:4.4-.9*t} />`}function Ug(n){n.openDialog({title:"Examples",wide:!0,content:u`<ds-gallery .store=${n}></ds-gallery>`})}var zg,Bs,Ed=x(()=>{"use strict";P();te();q();K();Ad();zg=[[42],[31,19],[27,16,9]];Bs=class extends he{static{this.styles=[_,k`
      ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 340px), 1fr)); gap: 12px; padding: 0; list-style: none; }
      li button { justify-content: start; gap: 14px; width: 100%; height: 100%; padding: 10px 14px 10px 10px; border-radius: 12px; font-weight: 400; text-align: left; white-space: normal; }
      svg { flex: none; width: clamp(72px, 22cqw, 104px); }
      b { display: block; margin-bottom: 2px; font: 600 17px/1.3 var(--ds-serif); }
      .own { stroke: var(--ds-own); }
      .other { stroke: var(--ds-other); }
      .hub { fill: var(--ds-ink); }
      .leaf { fill: var(--ds-surface); stroke: var(--ds-ink); }
    `]}render(){let t=e=>u`<li><button @click=${()=>this.open(e)}>
      <svg viewBox="-56 -56 112 112" aria-hidden="true">${Pd(e.shape)}</svg>
      <span><b>${e.title}</b> <span class="muted">${e.story}</span></span>
    </button></li>`;return u`<div class="stack">
      <p class="muted">Every name and payment is invented. Undo brings your own scenario back.</p>
      <ul>${Td.map(t)}</ul>
    </div>`}async open({make:t,tab:e="payments"}){let{store:r}=this;r.closeDialog();let s={view:"playground",guide:void 0,tab:e};try{await r.load(await t(),{playing:!0,layout:s})}catch(o){r.fail(o)}}};S([X({attribute:!1})],Bs.prototype,"store",2);E("ds-gallery",Bs)});function Fg(n){this._$AN!==void 0?(Is(this),this._$AM=n,Cd(this)):this._$AM=n}function Hg(n,t=!1,e=0){let r=this._$AH,s=this._$AN;if(s!==void 0&&s.size!==0)if(t)if(Array.isArray(r))for(let o=e;o<r.length;o++)dn(r[o],!1),Is(r[o]);else r!=null&&(dn(r,!1),Is(r));else dn(this,n)}var dn,Is,Cd,qg,zs,Rd=x(()=>{Hr();Ye();Ye();dn=(n,t)=>{let e=n._$AN;if(e===void 0)return!1;for(let r of e)r._$AO?.(t,!1),dn(r,t);return!0},Is=n=>{let t,e;do{if((t=n._$AM)===void 0)break;e=t._$AN,e.delete(n),n=t}while(e?.size===0)},Cd=n=>{for(let t;t=n._$AM;n=t){let e=t._$AN;if(e===void 0)t._$AN=e=new Set;else if(e.has(n))break;e.add(n),qg(t)}};qg=n=>{n.type==_e.CHILD&&(n._$AP??=Hg,n._$AQ??=Fg)},zs=class extends be{constructor(){super(...arguments),this._$AN=void 0}_$AT(t,e,r){super._$AT(t,e,r),Cd(this),this.isConnected=t._$AU}_$AO(t,e=!0){t!==this.isConnected&&(this.isConnected=t,t?this.reconnected?.():this.disconnected?.()),e&&(dn(this,t),Is(this))}setValue(t){if(zn(this._$Ct))this._$Ct._$AI(t,this);else{let e=[...this._$Ct._$AH];e[this._$Ci]=t,this._$Ct._$AI(e,this,0)}}disconnected(){}reconnected(){}}});var _d,Ii,Bi,Od,Ld=x(()=>{De();Rd();Ye();_d=()=>new Ii,Ii=class{},Bi=new WeakMap,Od=we(class extends zs{render(n){return y}update(n,[t]){let e=t!==this.G;return e&&this.rt(void 0),(e||this.lt!==this.ct)&&(this.G=t,this.ht=n.options?.host,this.rt(this.ct=n.element)),y}rt(n){if(this.G!==void 0)if(this.isConnected||(n=void 0),typeof this.G=="function"){let t=this.ht??globalThis,e=Bi.get(t);e===void 0&&(e=new WeakMap,Bi.set(t,e)),e.get(this.G)!==void 0&&this.G.call(this.ht,void 0),e.set(this.G,n),n!==void 0&&this.G.call(this.ht,n)}else this.G.value=n}get lt(){return typeof this.G=="function"?Bi.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}})});var jd=x(()=>{Ld()});var Nd,Dd,Bd=x(()=>{De();Ye();Hr();Nd=(n,t,e)=>{let r=new Map;for(let s=t;s<=e;s++)r.set(n[s],s);return r},Dd=we(class extends be{constructor(n){if(super(n),n.type!==_e.CHILD)throw Error("repeat() can only be used in text expressions")}dt(n,t,e){let r;e===void 0?e=t:t!==void 0&&(r=t);let s=[],o=[],i=0;for(let a of n)s[i]=r?r(a,i):i,o[i]=e(a,i),i++;return{values:o,keys:s}}render(n,t,e){return this.dt(n,t,e).values}update(n,[t,e,r]){let s=il(n),{values:o,keys:i}=this.dt(t,e,r);if(!Array.isArray(s))return this.ut=i,o;let a=this.ut??=[],l=[],c,d,p=0,h=s.length-1,m=0,f=o.length-1;for(;p<=h&&m<=f;)if(s[p]===null)p++;else if(s[h]===null)h--;else if(a[p]===i[m])l[m]=ot(s[p],o[m]),p++,m++;else if(a[h]===i[f])l[f]=ot(s[h],o[f]),h--,f--;else if(a[p]===i[f])l[f]=ot(s[p],o[f]),tr(n,l[f+1],s[p]),p++,f--;else if(a[h]===i[m])l[m]=ot(s[h],o[m]),tr(n,s[p],s[h]),h--,m++;else if(c===void 0&&(c=Nd(i,m,f),d=Nd(a,p,h)),c.has(a[p]))if(c.has(a[h])){let g=d.get(i[m]),w=g!==void 0?s[g]:null;if(w===null){let b=tr(n,s[p]);ot(b,o[m]),l[m]=b}else l[m]=ot(w,o[m]),tr(n,s[p],w),s[g]=null;m++}else Un(s[h]),h--;else Un(s[p]),p++;for(;m<=f;){let g=tr(n,l[f+1]);ot(g,o[m]),l[m++]=g}for(;p<=h;){let g=s[p++];g!==null&&Un(g)}return this.ut=i,rr(n,l),fe}})});var Id=x(()=>{Bd()});var wt,zd,Gg,Us,Mr,zi=x(()=>{"use strict";P();jd();Id();Ht();wt=36,zd=6,Gg=8e6,Us=k`
  .scroller { overflow-y: auto; overflow-anchor: none; scrollbar-width: thin; outline-offset: -2px; }
  .extent { position: relative; overflow: clip; }
  .window { position: absolute; inset-inline: 0; }
  .scroller, .head { scrollbar-gutter: stable; scrollbar-width: thin; }
  .head { overflow: hidden; color: var(--ds-muted); font-size: 12px; }
  [role="row"] {
    display: grid; grid-template-columns: var(--columns); align-items: center; gap: clamp(6px, 1.6cqw, 16px);
    height: ${wt}px; padding: 0 8px; border-bottom: 1px solid var(--ds-wash);
  }
  [role="row"] > * { min-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  [role="row"] button { min-height: 28px !important; outline-offset: -2px; }
  [role="row"][aria-current="true"] { background: var(--ds-highlight); }
`,Mr=class{constructor(t,e=9){this.host=t;this.mostVisible=e;this.scroller=_d();this.count=0;this.scrolled=0}render(t,e,r,s){this.count=r;let o=Math.min(this.scrolled,this.extent-this.height),i=o*this.pace,a=Math.max(0,Math.floor(i/wt)-zd),l=Math.min(r-a,this.mostVisible+2*zd+1),c=Array.from({length:l},(p,h)=>a+h),d=p=>{this.scrolled=p.target.scrollTop,this.host.requestUpdate()};return u`<div role="table" aria-label=${t} aria-rowcount=${r+1}>
      <div class="head" role="rowgroup"><div role="row" aria-rowindex="1">${e}</div></div>
      <div class="scroller" role="rowgroup" tabindex="0" @scroll=${d} ${Od(this.scroller)} ${ke({height:`${this.height}px`})}>
        <div class="extent" ${ke({height:`${this.extent}px`})}>
          <div class="window" ${ke({top:`${o-i+a*wt}px`})}>${Dd(c,p=>p,s)}</div>
        </div>
      </div>
    </div>`}reveal(t){let e=this.scrolled*this.pace,r=Math.min(t*wt,Math.max(e,(t+1)*wt-this.height));Math.abs(r-e)<=this.pace||!this.scroller.value||(this.scrolled=r/this.pace,this.scroller.value.scrollTop=this.scrolled,this.host.requestUpdate())}get height(){return Math.min(this.count,this.mostVisible)*wt}get extent(){return Math.min(this.count*wt,Gg)}get pace(){return(this.count*wt-this.height)/(this.extent-this.height)||1}}});var Wg,Kt,Ud=x(()=>{De();Ye();Wg={},Kt=we(class extends be{constructor(){super(...arguments),this.ot=Wg}render(n,t){return t()}update(n,[t,e]){if(Array.isArray(t)){if(Array.isArray(this.ot)&&this.ot.length===t.length&&t.every((r,s)=>r===this.ot[s]))return fe}else if(this.ot===t)return fe;return this.ot=Array.isArray(t)?Array.from(t):t,this.render(t,e)}})});var Fs=x(()=>{Ud()});function Fd({extent:[n,t]},e){return t>n?(t-e)/(t-n):1}function Kg(n,t,e){let r=o=>Math.round(e(o)*Hs),s=`M0 ${n.toFixed(4)}`;for(let o=0,i=1;i<=t.length;i++){if(i<t.length&&r(i)===r(o))continue;let a=t.slice(o,i),l=a.length>1?[Math.min(...a),Math.max(...a),t[i-1]]:a;s+=`H${e(o).toFixed(4)}${l.map(c=>`V${c.toFixed(4)}`).join("")}`,o=i}return`${s}H1`}var Hs,Vg,qs,Hd=x(()=>{"use strict";P();te();Fs();Q();q();D();K();Ge();je();Ls();Hs=500,Vg=60,qs=class extends L{constructor(){super(...arguments);this.channel=0;this.watches=["plan","step"]}static{this.styles=[_,bt,k`
      figure { padding: 8px 4px 0 40px; }
      svg.plot { height: 190px; margin-bottom: 34px; cursor: pointer; }
      .own { fill: var(--ds-own); fill-opacity: 0.42; }
      .other { fill: var(--ds-other); fill-opacity: 0.42; }
      .balance, .fractional { fill: none; stroke-linejoin: round; }
      .balance { stroke: var(--ds-ink); stroke-width: 1.6; }
      .fractional { stroke: var(--ds-ink); stroke-width: 1.2; stroke-dasharray: 2 2.5; }
      .crowded .balance { stroke-width: 0.6; }
      .crowded .fractional { stroke-width: 0.6; opacity: 0.6; }
      .strip { stroke: var(--ds-reject); }
      .held { fill: var(--ds-accent); stroke: var(--ds-paper); stroke-width: 1.5; }
      .key { margin: 0 0 3px -36px; }
      .holdings { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, max-content)); font-variant-numeric: tabular-nums; }
      .key b { color: var(--ds-ink); font-weight: 600; }
    `]}render(){let{shown:e,playback:r}=this.store;if(!e||!(this.channel<e.solution.parent.length))return y;let s=Wt(e,this.channel);this.history=s;let o=G(r.step/(e.accepted.length||1)),[i,a]=[this.channel,e.solution.parent[this.channel]].map(p=>N(e.packed,p,16)),l=`${i}\u2019s balance in ${Ut(e,this.channel)} over time. It opens at ${v(s.opening)} of ${v(s.capacity)}, with ${C(s.rejections.length,"rejection")}.`,c=an(s,r.step),d=e.solution.summary.paper?"The paper\u2019s LP":"Fractional solution";return u`<figure>
      <svg class="plot ${s.payments.length>Hs?"crowded":""}" role="img" aria-label=${l} @click=${this.pick}>
        ${Kt([s],()=>this.drawing(s))}
        <line class="now" x1=${o} x2=${o} y1="-4" y2="100%" />
        <circle class="held" cx=${o} cy=${G(Fd(s,c))} r="4" />
      </svg>
      <ul class="key holdings">
        <li><svg aria-hidden="true"><rect class="own" width="22" height="12" /></svg>${i} holds <b>${v(c)}</b></li>
        <li><svg aria-hidden="true"><rect class="other" width="22" height="12" /></svg>${a} holds <b>${v(s.capacity-c)}</b></li>
      </ul>
      <ul class="key">
        <li><svg aria-hidden="true"><path class="cross" transform="translate(14 6)" d=${qt} /></svg>Rejected</li>
        <li><svg aria-hidden="true"><path class="fractional" d="M0 6h22" /></svg>${d}: if payments could be accepted in part</li>
      </ul>
    </figure>`}drawing(e){let{shown:r,opening:s,capacity:o,payments:i,balances:a,fractional:l,rejections:c}=e,d=r.accepted.length,p=A=>(i[A]+1)/d,h=A=>Fd(e,A),[m,f]=[a,l].map(A=>Kg(h(s),A.map(h),p)),g=A=>z`<svg x=${G(p(A))} y=${G(h(a[A]))}>
      <path class="halo" d=${qt} /><path class="cross" d=${qt} /></svg>`,w=new Set(c.map(A=>Math.round(p(A)*Hs)/Hs)),b=z`<path class="strip" d=${[...w].map(A=>`M${A} 1.015v.04`).join("")} />`,$=c.length<=Vg,M=A=>z`<text x="-7" y=${G(h(A))} dy="4" text-anchor="end">${ae(A)}</text>`;return z`<rect width="100%" height="100%" fill="transparent" />
      ${Gt(z`
        <path class="other" d="${m}V${h(o)}H0z" /><path class="own" d="${m}V${h(0)}H0z" />
        <path class="fractional" d=${f} />
        <path class="balance" d=${m} />${$?y:b}`)}
      ${$?c.map(g):y}
      ${M(0)}${h(0)-h(o)>.08?M(o):y}
      <text y="100%" dy="23">Start</text>
      <text x="100%" y="100%" dy="23" text-anchor="end">Payment ${v(d)}</text>`}pick(e){let{payments:r=[],shown:s}=this.history??{};if(!s||r.length===0)return;let{left:o,width:i}=e.currentTarget.getBoundingClientRect(),a=(e.clientX-o)/i*s.accepted.length-1,l=r.reduce((c,d)=>Math.abs(d-a)<Math.abs(c-a)?d:c);this.store.select({kind:"payment",index:l})}};S([X({type:Number})],qs.prototype,"channel",2);E("ds-balance",qs)});var qd={};me(qd,{panel:()=>Yg});function Ui({packed:n,solution:t,funding:e},r){let[s,o]=[r,t.parent[r]].map(i=>N(n,i));return`${s} locks ${oe(e.own[r],n)} and ${o} ${oe(e.other[r],n)}`}var Fi,Yg,Gd=x(()=>{"use strict";P();Q();se();q();D();re();K();zi();Ge();je();Hd();Ls();Fi=class extends L{constructor(){super(...arguments);this.watches=["plan","selection"];this.rows=new Mr(this,8);this.row=0}static{this.styles=[_,Us,k`
      :host { --columns: minmax(0, 1fr) 56px 4.2em 4.4em; container-type: inline-size; }
      .both { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 16px 28px; }
      .top { display: flex; align-items: start; gap: 8px; margin-bottom: 4px; }
      .top div:first-child { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .steps { display: flex; align-items: center; }
      h3 { font: 600 17px/1.4 var(--ds-serif); }
      .both [role="row"] { gap: 8px; }
      .scroller [role="row"] { cursor: pointer; }
      .split { display: block; width: 100%; height: 8px; }
      .own { fill: var(--ds-own); }
      .other { fill: var(--ds-other); }
      @container (width < 760px) { .both { grid-template-columns: minmax(0, 1fr); } }
      @container (width < 480px) { .top { flex-direction: column; gap: 0; } }
    `]}willUpdate(){let{shown:e,selection:r}=this.store;if(!e)return;this.list?.shown!==e&&(this.list=sd(e));let{names:s}=e.packed.traffic;r?.kind==="channel"&&(this.drawn=s[r.index]),this.row=Math.max(0,this.list.order.findIndex(o=>s[o]===this.drawn)),e.finished&&(this.drawn=s[this.list.order[this.row]])}updated(){this.revealed!==this.row&&this.rows.reveal(this.row),this.revealed=this.row}render(){let{list:e}=this;if(!e)return y;if(e.order.length===0)return u`<p class="muted">There are no channels: it takes two parties to open one.</p>`;let r=e.order[this.row],s=u`<span role="columnheader">Channel</span><span role="columnheader">Start</span>
      <span role="columnheader" class="number">Funds</span><span role="columnheader" class="number">Rejected</span>`;return u`<div class="both">
      <div>${this.heading(e,r)}<ds-balance .store=${this.store} .channel=${r}></ds-balance></div>
      <div @keydown=${this.key}>${this.rows.render("Channels",s,e.order.length,o=>this.line(e,o))}</div>
    </div>`}heading({shown:e,crossings:r,rejections:s},o){let i=l=>()=>this.toRejection(e,o,l),a=s[o]>0;return u`<div class="top">
      <div>
        <h3>${Ut(e,o)}</h3>
        <p class="muted">${Ui(e,o)}. It carries ${v(r[o]-s[o])} of ${C(r[o],"payment")}.</p>
      </div>
      <div class="steps small muted">
        Rejections ${V("Previous rejection",T.left,i(-1),a)}${V("Next rejection",T.right,i(1),a)}
      </div>
    </div>`}line({shown:e,order:r,rejections:s},o){let{own:i,other:a}=e.funding,[l,c]=[r[o],Ut(e,r[o])],d=h=>G(h/(i[r[0]]+a[r[0]])||0),p=i[l]+a[l];return u`<div role="row" aria-rowindex=${o+2} aria-current=${o===this.row} @click=${()=>this.choose(l)}>
      <span role="cell" title=${c}>${c}</span>
      <span role="cell" title=${Ui(e,l)}>
        <svg class="split" role="img" aria-label=${Ui(e,l)}>
          <rect class="own" width=${d(i[l])} height="8" />
          <rect class="other" x=${d(i[l])} width=${d(a[l])} height="8" />
        </svg>
      </span>
      <span role="cell" class="number">${(p<1e5?v:ae)(p)}</span>
      <span role="cell" class="number">${ae(s[l])}</span>
    </div>`}choose(e){this.store.select({kind:"channel",index:e})}toRejection(e,r,s){let{payments:o,rejections:i}=Wt(e,r),a=i.map(c=>o[c]);s<0&&a.reverse();let l=this.store.payment??-1;this.store.select({kind:"payment",index:a.find(c=>(c-l)*s>0)??a[0]})}key(e){let r=this.list?.order??[],{row:s}=this,o={ArrowDown:s+1,ArrowUp:s-1,Enter:s,Home:0,End:r.length-1}[e.key];o!==void 0&&(e.preventDefault(),r[o]!==void 0&&this.choose(r[o]))}};E("ds-channels",Fi);Yg=n=>u`<ds-channels .store=${n}></ds-channels>`});function Wd(n,t,e,r){return t.flatMap(s=>{let o=n.filter(a=>a.value===s&&a.bounds[r]>0).map(({totals:a,bounds:l})=>a[e]/l[r]);if(o.length===0)return[];let i=o.reduce((a,l)=>a+l)/o.length;return[{value:s,mean:i,least:Math.min(...o),most:Math.max(...o)}]})}function Vd({variable:n,effort:t},e){let r=e.flatMap(({value:s,topology:o,seed:i,parties:a,payments:l,crossing:c,costs:d,bounds:p,totals:h})=>xt.map(({id:m})=>({variable:n,value:s,topology:o,seed:i,parties:a,payments:l,crossing:c,effort:t,...d,method:m,cost:h[m],bound_this_topology:p.this_topology,bound_any_topology:p.any_topology})));return[Object.keys(r[0]??{}),...r.map(Object.values)].map(s=>`${s.join()}
`).join("")}var xt,Gs,Hi=x(()=>{"use strict";zt();xt=[{id:"paper-reserves",label:"Paper, with reserves",colour:"series-5",mark:"M-3.4-3.4h6.8v6.8h-6.8z"},{id:"paper-replayed",label:"Paper, replayed",colour:"series-1",mark:"M0-4.6 4.6 0 0 4.6-4.6 0z"},{id:"accept-all",label:"Accept all",colour:"series-2",mark:"M0-4.4 4.4 3.4h-8.8z"},{id:"reject-all",label:"Reject all",colour:"series-4",mark:"M0 4.4 4.4-3.4h-8.8z"},{id:"best",label:"Best",colour:"series-0",mark:"M-3.7 0a3.7 3.7 0 1 0 7.4 0 3.7 3.7 0 1 0-7.4 0"}],Gs=[{id:"linear",label:"O(p)",of:Es},{id:"root",label:"O(\u221Ap)",of:Math.sqrt}]});function Yd(n){let t=n>2e3?3:1,e=Zd(n,r=>qi(r*t));return{kind:"whole",place:Math.log,ticks:e}}function Jd(n){let t=0;for(;qi(t)/10<(n-1)/5;)t++;let e=qi(t)/10,r=Zd(n,s=>(e>1?0:1)+s*e);return{kind:"close",place:s=>s,ticks:r}}function Zd(n,t){let e=[1];do e.push(t(e.length));while(e[e.length-1]<n);return e}function Gi(n,t,e,r){let{values:s,place:o,format:i}=t,{kind:a,ticks:l}=r,[c,d]=[s[0],s[s.length-1]],p=$=>(o($)-o(c))/(o(d)-o(c)),h=$=>1-(r.place($)-r.place(1))/(r.place(l[l.length-1])-r.place(1)),m=$=>$.map(([M,A],R)=>`${R?"L":"M"}${p(M).toFixed(4)} ${h(A).toFixed(4)}`).join(""),f=$=>z`
    <line class="rule ${$===1?"floor":""}" x2="100%" y1=${G(h($))} y2=${G(h($))} />
    <text x="-9" y=${G(h($))} dy="4" text-anchor="end">${ue($)}</text>`,g=({id:$,label:M,of:A})=>z`
    ${Gt(z`<path class="guarantee ${$}" d=${m(s.map(R=>[R,A(t.parties(R))]))} />`)}
    <text x="100%" dx="8" y=${G(h(A(t.parties(d))))} dy="4">${M}</text>`,w=({id:$,label:M,colour:A,mark:R},I)=>{let j=e[I];if(j.length===0)return y;let W=U=>j.map(Y=>[Y.value,Y[U]]);return z`<g class=${$} ${Xd(A)}>
      ${Gt(z`<path class="band" d=${m([...W("most"),...W("least").reverse()])} /><path class="line" d=${m(W("mean"))} />`)}
      ${j.map(({value:U,mean:Y})=>z`<svg x=${G(p(U))} y=${G(h(Y))}>
          <path class="mark" d=${R}><title>${M} at ${i(U)}: ${ue(Y)}</title></path></svg>`)}
    </g>`},b=z`${s.map($=>z`<text x=${G(p($))} y="100%" dy="19" text-anchor="middle">${i($)}</text>`)}
    <text x="50%" y="100%" dy="38" text-anchor="middle">${t.title}</text>`;return u`<div class="chart ${a}">
    <svg class="plot" role="img" aria-label="${n}: each method’s cost over the bound. The numbers follow in a table.">
      ${l.map(f)}${a==="whole"?Gs.map(g):b}${xt.map(w)}
    </svg>
  </div>`}function eh(n,t,e){let r=(s,o)=>u`<td class="number">${ue(s.find(i=>i.value===o)?.mean)}</td>`;return u`<div class="scroll" tabindex="0" role="group" aria-label="${n}, in numbers"><table class="small">
    <thead><tr><th>${t.title}</th>${xt.map(({label:s})=>u`<th class="number">${s}</th>`)}</tr></thead>
    <tbody>${t.values.map(s=>u`<tr><th scope="row">${t.format(s)}</th>${e.map(o=>r(o,s))}</tr>`)}</tbody>
  </table></div>`}var Kd,qi,Xd,Qd,th=x(()=>{"use strict";P();Bt();Ht();Ge();Hi();Kd=k`
  .chart { padding: 10px 44px 44px 36px; }
  .chart svg.plot { height: 230px; }
  .chart.whole { padding-bottom: 12px; }
  .chart.close svg.plot { height: 150px; }
  .rule { stroke: var(--ds-line); }
  .rule.floor { stroke: var(--ds-ink); }
  .line { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; }
  .band { fill: currentColor; opacity: 0.16; }
  .mark { fill: currentColor; stroke: var(--ds-surface); stroke-width: 1; }
  .guarantee { fill: none; stroke: var(--ds-muted); stroke-width: 1.4; stroke-dasharray: 6 4; }
  .guarantee.root { stroke-dasharray: 1 4; stroke-linecap: round; stroke-width: 1.8; }
`,qi=n=>[1,2,5][n%3]*10**Math.floor(n/3);Xd=n=>ke({color:`var(--ds-${n})`});Qd=u`<ul class="key">
  ${xt.map(({label:n,colour:t,mark:e})=>u`<li><svg aria-hidden="true" ${Xd(t)}>
      <path class="line" d="M0 6h22" /><path class="mark" transform="translate(11 6)" d=${e} /></svg>${n}</li>`)}
</ul>`});function nt(n){return n!=="parties"&&n!=="crossing"}function Vs(n){return nt(n)?Zg:n==="parties"?Jg.map(t=>t*t):[0,.1,.2,.3,.4,.5,.6]}function rh({variable:n,own:t,seeds:e}){return Vs(n).length*Ws.length*(t?1:e)}async function*nh(n,t){let{variable:e,own:r,effort:s}=n;for(let o=1;o<=(r?1:n.seeds);o++){let i=r?.solution.summary.costs,a=Vs(e);for(let l of nt(e)?[1,...a.filter(c=>c!==1)]:a){let c=r?.packed??await B("pack",[{version:1,generator:Xg(n,l,o)}],{signal:t}),d=i&&nt(e)?{...i,[e]:i[e]*l}:void 0;for(let p of Ws){let h=(c.settings.generator&&!r?c.settings.generator:c.settings).clusters,m=ye(c,{topology:p,clusters:h,costs:d,effort:s,method:"best",flips:void 0}),f=await B("solve",[m,!0],{signal:t});i??=f.summary.costs,yield{value:l,topology:p,...Qg(m,f)}}}}}function Xg({variable:n,paymentsEach:t},e,r){let{parties:s,crossing:o}=nt(n)?Er:{...Er,[n]:e},i=Math.sqrt(s);return{seed:r,clusters:i,cluster_size:i,crossing:o,payments:s*t}}function Qg({settings:n,traffic:t},{summary:e,rivals:r}){let s=r.flatMap(({method:o,cost:i,paper:a})=>a?[["paper-reserves",Ms(i,a)],["paper-replayed",i.total]]:[[o,i.total]]);return{seed:n.generator?.seed,crossing:n.generator?.crossing,parties:t.names.length,payments:t.amount.length,costs:e.costs,bounds:e.bounds,totals:Object.fromEntries(s)}}var Ws,Jg,Er,Zg,sh=x(()=>{"use strict";de();It();zt();Ws=["star","double-star"],Jg=[2,3,4,5,6,7,8],Er={parties:25,crossing:.15},Zg=[1/8,1/4,1/2,1,2,4,8]});var ih={};me(ih,{panel:()=>oy});function ny({variable:n,own:t}){let e=Math.max(1,t?.packed.traffic.names.length??Er.parties),r={title:oh[n],values:Vs(n),parties:()=>e};return n==="parties"?{...r,format:v,place:Math.log,parties:s=>s}:n==="crossing"?{...r,format:le,place:s=>s}:{...r,format:s=>s<1?`1/${1/s}`:`${s}\xD7`,place:Math.log}}var oh,ey,ty,ry,Wi,Vi,Cr,sy,oy,ah=x(()=>{"use strict";P();te();Xn();Q();br();se();q();D();re();K();Ge();th();Hi();sh();oh={parties:"Number of parties, p",crossing:"Share that crosses clusters",channel:"Cost of opening a channel",capital:"Cost of locking a unit",fee_rate:"Rejection fee per unit",fee_base:"Rejection fee per payment"},ey=[["this_topology","These channels"],["any_topology","Any network"]],ty={star:"Star","double-star":"Double star"},ry={variable:"parties",paymentsEach:50,seeds:1,effort:.25},Wi=new WeakMap,Vi=(n,t="")=>n.map(e=>[e,`${e}${t}`]),Cr=class extends L{constructor(){super(...arguments);this.watches=["plan"];this.design=ry;this.trials=[];this.bound="this_topology";this.task=new Ae(this)}static{this.styles=[_,bt,Kd,k`
      :host { container-type: inline-size; }
      h2 { font-size: 26px; }
      .prose { max-width: none; margin-top: -6px; }
      .controls { align-items: end; gap: 10px 14px; }
      .controls > button { margin-left: auto; }
      .status { min-height: 20px; }
      .pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 12px 16px; align-items: start; }
      .card { padding: 12px 14px; border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface); }
      .card h3 { font: 600 17px/1.4 var(--ds-serif); }
      .key { gap: 4px 20px; color: var(--ds-ink); font-size: 13px; }
      .scroll { overflow-x: auto; }
      th, td { padding-inline: 6px; }
      tbody th { font-weight: 500; }
      .notes { display: grid; grid-template-columns: repeat(auto-fit, minmax(240px, 1fr)); gap: 12px 28px; margin-top: 6px; }
      dt { font-weight: 600; }
      @container (width < 760px) { .pair { grid-template-columns: minmax(0, 1fr); } }
      @container (width < 480px) {
        .controls { display: grid; grid-template-columns: 1fr 1fr; }
        .controls > :first-child { grid-column: span 2; }
        .controls > button { grid-column: span 2; margin: 0; }
        .card { padding-inline: 8px; }
        th, td { padding-inline: 1px; }
        thead th { font-size: 10.5px; }
      }
    `]}willUpdate(){this.hasUpdated||Object.assign(this,Wi.get(this.store));let{shown:e}=this.store,{own:r}=this.design;r&&e?.finished&&e.packed!==r.packed&&(this.design={...this.design,own:e});let{design:s}=this;Wi.get(this.store)?.design===s||!this.isConnected||this.task.follow([s],"Solving",async o=>{this.trials=[];for await(let i of nh(s,o)){o.throwIfAborted(),this.trials=[...this.trials,i];let[a,l]=[this.trials.length,rh(s)];this.task.progress(a/l,`Solved ${a} of ${l}`)}Wi.set(this.store,{design:s,trials:this.trials})})}render(){let{design:e,trials:r,bound:s,task:o}=this,i=ny(e),a=Ws.map(m=>{let f=r.filter(b=>b.topology===m),g=xt.map(({id:b})=>Wd(f,i.values,b,s)),w=g.map((b,$)=>xt[$].id==="paper-reserves"?[]:b);return{name:ty[m],series:g,close:w}}),l=m=>Math.max(1,...a.flatMap(f=>f[m].flat().map(({most:g})=>g))),c=i.values.map(m=>Gs[0].of(i.parties(m))),[d,p]=[Yd(Math.max(l("series"),...c)),Jd(l("close"))],h=o.status();return u`<div class="stack" aria-busy=${o.busy}>
      <h2>How far is each method from the best possible?</h2>
      <p class="prose">Each point is a method’s cost divided by a proven lower bound, so 1× cannot be beaten.</p>
      ${this.controls()}
      <div class="status">${h===y?u`<p class="small muted" role="status">${this.summary()}</p>`:h}</div>
      ${Qd}
      <div class="pair">
        ${a.map(({name:m,series:f,close:g})=>u`<section class="card" aria-label=${m}>
            <h3>${m}</h3>${Gi(m,i,f,d)}
            <p class="small muted">Close up, without the reserves</p>${Gi(`${m}, close up`,i,g,p)}
            <details><summary class="small muted">The numbers</summary>${eh(m,i,f)}</details>
          </section>`)}
      </div>
      ${sy}
    </div>`}controls(){let{design:e,store:r}=this,{variable:s,own:o,paymentsEach:i,seeds:a,effort:l}=e,c=h=>{this.design={...e,...h}},d=[[!1,"Generated"],[!0,"From the playground"]],p=()=>Fo(`doublestar-${s}.csv`,new Blob([Vd(e,this.trials)],{type:"text/csv"}));return u`<div class="row controls">
      ${xe("Sweep",Object.entries(oh),s,h=>c({variable:h,own:nt(h)?o:void 0}))}
      ${nt(s)&&r.shown?.accepted.length?xe("Payments",d,o!==void 0,h=>c({own:h?r.shown:void 0})):y}
      ${o?y:xe("Payments per party",Vi([5,10,20,50,100]),i,h=>c({paymentsEach:h}))}
      ${o?y:xe("Seeds",Vi([1,3,5,10]),a,h=>c({seeds:h}))}
      ${xe("Search effort",Vi([0,.25,1,4],"\xD7"),l,h=>c({effort:h}))}
      ${xe("Lower bound for",ey,this.bound,h=>this.bound=h)}
      <button ?disabled=${this.trials.length===0} @click=${p}>${T.download} Download the data</button>
    </div>`}summary(){let{variable:e,own:r,seeds:s}=this.design;if(r){let{amount:l,names:c}=r.packed.traffic,d=nt(e)?r.solution.summary.costs[e]:0,p=d>0?`1\xD7 is its own ${v(d)}`:"this cost is 0 there, so its multiples change nothing";return`The playground\u2019s ${C(l.length,"payment")} among ${C(c.length,"party","parties")}; ${p}.`}let o=e==="parties"?"\u221Ap":Math.sqrt(Er.parties),i=e==="crossing"?"":`, ${le(Er.crossing)} of it between clusters`,a=s>1?` Lines are means of ${s} seeds, and bands their range.`:"";return`Generated traffic among ${o} clusters of ${o} parties${i}. ${nt(e)?"At 1\xD7, costs":"Costs"} are scaled so that accepting and rejecting everything on a star cost about the same.${a}`}};S([O()],Cr.prototype,"design",2),S([O()],Cr.prototype,"trials",2),S([O()],Cr.prototype,"bound",2);sy=u`<dl class="notes">
  <div><dt>The paper’s two lines</dt>
    <dd class="muted">They are the same decisions. Its proofs lock a reserve for each pair that trades; a replay locks only what the accepted
      payments use, which takes knowing them in advance.</dd></div>
  <div><dt>O(p) is 1 + (p − 1)√3</dt>
    <dd class="muted">On a star, the paper’s funds are proven to stay within this multiple of its own LP’s. That LP can
      cost more than the bound used here, so the line is a comparison and not a ceiling.</dd></div>
  <div><dt>O(√p) is drawn as √p</dt>
    <dd class="muted">Compare only its slope. The paper gives no constant, and proves it for a double star under clustering
      conditions that random traffic almost never meets.</dd></div>
</dl>`;E("ds-experiment",Cr);oy=n=>u`<ds-experiment .store=${n}></ds-experiment>`});function Ys(n,t){let{packed:e,accepted:r}=n,{from:s,to:o,amount:i}=e.traffic,a=m=>N(e,m),l=Le(n),c=l.route(t),d=`#${v(t+1)} ${a(s[t])} pays ${a(o[t])} ${oe(i[t],e)}`;if(r[t])return`${d}: accepted, over ${C(c.length,"channel")}.`;let p=c[l.dryHop(t)];if(!p)return`${d}: rejected.`;let h=l.ends(p.channel,t)[p.from===p.channel?0:1];return`${d}: rejected. ${a(p.from)} holds ${oe(h,e)} in the channel to ${a(p.to)}.`}function Js(n,t,e){let{packed:r,solution:s}=n,o=Le(n),[i,a]=[t,s.parent[t]].map(p=>N(r,p)),l=`The channel between ${i} and ${a}`;if(o.capacity(t)===0)return`${l} locks nothing: no accepted payment crosses it.`;let[c,d]=o.ends(t,e).map(v);return`${l} locks ${oe(o.capacity(t),r)}. Now ${i} holds ${c} and ${a} holds ${d}.`}function Zs({packed:n,accepted:t,solution:e},r){let{from:s,to:o,amount:i}=n.traffic,[a,l,c,d]=[0,0,0,0];for(let g=0;g<i.length;g++)s[g]!==r&&o[g]!==r||(a++,t[g]?s[g]===r?c+=i[g]:d+=i[g]:l++);let p=Te(e.parent),h=r===p.root?", the centre,":p.isHub(r)?", a middle node,":"",m=`${N(n,r,44)}${h}`;if(a===0)return`${m} neither pays nor is paid.`;let f=`pays ${oe(c,n)} and receives ${oe(d,n)}`;return`${m} ${f}, with ${v(l)} of ${C(a,"payment")} rejected.`}function lh({packed:n,solution:t}){let{hubs:e,depth:r}=Te(t.parent),{names:s,amount:o}=n.traffic,i=r[e.at(-1)??0],a=n.settings.topology==="hierarchy"?"A hierarchy":"A tree",l=s.length<3?["No channels","No channels","One channel"][s.length]:["A star","A double star"][i]??a,c=C(o.length,n.settings.generator?"generated payment":"payment");return{title:n.settings.title??l,facts:`${C(s.length,"party","parties")}, ${c}`}}var Ks,hn=x(()=>{"use strict";hr();jt();D();Ks="Each bar is a channel: funds that two parties have locked. A payment shifts them from one end to the other."});var un,ch=x(()=>{"use strict";un=class{constructor(t){this.host=t;this.known=new Map;this.busy=!1}at(t,e,r,s){t!==this.subject&&([this.subject,this.known,this.error]=[t,new Map,void 0]);let[o,i]=[e,Math.min(e+64,r-1)].map(c=>c-c%512);for(let c of this.known.keys())Math.abs(c-o)>512&&this.known.delete(c);let a=[o,i].find(c=>!this.known.has(c));a!==void 0&&!this.busy&&!this.error&&this.receive(a,s(a,a+512));let l=this.known.get(o);return l&&{batch:l,offset:e-o}}async receive(t,e){let{known:r}=this;this.busy=!0;try{r.set(t,await e)}catch(s){r===this.known&&(this.error=s instanceof Error?s.message:String(s))}this.busy=!1,this.host.requestUpdate()}}});function*ph(n,t){let e=typeof t=="function";if(n!==void 0){let r=-1;for(let s of n)r>-1&&(yield e?t(r):t),r++,yield s}}var dh=x(()=>{});var hh=x(()=>{dh()});function Ki(n){return n>.995&&n<1?"over 99%":n>0&&n<.001?"under 0.1%":le(n)}function mh({packed:n},{payment:t,pair:e}){let r=[n.traffic.from[t],n.traffic.to[t]],s=(o,i)=>`${N(n,o,14)}${o===r[i]?"":"\u2019s cluster"}`;return`Reserves of ${e.map(s).join(" and ")}`}function fh({packed:n},{payment:t,pair:e,rule:r,share:s,threshold:o}){let i=n.traffic.amount[t],a=`${N(n,e[0],14)}\u2019s reserve`,[l,c]=[`the missing ${v(i*(1-s))}`,v(o)],d=s>0?` It keeps the LP\u2019s ${v(i*s)} instead.`:"";return{whole:"There is nothing to round, so the reserves stay as they are.",covered:`${a} pays ${l} and still holds at least ${c}.`,weak:`Paying ${l} would leave ${a} under ${c}.${d}`,strong:`Paying ${l} leaves ${a} under ${c}, so the payment goes on the heap.`}[r]}function gh({packed:n},t,e){let{payment:r,undone:s,undone_at:o}=t;if(s.length>0){let i=s.map(c=>c===r?"this payment":e.payment(c)),a=s.reduce((c,d)=>c+n.traffic.amount[d],0),l=o===void 0||o===r?y:u` This one follows at ${e.payment(o)}.`;return u`That overdraws the reserve by ${v(a-t.after[0])}. Rejecting ${ph(i," and ")} from the heap
      gives ${v(a)} back.${l}`}if(o!==void 0)return u`At ${e.payment(o)} the reserve falls below zero, so this payment is taken off the heap and
    rejected after all.`}var uh,yh=x(()=>{"use strict";P();hh();D();uh={whole:"Whole: accept",covered:"Covered: accept",weak:"Weak: reject",strong:"Strong: accept for now"}});function vh(n,t,e,r){let s=t.transports.filter(({via:a})=>a.some(([l])=>l===e));if(s.length===0)return y;let o=s.toSorted((a,l)=>l.amount-a.amount).slice(0,iy),i=s.length-o.length;return u`<div class="notice transport">
    <p><b>Transport.</b> Rounding between clusters left the reserves in ${N(n.packed,s[0].node,14)}’s
      cluster uneven. Accepting more or less of a payment moves them${i>0?`, as here and on ${C(i,"other path")}`:""}:</p>
    <ul class="paths">${o.map(a=>ay(n,a,e,r))}</ul>
  </div>`}function ay({packed:n,solution:t},e,r,s){let{node:o,from:i,amount:a,via:l}=e,c=h=>h===o||t.parent[h]===o?h:c(t.parent[h]),d=h=>u`<b>${N(n,c(h),14)}</b>`,p=([h,m])=>u` <span class="leg"><span class="hop">${v(a)}
    ${m?"more":"less"} of ${h===r?"this":s.payment(h)}</span>
    ${d(n.traffic[m?"to":"from"][h])}</span>`;return u`<li>${d(i)}${l.map(p)}</li>`}var iy,bh,Yi=x(()=>{"use strict";P();D();iy=3,bh=k`
  .paths { display: flex; flex-wrap: wrap; gap: 4px 28px; padding: 4px 0 0; list-style: none; }
  .leg { display: flex; align-items: end; gap: 6px; }
  .paths li { display: flex; flex-wrap: wrap; align-items: end; gap: 0 6px; }
  .paths b { font-weight: 600; }
  .hop { position: relative; margin-bottom: 0.65em; padding: 0 10px 1px 4px; border-bottom: 1.5px solid; font-size: 12px; }
  .hop::after { content: ""; position: absolute; right: -1px; bottom: -4.75px; border: solid transparent; border-width: 4px 0 4px 7px; border-left-color: currentColor; }
`});function $h(n){let t=G(n);return["halo","limit"].map(e=>z`<line class=${e} x1=${t} x2=${t} y2="20" />`)}function ly({lp_share:n,share:t},e){let r=Math.min(n,t);return u`<div>
    <h3>The LP accepts ${Ki(n)}</h3>
    <svg class="plot" height="36" role="img" aria-label="A share is strong from ${le(e)}">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held" y="5" width=${G(r)} height="10" />
      <rect class=${t>n?"added":"removed"} x=${G(r)} y="5" width=${G(Math.abs(t-n))} height="10" />
      ${$h(e)}
      <text y="33">weak</text><text x=${G(e)} y="33" text-anchor="middle">${le(e)}</text>
      <text x="100%" y="33" text-anchor="end">strong</text>
    </svg>
    ${t===n?y:u`<p class="small">After transport: <b>${Ki(t)}</b></p>`}
  </div>`}function cy(n,t){let{before:e,after:r,threshold:s}=t,o=e[0]+e[1],i=[s/o,1-s/o].map(wh),a=c=>c<s?"reject":"",l=(c,[d,p])=>u`<span class="muted">${c}</span>
    <span class="number ${a(d)}">${v(d)}</span>
    <svg class="plot" height="20" aria-hidden="true">
      <rect class="track" y="5" width="100%" height="10" />
      <rect class="held ${d<s?"short":""}" y="5" width=${G(wh(d/o))} height="10" />
      ${i.map($h)}
    </svg>
    <span class="payee ${a(p)}">${v(p)}</span>`;return u`<div>
    <h3>${mh(n,t)}</h3>
    <div class="reserves">
      ${l("Before",e)}${l("After",r)}
      <svg class="plot" height="16" role="img" aria-label="Each side’s threshold is ${v(s)}">
        <text x="50%" y="13" text-anchor="middle">threshold ${v(s)} at each end</text>
      </svg>
    </div>
  </div>`}function kh(n,t,e,r){let s=t?.batch.steps[t.offset];if(!t||!s)return u`<div class="paper" aria-busy="true"><p class="muted">The paper’s method, step by step.</p></div>`;let o=e&&gh(n,s,r);return u`<section class="paper" aria-label="The paper’s method">
    ${ly(s,t.batch.strong_share)}${cy(n,s)}
    <div class="verdict">
      <h3 class=${s.rule==="weak"?"reject":"accept"}>${s.undone_at===void 0?uh[s.rule]:"Strong: accept, then undo"}</h3>
      <p>${fh(n,s)}</p>
    </div>
    ${o?u`<p class="notice heap"><b>Undo.</b> ${o}</p>`:y}
    ${e?vh(n,t.batch,s.payment,r):y}
  </section>`}var xh,wh,Sh=x(()=>{"use strict";P();D();Ge();yh();Yi();xh=k`
  .paper {
    display: grid; grid-template-columns: minmax(0, 5fr) minmax(0, 7fr) minmax(0, 7fr); gap: 10px 24px; align-content: start;
    min-height: 124px; margin-top: 6px; padding: 12px 14px;
    border: 1px solid var(--ds-line); border-radius: 12px; background: var(--ds-surface);
  }
  .paper h3 { margin-bottom: 6px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .paper .notice { grid-column: 1 / -1; padding: 6px 10px; background: var(--ds-highlight); }
  .track { fill: var(--ds-line); }
  .held { fill: var(--ds-capacity); }
  .held.short { fill: var(--ds-reject); }
  .added { fill: var(--ds-other); }
  .removed { fill: var(--ds-paper); stroke: var(--ds-capacity); stroke-dasharray: 2 2; }
  .limit { stroke: var(--ds-ink); stroke-dasharray: 3 2; }
  .halo { stroke: var(--ds-surface); stroke-width: 3; }
  .reserves { display: grid; grid-template-columns: auto auto minmax(0, 1fr) auto; align-items: center; gap: 0 7px; font-size: 12px; }
  .reserves .number, .reserves .payee { min-width: 2.2em; }
  .reserves .plot { grid-column: 3; }
  @container (width < 620px) {
    .paper { grid-template-columns: minmax(0, 5fr) minmax(0, 7fr); min-height: 190px; }
    .verdict { grid-column: 1 / -1; }
  }
  @container (width < 440px) {
    .paper { grid-template-columns: minmax(0, 1fr); min-height: 290px; }
  }
`,wh=n=>Math.min(1,Math.max(0,n||0))});function Th({packed:n,accepted:t,solution:e},r){let{from:s,to:o,amount:i}=n.traffic,[a,l]=[s,o].map(m=>N(n,m[r])),[c,d]=t[r]?["accept","accepted"]:["reject","rejected"],p=t[r]===e.accepted[r]?y:" by hand",h=`${He(r)} ${a} pays ${l} ${oe(i[r],n)}`;return u`${h}: <b class=${c}>${d}</b>${p}.`}function Ah({packed:n,accepted:t},e,r){let{funds:s,capacity:o,rejection:i,total:a}=r,l=f=>oe(Math.abs(f),n),c=f=>o===s?"":` (${f} ${l(o)})`,[d,p]=[`lock ${l(s)} more${c("costing")}`,`free ${l(s)}${c("saving")}`],h=`${l(i)} in fees`,m=a===0?"no gain or loss":`a ${a>0?"loss":"gain"} of ${l(a)}`;return t[e]?s===0?`Rejecting it would cost ${h} and free no funds.`:`Rejecting it would ${s<0?`${p} but cost ${h}`:`cost ${h} and ${d}`}: ${m}.`:s===0?`Accepting it would save ${h} and lock no more.`:`Accepting it would ${s>0?`${d} to save ${h}`:`save ${h} and ${p}`}: ${m}.`}function Ph({packed:n},t,e,r){if(!e.bottleneck)return"No channel is a bottleneck: each would need the same funds either way.";let{channel:s,funds:o,drained:i,short:a,at:l}=e.bottleneck,c=u`The bottleneck is ${r.channel(s)}`;if(o<0){let p=e.funds-o,h=p>-o*1e-6?`, while the rest of the route would need ${v(p)} more`:"";return u`${c}, which would need ${v(-o)} less${h}.`}let d=l===t?"at once":u`at payment ${r.payment(l)}`;return u`${c}, where ${N(n,i)} would be ${v(a)} short ${d}.`}var Mh=x(()=>{"use strict";P();D();je()});var Eh={};me(Eh,{Explainer:()=>Xs,panel:()=>dy});var py,Xs,dy,Ch=x(()=>{"use strict";P();hn();de();Q();q();K();Ge();je();ch();Sh();Mh();Yi();py=10,Xs=class extends L{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"];this.reversals=new un(this);this.traces=new un(this);this.revealing=!1;this.links={payment:e=>qe(He(e),()=>{this.renderRoot.querySelector(".words")?.focus({preventScroll:!0}),this.store.select({kind:"payment",index:e})}),channel:e=>{let{store:r}=this,s=Ut(r.shown,e);return!r.shows("tabs")||!r.shows("channels")?s:qe(s,()=>{r.playback.pause(),Rs(this,r,"channels"),r.select({kind:"channel",index:e})})}}}static{this.styles=[_,bt,xh,bh,k`
      :host { container-type: inline-size; scroll-margin: 12px; }
      /* Room for a long reason, so that what follows stays put during playback. */
      .words { min-height: 72px; outline: none; }
      .prose { max-width: none; line-height: 1.4; }
      .prose b { font-weight: 600; }
      .prose + p { margin-top: 3px; }
      @container (width < 620px) { .words { min-height: 92px; } .prose { font-size: 16px; } }
      @container (width < 420px) { .words { min-height: 112px; } }
    `]}reveal(){this.revealing=!0,this.requestUpdate()}updated(){!this.revealing||this.renderRoot.querySelector("[aria-busy=true]")||(this.revealing=!1,Mi(this))}render(){let{shown:e,payment:r,playback:s}=this.store;if(!e)return y;if(r===void 0||r>=e.accepted.length)return u`<div class="words"><p class="prose">${Ks}</p></div>`;let o=!s.playing||s.speed<=py,i=o?this.reversal(e,r):void 0,a=this.reversals.error??this.traces.error,l=o?a&&`The reason could not be worked out: ${a}`:"Pause or slow down to see why.";return u`<div class="words" tabindex="-1" aria-busy=${!i&&!l}>
        <p class="prose">${Th(e,r)}
          <span aria-live=${s.playing?"off":"polite"}>${i?Ah(e,r,i):y}</span></p>
        <p class="muted">${l||i&&Ph(e,r,i,this.links)}</p>
      </div>
      ${e.solution.summary.paper&&o?this.paper(e,r):y}`}reversal(e,r){let{packed:s,solution:o,accepted:i}=e,a=this.reversals.at(e,r,i.length,(l,c)=>B("reversals",[s,o.parent,i,l,c]));return a?.batch[a.offset]}paper(e,r){let{packed:s,solution:o}=e,i=this.traces.at(o,r,o.accepted.length,(a,l)=>B("paper_trace",[s,o.parent,o.shares,a,l]));return!i&&this.traces.error?y:kh(e,i,!this.store.playback.playing,this.links)}};E("ds-explainer",Xs);dy=n=>u`<ds-explainer .store=${n}></ds-explainer>`});var Rh={};me(Rh,{panel:()=>hy});var Qs,hy,_h=x(()=>{"use strict";P();te();Mo();Q();Ss();br();se();q();re();K();Ge();je();yt();Tr();Li();Di();Qs=class extends L{constructor(){super(...arguments);this.task=new Ae(this)}static{this.styles=[_,bt,$s,Jp,Kp,hd,k`
      :host { container-type: inline-size; }
      section { padding: 8px 18px 14px; border: 1px solid var(--ds-line); border-radius: 14px; background: var(--ds-surface); }
      .top { display: flex; align-items: center; justify-content: space-between; margin: 0 -10px -4px -4px; }
      nav { display: flex; gap: 2px; }
      nav button.quiet { width: 28px; min-height: 28px; padding: 0; border-radius: 50%; color: var(--ds-muted); font-size: 12px; }
      nav button.quiet[aria-current="step"] { background: var(--ds-ink) !important; color: var(--ds-paper); }
      h2 { font-size: 23px; line-height: 1.15; outline: none; text-wrap: balance; }
      .idea > p, .finding { font: 16px/1.42 var(--ds-serif); overflow-wrap: anywhere; }
      .finding button { white-space: normal; text-align: left; }
      .here { padding-top: 10px; border-top: 1px solid var(--ds-line); }
      .here h3 { margin-bottom: -9px; color: var(--ds-muted); font-size: 11px; letter-spacing: 0.06em; text-transform: uppercase; }
      .told[aria-busy="true"] { opacity: 0.4; transition: opacity 0s 0.3s; }
      .turn { flex-wrap: nowrap; gap: 4px; margin-top: 4px; }
      .turn p { flex: 1; }
      @media (pointer: coarse) { nav button.quiet { width: 36px; min-height: 36px; } }
      @container (width < 360px) { section { padding-inline: 14px; } }
    `]}get lesson(){return rt.find(({id:e})=>e===this.store.layout.guide)}willUpdate(){let{lesson:e,task:r}=this,{shown:s}=this.store;!e||!s||!this.isConnected||r.follow([e,s],"Working out the numbers",async o=>{if(!e.holds(s))return;let i=await e.tell(s,o);o.aborted||(this.told={lesson:e,shown:s,telling:i})})}updated(){let{store:e,lesson:r,seen:s}=this;if(!e.shown||!this.isConnected||e.layout.guide===void 0)return;let{title:o}=e.shown.packed.settings;this.seen={lesson:r,title:o};let i=s&&s.title!==o?js(e.shown.packed):r;!i||i!==r?e.arrange({guide:i?.id}):r!==s?.lesson&&(s||Ft(this,"ds-app")?.matches(":focus-within"))&&this.focusHeading()}focusHeading(){this.renderRoot.querySelector("h2")?.focus({preventScroll:!0}),this.renderRoot.querySelector(".top")?.scrollIntoView({block:"nearest"})}render(){let{lesson:e,store:r}=this;if(!e||!r.shown)return y;let s=rt.indexOf(e),[o,i]=[rt[s-1],rt[s+1]],a=(l,c)=>u`<button class="quiet" aria-current=${l===e?"step":"false"}
      aria-label="Lesson ${c+1}: ${l.heading}" title=${l.heading} @click=${()=>Ar(r,l)}>${c+1}</button>`;return u`<section class="stack" aria-label="Tour">
      <div class="top">
        <nav aria-label="Lessons">${rt.map(a)}</nav>
        ${V("Leave the tour",T.close,()=>this.leave())}
      </div>
      <h2 tabindex="-1">${e.heading}</h2>
      <div class="idea stack">${e.idea}</div>
      <div class="here stack">
        <h3>In this example</h3>
        ${Fn(e,e.controls?.(r))}
        ${this.findings(e,r.shown)}
      </div>
      <div class="row turn">
        <p class="small muted">In the paper: ${e.source}</p>
        ${o?u`<button class="quiet" @click=${()=>Ar(r,o)}>Back</button>`:y}
        <button class="primary" @click=${()=>i?Ar(r,i):this.leave()}>${i?u`Next ${T.right}`:"Finish"}</button>
      </div>
    </section>`}findings(e,r){let{store:s,told:o,task:i}=this,a=o?.lesson===e&&o.shown===r,l=o?.lesson===e?o.telling:void 0;if(a||i.busy||s.status==="solving")return u`<div class="told stack" aria-busy=${!a}>
        <p class="finding">${l?l.finding(s):"Working out the numbers\u2026"}</p>${l?.figure?.(s)}
      </div>`;let c=qe("Reset the lesson",()=>{this.focusHeading(),Ar(s,e)});return e.holds(r)?u`${i.status()}<p>${c}</p>`:u`<p class="notice" role="status">This lesson is about ${e.premise}. ${c}</p>`}leave(){Ft(this,"ds-header")?.shadowRoot?.querySelector(".start button")?.focus(),Ni(this.store)}};S([O()],Qs.prototype,"told",2);E("ds-guide",Qs);hy=n=>u`<ds-guide .store=${n}></ds-guide>`});var Oh,Lh=x(()=>{"use strict";re();Oh={actions:[{id:"tour",label:"Take the tour",icon:T.book,side:"start",primary:!0,run:async n=>(await Promise.resolve().then(()=>(Di(),xd))).openLesson(n)},{id:"examples",label:"Examples",icon:T.grid,side:"start",run:async n=>(await Promise.resolve().then(()=>(Ed(),Md))).openGallery(n)}],tabs:[{id:"channels",label:"Channels",load:async()=>(await Promise.resolve().then(()=>(Gd(),qd))).panel}],views:[{id:"experiment",label:"Experiment",load:async()=>(await Promise.resolve().then(()=>(ah(),ih))).panel}],explainer:async()=>(await Promise.resolve().then(()=>(Ch(),Eh))).panel,guide:async()=>(await Promise.resolve().then(()=>(_h(),Rh))).panel}});var Rr,ce,Ot=x(()=>{"use strict";Cl();Tp();Gp();Lh();Rr=[Oh,El,qp,Sp],ce={actions:Rr.flatMap(({actions:n})=>n??[]),tabs:Rr.flatMap(({tabs:n})=>n??[]),views:Rr.flatMap(({views:n})=>n??[]),explainer:Rr.find(({explainer:n})=>n)?.explainer,guide:Rr.find(({guide:n})=>n)?.guide,receive:Rr.find(({receive:n})=>n)?.receive}});function Ih(n,t){let{names:e}=n.traffic,r=e[t.findIndex((o,i)=>o===i)],s=e.flatMap((o,i)=>o===r?[]:[[o,e[t[i]]]]);return ye(n,{topology:{root:r,channels:s},centre:void 0,clusters:void 0,depth:void 0})}function zh({packed:n,solution:t},e,r){let s=o=>o===e?r:o===r?e:o;return Ih(n,t.parent.map((o,i)=>s(t.parent[s(i)])))}function to({packed:n,solution:t},e,r){return Ih(n,t.parent.with(e,r))}function Uh(n,t){return zh(n,t,n.solution.parent[t])}function Fh(n,t){let{packed:e,solution:r}=n;return typeof e.settings.topology!="object"?ye(e,{centre:e.traffic.names[t]}):zh(n,t,r.parent.findIndex((s,o)=>s===o))}var Qi=x(()=>{"use strict";It()});function ro(n,t,e){let r=Te(t.solution.parent),[s,o]=[!r.isHub(e),r.parent[e]],i=r.hubs.filter(c=>c!==o).slice(0,my),a=c=>{let d=i[c.target.selectedIndex-1];d!==void 0&&n.edit(to(t,e,d))},l=u`<select aria-label="Move to another cluster" .selectedIndex=${ve(0)} @change=${a}>
    <option>Move to…</option>
    ${i.map(c=>u`<option>${N(t.packed,c)}’s cluster</option>`)}
  </select>`;return u`${s&&i.length>0?l:y}
    ${s&&o!==r.root?u`<button @click=${()=>n.edit(Uh(t,e))}>Make middle node</button>`:y}
    ${e!==r.root?u`<button @click=${()=>n.edit(Fh(t,e))}>Make centre</button>`:y}`}var my,ea=x(()=>{"use strict";P();Je();jt();Qi();D();my=500});function bn(n,t,e,r){let s=new Map(n.traffic.names.map((b,$)=>[b,$])),o=b=>s.get(b)??s.set(b,s.size).size-1,i=(b,$,M)=>(M.set(b.subarray(0,t)),M.set($,t),M.set(b.subarray(t+e),t+$.length),M),{from:a,to:l,amount:c}=n.traffic,d=c.length-e+r.length,p=r.map(b=>[o(b.from),o(b.to)]),h={names:[...s.keys()],from:i(a,p.map(([b])=>b),new Uint32Array(d)),to:i(l,p.map(([,b])=>b),new Uint32Array(d)),amount:i(c,r.map(b=>b.amount),new Float64Array(d))},m=b=>b>=t+e?b-e+r.length:b<t+r.length?b:void 0,f=wy(n,r),g=ye(Kh(n,h,m),{topology:f}),w=[...a.subarray(t,t+e),...l.subarray(t,t+e)];return w.sort((b,$)=>$-b).filter((b,$)=>b!==w[$-1]).reduce(xy,g)}function oo(n,t,e){let r=a=>{let l=a.slice();return t<e?l.copyWithin(t,t+1,e+1):l.copyWithin(e+1,e,t),l[e]=a[t],l},{traffic:s}=n,o={from:r(s.from),to:r(s.to),amount:r(s.amount)},i=a=>{let l=a-+(a>t);return a===t?e:l+ +(l>=e)};return Kh(n,{...s,...o},i)}function Kh({settings:n},t,e){let r=(n.flips??[]).flatMap(o=>{let i=e(o.payment);return i===void 0?[]:{...o,payment:i}});r.sort((o,i)=>o.payment-i.payment);let s={generator:void 0,parties:void 0,flips:r.length>0?r:void 0};return ye({settings:n,traffic:t},s)}function wy({settings:{topology:n},traffic:t},e){if(typeof n!="object")return n;let r=new Map(t.names.map(i=>[i,[]])),s=[],o=([i,a])=>{s.push([i,a]),r.get(i)?.push(a),r.get(a)?.push(i)};n.channels.forEach(o);for(let[i,a]of e.flatMap(({from:l,to:c})=>[[l,c],[c,l]])){if(r.has(i))continue;let l=r.get(a);r.set(i,[]),o([i,l?l.length===1&&a!==n.root?l[0]:a:n.root])}return{...n,channels:s}}function xy(n,t){let{settings:e,traffic:r}=n,s=r.names[t];if(r.from.includes(t)||r.to.includes(t)||e.centre===s)return n;let{topology:o}=e;if(typeof o=="object"){let d=o.channels.filter(p=>!p.includes(s));if(o.root===s||d.length<o.channels.length-1)return n;o={...o,channels:d}}let i=d=>d-+(d>t),[a,l,c]=[r.names.toSpliced(t,1),r.from.map(i),r.to.map(i)];return ye({settings:e,traffic:{...r,names:a,from:l,to:c}},{topology:o})}var sa=x(()=>{"use strict";It()});var Jh={};me(Jh,{applyEdit:()=>vn,openPaste:()=>oa,openPaymentForm:()=>wn});function vn(n,t,e,r){n.edit(t,{notes:r,arrive:()=>n.select({kind:"payment",index:e})})}function wn(n,t){if(!n.shown)return;n.playback.pause();let{packed:e}=n.shown,{names:r,from:s,to:o,amount:i}=e.traffic,a=t===void 0,l=t??n.playback.step,c=async h=>{let m=b=>String(h.get(b)),f=b=>r.includes(m(b))?m(b):m(b).trim(),g={from:f("from"),to:f("to"),amount:Number(m("amount"))};if(!g.from||!g.to)throw new Error("Name both the payer and the payee.");if(g.from===g.to)throw new Error("The payer and the payee must differ.");if(!(g.amount>=1e-100&&g.amount<=1e100))throw new Error("The amount must be above 0, from 1e-100 to 1e100.");let w=Number(m("position"))-1;vn(n,oo(bn(e,l,+!a,[g]),l,w),w)},d=(h,m,f)=>u`<label class="field"><span>${h}</span>
    <input name=${m} list="parties" required autocomplete="off" ?autofocus=${m==="from"} .value=${a?"":r[f[l]]} /></label>`,p=u`${d("From","from",s)} ${d("To","to",o)}
    <datalist id="parties">${r.slice(0,$y).map(h=>u`<option value=${h}></option>`)}</datalist>
    <label class="field"><span>Amount</span>
      <input name="amount" type="number" min="0" step="any" required .value=${a?"":String(i[l])} /></label>
    <label class="field"><span>Position in the order</span>
      <input name="position" type="number" min="1" max=${i.length+Number(a)} required .value=${String(l+1)} /></label>`;n.openDialog({title:a?"Add a payment":`Payment ${l+1}`,content:Yh(n,p,"Save",c)})}function oa(n){if(!n.shown)return;let{packed:t,notes:e}=n.shown,r=async o=>{let i=await B("read",[new TextEncoder().encode(String(o.get("rows"))),{}]),{names:a,from:l,to:c,amount:d}=i.packed.traffic,{unit:p,labels:h}=i.packed.settings;if(d.length===0)throw new Error("There are no payments in this text.");if(p&&t.settings.unit&&p!==t.settings.unit)throw new Error(`These amounts are in ${p}, but the scenario\u2019s are in ${t.settings.unit}.`);let m=Array.from(d,(w,b)=>({from:a[l[b]],to:a[c[b]],amount:w})),f=t.traffic.amount.length,g=h?ye(t,{labels:{...h,...t.settings.labels}}):t;vn(n,bn(g,f,0,m),f,[...e,...i.notes.map(w=>`Pasted rows: ${w}`)])},s=u`<label class="field"><span>Rows of payer, payee and amount, from a spreadsheet or as CSV. They go after the last payment.</span>
    <textarea name="rows" rows="9" required autofocus spellcheck="false" placeholder=${`Ana, Ben, 25
Ben, Cai, 10`}></textarea></label>`;n.openDialog({title:"Paste payments",content:Yh(n,s,"Add them",r)})}function Yh(n,t,e,r){let s=async i=>{try{await r(new FormData(i)),n.closeDialog()}catch(a){let l=i.querySelector("[role=alert]");Object.assign(l,{hidden:!1,textContent:a.message})}};return u`<form class="stack">
    ${t}
    <p class="notice error" role="alert" hidden></p>
    <div class="row">
      <button class="primary" @click=${i=>{i.preventDefault();let a=i.currentTarget.form;a?.reportValidity()&&s(a)}}>${e}</button>
      <button type="button" @click=${()=>n.closeDialog()}>Cancel</button>
    </div>
  </form>`}var $y,ia=x(()=>{"use strict";P();de();sa();It();$y=500});var Zh={};me(Zh,{openHelp:()=>Ay});function Ay(n){let t=u`<div class="stack">
    <p class="prose">
      Two parties open a <b>channel</b> by locking funds in it. They can then pay each other, and pass on others’
      payments, until the paying end runs dry. Locking more funds costs money, and so does rejecting a payment.
    </p>
    <p class="prose">
      Given who pays whom, doublestar picks the channels, the funds for each and the payments to reject, for the least
      total cost. It all runs in your browser: your files stay on your machine.
    </p>
    <p class="small muted">
      The model and the method “Paper” are from Chatterjee, Křišťan, Schmid, Svoboda and Yeo,
      <cite>Boosting Payment Channel Network Liquidity with Topology Optimization and Transaction Selection</cite>, DISC 2025.
    </p>
    <table>
      <thead><tr><th>Key or gesture</th><th>What it does</th></tr></thead>
      <tbody>${Ty.map(([e,r])=>u`<tr><td>${e}</td><td class="muted">${r}</td></tr>`)}</tbody>
    </table>
  </div>`;n.openDialog({title:"How it works",content:t})}var Ty,Xh=x(()=>{"use strict";P();Ty=[["Space or K","Play or pause"],["\u2190 \u2192, Page Up, Page Down","Step back or forward"],["Home, End","Go to the start or the end"],["F","Flip the current decision"],["Ctrl+Z, Ctrl+Shift+Z","Undo, redo"],["Escape","Clear the selection"],["\u2191 \u2193, Enter","In the picture: select a party, then its channel"],["+ \u2212 0, Shift+arrows","In the picture: zoom and pan"],["Ctrl+wheel, pinch","Zoom"],["Drag a party","Move it to another cluster"]]});function ru(n,t){let e=t.optimal?t.cost.total:t.bounds.this_topology;if(n<=e*(1+pa))return"the optimum on these channels, proven";if(e<=0)return"the optimum may be as low as 0";let r=n/e-1;if(t.optimal&&r<9)return`${le(r)} above the optimum on these channels`;if(r>=9)return`at most ${v(tu(n/e))} times the optimum on these channels`;let s=r>=1?Math.ceil(r*100)/100:Math.max(tu(r),1e-4);return`at most ${le(s)} above the optimum on these channels`}function tu(n){let t=10**(Math.floor(Math.log10(n))-1);return Math.ceil(n/t)*t}var pa,da=x(()=>{"use strict";D();pa=1e-9});function ao({packed:n,solution:t}){return(n.settings.flips??[]).filter(({payment:r,accept:s})=>s!==(t.accepted[r]===1)).length}function Or({funding:n,solution:t},e){let r=n.cost[e]-t.funding.cost[e];return Math.abs(r)>t.funding.cost.total*pa?r:0}function lo(n){let t=Or(n,"total"),e=u`<b class=${t>0?"reject":"accept"}>${v(Math.abs(t))} ${t>0?"more":"less"}</b> than`;return u`${t===0?"the same as":e} the plan’s ${v(n.solution.funding.cost.total)}`}function ha(n){return`${["\u2212","\xB1","+"][Math.sign(n)+1]}${v(Math.abs(n))}`}var ua=x(()=>{"use strict";P();D();da()});var iu={};me(iu,{panel:()=>jy});var fa,jy,au=x(()=>{"use strict";P();sa();Q();se();q();D();re();K();zi();ua();ia();fa=class extends L{constructor(){super(...arguments);this.watches=["plan","selection","playback","layout"];this.rows=new Mr(this);this.pointedAt=!1}static{this.styles=[_,Us,k`
      :host { --columns: 72px minmax(0, 1fr) minmax(0, 1fr) minmax(0, 1fr) 128px; }
      .tools { gap: 2px; margin-bottom: 2px; }
      .tools p { flex: 1 1 12em; min-width: 0; overflow-wrap: anywhere; }
      .scroller [role="row"] { cursor: pointer; }
      .index { padding: 0 !important; color: var(--ds-muted); font-weight: 400; font-variant-numeric: tabular-nums; }
      .decision { padding: 0 6px !important; font-weight: 400; }
      .decision:disabled { opacity: 1; }
      .decision.reject { font-weight: 600; }
      .last { text-align: right; }
      .flipped { box-shadow: inset 0 0 0 1px currentColor; }
      @container (width < 560px) {
        :host { --columns: 48px minmax(0, 1fr) minmax(0, 1fr) minmax(0, 1fr) 38px; }
        .word { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
        .tools p { flex-basis: 100%; min-height: 2lh; align-content: center; }
        .tools button.quiet { padding: 0 6px; }
      }
    `]}storeChanged(e){super.storeChanged(e),e==="step"&&!this.store.playback.rushing&&this.requestUpdate()}willUpdate(){let{selection:e,shown:r}=this.store,s=r?.packed.traffic.names??[];e?.kind==="party"?this.party=s[e.index]:e?.kind!=="payment"&&(this.party=void 0)}updated(){let{payment:e,shown:r,playback:s}=this.store,o=`${e} ${this.party}`;if(o===this.revealed||!r||s.playing&&this.pointedAt)return;this.revealed=o;let i=this.payments(r);this.rows.reveal(Math.max(0,i?i.findLastIndex(a=>a<=(e??0)):e??0))}render(){let{store:e}=this,{shown:r}=e;if(!r)return y;let{packed:s}=r,o=this.payments(r),i=o?.length??r.accepted.length,a=u`<span role="columnheader">#</span><span role="columnheader">From</span><span role="columnheader">To</span>
      <span role="columnheader" class="number">Amount${s.settings.unit?`, ${s.settings.unit}`:""}</span>
      <span role="columnheader" class="last"><span class="word">Decision</span></span>`,l=u`${C(i,"payment")} to or from ${N(s,s.traffic.names.indexOf(this.party??""))}.
      <button class="link" @click=${()=>e.select(void 0)}>Show all</button>`,c=e.shows("editing"),d="Flip a decision: can you beat the algorithm?",p=u`Locking ${ha(Or(r,"capacity"))}, rejecting ${ha(Or(r,"rejection"))}: ${lo(r)}.`;return u`<div class="tools row">
        <p class="muted">${o?l:y} ${ao(r)>0?p:c&&!o?d:y}</p>
        ${c?this.tools(r):y}
      </div>
      <div @keydown=${this.key} @pointerenter=${()=>this.pointedAt=!0} @pointerleave=${()=>this.pointedAt=!1}>
        ${i>0?this.rows.render("Payments",a,i,h=>this.row(r,h,o?.[h]??h)):y}
      </div>`}payments({packed:{traffic:e}}){let{party:r}=this,s=r===void 0?-1:e.names.indexOf(r);if(!(r===void 0||s<0)){if(this.listed?.traffic!==e||this.listed.party!==r){let o=[];e.from.forEach((i,a)=>{(i===s||e.to[a]===s)&&o.push(a)}),this.listed={traffic:e,party:r,payments:o}}return this.listed.payments}}tools(e){let{store:r}=this,{length:s}=e.accepted,o=r.playback.playing&&r.playback.length>0?void 0:r.payment,i=o!==void 0,a=o??0,l=c=>()=>vn(r,oo(e.packed,a,c),c);return u`${V("Edit the payment",T.edit,()=>wn(r,a),i)}
      ${V("Move the payment earlier",T.up,l(a-1),i&&a>0)}
      ${V("Move the payment later",T.down,l(a+1),i&&a<s-1)}
      ${V("Delete the payment",T.trash,()=>r.edit(bn(e.packed,a,1,[])),i)}
      <button class="quiet" aria-label="Add a payment" @click=${()=>wn(r)}>${T.plus} Add</button>
      <button class="quiet" aria-label="Paste payments" @click=${()=>oa(r)}>${T.copy} Paste</button>`}row({packed:e,accepted:r,solution:s},o,i){let{store:a}=this,{from:l,to:c,amount:d}=e.traffic,p=i===a.payment,[h,m,f]=r[i]?["accept","Accepted",T.check]:["reject","Rejected",T.close],g=r[i]!==s.accepted[i],w=v(i+1),b=()=>a.shows("editing")&&wn(a,i),$=M=>u`<span role="cell" title=${e.traffic.names[M]}>${N(e,M,30)}</span>`;return u`<div role="row" aria-rowindex=${o+2} aria-current=${p} @dblclick=${b}
      @click=${()=>a.select({kind:"payment",index:i})}>
      <span role="cell" class="index">${w}</span>
      ${$(l[i])}${$(c[i])}
      <span role="cell" class="number">${Ct(d[i])}</span>
      <span role="cell" class="last">
        <button class="decision quiet ${h} ${g?"flipped":""}" tabindex=${p?0:-1} ?disabled=${!a.shows("editing")}
          aria-label="${m}${g?" by hand":""}: flip payment ${w}" title=${g?"Flipped by hand":"Flip this decision"}
          @click=${()=>a.flip(i)} @dblclick=${M=>M.stopPropagation()}>
          <span class="word">${m}</span>${f}
        </button>
      </span>
    </div>`}key(e){let{shown:r,payment:s=-1}=this.store,o={ArrowDown:1,ArrowUp:-1}[e.key];if(!r||o===void 0)return;e.preventDefault();let i=this.payments(r),a=o>0?i?.find(c=>c>s):i?.findLast(c=>c<s),l=i?a:s+o;l===void 0||l<0||l>=r.accepted.length||(this.renderRoot.querySelector(".scroller")?.focus(),this.store.select({kind:"payment",index:l}))}};E("ds-payments",fa);jy=n=>u`<ds-payments .store=${n}></ds-payments>`});var cu={};me(cu,{panel:()=>Dy});function Ny({packed:{traffic:n}},t){let[e,r]=[0,0].map(()=>new Float64Array(n.names.length)),s=t.parent.map((o,i)=>t.hubOf(i));return n.amount.forEach((o,i)=>{let[a,l]=[s[n.from[i]],s[n.to[i]]];if(a===l)e[a]+=o;else for(let c of[a,l])r[c]+=o}),{inside:e,across:r}}var lu,po,Dy,pu=x(()=>{"use strict";P();te();Nt();jt();Q();Ht();q();D();K();ea();lu={clusters:24,parties:30};po=class extends L{constructor(){super(...arguments);this.listed=lu.clusters;this.members=new Map;this.watches=["plan","selection","layout"]}static{this.styles=[_,k`
      .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr)); gap: 10px; padding: 0; list-style: none; }
      li { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; align-content: start; padding: 10px 12px 12px; overflow-wrap: anywhere; border-radius: 10px; background: color-mix(in srgb, var(--tint) 9%, transparent); }
      .members { gap: 4px; }
      .members button { min-height: 26px; padding: 0 9px; overflow: hidden; border-radius: 15px; font-weight: 400; }
      .members button.hub { border-color: var(--ds-ink); font-weight: 600; }
      .members button[aria-pressed="true"] { border-color: var(--ds-accent); background: var(--ds-accent); color: var(--ds-paper); }
      .tools { gap: 4px; font-size: 12px; }
    `]}render(){let{shown:e}=this.store;if(!e)return y;let r=Te(e.solution.parent);this.measured?.shown!==e&&(this.measured={shown:e,...Ny(e,r)});let s=li(r),o=r.hubs.length-this.listed;return u`<div class="stack">
      <p class="muted">A cluster is a middle node and the parties whose only channel is to it.
        ${this.store.shows("editing")?"Select a party to move it, or drag it in the picture.":y}</p>
      <ul class="cards">${r.hubs.slice(0,this.listed).map(i=>this.card(e,r,i,s.get(i)))}</ul>
      ${o>0?u`<p><button @click=${()=>this.listed*=3}>Show more of the other ${C(o,"cluster")}</button></p>`:y}
    </div>`}card(e,r,s,o="var(--ds-faint)"){let{store:i}=this,a=w=>N(e.packed,w,20),l=[s,...r.leaves(s)],c=this.members.get(s)??lu.parties,d=i.selection?.kind==="party"?i.selection.index:void 0,[p,h]=[this.measured?.inside[s]??0,this.measured?.across[s]??0],m=w=>u`<button class=${w===s?"hub":""} aria-pressed=${w===d}
      @click=${()=>i.select(w===d?void 0:{kind:"party",index:w})}>${a(w)}</button>`,f=()=>{this.members.set(s,c*4),this.requestUpdate()},g=d!==void 0&&r.hubOf(d)===s&&i.shows("editing");return u`<li ${ke({"--tint":o})}>
      <h3>${a(s)}’s cluster <span class="muted small">${s===r.root?"at the centre":`under ${a(r.parent[s])}`}</span></h3>
      <p class="small muted">${C(l.length,"party","parties")}.
        ${p+h>0?`Of their ${oe(p+h,e.packed)} in payments, ${le(p/(p+h))} stays inside.`:"No payments."}</p>
      <div class="members row">
        ${l.slice(0,c).map(m)}
        ${l.length>c?u`<button class="quiet" @click=${f}>more…</button>`:y}
      </div>
      ${g?u`<div class="tools row">${ro(i,e,d)}</div>`:y}
    </li>`}};S([O()],po.prototype,"listed",2);E("ds-clusters",po);Dy=n=>u`<ds-clusters .store=${n}></ds-clusters>`});st();Mn();P();function Ya({summary:n,accepted:t}){return{...n,accepted:Array.from(t,Boolean)}}P();te();Mo();Ot();Vt();Q();se();q();P();te();se();q();re();K();var _r=class extends he{constructor(){super(...arguments);this.heading="";this.wide=!1}static{this.styles=[_,k`
      dialog {
        width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 32px); padding: 0;
        border: 1px solid var(--ds-line); border-radius: 14px;
        background: var(--ds-paper); color: inherit; box-shadow: var(--ds-shadow); overscroll-behavior: contain;
      }
      :host([wide]) dialog { width: min(940px, 100vw - 16px); }
      dialog::backdrop { background: #10131a80; }
      .sheet { padding: 18px clamp(14px, 3vw, 24px) 22px; container-type: inline-size; }
      .top { display: flex; align-items: center; justify-content: space-between; margin-bottom: 14px; }
    `]}close(){this.dialog?.close()}firstUpdated(){this.isConnected&&this.dialog?.showModal()}render(){return u`<dialog aria-labelledby="heading" @close=${()=>this.dispatchEvent(new Event("close"))}
      @mousedown=${e=>e.target===this.dialog&&this.close()}>
      <div class="sheet">
        <div class="top"><h2 id="heading">${this.heading}</h2>${V("Close",T.close,()=>this.close())}</div>
        <slot></slot>
      </div>
    </dialog>`}};S([X()],_r.prototype,"heading",2),S([X({type:Boolean,reflect:!0})],_r.prototype,"wide",2),S([Ce("dialog")],_r.prototype,"dialog",2);E("ds-dialog",_r);re();K();P();dt();function Ji(n,t=""){let e=Object.entries(n).map(([r,s])=>`--ds-${t}${r}:${s};`);return Xt(e.join(""))}var jh=k`
  :host {
    ${Ji(Oe.light)}
    ${Ji(pt,"series-")}
    --ds-sans: ${Xt(Zr)};
    --ds-serif: ${Xt(cc)};
    --ds-mono: ui-monospace, Menlo, Consolas, monospace;
    --ds-radius: 7px;
    --ds-shadow: 0 12px 40px #0003;
    color-scheme: light;
  }
  :host([scheme="dark"]) {
    ${Ji(Oe.dark)}
    color-scheme: dark;
  }
`;P();te();Q();q();D();K();hn();var eo=class extends L{constructor(){super(...arguments);this.message=""}static{this.styles=_}storeChanged(e){let{shown:r,selection:s,payment:o,playback:i,status:a}=this.store;if(!(!r||e==="time"||e==="layout")){if(e==="plan"||e==="status")a==="ready"&&(this.message=`Total cost ${oe(r.funding.cost.total,r.packed)}.`);else if(e==="selection"&&s&&s.kind!=="payment"){let l=s.kind==="party"?Zs:Js;this.message=l(r,s.index,i.step)}else if(!i.playing){let l=o!==void 0&&o<r.accepted.length;this.message=l?Ys(r,o):"Before the first payment."}}}render(){return u`<p class="unseen" aria-live="polite" aria-atomic="true">${this.message}</p>`}};S([O()],eo.prototype,"message",2);E("ds-announcer",eo);P();var Nh=k`
  :host {
    position: relative; container-type: inline-size; background: var(--ds-paper); color: var(--ds-ink);
    font: 400 13.5px/1.45 var(--ds-sans); text-align: left; letter-spacing: normal; text-transform: none; text-indent: 0; white-space: normal;
    /* Or Inter turns the 0x4 of an address into 0×4. */
    font-variant-ligatures: no-contextual;
    -webkit-font-smoothing: antialiased; -webkit-text-size-adjust: 100%;
  }
  :host([fill]) { min-height: 100vh; }
  .shell { display: flow-root; --ds-gutter: clamp(12px, 2.2cqw, 28px); --ds-natural-height: clamp(300px, 52cqw, 460px); }
  :host([fill]) .shell { --ds-natural-height: clamp(340px, 100svh - 330px, 760px); }
  :host([fill]) .guided { --ds-natural-height: clamp(300px, 100svh - 480px, 760px); }

  .playground, .view { max-width: 1760px; margin: 0 auto; padding: 12px var(--ds-gutter) 20px; }
  .view { max-width: 1240px; padding-top: 24px; }
  .playground { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px 0; }
  .stage { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; align-content: start; }
  ds-caption { margin-top: 4px; }
  ds-sidebar { padding-top: 16px; border-top: 1px solid var(--ds-line); }
  @container (width >= 900px) {
    .playground:has(> ds-sidebar) { grid-template-columns: minmax(0, 1fr) auto; grid-template-rows: auto 1fr; }
    ds-sidebar {
      grid-area: 1 / 2 / span 2; width: 300px; margin-left: var(--ds-gutter); padding: 6px 0 0 var(--ds-gutter);
      border-top: 0; border-left: 1px solid var(--ds-line); box-sizing: content-box;
    }
    .guided .playground:has(> .guide) { grid-template-columns: clamp(330px, 31cqw, 480px) minmax(0, 1fr); grid-template-rows: auto 1fr; gap: 20px var(--ds-gutter); }
    .guided ds-sidebar { grid-area: 2 / 1; width: auto; margin: 0; padding: 8px 18px 0; border: 0; }
    .guided ds-tabs { grid-column: 2; }
  }
  @container (width < 600px) {
    :host([fill]) .shell { --ds-natural-height: clamp(280px, 100cqw, 100svh - 426px); }
  }

  .alert { position: sticky; top: 8px; z-index: 2; display: flex; flex-wrap: wrap; align-items: center; gap: 8px; margin: 10px var(--ds-gutter) 0; min-height: 44px; box-shadow: 0 0 0 1px color-mix(in srgb, var(--ds-reject) 35%, var(--ds-paper)), 0 4px 14px #0001; }
  .alert:has(+ [hidden]) { margin-bottom: 10px; }
  :host([fill]) .alert:has(+ [hidden]) { max-width: min(560px, 100% - 24px); margin: 22vh auto 0; padding: 22px 24px; gap: 16px; font: 18px/1.4 var(--ds-serif); }
  .alert button { font: 500 13.5px var(--ds-sans); }
  .alert p { flex: 1 1 16em; min-width: 0; }
  .alert p::first-letter { text-transform: uppercase; }
  .drop { position: absolute; inset: 8px; z-index: 3; border: 2px dashed var(--ds-accent); border-radius: 14px; background: color-mix(in srgb, var(--ds-paper) 88%, transparent); pointer-events: none; }
  .drop p { position: sticky; top: 40vh; margin-top: 15%; font: 22px var(--ds-serif); text-align: center; }
  ds-dialog { position: absolute; }
`;P();Fs();Ot();Q();se();q();re();K();function Zi(n){n.playback.pause(),n.payment!==void 0&&n.flip(n.payment)}function Xi(n){let[t]=n.composedPath();return t instanceof HTMLElement?t.isContentEditable||t.matches("textarea, select, input:not([type=range], [type=checkbox])"):!1}function Dh(n,t){if(t.defaultPrevented||t.altKey||Xi(t)||n.layout.dialog||n.layout.view!=="playground")return;let e=uy(n,t);e&&(t.preventDefault(),t.stopPropagation(),e())}function uy(n,t){let{playback:e}=n,[r]=t.composedPath(),s=a=>r instanceof Element&&r.matches(a),o=t.key.length===1?t.key.toLowerCase():t.key,i=n.shows("editing");if(t.ctrlKey||t.metaKey)return!i||o!=="z"&&o!=="y"?void 0:o==="y"||t.shiftKey?()=>n.redo():()=>n.undo();if(o==="Escape")return n.selection&&(()=>n.select(void 0));if(o==="f")return i?()=>Zi(n):void 0;if(o==="k"||o===" "&&!s("button, summary, a, [type=checkbox]"))return()=>e.toggle();if(!(s("input")||t.shiftKey)){if(o==="ArrowRight"||o==="PageDown")return()=>e.forward();if(o==="ArrowLeft"||o==="PageUp")return()=>e.back();if(o==="Home"||o==="End")return()=>e.seek(o==="End"?e.length:0)}}P();te();Q();q();var Bh=new Map,mn=class extends L{createRenderRoot(){return this}render(){let{load:t}=this,e=Bh.get(t);return e?e(this.store):(this.asked!==t&&this.fetch(t),this.meanwhile?this.meanwhile:this.failed!==t?y:u`<p class="notice error" role="alert">This part could not be loaded. Check the connection and reload.</p>`)}async fetch(t){this.asked=t;try{Bh.set(t,await t())}catch{this.failed=t}this.requestUpdate()}};S([X({attribute:!1})],mn.prototype,"load",2),S([X({attribute:!1})],mn.prototype,"meanwhile",2);E("ds-lazy",mn);function Yt(n,t,e){return u`<ds-lazy .store=${n} .load=${t} .meanwhile=${e}></ds-lazy>`}ea();hn();var ta=class extends L{constructor(){super(...arguments);this.watches=["plan","step","playback","selection","layout"]}static{this.styles=[_,k`
      :host { display: flex; align-items: flex-start; gap: 8px 16px; min-height: 52px; }
      .text { flex: 1; min-width: 0; overflow-wrap: anywhere; }
      .row { flex: none; max-width: 100%; gap: 6px; }
      @container (width < 560px) {
        :host { flex-direction: column; min-height: 142px; }
        .text { width: 100%; }
        .prose { font-size: 16px; }
      }
    `]}render(){let{store:e}=this,{shown:r,selection:s}=e;if(!r)return y;if(!s||s.kind==="payment")return this.aboutPayment(r);let{kind:o,index:i}=s,a=o==="party"&&e.shows("editing");return u`<p class="text prose">
        ${o==="party"?Kt([r,i],()=>Zs(r,i)):Js(r,i,e.playback.step)}
      </p>
      <div class="row">
        ${Kt([r,i,a],()=>a?ro(e,r,i):y)}
        ${V("Clear the selection",T.close,()=>e.select(void 0))}
      </div>`}aboutPayment(e){let{store:r}=this,{payment:s}=r,o=u`<p class="prose">${s===void 0?Ks:Ys(e,s)}</p>`,i=a=>u`<div class="row">
      <button @pointerdown=${()=>r.playback.pause()} @click=${()=>Zi(r)}>
        ${T.flip} ${e.accepted[a]?"Reject":"Accept"} it instead
      </button>
    </div>`;return u`<div class="text">${ce.explainer?Yt(r,ce.explainer,o):o}</div>
      ${s!==void 0&&r.shows("editing")?i(s):y}`}};E("ds-caption",ta);P();te();P();te();Q();Qi();se();q();re();ir();K();$e();Nt();var fy=260;function ra(n,t,e,r,s){let{width:o,height:i,camera:a=ut}=n.options,l=H(t.zoom*r,1,Math.max(2,fy*a.zoom/n.unit)),c=(d,p)=>{let h=e[d]-p/2,m=p*(l-1)/2+p/3*Math.min(l-1,1);return H(h+(t[d]-h)*l/t.zoom+s[d],-m,m)};return{zoom:l,x:c("x",o),y:c("y",i)}}function no(n,t,e){let{width:r,height:s,camera:o=ut}=n.options;return ra(n,o,t,e,{x:r/2-t.x,y:s/2-t.y})}ir();$e();hi();Nt();var gy=450,yy=1500,so=class{constructor(t,e){this.still=t;this.moving=e}get gliding(){return this.glide!==void 0}draw(t,e,r,s){let{scene:o}=this,i=o?.stage,a=Object.entries(e).some(([l,c])=>i?.options[l]!==c);(!o||i?.shown!==t||a||this.glide)&&(o=new fr(this.stageFor(t,e,i)),this.scene=o,this.still.show(o.still,e)),this.moving.show(o.moving(r).concat(s),e)}stageFor(t,e,r){if(r&&r.shown!==t){let o=na(r.shown,t)&&r.points.length<=yy&&!Xe();o&&r.tree.parent.some((a,l)=>a!==t.solution.parent[l])?this.glide={from:r.points,start:performance.now()}:o||(this.glide=void 0)}let s=this.glide?(performance.now()-this.glide.start)/gy:1;return s>=1&&(this.glide=void 0),new ur(t,{...e,morph:this.glide&&{from:this.glide.from,share:Qe(s)}})}};function na(n,t){let[e,r]=[n.packed.traffic.names,t.packed.traffic.names];return e===r||e.length===r.length&&e.every((s,o)=>s===r[o])}$e();var by=6;function Hh(n,t){let e=new Map,r,s=({clientX:a,clientY:l})=>{let{left:c,top:d,width:p}=n.getBoundingClientRect(),h=n.offsetWidth/p;return{x:(a-c)*h,y:(l-d)*h}};n.addEventListener("pointerdown",a=>{a.button===0&&(e.set(a.pointerId,s(a)),n.setPointerCapture(a.pointerId),r={start:s(a),mode:e.size===1?"tap":"pan"})}),n.addEventListener("pointermove",a=>{let[l,c]=[s(a),e.get(a.pointerId)];if(!c||!r)return t.hover(a.pointerType==="touch"?void 0:l);if(r.mode==="tap"){if(ne(l,r.start)<=by)return;r.mode=a.pointerType!=="touch"&&t.grab(r.start)?"carry":"pan"}if(e.set(a.pointerId,l),r.mode==="carry")return t.carry(l);let d=[...e].find(([f])=>f!==a.pointerId)?.[1],[p,h]=d?[ge(c,d,.5),ge(l,d,.5)]:[c,l],m=d?ne(l,d)/(ne(c,d)||1):1;t.move(p,m,{x:h.x-p.x,y:h.y-p.y})});let o=a=>{if(!e.delete(a.pointerId))return;let l=a.type==="pointerup"?s(a):void 0;r?.mode==="carry"?t.release(l):r?.mode==="tap"&&l&&t.tap(l,a.pointerType==="touch"),e.size===0&&(r=void 0)};n.addEventListener("pointerup",o),n.addEventListener("pointercancel",o),n.addEventListener("pointerleave",()=>t.hover(void 0));let i={passive:!1};n.addEventListener("touchmove",a=>a.touches.length>1&&a.cancelable&&a.preventDefault(),i),n.addEventListener("wheel",a=>{if(!a.ctrlKey&&!a.metaKey)return;a.preventDefault();let l=Math.sign(a.deltaY)*Math.min(Math.abs(a.deltaY)*(a.deltaMode?16:1),40);t.move(s(a),Math.exp(-l/100),{x:0,y:0})},i)}$e();ht();var vy=2.5,fn=class{constructor(t){this.canvas=t;this.painted=new Set;t.addEventListener("contextrestored",()=>this.painted.clear())}show(t,e){let{canvas:r}=this,s=r.getContext("2d");if(!s)return;let o=Math.min(devicePixelRatio,vy),[i,a]=[Math.round(e.width*o),Math.round(e.height*o)];(r.width!==i||r.height!==a)&&(Object.assign(r,{width:i,height:a}),this.painted.clear());let[l,c]=[this.painted,new Set(t)],d=[...l].filter(g=>!c.has(g)).concat(t.filter(g=>!l.has(g)));if(this.painted=c,d.length===0)return;let p=Fe(d.flatMap(qh)),[h,m]=[Math.floor(p.x*o),Math.floor(p.y*o)],f=[h,m,Math.ceil(p.width*o)+1,Math.ceil(p.height*o)+1];s.save(),s.beginPath(),s.rect(...f),s.clip(),s.clearRect(...f),s.scale(o,o),is(s,t.filter(g=>ss(p,Fe(qh(g))))),s.restore()}};function qh(n){let t=(n.weight??1)/2+3;if(n.kind==="line")return n.points.map(({x:s,y:o})=>({x:s,y:o,r:t}));let{x:e,y:r}=n;return n.kind==="disc"?[{x:e,y:r,r:t+n.r}]:n.kind==="text"?[{x:e,y:r,r:t+.6*n.size*(n.text.length+1)}]:[{x:e,y:r,r:t},{x:e+n.width,y:r+n.height,r:t}]}Nt();var gn=1.6,Gh=80,yn=class extends L{constructor(){super(...arguments);this.camera=ut;this.folded=!1;this.watches=["plan","layout"];this.resizes=new ResizeObserver(([{contentRect:e}])=>{this.size={width:e.width,height:e.height},this.draw()})}static{this.styles=[_,k`
      :host { position: relative; }
      .surface, canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
      .surface { touch-action: pan-y; user-select: none; -webkit-tap-highlight-color: transparent; outline-offset: -2px; border-radius: 10px; }
      .zoom { position: absolute; right: 0; bottom: 0; display: flex; border-radius: var(--ds-radius); background: var(--ds-paper); color: var(--ds-muted); }
      .zoom button { min-height: 32px; }
      .zoom button[aria-pressed="true"] { background: var(--ds-highlight); color: var(--ds-accent); }
    `]}get stage(){return this.display?.scene?.stage}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}storeChanged(e){super.storeChanged(e);let{shown:r,selection:s,playback:o}=this.store;e==="plan"&&r&&this.stage&&r.solution.parent!==this.stage.shown.solution.parent&&(this.pointed=this.carried=void 0,na(r,this.stage.shown)||([this.camera,this.folded]=[ut,!1])),e==="selection"&&s&&s.kind!=="payment"&&this.reveal(s.index),e==="time"&&o.ticking?this.draw():(e==="time"||e==="selection"||e==="playback")&&this.drawSoon()}firstUpdated(){let[e,r]=this.renderRoot.querySelectorAll("canvas"),s=e.parentElement;this.display=new so(new fn(e),new fn(r)),Hh(s,{hover:o=>{let i=o&&this.stage?.hit(o,8),a=i||o&&this.stage?.patchAt(o)?.folded;s.style.cursor=a?"pointer":this.camera.zoom>1?"grab":"",!(i?.kind===this.pointed?.kind&&i?.index===this.pointed?.index)&&(this.pointed=i,this.drawSoon())},tap:(o,i)=>this.tap(o,i?18:8),move:(o,i,a)=>this.move(i,a,o),grab:o=>{let i=this.stage?.hit(o,8),a=i?.kind==="party"&&!this.stage?.tree.isHub(i.index)&&this.store.shows("editing");return this.carried=a&&this.stage?.tree.hubs.length!==1?{party:i.index,at:o}:void 0,this.carried!==void 0},carry:o=>{this.carried&&(this.carried.at=o),this.drawSoon()},release:o=>{let[{carried:i,stage:a},l]=[this,o&&this.dropTarget()];i&&a&&l&&this.store.edit(to(a.shown,i.party,l.hub)),this.carried=void 0,this.drawSoon()}})}updated(){this.drawSoon()}render(){let e=this.camera.zoom>1,r=u`<div class="zoom" part="zoom">
      ${e?V("Show the whole network",T.fit,()=>this.camera=ut):y}
      ${V("Zoom in",T.plus,()=>this.move(gn))}
      ${V("Zoom out",T.minus,()=>this.move(1/gn),e)}
      <button class="icon" aria-label="Fold clusters" title="Fold clusters" aria-pressed=${this.folded}
        ?hidden=${(this.store.shown?.solution.parent.length??0)<=12} @click=${()=>this.folded=!this.folded}>${T.fold}</button>
    </div>`;return u`<div class="surface" tabindex="0" role="application" aria-label="Network" aria-describedby="keys" @keydown=${this.key}>
        <canvas aria-hidden="true"></canvas><canvas aria-hidden="true"></canvas>
      </div>
      <p id="keys" hidden>Left and right arrows step through the payments. Up and down select parties, and Enter a party's channel. Plus and minus zoom; Shift with an arrow pans.</p>
      ${this.store.shows("zoom")&&this.store.shown?.solution.parent.length?r:y}`}drawSoon(){this.frame??=requestAnimationFrame(()=>{this.frame=void 0,this.draw()})}draw(){let{store:e,display:r,size:s,camera:o,folded:i}=this;if(!e.shown||!r||!s?.width||!s.height)return;let{time:a,step:l,rushing:c}=e.playback,d={time:Xe()?l:a,marked:[e.selection,this.pointed],rushing:c};r.draw(e.shown,{...s,scheme:e.scheme,camera:o,folded:i},d,this.carriedShapes()),r.gliding&&this.drawSoon();let p=this.stage?.patches.some(({folded:h})=>h)===!0&&this.stage.nodes.size<=1;p!==this.allFolded&&this.dispatchEvent(new CustomEvent("fold",{detail:p})),this.allFolded=p}move(e,r={x:0,y:0},s){if(!this.stage||!this.store.shows("zoom"))return;let{width:o,height:i}=this.stage.options;this.camera=ra(this.stage,this.camera,s??{x:o/2,y:i/2},e,r)}reveal(e){let r=this.stage?.shown===this.store.shown?this.stage?.points[e]:void 0;this.stage&&r&&!this.stage.inFrame(r,0)&&(this.camera=no(this.stage,r,1))}tap(e,r){let{stage:s}=this,o=s?.patchAt(e),i=s?.hit(e,o?.folded?1:r);if(!i&&s&&o?.folded&&this.store.shows("zoom")){let a=Math.min(s.options.width,s.options.height)/(2.15*o.r);this.camera=a>1.3||this.folded?no(s,o,a):no(s,e,2.5),this.folded=!1}else this.select(i)}select(e){this.store.select(e),e&&this.store.arrange({tab:e.kind==="channel"?"channels":"payments"})}key(e){let{stage:r}=this;if(!r||e.ctrlKey||e.metaKey||e.altKey)return;let{selection:s}=this.store,o=s&&s.kind!=="payment"?s.index:void 0,i=c=>{let d=r.tree.hubs.flatMap(h=>[h,...r.tree.leaves(h)]),p=d.at(o===void 0?Math.min(c,0):(d.indexOf(o)+c)%d.length);p!==void 0&&this.select({kind:"party",index:p})},a=(c,d)=>()=>this.move(1,{x:c*Gh,y:d*Gh}),l={"+":()=>this.move(gn),"=":()=>this.move(gn),"-":()=>this.move(1/gn),0:()=>this.move(0),...e.shiftKey?{ArrowLeft:a(1,0),ArrowRight:a(-1,0),ArrowUp:a(0,1),ArrowDown:a(0,-1)}:{ArrowDown:()=>i(1),ArrowUp:()=>i(-1)},Enter:()=>{o===void 0||o===r.tree.root||this.select({kind:s?.kind==="party"?"channel":"party",index:o})}};Object.hasOwn(l,e.key)&&(e.preventDefault(),e.stopPropagation(),l[e.key]())}dropTarget(){let e=this.carried&&this.stage?.patchAt(this.carried.at);return this.carried&&e?.hub!==this.stage?.tree.parent[this.carried.party]?e:void 0}carriedShapes(){let{carried:e,stage:r}=this;if(!e||!r)return[];let[s,o]=[this.dropTarget(),r.palette.accent],i=s??r.points[e.party];return[...s?[{kind:"disc",x:s.x,y:s.y,r:s.r,stroke:o,weight:2}]:[],{kind:"line",points:[i,e.at],stroke:o,weight:2,dash:[5,4]},{kind:"disc",...e.at,r:7,fill:r.palette.surface,stroke:o,weight:2.5}]}};S([O()],yn.prototype,"camera",2),S([O()],yn.prototype,"folded",2);E("ds-network",yn);Vt();Q();se();q();D();re();K();P();re();var Wh=k`
  .legend { container-type: inline-size; display: flex; flex-wrap: wrap; align-items: center; gap: 0 14px; padding: 0; list-style: none; }
  .legend li { display: flex; align-items: center; gap: 6px; }
  .legend li + li { min-height: 32px; }
  .legend i { flex: none; forced-color-adjust: none; }
  .channel { display: flex; align-items: center; gap: 1px; }
  .channel::before, .channel::after { content: ""; width: 7px; height: 7px; border: 1.5px solid var(--ds-ink); border-radius: 50%; }
  .channel::after { background: var(--ds-ink); }
  .bar { width: 36px; height: 6px; background: linear-gradient(90deg, var(--ds-own) 20px, var(--ds-ink) 0 22px, var(--ds-other) 0); }
  .disc { width: 16px; height: 16px; border-radius: 50%; background: color-mix(in srgb, var(--ds-series-0) 30%, transparent); }
  .coin { width: 11px; height: 11px; border-radius: 50%; background: var(--ds-accept); }
  .cross { display: flex; border-radius: 2px; background: var(--ds-reject); color: var(--ds-paper); }
  .cross svg.icon { width: 12px; height: 12px; stroke-width: 2.2; }
  /* The zoom buttons stand at the end of the first line. */
  @container (width < 660px) { .legend li:first-child { order: 1; flex-basis: 100%; margin-top: -4px; } }
`;function Vh(n){let t=u`<i class="channel"><i class="bar"></i></i>A channel’s funds, split between its ends`;return u`<ul class="legend small muted" aria-label="Legend">
    <li>${n?u`<i class="disc"></i>A cluster and its size. Press to open it`:t}</li>
    <li><i class="coin"></i>Accepted</li>
    <li><i class="cross">${T.close}</i>Rejected</li>
  </ul>`}hn();var ky={topology:"Choosing channels",bounds:"Proving bounds",deciding:"Deciding payments",comparing:"Comparing methods"},Sy="Parties pay each other through channels of locked funds. Locking more costs money, but so does rejecting a payment.",xn=class extends L{constructor(){super(...arguments);this.introduces=!1;this.folded=!1;this.watches=["plan","status","layout"]}static{this.styles=[_,Wh,k`
      :host { position: relative; }
      .top { display: flex; align-items: center; gap: 8px; min-height: 32px; }
      .title { flex: 1; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; min-width: 0; }
      h2 { max-width: 100%; overflow: hidden; font-size: 19px; text-overflow: ellipsis; white-space: nowrap; }
      .history { display: flex; color: var(--ds-muted); }
      .frame { position: relative; }
      ds-network { height: var(--ds-network-height, var(--ds-natural-height)); }
      .busy {
        position: absolute; top: 6px; left: 50%; translate: -50%; width: max-content; max-width: 100%; padding: 6px 14px;
        border: 1px solid var(--ds-line); border-radius: 18px; background: var(--ds-surface);
        animation: appear 0.5s steps(1, end);
      }
      /* A quick solve shows no bar at all. */
      @keyframes appear { from { visibility: hidden; } }
      .empty { position: absolute; inset: 0; display: grid; place-content: center; justify-items: center; gap: 12px; }
      .empty .row { justify-content: center; }
      .lede { margin-bottom: 8px; font: 15px/20px var(--ds-serif); text-wrap: pretty; }
      @container (width < 600px) { .lede { margin: 4px 0; font-size: 14px; line-height: 18px; } }
      .explained::part(zoom) { bottom: -32px; }
    `]}render(){let{store:e}=this,{shown:r,status:s,progress:o}=e,i=Ie(o?ky[o.stage]:"Solving",o?.fraction,()=>e.cancel()),a=r?.solution.parent.length===0,l=r?.packed.settings.generator!==void 0,c=e.shows("legend")&&r!==void 0&&!a;return u`${e.shows("title")?this.top():y}
      ${this.introduces&&l?u`<p class="lede muted">${Sy}</p>`:y}
      <div class="frame">
        <ds-network class=${c?"explained":""} .store=${e}
          @fold=${({detail:d})=>this.folded=d}></ds-network>
        ${a?this.invitation():y}
        ${s==="solving"?u`<div class="busy">${i}</div>`:y}
      </div>
      ${c?Vh(this.folded):y}`}invitation(){let{store:e}=this,r=()=>Promise.resolve().then(()=>(ia(),Jh)).then(({openPaymentForm:s})=>s(e),s=>e.fail(s));return u`<div class="empty">
      <p class="prose muted">There are no payments yet.</p>
      <div class="row" ?hidden=${!e.shows("editing")}>
        <button @click=${r}>${T.plus} Enter the first</button>
        <button @click=${()=>e.load(vt,{playing:!0})}>${T.shuffle} Generate some</button>
      </div>
    </div>`}top(){let{store:e}=this,{shown:r}=e;if(!r)return u`<div class="top"></div>`;let{title:s,facts:o}=lh(r),i=u`<ul>${r.notes.map(l=>u`<li>${l}</li>`)}</ul>`,a=u`<button class="link" @click=${()=>e.openDialog({title:"Notes on this data",content:i})}>${C(r.notes.length,"note")}</button>`;return u`<div class="top">
      <div class="title">
        <h2 title=${s}>${s||"Untitled"}</h2>
        <span class="muted">${o}</span>
        ${r.notes.length>0?a:y}
      </div>
      <div class="history" ?hidden=${!e.shows("editing")}>
        ${V("Undo",T.undo,()=>e.undo(),e.canUndo)}
        ${V("Redo",T.redo,()=>e.redo(),e.canRedo)}
      </div>
    </div>`}};S([X({type:Boolean})],xn.prototype,"introduces",2),S([O()],xn.prototype,"folded",2);E("ds-figure",xn);P();te();Ot();Q();se();q();re();K();var Qh=u`<svg viewBox="0 0 34 24" aria-hidden="true">
    <path d="M10 12H24M10 12 4 3M10 12 2 13M10 12l-4 9M24 12l6 9M24 12l8-1M24 12l4-9" />
    <circle class="own" cx="10" cy="12" r="4.5" /><circle class="other" cx="24" cy="12" r="4.5" />
  </svg>doublestar`,io=class extends L{constructor(){super(...arguments);this.fill=!1;this.watches=["layout"]}static{this.styles=[_,k`
      :host { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 22px; padding: 9px var(--ds-gutter); border-bottom: 1px solid var(--ds-line); }
      .brand { display: flex; align-items: center; gap: 8px; font: 600 20px/32px var(--ds-serif); letter-spacing: -0.01em; }
      .brand svg { width: 31px; }
      .brand path { stroke: var(--ds-ink); stroke-width: 1.6; stroke-linecap: round; }
      .own { fill: var(--ds-own); }
      .other { fill: var(--ds-other); }
      nav, .actions { display: flex; flex-wrap: wrap; gap: 2px; }
      nav button { color: var(--ds-muted); }
      nav button[aria-current="true"] { background: var(--ds-wash); color: var(--ds-ink); }
      .start { margin-left: auto; }
      .quiet svg, button.icon { color: var(--ds-muted); }
      .primary { margin-right: 6px; }
      @container (width < 1120px) {
        :host { column-gap: 10px; }
        .end button { padding: 0 8px; }
        .end .label { position: absolute; width: 1px; overflow: hidden; clip-path: inset(50%); }
      }
      @container (width < 900px) {
        :host { column-gap: 0; padding-block: 6px; }
        .end { margin-left: auto; }
        .start, nav { order: 1; margin: 0; }
        .start { margin-block: 2px; }
        nav { margin-right: auto; }
        .start button, nav button { padding: 0 8px; }
        :host::after { content: ""; flex-basis: 100%; }
      }
      @container (width < 600px) {
        :host { padding-block: 4px 0; row-gap: 0; }
        nav, .start { flex-basis: 100%; }
        nav button, .start button { flex: auto; }
        nav { order: 2; margin: 0 0 -1px; }
        nav button, nav button[aria-current="true"] { min-height: 34px; border-width: 0 0 2px; border-radius: 0; background: none; }
        nav button[aria-current="true"] { border-color: var(--ds-ink); }
        .end { gap: 0; }
        .end button, .end button.icon { width: 36px; }
      }
    `]}render(){let{store:e}=this,r=[{id:"playground",label:"Playground"},...ce.views.filter(({id:a})=>e.shows(a))],s=a=>ce.actions.filter(l=>l.side===a&&e.shows(l.id)).map(l=>u`<button class=${l.primary?"primary":"quiet"} title=${l.label} @click=${()=>this.run(l)}>
            ${l.icon}<span class=${l.icon?"label":""}>${l.label}</span>
          </button>`),o=e.scheme==="dark"?"light":"dark",i=r.map(({id:a,label:l})=>u`<button class="quiet" aria-current=${a===e.layout.view} @click=${()=>e.arrange({view:a})}>${l}</button>`);return u`${this.fill?u`<h1 class="brand">${Qh}</h1>`:u`<span class="brand">${Qh}</span>`}
      ${r.length>1?u`<nav aria-label="Views">${i}</nav>`:y}
      <div class="actions start">${s("start")}</div>
      <div class="actions end">
        ${s("end")}
        ${this.fill?V(`Use the ${o} theme`,T.theme,()=>e.arrange({theme:o})):y}
        ${V("How it works",T.help,()=>this.run({run:async()=>(await Promise.resolve().then(()=>(Xh(),Zh))).openHelp(e)}))}
      </div>`}async run(e){try{await e.run(this.store)}catch(r){this.store.fail(r)}}};S([X({type:Boolean})],io.prototype,"fill",2);E("ds-header",io);P();Q();q();K();P();Je();Q();q();Ro();D();K();P();var We=k`
  .section { display: grid; grid-template-columns: minmax(0, 1fr); gap: 7px; }
  .heading { display: flex; flex-wrap: wrap; min-height: 24px; align-items: baseline; justify-content: space-between; gap: 0 8px; }
  .inline { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 10px; }
  .inline .field { display: flex; align-items: center; gap: 6px; }
  .inline input { width: 4.9em; min-height: 24px !important; padding: 0 2px 0 7px !important; font-size: 12px; }
  @media (pointer: coarse) { .inline input { font-size: 16px; } summary { min-height: 36px !important; } }
  summary { display: flex; align-items: center; gap: 4px; list-style: none; font-size: 13px; font-weight: 600; }
  summary::-webkit-details-marker { display: none; }
  summary svg.icon { width: 12px; color: var(--ds-muted); transition: rotate 0.15s; }
  [open] > summary svg.icon { rotate: 90deg; }
  [open] > summary { margin-bottom: 8px; }
  .channels { background: var(--ds-channels); }
  .capacity { background: var(--ds-capacity); }
  .rejection { background: var(--ds-rejection); }
  .channels, .capacity, .rejection { forced-color-adjust: none; }
`;var Py=[["channel","Opening a channel","k"],["capital","Locking one unit",""],["fee_rate","Rejecting, per unit","f"],["fee_base","Rejecting, per payment","m"]],$n=40,My=1.5,aa=class extends L{constructor(){super(...arguments);this.watches=["plan","status"];this.sliders=new Map}static{this.styles=[_,We,k`
      .prices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 4px 36px; margin-top: -4px; }
      .price { display: grid; grid-template-columns: 1fr 84px; align-items: center; }
      .price i { color: var(--ds-muted); font: italic 14px/1 var(--ds-serif); }
      .price input[type="range"] { grid-column: span 2; }
      .price input[type="text"] { min-height: 22px; margin-right: -5px; padding: 0 4px; border-color: transparent; background: none; }
      .price input[type="text"]:is(:hover, :focus) { border-color: var(--ds-line); background: var(--ds-surface); }
    `]}get costs(){let{shown:e,wanted:r}=this.store;return e&&{...e.solution.summary.costs,...r?.settings.costs}}render(){let{store:e,costs:r}=this;if(!r)return y;let s=e.shown?.solution.summary.costs_chosen?u`<span class="small muted" title="Scaled so that some payments are worth accepting and some are not">chosen to suit these payments</span>`:u`<button class="link small" @click=${()=>e.update({costs:void 0})}>Choose for me</button>`;return u`<div class="section" role="group" aria-label="Costs">
      <div class="heading"><h3>Costs</h3>${s}</div>
      <div class="prices">${Py.map(([o,i,a])=>this.price(r,o,i,a))}</div>
    </div>`}price(e,r,s,o){let i=e[r],a=this.sliders.get(r);a?.price!==i&&(a={anchor:i||this.typical(e,r),notch:i>0?0:-$n,price:i},this.sliders.set(r,a));let l=a,c=m=>({costs:{...e,[r]:m}}),d=m=>{l.notch=m.target.valueAsNumber;let f=l.anchor*10**(My*l.notch/$n);l.price=l.notch===-$n?0:l.notch===0?f:Number(f.toPrecision(2)),this.store.draft(c(l.price))},p=()=>this.store.release(),h=m=>{let f=m.target,g=f.value.trim()===""?Number.NaN:Number(f.value);f.setCustomValidity(g>=0&&g<1/0?"":"Enter a number from 0 up, such as 0.002 or 1500."),f.reportValidity()&&this.store.update(c(g))};return u`<div class="price">
      <label for=${r}>${s} <i>${o}</i></label>
      <input type="text" class="number" inputmode="decimal" aria-label="${s}, as a number" ${Hn(Ct(i).replaceAll(",",""))} @change=${h} />
      <input type="range" id=${r} aria-label=${s} aria-valuetext=${Ct(i)} min=${-$n} max=${$n}
        .value=${ve(String(l.notch))} @input=${d}
        @change=${p} @pointerup=${p} @touchend=${p} @blur=${p} />
    </div>`}typical({capital:e},r){let s=this.store.shown?.packed.traffic.amount??new Float64Array,o=s.reduce((i,a)=>i+a,0)/s.length||1;return(e||1)*{channel:o/2,capital:1,fee_rate:.3,fee_base:o/10}[r]}};E("ds-costs",aa);P();Q();se();q();re();K();var Ey=[["lognormal","Mostly small"],["pareto","Heavy-tailed"],["uniform","Uniform"],["equal","All equal"]],la=class extends L{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[_,We,k`
      .grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(125px, 1fr)); gap: 8px 12px; align-items: end; }
      .grid :is(input, select) { width: 100%; }
    `]}render(){let e=this.store.wanted?.settings.generator,r=u`<div class="section">
      <p class="small muted">These payments are listed one by one. Generated ones would replace them; Undo brings them back.</p>
      <button @click=${()=>this.generate({})}>${T.shuffle} Generate payments</button>
    </div>`;return u`<details><summary>Generate traffic ${T.right}</summary>${e?this.fields(e):r}</details>`}fields(e){let r=(o,i,a,l=1)=>Pe(o,Number(((e[i]??0)*l).toPrecision(12)),a,(c=0)=>this.generate({[i]:c/l})),s={min:0,max:100,step:"any"};return u`<div class="grid">
      ${r("Payments","payments",{min:0})}
      ${r("Levels of groups","depth",{min:1})}
      ${r("Groups","clusters",{min:1})}
      ${r("Parties in a group","cluster_size",{min:2})}
      ${r("Between groups, %","crossing",s,100)}
      ${r("One way, to shops, %","one_way",s,100)}
      ${xe("Amounts",Ey,e.amounts??"lognormal",o=>this.generate({amounts:o}))}
      ${r("Mean amount","mean_amount",{min:0,step:"any"})}
      ${r("Uneven activity, 0 to 4","skew",{min:0,max:4,step:"any"})}
      ${r("Seed","seed",{min:0,max:2**32-1})}
      <button @click=${()=>this.generate({seed:((e.seed??0)+1)%2**32})}>${T.shuffle} Draw again</button>
    </div>`}generate(e){let{generator:r,...s}=this.store.wanted?.settings??{},{method:o,effort:i,topology:a}=s,l=r&&!["clusters","cluster_size","depth"].some(p=>p in e),c={topology:typeof a=="object"?void 0:a,centre:void 0,labels:void 0},d=r?{...s,flips:void 0,...l?{}:c}:{method:o,effort:i,...c};this.store.load({...d,generator:{...r,...e}})}};E("ds-generator",la);P();te();de();Q();se();q();D();re();K();var Cy=5e3;function eu({accepted:n,packed:{settings:t}}){return n.length*Math.max(t.effort??1,1)<=Cy}var kn=class extends L{constructor(){super(...arguments);this.watches=["plan","status"]}static{this.styles=[_,We,k`
      th, td { padding: 2px 0 2px 8px; border: 0; font-weight: 400; }
      th:first-child { padding-left: 0; }
      thead th { font-weight: 400; white-space: nowrap; }
      details { padding-top: 5px; border-top: 1px solid var(--ds-line); }
      summary { min-height: 24px; font-size: inherit; font-weight: 400; }
      summary .number { margin-left: auto; }
      [open] > summary { margin-bottom: 4px; }
      .stale { color: var(--ds-muted); }
    `]}disconnectedCallback(){super.disconnectedCallback(),this.stop()}willUpdate(){let{shown:e,status:r}=this.store;this.running&&this.running.shown!==e&&this.stop(),this.isConnected&&r==="ready"&&e?.finished&&this.result?.shown!==e&&!this.running&&eu(e)&&this.check(e)}render(){let{shown:e}=this.store;if(!e||e.accepted.length===0)return y;let{result:r}=this,s=r?.shown===e,o=eu(e)&&(e.finished||this.store.status==="solving"),i=s||o?r?.figures:void 0,a=i?v(i.same_traffic.cost.total):o?"\u2026":u`<span class="small">not run</span>`;return u`<details>
      <summary>Without foresight ${T.right}<span class="number ${i&&s?"":"stale"}">${a}</span></summary>
      <div class="section">
        <p class="small muted">The plan knows every payment in advance. An operator with the same funds takes each as it comes, if it fits.</p>
        ${r&&i?this.table(r.shown,i,s):this.offer(e,o)}
      </div>
    </details>`}offer(e,r){let{result:s}=this;return s?.shown===e&&s.error?u`<p class="notice error">${s.error}</p>`:r?y:this.running?Ie("Checking",void 0,()=>this.stop()):u`<p><button @click=${()=>this.check(e)}>Work out that cost</button></p>`}table(e,{same_traffic:r,held_out:s},o){let i=(a,...l)=>u`<tr><th scope="row">${a}</th>
      ${l.map(c=>u`<td class="number">${(c<1e7?v:ae)(c)}</td>`)}</tr>`;return u`<table class=${o?"":"stale"} aria-busy=${!o}>
        <thead><tr><td></td><th class="number">Planned</th><th class="number">As they come</th></tr></thead>
        <tbody>
          ${i("All payments",e.funding.cost.total,r.cost.total)}
          ${s?i("Later half*",s.foresight.cost.total,s.first_come.cost.total):y}
        </tbody>
      </table>
      ${s?u`<p class="small muted">* Held out: the operator’s funds are planned from the earlier half alone.</p>`:y}`}async check(e){let r=new AbortController;this.running={shown:e,control:r};let s=await B("hindsight",[e.packed,e.solution.parent,e.accepted],r).then(o=>({figures:o}),o=>({error:o.message}));r.signal.aborted||([this.result,this.running]=[{shown:e,...s},void 0])}stop(){this.running?.control.abort(),this.running=void 0}};S([O()],kn.prototype,"result",2),S([O()],kn.prototype,"running",2);E("ds-hindsight",kn);P();Je();Q();Ht();q();D();K();var Ry={best:"A search for the cheapest decisions",exact:"Branch and bound, which proves the optimum of a small scenario",paper:"The paper\u2019s rounding with reserves, funded with the least that carries it","accept-all":"Lock enough for every payment","reject-all":"Lock nothing"},_y=[0,.25,1,4,16],ca=class extends L{constructor(){super(...arguments);this.watches=["plan","status","layout"]}static{this.styles=[_,We,k`
      .rows { display: grid; margin: -2px -8px 0; }
      .rows button { display: grid; grid-template-columns: 70px 1fr 58px; gap: 8px; min-height: 27px; padding: 0 8px; font-weight: 400; text-align: left; }
      .rows button:disabled { opacity: 1; }
      .rows button[aria-pressed="true"] { background: var(--ds-highlight); font-weight: 600; }
      .track { position: relative; display: flex; align-items: center; align-self: stretch; }
      .track i { height: 10px; transition: width 0.2s; }
      .stale i { opacity: 0.4; }
      .bound { position: absolute; inset-block: 0; border-left: 1px dashed var(--ds-ink); transition: left 0.2s; }
      .heading select { min-height: 24px; padding: 0 2px; border-color: transparent; background: var(--ds-paper); field-sizing: content; }
      @media (pointer: coarse) { .rows button { min-height: 36px; } .heading select { font-size: 12px; } }
    `]}render(){let{store:e}=this,{shown:r,wanted:s}=e;if(!r||!s)return y;let{rivals:o,summary:i}=r.solution;o.length>0&&(this.known={traffic:r.packed.traffic,rivals:o});let a=e.status==="solving"&&this.known?.traffic===r.packed.traffic?this.known.rivals:[],l=new Map((o.length>0?o:a).map(({method:f,cost:g})=>[f,g]));l.set(i.method,i.cost);let c=Math.max(...[...l.values()].map(({total:f})=>f))||1,d=s.settings.method??"best",p=e.shows("comparison"),h=f=>u`<button class="quiet" aria-pressed=${f===d} title=${Ry[f]}
      ?disabled=${!e.shows("method")} @click=${()=>e.update({method:f})}>
      <span>${Lo[f]}</span>
      ${p?this.bar(r,f,l.get(f),c,o.length===0&&f!==i.method):y}
    </button>`,m=Object.keys(Lo).filter(f=>e.shows("method")||l.has(f));return u`<div class="section">
      <div class="heading"><h3>Method</h3>${e.shows("method")?this.effort(s.settings.effort??1):y}</div>
      <div class="rows" role="group" aria-label="Method">${m.map(h)}</div>
      ${p&&i.paper?u`<p class="small muted">With all its reserves locked, as the paper’s proof has it, this plan would cost ${v(i.cost.total-i.cost.capacity+i.paper.provisioned+i.paper.top_up)}.</p>`:y}
    </div>`}bar(e,r,s,o,i){let a=h=>`${100*h/o}%`,l=u`<span class="bound" title="No plan on these channels costs less" ${ke({left:a(e.solution.summary.bounds.this_topology)})}></span>`,c=s?["channels","capacity","rejection"].map(h=>u`<i class=${h} ${ke({width:a(s[h])})}></i>`):y,d=s&&(s.total<1e6?v:ae)(s.total),p=this.store.status==="solving"&&(r!=="exact"||this.store.wanted?.settings.method===r);return u`<span class="track ${i?"stale":""}">${c}${l}</span>
      <span class="number ${s&&!i?"":"muted"}">${d??u`<span class="small">${p?"\u2026":"not run"}</span>`}</span>`}effort(e){let r=[...new Set([..._y,e])].sort((o,i)=>o-i);return u`<label class="small muted">Effort
      <select aria-label="Effort" @change=${o=>{let i=r[o.target.selectedIndex];this.store.update({effort:i===1?void 0:i})}}>
        ${r.map(o=>u`<option .selected=${ve(o===e)}>${o}×</option>`)}
      </select>
    </label>`}};E("ds-methods",ca);P();hr();D();da();ua();var nu=k`
  .total { margin-top: -6px; font: 600 36px/1.15 var(--ds-serif); font-variant-numeric: lining-nums tabular-nums; letter-spacing: -0.01em; overflow-wrap: anywhere; }
  .total small { margin-left: 6px; color: var(--ds-muted); font-size: 17px; font-weight: 400; letter-spacing: 0; }
  .verdict { margin-top: -6px; font: 15px/1.3 var(--ds-serif); text-wrap: balance; }
  dl { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 2px 10px; overflow-wrap: anywhere; }
  dt i { display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; }
  dt .dashed { height: 11px; border-left: 1px dashed var(--ds-ink); border-radius: 0; translate: 4px 1px; }
  .bounds { padding-top: 6px; border-top: 1px solid var(--ds-line); }
  .duel { display: flex; align-items: baseline; justify-content: space-between; gap: 10px; background: var(--ds-highlight); }
`;function su(n,t){let{packed:e,funding:r,solution:s}=t,{cost:o}=r,{bounds:i}=s.summary,a=r.own.reduce((p,h,m)=>p+h+r.other[m],0),l=Le(t).rejected.at(-1)??0,c=[["channels",`Opening ${C(s.summary.channels.length,"channel")}`],["capacity",`Locking ${oe(a,e)}${e.settings.unit?"":" in them"}`],["rejection",`Rejecting ${C(l,"payment")}`]],d=u`<p class="small muted">The search was stopped early.
    <button class="link" @click=${()=>n.update({})}>Finish it</button></p>`;return u`<div class="section" role="group" aria-label="Cost">
    <h3>Total cost</h3>
    <p class="total">${v(o.total)}<small>${e.settings.unit}</small></p>
    <p class="verdict">${ru(o.total,s.summary)}</p>
    ${Oy(n,t)}
    ${!t.finished&&n.status!=="solving"?d:y}
    <dl>
      ${c.map(([p,h])=>u`<dt><i class=${p}></i>${h}</dt><dd class="number">${v(o[p])}</dd>`)}
    </dl>
    <dl class="bounds small muted">
      <dt><i class="dashed"></i>No plan on these channels beats</dt><dd class="number">${v(i.this_topology)}</dd>
      <dt><i></i>No plan on any network beats</dt><dd class="number">${v(i.any_topology)}</dd>
    </dl>
  </div>`}function Oy(n,t){let e=ao(t);return e===0?y:u`<p class="duel notice">
    <span>
      ${Or(t,"total")<0?"You beat it! ":""}With ${C(e,"decision")} flipped you pay
      ${lo(t)}.
    </span>
    ${n.shows("editing")?u`<button class="link" @click=${()=>n.setFlips([])}>Reset</button>`:y}
  </p>`}P();se();D();var Ly=[["star","Star"],["double-star","Double star"],["hierarchy","Hierarchy"],["auto","Auto"]];function ou(n,t,e){let{topology:r="double-star",clusters:s,depth:o=2,centre:i}=e.settings,a=r==="double-star"||r==="hierarchy",l=Math.max(1,t.packed.traffic.names.length),c=u`<div class="inline">
    ${Pe("Clusters",s,{min:1,max:l,placeholder:"auto"},p=>n.update({clusters:p}))}
    ${r==="hierarchy"?Pe("Depth",o,{min:1,max:6},p=>n.update({depth:p})):y}
  </div>`,d=p=>u`<p class="small muted">
    The centre is set to ${N(e,e.traffic.names.indexOf(p))}.
    <button class="link" @click=${()=>n.update({centre:void 0})}>Let it be chosen</button>
  </p>`;return u`<div class="section">
    <div class="heading"><h3>Topology</h3>${a?c:y}</div>
    ${Be("Topology",Ly,r,p=>n.update({topology:p}))}
    ${r==="auto"?u`<p class="small muted">The cheapest tree that a search finds.</p>`:y}
    ${typeof r=="object"?u`<p class="small muted">These channels are given. Choose a topology to have them found.</p>`:i===void 0?y:d(i)}
  </div>`}var co=["summary","comparison","method","hindsight","topology","costs","generator"],ma=class extends L{constructor(){super(...arguments);this.watches=["plan","status","layout"]}static{this.styles=[_,We,nu,k`
      :host, .group { display: flex; flex-wrap: wrap; gap: 16px 36px; align-content: start; }
      .group { flex: 1 1 280px; min-width: 0; }
      .group > * { flex-basis: 100%; min-width: 0; }
      .group:not(:has(*)) { display: none; }
      .results { row-gap: 7px; }
    `]}render(){let{store:e}=this,{shown:r,wanted:s}=e;if(!r||!s)return y;let o=(i,a)=>e.shows(i)?a():y;return u`<div class="group results">
        ${o("summary",()=>su(e,r))}
        ${o("hindsight",()=>u`<ds-hindsight .store=${e}></ds-hindsight>`)}
      </div>
      <div class="group">
        ${e.shows("method")||e.shows("comparison")?u`<ds-methods .store=${e}></ds-methods>`:y}
        ${o("topology",()=>ou(e,r,s))}
      </div>
      <div class="group">
        ${o("costs",()=>u`<ds-costs .store=${e}></ds-costs>`)}
        ${o("generator",()=>u`<ds-generator .store=${e}></ds-generator>`)}
      </div>`}};E("ds-sidebar",ma);P();Ot();Q();q();K();var By={id:"payments",label:"Payments",load:async()=>(await Promise.resolve().then(()=>(au(),iu))).panel},Iy={id:"clusters",label:"Clusters",load:async()=>(await Promise.resolve().then(()=>(pu(),cu))).panel},ga=class extends L{constructor(){super(...arguments);this.watches=["plan","layout"]}static{this.styles=[_,k`
      [role="tablist"] { display: flex; gap: 0 clamp(7px, 6cqw - 15px, 24px); margin-bottom: 12px; overflow-x: auto; scrollbar-width: none; box-shadow: inset 0 -1px var(--ds-line); }
      button[role="tab"] { outline-offset: -2px; padding: 8px 0; border: solid transparent; border-width: 0 0 2px; border-radius: 0; background: none !important; color: var(--ds-muted); }
      button[role="tab"]:hover { color: var(--ds-ink); }
      button[role="tab"][aria-selected="true"] { border-color: var(--ds-ink); color: var(--ds-ink); }
    `]}get sections(){let[e,r]=[!0,!1].map(s=>ce.tabs.filter(({id:o})=>o==="channels"===s));return[By,...e,Iy,...r].filter(({id:s})=>this.store.shows(s))}render(){let{store:e,sections:r}=this,s=r.find(({id:o})=>o===e.layout.tab)??r[0];return!e.shown||!s?y:u`<div role="tablist" aria-label="Details" @keydown=${o=>this.key(o,r.indexOf(s))}>
        ${r.map(({id:o,label:i})=>u`<button role="tab" id=${o} aria-selected=${o===s.id} aria-controls="panel"
            tabindex=${o===s.id?0:-1} @click=${()=>e.arrange({tab:o})}>${i}</button>`)}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby=${s.id}>${Yt(e,s.load)}</div>`}key(e,r){let{sections:s}=this,o={ArrowRight:(r+1)%s.length,ArrowLeft:r-1,Home:0,End:-1}[e.key],i=o===void 0?void 0:s.at(o);i&&(e.preventDefault(),this.store.arrange({tab:i.id}),this.shadowRoot?.getElementById(i.id)?.focus())}};E("ds-tabs",ga);P();Je();Q();se();q();D();re();K();P();Fs();Je();hr();Q();q();D();K();hr();var Me={width:1e3,height:50,floor:25,axis:38,tick:11},zy=600,Uy=200;function du(n,t){let{capacityCost:e,rejectionCost:r}=Le(n),{from:s,to:o,amount:i}=n.packed.traffic,{channels:a,total:l}=n.funding.cost,c=i.length<=zy?i.length:Uy,d=Me.width/(c||1),p=b=>Math.round(b*i.length/(c||1)),h=b=>{let $=Array.from({length:c+1},(M,A)=>{let R=l>0?Me.floor*b(p(A))/l:0;return`${(A*d).toFixed(1)} ${(Me.floor-R).toFixed(2)}`});return`M0 ${Me.floor}L${$.join(" ")}V${Me.floor}z`},m=c===i.length?Math.max(...i):void 0,f=Math.min(d*(m?.62:.8),12),[g,w]=["",""];for(let b=0;b<c;b++){let[$,M]=[0,0];for(let j=p(b),W=p(b+1);j<W;j++)t!==void 0&&s[j]!==t&&o[j]!==t||($++,M+=1-n.accepted[j]);if($===0)continue;let A=M/$,R=Me.tick*(m?.35+.65*Math.sqrt(i[b]/m):1),I=j=>`M${((b+.5)*d-f/2).toFixed(2)} ${Me.axis}v${j.toFixed(2)}h${f}V${Me.axis}z`;A<1&&(g+=I(-R*(1-A))),A>0&&(w+=I(Math.max(R*A,1)))}return{channels:h(()=>a),capacity:h(b=>a+e[b]),rejection:h(b=>a+e[b]+r[b]),accepts:g,rejects:w}}var hu=2500,ya=class extends L{constructor(){super(...arguments);this.watches=["plan","step","playback","selection"]}static{this.styles=[_,k`
      :host { contain: layout style; }
      .readout { display: flex; justify-content: space-between; gap: 8px; white-space: nowrap; font-variant-numeric: tabular-nums; }
      .readout span + span { overflow: hidden; text-overflow: ellipsis; }
      b { color: var(--ds-ink); font-weight: 600; }
      .chart { position: relative; height: 50px; margin-top: 3px; border-radius: 2px; }
      .chart:has(:focus-visible) { outline: 2px solid var(--ds-accent); outline-offset: 3px; }
      svg, .window, .future, .chart input { position: absolute; inset: 0; width: 100%; height: 100%; }
      .window { overflow: hidden; }
      .future { border-left: 2px solid var(--ds-ink); background: color-mix(in srgb, var(--ds-paper) 48%, transparent); will-change: transform; }
      input { appearance: none; opacity: 0; cursor: ew-resize; }
      input::-webkit-slider-thumb { appearance: none; width: 2px; height: 50px; }
      input::-moz-range-thumb { width: 2px; height: 50px; border: 0; }
      .rejection { fill: var(--ds-rejection); }
      .capacity { fill: var(--ds-capacity); }
      .channels { fill: var(--ds-channels); }
      .accepts { fill: var(--ds-accept); }
      .rejects { fill: var(--ds-reject); }
      .loop { fill: var(--ds-highlight); }
    `]}storeChanged(e){super.storeChanged(e),e==="time"&&this.placeHead()}updated(){this.placeHead()}render(){let{shown:e,playback:r,selection:s}=this.store,o=s?.kind==="party"?s.index:void 0,{step:i,length:a,loop:l}=r,c=e&&Le(e),d=e&&c&&e.funding.cost.channels+c.capacityCost[i]+c.rejectionCost[i];return u`<div class="readout small muted">
        <span>Payment <b>${v(i)}</b> of ${v(a)}</span>
        ${e?u`<span>Cost so far <b>${oe(d??0,e.packed)}</b></span>`:y}
      </div>
      <div class="chart">
        ${Kt([e,l,o],()=>e&&this.chart(e,o))}
        <div class="window"><div class="future"></div></div>
        <input type="range" aria-label="Timeline" aria-valuetext="Payment ${i} of ${a}" min="0" max=${a}
          .value=${ve(String(i))} @input=${this.scrub} />
      </div>`}chart(e,r){let{loop:s,length:o}=this.store.playback,i=du(e,r),a=l=>Me.width*l/(o||1);return u`<svg viewBox="0 0 ${Me.width} ${Me.height}" preserveAspectRatio="none" aria-hidden="true">
      ${s&&s[1]-s[0]<o?z`<path class="loop" d="M${a(s[0])} 0H${a(s[1])}v${Me.height}H${a(s[0])}z" />`:y}
      ${["rejection","capacity","channels","accepts","rejects"].map(l=>z`<path class=${l} d=${i[l]} />`)}
    </svg>`}placeHead(){let{time:e,length:r}=this.store.playback,s=r>0?Math.round(hu*e/r)/hu:0;this.renderRoot.querySelector(".future")?.style.setProperty("transform",`translateX(calc(${100*s}% - ${2*s}px))`)}scrub(e){let r=e.target.valueAsNumber;this.store.playback.pause(),this.store.playback.seek(r)}};E("ds-timeline",ya);var Fy=[.25,.5,1,2,4,10,30,100,1e3,1e4,1e5],ba=class extends L{constructor(){super(...arguments);this.watches=["plan","playback","layout"]}static{this.styles=[_,k`
      :host { display: flex; align-items: center; gap: 0 14px; }
      .buttons { display: flex; align-items: center; }
      .play { width: 40px; height: 40px; margin: 0 3px; padding: 0; border-radius: 50%; }
      ds-timeline { flex: 1; min-width: 0; }
      select { padding: 4px; border-color: transparent; background: var(--ds-paper); color: var(--ds-muted); cursor: pointer; field-sizing: content; }
      @container (width < 560px) {
        :host { flex-wrap: wrap; justify-content: space-between; }
        ds-timeline { flex-basis: 100%; order: -1; margin-bottom: 6px; }
      }
    `]}render(){let{store:e}=this,{playback:r}=e,s=e.shows("timeline")?u`<ds-timeline .store=${e}></ds-timeline>`:y;if(!e.shows("transport"))return u`${s}`;let o=r.length>0,i=r.playing&&o?"Pause":"Play",a=Fy.filter(d=>d<=Math.max(4,r.length/3)),l=[...new Set([...a,r.speed])].sort((d,p)=>d-p),c=d=>r.setSpeed(l[d.target.selectedIndex]);return u`<div class="buttons" role="group" aria-label="Playback">
        ${V("To the start",T.first,()=>r.seek(0),o)}
        ${V("Step back",T.left,()=>r.back(),o)}
        <button class="play primary" aria-label=${i} title=${i} ?disabled=${!o} @click=${()=>r.toggle()}>
          ${i==="Pause"?T.pause:T.play}
        </button>
        ${V("Step forward",T.right,()=>r.forward(),o)}
        ${V("To the end",T.last,()=>r.seek(r.length),o)}
      </div>
      ${s}
      <select aria-label="Speed" title="Speed" @change=${c}>
        ${l.map(d=>u`<option .selected=${ve(d===r.speed)}>${(d<1e4?v:ae)(d)}×</option>`)}
      </select>`}};E("ds-transport",ba);var Lr=class extends L{constructor(){super(...arguments);this.fill=!1;this.dropping=!1;this.watches=["status","layout"];this.onScreen=!0;this.sightings=new IntersectionObserver(e=>{this.onScreen=e.at(-1)?.isIntersecting??!0,this.syncClock()})}static{this.styles=[jh,_,Nh]}connectedCallback(){super.connectedCallback(),this.listenToPage()}listenToPage(){this.connection?.abort(),this.connection=new AbortController;let{signal:e}=this.connection,r=(s,o)=>{this.addEventListener(s,o,{signal:e});let i=a=>a.target===document.body&&o(a);this.fill&&document.addEventListener(s,i,{signal:e})};r("keydown",s=>Dh(this.store,s)),r("paste",s=>this.paste(s)),document.addEventListener("visibilitychange",()=>this.syncClock(),{signal:e}),matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.store.arrange({}),{signal:e})}disconnectedCallback(){super.disconnectedCallback(),this.connection?.abort(),this.sightings.disconnect(),this.syncClock()}willUpdate(e){e.has("fill")&&this.isConnected&&this.listenToPage(),this.setAttribute("scheme",this.store.scheme),this.openDialog!==this.store.layout.dialog&&this.modal?.close(),this.openDialog=this.store.layout.dialog}updated(){let e=this.renderRoot.querySelector(".stage");this.sightings.disconnect(),e&&this.isConnected&&this.sightings.observe(e),this.syncClock()}render(){let{store:e}=this,{dialog:r,view:s,guide:o}=e.layout,i=ce.views.find(({id:d})=>d===s),a=u`<button @click=${()=>e.load(vt,{playing:!0})}>Open the default example</button>`,l=u`<div class="alert notice error">
      <p role="alert">${e.error}</p>
      ${e.shown?V("Dismiss",T.close,()=>e.cancel()):a}
    </div>`,c=()=>e.layout.dialog===r&&e.closeDialog();return u`<div class="shell ${o===void 0?"":"guided"}" @dragover=${this.dragOver}
      @dragleave=${()=>this.dropping=!1} @drop=${this.drop}>
      ${e.shows("header")?u`<ds-header .store=${e} .fill=${this.fill}></ds-header>`:y}
      ${e.error===void 0?y:l}
      ${i?u`<div class="view">${Yt(e,i.load)}</div>`:this.playground()}
      ${this.dropping?u`<div class="drop"><p>Drop a file to open it. It stays on your machine.</p></div>`:y}
      ${r?Fn(r,u`<ds-dialog heading=${r.title} ?wide=${r.wide} @close=${c}>${r.content}</ds-dialog>`):y}
    </div>`}playground(){let{store:e}=this,r=(...s)=>s.some(o=>e.shows(o));return u`<div class="playground" ?hidden=${!e.shown&&e.status==="error"}>
      ${e.layout.guide!==void 0&&ce.guide?u`<div class="guide">${Yt(e,ce.guide)}</div>`:y}
      <div class="stage">
        ${r("network")?u`<ds-figure .store=${e} .introduces=${this.fill&&e.layout.guide===void 0&&r("title")}></ds-figure>`:y}
        ${r("transport","timeline")?u`<ds-transport .store=${e}></ds-transport>`:y}
        ${r("explanation")?u`<ds-caption .store=${e}></ds-caption>`:y}
      </div>
      ${r("sidebar")&&r(...co)?u`<ds-sidebar .store=${e}></ds-sidebar>`:y}
      ${r("tabs")?u`<ds-tabs .store=${e}></ds-tabs>`:y}
    </div>
    <ds-announcer .store=${e}></ds-announcer>`}syncClock(){let e=this.isConnected&&this.renderRoot.querySelector(".stage")!==null;this.store.playback.setVisible(e&&this.onScreen&&!document.hidden&&!this.store.layout.dialog)}dragOver(e){this.dropping=!e.defaultPrevented&&this.receives&&e.dataTransfer?.types.includes("Files")===!0,this.dropping&&e.preventDefault()}drop(e){this.dropping=!1;let r=[...e.dataTransfer?.files??[]];r.length>0&&this.receive(e,{files:r})}paste(e){if(Xi(e)||this.store.layout.dialog)return;let[r,s]=[[...e.clipboardData?.files??[]],e.clipboardData?.getData("text")??""];(s.trim()||r.length>0)&&this.receive(e,s.trim()?{text:s}:{files:r})}get receives(){return ce.receive!==void 0&&this.store.shows("upload")}receive(e,r){e.defaultPrevented||!this.receives||(e.preventDefault(),ce.receive?.(this.store,r).catch(s=>this.store.fail(s)))}};S([X({type:Boolean,reflect:!0})],Lr.prototype,"fill",2),S([O()],Lr.prototype,"dropping",2),S([Ce("ds-dialog")],Lr.prototype,"modal",2);E("ds-app",Lr);Mn();Kr();_t();Vt();Ot();Vt();var uu=n=>n.map(({id:t})=>t),gu={header:uu([...ce.actions,...ce.views]),network:["legend","zoom"],sidebar:co,tabs:["payments","clusters",...uu(ce.tabs)]},mu=[...new Set([...Sd,...Object.values(gu).flat()])],fu=n=>n?.toLowerCase().match(/[^\s,]+/g)??[];function yu(n,t){let e=fu(n),r=new Set(e.length>0?e:mu);for(let[s,o]of Object.entries(gu))if(o.some(i=>r.has(i)))r.add(s);else if(r.has(s))for(let i of o)r.add(i);return new Set([...mu.filter(s=>!r.has(s)),...fu(t)])}var va=["link","src","data","settings"],vu=["autoplay","step","loop","speed"],wa=["show","hide","theme","picture-height","site"];function xa(n,t,e){throw new Error(`The attribute ${n} must be ${e}, not "${t}".`)}function bu(n,t,e){let r=n.getAttribute(t)?.trim();if(r)return Number(r)>=e&&Number(r)<1/0?Number(r):xa(t,r,`a number from ${e}`)}function Hy(n){let t=n.getAttribute("loop")?.trim();if(t===void 0)return;if(t===""||t==="loop")return[0,Number.MAX_SAFE_INTEGER];let[,e,r]=/^(\d+)\s*[-–]\s*(\d+)$/.exec(t)?.map(Number)??[];return e<=r&&r>0?[Math.max(e-1,0),r]:xa("loop",t,"a range such as 5-12")}function $a(n){let[t,e]=[Hy(n),bu(n,"step",0)];return{playing:n.hasAttribute("autoplay")&&n.getAttribute("autoplay")!=="false",loop:t,step:e&&Math.round(e),speed:bu(n,"speed",.01)}}function wu(n){let t=n.getAttribute("theme")?.toLowerCase();return{hidden:yu(n.getAttribute("show"),n.getAttribute("hide")),theme:t==="light"||t==="dark"?t:"auto"}}function xu(n){let t=n.getAttribute("settings");if(t){try{let e=JSON.parse(t);if(e?.constructor===Object)return e}catch{}return xa("settings",t,'a JSON object such as {"method": "paper"}')}}function qy({shown:n,playback:{step:t}}){if(!n||t===0)return{step:t,payment:void 0};let{names:e,from:r,to:s,amount:o}=n.packed.traffic,i=t-1,a=n.accepted[i]===1;return{step:t,payment:{from:e[r[i]],to:e[s[i]],amount:o[i],accepted:a}}}function $u(n,t){let e={step:0,playing:!1},r=(s,o)=>n.dispatchEvent(new CustomEvent(s,{detail:o}));return()=>{let s={...e},{shown:o,error:i,playback:a}=t,{step:l,playing:c}=a,d=n.getAttribute("state");Object.assign(e,{state:d,error:i,step:l,playing:c},d==="ready"&&{shown:o}),d==="ready"&&o!==s.shown&&r("ready"),d==="error"&&(s.state!==d||s.error!==i)&&r("error",{message:i??""}),l!==s.step&&r("step",qy(t)),c!==s.playing&&r(c?"play":"pause")}}An();st();de();Gn();_t();Vt();var ku=/^\s*(\S*#)?v\d+\.[\w-]*\s*$/,Su=n=>JSON.parse(JSON.stringify(n));async function Tu(n,t){let e=qn(n)?await B("workbookText",[n,await Tn()],{signal:t}):n,{packed:r,notes:s}=await B("read",[e,{}],{signal:t});return{packed:r,options:{notes:s}}}async function ho(n,t){return typeof n!="string"?{packed:await B("pack",[Su(n)],{signal:t}),options:{}}:ku.test(n)?Yr(n,t):Tu(new TextEncoder().encode(n.trim()),t)}async function Au(n,t){document.readyState==="loading"&&await new Promise(o=>document.addEventListener("DOMContentLoaded",o));let[e,r,s]=["link","src","data"].map(o=>n.getAttribute(o));return e?Yr(e,t):r&&!ku.test(r)?Tu(new Uint8Array(await fo(new URL(r,n.baseURI))),t):ho(r||s||n.querySelector("script")?.textContent||vt,t)}function Pu(n){return!n.getAttribute("link")&&n.matches("[src], [data], :has(script)")}function ka(n,t){if(!t)return n;let e=["parties","generator","transactions"].find(s=>s in t);if(e)throw new Error(`"${e}" is not a setting that can be changed; open another scenario instead.`);let r={...n.settings.costs,...t.costs};return{...n,settings:Su({...n.settings,...t,costs:r})}}var Gy=k`
  :host { display: block; }
  :host([hidden]) { display: none; }
  /* The host page's fonts and spacing stop here. Slides hide by visibility, so that goes through. */
  div { all: initial; display: block; visibility: inherit; pointer-events: inherit; direction: ltr; }
  div.framed { border: 1px solid #8884; border-radius: 10px; overflow: clip; }
`;function Wy({settings:n,traffic:{names:t,from:e,to:r,amount:s}}){if(n.generator)return structuredClone(n);let o=Array.from(s,(i,a)=>({from:t[e[a]],to:t[r[a]],amount:i}));return{...structuredClone(n),parties:[...t],transactions:o}}var uo=class extends HTMLElement{constructor(){super();this.store=new Ds;this.frame=document.createElement("div");this.announce=$u(this,this.store);this.sight=new IntersectionObserver(e=>{e.some(r=>r.isIntersecting)&&this.start()});this.markup=e=>Au(this,e);this.opener=this.markup;this.started=!1;this.isPage=!1;this.copies={};let e=this.attachShadow({mode:"open"});e.adoptedStyleSheets=[Gy.styleSheet],e.append(this.frame),this.store.subscribe(r=>r!=="time"&&this.report())}static{this.observedAttributes=[...va,...vu,...wa]}get state(){return this.started&&!this.opening?.reading?this.store.status:"solving"}get error(){return this.state==="error"?this.store.error:void 0}get scenario(){let e=this.freshCopies();return e.scenario??=e.of&&Wy(e.of.packed),e.scenario}set scenario(e){this.open(e?r=>ho(e,r):this.markup)}get plan(){let e=this.freshCopies();return e.plan??=e.of&&structuredClone(Ya(e.of.solution)),e.plan}get step(){return this.store.playback.step}set step(e){this.seek(e)}get playing(){return this.store.playback.playing}play(){this.onceOpen(()=>this.store.playback.play())}pause(){this.onceOpen(()=>this.store.playback.pause())}seek(e){this.onceOpen(()=>this.store.playback.seek(Math.round(e)))}flip(e){this.onceOpen(()=>this.store.flip(e))}async load(e){return this.outcome(await this.open(r=>ho(e,r)))}async update(e){await new Promise(s=>this.onceOpen(s));let{wanted:r}=this.store;return this.outcome(r!==void 0&&await this.store.edit(ka(r,e)))}async shareLink(){return await new Promise(e=>this.onceOpen(e)),Il(this.store,at(this.store))}takeOver(){return this.started=this.isPage=!0,this.draw(),this.store}connectedCallback(){for(let e of["scenario","step"]){if(!Object.hasOwn(this,e))continue;let r=this[e];delete this[e],Object.assign(this,{[e]:r})}Pu(this)&&Pn(),this.applyLook(),this.report(),this.started||this.sight.observe(this)}disconnectedCallback(){this.sight.disconnect(),queueMicrotask(()=>{this.isConnected||(this.opening&&(this.started=!1),this.opening?.control.abort(),this.opening=void 0,this.store.closeDialog(),this.store.stop())})}attributeChangedCallback(e,r,s){r!==s&&(wa.includes(e)?this.applyLook():va.includes(e)?(e!=="settings"&&(this.opener=this.markup),this.started&&this.open(this.opener)):this.state==="error"&&!this.store.shown?this.open(this.opener):this.started&&this.onceOpen(()=>this.applyPlayback(e)))}start(){this.started||this.open(this.opener)}open(e){this.sight.disconnect(),this.opening?.control.abort();let r=new AbortController,{signal:s}=r,o=async()=>{try{let{packed:a,options:l,speed:c}=await e(s);s.throwIfAborted();let[d,p]=[ka(a,xu(this)),$a(this)],h=p.loop??l.loop,m=p.step??p.loop?.[0]??l.step,f={playing:p.playing,loop:h,step:m},g=es(this.store,{packed:d,speed:p.speed??c,options:{...l,...f}});return i.reading=!1,await g}catch(a){return i.reading=!1,s.aborted||this.store.fail(a),!1}finally{this.opening===i&&(this.opening=void 0)}},i={control:r,reading:!0,done:Promise.resolve().then(o)};return[this.opener,this.opening,this.started]=[e,i,!0],this.report(),i.done}onceOpen(e){this.start(),this.opening?this.opening.done.then(()=>this.opening?this.onceOpen(e):e()):e()}outcome(e){if(!e&&this.state==="error")throw new Error(this.error);return e?this.plan:void 0}freshCopies(){return this.copies.of!==this.store.shown&&(this.copies={of:this.store.shown}),this.copies}report(){this.getAttribute("state")!==this.state&&this.setAttribute("state",this.state),queueMicrotask(this.announce)}applyPlayback(e){let{playback:r}=this.store;try{let{playing:s,step:o,loop:i,speed:a}=$a(this);e==="autoplay"&&r[s?"play":"pause"](),e==="step"&&r.seek(o??0),e==="speed"&&r.setSpeed(a??1),e==="loop"&&r.setLoop(i),e==="loop"&&r.playing&&r.play()}catch(s){this.store.fail(s)}}applyLook(){if(!this.isConnected)return;Bl(this.store,this.getAttribute("site"));let e=wu(this),r=Ue(this.store)?e.hidden:new Set([...e.hidden,"share","embed"]);this.store.arrange({...e,hidden:r});let s=Number.parseFloat(this.getAttribute("picture-height")??"");this.frame.style.setProperty("--ds-network-height",s>0?`${s}px`:null),this.draw()}draw(){this.frame.classList.toggle("framed",!this.isPage),In(u`<ds-app .store=${this.store} ?fill=${this.isPage}></ds-app>`,this.frame)}};q();E("doublestar-playground",uo);_t();Pn();Aa(async n=>{let t=document.getElementById(n);if(!(t instanceof HTMLScriptElement))throw new Error(`This offline copy does not hold ${n}.`);let e=await fetch(t.src);return(t.type?new Response(e.body?.pipeThrough(new DecompressionStream("gzip"))):e).arrayBuffer()});var Eu=document.querySelector("doublestar-playground"),Mu=Eu.takeOver();Yr(Eu.getAttribute("link")??"").then(n=>es(Mu,n),n=>Mu.fail(n));})();
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
lit-html/async-directive.js:
lit-html/directives/repeat.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
lit-html/directives/keyed.js:
lit-html/directives/join.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directive-helpers.js:
lit-html/directives/live.js:
lit-html/directives/ref.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/guard.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
//# sourceURL=offline.js
