# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-tetradecene
model: tait
version: 2
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 691.57, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [718.2802120303339, -47.21971425545824, -1.221622707452473, -0.0007687861362360312]
  C: {unit: '1', values: 0.08665315114105848}
  b:
    unit: MPa
    values: [-91.81954409728216, 79.84398997661175, 0.5222473883608172]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 764.279072364, alpha_p_1_K: 0.000901377858874, kappa_T_1_MPa: 0.00093030539161}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 669.838106281, alpha_p_1_K: 0.00114069505551, kappa_T_1_MPa: 0.00233622126684}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 758.008895946, alpha_p_1_K: 0.000723185058945, kappa_T_1_MPa: 0.000830871683523}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 815.796574486, alpha_p_1_K: 0.000583399923719, kappa_T_1_MPa: 0.000479132976141}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 755.356226529, alpha_p_1_K: 0.000563466228957, kappa_T_1_MPa: 0.000713302568903}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0002808, bias_pct: -3.491e-06, rms_pct: 0.0003981,
    max_abs_pct: 0.002083}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -6.0e-09
  scatter_pct: 0.003887
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.884e-15
  scatter_pct: 2.757e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: -3.074e-15
  scatter_pct: 0.0001192
  discordant: false
left_out: []
built_on:
- {ref: 1-tetradecene/surface@2, digest: 'sha256:d05b4c5fe99355308fcdad2836e8bcb01047f720ada7d554ebfb46a62e15fa0b'}
- {ref: 1-tetradecene/isobar@1, digest: 'sha256:27050b0555b80876e1b2025591a1f742097763f6a845a7804caacedf9e52d4ce'}
substance:
  critical_temperature_K: {value: 691.57, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 368.15, T_scale: 65.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [1.135e-07, 3.064e-07, 5.186e-07, 4.257e-07, 7.6e-09, -7.8e-08, 1.44e-08]
      - [-5.757e-07, -2.0631e-06, -1.3281e-06, 1.823e-07, -1.446e-07, -1.483e-07, 1.9e-08]
      - [7.71e-07, 1.1478e-06, 8.685e-07, 5.786e-07, 1.92e-08, -5.56e-08, 1.18e-08]
      - [-3.1853e-06, -4.1789e-06, -1.2529e-06, -2.598e-07, -1.81e-08, -1.23e-08, 5.1e-09]
      - [2.0073e-06, 1.5981e-06, -4.391e-07, -2.68e-08, -5.0e-10, -2.2e-09, 1.3e-09]
      - [2.693e-07, 9.0e-10, -2.236e-07, 4.28e-08, -2.4e-09, -2.0e-10, 2.0e-10]
      - [2.012e-07, 1.122e-07, -7.11e-08, 1.47e-08, -2.9e-09, 3.0e-10, 0.0]
      - [5.33e-08, 3.97e-08, -9.1e-09, 3.2e-09, -1.2e-09, 2.0e-10, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-1.4594957694029727e-06, 3.959508643140732e-06, -4.1027304037679376e-07, -4.057775796961964e-06, 0.00043437836943859156,
      0.22430788029513116, -0.21034216379020743, -0.013382944026511792]
    - [-3.618265239422101e-06, -2.006988748727831e-05, 3.360602556201459e-06, 5.066435659391415e-05, 8.068559450163036e-05,
      -0.13273090457492465, 0.44211636428161527, -0.18442419743465088]
    - [-1.46727150031282e-07, -1.6872779045001727e-05, -2.4275167166393656e-06, 1.1818932392759691e-05, -0.00015272225367988547,
      0.2351987962399888, -0.21515131684514685, -0.004060570221626012]
    - [-7.404441496616865e-07, 4.060524627544683e-05, 1.7798182600579138e-06, -5.8486259689950176e-05, -7.660199715128497e-07,
      -0.11807571588109171, 0.12420506050953041, -0.032736829268711444]
    choice_of_form:
    - [-2.8078634267574663e-06, 0.0001505558045277416, 7.227620364266698e-06, -0.0002187001088325261, 3.6718446558161743e-07,
      -0.024695021601133616, 0.027787884979824106, -0.007666448304574469]
    density_kg_m3:
    - [-0.9957886110288768, 0.13231318123345326, -0.0027016707010988684, -0.00011224004150137079, 3.086318178762765e-05,
      0.027726449146525185, -0.018489180406569335, -0.008789670952749537]
    - [-0.4113869207897554, -0.1347688423797553, 0.011339287544363186, 0.00027347759116623407, 0.00011158663935639927,
      0.11533829802546286, -0.12031339078540101, 0.025803472164113345]
    cp_J_kgK:
    - [1.472819362725438e-06, 2.419802520430942e-06, 6.322660513173727e-06, -6.405301968806196e-06, 0.00013017011382952348,
      0.6996701885859617, -0.6277252276279004, 0.08370789171527797]
    - [8.134565457704086e-07, 2.056324589032156e-05, 1.7295386421118152e-07, -3.6383450458504353e-05, -2.0230176239688765e-05,
      0.2393656016828666, -0.3942718681153989, 0.1357957317964748]
digest: sha256:04a5b110c93b6d60b12cb1304abb3a9ef8e85d7a58716e47b048988e67757e8e
