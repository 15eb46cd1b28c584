<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-coppice-project">
    <comment>Coppice project</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.coppice"/>
  </mime-type>
  <mime-type type="text/x-newick">
    <comment>Newick trees</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.nwk"/>
    <glob pattern="*.newick"/>
    <glob pattern="*.tre"/>
    <glob pattern="*.treefile"/>
    <glob pattern="*.ufboot"/>
  </mime-type>
  <mime-type type="text/x-nexus">
    <comment>NEXUS file</comment>
    <sub-class-of type="text/plain"/>
    <magic priority="60"><match type="string" offset="0" value="#NEXUS"/></magic>
    <glob pattern="*.nex"/>
    <glob pattern="*.trees"/>
    <glob pattern="*.trprobs"/>
  </mime-type>
</mime-info>
