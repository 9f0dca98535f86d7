caravan: 1
title: Two telephones
description: >
  A place to start. Give alice an O-CSI with her CSIs button, then call bob and
  make him busy, or answer and press some keys.
subscribers:
  alice: {msisdn: +447700900001}
  bob: {msisdn: +447700900002}
