<?xml version="1.0" encoding="UTF-8"?>
<!-- The part of FIX 4.4 that Boardlot speaks, in QuickFIX's dictionary format. See docs/fix.md. -->
<fix type="FIX" major="4" minor="4" servicepack="0">
  <header>
    <field name="BeginString" required="Y" />
    <field name="BodyLength" required="Y" />
    <field name="MsgType" required="Y" />
    <field name="SenderCompID" required="Y" />
    <field name="TargetCompID" required="Y" />
    <field name="MsgSeqNum" required="Y" />
    <field name="SenderSubID" required="N" />
    <field name="TargetSubID" required="N" />
    <field name="SenderLocationID" required="N" />
    <field name="TargetLocationID" required="N" />
    <field name="OnBehalfOfCompID" required="N" />
    <field name="OnBehalfOfSubID" required="N" />
    <field name="OnBehalfOfLocationID" required="N" />
    <field name="DeliverToCompID" required="N" />
    <field name="DeliverToSubID" required="N" />
    <field name="DeliverToLocationID" required="N" />
    <field name="PossDupFlag" required="N" />
    <field name="PossResend" required="N" />
    <field name="SendingTime" required="Y" />
    <field name="OrigSendingTime" required="N" />
  </header>
  <trailer>
    <field name="CheckSum" required="Y" />
  </trailer>
  <messages>
    <message name="Heartbeat" msgtype="0" msgcat="admin">
      <field name="TestReqID" required="N" />
    </message>
    <message name="TestRequest" msgtype="1" msgcat="admin">
      <field name="TestReqID" required="Y" />
    </message>
    <message name="ResendRequest" msgtype="2" msgcat="admin">
      <field name="BeginSeqNo" required="Y" />
      <field name="EndSeqNo" required="Y" />
    </message>
    <message name="Reject" msgtype="3" msgcat="admin">
      <field name="RefSeqNum" required="Y" />
      <field name="RefTagID" required="N" />
      <field name="RefMsgType" required="N" />
      <field name="SessionRejectReason" required="N" />
      <field name="Text" required="N" />
    </message>
    <message name="SequenceReset" msgtype="4" msgcat="admin">
      <field name="GapFillFlag" required="N" />
      <field name="NewSeqNo" required="Y" />
    </message>
    <message name="Logout" msgtype="5" msgcat="admin">
      <field name="Text" required="N" />
    </message>
    <message name="Logon" msgtype="A" msgcat="admin">
      <field name="EncryptMethod" required="Y" />
      <field name="HeartBtInt" required="Y" />
      <field name="ResetSeqNumFlag" required="N" />
      <field name="Username" required="N" />
      <field name="Password" required="N" />
    </message>
    <message name="NewOrderSingle" msgtype="D" msgcat="app">
      <field name="ClOrdID" required="Y" />
      <field name="Account" required="N" />
      <field name="HandlInst" required="N" />
      <field name="Symbol" required="Y" />
      <field name="SymbolSfx" required="N" />
      <field name="Side" required="Y" />
      <field name="TransactTime" required="N" />
      <field name="OrderQty" required="Y" />
      <field name="OrdType" required="Y" />
      <field name="Price" required="N" />
      <field name="StopPx" required="N" />
      <field name="TimeInForce" required="N" />
      <field name="ExpireTime" required="N" />
      <field name="ExpireDate" required="N" />
      <field name="ExecInst" required="N" />
      <field name="ExDestination" required="N" />
      <group name="NoPartyIDs" required="N">
        <field name="PartyID" required="N" />
        <field name="PartyIDSource" required="N" />
        <field name="PartyRole" required="N" />
      </group>
      <field name="MaxFloor" required="N" />
      <field name="MinQty" required="N" />
      <field name="Text" required="N" />
      <field name="CanadianAccountType" required="N" />
      <field name="CanadianTrader" required="N" />
      <field name="Anonymous" required="N" />
      <field name="Bypass" required="N" />
      <field name="Jitney" required="N" />
      <field name="RegulationID" required="N" />
      <field name="BrokerNumber" required="N" />
      <field name="NCIB" required="N" />
      <field name="NoTradeFeat" required="N" />
      <field name="NoTradeKey" required="N" />
      <field name="ShortMarkingExempt" required="N" />
      <field name="CustomerAccount" required="N" />
      <field name="AlgorithmID" required="N" />
      <field name="CustomerLEI" required="N" />
      <field name="BrokerLEI" required="N" />
      <field name="OrderWords" required="N" />
    </message>
    <message name="OrderCancelRequest" msgtype="F" msgcat="app">
      <field name="ClOrdID" required="Y" />
      <field name="OrigClOrdID" required="Y" />
      <field name="OrderID" required="N" />
      <field name="Symbol" required="N" />
      <field name="SymbolSfx" required="N" />
      <field name="Side" required="N" />
      <field name="TransactTime" required="N" />
      <field name="OrderQty" required="N" />
      <field name="Text" required="N" />
    </message>
    <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app">
      <field name="ClOrdID" required="Y" />
      <field name="OrigClOrdID" required="Y" />
      <field name="OrderID" required="N" />
      <field name="Account" required="N" />
      <field name="HandlInst" required="N" />
      <field name="Symbol" required="N" />
      <field name="SymbolSfx" required="N" />
      <field name="Side" required="N" />
      <field name="TransactTime" required="N" />
      <field name="OrderQty" required="N" />
      <field name="OrdType" required="N" />
      <field name="Price" required="N" />
      <field name="StopPx" required="N" />
      <field name="TimeInForce" required="N" />
      <field name="ExpireTime" required="N" />
      <field name="ExpireDate" required="N" />
      <field name="ExecInst" required="N" />
      <field name="ExDestination" required="N" />
      <group name="NoPartyIDs" required="N">
        <field name="PartyID" required="N" />
        <field name="PartyIDSource" required="N" />
        <field name="PartyRole" required="N" />
      </group>
      <field name="MaxFloor" required="N" />
      <field name="MinQty" required="N" />
      <field name="Text" required="N" />
      <field name="CanadianAccountType" required="N" />
      <field name="CanadianTrader" required="N" />
      <field name="Anonymous" required="N" />
      <field name="Bypass" required="N" />
      <field name="Jitney" required="N" />
      <field name="RegulationID" required="N" />
      <field name="BrokerNumber" required="N" />
      <field name="NCIB" required="N" />
      <field name="NoTradeFeat" required="N" />
      <field name="NoTradeKey" required="N" />
      <field name="ShortMarkingExempt" required="N" />
      <field name="CustomerAccount" required="N" />
      <field name="AlgorithmID" required="N" />
      <field name="CustomerLEI" required="N" />
      <field name="BrokerLEI" required="N" />
      <field name="OrderWords" required="N" />
    </message>
    <message name="OrderStatusRequest" msgtype="H" msgcat="app">
      <field name="ClOrdID" required="Y" />
      <field name="OrderID" required="N" />
      <field name="OrdStatusReqID" required="N" />
      <field name="Symbol" required="N" />
      <field name="SymbolSfx" required="N" />
      <field name="Side" required="N" />
    </message>
    <message name="ExecutionReport" msgtype="8" msgcat="app">
      <field name="OrderID" required="Y" />
      <field name="ClOrdID" required="Y" />
      <field name="OrigClOrdID" required="N" />
      <field name="ExecID" required="Y" />
      <field name="ExecType" required="Y" />
      <field name="OrdStatus" required="Y" />
      <field name="OrdRejReason" required="N" />
      <field name="ExecRestatementReason" required="N" />
      <field name="Account" required="N" />
      <field name="Symbol" required="Y" />
      <field name="SymbolSfx" required="N" />
      <field name="Side" required="Y" />
      <field name="OrderQty" required="N" />
      <field name="OrdType" required="N" />
      <field name="Price" required="N" />
      <field name="StopPx" required="N" />
      <field name="TimeInForce" required="N" />
      <field name="ExpireTime" required="N" />
      <field name="ExpireDate" required="N" />
      <field name="LastQty" required="N" />
      <field name="LastPx" required="N" />
      <field name="LastMkt" required="N" />
      <field name="LeavesQty" required="Y" />
      <field name="CumQty" required="Y" />
      <field name="AvgPx" required="Y" />
      <field name="TransactTime" required="N" />
      <field name="Text" required="N" />
      <group name="NoPartyIDs" required="N">
        <field name="PartyID" required="N" />
        <field name="PartyIDSource" required="N" />
        <field name="PartyRole" required="N" />
      </group>
      <field name="OrdStatusReqID" required="N" />
      <field name="CopyMsgIndicator" required="N" />
      <field name="CanadianAccountType" required="N" />
      <field name="CanadianTrader" required="N" />
      <field name="Anonymous" required="N" />
      <field name="Bypass" required="N" />
      <field name="Jitney" required="N" />
      <field name="RegulationID" required="N" />
      <field name="BrokerNumber" required="N" />
      <field name="NCIB" required="N" />
      <field name="NoTradeFeat" required="N" />
      <field name="NoTradeKey" required="N" />
      <field name="ShortMarkingExempt" required="N" />
      <field name="CustomerAccount" required="N" />
      <field name="AlgorithmID" required="N" />
      <field name="CustomerLEI" required="N" />
      <field name="BrokerLEI" required="N" />
    </message>
    <message name="OrderCancelReject" msgtype="9" msgcat="app">
      <field name="OrderID" required="Y" />
      <field name="ClOrdID" required="Y" />
      <field name="OrigClOrdID" required="Y" />
      <field name="OrdStatus" required="Y" />
      <field name="CxlRejResponseTo" required="Y" />
      <field name="CxlRejReason" required="Y" />
      <field name="TransactTime" required="N" />
      <field name="Text" required="Y" />
    </message>
    <message name="BusinessMessageReject" msgtype="j" msgcat="app">
      <field name="RefSeqNum" required="N" />
      <field name="RefMsgType" required="Y" />
      <field name="BusinessRejectReason" required="Y" />
      <field name="Text" required="N" />
    </message>
    <message name="OrderMassCancelRequest" msgtype="q" msgcat="app">
      <field name="ClOrdID" required="Y" />
      <field name="MassCancelRequestType" required="Y" />
      <field name="Symbol" required="N" />
      <field name="SymbolSfx" required="N" />
      <field name="Side" required="N" />
      <field name="TransactTime" required="N" />
      <field name="Text" required="N" />
    </message>
    <message name="OrderMassCancelReport" msgtype="r" msgcat="app">
      <field name="ClOrdID" required="Y" />
      <field name="OrderID" required="Y" />
      <field name="MassCancelRequestType" required="Y" />
      <field name="MassCancelResponse" required="Y" />
      <field name="MassCancelRejectReason" required="N" />
      <field name="TotalAffectedOrders" required="N" />
      <field name="Symbol" required="N" />
      <field name="SymbolSfx" required="N" />
      <field name="Side" required="N" />
      <field name="TransactTime" required="N" />
      <field name="Text" required="N" />
    </message>
    <message name="MarketDataRequest" msgtype="V" msgcat="app">
      <field name="MDReqID" required="Y" />
      <field name="SubscriptionRequestType" required="Y" />
      <field name="MarketDepth" required="Y" />
      <field name="MDUpdateType" required="N" />
      <field name="AggregatedBook" required="N" />
      <group name="NoMDEntryTypes" required="Y">
        <field name="MDEntryType" required="Y" />
      </group>
      <group name="NoRelatedSym" required="Y">
        <field name="Symbol" required="Y" />
        <field name="SymbolSfx" required="N" />
        <field name="SecurityExchange" required="N" />
      </group>
    </message>
    <message name="MarketDataSnapshotFullRefresh" msgtype="W" msgcat="app">
      <field name="MDReqID" required="Y" />
      <field name="Symbol" required="Y" />
      <group name="NoMDEntries" required="Y">
        <field name="MDEntryType" required="Y" />
        <field name="MDEntryPx" required="Y" />
        <field name="MDEntrySize" required="Y" />
        <field name="MDEntryDate" required="N" />
        <field name="MDEntryTime" required="N" />
        <field name="MDMkt" required="N" />
        <field name="MDEntryBuyer" required="N" />
        <field name="MDEntrySeller" required="N" />
        <field name="Text" required="N" />
      </group>
    </message>
    <message name="MarketDataIncrementalRefresh" msgtype="X" msgcat="app">
      <field name="MDReqID" required="Y" />
      <group name="NoMDEntries" required="Y">
        <field name="MDUpdateAction" required="Y" />
        <field name="MDEntryType" required="Y" />
        <field name="Symbol" required="Y" />
        <field name="MDEntryPx" required="Y" />
        <field name="MDEntrySize" required="Y" />
        <field name="MDEntryDate" required="N" />
        <field name="MDEntryTime" required="N" />
        <field name="MDMkt" required="N" />
        <field name="MDEntryBuyer" required="N" />
        <field name="MDEntrySeller" required="N" />
        <field name="Text" required="N" />
      </group>
    </message>
    <message name="MarketDataRequestReject" msgtype="Y" msgcat="app">
      <field name="MDReqID" required="Y" />
      <field name="MDReqRejReason" required="N" />
      <field name="Text" required="N" />
    </message>
  </messages>
  <components />
  <fields>
    <field number="1" name="Account" type="STRING" />
    <field number="6" name="AvgPx" type="PRICE" />
    <field number="7" name="BeginSeqNo" type="INT" />
    <field number="8" name="BeginString" type="STRING" />
    <field number="9" name="BodyLength" type="INT" />
    <field number="10" name="CheckSum" type="STRING" />
    <field number="11" name="ClOrdID" type="STRING" />
    <field number="14" name="CumQty" type="QTY" />
    <field number="16" name="EndSeqNo" type="INT" />
    <field number="17" name="ExecID" type="STRING" />
    <field number="18" name="ExecInst" type="MULTIPLEVALUESTRING">
      <value enum="1" description="NOT_HELD" />
      <value enum="2" description="WORK" />
      <value enum="5" description="HELD" />
      <value enum="6" description="POST_ONLY" />
      <value enum="B" description="OK_TO_CROSS" />
      <value enum="E" description="DO_NOT_INCREASE" />
      <value enum="F" description="DO_NOT_REDUCE" />
      <value enum="G" description="ALL_OR_NONE" />
      <value enum="M" description="MID_PEG" />
      <value enum="R" description="PRIMARY_PEG" />
      <value enum="f" description="DIRECTED_ACTION" />
    </field>
    <field number="21" name="HandlInst" type="CHAR" />
    <field number="30" name="LastMkt" type="EXCHANGE" />
    <field number="31" name="LastPx" type="PRICE" />
    <field number="32" name="LastQty" type="QTY" />
    <field number="34" name="MsgSeqNum" type="INT" />
    <field number="35" name="MsgType" type="STRING" />
    <field number="36" name="NewSeqNo" type="INT" />
    <field number="37" name="OrderID" type="STRING" />
    <field number="38" name="OrderQty" type="QTY" />
    <field number="39" name="OrdStatus" type="CHAR">
      <value enum="0" description="NEW" />
      <value enum="1" description="PARTIALLY_FILLED" />
      <value enum="2" description="FILLED" />
      <value enum="3" description="DONE_FOR_DAY" />
      <value enum="4" description="CANCELED" />
      <value enum="6" description="PENDING_CANCEL" />
      <value enum="8" description="REJECTED" />
      <value enum="A" description="PENDING_NEW" />
      <value enum="C" description="EXPIRED" />
      <value enum="E" description="PENDING_REPLACE" />
    </field>
    <field number="40" name="OrdType" type="CHAR" />
    <field number="41" name="OrigClOrdID" type="STRING" />
    <field number="43" name="PossDupFlag" type="BOOLEAN" />
    <field number="44" name="Price" type="PRICE" />
    <field number="45" name="RefSeqNum" type="INT" />
    <field number="49" name="SenderCompID" type="STRING" />
    <field number="50" name="SenderSubID" type="STRING" />
    <field number="52" name="SendingTime" type="UTCTIMESTAMP" />
    <field number="54" name="Side" type="CHAR" />
    <field number="55" name="Symbol" type="STRING" />
    <field number="56" name="TargetCompID" type="STRING" />
    <field number="57" name="TargetSubID" type="STRING" />
    <field number="58" name="Text" type="STRING" />
    <field number="59" name="TimeInForce" type="CHAR" />
    <field number="60" name="TransactTime" type="UTCTIMESTAMP" />
    <field number="65" name="SymbolSfx" type="STRING" />
    <field number="97" name="PossResend" type="BOOLEAN" />
    <field number="98" name="EncryptMethod" type="INT">
      <value enum="0" description="NONE" />
    </field>
    <field number="99" name="StopPx" type="PRICE" />
    <field number="100" name="ExDestination" type="EXCHANGE" />
    <field number="102" name="CxlRejReason" type="INT">
      <value enum="0" description="TOO_LATE_TO_CANCEL" />
      <value enum="1" description="UNKNOWN_ORDER" />
      <value enum="2" description="BROKER_OPTION" />
      <value enum="3" description="ALREADY_PENDING" />
    </field>
    <field number="103" name="OrdRejReason" type="INT">
      <value enum="0" description="BROKER_OPTION" />
      <value enum="1" description="UNKNOWN_SYMBOL" />
      <value enum="2" description="EXCHANGE_CLOSED" />
      <value enum="3" description="EXCEEDS_LIMIT" />
      <value enum="5" description="UNKNOWN_ORDER" />
      <value enum="6" description="DUPLICATE_ORDER" />
    </field>
    <field number="108" name="HeartBtInt" type="INT" />
    <field number="110" name="MinQty" type="QTY" />
    <field number="111" name="MaxFloor" type="QTY" />
    <field number="112" name="TestReqID" type="STRING" />
    <field number="115" name="OnBehalfOfCompID" type="STRING" />
    <field number="116" name="OnBehalfOfSubID" type="STRING" />
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP" />
    <field number="123" name="GapFillFlag" type="BOOLEAN" />
    <field number="126" name="ExpireTime" type="UTCTIMESTAMP" />
    <field number="128" name="DeliverToCompID" type="STRING" />
    <field number="129" name="DeliverToSubID" type="STRING" />
    <field number="141" name="ResetSeqNumFlag" type="BOOLEAN" />
    <field number="142" name="SenderLocationID" type="STRING" />
    <field number="143" name="TargetLocationID" type="STRING" />
    <field number="144" name="OnBehalfOfLocationID" type="STRING" />
    <field number="145" name="DeliverToLocationID" type="STRING" />
    <field number="146" name="NoRelatedSym" type="NUMINGROUP" />
    <field number="150" name="ExecType" type="CHAR">
      <value enum="0" description="NEW" />
      <value enum="3" description="DONE_FOR_DAY" />
      <value enum="4" description="CANCELED" />
      <value enum="5" description="REPLACED" />
      <value enum="6" description="PENDING_CANCEL" />
      <value enum="8" description="REJECTED" />
      <value enum="A" description="PENDING_NEW" />
      <value enum="C" description="EXPIRED" />
      <value enum="E" description="PENDING_REPLACE" />
      <value enum="D" description="RESTATED" />
      <value enum="F" description="TRADE" />
      <value enum="I" description="ORDER_STATUS" />
    </field>
    <field number="151" name="LeavesQty" type="QTY" />
    <field number="207" name="SecurityExchange" type="EXCHANGE" />
    <field number="262" name="MDReqID" type="STRING" />
    <field number="263" name="SubscriptionRequestType" type="CHAR">
      <value enum="0" description="SNAPSHOT" />
      <value enum="1" description="SUBSCRIBE" />
      <value enum="2" description="UNSUBSCRIBE" />
    </field>
    <field number="264" name="MarketDepth" type="INT" />
    <field number="265" name="MDUpdateType" type="INT">
      <value enum="0" description="FULL_REFRESH" />
      <value enum="1" description="INCREMENTAL_REFRESH" />
    </field>
    <field number="266" name="AggregatedBook" type="BOOLEAN" />
    <field number="267" name="NoMDEntryTypes" type="NUMINGROUP" />
    <field number="268" name="NoMDEntries" type="NUMINGROUP" />
    <field number="269" name="MDEntryType" type="CHAR">
      <value enum="0" description="BID" />
      <value enum="1" description="OFFER" />
      <value enum="2" description="TRADE" />
    </field>
    <field number="270" name="MDEntryPx" type="PRICE" />
    <field number="271" name="MDEntrySize" type="QTY" />
    <field number="272" name="MDEntryDate" type="UTCDATEONLY" />
    <field number="273" name="MDEntryTime" type="UTCTIMEONLY" />
    <field number="275" name="MDMkt" type="EXCHANGE" />
    <field number="279" name="MDUpdateAction" type="CHAR">
      <value enum="0" description="NEW" />
      <value enum="1" description="CHANGE" />
      <value enum="2" description="DELETE" />
    </field>
    <field number="281" name="MDReqRejReason" type="CHAR">
      <value enum="0" description="UNKNOWN_SYMBOL" />
      <value enum="1" description="DUPLICATE_MDREQID" />
      <value enum="2" description="INSUFFICIENT_BANDWIDTH" />
      <value enum="4" description="UNSUPPORTED_SUBSCRIPTIONREQUESTTYPE" />
      <value enum="5" description="UNSUPPORTED_MARKETDEPTH" />
      <value enum="6" description="UNSUPPORTED_MDUPDATETYPE" />
      <value enum="7" description="UNSUPPORTED_AGGREGATEDBOOK" />
      <value enum="8" description="UNSUPPORTED_MDENTRYTYPE" />
    </field>
    <field number="288" name="MDEntryBuyer" type="STRING" />
    <field number="289" name="MDEntrySeller" type="STRING" />
    <field number="371" name="RefTagID" type="INT" />
    <field number="372" name="RefMsgType" type="STRING" />
    <field number="373" name="SessionRejectReason" type="INT">
      <value enum="0" description="INVALID_TAG_NUMBER" />
      <value enum="1" description="REQUIRED_TAG_MISSING" />
      <value enum="2" description="TAG_NOT_DEFINED_FOR_MESSAGE_TYPE" />
      <value enum="4" description="TAG_WITHOUT_VALUE" />
      <value enum="5" description="VALUE_INCORRECT" />
      <value enum="6" description="INCORRECT_DATA_FORMAT" />
      <value enum="9" description="COMPID_PROBLEM" />
      <value enum="10" description="SENDING_TIME_ACCURACY" />
      <value enum="11" description="INVALID_MSGTYPE" />
      <value enum="13" description="TAG_APPEARS_MORE_THAN_ONCE" />
      <value enum="16" description="INCORRECT_NUMINGROUP_COUNT" />
    </field>
    <field number="378" name="ExecRestatementReason" type="INT">
      <value enum="1" description="DAY_REOPENED" />
      <value enum="3" description="REPRICED" />
      <value enum="4" description="AMENDED_FROM_TERMINAL" />
      <value enum="5" description="PART_ENDED" />
    </field>
    <field number="380" name="BusinessRejectReason" type="INT">
      <value enum="0" description="OTHER" />
      <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE" />
    </field>
    <field number="432" name="ExpireDate" type="LOCALMKTDATE" />
    <field number="434" name="CxlRejResponseTo" type="CHAR">
      <value enum="1" description="CANCEL" />
      <value enum="2" description="REPLACE" />
    </field>
    <field number="447" name="PartyIDSource" type="CHAR" />
    <field number="448" name="PartyID" type="STRING" />
    <field number="452" name="PartyRole" type="INT" />
    <field number="453" name="NoPartyIDs" type="NUMINGROUP" />
    <field number="530" name="MassCancelRequestType" type="CHAR" />
    <field number="531" name="MassCancelResponse" type="CHAR">
      <value enum="0" description="REJECTED" />
      <value enum="1" description="FOR_A_SYMBOL" />
      <value enum="7" description="ALL_ORDERS" />
    </field>
    <field number="532" name="MassCancelRejectReason" type="INT">
      <value enum="0" description="NOT_SUPPORTED" />
      <value enum="1" description="UNKNOWN_SYMBOL" />
      <value enum="99" description="OTHER" />
    </field>
    <field number="533" name="TotalAffectedOrders" type="INT" />
    <field number="553" name="Username" type="STRING" />
    <field number="554" name="Password" type="STRING" />
    <field number="790" name="OrdStatusReqID" type="STRING" />
    <field number="797" name="CopyMsgIndicator" type="BOOLEAN" />
    <field number="6750" name="CanadianAccountType" type="STRING">
      <value enum="CL" description="CLIENT" />
      <value enum="BU" description="BUNDLED" />
      <value enum="MC" description="MULTIPLE_CLIENTS" />
      <value enum="NC" description="NON_CLIENT" />
      <value enum="IN" description="INVENTORY" />
      <value enum="ST" description="SPECIALIST" />
      <value enum="MP" description="PROFESSIONAL" />
      <value enum="OF" description="OPTIONS_FIRM" />
      <value enum="OT" description="OPTIONS_MARKET_MAKER" />
    </field>
    <field number="6751" name="CanadianTrader" type="STRING" />
    <field number="6757" name="Jitney" type="STRING" />
    <field number="6761" name="Anonymous" type="BOOLEAN" />
    <field number="6763" name="RegulationID" type="STRING">
      <value enum="IA" description="INSIDER" />
      <value enum="SS" description="SIGNIFICANT_SHAREHOLDER" />
      <value enum="NA" description="NOT_APPLICABLE" />
    </field>
    <field number="6774" name="BrokerNumber" type="STRING" />
    <field number="6791" name="Bypass" type="BOOLEAN" />
    <field number="6792" name="NCIB" type="BOOLEAN" />
    <field number="7713" name="NoTradeFeat" type="STRING" />
    <field number="7714" name="NoTradeKey" type="STRING" />
    <field number="7729" name="ShortMarkingExempt" type="CHAR">
      <value enum="0" description="EXEMPT" />
      <value enum="1" description="BUYER_OF_A_CROSS" />
      <value enum="2" description="SELLER_OF_A_CROSS" />
      <value enum="3" description="BOTH_SIDES_OF_A_CROSS" />
    </field>
    <field number="8025" name="CustomerAccount" type="STRING" />
    <field number="8026" name="AlgorithmID" type="STRING" />
    <field number="8027" name="CustomerLEI" type="STRING" />
    <field number="8028" name="BrokerLEI" type="STRING" />
    <field number="9100" name="OrderWords" type="STRING" />
  </fields>
</fix>
