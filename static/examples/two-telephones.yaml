caravan: 1
title: Two telephones
description: >
  Nobody has a CSI yet. Call bob to see a plain call, or first give alice an
  O-CSI and see what CAMEL adds.
subscribers:
  alice: {msisdn: +447700900001}
  bob: {msisdn: +447700900002}
