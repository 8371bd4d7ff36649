<?xml version="1.0"?>
<!-- A server room is cooled by two pumps, either of which is enough. -->
<opsa-mef>
  <define-fault-tree name="Cooling">
    <define-gate name="NoCooling">
      <label>the room overheats</label>
      <or><basic-event name="Leak"/><gate name="NoFlow"/><gate name="NoSignal"/></or>
    </define-gate>
    <define-gate name="NoFlow">
      <and><gate name="LineA"/><gate name="LineB"/></and>
    </define-gate>
    <define-gate name="LineA">
      <or><basic-event name="PumpA"/><gate name="NoPower"/></or>
    </define-gate>
    <define-gate name="LineB">
      <or><basic-event name="PumpB"/><gate name="NoPower"/><house-event name="ServiceOnB"/></or>
    </define-gate>
    <define-gate name="NoPower">
      <and><basic-event name="Grid"/><basic-event name="Diesel"/></and>
    </define-gate>
    <define-gate name="NoSignal">
      <atleast min="2">
        <basic-event name="Sensor1"/><basic-event name="Sensor2"/><basic-event name="Sensor3"/>
      </atleast>
    </define-gate>
    <define-CCF-group name="Pumps" model="beta-factor">
      <members><basic-event name="PumpA"/><basic-event name="PumpB"/></members>
      <distribution>
        <exponential><float value="4e-4"/><system-mission-time/></exponential>
      </distribution>
      <factor level="2"><float value="0.05"/></factor>
    </define-CCF-group>
  </define-fault-tree>
  <model-data>
    <define-house-event name="ServiceOnB"><constant value="false"/></define-house-event>
    <define-parameter name="Drift"><float value="0.002"/></define-parameter>
    <define-basic-event name="Leak"><float value="1e-5"/></define-basic-event>
    <define-basic-event name="Grid"><float value="0.004"/></define-basic-event>
    <define-basic-event name="Diesel"><label>does not start</label><float value="0.03"/></define-basic-event>
    <define-basic-event name="Sensor1"><parameter name="Drift"/></define-basic-event>
    <define-basic-event name="Sensor2"><parameter name="Drift"/></define-basic-event>
    <define-basic-event name="Sensor3"><parameter name="Drift"/></define-basic-event>
  </model-data>
</opsa-mef>
