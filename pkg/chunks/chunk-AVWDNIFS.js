function a(t){return t.split(",").map(r=>{let[n,o,s]=r.trim().split(" ");return{from:n,to:o,amount:Number(s)}})}export{a};
