<?xml version="1.0" encoding="UTF-8"?>
<scenario name="A caller hangs up in the queue">
  <send retrans="500"><![CDATA[
    INVITE sip:112@[remote_ip]:[remote_port] SIP/2.0
    Via: SIP/2.0/UDP [local_ip]:[local_port];branch=z9hG4bK[pid]
    From: <sip:[caller]@[local_ip];user=phone>;tag=[pid]
    To: <sip:112@[remote_ip]>
    Call-ID: [call_id]
    CSeq: 1 INVITE
    Contact: <sip:[caller]@[local_ip]:[local_port]>
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <recv response="182"/>
  <send><![CDATA[
    CANCEL sip:112@[remote_ip]:[remote_port] SIP/2.0
    [last_Via:]
    [last_From:]
    To: <sip:112@[remote_ip]>
    Call-ID: [call_id]
    CSeq: 1 CANCEL
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
  <recv response="200"/>
  <recv response="487"/>
  <send><![CDATA[
    ACK sip:112@[remote_ip]:[remote_port] SIP/2.0
    [last_Via:]
    [last_From:]
    [last_To:]
    Call-ID: [call_id]
    CSeq: 1 ACK
    Max-Forwards: 70
    Content-Length: 0
  ]]></send>
</scenario>
