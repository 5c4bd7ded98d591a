function n(t){let e=0;for(let r of t)e+=r;return e}export{n as a};
