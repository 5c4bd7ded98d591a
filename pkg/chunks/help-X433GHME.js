import{e as t}from"./chunk-JNKUXR52.js";var r=[["Space or K","Play or pause"],["\u2190 \u2192, Page Up, Page Down","Step back or forward"],["Home, End","Go to the start or the end"],["F","Flip the current decision"],["Ctrl+Z, Ctrl+Shift+Z","Undo, redo"],["Escape","Clear the selection"],["\u2191 \u2193, Enter","In the picture: select a party, then its channels"],["+ \u2212 0, Shift+arrows","In the picture: zoom and pan"],["Ctrl+wheel, pinch","Zoom"],["Drag from party to party, or P on each","Send a payment now"],["Drag a bar, or [ and ]","Shift a channel\u2019s balance"],["Shift and drag a party","Move it to another cluster"]];function s(e){let o=t`<div class="stack">
    <p class="prose">
      A payment on Bitcoin’s blockchain is slow and dear. On its Lightning Network, two parties open a <b>channel</b> by
      locking funds in it. They can then pay each other at once, and pass on others’ payments, until the paying end runs dry. Locking more funds costs money, and so does rejecting a payment.
    </p>
    <p class="prose">
      What your end holds is your <b>outbound liquidity</b>, and what the other holds is your <b>inbound liquidity</b>.
      Given all the payments in advance, doublestar picks the channels, the funds for each and the payments to reject, for the least
      total cost. It all runs in your browser: your files stay on your machine.
    </p>
    <p class="small muted">
      The model and the method “Paper” are from Chatterjee, Křišťan, Schmid, Svoboda and Yeo,
      <cite>Boosting Payment Channel Network Liquidity with Topology Optimization and Transaction Selection</cite>, DISC 2025.
    </p>
    <table>
      <thead><tr><th>Key or gesture</th><th>What it does</th></tr></thead>
      <tbody>${r.map(([a,n])=>t`<tr><td>${a}</td><td class="muted">${n}</td></tr>`)}</tbody>
    </table>
  </div>`;e.openDialog({title:"How it works",content:o})}export{s as openHelp};
