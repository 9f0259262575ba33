"""What is written for people and for other programs: pages, papers, tables and exports."""
