<instance format="XCSP3" type="CSP">
  <!-- Three firings share a kiln, and the glaze must be out by the 13th hour. Try mus. -->
  <variables>
    <array id="start" size="[3]"> 0..24 </array>
  </variables>
  <constraints>
    <cumulative note="the kiln has four shelves">
      <origins> start[] </origins>
      <lengths> 6 5 4 </lengths>
      <heights> 3 2 3 </heights>
      <condition> (le,4) </condition>
    </cumulative>
    <group note="the glaze comes last">
      <intension> le(add(%0,%1),start[2]) </intension>
      <args> start[0] 6 </args>
      <args> start[1] 5 </args>
    </group>
    <intension note="the deadline"> le(add(start[2],4),13) </intension>
    <intension note="nobody is in before the first hour"> ge(start[1],1) </intension>
  </constraints>
</instance>
