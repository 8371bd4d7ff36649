<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<featureModel>
	<properties><graphics key="legendhidden" value="false"/></properties>
	<struct>
		<and abstract="true" mandatory="true" name="Kettle">
			<description>Boils &amp; whistles</description>
			<alt mandatory="true" name="Body"><feature name="Steel"/><feature name="Clear glass"/></alt>
			<or name="Signal"><feature name="Whistle"/><feature name="Bell"/></or>
		</and>
	</struct>
	<constraints>
		<rule><imp><var>Steel</var><disj><var>Bell</var><disj><var>Body</var><not><var>Whistle</var></not></disj></disj></imp></rule>
		<rule><eq><conj><var>Bell</var><var>Steel</var></conj><var>Signal</var></eq></rule>
		<rule><atmost1><var>Bell</var><var>Clear glass</var></atmost1></rule>
	</constraints>
	<featureOrder userDefined="false"/>
</featureModel>
