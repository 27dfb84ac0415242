<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.loc.gov/standards/alto/ns-v3# http://www.loc.gov/alto/v3/alto-3-0.xsd">
	<Description>
		<MeasurementUnit>pixel</MeasurementUnit>
		<sourceImageInformation>
			<fileName>concert.jpg</fileName>
		</sourceImageInformation>
		<OCRProcessing ID="OCR_0">
			<ocrProcessingStep>
				<processingSoftware>
					<softwareName>tesseract 5.3.0</softwareName>
				</processingSoftware>
			</ocrProcessingStep>
		</OCRProcessing>
	</Description>
	<Layout>
		<Page WIDTH="580" HEIGHT="470" PHYSICAL_IMG_NR="0" ID="page_0">
			<PrintSpace HPOS="0" VPOS="0" WIDTH="580" HEIGHT="470">
				<ComposedBlock ID="cblock_0" HPOS="30" VPOS="25" WIDTH="521" HEIGHT="411">
					<TextBlock ID="block_0" HPOS="73" VPOS="25" WIDTH="434" HEIGHT="22">
						<TextLine ID="line_0" HPOS="73" VPOS="25" WIDTH="434" HEIGHT="22">
							<String ID="string_0" HPOS="73" VPOS="25" WIDTH="140" HEIGHT="22" WC="0.95" CONTENT="CONCERT"/><SP WIDTH="4" VPOS="25" HPOS="213"/>
							<String ID="string_1" HPOS="217" VPOS="25" WIDTH="37" HEIGHT="21" WC="0.95" CONTENT="AT"/><SP WIDTH="5" VPOS="25" HPOS="254"/>
							<String ID="string_2" HPOS="259" VPOS="25" WIDTH="59" HEIGHT="21" WC="0.95" CONTENT="THE"/><SP WIDTH="7" VPOS="25" HPOS="318"/>
							<String ID="string_3" HPOS="325" VPOS="25" WIDTH="88" HEIGHT="22" WC="0.96" CONTENT="TOWN"/><SP WIDTH="8" VPOS="25" HPOS="413"/>
							<String ID="string_4" HPOS="421" VPOS="25" WIDTH="86" HEIGHT="22" WC="0.96" CONTENT="HALL."/>
						</TextLine>
					</TextBlock>
					<TextBlock ID="block_1" HPOS="30" VPOS="82" WIDTH="521" HEIGHT="354">
						<TextLine ID="line_1" HPOS="30" VPOS="82" WIDTH="520" HEIGHT="24">
							<String ID="string_5" HPOS="30" VPOS="84" WIDTH="29" HEIGHT="17" WC="0.93" CONTENT="On"/><SP WIDTH="11" VPOS="84" HPOS="59"/>
							<String ID="string_6" HPOS="70" VPOS="83" WIDTH="109" HEIGHT="22" WC="0.96" CONTENT="Wednesday"/><SP WIDTH="9" VPOS="83" HPOS="179"/>
							<String ID="string_7" HPOS="188" VPOS="85" WIDTH="77" HEIGHT="21" WC="0.96" CONTENT="evening"/><SP WIDTH="10" VPOS="85" HPOS="265"/>
							<String ID="string_8" HPOS="275" VPOS="83" WIDTH="42" HEIGHT="18" WC="0.96" CONTENT="Mrs."/><SP WIDTH="11" VPOS="83" HPOS="317"/>
							<String ID="string_9" HPOS="328" VPOS="82" WIDTH="97" HEIGHT="23" WC="0.95" CONTENT="Billington"/><SP WIDTH="10" VPOS="82" HPOS="425"/>
							<String ID="string_10" HPOS="435" VPOS="88" WIDTH="44" HEIGHT="16" WC="0.96" CONTENT="sang"/><SP WIDTH="10" VPOS="88" HPOS="479"/>
							<String ID="string_11" HPOS="489" VPOS="83" WIDTH="61" HEIGHT="18" WC="0.96" CONTENT="before"/>
						</TextLine>
						<TextLine ID="line_2" HPOS="31" VPOS="112" WIDTH="518" HEIGHT="23">
							<String ID="string_12" HPOS="31" VPOS="113" WIDTH="28" HEIGHT="18" WC="0.95" CONTENT="the"/><SP WIDTH="10" VPOS="113" HPOS="59"/>
							<String ID="string_13" HPOS="69" VPOS="112" WIDTH="62" HEIGHT="23" WC="0.91" CONTENT="largest"/><SP WIDTH="11" VPOS="112" HPOS="131"/>
							<String ID="string_14" HPOS="142" VPOS="118" WIDTH="88" HEIGHT="17" WC="0.95" CONTENT="company"/><SP WIDTH="10" VPOS="118" HPOS="230"/>
							<String ID="string_15" HPOS="240" VPOS="113" WIDTH="35" HEIGHT="18" WC="0.95" CONTENT="that"/><SP WIDTH="10" VPOS="113" HPOS="275"/>
							<String ID="string_16" HPOS="285" VPOS="114" WIDTH="28" HEIGHT="17" WC="0.96" CONTENT="the"/><SP WIDTH="11" VPOS="114" HPOS="313"/>
							<String ID="string_17" HPOS="324" VPOS="113" WIDTH="35" HEIGHT="18" WC="0.56" CONTENT="hal}"/><SP WIDTH="11" VPOS="113" HPOS="359"/>
							<String ID="string_18" HPOS="370" VPOS="113" WIDTH="31" HEIGHT="18" WC="0.95" CONTENT="has"/><SP WIDTH="10" VPOS="113" HPOS="401"/>
							<String ID="string_19" HPOS="411" VPOS="113" WIDTH="41" HEIGHT="18" WC="0.94" CONTENT="held"/><SP WIDTH="11" VPOS="113" HPOS="452"/>
							<String ID="string_20" HPOS="463" VPOS="119" WIDTH="48" HEIGHT="12" WC="0.88" CONTENT="since"/><SP WIDTH="10" VPOS="119" HPOS="511"/>
							<String ID="string_21" HPOS="521" VPOS="114" WIDTH="28" HEIGHT="17" WC="0.96" CONTENT="the"/>
						</TextLine>
						<TextLine ID="line_3" HPOS="30" VPOS="143" WIDTH="520" HEIGHT="23">
							<String ID="string_22" HPOS="30" VPOS="145" WIDTH="78" HEIGHT="21" WC="0.95" CONTENT="opening"/><SP WIDTH="6" VPOS="145" HPOS="108"/>
							<String ID="string_23" HPOS="114" VPOS="143" WIDTH="19" HEIGHT="18" WC="0.96" CONTENT="of"/><SP WIDTH="9" VPOS="143" HPOS="133"/>
							<String ID="string_24" HPOS="142" VPOS="143" WIDTH="28" HEIGHT="18" WC="0.96" CONTENT="the"/><SP WIDTH="8" VPOS="143" HPOS="170"/>
							<String ID="string_25" HPOS="178" VPOS="143" WIDTH="74" HEIGHT="23" WC="0.94" CONTENT="railway."/><SP WIDTH="9" VPOS="143" HPOS="252"/>
							<String ID="string_26" HPOS="261" VPOS="143" WIDTH="37" HEIGHT="18" WC="0.96" CONTENT="The"/><SP WIDTH="7" VPOS="143" HPOS="298"/>
							<String ID="string_27" HPOS="305" VPOS="148" WIDTH="60" HEIGHT="17" WC="0.96" CONTENT="mayor"/><SP WIDTH="8" VPOS="148" HPOS="365"/>
							<String ID="string_28" HPOS="373" VPOS="143" WIDTH="81" HEIGHT="18" WC="0.95" CONTENT="received"/><SP WIDTH="8" VPOS="143" HPOS="454"/>
							<String ID="string_29" HPOS="462" VPOS="143" WIDTH="43" HEIGHT="18" WC="0.80" CONTENT="Mrs."/><SP WIDTH="8" VPOS="143" HPOS="505"/>
							<String ID="string_30" HPOS="513" VPOS="143" WIDTH="37" HEIGHT="18" WC="0.90" CONTENT="Bil-"/>
						</TextLine>
						<TextLine ID="line_4" HPOS="31" VPOS="173" WIDTH="519" HEIGHT="24">
							<String ID="string_31" HPOS="31" VPOS="173" WIDTH="67" HEIGHT="21" WC="0.40" CONTENT="fington"/><SP WIDTH="8" VPOS="173" HPOS="98"/>
							<String ID="string_32" HPOS="106" VPOS="177" WIDTH="18" HEIGHT="14" WC="0.96" CONTENT="at"/><SP WIDTH="8" VPOS="177" HPOS="124"/>
							<String ID="string_33" HPOS="132" VPOS="173" WIDTH="28" HEIGHT="18" WC="0.96" CONTENT="the"/><SP WIDTH="9" VPOS="173" HPOS="160"/>
							<String ID="string_34" HPOS="169" VPOS="173" WIDTH="49" HEIGHT="20" WC="0.95" CONTENT="door,"/><SP WIDTH="9" VPOS="173" HPOS="218"/>
							<String ID="string_35" HPOS="227" VPOS="174" WIDTH="34" HEIGHT="17" WC="0.94" CONTENT="and"/><SP WIDTH="10" VPOS="174" HPOS="261"/>
							<String ID="string_36" HPOS="271" VPOS="173" WIDTH="28" HEIGHT="18" WC="0.84" CONTENT="led"/><SP WIDTH="9" VPOS="173" HPOS="299"/>
							<String ID="string_37" HPOS="308" VPOS="173" WIDTH="29" HEIGHT="18" WC="0.88" CONTENT="her"/><SP WIDTH="11" VPOS="173" HPOS="337"/>
							<String ID="string_38" HPOS="348" VPOS="177" WIDTH="17" HEIGHT="13" WC="0.95" CONTENT="to"/><SP WIDTH="9" VPOS="177" HPOS="365"/>
							<String ID="string_39" HPOS="374" VPOS="173" WIDTH="28" HEIGHT="18" WC="0.96" CONTENT="the"/><SP WIDTH="9" VPOS="173" HPOS="402"/>
							<String ID="string_40" HPOS="411" VPOS="173" WIDTH="82" HEIGHT="24" WC="0.95" CONTENT="platform"/><SP WIDTH="9" VPOS="173" HPOS="493"/>
							<String ID="string_41" HPOS="502" VPOS="173" WIDTH="48" HEIGHT="18" WC="0.95" CONTENT="amid"/>
						</TextLine>
						<TextLine ID="line_5" HPOS="30" VPOS="202" WIDTH="520" HEIGHT="24">
							<String ID="string_42" HPOS="30" VPOS="204" WIDTH="53" HEIGHT="17" WC="0.95" CONTENT="much"/><SP WIDTH="12" VPOS="204" HPOS="83"/>
							<String ID="string_43" HPOS="95" VPOS="204" WIDTH="87" HEIGHT="22" WC="0.92" CONTENT="cheering."/><SP WIDTH="14" VPOS="204" HPOS="182"/>
							<String ID="string_44" HPOS="196" VPOS="204" WIDTH="19" HEIGHT="17" WC="0.92" CONTENT="In"/><SP WIDTH="13" VPOS="204" HPOS="215"/>
							<String ID="string_45" HPOS="228" VPOS="202" WIDTH="29" HEIGHT="19" WC="0.92" CONTENT="the"/><SP WIDTH="11" VPOS="202" HPOS="257"/>
							<String ID="string_46" HPOS="268" VPOS="203" WIDTH="67" HEIGHT="18" WC="0.96" CONTENT="second"/><SP WIDTH="12" VPOS="203" HPOS="335"/>
							<String ID="string_47" HPOS="347" VPOS="207" WIDTH="37" HEIGHT="19" WC="0.95" CONTENT="part"/><SP WIDTH="14" VPOS="207" HPOS="384"/>
							<String ID="string_48" HPOS="398" VPOS="203" WIDTH="41" HEIGHT="18" WC="0.90" CONTENT="Mrs."/><SP WIDTH="14" VPOS="203" HPOS="439"/>
							<String ID="string_49" HPOS="453" VPOS="203" WIDTH="97" HEIGHT="22" WC="0.73" CONTENT="Billingson"/>
						</TextLine>
						<TextLine ID="line_6" HPOS="30" VPOS="233" WIDTH="519" HEIGHT="23">
							<String ID="string_50" HPOS="30" VPOS="237" WIDTH="37" HEIGHT="13" WC="0.73" CONTENT="was"/><SP WIDTH="8" VPOS="237" HPOS="67"/>
							<String ID="string_51" HPOS="75" VPOS="233" WIDTH="62" HEIGHT="23" WC="0.93" CONTENT="joined"/><SP WIDTH="11" VPOS="233" HPOS="137"/>
							<String ID="string_52" HPOS="148" VPOS="233" WIDTH="22" HEIGHT="20" WC="0.96" CONTENT="by"/><SP WIDTH="12" VPOS="233" HPOS="170"/>
							<String ID="string_53" HPOS="182" VPOS="234" WIDTH="32" HEIGHT="17" WC="0.87" CONTENT="Mr."/><SP WIDTH="12" VPOS="234" HPOS="214"/>
							<String ID="string_54" HPOS="226" VPOS="233" WIDTH="106" HEIGHT="19" WC="0.93" CONTENT="Hammond,"/><SP WIDTH="10" VPOS="233" HPOS="332"/>
							<String ID="string_55" HPOS="342" VPOS="234" WIDTH="19" HEIGHT="17" WC="0.79" CONTENT="af"/><SP WIDTH="12" VPOS="234" HPOS="361"/>
							<String ID="string_56" HPOS="373" VPOS="233" WIDTH="105" HEIGHT="22" WC="0.93" CONTENT="Wellington"/><SP WIDTH="11" VPOS="233" HPOS="478"/>
							<String ID="string_57" HPOS="489" VPOS="233" WIDTH="60" HEIGHT="20" WC="0.86" CONTENT="Sueet,"/>
						</TextLine>
						<TextLine ID="line_7" HPOS="31" VPOS="262" WIDTH="520" HEIGHT="24">
							<String ID="string_58" HPOS="31" VPOS="263" WIDTH="60" HEIGHT="18" WC="0.94" CONTENT="whose"/><SP WIDTH="8" VPOS="263" HPOS="91"/>
							<String ID="string_59" HPOS="99" VPOS="264" WIDTH="51" HEIGHT="18" WC="0.95" CONTENT="voice"/><SP WIDTH="9" VPOS="264" HPOS="150"/>
							<String ID="string_60" HPOS="159" VPOS="263" WIDTH="31" HEIGHT="18" WC="0.86" CONTENT="has"/><SP WIDTH="8" VPOS="263" HPOS="190"/>
							<String ID="string_61" HPOS="198" VPOS="262" WIDTH="33" HEIGHT="19" WC="0.82" CONTENT="lost"/><SP WIDTH="9" VPOS="262" HPOS="231"/>
							<String ID="string_62" HPOS="240" VPOS="264" WIDTH="74" HEIGHT="22" WC="0.94" CONTENT="nothing"/><SP WIDTH="7" VPOS="264" HPOS="314"/>
							<String ID="string_63" HPOS="321" VPOS="263" WIDTH="23" HEIGHT="18" WC="0.96" CONTENT="by"/><SP WIDTH="8" VPOS="263" HPOS="344"/>
							<String ID="string_64" HPOS="352" VPOS="264" WIDTH="28" HEIGHT="17" WC="0.96" CONTENT="his"/><SP WIDTH="8" VPOS="264" HPOS="380"/>
							<String ID="string_65" HPOS="388" VPOS="263" WIDTH="42" HEIGHT="23" WC="0.96" CONTENT="long"/><SP WIDTH="9" VPOS="263" HPOS="430"/>
							<String ID="string_66" HPOS="439" VPOS="263" WIDTH="65" HEIGHT="18" WC="0.90" CONTENT="illness."/><SP WIDTH="13" VPOS="263" HPOS="504"/>
							<String ID="string_67" HPOS="517" VPOS="262" WIDTH="34" HEIGHT="20" WC="0.94" CONTENT="The"/>
						</TextLine>
						<TextLine ID="line_8" HPOS="30" VPOS="292" WIDTH="520" HEIGHT="24">
							<String ID="string_68" HPOS="30" VPOS="293" WIDTH="75" HEIGHT="18" WC="0.94" CONTENT="harbour"/><SP WIDTH="10" VPOS="293" HPOS="105"/>
							<String ID="string_69" HPOS="115" VPOS="292" WIDTH="46" HEIGHT="19" WC="0.94" CONTENT="band"/><SP WIDTH="11" VPOS="292" HPOS="161"/>
							<String ID="string_70" HPOS="172" VPOS="293" WIDTH="63" HEIGHT="23" WC="0.96" CONTENT="played"/><SP WIDTH="11" VPOS="293" HPOS="235"/>
							<String ID="string_71" HPOS="246" VPOS="293" WIDTH="79" HEIGHT="18" WC="0.94" CONTENT="between"/><SP WIDTH="11" VPOS="293" HPOS="325"/>
							<String ID="string_72" HPOS="336" VPOS="293" WIDTH="29" HEIGHT="18" WC="0.94" CONTENT="the"/><SP WIDTH="11" VPOS="293" HPOS="365"/>
							<String ID="string_73" HPOS="376" VPOS="297" WIDTH="59" HEIGHT="19" WC="0.87" CONTENT="songs."/><SP WIDTH="12" VPOS="297" HPOS="435"/>
							<String ID="string_74" HPOS="447" VPOS="293" WIDTH="30" HEIGHT="18" WC="0.92" CONTENT="We"/><SP WIDTH="12" VPOS="293" HPOS="477"/>
							<String ID="string_75" HPOS="489" VPOS="294" WIDTH="61" HEIGHT="17" WC="0.88" CONTENT="under-"/>
						</TextLine>
						<TextLine ID="line_9" HPOS="30" VPOS="323" WIDTH="520" HEIGHT="23">
							<String ID="string_76" HPOS="30" VPOS="323" WIDTH="50" HEIGHT="18" WC="0.37" CONTENT="stat"/><SP WIDTH="8" VPOS="323" HPOS="80"/>
							<String ID="string_77" HPOS="88" VPOS="323" WIDTH="35" HEIGHT="18" WC="0.96" CONTENT="that"/><SP WIDTH="10" VPOS="323" HPOS="123"/>
							<String ID="string_78" HPOS="133" VPOS="324" WIDTH="43" HEIGHT="17" WC="0.93" CONTENT="Mrs."/><SP WIDTH="9" VPOS="324" HPOS="176"/>
							<String ID="string_79" HPOS="185" VPOS="323" WIDTH="96" HEIGHT="23" WC="0.23" CONTENT="Billingtan"/><SP WIDTH="8" VPOS="323" HPOS="281"/>
							<String ID="string_80" HPOS="289" VPOS="323" WIDTH="32" HEIGHT="18" WC="0.96" CONTENT="has"/><SP WIDTH="7" VPOS="323" HPOS="321"/>
							<String ID="string_81" HPOS="328" VPOS="324" WIDTH="53" HEIGHT="22" WC="0.96" CONTENT="given"/><SP WIDTH="8" VPOS="324" HPOS="381"/>
							<String ID="string_82" HPOS="389" VPOS="323" WIDTH="29" HEIGHT="18" WC="0.96" CONTENT="the"/><SP WIDTH="8" VPOS="323" HPOS="418"/>
							<String ID="string_83" HPOS="426" VPOS="323" WIDTH="58" HEIGHT="18" WC="0.23" CONTENT="whole"/><SP WIDTH="8" VPOS="323" HPOS="484"/>
							<String ID="string_84" HPOS="492" VPOS="323" WIDTH="20" HEIGHT="17" WC="0.96" CONTENT="of"/><SP WIDTH="8" VPOS="323" HPOS="512"/>
							<String ID="string_85" HPOS="520" VPOS="323" WIDTH="30" HEIGHT="18" WC="0.96" CONTENT="ber"/>
						</TextLine>
						<TextLine ID="line_10" HPOS="31" VPOS="353" WIDTH="518" HEIGHT="22">
							<String ID="string_86" HPOS="31" VPOS="353" WIDTH="28" HEIGHT="18" WC="0.95" CONTENT="fee"/><SP WIDTH="11" VPOS="353" HPOS="59"/>
							<String ID="string_87" HPOS="70" VPOS="358" WIDTH="18" HEIGHT="13" WC="0.95" CONTENT="to"/><SP WIDTH="11" VPOS="358" HPOS="88"/>
							<String ID="string_88" HPOS="99" VPOS="353" WIDTH="29" HEIGHT="18" WC="0.96" CONTENT="the"/><SP WIDTH="11" VPOS="353" HPOS="128"/>
							<String ID="string_89" HPOS="139" VPOS="353" WIDTH="93" HEIGHT="22" WC="0.96" CONTENT="infirmary,"/><SP WIDTH="11" VPOS="353" HPOS="232"/>
							<String ID="string_90" HPOS="243" VPOS="354" WIDTH="35" HEIGHT="17" WC="0.96" CONTENT="and"/><SP WIDTH="10" VPOS="354" HPOS="278"/>
							<String ID="string_91" HPOS="288" VPOS="353" WIDTH="35" HEIGHT="18" WC="0.96" CONTENT="that"/><SP WIDTH="11" VPOS="353" HPOS="323"/>
							<String ID="string_92" HPOS="334" VPOS="353" WIDTH="29" HEIGHT="18" WC="0.96" CONTENT="the"/><SP WIDTH="11" VPOS="353" HPOS="363"/>
							<String ID="string_93" HPOS="374" VPOS="358" WIDTH="47" HEIGHT="13" WC="0.39" CONTENT="town"/><SP WIDTH="11" VPOS="358" HPOS="421"/>
							<String ID="string_94" HPOS="432" VPOS="353" WIDTH="70" HEIGHT="18" WC="0.93" CONTENT="council"/><SP WIDTH="11" VPOS="353" HPOS="502"/>
							<String ID="string_95" HPOS="513" VPOS="353" WIDTH="36" HEIGHT="18" WC="0.72" CONTENT="will"/>
						</TextLine>
						<TextLine ID="line_11" HPOS="30" VPOS="383" WIDTH="520" HEIGHT="23">
							<String ID="string_96" HPOS="30" VPOS="383" WIDTH="32" HEIGHT="19" WC="0.96" CONTENT="ask"/><SP WIDTH="14" VPOS="383" HPOS="62"/>
							<String ID="string_97" HPOS="76" VPOS="383" WIDTH="30" HEIGHT="17" WC="0.88" CONTENT="her"/><SP WIDTH="15" VPOS="383" HPOS="106"/>
							<String ID="string_98" HPOS="121" VPOS="387" WIDTH="18" HEIGHT="14" WC="0.92" CONTENT="to"/><SP WIDTH="14" VPOS="387" HPOS="139"/>
							<String ID="string_99" HPOS="153" VPOS="387" WIDTH="57" HEIGHT="14" WC="0.36" CONTENT="reugn"/><SP WIDTH="15" VPOS="387" HPOS="210"/>
							<String ID="string_100" HPOS="225" VPOS="384" WIDTH="17" HEIGHT="17" WC="0.95" CONTENT="in"/><SP WIDTH="14" VPOS="384" HPOS="242"/>
							<String ID="string_101" HPOS="256" VPOS="383" WIDTH="30" HEIGHT="18" WC="0.93" CONTENT="the"/><SP WIDTH="13" VPOS="383" HPOS="286"/>
							<String ID="string_102" HPOS="299" VPOS="388" WIDTH="80" HEIGHT="13" WC="0.84" CONTENT="summer."/><SP WIDTH="17" VPOS="388" HPOS="379"/>
							<String ID="string_103" HPOS="396" VPOS="384" WIDTH="42" HEIGHT="17" WC="0.88" CONTENT="Mrs."/><SP WIDTH="15" VPOS="384" HPOS="438"/>
							<String ID="string_104" HPOS="453" VPOS="383" WIDTH="97" HEIGHT="23" WC="0.52" CONTENT="Billagton"/>
						</TextLine>
						<TextLine ID="line_12" HPOS="31" VPOS="413" WIDTH="400" HEIGHT="23">
							<String ID="string_105" HPOS="31" VPOS="413" WIDTH="30" HEIGHT="18" WC="0.26" CONTENT="felt"/><SP WIDTH="7" VPOS="413" HPOS="61"/>
							<String ID="string_106" HPOS="68" VPOS="413" WIDTH="23" HEIGHT="23" WC="0.96" CONTENT="by"/><SP WIDTH="7" VPOS="413" HPOS="91"/>
							<String ID="string_107" HPOS="98" VPOS="413" WIDTH="29" HEIGHT="18" WC="0.96" CONTENT="the"/><SP WIDTH="7" VPOS="413" HPOS="127"/>
							<String ID="string_108" HPOS="134" VPOS="415" WIDTH="81" HEIGHT="20" WC="0.82" CONTENT="morning"/><SP WIDTH="6" VPOS="415" HPOS="215"/>
							<String ID="string_109" HPOS="221" VPOS="414" WIDTH="43" HEIGHT="17" WC="0.96" CONTENT="train"/><SP WIDTH="7" VPOS="414" HPOS="264"/>
							<String ID="string_110" HPOS="271" VPOS="413" WIDTH="28" HEIGHT="18" WC="0.96" CONTENT="for"/><SP WIDTH="7" VPOS="413" HPOS="299"/>
							<String ID="string_111" HPOS="306" VPOS="413" WIDTH="125" HEIGHT="23" WC="0.93" CONTENT="Birmingham."/>
						</TextLine>
					</TextBlock>
				</ComposedBlock>
			</PrintSpace>
		</Page>
	</Layout>
</alto>
