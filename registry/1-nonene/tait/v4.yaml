# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-nonene
model: tait
version: 4
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: series
notes: ['Predicted by the series 1-alkenes at N = 9, adjusted to this liquid''s own data.']
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
  floor:
  - [303.15, 0.1]
  - [420.15, 0.1]
  - [423.4, 0.1052]
  - [426.65, 0.1145]
  - [429.9, 0.1243]
  - [433.15, 0.1349]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 593.35, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [667.2659676112763, -56.19713381350442, -2.1134799114276435]
  C: {unit: '1', values: 0.08867968291602175}
  b:
    unit: MPa
    values: [-78.80570199978516, 65.57697824924016, 5.9661770865112205]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 721.349621513, alpha_p_1_K: 0.00110839614311, kappa_T_1_MPa: 0.00122311626638}
- {T_K: 433.15, p_MPa: 0.1349, density_kg_m3: 609.039737105, alpha_p_1_K: 0.00152494386228, kappa_T_1_MPa: 0.00396739998349}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 716.671817615, alpha_p_1_K: 0.000845870629833, kappa_T_1_MPa: 0.00103043067282}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 781.370517524, alpha_p_1_K: 0.00066758444644, kappa_T_1_MPa: 0.000557173370419}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 717.080003242, alpha_p_1_K: 0.000535796247948, kappa_T_1_MPa: 0.00085440344063}
statistics:
  against the joint equation: {points: 210, mean_abs_pct: 0.003584, bias_pct: 0.0003542, rms_pct: 0.004754, max_abs_pct: 0.01978}
checks: {withheld_density_kg_m3_pct: 0.0275, withheld_speed_of_sound_m_s_pct: 0.1452, withheld_cp_J_kgK_pct: 0.5324}
selection: []
sources:
- subject: 1-decene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:702a0a43fbf972989ea7831d4dc9524b5d833da7fbbc07232cdf15a9a0931ab5
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-decene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:fc9ff862c4bd7b3a1903c73d8c9a959c9d5ba1e03c96caf419579287c05c2eb6
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-decene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:4c35357728e631599bfba1396a574f59c1ee0ea1e0769da2225b179cb4ea40ee
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2116
  scatter_pct: 0.09931
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:a11f8a5fad53a33b565651da869f3610afbc478c3052e841d71edcc65aebc26c
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-dodecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a42d34efecd4dda811d9498587e9b5c6973de4f856faa457101b77049a356d0d
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-dodecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:c99631b64f50a82883618ccd7144c068511d501d89cd9305275aab3f14286257
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.248
  scatter_pct: 0.661
  discordant: false
- subject: 1-heptene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:1a9d81ad324b2257429e4d6babdf4c65eb8f19057d4b4601b0f551036f00b275
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:2705471f39b6c6606e48444d728d7669b49d93e6851bb797d0d0782dfa750b77
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:217c849b9373147ca32974db861e3e88e74ed513448a2fb970026fc510a27179
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexadecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e60600362524dcd48a8b313b3c1ab6df249576a8997439cc5fbd9d45903f0e08
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.248
  scatter_pct: 0.661
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-hexene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-hexene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2116
  scatter_pct: 0.09931
  discordant: false
- subject: 1-nonene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 12
  files: [density_isobar.csv]
  digest: sha256:92b5b6aa8e9e99fb8e692adaa49f14b3aef73e344f5b4520dbbc4f30ee908f17
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-octene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-octene
  source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: -0.2116
  scatter_pct: 0.09931
  discordant: false
- subject: 1-pentadecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a7f2106a0b3b6e5848f3b7e1fc9ff433e817dec0ce34a1b1297798072365bdf8
  u_pct: 0.2
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0004559
  scatter_pct: 0.02002
  discordant: false
- subject: 1-tetradecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-tetradecene
  source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: 1.248
  scatter_pct: 0.661
  discordant: false
- subject: 1-tridecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:75421afc81df4b557e1704fb00f12dddd1ce7ade388ba09333d2b75a36920cb2
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
- subject: 1-undecene
  source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:63025d9ad7a00c20c91d8dc077222eee62d9afaa836aa7e685d2e8a08c171fcd
  u_pct: 0.1
  u_stated: true
  bias_pct: 7.522e-06
  scatter_pct: 0.007636
  discordant: false
left_out: []
built_on:
- {ref: 1-nonene/joint@2, digest: 'sha256:a572cf622006e0af5710d23a4665ea6714cb1a4d54beab82f940561cadd6d665'}
substance:
  critical_temperature_K: {value: 593.35, source: config}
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
    - - [3.325e-06, -8.355e-06, -1.0745e-05, -5.564e-06, 6.1e-07, -1.56e-07, 4.7e-08]
      - [-7.149e-06, 4.1924e-05, 5.4555e-05, -4.042e-06, 1.561e-06, -2.72e-07, 8.2e-08]
      - [-1.087e-06, 1.774e-06, 8.18e-06, -6.572e-06, 1.108e-06, -2.62e-07, 6.1e-08]
      - [-8.0e-09, 1.6278e-05, 1.9389e-05, -4.03e-06, 9.05e-07, -2.0e-07, 4.3e-08]
      - [-3.3562e-05, -3.1218e-05, 7.636e-06, -2.475e-06, 6.16e-07, -1.41e-07, 2.9e-08]
      - [5.328e-06, -6.89e-06, 2.703e-06, -9.79e-07, 3.01e-07, -8.0e-08, 1.8e-08]
      - [-1.063e-06, -1.301e-06, 6.47e-07, -2.86e-07, 1.06e-07, -3.3e-08, 8.0e-09]
      - [-2.2e-07, -2.19e-07, 1.25e-07, -6.7e-08, 3.0e-08, -1.1e-08, 3.0e-09]
    - - [-7.338e-06, -1.772e-06, -1.9473e-05, -8.25e-07, 4.79e-07, -2.16e-07, 5.1e-08]
      - [9.41e-07, 7.4192e-05, 3.0885e-05, 5.692e-06, 9.67e-07, -2.54e-07, 8.1e-08]
      - [-2.6508e-05, -6.19e-06, -2.4158e-05, 5.84e-07, -1.89e-07, -6.0e-08, 3.0e-08]
      - [6.9886e-05, 9.1788e-05, -1.1893e-05, 2.229e-06, -4.05e-07, 6.2e-08, -5.0e-09]
      - [-2.5369e-05, 1.9832e-05, -5.019e-06, 1.314e-06, -3.14e-07, 7.1e-08, -1.4e-08]
      - [-2.887e-06, 2.561e-06, -1.039e-06, 4.05e-07, -1.32e-07, 3.8e-08, -9.0e-09]
      - [-2.28e-07, 5.1e-08, -1.0e-07, 7.0e-08, -3.3e-08, 1.2e-08, -4.0e-09]
      - [2.5e-08, -5.0e-08, 1.1e-08, 3.0e-09, -4.0e-09, 2.0e-09, -1.0e-09]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [0.001589832158668312, -0.006325529850130376, -0.010238230697369514, -7.974408831658948e-05, 0.7664902981987275,
      -1.0113625567946387, 0.297640682363984]
    - [0.0, 0.0022911456034148546, 0.0024649431302370376, -0.00012952454913489316, 0.5660478539913603, -0.7708410191148729,
      0.23001190191367676]
    - [0.0, 0.0, -0.00046424970646936876, -4.257826673585485e-06, 1.0710525213397526, -1.321273389713323, 0.3603297201895649]
    - [0.0, 0.0, 0.0, 0.0004638042789106706, 0.3591560463827669, -0.33941156798056316, 0.058701794531238916]
    - [0.0, 0.0, 0.0, 0.0, -1.600424168637909, 2.0500658369772724, -0.6997353781586082]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.22071771509693294, -0.12941340437567078]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.07790710807316831]
    density_kg_m3:
    - [0.693284604452419, -0.22637367347934445, 0.2247279905777399, 0.00010298558706377824, -1.497696369600682,
      2.487154377319033, -0.9527039996278153]
    - [-0.8458117588584418, -0.06202643497170688, 0.2768315163286494, 0.0001946000425375831, -1.7507155220677788,
      2.9800772814969796, -1.180179377778683]
    - [-0.032603075651474404, -0.3903789484523811, -0.24363889882012113, 0.00013235748895455845, 2.1580253950645467,
      -3.4424327542589364, 1.2906474525288423]
    - [-0.024136638662210996, 0.023507292728211615, 0.10311416701343369, -3.52438665906633e-05, 3.2022254423770704,
      -3.9256008435530036, 1.185932144361375]
    - [-0.00014093405853695025, -0.0042360538544379414, -0.006444472189496766, -4.00354659468849e-06, -0.8535025599366651,
      1.0458292761073764, -0.31872309034684726]
    cp_J_kgK:
    - [0.00036578823480198794, -0.0007019257920516327, -0.0014129866061146964, 7.912466336980395e-05, 0.4957393649003671,
      -0.47626412719395367, 0.062159489748485286]
    - [8.102633020941552e-05, -0.0007489096348427709, -0.0010929555347249677, 3.90679195008287e-05, -0.643839508173405,
      0.975498420680204, -0.3457534867351031]
    - [-0.00021997215419660788, 0.0018297279023256768, 0.0024795643085604208, 4.574528550454081e-06, 1.6597406646168746,
      -2.1386330724939113, 0.6847080187596515]
    - [0.0027929488479250674, -0.013406281660791974, -0.02138636123142112, 2.895603524211403e-05, -0.7906141971686977,
      0.992163174523885, -0.3031395789852114]
    - [-0.003335581404391657, 0.011362552211711804, 0.020133284458197988, -5.813731065044822e-06, -0.030182411739078548,
      0.09130394657371692, -0.04724672411506207]
    choice_of_form:
    - [-0.031047609954601797, 0.013054706195852146, 0.10729227750962711, -1.5395430469438846e-05, 0.2136316033764767,
      -0.17996079130826526, 0.026445846997613962]
    - [0.0, 0.06095853352696419, 0.024279222512321907, -4.1843652610411375e-05, 0.6657613871519725, -0.7914548890103132,
      0.2303107595840974]
    - [0.0, 0.0, -0.013545205610472504, -2.9730120548052065e-06, -0.9364308032104183, 1.052159769806421, -0.28339421431310885]
    - [0.0, 0.0, 0.0, -0.00015374747070672927, 0.7603111759140562, -1.0196959576408888, 0.34045484806415643]
    - [0.0, 0.0, 0.0, 0.0, 3.2095036348252663, -4.199223863348937, 1.3539814208010272]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.27498464068817313, 0.181358032125625]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.007682496034110385]
    lack_of_fit:
    - [0.05644594795496771, -0.0805855152390702, -0.20476741642311322, -2.683633211550479e-07, -5.313586685333112,
      5.33900336470203, -1.2668252695310234]
    - [0.01449133602515893, 0.02178384429141534, 0.003650406493493018, 4.644760785139667e-05, 0.0029462052076884375,
      -0.006810746403348979, 0.012208576822706058]
digest: sha256:e28f07cf6e973b9ed979663ae4d68e4e2bd1f336c7d52e0f675c8f8d87c099c9
